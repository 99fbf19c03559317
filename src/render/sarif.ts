// The findings as SARIF, which code scanning tools read.

import type { Finding } from '../model/findings.js';
import { VERSION } from '../model/product.js';
import type { Report } from '../review/report.js';
import { jsonText } from './json.js';
import { urlPath } from './markup.js';
import { type NameRanges, rangesIn } from './ranges.js';

function messageText(finding: Finding, nameRanges: NameRanges): string {
  const { message, versions, inBase } = finding;
  let text = message;
  if (versions.length > 0) text += ` In ${nameRanges(versions)}.`;
  if (inBase) text += " The line is the base's.";
  // In SARIF's text, brackets make links.
  return text.replace(/[[\]\\]/g, '\\$&');
}

function resultOf(
  finding: Finding,
  rules: readonly string[],
  nameRanges: NameRanges,
): object {
  const { rule, severity, file, line, versions, id, accepted } = finding;
  const physicalLocation = {
    artifactLocation: { uri: urlPath(file), uriBaseId: '%SRCROOT%' },
    region: { startLine: line },
  };
  return {
    ruleId: rule,
    ruleIndex: rules.indexOf(rule),
    level: severity === 'notice' ? 'note' : severity,
    message: { text: messageText(finding, nameRanges) },
    locations: [{ physicalLocation }],
    partialFingerprints: id === undefined ? undefined : { 'semverist/v1': id },
    suppressions:
      accepted === undefined
        ? undefined
        : [{ kind: 'external', status: 'accepted', justification: accepted }],
    properties: { versions },
  };
}

export function renderSarif({ findings, versions }: Report): string {
  const rules = [...new Set(findings.map(({ rule }) => rule))];
  const nameRanges = rangesIn(versions.all);
  const results = findings.map((finding) =>
    resultOf(finding, rules, nameRanges),
  );
  const driver = {
    name: 'semverist',
    version: VERSION,
    rules: rules.map((id) => ({ id, shortDescription: { text: id } })),
  };
  return jsonText({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool: { driver }, results }],
  });
}
