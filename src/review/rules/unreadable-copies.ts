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
import type { Guarded } from './guards/guard.js';

/**
 * A file without a known ending is data by its content, so only the base can
 * tell that it should have parsed.
 */
function problemByContent(
  { file, content }: Layer,
  ancestor: Layer,
): Content['problem'] {
  const format =
    readingOf(file) === 'unknown' && !content.format
      ? ancestor.content.format
      : undefined;
  return (
    format &&
    lazyContent('', format, () => content.bytes ?? Buffer.alloc(0)).problem
  );
}

/**
 * Data that does not parse is an error, unless it is a template or did not
 * parse in the base either.
 */
export function unreadableCopies({
  composition,
  base,
  affected,
}: Guarded): Finding[] {
  const ancestorOf = base && originalFinder(base, composition);
  const findings: Finding[] = [];
  for (const layer of affected ?? composition.layers) {
    const ancestor = ancestorOf?.(layer);
    const problem =
      layer.content.problem ?? (ancestor && problemByContent(layer, ancestor));
    if (!problem) continue;
    const earlier = ancestor?.content;
    if (earlier?.problem) continue;
    // What looks like a placeholder was no reason for the file not to parse
    // before, so it is none now.
    const lookedSo =
      earlier?.format !== undefined &&
      looksLikeTemplate(decode(earlier.source as Buffer).text);
    if (problem.isTemplate && !lookedSo) continue;
    const { message, line } = problem;
    findings.push({
      rule: 'unreadable',
      severity: 'error',
      message,
      file: layer.file,
      line,
      versions: [layer.level.key],
    });
  }
  return findings;
}
