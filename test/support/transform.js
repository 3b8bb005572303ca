const { createHash } = require("node:crypto");
const { transformSync, version } = require("esbuild");

// The same compiler as the build's. Types are checked by `npm run lint`.
module.exports = {
  process: (source, sourcefile) =>
    transformSync(source, {
      loader: sourcefile.endsWith(".ts") ? "ts" : "js",
      format: "cjs",
      target: "node20",
      supported: { "dynamic-import": false },
      sourcemap: "inline",
      sourcefile,
    }),
  getCacheKey: (source, file) => createHash("sha1").update(version).update(file).update(source).digest("hex"),
};
