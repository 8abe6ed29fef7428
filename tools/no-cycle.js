// An ESLint rule against import cycles. The published ones let imports of types go round.
import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import ts from "typescript";

const imports = new Map();

function fileOf(importer, specifier) {
  const file = resolve(dirname(importer), specifier.replace(/\.js$/, ".ts"));
  return specifier.startsWith(".") && existsSync(file) ? [file] : [];
}

function importsOf(file) {
  if (!imports.has(file)) {
    const { importedFiles } = ts.preProcessFile(readFileSync(file, "utf8"));
    imports.set(
      file,
      importedFiles.flatMap(({ fileName }) => fileOf(file, fileName)),
    );
  }
  return imports.get(file);
}

/** The files on a way of imports from one file to another, if there is one. */
function way(from, to, seen = new Set()) {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const next of importsOf(from)) {
    const rest = way(next, to, seen);
    if (rest) return [from, ...rest];
  }
  return undefined;
}

export default {
  meta: { type: "problem", schema: [] },
  create(context) {
    const test = ({ source }) => {
      if (typeof source?.value !== "string") return;
      const [target] = fileOf(context.filename, source.value);
      const cycle = target && way(target, context.filename)?.map((file) => basename(file));
      if (cycle) context.report({ node: source, message: `Import cycle: ${cycle.join(" → ")}.` });
    };
    return {
      ImportDeclaration: test,
      ImportExpression: test,
      ExportNamedDeclaration: test,
      ExportAllDeclaration: test,
    };
  },
};
