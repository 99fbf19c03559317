// The command line: builds the program from the list in usage.ts, runs one
// command of commands/, and turns what it throws into a line and an exit code.

import { Command, CommanderError } from 'commander';
import { codeOf, messageOf, UsageError } from '../model/errors.js';
import { VERSION } from '../model/product.js';
import * as commands from './commands/index.js';
import { COMMANDS } from './usage.js';
import { NotFound } from './not-found.js';
import { say } from './terminal.js';

const EXIT = { fine: 0, notFound: 1, wrongUse: 2 };

const EXIT_CODES = `
Exit codes:
  0  fine
  1  findings at or above --fail-on, or the thing asked for does not exist
  2  wrong use, configuration or environment`;

function programOf(done: (code: number) => void): Command {
  const program = new Command('semverist')
    .description(
      'Keep many versions of one thing in git, and see which of them an edit changes.',
    )
    .version(VERSION)
    .enablePositionalOptions()
    .showHelpAfterError('Add --help to see the usage.')
    .exitOverride()
    .addHelpText('after', EXIT_CODES);
  for (const spec of COMMANDS) {
    const command = program.command(spec.name).description(spec.summary);
    for (const argument of spec.arguments ?? []) command.addArgument(argument);
    for (const option of spec.options) command.addOption(option);
    command.addHelpText(
      'after',
      `\nExamples:\n${spec.examples.map((each) => `  semverist ${each}`).join('\n')}`,
    );
    command.action(async () => {
      const run: (flags: never, ...values: never[]) => Promise<number> =
        commands[spec.name];
      done(
        await run(command.opts<never>(), ...(command.processedArgs as never[])),
      );
    });
  }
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
  return error instanceof NotFound ? EXIT.notFound : EXIT.wrongUse;
}

/** Runs the command line, and returns its exit code. */
export async function run(argv: string[]): Promise<number> {
  process.stdout.on('error', (error) => {
    // A reader such as `head` may stop early, and that is its right.
    if (codeOf(error) === 'EPIPE') return;
    say(`semverist: The output cannot be written (${codeOf(error)}).`);
    process.exit(EXIT.wrongUse);
  });
  let exitCode = EXIT.fine;
  try {
    const program = programOf((result) => {
      exitCode = result;
    });
    await program.parseAsync(argv);
    return exitCode;
  } catch (error) {
    return reportFailure(error);
  }
}
