require("tsx/cjs");
const { mkdirSync, readdirSync, readFileSync, writeFileSync } = require("node:fs");
const path = require("node:path");
const CustomFunctionsMetadataPlugin = require("custom-functions-metadata-plugin");
const { EsbuildPlugin } = require("esbuild-loader");
const MiniCssExtractPlugin = require("mini-css-extract-plugin");
const MinimizerPlugin = require("minimizer-webpack-plugin");
const { Compilation, DefinePlugin, sources } = require("webpack");
const { functionsSource } = require("./scripts/functions-source.ts");
const { helpPages } = require("./scripts/help-pages.ts");
const { catalogue } = require("./src/reports/catalogue.ts");
const { developmentUrl } = require("./scripts/site.mjs");

const fromRoot = (...parts) => path.join(__dirname, ...parts);

/** The files that need no bundling, by their path in the site. */
function staticFiles() {
  const assets = readdirSync(fromRoot("taskpane/assets")).map((name) => [
    `assets/${name}`,
    readFileSync(fromRoot("taskpane/assets", name)),
  ]);
  return {
    "manifest.xml": readFileSync(fromRoot("manifest.xml")),
    "taskpane.html": readFileSync(fromRoot("taskpane/excel/taskpane.html")),
    "index.html": readFileSync(fromRoot("taskpane/sandbox/index.html")),
    "save.html": readFileSync(fromRoot("taskpane/save-page/save.html")),
    ...Object.fromEntries(assets),
    ...Object.fromEntries(
      readdirSync(fromRoot("examples/canal")).map((name) => [
        `examples/canal/${name}`,
        readFileSync(fromRoot("examples/canal", name)),
      ]),
    ),
    ...helpPages(),
  };
}

const emit = (files) => (compiler) =>
  compiler.hooks.thisCompilation.tap("static files", (compilation) =>
    compilation.hooks.processAssets.tap(
      { name: "static files", stage: Compilation.PROCESS_ASSETS_STAGE_SUMMARIZE },
      () => {
        for (const [name, content] of Object.entries(files))
          compilation.emitAsset(name, new sources.RawSource(content));
      },
    ),
  );

module.exports = () => {
  const functionsFile = fromRoot("build/functions.ts");
  mkdirSync(path.dirname(functionsFile), { recursive: true });
  writeFileSync(functionsFile, functionsSource(developmentUrl));

  return {
    mode: "production",
    context: __dirname,
    entry: {
      functions: "./functions/main.ts",
      taskpane: "./taskpane/excel/main.ts",
      search: "./taskpane/result/worker.ts",
      save: "./taskpane/save-page/main.ts",
      sandbox: "./taskpane/sandbox/main.ts",
    },
    output: {
      path: fromRoot("dist"),
      clean: true,
      publicPath: "",
      chunkFilename: "chunks/[contenthash].js",
      assetModuleFilename: "fonts/[name][ext]",
    },
    resolve: { extensions: [".ts", ".js"] },
    module: {
      rules: [
        { test: /\.ts$/, loader: "esbuild-loader", options: { target: "es2022", charset: "utf8" } },
        {
          test: /\.css$/,
          // Every browser that runs add-ins reads woff2, so KaTeX's other font formats stay behind.
          use: [
            MiniCssExtractPlugin.loader,
            { loader: "css-loader", options: { url: { filter: (file) => !/\.(woff|ttf)$/.test(file) } } },
          ],
        },
      ],
    },
    optimization: {
      minimizer: [
        new EsbuildPlugin({ target: "es2022", css: true, charset: "utf8", exclude: "functions.js" }),
        // Excel loads this file with every workbook, so it gets the slower minimizer that makes it smaller.
        new MinimizerPlugin({ test: "functions.js" }),
      ],
      splitChunks: false,
    },
    performance: false,
    stats: "errors-warnings",
    plugins: [
      new CustomFunctionsMetadataPlugin({ input: functionsFile, output: "functions.json" }),
      new DefinePlugin({ builtCatalogue: JSON.stringify(catalogue) }),
      new MiniCssExtractPlugin(),
      emit(staticFiles()),
    ],
  };
};
