import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as core from '@actions/core';
import { fails } from '../model/findings.js';
import { firstLines } from '../model/words.js';
import { renderJson } from '../render/json.js';
import { renderText } from '../render/text.js';
import { headlineOf } from '../render/summary.js';
import type { Report } from '../review/report.js';
import { annotate } from './annotations.js';
import { commentOnPullRequest } from './comment.js';
import { writeHtmlReport } from './html-report.js';
import { readInputs, wantsBump } from './inputs.js';
import { readJob } from './job.js';
import { baseRefOf, writeSummary } from './markdown.js';
import { writeOutputDir } from './output-dir.js';
import { outcomeSetter, setOutputs } from './outputs.js';
import { portEdits } from './port.js';
import type { PreparedBump } from './release/prepared-bump.js';
import { type Reviewed, reviewSides } from './review-sides.js';
import { createStep, type Step } from './step.js';

const MOST_LOG_CHARACTERS = 20_000;

export async function run(): Promise<void> {
  const inputs = readInputs();
  const job = await readJob();

  const folder = mkdtempSync(join(job.tempFolder, 'semverist-'));
  const scratchFolder = join(folder, 'scratch.git');
  try {
    const step = createStep(inputs, job, scratchFolder);
    await runStep(step, join(folder, 'report.json'));
  } finally {
    rmSync(scratchFolder, { recursive: true, force: true, maxRetries: 3 });
  }
}

async function runStep(step: Step, reportFile: string): Promise<void> {
  const { inputs, job } = step;
  const port = await portEdits(step, await reviewSides(step));
  const bump = await prepareWantedBump(step, port.reviewed);
  const report = withBump(port.reviewed.report, bump);
  const reviewed = { ...port.reviewed, report };

  // The results that need no permission come first, so that they are there
  // whatever fails later.
  writeFileSync(reportFile, renderJson(report));
  logReport(step, report);
  annotate(report.findings, inputs.failOn);
  writeSummary(job, reviewed);
  setOutputs(report, reportFile);
  for (const part of reviewed.parts) await writeHtmlReport(step, part);

  const commentId = await commentOnPullRequest(step, reviewed);
  core.setOutput('comment-id', commentId);
  for (const part of reviewed.parts) writeOutputDir(step, reviewed, part);

  if (port.failure) throw port.failure;
  await bump.apply?.(outcomeSetter(report));
  if (fails(report.findings, inputs.failOn)) core.setFailed(headlineOf(report));
}

/**
 * A bump that cannot be planned fails the step, but only after the review has
 * been reported.
 */
async function prepareWantedBump(
  step: Step,
  reviewed: Reviewed,
): Promise<PreparedBump> {
  if (!wantsBump(step.inputs.bump)) return { notes: [] };

  // This is loaded only now, because the editors of version files bring parsers
  // that a plain review does not need.
  const { prepareBump } = await import('./release/bump.js');
  return prepareBump(step, reviewed).catch((error: Error) => ({
    notes: ['The version could not be bumped. The log of the run says why.'],
    apply: () => Promise.reject(error),
  }));
}

function withBump(report: Report, { summaries, notes }: PreparedBump): Report {
  const projects = report.projects?.map((projectReport) => ({
    ...projectReport,
    bump: summaries?.get(projectReport.project),
  }));

  return {
    ...report,
    bump: summaries?.get(undefined),
    projects,
    notes: [...report.notes, ...notes],
  };
}

function logReport({ job }: Step, report: Report): void {
  const rest = 'The job summary and the JSON report have more.';
  const options = { colour: false, baseRef: baseRefOf(job), rest };
  const text = renderText(report, options).trimEnd();

  if (text.length <= MOST_LOG_CHARACTERS) core.info(text);
  else core.info(`${firstLines(text, MOST_LOG_CHARACTERS)}\n… ${rest}`);
}
