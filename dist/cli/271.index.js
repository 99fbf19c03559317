"use strict";
exports.id = 271;
exports.ids = [271];
exports.modules = {

/***/ 3271:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  bump: () => (/* reexport */ run),
  check: () => (/* reexport */ check_run),
  comment: () => (/* reexport */ comment_run),
  compat: () => (/* reexport */ compat_run),
  compose: () => (/* reexport */ compose_run),
  diff: () => (/* reexport */ diff_run),
  explain: () => (/* reexport */ explain_run),
  "import": () => (/* reexport */ import_run),
  init: () => (/* reexport */ init_run),
  inspect: () => (/* reexport */ inspect_run),
  lookup: () => (/* reexport */ lookup_run),
  "new": () => (/* reexport */ new_run),
  port: () => (/* reexport */ port_run),
  report: () => (/* reexport */ report_run),
  tidy: () => (/* reexport */ tidy_run)
});

// EXTERNAL MODULE: ./build/src/model/words.js
var model_words = __webpack_require__(7578);
// EXTERNAL MODULE: ./build/src/edit/write-files.js
var write_files = __webpack_require__(9699);
// EXTERNAL MODULE: ./build/src/render/verdict.js
var verdict = __webpack_require__(5251);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./build/src/model/value/print.js
var value_print = __webpack_require__(390);
// EXTERNAL MODULE: ./build/src/model/value/value.js
var value_value = __webpack_require__(6176);
;// CONCATENATED MODULE: ./build/src/render/json.js



function summed(value) {
    return (0,value_value/* isBytes */.aY)(value)
        ? { $bytes: value.length, sha256: (0,external_node_crypto_.createHash)('sha256').update(value).digest('hex') }
        : value;
}
/** Any result as JSON for a terminal. The escape keeps the value, and hides `##[command]` from a runner. */
function jsonText(result) {
    return `${(0,value_print/* printJson */.Q2)(result).replaceAll('##[', '##\\u005b')}\n`;
}
function withoutBytes(report) {
    const changes = report.changes.map((change) => (0,value_value/* isBytes */.aY)(change.before) || (0,value_value/* isBytes */.aY)(change.after)
        ? { ...change, before: summed(change.before), after: summed(change.after) }
        : change);
    return { ...report, changes, projects: report.projects?.map(withoutBytes) };
}
function renderJson(report) {
    return jsonText(withoutBytes(report));
}

// EXTERNAL MODULE: ./build/src/model/findings.js
var model_findings = __webpack_require__(3917);
// EXTERNAL MODULE: ./build/src/render/digest/digest.js + 1 modules
var digest_digest = __webpack_require__(4683);
// EXTERNAL MODULE: ./build/src/render/digest/findings.js
var digest_findings = __webpack_require__(4553);
// EXTERNAL MODULE: ./build/src/render/digest/rows.js
var digest_rows = __webpack_require__(5922);
// EXTERNAL MODULE: ./build/src/render/markup.js
var markup = __webpack_require__(7776);
// EXTERNAL MODULE: ./build/src/model/value/parse.js
var parse = __webpack_require__(8158);
// EXTERNAL MODULE: ./build/src/render/digest/describe.js
var describe = __webpack_require__(7038);
;// CONCATENATED MODULE: ./build/src/render/markdown/pieces.js
// The lines that a comment is made of.







const SIGNS = { error: '❌', warning: '⚠️', notice: '☑️' };
const MOST_ATTRIBUTES = 4;
const MOST_IDS_IN_LINE = 2;
const MOST_DIFF_LINES = 120;
const MOST_OTHER_EDITS = 40;
const small = (text) => `<br><sub>${text}</sub>`;
function linked(label, { file, line, inBase }, links) {
    const commit = inBase ? links?.base : links?.head;
    // Without `plain`, GitHub renders Markdown and has no lines to show.
    const query = /\.(?:md|markdown|mdx|rst|adoc|csv|tsv|svg)$/i.test(file) ? '?plain=1' : '';
    return links && commit
        ? `[${label}](${links.repository}/blob/${commit}/${(0,markup/* urlPath */.Lx)(file)}${query}#L${line})`
        : label;
}
function placeLink(place, links) {
    return linked((0,markup/* code */.aY)(`${place.file}:${place.line}`), place, links);
}
function portAdvice(to, { baseRef, takesLabels }) {
    return `run ${(0,markup/* code */.aY)((0,digest_digest/* portCommand */.$q)(to, baseRef))}${takesLabels ? `, or add the label ${(0,markup/* code */.aY)(`port:${to}`)}` : ''}`;
}
function acceptance(findings) {
    const [{ id, accepted }] = findings;
    if (accepted !== undefined)
        return small(`Accepted: ${(0,markup/* code */.aY)(accepted)}`);
    if (id === undefined || findings[0]?.standing)
        return '';
    if (new Set(findings.map((finding) => finding.id)).size > MOST_IDS_IN_LINE)
        return small('If it is intended, accept it with the ids in the list of findings below.');
    return small(`If it is intended, add this to the configuration: ${(0,markup/* code */.aY)((0,digest_findings/* acceptLine */.Hu)(findings))}`);
}
function itemLine({ rule, severity, message, findings }, context) {
    const { digest, links } = context;
    const [first] = findings;
    const others = new Set(findings.map(({ file, line }) => `${file}:${line}`)).size - 1;
    const place = placeLink(first, links) + (others > 0 ? ` and ${(0,model_words/* plural */.LS)(others, 'more place')}` : '');
    const reach = digest.reach(findings, markup/* code */.aY);
    // One missed edit names its versions in its message.
    const isNamed = reach === '' || (rule === 'missed-version' && findings.length === 1);
    const where = isNamed ? '' : `, ${rule === 'missed-version' ? 'missing ' : ''}in ${reach}`;
    const remedy = rule === 'missed-version' && severity !== 'notice'
        ? ` To carry it over, ${portAdvice('newer', context)}.`
        : '';
    return `- ${SIGNS[severity]} **${rule}** at ${place}${where}${first.standing ? ' (also in the base)' : ''}<br>${(0,markup/* prose */.CS)(message)}${remedy}${acceptance(findings)}`;
}
/** One finding of an item that has several, or one that the base has too. */
function findingLine(finding, { links }) {
    const { rule, message, id, standing, accepted } = finding;
    // Its item has said the rest.
    const said = message.replace(/^.* without a new major: | Keep it compatible, .*$/g, '');
    const named = id === undefined || standing || accepted !== undefined ? '' : ` (id ${(0,markup/* code */.aY)(id)})`;
    return `- **${rule}** at ${placeLink(finding, links)}${named}: ${(0,markup/* prose */.CS)(said)}`;
}
function tableHead({ digest }) {
    if (!digest.areCopies)
        return '| Attribute | Change | Versions | Edit |\n| :-- | :-- | :-- | :-- |';
    return digest.hasLongNames
        ? '| Change | Versions |\n| :-- | :-- |'
        : '| File | Change | Versions |\n| :-- | :-- | :-- |';
}
function changeCell(row, { digest }) {
    const { text } = (0,describe/* describeRow */._)(row, markup/* code */.aY, digest.areCopies);
    const sign = row.rank <= digest_rows/* RANKS */.G2.mayBreak ? (digest.areCopies ? '💥 ' : '') : '';
    const flag = row.rank <= digest_rows/* RANKS */.G2.mayBreak && !digest.areCopies ? ' · **major**' : '';
    // What an edit means matters more than where it is written.
    return row.verdict === undefined ? text + flag : sign + (0,markup/* prose */.CS)(row.verdict) + flag + small(text);
}
function inheritance({ changes }) {
    const all = new Set(changes.flatMap(({ versions }) => versions));
    const heirs = new Set(changes.flatMap(({ inheritedBy }) => inheritedBy));
    if (heirs.size === 0)
        return '';
    return small(`${heirs.size === all.size ? '' : `${heirs.size} of ${all.size} `}by inheritance`);
}
function changeRow(row, context) {
    const { digest, links } = context;
    const shown = row.parts.at(-1);
    const reach = digest.reach(row.changes, markup/* code */.aY);
    if (!digest.areCopies) {
        const others = new Set(row.changes.map(({ file }) => file)).size - 1;
        const note = others > 0 ? small(`and ${(0,model_words/* plural */.LS)(others, 'more file')}`) : '';
        const edit = placeLink(shown, links) + (shown.inBase && others === 0 ? small('removed from here') : note);
        return (0,markup/* tableRow */.jD)([
            (0,model_words/* listOf */.c3)(row.attributes.map(markup/* code */.aY), 2 * MOST_ATTRIBUTES),
            changeCell(row, context),
            reach + inheritance(row),
            edit,
        ]);
    }
    const files = row.attributes.map((name) => {
        const change = row.changes.findLast(({ attribute }) => attribute === name);
        return linked((0,markup/* code */.aY)((0,parse/* formatOf */.be)(change.file) && (0,parse/* endingOf */.z6)(name) !== (0,parse/* endingOf */.z6)(change.file)
            ? name + (0,parse/* endingOf */.z6)(change.file)
            : name), change, links);
    });
    const names = (0,model_words/* listOf */.c3)(files, MOST_ATTRIBUTES);
    if (digest.hasLongNames)
        return (0,markup/* tableRow */.jD)([changeCell(row, context) + small(`in ${names}`), reach]);
    return (0,markup/* tableRow */.jD)([names, changeCell(row, context), reach]);
}
/** The edits that a gathered row only counts. */
function otherEdits([first, ...others], { digest }) {
    const lines = others.slice(0, MOST_OTHER_EDITS).map((row) => {
        const { text } = (0,describe/* describeRow */._)(row, markup/* code */.aY, digest.areCopies);
        const meaning = row.verdict === undefined || row.verdict === first?.verdict ? '' : ` (${(0,markup/* prose */.CS)(row.verdict)})`;
        return `- ${text}${meaning}, in ${(0,model_words/* listOf */.c3)(row.attributes.map(markup/* code */.aY), MOST_ATTRIBUTES)}`;
    });
    if (others.length > lines.length)
        lines.push(`- and ${(0,model_words/* plural */.LS)(others.length - lines.length, 'more edit')}`);
    return `With ${(0,describe/* describeRow */._)(first, markup/* code */.aY, digest.areCopies).text}:\n\n${lines.join('\n')}`;
}
/** What a row could not show. Nothing when it shows all. */
function rowDetails(row, context) {
    const { digest } = context;
    const { by, rows = [] } = row.gathered ?? {};
    if (by !== undefined && by !== 'words')
        return [[...rowDetails(rows[0], context), otherEdits(rows, context)].join('\n\n')];
    const names = row.attributes.map(markup/* code */.aY);
    const isCrowded = names.length > (digest.areCopies ? 1 : 2) * MOST_ATTRIBUTES;
    const { text, isWhole } = (0,describe/* describeRow */._)(row, markup/* code */.aY, digest.areCopies);
    if (isWhole)
        return isCrowded ? [`${text}: ${(0,model_words/* listOf */.c3)(names, 200)}`] : [];
    if (by === 'words')
        return rows.flatMap((variant) => rowDetails(variant, context));
    const [first] = row.parts;
    const place = row.form === 'items' ? (0,describe/* parentPointer */.Yg)(first.path) : first.path;
    const title = `${(0,model_words/* listOf */.c3)(names, MOST_ATTRIBUTES)}${place === '' ? '' : ` at ${(0,markup/* code */.aY)(place)}`} in ${digest.reach(row.changes, markup/* code */.aY)}`;
    const lines = row.parts.flatMap(describe/* diffLinesOf */.MP);
    const rest = lines.length > MOST_DIFF_LINES ? [`… and ${(0,model_words/* plural */.LS)(lines.length - MOST_DIFF_LINES, 'more line')}`] : [];
    return [
        `${title}\n\n${(0,markup/* fence */.EU)('diff', [...lines.slice(0, MOST_DIFF_LINES).map((line) => (0,model_words/* shorten */.ml)(line, 1000)), ...rest])}`,
    ];
}

;// CONCATENATED MODULE: ./build/src/render/markdown/section.js
// One tree, or one set of copies, as Markdown within a number of open lines and of bytes.







const MOST_OPEN_ITEMS = 5;
const MOST_OPEN_ROWS = 10;
const MOST_NOTES = 3;
const TABLE_HEAD_LINES = 2;
// After this many pieces have not fitted, smaller ones are no longer looked for.
const MOST_MISSES = 20;
/** Renders items in order until `misses` of them have not fitted. */
function take(items, render, room, misses = 1) {
    const taken = [];
    let missed = 0;
    for (const item of items) {
        const piece = render(item);
        const size = Buffer.byteLength(piece) + 2;
        if (size > room.bytes)
            missed++;
        if (missed >= misses)
            break;
        if (size > room.bytes)
            continue;
        room.bytes -= size;
        taken.push(piece);
    }
    return taken;
}
function notesBlock(notes) {
    if (notes.length === 0)
        return [];
    // Loosened checks come first, and none of them may be lost to the count of lines.
    const lines = [...notes.slice(0, MOST_NOTES - 1), notes.slice(MOST_NOTES - 1).join(' ')].filter((line) => line !== '');
    return [lines.map((line) => `> ${(0,markup/* prose */.CS)(line)}`).join('<br>\n')];
}
function bumpBlock({ bump }) {
    return bump ? [`**Version** ${(0,markup/* code */.aY)((0,verdict/* bumpStep */.hr)(bump))}: ${(0,markup/* prose */.CS)(bump.reason)}`] : [];
}
function opening(report, context) {
    const { digest } = context;
    const listed = (title, list) => {
        const versions = (0,digest_digest/* versionsListed */.lM)(report, list);
        return versions.length > 0 ? [`${title}: ${digest.reach(versions, markup/* code */.aY)}`] : [];
    };
    const facts = [
        ...(report.impact === 'none' ? [] : [`Impact: **${report.impact}**`]),
        ...listed('Changed', 'changed'),
        ...listed('Removed', 'removed'),
    ];
    const { port } = report;
    const command = port?.barred !== undefined && port.ported.length > 0
        ? [`To port it yourself, run ${(0,model_words/* quote */.hD)((0,digest_digest/* portCommand */.$q)(port.to, context.baseRef))}.`]
        : [];
    return [
        ...(digest.newVersions.length > 0 ? [digest.newVersions.map(markup/* prose */.CS).join('<br>\n')] : []),
        ...(facts.length > 0 ? [facts.join(' · ')] : []),
        ...bumpBlock(report),
        ...notesBlock([...digest.notes, ...command]),
    ];
}
const lineCount = (blocks) => blocks.reduce((sum, block) => sum + (block.startsWith('<details>') ? 1 : block.split('\n').length), 0);
function table(rows, context) {
    return rows.length > 0 ? [[tableHead(context), ...rows].join('\n')] : [];
}
function fold(title, blocks) {
    return blocks.length > 0 ? [(0,markup/* folded */.TM)(title, blocks.join('\n\n'))] : [];
}
const list = (lines) => (lines.length > 0 ? [lines.join('\n')] : []);
function portOffer(context, report) {
    const { fitsEarlier } = context.digest;
    if (fitsEarlier === undefined || report.port)
        return [];
    return fold(`This edit also fits earlier versions, such as ${(0,markup/* htmlCode */.h8)(fitsEarlier)}`, [
        `If they should have it too, ${portAdvice('all', context)}.`,
    ]);
}
function moreChangesTitle(rows) {
    const breaking = rows.filter(({ rank }) => rank <= digest_rows/* RANKS */.G2.mayBreak).length;
    return ((0,model_words/* plural */.LS)(rows.length, 'more change') +
        (breaking > 0 ? `, with ${(0,model_words/* plural */.LS)(breaking, 'break or possible break', 'breaks or possible breaks')}` : ''));
}
function renderSection(report, context, budget) {
    const { digest } = context;
    const room = { bytes: budget.bytes };
    const head = take(opening(report, context), String, room, Infinity);
    const closing = take([...(digest.ownNames ? [`<sub>${digest.ownNames}</sub>`] : []), ...portOffer(context, report)], String, room);
    const { rows } = digest;
    const details = rows.flatMap((row) => rowDetails(row, context));
    const repeated = digest.items
        .filter(({ findings }) => findings.length > 1)
        .flatMap(({ findings }) => findings);
    // Many findings must not crowd out every change, in bytes or in lines.
    const keptBytes = rows.length > 0 && room.bytes < Infinity ? Math.floor(room.bytes / 2) : 0;
    room.bytes -= keptBytes;
    const items = take(digest.items, (item) => itemLine(item, context), room);
    room.bytes += keptBytes;
    const rowLines = take(rows, (row) => changeRow(row, context), room);
    const singles = take(repeated, (finding) => findingLine(finding, context), room);
    const diffs = take(details, String, room, MOST_MISSES);
    const background = take(digest.background, (finding) => findingLine(finding, context), room);
    const folds = [
        items.length + singles.length > 1,
        rowLines.length > 1,
        diffs.length > 0,
        digest.background.length > 0,
    ].filter(Boolean).length;
    const free = budget.lines - lineCount([...head, ...closing]) - folds - (rows.length > 0 ? TABLE_HEAD_LINES : 0);
    const openItems = Math.max(0, Math.min(items.length, rows.length > 0 ? Math.min(MOST_OPEN_ITEMS, Math.ceil(free / 2)) : free));
    const openRows = Math.max(0, Math.min(MOST_OPEN_ROWS, free - openItems));
    const foldedItems = items.slice(openItems);
    const findingsTitle = foldedItems.length > 0
        ? (0,model_words/* plural */.LS)(foldedItems.length, 'more finding')
        : `The ${singles.length} findings, one by one`;
    const blocks = [
        ...head,
        ...list(items.slice(0, openItems)),
        ...table(rowLines.slice(0, openRows), context),
        ...fold(moreChangesTitle(rows.slice(openRows, rowLines.length)), table(rowLines.slice(openRows), context)),
        ...fold(diffs.length === 1 ? 'The change in full' : 'The changes in full', diffs),
        ...fold(findingsTitle, list([...foldedItems, ...singles])),
        ...(digest.background.length > 0
            ? fold((0,digest_findings/* backgroundLine */.NP)(digest.background), background.length > 0 ? list(background) : [''])
            : []),
        ...closing,
    ];
    const leftOut = {
        finding: digest.items.length -
            items.length +
            repeated.length -
            singles.length +
            digest.background.length -
            background.length,
        change: rows.length - rowLines.length,
        diff: details.length - diffs.length,
    };
    return { blocks, leftOut };
}

;// CONCATENATED MODULE: ./build/src/render/markdown.js
// The comment and the job summary. The first screen alone should let a reviewer decide, and all else is folded.






// Room for headings, table heads, folds and the closing line.
const FRAME_BYTES = 1500;
// Of 25, less the title, the closing line and the comment's two hidden ones.
const OPEN_LINES = 21;
// A project's section needs about this many lines to show anything.
const LINES_OF_A_PROJECT = 8;
function closing(leftOut, rest) {
    const parts = Object.entries(leftOut).flatMap(([noun, count]) => (count > 0 ? [(0,model_words/* plural */.LS)(count, noun)] : []));
    if (parts.length === 0)
        return [];
    const { label, url } = rest ?? { label: 'the JSON report' };
    return [`**Left out for length:** ${(0,model_words/* listOf */.c3)(parts)}. The rest is in ${url ? `[${label}](${url})` : label}.`];
}
/** A fold inside a fold is two clicks, and inside one there is no first screen to save. */
function unfolded(block) {
    return block.replace(/^<details><summary>(.*)<\/summary>([^]*)<\/details>$/, '<b>$1</b>$2').trimEnd();
}
/** The projects with the most to say come first, and those for which there are no lines left share one fold. */
function projectBlocks(report, projects, options) {
    const { loud, line } = (0,verdict/* projectsOf */.UW)(projects);
    const own = report.loosened.filter((each) => !projects.some(({ loosened }) => loosened.includes(each)));
    const blocks = [`${line}.`, ...notesBlock((0,verdict/* notesOf */.h$)({ ...report, loosened: own }))];
    const room = { bytes: (options.limit ?? Infinity) - FRAME_BYTES - Buffer.byteLength(blocks.join()) };
    const weight = ({ findings, loosened }) => 2 * (0,model_findings/* countOf */.pq)(findings, 'error') + loosened.length;
    const ordered = loud.toSorted((one, other) => weight(other) - weight(one));
    const leftOut = { finding: 0, change: 0, diff: 0, project: 0 };
    const hidden = [];
    let lines = OPEN_LINES - lineCount(blocks) - 1;
    ordered.forEach((project, at) => {
        const waiting = ordered.length - at;
        const bytes = Math.max(FRAME_BYTES, room.bytes / waiting) - FRAME_BYTES / 2;
        const share = Math.min(lines, Math.max(LINES_OF_A_PROJECT, Math.floor(lines / waiting)));
        const section = renderSection(project, { ...options, digest: (0,digest_digest/* digestOf */.ol)(project) }, { lines: share - 1, bytes });
        const all = [`#### ${(0,markup/* code */.aY)(project.project)}: ${(0,verdict/* verdict */.WJ)(project)}`, ...section.blocks];
        const [text] = take([all.join('\n\n')], String, room);
        const counts = text === undefined ? { project: 1 } : section.leftOut;
        for (const [noun, count] of Object.entries(counts))
            leftOut[noun] = (leftOut[noun] ?? 0) + count;
        if (text === undefined)
            return;
        if (hidden.length === 0 && lineCount(all) <= lines) {
            blocks.push(text);
            lines -= lineCount(all);
            return;
        }
        const whole = renderSection(project, { ...options, digest: (0,digest_digest/* digestOf */.ol)(project) }, { lines: Infinity, bytes });
        hidden.push({ name: project.project, text: [all[0], ...whole.blocks.map(unfolded)].join('\n\n') });
    });
    if (hidden.length > 0) {
        const names = (0,model_words/* listOf */.c3)(hidden.map(({ name }) => (0,markup/* htmlCode */.h8)((0,model_words/* shorten */.ml)(name, 40))), 4);
        blocks.push((0,markup/* folded */.TM)(`${(0,model_words/* plural */.LS)(hidden.length, 'more project')}: ${names}`, hidden.map(({ text }) => text).join('\n\n')));
    }
    return [...blocks, ...closing(leftOut, options.rest)];
}
function sectionBlocks(report, options) {
    const budget = { lines: OPEN_LINES, bytes: (options.limit ?? Infinity) - FRAME_BYTES };
    const { blocks, leftOut } = renderSection(report, { ...options, digest: (0,digest_digest/* digestOf */.ol)(report) }, budget);
    return [...blocks, ...closing(leftOut, options.rest)];
}
function renderMarkdown(report, options = {}) {
    const blocks = report.projects && !report.copies
        ? projectBlocks(report, report.projects, options)
        : sectionBlocks(report, options);
    return `${[`### ${(0,verdict/* verdict */.WJ)(report)}`, ...blocks].join('\n\n')}\n`;
}

// EXTERNAL MODULE: ./build/src/model/product.js
var product = __webpack_require__(5372);
// EXTERNAL MODULE: ./build/src/render/ranges.js
var render_ranges = __webpack_require__(9090);
;// CONCATENATED MODULE: ./build/src/render/sarif.js




function renderSarif({ findings, versions }) {
    const rules = [...new Set(findings.map(({ rule }) => rule))];
    const ranges = (0,render_ranges/* rangesIn */.c)(versions.all);
    const resultOf = ({ rule, severity, message, file, line, versions: touched, inBase, id, accepted, }) => ({
        ruleId: rule,
        ruleIndex: rules.indexOf(rule),
        level: severity === 'notice' ? 'note' : severity,
        // In SARIF's text, brackets make links.
        message: {
            text: `${message}${touched.length > 0 ? ` In ${ranges(touched)}.` : ''}${inBase ? " The line is the base's." : ''}`.replace(/[[\]\\]/g, '\\$&'),
        },
        locations: [
            {
                physicalLocation: {
                    artifactLocation: { uri: (0,markup/* urlPath */.Lx)(file), uriBaseId: '%SRCROOT%' },
                    region: { startLine: line },
                },
            },
        ],
        partialFingerprints: id === undefined ? undefined : { 'semverist/v1': id },
        suppressions: accepted === undefined
            ? undefined
            : [{ kind: 'external', status: 'accepted', justification: accepted }],
        properties: { versions: touched },
    });
    const driver = {
        name: 'semverist',
        version: product/* VERSION */.x,
        rules: rules.map((id) => ({ id, shortDescription: { text: id } })),
    };
    return jsonText({
        $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
        version: '2.1.0',
        runs: [{ tool: { driver }, results: findings.map(resultOf) }],
    });
}

// EXTERNAL MODULE: ./build/src/review/diff/change.js
var change = __webpack_require__(1650);
;// CONCATENATED MODULE: ./build/src/render/colours.js
const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 };
function painter(colour) {
    return (style, text) => (colour ? `\u001b[${CODES[style]}m${text}\u001b[0m` : text);
}

// EXTERNAL MODULE: ./build/src/render/digest/gather.js
var gather = __webpack_require__(560);
;// CONCATENATED MODULE: ./build/src/render/text.js
// The report for a terminal or a log. Neither has folds, so what a comment would fold is counted, unless all is asked for.











const MOST = { items: 20, rows: 15, diffLines: 12, projects: 10, lineWidth: 400 };
const UNLIMITED = {
    items: Infinity,
    rows: Infinity,
    diffLines: Infinity,
    projects: Infinity,
    lineWidth: Infinity,
};
const placeOf = ({ file, line, inBase }) => (0,model_words/* printable */.g$)(`${file}:${line}`) + (inBase ? ' in the base' : '');
function itemLines({ severity, rule, message, findings }, reach, { colour, baseRef }) {
    const paint = painter(colour);
    const [first] = findings;
    const label = paint(severity === 'error' ? 'red' : 'yellow', severity);
    const more = findings.length > 1 ? ` and ${findings.length - 1} more` : '';
    const versions = (0,model_words/* printable */.g$)(reach(findings));
    const lines = [
        `${label} ${paint('bold', rule)}  ${(0,model_words/* printable */.g$)(`${first.file}:${first.line}`)}${more}${versions === '' ? '' : paint('dim', `  (${versions})`)}`,
        `  ${(0,model_words/* printable */.g$)(message)}`,
    ];
    if (rule === 'missed-version' && severity !== 'notice')
        lines.push(`  To carry it over: ${(0,digest_digest/* portCommand */.$q)('newer', baseRef)}`);
    if (first.accepted !== undefined)
        lines.push(paint('dim', `  Accepted: ${(0,model_words/* printable */.g$)(first.accepted)}`));
    else if (first.id !== undefined && findings.length <= 2)
        lines.push(paint('dim', `  If it is intended: ${(0,digest_findings/* acceptLine */.Hu)(findings)}`));
    return [...lines, ''];
}
function rowLines(row, { reach, areCopies }, { colour, all }) {
    const paint = painter(colour);
    const most = all ? UNLIMITED : MOST;
    const { text, isWhole } = (0,describe/* describeRow */._)(row, String, areCopies);
    const heirs = row.changes.map(({ project, inheritedBy }) => ({ project, versions: inheritedBy }));
    const inherited = reach(heirs) === reach(row.changes) ? ' (inherited)' : ` (inherited by ${reach(heirs)})`;
    const others = new Set(row.changes.map(({ file }) => file)).size - 1;
    const place = placeOf(row.parts.at(-1)) + (others > 0 ? ` and ${(0,model_words/* plural */.LS)(others, 'more file')}` : '');
    const impact = (0,change/* highest */.B)(row.changes.map((change) => change.impact));
    const detail = isWhole ? [] : row.parts.flatMap(describe/* diffLinesOf */.MP);
    const shown = detail.slice(0, most.diffLines).map((line) => {
        const style = { '+': 'green', '-': 'red' }[line.charAt(0)] ?? 'dim';
        return `  │ ${paint(style, (0,model_words/* shorten */.ml)(line, most.lineWidth))}`;
    });
    if (detail.length > shown.length)
        shown.push(`  │ … ${(0,model_words/* plural */.LS)(detail.length - shown.length, 'more line')}`);
    return [
        `${paint('cyan', (0,model_words/* printable */.g$)((0,model_words/* listOf */.c3)(row.attributes, all ? Infinity : 8)))}: ${(0,model_words/* printable */.g$)(text)}  ${paint(row.rank <= digest_rows/* RANKS */.G2.mayBreak ? 'red' : 'dim', `[${impact}]`)}`,
        ...(row.verdict === undefined ? [] : [`  ${(0,model_words/* printable */.g$)(row.verdict)}`]),
        paint('dim', (0,model_words/* printable */.g$)(`  in ${reach(row.changes)}${reach(heirs) === '' ? '' : inherited}, from ${place}`)),
        ...shown,
    ];
}
const alone = (finding) => ({ ...finding, findings: [finding] });
/** Each finding by itself, for a command that cannot go on because of them. */
function renderFindings(findings, all, colour) {
    const ranges = (0,render_ranges/* rangesIn */.c)(all);
    const reach = (items) => ranges(items.flatMap(({ versions }) => versions));
    return findings.map((finding) => `${itemLines(alone(finding), reach, { colour }).join('\n')}\n`).join('');
}
function sectionLines(report, options) {
    const paint = painter(options.colour);
    const most = options.all ? UNLIMITED : MOST;
    const digest = (0,digest_digest/* digestOf */.ol)(report);
    const removed = (0,digest_digest/* versionsListed */.lM)(report, 'removed');
    const head = [
        ...digest.newVersions,
        ...(report.impact === 'none' ? [] : [`Impact: ${report.impact}`]),
        ...(removed.length > 0 ? [`Removed: ${digest.reach(removed)}`] : []),
        ...(report.bump ? [`Version ${(0,verdict/* bumpStep */.hr)(report.bump)}: ${report.bump.reason}`] : []),
        ...digest.notes,
    ];
    const items = options.all ? report.findings.map(alone) : digest.items;
    const rows = options.all ? digest.rows.flatMap(gather/* rowsWithin */.d) : digest.rows;
    const leftOut = [
        ...(items.length > most.items ? [(0,model_words/* plural */.LS)(items.length - most.items, 'more finding')] : []),
        ...(rows.length > most.rows ? [(0,model_words/* plural */.LS)(rows.length - most.rows, 'more change')] : []),
        ...(!options.all && items.some(({ findings }) => findings.length > 2)
            ? ['each finding with its id']
            : []),
    ];
    const closing = [
        ...(digest.ownNames ? [digest.ownNames] : []),
        ...(digest.background.length > 0 && !options.all ? [`${(0,digest_findings/* backgroundLine */.NP)(digest.background)}.`] : []),
        ...(digest.fitsEarlier === undefined
            ? []
            : [
                `This edit also fits earlier versions, such as ${digest.fitsEarlier}: ${(0,digest_digest/* portCommand */.$q)('all', options.baseRef)}`,
            ]),
        ...(leftOut.length > 0
            ? [`Not shown: ${(0,model_words/* listOf */.c3)(leftOut)}. ${options.rest ?? 'Add --all to see everything.'}`]
            : []),
    ];
    return [
        ...head.map(model_words/* printable */.g$),
        '',
        ...items.slice(0, most.items).flatMap((item) => itemLines(item, digest.reach, options)),
        ...rows.slice(0, most.rows).flatMap((row) => rowLines(row, digest, options)),
        ...(rows.length > 0 ? [''] : []),
        ...closing.map((line) => paint('dim', (0,model_words/* printable */.g$)(line))),
    ];
}
function projectLines(report, projects, options) {
    const paint = painter(options.colour);
    const { loud, line } = (0,verdict/* projectsOf */.UW)(projects);
    const ordered = loud.toSorted((one, other) => (0,model_findings/* countOf */.pq)(other.findings, 'error') - (0,model_findings/* countOf */.pq)(one.findings, 'error'));
    const shown = ordered.slice(0, options.all ? Infinity : MOST.projects);
    const sections = shown.map((project) => {
        const title = `${paint('cyan', (0,model_words/* printable */.g$)(`== ${project.project}`))}: ${paint('bold', (0,verdict/* verdict */.WJ)(project))}`;
        return `\n${[title, ...sectionLines(project, options)].join('\n').trimEnd()}`;
    });
    const rest = loud.length > shown.length
        ? [
            `\nNot shown: ${(0,model_words/* plural */.LS)(loud.length - shown.length, 'more project')}. ${options.rest ?? 'Add --all to see everything.'}`,
        ]
        : [];
    return [line, ...(0,verdict/* notesOf */.h$)({ ...report, loosened: [] }).map(model_words/* printable */.g$), ...sections, ...rest];
}
function renderText(report, options) {
    const lines = report.projects && !report.copies
        ? projectLines(report, report.projects, options)
        : sectionLines(report, options);
    return `${[painter(options.colour)('bold', (0,verdict/* verdict */.WJ)(report)), ...lines].join('\n').trimEnd()}\n`;
}

// EXTERNAL MODULE: ./build/src/cli/terminal.js
var cli_terminal = __webpack_require__(9342);
;// CONCATENATED MODULE: ./build/src/cli/print-report.js





const RENDERERS = {
    text: (report, { all, base }) => renderText(report, { colour: (0,cli_terminal/* hasColour */.PG)(process.stdout), all, baseRef: base }),
    json: renderJson,
    markdown: (report, { base }) => renderMarkdown(report, { baseRef: base }),
    sarif: renderSarif,
};
function printReport(report, flags) {
    return (0,cli_terminal/* print */.yy)(RENDERERS[flags.format](report, flags));
}
function printResult(format, result, text) {
    return (0,cli_terminal/* print */.yy)(format === 'json' ? jsonText(result) : text());
}

// EXTERNAL MODULE: ./build/src/model/suggest.js
var suggest = __webpack_require__(8165);
// EXTERNAL MODULE: ./build/src/model/version/scheme.js
var scheme = __webpack_require__(3873);
// EXTERNAL MODULE: ./build/src/model/errors.js
var model_errors = __webpack_require__(4132);
// EXTERNAL MODULE: ./build/src/model/order.js
var order = __webpack_require__(6271);
;// CONCATENATED MODULE: ./build/src/review/inspect/lookup.js




/** Finds the position of the nearest version at or before any version, or -1. A missing number is 0. */
function versionFinder({ versions, names, scheme, copies }) {
    const positions = new Map(names.map((name, at) => [name, at]));
    return (wanted) => {
        const exact = positions.get(copies?.series.aliases.get(wanted) ?? wanted);
        if (exact !== undefined)
            return exact;
        const version = scheme.readLoosely(String(wanted));
        if (!version)
            throw new model_errors/* UsageError */.eb(`${(0,model_words/* quote */.hD)(String(wanted))} is no version. ${copies ? scheme.advice : 'Write one like `1.2.0`.'}`);
        return (0,order/* firstIndex */.v)(versions, (each) => scheme.compare(each, version) > 0) - 1;
    };
}
/** The attribute that a person means. Of copies, they may also name a file as it is written. */
function attributeNamed({ attributes, layers, copies }, written) {
    const name = written.normalize();
    if (!copies || attributes.has(name))
        return name;
    const isMeant = (layer) => [layer.output, layer.file, layer.name + (0,parse/* endingOf */.z6)(layer.file)].includes(name);
    return layers.find(isMeant)?.name ?? name;
}

// EXTERNAL MODULE: ./build/src/review/parts.js
var review_parts = __webpack_require__(9728);
// EXTERNAL MODULE: ./build/src/review/project.js
var review_project = __webpack_require__(2107);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/src/model/paths.js
var model_paths = __webpack_require__(3195);
// EXTERNAL MODULE: ./build/src/source/config-file.js
var config_file = __webpack_require__(5396);
// EXTERNAL MODULE: ./build/src/store/paths.js
var paths = __webpack_require__(7447);
// EXTERNAL MODULE: ./build/src/store/links.js
var links = __webpack_require__(8086);
;// CONCATENATED MODULE: ./build/src/review/identity.js





function keyOf(config, options) {
    const [pattern] = (0,review_project/* patternsIn */.fv)(config, options);
    if (pattern && !(0,review_parts/* isMonorepo */.eH)(config, options))
        return { key: (0,paths/* joinPath */.uJ)(pattern.home, pattern.text), keyPath: pattern.folder };
    const key = (0,review_parts/* isMonorepo */.eH)(config, options) ? (config.file ?? '') : (0,review_project/* sourceOf */.vz)(config, options).source;
    return { key, keyPath: key };
}
function keyInBase(base, options) {
    try {
        return base && (0,review_project/* ownConfigFile */.hx)(base, options) && keyOf((0,review_project/* loadConfig */.Z9)(base, options), options).key;
    }
    catch (error) {
        if (error instanceof model_errors/* UsageError */.eb)
            return undefined;
        throw error;
    }
}
function identityOf(config, options, { head, base }) {
    const { directory, configFile, namespace, source, copies } = options;
    const isConfigured = source === undefined && copies === undefined;
    function exists(path) {
        try {
            return path === '' || head.kind((0,links/* resolveInside */.L)(head, path)) !== undefined;
        }
        catch (error) {
            if (error instanceof model_errors/* ContentError */.yg)
                return false;
            throw error;
        }
    }
    return {
        ...keyOf(config, options),
        baseKey: isConfigured ? keyInBase(base, options) : undefined,
        configuredAt: isConfigured ? JSON.stringify([directory, configFile, namespace]) : undefined,
        exists,
    };
}

// EXTERNAL MODULE: ./build/src/review/report.js
var review_report = __webpack_require__(2298);
// EXTERNAL MODULE: ./build/src/review/review.js + 18 modules
var review = __webpack_require__(6396);
;// CONCATENATED MODULE: ./build/src/review/review-all.js











/** The files that a project's schemas refer to, which may lie in a folder that projects share. */
function referredSchemas(store, config, options) {
    const files = new Set(Object.values(config.schemas ?? {}).map((path) => (0,paths/* pathFrom */.Iw)((0,review_project/* homeOf */.lt)(config, options), path)));
    for (const file of files) {
        const [bytes] = !file.startsWith('..') && store.kind(file) === 'file' ? store.read([file]) : [];
        const references = bytes instanceof Buffer
            ? bytes.toString().matchAll(/\$ref["']?\s*:\s*["']?([^"'#\s:]+)(?=["'#\s])/g)
            : [];
        for (const [, path = ''] of references)
            files.add((0,paths/* pathFrom */.Iw)((0,paths/* parentOf */.gN)(file), path));
    }
    return files;
}
/** All that a project's result depends on. */
function inputsOf(store, config, options) {
    const patterns = (0,review_project/* patternsIn */.fv)(config, options).flatMap((pattern) => [pattern, ...pattern.working]);
    const sources = patterns.length > 0 ? patterns.map(({ folder }) => folder) : [(0,review_project/* sourceOf */.vz)(config, options).source];
    const configs = config.file === undefined ? [] : [config.file];
    return [
        ...sources,
        ...configs,
        ...config_file/* CONFIG_NAMES */.W.map((name) => (0,paths/* joinPath */.uJ)(options.directory, name)),
        ...(0,review_project/* schemaFolders */.nG)(config, options),
        ...referredSchemas(store, config, options),
    ];
}
/** The projects that only the base lists get one last review, or taking one off the list would unfreeze it. */
async function droppedParts(options, parts, base) {
    try {
        const earlier = base ? await (0,review_parts/* partsOf */.CI)(base, (0,review_project/* loadConfig */.Z9)(base, options), options) : [];
        const listed = new Set(parts.map((part) => part.options.directory));
        const hadVersions = (part) => part.name !== undefined || (base !== undefined && !(0,review/* review */.N)(part.options, base).missing);
        return earlier.filter((part) => !listed.has(part.options.directory) && hadVersions(part));
    }
    catch (error) {
        // A base whose configuration is broken must not block the change that mends it.
        if (error instanceof model_errors/* UsageError */.eb)
            return [];
        throw error;
    }
}
function reviewRemovedProject({ name = '.', options }, { head, base }) {
    const { report, missing } = (0,review/* review */.N)(options, head, base);
    const findings = report.findings.filter(({ rule }) => !missing || rule !== 'bad-version');
    return {
        ...report,
        project: name,
        findings,
        loosened: [
            ...report.loosened,
            name === '.'
                ? 'the tree beside the configuration is gone from `projects`'
                : `${(0,model_words/* quote */.hD)(name)} is no longer among \`projects\``,
        ],
    };
}
/** A project's series stand beside it, under its name. The project itself keeps what is said of them all. */
function flattened(report) {
    const { project, projects, notes, loosened, compared } = report;
    if (!projects)
        return [report];
    const series = projects.map((each) => ({ ...each, project: external_node_path_.posix.join(project, each.project) }));
    return [{ ...(0,review_report/* quietReport */.X)(), skipped: undefined, project, notes, loosened, compared }, ...series];
}
/** Reviews one tree, or every project of a monorepo. */
async function reviewAll(options, sides) {
    const { head, base } = sides;
    const top = (0,review_project/* loadConfig */.Z9)(head, options);
    const many = (0,review_parts/* isMonorepo */.eH)(top, options);
    const found = await (0,review_parts/* partsOf */.CI)(head, top, options);
    const configs = found.map((part) => (part.options === options ? top : (0,review_project/* loadConfig */.Z9)(head, part.options)));
    // The list counts too, so that a project is read when it joins.
    const list = top.file === undefined ? [] : [top.file];
    const inputs = found.map((part, at) => [...list, ...inputsOf(head, configs[at], part.options)]);
    const isInside = (path) => !/^(?:\.\.(?:\/|$)|\/|\w:)/.test(path);
    const touched = many && base ? sides.touched?.(inputs.flat().filter(isInside)) : undefined;
    const isSpared = (paths = []) => !!touched &&
        paths.every((path) => isInside(path) && !touched.some((each) => (0,model_paths/* liesIn */.z)(each, path) || (0,model_paths/* liesIn */.z)(path, each)));
    const parts = found.map((part, at) => {
        let result;
        const config = configs[at];
        const run = () => (result ??= (0,review/* review */.N)(part.options, head, base, config));
        return { ...part, config, review: run, report: isSpared(inputs[at]) ? (0,review_report/* quietReport */.X)() : run().report };
    });
    const dropped = (await droppedParts(options, parts, base)).map((part) => reviewRemovedProject(part, sides));
    const identity = identityOf(top, options, sides);
    if (!many && dropped.length === 0)
        return { ...identity, parts, report: parts[0].report };
    return {
        ...identity,
        parts,
        report: (0,review_report/* combined */.y)([...parts.map(({ name = '.', report }) => ({ project: name, ...report })), ...dropped].flatMap(flattened)),
    };
}

// EXTERNAL MODULE: ./build/src/review/rules/check.js + 16 modules
var check = __webpack_require__(9711);
// EXTERNAL MODULE: ./build/src/review/workspace.js + 2 modules
var review_workspace = __webpack_require__(2908);
// EXTERNAL MODULE: ./build/src/source/compose/composition.js
var compose_composition = __webpack_require__(8854);
// EXTERNAL MODULE: ./build/src/cli/not-found.js
var not_found = __webpack_require__(128);
;// CONCATENATED MODULE: ./build/src/cli/tree.js













async function reviewOf(flags) {
    const workspace = (0,review_workspace/* openWorkspace */.OH)(flags);
    const head = (0,review_workspace/* headStore */._i)(workspace, flags.head);
    const base = flags.base === undefined ? undefined : (0,review_workspace/* baseStore */.zl)(workspace, flags.base, head);
    const tip = flags.base === undefined ? undefined : (0,review_workspace/* headStore */._i)(workspace, flags.base);
    const laterBase = tip?.commit === base?.commit ? undefined : tip;
    const reviews = await reviewAll({ ...(0,review_workspace/* optionsAt */.aC)(workspace, head), laterBase }, {
        head,
        base,
        touched: base && (0,review_workspace/* touchedIn */.sc)(workspace, base, head),
    });
    return { ...reviews, workspace, head, baseCommit: base?.commit };
}
/** Shows the errors, and gives what to throw. */
function brokenTree(findings, versions) {
    const errors = findings.filter(({ severity }) => severity === 'error');
    process.stderr.write(renderFindings(errors, versions, (0,cli_terminal/* hasColour */.PG)(process.stderr)));
    return new not_found/* NotFound */.M(`The tree has ${(0,model_words/* plural */.LS)(errors.length, 'error')}, so there is no composition.`);
}
/** For the commands whose answer means nothing while inheritance is broken. */
function soundProject(flags) {
    const workspace = (0,review_workspace/* openWorkspace */.OH)(flags);
    const head = (0,review_workspace/* headStore */._i)(workspace, flags.head);
    const project = (0,review_project/* loadProject */.gi)(head, (0,review_workspace/* optionsAt */.aC)(workspace, head));
    (0,review_parts/* requireOneTree */.C_)(project);
    const errors = (0,check/* inheritanceErrors */.sD)(project.composition);
    if (errors.length === 0)
        return { ...project, workspace };
    throw brokenTree(errors, project.composition.names);
}
function positionsOf({ versions, names, scheme, copies }, wanted) {
    const positions = scheme.select(versions, copies?.series.aliases.get(wanted) ?? wanted);
    if (positions.length > 0)
        return positions;
    const likely = scheme.read(wanted) && (0,suggest/* nearest */.p)(wanted, names, 2);
    const hint = likely ? ` Did you mean ${(0,model_words/* quote */.hD)(likely)}?` : '';
    throw new not_found/* NotFound */.M(`No version matches ${(0,model_words/* quote */.hD)(wanted)}. The tree goes from ${names[0]} to ${names.at(-1)}.${hint}`);
}
function positionOf(composition, version) {
    (0,scheme/* requireVersion */.e)(composition.scheme, version);
    return positionsOf(composition, version)[0];
}
function unknownName({ layers }, name) {
    const likely = (0,suggest/* nearest */.p)(name, new Set(layers.map((layer) => layer.name)), Math.max(2, name.length / 2));
    const hint = likely === undefined ? '`semverist inspect` lists the names.' : `Did you mean ${(0,model_words/* quote */.hD)(likely)}?`;
    return new not_found/* NotFound */.M(`The tree declares no ${(0,model_words/* quote */.hD)(name)}. ${hint}`);
}
function requireCell(composition, attribute, position) {
    const name = attributeNamed(composition, attribute);
    const cell = (0,compose_composition/* cellAt */.G0)(composition, name, position);
    if ((0,compose_composition/* isPresent */.Wo)(cell))
        return cell;
    if (!composition.layers.some((layer) => layer.name === name))
        throw unknownName(composition, name);
    const why = cell ? `${(0,model_words/* quote */.hD)(cell.own.layer.file)} deletes it.` : '`semverist inspect` shows where it is.';
    throw new not_found/* NotFound */.M(`${composition.names[position]} has no attribute ${(0,model_words/* quote */.hD)(name)}. ${why}`);
}

;// CONCATENATED MODULE: ./build/src/cli/commands/bump.js






async function run(flags, kind) {
    // The editors bring parsers that no other command needs.
    const { planLocalBump } = await Promise.all(/* import() */[__webpack_require__.e(648), __webpack_require__.e(506), __webpack_require__.e(696)]).then(__webpack_require__.bind(__webpack_require__, 2696));
    const { root, plans, broken } = await planLocalBump({ ...flags, kind, files: flags.file });
    if (broken)
        throw brokenTree(broken.report.findings, broken.report.versions.all);
    const { dryRun = false } = flags;
    if (!dryRun)
        (0,write_files/* writeFiles */.h)(root, plans.flatMap(({ edits }) => edits));
    const results = plans.map(({ project, previousVersion, version, reason, edits, reasons, notices, warnings }) => {
        for (const notice of notices)
            (0,cli_terminal/* say */.cv)(`notice: ${notice}`);
        for (const warning of warnings)
            (0,cli_terminal/* say */.cv)(`warning: ${warning}`);
        return {
            project,
            previousVersion,
            version,
            reason,
            files: edits.map(({ file }) => file),
            reasons,
            notices,
            warnings,
            dryRun,
        };
    });
    const lines = results.flatMap((result) => [
        `${result.project === undefined ? '' : `${result.project}: `}${(0,verdict/* bumpStep */.hr)(result)}: ${result.reason}`,
        ...result.files.map((file) => dryRun ? `  would write ${file}: ${result.reasons[file]}` : `  wrote ${file}`),
    ]);
    const single = results.find(({ project }) => project === undefined);
    await printResult(flags.format, single ?? { projects: results }, () => lines.map((line) => `${(0,model_words/* printable */.g$)(line)}\n`).join(''));
    return 0;
}

;// CONCATENATED MODULE: ./build/src/cli/commands/check.js



async function check_run(flags) {
    const { report } = await reviewOf(flags);
    await printReport(report, flags);
    return (0,model_findings/* fails */.c6)(report.findings, flags.failOn) ? 1 : 0;
}

// EXTERNAL MODULE: ./build/src/github/access.js
var access = __webpack_require__(4707);
// EXTERNAL MODULE: ./build/src/github/errors.js
var errors = __webpack_require__(6150);
;// CONCATENATED MODULE: ./build/src/github/pages.js
/** The items of a list, from one page to its end. */
async function listPages(client, route, parameters, firstPage = 1) {
    const items = [];
    for (let page = firstPage;; page++) {
        const { data, headers } = await client.send(route, { ...parameters, per_page: 100, page });
        items.push(...data);
        if (!String(headers.link).includes('rel="next"'))
            return { items, lastPage: page };
    }
}

;// CONCATENATED MODULE: ./build/src/github/use.js

const USE_LINE = /\n<!-- semverist-use (\w+) ([\w-]*) -->\n<!-- semverist \w+ -->$/;
const LONGEST_PATH = 200;
/** `step` tells the workflow's step from others. Those of a matrix share it, and differ only in their inputs. */
function useOf({ keyPath, configuredAt, baseKey, exists }, step) {
    const scope = (0,external_node_crypto_.createHash)('sha256')
        .update(configuredAt ?? `step ${step}`)
        .digest('hex')
        .slice(0, 12);
    return { scope, path: keyPath, isAlone: configuredAt !== undefined, exists, baseKey };
}
function useLine({ scope, path }) {
    // A path that is too long to tell counts as the repository's top, which is never gone.
    const told = Buffer.byteLength(path) > LONGEST_PATH ? '' : path;
    return `<!-- semverist-use ${scope} ${Buffer.from(told).toString('base64url')} -->`;
}
/** Whether a comment with another key is one that this use wrote earlier. */
function isEarlierOf(use, text, markerOf) {
    const [, scope, path = ''] = USE_LINE.exec(text) ?? [];
    // Comments of earlier releases have only their key.
    if (scope === undefined)
        return use.baseKey !== undefined && text.endsWith(`\n${markerOf(use.baseKey)}`);
    return scope === use.scope && (use.isAlone || !use.exists(Buffer.from(path, 'base64url').toString()));
}

;// CONCATENATED MODULE: ./build/src/github/viewer.js

/** The login that the token writes as, spelled as the REST API spells a comment's author. */
async function fetchViewer(client) {
    // GraphQL answers for every kind of token, and `GET /user` only for a person's.
    const answer = await (0,errors/* unlessFailed */.OJ)(client.graphql('{ viewer { login } }'), 'forbidden', 'missing');
    if (answer?.viewer)
        return answer.viewer.login;
    const user = await (0,errors/* unlessFailed */.OJ)(client.send('GET /user'), 'forbidden', 'missing');
    return user?.data.login ?? 'github-actions[bot]';
}

;// CONCATENATED MODULE: ./build/src/github/comment.js





/** The room for a comment's text: GitHub's limit, less the hidden lines. */
const COMMENT_LIMIT = 65_536 - 400;
const OUTCOMES = {
    created: 'Commented on the pull request.',
    updated: 'Updated the comment.',
    unchanged: 'The comment is up to date.',
    unneeded: 'There is nothing to comment on.',
    superseded: 'The pull request has a newer commit, so the comment is left to its run.',
};
const COMMENTS = '/repos/{owner}/{repo}/issues/{issue_number}/comments';
const COMMENT = '/repos/{owner}/{repo}/issues/comments/{comment_id}';
/** Makes the pull request hold one comment of ours for this key, with this text. */
function syncComment(client, wanted) {
    return client.retrying(() => syncOnce(client, wanted));
}
async function syncOnce(client, wanted) {
    const marker = markerFor(wanted.key);
    const { use } = wanted;
    const body = `${wanted.text.trimEnd()}\n\n${use ? `${useLine(use)}\n` : ''}${marker}`;
    const isOurs = (text) => text.endsWith(`\n${marker}`) || (!!use && isEarlierOf(use, text, markerFor));
    const { marked, lastPage } = await listMarked(client, wanted.pullRequest, isOurs, 1);
    // Anyone can paste a marker, so the author counts too.
    const [kept, ...doubles] = marked.length > 0 ? writtenBy(await fetchViewer(client), marked) : [];
    if (!kept && !wanted.create)
        return { outcome: 'unneeded' };
    if (kept && textOf(kept) === body && doubles.length === 0)
        return { outcome: 'unchanged', id: kept.id };
    if (await hasMovedOn(client, wanted))
        return { outcome: 'superseded', id: kept?.id };
    if (kept)
        return keepOnly(client, kept, doubles, body);
    const { data: made } = await client.send(`POST ${COMMENTS}`, {
        issue_number: wanted.pullRequest,
        body,
    });
    // GitHub cannot create a comment only if it is absent: a parallel job may have just made one too.
    const now = await listMarked(client, wanted.pullRequest, isOurs, lastPage);
    const [first = made, ...later] = writtenBy(made.user?.login, now.marked);
    if (first.id === made.id)
        return { outcome: 'created', id: made.id };
    if (!(await hasMovedOn(client, wanted)))
        return keepOnly(client, first, later, body);
    await remove(client, made);
    return { outcome: 'superseded', id: first.id };
}
/** Hashed, since the key can come from a pull request's configuration. */
function markerFor(key) {
    return `<!-- semverist ${(0,external_node_crypto_.createHash)('sha256').update(key).digest('hex').slice(0, 16)} -->`;
}
/** An edit in the browser turns line ends into CRLF. */
function textOf(comment) {
    return (comment.body ?? '').replaceAll('\r\n', '\n').trimEnd();
}
function writtenBy(login, comments) {
    return comments.filter(({ user }) => user && (user.login === login || user.login === `${login}[bot]`));
}
async function listMarked(client, pullRequest, isOurs, firstPage) {
    const parameters = { issue_number: pullRequest };
    const { items, lastPage } = await listPages(client, `GET ${COMMENTS}`, parameters, firstPage);
    return { marked: items.filter((comment) => isOurs(textOf(comment))), lastPage };
}
async function hasMovedOn(client, { pullRequest, heads }) {
    const { data } = await client.send('GET /repos/{owner}/{repo}/pulls/{pull_number}', { pull_number: pullRequest });
    return !heads.includes(data.head.sha);
}
async function keepOnly(client, kept, doubles, body) {
    const same = textOf(kept) === body;
    if (!same)
        await client.send(`PATCH ${COMMENT}`, { comment_id: kept.id, body });
    for (const double of doubles)
        await remove(client, double);
    return { outcome: same ? 'unchanged' : 'updated', id: kept.id };
}
async function remove(client, comment) {
    // A parallel job may get there first.
    await (0,errors/* unlessFailed */.OJ)(client.send(`DELETE ${COMMENT}`, { comment_id: comment.id }), 'missing');
}

// EXTERNAL MODULE: ./build/src/store/git/commits.js
var commits = __webpack_require__(3146);
// EXTERNAL MODULE: ./build/src/store/git/history.js
var git_history = __webpack_require__(56);
;// CONCATENATED MODULE: ./build/src/cli/commands/comment.js














function readEnvironment({ repo, pr }) {
    if (!/^[\w.-]+\/[\w.-]+$/.test(repo))
        throw new model_errors/* UsageError */.eb('`--repo` must be OWNER/NAME.');
    if (!/^[1-9]\d{0,14}$/.test(pr))
        throw new model_errors/* UsageError */.eb("`--pr` must be the pull request's number.");
    const token = process.env.GITHUB_TOKEN?.trim() ?? '';
    if (!(0,access/* isToken */.s)(token))
        throw new model_errors/* UsageError */.eb('Set GITHUB_TOKEN to a token that may write to pull requests.');
    const apiUrl = (process.env.GITHUB_API_URL || 'https://api.github.com').replace(/\/$/, '');
    if (!/^https?:\/\//.test(apiUrl))
        throw new model_errors/* UsageError */.eb('GITHUB_API_URL must be a URL, such as https://github.example/api/v3.');
    const serverUrl = process.env.GITHUB_SERVER_URL || apiUrl.replace(/\/api\/v3$/, '').replace('://api.', '://');
    return { token, apiUrl, serverUrl };
}
async function comment_run(flags) {
    const { token, apiUrl, serverUrl } = readEnvironment(flags);
    const reviews = await reviewOf(flags);
    const { report, key, workspace, baseCommit } = reviews;
    await printReport(report, flags);
    const repository = (0,review_workspace/* requireRepository */.Cc)(workspace);
    const head = (0,commits/* requireCommit */.Fo)(repository, flags.head ?? 'HEAD');
    const parents = (0,git_history/* parentsOf */.fY)(repository, head);
    // A CI may test a merge of its own making, which GitHub has no page for.
    const links = parents.length > 1 ? undefined : { repository: `${serverUrl}/${flags.repo}`, head, base: baseCommit };
    const { connectRest } = await Promise.all(/* import() */[__webpack_require__.e(891), __webpack_require__.e(32)]).then(__webpack_require__.bind(__webpack_require__, 3032));
    try {
        const { outcome } = await syncComment(connectRest({ token, apiUrl, repository: flags.repo, log: cli_terminal/* say */.cv }), {
            pullRequest: Number(flags.pr),
            heads: parents.length > 1 ? [head, ...parents] : [head],
            key: flags.commentKey ?? key,
            use: flags.commentKey === undefined ? useOf(reviews, '') : undefined,
            text: renderMarkdown(report, {
                limit: COMMENT_LIMIT,
                links,
                baseRef: flags.base,
                rest: { label: "the build's log" },
            }),
            create: flags.comment === 'always' || !(0,verdict/* isQuiet */.rM)(report),
        });
        (0,cli_terminal/* say */.cv)(OUTCOMES[outcome]);
    }
    catch (error) {
        if (!(error instanceof errors/* GitHubError */.y_))
            throw error;
        if (error.kind === 'untrusted')
            throw new model_errors/* UsageError */.eb(`Cannot comment: ${error.message}. ${errors/* CERTIFICATE_ADVICE */.jt}`);
        const remedy = error.kind === 'unavailable'
            ? 'Try again later.'
            : 'Check `--repo`, `--pr`, and that GITHUB_TOKEN has `pull-requests: write`.';
        throw new model_errors/* UsageError */.eb(`Cannot comment: ${error.message}. ${remedy}`);
    }
    return (0,model_findings/* fails */.c6)(report.findings, flags.failOn) ? 1 : 0;
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(3136);
// EXTERNAL MODULE: ./build/src/model/maps.js
var maps = __webpack_require__(1967);
// EXTERNAL MODULE: ./build/src/review/verdict/judge.js + 6 modules
var judge = __webpack_require__(1373);
// EXTERNAL MODULE: ./build/src/review/verdict/node.js
var node = __webpack_require__(3438);
// EXTERNAL MODULE: ./build/src/review/verdict/recognise.js
var recognise = __webpack_require__(7649);
// EXTERNAL MODULE: ./build/src/source/content.js
var content = __webpack_require__(7246);
// EXTERNAL MODULE: ./build/src/store/disk-paths.js
var disk_paths = __webpack_require__(6551);
// EXTERNAL MODULE: ./build/src/store/folder-store.js + 1 modules
var folder_store = __webpack_require__(4648);
// EXTERNAL MODULE: ./build/src/store/read-file.js
var read_file = __webpack_require__(4570);
// EXTERNAL MODULE: ./build/src/model/value/equal.js
var equal = __webpack_require__(2041);
// EXTERNAL MODULE: ./build/src/model/value/pointer.js
var pointer = __webpack_require__(7960);
;// CONCATENATED MODULE: ./build/src/review/compare-files.js



















function documentOf(path, name, bytes) {
    return (0,read_file/* blaming */.N)(name, () => {
        if (!bytes || bytes instanceof Error)
            throw bytes ?? new model_errors/* ContentError */.yg('The file cannot be read.');
        return {
            name,
            uri: (0,external_node_url_.pathToFileURL)(path).href,
            value: (0,content/* parseFile */.CJ)(bytes, (0,parse/* formatOf */.be)(path) ?? 'yaml').value ?? null,
        };
    });
}
function readDocument(path, name) {
    if (!(0,external_node_fs_.statSync)(path, { throwIfNoEntry: false })?.isFile())
        return undefined;
    return documentOf(path, name, (0,folder_store/* folderStore */.s)((0,external_node_path_.dirname)(path)).read([(0,external_node_path_.basename)(path)])[0]);
}
/** A file that a person names, with the files of its repository (or its folder) that it refers to. */
function compare_files_open(file) {
    const stats = (0,external_node_fs_.existsSync)(file) ? (0,external_node_fs_.statSync)(file) : undefined;
    // A pipe, as from `<(git show …)`, lies nowhere, so its references start at the working directory.
    const piped = stats?.isFIFO() || stats?.isSocket();
    const path = piped ? (0,external_node_path_.join)((0,disk_paths/* realPath */.Ye)((0,external_node_path_.resolve)()), '-') : (0,disk_paths/* realPath */.Ye)((0,external_node_path_.resolve)(file));
    const document = piped
        ? documentOf(path, file, (0,external_node_fs_.readFileSync)(file === '/dev/stdin' ? 0 : file))
        : stats && readDocument(path, file);
    if (!document)
        throw new model_errors/* UsageError */.eb(`${(0,model_words/* quote */.hD)(file)} is no file. Check the path.`);
    if (!(0,value_value/* isObject */.Gv)(document.value) && typeof document.value !== 'boolean') {
        throw new model_errors/* UsageError */.eb('The file is neither a JSON Schema nor an OpenAPI description. It must hold an object.', { file, line: 1 });
    }
    const fence = (0,commits/* findRoot */.wg)((0,external_node_path_.dirname)(path)) ?? (0,external_node_path_.dirname)(path);
    const read = new Map([[document.uri, document]]);
    const neighbour = (uri) => {
        const spelled = /^file:\/\/\/(?!.*%2f)/i.test(uri) ? (0,external_node_url_.fileURLToPath)(uri) : undefined;
        const real = spelled && (0,disk_paths/* folderInside */.he)(fence, spelled);
        return real && (0,parse/* formatOf */.be)(real) ? readDocument(real, real) : undefined;
    };
    const library = {
        at: (uri) => (0,maps/* entryOf */.Ms)(read, uri, () => neighbour(uri)),
        identified: () => [document],
    };
    return (0,node/* rootOf */.I5)(library, document, recognise/* MODERN */.Sd);
}
/** Compares two files as OpenAPI when they are that, and otherwise as JSON Schema. */
function compareFiles(beforeFile, afterFile, strict) {
    const [before, after] = [compare_files_open(beforeFile), compare_files_open(afterFile)];
    if ((0,recognise/* isOpenApi */.XC)(before.value) !== (0,recognise/* isOpenApi */.XC)(after.value))
        throw new model_errors/* UsageError */.eb('Only one of the two files is OpenAPI. Compare two of a kind.');
    if ((0,recognise/* isForeign */.jq)(before.value) && (0,recognise/* isForeign */.jq)(after.value))
        throw new model_errors/* UsageError */.eb('The files are neither JSON Schema nor OpenAPI, so they cannot be judged. As versions of a tree, `semverist diff` compares them as data.');
    const changes = (0,judge/* judgeDocuments */.Q)(before, after, strict).map(({ message, impact, sure, places: [place] }) => ({
        ...{ message, impact, breaking: impact === 'major', possibly: impact === 'major' && !sure },
        path: (0,pointer/* toPointer */.r)([...(place?.path ?? []), ...(place?.keyword ?? [])]),
    }));
    const impact = (0,change/* highest */.B)([
        (0,equal/* equal */.LC)(before.value, after.value) ? 'none' : 'patch',
        ...changes.map((change) => change.impact),
    ]);
    return { breaking: impact === 'major', impact, changes };
}

;// CONCATENATED MODULE: ./build/src/cli/commands/compat.js






async function compat_run(flags, before, after) {
    const result = compareFiles(before, after, flags.strict);
    const { breaking, impact, changes } = result;
    const paint = painter((0,cli_terminal/* hasColour */.PG)(process.stdout));
    const count = changes.filter((change) => change.breaking).length;
    const title = `${breaking ? (0,model_words/* plural */.LS)(count, 'breaking change') : 'No breaking change'}; impact: ${impact}`;
    const lines = flags.format === 'markdown'
        ? [`### ${title}`, '', ...changes.map((change) => `- **${change.impact}**: ${(0,markup/* prose */.CS)(change.message)}`)]
        : [
            paint('bold', title),
            ...changes.map((change) => `  ${paint(change.breaking ? 'red' : 'green', change.impact)}  ${(0,model_words/* printable */.g$)(change.message)}`),
        ];
    await (0,cli_terminal/* print */.yy)(flags.format === 'json' ? jsonText(result) : `${lines.join('\n')}\n`);
    return breaking ? 1 : 0;
}

;// CONCATENATED MODULE: ./build/src/render/composition-json.js


/** The composition as JSON, a version at a time. An attribute is printed again only when its layers change. */
function* compositionJson(composition, positions) {
    let printed = new Map();
    for (const [index, at] of positions.entries()) {
        const print = (cell) => printed.get(cell) ?? `\n    ${JSON.stringify(cell.name)}: ${(0,value_print/* printJson */.Q2)((0,compose_composition/* valueOf */.RP)(cell), '  ', '    ')}`;
        printed = new Map((0,compose_composition/* cellsAt */.Zd)(composition, at).map((cell) => [cell, print(cell)]));
        const attributes = printed.size > 0 ? `{${[...printed.values()].join(',')}\n  }` : '{}';
        yield `${index === 0 ? '{' : ','}\n  ${JSON.stringify(composition.names[at])}: ${attributes}`;
    }
    yield positions.length > 0 ? '\n}\n' : '{}\n';
}

// EXTERNAL MODULE: ./build/src/source/declaration.js
var declaration = __webpack_require__(9363);
// EXTERNAL MODULE: ./build/src/edit/replace-folder.js
var replace_folder = __webpack_require__(5427);
// EXTERNAL MODULE: ./build/src/edit/compose/file-bytes.js
var file_bytes = __webpack_require__(3133);
// EXTERNAL MODULE: ./build/src/edit/compose/folders.js
var folders = __webpack_require__(2356);
;// CONCATENATED MODULE: ./build/src/edit/compose/manifest.js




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
function pathsUnder(root, prefix) {
    return (0,external_node_fs_.readdirSync)((0,external_node_path_.join)(root, prefix), { withFileTypes: true }).flatMap((entry) => entry.isDirectory()
        ? pathsUnder(root, `${prefix}${entry.name}/`)
        : [{ path: prefix + entry.name, isFile: entry.isFile() }]);
}
function filesIn(folder) {
    const existing = { ours: [], foreign: [] };
    if (!(0,external_node_fs_.existsSync)(folder))
        return existing;
    if (!(0,external_node_fs_.lstatSync)(folder).isDirectory())
        throw new model_errors/* UsageError */.eb(`${(0,model_words/* quote */.hD)(folder)} is a file. Name a folder for the output.`);
    const written = writtenFiles(folder);
    for (const { path, isFile } of pathsUnder(folder, '')) {
        const isOurs = isFile && (written.has(path.normalize()) || /(?:^|\/)\.DS_Store$/.test(path));
        (isOurs ? existing.ours : existing.foreign).push(path);
    }
    return existing;
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
;// CONCATENATED MODULE: ./build/src/edit/compose/write-beside.js
// Writes the versions into a folder that also holds other people's files, such as the copies' old folder.









/** A file that is not ours is never written over, nor is a link written through. One that says the same already does no harm. */
function refuseClash(out, { file, bytes }, foreign) {
    const clash = [...(0,paths/* splitsOf */.pw)(file).map(({ above }) => above), file].find((path) => foreign.has(path));
    if (clash === undefined)
        return;
    const path = (0,external_node_path_.join)(out, clash);
    if (clash === file && (0,external_node_fs_.lstatSync)(path).isFile() && (0,equal/* equal */.LC)((0,external_node_fs_.readFileSync)(path), bytes))
        return;
    throw new model_errors/* UsageError */.eb(`The output would replace ${(0,model_words/* quote */.hD)(path)}, which was not written by semverist. Move that file, or name another folder.`);
}
function removeEmptyFolders(out, file) {
    for (let folder = (0,paths/* parentOf */.gN)(file); folder !== ''; folder = (0,paths/* parentOf */.gN)(folder)) {
        const path = (0,external_node_path_.join)(out, folder);
        if (!(0,external_node_fs_.existsSync)(path) || (0,external_node_fs_.readdirSync)(path).length > 0)
            return;
        (0,external_node_fs_.rmdirSync)(path);
    }
}
/** `fill` writes all the output into an empty folder. All of it then takes its place, or none. */
function writeBeside(out, { ours, foreign }, fill) {
    const staged = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)((0,external_node_os_.tmpdir)(), 'semverist-'));
    try {
        const result = fill(staged);
        const { ours: listed, foreign: unlisted } = filesIn(staged);
        const written = [...listed, ...unlisted].map((file) => {
            const path = (0,external_node_path_.join)(staged, file);
            return { file, bytes: (0,external_node_fs_.readFileSync)(path), executable: ((0,external_node_fs_.lstatSync)(path).mode & 0o100) !== 0 };
        });
        const taken = new Set(foreign);
        for (const edit of written)
            refuseClash(out, edit, taken);
        const kept = new Set(written.map(({ file }) => file));
        const outdated = ours.filter((file) => !kept.has(file));
        (0,write_files/* writeFiles */.h)(out, [...outdated.map((file) => ({ file })), ...written]);
        for (const file of outdated)
            removeEmptyFolders(out, file);
        return result;
    }
    finally {
        (0,external_node_fs_.rmSync)(staged, { recursive: true, force: true });
    }
}

;// CONCATENATED MODULE: ./build/src/edit/compose/write-folder.js












function refuseSource(out, source) {
    if ((0,disk_paths/* holds */.v9)(out, source))
        throw new model_errors/* UsageError */.eb(`The output ${(0,model_words/* quote */.hD)(out)} holds the source. Name another folder.`);
    if ((0,disk_paths/* holds */.v9)(source, out))
        throw new model_errors/* UsageError */.eb(`The output ${(0,model_words/* quote */.hD)(out)} lies in the source. Name a folder outside it.`);
}
function writeCell(cell, targets, made) {
    const { layer } = cell.own;
    const output = (0,folders/* outputOf */.jH)(cell);
    const bytes = (0,file_bytes/* fileBytes */.s)(cell);
    for (const target of targets) {
        const path = (0,external_node_path_.join)(target, output);
        try {
            if (!made.has((0,external_node_path_.dirname)(path)))
                (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(path), { recursive: true });
            made.add((0,external_node_path_.dirname)(path));
            (0,external_node_fs_.writeFileSync)(path, bytes, { flag: 'wx', mode: (0,compose_composition/* isExecutable */.TV)(cell) ? 0o777 : 0o666 });
        }
        catch (error) {
            if (!['EEXIST', 'ENOTDIR', 'EISDIR'].includes((0,model_errors/* codeOf */.$N)(error) ?? ''))
                throw error;
            throw new model_errors/* UsageError */.eb(`Another attribute is written at the path of ${(0,model_words/* quote */.hD)(output)}. Rename one.`, (0,declaration/* placeIn */.VV)(layer));
        }
    }
}
/** Writes a folder for each version. It goes cell by cell, so only one file's bytes are in memory at a time. */
function writeFolder(composition, options) {
    const { versions, tree } = composition;
    const positions = options.positions ?? versions.map((_, at) => at);
    const { layout, folders: named } = options.layout === undefined ? composition.config : { layout: options.layout, folders: undefined };
    const names = (0,folders/* foldersOf */.pd)(positions.map((at) => versions[at]), layout, named);
    const out = (0,disk_paths/* realPath */.Ye)(options.out);
    const { root } = options;
    // Copies lie among other files, so each one's own place is what must stay as it is.
    const sources = composition.copies
        ? versions.map((version) => composition.layout.placeOf(version))
        : [tree.source];
    if (root !== undefined)
        for (const source of sources)
            refuseSource(out, (0,disk_paths/* realPath */.Ye)((0,external_node_path_.join)(root, source)));
    const existing = filesIn(out);
    function* listings() {
        for (const [index, at] of positions.entries()) {
            yield [names[index], (0,compose_composition/* cellsAt */.Zd)(composition, at).map(({ own }) => own.layer.output)];
        }
    }
    function fill(staged) {
        const folders = [];
        positions.forEach((at, index) => {
            const folder = (0,external_node_path_.join)(staged, names[index]);
            folders[at] = folder;
            (0,external_node_fs_.mkdirSync)(folder, { recursive: true });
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
    }
    return existing.foreign.length === 0 ? (0,replace_folder/* replaceFolder */.x)(out, fill) : writeBeside(out, existing, fill);
}

;// CONCATENATED MODULE: ./build/src/cli/commands/compose.js









async function compose_run(flags) {
    const { at, out, layout } = flags;
    if (layout !== undefined && out === undefined)
        throw new model_errors/* UsageError */.eb('`--layout` arranges files, so it needs `--out`.');
    const { composition, config, workspace } = soundProject(flags);
    const { root } = workspace;
    const positions = at === undefined ? [...composition.names.keys()] : positionsOf(composition, at);
    const write = (folder, name, how) => {
        const { files } = writeFolder(composition, { root, out: folder, layout: how, positions });
        (0,cli_terminal/* say */.cv)(`Wrote ${(0,model_words/* plural */.LS)(files, 'file')} of ${(0,model_words/* plural */.LS)(positions.length, 'version')} to ${name}`);
    };
    if (out !== undefined) {
        write((0,external_node_path_.resolve)(out), out, layout);
        return 0;
    }
    const destination = at === undefined ? (0,review_project/* destinationOf */.My)(config, workspace.options) : undefined;
    if (destination !== undefined) {
        const folder = (0,disk_paths/* folderInside */.he)(root, destination);
        if (folder === undefined)
            (0,cli_terminal/* say */.cv)("The configuration's `destination` is outside the repository, so it is not written. Use --out.");
        else
            write(folder, destination, 'nested');
    }
    await (0,cli_terminal/* print */.yy)(compositionJson(composition, positions));
    return 0;
}

// EXTERNAL MODULE: ./build/src/review/diff/diff.js + 5 modules
var diff = __webpack_require__(6032);
;// CONCATENATED MODULE: ./build/src/cli/commands/diff.js




/** Judging is `check`'s job, but a diff of a broken tree is incomplete and must say why. */
function unjudged(report) {
    const findings = report.findings.filter(({ severity, id }) => severity === 'error' && id === undefined);
    return { ...report, findings, projects: report.projects?.map(unjudged) };
}
async function reportOf(flags) {
    if (flags.base !== undefined)
        return unjudged((await reviewOf(flags)).report);
    if (flags.from === undefined || flags.to === undefined) {
        throw new model_errors/* UsageError */.eb('Say what to compare: `--base REF`, or `--from VERSION --to VERSION`.');
    }
    const { composition } = soundProject(flags);
    const difference = (0,diff/* diffVersions */.rQ)(composition, positionOf(composition, flags.from), positionOf(composition, flags.to));
    return {
        schemaVersion: 1,
        ...difference,
        findings: [],
        compared: true,
        notes: [],
        loosened: [],
        copies: composition.copies && true,
    };
}
async function diff_run(flags) {
    const report = await reportOf(flags);
    await printReport(report, flags);
    return report.findings.length > 0 ? 1 : 0;
}

// EXTERNAL MODULE: ./build/src/source/compose/merge.js
var merge = __webpack_require__(9160);
// EXTERNAL MODULE: ./build/src/source/compose/origin.js
var compose_origin = __webpack_require__(5168);
// EXTERNAL MODULE: ./build/src/source/compose/run.js
var source_compose_run = __webpack_require__(289);
// EXTERNAL MODULE: ./build/src/review/inspect/inspect.js
var inspect = __webpack_require__(8681);
;// CONCATENATED MODULE: ./build/src/review/inspect/explain.js










const MOST_OVERRIDES = 20;
function overridesOf(start) {
    const overrides = [];
    for (let origin = start; origin?.under && overrides.length < MOST_OVERRIDES;) {
        origin = (0,compose_origin/* originOf */.y)(origin.under.stack, origin.under.path);
        const value = origin && (0,value_value/* valueAt */.fK)(origin.layer.content.value, origin.path);
        if (!origin || value === undefined || value === '$delete')
            break;
        overrides.push({
            ...(0,declaration/* placeIn */.VV)(origin.layer, origin.path),
            value: (0,merge/* isReplace */.Tc)(value) ? value.$replace : value,
        });
    }
    return overrides;
}
/** The value as indented JSON, each line with its origin. */
function dataLines(cell) {
    const lines = [];
    function visit(value, path, start, end, replaced = false) {
        const origin = (0,compose_origin/* originOf */.y)(cell.stack, path);
        const margin = '  '.repeat(path.length);
        const add = (text, overrides = []) => {
            lines.push({
                text: margin + text,
                path: (0,pointer/* toPointer */.r)(path),
                ...(origin ? (0,declaration/* placeIn */.VV)(origin.layer, origin.path) : (0,declaration/* placeIn */.VV)(cell.own.layer)),
                overrides,
            });
        };
        const parts = Array.isArray(value) ? [...value.entries()] : (0,value_value/* isObject */.Gv)(value) ? (0,value_value/* entriesOf */.Mc)(value) : [];
        if (parts.length === 0)
            return add(start + (0,value_print/* printJson */.Q2)(value, '') + end, replaced ? [] : overridesOf(origin));
        // Objects merge, so one overrides only when it says so.
        const whole = Array.isArray(value)
            ? cell.stack.settings.arrays === 'replace'
            : origin && (0,merge/* isReplace */.Tc)((0,value_value/* valueAt */.fK)(origin.layer.content.value, origin.path));
        add(start + (Array.isArray(value) ? '[' : '{'), whole && !replaced ? overridesOf(origin) : []);
        parts.forEach(([step, part], at) => {
            visit(part, [...path, step], typeof step === 'string' ? `${JSON.stringify(step)}: ` : '', at < parts.length - 1 ? ',' : '', replaced || whole);
        });
        add((Array.isArray(value) ? ']' : '}') + end);
    }
    visit((0,compose_composition/* valueOf */.RP)(cell), [], '', '');
    return lines;
}
function textLines(cell, layers) {
    const value = (0,compose_composition/* valueOf */.RP)(cell);
    const { file } = cell.stack.layer ?? cell.own.layer;
    const earlier = layers.filter((layer) => layer !== cell.stack.layer && layer.content.value !== undefined);
    const overrides = earlier
        .slice(-MOST_OVERRIDES)
        .reverse()
        .map((layer) => ({ ...(0,declaration/* placeIn */.VV)(layer), value: layer.content.value }));
    const texts = (0,value_value/* isBytes */.aY)(value)
        ? [(0,model_words/* plural */.LS)(value.length, 'byte')]
        : value.replace(/\r?\n$/, '').split(/\r?\n/);
    return texts.map((text, at) => ({
        text,
        path: '',
        file,
        line: at + 1,
        overrides: at === 0 ? overrides : [],
    }));
}
function deletesIn(value, path = []) {
    if (!(0,value_value/* isObject */.Gv)(value) || (0,merge/* isReplace */.Tc)(value))
        return [];
    return (0,value_value/* entriesOf */.Mc)(value).flatMap(([key, part]) => part === '$delete' ? [[...path, key]] : deletesIn(part, [...path, key]));
}
/** Blame for one attribute of one version. */
function explain(cell, version) {
    const value = (0,compose_composition/* valueOf */.RP)(cell);
    const layers = [...cell.shared, cell.own].flatMap(source_compose_run/* layersIn */.MX);
    const counted = new Set();
    for (let stack = cell.stack; stack?.layer; stack = stack.under)
        counted.add(stack.layer);
    const removed = layers
        .filter((layer) => counted.has(layer) && layer.content.marked)
        .flatMap((layer) => deletesIn(layer.content.value).map((path) => ({ layer, path })))
        .filter(({ path }) => (0,value_value/* valueAt */.fK)(value, path) === undefined);
    return {
        attribute: cell.name,
        version,
        value,
        layers: layers.map((layer) => ({ ...(0,inspect/* infoOf */._U)(layer), counts: counted.has(layer) })),
        lines: (0,compose_composition/* isText */.KH)(cell) ? textLines(cell, layers) : dataLines(cell),
        removed: removed.map(({ layer, path }) => ({ path: (0,pointer/* toPointer */.r)(path), ...(0,declaration/* placeIn */.VV)(layer, path) })),
    };
}

// EXTERNAL MODULE: ./build/src/render/digest/excerpts.js
var excerpts = __webpack_require__(9629);
;// CONCATENATED MODULE: ./build/src/render/inspection.js



const inspection_SIGNS = {
    declared: '●',
    inherited: '○',
    deleted: '✕',
    absent: '·',
    new: '+',
    changed: '●',
    same: '○',
};
const STYLES = {
    declared: 'green',
    inherited: 'cyan',
    deleted: 'red',
    absent: 'dim',
    new: 'green',
    changed: 'yellow',
    same: 'cyan',
};
const MARKS_OF_TREES = ['declared', 'inherited', 'deleted'];
const MARKS_OF_COPIES = ['new', 'changed', 'same'];
const joined = (lines) => `${lines.map((line) => line.trimEnd()).join('\n')}\n`;
function declarationLines(declarations) {
    const levels = declarations.map(({ level }) => level || 'root');
    const width = (0,model_words/* widest */.D3)(levels);
    return declarations.map(({ role, file, line, counts }, at) => (0,model_words/* printable */.g$)(`  ${role.padEnd(9)}  ${levels[at]?.padEnd(width)}  ${file}:${line}${counts === false ? '  (adds nothing)' : ''}`));
}
/** The table is cut into blocks of as many versions as fit the width. */
function renderGrid(tree, rows, width, paint) {
    const labels = rows.map(({ name, role }) => (0,model_words/* printable */.g$)(role === 'attribute' ? name : `${name} (${role})`));
    const margin = (0,model_words/* widest */.D3)(labels);
    const blocks = [];
    let room = 0;
    tree.versions.forEach((version, at) => {
        if (room < version.length + 2)
            [room, blocks[blocks.length]] = [width - margin, []];
        room -= version.length + 2;
        blocks.at(-1)?.push(at);
    });
    const cell = (mark, at) => paint(STYLES[mark], inspection_SIGNS[mark]) + ' '.repeat((tree.versions[at]?.length ?? 1) - 1);
    const tables = blocks.flatMap((block) => [
        paint('bold', [' '.repeat(margin), ...block.map((at) => tree.versions[at])].join('  ')),
        ...rows.map(({ marks }, row) => [labels[row]?.padEnd(margin), ...block.map((at) => cell(marks[at] ?? 'absent', at))].join('  ')),
        '',
    ]);
    const areCopies = rows.some(({ marks }) => marks.some((mark) => MARKS_OF_COPIES.includes(mark)));
    const legend = [...(areCopies ? MARKS_OF_COPIES : MARKS_OF_TREES), 'absent'].map((mark) => `${inspection_SIGNS[mark]} ${mark}`);
    return joined([
        `${(0,model_words/* plural */.LS)(tree.versions.length, 'version')}: ${tree.range}`,
        '',
        ...tables,
        paint('dim', legend.join('   ')),
    ]);
}
function renderInspection({ name, role, exists, first, last, range, sources }, paint) {
    const title = paint('bold', (0,model_words/* printable */.g$)(`${name} (${role})`));
    if (!exists)
        return joined([`${title} is in none of these versions`]);
    const blocks = sources.flatMap((source) => [
        '',
        paint('cyan', source.range),
        ...declarationLines(source.declarations),
    ]);
    return joined([title, `First: ${first}`, `Last:  ${last}`, `Range: ${range}`, ...blocks]);
}
function blame({ file, line, overrides }) {
    const earlier = overrides.map((each) => `${(0,excerpts/* brief */.dh)(each.value)} (${each.file}:${each.line})`);
    return `${file}:${line}${earlier.length > 0 ? `, overrides ${(0,model_words/* listOf */.c3)(earlier, 3)}` : ''}`;
}
function renderExplanation({ attribute, version, layers, lines, removed }, paint) {
    const texts = lines.map(({ text }) => (0,model_words/* printable */.g$)(text.replaceAll('\t', '    ')));
    const width = Math.min(60, (0,model_words/* widest */.D3)(texts));
    return joined([
        paint('bold', (0,model_words/* printable */.g$)(`${attribute} in ${version}`)),
        '',
        'Layers, first to last:',
        ...declarationLines(layers),
        '',
        ...lines.map((line, at) => `${texts[at]?.padEnd(width)}  ${paint('dim', (0,model_words/* printable */.g$)(blame(line)))}`),
        ...(removed.length > 0 ? ['', 'Deleted:'] : []),
        ...removed.map(({ path, file, line }) => (0,model_words/* printable */.g$)(`  ${path}  ${file}:${line}`)),
    ]);
}
function renderSeries(series) {
    const width = (0,model_words/* widest */.D3)(series.map(({ name }) => name));
    const rows = series.map(({ name, versions }) => (0,model_words/* printable */.g$)(`${name.padEnd(width)}  ${(0,model_words/* plural */.LS)(versions.length, 'version')}: ${(0,render_ranges/* rangesIn */.c)(versions)(versions)}`));
    return joined([`${(0,model_words/* plural */.LS)(series.length, 'series', 'series')}. Add --series NAME to see one.`, '', ...rows]);
}

;// CONCATENATED MODULE: ./build/src/cli/commands/explain.js






async function explain_run(flags, attribute, version) {
    const { composition } = soundProject(flags);
    const position = positionOf(composition, version);
    const explanation = explain(requireCell(composition, attribute, position), composition.names[position]);
    await printResult(flags.format, explanation, () => renderExplanation(explanation, painter((0,cli_terminal/* hasColour */.PG)(process.stdout))));
    return 0;
}

;// CONCATENATED MODULE: ./build/src/cli/commands/import.js






const inWords = ({ files, bytes }) => `${(0,model_words/* plural */.LS)(files, 'file')}, ${(0,model_words/* plural */.LS)(bytes, 'byte')}`;
/** The copies that `--copies` or the configuration names, if either does. */
function watchedCopies(flags) {
    const workspace = (0,review_workspace/* openWorkspace */.OH)(flags);
    const store = (0,review_workspace/* headStore */._i)(workspace);
    const config = (0,review_project/* loadConfig */.Z9)(store, workspace.options);
    return config.copies === undefined ? undefined : (0,review_project/* loadProject */.gi)(store, workspace.options, config).composition;
}
async function import_run(flags, folder) {
    const isNamed = flags.tags !== undefined || folder !== undefined;
    if (isNamed && flags.copies)
        throw new model_errors/* UsageError */.eb('Name the copies once: as a folder, with `--copies`, or with `--tags`.');
    const watched = isNamed ? undefined : watchedCopies(flags);
    if (flags.tags === undefined && ((folder === undefined && !watched) || flags.path !== undefined)) {
        throw new model_errors/* UsageError */.eb("Name the folder of the copies or their pattern (`--copies`), or take them from tags with `--tags 'v*' --path FOLDER`.");
    }
    const { importCopies } = await __webpack_require__.e(/* import() */ 399).then(__webpack_require__.bind(__webpack_require__, 5399));
    const result = (0,cli_terminal/* showProgress */.Rh)((progress) => importCopies({ ...flags, copies: folder ?? '.', watched, progress }));
    const { versions, before, after, skipped } = result;
    for (const each of skipped)
        (0,cli_terminal/* say */.cv)(`Skipped: ${each}`);
    for (const each of result.warnings)
        (0,cli_terminal/* say */.cv)(`warning: ${each}`);
    const share = before.bytes > 0 ? ` (${Math.round((100 * after.bytes) / before.bytes)}%)` : '';
    const title = (0,model_words/* printable */.g$)(`Imported ${(0,model_words/* plural */.LS)(versions.length, 'version')} into ${(0,model_words/* quote */.hD)(flags.out)}. Each composes back to its copy.`);
    await printResult(flags.format, result, () => `${title}\nBefore: ${inWords(before)}\nAfter:  ${inWords(after)}${share}\nByte for byte: ${result.exact.toLocaleString('en')} of ${(0,model_words/* plural */.LS)(before.files, 'file')}\n`);
    return 0;
}

// EXTERNAL MODULE: external "node:readline/promises"
var promises_ = __webpack_require__(6848);
;// CONCATENATED MODULE: ./build/src/cli/commands/init.js






const PREVIEW_LINES = 30;
async function choose(labels) {
    (0,cli_terminal/* say */.cv)('Versions are kept in several places:');
    labels.forEach((label, at) => (0,cli_terminal/* say */.cv)(`  ${at + 1}. ${label}`));
    const terminal = (0,promises_.createInterface)({ input: process.stdin, output: process.stderr });
    // Without this, the end of the input would leave the question open and the process would end as if all were well.
    const ended = new AbortController();
    terminal.once('close', () => ended.abort());
    try {
        for (;;) {
            const answer = await terminal.question('Which should be watched? [1] ', { signal: ended.signal });
            const position = Number(answer.trim() || '1') - 1;
            if (labels[position] !== undefined)
                return position;
            (0,cli_terminal/* say */.cv)(`Give a number from 1 to ${labels.length}.`);
        }
    }
    catch (error) {
        if (ended.signal.aborted)
            throw new model_errors/* UsageError */.eb('No choice was made, so nothing was written.');
        throw error;
    }
    finally {
        terminal.close();
    }
}
function preview({ commit, subject, report }) {
    const lines = renderText(report, { colour: (0,cli_terminal/* hasColour */.PG)(process.stdout) })
        .trimEnd()
        .split('\n');
    const short = commit.slice(0, 9);
    const rest = lines.length > PREVIEW_LINES ? [`… The rest: semverist check --base ${short}^ --head ${short}`] : [];
    const title = (0,model_words/* printable */.g$)(`Of the last commit that touched the versions, ${short} ${(0,model_words/* quote */.hD)(subject)}, the comment would have said:`);
    return ['', title, '', ...lines.slice(0, PREVIEW_LINES), ...rest, ''].join('\n');
}
async function init_run(flags) {
    const { init, lastChange } = await __webpack_require__.e(/* import() */ 399).then(__webpack_require__.bind(__webpack_require__, 5399));
    const workspace = (0,review_workspace/* openWorkspace */.OH)(flags);
    const lines = [];
    const isTerminal = process.stdin.isTTY && process.stderr.isTTY;
    const isNew = await init(workspace, {
        say: (line) => lines.push(`${(0,model_words/* printable */.g$)(line)}\n`),
        choose: isTerminal ? choose : undefined,
    });
    await (0,cli_terminal/* print */.yy)(lines);
    try {
        const last = isNew ? lastChange(workspace) : undefined;
        if (last)
            await (0,cli_terminal/* print */.yy)(preview(last));
    }
    catch (error) {
        // The files are written and right, whatever an old commit holds.
        if (!(error instanceof model_errors/* UsageError */.eb))
            throw error;
        (0,cli_terminal/* say */.cv)(`The last commit that touched the versions cannot be shown: ${error.message}`);
    }
    return 0;
}

// EXTERNAL MODULE: ./build/src/model/version/level.js
var level = __webpack_require__(1498);
// EXTERNAL MODULE: ./build/src/review/inspect/grid.js
var inspect_grid = __webpack_require__(9957);
// EXTERNAL MODULE: ./build/src/source/copies/all-series.js
var all_series = __webpack_require__(3314);
// EXTERNAL MODULE: ./build/src/source/copies/compose.js + 1 modules
var compose = __webpack_require__(9524);
;// CONCATENATED MODULE: ./build/src/cli/commands/inspect.js














/** Lists the series of copies that have several, and tells whether it did. */
async function printSeries(flags) {
    const workspace = (0,review_workspace/* openWorkspace */.OH)(flags);
    const store = (0,review_workspace/* headStore */._i)(workspace);
    const config = (0,review_project/* loadConfig */.Z9)(store, workspace.options);
    const patterns = (0,review_project/* patternsIn */.fv)(config, workspace.options);
    const all = (0,all_series/* hasSeries */.YQ)(patterns) ? [...(0,all_series/* allSeries */.XB)(store, patterns, config)] : [];
    if (all.length < 2)
        return false;
    const series = all.map(([name, each]) => ({ name, versions: (0,compose/* orderedVersions */.ju)(each, config).map(level/* nameOf */.Vb) }));
    series.sort((one, other) => (0,order/* compareText */.n)(one.name, other.name));
    await printResult(flags.format, { series }, () => renderSeries(series));
    return true;
}
async function inspect_run(flags, name) {
    if (name === undefined && flags.series === undefined && (await printSeries(flags)))
        return 0;
    const { composition } = soundProject(flags);
    const positions = flags.range === undefined ? [...composition.names.keys()] : positionsOf(composition, flags.range);
    const paint = painter((0,cli_terminal/* hasColour */.PG)(process.stdout));
    if (name === undefined) {
        const tree = (0,inspect/* inspectTree */.$k)(composition, positions);
        const grid = (0,inspect_grid/* gridOf */.y)(composition).map((row) => ({
            ...row,
            marks: positions.map((at) => row.marks[at] ?? 'absent'),
        }));
        await printResult(flags.format, { ...tree, grid }, () => renderGrid(tree, grid, process.stdout.columns || 160, paint));
        return 0;
    }
    const inspection = (0,inspect/* inspectName */.Mj)(composition, attributeNamed(composition, name), positions);
    if (!inspection)
        throw unknownName(composition, name);
    await printResult(flags.format, inspection, () => renderInspection(inspection, paint));
    return inspection.exists ? 0 : 1;
}

;// CONCATENATED MODULE: ./build/src/cli/commands/lookup.js









async function lookup_run(flags, wanted, attribute) {
    const { composition } = soundProject(flags);
    const position = versionFinder(composition)(wanted);
    const version = composition.names[position];
    if (version === undefined) {
        throw new not_found/* NotFound */.M(`No version is at or before ${(0,model_words/* quote */.hD)(wanted)}. The first is ${composition.names[0]}.`);
    }
    if (attribute === undefined) {
        // The text is only the version, and for that no file need be read.
        const cells = flags.format === 'json' ? (0,compose_composition/* loadedCellsAt */.U7)(composition, position) : [];
        const attributes = (0,value_value/* objectOf */.Xy)(cells.map((cell) => [cell.name, (0,compose_composition/* valueOf */.RP)(cell)]));
        await printResult(flags.format, { version, attributes }, () => `${version}\n`);
        return 0;
    }
    const cell = requireCell(composition, attribute, position);
    const value = (0,compose_composition/* valueOf */.RP)(cell);
    await printResult(flags.format, { version, attribute, value }, () => {
        (0,cli_terminal/* say */.cv)(`${attribute} in ${version}`);
        return (0,compose_composition/* isText */.KH)(cell) && typeof value === 'string' ? value : jsonText(value);
    });
    return 0;
}

;// CONCATENATED MODULE: ./build/src/cli/commands/new.js









const MOST_LISTED = 20;
function listed(title, places) {
    const lines = places.slice(0, MOST_LISTED).map(({ file, line }) => `  ${file}:${line}`);
    if (places.length > lines.length)
        lines.push(`  and ${places.length - lines.length} more`);
    return lines.length > 0 ? [title, ...lines] : [];
}
async function newCopy(store, { root, options }, version, source) {
    const { planNewCopy } = await __webpack_require__.e(/* import() */ 399).then(__webpack_require__.bind(__webpack_require__, 5399));
    const { edits, from, place, renamed, guessed, kept } = planNewCopy(store, (0,review_project/* loadProject */.gi)(store, options).composition, version, source);
    (0,write_files/* writeFiles */.h)(root, edits);
    const lines = [
        `Copied ${from} to ${place}: ${(0,model_words/* plural */.LS)(new Set(edits.map(({ file }) => file)).size, 'file')}, with the new name in ${(0,model_words/* plural */.LS)(renamed, 'line')}.`,
        ...listed('Check these lines, which have the new name although no earlier version shows that they should:', guessed),
        ...listed(`Check these lines, which still say ${from} since they seem to speak of something else:`, kept),
    ];
    await (0,cli_terminal/* print */.yy)(lines.map((line) => `${(0,model_words/* printable */.g$)(line)}\n`));
    return 0;
}
async function new_run(flags, version) {
    const workspace = (0,review_workspace/* openWorkspace */.OH)(flags);
    const { root, options } = workspace;
    const store = (0,review_workspace/* headStore */._i)(workspace);
    if ((0,review_project/* loadConfig */.Z9)(store, options).copies !== undefined)
        return newCopy(store, workspace, version, flags.from);
    if (flags.from !== undefined)
        throw new model_errors/* UsageError */.eb('`--from` is for full copies. A level of a tree inherits instead.');
    const { planNewVersion } = await __webpack_require__.e(/* import() */ 399).then(__webpack_require__.bind(__webpack_require__, 5399));
    const { draft, composition, position } = planNewVersion((0,folder_store/* folderStore */.s)(root), options, version);
    (0,write_files/* writeFiles */.h)(root, [...draft].map(([file, bytes]) => ({ file, bytes })));
    const cells = (0,compose_composition/* cellsAt */.Zd)(composition, position);
    const width = (0,model_words/* widest */.D3)(cells.map(({ name }) => name));
    const lines = [
        ...[...draft.keys()].map((file) => `Wrote ${file}`),
        `${composition.names[position]} inherits ${cells.length > 0 ? `${(0,model_words/* plural */.LS)(cells.length, 'attribute')}:` : 'no attribute.'}`,
        ...cells.map(({ name, own }) => `  ${name.padEnd(width)}  last declared in ${own.layer.file}`),
    ];
    await (0,cli_terminal/* print */.yy)(lines.map((line) => `${(0,model_words/* printable */.g$)(line)}\n`));
    const errors = (0,check/* inheritanceErrors */.sD)(composition);
    if (errors.length > 0)
        (0,cli_terminal/* say */.cv)(`The tree has ${(0,model_words/* plural */.LS)(errors.length, 'error')}. \`semverist check\` shows more.`);
    return 0;
}

// EXTERNAL MODULE: ./build/src/model/config/scheme.js + 5 modules
var config_scheme = __webpack_require__(4462);
// EXTERNAL MODULE: ./build/src/review/guarding.js
var guarding = __webpack_require__(5315);
// EXTERNAL MODULE: ./build/src/model/version/own-name.js
var own_name = __webpack_require__(3890);
// EXTERNAL MODULE: ./build/src/review/port/edits.js
var port_edits = __webpack_require__(169);
// EXTERNAL MODULE: ./build/src/review/port/merge-file.js + 3 modules
var merge_file = __webpack_require__(4340);
;// CONCATENATED MODULE: ./build/src/review/port/plan.js
// Works out what `port` writes: a change's edits, made in other versions too. Nothing is written here.



// An edit moves on from version to version in one pass. A second brings back what later versions add.
const MOST_PASSES = 3;
/** The nearest edited version on each allowed side, the nearer first. */
function sourcesFor({ steps }, edits, target) {
    const distance = ({ position }) => Math.abs(position - target);
    const byDistance = [...edits.values()].sort((one, other) => distance(one) - distance(other) || one.position - other.position);
    const nearest = steps.flatMap((step) => byDistance.find(({ position }) => Math.sign(position - target) === step) ?? []);
    return nearest.sort((one, other) => distance(one) - distance(other));
}
function portAttribute(planning, attribute, position) {
    const { head } = planning;
    const edits = planning.edits.get(attribute);
    const earlier = edits.get(position);
    const existing = (0,port_edits/* layerAt */.V)(head, attribute, position);
    let current = earlier ??
        (existing && {
            attribute,
            position,
            layer: existing,
            before: existing.content.bytes,
            after: existing.content.bytes,
        });
    // A version with an edit of its own may have been adapted by hand, so it only takes what fits.
    const sources = sourcesFor(planning, edits, position).slice(0, earlier ? undefined : 1);
    if (sources.length === 0)
        return { outcome: 'none' };
    if (!current && sources[0]?.before && sources[0].after)
        return { outcome: 'lacks' };
    // The change's own edits come first. Only their files exist, to show how a new one is named.
    const [authored] = [...edits.values()];
    let isChanged = false;
    for (const source of sources) {
        const version = head.versions[position];
        const layer = current?.layer ?? {
            ...source.layer,
            level: version,
            file: head.layout.pathOf(version, authored.layer),
        };
        const merged = (0,merge_file/* mergeFile */.n)(source, current?.after, { own: (0,own_name/* ownName */.q)(source.layer.level.key, version.key) });
        if (merged.outcome === 'conflict' && !earlier)
            return { outcome: 'conflict', file: layer.file };
        const after = merged.outcome === 'fits' ? merged.result : current?.after;
        const mode = current?.executable ?? existing?.executable;
        const takesMode = source.executable !== undefined && source.executable !== mode && after && (source.before || !existing);
        if (merged.outcome !== 'fits' && !takesMode)
            continue;
        const executable = takesMode ? source.executable : current?.executable;
        current = {
            attribute,
            position,
            layer,
            before: current?.before,
            after,
            format: source.format,
            executable,
        };
        isChanged = true;
    }
    return isChanged && current ? { outcome: 'fits', edit: current } : { outcome: 'has' };
}
function targetsOf(head, to, authored) {
    const all = [...head.names.keys()];
    if (to === 'newer')
        return all;
    if (to === 'older')
        return all.reverse();
    // From the edited versions outwards, so that each takes the edit from its neighbour.
    const distance = (position) => Math.min(...authored.map((each) => Math.abs(each - position)));
    const chosen = to === 'all' ? all : head.scheme.select(head.versions, to);
    return chosen.sort((one, other) => distance(one) - distance(other));
}
/** `to` is `newer`, `older`, `all` or a range. A version takes all of the edits or none. */
function planPort(base, head, to, frozen) {
    const own = (0,port_edits/* editsBetween */.y)(base, head);
    const planning = {
        head,
        edits: new Map([...own].map(([attribute, each]) => [attribute, new Map(each.map((edit) => [edit.position, edit]))])),
        steps: to === 'newer' ? [-1] : to === 'older' ? [1] : [-1, 1],
    };
    const authored = [...new Set([...own.values()].flat().map(({ position }) => position))];
    const targets = targetsOf(head, to, authored);
    head.copies?.preload([...own.keys()].flatMap((attribute) => head.attributes.get(attribute)?.map((cell) => cell.own.layer) ?? []));
    const results = new Map();
    /** Tells whether it changed the version. */
    function portVersion(position) {
        const version = head.names[position];
        const earlier = results.get(position);
        if (earlier?.outcome === 'frozen')
            return false;
        const attempts = [...own.keys()].map((attribute) => portAttribute(planning, attribute, position));
        const conflicts = attempts.flatMap((each) => (each.outcome === 'conflict' ? [{ file: each.file }] : []));
        const fitting = attempts.flatMap((each) => (each.outcome === 'fits' ? [each.edit] : []));
        const isWanted = conflicts.length + fitting.length > 0;
        if (isWanted && frozen.has(version)) {
            results.set(position, { version, outcome: 'frozen', files: [] });
            return false;
        }
        if (conflicts.length > 0 && earlier?.outcome !== 'ported')
            results.set(position, { version, outcome: 'conflict', files: conflicts });
        if (conflicts.length > 0)
            return false;
        if (fitting.length === 0) {
            const outcome = ['has', 'lacks'].find((each) => attempts.some((attempt) => attempt.outcome === each));
            if (outcome && earlier?.outcome !== 'ported')
                results.set(position, { version, outcome, files: [] });
            return false;
        }
        const files = new Map(earlier?.outcome === 'ported' ? earlier.files.map((each) => [each.file, each]) : []);
        for (const edit of fitting) {
            planning.edits.get(edit.attribute)?.set(position, edit);
            files.set(edit.layer.file, { file: edit.layer.file, bytes: edit.after, executable: edit.executable });
        }
        results.set(position, { version, outcome: 'ported', files: [...files.values()] });
        return true;
    }
    const passes = planning.steps.length === 1 ? 1 : MOST_PASSES;
    for (let pass = 0; pass < passes; pass++) {
        if (!targets.map(portVersion).includes(true))
            break;
    }
    return [...results].sort(([one], [other]) => one - other).map(([, result]) => result);
}

// EXTERNAL MODULE: ./build/src/review/rules/guards/frozen-changed.js
var frozen_changed = __webpack_require__(9798);
;// CONCATENATED MODULE: ./build/src/edit/port.js







const PORT_TARGETS = ['newer', 'older', 'all'];
function portSeries({ name, composed }, part, to, store) {
    const { base, head } = composed();
    if (!base)
        return [];
    const around = (0,guarding/* surroundings */.i)(store, part.options, head.config, base.config, name);
    const frozen = (0,frozen_changed/* frozenVersions */.cY)({ composition: head, base, difference: (0,diff/* noDifference */.x6)(head), ...around }, base);
    const series = [part.name, name].filter((each) => each !== undefined && each !== '.').join('/') || undefined;
    return planPort(base, head, to, frozen).map((port) => ({ series, ...port }));
}
/** A link would carry a write to a file of another version, or of no version. */
function withoutLinks(port, store) {
    const isLinked = ({ file }) => {
        try {
            return (0,links/* resolveInside */.L)(store, file) !== file || store.kind(file) === 'folder';
        }
        catch (error) {
            if (error instanceof model_errors/* ContentError */.yg)
                return true;
            throw error;
        }
    };
    const linked = port.outcome === 'ported' ? port.files.filter(isLinked) : [];
    return linked.length === 0
        ? port
        : { ...port, outcome: 'conflict', files: linked.map(({ file }) => ({ file })) };
}
/** Plans the port of a reviewed change, in every project and series of copies that it touches. */
function planPorts(parts, to, store) {
    const copies = parts.filter(({ config }) => config.copies !== undefined);
    if (copies.length === 0) {
        throw new model_errors/* UsageError */.eb('`port` is for full copies. In a tree, make the edit at a level that the other versions inherit from.');
    }
    // A wrong range is refused even when there is nothing to port.
    if (!PORT_TARGETS.includes(to))
        for (const { config } of copies)
            (0,config_scheme/* schemeOf */.d)(config).select([], to);
    const versions = copies
        .filter(({ report }) => !report.skipped)
        .flatMap((part) => part
        .review()
        .series.filter(({ report }) => !report.skipped)
        .flatMap((series) => portSeries(series, part, to, store)))
        .map((port) => withoutLinks(port, store));
    return { versions, edits: versions.flatMap(({ outcome, files }) => (outcome === 'ported' ? files : [])) };
}
function versionLabel({ series, version }) {
    return series === undefined ? version : `${series} ${version}`;
}

;// CONCATENATED MODULE: ./build/src/cli/commands/port.js








const LEFT_ALONE = { has: 'Has the edit', lacks: 'Has none of the edited files', frozen: 'Frozen' };
function linesOf(versions, dryRun) {
    const withOutcome = (wanted) => versions.filter(({ outcome }) => outcome === wanted);
    const verb = (deletes) => {
        if (dryRun)
            return deletes ? 'would delete' : 'would write';
        return deletes ? 'deleted' : 'wrote';
    };
    const lines = withOutcome('ported').flatMap((port) => port.files.map(({ file, bytes }) => `${versionLabel(port)}: ${verb(!bytes)} ${file}`));
    for (const port of withOutcome('conflict')) {
        lines.push(`${versionLabel(port)}: left unchanged, since the edit does not fit ${(0,model_words/* listOf */.c3)(port.files.map(({ file }) => file), 3)}`);
    }
    for (const [outcome, words] of Object.entries(LEFT_ALONE)) {
        const labels = withOutcome(outcome).map(versionLabel);
        if (labels.length > 0)
            lines.push(`${words}: ${(0,model_words/* listOf */.c3)(labels, 30)}`);
    }
    const isIdle = withOutcome('ported').length + withOutcome('conflict').length === 0;
    return isIdle ? [...lines, 'There is nothing to port.'] : lines;
}
async function port_run(flags) {
    const { parts, report, workspace, head } = await reviewOf(flags);
    const unreadable = report.findings.filter(({ rule }) => rule === 'unreadable');
    if (report.copies && unreadable.length > 0) {
        process.stderr.write(renderFindings(unreadable, report.versions.all, (0,cli_terminal/* hasColour */.PG)(process.stderr)));
        throw new not_found/* NotFound */.M('Nothing is ported while an edited file does not parse.');
    }
    const { versions, edits } = planPorts(parts, flags.to, head);
    const { dryRun = false } = flags;
    if (!dryRun)
        (0,write_files/* writeFiles */.h)(workspace.root, edits);
    const listed = versions.map(({ files, ...port }) => ({ ...port, files: files.map(({ file }) => file) }));
    await printResult(flags.format, { versions: listed, dryRun }, () => linesOf(versions, dryRun)
        .map((line) => `${(0,model_words/* printable */.g$)(line)}\n`)
        .join(''));
    return versions.some(({ outcome }) => outcome === 'conflict') ? 1 : 0;
}

;// CONCATENATED MODULE: ./build/src/cli/commands/report.js






async function report_run(flags) {
    const { parts: [part, ...others], } = await reviewOf(flags);
    if (!part || others.length > 0)
        throw (0,review_parts/* oneTreeOnly */.TN)();
    const review = part.review();
    const { broken } = review;
    const { renderPages } = await __webpack_require__.e(/* import() */ 712).then(__webpack_require__.bind(__webpack_require__, 4712));
    const out = (0,disk_paths/* realPath */.Ye)((0,external_node_path_.resolve)(flags.out));
    (0,write_files/* writeFiles */.h)((0,external_node_path_.dirname)(out), renderPages(review, (0,external_node_path_.basename)(out), flags.series));
    (0,cli_terminal/* say */.cv)(`Wrote ${flags.out}${broken ? '. Inheritance is broken, as the page shows.' : ''}`);
    return broken ? 1 : 0;
}

;// CONCATENATED MODULE: ./build/src/cli/commands/tidy.js





async function tidy_run(flags) {
    const { root, options } = soundProject(flags).workspace;
    const { planTidy } = await __webpack_require__.e(/* import() */ 399).then(__webpack_require__.bind(__webpack_require__, 5399));
    const { steps, notes, draft } = planTidy((0,folder_store/* folderStore */.s)(root), options);
    const edits = [...draft].map(([file, bytes]) => ({ file, bytes }));
    if (flags.write)
        (0,write_files/* writeFiles */.h)(root, edits);
    const files = (0,model_words/* plural */.LS)(edits.length, 'file');
    const outcome = flags.write
        ? `Changed ${files}. Every version is the same.`
        : `This changes ${files} and no version. Add --write to apply it.`;
    const lines = [...steps, ...notes, steps.length > 0 ? outcome : 'There is nothing to tidy.'];
    const result = { steps, notes, files: [...draft.keys()], written: flags.write ?? false };
    await printResult(flags.format, result, () => lines.map((line) => `${(0,model_words/* printable */.g$)(line)}\n`).join(''));
    return 0;
}

;// CONCATENATED MODULE: ./build/src/cli/commands/index.js

















/***/ }),

/***/ 3133:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ dataBytes),
/* harmony export */   s: () => (/* binding */ fileBytes)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4132);
/* harmony import */ var _model_maps_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(1967);
/* harmony import */ var _model_text_comments_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7021);
/* harmony import */ var _model_text_line_ends_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(9048);
/* harmony import */ var _model_text_rewrite_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9476);
/* harmony import */ var _model_text_syntax_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2168);
/* harmony import */ var _model_value_decode_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7579);
/* harmony import */ var _model_value_equal_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2041);
/* harmony import */ var _model_value_parse_json_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(309);
/* harmony import */ var _model_value_parse_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8158);
/* harmony import */ var _model_value_print_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(390);
/* harmony import */ var _model_value_spelling_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(1267);
/* harmony import */ var _model_value_value_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(6176);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(7578);
/* harmony import */ var _source_compose_composition_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(8854);
/* harmony import */ var _source_compose_merge_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(9160);
/* harmony import */ var _source_compose_stack_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(6432);
/* harmony import */ var _source_declaration_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(9363);
// A written attribute is the text of one of its own declarations, with the edits of the other layers made in it.


















const LAYERS = { areLayers: true };
// Versions share stacks, and so the work on them.
const drafts = { json: new WeakMap(), yaml: new WeakMap() };
const objectSources = new WeakMap();
/** What a layer says, without a `$replace` around all of it. Nothing for the object of a program. */
function writtenOf({ content: { source, format, value }, at }) {
    if (!source || !format)
        return undefined;
    const read = () => (0,_model_text_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .readWritten */ .I)((0,_model_value_decode_js__WEBPACK_IMPORTED_MODULE_4__/* .decode */ .D4)(source).text, format);
    const own = at ? (0,_model_text_rewrite_js__WEBPACK_IMPORTED_MODULE_2__/* .cutOut */ .r1)((0,_model_maps_js__WEBPACK_IMPORTED_MODULE_14__/* .entryOf */ .Ms)(objectSources, source, read), at) : read();
    return own && (0,_source_compose_merge_js__WEBPACK_IMPORTED_MODULE_12__/* .isReplace */ .Tc)(value) ? (0,_model_text_rewrite_js__WEBPACK_IMPORTED_MODULE_2__/* .cutOut */ .r1)(own, ['$replace']) : own;
}
function layersOf(top) {
    const layers = [];
    for (let stack = top; stack?.layer; stack = stack.under)
        layers.push(stack.layer);
    return layers;
}
function printed(stack, format) {
    const value = (0,_source_compose_stack_js__WEBPACK_IMPORTED_MODULE_13__/* .spelledOfStack */ .hV)(stack) ?? null;
    if (format === 'json')
        return `${(0,_model_value_print_js__WEBPACK_IMPORTED_MODULE_8__/* .printJson */ .Q2)(value)}\n`;
    return (0,_model_value_print_js__WEBPACK_IMPORTED_MODULE_8__/* .printYaml */ .d7)(stack.layer?.content.documents ? value : [value]);
}
function originalOf({ content: { source } }) {
    return source ? (0,_model_value_decode_js__WEBPACK_IMPORTED_MODULE_4__/* .decode */ .D4)(source).text : '';
}
/** A text that starts from one layer, into which all the others bring what they have. */
function draftFrom(stack, format) {
    const value = expectedIn(format, (0,_source_compose_stack_js__WEBPACK_IMPORTED_MODULE_13__/* .spelledOfStack */ .hV)(stack) ?? null);
    const layers = layersOf(stack);
    const texts = layers.map(writtenOf);
    for (const [at, text] of texts.entries()) {
        if (text?.format !== format)
            continue;
        // A layer's own text is a source too, for what it has under a `$replace`.
        const edited = (0,_model_text_rewrite_js__WEBPACK_IMPORTED_MODULE_2__/* .rewrite */ .v8)(text, value, texts.flatMap((each) => each ?? []), LAYERS);
        if (edited)
            return { text: edited.text, original: originalOf(layers[at]) };
    }
    return { text: printed(stack, format), original: '' };
}
function nextDraft(earlier, stack, format) {
    const layer = stack.layer;
    const value = expectedIn(format, (0,_source_compose_stack_js__WEBPACK_IMPORTED_MODULE_13__/* .spelledOfStack */ .hV)(stack) ?? null);
    const own = earlier && writtenOf(layer);
    if (own?.format === format && (0,_model_value_equal_js__WEBPACK_IMPORTED_MODULE_5__/* .isExactly */ .HS)(own.value, value))
        return { text: own.text, original: originalOf(layer) };
    const edited = earlier && !(0,_source_compose_stack_js__WEBPACK_IMPORTED_MODULE_13__/* .replacesAll */ .jG)(stack)
        ? (0,_model_text_rewrite_js__WEBPACK_IMPORTED_MODULE_2__/* .rewrite */ .v8)((0,_model_text_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .readWritten */ .I)(earlier.text, format), value, own ? [own] : [], LAYERS)
        : undefined;
    return edited && earlier ? { ...earlier, text: edited.text } : draftFrom(stack, format);
}
function draftOf(top, format) {
    const known = drafts[format];
    const missing = [];
    for (let stack = top; stack?.layer?.role === 'attribute' && !known.has(stack); stack = stack.under)
        missing.push(stack);
    let draft = known.get(missing.at(-1)?.under ?? top);
    for (const stack of missing.reverse()) {
        // The text starts at the first own declaration that has the written format.
        if (!draft && stack.layer?.content.format !== format)
            continue;
        draft = nextDraft(draft, stack, format);
        known.set(stack, draft);
    }
    return draft ?? draftFrom(top, format);
}
/** What a file says when it is read back. JSON has no spellings of YAML's, and no infinity. */
function expectedIn(format, value) {
    return format === 'yaml'
        ? value
        : (0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_10__/* .mapScalars */ .ih)((0,_model_value_spelling_js__WEBPACK_IMPORTED_MODULE_9__/* .unspelled */ .H)(value), (scalar) => typeof scalar === 'number' && !Number.isFinite(scalar) ? (0,_model_value_print_js__WEBPACK_IMPORTED_MODULE_8__/* .printJson */ .Q2)(scalar).slice(1, -1) : scalar);
}
/** The content of a data file whose layers are a stack. `output` is its path. */
function dataBytes(stack, { content, output, file }) {
    const { format = 'json' } = content;
    const value = (0,_source_compose_stack_js__WEBPACK_IMPORTED_MODULE_13__/* .spelledOfStack */ .hV)(stack) ?? null;
    const isStrict = (0,_model_value_parse_js__WEBPACK_IMPORTED_MODULE_7__/* .endingOf */ .z6)(output) === '.json';
    const last = stack.layer?.content;
    if (last?.bytes && last.format === format && (0,_model_value_equal_js__WEBPACK_IMPORTED_MODULE_5__/* .isExactly */ .HS)((0,_source_declaration_js__WEBPACK_IMPORTED_MODULE_15__/* .spelledIn */ .Fn)(last), value)) {
        const { text } = (0,_model_value_decode_js__WEBPACK_IMPORTED_MODULE_4__/* .decode */ .D4)(last.bytes);
        if (!isStrict)
            return last.bytes;
        if ((0,_model_value_parse_json_js__WEBPACK_IMPORTED_MODULE_6__/* .isStrictJson */ .aB)(text))
            return Buffer.from(text);
    }
    const draft = stack.layer ? draftOf(stack, format) : { text: '{}\n', original: '' };
    const text = isStrict && !(0,_model_value_parse_json_js__WEBPACK_IMPORTED_MODULE_6__/* .isStrictJson */ .aB)(draft.text) ? (0,_model_text_comments_js__WEBPACK_IMPORTED_MODULE_1__/* .strictJson */ .s4)((0,_model_text_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .readWritten */ .I)(draft.text, format)) : draft.text;
    if (stack.layer && !(0,_model_text_rewrite_js__WEBPACK_IMPORTED_MODULE_2__/* .readBack */ .e7)(text, format, expectedIn(format, value))) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_16__/* .quote */ .hD)(output)} cannot be written so that it reads back as its value. A tag such as \`!Ref\` needs YAML, so give the last declaration that ending.`, { file, line: 1 });
    }
    return Buffer.from((0,_model_text_line_ends_js__WEBPACK_IMPORTED_MODULE_17__/* .withLineEnds */ .j)(text, draft.original));
}
/** The content of an attribute's file. */
function fileBytes(cell) {
    return (0,_source_compose_composition_js__WEBPACK_IMPORTED_MODULE_11__/* .isText */ .KH)(cell)
        ? (cell.stack.layer?.content.bytes ?? Buffer.alloc(0))
        : dataBytes(cell.stack, cell.own.layer);
}


/***/ }),

/***/ 2356:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   aH: () => (/* binding */ layoutOf),
/* harmony export */   jH: () => (/* binding */ outputOf),
/* harmony export */   pL: () => (/* binding */ isSafePath),
/* harmony export */   pd: () => (/* binding */ foldersOf)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4132);
/* harmony import */ var _model_version_level_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1498);
/* harmony import */ var _model_version_spelling_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(928);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7578);
/* harmony import */ var _source_declaration_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9363);
/* harmony import */ var _store_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7447);






/** Whether a relative path stays under its folder and out of .git, on every system. */
function isSafePath(path) {
    const unsafe = (step) => /^[. ]*$|[\\\0]/.test(step) || (0,_store_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isGitFolder */ .Z$)(step);
    return !(0,_store_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isAbsolutePath */ .Z1)(path) && !path.split('/').some(unsafe);
}
/** An attribute's path in a version's folder. */
function outputOf({ name, own: { layer } }) {
    if (isSafePath(layer.output))
        return layer.output;
    throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(name)} cannot be a file inside a version's folder. Rename it.`, (0,_source_declaration_js__WEBPACK_IMPORTED_MODULE_5__/* .placeIn */ .VV)(layer));
}
function fill(template, version) {
    const [major = 0, minor = 0, patch = 0] = version.numbers;
    const parts = { version: (0,_model_version_level_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(version), major, minor, patch, prerelease: version.prerelease.join('.') };
    return template.replace(/\/$/, '').replace(/\{([^{}]*)\}/g, (written, part) => {
        if (Object.hasOwn(parts, part))
            return String(parts[part]);
        const known = Object.keys(parts).map((each) => `\`{${each}}\``);
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`The layout has the unknown part ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(written)}. Use ${known.join(', ')}.`);
    });
}
/** Each version's folder under `flat`, `nested` or a template, unless it is among the `named` ones. */
function foldersOf(versions, layout = 'flat', named = {}) {
    if (layout === 'flat')
        return Object.keys(named).length > 0 ? foldersOf(versions, '{version}', named) : versions.map(_model_version_level_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb);
    if (layout === 'nested' && !versions.every((version) => (0,_model_version_spelling_js__WEBPACK_IMPORTED_MODULE_2__/* .readVersion */ .$4)((0,_model_version_level_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(version)))) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb('The layout `nested` needs versions with all three numbers. Use `flat` or a template.');
    }
    if (layout === 'nested')
        return versions.map((version) => (0,_model_version_spelling_js__WEBPACK_IMPORTED_MODULE_2__/* .nestedSteps */ .$1)(version).join('/'));
    if (!layout.includes('{')) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`The layout ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(layout)} is unknown. Use \`flat\`, \`nested\`, or a template like \`v{version}\`.`);
    }
    const taken = new Map();
    return versions.map((version) => {
        const folder = Object.hasOwn(named, (0,_model_version_level_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(version))
            ? named[(0,_model_version_level_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(version)]
            : fill(layout, version);
        if (!isSafePath(folder)) {
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`The layout gives ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(folder)}, which is no folder inside the output. Use a plain relative path.`);
        }
        const other = taken.get(folder);
        if (other) {
            const both = `${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)((0,_model_version_level_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(other))} and ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)((0,_model_version_level_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(version))}`;
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`The layout puts both ${both} in ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(folder)}. Use \`{version}\`, or compose fewer versions.`);
        }
        taken.set(folder, version);
        return folder;
    });
}
/** The layout that gives most of some folders their names, and the names that it does not give. */
function layoutOf(folders) {
    const prefixes = new Set(folders.map(({ folder }) => folder.replace(/\d.*/s, '')));
    const shapes = ['{version}', '{major}.{minor}', '{major}', '{major}_{minor}', '{major}/{minor}/{patch}'];
    const candidates = [...prefixes].flatMap((prefix) => shapes.map((shape) => prefix.replace(/[{}]/g, '') + shape));
    const missed = (layout) => folders.filter(({ version, folder }) => fill(layout, version) !== folder);
    const layout = candidates.reduce((best, each) => (missed(each).length < missed(best).length ? each : best), '{version}');
    return {
        layout,
        named: Object.fromEntries(missed(layout).map(({ version, folder }) => [(0,_model_version_level_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(version), folder])),
    };
}


/***/ }),

/***/ 5427:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ replaceFolder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4132);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7578);




/** Fills a new folder beside the target and then swaps the two, so that a failure leaves the target as it was. */
function replaceFolder(target, fill) {
    let work;
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(target), { recursive: true });
        work = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(target), '.semverist-'));
        const [fresh, old] = [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(work, 'new'), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(work, 'old')];
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(fresh);
        const result = fill(fresh);
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(target))
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(target, old);
        try {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(fresh, target);
        }
        catch (error) {
            if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(old))
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(old, target);
            throw error;
        }
        return result;
    }
    catch (error) {
        if ((0,_model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) === undefined)
            throw error;
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(target)} cannot be written (${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error)}). Check the path, its permissions and the free space.`);
    }
    finally {
        if (work)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(work, { recursive: true, force: true });
    }
}


/***/ }),

/***/ 9699:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ writeFiles)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4132);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7578);





const EXECUTE_BITS = 0o111;
const READ_BITS = 0o444;
function modeFor({ path, fresh, executable }) {
    const { mode } = node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync(node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync(path) ? path : fresh);
    if (executable === undefined)
        return mode;
    // As git does it: whoever may read the file may run it.
    return executable ? mode | ((mode & READ_BITS) >> 2) : mode & ~EXECUTE_BITS;
}
/** Writes all of the files or none, and keeps their modes. Each is staged beside its place, then swapped in. */
function writeFiles(root, edits) {
    // Of two edits of one file, the later was made on top of the earlier.
    const steps = [...new Map(edits.map((edit) => [edit.file, edit])).values()].map((edit) => {
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, edit.file);
        const spare = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path), `.semverist-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}`);
        return { ...edit, path, fresh: `${spare}.new`, old: `${spare}.old`, swapped: false };
    });
    let current = steps[0];
    try {
        for (current of steps) {
            if (node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync(current.path, { throwIfNoEntry: false })?.isDirectory())
                throw Object.assign(new Error(), { code: 'EISDIR' });
            if (!current.bytes && current.link === undefined)
                continue;
            node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(current.path), { recursive: true });
            if (current.link !== undefined)
                node_fs__WEBPACK_IMPORTED_MODULE_1__.symlinkSync(current.link, current.fresh);
            if (!current.bytes)
                continue;
            node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync(current.fresh, current.bytes, { flag: 'wx' });
            node_fs__WEBPACK_IMPORTED_MODULE_1__.chmodSync(current.fresh, modeFor(current));
        }
        for (current of steps) {
            if (node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync(current.path))
                node_fs__WEBPACK_IMPORTED_MODULE_1__.renameSync(current.path, current.old);
            if (current.bytes || current.link !== undefined)
                node_fs__WEBPACK_IMPORTED_MODULE_1__.renameSync(current.fresh, current.path);
            current.swapped = true;
        }
    }
    catch (error) {
        for (const { path, old, fresh, swapped } of steps) {
            if (node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync(old))
                node_fs__WEBPACK_IMPORTED_MODULE_1__.renameSync(old, path);
            else if (swapped)
                node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync(path, { force: true });
            if (node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(fresh)) && node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(fresh)).isDirectory())
                node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync(fresh, { force: true });
        }
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(current?.file ?? '')} cannot be written (${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error)}), so no file was changed. Check its folder's permissions and the free space.`);
    }
    for (const { old } of steps)
        node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync(old, { force: true });
}


/***/ }),

/***/ 4707:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ graphqlUrlOf),
/* harmony export */   s: () => (/* binding */ isToken)
/* harmony export */ });
/** Enterprise Server has its REST API at /api/v3, and GraphQL at /api/graphql. */
function graphqlUrlOf(apiUrl) {
    return `${apiUrl.replace(/\/v3$/, '')}/graphql`;
}
/** Checked first, since an HTTP library would quote a token with other characters in its error. */
function isToken(text) {
    return /^[!-~]+$/.test(text);
}


/***/ }),

/***/ 6150:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lg: () => (/* binding */ toGitHubError),
/* harmony export */   Lz: () => (/* binding */ graphqlLimit),
/* harmony export */   OJ: () => (/* binding */ unlessFailed),
/* harmony export */   jt: () => (/* binding */ CERTIFICATE_ADVICE),
/* harmony export */   y_: () => (/* binding */ GitHubError)
/* harmony export */ });
/* unused harmony export failedAs */
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4132);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7578);


class GitHubError extends Error {
    kind;
    waitMs;
    name = 'GitHubError';
    constructor(message, kind, 
    /** How long GitHub asked to be left alone. */
    waitMs) {
        super(message);
        this.kind = kind;
        this.waitMs = waitMs;
    }
}
/** The remedy for `untrusted`. */
const CERTIFICATE_ADVICE = "If it is from a private authority, set NODE_EXTRA_CA_CERTS to a file that holds the authority's certificate.";
/** What GitHub asks for when it names no time. */
const RATE_LIMIT_WAIT_MS = 60_000;
const KINDS = { 401: 'unauthorized', 403: 'forbidden', 404: 'missing' };
/** Keeps only the words of Octokit's error, which also holds the request. */
function toGitHubError(error) {
    const said = (0,_model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error).replace(/ - https?:\S+$/, '');
    const { response } = error;
    if (!response && /certificate/i.test(said))
        return new GitHubError(`GitHub's certificate is not trusted (${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(said)})`, 'untrusted');
    if (!response)
        return new GitHubError(`GitHub did not answer (${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(said)})`, 'unavailable');
    const waitMs = requestedWait(response, said);
    const passing = waitMs !== undefined || response.status >= 500 || response.status === 408;
    const kind = passing ? 'unavailable' : (KINDS[response.status] ?? 'rejected');
    return new GitHubError(`GitHub answered ${response.status} (${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(said)})`, kind, waitMs);
}
/** A rate limit can be a 403, like a missing permission: only the headers and the words tell them apart. */
function requestedWait({ status, headers }, said) {
    if (status === 422 && /submitted too quickly/i.test(said))
        return RATE_LIMIT_WAIT_MS;
    if (status !== 403 && status !== 429 && status < 500)
        return undefined;
    return namedWait(headers) ?? (status === 429 || /rate limit/i.test(said) ? RATE_LIMIT_WAIT_MS : undefined);
}
function namedWait(headers) {
    const seconds = Number.parseInt(String(headers['retry-after']), 10);
    if (seconds >= 0)
        return seconds * 1000;
    const reset = Number(headers['x-ratelimit-reset']);
    if (headers['x-ratelimit-remaining'] === '0' && reset > 0)
        return Math.max(1000, reset * 1000 - Date.now());
    return undefined;
}
/** GraphQL reports its rate limit with status 200. */
function graphqlLimit(said, headers) {
    return new GitHubError(`GitHub answered ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(said)}`, 'unavailable', namedWait(headers) ?? RATE_LIMIT_WAIT_MS);
}
function failedAs(error, ...kinds) {
    return error instanceof GitHubError && kinds.includes(error.kind);
}
/** The call's result, or nothing when it fails in one of these ways. */
async function unlessFailed(call, ...kinds) {
    try {
        return await call;
    }
    catch (error) {
        if (failedAs(error, ...kinds))
            return undefined;
        throw error;
    }
}


/***/ }),

/***/ 6702:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Un: () => (/* binding */ refuseBothSources),
  pE: () => (/* binding */ resolveConfig),
  xq: () => (/* binding */ resolveFile)
});

// UNUSED EXPORTS: embeddedPath, resolveSection

// EXTERNAL MODULE: ./node_modules/deepmerge/dist/cjs.js
var cjs = __webpack_require__(2569);
// EXTERNAL MODULE: ./build/src/model/errors.js
var errors = __webpack_require__(4132);
// EXTERNAL MODULE: ./build/src/model/value/value.js
var value_value = __webpack_require__(6176);
// EXTERNAL MODULE: ./build/src/model/words.js
var words = __webpack_require__(7578);
// EXTERNAL MODULE: ./build/src/model/suggest.js
var suggest = __webpack_require__(8165);
// EXTERNAL MODULE: ./node_modules/zod/v4/mini/schemas.js + 5 modules
var schemas = __webpack_require__(8395);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/api.js
var api = __webpack_require__(3759);
// EXTERNAL MODULE: ./build/src/model/limits.js
var limits = __webpack_require__(4831);
// EXTERNAL MODULE: ./build/src/model/value/print.js
var print = __webpack_require__(390);
// EXTERNAL MODULE: ./build/src/model/config/rules.js
var rules = __webpack_require__(9253);
;// CONCATENATED MODULE: ./build/src/model/config/validate.js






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
    if (path[0] === 'rules' && rules/* FIXED_RULES */.nd.some((rule) => rule === name)) {
        return `The rule ${(0,words/* quote */.hD)(name)} is always an error. Remove it from \`rules\`.`;
    }
    const known = keysAt(schema, path).filter((key) => key !== '$schema');
    return `Unknown key ${(0,words/* quote */.hD)([...path, name].join('.'))}. Did you mean ${(0,words/* quote */.hD)((0,suggest/* nearest */.p)(name, known) ?? '')}?`;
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
    const found = (0,value_value/* valueAt */.fK)(value, path);
    const instead = found === undefined || issue.code === 'invalid_key' ? '' : `, not ${(0,words/* quote */.hD)((0,print/* printJson */.Q2)(found, ''))}`;
    throw new errors/* UsageError */.eb(`${subject} must be ${expectation(issue)}${instead}.`, placeOf(path));
}

;// CONCATENATED MODULE: ./build/src/model/config/older-shape.js





const flag = schemas/* optional */.lqM(schemas/* boolean */.zMY());
const older_shape_text = schemas/* nullish */.cl6(schemas/* string */.YjP().check(api/* _maxLength */.Eb(limits/* LIMITS */.b.patternLength)));
const olderSchema = schemas/* strictObject */.rej({
    semveristBehaviors: schemas/* optional */.lqM(schemas/* strictObject */.rej({
        inheritence: schemas/* nullish */.cl6(schemas/* enum */.k5n(['semverImplied', 'lazySemverist'])),
        lazySemverist: schemas/* nullish */.cl6(schemas/* strictObject */.rej({ attribute: flag, attributes: flag, preReleaseForwards: flag })),
        default: flag,
        defaultName: older_shape_text,
        groups: flag,
        mergeStrategy: schemas/* optional */.lqM(schemas/* enum */.k5n(['merge', 'lastIn', 'replace'])),
        preReleasePattern: schemas/* optional */.lqM(schemas/* unknown */.L5J()),
    })),
    prereleaseOrdering: schemas/* optional */.lqM(schemas/* unknown */.L5J()),
    directoryFileIgnorePattern: older_shape_text,
    converterType: schemas/* optional */.lqM(schemas/* enum */.k5n(['default', 'config', 'directory'])),
    semverishObjectLocation: schemas/* optional */.lqM(schemas/* unknown */.L5J()),
    callPath: older_shape_text,
    composer: schemas/* optional */.lqM(schemas/* strictObject */.rej({
        composerType: schemas/* optional */.lqM(schemas/* enum */.k5n(['default', 'directory'])),
        destination: older_shape_text,
        priority: schemas/* optional */.lqM(schemas/* unknown */.L5J()),
    })),
});
const OLDER_KEYS = Object.keys(olderSchema.shape);
/** Whether a configuration is written for the `semverist` npm package. */
function isOlderShape(value) {
    if (!(0,value_value/* isObject */.Gv)(value))
        return false;
    const { groups } = value;
    return (OLDER_KEYS.some((key) => Object.hasOwn(value, key)) ||
        ((0,value_value/* isObject */.Gv)(groups) && Object.values(groups).some(value_value/* isObject */.Gv)));
}
/** `{4: {0: {0: [...]}}}` as `{"4.0.0": [...]}`. */
function flatOrder(value, steps = []) {
    return (0,value_value/* isObject */.Gv)(value)
        ? (0,value_value/* entriesOf */.Mc)(value).flatMap(([key, inner]) => flatOrder(inner, [...steps, key]))
        : [[steps.join('.'), value]];
}
function checkedRegex(source, placeOf) {
    try {
        return new RegExp(source).source;
    }
    catch {
        throw new errors/* UsageError */.eb('`directoryFileIgnorePattern` is no regular expression. Correct it.', placeOf(['directoryFileIgnorePattern']));
    }
}
/** Splits semverist's shape into our settings, with its defaults, and what only it has. Keys of ours may stand among its own. */
function translateOlder(written, placeOf) {
    const entries = (0,value_value/* entriesOf */.Mc)(written);
    const given = validate(olderSchema, (0,value_value/* objectOf */.Xy)(entries.filter(([key]) => OLDER_KEYS.includes(key))), placeOf);
    const { semveristBehaviors: behaviours = {}, composer, directoryFileIgnorePattern: pattern } = given;
    const { inheritence, lazySemverist: lazy, mergeStrategy = 'merge' } = behaviours;
    const isLazy = inheritence === 'lazySemverist' && (lazy?.attributes ?? lazy?.attribute) !== false;
    const writes = composer?.composerType === 'directory';
    if (writes && !composer.destination) {
        throw new errors/* UsageError */.eb('A `directory` composer needs a `destination`. Set one.', placeOf(['composer']));
    }
    const ours = (0,value_value/* objectOf */.Xy)(entries.filter(([key]) => !OLDER_KEYS.includes(key)));
    const { groups, rules } = ours;
    const native = {
        inheritance: inheritence === null ? 'none' : isLazy ? 'lazy' : 'implied',
        ...{ versions: 'implied', arrays: 'index', prereleases: 'isolated' },
        merge: mergeStrategy === 'merge' ? 'nearest' : mergeStrategy,
        forwardPrereleases: lazy?.preReleaseForwards ?? false,
        prereleaseOrder: (0,value_value/* objectOf */.Xy)(flatOrder((0,value_value/* get */.Jt)(written, 'prereleaseOrdering') ?? {})),
        defaultName: behaviours.defaultName ?? 'default',
        include: pattern ? [] : ['**/*.json'],
        ...ours,
        rules: (0,value_value/* isObject */.Gv)(rules) || !rules ? { 'type-conflict': 'warning', ...((0,value_value/* isObject */.Gv)(rules) && rules) } : rules,
    };
    if ((0,value_value/* isObject */.Gv)(groups)) {
        native.groups = (0,value_value/* objectOf */.Xy)((0,value_value/* entriesOf */.Mc)(groups).map(([name, group]) => [name, (0,value_value/* isObject */.Gv)(group) ? (group.members ?? []) : group]));
    }
    const older = {
        leftOut: [
            ...(behaviours.default === false ? ['default'] : []),
            ...(behaviours.groups === false ? ['group'] : []),
        ],
        filePattern: pattern ? checkedRegex(pattern, placeOf) : undefined,
        location: (0,value_value/* get */.Jt)(written, 'semverishObjectLocation') ?? undefined,
        inConfig: given.converterType === 'config',
        callPath: given.callPath ?? undefined,
        destination: (writes && composer.destination) || undefined,
    };
    return { native, older };
}

// EXTERNAL MODULE: ./node_modules/zod/v4/core/registries.js
var registries = __webpack_require__(9396);
// EXTERNAL MODULE: ./build/src/model/version/copy-order.js
var copy_order = __webpack_require__(794);
// EXTERNAL MODULE: ./build/src/model/config/settings.js
var settings = __webpack_require__(6105);
;// CONCATENATED MODULE: ./build/src/model/config/schema.js





function key(schema, description) {
    const optional = schemas/* optional */.lqM(schema);
    registries/* globalRegistry */.fd.add(optional, { description });
    return optional;
}
const schema_name = schemas/* string */.YjP().check(api/* _minLength */.m9(1), api/* _maxLength */.Eb(limits/* LIMITS */.b.patternLength));
const names = schemas/* array */.YOg(schema_name);
const globs = schemas/* array */.YOg(schema_name.check(api/* _regex */.Fk(/^[^!]/, 'a glob that does not start with `!`')));
const severity = schemas/* optional */.lqM(schemas/* enum */.k5n(['error', 'warning', 'off']));
const release = schemas/* string */.YjP().check(api/* _regex */.Fk(/^\d+\.\d+\.\d+$/, 'a release such as `4.0.0`'));
const identifier = schemas/* string */.YjP().check(api/* _regex */.Fk(/^[\dA-Za-z-]+$/, 'one identifier such as `alpha`, with no dot'));
const pattern = schema_name.check(api/* _regex */.Fk(/\{version\}/, 'a text that has `{version}` in it'));
const target = schemas/* union */.KCZ([schema_name, schemas/* strictObject */.rej({ file: schema_name, pattern: schemas/* optional */.lqM(pattern) })]);
const maximum = schemas/* int */.Whr().check(api/* _gte */.qm(0));
const bump = schemas/* strictObject */.rej({
    from: key(target, 'The file that the version is read from.'),
    files: key(schemas/* array */.YOg(target), 'More files to write it to: paths or globs, with `#/pointer` or a pattern.'),
    maxPatch: key(maximum, 'A higher patch number carries into the minor number.'),
    maxMinor: key(maximum, 'A higher minor number carries into the major number.'),
    tagPrefix: key(schemas/* string */.YjP().check(api/* _maxLength */.Eb(200), api/* _regex */.Fk(settings/* TAG_PREFIX */.C_, 'the start of a tag, such as `v` or `api/v`')), "What stands before the version in a release's tag."),
    changelog: key(schema_name, 'A file that gains a section for each version.'),
    learn: key(schemas/* boolean */.zMY(), 'Whether the places that followed the last release are bumped too.'),
});
const versionName = schema_name.check(api/* _regex */.Fk(/^(?!\.+$)[^/\\]+$/, 'a name without `/`'));
const workingCopy = schemas/* strictObject */.rej({ path: schema_name, version: versionName });
const copies = schemas/* union */.KCZ([schema_name, schemas/* array */.YOg(schemas/* union */.KCZ([schema_name, workingCopy])).check(api/* _minLength */.m9(1))]);
const configSchema = schemas/* strictObject */.rej({
    $schema: key(schemas/* string */.YjP(), 'For editors: the JSON Schema of this file.'),
    source: key(schema_name, 'The folder that holds the tree, or one JSON or YAML file that holds all of it.'),
    copies: key(copies, 'In place of a tree: patterns of full copies, such as `docs/{version}/`.'),
    order: key(schemas/* array */.YOg(schemas/* union */.KCZ([schemas/* literal */.euz(copy_order/* OTHERS */.A), versionName])), 'For copies: the order of their names, where the spelling does not give it.'),
    inheritance: key(schemas/* enum */.k5n(settings/* INHERITANCE_MODES */.Cq), 'Which versions a declaration reaches.'),
    merge: key(schemas/* enum */.k5n(settings/* MERGE_MODES */.Ss), 'How the layers of an attribute become one value.'),
    arrays: key(schemas/* enum */.k5n(settings/* ARRAY_MODES */.fx), 'How a later list meets an earlier one.'),
    arrayKeys: key(schemas/* array */.YOg(schemas/* union */.KCZ([schema_name, schemas/* array */.YOg(schema_name).check(api/* _minLength */.m9(1))])), 'The keys that identify an item under `arrays: keyed`. An inner list is one compound key.'),
    layout: key(schema_name, "How the versions' folders are named when they are written out."),
    folders: key(schemas/* record */.g1P(schema_name, schema_name), 'For a version, the name of its written folder, where `layout` does not give it.'),
    versions: key(schemas/* enum */.k5n(['auto', 'declared', 'implied']), 'Which levels become versions.'),
    prereleases: key(schemas/* enum */.k5n(['inherit', 'isolated']), 'Whether prereleases inherit from other levels.'),
    forwardPrereleases: key(schemas/* boolean */.zMY(), 'Whether what a prerelease declares goes on into releases.'),
    prereleaseOrder: key(schemas/* record */.g1P(release, schemas/* array */.YOg(identifier)), 'For a release, the prereleases that go first.'),
    defaultName: key(schemas/* union */.KCZ([schema_name, schemas/* literal */.euz(false)]), 'The name of the file that lies under every attribute.'),
    groups: key(schemas/* record */.g1P(schema_name, names), 'Each group with its members: attribute names or globs.'),
    include: key(globs, 'Globs of the only files to read.'),
    ignore: key(globs, 'Globs of files to pass over.'),
    text: key(globs, 'Globs of files that are not parsed, whatever their ending.'),
    literal: key(globs, 'Globs of text files that are never a stub or a `$delete`.'),
    dotfiles: key(schemas/* boolean */.zMY(), 'Whether names that start with a dot are read.'),
    rules: key(schemas/* strictObject */.rej(Object.fromEntries(rules/* SETTABLE_RULES */.pw.map((rule) => [rule, severity]))), 'The severity of each rule.'),
    frozen: key(schema_name, 'The versions that must not change: a range, or `tags` for those that have a git tag.'),
    schemas: key(schemas/* record */.g1P(schema_name, schema_name), 'For a name or glob of attributes, the JSON Schema that they must pass.'),
    accept: key(schemas/* array */.YOg(schemas/* strictObject */.rej({ id: schema_name, reason: schema_name })), 'The findings that are intended, each with its reason.'),
    projects: key(globs.check(api/* _minLength */.m9(1)), 'For a monorepo: the folders, or globs of them, that each have a configuration of their own.'),
    bump: key(bump, 'Which files hold the version, and how it is raised.'),
});

;// CONCATENATED MODULE: ./build/src/model/config/namespace.js






function hasOurKeys(value) {
    return ((0,value_value/* isObject */.Gv)(value) && (0,value_value/* keysOf */.YD)(value).some((key) => key !== 'groups' && Object.hasOwn(configSchema.shape, key)));
}
/** Where in a configuration the settings are: at the top, under `semverist`, or under a namespace there. */
function findSection(whole, namespace, placeOf) {
    const top = (0,value_value/* isObject */.Gv)((0,value_value/* childOf */.GG)(whole, 'semverist')) ? ['semverist'] : [];
    const outer = (0,value_value/* valueAt */.fK)(whole, top);
    const spaces = (0,value_value/* isObject */.Gv)(outer) && !isOlderShape(outer) ? (0,value_value/* keysOf */.YD)(outer).filter((key) => (0,value_value/* isObject */.Gv)(outer[key])) : [];
    const name = namespace ?? (spaces.includes('default') && !hasOurKeys(outer) ? 'default' : undefined);
    if (name === undefined) {
        const named = hasOurKeys(outer)
            ? []
            : spaces.filter((key) => key !== 'groups' && isOlderShape((0,value_value/* childOf */.GG)(outer, key)));
        if (named.length === 0)
            return { path: top, older: isOlderShape(outer) };
        throw new errors/* UsageError */.eb(`The configuration has namespaces. Choose ${(0,words/* listOf */.c3)(named.map(words/* quote */.hD), 5, 'or')} as the namespace.`, placeOf(top));
    }
    const section = (0,value_value/* childOf */.GG)(outer, name);
    if ((0,value_value/* isObject */.Gv)(section))
        return { path: [...top, name], older: isOlderShape(section) || !hasOurKeys(section) };
    const likely = (0,suggest/* nearest */.p)(name, spaces);
    const remedy = likely === undefined
        ? 'Leave it out, or name a configuration that has it.'
        : `Did you mean ${(0,words/* quote */.hD)(likely)}?`;
    throw new errors/* UsageError */.eb(`The configuration has no namespace ${(0,words/* quote */.hD)(name)}. ${remedy}`, placeOf(top));
}

// EXTERNAL MODULE: ./build/src/model/config/scheme.js + 5 modules
var scheme = __webpack_require__(4462);
;// CONCATENATED MODULE: ./build/src/model/config/resolve.js










// Where semverist's shape has what we call by another name.
const OLDER_PLACES = {
    inheritance: ['semveristBehaviors', 'inheritence'],
    merge: ['semveristBehaviors', 'mergeStrategy'],
    defaultName: ['semveristBehaviors', 'defaultName'],
    forwardPrereleases: ['semveristBehaviors', 'lazySemverist', 'preReleaseForwards'],
    prereleaseOrder: ['prereleaseOrdering'],
};
const GLOB_KEYS = ['include', 'ignore', 'text', 'literal', 'projects'];
/** Takes what people write for what they mean: a key with nothing after it, or one glob without a list. */
function relax(written) {
    if (!(0,value_value/* isObject */.Gv)(written))
        return written;
    const asList = (value) => (typeof value === 'string' ? [value] : (value ?? []));
    const relaxed = (0,value_value/* entriesOf */.Mc)(written)
        .filter(([, value]) => value !== null && value !== undefined)
        .map(([key, value]) => {
        // YAML reads the range `1` as a number.
        if (key === 'frozen' && Number.isInteger(value))
            return [key, JSON.stringify(value)];
        if (key !== 'groups' || !(0,value_value/* isObject */.Gv)(value))
            return [key, GLOB_KEYS.includes(key) ? asList(value) : value];
        return [key, (0,value_value/* objectOf */.Xy)((0,value_value/* entriesOf */.Mc)(value).map(([group, members]) => [group, asList(members)]))];
    });
    return (0,value_value/* objectOf */.Xy)(relaxed);
}
/** An input or flag wins over the configuration file, and that over the default. */
function resolveConfig(written, overrides = {}, placeOf = () => undefined) {
    const layers = [
        settings/* DEFAULT_SETTINGS */.a$,
        validate(configSchema, relax(written), placeOf),
        validate(configSchema, relax(overrides), () => undefined),
    ];
    const merged = cjs.all(layers, { arrayMerge: (_earlier, later) => later });
    const config = { ...merged, placeOf };
    refuseMisfits(config);
    return config;
}
function isFrozenRange(config, range) {
    try {
        (0,scheme/* schemeOf */.d)(config).select([], range);
        return true;
    }
    catch (error) {
        if (error instanceof errors/* UsageError */.eb)
            return false;
        throw error;
    }
}
/** Refuses what each setting allows alone, but the others do not. */
function refuseMisfits(config) {
    const { copies, source, order = [], frozen, placeOf } = config;
    if (copies !== undefined && source !== undefined)
        refuseBothSources(config);
    if (copies === undefined && order.length > 0) {
        throw new errors/* UsageError */.eb('`order` is for `copies`. In a tree, use `prereleaseOrder`.', placeOf(['order']));
    }
    if (frozen !== undefined && frozen !== 'tags' && !isFrozenRange(config, frozen)) {
        const range = copies === undefined ? 'a semver range' : 'a range of versions';
        throw new errors/* UsageError */.eb(`\`frozen\` must be ${range} or \`tags\`, not ${(0,words/* quote */.hD)(JSON.stringify(frozen))}.`, placeOf(['frozen']));
    }
}
/** Settings in either shape. */
function resolveSection(written, isOlder, overrides, placeOf = () => undefined) {
    if (!isOlder || !(0,value_value/* isObject */.Gv)(written))
        return resolveConfig(written, overrides, placeOf);
    const { native, older } = translateOlder(written, placeOf);
    const olderPlace = (path) => placeOf(Object.hasOwn(written, String(path[0])) ? path : (OLDER_PLACES[String(path[0])] ?? path));
    return { ...resolveConfig(native, overrides, olderPlace), older };
}
/** Where a dotted path leads: from the top of the configuration, or from any object on the way to its settings. */
function embeddedPath(whole, { section = [], placeOf }, dotted) {
    const starts = [[], ...section.map((_, at) => section.slice(0, at + 1))];
    const paths = [dotted, dotted.replace(/^semverist\./, '')].flatMap((each) => starts.map((start) => [...start, ...each.split('.')]));
    const found = paths.find((path) => (0,value_value/* isObject */.Gv)((0,value_value/* valueAt */.fK)(whole, path)));
    if (found)
        return found;
    throw new errors/* UsageError */.eb(`The configuration has no tree at ${(0,words/* quote */.hD)(dotted)}. Correct the path.`, placeOf(['semverishObjectLocation']));
}
/** A whole configuration file, in which the settings may lie under `semverist` or a namespace. */
function resolveFile(whole, namespace, overrides, placeOf) {
    const { path, older: isOlder } = findSection(whole, namespace, placeOf);
    const inSection = (inner) => placeOf([...path, ...inner]);
    const config = {
        ...resolveSection((0,value_value/* valueAt */.fK)(whole, path) ?? {}, isOlder, overrides, inSection),
        section: path,
    };
    const { location, inConfig } = config.older ?? {};
    if (config.source !== undefined || location === undefined)
        return config;
    if (typeof location !== 'string')
        return { ...config, embedded: [...path, 'semverishObjectLocation'] };
    return inConfig
        ? { ...config, embedded: embeddedPath(whole, config, location) }
        : { ...config, source: location };
}
function refuseBothSources({ placeOf }) {
    throw new errors/* UsageError */.eb('`copies` and `source` cannot both be set. Keep `copies` for full copies, or `source` for a tree.', placeOf(['copies']) ?? placeOf(['source']));
}


/***/ }),

/***/ 9253:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ER: () => (/* binding */ DEFAULT_SEVERITIES),
/* harmony export */   nd: () => (/* binding */ FIXED_RULES),
/* harmony export */   pw: () => (/* binding */ SETTABLE_RULES)
/* harmony export */ });
const DEFAULT_SEVERITIES = {
    unreadable: 'error',
    duplicate: 'error',
    'bad-version': 'error',
    'type-conflict': 'error',
    'dangling-delete': 'error',
    'empty-stub': 'error',
    'unknown-member': 'warning',
    vanishes: 'warning',
    unused: 'warning',
    redundant: 'warning',
    'unread-marker': 'warning',
    'empty-key': 'warning',
    'ambiguous-key': 'warning',
    'replaced-stream': 'warning',
    'looks-like-version': 'warning',
    'missing-submodule': 'warning',
    'frozen-changed': 'error',
    'dangling-ref': 'error',
    'schema-invalid': 'error',
    'semver-violation': 'warning',
    'missed-version': 'warning',
};
/** With one of these, there is no telling what the tree means, so they are always errors. */
const FIXED_RULES = ['unreadable', 'duplicate', 'bad-version'];
const SETTABLE_RULES = Object.keys(DEFAULT_SEVERITIES).filter((rule) => !FIXED_RULES.includes(rule));


/***/ }),

/***/ 4462:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  d: () => (/* binding */ schemeOf)
});

// EXTERNAL MODULE: ./build/src/model/errors.js
var errors = __webpack_require__(4132);
// EXTERNAL MODULE: ./build/src/model/maps.js
var maps = __webpack_require__(1967);
// EXTERNAL MODULE: ./build/src/model/words.js
var words = __webpack_require__(7578);
// EXTERNAL MODULE: ./build/src/model/version/copy-name.js
var copy_name = __webpack_require__(9403);
// EXTERNAL MODULE: ./build/src/model/version/copy-order.js
var copy_order = __webpack_require__(794);
;// CONCATENATED MODULE: ./build/src/model/version/copy-range.js
// Ranges over copies. They are written as in npm, with versions in any spelling.

const COMPARATOR = /^(<=|>=|<|>|=|\^|~)?(.+)$/;
const WILDCARD = /(?:\.[xX*])+$/;
/** Whether a version's numbers start with these. */
function startsWith(name, numbers) {
    const own = (0,copy_name/* readCopyName */.PU)(name)?.numbers ?? [];
    return own.length > 0 && numbers.every((number, at) => number === (own[at] ?? 0));
}
/** Where a version lies against a bound. A bound such as `1.4`, unless it names a copy, holds every 1.4.x. */
function againstBound(written, names, reader) {
    if (names.includes(written))
        return (name) => reader.compare(name, written);
    const bound = written.replace(WILDCARD, '');
    const read = (0,copy_name/* readCopyName */.PU)(bound);
    const isPartial = read && read.style !== 'moving' && read.prerelease.length + read.revision.length === 0;
    if (!isPartial)
        return (name) => reader.compare(name, bound);
    return (name) => (startsWith(name, read.numbers) ? 0 : reader.compare(name, bound));
}
function isPrereleaseOf(name, release) {
    const early = (0,copy_name/* readCopyName */.PU)(name);
    const bound = (0,copy_name/* readCopyName */.PU)(release);
    if (early?.style !== 'semver' || early.prerelease.length === 0 || bound?.prerelease.length !== 0)
        return false;
    return (0,copy_name/* compareCopyNumbers */.Xv)(early.numbers, bound.numbers) === 0;
}
function comparatorTest(text, names, reader) {
    if (/^[*xX]$/.test(text))
        return () => true;
    const [, sign = '=', written = ''] = COMPARATOR.exec(text) ?? [];
    if (!reader.admits(written.replace(WILDCARD, '')))
        return undefined;
    const against = againstBound(written, names, reader);
    if (sign === '=')
        return (name) => against(name) === 0;
    if (sign === '<=')
        return (name) => against(name) <= 0;
    if (sign === '>=')
        return (name) => against(name) >= 0;
    if (sign === '>')
        return (name) => against(name) > 0;
    // `<2.0` is not meant to hold the work on 2.0.
    if (sign === '<')
        return (name) => against(name) < 0 && !isPrereleaseOf(name, written);
    const numbers = (0,copy_name/* readCopyName */.PU)(written.replace(WILDCARD, ''))?.numbers ?? [];
    const kept = numbers.slice(0, sign === '~' || numbers[0] === 0 ? 2 : 1);
    return (name) => against(name) >= 0 && startsWith(name, kept);
}
function comparatorsOf(clause) {
    return clause
        .trim()
        .replace(/^(\S+)\s+-\s+(\S+)$/, '>=$1 <=$2')
        .replace(/([<>=^~])\s+/g, '$1')
        .split(/\s+/);
}
/** The positions of the names that a range takes, or nothing when it is no range. */
function selectCopies(names, range, reader) {
    const clauses = [];
    for (const clause of range.split('||')) {
        const tests = comparatorsOf(clause).map((text) => comparatorTest(text, names, reader));
        if (!tests.every((test) => test !== undefined))
            return undefined;
        clauses.push(tests);
    }
    const matches = (name) => clauses.some((tests) => tests.every((test) => test(name)));
    return names.flatMap((name, at) => (matches(name) ? [at] : []));
}

// EXTERNAL MODULE: ./build/src/model/version/level.js
var version_level = __webpack_require__(1498);
// EXTERNAL MODULE: ./build/src/model/version/order.js
var order = __webpack_require__(816);
;// CONCATENATED MODULE: ./build/src/model/version/range.js


function between(run) {
    return run.length === 1 ? `${run[0]?.key}` : `>=${run[0]?.key} <=${run.at(-1)?.key}`;
}
/** Neighbours for which `together` holds, in lists. */
function runsOf(items, together) {
    const runs = [];
    items.forEach((item, at) => {
        if (at > 0 && together(items[at - 1], item))
            runs.at(-1)?.push(item);
        else
            runs.push([item]);
    });
    return runs;
}
/** A semver range that, of all these versions, matches exactly some. */
function rangeOf(all, some) {
    const chosen = new Set(some);
    // A range knows only semver's order, not the configured one.
    const runs = runsOf(all.toSorted((0,order/* levelOrder */.L8)()), (one, other) => chosen.has(one) === chosen.has(other));
    const clauses = runs
        .filter(([first]) => chosen.has(first))
        .flatMap((run) => {
        // A range matches the prereleases of a release only when it names one of them.
        const ends = [run[0], run.at(-1)].filter((end) => end && (0,version_level/* isPrerelease */.V1)(end));
        const inner = run.filter((version) => (0,version_level/* isPrerelease */.V1)(version) && ends.every((end) => (0,order/* compareNumbers */.S$)(end, version) !== 0));
        return [run, ...runsOf(inner, (one, other) => (0,order/* compareNumbers */.S$)(one, other) === 0)].map(between);
    });
    return clauses.join(' || ') || '<0.0.0-0';
}

// EXTERNAL MODULE: ./node_modules/semver/functions/satisfies.js
var satisfies = __webpack_require__(8011);
// EXTERNAL MODULE: ./node_modules/semver/ranges/valid.js
var valid = __webpack_require__(4737);
// EXTERNAL MODULE: ./build/src/model/version/spelling.js
var spelling = __webpack_require__(928);
;// CONCATENATED MODULE: ./build/src/model/version/select.js





function isRange(text) {
    return text.trim() !== '' && valid(text) !== null;
}
/** The positions of the versions that a version or a semver range names. As in npm, a range must name prereleases to get them. */
function selectVersions(versions, wanted) {
    const exact = (0,spelling/* readVersion */.$4)(wanted);
    if (!exact && !isRange(wanted)) {
        throw new errors/* UsageError */.eb(`${(0,words/* quote */.hD)(wanted)} is neither a version nor a range. Write one like \`1.2.0\`, \`1.x\` or \`>=1.2 <2\`.`);
    }
    return versions.flatMap(({ key }, at) => (exact ? exact.key === key : satisfies(key, wanted)) ? [at] : []);
}

// EXTERNAL MODULE: ./build/src/model/version/versions.js
var versions = __webpack_require__(7231);
;// CONCATENATED MODULE: ./build/src/model/version/semver-scheme.js






function semverStep(previous, version) {
    if (previous.numbers[0] !== version.numbers[0])
        return 'major';
    return (previous.numbers[1] ?? 0) === (version.numbers[1] ?? 0) ? 'patch' : 'minor';
}
/** Below 1.0.0, semver promises nothing. */
function semverPromises(previous, version) {
    const major = version.numbers[0];
    return major !== 0 && previous.numbers[0] === major;
}
function readLoosely(name) {
    const level = (0,spelling/* readDotted */.LJ)(name);
    return level && level.numbers.length < 3 ? (0,version_level/* releaseOf */.l7)(level) : level;
}
/** The versions of a tree. */
function semverScheme(prereleaseOrder = {}, mode = 'auto') {
    return {
        read: spelling/* readVersion */.$4,
        readLoosely,
        compare: (0,order/* levelOrder */.L8)(prereleaseOrder),
        select: selectVersions,
        rangeOf: rangeOf,
        stepOf: semverStep,
        isRelease: (version) => !(0,version_level/* isPrerelease */.V1)(version),
        promises: semverPromises,
        firstVersion: (level) => (0,versions/* firstVersion */.X)(level, mode),
        isTagged: (version, tags) => tags.has((0,version_level/* nameOf */.Vb)(version)),
        advice: 'Write all three numbers, as in `1.2.0`.',
    };
}

// EXTERNAL MODULE: ./build/src/model/version/spans.js
var spans = __webpack_require__(6477);
;// CONCATENATED MODULE: ./build/src/model/version/copies-scheme.js









const ADVICE = 'Write one like `1.2`, `v3`, `2025-06-18` or `v1beta1`, or list it under `order`.';
function rangeOfCopies(all, some) {
    const positions = new Map(all.map(({ key }, at) => [key, at]));
    const stretches = (0,spans/* stretchesOf */.TM)(some.map(version_level/* nameOf */.Vb), positions);
    return stretches.map((stretch) => stretch.join(' - ')).join(' || ') || '<0.0.0-0';
}
/** The versions of full copies. Each keeps the name that its path spells. */
function copiesScheme(order = []) {
    const known = new Map();
    const spelling = (name) => (0,maps/* entryOf */.Ms)(known, name, copy_name/* readCopyName */.PU);
    const styleOf = ({ key }) => spelling(key)?.style;
    const listed = new Set(order.filter((name) => name !== copy_order/* OTHERS */.A));
    const reader = {
        admits: (name) => listed.has(name) || spelling(name) !== undefined,
        compare: (0,copy_order/* copyOrder */.M)(order, spelling),
    };
    function read(name) {
        if (!reader.admits(name))
            return undefined;
        const { numbers = [], prerelease = [] } = spelling(name) ?? {};
        return { key: name, numbers, prerelease };
    }
    function select(versions, wanted) {
        const positions = selectCopies(versions.map(version_level/* nameOf */.Vb), wanted, reader);
        if (positions)
            return positions;
        throw new errors/* UsageError */.eb(`${(0,words/* quote */.hD)(wanted)} is neither a version nor a range. Write one like \`2.18\`, \`>=v1beta1\` or \`2.18 - 2.20\`.`);
    }
    function stepOf(previous, version) {
        const style = styleOf(version);
        const isNumbered = style === 'semver' || style === 'schemaver';
        // A date or a counter says nothing of its step, and a new version takes nothing from the old ones.
        return isNumbered && previous.numbers.length > 0 ? semverStep(previous, version) : 'minor';
    }
    function promises(previous, version) {
        if (styleOf(version) === 'semver')
            return semverPromises(previous, version);
        return styleOf(version) === 'schemaver' && semverStep(previous, version) === 'patch';
    }
    function isTagged(version, tags) {
        if (styleOf(version) === 'moving')
            return false;
        if (tags.has(version.key))
            return true;
        const own = spelling(version.key);
        return [...tags].some((tag) => {
            const tagged = spelling(tag);
            return own && tagged && (0,copy_name/* compareCopyNames */.bu)(own, tagged) === 0;
        });
    }
    return {
        read,
        readLoosely: read,
        compare: (one, other) => reader.compare(one.key, other.key),
        select,
        rangeOf: rangeOfCopies,
        stepOf,
        isRelease: (version) => version.numbers.length > 0 && !(0,version_level/* isPrerelease */.V1)(version),
        promises,
        firstVersion: (level) => level,
        isTagged,
        advice: ADVICE,
    };
}

;// CONCATENATED MODULE: ./build/src/model/config/scheme.js


/** The one place that decides how a configuration's versions are read and ordered. */
function schemeOf({ copies, order, prereleaseOrder, versions }) {
    return copies === undefined ? semverScheme(prereleaseOrder, versions) : copiesScheme(order);
}


/***/ }),

/***/ 6105:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C_: () => (/* binding */ TAG_PREFIX),
/* harmony export */   Cq: () => (/* binding */ INHERITANCE_MODES),
/* harmony export */   Qe: () => (/* binding */ DEFAULT_SOURCE),
/* harmony export */   Ss: () => (/* binding */ MERGE_MODES),
/* harmony export */   a$: () => (/* binding */ DEFAULT_SETTINGS),
/* harmony export */   fx: () => (/* binding */ ARRAY_MODES)
/* harmony export */ });
const INHERITANCE_MODES = ['lazy', 'implied', 'continuous', 'none'];
const MERGE_MODES = ['deep', 'nearest', 'lastIn', 'replace'];
const ARRAY_MODES = ['replace', 'append', 'union', 'index', 'keyed'];
/** What git allows at the start of a tag. */
const TAG_PREFIX = /^(?![-/.])(?!.*(?:\.\.|@\{|\/\/))[^\s~^:?*[\\]*$/;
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
    order: [],
};


/***/ }),

/***/ 4831:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ LIMITS)
/* harmony export */ });
/** Far above real use. They keep a stranger's files from costing a runner its memory or its hours. */
const LIMITS = {
    fileBytes: 64 * 1024 * 1024,
    treeBytes: 1024 * 1024 * 1024,
    entries: 250_000,
    listingBytes: 256 * 1024 * 1024,
    folderDepth: 64,
    links: 40,
    nesting: 200,
    aliasedValues: 1_000_000,
    aliasedCharacters: 64 * 1024 * 1024,
    patternLength: 1000,
    patternMs: 2000,
    schemaFiles: 500,
};


/***/ }),

/***/ 1967:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   Ms: () => (/* binding */ entryOf),
/* harmony export */   zM: () => (/* binding */ keysOfBoth)
/* harmony export */ });
/** The entry of a map, made on first use. */
function entryOf(map, key, make) {
    const found = map.get(key);
    if (found !== undefined || map.has(key))
        return found;
    const made = make(key);
    map.set(key, made);
    return made;
}
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const key = keyOf(item);
        if (!groups.get(key)?.push(item))
            groups.set(key, [item]);
    }
    return groups;
}
function keysOfBoth(one, other) {
    return [...new Set([...one.keys(), ...other.keys()])];
}


/***/ }),

/***/ 6271:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ compareText),
/* harmony export */   v: () => (/* binding */ firstIndex)
/* harmony export */ });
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


/***/ }),

/***/ 3195:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ liesIn)
/* harmony export */ });
/** Whether a path or JSON pointer is another, or lies under it. The empty one holds all. */
function liesIn(path, outer) {
    return outer === '' || path === outer || path.startsWith(`${outer}/`);
}


/***/ }),

/***/ 8376:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dn: () => (/* binding */ withinTime),
/* harmony export */   fg: () => (/* binding */ isGlob),
/* harmony export */   wC: () => (/* binding */ matching)
/* harmony export */ });
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(714);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4006);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4132);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4831);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7578);





let sandbox;
/** Runs work that a hostile pattern could keep busy for years. Only a script's timeout can stop a match. */
function withinTime(pattern, work) {
    sandbox ??= { script: new node_vm__WEBPACK_IMPORTED_MODULE_0__.Script('work()'), context: (0,node_vm__WEBPACK_IMPORTED_MODULE_0__.createContext)({}) };
    sandbox.context.work = work;
    try {
        return sandbox.script.runInContext(sandbox.context, { timeout: _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.patternMs });
    }
    catch (error) {
        if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(error) !== 'ERR_SCRIPT_EXECUTION_TIMEOUT')
            throw error;
        const problem = `${pattern.name ?? `The pattern ${(0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(pattern.text)}`} takes more than ${_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.patternMs / 1000} s to match.`;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`${problem} Use fewer wildcards or nested repeats.`, pattern.place);
    }
}
function isGlob(text) {
    return /[*?[\]{}()\\]/.test(text);
}
function matcherOf({ text, regex }) {
    if (!regex)
        return picomatch__WEBPACK_IMPORTED_MODULE_4__(text.normalize(), { dot: true, nonegate: true, windows: false });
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


/***/ }),

/***/ 8165:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ nearest)
/* harmony export */ });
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


/***/ }),

/***/ 774:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hn: () => (/* binding */ wordsIn),
/* harmony export */   Hs: () => (/* binding */ hunksOf),
/* harmony export */   MM: () => (/* binding */ align)
/* harmony export */ });
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1318);
/* harmony import */ var _order_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6271);
// Lines up two sequences, such as the lines of two texts. Items that occur once on each side are matched first, as in
// git's patience diff, so that two large files which differ much still cost little.


// Past this many edits, a stretch without a unique item counts as replaced whole.
const MOST_EDITS = 1000;
/** The longest chain of matches that rises on both sides. They come rising on the first. */
function longestChain(matches) {
    const ends = [];
    const before = [];
    matches.forEach(([, position], at) => {
        const length = (0,_order_js__WEBPACK_IMPORTED_MODULE_0__/* .firstIndex */ .v)(ends, (end) => matches[end][1] > position);
        before[at] = ends[length - 1] ?? -1;
        ends[length] = at;
    });
    const chain = [];
    for (let at = ends.at(-1) ?? -1; at >= 0; at = before[at])
        chain.push(matches[at]);
    return chain.reverse();
}
/** Each item with its position, or with -1 when it occurs more than once. */
function positionsOf(items, from, to) {
    const positions = new Map();
    for (let at = from; at < to; at++) {
        const item = items[at];
        positions.set(item, positions.has(item) ? -1 : at);
    }
    return positions;
}
function uniqueMatches(one, other, hunk) {
    const theirs = positionsOf(other, hunk.otherFrom, hunk.otherTo);
    const matches = [];
    for (const [item, at] of positionsOf(one, hunk.from, hunk.to)) {
        const position = theirs.get(item) ?? -1;
        if (at >= 0 && position >= 0)
            matches.push([at, position]);
    }
    return longestChain(matches);
}
/** The positions of a stretch whose items the other stretch has too. No others can be matched. */
function shared(items, from, to, others) {
    const known = new Set(others);
    return Array.from({ length: to - from }, (_, step) => from + step).filter((at) => known.has(items[at]));
}
function shortestMatches(one, other, { from, to, otherFrom, otherTo }) {
    const mine = shared(one, from, to, other.slice(otherFrom, otherTo));
    const theirs = shared(other, otherFrom, otherTo, one.slice(from, to));
    const parts = (0,diff__WEBPACK_IMPORTED_MODULE_1__/* .diffArrays */ .E)(mine.map((at) => one[at]), theirs.map((at) => other[at]), { maxEditLength: MOST_EDITS });
    const matches = [];
    let [next, otherNext] = [0, 0];
    for (const { added, removed, count } of parts ?? []) {
        for (let step = 0; step < count && !added && !removed; step++)
            matches.push([mine[next + step], theirs[otherNext + step]]);
        if (!added)
            next += count;
        if (!removed)
            otherNext += count;
    }
    return matches;
}
/** For each item of one sequence, its position in the other, or -1. Stretches that are not `wanted` may stay unmatched. */
function align(one, other, wanted = () => true) {
    const positions = new Int32Array(one.length).fill(-1);
    const pending = [{ from: 0, to: one.length, otherFrom: 0, otherTo: other.length }];
    for (let hunk = pending.pop(); hunk; hunk = pending.pop()) {
        let { from, to, otherFrom, otherTo } = hunk;
        for (; from < to && otherFrom < otherTo && one[from] === other[otherFrom]; from++, otherFrom++)
            positions[from] = otherFrom;
        for (; from < to && otherFrom < otherTo && one[to - 1] === other[otherTo - 1]; to--, otherTo--)
            positions[to - 1] = otherTo - 1;
        if (from === to || otherFrom === otherTo || !wanted(from, to))
            continue;
        const rest = { from, to, otherFrom, otherTo };
        const anchors = uniqueMatches(one, other, rest);
        if (anchors.length === 0) {
            for (const [at, position] of shortestMatches(one, other, rest))
                positions[at] = position;
            continue;
        }
        for (const [at, position] of anchors) {
            positions[at] = position;
            if (from < at && otherFrom < position)
                pending.push({ from, to: at, otherFrom, otherTo: position });
            from = at + 1;
            otherFrom = position + 1;
        }
        pending.push({ from, to, otherFrom, otherTo });
    }
    return positions;
}
/** The stretches between the matched items, in order. */
function hunksOf(positions, otherLength) {
    const hunks = [];
    let from = 0;
    let otherFrom = 0;
    for (let at = 0; at <= positions.length; at++) {
        const position = positions[at] ?? otherLength;
        if (position < 0)
            continue;
        if (from < at || otherFrom < position)
            hunks.push({ from, to: at, otherFrom, otherTo: position });
        from = at + 1;
        otherFrom = position + 1;
    }
    return hunks;
}
/** Words, runs of blanks, and single other characters. Joined, they are the text. */
function wordsIn(text) {
    return text.match(/[\p{L}\p{N}_]+|[ \t]+|[^]/gu) ?? [];
}


/***/ }),

/***/ 7021:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g8: () => (/* binding */ commentTexts),
/* harmony export */   oH: () => (/* binding */ commentsAbove),
/* harmony export */   rR: () => (/* binding */ headerOf),
/* harmony export */   s4: () => (/* binding */ strictJson),
/* harmony export */   wL: () => (/* binding */ commentsIn)
/* harmony export */ });
/* harmony import */ var _spots_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7562);

const COMMENT = { yaml: /(?<=^|\s)#.*/g, json: /\/\/.*|\/\*[^]*?\*\//g };
/** The stretches of keys and scalars, in which a `#` or a `//` is only text. */
function textSpans({ kind, start, end, entries }) {
    if (kind === 'leaf')
        return [[start, end]];
    return entries.flatMap((entry) => [
        [entry.start, entry.keyEnd ?? entry.start],
        ...textSpans(entry.node),
    ]);
}
/** The comments between two offsets of a file. `within` is a node that holds all the keys and scalars between them. */
function commentsIn({ text, format, syntax }, from = 0, to = text.length, within = syntax) {
    const comments = [];
    let done = from;
    for (const [start, end] of [...textSpans(within), [to, to]]) {
        for (const comment of text.slice(done, start).matchAll(COMMENT[format]))
            comments.push(Object.assign(comment, { index: done + comment.index }));
        done = Math.max(done, end);
    }
    return comments;
}
function commentTexts(file) {
    return /#|\/[/*]/.test(file.text) ? commentsIn(file).map(([comment]) => comment.trim()) : [];
}
/** A line such as `#cloud-config` or `#!`, which only has its meaning at the top of a file. */
const isDirective = (line) => /^#(?:[^\s#]| *yaml-language-server)/.test(line);
/** The comment lines right above an entry that starts its line. */
function commentsAbove({ file: { text }, entry, previousEnd, parent }) {
    const lines = [];
    let start = (0,_spots_js__WEBPACK_IMPORTED_MODULE_0__/* .lineStart */ .PT)(text, entry?.start ?? 0);
    if (text.slice(start, entry?.start).trim() !== '')
        return [];
    const floor = entry === parent?.entries[0] ? 0 : previousEnd;
    while (start > floor) {
        const above = (0,_spots_js__WEBPACK_IMPORTED_MODULE_0__/* .lineStart */ .PT)(text, start - 1);
        const line = text.slice(above, start - 1);
        if (above < floor || !/^\s*(?:#|\/\/)/.test(line) || (above === 0 && isDirective(line)))
            break;
        lines.unshift(line.trim());
        start = above;
    }
    return lines;
}
/** The comments at the top of a file that do not belong to its first entry. */
function headerOf(top, first) {
    const { file, node } = top;
    const all = commentsIn(file, 0, node.start, { ...node, kind: 'map', entries: [] }).map(([comment]) => comment);
    return all.slice(0, all.length - (first && !node.isFlow ? commentsAbove(first).length : 0));
}
/** JSON without its comments and trailing commas, and otherwise as it is written. */
function strictJson(file) {
    let { text } = file;
    for (const { index, 0: comment } of commentsIn(file).reverse()) {
        const before = text.slice(0, index).replace(/[ \t]+$/, '');
        const after = text.slice(index + comment.length);
        const isAlone = /(?:^|\n)$/.test(before) && /^[ \t]*\n/.test(after);
        text = before + (isAlone ? after.replace(/^[ \t]*\n/, '') : after);
    }
    return text.replace(/("(?:[^"\\]|\\.)*")|,(?=\s*[\]}])/g, '$1');
}


/***/ }),

/***/ 3219:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ followedText)
/* harmony export */ });
/* harmony import */ var _value_lines_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9242);

/** The earlier text, with each line that only follows the version's name as the later text has it. */
function followedText(before, after, own) {
    if (own.replace(before) === before)
        return before;
    const laterLines = (0,_value_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .unixLines */ .cK)(after).split('\n');
    const kept = new Set(laterLines);
    const byName = new Map(laterLines.map((line) => [own.replace(line), line]));
    const follow = (line) => {
        const later = kept.has(line) ? undefined : byName.get(own.replace(line));
        return later !== undefined && own.follows(line, later) ? later : line;
    };
    return (0,_value_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .unixLines */ .cK)(before).split('\n').map(follow).join('\n');
}


/***/ }),

/***/ 835:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ pairItems),
/* harmony export */   L: () => (/* binding */ identityOfItem)
/* harmony export */ });
/* harmony import */ var _maps_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1967);
/* harmony import */ var _value_equal_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2041);
/* harmony import */ var _value_item_keys_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7519);
/* harmony import */ var _align_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(774);




const IDENTITY_KEYS = ['id', 'name'];
const WEAKER_KEYS = ['$ref', 'key', 'url'];
/** Nothing for an item that has no field to be known by. */
function identityOfItem(item) {
    return (0,_value_item_keys_js__WEBPACK_IMPORTED_MODULE_1__/* .itemIdentity */ .U)(item, IDENTITY_KEYS) ?? (0,_value_item_keys_js__WEBPACK_IMPORTED_MODULE_1__/* .itemIdentity */ .U)(item, WEAKER_KEYS);
}
/**
 * For each item of `later`, the position of the item of `earlier` that it is or has become, or -1. Equal items come
 * first, then those with the same identity, then those that lie in the same place.
 */
function pairItems(earlier, later) {
    const aligned = (0,_align_js__WEBPACK_IMPORTED_MODULE_2__/* .align */ .MM)(later.map(_value_equal_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj), earlier.map(_value_equal_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj));
    const positions = [...aligned];
    const taken = new Set(positions);
    const take = (at, position) => {
        if (position === undefined || positions[at] !== -1 || taken.has(position))
            return;
        positions[at] = position;
        taken.add(position);
    };
    for (const keyOf of [_value_equal_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj, identityOfItem]) {
        const free = (0,_maps_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)([...earlier.keys()].filter((at) => !taken.has(at)).reverse(), (at) => keyOf(earlier[at]));
        free.delete(undefined);
        later.forEach((item, at) => positions[at] === -1 && take(at, free.get(keyOf(item))?.pop()));
    }
    for (const { from, to, otherFrom, otherTo } of (0,_align_js__WEBPACK_IMPORTED_MODULE_2__/* .hunksOf */ .Hs)(aligned, earlier.length)) {
        for (let step = 0; to - from === otherTo - otherFrom && from + step < to; step++) {
            const isNameless = identityOfItem(later[from + step]) === undefined &&
                identityOfItem(earlier[otherFrom + step]) === undefined;
            if (isNameless)
                take(from + step, otherFrom + step);
        }
    }
    return positions;
}


/***/ }),

/***/ 9048:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ withLineEnds)
/* harmony export */ });
/* harmony import */ var _value_lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9242);
/* harmony import */ var _align_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(774);


/** Gives an edited text the line ends of its original. Each line that was there keeps its own line end, and a new one gets the usual. */
function withLineEnds(text, original) {
    if (!original.includes('\r\n'))
        return text;
    if (!/(?<!\r)\n/.test(original))
        return text.replaceAll('\n', '\r\n');
    const lines = text.split('\n');
    const written = original.split('\n');
    const positions = (0,_align_js__WEBPACK_IMPORTED_MODULE_0__/* .align */ .MM)(lines, (0,_value_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .unixLines */ .cK)(original).split('\n'));
    const hasReturn = (at) => written[positions[at] ?? -1]?.endsWith('\r') ?? (at > 0 && hasReturn(at - 1));
    return lines.map((line, at) => (at < lines.length - 1 && hasReturn(at) ? `${line}\r` : line)).join('\n');
}


/***/ }),

/***/ 9476:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  r1: () => (/* binding */ cutOut),
  e7: () => (/* binding */ readBack),
  v8: () => (/* binding */ rewrite)
});

// EXTERNAL MODULE: ./build/src/model/errors.js
var errors = __webpack_require__(4132);
// EXTERNAL MODULE: ./build/src/model/value/equal.js
var equal = __webpack_require__(2041);
// EXTERNAL MODULE: ./build/src/model/value/print.js
var print = __webpack_require__(390);
// EXTERNAL MODULE: ./build/src/model/value/value.js
var value_value = __webpack_require__(6176);
// EXTERNAL MODULE: ./build/src/model/text/spots.js
var text_spots = __webpack_require__(7562);
// EXTERNAL MODULE: ./build/src/model/text/syntax.js
var syntax = __webpack_require__(2168);
;// CONCATENATED MODULE: ./build/src/model/text/aliases.js





/** The anchors whose values an edit changes, each with what it stands for now. */
function changedAnchors(spot, wanted, found) {
    const { file, node, entry, value } = spot;
    if ((0,equal/* equal */.LC)(value, wanted))
        return found;
    const properties = file.text.slice(entry?.afterMark ?? 0, node.kind === 'leaf' ? node.end : node.start);
    const anchor = /^\s*(?:!\S*\s+)?&(\S+)/.exec(properties)?.[1];
    if (anchor !== undefined)
        found.set(anchor, value);
    const parts = (0,value_value/* isObject */.Gv)(wanted) ? (0,value_value/* entriesOf */.Mc)(wanted).map(([, part]) => part) : [wanted ?? []].flat();
    const kept = new Map((0,text_spots/* spotsWithin */.p6)(spot, wanted ?? null).map((each, at) => [each?.entry, parts[at]]));
    for (const [at, each] of node.entries.entries()) {
        const inner = (0,text_spots/* spotAt */.AH)(spot, at);
        if (inner)
            changedAnchors(inner, kept.get(each), found);
    }
    return found;
}
function leavesOf(node) {
    return node.kind === 'leaf' ? [node] : node.entries.flatMap((entry) => leavesOf(entry.node));
}
/** An edit of an anchor must not change its aliases, so those are written out first. Nothing when there are none. */
function withAliasesWrittenOut(file, wanted) {
    const anchors = file.format === 'yaml' ? changedAnchors((0,text_spots/* topOf */.HX)(file), wanted, new Map()) : new Map();
    let { text } = file;
    for (const { start, end } of anchors.size > 0 ? leavesOf(file.syntax).reverse() : []) {
        const value = text[start] === '*' ? anchors.get(text.slice(start + 1, end)) : undefined;
        if (value !== undefined)
            text = text.slice(0, start) + (0,print/* printFlow */.IT)(value) + text.slice(end);
    }
    return text === file.text ? undefined : (0,syntax/* readWritten */.I)(text, file.format);
}

// EXTERNAL MODULE: ./build/src/model/text/comments.js
var comments = __webpack_require__(7021);
// EXTERNAL MODULE: ./build/src/model/value/spelling.js
var spelling = __webpack_require__(1267);
;// CONCATENATED MODULE: ./build/src/model/text/print-entry.js
// Prints what cannot be taken over as text, as when it comes from a file of another format. Scalars keep their spelling all the same.





/** The blanks before each entry of a collection, on lines of their own. */
function entryMargin({ file: { text }, node }) {
    const start = node.entries[0]?.start ?? node.start;
    return node.isFlow ? (0,text_spots/* marginAt */.ce)(text, start) : ' '.repeat((0,text_spots/* columnOf */.uV)(text, start));
}
/** A scalar's own text, if it means the same in the edited file. */
function spellingOf({ file, node, value }, { file: edited, node: parent }) {
    const text = file.text.slice(node.start, node.end);
    if (node.kind !== 'leaf' || !/^[^\n*&|>]+$/.test(text.replace(/(?<=.)[*&|>]/g, '')))
        return undefined;
    // YAML 1.1 would take JSON's `1e3` for a string.
    if (file.format === 'json')
        return typeof value === 'string' || /^-?[\d.]+$/.test(text) ? text : undefined;
    if (edited.format === 'json')
        return /^-?(?:0|[1-9]\d*)\.\d+$/.test(text) ? text : undefined;
    const isQuoted = /^["']/.test(text);
    return isQuoted || !parent.isFlow || !/[,[\]{}]/.test(text) ? text : undefined;
}
function withSpellings(value, sources, parent) {
    if (!(0,value_value/* isObject */.Gv)(value) && !Array.isArray(value)) {
        const source = sources.find((each) => (0,equal/* equal */.LC)(parent.file.format === 'json' ? (0,spelling/* unspelled */.H)(each.value) : each.value, value));
        const text = source && spellingOf(source, parent);
        return text === undefined ? value : new value_value/* Spelled */.eY(text, (0,spelling/* unspelled */.H)(value));
    }
    const within = sources.map((source) => (0,text_spots/* spotsWithin */.p6)(source, value));
    const inner = (part, at) => withSpellings(part, within.flatMap((spots) => spots[at] ?? []), parent);
    return Array.isArray(value)
        ? value.map(inner)
        : (0,value_value/* objectOf */.Xy)((0,value_value/* entriesOf */.Mc)(value).map(([key, part], at) => [key, inner(part, at)]));
}
function printedInBrackets(value, parent) {
    const { file, node } = parent;
    if (file.format === 'yaml')
        return (0,print/* printFlow */.IT)(value);
    const written = file.text.slice(node.start, node.end);
    if (written.includes('\n'))
        return (0,print/* printJson */.Q2)(value, (0,text_spots/* indentOf */._j)(file), entryMargin(parent));
    return /[:,]\s/.test(written)
        ? (0,print/* printJson */.Q2)(value, ' ')
            .replace(/,\n\s*/g, ', ')
            .replace(/\n\s*/g, '')
        : (0,print/* printJson */.Q2)(value, '');
}
/** An entry of `parent`. `spots` are where files of any format have it, the edited one first. */
function printedEntry(key, value, spots, parent) {
    const { file, node } = parent;
    const spelled = withSpellings(value, spots, parent);
    const model = spots.find((spot) => spot.file.format === file.format && spot.entry?.keyEnd !== undefined);
    const usualKey = file.format === 'yaml' ? (0,print/* printFlow */.IT)(key ?? '') : JSON.stringify(key);
    const keyText = model?.file.text.slice(model.entry?.start, model.entry?.keyEnd) ?? usualKey;
    if (node.isFlow) {
        const isSpaced = file.format === 'yaml' || /[:,]\s/.test(file.text.slice(node.start, node.end));
        return ((key === undefined ? '' : `${keyText}:${isSpaced ? ' ' : ''}`) + printedInBrackets(spelled, parent));
    }
    const block = (0,print/* printYaml */.d7)([key === undefined ? [spelled] : { k: spelled }]).replace(/\n$/, '');
    return (key === undefined ? block : keyText + block.slice(1)).replace(/\n(?=.)/g, `\n${entryMargin(parent)}`);
}

;// CONCATENATED MODULE: ./build/src/model/text/edit-node.js
// Edits one part of a JSON or YAML text, entry by entry, until it says another value.






/** A declaration's `$replace` is passed over, unless the wanted value has it too. */
function unwrapped(source, wanted, { options }) {
    return ((options.areLayers && (0,value_value/* childOf */.GG)(wanted, '$replace') === undefined ? (0,text_spots/* replacementAt */.Wb)(source) : undefined) ??
        source);
}
function partsOf(spot, wanted, sources) {
    const own = (0,text_spots/* spotsWithin */.p6)(spot, wanted);
    const others = sources.map((source) => (0,text_spots/* spotsWithin */.p6)(source, wanted));
    const entries = (0,value_value/* isObject */.Gv)(wanted)
        ? (0,value_value/* entriesOf */.Mc)(wanted)
        : wanted.map((item) => [undefined, item]);
    return entries.map(([key, value], at) => ({
        key,
        value,
        own: own[at],
        sources: others.flatMap((spots) => spots[at] ?? []).map((source) => unwrapped(source, value, spot)),
    }));
}
function isEmpty(value) {
    return Object.keys(value ?? {}).length === 0;
}
/** Whether a spot can be made to say a value by editing what is inside it. */
function canBecome({ node, value }, wanted) {
    if ((0,equal/* equal */.LC)(value, wanted))
        return true;
    return ((0,text_spots/* isCollection */.P3)(node, wanted) && (0,text_spots/* isCollection */.P3)(node, value) && node.entries.length > 0 && !isEmpty(wanted));
}
/** Whether a source's text means the same inside a collection of the edited file. */
function fitsIn(source, { file, node }) {
    const text = source.file.text.slice(source.entry?.start, source.node.end);
    // An alias would lose its anchor on the way.
    if (source.file.format !== file.format ||
        (file.format === 'yaml' && /(?:^|[\s[{,])[*&][\w-]+(?:$|[\s,\]}])/.test(text)))
        return false;
    // An entry of a mapping in brackets can stand in a block as it is. A block's entry cannot stand in brackets.
    const isKeyed = source.entry?.key !== undefined && !text.includes('\n');
    if (source.parent?.isFlow !== node.isFlow && (node.isFlow || !isKeyed))
        return false;
    const isOneLine = !file.text.slice(node.start, node.end).includes('\n');
    return !node.isFlow || !isOneLine || !text.includes('\n');
}
function sourceFor({ value, sources }, parent) {
    const fitting = sources.filter((source) => fitsIn(source, parent) && canBecome(source, value));
    return fitting.find((source) => (0,equal/* equal */.LC)(source.value, value)) ?? fitting[0];
}
/** Gives the lines after the first of a source's text the indentation that they need in the edited file. */
function reindented(text, source, parent) {
    const start = (source.wrapper ?? source.entry)?.start ?? 0;
    const from = parent.node.isFlow
        ? (0,text_spots/* marginAt */.ce)(source.file.text, start).length
        : (0,text_spots/* columnOf */.uV)(source.file.text, start);
    const step = (0,text_spots/* indentOf */._j)(source.file).length;
    return text.replace(/\n([ \t]*)(?=\S)/g, (_, blanks) => {
        const inner = blanks.slice(from);
        // In YAML, further indentation can be a part of a text.
        const scaled = source.file.format === 'json' ? (0,text_spots/* indentOf */._j)(parent.file).repeat(Math.round(inner.length / step)) : inner;
        return `\n${entryMargin(parent)}${scaled}`;
    });
}
/** A spot's text from an offset on, edited to say a value. */
function textFrom(start, spot, wanted, sources) {
    return spot.file.text.slice(start, spot.node.start) + nodeText(spot, wanted, sources);
}
const TRAIL = {
    block: /[^\n]*/y,
    flow: /(?:[ \t]*,)?([ \t]*(?:\/\/|#)[^\n]*|[ \t]*\/\*[^\n]*\*\/[ \t]*(?=\n))/y,
};
/** The comment after an entry, on its last line. */
function trailOf({ file: { text }, node, parent }) {
    // The last entry of a block has the comment of the line already.
    if (!node.isFlow && node.kind !== 'leaf')
        return '';
    const pattern = parent?.isFlow ? TRAIL.flow : TRAIL.block;
    pattern.lastIndex = node.end;
    return pattern.exec(text)?.at(-1) ?? '';
}
/** The whole lines between an entry and the one before it, each with its line end. */
function leadOf({ file: { text }, entry, previousEnd }) {
    const between = text.slice(previousEnd, entry?.start);
    return between.slice(between.indexOf('\n') + 1, between.lastIndexOf('\n') + 1);
}
function asLead(comments, parent) {
    return comments.map((comment) => `${entryMargin(parent)}${comment}\n`).join('');
}
/** What a declaration says above an entry, unless the edited file says it already. */
function broughtLead(source, parent) {
    if (!parent.options.areLayers || source?.file.format !== parent.file.format)
        return '';
    return asLead((0,comments/* commentsAbove */.oH)(source).filter((comment) => !parent.file.text.includes(comment)), parent);
}
/** Whether a declaration's own text is to stand for a part, since it replaces what was there. */
function isStatedWhole({ own, value, sources: [source] }, parent) {
    if (!parent.options.areLayers || !own || !source || (source.wrapper === undefined && !Array.isArray(value)))
        return false;
    return !(0,equal/* isExactly */.HS)(own.value, value) && (0,equal/* isExactly */.HS)(source.value, value) && fitsIn(source, parent);
}
/** The text after a source's colon or dash, indented for the edited file. */
function tailOf(source, part, parent) {
    const others = part.sources.filter((each) => each !== source);
    return reindented(textFrom((source.wrapper ?? source.entry)?.afterMark ?? 0, source, part.value, others), source, parent);
}
function newPiece(part, parent) {
    const source = sourceFor(part, parent);
    if (!source?.entry) {
        return {
            lead: broughtLead(part.sources[0], parent),
            body: printedEntry(part.key, part.value, part.sources, parent),
            trail: '',
        };
    }
    const { entry, file } = source;
    const written = reindented(`\n${leadOf(source)}`, { ...source, wrapper: undefined }, parent).slice(1);
    const lead = written || broughtLead(source, parent);
    return {
        lead,
        body: file.text.slice(entry.start, entry.afterMark) + tailOf(source, part, parent),
        trail: trailOf(source).trimEnd(),
    };
}
function replacedPiece(part, own, parent) {
    const source = sourceFor(part, parent);
    const lead = leadOf(own) + broughtLead(part.sources[0], parent);
    const { entry, file, node } = own;
    if (!source) {
        const body = printedEntry(part.key, part.value, [own, ...part.sources], parent);
        return { lead, body, trail: body.includes('\n') ? '' : trailOf(own) };
    }
    // The key keeps its own spelling, and between two values on its line so do the blanks after it.
    const tail = tailOf(source, part, parent);
    const blanks = file.text.slice(entry?.afterMark, node.start);
    const keepsBlanks = /^[ \t]+$/.test(blanks) && /^[ \t]*\S/.test(tail) && !/^\s*#/.test(tail);
    const body = file.text.slice(entry?.start, entry?.afterMark) + (keepsBlanks ? blanks + tail.trimStart() : tail);
    return { lead, body, trail: trailOf(source).trimEnd() || (tail.includes('\n') ? '' : trailOf(own)) };
}
function pieceOf(part, parent) {
    const { own, value, sources } = part;
    if (!own?.entry)
        return newPiece(part, parent);
    if (!canBecome(own, value) || isStatedWhole(part, parent))
        return replacedPiece(part, own, parent);
    const lead = leadOf(own) + ((0,equal/* isExactly */.HS)(own.value, value) ? '' : broughtLead(sources[0], parent));
    return { lead, body: textFrom(own.entry.start, own, value, sources), trail: trailOf(own) };
}
/** The comments of an entry: above it, in it and after it. */
function commentsOfEntry(spot) {
    const { file, entry, node } = spot;
    const inner = (0,comments/* commentsIn */.wL)(file, entry?.afterMark, node.end, node).map(([comment]) => comment);
    return [...leadOf(spot).split('\n'), ...inner, trailOf(spot)]
        .map((line) => line.trim())
        .filter((line) => line !== '');
}
/** Gives the comments of each removed entry to the next piece, and returns those that no piece follows. */
function keepComments(spot, parts, pieces) {
    const kept = new Map(parts.map(({ own }, at) => [own?.entry, pieces[at]]));
    let waiting = [];
    for (const [at, entry] of spot.node.entries.entries()) {
        const piece = kept.get(entry);
        const removed = piece ? undefined : (0,text_spots/* spotAt */.AH)(spot, at);
        if (removed)
            waiting.push(...commentsOfEntry(removed));
        if (!piece)
            continue;
        piece.lead = asLead(waiting, spot) + piece.lead;
        waiting = [];
    }
    return asLead(waiting, spot);
}
/** A block ends with the line of its last entry. */
function endOf({ file: { text }, node }) {
    return node.isFlow || node.kind === 'leaf' ? node.end : (0,text_spots/* lineEnd */.kd)(text, node.end);
}
function blockText(spot, pieces, last) {
    const margin = entryMargin(spot);
    const lines = pieces.map(({ lead, body, trail }) => lead + margin + body + trail);
    // The first entry stands where the block starts, after its margin.
    return `${lines.join('\n')}\n${last}`.slice(0, -1).trimStart();
}
function flowText(spot, pieces, last) {
    const { text } = spot.file;
    const { start, end, entries } = spot.node;
    const [first, second] = entries;
    const closing = text.slice(entries.at(-1)?.node.end, end);
    const lastComma = /^\s*,/.test(closing) ? ',' : '';
    const opening = text.slice(start, Math.min(first.start, (0,text_spots/* lineEnd */.kd)(text, start)));
    const isOnePerLine = (0,text_spots/* lineEnd */.kd)(text, start) < first.start && (!second || (0,text_spots/* lineEnd */.kd)(text, first.node.end) < second.start);
    if (!isOnePerLine) {
        const usual = /:\S/.test(text.slice(start, end)) && !/[:,]\s/.test(text.slice(start, end)) ? ',' : ', ';
        const joint = second ? text.slice(first.node.end, second.start) : usual;
        return text.slice(start, first.start) + pieces.map(({ body }) => body).join(joint) + closing;
    }
    const margin = entryMargin(spot);
    const lines = pieces.map(({ lead, body, trail }, at) => lead + margin + body + (at < pieces.length - 1 ? ',' : lastComma) + trail);
    const closer = closing.includes('\n') ? closing.slice(closing.indexOf('\n')) : closing.replace(/^\s*,/, '');
    return `${opening}\n${lines.join('\n')}\n${last}`.slice(0, -1) + closer;
}
/** Where every entry stays in its place, all that lies between them stays too. */
function editedInPlace(spot, parts) {
    const { text } = spot.file;
    let result = '';
    let done = spot.node.start;
    for (const part of parts) {
        const own = part.own;
        if ((0,equal/* isExactly */.HS)(own.value, part.value))
            continue;
        const { lead, body, trail } = pieceOf(part, spot);
        const brought = startsLine(own) ? lead.slice(leadOf(own).length).trimStart() : '';
        const takesTrail = !spot.node.isFlow && spot.node.kind !== 'stream';
        result +=
            text.slice(done, own.entry?.start) +
                (brought && brought + entryMargin(spot)) +
                body +
                (takesTrail ? trail : '');
        done = takesTrail ? (0,text_spots/* lineEnd */.kd)(text, own.node.end) : endOf(own);
    }
    return result + text.slice(done, endOf(spot));
}
function startsLine({ file: { text }, entry }) {
    const start = entry?.start ?? 0;
    return (0,text_spots/* marginAt */.ce)(text, start).length === (0,text_spots/* columnOf */.uV)(text, start);
}
function streamText(parts) {
    const documentText = ({ own, value, sources }) => {
        const spot = [own, ...sources].find((each) => each?.file.format === 'yaml' && canBecome(each, value));
        return spot ? nodeText(spot, value, sources) : (0,print/* printYaml */.d7)([value]).trimEnd();
    };
    return parts.map(documentText).join('\n---\n');
}
/** The text of a spot that `canBecome` a value, from its start to its `endOf`. */
function nodeText(spot, wanted, sources) {
    const { file, node } = spot;
    const isSame = node.kind === 'leaf' ? (0,equal/* equal */.LC)(spot.value, wanted) : (0,equal/* isExactly */.HS)(spot.value, wanted);
    if (isSame)
        return file.text.slice(node.start, endOf(spot));
    const all = partsOf(spot, wanted, sources);
    // What a `<<` brings in needs no entry of its own.
    const isMergedIn = ({ key = '', own, value }) => !own && node.kind === 'map' && (0,equal/* equal */.LC)((0,value_value/* childOf */.GG)(spot.value, key), value);
    const parts = all.filter((part) => !isMergedIn(part));
    const mergeEntries = node.entries.filter(({ key }) => key === '<<' && file.format === 'yaml');
    const entries = node.entries.filter((entry) => !mergeEntries.includes(entry));
    const staysInPlace = parts.length === entries.length && parts.every(({ own }, at) => own?.entry === entries[at]);
    if (staysInPlace &&
        (node.kind !== 'stream' || parts.every(({ own, value }) => own && canBecome(own, value))))
        return editedInPlace(spot, parts);
    if (node.kind === 'stream')
        return streamText(parts);
    const merges = mergeEntries.map((entry) => ({
        lead: '',
        body: file.text.slice(entry.start, entry.node.end),
        trail: '',
    }));
    const pieces = parts.map((part) => pieceOf(part, spot));
    const last = spot.options.keepsComments ? keepComments(spot, parts, pieces) : '';
    return (node.isFlow ? flowText : blockText)(spot, [...merges, ...pieces], last);
}

;// CONCATENATED MODULE: ./build/src/model/text/rewrite.js
// Makes a JSON or YAML text say another value by editing it. What stays keeps its bytes, and what is new is taken from
// other texts with its own spelling and comments.







/** Nothing when the text does not parse, or says anything else. */
function readBack(text, format, wanted) {
    try {
        const written = (0,syntax/* readWritten */.I)(text, format);
        return (0,equal/* equal */.LC)(written.value, wanted) ? written : undefined;
    }
    catch (error) {
        if (error instanceof errors/* ContentError */.yg)
            return undefined;
        throw error;
    }
}
/** A file that loses its last key says `{}`. */
function emptied(top) {
    const { file, node } = top;
    if (node.kind !== 'map')
        return undefined;
    const entries = node.entries.flatMap((_, at) => (0,text_spots/* spotAt */.AH)(top, at) ?? []);
    const comments = top.options.keepsComments ? entries.flatMap(commentsOfEntry) : [];
    return `${file.text.slice(0, node.start)}${[...comments, '{}'].join('\n')}${file.text.slice(endOf(top))}`;
}
/** The comments at the top of the sources go to the top, after those that are there. */
function withHeaders(text, { file, node }, sources) {
    const alike = sources.filter((source) => source.file.format === file.format);
    const lines = alike
        .flatMap((source) => (0,comments/* headerOf */.rR)(source, (0,text_spots/* spotAt */.AH)(source, 0)))
        .filter((comment) => !text.includes(comment));
    if (lines.length === 0)
        return text;
    const own = (0,comments/* headerOf */.rR)((0,text_spots/* topOf */.HX)(file), (0,text_spots/* spotAt */.AH)((0,text_spots/* topOf */.HX)(file), 0)).at(-1);
    const at = own === undefined ? 0 : (0,text_spots/* lineEnd */.kd)(text, text.slice(0, node.start).lastIndexOf(own)) + 1;
    return `${text.slice(0, at)}${lines.join('\n')}\n${text.slice(at)}`;
}
function edited(top, wanted, sources) {
    const { file, options } = top;
    let text = (0,equal/* equal */.LC)(wanted, {}) ? emptied(top) : undefined;
    if (canBecome(top, wanted))
        text = textFrom(0, top, wanted, sources) + file.text.slice(endOf(top));
    if (text === undefined)
        return undefined;
    return readBack(options.areLayers ? withHeaders(text, top, sources) : text, file.format, wanted);
}
/**
 * A file, edited so that it says `wanted`. New parts are taken from the first of the `sources` that has them.
 * Nothing when that cannot be done: the result is read back, and must be the wanted value.
 */
function rewrite(file, wanted, sources = [], options = {}) {
    const spots = sources.map((source) => (0,text_spots/* topOf */.HX)(source, options));
    const result = edited((0,text_spots/* topOf */.HX)(file, options), wanted, spots);
    const plain = result ? undefined : withAliasesWrittenOut(file, wanted);
    return result ?? (plain && edited((0,text_spots/* topOf */.HX)(plain, options), wanted, spots));
}
/** One part of a file as a file of its own. Nothing when it means something else there, as with an alias that leads outside it. */
function cutOut(file, path) {
    const spot = (0,text_spots/* spotAlong */.C3)((0,text_spots/* topOf */.HX)(file), path);
    if (!spot?.entry)
        return spot && file;
    const { text } = file;
    const { node, entry, value } = spot;
    const isBlock = !node.isFlow && node.kind !== 'leaf';
    const start = isBlock ? (0,text_spots/* lineEnd */.kd)(text, entry.afterMark) + 1 : node.start;
    const margin = (0,text_spots/* marginAt */.ce)(text, node.start);
    const lines = text
        .slice(start, endOf(spot))
        .split('\n')
        .map((line) => (line.startsWith(margin) ? line.slice(margin.length) : line));
    // The only entry of a file also has what follows it.
    const rest = path.length === 1 && file.syntax.entries.length === 1 ? text.slice(endOf((0,text_spots/* topOf */.HX)(file))) : '\n';
    return readBack(lines.join('\n') + rest, file.format, value);
}


/***/ }),

/***/ 7562:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AH: () => (/* binding */ spotAt),
/* harmony export */   C3: () => (/* binding */ spotAlong),
/* harmony export */   HX: () => (/* binding */ topOf),
/* harmony export */   P3: () => (/* binding */ isCollection),
/* harmony export */   PT: () => (/* binding */ lineStart),
/* harmony export */   Wb: () => (/* binding */ replacementAt),
/* harmony export */   _j: () => (/* binding */ indentOf),
/* harmony export */   ce: () => (/* binding */ marginAt),
/* harmony export */   kd: () => (/* binding */ lineEnd),
/* harmony export */   p6: () => (/* binding */ spotsWithin),
/* harmony export */   uV: () => (/* binding */ columnOf)
/* harmony export */ });
/* harmony import */ var _value_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6176);
/* harmony import */ var _items_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(835);


function topOf(file, options = {}) {
    return { file, value: file.value, node: file.syntax, previousEnd: 0, options };
}
function isCollection(node, value) {
    return node.kind === 'map' ? (0,_value_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(value) : node.kind !== 'leaf' && Array.isArray(value);
}
function spotAt({ file, node, value, options }, at) {
    const entry = node.entries[at];
    const part = entry && (0,_value_value_js__WEBPACK_IMPORTED_MODULE_0__/* .childOf */ .GG)(value, entry.key ?? at);
    if (!entry || part === undefined)
        return undefined;
    const previousEnd = node.entries[at - 1]?.node.end ?? (node.isFlow ? node.start + 1 : entry.start);
    return { file, value: part, node: entry.node, entry, parent: node, previousEnd, options };
}
/** What a `$replace` holds, in the place of the `$replace`. Nothing for any other spot. */
function replacementAt(spot) {
    const [only, other] = spot.node.entries;
    const inner = only?.key === '$replace' && !other ? spotAt(spot, 0) : undefined;
    return inner && { ...spot, value: inner.value, node: inner.node, wrapper: only };
}
function spotAlong(spot, path) {
    return path.reduce((outer, key) => outer &&
        spotAt(outer, outer.node.entries.findIndex((entry) => entry.key === key)), spot);
}
/** For each part of the wanted value, in its order, the part of a spot that stands for it. */
function spotsWithin(spot, wanted) {
    if (!isCollection(spot.node, wanted) || !isCollection(spot.node, spot.value))
        return [];
    if (Array.isArray(wanted))
        return (0,_items_js__WEBPACK_IMPORTED_MODULE_1__/* .pairItems */ .H)(spot.value, wanted).map((at) => spotAt(spot, at));
    const positions = new Map(spot.node.entries.map(({ key }, at) => [key, at]));
    return (0,_value_value_js__WEBPACK_IMPORTED_MODULE_0__/* .keysOf */ .YD)(wanted).map((key) => spotAt(spot, positions.get(key) ?? -1));
}
function lineStart(text, offset) {
    return offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
}
function lineEnd(text, offset) {
    const end = text.indexOf('\n', offset);
    return end < 0 ? text.length : end;
}
function columnOf(text, offset) {
    return offset - lineStart(text, offset);
}
/** The blanks that start the line of an offset. */
function marginAt(text, offset) {
    return /^[ \t]*/.exec(text.slice(lineStart(text, offset), offset))?.[0] ?? '';
}
/** One step of a file's indentation. */
function indentOf({ text }) {
    return /^[ \t]+(?=[^\s#])/m.exec(text)?.[0] ?? '  ';
}


/***/ }),

/***/ 2168:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ readWritten)
/* harmony export */ });
/* unused harmony export spelledOf */
/* harmony import */ var js_yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3243);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9370);
/* harmony import */ var _value_parse_yaml_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2989);
/* harmony import */ var _value_parse_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8158);
// Where each part of a JSON or YAML text stands, so that one part can be edited and the rest left alone.




const leaf = (start, end) => ({
    kind: 'leaf',
    isFlow: false,
    start,
    end,
    entries: [],
});
function jsonSyntax({ type, offset, length, children = [] }) {
    if (type !== 'object' && type !== 'array')
        return leaf(offset, offset + length);
    const entries = children.map((child) => {
        if (type === 'array')
            return { start: child.offset, afterMark: child.offset, node: jsonSyntax(child) };
        const [key, value] = child.children;
        return {
            key: String(key.value),
            start: child.offset,
            keyEnd: key.offset + key.length,
            afterMark: (child.colonOffset ?? 0) + 1,
            node: jsonSyntax(value),
        };
    });
    return {
        kind: type === 'object' ? 'map' : 'list',
        isFlow: true,
        start: offset,
        end: offset + length,
        entries,
    };
}
const { SCALAR, ALIAS, MAPPING, POP } = js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy;
const { SINGLE_QUOTED, DOUBLE_QUOTED, PLAIN } = js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .SCALAR_STYLE */ .jK;
const BLANKS = /(?:\s|#.*)*/y;
const BLANKS_AND_COMMAS = /(?:[\s,]|#.*)*/y;
const DOCUMENT_MARKS = /(?:\s|#.*|^%.*|^(?:---|\.\.\.)(?=\s|$))*/my;
/** The parser's events do not tell where a dash, a colon or a closing bracket is, so those are found between them. */
function yamlSyntax(text) {
    const events = (0,_value_parse_yaml_js__WEBPACK_IMPORTED_MODULE_2__/* .documentEvents */ .dw)(text);
    let next = 0;
    function skip(pattern, from) {
        pattern.lastIndex = from;
        return from + (pattern.exec(text)?.[0].length ?? 0);
    }
    function scalarEnd({ style, valueEnd, anchorEnd, tagEnd }) {
        if (style === SINGLE_QUOTED || style === DOUBLE_QUOTED)
            return valueEnd + 1;
        if (style === PLAIN)
            return Math.max(valueEnd, anchorEnd, tagEnd);
        let end = valueEnd;
        while (/\s/.test(text.charAt(end - 1)))
            end--;
        return end;
    }
    function readEntry(isMap, isFlow, from) {
        const start = skip(isFlow ? BLANKS_AND_COMMAS : BLANKS, from);
        if (!isMap) {
            const afterMark = isFlow ? start : start + 1;
            return { start, afterMark, node: readNode(afterMark) };
        }
        const event = events[next];
        const keyEnd = readNode(start).end;
        const colon = skip(BLANKS, keyEnd);
        const afterMark = text[colon] === ':' ? colon + 1 : keyEnd;
        const key = event?.type === SCALAR ? js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .getScalarValue */ .KE(text, event) : undefined;
        return { key, start, keyEnd, afterMark, node: readNode(afterMark) };
    }
    function readNode(from) {
        const event = events[next];
        next++;
        if (event.type === ALIAS)
            return leaf(event.anchorStart - 1, event.anchorEnd);
        if (event.type === SCALAR) {
            const end = scalarEnd(event);
            return end < 0 ? leaf(from, from) : leaf(skip(BLANKS, from), end);
        }
        const isFlow = event.style === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .COLLECTION_STYLE */ .Rl.FLOW;
        const hasOwnTag = event.tagStart >= 0 && !text.startsWith('!!', event.tagStart);
        const hasBrackets = isFlow && /[[{]/.test(text.charAt(event.start));
        const entries = [];
        let end = hasBrackets ? event.start + 1 : event.start;
        while (events[next]?.type !== POP) {
            const entry = readEntry(event.type === MAPPING, isFlow, end);
            entries.push(entry);
            end = entry.node.end;
        }
        next++;
        // The pair in `[a: 1]` is a mapping without braces, which is only ever replaced whole.
        if (isFlow && !hasBrackets)
            return leaf(event.start, end);
        if (isFlow)
            end = skip(BLANKS_AND_COMMAS, end) + 1;
        // What has a tag of its own is only ever replaced whole, with that tag.
        if (hasOwnTag)
            return leaf(skip(BLANKS, from), end);
        return { kind: event.type === MAPPING ? 'map' : 'list', isFlow, start: event.start, end, entries };
    }
    const documents = [];
    while (next < events.length) {
        const start = skip(DOCUMENT_MARKS, documents.at(-1)?.node.end ?? 0);
        // A document's own two events stand around its content.
        next++;
        documents.push({ start, afterMark: start, node: readNode(start) });
        next++;
    }
    const [first, second] = documents;
    if (!first || !second)
        return first?.node ?? leaf(text.length, text.length);
    return {
        kind: 'stream',
        isFlow: false,
        start: first.start,
        end: documents.at(-1)?.node.end ?? 0,
        entries: documents,
    };
}
function spelledOf({ spelled, value }) {
    return spelled ?? value ?? null;
}
function syntaxOf(text, format) {
    if (format === 'yaml')
        return yamlSyntax(text);
    const tree = (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_1__/* .parseTree */ .cZ)(text, [], { allowTrailingComma: true });
    return tree ? jsonSyntax(tree) : leaf(text.length, text.length);
}
/** Throws a ContentError when the text does not parse. */
function readWritten(original, format) {
    const text = original.replaceAll('\r\n', '\n');
    let syntax;
    return {
        text,
        format,
        value: spelledOf((0,_value_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .parseData */ ._0)(text, format)),
        // A second reading, which only a text that is edited needs.
        get syntax() {
            syntax ??= syntaxOf(text, format);
            return syntax;
        },
    };
}


/***/ }),

/***/ 7188:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dl: () => (/* binding */ refuseLfsPointer),
/* harmony export */   FW: () => (/* binding */ lfsPointer),
/* harmony export */   Xs: () => (/* binding */ refuseConflict)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4132);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9242);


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
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ContentError */ .yg('The file is a Git LFS pointer, not its content. Run `git lfs pull`, or give actions/checkout `lfs: true`.');
}
/** Names conflict markers as the cause, of which a parser would only see the symptoms. */
function refuseConflict(text) {
    if (!text.includes('<<<<<<<'))
        return;
    const start = /^<{7}(?: |\r?$)/m.exec(text);
    if (!start || !/^>{7}(?: |\r?$)/m.test(text))
        return;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ContentError */ .yg('The file has merge conflict markers in it. Finish the merge and remove them.', (0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .lineAt */ .mh)(text, start.index));
}


/***/ }),

/***/ 7579:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D4: () => (/* binding */ decode),
/* harmony export */   SA: () => (/* binding */ tryDecode),
/* harmony export */   lF: () => (/* binding */ encode)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4132);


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
    if (!(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))
        return undefined;
    const bom = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    return { text: bytes.toString('utf8', bom ? 3 : 0), encoding: 'utf-8', bom };
}
function decode(bytes) {
    const decoded = tryDecode(bytes);
    if (decoded)
        return decoded;
    if (bytes.includes(0)) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ContentError */ .yg('The file has zero bytes in it: it is binary, UTF-32 or damaged. Save it as UTF-8.');
    }
    const lines = bytes.toString('latin1').split('\n');
    const line = lines.findIndex((each) => !(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(Buffer.from(each, 'latin1'))) + 1;
    const problem = 'The file is not UTF-8: it seems to be in a legacy code page, such as Windows-1252.';
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ContentError */ .yg(`${problem} Save it as UTF-8.`, line);
}
/** The inverse of `decode`. */
function encode({ text, encoding, bom }) {
    const bytes = Buffer.from(bom ? `\ufeff${text}` : text, encoding === 'utf-8' ? 'utf8' : 'utf16le');
    return encoding === 'utf-16be' ? bytes.swap16() : bytes;
}


/***/ }),

/***/ 2041:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HS: () => (/* binding */ isExactly),
/* harmony export */   LC: () => (/* binding */ equal),
/* harmony export */   Qd: () => (/* binding */ spelledFingerprint),
/* harmony export */   Rj: () => (/* binding */ fingerprint)
/* harmony export */ });
/* harmony import */ var _numbers_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(603);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6176);


/** Equality of values: the order of keys and the spelling of numbers play no part, unless it is kept as `Spelled`. */
function equal(one, other) {
    if (one === other)
        return true;
    if (typeof one !== 'object' || typeof other !== 'object')
        return Object.is(one, other);
    if (Array.isArray(one)) {
        return (Array.isArray(other) && one.length === other.length && one.every((item, at) => equal(item, other[at])));
    }
    if ((0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(one)) {
        if (!(0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(other))
            return false;
        const keys = Object.keys(one);
        return keys.length === Object.keys(other).length && keys.every((key) => equal(one[key], (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .get */ .Jt)(other, key)));
    }
    if (one instanceof _value_js__WEBPACK_IMPORTED_MODULE_1__/* .Tagged */ .d2)
        return other instanceof _value_js__WEBPACK_IMPORTED_MODULE_1__/* .Tagged */ .d2 && one.tag === other.tag && equal(one.value, other.value);
    if (one instanceof _value_js__WEBPACK_IMPORTED_MODULE_1__/* .Spelled */ .eY || other instanceof _value_js__WEBPACK_IMPORTED_MODULE_1__/* .Spelled */ .eY)
        return one instanceof _value_js__WEBPACK_IMPORTED_MODULE_1__/* .Spelled */ .eY && other instanceof _value_js__WEBPACK_IMPORTED_MODULE_1__/* .Spelled */ .eY && one.text === other.text;
    if (one instanceof _value_js__WEBPACK_IMPORTED_MODULE_1__/* .ExactNumber */ .fh) {
        return other instanceof _value_js__WEBPACK_IMPORTED_MODULE_1__/* .ExactNumber */ .fh && (0,_numbers_js__WEBPACK_IMPORTED_MODULE_0__/* .canonicalNumber */ .u)(one.text) === (0,_numbers_js__WEBPACK_IMPORTED_MODULE_0__/* .canonicalNumber */ .u)(other.text);
    }
    return (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isBytes */ .aY)(one) && (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isBytes */ .aY)(other) && Buffer.compare(one, other) === 0;
}
function printOf(value, keepsSpelling) {
    if (typeof value === 'string')
        return JSON.stringify(value);
    if (Array.isArray(value))
        return `[${value.map((item) => printOf(item, keepsSpelling)).join()}]`;
    if ((0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(value)) {
        const keys = Object.keys(value).sort();
        return `{${keys.map((key) => `${JSON.stringify(key)}:${printOf(value[key], keepsSpelling)}`).join()}}`;
    }
    if (value instanceof _value_js__WEBPACK_IMPORTED_MODULE_1__/* .Tagged */ .d2)
        return `${value.tag} ${printOf(value.value, keepsSpelling)}`;
    if (value instanceof _value_js__WEBPACK_IMPORTED_MODULE_1__/* .Spelled */ .eY)
        return keepsSpelling ? `(${value.text})` : printOf(value.scalar, false);
    if (value instanceof _value_js__WEBPACK_IMPORTED_MODULE_1__/* .ExactNumber */ .fh)
        return (0,_numbers_js__WEBPACK_IMPORTED_MODULE_0__/* .canonicalNumber */ .u)(value.text);
    return (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isBytes */ .aY)(value) ? `<${Buffer.from(value).toString('base64')}>` : String(value);
}
/** A string that equal values share and no others do, so that values can be keys of a map. Spellings play no part in it. */
function fingerprint(value) {
    return printOf(value, false);
}
/** Like `fingerprint`, but `3.1` and `3.10` differ. */
function spelledFingerprint(value) {
    return printOf(value, true);
}
function hasSameOrder(one, other) {
    if (one === other)
        return true;
    if (Array.isArray(one))
        return one.every((item, at) => hasSameOrder(item, (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(other, at)));
    if (!(0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(one) || !(0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(other))
        return true;
    const otherKeys = (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .keysOf */ .YD)(other);
    return (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .keysOf */ .YD)(one).every((key, at) => key === otherKeys[at] && hasSameOrder(one[key], other[key]));
}
/** Equal, and with the keys in the same order. */
function isExactly(one, other) {
    return equal(one, other) && hasSameOrder(one, other);
}


/***/ }),

/***/ 7519:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ itemIdentity),
/* harmony export */   w: () => (/* binding */ identityBy)
/* harmony export */ });
/* harmony import */ var _equal_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2041);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6176);


/** Nothing for an item that lacks the key. */
function identityBy(key, item) {
    if (Array.isArray(item))
        return undefined;
    const parts = typeof key === 'string'
        ? [(0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .valueAt */ .fK)(item, [key])]
        : key.map((each) => (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .valueAt */ .fK)(item, [each]) ?? (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .valueAt */ .fK)(item, each.split('.')));
    return parts.includes(undefined) ? undefined : (0,_equal_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)([key, parts]);
}
const COMPOUND_KEYS = [
    ['name', 'in'],
    ['kind', 'metadata.name'],
];
/** What an item is known by when its other fields change. Well-known pairs of keys go before a `name` alone. */
function itemIdentity(item, keys) {
    for (const key of [...keys.filter((each) => each !== 'name'), ...COMPOUND_KEYS, ...keys]) {
        const identity = identityBy(key, item);
        if (identity !== undefined)
            return identity;
    }
    return undefined;
}


/***/ }),

/***/ 9242:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   cK: () => (/* binding */ unixLines),
/* harmony export */   mh: () => (/* binding */ lineAt),
/* harmony export */   ze: () => (/* binding */ lineFinder)
/* harmony export */ });
/* unused harmony export lineEndOf */
/* harmony import */ var _order_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6271);

/** Turns offsets in a text into line numbers. */
function lineFinder(text) {
    const ends = Array.from(text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length);
    return (offset) => (0,_order_js__WEBPACK_IMPORTED_MODULE_0__/* .firstIndex */ .v)(ends, (end) => end > offset) + 1;
}
function lineAt(text, offset) {
    return lineFinder(text)(offset);
}
function lineEndOf(text) {
    return text.includes('\r\n') ? '\r\n' : '\n';
}
function unixLines(text) {
    return text.replaceAll('\r\n', '\n');
}


/***/ }),

/***/ 603:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ readNumber),
/* harmony export */   u: () => (/* binding */ canonicalNumber)
/* harmony export */ });
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6176);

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
    return new _value_js__WEBPACK_IMPORTED_MODULE_0__/* .ExactNumber */ .fh(json);
}


/***/ }),

/***/ 7523:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ lineIn),
/* harmony export */   l: () => (/* binding */ partAt)
/* harmony export */ });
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
function partAt(outline, path) {
    return path.reduce((part, step) => part?.parts?.get(String(step)), outline);
}


/***/ }),

/***/ 309:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DI: () => (/* binding */ tooDeep),
/* harmony export */   aB: () => (/* binding */ isStrictJson),
/* harmony export */   h3: () => (/* binding */ outlineJson),
/* harmony export */   m$: () => (/* binding */ repeatedKey),
/* harmony export */   qF: () => (/* binding */ parseJson)
/* harmony export */ });
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9370);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4132);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4831);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7578);
/* harmony import */ var _numbers_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(603);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6176);






const OPTIONS = { allowTrailingComma: true, allowEmptyContent: true };
// Spelled out, because V8 then skips through the text: six times as fast as `{16}`.
const MANY_DIGITS = new RegExp('[\\d.]'.repeat(16));
const LONG_EXPONENT = /\d[eE][-+\d]\d\d/;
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
    return new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ContentError */ .yg(`Values are nested more than ${_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.nesting} deep. Flatten them.`, line);
}
function repeatedKey(key, line) {
    return new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ContentError */ .yg(`The key ${(0,_words_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(key)} is repeated. Join the two, or remove one.`, line);
}
/** The number of keys in a value; NaN when JSON.parse may have reordered some, or the value is too deep. */
function countKeys(value, depth) {
    if (typeof value !== 'object' || value === null)
        return 0;
    if (depth >= _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.nesting)
        return NaN;
    let count = 0;
    if (Array.isArray(value)) {
        for (const item of value)
            count += countKeys(item, depth + 1);
        return count;
    }
    const object = value;
    for (const key in object) {
        if (count === 0 && (0,_value_js__WEBPACK_IMPORTED_MODULE_4__/* .startsWithDigit */ .NQ)(key))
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
            (0,_value_js__WEBPACK_IMPORTED_MODULE_4__/* .set */ .hZ)(parent, key, value);
    };
    const begin = (container, line) => {
        add(container);
        if (open.push(container) > _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.nesting)
            throw tooDeep(line + 1);
    };
    (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__/* .visit */ .YR)(text, {
        onObjectBegin: (_offset, _length, line) => begin({}, line),
        onArrayBegin: (_offset, _length, line) => begin([], line),
        onObjectEnd: () => void open.pop(),
        onArrayEnd: () => void open.pop(),
        onObjectProperty: (name, _offset, _length, line) => {
            if (Object.hasOwn(open.at(-1) ?? {}, name))
                throw repeatedKey(name, line + 1);
            key = name;
        },
        onLiteralValue: (value, offset, length) => add(typeof value === 'number' ? (0,_numbers_js__WEBPACK_IMPORTED_MODULE_3__/* .readNumber */ .k)(text.slice(offset, offset + length)) : value),
        onError: (code, _offset, _length, line, column) => {
            const problem = PROBLEMS[(0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__/* .printParseErrorCode */ ._n)(code)] ?? 'this is not expected';
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ContentError */ .yg(`The JSON does not parse: at column ${column + 1}, ${problem}. Correct it.`, line + 1);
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
    (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__/* .visit */ .YR)(text, {
        onObjectBegin: begin,
        onArrayBegin: begin,
        onObjectEnd: () => void open.pop(),
        onArrayEnd: () => void open.pop(),
        onObjectProperty: (name, _offset, _length, line) => {
            keyed = { line: line + 1 };
            open.at(-1)?.parts?.set(name, keyed);
        },
        onLiteralValue: (_value, offset, length, line) => {
            part(line).span = [offset, offset + length];
        },
    }, OPTIONS);
    return root;
}
/** Without comments, trailing commas or a byte-order mark. */
function isStrictJson(text) {
    try {
        JSON.parse(text);
        return true;
    }
    catch {
        return false;
    }
}


/***/ }),

/***/ 2989:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  dw: () => (/* binding */ documentEvents),
  W7: () => (/* binding */ outlineYaml),
  hN: () => (/* binding */ parseYaml)
});

// EXTERNAL MODULE: ./node_modules/js-yaml/dist/js-yaml.mjs
var js_yaml = __webpack_require__(3243);
// EXTERNAL MODULE: ./build/src/model/errors.js
var errors = __webpack_require__(4132);
// EXTERNAL MODULE: ./build/src/model/limits.js
var limits = __webpack_require__(4831);
// EXTERNAL MODULE: ./build/src/model/words.js
var words = __webpack_require__(7578);
// EXTERNAL MODULE: ./build/src/model/value/lines.js
var lines = __webpack_require__(9242);
// EXTERNAL MODULE: ./build/src/model/value/parse-json.js
var parse_json = __webpack_require__(309);
// EXTERNAL MODULE: ./build/src/model/order.js
var order = __webpack_require__(6271);
;// CONCATENATED MODULE: ./build/src/model/value/yaml-events.js




const OPTIONS = { maxDepth: limits/* LIMITS */.b.nesting + 2 };
// What stands between a bracket that starts its line and the last thing before it: line ends, and comments.
const BEFORE_CLOSER = /(?:[ \t]#[^\r\n'"]*)?(?:\r?\n[ \t]*(?:#[^\r\n]*)?)+(?<=\n[ \t]*)(?=[\]}])/g;
function blanked(text, gaps) {
    let result = '';
    for (const [start, end] of gaps)
        result += text.slice(result.length, start) + ' '.repeat(end - start);
    return result + text.slice(result.length);
}
/**
 * The specification wants a closing bracket indented further than its key, but PyYAML, Go and the `yaml` package do
 * not, and so neither do people. Blanks in place of the line end before it keep every offset as it is.
 */
function eventsWithLooseBrackets(text) {
    const gaps = Array.from(text.matchAll(BEFORE_CLOSER), ({ index, 0: gap }) => [
        index,
        index + gap.length,
    ]);
    // A first reading tells which of those brackets are only text.
    const scalars = js_yaml/* parseEvents */.PH(blanked(text, gaps), OPTIONS)
        .filter((event) => event.type === js_yaml/* EVENT_ID */.hy.SCALAR);
    const written = scalars.filter(({ valueStart }) => valueStart >= 0);
    const isText = ([, bracket]) => {
        const scalar = written[(0,order/* firstIndex */.v)(written, ({ valueEnd }) => valueEnd > bracket)];
        return scalar !== undefined && scalar.valueStart <= bracket;
    };
    return js_yaml/* parseEvents */.PH(blanked(text, gaps.filter((gap) => !isText(gap))), OPTIONS);
}
function yamlEvents(text) {
    try {
        return js_yaml/* parseEvents */.PH(text, OPTIONS);
    }
    catch (error) {
        const position = error instanceof js_yaml/* YAMLException */.tB && error.reason === 'deficient indentation'
            ? error.mark?.position
            : undefined;
        if (position === undefined || !/[\]}]/.test(text.charAt(position)))
            throw error;
    }
    try {
        return eventsWithLooseBrackets(text);
    }
    catch (error) {
        if (error instanceof js_yaml/* YAMLException */.tB && error.mark)
            error.mark.line = (0,lines/* lineAt */.mh)(text, error.mark.position) - 1;
        throw error;
    }
}

// EXTERNAL MODULE: ./build/src/model/value/yaml-schema.js
var yaml_schema = __webpack_require__(4164);
;// CONCATENATED MODULE: ./build/src/model/value/parse-yaml.js








const { DOCUMENT, MAPPING, SCALAR, ALIAS, POP } = js_yaml/* EVENT_ID */.hy;
/** The events of the documents that have content. A stray `---` adds no document. */
function documentEvents(text) {
    const events = yamlEvents(text);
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
            const refuse = (message) => new errors/* ContentError */.yg(message, (0,lines/* lineAt */.mh)(text, event.anchorStart));
            if (open.includes(size))
                throw refuse('An alias lies inside its own anchor, so it has no end. Remove it.');
            if (open.length + size.depth > limits/* LIMITS */.b.nesting + 1)
                throw (0,parse_json/* tooDeep */.DI)((0,lines/* lineAt */.mh)(text, event.anchorStart));
            aliased.values += size.values;
            aliased.characters += size.characters;
            if (aliased.values > limits/* LIMITS */.b.aliasedValues || aliased.characters > limits/* LIMITS */.b.aliasedCharacters) {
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
        return (0,parse_json/* tooDeep */.DI)(line);
    if (error.reason.includes('duplicated mapping key')) {
        return (0,parse_json/* repeatedKey */.m$)(written.slice(error.mark?.column).replace(/["']?:(?: .*)?$/, ''), line);
    }
    if (/^ *\t/.test(written) || /\btab/.test(error.reason)) {
        return new errors/* ContentError */.yg('The line is indented with a tab, which YAML forbids. Indent with spaces.', line);
    }
    if (error.reason.includes('unidentified alias')) {
        return new errors/* ContentError */.yg(`The YAML does not parse: ${(0,words/* quote */.hD)(error.reason)}. An anchor only holds within its own file, so write it here too, or write the value out.`, line);
    }
    const odd = /^[^\n#"']*(?::|^ *-|^ *)\u00a0/m.exec(text);
    if (odd)
        return new errors/* ContentError */.yg('The line has a no-break space (U+00A0) where YAML needs an ordinary one. Replace it.', (0,lines/* lineAt */.mh)(text, odd.index + odd[0].length - 1));
    const foreign = /\btag\b/.test(error.reason) || /\{[{%]/.test(text);
    const remedy = foreign
        ? 'Correct it; a template can be listed under `text` in the configuration.'
        : 'Correct it.';
    return new errors/* ContentError */.yg(`The YAML does not parse: ${(0,words/* quote */.hD)(error.reason)}. ${remedy}`, line);
}
/** The documents of a YAML file. */
function parseYaml(text) {
    try {
        const events = documentEvents(text);
        keepKeysAsWritten(events, text);
        if (events.some((event) => event.type === ALIAS))
            refuseExpansion(events, text);
        const options = {
            source: text,
            schema: yaml_schema/* READING */.rq,
            maxAliases: -1,
            maxTotalMergeKeys: limits/* LIMITS */.b.aliasedValues,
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
    const lineOf = (0,lines/* lineFinder */.ze)(text);
    const documents = { line: 1, parts: new Map() };
    const anchors = new Map();
    const lists = new Set();
    const open = [];
    for (const event of documentEvents(text)) {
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
            const { parts, span, dressed } = anchors.get(anchor ?? '') ?? {};
            Object.assign(part, { parts, span, dressed });
            continue;
        }
        if (anchor !== undefined)
            anchors.set(anchor, part);
        part.span = event.type === SCALAR ? [event.valueStart, event.valueEnd] : undefined;
        part.dressed = event.type === SCALAR && (event.style !== js_yaml/* SCALAR_STYLE */.jK.PLAIN || event.tagStart >= 0);
        if (event.type === SCALAR)
            continue;
        part.parts = new Map();
        if (event.type !== MAPPING)
            lists.add(part.parts);
        open.push({ outline: part, mapping: event.type === MAPPING });
    }
    return documents.parts?.size === 1 ? documents.parts.get('0') : documents;
}


/***/ }),

/***/ 8158:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W4: () => (/* binding */ outlineOf),
/* harmony export */   _0: () => (/* binding */ parseData),
/* harmony export */   be: () => (/* binding */ formatOf),
/* harmony export */   z6: () => (/* binding */ endingOf)
/* harmony export */ });
/* harmony import */ var _damage_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7188);
/* harmony import */ var _parse_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(309);
/* harmony import */ var _parse_yaml_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2989);
/* harmony import */ var _spelling_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1267);
/* harmony import */ var _yaml_schema_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4164);





/** The ending of a file's name, with its dot, in lower case. A leading dot starts no ending. */
function endingOf(path) {
    const dot = path.lastIndexOf('.');
    return dot > 0 && path[dot - 1] !== '/' && !path.includes('/', dot) ? path.slice(dot).toLowerCase() : '';
}
function formatOf(path) {
    const ending = endingOf(path);
    if (ending === '.json' || ending === '.jsonc')
        return 'json';
    return ending === '.yaml' || ending === '.yml' ? 'yaml' : undefined;
}
function parseData(text, format) {
    (0,_damage_js__WEBPACK_IMPORTED_MODULE_0__/* .refuseLfsPointer */ .Dl)(text);
    (0,_damage_js__WEBPACK_IMPORTED_MODULE_0__/* .refuseConflict */ .Xs)(text);
    if (format === 'json')
        return { value: (0,_parse_json_js__WEBPACK_IMPORTED_MODULE_1__/* .parseJson */ .qF)(text) };
    const { count } = _yaml_schema_js__WEBPACK_IMPORTED_MODULE_4__/* .spellings */ .cl;
    const documents = (0,_parse_yaml_js__WEBPACK_IMPORTED_MODULE_2__/* .parseYaml */ .hN)(text);
    const written = documents.length > 1 ? documents : documents[0];
    const value = _yaml_schema_js__WEBPACK_IMPORTED_MODULE_4__/* .spellings */ .cl.count > count ? (0,_spelling_js__WEBPACK_IMPORTED_MODULE_3__/* .unspelled */ .H)(written) : written;
    return {
        value,
        ...(value !== written && { spelled: written }),
        ...(documents.length > 1 && { documents: true }),
    };
}
/** The positions in a text that `parseData` accepted. Slower than parsing, so only for what is reported. */
function outlineOf(text, format) {
    return format === 'json' ? (0,_parse_json_js__WEBPACK_IMPORTED_MODULE_1__/* .outlineJson */ .h3)(text) : (0,_parse_yaml_js__WEBPACK_IMPORTED_MODULE_2__/* .outlineYaml */ .W7)(text);
}


/***/ }),

/***/ 7960:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ fromPointer),
/* harmony export */   r: () => (/* binding */ toPointer)
/* harmony export */ });
function toPointer(path) {
    return path.map((step) => `/${String(step).replaceAll('~', '~0').replaceAll('/', '~1')}`).join('');
}
function fromPointer(pointer) {
    return pointer
        .split('/')
        .slice(1)
        .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
}


/***/ }),

/***/ 390:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IT: () => (/* binding */ printFlow),
/* harmony export */   Q2: () => (/* binding */ printJson),
/* harmony export */   d7: () => (/* binding */ printYaml),
/* harmony export */   "do": () => (/* binding */ printCompact)
/* harmony export */ });
/* harmony import */ var js_yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3243);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6176);
/* harmony import */ var _yaml_schema_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4164);



const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[-+]?\d+)?$/i;
function printLeaf(value) {
    if (value instanceof _value_js__WEBPACK_IMPORTED_MODULE_1__/* .Spelled */ .eY && !JSON_NUMBER.test(value.text))
        return printLeaf(value.scalar);
    if (value instanceof _value_js__WEBPACK_IMPORTED_MODULE_1__/* .ExactNumber */ .fh)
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
    if (value instanceof _value_js__WEBPACK_IMPORTED_MODULE_1__/* .Tagged */ .d2)
        return printJson(value.toJSON(), indent, margin);
    if ((0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isBytes */ .aY)(value))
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
    if (!(0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(value))
        return printLeaf(value);
    const members = (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .keysOf */ .YD)(value)
        .filter((key) => value[key] !== undefined)
        .map((key) => `${JSON.stringify(key)}:${indent && ' '}${printJson(value[key], indent, inner)}`);
    return wrap('{', members, '}');
}
function flowString(text) {
    const isPlain = /^[A-Za-z_][\w./-]*(?: [\w./-]+)*$/.test(text) && (0,js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .dump */ .Bh)(text, { schema: _yaml_schema_js__WEBPACK_IMPORTED_MODULE_2__/* .WRITING */ .V9 }) === `${text}\n`;
    return isPlain ? text : JSON.stringify(text);
}
/** YAML on one line. */
function printFlow(value) {
    if (value instanceof _value_js__WEBPACK_IMPORTED_MODULE_1__/* .Spelled */ .eY)
        return value.text;
    if (value instanceof _value_js__WEBPACK_IMPORTED_MODULE_1__/* .Tagged */ .d2)
        return `${value.tag} ${printFlow(value.value)}`;
    if (Array.isArray(value))
        return `[${value.map(printFlow).join(', ')}]`;
    if ((0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(value))
        return `{${(0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .entriesOf */ .Mc)(value)
            .map(([key, item]) => `${flowString(key)}: ${printFlow(item)}`)
            .join(', ')}}`;
    return typeof value === 'string' ? flowString(value) : (0,js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .dump */ .Bh)(value, { schema: _yaml_schema_js__WEBPACK_IMPORTED_MODULE_2__/* .WRITING */ .V9 }).trimEnd();
}
function printYaml(documents) {
    // The printer knows one spelling of each value, so it gets stand-ins that no file can have guessed.
    const mark = `x${Math.random().toString(36).slice(2)}${Math.random().toString(36).slice(2)}x`;
    const texts = [];
    const standIn = (scalar) => scalar instanceof _value_js__WEBPACK_IMPORTED_MODULE_1__/* .Spelled */ .eY || scalar instanceof _value_js__WEBPACK_IMPORTED_MODULE_1__/* .Tagged */ .d2 ? mark + texts.push(printFlow(scalar)) : scalar;
    const text = documents
        .map((value) => (0,js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .dump */ .Bh)((0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .mapScalars */ .ih)(value, standIn), { schema: _yaml_schema_js__WEBPACK_IMPORTED_MODULE_2__/* .WRITING */ .V9, noRefs: true, lineWidth: -1 }))
        .join('---\n');
    return texts.length === 0
        ? text
        : text.replace(new RegExp(`${mark}(\\d+)`, 'g'), (_, count) => texts[Number(count) - 1] ?? '');
}
const WIDTH = 100;
/** JSON for people to edit: what fits a line stays on one. */
function printCompact(value, margin = '', used = 0) {
    if (!(0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(value) && !Array.isArray(value))
        return printJson(value);
    const inner = `${margin}  `;
    const items = Array.isArray(value)
        ? value.map((item) => printCompact(item, inner))
        : (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .entriesOf */ .Mc)(value).map(([key, item]) => `${JSON.stringify(key)}: ${printCompact(item, inner, key.length + 4)}`);
    const [open, close] = Array.isArray(value) ? '[]' : '{}';
    const space = Array.isArray(value) || items.length === 0 ? '' : ' ';
    const line = `${open}${space}${items.join(', ')}${space}${close}`;
    const fits = (margin !== '' || items.length === 0) &&
        !line.includes('\n') &&
        margin.length + used + line.length < WIDTH;
    return fits ? line : `${open}\n${inner}${items.join(`,\n${inner}`)}\n${margin}${close}`;
}


/***/ }),

/***/ 1267:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ unspelled)
/* harmony export */ });
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6176);

const plainParts = new WeakMap();
function withPlainParts(value) {
    if (value instanceof _value_js__WEBPACK_IMPORTED_MODULE_0__/* .Tagged */ .d2)
        return new _value_js__WEBPACK_IMPORTED_MODULE_0__/* .Tagged */ .d2(value.tag, unspelled(value.value));
    if (Array.isArray(value)) {
        const items = value.map((item) => unspelled(item));
        return items.every((item, at) => Object.is(item, value[at])) ? value : items;
    }
    if (!(0,_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(value) || Object.values(value).every((part) => Object.is(unspelled(part), part)))
        return value;
    return (0,_value_js__WEBPACK_IMPORTED_MODULE_0__/* .objectOf */ .Xy)((0,_value_js__WEBPACK_IMPORTED_MODULE_0__/* .entriesOf */ .Mc)(value).map(([key, part]) => [key, unspelled(part)]));
}
function unspelled(value) {
    if (typeof value !== 'object' || value === null)
        return value;
    if (value instanceof _value_js__WEBPACK_IMPORTED_MODULE_0__/* .Spelled */ .eY)
        return value.scalar;
    const known = plainParts.get(value);
    if (known !== undefined)
        return known;
    const plain = withPlainParts(value);
    // Most parts have no spelling, and a note on each of them would double the memory.
    if (plain !== value)
        plainParts.set(value, plain);
    return plain;
}


/***/ }),

/***/ 6176:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GG: () => (/* binding */ childOf),
/* harmony export */   Gv: () => (/* binding */ isObject),
/* harmony export */   JH: () => (/* binding */ copyObject),
/* harmony export */   Jt: () => (/* binding */ get),
/* harmony export */   Mc: () => (/* binding */ entriesOf),
/* harmony export */   NQ: () => (/* binding */ startsWithDigit),
/* harmony export */   QP: () => (/* binding */ typeOf),
/* harmony export */   TF: () => (/* binding */ remove),
/* harmony export */   Xy: () => (/* binding */ objectOf),
/* harmony export */   YD: () => (/* binding */ keysOf),
/* harmony export */   aY: () => (/* binding */ isBytes),
/* harmony export */   d2: () => (/* binding */ Tagged),
/* harmony export */   eY: () => (/* binding */ Spelled),
/* harmony export */   fK: () => (/* binding */ valueAt),
/* harmony export */   fh: () => (/* binding */ ExactNumber),
/* harmony export */   hZ: () => (/* binding */ set),
/* harmony export */   ih: () => (/* binding */ mapScalars),
/* harmony export */   lJ: () => (/* binding */ objectAt)
/* harmony export */ });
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
/**
 * A scalar of YAML that common readers tell from others of the same value: `3.10`, `0644`, or an unquoted `yes`.
 * Merging, comparing and writing keep it. The values that a composition hands out have the plain scalar in its place.
 */
class Spelled extends ExactNumber {
    scalar;
    constructor(text, scalar) {
        super(text);
        this.scalar = scalar;
    }
}
/** A value of YAML with a tag of its own, such as `!Ref Bucket`. It is never merged into, only replaced. */
class Tagged {
    tag;
    value;
    constructor(tag, value) {
        this.tag = tag;
        this.value = value;
    }
    toJSON() {
        return { [this.tag]: this.value };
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
/** The object at a path, made where there is none. */
function objectAt(root, path) {
    return path.reduce((outer, key) => {
        if (!isObject(get(outer, key)))
            set(outer, key, {});
        return outer[key];
    }, root);
}
/** The value with its scalars replaced. The parts in which none changes are shared. */
function mapScalars(value, map, path = []) {
    if (Array.isArray(value)) {
        const items = value.map((item, at) => mapScalars(item, map, [...path, at]));
        return items.every((item, at) => Object.is(item, value[at])) ? value : items;
    }
    if (!isObject(value))
        return map(value, path);
    const entries = entriesOf(value).map(([key, part]) => [key, mapScalars(part, map, [...path, key])]);
    return entries.every(([key, part]) => Object.is(part, value[key])) ? value : objectOf(entries);
}
function typeOf(value) {
    if (value === null)
        return 'null';
    if (Array.isArray(value))
        return 'list';
    if (value instanceof Spelled)
        return typeOf(value.scalar);
    if (value instanceof Tagged)
        return 'tag';
    if (value instanceof ExactNumber)
        return 'number';
    if (isBytes(value))
        return 'bytes';
    const type = typeof value;
    return type === 'boolean' || type === 'number' || type === 'string' ? type : 'object';
}


/***/ }),

/***/ 4164:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V9: () => (/* binding */ WRITING),
/* harmony export */   cl: () => (/* binding */ spellings),
/* harmony export */   rq: () => (/* binding */ READING)
/* harmony export */ });
/* harmony import */ var js_yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3243);
/* harmony import */ var _numbers_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(603);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6176);



const INTEGER = /^(?:[-+]?\d+|0o[0-7]+|0x[\da-fA-F]+)$/;
const DECIMAL = /^[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:[eE][-+]?\d+)?$/;
function isExactInteger(value) {
    return value instanceof _value_js__WEBPACK_IMPORTED_MODULE_2__/* .ExactNumber */ .fh && INTEGER.test(value.text);
}
const integers = js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .defineScalarTag */ .Gf(js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .intCoreTag */ .Z7.tagName, {
    ...js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .intCoreTag */ .Z7,
    resolve: (text) => {
        if (!INTEGER.test(text))
            return js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .NOT_RESOLVED */ .Hg;
        return (0,_numbers_js__WEBPACK_IMPORTED_MODULE_1__/* .readNumber */ .k)(/^0[ox]/.test(text) ? BigInt(text).toString() : text);
    },
    identify: (value) => isExactInteger(value) || js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .intCoreTag */ .Z7.identify(value),
    represent: (value) => (value instanceof _value_js__WEBPACK_IMPORTED_MODULE_2__/* .ExactNumber */ .fh ? value.text : js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .intCoreTag */ .Z7.represent(value)),
});
const decimals = js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .defineScalarTag */ .Gf(js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .floatCoreTag */ .ok.tagName, {
    ...js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .floatCoreTag */ .ok,
    resolve: (text, ...rest) => DECIMAL.test(text) ? (0,_numbers_js__WEBPACK_IMPORTED_MODULE_1__/* .readNumber */ .k)(text) : js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .floatCoreTag */ .ok.resolve(text, ...rest),
    identify: (value) => value instanceof _value_js__WEBPACK_IMPORTED_MODULE_2__/* .ExactNumber */ .fh ? !isExactInteger(value) : js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .floatCoreTag */ .ok.identify(value),
    represent: (value) => (value instanceof _value_js__WEBPACK_IMPORTED_MODULE_2__/* .ExactNumber */ .fh ? value.text : js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .floatCoreTag */ .ok.represent(value)),
});
const mappings = js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .defineMappingTag */ .bH(js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .mapTag */ .pj.tagName, {
    create: () => ({}),
    addPair: (object, key, value) => {
        if (key instanceof _value_js__WEBPACK_IMPORTED_MODULE_2__/* .Tagged */ .d2)
            return 'a tagged value cannot be a key';
        if ((0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .isObject */ .Gv)(key) || Array.isArray(key))
            return 'a list or mapping cannot be a key';
        (0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .set */ .hZ)(object, String(key), value);
        return '';
    },
    has: (object, key) => key instanceof _value_js__WEBPACK_IMPORTED_MODULE_2__/* .Spelled */ .eY
        ? Object.hasOwn(object, key.text)
        : typeof key !== 'object' && Object.hasOwn(object, key),
    keys: _value_js__WEBPACK_IMPORTED_MODULE_2__/* .keysOf */ .YD,
    get: (object, key) => (0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .get */ .Jt)(object, String(key)),
    identify: _value_js__WEBPACK_IMPORTED_MODULE_2__/* .isObject */ .Gv,
    represent: (object) => new Map((0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .entriesOf */ .Mc)(object)),
});
// Strings in YAML 1.2 that are something else in 1.1, which PyYAML and Go follow: booleans, dates, times and numbers.
const WORD = /^(?:[yYnN]|[Yy]es|YES|[Nn]o|NO|[Oo]n|ON|[Oo]ff|OFF|\d{4}-\d\d?-\d\d?(?:[Tt ] *\d\d?:\d\d:\d\d[\d.]*(?: *(?:Z|[-+][\d:]+))?)?|[-+]?(?:\d[\d_]*(?::[0-5]?\d)+(?:\.[\d_]*)?|0b[01_]+|0x[\da-fA-F_]+|\d[\d_]*(?:\.[\d_]*)?))$/;
/** How many `Spelled` scalars were read so far, which tells whether a file has any without a walk through it. */
const spellings = { count: 0 };
function spelled(text, scalar) {
    spellings.count++;
    return new _value_js__WEBPACK_IMPORTED_MODULE_2__/* .Spelled */ .eY(text, scalar);
}
function keepingSpelling(tag) {
    return js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .defineScalarTag */ .Gf(tag.tagName, {
        ...tag,
        represent: String,
        resolve(text, ...rest) {
            const number = tag.resolve(text, ...rest);
            if (number === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .NOT_RESOLVED */ .Hg || String(number) === text || /^[-+]?\.[in]/i.test(text))
                return number;
            return spelled(text, number);
        },
    });
}
const NEVER = () => false;
const words = js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .defineScalarTag */ .Gf('tag:semverist:word', {
    implicit: true,
    implicitFirstChars: [...'yYnNoO0123456789+-'],
    resolve: (text) => (WORD.test(text) ? spelled(text, text) : js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .NOT_RESOLVED */ .Hg),
    identify: NEVER,
});
const ownTags = [
    js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .defineScalarTag */ .Gf('!', {
        matchByTagPrefix: true,
        resolve: (text, _, tag) => new _value_js__WEBPACK_IMPORTED_MODULE_2__/* .Tagged */ .d2(tag, text),
        identify: NEVER,
    }),
    js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .defineSequenceTag */ .NE('!', {
        matchByTagPrefix: true,
        create: (tag) => new _value_js__WEBPACK_IMPORTED_MODULE_2__/* .Tagged */ .d2(tag, []),
        addItem: ({ value }, item) => void value.push(item),
        identify: NEVER,
    }),
    js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .defineMappingTag */ .bH('!', {
        matchByTagPrefix: true,
        create: (tag) => new _value_js__WEBPACK_IMPORTED_MODULE_2__/* .Tagged */ .d2(tag, {}),
        addPair: ({ value }, key, item) => mappings.addPair(value, key, item),
        has: ({ value }, key) => mappings.has(value, key),
        keys: ({ value }) => (0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .keysOf */ .YD)(value),
        get: ({ value }, key) => (0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .get */ .Jt)(value, String(key)),
        identify: NEVER,
    }),
];
/** YAML 1.2 with `<<`, exact numbers, keys in their written order, spellings that matter, and a file's own tags. */
const READING = js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .CORE_SCHEMA */ .OU.withTags(keepingSpelling(integers), keepingSpelling(decimals), words, mappings, js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .mergeTag */ .LJ, ...ownTags);
/** Also quotes what a YAML 1.1 reader would take for something else, such as `no` or a date. */
const WRITING = js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .DUMP_SCHEMA */ .Xe.withTags(...[integers, decimals].map((ours) => {
    const theirs = js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .DUMP_SCHEMA */ .Xe.lookupScalarTag(ours.tagName) ?? ours;
    return js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .defineScalarTag */ .Gf(ours.tagName, {
        ...ours,
        implicitFirstChars: null,
        checkPattern: (text) => DECIMAL.test(text) ? INTEGER.test(text) === (ours === integers) : theirs.checkPattern(text),
    });
}), mappings);


/***/ }),

/***/ 9403:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $b: () => (/* binding */ isPlainVersion),
/* harmony export */   EJ: () => (/* binding */ semverOf),
/* harmony export */   Ef: () => (/* binding */ isMovingName),
/* harmony export */   O: () => (/* binding */ MOVING_NAMES),
/* harmony export */   PU: () => (/* binding */ readCopyName),
/* harmony export */   Xv: () => (/* binding */ compareCopyNumbers),
/* harmony export */   bu: () => (/* binding */ compareCopyNames)
/* harmony export */ });
/* harmony import */ var _order_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(816);
/* harmony import */ var _spelling_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(928);
// How teams that keep full copies name their versions.


/** Names that stand for whatever is newest, in their order. They come after every numbered version. */
const MOVING_NAMES = ['latest', 'main', 'master', 'preview', 'next', 'dev', 'draft', 'unstable'];
const DOTTED = /^\d{1,15}(?:[._](?:\d{1,15}|x(?![a-z\d])))+/;
const DASHED = /^\d{1,15}(?:-\d{1,15})+(?![a-z\d])/;
// Google's APIs write a minor number as in `v1p1beta1`.
const SINGLE = /^\d{1,15}(?:p\d+(?=alpha|beta))?/;
const STAGE = '(?:alpha|beta|rc|preview|pre|dev|snapshot|canary|nightly|draft)';
const PLAIN_STAGE = new RegExp(`^[-._]?${STAGE}(?:[-._]?\\d+)*$`);
const STARTS_WITH_STAGE = new RegExp(`^[-._]?${STAGE}(?![a-z])`);
const ANY_PRERELEASE = /^-[a-z\d](?:[-._a-z\d]*[a-z\d])?$/;
// A revision has a number or is one letter, so that the `.schema` of `1.2.schema.json` is none.
const REVISION = /^[._]?(?:[a-z]|final|release|ga|[a-z][-._a-z]*\d(?:[-._a-z\d]*[a-z\d])?)$/;
const REVISION_OF_NUMBER = /^\.[a-z]+\.?\d+$/;
const BUILD = /\+[-.a-z\d]+$/;
const FIRST_YEAR = 1900;
const LAST_YEAR = 2199;
const LONGEST_NAME = 100;
function isMovingName(name) {
    return MOVING_NAMES.includes(name.toLowerCase());
}
/** A year, or a whole date such as 20240116. */
function isDate(number) {
    const year = number > LAST_YEAR ? Math.floor(number / 10_000) : number;
    return year >= FIRST_YEAR && year <= LAST_YEAR;
}
function styleOf(head, numbers) {
    if (isDate(numbers[0] ?? 0))
        return 'date';
    if (/[._]/.test(head))
        return 'semver';
    return head.includes('-') ? 'schemaver' : 'number';
}
function isSuffix(suffix, isSingle) {
    if (suffix === '' || PLAIN_STAGE.test(suffix))
        return true;
    // After one number, any other word is more likely a title, as in `12-add-login`.
    if (isSingle)
        return REVISION_OF_NUMBER.test(suffix);
    return ANY_PRERELEASE.test(suffix) || REVISION.test(suffix);
}
/** What a copy's name says, or nothing when it is no version. */
function readCopyName(name) {
    if (isMovingName(name))
        return { style: 'moving', numbers: [], prerelease: [], revision: [] };
    if (name.length > LONGEST_NAME)
        return undefined;
    const text = name.toLowerCase().replace(/^v/, '').replace(BUILD, '');
    const several = DOTTED.exec(text) ?? DASHED.exec(text);
    const head = (several ?? SINGLE.exec(text))?.[0];
    if (head === undefined)
        return undefined;
    const suffix = text.slice(head.length);
    if (!isSuffix(suffix, several === null))
        return undefined;
    const numbers = head.split(/[-._p]/).map((part) => (part === 'x' ? Infinity : Number(part)));
    const parts = suffix.match(/\d+|[a-z]+/g) ?? [];
    const isEarly = suffix.startsWith('-') || STARTS_WITH_STAGE.test(suffix);
    return {
        style: styleOf(head, numbers),
        numbers,
        prerelease: isEarly ? parts : [],
        revision: isEarly ? [] : parts,
    };
}
/** Whether a name can hardly be anything but a version: its suffix, if it has one, names a stage such as `beta`. */
function isPlainVersion(name) {
    const read = readCopyName(name);
    if (!read || read.revision.length > 0)
        return false;
    return read.prerelease.length === 0 || PLAIN_STAGE.test(read.prerelease.join('.'));
}
/** By the numbers alone, with 0 for a missing one. */
function compareCopyNumbers(one, other) {
    for (let at = 0; at < Math.max(one.length, other.length); at++) {
        const mine = one[at] ?? 0;
        const theirs = other[at] ?? 0;
        if (mine !== theirs)
            return mine < theirs ? -1 : 1;
    }
    return 0;
}
function compareParts(one, other) {
    for (let at = 0; at < Math.min(one.length, other.length); at++) {
        const order = (0,_order_js__WEBPACK_IMPORTED_MODULE_0__/* .compareIdentifiers */ .A$)(one[at] ?? '', other[at] ?? '');
        if (order !== 0)
            return order;
    }
    return one.length - other.length;
}
/** 0 for two spellings of one version, such as `v1.2` and `1.2.0`, and for any two moving names. */
function compareCopyNames(one, other) {
    const byMoving = Number(one.style === 'moving') - Number(other.style === 'moving');
    if (byMoving !== 0)
        return byMoving;
    const byNumbers = compareCopyNumbers(one.numbers, other.numbers);
    if (byNumbers !== 0)
        return byNumbers;
    const byRelease = Number(one.prerelease.length === 0) - Number(other.prerelease.length === 0);
    if (byRelease !== 0)
        return byRelease;
    return compareParts(one.prerelease, other.prerelease) || compareParts(one.revision, other.revision);
}
/** A copy's name as a semver version, such as 2.20.0 for `v2.20`. Nothing when it is not of that kind. */
function semverOf(name) {
    const whole = (0,_spelling_js__WEBPACK_IMPORTED_MODULE_1__/* .readVersion */ .$4)(name);
    if (whole)
        return whole;
    const read = readCopyName(name);
    if (!read || (read.style !== 'semver' && read.style !== 'number'))
        return undefined;
    if (read.numbers.length > 3 || read.revision.length > 0)
        return undefined;
    const [major, minor = 0, patch = 0] = read.numbers.map((number) => (number === Infinity ? 0 : number));
    const suffix = /[-+].*/.exec(name)?.[0] ?? '';
    if (read.prerelease.length > 0 && !suffix.startsWith('-'))
        return undefined;
    return (0,_spelling_js__WEBPACK_IMPORTED_MODULE_1__/* .readVersion */ .$4)(`${major}.${minor}.${patch}${suffix}`);
}


/***/ }),

/***/ 794:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ OTHERS),
/* harmony export */   M: () => (/* binding */ copyOrder)
/* harmony export */ });
/* harmony import */ var _maps_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1967);
/* harmony import */ var _order_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6271);
/* harmony import */ var _copy_name_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9403);



/** In `order`, the place of the versions that it does not list. */
const OTHERS = '...';
/** The order that the spelling gives. A name that is no version goes first. */
function bySpelling(read) {
    return (one, other) => {
        const mine = read(one);
        const theirs = read(other);
        if (!mine || !theirs)
            return Number(!!mine) - Number(!!theirs) || (0,_order_js__WEBPACK_IMPORTED_MODULE_1__/* .compareText */ .n)(one, other);
        if (mine.style !== 'moving' || theirs.style !== 'moving')
            return (0,_copy_name_js__WEBPACK_IMPORTED_MODULE_0__/* .compareCopyNames */ .bu)(mine, theirs);
        return _copy_name_js__WEBPACK_IMPORTED_MODULE_0__/* .MOVING_NAMES */ .O.indexOf(one.toLowerCase()) - _copy_name_js__WEBPACK_IMPORTED_MODULE_0__/* .MOVING_NAMES */ .O.indexOf(other.toLowerCase());
    };
}
/**
 * Orders the names of copies, and gives 0 for two spellings of one version.
 * A version that `order` does not list goes where `...` stands. Without that, it follows the nearest listed version
 * below it, so that adding a version needs no edit of the list.
 */
function copyOrder(order, read) {
    const spelled = bySpelling(read);
    if (order.length === 0)
        return spelled;
    const places = new Map(order.map((name, at) => [name, at]));
    const listed = order.filter((name) => read(name)).sort(spelled);
    const between = 0.5;
    function placeOfUnlisted(name) {
        const others = places.get(OTHERS);
        if (others !== undefined)
            return others;
        const next = (0,_order_js__WEBPACK_IMPORTED_MODULE_1__/* .firstIndex */ .v)(listed, (each) => spelled(each, name) > 0);
        const below = listed[next - 1];
        if (below !== undefined && spelled(below, name) === 0)
            return places.get(below);
        if (next === listed.length)
            return order.length;
        return below === undefined ? -1 : places.get(below) + between;
    }
    const placeOf = (name) => (0,_maps_js__WEBPACK_IMPORTED_MODULE_2__/* .entryOf */ .Ms)(places, name, placeOfUnlisted);
    return (one, other) => placeOf(one) - placeOf(other) || spelled(one, other);
}


/***/ }),

/***/ 816:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A$: () => (/* binding */ compareIdentifiers),
/* harmony export */   L8: () => (/* binding */ levelOrder),
/* harmony export */   S$: () => (/* binding */ compareNumbers)
/* harmony export */ });
/* harmony import */ var _order_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6271);
/* harmony import */ var _level_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1498);


function compareIdentifiers(one, other) {
    const [oneIsNumber, otherIsNumber] = [/^\d+$/.test(one), /^\d+$/.test(other)];
    if (oneIsNumber !== otherIsNumber)
        return oneIsNumber ? -1 : 1;
    return (oneIsNumber && one.length - other.length) || (0,_order_js__WEBPACK_IMPORTED_MODULE_1__/* .compareText */ .n)(one, other);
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
    const rank = (level) => level.numbers.length - ((0,_level_js__WEBPACK_IMPORTED_MODULE_0__/* .isPrerelease */ .V1)(level) ? 0.5 : 0);
    return (one, other) => {
        const order = compareNumbers(one, other) || rank(one) - rank(other);
        if (order !== 0 || !(0,_level_js__WEBPACK_IMPORTED_MODULE_0__/* .isPrerelease */ .V1)(one))
            return order;
        return comparePrereleases(one.prerelease, other.prerelease, prereleaseOrder[one.numbers.join('.')] ?? []);
    };
}


/***/ }),

/***/ 3890:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ tellsHistory),
/* harmony export */   q: () => (/* binding */ ownName)
/* harmony export */ });
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7578);
// A version often says its own name: in a file's name, an `$id`, a default, a link. Between two versions, what differs
// only in that name is the same thing.

function spellingsOf(earlier, later) {
    const bare = (name) => name.replace(/^v(?=\d)/i, '');
    const from = bare(earlier);
    const to = bare(later);
    const found = [[from, to]];
    // `v2` becomes `next`, not `vnext`.
    if (/^\d/.test(from) && !/^\d/.test(to))
        found.unshift([`v${from}`, to]);
    if (!/^\d/.test(from) && /^\d/.test(to))
        found.push([from, `v${to}`]);
    if (from.includes('.')) {
        for (const mark of ['_', '-'])
            found.push([from.replaceAll('.', mark), to.replaceAll('.', mark)]);
    }
    const [fromMinor, toMinor] = [from, to].map((name) => /^\d+\.\d+(?=\.\d+$)/.exec(name)?.[0]);
    if (fromMinor && toMinor && fromMinor !== toMinor)
        found.push([fromMinor, toMinor]);
    return found.filter(([one, other]) => one !== other && one !== '');
}
/** Whether a name stands whole at a place of a text, and is not a part of a longer number or word. */
function standsAt(text, at, name, speaksOfVersions) {
    if (!text.startsWith(name, at))
        return false;
    const before = text.slice(Math.max(0, at - 2), at);
    const after = text.slice(at + name.length, at + name.length + 2);
    if (!/^\d/.test(name))
        return !/[a-z\d]$/i.test(before) && !/^[a-z\d]/i.test(after);
    if (/\d\.?$/.test(before) || /^\d/.test(after))
        return false;
    if (!/^\d+$/.test(name))
        return true;
    // A plain number is in hashes and counts too.
    if (/^[a-z]/i.test(after))
        return false;
    if (/v$/i.test(before))
        return true;
    return !/[a-z]$/i.test(before) && (name.length > 1 || speaksOfVersions);
}
const speaksOfVersions = (text) => /version/i.test(text);
function ownName(earlier, later) {
    const spellings = spellingsOf(earlier, later);
    const anySpelling = new RegExp(spellings.map(([from]) => (0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeRegex */ .$f)(from)).join('|') || '$^', 'g');
    function follows(before, after, context = '') {
        if (before === after || before.search(anySpelling) < 0)
            return false;
        const isAbout = speaksOfVersions(context) || speaksOfVersions(before);
        let next = 0;
        for (let at = 0; at < before.length;) {
            const spelling = spellings.find(([from, to]) => standsAt(before, at, from, isAbout) && after.startsWith(to, next));
            if (!spelling && before[at] !== after[next])
                return false;
            at += spelling?.[0].length ?? 1;
            next += spelling?.[1].length ?? 1;
        }
        return next === after.length;
    }
    function replace(text, context = '') {
        return text.replace(anySpelling, (found, at) => {
            const isAbout = speaksOfVersions(context) || speaksOfVersions(text);
            const spelling = spellings.find(([from]) => from === found);
            return spelling && standsAt(text, at, found, isAbout) ? spelling[1] : found;
        });
    }
    return { key: `${earlier}\0${later}`, follows, replace };
}
const HISTORY = /\b(?:since|added|new in|introduced|deprecated|removed|as of|starting|until|before|prior|from version|or (?:later|newer|above|higher))\b|\d\+/i;
/** Whether a line reads like "added in 2.21", where the number is that version's for good. */
function tellsHistory(line) {
    return HISTORY.test(line);
}


/***/ }),

/***/ 3873:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ requireVersion)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4132);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7578);


function requireVersion(scheme, name) {
    const version = scheme.read(name);
    if (version)
        return version;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${(0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(name)} is no version. ${scheme.advice}`);
}


/***/ }),

/***/ 6477:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EF: () => (/* binding */ overlap),
/* harmony export */   TM: () => (/* binding */ stretchesOf),
/* harmony export */   kU: () => (/* binding */ joinSpans),
/* harmony export */   ux: () => (/* binding */ within)
/* harmony export */ });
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


/***/ }),

/***/ 7231:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ firstVersion),
/* harmony export */   x: () => (/* binding */ versionsOf)
/* harmony export */ });
/* harmony import */ var _level_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1498);

/** The version that a level starts with, whether or not the tree produces it. The root has none. */
function firstVersion(level, mode) {
    if (level.numbers.length < 3)
        return level.numbers.length > 0 ? (0,_level_js__WEBPACK_IMPORTED_MODULE_0__/* .releaseOf */ .l7)(level) : undefined;
    const open = mode === 'implied' && level.prerelease.length === 1;
    return open ? (0,_level_js__WEBPACK_IMPORTED_MODULE_0__/* .makeLevel */ .Ff)(level.numbers, [...level.prerelease, '0'], level.build) : level;
}
/** The keys of the levels that hold another written one. */
function outerKeys(levels) {
    const keys = new Set();
    for (const { numbers, prerelease } of levels) {
        for (let size = 1; size < numbers.length; size++)
            keys.add(numbers.slice(0, size).join('.'));
        for (let size = 1; size < prerelease.length; size++)
            keys.add((0,_level_js__WEBPACK_IMPORTED_MODULE_0__/* .makeLevel */ .Ff)(numbers, prerelease.slice(0, size)).key);
    }
    return keys;
}
/** The versions that the written levels produce, in order. `filled` has the levels that hold a declaration. */
function versionsOf(levels, filled, mode, compare) {
    const outer = outerKeys(levels);
    const unreleased = new Set(levels.filter(_level_js__WEBPACK_IMPORTED_MODULE_0__/* .isPrerelease */ .V1).map((level) => (0,_level_js__WEBPACK_IMPORTED_MODULE_0__/* .releaseOf */ .l7)(level).key));
    const produces = (level) => {
        if (mode !== 'auto')
            return mode === 'implied' || level.numbers.length === 3;
        if (level.numbers.length === 3)
            return !outer.has(level.key);
        return (filled.has(level.key) || !outer.has(level.key)) && !unreleased.has((0,_level_js__WEBPACK_IMPORTED_MODULE_0__/* .releaseOf */ .l7)(level).key);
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


/***/ }),

/***/ 7038:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MP: () => (/* binding */ diffLinesOf),
/* harmony export */   Yg: () => (/* binding */ parentPointer),
/* harmony export */   _: () => (/* binding */ describeRow),
/* harmony export */   oG: () => (/* binding */ isListItem),
/* harmony export */   uQ: () => (/* binding */ describeChange)
/* harmony export */ });
/* harmony import */ var _model_value_pointer_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7960);
/* harmony import */ var _model_value_print_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(390);
/* harmony import */ var _model_value_value_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6176);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7578);
/* harmony import */ var _review_diff_lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7975);
/* harmony import */ var _excerpts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9629);
// A change in a few words.






const MOST_CONTRASTS = 2;
const LINE_WIDTH = 100;
const MOST_ITEMS = 5;
function describeText(diff, mark) {
    if (diff.endsWith(_review_diff_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .INEXACT */ .fP))
        return { text: 'many lines changed', isWhole: false };
    const edits = (0,_excerpts_js__WEBPACK_IMPORTED_MODULE_2__/* .lineEdits */ .AL)(diff);
    const contrasts = (0,_excerpts_js__WEBPACK_IMPORTED_MODULE_2__/* .lineContrasts */ .Iq)(edits);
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
        const [rewritten] = edits.flatMap((edit) => (0,_excerpts_js__WEBPACK_IMPORTED_MODULE_2__/* .lineContrasts */ .Iq)([edit]) ?? []);
        const sample = rewritten
            ? `${mark(rewritten.before)} → ${mark(rewritten.after)}`
            : mark((0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .shorten */ .ml)(first, LINE_WIDTH));
        return {
            text: `${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .plural */ .LS)(added.length, 'line')} added, ${removed.length.toLocaleString('en')} removed, such as ${sample}`,
            isWhole: false,
        };
    }
    const verb = added.length > 0 ? 'added' : 'removed';
    if (written.length === 1)
        return { text: `${verb} ${mark((0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .shorten */ .ml)(first, LINE_WIDTH))}`, isWhole: first.length <= LINE_WIDTH };
    const count = `${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .plural */ .LS)(added.length + removed.length, 'line')} ${verb}`;
    return written.length === 0
        ? { text: `${count}, all blank`, isWhole: true }
        : { text: `${count}: ${mark((0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .shorten */ .ml)(first, LINE_WIDTH))}`, isWhole: false };
}
function describeValues({ path, before = null, after = null, respelled, reordered }, mark) {
    const place = path === '' ? '' : `${mark((0,_excerpts_js__WEBPACK_IMPORTED_MODULE_2__/* .pathExcerpt */ .p3)(path))}: `;
    if (respelled)
        return { text: `${place}${mark(respelled.before)} → ${mark(respelled.after)}`, isWhole: true };
    if (reordered)
        return { text: `${place}the items are in another order`, isWhole: true };
    if ((0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isBytes */ .aY)(before) || (0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isBytes */ .aY)(after))
        return { text: `${mark((0,_excerpts_js__WEBPACK_IMPORTED_MODULE_2__/* .brief */ .dh)(before))} → ${mark((0,_excerpts_js__WEBPACK_IMPORTED_MODULE_2__/* .brief */ .dh)(after))}`, isWhole: true };
    const texts = (0,_excerpts_js__WEBPACK_IMPORTED_MODULE_2__/* .contrast */ .v2)((0,_model_value_print_js__WEBPACK_IMPORTED_MODULE_0__/* .printJson */ .Q2)(before, ''), (0,_model_value_print_js__WEBPACK_IMPORTED_MODULE_0__/* .printJson */ .Q2)(after, ''));
    if ((0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_1__/* .typeOf */ .QP)(before) === (0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_1__/* .typeOf */ .QP)(after))
        return { text: `${place}${mark(texts.before)} → ${mark(texts.after)}`, isWhole: texts.isWhole };
    const [earlier, later] = [(0,_excerpts_js__WEBPACK_IMPORTED_MODULE_2__/* .valueExcerpt */ .Pc)(before), (0,_excerpts_js__WEBPACK_IMPORTED_MODULE_2__/* .valueExcerpt */ .Pc)(after)];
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
    const value = (0,_excerpts_js__WEBPACK_IMPORTED_MODULE_2__/* .valueExcerpt */ .Pc)(kind === 'added' ? after : before);
    if (isListItem(change)) {
        const list = mark((0,_excerpts_js__WEBPACK_IMPORTED_MODULE_2__/* .pathExcerpt */ .p3)(parentPointer(path)) || '/');
        return { ...value, text: `${kind} ${mark(value.text)} ${kind === 'added' ? 'to' : 'from'} ${list}` };
    }
    if (kind === 'removed')
        return { text: `removed ${mark((0,_excerpts_js__WEBPACK_IMPORTED_MODULE_2__/* .pathExcerpt */ .p3)(path))}`, isWhole: value.isWhole };
    return { ...value, text: `added ${mark((0,_excerpts_js__WEBPACK_IMPORTED_MODULE_2__/* .pathExcerpt */ .p3)(path))}: ${mark(value.text)}` };
}
function parentPointer(pointer) {
    return pointer.slice(0, pointer.lastIndexOf('/'));
}
/** A key such as a status code is a number too, but no list of a schema or a configuration is that long. */
function isListItem({ path, before, after, respelled, reordered }) {
    if (respelled || reordered)
        return false;
    const isPlain = !(0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(before ?? after);
    return /\/\d{1,2}$/.test(path) || (/\/\d+$/.test(path) && isPlain);
}
/** What one list loses and gains. */
function describeItems(parts, mark) {
    const excerptsOf = (values) => values.filter((value) => value !== undefined).map(_excerpts_js__WEBPACK_IMPORTED_MODULE_2__/* .valueExcerpt */ .Pc);
    const sides = {
        loses: excerptsOf(parts.map(({ before }) => before)),
        gains: excerptsOf(parts.map(({ after }) => after)),
    };
    const clauses = Object.entries(sides)
        .filter(([, items]) => items.length > 0)
        .map(([verb, items]) => `${verb} ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .listOf */ .c3)(items.map(({ text }) => mark(text)), MOST_ITEMS)}`);
    const isWhole = Object.values(sides).every((items) => items.length <= MOST_ITEMS && items.every((item) => item.isWhole));
    return {
        text: `${mark((0,_excerpts_js__WEBPACK_IMPORTED_MODULE_2__/* .pathExcerpt */ .p3)(parentPointer(parts[0]?.path ?? '')) || '/')} ${clauses.join('; ')}`,
        isWhole,
    };
}
function describeRow(row, mark, areCopies) {
    const { text, isWhole } = describeEdit(row, mark, areCopies);
    const { by, rows = [] } = row.gathered ?? {};
    if (by === 'verdict')
        return { text: `${text}, and ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .plural */ .LS)(rows.length - 1, 'more edit')}`, isWhole };
    if (by === 'prose')
        return {
            text: `${text}, and ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .plural */ .LS)(rows.length - 1, 'more edit')} of descriptions or examples`,
            isWhole,
        };
    if (by === 'edit')
        return { text: `${text}, also in ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .plural */ .LS)(rows.length - 1, 'more place')}`, isWhole };
    return { text, isWhole };
}
function describeEdit({ parts, form, attributes }, mark, areCopies) {
    const [first, second] = parts;
    if (form === 'items')
        return describeItems(parts, mark);
    if (form === 'renamed' && first.path === '')
        return { text: `renamed from ${mark(first.attribute)}`, isWhole: true };
    if (form === 'renamed') {
        const key = (0,_model_value_pointer_js__WEBPACK_IMPORTED_MODULE_5__/* .fromPointer */ .k)(second.path).at(-1) ?? '';
        return { text: `renamed ${mark((0,_excerpts_js__WEBPACK_IMPORTED_MODULE_2__/* .pathExcerpt */ .p3)(first.path))} to ${mark(key)}`, isWhole: true };
    }
    const noun = areCopies ? 'file' : 'attribute';
    return describeChange(first, mark, attributes.length > 1 ? `${noun}s` : noun);
}
/** A change as the lines of a diff, safe to print. */
function diffLinesOf({ before, after, diff }) {
    const linesOf = (sign, value) => {
        if (value === undefined)
            return [];
        const text = (0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isBytes */ .aY)(value) ? (0,_excerpts_js__WEBPACK_IMPORTED_MODULE_2__/* .brief */ .dh)(value) : (0,_model_value_print_js__WEBPACK_IMPORTED_MODULE_0__/* .printJson */ .Q2)(value);
        return text.split('\n').map((line) => sign + line);
    };
    const areTexts = typeof before === 'string' && typeof after === 'string' && `${before}${after}`.includes('\n');
    const unified = diff ?? (areTexts ? (0,_review_diff_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .diffLines */ .Pp)(`${before}\n`, `${after}\n`) : undefined);
    const lines = unified?.split('\n') ?? [...linesOf('- ', before), ...linesOf('+ ', after)];
    return lines.map((line) => (0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .printable */ .g$)(line.replaceAll('\t', '    ')));
}


/***/ }),

/***/ 4683:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ol: () => (/* binding */ digestOf),
  $q: () => (/* binding */ portCommand),
  lM: () => (/* binding */ versionsListed)
});

// UNUSED EXPORTS: seriesOf

// EXTERNAL MODULE: ./build/src/model/maps.js
var maps = __webpack_require__(1967);
// EXTERNAL MODULE: ./build/src/model/words.js
var words = __webpack_require__(7578);
// EXTERNAL MODULE: ./build/src/render/ranges.js
var render_ranges = __webpack_require__(9090);
// EXTERNAL MODULE: ./build/src/render/verdict.js
var verdict = __webpack_require__(5251);
// EXTERNAL MODULE: ./build/src/render/digest/findings.js
var findings = __webpack_require__(4553);
// EXTERNAL MODULE: ./build/src/render/digest/gather.js
var gather = __webpack_require__(560);
// EXTERNAL MODULE: ./build/src/store/paths.js
var paths = __webpack_require__(7447);
// EXTERNAL MODULE: ./build/src/render/digest/rows.js
var digest_rows = __webpack_require__(5922);
;// CONCATENATED MODULE: ./build/src/render/digest/new-versions.js
// Each new version in one sentence, against the version before it.





const MOST_SENTENCES = 3;
function fileCounts(changes, areCopies) {
    const real = changes.filter(({ ownVersion }) => !ownVersion);
    const keyOf = ({ project, versions, attribute }) => `${project} ${versions[0]} ${attribute}`;
    const whole = real.filter(({ path, kind }) => path === '' && kind !== 'changed');
    const moved = (0,digest_rows/* rowsOf */.RO)(whole, areCopies).filter(({ form }) => form === 'renamed').length;
    const counts = {
        added: whole.filter(({ kind }) => kind === 'added').length - moved,
        removed: whole.filter(({ kind }) => kind === 'removed').length - moved,
        // Where the pattern has the version in the file's name, that is no news.
        renamed: moved +
            changes.filter(({ renamedFrom, file }) => renamedFrom !== undefined && (0,paths/* parentOf */.gN)(renamedFrom) !== (0,paths/* parentOf */.gN)(file)).length,
        changed: new Set(real.filter(({ path, kind }) => path !== '' || kind === 'changed').map(keyOf)).size,
    };
    const parts = Object.entries(counts).filter(([, count]) => count > 0);
    return (0,words/* listOf */.c3)(parts.map(([verb, count], at) => `${at === 0 ? (0,words/* plural */.LS)(count, areCopies ? 'file' : 'attribute') : count} ${verb}`));
}
function breaksOf(changes, areCopies) {
    const rows = (0,gather/* gatheredRows */.i)(changes.filter((change) => (0,digest_rows/* isBreaking */.ER)(change, areCopies)), areCopies);
    const unsure = rows.filter(({ rank }) => rank === digest_rows/* RANKS */.G2.mayBreak).length;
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
            const text = (0,maps/* entryOf */.Ms)(ranges, project, () => (0,render_ranges/* rangesIn */.c)(all))(versions, mark);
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
    const edits = (0,gather/* gatheredRows */.i)(real.filter((change) => !isStep(change)), areCopies);
    const steps = (0,gather/* gatheredRows */.i)(real.filter(isStep), areCopies);
    const rows = [...edits, ...steps].sort(compareRows);
    return {
        areCopies,
        newVersions: newVersionSentences(series, areCopies),
        items: (0,findings/* itemsOf */.S3)(report.findings.filter((finding) => !(0,findings/* isBackground */.ft)(finding)), areCopies),
        background: report.findings.filter(findings/* isBackground */.ft),
        rows,
        hasLongNames: rows.some(({ attributes }) => (0,words/* widest */.D3)(attributes) > WIDEST_NAME),
        ownNames: ownCount > 0
            ? `${(0,words/* plural */.LS)(ownCount, 'more change')} only ${ownCount === 1 ? 'follows' : 'follow'} the version's own name.`
            : undefined,
        fitsEarlier: series.find(({ fitsEarlier }) => fitsEarlier !== undefined)?.fitsEarlier,
        notes: [...(0,verdict/* notesOf */.h$)(report), ...seriesNotes],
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


/***/ }),

/***/ 9629:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AL: () => (/* binding */ lineEdits),
/* harmony export */   Iq: () => (/* binding */ lineContrasts),
/* harmony export */   Pc: () => (/* binding */ valueExcerpt),
/* harmony export */   dh: () => (/* binding */ brief),
/* harmony export */   p3: () => (/* binding */ pathExcerpt),
/* harmony export */   v2: () => (/* binding */ contrast)
/* harmony export */ });
/* harmony import */ var _model_maps_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1967);
/* harmony import */ var _model_text_align_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(774);
/* harmony import */ var _model_value_pointer_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7960);
/* harmony import */ var _model_value_print_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(390);
/* harmony import */ var _model_value_value_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6176);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7578);
// The few words of a value or a text that show a change.






const VALUE_WIDTH = 60;
const DIFFERENCE_WIDTH = 70;
const CONTEXT_WIDTH = 18;
const PATH_WIDTH = 64;
function valueExcerpt(value) {
    if ((0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isBytes */ .aY)(value))
        return { text: (0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(value.length, 'byte'), isWhole: true };
    const text = (0,_model_value_print_js__WEBPACK_IMPORTED_MODULE_0__/* .printJson */ .Q2)(value, '');
    if (text.length <= VALUE_WIDTH)
        return { text, isWhole: true };
    if (Array.isArray(value))
        return { text: `[${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(value.length, 'item')}]`, isWhole: false };
    if (!(0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(value))
        return { text: (0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(text, VALUE_WIDTH), isWhole: false };
    const nameKey = ['name', 'id'].find((key) => typeof value[key] === 'string');
    if (nameKey)
        return {
            text: `{${nameKey}: ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)((0,_model_value_print_js__WEBPACK_IMPORTED_MODULE_0__/* .printJson */ .Q2)(value[nameKey] ?? null, ''), VALUE_WIDTH)}, …}`,
            isWhole: false,
        };
    return { text: `{${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)((0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_1__/* .keysOf */ .YD)(value).join(', '), VALUE_WIDTH)}}`, isWhole: false };
}
function brief(value) {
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
    const [earlier, later] = [(0,_model_text_align_js__WEBPACK_IMPORTED_MODULE_3__/* .wordsIn */ .Hn)(before), (0,_model_text_align_js__WEBPACK_IMPORTED_MODULE_3__/* .wordsIn */ .Hn)(after)];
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
    const around = (middle) => lead + (middle.length > DIFFERENCE_WIDTH ? (0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(middle, DIFFERENCE_WIDTH) : middle + trail);
    const isWhole = differing.every((middle) => middle.length <= DIFFERENCE_WIDTH);
    return { before: around(differing[0]), after: around(differing[1]), differing, isWhole };
}
/** A JSON pointer for a reader: without escapes, and cut at its start, where pointers are most alike. */
function pathExcerpt(pointer) {
    const steps = (0,_model_value_pointer_js__WEBPACK_IMPORTED_MODULE_4__/* .fromPointer */ .k)(pointer).map((step) => (step.startsWith('/') ? step : `/${step}`));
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
    return [...(0,_model_maps_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(contrasts, ({ differing }) => differing.join('\0')).values()].map(([first]) => first);
}


/***/ }),

/***/ 4553:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hu: () => (/* binding */ acceptLine),
/* harmony export */   NP: () => (/* binding */ backgroundLine),
/* harmony export */   S3: () => (/* binding */ itemsOf),
/* harmony export */   ft: () => (/* binding */ isBackground)
/* harmony export */ });
/* harmony import */ var _model_findings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3917);
/* harmony import */ var _model_maps_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1967);
/* harmony import */ var _model_version_own_name_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3890);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7578);
// Findings as a reader sees them: those of one rule and one cause are one item.




/** A tree cannot be composed while it has an error, so that is never out of the way. */
function isBackground({ standing, severity }) {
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
    return `${kind} ${(0,_model_version_own_name_js__WEBPACK_IMPORTED_MODULE_0__/* .ownName */ .q)(versions[0] ?? '', '{version}').replace(said)}`;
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
        return `The edits of ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(findings.length, 'file')} are not in every later version where they fit. Whoever upgrades loses them.`;
    }
    return first.message;
}
function itemsOf(findings, areCopies) {
    const byCause = (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(findings, (finding) => causeOf(finding, areCopies));
    // One line of a tree can be at fault for several attributes.
    const byPlace = (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(byCause.values(), ([first]) => `${first?.rule} ${first?.severity} ${first?.accepted} ${first?.file}:${first?.line}`);
    const items = [...byPlace.values()].map((groups) => {
        const all = groups.flat();
        const { rule, severity } = all[0];
        return { rule, severity, message: messageOfAll(all), findings: all };
    });
    const rank = ({ severity, findings: [first] }) => 2 * _model_findings_js__WEBPACK_IMPORTED_MODULE_3__/* .SEVERITIES */ .oC.indexOf(severity) + (first?.standing ? 1 : 0);
    return items.sort((one, other) => rank(one) - rank(other));
}
/** "11 findings that the base has too: 11 dangling-ref". */
function backgroundLine(findings) {
    const rules = [...(0,_model_maps_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(findings, ({ rule }) => rule)];
    const counts = rules.map(([rule, { length }]) => (rules.length > 1 ? `${length} ${rule}` : rule));
    return `${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(findings.length, 'finding')} that the base has too: ${counts.join(', ')}`;
}
/** The entries of `accept` that take some findings as intended. */
function acceptLine(findings) {
    const ids = new Set(findings.flatMap(({ id }) => id ?? []));
    return `accept: [${[...ids].map((id) => `{ id: ${id}, reason: "say why" }`).join(', ')}]`;
}


/***/ }),

/***/ 560:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ rowsWithin),
/* harmony export */   i: () => (/* binding */ gatheredRows)
/* harmony export */ });
/* harmony import */ var _model_maps_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1967);
/* harmony import */ var _model_order_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6271);
/* harmony import */ var _model_value_equal_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2041);
/* harmony import */ var _model_value_pointer_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7960);
/* harmony import */ var _model_version_own_name_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3890);
/* harmony import */ var _describe_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7038);
/* harmony import */ var _rows_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5922);
// Rows that would read alike are gathered into one, so that a table says each thing once.







// More edits of descriptions and examples than this are counted, not shown one by one.
const MOST_PROSE_ROWS = 6;
const isProse = ({ rank }) => rank === _rows_js__WEBPACK_IMPORTED_MODULE_2__/* .RANKS */ .G2.note;
/** The rows that a row stands for. */
function rowsWithin(row) {
    return row.gathered ? row.gathered.rows.flatMap(rowsWithin) : [row];
}
/** A row without a key stays by itself. */
function gather(rows, by, keyOf) {
    return [...(0,_model_maps_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(rows, (row) => keyOf(row) ?? row).values()].map((group) => {
        const [first] = group;
        if (group.length === 1)
            return first;
        return {
            ...(by === 'words' ? group.at(-1) : first),
            changes: group.flatMap(({ changes }) => changes),
            attributes: [...new Set(group.flatMap(({ attributes }) => attributes))].sort(_model_order_js__WEBPACK_IMPORTED_MODULE_4__/* .compareText */ .n),
            gathered: { by, rows: group },
        };
    });
}
/** Each copy may need its own variant of an edit, which a row has no room to tell apart. */
function wordsKey(row) {
    const { text, isWhole } = (0,_describe_js__WEBPACK_IMPORTED_MODULE_1__/* .describeRow */ ._)(row, String, true);
    const { replace } = (0,_model_version_own_name_js__WEBPACK_IMPORTED_MODULE_5__/* .ownName */ .q)(row.parts[0]?.versions[0] ?? '', '{version}');
    const isOfText = row.parts[0]?.diff !== undefined;
    const isOfFile = row.parts[0]?.path === '' && !isOfText;
    // A count of lines says too little to join the edits of different files.
    const files = isOfText && !isWhole ? row.attributes : [];
    return JSON.stringify([
        row.rank,
        replace(`${row.verdict} ${text}`),
        files,
        isOfFile ? (0,_rows_js__WEBPACK_IMPORTED_MODULE_2__/* .reachOf */ .xw)(row.changes) : '',
    ]);
}
/** Two breaks are one only when they are of a property with the same name. */
function editKey(row) {
    const [{ path, diff }] = row.parts;
    if (row.gathered?.by === 'verdict' || path === '' || diff !== undefined)
        return undefined;
    const steps = (0,_model_value_pointer_js__WEBPACK_IMPORTED_MODULE_6__/* .fromPointer */ .k)(path).slice(0, row.form === 'items' ? -1 : undefined);
    const named = steps.filter((step) => !/^\d+$/.test(step));
    const keys = named.slice(row.rank === _rows_js__WEBPACK_IMPORTED_MODULE_2__/* .RANKS */ .G2.breaks ? -2 : -1);
    const values = row.parts.map(({ kind, before, after }) => [kind, (0,_model_value_equal_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)(before), (0,_model_value_equal_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)(after)]);
    return JSON.stringify([row.rank, row.form, keys, values, row.attributes, (0,_rows_js__WEBPACK_IMPORTED_MODULE_2__/* .reachOf */ .xw)(row.changes)]);
}
function gatheredRows(changes, areCopies) {
    const rows = (0,_rows_js__WEBPACK_IMPORTED_MODULE_2__/* .rowsOf */ .RO)(changes, areCopies);
    if (!areCopies) {
        return gather(rows, 'verdict', (row) => row.verdict && JSON.stringify([row.verdict, row.attributes, (0,_rows_js__WEBPACK_IMPORTED_MODULE_2__/* .reachOf */ .xw)(row.changes)]));
    }
    const byVerdict = gather(gather(rows, 'words', wordsKey), 'verdict', ({ verdict }) => verdict);
    const byEdit = gather(byVerdict, 'edit', editKey);
    if (byEdit.filter(isProse).length <= MOST_PROSE_ROWS)
        return byEdit;
    return gather(byEdit, 'prose', (row) => (isProse(row) ? (0,_rows_js__WEBPACK_IMPORTED_MODULE_2__/* .reachOf */ .xw)(row.changes) : undefined));
}


/***/ }),

/***/ 5922:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ER: () => (/* binding */ isBreaking),
/* harmony export */   G2: () => (/* binding */ RANKS),
/* harmony export */   RO: () => (/* binding */ rowsOf),
/* harmony export */   xw: () => (/* binding */ reachOf)
/* harmony export */ });
/* harmony import */ var _model_maps_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1967);
/* harmony import */ var _model_order_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6271);
/* harmony import */ var _model_value_equal_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2041);
/* harmony import */ var _model_value_value_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6176);
/* harmony import */ var _model_version_own_name_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3890);
/* harmony import */ var _describe_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7038);
/* harmony import */ var _excerpts_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9629);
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
    const { replace } = (0,_model_version_own_name_js__WEBPACK_IMPORTED_MODULE_4__/* .ownName */ .q)(versions[0] ?? '', '{version}');
    if (path === '' && kind !== 'changed')
        return kind;
    if (diff !== undefined) {
        const edits = (0,_excerpts_js__WEBPACK_IMPORTED_MODULE_3__/* .lineEdits */ .AL)(diff);
        return replace(JSON.stringify((0,_excerpts_js__WEBPACK_IMPORTED_MODULE_3__/* .lineContrasts */ .Iq)(edits)?.map(({ differing }) => differing) ?? edits));
    }
    const place = (0,_describe_js__WEBPACK_IMPORTED_MODULE_2__/* .isListItem */ .oG)(change) ? (0,_describe_js__WEBPACK_IMPORTED_MODULE_2__/* .parentPointer */ .Yg)(path) : path;
    const areTexts = typeof before === 'string' && typeof after === 'string';
    const values = areTexts
        ? (0,_excerpts_js__WEBPACK_IMPORTED_MODULE_3__/* .contrast */ .v2)(before, after).differing.join('\0')
        : `${(0,_model_value_equal_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)(before)} ${(0,_model_value_equal_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)(after)}`;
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
        (0,_describe_js__WEBPACK_IMPORTED_MODULE_2__/* .isListItem */ .oG)(change) ? (0,_model_value_equal_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)(change.before ?? after) : (0,_model_value_equal_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)(after),
    ]);
}
const reachOf = (changes) => [...new Set(changes.flatMap(({ project, versions }) => versions.map((version) => `${project} ${version}`)))]
    .sort()
    .join();
const filesOf = (changes) => [...new Set(changes.map(({ file }) => file))].sort().join();
/** Takes out each removal that has an addition of the same value beside it. */
function takeRenames(groups, keyOf) {
    const keyed = (kind) => (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)([...groups].filter(([first]) => first?.kind === kind), (group) => keyOf(group, group[0]?.before ?? group[0]?.after));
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
        attributes: [...new Set(named.map(({ attribute }) => attribute))].sort(_model_order_js__WEBPACK_IMPORTED_MODULE_6__/* .compareText */ .n),
        rank,
        verdict: changes[ranks.indexOf(rank)]?.verdict,
    };
}
function rowsOf(changes, areCopies) {
    const isWholeFile = ({ path, kind }) => path === '' && kind !== 'changed';
    const files = new Set(changes.filter(isWholeFile).map((change) => [change]));
    const movedFiles = takeRenames(files, (group, value) => isEmptyValue(value) ? undefined : `${reachOf(group)} ${(0,_model_value_equal_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)(value)}`);
    const fileGroups = [
        ...(0,_model_maps_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)([...files].flat(), (change) => `${change.kind} ${change.project} ${change.attribute}`).values(),
    ];
    const alikeFiles = (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(fileGroups, (group) => `${group[0]?.kind} ${group[0]?.verdict} ${reachOf(group)}`);
    const edits = new Set((0,_model_maps_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(changes.filter((change) => !isWholeFile(change)), (change) => editKey(change, areCopies)).values());
    const siblingKey = (group) => `${filesOf(group)} ${(0,_describe_js__WEBPACK_IMPORTED_MODULE_2__/* .parentPointer */ .Yg)(group[0]?.path ?? '')}`;
    const renamedKeys = takeRenames(edits, (group, value) => (0,_describe_js__WEBPACK_IMPORTED_MODULE_2__/* .isListItem */ .oG)(group[0]) ? undefined : `${siblingKey(group)} ${(0,_model_value_equal_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)(value)}`);
    const lists = (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(edits, (group) => (0,_describe_js__WEBPACK_IMPORTED_MODULE_2__/* .isListItem */ .oG)(group[0]) ? `${siblingKey(group)} ${reachOf(group)}` : group);
    const rows = [
        ...[...movedFiles, ...renamedKeys].map((groups) => rowOf('renamed', groups, areCopies)),
        ...[...alikeFiles.values()].map((groups) => rowOf('single', [groups.flat()], areCopies)),
        ...[...lists.values()].map((groups) => rowOf(groups.length > 1 ? 'items' : 'single', groups, areCopies)),
    ];
    return rows.sort((one, other) => one.rank - other.rank);
}
function isEmptyValue(value) {
    return value === '' || value === null || ((0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(value) && (0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_1__/* .keysOf */ .YD)(value).length === 0);
}


/***/ }),

/***/ 7776:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CS: () => (/* binding */ prose),
/* harmony export */   EU: () => (/* binding */ fence),
/* harmony export */   Lx: () => (/* binding */ urlPath),
/* harmony export */   TM: () => (/* binding */ folded),
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   h8: () => (/* binding */ htmlCode),
/* harmony export */   jD: () => (/* binding */ tableRow)
/* harmony export */ });
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7578);

// GitHub makes mentions, links and HTML out of everything but code, so text from files only ever stands in code.
function longestBackticks(text) {
    return (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
}
function code(text) {
    const shown = (0,_model_words_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)((0,_model_words_js__WEBPACK_IMPORTED_MODULE_0__/* .shorten */ .ml)(text, 300)) || '""';
    const ticks = '`'.repeat(longestBackticks(shown) + 1);
    const padding = /^[` ]|[` ]$/.test(shown) ? ' ' : '';
    return ticks + padding + shown + padding + ticks;
}
/** For `<summary>`, in which Markdown is not read. */
function htmlCode(text) {
    return `<code>${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)((0,_model_words_js__WEBPACK_IMPORTED_MODULE_0__/* .shorten */ .ml)(text, 300)).replace(/[&<>"`]/g, (mark) => `&#${mark.charCodeAt(0)};`)}</code>`;
}
/** A message of ours, whose quotations from files stand between backticks. */
function prose(message) {
    const guard = (word) => /[@#<>[\]&\\*_~$]|:\S|www\./.test(word) ? ` ${code(word)} ` : word;
    return message
        .split('`')
        .map((part, at) => (at % 2 === 1 ? code(part) : (0,_model_words_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(part).replace(/\S+/g, guard)))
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


/***/ }),

/***/ 9090:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ rangesIn)
/* harmony export */ });
/* harmony import */ var _model_version_spans_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6477);

const MOST_STRETCHES = 8;
function rangesIn(all) {
    const positions = new Map(all.map((version, at) => [version, at]));
    return (versions, mark = String) => {
        const stretches = (0,_model_version_spans_js__WEBPACK_IMPORTED_MODULE_0__/* .stretchesOf */ .TM)(versions, positions);
        const shown = stretches.slice(0, MOST_STRETCHES);
        const text = shown.map((stretch) => mark(stretch.join(' – '))).join(', ');
        if (shown.length === stretches.length)
            return text;
        return `${text} and ${versions.length - 1 - versions.indexOf(shown.at(-1)?.at(-1) ?? '')} more`;
    };
}


/***/ }),

/***/ 5251:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UW: () => (/* binding */ projectsOf),
/* harmony export */   WJ: () => (/* binding */ verdict),
/* harmony export */   h$: () => (/* binding */ notesOf),
/* harmony export */   hr: () => (/* binding */ bumpStep),
/* harmony export */   rM: () => (/* binding */ isQuiet)
/* harmony export */ });
/* harmony import */ var _model_findings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3917);
/* harmony import */ var _model_maps_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1967);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7578);
/* harmony import */ var _digest_findings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4553);




/** Whether there is nothing to comment on. What the base has too is no reason for a comment. */
function isQuiet({ versions: { added, removed, changed }, findings, loosened, bump, projects, }) {
    if (bump && bump.version !== bump.previousVersion)
        return false;
    if (projects)
        return loosened.length === 0 && projects.every(isQuiet);
    return (added.length + removed.length + changed.length + loosened.length === 0 && findings.every(_digest_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .isBackground */ .ft));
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
        return `${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(all, 'version')} checked`;
    const counts = Object.entries({ changed, added, removed }).filter(([, count]) => count > 0);
    const parts = counts.map(([verb, count], at) => `${at === 0 ? (0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(count, 'version') : count} ${verb}`);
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
    const fresh = (report.projects && !report.copies ? report.projects : [report]).flatMap((each) => (0,_digest_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .itemsOf */ .S3)(each.findings.filter((finding) => !(0,_digest_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .isBackground */ .ft)(finding)), each.copies === true));
    const findings = [...(0,_model_maps_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(fresh, ({ severity }) => severity)]
        .sort(([one], [other]) => _model_findings_js__WEBPACK_IMPORTED_MODULE_3__/* .SEVERITIES */ .oC.indexOf(one) - _model_findings_js__WEBPACK_IMPORTED_MODULE_3__/* .SEVERITIES */ .oC.indexOf(other))
        .map(([severity, { length }]) => (0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(length, severity === 'notice' ? 'accepted finding' : severity))
        .join(', ');
    return [changesPart(report), findings || (report.compared ? '' : 'no findings')].filter(Boolean).join('; ');
}
/** "1.4.2 → 1.5.0", or "1.4.2 stays". */
function bumpStep({ previousVersion, version }) {
    return previousVersion === version ? `${version} stays` : `${previousVersion} → ${version}`;
}
function portNotes({ ported, conflicts, commit, barred }) {
    const names = (versions) => (0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(versions.map(_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD), 8);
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
    return { loud, line: `${loud.length} of ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(projects.length, 'project')} with something to report` };
}


/***/ }),

/***/ 9831:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dA: () => (/* binding */ describeSeries),
/* harmony export */   g_: () => (/* binding */ adoptionNotes),
/* harmony export */   gd: () => (/* binding */ respelledNotes),
/* harmony export */   hR: () => (/* binding */ strayVersions),
/* harmony export */   t9: () => (/* binding */ strayNotes)
/* harmony export */ });
/* harmony import */ var _model_config_scheme_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4462);
/* harmony import */ var _model_patterns_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8376);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7578);
/* harmony import */ var _source_copies_compose_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9524);
/* harmony import */ var _source_copies_match_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8536);
/* harmony import */ var _source_copies_pattern_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6295);
/* harmony import */ var _source_copies_series_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7792);
/* harmony import */ var _rules_affected_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9624);








/** Such as "24 versions, 1.4 to 2.21". */
function describeSeries(all, config) {
    const count = all.reduce((sum, series) => sum + (0,_source_copies_series_js__WEBPACK_IMPORTED_MODULE_5__/* .versionNames */ .F4)(series).size, 0);
    const [only, ...others] = all;
    if (!only || others.length > 0)
        return `${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_7__/* .plural */ .LS)(count, 'version')} in ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_7__/* .plural */ .LS)(all.length, 'series', 'series')}`;
    const names = (0,_source_copies_compose_js__WEBPACK_IMPORTED_MODULE_2__/* .orderedVersions */ .ju)(only, config).map(({ key }) => (0,_model_words_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD)(key));
    return `${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_7__/* .plural */ .LS)(count, 'version')}, ${names.length > 1 ? `${names[0]} to ${names.at(-1)}` : names.join()}`;
}
/** What the change that brings a pattern in has to say. */
function adoptionNotes({ adopted, pairs }, config) {
    return adopted.map((pattern) => {
        const series = pairs
            .map(({ head }) => head.series)
            .filter((each) => each.pattern === pattern && each.files.length > 0);
        return `${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD)(pattern.text)} is now watched: ${describeSeries(series, config)}.`;
    });
}
/** The folders that lie where a version would and start like one, but that no spelling or `order` admits. */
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
    return [
        `Not read, since the spelling is no version's: ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_7__/* .listOf */ .c3)(names.map(_model_words_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD), 5)}. List such a name under \`order\` to have it read.`,
    ];
}
/** Git shows these files as edited, so a reader would miss them among the changes. */
function respelledNotes(base, head, { changes, versions }) {
    const changed = new Set(changes.map(({ file }) => file));
    const isEdit = ({ level, content }) => !versions.added.includes(level.key) && content.format !== undefined;
    const files = (0,_rules_affected_js__WEBPACK_IMPORTED_MODULE_6__/* .touchedCopies */ .sx)(base, head).now.filter((layer) => !changed.has(layer.file) && isEdit(layer));
    if (files.length === 0)
        return [];
    return [
        `Only comments or formatting changed in ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_7__/* .listOf */ .c3)(files.map(({ file }) => (0,_model_words_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD)(file)), 3)}.`,
    ];
}


/***/ }),

/***/ 1650:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ highest),
/* harmony export */   w: () => (/* binding */ IMPACTS)
/* harmony export */ });
const IMPACTS = ['none', 'patch', 'minor', 'major'];
function highest(impacts) {
    let most = 'none';
    for (const impact of impacts)
        if (IMPACTS.indexOf(impact) > IMPACTS.indexOf(most))
            most = impact;
    return most;
}


/***/ }),

/***/ 6032:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Pt: () => (/* binding */ diffCompositions),
  rQ: () => (/* binding */ diffVersions),
  x6: () => (/* binding */ noDifference),
  Ej: () => (/* binding */ versionComparer)
});

// EXTERNAL MODULE: ./build/src/model/maps.js
var maps = __webpack_require__(1967);
// EXTERNAL MODULE: ./build/src/model/version/own-name.js
var own_name = __webpack_require__(3890);
// EXTERNAL MODULE: ./build/src/model/version/spans.js
var version_spans = __webpack_require__(6477);
// EXTERNAL MODULE: ./build/src/source/compose/compose.js + 4 modules
var compose = __webpack_require__(2514);
// EXTERNAL MODULE: ./build/src/source/compose/composition.js
var compose_composition = __webpack_require__(8854);
// EXTERNAL MODULE: ./build/src/model/config/settings.js
var settings = __webpack_require__(6105);
// EXTERNAL MODULE: ./build/src/model/order.js
var order = __webpack_require__(6271);
// EXTERNAL MODULE: ./build/src/model/value/equal.js
var equal = __webpack_require__(2041);
// EXTERNAL MODULE: ./build/src/model/value/value.js
var value = __webpack_require__(6176);
// EXTERNAL MODULE: ./build/src/source/compose/layer.js
var compose_layer = __webpack_require__(9141);
// EXTERNAL MODULE: ./build/src/source/compose/origin.js
var origin = __webpack_require__(5168);
// EXTERNAL MODULE: ./build/src/source/declaration.js
var declaration = __webpack_require__(9363);
// EXTERNAL MODULE: ./build/src/review/diff/differences.js + 1 modules
var diff_differences = __webpack_require__(709);
;// CONCATENATED MODULE: ./build/src/review/diff/edited.js






/** The settings that shape a composition and differ between the sides. */
function editedSettings(base, head) {
    // The order of groups is part of their meaning, so the texts are compared.
    return Object.keys(settings/* DEFAULT_SETTINGS */.a$).filter((key) => key !== 'rules' && JSON.stringify(base.config[key]) !== JSON.stringify(head.config[key]));
}
function sameContent(one, other) {
    return (one === other ||
        (one.state === other.state &&
            one.documents === other.documents &&
            one.local === other.local &&
            (0,equal/* equal */.LC)(one.members, other.members) &&
            (0,equal/* equal */.LC)((0,declaration/* spelledIn */.Fn)(one), (0,declaration/* spelledIn */.Fn)(other))));
}
function sameLayer(one, other) {
    // Copies are compared by their ids, so that no file is read for this.
    if (one.content.id !== undefined)
        return (0,diff_differences/* isSameBlob */.uu)(one, other) && (0,diff_differences/* isSameMode */.Qt)(one, other);
    return ((0,diff_differences/* isSameMode */.Qt)(one, other) &&
        one.role === other.role &&
        one.kind === other.kind &&
        one.folderGroup === other.folderGroup &&
        sameContent(one.content, other.content));
}
/** The base's versions that a declaration reaches which the other side lacks or has otherwise. No others can differ. */
function editedVersions(base, head) {
    if (editedSettings(base, head).length > 0)
        return [{ from: 0, to: base.names.length }];
    const compare = (0,compose_layer/* placeOrder */.wH)(head.scheme.compare);
    const inBase = [];
    const inHead = [];
    // Both lists are in level order, so one pass pairs them.
    for (let earlier = 0, later = 0; earlier < base.layers.length || later < head.layers.length;) {
        const was = base.layers[earlier];
        const now = head.layers[later];
        const order = !was ? 1 : !now ? -1 : compare(was, now);
        if (order <= 0)
            earlier++;
        if (order >= 0)
            later++;
        if (was && now && order === 0 && sameLayer(was, now))
            continue;
        if (was && order <= 0)
            for (const span of was.spans)
                inBase.push(span);
        if (now && order >= 0)
            for (const span of now.spans)
                inHead.push(span);
    }
    const reached = new Set((0,version_spans/* within */.ux)(head.names, inHead));
    base.names.forEach((name, at) => reached.has(name) && inBase.push({ from: at, to: at + 1 }));
    return (0,version_spans/* joinSpans */.kU)(inBase);
}

;// CONCATENATED MODULE: ./build/src/review/diff/cause.js











function blameOf({ layer, path }, inBase = false) {
    return { ...(0,declaration/* placeIn */.VV)(layer, path), level: layer.level, ...(inBase && { inBase }) };
}
/** What decides a part of an attribute: the layer that set or removed it, or else the last own declaration. */
function statementOn(cell, path) {
    if (!cell)
        return undefined;
    const own = { layer: cell.own.layer, path: [] };
    if (!(0,compose_composition/* isPresent */.Wo)(cell) || (path.length === 0 && own.layer.content.state === 'content'))
        return own;
    return (0,origin/* originOf */.y)(cell.stack, path);
}
function isWhole({ before, after, beforePath, afterPath }) {
    return (before === undefined) !== (after === undefined) && beforePath.length + afterPath.length === 0;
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
    return (0,equal/* equal */.LC)(one.content.members, other.content.members) ? undefined : ['$members'];
}
/** Whether a statement is not in the other side's declaration. */
function isEdited({ layer, path }, twin) {
    if (!twin)
        return true;
    if (layer.content.id !== undefined && path.length === 0)
        return !(0,diff_differences/* isSameBlob */.uu)(layer, twin) || !(0,diff_differences/* isSameMode */.Qt)(layer, twin);
    let written = path;
    while (written.length > 0 && (0,value/* valueAt */.fK)(layer.content.value, written) === undefined)
        written = written.slice(0, -1);
    if (path.length === 0 && !(0,diff_differences/* isSameMode */.Qt)(layer, twin))
        return true;
    return !(0,equal/* equal */.LC)((0,value/* valueAt */.fK)((0,declaration/* spelledIn */.Fn)(layer.content), written), (0,value/* valueAt */.fK)((0,declaration/* spelledIn */.Fn)(twin.content), written));
}
function twinsIn({ layers, scheme }) {
    const compare = (0,compose_layer/* placeOrder */.wH)(scheme.compare);
    return (layer) => {
        const found = layers[(0,order/* firstIndex */.v)(layers, (each) => compare(each, layer) > 0) - 1];
        return found && compare(found, layer) === 0 ? found : undefined;
    };
}
const SELECTING = ['order', 'include', 'ignore', 'text', 'literal', 'defaultName', 'groups'];
/** A setting that differs between the sides. Of several, one of the `likely` ones. */
function changedSetting(base, head, likely) {
    const keys = editedSettings(base, head);
    const key = keys.find((each) => likely.includes(each)) ?? keys[0];
    if (!key)
        return undefined;
    const isDefault = (0,equal/* equal */.LC)(head.config[key], settings/* DEFAULT_SETTINGS */.a$[key]);
    const [now, was] = [head.config.placeOf([key]), base.config.placeOf([key])];
    return was && (!now || (isDefault && now.line === head.config.placeOf([])?.line))
        ? { ...was, inBase: true }
        : now;
}
/** Finds the edit between two commits that made a difference in one version. */
function editBlamer(base, head) {
    const [inBase, inHead] = [twinsIn(base), twinsIn(head)];
    const [setting, listSetting, selection] = [[], ['arrays', 'arrayKeys'], SELECTING].map((likely) => changedSetting(base, head, likely));
    const [baseFiles, headFiles] = [base, head].map(({ tree }) => new Set(selection ? [...tree.ignored, ...tree.declarations.map(({ file }) => file)] : []));
    /** A file that both sides have, but that a setting makes them read differently. */
    const isReselected = (layer) => !!baseFiles?.has(layer.file) && !!headFiles?.has(layer.file) && !(inBase(layer) && inHead(layer));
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
        if (selection && [was, now].some((each) => each && isReselected(each.layer)))
            return selection;
        const whole = isWhole(delta);
        const nowEdited = now && !whole && isEdited(now, inBase(now.layer));
        const wasEdited = was && !whole && isEdited(was, inHead(was.layer));
        // A removed line is best shown where it stood, unless a marker removed it.
        const marker = now && (0,value/* valueAt */.fK)(now.layer.content.value, now.path) === '$delete';
        if (wasEdited && delta.after === undefined && !marker)
            return blameOf(was, true);
        if (nowEdited)
            return blameOf(now);
        if (wasEdited)
            return blameOf(was, true);
        const known = (0,maps/* entryOf */.Ms)(found, (after ?? before), () => new Map());
        return ((0,maps/* entryOf */.Ms)(known, after && before, () => movedLayer(before, after)) ??
            (delta.afterPath.concat(delta.beforePath).some((step) => typeof step === 'number')
                ? listSetting
                : setting) ??
            editedLayer(after, delta.afterPath) ??
            (now ? blameOf(now) : was ? blameOf(was, true) : { file: head.tree.source, line: 1 }));
    };
}
function bottomOf(cell) {
    let stack = cell?.stack;
    while (stack?.under?.layer)
        stack = stack.under;
    return stack?.layer;
}
/** Finds the declaration that makes one version differ from another of the same tree. */
function versionBlamer({ tree }, version) {
    return (before, after, delta) => {
        const [was, now] = statementsOn(before, after, delta);
        // Every search ends at the bottom layer, but a default there did not drop what the attribute itself said.
        const isBystander = (layer) => delta.after === undefined &&
            was?.layer.role === 'attribute' &&
            layer.role !== 'attribute' &&
            layer === bottomOf(after);
        if (now && now.layer !== was?.layer && !isBystander(now.layer))
            return blameOf(now);
        // Nothing was written: something that the earlier version had does not reach this one.
        if (was)
            return blameOf(was);
        return after
            ? blameOf({ layer: after.own.layer, path: [] })
            : { file: tree.source, line: 1, level: version };
    };
}

// EXTERNAL MODULE: ./build/src/review/diff/change.js
var change = __webpack_require__(1650);
// EXTERNAL MODULE: ./build/src/review/verdict/judge.js + 6 modules
var judge = __webpack_require__(1373);
// EXTERNAL MODULE: ./build/src/review/verdict/node.js
var node = __webpack_require__(3438);
// EXTERNAL MODULE: ./build/src/review/verdict/provers.js + 16 modules
var verdict_provers = __webpack_require__(1891);
// EXTERNAL MODULE: ./build/src/review/verdict/recognise.js
var recognise = __webpack_require__(7649);
// EXTERNAL MODULE: ./build/src/review/verdict/references.js
var references = __webpack_require__(3232);
// EXTERNAL MODULE: ./build/src/review/diff/libraries.js
var diff_libraries = __webpack_require__(3295);
// EXTERNAL MODULE: ./build/src/review/diff/values.js + 1 modules
var values = __webpack_require__(63);
;// CONCATENATED MODULE: ./build/src/review/diff/judge.js











const isDescribed = (value) => (0,recognise/* isOpenApi */.XC)(value) || (0,recognise/* isJsonSchema */.Q7)(value);
/** Whether a pair can be judged by meaning: it is a schema or description, or one may refer to it. */
function mayHaveMeaning(refers, before, after) {
    return refers || isDescribed((0,compose_composition/* valueOf */.RP)(before)) || isDescribed((0,compose_composition/* valueOf */.RP)(after));
}
const reached = new WeakMap();
/** The names of the documents that a root is in or leads to. */
function reach(root) {
    return (0,maps/* entryOf */.Ms)(reached, root, () => {
        const names = new Set([root.document.name]);
        const layer = root.library.cells.get(root.document.name)?.own.layer;
        if (layer?.content.id !== undefined && !(0,diff_libraries/* refersOutward */.OW)(layer))
            return names;
        for (const [, target] of (0,references/* referencesFrom */.N1)([root])) {
            if (target.kind === 'found')
                names.add(target.node.document.name);
        }
        return names;
    });
}
/** A part of an OpenAPI description is judged by what it does there. Any other schema stands for itself. */
function rootsToJudge(attribute, earlier, later) {
    const wanted = new Set([attribute]);
    const described = [...earlier.described(wanted), ...later.described(wanted)];
    const names = new Set(described.map(({ document }) => document.name));
    const pairs = [...names].flatMap((name) => {
        const [one, other] = [earlier.root(name), later.root(name)];
        const alike = one &&
            other &&
            (0,recognise/* isOpenApi */.XC)(one.value) === (0,recognise/* isOpenApi */.XC)(other.value) &&
            [one, other].every(({ value }) => typeof value === 'object' && !Array.isArray(value));
        return alike ? [[one, other]] : [];
    });
    const reaching = (candidates) => candidates.filter((pair) => pair.some((root) => root.document.name === attribute || reach(root).has(attribute)));
    const apis = reaching(pairs.filter(([root]) => (0,recognise/* isOpenApi */.XC)(root.value)));
    if (apis.length > 0)
        return apis;
    const own = pairs.filter(([root]) => root.document.name === attribute);
    return own.length > 0 ? own : reaching(pairs);
}
/** `base` and `head` are the same when two versions of one composition are compared. */
function judgeOf(base, head) {
    const libraries = new Map([base, head].map((side) => [side, new Map()]));
    const following = new Map();
    const provers = (0,verdict_provers/* newProvers */.M)();
    const numbers = new Map();
    const known = new Map();
    function library(side, position) {
        return (0,maps/* entryOf */.Ms)(libraries.get(side), position, () => (0,diff_libraries/* libraryAt */.x8)(side, position));
    }
    /** Versions that have the same layers for all that a document reaches share one judgement. */
    function judged(roots, own) {
        const stacks = roots.map((root) => [...reach(root)].map((name) => {
            const stack = root.library.cells.get(name)?.stack;
            return [name, (0,maps/* entryOf */.Ms)(numbers, stack, () => numbers.size)];
        }));
        return (0,maps/* entryOf */.Ms)(known, JSON.stringify([own?.key, stacks]), () => (0,judge/* judgeDocuments */.Q)(...roots, false, provers));
    }
    function verdictsOn(attribute, before, after) {
        const own = base === head ? (0,own_name/* ownName */.q)(head.names[before] ?? '', head.names[after] ?? '') : undefined;
        const later = library(head, after);
        const written = library(base, before);
        const earlier = own
            ? (0,maps/* entryOf */.Ms)(following, own.key, () => (0,diff_libraries/* followingLibrary */.L_)(head, written, later, own))
            : written;
        const pairs = rootsToJudge(attribute, earlier, later);
        if (pairs.length === 0)
            return undefined;
        const differences = new Map();
        const differs = (name) => (0,maps/* entryOf */.Ms)(differences, name, () => !(0,equal/* equal */.LC)((0,compose_composition/* valueOf */.RP)(earlier.cells.get(name)), (0,compose_composition/* valueOf */.RP)(later.cells.get(name))));
        // A verdict belongs to the documents that it is written in, unless none of them changed.
        const belongs = ({ places }) => places.some(({ document }) => document === attribute) ||
            !places.some(({ document }) => differs(document));
        return pairs.flatMap((roots) => judged(roots, own)).filter(belongs);
    }
    function leadsApart(attribute, delta, before, after) {
        if (!head.copies || delta.afterPath.at(-1) !== '$ref')
            return false;
        const [earlier, later] = [
            (0,node/* child */.jf)(library(base, before).root(attribute), ...delta.beforePath.slice(0, -1)),
            (0,node/* child */.jf)(library(head, after).root(attribute), ...delta.afterPath.slice(0, -1)),
        ].map((node) => node && (0,references/* follow */.e6)(node));
        if (!earlier || !later || ![earlier, later].every(({ document }) => (0,diff_libraries/* isNeighbour */.Ib)(document)))
            return false;
        const own = (0,own_name/* ownName */.q)(head.names[before] ?? '', head.names[after] ?? '');
        return (0,values/* diffValues */.I)(earlier.document.value, later.document.value, undefined, own).some((each) => !each.own);
    }
    function standsAlone(attribute, before) {
        const roots = library(base, before).described(new Set([attribute]));
        const others = roots.filter(({ document }) => document.name !== attribute);
        return others.length < roots.length && !others.some((root) => reach(root).has(attribute));
    }
    return {
        verdictsOn,
        standsAlone,
        leadsApart,
        refers: (0,diff_libraries/* mayRefer */.KW)(base) || (0,diff_libraries/* mayRefer */.KW)(head),
        areCopies: head.copies !== undefined,
    };
}
const versionJudges = new WeakMap();
/** The diff and `semver-violation` both judge a new version, and share the work. */
function versionJudgeOf(composition) {
    return (0,maps/* entryOf */.Ms)(versionJudges, composition, () => judgeOf(composition, composition));
}

// EXTERNAL MODULE: ./build/src/review/diff/lines.js
var diff_lines = __webpack_require__(7975);
;// CONCATENATED MODULE: ./build/src/review/diff/meaning.js

const NOTES = /^(?:description|title|summary|\$comment|examples?|externalDocs|deprecated|operationId|tags)$/;
function isNote({ afterPath, beforePath, before, after }) {
    const path = after === undefined ? beforePath : afterPath;
    const isKeyword = (step, at) => NOTES.test(String(step)) &&
        !/^(?:properties|definitions|\$defs|schemas|headers)$/.test(String(path[at - 1]));
    return path[0] === 'info' || (path.some(isKeyword) && (before ?? after) !== undefined);
}
// How near an edit is to where a verdict is written. Within a rank, each shared step of their paths adds 1.
const NEARNESS = { note: -1, unrelated: 0, inSameSchema: 1000, onTheWay: 2000, sameValue: 3000 };
// Full copies often spell every reference anew, which seldom is the cause.
const REFERENCE_PENALTY = 0.5;
function nearnessOfPath(edited, { steps, depth }) {
    let shared = 0;
    while (shared < steps.length && steps[shared] === edited[shared])
        shared++;
    if (shared === steps.length || shared === edited.length)
        return NEARNESS.onTheWay;
    const rank = shared >= depth ? NEARNESS.inSameSchema : NEARNESS.unrelated;
    return rank + shared - (edited.at(-1) === '$ref' ? REFERENCE_PENALTY : 0);
}
/** `paths` are the edit's own, before and after. */
function nearness(delta, paths, spots, about) {
    let best = NEARNESS.unrelated;
    for (const spot of spots)
        for (const path of paths)
            best = Math.max(best, nearnessOfPath(path, spot));
    const isAboutIt = best === NEARNESS.onTheWay &&
        about !== undefined &&
        ((0,equal/* equal */.LC)(about, delta.before) || (0,equal/* equal */.LC)(about, delta.after));
    return isAboutIt ? NEARNESS.sameValue : best;
}
/** Gives each verdict to the edits nearest to it. An edit that gets none changes no meaning. */
function meaningsOf(deltas, verdicts, attribute) {
    const given = deltas.map(() => []);
    const edits = deltas.map((delta) => ({
        delta,
        note: isNote(delta),
        paths: [delta.beforePath.map(String), delta.afterPath.map(String)],
    }));
    for (const verdict of verdicts) {
        const spots = verdict.places
            .filter(({ document }) => document === attribute)
            .map(({ path, keyword }) => ({ steps: [...path, ...keyword].map(String), depth: path.length }));
        const scores = edits.map(({ delta, note, paths }) => note ? NEARNESS.note : nearness(delta, paths, spots, verdict.about));
        const best = scores.reduce((most, score) => Math.max(most, score), NEARNESS.note);
        if (best === NEARNESS.note && spots.length === 0)
            continue;
        const nearest = best >= NEARNESS.onTheWay
            ? [...scores.keys()].filter((at) => scores[at] === best)
            : [scores.indexOf(best)];
        for (const at of nearest)
            given[at]?.push(verdict);
    }
    return given.map((all) => {
        const breaking = all.filter(({ impact }) => impact === 'major');
        const [first, ...more] = breaking.length > 0 ? breaking : all;
        if (!first)
            return { impact: 'patch' };
        return {
            impact: first.impact,
            verdict: first.message + (more.length > 0 ? ` (and ${more.length} more)` : ''),
        };
    });
}

;// CONCATENATED MODULE: ./build/src/review/diff/entries.js











function kindOf({ before, after }) {
    if (before === undefined && after !== undefined)
        return 'added';
    return before !== undefined && after === undefined ? 'removed' : 'changed';
}
function plainImpact({ delta: { before, after }, marks, lines }) {
    if (marks)
        return 'patch';
    if (before === undefined)
        return 'minor';
    if (after === undefined)
        return 'major';
    const isFile = lines !== undefined || (0,value/* isBytes */.aY)(before) || (0,value/* isBytes */.aY)(after);
    // Nothing is known of the type that a tag such as `!Ref` stands for.
    const isOpaque = before instanceof value/* Tagged */.d2 || after instanceof value/* Tagged */.d2;
    return isFile || isOpaque || (0,value/* typeOf */.QP)(before) === (0,value/* typeOf */.QP)(after) ? 'patch' : 'major';
}
/** A copy that is gone breaks something only when it is a schema or a description that stands by itself. */
function meaningOfRemoval(judge, { from, shift, own }, cell) {
    if (!judge.areCopies)
        return undefined;
    if ((0,compose_composition/* isText */.KH)(cell))
        return own && { impact: 'minor' };
    return judge.standsAlone(cell.name, from + shift)
        ? { impact: 'major', verdict: 'the whole document is gone' }
        : undefined;
}
/** Adds the differences of a pair, and returns their impacts. */
function record({ entries, judge, only }, pair, blamer) {
    const { before, after, shift, own } = pair;
    const differences = (0,diff_differences/* differencesOf */.g6)(before, after, own);
    const cell = [after, before].find(compose_composition/* isPresent */.Wo);
    if (!cell || differences.length === 0)
        return [];
    const attribute = cell.name;
    for (const difference of differences) {
        if (difference.delta.own && judge.leadsApart(attribute, difference.delta, pair.from + shift, pair.from))
            difference.marks = undefined;
    }
    const blames = new Map();
    const impacts = new Set();
    function add(difference, span, meaning = { impact: plainImpact(difference) }) {
        const { delta, marks } = difference;
        impacts.add(meaning.impact);
        if (only && meaning.impact !== only)
            return;
        const blame = (0,maps/* entryOf */.Ms)(blames, difference, () => blamer(before, after, delta));
        const path = (0,values/* pointerOf */.r)(delta);
        const key = JSON.stringify([
            attribute,
            path,
            blame.file,
            blame.line,
            blame.inBase,
            meaning.impact,
            marks,
        ]);
        const alike = (0,maps/* entryOf */.Ms)(entries, key, () => []);
        const same = alike.findLast((each) => (0,equal/* equal */.LC)(each.delta.before, delta.before) && (0,equal/* equal */.LC)(each.delta.after, delta.after));
        if (same)
            same.spans.push(span);
        else
            alike.push({ ...difference, ...meaning, attribute, path, blame, spans: [span] });
    }
    const whole = { from: pair.from, to: pair.to };
    const isEdit = (0,compose_composition/* isPresent */.Wo)(before) && (0,compose_composition/* isPresent */.Wo)(after);
    const judged = differences.filter(({ marks, lines }) => isEdit && !marks && !lines && !(0,compose_composition/* isText */.KH)(cell));
    const hasMeaning = judged.length > 0 && mayHaveMeaning(judge.refers, before, after);
    const removal = (0,compose_composition/* isPresent */.Wo)(after) ? undefined : meaningOfRemoval(judge, pair, cell);
    const left = new Set(hasMeaning ? judged : []);
    for (const difference of differences)
        if (!left.has(difference))
            add(difference, whole, removal);
    if (!hasMeaning)
        return [...impacts];
    // What a schema means also depends on the files that it refers to, which can differ from version to version.
    const step = judge.refers ? 1 : pair.to - pair.from;
    const deltas = judged.map(({ delta }) => delta);
    for (let from = pair.from; from < pair.to; from += step) {
        const verdicts = judge.verdictsOn(attribute, from + shift, from);
        const meanings = verdicts && meaningsOf(deltas, verdicts, attribute);
        judged.forEach((difference, at) => add(difference, { from, to: from + step }, meanings?.[at]));
    }
    return [...impacts];
}
function changeOf({ attribute, path, delta, blame, lines, marks, impact, verdict, spans }, head) {
    const { before, after } = delta;
    const { level, ...cause } = blame;
    const versions = (0,version_spans/* within */.ux)(head.names, spans);
    const first = level && head.scheme.firstVersion(level)?.key;
    if (lines && before && after && level && !cause.inBase)
        cause.line = (0,diff_lines/* firstDifferentLine */.aI)(...lines);
    const isHeir = (version) => version !== first && !version.startsWith(`${first}+`);
    return {
        attribute,
        path,
        kind: kindOf(delta),
        ...(before !== undefined && { before }),
        ...(after !== undefined && { after }),
        ...(lines && { diff: (0,diff_lines/* diffLines */.Pp)(...lines) }),
        impact,
        ...(verdict !== undefined && { verdict }),
        ...marks,
        ...(delta.isReordered && { reordered: true }),
        versions,
        ...cause,
        inheritedBy: head.copies ? [] : versions.filter(isHeir),
    };
}
/** By attribute, then by the first version that a change is in. */
function changesOf(entries, head) {
    const start = ({ spans }) => spans.reduce((least, { from }) => Math.min(least, from), Infinity);
    return [...entries.values()]
        .flat()
        .map((entry) => ({ entry, from: start(entry) }))
        .sort((one, other) => (0,order/* compareText */.n)(one.entry.attribute, other.entry.attribute) || one.from - other.from)
        .map(({ entry }) => changeOf(entry, head));
}

// EXTERNAL MODULE: ./build/src/review/diff/own-version.js
var own_version = __webpack_require__(3233);
// EXTERNAL MODULE: ./build/src/review/diff/pairs.js
var diff_pairs = __webpack_require__(2341);
;// CONCATENATED MODULE: ./build/src/review/diff/diff.js












/** The impact that a version's number announces. The first version of all is an addition. */
function stepImpact({ versions, scheme }, position) {
    const previous = versions[position - 1];
    return previous ? scheme.stepOf(previous, versions[position]) : 'minor';
}
function noDifference({ names }) {
    return { versions: { all: names, added: [], removed: [], changed: [] }, impact: 'none', changes: [] };
}
/** Records how the version at `to` differs from the one at `from`. */
function recordStep(recorder, composition, { from, to }, pairs, blamer = versionBlamer(composition, composition.versions[to])) {
    const own = (0,own_name/* ownName */.q)(composition.names[from] ?? '', composition.names[to] ?? '');
    for (const pair of (0,own_version/* joinRenamed */.f)(pairs, own))
        record(recorder, { ...pair, own }, blamer);
}
/** What differs between two compositions of a tree. A new version is compared with the one before it. */
function diffCompositions(wholeBase, head) {
    const edited = editedVersions(wholeBase, head);
    const base = (0,compose/* narrowed */.f)(wholeBase, edited);
    const [inBase, inHead] = [new Set(base.names), new Set(head.names)];
    const added = new Set(head.names.flatMap((name, at) => (inBase.has(name) ? [] : [at])));
    const removed = base.names.filter((name) => !inHead.has(name));
    const impacts = new Set(removed.length > 0 ? ['major'] : []);
    const entries = new Map();
    const changed = [];
    const edits = { entries, judge: judgeOf(base, head) };
    const steps = { entries, judge: versionJudgeOf(head) };
    const blamer = editBlamer(base, head);
    for (const pair of (0,diff_pairs/* changedPairs */.Q)(base, head, edited)) {
        const found = record(edits, pair, blamer);
        if (found.length > 0)
            changed.push({ from: pair.from, to: pair.to });
        impacts.add((0,change/* highest */.B)(found));
    }
    for (const [at, pairs] of (0,maps/* groupBy */.$z)((0,diff_pairs/* steppedPairs */.V)(head, added), ({ from }) => from)) {
        recordStep(steps, head, { from: at - 1, to: at }, pairs);
    }
    for (const at of added)
        impacts.add(stepImpact(head, at));
    return {
        versions: {
            all: head.names,
            added: head.names.filter((_, at) => added.has(at)),
            removed,
            changed: (0,version_spans/* within */.ux)(head.names, changed),
        },
        impact: (0,change/* highest */.B)(impacts),
        changes: changesOf(entries, head),
    };
}
/** Compares versions of one composition, by their positions. Given `names`, only those attributes. */
function versionComparer(composition, only, blamer) {
    const judge = versionJudgeOf(composition);
    return (from, to, names = composition.attributes.keys()) => {
        const entries = new Map();
        const pairs = Array.from(names, (name) => {
            const [before, after] = [(0,compose_composition/* cellAt */.G0)(composition, name, from), (0,compose_composition/* cellAt */.G0)(composition, name, to)];
            return { from: to, to: to + 1, before, after, shift: from - to };
        }).filter(({ before, after }) => before !== after && !(0,compose_composition/* isBroken */.Qr)(before) && !(0,compose_composition/* isBroken */.Qr)(after));
        recordStep({ entries, judge, only }, composition, { from, to }, pairs, blamer);
        return changesOf(entries, composition);
    };
}
function diffVersions(composition, from, to) {
    for (const position of [from, to])
        (0,compose_composition/* loadedCellsAt */.U7)(composition, position);
    const changes = versionComparer(composition)(from, to);
    const changed = changes.length > 0 ? composition.names.slice(to, to + 1) : [];
    return {
        versions: { all: composition.names, added: [], removed: [], changed },
        impact: (0,change/* highest */.B)(changes.map(({ impact }) => impact)),
        changes,
    };
}


/***/ }),

/***/ 709:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  g6: () => (/* binding */ differencesOf),
  uu: () => (/* binding */ isSameBlob),
  Qt: () => (/* binding */ isSameMode)
});

// EXTERNAL MODULE: ./build/src/model/text/followed-text.js
var followed_text = __webpack_require__(3219);
// EXTERNAL MODULE: ./build/src/model/value/decode.js
var decode = __webpack_require__(7579);
// EXTERNAL MODULE: ./build/src/model/value/lines.js
var lines = __webpack_require__(9242);
// EXTERNAL MODULE: ./build/src/model/value/value.js
var value = __webpack_require__(6176);
// EXTERNAL MODULE: ./build/src/source/compose/composition.js
var composition = __webpack_require__(8854);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./build/src/model/value/damage.js
var damage = __webpack_require__(7188);
// EXTERNAL MODULE: ./build/src/model/value/equal.js
var equal = __webpack_require__(2041);
;// CONCATENATED MODULE: ./build/src/review/diff/text.js





function pointsTo(pointer, file) {
    const [text, bytes] = [(0,composition/* valueOf */.RP)(pointer), file.stack.layer?.content.bytes];
    const hash = typeof text === 'string' ? (0,damage/* lfsPointer */.FW)(text) : undefined;
    return !!hash && !!bytes && (0,external_node_crypto_.createHash)('sha256').update(bytes).digest('hex') === hash;
}
/** A checkout may differ from its blobs by line ends and by Git LFS, and neither is a change. */
function sameText(one, other) {
    if (!(0,composition/* isText */.KH)(one) || !(0,composition/* isText */.KH)(other))
        return false;
    const [before, after] = [(0,composition/* valueOf */.RP)(one), (0,composition/* valueOf */.RP)(other)];
    if ((0,equal/* equal */.LC)(before, after) || pointsTo(one, other) || pointsTo(other, one))
        return true;
    return typeof before === 'string' && typeof after === 'string' && (0,lines/* unixLines */.cK)(before) === (0,lines/* unixLines */.cK)(after);
}

// EXTERNAL MODULE: ./build/src/review/diff/values.js + 1 modules
var values = __webpack_require__(63);
;// CONCATENATED MODULE: ./build/src/review/diff/differences.js
// What differs between two cells, before anything is known of its meaning or its cause.







const WHOLE = { beforePath: [], afterPath: [] };
function isSameBlob(one, other) {
    return one?.content.id !== undefined && one.content.id === other?.content.id;
}
/** An object source does not know the bit. */
function isSameMode({ executable: one }, { executable: other }) {
    return one === undefined || other === undefined || one === other;
}
function isPlainText(value) {
    return value === undefined || typeof value === 'string';
}
function textDifferences(before, after, own) {
    const delta = { ...WHOLE, before, after };
    if (!isPlainText(before) || !isPlainText(after))
        return [{ delta }];
    if (!own || before === undefined || after === undefined)
        return [{ delta, lines: [before ?? '', after ?? ''] }];
    const followed = (0,lines/* unixLines */.cK)((0,followed_text/* followedText */.O)(before, after, own));
    const found = [];
    if (followed !== (0,lines/* unixLines */.cK)(after))
        found.push({ delta, lines: [followed, after] });
    if (followed !== (0,lines/* unixLines */.cK)(before))
        found.push({ delta, lines: [before, followed], marks: { ownVersion: true } });
    return found;
}
function rawText({ own: { layer } }) {
    const bytes = layer.content.bytes ?? Buffer.alloc(0);
    return (0,decode/* tryDecode */.SA)(bytes)?.text ?? bytes;
}
/** A file of one document that gains or loses others is compared as a list of that one. */
function dataDeltas(before, after, own) {
    const [wasStream, isStream] = [before, after].map((cell) => cell?.stack.layer?.content.documents === true);
    const keys = (after ?? before)?.stack.settings.arrayKeys ?? [];
    const [one, other] = [(0,composition/* spelledValueOf */.YN)(before), (0,composition/* spelledValueOf */.YN)(after)];
    const itemKeys = wasStream || isStream ? [['kind', 'metadata.name'], ...keys] : keys;
    if (isStream && !wasStream && (0,value/* isObject */.Gv)(one))
        return (0,values/* diffValues */.I)([one], other, itemKeys, own).map((delta) => ({
            ...delta,
            beforePath: delta.beforePath.slice(1),
        }));
    if (wasStream && !isStream && (0,value/* isObject */.Gv)(other))
        return (0,values/* diffValues */.I)(one, [other], itemKeys, own).map((delta) => ({
            ...delta,
            afterPath: delta.afterPath.slice(1),
        }));
    return (0,values/* diffValues */.I)(one, other, itemKeys, own);
}
function contentDifferences(before, after, own) {
    if (before && after && (isSameBlob(before.own.layer, after.own.layer) || sameText(before, after)))
        return [];
    const cells = [before, after].filter(composition/* isPresent */.Wo);
    if (cells.every(composition/* isText */.KH))
        return textDifferences((0,composition/* valueOf */.RP)(before), (0,composition/* valueOf */.RP)(after), own);
    // A copy that parses on one side only is best shown by its lines.
    const areCopies = cells.every(({ own: { layer } }) => layer.content.id !== undefined);
    if (before && after && areCopies && cells.some(composition/* isText */.KH))
        return textDifferences(rawText(before), rawText(after), own);
    return dataDeltas(before, after, own).map((delta) => {
        if (delta.own)
            return { delta, marks: { ownVersion: true } };
        return delta.respelled ? { delta, marks: { respelled: delta.respelled } } : { delta };
    });
}
/** `own` is given when the cells are of two versions, and not of two states of one version. */
function differencesOf(earlier, later, own) {
    const before = (0,composition/* isPresent */.Wo)(earlier) ? earlier : undefined;
    const after = (0,composition/* isPresent */.Wo)(later) ? later : undefined;
    if (!before && !after)
        return [];
    const found = contentDifferences(before, after, own);
    if (!before || !after)
        return found;
    const { layer: was } = before.own;
    const { layer: now } = after.own;
    const [wasExecutable, executable] = [before, after].map(composition/* isExecutable */.TV);
    if (wasExecutable !== undefined && executable !== undefined && wasExecutable !== executable)
        found.push({ delta: WHOLE, marks: { executable } });
    if (own?.follows(was.output, now.output))
        found.push({ delta: WHOLE, marks: { ownVersion: true, renamedFrom: was.file } });
    return found;
}


/***/ }),

/***/ 3295:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ib: () => (/* binding */ isNeighbour),
/* harmony export */   KW: () => (/* binding */ mayRefer),
/* harmony export */   L_: () => (/* binding */ followingLibrary),
/* harmony export */   OW: () => (/* binding */ refersOutward),
/* harmony export */   Xb: () => (/* binding */ neighbourAt),
/* harmony export */   pV: () => (/* binding */ mayBeData),
/* harmony export */   x8: () => (/* binding */ libraryAt),
/* harmony export */   xS: () => (/* binding */ uriOfLayer)
/* harmony export */ });
/* unused harmony export uriOf */
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1792);
/* harmony import */ var _model_maps_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(1967);
/* harmony import */ var _model_value_decode_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7579);
/* harmony import */ var _source_compose_composition_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8854);
/* harmony import */ var _source_copies_content_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5088);
/* harmony import */ var _verdict_node_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3438);
/* harmony import */ var _verdict_recognise_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7649);
/* harmony import */ var _verdict_references_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3232);
/* harmony import */ var _own_version_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3233);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(63);










// A folder, so that `..` in a reference leaves the version.
const FOLDER = 'file:///version/';
function uriOf(output) {
    return new URL(output.replace(/[%#?\\]|^(?=[^/]*:)/g, (mark) => (mark ? encodeURIComponent(mark) : './')), FOLDER).href;
}
/** A copy lies where it lies, among the repository's other files. A tree's version is as it would be written out. */
function uriOfLayer({ copies }, { file, output }) {
    return uriOf((copies ? file : output).normalize());
}
const documents = new WeakMap();
function dataOf(cell) {
    return (0,_source_compose_composition_js__WEBPACK_IMPORTED_MODULE_2__/* .isText */ .KH)(cell) || (0,_source_compose_composition_js__WEBPACK_IMPORTED_MODULE_2__/* .isBroken */ .Qr)(cell) ? undefined : (0,_source_compose_composition_js__WEBPACK_IMPORTED_MODULE_2__/* .valueOf */ .RP)(cell);
}
function documentOf(composition, cell) {
    return (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_9__/* .entryOf */ .Ms)(documents, cell, () => ({
        name: cell.name,
        uri: uriOfLayer(composition, cell.own.layer),
        get value() {
            return dataOf(cell);
        },
    }));
}
function mayRefer({ layers, copies }) {
    return copies !== undefined || layers.some(({ content }) => content.refers);
}
/** Whether a copy could be data, by its name alone. */
function mayBeData({ file }) {
    return (0,_source_copies_content_js__WEBPACK_IMPORTED_MODULE_3__/* .readingOf */ .MU)(file) !== 'text';
}
const OUTWARD_REFERENCE = /\$ref["']?\s*:\s*["']?[^#"'\s]/;
const outward = new WeakMap();
/** Whether a copy could refer to another file. It is searched, not parsed. */
function refersOutward(layer) {
    if (!mayBeData(layer))
        return false;
    return (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_9__/* .entryOf */ .Ms)(outward, layer.content, ({ bytes }) => OUTWARD_REFERENCE.test((bytes && (0,_model_value_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .tryDecode */ .SA)(bytes)?.text) ?? ''));
}
/** A file of the repository that is no part of the version. Its name starts with `/`, as no attribute's does. */
function neighbourAt(copies, uri) {
    if (!uri.startsWith(FOLDER))
        return undefined;
    const path = (0,node_querystring__WEBPACK_IMPORTED_MODULE_0__.unescape)(uri.slice(FOLDER.length));
    const content = copies.neighbour(path);
    return content && { name: `/${path}`, uri, value: content.format && content.value };
}
function libraryOf(composition, cells, byName) {
    const { copies } = composition;
    const byUri = new Map([...byName.values()].map((document) => [document.uri, document]));
    /** The documents that pass a test. A tree's are all at hand, so it needs none. */
    function candidates(test) {
        if (!copies)
            return [...byName.values()];
        const data = [...cells].filter(([, { own }]) => mayBeData(own.layer));
        copies.preload(data.map(([, { own }]) => own.layer));
        return data.filter(([, { own }]) => test(own.layer)).map(([name]) => byName.get(name));
    }
    const library = {
        cells,
        at: (uri) => (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_9__/* .entryOf */ .Ms)(byUri, uri, () => copies && neighbourAt(copies, uri)),
        identified: () => candidates(({ content }) => content.bytes?.includes('id') ?? false),
        root(name) {
            const document = byName.get(name);
            return document && (0,_verdict_node_js__WEBPACK_IMPORTED_MODULE_4__/* .rootOf */ .I5)(library, document, _verdict_recognise_js__WEBPACK_IMPORTED_MODULE_5__/* .MODERN */ .Sd);
        },
        described: (names) => candidates((layer) => !names || names.has(layer.name) || refersOutward(layer))
            .filter(({ value }) => (0,_verdict_recognise_js__WEBPACK_IMPORTED_MODULE_5__/* .isOpenApi */ .XC)(value) || (0,_verdict_recognise_js__WEBPACK_IMPORTED_MODULE_5__/* .isJsonSchema */ .Q7)(value))
            .map((document) => (0,_verdict_node_js__WEBPACK_IMPORTED_MODULE_4__/* .rootOf */ .I5)(library, document, _verdict_recognise_js__WEBPACK_IMPORTED_MODULE_5__/* .MODERN */ .Sd)),
    };
    return library;
}
function libraryAt(composition, position) {
    const cells = new Map((0,_source_compose_composition_js__WEBPACK_IMPORTED_MODULE_2__/* .cellsAt */ .Zd)(composition, position).map((cell) => [cell.name, cell]));
    return libraryOf(composition, cells, new Map([...cells].map(([name, cell]) => [name, documentOf(composition, cell)])));
}
/** An earlier version as it would be under a later one's name, so that judging the two finds only real changes. */
function followingLibrary(composition, earlier, later, own) {
    const cells = new Map();
    const byName = new Map();
    for (const [oldName, cell] of earlier.cells) {
        const newName = own.replace(oldName);
        const isRenamed = !later.cells.has(oldName) && later.cells.has(newName) && !earlier.cells.has(newName);
        const name = isRenamed ? newName : oldName;
        const twin = later.cells.get(name);
        const follow = () => {
            const value = dataOf(cell);
            if (value === undefined || !twin)
                return value;
            const root = earlier.root(oldName);
            const deltas = (0,_values_js__WEBPACK_IMPORTED_MODULE_8__/* .diffValues */ .I)(value, dataOf(twin), composition.config.arrayKeys, own);
            return (0,_own_version_js__WEBPACK_IMPORTED_MODULE_7__/* .followedValue */ .W)(value, deltas, own, (reference) => (0,_verdict_references_js__WEBPACK_IMPORTED_MODULE_6__/* .resolveFrom */ .dx)(root, reference).kind === 'found');
        };
        let followed;
        cells.set(name, cell);
        byName.set(name, {
            name,
            uri: uriOfLayer(composition, cell.own.layer),
            get value() {
                followed ??= { value: follow() };
                return followed.value;
            },
        });
    }
    return libraryOf(composition, cells, byName);
}
function isNeighbour({ name }) {
    return name.startsWith('/');
}


/***/ }),

/***/ 7975:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pp: () => (/* binding */ diffLines),
/* harmony export */   aI: () => (/* binding */ firstDifferentLine),
/* harmony export */   fP: () => (/* binding */ INEXACT)
/* harmony export */ });
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5725);
/* harmony import */ var _model_text_align_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(774);
/* harmony import */ var _model_value_lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9242);



// The shortest diff takes time by the square of its edits. Past this many, lines that occur once show the way instead.
const MOST_EDITS = 2000;
/** The last line of a diff in which some unchanged lines may be shown as removed and added. */
const INEXACT = '\\ Too many edits to line up: some of these lines may be unchanged';
function linesOf(text) {
    return text === '' ? [] : text.replace(/\n$/, '').split('\n');
}
function alignedDiff(earlier, later) {
    const hunks = (0,_model_text_align_js__WEBPACK_IMPORTED_MODULE_0__/* .hunksOf */ .Hs)((0,_model_text_align_js__WEBPACK_IMPORTED_MODULE_0__/* .align */ .MM)(earlier, later), later.length);
    const lines = [];
    let isInexact = false;
    for (const { from, to, otherFrom, otherTo } of hunks) {
        const [removed, added] = [earlier.slice(from, to), later.slice(otherFrom, otherTo)];
        const known = new Set(removed);
        isInexact ||= added.some((line) => known.has(line));
        lines.push([`@@ -${from + 1},${removed.length} +${otherFrom + 1},${added.length} @@`], removed.map((line) => `-${line}`), added.map((line) => `+${line}`));
    }
    return [...lines.flat(), ...(isInexact ? [INEXACT] : [])].join('\n');
}
/** The hunks of a unified diff. */
function diffLines(before, after) {
    const [earlier, later] = [(0,_model_value_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .unixLines */ .cK)(before), (0,_model_value_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .unixLines */ .cK)(after)];
    const patch = (0,diff__WEBPACK_IMPORTED_MODULE_2__/* .structuredPatch */ .YB)('', '', earlier, later, '', '', { context: 2, maxEditLength: MOST_EDITS });
    if (!patch)
        return alignedDiff(linesOf(earlier), linesOf(later));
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


/***/ }),

/***/ 3233:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ followedValue),
/* harmony export */   f: () => (/* binding */ joinRenamed)
/* harmony export */ });
/* harmony import */ var _model_maps_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1967);
/* harmony import */ var _model_value_pointer_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7960);
/* harmony import */ var _model_value_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6176);
/* harmony import */ var _source_compose_composition_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8854);
/* harmony import */ var _store_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7447);
// What an earlier version would say if it had a later version's name. Only what then still differs is a real change.





const NAMES_A_PLACE = /^(?:\$id|id|\$anchor|\$ref)$/;
function withRenamedSteps(reference, renamed) {
    const [address, pointer] = reference.split('#');
    if (!pointer?.startsWith('/'))
        return reference;
    return `${address}#${(0,_model_value_pointer_js__WEBPACK_IMPORTED_MODULE_3__/* .toPointer */ .r)((0,_model_value_pointer_js__WEBPACK_IMPORTED_MODULE_3__/* .fromPointer */ .k)(pointer).map((step) => renamed.get(step) ?? step))}`;
}
/** For each list of versions, by its pointer, the items by which it only gains the later version's name. */
function appendedNames(before, deltas, name) {
    const appended = new Map();
    for (const { beforePath, before: was, after } of deltas) {
        const list = was === undefined && typeof after === 'string' ? (0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_0__/* .valueAt */ .fK)(before, beforePath) : undefined;
        const isItsName = (item) => typeof item === 'string' && name.follows(item, after, beforePath.join('/'));
        if (Array.isArray(list) && list.some(isItsName))
            (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_4__/* .entryOf */ .Ms)(appended, (0,_model_value_pointer_js__WEBPACK_IMPORTED_MODULE_3__/* .toPointer */ .r)(beforePath), () => []).push(after);
    }
    return appended;
}
/**
 * The earlier value with those differences made that only follow the version's name. Ids, and references that lead
 * somewhere in the earlier version, keep their addresses, since they must go on leading there.
 */
function followedValue(before, deltas, name, leadsSomewhere) {
    const appended = appendedNames(before, deltas, name);
    const values = new Map();
    const keys = new Map();
    const renamed = new Map();
    for (const { own, beforePath, before: was, after = null } of deltas) {
        const key = String(beforePath.at(-1));
        const isRemote = key === '$ref' && typeof was === 'string' && !leadsSomewhere(was);
        if (own === 'value' && (isRemote || !NAMES_A_PLACE.test(key)))
            values.set((0,_model_value_pointer_js__WEBPACK_IMPORTED_MODULE_3__/* .toPointer */ .r)(beforePath), after);
        if (own !== 'key')
            continue;
        keys.set((0,_model_value_pointer_js__WEBPACK_IMPORTED_MODULE_3__/* .toPointer */ .r)(beforePath), after);
        renamed.set(key, after);
    }
    if (values.size + keys.size + appended.size === 0)
        return before;
    const touched = new Set([...values.keys(), ...keys.keys(), ...appended.keys()].flatMap((pointer) => (0,_store_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .splitsOf */ .pw)(pointer).map(({ above }) => above)));
    function rewrite(value, pointer) {
        if (values.has(pointer))
            return values.get(pointer);
        if (typeof value === 'string' && pointer.endsWith('/$ref'))
            return withRenamedSteps(value, renamed);
        // A reference to a renamed key can be anywhere.
        if (renamed.size === 0 && !touched.has(pointer) && !appended.has(pointer))
            return value;
        if (Array.isArray(value)) {
            return [
                ...value.map((item, at) => rewrite(item, `${pointer}/${at}`)),
                ...(appended.get(pointer) ?? []),
            ];
        }
        if (!(0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(value))
            return value;
        return (0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_0__/* .objectOf */ .Xy)((0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_0__/* .entriesOf */ .Mc)(value).map(([key, part]) => {
            const inner = pointer + (0,_model_value_pointer_js__WEBPACK_IMPORTED_MODULE_3__/* .toPointer */ .r)([key]);
            return [keys.get(inner) ?? key, rewrite(part, inner)];
        }));
    }
    return rewrite(before, '');
}
/** Joins each attribute that goes with one that comes, where their names differ only by the version's. */
function joinRenamed(pairs, own) {
    const come = new Map();
    for (const pair of pairs)
        if (!(0,_source_compose_composition_js__WEBPACK_IMPORTED_MODULE_1__/* .isPresent */ .Wo)(pair.before) && (0,_source_compose_composition_js__WEBPACK_IMPORTED_MODULE_1__/* .isPresent */ .Wo)(pair.after))
            come.set(pair.after.name, pair);
    const joined = new Map();
    for (const pair of pairs) {
        const later = (0,_source_compose_composition_js__WEBPACK_IMPORTED_MODULE_1__/* .isPresent */ .Wo)(pair.before) && !(0,_source_compose_composition_js__WEBPACK_IMPORTED_MODULE_1__/* .isPresent */ .Wo)(pair.after) && come.get(own.replace(pair.before.name));
        if (!later || joined.has(later))
            continue;
        joined.set(later, { ...later, before: pair.before });
        joined.set(pair, undefined);
    }
    return pairs.flatMap((pair) => (joined.has(pair) ? (joined.get(pair) ?? []) : pair));
}


/***/ }),

/***/ 2341:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ changedPairs),
/* harmony export */   V: () => (/* binding */ steppedPairs)
/* harmony export */ });
/* harmony import */ var _model_maps_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1967);
/* harmony import */ var _model_value_equal_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2041);
/* harmony import */ var _model_version_spans_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6477);
/* harmony import */ var _source_compose_composition_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8854);
/* harmony import */ var _source_compose_run_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(289);
/* harmony import */ var _source_declaration_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9363);
/* harmony import */ var _differences_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(709);







function blocksOf(base, head, inBase) {
    const positions = new Map((0,_model_version_spans_js__WEBPACK_IMPORTED_MODULE_4__/* .within */ .ux)([...base.names.entries()], inBase).map(([at, name]) => [name, at]));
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
function saySame(one, other) {
    if (one.content.id !== undefined)
        return (0,_differences_js__WEBPACK_IMPORTED_MODULE_3__/* .isSameBlob */ .uu)(one, other) && (0,_differences_js__WEBPACK_IMPORTED_MODULE_3__/* .isSameMode */ .Qt)(one, other);
    // Equal values with their keys in another order merge to equal values too.
    return (one.role === other.role &&
        one.content.documents === other.content.documents &&
        (0,_differences_js__WEBPACK_IMPORTED_MODULE_3__/* .isSameMode */ .Qt)(one, other) &&
        (0,_model_value_equal_js__WEBPACK_IMPORTED_MODULE_0__/* .equal */ .LC)((0,_source_declaration_js__WEBPACK_IMPORTED_MODULE_5__/* .spelledIn */ .Fn)(one.content), (0,_source_declaration_js__WEBPACK_IMPORTED_MODULE_5__/* .spelledIn */ .Fn)(other.content)));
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
/** The attributes of the versions that both sides have, wherever their layers differ. `inBase` says where to look. */
function* changedPairs(base, head, inBase = [{ from: 0, to: base.names.length }]) {
    const blocks = blocksOf(base, head, inBase);
    const mergeOf = ({ config }) => JSON.stringify([config.merge, config.arrays, config.arrayKeys]);
    const sameStack = head.copies || mergeOf(base) === mergeOf(head) ? stackComparer() : () => false;
    const same = (before, after) => {
        if (!(0,_source_compose_composition_js__WEBPACK_IMPORTED_MODULE_1__/* .isPresent */ .Wo)(before) || !(0,_source_compose_composition_js__WEBPACK_IMPORTED_MODULE_1__/* .isPresent */ .Wo)(after))
            return (0,_source_compose_composition_js__WEBPACK_IMPORTED_MODULE_1__/* .isPresent */ .Wo)(before) === (0,_source_compose_composition_js__WEBPACK_IMPORTED_MODULE_1__/* .isPresent */ .Wo)(after);
        if (!sameStack(before.stack, after.stack) || !(0,_differences_js__WEBPACK_IMPORTED_MODULE_3__/* .isSameMode */ .Qt)(before.own.layer, after.own.layer))
            return false;
        return (0,_differences_js__WEBPACK_IMPORTED_MODULE_3__/* .isSameBlob */ .uu)(before.own.layer, after.own.layer) || (0,_source_compose_composition_js__WEBPACK_IMPORTED_MODULE_1__/* .isText */ .KH)(before) === (0,_source_compose_composition_js__WEBPACK_IMPORTED_MODULE_1__/* .isText */ .KH)(after);
    };
    for (const name of (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_6__/* .keysOfBoth */ .zM)(head.attributes, base.attributes)) {
        const [earlier = [], later = []] = [base.attributes.get(name), head.attributes.get(name)];
        for (const block of blocks) {
            for (let { from } = block, to; from < block.to; from = to) {
                const position = from + block.shift;
                const old = (0,_source_compose_run_js__WEBPACK_IMPORTED_MODULE_2__/* .spanFrom */ .BO)(earlier, position);
                const current = (0,_source_compose_run_js__WEBPACK_IMPORTED_MODULE_2__/* .spanFrom */ .BO)(later, from);
                to = Math.min(block.to, borderOf(old, position) - block.shift, borderOf(current, from));
                const before = old && old.from <= position ? old : undefined;
                const after = current && current.from <= from ? current : undefined;
                // What an unreadable file would have said is not known, so it is no change.
                if (!(0,_source_compose_composition_js__WEBPACK_IMPORTED_MODULE_1__/* .isBroken */ .Qr)(after) && !same(before, after))
                    yield { from, to, before, after, shift: block.shift };
            }
        }
    }
}
/** The attributes of some versions, wherever their layers differ from those of the version before. */
function* steppedPairs(composition, positions) {
    for (const cells of positions.size > 0 ? composition.attributes.values() : []) {
        for (const [at, cell] of cells.entries()) {
            const before = cells[at - 1]?.to === cell.from ? cells[at - 1] : undefined;
            if ((0,_source_compose_composition_js__WEBPACK_IMPORTED_MODULE_1__/* .isBroken */ .Qr)(cell))
                continue;
            if (positions.has(cell.from) && !(0,_source_compose_composition_js__WEBPACK_IMPORTED_MODULE_1__/* .isBroken */ .Qr)(before))
                yield { from: cell.from, to: cell.from + 1, before, after: cell, shift: -1 };
            if (positions.has(cell.to) && cells[at + 1]?.from !== cell.to)
                yield { from: cell.to, to: cell.to + 1, before: cell, shift: -1 };
        }
    }
}


/***/ }),

/***/ 63:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  I: () => (/* binding */ diffValues),
  r: () => (/* binding */ pointerOf)
});

// EXTERNAL MODULE: ./build/src/model/value/equal.js
var equal = __webpack_require__(2041);
// EXTERNAL MODULE: ./build/src/model/value/pointer.js
var pointer = __webpack_require__(7960);
// EXTERNAL MODULE: ./build/src/model/value/print.js
var print = __webpack_require__(390);
// EXTERNAL MODULE: ./build/src/model/value/spelling.js
var spelling = __webpack_require__(1267);
// EXTERNAL MODULE: ./build/src/model/value/value.js
var value = __webpack_require__(6176);
// EXTERNAL MODULE: ./build/src/model/maps.js
var maps = __webpack_require__(1967);
// EXTERNAL MODULE: ./build/src/model/text/align.js
var align = __webpack_require__(774);
// EXTERNAL MODULE: ./build/src/model/value/item-keys.js
var item_keys = __webpack_require__(7519);
;// CONCATENATED MODULE: ./build/src/review/diff/lists.js
// Tells which item of a later list is which of an earlier one. No budget ever makes a removal look like less.





/** Whether two items differ in nothing but the one key that identifies them. */
function isRenamed(one, other, keys) {
    const key = keys.find((each) => (0,item_keys/* identityBy */.w)(each, one) ?? (0,item_keys/* identityBy */.w)(each, other));
    return (typeof key === 'string' &&
        (0,value/* isObject */.Gv)(one) &&
        (0,value/* isObject */.Gv)(other) &&
        (0,equal/* equal */.LC)({ ...one, [key]: null }, { ...other, [key]: null }));
}
/** The items' fingerprints. One that only follows the version's name gets the fingerprint that it has later. */
function fingerprints(before, after, own) {
    const earlier = before.map(equal/* fingerprint */.Rj);
    const later = after.map(equal/* fingerprint */.Rj);
    if (!own)
        return [earlier, later];
    const known = new Set(later);
    return [earlier.map((print) => (known.has(print) ? print : own.replace(print))), later];
}
/** Equal items are paired first, then those with the same identity wherever they lie, and last the nameless ones by their place. */
function pairLists(before, after, keys, own) {
    const [earlier, later] = fingerprints(before, after, own);
    const aligned = (0,align/* align */.MM)(later, earlier);
    const origins = aligned.slice();
    const taken = new Set(origins);
    const isNew = (at) => origins[at] === -1;
    const isGone = (at) => !taken.has(at);
    function pair(at, origin) {
        if (origin === undefined)
            return;
        origins[at] = origin;
        taken.add(origin);
    }
    function pairBy(earlierKey, laterKey) {
        const waiting = (0,maps/* groupBy */.$z)([...before.keys()].filter(isGone).reverse(), earlierKey);
        waiting.delete(undefined);
        for (const at of [...after.keys()].filter(isNew))
            pair(at, waiting.get(laterKey(at))?.pop());
    }
    pairBy((at) => earlier[at], (at) => later[at]);
    pairBy((at) => (0,item_keys/* itemIdentity */.U)(before[at], keys), (at) => (0,item_keys/* itemIdentity */.U)(after[at], keys));
    const isReordered = origins
        .filter((origin) => origin >= 0)
        .some((origin, at, all) => origin < (all[at - 1] ?? -1));
    const between = (from, to) => Array.from({ length: to - from }, (_, step) => from + step);
    for (const { from, to, otherFrom, otherTo } of (0,align/* hunksOf */.Hs)(aligned, before.length)) {
        const [come, gone] = [between(from, to).filter(isNew), between(otherFrom, otherTo).filter(isGone)];
        const [first = -1] = come;
        if (come.length === 1 && gone.length === 1 && isRenamed(before[gone[0] ?? -1], after[first], keys)) {
            pair(first, gone[0]);
            continue;
        }
        const nameless = gone.filter((at) => (0,item_keys/* itemIdentity */.U)(before[at], keys) === undefined).reverse();
        for (const at of come)
            if ((0,item_keys/* itemIdentity */.U)(after[at], keys) === undefined)
                pair(at, nameless.pop());
    }
    const removed = [...before.keys()].filter(isGone).map((at) => [at, undefined]);
    return {
        isReordered,
        pairs: [
            ...removed,
            ...Array.from(origins, (origin, at) => [origin < 0 ? undefined : origin, at]),
        ],
    };
}

;// CONCATENATED MODULE: ./build/src/review/diff/values.js






/** Where a difference is shown: a removal where it stood, and anything else where it is now. */
function pointerOf({ beforePath, afterPath, after }) {
    return (0,pointer/* toPointer */.r)(after === undefined ? beforePath : afterPath);
}
function scalarDelta(one, other, paths) {
    const delta = { ...paths, before: (0,spelling/* unspelled */.H)(one), after: (0,spelling/* unspelled */.H)(other) };
    if (one === undefined || other === undefined || !(0,equal/* equal */.LC)(delta.before, delta.after))
        return delta;
    const textOf = (value) => typeof value === 'string' ? JSON.stringify(value) : (0,print/* printFlow */.IT)(value);
    return { ...delta, respelled: { before: textOf(one), after: textOf(other) } };
}
function followsName(one, other, path, own) {
    const context = path.join('/');
    if (typeof one === 'string' && typeof other === 'string')
        return own.follows(one, other, context);
    // A number is a version only where a key says so.
    const areVersions = typeof one === 'number' && typeof other === 'number' && /version/i.test(context);
    return areVersions && own.follows(String(one), String(other), context);
}
/** For each key of the later object that only follows the version's name, the key that it was. */
function renamedKeys(one, other, gone, own) {
    const renamed = new Map();
    for (const key of gone) {
        const later = own.replace(key);
        if (Object.hasOwn(other, later) && !Object.hasOwn(one, later))
            renamed.set(later, key);
    }
    return renamed;
}
/** The smallest parts in which two values differ. Parts that both share are not walked. */
function diffValues(before, after, itemKeys = ['id', 'name'], own) {
    const deltas = [];
    function visitObjects(one, other, beforePath, afterPath) {
        const gone = (0,value/* keysOf */.YD)(one).filter((key) => !Object.hasOwn(other, key));
        const renamed = own && gone.length > 0 ? renamedKeys(one, other, gone, own) : undefined;
        const kept = new Set(renamed?.values());
        for (const key of [...(0,value/* keysOf */.YD)(other), ...gone.filter((each) => !kept.has(each))]) {
            const oldKey = renamed?.get(key) ?? key;
            const earlier = (0,value/* get */.Jt)(one, oldKey);
            const later = (0,value/* get */.Jt)(other, key);
            if (earlier === later && oldKey === key)
                continue;
            const paths = { beforePath: [...beforePath, oldKey], afterPath: [...afterPath, key] };
            if (oldKey !== key)
                deltas.push({ ...paths, before: oldKey, after: key, own: 'key' });
            visit(earlier, later, paths.beforePath, paths.afterPath);
        }
    }
    function visit(one, other, beforePath, afterPath) {
        if ((0,value/* isObject */.Gv)(one) && (0,value/* isObject */.Gv)(other))
            return visitObjects(one, other, beforePath, afterPath);
        if ((0,equal/* equal */.LC)(one, other))
            return;
        if (!Array.isArray(one) || !Array.isArray(other)) {
            const delta = scalarDelta(one, other, { beforePath, afterPath });
            if (own && followsName(delta.before, delta.after, afterPath, own))
                delta.own = 'value';
            deltas.push(delta);
            return;
        }
        const { pairs, isReordered } = pairLists(one, other, itemKeys, own);
        if (isReordered)
            deltas.push({ beforePath, afterPath, before: (0,spelling/* unspelled */.H)(one), after: (0,spelling/* unspelled */.H)(other), isReordered });
        for (const [from, to] of pairs) {
            const [earlier, later] = [one[from ?? -1], other[to ?? -1]];
            // On the side that lacks the item, the list itself is the place to look.
            visit(earlier, later, from === undefined ? beforePath : [...beforePath, from], to === undefined ? afterPath : [...afterPath, to]);
        }
    }
    if (before !== after)
        visit(before, after, [], []);
    return deltas;
}


/***/ }),

/***/ 5315:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ guardedAlone),
/* harmony export */   i: () => (/* binding */ surroundings)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4132);
/* harmony import */ var _model_value_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8158);
/* harmony import */ var _source_content_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7246);
/* harmony import */ var _store_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7447);
/* harmony import */ var _store_read_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4570);
/* harmony import */ var _project_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2107);






/** In a project's own folder, the monorepo above is not known, but the tags that it makes are. */
function projectPrefixes(options) {
    return (0,_store_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .splitsOf */ .pw)(options.directory).map(({ below }) => (0,_project_js__WEBPACK_IMPORTED_MODULE_5__/* .tagPrefixOf */ .OX)({}, { ...options, projectName: below }));
}
function surroundings(store, options, config, baseConfig = config, series) {
    const laterConfig = options.laterBase && (0,_project_js__WEBPACK_IMPORTED_MODULE_5__/* .tryLoadConfig */ .EN)(options.laterBase, { ...options, spareConfig: undefined });
    let tagged;
    function readTags() {
        if (!options.tags)
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb('`frozen: tags` needs a git repository. Use a range instead.');
        // The base's prefix counts too, or changing it would unfreeze everything.
        const prefixes = [config, baseConfig, laterConfig ?? config]
            .map((each) => (0,_project_js__WEBPACK_IMPORTED_MODULE_5__/* .tagPrefixOf */ .OX)(each, options))
            .flatMap((each) => (each === 'v' ? [each, '', ...projectPrefixes(options)] : [each]));
        if (series !== undefined)
            prefixes.push(...['/v', '/', '-v', '-', '@'].map((joint) => series + joint));
        return new Set(options
            .tags()
            .flatMap((tag) => prefixes.filter((prefix) => tag.startsWith(prefix)).map((prefix) => tag.slice(prefix.length))));
    }
    return {
        laterConfig,
        tagged: () => (tagged ??= readTags()),
        readData(path) {
            const file = (0,_store_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .pathFrom */ .Iw)((0,_project_js__WEBPACK_IMPORTED_MODULE_5__/* .homeOf */ .lt)(config, options), path);
            return (0,_store_read_file_js__WEBPACK_IMPORTED_MODULE_4__/* .blaming */ .N)(file, () => {
                const bytes = (0,_store_read_file_js__WEBPACK_IMPORTED_MODULE_4__/* .readFile */ .T)(store, file);
                return bytes && { file, value: (0,_source_content_js__WEBPACK_IMPORTED_MODULE_2__/* .parseFile */ .CJ)(bytes, (0,_model_value_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .formatOf */ .be)(file) ?? 'yaml').value ?? {} };
            });
        },
    };
}
/** A side as its own configuration guards it, with no help from another's. */
function guardedAlone(composition, store, options, series) {
    const { config } = composition;
    return {
        composition,
        ...surroundings(store, { ...options, laterBase: undefined }, config, config, series),
    };
}


/***/ }),

/***/ 9957:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ gridOf)
/* harmony export */ });
/* harmony import */ var _model_maps_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1967);
/* harmony import */ var _model_text_followed_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3219);
/* harmony import */ var _model_value_decode_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7579);
/* harmony import */ var _model_value_lines_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9242);
/* harmony import */ var _model_version_own_name_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3890);
/* harmony import */ var _source_compose_layer_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9141);
/* harmony import */ var _source_compose_run_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(289);
/* harmony import */ var _diff_differences_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(709);
/* harmony import */ var _inspect_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8681);









/** Whether a copy says what the one before it does, but for its version's name. No data is parsed for this. */
function isSameCopy(before, after) {
    if ((0,_diff_differences_js__WEBPACK_IMPORTED_MODULE_3__/* .isSameBlob */ .uu)(before, after))
        return true;
    const [earlier, later] = [before, after].map(({ content: { bytes } }) => bytes && (0,_model_value_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .tryDecode */ .SA)(bytes)?.text);
    if (earlier === undefined || later === undefined)
        return false;
    return ((0,_model_value_lines_js__WEBPACK_IMPORTED_MODULE_5__/* .unixLines */ .cK)((0,_model_text_followed_text_js__WEBPACK_IMPORTED_MODULE_6__/* .followedText */ .O)(earlier, later, (0,_model_version_own_name_js__WEBPACK_IMPORTED_MODULE_7__/* .ownName */ .q)(before.level.key, after.level.key))) === (0,_model_value_lines_js__WEBPACK_IMPORTED_MODULE_5__/* .unixLines */ .cK)(later));
}
function gridOfCopies({ attributes, versions, layers, copies }) {
    copies?.preload(layers);
    return [...attributes].map(([name, cells]) => {
        const marks = new Array(versions.length).fill('absent');
        cells.forEach(({ from, own }, at) => {
            const before = cells[at - 1];
            if (before?.to !== from)
                marks[from] = 'new';
            else
                marks[from] = isSameCopy(before.own.layer, own.layer) ? 'same' : 'changed';
        });
        return { name, role: 'attribute', marks };
    });
}
/** A name is `declared` in the first version that one of its declarations reaches. */
function gridOf(composition) {
    if (composition.copies)
        return gridOfCopies(composition);
    const starts = new Map();
    for (const { name, role, spans } of composition.layers)
        (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_8__/* .entryOf */ .Ms)(starts, `${role} ${name}`, () => []).push(spans[0]?.from ?? -1);
    return ['attribute', 'group', 'default'].flatMap((role) => (0,_source_compose_layer_js__WEBPACK_IMPORTED_MODULE_1__/* .namesOf */ .eZ)(composition.layers, role).map((name) => {
        const marks = new Array(composition.versions.length).fill('absent');
        for (const { from, to, own } of (0,_inspect_js__WEBPACK_IMPORTED_MODULE_4__/* .stretchesOfName */ .eI)(composition, name, role))
            marks.fill((0,_source_compose_run_js__WEBPACK_IMPORTED_MODULE_2__/* .live */ .VD)(own) ? 'inherited' : 'deleted', from, to);
        for (const at of starts.get(`${role} ${name}`) ?? [])
            if (marks[at] === 'inherited')
                marks[at] = 'declared';
        return { name, role, marks };
    }));
}


/***/ }),

/***/ 8681:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $k: () => (/* binding */ inspectTree),
/* harmony export */   Mj: () => (/* binding */ inspectName),
/* harmony export */   _U: () => (/* binding */ infoOf),
/* harmony export */   eI: () => (/* binding */ stretchesOfName)
/* harmony export */ });
/* harmony import */ var _model_maps_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1967);
/* harmony import */ var _source_compose_layer_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9141);
/* harmony import */ var _source_compose_run_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(289);
/* harmony import */ var _source_declaration_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9363);




function infoOf(layer) {
    return { name: layer.name, role: layer.role, level: layer.level.key, ...(0,_source_declaration_js__WEBPACK_IMPORTED_MODULE_2__/* .placeIn */ .VV)(layer) };
}
function stretchesOfName(composition, name, role) {
    if (role === 'attribute')
        return composition.attributes.get(name) ?? [];
    const timeline = composition.shared.find(([first]) => first?.run.layer.name === name) ?? [];
    return timeline.map(({ from, to, run }) => ({ from, to, own: run, shared: [] }));
}
function setOf({ versions, names, scheme }, positions) {
    const some = positions.map((at) => versions[at]);
    return { versions: positions.map((at) => names[at]), range: scheme.rangeOf(versions, some) };
}
function inspectTree(composition, positions) {
    const set = setOf(composition, positions);
    return {
        ...set,
        lowest: set.versions[0],
        highest: set.versions.at(-1),
        attributes: (0,_source_compose_layer_js__WEBPACK_IMPORTED_MODULE_0__/* .namesOf */ .eZ)(composition.layers, 'attribute'),
        defaults: (0,_source_compose_layer_js__WEBPACK_IMPORTED_MODULE_0__/* .namesOf */ .eZ)(composition.layers, 'default'),
        groups: (0,_source_compose_layer_js__WEBPACK_IMPORTED_MODULE_0__/* .namesOf */ .eZ)(composition.layers, 'group'),
    };
}
/** Nothing when the tree declares no such name. */
function inspectName(composition, name, positions) {
    const role = composition.attributes.has(name)
        ? 'attribute'
        : composition.layers.find((layer) => layer.name === name)?.role;
    if (!role)
        return undefined;
    const infos = new Map();
    const found = stretchesOfName(composition, name, role)
        .filter(({ own }) => (0,_source_compose_run_js__WEBPACK_IMPORTED_MODULE_1__/* .live */ .VD)(own))
        .map((stretch) => ({
        ...stretch,
        within: positions.filter((at) => at >= stretch.from && at < stretch.to),
    }))
        .filter(({ within }) => within.length > 0);
    const sources = found.map(({ shared, own, within }) => ({
        ...setOf(composition, within),
        declarations: [...shared, own]
            .flatMap(_source_compose_run_js__WEBPACK_IMPORTED_MODULE_1__/* .layersIn */ .MX)
            .map((layer) => (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_3__/* .entryOf */ .Ms)(infos, layer, () => infoOf(layer))),
    }));
    const set = setOf(composition, found.flatMap(({ within }) => within));
    return {
        name,
        role,
        exists: found.length > 0,
        first: set.versions[0],
        last: set.versions.at(-1),
        ...set,
        sources,
    };
}


/***/ }),

/***/ 9728:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CI: () => (/* binding */ partsOf),
/* harmony export */   C_: () => (/* binding */ requireOneTree),
/* harmony export */   TN: () => (/* binding */ oneTreeOnly),
/* harmony export */   eH: () => (/* binding */ isMonorepo)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _model_config_settings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6105);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4132);
/* harmony import */ var _model_patterns_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8376);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(7578);
/* harmony import */ var _source_config_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5396);
/* harmony import */ var _store_links_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8086);
/* harmony import */ var _store_paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7447);
/* harmony import */ var _store_read_file_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4570);
/* harmony import */ var _project_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(2107);










function isMonorepo(config, options) {
    return config.projects !== undefined && options.source === undefined && options.copies === undefined;
}
/** The folders that `projects` names and that have a configuration or a tree; its own too, when that has a tree. */
async function partsOf(store, config, options) {
    if (!isMonorepo(config, options))
        return [{ options }];
    // Loaded only now, since it takes longer to load than a small tree takes to check.
    const { glob } = await Promise.all(/* import() */[__webpack_require__.e(648), __webpack_require__.e(497)]).then(__webpack_require__.bind(__webpack_require__, 4497));
    const home = (0,_project_js__WEBPACK_IMPORTED_MODULE_8__/* .homeOf */ .lt)(config, options);
    const hasTree = (folder) => store.kind((0,_store_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .joinPath */ .uJ)(folder, _model_config_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .DEFAULT_SOURCE */ .Qe)) !== undefined;
    const folders = (config.projects ?? []).flatMap((written, at) => {
        const [text, place] = [(0,_store_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .pathFrom */ .Iw)(home, written), config.placeOf(['projects', at])];
        const real = (0,_store_read_file_js__WEBPACK_IMPORTED_MODULE_7__/* .blaming */ .N)(text, () => (0,_store_links_js__WEBPACK_IMPORTED_MODULE_5__/* .resolveInside */ .L)(store, text));
        const found = ((0,_model_patterns_js__WEBPACK_IMPORTED_MODULE_3__/* .isGlob */ .fg)(text) ? glob(store, { text, place }, 'folder') : [real]).filter((folder) => folder !== home && store.kind(folder) === 'folder' && (hasTree(folder) || (0,_source_config_file_js__WEBPACK_IMPORTED_MODULE_4__/* .findConfig */ .u)(store, folder)));
        if (found.length > 0)
            return found;
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_9__/* .quote */ .hD)(written)} names no folder with a configuration or a tree. Correct it, or remove it.`, place);
    });
    const projects = [...new Set(folders)].sort().map((directory) => {
        const name = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.relative(`/${home}`, `/${directory}`);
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
    return new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb("The configuration lists `projects`, and this command takes one tree. Run it in a project's folder.");
}
/** A monorepo's top is refused, unless it has a tree of its own. */
function requireOneTree({ config, composition }) {
    if (config.projects && composition.tree.form === 'missing')
        throw oneTreeOnly();
}


/***/ }),

/***/ 169:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ layerAt),
/* harmony export */   y: () => (/* binding */ editsBetween)
/* harmony export */ });
/* harmony import */ var _model_maps_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1967);
/* harmony import */ var _model_value_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8158);
/* harmony import */ var _source_compose_composition_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8854);
/* harmony import */ var _diff_differences_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(709);




function layerAt(composition, attribute, position) {
    return (0,_source_compose_composition_js__WEBPACK_IMPORTED_MODULE_1__/* .cellAt */ .G0)(composition, attribute, position)?.own.layer;
}
/** The edits of the versions that both sides have, by attribute and in version order. */
function editsBetween(base, head) {
    const inBase = new Map(base.names.map((name, at) => [name, at]));
    const edits = [];
    for (const attribute of (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_3__/* .keysOfBoth */ .zM)(head.attributes, base.attributes)) {
        head.names.forEach((name, position) => {
            const was = layerAt(base, attribute, inBase.get(name) ?? -1);
            const now = layerAt(head, attribute, position);
            const layer = now ?? was;
            if (!inBase.has(name) || !layer || (was && now && (0,_diff_differences_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameBlob */ .uu)(was, now) && (0,_diff_differences_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameMode */ .Qt)(was, now)))
                return;
            edits.push({
                attribute,
                position,
                layer,
                before: was?.content.bytes,
                after: now?.content.bytes,
                format: (now?.content.format ?? was?.content.format) && (0,_model_value_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .formatOf */ .be)(layer.file),
                executable: now?.executable === was?.executable ? undefined : now?.executable,
            });
        });
    }
    // A setting can make a file come or go that no one has edited.
    const ignored = new Set([...base.tree.ignored, ...head.tree.ignored]);
    return (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(edits.filter(({ layer }) => !ignored.has(layer.file)), ({ attribute }) => attribute);
}


/***/ }),

/***/ 4340:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  n: () => (/* binding */ mergeFile)
});

// EXTERNAL MODULE: ./build/src/model/errors.js
var errors = __webpack_require__(4132);
// EXTERNAL MODULE: ./build/src/model/text/line-ends.js
var line_ends = __webpack_require__(9048);
// EXTERNAL MODULE: ./build/src/model/text/rewrite.js + 3 modules
var rewrite = __webpack_require__(9476);
// EXTERNAL MODULE: ./build/src/model/text/syntax.js
var syntax = __webpack_require__(2168);
// EXTERNAL MODULE: ./build/src/model/value/decode.js
var decode = __webpack_require__(7579);
// EXTERNAL MODULE: ./build/src/model/value/equal.js
var equal = __webpack_require__(2041);
// EXTERNAL MODULE: ./build/src/model/value/lines.js
var lines = __webpack_require__(9242);
// EXTERNAL MODULE: ./build/src/model/text/align.js
var align = __webpack_require__(774);
;// CONCATENATED MODULE: ./build/src/review/port/merge-text.js
// Makes the edit between two texts in a third, by lines and then by words. It refuses rather than guess.

const HAS = { outcome: 'has' };
const CONFLICT = { outcome: 'conflict' };
// How far around an edit the two texts are lined up with care.
const NEAR_LINES = 30;
// The share of their words that makes two lines one line, edited.
const ALIKE = 0.6;
// An edit of words needs this many unchanged words beside it, on both sides together.
const CONTEXT_WORDS = 3;
const isBlank = (item) => item?.trim() === '';
/** Blank lines, brackets and fences are everywhere, so they show nothing about a place. */
const isTelling = (item) => /[\p{L}\p{N}]/u.test(item?.replace(/^\s*```\w*/, '') ?? '');
function likeness(one, other) {
    const [mine, theirs] = [one, other].map((text) => (0,align/* wordsIn */.Hn)(text).filter(isTelling));
    const shared = (0,align/* align */.MM)(mine, theirs).filter((position) => position >= 0).length;
    return shared / Math.max(1, mine.length, theirs.length);
}
function spliced(items, splices) {
    const parts = [];
    let done = 0;
    for (const { from, to, items: inserted } of splices) {
        if (from < done)
            return undefined;
        parts.push(items.slice(done, from), inserted);
        done = to;
    }
    return [...parts, items.slice(done)].flat();
}
/** The stretch of the target between the nearest matched items around a stretch of the base, and that of the base. */
function widened({ base, target, inTarget }, from, to) {
    let start = from;
    let end = to;
    while (start > 0 && (inTarget[start - 1] ?? 0) < 0)
        start--;
    while (end < base.length && (inTarget[end] ?? 0) < 0)
        end++;
    return {
        from: start,
        to: end,
        otherFrom: (inTarget[start - 1] ?? -1) + 1,
        otherTo: inTarget[end] ?? target.length,
    };
}
/** Where some items of the base lie in the target, if they are all there and together. */
function placeOfRun({ inTarget }, from, to) {
    const start = inTarget[from] ?? -1;
    for (let at = from; at < to; at++)
        if (start < 0 || inTarget[at] !== start + at - from)
            return undefined;
    return start;
}
function mergeWordHunk(sides, hunk) {
    const { base, head, target, inTarget } = sides;
    const items = head.slice(hunk.otherFrom, hunk.otherTo);
    const place = widened(sides, hunk.from, hunk.to);
    const theirs = target.slice(place.otherFrom, place.otherTo).join('');
    const isExact = place.from === hunk.from && place.to === hunk.to;
    if (isExact && theirs === items.join(''))
        return 'has';
    if (!isExact || theirs !== base.slice(hunk.from, hunk.to).join(''))
        return undefined;
    const sharedWords = (start, step) => {
        let count = 0;
        for (let at = start; at >= 0 && at < base.length; at += step) {
            if ((inTarget[at] ?? -1) < 0 || (at !== start && inTarget[at] !== (inTarget[at - step] ?? 0) + step))
                return count;
            if (isTelling(base[at]))
                count++;
        }
        // To agree up to the edge of the text counts for one more.
        return count + 1;
    };
    const context = sharedWords(hunk.from - 1, -1) + sharedWords(hunk.to, 1);
    return context >= CONTEXT_WORDS ? { from: place.otherFrom, to: place.otherTo, items } : undefined;
}
function mergeWords(baseText, headText, targetText) {
    const [base, head, target] = [baseText, headText, targetText].map(align/* wordsIn */.Hn);
    const sides = { base, head, target, inTarget: (0,align/* align */.MM)(base, target) };
    const splices = [];
    for (const hunk of (0,align/* hunksOf */.Hs)((0,align/* align */.MM)(base, head), head.length)) {
        const splice = mergeWordHunk(sides, hunk);
        if (!splice)
            return CONFLICT;
        if (splice !== 'has')
            splices.push(splice);
    }
    if (splices.length === 0)
        return HAS;
    const result = spliced(target, splices);
    return result ? { outcome: 'fits', result: result.join('') } : CONFLICT;
}
/** The target's line for a line of the base: the same one, or the one like it in the stretch where the two differ. */
function counterpart(sides, at) {
    const position = sides.inTarget[at] ?? -1;
    if (position >= 0)
        return position;
    const { otherFrom, otherTo } = widened(sides, at, at + 1);
    if (otherTo - otherFrom > NEAR_LINES || !isTelling(sides.base[at]))
        return undefined;
    const scores = sides.target.slice(otherFrom, otherTo).map((line) => likeness(sides.base[at] ?? '', line));
    const best = Math.max(...scores);
    return best >= ALIKE && scores.indexOf(best) === scores.lastIndexOf(best)
        ? otherFrom + scores.indexOf(best)
        : undefined;
}
/** The place in the target of a gap between two lines of the base, as seen from the nearest telling line on one side. */
function placeBeside(sides, gap, step) {
    const { base, target } = sides;
    const first = step < 0 ? gap - 1 : gap;
    let at = first;
    while (at >= 0 && at < base.length && !isTelling(base[at]))
        at += step;
    const isEdge = at < 0 || at >= base.length;
    const edge = step < 0 ? -1 : target.length;
    const anchor = isEdge ? edge : counterpart(sides, at);
    if (anchor === undefined)
        return undefined;
    // The lines on the way must be the same too.
    for (let between = first; between !== at; between += step) {
        if (target[anchor + between - at] !== base[between])
            return undefined;
    }
    return anchor + gap - at;
}
/** Where new lines go. Nothing when the target has lines of its own there, since their order would be a guess. */
function placeOfInsertion(sides, gap) {
    const above = placeBeside(sides, gap, -1);
    const below = placeBeside(sides, gap, 1);
    if (above !== undefined && below !== undefined)
        return above === below ? above : undefined;
    // Where the target lacks what follows, the lines still follow what precedes them.
    const { otherFrom, otherTo } = widened(sides, gap, gap);
    return otherFrom === otherTo ? above : undefined;
}
/** Whether the target has a hunk's new lines together in their place, and none of its old ones. */
function hasHunk(sides, fromHead, hunk) {
    const { base, head, target } = sides;
    const added = head.slice(hunk.otherFrom, hunk.otherTo);
    const removed = base.slice(hunk.from, hunk.to);
    const around = widened(fromHead, hunk.otherFrom, hunk.otherTo);
    const there = target.slice(around.otherFrom, around.otherTo);
    const count = (lines, line) => lines.filter((each) => each === line).length;
    const isLeft = (line) => count(there, line) > count(head.slice(around.from, around.to), line);
    if (added.some(isTelling)) {
        const isThere = (line, at) => !isTelling(line) || (fromHead.inTarget[hunk.otherFrom + at] ?? -1) >= 0;
        return added.every(isThere) && !removed.some((line) => isTelling(line) && isLeft(line));
    }
    if (!removed.some(isTelling))
        return there.join('\n') === head.slice(around.from, around.to).join('\n');
    const isLikeRemoved = (line) => removed.some((old) => likeness(old, line) >= ALIKE);
    return there.length <= NEAR_LINES && !there.some(isLikeRemoved);
}
/** Each removed line is paired with the target's, and edited word by word. */
function mergeEditedLines(sides, hunk) {
    const from = counterpart(sides, hunk.from);
    const last = counterpart(sides, hunk.to - 1);
    if (from === undefined || last === undefined || last < from)
        return undefined;
    const text = (lines, start, end) => lines
        .slice(start, end)
        .map((line) => `${line}\n`)
        .join('');
    const merged = mergeWords(text(sides.base, hunk.from, hunk.to), text(sides.head, hunk.otherFrom, hunk.otherTo), text(sides.target, from, last + 1));
    if (merged.outcome !== 'fits')
        return merged.outcome === 'has' ? 'has' : undefined;
    return { from, to: last + 1, items: merged.result.split('\n').slice(0, -1) };
}
/** The keys that lead to a line of data, by indentation. `line` is the first line of the edit. */
function keysAbove(lines, position, line) {
    // A dash may stand as far left as its key.
    const depthOf = (text) => text.search(/\S/) + (/^\s*- /.test(text) ? 1 : 0);
    const keys = [];
    let depth = depthOf(line);
    for (let at = position - 1; at >= 0 && depth > 0; at--) {
        const above = lines[at] ?? '';
        if (isBlank(above) || /^\s*(?:#|\/\/)/.test(above) || depthOf(above) >= depth)
            continue;
        keys.push(/^\s*- /.test(above)
            ? above.trim()
            : above
                .trim()
                .replace(/:(?:\s.*)?$/, '')
                .replace(/["']/g, ''));
        depth = depthOf(above);
    }
    return keys.join('\n');
}
function mergeHunk(sides, fromHead, hunk, isData) {
    const { base, head, target } = sides;
    if (hasHunk(sides, fromHead, hunk))
        return 'has';
    const items = head.slice(hunk.otherFrom, hunk.otherTo);
    const removed = base.slice(hunk.from, hunk.to);
    const isPlaced = removed.some(isTelling) || placeBeside(sides, hunk.from, -1) !== undefined;
    const from = removed.length === 0 ? placeOfInsertion(sides, hunk.from) : placeOfRun(sides, hunk.from, hunk.to);
    let splice;
    if (from !== undefined && (isPlaced || removed.length === 0))
        splice = { from, to: from + removed.length, items };
    else if (removed.length > 0)
        splice = mergeEditedLines(sides, hunk);
    if (!isData || typeof splice !== 'object')
        return splice;
    // The same lines stand under many keys of a schema.
    const first = [...removed, ...items].find((line) => !isBlank(line)) ?? '';
    return keysAbove(base, hunk.from, first) === keysAbove(target, splice.from, first) ? splice : undefined;
}
function mergeLines(base, head, target, isData) {
    const hunks = (0,align/* hunksOf */.Hs)((0,align/* align */.MM)(base, head), head.length);
    const sidesOf = (lines, spans) => {
        const isNear = (from, to) => spans.some((span) => from < span.to + NEAR_LINES && span.from - NEAR_LINES < to);
        return { base: lines, head, target, inTarget: (0,align/* align */.MM)(lines, target, isNear) };
    };
    const sides = sidesOf(base, hunks);
    const fromHead = sidesOf(head, hunks.map(({ otherFrom, otherTo }) => ({ from: otherFrom, to: otherTo })));
    const splices = [];
    for (const hunk of hunks) {
        const splice = mergeHunk(sides, fromHead, hunk, isData);
        if (!splice)
            return CONFLICT;
        if (splice !== 'has')
            splices.push(splice);
    }
    if (splices.length === 0)
        return HAS;
    const result = spliced(target, splices);
    return result ? { outcome: 'fits', result } : CONFLICT;
}
/** The texts have `\n` for their line ends. For data, an edit must also land under the same keys. */
function mergeText(base, head, target, isData = false) {
    if (target === head || base === head)
        return HAS;
    if (target === base)
        return { outcome: 'fits', result: head };
    const merged = mergeLines(base.split('\n'), head.split('\n'), target.split('\n'), isData);
    return merged.outcome === 'fits' ? { outcome: 'fits', result: merged.result.join('\n') } : merged;
}

// EXTERNAL MODULE: ./build/src/model/maps.js
var maps = __webpack_require__(1967);
// EXTERNAL MODULE: ./build/src/model/text/items.js
var text_items = __webpack_require__(835);
// EXTERNAL MODULE: ./build/src/model/value/value.js
var value = __webpack_require__(6176);
;// CONCATENATED MODULE: ./build/src/review/port/merge-values.js
// Makes the edit between two values in a third, path by path.





class NoFit extends Error {
}
/** The keys that an edit renames, by their old names: each is gone, and one new key has its value. */
function renamedKeys(base, head) {
    const onlyIn = (one, other) => (0,maps/* groupBy */.$z)((0,value/* keysOf */.YD)(one).filter((key) => !Object.hasOwn(other, key)), (key) => (0,equal/* fingerprint */.Rj)(one[key]));
    const added = onlyIn(head, base);
    const renamed = new Map();
    for (const [value, [oldKey, ...otherOldKeys]] of onlyIn(base, head)) {
        const [newKey, ...otherNewKeys] = added.get(value) ?? [];
        const isOnlyPair = otherOldKeys.length + otherNewKeys.length === 0;
        if (oldKey !== undefined && newKey !== undefined && isOnlyPair)
            renamed.set(oldKey, newKey);
    }
    return renamed;
}
/** A renamed key keeps the target's own value, and is not made where the target never had it. */
function mergeObjects(base, head, target) {
    const renamed = renamedKeys(base, head);
    for (const [oldKey, newKey] of renamed) {
        if (Object.hasOwn(target, newKey))
            renamed.delete(oldKey);
        else if (!Object.hasOwn(target, oldKey))
            throw new NoFit();
    }
    const withNewNames = (object) => (0,value/* objectOf */.Xy)((0,value/* entriesOf */.Mc)(object).map(([key, value]) => [renamed.get(key) ?? key, value]));
    return mergeKeys(withNewNames(base), head, withNewNames(target));
}
/** Puts each key that the edit adds after the nearest key before it that the target has too. */
function mergeKeys(base, head, target) {
    const keys = [...(0,value/* keysOf */.YD)(target)];
    let next = 0;
    for (const key of (0,value/* keysOf */.YD)(head)) {
        if (Object.hasOwn(target, key))
            next = keys.indexOf(key) + 1;
        else if (!(0,equal/* equal */.LC)((0,value/* get */.Jt)(base, key), head[key])) {
            keys.splice(next, 0, key);
            next++;
        }
    }
    const merged = keys.map((key) => [key, mergePart((0,value/* get */.Jt)(base, key), (0,value/* get */.Jt)(head, key), (0,value/* get */.Jt)(target, key))]);
    return (0,value/* objectOf */.Xy)(merged.flatMap(([key, value]) => (value === undefined ? [] : [[key, value]])));
}
function mergeLists(base, head, target) {
    const headOrigins = (0,text_items/* pairItems */.H)(base, head);
    const kept = headOrigins.filter((at) => at >= 0);
    if (kept.some((at, index) => at < (kept[index - 1] ?? -1)))
        throw new NoFit();
    const targetOrigins = (0,text_items/* pairItems */.H)(base, target);
    const inHead = new Map(headOrigins.map((origin, at) => [origin, at]));
    const inTarget = new Map(targetOrigins.map((origin, at) => [origin, at]));
    const added = new Map();
    const ownItems = target.filter((_, at) => targetOrigins[at] === -1);
    const replaced = new Set();
    let after = -1;
    head.forEach((item, at) => {
        const origin = headOrigins[at];
        if (origin >= 0) {
            const position = inTarget.get(origin);
            if (position === undefined && !(0,equal/* equal */.LC)(base[origin], item) && !target.some((each) => (0,equal/* equal */.LC)(each, item)))
                throw new NoFit();
            after = position ?? after;
            return;
        }
        const present = target.findIndex((each) => (0,equal/* equal */.LC)(each, item));
        if (present >= 0) {
            after = present;
            replaced.add(present);
            return;
        }
        const identity = (0,text_items/* identityOfItem */.L)(item);
        if (identity !== undefined && ownItems.some((each) => (0,text_items/* identityOfItem */.L)(each) === identity))
            throw new NoFit();
        (0,maps/* entryOf */.Ms)(added, after, () => []).push(item);
    });
    const items = target.flatMap((item, at) => {
        const origin = targetOrigins[at];
        const isOwn = origin < 0 || replaced.has(at);
        const merged = isOwn ? item : mergePart(base[origin], head[inHead.get(origin) ?? -1], item);
        return [...(merged === undefined ? [] : [merged]), ...(added.get(at) ?? [])];
    });
    return [...(added.get(-1) ?? []), ...items];
}
function mergePart(base, head, target) {
    if ((0,equal/* equal */.LC)(base, head) || (0,equal/* equal */.LC)(head, target))
        return target;
    if ((0,value/* isObject */.Gv)(base) && (0,value/* isObject */.Gv)(head) && (0,value/* isObject */.Gv)(target))
        return mergeObjects(base, head, target);
    if ((0,equal/* equal */.LC)(base, target))
        return head;
    if (Array.isArray(base) && Array.isArray(head) && Array.isArray(target))
        return mergeLists(base, head, target);
    if (typeof base !== 'string' || typeof head !== 'string' || typeof target !== 'string')
        throw new NoFit();
    const merged = mergeText(base, head, target);
    if (merged.outcome === 'conflict')
        throw new NoFit();
    return merged.outcome === 'fits' ? merged.result : target;
}
function mergeValues(base, head, target) {
    try {
        const result = mergePart(base, head, target) ?? null;
        return (0,equal/* equal */.LC)(result, target) ? HAS : { outcome: 'fits', result };
    }
    catch (error) {
        if (error instanceof NoFit)
            return CONFLICT;
        throw error;
    }
}

// EXTERNAL MODULE: ./build/src/model/version/own-name.js
var own_name = __webpack_require__(3890);
;// CONCATENATED MODULE: ./build/src/review/port/own-lines.js
// An edit may name its own version. This says it as another version would.


/** Whether an edit only moves a version on within itself, as from `2.18.0` to `2.18.2` in the copy `2.18`. */
function isOwnRelease(removed, added, own) {
    const masked = (line) => line.replace(/\d+(?:\.\d+)+/g, (number) => (own.replace(number) === number ? number : '{own}'));
    return (removed.length === added.length && removed.every((line, at) => masked(line) === masked(added[at] ?? '')));
}
/** The edited version's texts as the target would have them: under its name, wherever that follows the version. */
function underTargetName(base, head, target, own) {
    const targetLines = new Set(target.split('\n'));
    const rename = (line) => {
        const renamed = own.replace(line);
        if (renamed === line || targetLines.has(line))
            return line;
        return (0,own_name/* tellsHistory */.L)(line) && !targetLines.has(renamed) ? line : renamed;
    };
    const keepsName = (line) => own.replace(line) !== line && rename(line) === line;
    const baseLines = base.split('\n');
    const headLines = head.split('\n');
    const renamedBase = baseLines.map(rename);
    const renamedHead = headLines.map(rename);
    for (const { from, to, otherFrom, otherTo } of (0,align/* hunksOf */.Hs)((0,align/* align */.MM)(baseLines, headLines), headLines.length)) {
        const removed = baseLines.slice(from, to);
        const added = headLines.slice(otherFrom, otherTo);
        if (isOwnRelease(removed, added, own)) {
            for (const at of added.keys())
                renamedHead[otherFrom + at] = renamedBase[from + at];
        }
        else if (removed.some(keepsName) || added.some((line) => keepsName(line) && targetLines.has(line))) {
            // Both versions say the same number here, so the edit is about that number and not about its own version.
            for (const [at, line] of removed.entries())
                renamedBase[from + at] = line;
            for (const [at, line] of added.entries())
                renamedHead[otherFrom + at] = line;
        }
    }
    return [renamedBase.join('\n'), renamedHead.join('\n')];
}

;// CONCATENATED MODULE: ./build/src/review/port/merge-file.js
// Makes the edit of one version's file in its namesake of another version.










function tryRead(text, format) {
    try {
        return (0,syntax/* readWritten */.I)(text, format);
    }
    catch (error) {
        if (error instanceof errors/* ContentError */.yg)
            return undefined;
        throw error;
    }
}
/** The lines' result stands where it says what a merge by paths does, since it also carries comments. */
function mergeData(texts, byLines, format) {
    const [base, head, target] = texts.map((text) => tryRead(text, format));
    const result = byLines.outcome === 'fits' ? tryRead(byLines.result, format) : undefined;
    // A file that parses is never made one that does not.
    if (!base || !head || !target)
        return target && byLines.outcome === 'fits' && !result ? CONFLICT : byLines;
    const byPaths = mergeValues(base.value, head.value, target.value);
    if (byPaths.outcome === 'conflict')
        return byLines.outcome === 'has' ? HAS : CONFLICT;
    const wanted = byPaths.outcome === 'fits' ? byPaths.result : target.value;
    if (result && (0,equal/* equal */.LC)(result.value, wanted))
        return byLines;
    if (byPaths.outcome === 'has')
        return HAS;
    const text = (0,rewrite/* rewrite */.v8)(target, wanted, [head])?.text;
    return text === undefined ? CONFLICT : { outcome: 'fits', result: text };
}
function mergeBytes({ before, after }, target) {
    if ((0,equal/* equal */.LC)(after, target))
        return HAS;
    return (0,equal/* equal */.LC)(before, target) ? { outcome: 'fits', result: after } : CONFLICT;
}
/** The result is nothing for a file that is to be deleted. */
function mergeFile(edit, target, { own, mostParsedBytes = Infinity }) {
    const { before, after, format } = edit;
    // A version that has a file of that name has its own idea of it, and one that lacks a deleted file needs nothing.
    if (before ? !after && !target : target)
        return HAS;
    const [was, now, theirs] = [before, after, target].map((bytes) => bytes && (0,decode/* tryDecode */.SA)(bytes));
    if ((before && !was) || (after && !now) || (target && !theirs))
        return mergeBytes(edit, target);
    const targetText = (0,lines/* unixLines */.cK)(theirs?.text ?? '');
    const [base, head] = underTargetName((0,lines/* unixLines */.cK)(was?.text ?? ''), (0,lines/* unixLines */.cK)(now?.text ?? ''), targetText, own);
    if (!now)
        return base === targetText ? { outcome: 'fits', result: undefined } : CONFLICT;
    if (!theirs)
        return before
            ? CONFLICT
            : { outcome: 'fits', result: (0,decode/* encode */.lF)({ ...now, text: (0,line_ends/* withLineEnds */.j)(head, now.text) }) };
    const byLines = mergeText(base, head, targetText, format !== undefined);
    const isParsed = format && targetText.length <= mostParsedBytes && targetText !== base && targetText !== head;
    const merged = isParsed ? mergeData([base, head, targetText], byLines, format) : byLines;
    if (merged.outcome !== 'fits')
        return merged;
    return { outcome: 'fits', result: (0,decode/* encode */.lF)({ ...theirs, text: (0,line_ends/* withLineEnds */.j)(merged.result, theirs.text) }) };
}


/***/ }),

/***/ 2107:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EN: () => (/* binding */ tryLoadConfig),
/* harmony export */   My: () => (/* binding */ destinationOf),
/* harmony export */   OX: () => (/* binding */ tagPrefixOf),
/* harmony export */   Z9: () => (/* binding */ loadConfig),
/* harmony export */   fv: () => (/* binding */ patternsIn),
/* harmony export */   gi: () => (/* binding */ loadProject),
/* harmony export */   hx: () => (/* binding */ ownConfigFile),
/* harmony export */   lt: () => (/* binding */ homeOf),
/* harmony export */   nG: () => (/* binding */ schemaFolders),
/* harmony export */   vz: () => (/* binding */ sourceOf)
/* harmony export */ });
/* harmony import */ var _model_config_resolve_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6702);
/* harmony import */ var _model_config_settings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6105);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4132);
/* harmony import */ var _model_value_value_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6176);
/* harmony import */ var _source_compose_compose_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2514);
/* harmony import */ var _source_config_file_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5396);
/* harmony import */ var _source_copies_all_series_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3314);
/* harmony import */ var _source_copies_compose_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9524);
/* harmony import */ var _source_copies_pattern_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6295);
/* harmony import */ var _source_tree_read_tree_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(4360);
/* harmony import */ var _store_links_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(8086);
/* harmony import */ var _store_paths_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(7447);
/* harmony import */ var _store_read_file_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(4570);













/** The configuration file that a store itself has. */
function ownConfigFile(store, { directory, configFile }) {
    const named = configFile === undefined ? undefined : (0,_store_paths_js__WEBPACK_IMPORTED_MODULE_11__/* .pathFrom */ .Iw)(directory, configFile);
    if (named !== undefined && !(0,_store_read_file_js__WEBPACK_IMPORTED_MODULE_12__/* .blaming */ .N)(named, () => (0,_store_read_file_js__WEBPACK_IMPORTED_MODULE_12__/* .readFile */ .T)(store, named)))
        return undefined;
    return (0,_source_config_file_js__WEBPACK_IMPORTED_MODULE_5__/* .findConfig */ .u)(store, directory, named);
}
function loadConfig(store, options) {
    const config = readConfig(store, options);
    if (!config.isBorrowed || config.copies !== undefined || config.projects)
        return config;
    // A tree that has been moved since then was where no configuration was needed.
    const has = (source) => (0,_store_read_file_js__WEBPACK_IMPORTED_MODULE_12__/* .blaming */ .N)(source, () => store.kind((0,_store_links_js__WEBPACK_IMPORTED_MODULE_10__/* .resolveInside */ .L)(store, source))) !== undefined;
    const wasMoved = !has(sourceOf(config, options).source) && has((0,_store_paths_js__WEBPACK_IMPORTED_MODULE_11__/* .joinPath */ .uJ)(options.directory, _model_config_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .DEFAULT_SOURCE */ .Qe));
    return wasMoved ? readConfig(store, { ...options, spareConfig: undefined }) : config;
}
/** Another commit's own configuration. One that is broken must not block the change that mends it. */
function tryLoadConfig(store, options) {
    try {
        return loadConfig(store, options);
    }
    catch (error) {
        if (error instanceof _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb)
            return undefined;
        throw error;
    }
}
function readConfig(store, options) {
    const { directory, configFile, namespace, spareConfig, copies, settings = {} } = options;
    const isBorrowed = spareConfig !== undefined && !ownConfigFile(store, options);
    const named = configFile === undefined ? undefined : (0,_store_paths_js__WEBPACK_IMPORTED_MODULE_11__/* .pathFrom */ .Iw)(directory, configFile);
    const found = (0,_source_config_file_js__WEBPACK_IMPORTED_MODULE_5__/* .findConfig */ .u)(isBorrowed ? spareConfig : store, directory, named);
    const overrides = copies && (0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_3__/* .isObject */ .Gv)(settings) ? { ...settings, copies } : settings;
    const placeOf = (path) => copies && path.includes('copies') ? undefined : found?.placeOf(path);
    const config = {
        ...(0,_model_config_resolve_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveFile */ .xq)(found?.written ?? {}, namespace, overrides, placeOf),
        file: found?.file,
        isBorrowed,
    };
    if (config.copies !== undefined && options.source !== undefined)
        (0,_model_config_resolve_js__WEBPACK_IMPORTED_MODULE_0__/* .refuseBothSources */ .Un)(config);
    return config;
}
/** The folder that the configuration's paths start from. */
function homeOf(config, { directory }) {
    return config.file === undefined ? directory : (0,_store_paths_js__WEBPACK_IMPORTED_MODULE_11__/* .parentOf */ .gN)(config.file);
}
/** The source's path from the root, and where the tree is in it when the configuration file holds it. */
function sourceOf(config, options) {
    if (options.source !== undefined)
        return { source: (0,_store_paths_js__WEBPACK_IMPORTED_MODULE_11__/* .pathFrom */ .Iw)(options.directory, options.source) };
    if (config.embedded && config.file !== undefined)
        return { source: config.file, at: config.embedded };
    const start = (0,_store_paths_js__WEBPACK_IMPORTED_MODULE_11__/* .pathFrom */ .Iw)(homeOf(config, options), config.older?.callPath ?? '.');
    return { source: (0,_store_paths_js__WEBPACK_IMPORTED_MODULE_11__/* .pathFrom */ .Iw)(start, config.source ?? _model_config_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .DEFAULT_SOURCE */ .Qe) };
}
/** The patterns of the copies; none for a tree. */
function patternsIn(config, options) {
    return (0,_source_copies_pattern_js__WEBPACK_IMPORTED_MODULE_8__/* .patternsOf */ .D4)(config, options.copies ? options.directory : homeOf(config, options));
}
/** Reads a tree, or one series of copies. */
function loadProject(store, options, config = loadConfig(store, options)) {
    if (config.copies !== undefined) {
        const series = (0,_source_copies_all_series_js__WEBPACK_IMPORTED_MODULE_6__/* .chooseSeries */ .f7)((0,_source_copies_all_series_js__WEBPACK_IMPORTED_MODULE_6__/* .allSeries */ .XB)(store, patternsIn(config, options), config), options.series);
        return { source: series.pattern.text, config, composition: (0,_source_copies_compose_js__WEBPACK_IMPORTED_MODULE_7__/* .composeCopies */ .Kp)({ series, config }) };
    }
    if (options.series !== undefined)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb('Only copies have series. Leave the series out.');
    const { source, at } = sourceOf(config, options);
    return { source, config, composition: (0,_source_compose_compose_js__WEBPACK_IMPORTED_MODULE_4__/* .compose */ .Z)((0,_source_tree_read_tree_js__WEBPACK_IMPORTED_MODULE_9__/* .readTree */ .Z)(store, source, config, at), config) };
}
/** The folder that semverist's `directory` composer names, from the root. It may lead outside. */
function destinationOf(config, options) {
    const destination = config.older?.destination;
    return destination === undefined ? undefined : (0,_store_paths_js__WEBPACK_IMPORTED_MODULE_11__/* .pathFrom */ .Iw)(homeOf(config, options), destination);
}
/** Projects share one set of tags, so each has a prefix of its own. */
function tagPrefixOf({ bump }, { tagPrefix, projectName }) {
    if (projectName !== undefined)
        return bump?.tagPrefix ?? `${projectName.replace(/[^\w/-]+/g, '-')}/${tagPrefix ?? 'v'}`;
    return tagPrefix ?? bump?.tagPrefix ?? 'v';
}
/** The folders that hold the files of `schemas`, and so most likely all that those refer to. */
function schemaFolders(config, options) {
    return Object.values(config.schemas ?? {}).map((path) => (0,_store_paths_js__WEBPACK_IMPORTED_MODULE_11__/* .parentOf */ .gN)((0,_store_paths_js__WEBPACK_IMPORTED_MODULE_11__/* .pathFrom */ .Iw)(homeOf(config, options), path)));
}


/***/ }),

/***/ 2298:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ quietReport),
/* harmony export */   y: () => (/* binding */ combined)
/* harmony export */ });
/* harmony import */ var _model_maps_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1967);
/* harmony import */ var _model_version_copy_name_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9403);
/* harmony import */ var _model_version_copy_order_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(794);
/* harmony import */ var _diff_change_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1650);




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
    const compare = (0,_model_version_copy_order_js__WEBPACK_IMPORTED_MODULE_1__/* .copyOrder */ .M)([], (name) => (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_2__/* .entryOf */ .Ms)(spellings, name, _model_version_copy_name_js__WEBPACK_IMPORTED_MODULE_0__/* .readCopyName */ .PU));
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
        impact: (0,_diff_change_js__WEBPACK_IMPORTED_MODULE_3__/* .highest */ .B)(projects.map(({ impact }) => impact)),
        changes: projects.flatMap(({ project, changes }) => changes.map((change) => ({ project, ...change }))),
        findings: projects.flatMap(({ project, findings }) => findings.map((finding) => ({ project, ...finding }))),
        compared: projects.some(({ compared }) => compared),
        notes: [],
        loosened: projects.flatMap(({ loosened }) => loosened),
        projects,
    };
}


/***/ }),

/***/ 6396:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  N: () => (/* binding */ review)
});

// EXTERNAL MODULE: ./build/src/model/errors.js
var errors = __webpack_require__(4132);
// EXTERNAL MODULE: ./build/src/model/version/copy-name.js
var copy_name = __webpack_require__(9403);
// EXTERNAL MODULE: ./build/src/model/version/level.js
var level = __webpack_require__(1498);
// EXTERNAL MODULE: ./build/src/model/words.js
var words = __webpack_require__(7578);
// EXTERNAL MODULE: ./build/src/source/copies/all-series.js
var all_series = __webpack_require__(3314);
// EXTERNAL MODULE: ./build/src/source/copies/discover.js
var discover = __webpack_require__(6961);
// EXTERNAL MODULE: ./build/src/model/maps.js
var maps = __webpack_require__(1967);
// EXTERNAL MODULE: ./build/src/source/copies/blobs.js
var copies_blobs = __webpack_require__(7625);
// EXTERNAL MODULE: ./build/src/source/copies/compose.js + 1 modules
var compose = __webpack_require__(9524);
// EXTERNAL MODULE: ./build/src/source/copies/content.js
var copies_content = __webpack_require__(5088);
// EXTERNAL MODULE: ./build/src/review/diff/diff.js + 5 modules
var diff = __webpack_require__(6032);
// EXTERNAL MODULE: ./build/src/review/diff/libraries.js
var libraries = __webpack_require__(3295);
// EXTERNAL MODULE: ./build/src/review/guarding.js
var guarding = __webpack_require__(5315);
// EXTERNAL MODULE: ./build/src/model/config/rules.js
var config_rules = __webpack_require__(9253);
// EXTERNAL MODULE: ./build/src/review/rules/guards/frozen-changed.js
var frozen_changed = __webpack_require__(9798);
;// CONCATENATED MODULE: ./build/src/review/rules/guards/severity.js

const STRENGTHS = ['off', 'warning', 'error'];
function severityOf({ rules }, rule) {
    return rules[rule] ?? config_rules/* DEFAULT_SEVERITIES */.ER[rule];
}
function isWeaker(config, than, rule) {
    return STRENGTHS.indexOf(severityOf(config, rule)) < STRENGTHS.indexOf(severityOf(than, rule));
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/src/model/value/parse.js
var parse = __webpack_require__(8158);
// EXTERNAL MODULE: ./build/src/source/compose/composition.js
var compose_composition = __webpack_require__(8854);
// EXTERNAL MODULE: ./build/src/model/paths.js
var paths = __webpack_require__(3195);
// EXTERNAL MODULE: ./build/src/model/patterns.js
var patterns = __webpack_require__(8376);
// EXTERNAL MODULE: ./build/src/model/value/equal.js
var equal = __webpack_require__(2041);
// EXTERNAL MODULE: ./build/src/model/value/pointer.js
var value_pointer = __webpack_require__(7960);
// EXTERNAL MODULE: ./build/src/model/value/value.js
var value_value = __webpack_require__(6176);
// EXTERNAL MODULE: ./build/src/source/compose/origin.js
var compose_origin = __webpack_require__(5168);
// EXTERNAL MODULE: ./build/src/source/declaration.js
var declaration = __webpack_require__(9363);
// EXTERNAL MODULE: ./build/src/review/rules/guards/guard.js
var guard = __webpack_require__(312);
// EXTERNAL MODULE: ./build/src/model/limits.js
var limits = __webpack_require__(4831);
// EXTERNAL MODULE: ./build/src/review/verdict/node.js
var verdict_node = __webpack_require__(3438);
// EXTERNAL MODULE: ./build/src/model/value/print.js
var print = __webpack_require__(390);
// EXTERNAL MODULE: external "./ajv.js"
var external_ajv_js_ = __webpack_require__(4200);
;// CONCATENATED MODULE: ./build/src/review/rules/guards/compile-schema.js






// Ajv names one missing file a try. Past this many tries, files are read before it asks for them.
const PATIENCE = 20;
/** Ajv knows only doubles. */
const plain = (value) => JSON.parse((0,print/* printJson */.Q2)(value, ''));
function draftOf(schema) {
    const named = (0,value_value/* childOf */.GG)(schema, '$schema');
    const found = /draft-0([467])|(2019|2020)/.exec(typeof named === 'string' ? named : '');
    if (found)
        return Number(found[1] ?? found[2]);
    return /"(?:prefixItems|unevaluated\w+|dependent(?:Required|Schemas)|m..Contains)":/.test((0,print/* printJson */.Q2)(schema, ''))
        ? 2020
        : 7;
}
/** The draft is chosen already, and people spell its address in ways that Ajv does not know. */
function withoutDraft(schema) {
    return plain((0,value_value/* isObject */.Gv)(schema) ? { ...schema, $schema: undefined } : schema);
}
function baseOf(schema, uri) {
    const id = (0,value_value/* childOf */.GG)(schema, '$id') ?? (0,value_value/* childOf */.GG)(schema, 'id');
    return typeof id === 'string' && URL.canParse(id) ? id : uri;
}
/** The files that a schema seems to refer to. Only plain paths, which every resolver reads alike. */
function likelyFiles(schema, uri) {
    const base = baseOf(schema, uri);
    const paths = Array.from((0,print/* printJson */.Q2)(schema, '').matchAll(/"\$ref":"([\w./-]+)[#"]/g), ([, path = '']) => path);
    return paths.flatMap((path) => (0,verdict_node/* resolveUri */.Hi)(path, base) ?? []);
}
/** Compiles the schema at `path`, with the files around it that it refers to. Nothing is fetched. */
function compileSchema(path, schema, readData) {
    const ajv = external_ajv_js_.createAjv(draftOf(schema));
    const key = `file:///repository/${'-/'.repeat(32)}${encodeURIComponent(external_node_path_.posix.basename(path))}`;
    const base = new URL(baseOf(schema, key));
    const likely = new Set();
    const guessedIds = new Set();
    let files = 0;
    function fileAt(uri) {
        if (ajv.schemas[uri] || !URL.canParse(uri, base.href))
            return undefined;
        const { host, pathname } = new URL(uri, base);
        const way = host === base.host && decodeURIComponent(external_node_path_.posix.relative(external_node_path_.posix.dirname(base.pathname), pathname));
        return way ? readData(external_node_path_.posix.join(external_node_path_.posix.dirname(path), way))?.value : undefined;
    }
    function add(value, uri) {
        if (files++ > limits/* LIMITS */.b.schemaFiles)
            throw new RangeError(`it refers to more than ${limits/* LIMITS */.b.schemaFiles} files`);
        ajv.addSchema(withoutDraft(value), uri);
        for (const each of likelyFiles(value, uri))
            likely.add(each);
    }
    function readAhead() {
        for (const uri of likely) {
            likely.delete(uri);
            try {
                const value = ajv.refs[uri] ? undefined : fileAt(uri);
                if (value === undefined || ajv.validateSchema(withoutDraft(value)) !== true)
                    continue;
                add(value, uri);
                guessedIds.add(baseOf(value, uri));
            }
            catch (error) {
                // A file that is needed fails again when Ajv asks for it.
                if (error instanceof RangeError)
                    throw error;
            }
        }
    }
    add(schema, key);
    for (let tries = 1;; tries++) {
        try {
            return ajv.getSchema(key);
        }
        catch (error) {
            const { missingSchema: uri } = error;
            const value = uri ? fileAt(uri) : undefined;
            if (!uri || value === undefined)
                throw error;
            // A file that is needed wins its `$id` from one that was only likely.
            if (guessedIds.delete(baseOf(value, uri)))
                ajv.removeSchema(baseOf(value, uri));
            add(value, uri);
            if (tries >= PATIENCE)
                readAhead();
        }
    }
}

;// CONCATENATED MODULE: ./build/src/review/rules/guards/validator.js





/** A timeout does not tell which pattern was at work. One that repeats a repeat is the likeliest. */
function slowPatternIn(schema, file) {
    const patterns = [];
    (0,value_value/* mapScalars */.ih)(schema, (scalar, path) => {
        if (path.at(-1) === 'pattern' && typeof scalar === 'string')
            patterns.push(scalar);
        return scalar;
    });
    const nested = patterns.filter((pattern) => /[+*?}][^()]*\)[+*{]/.test(pattern));
    const suspects = nested.length > 0 ? nested : patterns;
    return suspects.length > 0
        ? `The pattern ${(0,words/* listOf */.c3)(suspects.map(words/* quote */.hD), 3, 'or')}`
        : `A pattern that ${(0,words/* quote */.hD)(file)} refers to`;
}
/** Validates values against the schema in a file that the configuration names at `place`. */
function validatorOf(path, place, readData) {
    const found = readData(path);
    if (!found)
        throw new errors/* UsageError */.eb(`The schema ${(0,words/* quote */.hD)(path)} does not exist. Correct its path under \`schemas\`.`, place);
    const blame = { text: found.file, place: { file: found.file, line: 1 } };
    const slowest = { ...blame, name: slowPatternIn(found.value, found.file) };
    const guarded = (work) => {
        try {
            return work();
        }
        catch (error) {
            if (error instanceof errors/* UsageError */.eb)
                throw error;
            throw new errors/* UsageError */.eb(`The schema cannot be used: ${(0,words/* quote */.hD)((0,errors/* messageOf */.bD)(error))}. Correct it; remote references are not fetched.`, blame.place);
        }
    };
    const validate = guarded(() => compileSchema(path, found.value, readData));
    // An asynchronous schema answers with a promise, which would pass for valid.
    if ('$async' in validate)
        throw new errors/* UsageError */.eb('The schema has `$async`, which is not supported. Remove it.', blame.place);
    return (value) => {
        const data = plain(value);
        return guarded(() => (0,patterns/* withinTime */.dn)(slowest, () => (validate(data) ? [] : (validate.errors ?? []))));
    };
}

;// CONCATENATED MODULE: ./build/src/review/rules/guards/schema-invalid.js













const MOST_ERRORS = 20;
/** Ajv lists why each alternative failed. That none fits is the one fault. */
function distinctErrors(errors) {
    const lists = errors.filter(({ keyword }) => keyword === 'anyOf' || keyword === 'oneOf');
    const isDetail = (error) => lists.some((list) => list !== error &&
        (0,paths/* liesIn */.z)(error.instancePath, list.instancePath) &&
        errors.indexOf(error) < errors.indexOf(list));
    return errors
        .slice(0, 1000)
        .filter((error) => error.keyword !== 'if' && !isDetail(error))
        .slice(0, MOST_ERRORS);
}
/** The key that an error is about, where Ajv reports it on the object. */
function keyOf({ params }) {
    const key = params.missingProperty ?? params.additionalProperty ?? params.unevaluatedProperty;
    return typeof key === 'string' ? key : undefined;
}
function blame({ difference, composition }, cell, path) {
    const [pointer, version = ''] = [(0,value_pointer/* toPointer */.r)(path), composition.names[cell.from]];
    const isAbsent = (0,value_value/* valueAt */.fK)((0,compose_composition/* valueOf */.RP)(cell), path) === undefined;
    const removal = isAbsent &&
        difference.changes.find((change) => change.attribute === cell.name && change.path === pointer && change.versions.includes(version));
    if (removal)
        return (0,guard/* causeOf */.r)(removal);
    const origin = (0,compose_origin/* originOf */.y)(cell.stack, path) ?? (0,compose_origin/* originOf */.y)(cell.stack, path.slice(0, -1));
    return origin ? (0,declaration/* placeIn */.VV)(origin.layer, origin.path) : (0,declaration/* placeIn */.VV)(cell.own.layer);
}
/** A copy may also be named as its file is, with its ending. */
function cellsMatching({ attributes, present, copies }, glob) {
    if (!copies)
        return (0,patterns/* matching */.wC)(glob, new Set(attributes.keys())).flatMap((name) => attributes.get(name) ?? []);
    const spellings = ({ name, own }) => [
        name,
        own.layer.output,
        name + (0,parse/* endingOf */.z6)(own.layer.output),
    ];
    const matched = new Set((0,patterns/* matching */.wC)(glob, new Set(present.flatMap(spellings))));
    return present.filter((cell) => spellings(cell).some((spelling) => matched.has(spelling)));
}
const schemaInvalid = {
    id: 'schema-invalid',
    find(guarded) {
        const { names, config } = guarded.composition;
        const problems = new Map();
        const validators = new Map();
        for (const [glob, schema] of Object.entries(config.schemas ?? {})) {
            const place = config.placeOf(['schemas', glob]);
            const { validate, results } = (0,maps/* entryOf */.Ms)(validators, schema, () => ({
                validate: validatorOf(schema, place, guarded.readData),
                results: new Map(),
            }));
            const cells = cellsMatching(guarded.composition, { text: glob, place });
            if (cells.length === 0 && place) {
                const message = `${(0,words/* quote */.hD)(glob)} under \`schemas\` matches no attribute, so nothing is validated. Correct it, or remove it.`;
                problems.set(glob, { message, ...place, versions: [], content: [glob], mild: true });
            }
            const wanted = cells.filter(compose_composition/* isPresent */.Wo).filter(({ own }) => guarded.affected?.has(own.layer) ?? true);
            for (const cell of wanted.filter((each) => !(0,compose_composition/* isText */.KH)(each) && !(0,compose_composition/* isBroken */.Qr)(each))) {
                const value = (0,compose_composition/* valueOf */.RP)(cell);
                for (const error of (0,maps/* entryOf */.Ms)(results, (0,equal/* fingerprint */.Rj)(value), () => distinctErrors(validate(value)))) {
                    const key = keyOf(error);
                    const path = [...(0,value_pointer/* fromPointer */.k)(error.instancePath), ...(key === undefined ? [] : [key])];
                    const cause = blame(guarded, cell, path);
                    const content = [cell.name, (0,value_pointer/* toPointer */.r)(path), error.keyword, (0,value_value/* valueAt */.fK)(value, path) ?? null];
                    const fault = `${error.instancePath || 'it'} ${error.message}${key === undefined || error.params.missingProperty ? '' : `: ${key}`}`;
                    const message = `${(0,words/* quote */.hD)(cell.name)} fails ${(0,words/* quote */.hD)(schema)}: ${(0,words/* quote */.hD)(fault)}. Correct the value, or the schema.`;
                    const problem = (0,maps/* entryOf */.Ms)(problems, (0,equal/* fingerprint */.Rj)([content, schema, cause.file, cause.line]), () => ({
                        message,
                        ...cause,
                        versions: [],
                        content,
                    }));
                    problem.versions = [...new Set([...problem.versions, ...names.slice(cell.from, cell.to)])];
                }
            }
        }
        return problems.values();
    },
};

// EXTERNAL MODULE: ./build/src/review/verdict/judge.js + 6 modules
var judge = __webpack_require__(1373);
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
    return document && (0,verdict_node/* rootOf */.I5)({ at, identified: () => [document] }, document, recognise/* MODERN */.Sd);
}
/** Whether the head's schema may take a value that the base's refuses. */
function acceptsMore(base, earlierPath, head, laterPath) {
    try {
        const [earlier, later] = [openSchema(base, earlierPath), openSchema(head, laterPath)];
        if (!earlier || !later)
            return earlier !== undefined;
        // The validator knows a keyword only in the drafts that have it.
        if ((0,verdict_node/* field */.ZZ)(earlier, '$schema') !== (0,verdict_node/* field */.ZZ)(later, '$schema'))
            return true;
        return (0,judge/* judgeDocuments */.Q)(later, earlier, true).some(({ impact }) => impact === 'major');
    }
    catch (error) {
        // A schema that cannot be read guards nothing in the base, and fails the run in the head.
        if (error instanceof errors/* UsageError */.eb)
            return false;
        throw error;
    }
}
function cellsOf({ composition }, glob) {
    return cellsMatching(composition, { text: glob }).filter(compose_composition/* isPresent */.Wo);
}
function validatedBy(side, glob) {
    return [...new Set(cellsOf(side, glob).map(({ name }) => name))];
}
/** Text is not validated, so data that is replaced by a text of the same name escapes its schema. */
function becomesText(base, head, glob) {
    const stemOf = (name) => name.slice(0, name.length - (0,parse/* endingOf */.z6)(name).length);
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

;// CONCATENATED MODULE: ./build/src/review/loosened/loosened.js
// What a change takes from the checks themselves, which a reviewer must see even when no version changes. Settings can be
// written in many ways, so this compares what each side guards, and not how it says so.





function weakerRules(earlier, later) {
    return config_rules/* SETTABLE_RULES */.pw.filter((rule) => isWeaker(later, earlier, rule)).map((rule) => `${(0,words/* quote */.hD)(rule)} goes from ${severityOf(earlier, rule)} to ${severityOf(later, rule)}`);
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

// EXTERNAL MODULE: ./build/src/review/project.js
var review_project = __webpack_require__(2107);
// EXTERNAL MODULE: ./build/src/review/report.js
var review_report = __webpack_require__(2298);
// EXTERNAL MODULE: ./build/src/review/rules/affected.js
var rules_affected = __webpack_require__(9624);
// EXTERNAL MODULE: ./build/src/model/value/decode.js
var decode = __webpack_require__(7579);
// EXTERNAL MODULE: ./build/src/model/version/own-name.js
var own_name = __webpack_require__(3890);
// EXTERNAL MODULE: ./build/src/review/rules/check.js + 16 modules
var check = __webpack_require__(9711);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./build/src/review/verdict/references.js
var references = __webpack_require__(3232);
;// CONCATENATED MODULE: ./build/src/review/rules/guards/dangling-ref.js











/** The edit of this change that took the target away, if one did. */
function removalOf({ difference, base }, version, { document, uri, path }) {
    const name = document?.name ?? base?.layers.find((layer) => (0,libraries/* uriOfLayer */.xS)(base, layer) === uri)?.name;
    const pointer = (0,value_pointer/* toPointer */.r)(path);
    return difference.changes.find((change) => change.attribute === name &&
        change.kind !== 'added' &&
        (change.kind === 'removed' || change.diff === undefined) &&
        !change.ownVersion &&
        change.executable === undefined &&
        (0,paths/* liesIn */.z)(pointer, change.path) &&
        change.versions.includes(version));
}
function lackOf({ copies }, { document }) {
    if (document)
        return `${(0,words/* quote */.hD)(document.name.replace(/^\//, ''))} has nothing there`;
    return copies ? 'there is no such file' : 'the version has no such file';
}
/** Under a remote `$id`, a path may name a file that is only published. If the base had the file, it named that one. */
function lostNeighbour({ base }, node) {
    const address = (0,verdict_node/* textField */.M8)(node, '$ref')?.split('#')[0] ?? '';
    const uri = base?.copies && address.startsWith('.') ? (0,verdict_node/* resolveUri */.Hi)(address, node.document.uri) : undefined;
    if (!base?.copies || uri === undefined || node.library.at(uri) || !(0,libraries/* neighbourAt */.Xb)(base.copies, uri))
        return undefined;
    return { kind: 'missing', uri, path: [] };
}
function* danglingIn(guarded, roots) {
    // Format 1 took a schema under a vendor's own `$schema` for plain data, so in a tree its findings are only warnings.
    const isLater = ({ value }) => !guarded.composition.copies && (0,recognise/* isVendorSchema */._0)(value);
    const seen = new Set();
    for (const mild of [false, true]) {
        for (const [node, resolution] of (0,references/* referencesFrom */.N1)(roots.filter((root) => isLater(root) === mild))) {
            const target = resolution.kind === 'unknown' ? lostNeighbour(guarded, node) : resolution;
            if (target?.kind !== 'missing' || seen.has(node))
                continue;
            seen.add(node);
            yield { node, target, mild };
        }
    }
}
function problemOf(guarded, version, { node, target, mild }, written) {
    const { name } = node.document;
    const reference = (0,verdict_node/* textField */.M8)(node, '$ref') ?? '';
    const removal = removalOf(guarded, version, target);
    const message = removal
        ? `This removes the target of ${(0,words/* quote */.hD)(reference)}, which ${(0,words/* quote */.hD)(name)} refers to at ${(0,words/* quote */.hD)(`${written.file}:${written.line}`)}. Keep it, or change the reference too.`
        : `${(0,words/* quote */.hD)(name)} refers to ${(0,words/* quote */.hD)(reference)}, but ${lackOf(guarded.composition, target)}. Correct the reference, or declare its target.`;
    return {
        message,
        ...(0,guard/* causeOf */.r)(removal ?? written),
        versions: [],
        content: [name, (0,value_pointer/* toPointer */.r)(node.path), reference],
        mild,
    };
}
const danglingRef = {
    id: 'dangling-ref',
    find(guarded) {
        const { composition, affected } = guarded;
        if (!(0,libraries/* mayRefer */.KW)(composition))
            return [];
        const borders = new Set(composition.present.flatMap(({ from, to }) => [from, to]));
        const inVersion = (0,maps/* groupBy */.$z)(affected ?? [], ({ level }) => level.key);
        const problems = new Map();
        function problemsAt(position, version) {
            const library = (0,libraries/* libraryAt */.x8)(composition, position);
            const names = affected && new Set(inVersion.get(version)?.map(({ name }) => name));
            const found = new Set();
            for (const dangling of danglingIn(guarded, library.described(names))) {
                const { node } = dangling;
                const cell = library.cells.get(node.document.name);
                // A file beside the copies is no part of any version.
                if (!cell)
                    continue;
                const origin = (0,compose_origin/* originOf */.y)(cell.stack, [...node.path, '$ref']);
                const written = origin ? (0,declaration/* placeIn */.VV)(origin.layer, origin.path) : (0,declaration/* placeIn */.VV)(cell.own.layer);
                const key = `${written.file}:${written.line}:${(0,verdict_node/* textField */.M8)(node, '$ref')}`;
                found.add((0,maps/* entryOf */.Ms)(problems, key, () => problemOf(guarded, version, dangling, written)));
            }
            return found;
        }
        let current = new Set();
        composition.names.forEach((version, at) => {
            if (affected && !inVersion.has(version))
                return;
            if (borders.has(at))
                current = problemsAt(at, version);
            for (const problem of current)
                problem.versions.push(version);
        });
        return problems.values();
    },
};

// EXTERNAL MODULE: ./build/src/review/port/edits.js
var edits = __webpack_require__(169);
// EXTERNAL MODULE: ./build/src/review/port/merge-file.js + 3 modules
var merge_file = __webpack_require__(4340);
;// CONCATENATED MODULE: ./build/src/review/rules/guards/missed-version.js







// Parsing a large description in every later version would cost far more than the review itself.
const MOST_PARSED_BYTES = 50_000;
// How many of the earlier versions are tried, the nearest first, before `port` is offered.
const EARLIER_TRIED = 2;
// Where versions hold only the files that they need, a new or deleted file is that version's own affair.
const SHARED_FILES = 0.8;
function hasMostFiles(head, source, target) {
    const cells = (0,compose_composition/* cellsAt */.Zd)(head, source);
    const shared = cells.filter(({ name }) => (0,compose_composition/* cellAt */.G0)(head, name, target));
    return shared.length + 1 >= cells.length * SHARED_FILES && shared.length > 0;
}
function fits({ composition: head, difference }, edit, position) {
    const target = (0,edits/* layerAt */.V)(head, edit.attribute, position);
    const isWholeFile = !edit.before || !edit.after;
    if (isWholeFile ? !hasMostFiles(head, edit.position, position) : !target)
        return false;
    const source = edit.layer.level.key;
    const name = head.names[position];
    // A change that adds a version has just chosen where that one says its own name.
    const own = (0,own_name/* ownName */.q)(source, difference.versions.added.includes(name) ? source : name);
    return ((0,merge_file/* mergeFile */.n)(edit, target?.content.bytes, { own, mostParsedBytes: MOST_PARSED_BYTES }).outcome === 'fits');
}
/** The edits that change what a version says. A reformatted file is not missed anywhere. */
function realEdits({ composition, base, difference }) {
    if (!base?.copies || !composition.copies || difference.versions.changed.length === 0)
        return [];
    const changed = new Set(difference.changes.filter(({ executable }) => executable === undefined).map(({ file }) => file));
    const all = [...(0,edits/* editsBetween */.y)(base, composition).values()].filter((edits) => edits.some(({ layer }) => changed.has(layer.file)));
    const namesakes = all.flatMap(([first]) => composition.attributes.get(first?.attribute ?? '') ?? []);
    composition.copies.preload(namesakes.map(({ own }) => own.layer));
    return all;
}
const missedVersion = {
    id: 'missed-version',
    *find(guarded) {
        const { composition, base, difference } = guarded;
        const all = realEdits(guarded);
        const frozen = base && all.length > 0 ? (0,frozen_changed/* frozenVersions */.cY)(guarded, base) : new Set();
        for (const edits of all) {
            for (const [at, edit] of edits.entries()) {
                // Up to the next version that has an edit of its own, which is taken to be this one, adapted.
                const later = composition.names.slice(edit.position + 1, edits[at + 1]?.position);
                const versions = later.filter((name, step) => !frozen.has(name) && fits(guarded, edit, edit.position + 1 + step));
                const changes = difference.changes.filter(({ file }) => file === edit.layer.file);
                if (versions.length === 0 || !changes[0])
                    continue;
                const source = edit.layer.level.key;
                const message = `This edit of ${(0,words/* quote */.hD)(edit.attribute)} is in ${(0,words/* quote */.hD)(source)}, but not in the later ${(0,words/* listOf */.c3)(versions.map(words/* quote */.hD), 4)}, where it fits too. Whoever upgrades loses it.`;
                yield { message, ...(0,guard/* causeOf */.r)(changes[0]), versions, content: [source, ...changes.map(guard/* contentOf */.$)] };
            }
        }
    },
};
/** The nearest version before the edited ones that an edit would fit too. Most such edits are new features, so it is no finding. */
function earlierFit(guarded) {
    const { composition, base } = guarded;
    const all = realEdits(guarded);
    const frozen = base && all.length > 0 ? (0,frozen_changed/* frozenVersions */.cY)(guarded, base) : new Set();
    for (const [edit] of all) {
        if (!edit)
            continue;
        const open = [...composition.names.keys()].filter((at) => at < edit.position && !frozen.has(composition.names[at]));
        const position = open.slice(-EARLIER_TRIED).findLast((at) => fits(guarded, edit, at));
        if (position !== undefined)
            return composition.names[position];
    }
    return undefined;
}

;// CONCATENATED MODULE: ./build/src/review/rules/guards/semver-violation.js





/** Each release that promises not to break the release before it, with the position of that one. */
function predecessors({ versions, scheme }) {
    const found = new Map();
    let before = -1;
    versions.forEach((version, at) => {
        if (!scheme.isRelease(version))
            return;
        const previous = versions[before];
        if (previous && scheme.promises(previous, version))
            found.set(at, before);
        before = at;
    });
    return found;
}
/** The attributes to compare in each version: those that the change touches, where their layers differ from the release before. */
function suspects({ composition, difference }, before) {
    const added = new Set(difference.versions.added);
    const changed = (0,maps/* groupBy */.$z)(difference.changes, ({ attribute }) => attribute);
    // For each position, the release whose step from the one before passes it.
    const crossing = composition.names.map(() => -1);
    for (const [at, previous] of before)
        crossing.fill(at, previous + 1, at + 1);
    const found = new Map();
    for (const [name, cells] of composition.attributes) {
        if (added.size === 0 && !changed.has(name))
            continue;
        const touched = new Set(changed.get(name)?.flatMap(({ versions }) => versions));
        const look = (border) => {
            const at = crossing[border] ?? -1;
            const version = composition.names[at] ?? '';
            if (added.has(version) || touched.has(version))
                (0,maps/* entryOf */.Ms)(found, at, () => new Set()).add(name);
        };
        for (const { from, to } of cells) {
            look(from);
            look(to);
        }
    }
    return found;
}
/**
 * Of the suspects among copies, those that can hold a new break. Judging two large documents takes long, and an edit
 * that breaks nothing in its own version, and that the release before did not outdo, cannot bring one.
 */
function likelyAmongCopies({ difference }, names, version, previous) {
    const isNew = (name) => difference.versions.added.includes(name);
    const judged = difference.changes.filter(({ verdict }) => verdict !== undefined);
    if (isNew(version) || isNew(previous))
        return [...names];
    const own = judged.filter(({ versions }) => versions.includes(version));
    const ownVerdicts = new Set(own.map(({ verdict }) => verdict));
    const outdoing = judged.filter(({ versions, verdict }) => versions.includes(previous) && !ownVerdicts.has(verdict));
    const risky = [...own.filter(({ impact }) => impact === 'major'), ...outdoing];
    return [...names].filter((name) => risky.some(({ attribute }) => attribute === name));
}
function inWords({ attribute, path, kind, verdict }) {
    if (verdict !== undefined)
        return `in ${(0,words/* quote */.hD)(attribute)}, ${verdict}`;
    if (path === '')
        return `${(0,words/* quote */.hD)(attribute)} ${kind === 'removed' ? 'is gone' : 'has another type'}`;
    return kind === 'removed'
        ? `${(0,words/* quote */.hD)(attribute)} lost ${(0,words/* quote */.hD)(path)}`
        : `${(0,words/* quote */.hD)(path)} of ${(0,words/* quote */.hD)(attribute)} has another type`;
}
const semverViolation = {
    id: 'semver-violation',
    *find(guarded) {
        const { composition, base, difference } = guarded;
        if (!base)
            return;
        const [before, beforeInBase] = [predecessors(composition), predecessors(base)];
        const compare = (0,diff/* versionComparer */.Ej)(composition, 'major');
        // Finding a line takes parsing its file again, and no place in the base is shown.
        const compareInBase = (0,diff/* versionComparer */.Ej)(base, 'major', () => ({ file: '', line: 1 }));
        const edits = (0,maps/* groupBy */.$z)(difference.changes, ({ attribute, path }) => `${attribute}\0${path}`);
        const signature = ({ attribute, path, kind, verdict }) => (0,equal/* fingerprint */.Rj)([attribute, verdict ?? [path, kind]]);
        for (const [at, suspected] of suspects(guarded, before)) {
            const [version = '', previous = ''] = [composition.names[at], composition.names[before.get(at) ?? -1]];
            const names = composition.copies ? likelyAmongCopies(guarded, suspected, version, previous) : suspected;
            // Nothing says what a copy's plain data or text promises.
            const breaks = compare(before.get(at), at, names).filter(({ verdict }) => !composition.copies || verdict !== undefined);
            if (breaks.length === 0)
                continue;
            // A break that the base has too is not this change's.
            const old = base.names.indexOf(version);
            const known = new Set(beforeInBase.has(old)
                ? compareInBase(beforeInBase.get(old), old, names).map(signature)
                : []);
            const fresh = breaks
                .filter((change) => !known.has(signature(change)))
                .map((change) => ({
                change,
                cause: (0,guard/* causeOf */.r)(edits
                    .get(`${change.attribute}\0${change.path}`)
                    ?.find((edit) => edit.versions.includes(version)) ?? change),
            }));
            for (const group of (0,maps/* groupBy */.$z)(fresh, ({ cause }) => `${cause.file}:${cause.line}`).values()) {
                const changes = group.map(({ change }) => change);
                const message = `${(0,words/* quote */.hD)(version)} breaks ${(0,words/* quote */.hD)(previous)} without a new major: ${(0,words/* listOf */.c3)(changes.map(inWords), 2)}. Keep it compatible, or move the change to a new major.`;
                yield {
                    message,
                    ...(0,guard/* causeOf */.r)(group[0]?.cause),
                    versions: [version],
                    content: [version, ...changes.map(guard/* contentOf */.$)],
                };
            }
        }
    },
};

;// CONCATENATED MODULE: ./build/src/review/rules/guards/run.js








const GUARDS = [frozen_changed/* frozenChanged */.vH, danglingRef, schemaInvalid, semverViolation, missedVersion];
/** It starts with a letter, so that YAML never reads it as a number. */
function findingId(content) {
    const hash = (0,external_node_crypto_.createHash)('sha256').update((0,equal/* fingerprint */.Rj)(content)).digest();
    return `${'abcdef'[hash.readUInt8(8) % 6]}${hash.toString('hex').slice(0, 7)}`;
}
/** The strictest of all who freeze something, since switching the rule off would be a way for a change to unfreeze itself. */
function frozenSeverity({ composition, base, laterConfig }) {
    let strictest = composition.config;
    for (const config of [base?.config, laterConfig]) {
        if (config?.frozen !== undefined && isWeaker(strictest, config, frozen_changed/* frozenChanged */.vH.id))
            strictest = config;
    }
    return severityOf(strictest, frozen_changed/* frozenChanged */.vH.id);
}
/** The findings of the rules that judge a composition and never prevent one. Given `rules`, only of those. */
function runGuards(guarded, rules) {
    const { config } = guarded.composition;
    const reasons = new Map(config.accept?.map(({ id, reason }) => [id, reason]));
    return GUARDS.filter(({ id }) => rules?.has(id) ?? true).flatMap((guard) => {
        const severity = guard === frozen_changed/* frozenChanged */.vH ? frozenSeverity(guarded) : severityOf(config, guard.id);
        if (severity === 'off')
            return [];
        return Array.from(guard.find(guarded), ({ content, message, file, line, inBase, versions, mild }) => {
            const id = findingId([guard.id, content]);
            const accepted = reasons.get(id);
            const finding = {
                rule: guard.id,
                severity: mild ? 'warning' : severity,
                message,
                file,
                line,
                ...(inBase && { inBase }),
                versions,
                id,
            };
            return accepted === undefined ? finding : { ...finding, severity: 'notice', accepted };
        });
    });
}

;// CONCATENATED MODULE: ./build/src/review/rules/unreadable-copies.js



/** A file without a known ending is data by its content, so only the base can tell that it should have parsed. */
function problemByContent({ file, content }, ancestor) {
    const format = (0,copies_content/* readingOf */.MU)(file) === 'unknown' && !content.format ? ancestor.content.format : undefined;
    return format && (0,copies_content/* lazyContent */.kL)('', format, () => content.bytes ?? Buffer.alloc(0)).problem;
}
/** Data that does not parse is an error, unless it is a template or did not parse in the base either. */
function unreadableCopies({ composition, base, affected }) {
    const ancestorOf = base && (0,rules_affected/* originalFinder */.IW)(base, composition);
    const findings = [];
    for (const layer of affected ?? composition.layers) {
        const ancestor = ancestorOf?.(layer);
        const problem = layer.content.problem ?? (ancestor && problemByContent(layer, ancestor));
        if (!problem)
            continue;
        const earlier = ancestor?.content;
        if (earlier?.problem)
            continue;
        // What looks like a placeholder was no reason for the file not to parse before, so it is none now.
        const lookedSo = earlier?.format !== undefined && (0,copies_content/* looksLikeTemplate */.mr)((0,decode/* decode */.D4)(earlier.source).text);
        if (problem.isTemplate && !lookedSo)
            continue;
        const { message, line } = problem;
        findings.push({
            rule: 'unreadable',
            severity: 'error',
            message,
            file: layer.file,
            line,
            versions: [layer.level.key],
        });
    }
    return findings;
}

;// CONCATENATED MODULE: ./build/src/review/rules/findings.js
// Runs every rule, and tells the findings of this change from those that the base has too.










/** These speak of a change, so no base has their findings. */
const OF_THE_CHANGE = ['frozen-changed', 'semver-violation', 'missed-version'];
/** The findings of some rules in the base, as far as they could be the head's too. */
function findingsInBase(guarded, base, around, rules) {
    const ancestorOf = (0,rules_affected/* originalFinder */.IW)(base, guarded.composition);
    const affected = guarded.affected && new Set([...guarded.affected].flatMap((layer) => ancestorOf(layer) ?? []));
    try {
        const guards = runGuards({ composition: base, difference: (0,diff/* noDifference */.x6)(base), affected, ...around }, rules);
        return [...(0,check/* checkInheritance */.ZC)(base), ...guards];
    }
    catch (error) {
        // A base whose schema is broken must not block the change that mends it.
        if (error instanceof errors/* UsageError */.eb)
            return [];
        throw error;
    }
}
/** What a finding has in common with the base's, though lines move and files are copied under other names. */
function likenessIn(side, originalOf) {
    const layers = new Map(side.copies ? side.layers.map((layer) => [layer.file, layer]) : []);
    return ({ rule, message, file }) => {
        const said = message.replace(/:\d+`/g, '`');
        const layer = layers.get(file);
        if (!layer)
            return `${rule} ${file} ${said}`;
        const unnamed = (0,own_name/* ownName */.q)(layer.level.key, '{version}').replace(said.replaceAll((0,words/* quote */.hD)(layer.name), ''));
        return `${rule} ${originalOf(layer)?.file} ${unnamed}`;
    };
}
function standingAmong(findings, earlier, base, head) {
    const positions = (0,rules_affected/* ancestorPositions */.Yv)(base, head);
    const ancestor = (version) => base.names[positions.get(version) ?? -1] ?? '';
    const covers = (old, now) => {
        const had = new Set(old.versions);
        return head.copies !== undefined || now.versions.every((version) => had.has(ancestor(version)));
    };
    const wording = likenessIn(head, (0,rules_affected/* originalFinder */.IW)(base, head));
    const candidates = (0,maps/* groupBy */.$z)(earlier, likenessIn(base, (layer) => layer));
    const standing = new Set();
    const numbers = new Map(earlier.map((finding, at) => [finding, at]));
    const used = new Set();
    // An id also tells where in its file a finding is, so those that have not moved are paired first.
    for (const needsSameId of [true, false]) {
        for (const finding of findings.filter((each) => !standing.has(each))) {
            const useOf = (old) => `${numbers.get(old)} ${finding.file}`;
            const fits = (old) => (!needsSameId || old.id === finding.id) && covers(old, finding) && !used.has(useOf(old));
            const old = candidates.get(wording(finding))?.find(fits);
            if (!old)
                continue;
            used.add(useOf(old));
            standing.add(finding);
        }
    }
    return standing;
}
/** A change that mends a copy's syntax did not write the faults that can only now be seen in it. */
function wasHidden({ file, line, rule }, base, head) {
    if (!head.copies || rule === 'unreadable')
        return false;
    const layer = head.layers.find((each) => each.file === file);
    const earlier = layer && (0,rules_affected/* originalFinder */.IW)(base, head)(layer)?.content;
    if (!earlier?.problem || typeof earlier.value !== 'string')
        return false;
    const written = (0,decode/* tryDecode */.SA)(layer?.content.bytes ?? Buffer.alloc(0))?.text.split('\n')[line - 1];
    return written !== undefined && earlier.value.includes(written.trimEnd());
}
/** `baseAround` is what the base's own guards would see. */
function findingsOf(guarded, baseAround) {
    const { composition, base } = guarded;
    const own = composition.copies ? unreadableCopies(guarded) : (0,check/* checkInheritance */.ZC)(composition);
    const findings = [...own, ...runGuards(guarded)];
    const mayStand = findings.filter(({ rule }) => !OF_THE_CHANGE.includes(rule));
    if (!base || !baseAround || mayStand.length === 0)
        return findings.sort(check/* compareFindings */.Eg);
    const earlier = findingsInBase(guarded, base, baseAround, new Set(mayStand.map(({ rule }) => rule)));
    const standing = standingAmong(mayStand, earlier, base, composition);
    for (const finding of mayStand.filter((each) => standing.has(each) || wasHidden(each, base, composition))) {
        finding.standing = true;
        // A tree with an error cannot be composed, whoever made it. Copies are what they are.
        if (composition.copies)
            finding.severity = 'notice';
    }
    return findings.sort(check/* compareFindings */.Eg);
}

// EXTERNAL MODULE: ./build/src/source/copies/series.js + 1 modules
var copies_series = __webpack_require__(7792);
// EXTERNAL MODULE: ./build/src/store/paths.js
var store_paths = __webpack_require__(7447);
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
    return new Map(atHand.map((file) => [file.path, blobs.contentOf(store, file, (0,copies_content/* readingOf */.MU)(file.path)).value]));
}
/** The data files beside the copies that are gone, or have lost a key. */
function lostBeside({ base, head, blobs }, beside) {
    const paths = beside.filter((path) => (0,parse/* formatOf */.be)(path) && !NO_TARGETS.test(path));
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
            if (!base || !(0,parse/* formatOf */.be)(file.path) || now?.id === file.id)
                continue;
            // A version that goes whole is not read.
            if (!kept.has(file.match.version)) {
                lost.push(file.path);
                continue;
            }
            const { value } = blobs.contentOf(base.series.store, file, (0,copies_content/* readingOf */.MU)(file.path));
            const after = now && blobs.contentOf(head.series.store, now, (0,copies_content/* readingOf */.MU)(now.path)).value;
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
    const data = pairs.flatMap((pair) => pair.head.series.files).filter(({ path }) => (0,parse/* formatOf */.be)(path));
    blobs.preload(head, data);
    const refers = (file) => {
        const { bytes } = blobs.contentOf(head, file, (0,copies_content/* readingOf */.MU)(file.path));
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
    const touchesSchema = beside.some((path) => (0,parse/* formatOf */.be)(path) && schemaFolders.some((folder) => (0,paths/* liesIn */.z)(path, folder)));
    if (schemasDiffer || touchesSchema) {
        const all = change.pairs.flatMap(({ head }) => head.series.files);
        return new Set(all.map(({ path }) => path).filter((path) => (0,copies_content/* readingOf */.MU)(path) !== 'text'));
    }
    return new Set(referrersOf(change, [...lostBeside(change, beside), ...lostAmong(change)]));
}

// EXTERNAL MODULE: ./build/src/review/copies/notes.js
var copies_notes = __webpack_require__(9831);
// EXTERNAL MODULE: ./build/src/model/order.js
var order = __webpack_require__(6271);
;// CONCATENATED MODULE: ./build/src/review/copies/pairing.js
// Finds each series on both sides of a change, from the lists of their files alone.






const pairing_keyOf = ({ folder, tokens }) => JSON.stringify([folder, tokens]);
function selectionOf({ working }, { include, ignore, order }) {
    return JSON.stringify([working.map((part) => [pairing_keyOf(part), part.version]), include, ignore, order]);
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
    const isAlike = pairing_keyOf(pattern) === pairing_keyOf(earlier) && selectionOf(pattern, head.config) === selectionOf(earlier, config);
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
    const kept = new Set(head.patterns.map(pairing_keyOf));
    const left = base?.patterns.filter((pattern) => !kept.has(pairing_keyOf(pattern))) ?? [];
    const adopted = [];
    function compareWithBase(pattern, now) {
        if (!base)
            return { pattern, now, untouched: new Set(), changed: new Set(now.paths.map(({ path }) => path)) };
        const same = base.patterns.find((each) => pairing_keyOf(each) === pairing_keyOf(pattern));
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
        const isWanted = ({ path, match }) => wanted.has(path) || (versions.has(match.version) && (0,copies_content/* readingOf */.MU)(path) !== 'text');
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
    const findings = findingsOf(guarded, base && around(base));
    const alone = (side) => (0,guarding/* guardedAlone */.A)(side, side.copies.series.store, options, name);
    const loosened = base ? loosenedBy(alone(base), alone(head)) : [];
    return {
        schemaVersion: 1,
        ...difference,
        findings,
        compared: base !== undefined,
        notes: base ? (0,copies_notes/* respelledNotes */.gd)(base, head, difference) : [],
        loosened,
        fitsEarlier: severityOf(head.config, 'missed-version') === 'off' ? undefined : earlierFit(guarded),
        copies: true,
    };
}
/** One series among many is passed over as a monorepo's project is. The only one still lists its versions. */
function untouchedReport({ head }, isMany) {
    const report = (0,review_report/* quietReport */.X)();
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
    notes.push(...(0,copies_notes/* adoptionNotes */.g_)(pairing, config), ...(0,copies_notes/* strayNotes */.t9)(head.patterns, changedPaths, config));
    const loosened = [
        ...new Set(reports.flatMap((report) => report.loosened)),
        ...dropped.map(({ text }) => `${(0,words/* quote */.hD)(text)} is no longer among \`copies\``),
    ];
    const whole = isMany
        ? (0,review_report/* combined */.y)(series.map(({ name, report }) => ({ project: name, ...report, loosened: [] })))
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

// EXTERNAL MODULE: ./build/src/store/memory-store.js
var memory_store = __webpack_require__(6164);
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
        const edit = { before: bytesOf(earlier), after: bytesOf(later), format: (0,parse/* formatOf */.be)(file) };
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
    return (0,memory_store/* overlay */.L)(later, files);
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
// EXTERNAL MODULE: ./build/src/source/tree/read-tree.js + 5 modules
var read_tree = __webpack_require__(4360);
;// CONCATENATED MODULE: ./build/src/review/loosened/unwatched.js
// The head's files that the base's configuration would read, and that the head's own passes over.






/** Each file that a configuration reads, and whether it is read as data. */
function watchedFiles(store, config, options, patterns = (0,review_project/* patternsIn */.fv)(config, options)) {
    if (config.copies !== undefined) {
        const series = patterns.flatMap((pattern) => [...(0,copies_series/* listingOf */.K7)(store, pattern, config).series.values()]);
        const files = series.flatMap((each) => each.files);
        const isText = (0,selection/* textAmong */.y)(files, config);
        return new Map(files.map((file) => [file.path, !isText(file) && (0,copies_content/* readingOf */.MU)(file.path) !== 'text']));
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

// EXTERNAL MODULE: ./build/src/store/links.js
var links = __webpack_require__(8086);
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
    return { ...(0,memory_store/* overlay */.L)(base, files, modes), commit: base.commit };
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
    let findings = findingsOf(guarded, base && baseStore && (0,guarding/* surroundings */.i)(baseStore, options, base.config));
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
    if (!base)
        return result;
    const reviewMerge = (merged, later, laterConfig) => review({ ...options, laterBase: undefined }, merged, later, laterConfig);
    result.report.findings.push(...laterFrozenFindings(options, result, reviewMerge));
    result.report.loosened.push(...unwatchedBy(options, config, head, base), ...movedMeanwhile(options, result, base));
    return result;
}


/***/ }),

/***/ 9624:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IW: () => (/* binding */ originalFinder),
/* harmony export */   Yv: () => (/* binding */ ancestorPositions),
/* harmony export */   c$: () => (/* binding */ affectedCopies),
/* harmony export */   sx: () => (/* binding */ touchedCopies)
/* harmony export */ });
/* unused harmony export ancestorFinder */
/* harmony import */ var _model_maps_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1967);
/* harmony import */ var _source_compose_composition_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8854);
/* harmony import */ var _source_copies_content_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5088);
/* harmony import */ var _diff_differences_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(709);
/* harmony import */ var _diff_libraries_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3295);
// With a base, the rules look only at the copies that the change can affect.





/** Finds the base's namesake of a file: in the same version, or for a new version in the nearest one before it. */
function ancestorFinder(base, head) {
    const positions = ancestorPositions(base, head);
    return ({ name, level }) => (0,_source_compose_composition_js__WEBPACK_IMPORTED_MODULE_0__/* .cellAt */ .G0)(base, name, positions.get(level.key) ?? -1)?.own.layer;
}
/** Like `ancestorFinder`, for what a file was copied or moved from, which may lie in any version or under any name. */
function originalFinder(base, head) {
    const ancestorOf = ancestorFinder(base, head);
    const byId = new Map(base.layers.map((layer) => [layer.content.id, layer]));
    const [inBase, inHead] = [new Set(base.names), new Set(head.names)];
    const gone = base.names.findLastIndex((name) => !inHead.has(name));
    return (layer) => {
        const ancestor = ancestorOf(layer);
        const isOld = inBase.has(layer.level.key);
        if (ancestor && (isOld || (0,_diff_differences_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameBlob */ .uu)(layer, ancestor)))
            return ancestor;
        return (byId.get(layer.content.id) ??
            ancestor ??
            (isOld ? undefined : (0,_source_compose_composition_js__WEBPACK_IMPORTED_MODULE_0__/* .cellAt */ .G0)(base, layer.name, gone)?.own.layer));
    };
}
/** For each version of the head, the base's position of it, or else of the nearest version before it. */
function ancestorPositions(base, head) {
    const inBase = new Map(base.names.map((name, at) => [name, at]));
    const positions = new Map();
    let last = -1;
    for (const name of head.names) {
        last = inBase.get(name) ?? last;
        positions.set(name, last);
    }
    return positions;
}
/** The copies whose bytes are not their ancestor's, and the ancestors that were edited or are gone. */
function touchedCopies(base, head) {
    const ancestorOf = ancestorFinder(base, head);
    const now = head.layers.filter((layer) => !(0,_diff_differences_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameBlob */ .uu)(layer, ancestorOf(layer)));
    const was = new Set(now.flatMap((layer) => ancestorOf(layer) ?? []));
    const inBase = (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(base.layers, ({ spans }) => spans[0]?.from);
    const positions = ancestorPositions(base, head);
    head.names.forEach((version, at) => {
        for (const layer of inBase.get(positions.get(version)) ?? []) {
            if (!(0,_source_compose_composition_js__WEBPACK_IMPORTED_MODULE_0__/* .cellAt */ .G0)(head, layer.name, at))
                was.add(layer);
        }
    });
    return { now, was: [...was] };
}
/** The copies whose bytes are new, and those that could refer to data that their version has changed or lost. */
function affectedCopies(base, head, difference) {
    const { now } = touchedCopies(base, head);
    const withData = difference.changes.filter(({ file }) => (0,_source_copies_content_js__WEBPACK_IMPORTED_MODULE_1__/* .readingOf */ .MU)(file) !== 'text');
    const versions = new Set(withData.flatMap((change) => change.versions));
    const neighbours = head.layers.filter((layer) => versions.has(layer.level.key) && (0,_diff_libraries_js__WEBPACK_IMPORTED_MODULE_3__/* .mayBeData */ .pV)(layer));
    head.copies?.preload(neighbours);
    return new Set([...now, ...neighbours.filter(_diff_libraries_js__WEBPACK_IMPORTED_MODULE_3__/* .refersOutward */ .OW)]);
}


/***/ }),

/***/ 9469:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ auditOf)
/* harmony export */ });
/* harmony import */ var _model_maps_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1967);
/* harmony import */ var _model_value_pointer_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7960);
/* harmony import */ var _model_value_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6176);
/* harmony import */ var _source_compose_composition_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8854);
/* harmony import */ var _source_compose_layer_set_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3224);
/* harmony import */ var _source_compose_run_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(289);
/* harmony import */ var _source_compose_stack_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6432);







/** Adds the layers of cells to a set. Each run is followed once. */
function collector(into) {
    const seen = new Set();
    const follow = (last) => {
        for (let run = (0,_source_compose_run_js__WEBPACK_IMPORTED_MODULE_2__/* .live */ .VD)(last); run && !seen.has(run); run = (0,_source_compose_run_js__WEBPACK_IMPORTED_MODULE_2__/* .live */ .VD)(run.previous)) {
            seen.add(run);
            into.add(run.layer);
        }
    };
    return ({ shared, own }) => {
        shared.forEach(follow);
        follow(own);
    };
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
        changed() {
            changed = true;
        },
        conflict(path, under, over) {
            const known = (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_4__/* .entryOf */ .Ms)(audit.conflicts, stack.layer, () => new Map());
            const make = () => ({
                stack,
                path: [...path],
                under: (0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_0__/* .typeOf */ .QP)(under),
                over: (0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_0__/* .typeOf */ .QP)(over),
                spans: [],
            });
            met = { conflict: (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_4__/* .entryOf */ .Ms)(known, (0,_model_value_pointer_js__WEBPACK_IMPORTED_MODULE_5__/* .toPointer */ .r)(path), make), earlier: met };
        },
        doubtful(path, doubt) {
            (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_4__/* .entryOf */ .Ms)(audit.doubts[doubt], stack.layer, () => new Map()).set((0,_model_value_pointer_js__WEBPACK_IMPORTED_MODULE_5__/* .toPointer */ .r)(path), [
                ...path,
            ]);
        },
        deleted(path, found) {
            const known = (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_4__/* .entryOf */ .Ms)(audit.deletions, stack.layer, () => new Map());
            (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_4__/* .entryOf */ .Ms)(known, (0,_model_value_pointer_js__WEBPACK_IMPORTED_MODULE_5__/* .toPointer */ .r)(path), () => ({ stack, path: [...path], found })).found ||= found;
        },
    };
    for (let next = pending.pop(); next; next = pending.pop()) {
        const { node, under, owned = new Set() } = next;
        stack = node.stack;
        met = next.met;
        changed = false;
        const value = (0,_source_compose_stack_js__WEBPACK_IMPORTED_MODULE_3__/* .applyLayer */ .cV)(stack, under, owned, watcher);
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
        doubts: { wipes: new Map(), ambiguous: new Map() },
        used: (0,_source_compose_layer_set_js__WEBPACK_IMPORTED_MODULE_6__/* .layerSet */ .y)(composition.layers),
        uncertain: (0,_source_compose_layer_set_js__WEBPACK_IMPORTED_MODULE_6__/* .layerSet */ .y)(composition.layers),
        changing: (0,_source_compose_layer_set_js__WEBPACK_IMPORTED_MODULE_6__/* .layerSet */ .y)(composition.layers),
        decisive: (0,_source_compose_layer_set_js__WEBPACK_IMPORTED_MODULE_6__/* .layerSet */ .y)(composition.layers),
    };
    const [use, doubt] = [collector(audit.used), collector(audit.uncertain)];
    const sound = [];
    for (const cell of composition.present) {
        use(cell);
        if ((0,_source_compose_composition_js__WEBPACK_IMPORTED_MODULE_1__/* .isBroken */ .Qr)(cell))
            doubt(cell);
        else
            sound.push(cell);
    }
    replay(forestOf(sound), audit);
    return audit;
}


/***/ }),

/***/ 9711:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ZC: () => (/* binding */ checkInheritance),
  Eg: () => (/* binding */ compareFindings),
  sD: () => (/* binding */ inheritanceErrors)
});

// EXTERNAL MODULE: ./build/src/model/config/rules.js
var rules = __webpack_require__(9253);
// EXTERNAL MODULE: ./build/src/model/findings.js
var findings = __webpack_require__(3917);
// EXTERNAL MODULE: ./build/src/model/order.js
var order = __webpack_require__(6271);
// EXTERNAL MODULE: ./build/src/model/version/spans.js
var version_spans = __webpack_require__(6477);
// EXTERNAL MODULE: ./build/src/review/rules/audit.js
var audit = __webpack_require__(9469);
// EXTERNAL MODULE: ./build/src/model/words.js
var words = __webpack_require__(7578);
// EXTERNAL MODULE: ./build/src/source/declaration.js
var declaration = __webpack_require__(9363);
;// CONCATENATED MODULE: ./build/src/review/rules/inheritance/ambiguous-key.js


const ambiguousKey = {
    id: 'ambiguous-key',
    *find({ audit }) {
        for (const [layer, paths] of audit.doubts.ambiguous) {
            for (const [pointer, path] of paths) {
                const message = `The item ${(0,words/* quote */.hD)(pointer)} of ${(0,words/* quote */.hD)(layer.name)} has the key of several inherited items, and is merged into the first that is free. Tell them apart with a compound key, as in \`arrayKeys: [[name, in], id, name]\`.`;
                yield { message, ...(0,declaration/* placeIn */.VV)(layer, path), spans: layer.spans };
            }
        }
    },
};

;// CONCATENATED MODULE: ./build/src/review/rules/inheritance/faults.js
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

;// CONCATENATED MODULE: ./build/src/review/rules/inheritance/bad-version.js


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
    *find({ composition }) {
        const { tree, versions } = composition;
        yield* faultsOf(composition, 'bad-version');
        // A misspelled level, or a source that cannot be read, is the reason already.
        if (versions.length === 0 && tree.faults.every((fault) => fault.declaration)) {
            yield { message: whyEmpty(composition), file: tree.source || '.', line: 1, spans: [] };
        }
    },
};

// EXTERNAL MODULE: ./build/src/model/suggest.js
var suggest = __webpack_require__(8165);
// EXTERNAL MODULE: ./build/src/source/compose/run.js
var compose_run = __webpack_require__(289);
// EXTERNAL MODULE: ./build/src/source/compose/stack.js
var compose_stack = __webpack_require__(6432);
// EXTERNAL MODULE: ./build/src/model/value/pointer.js
var pointer = __webpack_require__(7960);
// EXTERNAL MODULE: ./build/src/model/value/value.js
var value_value = __webpack_require__(6176);
;// CONCATENATED MODULE: ./build/src/review/rules/inheritance/dangling-delete.js







function remedy({ stack, path }) {
    const parent = (0,value_value/* valueAt */.fK)(stack.under && (0,compose_stack/* valueOfStack */.RQ)(stack.under), path.slice(0, -1));
    const name = String(path.at(-1));
    const keys = (0,value_value/* isObject */.Gv)(parent) ? (0,value_value/* keysOf */.YD)(parent) : [];
    const longer = name.length > 2 ? keys.find((key) => key.toLowerCase().includes(name.toLowerCase())) : undefined;
    const likely = longer ?? (0,suggest/* nearest */.p)(name, keys, Math.floor(name.length / 3));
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
            const isItem = (0,value_value/* valueAt */.fK)(layer.content.value, path) === true;
            const subject = isItem ? `the item ${(0,words/* quote */.hD)((0,pointer/* toPointer */.r)(path.slice(0, -1)))}` : (0,words/* quote */.hD)((0,pointer/* toPointer */.r)(path));
            const message = `${(0,words/* quote */.hD)(layer.name)} deletes ${subject}, which it does not inherit. ${remedy(deletion)}`;
            yield { message, ...(0,declaration/* placeIn */.VV)(layer, path), spans: layer.spans };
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
            if (!(0,compose_run/* live */.VD)(run) && (0,compose_run/* live */.VD)(run.previous))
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
    *find(subject) {
        yield* danglingKeys(subject);
        const deletes = subject.composition.layers.filter(({ content }) => content.state === 'delete');
        const effective = deletes.length > 0 ? effectiveDeletes(subject.composition) : undefined;
        for (const layer of deletes) {
            if (effective?.has(layer))
                continue;
            const message = `This deletes ${(0,words/* quote */.hD)(layer.name)}, but no earlier declaration of it reaches here. Remove it, or give it the name of what it should delete.`;
            yield { message, ...(0,declaration/* placeIn */.VV)(layer), spans: layer.spans };
        }
    },
};

// EXTERNAL MODULE: ./build/src/model/maps.js
var maps = __webpack_require__(1967);
// EXTERNAL MODULE: ./build/src/source/compose/composition.js
var compose_composition = __webpack_require__(8854);
// EXTERNAL MODULE: ./build/src/model/version/level.js
var version_level = __webpack_require__(1498);
;// CONCATENATED MODULE: ./build/src/review/rules/inheritance/duplicate.js






function* repeatedNames({ layers }) {
    // Level order puts the declarations of one name at one level side by side.
    for (let at = 1; at < layers.length; at++) {
        const first = layers[at - 1];
        const layer = layers[at];
        if (first.name !== layer.name || first.level.key !== layer.level.key)
            continue;
        const { file, line } = (0,declaration/* placeIn */.VV)(first);
        const where = layer.level.key === '' ? 'the root' : `level ${(0,words/* quote */.hD)(layer.level.key)}`;
        const other = (0,words/* quote */.hD)(file === layer.file ? `${file}:${line}` : file);
        const message = `${(0,words/* quote */.hD)(layer.name)} is declared twice at ${where}: here and in ${other}. Join the two, or remove one.`;
        yield { message, ...(0,declaration/* placeIn */.VV)(layer), spans: layer.spans };
    }
}
function* repeatedBuilds({ tree, versions }) {
    const firsts = new Map();
    for (const written of tree.levels) {
        const { level } = written;
        const first = (0,maps/* entryOf */.Ms)(firsts, level.key, () => written).level;
        if (first.build === level.build)
            continue;
        const at = versions.findIndex((version) => version.key === level.key);
        const message = `${(0,words/* quote */.hD)((0,version_level/* nameOf */.Vb)(first))} and ${(0,words/* quote */.hD)((0,version_level/* nameOf */.Vb)(level))} are two builds of one version. Keep one of them.`;
        yield {
            message,
            file: written.file,
            line: written.line,
            spans: at < 0 ? [] : [{ from: at, to: at + 1 }],
        };
    }
}
function* caseTwins({ attributes }) {
    for (const names of (0,maps/* groupBy */.$z)(attributes.keys(), (name) => name.toLowerCase()).values()) {
        for (const [at, name] of names.entries()) {
            for (const twin of names.slice(0, at)) {
                const shared = (attributes.get(name) ?? []).filter(compose_composition/* isPresent */.Wo).flatMap((cell) => (0,compose_run/* spansWithin */.FK)(attributes.get(twin) ?? [], cell)
                    .filter(compose_composition/* isPresent */.Wo)
                    .map((other) => ({
                    from: Math.max(cell.from, other.from),
                    to: Math.min(cell.to, other.to),
                    later: cell.own.layer.order > other.own.layer.order ? cell : other,
                })));
                if (!shared[0])
                    continue;
                const message = `${(0,words/* quote */.hD)(twin)} and ${(0,words/* quote */.hD)(name)} differ only by case, so they are one file on Windows and macOS. Rename one of them.`;
                yield { message, ...(0,declaration/* placeIn */.VV)(shared[0].later.own.layer), spans: shared };
                break;
            }
        }
    }
}
const duplicate = {
    id: 'duplicate',
    find: ({ composition }) => [
        ...repeatedNames(composition),
        ...repeatedBuilds(composition),
        ...caseTwins(composition),
    ],
};

// EXTERNAL MODULE: ./build/src/model/value/decode.js
var decode = __webpack_require__(7579);
;// CONCATENATED MODULE: ./build/src/review/rules/inheritance/empty-key.js



/** In YAML, a key with nothing after it is `null`, as when all that stood under it is commented out. */
const emptyKey = {
    id: 'empty-key',
    *find({ audit }) {
        for (const [layer, paths] of audit.doubts.wipes) {
            const { format, source } = layer.content;
            const lines = format === 'yaml' && source ? (0,decode/* decode */.D4)(source).text.split('\n') : [];
            for (const [pointer, path] of paths) {
                const place = (0,declaration/* placeIn */.VV)(layer, path);
                if (!/:\s*(?:\s#.*)?\s*$/.test(lines[place.line - 1] ?? ''))
                    continue;
                const message = `${(0,words/* quote */.hD)(pointer)} of ${(0,words/* quote */.hD)(layer.name)} has nothing after it, so it is \`null\` and drops the object that it inherits. Remove the key, or write \`null\` if that is meant.`;
                yield { message, ...place, spans: layer.spans };
            }
        }
    },
};

;// CONCATENATED MODULE: ./build/src/review/rules/inheritance/empty-stub.js





function* bareStubs(cell, nearest) {
    if (nearest && !(0,compose_composition/* isText */.KH)(cell)) {
        if (!cell.stack.layer)
            yield cell.own.layer;
    }
    else if (cell.own.lastBare && !cell.shared.some((run) => run.lastContent)) {
        for (let run = (0,compose_run/* live */.VD)(cell.own.lastBare); run; run = (0,compose_run/* live */.VD)(run.previous))
            yield run.layer;
    }
}
const emptyStub = {
    id: 'empty-stub',
    *find({ composition }) {
        const stubs = new Map();
        for (const cell of composition.present) {
            if ((cell.stack.layer && !cell.own.lastBare) || (0,compose_composition/* isBroken */.Qr)(cell))
                continue;
            for (const stub of bareStubs(cell, composition.config.merge === 'nearest'))
                (0,maps/* entryOf */.Ms)(stubs, stub, () => []).push(cell);
        }
        for (const [layer, spans] of stubs) {
            const mild = layer.kind !== 'data';
            const onPurpose = mild ? 'list it under `literal`' : 'write `{}`';
            const message = `${(0,words/* quote */.hD)(layer.name)} is a stub, but inherits nothing. Give it content or a default that reaches it; if it is meant to be empty, ${onPurpose}.`;
            yield { message, ...(0,declaration/* placeIn */.VV)(layer), spans, mild };
        }
    },
};

// EXTERNAL MODULE: ./build/src/review/rules/redundancy.js
var redundancy = __webpack_require__(547);
;// CONCATENATED MODULE: ./build/src/review/rules/inheritance/redundant.js




const redundant = {
    id: 'redundant',
    *find(subject) {
        const { layers, tree } = subject.composition;
        const found = (0,redundancy/* redundantLayers */.G)(subject);
        const byLevel = (0,maps/* groupBy */.$z)(found.length > 0 ? layers : [], ({ level }) => level.key);
        const byName = (0,maps/* groupBy */.$z)(found, ({ name }) => name);
        const anyShared = found.some(({ role }) => role !== 'attribute');
        for (const layer of found) {
            const rivals = anyShared ? found : (byName.get(layer.name) ?? []);
            const caution = rivals.length > 1
                ? ' Then check again, since another such declaration may be needed without it.'
                : '';
            // Git keeps no empty folder, so the level would go with its last file.
            const isLast = tree.form === 'folder' && layer.level.key !== '' && byLevel.get(layer.level.key)?.length === 1;
            const remedy = isLast ? 'Replace it with a `.gitkeep`, which keeps its level.' : 'Remove it.';
            const message = `Every version is the same without this declaration of ${(0,words/* quote */.hD)(layer.name)}. ${remedy}${caution}`;
            yield { message, ...(0,declaration/* placeIn */.VV)(layer), spans: layer.spans };
        }
    },
};

// EXTERNAL MODULE: ./build/src/source/compose/merge.js
var merge = __webpack_require__(9160);
;// CONCATENATED MODULE: ./build/src/review/rules/inheritance/replaced-stream.js




const replacedStream = {
    id: 'replaced-stream',
    *find({ composition }) {
        if (composition.config.merge === 'replace')
            return;
        const said = new Set();
        for (const { stack } of composition.present) {
            const { layer, under } = stack;
            const isPatch = layer && (0,value_value/* isObject */.Gv)(layer.content.value) && !(0,merge/* isReplace */.Tc)(layer.content.value);
            if (!isPatch || !under?.layer?.content.documents || said.has(layer))
                continue;
            said.add(layer);
            const message = `This one document replaces all the documents of ${(0,words/* quote */.hD)(under.layer.file)}, and is not merged into any. Repeat the others here, or put it under \`$replace\` if that is meant.`;
            yield { message, ...(0,declaration/* placeIn */.VV)(layer), spans: layer.spans };
        }
    },
};

;// CONCATENATED MODULE: ./build/src/review/rules/inheritance/traps.js
/** A rule whose cases are found while the tree's folders are read. */
function trapRule(id) {
    return {
        id,
        find: ({ composition }) => composition.tree.traps
            .filter(({ rule }) => rule === id)
            .map(({ message, file, line }) => ({ message, file, line, spans: [] })),
    };
}
const looksLikeVersion = trapRule('looks-like-version');
const missingSubmodule = trapRule('missing-submodule');

// EXTERNAL MODULE: ./build/src/source/compose/origin.js
var compose_origin = __webpack_require__(5168);
;// CONCATENATED MODULE: ./build/src/review/rules/inheritance/type-conflict.js




const withArticle = (type) => type === 'bytes' ? type : `${type === 'object' ? 'an' : 'a'} ${type}`;
const typeConflict = {
    id: 'type-conflict',
    *find({ composition, audit }) {
        if (composition.config.merge === 'lastIn')
            return;
        for (const [layer, conflicts] of audit.conflicts) {
            for (const { stack, path, under, over, spans } of conflicts.values()) {
                const origin = (0,compose_origin/* originOf */.y)(stack.under, path);
                // Two declarations at one level are a `duplicate`, and neither is the parent.
                if (origin?.layer.name === layer.name && origin.layer.level.key === layer.level.key)
                    continue;
                const earlier = origin && (0,declaration/* placeIn */.VV)(origin.layer, origin.path);
                const subject = path.length > 0 ? `${(0,words/* quote */.hD)((0,pointer/* toPointer */.r)(path))} of ${(0,words/* quote */.hD)(layer.name)}` : (0,words/* quote */.hD)(layer.name);
                const message = `${subject} is ${withArticle(over)} here, but inherits ${withArticle(under)}` +
                    `${earlier ? ` from ${(0,words/* quote */.hD)(`${earlier.file}:${earlier.line}`)}` : ''}. ` +
                    'Give both the same type, or write `{"$replace": …}` around this value.';
                yield { message, ...(0,declaration/* placeIn */.VV)(layer, path), spans };
            }
        }
    },
};

;// CONCATENATED MODULE: ./build/src/review/rules/inheritance/unknown-member.js


const unknownMember = {
    id: 'unknown-member',
    *find({ composition }) {
        for (const { group, pattern, place, list, attributes } of composition.members) {
            if (attributes.length > 0)
                continue;
            const likely = (0,suggest/* nearest */.p)(pattern, composition.attributes.keys(), 2);
            const remedy = likely === undefined ? 'Correct it, or remove it.' : `Did you mean ${(0,words/* quote */.hD)(likely)}?`;
            const message = `The member ${(0,words/* quote */.hD)(pattern)} of the group ${(0,words/* quote */.hD)(group)} matches no attribute. ${remedy}`;
            yield { message, ...(place() ?? { file: composition.tree.source, line: 1 }), spans: list?.spans ?? [] };
        }
    },
};

;// CONCATENATED MODULE: ./build/src/review/rules/inheritance/unread-marker.js





const MARKERS = ['$delete', '$replace', '$local', '$members'];
function markersIn(value, path = []) {
    if (value === '$delete')
        return [{ path, marker: value }];
    if (Array.isArray(value))
        return value.flatMap((item, at) => markersIn(item, [...path, at]));
    if (!(0,value_value/* isObject */.Gv)(value))
        return [];
    return (0,value_value/* entriesOf */.Mc)(value).flatMap(([key, part]) => MARKERS.includes(key) ? [{ path: [...path, key], marker: key }] : markersIn(part, [...path, key]));
}
/** Outside lists, `$delete` and `$replace` are always read, so most declarations need no look at their versions. */
function mayLeak({ content: { source, value } }) {
    if (!source?.includes('$') || !MARKERS.some((marker) => source.includes(marker)))
        return false;
    return markersIn(value).some(({ path, marker }) => path.some((step) => typeof step === 'number') || marker === '$local' || marker === '$members');
}
/** A marker that no merge reads comes out as data. Within a `$replace`, that is what was asked for. */
const unreadMarker = {
    id: 'unread-marker',
    *find({ composition }) {
        const suspects = new Set(composition.layers.filter(mayLeak));
        const said = new Set();
        for (const cell of suspects.size > 0 ? composition.present : []) {
            if (!cell.stack.layer ||
                (0,compose_composition/* isBroken */.Qr)(cell) ||
                ![cell.own, ...cell.shared].some(({ layer }) => suspects.has(layer)))
                continue;
            for (const { path, marker } of markersIn((0,compose_composition/* valueOf */.RP)(cell))) {
                const origin = (0,compose_origin/* originOf */.y)(cell.stack, path);
                if (!origin || origin.path.slice(0, -1).includes('$replace'))
                    continue;
                const place = (0,declaration/* placeIn */.VV)(origin.layer, origin.path);
                if (said.has(`${place.file}:${place.line} ${marker}`))
                    continue;
                said.add(`${place.file}:${place.line} ${marker}`);
                const message = `${(0,words/* quote */.hD)(marker)} is not read here, so it is written out as data. No marker is read in a file of several documents or in a list item that is not merged, and \`$local\` and \`$members\` only at the top. Remove it, or put the list under \`$replace\` if it is data.`;
                yield { message, ...place, spans: origin.layer.spans };
            }
        }
    },
};

;// CONCATENATED MODULE: ./build/src/review/rules/inheritance/unreadable.js

const unreadable = {
    id: 'unreadable',
    find: ({ composition }) => faultsOf(composition, 'unreadable'),
};

;// CONCATENATED MODULE: ./build/src/review/rules/inheritance/unused.js


function reason({ role, spans }) {
    if (spans.length === 0)
        return 'it reaches none. Move it to a level that has a version';
    if (role === 'attribute')
        return 'a `$delete` drops it wherever it reaches. Remove the `$delete`';
    return `where it reaches, it lies under no ${role === 'group' ? 'member' : 'attribute'}. Add one`;
}
const unused = {
    id: 'unused',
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
            yield { message, ...(0,declaration/* placeIn */.VV)(layer), spans: [] };
        }
    },
};

;// CONCATENATED MODULE: ./build/src/review/rules/inheritance/vanishes.js






/** The cells that are not followed at once by a release that declares or deletes the attribute. */
function beforeGaps({ attributes, versions }) {
    const goesOn = ({ to }, next) => next?.from === to && !(0,version_level/* isPrerelease */.V1)(versions[to]);
    return [...attributes.values()].flatMap((cells) => cells.filter((cell, at) => !goesOn(cell, cells[at + 1])).filter(compose_composition/* isPresent */.Wo));
}
const vanishes = {
    id: 'vanishes',
    *find({ composition }) {
        const { versions, names } = composition;
        const releases = versions.flatMap((version, at) => ((0,version_level/* isPrerelease */.V1)(version) ? [] : [at]));
        const gone = new Map();
        for (const cell of beforeGaps(composition)) {
            const after = (0,order/* firstIndex */.v)(releases, (at) => at >= cell.to);
            const [last = -1, next = -1] = [releases[after - 1], releases[after]];
            if (last < cell.from || versions[last]?.numbers[0] !== versions[next]?.numbers[0])
                continue;
            if ((0,compose_composition/* cellAt */.G0)(composition, cell.name, next))
                continue;
            (0,maps/* entryOf */.Ms)(gone, cell.own.layer, () => ({ last, spans: [] })).spans.push({ from: next, to: next + 1 });
        }
        for (const [layer, { last, spans }] of gone) {
            const [before = '', after = ''] = [names[last], names[spans[0]?.from ?? -1]];
            const message = `${(0,words/* quote */.hD)(layer.name)} is in ${(0,words/* quote */.hD)(before)} but not in ${(0,words/* quote */.hD)(after)}, and nothing deletes it. ` +
                'Declare it at a level that reaches both; to end it on purpose, do that and add a `$delete`.';
            yield { message, ...(0,declaration/* placeIn */.VV)(layer), spans };
        }
    },
};

;// CONCATENATED MODULE: ./build/src/review/rules/check.js




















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
    unreadMarker,
    emptyKey,
    ambiguousKey,
    replacedStream,
    looksLikeVersion,
    missingSubmodule,
];
/** Errors first, then by place. */
function compareFindings(one, other) {
    return (findings/* SEVERITIES */.oC.indexOf(one.severity) - findings/* SEVERITIES */.oC.indexOf(other.severity) ||
        (0,order/* compareText */.n)(one.file, other.file) ||
        one.line - other.line ||
        (0,order/* compareText */.n)(one.message, other.message));
}
function findAll(composition, errorsOnly) {
    // A copy inherits nothing.
    if (composition.copies)
        return [];
    const subject = { composition, audit: (0,audit/* auditOf */.F)(composition) };
    const findings = [];
    for (const rule of RULES) {
        const set = composition.config.rules[rule.id];
        if (set === 'off' || (errorsOnly && (set ?? rules/* DEFAULT_SEVERITIES */.ER[rule.id]) !== 'error'))
            continue;
        for (const { message, file, line, spans, mild } of rule.find(subject)) {
            const severity = set ?? (mild ? 'warning' : rules/* DEFAULT_SEVERITIES */.ER[rule.id]);
            if (errorsOnly && severity !== 'error')
                continue;
            findings.push({
                rule: rule.id,
                severity,
                message,
                file,
                line,
                versions: (0,version_spans/* within */.ux)(composition.names, spans),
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


/***/ }),

/***/ 9798:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   cY: () => (/* binding */ frozenVersions),
/* harmony export */   iJ: () => (/* binding */ frozenBy),
/* harmony export */   vH: () => (/* binding */ frozenChanged)
/* harmony export */ });
/* harmony import */ var _model_config_scheme_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4462);
/* harmony import */ var _model_maps_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1967);
/* harmony import */ var _model_version_level_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1498);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7578);
/* harmony import */ var _guard_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(312);





/** The versions of a composition that a setting freezes. */
function frozenBy({ frozen }, scheme, composition, tagged) {
    const { versions, names } = composition;
    if (frozen === undefined)
        return [];
    if (frozen !== 'tags')
        return scheme.select(versions, frozen).map((at) => names[at]);
    return names.filter((_, at) => composition.scheme.isTagged(versions[at], tagged()));
}
/** The settings of the base and of its branch count too, so that a change can neither unfreeze itself nor be too old for a freeze. */
function frozenVersions({ composition, tagged, laterConfig }, base) {
    return new Set([
        ...[base, composition].flatMap(({ config, scheme }) => frozenBy(config, scheme, base, tagged)),
        ...(laterConfig ? frozenBy(laterConfig, (0,_model_config_scheme_js__WEBPACK_IMPORTED_MODULE_0__/* .schemeOf */ .d)(laterConfig), base, tagged) : []),
    ]);
}
function placeFor({ layout }, version) {
    return (0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(layout.placeOf(version));
}
function remedyForCopies({ names }, frozen) {
    const open = names.findLast((name) => !frozen.has(name));
    return `Undo it here, and make it in ${open === undefined ? 'a new version' : `a version that is not frozen, such as ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(open)}`}.`;
}
/** Where the edit would reach only the versions that may change. */
function remedy(composition, changes, frozen) {
    if (composition.copies)
        return remedyForCopies(composition, frozen);
    const { names, versions, layers, config } = composition;
    const reached = new Set(changes.flatMap((change) => change.versions));
    const last = names.findLastIndex((name) => reached.has(name) && frozen.has(name));
    const later = names.findIndex((name, at) => at > last && reached.has(name));
    const earlier = names.findIndex((name, at) => reached.has(name) && !frozen.has(name) && versions[at]?.prerelease.length === 0);
    const [major = 0, minor = 0] = versions.findLast(({ numbers }) => numbers[0] === versions[last]?.numbers[0])?.numbers ?? [];
    const target = later < 0
        ? `a new version such as ${placeFor(composition, (0,_model_version_level_js__WEBPACK_IMPORTED_MODULE_1__/* .makeLevel */ .Ff)([major, minor + 1, 0]))}`
        : placeFor(composition, versions[later]);
    const isShared = layers.some(({ file, role }) => file === changes[0]?.file && role !== 'attribute');
    const carries = config.inheritance === 'continuous' || (config.inheritance === 'lazy' && !isShared);
    const backport = earlier >= 0 && earlier < last
        ? placeFor(composition, versions[earlier])
        : 'a new patch version';
    return `Undo it here, and declare it in ${target}${carries ? '' : ' and in each later level that should have it'}. For a backport, declare it in ${backport}${changes[0]?.diff === undefined ? ' with `"$local": true`' : ', and the old text again in the version after that'}.`;
}
function* goneVersions({ difference }, base, frozen) {
    for (const version of difference.versions.removed.filter((name) => frozen.has(name))) {
        const { key } = base.versions[base.names.indexOf(version)];
        const holds = ({ level }) => base.copies ? level.key === key : `${key}.`.startsWith(`${level.key}.`);
        const written = base.tree.levels.findLast(holds);
        const remedy = base.copies
            ? 'Bring its files back.'
            : 'Bring its level back; an empty folder needs a `.gitkeep`.';
        const message = `The frozen version ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(version)} is gone. ${remedy}`;
        yield {
            message,
            file: written?.file ?? base.tree.source,
            line: written?.line ?? 1,
            inBase: true,
            versions: [version],
            content: [version],
        };
    }
}
const frozenChanged = {
    id: 'frozen-changed',
    *find(guarded) {
        const { composition, base, difference } = guarded;
        if (!base || difference.versions.changed.length + difference.versions.removed.length === 0)
            return;
        const frozen = frozenVersions(guarded, base);
        yield* goneVersions(guarded, base, frozen);
        const touching = frozen.size > 0
            ? difference.changes.filter(({ versions }) => versions.some((version) => frozen.has(version)))
            : [];
        // In a tree each line has a reach of its own. All the lines of a copy have the same.
        const editOf = ({ file, line, inBase }) => composition.copies ? file : `${file}:${line}:${inBase}`;
        for (const changes of (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(touching, editOf).values()) {
            const reached = new Set(changes.flatMap(({ versions }) => versions));
            const versions = composition.names.filter((name) => reached.has(name) && frozen.has(name));
            const attributes = (0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)([...new Set(changes.map(({ attribute }) => (0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(attribute)))], 3);
            const path = changes[0]?.path && (!composition.copies || changes.length === 1)
                ? `${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(changes[0].path)} of `
                : '';
            const message = `This changes ${path}${attributes} in ${versions.length > 1 ? 'frozen versions' : 'a frozen version'}. ${remedy(composition, changes, frozen)}`;
            yield {
                message,
                ...(0,_guard_js__WEBPACK_IMPORTED_MODULE_4__/* .causeOf */ .r)(changes[0]),
                versions,
                content: [versions, ...changes.map(_guard_js__WEBPACK_IMPORTED_MODULE_4__/* .contentOf */ .$)],
            };
        }
    },
};


/***/ }),

/***/ 312:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ contentOf),
/* harmony export */   r: () => (/* binding */ causeOf)
/* harmony export */ });
function causeOf({ file, line, inBase }) {
    return { file, line, ...(inBase && { inBase }) };
}
function contentOf({ attribute, path, kind, before = null, after = null, executable, respelled, }) {
    return [attribute, path, kind, before, executable ?? respelled?.after ?? after];
}


/***/ }),

/***/ 547:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ redundantLayers)
/* harmony export */ });
/* harmony import */ var _model_maps_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1967);
/* harmony import */ var _model_order_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6271);
/* harmony import */ var _model_value_equal_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2041);
/* harmony import */ var _model_version_versions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7231);
/* harmony import */ var _source_compose_composition_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8854);
/* harmony import */ var _source_compose_layer_set_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3224);
/* harmony import */ var _source_compose_run_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(289);







function sameResult(one, other) {
    if (!(0,_source_compose_composition_js__WEBPACK_IMPORTED_MODULE_2__/* .isPresent */ .Wo)(one) || !(0,_source_compose_composition_js__WEBPACK_IMPORTED_MODULE_2__/* .isPresent */ .Wo)(other))
        return (0,_source_compose_composition_js__WEBPACK_IMPORTED_MODULE_2__/* .isPresent */ .Wo)(one) === (0,_source_compose_composition_js__WEBPACK_IMPORTED_MODULE_2__/* .isPresent */ .Wo)(other);
    if ((0,_source_compose_composition_js__WEBPACK_IMPORTED_MODULE_2__/* .isExecutable */ .TV)(one) !== (0,_source_compose_composition_js__WEBPACK_IMPORTED_MODULE_2__/* .isExecutable */ .TV)(other))
        return false;
    if (one.stack === other.stack)
        return true;
    if (!(0,_source_compose_composition_js__WEBPACK_IMPORTED_MODULE_2__/* .isText */ .KH)(one))
        return (0,_model_value_equal_js__WEBPACK_IMPORTED_MODULE_0__/* .equal */ .LC)((0,_source_compose_composition_js__WEBPACK_IMPORTED_MODULE_2__/* .spelledValueOf */ .YN)(one), (0,_source_compose_composition_js__WEBPACK_IMPORTED_MODULE_2__/* .spelledValueOf */ .YN)(other));
    // Text is written out as its bytes, so another encoding is another result.
    return (0,_model_value_equal_js__WEBPACK_IMPORTED_MODULE_0__/* .equal */ .LC)(one.stack.layer?.content.bytes, other.stack.layer?.content.bytes);
}
function* cellsReachedBy(composition, layer) {
    const { attributes } = composition;
    for (const cells of layer.role === 'attribute' ? [attributes.get(layer.name) ?? []] : attributes.values()) {
        for (const { from, to } of layer.spans) {
            for (let at = (0,_model_order_js__WEBPACK_IMPORTED_MODULE_4__/* .firstIndex */ .v)(cells, (cell) => cell.to > from); (cells[at]?.from ?? to) < to; at++) {
                yield cells[at];
            }
        }
    }
}
/** Whether the layer is all that makes its major or minor level a version. */
function makesVersion({ tree, config, scheme, versions }, layer, byLevel) {
    const { key, numbers } = layer.level;
    if (config.versions !== 'auto' || numbers.length === 3 || byLevel.get(key)?.length !== 1)
        return false;
    const filled = new Set([...byLevel.keys()].filter((each) => each !== key));
    const levels = tree.levels.map(({ level }) => level);
    return (0,_model_version_versions_js__WEBPACK_IMPORTED_MODULE_1__/* .versionsOf */ .x)(levels, filled, 'auto', scheme.compare).length !== versions.length;
}
/** The declarations of which any one can be removed, with its level kept, and the composition stays the same. */
function redundantLayers({ composition, audit }) {
    const { merge } = composition.config;
    const hasModes = composition.layers.some(({ executable, kind }) => executable && kind === 'data');
    const alone = (0,_source_compose_layer_set_js__WEBPACK_IMPORTED_MODULE_5__/* .layerSet */ .y)(composition.layers);
    for (const { own } of composition.present)
        if (!(0,_source_compose_run_js__WEBPACK_IMPORTED_MODULE_3__/* .live */ .VD)(own.previous))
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
            if (state === 'content' && !audit.changing.has(layer) && audit.conflicts.size === 0 && !hasModes)
                return true;
        }
        for (const cell of cellsReachedBy(composition, layer)) {
            if (!sameResult(cell, composition.without(cell, layer)))
                return false;
        }
        return true;
    }
    const found = composition.layers.filter(changesNothing);
    const byLevel = (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(found.length > 0 ? composition.layers : [], ({ level }) => level.key);
    return found.filter((layer) => !makesVersion(composition, layer, byLevel));
}


/***/ }),

/***/ 4217:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J8: () => (/* binding */ METHODS),
/* harmony export */   gw: () => (/* binding */ partsIn),
/* harmony export */   xd: () => (/* binding */ holdsSchemas)
/* harmony export */ });
/* harmony import */ var _model_value_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6176);

const each = (keys, slot) => Object.fromEntries(keys.split(' ').map((key) => [key, slot]));
const METHODS = 'get put post delete options head patch trace query';
const GRAMMAR = {
    schema: {
        ...each('not if then else contains propertyNames contentSchema additionalProperties additionalItems', 'schema'),
        ...each('unevaluatedProperties unevaluatedItems', 'schema'),
        ...each('allOf anyOf oneOf prefixItems items', 'schema[]'),
        ...each('properties patternProperties definitions $defs dependentSchemas dependencies', 'schema{}'),
    },
    openapi: {
        ...{ paths: 'pathItem{x}', webhooks: 'pathItem{}', components: 'components' },
        ...{ definitions: 'schema{}', parameters: 'parameter{}', responses: 'response{}' },
    },
    components: {
        ...{ schemas: 'schema{}', responses: 'response{}', requestBodies: 'parameter{}' },
        ...{ callbacks: 'callback{}', pathItems: 'pathItem{}' },
        ...each('parameters headers', 'parameter{}'),
        ...each('examples links securitySchemes', 'leaf{}'),
    },
    pathItem: { ...each(METHODS, 'operation'), parameters: 'parameter[]' },
    operation: {
        parameters: 'parameter[]',
        requestBody: 'parameter',
        responses: 'response{x}',
        callbacks: 'callback{}',
    },
    callback: {},
    // Also a header, a request body, a media type and an encoding: their keys do not clash.
    parameter: {
        ...each('schema items', 'schema'),
        ...each('content encoding headers', 'parameter{}'),
        examples: 'leaf{}',
    },
    response: { schema: 'schema', ...each('headers content', 'parameter{}'), links: 'leaf{}' },
    leaf: {},
};
function slotOf(part, key) {
    if (part === 'callback' && !key.startsWith('x-'))
        return 'pathItem';
    const slots = GRAMMAR[part];
    return Object.hasOwn(slots, key) ? slots[key] : undefined;
}
/** The objects directly in a part that are parts too. Examples, defaults and extensions are not. */
function partsIn(object, part) {
    const parts = [];
    for (const key of (0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_0__/* .keysOf */ .YD)(object)) {
        const value = object[key];
        const slot = typeof value === 'object' ? slotOf(part, key) : undefined;
        if (slot === undefined)
            continue;
        const formStart = slot.search(/[[{]|$/);
        const inner = slot.slice(0, formStart);
        const form = slot.slice(formStart);
        let items = [];
        if (Array.isArray(value) && form === '[]')
            items = [...value.entries()];
        else if (!(0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(value))
            continue;
        else if (!form.startsWith('{'))
            parts.push([[key], inner]);
        else
            items = (0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_0__/* .entriesOf */ .Mc)(value).filter(([name]) => form === '{}' || !name.startsWith('x-'));
        for (const [step, item] of items)
            if ((0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(item))
                parts.push([[key, step], inner]);
    }
    return parts;
}
/** Whether a keyword of a schema holds a map of schemas, or one or a list of them. */
function holdsSchemas(keyword) {
    const slots = GRAMMAR.schema;
    if (!Object.hasOwn(slots, keyword))
        return undefined;
    return slots[keyword]?.endsWith('{}') ? 'map' : 'some';
}


/***/ }),

/***/ 4685:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AE: () => (/* binding */ proves),
/* harmony export */   GW: () => (/* binding */ KINDS),
/* harmony export */   Nf: () => (/* binding */ unsure),
/* harmony export */   nx: () => (/* binding */ inside),
/* harmony export */   oE: () => (/* binding */ hasHard),
/* harmony export */   px: () => (/* binding */ strictly),
/* harmony export */   rQ: () => (/* binding */ gap),
/* harmony export */   z7: () => (/* binding */ when)
/* harmony export */ });
const KINDS = ['null', 'boolean', 'integer', 'fraction', 'string', 'array', 'object'];
function gap(shape, outer, keyword, words, more = {}) {
    const [tighter, looser] = words;
    return {
        at: [],
        tighter,
        looser,
        sure: !shape.vague,
        outer,
        keyword: [keyword].flat(),
        inner: shape.atoms,
        ...more,
    };
}
const inside = (step, gaps) => gaps.map((each) => ({ ...each, at: [step, ...each.at] }));
const unsure = (gaps) => gaps.map((each) => ({ ...each, sure: false }));
/** Where no publisher would see a new optional property, one counts like any other demand. */
const strictly = (gaps) => gaps
    .filter(({ soft }) => soft !== 'harmless')
    .map((each) => ({
    ...each,
    soft: undefined,
    tighter: each.tighter.replace(/^has the new optional/, 'now constrains the'),
    looser: each.looser.replace(/^no longer has the optional/, 'no longer constrains the'),
}));
const hasHard = (gaps) => gaps.some(({ soft }) => !soft);
const proves = (gaps) => gaps.every(({ soft }) => soft === 'harmless');
function when(condition, gaps) {
    return gaps.map((each) => ({
        ...each,
        tighter: `${each.tighter} ${condition}`,
        looser: `${each.looser} ${condition}`,
    }));
}


/***/ }),

/***/ 5978:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pf: () => (/* binding */ fieldsOf),
/* harmony export */   QJ: () => (/* binding */ atomsOf),
/* harmony export */   QO: () => (/* binding */ bareShape),
/* harmony export */   Qz: () => (/* binding */ EVERYTHING),
/* harmony export */   Zu: () => (/* binding */ allowsKind),
/* harmony export */   pl: () => (/* binding */ typesOf),
/* harmony export */   rl: () => (/* binding */ numberOf),
/* harmony export */   sc: () => (/* binding */ narrow),
/* harmony export */   sm: () => (/* binding */ valuesOf),
/* harmony export */   uR: () => (/* binding */ isBareReference),
/* harmony export */   wD: () => (/* binding */ isNullable)
/* harmony export */ });
/* harmony import */ var _model_maps_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1967);
/* harmony import */ var _model_value_equal_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2041);
/* harmony import */ var _model_value_value_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6176);
/* harmony import */ var _node_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3438);
/* harmony import */ var _references_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3232);
/* harmony import */ var _gap_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4685);






// Alternatives multiply. Past this many, a list of them is left out.
const MOST_SHAPES = 2000;
function numberOf(value) {
    return value instanceof _model_value_value_js__WEBPACK_IMPORTED_MODULE_1__/* .ExactNumber */ .fh ? Number(value.text) : typeof value === 'number' ? value : undefined;
}
function kindOf(value) {
    const type = (0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_1__/* .typeOf */ .QP)(value);
    if (type === 'number')
        return Number.isInteger(numberOf(value)) ? 'integer' : 'fraction';
    return type === 'list' ? 'array' : type === 'bytes' || type === 'tag' ? 'string' : type;
}
function bareShape(kind, value) {
    return { kind, value, atoms: [], nots: [], choices: [] };
}
/** Every value there is. Null and the booleans are few enough to be known one by one. */
const EVERYTHING = _gap_js__WEBPACK_IMPORTED_MODULE_4__/* .KINDS */ .GW.flatMap((kind) => kind === 'boolean'
    ? [true, false].map((value) => bareShape(kind, value))
    : bareShape(kind, kind === 'null' ? null : undefined));
function isNullable(node) {
    return node.dialect.nullable && ((0,_node_js__WEBPACK_IMPORTED_MODULE_2__/* .field */ .ZZ)(node, 'nullable') === true || (0,_node_js__WEBPACK_IMPORTED_MODULE_2__/* .field */ .ZZ)(node, 'x-nullable') === true);
}
/** Whether a node's keywords other than its reference are ignored. */
function isBareReference(node) {
    return node.dialect.bareRefs && typeof (0,_node_js__WEBPACK_IMPORTED_MODULE_2__/* .field */ .ZZ)(node, '$ref') === 'string';
}
function typesOf(node) {
    const type = (0,_node_js__WEBPACK_IMPORTED_MODULE_2__/* .field */ .ZZ)(node, 'type');
    return type === undefined ? undefined : typeof type === 'string' ? [type] : (0,_node_js__WEBPACK_IMPORTED_MODULE_2__/* .stringsIn */ .QQ)(type);
}
function allowsKind(node, kind) {
    const types = typesOf(node);
    if (!types)
        return (kind !== 'null' ||
            !node.dialect.nullable ||
            ((0,_node_js__WEBPACK_IMPORTED_MODULE_2__/* .field */ .ZZ)(node, 'properties') ?? (0,_node_js__WEBPACK_IMPORTED_MODULE_2__/* .field */ .ZZ)(node, 'items')) === undefined);
    if (kind === 'integer' || kind === 'fraction')
        return types.includes('number') || (kind === 'integer' && types.includes(kind));
    return types.includes(kind) || (kind === 'string' && types.includes('file'));
}
const listed = new WeakMap();
/** The values of `enum` and `const`, by their fingerprints. */
function valuesOf(node) {
    return (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_5__/* .entryOf */ .Ms)(listed, node, () => {
        const [constant, list] = [(0,_node_js__WEBPACK_IMPORTED_MODULE_2__/* .field */ .ZZ)(node, 'const'), (0,_node_js__WEBPACK_IMPORTED_MODULE_2__/* .field */ .ZZ)(node, 'enum')];
        const all = Array.isArray(list) ? new Map(list.map((value) => [(0,_model_value_equal_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)(value), value])) : undefined;
        if (constant === undefined)
            return all;
        return new Map(all && !all.has((0,_model_value_equal_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)(constant)) ? [] : [[(0,_model_value_equal_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)(constant), constant]]);
    });
}
function byValues(shape, node) {
    const values = valuesOf(node);
    if (!values)
        return [shape];
    if (shape.value !== undefined)
        return values.has((0,_model_value_equal_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)(shape.value)) ? [shape] : [];
    return [...values.values()]
        .filter((value) => kindOf(value) === shape.kind)
        .map((value) => ({ ...shape, value }));
}
function byAlternatives(shapes, branches, exclusive, exact) {
    if (branches.length === 0)
        return shapes;
    if (shapes.length * branches.length > MOST_SHAPES)
        return shapes.map((shape) => ({ ...shape, vague: true }));
    return shapes.flatMap((shape) => branches.flatMap((chosen) => {
        const nots = exclusive ? [...shape.nots, ...branches.filter((other) => other !== chosen)] : shape.nots;
        return narrow([{ ...shape, nots, choices: [...shape.choices, { branches, chosen }] }], chosen, exact);
    }));
}
/** The parts of some shapes that may pass a schema. With `exact`, an alternative of `oneOf` fails the others. */
function narrow(shapes, node, exact = true) {
    if (node.value === false)
        return [];
    if (!(0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(node.value))
        return [...shapes];
    const done = shapes.filter(({ kind, atoms }) => atoms.includes(node) || (kind === 'null' && isNullable(node)));
    let open = shapes
        .filter((shape) => !done.includes(shape))
        .map((shape) => ({ ...shape, atoms: [...shape.atoms, node] }));
    if (open.length === 0)
        return done;
    const target = (0,_references_js__WEBPACK_IMPORTED_MODULE_3__/* .resolve */ .hd)(node);
    if (target?.kind === 'found')
        open = narrow(open, target.node, exact);
    if (isBareReference(node))
        return [...done, ...open];
    const not = (0,_node_js__WEBPACK_IMPORTED_MODULE_2__/* .child */ .jf)(node, 'not');
    open = open
        .filter(({ kind }) => allowsKind(node, kind))
        .flatMap((shape) => byValues(not ? { ...shape, nots: [...shape.nots, not] } : shape, node));
    open = (0,_node_js__WEBPACK_IMPORTED_MODULE_2__/* .listIn */ .Of)(node, 'allOf').reduce((each, part) => narrow(each, part, exact), open);
    return [
        ...done,
        ...byAlternatives(byAlternatives(open, (0,_node_js__WEBPACK_IMPORTED_MODULE_2__/* .listIn */ .Of)(node, 'anyOf'), false, exact), (0,_node_js__WEBPACK_IMPORTED_MODULE_2__/* .listIn */ .Of)(node, 'oneOf'), exact, exact),
    ];
}
/** The atoms whose own keywords count. */
function atomsOf({ atoms }) {
    return atoms.filter((atom) => !isBareReference(atom));
}
function fieldsOf(shape, key) {
    return atomsOf(shape).flatMap((atom) => {
        const value = (0,_node_js__WEBPACK_IMPORTED_MODULE_2__/* .field */ .ZZ)(atom, key);
        return value === undefined ? [] : [value];
    });
}


/***/ }),

/***/ 1373:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Q: () => (/* binding */ judgeDocuments)
});

// EXTERNAL MODULE: ./build/src/model/maps.js
var maps = __webpack_require__(1967);
// EXTERNAL MODULE: ./build/src/model/words.js
var model_words = __webpack_require__(7578);
// EXTERNAL MODULE: ./build/src/review/verdict/inclusion/gap.js
var gap = __webpack_require__(4685);
// EXTERNAL MODULE: ./build/src/review/verdict/node.js
var verdict_node = __webpack_require__(3438);
// EXTERNAL MODULE: ./build/src/model/value/pointer.js
var value_pointer = __webpack_require__(7960);
;// CONCATENATED MODULE: ./build/src/review/verdict/verdict.js


function verdictAt(nodes, impact, message, sure = true, keyword = []) {
    const places = nodes.flatMap((node) => node ? [{ document: node.document.name, path: node.path, keyword }] : []);
    return {
        impact,
        sure,
        message: sure || impact === 'minor' ? message : `possibly breaking: ${message}`,
        places,
    };
}
/** The one comparison of schemas. A missing schema allows anything. */
function judgeSchemas(before, after, { direction, includes, subject, strict }) {
    const gapsOf = (inner, outer) => (outer ? includes(inner ? [inner] : [], outer) : []);
    const say = (each, words, impact, sure = each.sure) => {
        const message = `${subject(each.at.length > 0 ? (0,model_words/* quote */.hD)((0,value_pointer/* toPointer */.r)(each.at)) : undefined, words)} ${words}`;
        return {
            ...verdictAt([each.outer, ...each.inner], impact, message, sure, each.keyword),
            about: each.about,
        };
    };
    const tightened = gapsOf(before, after).map((each) => {
        const breaks = direction === 'in' && (!each.soft || (strict && each.soft === 'optional'));
        return say(each, each.tighter, breaks ? 'major' : 'minor');
    });
    // A reader may have counted on an optional property, though it had no promise.
    const loosened = gapsOf(after, before).map((each) => say(each, each.looser, direction === 'out' ? 'major' : 'minor', each.sure && !each.soft));
    return [...tightened, ...loosened];
}

// EXTERNAL MODULE: ./build/src/model/value/value.js
var value_value = __webpack_require__(6176);
// EXTERNAL MODULE: ./build/src/review/verdict/grammar.js
var grammar = __webpack_require__(4217);
// EXTERNAL MODULE: ./build/src/review/verdict/references.js
var references = __webpack_require__(3232);
;// CONCATENATED MODULE: ./build/src/review/verdict/openapi/operations.js




const COLLECTIONS = {
    multi: 'form true',
    ssv: 'spaceDelimited false',
    pipes: 'pipeDelimited false',
    tsv: 'tsv',
};
// The media types say this, and OpenAPI ignores such parameters.
const IGNORED = /^header (?:accept|content-type)$/;
const isSwagger = (root) => (0,verdict_node/* field */.ZZ)(root, 'swagger') !== undefined;
const withoutExtensions = (map) => [...map].filter(([key]) => !key.startsWith('x-'));
function contentOf(node) {
    return new Map([...(0,verdict_node/* mapIn */.yL)(node, 'content')].map(([type, media]) => [type, (0,verdict_node/* child */.jf)((0,references/* follow */.e6)(media), 'schema')]));
}
function parameterOf(node, root, name = (0,verdict_node/* textField */.M8)(node, 'name') ?? '', place = (0,verdict_node/* textField */.M8)(node, 'in') ?? '') {
    const usual = place === 'path' || place === 'header' ? 'simple' : 'form';
    const style = (0,verdict_node/* textField */.M8)(node, 'style') ?? usual;
    const content = contentOf(node);
    // In 2.0 a parameter is its own schema.
    if (content.size === 0)
        content.set('', isSwagger(root) ? node : (0,verdict_node/* child */.jf)(node, 'schema'));
    return {
        ...{ node, name, place, content },
        required: place === 'path' || (0,verdict_node/* field */.ZZ)(node, 'required') === true,
        style: isSwagger(root)
            ? (COLLECTIONS[(0,verdict_node/* textField */.M8)(node, 'collectionFormat') ?? ''] ?? `${usual} false`)
            : `${style} ${String(((0,verdict_node/* field */.ZZ)(node, 'explode') ?? style === 'form') === true)}`,
    };
}
/** A path parameter is known by its position, so renaming it changes nothing. */
function parametersOf(nodes, root, path) {
    const slots = Array.from(path.matchAll(/\{([^}]*)\}/g), (match) => match[1]);
    const keyOf = ({ name, place, node }) => {
        if (place === '')
            return (0,verdict_node/* textField */.M8)(node, '$ref') ?? '';
        return `${place} ${place === 'path' && slots.includes(name) ? slots.indexOf(name) : place === 'header' ? name.toLowerCase() : name}`;
    };
    return new Map(nodes.map((node) => parameterOf((0,references/* follow */.e6)(node), root)).map((parameter) => [keyOf(parameter), parameter]));
}
function swaggerContent(operation, root, key, schema, usual = 'application/json') {
    const types = (0,verdict_node/* stringsIn */.QQ)((0,verdict_node/* field */.ZZ)(operation, key) ?? (0,verdict_node/* field */.ZZ)(root, key));
    return new Map(schema ? (types.length > 0 ? types : [usual]).map((type) => [type, schema]) : []);
}
function swaggerBody(operation, root, parameters) {
    const body = parameters.find(({ place }) => place === 'body');
    if (body)
        return { ...body, content: swaggerContent(operation, root, 'consumes', (0,verdict_node/* child */.jf)(body.node, 'schema')) };
    const fields = parameters.filter(({ place }) => place === 'formData');
    if (!fields[0])
        return undefined;
    const required = fields.filter((each) => each.required).map(({ name }) => name);
    const properties = (0,value_value/* objectOf */.Xy)(fields.map(({ name, node }) => [name, node.value]));
    const schema = (0,verdict_node/* madeUp */.VG)({ type: 'object', properties, required }, operation);
    const content = swaggerContent(operation, root, 'consumes', schema, 'application/x-www-form-urlencoded');
    return { node: fields[0].node, required: required.length > 0, content };
}
function responseOf(node, operation, root) {
    const headers = [...(0,verdict_node/* mapIn */.yL)(node, 'headers')].map(([name, header]) => [name.toLowerCase(), parameterOf((0,references/* follow */.e6)(header), root, name, 'header')]);
    const content = isSwagger(root)
        ? swaggerContent(operation, root, 'produces', (0,verdict_node/* child */.jf)(node, 'schema'))
        : contentOf(node);
    return {
        node,
        required: true,
        content,
        headers: new Map(headers.filter(([name]) => name !== 'content-type')),
    };
}
function operationOf(node, item, root, label, path, depth) {
    const all = parametersOf([...(0,verdict_node/* listIn */.Of)(item, 'parameters'), ...(0,verdict_node/* listIn */.Of)(node, 'parameters')], root, path);
    const written = (0,verdict_node/* child */.jf)(node, 'requestBody');
    const body = written && (0,references/* follow */.e6)(written);
    const callbacks = depth > 0
        ? []
        : [...(0,verdict_node/* mapIn */.yL)(node, 'callbacks')].map(([name, callback]) => [name, operationsIn((0,references/* follow */.e6)(callback), root, `${label} callback ${name} `, 1)]);
    return {
        ...{ node, root, label },
        parameters: new Map([...all].filter(([key, { place }]) => place !== 'body' && place !== 'formData' && !IGNORED.test(key))),
        body: body
            ? { node: body, required: (0,verdict_node/* field */.ZZ)(body, 'required') === true, content: contentOf(body) }
            : swaggerBody(node, root, [...all.values()]),
        responses: new Map(withoutExtensions((0,verdict_node/* mapIn */.yL)(node, 'responses')).map(([status, each]) => [
            status.toUpperCase(),
            responseOf((0,references/* follow */.e6)(each), node, root),
        ])),
        callbacks: new Map(callbacks),
    };
}
/** The operations of `paths`, `webhooks` or a callback, by method and path without the parameters' names. */
function operationsIn(paths, root, prefix = '', depth = 0, passedOver) {
    const operations = new Map();
    for (const [path, written] of withoutExtensions((0,verdict_node/* mapIn */.yL)(paths))) {
        if (passedOver?.has(path))
            continue;
        const item = (0,references/* follow */.e6)(written);
        for (const method of grammar/* METHODS */.J8.split(' ')) {
            const node = (0,verdict_node/* child */.jf)(item, method);
            const label = `${prefix}${method.toUpperCase()} ${path}`;
            const key = label.slice(prefix.length).replace(/\{[^}$]*\}/g, '{}');
            if (node)
                operations.set(operations.has(key) ? `${method} ${path}` : key, operationOf((0,references/* follow */.e6)(node), item, root, label, path, depth));
        }
        // A path item that is not at hand can only be compared by its reference.
        const reference = (0,verdict_node/* textField */.M8)(item, '$ref');
        if (reference !== undefined)
            operations.set(`${path} ${reference}`, operationOf(item, item, root, `${prefix}${path} at ${reference}`, path, depth));
    }
    return operations;
}

// EXTERNAL MODULE: ./build/src/model/value/equal.js
var equal = __webpack_require__(2041);
// EXTERNAL MODULE: ./build/src/review/verdict/inclusion/narrow.js
var narrow = __webpack_require__(5978);
;// CONCATENATED MODULE: ./build/src/review/verdict/openapi/payloads.js







const bare = (type) => type.replace(/\s*;.*/s, '').toLowerCase();
/** How closely a media type or range takes in another: 0 when it does not. */
function fit(range, type, bySuffix) {
    const [wide, narrow] = [bare(range), bare(type)];
    const [wanted, given] = [range, type].map((each) => each.replace(/^[^;]*|;\s*charset=[^;]*|\s/gi, '').toLowerCase());
    if (wide === narrow)
        return range === type ? 5 : wanted === '' || wanted === given ? 4 : 0;
    if (bySuffix && wide === narrow.replace(/\/.*\+/, '/'))
        return 3;
    return wide === narrow.replace(/\/.*/, '/*') ? 2 : Number(wide === '*/*');
}
/** The media type that a client of an earlier one now gets. A request's may have become wider, and a response's narrower. */
function successorOf(type, later, { direction }) {
    const score = (each) => direction === 'in' ? fit(each, type, false) : fit(type, each, true);
    return later.filter((each) => score(each) > 0).sort((one, other) => score(other) - score(one))[0];
}
function judgeContent(before, after, flow, judge = judgeSchemas) {
    const later = [...after.content.keys()];
    const verb = flow.direction === 'in' ? 'takes' : 'comes as';
    const places = (type) => [after, before].map(({ node }) => (0,verdict_node/* child */.jf)(node, 'content', type) ?? node);
    const kept = new Set();
    const verdicts = [...before.content].flatMap(([type, schema]) => {
        const successor = successorOf(type, later, flow);
        kept.add(successor);
        if (successor !== undefined) {
            const [was, is] = [
                (0,verdict_node/* child */.jf)(before.node, 'content', type, 'encoding'),
                (0,verdict_node/* child */.jf)(after.node, 'content', successor, 'encoding'),
            ];
            const encoding = (0,equal/* equal */.LC)(was?.value, is?.value)
                ? []
                : [verdictAt([is, was], 'major', `${flow.subject()} encodes its fields otherwise`, false)];
            return [...judge(schema, after.content.get(successor), flow), ...encoding];
        }
        return [
            verdictAt(places(type), 'major', `${flow.subject()} no longer ${verb} ${type ? (0,model_words/* quote */.hD)(type) : 'a plain value'}`),
        ];
    });
    const added = later.filter((type) => !kept.has(type) && type !== '');
    return [
        ...verdicts,
        ...added.map((type) => verdictAt(places(type), 'minor', `${flow.subject()} now also ${verb} ${(0,model_words/* quote */.hD)(type)}`)),
    ];
}
/** A required part may become optional where we read it, and the other way round where others do. */
function judgeRequired(before, after, { direction, subject }) {
    if (before.required === after.required)
        return [];
    const impact = after.required === (direction === 'in') ? 'major' : 'minor';
    return [
        verdictAt([after.node, before.node], impact, `${subject()} is now ${after.required ? 'required' : 'optional'}`, true, ['required']),
    ];
}
const typeNames = (schema) => (schema && (0,narrow/* typesOf */.pl)((0,references/* follow */.e6)(schema))) ?? [];
const isScalar = (schema) => typeNames(schema).length > 0 && !typeNames(schema).some((type) => type === 'array' || type === 'object');
/** On the wire a parameter is text, so any scalar is a string, and one value is a list of one. */
const judgeOnTheWire = (before, after, flow) => {
    const verdicts = judgeSchemas(before, after, flow);
    const [sent, taken] = flow.direction === 'in' ? [before, after] : [after, before];
    const retyped = typeNames(sent).some((type) => !typeNames(taken).includes(type));
    if (!sent || !taken || !isScalar(sent) || !retyped || verdicts.every(({ impact }) => impact === 'minor'))
        return verdicts;
    const takes = (value, wanted) => (0,gap/* proves */.AE)(flow.includes([(0,verdict_node/* madeUp */.VG)(value, sent)], wanted));
    const items = (0,verdict_node/* child */.jf)((0,references/* follow */.e6)(taken), 'items');
    const asList = typeNames(taken).includes('array') && (0,verdict_node/* field */.ZZ)((0,references/* follow */.e6)(taken), 'maxItems') !== 0;
    const single = asList &&
        Number((0,verdict_node/* field */.ZZ)((0,references/* follow */.e6)(taken), 'minItems') ?? 0) <= 1 &&
        (!items || (0,gap/* proves */.AE)(flow.includes([sent], items)) || takes({ type: 'string' }, items));
    if (!single && !takes({ type: 'string' }, taken))
        return verdicts;
    return [
        verdictAt([after, before], 'minor', `${flow.subject()} has another type, which is spelled the same on the wire`),
    ];
};
function defaultOf({ content }) {
    const [schema] = content.values();
    return schema && ((0,verdict_node/* field */.ZZ)(schema, 'default') ?? (0,verdict_node/* field */.ZZ)((0,references/* follow */.e6)(schema), 'default'));
}
function judgeParameter(before, after, flow) {
    const [schema] = before.content.values();
    const breaks = (words, sure, keyword = []) => verdictAt([after.node, before.node], 'major', `${flow.subject()} ${words}`, sure, keyword);
    const verdicts = [
        ...judgeRequired(before, after, flow),
        ...judgeContent(before, after, flow, judgeOnTheWire),
    ];
    // The usual styles all spell a single value alike.
    const spellsScalars = [before, after].some(({ style }) => /^(?:label|matrix)/.test(style));
    if (before.style !== after.style && (spellsScalars || !isScalar(schema)))
        verdicts.push(breaks('is now spelled in another style', true));
    if (flow.direction === 'out')
        return verdicts;
    for (const flag of ['allowEmptyValue', 'allowReserved']) {
        if ((0,verdict_node/* field */.ZZ)(before.node, flag) === true && (0,verdict_node/* field */.ZZ)(after.node, flag) !== true)
            verdicts.push(breaks(`no longer has \`${flag}\``, true, [flag]));
    }
    if ([before, after].every(({ node }) => (0,verdict_node/* field */.ZZ)(node, 'required') !== true) &&
        !(0,equal/* equal */.LC)(defaultOf(before), defaultOf(after))) {
        const keyword = (0,verdict_node/* textField */.M8)(after.node, 'type') === undefined ? ['schema', 'default'] : ['default'];
        verdicts.push(breaks('has another default, for a client that leaves it out', false, keyword));
    }
    return verdicts;
}

;// CONCATENATED MODULE: ./build/src/review/verdict/openapi/security.js




const SWAGGER_FLOWS = {
    accessCode: 'authorizationCode',
    application: 'clientCredentials',
};
function credentialOf(root, name, scopes) {
    const written = (0,verdict_node/* child */.jf)(root, 'components', 'securitySchemes', name) ?? (0,verdict_node/* child */.jf)(root, 'securityDefinitions', name);
    const scheme = written && (0,references/* follow */.e6)(written);
    const text = (key) => (0,verdict_node/* textField */.M8)(scheme, key) ?? '';
    const parts = text('type') === 'basic' ? ['http', 'basic'] : [text('type') || name, text('scheme').toLowerCase()];
    const key = text('type') === 'apiKey'
        ? [text('in'), text('in') === 'header' ? text('name').toLowerCase() : text('name')]
        : [];
    const flows = scheme && text('flow')
        ? new Map([[SWAGGER_FLOWS[text('flow')] ?? text('flow'), scheme]])
        : (0,verdict_node/* mapIn */.yL)(scheme, 'flows');
    return {
        ...{ name, scheme, scopes },
        form: [...parts, ...key, text('openIdConnectUrl')].join(' '),
        flows: [...flows].map(([flow, node]) => `${flow} ${(0,verdict_node/* textField */.M8)(node, 'authorizationUrl')} ${(0,verdict_node/* textField */.M8)(node, 'tokenUrl')}`),
    };
}
function holderOf({ node, root }) {
    return (0,verdict_node/* field */.ZZ)(node, 'security') === undefined ? root : node;
}
/** Any one of these sets lets a client in. */
function waysIn(operation) {
    const ways = (0,verdict_node/* listIn */.Of)(holderOf(operation), 'security').map((way) => [...(0,verdict_node/* mapIn */.yL)(way)].map(([name, scopes]) => credentialOf(operation.root, name, (0,verdict_node/* stringsIn */.QQ)(scopes.value))));
    return ways.length > 0 ? ways : [[]];
}
function suffices(held, wanted) {
    return wanted.every(({ form, flows, scopes }) => held.some((own) => own.form === form &&
        own.flows.every((flow) => flows.includes(flow)) &&
        scopes.every((scope) => own.scopes.includes(scope))));
}
function inWords(way) {
    const one = ({ name, scopes }) => (0,model_words/* quote */.hD)(scopes.length > 0 ? `${name} (${scopes.join(', ')})` : name);
    return way.length > 0 ? (0,model_words/* listOf */.c3)(way.map(one)) : 'no credentials';
}
function judgeSecurity(before, after) {
    const [earlier, later] = [waysIn(before), waysIn(after)];
    const places = [
        ...[after, before].map((each) => (0,verdict_node/* child */.jf)(holderOf(each), 'security')),
        ...[...later, ...earlier].flat().map(({ scheme }) => scheme),
    ];
    const lost = earlier.filter((way) => !later.some((wanted) => suffices(way, wanted)));
    const gained = later.filter((way) => !earlier.some((wanted) => suffices(way, wanted)));
    const subject = (0,model_words/* quote */.hD)(after.label);
    const needs = (0,model_words/* listOf */.c3)(later.map(inWords), 3, 'or');
    const loss = (way) => later.some((each) => inWords(each) === inWords(way))
        ? `takes ${inWords(way)} in another form now`
        : `now requires ${needs}, where ${inWords(way)} sufficed`;
    return [
        ...lost.map((way) => verdictAt(places, 'major', `${subject} ${loss(way)}`)),
        ...gained.map((way) => verdictAt(places, 'minor', `${subject} now also takes ${inWords(way)}`)),
    ];
}

;// CONCATENATED MODULE: ./build/src/review/verdict/openapi/unchanged.js
// Most paths of a large description are the same in two of its states. Comparing their values shows that at a small
// part of the cost of judging them.




// What every operation depends on without referring to it.
const SHARED = [
    ['openapi'],
    ['swagger'],
    ['consumes'],
    ['produces'],
    ['security'],
    ['securityDefinitions'],
    ['components', 'securitySchemes'],
];
// With one of these, a part can depend on others that it does not name by a pointer.
const INDIRECT = new Set(['discriminator', '$id', '$dynamicRef', '$recursiveRef']);
/** Adds the pointers that a value refers to. False when it may depend on anything else too. */
function collectPointers(value, pointers) {
    if (Array.isArray(value))
        return value.every((item) => collectPointers(item, pointers));
    if (!(0,value_value/* isObject */.Gv)(value))
        return true;
    for (const [key, part] of Object.entries(value)) {
        if (INDIRECT.has(key))
            return false;
        if (key === '$ref' && typeof part === 'string') {
            if (!part.startsWith('#/') || part.includes('%'))
                return false;
            pointers.push(part.slice(1));
        }
        if (!collectPointers(part, pointers))
            return false;
    }
    return true;
}
/** The paths that are equal in two descriptions, with all that they refer to. */
function unchangedPaths(before, after) {
    const paths = (0,value_value/* childOf */.GG)(after, 'paths');
    const isShared = (path) => (0,equal/* equal */.LC)((0,value_value/* valueAt */.fK)(before, path), (0,value_value/* valueAt */.fK)(after, path));
    if (!(0,value_value/* isObject */.Gv)(paths) || !SHARED.every(isShared) || (0,value_value/* childOf */.GG)(after, '$id') || (0,value_value/* childOf */.GG)(before, '$id'))
        return new Set();
    const starts = new Map((0,value_value/* keysOf */.YD)(paths).map((path) => [(0,value_pointer/* toPointer */.r)(['paths', path]), path]));
    const referrers = new Map([...starts.keys()].map((pointer) => [pointer, []]));
    const changed = new Set();
    // Both loops also visit what they add.
    for (const pointer of referrers.keys()) {
        const path = (0,value_pointer/* fromPointer */.k)(pointer);
        const value = (0,value_value/* valueAt */.fK)(after, path);
        const targets = [];
        if (!(0,equal/* equal */.LC)((0,value_value/* valueAt */.fK)(before, path), value) || !collectPointers(value, targets))
            changed.add(pointer);
        else
            for (const target of targets)
                (0,maps/* entryOf */.Ms)(referrers, target, () => []).push(pointer);
    }
    for (const pointer of changed)
        for (const referrer of referrers.get(pointer) ?? [])
            changed.add(referrer);
    // Two paths that differ only in their parameters' names are told apart by their order, so neither is passed over.
    const shapeOf = (path) => path.replace(/\{[^}]*\}/g, '{}');
    const shapes = (0,maps/* groupBy */.$z)(new Set([...starts.values(), ...Object.keys((0,value_value/* childOf */.GG)(before, 'paths') ?? {})]), shapeOf);
    const isAlone = (path) => shapes.get(shapeOf(path))?.length === 1;
    return new Set([...starts].filter(([pointer, path]) => !changed.has(pointer) && isAlone(path)).map(([, path]) => path));
}

;// CONCATENATED MODULE: ./build/src/review/verdict/openapi/judge.js








function judgeParameters(before, after, role, owner) {
    const flowsIn = role.direction === 'in';
    return (0,maps/* keysOfBoth */.zM)(before, after).flatMap((key) => {
        const [earlier, later] = [before.get(key), after.get(key)];
        const { name, place, node, required } = (later ?? earlier);
        const what = place === ''
            ? `the parameter ${(0,model_words/* quote */.hD)(key)}`
            : `the ${place === 'header' ? place : `${place} parameter`} ${(0,model_words/* quote */.hD)(name)}`;
        const subject = (pointer) => `${owner}: ${pointer ? `${pointer} of ` : ''}${what}`;
        if (earlier && later)
            return judgeParameter(earlier, later, { ...role, subject });
        if (earlier)
            return [verdictAt([node], flowsIn ? 'minor' : 'major', `${owner} no longer has ${what}`, required)];
        if (flowsIn && (required || place === ''))
            return [verdictAt([node], 'major', `${owner} now requires ${what}`, place !== '' && place !== 'path')];
        return [verdictAt([node], 'minor', `${owner} now has ${what}`)];
    });
}
/** A body or response that is not at hand can only be compared by its reference. */
function judgeUnknown(before, after, subject) {
    const [earlier, later] = [before, after].map(({ node }) => (0,verdict_node/* textField */.M8)(node, '$ref'));
    if (earlier === later)
        return undefined;
    return [
        verdictAt([after.node, before.node], 'major', `${subject} refers to ${(0,model_words/* quote */.hD)(later ?? earlier ?? '')}, which is not at hand`, false),
    ];
}
function judgeBody({ body: before }, { body: after, label }, role) {
    const owner = (0,model_words/* quote */.hD)(label);
    if (!before)
        return after
            ? [
                verdictAt([after.node], after.required && role.direction === 'in' ? 'major' : 'minor', `${owner} now ${after.required ? 'requires' : 'has'} a request body`),
            ]
            : [];
    if (!after)
        return [
            verdictAt([before.node], 'major', `${owner} no longer has a request body`, role.direction === 'out'),
        ];
    const subject = (pointer, words = 'now requires') => pointer
        ? `${owner}: ${pointer} in the request`
        : words.startsWith('now requires')
            ? owner
            : `the request of ${owner}`;
    return (judgeUnknown(before, after, owner) ?? [
        ...judgeRequired(before, after, { ...role, subject: () => `${owner}: the request body` }),
        ...judgeContent(before, after, { ...role, subject }),
    ]);
}
function judgeResponse(before, after, owner, role) {
    const subject = (pointer) => (pointer ? `${owner}: ${pointer}` : owner);
    return (judgeUnknown(before, after, owner) ?? [
        ...judgeContent(before, after, { ...role, subject }),
        ...judgeParameters(before.headers, after.headers, role, owner),
    ]);
}
function judgeResponses(before, after, role) {
    const owner = (0,model_words/* quote */.hD)(after.label);
    const rangeOf = (status) => status.replace(/^(\d)\d\d$/, '$1XX');
    return (0,maps/* keysOfBoth */.zM)(before.responses, after.responses).flatMap((status) => {
        const [earlier, later] = [before, after].map(({ responses }) => responses.get(status) ?? responses.get(rangeOf(status)));
        const name = (0,model_words/* quote */.hD)(status.replace('DEFAULT', 'default'));
        if (earlier && later)
            return judgeResponse(earlier, later, `the ${name} response of ${owner}`, role);
        if (later)
            return [verdictAt([later.node], 'minor', `${owner} may now answer ${name}`)];
        // A client waits for its success, but is only spared an error.
        const succeeded = (status.startsWith('2') ||
            (![...before.responses.keys()].some((each) => each.startsWith('2')) && !/^[45]/.test(status))) &&
            ![...after.responses.keys()].some((each) => rangeOf(each) === status);
        return [verdictAt([earlier?.node], succeeded ? 'major' : 'minor', `${owner} no longer answers ${name}`)];
    });
}
/** A callback's name tells it from others at the same address. A name that the other side lacks is no part of its key. */
function callbacksOf({ callbacks }, other) {
    const keyed = new Map();
    for (const [name, operations] of callbacks) {
        for (const [key, operation] of operations) {
            let own = other.callbacks.get(name)?.has(key) ? `${name}\0${key}` : key;
            while (keyed.has(own))
                own += '\0';
            keyed.set(own, operation);
        }
    }
    return keyed;
}
function judgeOperations(before, after, roles, reversed) {
    return (0,maps/* keysOfBoth */.zM)(before, after).flatMap((key) => {
        const [earlier, later] = [before.get(key), after.get(key)];
        if (!earlier)
            return later ? [verdictAt([later.node], 'minor', `${(0,model_words/* quote */.hD)(later.label)} is new`)] : [];
        if (!later)
            return [verdictAt([earlier.node], 'major', `${(0,model_words/* quote */.hD)(earlier.label)} is gone`)];
        return [
            ...judgeParameters(earlier.parameters, later.parameters, roles.request, (0,model_words/* quote */.hD)(later.label)),
            ...judgeBody(earlier, later, roles.request),
            ...judgeResponses(earlier, later, roles.response),
            ...(roles.request.direction === 'in' ? judgeSecurity(earlier, later) : []),
            ...judgeOperations(callbacksOf(earlier, later), callbacksOf(later, earlier), reversed, roles),
        ];
    });
}
function basePathsOf(root) {
    const urls = [
        ...(0,verdict_node/* listIn */.Of)(root, 'servers').map((server) => (0,verdict_node/* textField */.M8)(server, 'url')),
        (0,verdict_node/* textField */.M8)(root, 'basePath') ?? ((0,verdict_node/* textField */.M8)(root, 'host') && '/'),
    ];
    return urls.flatMap((url) => url?.replace(/^[^/]*\/\/[^/]*|\/$/g, '') ?? []);
}
/** A host is a matter of deployment, but the path before every operation's is part of the interface. */
function judgeBasePath(before, after) {
    const [earlier, later] = [basePathsOf(before), basePathsOf(after)];
    if (earlier.length === 0 || later.length === 0 || earlier.some((path) => later.includes(path)))
        return [];
    const places = [after, before].flatMap((root) => [(0,verdict_node/* child */.jf)(root, 'servers'), (0,verdict_node/* child */.jf)(root, 'basePath')]);
    return [
        verdictAt(places, 'major', `every operation moves from under ${(0,model_words/* quote */.hD)(earlier[0] || '/')} to ${(0,model_words/* quote */.hD)(later[0] || '/')}`, false),
    ];
}
/** Breaking is what can make an existing client fail: requests may only widen, and responses only narrow. */
function judgeOpenApi(before, after, { requests, responses }) {
    const served = {
        request: { direction: 'in', includes: requests },
        response: { direction: 'out', includes: responses },
    };
    // What we send is a representation, as in a response, whichever message carries it.
    const sent = { request: served.response, response: served.request };
    const judge = (key, prefix, roles, reversed, same) => judgeOperations(operationsIn((0,verdict_node/* child */.jf)(before, key), before, prefix, 0, same), operationsIn((0,verdict_node/* child */.jf)(after, key), after, prefix, 0, same), roles, reversed);
    return [
        ...judgeBasePath(before, after),
        ...judge('paths', '', served, sent, unchangedPaths(before.value, after.value)),
        ...judge('webhooks', 'webhook ', sent, served),
    ];
}

// EXTERNAL MODULE: ./build/src/review/verdict/recognise.js
var recognise = __webpack_require__(7649);
// EXTERNAL MODULE: ./build/src/review/verdict/provers.js + 16 modules
var verdict_provers = __webpack_require__(1891);
;// CONCATENATED MODULE: ./build/src/review/verdict/judge.js








function judgeJsonSchema(before, after, includes, strict) {
    const flow = (whole, prefix = '') => ({
        direction: 'in',
        includes,
        strict,
        subject: (pointer) => (pointer ? prefix + pointer : whole),
    });
    const verdicts = judgeSchemas(before, after, flow('the document'));
    const [earlier, later] = [before, after].map((root) => new Map([...(0,verdict_node/* mapIn */.yL)(root, 'definitions'), ...(0,verdict_node/* mapIn */.yL)(root, '$defs')]));
    // A schema that demands nothing itself is there for its definitions.
    if (!earlier || !later || ![before, after].every((root) => (0,gap/* proves */.AE)(includes([], root))))
        return verdicts;
    const definitions = (0,maps/* keysOfBoth */.zM)(earlier, later).flatMap((name) => {
        const [one, other, subject] = [earlier.get(name), later.get(name), `the definition ${(0,model_words/* quote */.hD)(name)}`];
        if (one && other)
            return judgeSchemas(one, other, flow(subject, `in ${subject}, `));
        return [
            verdictAt([one ?? other], one ? 'major' : 'minor', `${subject} is ${one ? 'gone' : 'new'}`, false),
        ];
    });
    return [...verdicts, ...definitions];
}
/** What changed in meaning between two OpenAPI descriptions, or else two JSON Schemas. The breaking ones come first. */
function judgeDocuments(before, after, strict, provers = (0,verdict_provers/* newProvers */.M)()) {
    const verdicts = (0,recognise/* isOpenApi */.XC)(before.value)
        ? judgeOpenApi(before, after, provers)
        : judgeJsonSchema(before, after, provers.documents, strict);
    const rank = ({ impact, sure }) => (impact === 'minor' ? 2 : sure ? 0 : 1);
    const distinct = new Map(verdicts.map((verdict) => [verdict.message, verdict]));
    return [...distinct.values()].sort((one, other) => rank(one) - rank(other));
}


/***/ }),

/***/ 3438:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hi: () => (/* binding */ resolveUri),
/* harmony export */   I5: () => (/* binding */ rootOf),
/* harmony export */   M8: () => (/* binding */ textField),
/* harmony export */   Of: () => (/* binding */ listIn),
/* harmony export */   QQ: () => (/* binding */ stringsIn),
/* harmony export */   TH: () => (/* binding */ idOf),
/* harmony export */   VG: () => (/* binding */ madeUp),
/* harmony export */   ZZ: () => (/* binding */ field),
/* harmony export */   jf: () => (/* binding */ child),
/* harmony export */   yL: () => (/* binding */ mapIn)
/* harmony export */ });
/* harmony import */ var _model_maps_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1967);
/* harmony import */ var _model_value_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6176);
/* harmony import */ var _recognise_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7649);



let made = 0;
const roots = new WeakMap();
function resolveUri(reference, base) {
    // URL cannot add a fragment to a base such as `urn:x`.
    if (reference === '' || reference.startsWith('#'))
        return base + reference;
    return URL.canParse(reference, base) ? new URL(reference, base).href : undefined;
}
function idOf(value, { name }) {
    const id = (0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(value) ? (value.$id ?? (name === 'draft-4' ? value.id : undefined)) : undefined;
    return typeof id === 'string' ? id : undefined;
}
function baseOf(value, outer, dialect) {
    const id = idOf(value, dialect);
    return (id === undefined ? undefined : resolveUri(id, outer)?.replace(/#.*/s, '')) ?? outer;
}
/** A document that names no dialect is read in that of whoever refers to it. */
function rootOf(library, document, fallback) {
    const { value = null, uri } = document;
    const dialect = (0,_recognise_js__WEBPACK_IMPORTED_MODULE_1__/* .dialectOf */ .E3)(value) ?? fallback;
    return (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_2__/* .entryOf */ .Ms)((0,_model_maps_js__WEBPACK_IMPORTED_MODULE_2__/* .entryOf */ .Ms)(roots, library, () => new Map()), `${dialect.name} ${uri}`, () => ({ id: ++made, value, path: [], base: baseOf(value, uri, dialect), dialect, document, library }));
}
function child(node, ...steps) {
    return steps.reduce((parent, step) => {
        const value = (0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_0__/* .childOf */ .GG)(parent?.value, step);
        if (!parent || value === undefined)
            return undefined;
        return (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_2__/* .entryOf */ .Ms)((parent.children ??= new Map()), String(step), () => {
            const path = [...parent.path, Array.isArray(parent.value) ? Number(step) : step];
            return {
                ...parent,
                id: ++made,
                value,
                path,
                base: baseOf(value, parent.base, parent.dialect),
                children: undefined,
            };
        });
    }, node);
}
/** A schema that is not written anywhere, and stands in for something at a place. */
function madeUp(value, place) {
    return { ...place, id: ++made, value, children: undefined };
}
function field(node, key) {
    return (0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(node?.value) ? (0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_0__/* .get */ .Jt)(node.value, key) : undefined;
}
function textField(node, key) {
    const value = field(node, key);
    return typeof value === 'string' ? value : undefined;
}
function stringsIn(value) {
    return Array.isArray(value) ? value.filter((item) => typeof item === 'string') : [];
}
function listIn(node, key) {
    const list = field(node, key);
    return Array.isArray(list) ? list.map((_, at) => child(node, key, at)) : [];
}
const NO_ENTRIES = new Map();
const maps = new WeakMap();
function mapIn(node, key) {
    const map = key === undefined ? node : field(node, key) === undefined ? undefined : child(node, key);
    if (!map || !(0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(map.value))
        return NO_ENTRIES;
    const { value } = map;
    return (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_2__/* .entryOf */ .Ms)(maps, map, () => new Map((0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_0__/* .keysOf */ .YD)(value).map((name) => [name, child(map, name)])));
}


/***/ }),

/***/ 1891:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  M: () => (/* binding */ newProvers)
});

// EXTERNAL MODULE: ./build/src/model/errors.js
var errors = __webpack_require__(4132);
// EXTERNAL MODULE: ./build/src/model/maps.js
var maps = __webpack_require__(1967);
// EXTERNAL MODULE: ./build/src/model/patterns.js
var patterns = __webpack_require__(8376);
// EXTERNAL MODULE: ./build/src/review/verdict/inclusion/gap.js
var gap = __webpack_require__(4685);
// EXTERNAL MODULE: ./build/src/model/words.js
var model_words = __webpack_require__(7578);
// EXTERNAL MODULE: ./build/src/model/value/equal.js
var equal = __webpack_require__(2041);
// EXTERNAL MODULE: ./build/src/model/value/value.js
var value_value = __webpack_require__(6176);
// EXTERNAL MODULE: ./build/src/review/verdict/node.js
var verdict_node = __webpack_require__(3438);
// EXTERNAL MODULE: ./build/src/review/verdict/references.js
var references = __webpack_require__(3232);
;// CONCATENATED MODULE: ./build/src/review/verdict/inclusion/evaluated.js



const certainly = new WeakMap();
const possibly = new WeakMap();
/**
 * The schemas that apply to the same value as a node, and so decide what `unevaluated…` is left with:
 * those that `always` do, or all that may. Nothing when one of them is not known.
 */
function inPlace(start, always) {
    return (0,maps/* entryOf */.Ms)(always ? certainly : possibly, start, () => gather(start, always));
}
function gather(start, always) {
    const found = new Set([start]);
    for (const node of found) {
        const target = (0,references/* resolve */.hd)(node);
        if (target && target.kind !== 'found' && !always)
            return undefined;
        const certain = [...(target?.kind === 'found' ? [target.node] : []), ...(0,verdict_node/* listIn */.Of)(node, 'allOf')];
        const possible = [
            ...['anyOf', 'oneOf'].flatMap((key) => (0,verdict_node/* listIn */.Of)(node, key)),
            ...['if', 'then', 'else'].flatMap((key) => (0,verdict_node/* child */.jf)(node, key) ?? []),
            ...(0,verdict_node/* mapIn */.yL)(node, 'dependentSchemas').values(),
        ];
        for (const inner of always ? certain : [...certain, ...possible])
            found.add(inner);
    }
    return [...found];
}

// EXTERNAL MODULE: ./build/src/review/verdict/inclusion/narrow.js
var narrow = __webpack_require__(5978);
;// CONCATENATED MODULE: ./build/src/review/verdict/inclusion/sizes.js



/** What `minLength` and `maxLength` say of a shape, or their like for `Items` and `Properties`. */
function extentOf(shape, measure) {
    const numbers = (key) => (0,narrow/* fieldsOf */.Pf)(shape, key).flatMap((value) => (0,narrow/* numberOf */.rl)(value) ?? []);
    return { least: Math.max(0, ...numbers(`min${measure}`)), most: Math.min(...numbers(`max${measure}`)) };
}
function checkExtent(shape, outer, measure, { least, most }, unit) {
    const [min, max] = [
        (0,narrow/* numberOf */.rl)((0,verdict_node/* field */.ZZ)(outer, `min${measure}`)) ?? 0,
        (0,narrow/* numberOf */.rl)((0,verdict_node/* field */.ZZ)(outer, `max${measure}`)) ?? Infinity,
    ];
    return [
        ...(least < min
            ? [
                (0,gap/* gap */.rQ)(shape, outer, `min${measure}`, [
                    `must now have at least ${unit(min)}`,
                    `may now have fewer than ${unit(min)}`,
                ]),
            ]
            : []),
        ...(most > max
            ? [
                (0,gap/* gap */.rQ)(shape, outer, `max${measure}`, [
                    `must now have at most ${unit(max)}`,
                    `may now have more than ${unit(max)}`,
                ]),
            ]
            : []),
    ];
}

;// CONCATENATED MODULE: ./build/src/review/verdict/inclusion/arrays.js







function tupleOf(node) {
    return Array.isArray((0,verdict_node/* field */.ZZ)(node, 'items')) ? (0,verdict_node/* listIn */.Of)(node, 'items') : (0,verdict_node/* listIn */.Of)(node, 'prefixItems');
}
function ownItem(node, at) {
    return tupleOf(node)[at] ?? (0,verdict_node/* child */.jf)(node, Array.isArray((0,verdict_node/* field */.ZZ)(node, 'items')) ? 'additionalItems' : 'items');
}
/** What a node demands of one position. To be safe, the outer schema is read as demanding the most, and the inner the least. */
function itemOf(node, at, isOuter) {
    const rest = (0,verdict_node/* child */.jf)(node, 'unevaluatedItems');
    const evaluates = (each) => !!ownItem(each, at) ||
        (each !== node && !!(0,verdict_node/* child */.jf)(each, 'unevaluatedItems')) ||
        (!isOuter && !!(0,verdict_node/* child */.jf)(each, 'contains'));
    return ownItem(node, at) ?? (rest && inPlace(node, isOuter)?.some(evaluates) === false ? rest : undefined);
}
function itemsAt(shape, at, place) {
    if (Array.isArray(shape.value))
        return [(0,verdict_node/* madeUp */.VG)({ const: shape.value[at] ?? null }, place)];
    return (0,narrow/* atomsOf */.QJ)(shape).flatMap((atom) => itemOf(atom, at, false) ?? []);
}
/** After this many positions, all are alike. */
function tupleLength(nodes) {
    return Math.max(0, ...nodes.flatMap((node) => inPlace(node, false) ?? [node]).map((node) => tupleOf(node).length));
}
function countOfItems(shape) {
    if (Array.isArray(shape.value))
        return { least: shape.value.length, most: shape.value.length };
    const { least, most } = extentOf(shape, 'Items');
    const positions = Array.from({ length: tupleLength((0,narrow/* atomsOf */.QJ)(shape)) + 1 }, (_, at) => at);
    const closed = positions.find((at) => (0,narrow/* atomsOf */.QJ)(shape).some((atom) => itemOf(atom, at, false)?.value === false));
    return { least, most: Math.min(most, closed ?? Infinity) };
}
function positionsOf(shape, outer) {
    const fixed = Array.isArray(shape.value) ? shape.value.length : tupleLength([...(0,narrow/* atomsOf */.QJ)(shape), outer]);
    return Array.from({ length: Math.min(fixed + 1, countOfItems(shape).most) }, (_, at) => ({
        at,
        label: at < fixed ? String(at) : '*',
    }));
}
const checkContains = (shape, outer, prover) => {
    const wanted = (0,verdict_node/* child */.jf)(outer, 'contains');
    if (!wanted)
        return [];
    const countsOf = (node) => ({
        least: (0,narrow/* numberOf */.rl)((0,verdict_node/* field */.ZZ)(node, 'minContains')) ?? 1,
        most: (0,narrow/* numberOf */.rl)((0,verdict_node/* field */.ZZ)(node, 'maxContains')) ?? Infinity,
    });
    const { least: min, most: max } = countsOf(outer);
    const size = countOfItems(shape);
    const owners = (0,narrow/* atomsOf */.QJ)(shape).flatMap((atom) => {
        const own = (0,verdict_node/* child */.jf)(atom, 'contains');
        return own ? [{ own, ...countsOf(atom) }] : [];
    });
    const passing = positionsOf(shape, outer).map(({ at }) => (0,gap/* proves */.AE)(prover.covers(itemsAt(shape, at, outer), wanted)));
    const certain = shape.value === undefined ? (passing.every(Boolean) ? size.least : 0) : passing.filter(Boolean).length;
    const more = shape.value === undefined ? {} : { sure: false };
    const gaps = [];
    if (certain < min &&
        !owners.some(({ own, least }) => least >= min && (0,gap/* proves */.AE)(prover.covers([own], wanted)))) {
        const changed = owners.find(({ least }) => least >= min);
        const count = (0,model_words/* plural */.LS)(min, 'matching item');
        if (changed)
            gaps.push(...(0,gap/* inside */.nx)('*', (0,gap/* when */.z7)('to count for `contains`', (0,gap/* strictly */.px)(prover.covers([changed.own], wanted)))).map((each) => ({ ...each, ...more })));
        else
            gaps.push((0,gap/* gap */.rQ)(shape, outer, owners[0] ? 'minContains' : 'contains', [`must now have at least ${count}`, `may now have fewer than ${count}`], more));
    }
    if (size.most > max &&
        !owners.some(({ own, most }) => most <= max && (0,gap/* proves */.AE)(prover.covers([wanted], own)))) {
        const count = (0,model_words/* plural */.LS)(max, 'matching item');
        gaps.push((0,gap/* gap */.rQ)(shape, outer, 'maxContains', [`must now have at most ${count}`, `may now have more than ${count}`], more));
    }
    return gaps;
};
function isUnique(shape) {
    if (Array.isArray(shape.value))
        return new Set(shape.value.map(equal/* fingerprint */.Rj)).size === shape.value.length;
    return countOfItems(shape).most <= 1 || (0,narrow/* fieldsOf */.Pf)(shape, 'uniqueItems').includes(true);
}
const checkArray = (shape, outer, prover) => [
    ...checkExtent(shape, outer, 'Items', countOfItems(shape), (count) => (0,model_words/* plural */.LS)(count, 'item')),
    ...positionsOf(shape, outer).flatMap(({ at, label }) => {
        const wanted = itemOf(outer, at, true);
        return wanted ? (0,gap/* inside */.nx)(label, prover.covers(itemsAt(shape, at, outer), wanted)) : [];
    }),
    ...((0,verdict_node/* field */.ZZ)(outer, 'uniqueItems') === true && !isUnique(shape)
        ? [(0,gap/* gap */.rQ)(shape, outer, 'uniqueItems', ['must now have no item twice', 'may now have an item twice'])]
        : []),
    ...checkContains(shape, outer, prover),
];

// EXTERNAL MODULE: ./build/src/model/value/print.js
var print = __webpack_require__(390);
;// CONCATENATED MODULE: ./build/src/review/verdict/inclusion/numbers.js





const SIDES = [
    {
        sign: 1,
        plain: 'minimum',
        exclusive: 'exclusiveMinimum',
        within: ['at least', 'above'],
        beyond: ['below', 'at or below'],
    },
    {
        sign: -1,
        plain: 'maximum',
        exclusive: 'exclusiveMaximum',
        within: ['at most', 'below'],
        beyond: ['above', 'at or above'],
    },
];
function boundsIn(node, { sign, plain, exclusive }) {
    return [plain, exclusive].flatMap((keyword) => {
        const written = (0,verdict_node/* field */.ZZ)(node, keyword);
        const at = (0,narrow/* numberOf */.rl)(written);
        // In draft 4 and OpenAPI 3.0, the exclusive keyword is a flag on the plain one.
        return at === undefined
            ? []
            : [{ at: at * sign, open: keyword === exclusive || (0,verdict_node/* field */.ZZ)(node, exclusive) === true, keyword, written }];
    });
}
function boundOf(shape, side) {
    const known = (0,narrow/* numberOf */.rl)(shape.value);
    if (known !== undefined)
        return { at: known * side.sign, open: false, keyword: '', written: shape.value };
    const bounds = (0,narrow/* atomsOf */.QJ)(shape).flatMap((atom) => boundsIn(atom, side));
    const none = { at: -Infinity, open: true, keyword: '' };
    const bound = bounds.reduce((best, each) => (each.at > best.at || (each.at === best.at && each.open) ? each : best), none);
    if (shape.kind === 'fraction')
        return { ...bound, open: bound.open || Number.isInteger(bound.at) };
    const first = bound.open ? Math.floor(bound.at) + 1 : Math.ceil(bound.at);
    return Number.isSafeInteger(first) ? { ...bound, at: first, open: false } : bound;
}
function rangeOf(shape) {
    return [boundOf(shape, SIDES[0]).at, -boundOf(shape, SIDES[1]).at];
}
function hasNoNumber(shape) {
    const [low, high] = [boundOf(shape, SIDES[0]), boundOf(shape, SIDES[1])];
    if (low.at > -high.at || (low.at === -high.at && (low.open || high.open)))
        return true;
    return (shape.kind === 'fraction' &&
        (0,narrow/* fieldsOf */.Pf)(shape, 'multipleOf').some((step) => Number.isInteger((0,narrow/* numberOf */.rl)(step))));
}
function isMultiple(number, step) {
    const times = number / step;
    // 0.3 / 0.1 is not quite 3.
    return Math.abs(times - Math.round(times)) <= Math.abs(times) * 4 * Number.EPSILON;
}
function checkMultiple(shape, outer) {
    const step = (0,narrow/* numberOf */.rl)((0,verdict_node/* field */.ZZ)(outer, 'multipleOf'));
    if (step === undefined)
        return [];
    const steps = shape.value === undefined
        ? [...(0,narrow/* fieldsOf */.Pf)(shape, 'multipleOf'), ...(shape.kind === 'integer' ? [1] : [])]
        : [shape.value];
    if (steps.some((own) => isMultiple((0,narrow/* numberOf */.rl)(own) ?? NaN, step)))
        return [];
    return [
        (0,gap/* gap */.rQ)(shape, outer, 'multipleOf', [
            `must now be a multiple of ${step}`,
            `need no longer be a multiple of ${step}`,
        ]),
    ];
}
const checkNumber = (shape, outer) => [
    ...SIDES.flatMap((side) => {
        const own = boundOf(shape, side);
        return boundsIn(outer, side).flatMap(({ at, open, keyword, written }) => {
            // Past 2^53, two bounds can differ and be one double.
            const blurred = own.at === at && Math.abs(at) > Number.MAX_SAFE_INTEGER && !(0,equal/* equal */.LC)(own.written, written);
            if (!blurred && (own.at > at || (own.at === at && (own.open || !open))))
                return [];
            const limit = (0,print/* printJson */.Q2)(written);
            const words = [
                `must now be ${side.within[open ? 1 : 0]} ${limit}`,
                `may now be ${side.beyond[open ? 1 : 0]} ${limit}`,
            ];
            return [(0,gap/* gap */.rQ)(shape, outer, keyword, words, blurred ? { sure: false } : {})];
        });
    }),
    ...checkMultiple(shape, outer),
];

;// CONCATENATED MODULE: ./build/src/review/verdict/inclusion/formats.js





/** For a format, those whose values all have it too. */
const NARROWER = {
    int64: ['int32', 'int16', 'int8', 'uint32', 'uint16', 'uint8'],
    int32: ['int16', 'int8', 'uint16', 'uint8'],
    uint64: ['uint32', 'uint16', 'uint8'],
    bigint: ['int64', 'int32'],
    double: ['float', 'int32'],
    'uri-reference': ['uri'],
    iri: ['uri'],
    'iri-reference': ['uri', 'iri', 'uri-reference'],
    'idn-email': ['email'],
    'idn-hostname': ['hostname'],
};
const NUMERIC = /^(?:u?int\d*|bigint|float|double|decimal\d*)$/;
const TEXTUAL = /date|time|duration|email|hostname|ipv|uri|iri|url|uuid|pointer|regex|byte|binary/;
const checkFormat = (shape, outer) => {
    const format = (0,verdict_node/* textField */.M8)(outer, 'format');
    const isText = shape.kind === 'string';
    if (format === undefined || format === 'password' || (isText ? NUMERIC : TEXTUAL).test(format))
        return [];
    if (format === 'binary' && (0,narrow/* fieldsOf */.Pf)(shape, 'type').includes('file'))
        return [];
    const narrower = Object.hasOwn(NARROWER, format) ? (NARROWER[format] ?? []) : [];
    if ((0,narrow/* fieldsOf */.Pf)(shape, 'format').some((own) => own === format || narrower.includes(own)))
        return [];
    const bits = Number(/^int(\d+)$/.exec(format)?.[1]);
    const [least, most] = shape.kind === 'integer' ? rangeOf(shape) : [NaN, NaN];
    if (least >= -(2 ** (bits - 1)) && most < 2 ** (bits - 1))
        return [];
    const words = [
        `must now have the format ${(0,model_words/* quote */.hD)(format)}`,
        `need no longer have the format ${(0,model_words/* quote */.hD)(format)}`,
    ];
    return [(0,gap/* gap */.rQ)(shape, outer, 'format', words, shape.value === undefined ? {} : { sure: false })];
};

// EXTERNAL MODULE: ./build/src/model/value/pointer.js
var pointer = __webpack_require__(7960);
;// CONCATENATED MODULE: ./build/src/review/verdict/inclusion/wording.js


const KIND_WORDS = {
    null: '`null`',
    boolean: 'a boolean',
    integer: 'an integer',
    fraction: 'a number with a fraction',
    string: 'a string',
    array: 'an array',
    object: 'an object',
};
function shown(value) {
    return (0,model_words/* quote */.hD)((0,model_words/* shorten */.ml)((0,print/* printJson */.Q2)(value, ''), 60));
}
function describe({ kind, value }) {
    return value === undefined ? KIND_WORDS[kind] : shown(value);
}

;// CONCATENATED MODULE: ./build/src/review/verdict/inclusion/logic.js









const placeOf = ({ document, path }) => `${document.name}#${path.join('/')}`;
/** What an alternative is known by across versions. A reference may be spelled anew in each. */
function nameAcross(branch) {
    const target = (0,references/* resolve */.hd)(branch);
    if (target?.kind === 'found')
        return target.node.document === branch.document
            ? (0,pointer/* toPointer */.r)(target.node.path)
            : `${target.node.document.uri.replace(/.*\//, '')}#${(0,pointer/* toPointer */.r)(target.node.path)}`;
    return (0,verdict_node/* textField */.M8)(branch, '$ref') ?? (0,verdict_node/* textField */.M8)(branch, 'title') ?? (0,equal/* fingerprint */.Rj)(branch.value);
}
const knownKeys = new WeakMap();
const keyOf = (branch) => (0,maps/* entryOf */.Ms)(knownKeys, branch, () => nameAcross(branch));
function nameOf(branch) {
    return (0,verdict_node/* textField */.M8)(branch, '$ref')?.replace(/.*\//, '') ?? (0,verdict_node/* textField */.M8)(branch, 'title');
}
function isUnchanged(shape, wanted, ownOf, prover) {
    return (0,narrow/* atomsOf */.QJ)(shape)
        .map(ownOf)
        .some((own) => own.length === wanted.length && own.every((each, at) => prover.same(each, wanted[at])));
}
/** The alternatives that the shape's own may have become: its namesake, or else those that are new or edited. */
function counterparts(shape, branches) {
    const keys = new Set(branches.map(keyOf));
    const choice = shape.choices.find((each) => placeOf(each.branches[0]) === placeOf(branches[0])) ??
        shape.choices.find((each) => each.branches.some((branch) => keys.has(keyOf(branch)))) ??
        shape.choices[0];
    if (!choice)
        return { likely: branches };
    const { chosen } = choice;
    if (keys.has(keyOf(chosen)))
        return { chosen, likely: branches.filter((branch) => keyOf(branch) === keyOf(chosen)) };
    const earlier = new Set(choice.branches.map(keyOf));
    const edited = branches.filter((branch) => !earlier.has(keyOf(branch)));
    const inPlace = branches.length === choice.branches.length
        ? edited.filter((branch) => branch.path.at(-1) === chosen.path.at(-1))
        : [];
    return { chosen, likely: [...new Set([...inPlace, ...edited])] };
}
/** Finds the alternative that takes a shape, or says why none does. */
function findBranch(shape, outer, keyword, prover) {
    const branches = (0,verdict_node/* listIn */.Of)(outer, keyword);
    const { likely, chosen } = counterparts(shape, branches);
    const byName = prover.namedAlternatives && chosen && (0,verdict_node/* textField */.M8)(chosen, '$ref') !== undefined;
    const others = byName ? [] : branches.filter((branch) => !likely.includes(branch));
    const tried = [];
    for (const branch of [...likely, ...others]) {
        const found = prover.check(shape, branch);
        const attempt = { branch, gaps: likely.includes(branch) ? found : (0,gap/* strictly */.px)(found) };
        if ((0,gap/* proves */.AE)(attempt.gaps))
            return attempt;
        tried.push(attempt);
    }
    const gentle = tried.find(({ gaps }) => !(0,gap/* hasHard */.oE)(gaps));
    if (gentle)
        return gentle;
    const near = tried.filter(({ branch }) => (0,narrow/* narrow */.sc)([shape], branch).length > 0);
    // Several alternatives may share a shape's values between them.
    const sure = shape.value === undefined
        ? near.filter(({ branch }) => !prover.disjoint(shape, branch)).length < 2
        : tried.every(({ gaps }) => gaps.some((each) => each.sure && !each.soft));
    const [best] = near
        .filter(({ branch }) => likely.includes(branch))
        .sort((one, other) => (chosen ? 0 : one.gaps.length - other.gaps.length));
    if (best)
        return { gaps: sure ? best.gaps : (0,gap/* unsure */.Nf)(best.gaps) };
    const name = chosen && nameOf(chosen);
    const what = name === undefined ? describe(shape) : `the alternative ${(0,model_words/* quote */.hD)(name)}`;
    return {
        gaps: [
            (0,gap/* gap */.rQ)(shape, outer, keyword, [`no longer allows ${what}`, `may now be ${what}`], sure ? {} : { sure }),
        ],
    };
}
const checkAlternatives = (shape, outer, prover) => ['anyOf', 'oneOf'].flatMap((keyword) => {
    const branches = (0,verdict_node/* listIn */.Of)(outer, keyword);
    if (branches.length === 0 || isUnchanged(shape, branches, (atom) => (0,verdict_node/* listIn */.Of)(atom, keyword), prover))
        return [];
    const { branch, gaps } = findBranch(shape, outer, keyword, prover);
    if (!branch || keyword === 'anyOf' || prover.namedAlternatives)
        return gaps;
    if (branches.every((other) => other === branch || prover.disjoint(shape, other)))
        return gaps;
    const words = [
        'may now match two alternatives of `oneOf`',
        'may now be what matched two alternatives of `oneOf`',
    ];
    const sure = !shape.vague &&
        (0,gap/* proves */.AE)(gaps) &&
        branches.some((other) => other !== branch && (0,gap/* proves */.AE)(prover.check(shape, other)));
    return [...gaps, (0,gap/* gap */.rQ)(shape, outer, keyword, words, { sure })];
});
const checkNot = (shape, outer, prover) => {
    const excluded = (0,verdict_node/* child */.jf)(outer, 'not');
    if (!excluded || prover.disjoint(shape, excluded))
        return [];
    const sure = !shape.vague && (0,gap/* proves */.AE)(prover.check(shape, excluded));
    return [(0,gap/* gap */.rQ)(shape, outer, 'not', ['excludes more with `not`', 'may now be what `not` excluded'], { sure })];
};
const checkConditional = (shape, outer, prover) => {
    const [condition, then, otherwise] = ['if', 'then', 'else'].map((keyword) => (0,verdict_node/* child */.jf)(outer, keyword));
    if (!condition)
        return [];
    const holds = (0,gap/* proves */.AE)(prover.check(shape, condition));
    const fails = !holds && prover.disjoint(shape, condition);
    const met = then && !fails ? (0,narrow/* narrow */.sc)([shape], condition).flatMap((each) => prover.check(each, then)) : [];
    const unmet = otherwise && !holds ? prover.check({ ...shape, nots: [...shape.nots, condition] }, otherwise) : [];
    const under = (words, found) => found.map((each) => ({
        ...(each.tighter.includes('`if`') ? each : (0,gap/* when */.z7)(words, [each])[0]),
        inner: [...each.inner, condition],
    }));
    const gaps = [...under('when `if` holds', met), ...under('unless `if` holds', unmet)];
    const kept = isUnchanged(shape, [condition], (atom) => [(0,verdict_node/* child */.jf)(atom, 'if') ?? []].flat(), prover)
        ? gaps
        : (0,gap/* strictly */.px)(gaps);
    return shape.value !== undefined && !holds && !fails ? (0,gap/* unsure */.Nf)(kept) : kept;
};
const checkLogic = (shape, outer, prover) => [
    ...(0,verdict_node/* listIn */.Of)(outer, 'allOf').flatMap((part) => prover.check(shape, part)),
    ...checkAlternatives(shape, outer, prover),
    ...checkNot(shape, outer, prover),
    ...checkConditional(shape, outer, prover),
];

;// CONCATENATED MODULE: ./build/src/review/verdict/inclusion/properties.js




/** The schemas that name a property, or match it by a pattern. */
function namedFor(node, name, prover, isOuter) {
    const own = (0,verdict_node/* mapIn */.yL)(node, 'properties').get(name);
    const named = own ? [own] : [];
    for (const [pattern, schema] of (0,verdict_node/* mapIn */.yL)(node, 'patternProperties')) {
        // A pattern that cannot be tried counts against the proof, on either side.
        if (prover.matches(pattern, name) ?? isOuter)
            named.push(schema);
    }
    return named;
}
/** What a node demands of the properties that it does not name, and the nodes whose names are spared from it. */
function restOf(node, isOuter) {
    const additional = (0,verdict_node/* child */.jf)(node, 'additionalProperties');
    if (additional)
        return { schema: additional, namers: [node] };
    const schema = (0,verdict_node/* child */.jf)(node, 'unevaluatedProperties');
    const namers = schema && inPlace(node, isOuter);
    const takesAll = (each) => each !== node && !!((0,verdict_node/* child */.jf)(each, 'additionalProperties') ?? (0,verdict_node/* child */.jf)(each, 'unevaluatedProperties'));
    return schema && namers && !namers.some(takesAll) ? { schema, namers } : undefined;
}
function demandsOn(node, name, prover, isOuter) {
    const named = namedFor(node, name, prover, isOuter);
    const rest = named.length > 0 ? undefined : restOf(node, isOuter);
    return rest && !rest.namers.some((each) => namedFor(each, name, prover, !isOuter).length > 0)
        ? [rest.schema]
        : named;
}
/** The schemas that a shape's property passes. `place` is where a made-up one stands. */
function propertyOf(shape, name, prover, place) {
    if (!(0,value_value/* isObject */.Gv)(shape.value))
        return (0,narrow/* atomsOf */.QJ)(shape).flatMap((atom) => demandsOn(atom, name, prover, false));
    const value = (0,value_value/* childOf */.GG)(shape.value, name);
    return [(0,verdict_node/* madeUp */.VG)(value === undefined ? false : { const: value }, place)];
}
/** For each declaration of a property, whether it keeps it from being sent in the direction that is judged. */
function hidings(holders, name, { hidden }) {
    if (!hidden)
        return [];
    return holders
        .flatMap((holder) => inPlace(holder, true) ?? [])
        .flatMap((holder) => (0,verdict_node/* child */.jf)(holder, 'properties', name) ?? [])
        .map((schema) => !!inPlace(schema, true)?.some((each) => (0,verdict_node/* field */.ZZ)(each, hidden) === true));
}
function requiredOf(shape, prover) {
    if ((0,value_value/* isObject */.Gv)(shape.value))
        return new Set((0,value_value/* keysOf */.YD)(shape.value));
    const names = (0,narrow/* atomsOf */.QJ)(shape).flatMap((atom) => (0,verdict_node/* stringsIn */.QQ)((0,verdict_node/* field */.ZZ)(atom, 'required')));
    return new Set(names.filter((name) => !hidings(shape.atoms, name, prover).includes(true)));
}
/** Every name that a shape can have, when those are few. */
function closedNames(shape) {
    if ((0,value_value/* isObject */.Gv)(shape.value))
        return (0,value_value/* keysOf */.YD)(shape.value);
    const rests = (0,narrow/* atomsOf */.QJ)(shape).map((atom) => restOf(atom, false));
    const closed = rests.find((rest) => rest?.schema.value === false &&
        rest.namers.every((each) => (0,verdict_node/* mapIn */.yL)(each, 'patternProperties').size === 0));
    return closed && [...new Set(closed.namers.flatMap((each) => [...(0,verdict_node/* mapIn */.yL)(each, 'properties').keys()]))];
}

;// CONCATENATED MODULE: ./build/src/review/verdict/inclusion/objects.js








/** In `allOf`, the schema that declares or requires a property need not be the one that marks it. */
function withHolder(node) {
    if (node.path.at(-2) !== 'allOf')
        return [node];
    return [node, (0,verdict_node/* child */.jf)((0,verdict_node/* rootOf */.I5)(node.library, node.document, node.dialect), ...node.path.slice(0, -2)) ?? node];
}
function newOptional(shape, outer, name, soft) {
    const words = [
        `has the new optional property ${(0,model_words/* quote */.hD)(name)}`,
        `no longer has the optional property ${(0,model_words/* quote */.hD)(name)}`,
    ];
    return (0,gap/* gap */.rQ)(shape, outer, ['properties', name], words, { soft });
}
function checkProperty(shape, outer, name, prover) {
    const [inOuter, inShape] = [hidings(withHolder(outer), name, prover), hidings(shape.atoms, name, prover)];
    if (inOuter.includes(true))
        return [];
    if (inShape.includes(true)) {
        const revealed = !inShape.includes(false) &&
            (0,verdict_node/* child */.jf)(outer, 'properties', name) &&
            !(0,verdict_node/* stringsIn */.QQ)((0,verdict_node/* field */.ZZ)(outer, 'required')).includes(name);
        return revealed ? [newOptional(shape, outer, name, 'optional')] : [];
    }
    const demands = demandsOn(outer, name, prover, true);
    if (demands.length === 0)
        return [];
    const own = propertyOf(shape, name, prover, outer);
    const declared = (0,verdict_node/* child */.jf)(outer, 'properties', name);
    const isNew = declared &&
        declared.value !== false &&
        shape.value === undefined &&
        (0,narrow/* atomsOf */.QJ)(shape).every((atom) => namedFor(atom, name, prover, false).length === 0) &&
        !requiredOf(shape, prover).has(name) &&
        own.every((schema) => (0,gap/* proves */.AE)(prover.covers([], schema)));
    return demands.flatMap((wanted) => {
        const gaps = prover.covers(own, wanted);
        if (!isNew || wanted !== declared)
            return (0,gap/* inside */.nx)(name, gaps.map((each) => (each.inner.length > 0 ? each : { ...each, inner: own })));
        if ((0,verdict_node/* stringsIn */.QQ)((0,verdict_node/* field */.ZZ)(outer, 'required')).includes(name))
            return [];
        return [newOptional(shape, outer, name, (0,gap/* proves */.AE)(gaps) ? 'harmless' : 'optional')];
    });
}
/** Whether two patterns start with different fixed texts, so that no name matches both. */
function areApart(one, other) {
    const [first, second] = [one, other].map((pattern) => pattern.includes('|') ? '' : (/^\^((?:[\w-](?![*?{]))*)/.exec(pattern)?.[1] ?? ''));
    return !first?.startsWith(second ?? '') && !second?.startsWith(first ?? '');
}
/** The properties that neither side names: those that match a pattern, or else all but those of `spared`. */
function checkUnnamed(shape, wanted, prover, pattern, spared = []) {
    const attempts = (0,narrow/* atomsOf */.QJ)(shape).map((atom) => {
        const twin = pattern === undefined ? undefined : (0,verdict_node/* child */.jf)(atom, 'patternProperties', pattern);
        if (twin)
            return prover.covers([twin], wanted);
        const rest = restOf(atom, false);
        const patterned = (rest?.namers ?? [atom])
            .flatMap((namer) => [...(0,verdict_node/* mapIn */.yL)(namer, 'patternProperties')].map(([own, schema]) => ({
            own,
            schemas: namer === atom ? [schema] : [],
        })))
            .filter(({ own }) => !spared.includes(own) && (pattern === undefined || !areApart(own, pattern)));
        return [
            ...prover.covers(rest ? [rest.schema] : [], wanted),
            ...(0,gap/* unsure */.Nf)(patterned.flatMap(({ schemas }) => prover.covers(schemas, wanted))),
        ];
    });
    const best = attempts.find(gap/* proves */.AE) ??
        attempts.find((gaps) => !(0,gap/* hasHard */.oE)(gaps)) ??
        attempts.at(-1) ??
        prover.covers([], wanted);
    const hadRest = (0,narrow/* atomsOf */.QJ)(shape).some((atom) => restOf(atom, false) ?? (0,verdict_node/* mapIn */.yL)(atom, 'patternProperties').size > 0);
    return (0,gap/* inside */.nx)('*', hadRest ? best : (0,gap/* strictly */.px)(best));
}
const checkProperties = (shape, outer, prover) => {
    const rest = restOf(outer, true);
    const patterns = (0,verdict_node/* mapIn */.yL)(outer, 'patternProperties');
    const closed = closedNames(shape);
    const namers = rest || patterns.size > 0
        ? [...(0,narrow/* atomsOf */.QJ)(shape).flatMap((atom) => inPlace(atom, false) ?? [atom]), outer]
        : [outer];
    const names = new Set([
        ...namers.flatMap((node) => [...(0,verdict_node/* mapIn */.yL)(node, 'properties').keys()]),
        ...(closed ?? []),
    ]);
    const gaps = [...names].flatMap((name) => checkProperty(shape, outer, name, prover));
    if (closed)
        return gaps;
    for (const [pattern, wanted] of patterns)
        gaps.push(...(0,gap/* when */.z7)(`when its name matches ${(0,model_words/* quote */.hD)(pattern)}`, checkUnnamed(shape, wanted, prover, pattern)));
    if (!rest)
        return gaps;
    const unnamed = checkUnnamed(shape, rest.schema, prover, undefined, rest.namers.flatMap((namer) => [...(0,verdict_node/* mapIn */.yL)(namer, 'patternProperties').keys()]));
    if (rest.schema.value !== false || unnamed.length === 0)
        return [...gaps, ...unnamed];
    return [
        ...gaps,
        (0,gap/* gap */.rQ)(shape, outer, rest.schema.path.slice(-1), [
            'no longer allows other properties',
            'may now have other properties',
        ]),
    ];
};
/** What a node demands once an object has some property. */
function dependentsOf(node) {
    return ['dependencies', 'dependentRequired', 'dependentSchemas']
        .flatMap((keyword) => [...(0,verdict_node/* mapIn */.yL)(node, keyword)])
        .map(([trigger, demand]) => [
        trigger,
        Array.isArray(demand.value) ? (0,verdict_node/* madeUp */.VG)({ required: demand.value }, demand) : demand,
    ]);
}
const checkDependents = (shape, outer, prover) => dependentsOf(outer).flatMap(([trigger, wanted]) => {
    const present = (0,verdict_node/* madeUp */.VG)({ required: [trigger] }, outer);
    if (prover.disjoint(shape, present))
        return [];
    const own = (0,narrow/* atomsOf */.QJ)(shape)
        .flatMap(dependentsOf)
        .filter(([name]) => name === trigger)
        .map(([, demand]) => demand);
    const gaps = [present, ...own]
        .reduce((shapes, node) => (0,narrow/* narrow */.sc)(shapes, node), [shape])
        .flatMap((each) => prover.check(each, wanted));
    return (0,gap/* when */.z7)(`when it has ${(0,model_words/* quote */.hD)(trigger)}`, own.length > 0 ? gaps : (0,gap/* strictly */.px)(gaps));
});
const checkNames = (shape, outer, prover) => {
    const wanted = (0,verdict_node/* child */.jf)(outer, 'propertyNames');
    if (!wanted)
        return [];
    const closed = closedNames(shape);
    const own = shape.value === undefined ? (0,narrow/* atomsOf */.QJ)(shape).flatMap((atom) => (0,verdict_node/* child */.jf)(atom, 'propertyNames') ?? []) : [];
    const names = (0,verdict_node/* madeUp */.VG)(closed ? { enum: [...closed] } : { type: 'string' }, outer);
    return (0,gap/* when */.z7)("in its properties' names", prover.covers([names, ...own], wanted));
};
function countOfProperties(shape, prover) {
    const { least, most } = (0,value_value/* isObject */.Gv)(shape.value)
        ? { least: 0, most: Infinity }
        : extentOf(shape, 'Properties');
    return {
        least: Math.max(least, requiredOf(shape, prover).size),
        most: Math.min(most, closedNames(shape)?.length ?? Infinity),
    };
}
const checkObject = (shape, outer, prover) => {
    const required = requiredOf(shape, prover);
    const holders = withHolder(outer);
    const lacking = (0,verdict_node/* stringsIn */.QQ)((0,verdict_node/* field */.ZZ)(outer, 'required')).filter((name) => !required.has(name) && !hidings(holders, name, prover).includes(true));
    return [
        ...lacking.map((name) => (0,gap/* gap */.rQ)(shape, outer, 'required', [`now requires ${(0,model_words/* quote */.hD)(name)}`, `may now lack ${(0,model_words/* quote */.hD)(name)}`], {
            about: name,
        })),
        ...checkProperties(shape, outer, prover),
        ...checkExtent(shape, outer, 'Properties', countOfProperties(shape, prover), (count) => (0,model_words/* plural */.LS)(count, 'property', 'properties')),
        ...checkNames(shape, outer, prover),
        ...checkDependents(shape, outer, prover),
    ];
};

;// CONCATENATED MODULE: ./build/src/review/verdict/variants.js



const known = new WeakMap();
function discriminatorOf(node) {
    return (0,verdict_node/* textField */.M8)(node, 'discriminator') ?? (0,verdict_node/* textField */.M8)((0,verdict_node/* child */.jf)(node, 'discriminator'), 'propertyName');
}
function variants_gather(node) {
    const root = (0,verdict_node/* rootOf */.I5)(node.library, node.document, node.dialect);
    const named = new Map([...(0,verdict_node/* mapIn */.yL)(root, 'definitions'), ...(0,verdict_node/* mapIn */.yL)((0,verdict_node/* child */.jf)(root, 'components'), 'schemas')]);
    const listed = [...(0,verdict_node/* listIn */.Of)(node, 'oneOf'), ...(0,verdict_node/* listIn */.Of)(node, 'anyOf')].map(references/* follow */.e6);
    // Without a list, the variants are the schemas that build on this one.
    const isVariant = (schema) => listed.length > 0
        ? listed.includes(schema)
        : (0,verdict_node/* listIn */.Of)(schema, 'allOf').some((part) => (0,references/* follow */.e6)(part) === node);
    const mapped = [...(0,verdict_node/* mapIn */.yL)((0,verdict_node/* child */.jf)(node, 'discriminator'), 'mapping')].map(([name, target]) => [name, named.get(target.value) ?? (0,references/* follow */.e6)((0,verdict_node/* madeUp */.VG)({ $ref: target.value }, node))]);
    const unmapped = [...named].filter(([, schema]) => isVariant(schema) && !mapped.some(([, target]) => target === schema));
    return new Map([...unmapped, ...mapped]);
}
/** For a schema with an OpenAPI `discriminator`: the schema that each of its values selects. */
function variantsOf(node) {
    return (0,verdict_node/* field */.ZZ)(node, 'discriminator') === undefined ? undefined : (0,maps/* entryOf */.Ms)(known, node, () => variants_gather(node));
}

;// CONCATENATED MODULE: ./build/src/review/verdict/inclusion/openapi-keywords.js







const checkDiscriminator = (shape, outer, prover) => {
    const [property, wanted] = [discriminatorOf(outer), variantsOf(outer)];
    if (shape.kind !== 'object' || property === undefined || !wanted)
        return [];
    const atom = (0,narrow/* atomsOf */.QJ)(shape).find(discriminatorOf);
    if (!atom || discriminatorOf(atom) !== property) {
        return [
            (0,gap/* gap */.rQ)(shape, outer, 'discriminator', [`is now told apart by ${(0,model_words/* quote */.hD)(property)}`, `is no longer told apart by ${(0,model_words/* quote */.hD)(property)}`], { sure: !!atom }),
        ];
    }
    const own = [...(variantsOf(atom) ?? [])];
    // A variant builds on its parent, and is then not all the other variants too.
    const chosen = own.filter(([, schema]) => shape.atoms.includes(schema));
    return (chosen.length > 0 ? chosen : own).flatMap(([name, schema]) => {
        const [target, words] = [wanted.get(name), `${(0,model_words/* quote */.hD)(property)} ${(0,model_words/* quote */.hD)(name)}`];
        if (target)
            return chosen.length > 0 ? [] : (0,gap/* when */.z7)(`for ${words}`, prover.covers([schema], target));
        return [
            (0,gap/* gap */.rQ)(shape, outer, 'discriminator', [`no longer allows the ${words}`, `may now have the ${words}`]),
        ];
    });
};
/** An open list: a server may add to it, but a client may send only what it names. */
const checkExtensible = (shape, outer, { hidden }) => {
    const keyword = 'x-extensible-enum';
    const [wanted, own] = [(0,verdict_node/* field */.ZZ)(outer, keyword), (0,narrow/* fieldsOf */.Pf)(shape, keyword)[0]];
    if (hidden !== 'readOnly' || !Array.isArray(wanted) || !Array.isArray(own))
        return [];
    const gone = own.filter((value) => !wanted.some((each) => (0,equal/* equal */.LC)(each, value)));
    return gone.map((about) => (0,gap/* gap */.rQ)(shape, outer, keyword, [`no longer allows ${shown(about)}`, `may now be ${shown(about)}`], { about }));
};
const BOUNDED = { imum: /integer|number/, Length: /string/, Items: /array/, Properties: /object/ };
/** A `maximum` on an array does nothing to a validator, but its author meant something, and a server may act on it. */
const checkStrayBounds = (shape, outer) => Object.entries(BOUNDED)
    .filter(([, types]) => (0,narrow/* typesOf */.pl)(outer)?.some((type) => types.test(type)) === false)
    .flatMap(([measure]) => [`min${measure}`, `max${measure}`])
    .flatMap((keyword) => {
    const [wanted = NaN, own = NaN] = [(0,verdict_node/* field */.ZZ)(outer, keyword), (0,narrow/* fieldsOf */.Pf)(shape, keyword)[0]].map(narrow/* numberOf */.rl);
    if (!(keyword.startsWith('min') ? own < wanted : own > wanted))
        return [];
    const words = (how) => `has a ${how} ${(0,model_words/* quote */.hD)(keyword)}, which its type does not use`;
    return [(0,gap/* gap */.rQ)(shape, outer, keyword, [words('tighter'), words('looser')], { sure: false })];
});
/** What OpenAPI adds to JSON Schema. */
const checkOpenApi = (shape, outer, prover) => prover.hidden
    ? [checkDiscriminator, checkExtensible, checkStrayBounds].flatMap((check) => check(shape, outer, prover))
    : [];

;// CONCATENATED MODULE: ./build/src/review/verdict/inclusion/strings.js





const MATCHES_ALL = /^(?:\^?(?:\.\*|\(\.\*\))?|\.\*\$|\^?\[\\s\\S\]\*\$?)$/;
function lengthOf(shape) {
    if (typeof shape.value !== 'string')
        return extentOf(shape, 'Length');
    const { length } = [...shape.value];
    return { least: length, most: length };
}
const checkLength = (shape, outer) => {
    const gaps = checkExtent(shape, outer, 'Length', lengthOf(shape), (count) => (0,model_words/* plural */.LS)(count, 'character'));
    // A pattern or format may have bounded the length already.
    return shape.value === undefined && ['pattern', 'format'].some((key) => (0,narrow/* fieldsOf */.Pf)(shape, key).length > 0)
        ? (0,gap/* unsure */.Nf)(gaps)
        : gaps;
};
const checkPattern = (shape, outer, prover) => {
    const pattern = (0,verdict_node/* textField */.M8)(outer, 'pattern');
    const own = (0,narrow/* fieldsOf */.Pf)(shape, 'pattern');
    if (pattern === undefined || MATCHES_ALL.test(pattern) || own.includes(pattern))
        return [];
    const matches = typeof shape.value === 'string' ? prover.matches(pattern, shape.value) : undefined;
    if (matches)
        return [];
    // Whether one pattern's strings all match another is not worked out.
    const sure = matches === false || (shape.value === undefined && own.length === 0 && !shape.vague);
    return [
        (0,gap/* gap */.rQ)(shape, outer, 'pattern', [`must now match ${(0,model_words/* quote */.hD)(pattern)}`, `need no longer match ${(0,model_words/* quote */.hD)(pattern)}`], { sure }),
    ];
};
/** Validators may or may not look into a string's content, so these are never sure. */
const checkContent = (shape, outer, prover) => {
    const gaps = ['contentMediaType', 'contentEncoding'].flatMap((keyword) => {
        const wanted = (0,verdict_node/* textField */.M8)(outer, keyword);
        if (wanted === undefined || (0,narrow/* fieldsOf */.Pf)(shape, keyword).includes(wanted))
            return [];
        return [
            (0,gap/* gap */.rQ)(shape, outer, keyword, [`must now hold ${(0,model_words/* quote */.hD)(wanted)}`, `need no longer hold ${(0,model_words/* quote */.hD)(wanted)}`]),
        ];
    });
    const schema = (0,verdict_node/* child */.jf)(outer, 'contentSchema');
    const own = (0,narrow/* atomsOf */.QJ)(shape).flatMap((atom) => (0,verdict_node/* child */.jf)(atom, 'contentSchema') ?? []);
    return (0,gap/* unsure */.Nf)([...gaps, ...(schema ? (0,gap/* when */.z7)('in its content', prover.covers(own, schema)) : [])]);
};
const checkString = (shape, outer, prover) => [
    ...checkLength(shape, outer, prover),
    ...checkPattern(shape, outer, prover),
    ...checkContent(shape, outer, prover),
];

;// CONCATENATED MODULE: ./build/src/review/verdict/inclusion/keywords.js















const BY_KIND = {
    null: [],
    boolean: [],
    integer: [checkNumber, checkFormat],
    fraction: [checkNumber, checkFormat],
    string: [checkString, checkFormat],
    array: [checkArray],
    object: [checkObject],
};
const checkKind = (shape, outer) => {
    const types = (0,model_words/* listOf */.c3)(((0,narrow/* typesOf */.pl)(outer) ?? ['object']).map(model_words/* quote */.hD), Infinity, 'or');
    const keyword = shape.kind === 'null' && outer.dialect.nullable ? 'nullable' : 'type';
    const wasAny = keyword === 'type' && !shape.atoms.some((atom) => (0,narrow/* typesOf */.pl)(atom) ?? (0,narrow/* valuesOf */.sm)(atom));
    const kind = KIND_WORDS[shape.kind];
    return [
        (0,gap/* gap */.rQ)(shape, outer, keyword, wasAny
            ? [`must now be of type ${types}`, `need no longer be of type ${types}`]
            : [`no longer allows ${kind}`, `may now be ${kind}`]),
    ];
};
const checkValues = (shape, outer) => {
    const values = (0,narrow/* valuesOf */.sm)(outer);
    if (!values || (shape.value !== undefined && values.has((0,equal/* fingerprint */.Rj)(shape.value))))
        return [];
    const keyword = (0,verdict_node/* field */.ZZ)(outer, 'const') === undefined ? 'enum' : 'const';
    if (shape.value !== undefined && shape.atoms.some(narrow/* valuesOf */.sm)) {
        return [
            (0,gap/* gap */.rQ)(shape, outer, keyword, [`no longer allows ${describe(shape)}`, `may now be ${describe(shape)}`], {
                about: shape.value,
            }),
        ];
    }
    const allowed = (0,model_words/* listOf */.c3)([...values.values()].map(shown), 5, 'or');
    return [(0,gap/* gap */.rQ)(shape, outer, keyword, [`must now be ${allowed}`, `need no longer be ${allowed}`])];
};
const checkReference = (shape, outer, prover) => {
    const target = (0,references/* resolve */.hd)(outer);
    if (!target)
        return [];
    if (target.kind === 'found')
        return prover.check(shape, target.node);
    const reference = (0,references/* referenceOf */.Bz)(outer) ?? '';
    const isAlike = (atom) => (0,references/* referenceOf */.Bz)(atom) === reference && (0,references/* resolve */.hd)(atom)?.kind === target.kind;
    if (shape.atoms.some(isAlike))
        return [];
    const named = `${(0,model_words/* quote */.hD)(reference)}, which is not at hand`;
    return [
        (0,gap/* gap */.rQ)(shape, outer, '$ref', [`must now pass ${named}`, `need no longer pass ${named}`], { sure: false }),
    ];
};
/** Every demand of one schema on a shape. */
const checkKeywords = (shape, outer, prover) => {
    if (outer.value === false)
        return [(0,gap/* gap */.rQ)(shape, outer, [], ['is no longer allowed', 'is now allowed'])];
    if (!(0,value_value/* isObject */.Gv)(outer.value) || (shape.kind === 'null' && (0,narrow/* isNullable */.wD)(outer)))
        return [];
    if ((0,narrow/* isBareReference */.uR)(outer))
        return checkReference(shape, outer, prover);
    if (!(0,narrow/* allowsKind */.Zu)(outer, shape.kind))
        return checkKind(shape, outer, prover);
    const checks = [checkValues, checkOpenApi, ...BY_KIND[shape.kind], checkReference, checkLogic];
    return checks.flatMap((check) => check(shape, outer, prover));
};

;// CONCATENATED MODULE: ./build/src/review/verdict/inclusion/refine.js








const FEW_INTEGERS = 64;
const DEEPEST = 4;
/** Whether it is proved that a shape has no value. */
function isEmpty(shape, prover, depth = 0) {
    const { kind, value, atoms, nots } = shape;
    const plain = { ...shape, nots: [], settled: true };
    if (value !== undefined) {
        const rejects = (atom) => prover.check((0,narrow/* bareShape */.QO)(kind, value), atom).some(({ sure, soft }) => sure && !soft);
        if (atoms.some(rejects))
            return true;
    }
    else if (kind === 'integer' || kind === 'fraction') {
        if (hasNoNumber(shape))
            return true;
    }
    else {
        const { least, most } = kind === 'string'
            ? lengthOf(shape)
            : kind === 'array'
                ? countOfItems(shape)
                : countOfProperties(shape, prover);
        const cannotBe = (name) => propertyOf(shape, name, prover, atoms[0])
            .reduce((shapes, node) => (0,narrow/* narrow */.sc)(shapes, node, !prover.namedAlternatives), [...narrow/* EVERYTHING */.Qz])
            .every((each) => depth < DEEPEST && isEmpty(each, prover, depth + 1));
        if (least > most || (kind === 'object' && [...requiredOf(shape, prover)].some(cannotBe)))
            return true;
    }
    return nots.some((not) => (0,gap/* proves */.AE)(prover.check(plain, not)));
}
/** Smaller shapes that hold all of a shape's values, when there is more to be learnt of them. */
function refine(shape, prover) {
    if (isEmpty(shape, prover))
        return [];
    const decided = (0,narrow/* atomsOf */.QJ)(shape).flatMap((atom) => {
        const [condition, then, otherwise] = ['if', 'then', 'else'].map((keyword) => (0,verdict_node/* child */.jf)(atom, keyword));
        const isOpen = (branch) => !!branch && branch.value !== true && !shape.atoms.includes(branch);
        if (!condition || (!isOpen(then) && !isOpen(otherwise)))
            return [];
        if ((0,gap/* proves */.AE)(prover.check({ ...shape, settled: true }, condition)))
            return isOpen(then) ? [then] : [];
        return isOpen(otherwise) && prover.disjoint({ ...shape, settled: true }, condition) ? [otherwise] : [];
    });
    if (decided.length > 0)
        return decided.reduce((shapes, node) => (0,narrow/* narrow */.sc)(shapes, node, !prover.namedAlternatives), [shape]);
    const [least, most] = shape.kind === 'integer' && shape.value === undefined ? rangeOf(shape) : [NaN, NaN];
    const isFew = Number.isSafeInteger(least) && most - least < FEW_INTEGERS;
    return isFew
        ? Array.from({ length: most - least + 1 }, (_, at) => ({ ...shape, value: least + at }))
        : undefined;
}

;// CONCATENATED MODULE: ./build/src/review/verdict/inclusion/prover.js







const MOST_STEPS = 400_000;
const prover_DEEPEST = 250;
const MOST_GAPS = 200;
class TooHard extends Error {
}
/** A schema that many paths lead to is one gap, under the first of them. Soft ones must not crowd out the rest. */
function distinct(gaps) {
    const kept = new Map();
    for (const each of gaps) {
        const key = `${each.outer.id} ${each.soft} ${each.tighter} ${each.outer.value === false ? each.at.at(-1) : ''}`;
        if (!kept.has(key) || (each.sure && !kept.get(key)?.sure))
            kept.set(key, each);
    }
    const rank = ({ soft }) => (soft === 'harmless' ? 2 : soft ? 1 : 0);
    return [...kept.values()].sort((one, other) => rank(one) - rank(other)).slice(0, MOST_GAPS);
}
function compile(pattern) {
    for (const flags of ['u', '']) {
        try {
            return new RegExp(pattern, flags);
        }
        catch {
            // Many published patterns are valid only without the Unicode flag.
        }
    }
    return undefined;
}
/** Proves that what passes some schemas passes another. What it cannot prove is a gap, so it never calls a break safe. */
function inclusion(policy, same) {
    const known = new Map();
    const matched = new Map();
    const exact = !policy.namedAlternatives;
    /** The keys of `known`, in the order in which they were started. */
    const trail = [];
    const assumed = new Set();
    const open = new Set();
    let budget = MOST_STEPS;
    let steps = 0;
    let depth = 0;
    function covers(inner, outer) {
        const key = `${inner.map(({ id }) => id).join()} ${outer.id}`;
        const answer = known.get(key);
        if (answer && open.has(key))
            assumed.add(key);
        if (answer)
            return answer;
        // A recursive schema is assumed to hold while it is being proved.
        const start = trail.push(key);
        known.set(key, []);
        open.add(key);
        const shapes = inner.some((node) => same(node, outer))
            ? []
            : inner.reduce((each, node) => (0,narrow/* narrow */.sc)(each, node, exact), [...narrow/* EVERYTHING */.Qz]);
        const gaps = distinct(shapes.flatMap((shape) => check(shape, outer)));
        open.delete(key);
        // What was proved from an assumption that failed is forgotten.
        if (assumed.delete(key) && !(0,gap/* proves */.AE)(gaps)) {
            for (const later of trail.splice(start)) {
                if ((0,gap/* hasHard */.oE)(known.get(later) ?? []))
                    trail.push(later);
                else
                    known.delete(later);
            }
        }
        known.set(key, gaps);
        return gaps;
    }
    function check(shape, outer) {
        if (++steps > budget || depth > prover_DEEPEST)
            throw new TooHard();
        if (outer.value === true || shape.atoms.some((atom) => same(atom, outer)))
            return [];
        depth++;
        let gaps = checkKeywords(shape, outer, prover);
        const smaller = (0,gap/* proves */.AE)(gaps) || shape.settled || shape.atoms.length === 0 ? undefined : refine(shape, prover);
        const retried = smaller?.flatMap((each) => check(each, outer));
        // Single integers make a proof, but a poor explanation.
        if (retried && (!(0,gap/* hasHard */.oE)(retried) || smaller?.[0]?.value === shape.value))
            gaps = retried;
        depth--;
        return gaps;
    }
    const prover = {
        ...policy,
        same,
        covers,
        check,
        disjoint: (shape, node) => shape.nots.some((not) => (0,gap/* proves */.AE)(covers([node], not))) ||
            (0,narrow/* narrow */.sc)([shape], node, exact).every((each) => isEmpty(each, prover)),
        matches: (pattern, text) => (0,maps/* entryOf */.Ms)((0,maps/* entryOf */.Ms)(matched, pattern, () => new Map()), text, () => (0,patterns/* withinTime */.dn)({ text: pattern }, () => compile(pattern)?.test(text))),
    };
    return (inner, outer) => {
        steps = 0;
        try {
            return covers(inner, outer);
        }
        catch (error) {
            // A UsageError here is a pattern that took too long.
            if (!(error instanceof TooHard || error instanceof errors/* UsageError */.eb || error instanceof RangeError))
                throw error;
            for (const each of [known, assumed, open])
                each.clear();
            [trail.length, depth] = [0, 0];
            // Giving up is costly too, and a hostile file could make it happen for every schema.
            budget /= error instanceof errors/* UsageError */.eb ? Infinity : 2;
            const words = 'changed in a way that is too involved to judge';
            return [(0,gap/* gap */.rQ)({ ...(0,narrow/* bareShape */.QO)('object'), atoms: inner }, outer, [], [words, words], { sure: false })];
        }
    };
}

// EXTERNAL MODULE: ./build/src/review/verdict/grammar.js
var grammar = __webpack_require__(4217);
;// CONCATENATED MODULE: ./build/src/review/verdict/same.js






// These demand nothing. A reference counts by what it leads to.
const NOTE = /^(?:\$(?:id|schema|comment|anchor|defs|ref|dynamicRef|recursiveRef)|id|title|description|examples?|default|deprecated|definitions)$/;
const demandsOf = (value) => Object.keys(value ?? {}).filter((key) => !NOTE.test(key));
/** The pairs of schemas under a keyword, or nothing when the two differ in form. */
function pairsUnder(one, other, keyword) {
    const [mine, theirs] = [(0,verdict_node/* child */.jf)(one, keyword), (0,verdict_node/* child */.jf)(other, keyword)];
    const form = (0,grammar/* holdsSchemas */.xd)(keyword);
    if (!mine || !theirs || Array.isArray(mine.value) !== Array.isArray(theirs.value))
        return undefined;
    if (!form)
        return (0,equal/* equal */.LC)(mine.value, theirs.value) ? [] : undefined;
    if (form !== 'map' && !Array.isArray(mine.value))
        return [[mine, theirs]];
    const keys = Object.keys(mine.value ?? {});
    const pairs = keys.map((key) => [(0,verdict_node/* child */.jf)(mine, key), (0,verdict_node/* child */.jf)(theirs, key)]);
    return keys.length === Object.keys(theirs.value ?? {}).length && pairs.flat().every(Boolean)
        ? pairs
        : undefined;
}
/** What else must be the same for two schemas to be, or nothing when they differ in themselves. */
function conditionsOf([one, other]) {
    if (!(0,value_value/* isObject */.Gv)(one.value) || !(0,value_value/* isObject */.Gv)(other.value))
        return (0,equal/* equal */.LC)(one.value, other.value) ? [] : undefined;
    const keys = demandsOf(one.value);
    if (one.dialect !== other.dialect || keys.length !== demandsOf(other.value).length)
        return undefined;
    const parts = keys.map((key) => pairsUnder(one, other, key));
    const [variants, others] = [variantsOf(one), variantsOf(other)];
    if (variants?.size !== others?.size)
        return undefined;
    for (const [name, variant] of variants ?? [])
        parts.push(others?.has(name) ? [[variant, others.get(name)]] : undefined);
    const [mine, theirs] = [(0,references/* resolve */.hd)(one), (0,references/* resolve */.hd)(other)];
    if (mine?.kind === 'found' && theirs?.kind === 'found')
        parts.push([[mine.node, theirs.node]]);
    else if (mine?.kind !== theirs?.kind || (0,references/* referenceOf */.Bz)(one) !== (0,references/* referenceOf */.Bz)(other))
        return undefined;
    return parts.every((each) => each !== undefined) ? parts.flat() : undefined;
}
/** Tells whether two schemas make the same demands in the same words, and so does all that they refer to. */
function sameness() {
    const known = new Map();
    const keyOf = ([one, other]) => `${one.id} ${other.id}`;
    return (...start) => {
        const answer = known.get(keyOf(start));
        if (answer !== undefined)
            return answer;
        const pending = new Map([[keyOf(start), { pair: start }]]);
        for (const [key, { pair }] of pending) {
            if (known.get(key) === true)
                continue;
            const conditions = known.has(key) ? undefined : conditionsOf(pair);
            if (!conditions) {
                for (let at = key; at !== undefined; at = pending.get(at)?.from)
                    known.set(at, false);
                return false;
            }
            for (const each of conditions)
                if (!pending.has(keyOf(each)))
                    pending.set(keyOf(each), { pair: each, from: key });
        }
        for (const key of pending.keys())
            known.set(key, true);
        return true;
    };
}

;// CONCATENATED MODULE: ./build/src/review/verdict/provers.js


function newProvers() {
    const same = sameness();
    return {
        documents: inclusion({}, same),
        requests: inclusion({ hidden: 'readOnly', namedAlternatives: true }, same),
        responses: inclusion({ hidden: 'writeOnly', namedAlternatives: true }, same),
    };
}


/***/ }),

/***/ 7649:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E3: () => (/* binding */ dialectOf),
/* harmony export */   Q7: () => (/* binding */ isJsonSchema),
/* harmony export */   Sd: () => (/* binding */ MODERN),
/* harmony export */   XC: () => (/* binding */ isOpenApi),
/* harmony export */   _0: () => (/* binding */ isVendorSchema),
/* harmony export */   jq: () => (/* binding */ isForeign)
/* harmony export */ });
/* harmony import */ var _model_value_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6176);

const dialect = (name, bareRefs, nullable = false) => ({
    name,
    bareRefs,
    nullable,
});
const MODERN = dialect('modern', false);
const DRAFT_4 = dialect('draft-4', true);
const DRAFT_7 = dialect('draft-7', true);
const OPENAPI_30 = dialect('openapi-3.0', true, true);
const OPENAPI_31 = dialect('openapi-3.1', false);
function isOpenApi(value) {
    if (!(0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(value))
        return false;
    const version = value.openapi ?? value.swagger;
    return ((typeof version === 'string' || typeof version === 'number') && /^[23](?:\.|$)/.test(String(version)));
}
/** The dialect that a document names, if it names one. */
function dialectOf(value) {
    if (!(0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(value))
        return undefined;
    if (isOpenApi(value))
        return /^"?3\.[1-9]/.test(JSON.stringify(value.openapi ?? '')) ? OPENAPI_31 : OPENAPI_30;
    const named = typeof value.$schema === 'string' ? value.$schema : '';
    if (!/^https?:\/\/json-schema\.org\//.test(named))
        return undefined;
    return /draft-0[0-4]/.test(named) ? DRAFT_4 : /draft-0[5-7]/.test(named) ? DRAFT_7 : MODERN;
}
const TYPES = ['null', 'boolean', 'integer', 'number', 'string', 'array', 'object'];
const TELLING = [
    'required',
    'additionalProperties',
    'items',
    'prefixItems',
    'enum',
    'const',
    'pattern',
    'format',
];
const BOUND = /^(?:min|max)(?:imum|Length|Items|Properties)$/;
const isSchemaMap = (value) => (0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(value) && Object.values(value).every((each) => (0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(each) || typeof each === 'boolean');
/**
 * A `$schema` that is no draft's most often says that this is data of that schema. But vendors such as Snowplow extend
 * a draft under an address of their own, and then the keywords at the top show it.
 */
function isVendorSchema(value) {
    if (!(0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(value) || typeof value.$schema !== 'string' || dialectOf(value))
        return false;
    const { type, properties, items } = value;
    const isTyped = type !== undefined && [type].flat().every((each) => TYPES.includes(each));
    if (isTyped && (isSchemaMap(properties) || (0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(items)))
        return true;
    const namesMetaSchema = /json-?schema\/|meta-?schema|draft-?\d/i.test(value.$schema.replace(/^\w+:\/\/[^/]*/, ''));
    return namesMetaSchema && isJsonSchema({ ...value, $schema: null });
}
/** By `$schema`, or else by keywords that plain data is unlikely to have together. */
function isJsonSchema(value) {
    if (!(0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(value) || isOpenApi(value))
        return false;
    if (typeof value.$schema === 'string')
        return dialectOf(value) !== undefined || isVendorSchema(value);
    const typed = value.type !== undefined && [value.type].flat().every((type) => TYPES.includes(type));
    const marked = typed || typeof value.$id === 'string';
    if (isSchemaMap(value.properties))
        return marked || Array.isArray(value.required) || 'additionalProperties' in value;
    if (isSchemaMap(value.$defs) || (marked && isSchemaMap(value.definitions)))
        return true;
    if ([value.allOf, value.anyOf, value.oneOf].some((list) => Array.isArray(list) && list.every(_model_value_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)))
        return true;
    return (marked && Object.keys(value).some((key) => TELLING.includes(key) || BOUND.test(key) || key === '$ref'));
}
const KEYWORD = /^(?:\$\w+|id|type|title|description|default|examples|enum|const|format|pattern|required|not|if|then|else|(?:all|any|one)Of|contains|definitions|depend\w+|propertyNames|multipleOf|content[A-Z]\w+|(?:min|max|exclusive)\w+|\w*(?:[Pp]roperties|[Ii]tems)|deprecated|nullable|(?:read|write)Only|x-.*)$/;
/** Any object is a schema, but one of another language would allow everything, so that no change to it could break. */
function isForeign(value) {
    if (!(0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(value) || isOpenApi(value))
        return false;
    const { asyncapi, type } = value;
    if (asyncapi !== undefined || (typeof type === 'string' && type !== 'any' && !TYPES.includes(type)))
        return true;
    return Object.keys(value).length > 0 && !Object.keys(value).some((key) => KEYWORD.test(key));
}


/***/ }),

/***/ 3232:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bz: () => (/* binding */ referenceOf),
/* harmony export */   N1: () => (/* binding */ referencesFrom),
/* harmony export */   dx: () => (/* binding */ resolveFrom),
/* harmony export */   e6: () => (/* binding */ follow),
/* harmony export */   hd: () => (/* binding */ resolve)
/* harmony export */ });
/* harmony import */ var _model_maps_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1967);
/* harmony import */ var _model_value_pointer_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7960);
/* harmony import */ var _model_value_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6176);
/* harmony import */ var _grammar_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4217);
/* harmony import */ var _node_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3438);
/* harmony import */ var _recognise_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7649);






function partOf(value) {
    return (0,_recognise_js__WEBPACK_IMPORTED_MODULE_3__/* .isOpenApi */ .XC)(value) ? 'openapi' : 'schema';
}
const scanned = new WeakMap();
/** Versions share values, so each is walked once. */
function contentsOf(start, startPart) {
    if (!(0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(start))
        return { referrers: [], named: [] };
    return (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_4__/* .entryOf */ .Ms)((0,_model_maps_js__WEBPACK_IMPORTED_MODULE_4__/* .entryOf */ .Ms)(scanned, start, () => new Map()), startPart, () => {
        const contents = { referrers: [], named: [] };
        const visit = (value, path, part) => {
            if (!(0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(value))
                return;
            if (typeof value.$ref === 'string')
                contents.referrers.push([path, part]);
            if ([value.$id, value.id, value.$anchor, value.$dynamicAnchor].some((name) => typeof name === 'string'))
                contents.named.push(path);
            for (const [steps, inner] of (0,_grammar_js__WEBPACK_IMPORTED_MODULE_1__/* .partsIn */ .gw)(value, part))
                visit((0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_0__/* .valueAt */ .fK)(value, steps), [...path, ...steps], inner);
        };
        visit(start, [], startPart);
        return contents;
    });
}
const documentNames = new WeakMap();
const libraryNames = new WeakMap();
/** A document's `$id`s and anchors, as whole URIs. */
function namesIn(library, document) {
    return (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_4__/* .entryOf */ .Ms)(documentNames, document, () => {
        const names = new Map();
        const dialect = (0,_recognise_js__WEBPACK_IMPORTED_MODULE_3__/* .dialectOf */ .E3)(document.value) ?? _recognise_js__WEBPACK_IMPORTED_MODULE_3__/* .MODERN */ .Sd;
        for (const path of contentsOf(document.value, partOf(document.value)).named) {
            const node = (0,_node_js__WEBPACK_IMPORTED_MODULE_2__/* .child */ .jf)((0,_node_js__WEBPACK_IMPORTED_MODULE_2__/* .rootOf */ .I5)(library, document, dialect), ...path);
            const id = (0,_node_js__WEBPACK_IMPORTED_MODULE_2__/* .idOf */ .TH)(node.value, dialect);
            const anchors = [(0,_node_js__WEBPACK_IMPORTED_MODULE_2__/* .textField */ .M8)(node, '$anchor'), (0,_node_js__WEBPACK_IMPORTED_MODULE_2__/* .textField */ .M8)(node, '$dynamicAnchor'), id?.split('#')[1]];
            if (id !== undefined && /^[^#]/.test(id))
                names.set(node.base, { document, path });
            for (const anchor of anchors)
                if (anchor)
                    names.set(`${node.base}#${anchor}`, { document, path });
        }
        return names;
    });
}
function named(from, uri, within = from.document) {
    const { library } = from;
    const all = () => (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_4__/* .entryOf */ .Ms)(libraryNames, library, () => new Map(library.identified().flatMap((each) => [...namesIn(library, each)])));
    const found = namesIn(library, within).get(uri) ?? all().get(uri);
    return found && (0,_node_js__WEBPACK_IMPORTED_MODULE_2__/* .child */ .jf)((0,_node_js__WEBPACK_IMPORTED_MODULE_2__/* .rootOf */ .I5)(library, found.document, from.dialect), ...found.path);
}
function decoded(text) {
    try {
        return decodeURIComponent(text);
    }
    catch {
        return text;
    }
}
/** Whether a relative reference under a remote `$id` means a file that is published along with this one. */
function isSibling(uri, { base, document }) {
    if (base.startsWith('file:'))
        return true;
    const own = document.uri.split('/').slice(4).join('/');
    return uri.startsWith(base.endsWith(`/${own}`) ? base.slice(0, -own.length) : base.replace(/[^/]*$/, ''));
}
/** Where a reference would lead if it stood at a node. */
function resolveFrom(from, reference) {
    const [, address = '', fragment = ''] = /^([^#]*)#?(.*)$/s.exec(reference) ?? [];
    const uri = (0,_node_js__WEBPACK_IMPORTED_MODULE_2__/* .resolveUri */ .Hi)(address, from.base) ?? '';
    const isRelative = !/^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(address);
    const asFile = isRelative ? ((0,_node_js__WEBPACK_IMPORTED_MODULE_2__/* .resolveUri */ .Hi)(address, from.document.uri) ?? '') : '';
    const identified = uri === from.document.uri ? undefined : named(from, uri);
    // A site that publishes schemas often serves `base.json` as `base` too.
    const asServed = isRelative && !from.base.startsWith('file:') ? `${asFile}.json` : '';
    const document = identified?.document ?? from.library.at(uri) ?? from.library.at(asFile) ?? from.library.at(asServed);
    if (!document)
        return isRelative && (uri === '' || isSibling(uri, from))
            ? { kind: 'missing', uri: asFile, path: [] }
            : { kind: 'unknown' };
    if (document.value === undefined)
        return { kind: 'unknown' };
    const start = identified ?? (0,_node_js__WEBPACK_IMPORTED_MODULE_2__/* .rootOf */ .I5)(from.library, document, from.dialect);
    const target = decoded(fragment);
    const isPointer = target === '' || target.startsWith('/');
    // Many write `#/` for the whole document, and validators take it so.
    const path = isPointer && target !== '/' ? (0,_model_value_pointer_js__WEBPACK_IMPORTED_MODULE_5__/* .fromPointer */ .k)(target) : [];
    const node = isPointer ? (0,_node_js__WEBPACK_IMPORTED_MODULE_2__/* .child */ .jf)(start, ...path) : named(start, `${start.base}#${target}`, document);
    return node
        ? { kind: 'found', node }
        : { kind: 'missing', uri: document.uri, document, path: [...start.path, ...path] };
}
const resolvedIn = new WeakMap();
const resolved = new WeakMap();
function referenceOf(node) {
    // The dynamic kinds lead where a plain reference would, unless another schema extends this one.
    return (0,_node_js__WEBPACK_IMPORTED_MODULE_2__/* .textField */ .M8)(node, '$ref') ?? (0,_node_js__WEBPACK_IMPORTED_MODULE_2__/* .textField */ .M8)(node, '$dynamicRef') ?? (0,_node_js__WEBPACK_IMPORTED_MODULE_2__/* .textField */ .M8)(node, '$recursiveRef');
}
/** Where a node's reference leads, if it has one. Nothing is ever fetched. */
function resolve(node) {
    return (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_4__/* .entryOf */ .Ms)(resolved, node, () => {
        const reference = referenceOf(node);
        if (reference === undefined)
            return undefined;
        // A large description makes the same few references thousands of times.
        const known = (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_4__/* .entryOf */ .Ms)(resolvedIn, node.library, () => new Map());
        const key = `${node.dialect.name} ${node.document.uri} ${node.base} ${reference}`;
        return (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_4__/* .entryOf */ .Ms)(known, key, () => resolveFrom(node, reference));
    });
}
/** The end of a chain of references, or the last link that can be followed. */
function follow(start) {
    const seen = new Set();
    let node = start;
    for (let next = resolve(node); next?.kind === 'found' && !seen.has(node); next = resolve(node)) {
        seen.add(node);
        node = next.node;
    }
    return node;
}
/** Every reference that some documents have or lead to, each once. */
function* referencesFrom(starts) {
    const pending = new Map(starts.map((node) => [node, partOf(node.value)]));
    const seen = new Set();
    for (const [start, part] of pending) {
        for (const [path, inner] of contentsOf(start.value, part).referrers) {
            const node = (0,_node_js__WEBPACK_IMPORTED_MODULE_2__/* .child */ .jf)(start, ...path);
            if (seen.size === seen.add(node).size)
                continue;
            const resolution = resolve(node);
            if (resolution.kind === 'found' && !pending.has(resolution.node))
                pending.set(resolution.node, inner);
            yield [node, resolution];
        }
    }
}


/***/ }),

/***/ 2908:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  zl: () => (/* binding */ baseStore),
  _i: () => (/* binding */ headStore),
  OH: () => (/* binding */ openWorkspace),
  aC: () => (/* binding */ optionsAt),
  lW: () => (/* binding */ pathIn),
  Cc: () => (/* binding */ requireRepository),
  sc: () => (/* binding */ touchedIn)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/src/model/errors.js
var errors = __webpack_require__(4132);
// EXTERNAL MODULE: ./build/src/model/words.js
var words = __webpack_require__(7578);
// EXTERNAL MODULE: ./build/src/source/config-file.js
var config_file = __webpack_require__(5396);
// EXTERNAL MODULE: ./build/src/source/copies/pattern.js
var copies_pattern = __webpack_require__(6295);
// EXTERNAL MODULE: ./build/src/store/commit-store.js
var commit_store = __webpack_require__(4814);
// EXTERNAL MODULE: ./build/src/store/disk-paths.js
var disk_paths = __webpack_require__(6551);
// EXTERNAL MODULE: ./build/src/store/folder-store.js + 1 modules
var folder_store = __webpack_require__(4648);
// EXTERNAL MODULE: ./build/src/store/git/commits.js
var commits = __webpack_require__(3146);
// EXTERNAL MODULE: ./build/src/store/git/tags.js + 2 modules
var tags = __webpack_require__(1493);
// EXTERNAL MODULE: ./build/src/store/git/touched.js
var touched = __webpack_require__(6222);
// EXTERNAL MODULE: ./build/src/model/maps.js
var maps = __webpack_require__(1967);
// EXTERNAL MODULE: ./build/src/model/paths.js
var paths = __webpack_require__(3195);
// EXTERNAL MODULE: ./build/src/store/git/objects.js
var objects = __webpack_require__(5420);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./build/src/store/git/run.js
var run = __webpack_require__(2521);
;// CONCATENATED MODULE: ./build/src/store/git/work-tree.js




const SUBMODULE = '160000';
const ABSENT = '000000';
/** Reads one record of `status --porcelain=v2`. Nothing when the work tree has what the index has. */
function editedIn(record) {
    if (record.startsWith('? '))
        return { path: record.slice(2) };
    const fields = record.split(' ');
    if (fields[0] === 'u')
        return { path: fields.slice(10).join(' '), mode: fields[6] };
    if (fields[0] !== '1' || fields[1]?.endsWith('.'))
        return undefined;
    return { path: fields.slice(8).join(' '), mode: fields[5] };
}
/**
 * The files under a folder of the work tree, less those that git ignores. Each that is as the index has it comes with
 * its blob's id, so that it need not be read to be compared. Nothing when git cannot tell.
 */
function workTreeFiles(repository, folder, modeOnDisk) {
    // The index is only read: a job's checkout must stay as it is.
    const quiet = { ...repository, env: { ...repository.env, GIT_OPTIONAL_LOCKS: '0' } };
    const within = ['--', folder || '.'];
    const index = (0,run/* tryGit */.Ii)(quiet, ['ls-files', '--stage', '-z', ...within]);
    const flags = ['--porcelain=v2', '-z', '--no-renames', '--untracked-files=all', '--ignore-submodules=all'];
    const status = (0,run/* tryGit */.Ii)(quiet, ['status', ...flags, ...within]);
    if (!index.ok || !status.ok)
        return undefined;
    const files = new Map();
    for (const record of (0,run/* recordsOf */.M$)(index.stdout, '\0')) {
        const path = record.slice(record.indexOf('\t') + 1);
        const mode = record.slice(0, 6);
        if (mode !== SUBMODULE)
            files.set(path, { path, mode, id: record.slice(7, record.indexOf(' ', 7)) });
    }
    for (const record of (0,run/* recordsOf */.M$)(status.stdout, '\0')) {
        const edited = editedIn(record);
        if (!edited)
            continue;
        const { path, mode = modeOnDisk(path) } = edited;
        if (mode === undefined || mode === ABSENT || mode === SUBMODULE)
            files.delete(path);
        else
            files.set(path, { path, mode });
    }
    return [...files.values()];
}
/** The work tree's commit, and the tracked JSON and YAML files that it has otherwise, outside some `known` folders. */
function uncommittedData(repository, known) {
    const env = { ...repository.env, GIT_OPTIONAL_LOCKS: '0', GIT_LITERAL_PATHSPECS: '0' };
    const outside = known.map((folder) => `:(exclude,literal)${folder || '.'}`);
    const flags = ['--porcelain', '-z', '--no-renames', '--untracked-files=no', '--ignore-submodules=all'];
    const status = (0,run/* tryGit */.Ii)({ ...repository, env }, [
        'status',
        ...flags,
        '--',
        '*.json',
        '*.yaml',
        '*.yml',
        ...outside,
    ]);
    const commit = status.ok ? (0,commits/* findCommit */.fq)(repository, 'HEAD') : undefined;
    return commit === undefined
        ? undefined
        : { commit, paths: (0,run/* recordsOf */.M$)(status.stdout, '\0').map((record) => record.slice(3)) };
}
/** The commit that a submodule has checked out, or else the one that the index wants. */
function submoduleCommit(repository, path) {
    const { stdout } = (0,run/* tryGit */.Ii)(repository, ['ls-files', '--stage', '-z', '--', path]);
    const record = (0,run/* recordsOf */.M$)(stdout, '\0').find((each) => each.startsWith(SUBMODULE) && each.endsWith(`\t${path}`));
    const root = (0,external_node_path_.join)(repository.root, path);
    return record && (0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, '.git')) ? (0,commits/* findCommit */.fq)({ root }, 'HEAD') : record?.split(' ')[1];
}

// EXTERNAL MODULE: ./build/src/store/paths.js
var store_paths = __webpack_require__(7447);
// EXTERNAL MODULE: ./build/src/store/store.js
var store = __webpack_require__(6942);
;// CONCATENATED MODULE: ./build/src/store/work-store.js








const nameIn = (path) => path.slice(path.lastIndexOf('/') + 1);
/** A folder that is the top of a repository's work tree, so that git can list its files. */
function workStore(root, repository) {
    const disk = (0,folder_store/* folderStore */.s)(root);
    if (!repository)
        return disk;
    const listings = new Map();
    function list(folder) {
        try {
            return workTreeFiles(repository, folder, (path) => disk.modeOnDisk?.(path));
        }
        catch (error) {
            // Without git, the files are still there to be walked.
            if (error instanceof errors/* UsageError */.eb)
                return undefined;
            throw error;
        }
    }
    function files(folder) {
        const outer = [...listings.keys()].find((each) => (0,paths/* liesIn */.z)(folder, each));
        if (outer === undefined)
            return (0,maps/* entryOf */.Ms)(listings, folder, list);
        return listings.get(outer)?.filter(({ path }) => (0,paths/* liesIn */.z)(path, folder));
    }
    /** A sparse checkout lacks files that its index has. */
    function read(paths) {
        const results = disk.read(paths);
        const failed = new Set(paths.filter((path, at) => results[at] instanceof Error && !disk.kind(path)));
        if (failed.size === 0)
            return results;
        const indexed = [...listings.values()].flatMap((all) => all?.filter(({ path }) => failed.has(path)) ?? []);
        const ids = new Map(indexed.flatMap(({ path, id }) => (id === undefined ? [] : [[path, id]])));
        const blobs = (0,objects/* readBlobs */.b4)(repository, [...ids.values()]);
        return paths.map((path, at) => blobs.get(ids.get(path) ?? '') ?? results[at]);
    }
    // What git says of the folders that are about to be walked. The disk alone may lack files, links and modes.
    const known = new Map();
    const names = new Map();
    function expect(folder) {
        for (const file of files(folder) ?? []) {
            known.set(file.path, file);
            for (let path = file.path; path !== ''; path = (0,store_paths/* parentOf */.gN)(path)) {
                const siblings = (0,maps/* entryOf */.Ms)(names, (0,store_paths/* parentOf */.gN)(path), () => new Set());
                if (siblings.has(nameIn(path)))
                    break;
                siblings.add(nameIn(path));
            }
        }
    }
    function kindInGit(path) {
        const mode = known.get(path)?.mode;
        if (mode === undefined)
            return names.has(path) ? 'folder' : undefined;
        return mode === store/* MODES */.F.link ? 'link' : 'file';
    }
    function kindOf(path, onDisk) {
        // A checkout without symbolic links has a file that holds the target.
        return onDisk === 'file' || onDisk === undefined ? (kindInGit(path) ?? onDisk) : onDisk;
    }
    function entriesIn(folder) {
        const isLeftOut = names.has(folder) && folder !== '' && disk.kind(folder) === undefined;
        const onDisk = new Map((isLeftOut ? [] : disk.list(folder)).map(({ name, kind }) => [name, kind]));
        const all = new Set([...onDisk.keys(), ...(names.get(folder) ?? [])]);
        return [...all].map((name) => ({
            name,
            kind: kindOf((0,store_paths/* joinPath */.uJ)(folder, name), onDisk.get(name)) ?? 'other',
        }));
    }
    function linkTarget(path) {
        if (disk.kind(path) === 'link')
            return disk.linkTarget(path);
        const [target] = read([path]);
        if (target instanceof Error)
            throw target;
        return String(target);
    }
    return {
        ...disk,
        files,
        read,
        expect,
        linkTarget,
        list: entriesIn,
        kind: (path) => kindOf(path, disk.kind(path)),
        modeOf: (path) => known.get(path)?.mode,
        submoduleAt: (path) => submoduleCommit(repository, path),
        uncommitted: () => uncommittedData(repository, [...listings.keys()]),
    };
}

;// CONCATENATED MODULE: ./build/src/review/workspace.js












/** Links inside the repository stay as they are spelled, since a commit has them too. */
function locate(cwd, path) {
    const spelled = (0,external_node_path_.resolve)(cwd, path);
    const root = (0,commits/* findRoot */.wg)(cwd);
    return root !== undefined && (0,disk_paths/* holds */.v9)(root, spelled) && (0,disk_paths/* holds */.v9)(root, (0,disk_paths/* realPath */.Ye)(spelled))
        ? spelled
        : (0,disk_paths/* realPath */.Ye)(spelled);
}
function openWorkspace(location, others = []) {
    const cwd = (0,disk_paths/* realPath */.Ye)((0,external_node_path_.resolve)(location.cwd ?? '.'));
    const source = location.source === undefined ? undefined : locate(cwd, location.source);
    const copies = location.copies === undefined ? undefined : [location.copies].flat();
    const startOf = (pattern) => locate(cwd, (0,copies_pattern/* splitPattern */.zm)(pattern).fixed || '.');
    const starts = copies?.map((entry) => startOf(typeof entry === 'string' ? entry : entry.path)) ?? [];
    const away = source !== undefined && !(0,disk_paths/* holds */.v9)((0,commits/* findRoot */.wg)(cwd) ?? cwd, source);
    // The working directory's configuration also holds for a source that lies elsewhere.
    const chosen = location.config ?? (away ? (0,config_file/* findConfig */.u)((0,folder_store/* folderStore */.s)(cwd), '')?.file : undefined);
    const config = chosen === undefined ? undefined : locate(cwd, chosen);
    const named = [
        source,
        ...starts,
        config && (0,external_node_path_.dirname)(config),
        ...others.map((path) => (0,external_node_path_.dirname)(locate(cwd, path))),
    ];
    const paths = named.filter((path) => path !== undefined);
    const main = paths[0] ?? cwd;
    const top = (0,commits/* findRoot */.wg)(main);
    let root = top ??
        (paths.every((path) => (0,disk_paths/* holds */.v9)(cwd, path)) || (0,external_node_path_.parse)(cwd).root === (0,external_node_path_.parse)(main).root ? cwd : (0,external_node_path_.dirname)(main));
    while (!paths.every((path) => (0,disk_paths/* holds */.v9)(root, path)) && (0,external_node_path_.dirname)(root) !== root)
        root = (0,external_node_path_.dirname)(root);
    const directory = (0,disk_paths/* holds */.v9)(root, cwd) ? cwd : root;
    const fromDirectory = (pattern) => {
        const start = (0,disk_paths/* slashed */.df)(directory, startOf(pattern));
        return (start === '' ? '' : `${start}/`) + (0,copies_pattern/* splitPattern */.zm)(pattern).rest;
    };
    return {
        root,
        cwd,
        repository: root === top ? { root } : undefined,
        options: {
            directory: (0,disk_paths/* slashed */.df)(root, directory),
            namespace: location.namespace,
            tags: root === top ? () => (0,tags/* allTags */.Jw)({ root }) : undefined,
            source: source && ((0,disk_paths/* slashed */.df)(directory, source) || '.'),
            copies: copies?.map((entry) => typeof entry === 'string' ? fromDirectory(entry) : { ...entry, path: fromDirectory(entry.path) }),
            series: location.series,
            configFile: config && (0,disk_paths/* slashed */.df)(directory, config),
        },
    };
}
/** A path that was given to `openWorkspace`, from the working directory of its options. */
function pathIn({ root, cwd, options }, path) {
    return (0,disk_paths/* slashed */.df)((0,external_node_path_.resolve)(root, options.directory), locate(cwd, path));
}
function requireRepository({ repository, root }) {
    if (repository)
        return repository;
    throw new errors/* UsageError */.eb(`Commits can only be compared in one git repository, and ${(0,words/* quote */.hD)(root)} is none.`);
}
/** The working tree, or a commit. */
function headStore(workspace, ref) {
    if (ref === undefined)
        return workStore(workspace.root, workspace.repository);
    const repository = requireRepository(workspace);
    return (0,commit_store/* commitStore */.p)(repository, (0,commits/* requireCommit */.Fo)(repository, ref));
}
/** A commit that has no configuration is read with the working tree's, so that past commits can be tried. */
function optionsAt({ root, options }, head) {
    return head.commit === undefined ? options : { ...options, spareConfig: (0,folder_store/* folderStore */.s)(root) };
}
/** The merge base of a ref and the head, so that what others did since is not taken for this change. */
function baseStore(workspace, ref, head) {
    const repository = requireRepository(workspace);
    const base = (0,commits/* findMergeBase */.fe)(repository, (0,commits/* requireCommit */.Fo)(repository, ref), head.commit ?? 'HEAD');
    if (base)
        return (0,commit_store/* commitStore */.p)(repository, base, head);
    throw new errors/* UsageError */.eb(`${(0,words/* quote */.hD)(ref)} has no commit in common with the head. In a shallow clone, run \`git fetch --unshallow\`.`);
}
/** What differs between a base and the head, which is a commit or else the working tree. */
function touchedIn(workspace, base, head) {
    const repository = requireRepository(workspace);
    return (0,touched/* touchedSince */.nT)(repository, base.commit ?? 'HEAD', head.commit ?? 'HEAD', head.commit === undefined ? repository : undefined);
}


/***/ }),

/***/ 5840:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ planArray)
/* harmony export */ });
/* harmony import */ var _model_maps_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1967);
/* harmony import */ var _model_value_equal_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2041);
/* harmony import */ var _model_value_item_keys_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7519);
/* harmony import */ var _model_value_value_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6176);




function planKeyed(under, over, keys) {
    // For each item and each key, what that key makes of it.
    const identitiesOf = (item) => keys.map((key) => (0,_model_value_item_keys_js__WEBPACK_IMPORTED_MODULE_1__/* .identityBy */ .w)(key, item));
    const [earlier, later] = [under.map(identitiesOf), over.map(identitiesOf)];
    const isKeyless = (items) => items.length > 0 && items.flat().every((each) => each === undefined);
    const slots = isKeyless(earlier) || isKeyless(later) ? [] : under.map((_, at) => ({ under: at }));
    const index = new Map();
    for (const [at, slot] of slots.entries()) {
        for (const identity of earlier[at] ?? [])
            if (identity !== undefined)
                (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_3__/* .entryOf */ .Ms)(index, identity, () => []).push(slot);
    }
    const deletes = new Set();
    const ambiguous = [];
    for (const [at, own] of later.entries()) {
        const firstShared = (slot) => own.findIndex((each, key) => each !== undefined && earlier[slot.under ?? -1]?.[key] !== undefined);
        const matches = own.flatMap((identity, key) => index.get(identity)?.filter((slot) => firstShared(slot) === key) ?? []);
        const match = matches.find((slot) => slot.over === undefined);
        if (matches.length > 1)
            ambiguous.push(at);
        const slot = match ?? {};
        slot.over = at;
        if (!match)
            slots.push(slot);
        if ((0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_2__/* .childOf */ .GG)(over[at], '$delete') === true)
            deletes.add(slot);
    }
    return { slots: slots.filter((slot) => !deletes.has(slot)), deletes: [...deletes], ambiguous };
}
/** Merging and finding origins both follow this plan, so they cannot disagree. */
function planArray(under, over, { arrays, arrayKeys }) {
    if (arrays === 'keyed')
        return planKeyed(under, over, arrayKeys);
    const slots = arrays === 'replace' ? [] : under.map((_, at) => ({ under: at }));
    const present = new Set(arrays === 'union' ? under.map(_model_value_equal_js__WEBPACK_IMPORTED_MODULE_0__/* .spelledFingerprint */ .Qd) : []);
    for (const [at, item] of over.entries()) {
        if (arrays === 'index') {
            slots[at] = { ...slots[at], over: at };
            continue;
        }
        if (arrays === 'union') {
            const print = (0,_model_value_equal_js__WEBPACK_IMPORTED_MODULE_0__/* .spelledFingerprint */ .Qd)(item);
            if (present.has(print))
                continue;
            present.add(print);
        }
        slots.push({ over: at });
    }
    return { slots, deletes: [], ambiguous: [] };
}


/***/ }),

/***/ 2514:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Z: () => (/* binding */ compose),
  f: () => (/* binding */ narrowed)
});

// EXTERNAL MODULE: ./build/src/model/config/scheme.js + 5 modules
var config_scheme = __webpack_require__(4462);
// EXTERNAL MODULE: ./build/src/model/version/level.js
var version_level = __webpack_require__(1498);
// EXTERNAL MODULE: ./build/src/model/version/spans.js
var version_spans = __webpack_require__(6477);
// EXTERNAL MODULE: ./build/src/model/version/versions.js
var version_versions = __webpack_require__(7231);
// EXTERNAL MODULE: ./build/src/store/paths.js
var paths = __webpack_require__(7447);
// EXTERNAL MODULE: ./build/src/source/tree/spell.js
var spell = __webpack_require__(3130);
;// CONCATENATED MODULE: ./build/src/source/tree/layout.js


function treeLayout(tree, scheme) {
    const isFolder = tree.form === 'folder';
    const folderOf = (version) => (0,spell/* folderFor */.A)(tree, version, scheme.compare);
    return {
        locate(path) {
            const found = tree.declarations.find(({ file }) => file === path);
            return found && { version: found.level.key, attribute: found.name };
        },
        placeOf: (version) => (isFolder ? `${folderOf(version)}/` : version.key),
        pathOf: (version, { output }) => (isFolder ? (0,paths/* joinPath */.uJ)(folderOf(version), output) : tree.source),
    };
}

// EXTERNAL MODULE: ./build/src/model/maps.js
var maps = __webpack_require__(1967);
// EXTERNAL MODULE: ./build/src/model/order.js
var order = __webpack_require__(6271);
// EXTERNAL MODULE: ./build/src/source/compose/composition.js
var composition = __webpack_require__(8854);
// EXTERNAL MODULE: ./build/src/model/patterns.js
var patterns = __webpack_require__(8376);
// EXTERNAL MODULE: ./build/src/source/declaration.js
var declaration = __webpack_require__(9363);
// EXTERNAL MODULE: ./build/src/source/compose/layer.js
var compose_layer = __webpack_require__(9141);
;// CONCATENATED MODULE: ./build/src/source/compose/membership.js





function membersOf(layers, config) {
    let known;
    const names = () => (known ??= new Set((0,compose_layer/* namesOf */.eZ)(layers, 'attribute')));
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
            attributes: (0,maps/* entryOf */.Ms)(matches, pattern, () => (0,patterns/* matching */.wC)(glob, names())),
        };
    };
    const configured = Object.entries(config.groups).flatMap(([group, patterns]) => patterns.map((pattern, at) => member(group, pattern, () => config.placeOf(['groups', group, at]))));
    const listed = layers
        .filter(({ content }) => content.members)
        .flatMap((layer) => (layer.content.members ?? []).map((pattern, at) => member(layer.stem, pattern, () => (0,declaration/* placeIn */.VV)(layer, ['$members', at]), layer)));
    return [...configured, ...listed];
}
/** Each attribute's groups in merge order: the configured ones in their order, then the others by name. */
function tiesOf(members, layers, config) {
    const ties = new Map();
    const tie = (attribute, group) => (0,maps/* entryOf */.Ms)((0,maps/* entryOf */.Ms)(ties, attribute, () => new Map()), group, () => ({ group, always: false, lists: new Set() }));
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
    const byOrder = (one, other) => rank(one) - rank(other) || (0,order/* compareText */.n)(one.group, other.group);
    return new Map([...ties].map(([attribute, groups]) => [attribute, [...groups.values()].sort(byOrder)]));
}

// EXTERNAL MODULE: ./build/src/source/compose/run.js
var compose_run = __webpack_require__(289);
// EXTERNAL MODULE: ./build/src/source/compose/stack.js
var stack = __webpack_require__(6432);
;// CONCATENATED MODULE: ./build/src/source/compose/cells.js






function sortedGroups(layers, keyOf) {
    return [...(0,maps/* groupBy */.$z)(layers, keyOf)].sort(([one], [other]) => (0,order/* compareText */.n)(one, other));
}
function timelinesBy(layers, keyOf) {
    return new Map(sortedGroups(layers, keyOf).map(([key, each]) => [key, (0,compose_run/* timelineOf */.hf)(each)]));
}
/** The run of a default or group where a cell starts, without the layer `left`. Ends the cell where that changes. */
function runIn(timeline, cell, left) {
    const span = (0,compose_run/* spanFrom */.BO)(timeline, cell.from);
    if (!span)
        return undefined;
    cell.to = Math.min(cell.to, span.from > cell.from ? span.from : span.to);
    if (span.from > cell.from)
        return undefined;
    return left && left.role !== 'attribute' ? (0,compose_run/* revise */.LX)(span.run, [], [left]) : span.run;
}
/** Works out which layers make each attribute in each version. The cost follows the number of layers. */
function cellsOf(layers, members, config) {
    const own = timelinesBy(layers.filter(({ role }) => role === 'attribute'), ({ name }) => name);
    // By group, then by kind. A default has no name of its own.
    const shared = new Map(sortedGroups(layers.filter(({ role }) => role !== 'attribute'), ({ role, stem }) => (role === 'group' ? stem : '')).map(([group, each]) => [group, timelinesBy(each, ({ kind }) => kind)]));
    const ties = tiesOf(members, layers, config);
    const bottom = (0,stack/* newStack */.TU)(config);
    const timelineAt = (group, kind) => shared.get(group)?.get(kind) ?? [];
    /** The cell that starts at `from`. It ends at `to`, or sooner when a default or group changes. */
    function cellOf(run, from, to, left) {
        const { name, kind } = run.layer;
        const cell = { from, to, name, own: run, shared: [], stack: undefined };
        if (!(0,compose_run/* live */.VD)(run))
            return cell;
        const first = runIn(timelineAt('', kind), cell, left);
        if (first)
            cell.shared = [first];
        for (const { group, always, lists } of ties.get(name) ?? []) {
            const listed = lists.size > 0 && runIn(timelineAt(group, 'data'), cell, left)?.lists.some((list) => lists.has(list));
            const joins = always || listed || run.folderGroups.includes(group);
            const next = joins && runIn(timelineAt(group, kind), cell, left);
            if (next)
                cell.shared.push(next);
        }
        cell.stack = (0,stack/* stackOf */.US)(bottom, [...cell.shared.filter(compose_run/* live */.VD), run], kind !== 'data');
        return cell;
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
        const run = layer.role === 'attribute' ? (0,compose_run/* revise */.LX)(cell.own, [], [layer]) : cell.own;
        return run && cellOf(run, cell.from, cell.to, layer);
    }
    const present = [...attributes.values()].flatMap((cells) => cells.filter(composition/* isPresent */.Wo));
    return {
        attributes,
        present,
        shared: [...shared.values()].flatMap((kinds) => [...kinds.values()]),
        without,
    };
}

// EXTERNAL MODULE: ./build/src/model/version/order.js
var version_order = __webpack_require__(816);
;// CONCATENATED MODULE: ./build/src/source/compose/reach.js




/** The versions that a declaration reaches are consecutive, less the prereleases that are isolated from it. */
function reachIn(versions, settings, compare) {
    const { inheritance, forwardPrereleases } = settings;
    const prereleases = versions.flatMap((version, at) => ((0,version_level/* isPrerelease */.V1)(version) ? [at] : []));
    function spanOf(level, shared, local) {
        const from = (0,order/* firstIndex */.v)(versions, (version) => compare(version, level) >= 0);
        const until = (holds) => ({
            from,
            to: (0,order/* firstIndex */.v)(versions, (version) => compare(version, level) >= 0 && !holds(version)),
        });
        if (inheritance === 'none') {
            const first = (0,version_versions/* firstVersion */.X)(level, settings.versions) ?? level;
            const at = (0,order/* firstIndex */.v)(versions, (version) => compare(version, first) >= 0);
            return { from: at, to: versions[at]?.key === first.key ? at + 1 : at };
        }
        if (local || inheritance === 'implied')
            return until((version) => (0,version_level/* contains */.gR)(level, version));
        const passesRelease = !(0,version_level/* isPrerelease */.V1)(level) || forwardPrereleases;
        if (passesRelease && inheritance === 'continuous')
            return until(() => true);
        if (passesRelease && !shared)
            return until((version) => version.numbers[0] === level.numbers[0]);
        if (!(0,version_level/* isPrerelease */.V1)(level))
            return until((version) => (0,version_level/* contains */.gR)(level, version));
        return until((version) => (0,version_level/* isPrerelease */.V1)(version) && (0,version_order/* compareNumbers */.S$)(version, level) === 0);
    }
    function isolate({ from, to }, level) {
        const spans = [];
        for (let next = (0,order/* firstIndex */.v)(prereleases, (at) => at >= from); (prereleases[next] ?? to) < to; next++) {
            const at = prereleases[next];
            if ((0,version_level/* isPrerelease */.V1)(level) && (0,version_order/* compareNumbers */.S$)(versions[at], level) === 0)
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

;// CONCATENATED MODULE: ./build/src/source/compose/compose.js










/** Finds the versions, and what each declaration reaches. The cells are worked out when they are first asked for. */
function compose(tree, config) {
    const scheme = (0,config_scheme/* schemeOf */.d)(config);
    const { compare } = scheme;
    const filled = new Set(tree.declarations.map(({ level }) => level.key));
    const levels = tree.levels.map(({ level }) => level);
    const versions = (0,version_versions/* versionsOf */.x)(levels, filled, config.versions, compare);
    const leftOut = config.older?.leftOut ?? [];
    const layers = (0,compose_layer/* layersOf */.w)(tree.declarations, config, reachIn(versions, config, compare), compare).filter(({ role }) => !leftOut.includes(role));
    const members = membersOf(layers, config);
    let made;
    const cells = () => (made ??= cellsOf(layers, members, config));
    return {
        tree,
        config,
        scheme,
        layout: treeLayout(tree, scheme),
        versions,
        names: versions.map(version_level/* nameOf */.Vb),
        layers,
        members,
        get attributes() {
            return cells().attributes;
        },
        get present() {
            return cells().present;
        },
        get shared() {
            return cells().shared;
        },
        without: (cell, layer) => cells().without(cell, layer),
    };
}
/** The same composition in some of its versions, at the cost of only their layers. Its other versions are wrong. */
function narrowed(whole, wanted) {
    // The cells of copies are made already, and cost nothing until they are read.
    if (whole.copies)
        return whole;
    const { tree, config, scheme, layout, versions, names, layers, members } = whole;
    const spans = (0,version_spans/* joinSpans */.kU)(wanted);
    const reaching = layers.filter((layer) => layer.spans.some(({ from, to }) => ((0,compose_run/* spanFrom */.BO)(spans, from)?.from ?? to) < to));
    if (reaching.length === layers.length)
        return whole;
    const cells = cellsOf(reaching, members, config);
    return { tree, config, scheme, layout, versions, names, layers, members, ...cells };
}


/***/ }),

/***/ 8854:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G0: () => (/* binding */ cellAt),
/* harmony export */   KH: () => (/* binding */ isText),
/* harmony export */   Qr: () => (/* binding */ isBroken),
/* harmony export */   RP: () => (/* binding */ valueOf),
/* harmony export */   TV: () => (/* binding */ isExecutable),
/* harmony export */   U7: () => (/* binding */ loadedCellsAt),
/* harmony export */   Wo: () => (/* binding */ isPresent),
/* harmony export */   YN: () => (/* binding */ spelledValueOf),
/* harmony export */   Zd: () => (/* binding */ cellsAt)
/* harmony export */ });
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(289);
/* harmony import */ var _stack_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6432);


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
function valueOf(cell) {
    if (!isPresent(cell))
        return undefined;
    if (cell.stack.layer)
        return (0,_stack_js__WEBPACK_IMPORTED_MODULE_1__/* .valueOfStack */ .RQ)(cell.stack);
    return isText(cell) ? '' : {};
}
function spelledValueOf(cell) {
    return cell?.stack?.layer ? (0,_stack_js__WEBPACK_IMPORTED_MODULE_1__/* .spelledOfStack */ .hV)(cell.stack) : valueOf(cell);
}
/** A text has the bit of the file that gives its content, and data that of its last own declaration. */
function isExecutable(cell) {
    return (isText(cell) ? (cell.stack.layer ?? cell.own.layer) : cell.own.layer).executable;
}
function cellAt(composition, attribute, position) {
    return (0,_run_js__WEBPACK_IMPORTED_MODULE_0__/* .spanAt */ .i6)(composition.attributes.get(attribute) ?? [], position);
}
/** The attributes that one version has, in the order of their names. */
function cellsAt(composition, position) {
    const cells = [];
    for (const all of composition.attributes.values()) {
        const cell = (0,_run_js__WEBPACK_IMPORTED_MODULE_0__/* .spanAt */ .i6)(all, position);
        if (isPresent(cell))
            cells.push(cell);
    }
    return cells;
}
/** The same, for one who will ask for all their values. */
function loadedCellsAt(composition, position) {
    const cells = cellsAt(composition, position);
    composition.copies?.preload(cells.map(({ own }) => own.layer));
    return cells;
}


/***/ }),

/***/ 3224:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ layerSet)
/* harmony export */ });
function layerSet(all) {
    const flags = new Uint8Array((all.at(-1)?.order ?? 0) + 1);
    return { add: ({ order }) => void (flags[order] = 1), has: ({ order }) => flags[order] === 1 };
}


/***/ }),

/***/ 9141:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   eZ: () => (/* binding */ namesOf),
/* harmony export */   w: () => (/* binding */ layersOf),
/* harmony export */   wH: () => (/* binding */ placeOrder)
/* harmony export */ });
/* harmony import */ var _model_maps_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1967);
/* harmony import */ var _model_order_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6271);
/* harmony import */ var _model_value_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8158);
/* harmony import */ var _model_version_spans_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6477);




/** By level, then by name. */
function placeOrder(compare) {
    return (one, other) => (one.level === other.level ? 0 : compare(one.level, other.level)) || (0,_model_order_js__WEBPACK_IMPORTED_MODULE_1__/* .compareText */ .n)(one.name, other.name);
}
/** Gives each declaration its role and its reach, in level order. */
function layersOf(declarations, settings, reach, compare) {
    const reaches = new Map();
    const none = () => [];
    const spansOf = ({ level, content: { local } }, shared) => ((0,_model_maps_js__WEBPACK_IMPORTED_MODULE_2__/* .entryOf */ .Ms)(reaches, level, none)[Number(shared) + (local ? 2 : 0)] ??= reach(level, { shared, local }));
    const lists = (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(declarations.filter(({ content }) => content.members), ({ name }) => name);
    function roleOf(declaration, stem) {
        if (stem === settings.defaultName)
            return 'default';
        if (Object.hasOwn(settings.groups, stem) || declaration.content.members)
            return 'group';
        // A list in another major must not turn this one's attribute into a group.
        const met = lists.get(stem)?.some((list) => (0,_model_version_spans_js__WEBPACK_IMPORTED_MODULE_3__/* .overlap */ .EF)(spansOf(list, false), spansOf(declaration, false)));
        return met ? 'group' : 'attribute';
    }
    const byPlace = placeOrder(compare);
    const sorted = declarations.toSorted((one, other) => byPlace(one, other) || (0,_model_order_js__WEBPACK_IMPORTED_MODULE_1__/* .compareText */ .n)(one.file, other.file));
    return sorted.map((declaration, order) => {
        const { name, level, file, output, folderGroup, at, executable, content } = declaration;
        const kind = content.format ? 'data' : (0,_model_value_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .endingOf */ .z6)(name);
        const stem = content.format ? name : name.slice(0, name.length - kind.length);
        const role = roleOf(declaration, stem);
        const spans = spansOf(declaration, role !== 'attribute');
        return {
            name,
            level,
            file,
            output,
            folderGroup,
            at,
            executable,
            content,
            role,
            stem,
            kind,
            order,
            spans,
        };
    });
}
function namesOf(layers, role) {
    return [...new Set(layers.filter((layer) => layer.role === role).map(({ name }) => name))].sort(_model_order_js__WEBPACK_IMPORTED_MODULE_1__/* .compareText */ .n);
}


/***/ }),

/***/ 9160:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OQ: () => (/* binding */ mergeValue),
/* harmony export */   Tc: () => (/* binding */ isReplace),
/* harmony export */   uQ: () => (/* binding */ replaceValue)
/* harmony export */ });
/* harmony import */ var _model_value_equal_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2041);
/* harmony import */ var _model_value_value_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6176);
/* harmony import */ var _arrays_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5840);



function isReplace(value) {
    return (0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(value) && Object.hasOwn(value, '$replace') && Object.keys(value).length === 1;
}
function replacing(under, result, { watcher }) {
    if (watcher && !(0,_model_value_equal_js__WEBPACK_IMPORTED_MODULE_0__/* .equal */ .LC)(under, result))
        watcher.changed();
    return result;
}
function mergeObjects(under, over, merging) {
    const { owned, path, watcher, settings } = merging;
    const result = owned.has(under) ? under : (0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_1__/* .copyObject */ .JH)(under);
    owned.add(result);
    for (const key of (0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_1__/* .keysOf */ .YD)(over)) {
        const earlier = (0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_1__/* .get */ .Jt)(result, key);
        const later = over[key];
        path.push(key);
        if (later !== '$delete') {
            const merge = settings.merge === 'lastIn' ? replaceValue : mergeValue;
            (0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_1__/* .set */ .hZ)(result, key, merge(earlier, later, merging));
        }
        else {
            watcher?.deleted(path, earlier !== undefined);
            if (earlier !== undefined)
                watcher?.changed();
            (0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_1__/* .remove */ .TF)(result, key);
        }
        path.pop();
    }
    return result;
}
function mergeArrays(under, over, merging) {
    const { path, watcher } = merging;
    const { slots, deletes, ambiguous } = (0,_arrays_js__WEBPACK_IMPORTED_MODULE_2__/* .planArray */ .b)(under, over, merging.settings);
    for (const at of ambiguous)
        watcher?.doubtful([...path, at], 'ambiguous');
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
    if ((0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(over))
        return mergeObjects({}, over, quiet);
    return Array.isArray(over) && merging.settings.arrays === 'keyed' ? mergeArrays([], over, quiet) : over;
}
function replaceValue(under, over, merging) {
    return replacing(under, unmarked(over, merging), merging);
}
function mergeValue(under, over, merging) {
    if (over === null && (0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(under))
        merging.watcher?.doubtful(merging.path, 'wipes');
    const isOpaque = under instanceof _model_value_value_js__WEBPACK_IMPORTED_MODULE_1__/* .Tagged */ .d2 || over instanceof _model_value_value_js__WEBPACK_IMPORTED_MODULE_1__/* .Tagged */ .d2;
    if (under === undefined || under === null || over === null || isOpaque || isReplace(over)) {
        return replaceValue(under, over, merging);
    }
    if ((0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(under) && (0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(over))
        return mergeObjects(under, over, merging);
    if ((0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(under) || (0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(over))
        merging.watcher?.conflict(merging.path, under, over);
    const { arrays, merge } = merging.settings;
    const joins = Array.isArray(under) && Array.isArray(over) && arrays !== 'replace' && merge !== 'lastIn';
    return joins ? mergeArrays(under, over, merging) : replaceValue(under, over, merging);
}


/***/ }),

/***/ 5168:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ originOf)
/* harmony export */ });
/* harmony import */ var _model_maps_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1967);
/* harmony import */ var _model_value_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6176);
/* harmony import */ var _declaration_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9363);
/* harmony import */ var _arrays_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5840);
/* harmony import */ var _merge_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9160);
/* harmony import */ var _stack_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6432);






const NO_ITEMS = [];
const plans = new WeakMap();
/** The origins of a list's items are asked for one after the other, and all follow one plan. */
function planOf(under, over, settings) {
    const byEarlier = (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_4__/* .entryOf */ .Ms)(plans, settings, () => new WeakMap());
    const byLater = (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_4__/* .entryOf */ .Ms)(byEarlier, under, () => new WeakMap());
    return (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_4__/* .entryOf */ .Ms)(byLater, over, () => (0,_arrays_js__WEBPACK_IMPORTED_MODULE_1__/* .planArray */ .b)(under, over, settings));
}
/** Follows a path of the merged value into the last layer: `at` is there when that layer speaks of it. */
function locate(stack, below, path) {
    const { settings } = stack;
    const at = [];
    const under = [];
    let over = stack.layer && (0,_declaration_js__WEBPACK_IMPORTED_MODULE_5__/* .spelledIn */ .Fn)(stack.layer.content);
    let merges = !(0,_stack_js__WEBPACK_IMPORTED_MODULE_3__/* .replacesAll */ .jG)(stack);
    for (const [depth, step] of path.entries()) {
        const rest = path.slice(depth);
        const inherited = { under: [...under, ...rest] };
        if ((0,_merge_js__WEBPACK_IMPORTED_MODULE_2__/* .isReplace */ .Tc)(over))
            return { ...inherited, at: [...at, '$replace', ...rest] };
        if ((0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(over)) {
            over = (0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_0__/* .get */ .Jt)(over, String(step));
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
        const earlier = merges ? under.reduce(_model_value_value_js__WEBPACK_IMPORTED_MODULE_0__/* .childOf */ .GG, (0,_stack_js__WEBPACK_IMPORTED_MODULE_3__/* .spelledOfStack */ .hV)(below)) : undefined;
        const slot = planOf(Array.isArray(earlier) ? earlier : NO_ITEMS, over, settings).slots[Number(step)];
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


/***/ }),

/***/ 289:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BO: () => (/* binding */ spanFrom),
/* harmony export */   FK: () => (/* binding */ spansWithin),
/* harmony export */   LX: () => (/* binding */ revise),
/* harmony export */   MX: () => (/* binding */ layersIn),
/* harmony export */   VD: () => (/* binding */ live),
/* harmony export */   hf: () => (/* binding */ timelineOf),
/* harmony export */   i6: () => (/* binding */ spanAt)
/* harmony export */ });
/* harmony import */ var _model_order_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6271);
/* harmony import */ var _model_value_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6176);


const NONE = [];
/** The run, unless it ends in a `$delete`. */
function live(run) {
    return run?.layer.content.state === 'delete' ? undefined : run;
}
function isEmptyObject(value) {
    if (!(0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(value))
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
    const starts = [];
    for (const layer of layers)
        for (const { from, to } of layer.spans)
            starts.push({ from, to, layer });
    starts.sort((one, other) => one.from - other.from);
    const ends = starts.toSorted((one, other) => one.to - other.to);
    const timeline = [];
    let run;
    for (let started = 0, ended = 0, from = starts[0]?.from ?? 0; ended < ends.length;) {
        const added = [];
        const removed = [];
        while (starts[started]?.from === from)
            added.push(starts[started++].layer);
        while (ends[ended]?.to === from)
            removed.push(ends[ended++].layer);
        // When all that came before ends here, no link of the old run is needed.
        run = ended + added.length === started ? revise(undefined, added, NONE) : revise(run, added, removed);
        const to = Math.min(starts[started]?.from ?? Infinity, ends[ended]?.to ?? Infinity);
        if (run)
            timeline.push({ from, to, run });
        from = to;
    }
    return timeline;
}
/** Of sorted spans, the one that holds a position, or else the next one. */
function spanFrom(spans, position) {
    return spans[(0,_model_order_js__WEBPACK_IMPORTED_MODULE_1__/* .firstIndex */ .v)(spans, (span) => span.to > position)];
}
function spanAt(spans, position) {
    const span = spanFrom(spans, position);
    return span && span.from <= position ? span : undefined;
}
/** Of sorted spans, those that overlap another. */
function spansWithin(spans, { from, to }) {
    return spans.slice((0,_model_order_js__WEBPACK_IMPORTED_MODULE_1__/* .firstIndex */ .v)(spans, (span) => span.to > from), (0,_model_order_js__WEBPACK_IMPORTED_MODULE_1__/* .firstIndex */ .v)(spans, (span) => span.from >= to));
}


/***/ }),

/***/ 6432:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RQ: () => (/* binding */ valueOfStack),
/* harmony export */   TU: () => (/* binding */ newStack),
/* harmony export */   US: () => (/* binding */ stackOf),
/* harmony export */   cV: () => (/* binding */ applyLayer),
/* harmony export */   hV: () => (/* binding */ spelledOfStack),
/* harmony export */   jG: () => (/* binding */ replacesAll)
/* harmony export */ });
/* harmony import */ var _model_maps_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1967);
/* harmony import */ var _model_value_spelling_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1267);
/* harmony import */ var _model_value_value_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6176);
/* harmony import */ var _merge_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9160);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(289);





function newStack(settings, layer, under) {
    return {
        settings,
        layer,
        under,
        value: undefined,
        isSpelled: undefined,
        next: undefined,
        above: undefined,
    };
}
function push(under, layer) {
    under.next ??= newStack(under.settings, layer, under);
    if (under.next.layer === layer)
        return under.next;
    return (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_4__/* .entryOf */ .Ms)((under.above ??= new Map()), layer, () => newStack(under.settings, layer, under));
}
function pushRun(start, run) {
    const known = (start.above ??= new Map());
    const missing = [];
    let stack;
    for (let link = run; link && !(stack = known.get(link)); link = (0,_run_js__WEBPACK_IMPORTED_MODULE_3__/* .live */ .VD)(link.previous))
        missing.push(link);
    stack ??= start;
    for (let link = missing.pop(); link; link = missing.pop()) {
        if (link.layer.content.state === 'content')
            stack = push(stack, link.layer);
        known.set(link, stack);
    }
    return stack;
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
    return layer.role === 'attribute' && under.layer.role !== 'attribute' && !(0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(layer.content.value);
}
/** Lays the last layer of a stack on the value of the rest. */
function applyLayer(stack, under, owned, watcher) {
    const { value = null, spelled = value, marked = false } = stack.layer?.content ?? {};
    const merging = { settings: stack.settings, owned, marked, path: [], watcher };
    return (replacesAll(stack) ? _merge_js__WEBPACK_IMPORTED_MODULE_2__/* .replaceValue */ .uQ : _merge_js__WEBPACK_IMPORTED_MODULE_2__/* .mergeValue */ .OQ)(under, spelled, merging);
}
/** The merged value with its spellings, worked out when it is first asked for. Callers share it, and must not change it. */
function spelledOfStack(stack) {
    const missing = [];
    let link = stack;
    for (; link.under && link.value === undefined; link = link.under)
        missing.push(link);
    if (missing.length === 0)
        return stack.value;
    const owned = new Set();
    stack.value = missing.reduceRight((under, each) => applyLayer(each, under, owned), link.value);
    stack.isSpelled =
        link.isSpelled === true || missing.some(({ layer }) => layer?.content.spelled !== undefined);
    return stack.value;
}
function valueOfStack(stack) {
    const value = spelledOfStack(stack);
    return stack.isSpelled ? (0,_model_value_spelling_js__WEBPACK_IMPORTED_MODULE_0__/* .unspelled */ .H)(value) : value;
}


/***/ }),

/***/ 5396:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ CONFIG_NAMES),
/* harmony export */   u: () => (/* binding */ findConfig)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4132);
/* harmony import */ var _model_value_decode_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7579);
/* harmony import */ var _model_value_outline_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7523);
/* harmony import */ var _model_value_parse_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8158);
/* harmony import */ var _model_value_value_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6176);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7578);
/* harmony import */ var _store_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7447);
/* harmony import */ var _store_read_file_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4570);








const CONFIG_NAMES = ['semverist.yml', 'semverist.yaml', 'semverist.json', 'package.json'];
function parseConfig(text, format) {
    try {
        return (0,_model_value_parse_js__WEBPACK_IMPORTED_MODULE_2__/* .parseData */ ._0)(text, format).value ?? {};
    }
    catch (error) {
        const line = error instanceof _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ContentError */ .yg ? text.split('\n')[error.line - 1] : undefined;
        if (!(error instanceof _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ContentError */ .yg) || !/(?:^|[\s[])[^'"\s]*\{\w+\}/.test(line ?? ''))
            throw error;
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ContentError */ .yg('YAML reads these braces as its own. Put the pattern between quotes.', error.line);
    }
}
function namesVersion(path) {
    return (path.at(-1) === 'frozen' ||
        path.at(-2) === 'order' ||
        (path.at(-3) === 'copies' && path.at(-1) === 'version'));
}
/** A parser reads the version `2.20` as the number 2.2. */
function withVersionsAsWritten(whole, text, format) {
    let outline;
    return (0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_3__/* .mapScalars */ .ih)(whole, (scalar, path) => {
        if ((0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_3__/* .typeOf */ .QP)(scalar) !== 'number' || !namesVersion(path))
            return scalar;
        outline ??= (0,_model_value_parse_js__WEBPACK_IMPORTED_MODULE_2__/* .outlineOf */ .W4)(text, format);
        const span = (0,_model_value_outline_js__WEBPACK_IMPORTED_MODULE_6__/* .partAt */ .l)(outline, path)?.span;
        return span ? text.slice(...span) : scalar;
    });
}
function readConfig(store, file) {
    const bytes = (0,_store_read_file_js__WEBPACK_IMPORTED_MODULE_5__/* .readFile */ .T)(store, file);
    if (!bytes)
        return undefined;
    const at = /(?:^|\/)package\.json$/.test(file) ? ['semverist'] : [];
    // A package.json that does not name us is not ours to find fault with.
    if (at.length > 0 && !bytes.toString('latin1').replaceAll('\0', '').includes('"semverist"'))
        return undefined;
    const { text } = (0,_model_value_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .decode */ .D4)(bytes);
    const format = (0,_model_value_parse_js__WEBPACK_IMPORTED_MODULE_2__/* .formatOf */ .be)(file) ?? 'yaml';
    const whole = withVersionsAsWritten(parseConfig(text, format), text, format);
    const written = at.length > 0 ? (0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_3__/* .objectOf */ .Xy)([['semverist', (0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_3__/* .valueAt */ .fK)(whole, at) ?? null]]) : whole;
    if ((0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_3__/* .valueAt */ .fK)(whole, at) === undefined)
        return undefined;
    let outline;
    return {
        file,
        written,
        placeOf: (path) => ({ file, line: (0,_model_value_outline_js__WEBPACK_IMPORTED_MODULE_6__/* .lineIn */ .W)((outline ??= (0,_model_value_parse_js__WEBPACK_IMPORTED_MODULE_2__/* .outlineOf */ .W4)(text, format)), path) }),
    };
}
/** The named configuration file, or the first that a folder has. */
function findConfig(store, directory, named) {
    for (const file of named === undefined ? CONFIG_NAMES.map((name) => (0,_store_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .joinPath */ .uJ)(directory, name)) : [named]) {
        const found = (0,_store_read_file_js__WEBPACK_IMPORTED_MODULE_5__/* .blaming */ .N)(file, () => readConfig(store, file));
        if (found)
            return found;
    }
    if (named === undefined)
        return undefined;
    throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`There is no configuration in ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD)(named)}. Check the path, or leave it out.`);
}


/***/ }),

/***/ 7246:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CJ: () => (/* binding */ parseFile),
/* harmony export */   qY: () => (/* binding */ fileContent),
/* harmony export */   vh: () => (/* binding */ brokenContent)
/* harmony export */ });
/* harmony import */ var _model_maps_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1967);
/* harmony import */ var _model_value_decode_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7579);
/* harmony import */ var _model_value_outline_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7523);
/* harmony import */ var _model_value_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8158);
/* harmony import */ var _tree_markers_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8275);





const firstLine = () => 1;
function brokenContent(format) {
    return { state: 'broken', format, lineOf: firstLine };
}
/** A data file's value as it is written, with its lines on demand. */
function parseFile(bytes, format) {
    const { text } = (0,_model_value_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .decode */ .D4)(bytes);
    const { value, spelled, documents } = (0,_model_value_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseData */ ._0)(text, format);
    // An escape could spell a marker too.
    const marked = !documents &&
        (text.includes('$') || text.includes('\\')) &&
        /\$(?:delete|replace)|\\[uUx\r\n]/.test(text);
    return {
        state: 'content',
        format,
        value,
        spelled,
        documents,
        marked,
        refers: text.includes('$ref'),
        source: bytes,
        bytes,
        lineOf: linesOf(bytes, format),
    };
}
// Apart from `parseFile`, so that the closure does not keep every file's text in memory.
function linesOf(bytes, format) {
    let outline;
    return (path) => (0,_model_value_outline_js__WEBPACK_IMPORTED_MODULE_3__/* .lineIn */ .W)((outline ??= (0,_model_value_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .outlineOf */ .W4)((0,_model_value_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .decode */ .D4)(bytes).text, format)), path);
}
function textContent(bytes, literal) {
    const text = (0,_model_value_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .tryDecode */ .SA)(bytes)?.text;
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
    return (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_4__/* .entryOf */ .Ms)(known[reading], bytes, () => {
        if (reading === 'text' || reading === 'literal')
            return textContent(bytes, reading === 'literal');
        return (0,_tree_markers_js__WEBPACK_IMPORTED_MODULE_2__/* .dataContent */ .c)(parseFile(bytes, reading));
    });
}


/***/ }),

/***/ 3314:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   XB: () => (/* binding */ allSeries),
/* harmony export */   XI: () => (/* binding */ nameSeries),
/* harmony export */   YQ: () => (/* binding */ hasSeries),
/* harmony export */   f7: () => (/* binding */ chooseSeries),
/* harmony export */   t4: () => (/* binding */ requireMatches),
/* harmony export */   xo: () => (/* binding */ unmatchedPatterns),
/* harmony export */   zQ: () => (/* binding */ SeriesNotChosen)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4132);
/* harmony import */ var _model_maps_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1967);
/* harmony import */ var _model_order_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6271);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3195);
/* harmony import */ var _model_suggest_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8165);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7578);
/* harmony import */ var _discover_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6961);
/* harmony import */ var _series_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7792);








/** Whether the patterns can have several series, which are then reported as a monorepo's projects are. */
function hasSeries(patterns) {
    return patterns.length > 1 || patterns.some((pattern) => pattern.words.length > 0);
}
/** The pattern with its words filled in. */
function filledText({ pattern, words }) {
    const values = words.split('/');
    return pattern.words.reduce((text, word, at) => text.replaceAll(`{${word}}`, () => values[at] ?? ''), pattern.text);
}
/** Such as `deploy` for `deploy/v{version}/`, and `yaml/Orders` for `yaml/{name}-v{version}.yaml`. */
function stemOf(series) {
    return filledText(series).replace(/[-._/]?(?:v|version[-_]?)?\{version\}.*/i, '') || '.';
}
/** A series is named by its words. Where there are several patterns, it is named by where it lies. */
function nameSeries(all, patternCount) {
    if (patternCount === 1)
        return new Map(all.map((series) => [series.words || '.', series]));
    const named = new Map();
    for (const [stem, alike] of (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(all, stemOf)) {
        for (const series of alike)
            named.set(alike.length > 1 ? filledText(series) : stem, series);
    }
    return named;
}
function whyNothingMatches(store, pattern, config) {
    const isFiltered = config.include.length + config.ignore.length > 0;
    if (isFiltered && (0,_series_js__WEBPACK_IMPORTED_MODULE_2__/* .listingOf */ .K7)(store, pattern, { ...config, include: [], ignore: [] }).series.size > 0) {
        return `\`include\` and \`ignore\` leave nothing of ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(pattern.text)}. Correct them.`;
    }
    const likely = (0,_discover_js__WEBPACK_IMPORTED_MODULE_1__/* .nearestPattern */ .VW)(store, pattern);
    const remedy = likely === undefined
        ? 'No versions were found anywhere else either. Check the path.'
        : `Did you mean ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(likely)}?`;
    return `The pattern ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(pattern.text)} matches no file. ${remedy}`;
}
/** A configuration that is borrowed from a later state may have patterns that came later. */
function unmatchedPatterns(store, listings, config) {
    const all = [...listings];
    if (config.isBorrowed && all.some(([, { series }]) => series.size > 0))
        return [];
    return all.flatMap(([pattern, { series, paths }]) => {
        if (series.size === 0)
            return [{ pattern, message: whyNothingMatches(store, pattern, config) }];
        const empty = pattern.working.filter(({ folder }) => !paths.some(({ path }) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .liesIn */ .z)(path, folder)));
        return empty.map((working) => ({
            pattern: working,
            message: `The working copy ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(working.text)} has no file. Check its path.`,
        }));
    });
}
function requireMatches(store, listings, config) {
    const [first] = unmatchedPatterns(store, listings, config);
    if (first)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(first.message, first.pattern.place());
}
/** Every series of a store, by its name. */
function allSeries(store, patterns, config) {
    const listings = new Map(patterns.map((pattern) => [pattern, (0,_series_js__WEBPACK_IMPORTED_MODULE_2__/* .listingOf */ .K7)(store, pattern, config)]));
    requireMatches(store, listings, config);
    return nameSeries([...listings.values()].flatMap(({ series }) => [...series.values()]), patterns.length);
}
class SeriesNotChosen extends _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb {
}
function chooseSeries(all, wanted) {
    const [only, ...others] = all.values();
    if (wanted === undefined && only && others.length === 0)
        return only;
    if (wanted === undefined) {
        const names = (0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .listOf */ .c3)([...all.keys()].sort(_model_order_js__WEBPACK_IMPORTED_MODULE_6__/* .compareText */ .n).map(_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD), 5);
        throw new SeriesNotChosen(`The copies have ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .plural */ .LS)(all.size, 'series', 'series')}: ${names}. Choose one with \`--series\`.`);
    }
    const found = all.get(wanted);
    if (found)
        return found;
    throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`There is no series ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(wanted)}. Did you mean ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)((0,_model_suggest_js__WEBPACK_IMPORTED_MODULE_7__/* .nearest */ .p)(wanted, all.keys()) ?? '')}?`);
}


/***/ }),

/***/ 7625:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ newBlobs)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4132);
/* harmony import */ var _model_maps_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1967);
/* harmony import */ var _store_git_blob_id_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5627);
/* harmony import */ var _store_store_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6942);
/* harmony import */ var _content_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5088);






// SHA-1, where no file's id tells which hash the repository uses.
const ANY_ID = '0'.repeat(40);
function readAll(store, files) {
    // The disk would follow a link that we chose not to follow.
    const isLink = ({ mode }) => mode === _store_store_js__WEBPACK_IMPORTED_MODULE_3__/* .MODES */ .F.link && !store.commit;
    const plain = store.read(files.filter((file) => !isLink(file)).map(({ real }) => real)).reverse();
    return files.map((file) => isLink(file) ? Buffer.from(store.linkTarget(file.real)) : plain.pop());
}
function newBlobs() {
    const bytesById = new Map();
    const contents = new Map();
    let sampleId;
    function identifyFiles(store, files) {
        const unknown = files.filter(({ id }) => id === undefined);
        readAll(store, unknown).forEach((bytes, at) => {
            const file = unknown[at];
            // What cannot be read is not known to be the same as anything.
            file.id = bytes instanceof Error ? `unread ${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}` : (0,_store_git_blob_id_js__WEBPACK_IMPORTED_MODULE_2__/* .blobId */ .z)(bytes, sampleId ?? ANY_ID);
            bytesById.set(file.id, bytes);
        });
    }
    function identify(series) {
        for (const { files } of series)
            sampleId ??= files.find(({ id }) => id !== undefined)?.id;
        for (const { store, files } of series)
            identifyFiles(store, files);
    }
    function preload(store, files) {
        identifyFiles(store, files);
        const missing = new Map(files.filter(({ id = '' }) => !bytesById.has(id)).map((file) => [file.id ?? '', file]));
        const ids = [...missing.keys()];
        readAll(store, [...missing.values()]).forEach((bytes, at) => bytesById.set(ids[at], bytes));
    }
    function contentOf(store, file, reading) {
        if (file.id === undefined)
            identifyFiles(store, [file]);
        const id = file.id;
        const load = () => {
            if (!bytesById.has(id))
                preload(store, [file]);
            const bytes = bytesById.get(id);
            // A blob that the clone lacks says nothing about the file.
            if (bytes instanceof _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb)
                throw bytes;
            return bytes;
        };
        return (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_5__/* .entryOf */ .Ms)(contents, `${reading} ${id}`, () => (0,_content_js__WEBPACK_IMPORTED_MODULE_4__/* .lazyContent */ .kL)(id, reading, load));
    }
    const has = ({ id = '' }) => Buffer.isBuffer(bytesById.get(id));
    return { identify, preload, has, contentOf };
}


/***/ }),

/***/ 9524:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  UN: () => (/* binding */ composeBoth),
  Kp: () => (/* binding */ composeCopies),
  ju: () => (/* binding */ orderedVersions)
});

// EXTERNAL MODULE: ./build/src/model/config/scheme.js + 5 modules
var config_scheme = __webpack_require__(4462);
// EXTERNAL MODULE: ./build/src/model/errors.js
var errors = __webpack_require__(4132);
// EXTERNAL MODULE: ./build/src/model/maps.js
var maps = __webpack_require__(1967);
// EXTERNAL MODULE: ./build/src/model/order.js
var order = __webpack_require__(6271);
// EXTERNAL MODULE: ./build/src/model/value/parse.js
var parse = __webpack_require__(8158);
// EXTERNAL MODULE: ./build/src/model/version/level.js
var level = __webpack_require__(1498);
// EXTERNAL MODULE: ./build/src/store/links.js
var links = __webpack_require__(8086);
// EXTERNAL MODULE: ./build/src/store/store.js
var store_store = __webpack_require__(6942);
// EXTERNAL MODULE: ./build/src/source/compose/stack.js
var stack = __webpack_require__(6432);
// EXTERNAL MODULE: ./build/src/source/declaration.js
var declaration = __webpack_require__(9363);
// EXTERNAL MODULE: ./build/src/source/copies/blobs.js
var copies_blobs = __webpack_require__(7625);
// EXTERNAL MODULE: ./build/src/source/copies/content.js
var copies_content = __webpack_require__(5088);
// EXTERNAL MODULE: ./build/src/model/version/own-name.js
var own_name = __webpack_require__(3890);
// EXTERNAL MODULE: ./build/src/source/copies/match.js
var copies_match = __webpack_require__(8536);
// EXTERNAL MODULE: ./build/src/source/copies/pattern.js
var pattern = __webpack_require__(6295);
;// CONCATENATED MODULE: ./build/src/source/copies/layout.js



function copiesLayout(series, declarations) {
    const files = new Map(series.files.map((file) => [file.path, file]));
    /** Some match of the version, or the one that it would have. */
    function matchOf(version) {
        const existing = series.files.find(({ match }) => match.version === version.key);
        const model = series.files.find(({ match }) => match.pattern === series.pattern);
        return existing?.match ?? (model && (0,copies_match/* matchFor */.Zo)(model.match, version.key));
    }
    function locate(path) {
        const found = declarations.find(({ file }) => file === path);
        return found && { version: found.level.key, attribute: found.name };
    }
    function placeOf(version) {
        const match = matchOf(version);
        if (!match)
            return series.pattern.text;
        const wildcards = match.pattern.tokens.filter(copies_match/* isWildcard */.z2);
        const path = (0,copies_match/* pathWith */.qr)(match, wildcards.map(({ kind }) => (kind === 'star' ? '*' : '')));
        return (0,pattern/* takesFolders */.kn)(match.pattern) && !path.endsWith('/') ? `${path}/` : path;
    }
    function pathOf(version, like) {
        const existing = declarations.find(({ level, name }) => level.key === version.key && name === like.name);
        const source = files.get(like.file)?.match ?? (0,copies_match/* matcherOf */.Ke)(series.pattern, () => true)(like.file);
        const target = matchOf(version);
        if (existing || !source || !target)
            return existing?.file ?? like.file;
        // A name that other versions have too is not this version's own, whatever number is in it.
        const namesakes = declarations.filter(({ name }) => name === like.name);
        const isFixed = namesakes.some(({ level, output }) => level.key !== like.level.key && output === like.output);
        const { replace } = (0,own_name/* ownName */.q)(like.level.key, version.key);
        return (0,copies_match/* pathWith */.qr)(target, (0,copies_match/* globbed */.AA)(source).map((text) => (isFixed ? text : replace(text))));
    }
    return { locate, placeOf, pathOf };
}

// EXTERNAL MODULE: ./build/src/source/copies/names.js
var copies_names = __webpack_require__(129);
// EXTERNAL MODULE: ./build/src/source/copies/selection.js
var selection = __webpack_require__(6411);
// EXTERNAL MODULE: ./build/src/source/copies/series.js + 1 modules
var copies_series = __webpack_require__(7792);
;// CONCATENATED MODULE: ./build/src/source/copies/compose.js
// A series of copies as a composition: each file is the only layer of its attribute, in its own version alone.
















function layersOfCopies({ series, config }, versions, names, blobs) {
    const positions = new Map(versions.map(({ key }, at) => [key, at]));
    const positionOf = ({ match }) => positions.get(match.version);
    const nameOfFile = (file) => names.get(file);
    const isText = (0,selection/* textAmong */.y)(series.files, config);
    const sorted = series.files.toSorted((one, other) => positionOf(one) - positionOf(other) || (0,order/* compareText */.n)(nameOfFile(one), nameOfFile(other)));
    return sorted.map((file, order) => {
        const name = nameOfFile(file);
        const from = positionOf(file);
        const reading = isText(file) || file.mode === store_store/* MODES */.F.link ? 'text' : (0,copies_content/* readingOf */.MU)(file.path);
        const content = blobs.contentOf(series.store, file, reading);
        return {
            name,
            stem: name,
            role: 'attribute',
            level: versions[from],
            spans: [{ from, to: from + 1 }],
            order,
            file: file.path,
            output: (0,copies_names/* innerPath */.g)(file.match),
            executable: file.mode === store_store/* MODES */.F.executable,
            content,
            // Only its content tells whether a file is data, so this too waits until it is asked for.
            get kind() {
                return content.format ? 'data' : (0,parse/* endingOf */.z6)(name);
            },
        };
    });
}
function cellsOfCopies(layers, config) {
    const bottom = (0,stack/* newStack */.TU)(config);
    const cells = layers.map((layer) => {
        const { from, to } = layer.spans[0];
        const own = { layer, lastContent: layer, lastFilled: layer, broken: false, folderGroups: [], lists: [] };
        return { from, to, name: layer.name, own, shared: [], stack: (0,stack/* newStack */.TU)(config, layer, bottom) };
    });
    const byName = [...(0,maps/* groupBy */.$z)(cells, ({ name }) => name)].sort(([one], [other]) => (0,order/* compareText */.n)(one, other));
    return {
        attributes: new Map(byName),
        present: byName.flatMap(([, each]) => each),
        shared: [],
        without: () => undefined,
    };
}
/** A file that lies outside a version, which a reference may lead to. */
function neighbourIn({ store }, blobs, path) {
    try {
        const real = (0,links/* resolveInside */.L)(store, path);
        if (store.kind(real) !== 'file')
            return undefined;
        return blobs.contentOf(store, { path, real, mode: store_store/* MODES */.F.file }, (0,copies_content/* readingOf */.MU)(path));
    }
    catch (error) {
        if (error instanceof errors/* ContentError */.yg)
            return undefined;
        throw error;
    }
}
function orderedVersions(series, config, scheme = (0,config_scheme/* schemeOf */.d)(config)) {
    return [...(0,copies_series/* versionNames */.F4)(series)]
        .map((name) => scheme.read(name) ?? { ...level/* ROOT */.Dl, key: name })
        .sort((one, other) => scheme.compare(one, other) || (0,order/* compareText */.n)(one.key, other.key));
}
function composeSide(side, names, blobs) {
    const { series, config } = side;
    const scheme = (0,config_scheme/* schemeOf */.d)(config);
    const versions = orderedVersions(series, config, scheme);
    const layers = layersOfCopies(side, versions, names, blobs);
    const files = new Map(series.files.map((file) => [file.path, file]));
    const firstFiles = new Map(layers.toReversed().map(({ level, file }) => [level, file]));
    const neighbours = new Map();
    const tree = {
        ...(0,declaration/* emptyTree */["in"])(series.pattern.text, 'copies'),
        levels: versions.map((level) => ({ level, file: firstFiles.get(level) ?? '', line: 1 })),
        declarations: layers,
        ignored: series.ignored,
    };
    const copies = {
        series,
        preload: (wanted) => blobs.preload(series.store, wanted.flatMap(({ file }) => files.get(file) ?? [])),
        neighbour: (path) => (0,maps/* entryOf */.Ms)(neighbours, path, () => neighbourIn(series, blobs, path)),
    };
    return {
        tree,
        config,
        scheme,
        layout: copiesLayout(series, layers),
        copies,
        versions,
        names: versions.map(level/* nameOf */.Vb),
        layers,
        members: [],
        ...cellsOfCopies(layers, config),
    };
}
function composeCopies(side, blobs = (0,copies_blobs/* newBlobs */.B)()) {
    blobs.identify([side.series]);
    return composeSide(side, (0,copies_names/* attributeNames */.L)([side.series]), blobs);
}
/** Two states of one series, whose attributes are named alike. */
function composeBoth(base, head, blobs = (0,copies_blobs/* newBlobs */.B)()) {
    blobs.identify([head.series, base.series]);
    const names = (0,copies_names/* attributeNames */.L)([base.series, head.series]);
    // The head goes first, so that a blob that both have is read from the disk where there is one.
    const later = composeSide(head, names, blobs);
    return { base: composeSide(base, names, blobs), head: later };
}


/***/ }),

/***/ 5088:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MU: () => (/* binding */ readingOf),
/* harmony export */   kL: () => (/* binding */ lazyContent),
/* harmony export */   mr: () => (/* binding */ looksLikeTemplate)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4132);
/* harmony import */ var _model_value_damage_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7188);
/* harmony import */ var _model_value_decode_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7579);
/* harmony import */ var _model_value_parse_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(309);
/* harmony import */ var _model_value_parse_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8158);
/* harmony import */ var _store_heap_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6261);
/* harmony import */ var _content_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7246);
// What a copy's file says. It is read when that is first asked for, and once for each distinct blob.







const TEXT_ENDING = /^\.(?:mdx?|markdown|rst|adoc|txt|html?|xml|xsd|svg|css|s[ac]ss|[cm]?[jt]sx?|go|py|rb|rs|java|kt|cs|php|c|h|cc|cpp|sh|ps1|sql|csv|tsv|toml|ini|proto|graphql|patch|diff|tpl|tmpl|template|j2|erb|hbs|png|jpe?g|gif|webp|ico|pdf|zip|gz)$/;
const STARTS_LIKE_JSON = /^\s*[[{]/;
const STARTS_LIKE_YAML = /^(?:\s*#.*\n)*\s*(?:%YAML|(?:---\s*\n)?["']?(?:openapi|swagger|asyncapi|apiVersion|\$schema)["']?:)/;
// A placeholder where a key, a value or an item should start, and not inside a string.
const PLACEHOLDER = /(?:^|: |- |[[,] ?)[ \t]*(?:\{\{|\{%|<%)|(?:^|":|[[,])[ \t]*\$\{(?!\{)/m;
const FOREIGN_TAG = /(?:^|: |- )[ \t]*!(?:[A-Za-z]|![a-z]+\/)/m;
function readingOf(path) {
    return (0,_model_value_parse_js__WEBPACK_IMPORTED_MODULE_4__/* .formatOf */ .be)(path) ?? (TEXT_ENDING.test((0,_model_value_parse_js__WEBPACK_IMPORTED_MODULE_4__/* .endingOf */ .z6)(path)) ? 'text' : 'unknown');
}
function looksLikeTemplate(text) {
    return PLACEHOLDER.test(text) || FOREIGN_TAG.test(text);
}
function formatByContent(text) {
    if (STARTS_LIKE_JSON.test(text) && (0,_model_value_parse_json_js__WEBPACK_IMPORTED_MODULE_3__/* .isStrictJson */ .aB)(text))
        return 'json';
    return STARTS_LIKE_YAML.test(text.slice(0, 4096)) ? 'yaml' : undefined;
}
function asText(bytes) {
    return { state: 'content', value: (0,_model_value_decode_js__WEBPACK_IMPORTED_MODULE_2__/* .tryDecode */ .SA)(bytes)?.text ?? bytes, bytes, lineOf: () => 1 };
}
function parse(bytes, reading, id) {
    // The id stands for what is too large to read, so that a change of it is still seen.
    if (bytes instanceof Error) {
        return {
            ...asText(Buffer.from(`${id}\n`)),
            problem: { message: bytes.message, line: 1, isTemplate: false },
        };
    }
    if (reading === 'text')
        return asText(bytes);
    const text = (0,_model_value_decode_js__WEBPACK_IMPORTED_MODULE_2__/* .tryDecode */ .SA)(bytes)?.text ?? '';
    const format = reading === 'unknown' ? formatByContent(text) : reading;
    if (!format || (0,_model_value_damage_js__WEBPACK_IMPORTED_MODULE_1__/* .lfsPointer */ .FW)(text))
        return asText(bytes);
    try {
        (0,_store_heap_js__WEBPACK_IMPORTED_MODULE_5__/* .requireHeapFor */ .l)(bytes, format);
        const parsed = (0,_content_js__WEBPACK_IMPORTED_MODULE_6__/* .parseFile */ .CJ)(bytes, format);
        return { ...parsed, value: parsed.value ?? null, marked: false };
    }
    catch (error) {
        if (!(error instanceof _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ContentError */ .yg))
            throw error;
        if (reading === 'unknown')
            return asText(bytes);
        const isTemplate = looksLikeTemplate(text);
        return { ...asText(bytes), problem: { message: error.message, line: error.line, isTemplate } };
    }
}
/** A content that reads and parses its file only for the fields that need it. */
function lazyContent(id, reading, load) {
    let parsed;
    const whole = () => (parsed ??= parse(load(), reading, id));
    return {
        state: 'content',
        id: `${reading} ${id}`,
        lineOf: (path) => whole().lineOf(path),
        get format() {
            return reading === 'text' ? undefined : whole().format;
        },
        get value() {
            return whole().value;
        },
        get spelled() {
            return whole().spelled;
        },
        get documents() {
            return whole().documents;
        },
        get source() {
            return whole().source;
        },
        get problem() {
            return reading === 'text' ? undefined : whole().problem;
        },
        get bytes() {
            const bytes = load();
            return bytes instanceof Error ? whole().bytes : bytes;
        },
    };
}


/***/ }),

/***/ 6961:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lr: () => (/* binding */ candidatesAmong),
/* harmony export */   VW: () => (/* binding */ nearestPattern),
/* harmony export */   W9: () => (/* binding */ isIncidental),
/* harmony export */   lY: () => (/* binding */ discoverPatterns),
/* harmony export */   pR: () => (/* binding */ pathsUnder)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4132);
/* harmony import */ var _model_maps_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1967);
/* harmony import */ var _model_order_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6271);
/* harmony import */ var _model_suggest_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8165);
/* harmony import */ var _model_version_copy_name_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9403);
/* harmony import */ var _store_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7216);
/* harmony import */ var _guesses_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9956);
/* harmony import */ var _match_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8536);
/* harmony import */ var _pattern_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6295);
// Finds the patterns under which a repository keeps versions, from the list of its files alone.









const INCIDENTAL = /^(?:\..+|_*tests?_*|.*[-_]tests?|test[-_]?(?:data|files|cases|resources)|_*(?:fixtures?|snapshots?|mocks?)_*|e2e|conformance|goldens?|benchmarks?|vendor(?:ed)?|third[-_]?party|3rdparty|external|deps|node_modules|bower_components|site-packages|venv|blog|_?posts|news|change(?:s|logs?)|release[-_]?notes|migrations?|patches|licen[sc]es|icons?|fonts?|res|rfcs?|proposals|adrs?|issues|exercises|chapters?|lessons?)$/i;
const SECONDARY = /^(?:_?archived?s?|old|legacy|deprecated|attic|examples?|samples?|demos?|generated|gen|dist|build|target|out|postman|static|assets|img|images|i18n|translations|locales?|clients?|sdks?|pkg|internal|tools|scripts|hack|releases?)$/i;
// What any numbered folder has: a front page, or a picture in some size.
const COVER = /^(?:readme|index)\.(?:mdx?|html)$|\.(?:png|svg|jpe?g|gif|ico|webp)$/i;
const SCHEMAS = /^(?:(?:json[-_]?)?schemas?|openapi|specs?)$/i;
const CENTRAL = /^(?:apis?|definitions|descriptions|docs|documentation|specifications?|versioned_docs|versions)$/i;
// What each of these does to a candidate's score.
const WEIGHTS = {
    schemas: 1.6,
    central: 1.4,
    secondary: 0.4,
    eachFolder: 0.85,
    bareNumbers: 0.6,
    oneVersion: 0.2,
    yaml: 1.02,
};
// With this share of the files, one series is what the repository is about.
const DOMINANT_SHARE = 0.8;
const LEAST_IN_A_REGISTRY = 3;
const DOMINANT_ENDING = 0.9;
function groupsIn(paths) {
    const groups = new Map();
    function add({ steps, stem, version, inner }, path) {
        const make = () => ({
            steps,
            stem,
            sample: path,
            namesakes: new Map(),
            versions: new Set(),
            files: 0,
        });
        const group = (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_6__/* .entryOf */ .Ms)(groups, steps.join('/'), make);
        (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_6__/* .entryOf */ .Ms)(group.namesakes, inner, () => new Set()).add(version);
        group.versions.add(version);
        group.files++;
    }
    const unnumbered = [];
    for (const path of paths) {
        const guess = (0,_guesses_js__WEBPACK_IMPORTED_MODULE_3__/* .guessFrom */ .S)(path);
        if (guess)
            add(guess, path);
        else
            unnumbered.push(path);
    }
    // A folder such as `draft` is a version only beside numbered ones.
    for (const path of unnumbered) {
        const guess = (0,_guesses_js__WEBPACK_IMPORTED_MODULE_3__/* .movingGuessFrom */ .w)(path);
        if (guess && groups.has(guess.steps.join('/')))
            add(guess, path);
    }
    return [...groups.values()];
}
/** How many of a group's files have a namesake in another version. */
function sharedFiles({ namesakes }) {
    return [...namesakes.values()].reduce((sum, { size }) => sum + (size > 1 ? size : 0), 0);
}
/** A year, a status code or a chapter is a number too. Copies show themselves by having the same files. */
function looksLikeCopies(group) {
    const { versions, files, steps, stem } = group;
    const isBare = hasBareNumbers(group);
    if (versions.size === 1)
        return (stem === undefined && !isBare && [SCHEMAS, CENTRAL].some((words) => words.test(steps.at(-3) ?? '')));
    if (!isBare)
        return sharedFiles(group) > 0 || stem === undefined;
    const areCodesOrYears = [...versions].every((version) => /^(?:[45]|19|20)\d\d$/.test(version));
    const hasOnlyCovers = [...group.namesakes].every(([inner, { size }]) => size === 1 || COVER.test(inner));
    return !areCodesOrYears && !hasOnlyCovers && steps.at(-1) === '' && sharedFiles(group) * 2 >= files;
}
function hasBareNumbers({ versions, steps }) {
    const isAnnounced = steps.some((step) => /(?:v|(?:version|draft)[-_]?)\{version\}/i.test(step));
    return !isAnnounced && [...versions].every((version) => /^\d+$/.test(version));
}
/** What follows a version in a file's name: the ending that nearly all the files have, or any. */
function endingPattern(groups) {
    if (groups[0]?.stem === undefined)
        return '';
    const counts = new Map();
    for (const [ending, { size }] of groups.flatMap(({ namesakes }) => [...namesakes])) {
        counts.set(ending, (counts.get(ending) ?? 0) + size);
    }
    const files = groups.reduce((sum, group) => sum + group.files, 0);
    const usual = [...counts].find(([, count]) => count >= files * DOMINANT_ENDING)?.[0];
    return usual ?? ([...counts.keys()].includes('') ? '*' : '.*');
}
function scoreOf(groups, pattern) {
    const folders = pattern
        .split('/')
        .slice(0, -1)
        .filter((step) => !step.includes('{'));
    const has = (words) => folders.some((folder) => words.test(folder));
    let score = Math.log2(2 + groups.reduce((sum, group) => sum + sharedFiles(group), 0));
    score *= WEIGHTS.eachFolder ** folders.length;
    if (has(SCHEMAS))
        score *= WEIGHTS.schemas;
    else if (has(CENTRAL))
        score *= WEIGHTS.central;
    if (has(SECONDARY))
        score *= WEIGHTS.secondary;
    if (groups.every(hasBareNumbers))
        score *= WEIGHTS.bareNumbers;
    if (groups.every(({ versions }) => versions.size === 1))
        score *= WEIGHTS.oneVersion;
    // Where the same is kept as JSON too, people edit and review the YAML.
    return /\.ya?ml$/.test(pattern) ? score * WEIGHTS.yaml : score;
}
function candidateOf(groups, steps) {
    const pattern = steps.join('/') + endingPattern(groups);
    const parts = groups.length > 1 ? groups.toSorted((one, other) => other.files - one.files) : [];
    return {
        pattern,
        isIncidental: groups.filter((group) => isIncidental(group.steps)).length * 2 > groups.length,
        parts: parts.map((group) => group.steps.join('/') + endingPattern([group])),
        score: scoreOf(groups, pattern),
        sample: groups[0]?.sample ?? '',
    };
}
function isIncidental(steps) {
    return steps.some((step) => INCIDENTAL.test(step.replace(/[-_.]?v?\{version\}/, '')));
}
/** The patterns that a group would share with others if one name in it were `{name}`. */
function generalisations({ steps, stem }) {
    const at = steps.findIndex((step) => step.includes('{version}'));
    // Only a folder near the version names a series. One further up is another part of the repository.
    const places = [at - 1, at - 2].filter((place) => place >= 0);
    const found = places.map((place) => steps.with(place, '{name}').join('/'));
    if (stem)
        found.push(steps.with(at, `{name}${steps[at]?.slice(stem.length)}`).join('/'));
    return found;
}
/** The patterns of registries, in which several folders name a series, as in `schemas/{name1}/{name}/{version}/`. */
function registries(groups) {
    const ordinary = groups.filter(({ steps }) => steps.length > 2 && !isIncidental(steps));
    const shapeOf = ({ steps, stem = '' }) => {
        const at = steps.findIndex((step) => step.includes('{version}'));
        return `${steps[0]} ${at} ${steps[at]?.slice(stem.length)} ${steps.length}`;
    };
    return [...(0,_model_maps_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(ordinary, shapeOf).values()].flatMap((alike) => {
        const [{ steps, stem = '' }] = alike;
        const varying = [...steps.keys()].filter((at) => alike.some((group) => group.steps[at] !== steps[at]));
        if (varying.length < 2 || alike.length < LEAST_IN_A_REGISTRY)
            return [];
        const general = steps.map((step, at) => {
            if (!varying.includes(at))
                return step;
            const word = at === varying.at(-1) ? '{name}' : `{name${varying.indexOf(at) + 1}}`;
            return step.includes('{version}') ? word + step.slice(stem.length) : word;
        });
        return [[general.join('/'), alike]];
    });
}
/** Whether groups that one pattern could hold are series of one kind, and none of them is nearly all. */
function areSeries(groups, pattern) {
    const several = groups.filter(({ versions }) => versions.size > 1);
    const files = groups.reduce((sum, group) => sum + group.files, 0);
    // At the top of a repository, two folders are more likely two of its parts.
    const least = pattern.startsWith('{name}/') ? 3 : 2;
    const isMixed = pattern.startsWith('{name}/') &&
        groups.some(({ steps }) => [SECONDARY, SCHEMAS, CENTRAL].some((words) => words.test(steps[0] ?? '')));
    return several.length >= least && !isMixed && groups.every((group) => group.files < files * DOMINANT_SHARE);
}
/** Leaves out each candidate whose files a better one with a `{name}` has too. */
function withoutCovered(candidates) {
    const matchers = [];
    const kept = [];
    for (const candidate of candidates) {
        if (matchers.some((matches) => matches(candidate.sample)))
            continue;
        kept.push(candidate);
        if (candidate.parts.length === 0)
            continue;
        const pattern = (0,_pattern_js__WEBPACK_IMPORTED_MODULE_5__/* .readPattern */ .ZS)(candidate.pattern, '', () => undefined);
        matchers.push((0,_match_js__WEBPACK_IMPORTED_MODULE_4__/* .matcherOf */ .Ke)(pattern, (name) => (0,_model_version_copy_name_js__WEBPACK_IMPORTED_MODULE_1__/* .readCopyName */ .PU)(name) !== undefined));
    }
    return kept;
}
/** The patterns that some paths suggest, the likeliest first. */
function candidatesAmong(paths) {
    const groups = groupsIn(paths).filter(looksLikeCopies);
    const shared = new Map();
    for (const group of groups) {
        for (const pattern of generalisations(group))
            (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_6__/* .entryOf */ .Ms)(shared, pattern, () => []).push(group);
    }
    for (const [pattern, all] of registries(groups))
        shared.set(pattern, all);
    const candidates = [];
    const taken = new Set();
    for (const [pattern, all] of [...shared].sort(([, one], [, other]) => other.length - one.length)) {
        const free = all.filter((group) => !taken.has(group));
        if (!areSeries(free, pattern))
            continue;
        for (const group of free)
            taken.add(group);
        candidates.push(candidateOf(free, pattern.split('/')));
    }
    for (const group of groups)
        if (!taken.has(group))
            candidates.push(candidateOf([group], group.steps));
    candidates.sort((one, other) => Number(one.isIncidental) - Number(other.isIncidental) ||
        other.score - one.score ||
        (0,_model_order_js__WEBPACK_IMPORTED_MODULE_7__/* .compareText */ .n)(one.pattern, other.pattern));
    return withoutCovered(candidates);
}
/** The paths of the files under a folder, from that folder. */
function pathsUnder(store, folder) {
    return (0,_store_files_js__WEBPACK_IMPORTED_MODULE_2__/* .filesUnder */ .m)(store, folder).map(({ path }) => (folder === '' ? path : path.slice(folder.length + 1)));
}
/** The patterns are from `folder`. None where it holds too many files to look through. */
function discoverPatterns(store, folder) {
    try {
        return candidatesAmong(pathsUnder(store, folder));
    }
    catch (error) {
        if (error instanceof _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ContentError */ .yg)
            return [];
        throw error;
    }
}
/** The pattern that matches something and is spelled most like one that does not. */
function nearestPattern(store, { text, home }) {
    const patterns = discoverPatterns(store, home).flatMap(({ pattern, parts }) => [pattern, ...parts]);
    return (0,_model_suggest_js__WEBPACK_IMPORTED_MODULE_8__/* .nearest */ .p)(text, patterns);
}


/***/ }),

/***/ 9956:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ guessFrom),
/* harmony export */   w: () => (/* binding */ movingGuessFrom)
/* harmony export */ });
/* harmony import */ var _model_version_copy_name_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9403);
// From one path to the patterns that it could be a copy of.

const PREFIXED = /^((?:[A-Za-z]+[-_.])*?(?:v|(?:version|ver|release|rel|api|docs?|draft)[-_.]?v?))(\d.*)$/i;
const NAMED = /^([A-Za-z][\w-]*?[-_]v?)(\d+\.\d.*)$/;
const JOINT = /(?:^|[-_.])(v?)(?=\d)/gi;
/** A number with a leading zero counts files or chapters. */
function isLikely(name) {
    return (0,_model_version_copy_name_js__WEBPACK_IMPORTED_MODULE_0__/* .isPlainVersion */ .$b)(name) && !(0,_model_version_copy_name_js__WEBPACK_IMPORTED_MODULE_0__/* .isMovingName */ .Ef)(name) && !/^0\d/.test(name);
}
/** A folder's name as a step of a pattern. A `v` stays a part of the version. */
function folderGuess(name) {
    if (isLikely(name) || (/^v?\d+\.\d/.test(name) && (0,_model_version_copy_name_js__WEBPACK_IMPORTED_MODULE_0__/* .readCopyName */ .PU)(name)))
        return { step: '{version}', version: name };
    const [, prefix, version = ''] = PREFIXED.exec(name) ?? NAMED.exec(name) ?? [];
    const isCounted = /^draft/i.test(name) && /^0\d$/.test(version);
    return prefix !== undefined && (isLikely(version) || isCounted)
        ? { step: `${prefix}{version}`, version }
        : undefined;
}
/** The first version in a file's name, with what stands before and after it. */
function fileGuess(name) {
    for (const found of name.matchAll(JOINT)) {
        const start = found.index + found[0].length;
        // The version ends at a dot, or with the name.
        const ends = [...name.slice(start).matchAll(/\.(?!\d)|$/g)].map(({ index }) => start + index);
        const end = ends.find((each) => isLikely(name.slice(start, each)));
        if (end === undefined)
            continue;
        return {
            stem: name.slice(0, found.index),
            joint: found[0],
            version: name.slice(start, end),
            ending: name.slice(end),
        };
    }
    return undefined;
}
/** The guess from the outermost version in a path, if it has one. */
function guessFrom(path) {
    if (/[{}*]/.test(path))
        return undefined;
    const steps = path.split('/');
    for (const [at, step] of steps.slice(0, -1).entries()) {
        const folder = /\d/.test(step) ? folderGuess(step) : undefined;
        if (!folder)
            continue;
        const inner = steps
            .slice(at + 1)
            .join('/')
            .replaceAll(folder.version, '');
        return { steps: [...steps.slice(0, at), folder.step, ''], version: folder.version, inner };
    }
    const file = fileGuess(steps.at(-1) ?? '');
    if (!file)
        return undefined;
    const { stem, joint, version, ending } = file;
    return { steps: [...steps.slice(0, -1), `${stem}${joint}{version}`], version, inner: ending, stem };
}
/** The guess from the outermost folder of a path that has a name such as `latest`. */
function movingGuessFrom(path) {
    const steps = path.split('/');
    const at = steps.slice(0, -1).findIndex(_model_version_copy_name_js__WEBPACK_IMPORTED_MODULE_0__/* .isMovingName */ .Ef);
    if (at < 0)
        return undefined;
    return {
        steps: [...steps.slice(0, at), '{version}', ''],
        version: steps[at],
        inner: steps.slice(at + 1).join('/'),
    };
}


/***/ }),

/***/ 8536:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AA: () => (/* binding */ globbed),
/* harmony export */   Ke: () => (/* binding */ matcherOf),
/* harmony export */   Zo: () => (/* binding */ matchFor),
/* harmony export */   qr: () => (/* binding */ pathWith),
/* harmony export */   z2: () => (/* binding */ isWildcard)
/* harmony export */ });
/* harmony import */ var _store_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7447);
/* harmony import */ var _pattern_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6295);
// From a path to what a pattern's wildcards stand for, and back.


/** A version does not end in the middle of its numbers, as `1` would in `1.2` and `2025` in `2025-06-18`. */
function mayEndVersion(name, after) {
    if (/^[._]?\d/.test(after))
        return false;
    return name.includes('.') || !/^-\d/.test(after);
}
/** The texts that a token could match at a place, the likeliest first. */
function* candidates(token, path, at, admits) {
    const slash = path.indexOf('/', at);
    const stepEnd = slash < 0 ? path.length : slash;
    if (token.kind === 'text') {
        if (path.startsWith(token.text, at))
            yield token.text;
    }
    else if (token.kind === 'rest') {
        if (at < path.length)
            yield path.slice(at);
    }
    else if (token.kind === 'folders') {
        yield '';
        for (let end = slash; end >= 0; end = path.indexOf('/', end + 1))
            yield path.slice(at, end + 1);
    }
    else if (token.kind === 'version') {
        if (token.prefix === '' && /\d\.?$/.test(path.slice(Math.max(0, at - 2), at)))
            return;
        for (let end = at + 1; end <= stepEnd; end++) {
            const piece = path.slice(at, end);
            const name = versionIn(piece, token.prefix);
            if (name !== undefined && mayEndVersion(name, path.slice(end, end + 2)) && admits(name))
                yield piece;
        }
    }
    else {
        for (let end = token.kind === 'star' ? at : at + 1; end <= stepEnd; end++)
            yield path.slice(at, end);
    }
}
/** Only a name without a number, such as `latest`, may go without the prefix. */
function versionIn(piece, prefix) {
    if (piece.startsWith(prefix) && piece !== prefix)
        return piece.slice(prefix.length);
    return /\d/.test(piece) ? undefined : piece;
}
/** What must be the same wherever a token stands again: the version, or a word. */
function boundBy(token, piece) {
    if (token.kind === 'version')
        return ['version', versionIn(piece, token.prefix)];
    return token.kind === 'word' ? [token.word, piece] : undefined;
}
function matchPieces(pattern, path, admits) {
    const { tokens } = pattern;
    const pieces = [];
    const bound = new Map();
    function matchFrom(index, at) {
        const token = tokens[index];
        if (!token)
            return at === path.length;
        const next = tokens[index + 1];
        // What a `/` follows is the whole rest of its step, which spares trying each shorter text.
        const wanted = next?.kind === 'text' ? next.text : '';
        for (const piece of candidates(token, path, at, admits)) {
            if (!path.startsWith(wanted, at + piece.length))
                continue;
            const [name, text] = boundBy(token, piece) ?? [];
            const isFirst = name !== undefined && !bound.has(name);
            if (isFirst)
                bound.set(name, text);
            pieces[index] = piece;
            if ((name === undefined || bound.get(name) === text) && matchFrom(index + 1, at + piece.length))
                return true;
            if (isFirst)
                bound.delete(name);
        }
        return false;
    }
    if (!matchFrom(0, 0))
        return undefined;
    const words = pattern.words.map((word) => bound.get(word)).join('/');
    return { pattern, version: pattern.version ?? bound.get('version') ?? '', words, pieces };
}
/** Matches paths from the repository's root. */
function matcherOf(pattern, admits) {
    const start = pattern.folder === '' ? '' : `${pattern.folder}/`;
    let last;
    return (path) => {
        // The files of one copy come one after another, and all match alike.
        if (last && path.startsWith(last.folder)) {
            const { version, words, pieces } = last.match;
            return { pattern, version, words, pieces: pieces.with(-1, path.slice(last.folder.length)) };
        }
        const match = path.startsWith(start) ? matchPieces(pattern, path.slice(start.length), admits) : undefined;
        if (match && (0,_pattern_js__WEBPACK_IMPORTED_MODULE_1__/* .takesFolders */ .kn)(pattern))
            last = { folder: start + match.pieces.slice(0, -1).join(''), match };
        return match;
    };
}
function isWildcard({ kind }) {
    return kind === 'star' || kind === 'folders' || kind === 'rest';
}
/** What the globs of a pattern matched. This belongs to the file, where all else belongs to its version. */
function globbed({ pattern, pieces }) {
    return pieces.filter((_, at) => isWildcard(pattern.tokens[at]));
}
/** The match that a version would have, in the series of another. */
function matchFor(like, version) {
    const pieces = like.pattern.tokens.map((token, at) => token.kind === 'version' ? token.prefix + version : (like.pieces[at] ?? ''));
    return { ...like, version, pieces };
}
/** The path of a match, with other texts for its globs. */
function pathWith({ pattern, pieces }, globs) {
    const remaining = [...globs];
    const filled = pattern.tokens.map((token, at) => (isWildcard(token) ? remaining.shift() : pieces[at]));
    return (0,_store_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(pattern.folder, filled.join(''));
}


/***/ }),

/***/ 129:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ attributeNames),
/* harmony export */   g: () => (/* binding */ innerPath)
/* harmony export */ });
/* harmony import */ var _model_maps_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1967);
/* harmony import */ var _model_value_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8158);
/* harmony import */ var _model_version_own_name_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3890);
/* harmony import */ var _match_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8536);
// Gives each file of a series the name of its attribute, which its namesakes in other versions share.




const MARK = '{version}';
const MARK_WITH_PREFIX = /(?:[-._ ]?(?:v|version[-_]?)?\{version\})/gi;
/** The path of a file within its copy: all but the folders that only say where the copy is. */
function innerSteps({ pattern, pieces }, spell) {
    const steps = [{ text: '', isOwn: false }];
    pattern.tokens.forEach((token, at) => {
        spell(token, pieces[at] ?? '')
            .split('/')
            .forEach((text, index) => {
            if (index > 0)
                steps.push({ text: '', isOwn: false });
            const step = steps.at(-1);
            step.text += text;
            step.isOwn ||= (0,_match_js__WEBPACK_IMPORTED_MODULE_1__/* .isWildcard */ .z2)(token) && text !== '';
        });
    });
    return steps
        .filter(({ isOwn }, at) => isOwn || at === steps.length - 1)
        .map(({ text }) => text)
        .join('/');
}
function innerPath(match) {
    return innerSteps(match, (_, piece) => piece);
}
/** `order.v{version}.json` becomes `order.json`. A name that is only the version takes the stand-in. */
function withoutMarks(path, standIn) {
    const bare = (step) => {
        if (!step.includes(MARK))
            return step;
        const rest = step.replace(MARK_WITH_PREFIX, '');
        if (rest === '' || (rest.startsWith('.') && !step.startsWith('.')))
            return standIn + rest;
        return rest.replace(/^[-_ ]/, '');
    };
    return path.split('/').map(bare).join('/');
}
/** The file's path within its copy, without the versions that the pattern finds in it. */
function patternName({ match }, { pattern, words, files }) {
    const isLoneFile = match.pattern !== pattern && !match.pattern.tokens.some(_match_js__WEBPACK_IMPORTED_MODULE_1__/* .isWildcard */ .z2);
    // A working copy that is one file is the same attribute as the pattern's one file, whatever it is called.
    const model = isLoneFile && files.find((file) => file.match.pattern === pattern);
    const marked = innerSteps(model ? model.match : match, (token, piece) => token.kind === 'version' ? MARK : piece);
    const standIn = words.split('/').at(-1) || pattern.folder.split('/').at(-1) || 'document';
    return withoutMarks(marked, standIn).normalize();
}
function versionCounts(named) {
    const versions = new Map();
    for (const { name, version } of named)
        (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_2__/* .entryOf */ .Ms)(versions, name, () => new Set()).add(version);
    return (name) => versions.get(name)?.size ?? 0;
}
/**
 * Takes a version's own name out of a file's, so that `order.1.0.json` meets `order.1.1.json`. A name stays when
 * another version has it too, as `upgrade-to-2.0.md` would, or when it would meet no other.
 */
function dropOwnNames(named) {
    const countOf = versionCounts(named);
    const taken = new Set(named.map(({ name, version }) => `${version}/${name}`));
    const marking = new Map();
    const shortened = named.map((each) => {
        if (countOf(each.name) > 1)
            return each;
        const marked = (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_2__/* .entryOf */ .Ms)(marking, each.version, () => (0,_model_version_own_name_js__WEBPACK_IMPORTED_MODULE_3__/* .ownName */ .q)(each.version, MARK)).replace(each.name);
        const name = withoutMarks(marked, MARK);
        return taken.has(`${each.version}/${name}`) ? each : { ...each, name };
    });
    const shortCountOf = versionCounts(shortened);
    return shortened.map((each, at) => (shortCountOf(each.name) > 1 ? each : named[at]));
}
function stemOf(name) {
    return (0,_model_value_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .formatOf */ .be)(name) ? name.slice(0, -(0,_model_value_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .endingOf */ .z6)(name).length) : name;
}
/** The names without an ending that would stand for two files of one version, such as `user.json` and `user.yaml`. */
function clashingStems(named) {
    const seen = new Map();
    return named
        .filter(({ version, name }) => (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_2__/* .entryOf */ .Ms)(seen, `${version}/${stemOf(name)}`, () => name) !== name)
        .map(({ name }) => stemOf(name));
}
/** Two files of one copy must never be one attribute, or a change to the second would go unseen. */
function keepApart(named) {
    const paths = new Map();
    const keyOf = ({ version, name }) => `${version}/${name}`;
    for (const each of named)
        (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_2__/* .entryOf */ .Ms)(paths, keyOf(each), () => new Set()).add(each.file.path);
    return named.map((each) => (paths.get(keyOf(each))?.size === 1 ? each : { ...each, name: each.file.path }));
}
/** Names the files of all sides of a comparison together, so that a file has the same name on each. */
function attributeNames(sides) {
    const all = dropOwnNames(sides.flatMap((series) => series.files.map((file) => ({
        series,
        file,
        version: file.match.version,
        name: patternName(file, series),
    }))));
    const bySide = [...(0,_model_maps_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(all, ({ series }) => series).values()];
    const clashing = new Set(bySide.flatMap(clashingStems));
    // As in a tree, data is named without its ending.
    const dropEnding = (each) => clashing.has(stemOf(each.name)) ? each : { ...each, name: stemOf(each.name) };
    return new Map(bySide.flatMap((side) => keepApart(side.map(dropEnding))).map(({ file, name }) => [file, name]));
}


/***/ }),

/***/ 6295:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D4: () => (/* binding */ patternsOf),
/* harmony export */   ZS: () => (/* binding */ readPattern),
/* harmony export */   kn: () => (/* binding */ takesFolders),
/* harmony export */   zm: () => (/* binding */ splitPattern)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4132);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7578);
/* harmony import */ var _store_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7447);
// A pattern such as `schemas/{name}/v{version}.json`, taken apart.



const PIECE = /(\{[^{}/]*\}|\*\*\/|\*\*$|\*+)/;
const VERSION_WORD = /(?<![a-z])(?:v|version[-_]?)$/i;
/** Takes from the text before `{version}` what only announces a number. */
function splitPrefix(before, after, isFirst) {
    const stepStart = before.lastIndexOf('/') + 1;
    const isWholeFolder = (isFirst || stepStart > 0) && after.startsWith('/');
    const prefix = isWholeFolder ? before.slice(stepStart) : (VERSION_WORD.exec(before)?.[0] ?? '');
    return [before.slice(0, before.length - prefix.length), prefix];
}
function wildcardToken(piece, refuse) {
    if (piece === '**/')
        return { kind: 'folders' };
    if (piece.startsWith('*'))
        return { kind: 'star' };
    const word = piece.slice(1, -1);
    if (/^[A-Za-z][\w-]*$/.test(word))
        return { kind: 'word', word };
    throw refuse(`has ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(piece)}, but braces hold one word, such as \`{name}\`. Write \`*\`, or a pattern for each choice.`);
}
function tokensOf(text, refuse) {
    const isFolder = /(?:^|\/)(?:\*\*)?$/.test(text);
    const pieces = text.replace(/(?<=^|\/)\*\*$/, '').split(PIECE);
    const tokens = [];
    // Texts and wildcards take turns.
    for (let at = 0; at < pieces.length; at += 2) {
        const before = pieces[at] ?? '';
        const wildcard = pieces[at + 1];
        if (/[{}]/.test(before))
            throw refuse('has a brace that is not closed. Write `{version}` or `{name}`.');
        const isVersion = wildcard === '{version}';
        const [kept, prefix] = isVersion ? splitPrefix(before, pieces[at + 2] ?? '', at === 0) : [before, ''];
        if (kept !== '')
            tokens.push({ kind: 'text', text: kept });
        if (isVersion)
            tokens.push({ kind: 'version', prefix });
        else if (wildcard !== undefined)
            tokens.push(wildcardToken(wildcard, refuse));
    }
    return isFolder ? [...tokens, { kind: 'rest' }] : tokens;
}
/** The folders at the start of a pattern that have no wildcard, and the rest of it. */
function splitPattern(text) {
    const slashed = text.replaceAll('\\', '/');
    const firstWildcard = slashed.search(/[{*]|$/);
    const cut = slashed.lastIndexOf('/', firstWildcard) + 1;
    return { fixed: slashed.slice(0, cut), rest: slashed.slice(cut) };
}
function readPattern(text, home, place, version) {
    const refuse = (problem) => new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`The pattern ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(text)} ${problem}`, place());
    const { fixed, rest } = splitPattern(text);
    const folder = (0,_store_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .pathFrom */ .Iw)(home, fixed || '.');
    if ((0,_store_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isAbsolutePath */ .Z1)(folder) || /(?:^|\/)\.\.(?:\/|$)/.test(`${folder}/${rest}`)) {
        throw refuse('leads out of the repository. Keep the copies inside it.');
    }
    const tokens = tokensOf(rest, refuse);
    const hasVersion = tokens.some(({ kind }) => kind === 'version');
    if (version === undefined && !hasVersion) {
        throw refuse('has no `{version}`. Put it where the path names the version, as in `docs/{version}/`.');
    }
    if (version !== undefined && hasVersion)
        throw refuse('has both `{version}` and a `version`. Remove one.');
    const words = [...new Set(tokens.flatMap((token) => (token.kind === 'word' ? [token.word] : [])))];
    return { text, home, folder, tokens, words, version, working: [], place };
}
function takesFolders({ tokens }) {
    return tokens.at(-1)?.kind === 'rest';
}
function joinWorkingCopy(pattern, { path, version }, place) {
    const isFolder = takesFolders(pattern) && !/[/*]$/.test(path);
    const working = readPattern(isFolder ? `${path}/` : path, pattern.home, place, version);
    if (working.words.toSorted().join() !== pattern.words.toSorted().join()) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(path)} must have the same words in braces as ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(pattern.text)}, which it joins.`, place());
    }
    pattern.working.push({ ...working, words: pattern.words });
}
/** The patterns of the setting `copies`, whose paths start at `home`. */
function patternsOf({ copies = [], placeOf }, home) {
    const patterns = [];
    [copies].flat().forEach((entry, at) => {
        const place = () => placeOf(['copies', at]);
        const last = patterns.at(-1);
        if (typeof entry === 'string')
            patterns.push(readPattern(entry, home, place));
        else if (last)
            joinWorkingCopy(last, entry, place);
        else
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb('A working copy joins the pattern above it. Put a pattern with `{version}` first.', place());
    });
    return patterns;
}


/***/ }),

/***/ 6411:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ ignoredAmong),
/* harmony export */   y: () => (/* binding */ textAmong)
/* harmony export */ });
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3195);
/* harmony import */ var _store_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7447);
/* harmony import */ var _selection_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7617);
/* harmony import */ var _pattern_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6295);




/** The ways in which a glob may name a file: from the pattern's folder, from the configuration's, or from its copy. */
function spellingsOf({ path, match }) {
    const { folder, home } = match.pattern;
    const from = (start) => (start === '' ? path : path.slice(start.length + 1));
    const ways = [from(folder), ...((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .liesIn */ .z)(path, home) ? [from(home)] : [])];
    if ((0,_pattern_js__WEBPACK_IMPORTED_MODULE_2__/* .takesFolders */ .kn)(match.pattern))
        ways.push(match.pieces.at(-1) ?? '');
    // A glob that matches a folder matches what it holds.
    return ways
        .flatMap((way) => [way, ...(0,_store_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .splitsOf */ .pw)(way).map(({ above }) => above)])
        .map((way) => way.normalize());
}
function matchedAmong(files, config, key) {
    if (config[key].length === 0)
        return () => false;
    const spellings = new Map(files.map((file) => [file, spellingsOf(file)]));
    const matched = (0,_selection_js__WEBPACK_IMPORTED_MODULE_1__/* .matchingSetting */ .Qm)(config, key, new Set([...spellings.values()].flat()));
    return (file) => spellings.get(file)?.some((way) => way !== '' && matched.has(way)) ?? false;
}
/** Applies `include` and `ignore`. */
function ignoredAmong(files, config) {
    const isIncluded = matchedAmong(files, config, 'include');
    const isIgnored = matchedAmong(files, config, 'ignore');
    return (file) => isIgnored(file) || (config.include.length > 0 && !isIncluded(file));
}
/** Applies `text` and `literal`, which are the same for copies. */
function textAmong(files, config) {
    const isText = matchedAmong(files, config, 'text');
    const isLiteral = matchedAmong(files, config, 'literal');
    return (file) => isText(file) || isLiteral(file);
}


/***/ }),

/***/ 7792:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  c0: () => (/* binding */ copyMatcher),
  BV: () => (/* binding */ emptySeries),
  W5: () => (/* binding */ filesNear),
  K7: () => (/* binding */ listingOf),
  F4: () => (/* binding */ versionNames)
});

// EXTERNAL MODULE: ./build/src/model/config/scheme.js + 5 modules
var config_scheme = __webpack_require__(4462);
// EXTERNAL MODULE: ./build/src/model/errors.js
var errors = __webpack_require__(4132);
// EXTERNAL MODULE: ./build/src/model/maps.js
var maps = __webpack_require__(1967);
// EXTERNAL MODULE: ./build/src/model/paths.js
var paths = __webpack_require__(3195);
// EXTERNAL MODULE: ./build/src/model/patterns.js
var patterns = __webpack_require__(8376);
// EXTERNAL MODULE: ./build/src/model/words.js
var words = __webpack_require__(7578);
// EXTERNAL MODULE: ./build/src/model/limits.js
var limits = __webpack_require__(4831);
// EXTERNAL MODULE: ./build/src/store/files.js
var store_files = __webpack_require__(7216);
// EXTERNAL MODULE: ./build/src/store/links.js
var store_links = __webpack_require__(8086);
// EXTERNAL MODULE: ./build/src/store/sizes.js
var sizes = __webpack_require__(7349);
// EXTERNAL MODULE: ./build/src/store/store.js
var store_store = __webpack_require__(6942);
;// CONCATENATED MODULE: ./build/src/source/copies/links.js







function targetOf(store, link) {
    try {
        const real = (0,store_links/* resolveInside */.L)(store, link);
        return (0,paths/* liesIn */.z)(link, real) ? undefined : real;
    }
    catch (error) {
        if (error instanceof errors/* ContentError */.yg)
            return undefined;
        throw error;
    }
}
/**
 * The files under a folder, with each link replaced by what it leads to. A link that leads nowhere, out of the
 * repository or round in a circle stays a link, and says no more than its target's path.
 */
function resolvedFiles(store, folder) {
    const start = (0,store_links/* resolveInside */.L)(store, folder);
    const stored = (0,store_files/* filesUnder */.m)(store, start);
    const spell = (real) => (start === folder ? real : folder + real.slice(start.length));
    const links = stored.filter(({ mode }) => mode === store_store/* MODES */.F.link);
    // A commit would otherwise ask git for each link's folder and target in turn.
    if (store.commit && links.length > 0) {
        store.expect?.(start);
        store.read(links.map(({ path }) => path));
    }
    const byPath = new Map(links.length > 0 ? stored.map((file) => [file.path, file]) : []);
    const files = [];
    for (const { path, mode, id } of stored) {
        const target = mode === store_store/* MODES */.F.link ? targetOf(store, path) : undefined;
        const near = target === undefined ? undefined : byPath.get(target);
        const reached = near ? [near] : [];
        if (target !== undefined && !near)
            reached.push(...(0,store_files/* filesUnder */.m)(store, target));
        if (target === undefined || reached.length === 0) {
            files.push({ path: spell(path), mode, id, real: path });
            continue;
        }
        const link = { path: spell(path), target };
        for (const file of reached) {
            files.push({ ...file, path: link.path + file.path.slice(target.length), real: file.path, link });
        }
        if (files.length > limits/* LIMITS */.b.entries)
            throw (0,sizes/* tooManyFiles */.Z)();
    }
    return files;
}

// EXTERNAL MODULE: ./build/src/source/copies/match.js
var match = __webpack_require__(8536);
// EXTERNAL MODULE: ./build/src/source/copies/pattern.js
var pattern = __webpack_require__(6295);
// EXTERNAL MODULE: ./build/src/source/copies/selection.js
var selection = __webpack_require__(6411);
;// CONCATENATED MODULE: ./build/src/source/copies/series.js
// Sorts a store's files into series and versions by their paths alone. No file is read.










function emptySeries(store, pattern, words) {
    return { store, pattern, words, files: [], ignored: [], aliases: new Map() };
}
function filesOf(store, pattern) {
    try {
        return resolvedFiles(store, pattern.folder);
    }
    catch (error) {
        if (!(error instanceof errors/* ContentError */.yg))
            throw error;
        throw new errors/* UsageError */.eb(`The pattern ${(0,words/* quote */.hD)(pattern.text)} cannot be read. ${error.message}`, pattern.place());
    }
}
/** All that lies under the folders of a pattern and its working copies. */
function filesNear(store, pattern) {
    const parts = [pattern, ...pattern.working];
    const isInner = ({ folder }, at) => parts.some((other, otherAt) => (0,paths/* liesIn */.z)(folder, other.folder) && (folder !== other.folder || otherAt < at));
    return parts.filter((part, at) => !isInner(part, at)).flatMap((part) => filesOf(store, part));
}
/** Matches a path against a pattern, and then against its working copies. */
function copyMatcher(pattern, config) {
    const scheme = (0,config_scheme/* schemeOf */.d)(config);
    const admitted = new Map();
    const admits = (name) => (0,maps/* entryOf */.Ms)(admitted, name, () => scheme.read(name) !== undefined);
    const matchers = [pattern, ...pattern.working].map((part) => (0,match/* matcherOf */.Ke)(part, admits));
    return (path) => {
        for (const matcher of matchers) {
            const match = path === config.file ? undefined : matcher(path);
            if (match)
                return match;
        }
        return undefined;
    };
}
/** The version that a file really belongs to, when it is reached through a link that stands for a whole version. */
function aliasedVersion({ link, match, real }, matches) {
    if (!link || ((0,pattern/* takesFolders */.kn)(match.pattern) && matches(link.path)))
        return undefined;
    const original = matches(real);
    return original?.words === match.words && original.version !== match.version ? original.version : undefined;
}
/** Lists one pattern's series, with the working copies that join it. Given `paths`, only among those. */
function listingOf(store, pattern, config, paths = filesNear(store, pattern)) {
    const matches = copyMatcher(pattern, config);
    const files = [];
    const blamed = {
        text: pattern.text,
        get place() {
            return pattern.place();
        },
    };
    (0,patterns/* withinTime */.dn)(blamed, () => {
        for (const { path, real, mode, id, link } of paths) {
            const match = matches(path);
            if (match)
                files.push({ path, real, mode, id, link, match });
        }
    });
    const isIgnored = (0,selection/* ignoredAmong */.r)(files, config);
    const series = new Map();
    for (const file of files) {
        const own = (0,maps/* entryOf */.Ms)(series, file.match.words, (words) => emptySeries(store, pattern, words));
        const original = aliasedVersion(file, matches);
        if (original !== undefined)
            own.aliases.set(file.match.version, original);
        else if (isIgnored(file))
            own.ignored.push(file.path);
        else
            own.files.push(file);
    }
    for (const [words, { files: kept }] of series)
        if (kept.length === 0)
            series.delete(words);
    return { series, paths };
}
function versionNames({ files }) {
    return new Set(files.map(({ match }) => match.version));
}


/***/ }),

/***/ 9363:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fn: () => (/* binding */ spelledIn),
/* harmony export */   VV: () => (/* binding */ placeIn),
/* harmony export */   "in": () => (/* binding */ emptyTree)
/* harmony export */ });
function emptyTree(source, form) {
    return { source, form, levels: [], declarations: [], faults: [], traps: [], ignored: [] };
}
function placeIn(declaration, path = []) {
    return { file: declaration.file, line: declaration.content.lineOf(path) };
}
/** What a content says, with the spellings that readers tell apart. */
function spelledIn({ spelled, value }) {
    return spelled ?? value;
}


/***/ }),

/***/ 7617:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lt: () => (/* binding */ select),
/* harmony export */   Qm: () => (/* binding */ matchingSetting),
/* harmony export */   dK: () => (/* binding */ isHidden)
/* harmony export */ });
/* harmony import */ var _model_maps_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1967);
/* harmony import */ var _model_patterns_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8376);
/* harmony import */ var _model_value_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8158);



/** The names that are passed over whatever the globs say. */
function isHidden(name, dotfiles) {
    return name.startsWith('.') && (!dotfiles || name === '.gitkeep' || name === '.DS_Store');
}
/** The paths that one of a setting's globs matches. */
function matchingSetting(config, key, paths) {
    const matches = config[key].flatMap((glob, at) => {
        const pattern = {
            text: glob.replace(/^\.?\/(?=.)|(?<=.)\/$/g, ''),
            get place() {
                return config.placeOf([key, at]);
            },
        };
        return (0,_model_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .matching */ .wC)(pattern, paths);
    });
    return new Set(matches);
}
/** Applies `include`, `ignore`, `text` and `literal`. A glob that matches a folder matches what it holds. */
function select(all, config) {
    let paths;
    const matcher = (key) => {
        if (config[key].length === 0)
            return () => false;
        const candidates = (paths ??= new Set(all.map((found) => found.path.normalize())));
        const matched = matchingSetting(config, key, candidates);
        const matches = (found) => !!found && (matched.has(found.path.normalize()) || matches(found.parent));
        return matches;
    };
    const [included, ignored, text, literal] = [
        matcher('include'),
        matcher('ignore'),
        matcher('text'),
        matcher('literal'),
    ];
    const regex = config.older?.filePattern;
    // semverist matched whole paths, so a pattern may count on a slash before the first name.
    const wanted = regex === undefined
        ? undefined
        : new Set((0,_model_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .matching */ .wC)({ text: regex, regex: true, place: config.placeOf(['directoryFileIgnorePattern']) }, new Set(all.map(({ path }) => `/${path}`))));
    const isWanted = (found) => (config.include.length === 0 || included(found)) && (wanted?.has(`/${found.path}`) ?? true);
    const formats = new Map();
    return {
        ignored: (found) => ignored(found) || (!found.folder && !isWanted(found)),
        readingOf: (found) => literal(found) ? 'literal' : text(found) ? 'text' : ((0,_model_maps_js__WEBPACK_IMPORTED_MODULE_2__/* .entryOf */ .Ms)(formats, found.name, _model_value_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .formatOf */ .be) ?? 'text'),
    };
}


/***/ }),

/***/ 8275:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ dataContent),
/* harmony export */   e: () => (/* binding */ hasMarkers)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4132);
/* harmony import */ var _model_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4831);
/* harmony import */ var _model_value_spelling_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1267);
/* harmony import */ var _model_value_value_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6176);
/* harmony import */ var _declaration_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9363);





function isNameList(value) {
    const isName = (item) => typeof item === 'string' && item !== '' && item.length <= _model_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.patternLength;
    return Array.isArray(value) && value.every(isName);
}
/** A `$replace` beside other keys would reach the result as data. Lists and replacements are taken as they are. */
function refuseMixedReplace(object, path, written) {
    const keys = Object.keys(object).filter((key) => path.length > 0 || (key !== '$local' && key !== '$members'));
    if (keys.includes('$replace')) {
        if (keys.length === 1)
            return;
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ContentError */ .yg('`$replace` must be the only key of its object. Move the other keys into it.', written.lineOf([...path, '$replace']));
    }
    for (const key of keys)
        if ((0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_3__/* .isObject */ .Gv)(object[key]))
            refuseMixedReplace(object[key], [...path, key], written);
}
/** Reads the markers at the top of a data declaration. */
function dataContent(written) {
    const { value } = written;
    if (value === undefined)
        return { ...written, state: 'stub', bytes: undefined };
    if (value === '$delete')
        return { ...written, state: 'delete', value: undefined };
    if (!(0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_3__/* .isObject */ .Gv)(value))
        return written;
    if (written.marked)
        refuseMixedReplace(value, [], written);
    const local = (0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_3__/* .get */ .Jt)(value, '$local');
    const members = (0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_3__/* .get */ .Jt)(value, '$members');
    if (local === undefined && members === undefined)
        return written;
    if (local !== undefined && typeof local !== 'boolean') {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ContentError */ .yg('`$local` must be `true` or `false`, without quotes.', written.lineOf(['$local']));
    }
    if (members !== undefined && !isNameList(members)) {
        const message = `\`$members\` must be a list of names or globs, each of at most ${_model_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.patternLength} characters.`;
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ContentError */ .yg(message, written.lineOf(['$members']));
    }
    const rest = (0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_3__/* .copyObject */ .JH)((0,_declaration_js__WEBPACK_IMPORTED_MODULE_4__/* .spelledIn */ .Fn)(written));
    (0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_3__/* .remove */ .TF)(rest, '$local');
    (0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_3__/* .remove */ .TF)(rest, '$members');
    return {
        ...written,
        value: (0,_model_value_spelling_js__WEBPACK_IMPORTED_MODULE_2__/* .unspelled */ .H)(rest),
        spelled: written.spelled && rest,
        local,
        members,
        bytes: undefined,
    };
}
function hasMarkers(value) {
    return (value === '$delete' ||
        (Array.isArray(value) && value.some(hasMarkers)) ||
        ((0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_3__/* .isObject */ .Gv)(value) && (Object.hasOwn(value, '$replace') || Object.values(value).some(hasMarkers))));
}


/***/ }),

/***/ 4360:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Z: () => (/* binding */ readTree)
});

// EXTERNAL MODULE: ./build/src/model/errors.js
var errors = __webpack_require__(4132);
// EXTERNAL MODULE: ./build/src/model/value/parse.js
var parse = __webpack_require__(8158);
// EXTERNAL MODULE: ./build/src/source/content.js
var source_content = __webpack_require__(7246);
// EXTERNAL MODULE: ./build/src/store/links.js
var links = __webpack_require__(8086);
// EXTERNAL MODULE: ./build/src/store/read-file.js
var read_file = __webpack_require__(4570);
// EXTERNAL MODULE: ./build/src/model/maps.js
var maps = __webpack_require__(1967);
// EXTERNAL MODULE: ./build/src/model/value/damage.js
var damage = __webpack_require__(7188);
// EXTERNAL MODULE: ./build/src/model/version/level.js
var version_level = __webpack_require__(1498);
// EXTERNAL MODULE: ./build/src/model/version/spelling.js
var spelling = __webpack_require__(928);
// EXTERNAL MODULE: ./build/src/store/heap.js
var heap = __webpack_require__(6261);
// EXTERNAL MODULE: ./build/src/store/paths.js
var paths = __webpack_require__(7447);
// EXTERNAL MODULE: ./build/src/store/store.js
var store_store = __webpack_require__(6942);
// EXTERNAL MODULE: ./build/src/store/walk.js
var walk = __webpack_require__(5582);
// EXTERNAL MODULE: ./build/src/source/declaration.js
var declaration = __webpack_require__(9363);
// EXTERNAL MODULE: ./build/src/source/selection.js
var selection = __webpack_require__(7617);
// EXTERNAL MODULE: ./build/src/model/words.js
var words = __webpack_require__(7578);
;// CONCATENATED MODULE: ./build/src/source/tree/bad-level.js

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

;// CONCATENATED MODULE: ./build/src/source/tree/traps.js
// Folders that are read without a fault, but hardly as their author meant.


const VERSION_WORD = /^(?:latest|next|current|stable|unstable|draft|v\d+(?:alpha|beta)\d*)$/i;
/** `level` is given when the folder lies directly in that level. */
function trapsOfFolder(store, { name, real }, level, file) {
    const place = { file, line: 1 };
    if (store.list(real).length === 0 && store.submoduleAt?.(real) !== undefined) {
        const message = `${(0,words/* quote */.hD)(name)} is a submodule that is not checked out, so its files are in no version. Run \`git submodule update --init\`, or set \`submodules: true\` in \`actions/checkout\`.`;
        return [{ rule: 'missing-submodule', message, ...place }];
    }
    if (!level || level.numbers.length === 3 || (0,spelling/* readLevel */.lI)(name, level) !== undefined)
        return [];
    const target = real.slice(real.lastIndexOf('/') + 1);
    const linksToLevel = target !== name && typeof (0,spelling/* readLevel */.lI)(target, level) === 'object';
    if (!linksToLevel && !VERSION_WORD.test(name))
        return [];
    const cause = linksToLevel ? `links to the level ${(0,words/* quote */.hD)(target)}` : 'looks like a version';
    const remedy = linksToLevel
        ? 'List it under `ignore`.'
        : "A tree's versions are semver's: rename it, list it under `ignore`, or read the folders as `copies`.";
    const message = `${(0,words/* quote */.hD)(name)} ${cause}, but is read as content, so its files are in every version that it reaches. ${remedy}`;
    return [{ rule: 'looks-like-version', message, ...place }];
}

;// CONCATENATED MODULE: ./build/src/source/tree/read-folder.js















function fileNameOf(output) {
    const cut = output.length - (0,parse/* endingOf */.z6)(output).length;
    return { output, stem: output.slice(0, cut).normalize(), ending: output.slice(cut).normalize() };
}
function declare({ output, stem, ending }, file, scope, reading, config) {
    const format = reading === 'json' || reading === 'yaml' ? reading : undefined;
    const isGroupsOwn = scope.group !== undefined && stem === config.defaultName;
    const name = (isGroupsOwn ? scope.group : stem) + (format ? '' : ending);
    const folderGroup = isGroupsOwn ? undefined : scope.group;
    return { name, level: scope.level, file, output, folderGroup, content: (0,source_content/* brokenContent */.vh)(format) };
}
/** The scope inside a folder, or nothing when its files are not read. */
function enter(found, scope, tree, ignored, config) {
    const direct = scope.below === '' && scope.group === undefined;
    const level = direct ? (0,spelling/* readLevel */.lI)(found.name, scope.level) : undefined;
    const place = { file: (0,paths/* joinPath */.uJ)(tree.source, found.path), line: 1 };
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
    return { ...scope, below: (0,paths/* joinPath */.uJ)(scope.below, found.name) };
}
function isExecutable(store, path) {
    return (store.modeOf?.(path) ?? store.modeOnDisk?.(path)) === store_store/* MODES */.F.executable;
}
/** Reads the tree in a folder. `real` is where the source lies once links are followed. */
function readFolder(store, source, real, config) {
    const tree = (0,declaration/* emptyTree */["in"])(source, 'folder');
    const all = (0,walk/* walk */.G)(store, real, (name) => (0,selection/* isHidden */.dK)(name, config.dotfiles));
    const { ignored, readingOf } = (0,selection/* select */.Lt)(all, config);
    const scopes = new Map([[undefined, { level: version_level/* ROOT */.Dl, below: '' }]]);
    const names = new Map();
    const pending = [];
    for (const found of all) {
        const scope = scopes.get(found.parent);
        const file = (0,paths/* joinPath */.uJ)(source, found.path);
        if (!scope || (!found.parent && (/^readme/i.test(found.name) || file === config.file)))
            continue;
        const passed = ignored(found);
        if (found.folder)
            scopes.set(found, enter(found, scope, tree, passed, config));
        if (passed) {
            tree.ignored.push(file);
            continue;
        }
        const reading = readingOf(found);
        const output = (0,paths/* joinPath */.uJ)(scope.below, found.name);
        const declaration = found.folder
            ? undefined
            : declare((0,maps/* entryOf */.Ms)(names, output, fileNameOf), file, scope, reading, config);
        if (declaration)
            tree.declarations.push(declaration);
        if (declaration && !found.problem)
            declaration.executable = isExecutable(store, found.real);
        if (found.folder)
            tree.traps.push(...trapsOfFolder(store, found, scope.below === '' ? scope.level : undefined, file));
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
            if (reading === 'json' || reading === 'yaml')
                (0,heap/* requireHeapFor */.l)(bytes, reading);
            const content = (0,source_content/* fileContent */.qY)(bytes, reading);
            // In a commit a pointer is normal, and it still tells whether the file changed.
            if (!store.commit && typeof content.value === 'string')
                (0,damage/* refuseLfsPointer */.Dl)(content.value);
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

// EXTERNAL MODULE: ./build/src/model/limits.js
var limits = __webpack_require__(4831);
// EXTERNAL MODULE: ./build/src/model/value/value.js
var value_value = __webpack_require__(6176);
;// CONCATENATED MODULE: ./build/src/model/value/adopt.js



/** Also an object of another realm, and one that the `config` package has given its prototype. */
function isPlain(value) {
    if (Object.prototype.toString.call(value) !== '[object Object]')
        return false;
    const maker = Object.getPrototypeOf(value)?.constructor;
    return typeof maker !== 'function' || maker.name === 'Object' || maker.name === 'Config';
}
/** A copy of a program's data. What is not plain data, such as a function or a Date, passes by reference. */
function adopt_adopt(value, depth = 0) {
    if (typeof value !== 'object' || value === null)
        return value;
    if (depth > LIMITS.nesting) {
        throw new UsageError(`The object holds itself, or is nested more than ${LIMITS.nesting} deep. Flatten it.`);
    }
    if (Array.isArray(value))
        return Array.from(value, (item) => adopt_adopt(item ?? null, depth + 1));
    if (!isPlain(value))
        return value;
    const object = value;
    const keys = keysOf(object).filter((key) => object[key] !== undefined);
    return objectOf(keys.map((key) => [key, adopt_adopt(object[key], depth + 1)]));
}
/** Makes a shared value safe to hand out. Bytes cannot be frozen, so they are copied. */
function sealed(value) {
    if (isBytes(value))
        return Buffer.from(value);
    if (Object.isFrozen(value) || !(Array.isArray(value) || isObject(value) || value instanceof ExactNumber))
        return value;
    for (const item of Object.values(value))
        sealed(item);
    Object.freeze(value);
    return value;
}

// EXTERNAL MODULE: ./build/src/source/tree/markers.js
var markers = __webpack_require__(8275);
;// CONCATENATED MODULE: ./build/src/source/tree/read-object.js











/** Reads a tree that one value holds. `file` names it in findings, and gives written files their ending. */
function readObject(file, whole, top = []) {
    const { format = 'json', marked, refers, source, lineOf } = whole;
    const root = (0,value_value/* valueAt */.fK)(whole.value, top) ?? {};
    if (!(0,value_value/* isObject */.Gv)(root)) {
        throw new errors/* ContentError */.yg('An object source must hold one object, with levels such as `1` and `1.2.0` as its keys.');
    }
    const tree = (0,declaration/* emptyTree */["in"])(file, 'object');
    const ending = (0,parse/* endingOf */.z6)(file) || '.json';
    function visit(object, parent, at) {
        for (const [key, value] of (0,value_value/* entriesOf */.Mc)(object)) {
            if (key === '$schema' && parent === version_level/* ROOT */.Dl && typeof value === 'string')
                continue;
            const path = [...at, key];
            const level = (0,spelling/* readLevel */.lI)(key, parent);
            if (level === 'bad') {
                tree.faults.push(badLevel(key, parent, { file, line: lineOf(path) }));
            }
            else if (level && (value === null || (0,value_value/* isObject */.Gv)(value))) {
                tree.levels.push({
                    level,
                    file,
                    at: path,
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
                    at: path,
                    content: (0,source_content/* brokenContent */.vh)(format),
                };
                tree.declarations.push(declaration);
                try {
                    declaration.content = (0,markers/* dataContent */.c)({
                        state: 'content',
                        value,
                        spelled: whole.spelled && (0,value_value/* valueAt */.fK)(whole.spelled, path),
                        format,
                        marked,
                        refers,
                        source,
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
    visit(root, version_level/* ROOT */.Dl, top);
    return tree;
}
/** A tree that a program holds. It has no file, so findings name it `(object)`. */
function readProgramObject(object) {
    const value = adopt(object);
    if (!isObject(value))
        throw new UsageError('The tree must be a plain object, with levels such as `1` as its keys.');
    return readObject('(object)', { state: 'content', value, marked: true, refers: true, lineOf: () => 1 });
}

;// CONCATENATED MODULE: ./build/src/source/tree/read-tree.js








/** Reads a source, whichever form it has. What is wrong with it is in the tree's faults. */
function readTree(store, source, config, at = []) {
    try {
        const real = (0,links/* resolveInside */.L)(store, source);
        if (real === '' || store.kind(real) === 'folder')
            return readFolder(store, source, real, config);
        const bytes = (0,read_file/* readFile */.T)(store, real);
        if (!bytes)
            return (0,declaration/* emptyTree */["in"])(source, 'missing');
        const format = (0,parse/* formatOf */.be)(source);
        if (!format)
            throw new errors/* ContentError */.yg('A source must be a folder, or a `.json` or `.yaml` file. Set `source` to one.');
        return readObject(source, (0,source_content/* parseFile */.CJ)(bytes, format), at.map(String));
    }
    catch (error) {
        if (!(error instanceof errors/* ContentError */.yg))
            throw error;
        const tree = (0,declaration/* emptyTree */["in"])(source, 'object');
        tree.faults.push({ rule: 'unreadable', message: error.message, file: source, line: error.line });
        return tree;
    }
}


/***/ }),

/***/ 3130:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ folderFor)
/* harmony export */ });
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3195);
/* harmony import */ var _model_version_level_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1498);
/* harmony import */ var _store_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7447);



/** A level's name at one depth, in the manner of a name that the tree has at that depth. */
function imitate(model, modelDepth, version, isRoot) {
    const { numbers, prerelease, build } = version;
    const [, prefix = '', wildcard = ''] = /^([vV]?).*?((?:\.[xX])*)$/.exec(model) ?? [];
    const isNested = !isRoot && !/^[vV]?\d+\./.test(model);
    if (modelDepth < 3)
        return isNested
            ? String(numbers[modelDepth - 1])
            : prefix + numbers.slice(0, modelDepth).join('.') + wildcard;
    return isNested ? (0,_model_version_level_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)((0,_model_version_level_js__WEBPACK_IMPORTED_MODULE_0__/* .makeLevel */ .Ff)(numbers.slice(2), prerelease, build)) : prefix + (0,_model_version_level_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(version);
}
/** The folder of a version's own level: the one that it has, or one spelled like the tree's latest. */
function folderFor({ source, levels }, version, compare) {
    const existing = levels.find(({ level }) => level.key === version.key);
    if (existing)
        return existing.file;
    const byDepth = (one, other) => one.level.numbers.length - other.level.numbers.length || compare(one.level, other.level);
    const releases = levels.filter(({ level }) => !(0,_model_version_level_js__WEBPACK_IMPORTED_MODULE_0__/* .isPrerelease */ .V1)(level));
    const model = (releases.length > 0 ? releases : levels).toSorted(byDepth).at(-1);
    if (!model)
        return (0,_store_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(source, (0,_model_version_level_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(version));
    const chain = levels
        .filter(({ file }) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .liesIn */ .z)(model.file, file))
        .sort((one, other) => one.file.length - other.file.length);
    const steps = chain
        .filter(({ level }, at) => at === 0 || level.numbers.length > (chain[at - 1]?.level.numbers.length ?? 0))
        .map(({ file, level }, at) => ({
        name: file.slice(file.lastIndexOf('/') + 1),
        depth: level.numbers.length,
        isRoot: at === 0,
    }));
    const last = steps.at(-1);
    if (last && last.depth < 3) {
        // Numbers go on being nested, and a dotted name grows.
        if (last.name.includes('.'))
            last.depth = 3;
        else
            for (let depth = last.depth + 1; depth <= 3; depth++)
                steps.push({ name: '0', depth, isRoot: false });
    }
    return (0,_store_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(source, steps.map(({ name, depth, isRoot }) => imitate(name, depth, version, isRoot)).join('/'));
}


/***/ }),

/***/ 4814:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ commitStore)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4132);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3195);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(7578);
/* harmony import */ var _git_blob_id_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5627);
/* harmony import */ var _git_objects_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5420);
/* harmony import */ var _git_run_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2521);
/* harmony import */ var _git_touched_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6222);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7447);
/* harmony import */ var _sizes_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7349);
/* harmony import */ var _store_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6942);










// A submodule is an empty folder, as in a checkout that did not fetch it.
const KINDS = { '040000': 'folder', '160000': 'folder', '120000': 'link' };
const kindOf = (entry) => KINDS[entry.mode] ?? 'file';
function limited(list) {
    try {
        return list();
    }
    catch (error) {
        throw error instanceof _git_run_js__WEBPACK_IMPORTED_MODULE_3__/* .ListingTooLong */ .lq ? (0,_sizes_js__WEBPACK_IMPORTED_MODULE_6__/* .tooManyFiles */ .Z)() : error;
    }
}
/** The files of a commit. Bytes that `shareWith` has read are not read again, and so not parsed again. */
function commitStore(repository, commit, shareWith) {
    const entries = new Map([['', { mode: '040000', id: commit, path: '' }]]);
    const listings = new Map();
    const blobs = new Map();
    // The folders that are listed with all that they hold.
    const whole = new Set();
    let hashed = 0;
    let widest = commit;
    function load(folder, recursive) {
        const tree = find(folder);
        listings.set(folder, []);
        if (tree?.mode !== '040000')
            return;
        if (recursive)
            widest = tree.id;
        for (const entry of (0,_git_objects_js__WEBPACK_IMPORTED_MODULE_2__/* .listTree */ .nT)(repository, tree.id, recursive)) {
            const path = (0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .joinPath */ .uJ)(folder, entry.path);
            const kind = kindOf(entry);
            entries.set(path, entry);
            listings.get((0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .parentOf */ .gN)(path))?.push({ name: path.slice(path.lastIndexOf('/') + 1), kind });
            if (recursive && kind === 'folder')
                listings.set(path, []);
        }
    }
    function find(path) {
        const known = entries.get(path);
        if (known || listings.has((0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .parentOf */ .gN)(path)))
            return known;
        load((0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .parentOf */ .gN)(path), false);
        return entries.get(path);
    }
    function expect(folder) {
        if ([...whole].some((outer) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_8__/* .liesIn */ .z)(folder, outer)))
            return;
        limited(() => load(folder, true));
        whole.add(folder);
    }
    /** Lists no folders, which for a large repository would take as long again. */
    function files(folder) {
        const tree = find(folder);
        if (!tree || kindOf(tree) !== 'folder')
            return tree ? [{ ...tree, path: folder }] : [];
        if (tree.mode !== '040000')
            return [];
        widest = widest === commit ? tree.id : `${commit}^{tree}`;
        const found = limited(() => (0,_git_objects_js__WEBPACK_IMPORTED_MODULE_2__/* .listFiles */ .CS)(repository, tree.id)).filter((entry) => kindOf(entry) !== 'folder');
        for (const entry of found) {
            entry.path = (0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .joinPath */ .uJ)(folder, entry.path);
            entries.set(entry.path, entry);
        }
        return found;
    }
    function learnShared() {
        for (const bytes of shareWith?.seen().slice(hashed) ?? []) {
            blobs.set((0,_git_blob_id_js__WEBPACK_IMPORTED_MODULE_1__/* .blobId */ .z)(bytes, commit), bytes);
            hashed++;
        }
    }
    function fetch(ids) {
        if (ids.length > 1)
            (0,_git_objects_js__WEBPACK_IMPORTED_MODULE_2__/* .prefetchBlobs */ .OV)(repository, widest, ids);
        const admit = (0,_sizes_js__WEBPACK_IMPORTED_MODULE_6__/* .sizeGuard */ .j)();
        (0,_git_objects_js__WEBPACK_IMPORTED_MODULE_2__/* .blobSizes */ .Iv)(repository, ids).forEach((size, at) => {
            const refused = Number.isNaN(size) ? undefined : admit(size);
            if (refused)
                blobs.set(ids[at], refused);
        });
        const admitted = ids.filter((id) => !blobs.has(id));
        for (const [id, bytes] of (0,_git_objects_js__WEBPACK_IMPORTED_MODULE_2__/* .readBlobs */ .b4)(repository, admitted))
            blobs.set(id, bytes);
    }
    function read(paths) {
        learnShared();
        const ids = paths.map((path) => find(path)?.id ?? '');
        const wanted = [...new Set(ids.filter((id) => id !== '' && !blobs.has(id)))];
        if (wanted.length > 0)
            fetch(wanted);
        // A blob counts for each of its names, as it would in a checkout.
        const admit = (0,_sizes_js__WEBPACK_IMPORTED_MODULE_6__/* .sizeGuard */ .j)();
        return ids.map((id, at) => {
            const blob = blobs.get(id);
            if (blob)
                return blob instanceof Error ? blob : (admit(blob.length) ?? blob);
            return new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`git has no content for ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_9__/* .quote */ .hD)(paths[at] ?? '')} at ${commit}. Fetch that commit again.`);
        });
    }
    return {
        commit,
        kind(path) {
            const entry = find(path);
            return entry && kindOf(entry);
        },
        list(folder) {
            if (!listings.has(folder))
                load(folder, false);
            return listings.get(folder) ?? [];
        },
        linkTarget(path) {
            const [target] = read([path]);
            if (target instanceof Error)
                throw target;
            return String(target);
        },
        read,
        modeOf: (path) => find(path)?.mode,
        submoduleAt: (path) => (find(path)?.mode === _store_js__WEBPACK_IMPORTED_MODULE_7__/* .MODES */ .F.submodule ? find(path)?.id : undefined),
        files,
        changedIn(later) {
            const state = later.commit ? { commit: later.commit, paths: [] } : later.uncommitted?.();
            return state ? [...(0,_git_touched_js__WEBPACK_IMPORTED_MODULE_4__/* .pathsBetween */ .L1)(repository, commit, state.commit), ...state.paths] : [];
        },
        expect,
        seen: () => [...blobs.values()].filter((blob) => !(blob instanceof Error)),
    };
}


/***/ }),

/***/ 6551:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ye: () => (/* binding */ realPath),
/* harmony export */   df: () => (/* binding */ slashed),
/* harmony export */   he: () => (/* binding */ folderInside),
/* harmony export */   v9: () => (/* binding */ holds)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4132);
/* harmony import */ var _folder_store_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4648);
/* harmony import */ var _links_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8086);





/** A path with the links in its existing part followed. */
function realPath(path) {
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path))
        return node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(path);
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path) === path ? path : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(realPath((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path)), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path));
}
function holds(folder, path) {
    const way = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(folder, path);
    return way.split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep)[0] !== '..' && !(0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(way);
}
function slashed(from, to) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(from, to).replaceAll(node_path__WEBPACK_IMPORTED_MODULE_1__.sep, '/');
}
/** Where a folder that a file or a workflow names really lies. Nothing when it leads out of the root or into .git. */
function folderInside(root, path) {
    try {
        return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, (0,_links_js__WEBPACK_IMPORTED_MODULE_4__/* .resolveInside */ .L)((0,_folder_store_js__WEBPACK_IMPORTED_MODULE_3__/* .folderStore */ .s)(root), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(path) ? slashed(root, path) : path));
    }
    catch (error) {
        if (error instanceof _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ContentError */ .yg)
            return undefined;
        throw error;
    }
}


/***/ }),

/***/ 7216:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ filesUnder)
/* harmony export */ });
/* harmony import */ var _model_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4831);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7447);
/* harmony import */ var _sizes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7349);
/* harmony import */ var _store_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6942);




// Without git to say what is ignored, these are taken to be nobody's work.
const NEVER_TRACKED = ['node_modules', '.DS_Store'];
function walked(store, start) {
    const found = [];
    const pending = [start];
    for (let folder = pending.pop(); folder !== undefined; folder = pending.pop()) {
        for (const { name, kind } of store.list(folder)) {
            if ((0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isGitFolder */ .Z$)(name) || NEVER_TRACKED.includes(name))
                continue;
            const path = (0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(folder, name);
            if (kind === 'folder')
                pending.push(path);
            if (kind === 'link')
                found.push({ path, mode: _store_js__WEBPACK_IMPORTED_MODULE_3__/* .MODES */ .F.link });
            if (kind === 'file')
                found.push({ path, mode: store.modeOnDisk?.(path) ?? _store_js__WEBPACK_IMPORTED_MODULE_3__/* .MODES */ .F.file });
        }
        if (found.length > _model_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.entries)
            throw (0,_sizes_js__WEBPACK_IMPORTED_MODULE_2__/* .tooManyFiles */ .Z)();
    }
    return found;
}
/** The files and links under a folder, or the file itself, as git would have them. No link is followed. */
function filesUnder(store, folder) {
    const known = store.files?.(folder) ?? [];
    if (known.length > _model_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.entries)
        throw (0,_sizes_js__WEBPACK_IMPORTED_MODULE_2__/* .tooManyFiles */ .Z)();
    if (known.length > 0)
        return known;
    // A folder that git ignores whole, such as a build's, was named on purpose.
    const kind = folder === '' ? 'folder' : store.kind(folder);
    if (kind === 'file')
        return [{ path: folder, mode: store.modeOnDisk?.(folder) ?? _store_js__WEBPACK_IMPORTED_MODULE_3__/* .MODES */ .F.file }];
    return kind === 'folder' ? walked(store, folder) : [];
}


/***/ }),

/***/ 4648:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  s: () => (/* binding */ folderStore)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/src/model/errors.js
var errors = __webpack_require__(4132);
// EXTERNAL MODULE: ./build/src/store/sizes.js
var sizes = __webpack_require__(7349);
;// CONCATENATED MODULE: ./build/src/store/slab.js

const SLAB_BYTES = 4 * 1024 * 1024;
const SMALL_FILE = 256 * 1024;
const BLOCK = 512;
/** Reads many files into a few large buffers. Asking each small file for its size would cost more than reading it. */
function slabReader(admit) {
    let slab = Buffer.alloc(0);
    let used = 0;
    function fill(descriptor, target, start, most) {
        let size = 0;
        for (;;) {
            const got = (0,external_node_fs_.readSync)(descriptor, target, start + size, most - size, size);
            size += got;
            // A file system that stops early does so at the end of a block, so any other stop is the file's end.
            if (got === 0 || size === most || size % BLOCK !== 0)
                return size;
        }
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

// EXTERNAL MODULE: ./build/src/store/store.js
var store = __webpack_require__(6942);
;// CONCATENATED MODULE: ./build/src/store/folder-store.js






function kindOf(entry) {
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
                return kindOf((0,external_node_fs_.lstatSync)(prefix + path));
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
                return entries.map((entry) => ({ name: entry.name, kind: kindOf(entry) }));
            }
            catch (error) {
                throw refusal(error);
            }
        },
        modeOnDisk(path) {
            const stats = (0,external_node_fs_.lstatSync)(prefix + path, { throwIfNoEntry: false });
            if (stats?.isSymbolicLink())
                return store/* MODES */.F.link;
            if (!stats?.isFile())
                return undefined;
            return stats.mode & external_node_fs_.constants.S_IXUSR ? store/* MODES */.F.executable : store/* MODES */.F.file;
        },
        linkTarget(path) {
            const target = (0,external_node_fs_.readlinkSync)(prefix + path);
            return ((0,external_node_path_.isAbsolute)(target) ? (0,external_node_path_.relative)((0,external_node_path_.dirname)(prefix + path), target) : target).replaceAll(external_node_path_.sep, '/');
        },
        read(paths) {
            const readFile = slabReader((0,sizes/* sizeGuard */.j)());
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


/***/ }),

/***/ 5627:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ blobId)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);

const joined = Buffer.allocUnsafe(64 * 1024);
/** The id that git gives these bytes, in a repository whose ids look like `sample`. */
function blobId(bytes, sample) {
    const algorithm = sample.length === 64 ? 'sha256' : 'sha1';
    const header = `blob ${bytes.length}\0`;
    const size = header.length + bytes.length;
    // Making a Hash costs more than hashing a small file. Node before 20.12 has no other way.
    if (size > joined.length || !node_crypto__WEBPACK_IMPORTED_MODULE_0__.hash)
        return node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash(algorithm).update(header).update(bytes).digest('hex');
    joined.set(bytes, joined.write(header, 'latin1'));
    return node_crypto__WEBPACK_IMPORTED_MODULE_0__.hash(algorithm, joined.subarray(0, size));
}


/***/ }),

/***/ 3146:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fo: () => (/* binding */ requireCommit),
/* harmony export */   fe: () => (/* binding */ findMergeBase),
/* harmony export */   fq: () => (/* binding */ findCommit),
/* harmony export */   wg: () => (/* binding */ findRoot)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4132);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7578);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2521);





/** The top of the work tree that holds an absolute path. Needs no git, so it costs no process. */
function findRoot(folder) {
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, '.git')))
        return folder;
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder) === folder ? undefined : findRoot((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder));
}
function findCommit(repository, ref) {
    const result = (0,_run_js__WEBPACK_IMPORTED_MODULE_3__/* .tryGit */ .Ii)(repository, ['rev-parse', '--verify', '-q', '--end-of-options', `${ref}^{commit}`]);
    if (!result.ok && result.stderr.startsWith('fatal:')) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`git cannot read this repository: ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(result.stderr.replace(/\s+/g, ' '))}`);
    }
    return result.ok ? result.stdout.toString().trim() : undefined;
}
function requireCommit(repository, ref) {
    const commit = findCommit(repository, ref);
    if (commit)
        return commit;
    throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(ref)} is no commit of this repository. Check its spelling, or fetch it.`);
}
function findMergeBase(repository, one, other) {
    const result = (0,_run_js__WEBPACK_IMPORTED_MODULE_3__/* .tryGit */ .Ii)(repository, ['merge-base', one, other]);
    return result.ok ? result.stdout.toString().trim() : undefined;
}


/***/ }),

/***/ 56:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fY: () => (/* binding */ parentsOf)
/* harmony export */ });
/* unused harmony exports isCommitId, hasCommit, buildsOn */
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2521);

function isCommitId(text) {
    return /^([0-9a-f]{40}|[0-9a-f]{64})$/.test(text);
}
function hasCommit(repository, commit) {
    // `cat-file -e` would make a partial clone fetch the commit with all of its history.
    const result = tryGit(repository, ['rev-list', '--no-walk', '--missing=allow-any', commit, '--']);
    return result.ok && result.stdout.length > 0;
}
/** Reads the commit itself, since a shallow clone hides parents from every other command. */
function parentsOf(repository, commit) {
    const [header = ''] = (0,_run_js__WEBPACK_IMPORTED_MODULE_0__/* .git */ .$Y)(repository, ['cat-file', 'commit', commit]).toString().split('\n\n', 1);
    return header.match(/(?<=^parent )[0-9a-f]+$/gm) ?? [];
}
/** Whether `commit` is `ancestor` or, as far as the history at hand shows, was built on it. */
function buildsOn(repository, commit, ancestor) {
    if (commit === ancestor)
        return true;
    return (hasCommit(repository, ancestor) &&
        tryGit(repository, ['merge-base', '--is-ancestor', ancestor, commit]).ok);
}


/***/ }),

/***/ 7206:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $q: () => (/* binding */ commitsBetween),
/* harmony export */   H: () => (/* binding */ shallowCommits),
/* harmony export */   aS: () => (/* binding */ commitsTouching),
/* harmony export */   uG: () => (/* binding */ messageOfCommit)
/* harmony export */ });
/* unused harmony exports treeOf, wasRewritten, ancestorsOf, authorOf */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2521);



/** The commits at which a shallow clone's history is cut off. */
function shallowCommits(repository) {
    const file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(repository.root, (0,_run_js__WEBPACK_IMPORTED_MODULE_2__/* .git */ .$Y)(repository, ['rev-parse', '--git-path', 'shallow']).toString().trim());
    return new Set((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(file) ? (0,_run_js__WEBPACK_IMPORTED_MODULE_2__/* .recordsOf */ .M$)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file), '\n') : []);
}
/** The commits along first parents that touch a file, newest first. */
function commitsTouching(repository, tip, file) {
    return (0,_run_js__WEBPACK_IMPORTED_MODULE_2__/* .recordsOf */ .M$)((0,_run_js__WEBPACK_IMPORTED_MODULE_2__/* .git */ .$Y)(repository, ['rev-list', '--first-parent', tip, '--', file]), '\n');
}
function log(repository, args, paths = []) {
    const output = (0,_run_js__WEBPACK_IMPORTED_MODULE_2__/* .git */ .$Y)(repository, [
        'log',
        '-z',
        '--no-show-signature',
        '--encoding=UTF-8',
        '--format=%H %P%n%B',
        ...args,
        '--',
        ...paths,
    ]);
    return (0,_run_js__WEBPACK_IMPORTED_MODULE_2__/* .recordsOf */ .M$)(output, '\0').map((record) => {
        const end = record.indexOf('\n');
        const [commit = '', ...parents] = record.slice(0, end).trim().split(' ');
        return { commit, parents: parents.length, message: record.slice(end).trim() };
    });
}
/** The commits that `tip` has and `since` lacks, newest first. */
function commitsBetween(repository, since, tip, ...paths) {
    return log(repository, [tip, `^${since}`], paths);
}
function messageOfCommit(repository, commit) {
    return log(repository, ['-1', commit])[0]?.message ?? '';
}
function treeOf(repository, commit) {
    return git(repository, ['rev-parse', `${commit}^{tree}`])
        .toString()
        .trim();
}
/** An amendment or a rebase leaves a commit's two dates apart. */
function wasRewritten(repository, commit) {
    const [authored, committed] = git(repository, [
        'log',
        '-1',
        '--no-show-signature',
        '--format=%at %ct',
        commit,
        '--',
    ])
        .toString()
        .trim()
        .split(' ');
    return authored !== committed;
}
/** A commit and all that the history at hand has before it, newest first. `options` are those of `git rev-list`. */
function ancestorsOf(repository, commit, ...options) {
    return recordsOf(git(repository, ['rev-list', ...options, commit, '--']), '\n');
}
function authorOf(repository, commit) {
    return git(repository, ['log', '-1', '--no-show-signature', '--format=%an', commit, '--'])
        .toString()
        .trim();
}


/***/ }),

/***/ 5420:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CS: () => (/* binding */ listFiles),
/* harmony export */   Iv: () => (/* binding */ blobSizes),
/* harmony export */   OV: () => (/* binding */ prefetchBlobs),
/* harmony export */   b4: () => (/* binding */ readBlobs),
/* harmony export */   nT: () => (/* binding */ listTree)
/* harmony export */ });
/* unused harmony exports parseTree, parseBatch */
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4132);
/* harmony import */ var _model_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4831);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2521);



const LONG_RECORD = 256;
const MALFORMED = 'git gave an answer that cannot be read. Check the repository with `git fsck`.';
/** Reads the output of `ls-tree -z`. */
function parseTree(output) {
    const records = output.toString().split('\0');
    if (records.pop() !== '')
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(MALFORMED);
    return records.map((record) => {
        if (!/^\d{6} \w+ [\da-f]{40,64}\t./s.test(record))
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(MALFORMED);
        const tab = record.indexOf('\t');
        return {
            mode: record.slice(0, 6),
            id: record.slice(record.indexOf(' ', 7) + 1, tab),
            path: record.slice(tab + 1),
        };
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
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(MALFORMED);
        if (size !== undefined)
            blobs.set(id, output.subarray(end + 1, start - 1));
    }
    return blobs;
}
/** The entries of a tree object, with paths from it. */
function listTree(repository, tree, recursive) {
    const args = ['ls-tree', '-z', '--full-tree', ...(recursive ? ['-r', '-t'] : []), tree];
    return parseTree((0,_run_js__WEBPACK_IMPORTED_MODULE_2__/* .git */ .$Y)(repository, args, { maxBytes: _model_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.entries * LONG_RECORD }));
}
/** The files under a tree object, without its folders. */
function listFiles(repository, tree) {
    return parseTree((0,_run_js__WEBPACK_IMPORTED_MODULE_2__/* .git */ .$Y)(repository, ['ls-tree', '-z', '--full-tree', '-r', tree], { maxBytes: _model_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.entries * LONG_RECORD }));
}
const lines = (ids) => ids.map((id) => `${id}\n`).join('');
/** In a partial clone, git would fetch each missing blob on its own. This fetches them in one request. */
function prefetchBlobs(repository, tree, ids) {
    const promisors = (0,_run_js__WEBPACK_IMPORTED_MODULE_2__/* .tryGit */ .Ii)(repository, [
        'config',
        '--get-regexp',
        '^remote\\..*\\.promisor$',
    ]).stdout.toString();
    const remote = /^remote\.(.+)\.promisor true$/m.exec(promisors)?.[1];
    if (remote === undefined)
        return;
    const listed = (0,_run_js__WEBPACK_IMPORTED_MODULE_2__/* .git */ .$Y)(repository, ['rev-list', '--objects', '--no-walk', '--missing=print', tree]).toString();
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
    (0,_run_js__WEBPACK_IMPORTED_MODULE_2__/* .tryGit */ .Ii)(repository, ['-c', 'fetch.negotiationAlgorithm=noop', ...fetch, '--stdin', '--', remote], {
        input: lines(wanted),
        timeoutMs: 600_000,
    });
}
function blobSizes(repository, ids) {
    const output = (0,_run_js__WEBPACK_IMPORTED_MODULE_2__/* .git */ .$Y)(repository, ['cat-file', '--batch-check=%(objectsize)', '--buffer'], {
        input: lines(ids),
    });
    return output.toString().split('\n', ids.length).map(Number);
}
function readBlobs(repository, ids) {
    const options = { input: lines(ids), maxBytes: _model_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.treeBytes + _model_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.listingBytes };
    return parseBatch((0,_run_js__WEBPACK_IMPORTED_MODULE_2__/* .git */ .$Y)(repository, ['cat-file', '--batch', '--buffer'], options));
}


/***/ }),

/***/ 2521:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Y: () => (/* binding */ git),
/* harmony export */   Ii: () => (/* binding */ tryGit),
/* harmony export */   M$: () => (/* binding */ recordsOf),
/* harmony export */   lq: () => (/* binding */ ListingTooLong)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4132);
/* harmony import */ var _model_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4831);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7578);




class ListingTooLong extends _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb {
    constructor() {
        super("git's list of a commit's files is past the limit of 256 MiB. Check what the commit adds.");
    }
}
function tryGit(repository, args, options = {}) {
    // Windows would otherwise prefer a `git.exe` that lies in the repository. It reads this from our own environment.
    if (process.platform === 'win32')
        process.env.NoDefaultCurrentDirectoryInExePath = '1';
    const result = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('git', args, {
        cwd: repository.root,
        env: { ...process.env, GIT_TERMINAL_PROMPT: '0', GIT_LITERAL_PATHSPECS: '1', ...repository.env },
        input: options.input,
        timeout: options.timeoutMs,
        maxBuffer: options.maxBytes ?? _model_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.listingBytes,
    });
    // A few small objects that name each other can stand for a billion files.
    if ((0,_model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(result.error) === 'ENOBUFS')
        throw new ListingTooLong();
    if ((0,_model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(result.error) === 'ENOENT') {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb('Comparing commits needs git, which is not on the PATH. Install git.');
    }
    const stderr = result.stderr?.toString().trim() || (result.error?.message ?? '');
    return { ok: result.status === 0, stdout: result.stdout ?? Buffer.alloc(0), stderr };
}
function git(repository, args, options = {}) {
    const { ok, stdout, stderr } = tryGit(repository, args, options);
    if (!ok)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`git ${args[0]} failed: ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(stderr.replace(/\s+/g, ' '))}`);
    return stdout;
}
function recordsOf(output, end) {
    return output.toString().split(end).filter(Boolean);
}


/***/ }),

/***/ 1493:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Jw: () => (/* binding */ allTags),
  hs: () => (/* binding */ localTags),
  sp: () => (/* binding */ mergedTags)
});

// UNUSED EXPORTS: remoteTagCommits, remoteTags

// EXTERNAL MODULE: ./build/src/store/git/log.js
var log = __webpack_require__(7206);
// EXTERNAL MODULE: ./build/src/model/errors.js
var errors = __webpack_require__(4132);
// EXTERNAL MODULE: ./build/src/model/words.js
var words = __webpack_require__(7578);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./build/src/store/git/history.js
var git_history = __webpack_require__(56);
// EXTERNAL MODULE: ./build/src/store/git/run.js
var run = __webpack_require__(2521);
;// CONCATENATED MODULE: ./build/src/store/git/fetch.js





const ATTEMPTS = 3;
const TIMEOUT_MS = (/* unused pure expression or super */ null && (5 * 60_000));
const GONE = /not our ref|unadvertised object|couldn't find remote ref|no such remote ref/i;
const REFUSED = /could not read username|authentication failed|not found|error: 40[134]/i;
/** What mends a failure, when git did not trust the server. */
function certificateAdvice(stderr) {
    if (!/certificate/i.test(stderr))
        return undefined;
    return "If the server's certificate is from a private authority, set GIT_SSL_CAINFO for git, and NODE_EXTRA_CA_CERTS for Node, to a file that holds the authority's certificate.";
}
/** Fetches one commit without its history, unless it is at hand. False when the remote no longer has it. */
async function tryFetchCommit(scratch, commit) {
    return hasCommit(scratch, commit) || fetchDepth(scratch, [commit], 1);
}
/** Fetches commits with so much of their history. */
async function fetchDepth(scratch, commits, depth) {
    const filter = scratch.partial ? ['--filter=blob:none'] : [];
    const args = ['fetch', '--quiet', '--no-tags', `--depth=${depth}`, ...filter, 'origin', ...commits];
    // Git's messages are matched below, so they must not be translated.
    const inEnglish = { ...scratch, env: { ...scratch.env, LC_ALL: 'C' } };
    for (let attempt = 1;; attempt++) {
        const { ok, stderr } = tryGit(inEnglish, args, { timeoutMs: TIMEOUT_MS });
        if (ok)
            return true;
        if (GONE.test(stderr))
            return false;
        const lasting = certificateAdvice(stderr) ??
            (REFUSED.test(stderr) ? 'Give the token the permission `contents: read`.' : undefined);
        if (lasting !== undefined || attempt === ATTEMPTS) {
            const remedy = lasting ?? 'Check that the runner can reach the server, and run the job again.';
            throw new UsageError(`Cannot fetch commit ${commits[0]}: ${quote(stderr.replace(/\s+/g, ' '))}. ${remedy}`);
        }
        await sleep(attempt * 1000);
    }
}
async function fetchCommit(scratch, commit) {
    if (await tryFetchCommit(scratch, commit))
        return;
    throw new UsageError(`The repository no longer has commit ${commit}. Push again to start a fresh run.`);
}

;// CONCATENATED MODULE: ./build/src/store/git/remote-refs.js




/** The tags or branches of origin, each with its commit. No object is fetched. */
function remoteRefs(repository, kind, ...patterns) {
    const { ok, stdout, stderr } = (0,run/* tryGit */.Ii)(repository, ['ls-remote', `--${kind}`, 'origin', ...patterns], {
        timeoutMs: 120_000,
    });
    if (!ok) {
        throw new errors/* UsageError */.eb(`The ${kind === 'tags' ? 'tags' : 'branches'} are needed, and origin does not list them: ${(0,words/* quote */.hD)(stderr.replace(/\s+/g, ' '))}. ${certificateAdvice(stderr) ?? 'Check the access to it.'}`);
    }
    // An annotated tag is listed twice. Its second line, which ends in `^{}`, has the commit.
    const lines = stdout.toString().matchAll(/^(\w+)\trefs\/\w+\/(.+?)(?:\^\{\})?$/gm);
    return new Map(Array.from(lines, ([, commit = '', name = '']) => [name, commit]));
}
function remoteBranchTip(repository, branch) {
    return remoteRefs(repository, 'heads', `refs/heads/${branch}`).get(branch);
}

;// CONCATENATED MODULE: ./build/src/store/git/tags.js



function localTags(repository) {
    return (0,run/* recordsOf */.M$)((0,run/* git */.$Y)(repository, ['for-each-ref', '--format=%(refname:strip=2)', 'refs/tags']), '\n');
}
/** The tags in a commit's history. */
function mergedTags(repository, commit) {
    return (0,run/* recordsOf */.M$)((0,run/* git */.$Y)(repository, ['for-each-ref', `--merged=${commit}`, '--format=%(refname:strip=2)', 'refs/tags']), '\n');
}
/** Each tag of origin with its commit. */
function remoteTagCommits(repository) {
    return remoteRefs(repository, 'tags');
}
function remoteTags(repository) {
    return [...remoteTagCommits(repository).keys()];
}
/** A shallow clone lacks most tags, so its origin is asked too. */
function allTags(repository) {
    const asksOrigin = (0,log/* shallowCommits */.H)(repository).size > 0 && (0,run/* tryGit */.Ii)(repository, ['remote', 'get-url', 'origin']).ok;
    return [...localTags(repository), ...(asksOrigin ? remoteTags(repository) : [])];
}


/***/ }),

/***/ 6222:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L1: () => (/* binding */ pathsBetween),
/* harmony export */   Mp: () => (/* binding */ editsMentioning),
/* harmony export */   nT: () => (/* binding */ touchedSince)
/* harmony export */ });
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7578);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2521);


function pathsBetween(repository, one, other) {
    return (0,_run_js__WEBPACK_IMPORTED_MODULE_0__/* .recordsOf */ .M$)((0,_run_js__WEBPACK_IMPORTED_MODULE_0__/* .git */ .$Y)(repository, ['diff-tree', '-r', '-z', '--name-only', '--no-renames', one, other]), '\0');
}
/** The files that two commits both have, and whose added or removed lines hold a text. */
function editsMentioning(repository, one, other, text) {
    const args = ['diff-tree', '-r', '-z', '--name-only', '--no-renames', '--no-textconv', '--diff-filter=M'];
    return (0,_run_js__WEBPACK_IMPORTED_MODULE_0__/* .recordsOf */ .M$)((0,_run_js__WEBPACK_IMPORTED_MODULE_0__/* .git */ .$Y)(repository, [...args, `-G${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeRegex */ .$f)(text)}`, one, other]), '\0');
}
/** What a work tree has otherwise than its HEAD under some paths, ignored files too. It leaves the index as it is. */
function pathsInWork(repository, within) {
    const args = [
        'status',
        '--porcelain',
        '-z',
        '--no-renames',
        '--ignored',
        '--untracked-files=normal',
        '--',
        ...within,
    ];
    const quiet = { ...repository, env: { ...repository.env, GIT_OPTIONAL_LOCKS: '0' } };
    return (0,_run_js__WEBPACK_IMPORTED_MODULE_0__/* .recordsOf */ .M$)((0,_run_js__WEBPACK_IMPORTED_MODULE_0__/* .git */ .$Y)(quiet, args), '\0').map((record) => record.slice(3).replace(/\/$/, ''));
}
/** The links of a commit. A change at the far end of one is a change to whatever reads it. */
function linksIn(repository, commit) {
    const listing = (0,_run_js__WEBPACK_IMPORTED_MODULE_0__/* .git */ .$Y)(repository, ['ls-tree', '-r', '-z', '--full-tree', commit]).toString();
    return Array.from(listing.matchAll(/(?:^|\0)120000 [^\t]*\t([^\0]*)/g), (match) => match[1]);
}
function touchedSince(repository, base, head, work) {
    return (inputs) => {
        // A command line has room for only so many paths.
        const within = inputs.join().length < 20_000 ? inputs.map((path) => path || '.') : [];
        return [
            ...pathsBetween(repository, base, head),
            ...linksIn(repository, head),
            ...(work ? pathsInWork(work, within) : []),
        ];
    };
}


/***/ }),

/***/ 6261:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ requireHeapFor)
/* harmony export */ });
/* harmony import */ var node_v8__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8877);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4132);


// What one key or value costs at worst: on both sides of a comparison, with its line, while the parser holds its events.
const BYTES_OF_A_NODE = { json: 200, yaml: 400 };
const SMALL_FILE = 256 * 1024;
const MEBIBYTE = 1024 * 1024;
const SEPARATORS = [...':,-'].map((sign) => sign.charCodeAt(0));
function nodesIn(bytes, format) {
    const [colon, comma, dash] = SEPARATORS;
    let count = 0;
    for (let at = 0; at < bytes.length; at++) {
        const byte = bytes[at];
        const endsWord = format === 'json' || (bytes[at + 1] ?? 0) <= 32;
        if (byte === comma)
            count++;
        else if (byte === colon && endsWord)
            count += format === 'yaml' ? 2 : 1;
        else if (byte === dash && format === 'yaml' && endsWord)
            count++;
    }
    return count;
}
/** Node ends without a word when its heap is full, so data that would not fit is refused before it is parsed. */
function requireHeapFor(bytes, format) {
    if (bytes.length < SMALL_FILE)
        return;
    const needed = nodesIn(bytes, format) * BYTES_OF_A_NODE[format] + 6 * bytes.length;
    const { heap_size_limit: limit } = (0,node_v8__WEBPACK_IMPORTED_MODULE_0__.getHeapStatistics)();
    if (needed <= limit)
        return;
    const [wanted, given] = [needed, limit].map((size) => Math.ceil(size / MEBIBYTE));
    throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ContentError */ .yg(`This data needs about ${wanted} MiB of memory, and Node may use ${given}. Set NODE_OPTIONS to \`--max-old-space-size=${wanted}\`, split the file, or list it under \`text\`.`);
}


/***/ }),

/***/ 8086:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ resolveInside)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4132);
/* harmony import */ var _model_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4831);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7447);



const OUTSIDE = 'The path leads out of the repository. Keep the files, and the targets of links, inside it.';
function tooManyLinks(links) {
    const isCircle = new Set(links).size < links.length;
    return new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ContentError */ .yg(isCircle
        ? 'The links lead in a circle. Remove one of them.'
        : `The path passes through more than ${_model_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.links} links. Link straight to the file.`);
}
/** Where a path really lies, with links followed. It need not exist, but must stay in the store and out of .git. */
function resolveInside(store, path) {
    const stepsOf = (text) => {
        if ((0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isAbsolutePath */ .Z1)(text))
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ContentError */ .yg(OUTSIDE);
        if (text.includes('\0'))
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ContentError */ .yg('The path has a zero byte in it. Remove it.');
        return text.split(process.platform === 'win32' ? /[/\\]/ : '/').reverse();
    };
    const steps = stepsOf(path);
    let real = '';
    const links = [];
    for (let step = steps.pop(); step !== undefined; step = steps.pop()) {
        if (step === '' || step === '.')
            continue;
        if (step === '..') {
            if (real === '')
                throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ContentError */ .yg(OUTSIDE);
            real = (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .parentOf */ .gN)(real);
            continue;
        }
        if ((0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isGitFolder */ .Z$)(step))
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ContentError */ .yg('The path leads into `.git`. Keep the files outside it.');
        const next = (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)(real, step);
        if (store.kind(next) !== 'link') {
            real = next;
            continue;
        }
        links.push(next);
        if (links.length > _model_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.links)
            throw tooManyLinks(links);
        steps.push(...stepsOf(store.linkTarget(next)));
    }
    return real;
}


/***/ }),

/***/ 6164:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ overlay),
/* harmony export */   M: () => (/* binding */ remembering)
/* harmony export */ });
/* harmony import */ var _model_maps_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1967);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3195);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7447);
/* harmony import */ var _store_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6942);




/** Files that are not written yet, laid over a store. Nothing as a file's bytes removes it. */
function overlay(under, files, modes = new Map()) {
    const kinds = new Map();
    const names = new Map();
    for (const [file, bytes] of files) {
        kinds.set(file, bytes && 'file');
        for (let path = file; bytes && path !== ''; path = (0,_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(path)) {
            (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_2__/* .entryOf */ .Ms)(names, (0,_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(path), () => new Set()).add(path.slice(path.lastIndexOf('/') + 1));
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
        files(folder) {
            const known = under.files?.(folder);
            if (!known)
                return undefined;
            const kept = new Map(known.filter(({ path }) => files.has(path)).map(({ path, mode }) => [path, mode]));
            const written = [...files.keys()].filter((path) => files.get(path) && (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .liesIn */ .z)(path, folder));
            return [
                ...known.filter(({ path }) => !files.has(path)),
                ...written.map((path) => ({ path, mode: kept.get(path) ?? _store_js__WEBPACK_IMPORTED_MODULE_1__/* .MODES */ .F.file })),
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
        list: (folder) => (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_2__/* .entryOf */ .Ms)(listings, folder, () => store.list(folder)),
        read(paths) {
            const wanted = paths.filter((path) => !files.has(path));
            store.read(wanted).forEach((bytes, at) => files.set(wanted[at], bytes));
            return paths.map((path) => files.get(path));
        },
    };
}


/***/ }),

/***/ 7447:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Iw: () => (/* binding */ pathFrom),
/* harmony export */   Z$: () => (/* binding */ isGitFolder),
/* harmony export */   Z1: () => (/* binding */ isAbsolutePath),
/* harmony export */   gN: () => (/* binding */ parentOf),
/* harmony export */   pw: () => (/* binding */ splitsOf),
/* harmony export */   uJ: () => (/* binding */ joinPath)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);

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
    return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder, written.replaceAll('\\', '/')).replace(/\/$/, '').replace(/^\.$/, '');
}
/** Also the spellings that Windows and macOS take for `.git`. */
function isGitFolder(name) {
    if (!/^[.g\u200c-\ufeff]/i.test(name))
        return false;
    return /^(?:\.git|git~1)[. ]*(?::.*)?$/i.test(name.replace(/[\u200c-\u200f\u202a-\u202e\u206a-\u206f\ufeff]/g, ''));
}
/** Each folder above a path, the root first, with the rest of the path from there. */
function splitsOf(path) {
    const steps = path === '' ? [] : path.split('/');
    return steps.map((_, at) => ({ above: steps.slice(0, at).join('/'), below: steps.slice(at).join('/') }));
}


/***/ }),

/***/ 4570:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ blaming),
/* harmony export */   T: () => (/* binding */ readFile)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4132);
/* harmony import */ var _links_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8086);


/** Runs work on a file that the run cannot do without, and blames that file for what is wrong in it. */
function blaming(file, work) {
    try {
        return work();
    }
    catch (error) {
        throw error instanceof _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ContentError */ .yg ? new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(error.message, { file, line: error.line }) : error;
    }
}
/** One file's bytes, or nothing when the path holds no file. */
function readFile(store, path) {
    const real = (0,_links_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveInside */ .L)(store, path);
    if (store.kind(real) !== 'file')
        return undefined;
    const [bytes] = store.read([real]);
    if (bytes instanceof Error)
        throw bytes;
    return bytes;
}


/***/ }),

/***/ 7349:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ tooManyFiles),
/* harmony export */   j: () => (/* binding */ sizeGuard)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4132);
/* harmony import */ var _model_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4831);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7578);



/** Admits the files of one batch by their sizes, before any of their bytes are read. */
function sizeGuard() {
    let total = 0;
    return (size) => {
        if (size > _model_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.fileBytes) {
            return new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ContentError */ .yg('The file is past the limit of 64 MiB. Split it, or list it under `ignore`.');
        }
        total += size;
        if (total <= _model_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.treeBytes)
            return undefined;
        return new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ContentError */ .yg('With this file the tree is past the limit of 1 GiB. List some under `ignore`.');
    };
}
function tooManyFiles() {
    return new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ContentError */ .yg(`The folder holds more than ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(_model_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.entries, 'file')} and folders. Split it.`);
}


/***/ }),

/***/ 6942:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ MODES)
/* harmony export */ });
const MODES = { file: '100644', executable: '100755', link: '120000', submodule: '160000' };


/***/ }),

/***/ 5582:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ walk)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4132);
/* harmony import */ var _model_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4831);
/* harmony import */ var _model_order_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6271);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3195);
/* harmony import */ var _links_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8086);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7447);
/* harmony import */ var _sizes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7349);







/** Everything under a folder, in the order of names, each folder just before what it holds. */
function walk(store, start, skip) {
    const all = [];
    const open = [];
    function follow(found) {
        found.real = (0,_links_js__WEBPACK_IMPORTED_MODULE_2__/* .resolveInside */ .L)(store, found.real);
        const kind = store.kind(found.real);
        if (kind === undefined)
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ContentError */ .yg('The link leads to nothing. Correct its target, or remove it.');
        found.folder = kind === 'folder';
        if (kind === 'other')
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ContentError */ .yg('This is neither a file nor a folder. Remove it.');
        if (found.folder && open.some((each) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .liesIn */ .z)(each, found.real))) {
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ContentError */ .yg('The link leads to a folder that holds it. Remove the link.');
        }
    }
    function visit(real, parent) {
        if (open.length > _model_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.folderDepth) {
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ContentError */ .yg(`Folders are nested more than ${_model_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.folderDepth} deep. Flatten them.`);
        }
        const entries = store.list(real).toSorted((one, other) => (0,_model_order_js__WEBPACK_IMPORTED_MODULE_6__/* .compareText */ .n)(one.name, other.name));
        open.push(real);
        for (const { name, kind } of entries) {
            if (all.length > _model_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.entries)
                break;
            if (skip(name) || (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isGitFolder */ .Z$)(name) || name === '.' || name === '..')
                continue;
            const path = (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .joinPath */ .uJ)(parent?.path ?? '', name);
            const found = { name, path, real: (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .joinPath */ .uJ)(real, name), parent, folder: kind === 'folder' };
            all.push(found);
            try {
                if (kind === 'link' || kind === 'other')
                    follow(found);
                if (found.folder)
                    visit(found.real, found);
            }
            catch (error) {
                if (!(error instanceof _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ContentError */ .yg))
                    throw error;
                found.problem = error.message;
            }
        }
        open.pop();
    }
    store.expect?.(start);
    visit(start);
    if (all.length <= _model_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.entries)
        return all;
    throw (0,_sizes_js__WEBPACK_IMPORTED_MODULE_4__/* .tooManyFiles */ .Z)();
}


/***/ })

};
;