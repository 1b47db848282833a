import { Command } from "commander";

export default async () => {
  const seen = [];
  const program = new Command("tool")
    .exitOverride()
    .option("-v, --verbose")
    .option("--pick <name>");
  program
    .command("run <files...>")
    .option("-n <count>", "how often", Number, 1)
    .action((files, options) => seen.push(files, options));
  await program.parseAsync(["-v", "--pick", "a", "run", "x", "y", "-n", "3"], { from: "user" });
  return [seen, program.opts(), program.helpInformation()];
};
