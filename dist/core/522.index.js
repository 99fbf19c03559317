"use strict";
exports.id = 522;
exports.ids = [522];
exports.modules = {

/***/ 44522:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Y_: () => (/* binding */ printReport),
  RS: () => (/* binding */ printResult),
  Mm: () => (/* binding */ sayFindings)
});

// EXTERNAL MODULE: ./build/src/render/json.js
var json = __webpack_require__(82970);
// EXTERNAL MODULE: ./build/src/render/markdown.js + 7 modules
var markdown = __webpack_require__(84549);
// EXTERNAL MODULE: ./build/src/model/product.js
var product = __webpack_require__(45372);
// EXTERNAL MODULE: ./build/src/render/markup.js
var markup = __webpack_require__(47776);
// EXTERNAL MODULE: ./build/src/render/ranges.js
var ranges = __webpack_require__(29090);
;// CONCATENATED MODULE: ./build/src/render/sarif.js
// The findings as SARIF, which code scanning tools read.




function messageText(finding, nameRanges) {
    const { message, versions, inBase } = finding;
    let text = message;
    if (versions.length > 0)
        text += ` In ${nameRanges(versions)}.`;
    if (inBase)
        text += " The line is the base's.";
    // In SARIF's text, brackets make links.
    return text.replace(/[[\]\\]/g, '\\$&');
}
function resultOf(finding, rules, nameRanges) {
    const { rule, severity, file, line, versions, id, accepted } = finding;
    const physicalLocation = {
        artifactLocation: { uri: (0,markup/* urlPath */.Lx)(file), uriBaseId: '%SRCROOT%' },
        region: { startLine: line },
    };
    return {
        ruleId: rule,
        ruleIndex: rules.indexOf(rule),
        level: severity === 'notice' ? 'note' : severity,
        message: { text: messageText(finding, nameRanges) },
        locations: [{ physicalLocation }],
        partialFingerprints: id === undefined ? undefined : { 'semverist/v1': id },
        suppressions: accepted === undefined
            ? undefined
            : [{ kind: 'external', status: 'accepted', justification: accepted }],
        properties: { versions },
    };
}
function renderSarif({ findings, versions }) {
    const rules = [...new Set(findings.map(({ rule }) => rule))];
    const nameRanges = (0,ranges/* rangesIn */.c)(versions.all);
    const results = findings.map((finding) => resultOf(finding, rules, nameRanges));
    const driver = {
        name: 'semverist',
        version: product/* VERSION */.x,
        rules: rules.map((id) => ({ id, shortDescription: { text: id } })),
    };
    return (0,json/* jsonText */.s)({
        $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
        version: '2.1.0',
        runs: [{ tool: { driver }, results }],
    });
}

// EXTERNAL MODULE: ./build/src/render/text.js
var render_text = __webpack_require__(25971);
// EXTERNAL MODULE: ./build/src/cli/terminal.js
var terminal = __webpack_require__(49342);
;// CONCATENATED MODULE: ./build/src/cli/print-report.js





const RENDERERS = {
    text: (report, { all, base }) => (0,render_text/* renderText */.S)(report, {
        colour: (0,terminal/* hasColour */.PG)(process.stdout),
        all,
        baseRef: base,
    }),
    json: json/* renderJson */.h,
    markdown: (report, { base }) => (0,markdown/* renderMarkdown */.G)(report, { baseRef: base }),
    sarif: renderSarif,
};
function printReport(report, flags) {
    return (0,terminal/* print */.yy)(RENDERERS[flags.format](report, flags));
}
/** Prints `result` as JSON, or else the text that `asText` gives. */
function printResult(format, result, asText) {
    return (0,terminal/* print */.yy)(format === 'json' ? (0,json/* jsonText */.s)(result) : asText());
}
/** Shows, on standard error, the findings that stop a command. */
function sayFindings(findings, versions) {
    const colour = (0,terminal/* hasColour */.PG)(process.stderr);
    process.stderr.write((0,render_text/* renderFindings */.v)(findings, versions, colour));
}


/***/ }),

/***/ 76695:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ painter)
/* harmony export */ });
const ANSI_CODES = {
    bold: 1,
    dim: 2,
    red: 31,
    green: 32,
    yellow: 33,
    cyan: 36,
};
function painter(colour) {
    return (style, text) => colour ? `\u001b[${ANSI_CODES[style]}m${text}\u001b[0m` : text;
}


/***/ }),

/***/ 10098:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ diffLinesOf)
/* harmony export */ });
/* harmony import */ var _model_value_print_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70390);
/* harmony import */ var _model_value_value_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86176);
/* harmony import */ var _review_diff_lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(26594);
/* harmony import */ var _markup_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(47776);
/* harmony import */ var _excerpts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79629);
// A change in full, for when a few words cannot show all of it.





function signedLines(sign, value) {
    if (value === undefined)
        return [];
    const text = (0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isBytes */ .aY)(value) ? (0,_excerpts_js__WEBPACK_IMPORTED_MODULE_2__/* .valueExcerpt */ .Pc)(value).text : (0,_model_value_print_js__WEBPACK_IMPORTED_MODULE_0__/* .printJson */ .Q2)(value);
    return text.split('\n').map((line) => `${sign} ${line}`);
}
function rawDiffLines({ before, after, diff }) {
    if (diff !== undefined)
        return diff.split('\n');
    // A string of several lines reads better as text than as one line of JSON.
    const areStrings = typeof before === 'string' && typeof after === 'string';
    if (areStrings && (before.includes('\n') || after.includes('\n'))) {
        return (0,_review_diff_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .diffLines */ .Pp)(`${before}\n`, `${after}\n`).split('\n');
    }
    return [...signedLines('-', before), ...signedLines('+', after)];
}
/** A change as the lines of a diff, safe to print. */
function diffLinesOf(change) {
    return rawDiffLines(change).map(_markup_js__WEBPACK_IMPORTED_MODULE_4__/* .printableLine */ .oy);
}


/***/ }),

/***/ 82970:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ renderJson),
/* harmony export */   s: () => (/* binding */ jsonText)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var _model_value_print_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70390);
/* harmony import */ var _model_value_value_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(86176);



/**
 * Any result as JSON for a terminal. A runner would obey `##[command]` in its
 * log, so the bracket is escaped, which leaves the parsed value as it is.
 */
function jsonText(result) {
    return `${(0,_model_value_print_js__WEBPACK_IMPORTED_MODULE_1__/* .printJson */ .Q2)(result).replaceAll('##[', '##\\u005b')}\n`;
}
/** A binary file is reported by its size and its hash. */
function valueWithoutBytes(value) {
    if (!(0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_2__/* .isBytes */ .aY)(value))
        return value;
    const sha256 = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(value).digest('hex');
    return { $bytes: value.length, sha256 };
}
function changeWithoutBytes(change) {
    if (!(0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_2__/* .isBytes */ .aY)(change.before) && !(0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_2__/* .isBytes */ .aY)(change.after))
        return change;
    return {
        ...change,
        before: valueWithoutBytes(change.before),
        after: valueWithoutBytes(change.after),
    };
}
function reportWithoutBytes(report) {
    return {
        ...report,
        changes: report.changes.map(changeWithoutBytes),
        projects: report.projects?.map(reportWithoutBytes),
    };
}
function renderJson(report) {
    return jsonText(reportWithoutBytes(report));
}


/***/ }),

/***/ 84549:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  G: () => (/* binding */ renderMarkdown)
});

// EXTERNAL MODULE: ./build/src/model/words.js
var words = __webpack_require__(87578);
// EXTERNAL MODULE: ./build/src/render/digest/digest.js + 1 modules
var digest = __webpack_require__(24683);
;// CONCATENATED MODULE: ./build/src/render/markdown/budget.js
// A comment has two limits. GitHub limits its bytes, and we limit the lines
// that stand outside folds, so that they fit on one screen.
/** The bytes kept for headings, table heads, folds and the closing line. */
const FRAME_BYTES = 1500;
/**
 * A screen has 25 lines. The title, the closing line and the comment's two
 * hidden lines take four of them.
 */
const OPEN_LINES = 21;
// A blank line follows each block.
const SEPARATOR_BYTES = 2;
/** Takes a block's bytes from the room, and tells whether the block fitted. */
function takeRoom(room, block) {
    const size = Buffer.byteLength(block) + SEPARATOR_BYTES;
    if (size > room.bytes)
        return false;
    room.bytes -= size;
    return true;
}
/** Renders the items in order, and stops at the first that does not fit. */
function renderFitting(items, render, room) {
    const blocks = [];
    for (const item of items) {
        const block = render(item);
        if (!takeRoom(room, block))
            break;
        blocks.push(block);
    }
    return blocks;
}
/** Skips the blocks that do not fit, and stops after `mostMisses` of those. */
function takeFitting(blocks, room, mostMisses) {
    const taken = [];
    let misses = 0;
    for (const block of blocks) {
        if (takeRoom(room, block)) {
            taken.push(block);
        }
        else {
            misses++;
            if (misses >= mostMisses)
                break;
        }
    }
    return taken;
}
/** How many lines some blocks take while their folds are closed. */
function openLineCount(blocks) {
    let count = 0;
    for (const block of blocks) {
        count += block.startsWith('<details>') ? 1 : block.split('\n').length;
    }
    return count;
}

// EXTERNAL MODULE: ./build/src/model/findings.js
var model_findings = __webpack_require__(83917);
// EXTERNAL MODULE: ./build/src/render/markup.js
var markup = __webpack_require__(47776);
// EXTERNAL MODULE: ./build/src/render/notes.js
var notes = __webpack_require__(13559);
// EXTERNAL MODULE: ./build/src/render/summary.js
var render_summary = __webpack_require__(88430);
// EXTERNAL MODULE: ./build/src/render/digest/version-names.js
var version_names = __webpack_require__(65718);
// EXTERNAL MODULE: ./build/src/render/port-command.js
var port_command = __webpack_require__(17407);
;// CONCATENATED MODULE: ./build/src/render/markdown/opening.js
// The lines above the findings: new versions, the impact, the bump and notes.





// Any further notes share one line. None is dropped, since it may say that a
// check is loosened.
const NOTES_WITH_OWN_LINE = 2;
function notesBlocks(notes) {
    if (notes.length === 0)
        return [];
    const sharedLine = notes.slice(NOTES_WITH_OWN_LINE).join(' ');
    const lines = [...notes.slice(0, NOTES_WITH_OWN_LINE), sharedLine]
        .filter((line) => line !== '')
        .map((line) => `> ${(0,markup/* prose */.CS)(line)}`);
    return [lines.join('<br>\n')];
}
function factsOf(report, { nameVersions }) {
    const facts = [];
    if (report.impact !== 'none')
        facts.push(`Impact: **${report.impact}**`);
    const changed = (0,version_names/* versionsListed */.lM)(report, 'changed');
    if (changed.length > 0)
        facts.push(`Changed: ${nameVersions(changed, markup/* code */.aY)}`);
    const removed = (0,version_names/* versionsListed */.lM)(report, 'removed');
    if (removed.length > 0)
        facts.push(`Removed: ${nameVersions(removed, markup/* code */.aY)}`);
    return facts;
}
function openingBlocks(report, context) {
    const { bump, port } = report;
    const { digest, baseRef } = context;
    const blocks = [];
    if (digest.newVersions.length > 0) {
        blocks.push(digest.newVersions.map(markup/* prose */.CS).join('<br>\n'));
    }
    const facts = factsOf(report, digest);
    if (facts.length > 0)
        blocks.push(facts.join(' · '));
    if (bump) {
        blocks.push(`**Version** ${(0,markup/* code */.aY)((0,render_summary/* versionStepText */.G$)(bump))}: ${(0,markup/* prose */.CS)(bump.reason)}`);
    }
    const notes = [...digest.notes];
    if (port?.barred !== undefined && port.ported.length > 0) {
        const command = (0,words/* quote */.hD)((0,port_command/* portCommand */.$)(port.to, baseRef));
        notes.push(`To port it yourself, run ${command}.`);
    }
    return [...blocks, ...notesBlocks(notes)];
}

// EXTERNAL MODULE: ./build/src/render/digest/findings.js
var digest_findings = __webpack_require__(34553);
// EXTERNAL MODULE: ./build/src/render/digest/ranks.js
var ranks = __webpack_require__(82336);
// EXTERNAL MODULE: ./build/src/model/value/parse.js + 2 modules
var parse = __webpack_require__(18164);
// EXTERNAL MODULE: ./build/src/render/digest/change-shape.js
var change_shape = __webpack_require__(90048);
// EXTERNAL MODULE: ./build/src/render/digest/describe.js + 1 modules
var describe = __webpack_require__(93475);
// EXTERNAL MODULE: ./build/src/render/digest/diff-lines.js
var diff_lines = __webpack_require__(10098);
;// CONCATENATED MODULE: ./build/src/render/markdown/context.js
// What every part of a comment is rendered with, and the links and advice that
// are made from it.


// GitHub renders these files, and shows their lines only with `?plain=1`.
const RENDERED_FILE = /\.(?:md|markdown|mdx|rst|adoc|csv|tsv|svg)$/i;
/** Links a label to a line of a file, if the file's commit is known. */
function linkToLine(label, { file, line, inBase }, { links }) {
    if (!links)
        return label;
    const commit = inBase ? links.base : links.head;
    if (!commit)
        return label;
    const url = `${links.repository}/blob/${commit}/${(0,markup/* urlPath */.Lx)(file)}`;
    const query = RENDERED_FILE.test(file) ? '?plain=1' : '';
    return `[${label}](${url}${query}#L${line})`;
}
function placeLink(place, context) {
    return linkToLine((0,markup/* code */.aY)(`${place.file}:${place.line}`), place, context);
}
function portAdvice(to, context) {
    const advice = `run ${(0,markup/* code */.aY)((0,port_command/* portCommand */.$)(to, context.baseRef))}`;
    if (!context.takesLabels)
        return advice;
    return `${advice}, or add the label ${(0,markup/* code */.aY)(`port:${to}`)}`;
}

;// CONCATENATED MODULE: ./build/src/render/markdown/changes.js
// The table of changes, and the details that its rows have no room for.








const MOST_NAMES = 4;
// A tree's names take less room than those of copies, which are links.
const MOST_NAMES_IN_TREE_ROW = 8;
const MOST_NAMES_IN_DETAILS = 200;
const MOST_DIFF_LINES = 120;
const DIFF_LINE_WIDTH = 1000;
const MOST_OTHER_EDITS = 40;
function columnTitles({ areCopies, hasLongNames }) {
    if (!areCopies)
        return ['Attribute', 'Change', 'Versions', 'Edit'];
    return hasLongNames ? ['Change', 'Versions'] : ['File', 'Change', 'Versions'];
}
function tableHead(digest) {
    const titles = columnTitles(digest);
    return [(0,markup/* tableRow */.jD)(titles), (0,markup/* tableRow */.jD)(titles.map(() => ':--'))];
}
function changeCell(row, { areCopies }) {
    const { text } = (0,describe/* describeRow */._)(row, markup/* code */.aY, areCopies);
    const breaks = (0,ranks/* breaksOrMayBreak */.oP)(row);
    const sign = breaks && areCopies ? '💥 ' : '';
    const flag = breaks && !areCopies ? ' · **major**' : '';
    if (row.verdict === undefined)
        return text + flag;
    // What an edit means matters more than how it is written.
    return sign + (0,markup/* prose */.CS)(row.verdict) + flag + (0,markup/* smallLine */.SL)(text);
}
function inheritanceNote({ changes }) {
    const reached = new Set(changes.flatMap(({ versions }) => versions));
    const inheriting = new Set(changes.flatMap(({ inheritedBy }) => inheritedBy));
    if (inheriting.size === 0)
        return '';
    if (inheriting.size === reached.size)
        return (0,markup/* smallLine */.SL)('by inheritance');
    return (0,markup/* smallLine */.SL)(`${inheriting.size} of ${reached.size} by inheritance`);
}
function editCell(row, context) {
    const sample = row.samples.at(-1);
    const link = placeLink(sample, context);
    const otherFiles = new Set(row.changes.map(({ file }) => file)).size - 1;
    if (otherFiles > 0) {
        return link + (0,markup/* smallLine */.SL)(`and ${(0,words/* plural */.LS)(otherFiles, 'more file')}`);
    }
    return sample.inBase ? link + (0,markup/* smallLine */.SL)('removed from here') : link;
}
function cellsForTree(row, context) {
    const { digest } = context;
    return [
        (0,words/* listOf */.c3)(row.attributes.map(markup/* code */.aY), MOST_NAMES_IN_TREE_ROW),
        changeCell(row, digest),
        digest.nameVersions(row.changes, markup/* code */.aY) + inheritanceNote(row),
        editCell(row, context),
    ];
}
/** Links to the file in the newest copy that the row changes. */
function fileLink(row, attribute, context) {
    const change = row.changes.findLast((candidate) => candidate.attribute === attribute);
    // The attribute of a data file is named without the file's ending.
    const ending = (0,parse/* endingOf */.z6)(change.file);
    const lacksEnding = (0,parse/* formatOf */.be)(change.file) && (0,parse/* endingOf */.z6)(attribute) !== ending;
    const name = lacksEnding ? attribute + ending : attribute;
    return linkToLine((0,markup/* code */.aY)(name), change, context);
}
function cellsForCopies(row, context) {
    const { digest } = context;
    const links = row.attributes.map((name) => fileLink(row, name, context));
    const files = (0,words/* listOf */.c3)(links, MOST_NAMES);
    const change = changeCell(row, digest);
    const versions = digest.nameVersions(row.changes, markup/* code */.aY);
    if (digest.hasLongNames)
        return [change + (0,markup/* smallLine */.SL)(`in ${files}`), versions];
    return [files, change, versions];
}
function changeRow(row, context) {
    const cellsOf = context.digest.areCopies ? cellsForCopies : cellsForTree;
    return (0,markup/* tableRow */.jD)(cellsOf(row, context));
}
/** Lists the edits that a gathered row only counts. */
function otherEditsBlock(first, others, { areCopies }) {
    const lines = others.slice(0, MOST_OTHER_EDITS).map((row) => {
        let { text } = (0,describe/* describeRow */._)(row, markup/* code */.aY, areCopies);
        if (row.verdict !== undefined && row.verdict !== first.verdict) {
            text += ` (${(0,markup/* prose */.CS)(row.verdict)})`;
        }
        return `- ${text}, in ${(0,words/* listOf */.c3)(row.attributes.map(markup/* code */.aY), MOST_NAMES)}`;
    });
    if (others.length > lines.length) {
        lines.push(`- and ${(0,words/* plural */.LS)(others.length - lines.length, 'more edit')}`);
    }
    const title = `With ${(0,describe/* describeRow */._)(first, markup/* code */.aY, areCopies).text}:`;
    return `${title}\n\n${lines.join('\n')}`;
}
function diffBlock(row, { nameVersions }) {
    const { path } = row.samples[0];
    const place = row.form === 'items' ? (0,change_shape/* parentPointer */.Yg)(path) : path;
    let title = (0,words/* listOf */.c3)(row.attributes.map(markup/* code */.aY), MOST_NAMES);
    if (place !== '')
        title += ` at ${(0,markup/* code */.aY)(place)}`;
    title += ` in ${nameVersions(row.changes, markup/* code */.aY)}`;
    const lines = row.samples.flatMap(diff_lines/* diffLinesOf */.M);
    const shown = lines
        .slice(0, MOST_DIFF_LINES)
        .map((line) => (0,words/* shorten */.ml)(line, DIFF_LINE_WIDTH));
    if (lines.length > shown.length) {
        shown.push(`… and ${(0,words/* plural */.LS)(lines.length - shown.length, 'more line')}`);
    }
    return `${title}\n\n${(0,markup/* fence */.EU)('diff', shown)}`;
}
/** Blocks for what a row could not show. A row that shows all has none. */
function rowDetails(row, digest) {
    const { gathered, attributes } = row;
    if (gathered && gathered.by !== 'words') {
        const [first, ...others] = gathered.rows;
        const blocks = rowDetails(first, digest);
        blocks.push(otherEditsBlock(first, others, digest));
        return [blocks.join('\n\n')];
    }
    const { text, isComplete } = (0,describe/* describeRow */._)(row, markup/* code */.aY, digest.areCopies);
    if (isComplete) {
        const namesInRow = digest.areCopies ? MOST_NAMES : MOST_NAMES_IN_TREE_ROW;
        if (attributes.length <= namesInRow)
            return [];
        return [`${text}: ${(0,words/* listOf */.c3)(attributes.map(markup/* code */.aY), MOST_NAMES_IN_DETAILS)}`];
    }
    // Rows that read the same may still differ in what the words leave out.
    if (gathered) {
        return gathered.rows.flatMap((variant) => rowDetails(variant, digest));
    }
    return [diffBlock(row, digest)];
}

;// CONCATENATED MODULE: ./build/src/render/markdown/findings.js
// Findings as the items of a Markdown list.




const SIGNS = { error: '❌', warning: '⚠️', notice: '☑️' };
// These parts of a finding's message are in its group's message already.
const SAID_BY_GROUP = /^.* without a new major: | Keep it compatible, .*$/g;
/** Why the findings are accepted, or how they can be. */
function acceptanceHint(group) {
    const { id, accepted, standing } = (0,digest_findings/* firstFinding */.I_)(group);
    if (accepted !== undefined)
        return (0,markup/* smallLine */.SL)(`Accepted: ${(0,markup/* code */.aY)(accepted)}`);
    if (id === undefined || standing)
        return '';
    const ids = new Set(group.findings.map((finding) => finding.id));
    if (ids.size > digest_findings/* MOST_IDS_IN_LINE */.U2) {
        return (0,markup/* smallLine */.SL)('If it is intended, accept it with the ids ' +
            'in the list of findings below.');
    }
    const line = (0,markup/* code */.aY)((0,digest_findings/* acceptLine */.Hu)(group.findings));
    return (0,markup/* smallLine */.SL)(`If it is intended, add this to the configuration: ${line}`);
}
function versionsClause({ rule, findings }, { digest }) {
    const versions = digest.nameVersions(findings, markup/* code */.aY);
    if (versions === '')
        return '';
    if (rule !== 'missed-version')
        return `, in ${versions}`;
    // The message of a single missed edit names its versions.
    return findings.length === 1 ? '' : `, missing in ${versions}`;
}
function groupItem(group, context) {
    const { rule, severity, message, findings } = group;
    const first = (0,digest_findings/* firstFinding */.I_)(group);
    const places = new Set(findings.map(({ file, line }) => `${file}:${line}`));
    let title = `${SIGNS[severity]} **${rule}** at ${placeLink(first, context)}`;
    if (places.size > 1)
        title += ` and ${(0,words/* plural */.LS)(places.size - 1, 'more place')}`;
    title += versionsClause(group, context);
    if (first.standing)
        title += ' (also in the base)';
    let body = (0,markup/* prose */.CS)(message);
    if (rule === 'missed-version' && severity !== 'notice') {
        body += ` To carry it over, ${portAdvice('newer', context)}.`;
    }
    return `- ${title}<br>${body}${acceptanceHint(group)}`;
}
/** For a finding in a group of several, or a finding that the base has too. */
function findingItem(finding, context) {
    const { rule, message, id, standing, accepted } = finding;
    let title = `**${rule}** at ${placeLink(finding, context)}`;
    const canBeAccepted = id !== undefined && !standing && accepted === undefined;
    if (canBeAccepted)
        title += ` (id ${(0,markup/* code */.aY)(id)})`;
    return `- ${title}: ${(0,markup/* prose */.CS)(message.replace(SAID_BY_GROUP, ''))}`;
}

;// CONCATENATED MODULE: ./build/src/render/markdown/section.js
// This folder has the parts of the comment that ../markdown.ts puts together.
//
// Start with `renderSection` below, which renders one tree or one set of
// copies. It first keeps as much as fits into the bytes of its budget, and then
// folds what does not fit into the lines. monorepo.ts shares a budget out among
// several sections.









const MOST_OPEN_GROUPS = 5;
const MOST_OPEN_ROWS = 10;
// After this many details have not fitted, smaller ones are no longer tried.
const MOST_MISSED_DETAILS = 20;
function closingBlocks(report, context) {
    const { ownNameNote, fitsEarlier } = context.digest;
    const blocks = [];
    if (ownNameNote !== undefined)
        blocks.push(`<sub>${ownNameNote}</sub>`);
    if (fitsEarlier !== undefined && !report.port) {
        const version = (0,markup/* htmlCode */.h8)(fitsEarlier);
        blocks.push((0,markup/* folded */.TM)(`This edit also fits earlier versions, such as ${version}`, `If they should have it too, ${portAdvice('all', context)}.`));
    }
    return blocks;
}
/** Many findings must not crowd out every change, so they get half the room. */
function fittingGroups(context, room) {
    const { findingGroups, rows } = context.digest;
    const isShared = rows.length > 0 && Number.isFinite(room.bytes);
    const keptForRows = isShared ? Math.floor(room.bytes / 2) : 0;
    room.bytes -= keptForRows;
    const items = renderFitting(findingGroups, (group) => groupItem(group, context), room);
    room.bytes += keptForRows;
    return items;
}
function fitContent(report, context, bytes) {
    const { digest } = context;
    const allDetails = digest.rows.flatMap((row) => rowDetails(row, digest));
    const allGrouped = digest.findingGroups
        .filter(({ findings }) => findings.length > 1)
        .flatMap(({ findings }) => findings);
    const asRow = (row) => changeRow(row, context);
    const asItem = (finding) => findingItem(finding, context);
    // Each step uses up some of the room, so what matters most comes first.
    const room = { bytes };
    const opening = takeFitting(openingBlocks(report, context), room, Infinity);
    const closing = takeFitting(closingBlocks(report, context), room, 1);
    const groups = fittingGroups(context, room);
    const rows = renderFitting(digest.rows, asRow, room);
    const groupedFindings = renderFitting(allGrouped, asItem, room);
    const details = takeFitting(allDetails, room, MOST_MISSED_DETAILS);
    const preexisting = renderFitting(digest.preexisting, asItem, room);
    const allFindings = digest.findingGroups.length + allGrouped.length + digest.preexisting.length;
    const keptFindings = groups.length + groupedFindings.length + preexisting.length;
    const leftOut = {
        finding: allFindings - keptFindings,
        change: digest.rows.length - rows.length,
        diff: allDetails.length - details.length,
        project: 0,
    };
    return {
        opening,
        groups,
        rows,
        groupedFindings,
        details,
        preexisting,
        closing,
        leftOut,
    };
}
/** The lines that remain for findings and rows. */
function freeLines(content, digest, lines) {
    let used = openLineCount([...content.opening, ...content.closing]);
    if (digest.rows.length > 0)
        used += tableHead(digest).length;
    // Each fold that may be needed takes a line for its title.
    if (content.groups.length + content.groupedFindings.length > 1)
        used++;
    if (content.rows.length > 1)
        used++;
    if (content.details.length > 0)
        used++;
    if (digest.preexisting.length > 0)
        used++;
    return Math.max(0, lines - used);
}
/** How many groups of findings, and how many rows, stand outside folds. */
function openCounts(content, digest, lines) {
    const free = freeLines(content, digest, lines);
    // As with bytes, findings leave half of the lines to the changes.
    const linesForGroups = digest.rows.length > 0
        ? Math.min(MOST_OPEN_GROUPS, Math.ceil(free / 2))
        : free;
    const groups = Math.min(content.groups.length, linesForGroups);
    return { groups, rows: Math.min(MOST_OPEN_ROWS, free - groups) };
}
function table(rows, digest) {
    return [...tableHead(digest), ...rows].join('\n');
}
function moreChangesTitle(rows) {
    const title = (0,words/* plural */.LS)(rows.length, 'more change');
    const breaks = rows.filter(ranks/* breaksOrMayBreak */.oP).length;
    if (breaks === 0)
        return title;
    const count = (0,words/* plural */.LS)(breaks, 'break or possible break', 'breaks or possible breaks');
    return `${title}, with ${count}`;
}
function changeFolds({ rows, details }, digest, openRows) {
    const folds = [];
    if (rows.length > openRows) {
        const title = moreChangesTitle(digest.rows.slice(openRows, rows.length));
        folds.push((0,markup/* folded */.TM)(title, table(rows.slice(openRows), digest)));
    }
    if (details.length > 0) {
        const title = details.length === 1 ? 'The change in full' : 'The changes in full';
        folds.push((0,markup/* folded */.TM)(title, details.join('\n\n')));
    }
    return folds;
}
function findingFolds({ groups, groupedFindings, preexisting }, digest, openGroups) {
    const folds = [];
    const foldedGroups = groups.slice(openGroups);
    const items = [...foldedGroups, ...groupedFindings];
    if (items.length > 0) {
        const title = foldedGroups.length > 0
            ? (0,words/* plural */.LS)(foldedGroups.length, 'more finding')
            : `The ${groupedFindings.length} findings, one by one`;
        folds.push((0,markup/* folded */.TM)(title, items.join('\n')));
    }
    // The title counts these findings even when none of them has fitted.
    if (digest.preexisting.length > 0) {
        const title = (0,digest_findings/* preexistingLine */.Pz)(digest.preexisting);
        folds.push((0,markup/* folded */.TM)(title, preexisting.join('\n')));
    }
    return folds;
}
function renderSection(report, context, budget) {
    const { digest } = context;
    const content = fitContent(report, context, budget.bytes);
    const open = openCounts(content, digest, budget.lines);
    const blocks = [...content.opening];
    const openGroups = content.groups.slice(0, open.groups);
    if (openGroups.length > 0)
        blocks.push(openGroups.join('\n'));
    const openRows = content.rows.slice(0, open.rows);
    if (openRows.length > 0)
        blocks.push(table(openRows, digest));
    blocks.push(...changeFolds(content, digest, open.rows), ...findingFolds(content, digest, open.groups), ...content.closing);
    return { blocks, leftOut: content.leftOut };
}

;// CONCATENATED MODULE: ./build/src/render/markdown/monorepo.js
// A monorepo's comment has a section for each project with something to report.
// The projects for which no open lines are left share one fold.









// A project's section needs about this many lines to show anything.
const LEAST_PROJECT_LINES = 8;
const HEADING_LINES = 1;
const FOLD_TITLE_LINES = 1;
// The bytes that each project keeps for its heading, table heads and folds.
const PROJECT_FRAME_BYTES = FRAME_BYTES / 2;
const MOST_NAMES_IN_TITLE = 4;
const NAME_WIDTH = 40;
/** An error weighs twice as much as a loosened check. */
function urgencyOf({ findings, loosened }) {
    return 2 * (0,model_findings/* countOf */.pq)(findings, 'error') + loosened.length;
}
/** The notes of the whole repository, without those that a project shows. */
function sharedNotes(report, projects) {
    const loosened = report.loosened.filter((check) => !projects.some((project) => project.loosened.includes(check)));
    return (0,notes/* notesOf */.h)({ ...report, loosened });
}
/** The next project's share of what is left for `projectCount` projects. */
function shareOf(left, projectCount) {
    const bytes = Math.max(FRAME_BYTES, left.bytes / projectCount);
    const evenLines = Math.floor(left.lines / projectCount);
    const lines = Math.min(left.lines, Math.max(LEAST_PROJECT_LINES, evenLines));
    return { bytes: bytes - PROJECT_FRAME_BYTES, lines: lines - HEADING_LINES };
}
function addLeftOut(total, { finding, change, diff }) {
    total.finding += finding;
    total.change += change;
    total.diff += diff;
}
/**
 * Inside a fold there is no screen to save, and a second fold costs a click.
 */
function unfolded(block) {
    const fold = /^<details><summary>(.*)<\/summary>([^]*)<\/details>$/;
    return block.replace(fold, '<b>$1</b>$2').trimEnd();
}
function foldOfProjects(projects) {
    const names = projects.map(({ name }) => (0,markup/* htmlCode */.h8)((0,words/* shorten */.ml)(name, NAME_WIDTH)));
    const count = (0,words/* plural */.LS)(projects.length, 'more project');
    return (0,markup/* folded */.TM)(`${count}: ${(0,words/* listOf */.c3)(names, MOST_NAMES_IN_TITLE)}`, projects.map(({ markdown }) => markdown).join('\n\n'));
}
function renderProjects(report, projects, options, budget) {
    const { reported, summary } = (0,render_summary/* summariseProjects */.JM)(projects);
    const ordered = reported.toSorted((one, other) => urgencyOf(other) - urgencyOf(one));
    const blocks = [`${summary}.`, ...notesBlocks(sharedNotes(report, projects))];
    const left = {
        bytes: budget.bytes - Buffer.byteLength(blocks.join()),
        lines: budget.lines - openLineCount(blocks) - FOLD_TITLE_LINES,
    };
    const leftOut = { finding: 0, change: 0, diff: 0, project: 0 };
    const foldedProjects = [];
    for (const [index, project] of ordered.entries()) {
        const share = shareOf(left, ordered.length - index);
        const context = { ...options, digest: (0,digest/* digestOf */.o)(project) };
        const heading = `#### ${(0,markup/* code */.aY)(project.project)}: ${(0,render_summary/* headlineOf */.gD)(project)}`;
        const section = renderSection(project, context, share);
        const markdown = [heading, ...section.blocks].join('\n\n');
        if (!takeRoom(left, markdown)) {
            leftOut.project++;
            continue;
        }
        addLeftOut(leftOut, section.leftOut);
        // Once a project is folded, the less urgent projects after it are too.
        const lines = openLineCount([heading, ...section.blocks]);
        if (foldedProjects.length === 0 && lines <= left.lines) {
            blocks.push(markdown);
            left.lines -= lines;
        }
        else {
            const long = renderSection(project, context, {
                ...share,
                lines: Infinity,
            });
            foldedProjects.push({
                name: project.project,
                markdown: [heading, ...long.blocks.map(unfolded)].join('\n\n'),
            });
        }
    }
    if (foldedProjects.length > 0)
        blocks.push(foldOfProjects(foldedProjects));
    return { blocks, leftOut };
}

;// CONCATENATED MODULE: ./build/src/render/markdown.js
// The comment and the job summary. The first screen alone should let a reviewer
// decide, and all else is folded.






function leftOutLine(leftOut, { rest = { label: 'the JSON report' } }) {
    const counts = Object.entries(leftOut)
        .filter(([, count]) => count > 0)
        .map(([noun, count]) => (0,words/* plural */.LS)(count, noun));
    if (counts.length === 0)
        return undefined;
    const place = rest.url ? `[${rest.label}](${rest.url})` : rest.label;
    return `**Left out for length:** ${(0,words/* listOf */.c3)(counts)}. The rest is in ${place}.`;
}
function renderBody(report, options) {
    const { limit = Infinity } = options;
    const budget = { lines: OPEN_LINES, bytes: limit - FRAME_BYTES };
    const projects = (0,render_summary/* monorepoProjects */.wP)(report);
    if (projects)
        return renderProjects(report, projects, options, budget);
    const context = { ...options, digest: (0,digest/* digestOf */.o)(report) };
    return renderSection(report, context, budget);
}
function renderMarkdown(report, options = {}) {
    const body = renderBody(report, options);
    const blocks = [`### ${(0,render_summary/* headlineOf */.gD)(report)}`, ...body.blocks];
    const closing = leftOutLine(body.leftOut, options);
    if (closing !== undefined)
        blocks.push(closing);
    return `${blocks.join('\n\n')}\n`;
}


/***/ }),

/***/ 17407:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ portCommand)
/* harmony export */ });
// The user will paste this command into a shell, so it must hold no character
// that a shell would act on.
const PLAIN_REF = /^\w[\w./^~-]*$/;
const PLAIN_WORD = /^[\w.-]+$/;
const NOT_IN_A_RANGE = /[^\w .<>=^~|*+-]/g;
/**
 * The command that ports a change. `to` is `newer`, `older`, `all` or a range.
 */
function portCommand(to, baseRef) {
    const isPlainRef = baseRef !== undefined && PLAIN_REF.test(baseRef);
    const command = `semverist port --base ${isPlainRef ? baseRef : 'BASE'}`;
    if (to === 'newer')
        return command;
    if (PLAIN_WORD.test(to))
        return `${command} --to ${to}`;
    return `${command} --to '${to.replace(NOT_IN_A_RANGE, '')}'`;
}


/***/ }),

/***/ 88430:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G$: () => (/* binding */ versionStepText),
/* harmony export */   JM: () => (/* binding */ summariseProjects),
/* harmony export */   gD: () => (/* binding */ headlineOf),
/* harmony export */   rM: () => (/* binding */ isQuiet),
/* harmony export */   wP: () => (/* binding */ monorepoProjects)
/* harmony export */ });
/* harmony import */ var _model_findings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83917);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87578);
/* harmony import */ var _counts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57256);
/* harmony import */ var _digest_findings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34553);
// This folder turns a report into text for a terminal (text.ts), a comment
// (markdown.ts), JSON, SARIF, release notes or an HTML page (html.ts). It reads
// and writes no files.
//
// Start with this file, which sums a report up in one line. Then read digest/,
// which groups and orders what the text and the comment show.




/**
 * Whether there is nothing to comment on. A finding that the base has too is no
 * reason for a comment.
 */
function isQuiet(report) {
    const { versions, findings, loosened, bump, projects } = report;
    if (bump && bump.version !== bump.previousVersion)
        return false;
    if (loosened.length > 0)
        return false;
    if (projects)
        return projects.every(isQuiet);
    const { added, removed, changed } = versions;
    const hasChanges = added.length + removed.length + changed.length > 0;
    return !hasChanges && findings.every(_digest_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .isPreexisting */ .tt);
}
/**
 * The projects of a monorepo, which each get a section of their own. The series
 * of copies are in `projects` too, but they share one section.
 */
function monorepoProjects(report) {
    return report.copies ? undefined : report.projects;
}
/** How many changed versions have no change written at their own level. */
function countChangedByInheritance({ versions, changes }) {
    const onlyInherit = new Set(versions.changed);
    for (const { versions: reached, inheritedBy } of changes) {
        if (reached.length === inheritedBy.length)
            continue;
        // Both lists are in order, so they first differ at the edited version.
        const edited = reached.find((version, index) => version !== inheritedBy[index]);
        if (edited !== undefined)
            onlyInherit.delete(edited);
    }
    return onlyInherit.size;
}
function inheritanceRemark(inherited, changed) {
    if (inherited === 0)
        return '';
    if (changed === 1)
        return ' by inheritance';
    const count = inherited === changed ? 'all' : inherited;
    return `, ${count} of them by inheritance`;
}
function versionsSummary(report) {
    const trees = report.projects ?? [report];
    const sum = (count) => trees.reduce((total, tree) => total + count(tree), 0);
    if (!report.compared) {
        const checked = sum(({ versions }) => versions.all.length);
        return `${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(checked, 'version')} checked`;
    }
    const counts = {
        changed: sum(({ versions }) => versions.changed.length),
        added: sum(({ versions }) => versions.added.length),
        removed: sum(({ versions }) => versions.removed.length),
    };
    const [first, ...others] = (0,_counts_js__WEBPACK_IMPORTED_MODULE_2__/* .countPhrases */ .G)(counts, 'version');
    if (first === undefined)
        return 'No version changed';
    const inherited = sum(countChangedByInheritance);
    const remark = inheritanceRemark(inherited, counts.changed);
    return [first + remark, ...others].join('; ');
}
/** Findings that are shown as one group count once. */
function findingCounts(report) {
    const sections = monorepoProjects(report) ?? [report];
    const groups = sections.flatMap(_digest_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .groupNewFindings */ .UJ);
    const counts = [];
    for (const severity of _model_findings_js__WEBPACK_IMPORTED_MODULE_3__/* .SEVERITIES */ .oC) {
        const count = groups.filter((group) => group.severity === severity).length;
        const noun = severity === 'notice' ? 'accepted finding' : severity;
        if (count > 0)
            counts.push((0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(count, noun));
    }
    return counts;
}
/** For example, "3 versions changed, 2 of them by inheritance; 1 error". */
function headlineOf(report) {
    const versions = versionsSummary(report);
    const findings = findingCounts(report);
    if (findings.length > 0)
        return `${versions}; ${findings.join(', ')}`;
    return report.compared ? versions : `${versions}; no findings`;
}
/** For example, "1.4.2 → 1.5.0" or "1.4.2 stays". */
function versionStepText({ previousVersion, version, }) {
    return previousVersion === version
        ? `${version} stays`
        : `${previousVersion} → ${version}`;
}
/** Only the `reported` projects of a monorepo get a section. */
function summariseProjects(projects) {
    const reported = projects.filter((project) => !isQuiet(project));
    const share = `${reported.length} of ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(projects.length, 'project')}`;
    return { reported, summary: `${share} with something to report` };
}


/***/ }),

/***/ 25971:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ renderText),
/* harmony export */   v: () => (/* binding */ renderFindings)
/* harmony export */ });
/* harmony import */ var _model_findings_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(83917);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(87578);
/* harmony import */ var _review_diff_change_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(91650);
/* harmony import */ var _colours_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76695);
/* harmony import */ var _digest_describe_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93475);
/* harmony import */ var _digest_diff_lines_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10098);
/* harmony import */ var _digest_digest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24683);
/* harmony import */ var _digest_findings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34553);
/* harmony import */ var _digest_gather_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(30560);
/* harmony import */ var _digest_ranks_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(82336);
/* harmony import */ var _digest_version_names_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(65718);
/* harmony import */ var _markup_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(47776);
/* harmony import */ var _notes_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(13559);
/* harmony import */ var _port_command_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(17407);
/* harmony import */ var _ranges_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(29090);
/* harmony import */ var _summary_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(88430);
// The report for a terminal or a log. Neither can fold text away, so what a
// comment would fold is only counted, unless the user asks for everything.
















const LIMITS = {
    findingGroups: 20,
    rows: 15,
    attributes: 8,
    diffLines: 12,
    lineWidth: 400,
    projects: 10,
};
function limitOf(name, { all }) {
    return all ? Infinity : LIMITS[name];
}
function notShownLine(what, { rest }) {
    return `Not shown: ${what}. ${rest ?? 'Add --all to see everything.'}`;
}
/** `versions` names the versions of the findings, and may be empty. */
function findingLines(group, versions, { colour, baseRef }) {
    const { severity, rule, message, findings } = group;
    const { file, line, accepted, id } = (0,_digest_findings_js__WEBPACK_IMPORTED_MODULE_4__/* .firstFinding */ .I_)(group);
    const paint = (0,_colours_js__WEBPACK_IMPORTED_MODULE_0__/* .painter */ .C)(colour);
    const label = paint(severity === 'error' ? 'red' : 'yellow', severity);
    const place = (0,_model_words_js__WEBPACK_IMPORTED_MODULE_8__/* .printable */ .g$)(`${file}:${line}`);
    let title = `${label} ${paint('bold', rule)}  ${place}`;
    if (findings.length > 1)
        title += ` and ${findings.length - 1} more`;
    if (versions !== '')
        title += paint('dim', `  (${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_8__/* .printable */ .g$)(versions)})`);
    const lines = [title, `  ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_8__/* .printable */ .g$)(message)}`];
    if (rule === 'missed-version' && severity !== 'notice') {
        lines.push(`  To carry it over: ${(0,_port_command_js__WEBPACK_IMPORTED_MODULE_9__/* .portCommand */ .$)('newer', baseRef)}`);
    }
    if (accepted !== undefined) {
        lines.push(paint('dim', `  Accepted: ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_8__/* .printable */ .g$)(accepted)}`));
    }
    else if (id !== undefined && findings.length <= _digest_findings_js__WEBPACK_IMPORTED_MODULE_4__/* .MOST_IDS_IN_LINE */ .U2) {
        lines.push(paint('dim', `  If it is intended: ${(0,_digest_findings_js__WEBPACK_IMPORTED_MODULE_4__/* .acceptLine */ .Hu)(findings)}`));
    }
    return [...lines, ''];
}
/** For example, "in 1.0 – 1.2 (inherited by 1.1 – 1.2), from 1/user.json:3". */
function originOf(row, { nameVersions }) {
    const versions = nameVersions(row.changes);
    const inheriting = nameVersions(row.changes.map(({ project, inheritedBy }) => ({
        project,
        versions: inheritedBy,
    })));
    let origin = `in ${versions}`;
    if (inheriting !== '') {
        origin +=
            inheriting === versions
                ? ' (inherited)'
                : ` (inherited by ${inheriting})`;
    }
    const { file, line, inBase } = row.samples.at(-1);
    origin += `, from ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_8__/* .printable */ .g$)(`${file}:${line}`)}`;
    if (inBase)
        origin += ' in the base';
    const otherFiles = new Set(row.changes.map((change) => change.file)).size - 1;
    if (otherFiles > 0)
        origin += ` and ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_8__/* .plural */ .LS)(otherFiles, 'more file')}`;
    return origin;
}
function styleOfDiffLine(line) {
    if (line.startsWith('+'))
        return 'green';
    return line.startsWith('-') ? 'red' : 'dim';
}
function diffBlock(row, paint, options) {
    const width = limitOf('lineWidth', options);
    const lines = row.samples.flatMap(_digest_diff_lines_js__WEBPACK_IMPORTED_MODULE_2__/* .diffLinesOf */ .M);
    const shown = lines
        .slice(0, limitOf('diffLines', options))
        .map((line) => paint(styleOfDiffLine(line), (0,_model_words_js__WEBPACK_IMPORTED_MODULE_8__/* .shorten */ .ml)(line, width)));
    if (lines.length > shown.length) {
        shown.push(`… ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_8__/* .plural */ .LS)(lines.length - shown.length, 'more line')}`);
    }
    return shown.map((line) => `  │ ${line}`);
}
function rowLines(row, digest, options) {
    const paint = (0,_colours_js__WEBPACK_IMPORTED_MODULE_0__/* .painter */ .C)(options.colour);
    const { text, isComplete } = (0,_digest_describe_js__WEBPACK_IMPORTED_MODULE_1__/* .describeRow */ ._)(row, _markup_js__WEBPACK_IMPORTED_MODULE_10__/* .unmarked */ .u7, digest.areCopies);
    const names = (0,_model_words_js__WEBPACK_IMPORTED_MODULE_8__/* .listOf */ .c3)(row.attributes, limitOf('attributes', options));
    const impact = (0,_review_diff_change_js__WEBPACK_IMPORTED_MODULE_11__/* .highestImpact */ .Xv)(row.changes.map((change) => change.impact));
    const label = paint((0,_digest_ranks_js__WEBPACK_IMPORTED_MODULE_6__/* .breaksOrMayBreak */ .oP)(row) ? 'red' : 'dim', `[${impact}]`);
    const lines = [
        `${paint('cyan', (0,_model_words_js__WEBPACK_IMPORTED_MODULE_8__/* .printable */ .g$)(names))}: ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_8__/* .printable */ .g$)(text)}  ${label}`,
    ];
    if (row.verdict !== undefined)
        lines.push(`  ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_8__/* .printable */ .g$)(row.verdict)}`);
    lines.push(paint('dim', (0,_model_words_js__WEBPACK_IMPORTED_MODULE_8__/* .printable */ .g$)(`  ${originOf(row, digest)}`)));
    return isComplete ? lines : [...lines, ...diffBlock(row, paint, options)];
}
function openingLines(report, digest) {
    const { impact, bump } = report;
    const lines = [...digest.newVersions];
    if (impact !== 'none')
        lines.push(`Impact: ${impact}`);
    const removed = (0,_digest_version_names_js__WEBPACK_IMPORTED_MODULE_12__/* .versionsListed */ .lM)(report, 'removed');
    if (removed.length > 0) {
        lines.push(`Removed: ${digest.nameVersions(removed)}`);
    }
    if (bump)
        lines.push(`Version ${(0,_summary_js__WEBPACK_IMPORTED_MODULE_7__/* .versionStepText */ .G$)(bump)}: ${bump.reason}`);
    return [...lines, ...digest.notes];
}
/** What the limits leave out, such as "3 more findings". */
function leftOutOf({ findingGroups, rows }) {
    const leftOut = [];
    const moreGroups = findingGroups.length - LIMITS.findingGroups;
    if (moreGroups > 0)
        leftOut.push((0,_model_words_js__WEBPACK_IMPORTED_MODULE_8__/* .plural */ .LS)(moreGroups, 'more finding'));
    const moreRows = rows.length - LIMITS.rows;
    if (moreRows > 0)
        leftOut.push((0,_model_words_js__WEBPACK_IMPORTED_MODULE_8__/* .plural */ .LS)(moreRows, 'more change'));
    const hidesIds = findingGroups.some(({ findings }) => findings.length > _digest_findings_js__WEBPACK_IMPORTED_MODULE_4__/* .MOST_IDS_IN_LINE */ .U2);
    if (hidesIds)
        leftOut.push('each finding with its id');
    return leftOut;
}
function closingLines(digest, options) {
    const { ownNameNote, preexisting, fitsEarlier } = digest;
    const lines = [];
    if (ownNameNote !== undefined)
        lines.push(ownNameNote);
    if (preexisting.length > 0 && !options.all) {
        lines.push(`${(0,_digest_findings_js__WEBPACK_IMPORTED_MODULE_4__/* .preexistingLine */ .Pz)(preexisting)}.`);
    }
    if (fitsEarlier !== undefined) {
        lines.push(`This edit also fits earlier versions, such as ${fitsEarlier}: ` +
            (0,_port_command_js__WEBPACK_IMPORTED_MODULE_9__/* .portCommand */ .$)('all', options.baseRef));
    }
    const leftOut = options.all ? [] : leftOutOf(digest);
    if (leftOut.length > 0)
        lines.push(notShownLine((0,_model_words_js__WEBPACK_IMPORTED_MODULE_8__/* .listOf */ .c3)(leftOut), options));
    return lines;
}
/** All that follows the title of one tree, or of one set of copies. */
function sectionLines(report, options) {
    const paint = (0,_colours_js__WEBPACK_IMPORTED_MODULE_0__/* .painter */ .C)(options.colour);
    const digest = (0,_digest_digest_js__WEBPACK_IMPORTED_MODULE_3__/* .digestOf */ .o)(report);
    const groups = options.all
        ? report.findings.map((finding) => (0,_digest_findings_js__WEBPACK_IMPORTED_MODULE_4__/* .groupOf */ .F8)([finding]))
        : digest.findingGroups.slice(0, LIMITS.findingGroups);
    const rows = options.all
        ? digest.rows.flatMap(_digest_gather_js__WEBPACK_IMPORTED_MODULE_5__/* .rowsWithin */ .d)
        : digest.rows.slice(0, LIMITS.rows);
    const findings = groups.flatMap((group) => findingLines(group, digest.nameVersions(group.findings), options));
    const changes = rows.flatMap((row) => rowLines(row, digest, options));
    if (changes.length > 0)
        changes.push('');
    const opening = openingLines(report, digest).map(_model_words_js__WEBPACK_IMPORTED_MODULE_8__/* .printable */ .g$);
    const closing = closingLines(digest, options).map((line) => paint('dim', (0,_model_words_js__WEBPACK_IMPORTED_MODULE_8__/* .printable */ .g$)(line)));
    return [...opening, '', ...findings, ...changes, ...closing];
}
function projectSection(project, options) {
    const paint = (0,_colours_js__WEBPACK_IMPORTED_MODULE_0__/* .painter */ .C)(options.colour);
    const name = paint('cyan', (0,_model_words_js__WEBPACK_IMPORTED_MODULE_8__/* .printable */ .g$)(`== ${project.project}`));
    const title = `${name}: ${paint('bold', (0,_summary_js__WEBPACK_IMPORTED_MODULE_7__/* .headlineOf */ .gD)(project))}`;
    return [title, ...sectionLines(project, options)].join('\n').trimEnd();
}
function monorepoLines(report, projects, options) {
    const { reported, summary } = (0,_summary_js__WEBPACK_IMPORTED_MODULE_7__/* .summariseProjects */ .JM)(projects);
    const mostErrorsFirst = reported.toSorted((one, other) => (0,_model_findings_js__WEBPACK_IMPORTED_MODULE_13__/* .countOf */ .pq)(other.findings, 'error') - (0,_model_findings_js__WEBPACK_IMPORTED_MODULE_13__/* .countOf */ .pq)(one.findings, 'error'));
    const shown = mostErrorsFirst.slice(0, limitOf('projects', options));
    // Each project's section names the checks that are loosened there.
    const notes = (0,_notes_js__WEBPACK_IMPORTED_MODULE_14__/* .notesOf */ .h)({ ...report, loosened: [] });
    const lines = [summary, ...notes.map(_model_words_js__WEBPACK_IMPORTED_MODULE_8__/* .printable */ .g$)];
    for (const project of shown)
        lines.push('', projectSection(project, options));
    if (reported.length > shown.length) {
        const count = (0,_model_words_js__WEBPACK_IMPORTED_MODULE_8__/* .plural */ .LS)(reported.length - shown.length, 'more project');
        lines.push('', notShownLine(count, options));
    }
    return lines;
}
function renderText(report, options) {
    const paint = (0,_colours_js__WEBPACK_IMPORTED_MODULE_0__/* .painter */ .C)(options.colour);
    const title = paint('bold', (0,_summary_js__WEBPACK_IMPORTED_MODULE_7__/* .headlineOf */ .gD)(report));
    const projects = (0,_summary_js__WEBPACK_IMPORTED_MODULE_7__/* .monorepoProjects */ .wP)(report);
    const lines = projects
        ? monorepoLines(report, projects, options)
        : sectionLines(report, options);
    return `${[title, ...lines].join('\n').trimEnd()}\n`;
}
/** Each finding by itself, for a command that cannot go on because of them. */
function renderFindings(findings, allVersions, colour) {
    const nameRanges = (0,_ranges_js__WEBPACK_IMPORTED_MODULE_15__/* .rangesIn */ .c)(allVersions);
    const lines = findings.flatMap((finding) => findingLines((0,_digest_findings_js__WEBPACK_IMPORTED_MODULE_4__/* .groupOf */ .F8)([finding]), nameRanges(finding.versions), { colour }));
    return lines.map((line) => `${line}\n`).join('');
}


/***/ })

};
;