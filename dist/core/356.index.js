"use strict";
exports.id = 356;
exports.ids = [356];
exports.modules = {

/***/ 84356:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ts: () => (/* reexport */ importCopies),
  Ts: () => (/* reexport */ init),
  $r: () => (/* reexport */ lastChange),
  J: () => (/* reexport */ planNewCopy),
  c9: () => (/* reexport */ planNewVersion),
  Em: () => (/* reexport */ planTidy)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/src/model/config/settings.js
var settings = __webpack_require__(26105);
// EXTERNAL MODULE: ./build/src/model/errors.js
var errors = __webpack_require__(74132);
// EXTERNAL MODULE: ./build/src/model/version/level.js
var version_level = __webpack_require__(81498);
// EXTERNAL MODULE: ./build/src/model/words.js
var words = __webpack_require__(87578);
// EXTERNAL MODULE: ./build/src/source/config-file.js
var config_file = __webpack_require__(15396);
// EXTERNAL MODULE: ./build/src/source/copies/discover.js + 3 modules
var discover = __webpack_require__(68141);
// EXTERNAL MODULE: ./build/src/store/disk-paths.js
var disk_paths = __webpack_require__(66551);
// EXTERNAL MODULE: ./build/src/store/folder-store.js
var folder_store = __webpack_require__(88879);
// EXTERNAL MODULE: ./build/src/store/git/commits.js
var commits = __webpack_require__(83146);
// EXTERNAL MODULE: ./build/src/store/paths.js
var store_paths = __webpack_require__(37447);
// EXTERNAL MODULE: ./build/src/edit/replace-folder.js
var replace_folder = __webpack_require__(95427);
// EXTERNAL MODULE: ./build/src/edit/write-files.js
var write_files = __webpack_require__(59699);
// EXTERNAL MODULE: ./build/src/model/value/parse.js + 2 modules
var parse = __webpack_require__(18164);
// EXTERNAL MODULE: ./build/src/model/version/copy-name.js
var copy_name = __webpack_require__(49403);
// EXTERNAL MODULE: ./build/src/source/compose/composition.js
var compose_composition = __webpack_require__(48854);
// EXTERNAL MODULE: ./build/src/source/selection.js
var selection = __webpack_require__(47617);
// EXTERNAL MODULE: ./build/src/store/read-file.js
var read_file = __webpack_require__(84570);
// EXTERNAL MODULE: ./build/src/store/store.js
var store_store = __webpack_require__(66942);
// EXTERNAL MODULE: ./build/src/store/walk.js
var walk = __webpack_require__(55582);
// EXTERNAL MODULE: ./build/src/model/patterns.js + 1 modules
var patterns = __webpack_require__(24490);
// EXTERNAL MODULE: ./build/src/model/version/order.js
var order = __webpack_require__(20816);
// EXTERNAL MODULE: ./build/src/model/version/spelling.js
var spelling = __webpack_require__(10928);
// EXTERNAL MODULE: ./build/src/store/commit-store.js + 1 modules
var commit_store = __webpack_require__(95144);
// EXTERNAL MODULE: ./build/src/store/git/tags.js + 2 modules
var git_tags = __webpack_require__(11493);
// EXTERNAL MODULE: ./build/src/store/links.js
var links = __webpack_require__(38086);
;// CONCATENATED MODULE: ./build/src/edit/import/origins.js
// Finds where the copies to import are: in folders, or in git's tags.













// Matches what stands before the number in `v1`, `version-1` and `docs_v1`.
const NAME_PREFIX = /^(?:(?:version|ver|release|rel|api|docs?)[-_ .]?)?v?(?=\d)/i;
// Matches the `2-` of `2-beta` and the `2.1-` of `2.1-beta`.
const SHORT_PRERELEASE = /^(\d+)(\.\d+)?-(?=[a-z])/i;
// Matches `01`, `v1.02` and `2024-01`.
const LEADING_ZERO = /^\D*(?:\d+[._-])*0\d/;
// Matches a glob of tags from its first wildcard or digit on.
const AFTER_TAG_PREFIX = /[*?[{\d].*/s;
/** The level that a name like `version-29.7`, `v1_2` or `2.0-beta` means. */
function levelNamed(name) {
    let bare = name.replace(NAME_PREFIX, '');
    if (/^[\d_]+$/.test(bare))
        bare = bare.replaceAll('_', '.');
    const withAllNumbers = bare.replace(SHORT_PRERELEASE, (_, major, minor = '.0') => `${major}${minor}.0-`);
    return (0,spelling/* readDotted */.LJ)(bare) ?? (0,spelling/* readDotted */.LJ)(withAllNumbers);
}
function hasAllNumbers({ numbers }) {
    return numbers.length >= 3;
}
/** A copy that is named `1.2` is the version 1.2.0. */
function versionOf(level) {
    if (!hasAllNumbers(level))
        return (0,version_level/* releaseOf */.l7)(level);
    return (0,version_level/* makeLevel */.Ff)(level.numbers, level.prerelease, level.build);
}
/**
 * A folder that holds nothing but levels, as `1/` holds `1/2/`, has a copy in
 * each of them. Any other folder is one copy.
 */
function copiesInFolder(store, folder, label, level) {
    const entries = store
        .list(folder)
        .filter(({ name }) => !(0,selection/* isHidden */.dK)(name, true));
    const asOneCopy = [{ label, version: versionOf(level), store, folder }];
    const mayHoldLevels = !hasAllNumbers(level) || label.includes('/');
    if (entries.length === 0 || !mayHoldLevels)
        return asOneCopy;
    const innerLevels = new Map();
    for (const { name, kind } of entries) {
        const inner = kind === 'folder' ? (0,spelling/* readLevel */.lI)(name, level) : undefined;
        if (typeof inner !== 'object')
            return asOneCopy;
        innerLevels.set(name, inner);
    }
    return [...innerLevels].flatMap(([name, inner]) => copiesInFolder(store, (0,store_paths/* joinPath */.uJ)(folder, name), `${label}/${name}`, inner));
}
function findCopies(store, start, skipped) {
    return store.list(start).flatMap(({ name }) => {
        const level = levelNamed(name);
        if (level) {
            const path = (0,store_paths/* joinPath */.uJ)(start, name);
            const folder = (0,read_file/* blamingFile */.N_)(name, () => (0,links/* resolveInside */.L)(store, path));
            if (store.kind(folder) === 'folder') {
                return copiesInFolder(store, folder, name, level);
            }
        }
        if (name !== '.git') {
            const why = LEADING_ZERO.test(name)
                ? ', since a version cannot have a number that starts with 0'
                : '';
            skipped.push(`${(0,words/* quote */.hD)(name)} is not a version's folder${why}`);
        }
        return [];
    });
}
/** The folder at `path` in each tag that a glob matches. */
function findTagged(repository, glob, path, skipped) {
    const prefix = glob.replace(AFTER_TAG_PREFIX, '');
    const tags = (0,patterns/* matching */.wC)({ text: glob }, new Set((0,git_tags/* localTags */.hs)(repository)));
    const origins = [];
    for (const tag of tags) {
        const level = levelNamed(tag) ?? levelNamed(tag.slice(prefix.length));
        if (!level) {
            skipped.push(`the tag ${(0,words/* quote */.hD)(tag)} is not a version`);
            continue;
        }
        // The store of the tag before lends the blobs that both tags have.
        const commit = (0,commits/* requireCommit */.Fo)(repository, `refs/tags/${tag}`);
        const store = (0,commit_store/* commitStore */.p)(repository, commit, origins.at(-1)?.store);
        const folder = (0,read_file/* blamingFile */.N_)(path, () => (0,links/* resolveInside */.L)(store, path));
        if (store.kind(folder) === 'folder') {
            origins.push({ label: tag, version: versionOf(level), store, folder });
        }
        else {
            skipped.push(`the tag ${(0,words/* quote */.hD)(tag)} has no folder ${(0,words/* quote */.hD)(path)}`);
        }
    }
    return origins;
}
/** Sorts copies by version, and refuses two copies of the same version. */
function inOrder(origins) {
    const compare = (0,order/* levelOrder */.L8)();
    const sorted = origins.toSorted((one, other) => compare(one.version, other.version));
    for (const [index, { label, version }] of sorted.entries()) {
        const previous = sorted[index - 1];
        if (previous?.version.key !== version.key)
            continue;
        throw new errors/* UsageError */.eb(`${(0,words/* quote */.hD)(previous.label)} and ${(0,words/* quote */.hD)(label)} are both ${version.key}. ` +
            'Rename one, or move it away.');
    }
    return sorted;
}

;// CONCATENATED MODULE: ./build/src/edit/import/copies.js
// Reads the files of the copies to import.












/** Every path that any of some copies has. */
function pathsIn(copies) {
    return [...new Set(copies.flatMap(({ files }) => [...files.keys()]))];
}
/** The files of a copy that a tree can hold. */
function listFiles({ label, store, folder }, skipped) {
    const entries = (0,read_file/* blamingFile */.N_)(label, () => (0,walk/* walk */.G)(store, folder, () => false));
    const parents = new Set(entries.map(({ parent }) => parent));
    const files = [];
    for (const entry of entries) {
        const shown = (0,store_paths/* joinPath */.uJ)(label, entry.path);
        if (entry.problem) {
            throw new errors/* UsageError */.eb(entry.problem, { file: shown, line: 1 });
        }
        if (entry.folder) {
            if (!parents.has(entry)) {
                skipped.push(`${(0,words/* quote */.hD)(shown)} is an empty folder`);
            }
        }
        else if ((0,selection/* isHidden */.dK)(entry.name, true)) {
            skipped.push(`${(0,words/* quote */.hD)(shown)} is a name that no tree reads`);
        }
        else {
            files.push(entry);
        }
    }
    return files;
}
function readCopy(origin, skipped) {
    const { label, version, store } = origin;
    const listed = listFiles(origin, skipped);
    const contents = store.read(listed.map(({ real }) => real));
    const files = new Map();
    const executables = new Set();
    for (const [index, { path, real }] of listed.entries()) {
        const content = contents[index];
        if (content instanceof Error) {
            const message = content instanceof errors/* ContentError */.yg ? content.message : String(content);
            throw new errors/* UsageError */.eb(message, { file: (0,store_paths/* joinPath */.uJ)(label, path), line: 1 });
        }
        files.set(path, content);
        const mode = store.modeOf?.(real) ?? store.modeOnDisk?.(real);
        if (mode === store_store/* MODES */.F.executable)
            executables.add(path);
    }
    const folder = store.commit ? undefined : label;
    return { label, version, files, executables, folder };
}
/** A file's path in the tree is its attribute's name, plus its ending. */
function treePathOf({ file, name }) {
    const ending = (0,parse/* endingOf */.z6)(file);
    const lacksEnding = (0,parse/* formatOf */.be)(file) && (0,parse/* endingOf */.z6)(name) !== ending;
    return lacksEnding ? name + ending : name;
}
function watchedFiles(composition, position, skipped) {
    const { store } = composition.copies.series;
    const files = new Map();
    const executables = new Set();
    const origins = new Map();
    for (const cell of (0,compose_composition/* loadedCellsAt */.U7)(composition, position)) {
        const { layer } = cell.own;
        const path = treePathOf(layer);
        if (layer.executable)
            executables.add(path);
        const bytes = (0,read_file/* blamingFile */.N_)(layer.file, () => (0,read_file/* readFile */.TA)(store, layer.file));
        if (bytes && !(0,selection/* isHidden */.dK)(external_node_path_.posix.basename(path), true)) {
            files.set(path, bytes);
            origins.set(path, layer.file);
        }
        else {
            skipped.push(`${(0,words/* quote */.hD)(layer.file)} is not a file that a tree reads`);
        }
    }
    return { files, executables, origins };
}
/** The name of a version's folder, if that name has the version in it. */
function watchedFolder({ layout, versions, names }, position) {
    const place = layout.placeOf(versions[position]);
    const folder = /([^/]+)\/$/.exec(place)?.[1];
    return folder?.includes(names[position]) ? folder : undefined;
}
/**
 * The copies that a `copies` pattern watches, as far as their names are semver.
 * A file like `api-1.2.0.json` loses the version from its name.
 */
function watchedCopies(composition, skipped) {
    const copies = [];
    for (const [position, label] of composition.names.entries()) {
        const version = (0,copy_name/* semverOf */.EJ)(label);
        if (!version) {
            skipped.push(`${(0,words/* quote */.hD)(label)} is not a semver version, which a tree needs`);
            continue;
        }
        const contents = watchedFiles(composition, position, skipped);
        const folder = watchedFolder(composition, position);
        copies.push({ label, version, ...contents, folder });
    }
    if (copies.length > 0)
        return inOrder(copies);
    throw new errors/* UsageError */.eb(`There is no copy to import: ${skipped[0]}. ` +
        'The copies can be watched where they lie.');
}

// EXTERNAL MODULE: ./build/src/model/value/equal.js
var equal = __webpack_require__(92041);
// EXTERNAL MODULE: ./build/src/source/compose/stack.js
var compose_stack = __webpack_require__(86432);
// EXTERNAL MODULE: ./build/src/source/content.js
var source_content = __webpack_require__(47246);
// EXTERNAL MODULE: ./build/src/model/value/print.js
var print = __webpack_require__(70390);
;// CONCATENATED MODULE: ./build/src/edit/config-text.js
// Prints the semverist.yml that `init` and `import` write.


const SUGGESTED_FOR_TREE = [
    {
        key: 'source',
        value: settings/* DEFAULT_SOURCE */.Qe,
        reason: 'The folder that holds the tree.',
    },
    {
        key: 'inheritance',
        value: 'lazy',
        reason: 'How far a declaration reaches: lazy (to the end of its major), ' +
            'implied, continuous or none.',
    },
    {
        key: 'arrays',
        value: 'replace',
        reason: 'How a later list meets an earlier one: ' +
            'replace, append, union, index or keyed.',
    },
    {
        key: 'frozen',
        value: 'tags',
        reason: 'Fail when a released version changes: ' +
            'a semver range, or `tags` for those that have a git tag.',
    },
];
const SUGGESTED_FOR_COPIES = [
    {
        key: 'frozen',
        value: 'tags',
        reason: 'Fail when a released version changes: ' +
            'a range, or `tags` for those that have a git tag.',
    },
    {
        key: 'ignore',
        value: ['**/*.png'],
        reason: 'Files that are not part of a version.',
    },
];
const LEARNING = {
    key: 'bump',
    value: { learn: true },
    reason: 'If you use `bump`: also raise the version wherever the last release did.',
};
// An `order` with more names than this is printed in rows, to keep it short.
const NAMES_PER_ROW = 8;
function hasSetting(settings, key) {
    return settings.some((setting) => setting.key === key);
}
function yamlOf({ key, value }) {
    if (key !== 'order' ||
        !Array.isArray(value) ||
        value.length <= NAMES_PER_ROW) {
        return (0,print/* printYaml */.d7)([{ [key]: value }]);
    }
    const names = value.map((name) => JSON.stringify(name));
    const rows = [];
    for (let start = 0; start < names.length; start += NAMES_PER_ROW) {
        rows.push(names.slice(start, start + NAMES_PER_ROW).join(', '));
    }
    return `${key}:\n  [${rows.join(',\n   ')}]\n`;
}
function settingText(setting) {
    return `# ${setting.reason}\n${yamlOf(setting)}`;
}
function suggestionText(setting) {
    const commentedOut = yamlOf(setting).replace(/^(?=.)/gm, '# ');
    return `# ${setting.reason}\n${commentedOut}`;
}
function suggestionsFor(settings) {
    // The projects of a monorepo take no setting from the top.
    if (hasSetting(settings, 'projects'))
        return [];
    const suggested = hasSetting(settings, 'copies')
        ? SUGGESTED_FOR_COPIES
        : SUGGESTED_FOR_TREE;
    return suggested.filter(({ key }) => !hasSetting(settings, key));
}
/**
 * A configuration with a reason above each setting. The most useful of the
 * other settings follow, commented out.
 */
function configText(settings) {
    return [
        ...settings.map(settingText),
        ...suggestionsFor(settings).map(suggestionText),
    ].join('\n');
}
/** Adds `bump.learn`, unless each project of a monorepo has its settings. */
function withLearning(settings) {
    if (hasSetting(settings, 'projects'))
        return [...settings];
    return [...settings, LEARNING];
}

// EXTERNAL MODULE: ./build/src/model/maps.js
var maps = __webpack_require__(64348);
// EXTERNAL MODULE: ./build/src/model/text/comments.js
var comments = __webpack_require__(87021);
// EXTERNAL MODULE: ./build/src/model/text/line-ends.js
var line_ends = __webpack_require__(99048);
// EXTERNAL MODULE: ./build/src/model/text/rewrite.js + 6 modules
var rewrite = __webpack_require__(11769);
// EXTERNAL MODULE: ./build/src/model/text/data-text.js + 3 modules
var data_text = __webpack_require__(69526);
// EXTERNAL MODULE: ./build/src/model/value/decode.js
var decode = __webpack_require__(67579);
// EXTERNAL MODULE: ./build/src/model/value/value.js
var value_value = __webpack_require__(86176);
;// CONCATENATED MODULE: ./build/src/edit/draft.js
// A draft holds the changes of a tree's files that are not written yet, so that
// `tidy` and `new` can check their effect first.










function readData(file, bytes) {
    return (0,data_text/* readDataText */.S)((0,decode/* decode */.D4)(bytes).text, (0,parse/* formatOf */.be)(file) ?? 'yaml');
}
function commentsOfFile(file, bytes) {
    return (0,comments/* commentTexts */.g8)(readData(file, bytes));
}
/** A file's value after some operations, unless one of them does not fit. */
function valueAfter(value, operations) {
    if (!(0,value_value/* isObject */.Gv)(value))
        return undefined;
    // YAML's aliases share objects, so each object on a path is copied before it
    // is changed.
    const copies = new Set();
    const result = (0,value_value/* copyObject */.JH)(value);
    for (const operation of operations) {
        if (operation.kind !== 'remove' && operation.kind !== 'insert') {
            return undefined;
        }
        let holder = result;
        for (const key of operation.path.slice(0, -1)) {
            const child = (0,value_value/* get */.Jt)(holder, key) ?? {};
            if (!(0,value_value/* isObject */.Gv)(child))
                return undefined;
            const copy = copies.has(child) ? child : (0,value_value/* copyObject */.JH)(child);
            copies.add(copy);
            (0,value_value/* set */.hZ)(holder, key, copy);
            holder = copy;
        }
        const lastKey = operation.path.at(-1) ?? '';
        if (operation.kind === 'insert')
            (0,value_value/* set */.hZ)(holder, lastKey, operation.value);
        else
            (0,value_value/* remove */.TF)(holder, lastKey);
    }
    return result;
}
/** The texts from which the inserted values take their spelling. */
function sourcesOf(operations) {
    const layers = new Set();
    for (const operation of operations) {
        if (operation.kind === 'insert' && operation.source) {
            layers.add(operation.source);
        }
    }
    return [...layers].flatMap(({ file, content }) => content.bytes ? [readData(file, content.bytes)] : []);
}
/**
 * A file's bytes after all its operations, unless they cannot be done. They are
 * made as one edit, so that the file is parsed and printed only once.
 */
function bytesAfter(file, bytes, operations) {
    const [first] = operations;
    if (first?.kind === 'write') {
        const isNewFile = !bytes && operations.length === 1;
        return isNewFile ? first.bytes : undefined;
    }
    if (!bytes)
        return undefined;
    const before = readData(file, bytes);
    const wanted = valueAfter(before.value, operations);
    if (wanted === undefined)
        return undefined;
    const after = (0,rewrite/* rewrite */.v8)(before, wanted, sourcesOf(operations), {
        keepsComments: true,
    });
    if (!after)
        return undefined;
    const losesComments = (0,comments/* commentTexts */.g8)(after).length < (0,comments/* commentTexts */.g8)(before).length;
    if (losesComments)
        return undefined;
    const decoded = (0,decode/* decode */.D4)(bytes);
    return (0,decode/* encode */.lF)({ ...decoded, text: (0,line_ends/* withLineEnds */.j)(after.text, decoded.text) });
}
/**
 * A draft with some more operations. Gives nothing when an operation cannot be
 * done, would lose a comment, or would edit through a link.
 */
function withOperations(store, draft, operations) {
    const result = new Map(draft);
    const byFile = (0,maps/* groupBy */.$z)(operations, ({ file }) => file);
    for (const [file, fileOperations] of byFile) {
        if ((0,links/* resolveInside */.L)(store, file) !== file)
            return undefined;
        if (fileOperations.every(({ kind }) => kind === 'delete')) {
            result.set(file, undefined);
            continue;
        }
        const before = draft.has(file) ? draft.get(file) : (0,read_file/* readFile */.TA)(store, file);
        const after = bytesAfter(file, before, fileOperations);
        if (!after)
            return undefined;
        result.set(file, after);
    }
    return result;
}

// EXTERNAL MODULE: ./build/src/edit/compose/file-bytes.js + 1 modules
var file_bytes = __webpack_require__(13707);
// EXTERNAL MODULE: ./build/src/model/text/fragments.js
var fragments = __webpack_require__(17634);
// EXTERNAL MODULE: ./build/src/model/text/indentation.js
var indentation = __webpack_require__(7588);
// EXTERNAL MODULE: ./build/src/model/text/offsets.js
var offsets = __webpack_require__(36327);
// EXTERNAL MODULE: ./build/src/source/compose/merge.js
var merge = __webpack_require__(89160);
;// CONCATENATED MODULE: ./build/src/edit/import/hold.js
// Holds parts of a patch whole, under `$replace`, in the text that the copy has
// for them. Composing takes such text as it is, so the copy's formatting comes
// back without the rest of the file being repeated.







/** Where a patch has a `$replace`, in the order of its keys. */
function replacedPaths(patch, path = []) {
    if (!(0,value_value/* isObject */.Gv)(patch))
        return [];
    if (Object.hasOwn(patch, '$replace'))
        return [path];
    return (0,value_value/* entriesOf */.Mc)(patch).flatMap(([key, child]) => replacedPaths(child, [...path, key]));
}
/** The text after an entry's colon, with its value put under `$replace`. */
function markedValue(fragment, entry) {
    const { file, node, parent } = fragment;
    const { text, format } = file;
    if (parent?.isFlow) {
        const marker = format === 'json' ? '"$replace"' : '$replace';
        const blanks = text.slice(entry.afterMark, node.start);
        return `${blanks}{${marker}: ${text.slice(node.start, node.end)}}`;
    }
    const step = (0,indentation/* indentOf */._j)(file);
    const margin = ' '.repeat((0,offsets/* columnOf */.uV)(text, entry.start)) + step;
    const indented = text
        .slice(entry.afterMark, (0,fragments/* endOf */.pJ)(fragment))
        .replace(/\n(?=[ \t]*\S)/g, `\n${step}`);
    return `\n${margin}$replace:${indented}`;
}
/** A copy's text, with a `$replace` wherever the patch has one below its top. */
function withMarkersOf(patch, copy) {
    const root = (0,fragments/* rootFragment */.rP)(copy);
    let text = '';
    let copiedTo = 0;
    for (const path of replacedPaths(patch)) {
        const fragment = (0,fragments/* fragmentAt */.gp)(root, path);
        if (!fragment?.entry || fragment.entry.start < copiedTo)
            continue;
        text += copy.text.slice(copiedTo, fragment.entry.afterMark);
        text += markedValue(fragment, fragment.entry);
        copiedTo = (0,fragments/* endOf */.pJ)(fragment);
    }
    if (copiedTo === 0)
        return copy;
    try {
        return (0,data_text/* readDataText */.S)(text + copy.text.slice(copiedTo), copy.format);
    }
    catch (error) {
        if (error instanceof errors/* ContentError */.yg)
            return copy;
        throw error;
    }
}
function childrenOf(fragment) {
    if (fragment.node.kind !== 'map')
        return [];
    return fragment.node.entries.flatMap((_, index) => (0,fragments/* childAt */.Ut)(fragment, index) ?? []);
}
/** A value's text goes from its key's colon on. The top has the whole file. */
function rangeOf(fragment) {
    const { entry, file } = fragment;
    return entry ? [entry.afterMark, (0,fragments/* endOf */.pJ)(fragment)] : [0, file.text.length];
}
function wholeText(fragment) {
    return fragment.file.text.slice(...rangeOf(fragment));
}
/** A mapping's keys, brackets and comments, without the text of its values. */
function frameOf(fragment) {
    const { text } = fragment.file;
    const [start, end] = rangeOf(fragment);
    const pieces = [];
    let offset = start;
    for (const child of childrenOf(fragment)) {
        const [childStart, childEnd] = rangeOf(child);
        pieces.push(text.slice(offset, childStart));
        offset = childEnd;
    }
    return [...pieces, text.slice(offset, end)].join('\0');
}
/** The smallest parts in which two texts of the same value differ. */
function differingPaths(one, other, path) {
    if (wholeText(one) === wholeText(other))
        return [];
    if (frameOf(one) !== frameOf(other))
        return [path];
    const otherChildren = childrenOf(other);
    return childrenOf(one).flatMap((child, index) => differingPaths(child, otherChildren[index], [
        ...path,
        child.entry?.key ?? '',
    ]));
}
/** Whether a part of a patch is merged into what it inherits, key by key. */
function isMerged(part) {
    return (0,value_value/* isObject */.Gv)(part) && !(0,merge/* isReplace */.Tc)(part);
}
/**
 * Holds the innermost merged part on the way to each path. A part further in is
 * either held already, or has the inherited value, whose text composing keeps.
 */
function holdAround(paths, patch, value) {
    const isInnermost = paths.some(([key]) => key === undefined || !isMerged((0,value_value/* get */.Jt)(patch, key)));
    if (isInnermost)
        return { $replace: value };
    return (0,value_value/* objectOf */.Xy)((0,value_value/* entriesOf */.Mc)(patch).map(([key, part]) => {
        const below = paths
            .filter(([first]) => first === key)
            .map((path) => path.slice(1));
        if (below.length === 0)
            return [key, part];
        const wanted = (0,value_value/* get */.Jt)(value, key);
        return [key, holdAround(below, part, wanted)];
    }));
}
/**
 * A patch that also holds the parts in which its `composed` text differs from
 * the copy. There is none if only the whole file will do.
 */
function holdingMore(patch, composed, copy) {
    if (!isMerged(patch) || !(0,value_value/* isObject */.Gv)(copy.value))
        return undefined;
    const paths = differingPaths((0,fragments/* rootFragment */.rP)(composed), (0,fragments/* rootFragment */.rP)(copy), []);
    if (paths.length === 0)
        return undefined;
    const wider = holdAround(paths, patch, copy.value);
    return (0,merge/* isReplace */.Tc)(wider) ? undefined : wider;
}

// EXTERNAL MODULE: ./build/src/source/tree/markers.js
var markers = __webpack_require__(28275);
;// CONCATENATED MODULE: ./build/src/edit/import/patch.js
// Works out the value that a version must declare, given what it inherits.




function hasKey(value, key) {
    return (0,value_value/* isObject */.Gv)(value) && Object.hasOwn(value, key);
}
/** At the top of a file, these keys are instructions and not data. */
function hasReservedKey(value) {
    return hasKey(value, '$local') || hasKey(value, '$members');
}
/** Whether a file with this value would be read as saying something else. */
function needsEscape(value) {
    return (0,markers/* hasMarkers */.e)(value) || hasReservedKey(value);
}
function sizeOf(value) {
    return (0,print/* printJson */.Q2)(value, '').length;
}
/** Merging an object with anything but an object or null is an error. */
function wouldConflict(before, after) {
    if (before === undefined || before === null || after === null)
        return false;
    return (0,value_value/* isObject */.Gv)(before) !== (0,value_value/* isObject */.Gv)(after);
}
/** A merge keeps the inherited keys in their order, and adds new keys last. */
function mergeKeepsOrder(before, after) {
    const inherited = (0,value_value/* keysOf */.YD)(before).filter((key) => Object.hasOwn(after, key));
    const added = (0,value_value/* keysOf */.YD)(after).filter((key) => !Object.hasOwn(before, key));
    return (0,equal/* equal */.LC)([...inherited, ...added], [...(0,value_value/* keysOf */.YD)(after)]);
}
function difference(before, after) {
    const replacement = { $replace: after };
    if (!(0,value_value/* isObject */.Gv)(before) || !(0,value_value/* isObject */.Gv)(after)) {
        const needsReplace = wouldConflict(before, after) || (0,markers/* hasMarkers */.e)(after);
        return needsReplace ? replacement : after;
    }
    if (!mergeKeepsOrder(before, after))
        return replacement;
    const entries = [];
    for (const [key, value] of (0,value_value/* entriesOf */.Mc)(after)) {
        const inherited = (0,value_value/* get */.Jt)(before, key);
        if (!(0,equal/* equalWithKeyOrder */.cq)(inherited, value)) {
            entries.push([key, difference(inherited, value)]);
        }
    }
    const removed = (0,value_value/* keysOf */.YD)(before).filter((key) => !Object.hasOwn(after, key));
    for (const key of removed)
        entries.push([key, '$delete']);
    const patch = (0,value_value/* objectOf */.Xy)(entries);
    // A key of the data that is named `$replace` would be read as the marker.
    if (hasKey(patch, '$replace'))
        return replacement;
    const isShorterToReplace = removed.length > 0 && sizeOf(replacement) < sizeOf(patch);
    return isShorterToReplace ? replacement : patch;
}
/**
 * The value to declare so that an inherited `before` becomes `after`. It equals
 * `after` when nothing of `before` is kept or needs deleting.
 */
function patchOf(before, after) {
    const patch = difference(before, after);
    return hasReservedKey(patch) ? { $replace: after } : patch;
}

;// CONCATENATED MODULE: ./build/src/edit/import/declare.js
// Finds the smallest declaration from which a copy's data file comes back byte
// for byte. If there is none, a declaration with the right value has to do.














// Each try parses the file again, and few files need more than one.
const MOST_WIDENINGS = 3;
function textOf(bytes, format) {
    return (0,data_text/* readDataText */.S)((0,decode/* decode */.D4)(bytes).text, format);
}
function printPatch(patch, format) {
    return format === 'yaml' ? (0,print/* printYaml */.d7)([patch]) : `${(0,print/* printCompact */["do"])(patch)}\n`;
}
/**
 * The copy's text with only the patch left in it, so that the patch keeps the
 * copy's spellings and comments.
 */
function cutPatch({ bytes, format }, patch) {
    const { text } = (0,decode/* decode */.D4)(bytes);
    const copy = withMarkersOf(patch, (0,data_text/* readDataText */.S)(text, format));
    const cut = (0,rewrite/* rewrite */.v8)(copy, patch, [copy])?.text ?? printPatch(patch, format);
    return Buffer.from((0,line_ends/* withLineEnds */.j)(cut, text));
}
/** The copy's whole text under `$replace`. Composing cuts it out as it was. */
function wrapInReplace({ bytes, format }) {
    const { text } = (0,decode/* decode */.D4)(bytes);
    const body = text.trimEnd();
    const wrapped = format === 'json'
        ? `{"$replace": ${body}}`
        : `$replace:\n${body.replace(/^(?=.)/gm, '  ')}`;
    return Buffer.from(wrapped + text.slice(body.length));
}
/** The texts that state a patch, the preferred text first. */
function patchTexts(file, patch, inheritsStream) {
    const { bytes, format, value } = file;
    const patchIsWholeFile = (0,equal/* equal */.LC)(patch, value) && !(inheritsStream && (0,value_value/* isObject */.Gv)(value));
    if (patchIsWholeFile)
        return [bytes];
    const cut = cutPatch(file, patch);
    if (format !== 'json')
        return [cut];
    return [Buffer.from(printPatch(patch, format)), cut];
}
/** The texts that repeat all of a file, the preferred text first. */
function wholeTexts(file) {
    if (file.isStream)
        return [];
    const wrapped = wrapInReplace(file);
    return needsEscape(file.value) ? [wrapped] : [file.bytes, wrapped];
}
/** Lays a text on a stack, unless it is broken, a stub or a deletion. */
function layOn(under, bytes, path, format) {
    try {
        const content = (0,source_content/* fileContent */.qY)(bytes, format);
        if (content.state !== 'content')
            return undefined;
        // Merging and writing read no other field of a layer.
        const layer = {
            role: 'attribute',
            file: path,
            output: path,
            content,
        };
        return { bytes, stack: (0,compose_stack/* newStack */.TU)(under.settings, layer, under) };
    }
    catch (error) {
        if (error instanceof errors/* ContentError */.yg)
            return undefined;
        throw error;
    }
}
function hasConflict(stack) {
    let found = false;
    const ignore = () => undefined;
    const inherited = stack.under && (0,compose_stack/* spelledValueOfStack */.Gw)(stack.under);
    (0,compose_stack/* applyLayer */.cV)(stack, inherited, new Set(), {
        changed: ignore,
        deleted: ignore,
        doubtful: ignore,
        conflict() {
            found = true;
        },
    });
    return found;
}
/** Tries each text as the declaration, and yields those with the right value. */
function* attemptsWith(texts, under, { path, format, value }) {
    for (const text of texts) {
        const declared = layOn(under, text, path, format);
        if (!declared)
            continue;
        const { stack } = declared;
        if ((0,equal/* equal */.LC)((0,compose_stack/* spelledValueOfStack */.Gw)(stack), value) && !hasConflict(stack)) {
            yield { ...declared, composed: (0,file_bytes/* dataBytes */.Y)(stack, stack.layer) };
        }
    }
}
function endsInStream({ layer }) {
    return layer?.content.documents === true;
}
/** The declarations that give a file its value, the preferred one first. */
function* attemptsAt(under, file, patch) {
    const { bytes, format, isStream } = file;
    if (endsInStream(under) && !isStream) {
        // A single document that follows several should say that it replaces them.
        const texts = [...patchTexts(file, patch, true), ...wholeTexts(file)];
        yield* attemptsWith(texts.reverse(), under, file);
        return;
    }
    // Where the copy's formatting does not come back, more of it is held whole.
    let tried = patch;
    for (let round = 0; round <= MOST_WIDENINGS && tried !== undefined; round++) {
        const texts = patchTexts(file, tried, false);
        let last;
        for (const attempt of attemptsWith(texts, under, file)) {
            yield attempt;
            last = attempt;
        }
        if (!last)
            break;
        const composed = textOf(last.composed, format);
        tried = holdingMore(tried, composed, textOf(bytes, format));
    }
    yield* attemptsWith(wholeTexts(file), under, file);
}
/** `under` has the attribute's earlier declarations. */
function declareData(under, path, bytes, data) {
    const { format = 'json', documents: isStream = false } = data;
    const value = (0,parse/* spelledIn */.Fn)(data) ?? null;
    const file = { path, bytes, format, value, isStream };
    // A file with several documents is never merged. It replaces what it
    // inherits, and is replaced as a whole.
    let patch = value;
    if (!isStream) {
        const inherited = endsInStream(under)
            ? undefined
            : (0,compose_stack/* spelledValueOfStack */.Gw)(under);
        patch = patchOf(inherited, value);
    }
    let rightInValue;
    for (const attempt of attemptsAt(under, file, patch)) {
        if (attempt.composed.equals(bytes))
            return attempt;
        rightInValue ??= attempt;
    }
    if (rightInValue)
        return rightInValue;
    // If this last resort is wrong too, the proof refuses the import.
    const printed = Buffer.from(printPatch(patch, format));
    return layOn(under, printed, path, format) ?? { bytes, stack: under };
}

// EXTERNAL MODULE: ./build/src/model/value/parse-json.js
var parse_json = __webpack_require__(90309);
;// CONCATENATED MODULE: ./build/src/edit/import/kinds.js
// Decides which JSON and YAML files of the copies a tree can hold as data. The
// others are carried as text, and so are never merged.








function isData(path, { text }) {
    return (0,parse/* formatOf */.be)(path) !== undefined && !text.has(path);
}
/** The name of a data attribute has no ending, and that of a text keeps it. */
function attributeName(path, kinds) {
    return isData(path, kinds) ? path.slice(0, -(0,parse/* endingOf */.z6)(path).length) : path;
}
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
    if ((0,equal/* equal */.LC)(value, {}))
        return false;
    if (!documents && needsEscape(value))
        return false;
    return (0,parse/* endingOf */.z6)(path) !== '.json' || (0,parse_json/* isStrictJson */.aB)(bytes.toString());
}
/** A path is text in every version if it is not usable as data in any one. */
function parseCopies(copies, wholeFiles) {
    const kinds = { text: new Set(), parsed: new Map() };
    const latestBytes = new Map();
    for (const [path, bytes] of copies.flatMap(({ files }) => [...files])) {
        if (!isData(path, kinds))
            continue;
        // A file that did not change is not parsed again.
        const earlier = latestBytes.get(path);
        const content = earlier?.equals(bytes)
            ? kinds.parsed.get(earlier)
            : tryParse(bytes, path);
        latestBytes.set(path, bytes);
        if (content && (!wholeFiles || comesBackWhole(bytes, path, content))) {
            kinds.parsed.set(bytes, content);
        }
        else {
            kinds.text.add(path);
        }
    }
    return kinds;
}
/** Groups the paths that would be one attribute, whatever their case. */
function groupByName(paths, kinds) {
    const groups = (0,maps/* groupBy */.$z)(paths, (path) => attributeName(path, kinds).toLowerCase());
    return [...groups.values()];
}
/**
 * The data files that share their name with another file of the same copy, as
 * `user.json` does with `user.yaml`, or with a text file of any copy.
 */
function clashingPaths(copies, kinds) {
    const inOneCopy = copies
        .flatMap(({ files }) => groupByName(files.keys(), kinds))
        .filter((group) => group.length > 1);
    const withText = groupByName(pathsIn(copies), kinds).filter((group) => group.some((path) => !isData(path, kinds)));
    return [...inOneCopy, ...withText]
        .flat()
        .filter((path) => isData(path, kinds));
}
function kindsOf(copies, wholeFiles) {
    const kinds = parseCopies(copies, wholeFiles);
    // As text, a clashing file keeps its ending. Its new name may clash again.
    let clashing = clashingPaths(copies, kinds);
    while (clashing.length > 0) {
        for (const path of clashing)
            kinds.text.add(path);
        clashing = clashingPaths(copies, kinds);
    }
    return kinds;
}

// EXTERNAL MODULE: ./build/src/edit/compose/folders.js
var compose_folders = __webpack_require__(92356);
;// CONCATENATED MODULE: ./build/src/edit/import/settings.js
// The settings under which an imported tree gives back its copies.



const INHERITING = [
    {
        key: 'inheritance',
        value: 'continuous',
        reason: 'Each version inherits all of the one before it, across majors too.',
    },
    {
        key: 'versions',
        value: 'declared',
        reason: 'Only the folders with a full version are versions.',
    },
    {
        key: 'forwardPrereleases',
        value: true,
        reason: 'A release inherits from its prereleases.',
    },
];
const WHOLE_FILES = [
    {
        key: 'merge',
        value: 'replace',
        reason: 'A file takes the place of the earlier one whole.',
    },
    {
        key: 'rules',
        value: { redundant: 'off' },
        reason: 'A file may differ from the earlier one by its comments alone.',
    },
];
const GLOB_SYNTAX = /[*?[\]{}()!+@|^$"]/g;
const DOTFILE = /(?:^|\/)\./;
function escapeGlob(path) {
    return path.replace(GLOB_SYNTAX, '\\$&');
}
function withoutEnding(path) {
    return path.slice(0, path.length - (0,parse/* endingOf */.z6)(path).length);
}
/** Switches off the special meaning of the names that the copies use. */
function nameSettings(paths) {
    const settings = [];
    if (paths.some((path) => withoutEnding(path) === 'default')) {
        settings.push({
            key: 'defaultName',
            value: false,
            reason: 'A file named `default` is an ordinary one here.',
        });
    }
    if (paths.some((path) => DOTFILE.test(path))) {
        settings.push({
            key: 'dotfiles',
            value: true,
            reason: 'Names that start with a dot are read too.',
        });
    }
    return settings;
}
function fileSettings({ text, literal, aside }) {
    const settings = [];
    const levelGlobs = ['*'];
    if (aside !== undefined) {
        levelGlobs.push(`*/${aside}`);
        settings.push({
            key: 'groups',
            value: { [aside]: [] },
            reason: `A level's \`${aside}\` folder holds the files that cannot stand ` +
                'at their own path. It is not part of their names.',
        });
    }
    if (text.length > 0) {
        settings.push({
            key: 'text',
            value: text.flatMap((path) => levelGlobs.map((level) => `${level}/${escapeGlob(path)}`)),
            reason: 'These are not read as data, such as templates.',
        });
    }
    if (literal.length > 0) {
        settings.push({
            key: 'literal',
            value: literal.map(escapeGlob),
            reason: 'These are really empty, or really say `$delete`.',
        });
    }
    return settings;
}
/** Has the versions written to the folders that their copies had. */
function layoutSettings(copies) {
    const folders = [];
    for (const { version, folder } of copies) {
        if (folder !== undefined)
            folders.push({ version, folder });
    }
    const { layout, named } = (0,compose_folders/* layoutOf */.aH)(folders);
    const settings = [];
    if (layout !== '{version}') {
        settings.push({
            key: 'layout',
            value: layout,
            reason: 'The versions are written to folders ' +
                'that are named as the copies were.',
        });
    }
    if (Object.keys(named).length > 0) {
        settings.push({
            key: 'folders',
            value: named,
            reason: 'These copies had names of their own.',
        });
    }
    return settings;
}
function importSettings(copies, needs) {
    const merging = needs.wholeFiles ? WHOLE_FILES : [];
    return [
        ...INHERITING,
        ...merging,
        ...nameSettings(pathsIn(copies)),
        ...fileSettings(needs),
        ...layoutSettings(copies),
    ];
}

;// CONCATENATED MODULE: ./build/src/edit/import/plan.js
// Works out the files of a tree in which each version only states how it
// differs from the version before.















function attributesOf({ files, executables }, kinds) {
    const attributes = new Map();
    for (const [path, bytes] of files) {
        attributes.set(attributeName(path, kinds), {
            path,
            bytes,
            data: isData(path, kinds) ? kinds.parsed.get(bytes) : undefined,
            executable: executables.has(path),
        });
    }
    return attributes;
}
function differsOnlyInFormatting(before, after) {
    if (!before.data || !after.data)
        return false;
    return (before.data.documents === after.data.documents &&
        (0,equal/* equal */.LC)((0,parse/* spelledIn */.Fn)(before.data), (0,parse/* spelledIn */.Fn)(after.data)) &&
        (0,equal/* equal */.LC)(commentsOfFile(before.path, before.bytes), commentsOfFile(after.path, after.bytes)));
}
/**
 * The file that turns an inherited attribute into `after`, unless no file is
 * needed. A declaration of data is added to `stacks`. Without `stacks`, data is
 * declared as a whole file.
 */
function declare(name, before, after, stacks) {
    const { path, bytes, data, executable } = after;
    const isSameFile = before?.path === path && before.executable === executable;
    if (isSameFile && before.bytes.equals(bytes))
        return undefined;
    if (!data) {
        const isLiteral = (0,source_content/* fileContent */.qY)(bytes, 'text').state !== 'content';
        return { path, bytes, executable, isLiteral };
    }
    if (!stacks)
        return { path, bytes, executable };
    // A declaration that only formats a value anew would be redundant.
    if (isSameFile && differsOnlyInFormatting(before, after))
        return undefined;
    const inherited = before?.data ? stacks.get(name) : undefined;
    const under = inherited ?? (0,compose_stack/* newStack */.TU)(settings/* DEFAULT_SETTINGS */.a$);
    const declared = declareData(under, path, bytes, data);
    stacks.set(name, declared.stack);
    return { path, bytes: declared.bytes, executable };
}
function deletionOf({ path, data }) {
    const text = data?.format === 'json' ? '"$delete"\n' : '$delete\n';
    return { path, bytes: Buffer.from(text), isDeletion: true };
}
/** The files that turn one version's attributes into those of the next. */
function levelFilesOf(before, after, stacks) {
    const files = [];
    for (const [name, attribute] of after) {
        const file = declare(name, before.get(name), attribute, stacks);
        if (file)
            files.push(file);
    }
    for (const [name, attribute] of before) {
        if (!after.has(name))
            files.push(deletionOf(attribute));
    }
    return files;
}
/** The folders that a path lies in, the outermost last. */
function foldersAbove(path) {
    if (!path.includes('/'))
        return [];
    return [(0,store_paths/* parentOf */.gN)(path), ...foldersAbove((0,store_paths/* parentOf */.gN)(path))];
}
/**
 * The files that cannot stand at their own path. Either their folder would be
 * read as a level, or they delete a file whose path is now taken.
 */
function displacedFiles(levelFiles, level) {
    // Some file systems ignore case.
    const presentPaths = levelFiles
        .filter(({ isDeletion }) => !isDeletion)
        .map(({ path }) => path.toLowerCase());
    const files = new Set(presentPaths);
    const folders = new Set(presentPaths.flatMap(foldersAbove));
    const isTaken = (path) => files.has(path) ||
        folders.has(path) ||
        foldersAbove(path).some((folder) => files.has(folder));
    function isDisplaced({ path, isDeletion }) {
        if (isDeletion && isTaken(path.toLowerCase()))
            return true;
        const topFolder = foldersAbove(path).at(-1) ?? '';
        return (0,spelling/* readLevel */.lI)(topFolder, level) !== undefined;
    }
    return new Set(levelFiles.filter(isDisplaced));
}
/** A name for the folder of displaced files that no copy uses. */
function asideFolderFor(copies) {
    const paths = pathsIn(copies);
    let name = '_aside';
    while (paths.some((path) => path.startsWith(name)))
        name += '_';
    return name;
}
function planImport(copies, wholeFiles) {
    const kinds = kindsOf(copies, wholeFiles);
    const aside = asideFolderFor(copies);
    const stacks = wholeFiles ? undefined : new Map();
    const files = new Map();
    const modes = new Map();
    const text = [...kinds.text].sort();
    const needs = { wholeFiles, text, literal: [] };
    let previous = new Map();
    for (const copy of copies) {
        const attributes = attributesOf(copy, kinds);
        const levelFiles = levelFilesOf(previous, attributes, stacks);
        previous = attributes;
        const level = (0,version_level/* nameOf */.Vb)(copy.version);
        if (levelFiles.length === 0) {
            files.set(`${settings/* DEFAULT_SOURCE */.Qe}/${level}/.gitkeep`, Buffer.alloc(0));
        }
        const displaced = displacedFiles(levelFiles, copy.version);
        if (displaced.size > 0)
            needs.aside = aside;
        for (const file of levelFiles) {
            const folder = displaced.has(file) ? `${level}/${aside}` : level;
            const pathInTree = `${folder}/${file.path}`;
            const path = `${settings/* DEFAULT_SOURCE */.Qe}/${pathInTree}`;
            files.set(path, file.bytes);
            if (file.executable)
                modes.set(path, store_store/* MODES */.F.executable);
            if (file.isLiteral)
                needs.literal.push(pathInTree);
        }
    }
    const config = configText(importSettings(copies, needs));
    files.set('semverist.yml', Buffer.from(config));
    return { files, modes, text };
}

// EXTERNAL MODULE: ./build/src/review/project.js
var review_project = __webpack_require__(2107);
// EXTERNAL MODULE: ./build/src/review/rules/check.js + 16 modules
var check = __webpack_require__(89711);
// EXTERNAL MODULE: ./build/src/store/empty-store.js
var empty_store = __webpack_require__(93626);
// EXTERNAL MODULE: ./build/src/store/memory-store.js
var memory_store = __webpack_require__(96164);
;// CONCATENATED MODULE: ./build/src/edit/import/prove.js
// Proves that a planned tree gives back the copies that it was made from.














function refusal(why) {
    return new errors/* UsageError */.eb(`These copies cannot be a tree, so nothing was written: ${why}`);
}
function lostFile({ label }, path) {
    const file = (0,words/* quote */.hD)(`${label}/${path}`);
    return refusal(`${file} would not come back as it is. Rename it, or move it away.`);
}
/** Reads the planned tree from memory, just as any other tree is read. */
function composePlan({ files, modes }) {
    const store = (0,memory_store/* overlay */.L)((0,empty_store/* emptyStore */.V)(), files, modes);
    const { composition } = (0,review_project/* loadProject */.gi)(store, { directory: '' });
    const [error] = (0,check/* inheritanceErrors */.sD)(composition);
    if (error) {
        const pathInTree = error.file.replace(/^[^/]*\//, '');
        throw refusal(`in ${(0,words/* quote */.hD)(pathInTree)}: ${error.message}`);
    }
    return composition;
}
function hasSameValue(cell, written, original) {
    const { format } = cell.own.layer.content;
    if ((0,compose_composition/* isText */.KH)(cell) || !format)
        return false;
    const ours = (0,source_content/* parseFile */.CJ)(written, format);
    const theirs = (0,source_content/* parseFile */.CJ)(original, format);
    return (ours.documents === theirs.documents &&
        (0,equal/* equal */.LC)((0,parse/* spelledIn */.Fn)(ours), (0,parse/* spelledIn */.Fn)(theirs)));
}
function losesComments(path, written, original) {
    const kept = new Set(commentsOfFile(path, written));
    return commentsOfFile(path, original).some((comment) => !kept.has(comment));
}
/**
 * Writes each version of the planned tree out in memory, and compares it with
 * its copy. Unless `needsSameBytes` is set, data need only have the same value.
 */
function proveImport(plan, copies, needsSameBytes, progress) {
    const composition = composePlan(plan);
    if (composition.versions.length !== copies.length) {
        throw refusal('a version would be lost.');
    }
    const bytesOfCells = new Map();
    const losingComments = new Set();
    let exact = 0;
    for (const [position, copy] of copies.entries()) {
        progress(copy.label);
        const cells = new Map((0,compose_composition/* cellsAt */.Zd)(composition, position).map((cell) => [
            cell.own.layer.output,
            cell,
        ]));
        for (const path of (0,maps/* keysOfBoth */.zM)(copy.files, cells)) {
            const cell = cells.get(path);
            const original = copy.files.get(path);
            if (!cell || !original || !(0,compose_folders/* isSafePath */.pL)(path))
                throw lostFile(copy, path);
            if ((0,compose_composition/* isExecutable */.TV)(cell) !== copy.executables.has(path)) {
                throw lostFile(copy, path);
            }
            const written = (0,maps/* getOrCreate */.Ic)(bytesOfCells, cell, () => (0,file_bytes/* fileBytes */.s)(cell));
            if (written.equals(original)) {
                exact++;
            }
            else if (needsSameBytes || !hasSameValue(cell, written, original)) {
                throw lostFile(copy, path);
            }
            else if (losesComments(path, written, original)) {
                losingComments.add(path);
            }
        }
    }
    return { composition, exact, losingComments: [...losingComments] };
}

// EXTERNAL MODULE: ./build/src/review/diff/diff.js + 6 modules
var diff = __webpack_require__(21335);
// EXTERNAL MODULE: ./build/src/review/rules/guards/run.js + 4 modules
var run = __webpack_require__(70189);
;// CONCATENATED MODULE: ./build/src/edit/import/warnings.js
// What a user should know about an import that worked.







// A warning names at most this many files.
const MOST_LISTED = 5;
// The settings that mean the same for a tree as for copies.
const LASTING_SETTINGS = [
    'frozen',
    'accept',
    'schemas',
    'rules',
    'verdicts',
    'direction',
    'bump',
];
function listed(paths) {
    return (0,words/* listOf */.c3)(paths.map(words/* quote */.hD), MOST_LISTED);
}
function lostComments({ losingComments }) {
    if (losingComments.length === 0)
        return undefined;
    return (`Some versions of ${listed(losingComments)} lose their comments. ` +
        'If that matters, use `--whole-files`.');
}
function carriedAsText({ text }) {
    if (text.length === 0)
        return undefined;
    return `Listed under \`text\`, and so neither merged nor judged: ${listed(text)}.`;
}
/** A copy may refer to any file of the repository, and a tree may not. */
function danglingReferences(composition) {
    const context = {
        composition,
        difference: (0,diff/* noDifference */.x6)(composition),
        tagged: () => new Set(),
        readData: () => undefined,
    };
    const findings = (0,run/* runGuards */.o)(context, new Set(['dangling-ref']));
    if (findings.length === 0)
        return undefined;
    const places = new Set(findings.map(({ file, line }) => `${file}:${line}`));
    return (`\`check\` will report \`dangling-ref\` for ${(0,words/* plural */.LS)(findings.length, 'reference')}, ` +
        `at ${listed([...places])}. In a tree, a \`$ref\` cannot lead out of its version. ` +
        'Move shared files to the top of `versions/`, and correct each `$ref` to them.');
}
/** A pattern may put the version into a file's name, and composing cannot. */
function renamedFiles(copies, { versions, config }) {
    const folders = (0,compose_folders/* foldersOf */.pd)(versions, config.layout, config.folders);
    for (const [position, { origins = [] }] of copies.entries()) {
        for (const [path, origin] of origins) {
            const written = `${folders[position]}/${path}`;
            if (`/${origin}`.endsWith(`/${written}`))
                continue;
            return ('`compose --out` writes a folder for each version, ' +
                `so ${(0,words/* quote */.hD)(origin)} comes back as ${(0,words/* quote */.hD)(written)}. ` +
                'If you need the old names, have your build rename the files.');
        }
    }
    return undefined;
}
function warningsOf(copies, plan, proof) {
    return [
        lostComments(proof),
        carriedAsText(plan),
        danglingReferences(proof.composition),
        renamedFiles(copies, proof.composition),
    ].filter((warning) => warning !== undefined);
}
/** A broken configuration does not stop the import of a folder. */
function readableConfig(store) {
    try {
        return (0,config_file/* findConfig */.u0)(store, '');
    }
    catch (error) {
        if (error instanceof errors/* UsageError */.eb)
            return undefined;
        throw error;
    }
}
/** Names the settings of a folder's copies that their tree should get too. */
function settingsLeftBehind(store) {
    const found = readableConfig(store);
    if (!found)
        return [];
    const settings = (0,value_value/* valueAt */.fK)(found.written, ['semverist']) ?? found.written;
    const isSet = (key) => (0,value_value/* valueAt */.fK)(settings, [key]) !== undefined;
    const keys = LASTING_SETTINGS.filter(isSet);
    if (!isSet('copies') || keys.length === 0)
        return [];
    return [
        `The new configuration does not take over ${(0,words/* listOf */.c3)(keys.map(words/* quote */.hD))} ` +
            `from ${(0,words/* quote */.hD)(found.file)}. Copy what you need before you replace that file.`,
    ];
}

;// CONCATENATED MODULE: ./build/src/edit/import/import.js
// This folder is `semverist import`, which turns full copies into a tree.
//
// Start at `importCopies` below. origins.ts finds the copies and copies.ts
// reads them. plan.ts works out the tree in memory, and prove.ts composes that
// tree and compares it with the copies. Only then is anything written.



















function import_sizeOf(files) {
    return {
        files: files.length,
        bytes: files.reduce((sum, { length }) => sum + length, 0),
    };
}
function isInTree(path) {
    return path.startsWith(`${settings/* DEFAULT_SOURCE */.Qe}/`);
}
function existsAlready(path) {
    return new errors/* UsageError */.eb(`${(0,words/* quote */.hD)(path)} already exists, and an import overwrites nothing. ` +
        'Name a new folder with `--out`.');
}
// How to get from a configuration for copies to one for their tree.
const STEPS_TO_SWITCH = 'To switch to a tree, run this again with `--out tree`. ' +
    'Copy the settings that you want to keep, such as `frozen` and `accept`, ' +
    'into `tree/semverist.yml`. Then move that file and `tree/versions` here, ' +
    'in place of the old configuration.';
/**
 * The working directory may have other files. Any other folder must be new or
 * empty.
 */
function refuseTakenOutput(out, copies, isFromTags) {
    const workingDirectory = (0,disk_paths/* realPath */.Ye)((0,external_node_path_.resolve)());
    if (!isFromTags &&
        copies !== workingDirectory &&
        (0,disk_paths/* folderContains */.s1)(copies, out)) {
        throw new errors/* UsageError */.eb('The output lies among the copies. Name a folder outside them.');
    }
    if (!(0,external_node_fs_.existsSync)(out))
        return;
    if (!(0,external_node_fs_.statSync)(out).isDirectory())
        throw existsAlready(out);
    const taken = [settings/* DEFAULT_SOURCE */.Qe, ...config_file/* OWN_CONFIG_NAMES */.nH].find((name) => (0,external_node_fs_.lstatSync)((0,external_node_path_.join)(out, name), { throwIfNoEntry: false }));
    if (taken !== undefined) {
        const isOwnConfig = taken !== settings/* DEFAULT_SOURCE */.Qe && out === workingDirectory;
        if (!isOwnConfig)
            throw existsAlready((0,external_node_path_.join)(out, taken));
        throw new errors/* UsageError */.eb(`${(0,words/* quote */.hD)(taken)} already exists, and an import overwrites nothing. ` +
            STEPS_TO_SWITCH);
    }
    if ((0,config_file/* findConfig */.u0)((0,folder_store/* folderStore */.s4)(out), '')) {
        throw new errors/* UsageError */.eb('package.json has a `semverist` key, ' +
            'and the new configuration would hide it. ' +
            (out === workingDirectory
                ? STEPS_TO_SWITCH
                : 'Name a new folder with `--out`.'));
    }
    if (out !== workingDirectory && (0,external_node_fs_.readdirSync)(out).length > 0) {
        throw existsAlready(out);
    }
}
/** `places` are the copies' paths in the repository that `folder` lies in. */
function refuseOutputInCopy(out, folder, places) {
    const root = (0,commits/* findRoot */.wg)(folder) ?? folder;
    if (places.some((place) => (0,disk_paths/* folderContains */.s1)((0,external_node_path_.join)(root, place), out))) {
        throw new errors/* UsageError */.eb('The output lies in a copy. Name a folder outside them.');
    }
}
function originsOf({ tags, path = '.' }, folder, skipped) {
    const gitRoot = (0,commits/* findRoot */.wg)(folder);
    const root = gitRoot ?? folder;
    if (tags === undefined) {
        return findCopies((0,folder_store/* folderStore */.s4)(root), (0,disk_paths/* relativeWithSlashes */.IC)(root, folder), skipped);
    }
    if (gitRoot === undefined) {
        throw new errors/* UsageError */.eb(`\`--tags\` needs a git repository, and ${(0,words/* quote */.hD)(folder)} is not in one.`);
    }
    const pathInTag = (0,disk_paths/* relativeWithSlashes */.IC)(root, (0,external_node_path_.resolve)(folder, path));
    return findTagged({ root }, tags, pathInTag, skipped);
}
/** For copies that are not plain folders, such as `api/v1.yaml`. */
function patternAdvice(folder) {
    const root = (0,commits/* findRoot */.wg)(folder) ?? folder;
    const [likely] = (0,discover/* discoverPatterns */.lY)((0,folder_store/* folderStore */.s4)(root), (0,disk_paths/* relativeWithSlashes */.IC)(root, folder));
    if (!likely) {
        return "For other names, give a pattern such as `--copies 'api/v{version}.yaml'` in place of the folder.";
    }
    const start = (0,disk_paths/* relativeWithSlashes */.IC)((0,disk_paths/* realPath */.Ye)((0,external_node_path_.resolve)()), folder);
    const flag = `--copies '${(0,store_paths/* joinPath */.uJ)(start, likely.pattern)}'`;
    return `For these copies, give ${(0,words/* quote */.hD)(flag)} in place of the folder.`;
}
function readCopies(options, folder, out, skipped) {
    const { watched, tags, progress } = options;
    if (watched) {
        const copies = watchedCopies(watched, skipped);
        const places = watched.versions.map((version) => watched.layout.placeOf(version));
        refuseOutputInCopy(out, folder, places);
        return copies;
    }
    const origins = inOrder(originsOf(options, folder, skipped));
    if (origins.length === 0) {
        const why = skipped[0] ? `: ${skipped[0]}` : '';
        const advice = tags === undefined ? ` ${patternAdvice(folder)}` : '';
        throw new errors/* UsageError */.eb(`There is no copy to import${why}. ` +
            'Folders or tags must be named like `1.2.0`, `v1.2` or `version-1.2`.' +
            advice);
    }
    if (tags === undefined) {
        const places = origins.map((origin) => origin.folder);
        refuseOutputInCopy(out, folder, places);
    }
    return origins.map((origin) => {
        progress?.(`Reading ${origin.label}`);
        return readCopy(origin, skipped);
    });
}
/** Writes the tree and then its configuration, or else neither. */
function writePlan(out, { files, modes }) {
    const tree = (0,external_node_path_.join)(out, settings/* DEFAULT_SOURCE */.Qe);
    (0,replace_folder/* replaceFolder */.x)(tree, (staged) => {
        for (const [path, bytes] of files) {
            if (!isInTree(path))
                continue;
            const target = (0,external_node_path_.join)(staged, path.slice(settings/* DEFAULT_SOURCE */.Qe.length));
            const mode = modes.has(path) ? 0o777 : 0o666;
            (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(target), { recursive: true });
            (0,external_node_fs_.writeFileSync)(target, bytes, { flag: 'wx', mode });
        }
    });
    const otherFiles = [...files]
        .filter(([path]) => !isInTree(path))
        .map(([file, bytes]) => ({ file, bytes }));
    try {
        (0,write_files/* writeFiles */.h)(out, otherFiles);
    }
    catch (error) {
        (0,external_node_fs_.rmSync)(tree, { recursive: true });
        throw error;
    }
}
/**
 * Makes a tree of full copies. It writes only after it has composed the copies
 * back from that tree.
 */
function importCopies(options) {
    const { wholeFiles = false, progress } = options;
    const folder = (0,disk_paths/* realPath */.Ye)((0,external_node_path_.resolve)(options.copies));
    const out = (0,disk_paths/* realPath */.Ye)((0,external_node_path_.resolve)(options.out));
    if (!(0,external_node_fs_.statSync)(folder, { throwIfNoEntry: false })?.isDirectory()) {
        throw new errors/* UsageError */.eb(`${(0,words/* quote */.hD)(options.copies)} is not a folder. Check the path.`);
    }
    refuseTakenOutput(out, folder, options.tags !== undefined);
    const skipped = [];
    const copies = readCopies(options, folder, out, skipped);
    progress?.('Comparing the copies');
    const plan = planImport(copies, wholeFiles);
    const proof = proveImport(plan, copies, wholeFiles, (label) => progress?.(`Proving ${label}`));
    const warnings = [
        ...warningsOf(copies, plan, proof),
        ...settingsLeftBehind((0,folder_store/* folderStore */.s4)((0,disk_paths/* realPath */.Ye)((0,external_node_path_.resolve)()))),
    ];
    const treeFiles = [...plan.files].filter(([path]) => isInTree(path));
    progress?.('Writing');
    writePlan(out, plan);
    return {
        versions: copies.map(({ version }) => (0,version_level/* nameOf */.Vb)(version)),
        before: import_sizeOf(copies.flatMap((copy) => [...copy.files.values()])),
        after: import_sizeOf([...plan.files.values()]),
        tree: import_sizeOf(treeFiles.map(([, bytes]) => bytes)),
        exact: proof.exact,
        skipped: skipped.sort(),
        warnings,
    };
}

// EXTERNAL MODULE: ./build/src/review/workspace.js + 1 modules
var review_workspace = __webpack_require__(73405);
// EXTERNAL MODULE: ./build/src/store/files.js
var files = __webpack_require__(7216);
// EXTERNAL MODULE: ./build/src/model/config/resolve.js
var resolve = __webpack_require__(12710);
// EXTERNAL MODULE: ./build/src/review/copies/notes.js
var notes = __webpack_require__(79831);
// EXTERNAL MODULE: ./build/src/source/copies/all-series.js
var all_series = __webpack_require__(13314);
// EXTERNAL MODULE: ./build/src/source/copies/pattern.js
var copies_pattern = __webpack_require__(86295);
// EXTERNAL MODULE: ./build/src/source/copies/series.js + 1 modules
var copies_series = __webpack_require__(47792);
// EXTERNAL MODULE: ./build/src/model/order.js
var model_order = __webpack_require__(96271);
// EXTERNAL MODULE: ./build/src/model/version/copy-order.js
var copy_order = __webpack_require__(90794);
// EXTERNAL MODULE: ./build/src/source/copies/match.js
var match = __webpack_require__(98536);
// EXTERNAL MODULE: ./build/src/source/copies/names.js
var copies_names = __webpack_require__(129);
;// CONCATENATED MODULE: ./build/src/edit/init/order.js
// Works out the `order` setting for copies whose names do not give their order.














// Matches `versions.json` and `data/api-releases.yml`.
const VERSION_LIST_FILE = /(?:^|\/)[\w-]*(?:versions|releases)\.(?:json|ya?ml)$/i;
// The names that a copy without a number is known to have.
const COPY_NAMES = [
    'stable',
    'current',
    'edge',
    'nightly',
    'canary',
    'beta',
    'alpha',
    'lts',
    'innovation',
    'head',
    'tip',
    'trunk',
    'develop',
    'devel',
    'development',
    'experimental',
    'mainline',
    'upcoming',
    'unreleased',
    'rolling',
    'vnext',
];
// A stray is a name that starts like a version but cannot be read as one. Below
// this share of the versions, strays are exceptions that get no `order`.
const STRAY_SHARE = 0.05;
// A copy has at least this share of its files in common with the versions.
const SHARED_FILES = 0.8;
function orderOf(names, reason) {
    return { key: 'order', value: names, reason };
}
/** An order that puts some names after all the other versions. */
function orderEndingIn(names, reason) {
    return orderOf([copy_order/* UNLISTED_VERSIONS */.x, ...names], `${reason} \`${copy_order/* UNLISTED_VERSIONS */.x}\` stands for all the others.`);
}
function listIn(store, path) {
    try {
        const bytes = (0,read_file/* readFile */.TA)(store, path);
        if (!bytes)
            return [];
        const { value } = (0,source_content/* parseFile */.CJ)(bytes, (0,parse/* formatOf */.be)(path) ?? 'json');
        if (!Array.isArray(value))
            return [];
        return value.filter((item) => typeof item === 'string');
    }
    catch (error) {
        if (error instanceof errors/* ContentError */.yg)
            return [];
        throw error;
    }
}
/** The order in a file that lists the versions, if it has every stray. */
function listedOrder(store, paths, names, strays) {
    const compare = (0,copy_order/* copyOrder */.M)([], copy_name/* readCopyName */.PU);
    for (const path of paths) {
        if (!VERSION_LIST_FILE.test(path))
            continue;
        const order = listIn(store, path).filter((name) => names.has(name) || strays.includes(name));
        if (!strays.every((name) => order.includes(name)))
            continue;
        const numbered = order.filter((name) => names.has(name) && !(0,copy_name/* isMovingName */.Ef)(name));
        const isNewestFirst = compare(numbered[0] ?? '', numbered.at(-1) ?? '') > 0;
        return orderOf(isNewestFirst ? order.toReversed() : order, `As in ${(0,words/* printable */.g$)(path)}. ` +
            'A version that is not listed takes its place by its number.');
    }
    return undefined;
}
/**
 * The folders beside the versions, such as `stable`, that have mostly the same
 * files as the versions.
 */
function namedCopies(pattern, { series, paths }, names) {
    if (!(0,copies_pattern/* takesFolders */.kn)(pattern))
        return [];
    const versionFiles = [...series.values()].flatMap(({ files }) => files);
    const usualPaths = new Set(versionFiles.map(({ match }) => (0,copies_names/* innerPath */.g)(match)));
    const fewestFiles = (usualPaths.size / names.size) * SHARED_FILES;
    const isCopy = (files) => {
        const shared = files.filter((match) => usualPaths.has((0,copies_names/* innerPath */.g)(match)));
        return (files.length >= fewestFiles &&
            shared.length >= files.length * SHARED_FILES);
    };
    const matchAnyName = (0,match/* matcherOf */.Ke)(pattern, () => true);
    const otherFiles = paths
        .filter(({ link }) => !link)
        .flatMap(({ path }) => matchAnyName(path) ?? [])
        .filter(({ version }) => !names.has(version));
    return [...(0,maps/* groupBy */.$z)(otherFiles, ({ version }) => version)]
        .filter(([name, files]) => COPY_NAMES.includes(name.toLowerCase()) && isCopy(files))
        .map(([name]) => name)
        .sort(model_order/* compareText */.n);
}
/** Beside 2.7 and 2.8, a bare 0 is not a release, but the work in progress. */
function isZeroPreview(names) {
    const others = [...names].filter((name) => name !== '0');
    return (names.has('0') &&
        others.length > 0 &&
        others.every((name) => /^[1-9]\d*\./.test(name)));
}
function orderSetting(store, pattern, listing, config) {
    const allSeries = [...listing.series.values()];
    const names = new Set(allSeries.flatMap((series) => [...(0,copies_series/* versionNames */.F4)(series)]));
    const paths = listing.paths.map(({ path }) => path);
    const strays = (0,notes/* strayVersions */.hR)(pattern, paths, config);
    if (strays.length > 0 && strays.length >= names.size * STRAY_SHARE) {
        const listed = listedOrder(store, paths, names, strays);
        if (listed)
            return listed;
        const sorted = strays.toSorted(model_order/* compareText */.n);
        return orderEndingIn(sorted, 'Names whose spelling gives no order.');
    }
    if (allSeries.length !== 1)
        return undefined;
    const named = namedCopies(pattern, listing, names);
    if (named.length > 0) {
        return orderEndingIn(named, 'Copies whose names are not numbers.');
    }
    if (isZeroPreview(names)) {
        return orderEndingIn(['0'], '0 is taken for the preview, so it comes last.');
    }
    return undefined;
}

// EXTERNAL MODULE: ./build/src/source/copies/compose.js + 1 modules
var compose = __webpack_require__(69524);
// EXTERNAL MODULE: ./build/src/source/copies/guesses.js
var guesses = __webpack_require__(79956);
;// CONCATENATED MODULE: ./build/src/edit/init/working-copy.js






// Matches `docs`, `website/content` and the like.
const MANUAL_FOLDER = /(?:^|\/)(?:docs?|documentation|content|current)$/i;
const PAGE = /\.(?:mdx?|markdown|rst|adoc)$/i;
// A working copy has at least this share of the newest version's pages.
const SHARED_PAGES = 0.6;
/** How many of some pages each folder with a name like `docs` has. */
function pageCounts(pages, paths) {
    const counts = new Map();
    for (const path of paths) {
        // A path with a version in it belongs to a released copy.
        if (!PAGE.test(path) || (0,guesses/* guessFrom */.S)(path))
            continue;
        for (const { above: folder, below: page } of (0,store_paths/* splitsOf */.pw)(path)) {
            if (pages.has(page) && MANUAL_FOLDER.test(folder)) {
                counts.set(folder, (counts.get(folder) ?? 0) + 1);
            }
        }
    }
    return counts;
}
/**
 * The folder in which the next version of a manual is written. Site generators
 * keep it beside the released versions, as `docs/` beside `versioned_docs/`.
 * `paths` and the result start at the configuration's folder.
 */
function findWorkingCopy(series, config, paths) {
    const newest = (0,compose/* orderedVersions */.ju)(series, config).at(-1)?.key ?? '';
    if (!(0,copies_pattern/* takesFolders */.kn)(series.pattern) || (0,copy_name/* isMovingName */.Ef)(newest))
        return undefined;
    const files = series.files.filter(({ match }) => match.version === newest);
    const innerPaths = files.map(({ match }) => (0,copies_names/* innerPath */.g)(match));
    const pages = new Set(innerPaths.filter((path) => PAGE.test(path)));
    const isManual = pages.size >= files.length / 2;
    if (!isManual)
        return undefined;
    const counts = [...pageCounts(pages, paths)];
    const [best] = counts.sort(([, one], [, other]) => other - one);
    if (!best)
        return undefined;
    const [folder, count] = best;
    return count >= pages.size * SHARED_PAGES ? `${folder}/` : undefined;
}

;// CONCATENATED MODULE: ./build/src/edit/init/setups.js
// The settings that `init` writes for a tree, for full copies and for a
// monorepo.










function sourceSetting(source) {
    return {
        key: 'source',
        value: source,
        reason: 'The folder that holds the tree.',
    };
}
function treeSetup(source) {
    return {
        settings: [sourceSetting(source)],
        found: `Found a tree in ${(0,words/* quote */.hD)(source)}.`,
    };
}
/** Copies in folders like `1/2/3/` are read as a tree without inheritance. */
function nestedCopiesSetup(source) {
    return {
        settings: [
            sourceSetting(source),
            {
                key: 'inheritance',
                value: 'none',
                reason: 'Each version is a full copy. ' +
                    '`semverist import` turns them into a tree.',
            },
            {
                key: 'defaultName',
                value: false,
                reason: 'A file named `default` is an ordinary one here.',
            },
        ],
        found: `Found full copies in ${(0,words/* quote */.hD)(source)}.`,
    };
}
function projectsSetup(folders) {
    const reason = 'The folders that each have versions, ' +
        'and may have a configuration, of their own.';
    const listed = (0,words/* listOf */.c3)(folders.map(words/* quote */.hD), 5);
    return {
        settings: [{ key: 'projects', value: folders, reason }],
        found: `Found ${(0,words/* plural */.LS)(folders.length, 'project')}: ${listed}.`,
    };
}
function copiesSetting(entries) {
    return {
        key: 'copies',
        value: entries.length === 1 ? entries[0] : entries,
        reason: 'Where the full copies lie.',
    };
}
/** Describes the copies as a run with some settings will find them. */
function describeCopies(store, directory, settings) {
    const config = (0,resolve/* resolveConfig */.pE)((0,value_value/* objectOf */.Xy)(settings.map(({ key, value }) => [key, value])));
    const series = (0,all_series/* allSeries */.XB)(store, (0,copies_pattern/* patternsOf */.D4)(config, directory), config);
    return (0,notes/* describeSeries */.dA)([...series.values()], config);
}
/**
 * When the first entry has several series, `seriesPatterns` has a pattern for
 * each of them, the largest series first.
 */
function copiesSetup(store, directory, entries, seriesPatterns = []) {
    const config = (0,resolve/* resolveConfig */.pE)({ copies: entries });
    const patterns = (0,copies_pattern/* patternsOf */.D4)(config, directory);
    const listings = new Map(patterns.map((pattern) => [pattern, (0,copies_series/* listingOf */.K7)(store, pattern, config)]));
    (0,all_series/* requireMatches */.t4)(store, listings, config);
    const [pattern, listing] = [...listings][0];
    const order = orderSetting(store, pattern, listing, config);
    // One order cannot serve several series.
    const [largest, ...smaller] = seriesPatterns;
    if (order && largest !== undefined) {
        const { settings, found } = copiesSetup(store, directory, [largest]);
        const leftOut = (0,words/* listOf */.c3)(smaller.map(words/* quote */.hD), 3);
        return {
            settings,
            found: `${found} Its versions need an \`order\` of their own, ` +
                `so this leaves out ${leftOut}.`,
        };
    }
    const allEntries = [...entries];
    let where = (0,words/* listOf */.c3)(patterns.map(({ text }) => (0,words/* quote */.hD)(text)));
    const [series] = listing.series.values();
    if (series && entries.length === 1 && !(0,all_series/* hasSeries */.YQ)(patterns)) {
        const path = findWorkingCopy(series, config, (0,discover/* pathsUnder */.pR)(store, directory));
        if (path !== undefined) {
            allEntries.push({ path, version: 'next' });
            where += `, with ${(0,words/* quote */.hD)(path)} as \`next\``;
        }
    }
    const settings = [copiesSetting(allEntries)];
    if (order)
        settings.push(order);
    const description = describeCopies(store, directory, settings);
    return { settings, found: `Found full copies in ${where}: ${description}.` };
}

// EXTERNAL MODULE: ./build/src/model/paths.js
var model_paths = __webpack_require__(3195);
// EXTERNAL MODULE: ./build/src/source/copies/folder-names.js
var folder_names = __webpack_require__(45212);
;// CONCATENATED MODULE: ./build/src/edit/init/restated.js
// Measures how much each version in a folder states again of the version before
// it. A full copy restates nearly everything, and a level of a tree little.








// A full copy restates at least this share of the version before.
const RESTATED_SHARE = 0.7;
const SAMPLE_FILES = 12;
const SAMPLE_VERSIONS = 3;
function valueIn(path, bytes) {
    const format = (0,parse/* formatOf */.be)(path);
    try {
        return format ? (0,source_content/* parseFile */.CJ)(bytes, format).value : undefined;
    }
    catch (error) {
        if (error instanceof errors/* ContentError */.yg)
            return undefined;
        throw error;
    }
}
function countItem(counts, path, earlier, later) {
    counts.items++;
    if (later !== undefined)
        counts.restated++;
    if (later && (!(0,parse/* formatOf */.be)(path) || (0,equal/* equal */.LC)(earlier, later)))
        counts.unchanged++;
}
function countFile(counts, path, earlier, later) {
    if (!later || counts.parsedFiles >= SAMPLE_FILES) {
        countItem(counts, path, earlier, later);
        return;
    }
    const before = valueIn(path, earlier);
    const after = valueIn(path, later);
    if (after !== undefined && (0,markers/* hasMarkers */.e)(after))
        counts.hasMarkers = true;
    if (!(0,value_value/* isObject */.Gv)(before) || !(0,value_value/* isObject */.Gv)(after)) {
        countItem(counts, path, earlier, later);
        return;
    }
    const entries = (0,value_value/* entriesOf */.Mc)(before);
    for (const [key, value] of entries) {
        countItem(counts, path, value, (0,value_value/* get */.Jt)(after, key));
    }
    const restated = entries.filter(([key]) => (0,value_value/* get */.Jt)(after, key) !== undefined);
    counts.parsedFiles++;
    if (restated.length < entries.length * RESTATED_SHARE)
        counts.partialFiles++;
}
function countRestated(copies) {
    const counts = {
        items: 0,
        restated: 0,
        unchanged: 0,
        parsedFiles: 0,
        partialFiles: 0,
        hasMarkers: false,
    };
    for (const [index, earlier] of copies.entries()) {
        const later = copies[index + 1];
        if (!later)
            break;
        // Only a few files are parsed, so the smallest go first.
        const files = [...earlier.files].sort(([, one], [, other]) => one.length - other.length);
        for (const [path, bytes] of files) {
            countFile(counts, path, bytes, later.files.get(path));
        }
    }
    return counts;
}
/** A folder that cannot be read as copies shows nothing. */
function sampleOf(store, folder) {
    try {
        const origins = inOrder(findCopies(store, folder, []));
        const newest = origins.slice(-SAMPLE_VERSIONS);
        const counts = countRestated(newest.map((origin) => readCopy(origin, [])));
        return {
            restatesMost: counts.unchanged > 0 &&
                counts.restated >= counts.items * RESTATED_SHARE,
            statesDifferences: counts.partialFiles > counts.parsedFiles / 2,
            hasMarkers: counts.hasMarkers,
        };
    }
    catch (error) {
        if (!(error instanceof errors/* UsageError */.eb))
            throw error;
        return { restatesMost: false, statesDifferences: false, hasMarkers: false };
    }
}

;// CONCATENATED MODULE: ./build/src/edit/init/trees.js
// Tells a tree from full copies. Both are folders that are named like versions.







// Matches `1`, `v1`, `1.2` and `1.x`, but no year.
const OUTER_LEVEL = /^v?\d{1,3}(?:\.(?:\d+|x))?$/i;
// A folder like `v1/404/` holds an error page, and is not a level.
const HTTP_ERROR = /^[45]\d\d$/;
// Matches `1/user.json`.
const FILE_IN_MAJOR = /^v?\d+\/[^/]+$/i;
// Matches `1.1.0/.gitkeep`.
const EMPTY_LEVEL = /^[^/]+\/\.gitkeep$/;
function firstStepOf(path) {
    return path.split('/')[0] ?? '';
}
function isLevel(level) {
    return typeof level === 'object';
}
/** The folders, among some paths, that hold nested levels such as `1/2/`. */
function nestedFolders(paths) {
    const found = new Set();
    for (const path of paths) {
        const steps = path.split('/').slice(0, -1);
        const index = steps.findIndex((step) => OUTER_LEVEL.test(step));
        if (index < 0)
            continue;
        const [outerName = '', innerName = ''] = steps.slice(index);
        const outer = (0,spelling/* readLevel */.lI)(outerName, version_level/* ROOT */.Dl);
        if (!isLevel(outer) || HTTP_ERROR.test(innerName))
            continue;
        if (isLevel((0,spelling/* readLevel */.lI)(innerName, outer))) {
            found.add(steps.slice(0, index).join('/'));
        }
    }
    return [...found];
}
/** Whether a major like `1` stands beside a level within it, like `1.1.0`. */
function hasMajorBesideItsLevels(levels) {
    const majors = levels.filter(({ numbers }) => numbers.length === 1);
    return majors.some((major) => levels.some((level) => level !== major && (0,version_level/* contains */.gR)(major, level)));
}
/**
 * Whether each version after the first has at most half of the first version's
 * files, and no other files.
 */
function onlyOverrides(paths) {
    const inVersions = paths.filter((path) => (0,spelling/* readVersion */.$4)(firstStepOf(path)));
    const compare = (0,copy_order/* copyOrder */.M)([], copy_name/* readCopyName */.PU);
    const versions = [...(0,maps/* groupBy */.$z)(inVersions, firstStepOf)].sort(([one], [other]) => compare(one, other));
    const [first = [], ...later] = versions.map(([name, files]) => files.map((path) => path.slice(name.length)));
    const overridesFirst = (files) => files.length <= first.length / 2 &&
        files.every((file) => first.includes(file));
    return later.length > 1 && later.every(overridesFirst);
}
/**
 * What a folder of versions holds. `isTreeExpected` is for a folder such as
 * `versions/`, which is taken for a tree unless it is clearly none.
 */
function kindOfFolder(store, folder, isTreeExpected) {
    const paths = (0,discover/* pathsUnder */.pR)(store, folder);
    const subfolders = new Set(paths.filter((path) => path.includes('/')).map(firstStepOf));
    const readings = [...subfolders].map((name) => (0,spelling/* readLevel */.lI)(name, version_level/* ROOT */.Dl));
    const levels = readings.filter(isLevel);
    if (readings.includes('bad') || levels.length === 0)
        return 'copies';
    const sample = sampleOf(store, folder);
    if (sample.hasMarkers)
        return 'tree';
    const hasNestedLevels = nestedFolders(paths).includes('');
    if (hasNestedLevels) {
        const hasSharedFiles = paths.some((path) => FILE_IN_MAJOR.test(path));
        return sample.restatesMost && !hasSharedFiles ? 'nested copies' : 'tree';
    }
    if (sample.restatesMost)
        return 'copies';
    const looksLikeTree = isTreeExpected ||
        sample.statesDifferences ||
        hasMajorBesideItsLevels(levels) ||
        paths.some((path) => EMPTY_LEVEL.test(path)) ||
        onlyOverrides(paths);
    return looksLikeTree ? 'tree' : 'copies';
}

;// CONCATENATED MODULE: ./build/src/edit/init/survey.js
// Looks through a repository for versions that could be watched.








// With more folders than this that each have versions, the repository is a
// registry of many series, and no monorepo.
const MOST_PROJECTS = 100;
const NESTED_CONFIG = /\/semverist\.(?:ya?ml|json)$/;
// Matches `packages/api/versions/1.0.0/`, with the group `packages/api`.
const NESTED_VERSIONS = /^(.+?)\/versions\/v?\d[^/]*\//;
// Matches `docs/{version}/` and `{version}/`, but not `docs/v{version}/`. The
// group is the folder.
const PLAIN_VERSION_FOLDERS = /^([^{]*?)\/?(?<=^|\/)\{version\}\/$/;
function expectedTreeFolder({ within }) {
    return within || settings/* DEFAULT_SOURCE */.Qe;
}
function kindOf(scope, folder) {
    const isExpected = folder === expectedTreeFolder(scope);
    return kindOfFolder(scope.store, (0,store_paths/* pathFrom */.Iw)(scope.directory, folder), isExpected);
}
/**
 * Trees are searched for on their own. The search for copies would miss them,
 * because their folders are bare numbers and their versions share few files.
 */
function findTrees(scope) {
    const { within, paths } = scope;
    const folders = new Set();
    const expected = expectedTreeFolder(scope);
    if (paths.some((path) => (0,model_paths/* liesIn */.z)(path, expected)))
        folders.add(expected);
    for (const folder of nestedFolders(paths)) {
        if (within !== '' || !(0,folder_names/* isIncidental */.W9)(folder.split('/')))
            folders.add(folder);
    }
    return [...folders]
        .map((folder) => ({ folder, kind: kindOf(scope, folder) }))
        .filter(({ kind }) => kind !== 'copies');
}
/** The folders with their own configuration, or a tree in their `versions/`. */
function findProjects({ store, directory, paths }) {
    const configured = new Set(paths.filter((path) => NESTED_CONFIG.test(path)).map(store_paths/* parentOf */.gN));
    const withVersions = paths
        .map((path) => NESTED_VERSIONS.exec(path)?.[1])
        .filter((folder) => folder !== undefined);
    const folders = [...new Set([...configured, ...withVersions])].filter((folder) => !(0,folder_names/* isIncidental */.W9)(folder.split('/')));
    if (folders.length > MOST_PROJECTS)
        return [];
    const hasTree = (folder) => {
        const source = (0,store_paths/* pathFrom */.Iw)(directory, (0,store_paths/* joinPath */.uJ)(folder, settings/* DEFAULT_SOURCE */.Qe));
        return kindOfFolder(store, source, true) === 'tree';
    };
    return folders
        .filter((folder) => configured.has(folder) || hasTree(folder))
        .sort(model_order/* compareText */.n);
}
function treeChoice({ folder, kind }) {
    const source = folder || '.';
    return {
        label: `${source}/`,
        setUp: () => kind === 'tree' ? treeSetup(source) : nestedCopiesSetup(source),
    };
}
function copiesChoice(scope, { pattern, parts }) {
    function setUp() {
        // What looks like copies may turn out to be a tree once its files are read.
        const folder = PLAIN_VERSION_FOLDERS.exec(pattern)?.[1];
        if (folder !== undefined && kindOf(scope, folder) === 'tree') {
            return treeSetup(folder || '.');
        }
        return copiesSetup(scope.store, scope.directory, [pattern], parts);
    }
    return { label: pattern, setUp };
}
function liesInTree({ pattern }, trees) {
    return trees.some(({ folder }) => pattern.startsWith((0,store_paths/* joinPath */.uJ)(folder, '{version}/')));
}
/**
 * Looks under the folder `within`. That path and the paths of the choices start
 * at `directory`.
 */
function survey(store, directory, within = '') {
    const paths = (0,discover/* pathsUnder */.pR)(store, (0,store_paths/* pathFrom */.Iw)(directory, within)).map((path) => (0,store_paths/* joinPath */.uJ)(within, path));
    const scope = { store, directory, within, paths };
    const candidates = (0,discover/* candidatesAmong */.Lr)(paths);
    const trees = findTrees(scope);
    const projects = within === '' ? findProjects(scope) : [];
    const choices = projects.length > 1
        ? [{ label: 'projects', setUp: () => projectsSetup(projects) }]
        : trees.map(treeChoice);
    const passedOver = [];
    for (const candidate of candidates) {
        if (liesInTree(candidate, trees))
            continue;
        // Nothing is passed over in a folder that the user named.
        if (candidate.isIncidental && within === '') {
            passedOver.push(candidate.pattern);
        }
        else {
            choices.push(copiesChoice(scope, candidate));
        }
    }
    return { choices, passedOver };
}

;// CONCATENATED MODULE: ./build/src/edit/init/init.js
// This folder is `semverist init`, which finds the versions that a repository
// keeps and writes a configuration and a workflow for them.
//
// Start at `init` below. survey.ts lists what could be watched, trees.ts tells
// a tree from copies, and setups.ts gives the settings for the user's choice.














const WORKFLOW_FILE = '.github/workflows/semverist.yml';
const WORKFLOW = `name: Versions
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
`;
const MOST_CHOICES = 6;
function workflowText(directory) {
    if (directory === '')
        return WORKFLOW;
    return (WORKFLOW +
        '        with:\n' +
        `          working-directory: ${JSON.stringify(directory)}\n`);
}
/** A new tree, for a repository that keeps no versions yet. */
function planEmptyTree(store, directory, source) {
    if ((0,parse/* formatOf */.be)(source)) {
        throw new errors/* UsageError */.eb(`${(0,words/* quote */.hD)(source)} does not exist. ` +
            'Write the tree in it first, or name a folder.');
    }
    const folder = (0,store_paths/* pathFrom */.Iw)(directory, source);
    const hasFiles = store.kind(folder) !== undefined && (0,files/* filesUnder */.m)(store, folder).length > 0;
    if (hasFiles) {
        throw new errors/* UsageError */.eb(`Found no versions, and ${(0,words/* quote */.hD)(source)} holds other files. ` +
            'Name the copies with `--copies PATTERN`, ' +
            'or a new folder with `--source`.');
    }
    const firstLevel = (0,words/* quote */.hD)(`${source}/1.0.0`);
    return {
        settings: treeSetup(source).settings,
        found: `Found no versions, so a tree starts with an empty ${firstLevel}. ` +
            'If you keep full copies, delete it and semverist.yml, ' +
            'and run: semverist init --copies PATTERN',
        edits: [{ file: `${folder}/1.0.0/.gitkeep`, bytes: Buffer.alloc(0) }],
    };
}
/** Asks when there is a choice and somebody to ask, or else takes the first. */
async function pickChoice(choices, dialogue) {
    let index = 0;
    if (dialogue.choose && choices.length > 1) {
        const labels = choices.slice(0, MOST_CHOICES).map(({ label }) => label);
        index = await dialogue.choose(labels);
    }
    return choices[index];
}
async function planInit(store, { directory, source, copies }, dialogue) {
    if (copies && source !== undefined) {
        throw new errors/* UsageError */.eb('Give either `--copies` or `--source`.');
    }
    if (copies)
        return copiesSetup(store, directory, copies);
    if (source !== undefined &&
        store.kind((0,store_paths/* pathFrom */.Iw)(directory, source)) === 'file') {
        return treeSetup(source);
    }
    const within = source === undefined ? '' : (0,store_paths/* pathFrom */.Iw)('', source);
    const { choices, passedOver } = survey(store, directory, within);
    const remarks = [];
    if (passedOver.length > 0) {
        const listed = (0,words/* listOf */.c3)(passedOver.map(words/* quote */.hD), 3);
        remarks.push(`Passed over, as tests, vendored code or the like: ${listed}.`);
    }
    if (choices.length === 0) {
        return {
            ...planEmptyTree(store, directory, source ?? settings/* DEFAULT_SOURCE */.Qe),
            remarks,
        };
    }
    const chosen = await pickChoice(choices, dialogue);
    const others = choices.filter((choice) => choice !== chosen);
    if (others.length > 0) {
        const labels = others.map(({ label }) => (0,words/* quote */.hD)(label));
        remarks.unshift('Other candidates, which `copies` in semverist.yml can list too: ' +
            `${(0,words/* listOf */.c3)(labels, MOST_CHOICES)}.`);
    }
    return { ...chosen.setUp(), remarks };
}
/** Tells the user what was found, and gives the edits that configure it. */
async function configEdits(store, options, dialogue) {
    let plan;
    try {
        plan = await planInit(store, options, dialogue);
    }
    catch (error) {
        if (!(error instanceof errors/* ContentError */.yg))
            throw error;
        throw new errors/* UsageError */.eb(`The files cannot be looked through. ${error.message}`);
    }
    const { settings, found, remarks = [], edits = [] } = plan;
    for (const line of [found, ...remarks])
        dialogue.say(line);
    const config = {
        file: (0,store_paths/* joinPath */.uJ)(options.directory, 'semverist.yml'),
        bytes: Buffer.from(configText(withLearning(settings))),
    };
    return [config, ...edits];
}
/**
 * Writes a configuration and a workflow, and keeps either if it exists already.
 * Tells whether the configuration is new.
 */
async function init(workspace, dialogue) {
    const { root, options } = workspace;
    const store = (0,review_workspace/* headStore */._i)(workspace);
    const existingConfig = (0,config_file/* findConfig */.u0)(store, options.directory)?.file;
    let edits = [];
    if (existingConfig === undefined) {
        edits = await configEdits(store, options, dialogue);
    }
    else {
        dialogue.say(`Kept ${existingConfig}`);
        if (options.copies !== undefined || options.source !== undefined) {
            dialogue.say('The flag was not used. ' +
                'Edit that file, or delete it and run this again.');
        }
    }
    if (store.kind(WORKFLOW_FILE)) {
        dialogue.say(`Kept ${WORKFLOW_FILE}`);
    }
    else {
        const bytes = Buffer.from(workflowText(options.directory));
        edits.push({ file: WORKFLOW_FILE, bytes });
    }
    const resolved = edits.map(({ file, bytes }) => ({
        file: (0,read_file/* blamingFile */.N_)(file, () => (0,links/* resolveInside */.L)(store, file)),
        bytes,
    }));
    (0,write_files/* writeFiles */.h)(root, resolved);
    for (const { file } of edits)
        dialogue.say(`Wrote ${file}`);
    return existingConfig === undefined;
}

// EXTERNAL MODULE: ./build/src/review/review.js + 14 modules
var review = __webpack_require__(6026);
// EXTERNAL MODULE: ./build/src/store/git/log.js
var log = __webpack_require__(37206);
// EXTERNAL MODULE: ./build/src/store/git/run.js
var git_run = __webpack_require__(42521);
// EXTERNAL MODULE: ./build/src/store/git/touched.js
var touched = __webpack_require__(96222);
;// CONCATENATED MODULE: ./build/src/edit/init/last-change.js
// After `init`, the user is shown the report of the last real change, as an
// example of what a pull request will get.









// How far back the last change is looked for, among the commits that touch the
// versions' folders.
const MOST_COMMITS = 200;
function watchedPaths(config, options) {
    const patterns = (0,review_project/* patternsIn */.fv)(config, options);
    if (patterns.length === 0) {
        return {
            folders: [(0,review_project/* sourceOf */.vz)(config, options).source],
            isWatched: () => true,
        };
    }
    const matchers = patterns.map((pattern) => (0,copies_series/* copyMatcher */.c0)(pattern, config));
    const folders = patterns
        .flatMap((pattern) => [pattern, ...pattern.working])
        .map(({ folder }) => folder);
    return {
        folders,
        isWatched: (path) => matchers.some((matches) => matches(path)),
    };
}
function lastCommitIn(repository, tip, folders) {
    const paths = folders.map((folder) => folder || '.');
    const output = (0,git_run/* git */.$Y)(repository, [
        'rev-list',
        '--first-parent',
        '--max-count=1',
        tip,
        '--',
        ...paths,
    ]);
    return output.toString().trim() || undefined;
}
function findLastChange(repository, { folders, isWatched }) {
    let tip = 'HEAD';
    for (let tried = 0; tried < MOST_COMMITS; tried++) {
        const commit = lastCommitIn(repository, tip, folders);
        if (!commit)
            return undefined;
        const parent = (0,commits/* findCommit */.fq)(repository, `${commit}^`);
        if (!parent)
            return undefined;
        if ((0,touched/* pathsBetween */.L1)(repository, parent, commit).some(isWatched)) {
            return { commit, parent };
        }
        tip = parent;
    }
    return undefined;
}
/**
 * The review of the last commit that touched the versions, if the history at
 * hand has such a commit.
 */
function lastChange(workspace) {
    const { repository } = workspace;
    if (!repository || !(0,commits/* findCommit */.fq)(repository, 'HEAD'))
        return undefined;
    // The flags of `init` are left out, so that the new configuration decides.
    const { directory, tags } = workspace.options;
    const options = { directory, tags };
    const config = (0,review_project/* loadConfig */.Z9)((0,review_workspace/* headStore */._i)(workspace), options);
    const change = findLastChange(repository, watchedPaths(config, options));
    if (!change)
        return undefined;
    const { commit, parent } = change;
    const head = (0,commit_store/* commitStore */.p)(repository, commit);
    const headOptions = (0,review_workspace/* optionsAt */.aC)({ ...workspace, options }, head);
    const base = (0,commit_store/* commitStore */.p)(repository, parent, head);
    const { report } = (0,review/* review */.N)(headOptions, head, base);
    const [subject = ''] = (0,log/* messageOfCommit */.uG)(repository, commit).split('\n');
    return { commit, subject, report };
}

// EXTERNAL MODULE: ./build/src/model/suggest.js
var suggest = __webpack_require__(58165);
// EXTERNAL MODULE: ./build/src/model/version/own-name.js
var own_name = __webpack_require__(63890);
// EXTERNAL MODULE: ./build/src/model/version/scheme.js
var version_scheme = __webpack_require__(23873);
;// CONCATENATED MODULE: ./build/src/edit/new-copy-lines.js
// When a version is copied, some lines that have its name should get the new
// name, like `version: 1.2`. Others should not, like `added in 1.2`.





// Matches the lines with the version of something else, which is often 1.0 or
// v1 too: `<?xml version="1.0"`, `apiVersion: v1`, `HTTP/1.1` or `react@^1.2`.
const FOREIGN_VERSION = /<\?xml|^\W*(?:openapi|swagger|asyncapi|\$schema|apiVersion|import|from)\b|\bk8s\.io\b|\b(?:HTTP|TLS|SSL|Apache|license)|\w@[\^~]?\d/i;
// Matches the lines that give a limit, a size or a choice: `maximum: 2`,
// `enum: [1, 2]` or `width="1.5"`.
const QUANTITY = /^\s*(?:["']?[\w.-]+["']?\s*[:=]\s*)?(?:-?[\d.]+|\[[^\]]*,[^\]]*\]),?\s*$|\w="[\d.]+"/;
// Matches `$ref: "../user.json#`, but no URL. The group is the path.
const FILE_REFERENCE = /\$ref["']?\s*:\s*["']?([^#"'\s:]+)(?:[#"'\s]|$)/;
function linesOf(layer) {
    const bytes = layer?.content.bytes;
    if (!bytes)
        return [];
    return (0,decode/* tryDecode */.SA)(bytes)?.text.split('\n') ?? [];
}
function guessFromWords(line) {
    const isQuantity = QUANTITY.test(line) && !/version/i.test(line);
    const isAboutSomethingElse = (0,own_name/* tellsHistory */.L7)(line) || FOREIGN_VERSION.test(line) || isQuantity;
    return isAboutSomethingElse ? 'unlikely' : 'likely';
}
/**
 * Makes a function that tells whether a line of a copied file should become
 * `renamed`. `earlier` is that file in the version before the copied version.
 */
function evidenceFrom(earlier, newName) {
    const earlierLines = linesOf(earlier);
    const rename = (0,own_name/* renamingToNew */.LH)(earlier?.level.key ?? '', newName);
    const unchanged = new Set(earlierLines);
    // `1.0.5` in 1.0 and `1.1.3` in 1.1 are the same line, since both would
    // become `1.2.0` in 1.2.
    const followed = new Set(earlierLines
        .map((line) => rename(line))
        .filter((line) => !unchanged.has(line)));
    return (line, renamed) => {
        if (unchanged.has(line))
            return 'stays';
        if (followed.has(renamed))
            return 'follows';
        return guessFromWords(line);
    };
}
/**
 * Whether a line of a file has a relative `$ref` to a file that neither exists
 * nor is among the planned files.
 */
function hasBrokenReference(store, line, file, planned) {
    const path = FILE_REFERENCE.exec(line)?.[1];
    if (path === undefined)
        return false;
    const target = (0,store_paths/* pathFrom */.Iw)((0,store_paths/* parentOf */.gN)(file), path);
    if (planned.has(target))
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

;// CONCATENATED MODULE: ./build/src/edit/new-copy-paths.js
// Names the files of a copied version.

/**
 * The path of each file's copy in a new version. The layout decides which names
 * follow the version. `rename` spells those names, as it spells the lines that
 * refer to them.
 */
function newPaths(layout, layers, version, rename) {
    const newPlace = layout.placeOf(version);
    const oldPlace = layers[0] ? layout.placeOf(layers[0].level) : '';
    const isInFolder = ({ file }) => newPlace.endsWith('/') &&
        oldPlace.endsWith('/') &&
        file.startsWith(oldPlace);
    const underOldName = ({ file }) => newPlace + file.slice(oldPlace.length);
    function wantedPath(layer) {
        const path = layout.pathOf(version, layer);
        if (!isInFolder(layer) || path === underOldName(layer))
            return path;
        return newPlace + rename(layer.file.slice(oldPlace.length));
    }
    const paths = new Map();
    for (const [path, rivals] of (0,maps/* groupBy */.$z)(layers, wantedPath)) {
        // `1.1.0.md` and `1.1.1.md` cannot both become `1.2.0.md`.
        for (const layer of rivals) {
            const keepsName = rivals.length > 1 && isInFolder(layer);
            paths.set(layer, keepsName ? underOldName(layer) : path);
        }
    }
    return paths;
}

;// CONCATENATED MODULE: ./build/src/edit/new-copy.js
// Plans `semverist new` for full copies.













/** Takes `version-1.2` as `1.2` when the pattern is `version-{version}`. */
function withoutPrefix({ scheme, copies }, name) {
    const tokens = copies?.series.pattern.tokens;
    const prefix = tokens?.find((token) => token.kind === 'version')?.prefix ?? '';
    const rest = name.slice(prefix.length);
    return name.startsWith(prefix) && scheme.read(rest) ? rest : name;
}
/** When all the numbered versions start with a `v`, so does the new version. */
function withUsualV({ versions }, name) {
    const numbered = versions.filter(({ numbers }) => numbers.length > 0);
    const allHaveV = numbered.length > 0 && numbered.every(({ key }) => key.startsWith('v'));
    return allHaveV && /^\d/.test(name) ? `v${name}` : name;
}
function requireNewVersion(composition, name) {
    const { scheme, versions } = composition;
    const spelled = withUsualV(composition, withoutPrefix(composition, name));
    const version = (0,version_scheme/* requireVersion */.e)(scheme, spelled);
    const same = versions.find((other) => scheme.compare(other, version) === 0);
    if (same) {
        throw new errors/* UsageError */.eb(`${(0,words/* quote */.hD)(same.key)} already exists. Name another version.`);
    }
    return version;
}
/** The nearest version below the new version, or else the first. */
function nearestPosition({ versions, scheme }, version) {
    const below = versions.findLastIndex((other) => scheme.compare(other, version) < 0);
    return Math.max(0, below);
}
function requirePosition({ names }, name) {
    const position = names.indexOf(name);
    if (position >= 0)
        return position;
    const suggestion = (0,words/* quote */.hD)((0,suggest/* nearestName */.q)(name, names) ?? '');
    throw new errors/* UsageError */.eb(`There is no version ${(0,words/* quote */.hD)(name)} to copy. Did you mean ${suggestion}?`);
}
function requireFreePath(store, file) {
    const real = (0,read_file/* blamingFile */.N_)(file, () => (0,links/* resolveInside */.L)(store, file));
    if (real === file && store.kind(file) === undefined)
        return;
    throw new errors/* UsageError */.eb(`${(0,words/* quote */.hD)(file)} already exists, or lies behind a link. Move it away first.`);
}
/**
 * When the file to copy is a link, or lies in a folder that is a link, the new
 * version gets the same link. `newPath` is the path of the file's copy.
 */
function linkEdit(store, { path, mode, link }, newPath) {
    if (!link && mode !== store_store/* MODES */.F.link)
        return undefined;
    const oldLink = link ? link.path : path;
    const behindLink = path.slice(oldLink.length);
    // A relative link keeps its meaning only at the same depth.
    const hasSameDepth = newPath.split('/').length === path.split('/').length;
    if (!hasSameDepth || !newPath.endsWith(behindLink))
        return undefined;
    const newLink = newPath.slice(0, newPath.length - behindLink.length);
    if (newLink === oldLink)
        return undefined;
    return { file: newLink, link: store.linkTarget(oldLink) };
}
function bytesOf(store, { file, content }) {
    const stored = (0,read_file/* blamingFile */.N_)(file, () => (0,read_file/* readFile */.TA)(store, file));
    return stored ?? content.bytes ?? Buffer.alloc(0);
}
/** Renames the lines that should follow the name, and notes them in `plan`. */
function withNewName(bytes, file, { rename, judge }, plan) {
    const decoded = (0,decode/* tryDecode */.SA)(bytes);
    if (!decoded)
        return bytes;
    const lines = decoded.text.split('\n');
    for (const [index, line] of lines.entries()) {
        const renamed = rename(line);
        if (renamed === line)
            continue;
        const evidence = judge(line, renamed);
        const place = { file, line: index + 1 };
        if (evidence === 'likely')
            plan.guessed.push({ ...place, text: renamed });
        if (evidence === 'unlikely')
            plan.kept.push({ ...place, text: line });
        if (evidence === 'follows' || evidence === 'likely') {
            lines[index] = renamed;
            plan.renamed++;
        }
    }
    return (0,decode/* encode */.lF)({ ...decoded, text: lines.join('\n') });
}
/**
 * Plans a new version as a copy of `source`, or else of the nearest version.
 * Wherever the copied version says its own name, the copy has the new name.
 */
function planNewCopy(store, composition, name, source) {
    const { layout, names, copies } = composition;
    const version = requireNewVersion(composition, name);
    const position = source === undefined
        ? nearestPosition(composition, version)
        : requirePosition(composition, source);
    const from = names[position];
    // A name such as `next` is not replaced, because it is also an ordinary word.
    const rename = (0,own_name/* renamingToNew */.LH)((0,copy_name/* isMovingName */.Ef)(from) ? '' : from, version.key);
    const layers = (0,compose_composition/* loadedCellsAt */.U7)(composition, position).map(({ own }) => own.layer);
    const paths = newPaths(layout, layers, version, rename);
    const newFiles = new Set(paths.values());
    const oldFiles = new Map(copies?.series.files.map((file) => [file.path, file]));
    const plan = {
        edits: [],
        from,
        place: layout.placeOf(version),
        renamed: 0,
        guessed: [],
        kept: [],
    };
    for (const [layer, file] of paths) {
        requireFreePath(store, file);
        const link = linkEdit(store, oldFiles.get(layer.file), file);
        if (link) {
            plan.edits.push(link);
            continue;
        }
        const bytes = bytesOf(store, layer);
        const earlier = (0,compose_composition/* cellAt */.G0)(composition, layer.name, position - 1)?.own.layer;
        const evidenceOf = evidenceFrom(earlier, version.key);
        const judge = (line, renamed) => hasBrokenReference(store, renamed, file, newFiles)
            ? 'unlikely'
            : evidenceOf(line, renamed);
        plan.edits.push({
            file,
            bytes: withNewName(bytes, file, { rename, judge }, plan),
            executable: layer.executable,
        });
    }
    return plan;
}

// EXTERNAL MODULE: ./build/src/review/monorepo.js
var monorepo = __webpack_require__(18843);
// EXTERNAL MODULE: ./build/src/source/tree/folder-for.js
var folder_for = __webpack_require__(91476);
// EXTERNAL MODULE: ./build/src/review/diff/pairs.js
var pairs = __webpack_require__(32341);
// EXTERNAL MODULE: ./build/src/source/compose/run.js
var compose_run = __webpack_require__(10289);
;// CONCATENATED MODULE: ./build/src/edit/same-versions.js
// Checks that an edit of a tree has left its versions as they were.




/** Whether the versions that both compositions have hold equal values. */
function sameValues(before, after) {
    for (const pair of (0,pairs/* changedPairs */.Q)(before, after)) {
        if (!(0,equal/* equal */.LC)((0,compose_composition/* valueOf */.RP)(pair.before), (0,compose_composition/* valueOf */.RP)(pair.after)))
            return false;
    }
    return true;
}
function givesSameFile(before, after) {
    if (!(0,compose_composition/* isPresent */.Wo)(after))
        return false;
    if ((0,compose_composition/* isExecutable */.TV)(before) !== (0,compose_composition/* isExecutable */.TV)(after))
        return false;
    if (before.own.layer.output !== after.own.layer.output)
        return false;
    if (!(0,compose_composition/* isText */.KH)(before)) {
        return (0,equal/* equal */.LC)((0,compose_composition/* spelledValueOf */.YN)(before), (0,compose_composition/* spelledValueOf */.YN)(after));
    }
    return (0,equal/* equal */.LC)(before.stack.layer?.content.bytes, after.stack.layer?.content.bytes);
}
/**
 * Whether two compositions have the same versions, and each version would be
 * written out as the same files with equal content.
 */
function sameComposition(before, after) {
    if (!(0,equal/* equal */.LC)(before.names, after.names))
        return false;
    if (!sameValues(before, after))
        return false;
    return before.present.every((cell) => {
        const cellsAfter = (0,compose_run/* spansWithin */.FK)(after.attributes.get(cell.name) ?? [], cell);
        return cellsAfter.every((cellAfter) => givesSameFile(cell, cellAfter));
    });
}

;// CONCATENATED MODULE: ./build/src/edit/new-version.js
// Plans `semverist new` for a tree.









/**
 * The operation that adds an empty level. For a tree in one file, `treeKeys`
 * lead to the tree in that file.
 */
function addLevel({ tree, scheme }, version, treeKeys) {
    if (tree.form !== 'object') {
        const folder = (0,folder_for/* folderFor */.A)(tree, version, scheme.compare);
        return {
            file: `${folder}/.gitkeep`,
            kind: 'write',
            bytes: Buffer.alloc(0),
        };
    }
    // A level's keys are spelled as its folders would be, so `folderFor` is shown
    // the keys as if they were folders.
    const levels = tree.levels.map(({ level, at = [] }) => ({
        level,
        file: at.slice(treeKeys.length).join('/'),
        line: 1,
    }));
    const asFolders = { ...tree, source: '', levels };
    const keys = (0,folder_for/* folderFor */.A)(asFolders, version, scheme.compare).split('/');
    return {
        file: tree.source,
        kind: 'insert',
        path: [...treeKeys.map(String), ...keys],
        value: {},
    };
}
/** The versions that a tree had before an edit and has no longer. */
function lostVersions(before, after) {
    return before.versions.filter((_, position) => !after.names.includes(before.names[position] ?? ''));
}
/**
 * Plans the level of a new version, and makes sure that no other version
 * changes or disappears.
 */
function planNewVersion(disk, options, name) {
    const version = (0,spelling/* readVersion */.$4)(name);
    if (!version) {
        throw new errors/* UsageError */.eb(`${(0,words/* quote */.hD)(name)} is not a version. Write all three numbers, as in \`1.5.0\`.`);
    }
    const store = (0,memory_store/* cachingStore */.j)(disk);
    const project = (0,review_project/* loadProject */.gi)(store, options);
    (0,monorepo/* requireOneTree */.C_)(project);
    const { composition: before, config } = project;
    if (before.versions.some(({ key }) => key === version.key)) {
        throw new errors/* UsageError */.eb(`${(0,words/* quote */.hD)(version.key)} already exists. Name another version.`);
    }
    const treeKeys = (0,review_project/* sourceOf */.vz)(config, options).at ?? [];
    function withLevels(levels) {
        const operations = levels.map((level) => addLevel(before, level, treeKeys));
        const draft = withOperations(store, new Map(), operations);
        if (!draft) {
            throw new errors/* UsageError */.eb(`${(0,words/* quote */.hD)(before.tree.source)} cannot be edited safely. ` +
                'Add the level by hand.');
        }
        const { composition } = (0,review_project/* loadProject */.gi)((0,memory_store/* overlay */.L)(store, draft), options);
        return { draft, composition };
    }
    // A version that is only implied, as 1.0.0 is by a folder `1`, can disappear
    // when a level is added within it. It then gets a level of its own.
    const lost = lostVersions(before, withLevels([version]).composition);
    const { draft, composition } = withLevels([version, ...lost]);
    const position = composition.versions.findIndex(({ key }) => key === version.key);
    const keepsOthers = lostVersions(before, composition).length === 0 &&
        sameValues(before, composition);
    if (position < 0 || !keepsOthers) {
        throw new errors/* UsageError */.eb(`Under this configuration, ${version.key} cannot be added ` +
            'without changing the other versions. Name another version.');
    }
    return { draft, composition, position };
}

// EXTERNAL MODULE: ./build/src/model/value/pointer.js
var value_pointer = __webpack_require__(17960);
;// CONCATENATED MODULE: ./build/src/edit/tidy/step.js
function removeKey({ file, at = [] }, path) {
    return { file, kind: 'remove', path: [...at, ...path] };
}
/** A declaration is a file, or a key in the file that holds the whole tree. */
function removeDeclaration(layer) {
    return layer.at ? removeKey(layer, []) : { file: layer.file, kind: 'delete' };
}

;// CONCATENATED MODULE: ./build/src/edit/tidy/lifts.js
// Finds what every branch of a level repeats, and so could be said once, at
// that level. If 1.0 and 1.1 both declare a key alike, it is lifted to 1.













const FULL_VERSION_DEPTH = 3;
/** The key of the level above with `depth` numbers: `1.2` for 1.2.3 and 2. */
function keyAtDepth({ numbers, key }, depth) {
    // The key of a full version also has its prerelease.
    return depth === FULL_VERSION_DEPTH ? key : numbers.slice(0, depth).join('.');
}
/** The paths that all the values have alike, and that the parent lacks. */
function commonPaths([first, ...others], parent, isDeep) {
    if (!(0,value_value/* isObject */.Gv)(first) || (0,merge/* isReplace */.Tc)(first) || !others.every(value_value/* isObject */.Gv)) {
        return [];
    }
    if (parent !== undefined && !(0,value_value/* isObject */.Gv)(parent))
        return [];
    return (0,value_value/* entriesOf */.Mc)(first).flatMap(([key, child]) => {
        const otherChildren = others.map((other) => (0,value_value/* childOf */.GG)(other, key));
        const parentChild = (0,value_value/* childOf */.GG)(parent, key);
        const isCommon = parentChild === undefined &&
            !(0,markers/* hasMarkers */.e)(child) &&
            otherChildren.every((other) => (0,equal/* equal */.LC)(other, child));
        if (isCommon)
            return [[key]];
        if (!isDeep)
            return [];
        const inner = commonPaths([child, ...otherChildren], parentChild, isDeep);
        return inner.map((path) => [key, ...path]);
    });
}
/** An object with only some paths of a value. */
function pick(value, paths) {
    const picked = {};
    for (const path of paths) {
        const holder = (0,value_value/* objectAt */.lJ)(picked, path.slice(0, -1));
        (0,value_value/* set */.hZ)(holder, path.at(-1), (0,value_value/* valueAt */.fK)(value, path));
    }
    return picked;
}
/** The keys that lead to a level, in the file that holds the whole tree. */
function keysOfLevel({ tree, config }, level) {
    const existing = tree.levels.find((written) => written.level.key === level);
    if (existing?.at)
        return existing.at;
    const treeKeys = (config.embedded ?? []).map(String);
    return level === '' ? treeKeys : [...treeKeys, level];
}
function folderOfLevel({ tree }, level) {
    const existing = tree.levels.find((written) => written.level.key === level);
    return existing?.file ?? (0,store_paths/* joinPath */.uJ)(tree.source, level);
}
/** A group's file is named after the group, and keeps its ending. */
function fileNameOf({ role, output, stem }) {
    if (role !== 'group' || output.startsWith(stem))
        return output;
    return stem + output.replace(/^[^.]*/, '');
}
/** A text for a value, cut from a layer's file where that is possible. */
function textLike({ file, content }, value) {
    const cut = content.source && (0,rewrite/* rewrite */.v8)(readData(file, content.source), value);
    if (cut)
        return cut.text;
    return content.format === 'yaml'
        ? (0,print/* printYaml */.d7)([value])
        : `${(0,print/* printJson */.Q2)(value)}\n`;
}
/** Declares the siblings' name at a level that does not have it yet. */
function lifts_declare(composition, { level, siblings: [example] }, value, bytes) {
    if (example.at) {
        const path = [...keysOfLevel(composition, level), example.name];
        return { file: example.file, kind: 'insert', path, value };
    }
    return {
        file: (0,store_paths/* joinPath */.uJ)(folderOfLevel(composition, level), fileNameOf(example)),
        kind: 'write',
        bytes: bytes ?? Buffer.from(textLike(example, value)),
    };
}
function hasComments({ file, at, content }) {
    if (at || content.format === undefined || !content.bytes)
        return false;
    return commentsOfFile(file, content.bytes).length > 0;
}
/** Whether nothing is lost when the file of `kept` takes a layer's place. */
function isDuplicate(layer, kept) {
    if (!(0,equal/* equal */.LC)(layer.content.value, kept.content.value))
        return false;
    if ((0,equal/* equal */.LC)(layer.content.bytes, kept.content.bytes))
        return true;
    return (layer.kind === 'data' &&
        !hasComments(layer) &&
        (0,equal/* equal */.LC)((0,parse/* spelledIn */.Fn)(layer.content), (0,parse/* spelledIn */.Fn)(kept.content)));
}
function describeLift(subject, { level, siblings }) {
    const target = level === '' ? 'the root' : `level ${(0,words/* quote */.hD)(level)}`;
    const sources = (0,words/* plural */.LS)(siblings.length, 'level');
    return `Lift ${subject} to ${target}, out of ${sources}`;
}
function liftDeclaration(composition, lift) {
    const { siblings, parent } = lift;
    const [first] = siblings;
    const { value, bytes } = first.content;
    if (parent || value === undefined)
        return undefined;
    if (!siblings.every((layer) => isDuplicate(layer, first)))
        return undefined;
    return {
        description: describeLift((0,words/* quote */.hD)(first.name), lift),
        operations: [
            lifts_declare(composition, lift, value, bytes),
            ...siblings.map(removeDeclaration),
        ],
    };
}
function liftKeys(composition, lift) {
    const { siblings, parent } = lift;
    const [first] = siblings;
    const { value } = first.content;
    // The parent may be JSON, so a value stays if it has a spelling of YAML's.
    const isSpelledPlainly = (path) => siblings.every(({ content }) => (0,equal/* equal */.LC)((0,value_value/* valueAt */.fK)((0,parse/* spelledIn */.Fn)(content), path), (0,value_value/* valueAt */.fK)(value, path)));
    const paths = commonPaths(siblings.map(({ content }) => content.value), parent?.content.value, composition.config.merge === 'deep').filter(isSpelledPlainly);
    if (paths.length === 0)
        return undefined;
    const insertInto = ({ file, at = [] }, path) => ({
        file,
        kind: 'insert',
        path: [...at, ...path],
        value: (0,value_value/* valueAt */.fK)(value, path),
        source: first,
    });
    const additions = parent
        ? paths.map((path) => insertInto(parent, path))
        : [lifts_declare(composition, lift, pick(value, paths))];
    const removals = siblings.flatMap((layer) => paths.map((path) => removeKey(layer, path)));
    const pointers = paths.map((path) => (0,words/* quote */.hD)((0,value_pointer/* toPointer */.r)(path)));
    const subject = `${(0,words/* listOf */.c3)(pointers, 4)} of ${(0,words/* quote */.hD)(first.name)}`;
    return {
        description: describeLift(subject, lift),
        operations: [...additions, ...removals],
    };
}
function isPlainDeclaration({ content, folderGroup }) {
    return (content.state === 'content' &&
        !content.local &&
        !content.members &&
        folderGroup === undefined);
}
/** For each level with `depth` numbers, the keys of the levels right below. */
function branchesAt({ versions }, depth) {
    const branches = new Map();
    for (const version of versions) {
        const keys = (0,maps/* getOrCreate */.Ic)(branches, keyAtDepth(version, depth), () => new Set());
        keys.add(keyAtDepth(version, depth + 1));
    }
    return branches;
}
function firstInEachBranch(layers, depth) {
    const below = layers.filter(({ level }) => level.numbers.length > depth);
    const byBranch = (0,maps/* groupBy */.$z)(below, ({ level }) => keyAtDepth(level, depth + 1));
    return [...byBranch.values()].map(([first]) => first);
}
/** The lifts to the levels that have `depth` numbers. The root has none. */
function lifts(composition, depth) {
    const branches = branchesAt(composition, depth);
    const byLevelAndName = (0,maps/* groupBy */.$z)(composition.layers.filter(({ level }) => level.numbers.length >= depth), ({ level, name }) => `${keyAtDepth(level, depth)}/${name}`);
    const steps = [];
    for (const layers of byLevelAndName.values()) {
        const level = keyAtDepth(layers[0].level, depth);
        const siblings = firstInEachBranch(layers, depth);
        const isInEveryBranch = siblings.length === branches.get(level)?.size;
        if (siblings.length < 2 || !isInEveryBranch)
            continue;
        const parent = layers.find((layer) => layer.level.key === level);
        if (!siblings.every(isPlainDeclaration))
            continue;
        if (parent && !isPlainDeclaration(parent))
            continue;
        const lift = { level, siblings, parent };
        const step = liftDeclaration(composition, lift) ?? liftKeys(composition, lift);
        if (step)
            steps.push(step);
    }
    return steps;
}

// EXTERNAL MODULE: ./build/src/review/rules/audit.js
var rules_audit = __webpack_require__(49469);
// EXTERNAL MODULE: ./build/src/review/rules/redundancy.js
var redundancy = __webpack_require__(80547);
;// CONCATENATED MODULE: ./build/src/edit/tidy/removals.js
// Finds the declarations and the keys that only repeat what they inherit.











function labelOf({ file, at }, { tree }) {
    return at ? `${tree.source}#/${at.join('/')}` : file;
}
/** The paths at which a value says what all the values under it say already. */
function repeatedPaths(value, valuesUnder, isDeep) {
    if (!(0,value_value/* isObject */.Gv)(value) || (0,merge/* isReplace */.Tc)(value) || !valuesUnder.every(value_value/* isObject */.Gv)) {
        return [];
    }
    return (0,value_value/* entriesOf */.Mc)(value).flatMap(([key, child]) => {
        const inherited = valuesUnder.map((under) => (0,value_value/* childOf */.GG)(under, key));
        const isRepeated = child !== '$delete' && inherited.every((other) => (0,equal/* equal */.LC)(other, child));
        if (isRepeated)
            return [[key]];
        if (!isDeep)
            return [];
        // An object that would lose all of its keys is removed as a whole.
        const inner = repeatedPaths(child, inherited, isDeep);
        const losesAllKeys = (0,value_value/* isObject */.Gv)(child) &&
            inherited.every(value_value/* isObject */.Gv) &&
            inner.length === Object.keys(child).length &&
            inner.every((path) => path.length === 1);
        return losesAllKeys ? [[key]] : inner.map((path) => [key, ...path]);
    });
}
/** For each layer, the stacks that it lies on in any version. */
function stacksUnderLayers({ present }) {
    const stacksUnder = new Map();
    const seen = new Set();
    for (const cell of present) {
        let stack = cell.stack;
        while (stack.layer && stack.under && !seen.has(stack)) {
            seen.add(stack);
            (0,maps/* getOrCreate */.Ic)(stacksUnder, stack.layer, () => []).push(stack.under);
            stack = stack.under;
        }
    }
    return stacksUnder;
}
/**
 * The latest declarations come first, because of two declarations that say the
 * same, the earlier should stay.
 */
function redundantDeclarations(composition) {
    if (composition.config.rules.redundant === 'off')
        return [];
    const audit = (0,rules_audit/* auditOf */.F)(composition);
    return (0,redundancy/* redundantLayers */.G)({ composition, audit }).reverse();
}
function declarationRemoval(layer, composition) {
    const label = (0,words/* quote */.hD)(labelOf(layer, composition));
    return {
        description: `Remove ${label}, which changes no version`,
        operations: [removeDeclaration(layer)],
    };
}
function keyRemovals(composition) {
    const stacksUnder = stacksUnderLayers(composition);
    const isDeep = composition.config.merge !== 'lastIn';
    return composition.layers.flatMap((layer) => {
        const stacks = stacksUnder.get(layer);
        if (layer.kind !== 'data' || !stacks)
            return [];
        const inherited = stacks.map((stack) => (0,compose_stack/* spelledValueOfStack */.Gw)(stack));
        const paths = repeatedPaths((0,parse/* spelledIn */.Fn)(layer.content), inherited, isDeep);
        const label = (0,words/* quote */.hD)(labelOf(layer, composition));
        return paths.map((path) => {
            const pointer = (0,words/* quote */.hD)((0,value_pointer/* toPointer */.r)(path));
            return {
                description: `Remove ${pointer} from ${label}, which inherits the same`,
                operations: [removeKey(layer, path)],
            };
        });
    });
}

;// CONCATENATED MODULE: ./build/src/edit/tidy/tidy.js
// This folder plans `semverist tidy`, which makes a tree smaller and leaves
// every version as it is.
//
// Start at `planTidy` below. lifts.ts and removals.ts only propose steps. Here
// the tree is composed with each step, which is kept if no version changes.











// One step can make room for another, so the search is repeated.
const MOST_ROUNDS = 8;
// Lifts go to the minors first, then to the majors, and then to the root.
const LIFT_DEPTHS = [2, 1, 0];
/** Takes all the steps if they change no version, and says whether it did. */
function takeAll(tidying, steps) {
    const { store, options, original } = tidying;
    const operations = steps.flatMap((step) => step.operations);
    const draft = withOperations(store, tidying.draft, operations);
    if (!draft)
        return false;
    const { composition } = (0,review_project/* loadProject */.gi)((0,memory_store/* overlay */.L)(store, draft), options);
    if (!sameComposition(original, composition))
        return false;
    if ((0,check/* inheritanceErrors */.sD)(composition).length > 0)
        return false;
    tidying.draft = draft;
    tidying.current = composition;
    for (const { description } of steps)
        tidying.taken.push(description);
    return true;
}
/** Composing is costly, so steps are tried together and halved on failure. */
function takeSafeSteps(tidying, steps) {
    const [first] = steps;
    if (!first)
        return;
    const wereTaken = takeAll(tidying, steps);
    if (wereTaken)
        return;
    if (steps.length === 1) {
        tidying.refused.add(first.description);
        return;
    }
    const half = Math.floor(steps.length / 2);
    takeSafeSteps(tidying, steps.slice(0, half));
    takeSafeSteps(tidying, steps.slice(half));
}
function isCommentedFile({ store, draft }, { file, at, kind }) {
    if (at || kind !== 'data')
        return false;
    const bytes = draft.get(file) ?? (0,read_file/* readFile */.TA)(store, file);
    return bytes !== undefined && commentsOfFile(file, bytes).length > 0;
}
/**
 * Tries each kind of step once. Gives the redundant files that stay because
 * they have comments.
 */
function tidyOnce(tidying) {
    function attempt(steps) {
        const untried = steps.filter(({ description }) => !tidying.refused.has(description));
        takeSafeSteps(tidying, untried);
    }
    for (const depth of LIFT_DEPTHS)
        attempt(lifts(tidying.current, depth));
    const commented = new Set();
    const removable = [];
    for (const layer of redundantDeclarations(tidying.current)) {
        if (isCommentedFile(tidying, layer))
            commented.add(layer.file);
        if (!commented.has(layer.file))
            removable.push(layer);
    }
    attempt(removable.map((layer) => declarationRemoval(layer, tidying.current)));
    attempt(keyRemovals(tidying.current));
    return commented;
}
/** A file that one step made and a later step removed needs no edit. */
function withoutTemporaryFiles(store, draft) {
    return new Map([...draft].filter(([file, bytes]) => bytes || store.kind(file) !== undefined));
}
/**
 * Git keeps no empty folder, so a level that loses its last file gets a
 * `.gitkeep`.
 */
function withGitkeeps(store, draft, { tree }) {
    const after = (0,memory_store/* overlay */.L)(store, draft);
    // Only these files keep a folder. A file that the tree passes over, such as
    // `.DS_Store`, may not be in git.
    const declared = new Set([
        ...tree.declarations.map(({ file }) => file),
        ...draft.keys(),
    ]);
    const hasFile = (folder) => after.list(folder).some(({ name, kind }) => {
        const path = (0,store_paths/* joinPath */.uJ)(folder, name);
        if (kind === 'folder')
            return hasFile(path);
        return kind === 'link' || name === '.gitkeep' || declared.has(path);
    });
    const holdsAny = (folder, paths) => paths.some((path) => path.startsWith(`${folder}/`));
    const deleted = [...draft.keys()].filter((file) => !draft.get(file));
    const emptied = tree.levels
        .map(({ file }) => file)
        .filter((folder) => holdsAny(folder, deleted) && !hasFile(folder));
    const innermost = emptied.filter((folder) => !holdsAny(folder, emptied));
    const result = new Map(draft);
    for (const folder of innermost) {
        result.set(`${folder}/.gitkeep`, Buffer.alloc(0));
    }
    return result;
}
/**
 * Finds edits that make a tree smaller, and keeps the edits that are proved to
 * change no version.
 */
function planTidy(disk, options) {
    const store = (0,memory_store/* cachingStore */.j)(disk);
    const original = (0,review_project/* loadProject */.gi)(store, options).composition;
    if (original.copies) {
        throw new errors/* UsageError */.eb('Full copies inherit nothing, so there is nothing to tidy. ' +
            '`semverist import` makes a tree of them.');
    }
    const tidying = {
        store,
        options,
        original,
        draft: new Map(),
        current: original,
        taken: [],
        refused: new Set(),
    };
    let commented = new Set();
    for (let round = 0; round < MOST_ROUNDS; round++) {
        const takenBefore = tidying.taken.length;
        commented = tidyOnce(tidying);
        if (tidying.taken.length === takenBefore)
            break;
    }
    const notes = [...commented].map((file) => `${(0,words/* quote */.hD)(file)} changes no version, and stays for its comments`);
    const draft = withoutTemporaryFiles(store, tidying.draft);
    return {
        steps: tidying.taken,
        notes,
        draft: withGitkeeps(store, draft, original),
    };
}

;// CONCATENATED MODULE: ./build/src/edit/index.js
// This folder has everything that writes files. Most commands first plan their
// edits as plain data, and write-files.ts then writes all of them or none.
//
// compose/, import/, init/, tidy/ and bump/ each serve one command. `new` is in
// new-version.ts for a tree and in new-copy.ts for copies, and `port` is in
// port.ts.








/***/ }),

/***/ 23873:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ requireVersion)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74132);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87578);
// This folder reads, orders and selects versions. Start with `Scheme` below,
// which is all that the engine knows of them. semver-scheme.ts is the scheme of
// a tree, and copies-scheme.ts that of full copies, whose names can be spelled
// in many ways. Both give a version as a `Level`, which is in level.ts.


function requireVersion(scheme, name) {
    const version = scheme.read(name);
    if (version)
        return version;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${(0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(name)} is not a version. ${scheme.advice}`);
}


/***/ })

};
;