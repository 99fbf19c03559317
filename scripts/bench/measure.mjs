import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';

const PEAK = fileURLToPath(new URL('peak.cjs', import.meta.url));

async function runOnce({ args, cwd, env, before, timeout, statuses = [0] }) {
  before?.();
  const start = performance.now();
  // The machine's own settings, such as extra certificates to load, are no part
  // of the work.
  const child = spawn(process.execPath, ['--require', PEAK, ...args], {
    cwd,
    timeout,
    env: { PATH: process.env.PATH, ...env },
  });
  const [stdout, stderr, [status]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  if (!statuses.includes(status)) {
    throw new Error(
      `${args.join(' ')} failed:\n${stdout.slice(0, 2000)}${stderr}`,
    );
  }
  return {
    ms: performance.now() - start,
    mb: /peak (\d+)/.exec(stderr)[1] / 1024,
    stdout,
  };
}

const median = (numbers) =>
  numbers.toSorted((one, other) => one - other)[numbers.length >> 1];

/**
 * Runs whole processes in turn, so that a busy moment hits them alike. Gives
 * each one's medians.
 */
export async function sideBySide(commands, rounds) {
  const runs = commands.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [at, command] of commands.entries()) {
      runs[at].push(await runOnce(command));
    }
  }
  return runs.map((all) => ({
    ms: median(all.map(({ ms }) => ms)),
    mb: median(all.map(({ mb }) => mb)),
    stdout: all.at(-1).stdout,
  }));
}
