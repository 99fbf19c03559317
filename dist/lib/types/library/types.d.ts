import type { CopiesEntry, Settings } from '../model/config/settings.js';
import type { Finding } from '../model/findings.js';
import type { Value } from '../model/value/value.js';
import type { Difference } from '../review/diff/change.js';
import type { Explanation, Inspection, TreeInspection } from '../review/inspect/types.js';
import type { BumpSummary } from '../review/report.js';
/**
 * One version's attributes, by their names. They are frozen, because versions
 * share what they inherit. `structuredClone` gives a copy that can be changed.
 */
export type Attributes = Readonly<Record<string, Value>>;
/**
 * Where to find a tree and its configuration. Unlike the paths in a
 * configuration file, these may lead anywhere.
 */
export interface TreeLocation {
    /**
     * Where the other paths start, and where the configuration is looked for. The
     * default is the working directory.
     */
    cwd?: string;
    /** The tree's folder, or one JSON or YAML file that holds the whole tree. */
    source?: string;
    /** In place of a tree: patterns of full copies, such as `docs/{version}/`. */
    copies?: string | CopiesEntry[];
    /** The configuration file, if it is not one of the usual names in `cwd`. */
    config?: string;
    /** For a configuration with several namespaces, the namespace to read. */
    namespace?: string;
}
/** The options of `loadTree` and `listSeries`. */
export interface LoadOptions extends TreeLocation {
    /** A commit, branch or tag to read in place of the working tree. */
    commit?: string;
    /** For copies that have several series, the name of the series to load. */
    series?: string;
    /** Settings that win over those of the configuration file. */
    settings?: Partial<Settings>;
}
/**
 * A loaded tree, or one series of copies. While inheritance is broken, all
 * methods but `check` and `diff` throw a BrokenTreeError. The examples are
 * about the tree in examples/shipping-api.
 */
export interface VersionTree {
    /** The names of all versions, lowest first. */
    readonly versions: readonly string[];
    /**
     * Runs the rules. With a base, which is an earlier state of the tree, it also
     * runs the rules that judge a change, such as `frozen-changed`.
     *
     * @example
     * const findings = tree.check(loadTree({ commit: 'HEAD' }));
     * findings.filter(({ severity }) => severity === 'error'); // → []
     */
    check(base?: VersionTree): Finding[];
    /**
     * The attributes of every version, or of those that a version or a range
     * matches, by the versions' names.
     *
     * @example
     * const versions = tree.compose('1.2.x');
     * Object.keys(versions); // → ['1.2.0', '1.2.1']
     * versions['1.2.0'].labels.formats; // → ['pdf', 'zpl']
     */
    compose(range?: string): Record<string, Attributes>;
    /**
     * The nearest version at or before the given version, with its attributes. A
     * missing number counts as 0. The result is undefined when all of the tree's
     * versions are later.
     *
     * @example
     * const { version, attributes } = tree.lookup('1.7.3');
     * version; // → '1.2.1'
     * attributes.labels.formats; // → ['pdf', 'zpl']
     */
    lookup(version: string): {
        version: string;
        attributes: Attributes;
    } | undefined;
    /**
     * One attribute of the nearest version at or before the given version. The
     * result is undefined when that version does not have the attribute.
     *
     * @example
     * tree.lookup('1.7.3', 'labels').value.formats; // → ['pdf', 'zpl']
     * tree.lookup('1.0.0', 'pickups'); // → undefined
     */
    lookup(version: string, attribute: string): {
        version: string;
        value: Value;
    } | undefined;
    /**
     * An overview: the versions, and the names of the attributes, defaults and
     * groups.
     *
     * @example
     * tree.inspect().groups; // → ['billed']
     */
    inspect(): TreeInspection;
    /**
     * Which versions have an attribute, default or group, and which declarations
     * form it there. A version or a range narrows the search. The result is
     * undefined for a name that the tree does not declare.
     *
     * @example
     * tree.inspect('pickups').range; // → '>=1.1.0 <=1.2.1'
     * tree.inspect('pickups', '2.x').exists; // → false
     */
    inspect(name: string, range?: string): Inspection | undefined;
    /**
     * Where each line of an attribute's value comes from, and what it overrides.
     * The version must be one of `versions`. The result is undefined when that
     * version does not have the attribute.
     *
     * @example
     * const { removed } = tree.explain('labels', '1.2.0');
     * removed[0].path; // → '/fields/fax'
     * removed[0].file; // → 'versions/1/2/labels.yaml'
     */
    explain(attribute: string, version: string): Explanation | undefined;
    /**
     * What changed in any version since an earlier state of the tree.
     *
     * @example
     * tree.diff(loadTree({ commit: 'HEAD' })).impact; // → 'none'
     */
    diff(base: VersionTree): Difference;
    /**
     * What changes from one of the tree's versions to another.
     *
     * @example
     * const { changes } = tree.diffVersions('1.2.0', '1.2.1');
     * changes[0].attribute; // → 'tracking'
     */
    diffVersions(from: string, to: string): Difference;
    /**
     * Writes each version whole into a folder, as `semverist compose --out` does,
     * and tells how many files that made. It replaces what an earlier run wrote,
     * and leaves other files alone. The folder's path starts at the working
     * directory.
     *
     * @example
     * // Writes build/v1.0.0/labels.yaml and two more files.
     * const options = { layout: 'v{version}', range: '1.0.0' };
     * tree.write('build', options).files; // → 3
     */
    write(folder: string, options?: {
        /** `flat`, `nested`, or a pattern such as `v{version}`. */
        layout?: string;
        /** A version or a range. Without it, all versions are written. */
        range?: string;
    }): {
        files: number;
    };
}
/** The options of `planBump`, which are those of `semverist bump`. */
export interface BumpOptions extends TreeLocation {
    /**
     * How the next version is chosen: `auto`, `commits`, `tree`, `release`, a
     * step such as `minor` or `prerelease`, or the version itself.
     */
    kind: string;
    /** The file that the version is read from. */
    from?: string;
    /** The files to write it to: paths or globs, each with any `#/pointer`. */
    files?: readonly string[];
    /** A commit, branch or tag to count from, in place of the last release. */
    base?: string;
    /** The name of a prerelease, such as the `rc` of 2.0.0-rc.0. */
    preid?: string;
    /** What stands before the version in a release's tag. The default is `v`. */
    tagPrefix?: string;
    /** Whether the places that followed the last release are bumped too. */
    learn?: boolean;
}
/** What `planBump` has worked out, and `applyBump` writes. */
export interface PlannedBump extends BumpSummary {
    /** The folder that the edits' paths start from. */
    root: string;
    /** The files that change. */
    edits: {
        /** The file's path from `root`. */
        file: string;
        /** The file's whole new content. Without it, the file is removed. */
        bytes?: Uint8Array;
    }[];
    /** Remarks for the person who bumps, which need no action. */
    notices: string[];
    /** What that person should look at, such as a version that has a tag. */
    warnings: string[];
}
