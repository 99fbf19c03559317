// Whether the credentials that let a client in still do.

import { listOf, quote } from '../../../model/words.js';
import { child, type Node } from '../node.js';
import { type Observation, observed, type Use } from '../verdict.js';
import {
  type Credential,
  type Requirement,
  requirementsOf,
  schemeIn,
  securityHolderOf,
} from './credentials.js';
import type { Operation } from './operations.js';

const MOST_NAMED_REQUIREMENTS = 3;

interface Comparison {
  before: Requirement[];
  after: Requirement[];
  /** The `security` lists of both versions. */
  nodes: (Node | undefined)[];
  use: Use;
}

/** Whether one credential would serve for another, but for their names. */
function looksAlike(held: Credential, demanded: Credential): boolean {
  return (
    held.form === demanded.form &&
    held.sources.every((source) => demanded.sources.includes(source)) &&
    demanded.scopes.every((scope) => held.scopes.includes(scope))
  );
}

/**
 * Any two bearer tokens look alike. So a scheme counts as renamed only when
 * each version lacks the name that the other version uses.
 */
function isSameCredential(held: Credential, demanded: Credential): boolean {
  if (!looksAlike(held, demanded)) return false;
  if (held.name === demanded.name) return true;
  return (
    !schemeIn(demanded.root, held.name) && !schemeIn(held.root, demanded.name)
  );
}

function meetsAny(
  credentials: readonly Credential[],
  requirements: readonly Requirement[],
  servesFor = isSameCredential,
): boolean {
  const isHeld = (demanded: Credential): boolean =>
    credentials.some((held) => servesFor(held, demanded));
  return requirements.some((requirement) => requirement.every(isHeld));
}

function credentialInWords({ name, scopes }: Credential): string {
  return quote(scopes.length > 0 ? `${name} (${scopes.join(', ')})` : name);
}

function inWords(requirement: Requirement): string {
  if (requirement.length === 0) return 'no credentials';
  return listOf(requirement.map(credentialInWords));
}

function schemesOf(requirements: Requirement[]): (Node | undefined)[] {
  return requirements.flat().map(({ scheme }) => scheme);
}

/**
 * When the other version lists the same requirement, the change must be in one
 * of its schemes. Returns that scheme, and how it differs in the other version.
 */
function changeOfScheme(
  requirement: Requirement,
  otherVersion: readonly Requirement[],
): { subject: string; words: string } | undefined {
  const namesake = otherVersion.find(
    (other) => inWords(other) === inWords(requirement),
  );
  if (!namesake) return undefined;

  for (const [index, other] of namesake.entries()) {
    const { name, form, sources } = requirement[index] as Credential;
    const subject = `the security scheme ${quote(name)}`;
    if (form !== other.form) {
      const change = `${quote(form.trim())} to ${quote(other.form.trim())}`;
      return { subject, words: `changes from ${change}` };
    }
    const lost = sources.find((source) => !other.sources.includes(source));
    if (lost !== undefined) return { subject, words: `no longer has ${lost}` };
  }
  return undefined;
}

/** For an old requirement whose credentials no longer let a client in. */
function tightened(
  lost: Requirement,
  { after, nodes, use }: Comparison,
): Observation {
  const change = changeOfScheme(lost, after);
  if (change) {
    const { subject, words } = change;
    const schemes = schemesOf([lost, ...after]);
    return observed('security-tightened', schemes, words, { subject, use });
  }

  const demanded = listOf(after.map(inWords), MOST_NAMED_REQUIREMENTS, 'or');
  const words = `now requires ${demanded}, where ${inWords(lost)} sufficed`;
  // Two schemes that look alike may take the very same token.
  const sure = !meetsAny(lost, after, looksAlike);
  return observed('security-tightened', nodes, words, { use, sure });
}

/** For a new requirement whose credentials did not let a client in before. */
function loosened(
  gained: Requirement,
  verb: string,
  { before, nodes, use }: Comparison,
): Observation {
  const change = changeOfScheme(gained, before);
  if (change) {
    const { subject } = change;
    const schemes = schemesOf([gained, ...before]);
    const words = 'can now be used in another way';
    return observed('security-loosened', schemes, words, { subject, use });
  }

  const words = `now ${verb} ${inWords(gained)}`;
  return observed('security-loosened', nodes, words, { use });
}

export function compareSecurity(
  oldOperation: Operation,
  newOperation: Operation,
): Observation[] {
  const before = requirementsOf(oldOperation);
  const after = requirementsOf(newOperation);
  const nodes = [newOperation, oldOperation].map((operation) =>
    child(securityHolderOf(operation), 'security'),
  );
  const use: Use = { operation: newOperation.label, part: 'operation' };
  const comparison = { before, after, nodes, use };

  const lost = before.filter((requirement) => !meetsAny(requirement, after));
  const gained = after.filter((requirement) => !meetsAny(requirement, before));
  const verb = lost.length > 0 ? 'takes' : 'also takes';
  return [
    ...lost.map((requirement) => tightened(requirement, comparison)),
    ...gained.map((requirement) => loosened(requirement, verb, comparison)),
  ];
}
