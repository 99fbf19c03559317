import { type Inclusion, inclusion } from './inclusion/prover.js';
import { sameness } from './same.js';

/** Each remembers what it has proved, so documents that share schemas should share these. */
export interface Provers {
  documents: Inclusion;
  requests: Inclusion;
  responses: Inclusion;
}

export function newProvers(): Provers {
  const same = sameness();
  return {
    documents: inclusion({}, same),
    requests: inclusion({ hidden: 'readOnly', namedAlternatives: true }, same),
    responses: inclusion({ hidden: 'writeOnly', namedAlternatives: true }, same),
  };
}
