import { type Inclusion, inclusion } from './inclusion/prover.js';
import { type Sameness, sameness } from './same.js';

/**
 * Each remembers what it has proved, so documents that share schemas should
 * share these.
 */
export interface Provers {
  documents: Inclusion;
  requests: Inclusion;
  responses: Inclusion;
  /** For the schemas of Kubernetes resources. */
  resources: Inclusion;
  sameness: Sameness;
}

export function newProvers(): Provers {
  const shared = sameness();
  return {
    documents: inclusion({}, shared),
    requests: inclusion(
      { hidden: 'readOnly', namedAlternatives: true },
      shared,
    ),
    responses: inclusion(
      { hidden: 'writeOnly', namedAlternatives: true },
      shared,
    ),
    resources: inclusion({ isKubernetes: true }, shared),
    sameness: shared,
  };
}
