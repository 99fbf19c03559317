import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { NO_CLONES } from '../clones.mjs';

/**
 * The loopback GitHub lives in Jest, so the action's runs on public
 * repositories do too.
 */
export function* action() {
  if (NO_CLONES) return;
  const jest = [
    '--experimental-vm-modules',
    'node_modules/jest/bin/jest.js',
    '--json',
  ];
  const { stdout, stderr } = spawnSync(
    process.execPath,
    [...jest, '--testMatch=**/scripts/conformance/*.jest.ts'],
    {
      cwd: fileURLToPath(new URL('../..', import.meta.url)),
      encoding: 'utf8',
    },
  );
  // Jest prints nothing when it refuses to start, as it does on a stale dist/.
  if (stdout === '') throw new Error(stderr);
  const results = JSON.parse(stdout).testResults.flatMap(
    ({ assertionResults }) => assertionResults,
  );
  if (results.length === 0) throw new Error(stderr);
  for (const { status, title, failureMessages } of results) {
    yield {
      ok: status === 'passed',
      text: [title, ...failureMessages].join('\n'),
    };
  }
}
