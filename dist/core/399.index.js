"use strict";
exports.id = 399;
exports.ids = [399];
exports.modules = {

/***/ 5399:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  importCopies: () => (/* reexport */ importCopies),
  init: () => (/* reexport */ init),
  lastChange: () => (/* reexport */ lastChange),
  planNewCopy: () => (/* reexport */ planNewCopy),
  planNewVersion: () => (/* reexport */ planNewVersion),
  planTidy: () => (/* reexport */ planTidy)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/src/model/config/settings.js
var config_settings = __webpack_require__(6105);
// EXTERNAL MODULE: ./build/src/model/errors.js
var errors = __webpack_require__(4132);
// EXTERNAL MODULE: ./build/src/model/version/level.js
var version_level = __webpack_require__(1498);
// EXTERNAL MODULE: ./build/src/model/words.js
var words = __webpack_require__(7578);
// EXTERNAL MODULE: ./build/src/source/config-file.js
var config_file = __webpack_require__(5396);
// EXTERNAL MODULE: ./build/src/store/disk-paths.js
var disk_paths = __webpack_require__(6551);
// EXTERNAL MODULE: ./build/src/store/folder-store.js + 1 modules
var folder_store = __webpack_require__(4648);
// EXTERNAL MODULE: ./build/src/store/git/commits.js
var commits = __webpack_require__(3146);
// EXTERNAL MODULE: ./build/src/edit/replace-folder.js
var replace_folder = __webpack_require__(5427);
// EXTERNAL MODULE: ./build/src/edit/write-files.js
var write_files = __webpack_require__(9699);
// EXTERNAL MODULE: ./build/src/model/patterns.js + 1 modules
var patterns = __webpack_require__(4490);
// EXTERNAL MODULE: ./build/src/model/value/parse.js + 1 modules
var parse = __webpack_require__(3064);
// EXTERNAL MODULE: ./build/src/model/version/copy-name.js
var copy_name = __webpack_require__(9403);
// EXTERNAL MODULE: ./build/src/model/version/order.js
var order = __webpack_require__(816);
// EXTERNAL MODULE: ./build/src/model/version/spelling.js
var spelling = __webpack_require__(928);
// EXTERNAL MODULE: ./build/src/source/compose/composition.js
var compose_composition = __webpack_require__(8854);
// EXTERNAL MODULE: ./build/src/source/selection.js
var selection = __webpack_require__(7617);
// EXTERNAL MODULE: ./build/src/store/commit-store.js
var commit_store = __webpack_require__(4814);
// EXTERNAL MODULE: ./build/src/store/git/tags.js + 2 modules
var tags = __webpack_require__(1493);
// EXTERNAL MODULE: ./build/src/store/links.js
var links = __webpack_require__(8086);
// EXTERNAL MODULE: ./build/src/store/paths.js
var store_paths = __webpack_require__(7447);
// EXTERNAL MODULE: ./build/src/store/read-file.js
var read_file = __webpack_require__(4570);
// EXTERNAL MODULE: ./build/src/store/store.js
var store_store = __webpack_require__(6942);
// EXTERNAL MODULE: ./build/src/store/walk.js
var walk = __webpack_require__(5582);
;// CONCATENATED MODULE: ./build/src/edit/import/copies.js


















/**
 * The level that a copy's name stands for: also `version-29.7`, `v1_2` and
 * `2.0-beta`.
 */
function levelNamed(name) {
    const bare = name
        .replace(/^(?:(?:version|ver|release|rel|api|docs?)[-_ .]?)?v?(?=\d)/i, '')
        .replace(/^[\d_]+$/, (digits) => digits.replaceAll('_', '.'));
    return ((0,spelling/* readDotted */.LJ)(bare) ??
        (0,spelling/* readDotted */.LJ)(bare.replace(/^(\d+)(\.\d+)?-(?=[a-z])/i, (_, major, minor = '.0') => `${major}${minor}.0-`)));
}
const versionOf = (level) => level.numbers.length < 3
    ? (0,version_level/* releaseOf */.l7)(level)
    : (0,version_level/* makeLevel */.Ff)(level.numbers, level.prerelease, level.build);
function findCopies(store, start, skipped) {
    function visit(folder, label, level) {
        const entries = store
            .list(folder)
            .filter(({ name }) => !(0,selection/* isHidden */.dK)(name, true));
        const inner = entries.map(({ name, kind }) => kind === 'folder' && (level.numbers.length < 3 || label.includes('/'))
            ? (0,spelling/* readLevel */.lI)(name, level)
            : undefined);
        // `1/2/3/` is one copy, unless there are files on the way.
        if (entries.length === 0 ||
            inner.some((each) => typeof each !== 'object')) {
            return [{ label, version: versionOf(level), store, folder }];
        }
        return entries.flatMap(({ name }, at) => visit((0,store_paths/* joinPath */.uJ)(folder, name), `${label}/${name}`, inner[at]));
    }
    return store.list(start).flatMap(({ name }) => {
        const level = levelNamed(name);
        const folder = level && (0,read_file/* blaming */.N)(name, () => (0,links/* resolveInside */.L)(store, (0,store_paths/* joinPath */.uJ)(start, name)));
        if (level && folder !== undefined && store.kind(folder) === 'folder') {
            return visit(folder, name, level);
        }
        const why = /^\D*(?:\d+[._-])*0\d/.test(name)
            ? ', since no number of a version starts with 0'
            : '';
        if (name !== '.git') {
            skipped.push(`${(0,words/* quote */.hD)(name)} is no version's folder${why}`);
        }
        return [];
    });
}
function findTagged(repository, glob, path, skipped) {
    const prefix = glob.replace(/[*?[{\d].*/s, '');
    let previous;
    return (0,patterns/* matching */.wC)({ text: glob }, new Set((0,tags/* localTags */.hs)(repository))).flatMap((tag) => {
        const level = levelNamed(tag) ?? levelNamed(tag.slice(prefix.length));
        const store = level &&
            (0,commit_store/* commitStore */.p)(repository, (0,commits/* requireCommit */.Fo)(repository, `refs/tags/${tag}`), previous);
        const folder = store && (0,read_file/* blaming */.N)(path, () => (0,links/* resolveInside */.L)(store, path));
        if (!level ||
            !store ||
            folder === undefined ||
            store.kind(folder) !== 'folder') {
            skipped.push(`the tag ${(0,words/* quote */.hD)(tag)} ${level ? `has no folder ${(0,words/* quote */.hD)(path)}` : 'is no version'}`);
            return [];
        }
        previous = store;
        return [{ label: tag, version: versionOf(level), store, folder }];
    });
}
function inOrder(origins) {
    const compare = (0,order/* levelOrder */.L8)();
    const sorted = origins.toSorted((one, other) => compare(one.version, other.version));
    sorted.forEach(({ label, version }, at) => {
        const before = sorted[at - 1];
        if (before?.version.key !== version.key)
            return;
        throw new errors/* UsageError */.eb(`${(0,words/* quote */.hD)(before.label)} and ${(0,words/* quote */.hD)(label)} are both ${version.key}. Rename one, or move it away.`);
    });
    return sorted;
}
function readCopy({ label, version, store, folder }, skipped) {
    const all = (0,read_file/* blaming */.N)(label, () => (0,walk/* walk */.G)(store, folder, () => false));
    const parents = new Set(all.map(({ parent }) => parent));
    const files = all.filter((found) => {
        const shown = (0,store_paths/* joinPath */.uJ)(label, found.path);
        if (found.problem) {
            throw new errors/* UsageError */.eb(found.problem, { file: shown, line: 1 });
        }
        const reason = found.folder
            ? !parents.has(found) && 'is an empty folder'
            : (0,selection/* isHidden */.dK)(found.name, true) && 'is a name that no tree reads';
        if (reason)
            skipped.push(`${(0,words/* quote */.hD)(shown)} ${reason}`);
        return !found.folder && !reason;
    });
    const contents = store.read(files.map(({ real }) => real));
    const entries = files.map(({ path }, at) => {
        const bytes = contents[at];
        if (bytes instanceof Error) {
            throw new errors/* UsageError */.eb(bytes instanceof errors/* ContentError */.yg ? bytes.message : String(bytes), {
                file: (0,store_paths/* joinPath */.uJ)(label, path),
                line: 1,
            });
        }
        return [path, bytes];
    });
    const executables = files.filter(({ real }) => (store.modeOf?.(real) ?? store.modeOnDisk?.(real)) === store_store/* MODES */.F.executable);
    return {
        label,
        version,
        files: new Map(entries),
        executables: new Set(executables.map(({ path }) => path)),
        folder: store.commit ? undefined : label,
    };
}
/**
 * The copies of a pattern whose names are semver's. A file that has the version
 * in its name loses it.
 */
function copiesIn(composition, skipped) {
    const copies = composition.names.flatMap((label, position) => {
        const version = (0,copy_name/* semverOf */.EJ)(label);
        if (!version) {
            skipped.push(`${(0,words/* quote */.hD)(label)} is no semver version, as a tree's must be`);
            return [];
        }
        const files = new Map();
        const executables = new Set();
        for (const { own: { layer }, } of (0,compose_composition/* loadedCellsAt */.U7)(composition, position)) {
            const ending = (0,parse/* endingOf */.z6)(layer.file);
            const path = (0,parse/* formatOf */.be)(layer.file) && (0,parse/* endingOf */.z6)(layer.name) !== ending
                ? layer.name + ending
                : layer.name;
            if (layer.executable)
                executables.add(path);
            const bytes = (0,read_file/* blaming */.N)(layer.file, () => (0,read_file/* readFile */.T)(composition.copies.series.store, layer.file));
            if (bytes && !(0,selection/* isHidden */.dK)(path.slice(path.lastIndexOf('/') + 1), true)) {
                files.set(path, bytes);
            }
            else {
                skipped.push(`${(0,words/* quote */.hD)(layer.file)} is no file that a tree reads`);
            }
        }
        const folder = /([^/]+)\/$/.exec(composition.layout.placeOf(composition.versions[position]))?.[1];
        return [
            {
                label,
                version,
                files,
                executables,
                folder: folder?.includes(label) ? folder : undefined,
            },
        ];
    });
    if (copies.length > 0)
        return inOrder(copies);
    throw new errors/* UsageError */.eb(`There is no copy to import: ${skipped[0]}. The copies can be watched where they lie.`);
}

// EXTERNAL MODULE: ./build/src/model/value/equal.js
var equal = __webpack_require__(2041);
// EXTERNAL MODULE: ./build/src/source/compose/stack.js
var compose_stack = __webpack_require__(6432);
// EXTERNAL MODULE: ./build/src/source/content.js
var source_content = __webpack_require__(7246);
// EXTERNAL MODULE: ./build/src/source/declaration.js
var declaration = __webpack_require__(9363);
// EXTERNAL MODULE: ./build/src/edit/compose/folders.js
var folders = __webpack_require__(2356);
// EXTERNAL MODULE: ./build/src/model/value/print.js
var print = __webpack_require__(390);
;// CONCATENATED MODULE: ./build/src/edit/config-text.js


const SUGGESTED = [
    ['source', config_settings/* DEFAULT_SOURCE */.Qe, 'The folder that holds the tree.'],
    [
        'inheritance',
        'lazy',
        'How far a declaration reaches: lazy (to the end of its major), implied, continuous or none.',
    ],
    [
        'arrays',
        'replace',
        'How a later list meets an earlier one: replace, append, union, index or keyed.',
    ],
    [
        'frozen',
        'tags',
        'Fail when a released version changes: a semver range, or `tags` for those that have a git tag.',
    ],
];
const SUGGESTED_FOR_COPIES = [
    [
        'frozen',
        'tags',
        'Fail when a released version changes: a range, or `tags` for those that have a git tag.',
    ],
    ['ignore', ['**/*.png'], 'Files that are no part of a version.'],
];
// A longer list of names reads better side by side.
const MOST_LISTED = 8;
function settingText(key, value) {
    if (key !== 'order' || !Array.isArray(value) || value.length <= MOST_LISTED) {
        return (0,print/* printYaml */.d7)([{ [key]: value }]);
    }
    const rows = [];
    for (let at = 0; at < value.length; at += MOST_LISTED) {
        rows.push(value
            .slice(at, at + MOST_LISTED)
            .map((item) => JSON.stringify(item))
            .join(', '));
    }
    return `${key}:\n  [${rows.join(',\n   ')}]\n`;
}
/**
 * A configuration with a reason above each setting, and the most useful others
 * commented out.
 */
function configText(settings) {
    const block = ([key, value, reason], mark = '') => `# ${reason}\n${settingText(key, value).replace(/^(?=.)/gm, mark)}`;
    const suggested = settings.some(([key]) => key === 'copies')
        ? SUGGESTED_FOR_COPIES
        : SUGGESTED;
    // A project takes no setting from the top.
    if (settings.some(([key]) => key === 'projects')) {
        return settings.map((each) => block(each)).join('\n');
    }
    const others = suggested.filter(([key]) => !settings.some(([set]) => set === key));
    return [
        ...settings.map((each) => block(each)),
        ...others.map((each) => block(each, '# ')),
    ].join('\n');
}
/** A monorepo's projects have their own settings. */
function withLearning(settings) {
    const learning = [
        'bump',
        { learn: true },
        'If you use `bump`: also raise the version wherever the last release did.',
    ];
    return settings.some(([key]) => key === 'projects')
        ? [...settings]
        : [...settings, learning];
}

// EXTERNAL MODULE: ./build/src/model/maps.js
var maps = __webpack_require__(4348);
// EXTERNAL MODULE: ./build/src/model/text/comments.js
var comments = __webpack_require__(7021);
// EXTERNAL MODULE: ./build/src/model/text/line-ends.js
var line_ends = __webpack_require__(9048);
// EXTERNAL MODULE: ./build/src/model/text/rewrite.js + 3 modules
var rewrite = __webpack_require__(9476);
// EXTERNAL MODULE: ./build/src/model/text/syntax.js
var syntax = __webpack_require__(2168);
// EXTERNAL MODULE: ./build/src/model/value/decode.js + 1 modules
var decode = __webpack_require__(9514);
// EXTERNAL MODULE: ./build/src/model/value/value.js
var value_value = __webpack_require__(6176);
;// CONCATENATED MODULE: ./build/src/edit/draft.js
// Changes of a tree's files that are not written yet.










function readData(file, bytes) {
    return (0,syntax/* readWritten */.I)((0,decode/* decode */.D4)(bytes).text, (0,parse/* formatOf */.be)(file) ?? 'yaml');
}
function commentsOfFile(file, bytes) {
    return (0,comments/* commentTexts */.g8)(readData(file, bytes));
}
function applied(value, operations) {
    if (!(0,value_value/* isObject */.Gv)(value))
        return undefined;
    // Aliases share objects, so each one on the way is copied, once.
    const copies = new Set();
    const result = (0,value_value/* copyObject */.JH)(value);
    for (const operation of operations) {
        if (operation.kind !== 'remove' && operation.kind !== 'insert') {
            return undefined;
        }
        let holder = result;
        for (const key of operation.path.slice(0, -1)) {
            const inner = (0,value_value/* get */.Jt)(holder, key) ?? {};
            if (!(0,value_value/* isObject */.Gv)(inner))
                return undefined;
            const own = copies.has(inner) ? inner : (0,value_value/* copyObject */.JH)(inner);
            copies.add(own);
            (0,value_value/* set */.hZ)(holder, key, own);
            holder = own;
        }
        const key = operation.path.at(-1) ?? '';
        if (operation.kind === 'insert')
            (0,value_value/* set */.hZ)(holder, key, operation.value);
        else
            (0,value_value/* remove */.TF)(holder, key);
    }
    return result;
}
/**
 * All of a file's operations are one edit, so that the file is read and written
 * once.
 */
function edited(file, bytes, operations) {
    const [first, ...others] = operations;
    if (first?.kind === 'write') {
        return bytes || others.length > 0 ? undefined : first.bytes;
    }
    if (!bytes)
        return undefined;
    const before = readData(file, bytes);
    const wanted = applied(before.value, operations);
    const layers = operations.flatMap((operation) => operation.kind === 'insert' && operation.source ? [operation.source] : []);
    const sources = [...new Set(layers)].flatMap((layer) => layer.content.bytes ? [readData(layer.file, layer.content.bytes)] : []);
    const after = wanted === undefined
        ? undefined
        : (0,rewrite/* rewrite */.v8)(before, wanted, sources, { keepsComments: true });
    if (!after || (0,comments/* commentTexts */.g8)(after).length < (0,comments/* commentTexts */.g8)(before).length) {
        return undefined;
    }
    const decoded = (0,decode/* decode */.D4)(bytes);
    return (0,decode/* encode */.lF)({ ...decoded, text: (0,line_ends/* withLineEnds */.j)(after.text, decoded.text) });
}
/**
 * A draft with some more operations. Nothing when one cannot be done, would
 * lose a comment, or would edit through a link.
 */
function drafted(store, draft, operations) {
    const result = new Map(draft);
    for (const [file, own] of (0,maps/* groupBy */.$z)(operations, (operation) => operation.file)) {
        if ((0,links/* resolveInside */.L)(store, file) !== file)
            return undefined;
        if (own.every(({ kind }) => kind === 'delete')) {
            result.set(file, undefined);
            continue;
        }
        const next = edited(file, draft.has(file) ? draft.get(file) : (0,read_file/* readFile */.T)(store, file), own);
        if (!next)
            return undefined;
        result.set(file, next);
    }
    return result;
}

// EXTERNAL MODULE: ./build/src/edit/compose/file-bytes.js
var file_bytes = __webpack_require__(3133);
// EXTERNAL MODULE: ./build/src/source/tree/markers.js
var markers = __webpack_require__(8275);
;// CONCATENATED MODULE: ./build/src/edit/import/patch.js




const hasKey = (value, ...keys) => (0,value_value/* isObject */.Gv)(value) && keys.some((key) => Object.hasOwn(value, key));
/** Whether a file with this value would be read as saying something else. */
function needsEscape(value) {
    return (0,markers/* hasMarkers */.e)(value) || hasKey(value, '$local', '$members');
}
const size = (value) => (0,print/* printJson */.Q2)(value, '').length;
function difference(before, after) {
    const replacement = { $replace: after };
    if (!(0,value_value/* isObject */.Gv)(before) || !(0,value_value/* isObject */.Gv)(after)) {
        const conflicts = before !== undefined &&
            before !== null &&
            after !== null &&
            (0,value_value/* isObject */.Gv)(before) !== (0,value_value/* isObject */.Gv)(after);
        return conflicts || (0,markers/* hasMarkers */.e)(after) ? replacement : after;
    }
    // A merge keeps the keys that it inherits in their order, and puts the new
    // ones after them.
    const merged = [
        ...(0,value_value/* keysOf */.YD)(before).filter((key) => Object.hasOwn(after, key)),
        ...(0,value_value/* keysOf */.YD)(after).filter((key) => !Object.hasOwn(before, key)),
    ];
    if (!(0,equal/* equal */.LC)(merged, [...(0,value_value/* keysOf */.YD)(after)]))
        return replacement;
    const changed = (0,value_value/* entriesOf */.Mc)(after).filter(([key, value]) => !(0,equal/* isExactly */.HS)((0,value_value/* get */.Jt)(before, key), value));
    const gone = (0,value_value/* keysOf */.YD)(before).filter((key) => !Object.hasOwn(after, key));
    const patch = (0,value_value/* objectOf */.Xy)([
        ...changed.map(([key, value]) => [
            key,
            difference((0,value_value/* get */.Jt)(before, key), value),
        ]),
        ...gone.map((key) => [key, '$delete']),
    ]);
    return hasKey(patch, '$replace') ||
        (gone.length > 0 && size(replacement) < size(patch))
        ? replacement
        : patch;
}
/**
 * The declaration that makes `after` out of an inherited `before`. It is
 * `after` itself when that says it all.
 */
function patchOf(before, after) {
    const patch = difference(before, after);
    return hasKey(patch, '$local', '$members') ? { $replace: after } : patch;
}

;// CONCATENATED MODULE: ./build/src/edit/import/declare.js
// The smallest declaration from which a copy's data comes back: byte for byte
// where that can be, and else in value.













/**
 * A copy's own text under a `$replace`, from which it is cut out again as it
 * was.
 */
function wrapped(bytes, format) {
    const { text } = (0,decode/* decode */.D4)(bytes);
    const body = text.trimEnd();
    const wrapping = format === 'json'
        ? `{"$replace": ${body}}`
        : `$replace:\n${body.replace(/^(?=.)/gm, '  ')}`;
    return Buffer.from(wrapping + text.slice(body.length));
}
/**
 * The copy's text with only what differs left in it, so that the patch has its
 * spellings and comments.
 */
function patchText(copy, patch) {
    const cut = (0,rewrite/* rewrite */.v8)(copy, patch, [copy])?.text;
    return (cut ??
        (copy.format === 'yaml' ? (0,print/* printYaml */.d7)([patch]) : `${(0,print/* printCompact */["do"])(patch)}\n`));
}
function laidOn(under, bytes, path, format) {
    try {
        const layer = {
            role: 'attribute',
            file: path,
            output: path,
            content: (0,source_content/* fileContent */.qY)(bytes, format),
        };
        return layer.content.state === 'content'
            ? { bytes, stack: (0,compose_stack/* newStack */.TU)(under.settings, layer, under) }
            : undefined;
    }
    catch (error) {
        if (error instanceof errors/* ContentError */.yg)
            return undefined;
        throw error;
    }
}
/** `under` has the attribute's earlier declarations. */
function declareData(under, path, bytes, data) {
    const { format = 'json', documents } = data;
    const value = (0,declaration/* spelledIn */.Fn)(data) ?? null;
    const wasStream = under.layer?.content.documents === true;
    // Several documents replace, and are replaced, whole.
    const patch = documents
        ? value
        : patchOf(wasStream ? undefined : (0,compose_stack/* spelledOfStack */.hV)(under), value);
    const isWhole = (0,equal/* equal */.LC)(patch, value) && !(wasStream && (0,value_value/* isObject */.Gv)(value));
    const { text } = (0,decode/* decode */.D4)(bytes);
    const smallest = isWhole
        ? bytes
        : Buffer.from((0,line_ends/* withLineEnds */.j)(patchText((0,syntax/* readWritten */.I)(text, format), patch), text));
    const plain = Buffer.from(format === 'yaml' ? (0,print/* printYaml */.d7)([patch]) : `${(0,print/* printCompact */["do"])(patch)}\n`);
    const candidates = [
        ...(isWhole || format === 'yaml' ? [] : [plain]),
        smallest,
        ...(documents || needsEscape(value) ? [] : [bytes]),
        ...(documents ? [] : [wrapped(bytes, format)]),
    ];
    const sound = [];
    for (const candidate of wasStream && !documents
        ? candidates.toReversed()
        : candidates) {
        const declared = laidOn(under, candidate, path, format);
        if (!declared?.stack.layer ||
            !(0,equal/* equal */.LC)((0,compose_stack/* spelledOfStack */.hV)(declared.stack), value) ||
            hasConflict(declared.stack)) {
            continue;
        }
        if ((0,file_bytes/* dataBytes */.Y)(declared.stack, declared.stack.layer).equals(bytes)) {
            return declared;
        }
        sound.push(declared);
    }
    return (sound[0] ?? laidOn(under, plain, path, format) ?? { bytes, stack: under });
}
function hasConflict(stack) {
    let conflicts = 0;
    const ignore = () => undefined;
    (0,compose_stack/* applyLayer */.cV)(stack, stack.under && (0,compose_stack/* spelledOfStack */.hV)(stack.under), new Set(), {
        changed: ignore,
        deleted: ignore,
        doubtful: ignore,
        conflict: () => conflicts++,
    });
    return conflicts > 0;
}

// EXTERNAL MODULE: ./build/src/model/value/parse-json.js
var parse_json = __webpack_require__(309);
;// CONCATENATED MODULE: ./build/src/edit/import/kinds.js







function tryParse(bytes, path) {
    try {
        const content = (0,source_content/* parseFile */.CJ)(bytes, (0,parse/* formatOf */.be)(path) ?? 'json');
        return content.value === undefined ? undefined : content;
    }
    catch (error) {
        if (error instanceof errors/* ContentError */.yg)
            return undefined;
        throw error;
    }
}
/** Whether a file, as the only layer, is written out as it was. */
function comesBackWhole(bytes, path, { value = null, documents }) {
    if ((0,equal/* equal */.LC)(value, {}) || (!documents && needsEscape(value)))
        return false;
    return (0,parse/* endingOf */.z6)(path) !== '.json' || (0,parse_json/* isStrictJson */.aB)(bytes.toString());
}
function kindsOf(copies, wholeFiles) {
    const text = new Set();
    const parsed = new Map();
    const latest = new Map();
    for (const [path, bytes] of copies.flatMap(({ files }) => [...files])) {
        if (!(0,parse/* formatOf */.be)(path) || text.has(path))
            continue;
        const earlier = latest.get(path);
        const content = earlier?.equals(bytes)
            ? parsed.get(earlier)
            : tryParse(bytes, path);
        if (content && (!wholeFiles || comesBackWhole(bytes, path, content))) {
            parsed.set(bytes, content);
        }
        else {
            text.add(path);
        }
        latest.set(path, bytes);
    }
    const isData = (path) => (0,parse/* formatOf */.be)(path) !== undefined && !text.has(path);
    const nameOf = (path) => isData(path) ? path.slice(0, -(0,parse/* endingOf */.z6)(path).length) : path;
    const everywhere = [
        ...new Set(copies.flatMap(({ files }) => [...files.keys()])),
    ];
    const clashesIn = (paths, clash) => [...(0,maps/* groupBy */.$z)(paths, (path) => nameOf(path).toLowerCase()).values()]
        .filter(clash)
        .flat()
        .filter(isData);
    // `user.json` beside `user.yaml` would be one attribute. As text, each keeps
    // its ending.
    for (;;) {
        const clashes = [
            ...copies.flatMap(({ files }) => clashesIn(files.keys(), (alike) => alike.length > 1)),
            ...clashesIn(everywhere, (alike) => !alike.every(isData)),
        ];
        if (clashes.length === 0)
            return { text, parsed, nameOf };
        for (const path of clashes)
            text.add(path);
    }
}

;// CONCATENATED MODULE: ./build/src/edit/import/plan.js















const commentsOf = ({ path, bytes }) => commentsOfFile(path, bytes);
/**
 * `stacks` has each data attribute's declarations so far, and gains this one.
 */
function declarationOf(name, before, held, stacks) {
    const { path, bytes, data, executable } = held;
    const isInPlace = before?.path === path && before.executable === executable;
    if (isInPlace && before.bytes.equals(bytes))
        return [];
    if (!data) {
        return [
            {
                path,
                bytes,
                executable,
                literal: (0,source_content/* fileContent */.qY)(bytes, 'text').state !== 'content',
            },
        ];
    }
    if (!stacks)
        return [{ path, bytes, executable }];
    // A declaration that only formats a value anew would be redundant.
    const saysSame = before?.data &&
        before.data.documents === data.documents &&
        (0,equal/* equal */.LC)((0,declaration/* spelledIn */.Fn)(before.data), (0,declaration/* spelledIn */.Fn)(data));
    if (isInPlace && saysSame && (0,equal/* equal */.LC)(commentsOf(before), commentsOf(held))) {
        return [];
    }
    const declared = declareData((before?.data && stacks.get(name)) ?? (0,compose_stack/* newStack */.TU)(config_settings/* DEFAULT_SETTINGS */.a$), path, bytes, data);
    stacks.set(name, declared.stack);
    return [{ path, bytes: declared.bytes, executable }];
}
function heldBy({ files, executables }, { text, parsed, nameOf: nameOfPath }) {
    return new Map([...files].map(([path, bytes]) => [
        nameOfPath(path),
        {
            path,
            bytes,
            executable: executables.has(path),
            data: (0,parse/* formatOf */.be)(path) && !text.has(path) ? parsed.get(bytes) : undefined,
        },
    ]));
}
/**
 * The files that cannot stand at their own path: a folder that would be read as
 * a level, or a deleted file where a folder is now.
 */
function misplaced(written, level) {
    const foldersOf = (path) => path.includes('/') ? [(0,store_paths/* parentOf */.gN)(path), ...foldersOf((0,store_paths/* parentOf */.gN)(path))] : [];
    const kept = written.filter(({ deletes }) => !deletes);
    const [files, folders] = [
        new Set(kept.map(({ path }) => path.toLowerCase())),
        new Set(kept.flatMap(({ path }) => foldersOf(path.toLowerCase()))),
    ];
    return new Set(written.filter(({ path, deletes }) => {
        const lower = path.toLowerCase();
        const inTheWay = deletes &&
            (files.has(lower) ||
                folders.has(lower) ||
                foldersOf(lower).some((folder) => files.has(folder)));
        return (inTheWay || (0,spelling/* readLevel */.lI)(foldersOf(path).at(-1) ?? '', level) !== undefined);
    }));
}
const escapeGlob = (path) => path.replace(/[*?[\]{}()!+@|^$"]/g, '\\$&');
/**
 * The settings under which the versions are written to the folders that their
 * copies had.
 */
function layoutSettings(copies) {
    const { layout, named } = (0,folders/* layoutOf */.aH)(copies.flatMap(({ version, folder }) => folder === undefined ? [] : [{ version, folder }]));
    const settings = [];
    if (layout !== '{version}') {
        settings.push([
            'layout',
            layout,
            'The versions are written to folders that are named as the copies were.',
        ]);
    }
    if (Object.keys(named).length > 0) {
        settings.push(['folders', named, 'These copies had names of their own.']);
    }
    return settings;
}
function settingsOf(paths, extra) {
    const { text, literal, aside, wholeFiles } = extra;
    const settings = [
        [
            'inheritance',
            'continuous',
            'Each version inherits all of the one before it, across majors too.',
        ],
        [
            'versions',
            'declared',
            'Only the folders with a full version are versions.',
        ],
        ['forwardPrereleases', true, 'A release inherits from its prereleases.'],
        wholeFiles && [
            'merge',
            'replace',
            'A file takes the place of the earlier one whole.',
        ],
        wholeFiles && [
            'rules',
            { redundant: 'off' },
            'A file may differ from the earlier one by its comments alone.',
        ],
        paths.some((path) => path.slice(0, path.length - (0,parse/* endingOf */.z6)(path).length) === 'default') && [
            'defaultName',
            false,
            'A file named `default` is an ordinary one here.',
        ],
        paths.some((path) => /(?:^|\/)\./.test(path)) && [
            'dotfiles',
            true,
            'Names that start with a dot are read too.',
        ],
        aside !== undefined && [
            'groups',
            { [aside]: [] },
            `A level's \`${aside}\` folder holds the files that cannot stand at their own path. It is no part of their names.`,
        ],
        text.length > 0 && [
            'text',
            text,
            'These are not read as data, such as templates.',
        ],
        literal.length > 0 && [
            'literal',
            literal,
            'These are really empty, or really say `$delete`.',
        ],
    ];
    return settings.filter((each) => each !== false);
}
/**
 * The files of a tree, with its configuration, in which each version states how
 * it differs from the one before.
 */
function planImport(copies, wholeFiles) {
    const kinds = kindsOf(copies, wholeFiles);
    const paths = [...new Set(copies.flatMap(({ files }) => [...files.keys()]))];
    let aside = '_aside';
    while (paths.some((path) => path.startsWith(aside)))
        aside += '_';
    const files = new Map();
    const modes = new Map();
    const stacks = wholeFiles ? undefined : new Map();
    const literal = [];
    let [previous, hasAside] = [new Map(), false];
    for (const copy of copies) {
        const [held, level] = [heldBy(copy, kinds), (0,version_level/* nameOf */.Vb)(copy.version)];
        const gone = [...previous].filter(([name]) => !held.has(name));
        const written = [
            ...[...held].flatMap(([name, each]) => declarationOf(name, previous.get(name), each, stacks)),
            ...gone.map(([, { path, data }]) => ({
                path,
                deletes: true,
                bytes: Buffer.from(data?.format === 'json' ? '"$delete"\n' : '$delete\n'),
            })),
        ];
        const moved = misplaced(written, copy.version);
        hasAside ||= moved.size > 0;
        for (const each of written) {
            const path = [level, ...(moved.has(each) ? [aside] : []), each.path].join('/');
            files.set(`${config_settings/* DEFAULT_SOURCE */.Qe}/${path}`, each.bytes);
            if (each.executable) {
                modes.set(`${config_settings/* DEFAULT_SOURCE */.Qe}/${path}`, store_store/* MODES */.F.executable);
            }
            if (each.literal)
                literal.push(escapeGlob(path));
        }
        if (written.length === 0) {
            files.set(`${config_settings/* DEFAULT_SOURCE */.Qe}/${level}/.gitkeep`, Buffer.alloc(0));
        }
        previous = held;
    }
    const text = [...kinds.text]
        .sort()
        .flatMap((path) => ['*', ...(hasAside ? [`*/${aside}`] : [])].map((level) => `${level}/${escapeGlob(path)}`));
    const settings = settingsOf(paths, {
        text,
        literal,
        aside: hasAside ? aside : undefined,
        wholeFiles,
    });
    files.set('semverist.yml', Buffer.from(configText([...settings, ...layoutSettings(copies)])));
    return { files, modes, text: [...kinds.text].sort() };
}

// EXTERNAL MODULE: ./build/src/review/project.js
var review_project = __webpack_require__(2107);
// EXTERNAL MODULE: ./build/src/review/rules/check.js + 16 modules
var check = __webpack_require__(9711);
// EXTERNAL MODULE: ./build/src/store/empty-store.js
var empty_store = __webpack_require__(3626);
// EXTERNAL MODULE: ./build/src/store/memory-store.js
var memory_store = __webpack_require__(6164);
;// CONCATENATED MODULE: ./build/src/edit/import/prove.js














function hasSameValue(cell, written, original) {
    const { format } = cell.own.layer.content;
    if ((0,compose_composition/* isText */.KH)(cell) || !format)
        return false;
    const [ours, theirs] = [
        (0,source_content/* parseFile */.CJ)(written, format),
        (0,source_content/* parseFile */.CJ)(original, format),
    ];
    return (ours.documents === theirs.documents &&
        (0,equal/* equal */.LC)((0,declaration/* spelledIn */.Fn)(ours), (0,declaration/* spelledIn */.Fn)(theirs)));
}
/**
 * Reads the planned tree as any other, writes each version out in memory, and
 * compares it with its copy.
 */
function proveImport({ files, modes }, copies, exactly, progress) {
    const refuse = (why) => new errors/* UsageError */.eb(`These copies cannot be a tree, so nothing was written: ${why}`);
    const { composition } = (0,review_project/* loadProject */.gi)((0,memory_store/* overlay */.L)((0,empty_store/* emptyStore */.V)(), files, modes), {
        directory: '',
    });
    const [error] = (0,check/* inheritanceErrors */.sD)(composition);
    if (error) {
        throw refuse(`in ${(0,words/* quote */.hD)(error.file.replace(/^[^/]*\//, ''))}: ${error.message}`);
    }
    if (composition.versions.length !== copies.length) {
        throw refuse('a version would be lost.');
    }
    const written = new Map();
    const losingComments = new Set();
    let exact = 0;
    for (const [at, { label, files: originals, executables },] of copies.entries()) {
        progress(label);
        const cells = new Map((0,compose_composition/* cellsAt */.Zd)(composition, at).map((cell) => [cell.own.layer.output, cell]));
        for (const path of (0,maps/* keysOfBoth */.zM)(originals, cells)) {
            const [cell, original] = [cells.get(path), originals.get(path)];
            const lost = () => refuse(`${(0,words/* quote */.hD)(`${label}/${path}`)} would not come back as it is. Rename it, or move it away.`);
            if (!cell ||
                !original ||
                !(0,folders/* isSafePath */.pL)(path) ||
                (0,compose_composition/* isExecutable */.TV)(cell) !== executables.has(path)) {
                throw lost();
            }
            const bytes = (0,maps/* entryOf */.Ms)(written, cell, () => (0,file_bytes/* fileBytes */.s)(cell));
            if (bytes.equals(original)) {
                exact++;
                continue;
            }
            if (exactly || !hasSameValue(cell, bytes, original))
                throw lost();
            const kept = new Set(commentsOfFile(path, bytes));
            if (commentsOfFile(path, original).some((comment) => !kept.has(comment))) {
                losingComments.add(path);
            }
        }
    }
    return { exact, losingComments: [...losingComments] };
}

;// CONCATENATED MODULE: ./build/src/edit/import/import.js















function sizeOf(files) {
    return {
        files: files.length,
        bytes: files.reduce((sum, { length }) => sum + length, 0),
    };
}
function originsOf({ tags, path = '.' }, folder, skipped) {
    const top = (0,commits/* findRoot */.wg)(folder);
    const root = top ?? folder;
    if (tags === undefined) {
        return findCopies((0,folder_store/* folderStore */.s)(root), (0,disk_paths/* slashed */.df)(root, folder), skipped);
    }
    if (top === undefined) {
        throw new errors/* UsageError */.eb(`\`--tags\` needs a git repository, and ${(0,words/* quote */.hD)(folder)} is none.`);
    }
    return findTagged({ root }, tags, (0,disk_paths/* slashed */.df)(root, (0,external_node_path_.resolve)(folder, path)), skipped);
}
/**
 * The working directory may have other files. Any other folder must be new or
 * empty.
 */
function refuseTaken(out, copies, fromTags) {
    const cwd = (0,disk_paths/* realPath */.Ye)((0,external_node_path_.resolve)());
    if (!fromTags && copies !== cwd && (0,disk_paths/* holds */.v9)(copies, out)) {
        throw new errors/* UsageError */.eb('The output lies among the copies. Name a folder outside them.');
    }
    if (!(0,external_node_fs_.existsSync)(out))
        return;
    const taken = (path) => new errors/* UsageError */.eb(`${(0,words/* quote */.hD)(path)} exists already, and an import overwrites nothing. Name a new folder with \`--out\`.`);
    if (!(0,external_node_fs_.statSync)(out).isDirectory())
        throw taken(out);
    for (const name of [config_settings/* DEFAULT_SOURCE */.Qe, ...config_file/* CONFIG_NAMES */.W.slice(0, -1)]) {
        if ((0,external_node_fs_.lstatSync)((0,external_node_path_.join)(out, name), { throwIfNoEntry: false })) {
            throw taken((0,external_node_path_.join)(out, name));
        }
    }
    if ((0,config_file/* findConfig */.u)((0,folder_store/* folderStore */.s)(out), '')) {
        throw new errors/* UsageError */.eb('package.json has a `semverist` key, and the new configuration would hide it. Remove the key, or name a new folder with `--out`.');
    }
    if (out !== cwd && (0,external_node_fs_.readdirSync)(out).length > 0)
        throw taken(out);
}
function write(out, { files, modes }) {
    const source = (0,external_node_path_.join)(out, config_settings/* DEFAULT_SOURCE */.Qe);
    const inSource = (path) => path.startsWith(`${config_settings/* DEFAULT_SOURCE */.Qe}/`);
    (0,replace_folder/* replaceFolder */.x)(source, (staged) => {
        for (const [path, bytes] of files) {
            if (!inSource(path))
                continue;
            const target = (0,external_node_path_.join)(staged, path.slice(config_settings/* DEFAULT_SOURCE */.Qe.length));
            (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(target), { recursive: true });
            (0,external_node_fs_.writeFileSync)(target, bytes, {
                flag: 'wx',
                mode: modes.has(path) ? 0o777 : 0o666,
            });
        }
    });
    try {
        (0,write_files/* writeFiles */.h)(out, [...files]
            .filter(([path]) => !inSource(path))
            .map(([file, bytes]) => ({ file, bytes })));
    }
    catch (error) {
        (0,external_node_fs_.rmSync)(source, { recursive: true });
        throw error;
    }
}
function warningsOf({ text }, { losingComments }) {
    const names = (paths) => (0,words/* listOf */.c3)(paths.map(words/* quote */.hD), 5);
    return [
        ...(losingComments.length > 0
            ? [
                `Some versions of ${names(losingComments)} lose their comments. If that matters, use \`--whole-files\`.`,
            ]
            : []),
        ...(text.length > 0
            ? [
                `Listed under \`text\`, and so neither merged nor judged: ${names(text)}.`,
            ]
            : []),
    ];
}
function readCopies(options, folder, out, skipped) {
    const origins = inOrder(originsOf(options, folder, skipped));
    if (origins.length === 0) {
        throw new errors/* UsageError */.eb(`There is no copy to import${skipped[0] ? `: ${skipped[0]}` : ''}. Folders or tags must be named like \`1.2.0\`, \`v1.2\` or \`version-1.2\`.`);
    }
    const root = (0,commits/* findRoot */.wg)(folder) ?? folder;
    if (options.tags === undefined &&
        origins.some((origin) => (0,disk_paths/* holds */.v9)((0,external_node_path_.join)(root, origin.folder), out))) {
        throw outputInCopy();
    }
    return origins.map((origin) => {
        options.progress?.(`Reading ${origin.label}`);
        return readCopy(origin, skipped);
    });
}
const outputInCopy = () => new errors/* UsageError */.eb('The output lies in a copy. Name a folder outside them.');
/**
 * Makes a tree of full copies. It writes only after it has composed them back.
 */
function importCopies(options) {
    const { wholeFiles = false, progress = () => undefined } = options;
    const [folder, out] = [
        (0,disk_paths/* realPath */.Ye)((0,external_node_path_.resolve)(options.copies)),
        (0,disk_paths/* realPath */.Ye)((0,external_node_path_.resolve)(options.out)),
    ];
    if (!(0,external_node_fs_.statSync)(folder, { throwIfNoEntry: false })?.isDirectory()) {
        throw new errors/* UsageError */.eb(`${(0,words/* quote */.hD)(options.copies)} is no folder. Check the path.`);
    }
    refuseTaken(out, folder, options.tags !== undefined);
    const skipped = [];
    const copies = options.watched
        ? copiesIn(options.watched, skipped)
        : readCopies(options, folder, out, skipped);
    const { watched } = options;
    const root = (0,commits/* findRoot */.wg)(folder) ?? folder;
    if (watched?.versions.some((version) => (0,disk_paths/* holds */.v9)((0,external_node_path_.join)(root, watched.layout.placeOf(version)), out))) {
        throw outputInCopy();
    }
    progress('Comparing the copies');
    const plan = planImport(copies, wholeFiles);
    const proof = proveImport(plan, copies, wholeFiles, (label) => progress(`Proving ${label}`));
    progress('Writing');
    write(out, plan);
    return {
        versions: copies.map(({ version }) => (0,version_level/* nameOf */.Vb)(version)),
        before: sizeOf(copies.flatMap((copy) => [...copy.files.values()])),
        after: sizeOf([...plan.files.values()]),
        exact: proof.exact,
        skipped: skipped.sort(),
        warnings: warningsOf(plan, proof),
    };
}

// EXTERNAL MODULE: ./build/src/review/workspace.js + 2 modules
var review_workspace = __webpack_require__(2908);
// EXTERNAL MODULE: ./build/src/store/files.js
var files = __webpack_require__(7216);
// EXTERNAL MODULE: ./build/src/model/config/resolve.js
var resolve = __webpack_require__(2710);
// EXTERNAL MODULE: ./build/src/model/order.js
var model_order = __webpack_require__(6271);
// EXTERNAL MODULE: ./build/src/model/paths.js
var model_paths = __webpack_require__(3195);
// EXTERNAL MODULE: ./build/src/review/copies/notes.js
var notes = __webpack_require__(9831);
// EXTERNAL MODULE: ./build/src/source/copies/all-series.js
var all_series = __webpack_require__(3314);
// EXTERNAL MODULE: ./build/src/source/copies/discover.js
var discover = __webpack_require__(9342);
// EXTERNAL MODULE: ./build/src/source/copies/pattern.js
var copies_pattern = __webpack_require__(6295);
// EXTERNAL MODULE: ./build/src/source/copies/series.js + 1 modules
var copies_series = __webpack_require__(7792);
// EXTERNAL MODULE: ./build/src/model/version/copy-order.js
var copy_order = __webpack_require__(794);
// EXTERNAL MODULE: ./build/src/source/copies/match.js
var match = __webpack_require__(8536);
// EXTERNAL MODULE: ./build/src/source/copies/names.js
var copies_names = __webpack_require__(129);
;// CONCATENATED MODULE: ./build/src/edit/init/order.js
// The `order` that some copies need, where their spelling does not give it.














const LISTS_VERSIONS = /(?:^|\/)[\w-]*(?:versions|releases)\.(?:json|ya?ml)$/i;
// Fewer odd names than this are exceptions, and are only named.
const STRAY_SHARE = 0.05;
const SHARED_FILES = 0.8;
const NAME_OF_A_COPY = /^(?:stable|current|edge|nightly|canary|beta|alpha|lts|innovation|head|tip|trunk|develop|devel|development|experimental|mainline|upcoming|unreleased|rolling|vnext)$/i;
function listIn(store, path) {
    try {
        const bytes = (0,read_file/* readFile */.T)(store, path);
        const value = bytes && (0,source_content/* parseFile */.CJ)(bytes, (0,parse/* formatOf */.be)(path) ?? 'json').value;
        return Array.isArray(value)
            ? value.filter((item) => typeof item === 'string')
            : [];
    }
    catch (error) {
        if (error instanceof errors/* ContentError */.yg)
            return [];
        throw error;
    }
}
/**
 * The repository's own list of its versions, oldest first, if one has all the
 * odd names.
 */
function listedOrder(store, { paths }, names, strays) {
    for (const { path } of paths.filter((file) => LISTS_VERSIONS.test(file.path))) {
        const order = listIn(store, path).filter((name) => names.has(name) || strays.includes(name));
        if (!strays.every((name) => order.includes(name)))
            continue;
        const spelled = order.filter((name) => names.has(name) && !(0,copy_name/* isMovingName */.Ef)(name));
        const isFalling = (0,copy_order/* copyOrder */.M)([], copy_name/* readCopyName */.PU)(spelled[0] ?? '', spelled.at(-1) ?? '') > 0;
        return { file: path, order: isFalling ? order.reverse() : order };
    }
    return undefined;
}
/**
 * The folders beside the versions, such as `stable`, that have mostly the same
 * files as they.
 */
function namedCopies(pattern, { series, paths }, names) {
    if (!(0,copies_pattern/* takesFolders */.kn)(pattern))
        return [];
    const usual = new Set([...series.values()].flatMap(({ files }) => files.map(({ match }) => (0,copies_names/* innerPath */.g)(match))));
    const matches = (0,match/* matcherOf */.Ke)(pattern, () => true);
    const others = paths
        .flatMap(({ path, link }) => (link ? [] : (matches(path) ?? [])))
        .filter(({ version }) => !names.has(version));
    const isCopy = (files) => files.filter((match) => usual.has((0,copies_names/* innerPath */.g)(match))).length >=
        files.length * SHARED_FILES;
    const least = (usual.size / names.size) * SHARED_FILES;
    return [...(0,maps/* groupBy */.$z)(others, ({ version }) => version)]
        .filter(([name, files]) => NAME_OF_A_COPY.test(name) && files.length >= least && isCopy(files))
        .map(([name]) => name)
        .sort(model_order/* compareText */.n);
}
function orderSetting(store, pattern, listing, config) {
    const all = [...listing.series.values()];
    const names = new Set(all.flatMap((series) => [...(0,copies_series/* versionNames */.F4)(series)]));
    const strays = (0,notes/* strayVersions */.hR)(pattern, listing.paths.map(({ path }) => path), config);
    if (strays.length > 0 && strays.length >= names.size * STRAY_SHARE) {
        const listed = listedOrder(store, listing, names, strays);
        if (listed) {
            return [
                'order',
                listed.order,
                `As in ${(0,words/* printable */.g$)(listed.file)}. A version that is not listed takes its place by its number.`,
            ];
        }
        return [
            'order',
            [copy_order/* OTHERS */.A, ...strays.sort(model_order/* compareText */.n)],
            `Names whose spelling gives no order. \`${copy_order/* OTHERS */.A}\` stands for all the others.`,
        ];
    }
    const named = all.length === 1 ? namedCopies(pattern, listing, names) : [];
    if (named.length > 0) {
        return [
            'order',
            [copy_order/* OTHERS */.A, ...named],
            `Copies whose names are no numbers. \`${copy_order/* OTHERS */.A}\` stands for all the others.`,
        ];
    }
    // Beside 2.7 and 2.8, a bare 0 is no release, but the name of the work in
    // progress.
    const others = [...names].filter((name) => name !== '0');
    const isPreview = all.length === 1 &&
        names.has('0') &&
        others.length > 0 &&
        others.every((name) => /^[1-9]\d*\./.test(name));
    return isPreview
        ? [
            'order',
            [copy_order/* OTHERS */.A, '0'],
            `0 is taken for the preview, so it comes last. \`${copy_order/* OTHERS */.A}\` stands for all the others.`,
        ]
        : undefined;
}

;// CONCATENATED MODULE: ./build/src/edit/init/trees.js
// Tells a tree from full copies. Both are folders that are named like versions.













// Copies state again at least this share of what the version before has.
const RESTATED_SHARE = 0.7;
const SAMPLE_FILES = 12;
const SAMPLE_VERSIONS = 3;
function valueIn(path, bytes) {
    const format = (0,parse/* formatOf */.be)(path);
    try {
        return format && bytes ? (0,source_content/* parseFile */.CJ)(bytes, format).value : undefined;
    }
    catch (error) {
        if (error instanceof errors/* ContentError */.yg)
            return undefined;
        throw error;
    }
}
function countRestated(copies) {
    const counts = {
        all: 0,
        stated: 0,
        same: 0,
        namesakes: 0,
        partial: 0,
        hasMarkers: false,
    };
    copies.slice(1).forEach(({ files }, at) => {
        const earlier = [...(copies[at]?.files ?? [])].sort(([, one], [, other]) => one.length - other.length);
        for (const [path, bytes] of earlier) {
            const later = files.get(path);
            const isParsed = later && counts.namesakes < SAMPLE_FILES;
            const [before, after] = isParsed
                ? [valueIn(path, bytes), valueIn(path, later)]
                : [];
            const areObjects = (0,value_value/* isObject */.Gv)(before) && (0,value_value/* isObject */.Gv)(after);
            const pairs = areObjects
                ? (0,value_value/* entriesOf */.Mc)(before).map(([key, value]) => [value, (0,value_value/* get */.Jt)(after, key)])
                : [[bytes, later]];
            const stated = pairs.filter(([, value]) => value !== undefined).length;
            counts.all += pairs.length;
            counts.stated += stated;
            counts.same += pairs.filter(([one, other]) => other && (!(0,parse/* formatOf */.be)(path) || (0,equal/* equal */.LC)(one, other))).length;
            if (after !== undefined && (0,markers/* hasMarkers */.e)(after))
                counts.hasMarkers = true;
            if (!areObjects)
                continue;
            counts.namesakes++;
            if (stated < pairs.length * RESTATED_SHARE)
                counts.partial++;
        }
    });
    return counts;
}
function countsIn(store, folder) {
    try {
        const newest = inOrder(findCopies(store, folder, [])).slice(-SAMPLE_VERSIONS);
        return countRestated(newest.map((origin) => readCopy(origin, [])));
    }
    catch (error) {
        if (error instanceof errors/* UsageError */.eb)
            return undefined;
        throw error;
    }
}
/**
 * The folders, among some paths, that have levels inside levels, such as
 * `1/2/`.
 */
function nestedFolders(paths) {
    const found = new Set();
    for (const path of paths) {
        const steps = path.split('/').slice(0, -1);
        const at = steps.findIndex((step) => /^v?\d{1,3}(?:\.(?:\d+|x))?$/i.test(step));
        const outer = at < 0 ? undefined : (0,spelling/* readLevel */.lI)(steps[at] ?? '', version_level/* ROOT */.Dl);
        const isNested = typeof outer === 'object' &&
            typeof (0,spelling/* readLevel */.lI)(steps[at + 1] ?? '', outer) === 'object';
        if (isNested && !/^[45]\d\d$/.test(steps[at + 1] ?? '')) {
            found.add(steps.slice(0, at).join('/'));
        }
    }
    return [...found];
}
/**
 * Whether `1` stands beside `1.1.0`, as a level that the version inherits from.
 */
function hasLevelsInLevels(levels) {
    const valid = levels.filter((level) => typeof level === 'object');
    return valid.some((outer) => outer.numbers.length === 1 &&
        valid.some((inner) => inner !== outer && (0,version_level/* contains */.gR)(outer, inner)));
}
/**
 * Whether each version after the first has only a few of the first one's files,
 * and no others.
 */
function onlyOverrides(paths) {
    const byLevel = (0,maps/* groupBy */.$z)(paths.filter((path) => (0,spelling/* readVersion */.$4)(path.split('/')[0] ?? '')), (path) => path.split('/')[0] ?? '');
    const compare = (0,copy_order/* copyOrder */.M)([], copy_name/* readCopyName */.PU);
    const [first = [], ...later] = [...byLevel]
        .sort(([one], [other]) => compare(one, other))
        .map(([level, files]) => files.map((path) => path.slice(level.length)));
    return (later.length > 1 &&
        later.every((files) => files.length * 2 <= first.length &&
            files.every((file) => first.includes(file))));
}
/**
 * What a folder of versions holds. `isUsual` is for `versions/`, which is a
 * tree unless it is clearly none.
 */
function kindOfFolder(store, folder, isUsual) {
    const paths = (0,discover/* pathsUnder */.pR)(store, folder);
    const tops = paths
        .filter((path) => path.includes('/'))
        .map((path) => path.slice(0, path.indexOf('/')));
    const levels = [...new Set(tops)].map((name) => (0,spelling/* readLevel */.lI)(name, version_level/* ROOT */.Dl));
    if (levels.includes('bad') || levels.every((level) => level === undefined)) {
        return 'copies';
    }
    const counts = countsIn(store, folder);
    const restates = counts !== undefined &&
        counts.same > 0 &&
        counts.stated >= counts.all * RESTATED_SHARE;
    if (counts?.hasMarkers)
        return 'tree';
    if (nestedFolders(paths).includes('')) {
        const hasFilesOnTheWay = paths.some((path) => /^v?\d+\/[^/]+$/i.test(path));
        return restates && !hasFilesOnTheWay ? 'nested copies' : 'tree';
    }
    if (hasLevelsInLevels(levels))
        return restates ? 'copies' : 'tree';
    if (restates)
        return 'copies';
    const hasEmptyLevel = paths.some((path) => /^[^/]+\/\.gitkeep$/.test(path));
    const statesDifferences = counts !== undefined && counts.partial * 2 > counts.namesakes;
    return isUsual || hasEmptyLevel || statesDifferences || onlyOverrides(paths)
        ? 'tree'
        : 'copies';
}

// EXTERNAL MODULE: ./build/src/source/copies/compose.js + 1 modules
var compose = __webpack_require__(9524);
// EXTERNAL MODULE: ./build/src/source/copies/guesses.js
var guesses = __webpack_require__(9956);
;// CONCATENATED MODULE: ./build/src/edit/init/working-copy.js






const MANUAL_FOLDER = /(?:^|\/)(?:docs?|documentation|content|current)$/i;
const PAGE = /\.(?:mdx?|markdown|rst|adoc)$/i;
const SHARED_PAGES = 0.6;
/**
 * The folder in which the next version of a manual is written, as site
 * generators keep it beside the released ones. `paths` and the result are from
 * the configuration's folder.
 */
function findWorkingCopy(series, config, paths) {
    const newest = (0,compose/* orderedVersions */.ju)(series, config).at(-1)?.key ?? '';
    if (!(0,copies_pattern/* takesFolders */.kn)(series.pattern) || (0,copy_name/* isMovingName */.Ef)(newest))
        return undefined;
    const files = series.files.filter(({ match }) => match.version === newest);
    const pages = new Set(files
        .map(({ match }) => (0,copies_names/* innerPath */.g)(match))
        .filter((path) => PAGE.test(path)));
    if (pages.size * 2 < files.length)
        return undefined;
    const shared = new Map();
    for (const path of paths.filter((each) => PAGE.test(each) && !(0,guesses/* guessFrom */.S)(each))) {
        for (const { above, below } of (0,store_paths/* splitsOf */.pw)(path)) {
            if (pages.has(below) && MANUAL_FOLDER.test(above)) {
                shared.set(above, (shared.get(above) ?? 0) + 1);
            }
        }
    }
    const [best] = [...shared].sort(([, one], [, other]) => other - one);
    return best && best[1] >= pages.size * SHARED_PAGES
        ? `${best[0]}/`
        : undefined;
}

;// CONCATENATED MODULE: ./build/src/edit/init/survey.js
// What a repository could have watched, the likeliest first.















// More folders than this with versions in each are a registry's series.
const MOST_PROJECTS = 100;
const NESTED_COPIES = [
    [
        'inheritance',
        'none',
        'Each version is a full copy. `semverist import` turns them into a tree.',
    ],
    ['defaultName', false, 'A file named `default` is an ordinary one here.'],
];
function treeSetUp(source, kind = 'tree') {
    const setting = [
        'source',
        source,
        'The folder that holds the tree.',
    ];
    if (kind === 'tree') {
        return { settings: [setting], found: `Found a tree in ${(0,words/* quote */.hD)(source)}.` };
    }
    return {
        settings: [setting, ...NESTED_COPIES],
        found: `Found full copies in ${(0,words/* quote */.hD)(source)}.`,
    };
}
/**
 * `parts` are the patterns of the first entry's series, where they are known.
 */
function copiesSetUp(store, directory, entries, parts = []) {
    const config = (0,resolve/* resolveConfig */.pE)({ copies: entries });
    const patterns = (0,copies_pattern/* patternsOf */.D4)(config, directory);
    const listings = new Map(patterns.map((pattern) => [pattern, (0,copies_series/* listingOf */.K7)(store, pattern, config)]));
    (0,all_series/* requireMatches */.t4)(store, listings, config);
    const [pattern, listing] = [...listings][0];
    const order = orderSetting(store, pattern, listing, config);
    // One order cannot serve several series.
    if (order && parts[0] !== undefined) {
        const largest = copiesSetUp(store, directory, [parts[0]]);
        const others = (0,words/* listOf */.c3)(parts.slice(1).map(words/* quote */.hD), 3);
        return {
            ...largest,
            found: `${largest.found} Its versions need an \`order\` of their own, so this leaves out ${others}.`,
        };
    }
    const [only] = listing.series.values();
    const isAlone = entries.length === 1 && !(0,all_series/* hasSeries */.YQ)(patterns);
    const path = only && isAlone
        ? findWorkingCopy(only, config, (0,discover/* pathsUnder */.pR)(store, directory))
        : undefined;
    const all = path === undefined ? entries : [...entries, { path, version: 'next' }];
    const settings = [
        [
            'copies',
            all.length === 1 ? all[0] : all,
            'Where the full copies lie.',
        ],
    ];
    if (order)
        settings.push(order);
    const final = (0,resolve/* resolveConfig */.pE)((0,value_value/* objectOf */.Xy)(settings.map(([key, value]) => [key, value])));
    const series = [
        ...(0,all_series/* allSeries */.XB)(store, (0,copies_pattern/* patternsOf */.D4)(final, directory), final).values(),
    ];
    const working = path === undefined ? '' : `, with ${(0,words/* quote */.hD)(path)} as \`next\``;
    const where = (0,words/* listOf */.c3)(patterns.map(({ text }) => (0,words/* quote */.hD)(text)));
    return {
        settings,
        found: `Found full copies in ${where}${working}: ${(0,notes/* describeSeries */.dA)(series, final)}.`,
    };
}
/**
 * The folders that have a configuration or a tree in `versions/` of their own.
 */
function projectFolders(paths, kindOf) {
    const configured = new Set(paths
        .filter((path) => /\/semverist\.(?:ya?ml|json)$/.test(path))
        .map(store_paths/* parentOf */.gN));
    const withVersions = new Set(paths.flatMap((path) => /^(.+?)\/versions\/v?\d[^/]*\//.exec(path)?.[1] ?? []));
    const isProject = (folder) => configured.has(folder) ||
        kindOf((0,store_paths/* joinPath */.uJ)(folder, config_settings/* DEFAULT_SOURCE */.Qe), true) === 'tree';
    const folders = [...new Set([...configured, ...withVersions])].filter((folder) => !(0,discover/* isIncidental */.W9)(folder.split('/')));
    return folders.length > MOST_PROJECTS
        ? []
        : folders.filter(isProject).sort(model_order/* compareText */.n);
}
function projectsSetUp(folders) {
    return {
        settings: [
            [
                'projects',
                folders,
                'The folders that each have versions, and may have a configuration, of their own.',
            ],
        ],
        found: `Found ${(0,words/* plural */.LS)(folders.length, 'project')}: ${(0,words/* listOf */.c3)(folders.map(words/* quote */.hD), 5)}.`,
    };
}
/**
 * Looks under `within`. Both it and the choices' paths are from `directory`.
 */
function survey(store, directory, within = '') {
    const paths = (0,discover/* pathsUnder */.pR)(store, (0,store_paths/* pathFrom */.Iw)(directory, within)).map((path) => (0,store_paths/* joinPath */.uJ)(within, path));
    const candidates = (0,discover/* candidatesAmong */.Lr)(paths);
    const kindOf = (folder, isUsual = folder === (within || config_settings/* DEFAULT_SOURCE */.Qe)) => kindOfFolder(store, (0,store_paths/* pathFrom */.Iw)(directory, folder), isUsual);
    const isWanted = (isIncidental) => within !== '' || !isIncidental;
    // A tree's folders are bare numbers, and its versions share few files, so no
    // search for copies would rank it.
    const usual = within || config_settings/* DEFAULT_SOURCE */.Qe;
    const nested = nestedFolders(paths).filter((folder) => isWanted((0,discover/* isIncidental */.W9)(folder.split('/'))));
    const trees = [
        ...new Set([
            ...(paths.some((path) => (0,model_paths/* liesIn */.z)(path, usual)) ? [usual] : []),
            ...nested,
        ]),
    ]
        .map((folder) => ({ folder, kind: kindOf(folder) }))
        .filter(({ kind }) => kind !== 'copies');
    const treeChoices = trees.map(({ folder, kind }) => ({
        label: `${folder || '.'}/`,
        setUp: () => treeSetUp(folder || '.', kind),
    }));
    const projects = within === '' ? projectFolders(paths, kindOf) : [];
    if (projects.length > 1) {
        treeChoices.splice(0, treeChoices.length, {
            label: 'projects',
            setUp: () => projectsSetUp(projects),
        });
    }
    const others = candidates.filter(({ pattern }) => !trees.some(({ folder }) => pattern.startsWith((0,store_paths/* joinPath */.uJ)(folder, '{version}/'))));
    const copyChoices = others
        .filter((candidate) => isWanted(candidate.isIncidental))
        .map(({ pattern, parts }) => {
        const folder = /^([^{]*?)\/?(?<=^|\/)\{version\}\/$/.exec(pattern)?.[1];
        const setUp = () => folder !== undefined && kindOf(folder) === 'tree'
            ? treeSetUp(folder || '.')
            : copiesSetUp(store, directory, [pattern], parts);
        return { label: pattern, setUp };
    });
    return {
        choices: [...treeChoices, ...copyChoices],
        passedOver: others
            .filter((candidate) => !isWanted(candidate.isIncidental))
            .map(({ pattern }) => pattern),
    };
}

;// CONCATENATED MODULE: ./build/src/edit/init/init.js













const WORKFLOW = '.github/workflows/semverist.yml';
function workflowText(directory) {
    const inputs = directory === ''
        ? ''
        : `        with:\n          working-directory: ${JSON.stringify(directory)}\n`;
    return `name: Versions
on: pull_request
permissions:
  contents: read # to read the base
  pull-requests: write # to comment
jobs:
  semverist:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: org/semverist-action@v1
${inputs}`;
}
const MOST_CHOICES = 6;
/** A new tree, for a repository that keeps no versions yet. */
function emptyTreeSetUp(store, directory, source) {
    if ((0,parse/* formatOf */.be)(source)) {
        throw new errors/* UsageError */.eb(`${(0,words/* quote */.hD)(source)} does not exist. Write the tree in it first, or name a folder.`);
    }
    const folder = (0,store_paths/* pathFrom */.Iw)(directory, source);
    if (store.kind(folder) !== undefined &&
        (0,files/* filesUnder */.m)(store, folder).length > 0) {
        throw new errors/* UsageError */.eb(`Found no versions, and ${(0,words/* quote */.hD)(source)} holds other files. Name the copies with \`--copies PATTERN\`, or a new folder with \`--source\`.`);
    }
    return {
        ...treeSetUp(source),
        found: `Found no versions, so a tree starts with an empty ${(0,words/* quote */.hD)(`${source}/1.0.0`)}. If you keep full copies, delete it and semverist.yml, and run: semverist init --copies PATTERN`,
        edits: [{ file: `${folder}/1.0.0/.gitkeep`, bytes: Buffer.alloc(0) }],
    };
}
async function findSetUp(store, { directory, source, copies }, dialogue) {
    if (copies && source !== undefined) {
        throw new errors/* UsageError */.eb('Give either `--copies` or `--source`.');
    }
    if (copies)
        return copiesSetUp(store, directory, copies);
    if (source !== undefined &&
        store.kind((0,store_paths/* pathFrom */.Iw)(directory, source)) === 'file') {
        return treeSetUp(source);
    }
    const { choices, passedOver } = survey(store, directory, source === undefined ? '' : (0,store_paths/* pathFrom */.Iw)('', source));
    const remarks = passedOver.length > 0
        ? [
            `Passed over, as tests, vendored code or the like: ${(0,words/* listOf */.c3)(passedOver.map(words/* quote */.hD), 3)}.`,
        ]
        : [];
    if (choices.length === 0) {
        return {
            ...emptyTreeSetUp(store, directory, source ?? config_settings/* DEFAULT_SOURCE */.Qe),
            remarks,
        };
    }
    const labels = choices.map(({ label }) => label);
    const asks = dialogue.choose !== undefined && choices.length > 1;
    const chosen = asks
        ? await dialogue.choose?.(labels.slice(0, MOST_CHOICES))
        : 0;
    const others = labels.filter((_, at) => at !== chosen).map(words/* quote */.hD);
    if (others.length > 0) {
        remarks.unshift(`Other candidates, which \`copies\` in semverist.yml can list too: ${(0,words/* listOf */.c3)(others, MOST_CHOICES)}.`);
    }
    return { ...choices[chosen ?? 0].setUp(), remarks };
}
/**
 * Writes a configuration and a workflow, each unless there is one. Tells
 * whether the configuration is new.
 */
async function init(workspace, dialogue) {
    const { root, options } = workspace;
    const store = (0,review_workspace/* headStore */._i)(workspace);
    const existing = (0,config_file/* findConfig */.u)(store, options.directory)?.file;
    const edits = [];
    if (existing === undefined) {
        const setUp = await findSetUp(store, options, dialogue).catch((error) => {
            throw error instanceof errors/* ContentError */.yg
                ? new errors/* UsageError */.eb(`The files cannot be looked through. ${error.message}`)
                : error;
        });
        for (const line of [setUp.found, ...(setUp.remarks ?? [])]) {
            dialogue.say(line);
        }
        edits.push({
            file: (0,store_paths/* joinPath */.uJ)(options.directory, 'semverist.yml'),
            bytes: Buffer.from(configText(withLearning(setUp.settings))),
        }, ...(setUp.edits ?? []));
    }
    else {
        dialogue.say(`Kept ${existing}`);
        if ((options.copies ?? options.source) !== undefined) {
            dialogue.say('The flag was not used. Edit that file, or delete it and run this again.');
        }
    }
    if (store.kind(WORKFLOW)) {
        dialogue.say(`Kept ${WORKFLOW}`);
    }
    else {
        edits.push({
            file: WORKFLOW,
            bytes: Buffer.from(workflowText(options.directory)),
        });
    }
    (0,write_files/* writeFiles */.h)(root, edits.map(({ file, bytes }) => ({
        file: (0,read_file/* blaming */.N)(file, () => (0,links/* resolveInside */.L)(store, file)),
        bytes,
    })));
    for (const { file } of edits)
        dialogue.say(`Wrote ${file}`);
    return existing === undefined;
}

// EXTERNAL MODULE: ./build/src/review/parts.js
var parts = __webpack_require__(9728);
// EXTERNAL MODULE: ./build/src/source/tree/spell.js
var spell = __webpack_require__(3130);
// EXTERNAL MODULE: ./build/src/review/diff/pairs.js
var pairs = __webpack_require__(2341);
// EXTERNAL MODULE: ./build/src/source/compose/run.js
var run = __webpack_require__(289);
;// CONCATENATED MODULE: ./build/src/edit/same-versions.js




/** Whether the versions that both have hold equal values. */
function sameValues(before, after) {
    for (const pair of (0,pairs/* changedPairs */.Q)(before, after)) {
        if (!(0,equal/* equal */.LC)((0,compose_composition/* valueOf */.RP)(pair.before), (0,compose_composition/* valueOf */.RP)(pair.after)))
            return false;
    }
    return true;
}
/**
 * Whether they have the same versions, and each would be written out as the
 * same files with equal content.
 */
function sameComposition(before, after) {
    if (!(0,equal/* equal */.LC)(before.names, after.names) || !sameValues(before, after)) {
        return false;
    }
    return before.present.every((cell) => (0,run/* spansWithin */.FK)(after.attributes.get(cell.name) ?? [], cell).every((other) => (0,compose_composition/* isPresent */.Wo)(other) &&
        (0,compose_composition/* isExecutable */.TV)(other) === (0,compose_composition/* isExecutable */.TV)(cell) &&
        other.own.layer.output === cell.own.layer.output &&
        ((0,compose_composition/* isText */.KH)(cell)
            ? (0,equal/* equal */.LC)(cell.stack.layer?.content.bytes, other.stack.layer?.content.bytes)
            : (0,equal/* equal */.LC)((0,compose_composition/* spelledValueOf */.YN)(cell), (0,compose_composition/* spelledValueOf */.YN)(other)))));
}

;// CONCATENATED MODULE: ./build/src/edit/new-version.js









function levelFor({ tree, scheme }, version, top) {
    if (tree.form !== 'object') {
        return {
            file: `${(0,spell/* folderFor */.A)(tree, version, scheme.compare)}/.gitkeep`,
            kind: 'write',
            bytes: Buffer.alloc(0),
        };
    }
    // Keys are spelled as folders are.
    const levels = tree.levels.map(({ level, at = [] }) => ({
        level,
        file: at.slice(top.length).join('/'),
        line: 1,
    }));
    const steps = (0,spell/* folderFor */.A)({ ...tree, source: '', levels }, version, scheme.compare).split('/');
    return {
        file: tree.source,
        kind: 'insert',
        path: [...top.map(String), ...steps],
        value: {},
    };
}
/**
 * Plans the level of a new version, and makes sure that no other version
 * changes or goes.
 */
function planNewVersion(disk, options, name) {
    const version = (0,spelling/* readVersion */.$4)(name);
    if (!version) {
        throw new errors/* UsageError */.eb(`${(0,words/* quote */.hD)(name)} is no version. Write all three numbers, as in \`1.5.0\`.`);
    }
    const store = (0,memory_store/* remembering */.M)(disk);
    const project = (0,review_project/* loadProject */.gi)(store, options);
    (0,parts/* requireOneTree */.C_)(project);
    const { composition: before, config } = project;
    if (before.versions.some(({ key }) => key === version.key)) {
        throw new errors/* UsageError */.eb(`The tree has ${version.key} already. Name another version.`);
    }
    const tryLevels = (versions) => {
        const draft = drafted(store, new Map(), versions.map((each) => levelFor(before, each, (0,review_project/* sourceOf */.vz)(config, options).at ?? [])));
        if (!draft) {
            throw new errors/* UsageError */.eb(`${(0,words/* quote */.hD)(before.tree.source)} cannot be edited safely. Add the level by hand.`);
        }
        return {
            draft,
            composition: (0,review_project/* loadProject */.gi)((0,memory_store/* overlay */.L)(store, draft), options).composition,
        };
    };
    // A version that is only implied can go when a level is added within it, so
    // it then gets a level of its own.
    const { names } = tryLevels([version]).composition;
    const { draft, composition } = tryLevels([
        version,
        ...before.versions.filter((_, at) => !names.includes(before.names[at] ?? '')),
    ]);
    const position = composition.versions.findIndex(({ key }) => key === version.key);
    if (position < 0 ||
        before.names.some((each) => !composition.names.includes(each)) ||
        !sameValues(before, composition)) {
        throw new errors/* UsageError */.eb(`Under this configuration, ${version.key} cannot be added without changing the other versions. Name another version.`);
    }
    return { draft, composition, position };
}

// EXTERNAL MODULE: ./build/src/model/value/pointer.js
var pointer = __webpack_require__(7960);
// EXTERNAL MODULE: ./build/src/source/compose/merge.js
var merge = __webpack_require__(9160);
;// CONCATENATED MODULE: ./build/src/edit/tidy/step.js

function hasComments({ file, at, content }) {
    return (!at &&
        content.format !== undefined &&
        !!content.bytes &&
        commentsOfFile(file, content.bytes).length > 0);
}
function removeKey({ file, at = [] }, path) {
    return { file, kind: 'remove', path: [...at, ...path] };
}
function removeDeclaration(layer) {
    return layer.at ? removeKey(layer, []) : { file: layer.file, kind: 'delete' };
}
function labelOf({ file, at }, { tree }) {
    return at ? `${tree.source}#/${at.join('/')}` : file;
}

;// CONCATENATED MODULE: ./build/src/edit/tidy/lifts.js













const keyAt = ({ numbers, key }, depth) => depth === 3 ? key : numbers.slice(0, depth).join('.');
/** The keys that all values have alike, and that the parent has not. */
function commonKeys([first, ...others], parent, deep) {
    if (!(0,value_value/* isObject */.Gv)(first) ||
        (0,merge/* isReplace */.Tc)(first) ||
        !others.every(value_value/* isObject */.Gv) ||
        (parent !== undefined && !(0,value_value/* isObject */.Gv)(parent))) {
        return [];
    }
    return (0,value_value/* entriesOf */.Mc)(first).flatMap(([key, own]) => {
        const [rest, above] = [
            others.map((other) => (0,value_value/* childOf */.GG)(other, key)),
            (0,value_value/* childOf */.GG)(parent, key),
        ];
        if (above === undefined &&
            !(0,markers/* hasMarkers */.e)(own) &&
            rest.every((each) => (0,equal/* equal */.LC)(each, own))) {
            return [[key]];
        }
        return deep
            ? commonKeys([own, ...rest], above, deep).map((path) => [key, ...path])
            : [];
    });
}
function pick(value, paths) {
    const picked = {};
    for (const path of paths) {
        const holder = (0,value_value/* objectAt */.lJ)(picked, path.slice(0, -1));
        (0,value_value/* set */.hZ)(holder, path.at(-1), (0,value_value/* valueAt */.fK)(value, path));
    }
    return picked;
}
/** Declares a name at a level that does not have it yet. */
function declare({ tree, config }, level, model, value, bytes) {
    const written = tree.levels.find((each) => each.level.key === level);
    if (model.at) {
        return {
            file: model.file,
            kind: 'insert',
            path: [
                ...(written?.at ?? [
                    ...(config.embedded ?? []).map(String),
                    ...(level === '' ? [] : [level]),
                ]),
                model.name,
            ],
            value,
        };
    }
    const folder = written?.file ?? (0,store_paths/* joinPath */.uJ)(tree.source, level);
    const { source, format } = model.content;
    const cut = source && (0,rewrite/* rewrite */.v8)(readData(model.file, source), value)?.text;
    const text = cut ?? (format === 'yaml' ? (0,print/* printYaml */.d7)([value]) : `${(0,print/* printJson */.Q2)(value)}\n`);
    const own = model.role === 'group' && !model.output.startsWith(model.stem)
        ? model.stem + model.output.replace(/^[^.]*/, '')
        : model.output;
    return {
        file: (0,store_paths/* joinPath */.uJ)(folder, own),
        kind: 'write',
        bytes: bytes ?? Buffer.from(text),
    };
}
function liftOf(composition, level, siblings, parent) {
    const [model] = siblings;
    const { value, bytes } = model.content;
    const target = `${level === '' ? 'the root' : `level ${(0,words/* quote */.hD)(level)}`}, out of ${(0,words/* plural */.LS)(siblings.length, 'level')}`;
    const isSame = (layer) => (0,equal/* equal */.LC)(layer.content.bytes, bytes) ||
        (layer.kind === 'data' &&
            !hasComments(layer) &&
            (0,equal/* equal */.LC)((0,declaration/* spelledIn */.Fn)(layer.content), (0,declaration/* spelledIn */.Fn)(model.content)));
    if (!parent &&
        value !== undefined &&
        siblings.every((layer) => (0,equal/* equal */.LC)(layer.content.value, value) && isSame(layer))) {
        const operations = [
            declare(composition, level, model, value, bytes),
            ...siblings.map(removeDeclaration),
        ];
        return [
            { description: `Lift ${(0,words/* quote */.hD)(model.name)} to ${target}`, operations },
        ];
    }
    const values = siblings.map(({ content }) => content.value);
    // The parent may be JSON, so a value with a spelling that only YAML has
    // stays.
    const isUsual = (path) => siblings.every(({ content }) => (0,equal/* equal */.LC)((0,value_value/* valueAt */.fK)((0,declaration/* spelledIn */.Fn)(content), path), (0,value_value/* valueAt */.fK)(value, path)));
    const paths = commonKeys(values, parent?.content.value, composition.config.merge === 'deep').filter(isUsual);
    if (paths.length === 0)
        return [];
    const additions = parent
        ? paths.map((path) => ({
            file: parent.file,
            kind: 'insert',
            path: [...(parent.at ?? []), ...path],
            value: (0,value_value/* valueAt */.fK)(value, path),
            source: model,
        }))
        : [declare(composition, level, model, pick(value, paths))];
    const removals = siblings.flatMap((layer) => paths.map((path) => removeKey(layer, path)));
    const keys = (0,words/* listOf */.c3)(paths.map((path) => (0,words/* quote */.hD)((0,pointer/* toPointer */.r)(path))), 4);
    return [
        {
            description: `Lift ${keys} of ${(0,words/* quote */.hD)(model.name)} to ${target}`,
            operations: [...additions, ...removals],
        },
    ];
}
/**
 * What every branch of a level repeats could be said once, at that level.
 * `depth` is how many numbers the level has.
 */
function lifts(composition, depth) {
    const { layers, versions } = composition;
    const branches = new Map();
    for (const version of versions) {
        (0,maps/* entryOf */.Ms)(branches, keyAt(version, depth), () => new Set()).add(keyAt(version, depth + 1));
    }
    const inReach = layers.filter(({ level }) => level.numbers.length >= depth);
    return [
        ...(0,maps/* groupBy */.$z)(inReach, ({ level, name }) => `${keyAt(level, depth)}/${name}`).values(),
    ].flatMap((group) => {
        const level = keyAt(group[0].level, depth);
        const below = group.filter((layer) => layer.level.numbers.length > depth);
        const siblings = [
            ...(0,maps/* groupBy */.$z)(below, (layer) => keyAt(layer.level, depth + 1)).values(),
        ].map(([first]) => first);
        const isPlain = ({ content, folderGroup }) => content.state === 'content' &&
            !content.local &&
            !content.members &&
            folderGroup === undefined;
        const parent = group.find((layer) => layer.level.key === level);
        const repeated = siblings.length > 1 &&
            siblings.length === branches.get(level)?.size &&
            [...siblings, ...(parent ? [parent] : [])].every(isPlain);
        return repeated ? liftOf(composition, level, siblings, parent) : [];
    });
}

// EXTERNAL MODULE: ./build/src/review/rules/audit.js
var audit = __webpack_require__(9469);
// EXTERNAL MODULE: ./build/src/review/rules/redundancy.js
var redundancy = __webpack_require__(547);
;// CONCATENATED MODULE: ./build/src/edit/tidy/removals.js











/** The keys of a value that say what all of the values under it say already. */
function repeatedKeys(value, unders, deep) {
    if (!(0,value_value/* isObject */.Gv)(value) || (0,merge/* isReplace */.Tc)(value) || !unders.every(value_value/* isObject */.Gv)) {
        return [];
    }
    return (0,value_value/* entriesOf */.Mc)(value).flatMap(([key, own]) => {
        const inherited = unders.map((under) => (0,value_value/* childOf */.GG)(under, key));
        if (own !== '$delete' && inherited.every((each) => (0,equal/* equal */.LC)(each, own))) {
            return [[key]];
        }
        const inner = deep ? repeatedKeys(own, inherited, deep) : [];
        const isAll = deep &&
            (0,value_value/* isObject */.Gv)(own) &&
            inherited.every(value_value/* isObject */.Gv) &&
            inner.length === Object.keys(own).length &&
            inner.every((path) => path.length === 1);
        return isAll ? [[key]] : inner.map((path) => [key, ...path]);
    });
}
/** For each layer, the stacks that it lies on. */
function undersOf({ present }) {
    const unders = new Map();
    const seen = new Set();
    for (const cell of present) {
        for (let stack = cell.stack; stack.layer && stack.under && !seen.has(stack); stack = stack.under) {
            seen.add(stack);
            (0,maps/* entryOf */.Ms)(unders, stack.layer, () => []).push(stack.under);
        }
    }
    return unders;
}
/**
 * The latest go first: of two declarations that say the same, the earlier is
 * the one to keep.
 */
function declarationRemovals(composition, isKept) {
    if (composition.config.rules.redundant === 'off')
        return [];
    return (0,redundancy/* redundantLayers */.G)({ composition, audit: (0,audit/* auditOf */.F)(composition) })
        .reverse()
        .filter((layer) => !isKept(layer))
        .map((layer) => ({
        description: `Remove ${(0,words/* quote */.hD)(labelOf(layer, composition))}, which changes no version`,
        operations: [removeDeclaration(layer)],
    }));
}
function keyRemovals(composition) {
    const unders = undersOf(composition);
    return composition.layers.flatMap((layer) => {
        const values = (layer.kind === 'data' &&
            unders.get(layer)?.map(compose_stack/* spelledOfStack */.hV)) || [undefined];
        return repeatedKeys((0,declaration/* spelledIn */.Fn)(layer.content), values, composition.config.merge !== 'lastIn').map((path) => ({
            description: `Remove ${(0,words/* quote */.hD)((0,pointer/* toPointer */.r)(path))} from ${(0,words/* quote */.hD)(labelOf(layer, composition))}, which inherits the same`,
            operations: [removeKey(layer, path)],
        }));
    });
}

;// CONCATENATED MODULE: ./build/src/edit/tidy/tidy.js











const MOST_ROUNDS = 8;
/**
 * Git keeps no empty folder, so a level that loses its last file gets a
 * `.gitkeep`.
 */
function keepingLevels(store, draft, { tree }) {
    const after = (0,memory_store/* overlay */.L)(store, draft);
    // A file that the tree passes over, such as `.DS_Store`, may not be in git
    // either.
    const declared = new Set([
        ...tree.declarations.map(({ file }) => file),
        ...draft.keys(),
    ]);
    const hasFile = (folder) => after.list(folder).some(({ name, kind }) => {
        const path = (0,store_paths/* joinPath */.uJ)(folder, name);
        return kind === 'folder'
            ? hasFile(path)
            : kind === 'link' || name === '.gitkeep' || declared.has(path);
    });
    const deleted = [...draft].flatMap(([file, bytes]) => (bytes ? [] : [file]));
    const touched = tree.levels.filter(({ file }) => deleted.some((each) => each.startsWith(`${file}/`)));
    const emptied = touched
        .map(({ file }) => file)
        .filter((folder) => !hasFile(folder));
    const innermost = emptied.filter((folder) => !emptied.some((other) => other.startsWith(`${folder}/`)));
    return new Map([
        ...draft,
        ...innermost.map((folder) => [`${folder}/.gitkeep`, Buffer.alloc(0)]),
    ]);
}
/**
 * Finds edits that make a tree smaller, and keeps those under which it is
 * proved to compose to the same.
 */
function planTidy(disk, options) {
    const store = (0,memory_store/* remembering */.M)(disk);
    const original = (0,review_project/* loadProject */.gi)(store, options).composition;
    if (original.copies) {
        throw new errors/* UsageError */.eb('Full copies inherit nothing, so there is nothing to tidy. `semverist import` makes a tree of them.');
    }
    let [current, draft] = [original, new Map()];
    const steps = [];
    const refused = new Set();
    const commented = new Set();
    /** Proves many steps at once, and halves them only when that fails. */
    function attempt(some) {
        const trial = some.length > 0
            ? drafted(store, draft, some.flatMap(({ operations }) => operations))
            : undefined;
        const composition = trial && (0,review_project/* loadProject */.gi)((0,memory_store/* overlay */.L)(store, trial), options).composition;
        if (trial &&
            composition &&
            sameComposition(original, composition) &&
            (0,check/* inheritanceErrors */.sD)(composition).length === 0) {
            current = composition;
            draft = new Map(trial);
            for (const { description } of some)
                steps.push(description);
        }
        else if (some.length <= 1) {
            for (const { description } of some)
                refused.add(description);
        }
        else {
            const half = Math.floor(some.length / 2);
            attempt(some.slice(0, half));
            attempt(some.slice(half));
        }
    }
    /** Notes each such file for the plan. */
    function staysForComments({ file, at, kind }) {
        const bytes = at || kind !== 'data'
            ? undefined
            : (draft.get(file) ?? (0,read_file/* readFile */.T)(store, file));
        if (bytes && commentsOfFile(file, bytes).length > 0)
            commented.add(file);
        return commented.has(file);
    }
    const finders = [
        ...[2, 1, 0].map((depth) => () => lifts(current, depth)),
        () => declarationRemovals(current, staysForComments),
        () => keyRemovals(current),
    ];
    for (let round = 0, done = -1; round < MOST_ROUNDS && done < steps.length; round++) {
        done = steps.length;
        commented.clear();
        for (const find of finders) {
            attempt(find().filter(({ description }) => !refused.has(description)));
        }
    }
    // A file that was made and then removed again was never there.
    for (const [file, bytes] of draft) {
        if (!bytes && store.kind(file) === undefined)
            draft.delete(file);
    }
    const notes = [...commented].map((file) => `${(0,words/* quote */.hD)(file)} changes no version, and stays for its comments`);
    return { steps, notes, draft: keepingLevels(store, draft, original) };
}

// EXTERNAL MODULE: ./build/src/model/suggest.js
var suggest = __webpack_require__(8165);
// EXTERNAL MODULE: ./build/src/model/version/own-name.js
var own_name = __webpack_require__(3890);
// EXTERNAL MODULE: ./build/src/model/version/scheme.js
var version_scheme = __webpack_require__(3873);
;// CONCATENATED MODULE: ./build/src/edit/new-copy.js












/** The nearest version below the new one, or else the first. */
function nearestPosition({ versions, scheme }, version) {
    const below = versions.findLastIndex((each) => scheme.compare(each, version) < 0);
    return Math.max(0, below);
}
function linesOf(layer) {
    const bytes = layer?.content.bytes;
    return (bytes && (0,decode/* tryDecode */.SA)(bytes)?.text.split('\n')) ?? [];
}
// The versions of other things, which have a way of being 1.0 or v1 too.
const FOREIGN = /<\?xml|^\W*(?:openapi|swagger|asyncapi|\$schema|apiVersion|import|from)\b|\bk8s\.io\b|\b(?:HTTP|TLS|SSL|Apache|license)|\w@[\^~]?\d/i;
// A bare number, or a list or an attribute of such: a limit, a size or a
// choice.
const NUMBERS_ONLY = /^\s*(?:["']?[\w.-]+["']?\s*[:=]\s*)?(?:-?[\d.]+|\[[^\]]*,[^\]]*\]),?\s*$|\w="[\d.]+"/;
/**
 * Whether a line that has the old name should get the new one. The version
 * before shows which lines follow their version. Of any other line, only its
 * words can tell.
 */
function evidenceFrom(source, earlier) {
    const before = linesOf(earlier);
    const unchanged = new Set(before);
    const { replace } = (0,own_name/* ownName */.q)(earlier?.level.key ?? '', source.level.key);
    const followed = new Set(before.map((line) => replace(line)));
    return (line) => {
        if (unchanged.has(line))
            return 'stays';
        if (followed.has(line))
            return 'follows';
        const isQuantity = NUMBERS_ONLY.test(line) && !/version/i.test(line);
        return (0,own_name/* tellsHistory */.L)(line) || FOREIGN.test(line) || isQuantity
            ? 'unlikely'
            : 'likely';
    };
}
/**
 * Whether a line has a relative reference to a file that neither exists nor is
 * about to.
 */
function leadsNowhere(store, line, file, planned) {
    const address = /\$ref["']?\s*:\s*["']?([^#"'\s:]+)(?:[#"'\s]|$)/.exec(line)?.[1];
    const target = address === undefined ? undefined : (0,store_paths/* pathFrom */.Iw)((0,store_paths/* parentOf */.gN)(file), address);
    if (target === undefined || planned.has(target))
        return false;
    try {
        return store.kind((0,links/* resolveInside */.L)(store, target)) === undefined;
    }
    catch (error) {
        if (error instanceof errors/* ContentError */.yg)
            return true;
        throw error;
    }
}
function requireNew(composition, name) {
    const { scheme, versions, copies } = composition;
    const prefix = copies?.series.pattern.tokens.find((token) => token.kind === 'version')
        ?.prefix ?? '';
    const bare = name.startsWith(prefix) && scheme.read(name.slice(prefix.length))
        ? name.slice(prefix.length)
        : name;
    // Where all the others start with a `v`, so does this one.
    const numbered = versions.filter(({ numbers }) => numbers.length > 0);
    const lacksV = /^\d/.test(bare) &&
        numbered.length > 0 &&
        numbered.every(({ key }) => key.startsWith('v'));
    const version = (0,version_scheme/* requireVersion */.e)(scheme, lacksV ? `v${bare}` : bare);
    const same = versions.find((each) => scheme.compare(each, version) === 0);
    if (same) {
        throw new errors/* UsageError */.eb(`There is ${(0,words/* quote */.hD)(same.key)} already. Name another version.`);
    }
    return version;
}
function sourcePosition(composition, version, wanted) {
    if (wanted === undefined)
        return nearestPosition(composition, version);
    const position = composition.names.indexOf(wanted);
    if (position >= 0)
        return position;
    throw new errors/* UsageError */.eb(`There is no version ${(0,words/* quote */.hD)(wanted)} to copy. Did you mean ${(0,words/* quote */.hD)((0,suggest/* nearest */.p)(wanted, composition.names) ?? '')}?`);
}
/**
 * The link that a copy's file is, or lies behind, with where the new version's
 * should be.
 */
function linkFor(store, { path, mode, link }, file) {
    const linkPath = mode === store_store/* MODES */.F.link && !link ? path : link?.path;
    const rest = linkPath === undefined ? '' : path.slice(linkPath.length);
    // A link keeps its meaning only at the same depth.
    const isInPlace = file.endsWith(rest) && file.split('/').length === path.split('/').length;
    if (linkPath === undefined ||
        !isInPlace ||
        file.slice(0, file.length - rest.length) === linkPath) {
        return undefined;
    }
    return {
        file: file.slice(0, file.length - rest.length),
        link: store.linkTarget(linkPath),
    };
}
/**
 * Plans a new version as a copy of the nearest one, or of `source`, with the
 * new name wherever that one says its own.
 */
function planNewCopy(store, composition, name, source) {
    const { layout, names, copies } = composition;
    const version = requireNew(composition, name);
    const position = sourcePosition(composition, version, source);
    const from = names[position];
    // A word such as `next` is in many lines that do not speak of a version.
    const { replace } = (0,own_name/* ownName */.q)((0,copy_name/* isMovingName */.Ef)(from) ? '' : from, version.key);
    const plan = {
        edits: [],
        from,
        place: layout.placeOf(version),
        renamed: 0,
        guessed: [],
        kept: [],
    };
    const layers = (0,compose_composition/* loadedCellsAt */.U7)(composition, position).map(({ own }) => own.layer);
    const planned = new Set(layers.map((layer) => layout.pathOf(version, layer)));
    const files = new Map(copies?.series.files.map((file) => [file.path, file]));
    for (const layer of layers) {
        const file = layout.pathOf(version, layer);
        if ((0,read_file/* blaming */.N)(file, () => (0,links/* resolveInside */.L)(store, file)) !== file ||
            store.kind(file) !== undefined) {
            throw new errors/* UsageError */.eb(`${(0,words/* quote */.hD)(file)} exists already, or lies behind a link. Move it away first.`);
        }
        const link = linkFor(store, files.get(layer.file), file);
        if (link) {
            plan.edits.push(link);
            continue;
        }
        const bytes = (0,read_file/* blaming */.N)(layer.file, () => (0,read_file/* readFile */.T)(store, layer.file)) ??
            layer.content.bytes ??
            Buffer.alloc(0);
        const decoded = (0,decode/* tryDecode */.SA)(bytes);
        const evidenceOf = evidenceFrom(layer, (0,compose_composition/* cellAt */.G0)(composition, layer.name, position - 1)?.own.layer);
        const rename = (line, at) => {
            const renamed = replace(line);
            if (renamed === line)
                return line;
            const evidence = leadsNowhere(store, renamed, file, planned)
                ? 'unlikely'
                : evidenceOf(line);
            if (evidence === 'likely')
                plan.guessed.push({ file, line: at + 1 });
            if (evidence === 'unlikely')
                plan.kept.push({ file, line: at + 1 });
            if (evidence === 'stays' || evidence === 'unlikely')
                return line;
            plan.renamed++;
            return renamed;
        };
        const text = decoded?.text.split('\n').map(rename).join('\n') ?? '';
        plan.edits.push({
            file,
            bytes: decoded ? (0,decode/* encode */.lF)({ ...decoded, text }) : bytes,
            executable: layer.executable,
        });
    }
    return plan;
}

// EXTERNAL MODULE: ./build/src/review/review.js + 9 modules
var review = __webpack_require__(7015);
// EXTERNAL MODULE: ./build/src/store/git/log.js
var git_log = __webpack_require__(7206);
// EXTERNAL MODULE: ./build/src/store/git/run.js
var git_run = __webpack_require__(2521);
// EXTERNAL MODULE: ./build/src/store/git/touched.js
var touched = __webpack_require__(6222);
;// CONCATENATED MODULE: ./build/src/edit/init/last-change.js









// How far back the last change is looked for, among the commits that touch the
// versions' folders.
const MOST_COMMITS = 200;
function pathTest(config, options) {
    const patterns = (0,review_project/* patternsIn */.fv)(config, options);
    if (patterns.length === 0) {
        return { folders: [(0,review_project/* sourceOf */.vz)(config, options).source], test: () => true };
    }
    const matchers = patterns.map((pattern) => (0,copies_series/* copyMatcher */.c0)(pattern, config));
    const folders = patterns
        .flatMap((pattern) => [pattern, ...pattern.working])
        .map(({ folder }) => folder);
    return { folders, test: (path) => matchers.some((matches) => matches(path)) };
}
/**
 * The review of the last commit that touched the versions. Nothing when the
 * history at hand has none.
 */
function lastChange(workspace) {
    const { repository } = workspace;
    if (!repository || !(0,commits/* findCommit */.fq)(repository, 'HEAD'))
        return undefined;
    const options = {
        directory: workspace.options.directory,
        tags: workspace.options.tags,
    };
    const { folders, test } = pathTest((0,review_project/* loadConfig */.Z9)((0,review_workspace/* headStore */._i)(workspace), options), options);
    const log = ['rev-list', '--first-parent', '--max-count=1'];
    let tip = 'HEAD';
    for (let tried = 0; tried < MOST_COMMITS; tried++) {
        const [commit] = (0,git_run/* git */.$Y)(repository, [
            ...log,
            tip,
            '--',
            ...folders.map((folder) => folder || '.'),
        ])
            .toString()
            .split(/\s/);
        const parent = commit && (0,commits/* findCommit */.fq)(repository, `${commit}^`);
        if (!commit || !parent)
            return undefined;
        tip = parent;
        if (!(0,touched/* pathsBetween */.L1)(repository, parent, commit).some(test))
            continue;
        const head = (0,commit_store/* commitStore */.p)(repository, commit);
        const { report } = (0,review/* review */.N)((0,review_workspace/* optionsAt */.aC)({ ...workspace, options }, head), head, (0,commit_store/* commitStore */.p)(repository, parent, head));
        return {
            commit,
            subject: (0,git_log/* messageOfCommit */.uG)(repository, commit).split('\n', 1).join(),
            report,
        };
    }
    return undefined;
}

;// CONCATENATED MODULE: ./build/src/edit/index.js
// Loaded on demand, since editing YAML takes a parser that reading it does not.








/***/ })

};
;