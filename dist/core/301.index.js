"use strict";
exports.id = 301;
exports.ids = [301];
exports.modules = {

/***/ 78301:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   run: () => (/* binding */ run)
/* harmony export */ });
/* harmony import */ var _model_value_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18164);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(87578);
/* harmony import */ var _render_colours_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76695);
/* harmony import */ var _render_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82970);
/* harmony import */ var _render_markup_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(47776);
/* harmony import */ var _review_compare_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73740);
/* harmony import */ var _review_project_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2107);
/* harmony import */ var _review_verdict_policy_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(56524);
/* harmony import */ var _review_workspace_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(73405);
/* harmony import */ var _store_folder_store_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(88879);
/* harmony import */ var _exit_codes_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(57153);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(49342);












function titleOf({ impact, changes }) {
    const count = changes.filter(({ breaking }) => breaking).length;
    const breaks = count > 0 ? (0,_model_words_js__WEBPACK_IMPORTED_MODULE_10__/* .plural */ .LS)(count, 'breaking change') : 'No breaking change';
    return `${breaks}; impact: ${impact}`;
}
function asMarkdown(result) {
    const lines = [`### ${titleOf(result)}`, ''];
    for (const { impact, message, file, line, rule } of result.changes) {
        const place = (0,_render_markup_js__WEBPACK_IMPORTED_MODULE_11__/* .code */ .aY)(`${file}:${line}`);
        lines.push(`- **${impact}**: ${(0,_render_markup_js__WEBPACK_IMPORTED_MODULE_11__/* .prose */ .CS)(message)} (${place}, ${(0,_render_markup_js__WEBPACK_IMPORTED_MODULE_11__/* .code */ .aY)(rule)})`);
    }
    return `${lines.join('\n')}\n`;
}
function asText(result) {
    const paint = (0,_render_colours_js__WEBPACK_IMPORTED_MODULE_1__/* .painter */ .C)((0,_terminal_js__WEBPACK_IMPORTED_MODULE_9__/* .hasColour */ .PG)(process.stdout));
    const lines = [paint('bold', titleOf(result))];
    for (const change of result.changes) {
        const { breaking, impact, message, file, line, rule } = change;
        const label = paint(breaking ? 'red' : 'green', impact);
        const origin = paint('dim', (0,_model_words_js__WEBPACK_IMPORTED_MODULE_10__/* .printable */ .g$)(`${file}:${line}  ${rule}`));
        lines.push(`  ${label}  ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_10__/* .printable */ .g$)(message)}`, `         ${origin}`);
    }
    return `${lines.join('\n')}\n`;
}
function render(result, format) {
    if (format === 'json')
        return (0,_render_json_js__WEBPACK_IMPORTED_MODULE_2__/* .jsonText */ .s)(result);
    return format === 'markdown' ? asMarkdown(result) : asText(result);
}
async function run(flags, before, after) {
    const { root, options } = (0,_review_workspace_js__WEBPACK_IMPORTED_MODULE_6__/* .openWorkspace */ .OH)({ config: flags.config });
    const config = (0,_review_project_js__WEBPACK_IMPORTED_MODULE_4__/* .loadConfig */ .Z9)((0,_store_folder_store_js__WEBPACK_IMPORTED_MODULE_7__/* .folderStore */ .s4)(root), options);
    // The configuration may name the file with or without its ending.
    const path = after.replace(/^\.\//, '');
    const stem = path.slice(0, path.length - (0,_model_value_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .endingOf */ .z6)(path).length);
    const { direction, verdicts } = (0,_review_verdict_policy_js__WEBPACK_IMPORTED_MODULE_5__/* .policyFor */ .KV)(config, [path, stem]);
    const result = (0,_review_compare_files_js__WEBPACK_IMPORTED_MODULE_3__/* .compareFiles */ .h)(before, after, {
        strict: flags.strict,
        direction: flags.direction ?? direction,
        verdicts,
    });
    await (0,_terminal_js__WEBPACK_IMPORTED_MODULE_9__/* .print */ .yy)(render(result, flags.format));
    return result.breaking ? _exit_codes_js__WEBPACK_IMPORTED_MODULE_8__/* .EXIT */ .d.failed : _exit_codes_js__WEBPACK_IMPORTED_MODULE_8__/* .EXIT */ .d.fine;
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

/***/ 47776:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CS: () => (/* binding */ prose),
/* harmony export */   EU: () => (/* binding */ fence),
/* harmony export */   Ld: () => (/* binding */ characterReference),
/* harmony export */   Lx: () => (/* binding */ urlPath),
/* harmony export */   SL: () => (/* binding */ smallLine),
/* harmony export */   TM: () => (/* binding */ folded),
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   h8: () => (/* binding */ htmlCode),
/* harmony export */   jD: () => (/* binding */ tableRow),
/* harmony export */   oy: () => (/* binding */ printableLine),
/* harmony export */   u7: () => (/* binding */ unmarked)
/* harmony export */ });
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87578);
// Makes text from the user's files safe to show. GitHub finds mentions, links
// and HTML in everything but code, so in Markdown such text is always code.

const unmarked = (text) => text;
const MOST_CODE_LENGTH = 300;
const LEAST_FENCE_LENGTH = 3;
// GitHub could take such a word for a mention, an issue, a link, an emoji, HTML
// or emphasis.
const ACTIVE_WORD = /[@#<>[\]&\\*_~$]|:\S|www\./;
/** A line of a file, with spaces for its tabs. */
function printableLine(line) {
    return (0,_model_words_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(line.replaceAll('\t', '    '));
}
function longestBacktickRun(text) {
    const runs = text.match(/`+/g) ?? [];
    return runs.reduce((longest, run) => Math.max(longest, run.length), 0);
}
function code(text) {
    const shown = (0,_model_words_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)((0,_model_words_js__WEBPACK_IMPORTED_MODULE_0__/* .shorten */ .ml)(text, MOST_CODE_LENGTH)) || '""';
    const backticks = '`'.repeat(longestBacktickRun(shown) + 1);
    // Markdown strips one space from each end, and would join a backtick at an
    // end with the delimiter.
    const padding = /^[` ]|[` ]$/.test(shown) ? ' ' : '';
    return backticks + padding + shown + padding + backticks;
}
function characterReference(character) {
    return `&#${character.charCodeAt(0)};`;
}
/** For `<summary>`, in which GitHub does not read Markdown. */
function htmlCode(text) {
    const shown = (0,_model_words_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)((0,_model_words_js__WEBPACK_IMPORTED_MODULE_0__/* .shorten */ .ml)(text, MOST_CODE_LENGTH));
    return `<code>${shown.replace(/[&<>"`]/g, characterReference)}</code>`;
}
function withActiveWordsAsCode(text) {
    return (0,_model_words_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(text).replace(/\S+/g, (word) => ACTIVE_WORD.test(word) ? ` ${code(word)} ` : word);
}
/** One of our messages, whose quotations from files stand between backticks. */
function prose(message) {
    let markdown = '';
    for (const [index, part] of message.split('`').entries()) {
        const isQuotation = index % 2 === 1;
        const piece = isQuotation ? code(part) : withActiveWordsAsCode(part);
        // The backticks of two code spans must not run together.
        if (markdown.endsWith('`') && piece.startsWith('`'))
            markdown += ' ';
        markdown += piece;
    }
    return markdown;
}
function fence(language, lines) {
    const body = lines.join('\n');
    const length = Math.max(LEAST_FENCE_LENGTH, longestBacktickRun(body) + 1);
    const backticks = '`'.repeat(length);
    return `${backticks}${language}\n${body}\n${backticks}`;
}
/**
 * A bar ends a cell even inside code, unless an odd number of backslashes
 * stands before the bar.
 */
function tableRow(cells) {
    const escaped = cells.map((cell) => cell.replace(/(\\*)\|/g, '$1$1\\|'));
    return `| ${escaped.join(' | ')} |`;
}
/** A fold shows only its summary until the reader opens it. */
function folded(summary, body) {
    return `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`;
}
/** Small print on a line of its own, in a table's cell or a list's item. */
function smallLine(markdown) {
    return `<br><sub>${markdown}</sub>`;
}
function encodeByte(byte) {
    const character = String.fromCharCode(byte);
    if (/[\w./-]/.test(character))
        return character;
    return `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
}
/** Unlike `encodeURI`, this encodes parentheses, which would end a link. */
function urlPath(path) {
    return Array.from(Buffer.from(path), encodeByte).join('');
}


/***/ })

};
;