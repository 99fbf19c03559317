import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as core from '@actions/core';
import { fails } from '../base/findings.js';
import { renderJson } from '../report/json.js';
import { renderText } from '../report/text.js';
import { verdict } from '../report/verdict.js';
import { annotate } from './annotations.js';
import { comment } from './comment.js';
import { connectApi } from './connect.js';
import { readInputs } from './inputs.js';
import { readJob } from './job.js';
import { writeSummary } from './markdown.js';
import { writeOutputDir } from './output-dir.js';
import { setOutputs } from './outputs.js';
import { reviewSides } from './review-sides.js';
import { locate } from './workspace.js';

export async function run(): Promise<void> {
  const inputs = readInputs();
  const job = readJob(process.env);
  const location = locate(job.workspace, inputs.workingDirectory);
  const step = { inputs, job, location, client: connectApi(job, inputs.token) };
  const temp = mkdtempSync(join(job.temp, 'semverist-'));

  const reviewed = await reviewSides(step, join(temp, 'scratch.git'));
  const { report } = reviewed;

  // What needs no permission comes first, so that it is there whatever happens next.
  const reportFile = join(temp, 'report.json');
  writeFileSync(reportFile, renderJson(report));
  core.info(renderText(report, { colour: false }).trimEnd());
  annotate(report.findings);
  writeSummary(job, reviewed);
  setOutputs(report, reportFile);

  core.setOutput('comment-id', await comment(step, reviewed));
  writeOutputDir(step, reviewed);
  if (fails(report.findings, inputs.failOn)) core.setFailed(verdict(report));
}
