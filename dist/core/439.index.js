"use strict";
exports.id = 439;
exports.ids = [439];
exports.modules = {

/***/ 2439:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  run: () => (/* binding */ program_run)
});

// NAMESPACE OBJECT: ./build/src/cli/commands/index.js
var commands_namespaceObject = {};
__webpack_require__.r(commands_namespaceObject);
__webpack_require__.d(commands_namespaceObject, {
  bump: () => (run),
  check: () => (check_run),
  comment: () => (comment_run),
  compat: () => (compat_run),
  compose: () => (compose_run),
  diff: () => (diff_run),
  explain: () => (explain_run),
  "import": () => (import_run),
  init: () => (init_run),
  inspect: () => (inspect_run),
  lookup: () => (lookup_run),
  "new": () => (new_run),
  port: () => (port_run),
  report: () => (report_run),
  tidy: () => (tidy_run)
});

// EXTERNAL MODULE: ./node_modules/commander/esm.mjs
var esm = __webpack_require__(8179);
// EXTERNAL MODULE: ./build/src/model/errors.js
var model_errors = __webpack_require__(4132);
;// CONCATENATED MODULE: ./build/src/model/product.js
/** The same as in package.json; a test holds the two together. */
const VERSION = '1.0.0';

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
        ? {
            $bytes: value.length,
            sha256: (0,external_node_crypto_.createHash)('sha256').update(value).digest('hex'),
        }
        : value;
}
/**
 * Any result as JSON for a terminal. The escape keeps the value, and hides
 * `##[command]` from a runner.
 */
function jsonText(result) {
    return `${(0,value_print/* printJson */.Q2)(result).replaceAll('##[', '##\\u005b')}\n`;
}
function withoutBytes(report) {
    const changes = report.changes.map((change) => (0,value_value/* isBytes */.aY)(change.before) || (0,value_value/* isBytes */.aY)(change.after)
        ? {
            ...change,
            before: summed(change.before),
            after: summed(change.after),
        }
        : change);
    return {
        ...report,
        changes,
        projects: report.projects?.map(withoutBytes),
    };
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
// EXTERNAL MODULE: ./build/src/model/value/parse.js + 1 modules
var parse = __webpack_require__(3064);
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
    const query = /\.(?:md|markdown|mdx|rst|adoc|csv|tsv|svg)$/i.test(file)
        ? '?plain=1'
        : '';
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
    if (new Set(findings.map((finding) => finding.id)).size > MOST_IDS_IN_LINE) {
        return small('If it is intended, accept it with the ids in the list of findings below.');
    }
    return small(`If it is intended, add this to the configuration: ${(0,markup/* code */.aY)((0,digest_findings/* acceptLine */.Hu)(findings))}`);
}
function itemLine({ rule, severity, message, findings }, context) {
    const { digest, links } = context;
    const [first] = findings;
    const others = new Set(findings.map(({ file, line }) => `${file}:${line}`)).size - 1;
    const place = placeLink(first, links) +
        (others > 0 ? ` and ${(0,model_words/* plural */.LS)(others, 'more place')}` : '');
    const reach = digest.reach(findings, markup/* code */.aY);
    // One missed edit names its versions in its message.
    const isNamed = reach === '' || (rule === 'missed-version' && findings.length === 1);
    const where = isNamed
        ? ''
        : `, ${rule === 'missed-version' ? 'missing ' : ''}in ${reach}`;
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
    const named = id === undefined || standing || accepted !== undefined
        ? ''
        : ` (id ${(0,markup/* code */.aY)(id)})`;
    return `- **${rule}** at ${placeLink(finding, links)}${named}: ${(0,markup/* prose */.CS)(said)}`;
}
function tableHead({ digest }) {
    if (!digest.areCopies) {
        return '| Attribute | Change | Versions | Edit |\n| :-- | :-- | :-- | :-- |';
    }
    return digest.hasLongNames
        ? '| Change | Versions |\n| :-- | :-- |'
        : '| File | Change | Versions |\n| :-- | :-- | :-- |';
}
function changeCell(row, { digest }) {
    const { text } = (0,describe/* describeRow */._)(row, markup/* code */.aY, digest.areCopies);
    const sign = row.rank <= digest_rows/* RANKS */.G2.mayBreak ? (digest.areCopies ? '💥 ' : '') : '';
    const flag = row.rank <= digest_rows/* RANKS */.G2.mayBreak && !digest.areCopies ? ' · **major**' : '';
    // What an edit means matters more than where it is written.
    return row.verdict === undefined
        ? text + flag
        : sign + (0,markup/* prose */.CS)(row.verdict) + flag + small(text);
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
        const edit = placeLink(shown, links) +
            (shown.inBase && others === 0 ? small('removed from here') : note);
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
    if (digest.hasLongNames) {
        return (0,markup/* tableRow */.jD)([changeCell(row, context) + small(`in ${names}`), reach]);
    }
    return (0,markup/* tableRow */.jD)([names, changeCell(row, context), reach]);
}
/** The edits that a gathered row only counts. */
function otherEdits([first, ...others], { digest }) {
    const lines = others.slice(0, MOST_OTHER_EDITS).map((row) => {
        const { text } = (0,describe/* describeRow */._)(row, markup/* code */.aY, digest.areCopies);
        const meaning = row.verdict === undefined || row.verdict === first?.verdict
            ? ''
            : ` (${(0,markup/* prose */.CS)(row.verdict)})`;
        return `- ${text}${meaning}, in ${(0,model_words/* listOf */.c3)(row.attributes.map(markup/* code */.aY), MOST_ATTRIBUTES)}`;
    });
    if (others.length > lines.length) {
        lines.push(`- and ${(0,model_words/* plural */.LS)(others.length - lines.length, 'more edit')}`);
    }
    return `With ${(0,describe/* describeRow */._)(first, markup/* code */.aY, digest.areCopies).text}:\n\n${lines.join('\n')}`;
}
/** What a row could not show. Nothing when it shows all. */
function rowDetails(row, context) {
    const { digest } = context;
    const { by, rows = [] } = row.gathered ?? {};
    if (by !== undefined && by !== 'words') {
        return [
            [...rowDetails(rows[0], context), otherEdits(rows, context)].join('\n\n'),
        ];
    }
    const names = row.attributes.map(markup/* code */.aY);
    const isCrowded = names.length > (digest.areCopies ? 1 : 2) * MOST_ATTRIBUTES;
    const { text, isWhole } = (0,describe/* describeRow */._)(row, markup/* code */.aY, digest.areCopies);
    if (isWhole)
        return isCrowded ? [`${text}: ${(0,model_words/* listOf */.c3)(names, 200)}`] : [];
    if (by === 'words') {
        return rows.flatMap((variant) => rowDetails(variant, context));
    }
    const [first] = row.parts;
    const place = row.form === 'items' ? (0,describe/* parentPointer */.Yg)(first.path) : first.path;
    const title = `${(0,model_words/* listOf */.c3)(names, MOST_ATTRIBUTES)}${place === '' ? '' : ` at ${(0,markup/* code */.aY)(place)}`} in ${digest.reach(row.changes, markup/* code */.aY)}`;
    const lines = row.parts.flatMap(describe/* diffLinesOf */.MP);
    const rest = lines.length > MOST_DIFF_LINES
        ? [`… and ${(0,model_words/* plural */.LS)(lines.length - MOST_DIFF_LINES, 'more line')}`]
        : [];
    return [
        `${title}\n\n${(0,markup/* fence */.EU)('diff', [...lines.slice(0, MOST_DIFF_LINES).map((line) => (0,model_words/* shorten */.ml)(line, 1000)), ...rest])}`,
    ];
}

;// CONCATENATED MODULE: ./build/src/render/markdown/section.js
// One tree, or one set of copies, as Markdown within a number of open lines and
// of bytes.







const MOST_OPEN_ITEMS = 5;
const MOST_OPEN_ROWS = 10;
const MOST_NOTES = 3;
const TABLE_HEAD_LINES = 2;
// After this many pieces have not fitted, smaller ones are no longer looked
// for.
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
    // Loosened checks come first, and none of them may be lost to the count of
    // lines.
    const lines = [
        ...notes.slice(0, MOST_NOTES - 1),
        notes.slice(MOST_NOTES - 1).join(' '),
    ].filter((line) => line !== '');
    return [lines.map((line) => `> ${(0,markup/* prose */.CS)(line)}`).join('<br>\n')];
}
function bumpBlock({ bump }) {
    return bump
        ? [`**Version** ${(0,markup/* code */.aY)((0,verdict/* bumpStep */.hr)(bump))}: ${(0,markup/* prose */.CS)(bump.reason)}`]
        : [];
}
function opening(report, context) {
    const { digest } = context;
    const listed = (title, list) => {
        const versions = (0,digest_digest/* versionsListed */.lM)(report, list);
        return versions.length > 0
            ? [`${title}: ${digest.reach(versions, markup/* code */.aY)}`]
            : [];
    };
    const facts = [
        ...(report.impact === 'none' ? [] : [`Impact: **${report.impact}**`]),
        ...listed('Changed', 'changed'),
        ...listed('Removed', 'removed'),
    ];
    const { port } = report;
    const command = port?.barred !== undefined && port.ported.length > 0
        ? [
            `To port it yourself, run ${(0,model_words/* quote */.hD)((0,digest_digest/* portCommand */.$q)(port.to, context.baseRef))}.`,
        ]
        : [];
    return [
        ...(digest.newVersions.length > 0
            ? [digest.newVersions.map(markup/* prose */.CS).join('<br>\n')]
            : []),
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
const list = (lines) => lines.length > 0 ? [lines.join('\n')] : [];
function portOffer(context, report) {
    const { fitsEarlier } = context.digest;
    if (fitsEarlier === undefined || report.port)
        return [];
    return fold(`This edit also fits earlier versions, such as ${(0,markup/* htmlCode */.h8)(fitsEarlier)}`, [`If they should have it too, ${portAdvice('all', context)}.`]);
}
function moreChangesTitle(rows) {
    const breaking = rows.filter(({ rank }) => rank <= digest_rows/* RANKS */.G2.mayBreak).length;
    return ((0,model_words/* plural */.LS)(rows.length, 'more change') +
        (breaking > 0
            ? `, with ${(0,model_words/* plural */.LS)(breaking, 'break or possible break', 'breaks or possible breaks')}`
            : ''));
}
function renderSection(report, context, budget) {
    const { digest } = context;
    const room = { bytes: budget.bytes };
    const head = take(opening(report, context), String, room, Infinity);
    const closing = take([
        ...(digest.ownNames ? [`<sub>${digest.ownNames}</sub>`] : []),
        ...portOffer(context, report),
    ], String, room);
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
    const free = budget.lines -
        lineCount([...head, ...closing]) -
        folds -
        (rows.length > 0 ? TABLE_HEAD_LINES : 0);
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
// The comment and the job summary. The first screen alone should let a reviewer
// decide, and all else is folded.






// Room for headings, table heads, folds and the closing line.
const FRAME_BYTES = 1500;
// Of 25, less the title, the closing line and the comment's two hidden ones.
const OPEN_LINES = 21;
// A project's section needs about this many lines to show anything.
const LINES_OF_A_PROJECT = 8;
function closing(leftOut, rest) {
    const parts = Object.entries(leftOut).flatMap(([noun, count]) => count > 0 ? [(0,model_words/* plural */.LS)(count, noun)] : []);
    if (parts.length === 0)
        return [];
    const { label, url } = rest ?? { label: 'the JSON report' };
    return [
        `**Left out for length:** ${(0,model_words/* listOf */.c3)(parts)}. The rest is in ${url ? `[${label}](${url})` : label}.`,
    ];
}
/**
 * A fold inside a fold is two clicks, and inside one there is no first screen
 * to save.
 */
function unfolded(block) {
    return block
        .replace(/^<details><summary>(.*)<\/summary>([^]*)<\/details>$/, '<b>$1</b>$2')
        .trimEnd();
}
/**
 * The projects with the most to say come first, and those for which there are
 * no lines left share one fold.
 */
function projectBlocks(report, projects, options) {
    const { loud, line } = (0,verdict/* projectsOf */.UW)(projects);
    const own = report.loosened.filter((each) => !projects.some(({ loosened }) => loosened.includes(each)));
    const blocks = [
        `${line}.`,
        ...notesBlock((0,verdict/* notesOf */.h$)({ ...report, loosened: own })),
    ];
    const room = {
        bytes: (options.limit ?? Infinity) -
            FRAME_BYTES -
            Buffer.byteLength(blocks.join()),
    };
    const weight = ({ findings, loosened }) => 2 * (0,model_findings/* countOf */.pq)(findings, 'error') + loosened.length;
    const ordered = loud.toSorted((one, other) => weight(other) - weight(one));
    const leftOut = {
        finding: 0,
        change: 0,
        diff: 0,
        project: 0,
    };
    const hidden = [];
    let lines = OPEN_LINES - lineCount(blocks) - 1;
    ordered.forEach((project, at) => {
        const waiting = ordered.length - at;
        const bytes = Math.max(FRAME_BYTES, room.bytes / waiting) - FRAME_BYTES / 2;
        const share = Math.min(lines, Math.max(LINES_OF_A_PROJECT, Math.floor(lines / waiting)));
        const section = renderSection(project, { ...options, digest: (0,digest_digest/* digestOf */.ol)(project) }, { lines: share - 1, bytes });
        const all = [
            `#### ${(0,markup/* code */.aY)(project.project)}: ${(0,verdict/* verdict */.WJ)(project)}`,
            ...section.blocks,
        ];
        const [text] = take([all.join('\n\n')], String, room);
        const counts = text === undefined ? { project: 1 } : section.leftOut;
        for (const [noun, count] of Object.entries(counts)) {
            leftOut[noun] = (leftOut[noun] ?? 0) + count;
        }
        if (text === undefined)
            return;
        if (hidden.length === 0 && lineCount(all) <= lines) {
            blocks.push(text);
            lines -= lineCount(all);
            return;
        }
        const whole = renderSection(project, { ...options, digest: (0,digest_digest/* digestOf */.ol)(project) }, { lines: Infinity, bytes });
        hidden.push({
            name: project.project,
            text: [all[0], ...whole.blocks.map(unfolded)].join('\n\n'),
        });
    });
    if (hidden.length > 0) {
        const names = (0,model_words/* listOf */.c3)(hidden.map(({ name }) => (0,markup/* htmlCode */.h8)((0,model_words/* shorten */.ml)(name, 40))), 4);
        blocks.push((0,markup/* folded */.TM)(`${(0,model_words/* plural */.LS)(hidden.length, 'more project')}: ${names}`, hidden.map(({ text }) => text).join('\n\n')));
    }
    return [...blocks, ...closing(leftOut, options.rest)];
}
function sectionBlocks(report, options) {
    const budget = {
        lines: OPEN_LINES,
        bytes: (options.limit ?? Infinity) - FRAME_BYTES,
    };
    const { blocks, leftOut } = renderSection(report, { ...options, digest: (0,digest_digest/* digestOf */.ol)(report) }, budget);
    return [...blocks, ...closing(leftOut, options.rest)];
}
function renderMarkdown(report, options = {}) {
    const blocks = report.projects && !report.copies
        ? projectBlocks(report, report.projects, options)
        : sectionBlocks(report, options);
    return `${[`### ${(0,verdict/* verdict */.WJ)(report)}`, ...blocks].join('\n\n')}\n`;
}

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
        version: VERSION,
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
    return (style, text) => colour ? `\u001b[${CODES[style]}m${text}\u001b[0m` : text;
}

// EXTERNAL MODULE: ./build/src/render/digest/gather.js
var gather = __webpack_require__(560);
;// CONCATENATED MODULE: ./build/src/render/text.js
// The report for a terminal or a log. Neither has folds, so what a comment
// would fold is counted, unless all is asked for.











const MOST = {
    items: 20,
    rows: 15,
    diffLines: 12,
    projects: 10,
    lineWidth: 400,
};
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
    if (rule === 'missed-version' && severity !== 'notice') {
        lines.push(`  To carry it over: ${(0,digest_digest/* portCommand */.$q)('newer', baseRef)}`);
    }
    if (first.accepted !== undefined) {
        lines.push(paint('dim', `  Accepted: ${(0,model_words/* printable */.g$)(first.accepted)}`));
    }
    else if (first.id !== undefined && findings.length <= 2) {
        lines.push(paint('dim', `  If it is intended: ${(0,digest_findings/* acceptLine */.Hu)(findings)}`));
    }
    return [...lines, ''];
}
function rowLines(row, { reach, areCopies }, { colour, all }) {
    const paint = painter(colour);
    const most = all ? UNLIMITED : MOST;
    const { text, isWhole } = (0,describe/* describeRow */._)(row, String, areCopies);
    const heirs = row.changes.map(({ project, inheritedBy }) => ({
        project,
        versions: inheritedBy,
    }));
    const inherited = reach(heirs) === reach(row.changes)
        ? ' (inherited)'
        : ` (inherited by ${reach(heirs)})`;
    const others = new Set(row.changes.map(({ file }) => file)).size - 1;
    const place = placeOf(row.parts.at(-1)) +
        (others > 0 ? ` and ${(0,model_words/* plural */.LS)(others, 'more file')}` : '');
    const impact = (0,change/* highest */.BR)(row.changes.map((change) => change.impact));
    const detail = isWhole ? [] : row.parts.flatMap(describe/* diffLinesOf */.MP);
    const shown = detail.slice(0, most.diffLines).map((line) => {
        const style = { '+': 'green', '-': 'red' }[line.charAt(0)] ?? 'dim';
        return `  │ ${paint(style, (0,model_words/* shorten */.ml)(line, most.lineWidth))}`;
    });
    if (detail.length > shown.length) {
        shown.push(`  │ … ${(0,model_words/* plural */.LS)(detail.length - shown.length, 'more line')}`);
    }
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
    return findings
        .map((finding) => `${itemLines(alone(finding), reach, { colour }).join('\n')}\n`)
        .join('');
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
        ...(report.bump
            ? [`Version ${(0,verdict/* bumpStep */.hr)(report.bump)}: ${report.bump.reason}`]
            : []),
        ...digest.notes,
    ];
    const items = options.all ? report.findings.map(alone) : digest.items;
    const rows = options.all ? digest.rows.flatMap(gather/* rowsWithin */.d) : digest.rows;
    const leftOut = [
        ...(items.length > most.items
            ? [(0,model_words/* plural */.LS)(items.length - most.items, 'more finding')]
            : []),
        ...(rows.length > most.rows
            ? [(0,model_words/* plural */.LS)(rows.length - most.rows, 'more change')]
            : []),
        ...(!options.all && items.some(({ findings }) => findings.length > 2)
            ? ['each finding with its id']
            : []),
    ];
    const closing = [
        ...(digest.ownNames ? [digest.ownNames] : []),
        ...(digest.background.length > 0 && !options.all
            ? [`${(0,digest_findings/* backgroundLine */.NP)(digest.background)}.`]
            : []),
        ...(digest.fitsEarlier === undefined
            ? []
            : [
                `This edit also fits earlier versions, such as ${digest.fitsEarlier}: ${(0,digest_digest/* portCommand */.$q)('all', options.baseRef)}`,
            ]),
        ...(leftOut.length > 0
            ? [
                `Not shown: ${(0,model_words/* listOf */.c3)(leftOut)}. ${options.rest ?? 'Add --all to see everything.'}`,
            ]
            : []),
    ];
    return [
        ...head.map(model_words/* printable */.g$),
        '',
        ...items
            .slice(0, most.items)
            .flatMap((item) => itemLines(item, digest.reach, options)),
        ...rows
            .slice(0, most.rows)
            .flatMap((row) => rowLines(row, digest, options)),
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
    return [
        line,
        ...(0,verdict/* notesOf */.h$)({ ...report, loosened: [] }).map(model_words/* printable */.g$),
        ...sections,
        ...rest,
    ];
}
function renderText(report, options) {
    const lines = report.projects && !report.copies
        ? projectLines(report, report.projects, options)
        : sectionLines(report, options);
    return `${[painter(options.colour)('bold', (0,verdict/* verdict */.WJ)(report)), ...lines].join('\n').trimEnd()}\n`;
}

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(8474);
;// CONCATENATED MODULE: ./build/src/cli/terminal.js


function hasColour(stream) {
    return (stream.isTTY === true &&
        !process.env.NO_COLOR &&
        process.env.TERM !== 'dumb');
}
/** Writes a result, at the pace of whoever reads it. */
async function print(chunks) {
    for (const chunk of typeof chunks === 'string' ? [chunks] : chunks) {
        if (process.stdout.destroyed)
            return;
        if (!process.stdout.write(chunk)) {
            await (0,external_node_events_.once)(process.stdout, 'drain').catch(() => undefined);
        }
    }
}
/** Says something that is not the result. */
function say(line) {
    process.stderr.write(`${(0,model_words/* printable */.g$)(line)}\n`);
}
/** On a terminal, keeps one line that says what long work is at. */
function showProgress(work) {
    const show = (step) => {
        if (process.stderr.isTTY) {
            process.stderr.write(`\r\u001b[K${(0,model_words/* printable */.g$)(step).slice(0, (process.stderr.columns || 80) - 1)}`);
        }
    };
    try {
        return work(show);
    }
    finally {
        show('');
    }
}

;// CONCATENATED MODULE: ./build/src/cli/print-report.js





const RENDERERS = {
    text: (report, { all, base }) => renderText(report, {
        colour: hasColour(process.stdout),
        all,
        baseRef: base,
    }),
    json: renderJson,
    markdown: (report, { base }) => renderMarkdown(report, { baseRef: base }),
    sarif: renderSarif,
};
function printReport(report, flags) {
    return print(RENDERERS[flags.format](report, flags));
}
function printResult(format, result, text) {
    return print(format === 'json' ? jsonText(result) : text());
}

// EXTERNAL MODULE: ./build/src/model/suggest.js
var suggest = __webpack_require__(8165);
// EXTERNAL MODULE: ./build/src/model/version/scheme.js
var scheme = __webpack_require__(3873);
// EXTERNAL MODULE: ./build/src/review/inspect/lookup.js
var lookup = __webpack_require__(5571);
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
    if (pattern && !(0,review_parts/* isMonorepo */.eH)(config, options)) {
        return {
            key: (0,paths/* joinPath */.uJ)(pattern.home, pattern.text),
            keyPath: pattern.folder,
        };
    }
    const key = (0,review_parts/* isMonorepo */.eH)(config, options)
        ? (config.file ?? '')
        : (0,review_project/* sourceOf */.vz)(config, options).source;
    return { key, keyPath: key };
}
function keyInBase(base, options) {
    try {
        return (base &&
            (0,review_project/* ownConfigFile */.hx)(base, options) &&
            keyOf((0,review_project/* loadConfig */.Z9)(base, options), options).key);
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
        configuredAt: isConfigured
            ? JSON.stringify([directory, configFile, namespace])
            : undefined,
        exists,
    };
}

// EXTERNAL MODULE: ./build/src/review/report.js
var review_report = __webpack_require__(2298);
// EXTERNAL MODULE: ./build/src/review/review.js + 9 modules
var review = __webpack_require__(7015);
;// CONCATENATED MODULE: ./build/src/review/review-all.js











/**
 * The files that a project's schemas refer to, which may lie in a folder that
 * projects share.
 */
function referredSchemas(store, config, options) {
    const files = new Set(Object.values(config.schemas ?? {}).map((path) => (0,paths/* pathFrom */.Iw)((0,review_project/* homeOf */.lt)(config, options), path)));
    for (const file of files) {
        const [bytes] = !file.startsWith('..') && store.kind(file) === 'file'
            ? store.read([file])
            : [];
        const references = bytes instanceof Buffer
            ? bytes
                .toString()
                .matchAll(/\$ref["']?\s*:\s*["']?([^"'#\s:]+)(?=["'#\s])/g)
            : [];
        for (const [, path = ''] of references) {
            files.add((0,paths/* pathFrom */.Iw)((0,paths/* parentOf */.gN)(file), path));
        }
    }
    return files;
}
/** All that a project's result depends on. */
function inputsOf(store, config, options) {
    const patterns = (0,review_project/* patternsIn */.fv)(config, options).flatMap((pattern) => [
        pattern,
        ...pattern.working,
    ]);
    const sources = patterns.length > 0
        ? patterns.map(({ folder }) => folder)
        : [(0,review_project/* sourceOf */.vz)(config, options).source];
    const configs = config.file === undefined ? [] : [config.file];
    return [
        ...sources,
        ...configs,
        ...config_file/* CONFIG_NAMES */.W.map((name) => (0,paths/* joinPath */.uJ)(options.directory, name)),
        ...(0,review_project/* schemaFolders */.nG)(config, options),
        ...referredSchemas(store, config, options),
    ];
}
/**
 * The projects that only the base lists get one last review, or taking one off
 * the list would unfreeze it.
 */
async function droppedParts(options, parts, base) {
    try {
        const earlier = base
            ? await (0,review_parts/* partsOf */.CI)(base, (0,review_project/* loadConfig */.Z9)(base, options), options)
            : [];
        const listed = new Set(parts.map((part) => part.options.directory));
        const hadVersions = (part) => part.name !== undefined ||
            (base !== undefined && !(0,review/* review */.N)(part.options, base).missing);
        return earlier.filter((part) => !listed.has(part.options.directory) && hadVersions(part));
    }
    catch (error) {
        // A base whose configuration is broken must not block the change that mends
        // it.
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
/**
 * A project's series stand beside it, under its name. The project itself keeps
 * what is said of them all.
 */
function flattened(report) {
    const { project, projects, notes, loosened, compared } = report;
    if (!projects)
        return [report];
    const series = projects.map((each) => ({
        ...each,
        project: external_node_path_.posix.join(project, each.project),
    }));
    return [
        {
            ...(0,review_report/* quietReport */.X)(),
            skipped: undefined,
            project,
            notes,
            loosened,
            compared,
        },
        ...series,
    ];
}
/** Reviews one tree, or every project of a monorepo. */
async function reviewAll(options, sides) {
    const { head, base } = sides;
    const top = (0,review_project/* loadConfig */.Z9)(head, options);
    const many = (0,review_parts/* isMonorepo */.eH)(top, options);
    const found = await (0,review_parts/* partsOf */.CI)(head, top, options);
    const configs = found.map((part) => part.options === options ? top : (0,review_project/* loadConfig */.Z9)(head, part.options));
    // The list counts too, so that a project is read when it joins.
    const list = top.file === undefined ? [] : [top.file];
    const inputs = found.map((part, at) => [
        ...list,
        ...inputsOf(head, configs[at], part.options),
    ]);
    const isInside = (path) => !/^(?:\.\.(?:\/|$)|\/|\w:)/.test(path);
    const touched = many && base ? sides.touched?.(inputs.flat().filter(isInside)) : undefined;
    const isSpared = (paths = []) => !!touched &&
        paths.every((path) => isInside(path) &&
            !touched.some((each) => (0,model_paths/* liesIn */.z)(each, path) || (0,model_paths/* liesIn */.z)(path, each)));
    const parts = found.map((part, at) => {
        let result;
        const config = configs[at];
        const run = () => (result ??= (0,review/* review */.N)(part.options, head, base, config));
        return {
            ...part,
            config,
            review: run,
            report: isSpared(inputs[at]) ? (0,review_report/* quietReport */.X)() : run().report,
        };
    });
    const dropped = (await droppedParts(options, parts, base)).map((part) => reviewRemovedProject(part, sides));
    const identity = identityOf(top, options, sides);
    if (!many && dropped.length === 0) {
        return { ...identity, parts, report: parts[0].report };
    }
    return {
        ...identity,
        parts,
        report: (0,review_report/* combined */.y)([
            ...parts.map(({ name = '.', report }) => ({
                project: name,
                ...report,
            })),
            ...dropped,
        ].flatMap(flattened)),
    };
}

// EXTERNAL MODULE: ./build/src/review/rules/check.js + 16 modules
var check = __webpack_require__(9711);
// EXTERNAL MODULE: ./build/src/review/workspace.js + 2 modules
var review_workspace = __webpack_require__(2908);
// EXTERNAL MODULE: ./build/src/source/compose/composition.js
var compose_composition = __webpack_require__(8854);
;// CONCATENATED MODULE: ./build/src/cli/not-found.js
/** The thing asked for does not exist: exit code 1, where wrong use gives 2. */
class NotFound extends Error {
}

;// CONCATENATED MODULE: ./build/src/cli/tree.js













async function reviewOf(flags) {
    const workspace = (0,review_workspace/* openWorkspace */.OH)(flags);
    const head = (0,review_workspace/* headStore */._i)(workspace, flags.head);
    const base = flags.base === undefined
        ? undefined
        : (0,review_workspace/* baseStore */.zl)(workspace, flags.base, head);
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
    process.stderr.write(renderFindings(errors, versions, hasColour(process.stderr)));
    return new NotFound(`The tree has ${(0,model_words/* plural */.LS)(errors.length, 'error')}, so there is no composition.`);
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
    throw new NotFound(`No version matches ${(0,model_words/* quote */.hD)(wanted)}. The tree goes from ${names[0]} to ${names.at(-1)}.${hint}`);
}
function positionOf(composition, version) {
    (0,scheme/* requireVersion */.e)(composition.scheme, version);
    return positionsOf(composition, version)[0];
}
function unknownName({ layers }, name) {
    const likely = (0,suggest/* nearest */.p)(name, new Set(layers.map((layer) => layer.name)), Math.max(2, name.length / 2));
    const hint = likely === undefined
        ? '`semverist inspect` lists the names.'
        : `Did you mean ${(0,model_words/* quote */.hD)(likely)}?`;
    return new NotFound(`The tree declares no ${(0,model_words/* quote */.hD)(name)}. ${hint}`);
}
function requireCell(composition, attribute, position) {
    const name = (0,lookup/* attributeNamed */.S)(composition, attribute);
    const cell = (0,compose_composition/* cellAt */.G0)(composition, name, position);
    if ((0,compose_composition/* isPresent */.Wo)(cell))
        return cell;
    if (!composition.layers.some((layer) => layer.name === name)) {
        throw unknownName(composition, name);
    }
    const why = cell
        ? `${(0,model_words/* quote */.hD)(cell.own.layer.file)} deletes it.`
        : '`semverist inspect` shows where it is.';
    throw new NotFound(`${composition.names[position]} has no attribute ${(0,model_words/* quote */.hD)(name)}. ${why}`);
}

;// CONCATENATED MODULE: ./build/src/cli/commands/bump.js






async function run(flags, kind) {
    // The editors bring parsers that no other command needs.
    const { planLocalBump } = await Promise.all(/* import() */[__webpack_require__.e(648), __webpack_require__.e(506), __webpack_require__.e(590)]).then(__webpack_require__.bind(__webpack_require__, 590));
    const { root, plans, broken } = await planLocalBump({
        ...flags,
        kind,
        files: flags.file,
    });
    if (broken) {
        throw brokenTree(broken.report.findings, broken.report.versions.all);
    }
    const { dryRun = false } = flags;
    if (!dryRun) {
        (0,write_files/* writeFiles */.h)(root, plans.flatMap(({ edits }) => edits));
    }
    const results = plans.map(({ project, previousVersion, version, reason, edits, reasons, notices, warnings, }) => {
        for (const notice of notices)
            say(`notice: ${notice}`);
        for (const warning of warnings)
            say(`warning: ${warning}`);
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
        ...result.files.map((file) => dryRun
            ? `  would write ${file}: ${result.reasons[file]}`
            : `  wrote ${file}`),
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
        const { data, headers } = await client.send(route, {
            ...parameters,
            per_page: 100,
            page,
        });
        items.push(...data);
        if (!String(headers.link).includes('rel="next"')) {
            return { items, lastPage: page };
        }
    }
}

;// CONCATENATED MODULE: ./build/src/github/use.js

const USE_LINE = /\n<!-- semverist-use (\w+) ([\w-]*) -->\n<!-- semverist \w+ -->$/;
const LONGEST_PATH = 200;
/**
 * `step` tells the workflow's step from others. Those of a matrix share it, and
 * differ only in their inputs.
 */
function useOf({ keyPath, configuredAt, baseKey, exists }, step) {
    const scope = (0,external_node_crypto_.createHash)('sha256')
        .update(configuredAt ?? `step ${step}`)
        .digest('hex')
        .slice(0, 12);
    return {
        scope,
        path: keyPath,
        isAlone: configuredAt !== undefined,
        exists,
        baseKey,
    };
}
function useLine({ scope, path }) {
    // A path that is too long to tell counts as the repository's top, which is
    // never gone.
    const told = Buffer.byteLength(path) > LONGEST_PATH ? '' : path;
    return `<!-- semverist-use ${scope} ${Buffer.from(told).toString('base64url')} -->`;
}
/** Whether a comment with another key is one that this use wrote earlier. */
function isEarlierOf(use, text, markerOf) {
    const [, scope, path = ''] = USE_LINE.exec(text) ?? [];
    // Comments of earlier releases have only their key.
    if (scope === undefined) {
        return (use.baseKey !== undefined && text.endsWith(`\n${markerOf(use.baseKey)}`));
    }
    return (scope === use.scope &&
        (use.isAlone || !use.exists(Buffer.from(path, 'base64url').toString())));
}

;// CONCATENATED MODULE: ./build/src/github/viewer.js

/**
 * The login that the token writes as, spelled as the REST API spells a
 * comment's author.
 */
async function fetchViewer(client) {
    // GraphQL answers for every kind of token, and `GET /user` only for a
    // person's.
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
/**
 * Makes the pull request hold one comment of ours for this key, with this text.
 */
function syncComment(client, wanted) {
    return client.retrying(() => syncOnce(client, wanted));
}
async function syncOnce(client, wanted) {
    const marker = markerFor(wanted.key);
    const { use } = wanted;
    const body = `${wanted.text.trimEnd()}\n\n${use ? `${useLine(use)}\n` : ''}${marker}`;
    const isOurs = (text) => text.endsWith(`\n${marker}`) ||
        (!!use && isEarlierOf(use, text, markerFor));
    const { marked, lastPage } = await listMarked(client, wanted.pullRequest, isOurs, 1);
    // Anyone can paste a marker, so the author counts too.
    const [kept, ...doubles] = marked.length > 0 ? writtenBy(await fetchViewer(client), marked) : [];
    if (!kept && !wanted.create)
        return { outcome: 'unneeded' };
    if (kept && textOf(kept) === body && doubles.length === 0) {
        return { outcome: 'unchanged', id: kept.id };
    }
    if (await hasMovedOn(client, wanted)) {
        return { outcome: 'superseded', id: kept?.id };
    }
    if (kept)
        return keepOnly(client, kept, doubles, body);
    const { data: made } = await client.send(`POST ${COMMENTS}`, {
        issue_number: wanted.pullRequest,
        body,
    });
    // GitHub cannot create a comment only if it is absent: a parallel job may
    // have just made one too.
    const now = await listMarked(client, wanted.pullRequest, isOurs, lastPage);
    const [first = made, ...later] = writtenBy(made.user?.login, now.marked);
    if (first.id === made.id)
        return { outcome: 'created', id: made.id };
    if (!(await hasMovedOn(client, wanted))) {
        return keepOnly(client, first, later, body);
    }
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
    return {
        marked: items.filter((comment) => isOurs(textOf(comment))),
        lastPage,
    };
}
async function hasMovedOn(client, { pullRequest, heads }) {
    const { data } = await client.send('GET /repos/{owner}/{repo}/pulls/{pull_number}', { pull_number: pullRequest });
    return !heads.includes(data.head.sha);
}
async function keepOnly(client, kept, doubles, body) {
    const same = textOf(kept) === body;
    if (!same) {
        await client.send(`PATCH ${COMMENT}`, { comment_id: kept.id, body });
    }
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
    if (!/^[\w.-]+\/[\w.-]+$/.test(repo)) {
        throw new model_errors/* UsageError */.eb('`--repo` must be OWNER/NAME.');
    }
    if (!/^[1-9]\d{0,14}$/.test(pr)) {
        throw new model_errors/* UsageError */.eb("`--pr` must be the pull request's number.");
    }
    const token = process.env.GITHUB_TOKEN?.trim() ?? '';
    if (!(0,access/* isToken */.s)(token)) {
        throw new model_errors/* UsageError */.eb('Set GITHUB_TOKEN to a token that may write to pull requests.');
    }
    const apiUrl = (process.env.GITHUB_API_URL || 'https://api.github.com').replace(/\/$/, '');
    if (!/^https?:\/\//.test(apiUrl)) {
        throw new model_errors/* UsageError */.eb('GITHUB_API_URL must be a URL, such as https://github.example/api/v3.');
    }
    const serverUrl = process.env.GITHUB_SERVER_URL ||
        apiUrl.replace(/\/api\/v3$/, '').replace('://api.', '://');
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
    const links = parents.length > 1
        ? undefined
        : { repository: `${serverUrl}/${flags.repo}`, head, base: baseCommit };
    const { connectRest } = await Promise.all(/* import() */[__webpack_require__.e(891), __webpack_require__.e(32)]).then(__webpack_require__.bind(__webpack_require__, 3032));
    try {
        const { outcome } = await syncComment(connectRest({ token, apiUrl, repository: flags.repo, log: say }), {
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
        say(OUTCOMES[outcome]);
    }
    catch (error) {
        if (!(error instanceof errors/* GitHubError */.y_))
            throw error;
        if (error.kind === 'untrusted') {
            throw new model_errors/* UsageError */.eb(`Cannot comment: ${error.message}. ${errors/* CERTIFICATE_ADVICE */.jt}`);
        }
        const remedy = error.kind === 'unavailable'
            ? 'Try again later.'
            : 'Check `--repo`, `--pr`, and that GITHUB_TOKEN has `pull-requests: write`.';
        throw new model_errors/* UsageError */.eb(`Cannot comment: ${error.message}. ${remedy}`);
    }
    return (0,model_findings/* fails */.c6)(report.findings, flags.failOn) ? 1 : 0;
}

// EXTERNAL MODULE: ./build/src/review/compare-files.js + 3 modules
var compare_files = __webpack_require__(6661);
// EXTERNAL MODULE: ./build/src/review/verdict/policy.js
var policy = __webpack_require__(6524);
// EXTERNAL MODULE: ./build/src/store/folder-store.js + 1 modules
var folder_store = __webpack_require__(4648);
;// CONCATENATED MODULE: ./build/src/cli/commands/compat.js











function titleOf({ impact, changes }) {
    const count = changes.filter(({ breaking }) => breaking).length;
    return `${count > 0 ? (0,model_words/* plural */.LS)(count, 'breaking change') : 'No breaking change'}; impact: ${impact}`;
}
function asMarkdown(result) {
    const items = result.changes.map(({ impact, message, file, line, rule }) => `- **${impact}**: ${(0,markup/* prose */.CS)(message)} (${(0,markup/* code */.aY)(`${file}:${line}`)}, ${(0,markup/* code */.aY)(rule)})`);
    return `${[`### ${titleOf(result)}`, '', ...items].join('\n')}\n`;
}
function asText(result) {
    const paint = painter(hasColour(process.stdout));
    const lines = result.changes.flatMap(({ breaking, impact, message, file, line, rule }) => [
        `  ${paint(breaking ? 'red' : 'green', impact)}  ${(0,model_words/* printable */.g$)(message)}`,
        `         ${paint('dim', (0,model_words/* printable */.g$)(`${file}:${line}  ${rule}`))}`,
    ]);
    return `${[paint('bold', titleOf(result)), ...lines].join('\n')}\n`;
}
async function compat_run(flags, before, after) {
    const { root, options } = (0,review_workspace/* openWorkspace */.OH)({ config: flags.config });
    const path = after.replace(/^\.\//, '');
    const stem = path.slice(0, path.length - (0,parse/* endingOf */.z6)(path).length);
    const { direction, verdicts } = (0,policy/* policyFor */.KV)((0,review_project/* loadConfig */.Z9)((0,folder_store/* folderStore */.s)(root), options), [path, stem]);
    const result = (0,compare_files/* compareFiles */.h)(before, after, {
        strict: flags.strict,
        direction: flags.direction ?? direction,
        verdicts,
    });
    if (flags.format === 'json') {
        await print(jsonText(result));
    }
    else {
        await print(flags.format === 'markdown' ? asMarkdown(result) : asText(result));
    }
    return result.breaking ? 1 : 0;
}

;// CONCATENATED MODULE: ./build/src/render/composition-json.js


/**
 * The composition as JSON, a version at a time. An attribute is printed again
 * only when its layers change.
 */
function* compositionJson(composition, positions) {
    let printed = new Map();
    for (const [index, at] of positions.entries()) {
        const print = (cell) => printed.get(cell) ??
            `\n    ${JSON.stringify(cell.name)}: ${(0,value_print/* printJson */.Q2)((0,compose_composition/* valueOf */.RP)(cell), '  ', '    ')}`;
        printed = new Map((0,compose_composition/* cellsAt */.Zd)(composition, at).map((cell) => [cell, print(cell)]));
        const attributes = printed.size > 0 ? `{${[...printed.values()].join(',')}\n  }` : '{}';
        yield `${index === 0 ? '{' : ','}\n  ${JSON.stringify(composition.names[at])}: ${attributes}`;
    }
    yield positions.length > 0 ? '\n}\n' : '{}\n';
}

// EXTERNAL MODULE: ./build/src/edit/compose/write-folder.js + 3 modules
var write_folder = __webpack_require__(8700);
// EXTERNAL MODULE: ./build/src/store/disk-paths.js
var disk_paths = __webpack_require__(6551);
;// CONCATENATED MODULE: ./build/src/cli/commands/compose.js









async function compose_run(flags) {
    const { at, out, layout } = flags;
    if (layout !== undefined && out === undefined) {
        throw new model_errors/* UsageError */.eb('`--layout` arranges files, so it needs `--out`.');
    }
    const { composition, config, workspace } = soundProject(flags);
    const { root } = workspace;
    const positions = at === undefined
        ? [...composition.names.keys()]
        : positionsOf(composition, at);
    const write = (folder, name, how) => {
        const { files } = (0,write_folder/* writeFolder */.C)(composition, {
            root,
            out: folder,
            layout: how,
            positions,
        });
        say(`Wrote ${(0,model_words/* plural */.LS)(files, 'file')} of ${(0,model_words/* plural */.LS)(positions.length, 'version')} to ${name}`);
    };
    if (out !== undefined) {
        write((0,external_node_path_.resolve)(out), out, layout);
        return 0;
    }
    const destination = at === undefined ? (0,review_project/* destinationOf */.My)(config, workspace.options) : undefined;
    if (destination !== undefined) {
        const folder = (0,disk_paths/* folderInside */.he)(root, destination);
        if (folder === undefined) {
            say("The configuration's `destination` is outside the repository, so it is not written. Use --out.");
        }
        else {
            write(folder, destination, 'nested');
        }
    }
    await print(compositionJson(composition, positions));
    return 0;
}

// EXTERNAL MODULE: ./build/src/review/diff/diff.js + 5 modules
var diff = __webpack_require__(6032);
;// CONCATENATED MODULE: ./build/src/cli/commands/diff.js




/**
 * Judging is `check`'s job, but a diff of a broken tree is incomplete and must
 * say why.
 */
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

// EXTERNAL MODULE: ./build/src/review/inspect/explain.js
var explain = __webpack_require__(4722);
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
        if (room < version.length + 2) {
            [room, blocks[blocks.length]] = [width - margin, []];
        }
        room -= version.length + 2;
        blocks.at(-1)?.push(at);
    });
    const cell = (mark, at) => paint(STYLES[mark], inspection_SIGNS[mark]) +
        ' '.repeat((tree.versions[at]?.length ?? 1) - 1);
    const tables = blocks.flatMap((block) => [
        paint('bold', [' '.repeat(margin), ...block.map((at) => tree.versions[at])].join('  ')),
        ...rows.map(({ marks }, row) => [
            labels[row]?.padEnd(margin),
            ...block.map((at) => cell(marks[at] ?? 'absent', at)),
        ].join('  ')),
        '',
    ]);
    const areCopies = rows.some(({ marks }) => marks.some((mark) => MARKS_OF_COPIES.includes(mark)));
    const legend = [
        ...(areCopies ? MARKS_OF_COPIES : MARKS_OF_TREES),
        'absent',
    ].map((mark) => `${inspection_SIGNS[mark]} ${mark}`);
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
    return joined([
        title,
        `First: ${first}`,
        `Last:  ${last}`,
        `Range: ${range}`,
        ...blocks,
    ]);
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
    return joined([
        `${(0,model_words/* plural */.LS)(series.length, 'series', 'series')}. Add --series NAME to see one.`,
        '',
        ...rows,
    ]);
}

;// CONCATENATED MODULE: ./build/src/cli/commands/explain.js






async function explain_run(flags, attribute, version) {
    const { composition } = soundProject(flags);
    const position = positionOf(composition, version);
    const explanation = (0,explain/* explain */.W)(requireCell(composition, attribute, position), composition.names[position]);
    await printResult(flags.format, explanation, () => renderExplanation(explanation, painter(hasColour(process.stdout))));
    return 0;
}

;// CONCATENATED MODULE: ./build/src/cli/commands/import.js






const inWords = ({ files, bytes }) => `${(0,model_words/* plural */.LS)(files, 'file')}, ${(0,model_words/* plural */.LS)(bytes, 'byte')}`;
/** The copies that `--copies` or the configuration names, if either does. */
function watchedCopies(flags) {
    const workspace = (0,review_workspace/* openWorkspace */.OH)(flags);
    const store = (0,review_workspace/* headStore */._i)(workspace);
    const config = (0,review_project/* loadConfig */.Z9)(store, workspace.options);
    return config.copies === undefined
        ? undefined
        : (0,review_project/* loadProject */.gi)(store, workspace.options, config).composition;
}
async function import_run(flags, folder) {
    const isNamed = flags.tags !== undefined || folder !== undefined;
    if (isNamed && flags.copies) {
        throw new model_errors/* UsageError */.eb('Name the copies once: as a folder, with `--copies`, or with `--tags`.');
    }
    const watched = isNamed ? undefined : watchedCopies(flags);
    if (flags.tags === undefined &&
        ((folder === undefined && !watched) || flags.path !== undefined)) {
        throw new model_errors/* UsageError */.eb("Name the folder of the copies or their pattern (`--copies`), or take them from tags with `--tags 'v*' --path FOLDER`.");
    }
    const { importCopies } = await __webpack_require__.e(/* import() */ 399).then(__webpack_require__.bind(__webpack_require__, 5399));
    const result = showProgress((progress) => importCopies({ ...flags, copies: folder ?? '.', watched, progress }));
    const { versions, before, after, skipped } = result;
    for (const each of skipped)
        say(`Skipped: ${each}`);
    for (const each of result.warnings)
        say(`warning: ${each}`);
    const share = before.bytes > 0
        ? ` (${Math.round((100 * after.bytes) / before.bytes)}%)`
        : '';
    const title = (0,model_words/* printable */.g$)(`Imported ${(0,model_words/* plural */.LS)(versions.length, 'version')} into ${(0,model_words/* quote */.hD)(flags.out)}. Each composes back to its copy.`);
    await printResult(flags.format, result, () => `${title}\nBefore: ${inWords(before)}\nAfter:  ${inWords(after)}${share}\nByte for byte: ${result.exact.toLocaleString('en')} of ${(0,model_words/* plural */.LS)(before.files, 'file')}\n`);
    return 0;
}

// EXTERNAL MODULE: external "node:readline/promises"
var promises_ = __webpack_require__(6848);
;// CONCATENATED MODULE: ./build/src/cli/commands/init.js






const PREVIEW_LINES = 30;
async function choose(labels) {
    say('Versions are kept in several places:');
    labels.forEach((label, at) => say(`  ${at + 1}. ${label}`));
    const terminal = (0,promises_.createInterface)({
        input: process.stdin,
        output: process.stderr,
    });
    // Without this, the end of the input would leave the question open and the
    // process would end as if all were well.
    const ended = new AbortController();
    terminal.once('close', () => ended.abort());
    try {
        for (;;) {
            const answer = await terminal.question('Which should be watched? [1] ', {
                signal: ended.signal,
            });
            const position = Number(answer.trim() || '1') - 1;
            if (labels[position] !== undefined)
                return position;
            say(`Give a number from 1 to ${labels.length}.`);
        }
    }
    catch (error) {
        if (ended.signal.aborted) {
            throw new model_errors/* UsageError */.eb('No choice was made, so nothing was written.');
        }
        throw error;
    }
    finally {
        terminal.close();
    }
}
function preview({ commit, subject, report }) {
    const lines = renderText(report, { colour: hasColour(process.stdout) })
        .trimEnd()
        .split('\n');
    const short = commit.slice(0, 9);
    const rest = lines.length > PREVIEW_LINES
        ? [`… The rest: semverist check --base ${short}^ --head ${short}`]
        : [];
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
    await print(lines);
    try {
        const last = isNew ? lastChange(workspace) : undefined;
        if (last)
            await print(preview(last));
    }
    catch (error) {
        // The files are written and right, whatever an old commit holds.
        if (!(error instanceof model_errors/* UsageError */.eb))
            throw error;
        say(`The last commit that touched the versions cannot be shown: ${error.message}`);
    }
    return 0;
}

// EXTERNAL MODULE: ./build/src/model/order.js
var order = __webpack_require__(6271);
// EXTERNAL MODULE: ./build/src/model/version/level.js
var level = __webpack_require__(1498);
// EXTERNAL MODULE: ./build/src/review/inspect/grid.js
var inspect_grid = __webpack_require__(9957);
// EXTERNAL MODULE: ./build/src/review/inspect/inspect.js
var inspect = __webpack_require__(8681);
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
    const all = (0,all_series/* hasSeries */.YQ)(patterns)
        ? [...(0,all_series/* allSeries */.XB)(store, patterns, config)]
        : [];
    if (all.length < 2)
        return false;
    const series = all.map(([name, each]) => ({
        name,
        versions: (0,compose/* orderedVersions */.ju)(each, config).map(level/* nameOf */.Vb),
    }));
    series.sort((one, other) => (0,order/* compareText */.n)(one.name, other.name));
    await printResult(flags.format, { series }, () => renderSeries(series));
    return true;
}
async function inspect_run(flags, name) {
    if (name === undefined &&
        flags.series === undefined &&
        (await printSeries(flags))) {
        return 0;
    }
    const { composition } = soundProject(flags);
    const positions = flags.range === undefined
        ? [...composition.names.keys()]
        : positionsOf(composition, flags.range);
    const paint = painter(hasColour(process.stdout));
    if (name === undefined) {
        const tree = (0,inspect/* inspectTree */.$k)(composition, positions);
        const grid = (0,inspect_grid/* gridOf */.y)(composition).map((row) => ({
            ...row,
            marks: positions.map((at) => row.marks[at] ?? 'absent'),
        }));
        await printResult(flags.format, { ...tree, grid }, () => renderGrid(tree, grid, process.stdout.columns || 160, paint));
        return 0;
    }
    const inspection = (0,inspect/* inspectName */.Mj)(composition, (0,lookup/* attributeNamed */.S)(composition, name), positions);
    if (!inspection)
        throw unknownName(composition, name);
    await printResult(flags.format, inspection, () => renderInspection(inspection, paint));
    return inspection.exists ? 0 : 1;
}

;// CONCATENATED MODULE: ./build/src/cli/commands/lookup.js









async function lookup_run(flags, wanted, attribute) {
    const { composition } = soundProject(flags);
    const position = (0,lookup/* versionFinder */.l)(composition)(wanted);
    const version = composition.names[position];
    if (version === undefined) {
        throw new NotFound(`No version is at or before ${(0,model_words/* quote */.hD)(wanted)}. The first is ${composition.names[0]}.`);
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
        say(`${attribute} in ${version}`);
        return (0,compose_composition/* isText */.KH)(cell) && typeof value === 'string' ? value : jsonText(value);
    });
    return 0;
}

;// CONCATENATED MODULE: ./build/src/cli/commands/new.js









const MOST_LISTED = 20;
function listed(title, places) {
    const lines = places
        .slice(0, MOST_LISTED)
        .map(({ file, line }) => `  ${file}:${line}`);
    if (places.length > lines.length) {
        lines.push(`  and ${places.length - lines.length} more`);
    }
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
    await print(lines.map((line) => `${(0,model_words/* printable */.g$)(line)}\n`));
    return 0;
}
async function new_run(flags, version) {
    const workspace = (0,review_workspace/* openWorkspace */.OH)(flags);
    const { root, options } = workspace;
    const store = (0,review_workspace/* headStore */._i)(workspace);
    if ((0,review_project/* loadConfig */.Z9)(store, options).copies !== undefined) {
        return newCopy(store, workspace, version, flags.from);
    }
    if (flags.from !== undefined) {
        throw new model_errors/* UsageError */.eb('`--from` is for full copies. A level of a tree inherits instead.');
    }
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
    await print(lines.map((line) => `${(0,model_words/* printable */.g$)(line)}\n`));
    const errors = (0,check/* inheritanceErrors */.sD)(composition);
    if (errors.length > 0) {
        say(`The tree has ${(0,model_words/* plural */.LS)(errors.length, 'error')}. \`semverist check\` shows more.`);
    }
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
// Works out what `port` writes: a change's edits, made in other versions too.
// Nothing is written here.



// An edit moves on from version to version in one pass. A second brings back
// what later versions add.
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
    // A version with an edit of its own may have been adapted by hand, so it only
    // takes what fits.
    const sources = sourcesFor(planning, edits, position).slice(0, earlier ? undefined : 1);
    if (sources.length === 0)
        return { outcome: 'none' };
    if (!current && sources[0]?.before && sources[0].after) {
        return { outcome: 'lacks' };
    }
    // The change's own edits come first. Only their files exist, to show how a
    // new one is named.
    const [authored] = [...edits.values()];
    let isChanged = false;
    for (const source of sources) {
        const version = head.versions[position];
        const layer = current?.layer ?? {
            ...source.layer,
            level: version,
            file: head.layout.pathOf(version, authored.layer),
        };
        const merged = (0,merge_file/* mergeFile */.n)(source, current?.after, {
            own: (0,own_name/* ownName */.q)(source.layer.level.key, version.key),
        });
        if (merged.outcome === 'conflict' && !earlier) {
            return { outcome: 'conflict', file: layer.file };
        }
        const after = merged.outcome === 'fits' ? merged.result : current?.after;
        const mode = current?.executable ?? existing?.executable;
        const takesMode = source.executable !== undefined &&
            source.executable !== mode &&
            after &&
            (source.before || !existing);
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
    return isChanged && current
        ? { outcome: 'fits', edit: current }
        : { outcome: 'has' };
}
function targetsOf(head, to, authored) {
    const all = [...head.names.keys()];
    if (to === 'newer')
        return all;
    if (to === 'older')
        return all.reverse();
    // From the edited versions outwards, so that each takes the edit from its
    // neighbour.
    const distance = (position) => Math.min(...authored.map((each) => Math.abs(each - position)));
    const chosen = to === 'all' ? all : head.scheme.select(head.versions, to);
    return chosen.sort((one, other) => distance(one) - distance(other));
}
/**
 * `to` is `newer`, `older`, `all` or a range. A version takes all of the edits
 * or none.
 */
function planPort(base, head, to, frozen) {
    const own = (0,port_edits/* editsBetween */.y)(base, head);
    const planning = {
        head,
        edits: new Map([...own].map(([attribute, each]) => [
            attribute,
            new Map(each.map((edit) => [edit.position, edit])),
        ])),
        steps: to === 'newer' ? [-1] : to === 'older' ? [1] : [-1, 1],
    };
    const authored = [
        ...new Set([...own.values()].flat().map(({ position }) => position)),
    ];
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
        const conflicts = attempts.flatMap((each) => each.outcome === 'conflict' ? [{ file: each.file }] : []);
        const fitting = attempts.flatMap((each) => each.outcome === 'fits' ? [each.edit] : []);
        const isWanted = conflicts.length + fitting.length > 0;
        if (isWanted && frozen.has(version)) {
            results.set(position, { version, outcome: 'frozen', files: [] });
            return false;
        }
        if (conflicts.length > 0 && earlier?.outcome !== 'ported') {
            results.set(position, { version, outcome: 'conflict', files: conflicts });
        }
        if (conflicts.length > 0)
            return false;
        if (fitting.length === 0) {
            const outcome = ['has', 'lacks'].find((each) => attempts.some((attempt) => attempt.outcome === each));
            if (outcome && earlier?.outcome !== 'ported') {
                results.set(position, { version, outcome, files: [] });
            }
            return false;
        }
        const files = new Map(earlier?.outcome === 'ported'
            ? earlier.files.map((each) => [each.file, each])
            : []);
        for (const edit of fitting) {
            planning.edits.get(edit.attribute)?.set(position, edit);
            files.set(edit.layer.file, {
                file: edit.layer.file,
                bytes: edit.after,
                executable: edit.executable,
            });
        }
        results.set(position, {
            version,
            outcome: 'ported',
            files: [...files.values()],
        });
        return true;
    }
    const passes = planning.steps.length === 1 ? 1 : MOST_PASSES;
    for (let pass = 0; pass < passes; pass++) {
        if (!targets.map(portVersion).includes(true))
            break;
    }
    return [...results]
        .sort(([one], [other]) => one - other)
        .map(([, result]) => result);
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
    const series = [part.name, name]
        .filter((each) => each !== undefined && each !== '.')
        .join('/') || undefined;
    return planPort(base, head, to, frozen).map((port) => ({ series, ...port }));
}
/**
 * A link would carry a write to a file of another version, or of no version.
 */
function withoutLinks(port, store) {
    const isLinked = ({ file }) => {
        try {
            return ((0,links/* resolveInside */.L)(store, file) !== file || store.kind(file) === 'folder');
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
        : {
            ...port,
            outcome: 'conflict',
            files: linked.map(({ file }) => ({ file })),
        };
}
/**
 * Plans the port of a reviewed change, in every project and series of copies
 * that it touches.
 */
function planPorts(parts, to, store) {
    const copies = parts.filter(({ config }) => config.copies !== undefined);
    if (copies.length === 0) {
        throw new model_errors/* UsageError */.eb('`port` is for full copies. In a tree, make the edit at a level that the other versions inherit from.');
    }
    // A wrong range is refused even when there is nothing to port.
    if (!PORT_TARGETS.includes(to)) {
        for (const { config } of copies)
            (0,config_scheme/* schemeOf */.d)(config).select([], to);
    }
    const versions = copies
        .filter(({ report }) => !report.skipped)
        .flatMap((part) => part
        .review()
        .series.filter(({ report }) => !report.skipped)
        .flatMap((series) => portSeries(series, part, to, store)))
        .map((port) => withoutLinks(port, store));
    return {
        versions,
        edits: versions.flatMap(({ outcome, files }) => outcome === 'ported' ? files : []),
    };
}
function versionLabel({ series, version, }) {
    return series === undefined ? version : `${series} ${version}`;
}

;// CONCATENATED MODULE: ./build/src/cli/commands/port.js








const LEFT_ALONE = {
    has: 'Has the edit',
    lacks: 'Has none of the edited files',
    frozen: 'Frozen',
};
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
        process.stderr.write(renderFindings(unreadable, report.versions.all, hasColour(process.stderr)));
        throw new NotFound('Nothing is ported while an edited file does not parse.');
    }
    const { versions, edits } = planPorts(parts, flags.to, head);
    const { dryRun = false } = flags;
    if (!dryRun)
        (0,write_files/* writeFiles */.h)(workspace.root, edits);
    const listed = versions.map(({ files, ...port }) => ({
        ...port,
        files: files.map(({ file }) => file),
    }));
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
    say(`Wrote ${flags.out}${broken ? '. Inheritance is broken, as the page shows.' : ''}`);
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
    const lines = [
        ...steps,
        ...notes,
        steps.length > 0 ? outcome : 'There is nothing to tidy.',
    ];
    const result = {
        steps,
        notes,
        files: [...draft.keys()],
        written: flags.write ?? false,
    };
    await printResult(flags.format, result, () => lines.map((line) => `${(0,model_words/* printable */.g$)(line)}\n`).join(''));
    return 0;
}

;// CONCATENATED MODULE: ./build/src/cli/commands/index.js
















// EXTERNAL MODULE: ./build/src/model/config/settings.js
var settings = __webpack_require__(6105);
// EXTERNAL MODULE: ./build/src/release/kinds.js
var kinds = __webpack_require__(372);
;// CONCATENATED MODULE: ./build/src/model/config/copies-entry.js
/**
 * A line of the input or a value of the flag: a pattern, or a working copy as
 * the configuration writes it.
 */
function readCopiesEntry(written) {
    const text = written.trim().replace(/^- +/, '');
    const fields = /^\{\s*path:\s*(["']?)(.+?)\1\s*,\s*version:\s*(["']?)(.+?)\3\s*\}$/.exec(text);
    return fields ? { path: fields[2] ?? '', version: fields[4] ?? '' } : text;
}

;// CONCATENATED MODULE: ./build/src/cli/options.js



const copiesOption = () => new esm/* Option */.c$('--copies <pattern>', "where full copies lie, such as 'docs/{version}/'; can be repeated").argParser((written, earlier = []) => [
    ...earlier,
    readCopiesEntry(written),
]);
const seriesOption = () => new esm/* Option */.c$('--series <name>', 'of copies that have several series, the one to take');
const treeOptions = () => [
    new esm/* Option */.c$('--source <path>', 'the folder or file that holds the tree (default: versions)'),
    copiesOption(),
    new esm/* Option */.c$('--config <file>', 'the configuration file (default: semverist.yml, .yaml, .json or package.json)'),
    new esm/* Option */.c$('--namespace <name>', 'the namespace, in a configuration written for the semverist package'),
];
const baseOptions = () => [
    new esm/* Option */.c$('--base <ref>', 'compare with the merge base of this commit, branch or tag'),
    new esm/* Option */.c$('--head <ref>', 'read this commit instead of the working tree'),
];
const formatOption = (...more) => new esm/* Option */.c$('--format <format>', 'how to print the result')
    .choices(['text', 'json', 'markdown', ...more])
    .default('text');
const failOnOption = () => new esm/* Option */.c$('--fail-on <severity>', 'the findings that make the exit code 1')
    .choices(model_findings/* FAIL_ON */.d$)
    .default('error');
const plainFormatOption = () => formatOption().choices(['text', 'json']);
const allOption = () => new esm/* Option */.c$('--all', 'as text, print every finding and change');

;// CONCATENATED MODULE: ./build/src/cli/usage.js




const COMMANDS = [
    {
        name: 'compose',
        summary: 'print every version with all its attributes, or write them as files',
        options: [
            new esm/* Option */.c$('--at <version|range>', 'only these versions'),
            new esm/* Option */.c$('--out <dir>', 'replace this folder with the composition'),
            new esm/* Option */.c$('--layout <layout>', 'with --out: flat, nested, or a template like v{version} (default: flat)'),
            seriesOption(),
            ...treeOptions(),
        ],
        examples: [
            'compose --at 1.2.0',
            "compose --at '>=2' --out build/api --layout 'v{version}'",
        ],
    },
    {
        name: 'check',
        summary: 'report broken inheritance and, with --base, the versions that changed',
        options: [
            ...baseOptions(),
            failOnOption(),
            allOption(),
            formatOption('sarif'),
            ...treeOptions(),
        ],
        examples: ['check', 'check --base origin/main --fail-on warning'],
    },
    {
        name: 'diff',
        summary: 'show what changed between two commits, or between two versions',
        options: [
            ...baseOptions(),
            new esm/* Option */.c$('--from <version>', 'the earlier version').conflicts('base'),
            new esm/* Option */.c$('--to <version>', 'the later version').conflicts('base'),
            allOption(),
            formatOption(),
            seriesOption(),
            ...treeOptions(),
        ],
        examples: [
            'diff --base HEAD',
            'diff --from 1.0.0 --to 1.2.0 --format json',
        ],
    },
    {
        name: 'port',
        summary: "make this change's edits of full copies in other versions too",
        options: [
            new esm/* Option */.c$('--base <ref>', 'the change is all since the merge base with this commit, branch or tag').makeOptionMandatory(),
            new esm/* Option */.c$('--to <versions>', 'newer, older, all, or a range').default('newer'),
            new esm/* Option */.c$('--dry-run', 'show the plan and write nothing'),
            plainFormatOption(),
            ...treeOptions(),
        ],
        examples: [
            'port --base origin/main',
            "port --base HEAD --to '>=2.18' --dry-run",
        ],
    },
    {
        name: 'bump',
        summary: 'raise the version in package.json and any other file',
        arguments: [new esm/* Argument */.ef('<kind>', `${kinds/* KINDS */.GW.join(', ')}, or a version`)],
        options: [
            new esm/* Option */.c$('--from <file>', 'the file to read the version from (default: package.json or another manifest)'),
            new esm/* Option */.c$('--file <file[#pointer]>', 'write this file or glob, and not the one of --from; can be repeated').argParser((file, earlier = []) => [...earlier, file]),
            new esm/* Option */.c$('--base <ref>', "count from this commit's version (default for auto and commits: the last release)"),
            new esm/* Option */.c$('--preid <id>', 'the name of a prerelease, such as beta'),
            new esm/* Option */.c$('--tag-prefix <prefix>', "what stands before the version in a release's tag (default: v)"),
            new esm/* Option */.c$('--learn', 'also bump the places that followed the last release'),
            new esm/* Option */.c$('--dry-run', 'show the plan and write nothing'),
            plainFormatOption(),
            ...treeOptions(),
        ],
        examples: [
            'bump auto --base origin/main --dry-run',
            "bump 2.0.0 --file 'charts/*/Chart.yaml#/appVersion'",
        ],
    },
    {
        name: 'inspect',
        summary: 'show where an attribute, default or group occurs, or draw the whole tree as a table',
        arguments: [new esm/* Argument */.ef('[attribute]', 'an attribute, default or group')],
        options: [
            new esm/* Option */.c$('--range <version|range>', 'only these versions'),
            plainFormatOption(),
            seriesOption(),
            ...treeOptions(),
        ],
        examples: ['inspect', 'inspect labels --range 1.x'],
    },
    {
        name: 'explain',
        summary: 'show the file and line that set each line of a composed value',
        arguments: [
            new esm/* Argument */.ef('<attribute>', "the attribute's name"),
            new esm/* Argument */.ef('<version>', 'a version of the tree'),
        ],
        options: [plainFormatOption(), seriesOption(), ...treeOptions()],
        examples: ['explain labels 1.2.0'],
    },
    {
        name: 'lookup',
        summary: 'print the nearest version at or before any version, or an attribute of it',
        arguments: [
            new esm/* Argument */.ef('<version>', 'any version'),
            new esm/* Argument */.ef('[attribute]', 'print this value'),
        ],
        options: [plainFormatOption(), seriesOption(), ...treeOptions()],
        examples: ['lookup 1.7.3', 'lookup 1.7.3 labels'],
    },
    {
        name: 'comment',
        summary: "check, and keep the pull request's comment up to date; reads GITHUB_TOKEN and GITHUB_API_URL",
        options: [
            new esm/* Option */.c$('--repo <owner/name>', 'the repository on GitHub').makeOptionMandatory(),
            new esm/* Option */.c$('--pr <number>', 'the pull request').makeOptionMandatory(),
            ...baseOptions().map((option) => option.makeOptionMandatory(option.name() === 'base')),
            new esm/* Option */.c$('--comment <when>', 'whether a quiet pull request gets one')
                .choices(['changes', 'always'])
                .default('changes'),
            new esm/* Option */.c$('--comment-key <key>', "keeps two uses' comments apart (default: the source's path)"),
            failOnOption(),
            allOption(),
            formatOption(),
            ...treeOptions(),
        ],
        examples: ['comment --repo org/api --pr 12 --base origin/main'],
    },
    {
        name: 'compat',
        summary: 'judge the change between two schemas or API descriptions; exits with 1 when it breaks',
        arguments: [
            new esm/* Argument */.ef('<before>', 'the earlier file'),
            new esm/* Argument */.ef('<after>', 'the later file'),
        ],
        options: [
            new esm/* Option */.c$('--strict', 'for JSON Schema: count a new optional property as breaking'),
            new esm/* Option */.c$('--direction <direction>', 'who must not be broken (default: backward)').choices(settings/* DIRECTIONS */.X),
            new esm/* Option */.c$('--config <file>', 'the configuration file whose `verdicts` and `direction` count'),
            formatOption(),
        ],
        examples: [
            'compat old/openapi.yaml openapi.yaml',
            'compat old/event.json event.json --direction forward',
        ],
    },
    {
        name: 'init',
        summary: 'find a tree or full copies, and write a configuration and a workflow',
        options: [
            new esm/* Option */.c$('--source <path>', 'where the versions are, when they are not found'),
            copiesOption(),
        ],
        examples: ['init', "init --copies 'docs/{version}/'"],
    },
    {
        name: 'import',
        summary: 'turn one full copy per version into a tree that composes back to them',
        arguments: [
            new esm/* Argument */.ef('[copies]', 'the folder that holds the copies; with --tags, the repository'),
        ],
        options: [
            new esm/* Option */.c$('--out <dir>', 'where to write semverist.yml and versions/: a new folder, or .').makeOptionMandatory(),
            copiesOption(),
            seriesOption(),
            new esm/* Option */.c$('--whole-files', 'share only identical files, so that every file comes back byte for byte'),
            new esm/* Option */.c$('--tags <glob>', 'take the copies from these git tags'),
            new esm/* Option */.c$('--path <folder>', 'with --tags: the folder to take from each tag'),
            plainFormatOption(),
        ],
        examples: [
            'import schemas --out .',
            "import --copies 'api/v{version}.yaml' --out tree",
            "import --tags 'v*' --path api --out history",
        ],
    },
    {
        name: 'tidy',
        summary: 'remove what is redundant and lift what siblings repeat, with every version the same',
        options: [
            new esm/* Option */.c$('--write', 'apply the plan'),
            plainFormatOption(),
            ...treeOptions(),
        ],
        examples: ['tidy', 'tidy --write'],
    },
    {
        name: 'new',
        summary: 'make a version: a level of a tree, or a copy of the nearest version',
        arguments: [new esm/* Argument */.ef('<version>', 'the new version')],
        options: [
            new esm/* Option */.c$('--from <version>', 'for copies: the version to copy, such as next'),
            seriesOption(),
            ...treeOptions(),
        ],
        examples: ['new 1.5.0', 'new 2.22 --series orders'],
    },
    {
        name: 'report',
        summary: 'write one HTML page on which the tree can be explored',
        options: [
            new esm/* Option */.c$('--out <file>', 'the file to write').makeOptionMandatory(),
            ...baseOptions(),
            seriesOption(),
            ...treeOptions(),
        ],
        examples: ['report --out versions.html --base origin/main'],
    },
];

;// CONCATENATED MODULE: ./build/src/cli/program.js
// The command line: builds the program from the list in usage.ts, runs one
// command of commands/, and turns what it throws into a line and an exit code.







const EXIT = { fine: 0, notFound: 1, wrongUse: 2 };
const EXIT_CODES = `
Exit codes:
  0  fine
  1  findings at or above --fail-on, or the thing asked for does not exist
  2  wrong use, configuration or environment`;
function programOf(done) {
    const program = new esm/* Command */.uB('semverist')
        .description('Keep many versions of one thing in git, and see which of them an edit changes.')
        .version(VERSION)
        .enablePositionalOptions()
        .showHelpAfterError('Add --help to see the usage.')
        .exitOverride()
        .addHelpText('after', EXIT_CODES);
    for (const spec of COMMANDS) {
        const command = program.command(spec.name).description(spec.summary);
        for (const argument of spec.arguments ?? [])
            command.addArgument(argument);
        for (const option of spec.options)
            command.addOption(option);
        command.addHelpText('after', `\nExamples:\n${spec.examples.map((each) => `  semverist ${each}`).join('\n')}`);
        command.action(async () => {
            const run = commands_namespaceObject[spec.name];
            done(await run(command.opts(), ...command.processedArgs));
        });
    }
    return program;
}
/** Says what went wrong, and gives the exit code for it. */
function reportFailure(error) {
    // Commander has printed its own message, and also throws after `--help`.
    if (error instanceof esm/* CommanderError */.b7) {
        return error.exitCode === 0 ? EXIT.fine : EXIT.wrongUse;
    }
    const isExpected = error instanceof model_errors/* UsageError */.eb || error instanceof NotFound;
    const preface = isExpected ? '' : 'Unexpected failure, please report it: ';
    say(`semverist: ${preface}${(0,model_errors/* messageOf */.bD)(error)}`);
    return error instanceof NotFound ? EXIT.notFound : EXIT.wrongUse;
}
/** Runs the command line, and returns its exit code. */
async function program_run(argv) {
    process.stdout.on('error', (error) => {
        // A reader such as `head` may stop early, and that is its right.
        if ((0,model_errors/* codeOf */.$N)(error) === 'EPIPE')
            return;
        say(`semverist: The output cannot be written (${(0,model_errors/* codeOf */.$N)(error)}).`);
        process.exit(EXIT.wrongUse);
    });
    let exitCode = EXIT.fine;
    try {
        const program = programOf((result) => {
            exitCode = result;
        });
        await program.parseAsync(argv);
        return exitCode;
    }
    catch (error) {
        return reportFailure(error);
    }
}


/***/ }),

/***/ 4707:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ graphqlUrlOf),
/* harmony export */   s: () => (/* binding */ isToken)
/* harmony export */ });
/**
 * Enterprise Server has its REST API at /api/v3, and GraphQL at /api/graphql.
 */
function graphqlUrlOf(apiUrl) {
    return `${apiUrl.replace(/\/v3$/, '')}/graphql`;
}
/**
 * Checked first, since an HTTP library would quote a token with other
 * characters in its error.
 */
function isToken(text) {
    return /^[!-~]+$/.test(text);
}


/***/ }),

/***/ 6150:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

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
const KINDS = {
    401: 'unauthorized',
    403: 'forbidden',
    404: 'missing',
};
/** Keeps only the words of Octokit's error, which also holds the request. */
function toGitHubError(error) {
    const said = (0,_model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error).replace(/ - https?:\S+$/, '');
    const { response } = error;
    if (!response && /certificate/i.test(said)) {
        return new GitHubError(`GitHub's certificate is not trusted (${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(said)})`, 'untrusted');
    }
    if (!response) {
        return new GitHubError(`GitHub did not answer (${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(said)})`, 'unavailable');
    }
    const waitMs = requestedWait(response, said);
    const passing = waitMs !== undefined || response.status >= 500 || response.status === 408;
    const kind = passing ? 'unavailable' : (KINDS[response.status] ?? 'rejected');
    return new GitHubError(`GitHub answered ${response.status} (${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(said)})`, kind, waitMs);
}
/**
 * A rate limit can be a 403, like a missing permission: only the headers and
 * the words tell them apart.
 */
function requestedWait({ status, headers }, said) {
    if (status === 422 && /submitted too quickly/i.test(said)) {
        return RATE_LIMIT_WAIT_MS;
    }
    if (status !== 403 && status !== 429 && status < 500)
        return undefined;
    return (namedWait(headers) ??
        (status === 429 || /rate limit/i.test(said)
            ? RATE_LIMIT_WAIT_MS
            : undefined));
}
function namedWait(headers) {
    const seconds = Number.parseInt(String(headers['retry-after']), 10);
    if (seconds >= 0)
        return seconds * 1000;
    const reset = Number(headers['x-ratelimit-reset']);
    if (headers['x-ratelimit-remaining'] === '0' && reset > 0) {
        return Math.max(1000, reset * 1000 - Date.now());
    }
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

/***/ 3873:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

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

/***/ 9957:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ gridOf)
/* harmony export */ });
/* harmony import */ var _model_maps_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4348);
/* harmony import */ var _model_text_followed_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3219);
/* harmony import */ var _model_value_decode_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9514);
/* harmony import */ var _model_value_lines_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9242);
/* harmony import */ var _model_version_own_name_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3890);
/* harmony import */ var _source_compose_layer_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9141);
/* harmony import */ var _source_compose_run_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(289);
/* harmony import */ var _diff_differences_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(709);
/* harmony import */ var _inspect_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8681);









/**
 * Whether a copy says what the one before it does, but for its version's name.
 * No data is parsed for this.
 */
function isSameCopy(before, after) {
    if ((0,_diff_differences_js__WEBPACK_IMPORTED_MODULE_3__/* .isSameBlob */ .uu)(before, after))
        return true;
    const [earlier, later] = [before, after].map(({ content: { bytes } }) => bytes && (0,_model_value_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .tryDecode */ .SA)(bytes)?.text);
    if (earlier === undefined || later === undefined)
        return false;
    return ((0,_model_value_lines_js__WEBPACK_IMPORTED_MODULE_5__/* .unixLines */ .cK)((0,_model_text_followed_text_js__WEBPACK_IMPORTED_MODULE_6__/* .followedText */ .O)(earlier, later, (0,_model_version_own_name_js__WEBPACK_IMPORTED_MODULE_7__/* .ownName */ .q)(before.level.key, after.level.key))) === (0,_model_value_lines_js__WEBPACK_IMPORTED_MODULE_5__/* .unixLines */ .cK)(later));
}
function gridOfCopies({ attributes, versions, layers, copies, }) {
    copies?.preload(layers);
    return [...attributes].map(([name, cells]) => {
        const marks = new Array(versions.length).fill('absent');
        cells.forEach(({ from, own }, at) => {
            const before = cells[at - 1];
            if (before?.to !== from) {
                marks[from] = 'new';
            }
            else {
                marks[from] = isSameCopy(before.own.layer, own.layer)
                    ? 'same'
                    : 'changed';
            }
        });
        return { name, role: 'attribute', marks };
    });
}
/**
 * A name is `declared` in the first version that one of its declarations
 * reaches.
 */
function gridOf(composition) {
    if (composition.copies)
        return gridOfCopies(composition);
    const starts = new Map();
    for (const { name, role, spans } of composition.layers) {
        (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_8__/* .entryOf */ .Ms)(starts, `${role} ${name}`, () => []).push(spans[0]?.from ?? -1);
    }
    return ['attribute', 'group', 'default'].flatMap((role) => (0,_source_compose_layer_js__WEBPACK_IMPORTED_MODULE_1__/* .namesOf */ .eZ)(composition.layers, role).map((name) => {
        const marks = new Array(composition.versions.length).fill('absent');
        for (const { from, to, own } of (0,_inspect_js__WEBPACK_IMPORTED_MODULE_4__/* .stretchesOfName */ .eI)(composition, name, role)) {
            marks.fill((0,_source_compose_run_js__WEBPACK_IMPORTED_MODULE_2__/* .live */ .VD)(own) ? 'inherited' : 'deleted', from, to);
        }
        for (const at of starts.get(`${role} ${name}`) ?? []) {
            if (marks[at] === 'inherited')
                marks[at] = 'declared';
        }
        return { name, role, marks };
    }));
}


/***/ })

};
;