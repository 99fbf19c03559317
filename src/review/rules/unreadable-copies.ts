import type { Finding } from '../../model/findings.js';
import { decode } from '../../model/value/decode.js';
import { looksLikeTemplate } from '../../source/copies/content.js';
import { ancestorFinder } from './affected.js';
import type { Guarded } from './guards/guard.js';

/** Data that does not parse is an error, unless it is a template or did not parse in the base either. */
export function unreadableCopies({ composition, base, affected }: Guarded): Finding[] {
  const ancestorOf = base && ancestorFinder(base, composition);
  const findings: Finding[] = [];
  for (const layer of affected ?? composition.layers) {
    const { problem } = layer.content;
    if (!problem) continue;
    const earlier = ancestorOf?.(layer)?.content;
    if (earlier?.problem) continue;
    // What looks like a placeholder was no reason for the file not to parse before, so it is none now.
    const lookedSo =
      earlier?.format !== undefined && looksLikeTemplate(decode(earlier.source as Buffer).text);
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
