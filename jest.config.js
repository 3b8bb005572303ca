const { dependencies, devDependencies } = require("./package.json");

/** The transform hands these to Node: see test/support/load-once.js. */
const packages = Object.keys({ ...dependencies, ...devDependencies }).filter((name) => !/jest|esbuild/.test(name));

module.exports = {
  testMatch: ["<rootDir>/test/**/*.test.ts"],
  roots: ["<rootDir>/test"],
  testEnvironment: "<rootDir>/test/support/environment.js",
  testSequencer: "<rootDir>/test/support/sequencer.js",
  setupFilesAfterEnv: ["<rootDir>/test/support/setup.ts"],
  transform: { "\\.(ts|[cm]?js)$": "<rootDir>/test/support/transform.js" },
  transformIgnorePatterns: [`/node_modules/(?!(${packages.join("|")})/)`],
  // A global is slow to reach from inside jest's sandbox.
  sandboxInjectedGlobals: ["Math", "Number", "Array", "Object", "String", "Map", "Set"],
  testTimeout: 600_000,
  maxWorkers: 2,
  workerIdleMemoryLimit: "3GB",
};
