"use strict";
exports.id = 919;
exports.ids = [919];
exports.modules = {

/***/ 6919:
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
var review_project = __webpack_require__(2107);
// EXTERNAL MODULE: ./build/src/store/links.js
var links = __webpack_require__(8086);
// EXTERNAL MODULE: ./build/src/store/paths.js
var store_paths = __webpack_require__(7447);
// EXTERNAL MODULE: ./build/src/store/read-file.js
var read_file = __webpack_require__(4570);
// EXTERNAL MODULE: ./build/src/model/value/lines.js
var value_lines = __webpack_require__(9242);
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
    return { file: (0,store_paths/* pathFrom */.Iw)(folder, path), pointer, pattern, place };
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
    return (0,store_paths/* joinPath */.uJ)((0,store_paths/* parentOf */.gN)(file), name);
}

// EXTERNAL MODULE: ./build/src/model/value/pointer.js
var value_pointer = __webpack_require__(7960);
// EXTERNAL MODULE: ./build/src/edit/bump/editors/data.js
var data = __webpack_require__(4832);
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

// EXTERNAL MODULE: ./build/src/edit/bump/editors/editor.js
var editor = __webpack_require__(5281);
;// CONCATENATED MODULE: ./build/src/edit/bump/editors/lines.js

/** The versions in the first group of each match. */
function spotsOf(text, source) {
    return [...text.matchAll(new RegExp(source, 'dgm'))].flatMap(({ indices }) => (0,editor/* spotIn */.qJ)(text, ...(indices?.[1] ?? [0, 0])));
}
const PROPERTIES = ['version', 'VERSION_NAME', 'VERSION', 'versionName', 'projectVersion'];
const properties = {
    handles: /\.properties$/i,
    // A line after a backslash goes on with another key's value.
    find: ({ text }) => (0,editor/* firstOf */.Ku)(PROPERTIES, (key) => spotsOf(text, String.raw `^(?<!\\\r?\n)[ \t]*${key}[ \t]*[=: \t](.*)`)),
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
    find: ({ text }) => (0,editor/* spotIn */.qJ)(text, 0, text.length),
};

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
        return range ? (0,editor/* spotIn */.qJ)(text, ...range) : [];
    };
    return {
        value: (0,lib/* getStaticTOMLValue */.AY)(program),
        ranges,
        at: (path) => (0,editor/* versionAt */.m$)(path.map(String), scalar),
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
    find: ({ text }) => (0,editor/* quoted */.TL)(text, (0,editor/* agreeing */.HD)(text, PLACES.flatMap(openToml(text).at))),
    at: ({ text }, path) => (0,editor/* quoted */.TL)(text, openToml(text).at(path)),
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
    return texts.flatMap(({ start, end }) => (0,editor/* spotIn */.qJ)(text, start, end));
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
        return (0,editor/* agreeing */.HD)(text, ['Version', 'VersionPrefix', 'PackageVersion'].flatMap((name) => xml_spotsOf(text, below(groups, name))));
    },
};

;// CONCATENATED MODULE: ./build/src/edit/bump/find-version.js









const EDITORS = [data/* json */.P, data/* yaml */.o, toml, pom, msbuild, properties, python, plain];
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

// EXTERNAL MODULE: ./build/src/edit/bump/version-text.js
var version_text = __webpack_require__(5059);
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
        const { text } = (0,version_text/* openText */.Uq)(bytes);
        const spots = spotsIn({ path: file, text }, target);
        const [version] = (0,version_text/* versionsIn */.bS)(text, spots);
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
    const files = KNOWN.flatMap((known) => names.filter((name) => isNamed(name, known))).map((name) => (0,store_paths/* joinPath */.uJ)(folder, name));
    return files.filter((file) => exists(store, file)).map((file) => ({ file }));
}
/** A monorepo's project need not have a version. */
function hasVersion(store, config, options, { files = [] }) {
    if (config.bump?.from ?? config.bump?.files)
        return true;
    const named = files.flatMap((file) => expand(store, targetOf(file, options.directory)));
    return (named.length > 0 ||
        manifestsIn(store, (0,review_project/* homeOf */.lt)(config, options)).some((each) => readStated(store, { ...each, optional: true })));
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
    const home = (0,review_project/* homeOf */.lt)(config, options);
    const { from: configured, files = [], changelog } = config.bump ?? {};
    const named = choices.files?.map((file) => targetOf(file, options.directory)) ?? [];
    const listed = files.map((file, at) => targetOf(file, home, config.placeOf(['bump', 'files', at])));
    const present = (named.length > 0 ? named : listed).flatMap((target) => expand(store, target));
    const manifest = present.find(({ file }) => file === (0,store_paths/* joinPath */.uJ)(options.directory, 'package.json'));
    const chosen = (choices.from === undefined ? undefined : targetOf(choices.from, options.directory)) ??
        (configured && targetOf(configured, home, config.placeOf(['bump', 'from'])));
    const from = chosen
        ? (expand(store, chosen)[0] ?? chosen)
        : ((named.length > 0 ? (manifest ?? present[0]) : undefined) ?? detect(store, home, present));
    const log = changelog === undefined ? undefined : (0,store_paths/* pathFrom */.Iw)(home, changelog);
    return {
        from,
        targets: named.length > 0 ? named : [from, ...listed],
        changelog: log && (0,read_file/* blaming */.N)(log, () => (0,links/* resolveInside */.L)(store, log)),
    };
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/src/model/config/settings.js
var settings = __webpack_require__(6105);
// EXTERNAL MODULE: ./build/src/source/config-file.js
var config_file = __webpack_require__(5396);
;// CONCATENATED MODULE: ./build/src/review/parts.js










function isMonorepo(config, options) {
    return config.projects !== undefined && options.source === undefined && options.copies === undefined;
}
/** The folders that `projects` names and that have a configuration or a tree; its own too, when that has a tree. */
async function partsOf(store, config, options) {
    if (!isMonorepo(config, options))
        return [{ options }];
    // Loaded only now, since it takes longer to load than a small tree takes to check.
    const { glob } = await Promise.resolve(/* import() */).then(__webpack_require__.bind(__webpack_require__, 4497));
    const home = (0,review_project/* homeOf */.lt)(config, options);
    const hasTree = (folder) => store.kind((0,store_paths/* joinPath */.uJ)(folder, settings/* DEFAULT_SOURCE */.Qe)) !== undefined;
    const folders = (config.projects ?? []).flatMap((written, at) => {
        const [text, place] = [(0,store_paths/* pathFrom */.Iw)(home, written), config.placeOf(['projects', at])];
        const real = (0,read_file/* blaming */.N)(text, () => (0,links/* resolveInside */.L)(store, text));
        const found = ((0,patterns/* isGlob */.fg)(text) ? glob(store, { text, place }, 'folder') : [real]).filter((folder) => folder !== home && store.kind(folder) === 'folder' && (hasTree(folder) || (0,config_file/* findConfig */.u)(store, folder)));
        if (found.length > 0)
            return found;
        throw new errors/* UsageError */.eb(`${(0,words/* quote */.hD)(written)} names no folder with a configuration or a tree. Correct it, or remove it.`, place);
    });
    const projects = [...new Set(folders)].sort().map((directory) => {
        const name = external_node_path_.posix.relative(`/${home}`, `/${directory}`);
        return {
            name,
            options: { ...options, directory, configFile: undefined, namespace: undefined, projectName: name },
        };
    });
    return [
        ...((config.source ?? config.copies) !== undefined || hasTree(home) ? [{ name: '.', options }] : []),
        ...projects,
    ];
}
function oneTreeOnly() {
    return new UsageError("The configuration lists `projects`, and this command takes one tree. Run it in a project's folder.");
}
/** A monorepo's top is refused, unless it has a tree of its own. */
function requireOneTree({ config, composition }) {
    if (config.projects && composition.tree.form === 'missing')
        throw oneTreeOnly();
}

// EXTERNAL MODULE: ./build/src/model/version/copy-name.js
var copy_name = __webpack_require__(9403);
// EXTERNAL MODULE: ./build/src/model/version/level.js
var level = __webpack_require__(1498);
// EXTERNAL MODULE: ./build/src/source/copies/all-series.js
var all_series = __webpack_require__(3314);
// EXTERNAL MODULE: ./build/src/source/copies/discover.js + 1 modules
var discover = __webpack_require__(1940);
// EXTERNAL MODULE: ./build/src/model/maps.js
var maps = __webpack_require__(4348);
// EXTERNAL MODULE: ./build/src/source/copies/blobs.js
var copies_blobs = __webpack_require__(7625);
// EXTERNAL MODULE: ./build/src/source/copies/compose.js + 2 modules
var compose = __webpack_require__(2465);
// EXTERNAL MODULE: ./build/src/source/copies/content.js
var content = __webpack_require__(5088);
// EXTERNAL MODULE: ./build/src/review/diff/diff.js + 9 modules
var diff = __webpack_require__(4640);
// EXTERNAL MODULE: ./build/src/review/diff/libraries.js + 1 modules
var libraries = __webpack_require__(8865);
// EXTERNAL MODULE: ./build/src/review/guarding.js
var guarding = __webpack_require__(5315);
// EXTERNAL MODULE: ./build/src/model/config/rules.js
var rules = __webpack_require__(9253);
// EXTERNAL MODULE: ./build/src/review/rules/guards/frozen-changed.js
var frozen_changed = __webpack_require__(9798);
// EXTERNAL MODULE: ./build/src/review/rules/guards/severity.js
var severity = __webpack_require__(102);
// EXTERNAL MODULE: ./build/src/source/compose/composition.js
var compose_composition = __webpack_require__(8854);
// EXTERNAL MODULE: ./build/src/review/rules/guards/schema-invalid.js + 3 modules
var schema_invalid = __webpack_require__(6529);
// EXTERNAL MODULE: ./build/src/review/verdict/judge.js + 6 modules
var judge = __webpack_require__(1373);
// EXTERNAL MODULE: ./build/src/review/verdict/node.js
var node = __webpack_require__(3438);
// EXTERNAL MODULE: ./build/src/review/verdict/recognise.js
var recognise = __webpack_require__(7649);
;// CONCATENATED MODULE: ./build/src/review/loosened/schemas.js









const ORIGIN = 'schemas:///home/';
/** A schema that the configuration names, with the files that it refers to. */
function openSchema({ readData }, path) {
    const documents = new Map();
    // The configuration may name a file above its own folder, so the made-up home lies deep enough for that.
    const home = ORIGIN + 'up/'.repeat(path.split('/').length + 1);
    const at = (uri) => (0,maps/* entryOf */.Ms)(documents, uri, () => {
        if (!uri.startsWith('schemas:'))
            return undefined;
        const found = readData(external_node_path_.posix.relative(new URL(home).pathname, decodeURIComponent(new URL(uri).pathname)));
        return found && { name: found.file, uri, value: found.value };
    });
    const document = at(new URL(path.split('/').map(encodeURIComponent).join('/'), home).href);
    return document && (0,node/* rootOf */.I5)({ at, identified: () => [document] }, document, recognise/* MODERN */.Sd);
}
/** Whether the head's schema may take a value that the base's refuses. */
function acceptsMore(base, earlierPath, head, laterPath) {
    try {
        const [earlier, later] = [openSchema(base, earlierPath), openSchema(head, laterPath)];
        if (!earlier || !later)
            return earlier !== undefined;
        return (0,judge/* judgeDocuments */.Q)(later, earlier, true).some(({ impact }) => impact === 'major');
    }
    catch (error) {
        // A schema that cannot be read guards nothing in the base, and fails the run in the head.
        if (error instanceof errors/* UsageError */.eb)
            return false;
        throw error;
    }
}
function validatedBy({ composition }, glob) {
    return [
        ...new Set((0,schema_invalid/* cellsMatching */.h)(composition, { text: glob })
            .filter(compose_composition/* isPresent */.Wo)
            .map(({ name }) => name)),
    ];
}
/** Each attribute that the base validates must still be validated, by a schema that is at least as strict. */
function looserSchemas(base, head) {
    const later = Object.entries(head.composition.config.schemas ?? {}).map(([glob, path]) => ({
        path,
        names: new Set(validatedBy(head, glob)),
    }));
    const unvalidated = [];
    const widened = new Set();
    for (const [glob, path] of Object.entries(base.composition.config.schemas ?? {})) {
        const asStrict = later.filter((entry) => !acceptsMore(base, path, head, entry.path));
        for (const name of validatedBy(head, glob).filter((each) => !asStrict.some(({ names }) => names.has(each)))) {
            if (later.some((entry) => entry.path === path && entry.names.has(name)))
                widened.add(path);
            else if (!unvalidated.includes(glob))
                unvalidated.push(glob);
        }
    }
    return [
        ...(unvalidated.length > 0
            ? [`\`schemas\` no longer has the same schema for ${(0,words/* listOf */.c3)(unvalidated.map(words/* quote */.hD), 5)}`]
            : []),
        ...[...widened].map((path) => `the schema ${(0,words/* quote */.hD)(path)} now accepts what it refused`),
    ];
}

;// CONCATENATED MODULE: ./build/src/review/loosened/loosened.js
// What a change takes from the checks themselves, which a reviewer must see even when no version changes. Settings can be
// written in many ways, so this compares what each side guards, and not how it says so.





function weakerRules(earlier, later) {
    return rules/* SETTABLE_RULES */.pw.filter((rule) => (0,severity/* isWeaker */.c)(later, earlier, rule)).map((rule) => `${(0,words/* quote */.hD)(rule)} goes from ${(0,severity/* severityOf */.x)(earlier, rule)} to ${(0,severity/* severityOf */.x)(later, rule)}`);
}
function thawed(base, head) {
    const [earlier, later] = [base.composition.config, head.composition.config];
    if (earlier.frozen === undefined)
        return [];
    const was = `\`frozen\` was ${(0,words/* quote */.hD)(earlier.frozen)}`;
    if (later.frozen === undefined)
        return [`${was} and is removed, which counts once this is merged`];
    // Listing the tags may take a call to the server.
    const isSameByTags = earlier.frozen === 'tags' && later.frozen === 'tags' && earlier.bump?.tagPrefix === later.bump?.tagPrefix;
    if (isSameByTags)
        return [];
    const kept = new Set((0,frozen_changed/* frozenBy */.iJ)(later, head.composition.scheme, base.composition, head.tagged));
    const lost = (0,frozen_changed/* frozenBy */.iJ)(earlier, base.composition.scheme, base.composition, base.tagged).filter((name) => !kept.has(name));
    if (lost.length === 0)
        return [];
    const cause = earlier.frozen === later.frozen
        ? `${(0,words/* quote */.hD)(earlier.frozen)} under \`frozen\` means fewer versions`
        : `${was} and becomes ${(0,words/* quote */.hD)(later.frozen)}`;
    return [`${cause}, which unfreezes ${(0,words/* listOf */.c3)(lost.map(words/* quote */.hD), 5)} once this is merged`];
}
function loosenedBy(base, head) {
    return [
        ...weakerRules(base.composition.config, head.composition.config),
        ...thawed(base, head),
        ...looserSchemas(base, head),
    ];
}

// EXTERNAL MODULE: ./build/src/model/version/copy-order.js
var copy_order = __webpack_require__(794);
// EXTERNAL MODULE: ./build/src/review/diff/change.js
var change = __webpack_require__(1650);
;// CONCATENATED MODULE: ./build/src/review/report.js




/** For a project that was not read, since none of its files changed. */
function quietReport() {
    const versions = { all: [], added: [], removed: [], changed: [] };
    return {
        schemaVersion: 1,
        versions,
        impact: 'none',
        changes: [],
        findings: [],
        compared: true,
        notes: [],
        loosened: [],
        skipped: true,
    };
}
/** The names of several lists, each once. Each list's own order, which may be configured, is kept as far as it can be. */
function joinVersions(lists) {
    const spellings = new Map();
    const compare = (0,copy_order/* copyOrder */.M)([], (name) => (0,maps/* entryOf */.Ms)(spellings, name, copy_name/* readCopyName */.PU));
    const joined = [];
    for (const list of lists) {
        let next = 0;
        for (const [at, name] of list.entries()) {
            const known = joined.indexOf(name);
            if (known >= 0) {
                next = Math.max(next, known + 1);
                continue;
            }
            const goesBefore = (other) => compare(other, name) < 0 && !list.includes(other, at);
            while (next < joined.length && goesBefore(joined[next]))
                next++;
            joined.splice(next, 0, name);
            next++;
        }
    }
    return joined;
}
/** A monorepo's report has each project's, and sums them up in the fields that a single tree's has. */
function combined(projects) {
    const union = (list) => joinVersions(projects.map(({ versions }) => versions[list]));
    return {
        schemaVersion: 1,
        versions: {
            all: union('all'),
            added: union('added'),
            removed: union('removed'),
            changed: union('changed'),
        },
        impact: (0,change/* highest */.B)(projects.map(({ impact }) => impact)),
        changes: projects.flatMap(({ project, changes }) => changes.map((change) => ({ project, ...change }))),
        findings: projects.flatMap(({ project, findings }) => findings.map((finding) => ({ project, ...finding }))),
        compared: projects.some(({ compared }) => compared),
        notes: [],
        loosened: projects.flatMap(({ loosened }) => loosened),
        projects,
    };
}

// EXTERNAL MODULE: ./build/src/review/rules/affected.js
var rules_affected = __webpack_require__(9624);
// EXTERNAL MODULE: ./build/src/review/rules/findings.js + 1 modules
var rules_findings = __webpack_require__(9858);
// EXTERNAL MODULE: ./build/src/review/rules/guards/missed-version.js + 1 modules
var missed_version = __webpack_require__(7533);
// EXTERNAL MODULE: ./build/src/model/paths.js
var paths = __webpack_require__(3195);
// EXTERNAL MODULE: ./build/src/model/value/decode.js + 1 modules
var decode = __webpack_require__(9514);
// EXTERNAL MODULE: ./build/src/model/value/parse.js
var value_parse = __webpack_require__(8158);
// EXTERNAL MODULE: ./build/src/model/value/value.js
var value_value = __webpack_require__(6176);
// EXTERNAL MODULE: ./build/src/source/copies/series.js + 1 modules
var copies_series = __webpack_require__(7792);
// EXTERNAL MODULE: ./build/src/store/store.js
var store_store = __webpack_require__(6942);
;// CONCATENATED MODULE: ./build/src/review/copies/far-reach.js
// What a change can affect beyond the versions that it touches: the copies that refer to a file which lost something,
// and those that a changed schema validates.










// How deep a reference's target usually lies, as in `#/components/schemas/Order`.
const TARGET_DEPTH = 3;
const FEW_FOLDERS = 4;
const NO_TARGETS = /(?:^|\/)(?:\.[^/]+\/|(?:package|composer|[jt]sconfig)[^/]*\.json$|[^/]*[-.]lock\.[a-z]+$)/;
function losesKey(before, after, depth) {
    if (!(0,value_value/* isObject */.Gv)(before) || depth === 0)
        return false;
    if (!(0,value_value/* isObject */.Gv)(after))
        return true;
    return (0,value_value/* entriesOf */.Mc)(before).some(([key, part]) => !Object.hasOwn(after, key) || losesKey(part, after[key], depth - 1));
}
function valuesBeside(store, blobs, paths) {
    // A commit would otherwise ask git for each folder in turn.
    const folders = new Set(paths.map(store_paths/* parentOf */.gN));
    if (folders.size > FEW_FOLDERS)
        for (const top of new Set([...folders].map((folder) => folder.split('/')[0] ?? '')))
            if (top !== '')
                store.expect?.(top);
    const isFile = (path) => (0,store_paths/* splitsOf */.pw)(path).every(({ above }) => above === '' || store.kind(above) === 'folder') &&
        store.kind(path) === 'file';
    const files = paths.filter(isFile).map((path) => ({ path, real: path, mode: store_store/* MODES */.F.file }));
    blobs.preload(store, files);
    const atHand = files.filter((file) => blobs.has(file));
    return new Map(atHand.map((file) => [file.path, blobs.contentOf(store, file, (0,content/* readingOf */.MU)(file.path)).value]));
}
/** The data files beside the copies that are gone, or have lost a key. */
function lostBeside({ base, head, blobs }, beside) {
    const paths = beside.filter((path) => (0,value_parse/* formatOf */.be)(path) && !NO_TARGETS.test(path));
    const after = valuesBeside(head, blobs, paths);
    return [...valuesBeside(base, blobs, paths)]
        .filter(([path, value]) => losesKey(value, after.get(path), TARGET_DEPTH))
        .map(([path]) => path);
}
/** The schemas and descriptions among the copies that are gone, or have lost a key. */
function lostAmong({ pairs, blobs }) {
    const lost = [];
    for (const { base, head } of pairs.filter((pair) => !pair.isUntouched)) {
        const later = new Map(head.series.files.map((file) => [file.path, file]));
        const kept = (0,copies_series/* versionNames */.F4)(head.series);
        for (const file of base?.series.files ?? []) {
            const now = later.get(file.path);
            if (!base || !(0,value_parse/* formatOf */.be)(file.path) || now?.id === file.id)
                continue;
            // A version that goes whole is not read.
            if (!kept.has(file.match.version)) {
                lost.push(file.path);
                continue;
            }
            const { value } = blobs.contentOf(base.series.store, file, (0,content/* readingOf */.MU)(file.path));
            const after = now && blobs.contentOf(head.series.store, now, (0,content/* readingOf */.MU)(now.path)).value;
            if (((0,recognise/* isJsonSchema */.Q7)(value) || (0,recognise/* isOpenApi */.XC)(value)) && losesKey(value, after, TARGET_DEPTH))
                lost.push(file.path);
        }
    }
    return lost;
}
function referrersOf({ pairs, blobs, head, notes }, targets) {
    if (targets.length === 0)
        return [];
    const names = new Set(targets.map((path) => path.slice(path.lastIndexOf('/') + 1)));
    const data = pairs.flatMap((pair) => pair.head.series.files).filter(({ path }) => (0,value_parse/* formatOf */.be)(path));
    blobs.preload(head, data);
    const refers = (file) => {
        const { bytes } = blobs.contentOf(head, file, (0,content/* readingOf */.MU)(file.path));
        const text = bytes?.includes('$ref') ? ((0,decode/* tryDecode */.SA)(bytes)?.text ?? '') : '';
        const addresses = Array.from(text.matchAll(/\$ref["']?\s*:\s*["']?([^#"'\s]+)/g), ([, address = '']) => address);
        return addresses.some((address) => names.has(address.slice(address.lastIndexOf('/') + 1)));
    };
    const lacking = data.filter((file) => !blobs.has(file)).map(({ path }) => (0,words/* quote */.hD)(path));
    if (lacking.length > 0)
        notes.push(`These cannot be read, so a reference in them may have lost its target: ${(0,words/* listOf */.c3)(lacking, 3)}.`);
    return data.filter((file) => blobs.has(file) && refers(file)).map(({ path }) => path);
}
/** The paths of the copies to check although they did not change. `schemaFolders` hold the files of `schemas`. */
function farReach(change, schemaFolders, schemasDiffer) {
    // A series that has a changed file is never untouched.
    const touched = change.pairs.filter(({ isUntouched }) => !isUntouched);
    const sides = touched.flatMap(({ head, base }) => (base ? [head, base] : [head]));
    const changed = new Set(change.paths);
    for (const { series } of sides)
        for (const { path } of series.files)
            changed.delete(path);
    const beside = [...changed];
    const touchesSchema = beside.some((path) => (0,value_parse/* formatOf */.be)(path) && schemaFolders.some((folder) => (0,paths/* liesIn */.z)(path, folder)));
    if (schemasDiffer || touchesSchema) {
        const all = change.pairs.flatMap(({ head }) => head.series.files);
        return new Set(all.map(({ path }) => path).filter((path) => (0,content/* readingOf */.MU)(path) !== 'text'));
    }
    return new Set(referrersOf(change, [...lostBeside(change, beside), ...lostAmong(change)]));
}

// EXTERNAL MODULE: ./build/src/model/config/scheme.js + 5 modules
var config_scheme = __webpack_require__(4462);
// EXTERNAL MODULE: ./build/src/source/copies/match.js
var match = __webpack_require__(8536);
// EXTERNAL MODULE: ./build/src/source/copies/pattern.js
var copies_pattern = __webpack_require__(6295);
;// CONCATENATED MODULE: ./build/src/review/copies/notes.js








/** Such as "24 versions, 1.4 to 2.21". */
function describeSeries(all, config) {
    const count = all.reduce((sum, series) => sum + (0,copies_series/* versionNames */.F4)(series).size, 0);
    const [only, ...others] = all;
    if (!only || others.length > 0)
        return `${(0,words/* plural */.LS)(count, 'version')} in ${(0,words/* plural */.LS)(all.length, 'series', 'series')}`;
    const names = (0,compose/* orderedVersions */.ju)(only, config).map(({ key }) => (0,words/* quote */.hD)(key));
    return `${(0,words/* plural */.LS)(count, 'version')}, ${names.length > 1 ? `${names[0]} to ${names.at(-1)}` : names.join()}`;
}
/** What the change that brings a pattern in has to say. */
function adoptionNotes({ adopted, pairs }, config) {
    return adopted.map((pattern) => {
        const series = pairs
            .map(({ head }) => head.series)
            .filter((each) => each.pattern === pattern && each.files.length > 0);
        return `${(0,words/* quote */.hD)(pattern.text)} is now watched: ${describeSeries(series, config)}.`;
    });
}
/** The folders that lie where a version would and start like one, but that no spelling or `order` admits. */
function strayVersions(pattern, paths, config) {
    if (!(0,copies_pattern/* takesFolders */.kn)(pattern))
        return [];
    const scheme = (0,config_scheme/* schemeOf */.d)(config);
    const matches = (0,match/* matcherOf */.Ke)(pattern, (name) => /^v?\d/i.test(name));
    const names = (0,patterns/* withinTime */.dn)({ text: pattern.text }, () => paths.flatMap((path) => matches(path)?.version ?? []));
    return [...new Set(names)].filter((name) => !scheme.read(name));
}
function strayNotes(patterns, paths, config) {
    const names = patterns.flatMap((pattern) => strayVersions(pattern, paths, config));
    if (names.length === 0)
        return [];
    return [
        `Not read, since the spelling is no version's: ${(0,words/* listOf */.c3)(names.map(words/* quote */.hD), 5)}. List such a name under \`order\` to have it read.`,
    ];
}
/** Git shows these files as edited, so a reader would miss them among the changes. */
function respelledNotes(base, head, { changes, versions }) {
    const changed = new Set(changes.map(({ file }) => file));
    const isEdit = ({ level, content }) => !versions.added.includes(level.key) && content.format !== undefined;
    const files = (0,rules_affected/* touchedCopies */.sx)(base, head).now.filter((layer) => !changed.has(layer.file) && isEdit(layer));
    if (files.length === 0)
        return [];
    return [
        `Only comments or formatting changed in ${(0,words/* listOf */.c3)(files.map(({ file }) => (0,words/* quote */.hD)(file)), 3)}.`,
    ];
}

// EXTERNAL MODULE: ./build/src/model/order.js
var order = __webpack_require__(6271);
;// CONCATENATED MODULE: ./build/src/review/copies/pairing.js
// Finds each series on both sides of a change, from the lists of their files alone.






const keyOf = ({ folder, tokens }) => JSON.stringify([folder, tokens]);
function selectionOf({ working }, { include, ignore, order }) {
    return JSON.stringify([working.map((part) => [keyOf(part), part.version]), include, ignore, order]);
}
function changedBetween(before, after) {
    const earlier = new Map();
    for (const file of before)
        earlier.set(file.path, file);
    const changed = new Set();
    for (const { path, id, mode, real } of after) {
        const was = earlier.get(path);
        if (id === undefined || was?.id !== id || was.mode !== mode || was.real !== real)
            changed.add(path);
        earlier.delete(path);
    }
    for (const path of earlier.keys())
        changed.add(path);
    return changed;
}
/** The base's pattern with the head's working copies too, so that one which joins is no new version. */
function withWorkingCopies(earlier, later) {
    const known = new Set(earlier.working.map(({ version }) => version));
    return {
        ...earlier,
        working: [...earlier.working, ...later.working.filter(({ version }) => !known.has(version))],
    };
}
/** Where both sides sort their files alike, only the base's series with a changed file need be sorted at all. */
function compare(head, pattern, now, base, earlier) {
    const { store, config } = base;
    const files = (0,copies_series/* filesNear */.W5)(store, earlier);
    const changed = changedBetween(files, now.paths);
    const isAlike = keyOf(pattern) === keyOf(earlier) && selectionOf(pattern, head.config) === selectionOf(earlier, config);
    if (!isAlike)
        return { pattern, now, was: (0,copies_series/* listingOf */.K7)(store, earlier, config, files), untouched: new Set(), changed };
    const matches = (0,copies_series/* copyMatcher */.c0)(pattern, config);
    const touched = new Set((0,patterns/* withinTime */.dn)({ text: pattern.text }, () => [...changed].map((path) => matches(path)?.words)));
    const wanted = new Set(changed);
    for (const words of touched) {
        const series = words === undefined ? undefined : now.series.get(words);
        for (const path of [...(series?.files.map((file) => file.path) ?? []), ...(series?.ignored ?? [])])
            wanted.add(path);
    }
    const was = (0,copies_series/* listingOf */.K7)(store, earlier, config, files.filter(({ path }) => wanted.has(path)));
    return {
        pattern,
        now,
        was,
        untouched: new Set([...now.series.keys()].filter((words) => !touched.has(words))),
        changed,
    };
}
function pairsOf({ pattern, now, was, untouched }, head, base) {
    return (0,maps/* keysOfBoth */.zM)(now.series, was?.series ?? now.series)
        .sort(order/* compareText */.n)
        .map((words) => {
        const series = now.series.get(words) ?? (0,copies_series/* emptySeries */.BV)(head.store, pattern, words);
        const isUntouched = untouched.has(words);
        const later = { head: { series, config: head.config }, isUntouched };
        if (!base)
            return later;
        const earlier = isUntouched ? { ...series, store: base.store } : was?.series.get(words);
        return {
            ...later,
            base: { series: earlier ?? (0,copies_series/* emptySeries */.BV)(base.store, pattern, words), config: base.config },
        };
    });
}
function pairSeries(head, base) {
    const listings = new Map(head.patterns.map((pattern) => [pattern, (0,copies_series/* listingOf */.K7)(head.store, pattern, head.config)]));
    const kept = new Set(head.patterns.map(keyOf));
    const left = base?.patterns.filter((pattern) => !kept.has(keyOf(pattern))) ?? [];
    const adopted = [];
    function compareWithBase(pattern, now) {
        if (!base)
            return { pattern, now, untouched: new Set(), changed: new Set(now.paths.map(({ path }) => path)) };
        const same = base.patterns.find((each) => keyOf(each) === keyOf(pattern));
        const compared = compare(head, pattern, now, base, same ? withWorkingCopies(same, pattern) : pattern);
        if (same)
            return compared;
        if (compared.untouched.size > 0 || compared.was?.series.size !== 0) {
            adopted.push(pattern);
            return compared;
        }
        // Where the base has nothing under a new pattern, the copies may have been moved there.
        const at = left.findIndex((old) => (0,copies_series/* listingOf */.K7)(head.store, old, base.config).series.size === 0);
        const [moved] = at < 0 ? [] : left.splice(at, 1);
        return moved ? compare(head, pattern, now, base, moved) : compared;
    }
    const all = [...listings].map(([pattern, now]) => compareWithBase(pattern, now));
    const emptied = (0,all_series/* unmatchedPatterns */.xo)(head.store, listings, head.config);
    // Copies that the change deletes are reported as gone. A pattern that never matched is wrong use.
    const wrong = emptied.find(({ pattern }) => !all.find((each) => each.pattern === pattern)?.was?.series.size);
    if (wrong)
        throw new errors/* UsageError */.eb(wrong.message, wrong.pattern.place());
    const pairs = all.flatMap((compared) => pairsOf(compared, head, base));
    const watched = new Set(left.length > 0 ? pairs.flatMap((pair) => pair.base?.series.files.map(({ path }) => path) ?? []) : []);
    const dropped = [];
    // What is no longer watched gets one last review, or taking a pattern off the list would unfreeze it.
    for (const pattern of left) {
        const earlier = base;
        const was = [...(0,copies_series/* listingOf */.K7)(earlier.store, pattern, earlier.config).series.values()];
        if (was.every(({ files }) => files.every(({ path }) => watched.has(path))))
            continue;
        dropped.push(pattern);
        const compared = compare(head, pattern, (0,copies_series/* listingOf */.K7)(head.store, pattern, head.config), earlier, pattern);
        pairs.push(...pairsOf(compared, head, base));
    }
    const bySeries = new Map(pairs.map((pair) => [pair.head.series, pair]));
    const names = (0,all_series/* nameSeries */.XI)([...bySeries.keys()], head.patterns.length + dropped.length);
    return {
        pairs: [...names].map(([name, series]) => ({
            name,
            ...bySeries.get(series),
        })),
        changedPaths: [...new Set(all.flatMap(({ changed }) => [...changed]))],
        dropped,
        adopted,
        emptied,
    };
}

;// CONCATENATED MODULE: ./build/src/review/copies/review-copies.js
// Reviews every series of copies that a change can affect, and reads no file of the others.





















/** A base that has the files but not our configuration for them is read with the head's. */
function watchedInBase(store, options, head, notes) {
    const unwatched = { store, config: head.config, patterns: [] };
    try {
        const isGiven = options.copies !== undefined || head.config.isBorrowed;
        if (!(0,review_project/* ownConfigFile */.hx)(store, options))
            return isGiven ? { ...head, store } : unwatched;
        const config = (0,review_project/* loadConfig */.Z9)(store, options);
        if (config.copies !== undefined)
            return { store, config, patterns: (0,review_project/* patternsIn */.fv)(config, options) };
        // The base's guards count, whatever it called its versions.
        return {
            ...unwatched,
            config: { ...head.config, frozen: config.frozen ?? head.config.frozen, rules: config.rules },
        };
    }
    catch (error) {
        // An error without a place is ours or the machine's, not the base's.
        if (!(error instanceof errors/* UsageError */.eb) || !error.place)
            throw error;
        notes.push("The base's configuration is broken, so the base was read with this one.");
        return { ...head, store };
    }
}
function settingsDiffer(one, other, keys) {
    return keys.some((key) => JSON.stringify(one[key]) !== JSON.stringify(other[key]));
}
function composePair({ name, head, base }, blobs) {
    return base ? { name, ...(0,compose/* composeBoth */.UN)(base, head, blobs) } : { name, head: (0,compose/* composeCopies */.Kp)(head, blobs) };
}
/** Reads in one go what the review of all these series is sure to ask for. */
function preload(all, blobs) {
    const later = [];
    const earlier = [];
    const filesOf = ({ copies }, layers) => {
        const wanted = new Set(layers.map(({ file }) => file));
        const versions = new Set(layers.filter(libraries/* mayBeData */.pV).map(({ level }) => level.key));
        const isWanted = ({ path, match }) => wanted.has(path) || (versions.has(match.version) && (0,content/* readingOf */.MU)(path) !== 'text');
        return copies?.series.files.filter(isWanted) ?? [];
    };
    for (const { head, base } of all) {
        const { now, was } = base ? (0,rules_affected/* touchedCopies */.sx)(base, head) : { now: head.layers.filter(libraries/* mayBeData */.pV), was: [] };
        later.push(filesOf(head, now));
        if (base)
            earlier.push(filesOf(base, was));
    }
    const [first] = all;
    if (first?.head.copies)
        blobs.preload(first.head.copies.series.store, later.flat());
    if (first?.base?.copies)
        blobs.preload(first.base.copies.series.store, earlier.flat());
}
function reviewSeries({ name, head, base }, options, far) {
    const difference = base ? (0,diff/* diffCompositions */.Pt)(base, head) : (0,diff/* noDifference */.x6)(head);
    const affected = base && (0,rules_affected/* affectedCopies */.c$)(base, head, difference);
    for (const layer of head.layers)
        if (far.has(layer.file))
            affected?.add(layer);
    const around = (side) => (0,guarding/* surroundings */.i)(side.copies.series.store, options, side.config, base?.config, name);
    const guarded = { composition: head, base, difference, affected, ...around(head) };
    const findings = (0,rules_findings/* findingsOf */.W)(guarded, base && around(base));
    const alone = (side) => (0,guarding/* guardedAlone */.A)(side, side.copies.series.store, options, name);
    const loosened = base ? loosenedBy(alone(base), alone(head)) : [];
    return {
        schemaVersion: 1,
        ...difference,
        findings,
        compared: base !== undefined,
        notes: base ? respelledNotes(base, head, difference) : [],
        loosened,
        fitsEarlier: (0,severity/* severityOf */.x)(head.config, 'missed-version') === 'off' ? undefined : (0,missed_version/* earlierFit */.c)(guarded),
        copies: true,
    };
}
/** One series among many is passed over as a monorepo's project is. The only one still lists its versions. */
function untouchedReport({ head }, isMany) {
    const report = quietReport();
    if (isMany)
        return report;
    const all = (0,compose/* orderedVersions */.ju)(head.series, head.config).map(level/* nameOf */.Vb);
    return { ...report, versions: { ...report.versions, all }, skipped: undefined };
}
/** A glob of `schemas` need not match in every series, only in some. */
function dropUnmatchedGlobs(reports, seriesCount) {
    const isUnmatched = ({ rule, versions }) => rule === 'schema-invalid' && versions.length === 0;
    const alike = (0,maps/* groupBy */.$z)(reports.flatMap(({ findings }) => findings.filter(isUnmatched)), ({ id }) => id);
    const kept = new Set([...alike.values()].flatMap((same) => (same.length === seriesCount ? same.slice(0, 1) : [])));
    for (const report of reports)
        report.findings = report.findings.filter((each) => !isUnmatched(each) || kept.has(each));
}
function reviewCopies(options, config, headStore, baseStore) {
    const notes = [];
    const head = { store: headStore, config, patterns: (0,review_project/* patternsIn */.fv)(config, options) };
    const base = baseStore && watchedInBase(baseStore, options, head, notes);
    const pairing = pairSeries(head, base);
    const { pairs, dropped, changedPaths } = pairing;
    const blobs = (0,copies_blobs/* newBlobs */.B)();
    const isMany = (0,all_series/* hasSeries */.YQ)([...head.patterns, ...dropped]);
    const guardsDiffer = base && settingsDiffer(config, base.config, ['frozen', 'rules', 'schemas', 'order', 'text', 'bump']);
    const composed = new Map();
    const composedOf = (pair) => (0,maps/* entryOf */.Ms)(composed, pair, () => composePair(pair, blobs));
    const touched = new Set(pairs.filter((pair) => guardsDiffer || !pair.isUntouched));
    preload([...touched].map(composedOf), blobs);
    let far = new Set();
    if (base) {
        const paths = [...changedPaths, ...(base.store.changedIn?.(headStore) ?? [])];
        const change = { base: base.store, head: headStore, blobs, pairs, paths, notes };
        far = farReach(change, (0,review_project/* schemaFolders */.nG)(config, options), settingsDiffer(config, base.config, ['schemas']));
    }
    const isReached = ({ head: { series } }) => far.size > 0 && series.files.some(({ path }) => far.has(path));
    const series = pairs.map((pair) => ({
        name: pair.name,
        report: touched.has(pair) || isReached(pair)
            ? reviewSeries(composedOf(pair), options, far)
            : untouchedReport(pair, isMany),
        composed: () => composedOf(pair),
    }));
    const reports = series.map(({ report }) => report);
    dropUnmatchedGlobs(reports, series.length);
    for (const { pattern, message } of pairing.emptied) {
        const place = pattern.place() ?? { file: pattern.folder, line: 1 };
        const report = reports[pairs.findIndex((pair) => pair.head.series.pattern === pattern)];
        report?.findings.unshift({ rule: 'bad-version', severity: 'error', message, ...place, versions: [] });
    }
    if (!isMany)
        notes.push(...(reports[0]?.notes ?? []));
    notes.push(...adoptionNotes(pairing, config), ...strayNotes(head.patterns, changedPaths, config));
    const loosened = [
        ...new Set(reports.flatMap((report) => report.loosened)),
        ...dropped.map(({ text }) => `${(0,words/* quote */.hD)(text)} is no longer among \`copies\``),
    ];
    const whole = isMany
        ? combined(series.map(({ name, report }) => ({ project: name, ...report, loosened: [] })))
        : reports[0];
    const report = { ...whole, compared: base !== undefined, notes, loosened, copies: true };
    const broken = report.findings.some(({ rule, severity }) => rule === 'unreadable' && severity === 'error');
    return {
        report,
        series: isMany ? series : series.map((each) => ({ ...each, name: undefined, report })),
        broken,
        missing: false,
    };
}

// EXTERNAL MODULE: ./build/src/model/value/equal.js
var equal = __webpack_require__(2041);
// EXTERNAL MODULE: ./build/src/model/version/own-name.js
var own_name = __webpack_require__(3890);
;// CONCATENATED MODULE: ./build/src/store/memory-store.js




/** Files that are not written yet, laid over a store. Nothing as a file's bytes removes it. */
function overlay(under, files) {
    const kinds = new Map();
    const names = new Map();
    for (const [file, bytes] of files) {
        kinds.set(file, bytes && 'file');
        for (let path = file; bytes && path !== ''; path = (0,store_paths/* parentOf */.gN)(path)) {
            (0,maps/* entryOf */.Ms)(names, (0,store_paths/* parentOf */.gN)(path), () => new Set()).add(path.slice(path.lastIndexOf('/') + 1));
            if (path !== file && under.kind(path) === undefined)
                kinds.set(path, 'folder');
        }
    }
    return {
        kind: (path) => (kinds.has(path) ? kinds.get(path) : under.kind(path)),
        list(folder) {
            const kept = kinds.has(folder)
                ? []
                : under.list(folder).filter(({ name }) => !kinds.has((0,store_paths/* joinPath */.uJ)(folder, name)));
            const added = [...(names.get(folder) ?? [])].flatMap((name) => {
                const kind = kinds.get((0,store_paths/* joinPath */.uJ)(folder, name));
                return kind ? [{ name, kind }] : [];
            });
            return [...kept, ...added];
        },
        files(folder) {
            const known = under.files?.(folder);
            if (!known)
                return undefined;
            const modes = new Map(known.filter(({ path }) => files.has(path)).map(({ path, mode }) => [path, mode]));
            const written = [...files.keys()].filter((path) => files.get(path) && (0,paths/* liesIn */.z)(path, folder));
            return [
                ...known.filter(({ path }) => !files.has(path)),
                ...written.map((path) => ({ path, mode: modes.get(path) ?? store_store/* MODES */.F.file })),
            ];
        },
        uncommitted: () => under.uncommitted?.(),
        modeOnDisk: (path) => under.modeOnDisk?.(path),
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
        list: (folder) => entryOf(listings, folder, () => store.list(folder)),
        read(paths) {
            const wanted = paths.filter((path) => !files.has(path));
            store.read(wanted).forEach((bytes, at) => files.set(wanted[at], bytes));
            return paths.map((path) => files.get(path));
        },
    };
}

// EXTERNAL MODULE: ./build/src/review/port/merge-file.js + 7 modules
var merge_file = __webpack_require__(6629);
// EXTERNAL MODULE: ./build/src/review/rules/guards/run.js + 2 modules
var run = __webpack_require__(8195);
;// CONCATENATED MODULE: ./build/src/review/later-versions.js
// A branch may be older than a frozen version, and still change it by inheritance once it is merged.










const bytesIn = ({ tree }) => new Map(tree.declarations.map(({ file, content }) => [file, content.source ?? content.bytes]));
/** The later base with the change's edits of declarations. An edit that collides cannot be merged, so it is left out. */
function mergedInto(later, base, head) {
    const [was, is] = [bytesIn(base), bytesIn(head)];
    const files = new Map();
    for (const file of (0,maps/* keysOfBoth */.zM)(was, is).filter((each) => !(0,equal/* equal */.L)(was.get(each), is.get(each)))) {
        const [found] = later.kind(file) === 'file' ? later.read([file]) : [];
        const edit = { before: was.get(file), after: is.get(file), format: (0,value_parse/* formatOf */.be)(file) };
        const merged = (0,merge_file/* mergeFile */.n)(edit, found instanceof Error ? undefined : found, { own: (0,own_name/* ownName */.q)('', '') });
        if (merged.outcome === 'fits')
            files.set(file, merged.result);
    }
    return overlay(later, files);
}
/** The findings of `frozen-changed` in the versions that only the tip of the base's branch has. */
function laterFrozenFindings(options, { base, head }) {
    const { laterBase } = options;
    const config = laterBase && (0,review_project/* tryLoadConfig */.EN)(laterBase, options);
    if (!base || !laterBase || config?.frozen === undefined || config.copies !== undefined)
        return [];
    const later = (0,review_project/* loadProject */.gi)(laterBase, options, config).composition;
    const isNew = (version) => !base.names.includes(version);
    if (!later.names.some(isNew))
        return [];
    const accept = [...(config.accept ?? []), ...(head.config.accept ?? [])];
    const store = mergedInto(laterBase, base, head);
    const { composition } = (0,review_project/* loadProject */.gi)(store, options, { ...config, accept });
    const guarded = {
        composition,
        base: later,
        difference: (0,diff/* diffCompositions */.Pt)(later, composition),
        ...(0,guarding/* surroundings */.i)(store, options, config),
    };
    return (0,run/* runGuards */.o)(guarded, new Set(['frozen-changed'])).filter(({ versions }) => versions.every(isNew));
}

// EXTERNAL MODULE: ./build/src/source/copies/selection.js
var selection = __webpack_require__(6411);
// EXTERNAL MODULE: ./build/src/source/tree/read-tree.js + 2 modules
var read_tree = __webpack_require__(8300);
;// CONCATENATED MODULE: ./build/src/review/loosened/unwatched.js
// The head's files that the base's configuration would read, and that the head's own passes over.






/** Each file that a configuration reads, and whether it is read as data. */
function watchedFiles(store, config, options, patterns = (0,review_project/* patternsIn */.fv)(config, options)) {
    if (config.copies !== undefined) {
        const series = patterns.flatMap((pattern) => [...(0,copies_series/* listingOf */.K7)(store, pattern, config).series.values()]);
        const files = series.flatMap((each) => each.files);
        const isText = (0,selection/* textAmong */.y)(files, config);
        return new Map(files.map((file) => [file.path, !isText(file) && (0,content/* readingOf */.MU)(file.path) !== 'text']));
    }
    const { source, at } = (0,review_project/* sourceOf */.vz)(config, options);
    const { declarations, faults } = (0,read_tree/* readTree */.Z)(store, source, config, at);
    return new Map([
        ...declarations.map(({ file, content }) => [file, content.format !== undefined]),
        ...faults.map(({ file }) => [file, true]),
    ]);
}
function unwatched_selectionOf(config, options) {
    const { copies, include, ignore, text, order } = config;
    return JSON.stringify([
        (0,review_project/* sourceOf */.vz)(config, options),
        (0,review_project/* homeOf */.lt)(config, options),
        copies,
        include,
        ignore,
        text,
        order,
    ]);
}
function unwatchedBy(options, config, head, base) {
    const earlier = (0,review_project/* tryLoadConfig */.EN)(base, options);
    if (!earlier || unwatched_selectionOf(earlier, options) === unwatched_selectionOf(config, options))
        return [];
    const watched = watchedFiles(head, config, options);
    // A pattern that leaves the list is named already, as a whole.
    const listed = (0,review_project/* patternsIn */.fv)(config, options).map(({ text }) => text);
    const kept = (0,review_project/* patternsIn */.fv)(earlier, options).filter(({ text }) => listed.length === 0 || listed.includes(text));
    const before = [...watchedFiles(head, earlier, options, kept)];
    const names = (files) => (0,words/* listOf */.c3)(files.map(([file]) => (0,words/* quote */.hD)(file)), 3);
    const unread = before.filter(([file]) => !watched.has(file));
    const unparsed = before.filter(([file, isData]) => isData && watched.get(file) === false);
    return [
        ...(unread.length > 0 ? [`${names(unread)} ${unread.length === 1 ? 'is' : 'are'} no longer read`] : []),
        ...(unparsed.length > 0
            ? [`${names(unparsed)} ${unparsed.length === 1 ? 'is' : 'are'} now read as text, and no longer as data`]
            : []),
    ];
}

;// CONCATENATED MODULE: ./build/src/review/review.js














/** Whatever is wrong with the base is only noted, or the change that mends it could not pass. */
function loadBase(store, options, head, notes) {
    let base;
    try {
        // A configuration file that this change adds has, in the base, neither its settings nor its namespace.
        const isNew = !(0,review_project/* ownConfigFile */.hx)(store, options) && !head.config.isBorrowed;
        const unconfigured = { ...options, configFile: undefined, namespace: undefined, spareConfig: undefined };
        base = (0,review_project/* loadProject */.gi)(store, options, (0,review_project/* loadConfig */.Z9)(store, isNew ? unconfigured : options));
        if (base.composition.copies)
            base = { ...base, composition: underTreeNames(base.composition) };
    }
    catch (error) {
        // An error without a place is ours or the machine's, not the base's.
        if (!(error instanceof errors/* UsageError */.eb) || (!error.place && !(error instanceof all_series/* SeriesNotChosen */.zQ)))
            throw error;
        notes.push("The base's configuration is broken, so the base was composed with this one.");
        base = (0,review_project/* loadProject */.gi)(store, options, head.config);
    }
    const { faults, form } = base.composition.tree;
    if (form === 'missing' && head.composition.tree.form !== 'missing') {
        notes.push('The base has no tree, so every version is new.');
    }
    else if (faults.length > 0) {
        notes.push(`The base has ${(0,words/* plural */.LS)(faults.length, 'path')} that cannot be read, and is compared without that content.`);
    }
    return base;
}
/** Copies that become a tree keep their versions, though the tree spells `2.20` as 2.20.0. */
function underTreeNames(copies) {
    const names = copies.versions.map((version) => (0,level/* nameOf */.Vb)((0,copy_name/* semverOf */.EJ)(version.key) ?? version));
    return { ...copies, names };
}
/** A repository with no configuration and no tree most likely has copies. */
function withLikelyPattern(findings, store, directory) {
    const pattern = (0,discover/* discoverPatterns */.lY)(store, directory).find(({ isIncidental }) => !isIncidental)?.pattern;
    if (pattern === undefined)
        return findings;
    const message = `There is no configuration and no \`versions/\`, but there are full copies. To watch them, set \`copies\` to ${(0,words/* quote */.hD)(pattern)}, as an input or in \`semverist.yml\`, or run \`semverist init\`.`;
    return findings.map((finding) => (finding.rule === 'bad-version' ? { ...finding, message } : finding));
}
function reviewTree(options, config, head, baseStore) {
    const project = (0,review_project/* loadProject */.gi)(head, options, config);
    const { composition } = project;
    const notes = [];
    // A source that cannot be read at all has not lost its versions.
    const unread = composition.versions.length === 0 && composition.tree.faults.length > 0;
    const base = baseStore && !unread ? loadBase(baseStore, options, project, notes).composition : undefined;
    const difference = base ? (0,diff/* diffCompositions */.Pt)(base, composition) : (0,diff/* noDifference */.x6)(composition);
    const guarded = { composition, base, difference, ...(0,guarding/* surroundings */.i)(head, options, config, base?.config) };
    let findings = (0,rules_findings/* findingsOf */.W)(guarded, base && baseStore && (0,guarding/* surroundings */.i)(baseStore, options, base.config));
    if (difference.changes.length > 0)
        findings.push(...laterFrozenFindings(options, { base, head: composition }));
    const missing = composition.tree.form === 'missing';
    const isUnnamed = (options.source ?? config.source) === undefined;
    if (missing && isUnnamed && (base?.tree.form ?? 'missing') === 'missing') {
        if (options.treeOptional)
            findings = findings.filter(({ id }) => id !== undefined);
        else if (config.file === undefined)
            findings = withLikelyPattern(findings, head, options.directory);
    }
    const report = {
        schemaVersion: 1,
        ...difference,
        findings,
        compared: base !== undefined,
        notes,
        loosened: base && baseStore
            ? loosenedBy((0,guarding/* guardedAlone */.A)(base, baseStore, options), (0,guarding/* guardedAlone */.A)(composition, head, options))
            : [],
    };
    // Only a guard's finding has an id, and no guard stops a composition.
    const broken = findings.some(({ severity, id }) => severity === 'error' && id === undefined);
    return { report, series: [{ report, composed: () => ({ head: composition, base }) }], broken, missing };
}
/** Composes a tree or copies, checks them, and compares them with a base when there is one. */
function review(options, head, base, config = (0,review_project/* loadConfig */.Z9)(head, options)) {
    const result = config.copies === undefined
        ? reviewTree(options, config, head, base)
        : reviewCopies(options, config, head, base);
    if (base)
        result.report.loosened.push(...unwatchedBy(options, config, head, base));
    return result;
}

// EXTERNAL MODULE: ./build/src/review/workspace.js + 6 modules
var review_workspace = __webpack_require__(7807);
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

// EXTERNAL MODULE: ./build/src/model/version/spelling.js
var spelling = __webpack_require__(928);
;// CONCATENATED MODULE: ./build/src/release/kinds.js



/** The kinds that add to the version whatever changed, so that repeating one would add again. */
const STEPS = ['major', 'minor', 'patch', 'premajor', 'preminor', 'prepatch', 'prerelease'];
const KINDS = ['auto', 'tree', 'commits', ...STEPS, 'release'];
function isStep(kind) {
    return STEPS.some((step) => step === kind);
}
/** Semver, or a form of Python, Maven or .NET such as `3.0.0.dev0`, `1.0-SNAPSHOT` or `1.2.3.4`. Not a typo such as `1.3.x`. */
function isExact(kind) {
    const other = /^v?(?:0|[1-9]\d*)(?:\.\d+){1,3}(?:(?:\.?(?:a|b|rc|post|dev)\d+)*|-[A-Za-z]\w*|\.(?:Final|RELEASE|GA))$/;
    return (0,spelling/* readVersion */.$4)(kind) !== undefined || other.test(kind);
}
/** Whether a version of any of those forms is a prerelease. `1.0.0.Final` and `1.0.0.post1` are none. */
function isUnfinished(version) {
    return !/^[\d.]+(?:Final|RELEASE|GA|post\d+)?(?:\+|$)/.test(version);
}
/** Whether the changes choose the step. */
function followsImpact(kind) {
    return kind === 'auto' || kind === 'commits';
}
function needsTree(kind) {
    return kind === 'auto' || kind === 'tree';
}
function checkKind(kind, preid) {
    if (!isExact(kind) && !KINDS.some((each) => each === kind)) {
        throw new errors/* UsageError */.eb(`${(0,words/* quote */.hD)(kind)} is no kind of bump. Use ${KINDS.map(words/* quote */.hD).join(', ')}, or a version.`);
    }
    if (preid !== undefined &&
        !/^(?!0\d+(?:\.|$))[\dA-Za-z-]+(?:\.(?!0\d+(?:\.|$))[\dA-Za-z-]+)*$/.test(preid)) {
        throw new errors/* UsageError */.eb(`${(0,words/* quote */.hD)(preid)} cannot name a prerelease. Use letters, digits and hyphens, as in \`beta\`.`);
    }
}

// EXTERNAL MODULE: ./build/src/model/value/print.js
var print = __webpack_require__(390);
// EXTERNAL MODULE: ./build/src/model/text/align.js
var align = __webpack_require__(774);
;// CONCATENATED MODULE: ./build/src/render/digest/excerpts.js
// The few words of a value or a text that show a change.






const VALUE_WIDTH = 60;
const DIFFERENCE_WIDTH = 70;
const CONTEXT_WIDTH = 18;
const PATH_WIDTH = 64;
function valueExcerpt(value) {
    if ((0,value_value/* isBytes */.aY)(value))
        return { text: (0,words/* plural */.LS)(value.length, 'byte'), isWhole: true };
    const text = (0,print/* printJson */.Q2)(value, '');
    if (text.length <= VALUE_WIDTH)
        return { text, isWhole: true };
    if (Array.isArray(value))
        return { text: `[${(0,words/* plural */.LS)(value.length, 'item')}]`, isWhole: false };
    if (!(0,value_value/* isObject */.Gv)(value))
        return { text: (0,words/* shorten */.ml)(text, VALUE_WIDTH), isWhole: false };
    const nameKey = ['name', 'id'].find((key) => typeof value[key] === 'string');
    if (nameKey)
        return {
            text: `{${nameKey}: ${(0,words/* shorten */.ml)((0,print/* printJson */.Q2)(value[nameKey] ?? null, ''), VALUE_WIDTH)}, …}`,
            isWhole: false,
        };
    return { text: `{${(0,words/* shorten */.ml)((0,value_value/* keysOf */.YD)(value).join(', '), VALUE_WIDTH)}}`, isWhole: false };
}
function excerpts_brief(value) {
    return valueExcerpt(value).text;
}
function sharedCount(one, other, most, step) {
    let count = 0;
    const at = () => (step > 0 ? count : -1 - count);
    while (count < most && one.at(at()) === other.at(at()))
        count++;
    return count;
}
/** As many whole words as fit, from the start. */
function fitting(words, width) {
    let length = 0;
    const end = words.findIndex((word) => {
        length += word.length;
        return length > width;
    });
    return end < 0 ? [...words] : words.slice(0, end);
}
/** Two texts, each cut around the place where they differ. */
function contrast(before, after) {
    const [earlier, later] = [(0,align/* wordsIn */.Hn)(before), (0,align/* wordsIn */.Hn)(after)];
    const shortest = Math.min(earlier.length, later.length);
    const start = sharedCount(earlier, later, shortest, 1);
    const end = sharedCount(earlier, later, shortest - start, -1);
    const differing = [
        earlier.slice(start, earlier.length - end).join(''),
        later.slice(start, later.length - end).join(''),
    ];
    if (Math.max(before.length, after.length) <= VALUE_WIDTH)
        return { before, after, differing, isWhole: true };
    const leading = fitting(earlier.slice(0, start).reverse(), CONTEXT_WIDTH).reverse();
    const trailing = fitting(earlier.slice(earlier.length - end), CONTEXT_WIDTH);
    const lead = leading.length < start ? `…${leading.join('').trimStart()}` : leading.join('');
    const trail = trailing.length < end ? `${trailing.join('').trimEnd()}…` : trailing.join('');
    const around = (middle) => lead + (middle.length > DIFFERENCE_WIDTH ? (0,words/* shorten */.ml)(middle, DIFFERENCE_WIDTH) : middle + trail);
    const isWhole = differing.every((middle) => middle.length <= DIFFERENCE_WIDTH);
    return { before: around(differing[0]), after: around(differing[1]), differing, isWhole };
}
/** A JSON pointer for a reader: without escapes, and cut at its start, where pointers are most alike. */
function pathExcerpt(pointer) {
    const steps = (0,value_pointer/* fromPointer */.k)(pointer).map((step) => (step.startsWith('/') ? step : `/${step}`));
    const kept = fitting(steps.toReversed(), PATH_WIDTH).reverse();
    if (kept.length === steps.length)
        return steps.join('');
    return `…${kept.length > 0 ? kept.join('') : (steps.at(-1) ?? '').slice(-PATH_WIDTH)}`;
}
/** The stretches of removed and added lines in a unified diff. */
function lineEdits(diff) {
    const edits = [];
    let current;
    for (const line of diff.split('\n')) {
        const sign = line.charAt(0);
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
        (sign === '+' ? current.added : current.removed).push(line.slice(1));
    }
    return edits;
}
/** The edited lines against what they were, when the edit only rewrites lines. Lines with the same edit count once. */
function lineContrasts(edits) {
    if (edits.some(({ removed, added }) => removed.length !== added.length))
        return undefined;
    const all = edits.flatMap(({ removed, added }) => removed.map((line, at) => ({ line, later: added[at] ?? '' })));
    // Where only the indentation differs, it is what must be shown.
    const contrasts = all.map(({ line, later }) => line.trim() === later.trim() ? contrast(line, later) : contrast(line.trim(), later.trim()));
    return [...(0,maps/* groupBy */.$z)(contrasts, ({ differing }) => differing.join('\0')).values()].map(([first]) => first);
}

;// CONCATENATED MODULE: ./build/src/render/digest/describe.js
// A change in a few words.






const MOST_CONTRASTS = 2;
const LINE_WIDTH = 100;
const MOST_ITEMS = 5;
function describeText(diff, mark) {
    const edits = lineEdits(diff);
    const contrasts = lineContrasts(edits);
    if (contrasts && contrasts.length > 0 && contrasts.length <= MOST_CONTRASTS) {
        if (contrasts.every(({ before, after }) => before === after))
            return { text: 'the last line end changed', isWhole: true };
        const text = contrasts.map(({ before, after }) => `${mark(before)} → ${mark(after)}`).join('; ');
        return { text, isWhole: contrasts.every(({ isWhole }) => isWhole) };
    }
    const added = edits.flatMap((edit) => edit.added);
    const removed = edits.flatMap((edit) => edit.removed);
    const written = [...added, ...removed].map((line) => line.trim()).filter((line) => line !== '');
    // A bracket or a comment's opening says nothing of the edit.
    const first = written.find((line) => /[\p{L}\p{N}]/u.test(line)) ?? written[0] ?? '';
    if (added.length > 0 && removed.length > 0) {
        const [rewritten] = edits.flatMap((edit) => lineContrasts([edit]) ?? []);
        const sample = rewritten
            ? `${mark(rewritten.before)} → ${mark(rewritten.after)}`
            : mark((0,words/* shorten */.ml)(first, LINE_WIDTH));
        return {
            text: `${(0,words/* plural */.LS)(added.length, 'line')} added, ${removed.length} removed, such as ${sample}`,
            isWhole: false,
        };
    }
    const verb = added.length > 0 ? 'added' : 'removed';
    if (written.length === 1)
        return { text: `${verb} ${mark((0,words/* shorten */.ml)(first, LINE_WIDTH))}`, isWhole: first.length <= LINE_WIDTH };
    const count = `${(0,words/* plural */.LS)(added.length + removed.length, 'line')} ${verb}`;
    return written.length === 0
        ? { text: `${count}, all blank`, isWhole: true }
        : { text: `${count}: ${mark((0,words/* shorten */.ml)(first, LINE_WIDTH))}`, isWhole: false };
}
function describeValues({ path, before = null, after = null }, mark) {
    const place = path === '' ? '' : `${mark(pathExcerpt(path))}: `;
    if ((0,value_value/* isBytes */.aY)(before) || (0,value_value/* isBytes */.aY)(after))
        return { text: `${mark(excerpts_brief(before))} → ${mark(excerpts_brief(after))}`, isWhole: true };
    const texts = contrast((0,print/* printJson */.Q2)(before, ''), (0,print/* printJson */.Q2)(after, ''));
    if ((0,value_value/* typeOf */.QP)(before) === (0,value_value/* typeOf */.QP)(after))
        return { text: `${place}${mark(texts.before)} → ${mark(texts.after)}`, isWhole: texts.isWhole };
    const [earlier, later] = [valueExcerpt(before), valueExcerpt(after)];
    return {
        text: `${place}${mark(earlier.text)} → ${mark(later.text)}`,
        isWhole: earlier.isWhole && later.isWhole,
    };
}
/** A whole new or deleted file counts as shown, since its content would only repeat git's diff. */
function describeChange(change, mark, noun = 'attribute') {
    const { path, kind, before = null, after = null, diff, executable, renamedFrom } = change;
    if (executable !== undefined)
        return { text: executable ? 'now executable' : 'no longer executable', isWhole: true };
    if (renamedFrom !== undefined)
        return { text: `renamed from ${mark(renamedFrom)}`, isWhole: true };
    if (kind === 'changed')
        return diff === undefined ? describeValues(change, mark) : describeText(diff, mark);
    if (path === '')
        return { text: `${kind === 'added' ? 'new' : 'removed'} ${noun}`, isWhole: true };
    const value = valueExcerpt(kind === 'added' ? after : before);
    if (isListItem(change)) {
        const list = mark(pathExcerpt(parentPointer(path)) || '/');
        return { ...value, text: `${kind} ${mark(value.text)} ${kind === 'added' ? 'to' : 'from'} ${list}` };
    }
    if (kind === 'removed')
        return { text: `removed ${mark(pathExcerpt(path))}`, isWhole: value.isWhole };
    return { ...value, text: `added ${mark(pathExcerpt(path))}: ${mark(value.text)}` };
}
function parentPointer(pointer) {
    return pointer.slice(0, pointer.lastIndexOf('/'));
}
/** A key such as a status code is a number too, but no list of a schema or a configuration is that long. */
function isListItem({ path, before, after }) {
    const isPlain = !(0,value_value/* isObject */.Gv)(before ?? after);
    return /\/\d{1,2}$/.test(path) || (/\/\d+$/.test(path) && isPlain);
}
/** What one list loses and gains. */
function describeItems(parts, mark) {
    const excerptsOf = (values) => values.filter((value) => value !== undefined).map(valueExcerpt);
    const sides = {
        loses: excerptsOf(parts.map(({ before }) => before)),
        gains: excerptsOf(parts.map(({ after }) => after)),
    };
    const clauses = Object.entries(sides)
        .filter(([, items]) => items.length > 0)
        .map(([verb, items]) => `${verb} ${(0,words/* listOf */.c3)(items.map(({ text }) => mark(text)), MOST_ITEMS)}`);
    const isWhole = Object.values(sides).every((items) => items.length <= MOST_ITEMS && items.every((item) => item.isWhole));
    return {
        text: `${mark(pathExcerpt(parentPointer(parts[0]?.path ?? '')) || '/')} ${clauses.join('; ')}`,
        isWhole,
    };
}
function describeRow(row, mark, areCopies) {
    const { text, isWhole } = describeEdit(row, mark, areCopies);
    const { by, rows = [] } = row.gathered ?? {};
    if (by === 'verdict')
        return { text: `${text}, and ${(0,words/* plural */.LS)(rows.length - 1, 'more edit')}`, isWhole };
    if (by === 'prose')
        return {
            text: `${text}, and ${(0,words/* plural */.LS)(rows.length - 1, 'more edit')} of descriptions or examples`,
            isWhole,
        };
    if (by === 'edit')
        return { text: `${text}, also in ${(0,words/* plural */.LS)(rows.length - 1, 'more place')}`, isWhole };
    return { text, isWhole };
}
function describeEdit({ parts, form, attributes }, mark, areCopies) {
    const [first, second] = parts;
    if (form === 'items')
        return describeItems(parts, mark);
    if (form === 'renamed' && first.path === '')
        return { text: `renamed from ${mark(first.attribute)}`, isWhole: true };
    if (form === 'renamed') {
        const key = (0,value_pointer/* fromPointer */.k)(second.path).at(-1) ?? '';
        return { text: `renamed ${mark(pathExcerpt(first.path))} to ${mark(key)}`, isWhole: true };
    }
    const noun = areCopies ? 'file' : 'attribute';
    return describeChange(first, mark, attributes.length > 1 ? `${noun}s` : noun);
}
/** A change as the lines of a diff, safe to print. */
function diffLinesOf({ before, after, diff }) {
    const linesOf = (sign, value) => {
        if (value === undefined)
            return [];
        const text = isBytes(value) ? brief(value) : printJson(value);
        return text.split('\n').map((line) => sign + line);
    };
    const areTexts = typeof before === 'string' && typeof after === 'string' && `${before}${after}`.includes('\n');
    const unified = diff ?? (areTexts ? diffLines(`${before}\n`, `${after}\n`) : undefined);
    const lines = unified?.split('\n') ?? [...linesOf('- ', before), ...linesOf('+ ', after)];
    return lines.map((line) => printable(line.replaceAll('\t', '    ')));
}

// EXTERNAL MODULE: ./build/src/model/version/spans.js
var spans = __webpack_require__(6477);
;// CONCATENATED MODULE: ./build/src/render/ranges.js

const MOST_STRETCHES = 8;
function rangesIn(all) {
    const positions = new Map(all.map((version, at) => [version, at]));
    return (versions, mark = String) => {
        const stretches = (0,spans/* stretchesOf */.TM)(versions, positions);
        const shown = stretches.slice(0, MOST_STRETCHES);
        const text = shown.map((stretch) => mark(stretch.join(' – '))).join(', ');
        if (shown.length === stretches.length)
            return text;
        return `${text} and ${versions.length - 1 - versions.indexOf(shown.at(-1)?.at(-1) ?? '')} more`;
    };
}

;// CONCATENATED MODULE: ./build/src/render/verdict.js




/** Whether there is nothing to comment on. What the base has too is no reason for a comment. */
function isQuiet({ versions: { added, removed, changed }, findings, loosened, bump, projects, }) {
    if (bump && bump.version !== bump.previousVersion)
        return false;
    if (projects)
        return loosened.length === 0 && projects.every(isQuiet);
    return (added.length + removed.length + changed.length + loosened.length === 0 && findings.every(isBackground));
}
/** How many of the changed versions have no change that was written at their own level. */
function onlyInherited({ versions, changes }) {
    const inherited = new Set(versions.changed);
    for (const { versions: reached, inheritedBy } of changes) {
        if (reached.length === inheritedBy.length)
            continue;
        inherited.delete(reached.find((version, at) => version !== inheritedBy[at]) ?? '');
    }
    return inherited.size;
}
function changesPart(report) {
    const trees = report.projects ?? [report];
    const sum = (count) => trees.reduce((total, tree) => total + count(tree), 0);
    const [all = 0, added = 0, removed = 0, changed = 0] = ['all', 'added', 'removed', 'changed'].map((list) => sum(({ versions }) => versions[list].length));
    if (!report.compared)
        return `${plural(all, 'version')} checked`;
    const counts = Object.entries({ changed, added, removed }).filter(([, count]) => count > 0);
    const parts = counts.map(([verb, count], at) => `${at === 0 ? plural(count, 'version') : count} ${verb}`);
    const inherited = sum(onlyInherited);
    if (inherited > 0 && changed === 1)
        parts[0] += ' by inheritance';
    else if (inherited > 0)
        parts[0] += `, ${inherited === changed ? 'all' : inherited} of them by inheritance`;
    return parts.join('; ') || 'No version changed';
}
/** One line: "3 versions changed, 2 of them by inheritance; 1 error". */
function verdict(report) {
    // What is one item for the reader counts once.
    const fresh = (report.projects && !report.copies ? report.projects : [report]).flatMap((each) => itemsOf(each.findings.filter((finding) => !isBackground(finding)), each.copies === true));
    const findings = [...groupBy(fresh, ({ severity }) => severity)]
        .sort(([one], [other]) => SEVERITIES.indexOf(one) - SEVERITIES.indexOf(other))
        .map(([severity, { length }]) => plural(length, severity === 'notice' ? 'accepted finding' : severity))
        .join(', ');
    return [changesPart(report), findings || (report.compared ? '' : 'no findings')].filter(Boolean).join('; ');
}
/** "1.4.2 → 1.5.0", or "1.4.2 stays". */
function bumpStep({ previousVersion, version }) {
    return previousVersion === version ? `${version} stays` : `${previousVersion} → ${version}`;
}
function portNotes({ ported, conflicts, commit, barred }) {
    const names = (versions) => (0,words/* listOf */.c3)(versions.map(words/* quote */.hD), 8);
    const notes = [];
    if (commit !== undefined)
        notes.push(`The edit was ported to ${names(ported)}, in commit ${commit.slice(0, 7)}.`);
    else if (barred !== undefined && ported.length > 0)
        notes.push(`The edit fits ${names(ported)}, but is not committed there, because ${barred}.`);
    if (conflicts.length > 0)
        notes.push(`The edit does not fit ${names(conflicts)}, so it must be made there by hand.`);
    return notes;
}
function notesOf({ notes, loosened, port }) {
    return [
        ...loosened.map((each) => `This change loosens a check: ${each}.`),
        ...(port ? portNotes(port) : []),
        ...notes,
    ];
}
/** How a monorepo's projects fared. Only the `loud` ones get a section. */
function projectsOf(projects) {
    const loud = projects.filter((project) => !isQuiet(project));
    return { loud, line: `${loud.length} of ${plural(projects.length, 'project')} with something to report` };
}

// EXTERNAL MODULE: ./build/src/model/findings.js
var model_findings = __webpack_require__(3917);
;// CONCATENATED MODULE: ./build/src/render/digest/findings.js
// Findings as a reader sees them: those of one rule and one cause are one item.




/** A tree cannot be composed while it has an error, so that is never out of the way. */
function findings_isBackground({ standing, severity }) {
    return standing === true && severity !== 'error';
}
function causeOf({ rule, severity, message, file, versions, accepted }, areCopies) {
    const kind = `${rule} ${severity} ${accepted}`;
    // Each file that does not parse must be mended by itself, though the parser says the same of all.
    if (rule === 'unreadable' && !areCopies)
        return `${kind} ${file}`;
    // The table has each break, and each missed edit.
    if (rule === 'semver-violation' || rule === 'missed-version')
        return kind;
    if (rule === 'frozen-changed' && message.startsWith('This changes'))
        return areCopies ? kind : `${kind} ${file}`;
    const reference = rule === 'dangling-ref' ? /(?:refers to|target of) (`[^`]*`)/.exec(message)?.[1] : undefined;
    const said = (reference ?? message).replace(/:\d+`/g, '`');
    return `${kind} ${(0,own_name/* ownName */.q)(versions[0] ?? '', '{version}').replace(said)}`;
}
function messageOfAll(findings) {
    const [first] = findings;
    const versions = new Set(findings.flatMap(({ project, versions: each }) => each.map((version) => `${project} ${version}`)));
    if (findings.length === 1)
        return first.message;
    if (first.rule === 'semver-violation') {
        const subject = versions.size > 1
            ? `${versions.size} versions break the one before`
            : first.message.replace(/ without a new major.*/s, '');
        return `${subject} without a new major. Keep ${versions.size > 1 ? 'them' : 'it'} compatible, or move the changes to a new major.`;
    }
    if (first.rule === 'missed-version') {
        return `The edits of ${(0,words/* plural */.LS)(findings.length, 'file')} are not in every later version where they fit. Whoever upgrades loses them.`;
    }
    return first.message;
}
function findings_itemsOf(findings, areCopies) {
    const byCause = (0,maps/* groupBy */.$z)(findings, (finding) => causeOf(finding, areCopies));
    // One line of a tree can be at fault for several attributes.
    const byPlace = (0,maps/* groupBy */.$z)(byCause.values(), ([first]) => `${first?.rule} ${first?.severity} ${first?.accepted} ${first?.file}:${first?.line}`);
    const items = [...byPlace.values()].map((groups) => {
        const all = groups.flat();
        const { rule, severity } = all[0];
        return { rule, severity, message: messageOfAll(all), findings: all };
    });
    const rank = ({ severity, findings: [first] }) => 2 * model_findings/* SEVERITIES */.oC.indexOf(severity) + (first?.standing ? 1 : 0);
    return items.sort((one, other) => rank(one) - rank(other));
}
/** "11 findings that the base has too: 11 dangling-ref". */
function backgroundLine(findings) {
    const rules = [...groupBy(findings, ({ rule }) => rule)];
    const counts = rules.map(([rule, { length }]) => (rules.length > 1 ? `${length} ${rule}` : rule));
    return `${plural(findings.length, 'finding')} that the base has too: ${counts.join(', ')}`;
}
/** The entries of `accept` that take some findings as intended. */
function acceptLine(findings) {
    const ids = new Set(findings.flatMap(({ id }) => id ?? []));
    return `accept: [${[...ids].map((id) => `{ id: ${id}, reason: "say why" }`).join(', ')}]`;
}

;// CONCATENATED MODULE: ./build/src/render/digest/rows.js
// Changes as a reader sees them: one row for each edit, wherever it is repeated or inherited.







/** What breaks comes first, then what is new, then the rest. */
const RANKS = {
    breaks: 0,
    mayBreak: 1,
    newFile: 2,
    newMeaning: 3,
    addition: 4,
    removal: 5,
    other: 6,
    note: 7,
};
const NOTE_PATH = /\/(?:descriptions?|summary|title|examples?|\$comment)(?:\/|$)/;
/** Nothing says what a copy's text or plain data promises, so only a verdict makes a break of it. */
function isBreaking({ impact, verdict }, areCopies) {
    return impact === 'major' && (!areCopies || verdict !== undefined);
}
function rankOf(change, areCopies) {
    const { kind, path, impact, verdict, diff } = change;
    if (isBreaking(change, areCopies))
        return verdict?.startsWith('possibly') ? RANKS.mayBreak : RANKS.breaks;
    if (kind === 'added' && path === '')
        return RANKS.newFile;
    if (verdict !== undefined)
        return RANKS.newMeaning;
    if (impact === 'patch' && NOTE_PATH.test(path))
        return RANKS.note;
    const onlyAdds = diff !== undefined && !/^-/m.test(diff);
    if (kind === 'added' || onlyAdds)
        return RANKS.addition;
    return kind === 'removed' ? RANKS.removal : RANKS.other;
}
const withoutPositions = (pointer) => pointer.replace(/\/\d{1,2}(?=\/|$)/g, '/*');
/** The same for the same edit in any copy, whatever stands around it and whichever version it names. */
function signatureOf(change) {
    const { path, kind, before, after, diff, executable, versions } = change;
    const { replace } = (0,own_name/* ownName */.q)(versions[0] ?? '', '{version}');
    if (path === '' && kind !== 'changed')
        return kind;
    if (diff !== undefined) {
        const edits = lineEdits(diff);
        return replace(JSON.stringify(lineContrasts(edits)?.map(({ differing }) => differing) ?? edits));
    }
    const place = isListItem(change) ? parentPointer(path) : path;
    const areTexts = typeof before === 'string' && typeof after === 'string';
    const values = areTexts
        ? contrast(before, after).differing.join('\0')
        : `${(0,equal/* fingerprint */.R)(before)} ${(0,equal/* fingerprint */.R)(after)}`;
    return replace(`${withoutPositions(place)} ${kind} ${executable} ${values}`);
}
/** In a tree, one line is one edit, whatever each attribute had there before. */
function editKey(change, areCopies) {
    const { path, kind, after, file, line, inBase } = change;
    if (areCopies || (path === '' && kind !== 'changed'))
        return signatureOf(change);
    return JSON.stringify([
        file,
        line,
        inBase,
        withoutPositions(path),
        isListItem(change) ? (0,equal/* fingerprint */.R)(change.before ?? after) : (0,equal/* fingerprint */.R)(after),
    ]);
}
const reachOf = (changes) => [...new Set(changes.flatMap(({ project, versions }) => versions.map((version) => `${project} ${version}`)))]
    .sort()
    .join();
const filesOf = (changes) => [...new Set(changes.map(({ file }) => file))].sort().join();
/** Takes out each removal that has an addition of the same value beside it. */
function takeRenames(groups, keyOf) {
    const keyed = (kind) => (0,maps/* groupBy */.$z)([...groups].filter(([first]) => first?.kind === kind), (group) => keyOf(group, group[0]?.before ?? group[0]?.after));
    const added = keyed('added');
    const renames = [];
    for (const [key, [removal, ...more]] of keyed('removed')) {
        const [addition, ...rivals] = added.get(key) ?? [];
        if (key === undefined || !removal || !addition || more.length + rivals.length > 0)
            continue;
        groups.delete(removal);
        groups.delete(addition);
        renames.push([removal, addition]);
    }
    return renames;
}
function rowOf(form, groups, areCopies) {
    const changes = groups.flat();
    const ranks = changes.map((change) => rankOf(change, areCopies));
    const rank = ranks.reduce((least, each) => Math.min(least, each));
    const named = form === 'renamed' ? groups[1] : changes;
    return {
        form,
        // The newest version is the one that a reviewer knows best.
        parts: groups.map((group) => (areCopies ? group.at(-1) : group[0])),
        changes,
        attributes: [...new Set(named.map(({ attribute }) => attribute))].sort(order/* compareText */.n),
        rank,
        verdict: changes[ranks.indexOf(rank)]?.verdict,
    };
}
function rowsOf(changes, areCopies) {
    const isWholeFile = ({ path, kind }) => path === '' && kind !== 'changed';
    const files = new Set(changes.filter(isWholeFile).map((change) => [change]));
    const movedFiles = takeRenames(files, (group, value) => isEmptyValue(value) ? undefined : `${reachOf(group)} ${(0,equal/* fingerprint */.R)(value)}`);
    const fileGroups = [
        ...(0,maps/* groupBy */.$z)([...files].flat(), (change) => `${change.kind} ${change.project} ${change.attribute}`).values(),
    ];
    const alikeFiles = (0,maps/* groupBy */.$z)(fileGroups, (group) => `${group[0]?.kind} ${group[0]?.verdict} ${reachOf(group)}`);
    const edits = new Set((0,maps/* groupBy */.$z)(changes.filter((change) => !isWholeFile(change)), (change) => editKey(change, areCopies)).values());
    const siblingKey = (group) => `${filesOf(group)} ${parentPointer(group[0]?.path ?? '')}`;
    const renamedKeys = takeRenames(edits, (group, value) => isListItem(group[0]) ? undefined : `${siblingKey(group)} ${(0,equal/* fingerprint */.R)(value)}`);
    const lists = (0,maps/* groupBy */.$z)(edits, (group) => isListItem(group[0]) ? `${siblingKey(group)} ${reachOf(group)}` : group);
    const rows = [
        ...[...movedFiles, ...renamedKeys].map((groups) => rowOf('renamed', groups, areCopies)),
        ...[...alikeFiles.values()].map((groups) => rowOf('single', [groups.flat()], areCopies)),
        ...[...lists.values()].map((groups) => rowOf(groups.length > 1 ? 'items' : 'single', groups, areCopies)),
    ];
    return rows.sort((one, other) => one.rank - other.rank);
}
function isEmptyValue(value) {
    return value === '' || value === null || ((0,value_value/* isObject */.Gv)(value) && (0,value_value/* keysOf */.YD)(value).length === 0);
}

;// CONCATENATED MODULE: ./build/src/render/digest/gather.js
// Rows that would read alike are gathered into one, so that a table says each thing once.







// More edits of descriptions and examples than this are counted, not shown one by one.
const MOST_PROSE_ROWS = 6;
const isProse = ({ rank }) => rank === RANKS.note;
/** The rows that a row stands for. */
function rowsWithin(row) {
    return row.gathered ? row.gathered.rows.flatMap(rowsWithin) : [row];
}
/** A row without a key stays by itself. */
function gather(rows, by, keyOf) {
    return [...(0,maps/* groupBy */.$z)(rows, (row) => keyOf(row) ?? row).values()].map((group) => {
        const [first] = group;
        if (group.length === 1)
            return first;
        return {
            ...(by === 'words' ? group.at(-1) : first),
            changes: group.flatMap(({ changes }) => changes),
            attributes: [...new Set(group.flatMap(({ attributes }) => attributes))].sort(order/* compareText */.n),
            gathered: { by, rows: group },
        };
    });
}
/** Each copy may need its own variant of an edit, which a row has no room to tell apart. */
function wordsKey(row) {
    const { text, isWhole } = describeRow(row, String, true);
    const { replace } = (0,own_name/* ownName */.q)(row.parts[0]?.versions[0] ?? '', '{version}');
    const isOfText = row.parts[0]?.diff !== undefined;
    const isOfFile = row.parts[0]?.path === '' && !isOfText;
    // A count of lines says too little to join the edits of different files.
    const files = isOfText && !isWhole ? row.attributes : [];
    return JSON.stringify([
        row.rank,
        replace(`${row.verdict} ${text}`),
        files,
        isOfFile ? reachOf(row.changes) : '',
    ]);
}
/** Two breaks are one only when they are of a property with the same name. */
function gather_editKey(row) {
    const [{ path, diff }] = row.parts;
    if (row.gathered?.by === 'verdict' || path === '' || diff !== undefined)
        return undefined;
    const steps = (0,value_pointer/* fromPointer */.k)(path).slice(0, row.form === 'items' ? -1 : undefined);
    const named = steps.filter((step) => !/^\d+$/.test(step));
    const keys = named.slice(row.rank === RANKS.breaks ? -2 : -1);
    const values = row.parts.map(({ kind, before, after }) => [kind, (0,equal/* fingerprint */.R)(before), (0,equal/* fingerprint */.R)(after)]);
    return JSON.stringify([row.rank, row.form, keys, values, row.attributes, reachOf(row.changes)]);
}
function gatheredRows(changes, areCopies) {
    const rows = rowsOf(changes, areCopies);
    if (!areCopies) {
        return gather(rows, 'verdict', (row) => row.verdict && JSON.stringify([row.verdict, row.attributes, reachOf(row.changes)]));
    }
    const byVerdict = gather(gather(rows, 'words', wordsKey), 'verdict', ({ verdict }) => verdict);
    const byEdit = gather(byVerdict, 'edit', gather_editKey);
    if (byEdit.filter(isProse).length <= MOST_PROSE_ROWS)
        return byEdit;
    return gather(byEdit, 'prose', (row) => (isProse(row) ? reachOf(row.changes) : undefined));
}

;// CONCATENATED MODULE: ./build/src/render/digest/new-versions.js
// Each new version in one sentence, against the version before it.





const MOST_SENTENCES = 3;
function fileCounts(changes, areCopies) {
    const real = changes.filter(({ ownVersion }) => !ownVersion);
    const keyOf = ({ project, versions, attribute }) => `${project} ${versions[0]} ${attribute}`;
    const whole = real.filter(({ path, kind }) => path === '' && kind !== 'changed');
    const moved = rowsOf(whole, areCopies).filter(({ form }) => form === 'renamed').length;
    const counts = {
        added: whole.filter(({ kind }) => kind === 'added').length - moved,
        removed: whole.filter(({ kind }) => kind === 'removed').length - moved,
        // Where the pattern has the version in the file's name, that is no news.
        renamed: moved +
            changes.filter(({ renamedFrom, file }) => renamedFrom !== undefined && (0,store_paths/* parentOf */.gN)(renamedFrom) !== (0,store_paths/* parentOf */.gN)(file)).length,
        changed: new Set(real.filter(({ path, kind }) => path !== '' || kind === 'changed').map(keyOf)).size,
    };
    const parts = Object.entries(counts).filter(([, count]) => count > 0);
    return (0,words/* listOf */.c3)(parts.map(([verb, count], at) => `${at === 0 ? (0,words/* plural */.LS)(count, areCopies ? 'file' : 'attribute') : count} ${verb}`));
}
function breaksOf(changes, areCopies) {
    const rows = gatheredRows(changes.filter((change) => isBreaking(change, areCopies)), areCopies);
    const unsure = rows.filter(({ rank }) => rank === RANKS.mayBreak).length;
    const sure = rows.length - unsure;
    if (rows.length === 0)
        return 'no break found';
    if (sure === 0)
        return `${(0,words/* plural */.LS)(unsure, 'change')} may break`;
    return `${(0,words/* plural */.LS)(sure, 'change breaks', 'changes break')}${unsure > 0 ? `, and ${unsure} more may` : ''}`;
}
function comparison(changes, areCopies) {
    const counts = fileCounts(changes, areCopies);
    return counts === '' ? 'the same' : `${counts}; ${breaksOf(changes, areCopies)}`;
}
/** The sentences have their versions between backticks. */
function newVersionSentences(series, areCopies) {
    const all = series.flatMap(({ project, versions, changes = [] }) => {
        const byVersion = new Map();
        for (const change of changes) {
            for (const version of change.versions)
                (0,maps/* entryOf */.Ms)(byVersion, version, () => []).push({ ...change, project, versions: [version] });
        }
        return (versions?.added ?? []).map((version) => ({
            label: (0,words/* quote */.hD)(project === undefined ? version : `${project} ${version}`),
            before: versions?.all[versions.all.indexOf(version) - 1],
            changes: byVersion.get(version) ?? [],
        }));
    });
    if (all.length > MOST_SENTENCES) {
        return [
            `${all.length} versions are new. Each against the one before it, in all: ${comparison(all.flatMap(({ changes }) => changes), areCopies)}.`,
        ];
    }
    return all.map(({ label, before, changes }) => before === undefined
        ? `${label} is the first version, with ${(0,words/* plural */.LS)(changes.length, areCopies ? 'file' : 'attribute')}.`
        : `${label} is new. Against ${(0,words/* quote */.hD)(before)}: ${comparison(changes, areCopies)}.`);
}

;// CONCATENATED MODULE: ./build/src/render/digest/digest.js
// What a reader needs of a report, in the order in which they need it. The comment and the terminal both show this.







const MOST_SERIES = 3;
const WIDEST_NAME = 30;
function reachIn(series) {
    const orders = new Map(series.map(({ project, versions }) => [project, versions?.all ?? []]));
    const ranges = new Map();
    return (items, mark = String) => {
        const bySeries = [...(0,maps/* groupBy */.$z)(items, ({ project }) => (orders.has(project) ? project : undefined))];
        const named = bySeries.map(([project, some]) => {
            const all = orders.get(project) ?? [];
            const wanted = new Set(some.flatMap(({ versions }) => versions));
            const known = new Set(all);
            const versions = [
                ...all.filter((name) => wanted.has(name)),
                ...[...wanted].filter((name) => !known.has(name)),
            ];
            return { project, versions, all };
        });
        if (named.length > MOST_SERIES) {
            return `${(0,words/* plural */.LS)(named.reduce((sum, { versions }) => sum + versions.length, 0), 'version')} of ${named.length} series`;
        }
        const texts = named.map(({ project, versions, all }) => {
            const text = (0,maps/* entryOf */.Ms)(ranges, project, () => rangesIn(all))(versions, mark);
            return project === undefined || text === '' ? text : `${mark(project)} ${text}`;
        });
        return texts.filter((text) => text !== '').join('; ');
    };
}
/** Series share one digest, since one edit often reaches many of them. */
function seriesOf(report) {
    return report.copies && report.projects
        ? report.projects.filter(({ skipped }) => !skipped)
        : [{ ...report, project: undefined }];
}
/** Of two rows of one rank, the one that reaches more series comes first. */
function compareRows(one, other) {
    const seriesCount = ({ changes }) => new Set(changes.map(({ project }) => project)).size;
    return one.rank - other.rank || seriesCount(other) - seriesCount(one);
}
function digestOf(report) {
    const areCopies = report.copies === true;
    const series = seriesOf(report);
    const added = new Map(series.map(({ project, versions }) => [project, new Set(versions?.added)]));
    const changes = report.changes;
    const isStep = ({ project, versions }) => versions.every((version) => added.get(project)?.has(version));
    const real = changes.filter(({ ownVersion }) => !ownVersion);
    const ownCount = changes.length - real.length;
    const seriesNotes = report.projects ? series.flatMap(({ notes = [] }) => notes) : [];
    const edits = gatheredRows(real.filter((change) => !isStep(change)), areCopies);
    const steps = gatheredRows(real.filter(isStep), areCopies);
    const rows = [...edits, ...steps].sort(compareRows);
    return {
        areCopies,
        newVersions: newVersionSentences(series, areCopies),
        items: findings_itemsOf(report.findings.filter((finding) => !findings_isBackground(finding)), areCopies),
        background: report.findings.filter(findings_isBackground),
        rows,
        hasLongNames: rows.some(({ attributes }) => (0,words/* widest */.D3)(attributes) > WIDEST_NAME),
        ownNames: ownCount > 0
            ? `${(0,words/* plural */.LS)(ownCount, 'more change')} only ${ownCount === 1 ? 'follows' : 'follow'} the version's own name.`
            : undefined,
        fitsEarlier: series.find(({ fitsEarlier }) => fitsEarlier !== undefined)?.fitsEarlier,
        notes: [...notesOf(report), ...seriesNotes],
        reach: reachIn(series),
    };
}
/** The versions of one of a report's lists, in the form that `ReachText` takes. */
function versionsListed(report, list) {
    return seriesOf(report)
        .map(({ project, versions }) => ({ project, versions: versions?.[list] ?? [] }))
        .filter(({ versions }) => versions.length > 0);
}
/** The command that ports a change. `baseRef` is left out unless a shell takes it as it is. */
function portCommand(to, baseRef) {
    const base = baseRef !== undefined && /^[\w][\w./^~-]*$/.test(baseRef) ? baseRef : 'BASE';
    const range = /^[\w.-]+$/.test(to) ? to : `'${to.replace(/[^\w .<>=^~|*+-]/g, '')}'`;
    return `semverist port --base ${base}${to === 'newer' ? '' : ` --to ${range}`}`;
}

;// CONCATENATED MODULE: ./build/src/render/markup.js

// GitHub makes mentions, links and HTML out of everything but code, so text from files only ever stands in code.
function longestBackticks(text) {
    return (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
}
function code(text) {
    const shown = (0,words/* printable */.g$)((0,words/* shorten */.ml)(text, 300)) || '""';
    const ticks = '`'.repeat(longestBackticks(shown) + 1);
    const padding = /^[` ]|[` ]$/.test(shown) ? ' ' : '';
    return ticks + padding + shown + padding + ticks;
}
/** For `<summary>`, in which Markdown is not read. */
function htmlCode(text) {
    return `<code>${printable(shorten(text, 300)).replace(/[&<>"`]/g, (mark) => `&#${mark.charCodeAt(0)};`)}</code>`;
}
/** A message of ours, whose quotations from files stand between backticks. */
function prose(message) {
    const guard = (word) => /[@#<>[\]&\\*_~$]|:\S|www\./.test(word) ? ` ${code(word)} ` : word;
    return message
        .split('`')
        .map((part, at) => (at % 2 === 1 ? code(part) : (0,words/* printable */.g$)(part).replace(/\S+/g, guard)))
        .reduce((text, part) => (text.endsWith('`') && part.startsWith('`') ? `${text} ${part}` : text + part));
}
function fence(language, lines) {
    const body = lines.join('\n');
    const ticks = '`'.repeat(Math.max(3, longestBackticks(body) + 1));
    return `${ticks}${language}\n${body}\n${ticks}`;
}
/** A bar ends a cell even inside code, unless an odd number of backslashes stands before it. */
function tableRow(cells) {
    const escaped = cells.map((cell) => cell.replace(/(\\*)\|/g, '$1$1\\|'));
    return `| ${escaped.join(' | ')} |`;
}
function folded(summary, body) {
    return `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`;
}
function urlPath(path) {
    const encode = (step) => Array.from(Buffer.from(step), (byte) => {
        const mark = String.fromCharCode(byte);
        return /[\w.-]/.test(mark) ? mark : `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
    }).join('');
    return path.split('/').map(encode).join('/');
}

;// CONCATENATED MODULE: ./build/src/render/release-notes.js





const release_notes_MOST_ITEMS = 100;
function changeItems(report) {
    const { rows, reach, areCopies } = digestOf(report);
    const [added, removed] = [versionsListed(report, 'added'), versionsListed(report, 'removed')];
    return [
        ...(added.length > 0 ? [`Added ${reach(added, code)}`] : []),
        ...(removed.length > 0 ? [`**Removed** ${reach(removed, code)}`] : []),
        ...rows.map((row) => {
            const mark = row.rank <= RANKS.mayBreak ? ' (**major**)' : '';
            const what = row.verdict === undefined ? describeRow(row, code, areCopies).text : prose(row.verdict);
            return `${(0,words/* listOf */.c3)(row.attributes.map(code), 6)} in ${reach(row.changes, code)}: ${what}${mark}`;
        }),
    ];
}
/** A Markdown list for a changelog or a release: the changes, or else the subjects of the commits. */
function releaseNotes(report, subjects = []) {
    const changes = report ? changeItems(report) : [];
    const items = changes.length > 0 ? changes : subjects.map(code);
    if (items.length > release_notes_MOST_ITEMS)
        items.push(`and ${(0,words/* plural */.LS)(items.splice(release_notes_MOST_ITEMS).length, 'more change')}`);
    return items.map((item) => `- ${item}`).join('\n');
}

// EXTERNAL MODULE: ./node_modules/semver/index.js
var semver = __webpack_require__(2088);
;// CONCATENATED MODULE: ./build/src/edit/bump/cargo.js










function readToml(store, file) {
    return (0,read_file/* blaming */.N)(file, () => openToml((0,version_text/* openText */.Uq)((0,read_file/* readFile */.T)(store, file) ?? Buffer.alloc(0)).text));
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
        .map((folder) => (0,store_paths/* pathFrom */.Iw)((0,store_paths/* parentOf */.gN)(file), `${folder}/Cargo.toml`))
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
            return named ? (0,editor/* spotIn */.qJ)(text, text.indexOf(' ', range[0]), range[1]) : [];
        }),
    ]);
}
/** The Cargo.lock beside a manifest, or that of the workspace above it. */
function cargoLock(store, file) {
    for (let folder = (0,store_paths/* parentOf */.gN)(file);; folder = (0,store_paths/* parentOf */.gN)(folder)) {
        const lock = (0,store_paths/* joinPath */.uJ)(folder, 'Cargo.lock');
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
    return (0,store_paths/* splitsOf */.pw)(folder).map(({ above, below }) => ({
        file: (0,store_paths/* joinPath */.uJ)(above, 'package-lock.json'),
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
    return [...companions, ...workspaceLocks((0,store_paths/* parentOf */.gN)(target.file))].filter(({ file }) => exists(store, file));
}
function changelogEdit(store, file, section, edited) {
    return (0,read_file/* blaming */.N)(file, () => {
        const { text, encode } = (0,version_text/* openText */.Uq)(Buffer.from(edited ?? (0,read_file/* readFile */.T)(store, file) ?? []));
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
            const { text, encode } = (0,version_text/* openText */.Uq)((0,read_file/* readFile */.T)(store, file));
            const spots = targets.flatMap((target) => spotsIn({ path: target.file, text, current }, target));
            const others = new Set((0,version_text/* versionsIn */.bS)(text, spots).filter((each) => each !== current && each !== version));
            if (others.size > 0) {
                result.notices.push(`${(0,words/* quote */.hD)(file)} had ${(0,words/* listOf */.c3)([...others].map(words/* quote */.hD), 3)}, not ${(0,words/* quote */.hD)(current)}, and is brought into line.`);
            }
            const edited = (0,version_text/* withVersion */.$2)(text, spots, version);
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
    if (isExact(kind))
        return { version: kind.replace(/^v/i, ''), reason: 'that version was asked for' };
    if (kind === 'tree') {
        // The report lists them in the configured order. Of copies, only some names are semver's.
        const highest = difference?.versions.all.flatMap((name) => (0,copy_name/* semverOf */.EJ)(name) ?? []).at(-1);
        return { version: highest && (0,level/* nameOf */.Vb)(highest), reason: "the tree's highest version" };
    }
    if (isStep(kind) && settled)
        return { reason: 'nothing came after its release' };
    if (isStep(kind) || kind === 'release') {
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
    const free = isExact(request.kind) && request.released === undefined;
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








function plan_notesOf(report, messages = []) {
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
    const decided = { ...next, notes: plan_notesOf(report, messages) };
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
        : overlay(store, new Map(edits.map(({ file, bytes }) => [file, bytes && Buffer.from(bytes)])));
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
    const tagPrefix = (0,review_project/* tagPrefixOf */.OX)(config, options);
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
    const config = (0,review_project/* loadConfig */.Z9)(store, options);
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
    const reviewed = needsTree(kind) || (since && files.changelog !== undefined)
        ? review(options, store, earlier, config)
        : undefined;
    if (reviewed?.broken && needsTree(kind))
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
    checkKind(request.kind, request.preid);
    const disk = (0,review_workspace/* headStore */._i)(workspace);
    const options = {
        ...workspace.options,
        tagPrefix: request.tagPrefix,
        treeOptional: !needsTree(request.kind),
    };
    const named = choices.from !== undefined || choices.files !== undefined;
    const plans = [];
    for (const part of named
        ? [{ name: undefined, options }]
        : await partsOf(disk, (0,review_project/* loadConfig */.Z9)(disk, options), options)) {
        const store = withEdits(disk, plans.flatMap(({ edits }) => edits));
        if (part.name !== undefined && !hasVersion(store, (0,review_project/* loadConfig */.Z9)(store, part.options), part.options, choices))
            continue;
        const { plan, reviewed } = await planProject(workspace, store, part.options, { ...request, ...choices });
        if (!plan)
            return { root, plans: [], broken: reviewed };
        plans.push({ ...plan, project: part.name });
    }
    return { root, plans };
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