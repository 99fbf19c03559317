"use strict";
exports.id = 989;
exports.ids = [989];
exports.modules = {

/***/ 97989:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   run: () => (/* binding */ run)
/* harmony export */ });
/* harmony import */ var node_readline_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(26848);
/* harmony import */ var _edit_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84356);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74132);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(87578);
/* harmony import */ var _render_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25971);
/* harmony import */ var _review_workspace_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(73405);
/* harmony import */ var _exit_codes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(57153);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(49342);








const PREVIEW_LINES = 30;
const SHORT_COMMIT_LENGTH = 9;
const NO_PREVIEW = '\nFound no earlier change to the versions to show as an example.\n' +
    'To see a report, commit your files, edit a version, ' +
    'and run: semverist check --base HEAD\n';
/** Asks the user to choose among the labels, and gives the chosen index. */
async function choose(labels) {
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_6__/* .say */ .cv)('Versions are kept in several places:');
    labels.forEach((label, index) => (0,_terminal_js__WEBPACK_IMPORTED_MODULE_6__/* .say */ .cv)(`  ${index + 1}. ${label}`));
    const terminal = (0,node_readline_promises__WEBPACK_IMPORTED_MODULE_0__.createInterface)({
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
            (0,_terminal_js__WEBPACK_IMPORTED_MODULE_6__/* .say */ .cv)(`Give a number from 1 to ${labels.length}.`);
        }
    }
    catch (error) {
        if (ended.signal.aborted) {
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb('No choice was made, so nothing was written.');
        }
        throw error;
    }
    finally {
        terminal.close();
    }
}
function preview({ commit, subject, report }) {
    const shortCommit = commit.slice(0, SHORT_COMMIT_LENGTH);
    const title = (0,_model_words_js__WEBPACK_IMPORTED_MODULE_7__/* .printable */ .g$)(`For your last change to the versions (${shortCommit} ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD)(subject)}), ` +
        'the comment would have said:');
    const text = (0,_render_text_js__WEBPACK_IMPORTED_MODULE_3__/* .renderText */ .S)(report, {
        colour: (0,_terminal_js__WEBPACK_IMPORTED_MODULE_6__/* .hasColour */ .PG)(process.stdout),
        baseRef: `${shortCommit}^`,
    });
    const lines = text.trimEnd().split('\n');
    const shown = lines.slice(0, PREVIEW_LINES);
    if (lines.length > shown.length) {
        const range = `--base ${shortCommit}^ --head ${shortCommit}`;
        shown.push(`… The rest: semverist check ${range}`);
    }
    return `\n${title}\n\n${shown.join('\n')}\n`;
}
async function printPreview(workspace) {
    try {
        const last = (0,_edit_index_js__WEBPACK_IMPORTED_MODULE_1__/* .lastChange */ .$r)(workspace);
        await (0,_terminal_js__WEBPACK_IMPORTED_MODULE_6__/* .print */ .yy)(last ? preview(last) : NO_PREVIEW);
    }
    catch (error) {
        // The files are written by now, so a broken old commit must not fail
        // `init`.
        if (!(error instanceof _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb))
            throw error;
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_6__/* .say */ .cv)('Your last change to the versions cannot be shown: ' + error.message);
    }
}
async function run(flags) {
    const workspace = (0,_review_workspace_js__WEBPACK_IMPORTED_MODULE_4__/* .openWorkspace */ .OH)(flags);
    const lines = [];
    const isTerminal = process.stdin.isTTY && process.stderr.isTTY;
    const isNew = await (0,_edit_index_js__WEBPACK_IMPORTED_MODULE_1__/* .init */ .Ts)(workspace, {
        say: (line) => lines.push(line),
        choose: isTerminal ? choose : undefined,
    });
    await (0,_terminal_js__WEBPACK_IMPORTED_MODULE_6__/* .print */ .yy)((0,_terminal_js__WEBPACK_IMPORTED_MODULE_6__/* .printableLines */ .fk)(lines));
    if (isNew)
        await printPreview(workspace);
    return _exit_codes_js__WEBPACK_IMPORTED_MODULE_5__/* .EXIT */ .d.fine;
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