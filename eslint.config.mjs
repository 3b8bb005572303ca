import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";
import { noImportCircle } from "./scripts/no-import-circle.mjs";

/** Each folder of src/ imports only those before it. */
const layers = [
  "formula",
  "method",
  "engine",
  "reports",
  "design",
  "site",
  "figures",
  "document",
  "input",
  "sheet",
  "cli",
];

const outsideReports = {
  regex: "/reports/(common|trench|casing|drilling)/",
  message: "Ask a report what it can do, and import no part of it.",
};

/** Per folder of src/reports, those beside it that it may not import. */
const kinds = {
  common: ["trench", "casing", "drilling"],
  trench: ["casing", "drilling"],
  casing: ["trench", "drilling"],
  "drilling/common": ["trench", "casing", "five-part", "any-path"],
  "drilling/five-part": ["trench", "casing", "any-path"],
  "drilling/any-path": ["trench", "casing", "five-part"],
};

const notFrom = (folders) => ({
  regex: `\\.\\./(${folders.join("|")})(/|$)`,
  message: "See the layout in docs/architecture.md.",
});
const below = (layer) => [...layers.slice(layers.indexOf(layer) + 1), "index", "functions", "taskpane", "scripts"];

/** The rule on imports passes over `import()`, so a second one says the same of that. */
const refusing = (...patterns) => ({
  "no-restricted-imports": ["error", { patterns }],
  "no-restricted-syntax": [
    "error",
    ...patterns.map(({ regex, message }) => ({
      selector: `ImportExpression[source.value=/${regex.replaceAll("/", "\\x2f")}/]`,
      message,
    })),
  ],
});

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
    plugins: { layout: { rules: { "no-import-circle": noImportCircle } } },
    rules: {
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "layout/no-import-circle": "error",
      ...refusing(outsideReports),
    },
  },
  {
    files: ["src/**"],
    rules: {
      "no-restricted-globals": [
        "error",
        ..."document window navigator localStorage Office OfficeRuntime Excel CustomFunctions".split(" "),
      ],
    },
  },
  { files: ["functions/**"], rules: refusing(notFrom(["taskpane"]), outsideReports) },
  ...layers.map((layer) => ({ files: [`src/${layer}/**`], rules: refusing(notFrom(below(layer)), outsideReports) })),
  ...Object.entries(kinds).map(([folder, others]) => ({
    files: [`src/reports/${folder}/**`],
    rules: refusing(notFrom([...below("reports"), ...others])),
  })),
);
