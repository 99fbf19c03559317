// Every kind of change that a verdict can name. The ids are stable:
// configurations set their impacts by them. docs/verdicts.md is generated from
// this file by a script that runs it alone, so it must import nothing.

/**
 * The impact of a kind of change. `possibly` counts as major, and its message
 * says "possibly breaking".
 */
export type Weight = 'major' | 'possibly' | 'minor';

interface VerdictRule {
  meaning: string;
  /** For those who stay with the earlier version. */
  backward: Weight;
  /** For those who move to the later version first. */
  forward: Weight;
}

/**
 * Where a schema stands: in what clients write, in what they read, or by
 * itself.
 */
export type Side = 'request' | 'response' | 'schema';

/**
 * One way for a demand to change. It states only the weights that differ from
 * `USUAL_WEIGHTS`. `request` and `response` are its backward weights on those
 * sides, and `backward` and `forward` are for a schema that stands by itself.
 */
interface DemandChange {
  kind: string;
  meaning: string;
  request?: Weight;
  response?: Weight;
  backward?: Weight;
  forward?: Weight;
}

/** The two ways for one demand to change. Each undoes the other. */
interface DemandChanges {
  tighter: DemandChange;
  looser: DemandChange;
}

/**
 * A tighter demand usually breaks those who write a value, and a looser demand
 * those who read it.
 */
const USUAL_WEIGHTS = {
  tighter: {
    request: 'major',
    response: 'minor',
    backward: 'major',
    forward: 'minor',
  },
  looser: {
    request: 'minor',
    response: 'major',
    backward: 'minor',
    forward: 'major',
  },
} as const;

const NEVER_BREAKS = {
  request: 'minor',
  response: 'minor',
  backward: 'minor',
  forward: 'minor',
} as const;

/** What a schema can demand of a value. */
export const DEMANDS = {
  type: {
    tighter: { kind: 'type-narrowed', meaning: 'A type is no longer allowed' },
    looser: { kind: 'type-widened', meaning: 'Another type is allowed' },
  },
  null: {
    tighter: { kind: 'null-removed', meaning: '`null` is no longer allowed' },
    looser: { kind: 'null-added', meaning: '`null` is allowed' },
  },
  enumValue: {
    tighter: { kind: 'enum-value-removed', meaning: 'An enum loses a value' },
    looser: { kind: 'enum-value-added', meaning: 'An enum gains a value' },
  },
  openEnumValue: {
    tighter: {
      kind: 'open-enum-value-removed',
      meaning: 'An enum that is declared open loses a value',
    },
    looser: {
      kind: 'open-enum-value-added',
      meaning: 'An enum that is declared open gains a value',
      ...NEVER_BREAKS,
    },
  },
  enum: {
    tighter: { kind: 'enum-added', meaning: 'Only listed values are allowed' },
    looser: {
      kind: 'enum-removed',
      meaning: 'The list of allowed values is gone',
    },
  },
  required: {
    tighter: {
      kind: 'property-required',
      meaning: 'A property becomes required',
    },
    looser: {
      kind: 'property-optional',
      meaning: 'A property becomes optional',
    },
  },
  requiredProperty: {
    tighter: {
      kind: 'required-property-added',
      meaning: 'A required property is new',
    },
    looser: {
      kind: 'required-property-removed',
      meaning: 'A required property is gone',
      request: 'possibly',
    },
  },
  property: {
    tighter: {
      kind: 'property-added',
      meaning: 'An optional property is new',
      ...NEVER_BREAKS,
    },
    looser: {
      kind: 'property-removed',
      meaning: 'An optional property is gone',
      request: 'possibly',
      response: 'possibly',
      forward: 'possibly',
    },
  },
  closedProperty: {
    tighter: {
      kind: 'closed-property-removed',
      meaning: 'A property is gone from an object that allows no others',
      response: 'possibly',
    },
    looser: {
      kind: 'closed-property-added',
      meaning: 'A property is new in an object that allowed no others',
      response: 'minor',
    },
  },
  otherProperties: {
    tighter: {
      kind: 'object-closed',
      meaning: 'Properties that are not named are no longer allowed',
    },
    looser: {
      kind: 'object-opened',
      meaning: 'Properties that are not named are allowed',
      response: 'minor',
    },
  },
  bound: {
    tighter: {
      kind: 'bound-tightened',
      meaning: 'A bound on a number, a length or a count is tighter',
    },
    looser: {
      kind: 'bound-loosened',
      meaning: 'A bound on a number, a length or a count is looser',
    },
  },
  pattern: {
    tighter: {
      kind: 'pattern-tightened',
      meaning: 'A `pattern` is new, or may take less',
    },
    looser: {
      kind: 'pattern-loosened',
      meaning: 'A `pattern` is gone, or may take more',
    },
  },
  format: {
    tighter: {
      kind: 'format-tightened',
      meaning: 'A `format` is new, or takes less',
    },
    looser: {
      kind: 'format-loosened',
      meaning: 'A `format` is gone, or takes more',
    },
  },
  alternative: {
    tighter: {
      kind: 'alternative-removed',
      meaning: '`oneOf`, `anyOf` or a discriminator loses an alternative',
    },
    looser: {
      kind: 'alternative-added',
      meaning: '`oneOf`, `anyOf` or a discriminator gains an alternative',
    },
  },
  constraint: {
    tighter: {
      kind: 'constraint-added',
      meaning:
        'Any other demand is new or tighter, such as `not` or `uniqueItems`',
    },
    looser: {
      kind: 'constraint-removed',
      meaning: 'Any other demand is gone or looser',
    },
  },
  undecided: {
    tighter: {
      kind: 'maybe-narrowed',
      meaning:
        'The budget ran out before it was proved that nothing is newly refused',
    },
    looser: {
      kind: 'maybe-widened',
      meaning:
        'The budget ran out before it was proved that nothing is newly allowed',
    },
  },
  default: {
    tighter: {
      kind: 'default-added',
      meaning: 'A default is new',
      ...NEVER_BREAKS,
    },
    looser: {
      kind: 'default-removed',
      meaning: 'A default is gone',
      ...NEVER_BREAKS,
      request: 'possibly',
    },
  },
  defaultValue: {
    tighter: {
      kind: 'default-changed',
      meaning: 'A default changes',
      ...NEVER_BREAKS,
      request: 'possibly',
    },
    looser: {
      kind: 'default-changed',
      meaning: 'A default changes',
      ...NEVER_BREAKS,
      request: 'possibly',
    },
  },
} as const satisfies Record<string, DemandChanges>;

/**
 * What an OpenAPI description can demand of a request or a response, beside its
 * schemas.
 */
const PAYLOAD_DEMANDS = [
  {
    tighter: {
      kind: 'required-parameter-added',
      meaning: 'A required parameter or header is new',
    },
    looser: {
      kind: 'required-parameter-removed',
      meaning: 'A required parameter or header is gone',
      request: 'possibly',
    },
  },
  {
    tighter: {
      kind: 'parameter-added',
      meaning: 'An optional parameter or header is new',
      ...NEVER_BREAKS,
    },
    looser: {
      kind: 'parameter-removed',
      meaning: 'An optional parameter or header is gone',
      request: 'possibly',
      response: 'possibly',
    },
  },
  {
    tighter: {
      kind: 'parameter-required',
      meaning: 'A parameter or header becomes required',
    },
    looser: {
      kind: 'parameter-optional',
      meaning: 'A parameter or header becomes optional',
    },
  },
  {
    tighter: {
      kind: 'body-required',
      meaning: 'A body is required, and was optional or absent',
    },
    looser: { kind: 'body-optional', meaning: 'A body becomes optional' },
  },
  {
    tighter: {
      kind: 'body-added',
      meaning: 'An optional body is new',
      ...NEVER_BREAKS,
    },
    looser: {
      kind: 'body-removed',
      meaning: 'A body is gone',
      request: 'possibly',
    },
  },
  {
    tighter: {
      kind: 'media-type-removed',
      meaning: 'A media type is gone',
      response: 'major',
    },
    looser: {
      kind: 'media-type-added',
      meaning: 'A media type is new',
      ...NEVER_BREAKS,
    },
  },
] as const satisfies DemandChanges[];

function rule(meaning: string, backward: Weight, forward: Weight): VerdictRule {
  return { meaning, backward, forward };
}

const OTHER_RULES = {
  'operation-removed': rule('An operation is gone', 'major', 'minor'),
  'operation-added': rule('An operation is new', 'minor', 'major'),
  'success-status-removed': rule(
    'A status of success is gone',
    'major',
    'minor',
  ),
  'error-status-removed': rule('Any other status is gone', 'minor', 'minor'),
  'status-added': rule('A status is new', 'minor', 'minor'),
  'security-tightened': rule(
    'Credentials that sufficed no longer do',
    'major',
    'minor',
  ),
  'security-loosened': rule('Another way in is new', 'minor', 'major'),
  'base-path-changed': rule(
    'The path before every operation changes',
    'possibly',
    'possibly',
  ),
  'path-parameters-swapped': rule(
    'Two path parameters change places',
    'possibly',
    'possibly',
  ),
  'parameter-style-changed': rule(
    'A parameter is spelled in another style',
    'major',
    'major',
  ),
  'parameter-retyped': rule(
    'A parameter has another type that is spelled the same',
    'minor',
    'possibly',
  ),
  'parameter-default-changed': rule(
    "An optional parameter's default is new, gone or another",
    'possibly',
    'possibly',
  ),
  'encoding-changed': rule(
    "A form's `encoding` changes",
    'possibly',
    'possibly',
  ),

  'definition-removed': rule(
    'A definition is gone from a file that holds only definitions',
    'possibly',
    'minor',
  ),
  'definition-added': rule(
    'A definition is new in such a file',
    'minor',
    'minor',
  ),
  'document-removed': rule(
    'Among copies, a whole schema or description is gone',
    'major',
    'major',
  ),
  'reference-changed': rule(
    'A reference to something that cannot be found changes',
    'possibly',
    'possibly',
  ),
  'deprecation-added': rule('Something is newly deprecated', 'minor', 'minor'),

  'crd-removed': rule('A CRD is gone from a file of several', 'major', 'minor'),
  'crd-added': rule('A CRD is new in a file of several', 'minor', 'major'),
  'crd-served-version-removed': rule(
    'A version is no longer served',
    'major',
    'minor',
  ),
  'crd-served-version-added': rule(
    'A version is newly served',
    'minor',
    'major',
  ),
  'crd-stored-version-removed': rule(
    'A version that may hold stored objects is gone',
    'major',
    'minor',
  ),
  'crd-storage-changed': rule(
    'Objects are stored in another version',
    'minor',
    'possibly',
  ),
  'crd-scope-changed': rule('`scope` changes', 'major', 'major'),
  'crd-name-changed': rule(
    'The group, the kind or another name changes',
    'major',
    'major',
  ),
  'crd-feature-removed': rule(
    'A short name, a category, a subresource or a selectable field is gone',
    'major',
    'minor',
  ),
  'crd-feature-added': rule(
    'A short name, a category, a subresource or a selectable field is new',
    'minor',
    'major',
  ),
  'crd-field-removed': rule(
    'A field is gone, so that the server prunes it',
    'major',
    'minor',
  ),
  'crd-default-changed': rule(
    'A default is new, gone or another',
    'possibly',
    'possibly',
  ),

  'avro-required-field-added': rule(
    'A field without a default is new',
    'major',
    'minor',
  ),
  'avro-required-field-removed': rule(
    'A field without a default is gone',
    'minor',
    'major',
  ),
  'avro-field-added': rule('A field with a default is new', 'minor', 'minor'),
  'avro-field-removed': rule(
    'A field with a default is gone',
    'minor',
    'minor',
  ),
  'avro-default-changed': rule(
    'A default is new, gone or another',
    'minor',
    'minor',
  ),
  'avro-symbol-removed': rule(
    'An enum without a default loses a symbol',
    'major',
    'minor',
  ),
  'avro-symbol-added': rule(
    'An enum that had no default gains a symbol',
    'minor',
    'major',
  ),
  'avro-symbol-defaulted': rule(
    "A symbol comes or goes, and the enum's default stands in",
    'minor',
    'minor',
  ),
  'avro-type-widened': rule(
    'The new type can read the old one, but not the other way round',
    'minor',
    'major',
  ),
  'avro-type-narrowed': rule(
    'The old type can read the new one, but not the other way round',
    'major',
    'minor',
  ),
  'avro-type-changed': rule(
    'Neither type can read the other',
    'major',
    'major',
  ),
  'avro-type-swapped': rule(
    'Each type can read the other, as `string` and `bytes` can',
    'minor',
    'minor',
  ),
  'avro-invalid': rule('One side is not valid Avro', 'possibly', 'possibly'),
  'avro-renamed': rule(
    'A name changes, and the old one stays as an alias',
    'minor',
    'major',
  ),
  'avro-renamed-safely': rule(
    'A field is renamed, and each side can read the other',
    'minor',
    'minor',
  ),
  'avro-logical-type-changed': rule(
    'A logical type, or its precision or scale, changes',
    'possibly',
    'possibly',
  ),
} satisfies Record<string, VerdictRule>;

/**
 * The removal of something deprecated gets one of these ids in place of its
 * own. It keeps its own weight, unless the configuration sets one for the new
 * id.
 */
export const REMOVAL_RULES = {
  'deprecated-removed':
    'Something is gone that was deprecated and had no `x-sunset`',
  'removed-after-sunset':
    'Something is gone that was deprecated and past its `x-sunset`',
};

export type Demand = keyof typeof DEMANDS;
export type RemovalRuleId = keyof typeof REMOVAL_RULES;

type DemandKind = (typeof DEMANDS)[Demand][keyof DemandChanges]['kind'];
type PayloadKind =
  (typeof PAYLOAD_DEMANDS)[number][keyof DemandChanges]['kind'];

export type VerdictRuleId =
  | `${Side}-${DemandKind}`
  | `${'request' | 'response'}-${PayloadKind}`
  | keyof typeof OTHER_RULES;

type RuleEntry = [id: string, rule: VerdictRule];

const PAYLOAD_SIDES: readonly Side[] = ['request', 'response'];
const ALL_SIDES: readonly Side[] = [...PAYLOAD_SIDES, 'schema'];

function rulesOfChange(
  change: Required<DemandChange>,
  opposite: Required<DemandChange>,
  sides: readonly Side[],
): RuleEntry[] {
  const { kind, meaning, backward, forward } = change;
  return sides.map((side) => {
    const id = `${side}-${kind}`;
    if (side === 'schema') return [id, rule(meaning, backward, forward)];
    // A new client that meets the old server meets the opposite change.
    return [id, rule(meaning, change[side], opposite[side])];
  });
}

function rulesOfDemand(
  changes: DemandChanges,
  sides: readonly Side[],
): RuleEntry[] {
  const tighter = { ...USUAL_WEIGHTS.tighter, ...changes.tighter };
  const looser = { ...USUAL_WEIGHTS.looser, ...changes.looser };
  return [
    ...rulesOfChange(tighter, looser, sides),
    ...rulesOfChange(looser, tighter, sides),
  ];
}

function sidesOf(demand: string): readonly Side[] {
  // No validator reads the mark of an open enum, so it counts only in OpenAPI.
  return demand === 'openEnumValue' ? PAYLOAD_SIDES : ALL_SIDES;
}

export const VERDICT_RULES = Object.fromEntries([
  ...Object.entries(DEMANDS).flatMap(([demand, changes]) =>
    rulesOfDemand(changes, sidesOf(demand)),
  ),
  ...PAYLOAD_DEMANDS.flatMap((changes) =>
    rulesOfDemand(changes, PAYLOAD_SIDES),
  ),
  ...Object.entries(OTHER_RULES),
]) as Record<VerdictRuleId, VerdictRule>;
