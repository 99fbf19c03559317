"use strict";
exports.id = 700;
exports.ids = [700];
exports.modules = {

/***/ 3700:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  importCopies: () => (/* reexport */ importCopies),
  init: () => (/* reexport */ init),
  planNewVersion: () => (/* reexport */ planNewVersion),
  planTidy: () => (/* reexport */ planTidy)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/src/base/errors.js
var errors = __webpack_require__(2396);
// EXTERNAL MODULE: ./build/src/base/words.js
var words = __webpack_require__(6786);
// EXTERNAL MODULE: ./build/src/config/settings.js
var settings = __webpack_require__(7307);
// EXTERNAL MODULE: ./build/src/git/commits.js
var commits = __webpack_require__(9484);
// EXTERNAL MODULE: ./build/src/output/replace-folder.js
var replace_folder = __webpack_require__(4716);
// EXTERNAL MODULE: ./build/src/output/write-files.js
var write_files = __webpack_require__(622);
// EXTERNAL MODULE: ./build/src/source/config-file.js
var config_file = __webpack_require__(5396);
// EXTERNAL MODULE: ./build/src/source/disk-paths.js
var disk_paths = __webpack_require__(9099);
// EXTERNAL MODULE: ./build/src/source/folder-store.js + 1 modules
var folder_store = __webpack_require__(116);
// EXTERNAL MODULE: ./build/src/value/parse.js + 1 modules
var parse = __webpack_require__(2330);
// EXTERNAL MODULE: ./build/src/version/level.js
var version_level = __webpack_require__(2168);
// EXTERNAL MODULE: ./build/src/source/links.js
var links = __webpack_require__(1690);
// EXTERNAL MODULE: ./build/src/source/read-file.js
var read_file = __webpack_require__(8622);
// EXTERNAL MODULE: ./build/src/value/decode.js
var decode = __webpack_require__(4649);
// EXTERNAL MODULE: ./node_modules/jsonc-parser/lib/esm/main.js + 5 modules
var main = __webpack_require__(9370);
// EXTERNAL MODULE: ./build/src/value/lines.js
var lines = __webpack_require__(2436);
// EXTERNAL MODULE: ./build/src/value/print.js
var print = __webpack_require__(2600);
;// CONCATENATED MODULE: ./build/src/adopt/cut.js
/** Takes a piece out of a text, and its lines too when nothing else is left on them. */
function cutOut(text, start, end) {
    const lineStart = text.lastIndexOf('\n', start - 1) + 1;
    const [rest = '', lineEnd] = /^[ \t]*(\r?\n|$)?/.exec(text.slice(end)) ?? [];
    const isAlone = lineEnd !== undefined && text.slice(lineStart, start).trim() === '';
    if (isAlone)
        return text.slice(0, lineStart) + text.slice(end + rest.length);
    return text.slice(0, start) + (lineEnd ?? '') + text.slice(end + rest.length);
}

;// CONCATENATED MODULE: ./build/src/adopt/edit-json.js




function tokensOf(text) {
    const scanner = (0,main/* createScanner */.z1)(text, false);
    const tokens = [];
    for (scanner.scan(); scanner.getTokenOffset() < text.length; scanner.scan()) {
        const start = scanner.getTokenOffset();
        tokens.push({ start, text: text.slice(start, scanner.getPosition()) });
    }
    return tokens.filter((token) => token.text.trim() !== '');
}
const isComment = ({ text }) => text.startsWith('/');
function remove(text, path) {
    const root = (0,main/* parseTree */.cZ)(text, [], { allowTrailingComma: true });
    const property = root && (0,main/* findNodeAtLocation */.Wc)(root, [...path])?.parent;
    if (property?.type !== 'property')
        return undefined;
    const [start, end] = [property.offset, property.offset + property.length];
    const tokens = tokensOf(text);
    if (tokens.some((token) => isComment(token) && token.start > start && token.start < end))
        return undefined;
    const code = tokens.filter((token) => !isComment(token));
    const comma = [
        code.find((token) => token.start >= end),
        code.findLast((token) => token.start < start),
    ].find((token) => token?.text === ',');
    if (!comma)
        return cutOut(text, start, end);
    const bare = text.slice(0, comma.start) + text.slice(comma.start + 1);
    return comma.start < start ? cutOut(bare, start - 1, end - 1) : cutOut(bare, start, end);
}
function insert(text, path, value) {
    const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
    const eol = (0,lines/* lineEndOf */.vN)(text);
    // A stand-in first, since the library would print our exact numbers as strings.
    const mark = '\0semverist';
    const formattingOptions = { insertSpaces: indent[0] === ' ', tabSize: indent.length, eol };
    const edited = (0,main/* applyEdits */.ct)(text, (0,main/* modify */.JP)(text, [...path], mark, { formattingOptions }));
    return edited.replace(JSON.stringify(mark), () => (0,print/* printJson */.Q2)(value, indent, indent.repeat(path.length)).replaceAll('\n', eol));
}
const jsonEditing = {
    remove,
    insert,
    comments: (text) => tokensOf(text)
        .filter(isComment)
        .map((token) => token.text.trim()),
};

// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(8815);
// EXTERNAL MODULE: ./build/src/value/value.js
var value_value = __webpack_require__(8686);
;// CONCATENATED MODULE: ./build/src/adopt/edit-yaml.js





function pairIn(map, key) {
    // A key is its written text: `1.10` is not 1.1.
    return map.items.find((pair) => (0,dist/* isScalar */.jn)(pair.key) && pair.key.source === key);
}
/** The mapping that holds as much of a path as is written, and how many steps lead to it. */
function descend(text, path) {
    const { contents } = (0,dist/* parseDocument */.Tp)(text, { uniqueKeys: false });
    let [map, depth] = [(0,dist/* isMap */.jh)(contents) ? contents : undefined, 0];
    for (; map && depth < path.length - 1; depth++) {
        const inner = pairIn(map, path[depth])?.value;
        if (inner === undefined)
            break;
        map = (0,dist/* isMap */.jh)(inner) ? inner : undefined;
    }
    return { map, depth };
}
function extentOf(text, { key, value }) {
    const [start = 0, keyEnd = 0] = ((0,dist/* isNode */.Ll)(key) && key.range) || [];
    const last = (0,dist/* isMap */.jh)(value) && !value.flow ? value.items.at(-1) : undefined;
    const end = last ? extentOf(text, last)[1] : ((0,dist/* isNode */.Ll)(value) && value.range?.[1]) || keyEnd;
    return [start, start + text.slice(start, end).trimEnd().length];
}
function edit_yaml_remove(text, path) {
    const { map, depth } = descend(text, path);
    const pair = map && depth === path.length - 1 ? pairIn(map, path.at(-1)) : undefined;
    if (!map || !pair)
        return undefined;
    const [start, end] = extentOf(text, pair);
    if (!map.flow)
        return map.items.length > 1 ? cutOut(text, start, end) : `${text.slice(0, start)}{}${text.slice(end)}`;
    const after = /^\s*, */.exec(text.slice(end))?.[0];
    return after === undefined
        ? text.slice(0, start).replace(/,\s*$/, '') + text.slice(end)
        : text.slice(0, start) + text.slice(end + after.length);
}
function edit_yaml_insert(text, path, value) {
    const { map, depth } = descend(text, path);
    const nested = path.slice(depth).reduceRight((inner, key) => (0,value_value/* objectOf */.Xy)([[key, inner]]), value);
    const last = map?.items.at(-1);
    if (map?.flow) {
        const at = (map.range?.[0] ?? 0) + 1;
        return (text.slice(0, at) +
            (0,print/* printJson */.Q2)(nested, '')
                .slice(1, -1)
                .replace(/^("(?:[^"\\]|\\.)*"):/, '$1: ') +
            (last ? ', ' : '') +
            text.slice(at));
    }
    if (!last)
        return undefined;
    const [start, end] = extentOf(text, last);
    const eol = (0,lines/* lineEndOf */.vN)(text);
    const margin = ' '.repeat(start - text.lastIndexOf('\n', start - 1) - 1);
    const at = end + (/^[^\r\n]*/.exec(text.slice(end))?.[0].length ?? 0);
    return (text.slice(0, at) +
        (0,print/* printYaml */.d7)([nested]).trimEnd().replace(/^/gm, margin).replace(/^|\n/g, eol) +
        text.slice(at));
}
const yamlEditing = {
    remove: edit_yaml_remove,
    insert: edit_yaml_insert,
    comments: (text) => [...new dist/* Lexer */.JG().lex(text)]
        .filter((token) => dist/* CST */.DB.tokenType(token) === 'comment')
        .map((token) => token.trim()),
};

;// CONCATENATED MODULE: ./build/src/adopt/draft.js






const editingOf = (file) => ((0,parse/* formatOf */.be)(file) === 'json' ? jsonEditing : yamlEditing);
function commentsIn(file, bytes) {
    return editingOf(file).comments((0,decode/* decode */.D4)(bytes).text);
}
function edited(bytes, operation) {
    const decoded = (0,decode/* decode */.D4)(bytes);
    const { remove, insert, comments } = editingOf(operation.file);
    const text = operation.kind === 'remove'
        ? remove(decoded.text, operation.path)
        : insert(decoded.text, operation.path, operation.value);
    return text !== undefined && comments(text).length >= comments(decoded.text).length
        ? (0,decode/* encode */.lF)({ ...decoded, text })
        : undefined;
}
/** What some operations add to a draft. Nothing when one cannot be done, would lose a comment, or would edit through a link. */
function drafted(store, draft, operations) {
    const changes = new Map();
    for (const operation of operations) {
        const { file } = operation;
        if ((0,links/* resolveInside */.L)(store, file) !== file)
            return undefined;
        const bytes = changes.has(file)
            ? changes.get(file)
            : draft.has(file)
                ? draft.get(file)
                : (0,read_file/* readFile */.T)(store, file);
        if (operation.kind === 'delete') {
            changes.set(file, undefined);
            continue;
        }
        const next = operation.kind === 'write' ? (bytes ? undefined : operation.bytes) : bytes && edited(bytes, operation);
        if (!next)
            return undefined;
        changes.set(file, next);
    }
    return changes;
}

// EXTERNAL MODULE: ./build/src/base/patterns.js
var patterns = __webpack_require__(3248);
// EXTERNAL MODULE: ./build/src/git/tags.js
var tags = __webpack_require__(6077);
// EXTERNAL MODULE: ./build/src/source/commit-store.js + 2 modules
var commit_store = __webpack_require__(8832);
// EXTERNAL MODULE: ./build/src/source/paths.js
var paths = __webpack_require__(6931);
// EXTERNAL MODULE: ./build/src/source/selection.js
var selection = __webpack_require__(7617);
// EXTERNAL MODULE: ./build/src/source/walk.js
var walk = __webpack_require__(1370);
// EXTERNAL MODULE: ./build/src/version/order.js
var order = __webpack_require__(7542);
// EXTERNAL MODULE: ./build/src/version/spelling.js
var spelling = __webpack_require__(1818);
;// CONCATENATED MODULE: ./build/src/adopt/import/copies.js














/** The level that a copy's name stands for: also `version-29.7`, `v1_2` and `2.0-beta`. */
function levelNamed(name) {
    const bare = name
        .replace(/^(?:(?:version|ver|release|rel|api|docs?)[-_ .]?)?v?(?=\d)/i, '')
        .replace(/^[\d_]+$/, (digits) => digits.replaceAll('_', '.'));
    return ((0,spelling/* readDotted */.LJ)(bare) ??
        (0,spelling/* readDotted */.LJ)(bare.replace(/^(\d+)(\.\d+)?-(?=[a-z])/i, (_, major, minor = '.0') => `${major}${minor}.0-`)));
}
const versionOf = (level) => level.numbers.length < 3 ? (0,version_level/* releaseOf */.l7)(level) : (0,version_level/* makeLevel */.Ff)(level.numbers, level.prerelease, level.build);
function findCopies(store, start, skipped) {
    function visit(folder, label, level) {
        const entries = store.list(folder).filter(({ name }) => !(0,selection/* isHidden */.d)(name, true));
        const inner = entries.map(({ name, kind }) => kind === 'folder' && (level.numbers.length < 3 || label.includes('/'))
            ? (0,spelling/* readLevel */.lI)(name, level)
            : undefined);
        // `1/2/3/` is one copy, unless there are files on the way.
        if (entries.length === 0 || inner.some((each) => typeof each !== 'object'))
            return [{ label, version: versionOf(level), store, folder }];
        return entries.flatMap(({ name }, at) => visit((0,paths/* joinPath */.uJ)(folder, name), `${label}/${name}`, inner[at]));
    }
    return store.list(start).flatMap(({ name }) => {
        const level = levelNamed(name);
        const folder = level && (0,read_file/* blaming */.N)(name, () => (0,links/* resolveInside */.L)(store, (0,paths/* joinPath */.uJ)(start, name)));
        if (level && folder !== undefined && store.kind(folder) === 'folder')
            return visit(folder, name, level);
        const why = /^\D*(?:\d+[._-])*0\d/.test(name) ? ', since no number of a version starts with 0' : '';
        if (name !== '.git')
            skipped.push(`${(0,words/* quote */.hD)(name)} is no version's folder${why}`);
        return [];
    });
}
function findTagged(repository, glob, path, skipped) {
    const prefix = glob.replace(/[*?[{\d].*/s, '');
    let previous;
    return (0,patterns/* matching */.wC)({ text: glob }, new Set((0,tags/* localTags */.hs)(repository))).flatMap((tag) => {
        const level = levelNamed(tag) ?? levelNamed(tag.slice(prefix.length));
        const store = level && (0,commit_store/* commitStore */.p)(repository, (0,commits/* requireCommit */.Fo)(repository, `refs/tags/${tag}`), previous);
        const folder = store && (0,read_file/* blaming */.N)(path, () => (0,links/* resolveInside */.L)(store, path));
        if (!level || !store || folder === undefined || store.kind(folder) !== 'folder') {
            skipped.push(`the tag ${(0,words/* quote */.hD)(tag)} ${level ? `has no folder ${(0,words/* quote */.hD)(path)}` : 'is no version'}`);
            return [];
        }
        previous = store;
        return [{ label: tag, version: versionOf(level), store, folder }];
    });
}
function inOrder(origins) {
    const compare = (0,order/* levelOrder */.L)();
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
        const shown = (0,paths/* joinPath */.uJ)(label, found.path);
        if (found.problem)
            throw new errors/* UsageError */.eb(found.problem, { file: shown, line: 1 });
        const reason = found.folder
            ? !parents.has(found) && 'is an empty folder'
            : (0,selection/* isHidden */.d)(found.name, true) && 'is a name that no tree reads';
        if (reason)
            skipped.push(`${(0,words/* quote */.hD)(shown)} ${reason}`);
        return !found.folder && !reason;
    });
    const contents = store.read(files.map(({ real }) => real));
    const entries = files.map(({ path }, at) => {
        const bytes = contents[at];
        if (bytes instanceof Error)
            throw new errors/* UsageError */.eb(bytes instanceof errors/* ContentError */.yg ? bytes.message : String(bytes), {
                file: (0,paths/* joinPath */.uJ)(label, path),
                line: 1,
            });
        return [path, bytes];
    });
    return { label, version, files: new Map(entries) };
}

// EXTERNAL MODULE: ./build/src/source/content.js
var source_content = __webpack_require__(7246);
// EXTERNAL MODULE: ./build/src/source/spelled.js
var spelled = __webpack_require__(3296);
// EXTERNAL MODULE: ./build/src/value/equal.js
var equal = __webpack_require__(5867);
;// CONCATENATED MODULE: ./build/src/adopt/config-text.js


const SUGGESTED = [
    ['source', settings/* DEFAULT_SOURCE */.Qe, 'The folder that holds the tree.'],
    [
        'inheritance',
        'lazy',
        'How far a declaration reaches: lazy (to the end of its major), implied, continuous or none.',
    ],
    ['arrays', 'replace', 'How a later list meets an earlier one: replace, append, union, index or keyed.'],
    [
        'frozen',
        'tags',
        'Fail when a released version changes: a semver range, or `tags` for those that have a git tag.',
    ],
];
/** A configuration with a reason above each setting, and the most useful others commented out. */
function configText(settings) {
    const block = ([key, value, reason], mark = '') => `# ${reason}\n${mark}${(0,print/* printYaml */.d7)([{ [key]: value }])}`;
    const others = SUGGESTED.filter(([key]) => !settings.some(([set]) => set === key));
    return [...settings.map((each) => block(each)), ...others.map((each) => block(each, '# '))].join('\n');
}

// EXTERNAL MODULE: ./build/src/base/maps.js
var maps = __webpack_require__(3940);
// EXTERNAL MODULE: ./build/src/value/parse-json.js
var parse_json = __webpack_require__(4547);
// EXTERNAL MODULE: ./build/src/source/markers.js
var markers = __webpack_require__(8648);
;// CONCATENATED MODULE: ./build/src/adopt/import/patch.js




const hasKey = (value, ...keys) => (0,value_value/* isObject */.Gv)(value) && keys.some((key) => Object.hasOwn(value, key));
/** Whether a file with this value would be read as saying something else. */
function needsEscape(value) {
    return (0,markers/* hasMarkers */.e)(value) || hasKey(value, '$local', '$members');
}
const size = (value) => (0,print/* printJson */.Q2)(value, '').length;
function difference(before, after) {
    const replacement = { $replace: after };
    if (!(0,value_value/* isObject */.Gv)(before) || !(0,value_value/* isObject */.Gv)(after)) {
        const conflicts = before !== undefined && before !== null && after !== null && (0,value_value/* isObject */.Gv)(before) !== (0,value_value/* isObject */.Gv)(after);
        return conflicts || (0,markers/* hasMarkers */.e)(after) ? replacement : after;
    }
    const changed = (0,value_value/* entriesOf */.Mc)(after).filter(([key, value]) => !(0,equal/* equal */.L)((0,value_value/* get */.Jt)(before, key), value));
    const gone = (0,value_value/* keysOf */.YD)(before).filter((key) => !Object.hasOwn(after, key));
    const patch = (0,value_value/* objectOf */.Xy)([
        ...changed.map(([key, value]) => [key, difference((0,value_value/* get */.Jt)(before, key), value)]),
        ...gone.map((key) => [key, '$delete']),
    ]);
    return hasKey(patch, '$replace') || (gone.length > 0 && size(replacement) < size(patch))
        ? replacement
        : patch;
}
/** The declaration that makes `after` out of an inherited `before`. It is `after` itself when that says it all. */
function patchOf(before, after) {
    const patch = difference(before, after);
    return hasKey(patch, '$local', '$members') ? { $replace: after } : patch;
}

;// CONCATENATED MODULE: ./build/src/adopt/import/kinds.js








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
/** `key: {{ x }}` can parse, as a mapping in a mapping, and mean nothing of the kind. */
function isTemplate(bytes, path) {
    return ((0,parse/* formatOf */.be)(path) === 'yaml' &&
        /(?:^|[:-] +)\s*\{[{%]/m.test((0,decode/* tryDecode */.SA)(bytes)?.text.slice(0, 1e6).replace(/^\s+/gm, '') ?? ''));
}
/** Whether a file, as the only layer, is written out as it was. */
function comesBackWhole(bytes, path, { value = null, documents }) {
    if ((0,equal/* equal */.L)(value, {}) || (!documents && needsEscape(value)))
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
            : isTemplate(bytes, path)
                ? undefined
                : tryParse(bytes, path);
        if (content && (!wholeFiles || comesBackWhole(bytes, path, content)))
            parsed.set(bytes, content);
        else
            text.add(path);
        latest.set(path, bytes);
    }
    const isData = (path) => (0,parse/* formatOf */.be)(path) !== undefined && !text.has(path);
    const nameOf = (path) => (isData(path) ? path.slice(0, -(0,parse/* endingOf */.z6)(path).length) : path);
    const everywhere = [...new Set(copies.flatMap(({ files }) => [...files.keys()]))];
    const clashesIn = (paths, clash) => [...(0,maps/* groupBy */.$z)(paths, (path) => nameOf(path).toLowerCase()).values()].filter(clash).flat().filter(isData);
    // `user.json` beside `user.yaml` would be one attribute. As text, each keeps its ending.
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

;// CONCATENATED MODULE: ./build/src/adopt/import/plan.js












function printed(value, path) {
    return Buffer.from((0,parse/* formatOf */.be)(path) === 'yaml' ? (0,print/* printYaml */.d7)([value]) : `${(0,print/* printCompact */["do"])(value)}\n`);
}
function declarationOf(before, { path, bytes, data }, wholeFiles) {
    const samePath = before?.path === path;
    if (samePath && before.bytes.equals(bytes))
        return [];
    if (!data)
        return [{ path, bytes, literal: (0,source_content/* fileContent */.qY)(bytes, 'text').state !== 'content' }];
    if (wholeFiles)
        return [{ path, bytes }];
    const [earlier, value] = [before?.data && (0,spelled/* spelledValue */.R)(before.data), (0,spelled/* spelledValue */.R)(data)];
    if (samePath && before.data?.documents === data.documents && (0,equal/* equal */.L)(earlier, value))
        return [];
    // Several documents replace, and are replaced, whole.
    const patch = data.documents ? value : patchOf(before?.data?.documents ? undefined : earlier, value);
    return [{ path, bytes: (0,equal/* equal */.L)(patch, value) ? bytes : printed(patch, path) }];
}
function heldBy({ files }, { text, parsed, nameOf: nameOfPath }) {
    return new Map([...files].map(([path, bytes]) => [
        nameOfPath(path),
        { path, bytes, data: (0,parse/* formatOf */.be)(path) && !text.has(path) ? parsed.get(bytes) : undefined },
    ]));
}
/** The files that cannot stand at their own path: a folder that would be read as a level, or a deleted file where a folder is now. */
function misplaced(written, level) {
    const foldersOf = (path) => path.includes('/') ? [(0,paths/* parentOf */.gN)(path), ...foldersOf((0,paths/* parentOf */.gN)(path))] : [];
    const kept = written.filter(({ deletes }) => !deletes);
    const [files, folders] = [
        new Set(kept.map(({ path }) => path.toLowerCase())),
        new Set(kept.flatMap(({ path }) => foldersOf(path.toLowerCase()))),
    ];
    return new Set(written.filter(({ path, deletes }) => {
        const lower = path.toLowerCase();
        const inTheWay = deletes &&
            (files.has(lower) || folders.has(lower) || foldersOf(lower).some((folder) => files.has(folder)));
        return inTheWay || (0,spelling/* readLevel */.lI)(foldersOf(path).at(-1) ?? '', level) !== undefined;
    }));
}
const escapeGlob = (path) => path.replace(/[*?[\]{}()!+@|^$"]/g, '\\$&');
function settingsOf(paths, extra) {
    const { text, literal, aside, wholeFiles } = extra;
    const settings = [
        ['inheritance', 'continuous', 'Each version inherits all of the one before it, across majors too.'],
        ['versions', 'declared', 'Only the folders with a full version are versions.'],
        ['forwardPrereleases', true, 'A release inherits from its prereleases.'],
        wholeFiles && ['merge', 'replace', 'A file takes the place of the earlier one whole.'],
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
        text.length > 0 && ['text', text, 'These are not read as data, such as templates.'],
        literal.length > 0 && ['literal', literal, 'These are really empty, or really say `$delete`.'],
    ];
    return settings.filter((each) => each !== false);
}
/** The files of a tree, with its configuration, in which each version states how it differs from the one before. */
function planImport(copies, wholeFiles) {
    const kinds = kindsOf(copies, wholeFiles);
    const paths = [...new Set(copies.flatMap(({ files }) => [...files.keys()]))];
    let aside = '_aside';
    while (paths.some((path) => path.startsWith(aside)))
        aside += '_';
    const files = new Map();
    const literal = [];
    let [previous, hasAside] = [new Map(), false];
    for (const copy of copies) {
        const [held, level] = [heldBy(copy, kinds), (0,version_level/* nameOf */.Vb)(copy.version)];
        const gone = [...previous].filter(([name]) => !held.has(name));
        const written = [
            ...[...held].flatMap(([name, each]) => declarationOf(previous.get(name), each, wholeFiles)),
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
            files.set(`${settings/* DEFAULT_SOURCE */.Qe}/${path}`, each.bytes);
            if (each.literal)
                literal.push(escapeGlob(path));
        }
        if (written.length === 0)
            files.set(`${settings/* DEFAULT_SOURCE */.Qe}/${level}/.gitkeep`, Buffer.alloc(0));
        previous = held;
    }
    const text = [...kinds.text]
        .sort()
        .flatMap((path) => ['*', ...(hasAside ? [`*/${aside}`] : [])].map((level) => `${level}/${escapeGlob(path)}`));
    return files.set('semverist.yml', Buffer.from(configText(settingsOf(paths, { text, literal, aside: hasAside ? aside : undefined, wholeFiles }))));
}

// EXTERNAL MODULE: ./build/src/check/check.js + 11 modules
var check = __webpack_require__(6758);
// EXTERNAL MODULE: ./build/src/compose/composition.js
var compose_composition = __webpack_require__(6604);
// EXTERNAL MODULE: ./build/src/output/file-bytes.js
var file_bytes = __webpack_require__(8915);
// EXTERNAL MODULE: ./build/src/output/layout.js
var layout = __webpack_require__(4861);
// EXTERNAL MODULE: ./build/src/review/project.js + 10 modules
var review_project = __webpack_require__(2409);
// EXTERNAL MODULE: ./build/src/source/empty-store.js
var empty_store = __webpack_require__(7750);
// EXTERNAL MODULE: ./build/src/source/memory-store.js
var memory_store = __webpack_require__(5216);
;// CONCATENATED MODULE: ./build/src/adopt/import/prove.js












function comesBack(cell, original, exactly) {
    const written = (0,file_bytes/* fileBytes */.s)(cell);
    if (written.equals(original))
        return true;
    const { format } = cell.own.layer.content;
    if (exactly || (0,compose_composition/* isText */.KH)(cell) || !format)
        return false;
    const [ours, theirs] = [written, original].map((bytes) => (0,source_content/* parseFile */.CJ)(bytes, format));
    return ours?.documents === theirs?.documents && (0,equal/* equal */.L)(ours?.value, theirs?.value);
}
/** Reads the planned tree as any other, writes each version out in memory, and compares it with its copy. */
function proveImport(files, copies, exactly, progress) {
    const refuse = (why) => new errors/* UsageError */.eb(`These copies cannot be a tree, so nothing was written: ${why}`);
    const { composition } = (0,review_project/* loadProject */.gi)((0,memory_store/* overlay */.L)((0,empty_store/* emptyStore */.V)(), files), { directory: '' });
    const [error] = (0,check/* inheritanceErrors */.sD)(composition);
    if (error)
        throw refuse(`in ${(0,words/* quote */.hD)(error.file.replace(/^[^/]*\//, ''))}: ${error.message}`);
    if (composition.versions.length !== copies.length)
        throw refuse('a version would be lost.');
    const proved = new Map();
    copies.forEach(({ label, files: originals }, at) => {
        progress(label);
        const cells = new Map((0,compose_composition/* cellsAt */.Zd)(composition, at).map((cell) => [cell.own.layer.output, cell]));
        for (const path of (0,maps/* keysOfBoth */.zM)(originals, cells)) {
            const [cell, original] = [cells.get(path), originals.get(path)];
            if (!cell ||
                !original ||
                !(0,layout/* isSafePath */.pL)(path) ||
                !(proved.get(cell)?.equals(original) || comesBack(cell, original, exactly))) {
                throw refuse(`${(0,words/* quote */.hD)(`${label}/${path}`)} would not come back as it is. Rename it, or move it away.`);
            }
            proved.set(cell, original);
        }
    });
}

;// CONCATENATED MODULE: ./build/src/adopt/import/import.js

















function sizeOf(files) {
    return { files: files.length, bytes: files.reduce((sum, { length }) => sum + length, 0) };
}
function originsOf({ tags, path = '.' }, folder, skipped) {
    const top = (0,commits/* findRoot */.wg)(folder);
    const root = top ?? folder;
    if (tags === undefined)
        return findCopies((0,folder_store/* folderStore */.s)(root), (0,disk_paths/* slashed */.df)(root, folder), skipped);
    if (top === undefined)
        throw new errors/* UsageError */.eb(`\`--tags\` needs a git repository, and ${(0,words/* quote */.hD)(folder)} is none.`);
    return findTagged({ root }, tags, (0,disk_paths/* slashed */.df)(root, (0,external_node_path_.resolve)(folder, path)), skipped);
}
/** The working directory may have other files. Any other folder must be new or empty. */
function refuseTaken(out, copies, fromTags) {
    const cwd = (0,disk_paths/* realPath */.Ye)((0,external_node_path_.resolve)());
    if (!fromTags && copies !== cwd && (0,disk_paths/* holds */.v9)(copies, out))
        throw new errors/* UsageError */.eb('The output lies among the copies. Name a folder outside them.');
    if (!(0,external_node_fs_.existsSync)(out))
        return;
    const taken = (path) => new errors/* UsageError */.eb(`${(0,words/* quote */.hD)(path)} exists already, and an import overwrites nothing. Name a new folder with \`--out\`.`);
    if (!(0,external_node_fs_.statSync)(out).isDirectory())
        throw taken(out);
    for (const name of [settings/* DEFAULT_SOURCE */.Qe, ...config_file/* CONFIG_NAMES */.W.slice(0, -1)])
        if ((0,external_node_fs_.lstatSync)((0,external_node_path_.join)(out, name), { throwIfNoEntry: false }))
            throw taken((0,external_node_path_.join)(out, name));
    if ((0,config_file/* findConfig */.u)((0,folder_store/* folderStore */.s)(out), '')) {
        throw new errors/* UsageError */.eb('package.json has a `semverist` key, and the new configuration would hide it. Remove the key, or name a new folder with `--out`.');
    }
    if (out !== cwd && (0,external_node_fs_.readdirSync)(out).length > 0)
        throw taken(out);
}
function write(out, files) {
    const source = (0,external_node_path_.join)(out, settings/* DEFAULT_SOURCE */.Qe);
    const inSource = (path) => path.startsWith(`${settings/* DEFAULT_SOURCE */.Qe}/`);
    (0,replace_folder/* replaceFolder */.x)(source, (staged) => {
        for (const [path, bytes] of files) {
            if (!inSource(path))
                continue;
            const target = (0,external_node_path_.join)(staged, path.slice(settings/* DEFAULT_SOURCE */.Qe.length));
            (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(target), { recursive: true });
            (0,external_node_fs_.writeFileSync)(target, bytes, { flag: 'wx' });
        }
    });
    try {
        (0,write_files/* writeFiles */.h)(out, [...files].filter(([path]) => !inSource(path)).map(([file, bytes]) => ({ file, bytes })));
    }
    catch (error) {
        (0,external_node_fs_.rmSync)(source, { recursive: true });
        throw error;
    }
}
/** A merged file is written anew, and so without its comments. */
function commentWarnings(copies, files) {
    const paths = new Set();
    for (const { version, files: originals } of copies) {
        for (const [path, bytes] of originals) {
            const written = (0,parse/* formatOf */.be)(path) && !paths.has(path) && files.get(`${settings/* DEFAULT_SOURCE */.Qe}/${(0,version_level/* nameOf */.Vb)(version)}/${path}`);
            if (written && !written.equals(bytes) && commentsIn(path, bytes).length > 0)
                paths.add(path);
        }
    }
    if (paths.size === 0)
        return [];
    return [
        `Later versions of ${(0,words/* listOf */.c3)([...paths].map(words/* quote */.hD), 3)} lose their comments. If that matters, use \`--whole-files\`.`,
    ];
}
/** Makes a tree of full copies. It writes only after it has composed them back. */
function importCopies(options) {
    const { wholeFiles = false, progress = () => undefined } = options;
    const [folder, out] = [(0,disk_paths/* realPath */.Ye)((0,external_node_path_.resolve)(options.copies)), (0,disk_paths/* realPath */.Ye)((0,external_node_path_.resolve)(options.out))];
    if (!(0,external_node_fs_.statSync)(folder, { throwIfNoEntry: false })?.isDirectory())
        throw new errors/* UsageError */.eb(`${(0,words/* quote */.hD)(options.copies)} is no folder. Check the path.`);
    refuseTaken(out, folder, options.tags !== undefined);
    const skipped = [];
    const origins = inOrder(originsOf(options, folder, skipped));
    if (origins.length === 0) {
        throw new errors/* UsageError */.eb(`There is no copy to import${skipped[0] ? `: ${skipped[0]}` : ''}. Folders or tags must be named like \`1.2.0\`, \`v1.2\` or \`version-1.2\`.`);
    }
    if (options.tags === undefined &&
        origins.some((origin) => (0,disk_paths/* holds */.v9)((0,external_node_path_.join)((0,commits/* findRoot */.wg)(folder) ?? folder, origin.folder), out))) {
        throw new errors/* UsageError */.eb('The output lies in a copy. Name a folder outside them.');
    }
    const copies = origins.map((origin) => {
        progress(`Reading ${origin.label}`);
        return readCopy(origin, skipped);
    });
    progress('Comparing the copies');
    const files = planImport(copies, wholeFiles);
    proveImport(files, copies, wholeFiles, (label) => progress(`Proving ${label}`));
    progress('Writing');
    write(out, files);
    return {
        versions: copies.map(({ version }) => (0,version_level/* nameOf */.Vb)(version)),
        before: sizeOf(copies.flatMap((copy) => [...copy.files.values()])),
        after: sizeOf([...files.values()]),
        skipped: skipped.sort(),
        warnings: commentWarnings(copies, files),
    };
}

// EXTERNAL MODULE: ./build/src/base/order.js
var base_order = __webpack_require__(3703);
;// CONCATENATED MODULE: ./build/src/adopt/survey.js








const DEEPEST = 4;
const NOT_OURS = /^(?:\..*|node_modules|vendor|dist|build|target|coverage|venv)$/;
/** The folder with the most folders in it that are named like versions. `versions/` wins when it has any. */
function findVersioned(store, start) {
    const found = [];
    const visit = (folder, depth) => {
        const names = store
            .list(folder)
            .flatMap(({ name, kind }) => (kind === 'folder' && !NOT_OURS.test(name) ? [name] : []));
        const isUsual = folder === (0,paths/* joinPath */.uJ)(start, settings/* DEFAULT_SOURCE */.Qe);
        // A year or a page like `404` is a number, but hardly a major.
        const count = names.filter((name) => levelNamed(name) && (isUsual || !/^[45]\d\d$|^\D*\d{4}/.test(name))).length;
        if (count > 0)
            found.push({ folder, count: isUsual ? Infinity : count });
        else if (depth < DEEPEST)
            for (const name of names)
                visit((0,paths/* joinPath */.uJ)(folder, name), depth + 1);
    };
    visit(start, 0);
    return found.sort((one, other) => other.count - one.count || (0,base_order/* compareText */.n)(one.folder, other.folder))[0]
        ?.folder;
}
/** Full copies state again nearly all that the version before has, and much of it unchanged. A tree states what differs. */
function holdsCopies(store, folder) {
    try {
        const copies = inOrder(findCopies(store, folder, []))
            .slice(-3)
            .map((origin) => readCopy(origin, []));
        const { parsed } = kindsOf(copies, false);
        const counts = { all: 0, stated: 0, same: 0 };
        copies.slice(1).forEach(({ files }, at) => {
            for (const [path, bytes] of copies[at]?.files ?? []) {
                const later = files.get(path);
                const [before, after] = [parsed.get(bytes)?.value, later && parsed.get(later)?.value];
                const pairs = (0,value_value/* isObject */.Gv)(before) && (0,value_value/* isObject */.Gv)(after)
                    ? (0,value_value/* entriesOf */.Mc)(before).map(([key, value]) => [value, (0,value_value/* get */.Jt)(after, key)])
                    : [[bytes, later]];
                counts.all += pairs.length;
                counts.stated += pairs.filter(([, value]) => value !== undefined).length;
                counts.same += pairs.filter(([one, other]) => (0,equal/* equal */.L)(one, other)).length;
            }
        });
        const nested = copies.some(({ files }) => [...files.keys()].some((path) => /^\d+\//.test(path)) && /^v?\d+$/i.test(copies[0]?.label ?? ''));
        return !nested && counts.same > 0 && counts.stated >= counts.all * 0.7;
    }
    catch (error) {
        if (error instanceof errors/* UsageError */.eb)
            return false;
        throw error;
    }
}

;// CONCATENATED MODULE: ./build/src/adopt/init.js

















const WORKFLOW = '.github/workflows/semverist.yml';
function workflowText(directory) {
    const inputs = directory === '' ? '' : `        with:\n          working-directory: ${JSON.stringify(directory)}\n`;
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
const AS_COPIES = [
    ['inheritance', 'none', 'Each version is a full copy. `semverist import` turns them into a tree.'],
    ['defaultName', false, 'A file named `default` is an ordinary one here.'],
];
/** The configuration for what the folder holds, and what to tell the user. */
function setUp({ root, options }, store, say) {
    const { directory } = options;
    const named = options.source === undefined ? undefined : (0,paths/* pathFrom */.Iw)(directory, options.source);
    const folder = named ?? findVersioned(store, directory);
    const source = folder === undefined ? settings/* DEFAULT_SOURCE */.Qe : external_node_path_.posix.relative(`/${directory}`, `/${folder}`) || '.';
    const configOf = (more) => ({
        file: (0,paths/* joinPath */.uJ)(directory, 'semverist.yml'),
        bytes: Buffer.from(configText([['source', source, 'The folder that holds the tree.'], ...more])),
    });
    if (folder === undefined || store.kind(folder) === undefined) {
        if ((0,parse/* formatOf */.be)(source))
            throw new errors/* UsageError */.eb(`${(0,words/* quote */.hD)(source)} does not exist. Write the tree in it first, or name a folder.`);
        say('Found no versions, so the tree starts with an empty 1.0.0.');
        return [configOf([]), { file: (0,paths/* pathFrom */.Iw)(directory, `${source}/1.0.0/.gitkeep`), bytes: Buffer.alloc(0) }];
    }
    const isCopies = store.kind(folder) === 'folder' && holdsCopies(store, folder);
    const config = configOf(isCopies ? AS_COPIES : []);
    const { composition } = (0,review_project/* loadProject */.gi)((0,memory_store/* overlay */.L)(store, new Map([[config.file, config.bytes]])), { directory });
    const isTree = composition.tree.faults.every(({ rule }) => rule !== 'bad-version') &&
        (!isCopies || (0,check/* inheritanceErrors */.sD)(composition).length === 0);
    if (isTree ||
        (!isCopies && composition.versions.length > 0) ||
        store.kind((0,paths/* joinPath */.uJ)(directory, settings/* DEFAULT_SOURCE */.Qe))) {
        say(isCopies || !isTree
            ? `Found full copies in ${(0,words/* quote */.hD)(source)}. To make a tree of them, run: semverist import ${source} --out NEW_FOLDER`
            : `Found a tree in ${(0,words/* quote */.hD)(source)}. If its versions are full copies after all, set \`inheritance: none\`.`);
        return [config];
    }
    // No configuration can read these copies where they are.
    const { versions, skipped } = importCopies({ copies: (0,external_node_path_.join)(root, folder), out: (0,external_node_path_.join)(root, directory) });
    for (const each of skipped)
        say(`Skipped: ${each}`);
    say(`Found ${versions.length} full copies in ${(0,words/* quote */.hD)(source)}, and imported them into ${(0,words/* quote */.hD)(settings/* DEFAULT_SOURCE */.Qe)}. The copies are as they were.`);
    return [];
}
/** Writes a configuration and a workflow, each unless there is one. */
function init(workspace, say) {
    const { root, options } = workspace;
    const store = (0,folder_store/* folderStore */.s)(root);
    const existing = (0,config_file/* findConfig */.u)(store, options.directory)?.file;
    if (existing !== undefined)
        say(`Kept ${existing}`);
    const edits = existing === undefined ? setUp(workspace, store, say) : [];
    if (store.kind(WORKFLOW))
        say(`Kept ${WORKFLOW}`);
    else
        edits.push({ file: WORKFLOW, bytes: Buffer.from(workflowText(options.directory)) });
    (0,write_files/* writeFiles */.h)(root, edits.map(({ file, bytes }) => ({ file: (0,read_file/* blaming */.N)(file, () => (0,links/* resolveInside */.L)(store, file)), bytes })));
    for (const { file } of edits)
        say(`Wrote ${file}`);
}

// EXTERNAL MODULE: ./build/src/review/parts.js
var parts = __webpack_require__(9728);
// EXTERNAL MODULE: ./build/src/source/spell.js
var spell = __webpack_require__(2445);
// EXTERNAL MODULE: ./build/src/compose/run.js
var run = __webpack_require__(6351);
// EXTERNAL MODULE: ./build/src/diff/pairs.js
var pairs = __webpack_require__(464);
// EXTERNAL MODULE: ./build/src/output/spelled-cell.js
var spelled_cell = __webpack_require__(5217);
;// CONCATENATED MODULE: ./build/src/adopt/same-versions.js





/** Whether the versions that both have hold equal values. */
function sameValues(before, after) {
    for (const pair of (0,pairs/* changedPairs */.Q)(before, after))
        if (!(0,equal/* equal */.L)((0,compose_composition/* valueOf */.RP)(pair.before), (0,compose_composition/* valueOf */.RP)(pair.after)))
            return false;
    return true;
}
/** Whether they have the same versions, and each would be written out as the same files with equal content. */
function sameComposition(before, after) {
    if (!(0,equal/* equal */.L)(before.names, after.names) || !sameValues(before, after))
        return false;
    return before.present.every((cell) => (0,run/* spansWithin */.FK)(after.attributes.get(cell.name) ?? [], cell).every((other) => (0,compose_composition/* isPresent */.Wo)(other) &&
        other.own.layer.output === cell.own.layer.output &&
        ((0,compose_composition/* isText */.KH)(cell)
            ? (0,equal/* equal */.L)(cell.stack.layer?.content.bytes, other.stack.layer?.content.bytes)
            : (0,equal/* equal */.L)((0,spelled_cell/* spelledValueOf */.Y)(cell), (0,spelled_cell/* spelledValueOf */.Y)(other)))));
}

;// CONCATENATED MODULE: ./build/src/adopt/new-version.js










function levelFor({ tree }, version, top) {
    if (tree.form !== 'object')
        return { file: (0,paths/* joinPath */.uJ)((0,spell/* folderFor */.A)(tree, version), '.gitkeep'), kind: 'write', bytes: Buffer.alloc(0) };
    // Keys are spelled as folders are.
    const levels = tree.levels.map(({ level, at = [] }) => ({
        level,
        file: at.slice(top.length).join('/'),
        line: 1,
    }));
    const steps = (0,spell/* folderFor */.A)({ ...tree, source: '', levels }, version).split('/');
    return { file: tree.source, kind: 'insert', path: [...top.map(String), ...steps], value: {} };
}
/** Plans the level of a new version, and makes sure that no other version changes or goes. */
function planNewVersion(disk, options, name) {
    const version = (0,spelling/* readVersion */.$4)(name);
    if (!version)
        throw new errors/* UsageError */.eb(`${(0,words/* quote */.hD)(name)} is no version. Write all three numbers, as in \`1.5.0\`.`);
    const store = (0,memory_store/* remembering */.M)(disk);
    const project = (0,review_project/* loadProject */.gi)(store, options);
    (0,parts/* requireOneTree */.C_)(project);
    const { composition: before, config } = project;
    if (before.versions.some(({ key }) => key === version.key))
        throw new errors/* UsageError */.eb(`The tree has ${version.key} already. Name another version.`);
    const tryLevels = (versions) => {
        const draft = drafted(store, new Map(), versions.map((each) => levelFor(before, each, (0,review_project/* sourceOf */.vz)(config, options).at ?? [])));
        if (!draft)
            throw new errors/* UsageError */.eb(`${(0,words/* quote */.hD)(before.tree.source)} cannot be edited safely. Add the level by hand.`);
        return { draft, composition: (0,review_project/* loadProject */.gi)((0,memory_store/* overlay */.L)(store, draft), options).composition };
    };
    // A version that is only implied can go when a level is added within it, so it then gets a level of its own.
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

// EXTERNAL MODULE: ./build/src/compose/merge.js
var merge = __webpack_require__(2958);
// EXTERNAL MODULE: ./build/src/value/pointer.js
var pointer = __webpack_require__(2494);
;// CONCATENATED MODULE: ./build/src/adopt/tidy/step.js

function hasComments({ file, at, content }) {
    return !at && content.format !== undefined && !!content.bytes && commentsIn(file, content.bytes).length > 0;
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

;// CONCATENATED MODULE: ./build/src/adopt/tidy/lifts.js











const keyAt = ({ numbers, key }, depth) => depth === 3 ? key : numbers.slice(0, depth).join('.');
/** The keys that all values have alike, and that the parent has not. */
function commonKeys([first, ...others], parent, deep) {
    if (!(0,value_value/* isObject */.Gv)(first) ||
        (0,merge/* isReplace */.Tc)(first) ||
        !others.every(value_value/* isObject */.Gv) ||
        (parent !== undefined && !(0,value_value/* isObject */.Gv)(parent)))
        return [];
    return (0,value_value/* entriesOf */.Mc)(first).flatMap(([key, own]) => {
        const [rest, above] = [others.map((other) => (0,value_value/* childOf */.GG)(other, key)), (0,value_value/* childOf */.GG)(parent, key)];
        if (above === undefined && !(0,markers/* hasMarkers */.e)(own) && rest.every((each) => (0,equal/* equal */.L)(each, own)))
            return [[key]];
        return deep ? commonKeys([own, ...rest], above, deep).map((path) => [key, ...path]) : [];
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
    if (model.at)
        return {
            file: model.file,
            kind: 'insert',
            path: [
                ...(written?.at ?? [...(config.embedded ?? []).map(String), ...(level === '' ? [] : [level])]),
                model.name,
            ],
            value,
        };
    const folder = written?.file ?? (0,paths/* joinPath */.uJ)(tree.source, level);
    const text = model.content.format === 'yaml' ? (0,print/* printYaml */.d7)([value]) : `${(0,print/* printJson */.Q2)(value)}\n`;
    const own = model.role === 'group' && !model.output.startsWith(model.stem)
        ? model.stem + model.output.replace(/^[^.]*/, '')
        : model.output;
    return { file: (0,paths/* joinPath */.uJ)(folder, own), kind: 'write', bytes: bytes ?? Buffer.from(text) };
}
function liftOf(composition, level, siblings, parent) {
    const [model] = siblings;
    const { value, bytes } = model.content;
    const target = `${level === '' ? 'the root' : `level ${(0,words/* quote */.hD)(level)}`}, out of ${(0,words/* plural */.LS)(siblings.length, 'level')}`;
    const isSame = (layer) => (0,equal/* equal */.L)(layer.content.bytes, bytes) ||
        (layer.kind === 'data' && !hasComments(layer) && (0,equal/* equal */.L)(layer.content.value, value));
    if (!parent &&
        value !== undefined &&
        siblings.every((layer) => (0,equal/* equal */.L)(layer.content.value, value) && isSame(layer))) {
        const operations = [declare(composition, level, model, value, bytes), ...siblings.map(removeDeclaration)];
        return [{ description: `Lift ${(0,words/* quote */.hD)(model.name)} to ${target}`, operations }];
    }
    const values = siblings.map(({ content }) => content.value);
    // A lifted value is printed anew, so one with a spelling of its own stays.
    const isUsual = (path) => siblings.every(({ content, at }) => (0,equal/* equal */.L)((0,value_value/* valueAt */.fK)((0,spelled/* spelledValue */.R)(content, at), path), (0,value_value/* valueAt */.fK)(value, path)));
    const paths = commonKeys(values, parent?.content.value, composition.config.merge === 'deep').filter(isUsual);
    if (paths.length === 0)
        return [];
    const additions = parent
        ? paths.map((path) => ({
            file: parent.file,
            kind: 'insert',
            path: [...(parent.at ?? []), ...path],
            value: (0,value_value/* valueAt */.fK)(value, path),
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
/** What every branch of a level repeats could be said once, at that level. `depth` is how many numbers the level has. */
function lifts(composition, depth) {
    const { layers, versions } = composition;
    const branches = new Map();
    for (const version of versions)
        (0,maps/* entryOf */.Ms)(branches, keyAt(version, depth), () => new Set()).add(keyAt(version, depth + 1));
    const inReach = layers.filter(({ level }) => level.numbers.length >= depth);
    return [...(0,maps/* groupBy */.$z)(inReach, ({ level, name }) => `${keyAt(level, depth)}/${name}`).values()].flatMap((group) => {
        const level = keyAt(group[0].level, depth);
        const below = group.filter((layer) => layer.level.numbers.length > depth);
        const siblings = [...(0,maps/* groupBy */.$z)(below, (layer) => keyAt(layer.level, depth + 1)).values()].map(([first]) => first);
        const isPlain = ({ content, folderGroup }) => content.state === 'content' && !content.local && !content.members && folderGroup === undefined;
        const parent = group.find((layer) => layer.level.key === level);
        const repeated = siblings.length > 1 &&
            siblings.length === branches.get(level)?.size &&
            [...siblings, ...(parent ? [parent] : [])].every(isPlain);
        return repeated ? liftOf(composition, level, siblings, parent) : [];
    });
}

// EXTERNAL MODULE: ./build/src/check/audit.js
var audit = __webpack_require__(8721);
// EXTERNAL MODULE: ./build/src/check/redundancy.js
var redundancy = __webpack_require__(759);
// EXTERNAL MODULE: ./build/src/compose/stack.js
var stack = __webpack_require__(4282);
;// CONCATENATED MODULE: ./build/src/adopt/tidy/removals.js










/** The keys of a value that say what all of the values under it say already. */
function repeatedKeys(value, unders, deep) {
    if (!(0,value_value/* isObject */.Gv)(value) || (0,merge/* isReplace */.Tc)(value) || !unders.every(value_value/* isObject */.Gv))
        return [];
    return (0,value_value/* entriesOf */.Mc)(value).flatMap(([key, own]) => {
        const inherited = unders.map((under) => (0,value_value/* childOf */.GG)(under, key));
        if (own !== '$delete' && inherited.every((each) => (0,equal/* equal */.L)(each, own)))
            return [[key]];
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
/** The latest go first: of two declarations that say the same, the earlier is the one to keep. */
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
        const values = (layer.kind === 'data' && unders.get(layer)?.map(stack/* valueOfStack */.RQ)) || [undefined];
        return repeatedKeys(layer.content.value, values, composition.config.merge !== 'lastIn').map((path) => ({
            description: `Remove ${(0,words/* quote */.hD)((0,pointer/* toPointer */.r)(path))} from ${(0,words/* quote */.hD)(labelOf(layer, composition))}, which inherits the same`,
            operations: [removeKey(layer, path)],
        }));
    });
}

;// CONCATENATED MODULE: ./build/src/adopt/tidy/tidy.js










const MOST_ROUNDS = 8;
/** Git keeps no empty folder, so a level that loses its last file gets a `.gitkeep`. */
function keepingLevels(store, draft, { tree }) {
    const after = (0,memory_store/* overlay */.L)(store, draft);
    // A file that the tree passes over, such as `.DS_Store`, may not be in git either.
    const declared = new Set([...tree.declarations.map(({ file }) => file), ...draft.keys()]);
    const hasFile = (folder) => after.list(folder).some(({ name, kind }) => {
        const path = (0,paths/* joinPath */.uJ)(folder, name);
        return kind === 'folder' ? hasFile(path) : kind === 'link' || name === '.gitkeep' || declared.has(path);
    });
    const deleted = [...draft].flatMap(([file, bytes]) => (bytes ? [] : [file]));
    const touched = tree.levels.filter(({ file }) => deleted.some((each) => each.startsWith(`${file}/`)));
    const emptied = touched.map(({ file }) => file).filter((folder) => !hasFile(folder));
    const innermost = emptied.filter((folder) => !emptied.some((other) => other.startsWith(`${folder}/`)));
    return new Map([...draft, ...innermost.map((folder) => [`${folder}/.gitkeep`, Buffer.alloc(0)])]);
}
/** Finds edits that make a tree smaller, and keeps those under which it is proved to compose to the same. */
function planTidy(disk, options) {
    const store = (0,memory_store/* remembering */.M)(disk);
    const original = (0,review_project/* loadProject */.gi)(store, options).composition;
    let [current, draft] = [original, new Map()];
    const steps = [];
    const refused = new Set();
    const commented = new Set();
    /** Proves many steps at once, and halves them only when that fails. */
    function attempt(some) {
        const trial = new Map(draft);
        const doable = some.filter(({ operations, description }) => {
            const changes = drafted(store, trial, operations);
            for (const [file, bytes] of changes ?? [])
                trial.set(file, bytes);
            return changes ?? !refused.add(description);
        });
        if (doable.length === 0)
            return;
        const { composition } = (0,review_project/* loadProject */.gi)((0,memory_store/* overlay */.L)(store, trial), options);
        if (sameComposition(original, composition) && (0,check/* inheritanceErrors */.sD)(composition).length === 0) {
            [current, draft] = [composition, trial];
            for (const { description } of doable)
                steps.push(description);
        }
        else if (doable.length === 1) {
            refused.add(doable[0]?.description ?? '');
        }
        else {
            attempt(doable.slice(0, doable.length >> 1));
            attempt(doable.slice(doable.length >> 1));
        }
    }
    /** Notes each such file for the plan. */
    function staysForComments({ file, at, kind }) {
        const bytes = at || kind !== 'data' ? undefined : (draft.get(file) ?? (0,read_file/* readFile */.T)(store, file));
        return !!bytes && commentsIn(file, bytes).length > 0 && !!commented.add(file);
    }
    const finders = [
        ...[2, 1, 0].map((depth) => () => lifts(current, depth)),
        () => declarationRemovals(current, staysForComments),
        () => keyRemovals(current),
    ];
    for (let round = 0, done = -1; round < MOST_ROUNDS && done < steps.length; round++) {
        done = steps.length;
        commented.clear();
        for (const find of finders)
            attempt(find().filter(({ description }) => !refused.has(description)));
    }
    // A file that was made and then removed again was never there.
    for (const [file, bytes] of draft)
        if (!bytes && store.kind(file) === undefined)
            draft.delete(file);
    const notes = [...commented].map((file) => `${(0,words/* quote */.hD)(file)} changes no version, and stays for its comments`);
    return { steps, notes, draft: keepingLevels(store, draft, original) };
}

;// CONCATENATED MODULE: ./build/src/adopt/index.js
// Loaded on demand, since editing YAML takes a parser that reading it does not.






/***/ }),

/***/ 7750:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ emptyStore)
/* harmony export */ });
/** The base of a first commit. */
function emptyStore() {
    return {
        kind: (path) => (path === '' ? 'folder' : undefined),
        list: () => [],
        linkTarget: () => '',
        read: (paths) => paths.map(() => new Error('The file does not exist.')),
        seen: () => [],
    };
}


/***/ }),

/***/ 5216:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ overlay),
/* harmony export */   M: () => (/* binding */ remembering)
/* harmony export */ });
/* harmony import */ var _base_maps_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3940);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6931);


/** Files that are not written yet, laid over a store. Nothing as a file's bytes removes it. */
function overlay(under, files) {
    const kinds = new Map();
    const names = new Map();
    for (const [file, bytes] of files) {
        kinds.set(file, bytes && 'file');
        for (let path = file; bytes && path !== ''; path = (0,_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(path)) {
            (0,_base_maps_js__WEBPACK_IMPORTED_MODULE_1__/* .entryOf */ .Ms)(names, (0,_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(path), () => new Set()).add(path.slice(path.lastIndexOf('/') + 1));
            if (path !== file && under.kind(path) === undefined)
                kinds.set(path, 'folder');
        }
    }
    return {
        kind: (path) => (kinds.has(path) ? kinds.get(path) : under.kind(path)),
        list(folder) {
            const kept = kinds.has(folder)
                ? []
                : under.list(folder).filter(({ name }) => !kinds.has((0,_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(folder, name)));
            const added = [...(names.get(folder) ?? [])].flatMap((name) => {
                const kind = kinds.get((0,_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(folder, name));
                return kind ? [{ name, kind }] : [];
            });
            return [...kept, ...added];
        },
        linkTarget: (path) => under.linkTarget(path),
        read(paths) {
            const rest = under.read(paths.filter((path) => !files.get(path))).reverse();
            return paths.map((path) => files.get(path) ?? rest.pop());
        },
        seen: () => under.seen(),
    };
}
/** Reads each file and folder once, so that a tree can be loaded again and again without parsing it again. */
function remembering(store) {
    const files = new Map();
    const listings = new Map();
    return {
        ...store,
        list: (folder) => (0,_base_maps_js__WEBPACK_IMPORTED_MODULE_1__/* .entryOf */ .Ms)(listings, folder, () => store.list(folder)),
        read(paths) {
            const wanted = paths.filter((path) => !files.has(path));
            store.read(wanted).forEach((bytes, at) => files.set(wanted[at], bytes));
            return paths.map((path) => files.get(path));
        },
    };
}


/***/ })

};
;