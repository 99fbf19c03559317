import * as core from '@actions/core';
import { isToken } from '../github/access.js';
import { readCopiesEntry } from '../model/config/copies-entry.js';
import { type CopiesEntry, TAG_PREFIX } from '../model/config/settings.js';
import { UsageError } from '../model/errors.js';
import { FAIL_ON, type FailOn } from '../model/findings.js';
import { listOf, quote } from '../model/words.js';
import { checkKind } from '../release/kinds.js';

const COMMENT_MODES = ['changes', 'always', 'never'] as const;

const COMMIT_MODES = ['false', 'true', 'pull-request'] as const;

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
  /** Absent for `none`. */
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

function readBumpInputs(): BumpInputs {
  // Here an empty input is a choice: tags with no prefix.
  const tagPrefix = process.env['INPUT_TAG-PREFIX']?.trim() ?? 'v';
  const bump: BumpInputs = {
    kind: text('bump') ?? 'none',
    files: core.getMultilineInput('bump-files').filter(Boolean),
    preid: text('preid'),
    commit: choice('commit', COMMIT_MODES) ?? 'false',
    commitMessage: text('commit-message') ?? 'chore(release): {version}',
    tag: flag('tag'),
    tagPrefix: tagPrefix === 'v' ? undefined : tagPrefix,
    release: flag('release'),
  };
  if (bump.kind !== 'none') checkKind(bump.kind, bump.preid);
  if (!TAG_PREFIX.test(tagPrefix)) {
    throw new UsageError(
      `The input \`tag-prefix\` (${quote(tagPrefix)}) cannot start a tag. Use one like \`v\` or \`api/v\`.`,
    );
  }
  return bump;
}

export function readInputs(): Inputs {
  const inputs: Inputs = {
    bump: readBumpInputs(),
    token: text('token'),
    workingDirectory: path('working-directory') ?? '.',
    configFile: path('config-file'),
    source: path('source'),
    copies: text('copies')
      ?.split('\n')
      .filter((line) => line.trim() !== '')
      .map(readCopiesEntry),
    namespace: text('namespace'),
    inheritance: text('inheritance'),
    baseRef: text('base-ref'),
    port: ['none', 'false'].includes(text('port') ?? 'none')
      ? undefined
      : text('port'),
    comment: choice('comment', COMMENT_MODES) ?? 'changes',
    commentKey: text('comment-key'),
    reviewComments: flag('review-comments'),
    failOn: choice('fail-on', FAIL_ON) ?? 'error',
    outputDir: path('output-dir'),
    layout: text('layout'),
    htmlReport: path('html-report'),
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

/**
 * An expression that yields nothing gives an empty input, which counts as
 * unset.
 */
function text(name: string): string | undefined {
  return core.getInput(name) || undefined;
}

/**
 * One workflow may run on Windows and elsewhere, so both separators work on
 * both.
 */
function path(name: string): string | undefined {
  return text(name)?.replaceAll('\\', '/');
}

function flag(name: string): boolean {
  return choice(name, ['true', 'false']) === 'true';
}

function choice<T extends string>(
  name: string,
  choices: readonly T[],
): T | undefined {
  const value = text(name);
  const chosen = choices.find((each) => each === value?.toLowerCase());
  if (value === undefined || chosen) return chosen;
  const allowed = listOf(choices.map(quote), Infinity, 'or');
  throw new UsageError(
    `The input ${quote(name)} cannot be ${quote(value)}. Use ${allowed}.`,
  );
}
