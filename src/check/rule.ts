import type { Place } from '../base/findings.js';
import type { Composition } from '../compose/composition.js';
import type { RuleId } from '../config/rules.js';
import type { Span } from '../version/spans.js';
import type { Audit } from './audit.js';

export interface Problem extends Place {
  message: string;
  spans: readonly Span[];
  /** Makes it a warning where the rule is an error. */
  mild?: boolean;
}

export interface Subject {
  composition: Composition;
  audit: Audit;
}

export interface Rule {
  id: RuleId;
  find(subject: Subject): Iterable<Problem>;
}
