import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as core from '@actions/core';
import { fails } from '../model/findings.js';
import { renderJson } from '../render/json.js';
import { renderText } from '../render/text.js';
import { verdict } from '../render/verdict.js';
import type { Report } from '../review/report.js';
import { annotate } from './annotations.js';
import type { Prepared } from './release/bump.js';
import { comment } from './comment.js';
import { connectApi } from './connect.js';
import { writeHtmlReport } from './html-report.js';
import { readInputs, wantsBump } from './inputs.js';
import { readJob } from './job.js';
import { writeSummary } from './markdown.js';
import { writeOutputDir } from './output-dir.js';
import { outcomeSetter, setOutputs } from './outputs.js';
import { meansOf, type Reviewed, reviewSides, type Step } from './review-sides.js';
import type { Means } from './sides/sides.js';
import { locate } from './workspace.js';

/** A bump that cannot be planned fails the step, but only after the review has been reported. */
async function prepare(step: Step, means: Means, reviewed: Reviewed): Promise<Prepared> {
  if (!wantsBump(step.inputs.bump)) return { notes: [] };
  // Loaded only now, since the editors bring parsers that a plain review does not need.
  const { prepareBump } = await import('./release/bump.js');
  return prepareBump(step, means, reviewed).catch((error: Error) => ({
    notes: ['The version could not be bumped. The log of the run says why.'],
    apply: () => Promise.reject(error),
  }));
}

function withBump(report: Report, { summaries, notes }: Prepared): Report {
  const projects = report.projects?.map((each) => ({ ...each, bump: summaries?.get(each.project) }));
  return { ...report, bump: summaries?.get(undefined), projects, notes: [...report.notes, ...notes] };
}

async function runStep(step: Step, means: Means, reportFile: string): Promise<void> {
  const found = await reviewSides(step, means);
  const bump = await prepare(step, means, found);
  const report = withBump(found.report, bump);
  const reviewed = { ...found, report };

  // What needs no permission comes first, so that it is there whatever happens next.
  writeFileSync(reportFile, renderJson(report));
  core.info(renderText(report, { colour: false }).trimEnd());
  annotate(report.findings);
  writeSummary(step.job, reviewed);
  setOutputs(report, reportFile);
  for (const part of reviewed.parts) await writeHtmlReport(step, part);

  core.setOutput('comment-id', await comment(step, reviewed));
  for (const part of reviewed.parts) writeOutputDir(step, reviewed, part);
  await bump.apply?.(outcomeSetter(report));
  if (fails(report.findings, step.inputs.failOn)) core.setFailed(verdict(report));
}

export async function run(): Promise<void> {
  const inputs = readInputs();
  const job = readJob(process.env);
  const location = locate(job.workspace, inputs.workingDirectory);
  const step = { inputs, job, location, client: connectApi(job, inputs.token) };
  const temp = mkdtempSync(join(job.temp, 'semverist-'));
  const scratchFolder = join(temp, 'scratch.git');
  try {
    await runStep(step, meansOf(step, scratchFolder), join(temp, 'report.json'));
  } finally {
    rmSync(scratchFolder, { recursive: true, force: true, maxRetries: 3 });
  }
}
