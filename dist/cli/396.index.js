export const id = 396;
export const ids = [396];
export const modules = {

/***/ 6396:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   run: () => (/* binding */ run)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2396);
/* harmony import */ var _diff_diff_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5510);
/* harmony import */ var _print_report_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9214);
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8526);




function reportOf(flags) {
    if (flags.base !== undefined) {
        const { report, broken } = (0,_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .reviewOf */ .QR)(flags);
        // Judging is `check`'s job, but a diff of a broken tree is incomplete and must say why.
        return {
            ...report,
            findings: broken ? report.findings.filter(({ severity }) => severity === 'error') : [],
        };
    }
    if (flags.from === undefined || flags.to === undefined) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb('Say what to compare: `--base REF`, or `--from VERSION --to VERSION`.');
    }
    const { composition } = (0,_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .soundProject */ .Fc)(flags);
    const difference = (0,_diff_diff_js__WEBPACK_IMPORTED_MODULE_1__/* .diffVersions */ .rQ)(composition, (0,_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .positionOf */ .df)(composition, flags.from), (0,_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .positionOf */ .df)(composition, flags.to));
    return { schemaVersion: 1, ...difference, findings: [], compared: true, notes: [] };
}
async function run(flags) {
    const report = reportOf(flags);
    await (0,_print_report_js__WEBPACK_IMPORTED_MODULE_2__/* .printReport */ .Y)(report, flags.format);
    return report.findings.length > 0 ? 1 : 0;
}


/***/ }),

/***/ 9214:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Y: () => (/* binding */ printReport)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./build/src/value/print.js
var print = __webpack_require__(2600);
// EXTERNAL MODULE: ./build/src/value/value.js
var value_value = __webpack_require__(8686);
;// CONCATENATED MODULE: ./build/src/report/json.js



function summed(value) {
    return (0,value_value/* isBytes */.aY)(value)
        ? { $bytes: value.length, sha256: (0,external_node_crypto_.createHash)('sha256').update(value).digest('hex') }
        : value;
}
/** Any result as JSON for a terminal. The escape keeps the value, and hides `##[command]` from a runner. */
function jsonText(result) {
    return `${(0,print/* printJson */.Q)(result).replaceAll('##[', '##\\u005b')}\n`;
}
function renderJson(report) {
    const changes = report.changes.map((change) => (0,value_value/* isBytes */.aY)(change.before) || (0,value_value/* isBytes */.aY)(change.after)
        ? { ...change, before: summed(change.before), after: summed(change.after) }
        : change);
    return jsonText({ ...report, changes });
}

// EXTERNAL MODULE: ./build/src/base/findings.js
var base_findings = __webpack_require__(3429);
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

// EXTERNAL MODULE: ./build/src/report/rows.js
var report_rows = __webpack_require__(1591);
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
        (0,report_rows/* summary */.z)(change, code) + (impact === 'major' ? ' · **major**' : ''),
        ranges(versions, code) + (inheritedBy.length > 0 ? small(`${count}by inheritance`) : ''),
        placeLink(change, links) + (inBase ? small('removed from here') : ''),
    ]);
}
/** The values before and after, for the rows of one attribute. */
function changeDetail(rows, isNew, { ranges }) {
    const attributes = rows[0]?.attributes ?? [];
    const lines = rows.flatMap(({ change }) => [
        (0,words/* printable */.g$)(`@@ ${change.path || 'whole attribute'} in ${ranges(change.versions)} @@`),
        ...(0,report_rows/* diffLinesOf */.MP)(change),
    ]);
    const title = `${(0,words/* listOf */.c3)(attributes.map(htmlCode), 4)}: ${(0,words/* plural */.LS)(rows.length, 'change')}${isNew ? ' in new versions' : ''}`;
    const names = attributes.length > 12 ? `${attributes.map(code).join(', ')}\n\n` : '';
    return folded(title, names + fence('diff', lines));
}

// EXTERNAL MODULE: ./build/src/report/ranges.js
var ranges = __webpack_require__(8784);
// EXTERNAL MODULE: ./build/src/report/verdict.js
var verdict = __webpack_require__(4041);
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
    const context = { ranges: (0,ranges/* rangesIn */.c)(report.versions.all), links };
    const sections = (0,report_rows/* sectionsOf */.Ks)(report);
    const title = `### ${(0,verdict/* verdict */.W)(report)}`;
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

// EXTERNAL MODULE: ./build/src/report/text.js + 1 modules
var report_text = __webpack_require__(8584);
// EXTERNAL MODULE: ./build/src/cli/terminal.js
var terminal = __webpack_require__(9342);
;// CONCATENATED MODULE: ./build/src/cli/print-report.js




const RENDERERS = {
    text: (report) => (0,report_text/* renderText */.S)(report, { colour: (0,terminal/* hasColour */.PG)(process.stdout) }),
    json: renderJson,
    markdown: renderMarkdown,
};
function printReport(report, format) {
    return (0,terminal/* print */.yy)(RENDERERS[format](report));
}


/***/ })

};
