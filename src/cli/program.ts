// The command line. Start with `run` below: it builds the program from the list
// in usage.ts, runs one of the files in commands/, and turns what that command
// throws into a message and an exit code.

import { Command, CommanderError } from 'commander';
import { codeOf, messageOf, UsageError } from '../model/errors.js';
import { VERSION } from '../model/product.js';
import { loadCommand } from './commands/index.js';
import { EXIT, EXIT_CODES_HELP } from './exit-codes.js';
import { NotFound } from './not-found.js';
import { say } from './terminal.js';
import { COMMANDS, type CommandSpec } from './usage.js';

function addCommand(
  program: Command,
  spec: CommandSpec,
  setExitCode: (code: number) => void,
): void {
  const command = program.command(spec.name).description(spec.summary);
  for (const argument of spec.arguments ?? []) command.addArgument(argument);
  for (const option of spec.options) command.addOption(option);

  const examples = spec.examples.map((example) => `  semverist ${example}`);
  command.addHelpText('after', `\nExamples:\n${examples.join('\n')}`);

  command.action(async () => {
    const { run: runCommand } = await loadCommand(spec.name);
    const flags = command.opts<never>();
    const args = command.processedArgs as never[];
    setExitCode(await runCommand(flags, ...args));
  });
}

function createProgram(setExitCode: (code: number) => void): Command {
  const program = new Command('semverist')
    .description(
      'Keep many versions of one thing in git, ' +
        'and see which of them an edit changes.',
    )
    .version(VERSION)
    .enablePositionalOptions()
    .showHelpAfterError('Add --help to see the usage.')
    .exitOverride()
    .addHelpText('after', EXIT_CODES_HELP);
  for (const spec of COMMANDS) addCommand(program, spec, setExitCode);
  return program;
}

/** Says what went wrong, and gives the exit code for it. */
function reportFailure(error: unknown): number {
  // Commander has printed its own message, and also throws after `--help`.
  if (error instanceof CommanderError) {
    return error.exitCode === 0 ? EXIT.fine : EXIT.wrongUse;
  }
  const isExpected = error instanceof UsageError || error instanceof NotFound;
  const preface = isExpected ? '' : 'Unexpected failure, please report it: ';
  say(`semverist: ${preface}${messageOf(error)}`);
  return error instanceof NotFound ? EXIT.failed : EXIT.wrongUse;
}

/** Runs the command line, and sets the process's exit code. */
export async function run(argv: string[]): Promise<void> {
  // Should Node end before the command does, the exit code must not be 0.
  process.exitCode = EXIT.wrongUse;
  process.stdout.on('error', (error) => {
    // A reader such as `head` may close the pipe early, which is no failure.
    if (codeOf(error) === 'EPIPE') return;
    say(`semverist: The output cannot be written (${codeOf(error)}).`);
    process.exit(EXIT.wrongUse);
  });

  let exitCode = EXIT.fine;
  try {
    const program = createProgram((code) => {
      exitCode = code;
    });
    await program.parseAsync(argv);
    process.exitCode = exitCode;
  } catch (error) {
    process.exitCode = reportFailure(error);
  }
}
