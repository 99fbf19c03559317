import { Command, CommanderError } from 'commander';
import { codeOf, messageOf, UsageError } from '../model/errors.js';
import { VERSION } from '../model/product.js';
import { COMMANDS } from './usage.js';
import { NotFound } from './not-found.js';
import { say } from './terminal.js';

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
      // Loaded only now, so that `--help` and `--version` start at once.
      const commands = await import('./commands/index.js');
      const run: (flags: never, ...values: never[]) => Promise<number> =
        commands[spec.name];
      done(
        await run(command.opts<never>(), ...(command.processedArgs as never[])),
      );
    });
  }
  return program;
}

/** Runs the command line, and returns its exit code. */
export async function run(argv: string[]): Promise<number> {
  process.stdout.on('error', (error) => {
    // A reader such as `head` may stop early, and that is its right.
    if (codeOf(error) === 'EPIPE') return;
    say(`semverist: The output cannot be written (${codeOf(error)}).`);
    process.exit(2);
  });
  let code = 0;
  try {
    await programOf((result) => (code = result)).parseAsync(argv);
    return code;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    const expected = error instanceof UsageError || error instanceof NotFound;
    say(
      `semverist: ${expected ? '' : 'Unexpected failure, please report it: '}${messageOf(error)}`,
    );
    return error instanceof NotFound ? 1 : 2;
  }
}
