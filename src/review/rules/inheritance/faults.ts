import type { RuleId } from '../../../model/config/rules.js';
import type { Composition } from '../../../source/compose/composition.js';
import type { Problem } from '../rule.js';

/** A rule's faults that were found while reading, with their versions. */
export function faultsOf(
  { tree, layers }: Composition,
  rule: RuleId,
): Problem[] {
  const faults = tree.faults.filter((fault) => fault.rule === rule);
  if (faults.length === 0) return [];

  const spansOf = new Map(layers.map(({ content, spans }) => [content, spans]));
  return faults.map(({ message, file, line, declaration }) => {
    const spans = declaration && spansOf.get(declaration.content);
    return { message, file, line, spans: spans ?? [] };
  });
}
