import { spawn } from "node:child_process";

/** Runs the sideloading command. It exits with 0 also when it fails, so the hint is always printed. */
export function runSideloading(command, print = console.log) {
  // Not synchronously: this process must answer Excel meanwhile.
  return new Promise((resolve) => {
    spawn(command, { shell: true, stdio: "inherit" }).on("exit", () => {
      print("If Excel did not open with the add-in, `npm start -- --sandbox` runs without Excel.");
      resolve();
    });
  });
}
