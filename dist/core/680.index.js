"use strict";
exports.id = 680;
exports.ids = [680];
exports.modules = {

/***/ 34189:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FR: () => (/* binding */ followsImpact),
/* harmony export */   Fh: () => (/* binding */ isFixedStep),
/* harmony export */   TP: () => (/* binding */ checkBumpKind),
/* harmony export */   Yb: () => (/* binding */ isExactVersion),
/* harmony export */   Zu: () => (/* binding */ BUMP_KINDS),
/* harmony export */   gI: () => (/* binding */ needsTree)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74132);
/* harmony import */ var _model_version_spelling_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10928);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87578);
// The values of the action's `bump` input and of `semverist bump <kind>`.



/**
 * These kinds raise the version whether or not anything changed, so running
 * such a bump twice raises the version twice.
 */
const FIXED_STEPS = [
    'major',
    'minor',
    'patch',
    'premajor',
    'preminor',
    'prepatch',
    'prerelease',
];
const BUMP_KINDS = [
    'auto',
    'tree',
    'commits',
    ...FIXED_STEPS,
    'release',
];
// The versions of Python, Maven and .NET that are not semver, such as
// `3.0.0.dev0`, `1.0-SNAPSHOT` and `1.2.3.4`.
const NON_SEMVER_VERSION = /^v?(?:0|[1-9]\d*)(?:\.\d+){1,3}(?:(?:\.?(?:a|b|rc|post|dev)\d+)*|-[A-Za-z]\w*|\.(?:Final|RELEASE|GA))$/;
// Words that are joined by dots. Semver forbids a number with a leading zero.
const PRERELEASE_NAME = /^(?!0\d+(?:\.|$))[\dA-Za-z-]+(?:\.(?!0\d+(?:\.|$))[\dA-Za-z-]+)*$/;
function isFixedStep(kind) {
    return FIXED_STEPS.some((step) => step === kind);
}
/** Whether the kind is itself a version. A typo such as `1.3.x` is not. */
function isExactVersion(kind) {
    return (0,_model_version_spelling_js__WEBPACK_IMPORTED_MODULE_1__/* .readVersion */ .$4)(kind) !== undefined || NON_SEMVER_VERSION.test(kind);
}
/** Whether the impact of the changes decides how large the step is. */
function followsImpact(kind) {
    return kind === 'auto' || kind === 'commits';
}
function needsTree(kind) {
    return kind === 'auto' || kind === 'tree';
}
function checkBumpKind(kind, preid) {
    if (!isExactVersion(kind) && !BUMP_KINDS.includes(kind)) {
        const kinds = BUMP_KINDS.map(_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD).join(', ');
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(kind)} is not a kind of bump. Use ${kinds}, or a version.`);
    }
    if (preid !== undefined && !PRERELEASE_NAME.test(preid)) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(preid)} cannot name a prerelease. ` +
            'Use letters, digits and hyphens, as in `beta`.');
    }
}


/***/ }),

/***/ 62680:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  planLocalBump: () => (/* binding */ planLocalBump)
});

// EXTERNAL MODULE: ./build/src/model/maps.js
var maps = __webpack_require__(64348);
// EXTERNAL MODULE: ./build/src/model/words.js
var words = __webpack_require__(87578);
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
// EXTERNAL MODULE: ./build/src/model/errors.js
var errors = __webpack_require__(74132);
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

// EXTERNAL MODULE: ./build/src/edit/bump/version-text.js
var version_text = __webpack_require__(75059);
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
        return read((0,version_text/* openText */.Uq)(bytes).text);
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
function spelling_asSemver(version) {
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
    write: spelling_asSemver,
};
const NUMBERS_ONLY = {
    rule: 'this format takes only numbers',
    write: (version) => (/^\d+(?:\.\d+)*$/.test(version) ? version : undefined),
};
/** A development release must sort before an alpha, and digits sort first. */
function sortable(version) {
    return spelling_asSemver(version)?.replace(/-dev\b/, '-0.dev');
}
/**
 * Unlike semver's `gt`, this does not throw on a version like `1.0-SNAPSHOT`.
 * Such a version is neither above nor below any other.
 */
function spelling_isAbove(one, other) {
    const first = sortable(one);
    const second = sortable(other);
    if (first === undefined || second === undefined)
        return false;
    return semver.gt(first, second);
}
/** Turns both `1.3.0rc1` and `1.3.0-rc.1+build` into `1.3.0-rc1`. */
function canonical(version) {
    return (spelling_asSemver(version) ?? version)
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
// EXTERNAL MODULE: ./build/src/edit/bump/editors/editor.js
var editors_editor = __webpack_require__(65281);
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
        return range ? (0,editors_editor/* versionBetween */.FQ)(text, ...range) : [];
    };
    return {
        value: (0,lib/* getStaticTOMLValue */.AY)(program),
        ranges,
        findAt: (path) => (0,editors_editor/* versionAt */.m$)(path.map(String), scalarAt),
    };
}
/** Cargo.toml, pyproject.toml, and any other TOML with a `version`. */
const toml = {
    handles: TOML_FILE,
    find({ text }) {
        const { findAt } = openToml(text);
        const found = VERSION_PATHS.flatMap(findAt);
        return (0,editors_editor/* requireQuotes */.Ri)(text, (0,editors_editor/* agreeingWithFirst */.nN)(text, found));
    },
    at: ({ text }, path) => (0,editors_editor/* requireQuotes */.Ri)(text, openToml(text).findAt(path)),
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
    if (semver.satisfies(spelling_asSemver(version) ?? version, range)) {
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
    return firstDigit < 0 ? [] : (0,editors_editor/* versionBetween */.FQ)(text, start + firstDigit, end);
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
            found.push(...(0,editors_editor/* versionBetween */.FQ)(text, text.indexOf(' ', start), end));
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
    editors: [(0,editors_editor/* editorMatching */.hn)(/(?:^|\/)CMakeLists\.txt$/, PROJECT_VERSION)],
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
        const written = spelling_asSemver(version) ?? version;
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
        const next = spelling_asSemver(version);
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
    return texts.flatMap(({ start, end }) => (0,editors_editor/* versionBetween */.FQ)(text, start, end));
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
    const found = (0,editors_editor/* agreeingWithFirst */.nN)(text, [
        ...findProperty('Version'),
        ...prefixes,
        ...findProperty('PackageVersion'),
    ]);
    // An older project may have its whole prerelease in the prefix. Such a prefix
    // counts as a whole version.
    const holdsNumbersOnly = (occurrence) => prefixes.includes(occurrence) && /^[\d.]+$/.test((0,editors_editor/* textOf */.b6)(text, occurrence));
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
        (0,editors_editor/* editorMatching */.hn)(/(?:^|\/)mix\.exs$/, MODULE_ATTRIBUTE, PROJECT_KEYWORD),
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
        const found = versionsInElements(pom.text, elements).filter((occurrence) => (0,editors_editor/* textOf */.b6)(pom.text, occurrence) === current);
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
    const findFrom = (offset) => (0,editors_editor/* versionsMatching */.Z1)(onlyLevelAt(code, offset), ASSIGNMENT);
    const topLevel = findFrom(0);
    if (topLevel.length > 0)
        return (0,editors_editor/* agreeingWithFirst */.nN)(text, topLevel);
    const shared = [...code.matchAll(SHARED_BLOCK)].flatMap((opening) => findFrom(opening.index + opening[0].length));
    return (0,editors_editor/* agreeingWithFirst */.nN)(text, shared);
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
// EXTERNAL MODULE: ./build/src/edit/bump/editors/data.js
var data = __webpack_require__(74832);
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
        const { outline } = (0,data/* openData */.$H)(text, (0,value_parse/* formatOf */.be)(file) ?? 'json');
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
const sbt = (0,editors_editor/* editorMatching */.hn)(/\.sbt$/, 
// `ThisBuild / version := "1.2.3"` at the start of a line.
String.raw `^(?:ThisBuild *\/ *)?version(?: in ThisBuild)? *:= *("[^"\n]*")`, 
// `version := "1.2.3"`, indented among a project's settings.
String.raw `^[ \t]+version *:= *("[^"\n]*")`);
const cabalOrR = (0,editors_editor/* editorMatching */.hn)(/\.cabal$|(?:^|\/)DESCRIPTION$/, 
// `Version: 1.2.3`.
String.raw `^[Vv]ersion:(.*)`);
const meson = (0,editors_editor/* editorMatching */.hn)(/(?:^|\/)meson\.build$/, 
// `project('widget', version: '1.2.3'`.
String.raw `^project\([^()]*?[\s,]version *: *('[^'\n]*')`);
const podspecOrZig = (0,editors_editor/* editorMatching */.hn)(/\.podspec$|\.zig\.zon$/, 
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
    const direct = (0,editors_editor/* versionsMatching */.Z1)(setupArguments, VERSION_ARGUMENT);
    const unpackedName = /\*\*(\w+)/.exec(setupArguments)?.[1];
    if (direct.length > 0 || unpackedName === undefined)
        return direct;
    const dictCall = new RegExp(String.raw `\b${unpackedName} *= *dict\(`);
    return (0,editors_editor/* versionsMatching */.Z1)(argumentsOf(code, dictCall), VERSION_ARGUMENT);
}
function findInCode({ path, text }) {
    // An assignment in a comment or a docstring is only an example.
    const code = text.replace(COMMENT_OR_DOCSTRING, blanked);
    const assigned = (0,editors_editor/* firstOf */.Ku)(ASSIGNMENTS, (source) => (0,editors_editor/* versionsMatching */.Z1)(code, source));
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
        (0,editors_editor/* editorMatching */.hn)(/(?:^|\/)setup\.cfg$/i, SETUP_CFG_VERSION),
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
        .flatMap((gem) => (0,editors_editor/* versionsMatching */.Z1)(text, lockLineOf(gem)))
        .filter(isInSection)
        .filter((occurrence) => spellings.includes((0,editors_editor/* textOf */.b6)(text, occurrence)));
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
    editors: [(0,editors_editor/* editorMatching */.hn)(CODE_FILE, VERSION_CONSTANT, SPEC_VERSION)],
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

// EXTERNAL MODULE: ./build/src/model/value/lines.js
var lines = __webpack_require__(99242);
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
        !spelling_isAbove(releaseOf(version), releaseOf(newVersion)));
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
    const versions = new Set(occurrences.map((occurrence) => (0,editors_editor/* textOf */.b6)(text, occurrence)));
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
    const holdsCurrent = (match) => match.some((occurrence) => (0,editors_editor/* textOf */.b6)(text, occurrence) === current);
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
    find: ({ text }) => (0,editors_editor/* firstOf */.Ku)(VERSION_KEYS, (key) => (0,editors_editor/* versionsMatching */.Z1)(text, assignmentOf(key))),
};
/** Takes any file for one like VERSION, which holds nothing else. */
const plain = {
    handles: /^/,
    find: ({ text }) => (0,editors_editor/* versionBetween */.FQ)(text, 0, text.length),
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
    const ours = found.filter((occurrence) => (0,editors_editor/* textOf */.b6)(text, occurrence) === current);
    if (ours.length > 0)
        return ours;
    return requireOneVersion(text, found.filter((occurrence) => THREE_NUMBERS.test((0,editors_editor/* textOf */.b6)(text, occurrence))), 'Mark only its line, or set it to the current version.');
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
    data/* json */.Pq,
    data/* yaml */.oQ,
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
    const isCurrent = (occurrence) => (0,editors_editor/* textOf */.b6)(document.text, occurrence) === document.current;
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
    const written = (0,editors_editor/* textOf */.b6)(document.text, occurrence);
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
    const others = [...new Set((0,version_text/* versionsIn */.bS)(text, occurrences))].filter((other) => !isSameVersion(other, current) && !isSameVersion(other, version));
    if (others.length === 0)
        return;
    const higher = others.find((other) => spelling_isAbove(other, version));
    if (higher !== undefined) {
        // No single occurrence has a version that is written in parts.
        const blamed = occurrences.find((occurrence) => (0,editors_editor/* textOf */.b6)(text, occurrence) === higher) ??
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
        const { text, encode } = (0,version_text/* openText */.Uq)((0,read_file/* readFile */.TA)(store, file));
        const occurrences = targets.flatMap((target) => findVersions({ path: target.file, text, current }, target));
        const statements = occurrences.filter(({ isReference }) => !isReference);
        checkOtherVersions(file, text, statements, bump);
        const document = { path: targets[0]?.file ?? file, text, current };
        const edited = (0,version_text/* withVersion */.$2)(text, occurrences, (occurrence) => spellFor(document, occurrence, bump));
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
        const { text, encode } = (0,version_text/* openText */.Uq)((0,read_file/* readFile */.TA)(store, file) ?? Buffer.alloc(0));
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

// EXTERNAL MODULE: ./build/src/review/project.js
var review_project = __webpack_require__(2107);
;// CONCATENATED MODULE: ./build/src/edit/bump/files.js
// Decides which file the version is read from, and which files a bump writes.












/** The version that a target holds, or nothing when its file is missing. */
function readStated(store, target) {
    const { file } = target;
    return (0,read_file/* blamingFile */.N_)(file, () => {
        const bytes = (0,read_file/* readFile */.TA)(store, file);
        if (!bytes)
            return undefined;
        const { text } = (0,version_text/* openText */.Uq)(bytes);
        const document = { path: file, text };
        const occurrences = findVersions(document, target);
        const [version] = (0,version_text/* versionsIn */.bS)(text, occurrences);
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
    const candidates = versionFilesIn(store, (0,review_project/* homeOf */.lt)(config, options));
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
    return targetOf(configured, (0,review_project/* homeOf */.lt)(config, options), place);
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
    const folder = (0,review_project/* homeOf */.lt)(config, options);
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
    return (0,version_text/* withVersion */.$2)(line, versionsOnLine(line), () => '\0');
}
function hasFollowed(oldText, newText, { earlier, version }) {
    if (!isSameVersion(newText, version))
        return false;
    if (isSameVersion(oldText, earlier))
        return true;
    // During a prerelease, a README still names the last stable version.
    return namesPrerelease(earlier) && spelling_isAbove(newText, oldText);
}
function followedPlaces(oldLine, newLine, index, release) {
    const { earlier, version } = release;
    const oldVersions = versionsOnLine(oldLine, earlier);
    const newVersions = versionsOnLine(newLine, version);
    if (oldVersions.length !== newVersions.length)
        return [];
    const places = [];
    for (const [nth, occurrence] of newVersions.entries()) {
        const oldText = (0,editors_editor/* textOf */.b6)(oldLine, oldVersions[nth]);
        const newText = (0,editors_editor/* textOf */.b6)(newLine, occurrence);
        const isShort = oldText === (0,version_text/* majorAndMinor */.W6)(earlier) &&
            newText === (0,version_text/* majorAndMinor */.W6)(version) &&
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
    const written = (0,editors_editor/* textOf */.b6)(line, occurrence);
    return isShort
        ? written === (0,version_text/* majorAndMinor */.W6)(version)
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

// EXTERNAL MODULE: ./build/src/review/monorepo.js
var monorepo = __webpack_require__(18843);
// EXTERNAL MODULE: ./build/src/review/workspace.js + 1 modules
var review_workspace = __webpack_require__(73405);
// EXTERNAL MODULE: ./build/src/release/bump-kinds.js
var bump_kinds = __webpack_require__(34189);
// EXTERNAL MODULE: ./build/src/review/review.js + 12 modules
var review = __webpack_require__(91169);
// EXTERNAL MODULE: ./build/src/store/commit-store.js + 1 modules
var commit_store = __webpack_require__(95144);
// EXTERNAL MODULE: ./build/src/store/empty-store.js
var empty_store = __webpack_require__(93626);
// EXTERNAL MODULE: ./build/src/store/git/commits.js
var commits = __webpack_require__(83146);
// EXTERNAL MODULE: ./build/src/store/git/history.js
var git_history = __webpack_require__(50056);
// EXTERNAL MODULE: ./build/src/store/git/log.js
var log = __webpack_require__(37206);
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
    const changedPaths = pathsBetween(repository, since, tip);
    return !changedPaths.some((path) => liesIn(path, folder));
}

// EXTERNAL MODULE: ./build/src/model/paths.js
var paths = __webpack_require__(3195);
// EXTERNAL MODULE: ./build/src/model/value/decode.js
var decode = __webpack_require__(67579);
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

// EXTERNAL MODULE: ./build/src/store/git/tags.js + 2 modules
var tags = __webpack_require__(11493);
;// CONCATENATED MODULE: ./build/src/release/local-history.js
// The history of the user's own clone. Unlike the action, the command line and
// the library never fetch, so a shallow clone stays shallow.




const TOO_SHALLOW = 'The clone is too shallow to find what is new. ' +
    'Run `git fetch --unshallow --tags`.';
function localHistory(repository, options, tagPrefix) {
    return {
        repository,
        folder: options.projectName === undefined ? undefined : options.directory,
        deepen: () => Promise.reject(new errors/* UsageError */.eb(TOO_SHALLOW)),
        tagged: (version) => Promise.resolve((0,commits/* findCommit */.fq)(repository, `refs/tags/${tagPrefix}${version}`)),
    };
}
function headCommit({ repository }) {
    return (0,commits/* requireCommit */.Fo)(repository, 'HEAD');
}
/**
 * The highest tag in the history of HEAD, if it is above the version that the
 * files state. That happens where releases are tagged but not committed.
 */
function highestTagAbove({ repository }, tagPrefix, stated) {
    let highest = stated;
    for (const tag of (0,tags/* mergedTags */.sp)(repository, 'HEAD')) {
        if (!tag.startsWith(tagPrefix))
            continue;
        const version = tag.slice(tagPrefix.length);
        if (spelling_isAbove(version, highest))
            highest = version;
    }
    if (highest === stated)
        return undefined;
    const commit = (0,commits/* requireCommit */.Fo)(repository, `refs/tags/${tagPrefix}${highest}`);
    return { version: highest, commit, tagged: true };
}
/**
 * Runs `read`, which fails in a clone that is too shallow. Where the history
 * only improves the result, that is no reason to stop, and nothing is returned.
 */
async function readHistory(read, { isRequired }) {
    try {
        return await read();
    }
    catch (error) {
        if (isRequired || !(error instanceof errors/* UsageError */.eb))
            throw error;
        return undefined;
    }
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
    const from = spelling_asSemver(previous) ?? previous;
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
    if (spelling_isAbove(stated, version) && spelling_isAbove(stated, previousVersion)) {
        const needed = due ? `${(0,words/* quote */.hD)(version)} would do: ${reason}` : reason;
        return {
            previousVersion,
            version: stated,
            reason: `it was raised already (${needed})`,
            due,
        };
    }
    if (due && spelling_isAbove(previousVersion, version)) {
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
    const supersedes = released !== undefined && spelling_isAbove(current, released) ? current : undefined;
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

;// CONCATENATED MODULE: ./build/src/release/local-project.js
// Plans the bump of one project in the working tree.














const SHORT_COMMIT_LENGTH = 7;
function openProject(workspace, store, options, request) {
    const config = (0,review_project/* loadConfig */.Z9)(store, options);
    const files = chooseFiles(store, config, options, request);
    const needsHistory = request.base !== undefined || (0,bump_kinds/* followsImpact */.FR)(request.kind);
    let history;
    const head = workspace.repository && (0,commits/* findCommit */.fq)(workspace.repository, 'HEAD');
    if (needsHistory || head !== undefined) {
        const repository = (0,review_workspace/* requireRepository */.Cc)(workspace);
        history = localHistory(repository, options, (0,review_project/* tagPrefixOf */.OX)(config, options));
    }
    return {
        request,
        workspace,
        store,
        options,
        config,
        files,
        history,
        needsHistory,
    };
}
async function startingPoint(project) {
    const { workspace, store, files, history, needsHistory } = project;
    const { kind, base } = project.request;
    const stated = requireStated(store, files.from).version;
    if (!history)
        return {};
    if (base !== undefined) {
        const { commit } = (0,review_workspace/* baseStore */.zl)(workspace, base, (0,empty_store/* emptyStore */.V)());
        const baseTip = (0,commits/* requireCommit */.Fo)(history.repository, base);
        return { commit, released: versionInCommit(history, baseTip, files.from) };
    }
    if (!(0,bump_kinds/* isExactVersion */.Yb)(kind)) {
        const tagPrefix = (0,review_project/* tagPrefixOf */.OX)(project.config, project.options);
        const tag = highestTagAbove(history, tagPrefix, stated);
        if (tag)
            return { commit: tag.commit, released: tag.version };
    }
    // A changelog lists what came after the last release, whatever the bump is.
    if (!needsHistory && files.changelog === undefined)
        return {};
    const release = await readHistory(() => lastRelease(history, headCommit(history), files.from), { isRequired: needsHistory });
    return {
        commit: release?.commit,
        released: needsHistory ? release?.version : undefined,
    };
}
/** Reads only as much as the kind of bump and the changelog need. */
async function changesSince(project, since) {
    const { store, options, config, files, history, needsHistory } = project;
    const { kind } = project.request;
    if (!history || since === undefined) {
        if (!(0,bump_kinds/* needsTree */.gI)(kind))
            return {};
        const baseFiles = needsHistory ? (0,empty_store/* emptyStore */.V)() : undefined;
        return { reviewed: (0,review/* review */.N)(options, store, baseFiles, config) };
    }
    const changes = {};
    const hasChangelog = files.changelog !== undefined;
    const baseFiles = (0,commit_store/* commitStore */.p)(history.repository, since, store);
    if ((0,bump_kinds/* needsTree */.gI)(kind) || hasChangelog) {
        changes.reviewed = (0,review/* review */.N)(options, store, baseFiles, config);
    }
    if (kind === 'commits' || hasChangelog) {
        changes.messages = await readHistory(() => messagesSince(history, since, 'HEAD'), { isRequired: needsHistory });
    }
    return changes;
}
async function notesSinceStableRelease(project, history) {
    const stable = await readHistory(() => lastStableRelease(history, headCommit(history), project.files.from), { isRequired: false });
    if (!stable)
        return undefined;
    const { reviewed, messages } = await changesSince(project, stable.commit);
    return releaseNotesOf(reviewed?.report, messages);
}
/**
 * Refuses a plan whose new version has a tag already. An exact version is the
 * user's choice, so that plan only gets a warning.
 */
async function checkNotTagged(history, plan, kind) {
    if (!plan.due || plan.version === plan.previousVersion)
        return;
    const tagged = await history.tagged(plan.version);
    if (tagged === undefined || plan.edits.length === 0)
        return;
    // A tag on HEAD only means that this very version is being built.
    if (tagged === (0,commits/* findCommit */.fq)(history.repository, 'HEAD'))
        return;
    const commit = tagged.slice(0, SHORT_COMMIT_LENGTH);
    const version = (0,words/* quote */.hD)(plan.version);
    const message = `${version} has a tag already, on commit ${commit}.`;
    if (!(0,bump_kinds/* isExactVersion */.Yb)(kind)) {
        throw new errors/* UsageError */.eb(`${message} Choose a larger step or an exact version.`);
    }
    plan.warnings.push(message);
}
/** When the bump depends on a broken tree, gives that review and no plan. */
async function planProjectBump(workspace, store, options, request) {
    const { kind, preid } = request;
    const project = openProject(workspace, store, options, request);
    const { config, files, history } = project;
    const { commit, released } = await startingPoint(project);
    const { reviewed, messages } = await changesSince(project, commit);
    if (reviewed?.broken && (0,bump_kinds/* needsTree */.gI)(kind))
        return { broken: reviewed };
    // A version that no commit has yet is its own first release.
    const isFirstRelease = project.needsHistory && released === undefined;
    const planRequest = {
        kind,
        preid,
        files,
        config,
        report: isFirstRelease && kind === 'auto' ? undefined : reviewed?.report,
        messages,
        released,
        settled: isFirstRelease,
        date: today(),
    };
    const { due, previousVersion, version } = decideVersion(store, planRequest);
    if (!history || !due)
        return { plan: planBump(store, planRequest) };
    planRequest.releaseDiffs = await readHistory(() => readReleaseDiffs(history, headCommit(history), files.from), { isRequired: files.learns });
    const hasChangelog = files.changelog !== undefined;
    if (hasChangelog && endsPrereleases(previousVersion, version)) {
        planRequest.notes = await notesSinceStableRelease(project, history);
    }
    const plan = planBump(store, planRequest);
    await checkNotTagged(history, plan, kind);
    return { plan };
}

;// CONCATENATED MODULE: ./build/src/release/local.js
// Plans a bump of the working tree, for the command line and the library.








/**
 * The files that the request names may lie outside the current folder, so they
 * help to decide where the workspace's root is.
 */
function openWorkspaceFor(request) {
    const { from, files = [] } = request;
    const targets = from === undefined ? files : [from, ...files];
    const paths = targets.map((target) => splitPointer(target)[0]);
    return (0,review_workspace/* openWorkspace */.OH)(request, paths);
}
/** Makes the file of `FILE` or `FILE#/pointer` relative to the workspace. */
function targetIn(workspace, target) {
    const [file, ...pointer] = splitPointer(target);
    return [(0,review_workspace/* pathIn */.lW)(workspace, file), ...pointer].join('#');
}
async function planLocalBump(request) {
    const workspace = openWorkspaceFor(request);
    const { root } = workspace;
    const choices = {
        from: request.from && targetIn(workspace, request.from),
        files: request.files?.map((target) => targetIn(workspace, target)),
        learn: request.learn,
    };
    (0,bump_kinds/* checkBumpKind */.TP)(request.kind, request.preid);
    const disk = (0,review_workspace/* headStore */._i)(workspace);
    const rootOptions = {
        ...workspace.options,
        tagPrefix: request.tagPrefix,
        treeOptional: !(0,bump_kinds/* needsTree */.gI)(request.kind),
    };
    const namesFiles = choices.from !== undefined || choices.files !== undefined;
    const projects = namesFiles
        ? [{ name: undefined, options: rootOptions }]
        : await (0,monorepo/* listProjects */.hF)(disk, (0,review_project/* loadConfig */.Z9)(disk, rootOptions), rootOptions);
    const plans = [];
    for (const { name, options } of projects) {
        // Projects may share a file, such as a lock file, so each project sees the
        // edits that are planned for the projects before it.
        const earlierEdits = plans.flatMap(({ edits }) => edits);
        const store = withEdits(disk, earlierEdits);
        if (name !== undefined) {
            const config = (0,review_project/* loadConfig */.Z9)(store, options);
            if (!hasVersion(store, config, options, choices))
                continue;
        }
        const { plan, broken } = await planProjectBump(workspace, store, options, {
            ...request,
            ...choices,
        });
        if (!plan)
            return { root, plans: [], broken };
        plans.push({ ...plan, project: name });
    }
    return { root, plans };
}


/***/ }),

/***/ 57256:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ countPhrases)
/* harmony export */ });
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87578);

/**
 * Turns `{ changed: 2, added: 0, removed: 1 }` into "2 versions changed" and
 * "1 removed". Only the first phrase has the noun.
 */
function countPhrases(counts, noun) {
    const phrases = [];
    for (const [verb, count] of Object.entries(counts)) {
        if (count <= 0)
            continue;
        const subject = phrases.length === 0 ? (0,_model_words_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(count, noun) : count;
        phrases.push(`${subject} ${verb}`);
    }
    return phrases;
}


/***/ }),

/***/ 90048:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ih: () => (/* binding */ isWholeAttribute),
/* harmony export */   Yg: () => (/* binding */ parentPointer),
/* harmony export */   oG: () => (/* binding */ isListItem),
/* harmony export */   uL: () => (/* binding */ affectedValue)
/* harmony export */ });
/* harmony import */ var _model_value_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86176);
// What a change is a change of: a whole attribute, an item of a list, or a key.

function parentPointer(pointer) {
    return pointer.slice(0, pointer.lastIndexOf('/'));
}
/**
 * Whether a whole attribute, or a whole file of a copy, is added or removed.
 */
function isWholeAttribute({ path, kind }) {
    return path === '' && kind !== 'changed';
}
/** The value that a change removes or replaces, or else the value it adds. */
function affectedValue({ before, after }) {
    return before ?? after;
}
/**
 * A path does not say whether its last number is an index or a key. The `404`
 * of `/responses/404` is a key, and lists of objects are seldom that long. So a
 * number above 99 counts as an index only when its value is no object.
 */
function isListItem(change) {
    if (change.respelled || change.reordered)
        return false;
    if (/\/\d{1,2}$/.test(change.path))
        return true;
    return /\/\d+$/.test(change.path) && !(0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(affectedValue(change));
}


/***/ }),

/***/ 40369:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AL: () => (/* binding */ lineEdits),
/* harmony export */   Iq: () => (/* binding */ lineContrasts),
/* harmony export */   v2: () => (/* binding */ contrast)
/* harmony export */ });
/* harmony import */ var _model_text_align_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74657);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87578);
/* harmony import */ var _excerpts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79629);
// Cuts two texts down to the words in which they differ, with a little context.



const DIFFERENCE_WIDTH = 70;
const CONTEXT_WIDTH = 18;
/** How many words two texts share at their start, and how many at their end. */
function sharedWords(one, other) {
    const shortest = Math.min(one.length, other.length);
    let atStart = 0;
    while (atStart < shortest && one[atStart] === other[atStart])
        atStart++;
    const remaining = shortest - atStart;
    let atEnd = 0;
    while (atEnd < remaining && one.at(-1 - atEnd) === other.at(-1 - atEnd)) {
        atEnd++;
    }
    return { atStart, atEnd };
}
function leadingContext(words) {
    const kept = (0,_excerpts_js__WEBPACK_IMPORTED_MODULE_0__/* .lastFitting */ .YF)(words, CONTEXT_WIDTH);
    const text = kept.join('');
    return kept.length < words.length ? `…${text.trimStart()}` : text;
}
function trailingContext(words) {
    const kept = (0,_excerpts_js__WEBPACK_IMPORTED_MODULE_0__/* .firstFitting */ .ei)(words, CONTEXT_WIDTH);
    const text = kept.join('');
    return kept.length < words.length ? `${text.trimEnd()}…` : text;
}
function contrast(before, after) {
    const wordsBefore = (0,_model_text_align_js__WEBPACK_IMPORTED_MODULE_1__/* .wordsIn */ .Hn)(before);
    const wordsAfter = (0,_model_text_align_js__WEBPACK_IMPORTED_MODULE_1__/* .wordsIn */ .Hn)(after);
    const { atStart, atEnd } = sharedWords(wordsBefore, wordsAfter);
    const removed = wordsBefore
        .slice(atStart, wordsBefore.length - atEnd)
        .join('');
    const added = wordsAfter.slice(atStart, wordsAfter.length - atEnd).join('');
    const differing = [removed, added];
    if (Math.max(before.length, after.length) <= _excerpts_js__WEBPACK_IMPORTED_MODULE_0__/* .VALUE_WIDTH */ .Ht) {
        return { before, after, differing, isComplete: true };
    }
    const leading = leadingContext(wordsBefore.slice(0, atStart));
    const trailing = trailingContext(wordsBefore.slice(wordsBefore.length - atEnd));
    const fits = (text) => text.length <= DIFFERENCE_WIDTH;
    const withContext = (text) => fits(text)
        ? leading + text + trailing
        : leading + (0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(text, DIFFERENCE_WIDTH);
    return {
        before: withContext(removed),
        after: withContext(added),
        differing,
        isComplete: fits(removed) && fits(added),
    };
}
/** Splits a unified diff at its unchanged lines. */
function lineEdits(diff) {
    const edits = [];
    let current;
    for (const line of diff.split('\n')) {
        const sign = line.charAt(0);
        // This is the remark "\ No newline at end of file".
        if (sign === '\\')
            continue;
        if (sign !== '+' && sign !== '-') {
            current = undefined;
            continue;
        }
        if (!current) {
            current = { removed: [], added: [] };
            edits.push(current);
        }
        const side = sign === '+' ? current.added : current.removed;
        side.push(line.slice(1));
    }
    return edits;
}
/** Indentation is shown only where nothing else differs. */
function contrastLines(before, after) {
    if (before.trim() === after.trim())
        return contrast(before, after);
    return contrast(before.trim(), after.trim());
}
/**
 * Contrasts each rewritten line with what it was. Lines in which the same words
 * change count once. Gives nothing when lines are also added or removed.
 */
function lineContrasts(edits) {
    if (edits.some(({ removed, added }) => removed.length !== added.length)) {
        return undefined;
    }
    const byWords = new Map();
    for (const { removed, added } of edits) {
        for (const [index, line] of removed.entries()) {
            const found = contrastLines(line, added[index] ?? '');
            const key = found.differing.join('\0');
            if (!byWords.has(key))
                byWords.set(key, found);
        }
    }
    return [...byWords.values()];
}


/***/ }),

/***/ 93475:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  jc: () => (/* binding */ attributeNoun),
  uQ: () => (/* binding */ describeChange),
  _: () => (/* binding */ describeRow)
});

// EXTERNAL MODULE: ./build/src/model/value/pointer.js
var pointer = __webpack_require__(17960);
// EXTERNAL MODULE: ./build/src/model/value/value.js
var value = __webpack_require__(86176);
// EXTERNAL MODULE: ./build/src/model/words.js
var words = __webpack_require__(87578);
// EXTERNAL MODULE: ./build/src/render/digest/change-shape.js
var change_shape = __webpack_require__(90048);
// EXTERNAL MODULE: ./build/src/render/digest/contrast.js
var contrast = __webpack_require__(40369);
// EXTERNAL MODULE: ./build/src/review/diff/lines.js + 2 modules
var lines = __webpack_require__(26594);
// EXTERNAL MODULE: ./build/src/render/digest/excerpts.js
var excerpts = __webpack_require__(79629);
;// CONCATENATED MODULE: ./build/src/render/digest/describe-text.js
// The edit of a text file in a few words.




const MOST_CONTRASTS = 2;
const LINE_WIDTH = 100;
function fromTo({ before, after }, mark) {
    return `${mark(before)} → ${mark(after)}`;
}
function describeRewrites(contrasts, mark) {
    if (contrasts.every(({ before, after }) => before === after)) {
        return (0,excerpts/* complete */.My)('the last line end changed');
    }
    return {
        text: contrasts.map((contrast) => fromTo(contrast, mark)).join('; '),
        isComplete: contrasts.every(({ isComplete }) => isComplete),
    };
}
/**
 * A line with only a bracket, or a comment's opening, says little of an edit.
 */
function mostTellingLine(lines) {
    const withWords = lines.find((line) => /[\p{L}\p{N}]/u.test(line));
    if (withWords !== undefined)
        return withWords;
    return lines[0] ?? '';
}
function describeTextEdit(diff, mark) {
    if (diff.endsWith(lines/* INEXACT_DIFF_NOTE */.QO))
        return (0,excerpts/* incomplete */.$x)('many lines changed');
    const edits = (0,contrast/* lineEdits */.AL)(diff);
    const contrasts = (0,contrast/* lineContrasts */.Iq)(edits) ?? [];
    if (contrasts.length > 0 && contrasts.length <= MOST_CONTRASTS) {
        return describeRewrites(contrasts, mark);
    }
    const added = edits.flatMap((edit) => edit.added);
    const removed = edits.flatMap((edit) => edit.removed);
    const nonBlank = [...added, ...removed]
        .map((line) => line.trim())
        .filter((line) => line !== '');
    const sampleLine = mostTellingLine(nonBlank);
    const sample = mark((0,words/* shorten */.ml)(sampleLine, LINE_WIDTH));
    if (added.length > 0 && removed.length > 0) {
        const [rewrite] = edits.flatMap((edit) => (0,contrast/* lineContrasts */.Iq)([edit]) ?? []);
        return (0,excerpts/* incomplete */.$x)(`${(0,words/* plural */.LS)(added.length, 'line')} added, ` +
            `${removed.length.toLocaleString('en')} removed, ` +
            `such as ${rewrite ? fromTo(rewrite, mark) : sample}`);
    }
    const verb = added.length > 0 ? 'added' : 'removed';
    if (nonBlank.length === 1) {
        const isComplete = sampleLine.length <= LINE_WIDTH;
        return { text: `${verb} ${sample}`, isComplete };
    }
    const count = `${(0,words/* plural */.LS)(added.length + removed.length, 'line')} ${verb}`;
    if (nonBlank.length === 0)
        return (0,excerpts/* complete */.My)(`${count}, all blank`);
    return (0,excerpts/* incomplete */.$x)(`${count}: ${sample}`);
}

;// CONCATENATED MODULE: ./build/src/render/digest/describe.js
// A change, or a row of changes, in a few words.







const MOST_LIST_ITEMS = 5;
/**
 * The manual speaks of the attributes of a tree, and of the files of copies.
 */
function attributeNoun(areCopies) {
    return areCopies ? 'file' : 'attribute';
}
/** The path of the list that holds an item. */
function listPath(itemPath) {
    return (0,excerpts/* pathExcerpt */.p3)((0,change_shape/* parentPointer */.Yg)(itemPath)) || '/';
}
function describeNewValue(change, mark) {
    const { path, before = null, after = null, respelled, reordered } = change;
    const place = path === '' ? '' : `${mark((0,excerpts/* pathExcerpt */.p3)(path))}: `;
    if (respelled)
        return (0,excerpts/* complete */.My)(place + fromTo(respelled, mark));
    if (reordered)
        return (0,excerpts/* complete */.My)(`${place}the items are in another order`);
    const hasBytes = (0,value/* isBytes */.aY)(before) || (0,value/* isBytes */.aY)(after);
    if (!hasBytes && (0,value/* typeOf */.QP)(before) === (0,value/* typeOf */.QP)(after)) {
        const texts = (0,contrast/* contrast */.v2)((0,excerpts/* oneLineJson */.hp)(before), (0,excerpts/* oneLineJson */.hp)(after));
        return { text: place + fromTo(texts, mark), isComplete: texts.isComplete };
    }
    const earlier = (0,excerpts/* valueExcerpt */.Pc)(before);
    const later = (0,excerpts/* valueExcerpt */.Pc)(after);
    const text = fromTo({ before: earlier.text, after: later.text }, mark);
    if (hasBytes)
        return (0,excerpts/* complete */.My)(text);
    return {
        text: place + text,
        isComplete: earlier.isComplete && later.isComplete,
    };
}
function describeAddedOrRemoved(change, mark) {
    const { path, kind, before = null, after = null } = change;
    const isAdded = kind === 'added';
    const { text, isComplete } = (0,excerpts/* valueExcerpt */.Pc)(isAdded ? after : before);
    if ((0,change_shape/* isListItem */.oG)(change)) {
        const where = `${isAdded ? 'to' : 'from'} ${mark(listPath(path))}`;
        return { text: `${kind} ${mark(text)} ${where}`, isComplete };
    }
    const place = mark((0,excerpts/* pathExcerpt */.p3)(path));
    return {
        text: isAdded ? `added ${place}: ${mark(text)}` : `removed ${place}`,
        isComplete,
    };
}
function describeChange(change, mark, noun = 'attribute') {
    const { path, kind, diff, executable, renamedFrom } = change;
    if (executable !== undefined) {
        return (0,excerpts/* complete */.My)(executable ? 'now executable' : 'no longer executable');
    }
    if (renamedFrom !== undefined) {
        return (0,excerpts/* complete */.My)(`renamed from ${mark(renamedFrom)}`);
    }
    if (kind === 'changed') {
        return diff === undefined
            ? describeNewValue(change, mark)
            : describeTextEdit(diff, mark);
    }
    if (path === '') {
        // The content of a new or removed file would only repeat git's diff.
        return (0,excerpts/* complete */.My)(kind === 'added' ? `new ${noun}` : `removed ${noun}`);
    }
    return describeAddedOrRemoved(change, mark);
}
/** For example, `/enum loses "a"; gains "b" and "c"`. */
function describeListItems(changes, mark) {
    const sides = {
        loses: changes.map(({ before }) => before),
        gains: changes.map(({ after }) => after),
    };
    const clauses = [];
    let isComplete = true;
    for (const [verb, values] of Object.entries(sides)) {
        const items = values
            .filter((value) => value !== undefined)
            .map(excerpts/* valueExcerpt */.Pc);
        if (items.length === 0)
            continue;
        const texts = items.map(({ text }) => mark(text));
        clauses.push(`${verb} ${(0,words/* listOf */.c3)(texts, MOST_LIST_ITEMS)}`);
        const isCut = items.some((item) => !item.isComplete);
        if (isCut || items.length > MOST_LIST_ITEMS)
            isComplete = false;
    }
    const list = mark(listPath(changes[0].path));
    return { text: `${list} ${clauses.join('; ')}`, isComplete };
}
function describeRename(changes, mark) {
    const [removal, addition] = changes;
    if (removal.path === '') {
        return (0,excerpts/* complete */.My)(`renamed from ${mark(removal.attribute)}`);
    }
    const oldPath = (0,excerpts/* pathExcerpt */.p3)(removal.path);
    const newKey = (0,pointer/* fromPointer */.k)(addition.path).at(-1) ?? '';
    return (0,excerpts/* complete */.My)(`renamed ${mark(oldPath)} to ${mark(newKey)}`);
}
function describeSamples({ samples, form, attributes }, mark, areCopies) {
    if (form === 'items')
        return describeListItems(samples, mark);
    if (form === 'renamed')
        return describeRename(samples, mark);
    const noun = attributeNoun(areCopies) + (attributes.length > 1 ? 's' : '');
    return describeChange(samples[0], mark, noun);
}
/** Counts the rows that a gathered row stands for and does not describe. */
function gatheredSuffix({ gathered }) {
    if (!gathered)
        return '';
    const others = gathered.rows.length - 1;
    switch (gathered.by) {
        case 'words':
            return '';
        case 'verdict':
            return `, and ${(0,words/* plural */.LS)(others, 'more edit')}`;
        case 'prose':
            return `, and ${(0,words/* plural */.LS)(others, 'more edit')} of descriptions or examples`;
        case 'edit':
            return `, also in ${(0,words/* plural */.LS)(others, 'more place')}`;
    }
}
function describeRow(row, mark, areCopies) {
    const { text, isComplete } = describeSamples(row, mark, areCopies);
    return { text: text + gatheredSuffix(row), isComplete };
}


/***/ }),

/***/ 24683:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  o: () => (/* binding */ digestOf)
});

// EXTERNAL MODULE: ./build/src/model/words.js
var words = __webpack_require__(87578);
// EXTERNAL MODULE: ./build/src/render/notes.js
var notes = __webpack_require__(13559);
// EXTERNAL MODULE: ./build/src/render/digest/findings.js
var findings = __webpack_require__(34553);
// EXTERNAL MODULE: ./build/src/render/digest/gather.js
var gather = __webpack_require__(30560);
// EXTERNAL MODULE: ./build/src/model/maps.js
var maps = __webpack_require__(64348);
// EXTERNAL MODULE: ./build/src/review/diff/change.js
var diff_change = __webpack_require__(91650);
// EXTERNAL MODULE: ./build/src/store/paths.js
var paths = __webpack_require__(37447);
// EXTERNAL MODULE: ./build/src/render/counts.js
var render_counts = __webpack_require__(57256);
// EXTERNAL MODULE: ./build/src/render/digest/change-shape.js
var change_shape = __webpack_require__(90048);
// EXTERNAL MODULE: ./build/src/render/digest/describe.js + 1 modules
var describe = __webpack_require__(93475);
// EXTERNAL MODULE: ./build/src/render/digest/ranks.js
var ranks = __webpack_require__(82336);
// EXTERNAL MODULE: ./build/src/render/digest/rows.js
var rows = __webpack_require__(85922);
;// CONCATENATED MODULE: ./build/src/render/digest/new-versions.js
// Compares each new version with the version before it, in one sentence.










// More new versions than this share one sentence.
const MOST_SENTENCES = 3;
/**
 * A file whose name holds the version, such as `api-1.2.yaml`, has a new name
 * in every version. That is only worth counting when its folder differs too.
 */
function movesToOtherFolder({ renamedFrom, file }) {
    return renamedFrom !== undefined && (0,paths/* parentOf */.gN)(renamedFrom) !== (0,paths/* parentOf */.gN)(file);
}
/** For example, "2 files added and 1 changed". */
function fileCounts(allChanges, areCopies) {
    const changes = allChanges.filter(({ ownVersion }) => !ownVersion);
    const wholeFiles = changes.filter(change_shape/* isWholeAttribute */.Ih);
    const additions = wholeFiles.filter(({ kind }) => kind === 'added');
    const removals = wholeFiles.filter(({ kind }) => kind === 'removed');
    const renames = (0,rows/* rowsOf */.R)(wholeFiles, areCopies).filter(({ form }) => form === 'renamed');
    const editedFiles = changes
        .filter((change) => !(0,change_shape/* isWholeAttribute */.Ih)(change))
        .map(({ project, versions, attribute }) => `${project} ${versions[0]} ${attribute}`);
    const counts = {
        added: additions.length - renames.length,
        removed: removals.length - renames.length,
        renamed: renames.length + allChanges.filter(movesToOtherFolder).length,
        changed: new Set(editedFiles).size,
    };
    return (0,words/* listOf */.c3)((0,render_counts/* countPhrases */.G)(counts, (0,describe/* attributeNoun */.jc)(areCopies)));
}
/** For example, "2 changes break, and 1 more may". */
function breakCounts(changes, areCopies) {
    const breaking = changes.filter((change) => (0,diff_change/* isBreaking */.ER)(change, areCopies));
    const rows = (0,gather/* gatheredRows */.i)(breaking, areCopies);
    if (rows.length === 0) {
        const unjudged = (0,diff_change/* unjudgedIn */.aq)(changes);
        if (unjudged.length === 0)
            return 'no break found';
        return `${(0,words/* listOf */.c3)(unjudged)} is not judged`;
    }
    const possible = rows.filter(({ rank }) => rank === ranks/* RANKS */.G2.mayBreak).length;
    const certain = rows.length - possible;
    if (certain === 0)
        return `${(0,words/* plural */.LS)(possible, 'change')} may break`;
    const breaks = (0,words/* plural */.LS)(certain, 'change breaks', 'changes break');
    return possible > 0 ? `${breaks}, and ${possible} more may` : breaks;
}
function comparison(changes, areCopies) {
    const files = fileCounts(changes, areCopies);
    if (files === '')
        return 'the same';
    return `${files}; ${breakCounts(changes, areCopies)}`;
}
function newVersionsOf(series) {
    const { project, versions } = series;
    const changesByVersion = new Map();
    for (const change of series.changes) {
        for (const version of change.versions) {
            const changes = (0,maps/* getOrCreate */.Ic)(changesByVersion, version, () => []);
            changes.push({ ...change, project, versions: [version] });
        }
    }
    return versions.added.map((version) => ({
        label: (0,words/* quote */.hD)(project === undefined ? version : `${project} ${version}`),
        previous: versions.all[versions.all.indexOf(version) - 1],
        changes: changesByVersion.get(version) ?? [],
    }));
}
function sentenceOf({ label, previous, changes }, areCopies) {
    if (previous === undefined) {
        const count = (0,words/* plural */.LS)(changes.length, (0,describe/* attributeNoun */.jc)(areCopies));
        return `${label} is the first version, with ${count}.`;
    }
    const differences = comparison(changes, areCopies);
    return `${label} is new. Against ${(0,words/* quote */.hD)(previous)}: ${differences}.`;
}
/** The sentences have their versions between backticks. */
function newVersionSentences(series, areCopies) {
    const newVersions = series.flatMap(newVersionsOf);
    if (newVersions.length <= MOST_SENTENCES) {
        return newVersions.map((version) => sentenceOf(version, areCopies));
    }
    const changes = newVersions.flatMap((version) => version.changes);
    return [
        `${newVersions.length} versions are new. Each against the one before it, ` +
            `in all: ${comparison(changes, areCopies)}.`,
    ];
}

// EXTERNAL MODULE: ./build/src/render/digest/version-names.js
var version_names = __webpack_require__(65718);
;// CONCATENATED MODULE: ./build/src/render/digest/digest.js
// A digest is what a reader needs of a report, in the order in which they need
// it. The comment, the terminal and the release notes all show the same digest.
//
// Start with `digestOf` below. rows.ts makes one row of each edit, gather.ts
// joins the rows that are alike, and describe.ts puts a row into words.
// findings.ts groups the findings.






const LONG_NAME_WIDTH = 30;
function seriesCount({ changes }) {
    return new Set(changes.map(({ project }) => project)).size;
}
/** Of two rows of one rank, the row that reaches more series comes first. */
function compareRows(one, other) {
    return one.rank - other.rank || seriesCount(other) - seriesCount(one);
}
function orderedRows(changes, series, areCopies) {
    const addedVersions = new Map(series.map(({ project, versions }) => [project, new Set(versions.added)]));
    const isInNewVersions = ({ project, versions }) => versions.every((version) => addedVersions.get(project)?.has(version));
    // These are gathered apart, so that no row mixes the two.
    const inExisting = changes.filter((change) => !isInNewVersions(change));
    const inNew = changes.filter(isInNewVersions);
    const rows = [
        ...(0,gather/* gatheredRows */.i)(inExisting, areCopies),
        ...(0,gather/* gatheredRows */.i)(inNew, areCopies),
    ];
    return rows.sort(compareRows);
}
function ownNameNote({ changes }) {
    const count = changes.filter(({ ownVersion }) => ownVersion).length;
    if (count === 0)
        return undefined;
    const verb = count === 1 ? 'follows' : 'follow';
    return `${(0,words/* plural */.LS)(count, 'more change')} only ${verb} the version's own name.`;
}
function digestOf(report) {
    const areCopies = report.copies === true;
    const series = (0,version_names/* seriesOf */.Lf)(report);
    const changes = report.changes.filter(({ ownVersion }) => !ownVersion);
    const rows = orderedRows(changes, series, areCopies);
    const names = rows.flatMap(({ attributes }) => attributes);
    const fitting = series.find(({ fitsEarlier }) => fitsEarlier !== undefined);
    const seriesNotes = report.projects
        ? series.flatMap(({ notes }) => notes)
        : [];
    return {
        areCopies,
        newVersions: newVersionSentences(series, areCopies),
        findingGroups: (0,findings/* groupNewFindings */.UJ)(report),
        preexisting: report.findings.filter(findings/* isPreexisting */.tt),
        rows,
        hasLongNames: (0,words/* widest */.D3)(names) > LONG_NAME_WIDTH,
        ownNameNote: ownNameNote(report),
        fitsEarlier: fitting?.fitsEarlier,
        notes: [...(0,notes/* notesOf */.h)(report), ...seriesNotes],
        nameVersions: (0,version_names/* versionNamer */.yL)(series),
    };
}


/***/ }),

/***/ 79629:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $x: () => (/* binding */ incomplete),
/* harmony export */   Ht: () => (/* binding */ VALUE_WIDTH),
/* harmony export */   My: () => (/* binding */ complete),
/* harmony export */   Pc: () => (/* binding */ valueExcerpt),
/* harmony export */   YF: () => (/* binding */ lastFitting),
/* harmony export */   ei: () => (/* binding */ firstFitting),
/* harmony export */   hp: () => (/* binding */ oneLineJson),
/* harmony export */   p3: () => (/* binding */ pathExcerpt)
/* harmony export */ });
/* harmony import */ var _model_value_pointer_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17960);
/* harmony import */ var _model_value_print_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70390);
/* harmony import */ var _model_value_value_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86176);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87578);
// Values and paths, cut to a length that fits into a row.




const VALUE_WIDTH = 60;
const PATH_WIDTH = 64;
function complete(text) {
    return { text, isComplete: true };
}
function incomplete(text) {
    return { text, isComplete: false };
}
function oneLineJson(value) {
    return (0,_model_value_print_js__WEBPACK_IMPORTED_MODULE_0__/* .printJson */ .Q2)(value, '');
}
function valueExcerpt(value) {
    if ((0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isBytes */ .aY)(value))
        return complete((0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(value.length, 'byte'));
    const json = oneLineJson(value);
    if (json.length <= VALUE_WIDTH)
        return complete(json);
    if (Array.isArray(value)) {
        return incomplete(`[${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(value.length, 'item')}]`);
    }
    if (!(0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(value))
        return incomplete((0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(json, VALUE_WIDTH));
    // A long object is known by its name, or else by its keys.
    for (const key of ['name', 'id']) {
        const name = value[key];
        if (typeof name !== 'string')
            continue;
        return incomplete(`{${key}: ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(oneLineJson(name), VALUE_WIDTH)}, …}`);
    }
    return incomplete(`{${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)((0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_1__/* .keysOf */ .YD)(value).join(', '), VALUE_WIDTH)}}`);
}
/** As many of the first pieces as fit into `width` characters. */
function firstFitting(pieces, width) {
    const kept = [];
    let length = 0;
    for (const piece of pieces) {
        length += piece.length;
        if (length > width)
            break;
        kept.push(piece);
    }
    return kept;
}
/** As many of the last pieces as fit into `width` characters. */
function lastFitting(pieces, width) {
    return firstFitting(pieces.toReversed(), width).reverse();
}
/**
 * A JSON pointer for a reader, without its escapes. A long pointer loses its
 * start, since that is where pointers are most alike.
 */
function pathExcerpt(pointer) {
    // An OpenAPI path such as `/users` is a key that brings its own slash.
    const steps = (0,_model_value_pointer_js__WEBPACK_IMPORTED_MODULE_3__/* .fromPointer */ .k)(pointer).map((step) => step.startsWith('/') ? step : `/${step}`);
    const kept = lastFitting(steps, PATH_WIDTH);
    if (kept.length === steps.length)
        return steps.join('');
    if (kept.length > 0)
        return `…${kept.join('')}`;
    return `…${steps.join('').slice(-PATH_WIDTH)}`;
}


/***/ }),

/***/ 34553:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F8: () => (/* binding */ groupOf),
/* harmony export */   Hu: () => (/* binding */ acceptLine),
/* harmony export */   I_: () => (/* binding */ firstFinding),
/* harmony export */   Pz: () => (/* binding */ preexistingLine),
/* harmony export */   U2: () => (/* binding */ MOST_IDS_IN_LINE),
/* harmony export */   UJ: () => (/* binding */ groupNewFindings),
/* harmony export */   tt: () => (/* binding */ isPreexisting)
/* harmony export */ });
/* harmony import */ var _model_findings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83917);
/* harmony import */ var _model_maps_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(64348);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87578);
/* harmony import */ var _keys_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85495);
// Findings as a reader sees them: those of one rule with one cause are a group,
// which is shown once.




/** The line that shows a group has room for this many ids to accept. */
const MOST_IDS_IN_LINE = 2;
// The table of changes shows each break and each missed edit, so each of these
// rules needs only one group.
const RULES_SHOWN_IN_TABLE = [
    'semver-violation',
    'breaking-change',
    'missed-version',
];
/**
 * Whether a finding is only mentioned in passing, because the base has it too.
 * An error never is, since a tree with an error cannot be composed.
 */
function isPreexisting({ standing, severity }) {
    return standing === true && severity !== 'error';
}
/** Findings of different kinds are never in one group. */
function kindKey({ rule, severity, accepted }) {
    return `${rule} ${severity} ${accepted}`;
}
/** Of a dangling reference, only the missing target matters. */
function subjectOf({ rule, message }) {
    if (rule !== 'dangling-ref')
        return message;
    const target = /(?:refers to|target of) (`[^`]*`)/.exec(message)?.[1];
    return target ?? message;
}
function causeKey(finding, areCopies) {
    const { rule, message, file, versions } = finding;
    const kind = kindKey(finding);
    // Each file that does not parse must be mended by itself, even when the
    // parser has the same message for all of them.
    if (rule === 'unreadable' && !areCopies)
        return `${kind} ${file}`;
    if (RULES_SHOWN_IN_TABLE.includes(rule))
        return kind;
    if (rule === 'frozen-changed' && message.startsWith('This changes')) {
        return areCopies ? kind : `${kind} ${file}`;
    }
    const withoutLineNumbers = subjectOf(finding).replace(/:\d+`/g, '`');
    return `${kind} ${(0,_keys_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutVersionName */ .YK)(withoutLineNumbers, versions)}`;
}
function semverViolationMessage(first, versionCount) {
    const areSeveral = versionCount > 1;
    const subject = areSeveral
        ? `${versionCount} versions break the one before`
        : first.message.replace(/ without a new major.*/s, '');
    return (`${subject} without a new major. Keep ${areSeveral ? 'them' : 'it'} ` +
        'compatible, or move the changes to a new major.');
}
function messageOfGroup(findings) {
    const first = findings[0];
    if (findings.length === 1)
        return first.message;
    const versionCount = new Set((0,_keys_js__WEBPACK_IMPORTED_MODULE_0__/* .versionIds */ .xp)(findings)).size;
    if (first.rule === 'semver-violation') {
        return semverViolationMessage(first, versionCount);
    }
    if (first.rule === 'breaking-change') {
        const versions = versionCount > 1
            ? `${versionCount} existing versions`
            : (0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(first.versions[0] ?? '');
        return (`${findings.length} changes break the clients of ${versions}. ` +
            'Keep them compatible, or make them in a new version.');
    }
    if (first.rule === 'missed-version') {
        return (`The edits of ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(findings.length, 'file')} are not in every ` +
            'later version where they fit. Whoever upgrades loses them.');
    }
    return first.message;
}
function firstFinding({ findings }) {
    return findings[0];
}
function groupOf(findings) {
    const { rule, severity } = findings[0];
    return { rule, severity, message: messageOfGroup(findings), findings };
}
/** By severity. Within a severity, what the base has too comes last. */
function compareGroups(one, other) {
    const bySeverity = _model_findings_js__WEBPACK_IMPORTED_MODULE_2__/* .SEVERITIES */ .oC.indexOf(one.severity) - _model_findings_js__WEBPACK_IMPORTED_MODULE_2__/* .SEVERITIES */ .oC.indexOf(other.severity);
    if (bySeverity !== 0)
        return bySeverity;
    const isInBase = (group) => firstFinding(group).standing === true;
    return Number(isInBase(one)) - Number(isInBase(other));
}
/** Groups all findings of a report but those that are only counted. */
function groupNewFindings(report) {
    const areCopies = report.copies === true;
    const findings = report.findings.filter((finding) => !isPreexisting(finding));
    const byCause = (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(findings, (finding) => causeKey(finding, areCopies));
    // One line of a tree can be at fault for several attributes.
    const byPlace = (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(byCause.values(), (sameCause) => {
        const first = sameCause[0];
        return `${kindKey(first)} ${first.file}:${first.line}`;
    });
    return [...byPlace.values()]
        .map((samePlace) => groupOf(samePlace.flat()))
        .sort(compareGroups);
}
/** For example, "3 findings that the base has too: dangling-ref". */
function preexistingLine(findings) {
    const byRule = (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(findings, ({ rule }) => rule);
    const counts = [...byRule].map(([rule, ofRule]) => byRule.size > 1 ? `${ofRule.length} ${rule}` : rule);
    const total = (0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(findings.length, 'finding');
    return `${total} that the base has too: ${counts.join(', ')}`;
}
/** The line of configuration that accepts some findings as intended. */
function acceptLine(findings) {
    const ids = new Set(findings.flatMap(({ id }) => id ?? []));
    const entries = [...ids].map((id) => `{ id: ${id}, reason: "say why" }`);
    return `accept: [${entries.join(', ')}]`;
}


/***/ }),

/***/ 30560:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ rowsWithin),
/* harmony export */   i: () => (/* binding */ gatheredRows)
/* harmony export */ });
/* harmony import */ var _model_maps_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(64348);
/* harmony import */ var _model_order_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(96271);
/* harmony import */ var _model_value_equal_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92041);
/* harmony import */ var _model_value_pointer_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(17960);
/* harmony import */ var _markup_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(47776);
/* harmony import */ var _describe_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93475);
/* harmony import */ var _keys_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85495);
/* harmony import */ var _ranks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(82336);
/* harmony import */ var _rows_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(85922);
// Rows that would read alike are gathered into one row, so that a table says
// each thing once.









// With more edits of descriptions and examples than this, those edits are
// counted instead of shown one by one.
const MOST_PROSE_ROWS = 6;
const isProse = ({ rank }) => rank === _ranks_js__WEBPACK_IMPORTED_MODULE_3__/* .RANKS */ .G2.prose;
/** The original rows that a row stands for. */
function rowsWithin(row) {
    return row.gathered ? row.gathered.rows.flatMap(rowsWithin) : [row];
}
function joinRows(rows, by) {
    if (rows.length === 1)
        return rows[0];
    // Rows with the same words come from several copies, and a reviewer knows the
    // newest copy best.
    const shown = (by === 'words' ? rows.at(-1) : rows[0]);
    const attributes = new Set(rows.flatMap((row) => row.attributes));
    return {
        ...shown,
        changes: rows.flatMap((row) => row.changes),
        attributes: [...attributes].sort(_model_order_js__WEBPACK_IMPORTED_MODULE_5__/* .compareText */ .n),
        gathered: { by, rows },
    };
}
/** Joins the rows that have equal keys. A row without a key stays by itself. */
function gather(rows, by, keyOf) {
    const groups = (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(rows, (row) => keyOf(row) ?? row);
    return [...groups.values()].map((group) => joinRows(group, by));
}
/**
 * Each copy may need its own variant of an edit. When a row has no room to show
 * the difference, the variants read the same and have the same key.
 */
function sameWordsKey(row) {
    const { path, diff, versions } = row.samples[0];
    const { text, isComplete } = (0,_describe_js__WEBPACK_IMPORTED_MODULE_1__/* .describeRow */ ._)(row, _markup_js__WEBPACK_IMPORTED_MODULE_7__/* .unmarked */ .u7, true);
    const words = (0,_keys_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutVersionName */ .YK)(`${row.verdict} ${text}`, versions);
    // "3 lines added" says too little to join the edits of different files.
    const isText = diff !== undefined;
    const files = isText && !isComplete ? row.attributes : [];
    // "new file" must not join files that are new in different versions.
    const isWholeFile = path === '' && !isText;
    const reached = isWholeFile ? (0,_keys_js__WEBPACK_IMPORTED_MODULE_2__/* .versionsKey */ .hF)(row.changes) : '';
    return JSON.stringify([row.rank, words, files, reached]);
}
/** Equal for rows that give the same key the same value at different paths. */
function sameEditKey(row) {
    const { path, diff } = row.samples[0];
    if (row.gathered?.by === 'verdict')
        return undefined;
    if (path === '' || diff !== undefined)
        return undefined;
    const steps = (0,_model_value_pointer_js__WEBPACK_IMPORTED_MODULE_8__/* .fromPointer */ .k)(path);
    const ownSteps = row.form === 'items' ? steps.slice(0, -1) : steps;
    const keys = ownSteps.filter((step) => !/^\d+$/.test(step));
    // Two breaks are the same only in properties of the same name, so a break is
    // known by `name/type` where another edit is known by `type`.
    const keyCount = row.rank === _ranks_js__WEBPACK_IMPORTED_MODULE_3__/* .RANKS */ .G2.breaks ? 2 : 1;
    const values = row.samples.map(({ kind, before, after }) => [
        kind,
        (0,_model_value_equal_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)(before),
        (0,_model_value_equal_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)(after),
    ]);
    return JSON.stringify([
        row.rank,
        row.form,
        keys.slice(-keyCount),
        values,
        row.attributes,
        (0,_keys_js__WEBPACK_IMPORTED_MODULE_2__/* .versionsKey */ .hF)(row.changes),
    ]);
}
function gatherInTree(rows) {
    return gather(rows, 'verdict', ({ verdict, attributes, changes }) => {
        if (verdict === undefined)
            return undefined;
        return JSON.stringify([verdict, attributes, (0,_keys_js__WEBPACK_IMPORTED_MODULE_2__/* .versionsKey */ .hF)(changes)]);
    });
}
function gatherInCopies(rows) {
    const byWords = gather(rows, 'words', sameWordsKey);
    const byVerdict = gather(byWords, 'verdict', ({ verdict }) => verdict);
    const byEdit = gather(byVerdict, 'edit', sameEditKey);
    if (byEdit.filter(isProse).length <= MOST_PROSE_ROWS)
        return byEdit;
    return gather(byEdit, 'prose', (row) => isProse(row) ? (0,_keys_js__WEBPACK_IMPORTED_MODULE_2__/* .versionsKey */ .hF)(row.changes) : undefined);
}
function gatheredRows(changes, areCopies) {
    const rows = (0,_rows_js__WEBPACK_IMPORTED_MODULE_4__/* .rowsOf */ .R)(changes, areCopies);
    return areCopies ? gatherInCopies(rows) : gatherInTree(rows);
}


/***/ }),

/***/ 85495:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   YK: () => (/* binding */ withoutVersionName),
/* harmony export */   cr: () => (/* binding */ editKey),
/* harmony export */   fC: () => (/* binding */ filesKey),
/* harmony export */   hF: () => (/* binding */ versionsKey),
/* harmony export */   xp: () => (/* binding */ versionIds)
/* harmony export */ });
/* harmony import */ var _model_value_equal_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92041);
/* harmony import */ var _model_version_own_name_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(63890);
/* harmony import */ var _change_shape_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90048);
/* harmony import */ var _contrast_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40369);
// The keys by which changes are grouped. They are compared, and never shown.




/**
 * Puts a placeholder where a text names the first of the versions, so that
 * `/v1/users` in version 1 equals `/v2/users` in version 2.
 */
function withoutVersionName(text, versions) {
    return (0,_model_version_own_name_js__WEBPACK_IMPORTED_MODULE_3__/* .ownName */ .qU)(versions[0] ?? '', '{version}').replace(text);
}
/** The same item may have another index in another version's list. */
function withoutIndexes(pointer) {
    return pointer.replace(/\/\d{1,2}(?=\/|$)/g, '/*');
}
function textEditKey(diff) {
    const edits = (0,_contrast_js__WEBPACK_IMPORTED_MODULE_2__/* .lineEdits */ .AL)(diff);
    const contrasts = (0,_contrast_js__WEBPACK_IMPORTED_MODULE_2__/* .lineContrasts */ .Iq)(edits);
    if (!contrasts)
        return JSON.stringify(edits);
    return JSON.stringify(contrasts.map(({ differing }) => differing));
}
function dataEditKey(change) {
    const { path, kind, before, after, executable } = change;
    const place = (0,_change_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .isListItem */ .oG)(change) ? (0,_change_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .parentPointer */ .Yg)(path) : path;
    const areStrings = typeof before === 'string' && typeof after === 'string';
    const values = areStrings
        ? (0,_contrast_js__WEBPACK_IMPORTED_MODULE_2__/* .contrast */ .v2)(before, after).differing.join('\0')
        : `${(0,_model_value_equal_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)(before)} ${(0,_model_value_equal_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)(after)}`;
    return `${withoutIndexes(place)} ${kind} ${executable} ${values}`;
}
/**
 * Each copy has its own file, so an edit is known by what it does. The text
 * around the edit and the name of the copy's version do not count.
 */
function editKeyInCopies(change) {
    const { diff, versions } = change;
    const key = diff === undefined ? dataEditKey(change) : textEditKey(diff);
    return withoutVersionName(key, versions);
}
/**
 * In a tree, an edit is known by its line. The attributes that inherit the line
 * may each have had another value before.
 */
function editKeyInTree(change) {
    const { path, after, file, line, inBase } = change;
    const value = (0,_change_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .isListItem */ .oG)(change) ? (0,_change_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .affectedValue */ .uL)(change) : after;
    const place = withoutIndexes(path);
    return JSON.stringify([file, line, inBase, place, (0,_model_value_equal_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)(value)]);
}
/** Equal for the changes that a reader takes for the same edit. */
function editKey(change, areCopies) {
    return areCopies ? editKeyInCopies(change) : editKeyInTree(change);
}
function setKey(names) {
    return [...new Set(names)].sort().join();
}
/** Each version with its series, since two series may both have a `1.0`. */
function versionIds(items) {
    return items.flatMap(({ project, versions }) => versions.map((version) => `${project} ${version}`));
}
/** Equal for two lists of changes that reach the same versions. */
function versionsKey(changes) {
    return setKey(versionIds(changes));
}
/** Equal for two lists of changes that are made in the same files. */
function filesKey(changes) {
    return setKey(changes.map(({ file }) => file));
}


/***/ }),

/***/ 82336:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G2: () => (/* binding */ RANKS),
/* harmony export */   IQ: () => (/* binding */ rankOf),
/* harmony export */   oP: () => (/* binding */ breaksOrMayBreak)
/* harmony export */ });
/* harmony import */ var _review_diff_change_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91650);
// The order of the rows: what breaks comes first, then what is new, then the
// rest.

const RANKS = {
    breaks: 0,
    mayBreak: 1,
    newFile: 2,
    /** The change has a verdict, and breaks nothing. */
    compatible: 3,
    addition: 4,
    removal: 5,
    other: 6,
    /** The change is to a description, a title or an example. */
    prose: 7,
};
const PROSE_PATH = /\/(?:descriptions?|summary|title|examples?|\$comment)(?:\/|$)/;
function rankOf(change, areCopies) {
    const { kind, path, impact, verdict, diff } = change;
    if ((0,_review_diff_change_js__WEBPACK_IMPORTED_MODULE_0__/* .isBreaking */ .ER)(change, areCopies)) {
        return verdict?.startsWith('possibly') ? RANKS.mayBreak : RANKS.breaks;
    }
    if (kind === 'added' && path === '')
        return RANKS.newFile;
    if (verdict !== undefined)
        return RANKS.compatible;
    if (impact === 'patch' && PROSE_PATH.test(path))
        return RANKS.prose;
    const onlyAddsLines = diff !== undefined && !/^-/m.test(diff);
    if (kind === 'added' || onlyAddsLines)
        return RANKS.addition;
    return kind === 'removed' ? RANKS.removal : RANKS.other;
}
function breaksOrMayBreak({ rank }) {
    return rank === RANKS.breaks || rank === RANKS.mayBreak;
}


/***/ }),

/***/ 85922:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ rowsOf)
/* harmony export */ });
/* harmony import */ var _model_maps_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(64348);
/* harmony import */ var _model_order_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(96271);
/* harmony import */ var _model_value_equal_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92041);
/* harmony import */ var _model_value_value_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86176);
/* harmony import */ var _change_shape_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90048);
/* harmony import */ var _keys_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85495);
/* harmony import */ var _ranks_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(82336);
// Changes as a reader sees them: one row for each edit, however many versions
// repeat or inherit that edit.







const firstChange = (edit) => edit[0];
function groupsOf(items, keyOf) {
    return [...(0,_model_maps_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(items, keyOf).values()];
}
/**
 * Pairs a removal with an addition when they are the only two with their key.
 * An edit without a key is never part of a rename.
 */
function findRenames(edits, keyOf) {
    const ofKind = (kind) => edits.filter((edit) => firstChange(edit).kind === kind);
    const additionsByKey = (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(ofKind('added'), keyOf);
    const renames = [];
    for (const [key, removals] of (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(ofKind('removed'), keyOf)) {
        if (key === undefined)
            continue;
        const additions = additionsByKey.get(key) ?? [];
        if (removals.length === 1 && additions.length === 1) {
            renames.push([removals[0], additions[0]]);
        }
    }
    const renamed = new Set(renames.flat());
    return { renames, others: edits.filter((edit) => !renamed.has(edit)) };
}
function isEmptyValue(value) {
    if ((0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(value))
        return (0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_1__/* .keysOf */ .YD)(value).length === 0;
    return value === '' || value === null;
}
/** Two empty files are equal by chance, so they are not taken for a rename. */
function renamedFileKey(edit) {
    const value = (0,_change_shape_js__WEBPACK_IMPORTED_MODULE_2__/* .affectedValue */ .uL)(firstChange(edit));
    if (isEmptyValue(value))
        return undefined;
    return `${(0,_keys_js__WEBPACK_IMPORTED_MODULE_3__/* .versionsKey */ .hF)(edit)} ${(0,_model_value_equal_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)(value)}`;
}
/** Equal for the edits of one object or one list. */
function parentKey(edit) {
    return `${(0,_keys_js__WEBPACK_IMPORTED_MODULE_3__/* .filesKey */ .fC)(edit)} ${(0,_change_shape_js__WEBPACK_IMPORTED_MODULE_2__/* .parentPointer */ .Yg)(firstChange(edit).path)}`;
}
function renamedPropertyKey(edit) {
    const change = firstChange(edit);
    if ((0,_change_shape_js__WEBPACK_IMPORTED_MODULE_2__/* .isListItem */ .oG)(change))
        return undefined;
    return `${parentKey(edit)} ${(0,_model_value_equal_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)((0,_change_shape_js__WEBPACK_IMPORTED_MODULE_2__/* .affectedValue */ .uL)(change))}`;
}
/** Joins the files that are added, or removed, in the same versions. */
function joinFiles(changes) {
    const files = groupsOf(changes, ({ kind, project, attribute }) => `${kind} ${project} ${attribute}`);
    const alikeFiles = groupsOf(files, (edit) => {
        const { kind, verdict } = firstChange(edit);
        return `${kind} ${verdict} ${(0,_keys_js__WEBPACK_IMPORTED_MODULE_3__/* .versionsKey */ .hF)(edit)}`;
    });
    return alikeFiles.map((edits) => edits.flat());
}
/** Groups the edits of the items of one list. Any other edit stays alone. */
function groupByList(edits) {
    return groupsOf(edits, (edit) => (0,_change_shape_js__WEBPACK_IMPORTED_MODULE_2__/* .isListItem */ .oG)(firstChange(edit))
        ? `${parentKey(edit)} ${(0,_keys_js__WEBPACK_IMPORTED_MODULE_3__/* .versionsKey */ .hF)(edit)}`
        : edit);
}
function rowOf(form, edits, areCopies) {
    const changes = edits.flat();
    const ranks = changes.map((change) => (0,_ranks_js__WEBPACK_IMPORTED_MODULE_4__/* .rankOf */ .IQ)(change, areCopies));
    const rank = ranks.reduce((lowest, next) => Math.min(lowest, next));
    const { verdict } = changes[ranks.indexOf(rank)];
    // Of copies, a reviewer knows the newest version best.
    const samples = edits.map((edit) => areCopies ? edit.at(-1) : firstChange(edit));
    // A rename is listed under the new name, which is that of the addition.
    const named = form === 'renamed' ? edits[1] : changes;
    const names = new Set(named.map(({ attribute }) => attribute));
    const attributes = [...names].sort(_model_order_js__WEBPACK_IMPORTED_MODULE_6__/* .compareText */ .n);
    return { form, samples, changes, attributes, rank, verdict };
}
function rowsOf(changes, areCopies) {
    const fileEdits = changes.filter(_change_shape_js__WEBPACK_IMPORTED_MODULE_2__/* .isWholeAttribute */ .Ih).map((change) => [change]);
    const files = findRenames(fileEdits, renamedFileKey);
    const contentEdits = groupsOf(changes.filter((change) => !(0,_change_shape_js__WEBPACK_IMPORTED_MODULE_2__/* .isWholeAttribute */ .Ih)(change)), (change) => (0,_keys_js__WEBPACK_IMPORTED_MODULE_3__/* .editKey */ .cr)(change, areCopies));
    const contents = findRenames(contentEdits, renamedPropertyKey);
    const rows = [];
    for (const rename of [...files.renames, ...contents.renames]) {
        rows.push(rowOf('renamed', rename, areCopies));
    }
    for (const edit of joinFiles(files.others.flat())) {
        rows.push(rowOf('single', [edit], areCopies));
    }
    for (const edits of groupByList(contents.others)) {
        rows.push(rowOf(edits.length > 1 ? 'items' : 'single', edits, areCopies));
    }
    return rows.sort((one, other) => one.rank - other.rank);
}


/***/ }),

/***/ 65718:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lf: () => (/* binding */ seriesOf),
/* harmony export */   lM: () => (/* binding */ versionsListed),
/* harmony export */   yL: () => (/* binding */ versionNamer)
/* harmony export */ });
/* harmony import */ var _model_maps_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64348);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87578);
/* harmony import */ var _markup_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47776);
/* harmony import */ var _ranges_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29090);
// Names the versions that some changes or findings are in.




// More series than this are counted instead of named.
const MOST_SERIES = 3;
/** Series share one digest, since one edit often reaches many series. */
function seriesOf(report) {
    if (report.copies && report.projects) {
        return report.projects.filter(({ skipped }) => !skipped);
    }
    return [{ ...report, project: undefined }];
}
/** The added, changed or removed versions of each series that has any. */
function versionsListed(report, list) {
    return seriesOf(report)
        .map(({ project, versions }) => ({ project, versions: versions[list] }))
        .filter(({ versions }) => versions.length > 0);
}
/** The versions of the items, in order. Those not in `order` come last. */
function orderedVersions(items, order) {
    const wanted = new Set(items.flatMap(({ versions }) => versions));
    const known = new Set(order);
    return [
        ...order.filter((name) => wanted.has(name)),
        ...[...wanted].filter((name) => !known.has(name)),
    ];
}
function versionNamer(series) {
    const orders = new Map(series.map(({ project, versions }) => [project, versions.all]));
    const orderOf = (project) => orders.get(project) ?? [];
    const rangeNamers = new Map();
    function nameInSeries({ project, versions }, mark) {
        const nameRanges = (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_0__/* .getOrCreate */ .Ic)(rangeNamers, project, () => (0,_ranges_js__WEBPACK_IMPORTED_MODULE_1__/* .rangesIn */ .c)(orderOf(project)));
        const ranges = nameRanges(versions, mark);
        if (project === undefined || ranges === '')
            return ranges;
        return `${mark(project)} ${ranges}`;
    }
    return (items, mark = _markup_js__WEBPACK_IMPORTED_MODULE_2__/* .unmarked */ .u7) => {
        // In a monorepo, `project` names a project, which is not one of the series.
        const itemsBySeries = (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(items, ({ project }) => orders.has(project) ? project : undefined);
        const reached = [...itemsBySeries].map(([project, itemsOfSeries]) => ({
            project,
            versions: orderedVersions(itemsOfSeries, orderOf(project)),
        }));
        if (reached.length > MOST_SERIES) {
            const count = reached.flatMap(({ versions }) => versions).length;
            return `${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_3__/* .plural */ .LS)(count, 'version')} of ${reached.length} series`;
        }
        return reached
            .map((versions) => nameInSeries(versions, mark))
            .filter((text) => text !== '')
            .join('; ');
    };
}


/***/ }),

/***/ 47776:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CS: () => (/* binding */ prose),
/* harmony export */   EU: () => (/* binding */ fence),
/* harmony export */   Ld: () => (/* binding */ characterReference),
/* harmony export */   Lx: () => (/* binding */ urlPath),
/* harmony export */   SL: () => (/* binding */ smallLine),
/* harmony export */   TM: () => (/* binding */ folded),
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   h8: () => (/* binding */ htmlCode),
/* harmony export */   jD: () => (/* binding */ tableRow),
/* harmony export */   oy: () => (/* binding */ printableLine),
/* harmony export */   u7: () => (/* binding */ unmarked)
/* harmony export */ });
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87578);
// Makes text from the user's files safe to show. GitHub finds mentions, links
// and HTML in everything but code, so in Markdown such text is always code.

const unmarked = (text) => text;
const MOST_CODE_LENGTH = 300;
const LEAST_FENCE_LENGTH = 3;
// GitHub could take such a word for a mention, an issue, a link, an emoji, HTML
// or emphasis.
const ACTIVE_WORD = /[@#<>[\]&\\*_~$]|:\S|www\./;
/** A line of a file, with spaces for its tabs. */
function printableLine(line) {
    return (0,_model_words_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(line.replaceAll('\t', '    '));
}
function longestBacktickRun(text) {
    const runs = text.match(/`+/g) ?? [];
    return runs.reduce((longest, run) => Math.max(longest, run.length), 0);
}
function code(text) {
    const shown = (0,_model_words_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)((0,_model_words_js__WEBPACK_IMPORTED_MODULE_0__/* .shorten */ .ml)(text, MOST_CODE_LENGTH)) || '""';
    const backticks = '`'.repeat(longestBacktickRun(shown) + 1);
    // Markdown strips one space from each end, and would join a backtick at an
    // end with the delimiter.
    const padding = /^[` ]|[` ]$/.test(shown) ? ' ' : '';
    return backticks + padding + shown + padding + backticks;
}
function characterReference(character) {
    return `&#${character.charCodeAt(0)};`;
}
/** For `<summary>`, in which GitHub does not read Markdown. */
function htmlCode(text) {
    const shown = (0,_model_words_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)((0,_model_words_js__WEBPACK_IMPORTED_MODULE_0__/* .shorten */ .ml)(text, MOST_CODE_LENGTH));
    return `<code>${shown.replace(/[&<>"`]/g, characterReference)}</code>`;
}
function withActiveWordsAsCode(text) {
    return (0,_model_words_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(text).replace(/\S+/g, (word) => ACTIVE_WORD.test(word) ? ` ${code(word)} ` : word);
}
/** One of our messages, whose quotations from files stand between backticks. */
function prose(message) {
    let markdown = '';
    for (const [index, part] of message.split('`').entries()) {
        const isQuotation = index % 2 === 1;
        const piece = isQuotation ? code(part) : withActiveWordsAsCode(part);
        // The backticks of two code spans must not run together.
        if (markdown.endsWith('`') && piece.startsWith('`'))
            markdown += ' ';
        markdown += piece;
    }
    return markdown;
}
function fence(language, lines) {
    const body = lines.join('\n');
    const length = Math.max(LEAST_FENCE_LENGTH, longestBacktickRun(body) + 1);
    const backticks = '`'.repeat(length);
    return `${backticks}${language}\n${body}\n${backticks}`;
}
/**
 * A bar ends a cell even inside code, unless an odd number of backslashes
 * stands before the bar.
 */
function tableRow(cells) {
    const escaped = cells.map((cell) => cell.replace(/(\\*)\|/g, '$1$1\\|'));
    return `| ${escaped.join(' | ')} |`;
}
/** A fold shows only its summary until the reader opens it. */
function folded(summary, body) {
    return `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`;
}
/** Small print on a line of its own, in a table's cell or a list's item. */
function smallLine(markdown) {
    return `<br><sub>${markdown}</sub>`;
}
function encodeByte(byte) {
    const character = String.fromCharCode(byte);
    if (/[\w./-]/.test(character))
        return character;
    return `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
}
/** Unlike `encodeURI`, this encodes parentheses, which would end a link. */
function urlPath(path) {
    return Array.from(Buffer.from(path), encodeByte).join('');
}


/***/ }),

/***/ 13559:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ notesOf)
/* harmony export */ });
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87578);
// The sentences of a report that are neither findings nor changes.

const MOST_NAMED_VERSIONS = 8;
const SHORT_COMMIT_LENGTH = 7;
function versionList(versions) {
    return (0,_model_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(versions.map(_model_words_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD), MOST_NAMED_VERSIONS);
}
function portNotes(port) {
    const { ported, conflicts, commit, barred } = port;
    const notes = [];
    if (commit !== undefined) {
        notes.push(`The edit was ported to ${versionList(ported)}, ` +
            `in commit ${commit.slice(0, SHORT_COMMIT_LENGTH)}.`);
    }
    else if (barred !== undefined && ported.length > 0) {
        notes.push(`The edit fits ${versionList(ported)}, ` +
            `but is not committed there, because ${barred}.`);
    }
    if (conflicts.length > 0) {
        notes.push(`The edit does not fit ${versionList(conflicts)}, ` +
            'so it must be made there by hand.');
    }
    return notes;
}
function notesOf({ notes, loosened, port }) {
    return [
        ...loosened.map((check) => `This change loosens a check: ${check}.`),
        ...(port ? portNotes(port) : []),
        ...notes,
    ];
}


/***/ }),

/***/ 29090:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ rangesIn),
/* harmony export */   x: () => (/* binding */ positionsByName)
/* harmony export */ });
/* harmony import */ var _model_version_spans_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36477);
/* harmony import */ var _markup_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47776);


const MOST_RANGES = 8;
function positionsByName(versions) {
    return new Map(versions.map((version, position) => [version, position]));
}
function rangesIn(allVersions) {
    const positions = positionsByName(allVersions);
    return (versions, mark = _markup_js__WEBPACK_IMPORTED_MODULE_0__/* .unmarked */ .u7) => {
        const ranges = (0,_model_version_spans_js__WEBPACK_IMPORTED_MODULE_1__/* .stretchesOf */ .TM)(versions, positions);
        const shown = ranges.slice(0, MOST_RANGES);
        const text = shown.map((range) => mark(range.join(' – '))).join(', ');
        if (shown.length === ranges.length)
            return text;
        const lastShown = shown.flat().at(-1) ?? '';
        const shownCount = versions.indexOf(lastShown) + 1;
        return `${text} and ${versions.length - shownCount} more`;
    };
}


/***/ }),

/***/ 65703:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ skippedReport),
/* harmony export */   i: () => (/* binding */ combinedReport)
/* harmony export */ });
/* harmony import */ var _model_maps_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(64348);
/* harmony import */ var _model_version_copy_name_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(49403);
/* harmony import */ var _model_version_copy_order_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90794);
/* harmony import */ var _diff_change_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91650);
// Makes one report out of the reports of several projects or series.




/**
 * The report of a project that was not read, since none of its files changed.
 */
function skippedReport() {
    return {
        schemaVersion: 1,
        versions: { all: [], added: [], removed: [], changed: [] },
        impact: 'none',
        changes: [],
        findings: [],
        compared: true,
        notes: [],
        loosened: [],
        skipped: true,
    };
}
/**
 * The names of several lists, each once. Each list's own order, which may be
 * configured, is kept as far as it can be.
 */
function joinVersions(lists) {
    const spellings = new Map();
    const compare = (0,_model_version_copy_order_js__WEBPACK_IMPORTED_MODULE_1__/* .copyOrder */ .M)([], (name) => (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_2__/* .getOrCreate */ .Ic)(spellings, name, _model_version_copy_name_js__WEBPACK_IMPORTED_MODULE_0__/* .readCopyName */ .PU));
    const joined = [];
    for (const list of lists) {
        // The earliest place in `joined` that the list's next name may take.
        let next = 0;
        for (const [index, name] of list.entries()) {
            const known = joined.indexOf(name);
            if (known >= 0) {
                next = Math.max(next, known + 1);
                continue;
            }
            // A lower name goes first, unless this list has it later.
            const goesFirst = (other) => compare(other, name) < 0 && !list.includes(other, index);
            while (next < joined.length && goesFirst(joined[next]))
                next++;
            joined.splice(next, 0, name);
            next++;
        }
    }
    return joined;
}
/**
 * A monorepo's report holds the report of each project, and sums them up in the
 * fields that the report of a single tree has.
 */
function combinedReport(projects) {
    const union = (list) => joinVersions(projects.map(({ versions }) => versions[list]));
    return {
        schemaVersion: 1,
        versions: {
            all: union('all'),
            added: union('added'),
            removed: union('removed'),
            changed: union('changed'),
        },
        impact: (0,_diff_change_js__WEBPACK_IMPORTED_MODULE_3__/* .highestImpact */ .Xv)(projects.map(({ impact }) => impact)),
        changes: projects.flatMap(({ project, changes }) => changes.map((change) => ({ project, ...change }))),
        findings: projects.flatMap(({ project, findings }) => findings.map((finding) => ({ project, ...finding }))),
        compared: projects.some(({ compared }) => compared),
        notes: [],
        loosened: projects.flatMap(({ loosened }) => loosened),
        projects,
    };
}


/***/ }),

/***/ 79831:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PF: () => (/* binding */ reformattedNotes),
/* harmony export */   dA: () => (/* binding */ describeSeries),
/* harmony export */   g_: () => (/* binding */ adoptionNotes),
/* harmony export */   hR: () => (/* binding */ strayVersions),
/* harmony export */   t9: () => (/* binding */ strayNotes)
/* harmony export */ });
/* harmony import */ var _model_config_scheme_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74462);
/* harmony import */ var _model_patterns_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24490);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(87578);
/* harmony import */ var _source_copies_compose_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69524);
/* harmony import */ var _source_copies_match_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(98536);
/* harmony import */ var _source_copies_pattern_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(86295);
/* harmony import */ var _source_copies_series_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(47792);
/* harmony import */ var _rules_affected_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(79624);








const MOST_NAMED_FOLDERS = 5;
const MOST_NAMED_FILES = 3;
/** Such as "24 versions, 1.4 to 2.21", or "9 versions in 3 series". */
function describeSeries(all, config) {
    let count = 0;
    for (const series of all)
        count += (0,_source_copies_series_js__WEBPACK_IMPORTED_MODULE_5__/* .versionNames */ .F4)(series).size;
    const versions = (0,_model_words_js__WEBPACK_IMPORTED_MODULE_7__/* .plural */ .LS)(count, 'version');
    const [only] = all;
    if (!only || all.length > 1) {
        return `${versions} in ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_7__/* .plural */ .LS)(all.length, 'series', 'series')}`;
    }
    const names = (0,_source_copies_compose_js__WEBPACK_IMPORTED_MODULE_2__/* .orderedVersions */ .ju)(only, config).map(({ key }) => (0,_model_words_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD)(key));
    const range = names.length > 1 ? `${names[0]} to ${names.at(-1)}` : names.join();
    return `${versions}, ${range}`;
}
/** A note for each pattern that the change starts to watch. */
function adoptionNotes({ adopted, pairs }, config) {
    return adopted.map((pattern) => {
        const matched = pairs
            .map(({ head }) => head.series)
            .filter((series) => series.pattern === pattern && series.files.length > 0);
        const description = describeSeries(matched, config);
        return `${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD)(pattern.text)} is now watched: ${description}.`;
    });
}
/**
 * The folders that lie where a version would and start with a digit or `v` and
 * a digit, but that are neither spelled as a version nor listed under `order`.
 */
function strayVersions(pattern, paths, config) {
    if (!(0,_source_copies_pattern_js__WEBPACK_IMPORTED_MODULE_4__/* .takesFolders */ .kn)(pattern))
        return [];
    const scheme = (0,_model_config_scheme_js__WEBPACK_IMPORTED_MODULE_0__/* .schemeOf */ .d)(config);
    const matches = (0,_source_copies_match_js__WEBPACK_IMPORTED_MODULE_3__/* .matcherOf */ .Ke)(pattern, (name) => /^v?\d/i.test(name));
    const names = (0,_model_patterns_js__WEBPACK_IMPORTED_MODULE_1__/* .withinTime */ .dn)({ text: pattern.text }, () => paths.flatMap((path) => matches(path)?.version ?? []));
    return [...new Set(names)].filter((name) => !scheme.read(name));
}
function strayNotes(patterns, paths, config) {
    const names = patterns.flatMap((pattern) => strayVersions(pattern, paths, config));
    if (names.length === 0)
        return [];
    const folders = (0,_model_words_js__WEBPACK_IMPORTED_MODULE_7__/* .listOf */ .c3)(names.map(_model_words_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD), MOST_NAMED_FOLDERS);
    return [
        `Not read, since the name is not spelled like a version: ${folders}. ` +
            'List such a name under `order` to have it read.',
    ];
}
/**
 * A note on the data files that were only reformatted. Git shows them as
 * edited, so a reader would wonder why they are not among the changes.
 */
function reformattedNotes(base, head, { changes, versions }) {
    const changedFiles = new Set(changes.map(({ file }) => file));
    const isReformatted = ({ file, level, content }) => !changedFiles.has(file) &&
        !versions.added.includes(level.key) &&
        content.format !== undefined;
    const reformatted = (0,_rules_affected_js__WEBPACK_IMPORTED_MODULE_6__/* .touchedCopies */ .sx)(base, head).inHead.filter(isReformatted);
    if (reformatted.length === 0)
        return [];
    const names = reformatted.map(({ file }) => (0,_model_words_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD)(file));
    const files = (0,_model_words_js__WEBPACK_IMPORTED_MODULE_7__/* .listOf */ .c3)(names, MOST_NAMED_FILES);
    return [`Only comments or formatting changed in ${files}.`];
}


/***/ }),

/***/ 18843:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C_: () => (/* binding */ requireOneTree),
/* harmony export */   FI: () => (/* binding */ oneTreeOnlyError),
/* harmony export */   eH: () => (/* binding */ isMonorepo),
/* harmony export */   hF: () => (/* binding */ listProjects)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _model_config_settings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(26105);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74132);
/* harmony import */ var _model_patterns_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24490);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(87578);
/* harmony import */ var _source_config_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(15396);
/* harmony import */ var _store_links_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(38086);
/* harmony import */ var _store_paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(37447);
/* harmony import */ var _store_read_file_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(84570);
/* harmony import */ var _project_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(2107);
// Lists the projects of a run: one, or all that a monorepo's `projects` names.










function isMonorepo(config, options) {
    return (config.projects !== undefined &&
        options.source === undefined &&
        options.copies === undefined);
}
function hasTree(store, folder) {
    return store.kind((0,_store_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .joinPath */ .uJ)(folder, _model_config_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .DEFAULT_SOURCE */ .Qe)) !== undefined;
}
function isProjectFolder(store, folder) {
    if (store.kind(folder) !== 'folder')
        return false;
    return hasTree(store, folder) || (0,_source_config_file_js__WEBPACK_IMPORTED_MODULE_4__/* .findConfig */ .u0)(store, folder) !== undefined;
}
/** The folders that `projects` names, sorted. `home` is the configuration's. */
async function projectFolders(store, config, home) {
    // Loaded only now, since it takes longer to load than a small tree takes to
    // check.
    const { glob } = await Promise.resolve(/* import() */).then(__webpack_require__.bind(__webpack_require__, 24497));
    const folders = new Set();
    for (const [index, entry] of (config.projects ?? []).entries()) {
        const text = (0,_store_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .pathFrom */ .Iw)(home, entry);
        const place = config.placeOf(['projects', index]);
        const real = (0,_store_read_file_js__WEBPACK_IMPORTED_MODULE_7__/* .blamingFile */ .N_)(text, () => (0,_store_links_js__WEBPACK_IMPORTED_MODULE_5__/* .resolveInside */ .L)(store, text));
        const named = (0,_model_patterns_js__WEBPACK_IMPORTED_MODULE_3__/* .isGlob */ .fg)(text)
            ? glob(store, { text, place }, 'folder')
            : [real];
        const found = named.filter((folder) => folder !== home && isProjectFolder(store, folder));
        if (found.length === 0) {
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_9__/* .quote */ .hD)(entry)} names no folder with a configuration or a tree. ` +
                'Correct it, or remove it.', place);
        }
        for (const folder of found)
            folders.add(folder);
    }
    return [...folders].sort();
}
/**
 * The folders that `projects` names and that have a configuration or a tree.
 * The monorepo's own folder comes first, if it has versions too.
 */
async function listProjects(store, config, options) {
    if (!isMonorepo(config, options))
        return [{ options }];
    const home = (0,_project_js__WEBPACK_IMPORTED_MODULE_8__/* .homeOf */ .lt)(config, options);
    const folders = await projectFolders(store, config, home);
    const parts = [];
    const namesVersions = (config.source ?? config.copies) !== undefined;
    if (namesVersions || hasTree(store, home))
        parts.push({ name: '.', options });
    for (const directory of folders) {
        const name = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.relative(`/${home}`, `/${directory}`);
        const projectOptions = {
            ...options,
            directory,
            configFile: undefined,
            namespace: undefined,
            projectName: name,
        };
        parts.push({ name, options: projectOptions });
    }
    return parts;
}
function oneTreeOnlyError() {
    return new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb('The configuration lists `projects`, and this command takes one tree. ' +
        "Run it in a project's folder.");
}
/** A monorepo's top is refused, unless it has a tree of its own. */
function requireOneTree({ config, composition }) {
    if (config.projects && composition.tree.form === 'missing') {
        throw oneTreeOnlyError();
    }
}


/***/ }),

/***/ 91169:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  N: () => (/* binding */ review)
});

// EXTERNAL MODULE: ./build/src/model/errors.js
var errors = __webpack_require__(74132);
// EXTERNAL MODULE: ./build/src/model/version/copy-name.js
var copy_name = __webpack_require__(49403);
// EXTERNAL MODULE: ./build/src/model/version/level.js
var level = __webpack_require__(81498);
// EXTERNAL MODULE: ./build/src/model/words.js
var words = __webpack_require__(87578);
// EXTERNAL MODULE: ./build/src/source/copies/all-series.js
var all_series = __webpack_require__(13314);
// EXTERNAL MODULE: ./build/src/model/maps.js
var maps = __webpack_require__(64348);
// EXTERNAL MODULE: ./build/src/source/copies/blobs.js
var copies_blobs = __webpack_require__(57625);
// EXTERNAL MODULE: ./build/src/source/copies/compose.js + 1 modules
var compose = __webpack_require__(69524);
// EXTERNAL MODULE: ./build/src/review/combine.js
var combine = __webpack_require__(65703);
// EXTERNAL MODULE: ./build/src/review/diff/change.js
var change = __webpack_require__(91650);
// EXTERNAL MODULE: ./build/src/review/project.js
var project = __webpack_require__(2107);
// EXTERNAL MODULE: ./build/src/model/paths.js
var paths = __webpack_require__(3195);
// EXTERNAL MODULE: ./build/src/model/value/decode.js
var decode = __webpack_require__(67579);
// EXTERNAL MODULE: ./build/src/model/value/parse.js + 4 modules
var parse = __webpack_require__(91118);
// EXTERNAL MODULE: ./build/src/model/value/value.js
var value_value = __webpack_require__(86176);
// EXTERNAL MODULE: ./build/src/source/copies/content.js
var content = __webpack_require__(45088);
// EXTERNAL MODULE: ./build/src/source/copies/series.js + 1 modules
var copies_series = __webpack_require__(47792);
// EXTERNAL MODULE: ./build/src/store/paths.js
var store_paths = __webpack_require__(37447);
// EXTERNAL MODULE: ./build/src/review/verdict/languages/index.js + 17 modules
var languages = __webpack_require__(50938);
// EXTERNAL MODULE: ./build/src/model/value/equal.js
var equal = __webpack_require__(92041);
// EXTERNAL MODULE: ./build/src/store/store.js
var store_store = __webpack_require__(66942);
;// CONCATENATED MODULE: ./build/src/review/copies/neighbours.js
// Reads the changed data files that lie outside the copies, and tells which of
// them are schemas.







/** Up to this many folders are listed one by one. */
const FEW_FOLDERS = 4;
/** No schema refers to hidden folders, tools' manifests or lock files. */
const NEVER_A_TARGET = /(?:^|\/)(?:\.[^/]+\/|(?:package|composer|[jt]sconfig)[^/]*\.json$|[^/]*[-.]lock\.[a-z]+$)/;
const SCHEMA_KEYWORDS = new Set(['$ref', 'properties', 'enum', 'schema']);
const SCHEMA_TYPES = new Set([
    'object',
    'array',
    'string',
    'number',
    'integer',
    'boolean',
]);
/** Deep enough for `components/schemas/Order/type`. */
const KEYWORD_DEPTH = 4;
function isPlainFile(store, path) {
    const liesInFolders = (0,store_paths/* splitsOf */.pw)(path).every(({ above }) => above === '' || store.kind(above) === 'folder');
    return liesInFolders && store.kind(path) === 'file';
}
/** The values of those paths that are files which can be read. */
function valuesAt(store, blobs, paths) {
    // A commit would otherwise ask git for each folder in turn.
    const folders = [...new Set(paths.map(store_paths/* parentOf */.gN))];
    if (folders.length > FEW_FOLDERS) {
        const tops = new Set(folders.map((folder) => folder.split('/')[0]));
        for (const top of tops) {
            if (top)
                store.expect?.(top);
        }
    }
    const files = paths
        .filter((path) => isPlainFile(store, path))
        .map((path) => ({ path, real: path, mode: store_store/* MODES */.F.file }));
    blobs.preload(store, files);
    const values = new Map();
    for (const file of files) {
        if (!blobs.has(file))
            continue;
        const { value } = blobs.contentOf(store, file, (0,content/* readingOf */.MU)(file.path));
        values.set(file.path, value);
    }
    return values;
}
function readNeighbours({ base, head, blobs }, changedPaths) {
    const paths = changedPaths.filter((path) => (0,parse/* formatOf */.be)(path) && !NEVER_A_TARGET.test(path));
    const inHead = valuesAt(head, blobs, paths);
    const inBase = valuesAt(base, blobs, paths);
    return [...inBase].map(([path, before]) => ({
        path,
        before,
        after: inHead.get(path),
    }));
}
/** A part of a description has no `$schema`, so its keywords must tell. */
function looksLikeSchema(value, depth) {
    if (!(0,value_value/* isObject */.Gv)(value) || depth === 0)
        return false;
    return (0,value_value/* entriesOf */.Mc)(value).some(([key, part]) => SCHEMA_KEYWORDS.has(key) ||
        (key === 'type' && SCHEMA_TYPES.has(part)) ||
        looksLikeSchema(part, depth - 1));
}
function isEditedSchema({ before, after }) {
    if (after === undefined || (0,equal/* equal */.LC)(before, after))
        return false;
    return (0,languages/* hasReferences */.jh)(before) || looksLikeSchema(before, KEYWORD_DEPTH);
}

;// CONCATENATED MODULE: ./build/src/review/copies/far-reach.js
// What a change can affect beyond the versions that it touches: the copies that
// refer to a file which lost something, those that use an edited schema from
// outside the copies, and those that a changed schema validates.










// How deep a reference's target usually lies, as in
// `#/components/schemas/Order`.
const TARGET_DEPTH = 3;
const MOST_NAMED_FILES = 3;
/** A `$ref` in JSON or YAML. The group is its address, without the fragment. */
const REFERENCE = /\$ref["']?\s*:\s*["']?([^#"'\s]+)/g;
function losesKey(before, after, depth) {
    if (!(0,value_value/* isObject */.Gv)(before) || depth === 0)
        return false;
    if (!(0,value_value/* isObject */.Gv)(after))
        return true;
    return (0,value_value/* entriesOf */.Mc)(before).some(([key, part]) => !Object.hasOwn(after, key) || losesKey(part, after[key], depth - 1));
}
function contentOfCopy(blobs, store, file) {
    return blobs.contentOf(store, file, (0,content/* readingOf */.MU)(file.path));
}
/**
 * The schemas and descriptions among the copies that are gone, or have lost a
 * key.
 */
function shrunkCopies({ pairs, blobs }) {
    const shrunk = [];
    for (const { base, head, isUntouched } of pairs) {
        if (isUntouched || !base)
            continue;
        const headFiles = new Map(head.series.files.map((file) => [file.path, file]));
        const headVersions = (0,copies_series/* versionNames */.F4)(head.series);
        for (const file of base.series.files) {
            const headFile = headFiles.get(file.path);
            if (!(0,parse/* formatOf */.be)(file.path) || headFile?.id === file.id)
                continue;
            // The files of a version that is removed as a whole need not be read.
            if (!headVersions.has(file.match.version)) {
                shrunk.push(file.path);
                continue;
            }
            const before = contentOfCopy(blobs, base.series.store, file).value;
            const after = headFile && contentOfCopy(blobs, head.series.store, headFile).value;
            if ((0,languages/* hasReferences */.jh)(before) && losesKey(before, after, TARGET_DEPTH)) {
                shrunk.push(file.path);
            }
        }
    }
    return shrunk;
}
/** The addresses that a copy refers to. It is searched, not parsed. */
function referredAddresses({ bytes }) {
    if (!bytes?.includes('$ref'))
        return [];
    const text = (0,decode/* tryDecode */.SA)(bytes)?.text ?? '';
    return [...text.matchAll(REFERENCE)].map(([, address = '']) => address);
}
/** The addresses that each copy of the head refers to, by the copy's path. */
function referencesOfCopies({ pairs, blobs, head, notes, }) {
    const dataFiles = pairs
        .flatMap((pair) => pair.head.series.files)
        .filter(({ path }) => (0,parse/* formatOf */.be)(path));
    blobs.preload(head, dataFiles);
    const unreadable = dataFiles
        .filter((file) => !blobs.has(file))
        .map(({ path }) => (0,words/* quote */.hD)(path));
    if (unreadable.length > 0) {
        notes.push('These cannot be read, so a reference in them may have lost its ' +
            `target: ${(0,words/* listOf */.c3)(unreadable, MOST_NAMED_FILES)}.`);
    }
    const references = new Map();
    for (const file of dataFiles) {
        if (!blobs.has(file))
            continue;
        const content = contentOfCopy(blobs, head, file);
        references.set(file.path, referredAddresses(content));
    }
    return references;
}
/**
 * The copies that refer to a file with the name of one of the targets. With
 * `sharedSchemas`, also those that refer to any file outside the copies, since
 * that file may lead on to one of the schemas.
 */
function referrersOf(change, targets, sharedSchemas) {
    const names = new Set([...targets, ...sharedSchemas].map(store_paths/* baseName */.Fl));
    if (names.size === 0)
        return [];
    const references = referencesOfCopies(change);
    function mayReach(path, address) {
        if (names.has((0,store_paths/* baseName */.Fl)(address)))
            return true;
        if (sharedSchemas.length === 0 || address.includes('://'))
            return false;
        return !references.has((0,store_paths/* pathFrom */.Iw)((0,store_paths/* parentOf */.gN)(path), address));
    }
    const referrers = [...references].filter(([path, addresses]) => addresses.some((address) => mayReach(path, address)));
    return referrers.map(([path]) => path);
}
/** The changed paths that are no copies on either side. */
function changedNeighbours({ pairs, paths }) {
    const neighbours = new Set(paths);
    for (const { head, base, isUntouched } of pairs) {
        // An untouched series has no changed file that could be taken out.
        if (isUntouched)
            continue;
        for (const { path } of head.series.files)
            neighbours.delete(path);
        for (const { path } of base?.series.files ?? [])
            neighbours.delete(path);
    }
    return [...neighbours];
}
const NO_FAR_REACH = {
    copies: new Set(),
    sharedSchemas: new Set(),
};
/**
 * `schemaFolders` hold the files of the setting `schemas`, and `schemasDiffer`
 * says whether the change edits that setting.
 */
function farReach(change, schemaFolders, schemasDiffer) {
    const changedPaths = changedNeighbours(change);
    const neighbours = readNeighbours(change, changedPaths);
    const edited = neighbours.filter(isEditedSchema).map(({ path }) => path);
    const sharedSchemas = new Set(edited);
    const touchesSchema = changedPaths.some((path) => (0,parse/* formatOf */.be)(path) && schemaFolders.some((folder) => (0,paths/* liesIn */.z)(path, folder)));
    if (schemasDiffer || touchesSchema) {
        const files = change.pairs.flatMap(({ head }) => head.series.files);
        const paths = files.map(({ path }) => path);
        const dataPaths = paths.filter((path) => (0,content/* readingOf */.MU)(path) !== 'text');
        return { copies: new Set(dataPaths), sharedSchemas };
    }
    const shrunk = neighbours
        .filter(({ before, after }) => losesKey(before, after, TARGET_DEPTH))
        .map(({ path }) => path);
    const targets = [...shrunk, ...shrunkCopies(change)];
    const copies = new Set(referrersOf(change, targets, edited));
    return { copies, sharedSchemas };
}

// EXTERNAL MODULE: ./build/src/review/copies/notes.js
var copies_notes = __webpack_require__(79831);
// EXTERNAL MODULE: ./build/src/model/order.js
var order = __webpack_require__(96271);
// EXTERNAL MODULE: ./build/src/model/patterns.js + 1 modules
var patterns = __webpack_require__(24490);
;// CONCATENATED MODULE: ./build/src/review/copies/pairing.js
// Finds each series on both sides of a change, from the lists of their files
// alone.






/** Equal for two patterns that match the same paths. */
function keyOf({ folder, tokens }) {
    return JSON.stringify([folder, tokens]);
}
/** All else that decides which series and version a file belongs to. */
function selectionOf({ working }, { include, ignore, order }) {
    const workingCopies = working.map((copy) => [keyOf(copy), copy.version]);
    return JSON.stringify([workingCopies, include, ignore, order]);
}
function isSameFile(before, after) {
    return (after.id !== undefined &&
        before?.id === after.id &&
        before.mode === after.mode &&
        before.real === after.real);
}
/** The paths that were added, edited or removed. */
function changedBetween(before, after) {
    const remaining = new Map();
    for (const file of before)
        remaining.set(file.path, file);
    const changed = new Set();
    for (const file of after) {
        if (!isSameFile(remaining.get(file.path), file))
            changed.add(file.path);
        remaining.delete(file.path);
    }
    for (const path of remaining.keys())
        changed.add(path);
    return changed;
}
/**
 * The base's pattern with the head's working copies too. A working copy that
 * the change only starts to watch is then not taken for a new version.
 */
function withWorkingCopies(earlier, later) {
    const known = new Set(earlier.working.map(({ version }) => version));
    const added = later.working.filter(({ version }) => !known.has(version));
    return { ...earlier, working: [...earlier.working, ...added] };
}
function compare(head, { pattern, listing: inHead }, base, basePattern) {
    const { store, config } = base;
    let baseFiles = (0,copies_series/* filesInPatternFolders */.AD)(store, basePattern);
    const changedPaths = changedBetween(baseFiles, inHead.paths);
    const untouchedSeries = new Set();
    // When both sides sort files into series in the same way, the base needs to
    // be listed only for the series that have a changed file.
    const sortsAlike = keyOf(pattern) === keyOf(basePattern) &&
        selectionOf(pattern, head.config) === selectionOf(basePattern, config);
    if (sortsAlike) {
        const matches = (0,copies_series/* copyMatcher */.c0)(pattern, config);
        const touchedSeries = (0,patterns/* withinTime */.dn)({ text: pattern.text }, () => new Set([...changedPaths].map((path) => matches(path)?.words)));
        const wanted = new Set(changedPaths);
        for (const [words, series] of inHead.series) {
            if (touchedSeries.has(words)) {
                for (const { path } of series.files)
                    wanted.add(path);
                for (const path of series.ignored)
                    wanted.add(path);
            }
            else {
                untouchedSeries.add(words);
            }
        }
        baseFiles = baseFiles.filter(({ path }) => wanted.has(path));
    }
    const inBase = (0,copies_series/* listingOf */.K7)(store, basePattern, config, baseFiles);
    return { pattern, inHead, inBase, untouchedSeries, changedPaths };
}
function withoutBase({ pattern, listing }) {
    return {
        pattern,
        inHead: listing,
        untouchedSeries: new Set(),
        changedPaths: new Set(listing.paths.map(({ path }) => path)),
    };
}
function compareWithBase(head, listed, base) {
    const headKeys = new Set(head.patterns.map(keyOf));
    const leftOver = base.patterns.filter((old) => !headKeys.has(keyOf(old)));
    const adopted = [];
    function compareNewPattern(entry) {
        const comparison = compare(head, entry, base, entry.pattern);
        const baseHasCopies = comparison.untouchedSeries.size > 0 || hasTouchedBaseSeries(comparison);
        if (baseHasCopies) {
            adopted.push(entry.pattern);
            return comparison;
        }
        // The copies may have been moved here, from a pattern that is now empty.
        const movedFrom = leftOver.find((old) => (0,copies_series/* listingOf */.K7)(head.store, old, base.config).series.size === 0);
        if (!movedFrom)
            return comparison;
        leftOver.splice(leftOver.indexOf(movedFrom), 1);
        return compare(head, entry, base, movedFrom);
    }
    const comparisons = [];
    for (const entry of listed) {
        const key = keyOf(entry.pattern);
        const same = base.patterns.find((old) => keyOf(old) === key);
        if (same) {
            const basePattern = withWorkingCopies(same, entry.pattern);
            comparisons.push(compare(head, entry, base, basePattern));
        }
        else {
            comparisons.push(compareNewPattern(entry));
        }
    }
    return { comparisons, adopted, leftOver };
}
/** Whether the base has a series that the change touches. */
function hasTouchedBaseSeries({ inBase }) {
    return inBase !== undefined && inBase.series.size > 0;
}
function pairsOf({ pattern, inHead, inBase, untouchedSeries }, head, base) {
    const allWords = (0,maps/* keysOfBoth */.zM)(inHead.series, (inBase ?? inHead).series);
    return allWords.sort(order/* compareText */.n).map((words) => {
        const series = inHead.series.get(words) ?? (0,copies_series/* emptySeries */.BV)(head.store, pattern, words);
        const isUntouched = untouchedSeries.has(words);
        const pair = {
            head: { series, config: head.config },
            isUntouched,
        };
        if (!base)
            return pair;
        const baseSeries = isUntouched
            ? { ...series, store: base.store }
            : inBase?.series.get(words);
        pair.base = {
            series: baseSeries ?? (0,copies_series/* emptySeries */.BV)(base.store, pattern, words),
            config: base.config,
        };
        return pair;
    });
}
/** The base's patterns that have files which none of the pairs has. */
function droppedAmong(leftOver, pairs, base) {
    if (leftOver.length === 0)
        return [];
    const pairedFiles = pairs.flatMap((pair) => pair.base?.series.files ?? []);
    const stillWatched = new Set(pairedFiles.map(({ path }) => path));
    return leftOver.filter((pattern) => {
        const { series } = (0,copies_series/* listingOf */.K7)(base.store, pattern, base.config);
        const files = [...series.values()].flatMap((one) => one.files);
        return files.some(({ path }) => !stillWatched.has(path));
    });
}
/**
 * Copies that the change deletes are reported as gone. But a pattern that
 * matches nothing on either side is wrong use.
 */
function refuseNeverMatched(unmatched, comparisons) {
    for (const { pattern, message } of unmatched) {
        const comparison = comparisons.find((one) => one.pattern === pattern);
        if (!comparison || !hasTouchedBaseSeries(comparison)) {
            throw new errors/* UsageError */.eb(message, pattern.place());
        }
    }
}
function withNames(pairs, patternCount) {
    const bySeries = new Map(pairs.map((pair) => [pair.head.series, pair]));
    const named = (0,all_series/* nameSeries */.XI)([...bySeries.keys()], patternCount);
    return [...named].map(([name, series]) => ({
        name,
        ...bySeries.get(series),
    }));
}
function pairSeries(head, base) {
    const listInHead = (pattern) => ({
        pattern,
        listing: (0,copies_series/* listingOf */.K7)(head.store, pattern, head.config),
    });
    const listed = head.patterns.map(listInHead);
    const { comparisons, adopted, leftOver } = base
        ? compareWithBase(head, listed, base)
        : { comparisons: listed.map(withoutBase), adopted: [], leftOver: [] };
    const listings = new Map(listed.map(({ pattern, listing }) => [pattern, listing]));
    const emptied = (0,all_series/* unmatchedPatterns */.xo)(head.store, listings, head.config);
    refuseNeverMatched(emptied, comparisons);
    const pairs = comparisons.flatMap((one) => pairsOf(one, head, base));
    let dropped = [];
    if (base) {
        // What is no longer watched gets one last review. Otherwise, taking a
        // pattern off the list would unfreeze its versions.
        dropped = droppedAmong(leftOver, pairs, base);
        for (const pattern of dropped) {
            const comparison = compare(head, listInHead(pattern), base, pattern);
            pairs.push(...pairsOf(comparison, head, base));
        }
    }
    const changedPaths = comparisons.flatMap((one) => [...one.changedPaths]);
    return {
        pairs: withNames(pairs, head.patterns.length + dropped.length),
        changedPaths: [...new Set(changedPaths)],
        dropped,
        adopted,
        emptied,
    };
}

// EXTERNAL MODULE: ./build/src/review/diff/diff.js + 6 modules
var diff = __webpack_require__(21335);
// EXTERNAL MODULE: ./build/src/review/diff/libraries.js
var libraries = __webpack_require__(53295);
// EXTERNAL MODULE: ./build/src/review/surroundings.js
var surroundings = __webpack_require__(64851);
// EXTERNAL MODULE: ./build/src/model/config/rules.js
var config_rules = __webpack_require__(49253);
// EXTERNAL MODULE: ./build/src/review/rules/guards/frozen-changed.js
var frozen_changed = __webpack_require__(59798);
// EXTERNAL MODULE: ./build/src/review/rules/guards/severity.js
var severity = __webpack_require__(30102);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/src/source/compose/composition.js
var compose_composition = __webpack_require__(48854);
// EXTERNAL MODULE: ./build/src/review/rules/guards/schema-invalid.js + 2 modules
var schema_invalid = __webpack_require__(37541);
// EXTERNAL MODULE: ./build/src/review/verdict/dialect.js
var dialect = __webpack_require__(36894);
// EXTERNAL MODULE: ./build/src/review/verdict/judge.js + 29 modules
var judge = __webpack_require__(24034);
// EXTERNAL MODULE: ./build/src/review/verdict/languages/json-schema.js
var json_schema = __webpack_require__(41422);
// EXTERNAL MODULE: ./build/src/review/verdict/node.js
var node = __webpack_require__(53438);
;// CONCATENATED MODULE: ./build/src/review/loosened/schemas.js











/** A made-up address, since references are resolved as URLs. */
const ORIGIN = 'schemas:///home/';
const MOST_NAMED_GLOBS = 5;
/** A schema that the configuration names, with the files that it refers to. */
function openSchema({ readData }, path) {
    // `home` stands for the configuration's folder. The path may lead up from
    // there, so `home` lies deeper than the path has steps.
    const steps = path.split('/');
    const home = new URL(ORIGIN + 'up/'.repeat(steps.length + 1));
    function read(uri) {
        if (!uri.startsWith('schemas:'))
            return undefined;
        const pathname = decodeURIComponent(new URL(uri).pathname);
        const found = readData(external_node_path_.posix.relative(home.pathname, pathname));
        return found && { name: found.file, uri, value: found.value };
    }
    const documents = new Map();
    const documentAt = (uri) => (0,maps/* getOrCreate */.Ic)(documents, uri, read);
    const address = new URL(steps.map(encodeURIComponent).join('/'), home);
    const document = documentAt(address.href);
    if (!document)
        return undefined;
    const library = { at: documentAt, identified: () => [document] };
    return (0,node/* rootOf */.I5)(library, document, dialect/* MODERN */.Sd);
}
/** Whether the head's schema may take a value that the base's refuses. */
function acceptsMore(base, earlierPath, head, laterPath) {
    try {
        const earlier = openSchema(base, earlierPath);
        const later = openSchema(head, laterPath);
        if (!earlier)
            return false;
        if (!later)
            return true;
        // The validator knows a keyword only in the drafts that have it.
        if ((0,node/* field */.ZZ)(earlier, '$schema') !== (0,node/* field */.ZZ)(later, '$schema'))
            return true;
        // The later schema accepts more if going back to the earlier is a break.
        const policy = { strict: true };
        const verdicts = (0,judge/* judgeDocuments */.Q)(json_schema/* jsonSchema */.O, [later, earlier], policy);
        return verdicts.some(({ impact }) => impact === 'major');
    }
    catch (error) {
        // A schema that cannot be read guards nothing in the base, and fails the
        // run in the head.
        if (error instanceof errors/* UsageError */.eb)
            return false;
        throw error;
    }
}
function attributesMatching({ composition }, glob) {
    const cells = (0,schema_invalid/* cellsMatching */.h)(composition, { text: glob }).filter(compose_composition/* isPresent */.Wo);
    return new Set(cells.map(({ name }) => name));
}
function withoutEnding(name) {
    return name.slice(0, name.length - (0,parse/* endingOf */.z6)(name).length);
}
/**
 * Text is not validated, so data escapes its schema when it is replaced by a
 * text of the same name, as `rates` is by `rates.txt`.
 */
function becomesText(base, head, glob) {
    const inBase = base.composition.attributes;
    const inHead = head.composition.attributes;
    const validated = [...attributesMatching(base, glob)];
    const removed = validated.filter((name) => !inHead.has(name));
    const added = [...inHead.keys()].filter((name) => !inBase.has(name));
    return added.some((name) => removed.includes(withoutEnding(name)));
}
function schemasOf({ composition }) {
    return Object.entries(composition.config.schemas ?? {});
}
/**
 * Each attribute that the base validates must still be validated, by a schema
 * that is at least as strict.
 */
function looserSchemas(base, head) {
    const headSchemas = schemasOf(head).map(([glob, path]) => ({
        path,
        attributes: attributesMatching(head, glob),
    }));
    const unvalidatedGlobs = new Set();
    const widenedSchemas = new Set();
    for (const [glob, path] of schemasOf(base)) {
        if (becomesText(base, head, glob))
            unvalidatedGlobs.add(glob);
        const asStrict = headSchemas.filter((schema) => !acceptsMore(base, path, head, schema.path));
        for (const name of attributesMatching(head, glob)) {
            if (asStrict.some(({ attributes }) => attributes.has(name)))
                continue;
            const keepsItsSchema = headSchemas.some((schema) => schema.path === path && schema.attributes.has(name));
            if (keepsItsSchema)
                widenedSchemas.add(path);
            else
                unvalidatedGlobs.add(glob);
        }
    }
    const loosened = [];
    if (unvalidatedGlobs.size > 0) {
        const globs = (0,words/* listOf */.c3)([...unvalidatedGlobs].map(words/* quote */.hD), MOST_NAMED_GLOBS);
        loosened.push(`\`schemas\` no longer has the same schema for ${globs}`);
    }
    for (const path of widenedSchemas) {
        loosened.push(`the schema ${(0,words/* quote */.hD)(path)} now accepts what it refused`);
    }
    return loosened;
}

// EXTERNAL MODULE: ./build/src/model/config/verdict-rules.js
var verdict_rules = __webpack_require__(18773);
// EXTERNAL MODULE: ./build/src/review/verdict/policy.js
var policy = __webpack_require__(56524);
;// CONCATENATED MODULE: ./build/src/review/loosened/verdicts.js



const MOST_NAMES = 3;
/**
 * Whether a kind of change can count as a break. If `verdicts` does not set the
 * kind, it can when it is a break in either direction.
 */
function canBreak({ verdicts }, id) {
    const setting = verdicts?.[id];
    if (setting !== undefined)
        return setting === 'major';
    if (!Object.hasOwn(verdict_rules/* VERDICT_RULES */.wy, id))
        return true;
    const usual = verdict_rules/* VERDICT_RULES */.wy[id];
    return usual.backward !== 'minor' || usual.forward !== 'minor';
}
function milderKinds(earlier, later) {
    return Object.keys({ ...earlier.verdicts, ...later.verdicts })
        .filter((id) => canBreak(earlier, id) && !canBreak(later, id))
        .map((id) => `${(0,words/* quote */.hD)(id)} no longer counts as a break`);
}
function directionOf({ name, output, file }, config) {
    return (0,policy/* policyFor */.KV)(config, [name, output, file]).direction ?? 'backward';
}
function lostDirections(base, later) {
    const earlier = base.config;
    if (JSON.stringify(earlier.direction) === JSON.stringify(later.direction)) {
        return [];
    }
    const names = new Set();
    for (const layer of base.layers) {
        const before = directionOf(layer, earlier);
        const after = directionOf(layer, later);
        if (after !== before && after !== 'full')
            names.add((0,words/* quote */.hD)(layer.name));
    }
    if (names.size === 0)
        return [];
    const attributes = (0,words/* listOf */.c3)([...names], MOST_NAMES);
    return [`\`direction\` changes for ${attributes}`];
}
/**
 * What the base's `verdicts` and `direction` count as a break, and the head's
 * do not.
 */
function milderVerdicts(base, later) {
    return [...milderKinds(base.config, later), ...lostDirections(base, later)];
}

;// CONCATENATED MODULE: ./build/src/review/loosened/loosened.js
// This folder finds the ways in which a change weakens the checks themselves. A
// reviewer must see those even when no version changes. Settings can be written
// in many ways, so the code compares what each side guards, and not how its
// configuration says so. Start at `loosenedBy`, and at `unwatchedBy` for files
// that are no longer read.






const MOST_NAMED_VERSIONS = 5;
function weakerRules(earlier, later) {
    const rules = config_rules/* SETTABLE_RULES */.pw.filter((rule) => (0,severity/* isWeaker */.c)(later, earlier, rule));
    return rules.map((rule) => {
        const from = (0,severity/* severityOf */.x)(earlier, rule);
        const to = (0,severity/* severityOf */.x)(later, rule);
        return `${(0,words/* quote */.hD)(rule)} goes from ${from} to ${to}`;
    });
}
/** The base's versions that its own settings freeze, and the head's do not. */
function unfrozenVersions(base, head) {
    const frozenFor = ({ composition, tagged }) => (0,frozen_changed/* frozenBy */.iJ)(composition.config, composition.scheme, base.composition, tagged);
    const stillFrozen = new Set(frozenFor(head));
    return frozenFor(base).filter((name) => !stillFrozen.has(name));
}
function weakerFreeze(base, head) {
    const earlier = base.composition.config;
    const later = head.composition.config;
    if (earlier.frozen === undefined)
        return [];
    const oldSetting = `\`frozen\` was ${(0,words/* quote */.hD)(earlier.frozen)}`;
    if (later.frozen === undefined) {
        return [`${oldSetting} and is removed, which counts once this is merged`];
    }
    // This spares listing the tags, which may take a call to the server.
    const isSameByTags = earlier.frozen === 'tags' &&
        later.frozen === 'tags' &&
        earlier.bump?.tagPrefix === later.bump?.tagPrefix;
    if (isSameByTags)
        return [];
    const unfrozen = unfrozenVersions(base, head);
    if (unfrozen.length === 0)
        return [];
    const cause = earlier.frozen === later.frozen
        ? `${(0,words/* quote */.hD)(earlier.frozen)} under \`frozen\` means fewer versions`
        : `${oldSetting} and becomes ${(0,words/* quote */.hD)(later.frozen)}`;
    const versions = (0,words/* listOf */.c3)(unfrozen.map(words/* quote */.hD), MOST_NAMED_VERSIONS);
    return [`${cause}, which unfreezes ${versions} once this is merged`];
}
/** Each side is seen as its own configuration alone guards it. */
function loosenedBy(base, head) {
    return [
        ...weakerRules(base.composition.config, head.composition.config),
        ...milderVerdicts(base.composition, head.composition.config),
        ...weakerFreeze(base, head),
        ...looserSchemas(base, head),
    ];
}

// EXTERNAL MODULE: ./build/src/review/rules/affected.js
var rules_affected = __webpack_require__(79624);
// EXTERNAL MODULE: ./build/src/review/rules/findings.js + 2 modules
var rules_findings = __webpack_require__(26406);
// EXTERNAL MODULE: ./build/src/review/rules/guards/missed-version.js
var missed_version = __webpack_require__(27681);
;// CONCATENATED MODULE: ./build/src/review/copies/review-series.js
// Reviews one series of copies, once both of its sides are composed.












function composePair({ name, head, base }, blobs) {
    if (!base)
        return { name, head: (0,compose/* composeCopies */.Kp)(head, blobs) };
    return { name, ...(0,compose/* composeBoth */.UN)(base, head, blobs) };
}
function seriesOf(composition) {
    return composition.copies.series;
}
/**
 * The files of some layers. Data can refer to other files, so with a data file
 * come all the data files of its version.
 */
function filesToRead(side, layers) {
    const wanted = new Set(layers.map(({ file }) => file));
    const versions = new Set(layers.filter(libraries/* mayBeData */.pV).map(({ level }) => level.key));
    return seriesOf(side).files.filter(({ path, match }) => wanted.has(path) ||
        (versions.has(match.version) && (0,content/* readingOf */.MU)(path) !== 'text'));
}
/** Reads in one go what the review of all these series is sure to ask for. */
function preloadSeries(all, blobs) {
    const headFiles = [];
    const baseFiles = [];
    for (const { head, base } of all) {
        if (base) {
            const { inHead, inBase } = (0,rules_affected/* touchedCopies */.sx)(base, head);
            headFiles.push(filesToRead(head, inHead));
            baseFiles.push(filesToRead(base, inBase));
        }
        else {
            headFiles.push(filesToRead(head, head.layers.filter(libraries/* mayBeData */.pV)));
        }
    }
    // All series of one side are in the same store.
    const [first] = all;
    if (!first)
        return;
    blobs.preload(seriesOf(first.head).store, headFiles.flat());
    if (first.base)
        blobs.preload(seriesOf(first.base).store, baseFiles.flat());
}
function reviewSeries({ name, head, base }, options, alsoAffected) {
    const surroundingsFor = (side) => (0,surroundings/* surroundingsOf */.Z)(seriesOf(side).store, options, side.config, base?.config, name);
    const alone = (side) => (0,surroundings/* guardedAlone */.A)(side, seriesOf(side).store, options, name);
    const difference = base ? (0,diff/* diffCompositions */.Pt)(base, head) : (0,diff/* noDifference */.x6)(head);
    const affected = base && (0,rules_affected/* affectedCopies */.c$)(base, head, difference);
    for (const layer of head.layers) {
        if (alsoAffected.copies.has(layer.file))
            affected?.add(layer);
    }
    const context = {
        composition: head,
        base,
        difference,
        affected,
        sharedSchemas: alsoAffected.sharedSchemas,
        ...surroundingsFor(head),
    };
    const findings = (0,rules_findings/* findingsOf */.W)(context, base && surroundingsFor(base));
    const loosened = base ? loosenedBy(alone(base), alone(head)) : [];
    const notes = [];
    if (base) {
        notes.push(...(0,copies_notes/* reformattedNotes */.PF)(base, head, difference));
        notes.push(...(0,change/* unjudgedNotes */.mo)(difference));
    }
    // An edit that has an error should be mended, not spread.
    const suggestsPorts = (0,severity/* severityOf */.x)(head.config, 'missed-version') !== 'off' &&
        !findings.some(({ severity }) => severity === 'error');
    return {
        schemaVersion: 1,
        ...difference,
        findings,
        compared: base !== undefined,
        notes,
        loosened,
        fitsEarlier: suggestsPorts ? (0,missed_version/* earlierFit */.c)(context) : undefined,
        copies: true,
    };
}

;// CONCATENATED MODULE: ./build/src/review/copies/review-copies.js
// This folder reviews full copies. It reviews every series that a change can
// affect, and reads no file of the others. Start at `reviewCopies`.
//
// pairing.ts finds each series on both sides, far-reach.ts finds the unchanged
// copies that the change can affect, and review-series.ts reviews one series.














/** A change to one of these settings can alter the findings of any series. */
const GUARD_SETTINGS = [
    'frozen',
    'rules',
    'verdicts',
    'direction',
    'schemas',
    'order',
    'text',
    'bump',
];
/**
 * A base that has the files, but no configuration for them, is read with the
 * head's configuration.
 */
function watchedInBase(store, options, head, notes) {
    try {
        if (!(0,project/* ownConfigFile */.hx)(store, options)) {
            // Patterns that come from outside both commits hold for the base too.
            const areGiven = options.copies !== undefined || head.config.isFromWorkingTree;
            const patterns = areGiven ? head.patterns : [];
            return { store, config: head.config, patterns };
        }
        const config = (0,project/* loadConfig */.Z9)(store, options);
        if (config.copies !== undefined) {
            return { store, config, patterns: (0,project/* patternsIn */.fv)(config, options) };
        }
        // The base had a tree and no copies, but its guards count all the same.
        const frozen = config.frozen ?? head.config.frozen;
        const withBaseGuards = { ...head.config, frozen, rules: config.rules };
        return { store, config: withBaseGuards, patterns: [] };
    }
    catch (error) {
        // An error without a place is ours or the machine's, not the base's.
        if (!(error instanceof errors/* UsageError */.eb) || !error.place)
            throw error;
        notes.push("The base's configuration is broken, so the base was read with this one.");
        return { ...head, store };
    }
}
function settingsDiffer({ head, base }, keys) {
    if (!base)
        return false;
    return keys.some((key) => JSON.stringify(head.config[key]) !== JSON.stringify(base.config[key]));
}
/**
 * One series among many is passed over, as a monorepo's project is. The report
 * of a single series still lists its versions.
 */
function untouchedReport({ head }, isMany) {
    const report = (0,combine/* skippedReport */.V)();
    if (isMany)
        return report;
    const all = (0,compose/* orderedVersions */.ju)(head.series, head.config).map(level/* nameOf */.Vb);
    return {
        ...report,
        versions: { ...report.versions, all },
        skipped: undefined,
    };
}
function indirectlyAffected(sides, options, blobs, notes) {
    const { head, base, pairing } = sides;
    if (!base)
        return NO_FAR_REACH;
    const changedAnywhere = base.store.changedIn?.(head.store) ?? [];
    const change = {
        base: base.store,
        head: head.store,
        blobs,
        pairs: pairing.pairs,
        paths: [...pairing.changedPaths, ...changedAnywhere],
        notes,
    };
    const folders = (0,project/* schemaFolders */.nG)(head.config, options);
    return farReach(change, folders, settingsDiffer(sides, ['schemas']));
}
/** The result has one entry for each pair, in the same order. */
function reviewEachSeries(sides, options, notes) {
    const { pairs } = sides.pairing;
    const blobs = (0,copies_blobs/* newBlobs */.B)();
    const composed = new Map();
    const composedOf = (pair) => (0,maps/* getOrCreate */.Ic)(composed, pair, () => composePair(pair, blobs));
    const guardsDiffer = settingsDiffer(sides, GUARD_SETTINGS);
    const isTouched = (pair) => guardsDiffer || !pair.isUntouched;
    preloadSeries(pairs.filter(isTouched).map(composedOf), blobs);
    const alsoAffected = indirectlyAffected(sides, options, blobs, notes);
    const isAffected = ({ head }) => alsoAffected.copies.size > 0 &&
        head.series.files.some(({ path }) => alsoAffected.copies.has(path));
    return pairs.map((pair) => {
        const report = isTouched(pair) || isAffected(pair)
            ? reviewSeries(composedOf(pair), options, alsoAffected)
            : untouchedReport(pair, sides.isMany);
        return { name: pair.name, report, composed: () => composedOf(pair) };
    });
}
/**
 * A glob of `schemas` need only match in some series. So it is reported only
 * when it matches in none, and then only once.
 */
function dropUnmatchedGlobs(reports) {
    const isUnmatched = ({ rule, versions }) => rule === 'schema-invalid' && versions.length === 0;
    const unmatched = reports.flatMap(({ findings }) => findings.filter(isUnmatched));
    const kept = new Set();
    for (const ofOneGlob of (0,maps/* groupBy */.$z)(unmatched, ({ id }) => id).values()) {
        if (ofOneGlob.length === reports.length)
            kept.add(ofOneGlob[0]);
    }
    for (const report of reports) {
        report.findings = report.findings.filter((finding) => !isUnmatched(finding) || kept.has(finding));
    }
}
/** A pattern that has lost its last files is an error of its first series. */
function reportEmptiedPatterns({ emptied, pairs }, reports) {
    for (const { pattern, message } of emptied) {
        const place = pattern.place() ?? { file: pattern.folder, line: 1 };
        const index = pairs.findIndex(({ head }) => head.series.pattern === pattern);
        reports[index]?.findings.unshift({
            rule: 'bad-version',
            severity: 'error',
            message,
            ...place,
            versions: [],
        });
    }
}
function notesOnAll({ head, pairing, isMany }, reports) {
    const ofSeries = isMany
        ? (0,change/* unjudgedNotes */.mo)({ changes: reports.flatMap(({ changes }) => changes) })
        : (reports[0]?.notes ?? []);
    return [
        ...ofSeries,
        ...(0,copies_notes/* adoptionNotes */.g_)(pairing, head.config),
        ...(0,copies_notes/* strayNotes */.t9)(head.patterns, pairing.changedPaths, head.config),
    ];
}
function loosenedInAll({ dropped }, reports) {
    const ofSeries = new Set(reports.flatMap(({ loosened }) => loosened));
    const ofPatterns = dropped.map(({ text }) => `${(0,words/* quote */.hD)(text)} is no longer among \`copies\``);
    return [...ofSeries, ...ofPatterns];
}
/** The series share their settings, so only the whole says what is loosened. */
function asProject({ name, report }) {
    return { project: name, ...report, loosened: [] };
}
function reviewCopies(options, config, headStore, baseStore) {
    const notes = [];
    const patterns = (0,project/* patternsIn */.fv)(config, options);
    const head = { store: headStore, config, patterns };
    const base = baseStore && watchedInBase(baseStore, options, head, notes);
    const pairing = pairSeries(head, base);
    const isMany = (0,all_series/* hasSeries */.YQ)([...patterns, ...pairing.dropped]);
    const sides = { head, base, pairing, isMany };
    const allSeries = reviewEachSeries(sides, options, notes);
    const reports = allSeries.map(({ report }) => report);
    dropUnmatchedGlobs(reports);
    reportEmptiedPatterns(pairing, reports);
    const whole = isMany
        ? (0,combine/* combinedReport */.i)(allSeries.map(asProject))
        : reports[0];
    const report = {
        ...whole,
        compared: base !== undefined,
        notes: [...notes, ...notesOnAll(sides, reports)],
        loosened: loosenedInAll(pairing, reports),
        copies: true,
    };
    // A single series has no name, and its report is the whole report.
    const series = isMany
        ? allSeries
        : allSeries.map((only) => ({ ...only, name: undefined, report }));
    const broken = report.findings.some(({ rule, severity }) => rule === 'unreadable' && severity === 'error');
    return { report, series, broken, missing: false };
}

// EXTERNAL MODULE: ./build/src/model/version/own-name.js
var own_name = __webpack_require__(63890);
// EXTERNAL MODULE: ./build/src/store/memory-store.js
var memory_store = __webpack_require__(96164);
// EXTERNAL MODULE: ./build/src/review/port/merge-file.js + 6 modules
var merge_file = __webpack_require__(60488);
;// CONCATENATED MODULE: ./build/src/review/later-base.js
// The base's branch may have frozen a version since the change's branch left
// it. An edit can then reach that version in a way that shows only after the
// merge. The "later base" is the tip of the base's branch.








const later_base_MOST_NAMED_FILES = 3;
function contentsByFile({ tree }) {
    return new Map(tree.declarations.map(({ file, content }) => [file, content]));
}
function bytesOf(content) {
    return content?.source ?? content?.bytes;
}
/** The files that the change edits, each with its bytes on both sides. */
function editsOf(sides) {
    const edits = new Map();
    for (const { base, head } of sides) {
        if (!base)
            continue;
        const inBase = contentsByFile(base);
        const inHead = contentsByFile(head);
        for (const file of (0,maps/* keysOfBoth */.zM)(inBase, inHead)) {
            const earlier = inBase.get(file);
            const later = inHead.get(file);
            if (earlier?.id !== undefined && earlier.id === later?.id)
                continue;
            const before = bytesOf(earlier);
            const after = bytesOf(later);
            if ((0,equal/* equal */.LC)(before, after))
                continue;
            edits.set(file, { before, after, format: (0,parse/* formatOf */.be)(file) });
        }
    }
    return edits;
}
function readIfFile(store, file) {
    if (store.kind(file) !== 'file')
        return undefined;
    const [bytes] = store.read([file]);
    return bytes instanceof Error ? undefined : bytes;
}
/**
 * The later base with the change's edits. An edit that collides cannot be
 * merged, so it is left out.
 */
function mergedInto(laterBase, edits) {
    // Each edit stays in its version, so there is no name to replace.
    const own = (0,own_name/* ownName */.qU)('', '');
    const files = new Map();
    for (const [file, edit] of edits) {
        const merged = (0,merge_file/* mergeFile */.n)(edit, readIfFile(laterBase, file), { own });
        if (merged.outcome === 'fits')
            files.set(file, merged.result);
    }
    return (0,memory_store/* overlay */.L)(laterBase, files);
}
function frozenFindingsOf({ findings }) {
    return findings.filter(({ rule }) => rule === 'frozen-changed');
}
/**
 * Makes the merge in memory, and gives the findings of `frozen-changed` that
 * the review of the branch alone does not have.
 */
function laterFrozenFindings(options, ofBranch, reviewMerge) {
    const { laterBase } = options;
    if (!laterBase)
        return [];
    const laterConfig = (0,project/* tryLoadConfig */.EN)(laterBase, options);
    if (laterConfig?.frozen === undefined)
        return [];
    const sides = ofBranch.series
        .filter((series) => series.report.impact !== 'none')
        .map((series) => series.composed());
    const edits = editsOf(sides);
    if (edits.size === 0)
        return [];
    // After the merge, the findings that either side accepts are accepted.
    const acceptedInHead = sides[0]?.head.config.accept ?? [];
    const accept = [...(laterConfig.accept ?? []), ...acceptedInHead];
    const merged = mergedInto(laterBase, edits);
    const ofMerge = reviewMerge(merged, laterBase, { ...laterConfig, accept });
    const known = frozenFindingsOf(ofBranch.report);
    const knownFiles = new Set(known.map(({ file }) => file));
    const findings = frozenFindingsOf(ofMerge.report);
    return findings.filter(({ file }) => !knownFiles.has(file));
}
/**
 * If the base's branch has moved an edited file, git carries the edit to the
 * new place, where it may be frozen. The review cannot follow that, so it says
 * so.
 */
function movedMeanwhile({ laterBase }, { report }, base) {
    if (!laterBase)
        return [];
    const edited = new Set(report.changes.map(({ file }) => file));
    const moved = [...edited].filter((file) => base.kind(file) === 'file' && laterBase.kind(file) === undefined);
    if (moved.length === 0)
        return [];
    const files = (0,words/* listOf */.c3)(moved.map(words/* quote */.hD), later_base_MOST_NAMED_FILES);
    return [
        `the base's branch has moved or removed ${files}, so its guards cannot ` +
            'see this edit until it is merged into this branch',
    ];
}

// EXTERNAL MODULE: ./build/src/source/config-file.js
var config_file = __webpack_require__(15396);
// EXTERNAL MODULE: ./build/src/source/copies/discover.js + 3 modules
var discover = __webpack_require__(68141);
;// CONCATENATED MODULE: ./build/src/review/set-up-advice.js
// A folder with no configuration and no `versions/` is seldom meant to get a
// tree. More likely, it is the wrong folder, or it holds full copies.




function adviceOnFolder(store, directory) {
    const nearest = (0,store_paths/* splitsOf */.pw)(directory)
        .flatMap(({ above }) => config_file/* OWN_CONFIG_NAMES */.nH.map((name) => (0,store_paths/* joinPath */.uJ)(above, name)))
        .findLast((file) => store.kind(file) === 'file');
    if (nearest === undefined)
        return undefined;
    return (`There is no configuration and no \`versions/\` in ${(0,words/* quote */.hD)(directory)}, ` +
        `but the repository has ${(0,words/* quote */.hD)(nearest)}. Run semverist in that ` +
        "file's folder.");
}
function adviceOnCopies(store, directory) {
    const discovered = (0,discover/* discoverPatterns */.lY)(store, directory);
    const likely = discovered.find(({ isIncidental }) => !isIncidental);
    if (!likely)
        return undefined;
    return ('There is no configuration and no `versions/`, but there are full ' +
        `copies. To watch them, set \`copies\` to ${(0,words/* quote */.hD)(likely.pattern)}, as ` +
        'an input or in `semverist.yml`, or run `semverist init`.');
}
/** Gives the finding about the missing tree a more likely remedy. */
function withSetUpAdvice(findings, store, directory) {
    const message = adviceOnFolder(store, directory) ?? adviceOnCopies(store, directory);
    if (message === undefined)
        return findings;
    return findings.map((finding) => finding.rule === 'bad-version' ? { ...finding, message } : finding);
}

// EXTERNAL MODULE: ./build/src/source/copies/selection.js
var selection = __webpack_require__(26411);
// EXTERNAL MODULE: ./build/src/source/tree/read-tree.js + 2 modules
var read_tree = __webpack_require__(80728);
;// CONCATENATED MODULE: ./build/src/review/loosened/unwatched.js
// Finds the head's files that the base's configuration would read, and that the
// head's own configuration passes over.






const unwatched_MOST_NAMED_FILES = 3;
function watchedCopies(store, config, patterns) {
    const files = patterns
        .flatMap((pattern) => [
        ...(0,copies_series/* listingOf */.K7)(store, pattern, config).series.values(),
    ])
        .flatMap((series) => series.files);
    const isConfiguredAsText = (0,selection/* textAmong */.y)(files, config);
    const watched = new Map();
    for (const file of files) {
        const isText = isConfiguredAsText(file) || (0,content/* readingOf */.MU)(file.path) === 'text';
        watched.set(file.path, isText ? 'text' : 'data');
    }
    return watched;
}
function watchedFiles(store, config, options, patterns) {
    if (config.copies !== undefined) {
        return watchedCopies(store, config, patterns);
    }
    const { source, at } = (0,project/* sourceOf */.vz)(config, options);
    const { declarations, faults } = (0,read_tree/* readTree */.Z)(store, source, config, at);
    const watched = new Map();
    for (const { file, content } of declarations) {
        watched.set(file, content.format === undefined ? 'text' : 'data');
    }
    for (const { file } of faults)
        watched.set(file, 'data');
    return watched;
}
/** The settings that choose the files, as a text that can be compared. */
function unwatched_selectionOf(config, options) {
    const { copies, include, ignore, text, order } = config;
    return JSON.stringify([
        (0,project/* sourceOf */.vz)(config, options),
        (0,project/* homeOf */.lt)(config, options),
        copies,
        include,
        ignore,
        text,
        order,
    ]);
}
/** Such as "`a.json` is", or "`a.json` and `b.json` are". */
function filesWithVerb(files) {
    const names = (0,words/* listOf */.c3)(files.map(words/* quote */.hD), unwatched_MOST_NAMED_FILES);
    return files.length === 1 ? `${names} is` : `${names} are`;
}
function unwatchedBy(options, config, head, base) {
    const baseConfig = (0,project/* tryLoadConfig */.EN)(base, options);
    if (!baseConfig)
        return [];
    if (unwatched_selectionOf(baseConfig, options) === unwatched_selectionOf(config, options)) {
        return [];
    }
    const patterns = (0,project/* patternsIn */.fv)(config, options);
    const watched = watchedFiles(head, config, options, patterns);
    // A pattern that is taken off the list is reported elsewhere, as a whole.
    const isKept = ({ text }) => patterns.length === 0 || patterns.some((pattern) => pattern.text === text);
    const keptPatterns = (0,project/* patternsIn */.fv)(baseConfig, options).filter(isKept);
    const watchedBefore = watchedFiles(head, baseConfig, options, keptPatterns);
    const unread = [];
    const unparsed = [];
    for (const [file, readingBefore] of watchedBefore) {
        const reading = watched.get(file);
        if (reading === undefined)
            unread.push(file);
        if (readingBefore === 'data' && reading === 'text')
            unparsed.push(file);
    }
    const loosened = [];
    if (unread.length > 0) {
        loosened.push(`${filesWithVerb(unread)} no longer read`);
    }
    if (unparsed.length > 0) {
        loosened.push(`${filesWithVerb(unparsed)} now read as text, and no longer as data`);
    }
    return loosened;
}

// EXTERNAL MODULE: ./build/src/store/links.js
var links = __webpack_require__(38086);
;// CONCATENATED MODULE: ./build/src/review/unversioned.js
// A work tree may hold files that no commit does: those that git ignores, and
// those of a submodule. They are no part of a change.





/** The submodule that a file lies in, if any. */
function submoduleOf(store, file) {
    const folders = (0,store_paths/* splitsOf */.pw)(file).map(({ above }) => above);
    return folders.find((folder) => folder !== '' && store.kind((0,store_paths/* joinPath */.uJ)(folder, '.git')) !== undefined);
}
/**
 * The declarations whose files git does not list. The files of a submodule
 * count only while the submodule is at the same commit on both sides.
 */
function unversionedIn(base, head, tree) {
    if (head.commit !== undefined || tree.form !== 'folder')
        return [];
    const listedByGit = head.files?.(tree.source) ?? [];
    // A tree that git ignores whole was named on purpose.
    if (listedByGit.length === 0)
        return [];
    const listed = new Set(listedByGit.map(({ path }) => path));
    const broken = new Set(tree.faults.map(({ file }) => file));
    const headCommits = new Map();
    return tree.declarations.filter(({ file }) => {
        if (listed.has(file) || broken.has(file))
            return false;
        const isBehindLink = (0,links/* resolveInside */.L)(head, file) !== file;
        if (isBehindLink || base.kind(file) !== undefined)
            return false;
        const submodule = submoduleOf(head, file);
        if (submodule === undefined)
            return true;
        const headCommit = (0,maps/* getOrCreate */.Ic)(headCommits, submodule, () => head.submoduleAt?.(submodule));
        return base.submoduleAt?.(submodule) === headCommit;
    });
}
/** The base with the head's unversioned files, so that both sides have them. */
function withUnversioned(base, head, tree) {
    const unversioned = unversionedIn(base, head, tree);
    if (unversioned.length === 0)
        return base;
    const contents = head.read(unversioned.map(({ file }) => file));
    const files = new Map();
    for (const [index, { file }] of unversioned.entries()) {
        const bytes = contents[index];
        files.set(file, bytes instanceof Error ? undefined : bytes);
    }
    const modes = new Map(unversioned.map(({ file, executable }) => [
        file,
        executable ? store_store/* MODES */.F.executable : store_store/* MODES */.F.file,
    ]));
    return { ...(0,memory_store/* overlay */.L)(base, files, modes), commit: base.commit };
}

;// CONCATENATED MODULE: ./build/src/review/review.js
// This folder turns the files of a head and of a base into a report. Start at
// `review`, which does that for one project. review-all.ts does it for every
// project of a monorepo.
//
// project.ts loads each side. diff/ finds the changes, and verdict/ says what
// they mean to clients. rules/ makes the findings, and loosened/ finds the
// checks that a change weakens. copies/ leads the review when the versions are
// full copies.
















function loadBaseWithOwnConfig(store, options, headConfig) {
    // When the change adds the configuration file, the options that choose that
    // file and its namespace do not apply to the base.
    const isConfigNew = !(0,project/* ownConfigFile */.hx)(store, options) && !headConfig.isFromWorkingTree;
    const withoutConfig = {
        ...options,
        configFile: undefined,
        namespace: undefined,
        spareConfig: undefined,
    };
    const config = (0,project/* loadConfig */.Z9)(store, isConfigNew ? withoutConfig : options);
    return (0,project/* loadProject */.gi)(store, options, config);
}
/** Any other error is ours or the machine's. */
function isFaultOfConfig(error) {
    if (error instanceof all_series/* SeriesNotChosen */.zQ)
        return true;
    return error instanceof errors/* UsageError */.eb && error.place !== undefined;
}
/**
 * Whatever is wrong with the base is only noted. Otherwise, the change that
 * mends it could not pass.
 */
function composeBase(store, options, head, notes) {
    let base;
    try {
        base = loadBaseWithOwnConfig(store, options, head.config).composition;
        if (base.copies)
            base = underTreeNames(base);
    }
    catch (error) {
        if (!isFaultOfConfig(error))
            throw error;
        notes.push("The base's configuration is broken, so the base was composed with " +
            'this one.');
        base = (0,project/* loadProject */.gi)(store, options, head.config).composition;
    }
    const { faults, form } = base.tree;
    if (form === 'missing' && head.tree.form !== 'missing') {
        notes.push('The base has no tree, so every version is new.');
    }
    else if (faults.length > 0) {
        notes.push(`The base has ${(0,words/* plural */.LS)(faults.length, 'path')} that cannot be read, ` +
            'and is compared without that content.');
    }
    return base;
}
/**
 * Copies that become a tree keep their versions, though the tree spells `2.20`
 * as 2.20.0.
 */
function underTreeNames(copies) {
    const names = copies.versions.map((version) => (0,level/* nameOf */.Vb)((0,copy_name/* semverOf */.EJ)(version.key) ?? version));
    return { ...copies, names };
}
/** Only a guard's finding has an id. */
function isOfGuard({ id }) {
    return id !== undefined;
}
function reviewTree(options, config, headStore, baseStore) {
    const head = (0,project/* loadProject */.gi)(headStore, options, config).composition;
    const notes = [];
    // A source that cannot be read at all has not lost its versions, so it is not
    // compared with the base.
    const isUnreadable = head.versions.length === 0 && head.tree.faults.length > 0;
    let base;
    let baseSurroundings;
    if (baseStore && !isUnreadable) {
        const store = withUnversioned(baseStore, headStore, head.tree);
        base = composeBase(store, options, head, notes);
        baseSurroundings = (0,surroundings/* surroundingsOf */.Z)(baseStore, options, base.config);
    }
    const difference = base ? (0,diff/* diffCompositions */.Pt)(base, head) : (0,diff/* noDifference */.x6)(head);
    const context = {
        composition: head,
        base,
        difference,
        ...(0,surroundings/* surroundingsOf */.Z)(headStore, options, config, base?.config),
    };
    let findings = (0,rules_findings/* findingsOf */.W)(context, baseSurroundings);
    const missing = head.tree.form === 'missing';
    const namesSource = (options.source ?? config.source) !== undefined;
    const baseHasTree = base !== undefined && base.tree.form !== 'missing';
    if (missing && !namesSource && !baseHasTree) {
        if (options.treeOptional) {
            findings = findings.filter(isOfGuard);
        }
        else if (config.file === undefined) {
            findings = withSetUpAdvice(findings, headStore, options.directory);
        }
    }
    let loosened = [];
    if (base && baseStore) {
        loosened = loosenedBy((0,surroundings/* guardedAlone */.A)(base, baseStore, options), (0,surroundings/* guardedAlone */.A)(head, headStore, options));
    }
    const report = {
        schemaVersion: 1,
        ...difference,
        findings,
        compared: base !== undefined,
        notes: [...notes, ...(0,change/* unjudgedNotes */.mo)(difference)],
        loosened,
    };
    // No guard stops a composition.
    const broken = findings.some((finding) => finding.severity === 'error' && !isOfGuard(finding));
    const series = [{ report, composed: () => ({ head, base }) }];
    return { report, series, broken, missing };
}
/**
 * Composes a tree or copies, checks them, and compares them with a base when
 * there is one.
 */
function review(options, head, base, config = (0,project/* loadConfig */.Z9)(head, options)) {
    const result = config.copies === undefined
        ? reviewTree(options, config, head, base)
        : reviewCopies(options, config, head, base);
    if (!base)
        return result;
    const reviewMerge = (merged, laterBase, laterConfig) => review({ ...options, laterBase: undefined }, merged, laterBase, laterConfig);
    result.report.findings.push(...laterFrozenFindings(options, result, reviewMerge));
    result.report.loosened.push(...unwatchedBy(options, config, head, base), ...movedMeanwhile(options, result, base));
    return result;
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


/***/ }),

/***/ 96164:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ overlay),
/* harmony export */   j: () => (/* binding */ cachingStore)
/* harmony export */ });
/* harmony import */ var _model_maps_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(64348);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3195);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37447);
/* harmony import */ var _read_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84570);
/* harmony import */ var _store_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66942);





function editedPaths(base, edits) {
    const kinds = new Map();
    const names = new Map();
    for (const [file, bytes] of edits) {
        kinds.set(file, bytes ? 'file' : undefined);
        if (!bytes)
            continue;
        for (let path = file; path !== ''; path = (0,_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(path)) {
            (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_3__/* .getOrCreate */ .Ic)(names, (0,_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(path), () => new Set()).add((0,_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path));
            const isNewFolder = path !== file && base.kind(path) === undefined;
            if (isNewFolder)
                kinds.set(path, 'folder');
        }
    }
    return { kinds, names };
}
/** A store as it would be after some edits, which are kept in memory. */
function overlay(base, edits, modes = new Map()) {
    const { kinds, names } = editedPaths(base, edits);
    function list(folder) {
        const before = kinds.has(folder) ? [] : base.list(folder);
        const entries = before.filter(({ name }) => !kinds.has((0,_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(folder, name)));
        for (const name of names.get(folder) ?? []) {
            const kind = kinds.get((0,_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(folder, name));
            if (kind)
                entries.push({ name, kind });
        }
        return entries;
    }
    function files(folder) {
        const before = base.files?.(folder);
        if (!before)
            return undefined;
        const after = [];
        const modesBefore = new Map();
        for (const file of before) {
            if (edits.has(file.path))
                modesBefore.set(file.path, file.mode);
            else
                after.push(file);
        }
        for (const [path, bytes] of edits) {
            if (!bytes || !(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .liesIn */ .z)(path, folder))
                continue;
            after.push({ path, mode: modesBefore.get(path) ?? _store_js__WEBPACK_IMPORTED_MODULE_2__/* .MODES */ .F.file });
        }
        return after;
    }
    function read(paths) {
        const unwritten = paths.filter((path) => !edits.get(path));
        const fromBase = (0,_read_file_js__WEBPACK_IMPORTED_MODULE_1__/* .readByPath */ .tb)(base, unwritten);
        return paths.map((path) => edits.get(path) ?? fromBase.get(path));
    }
    return {
        kind: (path) => (kinds.has(path) ? kinds.get(path) : base.kind(path)),
        list,
        files,
        read,
        uncommitted: () => base.uncommitted?.(),
        expect: (folder) => base.expect?.(folder),
        modeOf: (path) => modes.get(path) ?? base.modeOf?.(path),
        modeOnDisk: (path) => base.modeOnDisk?.(path),
        linkTarget: (path) => base.linkTarget(path),
        alreadyRead: () => base.alreadyRead(),
    };
}
/**
 * Reads each file and folder only once. A tree can then be loaded many times
 * without being parsed again, because parsed files are cached by their buffer.
 */
function cachingStore(store) {
    const contents = new Map();
    const listings = new Map();
    return {
        ...store,
        list: (folder) => (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_3__/* .getOrCreate */ .Ic)(listings, folder, () => store.list(folder)),
        read(paths) {
            const unread = paths.filter((path) => !contents.has(path));
            for (const [path, bytes] of (0,_read_file_js__WEBPACK_IMPORTED_MODULE_1__/* .readByPath */ .tb)(store, unread)) {
                contents.set(path, bytes);
            }
            return paths.map((path) => contents.get(path));
        },
    };
}


/***/ })

};
;