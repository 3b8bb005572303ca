import { parseArgs } from "node:util";
import { type Language, languages, say } from "../formula/language";
import { InputError, quoted, refusal } from "../method/fault";
import { version } from "../version";
import { batch } from "./batch";
import { calc } from "./calc";
import type { Command, Invocation } from "./command";
import { cpt } from "./cpt";
import { locate } from "./locate";
import { report } from "./report";
import { size } from "./size";
import { exitCodes, type Terminal } from "./terminal";
import { verify } from "./verify";
import { workbook } from "./workbook";

const commands: readonly Command[] = [calc, size, batch, report, workbook, verify, cpt, locate];

const usageOf = ({ name, usage }: Command): string => `nen3650 ${name} ${usage}`;

function help(language: Language): string {
  const entries = commands.map((command) => `  ${usageOf(command)}\n      ${say(command.purpose, language)}\n`);
  const closing = say(
    [
      "--lang en geeft Engelse tekst. Afsluitcode: 0 voldoet of bestand geschreven, 1 elk ander oordeel, 2 foute invoer.",
      "--lang nl gives Dutch text. Exit code: 0 passes or file written, 1 any other verdict, 2 bad input.",
    ],
    language,
  );
  return `nen3650 ${version}\n\n${entries.join("")}\n${closing}\n`;
}

/** `--cpt a b` stands for `--cpt a --cpt b`, and `--entry -20` for `--entry=-20`. */
function spelledOut({ options }: Command, args: readonly string[]): string[] {
  const isNegative = (arg = ""): boolean => /^-\d/.test(arg);
  let flag = "";
  return args.flatMap((arg, index) => {
    const takesValue = (name = ""): boolean => options[name.slice(2)]?.type === "string";
    if (isNegative(arg) && takesValue(args[index - 1])) return [];
    if (arg.startsWith("-")) flag = options[arg.slice(2)]?.multiple ? arg : "";
    if (takesValue(arg) && isNegative(args[index + 1])) return `${arg}=${args[index + 1]}`;
    return flag && /@|\.(gef|xml|zip)(:|$)/i.test(arg) && args[index - 1] !== flag ? [flag, arg] : [arg];
  });
}

function parsed(command: Command, args: string[]): Pick<Invocation, "file" | "options"> {
  const usage = usageOf(command);
  let result;
  try {
    result = parseArgs({
      args: spelledOut(command, args),
      options: { ...command.options, lang: { type: "string" } },
      allowPositionals: true,
    });
  } catch (error) {
    const problem = (error as Error).message.split(". ")[0];
    throw refusal([`${problem}; gebruik: ${usage}`, `${problem}; usage: ${usage}`]);
  }
  const { positionals, values } = result;
  if (positionals.length > 1 || (positionals.length === 0 && !command.fileIsOptional)) {
    throw refusal([`geef één bestand: ${usage}`, `give one file: ${usage}`]);
  }
  return { file: positionals[0] ?? "", options: values };
}

/** Runs a command line, and gives its exit code. */
export async function run(argv: string[], terminal: Terminal): Promise<number> {
  const { values, positionals } = parseArgs({
    args: argv,
    options: { lang: { type: "string" }, help: { type: "boolean", short: "h" } },
    strict: false,
  });
  const language = languages.find((known) => known === values.lang) ?? "nl";
  try {
    if (values.lang !== undefined && values.lang !== language) {
      throw refusal([`--lang: ${quoted(String(values.lang))} bestaat niet; toegestaan: nl, en`, ""]);
    }
    if (values.help || values.version) {
      terminal.out(values.help ? help(language) : `${version}\n`);
      return exitCodes.passes;
    }
    const [name] = positionals;
    const command = commands.find((candidate) => candidate.name === name);
    if (!command) {
      const unknown = name
        ? say([`onbekende opdracht ${quoted(name)}\n\n`, `unknown command ${quoted(name)}\n\n`], language)
        : "";
      terminal.error(unknown + help(language));
      return exitCodes.badInput;
    }
    return await command.run({ ...parsed(command, argv.toSpliced(argv.indexOf(command.name), 1)), language, terminal });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    terminal.progress("");
    terminal.error(`${error.lines(language).join("\n")}\n`);
    return exitCodes.badInput;
  }
}
