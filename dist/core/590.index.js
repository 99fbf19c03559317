"use strict";
exports.id = 590;
exports.ids = [590,497];
exports.modules = {

/***/ 590:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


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
// EXTERNAL MODULE: ./build/src/store/memory-store.js
var memory_store = __webpack_require__(6164);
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
        if (version !== undefined || /unreleased/i.test(line)) {
            found.push({ at, size: isUnderlined ? 2 : 1, version });
        }
    }
    return found;
}
/** A heading's text, underlined as another heading is. */
function headingLines(text, lines, { at, size }) {
    if (size === 1)
        return [text];
    const underline = lines[at + 1] ?? '';
    const isFitted = underline.length === lines[at]?.length || underline.length < text.length;
    return [
        text,
        isFitted && text !== lines[at]
            ? underline.charAt(0).repeat(text.length)
            : underline,
    ];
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
/**
 * A line about one version, as it is for the next. In a link that compares two,
 * each moves on by one.
 */
function movedOn(line, previous, version) {
    const isComparison = line.includes('/compare/');
    return line.replace(new RegExp(VERSION, 'gi'), (found, offset) => {
        if (found === previous)
            return version;
        return isComparison && offset > line.indexOf('/compare/')
            ? previous
            : found;
    });
}
function titleLike(lines, model, { version, date, isRst }) {
    if (!model) {
        return isRst
            ? [`${version} - ${date}`, '-'.repeat(`${version} - ${date}`.length)]
            : [`## ${version} - ${date}`];
    }
    const line = lines[model.at] ?? '';
    const [written] = DATE.exec(line) ?? [];
    // What follows the date, such as a release's name or "[YANKED]", is that
    // release's own.
    const kept = written === undefined
        ? line.replace(/ [-–—:] .*/, '')
        : line
            .slice(0, line.indexOf(written) + written.length)
            .replace(DATE, '\0');
    const closing = /^[)\]*_]*/.exec(written === undefined
        ? ''
        : line.slice(line.indexOf(written) + written.length))?.[0];
    const named = model.version === undefined
        ? kept.replace(/unreleased/i, version)
        : movedOn(kept, model.version, version);
    const dateless = line.startsWith('#') ? `${named} - ${date}` : named;
    return headingLines(written === undefined
        ? dateless
        : named.replace('\0', dateLike(written, date)) + closing, lines, model);
}

// EXTERNAL MODULE: ./node_modules/semver/index.js
var semver = __webpack_require__(2088);
;// CONCATENATED MODULE: ./build/src/edit/bump/spelling.js
// Ecosystems spell a prerelease in their own ways. Versions are compared and
// counted as semver, and written as each spells them.

const STAGES = { a: 'alpha', b: 'beta', c: 'rc' };
/**
 * `1.3.0rc1`, `1.3.0.rc.1` and `1.3.0.dev` as semver. Nothing for what has no
 * such form, as `1.0` or `1.3.0.post1`.
 */
function spelling_asSemver(version) {
    if (semver.valid(version) !== null)
        return version;
    const [, numbers, dot, stage = '', count] = /^(\d+\.\d+\.\d+)(\.?)([a-z]+)(\.?\d+)?$/i.exec(version) ?? [];
    if (numbers === undefined || /^(?:post|final|release|ga)$/i.test(stage)) {
        return undefined;
    }
    // Ruby's `.rc1` keeps its look. Python's counter is always a number of its
    // own.
    if (dot === '.' && stage !== 'dev') {
        return `${numbers}-${stage}${count ?? ''}`;
    }
    return `${numbers}-${STAGES[stage] ?? stage}.${Number(count?.replace('.', '') ?? 0)}`;
}
const SEMVER = {
    rule: 'this format takes only semver',
    write: spelling_asSemver,
};
const NUMBERS_ONLY = {
    rule: 'this format takes only numbers',
    write: (version) => (/^\d+(?:\.\d+)*$/.test(version) ? version : undefined),
};
/**
 * Not semver's own `gt`, which throws on a version such as `1.0-SNAPSHOT`. Such
 * a version is above none and below none.
 */
function spelling_isAbove(one, other) {
    // A development release comes before an alpha.
    const [first, second] = [one, other].map((version) => spelling_asSemver(version)?.replace(/-dev\b/, '-0.dev'));
    return (first !== undefined && second !== undefined && semver.gt(first, second));
}
/** Whether two spellings mean one version, whatever their builds. */
function isSameVersion(one, other) {
    const plain = (version) => (spelling_asSemver(version) ?? version)
        .replace(/\+.*/, '')
        .replace(/(?<=[a-z])\.(?=\d)/gi, '');
    return plain(one) === plain(other);
}
/**
 * Whether a version of any spelling is a prerelease. `1.0.0.Final` and
 * `1.0.0.post1` are none.
 */
function isUnfinished(version) {
    return !/^[\d.]+(?:Final|RELEASE|GA|post\d+)?(?:\+|$)/.test(version);
}

;// CONCATENATED MODULE: ./build/src/edit/bump/changelog.js
// Adds a version's section to a changelog, in the changelog's own style. What
// is written already is never lost.



const NO_NOTES = '- No changes are listed.';
const LINK = /^\[([^\]]+)\]: /;
function itemsOf({ notes, isRst }, lines) {
    const bullet = lines
        .map((line) => /^[-*+] +(?=\S)/.exec(line)?.[0])
        .find((each) => each !== undefined) ?? '- ';
    // One backtick is no code in reStructuredText, and a whole subject needs
    // none.
    const forRst = (item) => item
        .replace(/^- `([^`]*)`$/, '- $1')
        .replace(/(?<!`)`([^`]+)`(?!`)/g, '``$1``');
    return (notes || NO_NOTES)
        .split('\n')
        .filter((item) => item !== '')
        .map((item) => (isRst ? forRst(item) : item).replace(/^- /, bullet));
}
/**
 * Where a heading's section ends: at the next version, at a heading of its own
 * rank, or at the links.
 */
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
    const marked = /^unreleased\.?$/i.test(lines[first] ?? '')
        ? lines.with(first, `Released ${date}`)
        : lines;
    return marked.toSpliced(at, size, ...headingLines(dated, lines, heading));
}
function superseded(lines, headings, heading, section) {
    const { at, size, version: earlier = '' } = heading;
    const body = lines.slice(at, endOfSection(lines, headings, heading));
    const last = at + body.findLastIndex((line) => line.trim() !== '');
    const fresh = section.notes === ''
        ? []
        : itemsOf(section, lines).filter((item) => !body.includes(item));
    const rename = (line) => line.replaceAll(earlier, section.version);
    const isItsLink = (line) => [earlier, `v${earlier}`, 'unreleased'].includes(LINK.exec(line)?.[1]?.toLowerCase() ?? '');
    return lines
        .map((line) => (isItsLink(line) ? rename(line) : line))
        .toSpliced(last + 1, 0, ...fresh)
        .toSpliced(at, size, ...headingLines(rename(lines[at] ?? ''), lines, heading));
}
/**
 * The links at the end of a changelog, which compare each version with the one
 * before.
 */
function withLinks(lines, previous, version) {
    const labelled = (label) => lines.findIndex((line) => LINK.exec(line)?.[1]
        ?.toLowerCase()
        .replace(/^v(?=\d)/, '') === label);
    const [open, model] = [labelled('unreleased'), labelled(previous ?? '')];
    if (previous === undefined)
        return lines;
    const [, label = '', start, tag = ''] = /^\[([^\]]+)\]: (.*\/compare\/)(.*?)\.\.\.?[\w-]+$/.exec(lines[open] ?? '') ?? [];
    if (start === undefined || !tag.includes(previous)) {
        return model < 0
            ? lines
            : lines.toSpliced(model, 0, movedOn(lines[model] ?? '', previous, version));
    }
    const next = tag.replace(previous, version);
    const name = lines[model]?.startsWith('[v') ? `v${version}` : version;
    return lines.toSpliced(open, 1, (lines[open] ?? '').replace(`[${label}]: ${start}${tag}`, () => `[${label}]: ${start}${next}`), `[${name}]: ${start}${tag}...${next}`);
}
function withNewSection(lines, headings, section) {
    // A section may be written far ahead, for a major that is still to come.
    const model = headings.find(({ version }) => version !== undefined &&
        !spelling_isAbove(version.replace(/-.*/, ''), section.version.replace(/-.*/, '')));
    const open = headings.find(({ version, at }) => version === undefined && at < (model?.at ?? Infinity));
    const title = titleLike(lines, model ?? open, section);
    if (open) {
        const start = open.at + open.size;
        const hasEntries = lines
            .slice(start, endOfSection(lines, headings, open))
            .some((line) => /^(?!#|<!--)\s*\S/.test(line));
        if (hasEntries) {
            return withLinks(lines.toSpliced(start, 0, '', ...title), model?.version, section.version);
        }
    }
    const isTight = model !== undefined &&
        lines[model.at + model.size]?.trim() !== '' &&
        !lines[model.at]?.startsWith('#');
    const written = [
        ...title,
        ...(isTight ? [] : ['']),
        ...itemsOf(section, lines),
    ];
    if (model) {
        return withLinks(lines.toSpliced(model.at, 0, ...written, ''), model.version, section.version);
    }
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
// EXTERNAL MODULE: ./build/src/store/paths.js
var store_paths = __webpack_require__(7447);
// EXTERNAL MODULE: ./build/src/model/patterns.js + 1 modules
var patterns = __webpack_require__(4490);
// EXTERNAL MODULE: ./build/src/store/glob.js
var glob = __webpack_require__(4497);
;// CONCATENATED MODULE: ./build/src/edit/bump/targets.js







/**
 * `C#/app.csproj` is a path: only a `#` after a file's ending or a glob starts
 * a pointer.
 */
function splitPointer(written) {
    const [, path, pointer] = /^(.*?(?:\.\w+|[*}]))#(.*)$/s.exec(written) ?? [];
    return path === undefined || pointer === undefined
        ? [written]
        : [path, pointer];
}
/** Reads `FILE`, `FILE#/pointer` or `{file, pattern}`. */
function targetOf(written, folder, place) {
    const { file, pattern } = typeof written === 'string'
        ? { file: written, pattern: undefined }
        : written;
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
    const files = (0,patterns/* isGlob */.fg)(target.file)
        ? (0,glob.glob)(store, { text: target.file, place: target.place })
        : [];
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
    const matching = (wanted) => listed.filter((name) => wanted.startsWith('*')
        ? name.toLowerCase().endsWith(wanted.slice(1))
        : name === wanted);
    return names.flatMap(matching).map((name) => (0,store_paths/* joinPath */.uJ)(folder, name));
}
function isNamed(file, name) {
    return external_node_path_.posix.basename(file).toLowerCase() === name.toLowerCase();
}
/** A folder and those above it, up to the root. */
function foldersUpFrom(folder) {
    return folder === '' ? [''] : [folder, ...foldersUpFrom((0,store_paths/* parentOf */.gN)(folder))];
}
/**
 * Gives a file's text to a reader, whose errors then name the file. A missing
 * file is empty.
 */
function readWith(store, file, read) {
    return (0,read_file/* blaming */.N)(file, () => read((0,version_text/* openText */.Uq)((0,read_file/* readFile */.T)(store, file) ?? Buffer.alloc(0)).text));
}
function readText(store, file) {
    return readWith(store, file, (text) => text);
}
/**
 * The files that a path or a glob from a folder names, if they lie inside the
 * repository.
 */
function filesAt(store, folder, path) {
    const file = (0,store_paths/* pathFrom */.Iw)(folder, path);
    return /^(?:\.\.)?\//.test(file)
        ? []
        : expand(store, { file }).map((each) => each.file);
}
function stringsAt(value, ...path) {
    return [(0,value_value/* valueAt */.fK)(value, path)]
        .flat()
        .filter((item) => typeof item === 'string');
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
        if (error instanceof RangeError) {
            throw new errors/* ContentError */.yg('The TOML is nested too deep. Flatten it.');
        }
        if (!(error instanceof lib/* ParseError */.mB))
            throw error;
        throw new errors/* ContentError */.yg(`The TOML does not parse: ${(0,words/* quote */.hD)(error.message)}. Correct it.`, error.lineNumber);
    }
}
function openToml(text) {
    const program = parse(text);
    const ranges = new Map();
    function visit(node, path) {
        if (node.type === 'TOMLValue') {
            ranges.set((0,value_pointer/* toPointer */.r)(path), node.range);
        }
        else if (node.type === 'TOMLKeyValue') {
            visit(node.value, [...path, ...(0,lib/* getStaticTOMLValue */.AY)(node.key)]);
        }
        else if (node.type === 'TOMLArray') {
            node.elements.forEach((item, at) => visit(item, [...path, at]));
        }
        else {
            for (const each of node.body) {
                visit(each, node.type === 'TOMLTable' ? node.resolvedKey : path);
            }
        }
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
// A package's requirement of another in the same workspace. If the new version
// fails it, the build fetches the old one or stops.





const ONE_VERSION = /^(\s*(?:workspace:)?(?:[~^=]|>=)?\s*v?)(\d+(?:\.\d+){0,2}(?:-[\w.-]+)?)\s*$/;
/**
 * Whether a requirement must be rewritten. One that names the current version
 * follows it, though the new one would fit too.
 */
function mustFollow({ current, version, notices }, { file, name, written, range }) {
    const next = spelling_asSemver(version) ?? version;
    if (version === current ||
        semver.validRange(range) === null ||
        !semver.satisfies(current, range)) {
        return false;
    }
    // Package managers link a workspace's member for `*`, even when its version
    // is a prerelease.
    if (semver.validRange(range) === '*')
        return false;
    const named = ONE_VERSION.exec(written)?.[2];
    if (named === current)
        return true;
    if (semver.satisfies(next, range)) {
        if (named !== undefined) {
            notices.push(`${(0,words/* quote */.hD)(file)} requires ${(0,words/* quote */.hD)(`${name} ${written}`)}, which still fits and stays.`);
        }
        return false;
    }
    if (named !== undefined)
        return true;
    throw new errors/* UsageError */.eb(`The requirement ${(0,words/* quote */.hD)(`${name} ${written}`)} does not take ${version}. Widen it first.`, { file, line: 1 });
}
/**
 * The version within a requirement that stands between two offsets, in quotes
 * or not.
 */
function spotOfRequirement(text, start, end) {
    const at = text.slice(start, end).search(/\d/);
    return at < 0 ? [] : (0,editor/* spotIn */.qJ)(text, start + at, end);
}

;// CONCATENATED MODULE: ./build/src/edit/bump/ecosystems/cargo.js








function readToml(store, file) {
    return readWith(store, file, openToml);
}
const listAt = (value, ...path) => [(0,value_value/* valueAt */.fK)(value, path) ?? []].flat();
/**
 * The crates that the manifest has as path dependencies, which are members
 * without being listed.
 */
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
    for (const manifest of found) {
        for (const member of membersOf(store, manifest))
            found.add(member);
    }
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
    if (shared === undefined || (typeof own === 'string' && own !== shared)) {
        return names;
    }
    const heirs = [...workspaceOf(store, file)]
        .map((member) => readToml(store, member).value)
        .filter((member) => (0,value_value/* valueAt */.fK)(member, ['package', 'version', 'workspace']) === true);
    return [
        ...names,
        ...heirs.flatMap((member) => listAt(member, 'package', 'name')),
    ];
}
/**
 * Our crates' entries: those with no `source`, and the `name version` by which
 * others may name them.
 */
function findInLock(text, crates) {
    const { value, ranges, at } = openToml(text);
    const packages = listAt(value, 'package');
    const isOurs = (entry) => crates.includes((0,value_value/* valueAt */.fK)(entry, ['name']) ?? null) &&
        !(0,value_value/* valueAt */.fK)(entry, ['source']);
    const references = packages
        .filter(isOurs)
        .map((entry) => [(0,value_value/* valueAt */.fK)(entry, ['name']), (0,value_value/* valueAt */.fK)(entry, ['version'])]
        .map(String)
        .join(' '));
    return packages.flatMap((entry, index) => [
        ...(isOurs(entry) ? at(['package', index, 'version']) : []),
        ...listAt(entry, 'dependencies').flatMap((dependency, position) => {
            const range = ranges.get((0,value_pointer/* toPointer */.r)(['package', index, 'dependencies', position]));
            const named = range &&
                typeof dependency === 'string' &&
                references.includes(dependency);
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
        return mustFollow(move, { file, name, written, range })
            ? [(0,value_pointer/* toPointer */.r)([...path, 'version'])]
            : [];
    });
    const find = (text) => pointers.flatMap((pointer) => spotOfRequirement(text, ...(manifest.ranges.get(pointer) ?? [0, 0])));
    return pointers.length > 0
        ? [dependent(file, 'it requires a crate that is bumped', find)]
        : [];
}
const cargo = {
    homes: (store, folder) => filesNamed(store, folder, 'Cargo.toml'),
    spellingAt: ({ path }) => isNamed(path, 'Cargo.toml') || isNamed(path, 'Cargo.lock')
        ? SEMVER
        : undefined,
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
    editors: [
        (0,editor/* editorMatching */.hn)(/(?:^|\/)CMakeLists\.txt$/, String.raw `${PROJECT_VERSION}([\d.]+)`),
    ],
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
/**
 * JSON as PHP prints it: with slashes and all but ASCII escaped, and an empty
 * object as a list.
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
        .replace(/[\u0080-\uffff]/g, (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
/**
 * The `content-hash` by which Composer tells that a lock file belongs to its
 * manifest.
 */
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
        const [was, is] = [
            contentHash(store, manifest),
            contentHash(edited, manifest),
        ];
        if (was === is)
            return [];
        // A lock file that was out of date must not be made to look fresh.
        if (text.includes(`"${was}"`)) {
            return [
                { file, bytes: Buffer.from(text.replace(`"${was}"`, `"${is}"`)) },
            ];
        }
        warnings.push(`The \`content-hash\` of ${(0,words/* quote */.hD)(file)} does not fit its manifest. Run \`composer update --lock\`.`);
        return [];
    });
}
const composer = {
    homes: (store, folder) => filesNamed(store, folder, 'composer.json'),
    spellingAt: ({ path }) => isNamed(path, 'composer.json') ? COMPOSER : undefined,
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
        if (next === undefined || next.includes('+') || build === undefined) {
            return next;
        }
        return next === earlier
            ? written
            : `${next}+${String(BigInt(build) + 1n).padStart(build.length, '0')}`;
    },
};
const dart = {
    homes: (store, folder) => filesNamed(store, folder, 'pubspec.yaml'),
    spellingAt: ({ path }) => isNamed(path, 'pubspec.yaml') ? PUBSPEC : undefined,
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
        if (error instanceof RangeError) {
            throw new errors/* ContentError */.yg('The XML is nested too deep. Flatten it.');
        }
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
    for (const name of names) {
        found = found.flatMap(childElements).filter((child) => child.name === name);
    }
    return found;
}
function spotsOfElements(text, elements) {
    const texts = elements.flatMap(({ children }) => children.filter((child) => child instanceof dist.XmlText));
    return texts.flatMap(({ start, end }) => (0,editor/* spotIn */.qJ)(text, start, end));
}

;// CONCATENATED MODULE: ./build/src/edit/bump/ecosystems/dotnet.js





const PROJECTS = ['*.csproj', '*.fsproj', '*.vbproj'];
const ASSEMBLY_VERSION = /(?:Assembly(?:File)?Version|FileVersion)(?:Attribute)?(?:>|\(")$/;
/**
 * A suffix that a condition or a property decides is the build's, and not ours
 * to write.
 */
function suffixIn(text, groups) {
    const plain = groups.filter(({ attributes }) => !('Condition' in attributes));
    return below(plain, 'VersionSuffix')
        .slice(0, 1)
        .flatMap(({ start, end }) => {
        const [, opening, suffix] = /^(<VersionSuffix>\s*)([\w.-]*)\s*<\//.exec(text.slice(start, end)) ??
            [];
        if (opening === undefined || suffix === undefined)
            return [];
        return [
            {
                start: start + opening.length,
                end: start + opening.length + suffix.length,
                part: 'suffix',
            },
        ];
    });
}
function findVersion({ text }) {
    const groups = below(xmlRoot(text), 'PropertyGroup');
    const [whole = [], prefixes = [], packaged = []] = [
        'Version',
        'VersionPrefix',
        'PackageVersion',
    ].map((name) => spotsOfElements(text, below(groups, name)));
    const spots = (0,editor/* agreeing */.HD)(text, [...whole, ...prefixes, ...packaged]);
    // An older project may have its whole prerelease in the prefix.
    const numbers = spots.filter((spot) => prefixes.includes(spot) && /^[\d.]+$/.test((0,editor/* textOf */.b6)(text, spot)));
    if (numbers.length === 0)
        return spots;
    return [
        ...spots.map((spot) => numbers.includes(spot) ? { ...spot, part: 'numbers' } : spot),
        ...suffixIn(text, groups),
    ];
}
const dotnet = {
    homes: (store, folder) => [
        ...filesNamed(store, folder, ...PROJECTS, 'Directory.Build.props'),
        ...filesNamed(store, (0,store_paths/* joinPath */.uJ)(folder, 'src'), 'Directory.Build.props', ...PROJECTS),
    ],
    editors: [{ handles: /\.(?:(?:cs|fs|vb)proj|props)$/i, find: findVersion }],
    spellingAt: (document, spot) => ASSEMBLY_VERSION.test(lineBefore(document, spot))
        ? NUMBERS_ONLY
        : undefined,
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
 * Code in which only one level of brackets is left to read: the one that goes
 * on at `from`. All else is blanked and not cut, so that the offsets hold.
 * `version = 1` inside another call or block is that one's version, and not
 * ours.
 */
function onlyLevelAt(code, from) {
    let result = blanked(code.slice(0, from));
    let depth = 0;
    for (const { 0: token, index } of code
        .slice(from)
        .matchAll(STRING_OR_BRACKET)) {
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
        const pom = readWith(store, file, (text) => ({
            file,
            text,
            project: xmlRoot(text),
        }));
        poms.set(file, pom);
        const lists = [pom.project, below(pom.project, 'profiles', 'profile')];
        for (const module of lists.flatMap((each) => below(each, 'modules', 'module'))) {
            const path = module.text.trim();
            for (const each of filesAt(store, (0,store_paths/* parentOf */.gN)(file), path.endsWith('.xml') ? path : `${path}/pom.xml`)) {
                files.add(each);
            }
        }
    }
    return [...poms.values()];
}
function descendants(elements) {
    return elements.flatMap((element) => [
        element,
        ...descendants(childElements(element)),
    ]);
}
function reactorTargets({ store, current }, top) {
    const poms = reactorOf(store, top);
    const groupOf = ({ project }) => fieldOf(project, 'groupId') ?? fieldOf(project, 'parent', 'groupId');
    const moving = poms.filter((pom) => {
        const version = fieldOf(pom.project, 'version') ??
            fieldOf(pom.project, 'parent', 'version');
        return (pom.file === top ||
            version === current ||
            propertyIn(version) !== undefined);
    });
    const isOurs = (reference) => fieldOf([reference], 'artifactId') !== undefined &&
        moving.some((pom) => {
            const group = fieldOf([reference], 'groupId');
            return (fieldOf(pom.project, 'artifactId') ===
                fieldOf([reference], 'artifactId') &&
                (group === groupOf(pom) || propertyIn(group) !== undefined));
        });
    const versionsOf = (pom) => {
        const references = descendants(pom.project).filter((element) => REFERENCES.includes(element.name) && isOurs(element));
        return below([...(moving.includes(pom) ? pom.project : []), ...references], 'version');
    };
    const properties = poms
        .flatMap(versionsOf)
        .flatMap((version) => propertyIn(version.text.trim()) ?? []);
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
            // The project's own version, never its parent's. `${revision}` leads to
            // that property.
            find({ text }) {
                const project = xmlRoot(text);
                const property = propertyIn(fieldOf(project, 'version'));
                return spotsOfElements(text, property === undefined
                    ? below(project, 'version')
                    : below(project, 'properties', property));
            },
        },
    ],
    spellingAt: ({ path }) => (POM.test(path) ? MAVEN : undefined),
    dependents: (move) => move.files
        .filter((file) => POM.test(file))
        .flatMap((file) => reactorTargets(move, file)),
};

;// CONCATENATED MODULE: ./build/src/edit/bump/ecosystems/gradle.js




const SCRIPT = /\.gradle(?:\.kts)?$/i;
const ASSIGNMENT = String.raw `^[ \t]*(?:project\.)?version *[ =] *(["'][^"'\n]*["'])`;
/**
 * The top-level version, or else that of `allprojects`. A `version` in any
 * other block is a tool's or a plugin's.
 */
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
    spellingAt: ({ path }) => SCRIPT.test(path) || isNamed(path, 'gradle.properties') ? MAVEN : undefined,
};

;// CONCATENATED MODULE: ./build/src/edit/bump/ecosystems/helm.js






const CHART = 'Chart.yaml';
/**
 * A parent's lock file has a digest that only Helm works out, so the parent is
 * named and not rewritten.
 */
function warnOfParents({ store, current, warnings }, chart) {
    const valueOf = (file) => readWith(store, file, (text) => (0,value_parse/* parseData */._0)(text, 'yaml').value);
    const [name] = stringsAt(valueOf(chart), 'name');
    const above = foldersUpFrom((0,store_paths/* parentOf */.gN)(chart)).slice(1);
    for (const parent of above.flatMap((folder) => filesNamed(store, folder, CHART))) {
        const dependencies = [
            (0,value_value/* valueAt */.fK)(valueOf(parent), ['dependencies']) ?? [],
        ].flat();
        const isPinned = dependencies.some((dependency) => (0,value_value/* valueAt */.fK)(dependency, ['name']) === name &&
            (0,value_value/* valueAt */.fK)(dependency, ['version']) === current);
        if (isPinned) {
            warnings.push(`${(0,words/* quote */.hD)(parent)} still depends on ${(0,words/* quote */.hD)(`${name} ${current}`)}. Raise it there, and run \`helm dependency update\`.`);
        }
    }
}
const helm = {
    homes: (store, folder) => filesNamed(store, folder, CHART),
    // `appVersion` may say anything.
    spellingAt: (document, spot) => isNamed(document.path, CHART) &&
        lineBefore(document, spot).startsWith('version')
        ? SEMVER
        : undefined,
    dependents(move) {
        for (const file of move.files) {
            if (isNamed(file, CHART))
                warnOfParents(move, file);
        }
        return [];
    },
};

// EXTERNAL MODULE: ./build/src/model/value/outline.js
var value_outline = __webpack_require__(7523);
// EXTERNAL MODULE: ./build/src/edit/bump/editors/data.js
var data = __webpack_require__(4832);
;// CONCATENATED MODULE: ./build/src/edit/bump/ecosystems/npm.js
// npm, pnpm and Yarn, with their workspaces.












const SECTIONS = [
    'dependencies',
    'devDependencies',
    'peerDependencies',
    'optionalDependencies',
];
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
    const excluded = new Set(globs
        .filter((glob) => glob.startsWith('!'))
        .flatMap((glob) => manifestsOf(glob.slice(1))));
    const members = globs
        .filter((glob) => !glob.startsWith('!'))
        .flatMap(manifestsOf);
    return {
        folder,
        manifests: [...new Set([top, ...members])].filter((file) => !excluded.has(file)),
    };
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
        return all.filter(({ section, name }) => stringsAt(manifest, section, name).some((written) => mustFollow(move, {
            file,
            name,
            written,
            range: written.replace(/^workspace:/, ''),
        })));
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
        [
            'dependencies',
            ...stringsAt(readData(store, file), 'name'),
            'requires',
            name,
        ],
    ]);
    const inPnpmLock = ranges.flatMap(({ file, section, name }) => [
        ['importers', folderOf(file) || '.', section, name, 'specifier'],
        ['importers', folderOf(file) || '.', 'specifiers', name],
    ]);
    // The first Yarn does not lock a workspace's own packages.
    const others = filesNamed(store, workspace.folder, 'yarn.lock', 'bun.lock').filter((file) => readText(store, file).includes('@workspace:'));
    for (const file of others) {
        warnings.push(`${(0,words/* quote */.hD)(file)} still has the old ranges of the workspace. Run an install to bring it up to date.`);
    }
    const locked = 'it locks a range that follows';
    return [
        ...ranges.map(({ file, section, name }) => rangesAt(file, [[section, name]], 'it depends on a package that is bumped')),
        ...filesNamed(store, workspace.folder, ...NPM_LOCKS).map((file) => rangesAt(file, inNpmLock, locked)),
        ...filesNamed(store, workspace.folder, 'pnpm-lock.yaml').map((file) => rangesAt(file, inPnpmLock, locked)),
    ];
}
/**
 * The files beside a manifest that repeat its version, and a member's entry in
 * the lock file of a folder above.
 */
function companionsOf(store, manifest) {
    const folder = (0,store_paths/* parentOf */.gN)(manifest);
    const reason = `it repeats the version of ${manifest}`;
    const above = (0,store_paths/* splitsOf */.pw)(folder).flatMap(({ above: top, below: member }) => filesNamed(store, top, ...NPM_LOCKS).map((file) => ({
        file,
        pointer: (0,value_pointer/* toPointer */.r)(['packages', member, 'version']),
    })));
    const beside = filesNamed(store, folder, ...NPM_LOCKS, 'bower.json').map((file) => ({ file }));
    return [...beside, ...above].map((target) => ({
        ...target,
        reason,
        optional: true,
    }));
}
/** A package.json that only holds a project's tools. */
function isTooling(store, file) {
    const manifest = isNamed(file, 'package.json')
        ? readData(store, file)
        : undefined;
    return ((0,value_value/* valueAt */.fK)(manifest, ['private']) === true &&
        (0,value_value/* valueAt */.fK)(manifest, ['version']) === '0.0.0');
}
const npm = {
    homes: (store, folder) => filesNamed(store, folder, 'package.json'),
    spellingAt: ({ path }) => ['package.json', ...NPM_LOCKS, 'pnpm-lock.yaml'].some((name) => isNamed(path, name))
        ? SEMVER
        : undefined,
    members(store, file, current) {
        if (!isNamed(file, 'package.json'))
            return [];
        const all = [
            ...(workspaceAt(store, (0,store_paths/* parentOf */.gN)(file))?.manifests ?? []),
            ...filesNamed(store, (0,store_paths/* parentOf */.gN)(file), 'lerna.json'),
        ];
        return all.filter((each) => each !== file &&
            (0,value_value/* valueAt */.fK)(readData(store, each), ['version']) === current);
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
    ...[
        'VERSION',
        'version.txt',
        'bower.json',
        'CITATION.cff',
        'openapi.yaml',
        'openapi.yml',
        'openapi.json',
    ],
    ...[
        'deno.json',
        'deno.jsonc',
        'jsr.json',
        'Project.toml',
        'gleam.toml',
        'shard.yml',
        'galaxy.yml',
    ],
    ...[
        'version.sbt',
        'build.sbt',
        '*.cabal',
        'DESCRIPTION',
        'meson.build',
        'build.zig.zon',
        '*.podspec',
    ],
];
const plainFiles = {
    homes: (store, folder) => filesNamed(store, folder, ...NAMES),
    editors: [
        (0,editor/* editorMatching */.hn)(/\.sbt$/, String.raw `^(?:ThisBuild *\/ *)?version(?: in ThisBuild)? *:= *("[^"\n]*")`, String.raw `^[ \t]+version *:= *("[^"\n]*")`),
        (0,editor/* editorMatching */.hn)(/\.cabal$|(?:^|\/)DESCRIPTION$/, String.raw `^[Vv]ersion:(.*)`),
        (0,editor/* editorMatching */.hn)(/(?:^|\/)meson\.build$/, String.raw `^project\([^()]*?[\s,]version *: *('[^'\n]*')`),
        (0,editor/* editorMatching */.hn)(/\.podspec$|\.zig\.zon$/, String.raw `^[ \t]*\w*\.version\s*= *(["'][^"'\n]*["'])`),
    ],
    spellingAt: ({ path }) => /\.cabal$|(?:^|\/)DESCRIPTION$/.test(path) ? NUMBERS_ONLY : undefined,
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
    // Blanked, not cut, so that the offsets hold: an assignment in a docstring is
    // only an example.
    const code = text.replace(/#.*|("""|''')[^]*?\1/g, (passed) => passed.replace(/./g, ' '));
    const sources = [
        String.raw `^(?:\w+ *= *)?__version__ *(?::[^=\n]*)?= *(?:\w+ *= *)?${STRING}`,
        String.raw `^(?:VERSION|version) *(?::[^=\n]*)?= *${STRING}`,
    ];
    const assigned = (0,editor/* firstOf */.Ku)(sources, (source) => (0,editor/* spotsMatching */.xq)(code, source));
    return assigned.length === 0 && isNamed(path, 'setup.py')
        ? findInSetupCall(code)
        : assigned;
}
/**
 * The `version` argument of `setup()`, or of the `dict()` that is unpacked into
 * that call.
 */
function findInSetupCall(code) {
    const argumentsOf = (opening) => {
        const call = opening.exec(code);
        return call ? onlyLevelAt(code, call.index + call[0].length) : '';
    };
    const direct = argumentsOf(/(?<!def )\bsetup\(/);
    const unpacked = /\*\*(\w+)/.exec(direct)?.[1];
    const indirect = unpacked
        ? argumentsOf(new RegExp(String.raw `\b${unpacked} *= *dict\(`))
        : '';
    return (0,editor/* firstOf */.Ku)([direct, indirect], (text) => (0,editor/* spotsMatching */.xq)(text, String.raw `\bversion *= *${STRING}`));
}
/** The files that a module such as `widget.about` may be. */
function moduleFiles(store, folder, module) {
    const path = module.replaceAll('.', '/');
    return ['', 'src/']
        .flatMap((top) => [`${top}${path}/__init__.py`, `${top}${path}.py`])
        .flatMap((file) => filesAt(store, folder, file));
}
/**
 * A manifest that does not parse is reported if the version is read from it.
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
        return isLocal &&
            stringsAt(entry, 'name').some((name) => names.includes(normalName(name)))
            ? at(['package', index, 'version'])
            : [];
    });
}
/**
 * The manifests that may pin a project: its own, for its extras, and those of
 * its uv workspace.
 */
function manifestsAround(store, project) {
    const above = foldersUpFrom((0,store_paths/* parentOf */.gN)(project)).flatMap((folder) => filesNamed(store, folder, 'pyproject.toml'));
    const members = above.flatMap((manifest) => {
        const globs = stringsAt(readWith(store, manifest, tryToml), 'tool', 'uv', 'workspace', 'members');
        const listed = globs.flatMap((glob) => filesAt(store, (0,store_paths/* parentOf */.gN)(manifest), `${glob}/pyproject.toml`));
        return manifest === project || listed.includes(project)
            ? [manifest, ...listed]
            : [];
    });
    return [...new Set(members)];
}
/**
 * Requirements such as `"widget[cli]==1.2.3"`, which no other version of the
 * project meets.
 */
function findPins(text, names, current) {
    const pins = [
        ...text.matchAll(/["']([\w.-]+) *(?:\[[^\]]*\])? *== *([\w.+!]+)/g),
    ];
    return pins
        .filter(([, name = '', pinned = '']) => names.includes(normalName(name)) &&
        pinned === PEP_440.write(current, pinned))
        .map(({ 0: whole, 2: pinned = '', index }) => ({
        start: index + whole.length - pinned.length,
        end: index + whole.length,
    }));
}
function dependentsOf({ store, current }, file) {
    const folders = foldersUpFrom((0,store_paths/* parentOf */.gN)(file));
    const [project] = folders.flatMap((folder) => filesNamed(store, folder, 'pyproject.toml'));
    const [lock] = folders.flatMap((folder) => filesNamed(store, folder, 'uv.lock'));
    if (!project ||
        (file !== project && !dynamicHomes(store, (0,store_paths/* parentOf */.gN)(project)).includes(file))) {
        return [];
    }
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
        const isAssigned = /\.pyi?$/i.test(document.path) &&
            /version\w* *(?::[^=]*)?= *["']$/i.test(lineBefore(document, spot));
        return isManifest || isAssigned ? PEP_440 : undefined;
    },
    dependents: (move) => move.files.flatMap((file) => dependentsOf(move, file)),
};

;// CONCATENATED MODULE: ./build/src/edit/bump/ecosystems/ruby.js




const CODE = /\.(?:rb|gemspec)$/i;
const LOCKS = ['Gemfile.lock', 'gems.locked', 'gemfiles/*.lock'];
// RubyGems would turn a hyphen into `.pre.`, and takes a version of numbers
// alone for a release.
const RUBY = {
    rule: 'RubyGems needs a name for a prerelease, such as `rc`, and has no build metadata',
    write: (version) => /^[\d.]+-\d|\+/.test(version) ? undefined : version.replaceAll('-', '.'),
};
function gemsIn(store, folder) {
    return filesNamed(store, folder, '*.gemspec').map((file) => /\.name\s*=\s*["']([\w.-]+)["']/.exec(readText(store, file))?.[1] ??
        file.replace(/^.*\/|\.gemspec$/g, ''));
}
/**
 * Only a gem that Bundler takes from a path is ours. Its checksum's line
 * repeats the version.
 */
function ruby_findInLock(text, gems, current) {
    const sections = [
        ...text.matchAll(/^(?:PATH|CHECKSUMS)\r?\n(?: .*\r?\n?)*/gm),
    ];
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
    const gems = folders
        .map((folder) => gemsIn(store, folder))
        .find((names) => names.length > 0) ?? [];
    const locks = gems.length > 0
        ? folders.flatMap((folder) => LOCKS.flatMap((lock) => filesAt(store, folder, lock)))
        : [];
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
    spellingAt: ({ path }) => CODE.test(path) ||
        /(?:Gemfile\.lock|gems\.locked|gemfile\.lock)$/.test(path)
        ? RUBY
        : undefined,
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
var project = __webpack_require__(2107);
;// CONCATENATED MODULE: ./build/src/edit/bump/editors/free-text.js




const NUMBERS = String.raw `\d{1,16}(?:\.\d{1,16}){1,3}(?!\.?\d)`;
const WORDS = String.raw `[\dA-Za-z]+(?:[.-][\dA-Za-z]+){0,20}`;
const STAGE = 'alpha|beta|rc|pre|preview|dev|next|canary|nightly|SNAPSHOT|RC|Alpha|Beta';
// `-rc.1` and `.dev0` belong to a version, while `-alpine` and `-17-jre` only
// follow one.
const PRERELEASE = String.raw `(?:(?:\.?(?:dev|post|rc|a|b)\d+){1,3}|-(?:(?:${STAGE})\d*(?:\.\d+)*|[a-z]+(?:\.\d+)+|0))(?![\dA-Za-z])`;
/**
 * In free text a version has no clear end. The current one is tried first, and
 * any suffix only where the pattern goes on.
 */
function versionRegex({ current }, isEnded) {
    const known = current === undefined
        ? ''
        : String.raw `${(0,words/* escapeRegex */.$f)(current)}(?!\.?\d|${PRERELEASE})|`;
    const any = isEnded
        ? String.raw `|${NUMBERS}(?:-${WORDS})?(?:\+${WORDS})?`
        : '';
    return `[vV]?(${known}${NUMBERS}(?:${PRERELEASE})?${any})`;
}
// What may not stand before a pattern that starts with a word: first a longer
// name in any form, then only a longer word.
const BOUNDARIES = [
    String.raw `(?<![\w./@])(?<!\w-)`,
    String.raw `(?<!\w)(?<!\w-)`,
];
/**
 * Each match of a pattern, as the spots of its `{version}`s. Its other
 * characters stand for themselves.
 */
function matchesOf(document, pattern, boundary) {
    const parts = pattern
        .split('{version}')
        .map((part) => (0,words/* escapeRegex */.$f)(part).replaceAll('\n', '\\r?\\n'));
    let start = parts[0] === '' ? '(?<![\\d.])' : '';
    if (/^\w/.test(pattern))
        start = boundary;
    const end = /\w$/.test(pattern) && boundary !== '' ? '(?!\\w)' : '';
    const expression = new RegExp(start + parts.join(versionRegex(document, parts.at(-1) !== '')) + end, 'dg');
    return [...document.text.matchAll(expression)].map(({ indices }) => (indices?.slice(1) ?? []).flatMap((span) => span ? [{ start: span[0], end: span[1] }] : []));
}
/** Every version in a text. */
function anyVersions(document) {
    return matchesOf(document, '{version}', '').flat();
}
/**
 * Where nothing holds the current version, ours can only be told if all say the
 * same.
 */
function requireOne(text, spots, remedy) {
    const versions = [...new Set(spots.map((spot) => (0,editor/* textOf */.b6)(text, spot)))];
    if (versions.length <= 1)
        return spots;
    throw new errors/* ContentError */.yg(`It is unclear which of ${(0,words/* listOf */.c3)(versions.map(words/* quote */.hD), 4)} is this project's version. ${remedy}`, (0,lines/* lineAt */.mh)(text, spots[0]?.start ?? 0));
}
/**
 * Other things' versions may match a pattern too. Ours is the current one, or
 * else the only one.
 */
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
/**
 * The marked lines, each on its own, and the blocks of lines between `-start`
 * and `-end`.
 */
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
    if (block) {
        throw new errors/* ContentError */.yg('`semverist:version-start` has no `semverist:version-end`. Add one.', (0,lines/* lineAt */.mh)(text, block.start));
    }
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

const PROPERTIES = [
    'version',
    'VERSION_NAME',
    'VERSION',
    'versionName',
    'projectVersion',
];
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
/**
 * Markers say where the version is. The format's own place, which may be
 * another thing's, then moves only if it agrees.
 */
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
    if (pattern !== undefined) {
        return (0,patterns/* withinTime */.dn)({ text: pattern, place }, () => findPattern(document, pattern));
    }
    const editor = EDITORS.find(({ handles }) => handles.test(document.path));
    if (pointer === undefined)
        return findUnnamed(document, editor);
    if (editor.at)
        return editor.at(document, (0,value_pointer/* fromPointer */.k)(pointer));
    throw new errors/* ContentError */.yg('A pointer only leads into JSON, YAML or TOML. Use a `pattern` or a marker comment.');
}
function whyNone({ pointer, pattern, file }) {
    if (pointer !== undefined) {
        return `There is no version at ${(0,words/* quote */.hD)(pointer)}. Correct the pointer.`;
    }
    if (pattern !== undefined) {
        return `Nothing matches the pattern ${(0,words/* quote */.hD)(pattern)}. Correct the pattern.`;
    }
    if (/cargo\.toml$/i.test(file)) {
        return "The file holds no version. If it inherits one, name the workspace's Cargo.toml.";
    }
    return 'The file holds no version. Add one, or say where it is with `#/pointer`, a `pattern` or a `semverist:version` comment.';
}
function spotsIn(document, target) {
    const spots = search(document, target);
    if (spots.length === 0 && !target.optional) {
        throw new errors/* ContentError */.yg(whyNone(target));
    }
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
/**
 * In an earlier commit, a file that is missing or broken only means that there
 * was no version yet.
 */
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
        homesIn(store, (0,project/* homeOf */.lt)(config, options)).some((each) => readStated(store, { ...each, optional: true })));
}
function detect(store, folder, listed) {
    const known = homesIn(store, folder);
    const found = known.find((each) => readStated(store, { ...each, optional: true })) ??
        listed[0] ??
        known[0];
    if (found)
        return found;
    throw new errors/* UsageError */.eb('No file here holds a version. Add a package.json or a VERSION file, or name one as `from` under `bump`.');
}
/**
 * Flags and inputs win over the configuration. Files named by them are the only
 * ones written.
 */
function chooseFiles(store, config, options, choices) {
    const home = (0,project/* homeOf */.lt)(config, options);
    const { from: configured, files = [], changelog } = config.bump ?? {};
    const named = choices.files?.map((file) => targetOf(file, options.directory)) ?? [];
    const listed = files.map((file, at) => targetOf(file, home, config.placeOf(['bump', 'files', at])));
    const present = (named.length > 0 ? named : listed).flatMap((target) => expand(store, target));
    const manifest = present.find(({ file }) => file === (0,store_paths/* joinPath */.uJ)(options.directory, 'package.json'));
    const chosen = (choices.from === undefined
        ? undefined
        : targetOf(choices.from, options.directory)) ??
        (configured &&
            targetOf(configured, home, config.placeOf(['bump', 'from'])));
    const from = chosen
        ? (expand(store, chosen)[0] ?? chosen)
        : ((named.length > 0 ? (manifest ?? present[0]) : undefined) ??
            detect(store, home, present));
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
/**
 * `earlier` is the version before the release. After a prerelease, a place may
 * have said the stable version before that.
 */
function placesIn(removed, added, line, earlier, version) {
    const [was, is] = [versionsOf(removed, earlier), versionsOf(added, version)];
    if (was.length !== is.length)
        return [];
    return is.flatMap((spot, nth) => {
        const [old, now] = [(0,editor/* textOf */.b6)(removed, was[nth]), (0,editor/* textOf */.b6)(added, spot)];
        const hasFollowed = isSameVersion(now, version) &&
            (isSameVersion(old, earlier) ||
                (isUnfinished(earlier) && spelling_isAbove(now, old)));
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
        if (found.length === 0 &&
            line.includes(version) &&
            !old.includes(version)) {
            doubtful.push(at);
        }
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
/**
 * The line itself, and those that it stands under: by indentation, and then a
 * `[section]`.
 */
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
/**
 * Whether every `name@1.2.3` of a line names something else. Without a name of
 * our own, there is no telling.
 */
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
        (!PROSE.test(file) &&
            headingsOf(lines, line).some((each) => DEPENDENCY.test(each)));
    // Where the version has a line of its own, the name stands just above.
    const start = /^\W*version\W*$/i.test(masked(lines[line] ?? ''))
        ? Math.max(0, line - 2)
        : line;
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
// No list of formats knows a README's snippet or an image's tag. The commit
// that last changed the version does.









const CHANGELOG = /(?:^|\/)(?:change-?logs?|changes|history|news|release[-_]?notes|releases)(?:[-_.][^/]*)?$/i;
// Each ecosystem knows its own entries there. All the others are other
// packages.
const LOCK = /[.-]lock(?:\.\w+)?$|\.lockb$|\.locked$|npm-shrinkwrap\.json$|go\.sum$/i;
const learn_CONTEXT_LENGTH = 24;
/**
 * Where a lesson's places are in today's text, as far as they still say the
 * version.
 */
function spotsNow(lesson, places, text, current) {
    const lines = text.split('\n');
    const positions = (0,align/* align */.MM)(lesson.lines.map(masked), lines.map(masked));
    const known = new Set(positions);
    const starts = [
        0,
        ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1),
    ];
    const contextOf = (line, { start }) => masked(line.slice(0, start)).trimStart().slice(-learn_CONTEXT_LENGTH);
    function spotsAt(at, { isShort }, isWanted) {
        const line = lines[at] ?? '';
        const says = (spot) => [lesson.version, current].some((version) => isShort
            ? (0,editor/* textOf */.b6)(line, spot) === shortOf(version)
            : isSameVersion((0,editor/* textOf */.b6)(line, spot), version));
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
        if (position >= 0) {
            return spotsAt(position, place, (_, nth) => nth === place.nth);
        }
        // The line was reworded or moved since. What stands right before the
        // version still tells it.
        const line = lesson.lines[place.line] ?? '';
        const context = contextOf(line, versionsOf(line, lesson.version)[place.nth]).replace(/^.*\s(?=\S*[a-z]{3}\S*$)/i, '');
        const fresh = [...lines.keys()].filter((at) => !known.has(at));
        return /[a-z]/i.test(context)
            ? fresh.flatMap((at) => spotsAt(at, place, (spot) => contextOf(lines[at] ?? '', spot).endsWith(context)))
            : [];
    });
}
/**
 * The places that followed the last release and still say its version. What
 * cannot be followed is named in a notice.
 */
function learnedTargets(lessons, move, files) {
    const { store, current, version, notices } = move;
    // What follows only the stable releases waits for the next of those.
    const relevant = lessons.filter((lesson) => exists(store, lesson.file) &&
        !LOCK.test(lesson.file) &&
        !(isUnfinished(version) &&
            isUnfinished(current) &&
            !isUnfinished(lesson.version)));
    const names = ownNames(move, [
        files.from.file,
        ...relevant.map(({ file }) => file),
    ]);
    return relevant.flatMap((lesson) => {
        const { file, commit } = lesson;
        if (CHANGELOG.test(file)) {
            if (files.learns && files.changelog === undefined) {
                notices.push(`The last release also wrote in ${(0,words/* quote */.hD)(file)}, which stays as it is. \`bump.changelog\` would keep it.`);
            }
            return [];
        }
        const places = lesson.places.filter((place) => !isOtherPackage(lesson, place.line, names));
        const spots = spotsNow(lesson, places, readText(store, file), current);
        // A line that was added then and is gone now may be one that every release
        // adds.
        const passing = lesson.added.filter((line) => lesson.version !== current &&
            !readText(store, file).includes(lesson.lines[line] ?? ''));
        const doubtful = [...lesson.doubtful, ...passing]
            .filter((line) => !isOtherPackage(lesson, line, names))
            .map((line) => (0,words/* quote */.hD)(lesson.lines[line]?.trim() ?? ''));
        if (files.learns && doubtful.length > 0) {
            notices.push(`In ${(0,words/* quote */.hD)(file)}, the last release wrote ${(0,words/* listOf */.c3)(doubtful, 3)} over something that was not our version, so that place is not followed.`);
        }
        if (files.learns &&
            spots.length < places.length &&
            lesson.version === current) {
            notices.push(`The last release wrote its version at a place in ${(0,words/* quote */.hD)(file)} that does not say it now, so that place stays as it is.`);
        }
        const reason = `it followed the version in commit ${commit.slice(0, 7)}`;
        return spots.length > 0
            ? [{ file, reason, optional: true, find: () => spots }]
            : [];
    });
}
/** Whether a learned place is left as it was by all the other edits. */
function isLeft({ file, find }, store, edited) {
    const text = readText(store, file);
    const [before, after] = [
        text.split('\n'),
        readText(edited, file).split('\n'),
    ];
    return (find?.({ path: file, text }) ?? []).some(({ start }) => before[(0,lines/* lineAt */.mh)(text, start) - 1] === after[(0,lines/* lineAt */.mh)(text, start) - 1]);
}

;// CONCATENATED MODULE: ./build/src/edit/bump/edits.js
// Works out every file's new bytes for a bump. Nothing is written here, so one
// bad file stops all of them.

















function namedTargets(files, { store, warnings }) {
    return files.targets.flatMap((written) => {
        const found = expand(store, written);
        if (found.length === 0) {
            warnings.push(`${(0,words/* quote */.hD)(written.file)} does not exist, so it was skipped.`);
        }
        return found.map((target) => ({
            ...target,
            reason: written.file === files.from.file
                ? 'it holds the version'
                : 'it is named for the bump',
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
/**
 * Whether a target is the place that its file's format has for the version,
 * however it is named.
 */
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
    const wanted = current.includes('+') && !written.includes('+')
        ? version.replace(/\+.*/, '')
        : version;
    const spelling = spot.part === undefined ? spellingAt(document, spot) : undefined;
    const result = spelling ? spelling.write(wanted, written) : wanted;
    if (result !== undefined)
        return result;
    throw new errors/* ContentError */.yg(`${(0,words/* quote */.hD)(wanted)} cannot be written here, because ${spelling?.rule}. Choose another version or \`preid\`.`, line);
}
/**
 * A place that says another version is brought into line, unless that would
 * lower it.
 */
function checkOthers(file, text, spots, { current, version, notices }) {
    const others = [...new Set((0,version_text/* versionsIn */.bS)(text, spots))].filter((each) => !isSameVersion(each, current) && !isSameVersion(each, version));
    const higher = others.find((each) => spelling_isAbove(each, version));
    if (higher !== undefined) {
        const spot = spots.find((each) => (0,editor/* textOf */.b6)(text, each) === higher) ?? spots[0];
        throw new errors/* ContentError */.yg(`${(0,words/* quote */.hD)(higher)} would be lowered to ${(0,words/* quote */.hD)(version)}. If it is another thing's version, name the right place with \`#/pointer\` or a \`pattern\`.`, (0,lines/* lineAt */.mh)(text, spot?.start ?? 0));
    }
    if (others.length > 0) {
        notices.push(`${(0,words/* quote */.hD)(file)} had ${(0,words/* listOf */.c3)(others.map(words/* quote */.hD), 3)}, not ${(0,words/* quote */.hD)(current)}, and is brought into line.`);
    }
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
/**
 * Every place that still says the old version, and that we know of, is named.
 */
function warnOfLeftBehind(files, members, learned, move, edited) {
    const { store, current, warnings } = move;
    const names = (all) => (0,words/* listOf */.c3)(all.map(words/* quote */.hD), 20);
    const unlearned = [
        ...new Set(learned
            .filter((target) => isLeft(target, store, edited))
            .map(({ file }) => file)),
    ];
    if (unlearned.length > 0) {
        warnings.push(`The last release also changed the version in ${names(unlearned)}. To bump such places too, set \`bump.learn: true\` or pass \`--learn\`.`);
    }
    const homes = [
        ...new Set([...files.otherHomes, ...members.map(({ file }) => file)]),
    ];
    const left = homes.filter((file) => !unlearned.includes(file) && earlierVersion(edited, { file }) === current);
    if (left.length > 0) {
        warnings.push(`${(0,words/* quote */.hD)(current)} is also the version in ${names(left)}. If that is this project's, add it to \`bump.files\`.`);
    }
}
/**
 * Projects can share a file, such as a lock file, so each is planned on top of
 * the edits before it.
 */
function withEdits(store, edits) {
    return edits.length === 0
        ? store
        : (0,memory_store/* overlay */.L)(store, new Map(edits.map(({ file, bytes }) => [file, bytes && Buffer.from(bytes)])));
}
function planEdits(store, files, current, section, lessons = []) {
    const move = {
        store,
        files: [],
        current,
        version: section.version,
        notices: [],
        warnings: [],
    };
    const isNew = section.version !== current;
    const named = namedTargets(files, move);
    const members = memberTargets(named, move);
    const learned = isNew ? learnedTargets(lessons, move, files) : [];
    const own = [
        ...named,
        ...(files.movesMembers ? members : []),
        ...(files.learns ? learned : []),
    ];
    move.files = [
        ...new Set(own
            .filter((target) => isOwnVersion(target, move))
            .map(({ file }) => file)),
    ];
    const targets = [
        ...own,
        ...ECOSYSTEMS.flatMap((ecosystem) => ecosystem.dependents?.(move) ?? []),
    ];
    const edits = new Map();
    const reasons = new Map();
    const edited = () => withEdits(store, [...edits.values()]);
    function add(more, reason = '') {
        for (const edit of more) {
            edits.set(edit.file, edit);
            reasons.set(edit.file, reasons.get(edit.file) ?? reason);
        }
    }
    for (const [file, some] of (0,maps/* groupBy */.$z)(targets, (target) => (0,links/* resolveInside */.L)(store, target.file))) {
        add(editOf(file, some, move), some[0]?.reason);
    }
    for (const ecosystem of ECOSYSTEMS) {
        add(ecosystem.afterwards?.(move, edited()) ?? [], 'it has a checksum of a file that is bumped');
    }
    if (files.changelog !== undefined) {
        add(changelogEdit(edited(), files.changelog, section), 'it is the changelog');
    }
    if (isNew)
        warnOfLeftBehind(files, members, learned, move, edited());
    return {
        edits: [...edits.values()],
        reasons: Object.fromEntries(reasons),
        notices: [...new Set(move.notices)],
        warnings: move.warnings,
    };
}

// EXTERNAL MODULE: ./build/src/review/parts.js
var parts = __webpack_require__(9728);
// EXTERNAL MODULE: ./build/src/review/review.js + 9 modules
var review = __webpack_require__(7015);
// EXTERNAL MODULE: ./build/src/review/workspace.js + 2 modules
var review_workspace = __webpack_require__(2908);
// EXTERNAL MODULE: ./build/src/store/commit-store.js
var commit_store = __webpack_require__(4814);
// EXTERNAL MODULE: ./build/src/store/empty-store.js
var empty_store = __webpack_require__(3626);
// EXTERNAL MODULE: ./build/src/store/git/commits.js
var commits = __webpack_require__(3146);
// EXTERNAL MODULE: ./build/src/store/git/tags.js + 2 modules
var tags = __webpack_require__(1493);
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
            if (parent === undefined ||
                versionInCommit(history, parent, from) !== version) {
                return commit;
            }
            passed.add(commit);
        }
        if (commits.every((commit) => passed.has(commit))) {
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
    const tag = await history.tagged(version);
    return {
        version,
        commit: tag ?? (await lastChange(history, tip, from, version)),
        tagged: tag !== undefined,
    };
}
/**
 * The change that led to the version of a commit. Nothing when that version was
 * the first.
 */
async function versionChangeAt(history, tip, from) {
    const version = versionInCommit(history, tip, from);
    if (version === undefined)
        return undefined;
    const commit = await lastChange(history, tip, from, version);
    const [parent] = (0,git_history/* parentsOf */.fY)(history.repository, commit);
    const earlier = parent === undefined ? undefined : versionInCommit(history, parent, from);
    return parent === undefined || earlier === undefined
        ? undefined
        : { commit, parent, earlier, version };
}
/** The nearest commit, from one backwards, whose version is no prerelease. */
async function stableCommitAt(history, tip, from) {
    let commit = tip;
    while (commit !== undefined &&
        isUnfinished(versionInCommit(history, commit, from) ?? '0')) {
        commit = (await versionChangeAt(history, commit, from))?.parent;
    }
    return commit;
}
async function stableChangeAt(history, tip, from) {
    const commit = await stableCommitAt(history, tip, from);
    return commit === undefined
        ? undefined
        : versionChangeAt(history, commit, from);
}
async function lastStableRelease(history, tip, from) {
    const commit = await stableCommitAt(history, tip, from);
    return commit === undefined ? undefined : lastRelease(history, commit, from);
}
/**
 * The messages of the commits that `tip` has and `since` lacks, newest first.
 */
async function messagesSince(history, since, tip) {
    for (;;) {
        const cut = (0,log/* shallowCommits */.H)(history.repository);
        const commits = (0,log/* commitsBetween */.$q)(history.repository, since, tip);
        const isCut = (commit) => cut.has(commit) && (0,git_history/* parentsOf */.fY)(history.repository, commit).length > 0;
        // A root among them can mean that `since` is cut short, and older commits
        // are taken for new ones.
        const unsure = commits.some(({ commit, parents }) => parents === 0 && (isCut(commit) || isCut(since)));
        if (!unsure) {
            return (history.folder
                ? (0,log/* commitsBetween */.$q)(history.repository, since, tip, history.folder)
                : commits).map(({ message }) => message);
        }
        await history.deepen([tip, since]);
    }
}
function isUntouched({ repository, folder = '' }, since, tip) {
    return !pathsBetween(repository, since, tip).some((path) => liesIn(path, folder));
}

// EXTERNAL MODULE: ./build/src/release/kinds.js
var kinds = __webpack_require__(372);
// EXTERNAL MODULE: ./build/src/model/paths.js
var paths = __webpack_require__(3195);
// EXTERNAL MODULE: ./build/src/model/value/decode.js + 1 modules
var decode = __webpack_require__(9514);
;// CONCATENATED MODULE: ./build/src/release/lessons.js
// Reads from history what the last release did to each file.







// A commit that names its version in more files than this is no release, but an
// import or a new copy.
const MOST_FILES = 300;
function textsIn(repository, commit, files) {
    return (0,commit_store/* commitStore */.p)(repository, commit)
        .read(files)
        .map((bytes) => bytes instanceof Error ? undefined : (0,decode/* tryDecode */.SA)(bytes)?.text);
}
function lessonsOfChange(history, change) {
    const { repository, folder = '' } = history;
    const { commit, parent, version } = change;
    const files = (0,touched/* editsMentioning */.Mp)(repository, parent, commit, version.split('.', 2).join('.')).filter((file) => (0,paths/* liesIn */.z)(file, folder));
    if (files.length > MOST_FILES)
        return [];
    const [before, after] = [
        textsIn(repository, parent, files),
        textsIn(repository, commit, files),
    ];
    return files.flatMap((file, at) => {
        const [was, is] = [before[at], after[at]];
        return was === undefined || is === undefined
            ? []
            : [lessonOf(file, [was, is], change)];
    });
}
/**
 * After a prerelease such as a snapshot, the last stable release has its own
 * lessons: a README names only those.
 */
async function readLessons(history, tip, from) {
    const last = await versionChangeAt(history, tip, from);
    if (!last)
        return [];
    const stable = isUnfinished(last.version)
        ? await stableChangeAt(history, last.parent, from)
        : undefined;
    return [
        ...lessonsOfChange(history, last),
        ...(stable ? lessonsOfChange(history, stable) : []),
    ];
}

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
    const [added, removed] = [
        (0,digest/* versionsListed */.lM)(report, 'added'),
        (0,digest/* versionsListed */.lM)(report, 'removed'),
    ];
    return [
        ...(added.length > 0 ? [`Added ${reach(added, markup/* code */.aY)}`] : []),
        ...(removed.length > 0 ? [`**Removed** ${reach(removed, markup/* code */.aY)}`] : []),
        ...rows.map((row) => {
            const mark = row.rank <= digest_rows/* RANKS */.G2.mayBreak ? ' (**major**)' : '';
            const what = row.verdict === undefined
                ? (0,describe/* describeRow */._)(row, markup/* code */.aY, areCopies).text
                : (0,markup/* prose */.CS)(row.verdict);
            return `${(0,words/* listOf */.c3)(row.attributes.map(markup/* code */.aY), 6)} in ${reach(row.changes, markup/* code */.aY)}: ${what}${mark}`;
        }),
    ];
}
/**
 * A Markdown list for a changelog or a release: the changes, or else the
 * subjects of the commits.
 */
function releaseNotes(report, subjects = []) {
    const changes = report ? changeItems(report) : [];
    const items = changes.length > 0 ? changes : subjects.map(markup/* code */.aY);
    if (items.length > MOST_ITEMS) {
        items.push(`and ${(0,words/* plural */.LS)(items.splice(MOST_ITEMS).length, 'more change')}`);
    }
    return items.map((item) => `- ${item}`).join('\n');
}

// EXTERNAL MODULE: ./node_modules/conventional-commits-parser/dist/index.js + 5 modules
var conventional_commits_parser_dist = __webpack_require__(4674);
// EXTERNAL MODULE: ./build/src/review/diff/change.js
var change = __webpack_require__(1650);
;// CONCATENATED MODULE: ./build/src/release/commits.js
// What commits say of themselves, by Conventional Commits.



const HEADER = /^([a-z]+)(?:\(([^()]*)\))?(!)?: (\S.*)$/i;
// Such a commit's body quotes the other project's release notes.
const UPGRADE = /^(?:\w+\(deps[^()]*\): |bump \S+ from |bump the \S+ group)/i;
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
const withoutNumber = (subject) => subject.replace(/ \(#\d+\)$/, '');
function impactOf(message) {
    const { type, bang, notes } = parser.parse(message);
    if (bang ||
        notes.some(({ text }) => !/^(?:none|no|n\/a)\.?$/i.test(text.trim()))) {
        return 'major';
    }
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
/**
 * The messages are newest first, and the entries oldest first. A commit that is
 * reverted counts for nothing, and so does its revert.
 */
function readCommits(messages) {
    const pending = messages.filter((message) => message.trim() !== '');
    const commits = [];
    for (let message = pending.shift(); message !== undefined; message = pending.shift()) {
        const reverted = revertedBy(message);
        const at = pending.findIndex((each) => withoutNumber(subjectOf(each)) === withoutNumber(reverted ?? '\n'));
        if (at >= 0) {
            pending.splice(at, 1);
        }
        // To take back what is released is a change of its own.
        else if (reverted !== undefined && impactOf(reverted) !== 'none') {
            commits.push([
                {
                    subject: subjectOf(message),
                    impact: (0,change/* highest */.BR)(['patch', impactOf(message)]),
                },
            ]);
        }
        else {
            commits.push(entriesOfMessage(message));
        }
    }
    const bySubject = (0,maps/* groupBy */.$z)(commits.reverse().flat(), ({ subject }) => withoutNumber(subject));
    return [...bySubject.values()].map((same) => ({
        subject: same[0].subject,
        impact: (0,change/* highest */.BR)(same.map(({ impact }) => impact)),
    }));
}

// EXTERNAL MODULE: ./build/src/model/version/copy-name.js
var copy_name = __webpack_require__(9403);
// EXTERNAL MODULE: ./build/src/model/version/level.js
var level = __webpack_require__(1498);
;// CONCATENATED MODULE: ./build/src/release/grounds.js



function sentence({ attribute, path, kind, verdict }) {
    const name = (0,words/* quote */.hD)(attribute);
    if (verdict !== undefined)
        return `in ${name}, ${verdict}`;
    if (path === '') {
        return `${name} ${{ added: 'is new', removed: 'is gone', changed: 'changed' }[kind]}`;
    }
    return `${name} ${{ added: 'gained', removed: 'lost', changed: 'changed' }[kind]} ${(0,words/* quote */.hD)(path)}`;
}
function groundsOfDifference({ impact, versions, changes, }) {
    if (impact === 'none')
        return { impact, reason: 'no version changed' };
    const name = (all) => `${(0,words/* listOf */.c3)(all.map(words/* quote */.hD), 3)} ${all.length === 1 ? 'is' : 'are'}`;
    if (versions.removed.length > 0) {
        return { impact, reason: `${name(versions.removed)} gone` };
    }
    const changed = new Set(versions.changed);
    const counted = changes.filter((change) => change.versions.some((version) => changed.has(version)));
    const decisive = counted.find((change) => change.impact === impact);
    if (!decisive)
        return { impact, reason: `${name(versions.added)} new` };
    const rest = counted.length > 1
        ? `, and ${(0,words/* plural */.LS)(counted.length - 1, 'more change')}`
        : '';
    const unjudged = (0,change/* unjudgedIn */.aq)(counted);
    const doubt = unjudged.length > 0
        ? `; ${(0,words/* listOf */.c3)(unjudged)} is not judged, so a larger step may be due`
        : '';
    return { impact, reason: sentence(decisive) + rest + doubt };
}
function groundsOfCommits(messages) {
    const entries = readCommits(messages);
    const impact = (0,change/* highest */.BR)(entries.map((entry) => entry.impact));
    if (impact === 'none') {
        return {
            impact,
            reason: 'no commit is a feature, a fix or a breaking change',
        };
    }
    return {
        impact,
        reason: `the commit ${(0,words/* quote */.hD)(entries.find((entry) => entry.impact === impact)?.subject ?? '')}`,
    };
}
/** Of several labels, the largest wins. */
function groundsOfLabels(labels) {
    const impact = change/* IMPACTS */.wD.findLast((each) => labels.some((label) => label.toLowerCase() === `semver:${each}`));
    return impact && { impact, reason: `the label \`semver:${impact}\`` };
}

;// CONCATENATED MODULE: ./build/src/release/next-version.js








const SNAPSHOT = 'SNAPSHOT';
/**
 * Whether a version's three numbers are above another's, so that 2.0.0-beta.1
 * is as large a step as 2.0.0.
 */
function isLargerStep(one, other) {
    const numbersOf = (version) => (asSemver(version) ?? version).replace(/[-+].*/, '');
    return isAbove(numbersOf(one), numbersOf(other));
}
/**
 * As `npm version` does it, but `rc1` counts on as `rc2`, and a snapshot has no
 * number.
 */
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
    if (preid === SNAPSHOT && version.prerelease.length > 0) {
        version.prerelease = [SNAPSHOT];
    }
}
function increment(from, step, { preid, maxPatch, maxMinor, stated }) {
    const next = semver.parse(from);
    if (!next) {
        const message = `${(0,words/* quote */.hD)(from)} is not a semver version, so it cannot be incremented. Bump to an exact version instead.`;
        throw new errors/* UsageError */.eb(message, stated);
    }
    if (step === 'release' && next.prerelease.length === 0) {
        return { reason: 'it is no prerelease' };
    }
    let reason = next.build.length > 0
        ? `; the build ${(0,words/* quote */.hD)(next.build.join('.'))} is dropped`
        : '';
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
    const covered = semver.prerelease(from) !== null &&
        semver.inc(from, size) === semver.inc(from, 'release');
    const next = increment(from, request.preid === undefined ? size : covered ? 'prerelease' : `pre${size}`, request);
    return {
        ...next,
        reason: reason +
            (early ? '; below 1.0.0, a major impact raises the minor number' : '') +
            next.reason,
    };
}
function wantedVersion(from, request) {
    const { kind, difference, messages = [], labels = [], settled } = request;
    if (kind === 'none')
        return { reason: 'nothing in it changed' };
    if ((0,kinds/* isExact */.u0)(kind)) {
        return {
            version: kind.replace(/^v/i, ''),
            reason: 'that version was asked for',
        };
    }
    if (kind === 'tree') {
        // The report lists them in the configured order. Of copies, only some names
        // are semver's.
        const highest = difference?.versions.all
            .flatMap((name) => (0,copy_name/* semverOf */.EJ)(name) ?? [])
            .at(-1);
        return {
            version: highest && (0,level/* nameOf */.Vb)(highest),
            reason: "the tree's highest version",
        };
    }
    if ((0,kinds/* isStep */.Vf)(kind) && settled) {
        return { reason: 'nothing came after its release' };
    }
    if ((0,kinds/* isStep */.Vf)(kind) || kind === 'release') {
        const next = increment(from, kind, request);
        return next.version
            ? { ...next, reason: `\`${kind}\` was asked for${next.reason}` }
            : next;
    }
    const label = groundsOfLabels(labels);
    if (label)
        return byImpact(from, label, request, true);
    if (kind === 'commits') {
        return byImpact(from, groundsOfCommits(messages), request, false);
    }
    return difference
        ? byImpact(from, groundsOfDifference(difference), request, false)
        : { reason: 'there is nothing to compare with' };
}
/**
 * Counts as semver, and spells the result as the file that holds the version
 * does.
 */
function spelledVersion(previous, request) {
    const { spelling } = request.stated;
    if (!spelling)
        return wantedVersion(previous, request);
    const { version, reason } = wantedVersion(spelling_asSemver(previous) ?? previous, request);
    if (version === undefined || version === previous)
        return { version, reason };
    const written = spelling.write(version, previous);
    if (written === undefined) {
        throw new errors/* UsageError */.eb(`${(0,words/* quote */.hD)(version)} cannot be written here, because ${spelling.rule}. Choose another version or \`preid\`.`, request.stated);
    }
    return {
        version: written,
        reason: written.includes('+')
            ? reason.replace(/; the build .*? is dropped/, '')
            : reason,
    };
}
function nextVersion(request) {
    const current = request.stated.version;
    const previousVersion = request.released ?? current;
    const { version, reason } = spelledVersion(previousVersion, request);
    if (request.revocable) {
        return {
            previousVersion,
            version: version ?? previousVersion,
            reason,
            due: true,
        };
    }
    // With no release to keep to, an exact version is the user's own choice, even
    // a lower one.
    const free = (0,kinds/* isExact */.u0)(request.kind) && request.released === undefined;
    if (!free &&
        spelling_isAbove(current, version ?? previousVersion) &&
        spelling_isAbove(current, previousVersion)) {
        const needed = version === undefined ? reason : `${(0,words/* quote */.hD)(version)} would do: ${reason}`;
        return {
            previousVersion,
            version: current,
            reason: `it was raised already (${needed})`,
            due: version !== undefined,
        };
    }
    if (version === undefined) {
        return { previousVersion, version: previousVersion, reason, due: false };
    }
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








/**
 * The changes of the versions, or else the commits that count, or else all
 * commits.
 */
function notesOf(report, messages = []) {
    const entries = readCommits(messages);
    const counted = entries.filter(({ impact }) => impact !== 'none');
    const listed = counted.length > 0
        ? counted
        : entries.filter(({ subject }) => !/^Merge |^chore\(release\)/.test(subject));
    return releaseNotes(report, listed.map(({ subject }) => subject));
}
/**
 * In free text a prerelease of an unusual name has no clear end, and the next
 * bump would start from half of it.
 */
function refuseUnreadable(store, edits, from, version) {
    if (!version.includes('-') || !edits.some(({ file }) => file === from.file)) {
        return;
    }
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
/**
 * Whether a version is the release of some prereleases, whose changes its notes
 * then list too.
 */
function endsPrereleases(previous, version) {
    return isUnfinished(previous) && !isUnfinished(version);
}
function planBump(store, request) {
    const { report, messages } = request;
    const next = decideVersion(store, request);
    const decided = {
        ...next,
        notes: request.notes ?? notesOf(report, messages),
    };
    return {
        ...decided,
        ...(next.due
            ? editsFor(store, request, decided)
            : { edits: [], reasons: {}, notices: [], warnings: [] }),
    };
}
function today() {
    return new Date().toISOString().slice(0, 10);
}

;// CONCATENATED MODULE: ./build/src/release/local.js


















/**
 * Files that a person or a program names may lie anywhere, so they have a say
 * in where the workspace is.
 */
function locateFiles(request) {
    const { from, files } = request;
    const named = [...(from === undefined ? [] : [from]), ...(files ?? [])];
    const workspace = (0,review_workspace/* openWorkspace */.OH)(request, named.map((target) => splitPointer(target)[0]));
    const inside = (target) => splitPointer(target)
        .map((part, at) => (at === 0 ? (0,review_workspace/* pathIn */.lW)(workspace, part) : part))
        .join('#');
    return {
        workspace,
        choices: {
            from: from && inside(from),
            files: files?.map(inside),
            learn: request.learn,
        },
    };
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
/**
 * A tag in the history may be above what the files say, as when releases are
 * only tagged.
 */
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
    if (base === undefined) {
        return ((await lastRelease(history, (0,commits/* requireCommit */.Fo)(repository, 'HEAD'), from)) ??
            {});
    }
    const { commit } = (0,review_workspace/* baseStore */.zl)(workspace, base, (0,empty_store/* emptyStore */.V)());
    return {
        commit,
        version: versionInCommit(history, (0,commits/* requireCommit */.Fo)(repository, base), from),
    };
}
/**
 * Where history only improves the result, a clone that is too shallow is no
 * reason to stop.
 */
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
    const tagged = plan.due && plan.version !== plan.previousVersion
        ? await history.tagged(plan.version)
        : undefined;
    if (tagged === undefined ||
        tagged === (0,commits/* findCommit */.fq)(history.repository, 'HEAD') ||
        plan.edits.length === 0) {
        return;
    }
    const message = `${(0,words/* quote */.hD)(plan.version)} has a tag already, on commit ${tagged.slice(0, 7)}.`;
    if (!(0,kinds/* isExact */.u0)(kind)) {
        throw new errors/* UsageError */.eb(`${message} Choose a larger step or an exact version.`);
    }
    plan.warnings.push(message);
}
/** There is no plan when the tree that it depends on is broken. */
async function planProject(workspace, store, options, request) {
    const { kind, base, preid } = request;
    const config = (0,project/* loadConfig */.Z9)(store, options);
    const files = chooseFiles(store, config, options, request);
    const counts = base !== undefined || (0,kinds/* followsImpact */.FR)(kind);
    const hasCommits = workspace.repository && (0,commits/* findCommit */.fq)(workspace.repository, 'HEAD');
    const history = counts || hasCommits
        ? localHistory((0,review_workspace/* requireRepository */.Cc)(workspace), config, options)
        : undefined;
    const stated = requireStated(store, files.from).version;
    const tag = history && base === undefined && !(0,kinds/* isExact */.u0)(kind)
        ? higherTag(history, (0,project/* tagPrefixOf */.OX)(config, options), stated)
        : undefined;
    const needsStart = history && (counts || files.changelog !== undefined);
    const start = tag ??
        (needsStart
            ? await ifAtHand(counts, () => startOf(workspace, history, files, base))
            : undefined);
    async function changesSince(since) {
        const isTold = since !== undefined && files.changelog !== undefined;
        const readsLog = history && since !== undefined && (kind === 'commits' || isTold);
        let earlier = counts ? (0,empty_store/* emptyStore */.V)() : undefined;
        if (history && since !== undefined) {
            earlier = (0,commit_store/* commitStore */.p)(history.repository, since, store);
        }
        return {
            reviewed: (0,kinds/* needsTree */.gI)(kind) || isTold
                ? (0,review/* review */.N)(options, store, earlier, config)
                : undefined,
            messages: readsLog
                ? await ifAtHand(counts, () => messagesSince(history, since, 'HEAD'))
                : undefined,
        };
    }
    const { reviewed, messages } = await changesSince(start?.commit);
    if (reviewed?.broken && (0,kinds/* needsTree */.gI)(kind))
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
    if (files.changelog !== undefined &&
        endsPrereleases(next.previousVersion, next.version)) {
        const stable = await ifAtHand(false, () => lastStableRelease(history, (0,commits/* requireCommit */.Fo)(history.repository, 'HEAD'), files.from));
        const all = stable && (await changesSince(stable.commit));
        planned.notes = all && notesOf(all.reviewed?.report, all.messages);
    }
    const plan = planBump(store, planned);
    await refuseTagged(history, plan, kind);
    return { plan };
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
        if (part.name !== undefined &&
            !hasVersion(store, (0,project/* loadConfig */.Z9)(store, part.options), part.options, choices)) {
            continue;
        }
        const { plan, reviewed } = await planProject(workspace, store, part.options, { ...request, ...choices });
        if (!plan)
            return { root, plans: [], broken: reviewed };
        plans.push({ ...plan, project: part.name });
    }
    return { root, plans };
}


/***/ }),

/***/ 4497:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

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
        ...{
            name,
            isBlockDevice: no,
            isCharacterDevice: no,
            isFIFO: no,
            isSocket: no,
            isSymbolicLink: no,
        },
        isDirectory: () => kind === 'folder',
        isFile: () => kind === 'file' || kind === 'link',
    };
}
/**
 * Shows a store to fast-glob as a disk, so that a glob means the same in a
 * folder and in a commit.
 */
function diskOf(store) {
    const isFolder = (path) => path === '' ||
        path
            .split('/')
            .every((_, at, steps) => store.kind(steps.slice(0, at + 1).join('/')) === 'folder');
    const readdirSync = (absolute) => {
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(MOUNT, absolute).replaceAll(node_path__WEBPACK_IMPORTED_MODULE_0__.sep, '/');
        const entries = isFolder(path) && !path.split('/').some(_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isGitFolder */ .Z$)
            ? store.list(path)
            : [];
        return entries
            .filter(({ name }) => name !== 'node_modules')
            .map(({ name, kind }) => dirent(name, kind));
    };
    return {
        readdirSync: readdirSync,
    };
}
/** A glob that matches at least as much, and that no pattern can make slow. */
function widened(glob) {
    const steps = [];
    for (const step of glob.split('/')) {
        if (step.includes('**') || /[{(][^})]*$/.test(step)) {
            return [...steps, '**'].join('/');
        }
        steps.push((0,_model_patterns_js__WEBPACK_IMPORTED_MODULE_2__/* .isGlob */ .fg)(step) || /[!+@|]/.test(step) ? '*' : step);
    }
    return steps.join('/');
}
/**
 * The paths that a glob from the root matches. Links to folders, .git and
 * node_modules are not entered.
 */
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