import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

const cwd = mkdtempSync(join(tmpdir(), 'semverist-bench-'));
execFileSync(process.execPath, ['scripts/bench/make-tree.mjs', cwd, '40']);
console.log(
  `lookup: ${execFileSync(process.execPath, [resolve('scripts/bench/lookup.mjs')], { cwd })
    .toString()
    .trim()} µs`,
);
rmSync(cwd, { recursive: true });
