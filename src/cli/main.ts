import { run } from "./run";

/** Apart from the verdicts' codes, so that a script never takes a crash for "voldoet niet". */
const crashed = 70;

// A reader such as `head` may close the pipe early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

run(process.argv.slice(2), {
  out: (text) => void process.stdout.write(text),
  drained: () => new Promise((resolve) => process.stdout.write("", resolve)),
  error: (text) => void process.stderr.write(text),
  progress: (text) => void (process.stderr.isTTY && process.stderr.write(`\r\x1b[K${text}`)),
}).then(
  (code) => (process.exitCode = code),
  (error: unknown) => {
    console.error(error);
    process.exitCode = crashed;
  },
);
