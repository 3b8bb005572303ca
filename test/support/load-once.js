// Jest loads and warms up every module anew for each test file, in a sandbox where globals are slow. So the modules
// that hold no state of a test are loaded by Node itself, once per worker. They cannot be mocked.
const { readFileSync } = require("node:fs");
const { SourceMap } = require("node:module");
const path = require("node:path");
const { transformSync } = require("esbuild");

const root = path.join(__dirname, "../..");
const named = (file) => path.relative(root, file).replaceAll(path.sep, "/");

/** Not the rest of the pane, which reads the `Excel` and `Office` that a test puts in its sandbox. */
const isLoadedOnce = (file) =>
  /(^|\/)node_modules\/|^(src|taskpane\/sandbox)\/|^test\/support\/(office-api|once|univer)\.ts$/.test(named(file));

// The same compiler as the build's. Types are checked by `npm run lint`.
const compiled = (source, sourcefile, sourcemap) =>
  transformSync(source, {
    loader: sourcefile.endsWith(".ts") ? "ts" : "js",
    format: "cjs",
    target: "node20",
    supported: { "dynamic-import": false },
    sourcemap,
    sourcefile,
  });

const loaded = new Set();

function loadTypeScript(module, file) {
  loaded.add(file);
  module._compile(compiled(readFileSync(file, "utf8"), file, false).code, file);
  // esbuild exports through two getters, which every call from another module would pass.
  module.exports = Object.defineProperty({ ...module.exports }, "__esModule", { value: true });
}

/** Univer sets each field of each object through one helper, which takes a quarter of its time. */
function loadUniver(module, file) {
  module._compile(readFileSync(file, "utf8").replace(/\b_defineProperty\(this, "(\w+)", /g, "(this.$1 = "), file);
}

function loadOnce(file) {
  if (require.extensions[".ts"] !== loadTypeScript) {
    const loadJavaScript = require.extensions[".js"];
    require.extensions[".ts"] = loadTypeScript;
    require.extensions[".js"] = (module, name) =>
      (/@univerjs.engine-formula.lib.cjs/.test(name) ? loadUniver : loadJavaScript)(module, name);
  }
  return require(file);
}

const maps = new Map();

/** A stack trace with the lines of the sources, which jest knows only for what it loads itself. */
const withSourceLines = (stack) =>
  stack.replace(/((?:\w:)?[/\\][^():\n]*\.ts):(\d+):(\d+)/g, (place, file, line, column) => {
    if (!loaded.has(file)) return place;
    if (!maps.has(file))
      maps.set(file, new SourceMap(JSON.parse(compiled(readFileSync(file, "utf8"), file, true).map)));
    const { originalLine, originalColumn } = maps.get(file).findEntry(line - 1, column - 1);
    return originalLine === undefined ? place : `${file}:${originalLine + 1}:${originalColumn + 1}`;
  });

module.exports = { compiled, isLoadedOnce, loadOnce, withSourceLines };
