// A branch in memory, with the tags and releases that runs make on it. Commits
// are numbered from 0 along the branch.
import semver from 'semver';
import { planRelease } from '../../src/release/release-plan.js';
import { readState } from '../../src/release/state.js';

const STEPS = ['none', 'patch', 'minor', 'major'];

export class World {
  commits = [
    { version: '1.0.0', impact: 'none', isOurs: false, isQuiet: false },
  ];
  tags = new Map([['1.0.0', 0]]);
  releases = new Set(['1.0.0']);
  /** The version that the release pull request holds. */
  proposed?: string;
  /** The commit of each push, in order. */
  pushes: number[] = [];

  constructor(
    readonly mode,
    /** Whether our own commits start runs, as with an app's token. */
    readonly echoes,
  ) {}

  get tip() {
    return this.commits.length - 1;
  }

  push(commit) {
    this.commits.push({
      version: this.commits.at(-1).version,
      impact: 'none',
      isOurs: false,
      isQuiet: false,
      ...commit,
    });
    if (!commit.isQuiet || this.echoes) this.pushes.push(this.tip);
  }

  /** The version that the changes of some commits call for. */
  neededAfter(version, since, until) {
    const impacts = this.commits
      .slice(since + 1, until + 1)
      .map(({ impact }) => STEPS.indexOf(impact));
    const step = STEPS[Math.max(0, ...impacts)];
    return step === 'none'
      ? undefined
      : semver.inc(version, step as semver.ReleaseType);
  }

  line() {
    const { commits, tags } = this;
    const answering = (functions) =>
      Object.fromEntries(
        Object.entries<(...args) => unknown>(functions).map(
          ([name, answer]) => [name, async (...args) => answer(...args)],
        ),
      );
    const changeTo = (version, id) =>
      String(
        commits
          .slice(0, +id)
          .findLastIndex((each) => each.version !== version) + 1,
      );
    const needed = (since, id) =>
      this.neededAfter(since.version, +since.commit, +id);
    return answering({
      changeTo,
      neededVersion: needed,
      nextVersion: needed,
      parentOf: (id) => (+id > 0 ? String(id - 1) : undefined),
      versionAt: (id) => commits[id].version,
      hasOurMessage: (id) => commits[id].isOurs,
      isByBot: () => false,
      bumpsTo: () => false,
      isFromElsewhere: () => false,
      hasLaterTagBelow: (version, id) =>
        [...tags].some(([each, at]) => at > +id && semver.lt(each, version)),
      hasNotes: () => true,
      commitsAfter(id) {
        const later = [...commits.keys()].slice(+id + 1);
        const end = later.findIndex((each) => !commits[each].isQuiet);
        return {
          quiet: (end < 0 ? later : later.slice(0, end)).map(String),
          position: end < 0 ? 'tip' : 'behind',
        };
      },
      statedRelease(id) {
        const { version } = commits[id];
        return {
          version,
          tagged: tags.has(version),
          commit: String(tags.get(version) ?? changeTo(version, id)),
        };
      },
      highestTagAbove(version, id) {
        const [found] = [...tags]
          .filter(([each, at]) => at <= +id && semver.gt(each, version))
          .sort(([one], [other]) => semver.rcompare(one, other));
        return (
          found && { version: found[0], commit: String(found[1]), tagged: true }
        );
      },
    });
  }

  /**
   * The run of a push, which fails once it has made `budget` writes. Tells what
   * it handed over.
   */
  async run(commit, budget = Infinity) {
    const run = {
      mode: this.mode,
      publishes: true,
      bumps: true,
      followsImpact: true,
      trigger: 'push',
      commit: String(commit),
      before: String(commit - 1),
      isRetry: false,
    } as const;
    const { existing, bump, failure } = planRelease(
      await readState(this.line() as never, run),
    );
    const writes = [];
    const publish = (version, at) =>
      writes.push(
        () => this.tags.set(version, this.tags.get(version) ?? at()),
        () => this.releases.add(version),
      );
    if (existing) publish(existing.version, () => +existing.commit);
    if (bump && this.mode === 'true') {
      writes.push(() =>
        this.push({ version: bump.version, isOurs: true, isQuiet: true }),
      );
    }
    if (bump?.isReleased) publish(bump.version, () => this.tip);
    if (this.mode === 'pull-request' && commit === this.tip) {
      writes.push(() => (this.proposed = bump?.version));
    }
    for (const write of writes.slice(0, budget)) write();
    if (failure !== undefined || writes.length > budget) {
      return { failure, hasFailed: true };
    }
    return {
      released: bump?.isReleased
        ? bump.version
        : existing?.isOwn
          ? existing.version
          : undefined,
    };
  }
}
