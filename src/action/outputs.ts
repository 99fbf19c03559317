import * as core from '@actions/core';
import { countOf } from '../base/findings.js';
import type { Report } from '../review/report.js';

export function setOutputs(report: Report, reportFile: string): void {
  const { all, added, removed, changed } = report.versions;
  const touched = new Set([...changed, ...added]);
  const outputs = {
    changed: touched.size + removed.length > 0,
    versions: all,
    'changed-versions': all.filter((version) => touched.has(version)),
    impact: report.impact,
    errors: countOf(report.findings, 'error'),
    warnings: countOf(report.findings, 'warning'),
    'report-file': reportFile,
  };
  for (const [name, value] of Object.entries(outputs)) core.setOutput(name, value);
}
