// The entry of the one bundle that the library and the command line share. The
// files dist/lib/index.js and dist/cli/index.js each hand on a part of it.

import { EXIT } from './cli/exit-codes.js';

export * as library from './index.js';

/** Runs the command line. A program that uses the library never loads it. */
export async function runCli(): Promise<void> {
  const { run } = await import('./cli/program.js');
  // Should Node end before the command does, the exit code must not be 0.
  process.exitCode = EXIT.wrongUse;
  process.exitCode = await run(process.argv);
}
