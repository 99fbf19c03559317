"use strict";
exports.id = 235;
exports.ids = [235];
exports.modules = {

/***/ 1235:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  planLocalBump: () => (/* binding */ planLocalBump)
});

// EXTERNAL MODULE: ./build/src/model/errors.js
var errors = __webpack_require__(4132);
// EXTERNAL MODULE: ./build/src/model/maps.js
var maps = __webpack_require__(4348);
// EXTERNAL MODULE: ./build/src/model/value/lines.js
var lines = __webpack_require__(9242);
// EXTERNAL MODULE: ./build/src/model/words.js
var words = __webpack_require__(7578);
// EXTERNAL MODULE: ./build/src/store/links.js
var links = __webpack_require__(8086);
// EXTERNAL MODULE: ./build/src/model/paths.js
var paths = __webpack_require__(3195);
// EXTERNAL MODULE: ./build/src/store/paths.js
var store_paths = __webpack_require__(7447);
// EXTERNAL MODULE: ./build/src/store/store.js
var store_store = __webpack_require__(6942);
;// CONCATENATED MODULE: ./build/src/store/memory-store.js




/** Files that are not written yet, laid over a store. Nothing as a file's bytes removes it. */
function overlay(under, files, modes = new Map()) {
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
            const kept = new Map(known.filter(({ path }) => files.has(path)).map(({ path, mode }) => [path, mode]));
            const written = [...files.keys()].filter((path) => files.get(path) && (0,paths/* liesIn */.z)(path, folder));
            return [
                ...known.filter(({ path }) => !files.has(path)),
                ...written.map((path) => ({ path, mode: kept.get(path) ?? store_store/* MODES */.F.file })),
            ];
        },
        uncommitted: () => under.uncommitted?.(),
        expect: (folder) => under.expect?.(folder),
        modeOf: (path) => modes.get(path) ?? under.modeOf?.(path),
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

// EXTERNAL MODULE: ./build/src/store/read-file.js
var read_file = __webpack_require__(4570);
// EXTERNAL MODULE: ./build/src/model/text/line-ends.js
var line_ends = __webpack_require__(9048);
;// CONCATENATED MODULE: ./build/src/edit/bump/changelog-headings.js
// The headings of a changelog, and a new one like them.
const VERSION = /(?<![\d.])\d+\.\d+(?:\.\d+)*(?:-[a-z\d]\w*(?:\.\w+)*|\.?(?:a|b|rc|dev|post)\d+)?(?:\+[\w.]+)?/i;
const UNDERLINE = /^([-=~^*#+])\1{2,}\s*$/;
const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const MONTH = `(?:${MONTHS.map((name) => `${name.slice(0, 3)}(?:${name.slice(3)})?`).join('|')})`;
const DATE = new RegExp(String.raw `\d{4}([-/.])\d\d\1\d\d|\d\d? ${MONTH},? \d{4}|${MONTH} \d\d?(?:st|nd|rd|th)?,? \d{4}`);
function headingsIn(lines) {
    const found = [];
    let isCode = false;
    for (const [at, line] of lines.entries()) {
        if (line.startsWith('```'))
            isCode = !isCode;
        const isUnderlined = /^[^\s*-]/.test(line) && UNDERLINE.test(lines[at + 1] ?? '');
        // A changelog in plain text starts a section with the version and its date.
        const isPlain = /^(?:version )?v?\d/i.test(line) && DATE.test(line);
        if (isCode || !(/^#{1,4} /.test(line) || isUnderlined || isPlain))
            continue;
        const version = VERSION.exec(line.replace(DATE, ''))?.[0];
        if (version !== undefined || /unreleased/i.test(line))
            found.push({ at, size: isUnderlined ? 2 : 1, version });
    }
    return found;
}
/** A heading's text, underlined as another heading is. */
function headingLines(text, lines, { at, size }) {
    if (size === 1)
        return [text];
    const underline = lines[at + 1] ?? '';
    const isFitted = underline.length === lines[at]?.length || underline.length < text.length;
    return [text, isFitted && text !== lines[at] ? underline.charAt(0).repeat(text.length) : underline];
}
/** A date in the form of another. */
function dateLike(model, date) {
    const [year = '', month = '', day = ''] = date.split('-');
    if (/^\d{4}/.test(model))
        return [year, month, day].join(model.charAt(4));
    const name = MONTHS[Number(month) - 1] ?? '';
    const isLong = MONTHS.some((each) => model.includes(each));
    return model
        .replace(/\d{4}$/, year)
        .replace(/\b\d\d?(?:st|nd|rd|th)?\b/, String(Number(day)))
        .replace(new RegExp(MONTH), isLong ? name : name.slice(0, 3));
}
/** A line about one version, as it is for the next. In a link that compares two, each moves on by one. */
function movedOn(line, previous, version) {
    const isComparison = line.includes('/compare/');
    return line.replace(new RegExp(VERSION, 'gi'), (found, offset) => {
        if (found === previous)
            return version;
        return isComparison && offset > line.indexOf('/compare/') ? previous : found;
    });
}
function titleLike(lines, model, { version, date, isRst }) {
    if (!model)
        return isRst
            ? [`${version} - ${date}`, '-'.repeat(`${version} - ${date}`.length)]
            : [`## ${version} - ${date}`];
    const line = lines[model.at] ?? '';
    const [written] = DATE.exec(line) ?? [];
    // What follows the date, such as a release's name or "[YANKED]", is that release's own.
    const kept = written === undefined
        ? line.replace(/ [-–—:] .*/, '')
        : line.slice(0, line.indexOf(written) + written.length).replace(DATE, '\0');
    const closing = /^[)\]*_]*/.exec(written === undefined ? '' : line.slice(line.indexOf(written) + written.length))?.[0];
    const named = model.version === undefined
        ? kept.replace(/unreleased/i, version)
        : movedOn(kept, model.version, version);
    const dateless = line.startsWith('#') ? `${named} - ${date}` : named;
    return headingLines(written === undefined ? dateless : named.replace('\0', dateLike(written, date)) + closing, lines, model);
}

// EXTERNAL MODULE: ./node_modules/semver/index.js
var semver = __webpack_require__(2088);
;// CONCATENATED MODULE: ./build/src/edit/bump/spelling.js
// Ecosystems spell a prerelease in their own ways. Versions are compared and counted as semver, and written as each spells them.

const STAGES = { a: 'alpha', b: 'beta', c: 'rc' };
/** `1.3.0rc1`, `1.3.0.rc.1` and `1.3.0.dev` as semver. Nothing for what has no such form, as `1.0` or `1.3.0.post1`. */
function spelling_asSemver(version) {
    if (semver.valid(version) !== null)
        return version;
    const [, numbers, dot, stage = '', count] = /^(\d+\.\d+\.\d+)(\.?)([a-z]+)(\.?\d+)?$/i.exec(version) ?? [];
    if (numbers === undefined || /^(?:post|final|release|ga)$/i.test(stage))
        return undefined;
    // Ruby's `.rc1` keeps its look. Python's counter is always a number of its own.
    if (dot === '.' && stage !== 'dev')
        return `${numbers}-${stage}${count ?? ''}`;
    return `${numbers}-${STAGES[stage] ?? stage}.${Number(count?.replace('.', '') ?? 0)}`;
}
const SEMVER = { rule: 'this format takes only semver', write: spelling_asSemver };
const NUMBERS_ONLY = {
    rule: 'this format takes only numbers',
    write: (version) => (/^\d+(?:\.\d+)*$/.test(version) ? version : undefined),
};
/** Not semver's own `gt`, which throws on a version such as `1.0-SNAPSHOT`. Such a version is above none and below none. */
function spelling_isAbove(one, other) {
    // A development release comes before an alpha.
    const [first, second] = [one, other].map((version) => spelling_asSemver(version)?.replace(/-dev\b/, '-0.dev'));
    return first !== undefined && second !== undefined && semver.gt(first, second);
}
/** Whether two spellings mean one version, whatever their builds. */
function isSameVersion(one, other) {
    const plain = (version) => (spelling_asSemver(version) ?? version).replace(/\+.*/, '').replace(/(?<=[a-z])\.(?=\d)/gi, '');
    return plain(one) === plain(other);
}
/** Whether a version of any spelling is a prerelease. `1.0.0.Final` and `1.0.0.post1` are none. */
function isUnfinished(version) {
    return !/^[\d.]+(?:Final|RELEASE|GA|post\d+)?(?:\+|$)/.test(version);
}

;// CONCATENATED MODULE: ./build/src/edit/bump/changelog.js
// Adds a version's section to a changelog, in the changelog's own style. What is written already is never lost.



const NO_NOTES = '- No changes are listed.';
const LINK = /^\[([^\]]+)\]: /;
function changelog_itemsOf({ notes, isRst }, lines) {
    const bullet = lines.map((line) => /^[-*+] +(?=\S)/.exec(line)?.[0]).find((each) => each !== undefined) ?? '- ';
    // One backtick is no code in reStructuredText, and a whole subject needs none.
    const forRst = (item) => item.replace(/^- `([^`]*)`$/, '- $1').replace(/(?<!`)`([^`]+)`(?!`)/g, '``$1``');
    return (notes || NO_NOTES)
        .split('\n')
        .filter((item) => item !== '')
        .map((item) => (isRst ? forRst(item) : item).replace(/^- /, bullet));
}
/** Where a heading's section ends: at the next version, at a heading of its own rank, or at the links. */
function endOfSection(lines, headings, { at, size }) {
    const rank = /^#+ /.exec(lines[at] ?? '')?.[0].length ?? 0;
    const isEnd = (line, position) => position >= at + size &&
        (headings.some((each) => each.at === position) ||
            LINK.test(line) ||
            (/^#+ /.exec(line)?.[0].length ?? Infinity) <= rank);
    const end = lines.findIndex(isEnd);
    return end < 0 ? lines.length : end;
}
/** A section that was written ahead of its release gets its date. */
function withReleaseDate(lines, heading, date) {
    const { at, size } = heading;
    const dated = (lines[at] ?? '').replace(/\b(?:unreleased|TBD|TBA)\b/i, date);
    const first = lines.findIndex((line, position) => position >= at + size && line.trim() !== '');
    const marked = /^unreleased\.?$/i.test(lines[first] ?? '') ? lines.with(first, `Released ${date}`) : lines;
    return marked.toSpliced(at, size, ...headingLines(dated, lines, heading));
}
function superseded(lines, headings, heading, section) {
    const { at, size, version: earlier = '' } = heading;
    const body = lines.slice(at, endOfSection(lines, headings, heading));
    const last = at + body.findLastIndex((line) => line.trim() !== '');
    const fresh = section.notes === '' ? [] : changelog_itemsOf(section, lines).filter((item) => !body.includes(item));
    const rename = (line) => line.replaceAll(earlier, section.version);
    const isItsLink = (line) => [earlier, `v${earlier}`, 'unreleased'].includes(LINK.exec(line)?.[1]?.toLowerCase() ?? '');
    return lines
        .map((line) => (isItsLink(line) ? rename(line) : line))
        .toSpliced(last + 1, 0, ...fresh)
        .toSpliced(at, size, ...headingLines(rename(lines[at] ?? ''), lines, heading));
}
/** The links at the end of a changelog, which compare each version with the one before. */
function withLinks(lines, previous, version) {
    const labelled = (label) => lines.findIndex((line) => LINK.exec(line)?.[1]
        ?.toLowerCase()
        .replace(/^v(?=\d)/, '') === label);
    const [open, model] = [labelled('unreleased'), labelled(previous ?? '')];
    if (previous === undefined)
        return lines;
    const [, label = '', start, tag = ''] = /^\[([^\]]+)\]: (.*\/compare\/)(.*?)\.\.\.?[\w-]+$/.exec(lines[open] ?? '') ?? [];
    if (start === undefined || !tag.includes(previous))
        return model < 0 ? lines : lines.toSpliced(model, 0, movedOn(lines[model] ?? '', previous, version));
    const next = tag.replace(previous, version);
    const name = lines[model]?.startsWith('[v') ? `v${version}` : version;
    return lines.toSpliced(open, 1, (lines[open] ?? '').replace(`[${label}]: ${start}${tag}`, () => `[${label}]: ${start}${next}`), `[${name}]: ${start}${tag}...${next}`);
}
function withNewSection(lines, headings, section) {
    // A section may be written far ahead, for a major that is still to come.
    const model = headings.find(({ version }) => version !== undefined && !spelling_isAbove(version.replace(/-.*/, ''), section.version.replace(/-.*/, '')));
    const open = headings.find(({ version, at }) => version === undefined && at < (model?.at ?? Infinity));
    const title = titleLike(lines, model ?? open, section);
    if (open) {
        const start = open.at + open.size;
        const hasEntries = lines
            .slice(start, endOfSection(lines, headings, open))
            .some((line) => /^(?!#|<!--)\s*\S/.test(line));
        if (hasEntries)
            return withLinks(lines.toSpliced(start, 0, '', ...title), model?.version, section.version);
    }
    const isTight = model !== undefined && lines[model.at + model.size]?.trim() !== '' && !lines[model.at]?.startsWith('#');
    const written = [...title, ...(isTight ? [] : ['']), ...changelog_itemsOf(section, lines)];
    if (model)
        return withLinks(lines.toSpliced(model.at, 0, ...written, ''), model.version, section.version);
    const end = lines.findLastIndex((line) => line.trim() !== '' && !LINK.test(line)) + 1;
    return lines.toSpliced(end, 0, '', ...written, ...(end === lines.length ? [''] : []));
}
function withSection(text, section) {
    const title = section.isRst ? 'Changelog\n=========\n' : '# Changelog\n';
    const lines = (text.trim() === '' ? title : text).split(/\r?\n/);
    const headings = headingsIn(lines);
    const of = (version) => headings.find((each) => version !== undefined && each.version === version);
    const [own, earlier] = [of(section.version), of(section.supersedes)];
    let edited;
    if (own)
        edited = withReleaseDate(lines, own, section.date);
    else if (earlier)
        edited = superseded(lines, headings, earlier, section);
    else
        edited = withNewSection(lines, headings, section);
    return (0,line_ends/* withLineEnds */.j)(edited.join('\n'), text);
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/src/model/value/value.js
var value_value = __webpack_require__(6176);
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
    return joinPath(parentOf(file), name);
}
/** Whether the file's format says where the version is. */
function isWhole({ pointer, pattern, find }) {
    return pointer === undefined && pattern === undefined && find === undefined;
}

// EXTERNAL MODULE: ./build/src/edit/bump/version-text.js
var version_text = __webpack_require__(5059);
;// CONCATENATED MODULE: ./build/src/edit/bump/ecosystems/ecosystem.js







/** A name may start with `*`, which stands for any start. */
function filesNamed(store, folder, ...names) {
    const real = (0,read_file/* blaming */.N)(folder, () => (0,links/* resolveInside */.L)(store, folder));
    const listed = real === '' || store.kind(real) === 'folder'
        ? store
            .list(real)
            .map(({ name }) => name)
            .sort()
        : [];
    const matching = (wanted) => listed.filter((name) => wanted.startsWith('*') ? name.toLowerCase().endsWith(wanted.slice(1)) : name === wanted);
    return names.flatMap(matching).map((name) => (0,store_paths/* joinPath */.uJ)(folder, name));
}
function isNamed(file, name) {
    return external_node_path_.posix.basename(file).toLowerCase() === name.toLowerCase();
}
/** A folder and those above it, up to the root. */
function foldersUpFrom(folder) {
    return folder === '' ? [''] : [folder, ...foldersUpFrom((0,store_paths/* parentOf */.gN)(folder))];
}
/** Gives a file's text to a reader, whose errors then name the file. A missing file is empty. */
function readWith(store, file, read) {
    return (0,read_file/* blaming */.N)(file, () => read((0,version_text/* openText */.Uq)((0,read_file/* readFile */.T)(store, file) ?? Buffer.alloc(0)).text));
}
function readText(store, file) {
    return readWith(store, file, (text) => text);
}
/** The files that a path or a glob from a folder names, if they lie inside the repository. */
function filesAt(store, folder, path) {
    const file = (0,store_paths/* pathFrom */.Iw)(folder, path);
    return /^(?:\.\.)?\//.test(file) ? [] : expand(store, { file }).map((each) => each.file);
}
function stringsAt(value, ...path) {
    return [(0,value_value/* valueAt */.fK)(value, path)].flat().filter((item) => typeof item === 'string');
}
/** The part of a spot's line that stands before it. */
function lineBefore({ text }, { start }) {
    return text.slice(text.lastIndexOf('\n', start - 1) + 1, start);
}
/** A file that refers to our version, if it does. */
function dependent(file, reason, find) {
    return {
        file,
        reason,
        optional: true,
        find: ({ text }) => find(text).map((spot) => ({ ...spot, isReference: true })),
    };
}

;// CONCATENATED MODULE: ./build/src/edit/bump/ecosystems/app-stores.js
// Apple's and the browsers' stores take only numbers.


const APPLE = /(?:CFBundle(?:ShortVersionString|Version)<\/key>\s*<string>|MARKETING_VERSION *= *"?)$/;
const CONTEXT_LENGTH = 100;
const appStores = {
    spellingAt({ path, text }, { start }) {
        const before = text.slice(Math.max(0, start - CONTEXT_LENGTH), start);
        const isExtension = isNamed(path, 'manifest.json') &&
            text.includes('"manifest_version"') &&
            /"version"\s*:\s*"$/.test(before);
        return isExtension || APPLE.test(before) ? NUMBERS_ONLY : undefined;
    },
};

// EXTERNAL MODULE: ./build/src/model/value/pointer.js
var value_pointer = __webpack_require__(7960);
// EXTERNAL MODULE: ./build/src/edit/bump/editors/editor.js
var editor = __webpack_require__(5281);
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
    handles: /\.toml$|(?:^|\/)(?:uv|Cargo|poetry|pdm)\.lock$/i,
    find: ({ text }) => (0,editor/* quoted */.TL)(text, (0,editor/* agreeing */.HD)(text, PLACES.flatMap(openToml(text).at))),
    at: ({ text }, path) => (0,editor/* quoted */.TL)(text, openToml(text).at(path)),
};

;// CONCATENATED MODULE: ./build/src/edit/bump/ecosystems/requirements.js
// A package's requirement of another in the same workspace. If the new version fails it, the build fetches the old one or stops.





const ONE_VERSION = /^(\s*(?:workspace:)?(?:[~^=]|>=)?\s*v?)(\d+(?:\.\d+){0,2}(?:-[\w.-]+)?)\s*$/;
/** Whether a requirement must be rewritten. One that names the current version follows it, though the new one would fit too. */
function mustFollow({ current, version, notices }, { file, name, written, range }) {
    const next = spelling_asSemver(version) ?? version;
    if (version === current || semver.validRange(range) === null || !semver.satisfies(current, range))
        return false;
    // Package managers link a workspace's member for `*`, even when its version is a prerelease.
    if (semver.validRange(range) === '*')
        return false;
    const named = ONE_VERSION.exec(written)?.[2];
    if (named === current)
        return true;
    if (semver.satisfies(next, range)) {
        if (named !== undefined)
            notices.push(`${(0,words/* quote */.hD)(file)} requires ${(0,words/* quote */.hD)(`${name} ${written}`)}, which still fits and stays.`);
        return false;
    }
    if (named !== undefined)
        return true;
    throw new errors/* UsageError */.eb(`The requirement ${(0,words/* quote */.hD)(`${name} ${written}`)} does not take ${version}. Widen it first.`, { file, line: 1 });
}
/** The version within a requirement that stands between two offsets, in quotes or not. */
function spotOfRequirement(text, start, end) {
    const at = text.slice(start, end).search(/\d/);
    return at < 0 ? [] : (0,editor/* spotIn */.qJ)(text, start + at, end);
}

;// CONCATENATED MODULE: ./build/src/edit/bump/ecosystems/cargo.js








function readToml(store, file) {
    return readWith(store, file, openToml);
}
const listAt = (value, ...path) => [(0,value_value/* valueAt */.fK)(value, path) ?? []].flat();
/** The crates that the manifest has as path dependencies, which are members without being listed. */
function pathDependencies({ value, ranges }) {
    const keys = [...ranges.keys()].filter((pointer) => /dependencies\/[^/]+\/path$/.test(pointer));
    return keys
        .map((pointer) => (0,value_pointer/* fromPointer */.k)(pointer).slice(0, -1))
        .filter((path) => (0,value_value/* valueAt */.fK)(value, path) !== undefined);
}
function membersOf(store, file) {
    const manifest = readToml(store, file);
    const folders = [
        ...stringsAt(manifest.value, 'workspace', 'members'),
        ...pathDependencies(manifest).flatMap((path) => stringsAt(manifest.value, ...path, 'path')),
    ];
    return folders.flatMap((folder) => filesAt(store, (0,store_paths/* parentOf */.gN)(file), `${folder}/Cargo.toml`));
}
/** Every manifest of the workspace that a manifest belongs to. */
function workspaceOf(store, file) {
    const top = foldersUpFrom((0,store_paths/* parentOf */.gN)(file))
        .flatMap((folder) => filesNamed(store, folder, 'Cargo.toml'))
        .find((each) => (0,value_value/* valueAt */.fK)(readToml(store, each).value, ['workspace']) !== undefined);
    const found = new Set([file, top ?? file]);
    for (const manifest of found)
        for (const member of membersOf(store, manifest))
            found.add(member);
    return found;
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
    const heirs = [...workspaceOf(store, file)]
        .map((member) => readToml(store, member).value)
        .filter((member) => (0,value_value/* valueAt */.fK)(member, ['package', 'version', 'workspace']) === true);
    return [...names, ...heirs.flatMap((member) => listAt(member, 'package', 'name'))];
}
/** Our crates' entries: those with no `source`, and the `name version` by which others may name them. */
function findInLock(text, crates) {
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
function requirementsIn(move, file, crates) {
    const manifest = readToml(move.store, file);
    const pointers = pathDependencies(manifest).flatMap((path) => {
        const [written] = stringsAt(manifest.value, ...path, 'version');
        const [name = path.at(-1) ?? ''] = stringsAt(manifest.value, ...path, 'package');
        if (written === undefined || !crates.includes(name))
            return [];
        // To Cargo, a bare version means `^`.
        const range = written.replace(/^(?=\d)/, '^').replaceAll(',', ' ');
        return mustFollow(move, { file, name, written, range }) ? [(0,value_pointer/* toPointer */.r)([...path, 'version'])] : [];
    });
    const find = (text) => pointers.flatMap((pointer) => spotOfRequirement(text, ...(manifest.ranges.get(pointer) ?? [0, 0])));
    return pointers.length > 0 ? [dependent(file, 'it requires a crate that is bumped', find)] : [];
}
const cargo = {
    homes: (store, folder) => filesNamed(store, folder, 'Cargo.toml'),
    spellingAt: ({ path }) => (isNamed(path, 'Cargo.toml') || isNamed(path, 'Cargo.lock') ? SEMVER : undefined),
    dependents(move) {
        const { store } = move;
        const moved = move.files.filter((file) => isNamed(file, 'Cargo.toml'));
        const crates = moved.flatMap((file) => ownCrates(store, file));
        const manifests = new Set(moved.flatMap((file) => [...workspaceOf(store, file)]));
        const locks = new Set(moved.flatMap((file) => foldersUpFrom((0,store_paths/* parentOf */.gN)(file))
            .flatMap((folder) => filesNamed(store, folder, 'Cargo.lock'))
            .slice(0, 1)));
        return [
            ...[...manifests].flatMap((file) => requirementsIn(move, file, crates)),
            ...[...locks].map((file) => dependent(file, 'it locks a crate that is bumped', (text) => findInLock(text, crates))),
        ];
    },
};

;// CONCATENATED MODULE: ./build/src/edit/bump/ecosystems/cmake.js



const PROJECT_VERSION = String.raw `^[ \t]*(?:project|PROJECT)\s*\((?:"[^"]*"|[^()"])*?\sVERSION\s+"?`;
const cmake = {
    homes: (store, folder) => filesNamed(store, folder, 'CMakeLists.txt'),
    editors: [(0,editor/* editorMatching */.hn)(/(?:^|\/)CMakeLists\.txt$/, String.raw `${PROJECT_VERSION}([\d.]+)`)],
    spellingAt({ path, text }, { start }) {
        const isOfProject = isNamed(path, 'CMakeLists.txt') &&
            new RegExp(`${PROJECT_VERSION}(?![^])`, 'm').test(text.slice(0, start));
        return isOfProject ? NUMBERS_ONLY : undefined;
    },
};

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./build/src/model/value/parse.js + 1 modules
var value_parse = __webpack_require__(3064);
// EXTERNAL MODULE: ./build/src/model/value/print.js
var print = __webpack_require__(390);
;// CONCATENATED MODULE: ./build/src/edit/bump/ecosystems/composer.js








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
const COMPOSER = {
    rule: 'Composer names a prerelease `alpha`, `beta`, `RC` or `dev`',
    write(version) {
        const written = spelling_asSemver(version) ?? version;
        return /^[\d.]+(?:-(?:dev|(?:alpha|a|beta|b|rc|patch|p)(?:\.?\d+)*))?(?:\+.*)?$/i.test(written)
            ? written
            : undefined;
    },
};
/** JSON as PHP prints it: with slashes and all but ASCII escaped, and an empty object as a list. */
function phpJson(value) {
    if (Array.isArray(value))
        return `[${value.map(phpJson).join(',')}]`;
    if ((0,value_value/* isObject */.Gv)(value)) {
        const entries = (0,value_value/* entriesOf */.Mc)(value).map(([key, item]) => `${phpJson(key)}:${phpJson(item)}`);
        return entries.length === 0 ? '[]' : `{${entries.join(',')}}`;
    }
    return (0,print/* printJson */.Q2)(value, '')
        .replaceAll('/', '\\/')
        .replace(/[\u0080-\uffff]/g, (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
/** The `content-hash` by which Composer tells that a lock file belongs to its manifest. */
function contentHash(store, file) {
    const manifest = readWith(store, file, (text) => (0,value_parse/* parseData */._0)(text, 'json').value);
    const platform = (0,value_value/* valueAt */.fK)(manifest, ['config', 'platform']);
    const entries = platform === undefined ? [] : [['config', { platform }]];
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
    return filesNamed(store, (0,store_paths/* parentOf */.gN)(manifest), 'composer.lock').flatMap((file) => {
        const text = readText(edited, file);
        const [was, is] = [contentHash(store, manifest), contentHash(edited, manifest)];
        if (was === is)
            return [];
        // A lock file that was out of date must not be made to look fresh.
        if (text.includes(`"${was}"`))
            return [{ file, bytes: Buffer.from(text.replace(`"${was}"`, `"${is}"`)) }];
        warnings.push(`The \`content-hash\` of ${(0,words/* quote */.hD)(file)} does not fit its manifest. Run \`composer update --lock\`.`);
        return [];
    });
}
const composer = {
    homes: (store, folder) => filesNamed(store, folder, 'composer.json'),
    spellingAt: ({ path }) => (isNamed(path, 'composer.json') ? COMPOSER : undefined),
    afterwards: (move, edited) => move.files
        .filter((file) => isNamed(file, 'composer.json'))
        .flatMap((file) => lockEdits(move, edited, file)),
};

;// CONCATENATED MODULE: ./build/src/edit/bump/ecosystems/dart.js


// The app stores refuse an upload whose build number has not risen.
const PUBSPEC = {
    rule: SEMVER.rule,
    write(version, written) {
        const next = spelling_asSemver(version);
        const [, earlier, build] = /^(.*)\+(\d+)$/.exec(written) ?? [];
        if (next === undefined || next.includes('+') || build === undefined)
            return next;
        return next === earlier ? written : `${next}+${String(BigInt(build) + 1n).padStart(build.length, '0')}`;
    },
};
const dart = {
    homes: (store, folder) => filesNamed(store, folder, 'pubspec.yaml'),
    spellingAt: ({ path }) => (isNamed(path, 'pubspec.yaml') ? PUBSPEC : undefined),
};

// EXTERNAL MODULE: ./node_modules/@rgrove/parse-xml/dist/index.js
var dist = __webpack_require__(334);
;// CONCATENATED MODULE: ./build/src/edit/bump/editors/xml.js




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
        if (error instanceof RangeError)
            throw new errors/* ContentError */.yg('The XML is nested too deep. Flatten it.');
        if (!(error instanceof dist.XmlError))
            throw error;
        throw new errors/* ContentError */.yg(`The XML does not parse: ${(0,words/* quote */.hD)(error.message.replace(/ \(line.*/s, ''))}. Correct it.`, error.line);
    }
}
function childElements({ children }) {
    return children.filter((child) => child instanceof dist.XmlElement);
}
function below(elements, ...names) {
    let found = elements;
    for (const name of names)
        found = found.flatMap(childElements).filter((child) => child.name === name);
    return found;
}
function spotsOfElements(text, elements) {
    const texts = elements.flatMap(({ children }) => children.filter((child) => child instanceof dist.XmlText));
    return texts.flatMap(({ start, end }) => (0,editor/* spotIn */.qJ)(text, start, end));
}

;// CONCATENATED MODULE: ./build/src/edit/bump/ecosystems/dotnet.js





const PROJECTS = ['*.csproj', '*.fsproj', '*.vbproj'];
const ASSEMBLY_VERSION = /(?:Assembly(?:File)?Version|FileVersion)(?:Attribute)?(?:>|\(")$/;
/** A suffix that a condition or a property decides is the build's, and not ours to write. */
function suffixIn(text, groups) {
    const plain = groups.filter(({ attributes }) => !('Condition' in attributes));
    return below(plain, 'VersionSuffix')
        .slice(0, 1)
        .flatMap(({ start, end }) => {
        const [, opening, suffix] = /^(<VersionSuffix>\s*)([\w.-]*)\s*<\//.exec(text.slice(start, end)) ?? [];
        if (opening === undefined || suffix === undefined)
            return [];
        return [{ start: start + opening.length, end: start + opening.length + suffix.length, part: 'suffix' }];
    });
}
function findVersion({ text }) {
    const groups = below(xmlRoot(text), 'PropertyGroup');
    const [whole = [], prefixes = [], packaged = []] = ['Version', 'VersionPrefix', 'PackageVersion'].map((name) => spotsOfElements(text, below(groups, name)));
    const spots = (0,editor/* agreeing */.HD)(text, [...whole, ...prefixes, ...packaged]);
    // An older project may have its whole prerelease in the prefix.
    const numbers = spots.filter((spot) => prefixes.includes(spot) && /^[\d.]+$/.test((0,editor/* textOf */.b6)(text, spot)));
    if (numbers.length === 0)
        return spots;
    return [
        ...spots.map((spot) => (numbers.includes(spot) ? { ...spot, part: 'numbers' } : spot)),
        ...suffixIn(text, groups),
    ];
}
const dotnet = {
    homes: (store, folder) => [
        ...filesNamed(store, folder, ...PROJECTS, 'Directory.Build.props'),
        ...filesNamed(store, (0,store_paths/* joinPath */.uJ)(folder, 'src'), 'Directory.Build.props', ...PROJECTS),
    ],
    editors: [{ handles: /\.(?:(?:cs|fs|vb)proj|props)$/i, find: findVersion }],
    spellingAt: (document, spot) => ASSEMBLY_VERSION.test(lineBefore(document, spot)) ? NUMBERS_ONLY : undefined,
};

;// CONCATENATED MODULE: ./build/src/edit/bump/ecosystems/elixir.js



const elixir = {
    homes: (store, folder) => filesNamed(store, folder, 'mix.exs'),
    editors: [
        (0,editor/* editorMatching */.hn)(/(?:^|\/)mix\.exs$/, String.raw `^[ \t]*@version +("[^"\n]*")`, String.raw `^[^#\n]*?\bversion: +("[^"\n]*")`),
    ],
    spellingAt: ({ path }) => (isNamed(path, 'mix.exs') ? SEMVER : undefined),
};

;// CONCATENATED MODULE: ./build/src/edit/bump/editors/brackets.js
const STRING_OR_BRACKET = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|[()[\]{}]/g;
const blanked = (text) => text.replace(/./g, ' ');
/**
 * Code in which only one level of brackets is left to read: the one that goes on at `from`. All else is blanked and not
 * cut, so that the offsets hold. `version = 1` inside another call or block is that one's version, and not ours.
 */
function onlyLevelAt(code, from) {
    let result = blanked(code.slice(0, from));
    let depth = 0;
    for (const { 0: token, index } of code.slice(from).matchAll(STRING_OR_BRACKET)) {
        const passed = code.slice(result.length, from + index + token.length);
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




const POM = /(?:^|[/.-])pom(?:\.xml)?$/i;
const REFERENCES = ['parent', 'dependency', 'plugin', 'extension', 'path', 'artifactItem'];
/** Maven and Gradle take `1.3.0-0` for the release itself. */
const MAVEN = {
    rule: 'Maven and Gradle need a name for a prerelease, such as `SNAPSHOT` or `rc`',
    write: (version) => (/^[\d.]+-\d+$/.test(version) ? undefined : version),
};
function fieldOf(elements, ...names) {
    return below(elements, ...names)[0]?.text.trim();
}
function propertyIn(version) {
    return /^\$\{([^}]+)\}(?:\$\{[^}]+\})*$/.exec(version ?? '')?.[1];
}
/** A pom and all the modules below it. */
function reactorOf(store, top) {
    const poms = new Map();
    const files = new Set([top]);
    for (const file of files) {
        const pom = readWith(store, file, (text) => ({ file, text, project: xmlRoot(text) }));
        poms.set(file, pom);
        const lists = [pom.project, below(pom.project, 'profiles', 'profile')];
        for (const module of lists.flatMap((each) => below(each, 'modules', 'module'))) {
            const path = module.text.trim();
            for (const each of filesAt(store, (0,store_paths/* parentOf */.gN)(file), path.endsWith('.xml') ? path : `${path}/pom.xml`))
                files.add(each);
        }
    }
    return [...poms.values()];
}
function descendants(elements) {
    return elements.flatMap((element) => [element, ...descendants(childElements(element))]);
}
function reactorTargets({ store, current }, top) {
    const poms = reactorOf(store, top);
    const groupOf = ({ project }) => fieldOf(project, 'groupId') ?? fieldOf(project, 'parent', 'groupId');
    const moving = poms.filter((pom) => {
        const version = fieldOf(pom.project, 'version') ?? fieldOf(pom.project, 'parent', 'version');
        return pom.file === top || version === current || propertyIn(version) !== undefined;
    });
    const isOurs = (reference) => fieldOf([reference], 'artifactId') !== undefined &&
        moving.some((pom) => {
            const group = fieldOf([reference], 'groupId');
            return (fieldOf(pom.project, 'artifactId') === fieldOf([reference], 'artifactId') &&
                (group === groupOf(pom) || propertyIn(group) !== undefined));
        });
    const versionsOf = (pom) => {
        const references = descendants(pom.project).filter((element) => REFERENCES.includes(element.name) && isOurs(element));
        return below([...(moving.includes(pom) ? pom.project : []), ...references], 'version');
    };
    const properties = poms.flatMap(versionsOf).flatMap((version) => propertyIn(version.text.trim()) ?? []);
    return poms.map((pom) => {
        const elements = [
            ...versionsOf(pom),
            ...properties.flatMap((name) => below(pom.project, 'properties', name)),
        ];
        const spots = spotsOfElements(pom.text, elements).filter((spot) => (0,editor/* textOf */.b6)(pom.text, spot) === current);
        return dependent(pom.file, `it is a module of ${top}`, () => spots);
    });
}
const maven = {
    homes: (store, folder) => filesNamed(store, folder, 'pom.xml'),
    editors: [
        {
            handles: POM,
            // The project's own version, never its parent's. `${revision}` leads to that property.
            find({ text }) {
                const project = xmlRoot(text);
                const property = propertyIn(fieldOf(project, 'version'));
                return spotsOfElements(text, property === undefined ? below(project, 'version') : below(project, 'properties', property));
            },
        },
    ],
    spellingAt: ({ path }) => (POM.test(path) ? MAVEN : undefined),
    dependents: (move) => move.files.filter((file) => POM.test(file)).flatMap((file) => reactorTargets(move, file)),
};

;// CONCATENATED MODULE: ./build/src/edit/bump/ecosystems/gradle.js




const SCRIPT = /\.gradle(?:\.kts)?$/i;
const ASSIGNMENT = String.raw `^[ \t]*(?:project\.)?version *[ =] *(["'][^"'\n]*["'])`;
/** The top-level version, or else that of `allprojects`. A `version` in any other block is a tool's or a plugin's. */
function findInScript({ text }) {
    const code = text.replace(/^[ \t]*\/\/.*|^[ \t]*\/\*[^]*?\*\//gm, (comment) => comment.replace(/./g, ' '));
    const blocks = [...code.matchAll(/^(?:all|sub)projects *\{/gm)].map((match) => match.index + match[0].length);
    const own = (0,editor/* spotsMatching */.xq)(onlyLevelAt(code, 0), ASSIGNMENT);
    const shared = blocks.flatMap((start) => (0,editor/* spotsMatching */.xq)(onlyLevelAt(code, start), ASSIGNMENT));
    return (0,editor/* agreeing */.HD)(text, own.length > 0 ? own : shared);
}
const gradle = {
    homes: (store, folder) => filesNamed(store, folder, 'gradle.properties', 'build.gradle.kts', 'build.gradle'),
    editors: [{ handles: SCRIPT, find: findInScript }],
    spellingAt: ({ path }) => (SCRIPT.test(path) || isNamed(path, 'gradle.properties') ? MAVEN : undefined),
};

;// CONCATENATED MODULE: ./build/src/edit/bump/ecosystems/helm.js






const CHART = 'Chart.yaml';
/** A parent's lock file has a digest that only Helm works out, so the parent is named and not rewritten. */
function warnOfParents({ store, current, warnings }, chart) {
    const valueOf = (file) => readWith(store, file, (text) => (0,value_parse/* parseData */._0)(text, 'yaml').value);
    const [name] = stringsAt(valueOf(chart), 'name');
    const above = foldersUpFrom((0,store_paths/* parentOf */.gN)(chart)).slice(1);
    for (const parent of above.flatMap((folder) => filesNamed(store, folder, CHART))) {
        const dependencies = [(0,value_value/* valueAt */.fK)(valueOf(parent), ['dependencies']) ?? []].flat();
        const isPinned = dependencies.some((dependency) => (0,value_value/* valueAt */.fK)(dependency, ['name']) === name && (0,value_value/* valueAt */.fK)(dependency, ['version']) === current);
        if (isPinned)
            warnings.push(`${(0,words/* quote */.hD)(parent)} still depends on ${(0,words/* quote */.hD)(`${name} ${current}`)}. Raise it there, and run \`helm dependency update\`.`);
    }
}
const helm = {
    homes: (store, folder) => filesNamed(store, folder, CHART),
    // `appVersion` may say anything.
    spellingAt: (document, spot) => isNamed(document.path, CHART) && lineBefore(document, spot).startsWith('version') ? SEMVER : undefined,
    dependents(move) {
        for (const file of move.files)
            if (isNamed(file, CHART))
                warnOfParents(move, file);
        return [];
    },
};

// EXTERNAL MODULE: ./build/src/model/value/outline.js
var value_outline = __webpack_require__(7523);
// EXTERNAL MODULE: ./build/src/edit/bump/editors/data.js
var data = __webpack_require__(4832);
;// CONCATENATED MODULE: ./build/src/edit/bump/ecosystems/npm.js
// npm, pnpm and Yarn, with their workspaces.












const SECTIONS = ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'];
const NPM_LOCKS = ['package-lock.json', 'npm-shrinkwrap.json'];
function readData(store, file) {
    return exists(store, file)
        ? readWith(store, file, (text) => (0,value_parse/* parseData */._0)(text, (0,value_parse/* formatOf */.be)(file) ?? 'json').value)
        : undefined;
}
function workspaceAt(store, folder) {
    const top = (0,store_paths/* joinPath */.uJ)(folder, 'package.json');
    const manifest = readData(store, top);
    const globs = [
        ...stringsAt(manifest, 'workspaces'),
        ...stringsAt(manifest, 'workspaces', 'packages'),
        ...stringsAt(readData(store, (0,store_paths/* joinPath */.uJ)(folder, 'pnpm-workspace.yaml')), 'packages'),
    ];
    if (globs.length === 0)
        return undefined;
    const manifestsOf = (glob) => filesAt(store, folder, `${glob}/package.json`);
    const excluded = new Set(globs.filter((glob) => glob.startsWith('!')).flatMap((glob) => manifestsOf(glob.slice(1))));
    const members = globs.filter((glob) => !glob.startsWith('!')).flatMap(manifestsOf);
    return { folder, manifests: [...new Set([top, ...members])].filter((file) => !excluded.has(file)) };
}
function npm_workspaceOf(store, file) {
    for (const folder of foldersUpFrom((0,store_paths/* parentOf */.gN)(file))) {
        const workspace = workspaceAt(store, folder);
        if (workspace?.manifests.includes(file))
            return workspace;
    }
    return undefined;
}
function rangesToFollow(move, { manifests }) {
    const { store, files } = move;
    const names = manifests
        .filter((file) => files.includes(file))
        .flatMap((file) => stringsAt(readData(store, file), 'name'));
    return manifests.flatMap((file) => {
        const manifest = readData(store, file);
        const all = SECTIONS.flatMap((section) => names.map((name) => ({ file, section, name })));
        return all.filter(({ section, name }) => stringsAt(manifest, section, name).some((written) => mustFollow(move, { file, name, written, range: written.replace(/^workspace:/, '') })));
    });
}
function rangesAt(file, paths, reason) {
    return dependent(file, reason, (text) => {
        const { outline } = (0,data/* openData */.$H)(text, (0,value_parse/* formatOf */.be)(file) ?? 'json');
        return paths.flatMap((path) => spotOfRequirement(text, ...((0,value_outline/* partAt */.l)(outline, path)?.span ?? [0, 0])));
    });
}
function workspaceTargets(move, workspace) {
    const { store, warnings } = move;
    const ranges = rangesToFollow(move, workspace);
    if (ranges.length === 0)
        return [];
    const folderOf = (file) => external_node_path_.posix.relative(`/${workspace.folder}`, `/${(0,store_paths/* parentOf */.gN)(file)}`);
    const inNpmLock = ranges.flatMap(({ file, section, name }) => [
        ['packages', folderOf(file), section, name],
        ['dependencies', ...stringsAt(readData(store, file), 'name'), 'requires', name],
    ]);
    const inPnpmLock = ranges.flatMap(({ file, section, name }) => [
        ['importers', folderOf(file) || '.', section, name, 'specifier'],
        ['importers', folderOf(file) || '.', 'specifiers', name],
    ]);
    // The first Yarn does not lock a workspace's own packages.
    const others = filesNamed(store, workspace.folder, 'yarn.lock', 'bun.lock').filter((file) => readText(store, file).includes('@workspace:'));
    for (const file of others)
        warnings.push(`${(0,words/* quote */.hD)(file)} still has the old ranges of the workspace. Run an install to bring it up to date.`);
    const locked = 'it locks a range that follows';
    return [
        ...ranges.map(({ file, section, name }) => rangesAt(file, [[section, name]], 'it depends on a package that is bumped')),
        ...filesNamed(store, workspace.folder, ...NPM_LOCKS).map((file) => rangesAt(file, inNpmLock, locked)),
        ...filesNamed(store, workspace.folder, 'pnpm-lock.yaml').map((file) => rangesAt(file, inPnpmLock, locked)),
    ];
}
/** The files beside a manifest that repeat its version, and a member's entry in the lock file of a folder above. */
function companionsOf(store, manifest) {
    const folder = (0,store_paths/* parentOf */.gN)(manifest);
    const reason = `it repeats the version of ${manifest}`;
    const above = (0,store_paths/* splitsOf */.pw)(folder).flatMap(({ above: top, below: member }) => filesNamed(store, top, ...NPM_LOCKS).map((file) => ({
        file,
        pointer: (0,value_pointer/* toPointer */.r)(['packages', member, 'version']),
    })));
    const beside = filesNamed(store, folder, ...NPM_LOCKS, 'bower.json').map((file) => ({ file }));
    return [...beside, ...above].map((target) => ({ ...target, reason, optional: true }));
}
/** A package.json that only holds a project's tools. */
function isTooling(store, file) {
    const manifest = isNamed(file, 'package.json') ? readData(store, file) : undefined;
    return (0,value_value/* valueAt */.fK)(manifest, ['private']) === true && (0,value_value/* valueAt */.fK)(manifest, ['version']) === '0.0.0';
}
const npm = {
    homes: (store, folder) => filesNamed(store, folder, 'package.json'),
    spellingAt: ({ path }) => ['package.json', ...NPM_LOCKS, 'pnpm-lock.yaml'].some((name) => isNamed(path, name)) ? SEMVER : undefined,
    members(store, file, current) {
        if (!isNamed(file, 'package.json'))
            return [];
        const all = [
            ...(workspaceAt(store, (0,store_paths/* parentOf */.gN)(file))?.manifests ?? []),
            ...filesNamed(store, (0,store_paths/* parentOf */.gN)(file), 'lerna.json'),
        ];
        return all.filter((each) => each !== file && (0,value_value/* valueAt */.fK)(readData(store, each), ['version']) === current);
    },
    dependents(move) {
        const { store } = move;
        const moved = move.files.filter((file) => isNamed(file, 'package.json'));
        const workspaces = [];
        for (const file of moved) {
            const workspace = workspaces.some(({ manifests }) => manifests.includes(file))
                ? undefined
                : npm_workspaceOf(store, file);
            if (workspace)
                workspaces.push(workspace);
        }
        return [
            ...moved.flatMap((file) => companionsOf(store, file)),
            ...workspaces.flatMap((workspace) => workspaceTargets(move, workspace)),
        ];
    },
};

;// CONCATENATED MODULE: ./build/src/edit/bump/ecosystems/plain-files.js
// The homes of a version that nothing else depends on.



const NAMES = [
    ...['VERSION', 'version.txt', 'bower.json', 'CITATION.cff', 'openapi.yaml', 'openapi.yml', 'openapi.json'],
    ...['deno.json', 'deno.jsonc', 'jsr.json', 'Project.toml', 'gleam.toml', 'shard.yml', 'galaxy.yml'],
    ...['version.sbt', 'build.sbt', '*.cabal', 'DESCRIPTION', 'meson.build', 'build.zig.zon', '*.podspec'],
];
const plainFiles = {
    homes: (store, folder) => filesNamed(store, folder, ...NAMES),
    editors: [
        (0,editor/* editorMatching */.hn)(/\.sbt$/, String.raw `^(?:ThisBuild *\/ *)?version(?: in ThisBuild)? *:= *("[^"\n]*")`, String.raw `^[ \t]+version *:= *("[^"\n]*")`),
        (0,editor/* editorMatching */.hn)(/\.cabal$|(?:^|\/)DESCRIPTION$/, String.raw `^[Vv]ersion:(.*)`),
        (0,editor/* editorMatching */.hn)(/(?:^|\/)meson\.build$/, String.raw `^project\([^()]*?[\s,]version *: *('[^'\n]*')`),
        (0,editor/* editorMatching */.hn)(/\.podspec$|\.zig\.zon$/, String.raw `^[ \t]*\w*\.version\s*= *(["'][^"'\n]*["'])`),
    ],
    spellingAt: ({ path }) => (/\.cabal$|(?:^|\/)DESCRIPTION$/.test(path) ? NUMBERS_ONLY : undefined),
};

;// CONCATENATED MODULE: ./build/src/edit/bump/ecosystems/python.js







const python_STAGES = {
    a: 'a',
    alpha: 'a',
    b: 'b',
    beta: 'b',
    c: 'rc',
    rc: 'rc',
    pre: 'rc',
    preview: 'rc',
    dev: '.dev',
};
const NORMAL = /^\d+(?:\.\d+)*(?:(?:a|b|rc)\d+)?(?:\.post\d+)?(?:\.dev\d+)?(?:\+[a-z\d.]+)?$/;
const STRING = String.raw `(["'][^"'\n]*["'])`;
// `1.3.0-0` is a post-release there, which sorts above 1.3.0.
const PEP_440 = {
    rule: 'Python (PEP 440) names a prerelease `alpha`, `beta`, `rc` or `dev`',
    write(version) {
        if (NORMAL.test(version))
            return version;
        const [, numbers, stage = '', count = '0'] = /^([\d.]*\d)[-.]?([a-z]+)(?:\.?(\d+))?$/i.exec(version) ?? [];
        return Object.hasOwn(python_STAGES, stage.toLowerCase())
            ? `${numbers}${python_STAGES[stage.toLowerCase()]}${count}`
            : undefined;
    },
};
const normalName = (name) => name.toLowerCase().replace(/[-_.]+/g, '-');
function findInCode({ path, text }) {
    // Blanked, not cut, so that the offsets hold: an assignment in a docstring is only an example.
    const code = text.replace(/#.*|("""|''')[^]*?\1/g, (passed) => passed.replace(/./g, ' '));
    const sources = [
        String.raw `^(?:\w+ *= *)?__version__ *(?::[^=\n]*)?= *(?:\w+ *= *)?${STRING}`,
        String.raw `^(?:VERSION|version) *(?::[^=\n]*)?= *${STRING}`,
    ];
    const assigned = (0,editor/* firstOf */.Ku)(sources, (source) => (0,editor/* spotsMatching */.xq)(code, source));
    return assigned.length === 0 && isNamed(path, 'setup.py') ? findInSetupCall(code) : assigned;
}
/** The `version` argument of `setup()`, or of the `dict()` that is unpacked into that call. */
function findInSetupCall(code) {
    const argumentsOf = (opening) => {
        const call = opening.exec(code);
        return call ? onlyLevelAt(code, call.index + call[0].length) : '';
    };
    const direct = argumentsOf(/(?<!def )\bsetup\(/);
    const unpacked = /\*\*(\w+)/.exec(direct)?.[1];
    const indirect = unpacked ? argumentsOf(new RegExp(String.raw `\b${unpacked} *= *dict\(`)) : '';
    return (0,editor/* firstOf */.Ku)([direct, indirect], (text) => (0,editor/* spotsMatching */.xq)(text, String.raw `\bversion *= *${STRING}`));
}
/** The files that a module such as `widget.about` may be. */
function moduleFiles(store, folder, module) {
    const path = module.replaceAll('.', '/');
    return ['', 'src/']
        .flatMap((top) => [`${top}${path}/__init__.py`, `${top}${path}.py`])
        .flatMap((file) => filesAt(store, folder, file));
}
/** A manifest that does not parse is reported if the version is read from it. */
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
/** The files that a build backend is told to read the version from. */
function dynamicHomes(store, folder) {
    const value = readWith(store, (0,store_paths/* joinPath */.uJ)(folder, 'pyproject.toml'), tryToml);
    const [, kind, named = ''] = /^version *= *(attr|file): *(\S+)/m.exec(readText(store, (0,store_paths/* joinPath */.uJ)(folder, 'setup.cfg'))) ?? [];
    const paths = [
        ...stringsAt(value, 'tool', 'hatch', 'version', 'path'),
        ...stringsAt(value, 'tool', 'pdm', 'version', 'path'),
        ...stringsAt(value, 'tool', 'setuptools', 'dynamic', 'version', 'file'),
        ...(kind === 'file' ? [named] : []),
    ];
    const attributes = [
        ...stringsAt(value, 'tool', 'setuptools', 'dynamic', 'version', 'attr'),
        ...(kind === 'attr' ? [named] : []),
    ];
    const isFlit = stringsAt(value, 'build-system', 'build-backend').some((backend) => backend.startsWith('flit'));
    const flitModules = [
        ...stringsAt(value, 'tool', 'flit', 'module', 'name'),
        ...stringsAt(value, 'project', 'name'),
    ];
    const modules = [
        ...attributes.map((each) => each.replace(/\.\w+$/, '')),
        ...(isFlit ? flitModules.map((name) => name.replaceAll('-', '_')) : []),
    ];
    return [
        ...paths.flatMap((path) => filesAt(store, folder, path)),
        ...modules.flatMap((module) => moduleFiles(store, folder, module)),
    ];
}
function python_findInLock(text, names) {
    const { value, at } = openToml(text);
    return [(0,value_value/* valueAt */.fK)(value, ['package']) ?? []].flat().flatMap((entry, index) => {
        const isLocal = ['editable', 'virtual', 'directory'].some((kind) => (0,value_value/* valueAt */.fK)(entry, ['source', kind]) !== undefined);
        return isLocal && stringsAt(entry, 'name').some((name) => names.includes(normalName(name)))
            ? at(['package', index, 'version'])
            : [];
    });
}
/** The manifests that may pin a project: its own, for its extras, and those of its uv workspace. */
function manifestsAround(store, project) {
    const above = foldersUpFrom((0,store_paths/* parentOf */.gN)(project)).flatMap((folder) => filesNamed(store, folder, 'pyproject.toml'));
    const members = above.flatMap((manifest) => {
        const globs = stringsAt(readWith(store, manifest, tryToml), 'tool', 'uv', 'workspace', 'members');
        const listed = globs.flatMap((glob) => filesAt(store, (0,store_paths/* parentOf */.gN)(manifest), `${glob}/pyproject.toml`));
        return manifest === project || listed.includes(project) ? [manifest, ...listed] : [];
    });
    return [...new Set(members)];
}
/** Requirements such as `"widget[cli]==1.2.3"`, which no other version of the project meets. */
function findPins(text, names, current) {
    const pins = [...text.matchAll(/["']([\w.-]+) *(?:\[[^\]]*\])? *== *([\w.+!]+)/g)];
    return pins
        .filter(([, name = '', pinned = '']) => names.includes(normalName(name)) && pinned === PEP_440.write(current, pinned))
        .map(({ 0: whole, 2: pinned = '', index }) => ({
        start: index + whole.length - pinned.length,
        end: index + whole.length,
    }));
}
function dependentsOf({ store, current }, file) {
    const folders = foldersUpFrom((0,store_paths/* parentOf */.gN)(file));
    const [project] = folders.flatMap((folder) => filesNamed(store, folder, 'pyproject.toml'));
    const [lock] = folders.flatMap((folder) => filesNamed(store, folder, 'uv.lock'));
    if (!project || (file !== project && !dynamicHomes(store, (0,store_paths/* parentOf */.gN)(project)).includes(file)))
        return [];
    const names = stringsAt(readWith(store, project, openToml).value, 'project', 'name').map(normalName);
    const pinning = manifestsAround(store, project).map((manifest) => dependent(manifest, `it pins the project of ${project}`, (text) => findPins(text, names, current)));
    if (!lock)
        return pinning;
    return [
        ...pinning,
        dependent(lock, `it locks the project of ${project}`, (text) => python_findInLock(text, names)),
    ];
}
const python = {
    homes: (store, folder) => [
        ...filesNamed(store, folder, 'pyproject.toml'),
        ...dynamicHomes(store, folder),
        ...filesNamed(store, folder, 'setup.cfg', 'setup.py'),
    ],
    editors: [
        { handles: /\.pyi?$/i, find: findInCode },
        (0,editor/* editorMatching */.hn)(/(?:^|\/)setup\.cfg$/i, String.raw `^\[metadata\]\s*\n(?:(?!\[).*\r?\n)*?version *[=:] *(.*)`),
    ],
    spellingAt(document, spot) {
        const isManifest = ['pyproject.toml', 'setup.cfg', 'uv.lock'].some((name) => isNamed(document.path, name));
        const isAssigned = /\.pyi?$/i.test(document.path) && /version\w* *(?::[^=]*)?= *["']$/i.test(lineBefore(document, spot));
        return isManifest || isAssigned ? PEP_440 : undefined;
    },
    dependents: (move) => move.files.flatMap((file) => dependentsOf(move, file)),
};

;// CONCATENATED MODULE: ./build/src/edit/bump/ecosystems/ruby.js




const CODE = /\.(?:rb|gemspec)$/i;
const LOCKS = ['Gemfile.lock', 'gems.locked', 'gemfiles/*.lock'];
// RubyGems would turn a hyphen into `.pre.`, and takes a version of numbers alone for a release.
const RUBY = {
    rule: 'RubyGems needs a name for a prerelease, such as `rc`, and has no build metadata',
    write: (version) => (/^[\d.]+-\d|\+/.test(version) ? undefined : version.replaceAll('-', '.')),
};
function gemsIn(store, folder) {
    return filesNamed(store, folder, '*.gemspec').map((file) => /\.name\s*=\s*["']([\w.-]+)["']/.exec(readText(store, file))?.[1] ??
        file.replace(/^.*\/|\.gemspec$/g, ''));
}
/** Only a gem that Bundler takes from a path is ours. Its checksum's line repeats the version. */
function ruby_findInLock(text, gems, current) {
    const sections = [...text.matchAll(/^(?:PATH|CHECKSUMS)\r?\n(?: .*\r?\n?)*/gm)];
    const isInSection = ({ start }) => sections.some(({ 0: section, index }) => index < start && start < index + section.length);
    const written = [current, current.replace('-', '.pre.')];
    return gems
        .flatMap((gem) => (0,editor/* spotsMatching */.xq)(text, String.raw `^ +${(0,words/* escapeRegex */.$f)(gem)} \((?:= )?([^)]+)\)\r?$`))
        .filter((spot) => isInSection(spot) && written.includes((0,editor/* textOf */.b6)(text, spot)));
}
function lockTargets({ store, current }, file) {
    if (!CODE.test(file) && !isNamed(file, 'VERSION'))
        return [];
    const folders = foldersUpFrom((0,store_paths/* parentOf */.gN)(file));
    const gems = folders.map((folder) => gemsIn(store, folder)).find((names) => names.length > 0) ?? [];
    const locks = gems.length > 0 ? folders.flatMap((folder) => LOCKS.flatMap((lock) => filesAt(store, folder, lock))) : [];
    return locks.map((lock) => dependent(lock, 'it locks the gem', (text) => ruby_findInLock(text, gems, current)));
}
const ruby = {
    homes(store, folder) {
        const paths = gemsIn(store, folder).flatMap((gem) => [
            gem,
            gem.replaceAll('-', '/'),
            gem.replaceAll('-', '_'),
            '*',
        ]);
        return [
            ...filesNamed(store, folder, '*.gemspec'),
            ...paths.flatMap((path) => filesAt(store, folder, `lib/${path}/version.rb`)),
        ];
    },
    editors: [
        (0,editor/* editorMatching */.hn)(CODE, String.raw `^[ \t]*VERSION *= *(["'][^"'\n]*["'])`, String.raw `^[^#\n]*\w\.version\s*= *(["'][^"'\n]*["'])`),
    ],
    spellingAt: ({ path }) => CODE.test(path) || /(?:Gemfile\.lock|gems\.locked|gemfile\.lock)$/.test(path) ? RUBY : undefined,
    dependents: (move) => move.files.flatMap((file) => lockTargets(move, file)),
};

;// CONCATENATED MODULE: ./build/src/edit/bump/ecosystems/index.js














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

// EXTERNAL MODULE: ./build/src/review/project.js
var review_project = __webpack_require__(2107);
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
// What may not stand before a pattern that starts with a word: first a longer name in any form, then only a longer word.
const BOUNDARIES = [String.raw `(?<![\w./@])(?<!\w-)`, String.raw `(?<!\w)(?<!\w-)`];
/** Each match of a pattern, as the spots of its `{version}`s. Its other characters stand for themselves. */
function matchesOf(document, pattern, boundary) {
    const parts = pattern.split('{version}').map((part) => (0,words/* escapeRegex */.$f)(part).replaceAll('\n', '\\r?\\n'));
    let start = parts[0] === '' ? '(?<![\\d.])' : '';
    if (/^\w/.test(pattern))
        start = boundary;
    const end = /\w$/.test(pattern) && boundary !== '' ? '(?!\\w)' : '';
    const expression = new RegExp(start + parts.join(versionRegex(document, parts.at(-1) !== '')) + end, 'dg');
    return [...document.text.matchAll(expression)].map(({ indices }) => (indices?.slice(1) ?? []).flatMap((span) => (span ? [{ start: span[0], end: span[1] }] : [])));
}
/** Every version in a text. */
function anyVersions(document) {
    return matchesOf(document, '{version}', '').flat();
}
/** Where nothing holds the current version, ours can only be told if all say the same. */
function requireOne(text, spots, remedy) {
    const versions = [...new Set(spots.map((spot) => (0,editor/* textOf */.b6)(text, spot)))];
    if (versions.length <= 1)
        return spots;
    throw new errors/* ContentError */.yg(`It is unclear which of ${(0,words/* listOf */.c3)(versions.map(words/* quote */.hD), 4)} is this project's version. ${remedy}`, (0,lines/* lineAt */.mh)(text, spots[0]?.start ?? 0));
}
/** Other things' versions may match a pattern too. Ours is the current one, or else the only one. */
function findPattern(document, pattern) {
    const { text, current } = document;
    const [strict = [], whole = [], inWords = []] = [...BOUNDARIES, ''].map((boundary) => matchesOf(document, pattern, boundary));
    const holdsCurrent = (match) => match.some((spot) => (0,editor/* textOf */.b6)(text, spot) === current);
    const ours = (whole.length > 0 ? whole : inWords).filter(holdsCurrent);
    if (ours.length > 0)
        return ours.flat();
    return requireOne(text, (strict.length > 0 ? strict : whole).flat(), 'Make the pattern longer, or set ours to the current version.');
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
        throw new errors/* ContentError */.yg('`semverist:version-start` has no `semverist:version-end`. Add one.', (0,lines/* lineAt */.mh)(text, block.start));
    return stretches;
}
function findMarked(document) {
    const { text, current } = document;
    if (!MARKER.test(text))
        return [];
    return markedStretches(text).flatMap((lines) => {
        const found = lines.flatMap(({ 0: line, index }) => anyVersions({ ...document, text: line }).map(({ start, end }) => ({
            start: index + start,
            end: index + end,
        })));
        const ours = found.filter((spot) => (0,editor/* textOf */.b6)(text, spot) === current);
        if (ours.length > 0)
            return ours;
        const full = found.filter((spot) => /^\d+\.\d+\.\d+(?!\.?\d)/.test((0,editor/* textOf */.b6)(text, spot)));
        return requireOne(text, full, 'Mark only its line, or set it to the current version.');
    });
}

;// CONCATENATED MODULE: ./build/src/edit/bump/editors/lines.js

const PROPERTIES = ['version', 'VERSION_NAME', 'VERSION', 'versionName', 'projectVersion'];
const properties = {
    handles: /\.properties$/i,
    // A line after a backslash goes on with another key's value.
    find: ({ text }) => (0,editor/* firstOf */.Ku)(PROPERTIES, (key) => (0,editor/* spotsMatching */.xq)(text, String.raw `^(?<!\\\r?\n)[ \t]*${key}[ \t]*[=: \t](.*)`)),
};
/** A file such as VERSION, which holds nothing else. */
const plain = {
    handles: /^/,
    find: ({ text }) => (0,editor/* spotIn */.qJ)(text, 0, text.length),
};

;// CONCATENATED MODULE: ./build/src/edit/bump/find-version.js









const EDITORS = [
    ...ECOSYSTEMS.flatMap(({ editors = [] }) => editors),
    data/* json */.Pq,
    data/* yaml */.oQ,
    toml,
    properties,
    plain,
];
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
function spellingAt(document, spot) {
    return ECOSYSTEMS.map((ecosystem) => ecosystem.spellingAt?.(document, spot)).find((spelling) => spelling !== undefined);
}

;// CONCATENATED MODULE: ./build/src/edit/bump/files.js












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
        const [spot] = spots;
        if (version === undefined || !spot)
            return undefined;
        return {
            version,
            file,
            line: (0,lines/* lineAt */.mh)(text, spot.start),
            spelling: spellingAt({ path: file, text }, spot),
        };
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
/** The files that may hold a project's version, the likeliest first. */
function homesIn(store, folder) {
    const all = ECOSYSTEMS.flatMap((ecosystem) => ecosystem.homes?.(store, folder) ?? []);
    const files = [...new Set(all)].filter((file) => exists(store, file));
    const tooling = files.filter((file) => earlierVersion(store, { file }) !== undefined && isTooling(store, file));
    return [...files.filter((file) => !tooling.includes(file)), ...tooling].map((file) => ({ file }));
}
/** A monorepo's project need not have a version. */
function hasVersion(store, config, options, { files = [] }) {
    if (config.bump?.from ?? config.bump?.files)
        return true;
    const named = files.flatMap((file) => expand(store, targetOf(file, options.directory)));
    return (named.length > 0 ||
        homesIn(store, (0,review_project/* homeOf */.lt)(config, options)).some((each) => readStated(store, { ...each, optional: true })));
}
function detect(store, folder, listed) {
    const known = homesIn(store, folder);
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
        otherHomes: homesIn(store, home)
            .map(({ file }) => file)
            .filter((file) => file !== from.file),
        movesMembers: named.length === 0 && config.projects === undefined,
        learns: choices.learn ?? (config.bump?.learn === true && named.length === 0),
    };
}

// EXTERNAL MODULE: ./build/src/model/text/align.js + 1 modules
var align = __webpack_require__(4657);
;// CONCATENATED MODULE: ./build/src/edit/bump/lesson.js
// What a release did to one file: which of its lines followed the version.





const versionsOf = (line, current) => anyVersions({ path: '', text: line, current });
const shortOf = (version) => version.split('.', 2).join('.');
const masked = (line) => (0,version_text/* withVersion */.$2)(line, versionsOf(line), () => '\0');
/** `earlier` is the version before the release. After a prerelease, a place may have said the stable version before that. */
function placesIn(removed, added, line, earlier, version) {
    const [was, is] = [versionsOf(removed, earlier), versionsOf(added, version)];
    if (was.length !== is.length)
        return [];
    return is.flatMap((spot, nth) => {
        const [old, now] = [(0,editor/* textOf */.b6)(removed, was[nth]), (0,editor/* textOf */.b6)(added, spot)];
        const hasFollowed = isSameVersion(now, version) &&
            (isSameVersion(old, earlier) || (isUnfinished(earlier) && spelling_isAbove(now, old)));
        const isShort = now === shortOf(version) && old === shortOf(earlier) && old !== now;
        return hasFollowed || isShort ? [{ line, nth, isShort }] : [];
    });
}
function lessonOf(file, texts, release) {
    const { commit, earlier, version } = release;
    const [before = [], lines = []] = texts.map((text) => text.split('\n'));
    const origins = (0,align/* align */.MM)(lines.map(masked), before.map(masked));
    const places = [];
    const doubtful = [];
    for (const { from, to, otherFrom, otherTo } of (0,align/* hunksOf */.Hs)(origins, before.length)) {
        if (to - from !== otherTo - otherFrom)
            continue;
        for (let at = from; at < to; at++)
            origins[at] = otherFrom + at - from;
    }
    for (const [at, line] of lines.entries()) {
        const old = before[origins[at] ?? -1];
        if (old === undefined || old === line)
            continue;
        const found = placesIn(old, line, at, earlier, version);
        places.push(...found);
        if (found.length === 0 && line.includes(version) && !old.includes(version))
            doubtful.push(at);
    }
    return {
        file,
        commit,
        version,
        lines,
        places,
        doubtful,
        added: [...lines.keys()].filter((at) => origins[at] === -1 && lines[at]?.includes(version)),
    };
}

;// CONCATENATED MODULE: ./build/src/edit/bump/other-packages.js
// A dependency may have taken the same step as our version did, by chance.



const PROSE = /\.(?:md|mdx|markdown|rst|adoc|html?)$/i;
const DEPENDENCY_LIST = /(?:^|\/)(?:(?:requirements|constraints)[^/]*\.(?:txt|in)|go\.mod|Gemfile|libs\.versions\.toml)$/;
const BASE_IMAGE = /^FROM\s/;
const DEPENDENCY = /dependenc|require|PackageReference|plugins?\b|\buses:/i;
/** The line itself, and those that it stands under: by indentation, and then a `[section]`. */
function headingsOf(lines, at) {
    const headings = [lines[at] ?? ''];
    let depth = headings[0]?.search(/\S/) ?? 0;
    for (const line of lines.slice(0, at).reverse()) {
        if (/^\[.*\]\s*$/.test(line))
            return [...headings, line];
        const indent = line.search(/\S/);
        if (indent < 0 || indent >= depth)
            continue;
        headings.push(line);
        depth = indent;
    }
    return headings;
}
/** Whether every `name@1.2.3` of a line names something else. Without a name of our own, there is no telling. */
function installsOther(line, names) {
    const installed = Array.from(line.toLowerCase().matchAll(/([\w./-]+)@[v^~]?\d/g), ([, name = '']) => name);
    const isOurs = (name) => name.includes('/') || names.some((own) => name.includes(own));
    return names.length > 0 && installed.length > 0 && !installed.some(isOurs);
}
/** A dependency is only ours if it has one of our names. */
function isOtherPackage({ file, lines }, line, names) {
    const isDependency = DEPENDENCY_LIST.test(file) ||
        BASE_IMAGE.test(lines[line] ?? '') ||
        installsOther(lines[line] ?? '', names) ||
        (!PROSE.test(file) && headingsOf(lines, line).some((each) => DEPENDENCY.test(each)));
    // Where the version has a line of its own, the name stands just above.
    const start = /^\W*version\W*$/i.test(masked(lines[line] ?? '')) ? Math.max(0, line - 2) : line;
    const words = lines
        .slice(start, line + 1)
        .join(' ')
        .toLowerCase()
        .split(/[^\w-]+/)
        .map((word) => word.replaceAll('_', '-'));
    return isDependency && !names.some((name) => words.includes(name));
}
/** The names of the packages whose own version is ours. */
function ownNames({ store, current }, files) {
    const manifests = files.filter((file) => earlierVersion(store, { file }) === current);
    return manifests.flatMap((file) => {
        const text = readText(store, file).replace(/<parent>[^]*?<\/parent>/, '');
        const name = /(?:\bname["']?\s*[:=]\s*["']?|<artifactId>)(?:@?[\w.-]+\/)?([\w-]+)/.exec(text)?.[1];
        return name === undefined ? [] : [name.toLowerCase().replaceAll('_', '-')];
    });
}

;// CONCATENATED MODULE: ./build/src/edit/bump/learn.js
// No list of formats knows a README's snippet or an image's tag. The commit that last changed the version does.









const CHANGELOG = /(?:^|\/)(?:change-?logs?|changes|history|news|release[-_]?notes|releases)(?:[-_.][^/]*)?$/i;
// Each ecosystem knows its own entries there. All the others are other packages.
const LOCK = /[.-]lock(?:\.\w+)?$|\.lockb$|\.locked$|npm-shrinkwrap\.json$|go\.sum$/i;
const learn_CONTEXT_LENGTH = 24;
/** Where a lesson's places are in today's text, as far as they still say the version. */
function spotsNow(lesson, places, text, current) {
    const lines = text.split('\n');
    const positions = (0,align/* align */.MM)(lesson.lines.map(masked), lines.map(masked));
    const known = new Set(positions);
    const starts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
    const contextOf = (line, { start }) => masked(line.slice(0, start)).trimStart().slice(-learn_CONTEXT_LENGTH);
    function spotsAt(at, { isShort }, isWanted) {
        const line = lines[at] ?? '';
        const says = (spot) => [lesson.version, current].some((version) => isShort ? (0,editor/* textOf */.b6)(line, spot) === shortOf(version) : isSameVersion((0,editor/* textOf */.b6)(line, spot), version));
        const offset = starts[at] ?? 0;
        return versionsOf(line, current)
            .filter((spot, nth) => isWanted(spot, nth) && says(spot))
            .map(({ start, end }) => ({
            start: offset + start,
            end: offset + end,
            isReference: true,
            part: isShort ? 'minor' : undefined,
        }));
    }
    return places.flatMap((place) => {
        const position = positions[place.line] ?? -1;
        if (position >= 0)
            return spotsAt(position, place, (_, nth) => nth === place.nth);
        // The line was reworded or moved since. What stands right before the version still tells it.
        const line = lesson.lines[place.line] ?? '';
        const context = contextOf(line, versionsOf(line, lesson.version)[place.nth]).replace(/^.*\s(?=\S*[a-z]{3}\S*$)/i, '');
        const fresh = [...lines.keys()].filter((at) => !known.has(at));
        return /[a-z]/i.test(context)
            ? fresh.flatMap((at) => spotsAt(at, place, (spot) => contextOf(lines[at] ?? '', spot).endsWith(context)))
            : [];
    });
}
/** The places that followed the last release and still say its version. What cannot be followed is named in a notice. */
function learnedTargets(lessons, move, files) {
    const { store, current, version, notices } = move;
    // What follows only the stable releases waits for the next of those.
    const relevant = lessons.filter((lesson) => exists(store, lesson.file) &&
        !LOCK.test(lesson.file) &&
        !(isUnfinished(version) && isUnfinished(current) && !isUnfinished(lesson.version)));
    const names = ownNames(move, [files.from.file, ...relevant.map(({ file }) => file)]);
    return relevant.flatMap((lesson) => {
        const { file, commit } = lesson;
        if (CHANGELOG.test(file)) {
            if (files.learns && files.changelog === undefined)
                notices.push(`The last release also wrote in ${(0,words/* quote */.hD)(file)}, which stays as it is. \`bump.changelog\` would keep it.`);
            return [];
        }
        const places = lesson.places.filter((place) => !isOtherPackage(lesson, place.line, names));
        const spots = spotsNow(lesson, places, readText(store, file), current);
        // A line that was added then and is gone now may be one that every release adds.
        const passing = lesson.added.filter((line) => lesson.version !== current && !readText(store, file).includes(lesson.lines[line] ?? ''));
        const doubtful = [...lesson.doubtful, ...passing]
            .filter((line) => !isOtherPackage(lesson, line, names))
            .map((line) => (0,words/* quote */.hD)(lesson.lines[line]?.trim() ?? ''));
        if (files.learns && doubtful.length > 0)
            notices.push(`In ${(0,words/* quote */.hD)(file)}, the last release wrote ${(0,words/* listOf */.c3)(doubtful, 3)} over something that was not our version, so that place is not followed.`);
        if (files.learns && spots.length < places.length && lesson.version === current)
            notices.push(`The last release wrote its version at a place in ${(0,words/* quote */.hD)(file)} that does not say it now, so that place stays as it is.`);
        const reason = `it followed the version in commit ${commit.slice(0, 7)}`;
        return spots.length > 0 ? [{ file, reason, optional: true, find: () => spots }] : [];
    });
}
/** Whether a learned place is left as it was by all the other edits. */
function isLeft({ file, find }, store, edited) {
    const text = readText(store, file);
    const [before, after] = [text.split('\n'), readText(edited, file).split('\n')];
    return (find?.({ path: file, text }) ?? []).some(({ start }) => before[(0,lines/* lineAt */.mh)(text, start) - 1] === after[(0,lines/* lineAt */.mh)(text, start) - 1]);
}

;// CONCATENATED MODULE: ./build/src/edit/bump/edits.js
// Works out every file's new bytes for a bump. Nothing is written here, so one bad file stops all of them.

















function namedTargets(files, { store, warnings }) {
    return files.targets.flatMap((written) => {
        const found = expand(store, written);
        if (found.length === 0)
            warnings.push(`${(0,words/* quote */.hD)(written.file)} does not exist, so it was skipped.`);
        return found.map((target) => ({
            ...target,
            reason: written.file === files.from.file ? 'it holds the version' : 'it is named for the bump',
        }));
    });
}
function memberTargets(targets, { store, current }) {
    return targets.filter(isWhole).flatMap(({ file }) => {
        const members = ECOSYSTEMS.flatMap((ecosystem) => ecosystem.members?.(store, file, current) ?? []);
        return members.map((member) => ({
            file: member,
            reason: `it is in the workspace of ${file}, with the same version`,
        }));
    });
}
/** Whether a target is the place that its file's format has for the version, however it is named. */
function isOwnVersion(target, { store, current }) {
    if (isWhole(target))
        return true;
    const startsOf = (each) => readWith(store, each.file, (text) => spotsIn({ path: each.file, text, current }, each).map(({ start }) => start));
    const named = startsOf(target);
    return (earlierVersion(store, { file: target.file }) !== undefined &&
        startsOf({ file: target.file, optional: true }).some((start) => named.includes(start)));
}
function spelled(document, spot, { current, version }) {
    const written = (0,editor/* textOf */.b6)(document.text, spot);
    const line = (0,lines/* lineAt */.mh)(document.text, spot.start);
    // A build number is the affair of the file that has it.
    const wanted = current.includes('+') && !written.includes('+') ? version.replace(/\+.*/, '') : version;
    const spelling = spot.part === undefined ? spellingAt(document, spot) : undefined;
    const result = spelling ? spelling.write(wanted, written) : wanted;
    if (result !== undefined)
        return result;
    throw new errors/* ContentError */.yg(`${(0,words/* quote */.hD)(wanted)} cannot be written here, because ${spelling?.rule}. Choose another version or \`preid\`.`, line);
}
/** A place that says another version is brought into line, unless that would lower it. */
function checkOthers(file, text, spots, { current, version, notices }) {
    const others = [...new Set((0,version_text/* versionsIn */.bS)(text, spots))].filter((each) => !isSameVersion(each, current) && !isSameVersion(each, version));
    const higher = others.find((each) => spelling_isAbove(each, version));
    if (higher !== undefined) {
        const spot = spots.find((each) => (0,editor/* textOf */.b6)(text, each) === higher) ?? spots[0];
        throw new errors/* ContentError */.yg(`${(0,words/* quote */.hD)(higher)} would be lowered to ${(0,words/* quote */.hD)(version)}. If it is another thing's version, name the right place with \`#/pointer\` or a \`pattern\`.`, (0,lines/* lineAt */.mh)(text, spot?.start ?? 0));
    }
    if (others.length > 0)
        notices.push(`${(0,words/* quote */.hD)(file)} had ${(0,words/* listOf */.c3)(others.map(words/* quote */.hD), 3)}, not ${(0,words/* quote */.hD)(current)}, and is brought into line.`);
}
function editOf(file, targets, move) {
    const { store, current } = move;
    return (0,read_file/* blaming */.N)(file, () => {
        const { text, encode } = (0,version_text/* openText */.Uq)((0,read_file/* readFile */.T)(store, file));
        const document = { path: targets[0]?.file ?? file, text, current };
        const spots = targets.flatMap((target) => spotsIn({ ...document, path: target.file }, target));
        checkOthers(file, text, spots.filter(({ isReference }) => !isReference), move);
        const edited = (0,version_text/* withVersion */.$2)(text, spots, (spot) => spelled(document, spot, move));
        return edited === text ? [] : [{ file, bytes: encode(edited) }];
    });
}
function changelogEdit(store, file, section) {
    return (0,read_file/* blaming */.N)(file, () => {
        const { text, encode } = (0,version_text/* openText */.Uq)((0,read_file/* readFile */.T)(store, file) ?? Buffer.alloc(0));
        // A legacy code page may lack our arrows and the letters of a name.
        const fits = encode('→').length > 1;
        const plain = section.notes
            .replaceAll('→', '->')
            .replaceAll('–', '-')
            .replace(/[^\n -~]/g, '?');
        const longer = withSection(text, {
            ...section,
            notes: fits ? section.notes : plain,
            isRst: /\.rst$/i.test(file),
        });
        return longer === text ? [] : [{ file, bytes: encode(longer) }];
    });
}
/** Every place that still says the old version, and that we know of, is named. */
function warnOfLeftBehind(files, members, learned, move, edited) {
    const { store, current, warnings } = move;
    const names = (all) => (0,words/* listOf */.c3)(all.map(words/* quote */.hD), 20);
    const unlearned = [
        ...new Set(learned.filter((target) => isLeft(target, store, edited)).map(({ file }) => file)),
    ];
    if (unlearned.length > 0)
        warnings.push(`The last release also changed the version in ${names(unlearned)}. To bump such places too, set \`bump.learn: true\` or pass \`--learn\`.`);
    const homes = [...new Set([...files.otherHomes, ...members.map(({ file }) => file)])];
    const left = homes.filter((file) => !unlearned.includes(file) && earlierVersion(edited, { file }) === current);
    if (left.length > 0)
        warnings.push(`${(0,words/* quote */.hD)(current)} is also the version in ${names(left)}. If that is this project's, add it to \`bump.files\`.`);
}
/** Projects can share a file, such as a lock file, so each is planned on top of the edits before it. */
function withEdits(store, edits) {
    return edits.length === 0
        ? store
        : overlay(store, new Map(edits.map(({ file, bytes }) => [file, bytes && Buffer.from(bytes)])));
}
function planEdits(store, files, current, section, lessons = []) {
    const move = { store, files: [], current, version: section.version, notices: [], warnings: [] };
    const isNew = section.version !== current;
    const named = namedTargets(files, move);
    const members = memberTargets(named, move);
    const learned = isNew ? learnedTargets(lessons, move, files) : [];
    const own = [...named, ...(files.movesMembers ? members : []), ...(files.learns ? learned : [])];
    move.files = [...new Set(own.filter((target) => isOwnVersion(target, move)).map(({ file }) => file))];
    const targets = [...own, ...ECOSYSTEMS.flatMap((ecosystem) => ecosystem.dependents?.(move) ?? [])];
    const edits = new Map();
    const reasons = new Map();
    const edited = () => withEdits(store, [...edits.values()]);
    function add(more, reason = '') {
        for (const edit of more) {
            edits.set(edit.file, edit);
            reasons.set(edit.file, reasons.get(edit.file) ?? reason);
        }
    }
    for (const [file, some] of (0,maps/* groupBy */.$z)(targets, (target) => (0,links/* resolveInside */.L)(store, target.file)))
        add(editOf(file, some, move), some[0]?.reason);
    for (const ecosystem of ECOSYSTEMS)
        add(ecosystem.afterwards?.(move, edited()) ?? [], 'it has a checksum of a file that is bumped');
    if (files.changelog !== undefined)
        add(changelogEdit(edited(), files.changelog, section), 'it is the changelog');
    if (isNew)
        warnOfLeftBehind(files, members, learned, move, edited());
    return {
        edits: [...edits.values()],
        reasons: Object.fromEntries(reasons),
        notices: [...new Set(move.notices)],
        warnings: move.warnings,
    };
}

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
// EXTERNAL MODULE: ./build/src/source/copies/blobs.js
var copies_blobs = __webpack_require__(7625);
// EXTERNAL MODULE: ./build/src/source/copies/compose.js + 2 modules
var compose = __webpack_require__(2465);
// EXTERNAL MODULE: ./build/src/source/copies/content.js
var content = __webpack_require__(5088);
// EXTERNAL MODULE: ./build/src/review/diff/change.js
var diff_change = __webpack_require__(1650);
// EXTERNAL MODULE: ./build/src/review/diff/diff.js + 6 modules
var diff = __webpack_require__(601);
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
// EXTERNAL MODULE: ./build/src/review/verdict/dialect.js
var dialect = __webpack_require__(6894);
// EXTERNAL MODULE: ./build/src/review/verdict/judge.js + 21 modules
var judge = __webpack_require__(647);
// EXTERNAL MODULE: ./build/src/review/verdict/languages/json-schema.js
var json_schema = __webpack_require__(1422);
// EXTERNAL MODULE: ./build/src/review/verdict/node.js
var node = __webpack_require__(3438);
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
    return document && (0,node/* rootOf */.I5)({ at, identified: () => [document] }, document, dialect/* MODERN */.Sd);
}
/** Whether the head's schema may take a value that the base's refuses. */
function acceptsMore(base, earlierPath, head, laterPath) {
    try {
        const [earlier, later] = [openSchema(base, earlierPath), openSchema(head, laterPath)];
        if (!earlier || !later)
            return earlier !== undefined;
        // The validator knows a keyword only in the drafts that have it.
        if ((0,node/* field */.ZZ)(earlier, '$schema') !== (0,node/* field */.ZZ)(later, '$schema'))
            return true;
        return (0,judge/* judgeDocuments */.Q)(json_schema/* jsonSchema */.O, [later, earlier], { strict: true }).some(({ impact }) => impact === 'major');
    }
    catch (error) {
        // A schema that cannot be read guards nothing in the base, and fails the run in the head.
        if (error instanceof errors/* UsageError */.eb)
            return false;
        throw error;
    }
}
function cellsOf({ composition }, glob) {
    return (0,schema_invalid/* cellsMatching */.h)(composition, { text: glob }).filter(compose_composition/* isPresent */.Wo);
}
function validatedBy(side, glob) {
    return [...new Set(cellsOf(side, glob).map(({ name }) => name))];
}
/** Text is not validated, so data that is replaced by a text of the same name escapes its schema. */
function becomesText(base, head, glob) {
    const stemOf = (name) => name.slice(0, name.length - (0,value_parse/* endingOf */.z6)(name).length);
    const gone = validatedBy(base, glob).filter((name) => !head.composition.attributes.has(name));
    return [...head.composition.attributes.keys()].some((name) => !base.composition.attributes.has(name) && gone.includes(stemOf(name)));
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
        if (becomesText(base, head, glob))
            unvalidated.push(glob);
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

// EXTERNAL MODULE: ./build/src/model/config/verdict-rules.js
var verdict_rules = __webpack_require__(8773);
// EXTERNAL MODULE: ./build/src/review/verdict/policy.js
var policy = __webpack_require__(6524);
;// CONCATENATED MODULE: ./build/src/review/loosened/verdicts.js



const MOST_NAMES = 3;
/** Whether a kind of change can count as a break. Unless it is set, it can if it does in either direction. */
function canBreak({ verdicts }, id) {
    const setting = verdicts?.[id];
    if (setting !== undefined)
        return setting === 'major';
    const usual = Object.entries(verdict_rules/* VERDICT_RULES */.wy).find(([each]) => each === id)?.[1];
    return !usual || usual.backward !== 'minor' || usual.forward !== 'minor';
}
function milderKinds(earlier, later) {
    return Object.keys({ ...earlier.verdicts, ...later.verdicts })
        .filter((id) => canBreak(earlier, id) && !canBreak(later, id))
        .map((id) => `${(0,words/* quote */.hD)(id)} no longer counts as a break`);
}
function lostDirections({ config: earlier, layers }, later) {
    if (JSON.stringify(earlier.direction) === JSON.stringify(later.direction))
        return [];
    const concerned = layers.filter(({ name, output, file }) => {
        const directionIn = (config) => (0,policy/* policyFor */.KV)(config, [name, output, file]).direction ?? 'backward';
        return ![directionIn(earlier), 'full'].includes(directionIn(later));
    });
    const names = [...new Set(concerned.map(({ name }) => (0,words/* quote */.hD)(name)))];
    return names.length > 0
        ? [`\`direction\` no longer guards the same readers of ${(0,words/* listOf */.c3)(names, MOST_NAMES)}`]
        : [];
}
/** What the base's `verdicts` and `direction` count as a break, and the head's do not. */
function milderVerdicts(base, later) {
    return [...milderKinds(base.config, later), ...lostDirections(base, later)];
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
        ...milderVerdicts(base.composition, head.composition.config),
        ...thawed(base, head),
        ...looserSchemas(base, head),
    ];
}

// EXTERNAL MODULE: ./build/src/model/version/copy-order.js
var copy_order = __webpack_require__(794);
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
        impact: (0,diff_change/* highest */.BR)(projects.map(({ impact }) => impact)),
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
// EXTERNAL MODULE: ./build/src/review/rules/findings.js + 5 modules
var rules_findings = __webpack_require__(1750);
// EXTERNAL MODULE: ./build/src/review/rules/guards/missed-version.js + 1 modules
var missed_version = __webpack_require__(7533);
// EXTERNAL MODULE: ./build/src/model/value/decode.js + 1 modules
var decode = __webpack_require__(9514);
// EXTERNAL MODULE: ./build/src/source/copies/series.js + 1 modules
var copies_series = __webpack_require__(7792);
// EXTERNAL MODULE: ./build/src/review/verdict/languages/index.js + 10 modules
var languages = __webpack_require__(750);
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
            if ((0,languages/* hasReferences */.jh)(value) && losesKey(value, after, TARGET_DEPTH))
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
        notes: base ? [...respelledNotes(base, head, difference), ...(0,diff_change/* unjudgedNotes */.mo)(difference)] : [],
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
    const guardsDiffer = base &&
        settingsDiffer(config, base.config, [
            'frozen',
            'rules',
            'verdicts',
            'direction',
            'schemas',
            'order',
            'text',
            'bump',
        ]);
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
    else
        notes.push(...(0,diff_change/* unjudgedNotes */.mo)({ changes: reports.flatMap(({ changes }) => changes) }));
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
// EXTERNAL MODULE: ./build/src/review/port/merge-file.js + 3 modules
var merge_file = __webpack_require__(4340);
;// CONCATENATED MODULE: ./build/src/review/later-versions.js
// A branch may be older than a freeze, and change a frozen version in a way that only shows once it is merged.








/** The files that the change edits, each with its bytes on both sides. */
function editsOf({ base, head }) {
    const byFile = ({ tree }) => new Map(tree.declarations.map(({ file, content }) => [file, content]));
    const bytesOf = (content) => content?.source ?? content?.bytes;
    const [was, is] = [byFile(base), byFile(head)];
    const edits = new Map();
    for (const file of (0,maps/* keysOfBoth */.zM)(was, is)) {
        const [earlier, later] = [was.get(file), is.get(file)];
        if (earlier?.id !== undefined && earlier.id === later?.id)
            continue;
        const edit = { before: bytesOf(earlier), after: bytesOf(later), format: (0,value_parse/* formatOf */.be)(file) };
        if (!(0,equal/* equal */.LC)(edit.before, edit.after))
            edits.set(file, edit);
    }
    return edits;
}
/** The later base with the change's edits. An edit that collides cannot be merged, so it is left out. */
function mergedInto(later, edits) {
    const files = new Map();
    for (const [file, edit] of edits) {
        const [found] = later.kind(file) === 'file' ? later.read([file]) : [];
        const merged = (0,merge_file/* mergeFile */.n)(edit, found instanceof Error ? undefined : found, { own: (0,own_name/* ownName */.q)('', '') });
        if (merged.outcome === 'fits')
            files.set(file, merged.result);
    }
    return overlay(later, files);
}
/** Makes the merge in memory, and gives the findings of `frozen-changed` that the review of the branch alone does not have. */
function laterFrozenFindings(options, { series, report }, review) {
    const { laterBase } = options;
    const config = laterBase && (0,review_project/* tryLoadConfig */.EN)(laterBase, options);
    if (!laterBase || config?.frozen === undefined)
        return [];
    const sides = series.filter((each) => each.report.impact !== 'none').map((each) => each.composed());
    const edits = new Map(sides.flatMap(({ base, head }) => (base ? [...editsOf({ base, head })] : [])));
    if (edits.size === 0)
        return [];
    const accept = [...(config.accept ?? []), ...(sides[0]?.head.config.accept ?? [])];
    const isFrozen = ({ rule }) => rule === 'frozen-changed';
    const known = new Set(report.findings.filter(isFrozen).map(({ file }) => file));
    const { findings } = review(mergedInto(laterBase, edits), laterBase, { ...config, accept }).report;
    return findings.filter((finding) => isFrozen(finding) && !known.has(finding.file));
}
/** Git carries an edit into a file that was moved meanwhile, where it may be frozen. Nothing here can follow it. */
function movedMeanwhile({ laterBase }, { report }, base) {
    const files = [...new Set(report.changes.map(({ file }) => file))];
    const moved = files.filter((file) => laterBase && base.kind(file) === 'file' && laterBase.kind(file) === undefined);
    if (moved.length === 0)
        return [];
    return [
        `the base's branch has moved or removed ${(0,words/* listOf */.c3)(moved.map(words/* quote */.hD), 3)}, so its guards cannot see this edit until it is merged into this branch`,
    ];
}

// EXTERNAL MODULE: ./build/src/source/copies/selection.js
var selection = __webpack_require__(6411);
// EXTERNAL MODULE: ./build/src/source/tree/read-tree.js + 3 modules
var read_tree = __webpack_require__(1698);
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

;// CONCATENATED MODULE: ./build/src/review/unversioned.js
// A work tree may hold files that no commit does: those that git ignores, and those of a submodule. They are no part of a change.





function isUnchanged(head, base, file, commitOf) {
    const real = (0,links/* resolveInside */.L)(head, file);
    if (real !== file || base.kind(file) !== undefined)
        return false;
    const folders = (0,store_paths/* splitsOf */.pw)(file).map(({ above }) => above);
    const submodule = folders.find((folder) => folder !== '' && head.kind((0,store_paths/* joinPath */.uJ)(folder, '.git')) !== undefined);
    return submodule === undefined || base.submoduleAt?.(submodule) === commitOf(submodule);
}
/** The base with those files of the head's tree, so that both sides have them. */
function withUnversioned(base, head, { source, form, declarations, faults }) {
    const known = head.commit === undefined && form === 'folder' ? head.files?.(source) : undefined;
    // A tree that git ignores whole was named on purpose.
    if (!known?.length)
        return base;
    const listed = new Set(known.map(({ path }) => path));
    const broken = new Set(faults.map(({ file }) => file));
    const commits = new Map();
    const commitOf = (submodule) => (0,maps/* entryOf */.Ms)(commits, submodule, () => head.submoduleAt?.(submodule));
    const unversioned = declarations.filter(({ file }) => !listed.has(file) && !broken.has(file) && isUnchanged(head, base, file, commitOf));
    if (unversioned.length === 0)
        return base;
    const contents = head.read(unversioned.map(({ file }) => file));
    const files = new Map(unversioned.map(({ file }, at) => [
        file,
        contents[at] instanceof Error ? undefined : contents[at],
    ]));
    const modes = new Map(unversioned.map(({ file, executable }) => [file, executable ? store_store/* MODES */.F.executable : store_store/* MODES */.F.file]));
    return { ...overlay(base, files, modes), commit: base.commit };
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
    const base = baseStore && !unread
        ? loadBase(withUnversioned(baseStore, head, composition.tree), options, project, notes).composition
        : undefined;
    const difference = base ? (0,diff/* diffCompositions */.Pt)(base, composition) : (0,diff/* noDifference */.x6)(composition);
    const guarded = { composition, base, difference, ...(0,guarding/* surroundings */.i)(head, options, config, base?.config) };
    let findings = (0,rules_findings/* findingsOf */.W)(guarded, base && baseStore && (0,guarding/* surroundings */.i)(baseStore, options, base.config));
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
        notes: [...notes, ...(0,diff_change/* unjudgedNotes */.mo)(difference)],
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
    if (!base)
        return result;
    const reviewMerge = (merged, later, laterConfig) => review({ ...options, laterBase: undefined }, merged, later, laterConfig);
    result.report.findings.push(...laterFrozenFindings(options, result, reviewMerge));
    result.report.loosened.push(...unwatchedBy(options, config, head, base), ...movedMeanwhile(options, result, base));
    return result;
}

// EXTERNAL MODULE: ./build/src/review/workspace.js + 2 modules
var review_workspace = __webpack_require__(2908);
// EXTERNAL MODULE: ./build/src/store/commit-store.js
var commit_store = __webpack_require__(4814);
// EXTERNAL MODULE: ./build/src/store/empty-store.js
var empty_store = __webpack_require__(3626);
// EXTERNAL MODULE: ./build/src/store/git/commits.js
var commits = __webpack_require__(3146);
// EXTERNAL MODULE: ./build/src/store/git/tags.js + 3 modules
var tags = __webpack_require__(1953);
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
/** The change that led to the version of a commit. Nothing when that version was the first. */
async function versionChangeAt(history, tip, from) {
    const version = versionInCommit(history, tip, from);
    if (version === undefined)
        return undefined;
    const commit = await lastChange(history, tip, from, version);
    const [parent] = (0,git_history/* parentsOf */.fY)(history.repository, commit);
    const earlier = parent === undefined ? undefined : versionInCommit(history, parent, from);
    return parent === undefined || earlier === undefined ? undefined : { commit, parent, earlier, version };
}
/** The nearest commit, from one backwards, whose version is no prerelease. */
async function stableCommitAt(history, tip, from) {
    let commit = tip;
    while (commit !== undefined && isUnfinished(versionInCommit(history, commit, from) ?? '0'))
        commit = (await versionChangeAt(history, commit, from))?.parent;
    return commit;
}
async function stableChangeAt(history, tip, from) {
    const commit = await stableCommitAt(history, tip, from);
    return commit === undefined ? undefined : versionChangeAt(history, commit, from);
}
async function lastStableRelease(history, tip, from) {
    const commit = await stableCommitAt(history, tip, from);
    return commit === undefined ? undefined : lastRelease(history, commit, from);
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

;// CONCATENATED MODULE: ./build/src/release/lessons.js
// Reads from history what the last release did to each file.







// A commit that names its version in more files than this is no release, but an import or a new copy.
const MOST_FILES = 300;
function textsIn(repository, commit, files) {
    return (0,commit_store/* commitStore */.p)(repository, commit)
        .read(files)
        .map((bytes) => (bytes instanceof Error ? undefined : (0,decode/* tryDecode */.SA)(bytes)?.text));
}
function lessonsOfChange(history, change) {
    const { repository, folder = '' } = history;
    const { commit, parent, version } = change;
    const files = (0,touched/* editsMentioning */.Mp)(repository, parent, commit, version.split('.', 2).join('.')).filter((file) => (0,paths/* liesIn */.z)(file, folder));
    if (files.length > MOST_FILES)
        return [];
    const [before, after] = [textsIn(repository, parent, files), textsIn(repository, commit, files)];
    return files.flatMap((file, at) => {
        const [was, is] = [before[at], after[at]];
        return was === undefined || is === undefined ? [] : [lessonOf(file, [was, is], change)];
    });
}
/** After a prerelease such as a snapshot, the last stable release has its own lessons: a README names only those. */
async function readLessons(history, tip, from) {
    const last = await versionChangeAt(history, tip, from);
    if (!last)
        return [];
    const stable = isUnfinished(last.version) ? await stableChangeAt(history, last.parent, from) : undefined;
    return [...lessonsOfChange(history, last), ...(stable ? lessonsOfChange(history, stable) : [])];
}

// EXTERNAL MODULE: ./build/src/review/diff/lines.js + 2 modules
var diff_lines = __webpack_require__(6594);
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
    if (diff.endsWith(diff_lines/* INEXACT */.fP))
        return { text: 'many lines changed', isWhole: false };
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
            text: `${(0,words/* plural */.LS)(added.length, 'line')} added, ${removed.length.toLocaleString('en')} removed, such as ${sample}`,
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
function describeValues({ path, before = null, after = null, respelled, reordered }, mark) {
    const place = path === '' ? '' : `${mark(pathExcerpt(path))}: `;
    if (respelled)
        return { text: `${place}${mark(respelled.before)} → ${mark(respelled.after)}`, isWhole: true };
    if (reordered)
        return { text: `${place}the items are in another order`, isWhole: true };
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
function isListItem({ path, before, after, respelled, reordered }) {
    if (respelled || reordered)
        return false;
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
    if (['semver-violation', 'breaking-change', 'missed-version'].includes(rule))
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
    if (first.rule === 'breaking-change') {
        const whose = versions.size > 1 ? `${versions.size} existing versions` : (0,words/* quote */.hD)(first.versions[0] ?? '');
        return `${findings.length} changes break the clients of ${whose}. Keep them compatible, or make them in a new version.`;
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
function rankOf(change, areCopies) {
    const { kind, path, impact, verdict, diff } = change;
    if ((0,diff_change/* isBreaking */.ER)(change, areCopies))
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
        : `${(0,equal/* fingerprint */.Rj)(before)} ${(0,equal/* fingerprint */.Rj)(after)}`;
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
        isListItem(change) ? (0,equal/* fingerprint */.Rj)(change.before ?? after) : (0,equal/* fingerprint */.Rj)(after),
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
    const movedFiles = takeRenames(files, (group, value) => isEmptyValue(value) ? undefined : `${reachOf(group)} ${(0,equal/* fingerprint */.Rj)(value)}`);
    const fileGroups = [
        ...(0,maps/* groupBy */.$z)([...files].flat(), (change) => `${change.kind} ${change.project} ${change.attribute}`).values(),
    ];
    const alikeFiles = (0,maps/* groupBy */.$z)(fileGroups, (group) => `${group[0]?.kind} ${group[0]?.verdict} ${reachOf(group)}`);
    const edits = new Set((0,maps/* groupBy */.$z)(changes.filter((change) => !isWholeFile(change)), (change) => editKey(change, areCopies)).values());
    const siblingKey = (group) => `${filesOf(group)} ${parentPointer(group[0]?.path ?? '')}`;
    const renamedKeys = takeRenames(edits, (group, value) => isListItem(group[0]) ? undefined : `${siblingKey(group)} ${(0,equal/* fingerprint */.Rj)(value)}`);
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
    const values = row.parts.map(({ kind, before, after }) => [kind, (0,equal/* fingerprint */.Rj)(before), (0,equal/* fingerprint */.Rj)(after)]);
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
    const rows = gatheredRows(changes.filter((change) => (0,diff_change/* isBreaking */.ER)(change, areCopies)), areCopies);
    const unsure = rows.filter(({ rank }) => rank === RANKS.mayBreak).length;
    const sure = rows.length - unsure;
    const unjudged = (0,diff_change/* unjudgedIn */.aq)(changes);
    if (rows.length === 0)
        return unjudged.length > 0 ? `${(0,words/* listOf */.c3)(unjudged)} is not judged` : 'no break found';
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

// EXTERNAL MODULE: ./node_modules/conventional-commits-parser/dist/index.js + 5 modules
var conventional_commits_parser_dist = __webpack_require__(4674);
;// CONCATENATED MODULE: ./build/src/release/commits.js
// What commits say of themselves, by Conventional Commits.



const HEADER = /^([a-z]+)(?:\(([^()]*)\))?(!)?: (\S.*)$/i;
// Such a commit's body quotes the other project's release notes.
const UPGRADE = /^(?:\w+\(deps[^()]*\): |bump \S+ from |bump the \S+ group)/i;
const parser = new conventional_commits_parser_dist/* CommitParser */.Jf({
    headerPattern: HEADER,
    headerCorrespondence: ['type', 'scope', 'bang', 'subject'],
    noteKeywords: [/BREAKING[ -]CHANGES?/],
    // A sentence may start with these words too, so they need a colon, a reference or the end of the line after them.
    notesPattern: (keywords) => new RegExp(String.raw `^[\s*#-]*(${keywords})\**\s*(?::|(?=#)|$)\s*(.*)`, 'i'),
    revertPattern: /^(?:Revert "(.*)"|revert(?:\([^()]*\))?: "?(.*?)"?)(?: \(#\d+\))?$/m,
    revertCorrespondence: ['quoted', 'plain'],
    issuePrefixes: undefined,
    fieldPattern: undefined,
});
function subjectOf(message) {
    return message.split('\n', 1)[0]?.trim() ?? '';
}
const withoutNumber = (subject) => subject.replace(/ \(#\d+\)$/, '');
function impactOf(message) {
    const { type, bang, notes } = parser.parse(message);
    if (bang || notes.some(({ text }) => !/^(?:none|no|n\/a)\.?$/i.test(text.trim())))
        return 'major';
    if (/^feat(?:ure)?$/i.test(type ?? ''))
        return 'minor';
    return /^(?:fix|perf)$/i.test(type ?? '') ? 'patch' : 'none';
}
/** A squash lists its commits, and a merge has its pull request's title. */
function entriesOfMessage(message) {
    const subject = subjectOf(message);
    if (UPGRADE.test(subject))
        return [{ subject, impact: impactOf(subject) }];
    const bullet = subject.startsWith('Merge ') ? /^\s*(?:[*-] )?/ : /^[*-] /;
    const listed = message
        .split(/\r?\n/)
        .slice(1)
        .filter((line) => bullet.test(line))
        .map((line) => line.replace(bullet, '').trim());
    const inner = listed
        .filter((line) => HEADER.test(line))
        .map((line) => ({ subject: line, impact: impactOf(line) }));
    return [{ subject, impact: impactOf(message) }, ...inner];
}
/** The subject of the commit that a message takes back. */
function revertedBy(message) {
    const { revert } = parser.parse(subjectOf(message));
    return revert?.quoted ?? revert?.plain ?? undefined;
}
/** The messages are newest first, and the entries oldest first. A commit that is reverted counts for nothing, and so does its revert. */
function readCommits(messages) {
    const pending = messages.filter((message) => message.trim() !== '');
    const commits = [];
    for (let message = pending.shift(); message !== undefined; message = pending.shift()) {
        const reverted = revertedBy(message);
        const at = pending.findIndex((each) => withoutNumber(subjectOf(each)) === withoutNumber(reverted ?? '\n'));
        if (at >= 0)
            pending.splice(at, 1);
        // To take back what is released is a change of its own.
        else if (reverted !== undefined && impactOf(reverted) !== 'none')
            commits.push([{ subject: subjectOf(message), impact: (0,diff_change/* highest */.BR)(['patch', impactOf(message)]) }]);
        else
            commits.push(entriesOfMessage(message));
    }
    const bySubject = (0,maps/* groupBy */.$z)(commits.reverse().flat(), ({ subject }) => withoutNumber(subject));
    return [...bySubject.values()].map((same) => ({
        subject: same[0].subject,
        impact: (0,diff_change/* highest */.BR)(same.map(({ impact }) => impact)),
    }));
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
    const unjudged = (0,diff_change/* unjudgedIn */.aq)(counted);
    const doubt = unjudged.length > 0 ? `; ${(0,words/* listOf */.c3)(unjudged)} is not judged, so a larger step may be due` : '';
    return { impact, reason: sentence(decisive) + rest + doubt };
}
function groundsOfCommits(messages) {
    const entries = readCommits(messages);
    const impact = (0,diff_change/* highest */.BR)(entries.map((entry) => entry.impact));
    if (impact === 'none')
        return { impact, reason: 'no commit is a feature, a fix or a breaking change' };
    return {
        impact,
        reason: `the commit ${(0,words/* quote */.hD)(entries.find((entry) => entry.impact === impact)?.subject ?? '')}`,
    };
}
/** Of several labels, the largest wins. */
function groundsOfLabels(labels) {
    const impact = diff_change/* IMPACTS */.wD.findLast((each) => labels.some((label) => label.toLowerCase() === `semver:${each}`));
    return impact && { impact, reason: `the label \`semver:${impact}\`` };
}

;// CONCATENATED MODULE: ./build/src/release/next-version.js








const SNAPSHOT = 'SNAPSHOT';
/** Whether a version's three numbers are above another's, so that 2.0.0-beta.1 is as large a step as 2.0.0. */
function isLargerStep(one, other) {
    const numbersOf = (version) => (asSemver(version) ?? version).replace(/[-+].*/, '');
    return isAbove(numbersOf(one), numbersOf(other));
}
/** As `npm version` does it, but `rc1` counts on as `rc2`, and a snapshot has no number. */
function advance(version, step, preid) {
    const [only, ...more] = version.prerelease.map(String);
    const [, name, count] = /^([a-z]+)(\d+)$/i.exec(only ?? '') ?? [];
    const goesOn = step === 'prerelease' && more.length === 0;
    if (goesOn && only === SNAPSHOT && (preid ?? only) === only)
        return;
    // As text, `rc10` would sort below `rc9`.
    if (goesOn && count !== undefined && (preid ?? name) === name) {
        version.prerelease =
            count === '9'.repeat(count.length)
                ? [only ?? '', 1]
                : [name + String(Number(count) + 1).padStart(count.length, '0')];
        return;
    }
    version.inc(step, preid);
    if (preid === SNAPSHOT && version.prerelease.length > 0)
        version.prerelease = [SNAPSHOT];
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
    advance(next, step, preid);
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
function wantedVersion(from, request) {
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
/** Counts as semver, and spells the result as the file that holds the version does. */
function spelledVersion(previous, request) {
    const { spelling } = request.stated;
    if (!spelling)
        return wantedVersion(previous, request);
    const { version, reason } = wantedVersion(spelling_asSemver(previous) ?? previous, request);
    if (version === undefined || version === previous)
        return { version, reason };
    const written = spelling.write(version, previous);
    if (written === undefined)
        throw new errors/* UsageError */.eb(`${(0,words/* quote */.hD)(version)} cannot be written here, because ${spelling.rule}. Choose another version or \`preid\`.`, request.stated);
    return {
        version: written,
        reason: written.includes('+') ? reason.replace(/; the build .*? is dropped/, '') : reason,
    };
}
function nextVersion(request) {
    const current = request.stated.version;
    const previousVersion = request.released ?? current;
    const { version, reason } = spelledVersion(previousVersion, request);
    if (request.revocable)
        return { previousVersion, version: version ?? previousVersion, reason, due: true };
    // With no release to keep to, an exact version is the user's own choice, even a lower one.
    const free = isExact(request.kind) && request.released === undefined;
    if (!free && spelling_isAbove(current, version ?? previousVersion) && spelling_isAbove(current, previousVersion)) {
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
    if (!free && spelling_isAbove(previousVersion, version)) {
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








/** The changes of the versions, or else the commits that count, or else all commits. */
function plan_notesOf(report, messages = []) {
    const entries = readCommits(messages);
    const counted = entries.filter(({ impact }) => impact !== 'none');
    const listed = counted.length > 0
        ? counted
        : entries.filter(({ subject }) => !/^Merge |^chore\(release\)/.test(subject));
    return releaseNotes(report, listed.map(({ subject }) => subject));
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
    const supersedes = released !== undefined && spelling_isAbove(current, released) ? current : undefined;
    const changelog = version === previousVersion ? undefined : files.changelog;
    const result = planEdits(store, { ...files, changelog }, current, { version, date, supersedes, notes }, request.lessons);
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
/** Whether a version is the release of some prereleases, whose changes its notes then list too. */
function endsPrereleases(previous, version) {
    return isUnfinished(previous) && !isUnfinished(version);
}
function planBump(store, request) {
    const { report, messages } = request;
    const next = decideVersion(store, request);
    const decided = { ...next, notes: request.notes ?? plan_notesOf(report, messages) };
    return {
        ...decided,
        ...(next.due ? editsFor(store, request, decided) : { edits: [], reasons: {}, notices: [], warnings: [] }),
    };
}
function today() {
    return new Date().toISOString().slice(0, 10);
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
    return {
        workspace,
        choices: { from: from && inside(from), files: files?.map(inside), learn: request.learn },
    };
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
/** A tag in the history may be above what the files say, as when releases are only tagged. */
function higherTag(history, prefix, stated) {
    const versions = (0,tags/* mergedTags */.sp)(history.repository, 'HEAD')
        .filter((tag) => tag.startsWith(prefix))
        .map((tag) => tag.slice(prefix.length));
    const version = versions.reduce((highest, each) => (spelling_isAbove(each, highest) ? each : highest), stated);
    if (version === stated)
        return undefined;
    return {
        version,
        commit: (0,commits/* requireCommit */.Fo)(history.repository, `refs/tags/${prefix}${version}`),
        tagged: true,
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
/** Where history only improves the result, a clone that is too shallow is no reason to stop. */
async function ifAtHand(isNeeded, work) {
    try {
        return await work();
    }
    catch (error) {
        if (isNeeded || !(error instanceof errors/* UsageError */.eb))
            throw error;
        return undefined;
    }
}
/** A tag on this very commit only says that it is being built. */
async function refuseTagged(history, plan, kind) {
    const tagged = plan.due && plan.version !== plan.previousVersion ? await history.tagged(plan.version) : undefined;
    if (tagged === undefined || tagged === (0,commits/* findCommit */.fq)(history.repository, 'HEAD') || plan.edits.length === 0)
        return;
    const message = `${(0,words/* quote */.hD)(plan.version)} has a tag already, on commit ${tagged.slice(0, 7)}.`;
    if (!isExact(kind))
        throw new errors/* UsageError */.eb(`${message} Choose a larger step or an exact version.`);
    plan.warnings.push(message);
}
/** There is no plan when the tree that it depends on is broken. */
async function planProject(workspace, store, options, request) {
    const { kind, base, preid } = request;
    const config = (0,review_project/* loadConfig */.Z9)(store, options);
    const files = chooseFiles(store, config, options, request);
    const counts = base !== undefined || followsImpact(kind);
    const hasCommits = workspace.repository && (0,commits/* findCommit */.fq)(workspace.repository, 'HEAD');
    const history = counts || hasCommits ? localHistory((0,review_workspace/* requireRepository */.Cc)(workspace), config, options) : undefined;
    const stated = requireStated(store, files.from).version;
    const tag = history && base === undefined && !isExact(kind)
        ? higherTag(history, (0,review_project/* tagPrefixOf */.OX)(config, options), stated)
        : undefined;
    const needsStart = history && (counts || files.changelog !== undefined);
    const start = tag ?? (needsStart ? await ifAtHand(counts, () => startOf(workspace, history, files, base)) : undefined);
    async function changesSince(since) {
        const isTold = since !== undefined && files.changelog !== undefined;
        const readsLog = history && since !== undefined && (kind === 'commits' || isTold);
        let earlier = counts ? (0,empty_store/* emptyStore */.V)() : undefined;
        if (history && since !== undefined)
            earlier = (0,commit_store/* commitStore */.p)(history.repository, since, store);
        return {
            reviewed: needsTree(kind) || isTold ? review(options, store, earlier, config) : undefined,
            messages: readsLog ? await ifAtHand(counts, () => messagesSince(history, since, 'HEAD')) : undefined,
        };
    }
    const { reviewed, messages } = await changesSince(start?.commit);
    if (reviewed?.broken && needsTree(kind))
        return { reviewed };
    const released = counts || tag ? start?.version : undefined;
    // A version that no commit has yet is its own first release.
    const settled = counts && released === undefined;
    const report = settled && kind === 'auto' ? undefined : reviewed?.report;
    const planned = {
        kind,
        preid,
        files,
        config,
        report,
        messages,
        released,
        settled,
        date: today(),
    };
    const next = decideVersion(store, planned);
    if (!history || !next.due)
        return { plan: planBump(store, planned) };
    planned.lessons = await ifAtHand(files.learns, () => readLessons(history, (0,commits/* requireCommit */.Fo)(history.repository, 'HEAD'), files.from));
    if (files.changelog !== undefined && endsPrereleases(next.previousVersion, next.version)) {
        const stable = await ifAtHand(false, () => lastStableRelease(history, (0,commits/* requireCommit */.Fo)(history.repository, 'HEAD'), files.from));
        const all = stable && (await changesSince(stable.commit));
        planned.notes = all && plan_notesOf(all.reviewed?.report, all.messages);
    }
    const plan = planBump(store, planned);
    await refuseTagged(history, plan, kind);
    return { plan };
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