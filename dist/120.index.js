"use strict";
exports.id = 120;
exports.ids = [120,497];
exports.modules = {

/***/ 87120:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  prepareBump: () => (/* binding */ prepareBump)
});

// EXTERNAL MODULE: ./build/src/model/findings.js
var findings = __webpack_require__(83917);
// EXTERNAL MODULE: ./build/src/action/commit-target.js
var commit_target = __webpack_require__(98297);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 16 modules
var core = __webpack_require__(88179);
// EXTERNAL MODULE: ./build/src/github/commit.js
var github_commit = __webpack_require__(93020);
// EXTERNAL MODULE: ./build/src/model/errors.js
var errors = __webpack_require__(74132);
// EXTERNAL MODULE: ./build/src/model/words.js
var words = __webpack_require__(87578);
// EXTERNAL MODULE: ./build/src/action/advice.js
var advice = __webpack_require__(27002);
// EXTERNAL MODULE: ./build/src/model/maps.js
var maps = __webpack_require__(64348);
// EXTERNAL MODULE: ./build/src/store/links.js
var links = __webpack_require__(38086);
// EXTERNAL MODULE: ./build/src/store/memory-store.js
var memory_store = __webpack_require__(96164);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/src/model/value/value.js
var value_value = __webpack_require__(86176);
// EXTERNAL MODULE: ./build/src/store/paths.js
var store_paths = __webpack_require__(37447);
// EXTERNAL MODULE: ./build/src/store/read-file.js
var read_file = __webpack_require__(84570);
// EXTERNAL MODULE: ./build/src/model/patterns.js + 1 modules
var patterns = __webpack_require__(24490);
// EXTERNAL MODULE: ./build/src/store/glob.js
var glob = __webpack_require__(24497);
;// CONCATENATED MODULE: ./build/src/edit/bump/targets.js







// Matches `Chart.yaml#/appVersion` and `charts/*#/version`. Only a `#` after a
// file's ending or a glob starts a pointer, so `C#/app.csproj` is a plain path.
const PATH_AND_POINTER = /^(.*?(?:\.\w+|[*}]))#(.*)$/s;
function splitPointer(written) {
    const [, path, pointer] = PATH_AND_POINTER.exec(written) ?? [];
    if (path === undefined || pointer === undefined)
        return [written];
    return [path, pointer];
}
/** Reads `FILE`, `FILE#/pointer` or `{file, pattern}`. */
function targetOf(written, folder, place) {
    const file = typeof written === 'string' ? written : written.file;
    const pattern = typeof written === 'string' ? undefined : written.pattern;
    const [path, pointer] = splitPointer(file);
    if (pointer !== undefined && !pointer.startsWith('/')) {
        const example = (0,words/* quote */.hD)(`${path}#/info/version`);
        throw new errors/* UsageError */.eb(`${(0,words/* quote */.hD)(pointer)} is no JSON pointer. Write it like ${example}.`, place);
    }
    return { file: (0,store_paths/* pathFrom */.Iw)(folder, path), pointer, pattern, place };
}
function exists(store, file) {
    return (0,read_file/* blamingFile */.N_)(file, () => store.kind((0,links/* resolveInside */.L)(store, file)) === 'file');
}
/** A target for each existing file that a target's path or glob names. */
function expand(store, target) {
    if (exists(store, target.file))
        return [target];
    if (!(0,patterns/* isGlob */.fg)(target.file))
        return [];
    const files = (0,glob.glob)(store, { text: target.file, place: target.place });
    return files.map((file) => ({ ...target, file }));
}
/** Whether it is left to the file's format to say where the version is. */
function namesOnlyFile({ pointer, pattern, find }) {
    return pointer === undefined && pattern === undefined && find === undefined;
}

// EXTERNAL MODULE: ./build/src/model/value/damage.js
var damage = __webpack_require__(87188);
// EXTERNAL MODULE: ./build/src/model/value/decode.js
var decode = __webpack_require__(67579);
// EXTERNAL MODULE: ./build/src/model/value/lines.js
var lines = __webpack_require__(99242);
;// CONCATENATED MODULE: ./build/src/edit/bump/editors/editor.js
// An editor finds where one file format keeps the version. It only reports
// offsets, so a bump can change nothing but the version's own bytes.
//
// This file has the interface and the parts that editors are built from. The
// other files of the folder each read one general format. An editor for a
// single tool's file, such as pom.xml, is in that tool's file in ecosystems/.



// Matches ` "v1.2.3" `, with the groups ` "v` and `1.2.3`.
const WRAPPED_VERSION = /^([\s"']*[vV]?)(\d[\w.+!-]*)[\s"']*$/;
// Matches a text that ends in `"` or `"v`.
const ENDS_IN_OPENING_QUOTE = /["']\s*[vV]?$/;
// How many characters before a version are searched for its opening quote.
const QUOTE_DISTANCE = 16;
const PART_KEYS = ['major', 'minor', 'patch'];
function textOf(text, { start, end }) {
    return text.slice(start, end);
}
/**
 * The version between two offsets, without the quotes, blanks and `v` around
 * it. The list is empty when the text there is no version.
 */
function versionBetween(text, start, end) {
    const match = WRAPPED_VERSION.exec(text.slice(start, end));
    if (!match)
        return [];
    const [, before = '', version = ''] = match;
    const versionStart = start + before.length;
    return [{ start: versionStart, end: versionStart + version.length }];
}
/** What `find` gives for the first place in which it finds anything. */
function firstOf(places, find) {
    return places.map(find).find((found) => found.length > 0) ?? [];
}
/**
 * The version at a path of some data. It is either one string, or the keys
 * `major`, `minor` and `patch` below the path.
 */
function versionAt(path, scalarAt) {
    const parts = [];
    for (const part of [0, 1, 2]) {
        for (const occurrence of scalarAt([...path, PART_KEYS[part]])) {
            parts.push({ ...occurrence, part });
        }
    }
    return parts.length === PART_KEYS.length ? parts : scalarAt(path);
}
/**
 * Some formats have several places for a version. The first place is ours, and
 * so is any other place that has the same text.
 */
function agreeingWithFirst(text, occurrences) {
    const [first] = occurrences;
    if (!first)
        return [];
    return occurrences.filter((occurrence) => occurrence.part !== undefined ||
        textOf(text, occurrence) === textOf(text, first));
}
/**
 * In JSON and TOML a bare `1.2` is a number, and the file would no longer parse
 * with `1.2.1` in its place.
 */
function requireQuotes(text, occurrences) {
    const isBare = ({ start, part }) => {
        const before = text.slice(Math.max(0, start - QUOTE_DISTANCE), start);
        return part === undefined && !ENDS_IN_OPENING_QUOTE.test(before);
    };
    const bare = occurrences.find(isBare);
    if (!bare)
        return occurrences;
    const number = (0,words/* quote */.hD)(textOf(text, bare));
    throw new errors/* ContentError */.yg(`${number} is a number, which cannot hold a version. ` +
        'Put it in quotes, or name another place with `#/pointer`.', (0,lines/* lineAt */.mh)(text, bare.start));
}
/**
 * The versions in the first group of each match of a regular expression, in
 * which `^` and `$` stand for the ends of a line.
 */
function versionsMatching(text, source) {
    const matches = [...text.matchAll(new RegExp(source, 'dgm'))];
    return matches.flatMap(({ indices }) => {
        const group = indices?.[1];
        return group ? versionBetween(text, ...group) : [];
    });
}
/**
 * An editor for a file of code. It takes the versions that the first fitting
 * regular expression finds, as far as they agree.
 */
function editorMatching(handles, ...sources) {
    return {
        handles,
        find({ text }) {
            const found = firstOf(sources, (source) => versionsMatching(text, source));
            return agreeingWithFirst(text, found);
        },
    };
}

;// CONCATENATED MODULE: ./build/src/edit/bump/version-text.js
// Reads and replaces the versions that an editor has found in a file's text.






// In Shift JIS, GBK and Big5, the byte of a backslash may be the second half of
// a letter. An editor would mistake it for an escape.
const BACKSLASH_AFTER_HIGH_BYTE = /[\x81-\xfe]\\/;
// Matches `1.2.3-rc.1`, with the groups `1.2.3` and `rc.1`.
const NUMBERS_AND_SUFFIX = /^([\d.]*\d)-?(.*)$/;
function openText(bytes) {
    const decoded = bytes.includes(0) ? (0,decode/* decode */.D4)(bytes) : (0,decode/* tryDecode */.SA)(bytes);
    // A version is ASCII, so a legacy code page can be carried through byte for
    // byte without knowing which code page it is.
    const text = decoded?.text ?? bytes.toString('latin1');
    // Here `decode` throws the error that names the encoding as the cause.
    if (!decoded && BACKSLASH_AFTER_HIGH_BYTE.test(text))
        (0,decode/* decode */.D4)(bytes);
    (0,damage/* refuseLfsPointer */.Dl)(text);
    (0,damage/* refuseConflict */.Xs)(text);
    return {
        text,
        encode: (edited) => decoded
            ? (0,decode/* encode */.lF)({ ...decoded, text: edited })
            : Buffer.from(edited, 'latin1'),
    };
}
/**
 * The versions that some occurrences hold, the main version first. A version
 * that is written in parts is put together.
 */
function versionsIn(text, occurrences) {
    const suffixOccurrence = occurrences.find(({ part }) => part === 'suffix');
    const suffix = suffixOccurrence ? textOf(text, suffixOccurrence) : '';
    const versions = [];
    for (const [index, occurrence] of occurrences.entries()) {
        const written = textOf(text, occurrence);
        if (occurrence.part === undefined) {
            versions.push(written);
        }
        else if (occurrence.part === 'numbers') {
            versions.push(suffix === '' ? written : `${written}-${suffix}`);
        }
        else if (occurrence.part === 0) {
            // The minor and the patch number come right after the major.
            const numbers = occurrences.slice(index, index + 3);
            versions.push(numbers.map((number) => textOf(text, number)).join('.'));
        }
    }
    return versions;
}
/** The `1.2` of `1.2.3`. */
function majorAndMinor(version) {
    return version.split('.', 2).join('.');
}
/**
 * The part of a version that belongs at an occurrence. `hasSuffix` says whether
 * the file has another place for what follows the numbers.
 */
function partOf(version, { part, start }, text, hasSuffix) {
    if (part === undefined)
        return version;
    const [, numbers = '', suffix = ''] = NUMBERS_AND_SUFFIX.exec(version) ?? [];
    if (part === 'suffix')
        return suffix;
    if (part === 'minor')
        return majorAndMinor(numbers);
    if (part === 'numbers') {
        if (hasSuffix || suffix === '')
            return numbers;
        throw new errors/* ContentError */.yg(`\`VersionPrefix\` cannot hold ${(0,words/* quote */.hD)(version)}. ` +
            'Add `<VersionSuffix></VersionSuffix>` beside it.', (0,lines/* lineAt */.mh)(text, start));
    }
    if (/^\d+\.\d+\.\d+$/.test(version)) {
        return version.split('.')[part];
    }
    throw new errors/* ContentError */.yg('The keys `major`, `minor` and `patch` cannot hold ' +
        `${(0,words/* quote */.hD)(version)}. Use one \`version\` key instead.`, (0,lines/* lineAt */.mh)(text, start));
}
/** The text with the version that `spell` gives at each occurrence. */
function withVersion(text, occurrences, spell) {
    const hasSuffix = occurrences.some(({ part }) => part === 'suffix');
    const sorted = occurrences.toSorted((one, other) => one.start - other.start);
    let result = '';
    let previous;
    for (const occurrence of sorted) {
        const copiedUpTo = previous?.end ?? 0;
        // Several targets may name one place.
        if (occurrence.start < copiedUpTo)
            continue;
        if (occurrence.start === previous?.start)
            continue;
        result += text.slice(copiedUpTo, occurrence.start);
        result += partOf(spell(occurrence), occurrence, text, hasSuffix);
        previous = occurrence;
    }
    return result + text.slice(previous?.end ?? 0);
}

;// CONCATENATED MODULE: ./build/src/edit/bump/read-files.js
// Finds and reads the files of a project, for the ecosystems and for `learn`.







// Matches `/etc/x` and `../x`.
const OUTSIDE_REPOSITORY = /^(?:\.\.)?\//;
function namesIn(store, folder) {
    const real = (0,read_file/* blamingFile */.N_)(folder, () => (0,links/* resolveInside */.L)(store, folder));
    if (real !== '' && store.kind(real) !== 'folder')
        return [];
    return store
        .list(real)
        .map(({ name }) => name)
        .sort();
}
/**
 * The files of a folder that have one of some names, in the order of the names.
 * A name like `*.gemspec` stands for all names with that ending.
 */
function filesNamed(store, folder, ...names) {
    const listed = namesIn(store, folder);
    const matching = (wanted) => listed.filter((name) => wanted.startsWith('*')
        ? name.toLowerCase().endsWith(wanted.slice(1))
        : name === wanted);
    return names.flatMap(matching).map((name) => (0,store_paths/* joinPath */.uJ)(folder, name));
}
/** A folder and the folders above it, up to the root. */
function foldersUpFrom(folder) {
    return folder === '' ? [''] : [folder, ...foldersUpFrom((0,store_paths/* parentOf */.gN)(folder))];
}
/** The files with a name in a folder and above it, the nearest first. */
function filesUpFrom(store, start, name) {
    return foldersUpFrom(start).flatMap((folder) => filesNamed(store, folder, name));
}
/**
 * The files that a path or a glob from a folder names, if they lie inside the
 * repository.
 */
function filesAt(store, folder, path) {
    const file = (0,store_paths/* pathFrom */.Iw)(folder, path);
    if (OUTSIDE_REPOSITORY.test(file))
        return [];
    return expand(store, { file }).map((target) => target.file);
}
function isNamed(file, name) {
    return external_node_path_.posix.basename(file).toLowerCase() === name.toLowerCase();
}
/**
 * Gives a file's text to a reader, whose errors then name the file. A missing
 * file is read as empty.
 */
function readWith(store, file, read) {
    return (0,read_file/* blamingFile */.N_)(file, () => {
        const bytes = (0,read_file/* readFile */.TA)(store, file) ?? Buffer.alloc(0);
        return read(openText(bytes).text);
    });
}
function readText(store, file) {
    return readWith(store, file, (text) => text);
}
/** The list at a path of a manifest. A single value counts as a list of one. */
function listAt(value, ...path) {
    const found = (0,value_value/* valueAt */.fK)(value, path) ?? [];
    return Array.isArray(found) ? found : [found];
}
function stringsAt(value, ...path) {
    return listAt(value, ...path).filter((item) => typeof item === 'string');
}

// EXTERNAL MODULE: ./node_modules/semver/index.js
var semver = __webpack_require__(62088);
;// CONCATENATED MODULE: ./build/src/edit/bump/spelling.js
// Ecosystems spell a prerelease in their own ways. Versions are compared and
// counted as semver, and written as each ecosystem spells them.

const LONG_STAGE_NAMES = {
    a: 'alpha',
    b: 'beta',
    c: 'rc',
};
// Matches `1.3.0rc1` and `1.3.0.rc.1`. The groups are the numbers, the dot if
// there is one, the stage, and its counter.
const VERSION_WITH_STAGE = /^(\d+\.\d+\.\d+)(\.?)([a-z]+)(\.?\d+)?$/i;
// These stages do not make a prerelease.
const RELEASED_STAGE = /^(?:post|final|release|ga)$/i;
// Matches `1.0`, `1.0.0.Final`, `1.0.0.post1` and `1.0.0+build`.
const RELEASE = /^[\d.]+(?:Final|RELEASE|GA|post\d+)?(?:\+|$)/;
/**
 * Spells `1.3.0rc1`, `1.3.0.rc.1` and `1.3.0.dev` as semver. Gives nothing for
 * a version that has no such form, such as `1.0` or `1.3.0.post1`.
 */
function asSemver(version) {
    if (semver.valid(version) !== null)
        return version;
    const [, numbers, dot, stage = '', counter = ''] = VERSION_WITH_STAGE.exec(version) ?? [];
    if (numbers === undefined || RELEASED_STAGE.test(stage))
        return undefined;
    // Ruby's `1.3.0.rc1` becomes `1.3.0-rc1`, so that it is written back alike.
    if (dot === '.' && stage !== 'dev')
        return `${numbers}-${stage}${counter}`;
    // Python's `1.3.0b1` becomes `1.3.0-beta.1`. A missing counter is 0.
    const count = Number(counter.replace('.', '') || '0');
    return `${numbers}-${LONG_STAGE_NAMES[stage] ?? stage}.${count}`;
}
const SEMVER = {
    rule: 'this format takes only semver',
    write: asSemver,
};
const NUMBERS_ONLY = {
    rule: 'this format takes only numbers',
    write: (version) => (/^\d+(?:\.\d+)*$/.test(version) ? version : undefined),
};
/** A development release must sort before an alpha, and digits sort first. */
function sortable(version) {
    return asSemver(version)?.replace(/-dev\b/, '-0.dev');
}
/**
 * Unlike semver's `gt`, this does not throw on a version like `1.0-SNAPSHOT`.
 * Such a version is neither above nor below any other.
 */
function isAbove(one, other) {
    const first = sortable(one);
    const second = sortable(other);
    if (first === undefined || second === undefined)
        return false;
    return semver.gt(first, second);
}
/** Turns both `1.3.0rc1` and `1.3.0-rc.1+build` into `1.3.0-rc1`. */
function canonical(version) {
    return (asSemver(version) ?? version)
        .replace(/\+.*/, '')
        .replace(/(?<=[a-z])\.(?=\d)/gi, '');
}
/** Whether two spellings mean one version, whatever their builds. */
function isSameVersion(one, other) {
    return canonical(one) === canonical(other);
}
/** Whether a version, in any ecosystem's spelling, is a prerelease. */
function namesPrerelease(version) {
    return !RELEASE.test(version);
}

;// CONCATENATED MODULE: ./build/src/edit/bump/ecosystems/app-stores.js
// Apple's and the browsers' stores take only numbers.


// Matches a text that ends in `CFBundleVersion</key><string>`, as in
// Info.plist, or in `MARKETING_VERSION = `, as in an Xcode project.
const ENDS_IN_APPLE_KEY = /(?:CFBundle(?:ShortVersionString|Version)<\/key>\s*<string>|MARKETING_VERSION *= *"?)$/;
const ENDS_IN_VERSION_KEY = /"version"\s*:\s*"$/;
// How many characters before a version are searched for its key.
const KEY_DISTANCE = 100;
const appStores = {
    spellingAt({ path, text }, { start }) {
        const before = text.slice(Math.max(0, start - KEY_DISTANCE), start);
        const isBrowserExtension = isNamed(path, 'manifest.json') &&
            text.includes('"manifest_version"') &&
            ENDS_IN_VERSION_KEY.test(before);
        const isAppleApp = ENDS_IN_APPLE_KEY.test(before);
        return isBrowserExtension || isAppleApp ? NUMBERS_ONLY : undefined;
    },
};

// EXTERNAL MODULE: ./build/src/model/value/pointer.js
var value_pointer = __webpack_require__(17960);
// EXTERNAL MODULE: ./node_modules/toml-eslint-parser/lib/index.mjs + 3 modules
var lib = __webpack_require__(9605);
;// CONCATENATED MODULE: ./build/src/edit/bump/editors/toml.js





const TOML_FILE = /\.toml$|(?:^|\/)(?:uv|Cargo|poetry|pdm)\.lock$/i;
const VERSION_PATHS = [
    ['package', 'version'],
    ['workspace', 'package', 'version'],
    ['project', 'version'],
    ['tool', 'poetry', 'version'],
    ['version'],
];
function parse(text) {
    try {
        return (0,lib/* parseTOML */.MD)(text, { tomlVersion: 'latest' });
    }
    catch (error) {
        if (error instanceof RangeError) {
            throw new errors/* ContentError */.yg('The TOML is nested too deep. Flatten it.');
        }
        if (!(error instanceof lib/* ParseError */.mB))
            throw error;
        throw new errors/* ContentError */.yg(`The TOML does not parse: ${(0,words/* quote */.hD)(error.message)}. Correct it.`, error.lineNumber);
    }
}
function scalarRanges(program) {
    const ranges = new Map();
    function visit(node, path) {
        if (node.type === 'TOMLValue') {
            ranges.set((0,value_pointer/* toPointer */.r)(path), node.range);
        }
        else if (node.type === 'TOMLKeyValue') {
            visit(node.value, [...path, ...(0,lib/* getStaticTOMLValue */.AY)(node.key)]);
        }
        else if (node.type === 'TOMLArray') {
            node.elements.forEach((item, index) => visit(item, [...path, index]));
        }
        else {
            const tablePath = node.type === 'TOMLTable' ? node.resolvedKey : path;
            for (const entry of node.body)
                visit(entry, tablePath);
        }
    }
    for (const node of program.body[0].body)
        visit(node, []);
    return ranges;
}
function openToml(text) {
    const program = parse(text);
    const ranges = scalarRanges(program);
    const scalarAt = (path) => {
        const range = ranges.get((0,value_pointer/* toPointer */.r)(path));
        return range ? versionBetween(text, ...range) : [];
    };
    return {
        value: (0,lib/* getStaticTOMLValue */.AY)(program),
        ranges,
        findAt: (path) => versionAt(path.map(String), scalarAt),
    };
}
/** Cargo.toml, pyproject.toml, and any other TOML with a `version`. */
const toml = {
    handles: TOML_FILE,
    find({ text }) {
        const { findAt } = openToml(text);
        const found = VERSION_PATHS.flatMap(findAt);
        return requireQuotes(text, agreeingWithFirst(text, found));
    },
    at: ({ text }, path) => requireQuotes(text, openToml(text).findAt(path)),
};

;// CONCATENATED MODULE: ./build/src/edit/bump/ecosystems/ecosystem.js
/** The text that stands before a version on its line. */
function lineBefore({ text }, { start }) {
    return text.slice(text.lastIndexOf('\n', start - 1) + 1, start);
}
/** A target for a file that may refer to our version. */
function dependentTarget(file, reason, find) {
    return {
        file,
        reason,
        optional: true,
        find: ({ text }) => find(text).map((occurrence) => ({ ...occurrence, isReference: true })),
    };
}

;// CONCATENATED MODULE: ./build/src/edit/bump/ecosystems/requirements.js
// One package of a workspace may require another. If the new version does not
// meet the requirement, the build fetches the old version or stops.





// Matches `^1.2.3`, `>=1.2` and `workspace:~1.2.3`, but not `>=1 <2`. The group
// is the version.
const SINGLE_VERSION = /^\s*(?:workspace:)?(?:[~^=]|>=)?\s*v?(\d+(?:\.\d+){0,2}(?:-[\w.-]+)?)\s*$/;
/**
 * Whether a requirement must be rewritten. A requirement that names the current
 * version follows the bump, even if the new version would meet it too.
 */
function mustFollow({ current, version, notices }, { file, name, written, range }) {
    if (version === current)
        return false;
    const validRange = semver.validRange(range);
    if (validRange === null || !semver.satisfies(current, range))
        return false;
    // Package managers link a workspace's member for `*`, even when its version
    // is a prerelease.
    if (validRange === '*')
        return false;
    const namedVersion = SINGLE_VERSION.exec(written)?.[1];
    if (namedVersion === current)
        return true;
    const requirement = (0,words/* quote */.hD)(`${name} ${written}`);
    if (semver.satisfies(asSemver(version) ?? version, range)) {
        if (namedVersion !== undefined) {
            notices.push(`${(0,words/* quote */.hD)(file)} requires ${requirement}, which still fits and stays.`);
        }
        return false;
    }
    if (namedVersion !== undefined)
        return true;
    throw new errors/* UsageError */.eb(`The requirement ${requirement} does not take ${version}. Widen it first.`, { file, line: 1 });
}
/** The `1.2.3` of a requirement like `"^1.2.3"` between two offsets. */
function versionInRequirement(text, start, end) {
    const firstDigit = text.slice(start, end).search(/\d/);
    return firstDigit < 0 ? [] : versionBetween(text, start + firstDigit, end);
}

;// CONCATENATED MODULE: ./build/src/edit/bump/ecosystems/cargo.js









const MANIFEST = 'Cargo.toml';
const LOCK = 'Cargo.lock';
// Matches the pointer `/dev-dependencies/widget/path`.
const PATH_OF_DEPENDENCY = /dependencies\/[^/]+\/path$/;
function readToml(store, file) {
    return readWith(store, file, openToml);
}
/**
 * The keys of each dependency that has a `path`, such as `['dependencies',
 * 'widget']`. Such a crate is a member of the workspace without being listed.
 */
function pathDependencies({ value, ranges }) {
    return [...ranges.keys()]
        .filter((pointer) => PATH_OF_DEPENDENCY.test(pointer))
        .map((pointer) => (0,value_pointer/* fromPointer */.k)(pointer).slice(0, -1))
        .filter((keys) => (0,value_value/* valueAt */.fK)(value, keys) !== undefined);
}
function membersOf(store, file) {
    const manifest = readToml(store, file);
    const listed = stringsAt(manifest.value, 'workspace', 'members');
    const required = pathDependencies(manifest).flatMap((keys) => stringsAt(manifest.value, ...keys, 'path'));
    return [...listed, ...required].flatMap((folder) => filesAt(store, (0,store_paths/* parentOf */.gN)(file), `${folder}/${MANIFEST}`));
}
/** Every manifest of the workspace that a manifest belongs to. */
function workspaceOf(store, file) {
    const isTop = (manifest) => (0,value_value/* valueAt */.fK)(readToml(store, manifest).value, ['workspace']) !== undefined;
    const top = filesUpFrom(store, (0,store_paths/* parentOf */.gN)(file), MANIFEST).find(isTop);
    const found = new Set([file, top ?? file]);
    // The loop also visits the manifests that it adds.
    for (const manifest of found) {
        for (const member of membersOf(store, manifest))
            found.add(member);
    }
    return [...found];
}
/** The names of the crates that take their version from a manifest. */
function cratesOf(store, file) {
    const { value } = readToml(store, file);
    const packageVersion = (0,value_value/* valueAt */.fK)(value, ['package', 'version']);
    const sharedVersion = (0,value_value/* valueAt */.fK)(value, ['workspace', 'package', 'version']);
    const names = packageVersion === undefined ? [] : listAt(value, 'package', 'name');
    // When the two versions differ, only the package's version is bumped.
    const differs = typeof packageVersion === 'string' && packageVersion !== sharedVersion;
    if (sharedVersion === undefined || differs)
        return names;
    const inheritsVersion = (member) => (0,value_value/* valueAt */.fK)(member, ['package', 'version', 'workspace']) === true;
    const inheriting = workspaceOf(store, file)
        .map((member) => readToml(store, member).value)
        .filter(inheritsVersion)
        .flatMap((member) => listAt(member, 'package', 'name'));
    return [...names, ...inheriting];
}
/** Where a name is ambiguous, a lock file refers to `widget 1.2.3`. */
function referenceTo(entry) {
    const fields = [(0,value_value/* valueAt */.fK)(entry, ['name']), (0,value_value/* valueAt */.fK)(entry, ['version'])];
    return fields.map(String).join(' ');
}
/**
 * The versions in our crates' entries, and in the references to those entries.
 * An entry with a `source` is a crate from elsewhere, whatever its name.
 */
function findInLock(text, crates) {
    const lock = openToml(text);
    const entries = listAt(lock.value, 'package');
    const isOurs = (entry) => crates.includes((0,value_value/* valueAt */.fK)(entry, ['name']) ?? null) &&
        !(0,value_value/* valueAt */.fK)(entry, ['source']);
    const references = entries.filter(isOurs).map(referenceTo);
    const found = [];
    for (const [index, entry] of entries.entries()) {
        const path = ['package', index];
        if (isOurs(entry))
            found.push(...lock.findAt([...path, 'version']));
        const dependencies = listAt(entry, 'dependencies');
        for (const [position, dependency] of dependencies.entries()) {
            const pointer = (0,value_pointer/* toPointer */.r)([...path, 'dependencies', position]);
            const range = lock.ranges.get(pointer);
            if (!range || !references.includes(dependency))
                continue;
            const [start, end] = range;
            found.push(...versionBetween(text, text.indexOf(' ', start), end));
        }
    }
    return found;
}
function requirementTargets(bump, file, crates) {
    const manifest = readToml(bump.store, file);
    const pointers = [];
    for (const keys of pathDependencies(manifest)) {
        const [written] = stringsAt(manifest.value, ...keys, 'version');
        // A dependency that is renamed has the crate's real name under `package`.
        const [realName] = stringsAt(manifest.value, ...keys, 'package');
        const name = realName ?? keys.at(-1);
        if (written === undefined || name === undefined)
            continue;
        if (!crates.includes(name))
            continue;
        // To Cargo, a bare version means `^`.
        const range = written.replace(/^(?=\d)/, '^').replaceAll(',', ' ');
        if (mustFollow(bump, { file, name, written, range })) {
            pointers.push((0,value_pointer/* toPointer */.r)([...keys, 'version']));
        }
    }
    if (pointers.length === 0)
        return [];
    const find = (text) => pointers.flatMap((pointer) => {
        const offsets = manifest.ranges.get(pointer);
        return offsets ? versionInRequirement(text, ...offsets) : [];
    });
    return [dependentTarget(file, 'it requires a crate that is bumped', find)];
}
function dependents(bump) {
    const { store } = bump;
    const bumped = bump.files.filter((file) => isNamed(file, MANIFEST));
    const crates = bumped.flatMap((file) => cratesOf(store, file));
    const manifests = new Set(bumped.flatMap((file) => workspaceOf(store, file)));
    const locks = new Set();
    for (const file of bumped) {
        const [nearest] = filesUpFrom(store, (0,store_paths/* parentOf */.gN)(file), LOCK);
        if (nearest !== undefined)
            locks.add(nearest);
    }
    const inManifests = [...manifests].flatMap((file) => requirementTargets(bump, file, crates));
    const inLocks = [...locks].map((lock) => dependentTarget(lock, 'it locks a crate that is bumped', (text) => findInLock(text, crates)));
    return [...inManifests, ...inLocks];
}
const cargo = {
    versionFiles: (store, folder) => filesNamed(store, folder, MANIFEST),
    spellingAt: ({ path }) => isNamed(path, MANIFEST) || isNamed(path, LOCK) ? SEMVER : undefined,
    dependents,
};

;// CONCATENATED MODULE: ./build/src/edit/bump/ecosystems/cmake.js



// Matches `project(widget VERSION `, up to where the version starts.
const PROJECT_CALL = String.raw `^[ \t]*(?:project|PROJECT)\s*\((?:"[^"]*"|[^()"])*?\sVERSION\s+"?`;
const PROJECT_VERSION = String.raw `${PROJECT_CALL}([\d.]+)`;
// `(?![^])` is the end of the text, since `$` would match at any line's end.
const ENDS_IN_PROJECT_CALL = new RegExp(`${PROJECT_CALL}(?![^])`, 'm');
const cmake = {
    versionFiles: (store, folder) => filesNamed(store, folder, 'CMakeLists.txt'),
    editors: [editorMatching(/(?:^|\/)CMakeLists\.txt$/, PROJECT_VERSION)],
    spellingAt({ path, text }, { start }) {
        const isProjectVersion = isNamed(path, 'CMakeLists.txt') &&
            ENDS_IN_PROJECT_CALL.test(text.slice(0, start));
        return isProjectVersion ? NUMBERS_ONLY : undefined;
    },
};

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./build/src/model/value/parse.js + 4 modules
var value_parse = __webpack_require__(91118);
// EXTERNAL MODULE: ./build/src/model/value/print.js
var print = __webpack_require__(70390);
;// CONCATENATED MODULE: ./build/src/edit/bump/ecosystems/composer.js








// The keys of composer.json that go into the hash, in the order that they do.
const HASHED_KEYS = [
    'conflict',
    'extra',
    'minimum-stability',
    'name',
    'prefer-stable',
    'provide',
    'replace',
    'repositories',
    'require',
    'require-dev',
    'version',
];
// Matches `1.3.0`, `1.3.0-dev`, `1.3.0-RC1` and `1.3.0-beta.2+build`.
const COMPOSER_VERSION = /^[\d.]+(?:-(?:dev|(?:alpha|a|beta|b|rc|patch|p)(?:\.?\d+)*))?(?:\+.*)?$/i;
const COMPOSER = {
    rule: 'Composer names a prerelease `alpha`, `beta`, `RC` or `dev`',
    write(version) {
        const written = asSemver(version) ?? version;
        return COMPOSER_VERSION.test(written) ? written : undefined;
    },
};
function unicodeEscape(character) {
    const hex = character.charCodeAt(0).toString(16);
    return `\\u${hex.padStart(4, '0')}`;
}
/**
 * JSON as PHP prints it. PHP escapes slashes and everything but ASCII, and
 * prints an empty object as a list.
 */
function phpJson(value) {
    if (Array.isArray(value))
        return `[${value.map(phpJson).join(',')}]`;
    if ((0,value_value/* isObject */.Gv)(value)) {
        const entries = (0,value_value/* entriesOf */.Mc)(value).map(([key, item]) => `${phpJson(key)}:${phpJson(item)}`);
        return entries.length === 0 ? '[]' : `{${entries.join(',')}}`;
    }
    return (0,print/* printJson */.Q2)(value, '')
        .replaceAll('/', '\\/')
        .replace(/[\u0080-\uffff]/g, unicodeEscape);
}
/**
 * The `content-hash` by which Composer tells that a lock file belongs to its
 * manifest.
 */
function contentHash(store, file) {
    const manifest = readWith(store, file, (text) => (0,value_parse/* parseData */._0)(text, 'json').value);
    const entries = [];
    const platform = (0,value_value/* valueAt */.fK)(manifest, ['config', 'platform']);
    if (platform !== undefined)
        entries.push(['config', { platform }]);
    for (const key of HASHED_KEYS) {
        const value = (0,value_value/* valueAt */.fK)(manifest, [key]);
        if (value !== undefined)
            entries.push([key, value]);
    }
    return (0,external_node_crypto_.createHash)('md5')
        .update(phpJson((0,value_value/* objectOf */.Xy)(entries)))
        .digest('hex');
}
function lockEdits({ store, warnings }, edited, manifest) {
    const [lock] = filesNamed(store, (0,store_paths/* parentOf */.gN)(manifest), 'composer.lock');
    if (lock === undefined)
        return [];
    const text = readText(edited, lock);
    const oldHash = `"${contentHash(store, manifest)}"`;
    const newHash = `"${contentHash(edited, manifest)}"`;
    if (oldHash === newHash)
        return [];
    // A lock file that was out of date must not be made to look fresh.
    if (!text.includes(oldHash)) {
        warnings.push(`The \`content-hash\` of ${(0,words/* quote */.hD)(lock)} does not fit its manifest. ` +
            'Run `composer update --lock`.');
        return [];
    }
    return [{ file: lock, bytes: Buffer.from(text.replace(oldHash, newHash)) }];
}
const composer = {
    versionFiles: (store, folder) => filesNamed(store, folder, 'composer.json'),
    spellingAt: ({ path }) => isNamed(path, 'composer.json') ? COMPOSER : undefined,
    finalEdits: (bump, edited) => bump.files
        .filter((file) => isNamed(file, 'composer.json'))
        .flatMap((file) => lockEdits(bump, edited, file)),
};

;// CONCATENATED MODULE: ./build/src/edit/bump/ecosystems/dart.js


// Matches `1.2.3+45`, with the groups `1.2.3` and `45`.
const WITH_BUILD_NUMBER = /^(.*)\+(\d+)$/;
// Flutter's build number counts on with each new version, because the app
// stores refuse an upload whose build number has not risen.
const PUBSPEC = {
    rule: SEMVER.rule,
    write(version, written) {
        const next = asSemver(version);
        if (next === undefined || next.includes('+'))
            return next;
        const [, earlier, build] = WITH_BUILD_NUMBER.exec(written) ?? [];
        if (build === undefined)
            return next;
        if (next === earlier)
            return written;
        const nextBuild = String(BigInt(build) + 1n).padStart(build.length, '0');
        return `${next}+${nextBuild}`;
    },
};
const dart = {
    versionFiles: (store, folder) => filesNamed(store, folder, 'pubspec.yaml'),
    spellingAt: ({ path }) => isNamed(path, 'pubspec.yaml') ? PUBSPEC : undefined,
};

// EXTERNAL MODULE: ./node_modules/@rgrove/parse-xml/dist/index.js
var dist = __webpack_require__(20334);
;// CONCATENATED MODULE: ./build/src/edit/bump/editors/xml.js




/** The root element, in a list as the other functions here take it. */
function xmlRoot(text) {
    try {
        const options = {
            includeOffsets: true,
            preserveComments: true,
            preserveCdata: true,
            ignoreUndefinedEntities: true,
        };
        const { root } = (0,dist.parseXml)(text, options);
        return root ? [root] : [];
    }
    catch (error) {
        if (error instanceof RangeError) {
            throw new errors/* ContentError */.yg('The XML is nested too deep. Flatten it.');
        }
        if (!(error instanceof dist.XmlError))
            throw error;
        const problem = error.message.replace(/ \(line.*/s, '');
        throw new errors/* ContentError */.yg(`The XML does not parse: ${(0,words/* quote */.hD)(problem)}. Correct it.`, error.line);
    }
}
function childElements({ children }) {
    return children.filter((child) => child instanceof dist.XmlElement);
}
/** The elements at a path of names, such as `modules` and then `module`. */
function below(elements, ...names) {
    let found = elements;
    for (const name of names) {
        found = found.flatMap(childElements).filter((child) => child.name === name);
    }
    return found;
}
function versionsInElements(text, elements) {
    const texts = elements.flatMap(({ children }) => children.filter((child) => child instanceof dist.XmlText));
    return texts.flatMap(({ start, end }) => versionBetween(text, start, end));
}

;// CONCATENATED MODULE: ./build/src/edit/bump/ecosystems/dotnet.js






const PROJECTS = ['*.csproj', '*.fsproj', '*.vbproj'];
const SHARED_PROPERTIES = 'Directory.Build.props';
const MSBUILD_FILE = /\.(?:(?:cs|fs|vb)proj|props)$/i;
// Matches a text that ends in `<FileVersion>` or `AssemblyVersion("`.
const ENDS_IN_ASSEMBLY_VERSION = /(?:Assembly(?:File)?Version|FileVersion)(?:Attribute)?(?:>|\(")$/;
// Matches `<VersionSuffix>rc.1</`, but not `<VersionSuffix>$(Build)</`.
const LITERAL_SUFFIX = /^(<VersionSuffix>\s*)([\w.-]*)\s*<\//;
/**
 * A suffix that depends on a condition or a property is set by the build, so we
 * leave it alone.
 */
function findSuffix(text, groups) {
    const unconditional = groups.filter(({ attributes }) => !('Condition' in attributes));
    const [element] = below(unconditional, 'VersionSuffix');
    if (!element)
        return [];
    const match = LITERAL_SUFFIX.exec(text.slice(element.start, element.end));
    if (!match)
        return [];
    const [, openingTag = '', suffix = ''] = match;
    const start = element.start + openingTag.length;
    return [{ start, end: start + suffix.length, part: 'suffix' }];
}
function findVersion({ text }) {
    const groups = below(xmlRoot(text), 'PropertyGroup');
    const findProperty = (name) => versionsInElements(text, below(groups, name));
    const prefixes = findProperty('VersionPrefix');
    const found = agreeingWithFirst(text, [
        ...findProperty('Version'),
        ...prefixes,
        ...findProperty('PackageVersion'),
    ]);
    // An older project may have its whole prerelease in the prefix. Such a prefix
    // counts as a whole version.
    const holdsNumbersOnly = (occurrence) => prefixes.includes(occurrence) && /^[\d.]+$/.test(textOf(text, occurrence));
    if (!found.some(holdsNumbersOnly))
        return found;
    const withParts = found.map((occurrence) => holdsNumbersOnly(occurrence)
        ? { ...occurrence, part: 'numbers' }
        : occurrence);
    return [...withParts, ...findSuffix(text, groups)];
}
const dotnet = {
    versionFiles: (store, folder) => [
        ...filesNamed(store, folder, ...PROJECTS, SHARED_PROPERTIES),
        ...filesNamed(store, (0,store_paths/* joinPath */.uJ)(folder, 'src'), SHARED_PROPERTIES, ...PROJECTS),
    ],
    editors: [{ handles: MSBUILD_FILE, find: findVersion }],
    spellingAt: (document, occurrence) => ENDS_IN_ASSEMBLY_VERSION.test(lineBefore(document, occurrence))
        ? NUMBERS_ONLY
        : undefined,
};

;// CONCATENATED MODULE: ./build/src/edit/bump/ecosystems/elixir.js



// Matches `@version "1.2.3"`.
const MODULE_ATTRIBUTE = String.raw `^[ \t]*@version +("[^"\n]*")`;
// Matches `version: "1.2.3"` outside a comment.
const PROJECT_KEYWORD = String.raw `^[^#\n]*?\bversion: +("[^"\n]*")`;
const elixir = {
    versionFiles: (store, folder) => filesNamed(store, folder, 'mix.exs'),
    editors: [
        editorMatching(/(?:^|\/)mix\.exs$/, MODULE_ATTRIBUTE, PROJECT_KEYWORD),
    ],
    spellingAt: ({ path }) => (isNamed(path, 'mix.exs') ? SEMVER : undefined),
};

;// CONCATENATED MODULE: ./build/src/edit/bump/editors/brackets.js
// Helps to search source code without a parser. What must not be found is
// blanked and not cut out, so that the offsets of the rest stay the same.
// Matches a bracket, or a whole string such as "a (b", whose brackets do not
// count.
const STRING_OR_BRACKET = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|[()[\]{}]/g;
/** Turns every character but the line ends into a space. */
function blanked(text) {
    return text.replace(/./g, ' ');
}
/**
 * Keeps only the level of brackets that goes on at the offset `from`. In
 * `setup(x=f(version="1"), version="2")`, this hides the version of `f` from a
 * search among the arguments of `setup`.
 */
function onlyLevelAt(code, from) {
    let result = blanked(code.slice(0, from));
    let depth = 0;
    for (const match of code.slice(from).matchAll(STRING_OR_BRACKET)) {
        const [token] = match;
        const passed = code.slice(result.length, from + match.index + token.length);
        result += depth === 0 ? passed : blanked(passed);
        if ('([{'.includes(token))
            depth++;
        if (')]}'.includes(token))
            depth--;
        if (depth < 0)
            return result;
    }
    const rest = code.slice(result.length);
    return result + (depth === 0 ? rest : blanked(rest));
}

;// CONCATENATED MODULE: ./build/src/edit/bump/ecosystems/maven.js





// Matches `pom.xml`, `release-pom.xml` and `widget.pom`.
const POM_FILE = /(?:^|[/.-])pom(?:\.xml)?$/i;
// Matches `${revision}` and `${revision}${changelist}`. The group is the first
// property's name.
const PROPERTIES_ONLY = /^\$\{([^}]+)\}(?:\$\{[^}]+\})*$/;
// The elements that name another artifact and its version.
const REFERENCES = [
    'parent',
    'dependency',
    'plugin',
    'extension',
    'path',
    'artifactItem',
];
/** Maven and Gradle take `1.3.0-0` for the release itself. */
const MAVEN = {
    rule: 'Maven and Gradle need a name for a prerelease, ' +
        'such as `SNAPSHOT` or `rc`',
    write: (version) => (/^[\d.]+-\d+$/.test(version) ? undefined : version),
};
function fieldOf(elements, ...names) {
    return below(elements, ...names)[0]?.text.trim();
}
/** A module without a group or a version of its own has its parent's. */
function inheritedField({ project }, name) {
    return fieldOf(project, name) ?? fieldOf(project, 'parent', name);
}
function propertyIn(field) {
    return PROPERTIES_ONLY.exec(field ?? '')?.[1];
}
/**
 * The project's own version, never its parent's. For `${revision}`, it is the
 * value of that property.
 */
function maven_findVersion({ text }) {
    const project = xmlRoot(text);
    const property = propertyIn(fieldOf(project, 'version'));
    const elements = property === undefined
        ? below(project, 'version')
        : below(project, 'properties', property);
    return versionsInElements(text, elements);
}
function moduleFiles(store, { file, project }) {
    const modules = [
        ...below(project, 'modules', 'module'),
        ...below(project, 'profiles', 'profile', 'modules', 'module'),
    ];
    return modules.flatMap((module) => {
        const path = module.text.trim();
        const pomPath = path.endsWith('.xml') ? path : `${path}/pom.xml`;
        return filesAt(store, (0,store_paths/* parentOf */.gN)(file), pomPath);
    });
}
/** A pom and all the modules below it, which Maven calls the reactor. */
function reactorOf(store, top) {
    const poms = [];
    const files = new Set([top]);
    // The loop also visits the files that it adds.
    for (const file of files) {
        const pom = readWith(store, file, (text) => ({
            file,
            text,
            project: xmlRoot(text),
        }));
        poms.push(pom);
        for (const module of moduleFiles(store, pom))
            files.add(module);
    }
    return poms;
}
function descendants(elements) {
    return elements.flatMap((element) => [
        element,
        ...descendants(childElements(element)),
    ]);
}
function refersTo(reference, pom) {
    const artifact = fieldOf([reference], 'artifactId');
    if (artifact === undefined)
        return false;
    if (artifact !== fieldOf(pom.project, 'artifactId'))
        return false;
    const group = fieldOf([reference], 'groupId');
    return (group === inheritedField(pom, 'groupId') || propertyIn(group) !== undefined);
}
/** The `<version>` elements of a pom that stand for a bumped module. */
function versionElements(pom, bumped) {
    const references = descendants(pom.project).filter((element) => REFERENCES.includes(element.name) &&
        bumped.some((module) => refersTo(element, module)));
    const itself = bumped.includes(pom) ? pom.project : [];
    return below([...itself, ...references], 'version');
}
function reactorTargets({ store, current }, top) {
    const poms = reactorOf(store, top);
    const bumped = poms.filter((pom) => {
        const version = inheritedField(pom, 'version');
        return (pom.file === top ||
            version === current ||
            propertyIn(version) !== undefined);
    });
    // One pom may use a property that another pom defines.
    const properties = poms
        .flatMap((pom) => versionElements(pom, bumped))
        .map((element) => propertyIn(element.text.trim()))
        .filter((name) => name !== undefined);
    return poms.map((pom) => {
        const elements = [
            ...versionElements(pom, bumped),
            ...properties.flatMap((name) => below(pom.project, 'properties', name)),
        ];
        const found = versionsInElements(pom.text, elements).filter((occurrence) => textOf(pom.text, occurrence) === current);
        return dependentTarget(pom.file, `it is a module of ${top}`, () => found);
    });
}
const maven = {
    versionFiles: (store, folder) => filesNamed(store, folder, 'pom.xml'),
    editors: [{ handles: POM_FILE, find: maven_findVersion }],
    spellingAt: ({ path }) => (POM_FILE.test(path) ? MAVEN : undefined),
    dependents: (bump) => bump.files
        .filter((file) => POM_FILE.test(file))
        .flatMap((file) => reactorTargets(bump, file)),
};

;// CONCATENATED MODULE: ./build/src/edit/bump/ecosystems/gradle.js




const SCRIPT = /\.gradle(?:\.kts)?$/i;
// Matches a comment of either kind that starts its line.
const COMMENT = /^[ \t]*\/\/.*|^[ \t]*\/\*[^]*?\*\//gm;
// Matches `allprojects {` and `subprojects {`.
const SHARED_BLOCK = /^(?:all|sub)projects *\{/gm;
// Matches `version = "1.2.3"`, `version '1.2.3'` and `project.version = "1"`.
const ASSIGNMENT = String.raw `^[ \t]*(?:project\.)?version *[ =] *(["'][^"'\n]*["'])`;
/**
 * The top-level version, or else the version in `allprojects` or `subprojects`.
 * A `version` in any other block is a tool's or a plugin's.
 */
function findInScript({ text }) {
    const code = text.replace(COMMENT, blanked);
    const findFrom = (offset) => versionsMatching(onlyLevelAt(code, offset), ASSIGNMENT);
    const topLevel = findFrom(0);
    if (topLevel.length > 0)
        return agreeingWithFirst(text, topLevel);
    const shared = [...code.matchAll(SHARED_BLOCK)].flatMap((opening) => findFrom(opening.index + opening[0].length));
    return agreeingWithFirst(text, shared);
}
const gradle = {
    versionFiles: (store, folder) => filesNamed(store, folder, 'gradle.properties', 'build.gradle.kts', 'build.gradle'),
    editors: [{ handles: SCRIPT, find: findInScript }],
    spellingAt: ({ path }) => SCRIPT.test(path) || isNamed(path, 'gradle.properties') ? MAVEN : undefined,
};

;// CONCATENATED MODULE: ./build/src/edit/bump/ecosystems/helm.js







const CHART = 'Chart.yaml';
function readChart(store, file) {
    return readWith(store, file, (text) => (0,value_parse/* parseData */._0)(text, 'yaml').value);
}
/**
 * A parent chart's lock file has a digest that only Helm works out, so the
 * parent gets a warning and is not rewritten.
 */
function warnOfParents({ store, current, warnings }, chart) {
    const [name] = stringsAt(readChart(store, chart), 'name');
    const [, ...foldersAbove] = foldersUpFrom((0,store_paths/* parentOf */.gN)(chart));
    const parents = foldersAbove.flatMap((folder) => filesNamed(store, folder, CHART));
    for (const parent of parents) {
        const isPinned = listAt(readChart(store, parent), 'dependencies').some((dependency) => (0,value_value/* valueAt */.fK)(dependency, ['name']) === name &&
            (0,value_value/* valueAt */.fK)(dependency, ['version']) === current);
        if (isPinned) {
            warnings.push(`${(0,words/* quote */.hD)(parent)} still depends on ${(0,words/* quote */.hD)(`${name} ${current}`)}. ` +
                'Raise it there, and run `helm dependency update`.');
        }
    }
}
const helm = {
    versionFiles: (store, folder) => filesNamed(store, folder, CHART),
    spellingAt(document, occurrence) {
        // Only `version` must be semver. `appVersion` may say anything.
        const isChartVersion = isNamed(document.path, CHART) &&
            lineBefore(document, occurrence).startsWith('version');
        return isChartVersion ? SEMVER : undefined;
    },
    dependents(bump) {
        for (const file of bump.files) {
            if (isNamed(file, CHART))
                warnOfParents(bump, file);
        }
        return [];
    },
};

// EXTERNAL MODULE: ./build/src/model/value/outline.js
var value_outline = __webpack_require__(17523);
;// CONCATENATED MODULE: ./build/src/edit/bump/editors/data.js
// The editors of JSON and YAML.



// A file with one of these keys describes an API, and has `info.version`.
const API_KEYS = ['openapi', 'swagger', 'asyncapi'];
const JSON_FILE = /\.jsonc?$|(?:^|\/)(?:composer|Pipfile|deno|bun)\.lock$/i;
const YAML_FILE = /\.(?:ya?ml|cff)$|(?:^|\/)(?:pubspec|Chart)\.lock$/i;
function openData(text, format) {
    // The value is not needed, but this throws when the text does not parse.
    (0,value_parse/* parseData */._0)(text, format);
    const outline = (0,value_parse/* outlineOf */.W4)(text, format);
    function scalarAt(path) {
        const span = (0,value_outline/* partAt */.l)(outline, path)?.span;
        return span ? versionBetween(text, ...span) : [];
    }
    function findAt(path) {
        const found = versionAt(path, scalarAt);
        return format === 'json' ? requireQuotes(text, found) : found;
    }
    return { outline, findAt };
}
function editorOf(format, handles) {
    return {
        handles,
        find({ text }) {
            const { outline, findAt } = openData(text, format);
            if (API_KEYS.some((key) => outline.parts?.has(key))) {
                return findAt(['info', 'version']);
            }
            // npm's lock file repeats the version in the entry of the top package.
            const isNpmLock = outline.parts?.has('lockfileVersion');
            const repeated = isNpmLock ? findAt(['packages', '', 'version']) : [];
            return [...findAt(['version']), ...findAt([]), ...repeated];
        },
        at: ({ text }, path) => openData(text, format).findAt(path),
    };
}
/**
 * package.json, its lock files, bower.json, composer.json, OpenAPI, and any
 * other JSON with a `version`.
 */
const json = editorOf('json', JSON_FILE);
/**
 * Chart.yaml, pubspec.yaml, CITATION.cff, OpenAPI, and any other YAML with a
 * `version`.
 */
const yaml = editorOf('yaml', YAML_FILE);

;// CONCATENATED MODULE: ./build/src/edit/bump/ecosystems/npm.js
// npm, pnpm and Yarn, with their workspaces.













const npm_MANIFEST = 'package.json';
const NPM_LOCKS = ['package-lock.json', 'npm-shrinkwrap.json'];
const PNPM_LOCK = 'pnpm-lock.yaml';
const SECTIONS = [
    'dependencies',
    'devDependencies',
    'peerDependencies',
    'optionalDependencies',
];
function readData(store, file) {
    if (!exists(store, file))
        return undefined;
    const format = (0,value_parse/* formatOf */.be)(file) ?? 'json';
    return readWith(store, file, (text) => (0,value_parse/* parseData */._0)(text, format).value);
}
/** The workspace whose top is a folder. */
function workspaceAt(store, folder) {
    const top = (0,store_paths/* joinPath */.uJ)(folder, npm_MANIFEST);
    const manifest = readData(store, top);
    const pnpmConfig = readData(store, (0,store_paths/* joinPath */.uJ)(folder, 'pnpm-workspace.yaml'));
    const globs = [
        ...stringsAt(manifest, 'workspaces'),
        ...stringsAt(manifest, 'workspaces', 'packages'),
        ...stringsAt(pnpmConfig, 'packages'),
    ];
    if (globs.length === 0)
        return undefined;
    const manifestsOf = (glob) => filesAt(store, folder, `${glob}/${npm_MANIFEST}`);
    const excluded = globs
        .filter((glob) => glob.startsWith('!'))
        .flatMap((glob) => manifestsOf(glob.slice(1)));
    const members = globs
        .filter((glob) => !glob.startsWith('!'))
        .flatMap(manifestsOf);
    const manifests = new Set([top, ...members]);
    for (const file of excluded)
        manifests.delete(file);
    return { folder, manifests: [...manifests] };
}
/** The nearest workspace that a manifest belongs to. */
function npm_workspaceOf(store, file) {
    for (const folder of foldersUpFrom((0,store_paths/* parentOf */.gN)(file))) {
        const workspace = workspaceAt(store, folder);
        if (workspace?.manifests.includes(file))
            return workspace;
    }
    return undefined;
}
/** The workspaces that some manifests belong to, each once. */
function workspacesOf(store, files) {
    const workspaces = [];
    for (const file of files) {
        if (workspaces.some(({ manifests }) => manifests.includes(file)))
            continue;
        const workspace = npm_workspaceOf(store, file);
        if (workspace)
            workspaces.push(workspace);
    }
    return workspaces;
}
/** The dependencies on a bumped package whose range must follow the bump. */
function dependenciesToRewrite(bump, { manifests }) {
    const { store, files } = bump;
    const bumpedNames = manifests
        .filter((file) => files.includes(file))
        .flatMap((file) => stringsAt(readData(store, file), 'name'));
    return manifests.flatMap((file) => {
        const manifest = readData(store, file);
        const isRewritten = ({ section, name }) => stringsAt(manifest, section, name).some((written) => {
            const range = written.replace(/^workspace:/, '');
            return mustFollow(bump, { file, name, written, range });
        });
        const possible = SECTIONS.flatMap((section) => bumpedNames.map((name) => ({ file, section, name })));
        return possible.filter(isRewritten);
    });
}
/** A target for the ranges at some paths of a JSON or YAML file. */
function rangesTarget(file, paths, reason) {
    return dependentTarget(file, reason, (text) => {
        const { outline } = openData(text, (0,value_parse/* formatOf */.be)(file) ?? 'json');
        return paths.flatMap((path) => {
            const span = (0,value_outline/* partAt */.l)(outline, path)?.span;
            return span ? versionInRequirement(text, ...span) : [];
        });
    });
}
/** The lock files of npm and pnpm repeat each member's ranges. */
function lockTargets(store, { folder }, dependencies) {
    const npmPaths = [];
    const pnpmPaths = [];
    for (const { file, section, name } of dependencies) {
        const member = external_node_path_.posix.relative(`/${folder}`, `/${(0,store_paths/* parentOf */.gN)(file)}`);
        const memberName = stringsAt(readData(store, file), 'name');
        // The second path of each pair is for the older formats of the lock file.
        npmPaths.push(['packages', member, section, name], ['dependencies', ...memberName, 'requires', name]);
        pnpmPaths.push(['importers', member || '.', section, name, 'specifier'], ['importers', member || '.', 'specifiers', name]);
    }
    const reason = 'it locks a range that follows';
    const npmLocks = filesNamed(store, folder, ...NPM_LOCKS);
    const pnpmLocks = filesNamed(store, folder, PNPM_LOCK);
    return [
        ...npmLocks.map((lock) => rangesTarget(lock, npmPaths, reason)),
        ...pnpmLocks.map((lock) => rangesTarget(lock, pnpmPaths, reason)),
    ];
}
function warnOfOtherLocks({ store, warnings }, { folder }) {
    for (const lock of filesNamed(store, folder, 'yarn.lock', 'bun.lock')) {
        // Yarn 1 does not lock a workspace's own packages.
        if (!readText(store, lock).includes('@workspace:'))
            continue;
        warnings.push(`${(0,words/* quote */.hD)(lock)} still has the old ranges of the workspace. ` +
            'Run an install to bring it up to date.');
    }
}
function workspaceTargets(bump, workspace) {
    const dependencies = dependenciesToRewrite(bump, workspace);
    if (dependencies.length === 0)
        return [];
    warnOfOtherLocks(bump, workspace);
    const reason = 'it depends on a package that is bumped';
    const inManifests = dependencies.map(({ file, section, name }) => rangesTarget(file, [[section, name]], reason));
    return [...inManifests, ...lockTargets(bump.store, workspace, dependencies)];
}
/**
 * The files beside a manifest that repeat its version, and its entry in the
 * lock file of a folder above.
 */
function companionsOf(store, manifest) {
    const folder = (0,store_paths/* parentOf */.gN)(manifest);
    const reason = `it repeats the version of ${manifest}`;
    const targets = [];
    for (const file of filesNamed(store, folder, ...NPM_LOCKS, 'bower.json')) {
        targets.push({ file, reason, optional: true });
    }
    for (const { above, below: member } of (0,store_paths/* splitsOf */.pw)(folder)) {
        const pointer = (0,value_pointer/* toPointer */.r)(['packages', member, 'version']);
        for (const file of filesNamed(store, above, ...NPM_LOCKS)) {
            targets.push({ file, pointer, reason, optional: true });
        }
    }
    return targets;
}
/** Whether a file is a package.json that only lists a project's tools. */
function isTooling(store, file) {
    if (!isNamed(file, npm_MANIFEST))
        return false;
    const manifest = readData(store, file);
    return ((0,value_value/* valueAt */.fK)(manifest, ['private']) === true &&
        (0,value_value/* valueAt */.fK)(manifest, ['version']) === '0.0.0');
}
const npm = {
    versionFiles: (store, folder) => filesNamed(store, folder, npm_MANIFEST),
    spellingAt({ path }) {
        const names = [npm_MANIFEST, ...NPM_LOCKS, PNPM_LOCK];
        return names.some((name) => isNamed(path, name)) ? SEMVER : undefined;
    },
    members(store, file, current) {
        if (!isNamed(file, npm_MANIFEST))
            return [];
        const manifests = workspaceAt(store, (0,store_paths/* parentOf */.gN)(file))?.manifests ?? [];
        const lernaConfigs = filesNamed(store, (0,store_paths/* parentOf */.gN)(file), 'lerna.json');
        return [...manifests, ...lernaConfigs].filter((other) => other !== file &&
            (0,value_value/* valueAt */.fK)(readData(store, other), ['version']) === current);
    },
    dependents(bump) {
        const { store } = bump;
        const bumped = bump.files.filter((file) => isNamed(file, npm_MANIFEST));
        const workspaces = workspacesOf(store, bumped);
        return [
            ...bumped.flatMap((file) => companionsOf(store, file)),
            ...workspaces.flatMap((workspace) => workspaceTargets(bump, workspace)),
        ];
    },
};

;// CONCATENATED MODULE: ./build/src/edit/bump/ecosystems/plain-files.js
// The tools that keep the version in one file, with nothing that must follow.



const NAMES = [
    'VERSION',
    'version.txt',
    'bower.json',
    'CITATION.cff',
    'openapi.yaml',
    'openapi.yml',
    'openapi.json',
    'deno.json',
    'deno.jsonc',
    'jsr.json',
    'Project.toml',
    'gleam.toml',
    'shard.yml',
    'galaxy.yml',
    'version.sbt',
    'build.sbt',
    '*.cabal',
    'DESCRIPTION',
    'meson.build',
    'build.zig.zon',
    '*.podspec',
];
const sbt = editorMatching(/\.sbt$/, 
// `ThisBuild / version := "1.2.3"` at the start of a line.
String.raw `^(?:ThisBuild *\/ *)?version(?: in ThisBuild)? *:= *("[^"\n]*")`, 
// `version := "1.2.3"`, indented among a project's settings.
String.raw `^[ \t]+version *:= *("[^"\n]*")`);
const cabalOrR = editorMatching(/\.cabal$|(?:^|\/)DESCRIPTION$/, 
// `Version: 1.2.3`.
String.raw `^[Vv]ersion:(.*)`);
const meson = editorMatching(/(?:^|\/)meson\.build$/, 
// `project('widget', version: '1.2.3'`.
String.raw `^project\([^()]*?[\s,]version *: *('[^'\n]*')`);
const podspecOrZig = editorMatching(/\.podspec$|\.zig\.zon$/, 
// `spec.version = '1.2.3'` or `.version = "1.2.3"`.
String.raw `^[ \t]*\w*\.version\s*= *(["'][^"'\n]*["'])`);
const plainFiles = {
    versionFiles: (store, folder) => filesNamed(store, folder, ...NAMES),
    editors: [sbt, cabalOrR, meson, podspecOrZig],
    spellingAt: ({ path }) => cabalOrR.handles.test(path) ? NUMBERS_ONLY : undefined,
};

;// CONCATENATED MODULE: ./build/src/edit/bump/ecosystems/python-code.js
// The editor of Python source files.



const COMMENT_OR_DOCSTRING = /#.*|("""|''')[^]*?\1/g;
const STRING = String.raw `(["'][^"'\n]*["'])`;
const ASSIGNMENTS = [
    // `__version__ = "1.2.3"`, also with a type, or chained with another name.
    String.raw `^(?:\w+ *= *)?__version__ *(?::[^=\n]*)?= *(?:\w+ *= *)?${STRING}`,
    // `VERSION = "1.2.3"` or `version: str = "1.2.3"`.
    String.raw `^(?:VERSION|version) *(?::[^=\n]*)?= *${STRING}`,
];
const VERSION_ARGUMENT = String.raw `\bversion *= *${STRING}`;
const SETUP_CALL = /(?<!def )\bsetup\(/;
/** The code with all but the arguments of one call blanked. */
function argumentsOf(code, opening) {
    const call = opening.exec(code);
    return call ? onlyLevelAt(code, call.index + call[0].length) : '';
}
/**
 * The `version` argument of `setup()`. For `setup(**options)`, it may be in
 * `options = dict()` instead.
 */
function findInSetupCall(code) {
    const setupArguments = argumentsOf(code, SETUP_CALL);
    const direct = versionsMatching(setupArguments, VERSION_ARGUMENT);
    const unpackedName = /\*\*(\w+)/.exec(setupArguments)?.[1];
    if (direct.length > 0 || unpackedName === undefined)
        return direct;
    const dictCall = new RegExp(String.raw `\b${unpackedName} *= *dict\(`);
    return versionsMatching(argumentsOf(code, dictCall), VERSION_ARGUMENT);
}
function findInCode({ path, text }) {
    // An assignment in a comment or a docstring is only an example.
    const code = text.replace(COMMENT_OR_DOCSTRING, blanked);
    const assigned = firstOf(ASSIGNMENTS, (source) => versionsMatching(code, source));
    if (assigned.length > 0)
        return assigned;
    return isNamed(path, 'setup.py') ? findInSetupCall(code) : [];
}
const pythonCode = { handles: /\.pyi?$/i, find: findInCode };

;// CONCATENATED MODULE: ./build/src/edit/bump/ecosystems/python.js








const PYPROJECT = 'pyproject.toml';
// How PEP 440 writes each name of a prerelease.
const STAGES = new Map([
    ['a', 'a'],
    ['alpha', 'a'],
    ['b', 'b'],
    ['beta', 'b'],
    ['c', 'rc'],
    ['rc', 'rc'],
    ['pre', 'rc'],
    ['preview', 'rc'],
    ['dev', '.dev'],
]);
// Matches `1.3`, `1.3.0rc1` and `1.3.0.post1.dev2+local`.
const NORMAL_VERSION = /^\d+(?:\.\d+)*(?:(?:a|b|rc)\d+)?(?:\.post\d+)?(?:\.dev\d+)?(?:\+[a-z\d.]+)?$/;
// Matches `1.3.0-beta.2`, with the groups `1.3.0`, `beta` and `2`.
const NAMED_PRERELEASE = /^([\d.]*\d)[-.]?([a-z]+)(?:\.?(\d+))?$/i;
// Matches `"widget[cli]==1.2.3`, with the groups `widget` and `1.2.3`.
const PIN = /["']([\w.-]+) *(?:\[[^\]]*\])? *== *([\w.+!]+)/g;
// Matches a text that ends in `__version__ = "` or `version: str = "`.
const ENDS_IN_ASSIGNMENT = /version\w* *(?::[^=]*)?= *["']$/i;
// Matches `version = 1.2.3` in the `[metadata]` section of setup.cfg.
const SETUP_CFG_VERSION = String.raw `^\[metadata\]\s*\n(?:(?!\[).*\r?\n)*?version *[=:] *(.*)`;
// Matches `version = attr: widget.__version__` and `version = file: VERSION`.
const SETUP_CFG_DIRECTIVE = /^version *= *(attr|file): *(\S+)/m;
// A prerelease needs a name, because Python takes `1.3.0-0` for a post-release,
// which sorts above 1.3.0.
const PEP_440 = {
    rule: 'Python (PEP 440) names a prerelease `alpha`, `beta`, `rc` or `dev`',
    write(version) {
        if (NORMAL_VERSION.test(version))
            return version;
        const [, numbers, name = '', count = '0'] = NAMED_PRERELEASE.exec(version) ?? [];
        const stage = STAGES.get(name.toLowerCase());
        return stage === undefined ? undefined : `${numbers}${stage}${count}`;
    },
};
/** To Python, `My_Widget` and `my-widget` are the same package. */
function normalName(name) {
    return name.toLowerCase().replace(/[-_.]+/g, '-');
}
/**
 * Gives nothing for a manifest that does not parse. That error is reported
 * elsewhere, if the version is read from the manifest.
 */
function tryToml(text) {
    try {
        return openToml(text).value;
    }
    catch (error) {
        if (error instanceof errors/* ContentError */.yg)
            return undefined;
        throw error;
    }
}
/** The files that a module such as `widget.about` may be. */
function python_moduleFiles(store, folder, module) {
    const path = module.replaceAll('.', '/');
    return ['', 'src/']
        .flatMap((top) => [`${top}${path}/__init__.py`, `${top}${path}.py`])
        .flatMap((file) => filesAt(store, folder, file));
}
/** Flit reads the version from the project's top module. */
function flitModules(manifest) {
    const backends = stringsAt(manifest, 'build-system', 'build-backend');
    if (!backends.some((backend) => backend.startsWith('flit')))
        return [];
    const names = [
        ...stringsAt(manifest, 'tool', 'flit', 'module', 'name'),
        ...stringsAt(manifest, 'project', 'name'),
    ];
    return names.map((name) => name.replaceAll('-', '_'));
}
/** The files that a build backend is told to read the version from. */
function dynamicVersionFiles(store, folder) {
    const manifest = readWith(store, (0,store_paths/* joinPath */.uJ)(folder, PYPROJECT), tryToml);
    const setuptools = ['tool', 'setuptools', 'dynamic', 'version'];
    const paths = [
        ...stringsAt(manifest, 'tool', 'hatch', 'version', 'path'),
        ...stringsAt(manifest, 'tool', 'pdm', 'version', 'path'),
        ...stringsAt(manifest, ...setuptools, 'file'),
    ];
    const attributes = stringsAt(manifest, ...setuptools, 'attr');
    const setupCfg = readText(store, (0,store_paths/* joinPath */.uJ)(folder, 'setup.cfg'));
    const [, directive, argument = ''] = SETUP_CFG_DIRECTIVE.exec(setupCfg) ?? [];
    if (directive === 'file')
        paths.push(argument);
    if (directive === 'attr')
        attributes.push(argument);
    // The attribute `widget.about.__version__` is in the module `widget.about`.
    const modules = [
        ...attributes.map((attribute) => attribute.replace(/\.\w+$/, '')),
        ...flitModules(manifest),
    ];
    return [
        ...paths.flatMap((path) => filesAt(store, folder, path)),
        ...modules.flatMap((module) => python_moduleFiles(store, folder, module)),
    ];
}
/** The entries of uv.lock that have one of our names and a local source. */
function python_findInLock(text, names) {
    const lock = openToml(text);
    return listAt(lock.value, 'package').flatMap((entry, index) => {
        const isLocal = ['editable', 'virtual', 'directory'].some((kind) => (0,value_value/* valueAt */.fK)(entry, ['source', kind]) !== undefined);
        const isOurs = stringsAt(entry, 'name').some((name) => names.includes(normalName(name)));
        return isLocal && isOurs ? lock.findAt(['package', index, 'version']) : [];
    });
}
function workspaceMembers(store, file) {
    const manifest = readWith(store, file, tryToml);
    const globs = stringsAt(manifest, 'tool', 'uv', 'workspace', 'members');
    return globs.flatMap((glob) => filesAt(store, (0,store_paths/* parentOf */.gN)(file), `${glob}/${PYPROJECT}`));
}
/**
 * The manifests that may pin a project. Its own manifest may do so in an extra,
 * and so may the other manifests of its uv workspace.
 */
function manifestsAround(store, project) {
    const manifests = [];
    for (const top of filesUpFrom(store, (0,store_paths/* parentOf */.gN)(project), PYPROJECT)) {
        const workspace = [top, ...workspaceMembers(store, top)];
        if (workspace.includes(project))
            manifests.push(...workspace);
    }
    return [...new Set(manifests)];
}
/**
 * Requirements such as `"widget[cli]==1.2.3"`, which no other version of the
 * project meets.
 */
function findPins(text, names, current) {
    const found = [];
    for (const match of text.matchAll(PIN)) {
        const [pin, name = '', pinned = ''] = match;
        if (!names.includes(normalName(name)))
            continue;
        if (pinned !== PEP_440.write(current, pinned))
            continue;
        const end = match.index + pin.length;
        found.push({ start: end - pinned.length, end });
    }
    return found;
}
function dependentsOf({ store, current }, file) {
    const [project] = filesUpFrom(store, (0,store_paths/* parentOf */.gN)(file), PYPROJECT);
    const [lock] = filesUpFrom(store, (0,store_paths/* parentOf */.gN)(file), 'uv.lock');
    if (!project)
        return [];
    const holdsProjectVersion = file === project ||
        dynamicVersionFiles(store, (0,store_paths/* parentOf */.gN)(project)).includes(file);
    if (!holdsProjectVersion)
        return [];
    const { value } = readWith(store, project, openToml);
    const names = stringsAt(value, 'project', 'name').map(normalName);
    const targets = manifestsAround(store, project).map((manifest) => dependentTarget(manifest, `it pins the project of ${project}`, (text) => findPins(text, names, current)));
    if (lock) {
        const reason = `it locks the project of ${project}`;
        targets.push(dependentTarget(lock, reason, (text) => python_findInLock(text, names)));
    }
    return targets;
}
const python = {
    versionFiles: (store, folder) => [
        ...filesNamed(store, folder, PYPROJECT),
        ...dynamicVersionFiles(store, folder),
        ...filesNamed(store, folder, 'setup.cfg', 'setup.py'),
    ],
    editors: [
        pythonCode,
        editorMatching(/(?:^|\/)setup\.cfg$/i, SETUP_CFG_VERSION),
    ],
    spellingAt(document, occurrence) {
        const isManifest = [PYPROJECT, 'setup.cfg', 'uv.lock'].some((name) => isNamed(document.path, name));
        const isAssigned = pythonCode.handles.test(document.path) &&
            ENDS_IN_ASSIGNMENT.test(lineBefore(document, occurrence));
        return isManifest || isAssigned ? PEP_440 : undefined;
    },
    dependents: (bump) => bump.files.flatMap((file) => dependentsOf(bump, file)),
};

;// CONCATENATED MODULE: ./build/src/edit/bump/ecosystems/ruby.js





const CODE_FILE = /\.(?:rb|gemspec)$/i;
const LOCK_FILE = /(?:Gemfile\.lock|gems\.locked|gemfile\.lock)$/;
const LOCK_GLOBS = ['Gemfile.lock', 'gems.locked', 'gemfiles/*.lock'];
// Matches `VERSION = "1.2.3"`.
const VERSION_CONSTANT = String.raw `^[ \t]*VERSION *= *(["'][^"'\n]*["'])`;
// Matches `spec.version = "1.2.3"` outside a comment.
const SPEC_VERSION = String.raw `^[^#\n]*\w\.version\s*= *(["'][^"'\n]*["'])`;
// Matches the `.name = "widget"` of a gemspec.
const SPEC_NAME = /\.name\s*=\s*["']([\w.-]+)["']/;
// Matches a line `PATH` or `CHECKSUMS`, with the indented lines below it.
const LOCAL_SECTION = /^(?:PATH|CHECKSUMS)\r?\n(?: .*\r?\n?)*/gm;
// RubyGems would turn a hyphen into `.pre.`, and takes a version of numbers
// alone for a release.
const RUBY = {
    rule: 'RubyGems needs a name for a prerelease, such as `rc`, ' +
        'and has no build metadata',
    write(version) {
        const isUnnamedPrerelease = /^[\d.]+-\d/.test(version);
        if (isUnnamedPrerelease || version.includes('+'))
            return undefined;
        return version.replaceAll('-', '.');
    },
};
/** The names of the gems that have their gemspec in a folder. */
function gemsIn(store, folder) {
    return filesNamed(store, folder, '*.gemspec').map((file) => {
        const declared = SPEC_NAME.exec(readText(store, file))?.[1];
        return declared ?? file.replace(/^.*\/|\.gemspec$/g, '');
    });
}
/** Matches the lines `  widget (1.2.3)` and `  widget (= 1.2.3)`. */
function lockLineOf(gem) {
    return String.raw `^ +${(0,words/* escapeRegex */.$f)(gem)} \((?:= )?([^)]+)\)\r?$`;
}
/**
 * A gem is only ours if Bundler takes it from a path. The section of checksums
 * repeats its version.
 */
function ruby_findInLock(text, gems, current) {
    const sections = [...text.matchAll(LOCAL_SECTION)];
    const isInSection = ({ start }) => sections.some((section) => section.index < start && start < section.index + section[0].length);
    const spellings = [current, current.replace('-', '.pre.')];
    return gems
        .flatMap((gem) => versionsMatching(text, lockLineOf(gem)))
        .filter(isInSection)
        .filter((occurrence) => spellings.includes(textOf(text, occurrence)));
}
function ruby_lockTargets({ store, current }, file) {
    if (!CODE_FILE.test(file) && !isNamed(file, 'VERSION'))
        return [];
    const folders = foldersUpFrom((0,store_paths/* parentOf */.gN)(file));
    const gems = folders
        .map((folder) => gemsIn(store, folder))
        .find((names) => names.length > 0);
    if (!gems)
        return [];
    const locks = folders.flatMap((folder) => LOCK_GLOBS.flatMap((glob) => filesAt(store, folder, glob)));
    return locks.map((lock) => dependentTarget(lock, 'it locks the gem', (text) => ruby_findInLock(text, gems, current)));
}
const ruby = {
    versionFiles(store, folder) {
        const libFolders = gemsIn(store, folder).flatMap((gem) => [
            gem,
            gem.replaceAll('-', '/'),
            gem.replaceAll('-', '_'),
            '*',
        ]);
        return [
            ...filesNamed(store, folder, '*.gemspec'),
            ...libFolders.flatMap((name) => filesAt(store, folder, `lib/${name}/version.rb`)),
        ];
    },
    editors: [editorMatching(CODE_FILE, VERSION_CONSTANT, SPEC_VERSION)],
    spellingAt: ({ path }) => CODE_FILE.test(path) || LOCK_FILE.test(path) ? RUBY : undefined,
    dependents: (bump) => bump.files.flatMap((file) => ruby_lockTargets(bump, file)),
};

;// CONCATENATED MODULE: ./build/src/edit/bump/ecosystems/index.js
// An ecosystem says where one package manager or build tool keeps a version,
// how it spells a prerelease, and which other files must follow a bump.
//
// ecosystem.ts has the interface, and elixir.ts is a small example. To add an
// ecosystem, write such a file and add it to the list below.














/** A project's version is looked for in this order. */
const ECOSYSTEMS = [
    npm,
    composer,
    cargo,
    python,
    maven,
    helm,
    dart,
    dotnet,
    gradle,
    ruby,
    elixir,
    plainFiles,
    cmake,
    appStores,
];

// EXTERNAL MODULE: ./build/src/model/text/line-ends.js
var line_ends = __webpack_require__(99048);
;// CONCATENATED MODULE: ./build/src/edit/bump/changelog-dates.js
// Finds the date in a changelog's heading, and writes another in its form.
const MONTHS = [
    'January',
    'February',
    'March',
    'April',
    'May',
    'June',
    'July',
    'August',
    'September',
    'October',
    'November',
    'December',
];
const shortName = (month) => month.slice(0, 3);
const shortOrLong = (month) => `${shortName(month)}(?:${month.slice(3)})?`;
// Matches `Jan` and `January`.
const MONTH = `(?:${MONTHS.map(shortOrLong).join('|')})`;
// Matches `2024-01-31`, also with dots or slashes.
const YEAR_FIRST = String.raw `\d{4}([-/.])\d\d\1\d\d`;
// Matches `31 Jan 2024`.
const DAY_FIRST = String.raw `\d\d? ${MONTH},? \d{4}`;
// Matches `January 31st, 2024`.
const MONTH_FIRST = String.raw `${MONTH} \d\d?(?:st|nd|rd|th)?,? \d{4}`;
// Matches the `31` or `31st` of a date.
const DAY = /\b\d\d?(?:st|nd|rd|th)?\b/;
const DATE = new RegExp(`${YEAR_FIRST}|${DAY_FIRST}|${MONTH_FIRST}`);
/** Writes a YYYY-MM-DD date in the form of `example`. */
function dateLike(example, date) {
    const [year = '', month = '', day = ''] = date.split('-');
    if (/^\d{4}/.test(example)) {
        const separator = example.charAt(4);
        return [year, month, day].join(separator);
    }
    const monthName = MONTHS[Number(month) - 1] ?? '';
    const hasLongName = MONTHS.some((name) => example.includes(name));
    return example
        .replace(/\d{4}$/, year)
        .replace(DAY, String(Number(day)))
        .replace(new RegExp(MONTH), hasLongName ? monthName : shortName(monthName));
}

;// CONCATENATED MODULE: ./build/src/edit/bump/changelog-headings.js
// Finds the headings of a changelog, and writes a new heading in their style.

// Matches `1.2`, `1.2.3-rc.1`, `1.2.3rc1` and `1.2.3+build`.
const VERSION = /(?<![\d.])\d+\.\d+(?:\.\d+)*(?:-[a-z\d]\w*(?:\.\w+)*|\.?(?:a|b|rc|dev|post)\d+)?(?:\+[\w.]+)?/i;
// Matches `===`, `-----` and the like.
const UNDERLINE = /^([-=~^*#+])\1{2,}\s*$/;
// Matches a line that starts like `1.2`, `v1.2` or `Version 1.2`.
const STARTS_WITH_VERSION = /^(?:version )?v?\d/i;
// Matches the ` - Codename` of `## 1.2.3 - Codename`.
const TRAILING_REMARK = / [-–—:] .*/;
// Matches what closes the brackets or the emphasis around a date, as `)**`.
const CLOSING_MARKS = /^[)\]*_]*/;
function headingsIn(lines) {
    const headings = [];
    let isInCode = false;
    for (const [index, line] of lines.entries()) {
        if (line.startsWith('```'))
            isInCode = !isInCode;
        if (isInCode)
            continue;
        const isMarkdown = /^#{1,4} /.test(line);
        const isUnderlined = /^[^\s*-]/.test(line) && UNDERLINE.test(lines[index + 1] ?? '');
        // A changelog in plain text starts a section with the version and its date.
        const isPlain = STARTS_WITH_VERSION.test(line) && DATE.test(line);
        if (!isMarkdown && !isUnderlined && !isPlain)
            continue;
        const version = VERSION.exec(line.replace(DATE, ''))?.[0];
        if (version !== undefined || /unreleased/i.test(line)) {
            headings.push({ index, lineCount: isUnderlined ? 2 : 1, version });
        }
    }
    return headings;
}
/** The index of the first line after a heading. */
function bodyStart({ index, lineCount }) {
    return index + lineCount;
}
/** The lines of a heading with a text, underlined if `example` is. */
function headingLines(text, lines, example) {
    if (example.lineCount === 1)
        return [text];
    const exampleText = lines[example.index] ?? '';
    const underline = lines[example.index + 1] ?? '';
    if (text === exampleText)
        return [text, underline];
    const wasFitted = underline.length === exampleText.length;
    const isTooShort = underline.length < text.length;
    if (!wasFitted && !isTooShort)
        return [text, underline];
    return [text, underline.charAt(0).repeat(text.length)];
}
/**
 * Rewrites a line about the previous version for the new version. In a link
 * that compares two versions, both move on: `/compare/v1.0...v1.1` becomes
 * `/compare/v1.1...v1.2`.
 */
function lineForNextVersion(line, previous, version) {
    const comparison = line.indexOf('/compare/');
    return line.replace(new RegExp(VERSION, 'gi'), (found, offset) => {
        if (found === previous)
            return version;
        const isCompared = comparison >= 0 && offset > comparison;
        return isCompared ? previous : found;
    });
}
/** The text of a heading for a section, in the style of another heading. */
function textLike(line, example, { version, date }) {
    const withNewVersion = (text) => example.version === undefined
        ? text.replace(/unreleased/i, version)
        : lineForNextVersion(text, example.version, version);
    const oldDate = DATE.exec(line);
    if (!oldDate) {
        const text = withNewVersion(line.replace(TRAILING_REMARK, ''));
        return line.startsWith('#') ? `${text} - ${date}` : text;
    }
    // What follows the date, such as a release's name or "[YANKED]", belongs to
    // that release alone.
    const beforeDate = line.slice(0, oldDate.index);
    const afterDate = line.slice(oldDate.index + oldDate[0].length);
    const closing = CLOSING_MARKS.exec(afterDate)?.[0] ?? '';
    return withNewVersion(beforeDate) + dateLike(oldDate[0], date) + closing;
}
/** The lines of a new heading, in the style of `example` if that is given. */
function headingLike(lines, example, section) {
    if (example) {
        const text = textLike(lines[example.index] ?? '', example, section);
        return headingLines(text, lines, example);
    }
    const text = `${section.version} - ${section.date}`;
    return section.isRst ? [text, '-'.repeat(text.length)] : [`## ${text}`];
}

;// CONCATENATED MODULE: ./build/src/edit/bump/changelog-links.js
// The link definitions at the end of a changelog, as Keep a Changelog has them:
//
//     [Unreleased]: https://example.com/compare/v1.1.0...HEAD
//     [1.1.0]: https://example.com/compare/v1.0.0...v1.1.0

const LINK = /^\[([^\]]+)\]: /;
// Matches the first line above. The groups are the label, the address up to
// `/compare/`, and the tag `v1.1.0`.
const COMPARISON_WITH_BRANCH = /^\[([^\]]+)\]: (.*\/compare\/)(.*?)\.\.\.?[\w-]+$/;
function isLink(line) {
    return LINK.test(line);
}
/** The label of a line that defines a link, in lower case. */
function labelOf(line) {
    return LINK.exec(line)?.[1]?.toLowerCase();
}
function indexOfLink(lines, label) {
    return lines.findIndex((line) => labelOf(line)?.replace(/^v(?=\d)/, '') === label);
}
/** Adds the link of a new version, if the changelog has such links. */
function withLinks(lines, previous, version) {
    if (previous === undefined)
        return lines;
    const unreleasedIndex = indexOfLink(lines, 'unreleased');
    const previousIndex = indexOfLink(lines, previous);
    const unreleasedLink = lines[unreleasedIndex] ?? '';
    const previousLink = lines[previousIndex];
    const [, label, address, tag] = COMPARISON_WITH_BRANCH.exec(unreleasedLink) ?? [];
    if (tag?.includes(previous)) {
        const newTag = tag.replace(previous, version);
        const newLabel = previousLink?.startsWith('[v') ? `v${version}` : version;
        const rest = unreleasedLink.slice(`[${label}]: ${address}${tag}`.length);
        return lines.toSpliced(unreleasedIndex, 1, `[${label}]: ${address}${newTag}${rest}`, `[${newLabel}]: ${address}${tag}...${newTag}`);
    }
    if (previousLink === undefined)
        return lines;
    const newLink = lineForNextVersion(previousLink, previous, version);
    return lines.toSpliced(previousIndex, 0, newLink);
}

;// CONCATENATED MODULE: ./build/src/edit/bump/changelog.js
// Adds a version's section to a changelog, in the changelog's own style. What
// is written already is never lost.




const NO_NOTES = '- No changes are listed.';
const BULLET = /^[-*+] +(?=\S)/;
// Matches a line with text that is neither a heading nor a comment.
const ENTRY = /^(?!#|<!--)\s*\S/;
// Matches what a heading says while the date of its release is open.
const OPEN_DATE = /\b(?:unreleased|TBD|TBA)\b/i;
// Matches `code` between single backticks.
const MARKDOWN_CODE = /(?<!`)`([^`]+)`(?!`)/g;
function hasText(line) {
    return line.trim() !== '';
}
/** The kind of bullet that the changelog uses first. */
function bulletOf(lines) {
    for (const line of lines) {
        const bullet = BULLET.exec(line);
        if (bullet)
            return bullet[0];
    }
    return '- ';
}
/**
 * In reStructuredText, code takes two backticks. An item that is quoted as a
 * whole, as a commit's subject is, needs none.
 */
function itemAsRst(item) {
    return item.replace(/^- `([^`]*)`$/, '- $1').replace(MARKDOWN_CODE, '``$1``');
}
function itemsOf({ notes, isRst }, lines) {
    const bullet = bulletOf(lines);
    return (notes || NO_NOTES)
        .split('\n')
        .filter((item) => item !== '')
        .map((item) => (isRst ? itemAsRst(item) : item))
        .map((item) => item.replace(/^- /, bullet));
}
/** The number of `#` of a Markdown heading. */
function depthOf(line) {
    return /^#+(?= )/.exec(line)?.[0].length;
}
/**
 * A section ends at the next version, at the links, or at a heading that is no
 * deeper than the section's heading.
 */
function endOfSection({ lines, headings }, heading) {
    const sectionDepth = depthOf(lines[heading.index] ?? '') ?? 0;
    for (let index = bodyStart(heading); index < lines.length; index++) {
        const line = lines[index];
        const depth = depthOf(line);
        const startsVersion = headings.some((other) => other.index === index);
        if (startsVersion || isLink(line))
            return index;
        if (depth !== undefined && depth <= sectionDepth)
            return index;
    }
    return lines.length;
}
function withHeadingText(lines, heading, text) {
    const replacement = headingLines(text, lines, heading);
    return lines.toSpliced(heading.index, heading.lineCount, ...replacement);
}
/**
 * A section that was written ahead of its release only gets its date. The word
 * "Unreleased" may stand in the heading, or be the first line below it.
 */
function withReleaseDate(lines, heading, date) {
    const edited = [...lines];
    const first = lines.findIndex((line, index) => index >= bodyStart(heading) && hasText(line));
    if (/^unreleased\.?$/i.test(lines[first] ?? '')) {
        edited[first] = `Released ${date}`;
    }
    const dated = (lines[heading.index] ?? '').replace(OPEN_DATE, date);
    return withHeadingText(edited, heading, dated);
}
/** Renames the section of a superseded version, and adds the new notes. */
function withRenamedSection(changelog, heading, section) {
    const { lines } = changelog;
    const oldVersion = heading.version ?? '';
    const rename = (line) => line.replaceAll(oldVersion, section.version);
    const labels = [oldVersion, `v${oldVersion}`, 'unreleased'];
    const edited = lines.map((line) => labels.includes(labelOf(line) ?? '') ? rename(line) : line);
    const written = lines.slice(heading.index, endOfSection(changelog, heading));
    const endOfText = heading.index + written.findLastIndex(hasText) + 1;
    const items = section.notes === '' ? [] : itemsOf(section, lines);
    const newItems = items.filter((item) => !written.includes(item));
    edited.splice(endOfText, 0, ...newItems);
    return withHeadingText(edited, heading, rename(lines[heading.index] ?? ''));
}
/**
 * The heading of the version before a new version. It need not be the first
 * heading, because a section may be written far ahead for a coming major.
 */
function previousHeading(headings, newVersion) {
    const releaseOf = (version) => version.replace(/-.*/, '');
    return headings.find(({ version }) => version !== undefined &&
        !isAbove(releaseOf(version), releaseOf(newVersion)));
}
function hasEntries(changelog, heading) {
    return changelog.lines
        .slice(bodyStart(heading), endOfSection(changelog, heading))
        .some((line) => ENTRY.test(line));
}
/** A blank line follows a Markdown heading, and any other that had one. */
function wantsBlankLine(lines, example) {
    const isMarkdown = (lines[example.index] ?? '').startsWith('#');
    return isMarkdown || lines[bodyStart(example)]?.trim() === '';
}
function withNewSection(changelog, section) {
    const { lines, headings } = changelog;
    const previous = previousHeading(headings, section.version);
    const unreleased = headings.find(({ version, index }) => version === undefined && (!previous || index < previous.index));
    const heading = headingLike(lines, previous ?? unreleased, section);
    // The entries under "Unreleased" become the version's, in place of our notes.
    if (unreleased && hasEntries(changelog, unreleased)) {
        const edited = lines.toSpliced(bodyStart(unreleased), 0, '', ...heading);
        return withLinks(edited, previous?.version, section.version);
    }
    const items = itemsOf(section, lines);
    if (previous) {
        const gap = wantsBlankLine(lines, previous) ? [''] : [];
        const newLines = [...heading, ...gap, ...items, ''];
        const edited = lines.toSpliced(previous.index, 0, ...newLines);
        return withLinks(edited, previous.version, section.version);
    }
    // The first section goes after all the text, but before the links.
    const end = lines.findLastIndex((line) => hasText(line) && !isLink(line)) + 1;
    const newLines = ['', ...heading, '', ...items];
    if (end === lines.length)
        newLines.push('');
    return lines.toSpliced(end, 0, ...newLines);
}
function linesWithSection(lines, section) {
    const headings = headingsIn(lines);
    const existing = headings.find(({ version }) => version === section.version);
    if (existing)
        return withReleaseDate(lines, existing, section.date);
    const superseded = headings.find(({ version }) => version !== undefined && version === section.supersedes);
    return superseded
        ? withRenamedSection({ lines, headings }, superseded, section)
        : withNewSection({ lines, headings }, section);
}
function withSection(text, section) {
    const title = section.isRst ? 'Changelog\n=========\n' : '# Changelog\n';
    const lines = (hasText(text) ? text : title).split(/\r?\n/);
    return (0,line_ends/* withLineEnds */.j)(linesWithSection(lines, section).join('\n'), text);
}

;// CONCATENATED MODULE: ./build/src/edit/bump/editors/free-text.js
// Finds versions in text of any format, by a pattern like `my-api@{version}`.




// Two to four numbers: `1.2`, `1.2.3` or `1.2.3.4`.
const NUMBERS = String.raw `\d{1,16}(?:\.\d{1,16}){1,3}(?!\.?\d)`;
// Any suffix at all: `alpine` or `feature-x.7`.
const WORDS = String.raw `[\dA-Za-z]+(?:[.-][\dA-Za-z]+){0,20}`;
const STAGE = 'alpha|beta|rc|pre|preview|dev|next|canary|nightly|SNAPSHOT|RC|Alpha|Beta';
// `rc1`, `.dev0` or `a1.post2`.
const PYTHON_PRERELEASE = String.raw `(?:\.?(?:dev|post|rc|a|b)\d+){1,3}`;
// `-rc1`, `-SNAPSHOT`, `-anything.1` or `-0`.
const SEMVER_PRERELEASE = String.raw `-(?:(?:${STAGE})\d*(?:\.\d+)*|[a-z]+(?:\.\d+)+|0)`;
// These suffixes belong to a version, while `-alpine` and `-17-jre` do not.
const PRERELEASE = String.raw `(?:${PYTHON_PRERELEASE}|${SEMVER_PRERELEASE})(?![\dA-Za-z])`;
// What may stand before a pattern that starts with a word, from the strictest
// rule to none. For `api@{version}`, only the last two take `@other/api@1.2.3`,
// and only the last takes `my-api@1.2.3`.
const WHOLE_NAME = String.raw `(?<![\w./@])(?<!\w-)`;
const WHOLE_WORD = String.raw `(?<!\w)(?<!\w-)`;
const ANYWHERE = '';
/**
 * In free text a version has no clear end. So the current version is tried
 * first, and then any version with a known kind of prerelease. Other suffixes
 * count only when the pattern has text after the version to end them.
 */
function versionRegex({ current }, hasTextAfter) {
    const alternatives = [];
    if (current !== undefined) {
        const notLonger = String.raw `(?!\.?\d|${PRERELEASE})`;
        alternatives.push((0,words/* escapeRegex */.$f)(current) + notLonger);
    }
    alternatives.push(`${NUMBERS}(?:${PRERELEASE})?`);
    if (hasTextAfter) {
        alternatives.push(String.raw `${NUMBERS}(?:-${WORDS})?(?:\+${WORDS})?`);
    }
    return `[vV]?(${alternatives.join('|')})`;
}
/** All of a pattern but `{version}` stands for itself. */
function regexOf(document, pattern, boundary) {
    const literals = pattern
        .split('{version}')
        .map((literal) => (0,words/* escapeRegex */.$f)(literal).replaceAll('\n', '\\r?\\n'));
    const version = versionRegex(document, literals.at(-1) !== '');
    let start = '';
    if (/^\w/.test(pattern))
        start = boundary;
    else if (literals[0] === '')
        start = '(?<![\\d.])';
    const end = /\w$/.test(pattern) && boundary !== ANYWHERE ? '(?!\\w)' : '';
    return new RegExp(start + literals.join(version) + end, 'dg');
}
/** For each match of a pattern, what stands in place of its `{version}`s. */
function matchesOf(document, pattern, boundary) {
    const regex = regexOf(document, pattern, boundary);
    return [...document.text.matchAll(regex)].map(({ indices }) => {
        const groups = indices?.slice(1) ?? [];
        return groups
            .filter((group) => group !== undefined)
            .map(([start, end]) => ({ start, end }));
    });
}
/** Every version in a text. */
function anyVersions(document) {
    return matchesOf(document, '{version}', ANYWHERE).flat();
}
/**
 * When no place has the current version, we can only tell which version is ours
 * if all the places agree.
 */
function requireOneVersion(text, occurrences, remedy) {
    const versions = new Set(occurrences.map((occurrence) => textOf(text, occurrence)));
    if (versions.size <= 1)
        return occurrences;
    const listed = (0,words/* listOf */.c3)([...versions].map(words/* quote */.hD), 4);
    throw new errors/* ContentError */.yg(`It is unclear which of ${listed} is this project's version. ${remedy}`, (0,lines/* lineAt */.mh)(text, occurrences[0]?.start ?? 0));
}
/**
 * The versions of other things may match a pattern too. Ours is the current
 * version, or else the only version that matches.
 */
function findPattern(document, pattern) {
    const { text, current } = document;
    const asName = matchesOf(document, pattern, WHOLE_NAME);
    const asWord = matchesOf(document, pattern, WHOLE_WORD);
    const anywhere = matchesOf(document, pattern, ANYWHERE);
    const holdsCurrent = (match) => match.some((occurrence) => textOf(text, occurrence) === current);
    const looseMatches = asWord.length > 0 ? asWord : anywhere;
    const ours = looseMatches.filter(holdsCurrent);
    if (ours.length > 0)
        return ours.flat();
    const strictMatches = asName.length > 0 ? asName : asWord;
    return requireOneVersion(text, strictMatches.flat(), 'Make the pattern longer, or set ours to the current version.');
}

;// CONCATENATED MODULE: ./build/src/edit/bump/editors/lines.js
// The editors of `.properties` files, and of files that are only a version.

const VERSION_KEYS = [
    'version',
    'VERSION_NAME',
    'VERSION',
    'versionName',
    'projectVersion',
];
/**
 * Matches `key=1.2.3`, `key: 1.2.3` and `key 1.2.3`. A line after a backslash
 * does not count, because it continues the value of another key.
 */
function assignmentOf(key) {
    return String.raw `^(?<!\\\r?\n)[ \t]*${key}[ \t]*[=: \t](.*)`;
}
const properties = {
    handles: /\.properties$/i,
    find: ({ text }) => firstOf(VERSION_KEYS, (key) => versionsMatching(text, assignmentOf(key))),
};
/** Takes any file for one like VERSION, which holds nothing else. */
const plain = {
    handles: /^/,
    find: ({ text }) => versionBetween(text, 0, text.length),
};

;// CONCATENATED MODULE: ./build/src/edit/bump/editors/markers.js
// Finds the versions on the lines that a `semverist:version` comment marks.




const MARKER = /semverist:version(-start|-end)?(?![\w-])/;
const THREE_NUMBERS = /^\d+\.\d+\.\d+(?!\.?\d)/;
/**
 * A marked line is a block of its own. The lines between `-start` and `-end`
 * are one block.
 */
function markedBlocks(text) {
    const blocks = [];
    let open;
    for (const match of text.matchAll(/.+/g)) {
        const line = { text: match[0], start: match.index };
        const marker = MARKER.exec(line.text);
        if (!marker) {
            open?.lines.push(line);
        }
        else if (marker[1] === '-start') {
            open = { lines: [], start: line.start };
            blocks.push(open.lines);
        }
        else if (marker[1] === '-end') {
            open = undefined;
        }
        else {
            blocks.push([line]);
        }
    }
    if (open) {
        throw new errors/* ContentError */.yg('`semverist:version-start` has no `semverist:version-end`. Add one.', (0,lines/* lineAt */.mh)(text, open.start));
    }
    return blocks;
}
function findInBlock(document, lines) {
    const { text, current } = document;
    const found = lines.flatMap((line) => anyVersions({ ...document, text: line.text }).map(({ start, end }) => ({
        start: line.start + start,
        end: line.start + end,
    })));
    const ours = found.filter((occurrence) => textOf(text, occurrence) === current);
    if (ours.length > 0)
        return ours;
    return requireOneVersion(text, found.filter((occurrence) => THREE_NUMBERS.test(textOf(text, occurrence))), 'Mark only its line, or set it to the current version.');
}
function findMarked(document) {
    if (!MARKER.test(document.text))
        return [];
    return markedBlocks(document.text).flatMap((lines) => findInBlock(document, lines));
}

;// CONCATENATED MODULE: ./build/src/edit/bump/find-version.js
// Finds a target's version in its file, with the editor of the file's format.











// The first editor that handles a file wins, and `plain` handles every file.
const EDITORS = [
    ...ECOSYSTEMS.flatMap(({ editors = [] }) => editors),
    json,
    yaml,
    toml,
    properties,
    plain,
];
/**
 * If a file has marker comments, they say where the version is. The format's
 * usual place may then belong to something else, so it only counts when it has
 * the current version.
 */
function findByMarkersOrFormat(document, editor) {
    const marked = findMarked(document);
    if (marked.length === 0)
        return editor.find(document);
    const isCurrent = (occurrence) => textOf(document.text, occurrence) === document.current;
    try {
        return [...marked, ...editor.find(document).filter(isCurrent)];
    }
    catch (error) {
        // A template with markers need not parse.
        if (error instanceof errors/* ContentError */.yg)
            return marked;
        throw error;
    }
}
function search(document, { pointer, pattern, find, place }) {
    if (find)
        return find(document);
    if (pattern !== undefined) {
        return (0,patterns/* withinTime */.dn)({ text: pattern, place }, () => findPattern(document, pattern));
    }
    const editor = EDITORS.find(({ handles }) => handles.test(document.path));
    if (pointer === undefined)
        return findByMarkersOrFormat(document, editor);
    if (editor.at)
        return editor.at(document, (0,value_pointer/* fromPointer */.k)(pointer));
    throw new errors/* ContentError */.yg('A pointer only leads into JSON, YAML or TOML. ' +
        'Use a `pattern` or a marker comment.');
}
function notFoundMessage({ pointer, pattern, file }) {
    if (pointer !== undefined) {
        return `There is no version at ${(0,words/* quote */.hD)(pointer)}. Correct the pointer.`;
    }
    if (pattern !== undefined) {
        const quoted = (0,words/* quote */.hD)(pattern);
        return `Nothing matches the pattern ${quoted}. Correct the pattern.`;
    }
    const remedy = /cargo\.toml$/i.test(file)
        ? "If it inherits one, name the workspace's Cargo.toml."
        : 'Add one, or say where it is with `#/pointer`, a `pattern` ' +
            'or a `semverist:version` comment.';
    return `The file holds no version. ${remedy}`;
}
/** Throws when it finds nothing, unless the target is optional. */
function findVersions(document, target) {
    const occurrences = search(document, target);
    if (occurrences.length === 0 && !target.optional) {
        throw new errors/* ContentError */.yg(notFoundMessage(target));
    }
    return occurrences;
}
/** How a version must be written at a place, if any ecosystem has a rule. */
function spellingAt(document, occurrence) {
    for (const ecosystem of ECOSYSTEMS) {
        const spelling = ecosystem.spellingAt?.(document, occurrence);
        if (spelling)
            return spelling;
    }
    return undefined;
}

;// CONCATENATED MODULE: ./build/src/edit/bump/file-edits.js
// Works out the new bytes of one file of a bump.









function spellFor(document, occurrence, { current, version }) {
    const written = textOf(document.text, occurrence);
    // A build number such as `+45` stays out of the files that do not have it.
    const omitsBuild = current.includes('+') && !written.includes('+');
    const wanted = omitsBuild ? version.replace(/\+.*/, '') : version;
    if (occurrence.part !== undefined)
        return wanted;
    const spelling = spellingAt(document, occurrence);
    if (!spelling)
        return wanted;
    const spelled = spelling.write(wanted, written);
    if (spelled !== undefined)
        return spelled;
    throw new errors/* ContentError */.yg(`${(0,words/* quote */.hD)(wanted)} cannot be written here, because ${spelling.rule}. ` +
        'Choose another version or `preid`.', (0,lines/* lineAt */.mh)(document.text, occurrence.start));
}
/**
 * A place may say neither the current nor the new version. It is then bumped
 * with a notice, unless that would lower it.
 */
function checkOtherVersions(file, text, occurrences, { current, version, notices }) {
    const others = [...new Set(versionsIn(text, occurrences))].filter((other) => !isSameVersion(other, current) && !isSameVersion(other, version));
    if (others.length === 0)
        return;
    const higher = others.find((other) => isAbove(other, version));
    if (higher !== undefined) {
        // No single occurrence has a version that is written in parts.
        const blamed = occurrences.find((occurrence) => textOf(text, occurrence) === higher) ??
            occurrences[0];
        throw new errors/* ContentError */.yg(`${(0,words/* quote */.hD)(higher)} would be lowered to ${(0,words/* quote */.hD)(version)}. ` +
            "If it is another thing's version, name the right place " +
            'with `#/pointer` or a `pattern`.', (0,lines/* lineAt */.mh)(text, blamed?.start ?? 0));
    }
    const listed = (0,words/* listOf */.c3)(others.map(words/* quote */.hD), 3);
    notices.push(`${(0,words/* quote */.hD)(file)} had ${listed}, not ${(0,words/* quote */.hD)(current)}, ` +
        'and is brought into line.');
}
/**
 * Writes the new version at all the targets that lie in one file. They may name
 * that file through links. Gives nothing when the file stays as it is.
 */
function versionEdit(file, targets, bump) {
    const { store, current } = bump;
    return (0,read_file/* blamingFile */.N_)(file, () => {
        const { text, encode } = openText((0,read_file/* readFile */.TA)(store, file));
        const occurrences = targets.flatMap((target) => findVersions({ path: target.file, text, current }, target));
        const statements = occurrences.filter(({ isReference }) => !isReference);
        checkOtherVersions(file, text, statements, bump);
        const document = { path: targets[0]?.file ?? file, text, current };
        const edited = withVersion(text, occurrences, (occurrence) => spellFor(document, occurrence, bump));
        return edited === text ? undefined : { file, bytes: encode(edited) };
    });
}
function asAscii(notes) {
    return notes
        .replaceAll('→', '->')
        .replaceAll('–', '-')
        .replace(/[^\n -~]/g, '?');
}
/** Gives nothing when the changelog has the section already. */
function changelogEdit(store, file, section) {
    return (0,read_file/* blamingFile */.N_)(file, () => {
        const { text, encode } = openText((0,read_file/* readFile */.TA)(store, file) ?? Buffer.alloc(0));
        // A legacy code page has one byte for each character, and may lack our
        // arrows and the letters of a name.
        const isUnicode = encode('→').length > 1;
        const edited = withSection(text, {
            ...section,
            notes: isUnicode ? section.notes : asAscii(section.notes),
            isRst: /\.rst$/i.test(file),
        });
        return edited === text ? undefined : { file, bytes: encode(edited) };
    });
}

// EXTERNAL MODULE: ./build/src/review/project.js + 16 modules
var project = __webpack_require__(22708);
;// CONCATENATED MODULE: ./build/src/edit/bump/files.js
// Decides which file the version is read from, and which files a bump writes.












/** The version that a target holds, or nothing when its file is missing. */
function readStated(store, target) {
    const { file } = target;
    return (0,read_file/* blamingFile */.N_)(file, () => {
        const bytes = (0,read_file/* readFile */.TA)(store, file);
        if (!bytes)
            return undefined;
        const { text } = openText(bytes);
        const document = { path: file, text };
        const occurrences = findVersions(document, target);
        const [version] = versionsIn(text, occurrences);
        const [first] = occurrences;
        if (version === undefined || !first)
            return undefined;
        return {
            version,
            file,
            line: (0,lines/* lineAt */.mh)(text, first.start),
            spelling: spellingAt(document, first),
        };
    });
}
function requireStated(store, target) {
    const stated = readStated(store, target);
    if (stated)
        return stated;
    throw new errors/* UsageError */.eb(`${(0,words/* quote */.hD)(target.file)} does not exist, ` +
        'so there is no version to start from. Correct `from`.', target.place);
}
/**
 * The version that a target holds, or nothing when its file is missing or
 * broken. In an earlier commit, for example, that only means that there was no
 * version yet.
 */
function tryReadVersion(store, target) {
    try {
        return readStated(store, target)?.version;
    }
    catch (error) {
        if (error instanceof errors/* UsageError */.eb && error.place)
            return undefined;
        throw error;
    }
}
/** The files that may hold a project's version, the likeliest first. */
function versionFilesIn(store, folder) {
    const possible = ECOSYSTEMS.flatMap((ecosystem) => ecosystem.versionFiles?.(store, folder) ?? []);
    const files = [...new Set(possible)].filter((file) => exists(store, file));
    const tooling = files.filter((file) => tryReadVersion(store, { file }) !== undefined && isTooling(store, file));
    return [...files.filter((file) => !tooling.includes(file)), ...tooling];
}
function statesVersion(store, file) {
    return readStated(store, { file, optional: true }) !== undefined;
}
/** A monorepo's project need not have a version. */
function hasVersion(store, config, options, { files = [] }) {
    if (config.bump?.from ?? config.bump?.files)
        return true;
    const named = files.flatMap((file) => expand(store, targetOf(file, options.directory)));
    if (named.length > 0)
        return true;
    const candidates = versionFilesIn(store, (0,project/* homeOf */.lt)(config, options));
    return candidates.some((file) => statesVersion(store, file));
}
/** The `from` of a flag or an input, or else that of the configuration. */
function explicitFrom(config, options, choices) {
    if (choices.from !== undefined) {
        return targetOf(choices.from, options.directory);
    }
    const configured = config.bump?.from;
    if (!configured)
        return undefined;
    const place = config.placeOf(['bump', 'from']);
    return targetOf(configured, (0,project/* homeOf */.lt)(config, options), place);
}
/** Of the files that flags or inputs name, package.json wins over the first. */
function fromAmongNamed(named, directory) {
    const manifest = (0,store_paths/* joinPath */.uJ)(directory, 'package.json');
    return named.find(({ file }) => file === manifest) ?? named[0];
}
/** `listed` are the targets of the bump that exist. */
function detectFrom(store, folder, listed) {
    const candidates = versionFilesIn(store, folder);
    const stating = candidates.find((file) => statesVersion(store, file));
    if (stating !== undefined)
        return { file: stating };
    if (listed[0])
        return listed[0];
    // Reading this file gives an error that says how to add a version to it.
    if (candidates[0] !== undefined)
        return { file: candidates[0] };
    throw new errors/* UsageError */.eb('No file here holds a version. Add a package.json or a VERSION file, ' +
        'or name one as `from` under `bump`.');
}
function changelogOf(store, config, folder) {
    const configured = config.bump?.changelog;
    if (configured === undefined)
        return undefined;
    const file = (0,store_paths/* pathFrom */.Iw)(folder, configured);
    return file && (0,read_file/* blamingFile */.N_)(file, () => (0,links/* resolveInside */.L)(store, file));
}
/**
 * Flags and inputs win over the configuration. When they name files, only those
 * files are written.
 */
function chooseFiles(store, config, options, choices) {
    const folder = (0,project/* homeOf */.lt)(config, options);
    const named = (choices.files ?? []).map((file) => targetOf(file, options.directory));
    const configured = (config.bump?.files ?? []).map((file, index) => targetOf(file, folder, config.placeOf(['bump', 'files', index])));
    const hasNamed = named.length > 0;
    const existing = (hasNamed ? named : configured).flatMap((target) => expand(store, target));
    let from = explicitFrom(config, options, choices);
    if (from) {
        // A glob stands for its first match.
        from = expand(store, from)[0] ?? from;
    }
    else if (hasNamed) {
        from = fromAmongNamed(existing, options.directory);
    }
    from ??= detectFrom(store, folder, existing);
    return {
        from,
        targets: hasNamed ? named : [from, ...configured],
        changelog: changelogOf(store, config, folder),
        otherVersionFiles: versionFilesIn(store, folder).filter((file) => file !== from.file),
        movesMembers: !hasNamed && config.projects === undefined,
        learns: choices.learn ?? (config.bump?.learn === true && !hasNamed),
    };
}

// EXTERNAL MODULE: ./build/src/model/text/align.js + 1 modules
var align = __webpack_require__(74657);
;// CONCATENATED MODULE: ./build/src/edit/bump/release-diff.js
// Compares a file before and after a release, to find the places in it that
// followed the version. learn.ts then finds those places in today's text.





function versionsOnLine(line, current) {
    return anyVersions({ path: '', text: line, current });
}
/** Makes lines equal that differ only in their versions. */
function maskVersions(line) {
    return withVersion(line, versionsOnLine(line), () => '\0');
}
function hasFollowed(oldText, newText, { earlier, version }) {
    if (!isSameVersion(newText, version))
        return false;
    if (isSameVersion(oldText, earlier))
        return true;
    // During a prerelease, a README still names the last stable version.
    return namesPrerelease(earlier) && isAbove(newText, oldText);
}
function followedPlaces(oldLine, newLine, index, release) {
    const { earlier, version } = release;
    const oldVersions = versionsOnLine(oldLine, earlier);
    const newVersions = versionsOnLine(newLine, version);
    if (oldVersions.length !== newVersions.length)
        return [];
    const places = [];
    for (const [nth, occurrence] of newVersions.entries()) {
        const oldText = textOf(oldLine, oldVersions[nth]);
        const newText = textOf(newLine, occurrence);
        const isShort = oldText === majorAndMinor(earlier) &&
            newText === majorAndMinor(version) &&
            oldText !== newText;
        if (isShort || hasFollowed(oldText, newText, release)) {
            places.push({ line: index, nth, isShort });
        }
    }
    return places;
}
/** For each new line, the index of the old line that it comes from, or -1. */
function originsOf(newLines, oldLines) {
    const origins = (0,align/* align */.MM)(newLines.map(maskVersions), oldLines.map(maskVersions));
    for (const hunk of (0,align/* hunksOf */.Hs)(origins, oldLines.length)) {
        // A hunk that keeps its length is taken to be edited line by line.
        const length = hunk.to - hunk.from;
        if (length !== hunk.otherTo - hunk.otherFrom)
            continue;
        for (let step = 0; step < length; step++) {
            origins[hunk.from + step] = hunk.otherFrom + step;
        }
    }
    return origins;
}
function releaseDiffOf(file, [before, after], release) {
    const { commit, version } = release;
    const oldLines = before.split('\n');
    const lines = after.split('\n');
    const origins = originsOf(lines, oldLines);
    const places = [];
    const doubtful = [];
    const added = [];
    for (const [index, line] of lines.entries()) {
        const oldLine = oldLines[origins[index] ?? -1];
        if (oldLine === line)
            continue;
        if (oldLine === undefined) {
            if (line.includes(version))
                added.push(index);
            continue;
        }
        const followed = followedPlaces(oldLine, line, index, release);
        places.push(...followed);
        const gainedVersion = line.includes(version) && !oldLine.includes(version);
        if (gainedVersion && followed.length === 0)
            doubtful.push(index);
    }
    return { file, commit, version, lines, places, doubtful, added };
}

;// CONCATENATED MODULE: ./build/src/edit/bump/other-packages.js
// In the last release, a dependency may have gone from 1.1.0 to 1.2.0 just as
// we did, by chance. This file tells its lines from ours.



const PROSE_FILE = /\.(?:md|mdx|markdown|rst|adoc|html?)$/i;
// Matches a file that only lists dependencies, like `requirements-dev.txt`.
const DEPENDENCY_LIST = /(?:^|\/)(?:(?:requirements|constraints)[^/]*\.(?:txt|in)|go\.mod|Gemfile|libs\.versions\.toml)$/;
const BASE_IMAGE = /^FROM\s/;
const SPEAKS_OF_DEPENDENCIES = /dependenc|require|PackageReference|plugins?\b|\buses:/i;
const SECTION_HEADER = /^\[.*\]\s*$/;
// Matches `widget@1` and `widget@^1`. The group is the name.
const NAME_AT_VERSION = /([\w./-]+)@[v^~]?\d/g;
// Matches `"name": "@scope/widget`, `name = "widget` and `<artifactId>widget`.
// The group is `widget`.
const DECLARED_NAME = /(?:\bname["']?\s*[:=]\s*["']?|<artifactId>)(?:@?[\w.-]+\/)?([\w-]+)/;
const MAVEN_PARENT = /<parent>[^]*?<\/parent>/;
// How far above a line like `version: 1.2.0` the package's name may stand.
const NAME_DISTANCE = 2;
function other_packages_normalName(name) {
    return name.toLowerCase().replaceAll('_', '-');
}
/**
 * A line, the less indented lines that it is nested in, and the `[section]`
 * that it is in.
 */
function enclosingLines(lines, index) {
    const innermost = lines[index] ?? '';
    const enclosing = [innermost];
    let depth = innermost.search(/\S/);
    for (const line of lines.slice(0, index).reverse()) {
        if (SECTION_HEADER.test(line))
            return [...enclosing, line];
        const indent = line.search(/\S/);
        if (indent < 0 || indent >= depth)
            continue;
        enclosing.push(line);
        depth = indent;
    }
    return enclosing;
}
/**
 * Whether every `name@1.2.3` of a line names another package. That cannot be
 * told when we do not know our own name.
 */
function installsOther(line, ourNames) {
    if (ourNames.length === 0)
        return false;
    const installed = Array.from(line.toLowerCase().matchAll(NAME_AT_VERSION), ([, name = '']) => name);
    const mayBeOurs = (name) => name.includes('/') || ourNames.some((ourName) => name.includes(ourName));
    return installed.length > 0 && !installed.some(mayBeOurs);
}
function isDependency({ file, lines }, index, ourNames) {
    const line = lines[index] ?? '';
    if (DEPENDENCY_LIST.test(file) || BASE_IMAGE.test(line))
        return true;
    if (installsOther(line, ourNames))
        return true;
    if (PROSE_FILE.test(file))
        return false;
    return enclosingLines(lines, index).some((enclosing) => SPEAKS_OF_DEPENDENCIES.test(enclosing));
}
function mentionsUs(lines, index, ourNames) {
    // When the version has a line to itself, the name stands just above.
    const hasOnlyVersion = /^\W*version\W*$/i.test(maskVersions(lines[index] ?? ''));
    const start = hasOnlyVersion ? Math.max(0, index - NAME_DISTANCE) : index;
    const text = lines.slice(start, index + 1).join(' ');
    const words = other_packages_normalName(text).split(/[^\w-]+/);
    return ourNames.some((name) => words.includes(name));
}
/** Whether a line is about a dependency that has none of our names. */
function isOtherPackage(diff, index, ourNames) {
    return (isDependency(diff, index, ourNames) &&
        !mentionsUs(diff.lines, index, ourNames));
}
/** The packages' names in those of some files that state our version. */
function ourPackageNames({ store, current }, files) {
    const manifests = files.filter((file) => tryReadVersion(store, { file }) === current);
    return manifests.flatMap((file) => {
        const text = readText(store, file).replace(MAVEN_PARENT, '');
        const name = DECLARED_NAME.exec(text)?.[1];
        return name === undefined ? [] : [other_packages_normalName(name)];
    });
}

;// CONCATENATED MODULE: ./build/src/edit/bump/relocate.js
// Finds the places that followed a release again in today's text. The file may
// have been edited in any way since.





// How many characters before a version are used to recognize its place.
const CONTEXT_LENGTH = 24;
// Matches the `npm install ` of `npm install widget@`: all before the last
// word, if that word has three letters in a row.
const BEFORE_LAST_WORD = /^.*\s(?=\S*[a-z]{3}\S*$)/i;
function contextOf(line, { start }) {
    return maskVersions(line.slice(0, start)).trimStart().slice(-CONTEXT_LENGTH);
}
/** What stood right before a place at the release, if it has any letter. */
function contextAtRelease(diff, place) {
    const line = diff.lines[place.line] ?? '';
    const occurrence = versionsOnLine(line, diff.version)[place.nth];
    const context = contextOf(line, occurrence).replace(BEFORE_LAST_WORD, '');
    return /[a-z]/i.test(context) ? context : undefined;
}
function saysVersion({ line, occurrence }, version, { isShort }) {
    const written = textOf(line, occurrence);
    return isShort
        ? written === majorAndMinor(version)
        : isSameVersion(written, version);
}
function referenceAt({ lineStart, occurrence }, { isShort }) {
    return {
        start: lineStart + occurrence.start,
        end: lineStart + occurrence.end,
        isReference: true,
        part: isShort ? 'minor' : undefined,
    };
}
/**
 * Where the places of a release are in today's text, as far as they still say
 * the release's version or the current version.
 */
function relocate(diff, text, current) {
    const lines = text.split('\n');
    const lineEnds = Array.from(text.matchAll(/\n/g), ({ index }) => index);
    const lineStarts = [0, ...lineEnds.map((end) => end + 1)];
    const indexesToday = (0,align/* align */.MM)(diff.lines.map(maskVersions), lines.map(maskVersions));
    const keptLines = new Set(indexesToday);
    const newLines = [...lines.keys()].filter((index) => !keptLines.has(index));
    function versionsAt(index) {
        const line = lines[index] ?? '';
        const lineStart = lineStarts[index] ?? 0;
        return versionsOnLine(line, current).map((occurrence) => ({
            line,
            lineStart,
            occurrence,
        }));
    }
    function candidatesFor(place) {
        const index = indexesToday[place.line] ?? -1;
        if (index >= 0) {
            return versionsAt(index).filter((_, nth) => nth === place.nth);
        }
        // The line was reworded or moved since the release. The place can still be
        // recognized by what stands right before the version.
        const context = contextAtRelease(diff, place);
        if (context === undefined)
            return [];
        return newLines
            .flatMap(versionsAt)
            .filter(({ line, occurrence }) => contextOf(line, occurrence).endsWith(context));
    }
    return diff.places.flatMap((place) => candidatesFor(place)
        .filter((candidate) => saysVersion(candidate, diff.version, place) ||
        saysVersion(candidate, current, place))
        .map((candidate) => referenceAt(candidate, place)));
}

;// CONCATENATED MODULE: ./build/src/edit/bump/learn.js
// No editor knows that a README's snippet or an image's tag holds our version.
// But the commit that last changed the version shows it, so `bump.learn` takes
// its targets from that commit.








// Matches `CHANGELOG.md`, `docs/release-notes.rst` and `NEWS`.
const CHANGELOG_FILE = /(?:^|\/)(?:change-?logs?|changes|history|news|release[-_]?notes|releases)(?:[-_.][^/]*)?$/i;
// Matches `Cargo.lock`, `package-lock.json` and `go.sum`.
const learn_LOCK_FILE = /[.-]lock(?:\.\w+)?$|\.lockb$|\.locked$|npm-shrinkwrap\.json$|go\.sum$/i;
const SHORT_HASH_LENGTH = 7;
function isRelevant(diff, { store, current, version }) {
    if (!exists(store, diff.file))
        return false;
    // The ecosystems bump our own entries in a lock file. All the other entries
    // are other packages.
    if (learn_LOCK_FILE.test(diff.file))
        return false;
    // What follows only the stable releases waits for the next stable release.
    const isBetweenPrereleases = namesPrerelease(current) && namesPrerelease(version);
    return !isBetweenPrereleases || namesPrerelease(diff.version);
}
function withoutOtherPackages(diff, ourNames) {
    const isOurs = (index) => !isOtherPackage(diff, index, ourNames);
    return {
        ...diff,
        places: diff.places.filter(({ line }) => isOurs(line)),
        doubtful: diff.doubtful.filter(isOurs),
        added: diff.added.filter(isOurs),
    };
}
function hasRewrittenPlace({ places, lines }, text) {
    const linesNow = new Set(text.split('\n').map(maskVersions));
    return places.some(({ line }) => !linesNow.has(maskVersions(lines[line] ?? '')));
}
/** Names the places in a file that the release wrote and we do not follow. */
function noteUnfollowed(diff, text, foundCount, { current, notices }) {
    const file = (0,words/* quote */.hD)(diff.file);
    const lineOf = (index) => diff.lines[index] ?? '';
    const doubtful = diff.doubtful.map(lineOf);
    if (diff.version !== current) {
        // If the release added a line that is gone by now, then perhaps every
        // release adds such a line.
        const added = diff.added.map(lineOf);
        doubtful.push(...added.filter((line) => !text.includes(line)));
    }
    if (doubtful.length > 0) {
        const lines = (0,words/* listOf */.c3)(doubtful.map((line) => (0,words/* quote */.hD)(line.trim())), 3);
        notices.push(`In ${file}, the last release wrote ${lines} over something ` +
            'that was not our version, so that place is not followed.');
    }
    // After a stable release, its places may have moved on to a snapshot. They
    // are lost only if more than their version has changed.
    const hasLostPlace = diff.version === current
        ? foundCount < diff.places.length
        : hasRewrittenPlace(diff, text);
    if (hasLostPlace) {
        notices.push(`The last release wrote its version at a place in ${file} ` +
            'that does not say it now, so that place stays as it is.');
    }
}
/**
 * The places that followed the last release and still say its version. What
 * cannot be followed is named in a notice.
 */
function learnedTargets(diffs, bump, files) {
    const relevant = diffs.filter((diff) => isRelevant(diff, bump));
    const ourNames = ourPackageNames(bump, [
        files.from.file,
        ...relevant.map(({ file }) => file),
    ]);
    const targets = [];
    for (const diff of relevant) {
        const { file } = diff;
        if (CHANGELOG_FILE.test(file)) {
            if (files.learns && files.changelog === undefined) {
                bump.notices.push(`The last release also wrote in ${(0,words/* quote */.hD)(file)}, ` +
                    'which stays as it is. `bump.changelog` would keep it.');
            }
            continue;
        }
        const ours = withoutOtherPackages(diff, ourNames);
        const text = readText(bump.store, file);
        const found = relocate(ours, text, bump.current);
        if (files.learns)
            noteUnfollowed(ours, text, found.length, bump);
        if (found.length === 0)
            continue;
        const commit = diff.commit.slice(0, SHORT_HASH_LENGTH);
        const reason = `it followed the version in commit ${commit}`;
        targets.push({ file, reason, optional: true, find: () => found });
    }
    return targets;
}
/** Whether a learned target has a line that no edit has changed. */
function isLeftBehind({ file, find }, store, edited) {
    const text = readText(store, file);
    const linesBefore = text.split('\n');
    const linesAfter = readText(edited, file).split('\n');
    const occurrences = find?.({ path: file, text }) ?? [];
    return occurrences.some(({ start }) => {
        const index = (0,lines/* lineAt */.mh)(text, start) - 1;
        return linesBefore[index] === linesAfter[index];
    });
}

;// CONCATENATED MODULE: ./build/src/edit/bump/edits.js
// This folder works out which bytes a bump changes. It writes nothing, so one
// bad file stops the whole bump. release/ decides what the new version is.
//
// Start at `planEdits` below. It gathers the targets, which are the places that
// hold the version. files.ts chooses the first targets, and ecosystems/ and
// learn.ts add more. The editors in editors/ find the version in each target,
// and file-edits.ts replaces it.











// A warning names at most this many files.
const MOST_LISTED = 20;
function filesOf(targets) {
    return [...new Set(targets.map(({ file }) => file))];
}
function namedTargets(files, { store, warnings }) {
    return files.targets.flatMap((written) => {
        const found = expand(store, written);
        if (found.length === 0) {
            warnings.push(`${(0,words/* quote */.hD)(written.file)} does not exist, so it was skipped.`);
        }
        const reason = written.file === files.from.file
            ? 'it holds the version'
            : 'it is listed among the files to bump';
        return found.map((target) => ({ ...target, reason }));
    });
}
function memberTargets(targets, { store, current }) {
    return targets.filter(namesOnlyFile).flatMap(({ file }) => {
        const members = ECOSYSTEMS.flatMap((ecosystem) => ecosystem.members?.(store, file, current) ?? []);
        const reason = `it is in the workspace of ${file}, with the same version`;
        return members.map((member) => ({ file: member, reason }));
    });
}
function offsetsOf(target, { store, current }) {
    const occurrences = readWith(store, target.file, (text) => findVersions({ path: target.file, text, current }, target));
    return occurrences.map(({ start }) => start);
}
/**
 * Whether a target is the version of its file itself. `Chart.yaml#/version` is,
 * and `Chart.yaml#/appVersion` is not.
 */
function isOwnVersion(target, bump) {
    if (namesOnlyFile(target))
        return true;
    const { file } = target;
    const namedOffsets = offsetsOf(target, bump);
    if (tryReadVersion(bump.store, { file }) === undefined)
        return false;
    const usualOffsets = offsetsOf({ file, optional: true }, bump);
    return usualOffsets.some((offset) => namedOffsets.includes(offset));
}
/** Names every place that we know of and that still says the old version. */
function warnOfLeftBehind({ store, current, warnings }, edited, learned, versionFiles) {
    const listed = (files) => (0,words/* listOf */.c3)(files.map(words/* quote */.hD), MOST_LISTED);
    const unlearned = filesOf(learned.filter((target) => isLeftBehind(target, store, edited)));
    if (unlearned.length > 0) {
        warnings.push(`The last release also changed the version in ${listed(unlearned)}. ` +
            'To bump such places too, set `bump.learn: true` or pass `--learn`.');
    }
    const unlisted = [...new Set(versionFiles)].filter((file) => !unlearned.includes(file) && tryReadVersion(edited, { file }) === current);
    if (unlisted.length > 0) {
        warnings.push(`${(0,words/* quote */.hD)(current)} is also the version in ${listed(unlisted)}. ` +
            "If that is this project's, add it to `bump.files`.");
    }
}
/**
 * A store as it will be after some edits. Projects can share a file, such as a
 * lock file, so each project is planned on top of the edits before it.
 */
function withEdits(store, edits) {
    if (edits.length === 0)
        return store;
    const contents = new Map(edits.map(({ file, bytes }) => [file, bytes && Buffer.from(bytes)]));
    return (0,memory_store/* overlay */.L)(store, contents);
}
/**
 * The versions are edited first, then the checksums of those files, and then
 * the changelog. A file that is edited twice keeps its first reason.
 */
function editsFor(targets, bump, changelog, section) {
    const { store } = bump;
    const edits = new Map();
    const reasons = new Map();
    const editedStore = () => withEdits(store, [...edits.values()]);
    function add(edit, reason) {
        edits.set(edit.file, edit);
        if (!reasons.has(edit.file))
            reasons.set(edit.file, reason);
    }
    const byFile = (0,maps/* groupBy */.$z)(targets, ({ file }) => (0,links/* resolveInside */.L)(store, file));
    for (const [file, targetsInFile] of byFile) {
        const edit = versionEdit(file, targetsInFile, bump);
        if (edit)
            add(edit, targetsInFile[0]?.reason ?? '');
    }
    for (const ecosystem of ECOSYSTEMS) {
        for (const edit of ecosystem.finalEdits?.(bump, editedStore()) ?? []) {
            add(edit, 'it has a checksum of a file that is bumped');
        }
    }
    if (changelog !== undefined) {
        const edit = changelogEdit(editedStore(), changelog, section);
        if (edit)
            add(edit, 'it is the changelog');
    }
    return { edits: [...edits.values()], reasons: Object.fromEntries(reasons) };
}
/** Plans the bump from `current` to the version of `section`. */
function planEdits(store, files, current, section, releaseDiffs = []) {
    const bump = {
        store,
        files: [],
        current,
        version: section.version,
        notices: [],
        warnings: [],
    };
    const changesVersion = section.version !== current;
    // Members and learned places are looked for even when they are not bumped,
    // so that a warning can name them.
    const named = namedTargets(files, bump);
    const members = memberTargets(named, bump);
    const learned = changesVersion
        ? learnedTargets(releaseDiffs, bump, files)
        : [];
    const targets = [...named];
    if (files.movesMembers)
        targets.push(...members);
    if (files.learns)
        targets.push(...learned);
    bump.files = filesOf(targets.filter((target) => isOwnVersion(target, bump)));
    const dependents = ECOSYSTEMS.flatMap((ecosystem) => ecosystem.dependents?.(bump) ?? []);
    const { edits, reasons } = editsFor([...targets, ...dependents], bump, files.changelog, section);
    if (changesVersion) {
        const versionFiles = [...files.otherVersionFiles, ...filesOf(members)];
        warnOfLeftBehind(bump, withEdits(store, edits), learned, versionFiles);
    }
    return {
        edits,
        reasons,
        notices: [...new Set(bump.notices)],
        warnings: bump.warnings,
    };
}

// EXTERNAL MODULE: ./build/src/render/digest/describe.js + 1 modules
var describe = __webpack_require__(93475);
// EXTERNAL MODULE: ./build/src/render/digest/digest.js + 1 modules
var digest_digest = __webpack_require__(24683);
// EXTERNAL MODULE: ./build/src/render/digest/ranks.js
var ranks = __webpack_require__(82336);
// EXTERNAL MODULE: ./build/src/render/digest/version-names.js
var version_names = __webpack_require__(65718);
// EXTERNAL MODULE: ./build/src/render/markup.js
var markup = __webpack_require__(47776);
;// CONCATENATED MODULE: ./build/src/render/release-notes.js






const MOST_ITEMS = 100;
const MOST_ATTRIBUTES = 6;
function rowItem(row, { nameVersions, areCopies }) {
    const attributes = (0,words/* listOf */.c3)(row.attributes.map(markup/* code */.aY), MOST_ATTRIBUTES);
    const versions = nameVersions(row.changes, markup/* code */.aY);
    const description = row.verdict === undefined
        ? (0,describe/* describeRow */._)(row, markup/* code */.aY, areCopies).text
        : (0,markup/* prose */.CS)(row.verdict);
    const flag = (0,ranks/* breaksOrMayBreak */.oP)(row) ? ' (**major**)' : '';
    return `${attributes} in ${versions}: ${description}${flag}`;
}
function changeItems(report) {
    const digest = (0,digest_digest/* digestOf */.o)(report);
    const items = [];
    const added = (0,version_names/* versionsListed */.lM)(report, 'added');
    if (added.length > 0) {
        items.push(`Added ${digest.nameVersions(added, markup/* code */.aY)}`);
    }
    const removed = (0,version_names/* versionsListed */.lM)(report, 'removed');
    if (removed.length > 0) {
        items.push(`**Removed** ${digest.nameVersions(removed, markup/* code */.aY)}`);
    }
    for (const row of digest.rows)
        items.push(rowItem(row, digest));
    return items;
}
/**
 * A Markdown list for a changelog or a release. It has the report's changes or,
 * when there are none, the subjects of the commits.
 */
function releaseNotes(report, subjects) {
    const changes = report ? changeItems(report) : [];
    const items = changes.length > 0 ? changes : subjects.map(markup/* code */.aY);
    const shown = items.slice(0, MOST_ITEMS);
    if (items.length > MOST_ITEMS) {
        shown.push(`and ${(0,words/* plural */.LS)(items.length - MOST_ITEMS, 'more change')}`);
    }
    return shown.map((item) => `- ${item}`).join('\n');
}

// EXTERNAL MODULE: ./node_modules/conventional-commits-parser/dist/index.js + 5 modules
var conventional_commits_parser_dist = __webpack_require__(34674);
// EXTERNAL MODULE: ./build/src/review/diff/change.js
var change = __webpack_require__(91650);
;// CONCATENATED MODULE: ./build/src/release/commits.js
// Reads commit messages by the rules of Conventional Commits.



// For example, `feat(api)!: drop the old names`.
const HEADER = /^([a-z]+)(?:\(([^()]*)\))?(!)?: (\S.*)$/i;
const DEPENDENCY_UPGRADE = /^(?:\w+\(deps[^()]*\): |bump \S+ from |bump the \S+ group)/i;
// A template may leave a footer such as `BREAKING CHANGE: none`.
const EMPTY_NOTE = /^(?:none|no|n\/a)\.?$/i;
const parser = new conventional_commits_parser_dist/* CommitParser */.Jf({
    headerPattern: HEADER,
    headerCorrespondence: ['type', 'scope', 'bang', 'subject'],
    noteKeywords: [/BREAKING[ -]CHANGES?/],
    // A sentence may start with these words too, so they need a colon, a
    // reference or the end of the line after them.
    notesPattern: (keywords) => new RegExp(String.raw `^[\s*#-]*(${keywords})\**\s*(?::|(?=#)|$)\s*(.*)`, 'i'),
    revertPattern: /^(?:Revert "(.*)"|revert(?:\([^()]*\))?: "?(.*?)"?)(?: \(#\d+\))?$/m,
    revertCorrespondence: ['quoted', 'plain'],
    issuePrefixes: undefined,
    fieldPattern: undefined,
});
function subjectOf(message) {
    return message.split('\n', 1)[0]?.trim() ?? '';
}
/** Drops the number of the pull request, which GitHub adds to a squash. */
function withoutPullNumber(subject) {
    return subject.replace(/ \(#\d+\)$/, '');
}
function impactOf(message) {
    const { type, bang, notes } = parser.parse(message);
    const hasBreakingNote = notes.some(({ text }) => !EMPTY_NOTE.test(text.trim()));
    if (bang || hasBreakingNote)
        return 'major';
    if (/^feat(?:ure)?$/i.test(type ?? ''))
        return 'minor';
    return /^(?:fix|perf)$/i.test(type ?? '') ? 'patch' : 'none';
}
function entriesOfMessage(message) {
    const subject = subjectOf(message);
    // The body of an upgrade quotes the other project's release notes, which say
    // nothing about this project.
    if (DEPENDENCY_UPGRADE.test(subject)) {
        return [{ subject, impact: impactOf(subject) }];
    }
    // The body of a squash lists its commits with bullets. The body of a merge
    // has the title of its pull request, without a bullet.
    const bullet = subject.startsWith('Merge ') ? /^\s*(?:[*-] )?/ : /^[*-] /;
    const bodyLines = message.split(/\r?\n/).slice(1);
    const listed = bodyLines
        .filter((line) => bullet.test(line))
        .map((line) => line.replace(bullet, '').trim())
        .filter((line) => HEADER.test(line))
        .map((line) => ({ subject: line, impact: impactOf(line) }));
    return [{ subject, impact: impactOf(message) }, ...listed];
}
/** The subject of the commit that a message reverts, if it is a revert. */
function revertedSubject(message) {
    const { revert } = parser.parse(subjectOf(message));
    if (!revert)
        return undefined;
    // The parser gives null for the form that did not match.
    const subject = revert.quoted ?? revert.plain;
    return subject === null ? undefined : subject;
}
/**
 * Reverting a released feature or fix is a change too, and at least a patch.
 */
function entriesOfRevert(message, reverted) {
    if (impactOf(reverted) === 'none')
        return entriesOfMessage(message);
    const impact = (0,change/* highestImpact */.Xv)(['patch', impactOf(message)]);
    return [{ subject: subjectOf(message), impact }];
}
/** A merge repeats the subject of a commit that is in the history itself. */
function withoutDuplicates(entries) {
    const bySubject = (0,maps/* groupBy */.$z)(entries, ({ subject }) => withoutPullNumber(subject));
    return [...bySubject.values()].map((duplicates) => ({
        subject: duplicates[0].subject,
        impact: (0,change/* highestImpact */.Xv)(duplicates.map(({ impact }) => impact)),
    }));
}
/**
 * Takes messages newest first, and gives entries oldest first. When the
 * messages hold both a commit and its revert, neither of the two counts.
 */
function readCommits(messages) {
    const unread = messages.filter((message) => message.trim() !== '');
    const entriesByCommit = [];
    while (unread.length > 0) {
        const message = unread.shift();
        const reverted = revertedSubject(message);
        if (reverted === undefined) {
            entriesByCommit.push(entriesOfMessage(message));
            continue;
        }
        const revertedIndex = unread.findIndex((older) => withoutPullNumber(subjectOf(older)) === withoutPullNumber(reverted));
        if (revertedIndex >= 0) {
            unread.splice(revertedIndex, 1);
        }
        else {
            entriesByCommit.push(entriesOfRevert(message, reverted));
        }
    }
    return withoutDuplicates(entriesByCommit.reverse().flat());
}

// EXTERNAL MODULE: ./build/src/model/version/copy-name.js
var copy_name = __webpack_require__(49403);
// EXTERNAL MODULE: ./build/src/model/version/level.js
var level = __webpack_require__(81498);
;// CONCATENATED MODULE: ./build/src/release/impact.js
// How large a bump is due, judged by the changes, the commits or the labels.



const MOST_NAMED_VERSIONS = 3;
const ATTRIBUTE_VERBS = {
    added: 'is new',
    removed: 'is gone',
    changed: 'changed',
};
const PATH_VERBS = { added: 'gained', removed: 'lost', changed: 'changed' };
function changeClause({ attribute, path, kind, verdict }) {
    const name = (0,words/* quote */.hD)(attribute);
    if (verdict !== undefined)
        return `in ${name}, ${verdict}`;
    if (path === '')
        return `${name} ${ATTRIBUTE_VERBS[kind]}`;
    return `${name} ${PATH_VERBS[kind]} ${(0,words/* quote */.hD)(path)}`;
}
/** For example, "`1.0.0` and `1.1.0` are gone". */
function versionsClause(versions, state) {
    const names = (0,words/* listOf */.c3)(versions.map(words/* quote */.hD), MOST_NAMED_VERSIONS);
    const verb = versions.length === 1 ? 'is' : 'are';
    return `${names} ${verb} ${state}`;
}
function impactOfDifference({ impact, versions, changes, }) {
    if (impact === 'none')
        return { impact, reason: 'no version changed' };
    if (versions.removed.length > 0) {
        return { impact, reason: versionsClause(versions.removed, 'gone') };
    }
    const changedVersions = new Set(versions.changed);
    const counted = changes.filter((change) => change.versions.some((version) => changedVersions.has(version)));
    const decisive = counted.find((change) => change.impact === impact);
    if (!decisive) {
        return { impact, reason: versionsClause(versions.added, 'new') };
    }
    let reason = changeClause(decisive);
    if (counted.length > 1) {
        reason += `, and ${(0,words/* plural */.LS)(counted.length - 1, 'more change')}`;
    }
    const unjudged = (0,change/* unjudgedIn */.aq)(counted);
    if (unjudged.length > 0) {
        const languages = (0,words/* listOf */.c3)(unjudged);
        reason += `; ${languages} is not judged, so a larger step may be due`;
    }
    return { impact, reason };
}
function impactOfCommits(messages) {
    const entries = readCommits(messages);
    const impact = (0,change/* highestImpact */.Xv)(entries.map((entry) => entry.impact));
    const decisive = entries.find((entry) => entry.impact === impact);
    if (impact === 'none' || !decisive) {
        return {
            impact,
            reason: 'no commit is a feature, a fix or a breaking change',
        };
    }
    return { impact, reason: `the commit ${(0,words/* quote */.hD)(decisive.subject)}` };
}
/** Reads labels such as `semver:minor`. Of several labels, the largest wins. */
function impactOfLabels(labels) {
    const lowerCased = labels.map((label) => label.toLowerCase());
    const impact = change/* IMPACTS */.wD.findLast((candidate) => lowerCased.includes(`semver:${candidate}`));
    if (impact === undefined)
        return undefined;
    return { impact, reason: `the label \`semver:${impact}\`` };
}

;// CONCATENATED MODULE: ./build/src/release/increment.js
// The arithmetic of a bump: a version and a step give the next version.



const SNAPSHOT = 'SNAPSHOT';
/**
 * Counts on from a prerelease whose number has no dot before it, so that `rc1`
 * becomes `rc2`. Gives nothing for another form, or when `preid` asks for
 * another name.
 */
function nextNumberedPrerelease(identifier, preid) {
    const [, name, digits] = /^([a-z]+)(\d+)$/i.exec(identifier) ?? [];
    if (name === undefined || digits === undefined)
        return undefined;
    if (preid !== undefined && preid !== name)
        return undefined;
    // Semver compares these as text, so `rc10` would sort below `rc9`. The
    // prerelease after `rc9` is therefore `rc9.1`.
    if (/^9+$/.test(digits))
        return [identifier, 1];
    return [name + String(Number(digits) + 1).padStart(digits.length, '0')];
}
/**
 * Changes `version` as `npm version` does, except that `rc1` counts on to `rc2`
 * and a snapshot gets no number.
 */
function applyStep(version, step, preid) {
    if (step === 'prerelease' && version.prerelease.length === 1) {
        const identifier = String(version.prerelease[0]);
        const keepsName = preid === undefined || preid === identifier;
        if (identifier === SNAPSHOT && keepsName)
            return;
        const numbered = nextNumberedPrerelease(identifier, preid);
        if (numbered) {
            version.prerelease = numbered;
            return;
        }
    }
    version.inc(step, preid);
    if (preid === SNAPSHOT && version.prerelease.length > 0) {
        version.prerelease = [SNAPSHOT];
    }
}
function parseForIncrement(version, stated) {
    const parsed = semver.parse(version);
    if (parsed)
        return parsed;
    throw new errors/* UsageError */.eb(`${(0,words/* quote */.hD)(version)} is not a semver version, so it cannot be incremented. ` +
        'Bump to an exact version instead.', stated);
}
/** Whether the step `release` would leave a version as it is. */
function isStable(version) {
    return semver.parse(version)?.prerelease.length === 0;
}
function increment(from, step, { preid, maxPatch, maxMinor, stated }) {
    const next = parseForIncrement(from, stated);
    let remark = '';
    if (next.build.length > 0) {
        remark = `; the build ${(0,words/* quote */.hD)(next.build.join('.'))} is dropped`;
    }
    applyStep(next, step, preid);
    if (next.patch > (maxPatch ?? Infinity)) {
        next.minor += 1;
        next.patch = 0;
        remark = `; past ${maxPatch}, the patch number carries`;
    }
    if (next.minor > (maxMinor ?? Infinity)) {
        next.major += 1;
        next.minor = 0;
        next.patch = 0;
        remark = `; past ${maxMinor}, the minor number carries`;
    }
    return { version: next.format(), remark };
}

// EXTERNAL MODULE: ./build/src/release/bump-kinds.js
var bump_kinds = __webpack_require__(34189);
;// CONCATENATED MODULE: ./build/src/release/next-version.js
// Chooses the next version for a kind of bump, and says why.









/**
 * Whether the three numbers of `version` are above those of `other`. The rest
 * is ignored, so 2.0.0-beta.1 is as large a step as 2.0.0.
 */
function isLargerStep(version, other) {
    return isAbove(withoutSuffix(version), withoutSuffix(other));
}
function withoutSuffix(version) {
    return (asSemver(version) ?? version).replace(/[-+].*/, '');
}
function prereleaseStep(from, size) {
    // 1.5.0-beta.0 already leads to a new minor, so a minor or a patch change
    // only makes it 1.5.0-beta.1.
    const isLargeEnough = semver.prerelease(from) !== null &&
        semver.inc(from, size) === semver.inc(from, 'release');
    return isLargeEnough ? 'prerelease' : `pre${size}`;
}
function versionForImpact(from, { impact, reason }, request) {
    if (impact === 'none')
        return { reason };
    const step = request.preid === undefined ? impact : prereleaseStep(from, impact);
    const { version, remark } = increment(from, step, request);
    return { version, reason: reason + remark };
}
/** A break alone never leads to 1.0.0. That takes a label or an exact bump. */
function limitedBelowOne(from, found) {
    if (found.impact !== 'major' || !from.startsWith('0.'))
        return found;
    const remark = '; below 1.0.0, a major impact raises the minor number';
    return { impact: 'minor', reason: found.reason + remark };
}
/** The version for `auto` and `commits`, where a label overrides the impact. */
function versionForChanges(from, request) {
    const { kind, difference, messages = [], labels = [] } = request;
    const labelled = impactOfLabels(labels);
    if (labelled)
        return versionForImpact(from, labelled, request);
    const found = kind === 'commits'
        ? impactOfCommits(messages)
        : difference && impactOfDifference(difference);
    if (!found)
        return { reason: 'there is nothing to compare with' };
    return versionForImpact(from, limitedBelowOne(from, found), request);
}
function highestVersionIn(difference) {
    // A report lists the versions in the configured order. Copies may also have
    // names that are not semver, such as `next`.
    const highest = difference?.versions.all
        .flatMap((name) => (0,copy_name/* semverOf */.EJ)(name) ?? [])
        .at(-1);
    return highest && (0,level/* nameOf */.Vb)(highest);
}
function wantedVersion(from, request) {
    const { kind, difference, settled } = request;
    if (kind === 'none')
        return { reason: 'nothing in it changed' };
    if ((0,bump_kinds/* isExactVersion */.Yb)(kind)) {
        return {
            version: kind.replace(/^v/i, ''),
            reason: 'that version was asked for',
        };
    }
    if (kind === 'tree') {
        return {
            version: highestVersionIn(difference),
            reason: "the tree's highest version",
        };
    }
    if ((0,bump_kinds/* isFixedStep */.Fh)(kind) && settled) {
        return { reason: 'nothing came after its release' };
    }
    if (kind === 'release' && isStable(from)) {
        return { reason: 'it is not a prerelease' };
    }
    if ((0,bump_kinds/* isFixedStep */.Fh)(kind) || kind === 'release') {
        const { version, remark } = increment(from, kind, request);
        return { version, reason: `\`${kind}\` was asked for${remark}` };
    }
    return versionForChanges(from, request);
}
/**
 * Counts in semver, and spells the result as the version's file does. In
 * Python, for example, `1.3.0rc1` is followed by `1.3.0rc2`.
 */
function spelledVersion(previous, request) {
    const { spelling } = request.stated;
    if (!spelling)
        return wantedVersion(previous, request);
    const from = asSemver(previous) ?? previous;
    const { version, reason } = wantedVersion(from, request);
    if (version === undefined || version === previous)
        return { version, reason };
    const written = spelling.write(version, previous);
    if (written === undefined) {
        throw new errors/* UsageError */.eb(`${(0,words/* quote */.hD)(version)} cannot be written here, because ${spelling.rule}. ` +
            'Choose another version or `preid`.', request.stated);
    }
    // Some spellings keep a build number, as Flutter's does.
    const keepsBuild = written.includes('+');
    return {
        version: written,
        reason: keepsBuild
            ? reason.replace(/; the build .*? is dropped/, '')
            : reason,
    };
}
function nextVersion(request) {
    const stated = request.stated.version;
    const previousVersion = request.released ?? stated;
    const { version: wanted, reason } = spelledVersion(previousVersion, request);
    const version = wanted ?? previousVersion;
    const due = wanted !== undefined;
    if (request.revocable)
        return { previousVersion, version, reason, due: true };
    // With no release to count from, an exact version is the user's own choice,
    // even when it is lower than the stated version.
    if ((0,bump_kinds/* isExactVersion */.Yb)(request.kind) && request.released === undefined) {
        return { previousVersion, version, reason, due };
    }
    if (isAbove(stated, version) && isAbove(stated, previousVersion)) {
        const needed = due ? `${(0,words/* quote */.hD)(version)} would do: ${reason}` : reason;
        return {
            previousVersion,
            version: stated,
            reason: `it was raised already (${needed})`,
            due,
        };
    }
    if (due && isAbove(previousVersion, version)) {
        return {
            previousVersion,
            version: previousVersion,
            reason: `${(0,words/* quote */.hD)(version)} would be lower`,
            due: false,
        };
    }
    return { previousVersion, version, reason, due };
}

;// CONCATENATED MODULE: ./build/src/release/plan.js
// This folder plans bumps and releases as plain data, and writes nothing.
//
// Start with `planBump` below: next-version.ts chooses the version, and
// edit/bump/ gives the edits. local.ts prepares that request from a working
// tree. For a run of the action on a branch, state.ts reads the branch, and
// release-plan.ts decides from that state what to bump, tag and release.








const MERGE_OR_RELEASE_SUBJECT = /^Merge |^chore\(release\)/;
/**
 * The release notes list the changes of the versions. Without such changes they
 * list the features, fixes and breaks among the commits, or else all commits.
 */
function releaseNotesOf(report, messages = []) {
    const entries = readCommits(messages);
    let listed = entries.filter(({ impact }) => impact !== 'none');
    if (listed.length === 0) {
        listed = entries.filter(({ subject }) => !MERGE_OR_RELEASE_SUBJECT.test(subject));
    }
    const subjects = listed.map(({ subject }) => subject);
    return releaseNotes(report, subjects);
}
/**
 * In free text, `1.0.0-alpine` is read as 1.0.0 with a word after it. If a bump
 * wrote such a prerelease, the next bump would start from the wrong version.
 */
function refuseUnreadable(store, edits, from, version) {
    const isPrerelease = version.includes('-');
    if (!isPrerelease || !edits.some(({ file }) => file === from.file))
        return;
    const readBack = requireStated(withEdits(store, edits), from);
    if (!version.startsWith(`${readBack.version}-`))
        return;
    throw new errors/* UsageError */.eb(`${(0,words/* quote */.hD)(version)} could not be read back from this text. ` +
        'Name the prerelease like `rc.1`, or read the version from a manifest.', readBack);
}
/** The edits that write an already decided version into a store's files. */
function plan_editsFor(store, request, { version, previousVersion, notes }) {
    const { files, date, released } = request;
    const current = requireStated(store, files.from).version;
    // The new version replaces a version that was raised but never released.
    const supersedes = released !== undefined && isAbove(current, released) ? current : undefined;
    const changelog = version === previousVersion ? undefined : files.changelog;
    const result = planEdits(store, { ...files, changelog }, current, { version, date, supersedes, notes }, request.releaseDiffs);
    refuseUnreadable(store, result.edits, files.from, version);
    return result;
}
function decideVersion(store, request) {
    const { files, config, report } = request;
    return nextVersion({
        ...config.bump,
        ...request,
        stated: requireStated(store, files.from),
        difference: report,
    });
}
/**
 * Whether a stable version follows a prerelease, as 2.0.0 follows 2.0.0-rc.1.
 * Its notes then list the changes of the prereleases too.
 */
function endsPrereleases(previous, version) {
    return namesPrerelease(previous) && !namesPrerelease(version);
}
function planBump(store, request) {
    const { report, messages } = request;
    const next = decideVersion(store, request);
    const decided = {
        ...next,
        notes: request.notes ?? releaseNotesOf(report, messages),
    };
    if (!next.due) {
        return { ...decided, edits: [], reasons: {}, notices: [], warnings: [] };
    }
    return { ...decided, ...plan_editsFor(store, request, decided) };
}
function today() {
    return new Date().toISOString().slice(0, 'YYYY-MM-DD'.length);
}

;// CONCATENATED MODULE: ./build/src/release/release-plan.js
// Decides what a run on a branch releases. It reads and writes nothing.


/** The tag that an untagged version is not above, which blocks its release. */
function blockingTag({ version, previous, tagged }, higherTag) {
    if (tagged)
        return undefined;
    const isLowered = previous?.tagged && isAbove(previous.version, version);
    return isLowered ? previous : higherTag;
}
function notAboveTagMessage(version, tag) {
    if (version === tag.version) {
        return (`The tag of ${(0,words/* quote */.hD)(version)} is on another commit already. ` +
            'Raise the version past it, or delete the tag.');
    }
    return (`${(0,words/* quote */.hD)(version)} is below ${(0,words/* quote */.hD)(tag.version)}, which is released on ` +
        'this branch already. Raise the version past it, or delete that tag.');
}
function addBump({ run, last, next, position, higherTag }, plan) {
    if (next === undefined)
        return;
    const isNew = next !== last?.version;
    // Editing files on top of this run's release would leave the checkout
    // different from the tag.
    if (!isNew && last?.origin === 'own')
        return;
    if (position !== 'tip') {
        if (run.trigger === 'manual') {
            plan.failure =
                'The branch has moved since this run was started. Start a new run.';
        }
        else {
            plan.notices.push('The branch has moved on, so the next release is left to the run ' +
                'of its newer commit.');
        }
        return;
    }
    if (isNew && higherTag && !isAbove(next, higherTag.version)) {
        plan.failure = notAboveTagMessage(next, higherTag);
        return;
    }
    const releasesAtOnce = run.mode === 'true' || (run.mode === 'false' && run.publishes);
    const isLastSkipped = last?.needs !== undefined;
    plan.bump = {
        version: next,
        since: isLastSkipped ? last.previous : last,
        isReleased: isNew && releasesAtOnce,
    };
}
function addExistingVersion({ last, position, higherTag, isOvertaken }, plan) {
    if (!last || last.origin === 'earlier')
        return;
    if (position === 'gone' || isOvertaken)
        return;
    const { version, commit, tagged, previous, origin, needs, advised } = last;
    if (needs !== undefined) {
        plan.warnings.push(`${(0,words/* quote */.hD)(version)} is not released, because changes that were merged ` +
            `before it call for ${(0,words/* quote */.hD)(needs)}. ` +
            'To release it as it is, tag it by hand.');
        return;
    }
    const tag = blockingTag(last, higherTag);
    if (tag) {
        if (origin === 'own')
            plan.failure ??= notAboveTagMessage(version, tag);
        return;
    }
    if (advised !== undefined) {
        plan.warnings.push(`${(0,words/* quote */.hD)(version)} is released as it was chosen, though its changes ` +
            `call for ${(0,words/* quote */.hD)(advised)}.`);
    }
    plan.existing = {
        version,
        commit,
        tagged,
        previous,
        isOwn: origin === 'own' && !plan.bump?.isReleased,
    };
}
function planRelease(state) {
    const plan = { notices: [], warnings: [] };
    addBump(state, plan);
    addExistingVersion(state, plan);
    if (state.isRepeated) {
        const version = (0,words/* quote */.hD)(state.last?.version ?? '');
        plan.failure =
            `This push raises the version to ${version}, which was released ` +
                'without its changes. Raise the version again to release them.';
    }
    return plan;
}

;// CONCATENATED MODULE: ./build/src/release/previous-release.js
// Finds the release that a commit belongs to, and the release before that.
// The search for a tagged release gives up after this many untagged versions.
const MOST_UNTAGGED = 5;
/**
 * A workflow that tags its bumps but does not commit them leaves an old version
 * in the files. Only the tags then tell the current version.
 */
function countsFromTags({ mode, publishes, bumps }) {
    return mode === 'false' && publishes && bumps;
}
async function releaseAt(branch, run, commit) {
    const stated = await branch.statedRelease(commit);
    if (!stated || !countsFromTags(run))
        return stated;
    const higherTag = await branch.highestTagAbove(stated.version, commit);
    return higherTag ?? stated;
}
async function releaseJustBefore(branch, run, release) {
    const parent = await branch.parentOf(release.commit);
    if (parent === undefined)
        return undefined;
    const earlier = await releaseAt(branch, run, parent);
    if (earlier?.version !== release.version)
        return earlier;
    // The parent has the same version, so the tag lies on a later commit than
    // the commit that changed the version.
    const change = await branch.changeTo(release.version, parent);
    const beforeChange = await branch.parentOf(change);
    if (beforeChange === undefined)
        return undefined;
    return releaseAt(branch, run, beforeChange);
}
/**
 * The release that the changes of `release` are counted from. Where releases
 * are tagged, a version without a tag was never released, and its changes
 * belong to the next release. Such versions are therefore skipped.
 */
async function previousRelease(branch, run, release) {
    const nearest = await releaseJustBefore(branch, run, release);
    if (!run.publishes)
        return nearest;
    let candidate = nearest;
    for (let skipped = 0; candidate && skipped < MOST_UNTAGGED; skipped++) {
        if (candidate.tagged)
            return candidate;
        candidate = await releaseJustBefore(branch, run, candidate);
    }
    return nearest;
}

;// CONCATENATED MODULE: ./build/src/release/state.js
// Reads what a run of the action on a branch must know before it releases.
// Nothing is written here, and release-plan.ts makes the decisions.




/**
 * Whether `commit` is the bump that `run` makes. The message alone does not
 * prove that, because a person may word a commit as the action does.
 */
async function isBumpOfRun(branch, run, commit) {
    if (run.mode !== 'true')
        return false;
    if (!(await branch.hasOurMessage(commit)))
        return false;
    const { bump } = planRelease(await stateAt(branch, run, run.commit));
    return bump?.version === (await branch.versionAt(commit));
}
/**
 * With a token whose commits start runs, the action's own bump arrives as a
 * push. The release of that bump belongs to the run of the push before.
 */
async function isPushOfOurBump(branch, run) {
    const { before, commit } = run;
    if (before === undefined)
        return false;
    if ((await branch.parentOf(commit)) !== before)
        return false;
    // A manual run may have asked for another step than this run's inputs give,
    // so a bot's commit is recognised without comparing versions.
    const isByOurBot = run.mode === 'true' &&
        (await branch.hasOurMessage(commit)) &&
        (await branch.isByBot(commit));
    if (isByOurBot)
        return true;
    const runBefore = {
        ...run,
        trigger: 'other',
        commit: before,
        before: undefined,
        isRetry: false,
    };
    return isBumpOfRun(branch, runBefore, commit);
}
/**
 * Whether a tag on the run's commit is the tag that this run makes. Another run
 * on the same commit may have made a different tag.
 */
async function isTagOfRun(branch, run, release) {
    const previous = await previousRelease(branch, run, release);
    return ((await branch.versionAt(run.commit)) === release.version ||
        (await branch.nextVersion(previous, run.commit)) === release.version);
}
/** `before` is the commit at which the branch was before the push. */
async function cameWithPush(branch, run, release, before) {
    const versionBefore = await branch.versionAt(before);
    const versionAfter = await branch.versionAt(run.commit);
    const isNewInFiles = versionAfter === release.version && versionBefore !== versionAfter;
    const isTaggedByRun = release.tagged &&
        release.commit === run.commit &&
        countsFromTags(run) &&
        (await isTagOfRun(branch, run, release));
    if (!isNewInFiles && !isTaggedByRun)
        return false;
    if (release.tagged && (await branch.isFromElsewhere(release, before))) {
        return false;
    }
    return !(await isPushOfOurBump(branch, run));
}
/** Whether a version came with the event that started the run. */
async function cameWithRun(branch, run, release) {
    const { mode, trigger, before } = run;
    if (mode === 'false' && !run.publishes)
        return false;
    if (before !== undefined)
        return cameWithPush(branch, run, release, before);
    const isAtRunCommit = release.commit === run.commit;
    if (!release.tagged) {
        if (!run.publishes)
            return false;
        if (trigger === 'new-branch')
            return isAtRunCommit;
        return trigger === 'manual' && !run.bumps;
    }
    // There is no earlier commit to compare with. A first attempt cannot have
    // made the tag that it finds, but a retry may have made the tag before.
    if (!run.isRetry || !isAtRunCommit)
        return false;
    if (countsFromTags(run))
        return isTagOfRun(branch, run, release);
    return mode === 'false' || trigger === 'new-branch';
}
/**
 * Whether an untagged version was meant to be released, and lacks its tag only
 * because its run was skipped or failed.
 */
async function isPending(branch, run, release, previous) {
    if (previous.tagged)
        return true;
    const isWanted = !run.bumps || (await branch.hasOurMessage(release.commit));
    return isWanted && branch.hasNotes(previous, release.commit);
}
/**
 * The version that the changes from `previous` up to `commit` call for, if that
 * is a larger step than `version`.
 */
async function largerVersionNeeded(branch, version, previous, commit) {
    if (commit === undefined)
        return undefined;
    const needed = await branch.neededVersion(previous, commit);
    if (needed === undefined)
        return undefined;
    return isLargerStep(needed, version) ? needed : undefined;
}
/**
 * The last commit of the changes that were on the branch before a version
 * arrived with this run. Whoever chose the version saw the changes of their own
 * push, and may have lowered it with a label, but did not see these changes.
 */
async function commitBeforeArrival(branch, run, release) {
    const isReleasePullRequest = run.mode === 'pull-request' && (await branch.hasOurMessage(release.commit));
    if (!isReleasePullRequest && run.before !== undefined)
        return run.before;
    return branch.parentOf(release.commit);
}
/** The last release, when its version came with the event of this run. */
async function arrivedRelease(branch, run, release) {
    const { version, commit, tagged } = release;
    const previous = await previousRelease(branch, run, release);
    if (tagged) {
        const origin = commit === run.commit ? 'own' : 'push';
        return { ...release, previous, origin };
    }
    // The tag goes on the push's last commit, which is what the checkout holds.
    const last = {
        ...release,
        previous,
        commit: run.commit,
        origin: 'own',
    };
    if (!previous)
        return last;
    const before = await commitBeforeArrival(branch, run, release);
    if (run.followsImpact) {
        last.needs = await largerVersionNeeded(branch, version, previous, before);
    }
    last.advised = await largerVersionNeeded(branch, version, previous, run.commit);
    return last;
}
/** The last release, when its version was on the branch before this run. */
async function earlierRelease(branch, run, release) {
    const { version, commit, tagged } = release;
    const mayBePending = !tagged && (run.publishes || run.mode === 'pull-request');
    if (!mayBePending)
        return { ...release, origin: 'earlier' };
    const previous = await previousRelease(branch, run, release);
    if (!previous || !(await isPending(branch, run, release, previous))) {
        return { ...release, origin: 'earlier' };
    }
    const last = { ...release, previous, origin: 'pending' };
    const before = await branch.parentOf(commit);
    if (run.followsImpact) {
        last.needs = await largerVersionNeeded(branch, version, previous, before);
    }
    return last;
}
async function lastReleaseAt(branch, run, tip) {
    const release = await releaseAt(branch, run, tip);
    if (!release)
        return undefined;
    return (await cameWithRun(branch, run, release))
        ? arrivedRelease(branch, run, release)
        : earlierRelease(branch, run, release);
}
async function versionDueAt(branch, run, last, tip) {
    const hasRunReleased = last?.origin === 'own' && last.tagged;
    if (!run.bumps || hasRunReleased)
        return undefined;
    if (last?.needs === undefined)
        return branch.nextVersion(last, tip);
    // The last version is too low to be released, so the count starts before it.
    const next = await branch.nextVersion(last.previous, tip);
    return next !== undefined && isAbove(next, last.needs) ? next : last.needs;
}
/**
 * Under `bump: none`, two pull requests may each raise the version to 1.5.0.
 * When the second is merged, 1.5.0 is released already, without its changes.
 */
async function repeatsRelease(branch, run, last) {
    if (!run.publishes || run.bumps || run.before === undefined)
        return false;
    if (last?.origin !== 'earlier' || !last.tagged)
        return false;
    return branch.bumpsTo(last.version, run.before, run.commit);
}
async function stateAt(branch, run, tip) {
    const last = await lastReleaseAt(branch, run, tip);
    const next = await versionDueAt(branch, run, last, tip);
    const looksForTags = last && run.publishes && !countsFromTags(run);
    const higherTag = looksForTags
        ? await branch.highestTagAbove(last.version, tip)
        : undefined;
    const isRepeated = await repeatsRelease(branch, run, last);
    return { run, tip, position: 'tip', last, next, higherTag, isRepeated };
}
/** The state of a run that has committed its bump in an earlier attempt. */
async function stateAfterBump(branch, run, commit) {
    const release = (await branch.statedRelease(commit));
    const previous = await previousRelease(branch, run, release);
    const origin = release.commit === commit ? 'own' : 'push';
    return {
        run,
        tip: commit,
        position: 'tip',
        last: { ...release, previous, origin },
    };
}
async function readState(branch, run) {
    const { quiet, position } = await branch.commitsAfter(run.commit);
    // Later commits that start no run of their own are released by this run,
    // unless one of those commits changes the version.
    let tip = run.commit;
    for (const commit of quiet) {
        const version = await branch.versionAt(commit);
        if (version === (await branch.versionAt(tip))) {
            tip = commit;
        }
        else if (await isBumpOfRun(branch, run, commit)) {
            return stateAfterBump(branch, run, commit);
        }
        else {
            const state = await stateAt(branch, run, run.commit);
            return { ...state, position: 'behind' };
        }
    }
    // A run that makes no commit tags what the checkout holds.
    const mayCommit = run.mode !== 'false' && position === 'tip';
    const state = await stateAt(branch, run, mayCommit ? tip : run.commit);
    const { last } = state;
    const isOvertaken = position === 'behind' &&
        last?.tagged === false &&
        run.publishes &&
        (await branch.hasLaterTagBelow(last.version, run.commit));
    return { ...state, position, isOvertaken };
}

// EXTERNAL MODULE: ./build/src/store/git/fetch.js
var fetch = __webpack_require__(19300);
// EXTERNAL MODULE: ./build/src/store/git/history.js
var git_history = __webpack_require__(50056);
// EXTERNAL MODULE: ./build/src/action/job.js
var action_job = __webpack_require__(46779);
;// CONCATENATED MODULE: ./build/src/action/release/branch-run.js
// Describes a run on a branch in the terms of the release planner.




/** Without a branch, a run only says what the version would be. */
async function readBranchRun(project, isOnBranch) {
    const { bump, job } = project;
    const commit = commitOfRun(project);
    const trigger = await triggerOf(project, commit);
    return {
        ...trigger,
        mode: isOnBranch ? bump.commit : 'false',
        publishes: isOnBranch && (bump.tag || bump.release),
        bumps: bump.kind !== 'none',
        followsImpact: (0,bump_kinds/* followsImpact */.FR)(bump.kind),
        commit,
        isRetry: job.isRetry,
    };
}
/** A run on a branch has a pull request only when that was just merged. */
function commitOfRun({ job, reviewed }) {
    const mergedPull = job.payload.pull_request;
    if (mergedPull)
        return mergedPull.merge_commit_sha ?? job.sha;
    return reviewed.sides.head.commit ?? job.sha;
}
async function triggerOf(project, commit) {
    const { job, scratch } = project;
    const mergedPull = job.payload.pull_request;
    // A pull request's `base.sha` may lag far behind what the branch was before
    // the merge, so git is asked first.
    if (mergedPull) {
        const before = await commitBeforeMerge(project, mergedPull, commit);
        if (before !== undefined)
            return { trigger: 'push', before };
    }
    const before = mergedPull?.base.sha ?? job.payload.before;
    if (before === undefined) {
        return { trigger: job.event === 'workflow_dispatch' ? 'manual' : 'other' };
    }
    const exists = !(0,action_job/* isNullCommit */.rl)(before) && (await (0,fetch/* tryFetchCommit */.ni)(scratch(), before));
    return exists ? { trigger: 'push', before } : { trigger: 'new-branch' };
}
/**
 * The first parent of the commit that merged a pull request. Returns undefined
 * when the pull request may have been rebased as several commits, because that
 * parent would then be one of them.
 */
async function commitBeforeMerge({ scratch }, mergedPull, commit) {
    if (!(await (0,fetch/* tryFetchCommit */.ni)(scratch(), commit)))
        return undefined;
    const [firstParent, secondParent] = (0,git_history/* parentsOf */.fY)(scratch(), commit);
    const isMergeCommit = secondParent !== undefined;
    const hadOneCommit = (mergedPull.commits ?? 1) === 1;
    return isMergeCommit || hadOneCommit ? firstParent : undefined;
}

// EXTERNAL MODULE: ./build/src/github/errors.js
var github_errors = __webpack_require__(56150);
// EXTERNAL MODULE: ./build/src/github/merge-base.js
var merge_base = __webpack_require__(7623);
// EXTERNAL MODULE: ./build/src/github/pulls.js
var pulls = __webpack_require__(48153);
// EXTERNAL MODULE: ./build/src/store/git/log.js
var log = __webpack_require__(37206);
// EXTERNAL MODULE: ./build/src/store/git/tags.js
var git_tags = __webpack_require__(83035);
// EXTERNAL MODULE: ./build/src/action/branch-tip.js
var branch_tip = __webpack_require__(70342);
// EXTERNAL MODULE: ./build/src/github/refs.js
var refs = __webpack_require__(39927);
// EXTERNAL MODULE: ./build/src/store/commit-store.js + 1 modules
var commit_store = __webpack_require__(95144);
;// CONCATENATED MODULE: ./build/src/action/release/project.js






/** The depth that git takes to mean the whole history. */
const WHOLE_HISTORY = 2 ** 31 - 1;
/** Each further fetch of the same commits goes to the next of these depths. */
const DEPTHS = [20, 200, 2000, WHOLE_HISTORY];
function createProject(step, reviewed, part) {
    const tagPrefix = (0,project/* tagPrefixOf */.OX)(part.config, part.options);
    const fetchCounts = new Map();
    const history = {
        repository: step.scratch(),
        folder: part.name === undefined ? undefined : part.options.directory,
        deepen: (commits) => fetchDeeper(step, commits, fetchCounts),
        tagged: (version) => fetchTaggedCommit(step, tagPrefix + version),
    };
    const bump = { ...step.inputs.bump, tagPrefix };
    return { ...step, bump, reviewed, part, history };
}
async function fetchDeeper({ scratch }, commits, fetchCounts) {
    const key = commits.join();
    const earlierFetches = fetchCounts.get(key) ?? 0;
    fetchCounts.set(key, earlierFetches + 1);
    const depth = DEPTHS[earlierFetches];
    const isFetched = depth !== undefined && (await (0,fetch/* fetchDepth */.eO)(scratch(), commits, depth));
    if (!isFetched) {
        throw new errors/* UsageError */.eb('The history since the last release cannot be fetched. Push again to start a fresh run.');
    }
}
async function fetchTaggedCommit({ client, scratch }, tag) {
    const commit = await (0,refs/* readRef */.sg)(client, `tags/${tag}`);
    if (commit !== undefined)
        await (0,fetch/* fetchCommit */.iH)(scratch(), commit);
    return commit;
}
function isInMonorepo({ part }) {
    return part.name !== undefined;
}
/** A project of a monorepo need not have a version. */
function isVersioned(project, store) {
    const { part, bump } = project;
    if (!isInMonorepo(project))
        return true;
    return hasVersion(store, part.config, part.options, bump);
}
function versionFilesOf({ part, bump }, store) {
    const chosen = chooseFiles(store, part.config, part.options, {
        files: bump.files,
    });
    // The next run reads the version from `from`, so that file is written even
    // when the input `bump-files` leaves it out.
    return { ...chosen, targets: [chosen.from, ...chosen.targets] };
}
async function storeAt({ scratch, reviewed }, commit) {
    await (0,fetch/* fetchCommit */.iH)(scratch(), commit);
    return (0,commit_store/* commitStore */.p)(scratch(), commit, reviewed.stores.head);
}

;// CONCATENATED MODULE: ./build/src/action/release/commit-message.js
// Writes the message of a bump's commit, and knows such a message again.



const PLACEHOLDER = '{version}';
/** Matches `1.2.0`, and also `api/v1.2.0, web/v3.0.0`. */
const VERSIONS_PATTERN = '\\S+(?:, \\S+)*';
/** Matches the ` (#12)` that a squash merge adds to a subject. */
const PULL_NUMBER_PATTERN = ' \\(#\\d+\\)';
/** In a monorepo, a message names the whole tag, which tells the project. */
function versionInMessage(project, version) {
    return isInMonorepo(project) ? project.bump.tagPrefix + version : version;
}
function fillMessage(template, versions) {
    return template.split(PLACEHOLDER).join(versions.join(', '));
}
/** Whether we would write this message for some version, or a squash of it. */
function isOurMessage({ bump }, message) {
    const subjectPattern = subjectOf(bump.commitMessage)
        .split(PLACEHOLDER)
        .map(words/* escapeRegex */.$f)
        .join(VERSIONS_PATTERN);
    const pattern = new RegExp(`^${subjectPattern}(?:${PULL_NUMBER_PATTERN})?$`);
    return pattern.test(subjectOf(message));
}
/**
 * Whether any line of a message is our subject for this version. A squash merge
 * keeps no commits, but its message lists their subjects, each after a `* `.
 */
function mentionsBumpTo(project, version, message) {
    const ourSubject = fillMessage(subjectOf(project.bump.commitMessage), [
        versionInMessage(project, version),
    ]);
    const squashMarks = new RegExp(`^\\* |${PULL_NUMBER_PATTERN}$`, 'g');
    return message
        .split('\n')
        .some((line) => line.replace(squashMarks, '').trim() === ourSubject);
}

;// CONCATENATED MODULE: ./build/src/action/release/branch.js
// What git and GitHub say about the branch that a run is on. All projects of a
// monorepo share the answers.











/** GitHub starts no workflow for a commit whose message has one of these. */
const SKIP_INSTRUCTION = /\[(?:skip ci|ci skip|no ci|skip actions|actions skip)\]|^skip-checks: ?true$/im;
/** Names such as `v2`, `1.x`, `release/1.4` and `next`. */
const MAINTENANCE_BRANCH = /^(?:v?\d+(?:\.(?:\d+|x))*|(?:releases?|stable|maint(?:enance)?|support|lts)(?:[-/_].*)?|main|master|next|beta|alpha)$/i;
// After this many questions to GitHub, it is cheaper to fetch the history and
// ask git.
const MOST_COMPARISONS = 5;
async function readBranch(project, name, commit) {
    let listedTags;
    function tags() {
        listedTags ??= (0,git_tags/* remoteTagCommits */.p2)(project.scratch());
        return listedTags;
    }
    const followers = await followersOf(project, name, commit, tags);
    return { name, followers, tags, isAncestor: ancestorTest(project) };
}
async function followersOf(project, name, commit, tags) {
    if (name === undefined)
        return { quiet: [], position: 'tip' };
    const tip = await (0,branch_tip/* fetchTip */.m)(project, name);
    if (tip === commit)
        return { quiet: [], position: 'tip' };
    if (tip === undefined)
        return { quiet: [], position: 'gone' };
    const mergeBase = await (0,merge_base/* fetchMergeBase */.s)(project.client, tip, commit);
    if (mergeBase !== commit)
        return { quiet: [], position: 'gone' };
    const later = await commitsAfter(project, commit, tip);
    if (!later)
        return { quiet: [], position: 'behind' };
    const firstWithRun = later.findIndex((laterCommit) => startsRun(project, laterCommit, tags));
    if (firstWithRun < 0)
        return { quiet: later, position: 'tip' };
    return { quiet: later.slice(0, firstWithRun), position: 'behind' };
}
/**
 * The commits after `commit` up to the tip, oldest first, along first parents.
 * Returns undefined when first parents do not lead from the tip to the commit.
 */
async function commitsAfter({ history, scratch }, commit, tip) {
    await (0,fetch/* fetchCommit */.iH)(scratch(), tip);
    for (;;) {
        const fetched = (0,log/* ancestorsOf */.Gw)(scratch(), tip, '--first-parent');
        const [unfetchedParent] = (0,git_history/* parentsOf */.fY)(scratch(), fetched.at(-1) ?? tip);
        const index = [...fetched, unfetchedParent].indexOf(commit);
        if (index >= 0)
            return fetched.slice(0, index).reverse();
        if (unfetchedParent === undefined)
            return undefined;
        await history.deepen([tip]);
    }
}
/**
 * Whether a commit gets a run of its own. If it does not, the run before it
 * must not leave a release to that run.
 */
function startsRun(project, commit, tags) {
    const { scratch, bump } = project;
    const message = (0,log/* messageOfCommit */.uG)(scratch(), commit);
    if (bump.commit === 'false' && [...tags().values()].includes(commit)) {
        return true;
    }
    if (SKIP_INSTRUCTION.test(message))
        return false;
    // The merge of the release pull request has our message and our name, and it
    // does start a run.
    if (bump.commit === 'pull-request')
        return true;
    if (bump.commit === 'true' && isOurMessage(project, message))
        return false;
    return (0,log/* authorOf */.rM)(scratch(), commit) !== 'github-actions[bot]';
}
function ancestorTest({ client, scratch }) {
    const ancestorsByCommit = new Map();
    let comparisons = 0;
    return async (ancestor, commit) => {
        if (ancestor === commit)
            return true;
        comparisons++;
        if (comparisons <= MOST_COMPARISONS) {
            return (await (0,merge_base/* fetchMergeBase */.s)(client, ancestor, commit)) === ancestor;
        }
        let ancestors = ancestorsByCommit.get(commit);
        if (!ancestors) {
            await (0,fetch/* fetchDepth */.eO)(scratch(), [commit], WHOLE_HISTORY);
            ancestors = new Set((0,log/* ancestorsOf */.Gw)(scratch(), commit));
            ancestorsByCommit.set(commit, ancestors);
        }
        return ancestors.has(ancestor);
    };
}
/** When the event names no default branch, every branch counts as one. */
function isDefaultBranch({ job }, name) {
    return name === (job.payload.repository?.default_branch ?? name);
}
/** Whether a pushed branch is somebody's open pull request. */
async function isOpenPullRequest(step, name) {
    const { client, job } = step;
    if (job.payload.pull_request)
        return false;
    // A maintenance branch has a pull request too, while it is merged back. It is
    // released all the same.
    const isLongLived = isDefaultBranch(step, name) ||
        job.isRefProtected ||
        MAINTENANCE_BRANCH.test(name);
    if (isLongLived)
        return false;
    // When the token may not list pull requests, we trust the workflow to run
    // only on branches that it should release.
    const task = { description: 'look for a pull request of this branch' };
    const pull = await (0,advice/* withAdvice */.b5)(task, () => (0,github_errors/* unlessFailed */.OJ)((0,pulls/* findOpenPull */.zl)(client, name), 'forbidden', 'missing'));
    return pull !== undefined;
}

;// CONCATENATED MODULE: ./build/src/action/release/combined-bump.js



function bumpsWithEdits({ bumps }) {
    return bumps.filter(({ plan }) => plan.edits.length > 0);
}
function hasEdits(combined) {
    return bumpsWithEdits(combined).length > 0;
}
function allEdits({ bumps }) {
    return bumps.flatMap(({ plan }) => plan.edits);
}
/**
 * The files as the bumps so far leave them. The next project is planned on
 * these, because projects can share a file.
 */
function storeAfter(combined) {
    return withEdits(combined.store, allEdits(combined));
}
function summariesOf({ bumps, }) {
    const summaries = new Map();
    for (const { project, plan } of bumps) {
        if (project.bump.kind === 'none')
            continue;
        const { previousVersion, version, reason } = plan;
        summaries.set(project.part.name, { previousVersion, version, reason });
    }
    return summaries;
}
/** Sets each project's version outputs, and logs what its plan has to say. */
function announce({ bumps }, setOutcome) {
    for (const { project, plan } of bumps) {
        const { previousVersion, version } = plan;
        setOutcome(project.part.name, { previousVersion, version });
        logMessages(plan);
    }
}
function logMessages({ notices, warnings, }) {
    for (const notice of notices)
        core.notice((0,words/* printable */.g$)(notice));
    for (const warning of warnings)
        core.warning((0,words/* printable */.g$)(warning));
}

// EXTERNAL MODULE: ./build/src/model/paths.js
var paths = __webpack_require__(3195);
// EXTERNAL MODULE: ./build/src/store/git/touched.js
var touched = __webpack_require__(96222);
;// CONCATENATED MODULE: ./build/src/release/history.js
// Finds releases and changes of the version in git's history. The clone may be
// shallow, so each search deepens it until the answer is certain.








function versionInCommit({ repository }, commit, from) {
    return tryReadVersion((0,commit_store/* commitStore */.p)(repository, commit), from);
}
/**
 * The last commit, up to `tip`, that changed the stated version to `version`.
 */
async function commitThatSetVersion(history, tip, from, version) {
    const { repository } = history;
    const file = (0,links/* resolveInside */.L)((0,commit_store/* commitStore */.p)(repository, tip), from.file);
    // These commits edit the file, but leave its version as it was.
    const ruledOut = new Set();
    for (;;) {
        const shallow = (0,log/* shallowCommits */.H)(repository);
        const commits = (0,log/* commitsTouching */.aS)(repository, tip, file);
        for (const commit of commits) {
            if (ruledOut.has(commit))
                continue;
            const [parent] = (0,git_history/* parentsOf */.fY)(repository, commit);
            if (parent === undefined)
                return commit;
            // The clone ends here, so the parent must be fetched first.
            if (shallow.has(commit))
                break;
            if (versionInCommit(history, parent, from) !== version)
                return commit;
            ruledOut.add(commit);
        }
        if (commits.every((commit) => ruledOut.has(commit))) {
            return commits.at(-1) ?? tip;
        }
        await history.deepen([tip]);
    }
}
/**
 * The release of the version that a commit states: its tag, or else the last
 * commit that changed the version.
 */
async function lastRelease(history, tip, from) {
    const version = versionInCommit(history, tip, from);
    if (version === undefined)
        return undefined;
    const taggedCommit = await history.tagged(version);
    if (taggedCommit !== undefined) {
        return { version, commit: taggedCommit, tagged: true };
    }
    const commit = await commitThatSetVersion(history, tip, from, version);
    return { version, commit, tagged: false };
}
/**
 * The change that led to the version at `tip`. There is no such change when
 * that version is the project's first.
 */
async function versionChangeAt(history, tip, from) {
    const version = versionInCommit(history, tip, from);
    if (version === undefined)
        return undefined;
    const commit = await commitThatSetVersion(history, tip, from, version);
    const [parent] = (0,git_history/* parentsOf */.fY)(history.repository, commit);
    if (parent === undefined)
        return undefined;
    const earlier = versionInCommit(history, parent, from);
    if (earlier === undefined)
        return undefined;
    return { commit, parent, earlier, version };
}
/** The last commit, up to `tip`, whose version is not a prerelease. */
async function stableCommitAt(history, tip, from) {
    let commit = tip;
    while (commit !== undefined) {
        const version = versionInCommit(history, commit, from);
        if (version === undefined || !namesPrerelease(version))
            return commit;
        const change = await versionChangeAt(history, commit, from);
        commit = change?.parent;
    }
    return undefined;
}
async function stableChangeAt(history, tip, from) {
    const commit = await stableCommitAt(history, tip, from);
    if (commit === undefined)
        return undefined;
    return versionChangeAt(history, commit, from);
}
async function lastStableRelease(history, tip, from) {
    const commit = await stableCommitAt(history, tip, from);
    if (commit === undefined)
        return undefined;
    return lastRelease(history, commit, from);
}
/**
 * The messages of the commits that `tip` has and `since` lacks, newest first.
 */
async function messagesSince(history, since, tip) {
    const { repository, folder } = history;
    for (;;) {
        const shallow = (0,log/* shallowCommits */.H)(repository);
        const lacksParents = (commit) => shallow.has(commit) && (0,git_history/* parentsOf */.fY)(repository, commit).length > 0;
        const commits = (0,log/* commitsBetween */.$q)(repository, since, tip);
        // A commit without parents may only be where the clone ends. It may also be
        // older than `since`, which git cannot see while `since` lacks its parents.
        const mayBeWrong = commits.some(({ commit, parents }) => parents === 0 && (lacksParents(commit) || lacksParents(since)));
        if (!mayBeWrong) {
            const relevant = folder
                ? (0,log/* commitsBetween */.$q)(repository, since, tip, folder)
                : commits;
            return relevant.map(({ message }) => message);
        }
        await history.deepen([tip, since]);
    }
}
/** Whether the project's files are the same at two commits. */
function isUntouched({ repository, folder = '' }, since, tip) {
    const changedPaths = (0,touched/* pathsBetween */.L1)(repository, since, tip);
    return !changedPaths.some((path) => (0,paths/* liesIn */.z)(path, folder));
}

;// CONCATENATED MODULE: ./build/src/release/release-diffs.js
// Reads from the history what the last release did to each file. With `learn`,
// the next bump edits the same places.







// A commit that writes its version into more files than this is not a release.
// It is an import or a new full copy.
const MOST_FILES = 300;
/** A file that cannot be read, or is not text, gives `undefined`. */
function textsIn(repository, commit, files) {
    return (0,commit_store/* commitStore */.p)(repository, commit)
        .read(files)
        .map((bytes) => bytes instanceof Error ? undefined : (0,decode/* tryDecode */.SA)(bytes)?.text);
}
function filesEditedBy(history, change) {
    const { repository, folder = '' } = history;
    const { commit, parent, version } = change;
    // Some places name only the first two numbers of the version.
    const majorAndMinor = version.split('.', 2).join('.');
    const edited = (0,touched/* editsMentioning */.Mp)(repository, parent, commit, majorAndMinor);
    const files = edited.filter((file) => (0,paths/* liesIn */.z)(file, folder));
    if (files.length > MOST_FILES)
        return [];
    const textsBefore = textsIn(repository, parent, files);
    const textsAfter = textsIn(repository, commit, files);
    return files.flatMap((file, index) => {
        const before = textsBefore[index];
        const after = textsAfter[index];
        if (before === undefined || after === undefined)
            return [];
        return [releaseDiffOf(file, [before, after], change)];
    });
}
/**
 * When the last version is a prerelease, such as a snapshot, the last stable
 * release is read too. A README often names only stable versions.
 */
async function readReleaseDiffs(history, tip, from) {
    const last = await versionChangeAt(history, tip, from);
    if (!last)
        return [];
    const stable = namesPrerelease(last.version)
        ? await stableChangeAt(history, last.parent, from)
        : undefined;
    const changes = stable ? [last, stable] : [last];
    return changes.flatMap((change) => filesEditedBy(history, change));
}

;// CONCATENATED MODULE: ./build/src/action/release/request.js
// Builds the request that a bump is planned from. The parts that take history
// to read are added in steps, so that a run fetches only what it needs.





const MOST_WORKFLOWS_NAMED = 5;
/** What the inputs and the configuration say. */
function basicRequest({ bump, part }, files) {
    const { kind, preid } = bump;
    return { kind, preid, files, config: part.config, date: today() };
}
/** Adds the report of the changes and, where needed, the commits' messages. */
async function withChanges({ bump, history }, request, { review, since, until }) {
    const { kind, files, released } = request;
    // A project without a tree takes its release notes from the messages.
    const needsNotes = files.changelog !== undefined || bump.release;
    const needsMessages = kind === 'commits' || (review.missing && needsNotes);
    const messages = needsMessages && since !== undefined
        ? await messagesSince(history, since, until)
        : undefined;
    // A version that no earlier commit has is released as it is, however much
    // the report says has changed.
    const isFirstRelease = kind === 'auto' && released === undefined;
    const report = isFirstRelease ? undefined : review.report;
    return { ...request, messages, report };
}
/**
 * Adds the places where the last release's commit changed the version. Finding
 * them takes history, so they are read only when a bump is due.
 */
async function withLearnedPlaces({ history }, request, store, tip) {
    if (!decideVersion(store, request).due)
        return request;
    const learned = await readReleaseDiffs(history, tip, request.files.from);
    // Workflows are left out, because GitHub refuses the whole commit when the
    // default token edits a workflow.
    const workflows = learned
        .filter((entry) => isWorkflow(entry) && entry.places.length > 0)
        .map(({ file }) => (0,words/* quote */.hD)(file));
    if (workflows.length > 0) {
        const names = (0,words/* listOf */.c3)(workflows, MOST_WORKFLOWS_NAMED);
        core.warning(`The last release also changed the version in ${names}. A workflow is only bumped when \`bump.files\` names it.`);
    }
    return {
        ...request,
        releaseDiffs: learned.filter((entry) => !isWorkflow(entry)),
    };
}
function isWorkflow({ file }) {
    return file.startsWith('.github/workflows/');
}

// EXTERNAL MODULE: ./build/src/review/review.js + 50 modules
var review = __webpack_require__(9896);
// EXTERNAL MODULE: ./build/src/store/empty-store.js
var empty_store = __webpack_require__(93626);
;// CONCATENATED MODULE: ./build/src/action/release/tags.js



function tagOf({ bump }, version) {
    return bump.tagPrefix + version;
}
/** The project's tags as versions with their commits, the highest first. */
function taggedVersions({ bump }, branch) {
    const releases = [];
    for (const [tag, commit] of branch.tags()) {
        if (!tag.startsWith(bump.tagPrefix))
            continue;
        const version = tag.slice(bump.tagPrefix.length);
        if (/^\d/.test(version) && asSemver(version) !== undefined) {
            releases.push({ version, commit, tagged: true });
        }
    }
    return releases.sort(highestFirst);
}
function highestFirst(left, right) {
    if (isAbove(left.version, right.version))
        return -1;
    return isAbove(right.version, left.version) ? 1 : 0;
}
/** The first of these releases that is in a commit's history. */
async function firstInHistory(branch, releases, commit) {
    for (const release of releases) {
        if (await branch.isAncestor(release.commit, commit))
            return release;
    }
    return undefined;
}
/**
 * This is checked before a bump is committed. Otherwise the branch would be
 * left with a version that can never be tagged.
 */
async function requireFreeTag(project, version) {
    const commit = await project.history.tagged(version);
    if (commit !== undefined)
        throw tagTakenError(tagOf(project, version));
}
function tagTakenError(tag) {
    return new errors/* UsageError */.eb(`The tag ${(0,words/* quote */.hD)(tag)} is on another commit already. Raise the version past it, or delete the tag.`);
}

;// CONCATENATED MODULE: ./build/src/action/release/since-release.js
// What has happened to a project on a branch since one of its releases: the
// review of the changes, the bump that they call for, and the release notes.













function onBranch(project, branch, store, storeOf) {
    const files = versionFilesOf(project, store);
    return { ...project, branch, files, storeOf, reviewCache: new Map() };
}
/** All that is needed to plan the bump of a commit. */
async function requestSince(project, since, commit, kind = project.bump.kind) {
    const settled = !since || isSettled(project, since, commit);
    const request = {
        ...basicRequest(project, project.files),
        kind,
        released: since?.version,
        settled,
    };
    // In a monorepo, a project that nothing happened to is neither read nor
    // bumped.
    if (kind === 'none' || (isInMonorepo(project) && settled)) {
        return { ...request, kind: 'none' };
    }
    // Only a broken tree stops the release. Other errors were judged as each
    // change came in, and must not be judged again by today's rules.
    const changes = await reviewSince(project, since, commit);
    if (changes.broken && (0,bump_kinds/* needsTree */.gI)(kind))
        throw brokenTreeError(changes);
    return withChanges(project, request, {
        review: changes,
        since: since?.commit,
        until: commit,
    });
}
/** Whether there is nothing to release, since nothing followed the release. */
function isSettled(project, since, commit) {
    // Somebody asked for a manual run, so it bumps a single tree in any case.
    const isManual = project.job.event === 'workflow_dispatch';
    if (isManual && !isInMonorepo(project))
        return false;
    return isUntouched(project.history, since.commit, commit);
}
function reviewSince(project, since, commit) {
    const key = `${since?.commit} ${commit}`;
    return (0,maps/* getOrCreate */.Ic)(project.reviewCache, key, async () => {
        const head = await project.storeOf(commit);
        const base = since ? await storeAt(project, since.commit) : (0,empty_store/* emptyStore */.V)();
        return (0,review/* review */.N)(project.part.options, head, base);
    });
}
function brokenTreeError({ report }) {
    // An error without an id is one that cannot be accepted.
    const unacceptable = report.findings.find(({ severity, id }) => severity === 'error' && id === undefined);
    const finding = unacceptable ?? report.findings[0];
    return new errors/* UsageError */.eb(`No version can be released while the tree has errors. ${finding?.message ?? ''}`, finding);
}
/** The version that the input `bump` gives a commit, when a bump is due. */
async function dueVersion(project, since, commit) {
    const store = await project.storeOf(commit);
    const request = await requestSince(project, since, commit);
    const { due, version, previousVersion, edits } = planBump(store, request);
    const changesAnything = version !== previousVersion || edits.length > 0;
    return due && changesAnything ? version : undefined;
}
/** The version that the changes call for, whatever the files say. */
async function neededVersion(project, since, commit) {
    const { bump, part, files } = project;
    if (bump.kind !== 'none' && !(0,bump_kinds/* followsImpact */.FR)(bump.kind))
        return undefined;
    const kind = bump.kind === 'commits' ? 'commits' : 'auto';
    try {
        const request = await requestSince(project, since, commit, kind);
        const { due, version } = nextVersion({
            ...part.config.bump,
            ...request,
            stated: { version: since.version, file: files.from.file, line: 1 },
            difference: request.report,
        });
        return due ? version : undefined;
    }
    catch (error) {
        // An earlier commit may have been broken, or not yet configured. Such a
        // commit calls for no version.
        if (error instanceof errors/* UsageError */.eb && error.place)
            return undefined;
        throw error;
    }
}
async function hasNotableChanges(project, since, commit) {
    const { report } = await reviewSince(project, since, commit);
    if (report.impact !== 'none')
        return true;
    const messages = await messagesSince(project.history, since.commit, commit);
    return impactOfCommits(messages).impact !== 'none';
}
/**
 * The notes of a release. When 2.0.0 follows 2.0.0-rc.2, they list everything
 * since the last stable release.
 */
async function releaseNotesFor(project, { version, commit }, previous) {
    let since = previous;
    if (previous && endsPrereleases(previous.version, version)) {
        since = (await stableReleaseBefore(project, previous)) ?? previous;
    }
    const { report } = await reviewSince(project, since, commit);
    const notes = releaseNotesOf(report);
    if (notes)
        return notes;
    const messages = since && (await messagesSince(project.history, since.commit, commit));
    return releaseNotesOf(undefined, messages);
}
async function stableReleaseBefore(project, { version, commit }) {
    const { branch, history, files } = project;
    const lowerStable = taggedVersions(project, branch).filter((tag) => !namesPrerelease(tag.version) && isAbove(version, tag.version));
    const tagged = await firstInHistory(branch, lowerStable, commit);
    return tagged ?? lastStableRelease(history, commit, files.from);
}

;// CONCATENATED MODULE: ./build/src/action/release/version-history.js
// Answers the release planner's questions about one project's versions along a
// branch, from git and GitHub. The planner's interface says what each question
// means.









function versionHistoryOf(project) {
    const { history, branch, files, scratch } = project;
    return {
        commitsAfter: () => Promise.resolve(branch.followers),
        parentOf: (commit) => fetchParent(project, commit),
        versionAt: (commit) => version_history_versionAt(project, commit),
        changeTo: (version, commit) => commitThatSetVersion(history, commit, files.from, version),
        statedRelease: (commit) => lastRelease(history, commit, files.from),
        highestTagAbove: (version, commit) => highestTagAbove(project, version, commit),
        hasLaterTagBelow: (version, commit) => hasLaterTagBelow(project, version, commit),
        isFromElsewhere: (release, before) => isFromElsewhere(project, release, before),
        hasOurMessage: (commit) => hasOurMessage(project, commit),
        isByBot: (commit) => Promise.resolve((0,log/* authorOf */.rM)(scratch(), commit).endsWith('[bot]')),
        bumpsTo: (version, before, commit) => bumpsTo(project, version, before, commit),
        hasNotes: (since, commit) => hasNotableChanges(project, since, commit),
        nextVersion: (since, commit) => dueVersion(project, since, commit),
        neededVersion: (since, commit) => neededVersion(project, since, commit),
    };
}
async function fetchParent({ scratch }, commit) {
    const [parent] = (0,git_history/* parentsOf */.fY)(scratch(), commit);
    if (parent !== undefined)
        await (0,fetch/* fetchCommit */.iH)(scratch(), parent);
    return parent;
}
async function version_history_versionAt({ scratch, history, files }, commit) {
    await (0,fetch/* fetchCommit */.iH)(scratch(), commit);
    return versionInCommit(history, commit, files.from);
}
async function highestTagAbove(project, version, commit) {
    const { branch, scratch } = project;
    const higherTags = taggedVersions(project, branch).filter((tag) => isAbove(tag.version, version));
    const highest = await firstInHistory(branch, higherTags, commit);
    if (highest)
        await (0,fetch/* fetchCommit */.iH)(scratch(), highest.commit);
    return highest;
}
async function hasLaterTagBelow(project, version, commit) {
    const { branch } = project;
    const nextLower = taggedVersions(project, branch).find((tag) => isAbove(version, tag.version));
    if (!nextLower || nextLower.commit === commit)
        return false;
    return branch.isAncestor(commit, nextLower.commit);
}
async function isFromElsewhere(project, { commit }, before) {
    const { job, branch } = project;
    const mayBeOld = job.payload.forced === true || commit !== job.sha;
    if (mayBeOld && (await branch.isAncestor(commit, before)))
        return true;
    const defaultBranch = job.payload.repository?.default_branch;
    if (defaultBranch === undefined || defaultBranch === branch.name) {
        return false;
    }
    const defaultTip = await (0,branch_tip/* fetchTip */.m)(project, defaultBranch);
    return defaultTip !== undefined && branch.isAncestor(commit, defaultTip);
}
/** For a merge, the message that counts is that of the merged commit. */
async function hasOurMessage(project, commit) {
    const repository = project.scratch();
    const [, merged] = (0,git_history/* parentsOf */.fY)(repository, commit);
    if (merged !== undefined)
        await (0,fetch/* fetchCommit */.iH)(repository, merged);
    return isOurMessage(project, (0,log/* messageOfCommit */.uG)(repository, merged ?? commit));
}
async function bumpsTo(project, version, before, after) {
    const messages = await messagesSince(project.history, before, after);
    if (messages.some((message) => mentionsBumpTo(project, version, message))) {
        return true;
    }
    const pushed = (0,log/* commitsBetween */.$q)(project.scratch(), before, after);
    for (const { commit, parents } of pushed) {
        if (parents !== 1)
            continue;
        if (await changesVersionTo(project, version, commit))
            return true;
    }
    return false;
}
async function changesVersionTo(project, version, commit) {
    const parent = await fetchParent(project, commit);
    if (parent === undefined)
        return false;
    return ((await version_history_versionAt(project, commit)) === version &&
        (await version_history_versionAt(project, parent)) !== version);
}

;// CONCATENATED MODULE: ./build/src/action/release/branch-plan.js
// Reads the state of a branch, and plans the release of each project on it.
// Nothing is written here.










async function planBranch(projects, branchName) {
    const [first] = projects;
    const run = await readBranchRun(first, branchName !== undefined);
    const writesToGitHub = run.mode !== 'false' || run.publishes;
    const writtenBranch = writesToGitHub ? branchName : undefined;
    const branch = await readBranch(first, writtenBranch, run.commit);
    // A release is made of what the commit holds, because the checkout may be
    // sparse, or edited by an earlier step. Any other run reads the checkout.
    const { sides, stores } = first.reviewed;
    const readsCheckout = !writesToGitHub && !sides.head.isReadFromGit;
    async function storeOf(commit) {
        const committed = await storeAt(first, commit);
        return readsCheckout && commit === run.commit ? stores.head : committed;
    }
    const tip = commitToBump(run, branch);
    const tipStore = await storeOf(tip);
    const plan = { run, branch, tip, store: tipStore, bumps: [] };
    for (const project of projects) {
        const store = storeAfter(plan);
        if (!isVersioned(project, store))
            continue;
        const projectOnBranch = onBranch(project, branch, store, storeOf);
        plan.bumps.push(await planProject(projectOnBranch, run, store));
    }
    return plan;
}
/** The bump goes on top of later commits, if none of them starts a run. */
function commitToBump(run, { followers }) {
    if (run.mode === 'false' || followers.position !== 'tip')
        return run.commit;
    return followers.quiet.at(-1) ?? run.commit;
}
async function planProject(project, run, store) {
    const state = await readState(versionHistoryOf(project), run);
    const release = planRelease(state);
    const { request, plan } = await branch_plan_planEdits({ project, state, store }, release);
    return { project, release, request, plan };
}
/** The planner decides the version. This adds the edits and the notes. */
function branch_plan_planEdits(planning, { bump, existing }) {
    if (bump)
        return planNewVersion(planning, bump);
    if (existing?.isOwn)
        return planExistingVersion(planning, existing);
    return planNoBump(planning);
}
async function planNewVersion({ project, state, store }, { since, version }) {
    const { tip } = state;
    let request = await requestSince(project, since, tip);
    // The planner may have chosen another version than the input `bump` gives.
    if (decideVersion(store, request).version !== version) {
        request = { ...request, kind: version };
    }
    request = await withLearnedPlaces(project, request, store, tip);
    if (since && endsPrereleases(since.version, version)) {
        const release = { version, commit: tip };
        request.notes = await releaseNotesFor(project, release, since);
    }
    return { request, plan: planBump(store, request) };
}
/** The run's event has led to this version already, as a re-run finds. */
async function planExistingVersion({ project, state, store }, { version, previous }) {
    const { run, tip } = state;
    // When bumps are never committed, the files lag behind the tags. Only then
    // does the checkout need the edits again.
    const kind = run.mode === 'false' && run.bumps ? version : 'none';
    const changes = await requestSince(project, previous, tip, kind);
    const request = await withLearnedPlaces(project, changes, store, tip);
    const plan = {
        ...planBump(store, request),
        previousVersion: previous?.version ?? version,
        version,
        reason: 'this push led to it',
    };
    return { request, plan };
}
async function planNoBump({ project, state, store, }) {
    const { last, next, tip } = state;
    // There is a version to release, but the planner leaves it to another run.
    const isWithheld = next !== undefined || last?.origin === 'own';
    const kind = isWithheld ? 'none' : project.bump.kind;
    const request = await requestSince(project, last, tip, kind);
    const plan = { ...planBump(store, request), due: false, edits: [] };
    if (isWithheld)
        plan.reason = 'this run releases nothing';
    return { request, plan };
}

// EXTERNAL MODULE: ./build/src/edit/write-files.js
var write_files = __webpack_require__(59699);
// EXTERNAL MODULE: ./build/src/store/folder-store.js
var folder_store = __webpack_require__(88879);
// EXTERNAL MODULE: ./build/src/store/store.js
var store_store = __webpack_require__(66942);
;// CONCATENATED MODULE: ./build/src/action/release/checkout.js
// Writes a bump into the checkout, because later steps of the job build from
// there. On `pull_request_target` the checkout does not hold the reviewed
// files, and so it is left alone.












/** Makes the checkout's files say the planned version. */
function bumpCheckout({ project, request, plan }) {
    const { location, reviewed } = project;
    const disk = (0,folder_store/* folderStore */.s4)(location.root);
    if (reviewed.sides.head.isReadFromGit || !plan.due)
        return;
    // A sparse checkout may lack the file that holds the version.
    const { from, changelog } = request.files;
    if (!readStated(disk, from))
        return;
    // It may also lack the changelog, which must then not be started afresh.
    const lacksChangelog = changelog !== undefined &&
        !exists(disk, changelog) &&
        reviewed.stores.base?.kind(changelog) === 'file';
    const skippedFile = lacksChangelog ? changelog : undefined;
    const { edits } = plan_editsFor(disk, request, plan);
    const wanted = edits.filter(({ file }) => file !== skippedFile);
    (0,write_files/* writeFiles */.h)(location.root, wanted);
}
/**
 * Brings the checkout's files from one commit to a later one, byte for byte.
 */
async function advanceCheckout(project, from, to) {
    const { location, reviewed, scratch } = project;
    if (reviewed.sides.head.isReadFromGit || from === to)
        return;
    const disk = (0,folder_store/* folderStore */.s4)(location.root);
    const earlier = await storeAt(project, from);
    const later = await storeAt(project, to);
    const edits = (0,touched/* pathsBetween */.L1)(scratch(), from, to)
        .filter((file) => isWritable(file, disk, earlier))
        .map((file) => editToMatch(file, later));
    (0,write_files/* writeFiles */.h)(location.root, edits);
}
/**
 * A sparse checkout stays sparse, and nothing is written into a submodule or
 * through a link.
 */
function isWritable(file, disk, checkedOut) {
    const kind = disk.kind(file);
    if (kind !== checkedOut.kind(file) || kind === 'folder')
        return false;
    const folder = (0,store_paths/* parentOf */.gN)(file);
    return (0,links/* resolveInside */.L)(disk, folder) === folder;
}
/** The edit that makes a file what it is in a store, or deletes it. */
function editToMatch(file, store) {
    const kind = store.kind(file);
    if (kind === 'link')
        return { file, link: store.linkTarget(file) };
    if (kind !== 'file')
        return { file };
    const [bytes] = store.read([file]);
    if (bytes instanceof Error) {
        throw new errors/* UsageError */.eb(`${(0,words/* quote */.hD)(file)} of the release cannot be read: ${bytes.message}`);
    }
    const executable = store.modeOf?.(file) === store_store/* MODES */.F.executable;
    return { file, bytes, executable };
}

// EXTERNAL MODULE: ./build/src/action/short-id.js
var short_id = __webpack_require__(80302);
;// CONCATENATED MODULE: ./build/src/action/release/commit.js










const PROTECTED_BRANCH_ADVICE = 'If the branch is protected, set `commit: pull-request`, or use a token that may bypass its rules.';
function commitOf({ bump, scratch }, combined) {
    const { tip, store } = combined;
    const versions = bumpsWithEdits(combined).map(({ project, plan }) => versionInMessage(project, plan.version));
    // When two projects edit one file, the later edit includes the earlier one.
    const contents = new Map();
    for (const { file, bytes = [] } of allEdits(combined)) {
        contents.set(file, Buffer.from(bytes));
    }
    return {
        parent: tip,
        parentTree: (0,log/* treeOf */.g7)(scratch(), tip),
        message: fillMessage(bump.commitMessage, versions),
        files: [...contents].map(([path, bytes]) => ({
            path,
            bytes,
            mode: store.modeOf?.(path) ?? store_store/* MODES */.F.file,
        })),
    };
}
/** Returns the commit, or undefined when the branch has moved meanwhile. */
async function commitBump(project, branch, combined) {
    const wanted = commitOf(project, combined);
    const task = {
        description: `commit to ${(0,words/* quote */.hD)(branch)}`,
        ruleAdvice: PROTECTED_BRANCH_ADVICE,
    };
    const commit = await (0,advice/* withAdvice */.b5)(task, () => (0,github_commit/* commitToBranch */.Bg)(project.client, branch, wanted));
    if (commit === undefined) {
        core.info('The branch moved meanwhile, so the bump is planned again.');
        return undefined;
    }
    core.info(`Committed the bump as ${(0,short_id/* shortId */.m)(commit)}.`);
    core.setOutput('commit-sha', commit);
    return commit;
}
function keptMovingError(branch) {
    return new errors/* UsageError */.eb(`The branch ${(0,words/* quote */.hD)(branch)} moved ${github_commit/* COMMIT_ATTEMPTS */.Tc} times while the bump was made. Run the job again.`);
}
/** The report's note on a bump that was to be committed, but cannot be. */
function uncommittedNotes({ bump }, combined, reason) {
    const isWanted = bump.commit !== 'false' && hasEdits(combined);
    if (!isWanted || reason === undefined)
        return [];
    return [`The bump is not committed, because ${reason}.`];
}

;// CONCATENATED MODULE: ./build/src/action/release/prepared-bump.js
const NO_BUMP = { notes: [] };
const WITHHELD = {
    notes: ['The version is not bumped while the tree has errors.'],
};

;// CONCATENATED MODULE: ./build/src/github/release.js


const BODY_LIMIT = 125_000;
async function hasRelease({ octokit, repository, retrying }, tag) {
    const lookup = retrying(() => octokit.rest.repos.getReleaseByTag({ ...repository, tag }));
    const release = await (0,github_errors/* unlessFailed */.OJ)(lookup, 'missing');
    return release !== undefined;
}
/**
 * GitHub creates the tag too, if it does not exist. A tag can have only one
 * release, so the call is safe to repeat.
 */
async function createRelease(client, { tag, commit, notes, prerelease, latest }) {
    const { octokit, repository, retrying } = client;
    try {
        await retrying(() => octokit.rest.repos.createRelease({
            ...repository,
            tag_name: tag,
            target_commitish: commit,
            name: tag,
            body: (0,words/* firstLines */.UV)(notes, BODY_LIMIT),
            prerelease,
            make_latest: latest ? 'true' : 'false',
        }));
    }
    catch (error) {
        if (!(0,github_errors/* failedAs */.C4)(error, 'rejected'))
            throw error;
        // An earlier attempt or a parallel job may have created the release.
        if (!(await hasRelease(client, tag)))
            throw error;
    }
}

;// CONCATENATED MODULE: ./build/src/action/release/publish.js
// Makes a version's tag and its release. Each is left alone when it exists.










const WORKFLOWS_CAUSE = "GitHub also refuses this token when the commit's workflows differ from the default branch's.";
async function publish(project, publication, readNotes) {
    const { version, tagged, isOwn } = publication;
    const tag = tagOf(project, version);
    try {
        if (project.bump.tag && !tagged)
            await makeTag(project, publication);
        if (project.bump.release) {
            await makeRelease(project, publication, readNotes);
        }
    }
    catch (error) {
        if (!(error instanceof github_errors/* GitHubError */.y_))
            throw error;
        warnOrThrow(error, publication, tag);
        return;
    }
    if (!isOwn && !tagged) {
        core.notice(`${(0,words/* quote */.hD)(tag)} came with an earlier push, and is only now tagged. The output \`released\` is true in that push's run.`);
    }
}
async function makeTag(project, { version, commit }) {
    const tag = tagOf(project, version);
    const taggedCommit = await (0,refs/* createRef */._3)(project.client, `tags/${tag}`, commit);
    if (taggedCommit !== commit)
        throw tagTakenError(tag);
    core.info(`Tagged ${(0,short_id/* shortId */.m)(commit)} as ${(0,words/* quote */.hD)(tag)}.`);
}
async function makeRelease(project, { version, commit }, readNotes) {
    const tag = tagOf(project, version);
    if (await hasRelease(project.client, tag))
        return;
    await createRelease(project.client, {
        tag,
        commit,
        notes: await readNotes(),
        prerelease: namesPrerelease(version),
        latest: isLatest(project, version),
    });
    core.info(`Released ${(0,words/* quote */.hD)(tag)}.`);
}
/** Only the default branch's highest stable version is marked as latest. */
function isLatest(project, version) {
    const { branch } = project;
    if (namesPrerelease(version))
        return false;
    if (branch.name !== undefined && !isDefaultBranch(project, branch.name)) {
        return false;
    }
    const hasHigherStable = taggedVersions(project, branch).some((tag) => !namesPrerelease(tag.version) && isAbove(tag.version, version));
    return !hasHigherStable;
}
/**
 * When GitHub refuses the run's own release, the step fails. When it refuses an
 * earlier version, that is only a warning, or it would block every later
 * release.
 */
function warnOrThrow(error, { commit, tagged, isOwn }, tag) {
    const command = `git tag ${tag} ${commit} && git push origin ${tag}`;
    const otherCause = tagged
        ? WORKFLOWS_CAUSE
        : `${WORKFLOWS_CAUSE} To tag it yourself, run \`${command}\`.`;
    const isRefusal = (0,github_errors/* failedAs */.C4)(error, 'forbidden', 'missing', 'rejected');
    if (isOwn || !isRefusal) {
        const task = { description: `publish ${(0,words/* quote */.hD)(tag)}`, otherCause };
        throw (0,advice/* errorWithAdvice */.pM)(task, error);
    }
    const warning = `The earlier version ${(0,words/* quote */.hD)(tag)} cannot be published: ${error.message}. ${otherCause}`;
    core.warning((0,words/* printable */.g$)(warning));
}

// EXTERNAL MODULE: ./build/src/render/summary.js
var summary = __webpack_require__(88430);
;// CONCATENATED MODULE: ./build/src/action/release/release-pull-branch.js
// The branch of the release pull request. It is replaced whenever the bump
// changes, but never when somebody has added work of their own to it.















const HASH_DIGITS = 8;
/** No project has reached this version, so a bump to it is always due. */
const UNREACHED_VERSION = '999999.0.0';
/** Each base and working directory has a release branch of its own. */
function releaseBranchFor({ location }, base) {
    if (location.directory === '' && !base.includes('/')) {
        return commit_target/* RELEASE_BRANCH_PREFIX */.a + base;
    }
    // Git cannot have both the branches `a` and `a/b`. So the name gets no more
    // slashes, and a hash keeps it unique.
    const hash = (0,external_node_crypto_.createHash)('sha256')
        .update(`${base}\0${location.directory}`)
        .digest('hex')
        .slice(0, HASH_DIGITS);
    return `${commit_target/* RELEASE_BRANCH_PREFIX */.a}${base.replaceAll('/', '-')}-${hash}`;
}
/** Returns the branch's commit, or undefined when the branch is left alone. */
async function writeReleaseBranch(project, branch, combined) {
    const { client, scratch } = project;
    const wanted = commitOf(project, combined);
    const branchTip = await (0,branch_tip/* fetchTip */.m)(project, branch);
    const tree = await (0,github_commit/* createTree */.bP)(client, wanted);
    if (branchTip === undefined) {
        const commit = await (0,github_commit/* createCommit */.kt)(client, wanted, tree);
        return (0,refs/* createRef */._3)(client, `heads/${branch}`, commit);
    }
    await (0,fetch/* fetchCommit */.iH)(scratch(), branchTip);
    if ((0,log/* treeOf */.g7)(scratch(), branchTip) === tree)
        return branchTip;
    if (!(await isReplaceable(project, branchTip, combined))) {
        core.warning(`The branch ${(0,words/* quote */.hD)(branch)} has somebody's commits, so it is left as it is. It may state too low a version: delete it to get a fresh one.`);
        return undefined;
    }
    const commit = await (0,github_commit/* createCommit */.kt)(client, wanted, tree);
    await (0,refs/* resetBranch */.MN)(client, branch, commit);
    return commit;
}
/**
 * Whether replacing the branch loses nobody's work. That is so when the branch
 * is merged, or when it has only our commit and merges of the base.
 */
async function isReplaceable(project, branchTip, combined) {
    const { client, scratch } = project;
    const mergeBase = await (0,merge_base/* fetchMergeBase */.s)(client, combined.tip, branchTip);
    if (mergeBase === undefined)
        return false;
    if (mergeBase === branchTip)
        return true;
    await (0,fetch/* fetchCommit */.iH)(scratch(), mergeBase);
    const commit = await skipMerges(project, branchTip);
    if (!isOurMessage(project, (0,log/* messageOfCommit */.uG)(scratch(), commit)))
        return false;
    if ((0,log/* wasRewritten */.A_)(scratch(), commit))
        return false;
    const [parent = ''] = (0,git_history/* parentsOf */.fY)(scratch(), commit);
    const isRightOnBase = parent === mergeBase ||
        (await (0,merge_base/* fetchMergeBase */.s)(client, combined.tip, parent)) === parent;
    if (!isRightOnBase)
        return false;
    const changedPaths = (0,touched/* pathsBetween */.L1)(scratch(), mergeBase, branchTip);
    return areVersionFiles(changedPaths, combined);
}
/** Follows first parents from the tip until a commit is not a merge. */
async function skipMerges({ scratch }, tip) {
    let commit = tip;
    for (;;) {
        const [firstParent, secondParent] = (0,git_history/* parentsOf */.fY)(scratch(), commit);
        if (!firstParent || !secondParent)
            return commit;
        await (0,fetch/* fetchCommit */.iH)(scratch(), firstParent);
        commit = firstParent;
    }
}
/** Whether all of these files are ones that a bump writes. */
function areVersionFiles(paths, { bumps, store }) {
    const plans = bumps.map(({ plan }) => plan);
    if (editsAll(plans, paths))
        return true;
    // The branch may hold the bump of a project whose change has since been taken
    // back. Forcing a bump of every project shows that project's files too.
    const forcedPlans = bumps.map(({ request }) => planBump(store, { ...request, kind: UNREACHED_VERSION }));
    return editsAll(forcedPlans, paths);
}
function editsAll(plans, paths) {
    const edits = plans.flatMap((plan) => plan.edits);
    const editedFiles = new Set(edits.map(({ file }) => file));
    return paths.every((path) => editedFiles.has(path));
}

;// CONCATENATED MODULE: ./build/src/action/release/release-pull.js
// The pull request that holds the bump under `commit: pull-request`.










const PULL_REQUEST_ADVICE = {
    permission: 'pull-requests: write',
    ruleAdvice: "Allow GitHub Actions to create pull requests in the repository's settings, or use an app's token.",
};
/**
 * Keeps one pull request that holds the bump, and closes it when no bump is
 * due. Returns the pull request's commit.
 */
async function syncReleasePull(project, base, combined) {
    const branch = releaseBranchFor(project, base);
    if (!hasEdits(combined)) {
        await closeReleasePull(project, branch);
        return undefined;
    }
    const commit = await (0,advice/* withAdvice */.b5)({ description: `write the branch ${(0,words/* quote */.hD)(branch)}` }, () => writeReleaseBranch(project, branch, combined));
    if (commit === undefined)
        return undefined;
    const title = subjectOf(commitOf(project, combined).message);
    const body = bumpsWithEdits(combined).map(describeBump).join('\n\n');
    const number = await (0,advice/* withAdvice */.b5)({ ...PULL_REQUEST_ADVICE, description: 'open the release pull request' }, () => (0,pulls/* syncPull */.HB)(project.client, { branch, base, title, body }));
    core.info(`Pull request ${number} holds the release.`);
    return commit;
}
function closeReleasePull({ client }, branch) {
    const description = 'close the release pull request';
    return (0,advice/* withAdvice */.b5)({ ...PULL_REQUEST_ADVICE, description }, async () => {
        const pull = await (0,pulls/* findOpenPull */.zl)(client, branch);
        if (pull)
            await (0,pulls/* closePull */.IB)(client, pull.number);
    });
}
function describeBump({ project, plan }) {
    const { name } = project.part;
    const prefix = name === undefined ? '' : `${(0,markup/* code */.aY)(name)} `;
    const heading = `${prefix}${(0,markup/* code */.aY)((0,summary/* versionStepText */.G$)(plan))}: ${(0,markup/* prose */.CS)(plan.reason)}`;
    return `${heading}\n\n${plan.notes}`.trimEnd();
}

;// CONCATENATED MODULE: ./build/src/action/release/branch-release.js
// Carries out the plan of a run on a branch. Versions that are on the branch
// already are published first. Then comes the bump's commit, and then its tags
// and releases.















async function prepareBranchRelease(projects, target, hasErrors) {
    const [first] = projects;
    const { branch, whyNoCommit } = await unlessOpenPullRequest(first, target);
    const firstPlan = await readPlan(projects, branch);
    if (hasErrors)
        return withhold(firstPlan);
    return {
        summaries: summariesOf(firstPlan),
        notes: uncommittedNotes(first, firstPlan, whyNoCommit),
        async apply(setOutcome) {
            noteUnreleased(firstPlan);
            for (let attempt = 1; attempt <= github_commit/* COMMIT_ATTEMPTS */.Tc; attempt++) {
                const plan = attempt === 1 ? firstPlan : await readPlan(projects, branch);
                const outcome = await carryOut(first, plan, setOutcome);
                if (outcome === 'done')
                    return;
            }
            throw keptMovingError(branch ?? '');
        },
    };
}
/** A push to the branch of an open pull request must not be released. */
async function unlessOpenPullRequest(project, target) {
    const publishes = project.bump.tag || project.bump.release;
    if (target.branch === undefined || !publishes)
        return target;
    if (!(await isOpenPullRequest(project, target.branch)))
        return target;
    core.notice('This branch is an open pull request, so no version is committed, tagged or released.');
    return {
        ...target,
        branch: undefined,
        whyNoCommit: 'this branch is an open pull request',
    };
}
function readPlan(projects, branch) {
    const task = {
        description: 'find the last release',
        permission: 'contents: read',
    };
    return (0,advice/* withAdvice */.b5)(task, () => planBranch(projects, branch));
}
/** Errors hold the release back. If a release is due, the step fails too. */
function withhold({ branch, bumps }) {
    if (branch.name === undefined || !bumps.some(isReleaseDue))
        return WITHHELD;
    const error = new errors/* UsageError */.eb('A release is due, but is not made while there are errors. Mend or accept them.');
    return { ...WITHHELD, apply: () => Promise.reject(error) };
}
function isReleaseDue({ release }) {
    const { bump, existing, failure } = release;
    const lacksTag = existing !== undefined && !existing.tagged;
    return bump !== undefined || failure !== undefined || lacksTag;
}
/**
 * With `bump: none`, nothing else would tell the user that a change is waiting
 * for a new version.
 */
function noteUnreleased({ run, bumps }) {
    if (run.bumps || !run.publishes)
        return;
    for (const { project, plan, release } of bumps) {
        if (release.existing?.isOwn)
            continue;
        if (project.part.report.impact === 'none')
            continue;
        const notice = `The changes of this push are in no release, since the version is still ${plan.version}.`;
        core.notice((0,words/* printable */.g$)(notice));
    }
}
async function carryOut(project, plan, setOutcome) {
    const { run, branch, bumps } = plan;
    announce(plan, setOutcome);
    for (const { release } of bumps)
        logMessages(release);
    if (project.bump.commit === 'false')
        bumps.forEach(bumpCheckout);
    const existing = await publishExisting(plan);
    for (const { release } of bumps) {
        if (release.failure !== undefined)
            throw new errors/* UsageError */.eb(release.failure);
    }
    if (branch.name === undefined)
        return 'done';
    await requireFreeTags(plan);
    let bumpCommit;
    if (run.mode === 'true' && hasEdits(plan)) {
        bumpCommit = await commitBump(project, branch.name, plan);
        if (bumpCommit === undefined)
            return 'branch-moved';
    }
    const bumped = await publishBumps(plan, bumpCommit ?? plan.tip);
    // The outputs say `released` only once the checkout holds the release.
    const released = [...existing, ...bumped];
    const newest = bumpCommit ?? newestReleasedFollower(plan, released);
    if (newest !== undefined)
        await advanceCheckout(project, run.commit, newest);
    setReleasedOutputs(plan, released, setOutcome);
    if (run.mode === 'pull-request' && branch.followers.position === 'tip') {
        const pullCommit = await syncReleasePull(project, branch.name, plan);
        core.setOutput('commit-sha', pullCommit);
    }
    return 'done';
}
async function publishExisting({ run, bumps, }) {
    const released = [];
    for (const { project, release } of bumps) {
        const { existing } = release;
        if (!existing)
            continue;
        if (run.publishes) {
            await publish(project, existing, () => releaseNotesFor(project, existing, existing.previous));
        }
        const { version, commit, isOwn } = existing;
        if (isOwn)
            released.push({ project, version, commit });
    }
    return released;
}
async function requireFreeTags({ bumps }) {
    for (const { project, release } of bumps) {
        if (!release.bump?.isReleased)
            continue;
        await requireFreeTag(project, release.bump.version);
    }
}
async function publishBumps({ run, bumps }, commit) {
    const released = [];
    for (const { project, plan, release } of bumps) {
        if (!release.bump?.isReleased)
            continue;
        const { version, notes } = plan;
        if (run.publishes) {
            const publication = { version, commit, tagged: false, isOwn: true };
            await publish(project, publication, () => notes);
        }
        released.push({ project, version, commit });
    }
    return released;
}
/** A re-run finds the bump that it committed before among the later commits. */
function newestReleasedFollower({ branch }, released) {
    const releasedCommits = new Set(released.map(({ commit }) => commit));
    return branch.followers.quiet.findLast((commit) => releasedCommits.has(commit));
}
function setReleasedOutputs({ run }, released, setOutcome) {
    for (const { project, version } of released) {
        const tag = run.publishes ? tagOf(project, version) : undefined;
        setOutcome(project.part.name, { released: true, tag });
    }
}

;// CONCATENATED MODULE: ./build/src/action/release/tag-push.js
// The push of a version's tag. The version is decided, so only its release is
// left to make.










/** The project and the version that the pushed tag names, if there is one. */
function findPushedTag(projects) {
    const [{ job, bump }] = projects;
    if (job.event !== 'push' || job.payload.deleted || !bump.release) {
        return undefined;
    }
    for (const project of projects) {
        const prefix = `refs/tags/${project.bump.tagPrefix}`;
        if (!job.ref.startsWith(prefix))
            continue;
        const version = job.ref.slice(prefix.length);
        if (/^\d/.test(version) && (0,bump_kinds/* isExactVersion */.Yb)(version)) {
            return { project, version };
        }
    }
    return undefined;
}
async function prepareTagPush(tag) {
    const { version } = tag;
    const { bump, job, reviewed, history, part } = tag.project;
    // The event of an annotated tag may name the tag's own object.
    const commit = (await history.tagged(version)) ?? job.sha;
    const release = { version, commit, tagged: true, isOwn: true };
    const store = reviewed.stores.head;
    const branch = await readBranch(tag.project, undefined, commit);
    const project = onBranch(tag.project, branch, store, (wantedCommit) => storeAt(tag.project, wantedCommit));
    const previous = await releaseBefore(project, release);
    return {
        notes: [],
        async apply(setOutcome) {
            await publish(project, release, () => releaseNotesFor(project, release, previous));
            if (bump.commit === 'false' && bump.kind !== 'none') {
                const request = await requestSince(project, previous, commit, version);
                bumpCheckout({ project, request, plan: planBump(store, request) });
            }
            setOutcome(part.name, outcomeOf(tag, previous));
        },
    };
}
/**
 * The highest lower tag in the release's history, or else the version that the
 * files had before. A stable version passes over the tags of prereleases.
 */
async function releaseBefore(project, { version, commit }) {
    const versionHistory = versionHistoryOf(project);
    const parent = await versionHistory.parentOf(commit);
    const stated = parent === undefined
        ? undefined
        : await versionHistory.statedRelease(parent);
    const lowerTags = taggedVersions(project, project.branch)
        .filter((tag) => isAbove(version, tag.version))
        .filter((tag) => namesPrerelease(version) || !namesPrerelease(tag.version));
    const tagged = await firstInHistory(project.branch, lowerTags, commit);
    if (tagged)
        return tagged;
    return stated?.version === version ? undefined : stated;
}
function outcomeOf({ project, version }, previous) {
    const outcome = { previousVersion: previous?.version ?? version, version };
    // A tag that we made with an app's token starts a run too. The run that made
    // the tag has said `released` already, so this run must not say it again.
    const isByBot = project.job.payload.sender?.login.endsWith('[bot]');
    if (project.bump.tag && isByBot)
        return outcome;
    return { ...outcome, tag: tagOf(project, version), released: true };
}

// EXTERNAL MODULE: ./build/src/action/sides/merge-base.js
var sides_merge_base = __webpack_require__(14801);
;// CONCATENATED MODULE: ./build/src/action/release/unmerged-plan.js
// Plans the bump of a change that is not merged yet. Its version counts from
// the base's version, and not from the last release. Nothing is written here.
















/** Returns undefined when a tree has errors. */
async function planAtCommit(projects, target, tip) {
    const store = await storeAt(projects[0], tip);
    return planProjects(projects, target, tip, store);
}
/** Returns undefined when a tree has errors. */
async function planInCheckout(projects, target) {
    const [{ job, reviewed, scratch }] = projects;
    const reviewedCommit = reviewed.sides.head.commit ?? job.sha;
    const tip = target.pullRequest?.head.sha ?? reviewedCommit;
    await (0,fetch/* fetchCommit */.iH)(scratch(), tip);
    return planProjects(projects, target, tip, reviewed.stores.head);
}
async function planProjects(projects, target, tip, tipStore) {
    const combined = { tip, store: tipStore, bumps: [] };
    for (const project of projects) {
        const store = storeAfter(combined);
        if (!isVersioned(project, store))
            continue;
        const files = versionFilesOf(project, store);
        const bump = await unmerged_plan_planProject({ project, target, tip, store, files });
        if (!bump)
            return undefined;
        combined.bumps.push(bump);
    }
    return combined;
}
async function unmerged_plan_planProject(planning) {
    const { project, tip, store } = planning;
    const { request: fromBase, comparison } = await requestFromBase(planning);
    // In a monorepo, a project that nothing happened to is neither read nor
    // bumped.
    if (isInMonorepo(project) && fromBase.settled) {
        const plan = planBump(store, { ...fromBase, kind: 'none' });
        return { project, request: fromBase, plan };
    }
    const changes = comparison ? comparison.review() : project.part.review();
    if (hasBlockingErrors(project, changes))
        return undefined;
    let request = await withChanges(project, fromBase, {
        review: changes,
        since: comparison?.since,
        until: tip,
    });
    request = await withLearnedPlaces(project, request, store, tip);
    const plan = planBump(store, request);
    if (commitsNewVersion(planning, plan)) {
        await requireFreeTag(project, plan.version);
    }
    if (isBehindBase(planning, plan)) {
        plan.warnings.push(`The base was released as ${plan.previousVersion} since this branch left it. Merge the base, and keep ${plan.version} where the two conflict.`);
    }
    return { project, request, plan };
}
/** The request as far as the base tells it. Without a base, nothing is due. */
async function requestFromBase(planning) {
    const { project, target, files } = planning;
    const { base } = project.reviewed.sides;
    const labels = target.pullRequest?.labels?.map(({ name }) => name);
    const basic = { ...basicRequest(project, files), labels };
    if (base.kind !== 'commit')
        return { request: { ...basic, settled: true } };
    const released = await versionOfBase(planning, base.commit);
    const revocable = await mayLowerOurBump(planning, labels ?? [], released);
    const comparison = await compareWithBase(planning, base.commit);
    const { since, until } = comparison;
    const settled = released === undefined ||
        (isInMonorepo(project) && isUntouched(project.history, since, until));
    return { request: { ...basic, released, revocable, settled }, comparison };
}
async function versionOfBase({ project, target, files }, baseCommit) {
    const { history, scratch, reviewed } = project;
    const { pullRequest } = target;
    const version = versionInCommit(history, baseCommit, files.from);
    if (!pullRequest || reviewed.sides.head.commit !== pullRequest.head.sha) {
        return version;
    }
    // The pull request's own head was reviewed, so the base is a merge base. The
    // base branch may have been released since that commit.
    await (0,fetch/* fetchCommit */.iH)(scratch(), pullRequest.base.sha);
    const later = versionInCommit(history, pullRequest.base.sha, files.from);
    if (!later)
        return version;
    return !version || isAbove(later, version) ? later : version;
}
/**
 * If we have already committed a bump, only a `semver:` label can lower it. A
 * version that a person wrote is never lowered.
 */
async function mayLowerOurBump(planning, labels, released) {
    const { project, tip, files } = planning;
    const stated = statedVersion(planning);
    if (!(0,bump_kinds/* followsImpact */.FR)(project.bump.kind))
        return false;
    if (!impactOfLabels(labels))
        return false;
    if (!isAbove(stated, released ?? stated))
        return false;
    const bumpCommit = await commitThatSetVersion(project.history, tip, files.from, stated);
    return isOurMessage(project, (0,log/* messageOfCommit */.uG)(project.scratch(), bumpCommit));
}
async function compareWithBase({ project, target, tip, store }, baseCommit) {
    const { part, reviewed } = project;
    const { pullRequest } = target;
    if (!pullRequest || tip === pullRequest.head.sha) {
        const until = reviewed.sides.head.commit ?? tip;
        return { since: baseCommit, until, review: part.review };
    }
    // The branch has moved since the event, so the run's review is out of date.
    const mergeBase = await (0,sides_merge_base/* mergeBaseWith */.O)(project, pullRequest.base.ref, tip);
    const since = mergeBase.kind === 'commit' ? mergeBase.commit : baseCommit;
    const baseStore = await storeAt(project, since);
    return {
        since,
        until: tip,
        review: () => (0,review/* review */.N)(part.options, store, baseStore),
    };
}
/** A tree that has been removed must not block every later bump. */
function hasBlockingErrors({ part }, changes) {
    const hasNoTree = changes.missing && part.review().missing;
    return !hasNoTree && (0,findings/* countOf */.pq)(changes.report.findings, 'error') > 0;
}
function commitsNewVersion({ project, target }, plan) {
    return (project.bump.commit === 'true' &&
        target.branch !== undefined &&
        plan.edits.length > 0 &&
        plan.version !== plan.previousVersion);
}
/** Whether the base has a higher version than the pull request's files. */
function isBehindBase(planning, plan) {
    return (planning.target.pullRequest !== undefined &&
        plan.edits.length > 0 &&
        isAbove(plan.previousVersion, statedVersion(planning)));
}
function statedVersion({ store, files }) {
    return tryReadVersion(store, files.from) ?? '';
}

;// CONCATENATED MODULE: ./build/src/action/release/unmerged-bump.js
// The bump of a change that is not merged yet, as in a pull request or a merge
// queue. It may be committed, but it is never tagged. unmerged-plan.ts works
// out the version.








async function prepareUnmergedBump(projects, target) {
    const [first] = projects;
    const mode = first.bump.commit;
    const branch = mode === 'false' ? undefined : target.branch;
    // A re-run keeps its old commit. So a bump that is to be committed is planned
    // on the branch as it is now.
    const tip = branch === undefined ? undefined : await (0,branch_tip/* fetchTip */.m)(first, branch);
    const combined = tip === undefined
        ? await planInCheckout(projects, target)
        : await planAtCommit(projects, target, tip);
    if (!combined)
        return WITHHELD;
    const isGone = branch !== undefined && tip === undefined;
    const whyNoCommit = isGone ? 'its branch is gone' : target.whyNoCommit;
    return {
        summaries: summariesOf(combined),
        notes: uncommittedNotes(first, combined, whyNoCommit),
        async apply(setOutcome) {
            announce(combined, setOutcome);
            if (mode === 'false')
                combined.bumps.forEach(bumpCheckout);
            if (mode === 'true' && branch !== undefined && !isGone) {
                const branchTarget = { ...target, branch };
                await commitOrReplan(projects, branchTarget, combined, setOutcome);
            }
        },
    };
}
/** When the branch moves first, the bump is planned again on its new files. */
async function commitOrReplan(projects, target, firstPlan, setOutcome) {
    const [first] = projects;
    const { branch } = target;
    let combined = firstPlan;
    for (let attempt = 1; attempt <= github_commit/* COMMIT_ATTEMPTS */.Tc; attempt++) {
        let isOnBranch = true;
        if (hasEdits(combined)) {
            const commit = await commitBump(first, branch, combined);
            isOnBranch = commit !== undefined;
        }
        if (isOnBranch) {
            combined.bumps.forEach(bumpCheckout);
            return;
        }
        const tip = await (0,branch_tip/* fetchTip */.m)(first, branch);
        const replanned = tip === undefined ? undefined : await planAtCommit(projects, target, tip);
        if (!replanned) {
            core.warning('The version is not bumped: the branch moved, and is now gone or has errors.');
            return;
        }
        combined = replanned;
        announce(combined, setOutcome);
    }
    throw keptMovingError(branch);
}

;// CONCATENATED MODULE: ./build/src/action/release/bump.js
// This folder bumps and releases in the action. A bump is prepared before the
// report is shown, and applied after it. Start reading at `prepareBump`, which
// chooses one of three ways:
//
// - unmerged-bump.ts, for a pull request or a merge queue;
// - tag-push.ts, for the push of a version's tag;
// - branch-release.ts, for any other run, such as a push to a branch.







/** Nothing is written until the result's `apply` is called. */
async function prepareBump(step, reviewed) {
    const { job, inputs } = step;
    const target = (0,commit_target/* commitTargetOf */.M)(job);
    const hasErrors = (0,findings/* countOf */.pq)(reviewed.report.findings, 'error') > 0;
    // Under `fail-on: never`, errors would hold a release back and still leave
    // the step green. That case goes on, so that a release that is due fails it.
    if (hasErrors && (target.isUnmerged || inputs.failOn !== 'never')) {
        return WITHHELD;
    }
    const [first, ...others] = reviewed.parts.map((part) => createProject(step, reviewed, part));
    if (!first)
        return NO_BUMP;
    const projects = [first, ...others];
    if (target.isUnmerged) {
        if (inputs.bump.kind === 'none')
            return NO_BUMP;
        return prepareUnmergedBump(projects, target);
    }
    const pushedTag = findPushedTag(projects);
    if (pushedTag)
        return prepareTagPush(pushedTag);
    return prepareBranchRelease(projects, target, hasErrors);
}


/***/ }),

/***/ 24497:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   glob: () => (/* binding */ glob)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var fast_glob__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25648);
/* harmony import */ var _model_patterns_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24490);
/* harmony import */ var _folder_store_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88879);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(37447);
// Finds the paths that a glob matches. fast-glob searches a folder of this
// machine, and any other store is searched through its listings.
//
// A glob may come from a stranger's pull request, and some globs take years to
// expand or to match. So both searches get a simplified glob that finds at
// least as much, and picomatch then applies the real glob under a time limit.





const ANY_NAME = '*';
const ANY_DEPTH = '**';
const OPEN_BRACKET = /[{(][^})]*$/;
const OTHER_GLOB_SYNTAX = /[!+@|"]/;
/** For example, `api/v[12]/{a,b/c}.json` has the steps `api`, `*` and `**`. */
function simplifiedSteps(glob) {
    const steps = [];
    for (const step of glob.split('/')) {
        if (step === '' || step === '.')
            continue;
        // A bracket that is still open at a slash may hold any number of folders.
        if (step.includes(ANY_DEPTH) || OPEN_BRACKET.test(step)) {
            return [...steps, ANY_DEPTH];
        }
        const hasWildcard = (0,_model_patterns_js__WEBPACK_IMPORTED_MODULE_2__/* .isGlob */ .fg)(step) || OTHER_GLOB_SYNTAX.test(step);
        steps.push(hasWildcard ? ANY_NAME : step);
    }
    return steps;
}
/** Undefined for a glob that is absolute, or that names `..` or `.git`. */
function searchFor(glob) {
    const steps = simplifiedSteps(glob);
    const isForbidden = (step) => step === '..' || (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isGitFolder */ .Z$)(step);
    if ((0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isAbsolutePath */ .Z1)(glob) || steps.some(isForbidden))
        return undefined;
    const firstWildcard = steps.findIndex((step) => step === ANY_NAME || step === ANY_DEPTH);
    if (firstWildcard < 0) {
        return { start: steps.slice(0, -1), steps: [ANY_NAME] };
    }
    return {
        start: steps.slice(0, firstWildcard),
        steps: steps.slice(firstWildcard),
    };
}
/**
 * fast-glob follows no link that it finds, but it would follow a link on the
 * way to the folder that it starts in.
 */
function isFolderWithoutLinks(store, names) {
    let path = '';
    for (const name of names) {
        path = (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .joinPath */ .uJ)(path, name);
        if (store.kind(path) !== 'folder')
            return false;
    }
    return true;
}
function isSkipped(name) {
    return name === 'node_modules' || (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isGitFolder */ .Z$)(name);
}
function searchDisk(root, { start, steps }) {
    const globs = [steps.join('/')];
    // A `**` may also stand for no step at all.
    if (steps.length > 1 && steps.at(-1) === ANY_DEPTH) {
        globs.push(steps.slice(0, -1).join('/'));
    }
    let entries;
    try {
        entries = fast_glob__WEBPACK_IMPORTED_MODULE_1__.sync(globs, {
            cwd: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root, ...start),
            dot: true,
            followSymbolicLinks: false,
            ignore: ['**/.git/**', '**/node_modules/**'],
            objectMode: true,
            onlyFiles: false,
        });
    }
    catch (error) {
        throw (0,_folder_store_js__WEBPACK_IMPORTED_MODULE_3__/* .cannotOpen */ .aj)(error);
    }
    // `ignore` knows only the usual spelling of `.git`.
    const kept = entries.filter(({ path }) => !path.split('/').some(isSkipped));
    return kept.map(({ path, dirent }) => ({
        path: [...start, path].join('/'),
        kind: (0,_folder_store_js__WEBPACK_IMPORTED_MODULE_3__/* .kindOf */ .I)(dirent),
    }));
}
function searchListings(store, { start, steps }) {
    const candidates = [];
    function visit(folder, stepsLeft) {
        const [step] = stepsLeft;
        const stepsBelow = step === ANY_DEPTH ? stepsLeft : stepsLeft.slice(1);
        const mayEndHere = stepsBelow.length === 0 || stepsBelow[0] === ANY_DEPTH;
        for (const { name, kind } of store.list(folder)) {
            const fits = step === ANY_NAME || step === ANY_DEPTH || step === name;
            if (!fits || isSkipped(name))
                continue;
            const path = (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .joinPath */ .uJ)(folder, name);
            if (mayEndHere)
                candidates.push({ path, kind });
            if (kind === 'folder' && stepsBelow.length > 0)
                visit(path, stepsBelow);
        }
    }
    visit(start.join('/'), steps);
    return candidates;
}
/**
 * The sorted paths that a glob matches, from the store's root. A link counts as
 * a file and is never followed. No wildcard enters `.git` or `node_modules`.
 */
function glob(store, pattern, wanted = 'file') {
    const search = searchFor(pattern.text);
    if (!search || !isFolderWithoutLinks(store, search.start))
        return [];
    const root = store.rootOnDisk?.();
    const candidates = root === undefined
        ? searchListings(store, search)
        : searchDisk(root, search);
    const kinds = wanted === 'file' ? ['file', 'link'] : ['folder'];
    const paths = candidates
        .filter(({ kind }) => kinds.includes(kind))
        .map(({ path }) => path);
    return (0,_model_patterns_js__WEBPACK_IMPORTED_MODULE_2__/* .matching */ .wC)(pattern, new Set(paths)).sort();
}


/***/ })

};
;