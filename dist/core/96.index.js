"use strict";
exports.id = 96;
exports.ids = [96];
exports.modules = {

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
    const { glob } = await Promise.all(/* import() */[__webpack_require__.e(648), __webpack_require__.e(497)]).then(__webpack_require__.bind(__webpack_require__, 24497));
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

/***/ 6026:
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
// EXTERNAL MODULE: ./build/src/source/compose/compose.js + 4 modules
var compose = __webpack_require__(12514);
// EXTERNAL MODULE: ./build/src/source/copies/all-series.js
var all_series = __webpack_require__(13314);
// EXTERNAL MODULE: ./build/src/store/paths.js
var store_paths = __webpack_require__(37447);
// EXTERNAL MODULE: ./build/src/store/read-file.js
var read_file = __webpack_require__(84570);
// EXTERNAL MODULE: ./build/src/store/store.js
var store_store = __webpack_require__(66942);
// EXTERNAL MODULE: ./build/src/source/tree/read-folder.js + 1 modules
var read_folder = __webpack_require__(21984);
;// CONCATENATED MODULE: ./build/src/source/tree/before-edits.js
// Most changes only edit files. The base's tree is then the head's tree with
// the earlier contents of those files, and the rest need not be read again.





/**
 * The paths whose contents may differ. Returns nothing when the two listings
 * differ in more than that, or have a link, whose target could be anywhere.
 */
function editedPaths(before, after) {
    if (before.length !== after.length)
        return undefined;
    const edited = new Set();
    for (const [index, { path, mode, id }] of after.entries()) {
        const earlier = before[index];
        if (earlier.path !== path || earlier.mode !== mode)
            return undefined;
        if (mode === store_store/* MODES */.F.link)
            return undefined;
        if (id === undefined || earlier.id !== id)
            edited.add(path);
    }
    return edited;
}
/** A work tree may have more than git tracks, such as an empty folder. */
function isAllListed(tree, files) {
    const listed = new Set();
    for (const file of files) {
        for (let path = file.path; !listed.has(path); path = (0,store_paths/* parentOf */.gN)(path)) {
            listed.add(path);
        }
    }
    return [tree.declarations, tree.levels, tree.likelyMistakes].every((parts) => parts.every(({ file }) => listed.has(file)));
}
function readEarlierContents(base, tree, edited) {
    const declarations = tree.declarations.filter(({ file }) => edited.has(file));
    const results = (0,read_file/* readByPath */.tb)(base, declarations.map(({ file }) => file));
    const contents = new Map();
    for (const { file, reading } of declarations) {
        const bytes = results.get(file);
        if (!Buffer.isBuffer(bytes) || !reading)
            return undefined;
        try {
            contents.set(file, (0,read_folder/* contentOf */.$)(base, bytes, reading));
        }
        catch (error) {
            if (error instanceof errors/* ContentError */.yg)
                return undefined;
            throw error;
        }
    }
    return contents;
}
/**
 * By their paths, what the edited files of the head's tree held in the base.
 * Returns nothing when the base's tree may differ in more than that, or when a
 * file is broken. The base must then be read whole.
 */
function contentsBeforeEdits(base, head, tree) {
    if (tree.form !== 'folder' || tree.faults.length > 0)
        return undefined;
    // A listing of files does not show a submodule that the change removes.
    if (base.kind('.gitmodules') !== undefined)
        return undefined;
    const after = head.trackedFiles?.(tree.source) ?? head.files?.(tree.source);
    if (!after || after.length === 0 || !isAllListed(tree, after)) {
        return undefined;
    }
    const edited = editedPaths(base.files?.(tree.source) ?? [], after);
    return edited && readEarlierContents(base, tree, edited);
}

// EXTERNAL MODULE: ./build/src/review/project.js
var project = __webpack_require__(2107);
// EXTERNAL MODULE: ./build/src/model/maps.js
var maps = __webpack_require__(64348);
// EXTERNAL MODULE: ./build/src/store/links.js
var links = __webpack_require__(38086);
// EXTERNAL MODULE: ./build/src/store/memory-store.js
var memory_store = __webpack_require__(96164);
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
    const untracked = tree.declarations.filter(({ file }) => head.modeOf?.(file) === undefined);
    if (untracked.length === 0)
        return [];
    const listedByGit = head.files?.(tree.source) ?? [];
    // A tree that git ignores whole was named on purpose.
    if (listedByGit.length === 0)
        return [];
    const listed = new Set(listedByGit.map(({ path }) => path));
    const broken = new Set(tree.faults.map(({ file }) => file));
    const headCommits = new Map();
    return untracked.filter(({ file }) => {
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

;// CONCATENATED MODULE: ./build/src/review/compose-base.js
// Composes the base that a tree is compared with.









function baseConfig({ baseStore, head }, options) {
    // When the change adds the configuration file, the options that choose that
    // file and its namespace do not apply to the base.
    const isConfigNew = !(0,project/* ownConfigFile */.hx)(baseStore, options) && !head.config.isFromWorkingTree;
    const withoutConfig = {
        ...options,
        configFile: undefined,
        namespace: undefined,
        spareConfig: undefined,
    };
    return (0,project/* loadConfig */.Z9)(baseStore, isConfigNew ? withoutConfig : options);
}
/**
 * Copies that become a tree keep their versions, though the tree spells `2.20`
 * as 2.20.0.
 */
function underTreeNames(copies) {
    const names = copies.versions.map((version) => (0,level/* nameOf */.Vb)((0,copy_name/* semverOf */.EJ)(version.key) ?? version));
    return { ...copies, names };
}
function composeUnder(config, { baseStore, headStore, head }, options) {
    if (JSON.stringify(config) === JSON.stringify(head.config)) {
        const contents = contentsBeforeEdits(baseStore, headStore, head.tree);
        if (contents)
            return (0,compose/* withContents */.xT)(head, config, contents);
    }
    const store = withUnversioned(baseStore, headStore, head.tree);
    const base = (0,project/* loadProject */.gi)(store, options, config).composition;
    return base.copies ? underTreeNames(base) : base;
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
function composeBase(sides, options, notes) {
    const { head } = sides;
    let base;
    try {
        base = composeUnder(baseConfig(sides, options), sides, options);
    }
    catch (error) {
        if (!isFaultOfConfig(error))
            throw error;
        notes.push("The base's configuration is broken, so the base was composed with " +
            'this one.');
        base = composeUnder(head.config, sides, options);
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

// EXTERNAL MODULE: ./build/src/source/copies/blobs.js
var copies_blobs = __webpack_require__(57625);
// EXTERNAL MODULE: ./build/src/source/copies/compose.js + 1 modules
var copies_compose = __webpack_require__(69524);
// EXTERNAL MODULE: ./build/src/review/combine.js
var combine = __webpack_require__(65703);
// EXTERNAL MODULE: ./build/src/review/diff/change.js
var change = __webpack_require__(91650);
// EXTERNAL MODULE: ./build/src/model/paths.js
var paths = __webpack_require__(3195);
// EXTERNAL MODULE: ./build/src/model/value/decode.js
var decode = __webpack_require__(67579);
// EXTERNAL MODULE: ./build/src/model/value/parse.js + 2 modules
var parse = __webpack_require__(18164);
// EXTERNAL MODULE: ./build/src/model/value/value.js
var value_value = __webpack_require__(86176);
// EXTERNAL MODULE: ./build/src/source/copies/content.js
var content = __webpack_require__(45088);
// EXTERNAL MODULE: ./build/src/source/copies/series.js + 1 modules
var copies_series = __webpack_require__(47792);
// EXTERNAL MODULE: ./build/src/review/verdict/languages/index.js + 18 modules
var languages = __webpack_require__(27254);
// EXTERNAL MODULE: ./build/src/model/value/equal.js
var equal = __webpack_require__(92041);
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
// EXTERNAL MODULE: ./build/src/review/rules/guards/missed-version.js + 1 modules
var missed_version = __webpack_require__(35799);
;// CONCATENATED MODULE: ./build/src/review/copies/review-series.js
// Reviews one series of copies, once both of its sides are composed.












function composePair({ name, head, base }, blobs) {
    if (!base)
        return { name, head: (0,copies_compose/* composeCopies */.Kp)(head, blobs) };
    return { name, ...(0,copies_compose/* composeBoth */.UN)(base, head, blobs) };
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
    const all = (0,copies_compose/* orderedVersions */.ju)(head.series, head.config).map(level/* nameOf */.Vb);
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
// EXTERNAL MODULE: ./build/src/review/port/merge-file.js + 4 modules
var merge_file = __webpack_require__(87137);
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
// EXTERNAL MODULE: ./build/src/source/tree/read-tree.js
var read_tree = __webpack_require__(20415);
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

;// CONCATENATED MODULE: ./build/src/review/review.js
// This folder turns the files of a head and of a base into a report. Start at
// `review`, which does that for one project. review-all.ts does it for every
// project of a monorepo.
//
// project.ts loads the head, and compose-base.ts the base. diff/ finds the
// changes, and verdict/ says what they mean to clients. rules/ makes the
// findings, and loosened/ finds the checks that a change weakens. copies/ leads
// the review when the versions are full copies.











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
        base = composeBase({ baseStore, headStore, head }, options, notes);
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
        alreadyRead: () => base.alreadyRead?.() ?? [],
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