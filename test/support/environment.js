const { TestEnvironment } = require("jest-environment-node");
const { loadOnce, withSourceLines } = require("./load-once");

const builtIns = "Array Date Error Map Object Promise RangeError RegExp Set SyntaxError TypeError".split(" ");
const isInstance = Function.prototype[Symbol.hasInstance];

/** Lets `instanceof own` hold for an instance of its twin in another realm. */
const accept = (own, twin) =>
  Object.defineProperty(own, Symbol.hasInstance, {
    configurable: true,
    value(value) {
      return isInstance.call(this, value) || (this === own && isInstance.call(twin, value));
    },
  });

/** Jest's sandbox, with a door to the modules that are loaded outside it. */
module.exports = class extends TestEnvironment {
  async setup() {
    await super.setup();
    this.global.loadOnce = loadOnce;
    for (const name of builtIns) {
      accept(this.global[name], globalThis[name]);
      accept(globalThis[name], this.global[name]);
    }
    const format = Error.prepareStackTrace;
    Error.prepareStackTrace = (error, frames) => withSourceLines(format(error, frames));
  }
};
