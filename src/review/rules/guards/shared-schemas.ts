// Copies may refer to a schema that lies outside all of them, such as
// `api/common/pet.yaml`. An edit of it changes no copy, and so is in no diff,
// but it can still break the clients of every version that uses it.

import type { Place } from '../../../model/findings.js';
import { groupBy } from '../../../model/maps.js';
import { listOf, quote } from '../../../model/words.js';
import type { Composition } from '../../../source/compose/composition.js';
import { judgeOf } from '../../diff/judge.js';
import { isNeighbour, refersOutward } from '../../diff/libraries.js';
import { resolve } from '../../verdict/references.js';
import type { Verdict } from '../../verdict/verdict.js';
import type { GuardContext, GuardProblem } from './guard.js';

const MOST_NAMED_VERSIONS = 4;

interface SharedBreak extends Place {
  version: string;
  message: string;
}

/** Where a verdict is written, if that is in one of the edited schemas. */
function placeInSharedSchema(
  { composition, sharedSchemas }: GuardContext,
  { places }: Verdict,
): Place | undefined {
  for (const { node, keyword } of places) {
    if (!isNeighbour(node.document)) continue;
    const file = node.document.name.slice('/'.length);
    if (!sharedSchemas?.has(file)) continue;
    const content = composition.copies?.neighbour(file);
    return { file, line: content?.lineOf([...node.path, ...keyword]) ?? 1 };
  }
  return undefined;
}

/** The diff gives such a verdict to a copy that the change edits as well. */
function isInDiff(
  { difference }: GuardContext,
  { message }: Verdict,
  version: string,
): boolean {
  return difference.changes.some(
    ({ verdict, versions }) =>
      verdict?.startsWith(message) && versions.includes(version),
  );
}

/** `dangling-ref` reports these. */
function isAboutLostTarget({ places }: Verdict): boolean {
  return places.some(({ node }) => resolve(node)?.kind === 'missing');
}

function sharedBreaks(context: GuardContext, base: Composition): SharedBreak[] {
  const { composition: head, affected = [] } = context;
  const judge = judgeOf(base, head);
  const breaks: SharedBreak[] = [];
  for (const layer of affected) {
    const version = layer.level.key;
    const before = base.names.indexOf(version);
    if (before < 0 || !refersOutward(layer)) continue;

    const after = head.names.indexOf(version);
    for (const verdict of judge.verdictsOn(layer.name, before, after) ?? []) {
      if (verdict.impact !== 'major' || isAboutLostTarget(verdict)) continue;
      if (isInDiff(context, verdict, version)) continue;
      const place = placeInSharedSchema(context, verdict);
      if (place) breaks.push({ ...place, version, message: verdict.message });
    }
  }
  return breaks;
}

export function* breaksInSharedSchemas(
  context: GuardContext,
): Generator<GuardProblem> {
  const { composition, base, sharedSchemas } = context;
  if (!base || !sharedSchemas || sharedSchemas.size === 0) return;

  const alike = groupBy(
    sharedBreaks(context, base),
    ({ file, message }) => `${file}\0${message}`,
  );
  for (const breaks of alike.values()) {
    const { file, line, message } = breaks[0] as SharedBreak;
    const reached = new Set(breaks.map(({ version }) => version));
    const versions = composition.names.filter((name) => reached.has(name));
    const broken = listOf(versions.map(quote), MOST_NAMED_VERSIONS);
    yield {
      message:
        `This edit of a shared file breaks the clients of ${broken}: ` +
        `${message}. Keep it compatible, or make the change in a new file.`,
      file,
      line,
      versions,
      content: [versions, file, message],
    };
  }
}
