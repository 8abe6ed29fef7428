import test from "ava";
import { readFileSync } from "node:fs";

test("no npm script needs a shell that Windows lacks", (t) => {
  const { scripts } = JSON.parse(readFileSync("package.json", "utf8"));
  for (const [name, script] of Object.entries(scripts))
    for (const command of script.split("&&"))
      t.notRegex(command.trim(), /^(\w+=|(rm|cp|mv|export|make|sh|bash) )|\$[({\w]/, name);
});
