import fs from "node:fs";
import { Command, CommanderError, Option } from "commander";
import type { InitFlags } from "./commands/init.js";
import { flagOf, OPTION_NAMES, OPTIONS, type OptionRule } from "./generator/settings/options.js";
import type { Flags } from "./generator/settings/settings.js";
import { VERSION } from "./support/build-info.js";
import { UsageError } from "./support/diagnostics.js";

const EXAMPLES = `
Examples:
  envgen init --setup                            from a .env file to a loader that builds refresh
  envgen src/config.ts                           write the loader, src/config.gen.ts
  envgen src/config.ts --example .env.example    and a .env template
  envgen "src/**/config.ts" --check              in CI: fail if a loader is out of date
  envgen validate src/config.ts .env             check an environment
  envgen diff v1.2.0 src/config.ts               what has changed for operators since a release
  envgen audit src/config.ts                     find code that goes round the config

Options can also be kept in package.json: "envgen": { "files": ["src/config.ts"] }`;

/** Runs a command line, and gives its exit status. Each command loads its code only when it runs. */
export async function main(args: readonly string[]): Promise<number> {
  let status = 0;
  const program = new Command("envgen")
    .description("Generates a typed environment loader from a plain TypeScript interface.")
    .version(VERSION)
    .exitOverride()
    .addHelpText("afterAll", EXAMPLES);

  const generate = withOptions(
    program.command("generate", { isDefault: true }),
    (rule) => !rule.checksOnly,
  )
    .description("write a loader for each config type (the default command)")
    .argument("[files...]", "TypeScript files or globs")
    .action(async (files: string[], flags: Flags) => {
      await refuseMistypedCommand(files[0], program);
      status = await (await import("./commands/generate.js")).generateCommand(files, flags, args);
    });
  program.addHelpText(
    "after",
    () =>
      `\nOptions of generate:${generate.helpInformation().split("\nOptions:")[1]?.trimEnd() ?? ""}`,
  );

  withOptions(program.command("validate"), (rule) => !!(rule.reads ?? rule.validates))
    .description("check an environment without starting the application")
    .argument("[file]", "the TypeScript file with the config type")
    .argument("[env-files...]", "check these alone, of which the last wins; - is standard input")
    .option("--manifest <paths...>", "check a container of these Compose or Kubernetes files")
    .option("--target <name>", "the service, workload, container or workload/container to check")
    .option(
      "--assume <name>",
      "the deployment supplies this variable; * is a wildcard (repeatable)",
      collect,
    )
    .option(
      "--compose-env-file <path>",
      "serves Compose's references, in place of .env (repeatable)",
      collect,
    )
    .option("--expand", "substitute the references in the env files, among themselves")
    .option("--all", "on a terminal, list the optional variables that are unset too")
    .option("--json", "print the report as JSON")
    .option("--env-file <path>", "an env file, which Node itself acts on too (repeatable)", collect)
    .action(async (file: string | undefined, envFiles: string[], flags: Flags) => {
      const { validateCommand } = await import("./commands/validate.js");
      status = await validateCommand(file === undefined ? [] : [file, ...envFiles], flags, args);
    });

  withOptions(program.command("usage"), (rule) => !!rule.reads)
    .description("list a config's variables")
    .argument("[file]", "the TypeScript file with the config type")
    .option("--json", "print them as JSON")
    .action(async (file: string | undefined, flags: Flags) => {
      status = await (await import("./commands/usage.js")).usageCommand(file ? [file] : [], flags);
    });

  withOptions(program.command("diff"), (rule) => !!rule.reads)
    .description("say what operators must know to go from a git revision to the working tree")
    .argument("<revision>", "a tag, branch or commit; main... is the merge base of main and HEAD")
    .argument("[file]", "the TypeScript file with the config type")
    .option(
      "--accept <name>",
      "a variable or check whose breaking changes are meant (repeatable)",
      collect,
    )
    .option("--json", "print the changes as JSON")
    .action(async (revision: string, file: string | undefined, flags: Flags) => {
      const { diffCommand } = await import("./commands/diff.js");
      status = await diffCommand(revision, file ? [file] : [], flags);
    });

  withOptions(program.command("audit"), (rule) => !!(rule.reads ?? rule.validates))
    .description("find reads that go round the config, and properties that nothing uses")
    .argument("[file]", "the TypeScript file with the config type, unless package.json lists it")
    .argument("[paths...]", "the files and folders to audit; by default the whole package")
    .option("--json", "print the findings as JSON")
    .action(async (file: string | undefined, paths: string[], flags: Flags) => {
      const { auditCommand } = await import("./commands/audit.js");
      status = await auditCommand(file === undefined ? [] : [file, ...paths], flags);
    });

  program
    .command("init")
    .description("write a first config type, from a .env file or from existing code")
    .argument("[env-file]", "by default .env.example, or else .env; - is standard input")
    .option(
      "--from <path>",
      "read code: a zod, t3-env or envalid schema, or a folder's plain reads",
    )
    .option("--out <file>", "where to write it", "src/config.ts")
    .option("--setup", "also add envgen to package.json and its prebuild, and generate")
    .action(async (file: string | undefined, flags: InitFlags) => {
      status = await (await import("./commands/init.js")).initCommand(file, flags);
    });

  program
    .command("lsp")
    .description("serve an editor: completion and errors for tags and .env files")
    .option("--stdio", "speak on standard input and output, as it always does")
    // Some editors add it. The server's library reads it, and ends when that process has.
    .addOption(new Option("--clientProcessId <id>").hideHelp())
    .action(async () => {
      status = await (await import("./commands/lsp.js")).lspCommand();
    });

  try {
    await program.parseAsync(args, { from: "user" });
    return status;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    if (!(error instanceof UsageError)) throw error;
    process.stderr.write(await fitted(`error: ${error.message}\n`, args));
    return 2;
  }
}

/** `usage` and `validate` keep within a terminal's width, also when they refuse a call. */
async function fitted(text: string, args: readonly string[]): Promise<string> {
  if (args[0] !== "usage" && args[0] !== "validate") return text;
  const { screensFor } = await import("./generator/report/terminal/screen.js");
  const { fitText } = await import("./generator/report/terminal/wrap.js");
  return fitText(text, (await screensFor({ json: args.includes("--json") })).err);
}

/** Without this, the default command would take the word for a file. */
async function refuseMistypedCommand(word: string | undefined, program: Command): Promise<void> {
  if (!word || !/^[a-z]+$/i.test(word) || fs.existsSync(word)) return;
  const { closest } = await import("./support/suggest.js");
  const guess = closest(
    word,
    program.commands.map((command) => command.name()),
  );
  if (guess && guess !== word)
    throw new UsageError(`unknown command ${word}; did you mean ${guess}?`);
}

function withOptions(command: Command, isWanted: (rule: OptionRule) => boolean): Command {
  for (const name of OPTION_NAMES) {
    const rule = OPTIONS[name];
    if (!isWanted(rule)) continue;
    const help =
      rule.help +
      (rule.choices ? `: ${rule.choices.join(", ")}` : "") +
      (rule.repeats ? " (repeatable)" : "");
    const option = new Option(flagOf(name) + (rule.value ? ` <${rule.value}>` : ""), help);
    command.addOption(rule.repeats ? option.argParser(collect) : option);
  }
  return command;
}

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}
