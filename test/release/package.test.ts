import { execSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "@jest/globals";
import { scratchFolder } from "../support/cli";

/** Without what `npm run` hands down, so that npm behaves as it does for a user. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|config_(legacy_peer|local_prefix|save_exact))/i.test(name),
  ),
);
const run = (command, cwd) => execSync(command, { cwd, env, encoding: "utf8", stdio: "pipe" });

/** The project as a fresh clone has it. Packing it in place would rebuild lib/ under the other tests. */
function freshCopy(folder) {
  const copy = path.join(folder, "source");
  for (const file of run("git ls-files --cached --others --exclude-standard", ".")
    .split("\n")
    .filter((name) => name && existsSync(name)))
    cpSync(file, path.join(copy, file));
  return copy;
}

const sources = {
  "npm pack": (copy) => {
    run("npm ci --prefer-offline --ignore-scripts", copy);
    return path.join(copy, run("npm pack --silent", copy).trim().split("\n").at(-1));
  },
  "a git URL": (copy) => {
    run(
      "git init -q && git add -A && git -c user.name=test -c user.email=test@example.org -c commit.gpgsign=false commit -qm copy",
      copy,
    );
    return `git+${pathToFileURL(copy)}`;
  },
};

const usage = `import { calculate, InputError, step, type Result } from "nen3650";
import example from "nen3650/examples/hdd-2012-bundle.json";
const result: Result = calculate(example);
const force: number | undefined = result.values.Ttot_5;
// @ts-expect-error The verdict is one of four words.
const wrong: "ok" = result.verdict;
export const used = [force, wrong, step("POLANG", 350, 123.46, 113.6), new InputError([]).lines("en")];
`;

test.each(Object.entries(sources))(
  "installed from %s, the command runs a shipped example and the typed library imports",
  (_, sourceIn) => {
    const folder = scratchFolder();
    const project = path.join(folder, "project");
    mkdirSync(project);
    writeFileSync(path.join(project, "package.json"), "{}");
    run(`npm install --prefer-offline "${sourceIn(freshCopy(folder))}"`, project);

    const example = "node_modules/nen3650/examples/trench-2020-liquid.json";
    expect(run(`npx --no-install nen3650 calc ${example}`, project)).toContain("Oordeel: voldoet");
    run(`npx --no-install nen3650 workbook ${example} -o out.xlsx`, project);
    expect(run(`npx --no-install nen3650 report ${example} -o out.docx`, project)).toContain("is geschreven");
    expect(run("npx --no-install nen3650 verify out.xlsx", project)).toContain("Bevindingen: geen");

    writeFileSync(
      path.join(project, "use.mjs"),
      `import { calculate } from "nen3650"; import fs from "node:fs"; console.log(calculate(JSON.parse(fs.readFileSync("${example}"))).verdict);`,
    );
    expect(run("node use.mjs", project)).toBe("voldoet\n");
    writeFileSync(path.join(project, "use.ts"), usage);
    expect(
      run(
        `node "${path.resolve("node_modules/typescript/bin/tsc")}" --strict --noEmit --module nodenext --target es2022 --resolveJsonModule use.ts`,
        project,
      ),
    ).toBe("");
  },
  1_800_000,
);
