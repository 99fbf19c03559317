import type { Finding } from '../../model/findings.js';
import { decode } from '../../model/value/decode.js';
import type { Layer } from '../../source/compose/layer.js';
import {
  lazyContent,
  looksLikeTemplate,
  readingOf,
} from '../../source/copies/content.js';
import type { Content } from '../../source/declaration.js';
import { originalFinder } from './affected.js';
import type { GuardContext } from './guards/guard.js';

/**
 * A file without a known ending counts as data only when it parses. So only its
 * original in the base can tell that it should have parsed.
 */
function problemByContent(
  { file, content }: Layer,
  original: Content | undefined,
): Content['problem'] {
  if (readingOf(file) !== 'unknown' || content.format) return undefined;
  if (!original?.format) return undefined;
  const bytes = (): Buffer => content.bytes ?? Buffer.alloc(0);
  return lazyContent('', original.format, bytes).problem;
}

/** Whether a file parsed although it has what looks like placeholders. */
function parsedWithPlaceholders(content: Content | undefined): boolean {
  if (content?.format === undefined) return false;
  return looksLikeTemplate(decode(content.source as Buffer).text);
}

/**
 * Data that does not parse is an error, unless it is a template or did not
 * parse in the base either.
 */
export function unreadableCopies({
  composition,
  base,
  affected,
}: GuardContext): Finding[] {
  const originalOf = base && originalFinder(base, composition);
  const findings: Finding[] = [];
  for (const layer of affected ?? composition.layers) {
    const original = originalOf?.(layer)?.content;
    const problem = layer.content.problem ?? problemByContent(layer, original);
    if (!problem || original?.problem) continue;
    // Placeholders are no excuse if the file parsed with them before.
    if (problem.isTemplate && !parsedWithPlaceholders(original)) continue;

    findings.push({
      rule: 'unreadable',
      severity: 'error',
      message: problem.message,
      file: layer.file,
      line: problem.line,
      versions: [layer.level.key],
    });
  }
  return findings;
}
