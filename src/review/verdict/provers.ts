import { type FindGaps, newProver } from './inclusion/prover.js';
import { sameness } from './same.js';

/**
 * One prover for each place where a schema can be used. A prover remembers what
 * it has proved, so documents that share schemas should share their provers.
 */
export interface Provers {
  documents: FindGaps;
  requests: FindGaps;
  responses: FindGaps;
  kubernetesResources: FindGaps;
}

export function newProvers(): Provers {
  const shared = sameness();
  return {
    documents: newProver({}, shared),
    requests: newProver(
      { unsentFlag: 'readOnly', namedAlternatives: true },
      shared,
    ),
    responses: newProver(
      { unsentFlag: 'writeOnly', namedAlternatives: true },
      shared,
    ),
    kubernetesResources: newProver({ isKubernetes: true }, shared),
  };
}
