"use strict";
exports.id = 54;
exports.ids = [54,497];
exports.modules = {

/***/ 8054:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  prepareBump: () => (/* binding */ prepareBump)
});

// EXTERNAL MODULE: ./build/src/model/findings.js
var findings = __webpack_require__(3917);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 16 modules
var core = __webpack_require__(357);
// EXTERNAL MODULE: ./build/src/model/errors.js
var errors = __webpack_require__(4132);
// EXTERNAL MODULE: ./build/src/model/words.js
var words = __webpack_require__(7578);
// EXTERNAL MODULE: ./build/src/release/kinds.js
var kinds = __webpack_require__(372);
// EXTERNAL MODULE: ./build/src/render/digest/describe.js
var describe = __webpack_require__(7038);
// EXTERNAL MODULE: ./build/src/render/digest/digest.js + 1 modules
var digest = __webpack_require__(4683);
// EXTERNAL MODULE: ./build/src/render/digest/rows.js
var digest_rows = __webpack_require__(5922);
// EXTERNAL MODULE: ./build/src/render/markup.js
var markup = __webpack_require__(7776);
;// CONCATENATED MODULE: ./build/src/render/release-notes.js





const MOST_ITEMS = 100;
function changeItems(report) {
    const { rows, reach, areCopies } = (0,digest/* digestOf */.ol)(report);
    const [added, removed] = [(0,digest/* versionsListed */.lM)(report, 'added'), (0,digest/* versionsListed */.lM)(report, 'removed')];
    return [
        ...(added.length > 0 ? [`Added ${reach(added, markup/* code */.aY)}`] : []),
        ...(removed.length > 0 ? [`**Removed** ${reach(removed, markup/* code */.aY)}`] : []),
        ...rows.map((row) => {
            const mark = row.rank <= digest_rows/* RANKS */.G2.mayBreak ? ' (**major**)' : '';
            const what = row.verdict === undefined ? (0,describe/* describeRow */._)(row, markup/* code */.aY, areCopies).text : (0,markup/* prose */.CS)(row.verdict);
            return `${(0,words/* listOf */.c3)(row.attributes.map(markup/* code */.aY), 6)} in ${reach(row.changes, markup/* code */.aY)}: ${what}${mark}`;
        }),
    ];
}
/** A Markdown list for a changelog or a release: the changes, or else the subjects of the commits. */
function releaseNotes(report, subjects = []) {
    const changes = report ? changeItems(report) : [];
    const items = changes.length > 0 ? changes : subjects.map(markup/* code */.aY);
    if (items.length > MOST_ITEMS)
        items.push(`and ${(0,words/* plural */.LS)(items.splice(MOST_ITEMS).length, 'more change')}`);
    return items.map((item) => `- ${item}`).join('\n');
}

// EXTERNAL MODULE: ./build/src/store/memory-store.js
var memory_store = __webpack_require__(6164);
// EXTERNAL MODULE: ./build/src/model/maps.js
var maps = __webpack_require__(4348);
// EXTERNAL MODULE: ./build/src/store/links.js
var links = __webpack_require__(8086);
// EXTERNAL MODULE: ./build/src/store/paths.js
var paths = __webpack_require__(7447);
// EXTERNAL MODULE: ./build/src/store/read-file.js
var read_file = __webpack_require__(4570);
// EXTERNAL MODULE: ./build/src/model/value/pointer.js
var value_pointer = __webpack_require__(7960);
// EXTERNAL MODULE: ./node_modules/semver/index.js
var semver = __webpack_require__(2088);
// EXTERNAL MODULE: ./build/src/model/value/value.js
var value_value = __webpack_require__(6176);
// EXTERNAL MODULE: ./build/src/model/value/lines.js
var value_lines = __webpack_require__(9242);
;// CONCATENATED MODULE: ./build/src/edit/bump/editors/editor.js



/** The version between two offsets, without the quotes, blanks and `v` around it. None when it is something else. */
function spotIn(text, start, end) {
    const [, before, version] = /^([\s"']*[vV]?)(\d[\w.+!-]*)[\s"']*$/.exec(text.slice(start, end)) ?? [];
    if (before === undefined || version === undefined)
        return [];
    return [{ start: start + before.length, end: start + before.length + version.length }];
}
/** The spots of the first place that has any. */
function firstOf(places, find) {
    return places.map(find).find((spots) => spots.length > 0) ?? [];
}
/** A version in one string, or in the keys `major`, `minor` and `patch` below it. */
function versionAt(path, scalar) {
    const parts = ['major', 'minor', 'patch'].flatMap((key, part) => scalar([...path, key]).map((spot) => ({ ...spot, part })));
    return parts.length === 3 ? parts : scalar(path);
}
/** Of several places that a format has, the first, and those that say the same. */
function agreeing(text, spots) {
    const [first] = spots.map(({ start, end }) => text.slice(start, end));
    return spots.filter(({ start, end, part }) => part !== undefined || text.slice(start, end) === first);
}
/** For the formats in which a version without quotes is a number, and the next one would not parse. */
function quoted(text, spots) {
    const bare = spots.find(({ start, part }) => part === undefined && !/["']\s*[vV]?$/.test(text.slice(Math.max(0, start - 16), start)));
    if (!bare)
        return spots;
    const problem = `${(0,words/* quote */.hD)(text.slice(bare.start, bare.end))} is a number, which cannot hold a version.`;
    throw new errors/* ContentError */.yg(`${problem} Put it in quotes, or name another place with \`#/pointer\`.`, (0,value_lines/* lineAt */.mh)(text, bare.start));
}

// EXTERNAL MODULE: ./node_modules/toml-eslint-parser/lib/index.mjs + 3 modules
var lib = __webpack_require__(9605);
;// CONCATENATED MODULE: ./build/src/edit/bump/editors/toml.js





function parse(text) {
    try {
        return (0,lib/* parseTOML */.MD)(text, { tomlVersion: 'latest' });
    }
    catch (error) {
        if (error instanceof RangeError)
            throw new errors/* ContentError */.yg('The TOML is nested too deep. Flatten it.');
        if (!(error instanceof lib/* ParseError */.mB))
            throw error;
        throw new errors/* ContentError */.yg(`The TOML does not parse: ${(0,words/* quote */.hD)(error.message)}. Correct it.`, error.lineNumber);
    }
}
function openToml(text) {
    const program = parse(text);
    const ranges = new Map();
    function visit(node, path) {
        if (node.type === 'TOMLValue')
            ranges.set((0,value_pointer/* toPointer */.r)(path), node.range);
        else if (node.type === 'TOMLKeyValue')
            visit(node.value, [...path, ...(0,lib/* getStaticTOMLValue */.AY)(node.key)]);
        else if (node.type === 'TOMLArray')
            node.elements.forEach((item, at) => visit(item, [...path, at]));
        else
            for (const each of node.body)
                visit(each, node.type === 'TOMLTable' ? node.resolvedKey : path);
    }
    for (const node of program.body[0].body)
        visit(node, []);
    const scalar = (path) => {
        const range = ranges.get((0,value_pointer/* toPointer */.r)(path));
        return range ? spotIn(text, ...range) : [];
    };
    return {
        value: (0,lib/* getStaticTOMLValue */.AY)(program),
        ranges,
        at: (path) => versionAt(path.map(String), scalar),
    };
}
const PLACES = [
    ['package', 'version'],
    ['workspace', 'package', 'version'],
    ['project', 'version'],
    ['tool', 'poetry', 'version'],
    ['version'],
];
/** Cargo.toml, pyproject.toml, and any other with a `version`. */
const toml = {
    handles: /\.toml$/i,
    find: ({ text }) => quoted(text, agreeing(text, PLACES.flatMap(openToml(text).at))),
    at: ({ text }, path) => quoted(text, openToml(text).at(path)),
};

// EXTERNAL MODULE: ./build/src/model/patterns.js + 1 modules
var patterns = __webpack_require__(4490);
// EXTERNAL MODULE: ./build/src/store/glob.js
var glob = __webpack_require__(4497);
;// CONCATENATED MODULE: ./build/src/edit/bump/targets.js







/** `C#/app.csproj` is a path: only a `#` after a file's ending or a glob starts a pointer. */
function splitPointer(written) {
    const [, path, pointer] = /^(.*?(?:\.\w+|[*}]))#(.*)$/s.exec(written) ?? [];
    return path === undefined || pointer === undefined ? [written] : [path, pointer];
}
/** Reads `FILE`, `FILE#/pointer` or `{file, pattern}`. */
function targetOf(written, folder, place) {
    const { file, pattern } = typeof written === 'string' ? { file: written, pattern: undefined } : written;
    const [path, pointer] = splitPointer(file);
    if (pointer !== undefined && !pointer.startsWith('/')) {
        throw new errors/* UsageError */.eb(`${(0,words/* quote */.hD)(pointer)} is no JSON pointer. Write it like ${(0,words/* quote */.hD)(`${path}#/info/version`)}.`, place);
    }
    return { file: (0,paths/* pathFrom */.Iw)(folder, path), pointer, pattern, place };
}
function exists(store, file) {
    return (0,read_file/* blaming */.N)(file, () => store.kind((0,links/* resolveInside */.L)(store, file)) === 'file');
}
/** The files that a target names. None when it is missing. */
function expand(store, target) {
    if (exists(store, target.file))
        return [target];
    const files = (0,patterns/* isGlob */.fg)(target.file) ? (0,glob.glob)(store, { text: target.file, place: target.place }) : [];
    return files.map((file) => ({ ...target, file }));
}
function sibling(file, name) {
    return (0,paths/* joinPath */.uJ)((0,paths/* parentOf */.gN)(file), name);
}

// EXTERNAL MODULE: ./build/src/model/value/damage.js
var damage = __webpack_require__(7188);
// EXTERNAL MODULE: ./build/src/model/value/decode.js + 1 modules
var decode = __webpack_require__(9514);
;// CONCATENATED MODULE: ./build/src/edit/bump/version-text.js





function openText(bytes) {
    const decoded = bytes.includes(0) ? (0,decode/* decode */.D4)(bytes) : (0,decode/* tryDecode */.SA)(bytes);
    // A version is ASCII, so a legacy code page can be carried through byte for byte without knowing which it is.
    const text = decoded?.text ?? bytes.toString('latin1');
    // Except that in Shift JIS, GBK and Big5 this may be half of a letter, and no escape. `decode` names the cause.
    if (!decoded && /[\x81-\xfe]\\/.test(text))
        (0,decode/* decode */.D4)(bytes);
    (0,damage/* refuseLfsPointer */.Dl)(text);
    (0,damage/* refuseConflict */.Xs)(text);
    return {
        text,
        encode: (edited) => (decoded ? (0,decode/* encode */.lF)({ ...decoded, text: edited }) : Buffer.from(edited, 'latin1')),
    };
}
/** The versions that some spots hold, the main one first. */
function versionsIn(text, spots) {
    const written = spots.map(({ start, end }) => text.slice(start, end));
    return spots.flatMap(({ part }, at) => (part === undefined ? written[at] : part === 0 ? written.slice(at, at + 3).join('.') : undefined) ?? []);
}
function withVersion(text, spots, version) {
    const pieces = [];
    let done = 0;
    for (const { start, end, part } of spots.toSorted((one, other) => one.start - other.start)) {
        if (start < done)
            continue;
        if (part !== undefined && !/^\d+\.\d+\.\d+$/.test(version)) {
            const problem = `The keys \`major\`, \`minor\` and \`patch\` cannot hold ${(0,words/* quote */.hD)(version)}.`;
            throw new errors/* ContentError */.yg(`${problem} Use one \`version\` key instead.`, (0,value_lines/* lineAt */.mh)(text, start));
        }
        pieces.push(text.slice(done, start), part === undefined ? version : version.split('.')[part]);
        done = end;
    }
    return pieces.join('') + text.slice(done);
}

;// CONCATENATED MODULE: ./build/src/edit/bump/cargo.js










function readToml(store, file) {
    return (0,read_file/* blaming */.N)(file, () => openToml(openText((0,read_file/* readFile */.T)(store, file) ?? Buffer.alloc(0)).text));
}
const listAt = (value, ...path) => [(0,value_value/* valueAt */.fK)(value, path) ?? []].flat();
/** The crates that the manifest has as path dependencies, which are members without being listed. */
function pathDependencies({ value, ranges }) {
    const keys = [...ranges.keys()].filter((pointer) => /dependencies\/[^/]+\/path$/.test(pointer));
    return keys
        .map((pointer) => pointer.split('/').slice(1, -1))
        .filter((path) => (0,value_value/* valueAt */.fK)(value, path) !== undefined);
}
function membersOf(store, file) {
    const manifest = readToml(store, file);
    const { value } = manifest;
    return [
        ...listAt(value, 'workspace', 'members'),
        ...pathDependencies(manifest).map((path) => (0,value_value/* valueAt */.fK)(value, [...path, 'path'])),
    ]
        .filter((folder) => typeof folder === 'string')
        .map((folder) => (0,paths/* pathFrom */.Iw)((0,paths/* parentOf */.gN)(file), `${folder}/Cargo.toml`))
        .filter((member) => !/^(?:\.\.)?\//.test(member))
        .flatMap((member) => expand(store, { file: member }))
        .map((member) => member.file);
}
/** The crates whose version is the one that the manifest states. */
function ownCrates(store, file) {
    const { value } = readToml(store, file);
    const [own, shared] = [
        (0,value_value/* valueAt */.fK)(value, ['package', 'version']),
        (0,value_value/* valueAt */.fK)(value, ['workspace', 'package', 'version']),
    ];
    const names = listAt(value, 'package', 'name').filter(() => own !== undefined);
    if (shared === undefined || (typeof own === 'string' && own !== shared))
        return names;
    const heirs = membersOf(store, file)
        .map((member) => readToml(store, member).value)
        .filter((member) => (0,value_value/* valueAt */.fK)(member, ['package', 'version', 'workspace']) === true);
    return [...names, ...heirs.flatMap((member) => listAt(member, 'package', 'name'))];
}
/** Our crates' entries: those with no `source`, and the `name version` by which others may name them. */
function findInLock({ text }, crates) {
    const { value, ranges, at } = openToml(text);
    const packages = listAt(value, 'package');
    const isOurs = (entry) => crates.includes((0,value_value/* valueAt */.fK)(entry, ['name']) ?? null) && !(0,value_value/* valueAt */.fK)(entry, ['source']);
    const references = packages
        .filter(isOurs)
        .map((entry) => [(0,value_value/* valueAt */.fK)(entry, ['name']), (0,value_value/* valueAt */.fK)(entry, ['version'])].map(String).join(' '));
    return packages.flatMap((entry, index) => [
        ...(isOurs(entry) ? at(['package', index, 'version']) : []),
        ...listAt(entry, 'dependencies').flatMap((dependency, position) => {
            const range = ranges.get((0,value_pointer/* toPointer */.r)(['package', index, 'dependencies', position]));
            const named = range && typeof dependency === 'string' && references.includes(dependency);
            return named ? spotIn(text, text.indexOf(' ', range[0]), range[1]) : [];
        }),
    ]);
}
/** The Cargo.lock beside a manifest, or that of the workspace above it. */
function cargoLock(store, file) {
    for (let folder = (0,paths/* parentOf */.gN)(file);; folder = (0,paths/* parentOf */.gN)(folder)) {
        const lock = (0,paths/* joinPath */.uJ)(folder, 'Cargo.lock');
        if (exists(store, lock)) {
            const crates = ownCrates(store, file);
            return [{ file: lock, optional: true, find: (document) => findInLock(document, crates) }];
        }
        if (folder === '')
            return [];
    }
}
/** Requirements are not the package's version, so they stay; but one that the new version fails stops the build. */
function pinWarnings(store, file, version) {
    const crates = ownCrates(store, file);
    return [...new Set([file, ...membersOf(store, file)])].flatMap((member) => {
        const manifest = readToml(store, member);
        return pathDependencies(manifest).flatMap((path) => {
            const [required, crate = path.at(-1) ?? ''] = ['version', 'package'].map((key) => (0,value_value/* valueAt */.fK)(manifest.value, [...path, key]));
            // To Cargo, a bare version means `^`.
            if (typeof required !== 'string' ||
                !crates.includes(crate) ||
                semver.satisfies(version, required.replace(/^(?=\d)/, '^').replaceAll(',', ' ')))
                return [];
            return `${(0,words/* quote */.hD)(member)} requires ${(0,words/* quote */.hD)(`${path.at(-1)} ${required}`)}, which ${version} does not meet. Add a \`pattern\` or a marker for it.`;
        });
    });
}

;// CONCATENATED MODULE: ./build/src/edit/bump/changelog.js


function headingOf(version) {
    return new RegExp(String.raw `^((?:#{1,3} +)?(?:[Vv]ersion )?\[?v?)${(0,words/* escapeRegex */.$f)(version)}(?![\w+-]|\.\w)`);
}
/** The changelog with a section for a version. What is written already is never lost. */
function withSection(text, { version, date, notes, supersedes }) {
    const end = (0,value_lines/* lineEndOf */.vN)(text);
    const lines = text.trim() === '' ? ['# Changelog\n'] : text.split(/(?<=\n)/);
    const block = (items) => items.map((item) => item + end).join('');
    const items = notes.split('\n').filter(Boolean);
    const isHeading = (line, at) => line.startsWith('#') || /^[-=]{3,}\s*$/.test(lines[at + 1] ?? '');
    const startsVersion = (line, at) => /^(?:#{1,3} +)?(?:version )?\[?v?\d+\.\d/i.test(line) && isHeading(line, at);
    const startOf = (name) => lines.findIndex((line, at) => isHeading(line, at) && headingOf(name).test(line));
    if (startOf(version) >= 0)
        return text;
    const earlier = supersedes === undefined ? -1 : startOf(supersedes);
    if (earlier >= 0) {
        const next = lines.findIndex((line, at) => at > earlier && (/^#{1,2} /.test(line) || startsVersion(line, at)));
        const body = lines.slice(earlier, next < 0 ? undefined : next);
        const last = earlier + body.findLastIndex((line) => line.trim() !== '');
        const fresh = items.filter((item) => !body.some((line) => line.trimEnd() === item));
        lines[earlier] = lines[earlier].replace(headingOf(supersedes), (_, start) => start + version);
        lines[last] = lines[last].replace(/\r?\n$|$/, end) + block(fresh);
        return lines.join('');
    }
    const newest = lines.findIndex(startsVersion);
    const [, marks = '##', bracket] = /^(#+) +(\[)?/.exec(lines[newest] ?? '') ?? [];
    const section = block([
        `${marks} ${bracket ? `[${version}]` : version} - ${date}`,
        ...(items.length > 0 ? ['', ...items] : []),
    ]);
    if (newest >= 0)
        return lines.toSpliced(newest, 0, section + end).join('');
    const whole = lines.join('');
    return whole + (/\n\r?\n$/.test(whole) ? '' : whole.endsWith('\n') ? end : end + end) + section;
}

// EXTERNAL MODULE: ./build/src/model/value/outline.js
var value_outline = __webpack_require__(7523);
// EXTERNAL MODULE: ./build/src/model/value/parse.js
var value_parse = __webpack_require__(8158);
;// CONCATENATED MODULE: ./build/src/edit/bump/editors/data.js



const DESCRIPTIONS = ['openapi', 'swagger', 'asyncapi'];
function data_open(text, format) {
    (0,value_parse/* parseData */._0)(text, format);
    const outline = (0,value_parse/* outlineOf */.W4)(text, format);
    const scalar = (path) => {
        const span = (0,value_outline/* partAt */.l)(outline, path)?.span;
        return span ? spotIn(text, ...span) : [];
    };
    return {
        outline,
        at: (path) => (format === 'json' ? quoted(text, versionAt(path, scalar)) : versionAt(path, scalar)),
    };
}
function editorOf(format, handles) {
    return {
        handles,
        find({ text }) {
            const { outline, at } = data_open(text, format);
            if (DESCRIPTIONS.some((key) => outline.parts?.has(key)))
                return at(['info', 'version']);
            const lock = outline.parts?.has('lockfileVersion') ? at(['packages', '', 'version']) : [];
            return [...at(['version']), ...at([]), ...lock];
        },
        at: ({ text }, path) => data_open(text, format).at(path),
    };
}
/** package.json, its lock files, bower.json, composer.json, OpenAPI, and any other with a `version`. */
const json = editorOf('json', /\.jsonc?$/i);
/** Chart.yaml, pubspec.yaml, CITATION.cff, OpenAPI, and any other with a `version`. */
const yaml = editorOf('yaml', /\.(?:ya?ml|cff)$/i);

;// CONCATENATED MODULE: ./build/src/edit/bump/editors/free-text.js



const NUMBERS = String.raw `\d{1,16}(?:\.\d{1,16}){1,3}(?!\.?\d)`;
const WORDS = String.raw `[\dA-Za-z]+(?:[.-][\dA-Za-z]+){0,20}`;
const STAGE = 'alpha|beta|rc|pre|preview|dev|next|canary|nightly|SNAPSHOT|RC|Alpha|Beta';
// `-rc.1` and `.dev0` belong to a version, while `-alpine` and `-17-jre` only follow one.
const PRERELEASE = String.raw `(?:(?:\.?(?:dev|post|rc|a|b)\d+){1,3}|-(?:(?:${STAGE})\d*(?:\.\d+)*|[a-z]+(?:\.\d+)+|0))(?![\dA-Za-z])`;
/** In free text a version has no clear end. The current one is tried first, and any suffix only where the pattern goes on. */
function versionRegex({ current }, isEnded) {
    const known = current === undefined ? '' : String.raw `${(0,words/* escapeRegex */.$f)(current)}(?!\.?\d|${PRERELEASE})|`;
    const any = isEnded ? String.raw `|${NUMBERS}(?:-${WORDS})?(?:\+${WORDS})?` : '';
    return `[vV]?(${known}${NUMBERS}(?:${PRERELEASE})?${any})`;
}
/** Every `{version}` of every match of a pattern, whose other characters stand for themselves. */
function findPattern(document, pattern) {
    const source = pattern.split('{version}').map((part) => (0,words/* escapeRegex */.$f)(part).replaceAll('\n', '\\r?\\n'));
    const expression = new RegExp((source[0] ? '' : '(?<![\\d.])') + source.join(versionRegex(document, source.at(-1) !== '')), 'dg');
    return [...document.text.matchAll(expression)].flatMap(({ indices }) => (indices?.slice(1) ?? []).flatMap((span) => (span ? [{ start: span[0], end: span[1] }] : [])));
}
const MARKER = /semverist:version(-start|-end)?(?![\w-])/;
/** The marked lines, each on its own, and the blocks of lines between `-start` and `-end`. */
function markedStretches(text) {
    const stretches = [];
    let block;
    for (const line of text.matchAll(/.+/g)) {
        const marker = MARKER.exec(line[0]);
        if (!marker)
            block?.lines.push(line);
        else if (!marker[1])
            stretches.push([line]);
        else if (marker[1] === '-end')
            block = undefined;
        else
            stretches.push((block = { lines: [], start: line.index }).lines);
    }
    if (block)
        throw new errors/* ContentError */.yg('`semverist:version-start` has no `semverist:version-end`. Add one.', (0,value_lines/* lineAt */.mh)(text, block.start));
    return stretches;
}
function findMarked(document) {
    if (!MARKER.test(document.text))
        return [];
    const written = ({ start, end }) => document.text.slice(start, end);
    return markedStretches(document.text).flatMap((lines) => {
        const found = lines.map(({ 0: text, index }) => findPattern({ ...document, text }, '{version}').map(({ start, end }) => ({
            start: index + start,
            end: index + end,
        })));
        // Other things' versions may stand there too. Ours is the current one, or else the first full one of each line.
        const current = found.flat().filter((spot) => written(spot) === document.current);
        return current.length > 0
            ? current
            : found.flatMap((spots) => spots.filter((spot) => /^\d+\.\d+\.\d+(?!\.?\d)/.test(written(spot))).slice(0, 1));
    });
}

;// CONCATENATED MODULE: ./build/src/edit/bump/editors/lines.js

/** The versions in the first group of each match. */
function spotsOf(text, source) {
    return [...text.matchAll(new RegExp(source, 'dgm'))].flatMap(({ indices }) => spotIn(text, ...(indices?.[1] ?? [0, 0])));
}
const PROPERTIES = ['version', 'VERSION_NAME', 'VERSION', 'versionName', 'projectVersion'];
const properties = {
    handles: /\.properties$/i,
    // A line after a backslash goes on with another key's value.
    find: ({ text }) => firstOf(PROPERTIES, (key) => spotsOf(text, String.raw `^(?<!\\\r?\n)[ \t]*${key}[ \t]*[=: \t](.*)`)),
};
const python = {
    handles: /\.pyi?$/i,
    find({ text }) {
        // Blanked, not cut, so that the offsets hold: an assignment in a docstring is only an example.
        const code = text.replace(/#.*|("""|''')[^]*?\1/g, (passed) => passed.replace(/./g, ' '));
        return spotsOf(code, String.raw `^(?:\w+ *= *)?__version__ *(?::[^=\n]*)?= *(?:\w+ *= *)?(["'][^"'\n]*["'])`);
    },
};
/** A file such as VERSION, which holds nothing else. */
const plain = {
    handles: /^/,
    find: ({ text }) => spotIn(text, 0, text.length),
};

// EXTERNAL MODULE: ./node_modules/@rgrove/parse-xml/dist/index.js
var dist = __webpack_require__(334);
;// CONCATENATED MODULE: ./build/src/edit/bump/editors/xml.js




function rootOf(text) {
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
        if (error instanceof RangeError)
            throw new errors/* ContentError */.yg('The XML is nested too deep. Flatten it.');
        if (!(error instanceof dist.XmlError))
            throw error;
        throw new errors/* ContentError */.yg(`The XML does not parse: ${(0,words/* quote */.hD)(error.message.replace(/ \(line.*/s, ''))}. Correct it.`, error.line);
    }
}
function below(elements, ...names) {
    return names.reduce((parents, name) => parents
        .flatMap(({ children }) => children.filter((child) => child instanceof dist.XmlElement))
        .filter((child) => child.name === name), elements);
}
function xml_spotsOf(text, elements) {
    const texts = elements.flatMap(({ children }) => children.filter((child) => child instanceof dist.XmlText));
    return texts.flatMap(({ start, end }) => spotIn(text, start, end));
}
/** The project's own version, never its parent's. `${revision}` leads to that property. */
const pom = {
    handles: /(?:^|[/.-])pom(?:\.xml)?$/i,
    find({ text }) {
        const project = rootOf(text);
        const own = below(project, 'version');
        const property = /^\$\{([^}]+)\}(?:\$\{[^}]+\})*$/.exec(own[0]?.text.trim() ?? '')?.[1];
        return xml_spotsOf(text, property === undefined ? own : below(project, 'properties', property));
    },
};
const msbuild = {
    handles: /\.(?:(?:cs|fs|vb)proj|props)$/i,
    find({ text }) {
        const groups = below(rootOf(text), 'PropertyGroup');
        return agreeing(text, ['Version', 'VersionPrefix', 'PackageVersion'].flatMap((name) => xml_spotsOf(text, below(groups, name))));
    },
};

;// CONCATENATED MODULE: ./build/src/edit/bump/find-version.js









const EDITORS = [json, yaml, toml, pom, msbuild, properties, python, plain];
/** Markers say where the version is. The format's own place, which may be another thing's, then moves only if it agrees. */
function findUnnamed(document, editor) {
    const marked = findMarked(document);
    if (marked.length === 0)
        return editor.find(document);
    try {
        return [
            ...marked,
            ...editor
                .find(document)
                .filter(({ start, end }) => document.text.slice(start, end) === document.current),
        ];
    }
    catch (error) {
        // A template does not parse, and need not.
        if (error instanceof errors/* ContentError */.yg)
            return marked;
        throw error;
    }
}
function search(document, { pointer, pattern, find, place }) {
    if (find)
        return find(document);
    if (pattern !== undefined)
        return (0,patterns/* withinTime */.dn)({ text: pattern, place }, () => findPattern(document, pattern));
    const editor = EDITORS.find(({ handles }) => handles.test(document.path));
    if (pointer === undefined)
        return findUnnamed(document, editor);
    if (editor.at)
        return editor.at(document, (0,value_pointer/* fromPointer */.k)(pointer));
    throw new errors/* ContentError */.yg('A pointer only leads into JSON, YAML or TOML. Use a `pattern` or a marker comment.');
}
function whyNone({ pointer, pattern, file }) {
    if (pointer !== undefined)
        return `There is no version at ${(0,words/* quote */.hD)(pointer)}. Correct the pointer.`;
    if (pattern !== undefined)
        return `Nothing matches the pattern ${(0,words/* quote */.hD)(pattern)}. Correct the pattern.`;
    if (/cargo\.toml$/i.test(file))
        return "The file holds no version. If it inherits one, name the workspace's Cargo.toml.";
    return 'The file holds no version. Add one, or say where it is with `#/pointer`, a `pattern` or a `semverist:version` comment.';
}
function spotsIn(document, target) {
    const spots = search(document, target);
    if (spots.length === 0 && !target.optional)
        throw new errors/* ContentError */.yg(whyNone(target));
    return spots;
}

;// CONCATENATED MODULE: ./build/src/edit/bump/edits.js











const NPM_COMPANIONS = ['package-lock.json', 'npm-shrinkwrap.json', 'bower.json'];
const isWhole = ({ pointer, pattern }) => pointer === undefined && pattern === undefined;
const isCargo = (target) => isWhole(target) && /(?:^|\/)Cargo\.toml$/i.test(target.file);
/** An npm workspace's version also stands in the lock file of a folder above it. */
function workspaceLocks(folder) {
    return (0,paths/* splitsOf */.pw)(folder).map(({ above, below }) => ({
        file: (0,paths/* joinPath */.uJ)(above, 'package-lock.json'),
        pointer: (0,value_pointer/* toPointer */.r)(['packages', below, 'version']),
        optional: true,
    }));
}
function companionsOf(store, target) {
    if (isCargo(target))
        return cargoLock(store, target.file);
    if (!isWhole(target) || !/(?:^|\/)package\.json$/i.test(target.file))
        return [];
    const companions = NPM_COMPANIONS.map((name) => ({ file: sibling(target.file, name), optional: true }));
    return [...companions, ...workspaceLocks((0,paths/* parentOf */.gN)(target.file))].filter(({ file }) => exists(store, file));
}
function changelogEdit(store, file, section, edited) {
    return (0,read_file/* blaming */.N)(file, () => {
        const { text, encode } = openText(Buffer.from(edited ?? (0,read_file/* readFile */.T)(store, file) ?? []));
        // A legacy code page may lack our arrows and the letters of a name.
        const fits = encode('→').length > 1;
        const notes = fits
            ? section.notes
            : section.notes
                .replaceAll('→', '->')
                .replaceAll('–', '-')
                .replace(/[^\n -~]/g, '?');
        const longer = withSection(text, { ...section, notes });
        return longer === text ? [] : [{ file, bytes: encode(longer) }];
    });
}
/** Every file's new bytes. Nothing is written here, so one bad file stops all of them. */
function planEdits(store, files, current, section) {
    const { version } = section;
    const result = { edits: [], notices: [], warnings: [] };
    const byFile = new Map();
    for (const written of files.targets) {
        const found = expand(store, written);
        if (found.length === 0)
            result.warnings.push(`${(0,words/* quote */.hD)(written.file)} does not exist, so it was skipped.`);
        for (const target of found.flatMap((each) => [each, ...companionsOf(store, each)])) {
            (0,maps/* entryOf */.Ms)(byFile, (0,links/* resolveInside */.L)(store, target.file), () => []).push(target);
            if (isCargo(target) && version !== current)
                result.warnings.push(...pinWarnings(store, target.file, version));
        }
    }
    for (const [file, targets] of byFile) {
        (0,read_file/* blaming */.N)(file, () => {
            const { text, encode } = openText((0,read_file/* readFile */.T)(store, file));
            const spots = targets.flatMap((target) => spotsIn({ path: target.file, text, current }, target));
            const others = new Set(versionsIn(text, spots).filter((each) => each !== current && each !== version));
            if (others.size > 0) {
                result.notices.push(`${(0,words/* quote */.hD)(file)} had ${(0,words/* listOf */.c3)([...others].map(words/* quote */.hD), 3)}, not ${(0,words/* quote */.hD)(current)}, and is brought into line.`);
            }
            const edited = withVersion(text, spots, version);
            if (edited !== text)
                result.edits.push({ file, bytes: encode(edited) });
        });
    }
    if (files.changelog !== undefined) {
        // The changelog can be a target too, and then gains its section on top of that edit.
        const edited = result.edits.find(({ file }) => file === files.changelog);
        const added = changelogEdit(store, files.changelog, section, edited?.bytes);
        if (added.length > 0)
            result.edits = [...result.edits.filter((each) => each !== edited), ...added];
    }
    return result;
}

// EXTERNAL MODULE: ./build/src/review/project.js + 16 modules
var project = __webpack_require__(2708);
;// CONCATENATED MODULE: ./build/src/edit/bump/files.js










const KNOWN = [
    ...[
        'package.json',
        'composer.json',
        'Cargo.toml',
        'pyproject.toml',
        'pom.xml',
        'Chart.yaml',
        'pubspec.yaml',
    ],
    ...['*.csproj', 'gradle.properties', 'VERSION', 'version.txt', 'bower.json', 'CITATION.cff'],
    ...['openapi.yaml', 'openapi.yml', 'openapi.json'],
];
/** The version that a target holds, or nothing when its file is missing. */
function readStated(store, target) {
    const { file } = target;
    return (0,read_file/* blaming */.N)(file, () => {
        const bytes = (0,read_file/* readFile */.T)(store, file);
        if (!bytes)
            return undefined;
        const { text } = openText(bytes);
        const spots = spotsIn({ path: file, text }, target);
        const [version] = versionsIn(text, spots);
        return version === undefined ? undefined : { version, file, line: (0,value_lines/* lineAt */.mh)(text, spots[0]?.start ?? 0) };
    });
}
function requireStated(store, target) {
    const stated = readStated(store, target);
    if (stated)
        return stated;
    throw new errors/* UsageError */.eb(`${(0,words/* quote */.hD)(target.file)} does not exist, so there is no version to start from. Correct \`from\`.`, target.place);
}
/** In an earlier commit, a file that is missing or broken only means that there was no version yet. */
function earlierVersion(store, target) {
    try {
        return readStated(store, target)?.version;
    }
    catch (error) {
        if (error instanceof errors/* UsageError */.eb && error.place)
            return undefined;
        throw error;
    }
}
function manifestsIn(store, folder) {
    const real = (0,read_file/* blaming */.N)(folder, () => (0,links/* resolveInside */.L)(store, folder));
    const names = (real === '' || store.kind(real) === 'folder' ? store.list(real) : [])
        .map(({ name }) => name)
        .sort();
    const isNamed = (name, known) => known.startsWith('*') ? name.toLowerCase().endsWith(known.slice(1)) : name === known;
    const files = KNOWN.flatMap((known) => names.filter((name) => isNamed(name, known))).map((name) => (0,paths/* joinPath */.uJ)(folder, name));
    return files.filter((file) => exists(store, file)).map((file) => ({ file }));
}
/** A monorepo's project need not have a version. */
function hasVersion(store, config, options, { files = [] }) {
    if (config.bump?.from ?? config.bump?.files)
        return true;
    const named = files.flatMap((file) => expand(store, targetOf(file, options.directory)));
    return (named.length > 0 ||
        manifestsIn(store, (0,project/* homeOf */.lt)(config, options)).some((each) => readStated(store, { ...each, optional: true })));
}
function detect(store, folder, listed) {
    const known = manifestsIn(store, folder);
    const found = known.find((each) => readStated(store, { ...each, optional: true })) ?? listed[0] ?? known[0];
    if (found)
        return found;
    throw new errors/* UsageError */.eb('No file here holds a version. Add a package.json or a VERSION file, or name one as `from` under `bump`.');
}
/** Flags and inputs win over the configuration. Files named by them are the only ones written. */
function chooseFiles(store, config, options, choices) {
    const home = (0,project/* homeOf */.lt)(config, options);
    const { from: configured, files = [], changelog } = config.bump ?? {};
    const named = choices.files?.map((file) => targetOf(file, options.directory)) ?? [];
    const listed = files.map((file, at) => targetOf(file, home, config.placeOf(['bump', 'files', at])));
    const present = (named.length > 0 ? named : listed).flatMap((target) => expand(store, target));
    const manifest = present.find(({ file }) => file === (0,paths/* joinPath */.uJ)(options.directory, 'package.json'));
    const chosen = (choices.from === undefined ? undefined : targetOf(choices.from, options.directory)) ??
        (configured && targetOf(configured, home, config.placeOf(['bump', 'from'])));
    const from = chosen
        ? (expand(store, chosen)[0] ?? chosen)
        : ((named.length > 0 ? (manifest ?? present[0]) : undefined) ?? detect(store, home, present));
    const log = changelog === undefined ? undefined : (0,paths/* pathFrom */.Iw)(home, changelog);
    return {
        from,
        targets: named.length > 0 ? named : [from, ...listed],
        changelog: log && (0,read_file/* blaming */.N)(log, () => (0,links/* resolveInside */.L)(store, log)),
    };
}

// EXTERNAL MODULE: ./build/src/review/diff/change.js
var change = __webpack_require__(1650);
;// CONCATENATED MODULE: ./build/src/release/grounds.js


function sentence({ attribute, path, kind, verdict }) {
    const name = (0,words/* quote */.hD)(attribute);
    if (verdict !== undefined)
        return `in ${name}, ${verdict}`;
    if (path === '')
        return `${name} ${{ added: 'is new', removed: 'is gone', changed: 'changed' }[kind]}`;
    return `${name} ${{ added: 'gained', removed: 'lost', changed: 'changed' }[kind]} ${(0,words/* quote */.hD)(path)}`;
}
function groundsOfDifference({ impact, versions, changes }) {
    if (impact === 'none')
        return { impact, reason: 'no version changed' };
    const name = (all) => `${(0,words/* listOf */.c3)(all.map(words/* quote */.hD), 3)} ${all.length === 1 ? 'is' : 'are'}`;
    if (versions.removed.length > 0)
        return { impact, reason: `${name(versions.removed)} gone` };
    const changed = new Set(versions.changed);
    const counted = changes.filter((change) => change.versions.some((version) => changed.has(version)));
    const decisive = counted.find((change) => change.impact === impact);
    if (!decisive)
        return { impact, reason: `${name(versions.added)} new` };
    const rest = counted.length > 1 ? `, and ${(0,words/* plural */.LS)(counted.length - 1, 'more change')}` : '';
    return { impact, reason: sentence(decisive) + rest };
}
function subjectOf(message) {
    return message.split('\n', 1)[0]?.trim() ?? '';
}
/** By Conventional Commits: `!` or a breaking footer is major, `feat` minor, `fix` and `perf` patch. */
function impactOfCommit(message) {
    const [, type, bang] = /^([a-z]+)(?:\([^()\n]*\))?(!)?: \S/i.exec(message) ?? [];
    if (type === undefined)
        return 'none';
    if (bang || /^BREAKING[ -]CHANGE: /m.test(message))
        return 'major';
    return /^feat$/i.test(type) ? 'minor' : /^(?:fix|perf)$/i.test(type) ? 'patch' : 'none';
}
function groundsOfCommits(messages) {
    const impact = (0,change/* highest */.B)(messages.map(impactOfCommit));
    if (impact === 'none')
        return { impact, reason: 'no commit is a feature, a fix or a breaking change' };
    const decisive = messages.findLast((message) => impactOfCommit(message) === impact) ?? '';
    return { impact, reason: `the commit ${(0,words/* quote */.hD)(subjectOf(decisive))}` };
}
/** Of several labels, the largest wins. */
function groundsOfLabels(labels) {
    const impact = change/* IMPACTS */.w.findLast((each) => labels.some((label) => label.toLowerCase() === `semver:${each}`));
    return impact && { impact, reason: `the label \`semver:${impact}\`` };
}

// EXTERNAL MODULE: ./build/src/model/version/copy-name.js
var copy_name = __webpack_require__(9403);
// EXTERNAL MODULE: ./build/src/model/version/level.js
var level = __webpack_require__(1498);
;// CONCATENATED MODULE: ./build/src/release/next-version.js







/** Not semver's own `gt`, which throws on a version such as `3.0.0.dev0`. */
function isAbove(one, other) {
    return semver.valid(one) !== null && semver.valid(other) !== null && semver.gt(one, other);
}
/** Whether a version's three numbers are above another's, so that 2.0.0-beta.1 is as large a step as 2.0.0. */
function isLargerStep(one, other) {
    const numbersOf = (version) => version.replace(/[-+].*/, '');
    return isAbove(numbersOf(one), numbersOf(other));
}
function increment(from, step, { preid, maxPatch, maxMinor, stated }) {
    const next = semver.parse(from);
    if (!next) {
        const message = `${(0,words/* quote */.hD)(from)} is not a semver version, so it cannot be incremented. Bump to an exact version instead.`;
        throw new errors/* UsageError */.eb(message, stated);
    }
    if (step === 'release' && next.prerelease.length === 0)
        return { reason: 'it is no prerelease' };
    let reason = next.build.length > 0 ? `; the build ${(0,words/* quote */.hD)(next.build.join('.'))} is dropped` : '';
    next.inc(step, preid);
    if (next.patch > (maxPatch ?? Infinity)) {
        Object.assign(next, { minor: next.minor + 1, patch: 0 });
        reason = `; past ${maxPatch}, the patch number carries`;
    }
    if (next.minor > (maxMinor ?? Infinity)) {
        Object.assign(next, { major: next.major + 1, minor: 0, patch: 0 });
        reason = `; past ${maxMinor}, the minor number carries`;
    }
    return { version: next.format(), reason };
}
function byImpact(from, { impact, reason }, request, chosen) {
    if (impact === 'none')
        return { reason };
    const early = impact === 'major' && !chosen && from.startsWith('0.');
    const size = early ? 'minor' : impact;
    // A prerelease whose release is already that large a step only counts on.
    const covered = semver.prerelease(from) !== null && semver.inc(from, size) === semver.inc(from, 'release');
    const next = increment(from, request.preid === undefined ? size : covered ? 'prerelease' : `pre${size}`, request);
    return {
        ...next,
        reason: reason + (early ? '; below 1.0.0, a major impact raises the minor number' : '') + next.reason,
    };
}
function wish(from, request) {
    const { kind, difference, messages = [], labels = [], settled } = request;
    if (kind === 'none')
        return { reason: 'nothing in it changed' };
    if ((0,kinds/* isExact */.u0)(kind))
        return { version: kind.replace(/^v/i, ''), reason: 'that version was asked for' };
    if (kind === 'tree') {
        // The report lists them in the configured order. Of copies, only some names are semver's.
        const highest = difference?.versions.all.flatMap((name) => (0,copy_name/* semverOf */.EJ)(name) ?? []).at(-1);
        return { version: highest && (0,level/* nameOf */.Vb)(highest), reason: "the tree's highest version" };
    }
    if ((0,kinds/* isStep */.Vf)(kind) && settled)
        return { reason: 'nothing came after its release' };
    if ((0,kinds/* isStep */.Vf)(kind) || kind === 'release') {
        const next = increment(from, kind, request);
        return next.version ? { ...next, reason: `\`${kind}\` was asked for${next.reason}` } : next;
    }
    const label = groundsOfLabels(labels);
    if (label)
        return byImpact(from, label, request, true);
    if (kind === 'commits')
        return byImpact(from, groundsOfCommits(messages), request, false);
    return difference
        ? byImpact(from, groundsOfDifference(difference), request, false)
        : { reason: 'there is nothing to compare with' };
}
function nextVersion(request) {
    const current = request.stated.version;
    const previousVersion = request.released ?? current;
    const { version, reason } = wish(previousVersion, request);
    if (request.revocable)
        return { previousVersion, version: version ?? previousVersion, reason, due: true };
    // With no release to keep to, an exact version is the user's own choice, even a lower one.
    const free = (0,kinds/* isExact */.u0)(request.kind) && request.released === undefined;
    if (!free && isAbove(current, version ?? previousVersion) && isAbove(current, previousVersion)) {
        const needed = version === undefined ? reason : `${(0,words/* quote */.hD)(version)} would do: ${reason}`;
        return {
            previousVersion,
            version: current,
            reason: `it was raised already (${needed})`,
            due: version !== undefined,
        };
    }
    if (version === undefined)
        return { previousVersion, version: previousVersion, reason, due: false };
    if (!free && isAbove(previousVersion, version)) {
        return {
            previousVersion,
            version: previousVersion,
            reason: `${(0,words/* quote */.hD)(version)} would be lower`,
            due: false,
        };
    }
    return { previousVersion, version, reason, due: true };
}

;// CONCATENATED MODULE: ./build/src/release/plan.js








function notesOf(report, messages = []) {
    const subjects = messages.filter((message) => impactOfCommit(message) !== 'none').map(subjectOf);
    return releaseNotes(report, subjects.reverse());
}
/** In free text a prerelease of an unusual name has no clear end, and the next bump would start from half of it. */
function refuseUnreadable(store, edits, from, version) {
    if (!version.includes('-') || !edits.some(({ file }) => file === from.file))
        return;
    const stated = requireStated(withEdits(store, edits), from);
    if (!version.startsWith(`${stated.version}-`))
        return;
    throw new errors/* UsageError */.eb(`${(0,words/* quote */.hD)(version)} could not be read back from this text. Name the prerelease like \`rc.1\`, or read the version from a manifest.`, stated);
}
/** The edits that make one store's files say a version that is decided. */
function editsFor(store, request, { version, previousVersion, notes }) {
    const { files, date, released } = request;
    const current = requireStated(store, files.from).version;
    const supersedes = released !== undefined && isAbove(current, released) ? current : undefined;
    const changelog = version === previousVersion ? undefined : files.changelog;
    const result = planEdits(store, { ...files, changelog }, current, {
        version,
        date,
        supersedes,
        notes,
    });
    refuseUnreadable(store, result.edits, files.from, version);
    return result;
}
function planBump(store, request) {
    const { files, config, report, messages } = request;
    const stated = requireStated(store, files.from);
    const next = nextVersion({ ...config.bump, ...request, stated, difference: report });
    const decided = { ...next, notes: notesOf(report, messages) };
    return {
        ...decided,
        ...(next.due ? editsFor(store, request, decided) : { edits: [], notices: [], warnings: [] }),
    };
}
function today() {
    return new Date().toISOString().slice(0, 10);
}
/** Projects can share a file, such as a lock file, so each is planned on top of the edits before it. */
function withEdits(store, edits) {
    return edits.length === 0
        ? store
        : (0,memory_store/* overlay */.L)(store, new Map(edits.map(({ file, bytes }) => [file, bytes && Buffer.from(bytes)])));
}

;// CONCATENATED MODULE: ./build/src/release/release-plan.js
// Decides what a run on a branch releases. It reads and writes nothing.


function isLowered({ version, previous, tagged }) {
    return !tagged && previous?.tagged === true && isAbove(previous.version, version);
}
function lowerThanTag(version, tag) {
    return version === tag.version
        ? `The tag of ${(0,words/* quote */.hD)(version)} is on another commit already. Raise the version past it, or delete the tag.`
        : `${(0,words/* quote */.hD)(version)} is below ${(0,words/* quote */.hD)(tag.version)}, which is released on this branch already. Raise the version past it, or delete that tag.`;
}
function release_plan_planBump({ run, last, next, position, higherTag }, plan) {
    if (next === undefined)
        return;
    const isNew = next !== last?.version;
    // An edit on top of a release would leave the checkout with something that the tag lacks.
    if (!isNew && last?.origin === 'own')
        return;
    if (position !== 'tip') {
        if (run.trigger === 'manual')
            plan.failure = 'The branch has moved since this run was started. Start a new run.';
        else
            plan.notices.push('The branch has moved on, so the next release is left to the run of its newer commit.');
        return;
    }
    if (isNew && higherTag && !isAbove(next, higherTag.version)) {
        plan.failure = lowerThanTag(next, higherTag);
        return;
    }
    const isMadeNow = run.mode === 'true' || (run.mode === 'false' && run.publishes);
    plan.bump = {
        version: next,
        since: last?.needs === undefined ? last : last.previous,
        isReleased: isNew && isMadeNow,
    };
}
function planExisting({ last, position, higherTag }, plan) {
    if (!last || last.origin === 'earlier' || position === 'gone')
        return;
    const { version, commit, tagged, previous, origin, needs, advised } = last;
    if (needs !== undefined) {
        plan.warnings.push(`${(0,words/* quote */.hD)(version)} is not released, because changes that were merged before it call for ${(0,words/* quote */.hD)(needs)}. To release it as it is, tag it by hand.`);
        return;
    }
    const above = isLowered(last) ? previous : higherTag;
    if (above && !tagged) {
        if (origin === 'own')
            plan.failure ??= lowerThanTag(version, above);
        return;
    }
    if (advised !== undefined)
        plan.warnings.push(`${(0,words/* quote */.hD)(version)} is released as it was chosen, though its changes call for ${(0,words/* quote */.hD)(advised)}.`);
    plan.existing = { version, commit, tagged, previous, isOwn: origin === 'own' && !plan.bump?.isReleased };
}
function planRelease(state) {
    const plan = { notices: [], warnings: [] };
    release_plan_planBump(state, plan);
    planExisting(state, plan);
    if (state.isRepeated) {
        plan.failure = `This push raises the version to ${(0,words/* quote */.hD)(state.last?.version ?? '')}, which was released without its changes. Raise the version again to release them.`;
    }
    return plan;
}

;// CONCATENATED MODULE: ./build/src/release/state.js
// What a run on a branch needs to know of the repository before it releases. Nothing is decided or written here.


// How many versions without a tag are passed over on the way back to one that has a tag.
const MOST_UNTAGGED = 5;
/** With tags and no commit, the files fall behind, and only the tags tell the version. */
function countsFromTags({ mode, publishes, bumps }) {
    return mode === 'false' && publishes && bumps;
}
async function releaseAt(line, run, commit) {
    const stated = await line.statedRelease(commit);
    if (!stated || !countsFromTags(run))
        return stated;
    return (await line.highestTagAbove(stated.version, commit)) ?? stated;
}
async function releaseBefore(line, run, release) {
    const parent = await line.parentOf(release.commit);
    const earlier = parent === undefined ? undefined : await releaseAt(line, run, parent);
    if (parent === undefined || earlier?.version !== release.version)
        return earlier;
    // The tag lies on a later commit than the one that brought its version.
    const beforeChange = await line.parentOf(await line.changeTo(release.version, parent));
    return beforeChange === undefined ? undefined : releaseAt(line, run, beforeChange);
}
/** A version that was passed over has no release, so its changes belong to the next one. */
async function previousRelease(line, run, release) {
    const nearest = await releaseBefore(line, run, release);
    let earlier = nearest;
    for (let passed = 0; earlier && run.publishes && passed < MOST_UNTAGGED; passed++) {
        if (earlier.tagged)
            return earlier;
        earlier = await releaseBefore(line, run, earlier);
    }
    return nearest;
}
/** Whether a commit is the bump that a run on its parent makes. A person may word a commit as we do. */
async function isBumpOf(line, run, commit) {
    if (run.mode !== 'true' || !(await line.hasOurMessage(commit)))
        return false;
    if (await line.isByBot(commit))
        return true;
    return planRelease(await stateAt(line, run, run.commit)).bump !== undefined;
}
/** With a token whose commits start runs, our own bump arrives as a push. Its release belongs to the push before. */
async function isOurOwnPush(line, run) {
    const { before, commit } = run;
    if (before === undefined || (await line.parentOf(commit)) !== before)
        return false;
    const earlier = { ...run, trigger: 'other', commit: before, before: undefined, isRetry: false };
    return isBumpOf(line, earlier, commit);
}
/** Whether a version came with the run's own event. */
async function cameWithRun(line, run, release) {
    const { trigger, before, commit } = run;
    const isAtCommit = release.commit === commit;
    if (run.mode === 'false' && !run.publishes)
        return false;
    if (before !== undefined) {
        if (release.tagged && isAtCommit && countsFromTags(run))
            return true;
        const [was, is] = [await line.versionAt(before), await line.versionAt(commit)];
        return is === release.version && was !== is && !(await isOurOwnPush(line, run));
    }
    // Without a commit before it, only the attempt's number tells a run that made a tag from one that finds it.
    if (release.tagged)
        return run.isRetry && isAtCommit && (run.mode === 'false' || trigger === 'new-branch');
    return run.publishes && (trigger === 'new-branch' ? isAtCommit : trigger === 'manual' && !run.bumps);
}
/** Whether an untagged version was meant to be released, so that its run was only skipped or failed. */
async function isPending(line, run, release, previous) {
    if (previous.tagged)
        return true;
    const isWanted = !run.bumps || (await line.hasOurMessage(release.commit));
    return isWanted && line.hasNotes(previous, release.commit);
}
async function lastReleaseOf(line, run, found) {
    const isArrival = await cameWithRun(line, run, found);
    const mayBePending = !found.tagged && (run.publishes || run.mode === 'pull-request');
    if (!isArrival && !mayBePending)
        return { ...found, origin: 'earlier' };
    const previous = await previousRelease(line, run, found);
    if (found.tagged)
        return { ...found, previous, origin: found.commit === run.commit ? 'own' : 'push' };
    if (!isArrival && !(previous && (await isPending(line, run, found, previous))))
        return { ...found, origin: 'earlier' };
    // The tag goes on the push's last commit, which is what the checkout holds.
    const last = isArrival
        ? { ...found, previous, commit: run.commit, origin: 'own' }
        : { ...found, previous, origin: 'pending' };
    if (!previous)
        return last;
    const neededAt = async (commit) => {
        const needed = commit === undefined ? undefined : await line.neededVersion(previous, commit);
        if (needed === undefined || needed === previous.version)
            return undefined;
        return isLargerStep(needed, found.version) ? needed : undefined;
    };
    // Whoever chose the version saw their own changes, and may have lowered it with a label. They did not see these.
    const beforeArrival = (isArrival ? run.before : undefined) ?? (await line.parentOf(found.commit));
    return {
        ...last,
        needs: run.followsImpact ? await neededAt(beforeArrival) : undefined,
        advised: isArrival ? await neededAt(run.commit) : undefined,
    };
}
async function nextAfter(line, run, last, tip) {
    if (!run.bumps || (last?.origin === 'own' && last.tagged))
        return undefined;
    if (last?.needs === undefined)
        return line.nextVersion(last, tip);
    const next = await line.nextVersion(last.previous, tip);
    return next !== undefined && isAbove(next, last.needs) ? next : last.needs;
}
async function stateAt(line, run, tip) {
    const found = await releaseAt(line, run, tip);
    const last = found && (await lastReleaseOf(line, run, found));
    const looksForTags = last && run.publishes && !countsFromTags(run);
    const mayRepeat = last?.origin === 'earlier' && last.tagged && run.publishes && !run.bumps;
    return {
        run,
        tip,
        position: 'tip',
        last,
        next: await nextAfter(line, run, last, tip),
        higherTag: looksForTags ? await line.highestTagAbove(last.version, tip) : undefined,
        isRepeated: mayRepeat && run.before !== undefined && (await line.bumpsTo(last.version, run.before, run.commit)),
    };
}
/** The state of a run that has committed its bump in an earlier attempt. */
async function stateAfterBump(line, run, commit) {
    const release = (await line.statedRelease(commit));
    const previous = await previousRelease(line, run, release);
    const origin = release.commit === commit ? 'own' : 'push';
    return { run, tip: commit, position: 'tip', last: { ...release, previous, origin } };
}
async function readState(line, run) {
    const { quiet, position } = await line.commitsAfter(run.commit);
    let tip = run.commit;
    for (const commit of quiet) {
        if ((await line.versionAt(commit)) !== (await line.versionAt(tip))) {
            if (await isBumpOf(line, run, commit))
                return stateAfterBump(line, run, commit);
            return { ...(await stateAt(line, run, run.commit)), position: 'behind' };
        }
        tip = commit;
    }
    // Without a commit of ours, the tag goes on what the checkout holds.
    const isCommitted = run.mode !== 'false' && position === 'tip';
    return { ...(await stateAt(line, run, isCommitted ? tip : run.commit)), position };
}

// EXTERNAL MODULE: ./build/src/store/git/fetch.js
var fetch = __webpack_require__(9300);
// EXTERNAL MODULE: ./build/src/github/errors.js
var github_errors = __webpack_require__(6150);
// EXTERNAL MODULE: ./build/src/github/merge-base.js
var merge_base = __webpack_require__(7623);
;// CONCATENATED MODULE: ./build/src/github/pulls.js

const PULLS = '/repos/{owner}/{repo}/pulls';
const BODY_LIMIT = 65_000;
async function findOpenPull(client, head) {
    return (await client.send(`GET ${PULLS}`, { head, state: 'open' })).data[0];
}
/** Opens the pull request, or brings the open one up to date. Returns its number. */
function syncPull(client, wanted) {
    const { head, base, title } = wanted;
    const body = (0,words/* firstLines */.UV)(wanted.body, BODY_LIMIT);
    return client.retrying(async () => {
        const open = await findOpenPull(client, head);
        if (!open) {
            const branch = head.slice(head.indexOf(':') + 1);
            return (await client.send(`POST ${PULLS}`, { head: branch, base, title, body })).data.number;
        }
        if (open.title !== title || open.body !== body) {
            await client.send(`PATCH ${PULLS}/{pull_number}`, { pull_number: open.number, title, body });
        }
        return open.number;
    });
}
async function closePull(client, number) {
    await client.retrying(() => client.send(`PATCH ${PULLS}/{pull_number}`, { pull_number: number, state: 'closed' }));
}

// EXTERNAL MODULE: ./build/src/store/git/history.js
var git_history = __webpack_require__(56);
// EXTERNAL MODULE: ./build/src/store/git/log.js
var log = __webpack_require__(7206);
// EXTERNAL MODULE: ./build/src/store/git/tags.js
var git_tags = __webpack_require__(3035);
// EXTERNAL MODULE: ./build/src/github/commit.js
var github_commit = __webpack_require__(3020);
// EXTERNAL MODULE: ./build/src/store/commit-store.js
var commit_store = __webpack_require__(4814);
// EXTERNAL MODULE: ./build/src/action/release/refusal.js
var refusal = __webpack_require__(2334);
;// CONCATENATED MODULE: ./build/src/action/release/context.js








// Git's own spelling of "all of it".
const WHOLE_HISTORY = 2 ** 31 - 1;
const DEPTHS = [20, 200, 2000, WHOLE_HISTORY];
function contextOf(step, means, reviewed, part) {
    const bump = { ...step.inputs.bump, tagPrefix: (0,project/* tagPrefixOf */.OX)(part.config, part.options) };
    const tried = new Map();
    const history = {
        repository: means.scratch(),
        folder: part.name === undefined ? undefined : part.options.directory,
        async deepen(commits) {
            const round = tried.get(commits.join()) ?? 0;
            tried.set(commits.join(), round + 1);
            const depth = DEPTHS[round];
            if (depth === undefined || !(await (0,fetch/* fetchDepth */.eO)(means.scratch(), commits, depth))) {
                throw new errors/* UsageError */.eb('The history since the last release cannot be fetched. Push again to start a fresh run.');
            }
        },
        async tagged(version) {
            const commit = await (0,github_commit/* readRef */.sg)(step.client, `tags/${bump.tagPrefix}${version}`);
            if (commit !== undefined)
                await (0,fetch/* fetchCommit */.iH)(means.scratch(), commit);
            return commit;
        },
    };
    return { ...step, bump, means, reviewed, part, history };
}
/** Whether a message is one that we would write, or a squash of it. */
function isOurMessage({ bump }, message) {
    const subject = subjectOf(bump.commitMessage).split('{version}').map(words/* escapeRegex */.$f).join('\\S+(?:, \\S+)*');
    return new RegExp(`^${subject}(?: \\(#\\d+\\))?$`).test(subjectOf(message));
}
async function storeAt({ means, reviewed }, commit) {
    await (0,fetch/* fetchCommit */.iH)(means.scratch(), commit);
    return (0,commit_store/* commitStore */.p)(means.scratch(), commit, reviewed.stores.head);
}
function tipOf({ client }, branch) {
    return (0,refusal/* attempt */.C)(`read the branch ${(0,words/* quote */.hD)(branch)}`, { needs: 'contents: read' }, () => (0,github_commit/* readRef */.sg)(client, `heads/${branch}`));
}
function headOf({ job }, branch) {
    return `${job.repository.split('/')[0]}:${branch}`;
}
function isDefaultBranch({ job }, branch) {
    return branch === (job.payload.repository?.default_branch ?? branch);
}

;// CONCATENATED MODULE: ./build/src/action/release/branch.js
// What git and GitHub say of the branch that a run is on. All projects of a monorepo share it.










const SKIPS_RUNS = /\[(?:skip ci|ci skip|no ci|skip actions|actions skip)\]|^skip-checks: ?true$/im;
const RELEASE_LINE = /^(?:v?\d+(?:\.(?:\d+|x))*|(?:releases?|stable|maint(?:enance)?|support|lts)(?:[-/_].*)?|main|master|next|beta|alpha)$/i;
// After this many questions to GitHub, it is cheaper to fetch the history and ask git.
const MOST_COMPARISONS = 5;
/** Whether a commit's own run never comes, so that the run before it must not leave a release to it. */
function startsNoRun(context, commit, tags) {
    const { history, bump } = context;
    const message = (0,log/* messageOfCommit */.uG)(history.repository, commit);
    if (bump.commit === 'false' && [...tags().values()].includes(commit))
        return false;
    if (SKIPS_RUNS.test(message))
        return true;
    // The merge of the release pull request has our message and our name, and it does start a run.
    if (bump.commit === 'pull-request')
        return false;
    const isOurs = bump.commit === 'true' && isOurMessage(context, message);
    return isOurs || (0,log/* authorOf */.rM)(history.repository, commit) === 'github-actions[bot]';
}
/** The commits on the first-parent line from a commit to the tip, oldest first. Nothing when it is not on that line. */
async function commitsUpTo({ history, means }, commit, tip) {
    const { repository } = history;
    await (0,fetch/* fetchCommit */.iH)(means.scratch(), tip);
    for (;;) {
        const line = (0,log/* ancestorsOf */.Gw)(repository, tip, '--first-parent');
        const [unfetched] = (0,git_history/* parentsOf */.fY)(repository, line.at(-1) ?? tip);
        const at = [...line, unfetched].indexOf(commit);
        if (at >= 0)
            return line.slice(0, at).reverse();
        if (unfetched === undefined)
            return undefined;
        await history.deepen([tip]);
    }
}
async function followersOf(context, name, commit, tags) {
    const tip = await tipOf(context, name);
    if (tip === commit)
        return { quiet: [], position: 'tip' };
    if (tip === undefined || (await (0,merge_base/* fetchMergeBase */.s)(context.client, tip, commit)) !== commit)
        return { quiet: [], position: 'gone' };
    const later = await commitsUpTo(context, commit, tip);
    if (!later)
        return { quiet: [], position: 'behind' };
    const end = later.findIndex((each) => !startsNoRun(context, each, tags));
    return end < 0 ? { quiet: later, position: 'tip' } : { quiet: later.slice(0, end), position: 'behind' };
}
function ancestry({ client, means, history }) {
    const known = new Map();
    let comparisons = 0;
    return async (ancestor, commit) => {
        if (ancestor === commit)
            return true;
        comparisons++;
        if (comparisons <= MOST_COMPARISONS)
            return (await (0,merge_base/* fetchMergeBase */.s)(client, ancestor, commit)) === ancestor;
        if (!known.has(commit)) {
            await (0,fetch/* fetchDepth */.eO)(means.scratch(), [commit], WHOLE_HISTORY);
            known.set(commit, new Set((0,log/* ancestorsOf */.Gw)(history.repository, commit)));
        }
        return known.get(commit)?.has(ancestor) === true;
    };
}
async function readBranch(context, name, commit) {
    let listed;
    const tags = () => (listed ??= (0,git_tags/* remoteTagCommits */.p2)(context.means.scratch()));
    const followers = name === undefined ? { quiet: [], position: 'tip' } : await followersOf(context, name, commit, tags);
    return { name, followers, tags, isAncestor: ancestry(context) };
}
/**
 * Whether a pushed branch is somebody's open pull request, which is not released. A maintenance branch has a pull request
 * too while it is merged back, and a token that may not list pull requests is taken to run only where it should release.
 */
async function isUnmerged(context, name) {
    const { client, job } = context;
    if (isDefaultBranch(context, name) ||
        job.payload.pull_request ||
        job.isRefProtected ||
        RELEASE_LINE.test(name))
        return false;
    const lookup = client.retrying(() => findOpenPull(client, headOf(context, name)));
    const open = await (0,refusal/* attempt */.C)('look for a pull request of this branch', {}, () => (0,github_errors/* unlessFailed */.OJ)(lookup, 'forbidden', 'missing'));
    if (open)
        core.notice('This branch is an open pull request, so no version is committed, tagged or released.');
    return open !== undefined;
}

// EXTERNAL MODULE: ./build/src/model/paths.js
var model_paths = __webpack_require__(3195);
// EXTERNAL MODULE: ./build/src/store/git/touched.js
var touched = __webpack_require__(6222);
;// CONCATENATED MODULE: ./build/src/release/history.js







function versionInCommit({ repository }, commit, from) {
    return earlierVersion((0,commit_store/* commitStore */.p)(repository, commit), from);
}
async function lastChange(history, tip, from, version) {
    const { repository } = history;
    const file = (0,links/* resolveInside */.L)((0,commit_store/* commitStore */.p)(repository, tip), from.file);
    const passed = new Set();
    for (;;) {
        const cut = (0,log/* shallowCommits */.H)(repository);
        const commits = (0,log/* commitsTouching */.aS)(repository, tip, file);
        for (const commit of commits.filter((each) => !passed.has(each))) {
            const [parent] = (0,git_history/* parentsOf */.fY)(repository, commit);
            if (parent !== undefined && cut.has(commit))
                break;
            if (parent === undefined || versionInCommit(history, parent, from) !== version)
                return commit;
            passed.add(commit);
        }
        if (commits.every((commit) => passed.has(commit)))
            return commits.at(-1) ?? tip;
        await history.deepen([tip]);
    }
}
/** The release of the version that a commit states: its tag, or else the last commit that changed the version. */
async function lastRelease(history, tip, from) {
    const version = versionInCommit(history, tip, from);
    if (version === undefined)
        return undefined;
    const tag = await history.tagged(version);
    return {
        version,
        commit: tag ?? (await lastChange(history, tip, from, version)),
        tagged: tag !== undefined,
    };
}
/** The messages of the commits that `tip` has and `since` lacks, newest first. */
async function messagesSince(history, since, tip) {
    for (;;) {
        const cut = (0,log/* shallowCommits */.H)(history.repository);
        const commits = (0,log/* commitsBetween */.$q)(history.repository, since, tip);
        const isCut = (commit) => cut.has(commit) && (0,git_history/* parentsOf */.fY)(history.repository, commit).length > 0;
        // A root among them can mean that `since` is cut short, and older commits are taken for new ones.
        const unsure = commits.some(({ commit, parents }) => parents === 0 && (isCut(commit) || isCut(since)));
        if (!unsure)
            return (history.folder ? (0,log/* commitsBetween */.$q)(history.repository, since, tip, history.folder) : commits).map(({ message }) => message);
        await history.deepen([tip, since]);
    }
}
function isUntouched({ repository, folder = '' }, since, tip) {
    return !(0,touched/* pathsBetween */.L)(repository, since, tip).some((path) => (0,model_paths/* liesIn */.z)(path, folder));
}

// EXTERNAL MODULE: ./build/src/review/review.js + 35 modules
var review = __webpack_require__(2426);
// EXTERNAL MODULE: ./build/src/store/empty-store.js
var empty_store = __webpack_require__(3626);
;// CONCATENATED MODULE: ./build/src/action/release/changes.js

/** A tree that was removed since the last release must not block every later one. */
function isTreeless({ part }, { missing }) {
    return missing && part.review().missing;
}
/** Adds to a request what happened between two commits: the review of the versions, and the commits' messages. */
async function withChanges({ bump, history }, request, { report, missing }, since, until) {
    const { kind, files, released } = request;
    const readsLog = kind === 'commits' || (missing && (files.changelog !== undefined || bump.release));
    return {
        ...request,
        messages: readsLog && since !== undefined ? await messagesSince(history, since, until) : undefined,
        // A version that no earlier commit has is its own first release.
        report: kind === 'auto' && released === undefined ? undefined : report,
    };
}

;// CONCATENATED MODULE: ./build/src/action/release/line.js
// One project's versions along a branch, as git and GitHub tell them.















/** The tags of a project as versions with their commits, the highest first. */
function taggedVersions({ bump: { tagPrefix } }, branch) {
    const versions = [...branch.tags()]
        .filter(([tag]) => tag.startsWith(tagPrefix) && /^\d/.test(tag.slice(tagPrefix.length)))
        .map(([tag, commit]) => ({ version: tag.slice(tagPrefix.length), commit, tagged: true }));
    return versions
        .filter(({ version }) => semver.valid(version))
        .sort((one, other) => semver.rcompare(one.version, other.version));
}
function brokenSince({ report }) {
    const error = report.findings.find(({ severity, id }) => severity === 'error' && id === undefined) ??
        report.findings[0];
    return new errors/* UsageError */.eb(`No version can be released while the tree has errors. ${error?.message ?? ''}`, error);
}
/** `storeOf` gives a commit's files, which for a run that commits nothing are the checkout's. */
function lineOf(context, branch, files, storeOf) {
    const { history, means, part, bump, job } = context;
    const { repository } = history;
    const reviews = new Map();
    async function parentOf(commit) {
        const [parent] = (0,git_history/* parentsOf */.fY)(repository, commit);
        if (parent !== undefined)
            await (0,fetch/* fetchCommit */.iH)(means.scratch(), parent);
        return parent;
    }
    async function versionAt(commit) {
        await (0,fetch/* fetchCommit */.iH)(means.scratch(), commit);
        return versionInCommit(history, commit, files.from);
    }
    function reviewSince(since, commit) {
        return (0,maps/* entryOf */.Ms)(reviews, `${since?.commit} ${commit}`, async () => {
            const store = await storeOf(commit);
            return (0,review/* review */.N)(part.options, store, since ? await storeAt(context, since.commit) : (0,empty_store/* emptyStore */.V)());
        });
    }
    /** A manual run was asked for, so it steps even when nothing came after the last release. */
    function isSettled(since, commit) {
        return ((job.event !== 'workflow_dispatch' || part.name !== undefined) &&
            isUntouched(history, since.commit, commit));
    }
    async function requestFor(since, commit, kind = bump.kind) {
        const settled = !since || isSettled(since, commit);
        const request = {
            kind,
            preid: bump.preid,
            files,
            config: part.config,
            released: since?.version,
            settled,
            date: today(),
        };
        // In a monorepo, a project that nothing happened to is neither read nor bumped.
        if (kind === 'none' || (part.name !== undefined && settled))
            return { ...request, kind: 'none' };
        // The guards have judged each change as it came. On the whole span they would judge it again, by later rules.
        const reviewed = await reviewSince(since, commit);
        if (reviewed.broken && (0,kinds/* needsTree */.gI)(kind))
            throw brokenSince(reviewed);
        return withChanges(context, request, reviewed, since?.commit, commit);
    }
    async function notesSince(since, commit) {
        const { report } = await reviewSince(since, commit);
        return (notesOf(report) || notesOf(undefined, since && (await messagesSince(history, since.commit, commit))));
    }
    async function neededVersion(since, commit) {
        if (bump.kind !== 'none' && !(0,kinds/* followsImpact */.FR)(bump.kind))
            return undefined;
        try {
            const request = await requestFor(since, commit, bump.kind === 'commits' ? 'commits' : 'auto');
            return planBump(await storeOf(commit), request).version;
        }
        catch (error) {
            // An earlier commit may have been broken, or not yet configured, and then it calls for nothing.
            if (error instanceof errors/* UsageError */.eb && error.place)
                return undefined;
            throw error;
        }
    }
    async function bumpsTo(version, before, commit) {
        // A squash keeps no commits, but lists their subjects.
        const subjects = (await messagesSince(history, before, commit)).flatMap((message) => message.split('\n'));
        const ours = subjectOf(bump.commitMessage).replaceAll('{version}', () => (part.name === undefined ? '' : bump.tagPrefix) + version);
        if (subjects.some((subject) => subject.replace(/^\* | \(#\d+\)$/g, '').trim() === ours))
            return true;
        for (const { commit: each, parents } of (0,log/* commitsBetween */.$q)(repository, before, commit)) {
            const parent = parents === 1 ? await parentOf(each) : undefined;
            if (parent !== undefined &&
                (await versionAt(each)) === version &&
                (await versionAt(parent)) !== version)
                return true;
        }
        return false;
    }
    return {
        parentOf,
        versionAt,
        requestFor,
        notesSince,
        neededVersion,
        bumpsTo,
        commitsAfter: () => Promise.resolve(branch.followers),
        changeTo: (version, commit) => lastChange(history, commit, files.from, version),
        statedRelease: (commit) => lastRelease(history, commit, files.from),
        isByBot: (commit) => Promise.resolve((0,log/* authorOf */.rM)(repository, commit).endsWith('[bot]')),
        hasNotes: async (since, commit) => (await notesSince(since, commit)) !== '',
        async hasOurMessage(commit) {
            const [, merged] = (0,git_history/* parentsOf */.fY)(repository, commit);
            if (merged !== undefined)
                await (0,fetch/* fetchCommit */.iH)(means.scratch(), merged);
            return isOurMessage(context, (0,log/* messageOfCommit */.uG)(repository, merged ?? commit));
        },
        async highestTagAbove(version, commit) {
            for (const tag of taggedVersions(context, branch).filter((each) => isAbove(each.version, version))) {
                if (!(await branch.isAncestor(tag.commit, commit)))
                    continue;
                await (0,fetch/* fetchCommit */.iH)(means.scratch(), tag.commit);
                return tag;
            }
            return undefined;
        },
        async nextVersion(since, commit) {
            const { due, version, previousVersion, edits } = planBump(await storeOf(commit), await requestFor(since, commit));
            return due && (version !== previousVersion || edits.length > 0) ? version : undefined;
        },
    };
}

;// CONCATENATED MODULE: ./build/src/action/release/round.js




const WITHHELD = { notes: ['The version is not bumped while the tree has errors.'] };
function editing({ planned }) {
    return planned.filter(({ plan }) => plan.edits.length > 0);
}
/** A project of a monorepo need not have a version. */
function isVersioned({ part, bump }, store) {
    return part.name === undefined || hasVersion(store, part.config, part.options, bump);
}
function filesOf({ part, bump }, store) {
    const chosen = chooseFiles(store, part.config, part.options, { files: bump.files });
    // The next run counts from this file, so it is written even when the input leaves it out.
    return { ...chosen, targets: [chosen.from, ...chosen.targets] };
}
/** A project's files, with the edits that were planned for the projects before it. */
function storeAfter({ store, planned }) {
    return withEdits(store, planned.flatMap(({ plan }) => plan.edits));
}
function summariesOf({ planned }) {
    const shown = planned.filter(({ context }) => context.bump.kind !== 'none');
    return new Map(shown.map(({ context, plan: { previousVersion, version, reason } }) => [
        context.part.name,
        { previousVersion, version, reason },
    ]));
}
function announce({ planned }, tell) {
    for (const { context, plan } of planned) {
        tell(context, { previousVersion: plan.previousVersion, version: plan.version });
        for (const notice of plan.notices)
            core.notice((0,words/* printable */.g$)(notice));
        for (const warning of plan.warnings)
            core.warning((0,words/* printable */.g$)(warning));
    }
}

;// CONCATENATED MODULE: ./build/src/action/release/branch-plan.js
// Reads the state of a branch, and plans the release of each project on it. Nothing is written here.









function commitOfRun({ job, reviewed }) {
    const merged = job.payload.pull_request;
    return (merged ? merged.merge_commit_sha : reviewed.sides.head.commit) ?? job.sha;
}
async function triggerOf({ job, means }) {
    const before = job.payload.pull_request?.base.sha ?? job.payload.before;
    if (before === undefined)
        return { trigger: job.event === 'workflow_dispatch' ? 'manual' : 'other' };
    const isKnown = !/^0+$/.test(before) && (await (0,fetch/* tryFetchCommit */.ni)(means.scratch(), before));
    return isKnown ? { trigger: 'push', before } : { trigger: 'new-branch' };
}
/** Without a branch, a run only says what the version would be. */
async function runOf(context, branchName) {
    const { bump, job } = context;
    const isOnBranch = branchName !== undefined;
    return {
        ...(await triggerOf(context)),
        mode: isOnBranch ? bump.commit : 'false',
        publishes: isOnBranch && (bump.tag || bump.release),
        bumps: bump.kind !== 'none',
        followsImpact: (0,kinds/* followsImpact */.FR)(bump.kind),
        commit: commitOfRun(context),
        isRetry: job.isRetry,
    };
}
/** The edits and the words for what the plan has decided. */
async function bumpFor(context, line, state, { bump, existing }, store) {
    const { last, tip, next, run } = state;
    if (bump) {
        const request = await line.requestFor(bump.since, tip);
        const plan = planBump(store, request);
        if (plan.version === bump.version)
            return { context, request, plan };
        const exact = { ...request, kind: bump.version };
        return { context, request: exact, plan: planBump(store, exact) };
    }
    if (existing?.isOwn) {
        // Only a checkout whose files lag behind the tags needs the edits again.
        const kind = run.mode === 'false' && run.bumps ? existing.version : 'none';
        const request = await line.requestFor(existing.previous, tip, kind);
        const previousVersion = existing.previous?.version ?? existing.version;
        return {
            context,
            request,
            plan: {
                ...planBump(store, request),
                previousVersion,
                version: existing.version,
                reason: 'this push led to it',
            },
        };
    }
    const isWithheld = next !== undefined || last?.origin === 'own';
    const request = await line.requestFor(last, tip, isWithheld ? 'none' : undefined);
    const plan = { ...planBump(store, request), due: false, edits: [] };
    return { context, request, plan: isWithheld ? { ...plan, reason: 'this run releases nothing' } : plan };
}
async function planBranch(contexts, branchName) {
    const first = contexts[0];
    const run = await runOf(first, branchName);
    const isStampOnly = run.mode === 'false' && !run.publishes;
    const branch = await readBranch(first, isStampOnly ? undefined : branchName, run.commit);
    const { quiet, position } = branch.followers;
    const readsCheckout = run.mode === 'false' && !first.reviewed.sides.head.fromObjects;
    const storeOf = async (commit) => {
        const committed = await storeAt(first, commit);
        return readsCheckout && commit === run.commit ? first.reviewed.stores.head : committed;
    };
    const tip = run.mode !== 'false' && position === 'tip' ? (quiet.at(-1) ?? run.commit) : run.commit;
    const round = { tip, store: await storeOf(tip), planned: [] };
    const projects = [];
    for (const context of contexts) {
        const store = storeAfter(round);
        if (!isVersioned(context, store))
            continue;
        const line = lineOf(context, branch, filesOf(context, store), storeOf);
        const state = await readState(line, run);
        const release = planRelease(state);
        const planned = await bumpFor(context, line, state, release, store);
        round.planned.push(planned);
        projects.push({ planned, release, line });
    }
    return { run, branch, round, projects };
}

// EXTERNAL MODULE: ./build/src/edit/write-files.js
var write_files = __webpack_require__(9699);
// EXTERNAL MODULE: ./build/src/store/folder-store.js + 1 modules
var folder_store = __webpack_require__(4648);
// EXTERNAL MODULE: ./build/src/store/store.js
var store = __webpack_require__(6942);
;// CONCATENATED MODULE: ./build/src/action/release/checkout.js
// Later steps build what the checkout holds. A checkout that a stranger's files never reach is left alone.











/** Makes the checkout's files say the planned version. */
function stampCheckout({ context: { location, reviewed }, request, plan }) {
    const store = (0,folder_store/* folderStore */.s)(location.root);
    // A sparse checkout may lack the file.
    if (reviewed.sides.head.fromObjects || !plan.due || !readStated(store, request.files.from))
        return;
    (0,write_files/* writeFiles */.h)(location.root, editsFor(store, request, plan).edits);
}
/** Writes what a later commit has otherwise than the checkout's, byte for byte. */
async function advanceCheckout(context, from, to) {
    const { location, reviewed, history } = context;
    if (reviewed.sides.head.fromObjects || from === to)
        return;
    const disk = (0,folder_store/* folderStore */.s)(location.root);
    const [earlier, later] = [await storeAt(context, from), await storeAt(context, to)];
    const editOf = (file) => {
        const kind = later.kind(file);
        if (kind === 'link')
            return { file, link: later.linkTarget(file) };
        if (kind !== 'file')
            return { file };
        const [bytes] = later.read([file]);
        if (bytes instanceof Error)
            throw new errors/* UsageError */.eb(`${(0,words/* quote */.hD)(file)} of the release cannot be read: ${bytes.message}`);
        return { file, bytes, executable: later.modeOf?.(file) === store/* MODES */.F.executable };
    };
    // A sparse checkout stays sparse, and no write goes through a link or into a submodule.
    const isWritable = (file) => disk.kind(file) === earlier.kind(file) &&
        disk.kind(file) !== 'folder' &&
        (0,links/* resolveInside */.L)(disk, (0,paths/* parentOf */.gN)(file)) === (0,paths/* parentOf */.gN)(file);
    (0,write_files/* writeFiles */.h)(location.root, (0,touched/* pathsBetween */.L)(history.repository, from, to).filter(isWritable).map(editOf));
}

;// CONCATENATED MODULE: ./build/src/action/release/commit.js







const COMMIT_ATTEMPTS = 4;
const PROTECTED = 'If the branch is protected, set `commit: pull-request`, or use a token that may bypass its rules.';
/** In a monorepo, `{version}` stands for the tags of all that is bumped. */
function commitOf({ bump, history }, round) {
    const { tip, store } = round;
    const versions = editing(round).map(({ context, plan }) => (context.part.name === undefined ? '' : context.bump.tagPrefix) + plan.version);
    // A later project's edit of a shared file was made on top of the earlier one's.
    const edits = new Map(round.planned.flatMap(({ plan }) => plan.edits.map(({ file, bytes = [] }) => [file, Buffer.from(bytes)])));
    return {
        parent: tip,
        tree: (0,log/* treeOf */.g7)(history.repository, tip),
        message: bump.commitMessage.replaceAll('{version}', () => versions.join(', ')),
        files: [...edits].map(([path, bytes]) => ({ path, bytes, mode: store.modeOf?.(path) ?? '100644' })),
    };
}
/** Nothing when the branch has moved meanwhile. */
async function commitRound(context, branch, round) {
    const { client } = context;
    const wanted = commitOf(context, round);
    const commit = await (0,refusal/* attempt */.C)(`commit to ${(0,words/* quote */.hD)(branch)}`, { rejected: PROTECTED }, async () => {
        const made = await (0,github_commit/* createCommit */.kt)(client, wanted, await (0,github_commit/* createTree */.bP)(client, wanted));
        return (await (0,github_commit/* advanceBranch */.xq)(client, branch, wanted.parent, made)) ? made : undefined;
    });
    if (commit === undefined) {
        core.info('The branch moved meanwhile, so the bump is planned again.');
        return undefined;
    }
    core.info(`Committed the bump as ${commit.slice(0, 7)}.`);
    core.setOutput('commit-sha', commit);
    return commit;
}
function keptMoving(branch) {
    return new errors/* UsageError */.eb(`The branch ${(0,words/* quote */.hD)(branch)} moved ${COMMIT_ATTEMPTS} times while the bump was made. Run the job again.`);
}

;// CONCATENATED MODULE: ./build/src/github/release.js


const RELEASES = '/repos/{owner}/{repo}/releases';
const release_BODY_LIMIT = 125_000;
async function hasRelease(client, tag) {
    const lookup = client.retrying(() => client.send(`GET ${RELEASES}/tags/{tag}`, { tag }));
    return (await (0,github_errors/* unlessFailed */.OJ)(lookup, 'missing')) !== undefined;
}
/** GitHub makes the tag too, if there is none. It allows one release a tag, so a repeat cannot double it. */
async function createRelease(client, { tag, commit, notes, prerelease, latest }) {
    const body = (0,words/* firstLines */.UV)(notes, release_BODY_LIMIT);
    const release = {
        tag_name: tag,
        target_commitish: commit,
        name: tag,
        body,
        prerelease,
        make_latest: String(latest),
    };
    try {
        await client.retrying(() => client.send(`POST ${RELEASES}`, release));
    }
    catch (error) {
        if (!(0,github_errors/* failedAs */.C4)(error, 'rejected') || !(await hasRelease(client, tag)))
            throw error;
    }
}

;// CONCATENATED MODULE: ./build/src/action/release/publish.js
// Makes a version's tag and its release. Each is left alone when it exists.











const WORKFLOWS = "GitHub also refuses this token when the commit's workflows differ from the default branch's.";
function tagTaken(tag) {
    return new errors/* UsageError */.eb(`The tag ${(0,words/* quote */.hD)(tag)} is on another commit already. Raise the version past it, or delete the tag.`);
}
function isLatest({ context, branch }, version) {
    if ((0,kinds/* isUnfinished */.ui)(version) || (branch.name !== undefined && !isDefaultBranch(context, branch.name)))
        return false;
    return !taggedVersions(context, branch).some((tag) => !(0,kinds/* isUnfinished */.ui)(tag.version) && isAbove(tag.version, version));
}
async function makeTagAndRelease(publishing, { version, commit, tagged }, tag) {
    const { bump, client } = publishing.context;
    if (bump.tag && !tagged) {
        if ((await (0,github_commit/* createRef */._3)(client, `tags/${tag}`, commit)) !== commit)
            throw tagTaken(tag);
        core.info(`Tagged ${commit.slice(0, 7)} as ${(0,words/* quote */.hD)(tag)}.`);
    }
    if (!bump.release || (await hasRelease(client, tag)))
        return;
    const notes = await publishing.notes();
    await createRelease(client, {
        tag,
        commit,
        notes,
        prerelease: (0,kinds/* isUnfinished */.ui)(version),
        latest: isLatest(publishing, version),
    });
    core.info(`Released ${(0,words/* quote */.hD)(tag)}.`);
}
/** A refusal of the run's own release fails the step. That of an earlier one must not block every later release. */
async function publish(publishing, publication) {
    const { version, commit, tagged, isOwn } = publication;
    const tag = publishing.context.bump.tagPrefix + version;
    try {
        await makeTagAndRelease(publishing, publication, tag);
    }
    catch (error) {
        if (!(error instanceof github_errors/* GitHubError */.y_))
            throw error;
        const byHand = tagged
            ? ''
            : ` To tag it yourself, run \`git tag ${tag} ${commit} && git push origin ${tag}\`.`;
        if (isOwn || !(0,github_errors/* failedAs */.C4)(error, 'forbidden', 'missing', 'rejected'))
            throw (0,refusal/* refusalOf */.O)(`publish ${(0,words/* quote */.hD)(tag)}`, { also: WORKFLOWS + byHand }, error);
        core.warning((0,words/* printable */.g$)(`The earlier version ${(0,words/* quote */.hD)(tag)} cannot be published: ${error.message}. ${WORKFLOWS}${byHand}`));
        return;
    }
    if (!isOwn && !tagged)
        core.notice(`${(0,words/* quote */.hD)(tag)} came with an earlier push, and is only now tagged. The output \`released\` is true in that push's run.`);
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./build/src/render/verdict.js
var verdict = __webpack_require__(5251);
// EXTERNAL MODULE: ./build/src/action/release/situation.js
var release_situation = __webpack_require__(8614);
;// CONCATENATED MODULE: ./build/src/action/release/release-pull.js



















const REMEDIES = {
    needs: 'pull-requests: write',
    rejected: "Allow GitHub Actions to create pull requests in the repository's settings, or use an app's token.",
};
/** One for each base and working directory. Git allows no branch below another, so the name has no more slashes. */
function branchFor({ location }, base) {
    const plain = location.directory === '' && !base.includes('/');
    const hash = (0,external_node_crypto_.createHash)('sha256').update(`${base}\0${location.directory}`).digest('hex').slice(0, 8);
    return release_situation/* RELEASE_BRANCH */.l + (plain ? base : `${base.replaceAll('/', '-')}-${hash}`);
}
/** Whether a bump writes these files. That of a project whose change was taken back counts too. */
function areBumped(paths, { planned, store }) {
    const covers = (plans) => {
        const files = new Set(plans.flatMap(({ edits }) => edits.map(({ file }) => file)));
        return paths.every((path) => files.has(path));
    };
    return (covers(planned.map(({ plan }) => plan)) ||
        covers(planned.map(({ request }) => planBump(store, { ...request, kind: '999999.0.0' }))));
}
/** Whether replacing the branch loses nobody's work: it is merged, or has only our commit and merges of the base. */
async function isOursAlone(context, existing, round) {
    const { client, history, means } = context;
    const shared = await (0,merge_base/* fetchMergeBase */.s)(client, round.tip, existing);
    if (shared === existing || shared === undefined)
        return shared === existing;
    await (0,fetch/* fetchCommit */.iH)(means.scratch(), shared);
    let commit = existing;
    for (let [first, second] = (0,git_history/* parentsOf */.fY)(history.repository, commit); first && second; [first, second] = (0,git_history/* parentsOf */.fY)(history.repository, commit)) {
        await (0,fetch/* fetchCommit */.iH)(means.scratch(), (commit = first));
    }
    const [parent = ''] = (0,git_history/* parentsOf */.fY)(history.repository, commit);
    return (isOurMessage(context, (0,log/* messageOfCommit */.uG)(history.repository, commit)) &&
        !(0,log/* wasRewritten */.A_)(history.repository, commit) &&
        (parent === shared || (await (0,merge_base/* fetchMergeBase */.s)(client, round.tip, parent)) === parent) &&
        areBumped((0,touched/* pathsBetween */.L)(history.repository, shared, existing), round));
}
async function pushBranch(context, branch, round) {
    const { client, history, means } = context;
    const wanted = commitOf(context, round);
    const existing = await tipOf(context, branch);
    const tree = await (0,github_commit/* createTree */.bP)(client, wanted);
    if (existing === undefined)
        return (0,github_commit/* createRef */._3)(client, `heads/${branch}`, await (0,github_commit/* createCommit */.kt)(client, wanted, tree));
    await (0,fetch/* fetchCommit */.iH)(means.scratch(), existing);
    if ((0,log/* treeOf */.g7)(history.repository, existing) === tree)
        return existing;
    if (!(await isOursAlone(context, existing, round))) {
        core.warning(`The branch ${(0,words/* quote */.hD)(branch)} has somebody's commits, so it is left as it is. It may state too low a version: delete it to get a fresh one.`);
        return undefined;
    }
    const commit = await (0,github_commit/* createCommit */.kt)(client, wanted, tree);
    await (0,github_commit/* resetBranch */.MN)(client, branch, commit);
    return commit;
}
function release_pull_describe({ context: { part }, plan }) {
    const name = part.name === undefined ? '' : `${(0,markup/* code */.aY)(part.name)} `;
    return `${name}${(0,markup/* code */.aY)((0,verdict/* bumpStep */.hr)(plan))}: ${(0,markup/* prose */.CS)(plan.reason)}\n\n${plan.notes}`.trimEnd();
}
/** Keeps one pull request that holds the bump, and closes it when none is due. Returns its commit. */
async function syncReleasePull(context, base, round) {
    const { client } = context;
    const branch = branchFor(context, base);
    const head = headOf(context, branch);
    if (editing(round).length === 0) {
        await (0,refusal/* attempt */.C)('close the release pull request', REMEDIES, async () => {
            const open = await client.retrying(() => findOpenPull(client, head));
            if (open)
                await closePull(client, open.number);
        });
        return undefined;
    }
    const commit = await (0,refusal/* attempt */.C)(`write the branch ${(0,words/* quote */.hD)(branch)}`, {}, () => pushBranch(context, branch, round));
    if (commit === undefined)
        return undefined;
    const title = subjectOf(commitOf(context, round).message);
    const body = editing(round).map(release_pull_describe).join('\n\n');
    const number = await (0,refusal/* attempt */.C)('open the release pull request', REMEDIES, () => syncPull(client, { head, base, title, body }));
    core.info(`Pull request ${number} holds the release.`);
    return commit;
}

;// CONCATENATED MODULE: ./build/src/action/release/branch-release.js
// Carries out the plan of a run on a branch: earlier versions first, then the commit, then its tags and releases.











function hasWork({ release: { bump, existing, failure } }) {
    return bump !== undefined || failure !== undefined || (existing !== undefined && !existing.tagged);
}
async function publishExisting({ run, branch, projects }) {
    const released = [];
    for (const { planned: { context }, release: { existing }, line, } of projects) {
        if (!existing)
            continue;
        const notes = () => line.notesSince(existing.previous, existing.commit);
        if (run.publishes)
            await publish({ context, branch, notes }, existing);
        if (existing.isOwn)
            released.push({ ...existing, context });
    }
    return released;
}
/** Checked before the commit, or the branch would be left with a version that can never be tagged. */
async function refuseTakenTags({ run, projects }) {
    for (const { planned: { context }, release: { bump }, } of projects) {
        if (run.publishes && bump?.isReleased && (await context.history.tagged(bump.version)) !== undefined)
            throw tagTaken(context.bump.tagPrefix + bump.version);
    }
}
async function publishBumps({ run, branch, projects }, commit) {
    const released = [];
    for (const { planned: { context, plan }, release, } of projects) {
        if (!release.bump?.isReleased)
            continue;
        const publication = { version: plan.version, commit, tagged: false, isOwn: true };
        if (run.publishes)
            await publish({ context, branch, notes: () => plan.notes }, publication);
        released.push({ ...publication, context });
    }
    return released;
}
/** The checkout gets what was released, and only then do the outputs say so. */
async function handOver({ run, branch, round }, released, committed, tell) {
    const context = round.planned[0]?.context;
    const newest = committed ?? branch.followers.quiet.findLast((each) => released.some(({ commit }) => commit === each));
    if (context && newest !== undefined)
        await advanceCheckout(context, run.commit, newest);
    for (const { context: project, version } of released)
        tell(project, { released: true, tag: run.publishes ? project.bump.tagPrefix + version : undefined });
}
/** False when the branch moved before the commit. */
async function carryOut(plan, context, tell) {
    const { run, branch, round, projects } = plan;
    announce(round, tell);
    for (const { release } of projects) {
        for (const notice of release.notices)
            core.notice((0,words/* printable */.g$)(notice));
        for (const warning of release.warnings)
            core.warning((0,words/* printable */.g$)(warning));
    }
    if (context.bump.commit === 'false')
        round.planned.forEach(stampCheckout);
    const existing = await publishExisting(plan);
    const failure = projects.find(({ release }) => release.failure !== undefined)?.release.failure;
    if (failure !== undefined)
        throw new errors/* UsageError */.eb(failure);
    if (branch.name === undefined)
        return true;
    await refuseTakenTags(plan);
    let committed;
    if (run.mode === 'true' && editing(round).length > 0) {
        committed = await commitRound(context, branch.name, round);
        if (committed === undefined)
            return false;
    }
    const bumped = await publishBumps(plan, committed ?? round.tip);
    await handOver(plan, [...existing, ...bumped], committed, tell);
    if (run.mode === 'pull-request' && branch.followers.position === 'tip')
        core.setOutput('commit-sha', await syncReleasePull(context, branch.name, round));
    return true;
}
/** With `bump: none`, nothing else would say that a change waits for its version. */
function noteUnreleased({ run, projects }) {
    if (run.bumps || !run.publishes)
        return;
    for (const { planned: { context, plan }, release, } of projects) {
        if (!release.existing?.isOwn && context.part.report.impact !== 'none')
            core.notice((0,words/* printable */.g$)(`The changes of this push are in no release, since the version is still ${plan.version}.`));
    }
}
async function prepareBranch(contexts, situation, hasErrors) {
    const context = contexts[0];
    const { bump } = context;
    const isHeldBack = situation.branch !== undefined &&
        (bump.tag || bump.release) &&
        (await isUnmerged(context, situation.branch));
    const branch = isHeldBack ? undefined : situation.branch;
    const read = () => (0,refusal/* attempt */.C)('find the last release', { needs: 'contents: read' }, () => planBranch(contexts, branch));
    const first = await read();
    if (hasErrors) {
        if (first.branch.name === undefined || !first.projects.some(hasWork))
            return WITHHELD;
        const error = new errors/* UsageError */.eb('A release is due, but is not made while there are errors. Mend or accept them.');
        return { ...WITHHELD, apply: () => Promise.reject(error) };
    }
    const why = isHeldBack ? 'this branch is an open pull request' : situation.barred;
    const isUncommitted = bump.commit !== 'false' && why !== undefined && editing(first.round).length > 0;
    return {
        summaries: summariesOf(first.round),
        notes: isUncommitted ? [`The bump is not committed, because ${why}.`] : [],
        async apply(tell) {
            noteUnreleased(first);
            for (let tries = 0; tries < COMMIT_ATTEMPTS; tries++) {
                if (await carryOut(tries === 0 ? first : await read(), context, tell))
                    return;
            }
            throw keptMoving(branch ?? '');
        },
    };
}

// EXTERNAL MODULE: ./build/src/action/sides/merge-base.js
var sides_merge_base = __webpack_require__(4801);
;// CONCATENATED MODULE: ./build/src/action/release/proposal.js
// The bump of a pull request or a merge queue. It counts from the base, and is never tagged.

















async function versionOfBase({ history, means, reviewed }, pullRequest, base, from) {
    const version = versionInCommit(history, base, from);
    if (!pullRequest || reviewed.sides.head.commit !== pullRequest.head.sha)
        return version;
    // The base is then a merge base, and its branch may have been released since.
    await (0,fetch/* fetchCommit */.iH)(means.scratch(), pullRequest.base.sha);
    const later = versionInCommit(history, pullRequest.base.sha, from);
    return later && (!version || isAbove(later, version)) ? later : version;
}
async function startOf(context, { pullRequest }, tip, store, { from }) {
    const { history, means, part, bump } = context;
    const { base, head } = context.reviewed.sides;
    const labels = pullRequest?.labels?.map(({ name }) => name);
    if (base.kind !== 'commit')
        return { review: part.review, labels, settled: true };
    const released = await versionOfBase(context, pullRequest, base.commit, from);
    const stated = earlierVersion(store, from) ?? '';
    const isOverridden = (0,kinds/* followsImpact */.FR)(bump.kind) && groundsOfLabels(labels ?? []) && isAbove(stated, released ?? stated);
    const revocable = isOverridden &&
        isOurMessage(context, (0,log/* messageOfCommit */.uG)(history.repository, await lastChange(history, tip, from, stated)));
    const between = (since, until) => {
        const settled = released === undefined || (part.name !== undefined && isUntouched(history, since, until));
        return { released, labels, revocable, since, settled };
    };
    if (!pullRequest || tip === pullRequest.head.sha)
        return { ...between(base.commit, head.commit ?? tip), review: part.review };
    const now = await (0,sides_merge_base/* mergeBaseWith */.O)(means, pullRequest.base.ref, tip);
    const forkPoint = now.kind === 'commit' ? now.commit : base.commit;
    const earlier = await storeAt(context, forkPoint);
    return { ...between(forkPoint, tip), review: () => (0,review/* review */.N)(part.options, store, earlier) };
}
/** Nothing while the tree has errors there. */
async function planProject(context, situation, tip, store) {
    const { bump, part } = context;
    const files = filesOf(context, store);
    const { review: reviewSince, since, ...start } = await startOf(context, situation, tip, store, files);
    const bare = {
        ...start,
        kind: bump.kind,
        preid: bump.preid,
        files,
        config: part.config,
        date: today(),
    };
    // In a monorepo, a project that nothing happened to is neither read nor bumped.
    if (part.name !== undefined && start.settled)
        return { context, request: bare, plan: planBump(store, { ...bare, kind: 'none' }) };
    const reviewed = reviewSince();
    if (!isTreeless(context, reviewed) && (0,findings/* countOf */.pq)(reviewed.report.findings, 'error') > 0)
        return undefined;
    const request = await withChanges(context, bare, reviewed, since, tip);
    const plan = planBump(store, request);
    const stated = earlierVersion(store, files.from) ?? '';
    if (situation.pullRequest && plan.edits.length > 0 && isAbove(plan.previousVersion, stated)) {
        plan.warnings.push(`The base was released as ${plan.previousVersion} since this branch left it. Merge the base, and keep ${plan.version} where the two conflict.`);
    }
    return { context, request, plan };
}
/** Plans the bump of a commit's files, or of `checkout` on top of it. Nothing while a tree has errors there. */
async function planAt(contexts, situation, tip, checkout) {
    const committed = await storeAt(contexts[0], tip);
    const round = { tip, store: checkout ?? committed, planned: [] };
    for (const context of contexts) {
        const store = storeAfter(round);
        if (!isVersioned(context, store))
            continue;
        const planned = await planProject(context, situation, tip, store);
        if (!planned)
            return undefined;
        round.planned.push(planned);
    }
    return round;
}
/** When the branch moves first, the bump is planned again from its new files. */
async function commitProposal(contexts, situation, branch, first, tell) {
    const context = contexts[0];
    let round = first;
    for (let tries = 0; tries < COMMIT_ATTEMPTS; tries++) {
        if (editing(round).length === 0 || (await commitRound(context, branch, round)) !== undefined) {
            round.planned.forEach(stampCheckout);
            return;
        }
        const tip = await tipOf(context, branch);
        const again = tip === undefined ? undefined : await planAt(contexts, situation, tip);
        if (!again)
            return core.warning('The version is not bumped: the branch moved, and is now gone or has errors.');
        round = again;
        announce(round, tell);
    }
    throw keptMoving(branch);
}
async function prepareProposal(contexts, situation) {
    const context = contexts[0];
    const { job, bump, reviewed } = context;
    const { branch, barred, pullRequest } = situation;
    const commits = bump.commit !== 'false';
    // A re-run keeps its old commit, so what is to be committed is planned on the branch as it is now.
    const live = commits && branch !== undefined ? await tipOf(context, branch) : undefined;
    const tip = live ?? pullRequest?.head.sha ?? reviewed.sides.head.commit ?? job.sha;
    const round = await planAt(contexts, situation, tip, live === undefined ? reviewed.stores.head : undefined);
    if (!round)
        return WITHHELD;
    const why = branch !== undefined && live === undefined ? 'its branch is gone' : barred;
    return {
        summaries: summariesOf(round),
        notes: commits && why && editing(round).length > 0 ? [`The bump is not committed, because ${why}.`] : [],
        async apply(tell) {
            announce(round, tell);
            if (bump.commit === 'false')
                round.planned.forEach(stampCheckout);
            if (bump.commit === 'true' && branch !== undefined && live !== undefined)
                await commitProposal(contexts, situation, branch, round, tell);
        },
    };
}

;// CONCATENATED MODULE: ./build/src/action/release/tag-push.js
// The push of a version's tag. The version is decided, so only its release is left to make.









/** The project and the version that a pushed tag names. */
function pushedTag(contexts) {
    for (const context of contexts) {
        const { job, bump } = context;
        const start = `refs/tags/${bump.tagPrefix}`;
        const version = job.ref.slice(start.length);
        const isPushed = job.event === 'push' && !job.payload.deleted && job.ref.startsWith(start);
        if (isPushed && bump.release && /^\d/.test(version) && (0,kinds/* isExact */.u0)(version))
            return { context, version };
    }
    return undefined;
}
async function tagBefore(context, branch, version, commit) {
    const isCandidate = (tag) => isAbove(version, tag.version) && ((0,kinds/* isUnfinished */.ui)(version) || !(0,kinds/* isUnfinished */.ui)(tag.version));
    for (const tag of taggedVersions(context, branch).filter(isCandidate)) {
        if (await branch.isAncestor(tag.commit, commit))
            return tag;
    }
    return undefined;
}
async function prepareTagPush(context, version) {
    const { bump, job, reviewed } = context;
    // The event of an annotated tag may name the tag's own object.
    const commit = (await context.history.tagged(version)) ?? job.sha;
    const store = reviewed.stores.head;
    const branch = await readBranch(context, undefined, commit);
    const line = lineOf(context, branch, filesOf(context, store), (each) => storeAt(context, each));
    const parent = await line.parentOf(commit);
    const stated = parent === undefined ? undefined : await line.statedRelease(parent);
    const previous = (await tagBefore(context, branch, version, commit)) ?? (stated?.version === version ? undefined : stated);
    // A tag that we made with an app's token starts a run too, but the push to the branch led to its release.
    const isOurs = bump.tag && job.payload.sender?.login.endsWith('[bot]') === true;
    return {
        notes: [],
        async apply(tell) {
            const notes = () => line.notesSince(previous, commit);
            await publish({ context, branch, notes }, { version, commit, tagged: true, isOwn: true });
            if (bump.commit === 'false' && bump.kind !== 'none') {
                const request = await line.requestFor(previous, commit, version);
                stampCheckout({ context, request, plan: planBump(store, request) });
            }
            const outcome = { previousVersion: previous?.version ?? version, version };
            tell(context, isOurs ? outcome : { ...outcome, tag: bump.tagPrefix + version, released: true });
        },
    };
}

;// CONCATENATED MODULE: ./build/src/action/release/bump.js
// Bumping and releasing in the action. It is planned before the report is shown, and carried out after it.







/** Nothing is written before `apply`. */
async function prepareBump(step, means, reviewed) {
    const { job, inputs } = step;
    const situation = (0,release_situation/* situationOf */._)(job);
    const hasErrors = (0,findings/* countOf */.pq)(reviewed.report.findings, 'error') > 0;
    // Under `fail-on: never`, the errors would hold a release back and leave the step green.
    if (hasErrors && (situation.proposal || inputs.failOn !== 'never'))
        return WITHHELD;
    const contexts = reviewed.parts.map((part) => contextOf(step, means, reviewed, part));
    if (contexts.length === 0)
        return { notes: [] };
    if (situation.proposal)
        return inputs.bump.kind === 'none' ? { notes: [] } : prepareProposal(contexts, situation);
    const tag = pushedTag(contexts);
    return tag ? prepareTagPush(tag.context, tag.version) : prepareBranch(contexts, situation, hasErrors);
}


/***/ }),

/***/ 4497:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   glob: () => (/* binding */ glob)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var fast_glob__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5648);
/* harmony import */ var _model_patterns_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4490);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7447);




const MOUNT = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)('/');
function dirent(name, kind) {
    const no = () => false;
    return {
        ...{ name, isBlockDevice: no, isCharacterDevice: no, isFIFO: no, isSocket: no, isSymbolicLink: no },
        isDirectory: () => kind === 'folder',
        isFile: () => kind === 'file' || kind === 'link',
    };
}
/** Shows a store to fast-glob as a disk, so that a glob means the same in a folder and in a commit. */
function diskOf(store) {
    const isFolder = (path) => path === '' ||
        path.split('/').every((_, at, steps) => store.kind(steps.slice(0, at + 1).join('/')) === 'folder');
    const readdirSync = (absolute) => {
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(MOUNT, absolute).replaceAll(node_path__WEBPACK_IMPORTED_MODULE_0__.sep, '/');
        const entries = isFolder(path) && !path.split('/').some(_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isGitFolder */ .Z$) ? store.list(path) : [];
        return entries.filter(({ name }) => name !== 'node_modules').map(({ name, kind }) => dirent(name, kind));
    };
    return { readdirSync: readdirSync };
}
/** A glob that matches at least as much, and that no pattern can make slow. */
function widened(glob) {
    const steps = [];
    for (const step of glob.split('/')) {
        if (step.includes('**') || /[{(][^})]*$/.test(step))
            return [...steps, '**'].join('/');
        steps.push((0,_model_patterns_js__WEBPACK_IMPORTED_MODULE_2__/* .isGlob */ .fg)(step) || /[!+@|]/.test(step) ? '*' : step);
    }
    return steps.join('/');
}
/** The paths that a glob from the root matches. Links to folders, .git and node_modules are not entered. */
function glob(store, pattern, kind = 'file') {
    const candidates = fast_glob__WEBPACK_IMPORTED_MODULE_1__.sync(widened(pattern.text), {
        cwd: MOUNT,
        fs: diskOf(store),
        dot: true,
        onlyFiles: kind === 'file',
        onlyDirectories: kind === 'folder',
    });
    return (0,_model_patterns_js__WEBPACK_IMPORTED_MODULE_2__/* .matching */ .wC)(pattern, new Set(candidates)).sort();
}


/***/ })

};
;