import { existsSync } from "node:fs";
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

/** Programs that some tests need, with those tests and the Debian packages that provide them. */
export const programs = [
  {
    name: "Chromium, Chrome or Edge",
    find: findBrowser,
    tests: "test/browser",
    packages: ["chromium", "fonts-crosextra-carlito"],
  },
];
