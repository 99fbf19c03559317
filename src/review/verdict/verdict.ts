import { quote } from '../../model/words.js';
import { toPointer } from '../../model/value/pointer.js';
import type { Path, Value } from '../../model/value/value.js';
import type { Gap } from './inclusion/gap.js';
import type { Inclusion } from './inclusion/prover.js';
import type { Node } from './node.js';

/** A change of meaning, as a sentence that a reviewer can check. */
export interface Verdict {
  impact: 'major' | 'minor';
  /** False when it is only possibly breaking. */
  sure: boolean;
  message: string;
  /** Where the edit behind it may be, in either version. The first is where the demand is written. */
  places: { document: string; path: Path; keyword: Path }[];
  about?: Value;
}

export function verdictAt(
  nodes: readonly (Node | undefined)[],
  impact: Verdict['impact'],
  message: string,
  sure = true,
  keyword: Path = [],
): Verdict {
  const places = nodes.flatMap((node) =>
    node ? [{ document: node.document.name, path: node.path, keyword }] : [],
  );
  return {
    impact,
    sure,
    message: sure || impact === 'minor' ? message : `possibly breaking: ${message}`,
    places,
  };
}

export interface Flow {
  /** `in`: others write the values, so the schema may only widen. `out`: they read them, so it may only narrow. */
  direction: 'in' | 'out';
  includes: Inclusion;
  /** What the sentences are about, given the place in the value. */
  subject: (pointer?: string, words?: string) => string;
  /** Counts a new optional property as breaking. */
  strict?: boolean;
}

/** The one comparison of schemas. A missing schema allows anything. */
export function judgeSchemas(
  before: Node | undefined,
  after: Node | undefined,
  { direction, includes, subject, strict }: Flow,
): Verdict[] {
  const gapsOf = (inner?: Node, outer?: Node): Gap[] => (outer ? includes(inner ? [inner] : [], outer) : []);
  const say = (each: Gap, words: string, impact: Verdict['impact'], sure = each.sure): Verdict => {
    const message = `${subject(each.at.length > 0 ? quote(toPointer(each.at)) : undefined, words)} ${words}`;
    return {
      ...verdictAt([each.outer, ...each.inner], impact, message, sure, each.keyword),
      about: each.about,
    };
  };
  const tightened = gapsOf(before, after).map((each) => {
    const breaks = direction === 'in' && (!each.soft || (strict && each.soft === 'optional'));
    return say(each, each.tighter, breaks ? 'major' : 'minor');
  });
  // A reader may have counted on an optional property, though it had no promise.
  const loosened = gapsOf(after, before).map((each) =>
    say(each, each.looser, direction === 'out' ? 'major' : 'minor', each.sure && !each.soft),
  );
  return [...tightened, ...loosened];
}
