import type { Place } from '../../model/findings.js';
import { quote } from '../../model/words.js';
import type { Level } from '../../model/version/level.js';
import type { Fault } from '../declaration.js';

/** Valid names for a folder inside a level. */
function examples({ key, numbers }: Level): string {
  if (numbers.length === 0) return '`1`, `1.2`, `1.2.3` or `2.0.0-rc.1`';
  if (numbers.length === 1) return `\`2\` or ${quote(`${key}.2.3`)}`;
  if (numbers.length === 2) return `\`3\`, \`3-rc.1\` or ${quote(`${key}.3`)}`;
  return `\`1\` or ${quote(`${key}.1`)}`;
}

export function badLevel(name: string, parent: Level, place: Place): Fault {
  const where = parent.key === '' ? '' : ` inside ${quote(parent.key)}`;
  const message =
    `${quote(name)} starts like a version but is not a level${where}. Spell it like ${examples(parent)}, ` +
    'with no leading zeros, or give it a name that does not start like a version.';
  return { rule: 'bad-version', message, ...place };
}
