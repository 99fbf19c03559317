import { readRef } from '../github/refs.js';
import { quote } from '../model/words.js';
import { withAdvice } from './advice.js';
import type { Step } from './step.js';

/** The commit that a branch is at now, or undefined when the branch is gone. */
export function fetchTip(
  { client }: Step,
  branch: string,
): Promise<string | undefined> {
  const task = {
    description: `read the branch ${quote(branch)}`,
    permission: 'contents: read',
  };
  return withAdvice(task, () => readRef(client, `heads/${branch}`));
}
