import { spawnSync } from "node:child_process";
import { existsSync, realpathSync } from "node:fs";
import path from "node:path";

const onPath = (names) =>
  (process.env.PATH ?? "").split(path.delimiter).flatMap((folder) => names.map((name) => path.join(folder, name)));

const onWindows = (file) =>
  [process.env.ProgramFiles, process.env["ProgramFiles(x86)"]].flatMap((root) => (root ? [path.join(root, file)] : []));

/** The system's Chromium, Chrome or Edge. BROWSER_PATH names another. */
export const findBrowser = () =>
  (process.env.BROWSER_PATH
    ? [process.env.BROWSER_PATH]
    : [
        ...onPath(["chromium", "chromium-browser", "google-chrome", "microsoft-edge"]),
        ...onWindows("Google/Chrome/Application/chrome.exe"),
        ...onWindows("Microsoft/Edge/Application/msedge.exe"),
        "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
        "/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge",
      ]
  ).find(existsSync);

export const findLibreOffice = () =>
  [
    ...onPath(["soffice"]),
    ...onWindows("LibreOffice/program/soffice.exe"),
    "/Applications/LibreOffice.app/Contents/MacOS/soffice",
  ].find(existsSync);

/** LibreOffice sets equations in it. Without it they come out wider, and run off the page. */
const lacksEquationFont = () =>
  process.platform === "linux" && spawnSync("fc-list", ["--quiet", "Liberation Serif"]).status === 1;

/** LibreOffice with its spreadsheet, its word processor and its equations, which Debian packs apart, and Poppler to read its PDFs. */
function findOffice() {
  const office = findLibreOffice();
  const lacksPart =
    office &&
    realpathSync(office).startsWith("/usr/lib/") &&
    !["scalc", "swriter", "smath"].every((part) => existsSync(path.join(path.dirname(realpathSync(office)), part)));
  return office && !lacksPart && !lacksEquationFont() && onPath(["pdftotext", "pdftotext.exe"]).some(existsSync);
}

/** Programs that some tests need, with those tests and the Debian packages that provide them. */
export const programs = [
  {
    name: "Chromium, Chrome or Edge",
    find: findBrowser,
    tests: "test/browser",
    packages: ["chromium", "fonts-crosextra-carlito"],
  },
  {
    name: "LibreOffice Calc, Writer and Math, with pdftotext and Liberation Serif",
    find: findOffice,
    tests: "test/libreoffice",
    packages: [
      "libreoffice-calc",
      "libreoffice-writer",
      "libreoffice-math",
      "poppler-utils",
      "fonts-crosextra-carlito",
      "fonts-liberation",
    ],
  },
];
