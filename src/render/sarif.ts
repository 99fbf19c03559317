import { VERSION } from '../model/product.js';
import type { Finding } from '../model/findings.js';
import type { Report } from '../review/report.js';
import { jsonText } from './json.js';
import { urlPath } from './markup.js';
import { rangesIn } from './ranges.js';

export function renderSarif({ findings, versions }: Report): string {
  const rules = [...new Set(findings.map(({ rule }) => rule))];
  const ranges = rangesIn(versions.all);
  const resultOf = ({
    rule,
    severity,
    message,
    file,
    line,
    versions: touched,
    inBase,
    id,
    accepted,
  }: Finding): object => ({
    ruleId: rule,
    ruleIndex: rules.indexOf(rule),
    level: severity === 'notice' ? 'note' : severity,
    // In SARIF's text, brackets make links.
    message: {
      text: `${message}${touched.length > 0 ? ` In ${ranges(touched)}.` : ''}${inBase ? " The line is the base's." : ''}`.replace(
        /[[\]\\]/g,
        '\\$&',
      ),
    },
    locations: [
      {
        physicalLocation: {
          artifactLocation: { uri: urlPath(file), uriBaseId: '%SRCROOT%' },
          region: { startLine: line },
        },
      },
    ],
    partialFingerprints: id === undefined ? undefined : { 'semverist/v1': id },
    suppressions:
      accepted === undefined
        ? undefined
        : [{ kind: 'external', status: 'accepted', justification: accepted }],
    properties: { versions: touched },
  });
  const driver = {
    name: 'semverist',
    version: VERSION,
    rules: rules.map((id) => ({ id, shortDescription: { text: id } })),
  };
  return jsonText({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool: { driver }, results: findings.map(resultOf) }],
  });
}
