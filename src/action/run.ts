import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as core from '@actions/core';
import { fails } from '../model/findings.js';
import { firstLines } from '../model/words.js';
import { renderJson } from '../render/json.js';
import { renderText } from '../render/text.js';
import { verdict } from '../render/verdict.js';
import type { Report } from '../review/report.js';
import { annotate } from './annotations.js';
import { comment } from './comment.js';
import { connectApi } from './connect.js';
import { writeHtmlReport } from './html-report.js';
import { readInputs, wantsBump } from './inputs.js';
import { readJob } from './job.js';
import { baseRefOf, writeSummary } from './markdown.js';
import { writeOutputDir } from './output-dir.js';
import { outcomeSetter, setOutputs } from './outputs.js';
import { port } from './port.js';
import type { Prepared } from './release/round.js';
import {
  meansOf,
  type Reviewed,
  reviewSides,
  type Step,
} from './review-sides.js';
import type { Means } from './sides/sides.js';
import { locate } from './workspace.js';

const LOG_CHARACTERS = 20_000;

/**
 * A bump that cannot be planned fails the step, but only after the review has
 * been reported.
 */
async function prepare(
  step: Step,
  means: Means,
  reviewed: Reviewed,
): Promise<Prepared> {
  if (!wantsBump(step.inputs.bump)) return { notes: [] };
  // Loaded only now, since the editors bring parsers that a plain review does
  // not need.
  const { prepareBump } = await import('./release/bump.js');
  return prepareBump(step, means, reviewed).catch((error: Error) => ({
    notes: ['The version could not be bumped. The log of the run says why.'],
    apply: () => Promise.reject(error),
  }));
}

function withBump(report: Report, { summaries, notes }: Prepared): Report {
  const projects = report.projects?.map((each) => ({
    ...each,
    bump: summaries?.get(each.project),
  }));
  return {
    ...report,
    bump: summaries?.get(undefined),
    projects,
    notes: [...report.notes, ...notes],
  };
}

function log({ job }: Step, report: Report): void {
  const rest = 'The job summary and the JSON report have more.';
  const text = renderText(report, {
    colour: false,
    baseRef: baseRefOf(job),
    rest,
  }).trimEnd();
  core.info(
    text.length > LOG_CHARACTERS
      ? `${firstLines(text, LOG_CHARACTERS)}\n… ${rest}`
      : text,
  );
}

async function runStep(
  step: Step,
  means: Means,
  reportFile: string,
): Promise<void> {
  const { reviewed: found, failure } = await port(
    step,
    means,
    await reviewSides(step, means),
  );
  const bump = await prepare(step, means, found);
  const report = withBump(found.report, bump);
  const reviewed = { ...found, report };

  // What needs no permission comes first, so that it is there whatever happens
  // next.
  writeFileSync(reportFile, renderJson(report));
  log(step, report);
  annotate(report.findings, step.inputs.failOn);
  writeSummary(step.job, reviewed);
  setOutputs(report, reportFile);
  for (const part of reviewed.parts) await writeHtmlReport(step, part);

  core.setOutput('comment-id', await comment(step, reviewed));
  for (const part of reviewed.parts) writeOutputDir(step, reviewed, part);
  if (failure) throw failure;
  const setOutcome = outcomeSetter(report);
  await bump.apply?.(({ part }, outcome) => setOutcome(part.name, outcome));
  if (fails(report.findings, step.inputs.failOn)) {
    core.setFailed(verdict(report));
  }
}

export async function run(): Promise<void> {
  const inputs = readInputs();
  const job = readJob(process.env);
  const location = locate(job.workspace, inputs.workingDirectory);
  const step = { inputs, job, location, client: connectApi(job, inputs.token) };
  const temp = mkdtempSync(join(job.temp, 'semverist-'));
  const scratchFolder = join(temp, 'scratch.git');
  try {
    await runStep(
      step,
      meansOf(step, scratchFolder),
      join(temp, 'report.json'),
    );
  } finally {
    rmSync(scratchFolder, { recursive: true, force: true, maxRetries: 3 });
  }
}
