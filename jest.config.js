/** These are ES modules only. */
const esModules = [
  "kdbush",
  "franc-min",
  "trigram-utils",
  "n-gram",
  "collapse-white-space",
  "jsep",
  "rbush",
  "quickselect",
];

module.exports = {
  testMatch: ["<rootDir>/test/**/*.test.ts"],
  roots: ["<rootDir>/test"],
  setupFilesAfterEnv: ["<rootDir>/test/support/setup.ts"],
  transform: { "\\.(ts|m?js)$": "<rootDir>/test/support/transform.js" },
  transformIgnorePatterns: [`/node_modules/(?!(${esModules.join("|")})/)`],
  moduleNameMapper: { "^lodash-es$": "lodash" },
  // A global is slow to reach from inside jest's sandbox, and the calculation reaches for these all the time.
  sandboxInjectedGlobals: ["Math", "Number", "Array", "Object", "String", "Map", "Set"],
  testTimeout: 240_000,
  maxWorkers: 2,
  workerIdleMemoryLimit: "3GB",
};
