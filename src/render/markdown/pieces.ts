// The lines that a comment is made of.

import type { Finding } from '../../model/findings.js';
import { endingOf, formatOf } from '../../model/value/parse.js';
import { listOf, plural, shorten } from '../../model/words.js';
import type { Cause, Change } from '../../review/diff/change.js';
import { describeRow, diffLinesOf, parentPointer } from '../digest/describe.js';
import { type Digest, portCommand } from '../digest/digest.js';
import {
  acceptLine,
  type Item,
  type SeriesFinding,
} from '../digest/findings.js';
import { RANKS, type Row } from '../digest/rows.js';
import { code, fence, prose, tableRow, urlPath } from '../markup.js';

export interface Links {
  /** Such as `https://github.com/owner/name`. */
  repository: string;
  /** The commits whose files were read. */
  head: string;
  base?: string;
}

export interface Context {
  digest: Digest;
  links?: Links;
  /** What `port` should be given as its base, such as `origin/main`. */
  baseRef?: string;
  /** Whether the action runs, so that a label can start `port`. */
  takesLabels?: boolean;
}

const SIGNS = { error: '❌', warning: '⚠️', notice: '☑️' };
const MOST_ATTRIBUTES = 4;
const MOST_IDS_IN_LINE = 2;
const MOST_DIFF_LINES = 120;
const MOST_OTHER_EDITS = 40;

const small = (text: string): string => `<br><sub>${text}</sub>`;

function linked(
  label: string,
  { file, line, inBase }: Cause,
  links?: Links,
): string {
  const commit = inBase ? links?.base : links?.head;
  // Without `plain`, GitHub renders Markdown and has no lines to show.
  const query = /\.(?:md|markdown|mdx|rst|adoc|csv|tsv|svg)$/i.test(file)
    ? '?plain=1'
    : '';
  return links && commit
    ? `[${label}](${links.repository}/blob/${commit}/${urlPath(file)}${query}#L${line})`
    : label;
}

function placeLink(place: Cause, links?: Links): string {
  return linked(code(`${place.file}:${place.line}`), place, links);
}

export function portAdvice(
  to: string,
  { baseRef, takesLabels }: Context,
): string {
  return `run ${code(portCommand(to, baseRef))}${takesLabels ? `, or add the label ${code(`port:${to}`)}` : ''}`;
}

function acceptance(findings: readonly Finding[]): string {
  const [{ id, accepted }] = findings as [Finding];
  if (accepted !== undefined) return small(`Accepted: ${code(accepted)}`);
  if (id === undefined || findings[0]?.standing) return '';
  if (new Set(findings.map((finding) => finding.id)).size > MOST_IDS_IN_LINE) {
    return small(
      'If it is intended, accept it with the ids in the list of findings below.',
    );
  }
  return small(
    `If it is intended, add this to the configuration: ${code(acceptLine(findings))}`,
  );
}

export function itemLine(
  { rule, severity, message, findings }: Item,
  context: Context,
): string {
  const { digest, links } = context;
  const [first] = findings as [Finding];
  const others =
    new Set(findings.map(({ file, line }) => `${file}:${line}`)).size - 1;
  const place =
    placeLink(first, links) +
    (others > 0 ? ` and ${plural(others, 'more place')}` : '');
  const reach = digest.reach(findings, code);
  // One missed edit names its versions in its message.
  const isNamed =
    reach === '' || (rule === 'missed-version' && findings.length === 1);
  const where = isNamed
    ? ''
    : `, ${rule === 'missed-version' ? 'missing ' : ''}in ${reach}`;
  const remedy =
    rule === 'missed-version' && severity !== 'notice'
      ? ` To carry it over, ${portAdvice('newer', context)}.`
      : '';
  return `- ${SIGNS[severity]} **${rule}** at ${place}${where}${first.standing ? ' (also in the base)' : ''}<br>${prose(message)}${remedy}${acceptance(findings)}`;
}

/** One finding of an item that has several, or one that the base has too. */
export function findingLine(
  finding: SeriesFinding,
  { links }: Context,
): string {
  const { rule, message, id, standing, accepted } = finding;
  // Its item has said the rest.
  const said = message.replace(
    /^.* without a new major: | Keep it compatible, .*$/g,
    '',
  );
  const named =
    id === undefined || standing || accepted !== undefined
      ? ''
      : ` (id ${code(id)})`;
  return `- **${rule}** at ${placeLink(finding, links)}${named}: ${prose(said)}`;
}

export function tableHead({ digest }: Context): string {
  if (!digest.areCopies) {
    return '| Attribute | Change | Versions | Edit |\n| :-- | :-- | :-- | :-- |';
  }
  return digest.hasLongNames
    ? '| Change | Versions |\n| :-- | :-- |'
    : '| File | Change | Versions |\n| :-- | :-- | :-- |';
}

function changeCell(row: Row, { digest }: Context): string {
  const { text } = describeRow(row, code, digest.areCopies);
  const sign =
    row.rank <= RANKS.mayBreak ? (digest.areCopies ? '💥 ' : '') : '';
  const flag =
    row.rank <= RANKS.mayBreak && !digest.areCopies ? ' · **major**' : '';
  // What an edit means matters more than where it is written.
  return row.verdict === undefined
    ? text + flag
    : sign + prose(row.verdict) + flag + small(text);
}

function inheritance({ changes }: Row): string {
  const all = new Set(changes.flatMap(({ versions }) => versions));
  const heirs = new Set(changes.flatMap(({ inheritedBy }) => inheritedBy));
  if (heirs.size === 0) return '';
  return small(
    `${heirs.size === all.size ? '' : `${heirs.size} of ${all.size} `}by inheritance`,
  );
}

export function changeRow(row: Row, context: Context): string {
  const { digest, links } = context;
  const shown = row.parts.at(-1) as Change;
  const reach = digest.reach(row.changes, code);
  if (!digest.areCopies) {
    const others = new Set(row.changes.map(({ file }) => file)).size - 1;
    const note = others > 0 ? small(`and ${plural(others, 'more file')}`) : '';
    const edit =
      placeLink(shown, links) +
      (shown.inBase && others === 0 ? small('removed from here') : note);
    return tableRow([
      listOf(row.attributes.map(code), 2 * MOST_ATTRIBUTES),
      changeCell(row, context),
      reach + inheritance(row),
      edit,
    ]);
  }
  const files = row.attributes.map((name) => {
    const change = row.changes.findLast(
      ({ attribute }) => attribute === name,
    ) as Change;
    return linked(
      code(
        formatOf(change.file) && endingOf(name) !== endingOf(change.file)
          ? name + endingOf(change.file)
          : name,
      ),
      change,
      links,
    );
  });
  const names = listOf(files, MOST_ATTRIBUTES);
  if (digest.hasLongNames) {
    return tableRow([changeCell(row, context) + small(`in ${names}`), reach]);
  }
  return tableRow([names, changeCell(row, context), reach]);
}

/** The edits that a gathered row only counts. */
function otherEdits(
  [first, ...others]: readonly Row[],
  { digest }: Context,
): string {
  const lines = others.slice(0, MOST_OTHER_EDITS).map((row) => {
    const { text } = describeRow(row, code, digest.areCopies);
    const meaning =
      row.verdict === undefined || row.verdict === first?.verdict
        ? ''
        : ` (${prose(row.verdict)})`;
    return `- ${text}${meaning}, in ${listOf(row.attributes.map(code), MOST_ATTRIBUTES)}`;
  });
  if (others.length > lines.length) {
    lines.push(`- and ${plural(others.length - lines.length, 'more edit')}`);
  }
  return `With ${describeRow(first as Row, code, digest.areCopies).text}:\n\n${lines.join('\n')}`;
}

/** What a row could not show. Nothing when it shows all. */
export function rowDetails(row: Row, context: Context): string[] {
  const { digest } = context;
  const { by, rows = [] } = row.gathered ?? {};
  if (by !== undefined && by !== 'words') {
    return [
      [...rowDetails(rows[0] as Row, context), otherEdits(rows, context)].join(
        '\n\n',
      ),
    ];
  }
  const names = row.attributes.map(code);
  const isCrowded = names.length > (digest.areCopies ? 1 : 2) * MOST_ATTRIBUTES;
  const { text, isWhole } = describeRow(row, code, digest.areCopies);
  if (isWhole) return isCrowded ? [`${text}: ${listOf(names, 200)}`] : [];
  if (by === 'words') {
    return rows.flatMap((variant) => rowDetails(variant, context));
  }
  const [first] = row.parts as [Change];
  const place = row.form === 'items' ? parentPointer(first.path) : first.path;
  const title = `${listOf(names, MOST_ATTRIBUTES)}${place === '' ? '' : ` at ${code(place)}`} in ${digest.reach(row.changes, code)}`;
  const lines = row.parts.flatMap(diffLinesOf);
  const rest =
    lines.length > MOST_DIFF_LINES
      ? [`… and ${plural(lines.length - MOST_DIFF_LINES, 'more line')}`]
      : [];
  return [
    `${title}\n\n${fence('diff', [...lines.slice(0, MOST_DIFF_LINES).map((line) => shorten(line, 1000)), ...rest])}`,
  ];
}
