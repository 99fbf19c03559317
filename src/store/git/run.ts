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

export interface GitOptions {
  input?: string | Buffer;
  timeoutMs?: number;
  maxBytes?: number;
}

export interface GitResult {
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

export function tryGit(
  repository: Repository,
  args: string[],
  options: GitOptions = {},
): GitResult {
  // Windows would otherwise prefer a `git.exe` that lies in the repository. It
  // reads this from our own environment.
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
  const stderr =
    result.stderr?.toString().trim() || (result.error?.message ?? '');
  return {
    ok: result.status === 0,
    stdout: result.stdout ?? Buffer.alloc(0),
    stderr,
  };
}

export function git(
  repository: Repository,
  args: string[],
  options: GitOptions = {},
): Buffer {
  const { ok, stdout, stderr } = tryGit(repository, args, options);
  if (!ok) {
    throw new UsageError(
      `git ${args[0]} failed: ${quote(stderr.replace(/\s+/g, ' '))}`,
    );
  }
  return stdout;
}

export function recordsOf(output: Buffer, end: '\n' | '\0'): string[] {
  return output.toString().split(end).filter(Boolean);
}
