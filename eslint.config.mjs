import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

/** Each folder of src/ imports only those before it. */
const layers = ["formula", "method", "reports", "figures", "document", "input", "sheet", "cli"];

export default typescript.config(
  { ignores: ["build", "dist", "lib", "site"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    rules: {
      "no-eval": "error",
      "no-new-func": "error",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  { files: ["**/*.js"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  {
    files: ["{src,functions,taskpane,scripts}/**/*.ts"],
    rules: { "@typescript-eslint/explicit-module-boundary-types": "error" },
  },
  ...layers.map((layer, index) => ({
    files: [`src/${layer}/**`],
    rules: {
      "no-restricted-globals": ["error", "document", "window", "Office", "Excel", "CustomFunctions"],
      "no-restricted-imports": [
        "error",
        { patterns: [{ regex: `\\.\\./(${[...layers.slice(index + 1), "functions", "taskpane"].join("|")})/` }] },
      ],
    },
  })),
);
