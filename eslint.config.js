import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import ts from "typescript-eslint";

/** Each layer of the engine may import only those before it. */
const layers = [
  "support",
  "term",
  "system",
  "rewrite",
  "unify",
  "search",
  "certificate",
  "syntax",
  "jobs",
  "report",
  "cli",
];

const forbid = (...patterns) => ({ "no-restricted-imports": ["error", { patterns }] });

const layerRules = layers.map((layer, index) => ({
  files: [`src/${layer}/**`],
  rules: forbid(
    {
      regex: `^(\\.\\./)+(${[...layers.slice(index + 1), "index\\.js"].join("|")})(/|$)`,
      message: "This import runs against the layers.",
    },
    {
      regex: "/checker/(?!index\\.js$)",
      message: "The engine may use only the checker's public entry.",
    },
  ),
}));

export default defineConfig(
  { ignores: ["dist", "build", "coverage", "reports", ".stryker-tmp", "src/generated"] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    files: ["**/*.js"],
    languageOptions: { globals: { console: "readonly", process: "readonly", URL: "readonly" } },
  },
  {
    files: ["src/**/*.ts"],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      eqeqeq: "error",
    },
  },
  layerRules,
  {
    files: ["src/checker/**"],
    rules: {
      ...forbid(
        {
          regex:
            "^(?!node:|ts-pattern$|\\./(?!.*\\.\\.)|(\\.\\./)+generated/|\\.\\./[\\w-]+\\.js$)",
          message: "The checker imports only Node, ts-pattern and the generated schema code.",
        },
        {
          regex: "^\\.\\./index\\.js$",
          message: "The library's entry loads the engine.",
        },
      ),
      "no-restricted-syntax": [
        "error",
        {
          selector: "ImportExpression:not([source.value=/^node:/])",
          message: "Import statically, so that lint sees it.",
        },
      ],
    },
  },
);
