import * as core from '@actions/core';
import { isToken } from '../github/token.js';
import { readCopiesEntry } from '../model/config/copies-entry.js';
import { type CopiesEntry, TAG_PREFIX } from '../model/config/settings.js';
import { UsageError } from '../model/errors.js';
import { FAIL_ON, type FailOn } from '../model/findings.js';
import { listOf, quote } from '../model/words.js';
import { checkBumpKind } from '../release/bump-kinds.js';

const COMMENT_MODES = ['changes', 'always', 'never'] as const;
const COMMIT_MODES = ['false', 'true', 'pull-request'] as const;
const DEFAULT_TAG_PREFIX = 'v';

export interface BumpInputs {
  kind: string;
  files?: string[];
  preid?: string;
  commit: (typeof COMMIT_MODES)[number];
  commitMessage: string;
  tag: boolean;
  /** Absent when it is the default, so that the configuration can set it. */
  tagPrefix?: string;
  release: boolean;
}

export interface Inputs {
  bump: BumpInputs;
  token?: string;
  workingDirectory: string;
  configFile?: string;
  source?: string;
  copies?: CopiesEntry[];
  namespace?: string;
  inheritance?: string;
  baseRef?: string;
  /** Absent when nothing is to be ported. */
  port?: string;
  comment: (typeof COMMENT_MODES)[number];
  commentKey?: string;
  reviewComments: boolean;
  failOn: FailOn;
  outputDir?: string;
  layout?: string;
  htmlReport?: string;
}

export function wantsBump({ kind, tag, release }: BumpInputs): boolean {
  return kind !== 'none' || tag || release;
}

export function readInputs(): Inputs {
  const inputs: Inputs = {
    bump: readBumpInputs(),
    token: readText('token'),
    workingDirectory: readPath('working-directory') ?? '.',
    configFile: readPath('config-file'),
    source: readPath('source'),
    copies: readCopies(),
    namespace: readText('namespace'),
    inheritance: readText('inheritance'),
    baseRef: readText('base-ref'),
    port: readPort(),
    comment: readChoice('comment', COMMENT_MODES) ?? 'changes',
    commentKey: readText('comment-key'),
    reviewComments: readFlag('review-comments'),
    failOn: readChoice('fail-on', FAIL_ON) ?? 'error',
    outputDir: readPath('output-dir'),
    layout: readText('layout'),
    htmlReport: readPath('html-report'),
  };

  if (inputs.token && !isToken(inputs.token)) {
    throw new UsageError(
      'The input `token` holds a space or a character that no token has. Check its secret.',
    );
  }
  if (inputs.layout && !inputs.outputDir) {
    throw new UsageError(
      'The input `layout` needs `output-dir`. Set that too, or remove `layout`.',
    );
  }
  return inputs;
}

function readBumpInputs(): BumpInputs {
  // An empty prefix is a choice, which `core.getInput` cannot tell from an
  // input that is not set.
  const tagPrefix =
    process.env['INPUT_TAG-PREFIX']?.trim() ?? DEFAULT_TAG_PREFIX;
  const bump: BumpInputs = {
    kind: readText('bump') ?? 'none',
    files: core.getMultilineInput('bump-files').filter(Boolean),
    preid: readText('preid'),
    commit: readChoice('commit', COMMIT_MODES) ?? 'false',
    commitMessage: readText('commit-message') ?? 'chore(release): {version}',
    tag: readFlag('tag'),
    tagPrefix: tagPrefix === DEFAULT_TAG_PREFIX ? undefined : tagPrefix,
    release: readFlag('release'),
  };

  if (bump.kind !== 'none') checkBumpKind(bump.kind, bump.preid);
  if (!TAG_PREFIX.test(tagPrefix)) {
    throw new UsageError(
      `The input \`tag-prefix\` (${quote(tagPrefix)}) cannot start a tag. Use one like \`v\` or \`api/v\`.`,
    );
  }
  return bump;
}

function readCopies(): CopiesEntry[] | undefined {
  const lines = readText('copies')?.split('\n');
  return lines?.filter((line) => line.trim() !== '').map(readCopiesEntry);
}

function readPort(): string | undefined {
  const port = readText('port');
  const isOff = ['none', 'false'].includes(port?.toLowerCase() ?? '');
  return isOff ? undefined : port;
}

/**
 * A workflow's expression that yields nothing gives an empty input, so an empty
 * input counts as not set.
 */
function readText(name: string): string | undefined {
  return core.getInput(name) || undefined;
}

/**
 * The same workflow may run on Windows and on Linux, so both separators are
 * accepted everywhere.
 */
function readPath(name: string): string | undefined {
  return readText(name)?.replaceAll('\\', '/');
}

function readFlag(name: string): boolean {
  return readChoice(name, ['true', 'false']) === 'true';
}

function readChoice<T extends string>(
  name: string,
  choices: readonly T[],
): T | undefined {
  const value = readText(name);
  if (value === undefined) return undefined;

  const chosen = choices.find((choice) => choice === value.toLowerCase());
  if (chosen) return chosen;

  const allowed = listOf(choices.map(quote), Infinity, 'or');
  throw new UsageError(
    `The input ${quote(name)} cannot be ${quote(value)}. Use ${allowed}.`,
  );
}
