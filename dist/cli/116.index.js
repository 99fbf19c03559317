"use strict";
exports.id = 116;
exports.ids = [116,497];
exports.modules = {

/***/ 116:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  planLocalBump: () => (/* binding */ planLocalBump)
});

// EXTERNAL MODULE: ./build/src/model/errors.js
var errors = __webpack_require__(4132);
// EXTERNAL MODULE: ./build/src/model/words.js
var words = __webpack_require__(7578);
// EXTERNAL MODULE: ./build/src/review/project.js
var project = __webpack_require__(2107);
// EXTERNAL MODULE: ./build/src/store/links.js
var links = __webpack_require__(8086);
// EXTERNAL MODULE: ./build/src/store/paths.js
var paths = __webpack_require__(7447);
// EXTERNAL MODULE: ./build/src/store/read-file.js
var read_file = __webpack_require__(4570);
// EXTERNAL MODULE: ./build/src/model/value/lines.js
var value_lines = __webpack_require__(9242);
// EXTERNAL MODULE: ./build/src/model/patterns.js
var patterns = __webpack_require__(8376);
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

// EXTERNAL MODULE: ./build/src/model/value/pointer.js
var value_pointer = __webpack_require__(7960);
// EXTERNAL MODULE: ./build/src/model/value/outline.js
var value_outline = __webpack_require__(7523);
// EXTERNAL MODULE: ./build/src/model/value/parse.js
var parse = __webpack_require__(8158);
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

;// CONCATENATED MODULE: ./build/src/edit/bump/editors/data.js



const DESCRIPTIONS = ['openapi', 'swagger', 'asyncapi'];
function data_open(text, format) {
    (0,parse/* parseData */._0)(text, format);
    const outline = (0,parse/* outlineOf */.W4)(text, format);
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

// EXTERNAL MODULE: ./node_modules/toml-eslint-parser/lib/index.mjs + 3 modules
var lib = __webpack_require__(9605);
;// CONCATENATED MODULE: ./build/src/edit/bump/editors/toml.js





function toml_parse(text) {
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
    const program = toml_parse(text);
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

// EXTERNAL MODULE: ./build/src/model/value/damage.js
var damage = __webpack_require__(7188);
// EXTERNAL MODULE: ./build/src/model/value/decode.js
var decode = __webpack_require__(7579);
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

// EXTERNAL MODULE: ./build/src/review/parts.js
var parts = __webpack_require__(9728);
// EXTERNAL MODULE: ./build/src/review/review.js + 17 modules
var review = __webpack_require__(1057);
// EXTERNAL MODULE: ./build/src/review/workspace.js + 2 modules
var review_workspace = __webpack_require__(2908);
// EXTERNAL MODULE: ./build/src/store/commit-store.js
var commit_store = __webpack_require__(4814);
// EXTERNAL MODULE: ./build/src/store/empty-store.js
var empty_store = __webpack_require__(3626);
// EXTERNAL MODULE: ./build/src/store/git/commits.js
var commits = __webpack_require__(3146);
// EXTERNAL MODULE: ./build/src/store/git/history.js
var git_history = __webpack_require__(56);
// EXTERNAL MODULE: ./build/src/store/git/log.js
var log = __webpack_require__(7206);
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
    return !pathsBetween(repository, since, tip).some((path) => liesIn(path, folder));
}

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
var maps = __webpack_require__(1967);
// EXTERNAL MODULE: ./node_modules/semver/index.js
var semver = __webpack_require__(2088);
// EXTERNAL MODULE: ./build/src/model/value/value.js
var value_value = __webpack_require__(6176);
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

;// CONCATENATED MODULE: ./build/src/release/local.js













/** Files that a person or a program names may lie anywhere, so they have a say in where the workspace is. */
function locateFiles(request) {
    const { from, files } = request;
    const named = [...(from === undefined ? [] : [from]), ...(files ?? [])];
    const workspace = (0,review_workspace/* openWorkspace */.OH)(request, named.map((target) => splitPointer(target)[0]));
    const inside = (target) => splitPointer(target)
        .map((part, at) => (at === 0 ? (0,review_workspace/* pathIn */.lW)(workspace, part) : part))
        .join('#');
    return { workspace, choices: { from: from && inside(from), files: files?.map(inside) } };
}
function localHistory(repository, config, options) {
    const tagPrefix = (0,project/* tagPrefixOf */.OX)(config, options);
    return {
        repository,
        folder: options.projectName === undefined ? undefined : options.directory,
        deepen: () => Promise.reject(new errors/* UsageError */.eb('The clone is too shallow to find what is new. Run `git fetch --unshallow --tags`.')),
        tagged: (version) => Promise.resolve((0,commits/* findCommit */.fq)(repository, `refs/tags/${tagPrefix}${version}`)),
    };
}
/** The commit to compare with, and the version to count from. */
async function startOf(workspace, history, { from }, base) {
    const { repository } = history;
    if (base === undefined)
        return (await lastRelease(history, (0,commits/* requireCommit */.Fo)(repository, 'HEAD'), from)) ?? {};
    const { commit } = (0,review_workspace/* baseStore */.zl)(workspace, base, (0,empty_store/* emptyStore */.V)());
    return { commit, version: versionInCommit(history, (0,commits/* requireCommit */.Fo)(repository, base), from) };
}
/** There is no plan when the tree that it depends on is broken. */
async function planProject(workspace, store, options, request) {
    const { kind, base, preid } = request;
    const config = (0,project/* loadConfig */.Z9)(store, options);
    const files = chooseFiles(store, config, options, request);
    const counts = base !== undefined || kind === 'auto' || kind === 'commits';
    const { repository } = workspace;
    // For a plain step, history only improves the changelog, so the step must not depend on it.
    const describes = !counts && files.changelog !== undefined && repository && (0,commits/* findCommit */.fq)(repository, 'HEAD');
    const history = counts || describes ? localHistory((0,review_workspace/* requireRepository */.Cc)(workspace), config, options) : undefined;
    const optional = (error) => {
        if (counts || !(error instanceof errors/* UsageError */.eb))
            throw error;
        return undefined;
    };
    const start = history && (await startOf(workspace, history, files, base).catch(optional));
    const since = start?.commit;
    const logs = history && since && (kind === 'commits' || files.changelog !== undefined);
    const messages = logs ? await messagesSince(history, since, 'HEAD').catch(optional) : undefined;
    const earlier = history && since ? (0,commit_store/* commitStore */.p)(history.repository, since, store) : counts ? (0,empty_store/* emptyStore */.V)() : undefined;
    const reviewed = (0,kinds/* needsTree */.gI)(kind) || (since && files.changelog !== undefined)
        ? (0,review/* review */.N)(options, store, earlier, config)
        : undefined;
    if (reviewed?.broken && (0,kinds/* needsTree */.gI)(kind))
        return { reviewed };
    const released = counts ? start?.version : undefined;
    // A version that no commit has yet is its own first release.
    const settled = counts && released === undefined;
    const report = settled && kind === 'auto' ? undefined : reviewed?.report;
    return {
        plan: planBump(store, { kind, preid, files, config, report, messages, released, settled, date: today() }),
    };
}
/** Plans a bump of the working tree. */
async function planLocalBump(request) {
    const { workspace, choices } = locateFiles(request);
    const { root } = workspace;
    (0,kinds/* checkKind */.pK)(request.kind, request.preid);
    const disk = (0,review_workspace/* headStore */._i)(workspace);
    const options = {
        ...workspace.options,
        tagPrefix: request.tagPrefix,
        treeOptional: !(0,kinds/* needsTree */.gI)(request.kind),
    };
    const named = choices.from !== undefined || choices.files !== undefined;
    const plans = [];
    for (const part of named
        ? [{ name: undefined, options }]
        : await (0,parts/* partsOf */.CI)(disk, (0,project/* loadConfig */.Z9)(disk, options), options)) {
        const store = withEdits(disk, plans.flatMap(({ edits }) => edits));
        if (part.name !== undefined && !hasVersion(store, (0,project/* loadConfig */.Z9)(store, part.options), part.options, choices))
            continue;
        const { plan, reviewed } = await planProject(workspace, store, part.options, { ...request, ...choices });
        if (!plan)
            return { root, plans: [], broken: reviewed };
        plans.push({ ...plan, project: part.name });
    }
    return { root, plans };
}


/***/ }),

/***/ 3626:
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

/***/ 4497:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   glob: () => (/* binding */ glob)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var fast_glob__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5648);
/* harmony import */ var _model_patterns_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8376);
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