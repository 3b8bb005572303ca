const { createHash } = require("node:crypto");
const { readFileSync } = require("node:fs");
const { version } = require("esbuild");
const { compiled, isLoadedOnce } = require("./load-once");

const rules = [__filename, require.resolve("./load-once")].map((file) => readFileSync(file, "utf8")).join();

module.exports = {
  process: (source, file) =>
    isLoadedOnce(file) ? { code: "module.exports = loadOnce(__filename);" } : compiled(source, file, "inline"),
  getCacheKey: (source, file) =>
    createHash("sha1").update(version).update(rules).update(file).update(source).digest("hex"),
};
