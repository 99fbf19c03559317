import type { Composition } from '../../../source/compose/composition.js';
import type { RuleId } from '../../../model/config/rules.js';
import type { Problem } from '../rule.js';

/** What reading found, with the versions that it touches. */
export function faultsOf(
  { tree, layers }: Composition,
  rule: RuleId,
): Problem[] {
  const faults = tree.faults.filter((fault) => fault.rule === rule);
  const spans = new Map(
    faults.length > 0
      ? layers.map((layer) => [layer.content, layer.spans])
      : [],
  );
  return faults.map(({ message, file, line, declaration }) => ({
    message,
    file,
    line,
    spans: (declaration && spans.get(declaration.content)) ?? [],
  }));
}
