// Runs the bundles on public data that is not part of the project.
// docs/conformance.md describes the folder.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { action } from './conformance/action.mjs';
import { ecosystems, releases } from './conformance/bumps.mjs';
import { compat } from './conformance/compat.mjs';
import { copies } from './conformance/copies.mjs';
import { port } from './conformance/port.mjs';
import { references } from './conformance/references.mjs';
import { manifests } from './conformance/manifests.mjs';
import { orchestra } from './conformance/orchestra.mjs';
import { repositories } from './conformance/repositories.mjs';
import { versionDiff } from './conformance/version-diff.mjs';

const CHECKS = {
  orchestra,
  versionDiff,
  manifests,
  compat,
  references,
  copies,
  repositories,
  action,
  port,
  releases,
  ecosystems,
};

const [given, ...only] = process.argv.slice(2);
const data = given && resolve(process.env.INIT_CWD ?? '.', given);
if (
  !data ||
  !existsSync(data) ||
  only.some((name) => !Object.hasOwn(CHECKS, name))
) {
  console.error(
    `Usage: npm run conformance -- FOLDER [${Object.keys(CHECKS).join('|')}]...`,
  );
  process.exit(2);
}

const counts = { passed: 0, failed: 0 };
for (const [name, check] of Object.entries(CHECKS)) {
  if (only.length > 0 && !only.includes(name)) continue;
  for await (const { ok, text } of check(data)) {
    counts[ok ? 'passed' : 'failed']++;
    console.log(`${ok ? 'ok  ' : 'FAIL'} ${text}`);
  }
}
console.log(`${counts.passed} passed, ${counts.failed} failed`);
process.exitCode = counts.failed > 0 ? 1 : 0;
