#!/usr/bin/env node
import { Command, Option } from "commander";
import { add, type AddOptions } from "./add.ts";
import { adminCommand } from "./admin.ts";
import { MERGE_HELP } from "./copy.ts";
import { cssCommand } from "./css/command.ts";
import { docsCommand } from "./docs.ts";
import { UsageError } from "./errors.ts";
import { formats } from "./formats.ts";
import { frameworks } from "./frameworks.ts";
import { generateCommand } from "./generate.ts";
import { installCommand } from "./install/command.ts";
import { list } from "./list.ts";
import { prerenderCommand } from "./prerender.ts";

const program = new Command("stimulus-polaris").description(
  "Shopify's Polaris for apps that render HTML on the server.",
);

program.command("list").description("list the partials").action(list);

program.addCommand(docsCommand()).addCommand(installCommand());

program
  .command("add")
  .description("copy partials, and whatever they need, into your app")
  .argument("[names...]", "partials, such as data_table")
  .option("--all", "copy every partial")
  .addOption(new Option("--format <format>", "the template language").choices(Object.keys(formats)).default("html"))
  .addOption(
    new Option("--framework <framework>", "copy every partial, and what draws this framework's forms")
      .choices(Object.keys(frameworks))
      .conflicts("format"),
  )
  .option("--out <dir>", "the folder for the partials (default: where the format's framework keeps templates)")
  .option("--merge", MERGE_HELP)
  .option("--force", "overwrite files that you have edited")
  .option("--diff", "write nothing, and show how your files differ from the kit's")
  .action((names: string[], options: AddOptions) => add(names, options));

program.addCommand(cssCommand());
program.addCommand(generateCommand()).addCommand(prerenderCommand()).addCommand(adminCommand());

try {
  await program.parseAsync();
} catch (error) {
  const expected = error instanceof UsageError || (error instanceof Error && "syscall" in error);
  if (!expected) throw error;
  program.error(`error: ${error.message}`);
}
