import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import regexp from "eslint-plugin-regexp";
import globals from "globals";
import ts from "typescript-eslint";

const forbidImports = (files, ...patterns) => ({
  files,
  rules: { "no-restricted-imports": ["error", { patterns }] },
});

const GLOBALS = {
  group: ["**/types/**", "**/augment/**"],
  message: "It would bring globals along.",
};
const DOORS = ["compile", "syntax", "analysis", "mentions", "warnings", "libraries"];
const INNER_COMPILER = {
  regex: `/compiler/(?!(?:${DOORS.join("|")})\\.js$)`,
  message: `Enter the compiler by one of its doors: ${DOORS.join(", ")}.`,
};

export default defineConfig(
  globalIgnores([
    "dist",
    "generated",
    "coverage",
    "**/.results",
    "**/released.output.cjs",
    "**/fixtures/e6862da",
  ]),
  js.configs.recommended,
  ts.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      "no-eval": "error",
      "no-new-func": "error",
      "@typescript-eslint/no-unused-vars": [
        "error",
        { argsIgnorePattern: "^_", varsIgnorePattern: "^_" },
      ],
    },
  },
  forbidImports(["src/**"], GLOBALS),
  forbidImports(["src/core/**"], { group: ["../*"], message: "The core knows no feature." }),
  forbidImports(["src/checker/**", "src/tools/**"], GLOBALS, INNER_COMPILER),
  {
    files: ["src/**"],
    plugins: { regexp },
    // A pattern may meet megabytes of anybody's text, so its time has to be linear.
    rules: {
      "regexp/no-super-linear-backtracking": ["error", { report: "potential" }],
      "regexp/no-super-linear-move": ["error", { report: "potential", ignorePartial: false }],
    },
  },
  {
    files: ["src/runtime/**"],
    ignores: ["src/runtime/globals.ts"],
    rules: {
      "no-restricted-globals": [
        "error",
        ..."Array Error Map Math Number Object Proxy Reflect Set String TypeError WeakMap"
          .split(" ")
          .map((name) => ({ name, message: "A program can replace it. Take it from globals.ts." })),
      ],
    },
  },
  {
    // Merging with a global interface means repeating its type parameters, used or not.
    files: ["types/**", "examples/**", "test/types/fixtures/as-method*.ts"],
    rules: {
      "@typescript-eslint/no-empty-object-type": "off",
      "@typescript-eslint/no-unused-vars": "off",
    },
  },
  {
    files: ["**/*.cjs", "test/**"],
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
  {
    // Tests hand over bad input on purpose, and type tests are expressions that never run.
    files: ["test/**"],
    rules: {
      "no-new-func": "off",
      "no-sparse-arrays": "off",
      "@typescript-eslint/no-explicit-any": "off",
      "@typescript-eslint/no-unused-expressions": "off",
    },
  },
);
