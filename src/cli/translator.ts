// What `hrscert check` adds to `hrscert-check`. The engine loads only for a system that needs it.
import type { Translator } from "../checker/index.js";
import { DIALECTS, type Dialect } from "../syntax/dialects.js";

export const translator: Translator = {
  dialects: DIALECTS,
  isSystem: async (path) => (await import("./files/find.js")).isBenchmark(path),
  async translate(bytes, file, dialect) {
    const { translateFile } = await import("./files/translate.js");
    return translateFile(bytes, file, dialect as Dialect | undefined);
  },
};
