import type { RuleId } from '../../model/config/rules.js';
import type { Place } from '../../model/findings.js';
import type { Span } from '../../model/version/spans.js';
import type { Composition } from '../../source/compose/composition.js';
import type { Audit } from './audit.js';

/** What a rule finds. It becomes a finding once it has a severity. */
export interface Problem extends Place {
  message: string;
  /** The versions that have the problem. */
  spans: readonly Span[];
  /** Makes it a warning where the rule is an error. */
  mild?: boolean;
}

/** What a rule of inheritance may look at. */
export interface RuleContext {
  composition: Composition;
  audit: Audit;
}

export interface Rule {
  id: RuleId;
  find(context: RuleContext): Iterable<Problem>;
}
