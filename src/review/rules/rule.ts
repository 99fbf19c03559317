import type { Place } from '../../model/findings.js';
import type { Composition } from '../../source/compose/composition.js';
import type { RuleId } from '../../model/config/rules.js';
import type { Span } from '../../model/version/spans.js';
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
