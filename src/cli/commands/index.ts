// Each command is a file whose `run` takes the flags and then the arguments
// that ../usage.ts declares, and gives the exit code. check.ts is the shortest.

/**
 * Each command declares the types of its own flags and arguments. Commander
 * parses them by the lists in usage.ts, which the compiler cannot check.
 */
interface Command {
  run: (flags: never, ...args: never[]) => Promise<number>;
}

const LOADERS = {
  bump: () => import('./bump.js'),
  check: () => import('./check.js'),
  comment: () => import('./comment.js'),
  compat: () => import('./compat.js'),
  compose: () => import('./compose.js'),
  diff: () => import('./diff.js'),
  explain: () => import('./explain.js'),
  import: () => import('./import.js'),
  init: () => import('./init.js'),
  inspect: () => import('./inspect.js'),
  lookup: () => import('./lookup.js'),
  new: () => import('./new.js'),
  port: () => import('./port.js'),
  report: () => import('./report.js'),
  tidy: () => import('./tidy.js'),
} satisfies Record<string, () => Promise<Command>>;

export type CommandName = keyof typeof LOADERS;

/** Only the command that is run gets loaded, with the code that it needs. */
export function loadCommand(name: CommandName): Promise<Command> {
  return LOADERS[name]();
}
