import type { Finding } from '../model/findings.js';
import { listOf, plural, printable } from '../model/words.js';
import type { Cause } from '../review/diff/change.js';
import { code, fence, folded, htmlCode, prose, tableRow, urlPath } from './markup.js';
import type { Ranges } from './ranges.js';
import { diffLinesOf, type Row, summary } from './rows.js';
import { acceptLine } from './verdict.js';

export interface Links {
  /** Such as `https://github.com/owner/name`. */
  repository: string;
  /** The commits whose files were read. */
  head: string;
  base?: string;
}

export interface Context {
  ranges: Ranges;
  links?: Links;
}

const SIGNS = { error: '❌', warning: '⚠️', notice: '☑️' };

export const TABLE_HEAD = '| Attribute | Change | Versions | Edit |\n| :-- | :-- | :-- | :-- |';

function placeLink({ file, line, inBase }: Cause, links?: Links): string {
  const label = code(`${file}:${line}`);
  const commit = inBase ? links?.base : links?.head;
  // Without `plain`, GitHub renders Markdown and has no lines to show.
  const query = /\.(?:md|markdown|mdx|rst|adoc|csv|tsv|svg)$/i.test(file) ? '?plain=1' : '';
  return links && commit
    ? `[${label}](${links.repository}/blob/${commit}/${urlPath(file)}${query}#L${line})`
    : label;
}

export function findingItem(finding: Finding, { ranges, links }: Context): string {
  const { severity, rule, message, versions, id, accepted } = finding;
  const acceptance =
    accepted === undefined
      ? `If it is intended, add this to the configuration: ${code(`accept: [${acceptLine(finding)}]`)}`
      : `Accepted: ${code(accepted)}`;
  const touched = versions.length > 0 ? `, in ${ranges(versions, code)}` : '';
  return `- ${SIGNS[severity]} **${rule}** at ${placeLink(finding, links)}${touched}<br>${prose(message)}${id === undefined ? '' : `<br>${acceptance}`}`;
}

export function changeRow({ attributes, change }: Row, { ranges, links }: Context): string {
  const { versions, inheritedBy, impact, inBase } = change;
  const count = inheritedBy.length === versions.length ? '' : `${inheritedBy.length} of ${versions.length} `;
  const small = (text: string): string => `<br><sub>${text}</sub>`;
  return tableRow([
    listOf(attributes.map(code), 12),
    summary(change, code) +
      (impact === 'major' ? ' · **major**' : '') +
      (change.verdict === undefined ? '' : `<br>${prose(change.verdict)}`),
    ranges(versions, code) + (inheritedBy.length > 0 ? small(`${count}by inheritance`) : ''),
    placeLink(change, links) + (inBase ? small('removed from here') : ''),
  ]);
}

/** The values before and after, for the rows of one attribute. */
export function changeDetail(rows: readonly Row[], isNew: boolean, { ranges }: Context): string {
  const attributes = rows[0]?.attributes ?? [];
  const lines = rows.flatMap(({ change }) => [
    printable(`@@ ${change.path || 'whole attribute'} in ${ranges(change.versions)} @@`),
    ...diffLinesOf(change),
  ]);
  const title = `${listOf(attributes.map(htmlCode), 4)}: ${plural(rows.length, 'change')}${isNew ? ' in new versions' : ''}`;
  const names = attributes.length > 12 ? `${attributes.map(code).join(', ')}\n\n` : '';
  return folded(title, names + fence('diff', lines));
}
