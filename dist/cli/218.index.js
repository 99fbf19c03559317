export const id = 218;
export const ids = [218];
export const modules = {

/***/ 2218:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  check: () => (/* reexport */ run),
  compose: () => (/* reexport */ compose_run),
  diff: () => (/* reexport */ diff_run)
});

// EXTERNAL MODULE: ./build/src/base/findings.js
var base_findings = __webpack_require__(3429);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./node_modules/js-yaml/dist/js-yaml.mjs
var js_yaml = __webpack_require__(3243);
;// CONCATENATED MODULE: ./build/src/value/value.js
/** A number that a double cannot hold, kept as it was written (in JSON's spelling). */
class ExactNumber {
    text;
    constructor(text) {
        this.text = text;
    }
    toString() {
        return this.text;
    }
    toJSON() {
        return this.text;
    }
}
function isObject(value) {
    if (typeof value !== 'object' || value === null)
        return false;
    const prototype = Object.getPrototypeOf(value);
    return prototype === Object.prototype || prototype === null;
}
function isBytes(value) {
    return ArrayBuffer.isView(value);
}
// JavaScript moves keys like "404" to the front, so an object that has one gets its order kept here.
const orders = new WeakMap();
function startsWithDigit(key) {
    const code = key.charCodeAt(0);
    return code >= 48 && code <= 57;
}
/** The keys in the order of their first appearance. */
function keysOf(object) {
    return orders.get(object) ?? Object.keys(object);
}
function get(object, key) {
    return Object.hasOwn(object, key) ? object[key] : undefined;
}
function set(object, key, value) {
    if (!Object.hasOwn(object, key)) {
        if (startsWithDigit(key) && !orders.has(object))
            orders.set(object, Object.keys(object));
        orders.get(object)?.push(key);
    }
    if (key !== '__proto__')
        object[key] = value;
    else
        Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
}
function remove(object, key) {
    delete object[key];
    const order = orders.get(object);
    if (order?.includes(key))
        order.splice(order.indexOf(key), 1);
}
function copyObject(object) {
    const copy = { ...object };
    const order = orders.get(object);
    if (order)
        orders.set(copy, [...order]);
    return copy;
}
function objectOf(entries) {
    const object = {};
    for (const [key, value] of entries)
        set(object, key, value);
    return object;
}
function entriesOf(object) {
    return keysOf(object).map((key) => [key, object[key]]);
}
function childOf(value, step) {
    if (Array.isArray(value))
        return /^(0|[1-9]\d*)$/.test(String(step)) ? value[Number(step)] : undefined;
    return isObject(value) ? get(value, String(step)) : undefined;
}
function valueAt(value, path) {
    return path.reduce(childOf, value);
}
function typeOf(value) {
    if (value === null)
        return 'null';
    if (Array.isArray(value))
        return 'list';
    if (value instanceof ExactNumber)
        return 'number';
    if (isBytes(value))
        return 'bytes';
    const type = typeof value;
    return type === 'boolean' || type === 'number' || type === 'string' ? type : 'object';
}

;// CONCATENATED MODULE: ./build/src/value/numbers.js

/** One spelling for each decimal value: its digits without outer zeros, and a power of ten. */
function canonicalNumber(text) {
    const [, sign, whole = '', fraction = '', power = '0'] = /^([-+]?)(\d*)\.?(\d*)(?:e(.+))?$/i.exec(text) ?? [];
    const digits = (whole + fraction).replace(/^0+/, '');
    let end = digits.length;
    while (digits[end - 1] === '0')
        end--;
    if (end === 0)
        return '0';
    const exponent = BigInt(power) + BigInt(digits.length - end - fraction.length);
    return `${sign === '-' ? '-' : ''}${digits.slice(0, end)}e${exponent}`;
}
/** Reads a decimal number as JSON or YAML spells it, and loses no digit. */
function readNumber(text) {
    const number = Number(text);
    if (text.length < 16 && !/e/i.test(text))
        return number;
    if (Number.isFinite(number) && canonicalNumber(String(number)) === canonicalNumber(text))
        return number;
    const json = text
        .replace(/^\+/, '')
        .replace(/^(-?)0*(?=\d)/, '$1')
        .replace(/^(-?)\./, '$10.')
        .replace(/\.(?!\d)/, '');
    return new ExactNumber(json);
}

;// CONCATENATED MODULE: ./build/src/value/yaml-schema.js



const INTEGER = /^(?:[-+]?\d+|0o[0-7]+|0x[\da-fA-F]+)$/;
const DECIMAL = /^[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:[eE][-+]?\d+)?$/;
function isExactInteger(value) {
    return value instanceof ExactNumber && INTEGER.test(value.text);
}
const integers = js_yaml/* defineScalarTag */.Gf(js_yaml/* intCoreTag */.Z7.tagName, {
    ...js_yaml/* intCoreTag */.Z7,
    resolve: (text) => {
        if (!INTEGER.test(text))
            return js_yaml/* NOT_RESOLVED */.Hg;
        return readNumber(/^0[ox]/.test(text) ? BigInt(text).toString() : text);
    },
    identify: (value) => isExactInteger(value) || js_yaml/* intCoreTag */.Z7.identify(value),
    represent: (value) => (value instanceof ExactNumber ? value.text : js_yaml/* intCoreTag */.Z7.represent(value)),
});
const decimals = js_yaml/* defineScalarTag */.Gf(js_yaml/* floatCoreTag */.ok.tagName, {
    ...js_yaml/* floatCoreTag */.ok,
    resolve: (text, ...rest) => DECIMAL.test(text) ? readNumber(text) : js_yaml/* floatCoreTag */.ok.resolve(text, ...rest),
    identify: (value) => value instanceof ExactNumber ? !isExactInteger(value) : js_yaml/* floatCoreTag */.ok.identify(value),
    represent: (value) => (value instanceof ExactNumber ? value.text : js_yaml/* floatCoreTag */.ok.represent(value)),
});
const mappings = js_yaml/* defineMappingTag */.bH(js_yaml/* mapTag */.pj.tagName, {
    create: () => ({}),
    addPair: (object, key, value) => {
        if (isObject(key) || Array.isArray(key))
            return 'a list or mapping cannot be a key';
        set(object, String(key), value);
        return '';
    },
    has: (object, key) => typeof key !== 'object' && Object.hasOwn(object, key),
    keys: keysOf,
    get: (object, key) => get(object, String(key)),
    identify: isObject,
    represent: (object) => new Map(entriesOf(object)),
});
/** YAML 1.2 with `<<`, exact numbers, and keys in their written order. */
const READING = js_yaml/* CORE_SCHEMA */.OU.withTags(integers, decimals, mappings, js_yaml/* mergeTag */.LJ);
/** Also quotes what a YAML 1.1 reader would take for something else, such as `no` or a date. */
const WRITING = js_yaml/* DUMP_SCHEMA */.Xe.withTags(...[integers, decimals].map((ours) => {
    const theirs = js_yaml/* DUMP_SCHEMA */.Xe.lookupScalarTag(ours.tagName) ?? ours;
    return js_yaml/* defineScalarTag */.Gf(ours.tagName, {
        ...ours,
        implicitFirstChars: null,
        checkPattern: (text) => DECIMAL.test(text) ? INTEGER.test(text) === (ours === integers) : theirs.checkPattern(text),
    });
}), mappings);

;// CONCATENATED MODULE: ./build/src/value/print.js



function printLeaf(value) {
    if (value instanceof ExactNumber)
        return value.text;
    // JSON has no such numbers, and null would hide what they were.
    if (typeof value === 'number' && !Number.isFinite(value)) {
        return Number.isNaN(value) ? '".nan"' : value > 0 ? '".inf"' : '"-.inf"';
    }
    return JSON.stringify(value) ?? 'null';
}
/** Like JSON.stringify, but keeps the order of keys and every digit. Bytes become `{"$base64": …}`. */
function printJson(value, indent = '  ', margin = '') {
    if (typeof value !== 'object' || value === null)
        return printLeaf(value);
    if (isBytes(value))
        return printJson({ $base64: Buffer.from(value).toString('base64') }, indent, margin);
    const inner = margin + indent;
    const wrap = (open, items, close) => {
        if (items.length === 0 || indent === '')
            return open + items.join(',') + close;
        return `${open}\n${inner}${items.join(`,\n${inner}`)}\n${margin}${close}`;
    };
    if (Array.isArray(value)) {
        const items = value.map((item) => printJson(item, indent, inner));
        return wrap('[', items, ']');
    }
    if (!isObject(value))
        return printLeaf(value);
    const members = keysOf(value)
        .filter((key) => value[key] !== undefined)
        .map((key) => `${JSON.stringify(key)}:${indent && ' '}${printJson(value[key], indent, inner)}`);
    return wrap('{', members, '}');
}
function printYaml(documents) {
    return documents
        .map((value) => (0,js_yaml/* dump */.Bh)(value, { schema: WRITING, noRefs: true, lineWidth: -1 }))
        .join('---\n');
}

;// CONCATENATED MODULE: ./build/src/report/json.js



function summed(value) {
    return isBytes(value)
        ? { $bytes: value.length, sha256: (0,external_node_crypto_.createHash)('sha256').update(value).digest('hex') }
        : value;
}
/** Any result as JSON for a terminal. The escape keeps the value, and hides `##[command]` from a runner. */
function jsonText(result) {
    return `${printJson(result).replaceAll('##[', '##\\u005b')}\n`;
}
function renderJson(report) {
    const changes = report.changes.map((change) => isBytes(change.before) || isBytes(change.after)
        ? { ...change, before: summed(change.before), after: summed(change.after) }
        : change);
    return jsonText({ ...report, changes });
}

// EXTERNAL MODULE: ./build/src/base/words.js
var words = __webpack_require__(6786);
;// CONCATENATED MODULE: ./build/src/report/markup.js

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
    return `<code>${(0,words/* printable */.g$)((0,words/* shorten */.ml)(text, 300)).replace(/[&<>"`]/g, (mark) => `&#${mark.charCodeAt(0)};`)}</code>`;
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

;// CONCATENATED MODULE: ./build/src/base/maps.js
/** The entry of a map, made on first use. */
function entryOf(map, key, make) {
    const found = map.get(key);
    if (found !== undefined || map.has(key))
        return found;
    const made = make();
    map.set(key, made);
    return made;
}
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items)
        entryOf(groups, keyOf(item), () => []).push(item);
    return groups;
}

;// CONCATENATED MODULE: ./build/src/value/equal.js


/** Equality of values: the order of keys and the spelling of numbers play no part. */
function equal(one, other) {
    if (one === other)
        return true;
    if (typeof one !== 'object' || typeof other !== 'object')
        return Object.is(one, other);
    if (Array.isArray(one)) {
        return (Array.isArray(other) && one.length === other.length && one.every((item, at) => equal(item, other[at])));
    }
    if (isObject(one)) {
        if (!isObject(other))
            return false;
        const keys = Object.keys(one);
        return keys.length === Object.keys(other).length && keys.every((key) => equal(one[key], get(other, key)));
    }
    if (one instanceof ExactNumber) {
        return other instanceof ExactNumber && canonicalNumber(one.text) === canonicalNumber(other.text);
    }
    return isBytes(one) && isBytes(other) && Buffer.compare(one, other) === 0;
}
/** A string that equal values share and no others do, so that values can be keys of a map. */
function fingerprint(value) {
    if (typeof value === 'string')
        return JSON.stringify(value);
    if (Array.isArray(value))
        return `[${value.map(fingerprint).join()}]`;
    if (isObject(value)) {
        const keys = Object.keys(value).sort();
        return `{${keys.map((key) => `${JSON.stringify(key)}:${fingerprint(value[key])}`).join()}}`;
    }
    if (value instanceof ExactNumber)
        return canonicalNumber(value.text);
    return isBytes(value) ? `<${Buffer.from(value).toString('base64')}>` : String(value);
}

;// CONCATENATED MODULE: ./build/src/report/rows.js





function rowsOf(changes) {
    const alike = new Map();
    const rows = [];
    for (const change of changes) {
        const { path, file, line, versions, before, after, impact } = change;
        const key = JSON.stringify([path, file, line, impact, versions[0], versions.length]);
        const candidates = entryOf(alike, key, () => []);
        const same = ({ change: other }) => equal(before, other.before) && equal(after, other.after) && equal(versions, other.versions);
        const row = candidates.slice(-8).find(same);
        if (row)
            row.attributes.push(change.attribute);
        else
            candidates.push((rows[rows.length] = { attributes: [change.attribute], change }));
    }
    return rows;
}
function sectionsOf({ versions, changes }) {
    const added = new Set(versions.added);
    const parts = groupBy(changes, (change) => change.versions.every((version) => added.has(version)));
    return [false, true]
        .filter((isNew) => parts.has(isNew))
        .map((isNew) => {
        const groups = groupBy(rowsOf(parts.get(isNew) ?? []), (row) => row.attributes.join('\0'));
        return { isNew, groups: [...groups.values()] };
    });
}
const BRIEF = 40;
function brief(value) {
    if (isBytes(value))
        return (0,words/* plural */.LS)(value.length, 'byte');
    const text = printJson(value, '');
    if (text.length <= BRIEF)
        return text;
    return Array.isArray(value) ? '[…]' : isObject(value) ? '{…}' : (0,words/* shorten */.ml)(text, BRIEF);
}
/** Whether `summary` cannot show all of the change. */
function needsDetail({ diff, before, after }) {
    const isCut = (value) => value !== undefined && !isBytes(value) && printJson(value, '').length > BRIEF;
    return diff !== undefined || isCut(before) || isCut(after);
}
/** A change in a few words. `mark` wraps what comes from a file. */
function summary({ path, kind, before, after, diff }, mark) {
    if (kind !== 'changed') {
        if (path === '')
            return `${kind === 'added' ? 'new' : 'removed'} attribute`;
        return kind === 'added' ? `added ${mark(path)}: ${mark(brief(after ?? null))}` : `removed ${mark(path)}`;
    }
    if (diff !== undefined) {
        const count = (sign) => diff.split('\n').filter((line) => line.startsWith(sign)).length;
        return `${(0,words/* plural */.LS)(count('+'), 'line')} added, ${count('-')} removed`;
    }
    const [earlier, later] = [brief(before ?? null), brief(after ?? null)];
    const values = earlier === later ? 'changed' : `${mark(earlier)} → ${mark(later)}`;
    return path === '' ? values : `${mark(path)}${earlier === later ? '' : ':'} ${values}`;
}
/** A change as the lines of a diff, safe to print. */
function diffLinesOf({ before, after, diff }) {
    const side = (sign, value) => value === undefined
        ? []
        : (isBytes(value) ? brief(value) : printJson(value)).split('\n').map((line) => sign + line);
    const lines = diff?.split('\n') ?? [...side('- ', before), ...side('+ ', after)];
    return lines.map((line) => (0,words/* printable */.g$)(line.replaceAll('\t', '    ')));
}

;// CONCATENATED MODULE: ./build/src/report/markdown-pieces.js



const TABLE_HEAD = '| Attribute | Change | Versions | Edit |\n| :-- | :-- | :-- | :-- |';
function placeLink({ file, line, inBase }, links) {
    const label = code(`${file}:${line}`);
    const commit = inBase ? links?.base : links?.head;
    // Without `plain`, GitHub renders Markdown and has no lines to show.
    const query = /\.(?:md|markdown|mdx|rst|adoc|csv|tsv|svg)$/i.test(file) ? '?plain=1' : '';
    return links && commit
        ? `[${label}](${links.repository}/blob/${commit}/${urlPath(file)}${query}#L${line})`
        : label;
}
function findingItem(finding, { ranges, links }) {
    const { severity, rule, message, versions } = finding;
    const touched = versions.length > 0 ? `, in ${ranges(versions, code)}` : '';
    return `- ${severity === 'error' ? '❌' : '⚠️'} **${rule}** at ${placeLink(finding, links)}${touched}<br>${prose(message)}`;
}
function changeRow({ attributes, change }, { ranges, links }) {
    const { versions, inheritedBy, impact, inBase } = change;
    const count = inheritedBy.length === versions.length ? '' : `${inheritedBy.length} of ${versions.length} `;
    const small = (text) => `<br><sub>${text}</sub>`;
    return tableRow([
        (0,words/* listOf */.c3)(attributes.map(code), 12),
        summary(change, code) + (impact === 'major' ? ' · **major**' : ''),
        ranges(versions, code) + (inheritedBy.length > 0 ? small(`${count}by inheritance`) : ''),
        placeLink(change, links) + (inBase ? small('removed from here') : ''),
    ]);
}
/** The values before and after, for the rows of one attribute. */
function changeDetail(rows, isNew, { ranges }) {
    const attributes = rows[0]?.attributes ?? [];
    const lines = rows.flatMap(({ change }) => [
        (0,words/* printable */.g$)(`@@ ${change.path || 'whole attribute'} in ${ranges(change.versions)} @@`),
        ...diffLinesOf(change),
    ]);
    const title = `${(0,words/* listOf */.c3)(attributes.map(htmlCode), 4)}: ${(0,words/* plural */.LS)(rows.length, 'change')}${isNew ? ' in new versions' : ''}`;
    const names = attributes.length > 12 ? `${attributes.map(code).join(', ')}\n\n` : '';
    return folded(title, names + fence('diff', lines));
}

;// CONCATENATED MODULE: ./build/src/version/spans.js
/** The same versions as sorted spans that neither overlap nor touch. */
function joinSpans(spans) {
    const joined = [];
    for (const { from, to } of [...spans].sort((one, other) => one.from - other.from)) {
        const last = joined.at(-1);
        if (last && from <= last.to)
            last.to = Math.max(last.to, to);
        else if (from < to)
            joined.push({ from, to });
    }
    return joined;
}
function overlap(one, other) {
    return one.some(({ from, to }) => other.some((span) => span.from < to && from < span.to));
}
function within(items, spans) {
    const found = [];
    for (const { from, to } of joinSpans(spans))
        for (let at = from; at < to; at++)
            found.push(items[at]);
    return found;
}
/** Some of the versions as stretches of consecutive ones: `[first, last]`, or `[only]`. */
function stretchesOf(some, positions) {
    const stretches = [];
    let expected = NaN;
    for (const version of some) {
        const position = positions.get(version) ?? NaN;
        const last = stretches.at(-1);
        if (last && position === expected)
            last[1] = version;
        else
            stretches.push([version]);
        expected = position + 1;
    }
    return stretches;
}

;// CONCATENATED MODULE: ./build/src/report/ranges.js

const MOST_STRETCHES = 8;
function rangesIn(all) {
    const positions = new Map(all.map((version, at) => [version, at]));
    return (versions, mark = String) => {
        const stretches = stretchesOf(versions, positions);
        const shown = stretches.slice(0, MOST_STRETCHES);
        const text = shown.map((stretch) => mark(stretch.join(' – '))).join(', ');
        if (shown.length === stretches.length)
            return text;
        return `${text} and ${versions.length - 1 - versions.indexOf(shown.at(-1)?.at(-1) ?? '')} more`;
    };
}

;// CONCATENATED MODULE: ./build/src/report/verdict.js


function isQuiet({ versions: { added, removed, changed }, findings }) {
    return added.length + removed.length + changed.length + findings.length === 0;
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
    const { all, added, removed, changed } = report.versions;
    if (!report.compared)
        return `${(0,words/* plural */.LS)(all.length, 'version')} checked`;
    const counts = Object.entries({ changed, added, removed }).filter(([, versions]) => versions.length > 0);
    const parts = counts.map(([verb, { length }], at) => `${at === 0 ? (0,words/* plural */.LS)(length, 'version') : length} ${verb}`);
    const inherited = onlyInherited(report);
    if (inherited > 0 && changed.length === 1)
        parts[0] += ' by inheritance';
    else if (inherited > 0)
        parts[0] += `, ${inherited === changed.length ? 'all' : inherited} of them by inheritance`;
    return parts.join('; ') || 'No version changed';
}
/** One line: "3 versions changed, 2 of them by inheritance; 1 error". */
function verdict(report) {
    const findings = ['error', 'warning']
        .filter((severity) => (0,base_findings/* countOf */.pq)(report.findings, severity) > 0)
        .map((severity) => (0,words/* plural */.LS)((0,base_findings/* countOf */.pq)(report.findings, severity), severity))
        .join(', ');
    return [changesPart(report), findings || (report.compared ? '' : 'no findings')].filter(Boolean).join('; ');
}

;// CONCATENATED MODULE: ./build/src/report/markdown.js







// Room for headings, table heads, folds and the closing line.
const FRAME_BYTES = 1500;
const OPEN_ROWS = 25;
const OPEN_FINDINGS = 10;
/** Renders items in order until `misses` of them have not fitted. */
function take(items, render, room, misses = 1) {
    const taken = [];
    for (const item of items) {
        const piece = render(item);
        const size = Buffer.byteLength(piece) + 2;
        if (size <= room.left) {
            room.left -= size;
            taken.push(piece);
        }
        else if (--misses === 0)
            break;
    }
    return taken;
}
function withFold(pieces, open, noun, head = '') {
    const block = (some) => head + some.join('\n');
    if (pieces.length <= open + 2)
        return pieces.length > 0 ? [block(pieces)] : [];
    return [
        block(pieces.slice(0, open)),
        folded((0,words/* plural */.LS)(pieces.length - open, `more ${noun}`), block(pieces.slice(open))),
    ];
}
function opening(report, { ranges }) {
    const { changed, added, removed } = report.versions;
    const facts = [
        report.impact !== 'none' && `Impact: **${report.impact}**`,
        changed.length > 0 && `Changed: ${ranges(changed, code)}`,
        added.length > 0 && `Added: ${ranges(added, code)}`,
        removed.length > 0 && `Removed: ${(0,words/* listOf */.c3)(removed.map(code), 12)}`,
    ].filter(Boolean);
    return [
        ...(facts.length > 0 ? [facts.join(' · ')] : []),
        ...report.notes.map((note) => `> ${prose(note)}`),
    ];
}
function table({ isNew, groups }, context, room) {
    const rows = groups.flat();
    const taken = take(rows, (row) => changeRow(row, context), room);
    const heading = isNew && taken.length > 0 ? ['**New versions**, each against the one before it'] : [];
    return {
        blocks: [...heading, ...withFold(taken, OPEN_ROWS, 'change', `${TABLE_HEAD}\n`)],
        left: rows.length - taken.length,
    };
}
function closing(left, rest) {
    const parts = Object.entries(left).flatMap(([noun, count]) => (count > 0 ? [(0,words/* plural */.LS)(count, noun)] : []));
    if (parts.length === 0)
        return [];
    const { label, url } = rest ?? { label: 'the JSON report' };
    return [`**Left out for length:** ${(0,words/* listOf */.c3)(parts)}. The rest is in ${url ? `[${label}](${url})` : label}.`];
}
/** The verdict, the findings, a table of changes, and folded diffs. What does not fit is dropped from the end. */
function renderMarkdown(report, { limit = Infinity, links, rest } = {}) {
    const context = { ranges: rangesIn(report.versions.all), links };
    const sections = sectionsOf(report);
    const title = `### ${verdict(report)}`;
    const room = { left: limit - FRAME_BYTES };
    const facts = take(opening(report, context), String, room, Infinity);
    // Many findings must not crowd out every change.
    const kept = sections.length > 0 && limit < Infinity ? Math.max(0, Math.floor(room.left / 3)) : 0;
    room.left -= kept;
    const findings = take(report.findings, (finding) => findingItem(finding, context), room);
    room.left += kept;
    const open = Math.max(OPEN_FINDINGS / 2, Math.min(OPEN_FINDINGS, (0,base_findings/* countOf */.pq)(report.findings, 'error')));
    const tables = sections.map((section) => table(section, context, room));
    const groups = sections.flatMap(({ isNew, groups: each }) => each.map((rows) => ({ rows, isNew })));
    const details = take(groups, ({ rows, isNew }) => changeDetail(rows, isNew, context), room, 20);
    const left = {
        finding: report.findings.length - findings.length,
        change: tables.reduce((sum, each) => sum + each.left, 0),
        diff: groups.length - details.length,
    };
    const blocks = [
        title,
        ...facts,
        ...withFold(findings, open, 'finding'),
        ...tables.flatMap((each) => each.blocks),
        ...details,
        ...closing(left, rest),
    ];
    return `${blocks.join('\n\n')}\n`;
}

;// CONCATENATED MODULE: ./build/src/report/colours.js
const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 };
function painter(colour) {
    return (style, text) => (colour ? `\u001b[${CODES[style]}m${text}\u001b[0m` : text);
}

;// CONCATENATED MODULE: ./build/src/report/text.js





const MOST_LINES = 60;
function findingLines({ severity, rule, file, line, message, versions }, ranges, paint) {
    const label = paint(severity === 'error' ? 'red' : 'yellow', severity);
    const touched = versions.length > 0 ? paint('dim', `  (${ranges(versions)})`) : '';
    return [
        `${label} ${paint('bold', rule)}  ${(0,words/* printable */.g$)(`${file}:${line}`)}${touched}`,
        `  ${(0,words/* printable */.g$)(message)}`,
        '',
    ];
}
function rowLines({ change }, ranges, paint) {
    const { versions, inheritedBy, file, line, inBase, impact } = change;
    const inherited = inheritedBy.length === versions.length ? 'inherited' : `inherited by ${ranges(inheritedBy)}`;
    const reach = `in ${ranges(versions)}${inheritedBy.length > 0 ? ` (${inherited})` : ''}`;
    // A whole new file would only repeat what the reader just wrote.
    const detail = needsDetail(change) && (change.path !== '' || change.kind === 'changed') ? diffLinesOf(change) : [];
    const shown = detail.slice(0, MOST_LINES).map((text) => {
        const style = text.startsWith('+') ? 'green' : text.startsWith('-') ? 'red' : 'dim';
        return `    │ ${paint(style, text)}`;
    });
    if (detail.length > MOST_LINES)
        shown.push(`    │ … ${detail.length - MOST_LINES} more lines, which --format json has`);
    return [
        `  ${(0,words/* printable */.g$)(summary(change, String))}  ${paint(impact === 'major' ? 'red' : 'dim', `[${impact}]`)}`,
        paint('dim', `    ${reach}, from ${(0,words/* printable */.g$)(`${file}:${line}`)}${inBase ? ' in the base' : ''}`),
        ...shown,
    ];
}
function renderFindings(findings, all, colour) {
    const ranges = rangesIn(all);
    return findings.map((finding) => `${findingLines(finding, ranges, painter(colour)).join('\n')}\n`).join('');
}
function renderText(report, { colour }) {
    const paint = painter(colour);
    const { all, added, removed } = report.versions;
    const ranges = rangesIn(all);
    const head = [
        paint('bold', verdict(report)),
        ...(report.impact === 'none' ? [] : [`Impact: ${report.impact}`]),
        ...(added.length > 0 ? [`Added: ${ranges(added)}`] : []),
        ...(removed.length > 0 ? [`Removed: ${(0,words/* listOf */.c3)(removed, 20)}`] : []),
        ...report.notes.map(words/* printable */.g$),
    ];
    const changes = sectionsOf(report).flatMap(({ isNew, groups }) => [
        ...(isNew ? [paint('bold', 'New versions, each against the one before it'), ''] : []),
        ...groups.flatMap((rows) => [
            paint('cyan', (0,words/* printable */.g$)((0,words/* listOf */.c3)(rows[0]?.attributes ?? [], 20))),
            ...rows.flatMap((row) => rowLines(row, ranges, paint)),
            '',
        ]),
    ]);
    return `${`${head.join('\n')}\n\n${renderFindings(report.findings, all, colour)}${changes.join('\n')}`.trimEnd()}\n`;
}

// EXTERNAL MODULE: ./build/src/cli/terminal.js
var terminal = __webpack_require__(9342);
;// CONCATENATED MODULE: ./build/src/cli/print-report.js




const RENDERERS = {
    text: (report) => renderText(report, { colour: (0,terminal/* hasColour */.PG)(process.stdout) }),
    json: renderJson,
    markdown: renderMarkdown,
};
function printReport(report, format) {
    return (0,terminal/* print */.yy)(RENDERERS[format](report));
}

;// CONCATENATED MODULE: ./build/src/base/suggest.js
function distance(one, other) {
    let row = Array.from({ length: other.length + 1 }, (_, index) => index);
    for (let i = 0; i < one.length; i++) {
        const next = [i + 1];
        for (let j = 0; j < other.length; j++) {
            const swap = (row[j] ?? 0) + (one[i] === other[j] ? 0 : 1);
            next.push(Math.min(swap, (row[j + 1] ?? 0) + 1, (next[j] ?? 0) + 1));
        }
        row = next;
    }
    return row[other.length] ?? 0;
}
/** The known name that is fewest edits away, if no more than `most`. */
function nearest(name, known, most = Infinity) {
    const fold = (text) => text.slice(0, 80).toLowerCase();
    let best;
    let least = most + 1;
    for (const candidate of known) {
        if (Math.abs(candidate.length - name.length) >= least)
            continue;
        const edits = distance(fold(name), fold(candidate));
        if (edits < least)
            [best, least] = [candidate, edits];
    }
    return best;
}

;// CONCATENATED MODULE: ./build/src/base/order.js
/** By code unit, so that the order is the same in every locale. */
function compareText(one, other) {
    return one < other ? -1 : one > other ? 1 : 0;
}
/** The index of the first item that passes a test which fails for a prefix of the list and passes after it. */
function firstIndex(items, test) {
    let low = 0;
    let high = items.length;
    while (low < high) {
        const middle = (low + high) >>> 1;
        if (test(items[middle]))
            high = middle;
        else
            low = middle + 1;
    }
    return low;
}

;// CONCATENATED MODULE: ./build/src/compose/run.js



const NONE = [];
/** The run, unless it ends in a `$delete`. */
function live(run) {
    return run?.layer.content.state === 'delete' ? undefined : run;
}
function isEmptyObject(value) {
    if (!isObject(value))
        return false;
    for (const key in value)
        if (Object.hasOwn(value, key))
            return false;
    return true;
}
function extend(previous, layer) {
    const { state, value, members } = layer.content;
    const kept = state === 'delete' ? undefined : live(previous);
    const folderGroups = kept?.folderGroups ?? NONE;
    const lists = kept?.lists ?? NONE;
    const joins = layer.folderGroup !== undefined && !folderGroups.includes(layer.folderGroup);
    const run = {
        layer,
        previous,
        lastContent: state === 'content' ? layer : kept?.lastContent,
        lastFilled: state === 'content' && !isEmptyObject(value) ? layer : kept?.lastFilled,
        lastBare: kept?.lastBare,
        broken: state === 'broken' || (kept?.broken ?? false),
        folderGroups: joins ? [...folderGroups, layer.folderGroup] : folderGroups,
        lists: members ? [...lists, layer] : lists,
    };
    if (state === 'stub' && !run.lastContent)
        run.lastBare = run;
    return run;
}
/** The run with some declarations added and some taken out. Only the links after the first of them are new. */
function revise(run, added, removed) {
    // The usual step of a chain.
    const only = added.length === 1 && removed.length === 0 ? added[0] : undefined;
    if (only && only.order > (run?.layer.order ?? -1))
        return extend(run, only);
    let first = Infinity;
    for (const layer of added)
        first = Math.min(first, layer.order);
    for (const layer of removed)
        first = Math.min(first, layer.order);
    const gone = removed.length > 0 ? new Set(removed) : undefined;
    const tail = [...added];
    for (; run && run.layer.order >= first; run = run.previous)
        if (!gone?.has(run.layer))
            tail.push(run.layer);
    return tail.sort((one, other) => one.order - other.order).reduce(extend, run);
}
/** The declarations since the last `$delete`, first to last. */
function layersIn(run) {
    const layers = [];
    for (let link = live(run); link; link = live(link.previous))
        layers.push(link.layer);
    return layers.reverse();
}
/** The run of one name in each stretch of versions. */
function timelineOf(layers) {
    const events = new Map();
    const blank = () => ({ added: [], removed: [] });
    for (const layer of layers) {
        for (const { from, to } of layer.spans) {
            entryOf(events, from, blank).added.push(layer);
            entryOf(events, to, blank).removed.push(layer);
        }
    }
    const sorted = [...events].sort((one, other) => one[0] - other[0]);
    const timeline = [];
    let run;
    sorted.forEach(([from, { added, removed }], at) => {
        const next = sorted[at + 1];
        run = next && revise(run, added, removed);
        if (run && next)
            timeline.push({ from, to: next[0], run });
    });
    return timeline;
}
/** Of sorted spans, the one that holds a position, or else the next one. */
function spanFrom(spans, position) {
    return spans[firstIndex(spans, (span) => span.to > position)];
}
function spanAt(spans, position) {
    const span = spanFrom(spans, position);
    return span && span.from <= position ? span : undefined;
}
/** Of sorted spans, those that overlap another. */
function spansWithin(spans, { from, to }) {
    return spans.slice(firstIndex(spans, (span) => span.to > from), firstIndex(spans, (span) => span.from >= to));
}

;// CONCATENATED MODULE: ./build/src/compose/arrays.js



function planKeyed(under, over, keys) {
    const keysOn = (item) => isObject(item) ? keys.filter((key) => Object.hasOwn(item, key)) : [];
    const idOf = (item, key) => fingerprint([key, item[key]]);
    const keyless = (items) => items.length > 0 && items.every((item) => keysOn(item).length === 0);
    const earlier = keyless(under) || keyless(over) ? [] : under;
    const slots = earlier.map((_, at) => ({ under: at }));
    const index = new Map();
    earlier.forEach((item, at) => {
        for (const key of keysOn(item))
            entryOf(index, idOf(item, key), () => []).push(slots[at]);
    });
    const deletes = new Set();
    over.forEach((item, at) => {
        const own = keysOn(item);
        const firstShared = (slot) => keysOn(earlier[slot.under]).find((key) => own.includes(key));
        let slot;
        for (const key of own) {
            slot ??= index
                .get(idOf(item, key))
                ?.find((each) => each.over === undefined && firstShared(each) === key);
        }
        if (slot)
            slot.over = at;
        else
            slots.push((slot = { over: at }));
        if (isObject(item) && get(item, '$delete') === true)
            deletes.add(slot);
    });
    return { slots: slots.filter((slot) => !deletes.has(slot)), deletes: [...deletes] };
}
/** Merging and finding origins both follow this plan, so they cannot disagree. */
function planArray(under, over, { arrays, arrayKeys }) {
    if (arrays === 'keyed')
        return planKeyed(under, over, arrayKeys);
    const slots = arrays === 'replace' ? [] : under.map((_, at) => ({ under: at }));
    const present = new Set(arrays === 'union' ? under.map(fingerprint) : []);
    over.forEach((item, at) => {
        if (arrays === 'index')
            slots[at] = { ...slots[at], over: at };
        else if (arrays !== 'union' || present.size < present.add(fingerprint(item)).size)
            slots.push({ over: at });
    });
    return { slots, deletes: [] };
}

;// CONCATENATED MODULE: ./build/src/compose/merge.js



function isReplace(value) {
    return isObject(value) && Object.hasOwn(value, '$replace') && Object.keys(value).length === 1;
}
function replacing(under, result, { watcher }) {
    if (watcher && !equal(under, result))
        watcher.changed();
    return result;
}
function mergeObjects(under, over, merging) {
    const { owned, path, watcher, settings } = merging;
    const result = owned.has(under) ? under : copyObject(under);
    owned.add(result);
    for (const key of keysOf(over)) {
        const earlier = get(result, key);
        const later = over[key];
        path.push(key);
        if (later !== '$delete') {
            const merge = settings.merge === 'lastIn' ? replaceValue : mergeValue;
            set(result, key, merge(earlier, later, merging));
        }
        else {
            watcher?.deleted(path, earlier !== undefined);
            if (earlier !== undefined)
                watcher?.changed();
            remove(result, key);
        }
        path.pop();
    }
    return result;
}
function mergeArrays(under, over, merging) {
    const { path, watcher } = merging;
    const { slots, deletes } = planArray(under, over, merging.settings);
    for (const slot of deletes)
        watcher?.deleted([...path, slot.over, '$delete'], slot.under !== undefined);
    const result = slots.map((slot) => {
        if (slot.over === undefined)
            return under[slot.under];
        if (slot.under === undefined)
            return over[slot.over];
        path.push(slot.over);
        const item = mergeValue(under[slot.under], over[slot.over], merging);
        path.pop();
        return item;
    });
    return replacing(under, result, merging);
}
/** A value that has nothing under it, with its markers taken out. */
function unmarked(over, merging) {
    if (!merging.marked)
        return over;
    if (isReplace(over))
        return over.$replace;
    const { watcher } = merging;
    // The caller compares the whole result, so the changes on the way to it are none.
    const quiet = { ...merging, watcher: watcher && { ...watcher, changed: () => undefined } };
    if (isObject(over))
        return mergeObjects({}, over, quiet);
    return Array.isArray(over) && merging.settings.arrays === 'keyed' ? mergeArrays([], over, quiet) : over;
}
function replaceValue(under, over, merging) {
    return replacing(under, unmarked(over, merging), merging);
}
function mergeValue(under, over, merging) {
    if (under === undefined || under === null || over === null || isReplace(over)) {
        return replaceValue(under, over, merging);
    }
    if (isObject(under) && isObject(over))
        return mergeObjects(under, over, merging);
    if (isObject(under) || isObject(over))
        merging.watcher?.conflict(merging.path, under, over);
    const { arrays, merge } = merging.settings;
    const joins = Array.isArray(under) && Array.isArray(over) && arrays !== 'replace' && merge !== 'lastIn';
    return joins ? mergeArrays(under, over, merging) : replaceValue(under, over, merging);
}

;// CONCATENATED MODULE: ./build/src/compose/stack.js




function push(under, layer) {
    under.above ??= new Map();
    return entryOf(under.above, layer, () => ({
        settings: under.settings,
        layer,
        under,
        value: undefined,
        above: undefined,
    }));
}
function pushRun(start, run) {
    const known = (start.above ??= new Map());
    const missing = [];
    let link = run;
    for (; link && !known.has(link); link = live(link.previous))
        missing.push(link);
    return missing.reduceRight((under, each) => {
        const stack = each.layer.content.state === 'content' ? push(under, each.layer) : under;
        known.set(each, stack);
        return stack;
    }, (link && known.get(link)) ?? start);
}
/** The stack of an attribute's runs: the default's, its groups', and last its own. */
function stackOf(bottom, runs, isText) {
    const { merge } = bottom.settings;
    if (isText || merge === 'replace') {
        const last = runs.map((run) => (isText ? run.lastContent : run.lastFilled)).findLast(Boolean);
        return last ? push(bottom, last) : bottom;
    }
    if (merge !== 'nearest')
        return runs.reduce(pushRun, bottom);
    return runs.reduce((under, { layer }) => (layer.content.state === 'content' ? push(under, layer) : under), bottom);
}
/** Whether the last layer takes the place of all that is under it, and without a conflict. */
function replacesAll({ layer, under }) {
    if (!layer || !under?.layer || layer.content.documents || under.layer.content.documents)
        return true;
    return layer.role === 'attribute' && under.layer.role !== 'attribute' && !isObject(layer.content.value);
}
/** Lays the last layer of a stack on the value of the rest. */
function applyLayer(stack, under, owned, watcher) {
    const { value = null, marked = false } = stack.layer?.content ?? {};
    const merging = { settings: stack.settings, owned, marked, path: [], watcher };
    return (replacesAll(stack) ? replaceValue : mergeValue)(under, value, merging);
}
/** The merged value, worked out when it is first asked for. Callers share it, and must not change it. */
function valueOfStack(stack) {
    const missing = [];
    let link = stack;
    for (; link.under && link.value === undefined; link = link.under)
        missing.push(link);
    if (missing.length === 0)
        return stack.value;
    const owned = new Set();
    stack.value = missing.reduceRight((under, each) => applyLayer(each, under, owned), link.value);
    return stack.value;
}

;// CONCATENATED MODULE: ./build/src/compose/composition.js


function isPresent(cell) {
    return cell?.stack !== undefined;
}
function isText(cell) {
    return cell.own.layer.kind !== 'data';
}
/** Whether one of the layers could not be read, so that the value is not known. */
function isBroken(cell) {
    return cell !== undefined && (cell.own.broken || cell.shared.some((run) => run.broken));
}
function composition_valueOf(cell) {
    if (!isPresent(cell))
        return undefined;
    if (cell.stack.layer)
        return valueOfStack(cell.stack);
    return isText(cell) ? '' : {};
}
function cellAt(composition, attribute, position) {
    return spanAt(composition.attributes.get(attribute) ?? [], position);
}
/** The attributes that one version has, in the order of their names. */
function cellsAt(composition, position) {
    const cells = [];
    for (const all of composition.attributes.values()) {
        const cell = spanAt(all, position);
        if (isPresent(cell))
            cells.push(cell);
    }
    return cells;
}

;// CONCATENATED MODULE: ./build/src/value/pointer.js
function toPointer(path) {
    return path.map((step) => `/${String(step).replaceAll('~', '~0').replaceAll('/', '~1')}`).join('');
}
function fromPointer(pointer) {
    return pointer
        .split('/')
        .slice(1)
        .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
}

;// CONCATENATED MODULE: ./build/src/check/audit.js






function collect(cell, seen, into) {
    for (const last of [...cell.shared, cell.own]) {
        for (let run = live(last); run && !seen.has(run); run = live(run.previous)) {
            seen.add(run);
            into.add(run.layer);
        }
    }
}
/** The stacks that some version has, as trees that grow from the first layers. */
function forestOf(cells) {
    const nodes = new Map();
    const roots = [];
    for (const cell of cells) {
        let child;
        for (let stack = cell.stack; stack?.layer; stack = stack.under) {
            const known = nodes.get(stack);
            const node = known ?? { stack, above: [], cells: [] };
            if (child)
                node.above.push(child);
            else
                node.cells.push(cell);
            child = known ? undefined : node;
            if (known)
                break;
            nodes.set(stack, node);
        }
        if (child)
            roots.push(child);
    }
    return roots;
}
/** Does each merge once. It keeps no value, so along a chain it can change one object in place. */
function replay(roots, audit) {
    // With no layer at all, data is `{}`.
    const pending = roots.map((node) => ({ node, under: {}, owned: undefined, met: undefined }));
    let stack;
    let met;
    let changed;
    const watcher = {
        changed: () => (changed = true),
        conflict(path, under, over) {
            const known = entryOf(audit.conflicts, stack.layer, () => new Map());
            const make = () => ({
                stack,
                path: [...path],
                under: typeOf(under),
                over: typeOf(over),
                spans: [],
            });
            met = { conflict: entryOf(known, toPointer(path), make), earlier: met };
        },
        deleted(path, found) {
            const known = entryOf(audit.deletions, stack.layer, () => new Map());
            entryOf(known, toPointer(path), () => ({ stack, path: [...path], found })).found ||= found;
        },
    };
    for (let next = pending.pop(); next; next = pending.pop()) {
        const { node, under, owned = new Set() } = next;
        stack = node.stack;
        met = next.met;
        changed = false;
        const value = applyLayer(stack, under, owned, watcher);
        if (changed)
            audit.changing.add(stack.layer);
        if (changed && node.cells.length > 0)
            audit.decisive.add(stack.layer);
        for (let each = met; each; each = each.earlier)
            for (const cell of node.cells)
                each.conflict.spans.push(cell);
        // The first one pushed is visited last, when no other needs this value any more.
        node.above.forEach((above, at) => pending.push({ node: above, under: value, owned: at === 0 ? owned : undefined, met }));
    }
}
function auditOf(composition) {
    const audit = {
        conflicts: new Map(),
        deletions: new Map(),
        used: new Set(),
        uncertain: new Set(),
        changing: new Set(),
        decisive: new Set(),
    };
    const [seen, seenBroken] = [new Set(), new Set()];
    const sound = [];
    for (const cell of composition.present) {
        collect(cell, seen, audit.used);
        if (isBroken(cell))
            collect(cell, seenBroken, audit.uncertain);
        else
            sound.push(cell);
    }
    replay(forestOf(sound), audit);
    return audit;
}

;// CONCATENATED MODULE: ./build/src/check/rules/faults.js
/** What reading found, with the versions that it touches. */
function faultsOf({ tree, layers }, rule) {
    const faults = tree.faults.filter((fault) => fault.rule === rule);
    const spans = new Map(faults.length > 0 ? layers.map((layer) => [layer.content, layer.spans]) : []);
    return faults.map(({ message, file, line, declaration }) => ({
        message,
        file,
        line,
        spans: (declaration && spans.get(declaration.content)) ?? [],
    }));
}

;// CONCATENATED MODULE: ./build/src/check/rules/bad-version.js


function whyEmpty({ tree }) {
    const source = (0,words/* quote */.hD)(tree.source || '.');
    if (tree.form === 'missing') {
        return `The source ${source} does not exist. Create it, with a folder such as \`1.0.0\` in it, or set \`source\` to where the tree is.`;
    }
    const level = tree.form === 'folder' ? 'folder' : 'key';
    return `The source ${source} has no version. Add a ${level} such as \`1.0.0\`, or set \`source\` to where the tree is.`;
}
const badVersion = {
    id: 'bad-version',
    severity: 'error',
    *find({ composition }) {
        const { tree, versions } = composition;
        yield* faultsOf(composition, 'bad-version');
        // A misspelled level, or a source that cannot be read, is the reason already.
        if (versions.length === 0 && tree.faults.every((fault) => fault.declaration)) {
            yield { message: whyEmpty(composition), file: tree.source || '.', line: 1, spans: [] };
        }
    },
};

;// CONCATENATED MODULE: ./build/src/source/tree.js
function emptyTree(source, form) {
    return { source, form, levels: [], declarations: [], faults: [] };
}
function placeIn(declaration, path = []) {
    return { file: declaration.file, line: declaration.content.lineOf(path) };
}

;// CONCATENATED MODULE: ./build/src/check/rules/dangling-delete.js







function remedy({ stack, path }) {
    const parent = valueAt(stack.under && valueOfStack(stack.under), path.slice(0, -1));
    const name = String(path.at(-1));
    const keys = isObject(parent) ? keysOf(parent) : [];
    const longer = name.length > 2 ? keys.find((key) => key.toLowerCase().includes(name.toLowerCase())) : undefined;
    const likely = longer ?? nearest(name, keys, Math.floor(name.length / 3));
    if (likely === undefined)
        return 'Remove the marker, or name what is inherited.';
    return `If it is now called ${(0,words/* quote */.hD)(likely)}, use that name; otherwise remove the marker.`;
}
function* danglingKeys({ composition, audit }) {
    const { merge } = composition.config;
    for (const [layer, deletions] of audit.deletions) {
        for (const deletion of deletions.values()) {
            const { path, found } = deletion;
            const judged = merge === 'deep' || (merge === 'lastIn' && path.length === 1);
            if (found || !judged || audit.uncertain.has(layer))
                continue;
            const isItem = valueAt(layer.content.value, path) === true;
            const subject = isItem ? `the item ${(0,words/* quote */.hD)(toPointer(path.slice(0, -1)))}` : (0,words/* quote */.hD)(toPointer(path));
            const message = `${(0,words/* quote */.hD)(layer.name)} deletes ${subject}, which it does not inherit. ${remedy(deletion)}`;
            yield { message, ...placeIn(layer, path), spans: layer.spans };
        }
    }
}
/** The whole-file `$delete`s that drop something. */
function effectiveDeletes({ attributes, shared }) {
    const effective = new Set();
    const seen = new Set();
    const visit = (last) => {
        for (let run = last; run && !seen.has(run); run = run.previous) {
            seen.add(run);
            if (!live(run) && live(run.previous))
                effective.add(run.layer);
        }
    };
    for (const cells of attributes.values())
        for (const { own } of cells)
            visit(own);
    for (const { run } of shared.flat())
        visit(run);
    return effective;
}
const danglingDelete = {
    id: 'dangling-delete',
    severity: 'error',
    *find(subject) {
        yield* danglingKeys(subject);
        const deletes = subject.composition.layers.filter(({ content }) => content.state === 'delete');
        const effective = deletes.length > 0 ? effectiveDeletes(subject.composition) : undefined;
        for (const layer of deletes) {
            if (effective?.has(layer))
                continue;
            const message = `This deletes ${(0,words/* quote */.hD)(layer.name)}, but no earlier declaration of it reaches here. Remove it, or give it the name of what it should delete.`;
            yield { message, ...placeIn(layer), spans: layer.spans };
        }
    },
};

;// CONCATENATED MODULE: ./build/src/version/level.js
const ROOT = { key: '', numbers: [], prerelease: [] };
function makeLevel(numbers, prerelease = [], build) {
    const key = numbers.join('.') + (prerelease.length > 0 ? `-${prerelease.join('.')}` : '');
    return { key, numbers, prerelease, build };
}
function nameOf(level) {
    return level.build ? `${level.key}+${level.build}` : level.key;
}
function isPrerelease(level) {
    return level.prerelease.length > 0;
}
/** The release of a level's numbers, with 0 for a missing one. */
function releaseOf({ numbers: [major = 0, minor = 0, patch = 0] }) {
    return makeLevel([major, minor, patch]);
}
/** Whether a level lies at or within another: a release level holds only itself. */
function contains(outer, inner) {
    if (!outer.numbers.every((number, at) => number === inner.numbers[at]))
        return false;
    if (outer.numbers.length < 3)
        return true;
    if (!isPrerelease(outer))
        return !isPrerelease(inner);
    return outer.prerelease.every((identifier, at) => identifier === inner.prerelease[at]);
}

;// CONCATENATED MODULE: ./build/src/check/rules/duplicate.js






function* repeatedNames({ layers }) {
    // Level order puts the declarations of one name at one level side by side.
    for (const [at, layer] of layers.entries()) {
        const first = layers[at - 1];
        if (first?.name !== layer.name || first.level.key !== layer.level.key)
            continue;
        const { file, line } = placeIn(first);
        const where = layer.level.key === '' ? 'the root' : `level ${(0,words/* quote */.hD)(layer.level.key)}`;
        const other = (0,words/* quote */.hD)(file === layer.file ? `${file}:${line}` : file);
        const message = `${(0,words/* quote */.hD)(layer.name)} is declared twice at ${where}: here and in ${other}. Join the two, or remove one.`;
        yield { message, ...placeIn(layer), spans: layer.spans };
    }
}
function* repeatedBuilds({ tree, versions }) {
    const firsts = new Map();
    for (const written of tree.levels) {
        const { level } = written;
        const first = entryOf(firsts, level.key, () => written).level;
        if (first.build === level.build)
            continue;
        const at = versions.findIndex((version) => version.key === level.key);
        const message = `${(0,words/* quote */.hD)(nameOf(first))} and ${(0,words/* quote */.hD)(nameOf(level))} are two builds of one version. Keep one of them.`;
        yield {
            message,
            file: written.file,
            line: written.line,
            spans: at < 0 ? [] : [{ from: at, to: at + 1 }],
        };
    }
}
function* caseTwins({ attributes }) {
    for (const names of groupBy(attributes.keys(), (name) => name.toLowerCase()).values()) {
        for (const [at, name] of names.entries()) {
            for (const twin of names.slice(0, at)) {
                const shared = (attributes.get(name) ?? []).filter(isPresent).flatMap((cell) => spansWithin(attributes.get(twin) ?? [], cell)
                    .filter(isPresent)
                    .map((other) => ({
                    from: Math.max(cell.from, other.from),
                    to: Math.min(cell.to, other.to),
                    later: cell.own.layer.order > other.own.layer.order ? cell : other,
                })));
                if (!shared[0])
                    continue;
                const message = `${(0,words/* quote */.hD)(twin)} and ${(0,words/* quote */.hD)(name)} differ only by case, so they are one file on Windows and macOS. Rename one of them.`;
                yield { message, ...placeIn(shared[0].later.own.layer), spans: shared };
                break;
            }
        }
    }
}
const duplicate = {
    id: 'duplicate',
    severity: 'error',
    find: ({ composition }) => [
        ...repeatedNames(composition),
        ...repeatedBuilds(composition),
        ...caseTwins(composition),
    ],
};

;// CONCATENATED MODULE: ./build/src/check/rules/empty-stub.js





function* bareStubs(cell, nearest) {
    if (nearest && !isText(cell)) {
        if (!cell.stack.layer)
            yield cell.own.layer;
    }
    else if (cell.own.lastBare && !cell.shared.some((run) => run.lastContent)) {
        for (let run = live(cell.own.lastBare); run; run = live(run.previous))
            yield run.layer;
    }
}
const emptyStub = {
    id: 'empty-stub',
    severity: 'error',
    *find({ composition }) {
        const stubs = new Map();
        for (const cell of composition.present) {
            if (isBroken(cell))
                continue;
            for (const stub of bareStubs(cell, composition.config.merge === 'nearest'))
                entryOf(stubs, stub, () => []).push(cell);
        }
        for (const [layer, spans] of stubs) {
            const mild = layer.kind !== 'data';
            const onPurpose = mild ? 'list it under `literal`' : 'write `{}`';
            const message = `${(0,words/* quote */.hD)(layer.name)} is a stub, but inherits nothing. Give it content or a default that reaches it; if it is meant to be empty, ${onPurpose}.`;
            yield { message, ...placeIn(layer), spans, mild };
        }
    },
};

;// CONCATENATED MODULE: ./build/src/version/order.js


function compareIdentifiers(one, other) {
    const [oneIsNumber, otherIsNumber] = [/^\d+$/.test(one), /^\d+$/.test(other)];
    if (oneIsNumber !== otherIsNumber)
        return oneIsNumber ? -1 : 1;
    return (oneIsNumber && one.length - other.length) || compareText(one, other);
}
function comparePrereleases(one, other, listed) {
    const rank = ([name = '']) => listed.includes(name) ? listed.indexOf(name) : listed.length;
    let order = rank(one) - rank(other);
    for (let at = 0; order === 0 && at < one.length && at < other.length; at++) {
        order = compareIdentifiers(one[at] ?? '', other[at] ?? '');
    }
    return order || one.length - other.length;
}
/** By the three numbers alone, with 0 for a missing one. */
function compareNumbers({ numbers: one }, { numbers: other }) {
    return ((one[0] ?? 0) - (other[0] ?? 0) || (one[1] ?? 0) - (other[1] ?? 0) || (one[2] ?? 0) - (other[2] ?? 0));
}
function levelOrder(prereleaseOrder = {}) {
    const rank = (level) => level.numbers.length - (isPrerelease(level) ? 0.5 : 0);
    return (one, other) => {
        const order = compareNumbers(one, other) || rank(one) - rank(other);
        if (order !== 0 || !isPrerelease(one))
            return order;
        return comparePrereleases(one.prerelease, other.prerelease, prereleaseOrder[one.numbers.join('.')] ?? []);
    };
}

;// CONCATENATED MODULE: ./build/src/version/versions.js

/** The version that a level starts with, whether or not the tree produces it. The root has none. */
function firstVersion(level, mode) {
    if (level.numbers.length < 3)
        return level.numbers.length > 0 ? releaseOf(level) : undefined;
    const open = mode === 'implied' && level.prerelease.length === 1;
    return open ? makeLevel(level.numbers, [...level.prerelease, '0'], level.build) : level;
}
/** The keys of the levels that hold another written one. */
function outerKeys(levels) {
    const keys = new Set();
    for (const { numbers, prerelease } of levels) {
        for (let size = 1; size < numbers.length; size++)
            keys.add(numbers.slice(0, size).join('.'));
        for (let size = 1; size < prerelease.length; size++)
            keys.add(makeLevel(numbers, prerelease.slice(0, size)).key);
    }
    return keys;
}
/** The versions that the written levels produce, in order. `filled` has the levels that hold a declaration. */
function versionsOf(levels, filled, mode, compare) {
    const outer = outerKeys(levels);
    const unreleased = new Set(levels.filter(isPrerelease).map((level) => releaseOf(level).key));
    const produces = (level) => {
        if (mode !== 'auto')
            return mode === 'implied' || level.numbers.length === 3;
        if (level.numbers.length === 3)
            return !outer.has(level.key);
        return (filled.has(level.key) || !outer.has(level.key)) && !unreleased.has(releaseOf(level).key);
    };
    const versions = new Map();
    for (const level of levels.filter(produces)) {
        const version = firstVersion(level, mode);
        // A version's own level has the last word, since only it can name a build.
        if (version && (version === level || !versions.has(version.key)))
            versions.set(version.key, version);
    }
    return [...versions.values()].sort(compare);
}

;// CONCATENATED MODULE: ./build/src/check/redundancy.js







function sameResult(one, other) {
    if (!isPresent(one) || !isPresent(other))
        return isPresent(one) === isPresent(other);
    if (one.stack === other.stack)
        return true;
    if (!isText(one))
        return equal(composition_valueOf(one), composition_valueOf(other));
    // Text is written out as its bytes, so another encoding is another result.
    return equal(one.stack.layer?.content.bytes, other.stack.layer?.content.bytes);
}
function* cellsReachedBy(composition, layer) {
    const { attributes } = composition;
    for (const cells of layer.role === 'attribute' ? [attributes.get(layer.name) ?? []] : attributes.values()) {
        for (const { from, to } of layer.spans) {
            for (let at = firstIndex(cells, (cell) => cell.to > from); (cells[at]?.from ?? to) < to; at++) {
                yield cells[at];
            }
        }
    }
}
/** Whether the layer is all that makes its major or minor level a version. */
function makesVersion({ tree, config, versions }, layer, byLevel) {
    const { key, numbers } = layer.level;
    if (config.versions !== 'auto' || numbers.length === 3 || byLevel.get(key)?.length !== 1)
        return false;
    const filled = new Set([...byLevel.keys()].filter((each) => each !== key));
    const levels = tree.levels.map(({ level }) => level);
    return versionsOf(levels, filled, 'auto', levelOrder(config.prereleaseOrder)).length !== versions.length;
}
/** The declarations of which any one can be removed, with its level kept, and the composition stays the same. */
function redundantLayers({ composition, audit }) {
    const { merge } = composition.config;
    const alone = new Set();
    for (const { own } of composition.present)
        if (!live(own.previous))
            alone.add(own.layer);
    function changesNothing(layer) {
        const { state, members } = layer.content;
        if (!audit.used.has(layer) || audit.uncertain.has(layer) || alone.has(layer) || members)
            return false;
        // Where every layer counts, the audit has seen most answers, which spares merging a chain again.
        if ((merge === 'deep' || merge === 'lastIn') &&
            layer.kind === 'data' &&
            layer.folderGroup === undefined) {
            if (audit.decisive.has(layer))
                return false;
            if (state === 'content' && !audit.changing.has(layer) && audit.conflicts.size === 0)
                return true;
        }
        for (const cell of cellsReachedBy(composition, layer)) {
            if (!sameResult(cell, composition.without(cell, layer)))
                return false;
        }
        return true;
    }
    const found = composition.layers.filter(changesNothing);
    const byLevel = groupBy(found.length > 0 ? composition.layers : [], ({ level }) => level.key);
    return found.filter((layer) => !makesVersion(composition, layer, byLevel));
}

;// CONCATENATED MODULE: ./build/src/check/rules/redundant.js




const redundant = {
    id: 'redundant',
    severity: 'warning',
    *find(subject) {
        const { layers, tree } = subject.composition;
        const found = redundantLayers(subject);
        const byLevel = groupBy(found.length > 0 ? layers : [], ({ level }) => level.key);
        for (const layer of found) {
            // Git keeps no empty folder, so the level would go with its last file.
            const isLast = tree.form === 'folder' && layer.level.key !== '' && byLevel.get(layer.level.key)?.length === 1;
            const remedy = isLast ? 'Replace it with a `.gitkeep`, which keeps its level.' : 'Remove it.';
            const message = `Every version is the same without this declaration of ${(0,words/* quote */.hD)(layer.name)}. ${remedy}`;
            yield { message, ...placeIn(layer), spans: layer.spans };
        }
    },
};

;// CONCATENATED MODULE: ./build/src/compose/origin.js




/** Follows a path of the merged value into the last layer: `at` is there when that layer speaks of it. */
function locate(stack, below, path) {
    const { settings } = stack;
    const at = [];
    const under = [];
    let over = stack.layer?.content.value;
    let merges = !replacesAll(stack);
    for (const [depth, step] of path.entries()) {
        const rest = path.slice(depth);
        const inherited = { under: [...under, ...rest] };
        if (isReplace(over))
            return { ...inherited, at: [...at, '$replace', ...rest] };
        if (isObject(over)) {
            over = get(over, String(step));
            if (over === undefined)
                return merges ? inherited : { ...inherited, at: [...at, ...rest] };
            at.push(step);
            under.push(step);
            merges &&= settings.merge !== 'lastIn';
            continue;
        }
        if (!Array.isArray(over) || settings.arrays === 'replace' || stack.layer?.content.documents) {
            return { ...inherited, at: [...at, ...rest] };
        }
        const earlier = merges ? under.reduce(childOf, valueOfStack(below)) : undefined;
        const slot = planArray(Array.isArray(earlier) ? earlier : [], over, settings).slots[Number(step)];
        if (!slot)
            return { ...inherited, at };
        if (slot.over === undefined)
            return { under: [...under, slot.under, ...rest.slice(1)] };
        if (slot.under === undefined)
            return { at: [...at, slot.over, ...rest.slice(1)] };
        over = over[slot.over];
        at.push(slot.over);
        under.push(slot.under);
    }
    return { at, under };
}
/** Worked out on demand, by walking down the layers until one speaks of the path. */
function originOf(top, start) {
    let path = start;
    for (let stack = top; stack?.layer && stack.under; stack = stack.under) {
        const { at, under } = locate(stack, stack.under, path);
        if (at)
            return { layer: stack.layer, path: at, under: under && { stack: stack.under, path: under } };
        path = under ?? path;
    }
    return undefined;
}

;// CONCATENATED MODULE: ./build/src/check/rules/type-conflict.js




const withArticle = (type) => type === 'bytes' ? type : `${type === 'object' ? 'an' : 'a'} ${type}`;
const typeConflict = {
    id: 'type-conflict',
    severity: 'error',
    *find({ composition, audit }) {
        if (composition.config.merge === 'lastIn')
            return;
        for (const [layer, conflicts] of audit.conflicts) {
            for (const { stack, path, under, over, spans } of conflicts.values()) {
                const origin = originOf(stack.under, path);
                // Two declarations at one level are a `duplicate`, and neither is the parent.
                if (origin?.layer.name === layer.name && origin.layer.level.key === layer.level.key)
                    continue;
                const earlier = origin && placeIn(origin.layer, origin.path);
                const subject = path.length > 0 ? `${(0,words/* quote */.hD)(toPointer(path))} of ${(0,words/* quote */.hD)(layer.name)}` : (0,words/* quote */.hD)(layer.name);
                const message = `${subject} is ${withArticle(over)} here, but inherits ${withArticle(under)}` +
                    `${earlier ? ` from ${(0,words/* quote */.hD)(`${earlier.file}:${earlier.line}`)}` : ''}. ` +
                    'Give both the same type, or write `{"$replace": …}` around this value.';
                yield { message, ...placeIn(layer, path), spans };
            }
        }
    },
};

;// CONCATENATED MODULE: ./build/src/check/rules/unknown-member.js


const unknownMember = {
    id: 'unknown-member',
    severity: 'warning',
    *find({ composition }) {
        for (const { group, pattern, place, list, attributes } of composition.members) {
            if (attributes.length > 0)
                continue;
            const likely = nearest(pattern, composition.attributes.keys(), 2);
            const remedy = likely === undefined ? 'Correct it, or remove it.' : `Did you mean ${(0,words/* quote */.hD)(likely)}?`;
            const message = `The member ${(0,words/* quote */.hD)(pattern)} of the group ${(0,words/* quote */.hD)(group)} matches no attribute. ${remedy}`;
            yield { message, ...(place() ?? { file: composition.tree.source, line: 1 }), spans: list?.spans ?? [] };
        }
    },
};

;// CONCATENATED MODULE: ./build/src/check/rules/unreadable.js

const unreadable = {
    id: 'unreadable',
    severity: 'error',
    find: ({ composition }) => faultsOf(composition, 'unreadable'),
};

;// CONCATENATED MODULE: ./build/src/check/rules/unused.js


function reason({ role, spans }) {
    if (spans.length === 0)
        return 'it reaches none. Move it to a level that has a version';
    if (role === 'attribute')
        return 'a `$delete` drops it wherever it reaches. Remove the `$delete`';
    return `where it reaches, it lies under no ${role === 'group' ? 'member' : 'attribute'}. Add one`;
}
const unused = {
    id: 'unused',
    severity: 'warning',
    *find({ composition, audit }) {
        if (composition.versions.length === 0)
            return;
        const joining = new Set(composition.members.filter((each) => each.attributes.length > 0).map(({ list }) => list));
        for (const layer of composition.layers) {
            const { state } = layer.content;
            if (audit.used.has(layer) || state === 'delete' || state === 'broken')
                continue;
            if (joining.has(layer) && layer.spans.length > 0)
                continue;
            const message = `${(0,words/* quote */.hD)(layer.name)} is a layer of no version: ${reason(layer)}, or remove this declaration.`;
            yield { message, ...placeIn(layer), spans: [] };
        }
    },
};

;// CONCATENATED MODULE: ./build/src/check/rules/vanishes.js






const vanishes = {
    id: 'vanishes',
    severity: 'warning',
    *find({ composition }) {
        const { versions, names } = composition;
        const releases = versions.flatMap((version, at) => (isPrerelease(version) ? [] : [at]));
        const gone = new Map();
        for (const cell of composition.present) {
            const after = firstIndex(releases, (at) => at >= cell.to);
            const [last = -1, next = -1] = [releases[after - 1], releases[after]];
            if (last < cell.from || versions[last]?.numbers[0] !== versions[next]?.numbers[0])
                continue;
            if (cellAt(composition, cell.name, next))
                continue;
            entryOf(gone, cell.own.layer, () => ({ last, spans: [] })).spans.push({ from: next, to: next + 1 });
        }
        for (const [layer, { last, spans }] of gone) {
            const [before = '', after = ''] = [names[last], names[spans[0]?.from ?? -1]];
            const message = `${(0,words/* quote */.hD)(layer.name)} is in ${(0,words/* quote */.hD)(before)} but not in ${(0,words/* quote */.hD)(after)}, and nothing deletes it. ` +
                'Declare it at a level that reaches both; to end it on purpose, do that and add a `$delete`.';
            yield { message, ...placeIn(layer), spans };
        }
    },
};

;// CONCATENATED MODULE: ./build/src/check/check.js













const RULES = [
    unreadable,
    duplicate,
    badVersion,
    typeConflict,
    danglingDelete,
    emptyStub,
    unknownMember,
    vanishes,
    unused,
    redundant,
];
/** Errors first, then by place. */
function compareFindings(one, other) {
    return (compareText(one.severity, other.severity) ||
        compareText(one.file, other.file) ||
        one.line - other.line ||
        compareText(one.message, other.message));
}
function findAll(composition, errorsOnly) {
    const subject = { composition, audit: auditOf(composition) };
    const findings = [];
    for (const rule of RULES) {
        const set = composition.config.rules[rule.id];
        if (set === 'off' || (errorsOnly && (set ?? rule.severity) !== 'error'))
            continue;
        for (const { message, file, line, spans, mild } of rule.find(subject)) {
            const severity = set ?? (mild ? 'warning' : rule.severity);
            if (errorsOnly && severity !== 'error')
                continue;
            findings.push({
                rule: rule.id,
                severity,
                message,
                file,
                line,
                versions: within(composition.names, spans),
            });
        }
    }
    return findings.sort(compareFindings);
}
/** Every finding of broken inheritance. */
function checkInheritance(composition) {
    return findAll(composition, false);
}
/** Only the findings that stop a composition. */
function inheritanceErrors(composition) {
    return findAll(composition, true);
}

// EXTERNAL MODULE: ./build/src/base/errors.js
var errors = __webpack_require__(2396);
;// CONCATENATED MODULE: ./build/src/value/lines.js

/** Turns offsets in a text into line numbers. */
function lineFinder(text) {
    const ends = Array.from(text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length);
    return (offset) => firstIndex(ends, (end) => end > offset) + 1;
}
function lineAt(text, offset) {
    return lineFinder(text)(offset);
}

;// CONCATENATED MODULE: ./build/src/value/damage.js


const LFS_START = 'version https://git-lfs.github.com/spec/';
/** The SHA-256 of the file that a Git LFS pointer stands for. */
function lfsPointer(text) {
    return text.startsWith(LFS_START) && text.length < 1024
        ? /^oid sha256:(\w{64})/m.exec(text)?.[1]
        : undefined;
}
function refuseLfsPointer(text) {
    if (!lfsPointer(text))
        return;
    throw new errors/* ContentError */.yg('The file is a Git LFS pointer, not its content. Run `git lfs pull`, or give actions/checkout `lfs: true`.');
}
/** Names conflict markers as the cause, of which a parser would only see the symptoms. */
function refuseConflict(text) {
    if (!text.includes('<<<<<<<'))
        return;
    const start = /^<{7}(?: |\r?$)/m.exec(text);
    if (!start || !/^>{7}(?: |\r?$)/m.test(text))
        return;
    throw new errors/* ContentError */.yg('The file has merge conflict markers in it. Finish the merge and remove them.', lineAt(text, start.index));
}

// EXTERNAL MODULE: ./node_modules/jsonc-parser/lib/umd/main.js
var main = __webpack_require__(9547);
;// CONCATENATED MODULE: ./build/src/base/limits.js
/** Far above real use. They keep a stranger's files from costing a runner its memory or its hours. */
const LIMITS = {
    fileBytes: 64 * 1024 * 1024,
    treeBytes: 1024 * 1024 * 1024,
    entries: 250_000,
    folderDepth: 64,
    links: 40,
    nesting: 200,
    aliasedValues: 1_000_000,
    aliasedCharacters: 64 * 1024 * 1024,
    patternLength: 1000,
    patternMs: 2000,
};

;// CONCATENATED MODULE: ./build/src/value/parse-json.js






const OPTIONS = { allowTrailingComma: true, allowEmptyContent: true };
// Spelled out, because V8 then skips through the text: six times as fast as `{16}`.
const MANY_DIGITS = new RegExp('[\\d.]'.repeat(16));
const LONG_EXPONENT = /[eE][-+]?\d\d\d/;
const PROBLEMS = {
    InvalidSymbol: 'this is no JSON value (keys and strings need double quotes)',
    InvalidNumberFormat: 'a number is malformed',
    PropertyNameExpected: 'a key in double quotes is missing',
    ValueExpected: 'a value is missing',
    ColonExpected: 'a colon is missing',
    CommaExpected: 'a comma is missing',
    CloseBraceExpected: 'a closing `}` is missing',
    CloseBracketExpected: 'a closing `]` is missing',
    EndOfFileExpected: 'there is more after the end of the value',
    UnexpectedEndOfComment: 'a comment is not closed',
    UnexpectedEndOfString: 'a string is not closed',
    UnexpectedEndOfNumber: 'a number is cut short',
    InvalidUnicode: 'a `\\u` escape is malformed',
    InvalidEscapeCharacter: 'a backslash in a string must be doubled',
    InvalidCharacter: 'a control character in a string must be escaped',
};
function tooDeep(line) {
    return new errors/* ContentError */.yg(`Values are nested more than ${LIMITS.nesting} deep. Flatten them.`, line);
}
function repeatedKey(key, line) {
    return new errors/* ContentError */.yg(`The key ${(0,words/* quote */.hD)(key)} is repeated. Keep one of the two.`, line);
}
/** The number of keys in a value; NaN when JSON.parse may have reordered some, or the value is too deep. */
function countKeys(value, depth) {
    if (typeof value !== 'object' || value === null)
        return 0;
    if (depth >= LIMITS.nesting)
        return NaN;
    let count = 0;
    if (Array.isArray(value)) {
        for (const item of value)
            count += countKeys(item, depth + 1);
        return count;
    }
    const object = value;
    for (const key in object) {
        if (count === 0 && startsWithDigit(key))
            return NaN;
        count += 1 + countKeys(object[key], depth + 1);
    }
    return count;
}
/** Colons after a quote: at least one for each key that is written. */
function countWrittenKeys(text) {
    let count = 0;
    for (let colon = text.indexOf(':'); colon !== -1; colon = text.indexOf(':', colon + 1)) {
        let before = colon - 1;
        while (text.charCodeAt(before) <= 32)
            before--;
        if (text.charCodeAt(before) === 34)
            count++;
    }
    return count;
}
/** JSON.parse is many times faster, and its answer stands when it provably lost no key, order or digit. */
function parseQuickly(text) {
    try {
        const value = JSON.parse(text);
        const exact = !MANY_DIGITS.test(text) && !LONG_EXPONENT.test(text);
        return exact && countKeys(value, 0) === countWrittenKeys(text) ? value : undefined;
    }
    catch {
        return undefined;
    }
}
function parseCarefully(text) {
    const open = [];
    let result;
    let key = '';
    const add = (value) => {
        const parent = open.at(-1);
        if (!parent)
            result = value;
        else if (Array.isArray(parent))
            parent.push(value);
        else
            set(parent, key, value);
    };
    const begin = (container, line) => {
        add(container);
        if (open.push(container) > LIMITS.nesting)
            throw tooDeep(line + 1);
    };
    (0,main.visit)(text, {
        onObjectBegin: (_offset, _length, line) => begin({}, line),
        onArrayBegin: (_offset, _length, line) => begin([], line),
        onObjectEnd: () => void open.pop(),
        onArrayEnd: () => void open.pop(),
        onObjectProperty: (name, _offset, _length, line) => {
            if (Object.hasOwn(open.at(-1) ?? {}, name))
                throw repeatedKey(name, line + 1);
            key = name;
        },
        onLiteralValue: (value, offset, length) => add(typeof value === 'number' ? readNumber(text.slice(offset, offset + length)) : value),
        onError: (code, _offset, _length, line, column) => {
            const problem = PROBLEMS[(0,main.printParseErrorCode)(code)] ?? 'this is not expected';
            throw new errors/* ContentError */.yg(`The JSON does not parse: at column ${column + 1}, ${problem}. Correct it.`, line + 1);
        },
    }, OPTIONS);
    return result;
}
/** JSON, with comments and trailing commas allowed. Nothing when there are only blanks and comments. */
function parseJson(text) {
    return parseQuickly(text) ?? parseCarefully(text);
}
function outlineJson(text) {
    const open = [];
    let root = { line: 1 };
    let keyed;
    const part = (line) => {
        const parts = open.at(-1)?.parts;
        const found = keyed ?? { line: line + 1 };
        if (!parts)
            root = found;
        else if (!keyed)
            parts.set(String(parts.size), found);
        keyed = undefined;
        return found;
    };
    const begin = (_offset, _length, line) => {
        open.push(Object.assign(part(line), { parts: new Map() }));
    };
    (0,main.visit)(text, {
        onObjectBegin: begin,
        onArrayBegin: begin,
        onObjectEnd: () => void open.pop(),
        onArrayEnd: () => void open.pop(),
        onObjectProperty: (name, _offset, _length, line) => {
            keyed = { line: line + 1 };
            open.at(-1)?.parts?.set(name, keyed);
        },
        onLiteralValue: (_value, _offset, _length, line) => void part(line),
    }, OPTIONS);
    return root;
}

;// CONCATENATED MODULE: ./build/src/value/parse-yaml.js







const { DOCUMENT, MAPPING, SCALAR, ALIAS, POP } = js_yaml/* EVENT_ID */.hy;
/** The events of the documents that have content. A stray `---` adds no document. */
function eventsOf(text) {
    const events = js_yaml/* parseEvents */.PH(text, { maxDepth: LIMITS.nesting + 2 });
    const isEmptyDocument = (at) => {
        const content = events[at + 1];
        if (events[at]?.type !== DOCUMENT || content?.type !== SCALAR)
            return false;
        return content.style === js_yaml/* SCALAR_STYLE */.jK.PLAIN && content.valueEnd <= content.valueStart;
    };
    if (!/^(?:---|\.\.\.)/m.test(text))
        return events;
    return events.filter((_, at) => !isEmptyDocument(at) && !isEmptyDocument(at - 1) && !isEmptyDocument(at - 2));
}
/** Keys are names: `1.10` must not become the number 1.1. */
function keepKeysAsWritten(events, text) {
    // For each open collection: how many nodes it has had, or NaN when it is no mapping.
    const counts = [];
    let count = NaN;
    for (const event of events) {
        if (event.type === POP) {
            count = counts.pop() ?? NaN;
            continue;
        }
        const isKey = count++ % 2 === 0;
        if (event.type === SCALAR) {
            if (!isKey || event.style !== js_yaml/* SCALAR_STYLE */.jK.PLAIN || event.tagStart >= 0)
                continue;
            const key = text.slice(event.valueStart, event.valueEnd);
            if (/^(?:[-+.\d~][-+.\w]*|null|true|false)$/i.test(key))
                event.style = js_yaml/* SCALAR_STYLE */.jK.SINGLE_QUOTED;
        }
        else if (event.type !== ALIAS) {
            counts.push(count);
            count = event.type === MAPPING ? 0 : NaN;
        }
    }
}
/** Aliases cost nothing to read, but everything that later walks the value pays for each copy. */
function refuseExpansion(events, text) {
    const anchors = new Map();
    const open = [];
    const aliased = { values: 0, characters: 0 };
    const count = (size) => {
        const parent = open.at(-1);
        if (!parent)
            return;
        parent.values += size.values;
        parent.characters += size.characters;
        parent.depth = Math.max(parent.depth, size.depth + 1);
    };
    for (const event of events) {
        if (event.type === POP) {
            count(open.pop());
        }
        else if (event.type === ALIAS) {
            const size = anchors.get(text.slice(event.anchorStart, event.anchorEnd));
            if (!size)
                continue;
            const refuse = (message) => new errors/* ContentError */.yg(message, lineAt(text, event.anchorStart));
            if (open.includes(size))
                throw refuse('An alias lies inside its own anchor, so it has no end. Remove it.');
            if (open.length + size.depth > LIMITS.nesting + 1)
                throw tooDeep(lineAt(text, event.anchorStart));
            aliased.values += size.values;
            aliased.characters += size.characters;
            if (aliased.values > LIMITS.aliasedValues || aliased.characters > LIMITS.aliasedCharacters) {
                throw refuse('Aliases expand past the limit of a million values or 64 MiB. Use fewer nested aliases.');
            }
            count(size);
        }
        else {
            const size = {
                values: 1,
                characters: event.type === SCALAR ? event.valueEnd - event.valueStart : 0,
                depth: 0,
            };
            if (event.type !== DOCUMENT && event.anchorStart >= 0) {
                anchors.set(text.slice(event.anchorStart, event.anchorEnd), size);
            }
            if (event.type === SCALAR)
                count(size);
            else
                open.push(size);
        }
    }
}
function explain(error, text) {
    const line = (error.mark?.line ?? 0) + 1;
    const written = text.split(/\r\n?|\n/)[line - 1] ?? '';
    if (error.reason.includes('maxDepth'))
        return tooDeep(line);
    if (error.reason.includes('duplicated mapping key')) {
        return repeatedKey(written.slice(error.mark?.column).replace(/["']?:(?: .*)?$/, ''), line);
    }
    if (/^ *\t/.test(written) || /\btab/.test(error.reason)) {
        return new errors/* ContentError */.yg('The line is indented with a tab, which YAML forbids. Indent with spaces.', line);
    }
    const foreign = /\btag\b/.test(error.reason) || /\{[{%]/.test(text);
    const remedy = foreign
        ? 'Correct it; a template, or a file with tags of its own, can be listed under `text` in the configuration.'
        : 'Correct it.';
    return new errors/* ContentError */.yg(`The YAML does not parse: ${(0,words/* quote */.hD)(error.reason)}. ${remedy}`, line);
}
/** The documents of a YAML file. */
function parseYaml(text) {
    try {
        const events = eventsOf(text);
        keepKeysAsWritten(events, text);
        if (events.some((event) => event.type === ALIAS))
            refuseExpansion(events, text);
        const options = {
            source: text,
            schema: READING,
            maxAliases: -1,
            maxTotalMergeKeys: LIMITS.aliasedValues,
        };
        return js_yaml/* constructFromEvents */.fw(events, options);
    }
    catch (error) {
        throw error instanceof js_yaml/* YAMLException */.tB ? explain(error, text) : error;
    }
}
/** The parts that `<<` brings lie where their anchor wrote them. */
function mergeParts(outline, lists) {
    const merged = outline.parts?.get('<<')?.parts;
    if (!merged || !outline.parts)
        return;
    for (const parts of lists.has(merged) ? [...merged.values()].map((item) => item.parts) : [merged]) {
        for (const [key, part] of parts ?? [])
            if (!outline.parts.has(key))
                outline.parts.set(key, part);
    }
}
function outlineYaml(text) {
    const lineOf = lineFinder(text);
    const documents = { line: 1, parts: new Map() };
    const anchors = new Map();
    const lists = new Set();
    const open = [];
    for (const event of eventsOf(text)) {
        const parent = open.at(-1);
        if (event.type === DOCUMENT || event.type === POP || !parent) {
            if (event.type === DOCUMENT)
                open.push({ outline: documents, mapping: false });
            else if (open.pop()?.mapping && parent)
                mergeParts(parent.outline, lists);
            continue;
        }
        const offset = event.type === SCALAR ? event.valueStart : event.type === ALIAS ? event.anchorStart : event.start;
        const part = parent.keyed ?? { line: offset < 0 ? parent.outline.line : lineOf(offset) };
        if (parent.keyed) {
            parent.keyed = undefined;
        }
        else if (parent.mapping) {
            parent.keyed = part;
            if (event.type === SCALAR)
                parent.outline.parts?.set(js_yaml/* getScalarValue */.KE(text, event), part);
        }
        else {
            parent.outline.parts?.set(String(parent.outline.parts.size), part);
        }
        const anchor = event.anchorStart < 0 ? undefined : text.slice(event.anchorStart, event.anchorEnd);
        if (event.type === ALIAS) {
            part.parts = anchors.get(anchor ?? '')?.parts;
            continue;
        }
        if (anchor !== undefined)
            anchors.set(anchor, part);
        if (event.type === SCALAR)
            continue;
        part.parts = new Map();
        if (event.type !== MAPPING)
            lists.add(part.parts);
        open.push({ outline: part, mapping: event.type === MAPPING });
    }
    return documents.parts?.size === 1 ? documents.parts.get('0') : documents;
}

;// CONCATENATED MODULE: ./build/src/value/parse.js



/** The ending of a file's name, with its dot, in lower case. A leading dot starts no ending. */
function endingOf(path) {
    const dot = path.lastIndexOf('.');
    return dot > path.lastIndexOf('/') + 1 ? path.slice(dot).toLowerCase() : '';
}
function formatOf(path) {
    const ending = endingOf(path);
    if (ending === '.json' || ending === '.jsonc')
        return 'json';
    return ending === '.yaml' || ending === '.yml' ? 'yaml' : undefined;
}
function parseData(text, format) {
    refuseLfsPointer(text);
    refuseConflict(text);
    if (format === 'json')
        return { value: parseJson(text) };
    const documents = parseYaml(text);
    return documents.length > 1 ? { value: documents, documents: true } : { value: documents[0] };
}
/** The positions in a text that `parseData` accepted. Slower than parsing, so only for what is reported. */
function outlineOf(text, format) {
    return format === 'json' ? outlineJson(text) : outlineYaml(text);
}

;// CONCATENATED MODULE: ./build/src/compose/layer.js




/** Gives each declaration its role and its reach, in level order. */
function layersOf(declarations, settings, reach, compare) {
    const reaches = new Map();
    const spansOf = ({ level, content: { local } }, shared) => (entryOf(reaches, level, () => [])[Number(shared) + (local ? 2 : 0)] ??= reach(level, { shared, local }));
    const lists = groupBy(declarations.filter(({ content }) => content.members), ({ name }) => name);
    function roleOf(declaration, stem) {
        if (stem === settings.defaultName)
            return 'default';
        if (Object.hasOwn(settings.groups, stem) || declaration.content.members)
            return 'group';
        // A list in another major must not turn this one's attribute into a group.
        const met = lists.get(stem)?.some((list) => overlap(spansOf(list, false), spansOf(declaration, false)));
        return met ? 'group' : 'attribute';
    }
    const sorted = declarations.toSorted((one, other) => (one.level === other.level ? 0 : compare(one.level, other.level)) ||
        compareText(one.name, other.name) ||
        compareText(one.file, other.file));
    return sorted.map((declaration, order) => {
        const { name, level, file, output, folderGroup, content } = declaration;
        const kind = content.format ? 'data' : endingOf(name);
        const stem = content.format ? name : name.slice(0, name.length - kind.length);
        const role = roleOf(declaration, stem);
        const spans = spansOf(declaration, role !== 'attribute');
        return { name, level, file, output, folderGroup, content, role, stem, kind, order, spans };
    });
}

// EXTERNAL MODULE: external "node:vm"
var external_node_vm_ = __webpack_require__(714);
// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(4006);
;// CONCATENATED MODULE: ./build/src/base/patterns.js





let sandbox;
/** Runs work that a hostile pattern could keep busy for years. Only a script's timeout can stop a match. */
function withinTime(pattern, work) {
    sandbox ??= { script: new external_node_vm_.Script('work()'), context: (0,external_node_vm_.createContext)({}) };
    sandbox.context.work = work;
    try {
        return sandbox.script.runInContext(sandbox.context, { timeout: LIMITS.patternMs });
    }
    catch (error) {
        if ((0,errors/* codeOf */.$N)(error) !== 'ERR_SCRIPT_EXECUTION_TIMEOUT')
            throw error;
        const problem = `The pattern ${(0,words/* quote */.hD)(pattern.text)} takes more than ${LIMITS.patternMs / 1000} s to match.`;
        throw new errors/* UsageError */.eb(`${problem} Use fewer wildcards or nested repeats.`, pattern.place);
    }
}
function isGlob(text) {
    return /[*?[\]{}()\\]/.test(text);
}
function matcherOf({ text, regex }) {
    if (!regex)
        return picomatch(text.normalize(), { dot: true, nonegate: true, windows: false });
    const expression = new RegExp(text);
    return (name) => expression.test(name);
}
/** The names that match. A name always matches itself, whatever characters it has. */
function matching(pattern, names) {
    const plain = pattern.text.normalize();
    if (!pattern.regex && !isGlob(plain))
        return names.has(plain) ? [plain] : [];
    return withinTime(pattern, () => {
        const matches = matcherOf(pattern);
        return [...names].filter((name) => name === plain || matches(name));
    });
}

;// CONCATENATED MODULE: ./build/src/compose/membership.js




function membersOf(layers, names, config) {
    const matches = new Map();
    const member = (group, pattern, place, list) => {
        const glob = {
            text: pattern,
            get place() {
                return place();
            },
        };
        return {
            group,
            pattern,
            place,
            list,
            attributes: entryOf(matches, pattern, () => matching(glob, names)),
        };
    };
    const configured = Object.entries(config.groups).flatMap(([group, patterns]) => patterns.map((pattern, at) => member(group, pattern, () => config.placeOf(['groups', group, at]))));
    const listed = layers.flatMap((layer) => (layer.content.members ?? []).map((pattern, at) => member(layer.stem, pattern, () => placeIn(layer, ['$members', at]), layer)));
    return [...configured, ...listed];
}
/** Each attribute's groups in merge order: the configured ones in their order, then the others by name. */
function tiesOf(members, layers, config) {
    const ties = new Map();
    const tie = (attribute, group) => entryOf(entryOf(ties, attribute, () => new Map()), group, () => ({ group, always: false, lists: new Set() }));
    for (const { group, list, attributes } of members) {
        for (const attribute of attributes) {
            if (list)
                tie(attribute, group).lists.add(list);
            else
                tie(attribute, group).always = true;
        }
    }
    for (const { name, folderGroup } of layers)
        if (folderGroup !== undefined)
            tie(name, folderGroup);
    const configured = Object.keys(config.groups);
    const rank = ({ group }) => configured.includes(group) ? configured.indexOf(group) : configured.length;
    const byOrder = (one, other) => rank(one) - rank(other) || compareText(one.group, other.group);
    return new Map([...ties].map(([attribute, groups]) => [attribute, [...groups.values()].sort(byOrder)]));
}

;// CONCATENATED MODULE: ./build/src/compose/reach.js




/** The versions that a declaration reaches are consecutive, less the prereleases that are isolated from it. */
function reachIn(versions, settings, compare) {
    const { inheritance, forwardPrereleases } = settings;
    const prereleases = versions.flatMap((version, at) => (isPrerelease(version) ? [at] : []));
    function spanOf(level, shared, local) {
        const from = firstIndex(versions, (version) => compare(version, level) >= 0);
        const until = (holds) => ({
            from,
            to: firstIndex(versions, (version) => compare(version, level) >= 0 && !holds(version)),
        });
        if (inheritance === 'none') {
            const first = firstVersion(level, settings.versions) ?? level;
            const at = firstIndex(versions, (version) => compare(version, first) >= 0);
            return { from: at, to: versions[at]?.key === first.key ? at + 1 : at };
        }
        if (local || inheritance === 'implied')
            return until((version) => contains(level, version));
        const passesRelease = !isPrerelease(level) || forwardPrereleases;
        if (passesRelease && inheritance === 'continuous')
            return until(() => true);
        if (passesRelease && !shared)
            return until((version) => version.numbers[0] === level.numbers[0]);
        if (!isPrerelease(level))
            return until((version) => contains(level, version));
        return until((version) => isPrerelease(version) && compareNumbers(version, level) === 0);
    }
    function isolate({ from, to }, level) {
        const spans = [];
        for (let next = firstIndex(prereleases, (at) => at >= from); (prereleases[next] ?? to) < to; next++) {
            const at = prereleases[next];
            if (isPrerelease(level) && compareNumbers(versions[at], level) === 0)
                continue;
            spans.push({ from, to: at });
            from = at + 1;
        }
        return [...spans, { from, to }];
    }
    return (level, { shared, local = false }) => {
        const isRoot = level.numbers.length === 0;
        const span = isRoot ? { from: 0, to: versions.length } : spanOf(level, shared, local);
        const spans = settings.prereleases === 'isolated' && !isRoot ? isolate(span, level) : [span];
        return spans.filter(({ from, to }) => from < to);
    };
}

;// CONCATENATED MODULE: ./build/src/compose/compose.js











/** No name has a zero byte, and a default has no name of its own. */
const sharedKey = (group, kind) => `${group ?? ''}\0${kind}`;
function timelinesBy(layers, keyOf) {
    const groups = [...groupBy(layers, keyOf)].sort(([one], [other]) => compareText(one, other));
    return new Map(groups.map(([key, each]) => [key, timelineOf(each)]));
}
/** Works out which layers make each attribute in each version. The cost follows the number of declarations. */
function compose(tree, config) {
    const compare = levelOrder(config.prereleaseOrder);
    const filled = new Set(tree.declarations.map(({ level }) => level.key));
    const levels = tree.levels.map(({ level }) => level);
    const versions = versionsOf(levels, filled, config.versions, compare);
    const layers = layersOf(tree.declarations, config, reachIn(versions, config, compare), compare);
    const own = timelinesBy(layers.filter(({ role }) => role === 'attribute'), ({ name }) => name);
    const shared = timelinesBy(layers.filter(({ role }) => role !== 'attribute'), ({ role, stem, kind }) => sharedKey(role === 'group' ? stem : undefined, kind));
    const members = membersOf(layers, new Set(own.keys()), config);
    const ties = tiesOf(members, layers, config);
    const bottom = { settings: config };
    /** The cell that starts at `from`. It ends at `to`, or sooner when a default or group changes. */
    function cellOf(run, from, to, left) {
        const { name, kind } = run.layer;
        if (!live(run))
            return { from, to, name, own: run, shared: [], stack: undefined };
        const runOf = (key) => {
            const span = spanFrom(shared.get(key) ?? [], from);
            if (span)
                to = Math.min(to, span.from > from ? span.from : span.to);
            if (!span || span.from > from)
                return undefined;
            return left && left.role !== 'attribute' ? revise(span.run, [], [left]) : span.run;
        };
        const runs = [runOf(sharedKey(undefined, kind))];
        for (const { group, always, lists } of ties.get(name) ?? []) {
            const listed = lists.size > 0 && runOf(sharedKey(group, 'data'))?.lists.some((list) => lists.has(list));
            if (always || listed || run.folderGroups.includes(group))
                runs.push(runOf(sharedKey(group, kind)));
        }
        const found = runs.filter((each) => each !== undefined);
        const stack = stackOf(bottom, [...found.filter(live), run], kind !== 'data');
        return { from, to, name, own: run, shared: found, stack };
    }
    const attributes = new Map();
    for (const [name, timeline] of own) {
        const cells = [];
        for (const { run, from, to } of timeline) {
            for (let start = from; start < to; start = cells.at(-1)?.to ?? to)
                cells.push(cellOf(run, start, to));
        }
        attributes.set(name, cells);
    }
    function without(cell, layer) {
        const run = layer.role === 'attribute' ? revise(cell.own, [], [layer]) : cell.own;
        return run && cellOf(run, cell.from, cell.to, layer);
    }
    const names = versions.map(nameOf);
    const present = [...attributes.values()].flatMap((cells) => cells.filter(isPresent));
    return {
        tree,
        config,
        versions,
        names,
        layers,
        members,
        attributes,
        present,
        shared: [...shared.values()],
        without,
    };
}

// EXTERNAL MODULE: ./node_modules/deepmerge/dist/cjs.js
var cjs = __webpack_require__(2569);
// EXTERNAL MODULE: ./node_modules/zod/v4/mini/schemas.js + 5 modules
var schemas = __webpack_require__(8395);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/registries.js
var registries = __webpack_require__(9396);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/api.js + 1 modules
var api = __webpack_require__(7626);
;// CONCATENATED MODULE: ./build/src/config/rules.js
/** With one of these, there is no telling what the tree means, so they are always errors. */
const FIXED_RULES = ['unreadable', 'duplicate', 'bad-version'];
/** The rules of broken inheritance that the configuration can set. Their errors stop `compose` too. */
const INHERITANCE_RULES = [
    'type-conflict',
    'dangling-delete',
    'empty-stub',
    'unknown-member',
    'vanishes',
    'unused',
    'redundant',
];
const SETTABLE_RULES = [...INHERITANCE_RULES];

;// CONCATENATED MODULE: ./build/src/config/settings.js
const INHERITANCE_MODES = ['lazy', 'implied', 'continuous', 'none'];
const MERGE_MODES = ['deep', 'nearest', 'lastIn', 'replace'];
const ARRAY_MODES = ['replace', 'append', 'union', 'index', 'keyed'];
const DEFAULT_SOURCE = 'versions';
const DEFAULT_SETTINGS = {
    inheritance: 'lazy',
    merge: 'deep',
    arrays: 'replace',
    arrayKeys: ['id', 'name'],
    versions: 'auto',
    prereleases: 'inherit',
    forwardPrereleases: false,
    prereleaseOrder: {},
    defaultName: 'default',
    groups: {},
    include: [],
    ignore: [],
    text: [],
    literal: [],
    dotfiles: false,
    rules: {},
};

;// CONCATENATED MODULE: ./build/src/config/schema.js




function key(schema, description) {
    const optional = schemas/* optional */.lqM(schema);
    registries/* globalRegistry */.fd.add(optional, { description });
    return optional;
}
const schema_name = schemas/* string */.YjP().check(api/* _minLength */.m9(1), api/* _maxLength */.Eb(LIMITS.patternLength));
const names = schemas/* array */.YOg(schema_name);
const severity = schemas/* optional */.lqM(schemas/* enum */.k5n(['error', 'warning', 'off']));
const release = schemas/* string */.YjP().check(api/* _regex */.Fk(/^\d+\.\d+\.\d+$/, 'a release such as `4.0.0`'));
const identifier = schemas/* string */.YjP().check(api/* _regex */.Fk(/^[\dA-Za-z-]+$/, 'one identifier such as `alpha`, with no dot'));
const configSchema = schemas/* strictObject */.rej({
    $schema: key(schemas/* string */.YjP(), 'For editors: the JSON Schema of this file.'),
    source: key(schema_name, 'The folder that holds the tree, or one JSON or YAML file that holds all of it.'),
    inheritance: key(schemas/* enum */.k5n(INHERITANCE_MODES), 'Which versions a declaration reaches.'),
    merge: key(schemas/* enum */.k5n(MERGE_MODES), 'How the layers of an attribute become one value.'),
    arrays: key(schemas/* enum */.k5n(ARRAY_MODES), 'How a later list meets an earlier one.'),
    arrayKeys: key(names, 'The keys that identify an item under `arrays: keyed`.'),
    versions: key(schemas/* enum */.k5n(['auto', 'declared', 'implied']), 'Which levels become versions.'),
    prereleases: key(schemas/* enum */.k5n(['inherit', 'isolated']), 'Whether prereleases inherit from other levels.'),
    forwardPrereleases: key(schemas/* boolean */.zMY(), 'Whether what a prerelease declares goes on into releases.'),
    prereleaseOrder: key(schemas/* record */.g1P(release, schemas/* array */.YOg(identifier)), 'For a release, the prereleases that go first.'),
    defaultName: key(schemas/* union */.KCZ([schema_name, schemas/* literal */.euz(false)]), 'The name of the file that lies under every attribute.'),
    groups: key(schemas/* record */.g1P(schema_name, names), 'Each group with its members: attribute names or globs.'),
    include: key(names, 'Globs of the only files to read.'),
    ignore: key(names, 'Globs of files to pass over.'),
    text: key(names, 'Globs of files that are not parsed, whatever their ending.'),
    literal: key(names, 'Globs of text files that are never a stub or a `$delete`.'),
    dotfiles: key(schemas/* boolean */.zMY(), 'Whether names that start with a dot are read.'),
    rules: key(schemas/* strictObject */.rej(Object.fromEntries(SETTABLE_RULES.map((rule) => [rule, severity]))), 'The severity of each rule.'),
});

;// CONCATENATED MODULE: ./build/src/config/validate.js






const TYPE_WORDS = {
    array: 'a list',
    object: 'an object',
    record: 'an object',
    string: 'a string',
    boolean: '`true` or `false`',
    number: 'a number',
    int: 'a whole number',
};
/** The keys that the object at a path may have. */
function keysAt(schema, path) {
    const { def } = schema._zod;
    if (def.type === 'optional')
        return keysAt(def.innerType, path);
    if (def.type === 'union')
        return def.options.flatMap((option) => keysAt(option, path));
    if (def.type === 'array')
        return keysAt(def.element, path.slice(1));
    if (def.type === 'record')
        return keysAt(def.valueType, path.slice(1));
    if (def.type !== 'object')
        return [];
    const inner = path.length > 0 ? def.shape[String(path[0])] : undefined;
    return inner ? keysAt(inner, path.slice(1)) : Object.keys(def.shape);
}
function expectation(issue) {
    switch (issue.code) {
        case 'invalid_value':
            return (0,words/* listOf */.c3)(issue.values.map((value) => (0,words/* quote */.hD)(String(value))), Infinity, 'or');
        case 'invalid_type':
            return TYPE_WORDS[issue.expected] ?? issue.expected;
        case 'invalid_union':
            return issue.errors.flatMap((errors) => errors.slice(0, 1).map(expectation)).join(', or ');
        case 'invalid_key':
            return `named as ${issue.issues.map(expectation).join(' and ')}`;
        case 'too_small':
            return issue.origin === 'string' ? 'a string that is not empty' : `at least ${issue.minimum}`;
        case 'too_big':
            return `at most ${issue.maximum}${issue.origin === 'string' ? ' characters long' : ''}`;
        default:
            return issue.message;
    }
}
/** Of a union's options, the one whose type the value has is the one that was meant. */
function meant(issue) {
    if (issue.code !== 'invalid_union')
        return issue;
    const inner = issue.errors.flat().find((each) => each.path.length > 0 || each.code === 'unrecognized_keys');
    return inner ? meant({ ...inner, path: [...issue.path, ...inner.path] }) : issue;
}
function unknownKey(schema, path, name) {
    if (path[0] === 'rules' && FIXED_RULES.some((rule) => rule === name)) {
        return `The rule ${(0,words/* quote */.hD)(name)} is always an error. Remove it from \`rules\`.`;
    }
    const known = keysAt(schema, path).filter((key) => key !== '$schema');
    return `Unknown key ${(0,words/* quote */.hD)([...path, name].join('.'))}. Did you mean ${(0,words/* quote */.hD)(nearest(name, known) ?? '')}?`;
}
/** Checks a configuration against its schema, and words the first problem for the person who wrote it. */
function validate(schema, value, placeOf) {
    const result = schema.safeParse(value);
    if (result.success)
        return result.data;
    const issue = meant(result.error.issues[0]);
    const path = issue.path;
    if (issue.code === 'unrecognized_keys') {
        const [name = ''] = issue.keys;
        throw new errors/* UsageError */.eb(unknownKey(schema, path, name), placeOf([...path, name]));
    }
    const subject = path.length > 0 ? (0,words/* quote */.hD)(path.join('.')) : 'The configuration';
    const found = valueAt(value, path);
    const instead = found === undefined || issue.code === 'invalid_key' ? '' : `, not ${(0,words/* quote */.hD)(printJson(found, ''))}`;
    throw new errors/* UsageError */.eb(`${subject} must be ${expectation(issue)}${instead}.`, placeOf(path));
}

;// CONCATENATED MODULE: ./build/src/config/resolve.js





const GLOB_KEYS = ['include', 'ignore', 'text', 'literal'];
/** Takes what people write for what they mean: a key with nothing after it, or one glob without a list. */
function relax(written) {
    if (!isObject(written))
        return written;
    const asList = (value) => (typeof value === 'string' ? [value] : (value ?? []));
    const relaxed = entriesOf(written)
        .filter(([, value]) => value !== null && value !== undefined)
        .map(([key, value]) => {
        if (key !== 'groups' || !isObject(value))
            return [key, GLOB_KEYS.includes(key) ? asList(value) : value];
        return [key, objectOf(entriesOf(value).map(([group, members]) => [group, asList(members)]))];
    });
    return objectOf(relaxed);
}
/** An input or flag wins over the configuration file, and that over the default. */
function resolveConfig(written, overrides = {}, placeOf = () => undefined) {
    const layers = [
        DEFAULT_SETTINGS,
        validate(configSchema, relax(written), placeOf),
        validate(configSchema, relax(overrides), () => undefined),
    ];
    const merged = cjs.all(layers, { arrayMerge: (_earlier, later) => later });
    return { ...merged, placeOf };
}

// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
;// CONCATENATED MODULE: ./build/src/value/decode.js


/** UTF-16 without a mark shows itself by a zero byte beside most characters, always on the same side. */
function unmarkedUtf16(bytes) {
    if (bytes.length < 2 || bytes.length % 2 === 1 || (bytes[0] === 0) === (bytes[1] === 0))
        return undefined;
    const side = bytes[0] === 0 ? 0 : 1;
    const sample = bytes.subarray(0, 512);
    const zeros = sample.filter((byte, at) => byte === 0 && at % 2 === side).length;
    if (zeros * 4 < sample.length)
        return undefined;
    return side === 0 ? 'utf-16be' : 'utf-16le';
}
function decodeUtf16(bytes, encoding, bom) {
    try {
        const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
        // eslint-disable-next-line no-control-regex
        return /[\u0000-\u0008]/.test(text) ? undefined : { text, encoding, bom };
    }
    catch {
        return undefined;
    }
}
/** The text of a file in UTF-8 or UTF-16, without its byte-order mark. Nothing for any other bytes. */
function tryDecode(bytes) {
    if (bytes[0] === 0xff && bytes[1] === 0xfe)
        return decodeUtf16(bytes, 'utf-16le', true);
    if (bytes[0] === 0xfe && bytes[1] === 0xff)
        return decodeUtf16(bytes, 'utf-16be', true);
    if (bytes.includes(0)) {
        const encoding = unmarkedUtf16(bytes);
        return encoding && decodeUtf16(bytes, encoding, false);
    }
    if (!(0,external_node_buffer_.isUtf8)(bytes))
        return undefined;
    const bom = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    return { text: bytes.toString('utf8', bom ? 3 : 0), encoding: 'utf-8', bom };
}
function decode(bytes) {
    const decoded = tryDecode(bytes);
    if (decoded)
        return decoded;
    if (bytes.includes(0)) {
        throw new errors/* ContentError */.yg('The file has zero bytes in it: it is binary, UTF-32 or damaged. Save it as UTF-8.');
    }
    const lines = bytes.toString('latin1').split('\n');
    const line = lines.findIndex((each) => !(0,external_node_buffer_.isUtf8)(Buffer.from(each, 'latin1'))) + 1;
    const problem = 'The file is not UTF-8: it seems to be in a legacy code page, such as Windows-1252.';
    throw new errors/* ContentError */.yg(`${problem} Save it as UTF-8.`, line);
}
/** The inverse of `decode`. */
function encode({ text, encoding, bom }) {
    const bytes = Buffer.from(bom ? `\ufeff${text}` : text, encoding === 'utf-8' ? 'utf8' : 'utf16le');
    return encoding === 'utf-16be' ? bytes.swap16() : bytes;
}

;// CONCATENATED MODULE: ./build/src/value/outline.js
/** The line of a path, or of as much of it as is written. */
function lineIn(outline, path) {
    let found = outline;
    for (const step of path) {
        const part = found.parts?.get(String(step));
        if (!part)
            break;
        found = part;
    }
    return found.line;
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
;// CONCATENATED MODULE: ./build/src/source/paths.js

function joinPath(folder, name) {
    return folder === '' || name === '' ? folder + name : `${folder}/${name}`;
}
function parentOf(path) {
    return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}
function isAbsolutePath(path) {
    return /^(?:[/\\]|[a-z]:)/i.test(path);
}
/** A path as a person wrote it, from a folder, as a path from the root. It may still lead outside. */
function pathFrom(folder, written) {
    if (isAbsolutePath(written))
        return written;
    return external_node_path_.posix.join(folder, written.replaceAll('\\', '/')).replace(/\/$/, '').replace(/^\.$/, '');
}
/** Also the spellings that Windows and macOS take for `.git`. */
function isGitFolder(name) {
    return /^(?:\.git|git~1)[. ]*(?::.*)?$/i.test(name.replace(/[\u200c-\u200f\u202a-\u202e\u206a-\u206f\ufeff]/g, ''));
}

;// CONCATENATED MODULE: ./build/src/source/links.js



const OUTSIDE = 'The path leads out of the repository. Keep the files, and the targets of links, inside it.';
/** Where a path really lies, with links followed. It need not exist, but must stay in the store and out of .git. */
function resolveInside(store, path) {
    const stepsOf = (text) => {
        if (isAbsolutePath(text))
            throw new errors/* ContentError */.yg(OUTSIDE);
        if (text.includes('\0'))
            throw new errors/* ContentError */.yg('The path has a zero byte in it. Remove it.');
        return text.split(process.platform === 'win32' ? /[/\\]/ : '/').reverse();
    };
    const steps = stepsOf(path);
    let real = '';
    let links = 0;
    for (let step = steps.pop(); step !== undefined; step = steps.pop()) {
        if (step === '' || step === '.')
            continue;
        if (step === '..') {
            if (real === '')
                throw new errors/* ContentError */.yg(OUTSIDE);
            real = parentOf(real);
            continue;
        }
        if (isGitFolder(step))
            throw new errors/* ContentError */.yg('The path leads into `.git`. Keep the files outside it.');
        const next = joinPath(real, step);
        if (store.kind(next) !== 'link')
            real = next;
        else if (++links > LIMITS.links)
            throw new errors/* ContentError */.yg('The links lead in a circle. Remove one of them.');
        else
            steps.push(...stepsOf(store.linkTarget(next)));
    }
    return real;
}

;// CONCATENATED MODULE: ./build/src/source/read-file.js


/** Runs work on a file that the run cannot do without, and blames that file for what is wrong in it. */
function blaming(file, work) {
    try {
        return work();
    }
    catch (error) {
        throw error instanceof errors/* ContentError */.yg ? new errors/* UsageError */.eb(error.message, { file, line: error.line }) : error;
    }
}
/** One file's bytes, or nothing when the path holds no file. */
function readFile(store, path) {
    const real = resolveInside(store, path);
    if (store.kind(real) !== 'file')
        return undefined;
    const [bytes] = store.read([real]);
    if (bytes instanceof Error)
        throw bytes;
    return bytes;
}

;// CONCATENATED MODULE: ./build/src/source/config-file.js








const CONFIG_NAMES = ['semverist.yml', 'semverist.yaml', 'semverist.json', 'package.json'];
function readConfig(store, file) {
    const bytes = readFile(store, file);
    if (!bytes)
        return undefined;
    const at = /(?:^|\/)package\.json$/.test(file) ? ['semverist'] : [];
    // A package.json that does not name us is not ours to find fault with.
    if (at.length > 0 && !bytes.toString('latin1').replaceAll('\0', '').includes('"semverist"'))
        return undefined;
    const { text } = decode(bytes);
    const format = formatOf(file) ?? 'yaml';
    const written = valueAt(parseData(text, format).value ?? {}, at);
    if (written === undefined)
        return undefined;
    let outline;
    return {
        file,
        written,
        placeOf: (path) => ({ file, line: lineIn((outline ??= outlineOf(text, format)), [...at, ...path]) }),
    };
}
/** The named configuration file, or the first that a folder has. */
function findConfig(store, directory, named) {
    for (const file of named === undefined ? CONFIG_NAMES.map((name) => joinPath(directory, name)) : [named]) {
        const found = blaming(file, () => readConfig(store, file));
        if (found)
            return found;
    }
    if (named === undefined)
        return undefined;
    throw new errors/* UsageError */.eb(`There is no configuration in ${(0,words/* quote */.hD)(named)}. Check the path, or leave it out.`);
}

;// CONCATENATED MODULE: ./build/src/source/content.js







const firstLine = () => 1;
function brokenContent(format) {
    return { state: 'broken', format, lineOf: firstLine };
}
function isNameList(value) {
    const isName = (item) => typeof item === 'string' && item !== '' && item.length <= LIMITS.patternLength;
    return Array.isArray(value) && value.every(isName);
}
/** Reads the markers at the top of a data declaration. */
function dataContent(written) {
    const { value } = written;
    if (value === undefined)
        return { ...written, state: 'stub', bytes: undefined };
    if (value === '$delete')
        return { ...written, state: 'delete', value: undefined };
    if (!isObject(value))
        return written;
    const local = get(value, '$local');
    const members = get(value, '$members');
    if (local === undefined && members === undefined)
        return written;
    if (local !== undefined && typeof local !== 'boolean') {
        throw new errors/* ContentError */.yg('`$local` must be `true` or `false`, without quotes.', written.lineOf(['$local']));
    }
    if (members !== undefined && !isNameList(members)) {
        const message = `\`$members\` must be a list of names or globs, each of at most ${LIMITS.patternLength} characters.`;
        throw new errors/* ContentError */.yg(message, written.lineOf(['$members']));
    }
    const rest = copyObject(value);
    remove(rest, '$local');
    remove(rest, '$members');
    return { ...written, value: rest, local, members, bytes: undefined };
}
/** A data file's value as it is written, with its lines on demand. */
function parseFile(bytes, format) {
    const { text } = decode(bytes);
    const { value, documents } = parseData(text, format);
    // An escape could spell a marker too.
    const marked = !documents &&
        (text.includes('$') || text.includes('\\')) &&
        /\$(?:delete|replace)|\\[uUx\r\n]/.test(text);
    return { state: 'content', format, value, documents, marked, bytes, lineOf: linesOf(bytes, format) };
}
// Apart from `parseFile`, so that the closure does not keep every file's text in memory.
function linesOf(bytes, format) {
    let outline;
    return (path) => lineIn((outline ??= outlineOf(decode(bytes).text, format)), path);
}
function textContent(bytes, literal) {
    const text = tryDecode(bytes)?.text;
    if (!literal && text === '')
        return { state: 'stub', lineOf: firstLine };
    if (!literal && text?.trim() === '$delete')
        return { state: 'delete', lineOf: firstLine };
    return { state: 'content', value: text ?? bytes, bytes, lineOf: firstLine };
}
const known = {
    json: new WeakMap(),
    yaml: new WeakMap(),
    text: new WeakMap(),
    literal: new WeakMap(),
};
function fileContent(bytes, reading) {
    return entryOf(known[reading], bytes, () => {
        if (reading === 'text' || reading === 'literal')
            return textContent(bytes, reading === 'literal');
        return dataContent(parseFile(bytes, reading));
    });
}

;// CONCATENATED MODULE: ./build/src/version/spelling.js

const NUMBER = '(0|[1-9]\\d{0,14})';
const SUFFIX = '(?:-([\\dA-Za-z.-]+))?(?:\\+([\\dA-Za-z.-]+))?';
const BARE = new RegExp(`^${NUMBER}${SUFFIX}$`);
const MAJOR = new RegExp(`^[vV]?${NUMBER}(?:\\.[xX]){0,2}$`);
const MINOR = new RegExp(`^[vV]?${NUMBER}\\.${NUMBER}(?:\\.[xX])?$`);
const FULL = new RegExp(`^[vV]?${NUMBER}\\.${NUMBER}\\.${NUMBER}${SUFFIX}$`);
function fullLevel(numbers, prerelease, build) {
    const identifiers = prerelease?.split('.') ?? [];
    if (identifiers.some((each) => each === '' || /^0\d+$/.test(each)))
        return undefined;
    return build?.split('.').includes('') ? undefined : makeLevel(numbers, identifiers, build);
}
/** A complete version, with or without a `v`. */
function readVersion(name) {
    const match = FULL.exec(name);
    return match ? fullLevel(match.slice(1, 4).map(Number), match[4], match[5]) : undefined;
}
/** A level by the name that it would have at the root. */
function readDotted(name) {
    const match = MAJOR.exec(name) ?? MINOR.exec(name);
    return match ? makeLevel(match.slice(1).map(Number)) : readVersion(name);
}
function readNested(name, parent) {
    const [, number, prerelease, build] = BARE.exec(name) ?? [];
    if (number === undefined)
        return undefined;
    const numbers = [...parent.numbers, Number(number)];
    if (numbers.length === 3)
        return fullLevel(numbers, prerelease, build);
    if (prerelease !== undefined)
        return undefined;
    if (numbers.length < 3)
        return build === undefined ? makeLevel(numbers) : undefined;
    return fullLevel([...parent.numbers], `${parent.prerelease.join('.')}.${number}`, build ?? parent.build);
}
/** Below a release level or a full prerelease, every name is part of an attribute's. */
function holdsLevels(level) {
    return level.numbers.length < 3 || level.prerelease.length === 1;
}
/** What a folder's or key's name means inside a level: a level, a failed attempt at one, or neither. */
function readLevel(name, parent) {
    if (!holdsLevels(parent) || !/^(?:v|ver(?:sion)?[-_ .]?v?)?\d+(?:$|[-.+])/i.test(name))
        return undefined;
    const nested = readNested(name, parent);
    if (nested)
        return nested;
    const dotted = readDotted(name);
    return dotted && dotted.key !== parent.key && contains(parent, dotted) ? dotted : 'bad';
}

;// CONCATENATED MODULE: ./build/src/source/bad-level.js

function examples({ key, numbers }) {
    if (numbers.length === 0)
        return '`1`, `1.2`, `1.2.3` or `2.0.0-rc.1`';
    if (numbers.length === 1)
        return `\`2\` or ${(0,words/* quote */.hD)(`${key}.2.3`)}`;
    return numbers.length === 2 ? `\`3\`, \`3-rc.1\` or ${(0,words/* quote */.hD)(`${key}.3`)}` : `\`1\` or ${(0,words/* quote */.hD)(`${key}.1`)}`;
}
function badLevel(name, parent, place) {
    const where = parent.key === '' ? '' : ` inside ${(0,words/* quote */.hD)(parent.key)}`;
    const message = `${(0,words/* quote */.hD)(name)} starts like a version but is no level${where}. Spell it like ${examples(parent)}, ` +
        'with no leading zeros, or give it a name that does not start like a version.';
    return { rule: 'bad-version', message, ...place };
}

;// CONCATENATED MODULE: ./build/src/source/selection.js


/** The names that are passed over whatever the globs say. */
function isHidden(name, dotfiles) {
    return name.startsWith('.') && (!dotfiles || name === '.gitkeep' || name === '.DS_Store');
}
/** Applies `include`, `ignore`, `text` and `literal`. A glob that matches a folder matches what it holds. */
function selection_select(all, config) {
    let paths;
    const matcher = (key) => {
        if (config[key].length === 0)
            return () => false;
        const candidates = (paths ??= new Set(all.map((found) => found.path.normalize())));
        const matched = new Set(config[key].flatMap((glob, at) => {
            const pattern = {
                text: glob.replace(/^\.?\/(?=.)|(?<=.)\/$/g, ''),
                get place() {
                    return config.placeOf([key, at]);
                },
            };
            return matching(pattern, candidates);
        }));
        const matches = (found) => !!found && (matched.has(found.path.normalize()) || matches(found.parent));
        return matches;
    };
    const [included, ignored, text, literal] = [
        matcher('include'),
        matcher('ignore'),
        matcher('text'),
        matcher('literal'),
    ];
    return {
        ignored: (found) => ignored(found) || (!found.folder && config.include.length > 0 && !included(found)),
        readingOf: (found) => literal(found) ? 'literal' : text(found) ? 'text' : (formatOf(found.name) ?? 'text'),
    };
}

;// CONCATENATED MODULE: ./build/src/source/walk.js






/** Everything under a folder, in the order of names, each folder just before what it holds. */
function walk(store, start, skip) {
    const all = [];
    const open = [];
    function follow(found) {
        found.real = resolveInside(store, found.real);
        const kind = store.kind(found.real);
        if (kind === undefined)
            throw new errors/* ContentError */.yg('The link leads to nothing. Correct its target, or remove it.');
        found.folder = kind === 'folder';
        if (kind === 'other')
            throw new errors/* ContentError */.yg('This is neither a file nor a folder. Remove it.');
        if (found.folder && open.some((each) => `${each}/`.startsWith(joinPath(found.real, '/').slice(0, -1)))) {
            throw new errors/* ContentError */.yg('The link leads to a folder that holds it. Remove the link.');
        }
    }
    function visit(real, parent) {
        if (open.length > LIMITS.folderDepth) {
            throw new errors/* ContentError */.yg(`Folders are nested more than ${LIMITS.folderDepth} deep. Flatten them.`);
        }
        const entries = store.list(real).toSorted((one, other) => compareText(one.name, other.name));
        open.push(real);
        for (const { name, kind } of entries) {
            if (all.length > LIMITS.entries)
                break;
            if (skip(name) || isGitFolder(name) || name === '.' || name === '..')
                continue;
            const path = joinPath(parent?.path ?? '', name);
            const found = { name, path, real: joinPath(real, name), parent, folder: kind === 'folder' };
            all.push(found);
            try {
                if (kind === 'link' || kind === 'other')
                    follow(found);
                if (found.folder)
                    visit(found.real, found);
            }
            catch (error) {
                if (!(error instanceof errors/* ContentError */.yg))
                    throw error;
                found.problem = error.message;
            }
        }
        open.pop();
    }
    store.expect?.(start);
    visit(start);
    if (all.length <= LIMITS.entries)
        return all;
    throw new errors/* ContentError */.yg(`The folder holds more than ${(0,words/* plural */.LS)(LIMITS.entries, 'file')} and folders. Split it.`);
}

;// CONCATENATED MODULE: ./build/src/source/read-folder.js











function declare(found, file, scope, reading, config) {
    const output = joinPath(scope.below, found.name);
    const ending = output.slice(output.length - endingOf(output).length);
    const stem = output.slice(0, output.length - ending.length).normalize();
    const format = reading === 'json' || reading === 'yaml' ? reading : undefined;
    const isGroupsOwn = scope.group !== undefined && stem === config.defaultName;
    const name = (isGroupsOwn ? scope.group : stem) + (format ? '' : ending.normalize());
    const folderGroup = isGroupsOwn ? undefined : scope.group;
    return { name, level: scope.level, file, output, folderGroup, content: brokenContent(format) };
}
/** The scope inside a folder, or nothing when its files are not read. */
function enter(found, scope, tree, ignored, config) {
    const direct = scope.below === '' && scope.group === undefined;
    const level = direct ? readLevel(found.name, scope.level) : undefined;
    const place = { file: joinPath(tree.source, found.path), line: 1 };
    if (level === 'bad') {
        if (!ignored)
            tree.faults.push(badLevel(found.name, scope.level, place));
        return undefined;
    }
    if (level) {
        tree.levels.push({ level, ...place });
        return { level, below: '' };
    }
    const name = found.name.normalize();
    if (direct && Object.hasOwn(config.groups, name))
        return { ...scope, group: name };
    return { ...scope, below: joinPath(scope.below, found.name) };
}
/** Reads the tree in a folder. `real` is where the source lies once links are followed. */
function readFolder(store, source, real, config) {
    const tree = emptyTree(source, 'folder');
    const all = walk(store, real, (name) => isHidden(name, config.dotfiles));
    const { ignored, readingOf } = selection_select(all, config);
    const scopes = new Map([[undefined, { level: ROOT, below: '' }]]);
    const pending = [];
    for (const found of all) {
        const scope = scopes.get(found.parent);
        const file = joinPath(source, found.path);
        if (!scope || (!found.parent && (/^readme/i.test(found.name) || file === config.file)))
            continue;
        const passed = ignored(found);
        if (found.folder)
            scopes.set(found, enter(found, scope, tree, passed, config));
        if (passed)
            continue;
        const reading = readingOf(found);
        const declaration = found.folder ? undefined : declare(found, file, scope, reading, config);
        if (declaration)
            tree.declarations.push(declaration);
        if (found.problem)
            tree.faults.push({ rule: 'unreadable', message: found.problem, file, line: 1, declaration });
        else if (declaration)
            pending.push({ declaration, real: found.real, reading });
    }
    const files = store.read(pending.map((each) => each.real));
    pending.forEach(({ declaration, reading }, at) => {
        try {
            const bytes = files[at];
            if (bytes instanceof Error)
                throw bytes;
            const content = fileContent(bytes, reading);
            // In a commit a pointer is normal, and it still tells whether the file changed.
            if (!store.commit && typeof content.value === 'string')
                refuseLfsPointer(content.value);
            declaration.content = content;
        }
        catch (error) {
            if (!(error instanceof errors/* ContentError */.yg))
                throw error;
            tree.faults.push({
                rule: 'unreadable',
                message: error.message,
                file: declaration.file,
                line: error.line,
                declaration,
            });
        }
    });
    return tree;
}

;// CONCATENATED MODULE: ./build/src/source/read-object.js









/** Reads a tree that one value holds. `file` names it in findings, and gives written files their ending. */
function readObject(file, whole) {
    const { value: root = {}, format = 'json', marked, lineOf } = whole;
    if (!isObject(root)) {
        throw new errors/* ContentError */.yg('An object source must hold one object, with levels such as `1` and `1.2.0` as its keys.');
    }
    const tree = emptyTree(file, 'object');
    const ending = endingOf(file) || '.json';
    function visit(object, parent, at) {
        for (const [key, value] of entriesOf(object)) {
            const path = [...at, key];
            const level = readLevel(key, parent);
            if (level === 'bad') {
                tree.faults.push(badLevel(key, parent, { file, line: lineOf(path) }));
            }
            else if (level && (value === null || isObject(value))) {
                tree.levels.push({
                    level,
                    file,
                    get line() {
                        return lineOf(path);
                    },
                });
                visit(value ?? {}, level, path);
            }
            else if (level) {
                const message = `${(0,words/* quote */.hD)(key)} is the level ${(0,words/* quote */.hD)(level.key)}, so it must hold an object of attributes.`;
                tree.faults.push({ rule: 'unreadable', message, file, line: lineOf(path) });
            }
            else {
                const name = key.normalize();
                const declaration = {
                    name,
                    level: parent,
                    file,
                    output: key + ending,
                    content: brokenContent(format),
                };
                tree.declarations.push(declaration);
                try {
                    declaration.content = dataContent({
                        state: 'content',
                        value,
                        format,
                        marked,
                        lineOf: (inner) => lineOf([...path, ...inner]),
                    });
                }
                catch (error) {
                    if (!(error instanceof errors/* ContentError */.yg))
                        throw error;
                    tree.faults.push({
                        rule: 'unreadable',
                        message: error.message,
                        file,
                        line: error.line,
                        declaration,
                    });
                }
            }
        }
    }
    visit(root, ROOT, []);
    return tree;
}

;// CONCATENATED MODULE: ./build/src/source/read-tree.js








/** Reads a source, whichever form it has. What is wrong with it is in the tree's faults. */
function readTree(store, source, config) {
    try {
        const real = resolveInside(store, source);
        if (real === '' || store.kind(real) === 'folder')
            return readFolder(store, source, real, config);
        const bytes = readFile(store, real);
        if (!bytes)
            return emptyTree(source, 'missing');
        const format = formatOf(source);
        if (!format)
            throw new errors/* ContentError */.yg('A source must be a folder, or a `.json` or `.yaml` file. Set `source` to one.');
        return readObject(source, parseFile(bytes, format));
    }
    catch (error) {
        if (!(error instanceof errors/* ContentError */.yg))
            throw error;
        const tree = emptyTree(source, 'object');
        tree.faults.push({ rule: 'unreadable', message: error.message, file: source, line: error.line });
        return tree;
    }
}

;// CONCATENATED MODULE: ./build/src/review/project.js






function loadConfig(store, { directory, configFile, inheritance }) {
    const found = findConfig(store, directory, configFile === undefined ? undefined : pathFrom(directory, configFile));
    const overrides = inheritance === undefined ? {} : { inheritance };
    return { ...resolveConfig(found?.written ?? {}, overrides, found?.placeOf), file: found?.file };
}
/** The folder that the configuration's paths start from. */
function homeOf(config, { directory }) {
    return config.file === undefined ? directory : parentOf(config.file);
}
function loadProject(store, options, config = loadConfig(store, options)) {
    const source = options.source === undefined
        ? pathFrom(homeOf(config, options), config.source ?? DEFAULT_SOURCE)
        : pathFrom(options.directory, options.source);
    return { source, config, composition: compose(readTree(store, source, config), config) };
}

;// CONCATENATED MODULE: ./build/src/diff/cause.js







function blameOf({ layer, path }, inBase = false) {
    return { ...placeIn(layer, path), level: layer.level, ...(inBase && { inBase }) };
}
/** What decides a part of an attribute: the layer that set or removed it, or else the last own declaration. */
function statementOn(cell, path) {
    if (!cell)
        return undefined;
    const own = { layer: cell.own.layer, path: [] };
    if (!isPresent(cell) || (path.length === 0 && own.layer.content.state === 'content'))
        return own;
    return originOf(cell.stack, path);
}
function isWhole({ before, after, beforePath, afterPath }) {
    return (before === undefined || after === undefined) && beforePath.length + afterPath.length === 0;
}
function statementsOn(before, after, delta) {
    if (isWhole(delta))
        return [before, after].map((cell) => cell && { layer: cell.own.layer, path: [] });
    return [statementOn(before, delta.beforePath), statementOn(after, delta.afterPath)];
}
/** Every declaration that reaches a cell, last first, with those that a `$delete` drops. */
function declarationsOf(cell) {
    const layers = [];
    for (const last of cell ? [cell.own, ...cell.shared.toReversed()] : []) {
        for (let run = last; run; run = run.previous)
            layers.push(run.layer);
    }
    return layers;
}
/** The marker by which two declarations of one name and level reach other versions or attributes. */
function changedMarker(one, other) {
    if (one.content.state !== other.content.state || one.folderGroup !== other.folderGroup)
        return [];
    if (!one.content.local !== !other.content.local)
        return ['$local'];
    return equal(one.content.members, other.content.members) ? undefined : ['$members'];
}
/** Whether a statement is not in the other side's declaration. */
function isEdited({ layer, path }, twin) {
    if (!twin)
        return true;
    let written = path;
    while (written.length > 0 && valueAt(layer.content.value, written) === undefined)
        written = written.slice(0, -1);
    return !equal(valueAt(layer.content.value, written), valueAt(twin.content.value, written));
}
function twinsIn({ layers }) {
    const keyOf = ({ level, name }) => `${level.key}/${name}`;
    let index;
    return (layer) => (index ??= new Map(layers.map((each) => [keyOf(each), each]))).get(keyOf(layer));
}
function changedSetting(base, head) {
    const keys = Object.keys(DEFAULT_SETTINGS).filter((key) => key !== 'rules');
    // The order of groups is part of their meaning, so the texts are compared.
    const key = keys.find((each) => JSON.stringify(base.config[each]) !== JSON.stringify(head.config[each]));
    if (!key)
        return undefined;
    const isDefault = equal(head.config[key], DEFAULT_SETTINGS[key]);
    const [now, was] = [head.config.placeOf([key]), base.config.placeOf([key])];
    return was && (!now || (isDefault && now.line === head.config.placeOf([])?.line))
        ? { ...was, inBase: true }
        : now;
}
/** Finds the edit between two commits that made a difference in one version. */
function editBlamer(base, head) {
    const [inBase, inHead] = [twinsIn(base), twinsIn(head)];
    const setting = changedSetting(base, head);
    const found = new WeakMap();
    /** A declaration that came, went, or changed its reach. */
    function movedLayer(before, after) {
        for (const layer of declarationsOf(after)) {
            const twin = inBase(layer);
            const path = twin ? changedMarker(layer, twin) : [];
            if (path)
                return blameOf({ layer, path });
        }
        for (const layer of declarationsOf(before)) {
            const twin = inHead(layer);
            const path = twin && changedMarker(layer, twin);
            if (!twin || path)
                return twin && path ? blameOf({ layer: twin, path }) : blameOf({ layer, path: [] }, true);
        }
        return undefined;
    }
    function editedLayer(cell, path) {
        const layer = declarationsOf(cell).find((each) => isEdited({ layer: each, path: [] }, inBase(each)));
        return layer && blameOf({ layer, path });
    }
    return (before, after, delta) => {
        const [was, now] = statementsOn(before, after, delta);
        const whole = isWhole(delta);
        const nowEdited = now && !whole && isEdited(now, inBase(now.layer));
        const wasEdited = was && !whole && isEdited(was, inHead(was.layer));
        // A removed line is best shown where it stood, unless a marker removed it.
        const marker = now && valueAt(now.layer.content.value, now.path) === '$delete';
        if (wasEdited && delta.after === undefined && !marker)
            return blameOf(was, true);
        if (nowEdited)
            return blameOf(now);
        if (wasEdited)
            return blameOf(was, true);
        const known = entryOf(found, (after ?? before), () => new Map());
        return (entryOf(known, after && before, () => movedLayer(before, after)) ??
            setting ??
            editedLayer(after, delta.afterPath) ??
            (now ? blameOf(now) : was ? blameOf(was, true) : { file: head.tree.source, line: 1 }));
    };
}
/** Finds the declaration that makes one version differ from another of the same tree. */
function versionBlamer({ tree }, version) {
    return (before, after, delta) => {
        const [was, now] = statementsOn(before, after, delta);
        if (now && now.layer !== was?.layer)
            return blameOf(now);
        // Nothing was written: something that the earlier version had does not reach this one.
        if (was)
            return blameOf(was);
        return after
            ? blameOf({ layer: after.own.layer, path: [] })
            : { file: tree.source, line: 1, level: version };
    };
}

;// CONCATENATED MODULE: ./build/src/diff/change.js
const IMPACTS = ['none', 'patch', 'minor', 'major'];
function highest(impacts) {
    let most = 'none';
    for (const impact of impacts)
        if (IMPACTS.indexOf(impact) > IMPACTS.indexOf(most))
            most = impact;
    return most;
}

// EXTERNAL MODULE: ./node_modules/diff/libesm/patch/create.js + 1 modules
var create = __webpack_require__(5725);
;// CONCATENATED MODULE: ./build/src/diff/text.js





const unixLines = (text) => text.replaceAll('\r\n', '\n');
function pointsTo(pointer, file) {
    const [text, bytes] = [composition_valueOf(pointer), file.stack.layer?.content.bytes];
    const hash = typeof text === 'string' ? lfsPointer(text) : undefined;
    return !!hash && !!bytes && (0,external_node_crypto_.createHash)('sha256').update(bytes).digest('hex') === hash;
}
/** A checkout may differ from its blobs by line ends and by Git LFS, and neither is a change. */
function sameText(one, other) {
    if (!isText(one) || !isText(other))
        return false;
    const [before, after] = [composition_valueOf(one), composition_valueOf(other)];
    if (equal(before, after) || pointsTo(one, other) || pointsTo(other, one))
        return true;
    return typeof before === 'string' && typeof after === 'string' && unixLines(before) === unixLines(after);
}
function marked(sign, text) {
    return text === ''
        ? []
        : text
            .replace(/\n$/, '')
            .split('\n')
            .map((line) => sign + line);
}
/** The hunks of a unified diff. Texts that have too little in common are shown whole. */
function diffLines(before, after) {
    const [earlier, later] = [unixLines(before), unixLines(after)];
    const patch = (0,create/* structuredPatch */.YB)('', '', earlier, later, '', '', { context: 2, maxEditLength: 2000 });
    if (!patch)
        return [...marked('-', earlier), ...marked('+', later)].join('\n');
    return patch.hunks
        .flatMap((hunk) => [
        `@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`,
        ...hunk.lines,
    ])
        .join('\n');
}
/** The first line that differs, counted in the later text. */
function firstDifferentLine(before, after) {
    const [earlier, later] = [before.split(/\r?\n/), after.replace(/\r?\n$/, '').split(/\r?\n/)];
    const at = later.findIndex((line, index) => line !== earlier[index]);
    return at < 0 ? later.length : at + 1;
}

// EXTERNAL MODULE: ./node_modules/diff/libesm/diff/array.js
var array = __webpack_require__(1318);
;// CONCATENATED MODULE: ./build/src/diff/values.js



// Past this many edits, aligning two lists takes quadratic time and tells a reader nothing.
const MOST_EDITS = 2000;
function identityOf(item) {
    if (!isObject(item))
        return undefined;
    const key = ['id', 'name', 'key'].find((each) => Object.hasOwn(item, each));
    return key && fingerprint([key, item[key]]);
}
/** Within one stretch of edits: items with the same identity are one changed item; the rest pair by position. */
function pairUp(before, after, gone, come) {
    const identified = new Map(gone.map((at) => [identityOf(before[at]), at]));
    const anonymous = gone.filter((at) => identityOf(before[at]) === undefined).reverse();
    const alone = gone.length === 1 && come.length === 1;
    const pairs = come.map((at) => {
        const identity = identityOf(after[at]);
        const match = alone ? gone[0] : identity === undefined ? anonymous.pop() : identified.get(identity);
        identified.delete(identity);
        return [match, at];
    });
    const paired = new Set(pairs.map(([at]) => at));
    return [...gone.filter((at) => !paired.has(at)).map((at) => [at, undefined]), ...pairs];
}
/** The items that are not in both lists, or nothing when the lists are best shown whole. */
function align(before, after) {
    const [earlier, later] = [before.map(fingerprint), after.map(fingerprint)];
    const reordered = earlier.length === later.length && equal(earlier.toSorted(), later.toSorted());
    const parts = reordered ? undefined : (0,array/* diffArrays */.E)(earlier, later, { maxEditLength: MOST_EDITS });
    if (!parts)
        return undefined;
    const stretches = [{ gone: [], come: [] }];
    let [from, to] = [0, 0];
    for (const { added, removed, count } of parts) {
        const stretch = stretches[stretches.length - 1];
        for (let step = 0; step < count; step++) {
            if (removed)
                stretch?.gone.push(from + step);
            if (added)
                stretch?.come.push(to + step);
        }
        if (!added)
            from += count;
        if (!removed)
            to += count;
        if (!added && !removed)
            stretches.push({ gone: [], come: [] });
    }
    return stretches.flatMap(({ gone, come }) => pairUp(before, after, gone, come));
}
/** The smallest parts in which two values differ. Parts that both share are not walked. */
function diffValues(before, after) {
    const deltas = [];
    function visit(one, other, beforePath, afterPath) {
        if (isObject(one) && isObject(other)) {
            const keys = [...keysOf(other), ...keysOf(one).filter((key) => !Object.hasOwn(other, key))];
            for (const key of keys) {
                const earlier = get(one, key);
                const later = get(other, key);
                if (earlier !== later)
                    visit(earlier, later, [...beforePath, key], [...afterPath, key]);
            }
            return;
        }
        if (equal(one, other))
            return;
        const pairs = Array.isArray(one) && Array.isArray(other) ? align(one, other) : undefined;
        if (!pairs)
            deltas.push({ beforePath, afterPath, before: one, after: other });
        for (const [from, to] of pairs ?? []) {
            const [earlier, later] = [one[from ?? -1], other[to ?? -1]];
            // On the side that lacks the item, the list itself is the place to look.
            visit(earlier, later, from === undefined ? beforePath : [...beforePath, from], to === undefined ? afterPath : [...afterPath, to]);
        }
    }
    if (before !== after)
        visit(before, after, [], []);
    return deltas;
}

;// CONCATENATED MODULE: ./build/src/diff/entries.js










function kindOf({ before, after }) {
    return before === undefined ? 'added' : after === undefined ? 'removed' : 'changed';
}
function plainImpact({ before, after }, text) {
    if (before === undefined)
        return 'minor';
    if (after === undefined)
        return 'major';
    return text || typeOf(before) === typeOf(after) ? 'patch' : 'major';
}
function isPlainText(value) {
    return value === undefined || typeof value === 'string';
}
/** Adds the differences of a pair, and returns their impacts. */
function record(entries, pair, blamer) {
    const { before, after } = pair;
    const cells = [before, after].filter(isPresent);
    if (!cells[0] || (cells[1] && sameText(cells[0], cells[1])))
        return [];
    const attribute = cells[0].name;
    const text = cells.every(isText);
    return diffValues(composition_valueOf(before), composition_valueOf(after)).map((delta) => {
        const blame = blamer(before, after, delta);
        const path = toPointer(delta.after === undefined ? delta.beforePath : delta.afterPath);
        const alike = entryOf(entries, JSON.stringify([attribute, path, blame.file, blame.line, blame.inBase]), () => []);
        let entry = alike.findLast((each) => equal(each.delta.before, delta.before) && equal(each.delta.after, delta.after));
        if (!entry)
            alike.push((entry = { attribute, path, delta, blame, text, impact: plainImpact(delta, text), spans: [] }));
        entry.spans.push({ from: pair.from, to: pair.to });
        return entry.impact;
    });
}
function changeOf({ attribute, path, delta, blame, text, impact, spans }, head) {
    const { before, after } = delta;
    const { level, ...cause } = blame;
    const versions = within(head.names, spans);
    const first = level && firstVersion(level, head.config.versions)?.key;
    const lines = text && isPlainText(before) && isPlainText(after);
    if (lines && before && after && level && !cause.inBase)
        cause.line = firstDifferentLine(before, after);
    return {
        attribute,
        path,
        kind: kindOf(delta),
        ...(before !== undefined && { before }),
        ...(after !== undefined && { after }),
        ...(lines && { diff: diffLines(before ?? '', after ?? '') }),
        impact,
        versions,
        ...cause,
        inheritedBy: versions.filter((version) => version !== first && !version.startsWith(`${first}+`)),
    };
}
/** By attribute, then by the first version that a change is in. */
function changesOf(entries, head) {
    const start = ({ spans }) => spans.reduce((least, { from }) => Math.min(least, from), Infinity);
    return [...entries.values()]
        .flat()
        .map((entry) => ({ entry, from: start(entry) }))
        .sort((one, other) => compareText(one.entry.attribute, other.entry.attribute) || one.from - other.from)
        .map(({ entry }) => changeOf(entry, head));
}

;// CONCATENATED MODULE: ./build/src/diff/pairs.js



function blocksOf(base, head) {
    const positions = new Map(base.names.map((name, at) => [name, at]));
    const blocks = [];
    head.names.forEach((name, at) => {
        const shift = (positions.get(name) ?? NaN) - at;
        const last = blocks.at(-1);
        if (last?.to === at && last.shift === shift)
            last.to++;
        else if (!Number.isNaN(shift))
            blocks.push({ from: at, to: at + 1, shift });
    });
    return blocks;
}
function saySame({ role, content }, other) {
    // Equal values with their keys in another order merge to equal values too.
    return (role === other.role &&
        content.documents === other.content.documents &&
        equal(content.value, other.content.value));
}
/** Tells, without merging, whether two stacks say the same. Each pair of links is compared once. */
function stackComparer() {
    const known = new Map();
    return (one, other) => {
        const walked = [];
        let same;
        while (same === undefined) {
            const answer = known.get(one);
            if (answer?.other === other) {
                same = answer.same;
            }
            else if (!one.layer || !other.layer || !one.under || !other.under) {
                same = one.layer === other.layer;
            }
            else {
                const link = { other, same: false };
                known.set(one, link);
                walked.push(link);
                if (!saySame(one.layer, other.layer))
                    same = false;
                one = one.under;
                other = other.under;
            }
        }
        for (const link of walked)
            link.same = same;
        return same;
    };
}
/** Where the cell that holds a position ends, or where the next one starts. */
function borderOf(cell, position) {
    return !cell ? Infinity : cell.from <= position ? cell.to : cell.from;
}
/** The attributes of the versions that both sides have, wherever their layers differ. */
function* changedPairs(base, head) {
    const blocks = blocksOf(base, head);
    const mergeOf = ({ config }) => JSON.stringify([config.merge, config.arrays, config.arrayKeys]);
    const sameStack = mergeOf(base) === mergeOf(head) ? stackComparer() : () => false;
    const same = (before, after) => {
        if (!isPresent(before) || !isPresent(after))
            return isPresent(before) === isPresent(after);
        return isText(before) === isText(after) && sameStack(before.stack, after.stack);
    };
    for (const name of new Set([...head.attributes.keys(), ...base.attributes.keys()])) {
        const [earlier = [], later = []] = [base.attributes.get(name), head.attributes.get(name)];
        for (const block of blocks) {
            for (let { from } = block, to; from < block.to; from = to) {
                const inBase = from + block.shift;
                const old = spanFrom(earlier, inBase);
                const current = spanFrom(later, from);
                to = Math.min(block.to, borderOf(old, inBase) - block.shift, borderOf(current, from));
                const before = old && old.from <= inBase ? old : undefined;
                const after = current && current.from <= from ? current : undefined;
                // What an unreadable file would have said is not known, so it is no change.
                if (!isBroken(after) && !same(before, after))
                    yield { from, to, before, after };
            }
        }
    }
}
/** The attributes of some versions, wherever their layers differ from those of the version before. */
function* steppedPairs(composition, positions) {
    for (const cells of positions.size > 0 ? composition.attributes.values() : []) {
        for (const [at, cell] of cells.entries()) {
            const before = cells[at - 1]?.to === cell.from ? cells[at - 1] : undefined;
            if (isBroken(cell))
                continue;
            if (positions.has(cell.from) && !isBroken(before))
                yield { from: cell.from, to: cell.from + 1, before, after: cell };
            if (positions.has(cell.to) && cells[at + 1]?.from !== cell.to)
                yield { from: cell.to, to: cell.to + 1, before: cell };
        }
    }
}

;// CONCATENATED MODULE: ./build/src/diff/diff.js






/** The impact that a version's number announces. The first version of all is an addition. */
function stepImpact(previous, version) {
    if (!previous)
        return 'minor';
    if (previous.numbers[0] !== version.numbers[0])
        return 'major';
    return previous.numbers[1] === version.numbers[1] ? 'patch' : 'minor';
}
function noDifference({ names }) {
    return { versions: { all: names, added: [], removed: [], changed: [] }, impact: 'none', changes: [] };
}
/** What differs between two compositions of a tree. A new version is compared with the one before it. */
function diffCompositions(base, head) {
    const [inBase, inHead] = [new Set(base.names), new Set(head.names)];
    const added = new Set(head.names.flatMap((name, at) => (inBase.has(name) ? [] : [at])));
    const removed = base.names.filter((name) => !inHead.has(name));
    const impacts = new Set(removed.length > 0 ? ['major'] : []);
    const entries = new Map();
    const changed = [];
    const blamer = editBlamer(base, head);
    for (const pair of changedPairs(base, head)) {
        const found = record(entries, pair, blamer);
        if (found.length > 0)
            changed.push({ from: pair.from, to: pair.to });
        impacts.add(highest(found));
    }
    for (const pair of steppedPairs(head, added)) {
        record(entries, pair, versionBlamer(head, head.versions[pair.from]));
    }
    for (const at of added)
        impacts.add(stepImpact(head.versions[at - 1], head.versions[at]));
    return {
        versions: {
            all: head.names,
            added: head.names.filter((_, at) => added.has(at)),
            removed,
            changed: within(head.names, changed),
        },
        impact: highest(impacts),
        changes: changesOf(entries, head),
    };
}
/** What differs between two versions of one composition, by their positions. */
function diffVersions(composition, from, to) {
    const entries = new Map();
    const blamer = versionBlamer(composition, composition.versions[to]);
    for (const name of composition.attributes.keys()) {
        const [before, after] = [cellAt(composition, name, from), cellAt(composition, name, to)];
        if (!isBroken(before) && !isBroken(after))
            record(entries, { from: to, to: to + 1, before, after }, blamer);
    }
    const changes = changesOf(entries, composition);
    const changed = changes.length > 0 ? composition.names.slice(to, to + 1) : [];
    return {
        versions: { all: composition.names, added: [], removed: [], changed },
        impact: highest(changes.map(({ impact }) => impact)),
        changes,
    };
}

;// CONCATENATED MODULE: ./build/src/review/review.js








/** Whatever is wrong with the base is only noted, or the change that mends it could not pass. */
function loadBase(store, options, head, notes) {
    let base;
    try {
        const named = options.configFile === undefined ? undefined : pathFrom(options.directory, options.configFile);
        const isNew = named !== undefined && !blaming(named, () => readFile(store, named));
        base = loadProject(store, options, loadConfig(store, isNew ? { ...options, configFile: undefined } : options));
    }
    catch (error) {
        // An error without a place is ours or the machine's, not the base's.
        if (!(error instanceof errors/* UsageError */.eb) || !error.place)
            throw error;
        notes.push("The base's configuration is broken, so the base was composed with this one.");
        base = loadProject(store, options, head.config);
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
/** Composes a tree, checks it, and compares it with a base when there is one. */
function review(options, head, baseStore) {
    const project = loadProject(head, options);
    const { composition } = project;
    const findings = checkInheritance(composition);
    const notes = [];
    // A source that cannot be read at all has not lost its versions.
    const unread = composition.versions.length === 0 && composition.tree.faults.length > 0;
    const base = baseStore && !unread ? loadBase(baseStore, options, project, notes) : undefined;
    const difference = base ? diffCompositions(base.composition, composition) : noDifference(composition);
    const report = { schemaVersion: 1, ...difference, findings, compared: base !== undefined, notes };
    return { report, project, base, broken: (0,base_findings/* countOf */.pq)(findings, 'error') > 0 };
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
;// CONCATENATED MODULE: ./build/src/git/run.js



function tryGit(repository, args, options = {}) {
    const result = (0,external_node_child_process_.spawnSync)('git', args, {
        cwd: repository.root,
        env: { ...process.env, GIT_TERMINAL_PROMPT: '0', GIT_LITERAL_PATHSPECS: '1', ...repository.env },
        input: options.input,
        timeout: options.timeoutMs,
        maxBuffer: Infinity,
    });
    if ((0,errors/* codeOf */.$N)(result.error) === 'ENOENT') {
        throw new errors/* UsageError */.eb('Comparing commits needs git, which is not on the PATH. Install git.');
    }
    const stderr = result.stderr?.toString().trim() || (result.error?.message ?? '');
    return { ok: result.status === 0, stdout: result.stdout ?? Buffer.alloc(0), stderr };
}
function git(repository, args, options = {}) {
    const { ok, stdout, stderr } = tryGit(repository, args, options);
    if (!ok)
        throw new errors/* UsageError */.eb(`git ${args[0]} failed: ${(0,words/* quote */.hD)(stderr.replace(/\s+/g, ' '))}`);
    return stdout;
}

;// CONCATENATED MODULE: ./build/src/git/commits.js





/** The top of the work tree that holds an absolute path. Needs no git, so it costs no process. */
function findRoot(folder) {
    if ((0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, '.git')))
        return folder;
    return (0,external_node_path_.dirname)(folder) === folder ? undefined : findRoot((0,external_node_path_.dirname)(folder));
}
function findCommit(repository, ref) {
    const result = tryGit(repository, ['rev-parse', '--verify', '-q', '--end-of-options', `${ref}^{commit}`]);
    if (!result.ok && result.stderr.startsWith('fatal:')) {
        throw new errors/* UsageError */.eb(`git cannot read this repository: ${(0,words/* quote */.hD)(result.stderr.replace(/\s+/g, ' '))}`);
    }
    return result.ok ? result.stdout.toString().trim() : undefined;
}
function requireCommit(repository, ref) {
    const commit = findCommit(repository, ref);
    if (commit)
        return commit;
    throw new errors/* UsageError */.eb(`${(0,words/* quote */.hD)(ref)} is no commit of this repository. Check its spelling, or fetch it.`);
}
function findMergeBase(repository, one, other) {
    const result = tryGit(repository, ['merge-base', one, other]);
    return result.ok ? result.stdout.toString().trim() : undefined;
}

;// CONCATENATED MODULE: ./build/src/output/replace-folder.js




/** A path with the links in its existing part followed. */
function realPath(path) {
    if ((0,external_node_fs_.existsSync)(path))
        return external_node_fs_.realpathSync.native(path);
    return (0,external_node_path_.dirname)(path) === path ? path : (0,external_node_path_.join)(realPath((0,external_node_path_.dirname)(path)), (0,external_node_path_.basename)(path));
}
function holds(folder, path) {
    const way = (0,external_node_path_.relative)(folder, path);
    return way.split(external_node_path_.sep)[0] !== '..' && !(0,external_node_path_.isAbsolute)(way);
}
/** Fills a new folder beside the target and then swaps the two, so that a failure leaves the target as it was. */
function replaceFolder(target, fill) {
    let work;
    try {
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(target), { recursive: true });
        work = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)((0,external_node_path_.dirname)(target), '.semverist-'));
        const [fresh, old] = [(0,external_node_path_.join)(work, 'new'), (0,external_node_path_.join)(work, 'old')];
        (0,external_node_fs_.mkdirSync)(fresh);
        const result = fill(fresh);
        if ((0,external_node_fs_.existsSync)(target))
            (0,external_node_fs_.renameSync)(target, old);
        try {
            (0,external_node_fs_.renameSync)(fresh, target);
        }
        catch (error) {
            if ((0,external_node_fs_.existsSync)(old))
                (0,external_node_fs_.renameSync)(old, target);
            throw error;
        }
        return result;
    }
    catch (error) {
        if ((0,errors/* codeOf */.$N)(error) === undefined)
            throw error;
        throw new errors/* UsageError */.eb(`${(0,words/* quote */.hD)(target)} cannot be written (${(0,errors/* codeOf */.$N)(error)}). Check the path, its permissions and the free space.`);
    }
    finally {
        if (work)
            (0,external_node_fs_.rmSync)(work, { recursive: true, force: true });
    }
}

;// CONCATENATED MODULE: ./build/src/git/objects.js


const MALFORMED = 'git gave an answer that cannot be read. Check the repository with `git fsck`.';
/** Reads the output of `ls-tree -z`. */
function parseTree(output) {
    const records = output.toString().split('\0');
    if (records.pop() !== '')
        throw new errors/* UsageError */.eb(MALFORMED);
    return records.map((record) => {
        const [, mode, id, path] = /^(\d{6}) \w+ ([\da-f]{40,64})\t(.+)$/s.exec(record) ?? [];
        if (!mode || !id || !path)
            throw new errors/* UsageError */.eb(MALFORMED);
        return { mode, id, path };
    });
}
/** Reads the output of `cat-file --batch`. A missing object has no entry. */
function parseBatch(output) {
    const blobs = new Map();
    for (let start = 0; start < output.length;) {
        const end = output.indexOf(10, start);
        const header = end < 0 ? '' : output.toString('latin1', start, end);
        const [, id, size] = /^([\da-f]{40,64}) (?:missing|\w+ (\d+))$/.exec(header) ?? [];
        start = end + 1 + (size === undefined ? 0 : Number(size) + 1);
        if (!id || start > output.length)
            throw new errors/* UsageError */.eb(MALFORMED);
        if (size !== undefined)
            blobs.set(id, output.subarray(end + 1, start - 1));
    }
    return blobs;
}
/** The entries of a tree object, with paths from it. */
function listTree(repository, tree, recursive) {
    return parseTree(git(repository, ['ls-tree', '-z', '--full-tree', ...(recursive ? ['-r', '-t'] : []), tree]));
}
const lines = (ids) => ids.map((id) => `${id}\n`).join('');
/** In a partial clone, git would fetch each missing blob on its own. This fetches them in one request. */
function prefetchBlobs(repository, tree, ids) {
    const promisors = tryGit(repository, [
        'config',
        '--get-regexp',
        '^remote\\..*\\.promisor$',
    ]).stdout.toString();
    const remote = /^remote\.(.+)\.promisor true$/m.exec(promisors)?.[1];
    if (remote === undefined)
        return;
    const listed = git(repository, ['rev-list', '--objects', '--no-walk', '--missing=print', tree]).toString();
    const missing = new Set(Array.from(listed.matchAll(/^\?(\w+)$/gm), (match) => match[1]));
    const wanted = ids.filter((id) => missing.has(id));
    if (wanted.length === 0)
        return;
    const fetch = [
        'fetch',
        '--no-tags',
        '--no-write-fetch-head',
        '--recurse-submodules=no',
        '--filter=blob:none',
    ];
    // A failure shows again, with its reason, when the blobs are read.
    tryGit(repository, ['-c', 'fetch.negotiationAlgorithm=noop', ...fetch, '--stdin', '--', remote], {
        input: lines(wanted),
        timeoutMs: 600_000,
    });
}
function blobSizes(repository, ids) {
    const output = git(repository, ['cat-file', '--batch-check=%(objectsize)', '--buffer'], {
        input: lines(ids),
    });
    return output.toString().split('\n', ids.length).map(Number);
}
function readBlobs(repository, ids) {
    return parseBatch(git(repository, ['cat-file', '--batch', '--buffer'], { input: lines(ids) }));
}

;// CONCATENATED MODULE: ./build/src/source/sizes.js


/** Admits the files of one batch by their sizes, before any of their bytes are read. */
function sizeGuard() {
    let total = 0;
    return (size) => {
        if (size > LIMITS.fileBytes) {
            return new errors/* ContentError */.yg('The file is past the limit of 64 MiB. Split it, or list it under `ignore`.');
        }
        total += size;
        if (total <= LIMITS.treeBytes)
            return undefined;
        return new errors/* ContentError */.yg('With this file the tree is past the limit of 1 GiB. List some under `ignore`.');
    };
}

;// CONCATENATED MODULE: ./build/src/source/commit-store.js






// A submodule is an empty folder, as in a checkout that did not fetch it.
const KINDS = { '040000': 'folder', '160000': 'folder', '120000': 'link' };
const commit_store_kindOf = (entry) => KINDS[entry.mode] ?? 'file';
/** The files of a commit. Bytes that `shareWith` has read are not read again, and so not parsed again. */
function commitStore(repository, commit, shareWith) {
    const entries = new Map([['', { mode: '040000', id: commit, path: '' }]]);
    const listings = new Map();
    const blobs = new Map();
    const hashed = new Set();
    let widest = commit;
    function load(folder, recursive) {
        const tree = find(folder);
        listings.set(folder, []);
        if (tree?.mode !== '040000')
            return;
        if (recursive)
            widest = tree.id;
        for (const entry of listTree(repository, tree.id, recursive)) {
            const path = joinPath(folder, entry.path);
            const kind = commit_store_kindOf(entry);
            entries.set(path, entry);
            listings.get(parentOf(path))?.push({ name: path.slice(path.lastIndexOf('/') + 1), kind });
            if (recursive && kind === 'folder')
                listings.set(path, []);
        }
    }
    function find(path) {
        if (!entries.has(path) && !listings.has(parentOf(path)))
            load(parentOf(path), false);
        return entries.get(path);
    }
    function learnShared() {
        for (const bytes of shareWith?.seen() ?? []) {
            if (hashed.has(bytes))
                continue;
            hashed.add(bytes);
            const hash = (0,external_node_crypto_.createHash)(commit.length === 64 ? 'sha256' : 'sha1');
            blobs.set(hash.update(`blob ${bytes.length}\0`).update(bytes).digest('hex'), bytes);
        }
    }
    function fetch(ids) {
        if (ids.length > 1)
            prefetchBlobs(repository, widest, ids);
        const admit = sizeGuard();
        blobSizes(repository, ids).forEach((size, at) => {
            const refused = Number.isNaN(size) ? undefined : admit(size);
            if (refused)
                blobs.set(ids[at], refused);
        });
        const admitted = ids.filter((id) => !blobs.has(id));
        for (const [id, bytes] of readBlobs(repository, admitted))
            blobs.set(id, bytes);
    }
    function read(paths) {
        learnShared();
        const ids = paths.map((path) => find(path)?.id ?? '');
        const wanted = [...new Set(ids)].filter((id) => id !== '' && !blobs.has(id));
        if (wanted.length > 0)
            fetch(wanted);
        return ids.map((id, at) => {
            const blob = blobs.get(id);
            if (blob)
                return blob;
            throw new errors/* UsageError */.eb(`git has no content for ${(0,words/* quote */.hD)(paths[at] ?? '')} at ${commit}. Fetch that commit again.`);
        });
    }
    return {
        commit,
        kind(path) {
            const entry = find(path);
            return entry && commit_store_kindOf(entry);
        },
        list(folder) {
            if (!listings.has(folder))
                load(folder, false);
            return listings.get(folder) ?? [];
        },
        linkTarget: (path) => String(read([path])[0]),
        read,
        expect: (folder) => load(folder, true),
        seen: () => [...blobs.values()].filter((blob) => !(blob instanceof Error)),
    };
}

;// CONCATENATED MODULE: ./build/src/source/slab.js

const SLAB_BYTES = 4 * 1024 * 1024;
const SMALL_FILE = 256 * 1024;
/** Reads many files into a few large buffers. Asking each small file for its size would cost more than reading it. */
function slabReader(admit) {
    let slab = Buffer.alloc(0);
    let used = 0;
    function fill(descriptor, target, start, most) {
        let size = 0;
        for (let got = 1; got > 0 && size < most; size += got) {
            got = (0,external_node_fs_.readSync)(descriptor, target, start + size, most - size, size);
        }
        return size;
    }
    function read(descriptor) {
        if (slab.length - used < SMALL_FILE) {
            slab = Buffer.allocUnsafeSlow(Math.min(SLAB_BYTES, Math.max(SMALL_FILE, slab.length * 4)));
            used = 0;
        }
        const small = fill(descriptor, slab, used, SMALL_FILE);
        if (small < SMALL_FILE)
            return admit(small) ?? slab.subarray(used, (used += small));
        const { size } = (0,external_node_fs_.fstatSync)(descriptor);
        const refused = admit(size);
        if (refused)
            return refused;
        const bytes = Buffer.allocUnsafe(size);
        return bytes.subarray(0, fill(descriptor, bytes, 0, size));
    }
    return (path) => {
        const descriptor = (0,external_node_fs_.openSync)(path, 'r');
        try {
            return read(descriptor);
        }
        finally {
            (0,external_node_fs_.closeSync)(descriptor);
        }
    };
}

;// CONCATENATED MODULE: ./build/src/source/folder-store.js





function folder_store_kindOf(entry) {
    if (entry.isFile())
        return 'file';
    if (entry.isDirectory())
        return 'folder';
    return entry.isSymbolicLink() ? 'link' : 'other';
}
function refusal(error) {
    return new errors/* ContentError */.yg(`This cannot be opened (${(0,errors/* codeOf */.$N)(error)}). Check its name and its permissions.`);
}
/** The files under a folder of this machine. */
function folderStore(root) {
    const seen = [];
    const prefix = (0,external_node_path_.join)(root, external_node_path_.sep);
    return {
        kind(path) {
            try {
                return folder_store_kindOf((0,external_node_fs_.lstatSync)(prefix + path));
            }
            catch (error) {
                if ((0,errors/* codeOf */.$N)(error) === 'ENOENT' || (0,errors/* codeOf */.$N)(error) === 'ENOTDIR')
                    return undefined;
                throw refusal(error);
            }
        },
        list(folder) {
            try {
                const entries = (0,external_node_fs_.readdirSync)(prefix + folder, { withFileTypes: true });
                return entries.map((entry) => ({ name: entry.name, kind: folder_store_kindOf(entry) }));
            }
            catch (error) {
                throw refusal(error);
            }
        },
        linkTarget(path) {
            const target = (0,external_node_fs_.readlinkSync)(prefix + path);
            return ((0,external_node_path_.isAbsolute)(target) ? (0,external_node_path_.relative)((0,external_node_path_.dirname)(prefix + path), target) : target).replaceAll(external_node_path_.sep, '/');
        },
        read(paths) {
            const readFile = slabReader(sizeGuard());
            return paths.map((path) => {
                try {
                    const bytes = readFile(prefix + path);
                    if (!(bytes instanceof Error))
                        seen.push(bytes);
                    return bytes;
                }
                catch (error) {
                    return refusal(error);
                }
            });
        },
        seen: () => seen,
    };
}

;// CONCATENATED MODULE: ./build/src/review/workspace.js








function slashed(from, to) {
    return (0,external_node_path_.relative)(from, to).replaceAll(external_node_path_.sep, '/');
}
/** Links inside the repository stay as they are spelled, since a commit has them too. */
function workspace_locate(cwd, path) {
    const spelled = (0,external_node_path_.resolve)(cwd, path);
    const root = findRoot(cwd);
    return root !== undefined && holds(root, spelled) && holds(root, realPath(spelled))
        ? spelled
        : realPath(spelled);
}
function openWorkspace(location, others = []) {
    const cwd = realPath((0,external_node_path_.resolve)(location.cwd ?? '.'));
    const source = location.source === undefined ? undefined : workspace_locate(cwd, location.source);
    const away = source !== undefined && !holds(findRoot(cwd) ?? cwd, source);
    // The working directory's configuration also holds for a source that lies elsewhere.
    const chosen = location.config ?? (away ? findConfig(folderStore(cwd), '')?.file : undefined);
    const config = chosen === undefined ? undefined : workspace_locate(cwd, chosen);
    const named = [source, config && (0,external_node_path_.dirname)(config), ...others.map((path) => (0,external_node_path_.dirname)(workspace_locate(cwd, path)))];
    const paths = named.filter((path) => path !== undefined);
    const main = paths[0] ?? cwd;
    const top = findRoot(main);
    let root = top ??
        (paths.every((path) => holds(cwd, path)) || (0,external_node_path_.parse)(cwd).root === (0,external_node_path_.parse)(main).root ? cwd : (0,external_node_path_.dirname)(main));
    while (!paths.every((path) => holds(root, path)) && (0,external_node_path_.dirname)(root) !== root)
        root = (0,external_node_path_.dirname)(root);
    const directory = holds(root, cwd) ? cwd : root;
    return {
        root,
        repository: root === top ? { root } : undefined,
        options: {
            directory: slashed(root, directory),
            source: source && (slashed(directory, source) || '.'),
            configFile: config && slashed(directory, config),
        },
    };
}
function requireRepository({ repository, root }) {
    if (repository)
        return repository;
    throw new errors/* UsageError */.eb(`Commits can only be compared in one git repository, and ${(0,words/* quote */.hD)(root)} is none.`);
}
/** The working tree, or a commit. */
function headStore(workspace, ref) {
    if (ref === undefined)
        return folderStore(workspace.root);
    const repository = requireRepository(workspace);
    return commitStore(repository, requireCommit(repository, ref));
}
/** The merge base of a ref and the head, so that what others did since is not taken for this change. */
function baseStore(workspace, ref, head) {
    const repository = requireRepository(workspace);
    const base = findMergeBase(repository, requireCommit(repository, ref), head.commit ?? 'HEAD');
    if (base)
        return commitStore(repository, base, head);
    throw new errors/* UsageError */.eb(`${(0,words/* quote */.hD)(ref)} has no commit in common with the head. In a shallow clone, run \`git fetch --unshallow\`.`);
}

// EXTERNAL MODULE: ./node_modules/semver/functions/satisfies.js
var satisfies = __webpack_require__(8011);
// EXTERNAL MODULE: ./node_modules/semver/ranges/valid.js
var valid = __webpack_require__(4737);
;// CONCATENATED MODULE: ./build/src/version/select.js





function isRange(text) {
    return text.trim() !== '' && valid(text) !== null;
}
/** The positions of the versions that a version or a semver range names. As in npm, a range must name prereleases to get them. */
function selectVersions(versions, wanted) {
    const exact = readVersion(wanted);
    if (!exact && !isRange(wanted)) {
        throw new errors/* UsageError */.eb(`${(0,words/* quote */.hD)(wanted)} is neither a version nor a range. Write one like \`1.2.0\`, \`1.x\` or \`>=1.2 <2\`.`);
    }
    return versions.flatMap(({ key }, at) => (exact ? exact.key === key : satisfies(key, wanted)) ? [at] : []);
}

// EXTERNAL MODULE: ./build/src/cli/not-found.js
var not_found = __webpack_require__(128);
;// CONCATENATED MODULE: ./build/src/cli/tree.js












function reviewOf(flags) {
    const workspace = openWorkspace(flags);
    const head = headStore(workspace, flags.head);
    return review(workspace.options, head, flags.base === undefined ? undefined : baseStore(workspace, flags.base, head));
}
/** For the commands whose answer means nothing while inheritance is broken. */
function soundProject(flags) {
    const workspace = openWorkspace(flags);
    const project = loadProject(headStore(workspace, flags.head), workspace.options);
    const errors = inheritanceErrors(project.composition);
    if (errors.length === 0)
        return { ...project, root: workspace.root };
    process.stderr.write(renderFindings(errors, project.composition.names, (0,terminal/* hasColour */.PG)(process.stderr)));
    throw new not_found/* NotFound */.M(`The tree has ${(0,words/* plural */.LS)(errors.length, 'error')}, so there is no composition.`);
}
function positionsOf({ versions, names }, wanted) {
    const positions = selectVersions(versions, wanted);
    if (positions.length > 0)
        return positions;
    const likely = readVersion(wanted) && nearest(wanted, names, 2);
    const hint = likely ? ` Did you mean ${(0,words/* quote */.hD)(likely)}?` : '';
    throw new not_found/* NotFound */.M(`No version matches ${(0,words/* quote */.hD)(wanted)}. The tree goes from ${names[0]} to ${names.at(-1)}.${hint}`);
}
function positionOf(composition, version) {
    if (!readVersion(version))
        throw new errors/* UsageError */.eb(`${(0,words/* quote */.hD)(version)} is no version. Write all three numbers, as in \`1.2.0\`.`);
    return positionsOf(composition, version)[0];
}

;// CONCATENATED MODULE: ./build/src/cli/commands/check.js



async function run(flags) {
    const { report } = reviewOf(flags);
    await printReport(report, flags.format);
    return (0,base_findings/* fails */.c6)(report.findings, flags.failOn) ? 1 : 0;
}

;// CONCATENATED MODULE: ./build/src/output/composition-json.js


/** The composition as JSON, a version at a time. An attribute is printed again only when its layers change. */
function* compositionJson(composition, positions) {
    let printed = new Map();
    for (const [index, at] of positions.entries()) {
        const print = (cell) => printed.get(cell) ?? `\n    ${JSON.stringify(cell.name)}: ${printJson(composition_valueOf(cell), '  ', '    ')}`;
        printed = new Map(cellsAt(composition, at).map((cell) => [cell, print(cell)]));
        const attributes = printed.size > 0 ? `{${[...printed.values()].join(',')}\n  }` : '{}';
        yield `${index === 0 ? '{' : ','}\n  ${JSON.stringify(composition.names[at])}: ${attributes}`;
    }
    yield positions.length > 0 ? '\n}\n' : '{}\n';
}

;// CONCATENATED MODULE: ./build/src/output/file-bytes.js





/** The layer whose file says exactly the value, in the format that is to be written. */
function soleLayer({ stack, own }, value) {
    for (let link = stack; link.layer && link.under; link = link.under) {
        const { content } = link.layer;
        if (!content.bytes || content.format !== own.layer.content.format)
            continue;
        if (content.value === value)
            return link.layer;
        if (equal(content.value, value) && printJson(content.value, '') === printJson(value, ''))
            return link.layer;
    }
    return undefined;
}
function strictJson(bytes) {
    const { text } = decode(bytes);
    try {
        JSON.parse(text);
        return text;
    }
    catch {
        return undefined;
    }
}
/** The content of an attribute's file. */
function fileBytes(cell) {
    if (isText(cell))
        return cell.stack.layer?.content.bytes ?? Buffer.alloc(0);
    const { output, content } = cell.own.layer;
    const value = composition_valueOf(cell);
    const bytes = soleLayer(cell, value)?.content.bytes;
    if (bytes && endingOf(output) !== '.json')
        return bytes;
    if (content.format === 'json')
        return Buffer.from((bytes && strictJson(bytes)) ?? `${printJson(value)}\n`);
    return Buffer.from(printYaml(cell.stack.layer?.content.documents ? value : [value]));
}

;// CONCATENATED MODULE: ./build/src/output/layout.js




/** The folders of a version in the nested spelling: `2`, `0`, `0-rc`, `1`. */
function nestedSteps({ numbers, prerelease, build }) {
    const steps = numbers.map(String);
    const numbered = prerelease.length === 2 && /^\d+$/.test(prerelease[1] ?? '');
    if (prerelease.length > 0)
        steps[2] += `-${numbered ? prerelease[0] : prerelease.join('.')}`;
    if (numbered)
        steps.push(prerelease[1] ?? '');
    if (build)
        steps[steps.length - 1] += `+${build}`;
    return steps;
}
/** Whether a relative path stays under its folder and out of .git, on every system. */
function isSafePath(path) {
    const unsafe = (step) => /^[. ]*$|[\\\0]/.test(step) || isGitFolder(step);
    return !isAbsolutePath(path) && !path.split('/').some(unsafe);
}
function fill(template, version) {
    const [major, minor, patch] = version.numbers;
    const parts = { version: nameOf(version), major, minor, patch, prerelease: version.prerelease.join('.') };
    return template.replace(/\/$/, '').replace(/\{([^{}]*)\}/g, (written, part) => {
        if (Object.hasOwn(parts, part))
            return String(parts[part]);
        const known = Object.keys(parts).map((each) => `\`{${each}}\``);
        throw new errors/* UsageError */.eb(`The layout has the unknown part ${(0,words/* quote */.hD)(written)}. Use ${known.join(', ')}.`);
    });
}
/** Each version's folder under `flat`, `nested` or a template. */
function foldersOf(versions, layout = 'flat') {
    if (layout === 'flat')
        return versions.map(nameOf);
    if (layout === 'nested')
        return versions.map((version) => nestedSteps(version).join('/'));
    if (!layout.includes('{')) {
        throw new errors/* UsageError */.eb(`The layout ${(0,words/* quote */.hD)(layout)} is unknown. Use \`flat\`, \`nested\`, or a template like \`v{version}\`.`);
    }
    const taken = new Map();
    return versions.map((version) => {
        const folder = fill(layout, version);
        if (!isSafePath(folder)) {
            throw new errors/* UsageError */.eb(`The layout gives ${(0,words/* quote */.hD)(folder)}, which is no folder inside the output. Use a plain relative path.`);
        }
        const other = taken.get(folder);
        if (other) {
            const both = `${(0,words/* quote */.hD)(nameOf(other))} and ${(0,words/* quote */.hD)(nameOf(version))}`;
            throw new errors/* UsageError */.eb(`The layout puts both ${both} in ${(0,words/* quote */.hD)(folder)}. Use \`{version}\`, or compose fewer versions.`);
        }
        taken.set(folder, version);
        return folder;
    });
}

;// CONCATENATED MODULE: ./build/src/output/manifest.js




/** Lists what we wrote into a folder, so that the next run can tell it from somebody's work. */
const MANIFEST = '.semverist-output';
function writeManifest(folder, written) {
    const numbers = new Map();
    const manifest = { folders: {}, lists: [] };
    for (const [name, files] of written) {
        const key = files.join('\0');
        if (!numbers.has(key))
            numbers.set(key, manifest.lists.push(files) - 1);
        manifest.folders[name] = numbers.get(key);
    }
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, MANIFEST), `${JSON.stringify(manifest)}\n`);
}
function writtenFiles(folder) {
    try {
        if (!(0,external_node_fs_.lstatSync)((0,external_node_path_.join)(folder, MANIFEST)).isFile())
            return new Set();
        const { folders, lists } = JSON.parse((0,external_node_fs_.readFileSync)((0,external_node_path_.join)(folder, MANIFEST), 'utf8'));
        const files = Object.entries(folders).flatMap(([name, at]) => lists[at]?.map((file) => `${name}/${file}`) ?? []);
        return new Set([MANIFEST, ...files.map((file) => file.normalize())]);
    }
    catch {
        return new Set();
    }
}
function foreignFile(root, prefix, ours) {
    for (const entry of (0,external_node_fs_.readdirSync)((0,external_node_path_.join)(root, prefix), { withFileTypes: true })) {
        const path = prefix + entry.name;
        const isOurs = entry.name === '.DS_Store' || (entry.isFile() && ours.has(path.normalize()));
        const found = entry.isDirectory() ? foreignFile(root, `${path}/`, ours) : isOurs ? undefined : path;
        if (found !== undefined)
            return found;
    }
    return undefined;
}
function refuseForeign(folder) {
    if (!(0,external_node_fs_.existsSync)(folder))
        return;
    if (!(0,external_node_fs_.lstatSync)(folder).isDirectory())
        throw new errors/* UsageError */.eb(`${(0,words/* quote */.hD)(folder)} is a file. Name a folder for the output.`);
    const foreign = foreignFile(folder, '', writtenFiles(folder));
    if (foreign === undefined)
        return;
    throw new errors/* UsageError */.eb(`The output replaces ${(0,words/* quote */.hD)(folder)} whole, but ${(0,words/* quote */.hD)(foreign)} in it was not written by semverist. Move that file, or name another folder.`);
}

;// CONCATENATED MODULE: ./build/src/output/write-folder.js










function refuseSource(out, source) {
    if (holds(out, source))
        throw new errors/* UsageError */.eb(`The output ${(0,words/* quote */.hD)(out)} holds the source. Name another folder.`);
    if (holds(source, out))
        throw new errors/* UsageError */.eb(`The output ${(0,words/* quote */.hD)(out)} lies in the source. Name a folder outside it.`);
}
function writeCell(cell, targets, made) {
    const { layer } = cell.own;
    if (!isSafePath(layer.output)) {
        throw new errors/* UsageError */.eb(`${(0,words/* quote */.hD)(cell.name)} cannot be a file inside a version's folder. Rename it.`, placeIn(layer));
    }
    const bytes = fileBytes(cell);
    for (const target of targets) {
        const path = (0,external_node_path_.join)(target, layer.output);
        try {
            if (made.size < made.add((0,external_node_path_.dirname)(path)).size)
                (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(path), { recursive: true });
            (0,external_node_fs_.writeFileSync)(path, bytes, { flag: 'wx' });
        }
        catch (error) {
            if (!['EEXIST', 'ENOTDIR', 'EISDIR'].includes((0,errors/* codeOf */.$N)(error) ?? ''))
                throw error;
            throw new errors/* UsageError */.eb(`Another attribute is written at the path of ${(0,words/* quote */.hD)(layer.output)}. Rename one.`, placeIn(layer));
        }
    }
}
/** Writes a folder for each version. It goes cell by cell, so only one file's bytes are in memory at a time. */
function writeFolder({ composition }, options) {
    const { versions, tree } = composition;
    const positions = options.positions ?? versions.map((_, at) => at);
    const names = foldersOf(positions.map((at) => versions[at]), options.layout);
    const out = realPath(options.out);
    if (options.root !== undefined)
        refuseSource(out, realPath((0,external_node_path_.join)(options.root, tree.source)));
    refuseForeign(out);
    function* listings() {
        for (const [index, at] of positions.entries()) {
            yield [names[index], cellsAt(composition, at).map(({ own }) => own.layer.output)];
        }
    }
    return replaceFolder(out, (staged) => {
        const folders = [];
        positions.forEach((at, index) => {
            (0,external_node_fs_.mkdirSync)((folders[at] = (0,external_node_path_.join)(staged, names[index])), { recursive: true });
        });
        const made = new Set();
        let files = 0;
        for (const cell of composition.present) {
            const targets = folders.slice(cell.from, cell.to).filter((folder) => folder !== undefined);
            if (targets.length > 0)
                writeCell(cell, targets, made);
            files += targets.length;
        }
        writeManifest(staged, listings());
        return { files };
    });
}

;// CONCATENATED MODULE: ./build/src/cli/commands/compose.js







async function compose_run(flags) {
    const { at, out, layout } = flags;
    if (layout !== undefined && out === undefined)
        throw new errors/* UsageError */.eb('`--layout` arranges files, so it needs `--out`.');
    const { composition, root } = soundProject(flags);
    const positions = at === undefined ? composition.names.map((_, index) => index) : positionsOf(composition, at);
    if (out === undefined) {
        await (0,terminal/* print */.yy)(compositionJson(composition, positions));
    }
    else {
        const { files } = writeFolder({ composition }, { root, out: (0,external_node_path_.resolve)(out), layout, positions });
        (0,terminal/* say */.cv)(`Wrote ${(0,words/* plural */.LS)(files, 'file')} of ${(0,words/* plural */.LS)(positions.length, 'version')} to ${out}`);
    }
    return 0;
}

;// CONCATENATED MODULE: ./build/src/cli/commands/diff.js




function reportOf(flags) {
    if (flags.base !== undefined) {
        const { report, broken } = reviewOf(flags);
        // Judging is `check`'s job, but a diff of a broken tree is incomplete and must say why.
        return {
            ...report,
            findings: broken ? report.findings.filter(({ severity }) => severity === 'error') : [],
        };
    }
    if (flags.from === undefined || flags.to === undefined) {
        throw new errors/* UsageError */.eb('Say what to compare: `--base REF`, or `--from VERSION --to VERSION`.');
    }
    const { composition } = soundProject(flags);
    const difference = diffVersions(composition, positionOf(composition, flags.from), positionOf(composition, flags.to));
    return { schemaVersion: 1, ...difference, findings: [], compared: true, notes: [] };
}
async function diff_run(flags) {
    const report = reportOf(flags);
    await printReport(report, flags.format);
    return report.findings.length > 0 ? 1 : 0;
}

;// CONCATENATED MODULE: ./build/src/cli/commands/index.js





/***/ })

};
