// This folder runs git and parses its answers. Every call goes through `git` or
// `tryGit` below, and each other file covers one subject, such as tags.
//
// A user's clone is only ever read. What the action has to fetch goes into a
// temporary repository (scratch.ts).

import { spawnSync } from 'node:child_process';
import { codeOf, UsageError } from '../../model/errors.js';
import { LIMITS } from '../../model/limits.js';
import { quote } from '../../model/words.js';

export interface Repository {
  /**
   * The folder that git runs in: the top of a work tree, or a bare repository.
   */
  root: string;
  /**
   * Added to git's environment. Credentials go here, never into an argument.
   */
  env?: Record<string, string>;
}

interface GitOptions {
  input?: string | Buffer;
  timeoutMs?: number;
  maxBytes?: number;
}

interface GitResult {
  ok: boolean;
  stdout: Buffer;
  stderr: string;
}

export class ListingTooLong extends UsageError {
  constructor() {
    super(
      "git's list of a commit's files is past the limit of 256 MiB. Check what the commit adds.",
    );
  }
}

export function withEnv(
  repository: Repository,
  env: Record<string, string>,
): Repository {
  return { ...repository, env: { ...repository.env, ...env } };
}

/** Keeps `git status` from refreshing the index, which would write to it. */
export function readOnly(repository: Repository): Repository {
  return withEnv(repository, { GIT_OPTIONAL_LOCKS: '0' });
}

/** git's error output on one line, for use in a message. */
export function quoteStderr(stderr: string): string {
  return quote(stderr.replace(/\s+/g, ' '));
}

/** Runs git, and leaves a failed command for the caller to handle. */
export function tryGit(
  repository: Repository,
  args: string[],
  options: GitOptions = {},
): GitResult {
  // Windows would otherwise prefer a `git.exe` that lies in the repository.
  // Windows reads this variable from our environment, not from the child's.
  if (process.platform === 'win32') {
    process.env.NoDefaultCurrentDirectoryInExePath = '1';
  }

  const result = spawnSync('git', args, {
    cwd: repository.root,
    env: {
      ...process.env,
      GIT_TERMINAL_PROMPT: '0',
      GIT_LITERAL_PATHSPECS: '1',
      ...repository.env,
    },
    input: options.input,
    timeout: options.timeoutMs,
    maxBuffer: options.maxBytes ?? LIMITS.listingBytes,
  });

  // A few small objects that name each other can stand for a billion files.
  if (codeOf(result.error) === 'ENOBUFS') throw new ListingTooLong();
  if (codeOf(result.error) === 'ENOENT') {
    throw new UsageError(
      'Comparing commits needs git, which is not on the PATH. Install git.',
    );
  }

  // The outputs are null when git could not be started.
  const stderr = result.stderr?.toString().trim();
  return {
    ok: result.status === 0,
    stdout: result.stdout ?? Buffer.alloc(0),
    stderr: stderr || (result.error?.message ?? ''),
  };
}

/** Runs git and returns its output. A failed command is a `UsageError`. */
export function git(
  repository: Repository,
  args: string[],
  options: GitOptions = {},
): Buffer {
  const { ok, stdout, stderr } = tryGit(repository, args, options);
  if (!ok) {
    throw new UsageError(`git ${args[0]} failed: ${quoteStderr(stderr)}`);
  }
  return stdout;
}

/** Runs git and returns its output as text, without the final newline. */
export function gitText(repository: Repository, args: string[]): string {
  return git(repository, args).toString().trim();
}

export function recordsOf(output: Buffer, end: '\n' | '\0'): string[] {
  return output.toString().split(end).filter(Boolean);
}
