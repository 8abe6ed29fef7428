import test from "ava";
import { execFileSync, spawnSync } from "node:child_process";

const git = (...args) => execFileSync("git", args, { encoding: "utf8" });
const isClone = spawnSync("git", ["ls-files", "--error-unmatch", ".gitignore"]).status === 0;
const gitTest = isClone ? test : test.skip;

gitTest("git tracks no file that it is told to ignore", (t) => {
  t.is(git("ls-files", "--cached", "--ignored", "--exclude-per-directory=.gitignore"), "");
});

gitTest("git ignores the file of elpi -document-builtins, in any folder", (t) => {
  const files = ["builtin.elpi", "adapters/builtin.elpi"];
  const ignored = git("check-ignore", "--no-index", ...files);
  t.deepEqual(ignored.trim().split("\n"), files);
});
