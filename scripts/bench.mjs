// Measures the bundles as whole processes: npm run bench [-- NAME...].
// docs/performance.md has the method.
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { pullRequestRun } from './bench/action.mjs';
import { GROWING } from './bench/growth.mjs';
import { sideBySide } from './bench/measure.mjs';
import { madeUpCopies, REAL_CHANGES } from './bench/repositories.mjs';
import {
  asYaml,
  chain,
  copies,
  folder,
  generated,
  wide,
} from './bench/trees.mjs';
import { REAL_PAIRS, writePair } from './bench/verdicts.mjs';
import { NO_CLONES } from './clones.mjs';

const ROUNDS = Number(process.env.ROUNDS ?? 7);
const PEER_TIMEOUT_MS = 60_000;
const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const cli = (cwd, ...args) => ({
  cwd,
  args: [here('../dist/cli/index.js'), ...args],
});
const script = (cwd, name, ...args) => ({
  cwd,
  args: [here(`bench/${name}.mjs`), ...args],
});
const lazily = (make, made) => () => (made ??= make());
const [usual, large] = [4, 40].map((majors) => lazily(() => generated(majors)));

const shown = ({ ms, mb }) =>
  `${(ms / 1000).toFixed(2)} s, ${mb.toFixed(0)} MB`;
const times = (one, other, key = 'ms') => (one[key] / other[key]).toFixed(1);
const row = (work, ours, against, result) =>
  console.log(`| ${work} | ${shown(ours)} | ${against} | ${result} |`);

async function scale(what, small, big) {
  const [one, ten] = await sideBySide(
    [cli(small, 'check'), cli(big, 'check')],
    ROUNDS,
  );
  row(
    `\`check\`, ${what}`,
    ten,
    `a tenth: ${shown(one)}`,
    `${times(ten, one)} times the time, ${times(ten, one, 'mb')} the memory`,
  );
}

const BENCHMARKS = {
  async repositories() {
    if (NO_CLONES) {
      return console.error(`Public repositories are left out. ${NO_CLONES}`);
    }
    for (const [work, prepare] of Object.entries(REAL_CHANGES)) {
      const { root, base } = prepare();
      const [check, floor] = await sideBySide(
        [
          cli(root, 'check', '--base', base),
          script(root, 'touched-floor', base),
        ],
        ROUNDS,
      );
      row(
        work,
        check,
        `floor: ${shown(floor)}`,
        `${times(check, floor)} times the floor`,
      );
    }
  },
  async copies() {
    const sizes = [
      madeUpCopies(20, 10),
      madeUpCopies(20, 100),
      madeUpCopies(200, 10),
    ];
    const [small, versions, series] = await sideBySide(
      sizes.map((root) => cli(root, 'check', '--base', 'HEAD')),
      ROUNDS,
    );
    for (const [what, large] of Object.entries({ versions, series })) {
      row(
        `one edit in copies, ten times the ${what}`,
        large,
        `a tenth: ${shown(small)}`,
        `${times(large, small)} times the time`,
      );
    }
  },
  async usual() {
    const [older] = await sideBySide([script(usual(), 'older')], 3);
    const [check, base, floor] = await sideBySide(
      [
        cli(usual(), 'check'),
        cli(usual(), 'check', '--base', 'HEAD'),
        script(usual(), 'floor'),
      ],
      ROUNDS,
    );
    row(
      '`check`, usual tree',
      check,
      `semverist: ${shown(older)}`,
      `${times(older, check)} times as fast`,
    );
    row(
      '`check --base`, usual tree',
      base,
      `floor: ${shown(floor)}`,
      `${times(base, floor)} times the floor`,
    );
  },
  async large() {
    const [check, base, floor] = await sideBySide(
      [
        cli(large(), 'check'),
        cli(large(), 'check', '--base', 'HEAD'),
        script(large(), 'floor'),
      ],
      ROUNDS,
    );
    row(
      '`check`, large tree',
      check,
      `floor: ${shown(floor)}`,
      `${times(check, floor)} times the floor`,
    );
    row(
      '`check --base`, large tree',
      base,
      `floor: ${shown(floor)}`,
      `${times(base, floor)} times the floor`,
    );
  },
  async yaml() {
    const root = asYaml(large());
    const [check, floor] = await sideBySide(
      [cli(root, 'check'), script(root, 'floor', 'yaml')],
      ROUNDS,
    );
    row(
      '`check`, large tree in YAML',
      check,
      `floor: ${shown(floor)}`,
      `${times(check, floor)} times the floor`,
    );
  },
  async scale() {
    await scale('2,000 versions', usual(), large());
    await scale('10,000 attributes', wide(1000), wide(10_000));
    await scale('a lazy chain of 20,000', chain(2000), chain(20_000));
  },
  async growth() {
    for (const [work, [make, args]] of Object.entries(GROWING)) {
      const [one, ten] = await sideBySide(
        [1, 10].map((size) => cli(make(size), ...args)),
        ROUNDS,
      );
      row(
        work,
        ten,
        `a tenth: ${shown(one)}`,
        `${times(ten, one)} times the time`,
      );
    }
  },
  async verdicts() {
    if (NO_CLONES) {
      return console.error(`Public schemas are left out. ${NO_CLONES}`);
    }
    for (const [work, pair] of Object.entries(REAL_PAIRS)) {
      const files = writePair(pair);
      const [ours] = await sideBySide(
        [{ ...cli(folder(), 'compat', ...files), statuses: [0, 1] }],
        ROUNDS,
      );
      const peer = {
        ...script('.', 'peer', ...files),
        timeout: PEER_TIMEOUT_MS,
      };
      const [theirs] = await sideBySide([peer], ROUNDS).catch(() => []);
      if (theirs) {
        row(
          work,
          ours,
          `api-smart-diff: ${shown(theirs)}`,
          `${times(theirs, ours)} times as fast`,
        );
      } else {
        row(work, ours, 'api-smart-diff fails, or takes over a minute', '');
      }
    }
  },
  async action() {
    const run = await pullRequestRun(here('../dist/index.js'));
    const [action] = await sideBySide([run], ROUNDS);
    row('the action, usual tree', action, '', `${run.calls.length} API calls`);
  },
  async start() {
    const [version, empty] = await sideBySide(
      [cli('.', '--version'), { args: ['-e', '0'] }],
      ROUNDS * 3,
    );
    row(
      '`--version`',
      version,
      `empty Node: ${shown(empty)}`,
      `${(version.ms - empty.ms).toFixed(0)} ms more`,
    );
  },
  async write() {
    const [written] = await sideBySide(
      [cli(large(), 'compose', '--out', folder())],
      1,
    );
    row('`compose --out`, large tree', written, '', '200,000 files; one run');
  },
  async import() {
    const command = cli(
      '.',
      'import',
      copies(),
      '--format',
      'json',
      '--out',
      '',
    );
    const [imported] = await sideBySide(
      [{ ...command, before: () => command.args.splice(-1, 1, folder()) }],
      3,
    );
    row(
      '`import`',
      imported,
      '',
      `${(JSON.parse(imported.stdout).before.bytes / 1e6).toFixed(1)} MB of copies`,
    );
  },
  async lookup() {
    const [looked] = await sideBySide([script(large(), 'lookup')], 3);
    row(
      '`loadTree` and `lookup`, large tree',
      looked,
      '',
      `${looked.stdout.trim()} µs a warm look-up`,
    );
  },
};

const named = process.argv.slice(2);
if (named.some((name) => !Object.hasOwn(BENCHMARKS, name))) {
  console.error(
    `Usage: npm run bench -- [${Object.keys(BENCHMARKS).join('|')}]...`,
  );
  process.exit(2);
}
console.log(
  `Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}\n`,
);
console.log(
  '| Work | Time, peak memory | Against | Result |\n| --- | --- | --- | --- |',
);
for (const [name, run] of Object.entries(BENCHMARKS)) {
  if (named.length === 0 || named.includes(name)) await run();
}
