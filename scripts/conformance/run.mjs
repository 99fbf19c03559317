import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, sep } from 'node:path';
import { cli } from '../example-change.mjs';

const scratchRoot = mkdtempSync(join(tmpdir(), 'semverist-conformance-'));
process.on('exit', () => rmSync(scratchRoot, { recursive: true, force: true }));

export const scratch = () => mkdtempSync(join(scratchRoot, 'run-'));

export const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

export function filesUnder(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) =>
      relative(folder, join(entry.parentPath, entry.name)).replaceAll(sep, '/'),
    )
    .sort();
}

export function semverist(cwd, ...args) {
  const result = spawnSync(process.execPath, [cli, ...args], {
    cwd,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (result.status === 2) throw new Error(result.stderr);
  return result;
}
