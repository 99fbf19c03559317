"use strict";
exports.id = 720;
exports.ids = [720];
exports.modules = {

/***/ 80720:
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
var esm = __webpack_require__(48179);
// EXTERNAL MODULE: ./build/src/model/errors.js
var errors = __webpack_require__(74132);
;// CONCATENATED MODULE: ./build/src/model/product.js
/** A test checks that this is the version in package.json. */
const VERSION = '1.0.0';

// EXTERNAL MODULE: ./build/src/edit/write-files.js
var write_files = __webpack_require__(59699);
// EXTERNAL MODULE: ./build/src/release/local.js + 49 modules
var local = __webpack_require__(62680);
// EXTERNAL MODULE: ./build/src/model/findings.js
var model_findings = __webpack_require__(83917);
// EXTERNAL MODULE: ./build/src/model/words.js
var words = __webpack_require__(87578);
// EXTERNAL MODULE: ./build/src/render/counts.js
var render_counts = __webpack_require__(57256);
// EXTERNAL MODULE: ./build/src/render/digest/findings.js
var digest_findings = __webpack_require__(34553);
;// CONCATENATED MODULE: ./build/src/render/summary.js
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
    return !hasChanges && findings.every(digest_findings/* isPreexisting */.tt);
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
        return `${(0,words/* plural */.LS)(checked, 'version')} checked`;
    }
    const counts = {
        changed: sum(({ versions }) => versions.changed.length),
        added: sum(({ versions }) => versions.added.length),
        removed: sum(({ versions }) => versions.removed.length),
    };
    const [first, ...others] = (0,render_counts/* countPhrases */.G)(counts, 'version');
    if (first === undefined)
        return 'No version changed';
    const inherited = sum(countChangedByInheritance);
    const remark = inheritanceRemark(inherited, counts.changed);
    return [first + remark, ...others].join('; ');
}
/** Findings that are shown as one group count once. */
function findingCounts(report) {
    const sections = monorepoProjects(report) ?? [report];
    const groups = sections.flatMap(digest_findings/* groupNewFindings */.UJ);
    const counts = [];
    for (const severity of model_findings/* SEVERITIES */.oC) {
        const count = groups.filter((group) => group.severity === severity).length;
        const noun = severity === 'notice' ? 'accepted finding' : severity;
        if (count > 0)
            counts.push((0,words/* plural */.LS)(count, noun));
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
    const share = `${reported.length} of ${(0,words/* plural */.LS)(projects.length, 'project')}`;
    return { reported, summary: `${share} with something to report` };
}

// EXTERNAL MODULE: ./build/src/cli/exit-codes.js
var exit_codes = __webpack_require__(57153);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./build/src/model/value/print.js
var print = __webpack_require__(70390);
// EXTERNAL MODULE: ./build/src/model/value/value.js
var value_value = __webpack_require__(86176);
;// CONCATENATED MODULE: ./build/src/render/json.js



/**
 * Any result as JSON for a terminal. A runner would obey `##[command]` in its
 * log, so the bracket is escaped, which leaves the parsed value as it is.
 */
function jsonText(result) {
    return `${(0,print/* printJson */.Q2)(result).replaceAll('##[', '##\\u005b')}\n`;
}
/** A binary file is reported by its size and its hash. */
function valueWithoutBytes(value) {
    if (!(0,value_value/* isBytes */.aY)(value))
        return value;
    const sha256 = (0,external_node_crypto_.createHash)('sha256').update(value).digest('hex');
    return { $bytes: value.length, sha256 };
}
function changeWithoutBytes(change) {
    if (!(0,value_value/* isBytes */.aY)(change.before) && !(0,value_value/* isBytes */.aY)(change.after))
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

// EXTERNAL MODULE: ./build/src/render/digest/digest.js + 1 modules
var digest_digest = __webpack_require__(24683);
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

// EXTERNAL MODULE: ./build/src/render/markup.js
var markup = __webpack_require__(47776);
// EXTERNAL MODULE: ./build/src/render/notes.js
var render_notes = __webpack_require__(13559);
// EXTERNAL MODULE: ./build/src/render/digest/version-names.js
var version_names = __webpack_require__(65718);
;// CONCATENATED MODULE: ./build/src/render/port-command.js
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
        blocks.push(`**Version** ${(0,markup/* code */.aY)(versionStepText(bump))}: ${(0,markup/* prose */.CS)(bump.reason)}`);
    }
    const notes = [...digest.notes];
    if (port?.barred !== undefined && port.ported.length > 0) {
        const command = (0,words/* quote */.hD)(portCommand(port.to, baseRef));
        notes.push(`To port it yourself, run ${command}.`);
    }
    return [...blocks, ...notesBlocks(notes)];
}

// EXTERNAL MODULE: ./build/src/render/digest/ranks.js
var ranks = __webpack_require__(82336);
// EXTERNAL MODULE: ./build/src/model/value/parse.js + 4 modules
var parse = __webpack_require__(91118);
// EXTERNAL MODULE: ./build/src/render/digest/change-shape.js
var change_shape = __webpack_require__(90048);
// EXTERNAL MODULE: ./build/src/render/digest/describe.js + 1 modules
var describe = __webpack_require__(93475);
// EXTERNAL MODULE: ./build/src/review/diff/lines.js + 2 modules
var lines = __webpack_require__(26594);
// EXTERNAL MODULE: ./build/src/render/digest/excerpts.js
var excerpts = __webpack_require__(79629);
;// CONCATENATED MODULE: ./build/src/render/digest/diff-lines.js
// A change in full, for when a few words cannot show all of it.





function signedLines(sign, value) {
    if (value === undefined)
        return [];
    const text = (0,value_value/* isBytes */.aY)(value) ? (0,excerpts/* valueExcerpt */.Pc)(value).text : (0,print/* printJson */.Q2)(value);
    return text.split('\n').map((line) => `${sign} ${line}`);
}
function rawDiffLines({ before, after, diff }) {
    if (diff !== undefined)
        return diff.split('\n');
    // A string of several lines reads better as text than as one line of JSON.
    const areStrings = typeof before === 'string' && typeof after === 'string';
    if (areStrings && (before.includes('\n') || after.includes('\n'))) {
        return (0,lines/* diffLines */.Pp)(`${before}\n`, `${after}\n`).split('\n');
    }
    return [...signedLines('-', before), ...signedLines('+', after)];
}
/** A change as the lines of a diff, safe to print. */
function diffLinesOf(change) {
    return rawDiffLines(change).map(markup/* printableLine */.oy);
}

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
    const advice = `run ${(0,markup/* code */.aY)(portCommand(to, context.baseRef))}`;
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
    const lines = row.samples.flatMap(diffLinesOf);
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
    return (0,render_notes/* notesOf */.h)({ ...report, loosened });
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
    const { reported, summary } = summariseProjects(projects);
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
        const context = { ...options, digest: (0,digest_digest/* digestOf */.o)(project) };
        const heading = `#### ${(0,markup/* code */.aY)(project.project)}: ${headlineOf(project)}`;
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
    const projects = monorepoProjects(report);
    if (projects)
        return renderProjects(report, projects, options, budget);
    const context = { ...options, digest: (0,digest_digest/* digestOf */.o)(report) };
    return renderSection(report, context, budget);
}
function renderMarkdown(report, options = {}) {
    const body = renderBody(report, options);
    const blocks = [`### ${headlineOf(report)}`, ...body.blocks];
    const closing = leftOutLine(body.leftOut, options);
    if (closing !== undefined)
        blocks.push(closing);
    return `${blocks.join('\n\n')}\n`;
}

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
        version: VERSION,
        rules: rules.map((id) => ({ id, shortDescription: { text: id } })),
    };
    return jsonText({
        $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
        version: '2.1.0',
        runs: [{ tool: { driver }, results }],
    });
}

// EXTERNAL MODULE: ./build/src/review/diff/change.js
var change = __webpack_require__(91650);
;// CONCATENATED MODULE: ./build/src/render/colours.js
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

// EXTERNAL MODULE: ./build/src/render/digest/gather.js
var gather = __webpack_require__(30560);
;// CONCATENATED MODULE: ./build/src/render/text.js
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
    const { file, line, accepted, id } = (0,digest_findings/* firstFinding */.I_)(group);
    const paint = painter(colour);
    const label = paint(severity === 'error' ? 'red' : 'yellow', severity);
    const place = (0,words/* printable */.g$)(`${file}:${line}`);
    let title = `${label} ${paint('bold', rule)}  ${place}`;
    if (findings.length > 1)
        title += ` and ${findings.length - 1} more`;
    if (versions !== '')
        title += paint('dim', `  (${(0,words/* printable */.g$)(versions)})`);
    const lines = [title, `  ${(0,words/* printable */.g$)(message)}`];
    if (rule === 'missed-version' && severity !== 'notice') {
        lines.push(`  To carry it over: ${portCommand('newer', baseRef)}`);
    }
    if (accepted !== undefined) {
        lines.push(paint('dim', `  Accepted: ${(0,words/* printable */.g$)(accepted)}`));
    }
    else if (id !== undefined && findings.length <= digest_findings/* MOST_IDS_IN_LINE */.U2) {
        lines.push(paint('dim', `  If it is intended: ${(0,digest_findings/* acceptLine */.Hu)(findings)}`));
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
    origin += `, from ${(0,words/* printable */.g$)(`${file}:${line}`)}`;
    if (inBase)
        origin += ' in the base';
    const otherFiles = new Set(row.changes.map((change) => change.file)).size - 1;
    if (otherFiles > 0)
        origin += ` and ${(0,words/* plural */.LS)(otherFiles, 'more file')}`;
    return origin;
}
function styleOfDiffLine(line) {
    if (line.startsWith('+'))
        return 'green';
    return line.startsWith('-') ? 'red' : 'dim';
}
function text_diffBlock(row, paint, options) {
    const width = limitOf('lineWidth', options);
    const lines = row.samples.flatMap(diffLinesOf);
    const shown = lines
        .slice(0, limitOf('diffLines', options))
        .map((line) => paint(styleOfDiffLine(line), (0,words/* shorten */.ml)(line, width)));
    if (lines.length > shown.length) {
        shown.push(`… ${(0,words/* plural */.LS)(lines.length - shown.length, 'more line')}`);
    }
    return shown.map((line) => `  │ ${line}`);
}
function rowLines(row, digest, options) {
    const paint = painter(options.colour);
    const { text, isComplete } = (0,describe/* describeRow */._)(row, markup/* unmarked */.u7, digest.areCopies);
    const names = (0,words/* listOf */.c3)(row.attributes, limitOf('attributes', options));
    const impact = (0,change/* highestImpact */.Xv)(row.changes.map((change) => change.impact));
    const label = paint((0,ranks/* breaksOrMayBreak */.oP)(row) ? 'red' : 'dim', `[${impact}]`);
    const lines = [
        `${paint('cyan', (0,words/* printable */.g$)(names))}: ${(0,words/* printable */.g$)(text)}  ${label}`,
    ];
    if (row.verdict !== undefined)
        lines.push(`  ${(0,words/* printable */.g$)(row.verdict)}`);
    lines.push(paint('dim', (0,words/* printable */.g$)(`  ${originOf(row, digest)}`)));
    return isComplete ? lines : [...lines, ...text_diffBlock(row, paint, options)];
}
function openingLines(report, digest) {
    const { impact, bump } = report;
    const lines = [...digest.newVersions];
    if (impact !== 'none')
        lines.push(`Impact: ${impact}`);
    const removed = (0,version_names/* versionsListed */.lM)(report, 'removed');
    if (removed.length > 0) {
        lines.push(`Removed: ${digest.nameVersions(removed)}`);
    }
    if (bump)
        lines.push(`Version ${versionStepText(bump)}: ${bump.reason}`);
    return [...lines, ...digest.notes];
}
/** What the limits leave out, such as "3 more findings". */
function leftOutOf({ findingGroups, rows }) {
    const leftOut = [];
    const moreGroups = findingGroups.length - LIMITS.findingGroups;
    if (moreGroups > 0)
        leftOut.push((0,words/* plural */.LS)(moreGroups, 'more finding'));
    const moreRows = rows.length - LIMITS.rows;
    if (moreRows > 0)
        leftOut.push((0,words/* plural */.LS)(moreRows, 'more change'));
    const hidesIds = findingGroups.some(({ findings }) => findings.length > digest_findings/* MOST_IDS_IN_LINE */.U2);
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
        lines.push(`${(0,digest_findings/* preexistingLine */.Pz)(preexisting)}.`);
    }
    if (fitsEarlier !== undefined) {
        lines.push(`This edit also fits earlier versions, such as ${fitsEarlier}: ` +
            portCommand('all', options.baseRef));
    }
    const leftOut = options.all ? [] : leftOutOf(digest);
    if (leftOut.length > 0)
        lines.push(notShownLine((0,words/* listOf */.c3)(leftOut), options));
    return lines;
}
/** All that follows the title of one tree, or of one set of copies. */
function sectionLines(report, options) {
    const paint = painter(options.colour);
    const digest = (0,digest_digest/* digestOf */.o)(report);
    const groups = options.all
        ? report.findings.map((finding) => (0,digest_findings/* groupOf */.F8)([finding]))
        : digest.findingGroups.slice(0, LIMITS.findingGroups);
    const rows = options.all
        ? digest.rows.flatMap(gather/* rowsWithin */.d)
        : digest.rows.slice(0, LIMITS.rows);
    const findings = groups.flatMap((group) => findingLines(group, digest.nameVersions(group.findings), options));
    const changes = rows.flatMap((row) => rowLines(row, digest, options));
    if (changes.length > 0)
        changes.push('');
    const opening = openingLines(report, digest).map(words/* printable */.g$);
    const closing = closingLines(digest, options).map((line) => paint('dim', (0,words/* printable */.g$)(line)));
    return [...opening, '', ...findings, ...changes, ...closing];
}
function projectSection(project, options) {
    const paint = painter(options.colour);
    const name = paint('cyan', (0,words/* printable */.g$)(`== ${project.project}`));
    const title = `${name}: ${paint('bold', headlineOf(project))}`;
    return [title, ...sectionLines(project, options)].join('\n').trimEnd();
}
function monorepoLines(report, projects, options) {
    const { reported, summary } = summariseProjects(projects);
    const mostErrorsFirst = reported.toSorted((one, other) => (0,model_findings/* countOf */.pq)(other.findings, 'error') - (0,model_findings/* countOf */.pq)(one.findings, 'error'));
    const shown = mostErrorsFirst.slice(0, limitOf('projects', options));
    // Each project's section names the checks that are loosened there.
    const notes = (0,render_notes/* notesOf */.h)({ ...report, loosened: [] });
    const lines = [summary, ...notes.map(words/* printable */.g$)];
    for (const project of shown)
        lines.push('', projectSection(project, options));
    if (reported.length > shown.length) {
        const count = (0,words/* plural */.LS)(reported.length - shown.length, 'more project');
        lines.push('', notShownLine(count, options));
    }
    return lines;
}
function renderText(report, options) {
    const paint = painter(options.colour);
    const title = paint('bold', headlineOf(report));
    const projects = monorepoProjects(report);
    const lines = projects
        ? monorepoLines(report, projects, options)
        : sectionLines(report, options);
    return `${[title, ...lines].join('\n').trimEnd()}\n`;
}
/** Each finding by itself, for a command that cannot go on because of them. */
function renderFindings(findings, allVersions, colour) {
    const nameRanges = (0,ranges/* rangesIn */.c)(allVersions);
    const lines = findings.flatMap((finding) => findingLines((0,digest_findings/* groupOf */.F8)([finding]), nameRanges(finding.versions), { colour }));
    return lines.map((line) => `${line}\n`).join('');
}

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
;// CONCATENATED MODULE: ./build/src/cli/terminal.js
// A command's result goes to standard output, and all else to standard error.


const DEFAULT_COLUMNS = 80;
// Returns to the start of the line, and erases the line.
const CLEAR_LINE = '\r\u001b[K';
function hasColour(stream) {
    return (stream.isTTY === true &&
        !process.env.NO_COLOR &&
        process.env.TERM !== 'dumb');
}
/** Joins lines, and escapes what a terminal or a runner would act on. */
function printableLines(lines) {
    return lines.map((line) => `${(0,words/* printable */.g$)(line)}\n`).join('');
}
/** Writes a result, and waits whenever the reader falls behind. */
async function terminal_print(text) {
    const chunks = typeof text === 'string' ? [text] : text;
    for (const chunk of chunks) {
        if (process.stdout.destroyed)
            return;
        const hasRoom = process.stdout.write(chunk);
        // The listener in program.ts reports the errors of this stream.
        if (!hasRoom)
            await (0,external_node_events_.once)(process.stdout, 'drain').catch(() => undefined);
    }
}
/** Writes a line that is not part of the result. */
function say(line) {
    process.stderr.write(`${(0,words/* printable */.g$)(line)}\n`);
}
function showStep(step) {
    if (!process.stderr.isTTY)
        return;
    // A line that wraps could not be erased.
    const width = (process.stderr.columns || DEFAULT_COLUMNS) - 1;
    process.stderr.write(CLEAR_LINE + (0,words/* printable */.g$)(step).slice(0, width));
}
/** On a terminal, shows the current step of `work` in a single line. */
function showProgress(work) {
    try {
        return work(showStep);
    }
    finally {
        showStep('');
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
    return terminal_print(RENDERERS[flags.format](report, flags));
}
/** Prints `result` as JSON, or else the text that `asText` gives. */
function printResult(format, result, asText) {
    return terminal_print(format === 'json' ? jsonText(result) : asText());
}
/** Shows, on standard error, the findings that stop a command. */
function sayFindings(findings, versions) {
    const colour = hasColour(process.stderr);
    process.stderr.write(renderFindings(findings, versions, colour));
}

// EXTERNAL MODULE: ./build/src/review/monorepo.js
var monorepo = __webpack_require__(18843);
// EXTERNAL MODULE: ./build/src/review/project.js
var review_project = __webpack_require__(2107);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/src/review/combine.js
var combine = __webpack_require__(65703);
// EXTERNAL MODULE: ./build/src/store/links.js
var links = __webpack_require__(38086);
// EXTERNAL MODULE: ./build/src/store/paths.js
var store_paths = __webpack_require__(37447);
;// CONCATENATED MODULE: ./build/src/review/identity.js





function keyOf(config, options) {
    const [pattern] = (0,review_project/* patternsIn */.fv)(config, options);
    if ((0,monorepo/* isMonorepo */.eH)(config, options)) {
        const file = config.file ?? '';
        return { key: file, keyPath: file };
    }
    if (pattern) {
        const key = (0,store_paths/* joinPath */.uJ)(pattern.home, pattern.text);
        return { key, keyPath: pattern.folder };
    }
    const { source } = (0,review_project/* sourceOf */.vz)(config, options);
    return { key: source, keyPath: source };
}
function keyInBase(base, options) {
    try {
        if (!(0,review_project/* ownConfigFile */.hx)(base, options))
            return undefined;
        return keyOf((0,review_project/* loadConfig */.Z9)(base, options), options).key;
    }
    catch (error) {
        if (error instanceof errors/* UsageError */.eb)
            return undefined;
        throw error;
    }
}
function existsIn(store, path) {
    if (path === '')
        return true;
    try {
        return store.kind((0,links/* resolveInside */.L)(store, path)) !== undefined;
    }
    catch (error) {
        if (error instanceof errors/* ContentError */.yg)
            return false;
        throw error;
    }
}
function identityOf(config, options, { head, base }) {
    const { directory, configFile, namespace, source, copies } = options;
    const isConfigured = source === undefined && copies === undefined;
    return {
        ...keyOf(config, options),
        baseKey: isConfigured && base ? keyInBase(base, options) : undefined,
        configuredAt: isConfigured
            ? JSON.stringify([directory, configFile, namespace])
            : undefined,
        exists: (path) => existsIn(head, path),
    };
}

// EXTERNAL MODULE: ./build/src/model/paths.js
var model_paths = __webpack_require__(3195);
// EXTERNAL MODULE: ./build/src/source/config-file.js
var config_file = __webpack_require__(15396);
;// CONCATENATED MODULE: ./build/src/review/inputs.js
// Tells whether a change can affect a project, so that a monorepo's other
// projects need not be read.




/** A `$ref` to a file, in JSON or YAML. The group is the file's path. */
const FILE_REFERENCE = /\$ref["']?\s*:\s*["']?([^"'#\s:]+)(?=["'#\s])/g;
/** A path that starts with `..`, with `/` or with a drive. */
const LEAVES_ROOT = /^(?:\.\.(?:\/|$)|\/|\w:)/;
function referencesIn(store, file) {
    if (file.startsWith('..') || store.kind(file) !== 'file')
        return [];
    const [bytes] = store.read([file]);
    if (!(bytes instanceof Buffer))
        return [];
    const references = [...bytes.toString().matchAll(FILE_REFERENCE)];
    return references.map(([, path = '']) => (0,store_paths/* pathFrom */.Iw)((0,store_paths/* parentOf */.gN)(file), path));
}
/**
 * A project's schemas with all the files that they refer to. Those may lie in a
 * folder that several projects share.
 */
function referredSchemas(store, config, options) {
    const files = new Set((0,review_project/* schemaFiles */.rx)(config, options));
    // The loop also reaches the files that it adds.
    for (const file of files) {
        for (const referred of referencesIn(store, file))
            files.add(referred);
    }
    return files;
}
/** The files and folders that a project's result depends on. */
function inputsOf(store, config, options) {
    const inputs = [];
    const patterns = (0,review_project/* patternsIn */.fv)(config, options);
    for (const { folder, working } of patterns) {
        inputs.push(folder, ...working.map((copy) => copy.folder));
    }
    if (patterns.length === 0)
        inputs.push((0,review_project/* sourceOf */.vz)(config, options).source);
    if (config.file !== undefined)
        inputs.push(config.file);
    return [
        ...inputs,
        ...config_file/* CONFIG_NAMES */.We.map((name) => (0,store_paths/* joinPath */.uJ)(options.directory, name)),
        ...(0,review_project/* schemaFolders */.nG)(config, options),
        ...referredSchemas(store, config, options),
    ];
}
/** Git cannot say whether a path outside the repository has changed. */
function isInRepository(path) {
    return !LEAVES_ROOT.test(path);
}
/** Whether it is certain that none of the touched paths alters an input. */
function areUntouched(inputs, touched) {
    const isTouched = (input) => touched.some((path) => (0,model_paths/* liesIn */.z)(path, input) || (0,model_paths/* liesIn */.z)(input, path));
    return inputs.every((input) => isInRepository(input) && !isTouched(input));
}

// EXTERNAL MODULE: ./build/src/review/review.js + 12 modules
var review = __webpack_require__(91169);
;// CONCATENATED MODULE: ./build/src/review/review-all.js









/**
 * The projects that only the base lists. They get one last review, since taking
 * a project off the list would otherwise unfreeze its versions.
 */
async function removedParts(options, parts, base) {
    if (!base)
        return [];
    const listed = new Set(parts.map((part) => part.options.directory));
    const hadVersions = (part) => part.name !== undefined || !(0,review/* review */.N)(part.options, base).missing;
    try {
        const baseParts = await (0,monorepo/* listProjects */.hF)(base, (0,review_project/* loadConfig */.Z9)(base, options), options);
        return baseParts.filter((part) => !listed.has(part.options.directory) && hadVersions(part));
    }
    catch (error) {
        // A base whose configuration is broken must not block the change that mends
        // it.
        if (error instanceof errors/* UsageError */.eb)
            return [];
        throw error;
    }
}
function reviewRemovedProject({ name = '.', options }, { head, base }) {
    const { report, missing } = (0,review/* review */.N)(options, head, base);
    // It is no fault of a removed project that its tree is gone too.
    const findings = missing
        ? report.findings.filter(({ rule }) => rule !== 'bad-version')
        : report.findings;
    const removal = name === '.'
        ? 'the tree beside the configuration is gone from `projects`'
        : `${(0,words/* quote */.hD)(name)} is no longer among \`projects\``;
    const loosened = [...report.loosened, removal];
    return { ...report, project: name, findings, loosened };
}
/**
 * A monorepo's report has one flat list, so the series `orders` of the project
 * `api` is listed as `api/orders`. The entry `api` keeps only what is said of
 * all its series.
 */
function flattened(report) {
    const { project, projects, notes, loosened, compared } = report;
    if (!projects)
        return [report];
    const ofProject = {
        ...(0,combine/* skippedReport */.V)(),
        skipped: undefined,
        project,
        notes,
        loosened,
        compared,
    };
    const ofSeries = projects.map((series) => ({
        ...series,
        project: external_node_path_.posix.join(project, series.project),
    }));
    return [ofProject, ...ofSeries];
}
function reviewPart(part, config, { head, base }, isSkipped) {
    let result;
    function reviewOnce() {
        result ??= (0,review/* review */.N)(part.options, head, base, config);
        return result;
    }
    const report = isSkipped ? (0,combine/* skippedReport */.V)() : reviewOnce().report;
    return { ...part, config, review: reviewOnce, report };
}
/**
 * Reviews the head's projects, and skips those that the change cannot affect.
 */
async function reviewParts(options, topConfig, sides) {
    const { head, base } = sides;
    const parts = await (0,monorepo/* listProjects */.hF)(head, topConfig, options);
    const projects = parts.map((part) => {
        const isTop = part.options === options;
        const config = isTop ? topConfig : (0,review_project/* loadConfig */.Z9)(head, part.options);
        const inputs = inputsOf(head, config, part.options);
        // The list of projects is an input too, so a project is read when it joins.
        if (topConfig.file !== undefined)
            inputs.unshift(topConfig.file);
        return { part, config, inputs };
    });
    let touched;
    if (base && (0,monorepo/* isMonorepo */.eH)(topConfig, options)) {
        const allInputs = projects.flatMap(({ inputs }) => inputs);
        touched = sides.touched?.(allInputs.filter(isInRepository));
    }
    return projects.map(({ part, config, inputs }) => {
        const isSkipped = touched !== undefined && areUntouched(inputs, touched);
        return reviewPart(part, config, sides, isSkipped);
    });
}
/** Reviews one tree, or every project of a monorepo. */
async function reviewAll(options, sides) {
    const topConfig = (0,review_project/* loadConfig */.Z9)(sides.head, options);
    const parts = await reviewParts(options, topConfig, sides);
    const removed = await removedParts(options, parts, sides.base);
    const ofRemoved = removed.map((part) => reviewRemovedProject(part, sides));
    const identity = identityOf(topConfig, options, sides);
    if (!(0,monorepo/* isMonorepo */.eH)(topConfig, options) && removed.length === 0) {
        const { report } = parts[0];
        return { ...identity, parts, report };
    }
    const ofParts = parts.map(({ name = '.', report }) => ({
        project: name,
        ...report,
    }));
    const projects = [...ofParts, ...ofRemoved].flatMap(flattened);
    return { ...identity, parts, report: (0,combine/* combinedReport */.i)(projects) };
}

// EXTERNAL MODULE: ./build/src/review/rules/check.js + 16 modules
var check = __webpack_require__(89711);
// EXTERNAL MODULE: ./build/src/review/workspace.js + 1 modules
var review_workspace = __webpack_require__(73405);
;// CONCATENATED MODULE: ./build/src/cli/not-found.js
/**
 * The thing asked for does not exist. That gives exit code 1, whereas a
 * `UsageError` gives exit code 2.
 */
class NotFound extends Error {
}

;// CONCATENATED MODULE: ./build/src/cli/tree.js
// Loads or reviews the tree or the copies that a command's flags point to.








async function reviewOf(flags) {
    const workspace = (0,review_workspace/* openWorkspace */.OH)(flags);
    const head = (0,review_workspace/* headStore */._i)(workspace, flags.head);
    // The base is the merge base. Its branch may have moved on since then.
    let base;
    let laterBase;
    if (flags.base !== undefined) {
        base = (0,review_workspace/* baseStore */.zl)(workspace, flags.base, head);
        const baseTip = (0,review_workspace/* headStore */._i)(workspace, flags.base);
        if (baseTip.commit !== base.commit)
            laterBase = baseTip;
    }
    const options = { ...(0,review_workspace/* optionsAt */.aC)(workspace, head), laterBase };
    const touched = base && (0,review_workspace/* touchedIn */.sc)(workspace, base, head);
    const reviews = await reviewAll(options, { head, base, touched });
    return { ...reviews, workspace, head, baseCommit: base?.commit };
}
/** Shows the errors among the findings, and ends the command. */
function refuseBrokenTree(findings, versions) {
    const errors = findings.filter(({ severity }) => severity === 'error');
    sayFindings(errors, versions);
    const count = (0,words/* plural */.LS)(errors.length, 'error');
    throw new NotFound(`The tree has ${count}, so there is no composition.`);
}
/** For the commands whose answer means nothing while inheritance is broken. */
function loadValidProject(flags) {
    const workspace = (0,review_workspace/* openWorkspace */.OH)(flags);
    const head = (0,review_workspace/* headStore */._i)(workspace, flags.head);
    const project = (0,review_project/* loadProject */.gi)(head, (0,review_workspace/* optionsAt */.aC)(workspace, head));
    (0,monorepo/* requireOneTree */.C_)(project);
    const errors = (0,check/* inheritanceErrors */.sD)(project.composition);
    if (errors.length > 0)
        refuseBrokenTree(errors, project.composition.names);
    return { ...project, workspace };
}

;// CONCATENATED MODULE: ./build/src/cli/commands/bump.js







function planAsJson(plan, dryRun) {
    return {
        project: plan.project,
        previousVersion: plan.previousVersion,
        version: plan.version,
        reason: plan.reason,
        files: plan.edits.map(({ file }) => file),
        reasons: plan.reasons,
        notices: plan.notices,
        warnings: plan.warnings,
        dryRun,
    };
}
function planAsLines(plan, dryRun) {
    const { project, reason, edits, reasons } = plan;
    const prefix = project === undefined ? '' : `${project}: `;
    const fileLines = edits.map(({ file }) => dryRun ? `  would write ${file}: ${reasons[file]}` : `  wrote ${file}`);
    return [`${prefix}${versionStepText(plan)}: ${reason}`, ...fileLines];
}
async function run(flags, kind) {
    const { dryRun = false } = flags;
    const request = { ...flags, kind, files: flags.file };
    const { root, plans, broken } = await (0,local.planLocalBump)(request);
    if (broken) {
        refuseBrokenTree(broken.report.findings, broken.report.versions.all);
    }
    const edits = plans.flatMap((plan) => plan.edits);
    if (!dryRun)
        (0,write_files/* writeFiles */.h)(root, edits);
    for (const { notices, warnings } of plans) {
        for (const notice of notices)
            say(`notice: ${notice}`);
        for (const warning of warnings)
            say(`warning: ${warning}`);
    }
    const onlyPlan = plans.find(({ project }) => project === undefined);
    const result = onlyPlan
        ? planAsJson(onlyPlan, dryRun)
        : { projects: plans.map((plan) => planAsJson(plan, dryRun)) };
    const lines = plans.flatMap((plan) => planAsLines(plan, dryRun));
    await printResult(flags.format, result, () => printableLines(lines));
    return exit_codes/* EXIT */.d.fine;
}

;// CONCATENATED MODULE: ./build/src/cli/commands/check.js




async function check_run(flags) {
    const { report } = await reviewOf(flags);
    await printReport(report, flags);
    return (0,model_findings/* fails */.c6)(report.findings, flags.failOn) ? exit_codes/* EXIT */.d.failed : exit_codes/* EXIT */.d.fine;
}

// EXTERNAL MODULE: ./build/src/github/errors.js
var github_errors = __webpack_require__(56150);
;// CONCATENATED MODULE: ./build/src/github/viewer.js

/** The login that the token writes as. GraphQL calls this user the viewer. */
async function fetchViewer(client) {
    // GraphQL answers for every kind of token, while the REST API answers only
    // for a person's token.
    const answer = await (0,github_errors/* unlessFailed */.OJ)(client.graphql('{ viewer { login } }'), 'forbidden', 'missing');
    if (answer?.viewer)
        return answer.viewer.login;
    const user = await (0,github_errors/* unlessFailed */.OJ)(client.octokit.rest.users.getAuthenticated(), 'forbidden', 'missing');
    return user?.data.login ?? 'github-actions[bot]';
}

;// CONCATENATED MODULE: ./build/src/github/own-comments.js
// Tells our own comments from all others. Ours end in a hidden marker. Anyone
// can paste a marker, so the author has to be right too.


const MARKER_DIGITS = 16;
/** The key is hashed, because it can come from a pull request's files. */
function markerFor(key) {
    const hash = (0,external_node_crypto_.createHash)('sha256').update(key).digest('hex');
    return `<!-- semverist ${hash.slice(0, MARKER_DIGITS)} -->`;
}
function hasMarker(comment, key) {
    return textOf(comment).endsWith(`\n${markerFor(key)}`);
}
/** An edit in the browser turns line ends into CRLF, which is undone here. */
function textOf(comment) {
    return (comment.body ?? '').replaceAll('\r\n', '\n').trimEnd();
}
/** GraphQL can leave the `[bot]` off a login, which the REST API never does. */
function writtenBy(login, comments) {
    return comments.filter(({ user }) => user && (user.login === login || user.login === `${login}[bot]`));
}
/** Those of the comments that were written with the client's login. */
async function writtenByUs(client, comments) {
    if (comments.length === 0)
        return [];
    return writtenBy(await fetchViewer(client), comments);
}

;// CONCATENATED MODULE: ./build/src/github/comment-origin.js
// A comment is found by its key, which by default is the source's path. When a
// pull request moves the source from `api/` to `spec/`, the key changes, and
// the comment for `api/` would stay behind with its old text. So each comment
// also has a hidden line with its origin: which use of the action wrote it, and
// for which path.


const ORIGIN_LINE = /\n<!-- semverist-use (\w+) ([\w-]*) -->\n<!-- semverist \w+ -->$/;
const SCOPE_DIGITS = 12;
const LONGEST_PATH_BYTES = 200;
/** `stepId` tells one step of the repository's workflows from the others. */
function comment_origin_originOf(identity, stepId) {
    const { keyPath, configuredAt, baseKey, exists } = identity;
    const hash = (0,external_node_crypto_.createHash)('sha256')
        .update(configuredAt ?? `step ${stepId}`)
        .digest('hex');
    return {
        scope: hash.slice(0, SCOPE_DIGITS),
        path: keyPath,
        isScopeUnique: configuredAt !== undefined,
        pathExists: exists,
        baseKey,
    };
}
function originLine({ scope, path }) {
    // A path that is too long for the line is recorded as the top of the
    // repository, which always exists.
    const recorded = Buffer.byteLength(path) > LONGEST_PATH_BYTES ? '' : path;
    const encoded = Buffer.from(recorded).toString('base64url');
    return `<!-- semverist-use ${scope} ${encoded} -->`;
}
/** Whether the same use wrote a comment earlier, under another key. */
function hasOrigin(comment, origin) {
    const match = ORIGIN_LINE.exec(textOf(comment));
    if (!match) {
        // A comment without the line can be known only by its key.
        return origin.baseKey !== undefined && hasMarker(comment, origin.baseKey);
    }
    const [, scope, encodedPath = ''] = match;
    if (scope !== origin.scope)
        return false;
    if (origin.isScopeUnique)
        return true;
    // While its path exists, the comment may belong to another job of a matrix.
    return !origin.pathExists(Buffer.from(encodedPath, 'base64url').toString());
}

;// CONCATENATED MODULE: ./build/src/github/pulls.js

const BODY_LIMIT = 65_000;
/** The commit that a pull request is at now. This asks only once. */
async function fetchPullHead({ octokit, repository }, pullRequest) {
    const { data } = await octokit.rest.pulls.get({
        ...repository,
        pull_number: pullRequest,
    });
    return data.head.sha;
}
/** The open pull request of one of the repository's own branches, if any. */
function findOpenPull(client, branch) {
    return client.retrying(() => findOpenPullOnce(client, branch));
}
async function findOpenPullOnce({ octokit, repository }, branch) {
    const { data: pulls } = await octokit.rest.pulls.list({
        ...repository,
        head: `${repository.owner}:${branch}`,
        state: 'open',
    });
    return pulls[0];
}
/**
 * Opens the pull request, or brings the open one up to date. Returns its
 * number.
 */
function syncPull(client, wanted) {
    return client.retrying(() => syncPullOnce(client, wanted));
}
async function syncPullOnce(client, wanted) {
    const { octokit, repository } = client;
    const { branch, base, title } = wanted;
    const body = firstLines(wanted.body, BODY_LIMIT);
    const existing = await findOpenPullOnce(client, branch);
    if (!existing) {
        const { data: created } = await octokit.rest.pulls.create({
            ...repository,
            head: branch,
            base,
            title,
            body,
        });
        return created.number;
    }
    if (existing.title !== title || existing.body !== body) {
        await octokit.rest.pulls.update({
            ...repository,
            pull_number: existing.number,
            title,
            body,
        });
    }
    return existing.number;
}
async function closePull({ octokit, repository, retrying }, pullRequest) {
    await retrying(() => octokit.rest.pulls.update({
        ...repository,
        pull_number: pullRequest,
        state: 'closed',
    }));
}

;// CONCATENATED MODULE: ./build/src/github/comment.js
// Keeps the one comment that holds the report on a pull request.




const GITHUB_COMMENT_LIMIT = 65_536;
const ROOM_FOR_HIDDEN_LINES = 400;
/** The most characters that a comment's text may have. */
const COMMENT_LIMIT = GITHUB_COMMENT_LIMIT - ROOM_FOR_HIDDEN_LINES;
/** The most items that GitHub puts on one page of a list. */
const PAGE_SIZE = 100;
const OUTCOME_MESSAGES = {
    created: 'Commented on the pull request.',
    updated: 'Updated the comment.',
    unchanged: 'The comment is up to date.',
    unneeded: 'There is nothing to comment on.',
    superseded: 'The pull request has a newer commit, so the comment is left to its run.',
};
/**
 * Makes the pull request hold one comment of ours for this key, with this text.
 */
function syncComment(client, wanted) {
    return client.retrying(() => syncOnce(client, wanted));
}
/** Whether the pull request has a commit that the report does not know. */
async function isSuperseded(client, { pullRequest, heads }) {
    return !heads.includes(await fetchPullHead(client, pullRequest));
}
async function syncOnce(client, wanted) {
    const body = bodyOf(wanted);
    const comments = await listComments(client, wanted.pullRequest);
    const marked = comments.filter((comment) => isMarkedFor(wanted, comment));
    const [kept, ...duplicates] = await writtenByUs(client, marked);
    if (!kept && !wanted.create)
        return { outcome: 'unneeded' };
    if (kept && textOf(kept) === body && duplicates.length === 0) {
        return { outcome: 'unchanged', id: kept.id };
    }
    if (await isSuperseded(client, wanted)) {
        return { outcome: 'superseded', id: kept?.id };
    }
    if (kept)
        return keepOnly(client, kept, duplicates, body);
    const lastPage = Math.max(1, Math.ceil(comments.length / PAGE_SIZE));
    return createUnique(client, wanted, lastPage);
}
function bodyOf({ text, origin, key }) {
    const lines = [text.trimEnd(), ''];
    if (origin)
        lines.push(originLine(origin));
    lines.push(markerFor(key));
    return lines.join('\n');
}
function isMarkedFor(wanted, comment) {
    if (hasMarker(comment, wanted.key))
        return true;
    return wanted.origin !== undefined && hasOrigin(comment, wanted.origin);
}
/**
 * GitHub has no call that creates a comment only if it is absent, so a parallel
 * job may create one at the same moment. The list is therefore read again from
 * what was its last page, and the oldest of our comments is kept.
 */
async function createUnique(client, wanted, lastPage) {
    const { octokit, repository } = client;
    const body = bodyOf(wanted);
    const { data: created } = await octokit.rest.issues.createComment({
        ...repository,
        issue_number: wanted.pullRequest,
        body,
    });
    const recent = await listComments(client, wanted.pullRequest, lastPage);
    const marked = recent.filter((comment) => isMarkedFor(wanted, comment));
    const [oldest, ...duplicates] = writtenBy(created.user?.login, marked);
    if (!oldest || oldest.id === created.id) {
        return { outcome: 'created', id: created.id };
    }
    if (await isSuperseded(client, wanted)) {
        await deleteComment(client, created);
        return { outcome: 'superseded', id: oldest.id };
    }
    return keepOnly(client, oldest, duplicates, body);
}
function listComments({ octokit, repository }, pullRequest, firstPage = 1) {
    return octokit.paginate(octokit.rest.issues.listComments, {
        ...repository,
        issue_number: pullRequest,
        per_page: PAGE_SIZE,
        page: firstPage,
    });
}
async function keepOnly(client, kept, duplicates, body) {
    const isUpToDate = textOf(kept) === body;
    if (!isUpToDate) {
        await client.octokit.rest.issues.updateComment({
            ...client.repository,
            comment_id: kept.id,
            body,
        });
    }
    for (const duplicate of duplicates)
        await deleteComment(client, duplicate);
    return { outcome: isUpToDate ? 'unchanged' : 'updated', id: kept.id };
}
async function deleteComment({ octokit, repository }, { id }) {
    // A parallel job may have deleted the comment first.
    await (0,github_errors/* unlessFailed */.OJ)(octokit.rest.issues.deleteComment({ ...repository, comment_id: id }), 'missing');
}

;// CONCATENATED MODULE: ./build/src/github/token.js
/**
 * Whether a text can be sent as a token. This is checked before any request,
 * because an HTTP library would quote a malformed token in its error.
 */
function isToken(text) {
    return /^[!-~]+$/.test(text);
}

// EXTERNAL MODULE: ./build/src/store/git/commits.js
var commits = __webpack_require__(83146);
// EXTERNAL MODULE: ./build/src/store/git/history.js
var git_history = __webpack_require__(50056);
;// CONCATENATED MODULE: ./build/src/cli/commands/comment.js














async function comment_run(flags) {
    checkFlags(flags);
    const { token, apiUrl, serverUrl } = readEnvironment();
    const reviews = await reviewOf(flags);
    await printReport(reviews.report, flags);
    const wanted = wantedComment(flags, reviews, serverUrl);
    // The client brings Octokit and undici, which are slow to load. A static
    // import would make every other command load them too.
    const { createClient } = await Promise.all(/* import() */[__webpack_require__.e(294), __webpack_require__.e(155)]).then(__webpack_require__.bind(__webpack_require__, 53155));
    const client = createClient({
        token,
        apiUrl,
        repository: flags.repo,
        log: say,
    });
    try {
        const { outcome } = await syncComment(client, wanted);
        say(OUTCOME_MESSAGES[outcome]);
    }
    catch (error) {
        if (!(error instanceof github_errors/* GitHubError */.y_))
            throw error;
        const advice = adviceFor(error);
        throw new errors/* UsageError */.eb(`Cannot comment: ${error.message}. ${advice}`);
    }
    return (0,model_findings/* fails */.c6)(reviews.report.findings, flags.failOn) ? 1 : 0;
}
function checkFlags({ repo, pr }) {
    if (!/^[\w.-]+\/[\w.-]+$/.test(repo)) {
        throw new errors/* UsageError */.eb('`--repo` must be OWNER/NAME.');
    }
    if (!/^[1-9]\d{0,14}$/.test(pr)) {
        throw new errors/* UsageError */.eb("`--pr` must be the pull request's number.");
    }
}
function readEnvironment() {
    const { GITHUB_TOKEN, GITHUB_API_URL, GITHUB_SERVER_URL } = process.env;
    const token = GITHUB_TOKEN?.trim() ?? '';
    if (!isToken(token)) {
        throw new errors/* UsageError */.eb('Set GITHUB_TOKEN to a token that may write to pull requests.');
    }
    const givenUrl = GITHUB_API_URL || 'https://api.github.com';
    const apiUrl = givenUrl.replace(/\/$/, '');
    if (!/^https?:\/\//.test(apiUrl) || !URL.canParse(apiUrl)) {
        throw new errors/* UsageError */.eb('GITHUB_API_URL must be a URL, such as https://github.example/api/v3.');
    }
    // A failed request would quote the URL, and so the password.
    const { username, password } = new URL(apiUrl);
    if (username || password) {
        throw new errors/* UsageError */.eb('GITHUB_API_URL must not hold a name or password. Set GITHUB_TOKEN instead.');
    }
    return { token, apiUrl, serverUrl: GITHUB_SERVER_URL || serverUrlOf(apiUrl) };
}
/** The API of https://host is at https://host/api/v3 or https://api.host. */
function serverUrlOf(apiUrl) {
    return apiUrl.replace(/\/api\/v3$/, '').replace('://api.', '://');
}
function wantedComment(flags, reviews, serverUrl) {
    const { report, key, workspace, baseCommit } = reviews;
    const repository = (0,review_workspace/* requireRepository */.Cc)(workspace);
    const head = (0,commits/* requireCommit */.Fo)(repository, flags.head ?? 'HEAD');
    const parents = (0,git_history/* parentsOf */.fY)(repository, head);
    // A CI service may test a merge that it made itself. GitHub then has no page
    // to link to, and the pull request's head is one of the merge's parents.
    const isMerge = parents.length > 1;
    const links = {
        repository: `${serverUrl}/${flags.repo}`,
        head,
        base: baseCommit,
    };
    const text = renderMarkdown(report, {
        limit: COMMENT_LIMIT,
        links: isMerge ? undefined : links,
        baseRef: flags.base,
        rest: { label: "the build's log" },
    });
    return {
        pullRequest: Number(flags.pr),
        heads: isMerge ? [head, ...parents] : [head],
        key: flags.commentKey ?? key,
        origin: flags.commentKey === undefined ? comment_origin_originOf(reviews, '') : undefined,
        text,
        create: flags.comment === 'always' || !isQuiet(report),
    };
}
function adviceFor({ kind }) {
    if (kind === 'untrusted')
        return github_errors/* CERTIFICATE_ADVICE */.jt;
    if (kind === 'unavailable')
        return 'Try again later.';
    return 'Check `--repo`, `--pr`, and that GITHUB_TOKEN has `pull-requests: write`.';
}

// EXTERNAL MODULE: ./build/src/review/compare-files.js + 1 modules
var compare_files = __webpack_require__(73740);
// EXTERNAL MODULE: ./build/src/review/verdict/policy.js
var policy = __webpack_require__(56524);
// EXTERNAL MODULE: ./build/src/store/folder-store.js
var folder_store = __webpack_require__(88879);
;// CONCATENATED MODULE: ./build/src/cli/commands/compat.js












function titleOf({ impact, changes }) {
    const count = changes.filter(({ breaking }) => breaking).length;
    const breaks = count > 0 ? (0,words/* plural */.LS)(count, 'breaking change') : 'No breaking change';
    return `${breaks}; impact: ${impact}`;
}
function asMarkdown(result) {
    const lines = [`### ${titleOf(result)}`, ''];
    for (const { impact, message, file, line, rule } of result.changes) {
        const place = (0,markup/* code */.aY)(`${file}:${line}`);
        lines.push(`- **${impact}**: ${(0,markup/* prose */.CS)(message)} (${place}, ${(0,markup/* code */.aY)(rule)})`);
    }
    return `${lines.join('\n')}\n`;
}
function asText(result) {
    const paint = painter(hasColour(process.stdout));
    const lines = [paint('bold', titleOf(result))];
    for (const change of result.changes) {
        const { breaking, impact, message, file, line, rule } = change;
        const label = paint(breaking ? 'red' : 'green', impact);
        const origin = paint('dim', (0,words/* printable */.g$)(`${file}:${line}  ${rule}`));
        lines.push(`  ${label}  ${(0,words/* printable */.g$)(message)}`, `         ${origin}`);
    }
    return `${lines.join('\n')}\n`;
}
function render(result, format) {
    if (format === 'json')
        return jsonText(result);
    return format === 'markdown' ? asMarkdown(result) : asText(result);
}
async function compat_run(flags, before, after) {
    const { root, options } = (0,review_workspace/* openWorkspace */.OH)({ config: flags.config });
    const config = (0,review_project/* loadConfig */.Z9)((0,folder_store/* folderStore */.s4)(root), options);
    // The configuration may name the file with or without its ending.
    const path = after.replace(/^\.\//, '');
    const stem = path.slice(0, path.length - (0,parse/* endingOf */.z6)(path).length);
    const { direction, verdicts } = (0,policy/* policyFor */.KV)(config, [path, stem]);
    const result = (0,compare_files/* compareFiles */.h)(before, after, {
        strict: flags.strict,
        direction: flags.direction ?? direction,
        verdicts,
    });
    await terminal_print(render(result, flags.format));
    return result.breaking ? exit_codes/* EXIT */.d.failed : exit_codes/* EXIT */.d.fine;
}

// EXTERNAL MODULE: ./build/src/edit/compose/write-folder.js + 3 modules
var write_folder = __webpack_require__(18700);
// EXTERNAL MODULE: ./build/src/source/compose/composition.js
var compose_composition = __webpack_require__(48854);
;// CONCATENATED MODULE: ./build/src/render/composition-json.js


const INDENT = '  ';
function attributeJson(cell) {
    const margin = INDENT.repeat(2);
    const value = (0,print/* printJson */.Q2)((0,compose_composition/* valueOf */.RP)(cell), INDENT, margin);
    return `${margin}${JSON.stringify(cell.name)}: ${value}`;
}
function versionJson(name, attributes) {
    const key = `${INDENT}${JSON.stringify(name)}`;
    if (attributes.length === 0)
        return `${key}: {}`;
    return `${key}: {\n${attributes.join(',\n')}\n${INDENT}}`;
}
/**
 * The composition as JSON, one version at a time, since the whole text may not
 * fit into memory.
 */
function* compositionJson(composition, positions) {
    // Consecutive versions share most of their cells, so the texts of the version
    // before are used again.
    let previousTexts = new Map();
    for (const [index, position] of positions.entries()) {
        const texts = new Map();
        for (const cell of (0,compose_composition/* cellsAt */.Zd)(composition, position)) {
            texts.set(cell, previousTexts.get(cell) ?? attributeJson(cell));
        }
        previousTexts = texts;
        const name = composition.names[position];
        const separator = index === 0 ? '{\n' : ',\n';
        yield separator + versionJson(name, [...texts.values()]);
    }
    yield positions.length > 0 ? '\n}\n' : '{}\n';
}

// EXTERNAL MODULE: ./build/src/store/disk-paths.js
var disk_paths = __webpack_require__(66551);
// EXTERNAL MODULE: ./build/src/model/suggest.js
var suggest = __webpack_require__(58165);
;// CONCATENATED MODULE: ./build/src/model/version/scheme.js
// This folder reads, orders and selects versions. Start with `Scheme` below,
// which is all that the engine knows of them. semver-scheme.ts is the scheme of
// a tree, and copies-scheme.ts that of full copies, whose names can be spelled
// in many ways. Both give a version as a `Level`, which is in level.ts.


function requireVersion(scheme, name) {
    const version = scheme.read(name);
    if (version)
        return version;
    throw new errors/* UsageError */.eb(`${(0,words/* quote */.hD)(name)} is not a version. ${scheme.advice}`);
}

// EXTERNAL MODULE: ./build/src/review/inspect/lookup.js
var lookup = __webpack_require__(55571);
;// CONCATENATED MODULE: ./build/src/cli/names.js
// Finds the versions and attributes that the user names. A name that does not
// exist is refused, with a hint at what may have been meant.






// A name is suggested when it is this many typing errors away.
const TYPING_ERRORS = 2;
/** The positions of the versions in a range, or of all without a range. */
function positionsOf({ versions, names, scheme, copies }, range) {
    if (range === undefined)
        return [...names.keys()];
    const resolved = copies?.series.aliases.get(range) ?? range;
    const positions = scheme.select(versions, resolved);
    if (positions.length > 0)
        return positions;
    const likely = scheme.read(range) && (0,suggest/* nearestName */.q)(range, names, TYPING_ERRORS);
    const hint = likely ? ` Did you mean ${(0,words/* quote */.hD)(likely)}?` : '';
    throw new NotFound(`No version matches ${(0,words/* quote */.hD)(range)}. ` +
        `The tree goes from ${names[0]} to ${names.at(-1)}.${hint}`);
}
function positionOf(composition, version) {
    requireVersion(composition.scheme, version);
    return positionsOf(composition, version)[0];
}
function unknownNameError({ layers }, name) {
    const knownNames = new Set(layers.map((layer) => layer.name));
    const mostErrors = Math.max(TYPING_ERRORS, name.length / 2);
    const likely = (0,suggest/* nearestName */.q)(name, knownNames, mostErrors);
    const hint = likely === undefined
        ? '`semverist inspect` lists the names.'
        : `Did you mean ${(0,words/* quote */.hD)(likely)}?`;
    return new NotFound(`The tree declares no ${(0,words/* quote */.hD)(name)}. ${hint}`);
}
function requireCell(composition, attribute, position) {
    const name = (0,lookup/* attributeNamed */.S)(composition, attribute);
    const cell = (0,compose_composition/* cellAt */.G0)(composition, name, position);
    if ((0,compose_composition/* isPresent */.Wo)(cell))
        return cell;
    if (!composition.layers.some((layer) => layer.name === name)) {
        throw unknownNameError(composition, name);
    }
    const version = composition.names[position];
    const hint = cell
        ? `${(0,words/* quote */.hD)(cell.own.layer.file)} deletes it.`
        : '`semverist inspect` shows where it is.';
    throw new NotFound(`${version} has no attribute ${(0,words/* quote */.hD)(name)}. ${hint}`);
}

;// CONCATENATED MODULE: ./build/src/cli/commands/compose.js











/** `folderName` is the folder as the user wrote it. */
function write(composition, output, folderName) {
    const written = (0,write_folder/* writeFolder */.C)(composition, output);
    const files = (0,words/* plural */.LS)(written.files, 'file');
    const versions = (0,words/* plural */.LS)(output.positions.length, 'version');
    say(`Wrote ${files} of ${versions} to ${folderName}`);
}
async function compose_run(flags) {
    const { at: range, out, layout } = flags;
    if (layout !== undefined && out === undefined) {
        throw new errors/* UsageError */.eb('`--layout` arranges files, so it needs `--out`.');
    }
    const { composition, config, workspace } = loadValidProject(flags);
    const { root } = workspace;
    const positions = positionsOf(composition, range);
    if (out !== undefined) {
        write(composition, { root, out: (0,external_node_path_.resolve)(out), layout, positions }, out);
        return exit_codes/* EXIT */.d.fine;
    }
    // A configuration for the semverist package may name a folder that always
    // gets the whole composition.
    const destination = range === undefined ? (0,review_project/* destinationOf */.My)(config, workspace.options) : undefined;
    if (destination !== undefined) {
        const folder = (0,disk_paths/* folderInside */.he)(root, destination);
        if (folder === undefined) {
            say("The configuration's `destination` is outside the repository, " +
                'so it is not written. Use --out.');
        }
        else {
            const output = { root, out: folder, layout: 'nested', positions };
            write(composition, output, destination);
        }
    }
    await terminal_print(compositionJson(composition, positions));
    return exit_codes/* EXIT */.d.fine;
}

// EXTERNAL MODULE: ./build/src/review/diff/diff.js + 6 modules
var diff = __webpack_require__(21335);
;// CONCATENATED MODULE: ./build/src/cli/commands/diff.js






/**
 * Findings are the job of `check`. But the diff of a broken tree is incomplete
 * and must say why, so the errors that cannot be accepted are kept.
 */
function withOnlyTreeErrors(report) {
    const findings = report.findings.filter(({ severity, id }) => severity === 'error' && id === undefined);
    const projects = report.projects?.map(withOnlyTreeErrors);
    return { ...report, findings, projects };
}
async function reportOf(flags) {
    if (flags.base !== undefined) {
        const { report } = await reviewOf(flags);
        return withOnlyTreeErrors(report);
    }
    if (flags.from === undefined || flags.to === undefined) {
        throw new errors/* UsageError */.eb('Say what to compare: `--base REF`, or `--from VERSION --to VERSION`.');
    }
    const { composition } = loadValidProject(flags);
    const difference = (0,diff/* diffVersions */.rQ)(composition, positionOf(composition, flags.from), positionOf(composition, flags.to));
    return {
        schemaVersion: 1,
        ...difference,
        findings: [],
        compared: true,
        notes: [],
        loosened: [],
        copies: composition.copies ? true : undefined,
    };
}
async function diff_run(flags) {
    const report = await reportOf(flags);
    await printReport(report, flags);
    return report.findings.length > 0 ? exit_codes/* EXIT */.d.failed : exit_codes/* EXIT */.d.fine;
}

// EXTERNAL MODULE: ./build/src/review/inspect/explain.js
var explain = __webpack_require__(14722);
;// CONCATENATED MODULE: ./build/src/render/inspection.js
// The text of the commands `inspect` and `explain`.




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
const COLUMN_GAP = '  ';
const ROLE_WIDTH = 'attribute'.length;
// A longer line of a value does not push the origins of the others further out.
const MOST_VALUE_WIDTH = 60;
const MOST_OVERRIDES = 3;
function joinLines(lines) {
    return `${lines.map((line) => line.trimEnd()).join('\n')}\n`;
}
function levelName({ level }) {
    return level === '' ? 'root' : level;
}
function declarationLines(declarations) {
    const levelWidth = (0,words/* widest */.D3)(declarations.map(levelName));
    return declarations.map((declaration) => {
        const { role, file, line, counts } = declaration;
        const columns = [
            role.padEnd(ROLE_WIDTH),
            levelName(declaration).padEnd(levelWidth),
            `${file}:${line}`,
        ];
        if (counts === false)
            columns.push('(adds nothing)');
        return (0,words/* printable */.g$)(`  ${columns.join(COLUMN_GAP)}`);
    });
}
/** Splits the versions into tables whose columns fit into `width`. */
function splitColumns(versions, width) {
    const tables = [];
    let columns = [];
    let room = 0;
    for (const [index, version] of versions.entries()) {
        const needed = COLUMN_GAP.length + version.length;
        if (needed > room) {
            columns = [];
            tables.push(columns);
            room = width;
        }
        columns.push({ version, index });
        room -= needed;
    }
    return tables;
}
function rowLabel({ name, role }) {
    return (0,words/* printable */.g$)(role === 'attribute' ? name : `${name} (${role})`);
}
function markCell({ marks }, { version, index }, paint) {
    const mark = marks[index] ?? 'absent';
    // `padEnd` would count the colour codes as characters.
    const padding = ' '.repeat(version.length - 1);
    return paint(STYLES[mark], inspection_SIGNS[mark]) + padding;
}
function legendOf(rows) {
    const areCopies = rows.some(({ marks }) => marks.some((mark) => MARKS_OF_COPIES.includes(mark)));
    const usedMarks = areCopies ? MARKS_OF_COPIES : MARKS_OF_TREES;
    const marks = [...usedMarks, 'absent'];
    return marks.map((mark) => `${inspection_SIGNS[mark]} ${mark}`).join('   ');
}
/** A grid that is wider than `width` is printed as several tables. */
function renderGrid(tree, rows, width, paint) {
    const labelWidth = (0,words/* widest */.D3)(rows.map(rowLabel));
    const lineOf = (label, cells) => [label.padEnd(labelWidth), ...cells].join(COLUMN_GAP);
    const title = `${(0,words/* plural */.LS)(tree.versions.length, 'version')}: ${tree.range}`;
    const lines = [title, ''];
    for (const columns of splitColumns(tree.versions, width - labelWidth)) {
        const versions = columns.map(({ version }) => version);
        lines.push(paint('bold', lineOf('', versions)));
        for (const row of rows) {
            const cells = columns.map((column) => markCell(row, column, paint));
            lines.push(lineOf(rowLabel(row), cells));
        }
        lines.push('');
    }
    lines.push(paint('dim', legendOf(rows)));
    return joinLines(lines);
}
function renderInspection({ name, role, exists, first, last, range, sources }, paint) {
    const title = paint('bold', (0,words/* printable */.g$)(`${name} (${role})`));
    if (!exists)
        return joinLines([`${title} is in none of these versions`]);
    const blocks = sources.flatMap((source) => [
        '',
        paint('cyan', source.range),
        ...declarationLines(source.declarations),
    ]);
    return joinLines([
        title,
        `First: ${first}`,
        `Last:  ${last}`,
        `Range: ${range}`,
        ...blocks,
    ]);
}
/** For example, "1.2/user.json:3, overrides 10 (1/user.json:3)". */
function inspection_originOf({ file, line, overrides }) {
    const place = `${file}:${line}`;
    if (overrides.length === 0)
        return place;
    const earlierValues = overrides.map((earlier) => `${(0,excerpts/* valueExcerpt */.Pc)(earlier.value).text} (${earlier.file}:${earlier.line})`);
    return `${place}, overrides ${(0,words/* listOf */.c3)(earlierValues, MOST_OVERRIDES)}`;
}
function valueLines(lines, paint) {
    const longest = (0,words/* widest */.D3)(lines.map(({ text }) => (0,markup/* printableLine */.oy)(text)));
    const width = Math.min(MOST_VALUE_WIDTH, longest);
    return lines.map((line) => {
        const text = (0,markup/* printableLine */.oy)(line.text).padEnd(width);
        return text + COLUMN_GAP + paint('dim', (0,words/* printable */.g$)(inspection_originOf(line)));
    });
}
function renderExplanation({ attribute, version, layers, lines, removed }, paint) {
    const output = [
        paint('bold', (0,words/* printable */.g$)(`${attribute} in ${version}`)),
        '',
        'Layers, first to last:',
        ...declarationLines(layers),
        '',
        ...valueLines(lines, paint),
    ];
    if (removed.length > 0)
        output.push('', 'Deleted:');
    for (const { path, file, line } of removed) {
        output.push((0,words/* printable */.g$)(`  ${path}  ${file}:${line}`));
    }
    return joinLines(output);
}
function renderSeries(series) {
    const width = (0,words/* widest */.D3)(series.map(({ name }) => name));
    const rows = series.map(({ name, versions }) => {
        const nameRanges = (0,ranges/* rangesIn */.c)(versions);
        const count = (0,words/* plural */.LS)(versions.length, 'version');
        return (0,words/* printable */.g$)(`${name.padEnd(width)}  ${count}: ${nameRanges(versions)}`);
    });
    const total = (0,words/* plural */.LS)(series.length, 'series', 'series');
    return joinLines([`${total}. Add --series NAME to see one.`, '', ...rows]);
}

;// CONCATENATED MODULE: ./build/src/cli/commands/explain.js








async function explain_run(flags, attribute, version) {
    const { composition } = loadValidProject(flags);
    const position = positionOf(composition, version);
    const cell = requireCell(composition, attribute, position);
    const explanation = (0,explain/* explain */.W)(cell, composition.names[position]);
    const paint = painter(hasColour(process.stdout));
    await printResult(flags.format, explanation, () => renderExplanation(explanation, paint));
    return exit_codes/* EXIT */.d.fine;
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./build/src/model/config/settings.js
var settings = __webpack_require__(26105);
// EXTERNAL MODULE: ./build/src/model/version/level.js
var version_level = __webpack_require__(81498);
// EXTERNAL MODULE: ./build/src/source/copies/discover.js + 3 modules
var discover = __webpack_require__(68141);
// EXTERNAL MODULE: ./build/src/edit/replace-folder.js
var replace_folder = __webpack_require__(95427);
// EXTERNAL MODULE: ./build/src/model/version/copy-name.js
var copy_name = __webpack_require__(49403);
// EXTERNAL MODULE: ./build/src/source/selection.js
var selection = __webpack_require__(47617);
// EXTERNAL MODULE: ./build/src/store/read-file.js
var read_file = __webpack_require__(84570);
// EXTERNAL MODULE: ./build/src/store/store.js
var store_store = __webpack_require__(66942);
// EXTERNAL MODULE: ./build/src/store/walk.js
var walk = __webpack_require__(55582);
// EXTERNAL MODULE: ./build/src/model/patterns.js + 1 modules
var patterns = __webpack_require__(24490);
// EXTERNAL MODULE: ./build/src/model/version/order.js
var order = __webpack_require__(20816);
// EXTERNAL MODULE: ./build/src/model/version/spelling.js
var spelling = __webpack_require__(10928);
// EXTERNAL MODULE: ./build/src/store/commit-store.js + 1 modules
var commit_store = __webpack_require__(95144);
// EXTERNAL MODULE: ./build/src/store/git/tags.js + 2 modules
var git_tags = __webpack_require__(11493);
;// CONCATENATED MODULE: ./build/src/edit/import/origins.js
// Finds where the copies to import are: in folders, or in git's tags.













// Matches what stands before the number in `v1`, `version-1` and `docs_v1`.
const NAME_PREFIX = /^(?:(?:version|ver|release|rel|api|docs?)[-_ .]?)?v?(?=\d)/i;
// Matches the `2-` of `2-beta` and the `2.1-` of `2.1-beta`.
const SHORT_PRERELEASE = /^(\d+)(\.\d+)?-(?=[a-z])/i;
// Matches `01`, `v1.02` and `2024-01`.
const LEADING_ZERO = /^\D*(?:\d+[._-])*0\d/;
// Matches a glob of tags from its first wildcard or digit on.
const AFTER_TAG_PREFIX = /[*?[{\d].*/s;
/** The level that a name like `version-29.7`, `v1_2` or `2.0-beta` means. */
function levelNamed(name) {
    let bare = name.replace(NAME_PREFIX, '');
    if (/^[\d_]+$/.test(bare))
        bare = bare.replaceAll('_', '.');
    const withAllNumbers = bare.replace(SHORT_PRERELEASE, (_, major, minor = '.0') => `${major}${minor}.0-`);
    return (0,spelling/* readDotted */.LJ)(bare) ?? (0,spelling/* readDotted */.LJ)(withAllNumbers);
}
function hasAllNumbers({ numbers }) {
    return numbers.length >= 3;
}
/** A copy that is named `1.2` is the version 1.2.0. */
function versionOf(level) {
    if (!hasAllNumbers(level))
        return (0,version_level/* releaseOf */.l7)(level);
    return (0,version_level/* makeLevel */.Ff)(level.numbers, level.prerelease, level.build);
}
/**
 * A folder that holds nothing but levels, as `1/` holds `1/2/`, has a copy in
 * each of them. Any other folder is one copy.
 */
function copiesInFolder(store, folder, label, level) {
    const entries = store
        .list(folder)
        .filter(({ name }) => !(0,selection/* isHidden */.dK)(name, true));
    const asOneCopy = [{ label, version: versionOf(level), store, folder }];
    const mayHoldLevels = !hasAllNumbers(level) || label.includes('/');
    if (entries.length === 0 || !mayHoldLevels)
        return asOneCopy;
    const innerLevels = new Map();
    for (const { name, kind } of entries) {
        const inner = kind === 'folder' ? (0,spelling/* readLevel */.lI)(name, level) : undefined;
        if (typeof inner !== 'object')
            return asOneCopy;
        innerLevels.set(name, inner);
    }
    return [...innerLevels].flatMap(([name, inner]) => copiesInFolder(store, (0,store_paths/* joinPath */.uJ)(folder, name), `${label}/${name}`, inner));
}
function findCopies(store, start, skipped) {
    return store.list(start).flatMap(({ name }) => {
        const level = levelNamed(name);
        if (level) {
            const path = (0,store_paths/* joinPath */.uJ)(start, name);
            const folder = (0,read_file/* blamingFile */.N_)(name, () => (0,links/* resolveInside */.L)(store, path));
            if (store.kind(folder) === 'folder') {
                return copiesInFolder(store, folder, name, level);
            }
        }
        if (name !== '.git') {
            const why = LEADING_ZERO.test(name)
                ? ', since a version cannot have a number that starts with 0'
                : '';
            skipped.push(`${(0,words/* quote */.hD)(name)} is not a version's folder${why}`);
        }
        return [];
    });
}
/** The folder at `path` in each tag that a glob matches. */
function findTagged(repository, glob, path, skipped) {
    const prefix = glob.replace(AFTER_TAG_PREFIX, '');
    const tags = (0,patterns/* matching */.wC)({ text: glob }, new Set((0,git_tags/* localTags */.hs)(repository)));
    const origins = [];
    for (const tag of tags) {
        const level = levelNamed(tag) ?? levelNamed(tag.slice(prefix.length));
        if (!level) {
            skipped.push(`the tag ${(0,words/* quote */.hD)(tag)} is not a version`);
            continue;
        }
        // The store of the tag before lends the blobs that both tags have.
        const commit = (0,commits/* requireCommit */.Fo)(repository, `refs/tags/${tag}`);
        const store = (0,commit_store/* commitStore */.p)(repository, commit, origins.at(-1)?.store);
        const folder = (0,read_file/* blamingFile */.N_)(path, () => (0,links/* resolveInside */.L)(store, path));
        if (store.kind(folder) === 'folder') {
            origins.push({ label: tag, version: versionOf(level), store, folder });
        }
        else {
            skipped.push(`the tag ${(0,words/* quote */.hD)(tag)} has no folder ${(0,words/* quote */.hD)(path)}`);
        }
    }
    return origins;
}
/** Sorts copies by version, and refuses two copies of the same version. */
function inOrder(origins) {
    const compare = (0,order/* levelOrder */.L8)();
    const sorted = origins.toSorted((one, other) => compare(one.version, other.version));
    for (const [index, { label, version }] of sorted.entries()) {
        const previous = sorted[index - 1];
        if (previous?.version.key !== version.key)
            continue;
        throw new errors/* UsageError */.eb(`${(0,words/* quote */.hD)(previous.label)} and ${(0,words/* quote */.hD)(label)} are both ${version.key}. ` +
            'Rename one, or move it away.');
    }
    return sorted;
}

;// CONCATENATED MODULE: ./build/src/edit/import/copies.js
// Reads the files of the copies to import.












/** Every path that any of some copies has. */
function pathsIn(copies) {
    return [...new Set(copies.flatMap(({ files }) => [...files.keys()]))];
}
/** The files of a copy that a tree can hold. */
function listFiles({ label, store, folder }, skipped) {
    const entries = (0,read_file/* blamingFile */.N_)(label, () => (0,walk/* walk */.G)(store, folder, () => false));
    const parents = new Set(entries.map(({ parent }) => parent));
    const files = [];
    for (const entry of entries) {
        const shown = (0,store_paths/* joinPath */.uJ)(label, entry.path);
        if (entry.problem) {
            throw new errors/* UsageError */.eb(entry.problem, { file: shown, line: 1 });
        }
        if (entry.folder) {
            if (!parents.has(entry)) {
                skipped.push(`${(0,words/* quote */.hD)(shown)} is an empty folder`);
            }
        }
        else if ((0,selection/* isHidden */.dK)(entry.name, true)) {
            skipped.push(`${(0,words/* quote */.hD)(shown)} is a name that no tree reads`);
        }
        else {
            files.push(entry);
        }
    }
    return files;
}
function readCopy(origin, skipped) {
    const { label, version, store } = origin;
    const listed = listFiles(origin, skipped);
    const contents = store.read(listed.map(({ real }) => real));
    const files = new Map();
    const executables = new Set();
    for (const [index, { path, real }] of listed.entries()) {
        const content = contents[index];
        if (content instanceof Error) {
            const message = content instanceof errors/* ContentError */.yg ? content.message : String(content);
            throw new errors/* UsageError */.eb(message, { file: (0,store_paths/* joinPath */.uJ)(label, path), line: 1 });
        }
        files.set(path, content);
        const mode = store.modeOf?.(real) ?? store.modeOnDisk?.(real);
        if (mode === store_store/* MODES */.F.executable)
            executables.add(path);
    }
    const folder = store.commit ? undefined : label;
    return { label, version, files, executables, folder };
}
/** A file's path in the tree is its attribute's name, plus its ending. */
function treePathOf({ file, name }) {
    const ending = (0,parse/* endingOf */.z6)(file);
    const lacksEnding = (0,parse/* formatOf */.be)(file) && (0,parse/* endingOf */.z6)(name) !== ending;
    return lacksEnding ? name + ending : name;
}
function watchedFiles(composition, position, skipped) {
    const { store } = composition.copies.series;
    const files = new Map();
    const executables = new Set();
    const origins = new Map();
    for (const cell of (0,compose_composition/* loadedCellsAt */.U7)(composition, position)) {
        const { layer } = cell.own;
        const path = treePathOf(layer);
        if (layer.executable)
            executables.add(path);
        const bytes = (0,read_file/* blamingFile */.N_)(layer.file, () => (0,read_file/* readFile */.TA)(store, layer.file));
        if (bytes && !(0,selection/* isHidden */.dK)(external_node_path_.posix.basename(path), true)) {
            files.set(path, bytes);
            origins.set(path, layer.file);
        }
        else {
            skipped.push(`${(0,words/* quote */.hD)(layer.file)} is not a file that a tree reads`);
        }
    }
    return { files, executables, origins };
}
/** The name of a version's folder, if that name has the version in it. */
function watchedFolder({ layout, versions, names }, position) {
    const place = layout.placeOf(versions[position]);
    const folder = /([^/]+)\/$/.exec(place)?.[1];
    return folder?.includes(names[position]) ? folder : undefined;
}
/**
 * The copies that a `copies` pattern watches, as far as their names are semver.
 * A file like `api-1.2.0.json` loses the version from its name.
 */
function watchedCopies(composition, skipped) {
    const copies = [];
    for (const [position, label] of composition.names.entries()) {
        const version = (0,copy_name/* semverOf */.EJ)(label);
        if (!version) {
            skipped.push(`${(0,words/* quote */.hD)(label)} is not a semver version, which a tree needs`);
            continue;
        }
        const contents = watchedFiles(composition, position, skipped);
        const folder = watchedFolder(composition, position);
        copies.push({ label, version, ...contents, folder });
    }
    if (copies.length > 0)
        return inOrder(copies);
    throw new errors/* UsageError */.eb(`There is no copy to import: ${skipped[0]}. ` +
        'The copies can be watched where they lie.');
}

// EXTERNAL MODULE: ./build/src/model/value/equal.js
var equal = __webpack_require__(92041);
// EXTERNAL MODULE: ./build/src/source/compose/stack.js
var compose_stack = __webpack_require__(86432);
// EXTERNAL MODULE: ./build/src/source/content.js
var source_content = __webpack_require__(47246);
;// CONCATENATED MODULE: ./build/src/edit/config-text.js
// Prints the semverist.yml that `init` and `import` write.


const SUGGESTED_FOR_TREE = [
    {
        key: 'source',
        value: settings/* DEFAULT_SOURCE */.Qe,
        reason: 'The folder that holds the tree.',
    },
    {
        key: 'inheritance',
        value: 'lazy',
        reason: 'How far a declaration reaches: lazy (to the end of its major), ' +
            'implied, continuous or none.',
    },
    {
        key: 'arrays',
        value: 'replace',
        reason: 'How a later list meets an earlier one: ' +
            'replace, append, union, index or keyed.',
    },
    {
        key: 'frozen',
        value: 'tags',
        reason: 'Fail when a released version changes: ' +
            'a semver range, or `tags` for those that have a git tag.',
    },
];
const SUGGESTED_FOR_COPIES = [
    {
        key: 'frozen',
        value: 'tags',
        reason: 'Fail when a released version changes: ' +
            'a range, or `tags` for those that have a git tag.',
    },
    {
        key: 'ignore',
        value: ['**/*.png'],
        reason: 'Files that are not part of a version.',
    },
];
const LEARNING = {
    key: 'bump',
    value: { learn: true },
    reason: 'If you use `bump`: also raise the version wherever the last release did.',
};
// An `order` with more names than this is printed in rows, to keep it short.
const NAMES_PER_ROW = 8;
function hasSetting(settings, key) {
    return settings.some((setting) => setting.key === key);
}
function yamlOf({ key, value }) {
    if (key !== 'order' ||
        !Array.isArray(value) ||
        value.length <= NAMES_PER_ROW) {
        return (0,print/* printYaml */.d7)([{ [key]: value }]);
    }
    const names = value.map((name) => JSON.stringify(name));
    const rows = [];
    for (let start = 0; start < names.length; start += NAMES_PER_ROW) {
        rows.push(names.slice(start, start + NAMES_PER_ROW).join(', '));
    }
    return `${key}:\n  [${rows.join(',\n   ')}]\n`;
}
function settingText(setting) {
    return `# ${setting.reason}\n${yamlOf(setting)}`;
}
function suggestionText(setting) {
    const commentedOut = yamlOf(setting).replace(/^(?=.)/gm, '# ');
    return `# ${setting.reason}\n${commentedOut}`;
}
function suggestionsFor(settings) {
    // The projects of a monorepo take no setting from the top.
    if (hasSetting(settings, 'projects'))
        return [];
    const suggested = hasSetting(settings, 'copies')
        ? SUGGESTED_FOR_COPIES
        : SUGGESTED_FOR_TREE;
    return suggested.filter(({ key }) => !hasSetting(settings, key));
}
/**
 * A configuration with a reason above each setting. The most useful of the
 * other settings follow, commented out.
 */
function configText(settings) {
    return [
        ...settings.map(settingText),
        ...suggestionsFor(settings).map(suggestionText),
    ].join('\n');
}
/** Adds `bump.learn`, unless each project of a monorepo has its settings. */
function withLearning(settings) {
    if (hasSetting(settings, 'projects'))
        return [...settings];
    return [...settings, LEARNING];
}

// EXTERNAL MODULE: ./build/src/model/maps.js
var maps = __webpack_require__(64348);
// EXTERNAL MODULE: ./build/src/model/text/comments.js
var comments = __webpack_require__(87021);
// EXTERNAL MODULE: ./build/src/model/text/line-ends.js
var line_ends = __webpack_require__(99048);
// EXTERNAL MODULE: ./build/src/model/text/rewrite.js + 6 modules
var rewrite = __webpack_require__(11769);
// EXTERNAL MODULE: ./build/src/model/text/data-text.js + 3 modules
var data_text = __webpack_require__(69526);
// EXTERNAL MODULE: ./build/src/model/value/decode.js
var decode = __webpack_require__(67579);
;// CONCATENATED MODULE: ./build/src/edit/draft.js
// A draft holds the changes of a tree's files that are not written yet, so that
// `tidy` and `new` can check their effect first.










function readData(file, bytes) {
    return (0,data_text/* readDataText */.S)((0,decode/* decode */.D4)(bytes).text, (0,parse/* formatOf */.be)(file) ?? 'yaml');
}
function commentsOfFile(file, bytes) {
    return (0,comments/* commentTexts */.g8)(readData(file, bytes));
}
/** A file's value after some operations, unless one of them does not fit. */
function valueAfter(value, operations) {
    if (!(0,value_value/* isObject */.Gv)(value))
        return undefined;
    // YAML's aliases share objects, so each object on a path is copied before it
    // is changed.
    const copies = new Set();
    const result = (0,value_value/* copyObject */.JH)(value);
    for (const operation of operations) {
        if (operation.kind !== 'remove' && operation.kind !== 'insert') {
            return undefined;
        }
        let holder = result;
        for (const key of operation.path.slice(0, -1)) {
            const child = (0,value_value/* get */.Jt)(holder, key) ?? {};
            if (!(0,value_value/* isObject */.Gv)(child))
                return undefined;
            const copy = copies.has(child) ? child : (0,value_value/* copyObject */.JH)(child);
            copies.add(copy);
            (0,value_value/* set */.hZ)(holder, key, copy);
            holder = copy;
        }
        const lastKey = operation.path.at(-1) ?? '';
        if (operation.kind === 'insert')
            (0,value_value/* set */.hZ)(holder, lastKey, operation.value);
        else
            (0,value_value/* remove */.TF)(holder, lastKey);
    }
    return result;
}
/** The texts from which the inserted values take their spelling. */
function sourcesOf(operations) {
    const layers = new Set();
    for (const operation of operations) {
        if (operation.kind === 'insert' && operation.source) {
            layers.add(operation.source);
        }
    }
    return [...layers].flatMap(({ file, content }) => content.bytes ? [readData(file, content.bytes)] : []);
}
/**
 * A file's bytes after all its operations, unless they cannot be done. They are
 * made as one edit, so that the file is parsed and printed only once.
 */
function bytesAfter(file, bytes, operations) {
    const [first] = operations;
    if (first?.kind === 'write') {
        const isNewFile = !bytes && operations.length === 1;
        return isNewFile ? first.bytes : undefined;
    }
    if (!bytes)
        return undefined;
    const before = readData(file, bytes);
    const wanted = valueAfter(before.value, operations);
    if (wanted === undefined)
        return undefined;
    const after = (0,rewrite/* rewrite */.v8)(before, wanted, sourcesOf(operations), {
        keepsComments: true,
    });
    if (!after)
        return undefined;
    const losesComments = (0,comments/* commentTexts */.g8)(after).length < (0,comments/* commentTexts */.g8)(before).length;
    if (losesComments)
        return undefined;
    const decoded = (0,decode/* decode */.D4)(bytes);
    return (0,decode/* encode */.lF)({ ...decoded, text: (0,line_ends/* withLineEnds */.j)(after.text, decoded.text) });
}
/**
 * A draft with some more operations. Gives nothing when an operation cannot be
 * done, would lose a comment, or would edit through a link.
 */
function withOperations(store, draft, operations) {
    const result = new Map(draft);
    const byFile = (0,maps/* groupBy */.$z)(operations, ({ file }) => file);
    for (const [file, fileOperations] of byFile) {
        if ((0,links/* resolveInside */.L)(store, file) !== file)
            return undefined;
        if (fileOperations.every(({ kind }) => kind === 'delete')) {
            result.set(file, undefined);
            continue;
        }
        const before = draft.has(file) ? draft.get(file) : (0,read_file/* readFile */.TA)(store, file);
        const after = bytesAfter(file, before, fileOperations);
        if (!after)
            return undefined;
        result.set(file, after);
    }
    return result;
}

// EXTERNAL MODULE: ./build/src/edit/compose/file-bytes.js + 1 modules
var file_bytes = __webpack_require__(13707);
// EXTERNAL MODULE: ./build/src/model/text/fragments.js
var fragments = __webpack_require__(17634);
// EXTERNAL MODULE: ./build/src/model/text/indentation.js
var indentation = __webpack_require__(7588);
// EXTERNAL MODULE: ./build/src/model/text/offsets.js
var offsets = __webpack_require__(36327);
// EXTERNAL MODULE: ./build/src/source/compose/merge.js
var merge = __webpack_require__(89160);
;// CONCATENATED MODULE: ./build/src/edit/import/hold.js
// Holds parts of a patch whole, under `$replace`, in the text that the copy has
// for them. Composing takes such text as it is, so the copy's formatting comes
// back without the rest of the file being repeated.







/** Where a patch has a `$replace`, in the order of its keys. */
function replacedPaths(patch, path = []) {
    if (!(0,value_value/* isObject */.Gv)(patch))
        return [];
    if (Object.hasOwn(patch, '$replace'))
        return [path];
    return (0,value_value/* entriesOf */.Mc)(patch).flatMap(([key, child]) => replacedPaths(child, [...path, key]));
}
/** The text after an entry's colon, with its value put under `$replace`. */
function markedValue(fragment, entry) {
    const { file, node, parent } = fragment;
    const { text, format } = file;
    if (parent?.isFlow) {
        const marker = format === 'json' ? '"$replace"' : '$replace';
        const blanks = text.slice(entry.afterMark, node.start);
        return `${blanks}{${marker}: ${text.slice(node.start, node.end)}}`;
    }
    const step = (0,indentation/* indentOf */._j)(file);
    const margin = ' '.repeat((0,offsets/* columnOf */.uV)(text, entry.start)) + step;
    const indented = text
        .slice(entry.afterMark, (0,fragments/* endOf */.pJ)(fragment))
        .replace(/\n(?=[ \t]*\S)/g, `\n${step}`);
    return `\n${margin}$replace:${indented}`;
}
/** A copy's text, with a `$replace` wherever the patch has one below its top. */
function withMarkersOf(patch, copy) {
    const root = (0,fragments/* rootFragment */.rP)(copy);
    let text = '';
    let copiedTo = 0;
    for (const path of replacedPaths(patch)) {
        const fragment = (0,fragments/* fragmentAt */.gp)(root, path);
        if (!fragment?.entry || fragment.entry.start < copiedTo)
            continue;
        text += copy.text.slice(copiedTo, fragment.entry.afterMark);
        text += markedValue(fragment, fragment.entry);
        copiedTo = (0,fragments/* endOf */.pJ)(fragment);
    }
    if (copiedTo === 0)
        return copy;
    try {
        return (0,data_text/* readDataText */.S)(text + copy.text.slice(copiedTo), copy.format);
    }
    catch (error) {
        if (error instanceof errors/* ContentError */.yg)
            return copy;
        throw error;
    }
}
function childrenOf(fragment) {
    if (fragment.node.kind !== 'map')
        return [];
    return fragment.node.entries.flatMap((_, index) => (0,fragments/* childAt */.Ut)(fragment, index) ?? []);
}
/** A value's text goes from its key's colon on. The top has the whole file. */
function rangeOf(fragment) {
    const { entry, file } = fragment;
    return entry ? [entry.afterMark, (0,fragments/* endOf */.pJ)(fragment)] : [0, file.text.length];
}
function wholeText(fragment) {
    return fragment.file.text.slice(...rangeOf(fragment));
}
/** A mapping's keys, brackets and comments, without the text of its values. */
function frameOf(fragment) {
    const { text } = fragment.file;
    const [start, end] = rangeOf(fragment);
    const pieces = [];
    let offset = start;
    for (const child of childrenOf(fragment)) {
        const [childStart, childEnd] = rangeOf(child);
        pieces.push(text.slice(offset, childStart));
        offset = childEnd;
    }
    return [...pieces, text.slice(offset, end)].join('\0');
}
/** The smallest parts in which two texts of the same value differ. */
function differingPaths(one, other, path) {
    if (wholeText(one) === wholeText(other))
        return [];
    if (frameOf(one) !== frameOf(other))
        return [path];
    const otherChildren = childrenOf(other);
    return childrenOf(one).flatMap((child, index) => differingPaths(child, otherChildren[index], [
        ...path,
        child.entry?.key ?? '',
    ]));
}
/** Whether a part of a patch is merged into what it inherits, key by key. */
function isMerged(part) {
    return (0,value_value/* isObject */.Gv)(part) && !(0,merge/* isReplace */.Tc)(part);
}
/**
 * Holds the innermost merged part on the way to each path. A part further in is
 * either held already, or has the inherited value, whose text composing keeps.
 */
function holdAround(paths, patch, value) {
    const isInnermost = paths.some(([key]) => key === undefined || !isMerged((0,value_value/* get */.Jt)(patch, key)));
    if (isInnermost)
        return { $replace: value };
    return (0,value_value/* objectOf */.Xy)((0,value_value/* entriesOf */.Mc)(patch).map(([key, part]) => {
        const below = paths
            .filter(([first]) => first === key)
            .map((path) => path.slice(1));
        if (below.length === 0)
            return [key, part];
        const wanted = (0,value_value/* get */.Jt)(value, key);
        return [key, holdAround(below, part, wanted)];
    }));
}
/**
 * A patch that also holds the parts in which its `composed` text differs from
 * the copy. There is none if only the whole file will do.
 */
function holdingMore(patch, composed, copy) {
    if (!isMerged(patch) || !(0,value_value/* isObject */.Gv)(copy.value))
        return undefined;
    const paths = differingPaths((0,fragments/* rootFragment */.rP)(composed), (0,fragments/* rootFragment */.rP)(copy), []);
    if (paths.length === 0)
        return undefined;
    const wider = holdAround(paths, patch, copy.value);
    return (0,merge/* isReplace */.Tc)(wider) ? undefined : wider;
}

// EXTERNAL MODULE: ./build/src/source/tree/markers.js
var markers = __webpack_require__(28275);
;// CONCATENATED MODULE: ./build/src/edit/import/patch.js
// Works out the value that a version must declare, given what it inherits.




function hasKey(value, key) {
    return (0,value_value/* isObject */.Gv)(value) && Object.hasOwn(value, key);
}
/** At the top of a file, these keys are instructions and not data. */
function hasReservedKey(value) {
    return hasKey(value, '$local') || hasKey(value, '$members');
}
/** Whether a file with this value would be read as saying something else. */
function needsEscape(value) {
    return (0,markers/* hasMarkers */.e)(value) || hasReservedKey(value);
}
function sizeOf(value) {
    return (0,print/* printJson */.Q2)(value, '').length;
}
/** Merging an object with anything but an object or null is an error. */
function wouldConflict(before, after) {
    if (before === undefined || before === null || after === null)
        return false;
    return (0,value_value/* isObject */.Gv)(before) !== (0,value_value/* isObject */.Gv)(after);
}
/** A merge keeps the inherited keys in their order, and adds new keys last. */
function mergeKeepsOrder(before, after) {
    const inherited = (0,value_value/* keysOf */.YD)(before).filter((key) => Object.hasOwn(after, key));
    const added = (0,value_value/* keysOf */.YD)(after).filter((key) => !Object.hasOwn(before, key));
    return (0,equal/* equal */.LC)([...inherited, ...added], [...(0,value_value/* keysOf */.YD)(after)]);
}
function difference(before, after) {
    const replacement = { $replace: after };
    if (!(0,value_value/* isObject */.Gv)(before) || !(0,value_value/* isObject */.Gv)(after)) {
        const needsReplace = wouldConflict(before, after) || (0,markers/* hasMarkers */.e)(after);
        return needsReplace ? replacement : after;
    }
    if (!mergeKeepsOrder(before, after))
        return replacement;
    const entries = [];
    for (const [key, value] of (0,value_value/* entriesOf */.Mc)(after)) {
        const inherited = (0,value_value/* get */.Jt)(before, key);
        if (!(0,equal/* equalWithKeyOrder */.cq)(inherited, value)) {
            entries.push([key, difference(inherited, value)]);
        }
    }
    const removed = (0,value_value/* keysOf */.YD)(before).filter((key) => !Object.hasOwn(after, key));
    for (const key of removed)
        entries.push([key, '$delete']);
    const patch = (0,value_value/* objectOf */.Xy)(entries);
    // A key of the data that is named `$replace` would be read as the marker.
    if (hasKey(patch, '$replace'))
        return replacement;
    const isShorterToReplace = removed.length > 0 && sizeOf(replacement) < sizeOf(patch);
    return isShorterToReplace ? replacement : patch;
}
/**
 * The value to declare so that an inherited `before` becomes `after`. It equals
 * `after` when nothing of `before` is kept or needs deleting.
 */
function patchOf(before, after) {
    const patch = difference(before, after);
    return hasReservedKey(patch) ? { $replace: after } : patch;
}

;// CONCATENATED MODULE: ./build/src/edit/import/declare.js
// Finds the smallest declaration from which a copy's data file comes back byte
// for byte. If there is none, a declaration with the right value has to do.














// Each try parses the file again, and few files need more than one.
const MOST_WIDENINGS = 3;
function declare_textOf(bytes, format) {
    return (0,data_text/* readDataText */.S)((0,decode/* decode */.D4)(bytes).text, format);
}
function printPatch(patch, format) {
    return format === 'yaml' ? (0,print/* printYaml */.d7)([patch]) : `${(0,print/* printCompact */["do"])(patch)}\n`;
}
/**
 * The copy's text with only the patch left in it, so that the patch keeps the
 * copy's spellings and comments.
 */
function cutPatch({ bytes, format }, patch) {
    const { text } = (0,decode/* decode */.D4)(bytes);
    const copy = withMarkersOf(patch, (0,data_text/* readDataText */.S)(text, format));
    const cut = (0,rewrite/* rewrite */.v8)(copy, patch, [copy])?.text ?? printPatch(patch, format);
    return Buffer.from((0,line_ends/* withLineEnds */.j)(cut, text));
}
/** The copy's whole text under `$replace`. Composing cuts it out as it was. */
function wrapInReplace({ bytes, format }) {
    const { text } = (0,decode/* decode */.D4)(bytes);
    const body = text.trimEnd();
    const wrapped = format === 'json'
        ? `{"$replace": ${body}}`
        : `$replace:\n${body.replace(/^(?=.)/gm, '  ')}`;
    return Buffer.from(wrapped + text.slice(body.length));
}
/** The texts that state a patch, the preferred text first. */
function patchTexts(file, patch, inheritsStream) {
    const { bytes, format, value } = file;
    const patchIsWholeFile = (0,equal/* equal */.LC)(patch, value) && !(inheritsStream && (0,value_value/* isObject */.Gv)(value));
    if (patchIsWholeFile)
        return [bytes];
    const cut = cutPatch(file, patch);
    if (format !== 'json')
        return [cut];
    return [Buffer.from(printPatch(patch, format)), cut];
}
/** The texts that repeat all of a file, the preferred text first. */
function wholeTexts(file) {
    if (file.isStream)
        return [];
    const wrapped = wrapInReplace(file);
    return needsEscape(file.value) ? [wrapped] : [file.bytes, wrapped];
}
/** Lays a text on a stack, unless it is broken, a stub or a deletion. */
function layOn(under, bytes, path, format) {
    try {
        const content = (0,source_content/* fileContent */.qY)(bytes, format);
        if (content.state !== 'content')
            return undefined;
        // Merging and writing read no other field of a layer.
        const layer = {
            role: 'attribute',
            file: path,
            output: path,
            content,
        };
        return { bytes, stack: (0,compose_stack/* newStack */.TU)(under.settings, layer, under) };
    }
    catch (error) {
        if (error instanceof errors/* ContentError */.yg)
            return undefined;
        throw error;
    }
}
function hasConflict(stack) {
    let found = false;
    const ignore = () => undefined;
    const inherited = stack.under && (0,compose_stack/* spelledValueOfStack */.Gw)(stack.under);
    (0,compose_stack/* applyLayer */.cV)(stack, inherited, new Set(), {
        changed: ignore,
        deleted: ignore,
        doubtful: ignore,
        conflict() {
            found = true;
        },
    });
    return found;
}
/** Tries each text as the declaration, and yields those with the right value. */
function* attemptsWith(texts, under, { path, format, value }) {
    for (const text of texts) {
        const declared = layOn(under, text, path, format);
        if (!declared)
            continue;
        const { stack } = declared;
        if ((0,equal/* equal */.LC)((0,compose_stack/* spelledValueOfStack */.Gw)(stack), value) && !hasConflict(stack)) {
            yield { ...declared, composed: (0,file_bytes/* dataBytes */.Y)(stack, stack.layer) };
        }
    }
}
function endsInStream({ layer }) {
    return layer?.content.documents === true;
}
/** The declarations that give a file its value, the preferred one first. */
function* attemptsAt(under, file, patch) {
    const { bytes, format, isStream } = file;
    if (endsInStream(under) && !isStream) {
        // A single document that follows several should say that it replaces them.
        const texts = [...patchTexts(file, patch, true), ...wholeTexts(file)];
        yield* attemptsWith(texts.reverse(), under, file);
        return;
    }
    // Where the copy's formatting does not come back, more of it is held whole.
    let tried = patch;
    for (let round = 0; round <= MOST_WIDENINGS && tried !== undefined; round++) {
        const texts = patchTexts(file, tried, false);
        let last;
        for (const attempt of attemptsWith(texts, under, file)) {
            yield attempt;
            last = attempt;
        }
        if (!last)
            break;
        const composed = declare_textOf(last.composed, format);
        tried = holdingMore(tried, composed, declare_textOf(bytes, format));
    }
    yield* attemptsWith(wholeTexts(file), under, file);
}
/** `under` has the attribute's earlier declarations. */
function declareData(under, path, bytes, data) {
    const { format = 'json', documents: isStream = false } = data;
    const value = (0,parse/* spelledIn */.Fn)(data) ?? null;
    const file = { path, bytes, format, value, isStream };
    // A file with several documents is never merged. It replaces what it
    // inherits, and is replaced as a whole.
    let patch = value;
    if (!isStream) {
        const inherited = endsInStream(under)
            ? undefined
            : (0,compose_stack/* spelledValueOfStack */.Gw)(under);
        patch = patchOf(inherited, value);
    }
    let rightInValue;
    for (const attempt of attemptsAt(under, file, patch)) {
        if (attempt.composed.equals(bytes))
            return attempt;
        rightInValue ??= attempt;
    }
    if (rightInValue)
        return rightInValue;
    // If this last resort is wrong too, the proof refuses the import.
    const printed = Buffer.from(printPatch(patch, format));
    return layOn(under, printed, path, format) ?? { bytes, stack: under };
}

// EXTERNAL MODULE: ./build/src/model/value/parse-json.js
var parse_json = __webpack_require__(90309);
;// CONCATENATED MODULE: ./build/src/edit/import/kinds.js
// Decides which JSON and YAML files of the copies a tree can hold as data. The
// others are carried as text, and so are never merged.








function isData(path, { text }) {
    return (0,parse/* formatOf */.be)(path) !== undefined && !text.has(path);
}
/** The name of a data attribute has no ending, and that of a text keeps it. */
function attributeName(path, kinds) {
    return isData(path, kinds) ? path.slice(0, -(0,parse/* endingOf */.z6)(path).length) : path;
}
function tryParse(bytes, path) {
    try {
        const content = (0,source_content/* parseFile */.CJ)(bytes, (0,parse/* formatOf */.be)(path) ?? 'json');
        return content.value === undefined ? undefined : content;
    }
    catch (error) {
        if (error instanceof errors/* ContentError */.yg)
            return undefined;
        throw error;
    }
}
/** Whether a file, as the only layer, is written out as it was. */
function comesBackWhole(bytes, path, { value = null, documents }) {
    if ((0,equal/* equal */.LC)(value, {}))
        return false;
    if (!documents && needsEscape(value))
        return false;
    return (0,parse/* endingOf */.z6)(path) !== '.json' || (0,parse_json/* isStrictJson */.aB)(bytes.toString());
}
/** A path is text in every version if it is not usable as data in any one. */
function parseCopies(copies, wholeFiles) {
    const kinds = { text: new Set(), parsed: new Map() };
    const latestBytes = new Map();
    for (const [path, bytes] of copies.flatMap(({ files }) => [...files])) {
        if (!isData(path, kinds))
            continue;
        // A file that did not change is not parsed again.
        const earlier = latestBytes.get(path);
        const content = earlier?.equals(bytes)
            ? kinds.parsed.get(earlier)
            : tryParse(bytes, path);
        latestBytes.set(path, bytes);
        if (content && (!wholeFiles || comesBackWhole(bytes, path, content))) {
            kinds.parsed.set(bytes, content);
        }
        else {
            kinds.text.add(path);
        }
    }
    return kinds;
}
/** Groups the paths that would be one attribute, whatever their case. */
function groupByName(paths, kinds) {
    const groups = (0,maps/* groupBy */.$z)(paths, (path) => attributeName(path, kinds).toLowerCase());
    return [...groups.values()];
}
/**
 * The data files that share their name with another file of the same copy, as
 * `user.json` does with `user.yaml`, or with a text file of any copy.
 */
function clashingPaths(copies, kinds) {
    const inOneCopy = copies
        .flatMap(({ files }) => groupByName(files.keys(), kinds))
        .filter((group) => group.length > 1);
    const withText = groupByName(pathsIn(copies), kinds).filter((group) => group.some((path) => !isData(path, kinds)));
    return [...inOneCopy, ...withText]
        .flat()
        .filter((path) => isData(path, kinds));
}
function kindsOf(copies, wholeFiles) {
    const kinds = parseCopies(copies, wholeFiles);
    // As text, a clashing file keeps its ending. Its new name may clash again.
    let clashing = clashingPaths(copies, kinds);
    while (clashing.length > 0) {
        for (const path of clashing)
            kinds.text.add(path);
        clashing = clashingPaths(copies, kinds);
    }
    return kinds;
}

// EXTERNAL MODULE: ./build/src/edit/compose/folders.js
var compose_folders = __webpack_require__(92356);
;// CONCATENATED MODULE: ./build/src/edit/import/settings.js
// The settings under which an imported tree gives back its copies.



const INHERITING = [
    {
        key: 'inheritance',
        value: 'continuous',
        reason: 'Each version inherits all of the one before it, across majors too.',
    },
    {
        key: 'versions',
        value: 'declared',
        reason: 'Only the folders with a full version are versions.',
    },
    {
        key: 'forwardPrereleases',
        value: true,
        reason: 'A release inherits from its prereleases.',
    },
];
const WHOLE_FILES = [
    {
        key: 'merge',
        value: 'replace',
        reason: 'A file takes the place of the earlier one whole.',
    },
    {
        key: 'rules',
        value: { redundant: 'off' },
        reason: 'A file may differ from the earlier one by its comments alone.',
    },
];
const GLOB_SYNTAX = /[*?[\]{}()!+@|^$"]/g;
const DOTFILE = /(?:^|\/)\./;
function escapeGlob(path) {
    return path.replace(GLOB_SYNTAX, '\\$&');
}
function withoutEnding(path) {
    return path.slice(0, path.length - (0,parse/* endingOf */.z6)(path).length);
}
/** Switches off the special meaning of the names that the copies use. */
function nameSettings(paths) {
    const settings = [];
    if (paths.some((path) => withoutEnding(path) === 'default')) {
        settings.push({
            key: 'defaultName',
            value: false,
            reason: 'A file named `default` is an ordinary one here.',
        });
    }
    if (paths.some((path) => DOTFILE.test(path))) {
        settings.push({
            key: 'dotfiles',
            value: true,
            reason: 'Names that start with a dot are read too.',
        });
    }
    return settings;
}
function fileSettings({ text, literal, aside }) {
    const settings = [];
    const levelGlobs = ['*'];
    if (aside !== undefined) {
        levelGlobs.push(`*/${aside}`);
        settings.push({
            key: 'groups',
            value: { [aside]: [] },
            reason: `A level's \`${aside}\` folder holds the files that cannot stand ` +
                'at their own path. It is not part of their names.',
        });
    }
    if (text.length > 0) {
        settings.push({
            key: 'text',
            value: text.flatMap((path) => levelGlobs.map((level) => `${level}/${escapeGlob(path)}`)),
            reason: 'These are not read as data, such as templates.',
        });
    }
    if (literal.length > 0) {
        settings.push({
            key: 'literal',
            value: literal.map(escapeGlob),
            reason: 'These are really empty, or really say `$delete`.',
        });
    }
    return settings;
}
/** Has the versions written to the folders that their copies had. */
function layoutSettings(copies) {
    const folders = [];
    for (const { version, folder } of copies) {
        if (folder !== undefined)
            folders.push({ version, folder });
    }
    const { layout, named } = (0,compose_folders/* layoutOf */.aH)(folders);
    const settings = [];
    if (layout !== '{version}') {
        settings.push({
            key: 'layout',
            value: layout,
            reason: 'The versions are written to folders ' +
                'that are named as the copies were.',
        });
    }
    if (Object.keys(named).length > 0) {
        settings.push({
            key: 'folders',
            value: named,
            reason: 'These copies had names of their own.',
        });
    }
    return settings;
}
function importSettings(copies, needs) {
    const merging = needs.wholeFiles ? WHOLE_FILES : [];
    return [
        ...INHERITING,
        ...merging,
        ...nameSettings(pathsIn(copies)),
        ...fileSettings(needs),
        ...layoutSettings(copies),
    ];
}

;// CONCATENATED MODULE: ./build/src/edit/import/plan.js
// Works out the files of a tree in which each version only states how it
// differs from the version before.















function attributesOf({ files, executables }, kinds) {
    const attributes = new Map();
    for (const [path, bytes] of files) {
        attributes.set(attributeName(path, kinds), {
            path,
            bytes,
            data: isData(path, kinds) ? kinds.parsed.get(bytes) : undefined,
            executable: executables.has(path),
        });
    }
    return attributes;
}
function differsOnlyInFormatting(before, after) {
    if (!before.data || !after.data)
        return false;
    return (before.data.documents === after.data.documents &&
        (0,equal/* equal */.LC)((0,parse/* spelledIn */.Fn)(before.data), (0,parse/* spelledIn */.Fn)(after.data)) &&
        (0,equal/* equal */.LC)(commentsOfFile(before.path, before.bytes), commentsOfFile(after.path, after.bytes)));
}
/**
 * The file that turns an inherited attribute into `after`, unless no file is
 * needed. A declaration of data is added to `stacks`. Without `stacks`, data is
 * declared as a whole file.
 */
function declare(name, before, after, stacks) {
    const { path, bytes, data, executable } = after;
    const isSameFile = before?.path === path && before.executable === executable;
    if (isSameFile && before.bytes.equals(bytes))
        return undefined;
    if (!data) {
        const isLiteral = (0,source_content/* fileContent */.qY)(bytes, 'text').state !== 'content';
        return { path, bytes, executable, isLiteral };
    }
    if (!stacks)
        return { path, bytes, executable };
    // A declaration that only formats a value anew would be redundant.
    if (isSameFile && differsOnlyInFormatting(before, after))
        return undefined;
    const inherited = before?.data ? stacks.get(name) : undefined;
    const under = inherited ?? (0,compose_stack/* newStack */.TU)(settings/* DEFAULT_SETTINGS */.a$);
    const declared = declareData(under, path, bytes, data);
    stacks.set(name, declared.stack);
    return { path, bytes: declared.bytes, executable };
}
function deletionOf({ path, data }) {
    const text = data?.format === 'json' ? '"$delete"\n' : '$delete\n';
    return { path, bytes: Buffer.from(text), isDeletion: true };
}
/** The files that turn one version's attributes into those of the next. */
function levelFilesOf(before, after, stacks) {
    const files = [];
    for (const [name, attribute] of after) {
        const file = declare(name, before.get(name), attribute, stacks);
        if (file)
            files.push(file);
    }
    for (const [name, attribute] of before) {
        if (!after.has(name))
            files.push(deletionOf(attribute));
    }
    return files;
}
/** The folders that a path lies in, the outermost last. */
function foldersAbove(path) {
    if (!path.includes('/'))
        return [];
    return [(0,store_paths/* parentOf */.gN)(path), ...foldersAbove((0,store_paths/* parentOf */.gN)(path))];
}
/**
 * The files that cannot stand at their own path. Either their folder would be
 * read as a level, or they delete a file whose path is now taken.
 */
function displacedFiles(levelFiles, level) {
    // Some file systems ignore case.
    const presentPaths = levelFiles
        .filter(({ isDeletion }) => !isDeletion)
        .map(({ path }) => path.toLowerCase());
    const files = new Set(presentPaths);
    const folders = new Set(presentPaths.flatMap(foldersAbove));
    const isTaken = (path) => files.has(path) ||
        folders.has(path) ||
        foldersAbove(path).some((folder) => files.has(folder));
    function isDisplaced({ path, isDeletion }) {
        if (isDeletion && isTaken(path.toLowerCase()))
            return true;
        const topFolder = foldersAbove(path).at(-1) ?? '';
        return (0,spelling/* readLevel */.lI)(topFolder, level) !== undefined;
    }
    return new Set(levelFiles.filter(isDisplaced));
}
/** A name for the folder of displaced files that no copy uses. */
function asideFolderFor(copies) {
    const paths = pathsIn(copies);
    let name = '_aside';
    while (paths.some((path) => path.startsWith(name)))
        name += '_';
    return name;
}
function planImport(copies, wholeFiles) {
    const kinds = kindsOf(copies, wholeFiles);
    const aside = asideFolderFor(copies);
    const stacks = wholeFiles ? undefined : new Map();
    const files = new Map();
    const modes = new Map();
    const text = [...kinds.text].sort();
    const needs = { wholeFiles, text, literal: [] };
    let previous = new Map();
    for (const copy of copies) {
        const attributes = attributesOf(copy, kinds);
        const levelFiles = levelFilesOf(previous, attributes, stacks);
        previous = attributes;
        const level = (0,version_level/* nameOf */.Vb)(copy.version);
        if (levelFiles.length === 0) {
            files.set(`${settings/* DEFAULT_SOURCE */.Qe}/${level}/.gitkeep`, Buffer.alloc(0));
        }
        const displaced = displacedFiles(levelFiles, copy.version);
        if (displaced.size > 0)
            needs.aside = aside;
        for (const file of levelFiles) {
            const folder = displaced.has(file) ? `${level}/${aside}` : level;
            const pathInTree = `${folder}/${file.path}`;
            const path = `${settings/* DEFAULT_SOURCE */.Qe}/${pathInTree}`;
            files.set(path, file.bytes);
            if (file.executable)
                modes.set(path, store_store/* MODES */.F.executable);
            if (file.isLiteral)
                needs.literal.push(pathInTree);
        }
    }
    const config = configText(importSettings(copies, needs));
    files.set('semverist.yml', Buffer.from(config));
    return { files, modes, text };
}

// EXTERNAL MODULE: ./build/src/store/empty-store.js
var empty_store = __webpack_require__(93626);
// EXTERNAL MODULE: ./build/src/store/memory-store.js
var memory_store = __webpack_require__(96164);
;// CONCATENATED MODULE: ./build/src/edit/import/prove.js
// Proves that a planned tree gives back the copies that it was made from.














function refusal(why) {
    return new errors/* UsageError */.eb(`These copies cannot be a tree, so nothing was written: ${why}`);
}
function lostFile({ label }, path) {
    const file = (0,words/* quote */.hD)(`${label}/${path}`);
    return refusal(`${file} would not come back as it is. Rename it, or move it away.`);
}
/** Reads the planned tree from memory, just as any other tree is read. */
function composePlan({ files, modes }) {
    const store = (0,memory_store/* overlay */.L)((0,empty_store/* emptyStore */.V)(), files, modes);
    const { composition } = (0,review_project/* loadProject */.gi)(store, { directory: '' });
    const [error] = (0,check/* inheritanceErrors */.sD)(composition);
    if (error) {
        const pathInTree = error.file.replace(/^[^/]*\//, '');
        throw refusal(`in ${(0,words/* quote */.hD)(pathInTree)}: ${error.message}`);
    }
    return composition;
}
function hasSameValue(cell, written, original) {
    const { format } = cell.own.layer.content;
    if ((0,compose_composition/* isText */.KH)(cell) || !format)
        return false;
    const ours = (0,source_content/* parseFile */.CJ)(written, format);
    const theirs = (0,source_content/* parseFile */.CJ)(original, format);
    return (ours.documents === theirs.documents &&
        (0,equal/* equal */.LC)((0,parse/* spelledIn */.Fn)(ours), (0,parse/* spelledIn */.Fn)(theirs)));
}
function losesComments(path, written, original) {
    const kept = new Set(commentsOfFile(path, written));
    return commentsOfFile(path, original).some((comment) => !kept.has(comment));
}
/**
 * Writes each version of the planned tree out in memory, and compares it with
 * its copy. Unless `needsSameBytes` is set, data need only have the same value.
 */
function proveImport(plan, copies, needsSameBytes, progress) {
    const composition = composePlan(plan);
    if (composition.versions.length !== copies.length) {
        throw refusal('a version would be lost.');
    }
    const bytesOfCells = new Map();
    const losingComments = new Set();
    let exact = 0;
    for (const [position, copy] of copies.entries()) {
        progress(copy.label);
        const cells = new Map((0,compose_composition/* cellsAt */.Zd)(composition, position).map((cell) => [
            cell.own.layer.output,
            cell,
        ]));
        for (const path of (0,maps/* keysOfBoth */.zM)(copy.files, cells)) {
            const cell = cells.get(path);
            const original = copy.files.get(path);
            if (!cell || !original || !(0,compose_folders/* isSafePath */.pL)(path))
                throw lostFile(copy, path);
            if ((0,compose_composition/* isExecutable */.TV)(cell) !== copy.executables.has(path)) {
                throw lostFile(copy, path);
            }
            const written = (0,maps/* getOrCreate */.Ic)(bytesOfCells, cell, () => (0,file_bytes/* fileBytes */.s)(cell));
            if (written.equals(original)) {
                exact++;
            }
            else if (needsSameBytes || !hasSameValue(cell, written, original)) {
                throw lostFile(copy, path);
            }
            else if (losesComments(path, written, original)) {
                losingComments.add(path);
            }
        }
    }
    return { composition, exact, losingComments: [...losingComments] };
}

// EXTERNAL MODULE: ./build/src/review/rules/guards/run.js + 4 modules
var guards_run = __webpack_require__(70189);
;// CONCATENATED MODULE: ./build/src/edit/import/warnings.js
// What a user should know about an import that worked.







// A warning names at most this many files.
const MOST_LISTED = 5;
// The settings that mean the same for a tree as for copies.
const LASTING_SETTINGS = [
    'frozen',
    'accept',
    'schemas',
    'rules',
    'verdicts',
    'direction',
    'bump',
];
function listed(paths) {
    return (0,words/* listOf */.c3)(paths.map(words/* quote */.hD), MOST_LISTED);
}
function lostComments({ losingComments }) {
    if (losingComments.length === 0)
        return undefined;
    return (`Some versions of ${listed(losingComments)} lose their comments. ` +
        'If that matters, use `--whole-files`.');
}
function carriedAsText({ text }) {
    if (text.length === 0)
        return undefined;
    return `Listed under \`text\`, and so neither merged nor judged: ${listed(text)}.`;
}
/** A copy may refer to any file of the repository, and a tree may not. */
function danglingReferences(composition) {
    const context = {
        composition,
        difference: (0,diff/* noDifference */.x6)(composition),
        tagged: () => new Set(),
        readData: () => undefined,
    };
    const findings = (0,guards_run/* runGuards */.o)(context, new Set(['dangling-ref']));
    if (findings.length === 0)
        return undefined;
    const places = new Set(findings.map(({ file, line }) => `${file}:${line}`));
    return (`\`check\` will report \`dangling-ref\` for ${(0,words/* plural */.LS)(findings.length, 'reference')}, ` +
        `at ${listed([...places])}. In a tree, a \`$ref\` cannot lead out of its version. ` +
        'Move shared files to the top of `versions/`, and correct each `$ref` to them.');
}
/** A pattern may put the version into a file's name, and composing cannot. */
function renamedFiles(copies, { versions, config }) {
    const folders = (0,compose_folders/* foldersOf */.pd)(versions, config.layout, config.folders);
    for (const [position, { origins = [] }] of copies.entries()) {
        for (const [path, origin] of origins) {
            const written = `${folders[position]}/${path}`;
            if (`/${origin}`.endsWith(`/${written}`))
                continue;
            return ('`compose --out` writes a folder for each version, ' +
                `so ${(0,words/* quote */.hD)(origin)} comes back as ${(0,words/* quote */.hD)(written)}. ` +
                'If you need the old names, have your build rename the files.');
        }
    }
    return undefined;
}
function warningsOf(copies, plan, proof) {
    return [
        lostComments(proof),
        carriedAsText(plan),
        danglingReferences(proof.composition),
        renamedFiles(copies, proof.composition),
    ].filter((warning) => warning !== undefined);
}
/** A broken configuration does not stop the import of a folder. */
function readableConfig(store) {
    try {
        return (0,config_file/* findConfig */.u0)(store, '');
    }
    catch (error) {
        if (error instanceof errors/* UsageError */.eb)
            return undefined;
        throw error;
    }
}
/** Names the settings of a folder's copies that their tree should get too. */
function settingsLeftBehind(store) {
    const found = readableConfig(store);
    if (!found)
        return [];
    const settings = (0,value_value/* valueAt */.fK)(found.written, ['semverist']) ?? found.written;
    const isSet = (key) => (0,value_value/* valueAt */.fK)(settings, [key]) !== undefined;
    const keys = LASTING_SETTINGS.filter(isSet);
    if (!isSet('copies') || keys.length === 0)
        return [];
    return [
        `The new configuration does not take over ${(0,words/* listOf */.c3)(keys.map(words/* quote */.hD))} ` +
            `from ${(0,words/* quote */.hD)(found.file)}. Copy what you need before you replace that file.`,
    ];
}

;// CONCATENATED MODULE: ./build/src/edit/import/import.js
// This folder is `semverist import`, which turns full copies into a tree.
//
// Start at `importCopies` below. origins.ts finds the copies and copies.ts
// reads them. plan.ts works out the tree in memory, and prove.ts composes that
// tree and compares it with the copies. Only then is anything written.



















function import_sizeOf(files) {
    return {
        files: files.length,
        bytes: files.reduce((sum, { length }) => sum + length, 0),
    };
}
function isInTree(path) {
    return path.startsWith(`${settings/* DEFAULT_SOURCE */.Qe}/`);
}
function existsAlready(path) {
    return new errors/* UsageError */.eb(`${(0,words/* quote */.hD)(path)} already exists, and an import overwrites nothing. ` +
        'Name a new folder with `--out`.');
}
// How to get from a configuration for copies to one for their tree.
const STEPS_TO_SWITCH = 'To switch to a tree, run this again with `--out tree`. ' +
    'Copy the settings that you want to keep, such as `frozen` and `accept`, ' +
    'into `tree/semverist.yml`. Then move that file and `tree/versions` here, ' +
    'in place of the old configuration.';
/**
 * The working directory may have other files. Any other folder must be new or
 * empty.
 */
function refuseTakenOutput(out, copies, isFromTags) {
    const workingDirectory = (0,disk_paths/* realPath */.Ye)((0,external_node_path_.resolve)());
    if (!isFromTags &&
        copies !== workingDirectory &&
        (0,disk_paths/* folderContains */.s1)(copies, out)) {
        throw new errors/* UsageError */.eb('The output lies among the copies. Name a folder outside them.');
    }
    if (!(0,external_node_fs_.existsSync)(out))
        return;
    if (!(0,external_node_fs_.statSync)(out).isDirectory())
        throw existsAlready(out);
    const taken = [settings/* DEFAULT_SOURCE */.Qe, ...config_file/* OWN_CONFIG_NAMES */.nH].find((name) => (0,external_node_fs_.lstatSync)((0,external_node_path_.join)(out, name), { throwIfNoEntry: false }));
    if (taken !== undefined) {
        const isOwnConfig = taken !== settings/* DEFAULT_SOURCE */.Qe && out === workingDirectory;
        if (!isOwnConfig)
            throw existsAlready((0,external_node_path_.join)(out, taken));
        throw new errors/* UsageError */.eb(`${(0,words/* quote */.hD)(taken)} already exists, and an import overwrites nothing. ` +
            STEPS_TO_SWITCH);
    }
    if ((0,config_file/* findConfig */.u0)((0,folder_store/* folderStore */.s4)(out), '')) {
        throw new errors/* UsageError */.eb('package.json has a `semverist` key, ' +
            'and the new configuration would hide it. ' +
            (out === workingDirectory
                ? STEPS_TO_SWITCH
                : 'Name a new folder with `--out`.'));
    }
    if (out !== workingDirectory && (0,external_node_fs_.readdirSync)(out).length > 0) {
        throw existsAlready(out);
    }
}
/** `places` are the copies' paths in the repository that `folder` lies in. */
function refuseOutputInCopy(out, folder, places) {
    const root = (0,commits/* findRoot */.wg)(folder) ?? folder;
    if (places.some((place) => (0,disk_paths/* folderContains */.s1)((0,external_node_path_.join)(root, place), out))) {
        throw new errors/* UsageError */.eb('The output lies in a copy. Name a folder outside them.');
    }
}
function originsOf({ tags, path = '.' }, folder, skipped) {
    const gitRoot = (0,commits/* findRoot */.wg)(folder);
    const root = gitRoot ?? folder;
    if (tags === undefined) {
        return findCopies((0,folder_store/* folderStore */.s4)(root), (0,disk_paths/* relativeWithSlashes */.IC)(root, folder), skipped);
    }
    if (gitRoot === undefined) {
        throw new errors/* UsageError */.eb(`\`--tags\` needs a git repository, and ${(0,words/* quote */.hD)(folder)} is not in one.`);
    }
    const pathInTag = (0,disk_paths/* relativeWithSlashes */.IC)(root, (0,external_node_path_.resolve)(folder, path));
    return findTagged({ root }, tags, pathInTag, skipped);
}
/** For copies that are not plain folders, such as `api/v1.yaml`. */
function patternAdvice(folder) {
    const root = (0,commits/* findRoot */.wg)(folder) ?? folder;
    const [likely] = (0,discover/* discoverPatterns */.lY)((0,folder_store/* folderStore */.s4)(root), (0,disk_paths/* relativeWithSlashes */.IC)(root, folder));
    if (!likely) {
        return "For other names, give a pattern such as `--copies 'api/v{version}.yaml'` in place of the folder.";
    }
    const start = (0,disk_paths/* relativeWithSlashes */.IC)((0,disk_paths/* realPath */.Ye)((0,external_node_path_.resolve)()), folder);
    const flag = `--copies '${(0,store_paths/* joinPath */.uJ)(start, likely.pattern)}'`;
    return `For these copies, give ${(0,words/* quote */.hD)(flag)} in place of the folder.`;
}
function readCopies(options, folder, out, skipped) {
    const { watched, tags, progress } = options;
    if (watched) {
        const copies = watchedCopies(watched, skipped);
        const places = watched.versions.map((version) => watched.layout.placeOf(version));
        refuseOutputInCopy(out, folder, places);
        return copies;
    }
    const origins = inOrder(originsOf(options, folder, skipped));
    if (origins.length === 0) {
        const why = skipped[0] ? `: ${skipped[0]}` : '';
        const advice = tags === undefined ? ` ${patternAdvice(folder)}` : '';
        throw new errors/* UsageError */.eb(`There is no copy to import${why}. ` +
            'Folders or tags must be named like `1.2.0`, `v1.2` or `version-1.2`.' +
            advice);
    }
    if (tags === undefined) {
        const places = origins.map((origin) => origin.folder);
        refuseOutputInCopy(out, folder, places);
    }
    return origins.map((origin) => {
        progress?.(`Reading ${origin.label}`);
        return readCopy(origin, skipped);
    });
}
/** Writes the tree and then its configuration, or else neither. */
function writePlan(out, { files, modes }) {
    const tree = (0,external_node_path_.join)(out, settings/* DEFAULT_SOURCE */.Qe);
    (0,replace_folder/* replaceFolder */.x)(tree, (staged) => {
        for (const [path, bytes] of files) {
            if (!isInTree(path))
                continue;
            const target = (0,external_node_path_.join)(staged, path.slice(settings/* DEFAULT_SOURCE */.Qe.length));
            const mode = modes.has(path) ? 0o777 : 0o666;
            (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(target), { recursive: true });
            (0,external_node_fs_.writeFileSync)(target, bytes, { flag: 'wx', mode });
        }
    });
    const otherFiles = [...files]
        .filter(([path]) => !isInTree(path))
        .map(([file, bytes]) => ({ file, bytes }));
    try {
        (0,write_files/* writeFiles */.h)(out, otherFiles);
    }
    catch (error) {
        (0,external_node_fs_.rmSync)(tree, { recursive: true });
        throw error;
    }
}
/**
 * Makes a tree of full copies. It writes only after it has composed the copies
 * back from that tree.
 */
function importCopies(options) {
    const { wholeFiles = false, progress } = options;
    const folder = (0,disk_paths/* realPath */.Ye)((0,external_node_path_.resolve)(options.copies));
    const out = (0,disk_paths/* realPath */.Ye)((0,external_node_path_.resolve)(options.out));
    if (!(0,external_node_fs_.statSync)(folder, { throwIfNoEntry: false })?.isDirectory()) {
        throw new errors/* UsageError */.eb(`${(0,words/* quote */.hD)(options.copies)} is not a folder. Check the path.`);
    }
    refuseTakenOutput(out, folder, options.tags !== undefined);
    const skipped = [];
    const copies = readCopies(options, folder, out, skipped);
    progress?.('Comparing the copies');
    const plan = planImport(copies, wholeFiles);
    const proof = proveImport(plan, copies, wholeFiles, (label) => progress?.(`Proving ${label}`));
    const warnings = [
        ...warningsOf(copies, plan, proof),
        ...settingsLeftBehind((0,folder_store/* folderStore */.s4)((0,disk_paths/* realPath */.Ye)((0,external_node_path_.resolve)()))),
    ];
    const treeFiles = [...plan.files].filter(([path]) => isInTree(path));
    progress?.('Writing');
    writePlan(out, plan);
    return {
        versions: copies.map(({ version }) => (0,version_level/* nameOf */.Vb)(version)),
        before: import_sizeOf(copies.flatMap((copy) => [...copy.files.values()])),
        after: import_sizeOf([...plan.files.values()]),
        tree: import_sizeOf(treeFiles.map(([, bytes]) => bytes)),
        exact: proof.exact,
        skipped: skipped.sort(),
        warnings,
    };
}

// EXTERNAL MODULE: ./build/src/store/files.js
var files = __webpack_require__(7216);
// EXTERNAL MODULE: ./build/src/model/config/resolve.js
var resolve = __webpack_require__(12710);
// EXTERNAL MODULE: ./build/src/review/copies/notes.js
var notes = __webpack_require__(79831);
// EXTERNAL MODULE: ./build/src/source/copies/all-series.js
var all_series = __webpack_require__(13314);
// EXTERNAL MODULE: ./build/src/source/copies/pattern.js
var copies_pattern = __webpack_require__(86295);
// EXTERNAL MODULE: ./build/src/source/copies/series.js + 1 modules
var copies_series = __webpack_require__(47792);
// EXTERNAL MODULE: ./build/src/model/order.js
var model_order = __webpack_require__(96271);
// EXTERNAL MODULE: ./build/src/model/version/copy-order.js
var copy_order = __webpack_require__(90794);
// EXTERNAL MODULE: ./build/src/source/copies/match.js
var match = __webpack_require__(98536);
// EXTERNAL MODULE: ./build/src/source/copies/names.js
var copies_names = __webpack_require__(129);
;// CONCATENATED MODULE: ./build/src/edit/init/order.js
// Works out the `order` setting for copies whose names do not give their order.














// Matches `versions.json` and `data/api-releases.yml`.
const VERSION_LIST_FILE = /(?:^|\/)[\w-]*(?:versions|releases)\.(?:json|ya?ml)$/i;
// The names that a copy without a number is known to have.
const COPY_NAMES = [
    'stable',
    'current',
    'edge',
    'nightly',
    'canary',
    'beta',
    'alpha',
    'lts',
    'innovation',
    'head',
    'tip',
    'trunk',
    'develop',
    'devel',
    'development',
    'experimental',
    'mainline',
    'upcoming',
    'unreleased',
    'rolling',
    'vnext',
];
// A stray is a name that starts like a version but cannot be read as one. Below
// this share of the versions, strays are exceptions that get no `order`.
const STRAY_SHARE = 0.05;
// A copy has at least this share of its files in common with the versions.
const SHARED_FILES = 0.8;
function orderOf(names, reason) {
    return { key: 'order', value: names, reason };
}
/** An order that puts some names after all the other versions. */
function orderEndingIn(names, reason) {
    return orderOf([copy_order/* UNLISTED_VERSIONS */.x, ...names], `${reason} \`${copy_order/* UNLISTED_VERSIONS */.x}\` stands for all the others.`);
}
function listIn(store, path) {
    try {
        const bytes = (0,read_file/* readFile */.TA)(store, path);
        if (!bytes)
            return [];
        const { value } = (0,source_content/* parseFile */.CJ)(bytes, (0,parse/* formatOf */.be)(path) ?? 'json');
        if (!Array.isArray(value))
            return [];
        return value.filter((item) => typeof item === 'string');
    }
    catch (error) {
        if (error instanceof errors/* ContentError */.yg)
            return [];
        throw error;
    }
}
/** The order in a file that lists the versions, if it has every stray. */
function listedOrder(store, paths, names, strays) {
    const compare = (0,copy_order/* copyOrder */.M)([], copy_name/* readCopyName */.PU);
    for (const path of paths) {
        if (!VERSION_LIST_FILE.test(path))
            continue;
        const order = listIn(store, path).filter((name) => names.has(name) || strays.includes(name));
        if (!strays.every((name) => order.includes(name)))
            continue;
        const numbered = order.filter((name) => names.has(name) && !(0,copy_name/* isMovingName */.Ef)(name));
        const isNewestFirst = compare(numbered[0] ?? '', numbered.at(-1) ?? '') > 0;
        return orderOf(isNewestFirst ? order.toReversed() : order, `As in ${(0,words/* printable */.g$)(path)}. ` +
            'A version that is not listed takes its place by its number.');
    }
    return undefined;
}
/**
 * The folders beside the versions, such as `stable`, that have mostly the same
 * files as the versions.
 */
function namedCopies(pattern, { series, paths }, names) {
    if (!(0,copies_pattern/* takesFolders */.kn)(pattern))
        return [];
    const versionFiles = [...series.values()].flatMap(({ files }) => files);
    const usualPaths = new Set(versionFiles.map(({ match }) => (0,copies_names/* innerPath */.g)(match)));
    const fewestFiles = (usualPaths.size / names.size) * SHARED_FILES;
    const isCopy = (files) => {
        const shared = files.filter((match) => usualPaths.has((0,copies_names/* innerPath */.g)(match)));
        return (files.length >= fewestFiles &&
            shared.length >= files.length * SHARED_FILES);
    };
    const matchAnyName = (0,match/* matcherOf */.Ke)(pattern, () => true);
    const otherFiles = paths
        .filter(({ link }) => !link)
        .flatMap(({ path }) => matchAnyName(path) ?? [])
        .filter(({ version }) => !names.has(version));
    return [...(0,maps/* groupBy */.$z)(otherFiles, ({ version }) => version)]
        .filter(([name, files]) => COPY_NAMES.includes(name.toLowerCase()) && isCopy(files))
        .map(([name]) => name)
        .sort(model_order/* compareText */.n);
}
/** Beside 2.7 and 2.8, a bare 0 is not a release, but the work in progress. */
function isZeroPreview(names) {
    const others = [...names].filter((name) => name !== '0');
    return (names.has('0') &&
        others.length > 0 &&
        others.every((name) => /^[1-9]\d*\./.test(name)));
}
function orderSetting(store, pattern, listing, config) {
    const allSeries = [...listing.series.values()];
    const names = new Set(allSeries.flatMap((series) => [...(0,copies_series/* versionNames */.F4)(series)]));
    const paths = listing.paths.map(({ path }) => path);
    const strays = (0,notes/* strayVersions */.hR)(pattern, paths, config);
    if (strays.length > 0 && strays.length >= names.size * STRAY_SHARE) {
        const listed = listedOrder(store, paths, names, strays);
        if (listed)
            return listed;
        const sorted = strays.toSorted(model_order/* compareText */.n);
        return orderEndingIn(sorted, 'Names whose spelling gives no order.');
    }
    if (allSeries.length !== 1)
        return undefined;
    const named = namedCopies(pattern, listing, names);
    if (named.length > 0) {
        return orderEndingIn(named, 'Copies whose names are not numbers.');
    }
    if (isZeroPreview(names)) {
        return orderEndingIn(['0'], '0 is taken for the preview, so it comes last.');
    }
    return undefined;
}

// EXTERNAL MODULE: ./build/src/source/copies/compose.js + 1 modules
var compose = __webpack_require__(69524);
// EXTERNAL MODULE: ./build/src/source/copies/guesses.js
var guesses = __webpack_require__(79956);
;// CONCATENATED MODULE: ./build/src/edit/init/working-copy.js






// Matches `docs`, `website/content` and the like.
const MANUAL_FOLDER = /(?:^|\/)(?:docs?|documentation|content|current)$/i;
const PAGE = /\.(?:mdx?|markdown|rst|adoc)$/i;
// A working copy has at least this share of the newest version's pages.
const SHARED_PAGES = 0.6;
/** How many of some pages each folder with a name like `docs` has. */
function pageCounts(pages, paths) {
    const counts = new Map();
    for (const path of paths) {
        // A path with a version in it belongs to a released copy.
        if (!PAGE.test(path) || (0,guesses/* guessFrom */.S)(path))
            continue;
        for (const { above: folder, below: page } of (0,store_paths/* splitsOf */.pw)(path)) {
            if (pages.has(page) && MANUAL_FOLDER.test(folder)) {
                counts.set(folder, (counts.get(folder) ?? 0) + 1);
            }
        }
    }
    return counts;
}
/**
 * The folder in which the next version of a manual is written. Site generators
 * keep it beside the released versions, as `docs/` beside `versioned_docs/`.
 * `paths` and the result start at the configuration's folder.
 */
function findWorkingCopy(series, config, paths) {
    const newest = (0,compose/* orderedVersions */.ju)(series, config).at(-1)?.key ?? '';
    if (!(0,copies_pattern/* takesFolders */.kn)(series.pattern) || (0,copy_name/* isMovingName */.Ef)(newest))
        return undefined;
    const files = series.files.filter(({ match }) => match.version === newest);
    const innerPaths = files.map(({ match }) => (0,copies_names/* innerPath */.g)(match));
    const pages = new Set(innerPaths.filter((path) => PAGE.test(path)));
    const isManual = pages.size >= files.length / 2;
    if (!isManual)
        return undefined;
    const counts = [...pageCounts(pages, paths)];
    const [best] = counts.sort(([, one], [, other]) => other - one);
    if (!best)
        return undefined;
    const [folder, count] = best;
    return count >= pages.size * SHARED_PAGES ? `${folder}/` : undefined;
}

;// CONCATENATED MODULE: ./build/src/edit/init/setups.js
// The settings that `init` writes for a tree, for full copies and for a
// monorepo.










function sourceSetting(source) {
    return {
        key: 'source',
        value: source,
        reason: 'The folder that holds the tree.',
    };
}
function treeSetup(source) {
    return {
        settings: [sourceSetting(source)],
        found: `Found a tree in ${(0,words/* quote */.hD)(source)}.`,
    };
}
/** Copies in folders like `1/2/3/` are read as a tree without inheritance. */
function nestedCopiesSetup(source) {
    return {
        settings: [
            sourceSetting(source),
            {
                key: 'inheritance',
                value: 'none',
                reason: 'Each version is a full copy. ' +
                    '`semverist import` turns them into a tree.',
            },
            {
                key: 'defaultName',
                value: false,
                reason: 'A file named `default` is an ordinary one here.',
            },
        ],
        found: `Found full copies in ${(0,words/* quote */.hD)(source)}.`,
    };
}
function projectsSetup(folders) {
    const reason = 'The folders that each have versions, ' +
        'and may have a configuration, of their own.';
    const listed = (0,words/* listOf */.c3)(folders.map(words/* quote */.hD), 5);
    return {
        settings: [{ key: 'projects', value: folders, reason }],
        found: `Found ${(0,words/* plural */.LS)(folders.length, 'project')}: ${listed}.`,
    };
}
function copiesSetting(entries) {
    return {
        key: 'copies',
        value: entries.length === 1 ? entries[0] : entries,
        reason: 'Where the full copies lie.',
    };
}
/** Describes the copies as a run with some settings will find them. */
function describeCopies(store, directory, settings) {
    const config = (0,resolve/* resolveConfig */.pE)((0,value_value/* objectOf */.Xy)(settings.map(({ key, value }) => [key, value])));
    const series = (0,all_series/* allSeries */.XB)(store, (0,copies_pattern/* patternsOf */.D4)(config, directory), config);
    return (0,notes/* describeSeries */.dA)([...series.values()], config);
}
/**
 * When the first entry has several series, `seriesPatterns` has a pattern for
 * each of them, the largest series first.
 */
function copiesSetup(store, directory, entries, seriesPatterns = []) {
    const config = (0,resolve/* resolveConfig */.pE)({ copies: entries });
    const patterns = (0,copies_pattern/* patternsOf */.D4)(config, directory);
    const listings = new Map(patterns.map((pattern) => [pattern, (0,copies_series/* listingOf */.K7)(store, pattern, config)]));
    (0,all_series/* requireMatches */.t4)(store, listings, config);
    const [pattern, listing] = [...listings][0];
    const order = orderSetting(store, pattern, listing, config);
    // One order cannot serve several series.
    const [largest, ...smaller] = seriesPatterns;
    if (order && largest !== undefined) {
        const { settings, found } = copiesSetup(store, directory, [largest]);
        const leftOut = (0,words/* listOf */.c3)(smaller.map(words/* quote */.hD), 3);
        return {
            settings,
            found: `${found} Its versions need an \`order\` of their own, ` +
                `so this leaves out ${leftOut}.`,
        };
    }
    const allEntries = [...entries];
    let where = (0,words/* listOf */.c3)(patterns.map(({ text }) => (0,words/* quote */.hD)(text)));
    const [series] = listing.series.values();
    if (series && entries.length === 1 && !(0,all_series/* hasSeries */.YQ)(patterns)) {
        const path = findWorkingCopy(series, config, (0,discover/* pathsUnder */.pR)(store, directory));
        if (path !== undefined) {
            allEntries.push({ path, version: 'next' });
            where += `, with ${(0,words/* quote */.hD)(path)} as \`next\``;
        }
    }
    const settings = [copiesSetting(allEntries)];
    if (order)
        settings.push(order);
    const description = describeCopies(store, directory, settings);
    return { settings, found: `Found full copies in ${where}: ${description}.` };
}

// EXTERNAL MODULE: ./build/src/source/copies/folder-names.js
var folder_names = __webpack_require__(45212);
;// CONCATENATED MODULE: ./build/src/edit/init/restated.js
// Measures how much each version in a folder states again of the version before
// it. A full copy restates nearly everything, and a level of a tree little.








// A full copy restates at least this share of the version before.
const RESTATED_SHARE = 0.7;
const SAMPLE_FILES = 12;
const SAMPLE_VERSIONS = 3;
function valueIn(path, bytes) {
    const format = (0,parse/* formatOf */.be)(path);
    try {
        return format ? (0,source_content/* parseFile */.CJ)(bytes, format).value : undefined;
    }
    catch (error) {
        if (error instanceof errors/* ContentError */.yg)
            return undefined;
        throw error;
    }
}
function countItem(counts, path, earlier, later) {
    counts.items++;
    if (later !== undefined)
        counts.restated++;
    if (later && (!(0,parse/* formatOf */.be)(path) || (0,equal/* equal */.LC)(earlier, later)))
        counts.unchanged++;
}
function countFile(counts, path, earlier, later) {
    if (!later || counts.parsedFiles >= SAMPLE_FILES) {
        countItem(counts, path, earlier, later);
        return;
    }
    const before = valueIn(path, earlier);
    const after = valueIn(path, later);
    if (after !== undefined && (0,markers/* hasMarkers */.e)(after))
        counts.hasMarkers = true;
    if (!(0,value_value/* isObject */.Gv)(before) || !(0,value_value/* isObject */.Gv)(after)) {
        countItem(counts, path, earlier, later);
        return;
    }
    const entries = (0,value_value/* entriesOf */.Mc)(before);
    for (const [key, value] of entries) {
        countItem(counts, path, value, (0,value_value/* get */.Jt)(after, key));
    }
    const restated = entries.filter(([key]) => (0,value_value/* get */.Jt)(after, key) !== undefined);
    counts.parsedFiles++;
    if (restated.length < entries.length * RESTATED_SHARE)
        counts.partialFiles++;
}
function countRestated(copies) {
    const counts = {
        items: 0,
        restated: 0,
        unchanged: 0,
        parsedFiles: 0,
        partialFiles: 0,
        hasMarkers: false,
    };
    for (const [index, earlier] of copies.entries()) {
        const later = copies[index + 1];
        if (!later)
            break;
        // Only a few files are parsed, so the smallest go first.
        const files = [...earlier.files].sort(([, one], [, other]) => one.length - other.length);
        for (const [path, bytes] of files) {
            countFile(counts, path, bytes, later.files.get(path));
        }
    }
    return counts;
}
/** A folder that cannot be read as copies shows nothing. */
function sampleOf(store, folder) {
    try {
        const origins = inOrder(findCopies(store, folder, []));
        const newest = origins.slice(-SAMPLE_VERSIONS);
        const counts = countRestated(newest.map((origin) => readCopy(origin, [])));
        return {
            restatesMost: counts.unchanged > 0 &&
                counts.restated >= counts.items * RESTATED_SHARE,
            statesDifferences: counts.partialFiles > counts.parsedFiles / 2,
            hasMarkers: counts.hasMarkers,
        };
    }
    catch (error) {
        if (!(error instanceof errors/* UsageError */.eb))
            throw error;
        return { restatesMost: false, statesDifferences: false, hasMarkers: false };
    }
}

;// CONCATENATED MODULE: ./build/src/edit/init/trees.js
// Tells a tree from full copies. Both are folders that are named like versions.







// Matches `1`, `v1`, `1.2` and `1.x`, but no year.
const OUTER_LEVEL = /^v?\d{1,3}(?:\.(?:\d+|x))?$/i;
// A folder like `v1/404/` holds an error page, and is not a level.
const HTTP_ERROR = /^[45]\d\d$/;
// Matches `1/user.json`.
const FILE_IN_MAJOR = /^v?\d+\/[^/]+$/i;
// Matches `1.1.0/.gitkeep`.
const EMPTY_LEVEL = /^[^/]+\/\.gitkeep$/;
function firstStepOf(path) {
    return path.split('/')[0] ?? '';
}
function isLevel(level) {
    return typeof level === 'object';
}
/** The folders, among some paths, that hold nested levels such as `1/2/`. */
function nestedFolders(paths) {
    const found = new Set();
    for (const path of paths) {
        const steps = path.split('/').slice(0, -1);
        const index = steps.findIndex((step) => OUTER_LEVEL.test(step));
        if (index < 0)
            continue;
        const [outerName = '', innerName = ''] = steps.slice(index);
        const outer = (0,spelling/* readLevel */.lI)(outerName, version_level/* ROOT */.Dl);
        if (!isLevel(outer) || HTTP_ERROR.test(innerName))
            continue;
        if (isLevel((0,spelling/* readLevel */.lI)(innerName, outer))) {
            found.add(steps.slice(0, index).join('/'));
        }
    }
    return [...found];
}
/** Whether a major like `1` stands beside a level within it, like `1.1.0`. */
function hasMajorBesideItsLevels(levels) {
    const majors = levels.filter(({ numbers }) => numbers.length === 1);
    return majors.some((major) => levels.some((level) => level !== major && (0,version_level/* contains */.gR)(major, level)));
}
/**
 * Whether each version after the first has at most half of the first version's
 * files, and no other files.
 */
function onlyOverrides(paths) {
    const inVersions = paths.filter((path) => (0,spelling/* readVersion */.$4)(firstStepOf(path)));
    const compare = (0,copy_order/* copyOrder */.M)([], copy_name/* readCopyName */.PU);
    const versions = [...(0,maps/* groupBy */.$z)(inVersions, firstStepOf)].sort(([one], [other]) => compare(one, other));
    const [first = [], ...later] = versions.map(([name, files]) => files.map((path) => path.slice(name.length)));
    const overridesFirst = (files) => files.length <= first.length / 2 &&
        files.every((file) => first.includes(file));
    return later.length > 1 && later.every(overridesFirst);
}
/**
 * What a folder of versions holds. `isTreeExpected` is for a folder such as
 * `versions/`, which is taken for a tree unless it is clearly none.
 */
function kindOfFolder(store, folder, isTreeExpected) {
    const paths = (0,discover/* pathsUnder */.pR)(store, folder);
    const subfolders = new Set(paths.filter((path) => path.includes('/')).map(firstStepOf));
    const readings = [...subfolders].map((name) => (0,spelling/* readLevel */.lI)(name, version_level/* ROOT */.Dl));
    const levels = readings.filter(isLevel);
    if (readings.includes('bad') || levels.length === 0)
        return 'copies';
    const sample = sampleOf(store, folder);
    if (sample.hasMarkers)
        return 'tree';
    const hasNestedLevels = nestedFolders(paths).includes('');
    if (hasNestedLevels) {
        const hasSharedFiles = paths.some((path) => FILE_IN_MAJOR.test(path));
        return sample.restatesMost && !hasSharedFiles ? 'nested copies' : 'tree';
    }
    if (sample.restatesMost)
        return 'copies';
    const looksLikeTree = isTreeExpected ||
        sample.statesDifferences ||
        hasMajorBesideItsLevels(levels) ||
        paths.some((path) => EMPTY_LEVEL.test(path)) ||
        onlyOverrides(paths);
    return looksLikeTree ? 'tree' : 'copies';
}

;// CONCATENATED MODULE: ./build/src/edit/init/survey.js
// Looks through a repository for versions that could be watched.








// With more folders than this that each have versions, the repository is a
// registry of many series, and no monorepo.
const MOST_PROJECTS = 100;
const NESTED_CONFIG = /\/semverist\.(?:ya?ml|json)$/;
// Matches `packages/api/versions/1.0.0/`, with the group `packages/api`.
const NESTED_VERSIONS = /^(.+?)\/versions\/v?\d[^/]*\//;
// Matches `docs/{version}/` and `{version}/`, but not `docs/v{version}/`. The
// group is the folder.
const PLAIN_VERSION_FOLDERS = /^([^{]*?)\/?(?<=^|\/)\{version\}\/$/;
function expectedTreeFolder({ within }) {
    return within || settings/* DEFAULT_SOURCE */.Qe;
}
function kindOf(scope, folder) {
    const isExpected = folder === expectedTreeFolder(scope);
    return kindOfFolder(scope.store, (0,store_paths/* pathFrom */.Iw)(scope.directory, folder), isExpected);
}
/**
 * Trees are searched for on their own. The search for copies would miss them,
 * because their folders are bare numbers and their versions share few files.
 */
function findTrees(scope) {
    const { within, paths } = scope;
    const folders = new Set();
    const expected = expectedTreeFolder(scope);
    if (paths.some((path) => (0,model_paths/* liesIn */.z)(path, expected)))
        folders.add(expected);
    for (const folder of nestedFolders(paths)) {
        if (within !== '' || !(0,folder_names/* isIncidental */.W9)(folder.split('/')))
            folders.add(folder);
    }
    return [...folders]
        .map((folder) => ({ folder, kind: kindOf(scope, folder) }))
        .filter(({ kind }) => kind !== 'copies');
}
/** The folders with their own configuration, or a tree in their `versions/`. */
function findProjects({ store, directory, paths }) {
    const configured = new Set(paths.filter((path) => NESTED_CONFIG.test(path)).map(store_paths/* parentOf */.gN));
    const withVersions = paths
        .map((path) => NESTED_VERSIONS.exec(path)?.[1])
        .filter((folder) => folder !== undefined);
    const folders = [...new Set([...configured, ...withVersions])].filter((folder) => !(0,folder_names/* isIncidental */.W9)(folder.split('/')));
    if (folders.length > MOST_PROJECTS)
        return [];
    const hasTree = (folder) => {
        const source = (0,store_paths/* pathFrom */.Iw)(directory, (0,store_paths/* joinPath */.uJ)(folder, settings/* DEFAULT_SOURCE */.Qe));
        return kindOfFolder(store, source, true) === 'tree';
    };
    return folders
        .filter((folder) => configured.has(folder) || hasTree(folder))
        .sort(model_order/* compareText */.n);
}
function treeChoice({ folder, kind }) {
    const source = folder || '.';
    return {
        label: `${source}/`,
        setUp: () => kind === 'tree' ? treeSetup(source) : nestedCopiesSetup(source),
    };
}
function copiesChoice(scope, { pattern, parts }) {
    function setUp() {
        // What looks like copies may turn out to be a tree once its files are read.
        const folder = PLAIN_VERSION_FOLDERS.exec(pattern)?.[1];
        if (folder !== undefined && kindOf(scope, folder) === 'tree') {
            return treeSetup(folder || '.');
        }
        return copiesSetup(scope.store, scope.directory, [pattern], parts);
    }
    return { label: pattern, setUp };
}
function liesInTree({ pattern }, trees) {
    return trees.some(({ folder }) => pattern.startsWith((0,store_paths/* joinPath */.uJ)(folder, '{version}/')));
}
/**
 * Looks under the folder `within`. That path and the paths of the choices start
 * at `directory`.
 */
function survey(store, directory, within = '') {
    const paths = (0,discover/* pathsUnder */.pR)(store, (0,store_paths/* pathFrom */.Iw)(directory, within)).map((path) => (0,store_paths/* joinPath */.uJ)(within, path));
    const scope = { store, directory, within, paths };
    const candidates = (0,discover/* candidatesAmong */.Lr)(paths);
    const trees = findTrees(scope);
    const projects = within === '' ? findProjects(scope) : [];
    const choices = projects.length > 1
        ? [{ label: 'projects', setUp: () => projectsSetup(projects) }]
        : trees.map(treeChoice);
    const passedOver = [];
    for (const candidate of candidates) {
        if (liesInTree(candidate, trees))
            continue;
        // Nothing is passed over in a folder that the user named.
        if (candidate.isIncidental && within === '') {
            passedOver.push(candidate.pattern);
        }
        else {
            choices.push(copiesChoice(scope, candidate));
        }
    }
    return { choices, passedOver };
}

;// CONCATENATED MODULE: ./build/src/edit/init/init.js
// This folder is `semverist init`, which finds the versions that a repository
// keeps and writes a configuration and a workflow for them.
//
// Start at `init` below. survey.ts lists what could be watched, trees.ts tells
// a tree from copies, and setups.ts gives the settings for the user's choice.














const WORKFLOW_FILE = '.github/workflows/semverist.yml';
const WORKFLOW = `name: Versions
on: pull_request
permissions:
  contents: read # to read the base
  pull-requests: write # to comment
jobs:
  semverist:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: org/semverist-action@v1
`;
const MOST_CHOICES = 6;
function workflowText(directory) {
    if (directory === '')
        return WORKFLOW;
    return (WORKFLOW +
        '        with:\n' +
        `          working-directory: ${JSON.stringify(directory)}\n`);
}
/** A new tree, for a repository that keeps no versions yet. */
function planEmptyTree(store, directory, source) {
    if ((0,parse/* formatOf */.be)(source)) {
        throw new errors/* UsageError */.eb(`${(0,words/* quote */.hD)(source)} does not exist. ` +
            'Write the tree in it first, or name a folder.');
    }
    const folder = (0,store_paths/* pathFrom */.Iw)(directory, source);
    const hasFiles = store.kind(folder) !== undefined && (0,files/* filesUnder */.m)(store, folder).length > 0;
    if (hasFiles) {
        throw new errors/* UsageError */.eb(`Found no versions, and ${(0,words/* quote */.hD)(source)} holds other files. ` +
            'Name the copies with `--copies PATTERN`, ' +
            'or a new folder with `--source`.');
    }
    const firstLevel = (0,words/* quote */.hD)(`${source}/1.0.0`);
    return {
        settings: treeSetup(source).settings,
        found: `Found no versions, so a tree starts with an empty ${firstLevel}. ` +
            'If you keep full copies, delete it and semverist.yml, ' +
            'and run: semverist init --copies PATTERN',
        edits: [{ file: `${folder}/1.0.0/.gitkeep`, bytes: Buffer.alloc(0) }],
    };
}
/** Asks when there is a choice and somebody to ask, or else takes the first. */
async function pickChoice(choices, dialogue) {
    let index = 0;
    if (dialogue.choose && choices.length > 1) {
        const labels = choices.slice(0, MOST_CHOICES).map(({ label }) => label);
        index = await dialogue.choose(labels);
    }
    return choices[index];
}
async function planInit(store, { directory, source, copies }, dialogue) {
    if (copies && source !== undefined) {
        throw new errors/* UsageError */.eb('Give either `--copies` or `--source`.');
    }
    if (copies)
        return copiesSetup(store, directory, copies);
    if (source !== undefined &&
        store.kind((0,store_paths/* pathFrom */.Iw)(directory, source)) === 'file') {
        return treeSetup(source);
    }
    const within = source === undefined ? '' : (0,store_paths/* pathFrom */.Iw)('', source);
    const { choices, passedOver } = survey(store, directory, within);
    const remarks = [];
    if (passedOver.length > 0) {
        const listed = (0,words/* listOf */.c3)(passedOver.map(words/* quote */.hD), 3);
        remarks.push(`Passed over, as tests, vendored code or the like: ${listed}.`);
    }
    if (choices.length === 0) {
        return {
            ...planEmptyTree(store, directory, source ?? settings/* DEFAULT_SOURCE */.Qe),
            remarks,
        };
    }
    const chosen = await pickChoice(choices, dialogue);
    const others = choices.filter((choice) => choice !== chosen);
    if (others.length > 0) {
        const labels = others.map(({ label }) => (0,words/* quote */.hD)(label));
        remarks.unshift('Other candidates, which `copies` in semverist.yml can list too: ' +
            `${(0,words/* listOf */.c3)(labels, MOST_CHOICES)}.`);
    }
    return { ...chosen.setUp(), remarks };
}
/** Tells the user what was found, and gives the edits that configure it. */
async function configEdits(store, options, dialogue) {
    let plan;
    try {
        plan = await planInit(store, options, dialogue);
    }
    catch (error) {
        if (!(error instanceof errors/* ContentError */.yg))
            throw error;
        throw new errors/* UsageError */.eb(`The files cannot be looked through. ${error.message}`);
    }
    const { settings, found, remarks = [], edits = [] } = plan;
    for (const line of [found, ...remarks])
        dialogue.say(line);
    const config = {
        file: (0,store_paths/* joinPath */.uJ)(options.directory, 'semverist.yml'),
        bytes: Buffer.from(configText(withLearning(settings))),
    };
    return [config, ...edits];
}
/**
 * Writes a configuration and a workflow, and keeps either if it exists already.
 * Tells whether the configuration is new.
 */
async function init(workspace, dialogue) {
    const { root, options } = workspace;
    const store = (0,review_workspace/* headStore */._i)(workspace);
    const existingConfig = (0,config_file/* findConfig */.u0)(store, options.directory)?.file;
    let edits = [];
    if (existingConfig === undefined) {
        edits = await configEdits(store, options, dialogue);
    }
    else {
        dialogue.say(`Kept ${existingConfig}`);
        if (options.copies !== undefined || options.source !== undefined) {
            dialogue.say('The flag was not used. ' +
                'Edit that file, or delete it and run this again.');
        }
    }
    if (store.kind(WORKFLOW_FILE)) {
        dialogue.say(`Kept ${WORKFLOW_FILE}`);
    }
    else {
        const bytes = Buffer.from(workflowText(options.directory));
        edits.push({ file: WORKFLOW_FILE, bytes });
    }
    const resolved = edits.map(({ file, bytes }) => ({
        file: (0,read_file/* blamingFile */.N_)(file, () => (0,links/* resolveInside */.L)(store, file)),
        bytes,
    }));
    (0,write_files/* writeFiles */.h)(root, resolved);
    for (const { file } of edits)
        dialogue.say(`Wrote ${file}`);
    return existingConfig === undefined;
}

// EXTERNAL MODULE: ./build/src/store/git/log.js
var log = __webpack_require__(37206);
// EXTERNAL MODULE: ./build/src/store/git/run.js
var git_run = __webpack_require__(42521);
// EXTERNAL MODULE: ./build/src/store/git/touched.js
var touched = __webpack_require__(96222);
;// CONCATENATED MODULE: ./build/src/edit/init/last-change.js
// After `init`, the user is shown the report of the last real change, as an
// example of what a pull request will get.









// How far back the last change is looked for, among the commits that touch the
// versions' folders.
const MOST_COMMITS = 200;
function watchedPaths(config, options) {
    const patterns = (0,review_project/* patternsIn */.fv)(config, options);
    if (patterns.length === 0) {
        return {
            folders: [(0,review_project/* sourceOf */.vz)(config, options).source],
            isWatched: () => true,
        };
    }
    const matchers = patterns.map((pattern) => (0,copies_series/* copyMatcher */.c0)(pattern, config));
    const folders = patterns
        .flatMap((pattern) => [pattern, ...pattern.working])
        .map(({ folder }) => folder);
    return {
        folders,
        isWatched: (path) => matchers.some((matches) => matches(path)),
    };
}
function lastCommitIn(repository, tip, folders) {
    const paths = folders.map((folder) => folder || '.');
    const output = (0,git_run/* git */.$Y)(repository, [
        'rev-list',
        '--first-parent',
        '--max-count=1',
        tip,
        '--',
        ...paths,
    ]);
    return output.toString().trim() || undefined;
}
function findLastChange(repository, { folders, isWatched }) {
    let tip = 'HEAD';
    for (let tried = 0; tried < MOST_COMMITS; tried++) {
        const commit = lastCommitIn(repository, tip, folders);
        if (!commit)
            return undefined;
        const parent = (0,commits/* findCommit */.fq)(repository, `${commit}^`);
        if (!parent)
            return undefined;
        if ((0,touched/* pathsBetween */.L1)(repository, parent, commit).some(isWatched)) {
            return { commit, parent };
        }
        tip = parent;
    }
    return undefined;
}
/**
 * The review of the last commit that touched the versions, if the history at
 * hand has such a commit.
 */
function lastChange(workspace) {
    const { repository } = workspace;
    if (!repository || !(0,commits/* findCommit */.fq)(repository, 'HEAD'))
        return undefined;
    // The flags of `init` are left out, so that the new configuration decides.
    const { directory, tags } = workspace.options;
    const options = { directory, tags };
    const config = (0,review_project/* loadConfig */.Z9)((0,review_workspace/* headStore */._i)(workspace), options);
    const change = findLastChange(repository, watchedPaths(config, options));
    if (!change)
        return undefined;
    const { commit, parent } = change;
    const head = (0,commit_store/* commitStore */.p)(repository, commit);
    const headOptions = (0,review_workspace/* optionsAt */.aC)({ ...workspace, options }, head);
    const base = (0,commit_store/* commitStore */.p)(repository, parent, head);
    const { report } = (0,review/* review */.N)(headOptions, head, base);
    const [subject = ''] = (0,log/* messageOfCommit */.uG)(repository, commit).split('\n');
    return { commit, subject, report };
}

// EXTERNAL MODULE: ./build/src/model/version/own-name.js
var own_name = __webpack_require__(63890);
;// CONCATENATED MODULE: ./build/src/edit/new-copy-lines.js
// When a version is copied, some lines that have its name should get the new
// name, like `version: 1.2`. Others should not, like `added in 1.2`.





// Matches the lines with the version of something else, which is often 1.0 or
// v1 too: `<?xml version="1.0"`, `apiVersion: v1`, `HTTP/1.1` or `react@^1.2`.
const FOREIGN_VERSION = /<\?xml|^\W*(?:openapi|swagger|asyncapi|\$schema|apiVersion|import|from)\b|\bk8s\.io\b|\b(?:HTTP|TLS|SSL|Apache|license)|\w@[\^~]?\d/i;
// Matches the lines that give a limit, a size or a choice: `maximum: 2`,
// `enum: [1, 2]` or `width="1.5"`.
const QUANTITY = /^\s*(?:["']?[\w.-]+["']?\s*[:=]\s*)?(?:-?[\d.]+|\[[^\]]*,[^\]]*\]),?\s*$|\w="[\d.]+"/;
// Matches `$ref: "../user.json#`, but no URL. The group is the path.
const new_copy_lines_FILE_REFERENCE = /\$ref["']?\s*:\s*["']?([^#"'\s:]+)(?:[#"'\s]|$)/;
function linesOf(layer) {
    const bytes = layer?.content.bytes;
    if (!bytes)
        return [];
    return (0,decode/* tryDecode */.SA)(bytes)?.text.split('\n') ?? [];
}
function guessFromWords(line) {
    const isQuantity = QUANTITY.test(line) && !/version/i.test(line);
    const isAboutSomethingElse = (0,own_name/* tellsHistory */.L7)(line) || FOREIGN_VERSION.test(line) || isQuantity;
    return isAboutSomethingElse ? 'unlikely' : 'likely';
}
/**
 * Makes a function that tells whether a line of a copied file should become
 * `renamed`. `earlier` is that file in the version before the copied version.
 */
function evidenceFrom(earlier, newName) {
    const earlierLines = linesOf(earlier);
    const rename = (0,own_name/* renamingToNew */.LH)(earlier?.level.key ?? '', newName);
    const unchanged = new Set(earlierLines);
    // `1.0.5` in 1.0 and `1.1.3` in 1.1 are the same line, since both would
    // become `1.2.0` in 1.2.
    const followed = new Set(earlierLines
        .map((line) => rename(line))
        .filter((line) => !unchanged.has(line)));
    return (line, renamed) => {
        if (unchanged.has(line))
            return 'stays';
        if (followed.has(renamed))
            return 'follows';
        return guessFromWords(line);
    };
}
/**
 * Whether a line of a file has a relative `$ref` to a file that neither exists
 * nor is among the planned files.
 */
function hasBrokenReference(store, line, file, planned) {
    const path = new_copy_lines_FILE_REFERENCE.exec(line)?.[1];
    if (path === undefined)
        return false;
    const target = (0,store_paths/* pathFrom */.Iw)((0,store_paths/* parentOf */.gN)(file), path);
    if (planned.has(target))
        return false;
    try {
        return store.kind((0,links/* resolveInside */.L)(store, target)) === undefined;
    }
    catch (error) {
        if (error instanceof errors/* ContentError */.yg)
            return true;
        throw error;
    }
}

;// CONCATENATED MODULE: ./build/src/edit/new-copy-paths.js
// Names the files of a copied version.

/**
 * The path of each file's copy in a new version. The layout decides which names
 * follow the version. `rename` spells those names, as it spells the lines that
 * refer to them.
 */
function newPaths(layout, layers, version, rename) {
    const newPlace = layout.placeOf(version);
    const oldPlace = layers[0] ? layout.placeOf(layers[0].level) : '';
    const isInFolder = ({ file }) => newPlace.endsWith('/') &&
        oldPlace.endsWith('/') &&
        file.startsWith(oldPlace);
    const underOldName = ({ file }) => newPlace + file.slice(oldPlace.length);
    function wantedPath(layer) {
        const path = layout.pathOf(version, layer);
        if (!isInFolder(layer) || path === underOldName(layer))
            return path;
        return newPlace + rename(layer.file.slice(oldPlace.length));
    }
    const paths = new Map();
    for (const [path, rivals] of (0,maps/* groupBy */.$z)(layers, wantedPath)) {
        // `1.1.0.md` and `1.1.1.md` cannot both become `1.2.0.md`.
        for (const layer of rivals) {
            const keepsName = rivals.length > 1 && isInFolder(layer);
            paths.set(layer, keepsName ? underOldName(layer) : path);
        }
    }
    return paths;
}

;// CONCATENATED MODULE: ./build/src/edit/new-copy.js
// Plans `semverist new` for full copies.













/** Takes `version-1.2` as `1.2` when the pattern is `version-{version}`. */
function withoutPrefix({ scheme, copies }, name) {
    const tokens = copies?.series.pattern.tokens;
    const prefix = tokens?.find((token) => token.kind === 'version')?.prefix ?? '';
    const rest = name.slice(prefix.length);
    return name.startsWith(prefix) && scheme.read(rest) ? rest : name;
}
/** When all the numbered versions start with a `v`, so does the new version. */
function withUsualV({ versions }, name) {
    const numbered = versions.filter(({ numbers }) => numbers.length > 0);
    const allHaveV = numbered.length > 0 && numbered.every(({ key }) => key.startsWith('v'));
    return allHaveV && /^\d/.test(name) ? `v${name}` : name;
}
function requireNewVersion(composition, name) {
    const { scheme, versions } = composition;
    const spelled = withUsualV(composition, withoutPrefix(composition, name));
    const version = requireVersion(scheme, spelled);
    const same = versions.find((other) => scheme.compare(other, version) === 0);
    if (same) {
        throw new errors/* UsageError */.eb(`${(0,words/* quote */.hD)(same.key)} already exists. Name another version.`);
    }
    return version;
}
/** The nearest version below the new version, or else the first. */
function nearestPosition({ versions, scheme }, version) {
    const below = versions.findLastIndex((other) => scheme.compare(other, version) < 0);
    return Math.max(0, below);
}
function requirePosition({ names }, name) {
    const position = names.indexOf(name);
    if (position >= 0)
        return position;
    const suggestion = (0,words/* quote */.hD)((0,suggest/* nearestName */.q)(name, names) ?? '');
    throw new errors/* UsageError */.eb(`There is no version ${(0,words/* quote */.hD)(name)} to copy. Did you mean ${suggestion}?`);
}
function requireFreePath(store, file) {
    const real = (0,read_file/* blamingFile */.N_)(file, () => (0,links/* resolveInside */.L)(store, file));
    if (real === file && store.kind(file) === undefined)
        return;
    throw new errors/* UsageError */.eb(`${(0,words/* quote */.hD)(file)} already exists, or lies behind a link. Move it away first.`);
}
/**
 * When the file to copy is a link, or lies in a folder that is a link, the new
 * version gets the same link. `newPath` is the path of the file's copy.
 */
function linkEdit(store, { path, mode, link }, newPath) {
    if (!link && mode !== store_store/* MODES */.F.link)
        return undefined;
    const oldLink = link ? link.path : path;
    const behindLink = path.slice(oldLink.length);
    // A relative link keeps its meaning only at the same depth.
    const hasSameDepth = newPath.split('/').length === path.split('/').length;
    if (!hasSameDepth || !newPath.endsWith(behindLink))
        return undefined;
    const newLink = newPath.slice(0, newPath.length - behindLink.length);
    if (newLink === oldLink)
        return undefined;
    return { file: newLink, link: store.linkTarget(oldLink) };
}
function bytesOf(store, { file, content }) {
    const stored = (0,read_file/* blamingFile */.N_)(file, () => (0,read_file/* readFile */.TA)(store, file));
    return stored ?? content.bytes ?? Buffer.alloc(0);
}
/** Renames the lines that should follow the name, and notes them in `plan`. */
function withNewName(bytes, file, { rename, judge }, plan) {
    const decoded = (0,decode/* tryDecode */.SA)(bytes);
    if (!decoded)
        return bytes;
    const lines = decoded.text.split('\n');
    for (const [index, line] of lines.entries()) {
        const renamed = rename(line);
        if (renamed === line)
            continue;
        const evidence = judge(line, renamed);
        const place = { file, line: index + 1 };
        if (evidence === 'likely')
            plan.guessed.push({ ...place, text: renamed });
        if (evidence === 'unlikely')
            plan.kept.push({ ...place, text: line });
        if (evidence === 'follows' || evidence === 'likely') {
            lines[index] = renamed;
            plan.renamed++;
        }
    }
    return (0,decode/* encode */.lF)({ ...decoded, text: lines.join('\n') });
}
/**
 * Plans a new version as a copy of `source`, or else of the nearest version.
 * Wherever the copied version says its own name, the copy has the new name.
 */
function planNewCopy(store, composition, name, source) {
    const { layout, names, copies } = composition;
    const version = requireNewVersion(composition, name);
    const position = source === undefined
        ? nearestPosition(composition, version)
        : requirePosition(composition, source);
    const from = names[position];
    // A name such as `next` is not replaced, because it is also an ordinary word.
    const rename = (0,own_name/* renamingToNew */.LH)((0,copy_name/* isMovingName */.Ef)(from) ? '' : from, version.key);
    const layers = (0,compose_composition/* loadedCellsAt */.U7)(composition, position).map(({ own }) => own.layer);
    const paths = newPaths(layout, layers, version, rename);
    const newFiles = new Set(paths.values());
    const oldFiles = new Map(copies?.series.files.map((file) => [file.path, file]));
    const plan = {
        edits: [],
        from,
        place: layout.placeOf(version),
        renamed: 0,
        guessed: [],
        kept: [],
    };
    for (const [layer, file] of paths) {
        requireFreePath(store, file);
        const link = linkEdit(store, oldFiles.get(layer.file), file);
        if (link) {
            plan.edits.push(link);
            continue;
        }
        const bytes = bytesOf(store, layer);
        const earlier = (0,compose_composition/* cellAt */.G0)(composition, layer.name, position - 1)?.own.layer;
        const evidenceOf = evidenceFrom(earlier, version.key);
        const judge = (line, renamed) => hasBrokenReference(store, renamed, file, newFiles)
            ? 'unlikely'
            : evidenceOf(line, renamed);
        plan.edits.push({
            file,
            bytes: withNewName(bytes, file, { rename, judge }, plan),
            executable: layer.executable,
        });
    }
    return plan;
}

// EXTERNAL MODULE: ./build/src/source/tree/folder-for.js
var folder_for = __webpack_require__(91476);
// EXTERNAL MODULE: ./build/src/review/diff/pairs.js
var pairs = __webpack_require__(32341);
// EXTERNAL MODULE: ./build/src/source/compose/run.js
var source_compose_run = __webpack_require__(10289);
;// CONCATENATED MODULE: ./build/src/edit/same-versions.js
// Checks that an edit of a tree has left its versions as they were.




/** Whether the versions that both compositions have hold equal values. */
function sameValues(before, after) {
    for (const pair of (0,pairs/* changedPairs */.Q)(before, after)) {
        if (!(0,equal/* equal */.LC)((0,compose_composition/* valueOf */.RP)(pair.before), (0,compose_composition/* valueOf */.RP)(pair.after)))
            return false;
    }
    return true;
}
function givesSameFile(before, after) {
    if (!(0,compose_composition/* isPresent */.Wo)(after))
        return false;
    if ((0,compose_composition/* isExecutable */.TV)(before) !== (0,compose_composition/* isExecutable */.TV)(after))
        return false;
    if (before.own.layer.output !== after.own.layer.output)
        return false;
    if (!(0,compose_composition/* isText */.KH)(before)) {
        return (0,equal/* equal */.LC)((0,compose_composition/* spelledValueOf */.YN)(before), (0,compose_composition/* spelledValueOf */.YN)(after));
    }
    return (0,equal/* equal */.LC)(before.stack.layer?.content.bytes, after.stack.layer?.content.bytes);
}
/**
 * Whether two compositions have the same versions, and each version would be
 * written out as the same files with equal content.
 */
function sameComposition(before, after) {
    if (!(0,equal/* equal */.LC)(before.names, after.names))
        return false;
    if (!sameValues(before, after))
        return false;
    return before.present.every((cell) => {
        const cellsAfter = (0,source_compose_run/* spansWithin */.FK)(after.attributes.get(cell.name) ?? [], cell);
        return cellsAfter.every((cellAfter) => givesSameFile(cell, cellAfter));
    });
}

;// CONCATENATED MODULE: ./build/src/edit/new-version.js
// Plans `semverist new` for a tree.









/**
 * The operation that adds an empty level. For a tree in one file, `treeKeys`
 * lead to the tree in that file.
 */
function addLevel({ tree, scheme }, version, treeKeys) {
    if (tree.form !== 'object') {
        const folder = (0,folder_for/* folderFor */.A)(tree, version, scheme.compare);
        return {
            file: `${folder}/.gitkeep`,
            kind: 'write',
            bytes: Buffer.alloc(0),
        };
    }
    // A level's keys are spelled as its folders would be, so `folderFor` is shown
    // the keys as if they were folders.
    const levels = tree.levels.map(({ level, at = [] }) => ({
        level,
        file: at.slice(treeKeys.length).join('/'),
        line: 1,
    }));
    const asFolders = { ...tree, source: '', levels };
    const keys = (0,folder_for/* folderFor */.A)(asFolders, version, scheme.compare).split('/');
    return {
        file: tree.source,
        kind: 'insert',
        path: [...treeKeys.map(String), ...keys],
        value: {},
    };
}
/** The versions that a tree had before an edit and has no longer. */
function lostVersions(before, after) {
    return before.versions.filter((_, position) => !after.names.includes(before.names[position] ?? ''));
}
/**
 * Plans the level of a new version, and makes sure that no other version
 * changes or disappears.
 */
function planNewVersion(disk, options, name) {
    const version = (0,spelling/* readVersion */.$4)(name);
    if (!version) {
        throw new errors/* UsageError */.eb(`${(0,words/* quote */.hD)(name)} is not a version. Write all three numbers, as in \`1.5.0\`.`);
    }
    const store = (0,memory_store/* cachingStore */.j)(disk);
    const project = (0,review_project/* loadProject */.gi)(store, options);
    (0,monorepo/* requireOneTree */.C_)(project);
    const { composition: before, config } = project;
    if (before.versions.some(({ key }) => key === version.key)) {
        throw new errors/* UsageError */.eb(`${(0,words/* quote */.hD)(version.key)} already exists. Name another version.`);
    }
    const treeKeys = (0,review_project/* sourceOf */.vz)(config, options).at ?? [];
    function withLevels(levels) {
        const operations = levels.map((level) => addLevel(before, level, treeKeys));
        const draft = withOperations(store, new Map(), operations);
        if (!draft) {
            throw new errors/* UsageError */.eb(`${(0,words/* quote */.hD)(before.tree.source)} cannot be edited safely. ` +
                'Add the level by hand.');
        }
        const { composition } = (0,review_project/* loadProject */.gi)((0,memory_store/* overlay */.L)(store, draft), options);
        return { draft, composition };
    }
    // A version that is only implied, as 1.0.0 is by a folder `1`, can disappear
    // when a level is added within it. It then gets a level of its own.
    const lost = lostVersions(before, withLevels([version]).composition);
    const { draft, composition } = withLevels([version, ...lost]);
    const position = composition.versions.findIndex(({ key }) => key === version.key);
    const keepsOthers = lostVersions(before, composition).length === 0 &&
        sameValues(before, composition);
    if (position < 0 || !keepsOthers) {
        throw new errors/* UsageError */.eb(`Under this configuration, ${version.key} cannot be added ` +
            'without changing the other versions. Name another version.');
    }
    return { draft, composition, position };
}

// EXTERNAL MODULE: ./build/src/model/value/pointer.js
var value_pointer = __webpack_require__(17960);
;// CONCATENATED MODULE: ./build/src/edit/tidy/step.js
function removeKey({ file, at = [] }, path) {
    return { file, kind: 'remove', path: [...at, ...path] };
}
/** A declaration is a file, or a key in the file that holds the whole tree. */
function removeDeclaration(layer) {
    return layer.at ? removeKey(layer, []) : { file: layer.file, kind: 'delete' };
}

;// CONCATENATED MODULE: ./build/src/edit/tidy/lifts.js
// Finds what every branch of a level repeats, and so could be said once, at
// that level. If 1.0 and 1.1 both declare a key alike, it is lifted to 1.













const FULL_VERSION_DEPTH = 3;
/** The key of the level above with `depth` numbers: `1.2` for 1.2.3 and 2. */
function keyAtDepth({ numbers, key }, depth) {
    // The key of a full version also has its prerelease.
    return depth === FULL_VERSION_DEPTH ? key : numbers.slice(0, depth).join('.');
}
/** The paths that all the values have alike, and that the parent lacks. */
function commonPaths([first, ...others], parent, isDeep) {
    if (!(0,value_value/* isObject */.Gv)(first) || (0,merge/* isReplace */.Tc)(first) || !others.every(value_value/* isObject */.Gv)) {
        return [];
    }
    if (parent !== undefined && !(0,value_value/* isObject */.Gv)(parent))
        return [];
    return (0,value_value/* entriesOf */.Mc)(first).flatMap(([key, child]) => {
        const otherChildren = others.map((other) => (0,value_value/* childOf */.GG)(other, key));
        const parentChild = (0,value_value/* childOf */.GG)(parent, key);
        const isCommon = parentChild === undefined &&
            !(0,markers/* hasMarkers */.e)(child) &&
            otherChildren.every((other) => (0,equal/* equal */.LC)(other, child));
        if (isCommon)
            return [[key]];
        if (!isDeep)
            return [];
        const inner = commonPaths([child, ...otherChildren], parentChild, isDeep);
        return inner.map((path) => [key, ...path]);
    });
}
/** An object with only some paths of a value. */
function pick(value, paths) {
    const picked = {};
    for (const path of paths) {
        const holder = (0,value_value/* objectAt */.lJ)(picked, path.slice(0, -1));
        (0,value_value/* set */.hZ)(holder, path.at(-1), (0,value_value/* valueAt */.fK)(value, path));
    }
    return picked;
}
/** The keys that lead to a level, in the file that holds the whole tree. */
function keysOfLevel({ tree, config }, level) {
    const existing = tree.levels.find((written) => written.level.key === level);
    if (existing?.at)
        return existing.at;
    const treeKeys = (config.embedded ?? []).map(String);
    return level === '' ? treeKeys : [...treeKeys, level];
}
function folderOfLevel({ tree }, level) {
    const existing = tree.levels.find((written) => written.level.key === level);
    return existing?.file ?? (0,store_paths/* joinPath */.uJ)(tree.source, level);
}
/** A group's file is named after the group, and keeps its ending. */
function fileNameOf({ role, output, stem }) {
    if (role !== 'group' || output.startsWith(stem))
        return output;
    return stem + output.replace(/^[^.]*/, '');
}
/** A text for a value, cut from a layer's file where that is possible. */
function textLike({ file, content }, value) {
    const cut = content.source && (0,rewrite/* rewrite */.v8)(readData(file, content.source), value);
    if (cut)
        return cut.text;
    return content.format === 'yaml'
        ? (0,print/* printYaml */.d7)([value])
        : `${(0,print/* printJson */.Q2)(value)}\n`;
}
/** Declares the siblings' name at a level that does not have it yet. */
function lifts_declare(composition, { level, siblings: [example] }, value, bytes) {
    if (example.at) {
        const path = [...keysOfLevel(composition, level), example.name];
        return { file: example.file, kind: 'insert', path, value };
    }
    return {
        file: (0,store_paths/* joinPath */.uJ)(folderOfLevel(composition, level), fileNameOf(example)),
        kind: 'write',
        bytes: bytes ?? Buffer.from(textLike(example, value)),
    };
}
function hasComments({ file, at, content }) {
    if (at || content.format === undefined || !content.bytes)
        return false;
    return commentsOfFile(file, content.bytes).length > 0;
}
/** Whether nothing is lost when the file of `kept` takes a layer's place. */
function isDuplicate(layer, kept) {
    if (!(0,equal/* equal */.LC)(layer.content.value, kept.content.value))
        return false;
    if ((0,equal/* equal */.LC)(layer.content.bytes, kept.content.bytes))
        return true;
    return (layer.kind === 'data' &&
        !hasComments(layer) &&
        (0,equal/* equal */.LC)((0,parse/* spelledIn */.Fn)(layer.content), (0,parse/* spelledIn */.Fn)(kept.content)));
}
function describeLift(subject, { level, siblings }) {
    const target = level === '' ? 'the root' : `level ${(0,words/* quote */.hD)(level)}`;
    const sources = (0,words/* plural */.LS)(siblings.length, 'level');
    return `Lift ${subject} to ${target}, out of ${sources}`;
}
function liftDeclaration(composition, lift) {
    const { siblings, parent } = lift;
    const [first] = siblings;
    const { value, bytes } = first.content;
    if (parent || value === undefined)
        return undefined;
    if (!siblings.every((layer) => isDuplicate(layer, first)))
        return undefined;
    return {
        description: describeLift((0,words/* quote */.hD)(first.name), lift),
        operations: [
            lifts_declare(composition, lift, value, bytes),
            ...siblings.map(removeDeclaration),
        ],
    };
}
function liftKeys(composition, lift) {
    const { siblings, parent } = lift;
    const [first] = siblings;
    const { value } = first.content;
    // The parent may be JSON, so a value stays if it has a spelling of YAML's.
    const isSpelledPlainly = (path) => siblings.every(({ content }) => (0,equal/* equal */.LC)((0,value_value/* valueAt */.fK)((0,parse/* spelledIn */.Fn)(content), path), (0,value_value/* valueAt */.fK)(value, path)));
    const paths = commonPaths(siblings.map(({ content }) => content.value), parent?.content.value, composition.config.merge === 'deep').filter(isSpelledPlainly);
    if (paths.length === 0)
        return undefined;
    const insertInto = ({ file, at = [] }, path) => ({
        file,
        kind: 'insert',
        path: [...at, ...path],
        value: (0,value_value/* valueAt */.fK)(value, path),
        source: first,
    });
    const additions = parent
        ? paths.map((path) => insertInto(parent, path))
        : [lifts_declare(composition, lift, pick(value, paths))];
    const removals = siblings.flatMap((layer) => paths.map((path) => removeKey(layer, path)));
    const pointers = paths.map((path) => (0,words/* quote */.hD)((0,value_pointer/* toPointer */.r)(path)));
    const subject = `${(0,words/* listOf */.c3)(pointers, 4)} of ${(0,words/* quote */.hD)(first.name)}`;
    return {
        description: describeLift(subject, lift),
        operations: [...additions, ...removals],
    };
}
function isPlainDeclaration({ content, folderGroup }) {
    return (content.state === 'content' &&
        !content.local &&
        !content.members &&
        folderGroup === undefined);
}
/** For each level with `depth` numbers, the keys of the levels right below. */
function branchesAt({ versions }, depth) {
    const branches = new Map();
    for (const version of versions) {
        const keys = (0,maps/* getOrCreate */.Ic)(branches, keyAtDepth(version, depth), () => new Set());
        keys.add(keyAtDepth(version, depth + 1));
    }
    return branches;
}
function firstInEachBranch(layers, depth) {
    const below = layers.filter(({ level }) => level.numbers.length > depth);
    const byBranch = (0,maps/* groupBy */.$z)(below, ({ level }) => keyAtDepth(level, depth + 1));
    return [...byBranch.values()].map(([first]) => first);
}
/** The lifts to the levels that have `depth` numbers. The root has none. */
function lifts(composition, depth) {
    const branches = branchesAt(composition, depth);
    const byLevelAndName = (0,maps/* groupBy */.$z)(composition.layers.filter(({ level }) => level.numbers.length >= depth), ({ level, name }) => `${keyAtDepth(level, depth)}/${name}`);
    const steps = [];
    for (const layers of byLevelAndName.values()) {
        const level = keyAtDepth(layers[0].level, depth);
        const siblings = firstInEachBranch(layers, depth);
        const isInEveryBranch = siblings.length === branches.get(level)?.size;
        if (siblings.length < 2 || !isInEveryBranch)
            continue;
        const parent = layers.find((layer) => layer.level.key === level);
        if (!siblings.every(isPlainDeclaration))
            continue;
        if (parent && !isPlainDeclaration(parent))
            continue;
        const lift = { level, siblings, parent };
        const step = liftDeclaration(composition, lift) ?? liftKeys(composition, lift);
        if (step)
            steps.push(step);
    }
    return steps;
}

// EXTERNAL MODULE: ./build/src/review/rules/audit.js
var rules_audit = __webpack_require__(49469);
// EXTERNAL MODULE: ./build/src/review/rules/redundancy.js
var redundancy = __webpack_require__(80547);
;// CONCATENATED MODULE: ./build/src/edit/tidy/removals.js
// Finds the declarations and the keys that only repeat what they inherit.











function labelOf({ file, at }, { tree }) {
    return at ? `${tree.source}#/${at.join('/')}` : file;
}
/** The paths at which a value says what all the values under it say already. */
function repeatedPaths(value, valuesUnder, isDeep) {
    if (!(0,value_value/* isObject */.Gv)(value) || (0,merge/* isReplace */.Tc)(value) || !valuesUnder.every(value_value/* isObject */.Gv)) {
        return [];
    }
    return (0,value_value/* entriesOf */.Mc)(value).flatMap(([key, child]) => {
        const inherited = valuesUnder.map((under) => (0,value_value/* childOf */.GG)(under, key));
        const isRepeated = child !== '$delete' && inherited.every((other) => (0,equal/* equal */.LC)(other, child));
        if (isRepeated)
            return [[key]];
        if (!isDeep)
            return [];
        // An object that would lose all of its keys is removed as a whole.
        const inner = repeatedPaths(child, inherited, isDeep);
        const losesAllKeys = (0,value_value/* isObject */.Gv)(child) &&
            inherited.every(value_value/* isObject */.Gv) &&
            inner.length === Object.keys(child).length &&
            inner.every((path) => path.length === 1);
        return losesAllKeys ? [[key]] : inner.map((path) => [key, ...path]);
    });
}
/** For each layer, the stacks that it lies on in any version. */
function stacksUnderLayers({ present }) {
    const stacksUnder = new Map();
    const seen = new Set();
    for (const cell of present) {
        let stack = cell.stack;
        while (stack.layer && stack.under && !seen.has(stack)) {
            seen.add(stack);
            (0,maps/* getOrCreate */.Ic)(stacksUnder, stack.layer, () => []).push(stack.under);
            stack = stack.under;
        }
    }
    return stacksUnder;
}
/**
 * The latest declarations come first, because of two declarations that say the
 * same, the earlier should stay.
 */
function redundantDeclarations(composition) {
    if (composition.config.rules.redundant === 'off')
        return [];
    const audit = (0,rules_audit/* auditOf */.F)(composition);
    return (0,redundancy/* redundantLayers */.G)({ composition, audit }).reverse();
}
function declarationRemoval(layer, composition) {
    const label = (0,words/* quote */.hD)(labelOf(layer, composition));
    return {
        description: `Remove ${label}, which changes no version`,
        operations: [removeDeclaration(layer)],
    };
}
function keyRemovals(composition) {
    const stacksUnder = stacksUnderLayers(composition);
    const isDeep = composition.config.merge !== 'lastIn';
    return composition.layers.flatMap((layer) => {
        const stacks = stacksUnder.get(layer);
        if (layer.kind !== 'data' || !stacks)
            return [];
        const inherited = stacks.map((stack) => (0,compose_stack/* spelledValueOfStack */.Gw)(stack));
        const paths = repeatedPaths((0,parse/* spelledIn */.Fn)(layer.content), inherited, isDeep);
        const label = (0,words/* quote */.hD)(labelOf(layer, composition));
        return paths.map((path) => {
            const pointer = (0,words/* quote */.hD)((0,value_pointer/* toPointer */.r)(path));
            return {
                description: `Remove ${pointer} from ${label}, which inherits the same`,
                operations: [removeKey(layer, path)],
            };
        });
    });
}

;// CONCATENATED MODULE: ./build/src/edit/tidy/tidy.js
// This folder plans `semverist tidy`, which makes a tree smaller and leaves
// every version as it is.
//
// Start at `planTidy` below. lifts.ts and removals.ts only propose steps. Here
// the tree is composed with each step, which is kept if no version changes.











// One step can make room for another, so the search is repeated.
const MOST_ROUNDS = 8;
// Lifts go to the minors first, then to the majors, and then to the root.
const LIFT_DEPTHS = [2, 1, 0];
/** Takes all the steps if they change no version, and says whether it did. */
function takeAll(tidying, steps) {
    const { store, options, original } = tidying;
    const operations = steps.flatMap((step) => step.operations);
    const draft = withOperations(store, tidying.draft, operations);
    if (!draft)
        return false;
    const { composition } = (0,review_project/* loadProject */.gi)((0,memory_store/* overlay */.L)(store, draft), options);
    if (!sameComposition(original, composition))
        return false;
    if ((0,check/* inheritanceErrors */.sD)(composition).length > 0)
        return false;
    tidying.draft = draft;
    tidying.current = composition;
    for (const { description } of steps)
        tidying.taken.push(description);
    return true;
}
/** Composing is costly, so steps are tried together and halved on failure. */
function takeSafeSteps(tidying, steps) {
    const [first] = steps;
    if (!first)
        return;
    const wereTaken = takeAll(tidying, steps);
    if (wereTaken)
        return;
    if (steps.length === 1) {
        tidying.refused.add(first.description);
        return;
    }
    const half = Math.floor(steps.length / 2);
    takeSafeSteps(tidying, steps.slice(0, half));
    takeSafeSteps(tidying, steps.slice(half));
}
function isCommentedFile({ store, draft }, { file, at, kind }) {
    if (at || kind !== 'data')
        return false;
    const bytes = draft.get(file) ?? (0,read_file/* readFile */.TA)(store, file);
    return bytes !== undefined && commentsOfFile(file, bytes).length > 0;
}
/**
 * Tries each kind of step once. Gives the redundant files that stay because
 * they have comments.
 */
function tidyOnce(tidying) {
    function attempt(steps) {
        const untried = steps.filter(({ description }) => !tidying.refused.has(description));
        takeSafeSteps(tidying, untried);
    }
    for (const depth of LIFT_DEPTHS)
        attempt(lifts(tidying.current, depth));
    const commented = new Set();
    const removable = [];
    for (const layer of redundantDeclarations(tidying.current)) {
        if (isCommentedFile(tidying, layer))
            commented.add(layer.file);
        if (!commented.has(layer.file))
            removable.push(layer);
    }
    attempt(removable.map((layer) => declarationRemoval(layer, tidying.current)));
    attempt(keyRemovals(tidying.current));
    return commented;
}
/** A file that one step made and a later step removed needs no edit. */
function withoutTemporaryFiles(store, draft) {
    return new Map([...draft].filter(([file, bytes]) => bytes || store.kind(file) !== undefined));
}
/**
 * Git keeps no empty folder, so a level that loses its last file gets a
 * `.gitkeep`.
 */
function withGitkeeps(store, draft, { tree }) {
    const after = (0,memory_store/* overlay */.L)(store, draft);
    // Only these files keep a folder. A file that the tree passes over, such as
    // `.DS_Store`, may not be in git.
    const declared = new Set([
        ...tree.declarations.map(({ file }) => file),
        ...draft.keys(),
    ]);
    const hasFile = (folder) => after.list(folder).some(({ name, kind }) => {
        const path = (0,store_paths/* joinPath */.uJ)(folder, name);
        if (kind === 'folder')
            return hasFile(path);
        return kind === 'link' || name === '.gitkeep' || declared.has(path);
    });
    const holdsAny = (folder, paths) => paths.some((path) => path.startsWith(`${folder}/`));
    const deleted = [...draft.keys()].filter((file) => !draft.get(file));
    const emptied = tree.levels
        .map(({ file }) => file)
        .filter((folder) => holdsAny(folder, deleted) && !hasFile(folder));
    const innermost = emptied.filter((folder) => !holdsAny(folder, emptied));
    const result = new Map(draft);
    for (const folder of innermost) {
        result.set(`${folder}/.gitkeep`, Buffer.alloc(0));
    }
    return result;
}
/**
 * Finds edits that make a tree smaller, and keeps the edits that are proved to
 * change no version.
 */
function planTidy(disk, options) {
    const store = (0,memory_store/* cachingStore */.j)(disk);
    const original = (0,review_project/* loadProject */.gi)(store, options).composition;
    if (original.copies) {
        throw new errors/* UsageError */.eb('Full copies inherit nothing, so there is nothing to tidy. ' +
            '`semverist import` makes a tree of them.');
    }
    const tidying = {
        store,
        options,
        original,
        draft: new Map(),
        current: original,
        taken: [],
        refused: new Set(),
    };
    let commented = new Set();
    for (let round = 0; round < MOST_ROUNDS; round++) {
        const takenBefore = tidying.taken.length;
        commented = tidyOnce(tidying);
        if (tidying.taken.length === takenBefore)
            break;
    }
    const notes = [...commented].map((file) => `${(0,words/* quote */.hD)(file)} changes no version, and stays for its comments`);
    const draft = withoutTemporaryFiles(store, tidying.draft);
    return {
        steps: tidying.taken,
        notes,
        draft: withGitkeeps(store, draft, original),
    };
}

;// CONCATENATED MODULE: ./build/src/edit/index.js
// This folder has everything that writes files. Most commands first plan their
// edits as plain data, and write-files.ts then writes all of them or none.
//
// compose/, import/, init/, tidy/ and bump/ each serve one command. `new` is in
// new-version.ts for a tree and in new-copy.ts for copies, and `port` is in
// port.ts.







;// CONCATENATED MODULE: ./build/src/cli/commands/import.js








function sizeInWords({ files, bytes }) {
    return `${(0,words/* plural */.LS)(files, 'file')}, ${(0,words/* plural */.LS)(bytes, 'byte')}`;
}
function summaryLines(result, out) {
    const { versions, before, tree, exact } = result;
    const percent = Math.round((100 * tree.bytes) / before.bytes);
    const share = before.bytes > 0 ? ` (${percent}%)` : '';
    const exactCount = exact.toLocaleString('en');
    return [
        `Imported ${(0,words/* plural */.LS)(versions.length, 'version')} into ${(0,words/* quote */.hD)(out)}. ` +
            'Each composes back to its copy.',
        `Before: ${sizeInWords(before)}`,
        `After:  ${sizeInWords(tree)}${share}, not counting semverist.yml`,
        `Byte for byte: ${exactCount} of ${(0,words/* plural */.LS)(before.files, 'file')}`,
    ];
}
/** The copies that `--copies` or the configuration names, if either does. */
function import_watchedCopies(flags) {
    const workspace = (0,review_workspace/* openWorkspace */.OH)(flags);
    const store = (0,review_workspace/* headStore */._i)(workspace);
    const config = (0,review_project/* loadConfig */.Z9)(store, workspace.options);
    if (config.copies === undefined)
        return undefined;
    return (0,review_project/* loadProject */.gi)(store, workspace.options, config).composition;
}
async function import_run(flags, folder) {
    const hasTags = flags.tags !== undefined;
    const hasFolderOrTags = hasTags || folder !== undefined;
    if (hasFolderOrTags && flags.copies) {
        throw new errors/* UsageError */.eb('Name the copies once: as a folder, with `--copies`, or with `--tags`.');
    }
    const watched = hasFolderOrTags ? undefined : import_watchedCopies(flags);
    const lacksCopies = !hasFolderOrTags && !watched;
    const hasPathWithoutTags = flags.path !== undefined && !hasTags;
    if (lacksCopies || hasPathWithoutTags) {
        throw new errors/* UsageError */.eb('Name the folder of the copies or their pattern (`--copies`), ' +
            "or take them from tags with `--tags 'v*' --path FOLDER`.");
    }
    const result = showProgress((progress) => importCopies({ ...flags, copies: folder ?? '.', watched, progress }));
    for (const skipped of result.skipped)
        say(`Skipped: ${skipped}`);
    for (const warning of result.warnings)
        say(`warning: ${warning}`);
    await printResult(flags.format, result, () => printableLines(summaryLines(result, flags.out)));
    return exit_codes/* EXIT */.d.fine;
}

// EXTERNAL MODULE: external "node:readline/promises"
var promises_ = __webpack_require__(26848);
;// CONCATENATED MODULE: ./build/src/cli/commands/init.js








const PREVIEW_LINES = 30;
const SHORT_COMMIT_LENGTH = 9;
const NO_PREVIEW = '\nFound no earlier change to the versions to show as an example.\n' +
    'To see a report, commit your files, edit a version, ' +
    'and run: semverist check --base HEAD\n';
/** Asks the user to choose among the labels, and gives the chosen index. */
async function choose(labels) {
    say('Versions are kept in several places:');
    labels.forEach((label, index) => say(`  ${index + 1}. ${label}`));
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
            throw new errors/* UsageError */.eb('No choice was made, so nothing was written.');
        }
        throw error;
    }
    finally {
        terminal.close();
    }
}
function preview({ commit, subject, report }) {
    const shortCommit = commit.slice(0, SHORT_COMMIT_LENGTH);
    const title = (0,words/* printable */.g$)(`For your last change to the versions (${shortCommit} ${(0,words/* quote */.hD)(subject)}), ` +
        'the comment would have said:');
    const text = renderText(report, {
        colour: hasColour(process.stdout),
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
        const last = lastChange(workspace);
        await terminal_print(last ? preview(last) : NO_PREVIEW);
    }
    catch (error) {
        // The files are written by now, so a broken old commit must not fail
        // `init`.
        if (!(error instanceof errors/* UsageError */.eb))
            throw error;
        say('Your last change to the versions cannot be shown: ' + error.message);
    }
}
async function init_run(flags) {
    const workspace = (0,review_workspace/* openWorkspace */.OH)(flags);
    const lines = [];
    const isTerminal = process.stdin.isTTY && process.stderr.isTTY;
    const isNew = await init(workspace, {
        say: (line) => lines.push(line),
        choose: isTerminal ? choose : undefined,
    });
    await terminal_print(printableLines(lines));
    if (isNew)
        await printPreview(workspace);
    return exit_codes/* EXIT */.d.fine;
}

// EXTERNAL MODULE: ./build/src/model/text/followed-text.js
var followed_text = __webpack_require__(73219);
// EXTERNAL MODULE: ./build/src/model/value/lines.js
var value_lines = __webpack_require__(99242);
// EXTERNAL MODULE: ./build/src/source/compose/layer.js
var compose_layer = __webpack_require__(69141);
// EXTERNAL MODULE: ./build/src/review/diff/differences.js + 1 modules
var differences = __webpack_require__(90709);
// EXTERNAL MODULE: ./build/src/review/inspect/inspect.js
var inspect = __webpack_require__(8681);
;// CONCATENATED MODULE: ./build/src/review/inspect/grid.js









const ROLES_IN_ORDER = ['attribute', 'group', 'default'];
function absentEverywhere({ versions }) {
    return new Array(versions.length).fill('absent');
}
function grid_textOf({ content: { bytes } }) {
    return bytes && (0,decode/* tryDecode */.SA)(bytes)?.text;
}
/**
 * Whether two copies say the same, but for their versions' names. No data is
 * parsed for this.
 */
function isSameCopy(before, after) {
    if ((0,differences/* isSameBlob */.uu)(before, after))
        return true;
    const earlier = grid_textOf(before);
    const later = grid_textOf(after);
    if (earlier === undefined || later === undefined)
        return false;
    const own = (0,own_name/* ownName */.qU)(before.level.key, after.level.key);
    return (0,value_lines/* unixLines */.cK)((0,followed_text/* followedText */.O)(earlier, later, own)) === (0,value_lines/* unixLines */.cK)(later);
}
function markOfCopy(cell, previous) {
    if (previous?.to !== cell.from)
        return 'new';
    return isSameCopy(previous.own.layer, cell.own.layer) ? 'same' : 'changed';
}
function gridOfCopies(composition) {
    composition.copies?.preload(composition.layers);
    return [...composition.attributes].map(([name, cells]) => {
        const marks = absentEverywhere(composition);
        for (const [index, cell] of cells.entries()) {
            marks[cell.from] = markOfCopy(cell, cells[index - 1]);
        }
        return { name, role: 'attribute', marks };
    });
}
/** A name is `declared` in the first version that each declaration reaches. */
function marksInTree(composition, stretches, declarations) {
    const marks = absentEverywhere(composition);
    for (const { from, to, own } of stretches) {
        marks.fill((0,source_compose_run/* unlessDeleted */.gL)(own) ? 'inherited' : 'deleted', from, to);
    }
    for (const { spans } of declarations) {
        const start = spans[0]?.from;
        if (start !== undefined && marks[start] === 'inherited') {
            marks[start] = 'declared';
        }
    }
    return marks;
}
/** A table with a row for each name and a column for each version. */
function gridOf(composition) {
    if (composition.copies)
        return gridOfCopies(composition);
    const { layers } = composition;
    const byRoleAndName = (0,maps/* groupBy */.$z)(layers, ({ role, name }) => `${role} ${name}`);
    const rows = [];
    for (const role of ROLES_IN_ORDER) {
        for (const name of (0,compose_layer/* namesOf */.eZ)(layers, role)) {
            const stretches = (0,inspect/* stretchesOfName */.eI)(composition, name, role);
            const declarations = byRoleAndName.get(`${role} ${name}`) ?? [];
            const marks = marksInTree(composition, stretches, declarations);
            rows.push({ name, role, marks });
        }
    }
    return rows;
}

;// CONCATENATED MODULE: ./build/src/cli/commands/inspect.js
















// The width of the table when the output is not a terminal.
const inspect_DEFAULT_COLUMNS = 160;
/** The series of the copies, if there are several. */
function severalSeries(flags) {
    const workspace = (0,review_workspace/* openWorkspace */.OH)(flags);
    const store = (0,review_workspace/* headStore */._i)(workspace);
    const config = (0,review_project/* loadConfig */.Z9)(store, workspace.options);
    const patterns = (0,review_project/* patternsIn */.fv)(config, workspace.options);
    if (!(0,all_series/* hasSeries */.YQ)(patterns))
        return undefined;
    const found = [...(0,all_series/* allSeries */.XB)(store, patterns, config)];
    if (found.length < 2)
        return undefined;
    return found
        .map(([name, series]) => ({
        name,
        versions: (0,compose/* orderedVersions */.ju)(series, config).map(version_level/* nameOf */.Vb),
    }))
        .sort((one, other) => (0,model_order/* compareText */.n)(one.name, other.name));
}
async function printOverview(flags) {
    const series = flags.series === undefined ? severalSeries(flags) : undefined;
    if (series) {
        await printResult(flags.format, { series }, () => renderSeries(series));
        return exit_codes/* EXIT */.d.fine;
    }
    const { composition } = loadValidProject(flags);
    const positions = positionsOf(composition, flags.range);
    const tree = (0,inspect/* inspectTree */.$k)(composition, positions);
    const grid = gridOf(composition).map((row) => ({
        ...row,
        marks: positions.map((position) => row.marks[position] ?? 'absent'),
    }));
    const width = process.stdout.columns || inspect_DEFAULT_COLUMNS;
    const paint = painter(hasColour(process.stdout));
    await printResult(flags.format, { ...tree, grid }, () => renderGrid(tree, grid, width, paint));
    return exit_codes/* EXIT */.d.fine;
}
async function printName(flags, name) {
    const { composition } = loadValidProject(flags);
    const positions = positionsOf(composition, flags.range);
    const attribute = (0,lookup/* attributeNamed */.S)(composition, name);
    const inspection = (0,inspect/* inspectName */.Mj)(composition, attribute, positions);
    if (!inspection)
        throw unknownNameError(composition, name);
    const paint = painter(hasColour(process.stdout));
    await printResult(flags.format, inspection, () => renderInspection(inspection, paint));
    return inspection.exists ? exit_codes/* EXIT */.d.fine : exit_codes/* EXIT */.d.failed;
}
function inspect_run(flags, name) {
    return name === undefined ? printOverview(flags) : printName(flags, name);
}

;// CONCATENATED MODULE: ./build/src/cli/commands/lookup.js











async function lookup_run(flags, wanted, attribute) {
    const { composition } = loadValidProject(flags);
    const findVersion = (0,lookup/* versionFinder */.l)(composition);
    const position = findVersion(wanted);
    const version = composition.names[position];
    if (version === undefined) {
        throw new NotFound(`No version is at or before ${(0,words/* quote */.hD)(wanted)}. ` +
            `The first is ${composition.names[0]}.`);
    }
    if (attribute === undefined) {
        // As text, only the version is printed, so no file needs to be read.
        const cells = flags.format === 'json' ? (0,compose_composition/* loadedCellsAt */.U7)(composition, position) : [];
        const attributes = (0,value_value/* objectOf */.Xy)(cells.map((cell) => [cell.name, (0,compose_composition/* valueOf */.RP)(cell)]));
        await printResult(flags.format, { version, attributes }, () => `${version}\n`);
        return exit_codes/* EXIT */.d.fine;
    }
    const cell = requireCell(composition, attribute, position);
    const value = (0,compose_composition/* valueOf */.RP)(cell);
    await printResult(flags.format, { version, attribute, value }, () => {
        say(`${attribute} in ${version}`);
        return (0,compose_composition/* isText */.KH)(cell) && typeof value === 'string' ? value : jsonText(value);
    });
    return exit_codes/* EXIT */.d.fine;
}

;// CONCATENATED MODULE: ./build/src/cli/commands/new.js












const new_MOST_LISTED = 20;
const LONGEST_LINE = 100;
function listedLine({ file, line, text }) {
    return `  ${file}:${line}: ${(0,words/* shorten */.ml)(text.trim(), LONGEST_LINE)}`;
}
function placeList(title, places) {
    if (places.length === 0)
        return [];
    const lines = places.slice(0, new_MOST_LISTED).map(listedLine);
    if (places.length > new_MOST_LISTED) {
        lines.push(`  and ${places.length - new_MOST_LISTED} more`);
    }
    return [title, ...lines];
}
async function newCopy(store, { root, options }, version, versionToCopy) {
    const { composition } = (0,review_project/* loadProject */.gi)(store, options);
    const plan = planNewCopy(store, composition, version, versionToCopy);
    (0,write_files/* writeFiles */.h)(root, plan.edits);
    const files = new Set(plan.edits.map(({ file }) => file));
    const lines = [
        `Copied ${plan.from} to ${plan.place}: ${(0,words/* plural */.LS)(files.size, 'file')}, ` +
            `with the new name in ${(0,words/* plural */.LS)(plan.renamed, 'line')}.`,
        ...placeList('Check these lines, which have the new name ' +
            'although no earlier version shows that they should:', plan.guessed),
        ...placeList(`Check these lines, which still say ${plan.from} ` +
            'since they seem to speak of something else:', plan.kept),
    ];
    await terminal_print(printableLines(lines));
}
function inheritanceLines(composition, position) {
    const version = composition.names[position];
    const cells = (0,compose_composition/* cellsAt */.Zd)(composition, position);
    if (cells.length === 0)
        return [`${version} inherits no attributes.`];
    const width = (0,words/* widest */.D3)(cells.map(({ name }) => name));
    const lines = cells.map(({ name, own }) => `  ${name.padEnd(width)}  last declared in ${own.layer.file}`);
    return [
        `${version} inherits ${(0,words/* plural */.LS)(cells.length, 'attribute')}:`,
        ...lines,
    ];
}
/** Why a new version lacks attributes that the version before it has. */
function freshStartLines(composition, position) {
    const { versions, names, config } = composition;
    const previous = versions[position - 1];
    const version = versions[position];
    if (!previous || !version)
        return ['No version comes before it.'];
    const inherited = new Set((0,compose_composition/* cellsAt */.Zd)(composition, position).map(({ name }) => name));
    const lacksSome = (0,compose_composition/* cellsAt */.Zd)(composition, position - 1).some(({ name }) => !inherited.has(name));
    if (!lacksSome)
        return [];
    const { inheritance } = config;
    const isNewMajor = previous.numbers[0] !== version.numbers[0];
    const setting = (0,words/* quote */.hD)(`inheritance: ${inheritance}`);
    const earlier = names[position - 1];
    if (inheritance === 'lazy' && isNewMajor) {
        return [
            `A new major starts afresh under ${setting}. ` +
                'With `inheritance: continuous`, every major inherits from the one before.',
        ];
    }
    if (inheritance === 'none' || inheritance === 'implied') {
        return [`Under ${setting}, what ${earlier} declares does not reach it.`];
    }
    if ((0,version_level/* isPrerelease */.V1)(version) && config.prereleases === 'isolated') {
        return ['A prerelease starts afresh under `prereleases: isolated`.'];
    }
    if ((0,version_level/* isPrerelease */.V1)(previous) && !config.forwardPrereleases) {
        return [
            `It inherits from ${earlier} only with \`forwardPrereleases: true\`.`,
        ];
    }
    return [];
}
async function newLevel({ root, options }, version) {
    const store = (0,folder_store/* folderStore */.s4)(root);
    const { draft, composition, position } = planNewVersion(store, options, version);
    const edits = [...draft].map(([file, bytes]) => ({ file, bytes }));
    (0,write_files/* writeFiles */.h)(root, edits);
    const lines = [
        ...edits.map(({ file }) => `Wrote ${file}`),
        ...inheritanceLines(composition, position),
        ...freshStartLines(composition, position),
    ];
    await terminal_print(printableLines(lines));
    const errors = (0,check/* inheritanceErrors */.sD)(composition);
    if (errors.length > 0) {
        const count = (0,words/* plural */.LS)(errors.length, 'error');
        say(`The tree has ${count}. \`semverist check\` shows more.`);
    }
}
async function new_run(flags, version) {
    const workspace = (0,review_workspace/* openWorkspace */.OH)(flags);
    const store = (0,review_workspace/* headStore */._i)(workspace);
    const areCopies = (0,review_project/* loadConfig */.Z9)(store, workspace.options).copies !== undefined;
    if (!areCopies && flags.from !== undefined) {
        throw new errors/* UsageError */.eb('`--from` is for full copies. A level of a tree inherits instead.');
    }
    if (areCopies) {
        await newCopy(store, workspace, version, flags.from);
    }
    else {
        await newLevel(workspace, version);
    }
    return exit_codes/* EXIT */.d.fine;
}

// EXTERNAL MODULE: ./build/src/model/config/scheme.js + 5 modules
var scheme = __webpack_require__(74462);
// EXTERNAL MODULE: ./build/src/review/surroundings.js
var surroundings = __webpack_require__(64851);
// EXTERNAL MODULE: ./build/src/review/port/edits.js
var port_edits = __webpack_require__(20169);
// EXTERNAL MODULE: ./build/src/review/port/merge-file.js + 6 modules
var merge_file = __webpack_require__(60488);
;// CONCATENATED MODULE: ./build/src/review/port/plan.js
// This folder ports an edit: it makes the edit of one version's copy in other
// versions too. Start at `planPort`, which works out what `port` writes.
// Nothing is written here.
//
// edits.ts finds the change's edits, and merge-file.ts makes one edit in
// another file, by its lines and by its values.



// One pass carries an edit from version to version. When edits go both ways,
// further passes bring a version the edits that reached its neighbours after
// it.
const MOST_PASSES = 3;
/** The nearest edited version on each allowed side, the nearer first. */
function sourcesFor({ sourceSides }, edits, target) {
    const byDistance = (one, other) => Math.abs(one.position - target) - Math.abs(other.position - target);
    const nearestFirst = [...edits.values()].sort(byDistance);
    const sources = [];
    for (const side of sourceSides) {
        const nearest = nearestFirst.find(({ position }) => side === 'older' ? position < target : position > target);
        if (nearest)
            sources.push(nearest);
    }
    return sources.sort(byDistance);
}
/** An edit that leaves a version's file as it is. */
function emptyEdit(layer, position) {
    const { bytes } = layer.content;
    return {
        attribute: layer.name,
        position,
        layer,
        before: bytes,
        after: bytes,
    };
}
/** The layer of a file that a version does not have yet. */
function newLayer(head, version, source, edits) {
    // The first edit is the change's own. Only such an edit has a file that
    // exists, and so shows how the new file is named.
    const [authored] = [...edits.values()];
    const file = head.layout.pathOf(version, authored.layer);
    return { ...source.layer, level: version, file };
}
/** Whether a source edit sets an executable bit that the target should take. */
function changesMode(source, current, existing) {
    if (source.executable === undefined)
        return false;
    // A new file does not alter a file that the target has under that name.
    if (!source.before && existing)
        return false;
    return source.executable !== (current?.executable ?? existing?.executable);
}
function portAttribute(planning, attribute, position) {
    const { head } = planning;
    const version = head.versions[position];
    const edits = planning.edits.get(attribute);
    const existing = (0,port_edits/* layerAt */.VF)(head, attribute, position);
    let current = edits.get(position);
    const isEditedAlready = current !== undefined;
    if (!current && existing)
        current = emptyEdit(existing, position);
    // An unedited version takes the nearest edit. An edited version may have been
    // adapted by hand, so it takes what fits from either side, and has no
    // conflict.
    const candidates = sourcesFor(planning, edits, position);
    const [nearest] = candidates;
    if (!nearest)
        return { outcome: 'no-source' };
    if (!current && nearest.before && nearest.after)
        return { outcome: 'lacks' };
    const sources = isEditedAlready ? candidates : [nearest];
    let attempt = { outcome: 'has' };
    for (const source of sources) {
        const layer = current?.layer ?? newLayer(head, version, source, edits);
        const own = (0,own_name/* ownName */.qU)(source.layer.level.key, version.key);
        const merged = (0,merge_file/* mergeFile */.n)(source, current?.after, { own });
        if (merged.outcome === 'conflict' && !isEditedAlready) {
            return { outcome: 'conflict', file: layer.file };
        }
        const after = merged.outcome === 'fits' ? merged.result : current?.after;
        const takesMode = after !== undefined && changesMode(source, current, existing);
        if (merged.outcome !== 'fits' && !takesMode)
            continue;
        current = {
            attribute,
            position,
            layer,
            before: current?.before,
            after,
            format: source.format,
            executable: takesMode ? source.executable : current?.executable,
        };
        attempt = { outcome: 'fits', edit: current };
    }
    return attempt;
}
/** The files of an earlier pass, brought up to date with more edits. */
function withEdits(earlier, edits) {
    const files = new Map(earlier.map((ported) => [ported.file, ported]));
    for (const { layer, after, executable } of edits) {
        files.set(layer.file, { file: layer.file, bytes: after, executable });
    }
    return [...files.values()];
}
/**
 * Ports all edits to one version, and tells whether that changed the version.
 */
function portVersion(planning, position) {
    const { head, frozen, edits, results } = planning;
    const version = head.names[position];
    const earlier = results.get(position);
    if (earlier?.outcome === 'frozen')
        return false;
    const outcomes = new Set();
    const conflicts = [];
    const newEdits = [];
    for (const attribute of edits.keys()) {
        const attempt = portAttribute(planning, attribute, position);
        outcomes.add(attempt.outcome);
        if (attempt.outcome === 'conflict')
            conflicts.push({ file: attempt.file });
        if (attempt.outcome === 'fits')
            newEdits.push(attempt.edit);
    }
    function conclude(outcome, files = []) {
        results.set(position, { version, outcome, files });
    }
    const needsEdits = conflicts.length > 0 || newEdits.length > 0;
    if (needsEdits && frozen.has(version)) {
        conclude('frozen');
        return false;
    }
    const wasPorted = earlier?.outcome === 'ported';
    if (needsEdits && conflicts.length === 0) {
        for (const edit of newEdits)
            edits.get(edit.attribute)?.set(position, edit);
        conclude('ported', withEdits(wasPorted ? earlier.files : [], newEdits));
        return true;
    }
    // What an earlier pass has ported stays so.
    if (wasPorted)
        return false;
    if (conflicts.length > 0)
        conclude('conflict', conflicts);
    else if (outcomes.has('has'))
        conclude('has');
    else if (outcomes.has('lacks'))
        conclude('lacks');
    return false;
}
function sourceSidesFor(to) {
    if (to === 'newer')
        return ['older'];
    if (to === 'older')
        return ['newer'];
    return ['older', 'newer'];
}
/** The positions of the versions to port to, in the order to try them in. */
function targetsOf(head, to, authored) {
    const all = [...head.names.keys()];
    if (to === 'newer')
        return all;
    if (to === 'older')
        return all.reverse();
    // From the edited versions outwards, so that each takes the edit from its
    // neighbour.
    const distance = (position) => Math.min(...authored.map((edited) => Math.abs(edited - position)));
    const chosen = to === 'all' ? all : head.scheme.select(head.versions, to);
    return chosen.sort((one, other) => distance(one) - distance(other));
}
/**
 * `to` is `newer`, `older`, `all` or a range. A version takes all of the edits
 * or none.
 */
function planPort(base, head, to, frozen) {
    const planning = {
        head,
        frozen,
        edits: new Map(),
        sourceSides: sourceSidesFor(to),
        results: new Map(),
    };
    const authored = new Set();
    for (const [attribute, edits] of (0,port_edits/* editsBetween */.yx)(base, head)) {
        const byPosition = new Map(edits.map((edit) => [edit.position, edit]));
        planning.edits.set(attribute, byPosition);
        for (const position of byPosition.keys())
            authored.add(position);
    }
    const targets = targetsOf(head, to, [...authored]);
    (0,port_edits/* preloadAttributes */.db)(head, [...planning.edits.keys()]);
    const passes = planning.sourceSides.length === 1 ? 1 : MOST_PASSES;
    for (let pass = 0; pass < passes; pass++) {
        let hasChanged = false;
        for (const position of targets) {
            if (portVersion(planning, position))
                hasChanged = true;
        }
        if (!hasChanged)
            break;
    }
    const inOrder = [...planning.results].sort(([one], [other]) => one - other);
    return inOrder.map(([, result]) => result);
}

// EXTERNAL MODULE: ./build/src/review/rules/guards/frozen-changed.js
var frozen_changed = __webpack_require__(59798);
;// CONCATENATED MODULE: ./build/src/edit/port.js
// Turns the ports that review/port/ plans for one series of copies into the
// edits for a whole repository.







const PORT_TARGETS = ['newer', 'older', 'all'];
/** Joins the names of a project and its series, as far as they have names. */
function seriesLabel(project, series) {
    const names = [project, series].filter((name) => name !== undefined && name !== '.');
    const label = names.join('/');
    return label === '' ? undefined : label;
}
function portSeries({ name, composed }, part, to, store) {
    const { base, head } = composed();
    if (!base)
        return [];
    const around = (0,surroundings/* surroundingsOf */.Z)(store, part.options, head.config, base.config, name);
    const frozen = (0,frozen_changed/* frozenVersions */.cY)({ composition: head, base, difference: (0,diff/* noDifference */.x6)(head), ...around }, base);
    const series = seriesLabel(part.name, name);
    return planPort(base, head, to, frozen).map((port) => ({ series, ...port }));
}
function isLinkOrFolder(store, file) {
    try {
        return (0,links/* resolveInside */.L)(store, file) !== file || store.kind(file) === 'folder';
    }
    catch (error) {
        if (error instanceof errors/* ContentError */.yg)
            return true;
        throw error;
    }
}
/**
 * Makes a conflict of a port that would write through a link, because that
 * could change a file of another version, or of no version.
 */
function withoutLinks(port, store) {
    if (port.outcome !== 'ported')
        return port;
    const blocked = port.files.filter(({ file }) => isLinkOrFolder(store, file));
    if (blocked.length === 0)
        return port;
    const files = blocked.map(({ file }) => ({ file }));
    return { ...port, outcome: 'conflict', files };
}
function portProject(part, to, store) {
    if (part.report.skipped)
        return [];
    const reviewed = part.review().series.filter(({ report }) => !report.skipped);
    return reviewed.flatMap((series) => portSeries(series, part, to, store));
}
/**
 * Plans the port of a reviewed change, in every project and series of copies
 * that it touches.
 */
function planPorts(parts, to, store) {
    const copies = parts.filter(({ config }) => config.copies !== undefined);
    if (copies.length === 0) {
        throw new errors/* UsageError */.eb('`port` is for full copies. In a tree, make the edit at a level ' +
            'that the other versions inherit from.');
    }
    // A wrong range is refused even when there is nothing to port.
    if (!PORT_TARGETS.includes(to)) {
        for (const { config } of copies)
            (0,scheme/* schemeOf */.d)(config).select([], to);
    }
    const versions = copies
        .flatMap((part) => portProject(part, to, store))
        .map((port) => withoutLinks(port, store));
    const edits = versions
        .filter(({ outcome }) => outcome === 'ported')
        .flatMap(({ files }) => files);
    return { versions, edits };
}
function versionLabel({ series, version, }) {
    return series === undefined ? version : `${series} ${version}`;
}

;// CONCATENATED MODULE: ./build/src/cli/commands/port.js








const MOST_NAMED_FILES = 3;
const MOST_NAMED_VERSIONS = 30;
/** The titles of the outcomes that leave a version as it is. */
const LEFT_ALONE = {
    has: 'Has the edit',
    lacks: 'Has none of the edited files',
    frozen: 'Frozen',
};
function verbFor(isDeleted, dryRun) {
    if (dryRun)
        return isDeleted ? 'would delete' : 'would write';
    return isDeleted ? 'deleted' : 'wrote';
}
function outcomeLines(ports, dryRun) {
    const withOutcome = (wanted) => ports.filter(({ outcome }) => outcome === wanted);
    const ported = withOutcome('ported');
    const conflicts = withOutcome('conflict');
    const lines = [];
    for (const port of ported) {
        for (const { file, bytes } of port.files) {
            lines.push(`${versionLabel(port)}: ${verbFor(!bytes, dryRun)} ${file}`);
        }
    }
    for (const port of conflicts) {
        const files = port.files.map(({ file }) => file);
        lines.push(`${versionLabel(port)}: left unchanged, since the edit does not fit ` +
            `${(0,words/* listOf */.c3)(files, MOST_NAMED_FILES)}. Make this version's edits by hand.`);
    }
    for (const [outcome, title] of Object.entries(LEFT_ALONE)) {
        const labels = withOutcome(outcome).map(versionLabel);
        if (labels.length === 0)
            continue;
        lines.push(`${title}: ${(0,words/* listOf */.c3)(labels, MOST_NAMED_VERSIONS)}`);
    }
    if (ported.length === 0 && conflicts.length === 0) {
        lines.push('There is nothing to port.');
    }
    return lines;
}
async function port_run(flags) {
    const { parts, report, workspace, head } = await reviewOf(flags);
    const unreadable = report.findings.filter(({ rule }) => rule === 'unreadable');
    if (report.copies && unreadable.length > 0) {
        sayFindings(unreadable, report.versions.all);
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
    await printResult(flags.format, { versions: listed, dryRun }, () => printableLines(outcomeLines(versions, dryRun)));
    const hasConflict = versions.some(({ outcome }) => outcome === 'conflict');
    return hasConflict ? exit_codes/* EXIT */.d.failed : exit_codes/* EXIT */.d.fine;
}

// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
// EXTERNAL MODULE: ./build/src/model/version/spans.js
var version_spans = __webpack_require__(36477);
;// CONCATENATED MODULE: ./build/src/render/page-data.js
// The data of the HTML page, which html-data.ts writes and page/ reads. Where
// the engine's objects refer to each other, the data has indexes into lists.
/** The index of nothing, as of the run before the first run. */
const NO_INDEX = -1;

;// CONCATENATED MODULE: ./build/src/render/html-data.js
// Builds the data that the HTML page holds. page-data.ts describes its form.














const MOST_REMOVED_VERSIONS = 20;
function sha256(content) {
    return (0,external_node_crypto_.createHash)('sha256').update(content).digest('base64');
}
function describeBytes(bytes) {
    return `${(0,words/* plural */.LS)(bytes.length, 'byte')}, SHA-256 ${sha256(bytes)}`;
}
function indexOfText(indexes, content) {
    return (0,maps/* getOrCreate */.Ic)(indexes, content, () => indexes.size);
}
function layerOfTree(layer, indexes) {
    const { name, role, file, kind, at, level } = layer;
    const { state, format, value, source } = layer.content;
    const fields = {
        name,
        role,
        file,
        kind,
        at,
        state,
        format,
        level: level.key,
    };
    if ((0,value_value/* isBytes */.aY)(value))
        return { ...fields, bytes: describeBytes(value) };
    if (state !== 'content')
        return fields;
    return { ...fields, text: indexOfText(indexes, format ? source : value) };
}
/** A copy is not parsed here. The browser parses it when it is compared. */
function layerOfCopy(layer, indexes) {
    const { name, role, file, level, content } = layer;
    const fields = { name, role, file, level: level.key, state: content.state };
    const bytes = content.bytes ?? Buffer.alloc(0);
    const text = (0,decode/* tryDecode */.SA)(bytes)?.text;
    if (text === undefined) {
        return { ...fields, kind: '', bytes: describeBytes(bytes) };
    }
    const format = (0,parse/* formatOf */.be)(file);
    const kind = format ? 'data' : '';
    return { ...fields, kind, format, text: indexOfText(indexes, text) };
}
function createRunTable(layers) {
    const layerIndexes = new Map(layers.map((layer, index) => [layer, index]));
    const runIndexes = new Map();
    const runs = [];
    function indexOf(last) {
        // A chain can be thousands of runs long, which is too deep for recursion.
        const unlisted = [];
        let link = last;
        while (link && !runIndexes.has(link)) {
            unlisted.push(link);
            link = link.previous;
        }
        for (const run of unlisted.reverse()) {
            const layer = layerIndexes.get(run.layer) ?? NO_INDEX;
            const previous = runIndexes.get(run.previous) ?? NO_INDEX;
            runIndexes.set(run, runs.length);
            runs.push([layer, previous]);
        }
        return runIndexes.get(last);
    }
    return { runs, indexOf };
}
function pageCell({ from, to, own, shared }, table) {
    return [from, to, table.indexOf(own), ...shared.map(table.indexOf)];
}
function pageChange(change, positions) {
    const { versions, impact, file, line, inBase } = change;
    const spans = versions.map((version) => {
        const position = positions.get(version) ?? 0;
        return { from: position, to: position + 1 };
    });
    return {
        stretches: (0,version_spans/* joinSpans */.kU)(spans).map(({ from, to }) => [from, to]),
        summary: (0,describe/* describeChange */.uQ)(change, markup/* unmarked */.u7).text,
        verdict: change.verdict,
        impact,
        line: inBase ? undefined : line,
        place: inBase ? `${file}:${line} in the base` : `${file}:${line}`,
    };
}
function pageAttributes(composition, report, runTable) {
    const { attributes, layers, names, copies } = composition;
    const positions = (0,ranges/* positionsByName */.x)(names);
    const gridRows = copies ? gridOf(composition) : [];
    const marksByName = new Map(gridRows.map(({ name, marks }) => [name, marks]));
    const changesByName = (0,maps/* groupBy */.$z)(report.changes.filter(({ ownVersion }) => !ownVersion), ({ attribute }) => attribute);
    const layersByName = (0,maps/* groupBy */.$z)(layers.filter(({ role }) => role === 'attribute'), ({ name }) => name);
    // An attribute that the change removes has changes, but no cells.
    const attributeNames = (0,maps/* keysOfBoth */.zM)(attributes, changesByName).sort();
    return attributeNames.map((name) => {
        const cells = attributes.get(name) ?? [];
        const declarations = layersByName.get(name) ?? [];
        const changes = changesByName.get(name) ?? [];
        return {
            name,
            cells: cells.map((cell) => pageCell(cell, runTable)),
            marks: marksByName.get(name),
            declared: declarations.flatMap(({ spans }) => spans[0]?.from ?? []),
            changes: changes.map((change) => pageChange(change, positions)),
        };
    });
}
function pageNotes(report) {
    const notes = (0,render_notes/* notesOf */.h)(report);
    const { removed } = report.versions;
    if (removed.length > 0) {
        notes.push(`Removed: ${(0,words/* listOf */.c3)(removed, MOST_REMOVED_VERSIONS)}`);
    }
    return notes;
}
/** `texts` has the files' contents, which the layers name by their index. */
function pageDataOf(composition, report) {
    const { tree, config, names, layers, copies } = composition;
    copies?.preload(layers);
    const textIndexes = new Map();
    const layerOf = copies ? layerOfCopy : layerOfTree;
    const pageLayers = layers.map((layer) => layerOf(layer, textIndexes));
    const texts = [...textIndexes.keys()].map((content) => typeof content === 'string' ? content : (0,decode/* decode */.D4)(content).text);
    const runTable = createRunTable(layers);
    const attributes = pageAttributes(composition, report, runTable);
    const nameRanges = (0,ranges/* rangesIn */.c)(names);
    const findings = report.findings.map(({ versions, ...finding }) => ({
        ...finding,
        range: nameRanges(versions),
    }));
    const { merge, arrays, arrayKeys } = config;
    const data = {
        title: copies?.series.words || tree.source || '.',
        headline: headlineOf(report),
        notes: pageNotes(report),
        compared: report.compared,
        areCopies: copies !== undefined,
        settings: { merge, arrays, arrayKeys },
        versions: names,
        layers: pageLayers,
        attributes,
        runs: runTable.runs,
        findings,
    };
    return { data, texts };
}

;// CONCATENATED MODULE: ./build/src/render/page-script.js
const SCRIPT = "/*\ndiff 9.0.0 (BSD-3-Clause)\n\nBSD 3-Clause License\n\nCopyright (c) 2009-2015, Kevin Decker <kpdecker@gmail.com>\nAll rights reserved.\n\nRedistribution and use in source and binary forms, with or without\nmodification, are permitted provided that the following conditions are met:\n\n1. Redistributions of source code must retain the above copyright notice, this\n   list of conditions and the following disclaimer.\n\n2. Redistributions in binary form must reproduce the above copyright notice,\n   this list of conditions and the following disclaimer in the documentation\n   and/or other materials provided with the distribution.\n\n3. Neither the name of the copyright holder nor the names of its\n   contributors may be used to endorse or promote products derived from\n   this software without specific prior written permission.\n\nTHIS SOFTWARE IS PROVIDED BY THE COPYRIGHT HOLDERS AND CONTRIBUTORS \"AS IS\"\nAND ANY EXPRESS OR IMPLIED WARRANTIES, INCLUDING, BUT NOT LIMITED TO, THE\nIMPLIED WARRANTIES OF MERCHANTABILITY AND FITNESS FOR A PARTICULAR PURPOSE ARE\nDISCLAIMED. IN NO EVENT SHALL THE COPYRIGHT HOLDER OR CONTRIBUTORS BE LIABLE\nFOR ANY DIRECT, INDIRECT, INCIDENTAL, SPECIAL, EXEMPLARY, OR CONSEQUENTIAL\nDAMAGES (INCLUDING, BUT NOT LIMITED TO, PROCUREMENT OF SUBSTITUTE GOODS OR\nSERVICES; LOSS OF USE, DATA, OR PROFITS; OR BUSINESS INTERRUPTION) HOWEVER\nCAUSED AND ON ANY THEORY OF LIABILITY, WHETHER IN CONTRACT, STRICT LIABILITY,\nOR TORT (INCLUDING NEGLIGENCE OR OTHERWISE) ARISING IN ANY WAY OUT OF THE USE\nOF THIS SOFTWARE, EVEN IF ADVISED OF THE POSSIBILITY OF SUCH DAMAGE.\n\n\njs-yaml 5.6.0 (MIT)\n\n(The MIT License)\n\nCopyright (C) 2011-2015 by Vitaly Puzrin\n\nPermission is hereby granted, free of charge, to any person obtaining a copy\nof this software and associated documentation files (the \"Software\"), to deal\nin the Software without restriction, including without limitation the rights\nto use, copy, modify, merge, publish, distribute, sublicense, and/or sell\ncopies of the Software, and to permit persons to whom the Software is\nfurnished to do so, subject to the following conditions:\n\nThe above copyright notice and this permission notice shall be included in\nall copies or substantial portions of the Software.\n\nTHE SOFTWARE IS PROVIDED \"AS IS\", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR\nIMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,\nFITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE\nAUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER\nLIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM,\nOUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN\nTHE SOFTWARE.\n\n\njsonc-parser 3.3.1 (MIT)\n\nThe MIT License (MIT)\n\nCopyright (c) Microsoft\n\nPermission is hereby granted, free of charge, to any person obtaining a copy\nof this software and associated documentation files (the \"Software\"), to deal\nin the Software without restriction, including without limitation the rights\nto use, copy, modify, merge, publish, distribute, sublicense, and/or sell\ncopies of the Software, and to permit persons to whom the Software is\nfurnished to do so, subject to the following conditions:\n\nThe above copyright notice and this permission notice shall be included in all\ncopies or substantial portions of the Software.\n\nTHE SOFTWARE IS PROVIDED \"AS IS\", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR\nIMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,\nFITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE\nAUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER\nLIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM,\nOUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN THE\nSOFTWARE.\n*/\n((module, __dirname) => {(()=>{\"use strict\";var e={};function maps_getOrCreate(e,t,n){const r=e.get(t);if(r!==undefined||e.has(t))return r;const i=n(t);e.set(t,i);return i}function maps_groupBy(e,t){const n=new Map;for(const r of e){const e=t(r);const i=n.get(e);if(i)i.push(r);else n.set(e,[r])}return n}function keysOfBoth(e,t){return[...new Set([...e.keys(),...t.keys()])]}function outline_lineIn(e,t){let n=e;for(const e of t){const t=n.parts?.get(String(e));if(!t)break;n=t}return n.line}function outline_partAt(e,t){let n=e;for(const e of t)n=n?.parts?.get(String(e));return n}const t=10;class UsageError extends Error{place;name=\"UsageError\";constructor(e,t){super(t?`${t.file}:${t.line}: ${e}`:e);this.place=t}}class BrokenTreeError extends Error{findings;name=\"BrokenTreeError\";constructor(e){const n=e.filter(({severity:e})=>e===\"error\").slice(0,t).map(({file:e,line:t,rule:n,message:r})=>`${e}:${t}: ${n}: ${r}`);super(n.join(\"\\n\"));this.findings=e}}class ContentError extends Error{line;name=\"ContentError\";constructor(e,t=1){super(e);this.line=t}}function messageOf(e){return typeof e===\"object\"&&e!==null&&\"message\"in e?String(e.message):String(e)}function codeOf(e){return typeof e===\"object\"&&e!==null&&\"code\"in e?String(e.code):undefined}function order_compareText(e,t){if(e<t)return-1;return e>t?1:0}function order_firstIndex(e,t){let n=0;let r=e.length;while(n<r){const i=Math.floor((n+r)/2);if(t(e[i]))r=i;else n=i+1}return n}function lines_lineFinder(e){const t=Array.from(e.matchAll(/\\r\\n?|\\n/g),e=>e.index+e[0].length);return e=>order_firstIndex(t,t=>t>e)+1}function lineAt(e,t){return lines_lineFinder(e)(t)}function lineEndOf(e){return e.includes(\"\\r\\n\")?\"\\r\\n\":\"\\n\"}function unixLines(e){return e.replaceAll(\"\\r\\n\",\"\\n\")}const n=\"version https://git-lfs.github.com/spec/\";const r=1024;function lfsObjectId(e){if(!e.startsWith(n)||e.length>=r){return undefined}return/^oid sha256:(\\w{64})/m.exec(e)?.[1]}function refuseLfsPointer(e){if(!lfsObjectId(e))return;throw new ContentError(\"The file is a Git LFS pointer, not its content. Run `git lfs pull`, or give actions/checkout `lfs: true`.\")}function refuseConflict(e){if(!e.includes(\"<<<<<<<\"))return;const t=/^<{7}(?: |\\r?$)/m.exec(e);if(!t||!/^>{7}(?: |\\r?$)/m.test(e))return;throw new ContentError(\"The file has merge conflict markers in it. Finish the merge and remove them.\",lineAt(e,t.index))}function scanner_createScanner(e,t=false){const n=e.length;let r=0,i=\"\",o=0,s=16,a=0,c=0,l=0,u=0,f=0;function scanHexDigits(t,n){let i=0;let o=0;while(i<t||!n){let t=e.charCodeAt(r);if(t>=48&&t<=57){o=o*16+t-48}else if(t>=65&&t<=70){o=o*16+t-65+10}else if(t>=97&&t<=102){o=o*16+t-97+10}else{break}r++;i++}if(i<t){o=-1}return o}function setPosition(e){r=e;i=\"\";o=0;s=16;f=0}function scanNumber(){let t=r;if(e.charCodeAt(r)===48){r++}else{r++;while(r<e.length&&isDigit(e.charCodeAt(r))){r++}}if(r<e.length&&e.charCodeAt(r)===46){r++;if(r<e.length&&isDigit(e.charCodeAt(r))){r++;while(r<e.length&&isDigit(e.charCodeAt(r))){r++}}else{f=3;return e.substring(t,r)}}let n=r;if(r<e.length&&(e.charCodeAt(r)===69||e.charCodeAt(r)===101)){r++;if(r<e.length&&e.charCodeAt(r)===43||e.charCodeAt(r)===45){r++}if(r<e.length&&isDigit(e.charCodeAt(r))){r++;while(r<e.length&&isDigit(e.charCodeAt(r))){r++}n=r}else{f=3}}return e.substring(t,n)}function scanString(){let t=\"\",i=r;while(true){if(r>=n){t+=e.substring(i,r);f=2;break}const o=e.charCodeAt(r);if(o===34){t+=e.substring(i,r);r++;break}if(o===92){t+=e.substring(i,r);r++;if(r>=n){f=2;break}const o=e.charCodeAt(r++);switch(o){case 34:t+='\"';break;case 92:t+=\"\\\\\";break;case 47:t+=\"/\";break;case 98:t+=\"\\b\";break;case 102:t+=\"\\f\";break;case 110:t+=\"\\n\";break;case 114:t+=\"\\r\";break;case 116:t+=\"\\t\";break;case 117:const e=scanHexDigits(4,true);if(e>=0){t+=String.fromCharCode(e)}else{f=4}break;default:f=5}i=r;continue}if(o>=0&&o<=31){if(isLineBreak(o)){t+=e.substring(i,r);f=2;break}else{f=6}}r++}return t}function scanNext(){i=\"\";f=0;o=r;c=a;u=l;if(r>=n){o=n;return s=17}let t=e.charCodeAt(r);if(isWhiteSpace(t)){do{r++;i+=String.fromCharCode(t);t=e.charCodeAt(r)}while(isWhiteSpace(t));return s=15}if(isLineBreak(t)){r++;i+=String.fromCharCode(t);if(t===13&&e.charCodeAt(r)===10){r++;i+=\"\\n\"}a++;l=r;return s=14}switch(t){case 123:r++;return s=1;case 125:r++;return s=2;case 91:r++;return s=3;case 93:r++;return s=4;case 58:r++;return s=6;case 44:r++;return s=5;case 34:r++;i=scanString();return s=10;case 47:const c=r-1;if(e.charCodeAt(r+1)===47){r+=2;while(r<n){if(isLineBreak(e.charCodeAt(r))){break}r++}i=e.substring(c,r);return s=12}if(e.charCodeAt(r+1)===42){r+=2;const t=n-1;let o=false;while(r<t){const t=e.charCodeAt(r);if(t===42&&e.charCodeAt(r+1)===47){r+=2;o=true;break}r++;if(isLineBreak(t)){if(t===13&&e.charCodeAt(r)===10){r++}a++;l=r}}if(!o){r++;f=1}i=e.substring(c,r);return s=13}i+=String.fromCharCode(t);r++;return s=16;case 45:i+=String.fromCharCode(t);r++;if(r===n||!isDigit(e.charCodeAt(r))){return s=16}case 48:case 49:case 50:case 51:case 52:case 53:case 54:case 55:case 56:case 57:i+=scanNumber();return s=11;default:while(r<n&&isUnknownContentCharacter(t)){r++;t=e.charCodeAt(r)}if(o!==r){i=e.substring(o,r);switch(i){case\"true\":return s=8;case\"false\":return s=9;case\"null\":return s=7}return s=16}i+=String.fromCharCode(t);r++;return s=16}}function isUnknownContentCharacter(e){if(isWhiteSpace(e)||isLineBreak(e)){return false}switch(e){case 125:case 93:case 123:case 91:case 34:case 58:case 44:case 47:return false}return true}function scanNextNonTrivia(){let e;do{e=scanNext()}while(e>=12&&e<=15);return e}return{setPosition:setPosition,getPosition:()=>r,scan:t?scanNextNonTrivia:scanNext,getToken:()=>s,getTokenValue:()=>i,getTokenOffset:()=>o,getTokenLength:()=>r-o,getTokenStartLine:()=>c,getTokenStartCharacter:()=>o-u,getTokenError:()=>f}}function isWhiteSpace(e){return e===32||e===9}function isLineBreak(e){return e===10||e===13}function isDigit(e){return e>=48&&e<=57}var i;(function(e){e[e[\"lineFeed\"]=10]=\"lineFeed\";e[e[\"carriageReturn\"]=13]=\"carriageReturn\";e[e[\"space\"]=32]=\"space\";e[e[\"_0\"]=48]=\"_0\";e[e[\"_1\"]=49]=\"_1\";e[e[\"_2\"]=50]=\"_2\";e[e[\"_3\"]=51]=\"_3\";e[e[\"_4\"]=52]=\"_4\";e[e[\"_5\"]=53]=\"_5\";e[e[\"_6\"]=54]=\"_6\";e[e[\"_7\"]=55]=\"_7\";e[e[\"_8\"]=56]=\"_8\";e[e[\"_9\"]=57]=\"_9\";e[e[\"a\"]=97]=\"a\";e[e[\"b\"]=98]=\"b\";e[e[\"c\"]=99]=\"c\";e[e[\"d\"]=100]=\"d\";e[e[\"e\"]=101]=\"e\";e[e[\"f\"]=102]=\"f\";e[e[\"g\"]=103]=\"g\";e[e[\"h\"]=104]=\"h\";e[e[\"i\"]=105]=\"i\";e[e[\"j\"]=106]=\"j\";e[e[\"k\"]=107]=\"k\";e[e[\"l\"]=108]=\"l\";e[e[\"m\"]=109]=\"m\";e[e[\"n\"]=110]=\"n\";e[e[\"o\"]=111]=\"o\";e[e[\"p\"]=112]=\"p\";e[e[\"q\"]=113]=\"q\";e[e[\"r\"]=114]=\"r\";e[e[\"s\"]=115]=\"s\";e[e[\"t\"]=116]=\"t\";e[e[\"u\"]=117]=\"u\";e[e[\"v\"]=118]=\"v\";e[e[\"w\"]=119]=\"w\";e[e[\"x\"]=120]=\"x\";e[e[\"y\"]=121]=\"y\";e[e[\"z\"]=122]=\"z\";e[e[\"A\"]=65]=\"A\";e[e[\"B\"]=66]=\"B\";e[e[\"C\"]=67]=\"C\";e[e[\"D\"]=68]=\"D\";e[e[\"E\"]=69]=\"E\";e[e[\"F\"]=70]=\"F\";e[e[\"G\"]=71]=\"G\";e[e[\"H\"]=72]=\"H\";e[e[\"I\"]=73]=\"I\";e[e[\"J\"]=74]=\"J\";e[e[\"K\"]=75]=\"K\";e[e[\"L\"]=76]=\"L\";e[e[\"M\"]=77]=\"M\";e[e[\"N\"]=78]=\"N\";e[e[\"O\"]=79]=\"O\";e[e[\"P\"]=80]=\"P\";e[e[\"Q\"]=81]=\"Q\";e[e[\"R\"]=82]=\"R\";e[e[\"S\"]=83]=\"S\";e[e[\"T\"]=84]=\"T\";e[e[\"U\"]=85]=\"U\";e[e[\"V\"]=86]=\"V\";e[e[\"W\"]=87]=\"W\";e[e[\"X\"]=88]=\"X\";e[e[\"Y\"]=89]=\"Y\";e[e[\"Z\"]=90]=\"Z\";e[e[\"asterisk\"]=42]=\"asterisk\";e[e[\"backslash\"]=92]=\"backslash\";e[e[\"closeBrace\"]=125]=\"closeBrace\";e[e[\"closeBracket\"]=93]=\"closeBracket\";e[e[\"colon\"]=58]=\"colon\";e[e[\"comma\"]=44]=\"comma\";e[e[\"dot\"]=46]=\"dot\";e[e[\"doubleQuote\"]=34]=\"doubleQuote\";e[e[\"minus\"]=45]=\"minus\";e[e[\"openBrace\"]=123]=\"openBrace\";e[e[\"openBracket\"]=91]=\"openBracket\";e[e[\"plus\"]=43]=\"plus\";e[e[\"slash\"]=47]=\"slash\";e[e[\"formFeed\"]=12]=\"formFeed\";e[e[\"tab\"]=9]=\"tab\"})(i||(i={}));const o=new Array(20).fill(0).map((e,t)=>\" \".repeat(t));const s=200;const a={\" \":{\"\\n\":new Array(s).fill(0).map((e,t)=>\"\\n\"+\" \".repeat(t)),\"\\r\":new Array(s).fill(0).map((e,t)=>\"\\r\"+\" \".repeat(t)),\"\\r\\n\":new Array(s).fill(0).map((e,t)=>\"\\r\\n\"+\" \".repeat(t))},\"\\t\":{\"\\n\":new Array(s).fill(0).map((e,t)=>\"\\n\"+\"\\t\".repeat(t)),\"\\r\":new Array(s).fill(0).map((e,t)=>\"\\r\"+\"\\t\".repeat(t)),\"\\r\\n\":new Array(s).fill(0).map((e,t)=>\"\\r\\n\"+\"\\t\".repeat(t))}};const c=null&&[\"\\n\",\"\\r\",\"\\r\\n\"];function format_format(e,t,n){let r;let i;let o;let s;let a;if(t){s=t.offset;a=s+t.length;o=s;while(o>0&&!format_isEOL(e,o-1)){o--}let c=a;while(c<e.length&&!format_isEOL(e,c)){c++}i=e.substring(o,c);r=computeIndentLevel(i,n)}else{i=e;r=0;o=0;s=0;a=e.length}const c=getEOL(n,e);const l=supportedEols.includes(c);let u=0;let f=0;let d;if(n.insertSpaces){d=cachedSpaces[n.tabSize||4]??repeat(cachedSpaces[1],n.tabSize||4)}else{d=\"\\t\"}const p=d===\"\\t\"?\"\\t\":\" \";let h=createScanner(i,false);let g=false;function newLinesAndIndent(){if(u>1){return repeat(c,u)+repeat(d,r+f)}const e=d.length*(r+f);if(!l||e>cachedBreakLinesWithSpaces[p][c].length){return c+repeat(d,r+f)}if(e<=0){return c}return cachedBreakLinesWithSpaces[p][c][e]}function scanNext(){let e=h.scan();u=0;while(e===15||e===14){if(e===14&&n.keepLines){u+=1}else if(e===14){u=1}e=h.scan()}g=e===16||h.getTokenError()!==0;return e}const m=[];function addEdit(n,r,i){if(!g&&(!t||r<a&&i>s)&&e.substring(r,i)!==n){m.push({offset:r,length:i-r,content:n})}}let y=scanNext();if(n.keepLines&&u>0){addEdit(repeat(c,u),0,0)}if(y!==17){let e=h.getTokenOffset()+o;let t=d.length*r<20&&n.insertSpaces?cachedSpaces[d.length*r]:repeat(d,r);addEdit(t,o,e)}while(y!==17){let e=h.getTokenOffset()+h.getTokenLength()+o;let t=scanNext();let r=\"\";let i=false;while(u===0&&(t===12||t===13)){let n=h.getTokenOffset()+o;addEdit(cachedSpaces[1],e,n);e=h.getTokenOffset()+h.getTokenLength()+o;i=t===12;r=i?newLinesAndIndent():\"\";t=scanNext()}if(t===2){if(y!==1){f--}if(n.keepLines&&u>0||!n.keepLines&&y!==1){r=newLinesAndIndent()}else if(n.keepLines){r=cachedSpaces[1]}}else if(t===4){if(y!==3){f--}if(n.keepLines&&u>0||!n.keepLines&&y!==3){r=newLinesAndIndent()}else if(n.keepLines){r=cachedSpaces[1]}}else{switch(y){case 3:case 1:f++;if(n.keepLines&&u>0||!n.keepLines){r=newLinesAndIndent()}else{r=cachedSpaces[1]}break;case 5:if(n.keepLines&&u>0||!n.keepLines){r=newLinesAndIndent()}else{r=cachedSpaces[1]}break;case 12:r=newLinesAndIndent();break;case 13:if(u>0){r=newLinesAndIndent()}else if(!i){r=cachedSpaces[1]}break;case 6:if(n.keepLines&&u>0){r=newLinesAndIndent()}else if(!i){r=cachedSpaces[1]}break;case 10:if(n.keepLines&&u>0){r=newLinesAndIndent()}else if(t===6&&!i){r=\"\"}break;case 7:case 8:case 9:case 11:case 2:case 4:if(n.keepLines&&u>0){r=newLinesAndIndent()}else{if((t===12||t===13)&&!i){r=cachedSpaces[1]}else if(t!==5&&t!==17){g=true}}break;case 16:g=true;break}if(u>0&&(t===12||t===13)){r=newLinesAndIndent()}}if(t===17){if(n.keepLines&&u>0){r=newLinesAndIndent()}else{r=n.insertFinalNewline?c:\"\"}}const s=h.getTokenOffset()+o;addEdit(r,e,s);y=t}return m}function repeat(e,t){let n=\"\";for(let r=0;r<t;r++){n+=e}return n}function computeIndentLevel(e,t){let n=0;let r=0;const i=t.tabSize||4;while(n<e.length){let t=e.charAt(n);if(t===cachedSpaces[1]){r++}else if(t===\"\\t\"){r+=i}else{break}n++}return Math.floor(r/i)}function getEOL(e,t){for(let e=0;e<t.length;e++){const n=t.charAt(e);if(n===\"\\r\"){if(e+1<t.length&&t.charAt(e+1)===\"\\n\"){return\"\\r\\n\"}return\"\\r\"}else if(n===\"\\n\"){return\"\\n\"}}return e&&e.eol||\"\\n\"}function format_isEOL(e,t){return\"\\r\\n\".indexOf(e.charAt(t))!==-1}var l;(function(e){e.DEFAULT={allowTrailingComma:false}})(l||(l={}));function getLocation(e,t){const n=[];const r=new Object;let i=undefined;const o={value:{},offset:0,length:0,type:\"object\",parent:undefined};let s=false;function setPreviousNode(e,t,n,r){o.value=e;o.offset=t;o.length=n;o.type=r;o.colonOffset=undefined;i=o}try{visit(e,{onObjectBegin:(e,o)=>{if(t<=e){throw r}i=undefined;s=t>e;n.push(\"\")},onObjectProperty:(e,i,o)=>{if(t<i){throw r}setPreviousNode(e,i,o,\"property\");n[n.length-1]=e;if(t<=i+o){throw r}},onObjectEnd:(e,o)=>{if(t<=e){throw r}i=undefined;n.pop()},onArrayBegin:(e,o)=>{if(t<=e){throw r}i=undefined;n.push(0)},onArrayEnd:(e,o)=>{if(t<=e){throw r}i=undefined;n.pop()},onLiteralValue:(e,n,i)=>{if(t<n){throw r}setPreviousNode(e,n,i,getNodeType(e));if(t<=n+i){throw r}},onSeparator:(e,o,a)=>{if(t<=o){throw r}if(e===\":\"&&i&&i.type===\"property\"){i.colonOffset=o;s=false;i=undefined}else if(e===\",\"){const e=n[n.length-1];if(typeof e===\"number\"){n[n.length-1]=e+1}else{s=true;n[n.length-1]=\"\"}i=undefined}}})}catch(e){if(e!==r){throw e}}return{path:n,previousNode:i,isAtPropertyKey:s,matches:e=>{let t=0;for(let r=0;t<e.length&&r<n.length;r++){if(e[t]===n[r]||e[t]===\"*\"){t++}else if(e[t]!==\"**\"){return false}}return t===e.length}}}function parse(e,t=[],n=l.DEFAULT){let r=null;let i=[];const o=[];function onValue(e){if(Array.isArray(i)){i.push(e)}else if(r!==null){i[r]=e}}const s={onObjectBegin:()=>{const e={};onValue(e);o.push(i);i=e;r=null},onObjectProperty:e=>{r=e},onObjectEnd:()=>{i=o.pop()},onArrayBegin:()=>{const e=[];onValue(e);o.push(i);i=e;r=null},onArrayEnd:()=>{i=o.pop()},onLiteralValue:onValue,onError:(e,n,r)=>{t.push({error:e,offset:n,length:r})}};visit(e,s,n);return i[0]}function parser_parseTree(e,t=[],n=l.DEFAULT){let r={type:\"array\",offset:-1,length:-1,children:[],parent:undefined};function ensurePropertyComplete(e){if(r.type===\"property\"){r.length=e-r.offset;r=r.parent}}function onValue(e){r.children.push(e);return e}const i={onObjectBegin:e=>{r=onValue({type:\"object\",offset:e,length:-1,parent:r,children:[]})},onObjectProperty:(e,t,n)=>{r=onValue({type:\"property\",offset:t,length:-1,parent:r,children:[]});r.children.push({type:\"string\",value:e,offset:t,length:n,parent:r})},onObjectEnd:(e,t)=>{ensurePropertyComplete(e+t);r.length=e+t-r.offset;r=r.parent;ensurePropertyComplete(e+t)},onArrayBegin:(e,t)=>{r=onValue({type:\"array\",offset:e,length:-1,parent:r,children:[]})},onArrayEnd:(e,t)=>{r.length=e+t-r.offset;r=r.parent;ensurePropertyComplete(e+t)},onLiteralValue:(e,t,n)=>{onValue({type:getNodeType(e),offset:t,length:n,parent:r,value:e});ensurePropertyComplete(t+n)},onSeparator:(e,t,n)=>{if(r.type===\"property\"){if(e===\":\"){r.colonOffset=t}else if(e===\",\"){ensurePropertyComplete(t)}}},onError:(e,n,r)=>{t.push({error:e,offset:n,length:r})}};visit(e,i,n);const o=r.children[0];if(o){delete o.parent}return o}function parser_findNodeAtLocation(e,t){if(!e){return undefined}let n=e;for(let e of t){if(typeof e===\"string\"){if(n.type!==\"object\"||!Array.isArray(n.children)){return undefined}let t=false;for(const r of n.children){if(Array.isArray(r.children)&&r.children[0].value===e&&r.children.length===2){n=r.children[1];t=true;break}}if(!t){return undefined}}else{const t=e;if(n.type!==\"array\"||t<0||!Array.isArray(n.children)||t>=n.children.length){return undefined}n=n.children[t]}}return n}function getNodePath(e){if(!e.parent||!e.parent.children){return[]}const t=getNodePath(e.parent);if(e.parent.type===\"property\"){const n=e.parent.children[0].value;t.push(n)}else if(e.parent.type===\"array\"){const n=e.parent.children.indexOf(e);if(n!==-1){t.push(n)}}return t}function getNodeValue(e){switch(e.type){case\"array\":return e.children.map(getNodeValue);case\"object\":const t=Object.create(null);for(let n of e.children){const e=n.children[1];if(e){t[n.children[0].value]=getNodeValue(e)}}return t;case\"null\":case\"string\":case\"number\":case\"boolean\":return e.value;default:return undefined}}function contains(e,t,n=false){return t>=e.offset&&t<e.offset+e.length||n&&t===e.offset+e.length}function findNodeAtOffset(e,t,n=false){if(contains(e,t,n)){const r=e.children;if(Array.isArray(r)){for(let e=0;e<r.length&&r[e].offset<=t;e++){const i=findNodeAtOffset(r[e],t,n);if(i){return i}}}return e}return undefined}function visit(e,t,n=l.DEFAULT){const r=scanner_createScanner(e,false);const i=[];let o=0;function toNoArgVisit(e){return e?()=>o===0&&e(r.getTokenOffset(),r.getTokenLength(),r.getTokenStartLine(),r.getTokenStartCharacter()):()=>true}function toOneArgVisit(e){return e?t=>o===0&&e(t,r.getTokenOffset(),r.getTokenLength(),r.getTokenStartLine(),r.getTokenStartCharacter()):()=>true}function toOneArgVisitWithPath(e){return e?t=>o===0&&e(t,r.getTokenOffset(),r.getTokenLength(),r.getTokenStartLine(),r.getTokenStartCharacter(),()=>i.slice()):()=>true}function toBeginVisit(e){return e?()=>{if(o>0){o++}else{let t=e(r.getTokenOffset(),r.getTokenLength(),r.getTokenStartLine(),r.getTokenStartCharacter(),()=>i.slice());if(t===false){o=1}}}:()=>true}function toEndVisit(e){return e?()=>{if(o>0){o--}if(o===0){e(r.getTokenOffset(),r.getTokenLength(),r.getTokenStartLine(),r.getTokenStartCharacter())}}:()=>true}const s=toBeginVisit(t.onObjectBegin),a=toOneArgVisitWithPath(t.onObjectProperty),c=toEndVisit(t.onObjectEnd),u=toBeginVisit(t.onArrayBegin),f=toEndVisit(t.onArrayEnd),d=toOneArgVisitWithPath(t.onLiteralValue),p=toOneArgVisit(t.onSeparator),h=toNoArgVisit(t.onComment),g=toOneArgVisit(t.onError);const m=n&&n.disallowComments;const y=n&&n.allowTrailingComma;function scanNext(){while(true){const e=r.scan();switch(r.getTokenError()){case 4:handleError(14);break;case 5:handleError(15);break;case 3:handleError(13);break;case 1:if(!m){handleError(11)}break;case 2:handleError(12);break;case 6:handleError(16);break}switch(e){case 12:case 13:if(m){handleError(10)}else{h()}break;case 16:handleError(1);break;case 15:case 14:break;default:return e}}}function handleError(e,t=[],n=[]){g(e);if(t.length+n.length>0){let e=r.getToken();while(e!==17){if(t.indexOf(e)!==-1){scanNext();break}else if(n.indexOf(e)!==-1){break}e=scanNext()}}}function parseString(e){const t=r.getTokenValue();if(e){d(t)}else{a(t);i.push(t)}scanNext();return true}function parseLiteral(){switch(r.getToken()){case 11:const e=r.getTokenValue();let t=Number(e);if(isNaN(t)){handleError(2);t=0}d(t);break;case 7:d(null);break;case 8:d(true);break;case 9:d(false);break;default:return false}scanNext();return true}function parseProperty(){if(r.getToken()!==10){handleError(3,[],[2,5]);return false}parseString(false);if(r.getToken()===6){p(\":\");scanNext();if(!parseValue()){handleError(4,[],[2,5])}}else{handleError(5,[],[2,5])}i.pop();return true}function parseObject(){s();scanNext();let e=false;while(r.getToken()!==2&&r.getToken()!==17){if(r.getToken()===5){if(!e){handleError(4,[],[])}p(\",\");scanNext();if(r.getToken()===2&&y){break}}else if(e){handleError(6,[],[])}if(!parseProperty()){handleError(4,[],[2,5])}e=true}c();if(r.getToken()!==2){handleError(7,[2],[])}else{scanNext()}return true}function parseArray(){u();scanNext();let e=true;let t=false;while(r.getToken()!==4&&r.getToken()!==17){if(r.getToken()===5){if(!t){handleError(4,[],[])}p(\",\");scanNext();if(r.getToken()===4&&y){break}}else if(t){handleError(6,[],[])}if(e){i.push(0);e=false}else{i[i.length-1]++}if(!parseValue()){handleError(4,[],[4,5])}t=true}f();if(!e){i.pop()}if(r.getToken()!==4){handleError(8,[4],[])}else{scanNext()}return true}function parseValue(){switch(r.getToken()){case 3:return parseArray();case 1:return parseObject();case 10:return parseString(true);default:return parseLiteral()}}scanNext();if(r.getToken()===17){if(n.allowEmptyContent){return true}handleError(4,[],[]);return false}if(!parseValue()){handleError(4,[],[]);return false}if(r.getToken()!==17){handleError(9,[],[])}return true}function stripComments(e,t){let n=scanner_createScanner(e),r=[],i,o=0,s;do{s=n.getPosition();i=n.scan();switch(i){case 12:case 13:case 17:if(o!==s){r.push(e.substring(o,s))}if(t!==undefined){r.push(n.getTokenValue().replace(/[^\\r\\n]/g,t))}o=n.getPosition();break}}while(i!==17);return r.join(\"\")}function getNodeType(e){switch(typeof e){case\"boolean\":return\"boolean\";case\"number\":return\"number\";case\"string\":return\"string\";case\"object\":{if(!e){return\"null\"}else if(Array.isArray(e)){return\"array\"}return\"object\"}default:return\"null\"}}function removeProperty(e,t,n){return setProperty(e,t,void 0,n)}function setProperty(e,t,n,r){const i=t.slice();const o=[];const s=parseTree(e,o);let a=void 0;let c=void 0;while(i.length>0){c=i.pop();a=findNodeAtLocation(s,i);if(a===void 0&&n!==void 0){if(typeof c===\"string\"){n={[c]:n}}else{n=[n]}}else{break}}if(!a){if(n===void 0){throw new Error(\"Can not delete in empty document\")}return withFormatting(e,{offset:s?s.offset:0,length:s?s.length:0,content:JSON.stringify(n)},r)}else if(a.type===\"object\"&&typeof c===\"string\"&&Array.isArray(a.children)){const t=findNodeAtLocation(a,[c]);if(t!==void 0){if(n===void 0){if(!t.parent){throw new Error(\"Malformed AST\")}const n=a.children.indexOf(t.parent);let i;let o=t.parent.offset+t.parent.length;if(n>0){let e=a.children[n-1];i=e.offset+e.length}else{i=a.offset+1;if(a.children.length>1){let e=a.children[1];o=e.offset}}return withFormatting(e,{offset:i,length:o-i,content:\"\"},r)}else{return withFormatting(e,{offset:t.offset,length:t.length,content:JSON.stringify(n)},r)}}else{if(n===void 0){return[]}const t=`${JSON.stringify(c)}: ${JSON.stringify(n)}`;const i=r.getInsertionIndex?r.getInsertionIndex(a.children.map(e=>e.children[0].value)):a.children.length;let o;if(i>0){let e=a.children[i-1];o={offset:e.offset+e.length,length:0,content:\",\"+t}}else if(a.children.length===0){o={offset:a.offset+1,length:0,content:t}}else{o={offset:a.offset+1,length:0,content:t+\",\"}}return withFormatting(e,o,r)}}else if(a.type===\"array\"&&typeof c===\"number\"&&Array.isArray(a.children)){const t=c;if(t===-1){const t=`${JSON.stringify(n)}`;let i;if(a.children.length===0){i={offset:a.offset+1,length:0,content:t}}else{const e=a.children[a.children.length-1];i={offset:e.offset+e.length,length:0,content:\",\"+t}}return withFormatting(e,i,r)}else if(n===void 0&&a.children.length>=0){const t=c;const n=a.children[t];let i;if(a.children.length===1){i={offset:a.offset+1,length:a.length-2,content:\"\"}}else if(a.children.length-1===t){let e=a.children[t-1];let n=e.offset+e.length;let r=a.offset+a.length;i={offset:n,length:r-2-n,content:\"\"}}else{i={offset:n.offset,length:a.children[t+1].offset-n.offset,content:\"\"}}return withFormatting(e,i,r)}else if(n!==void 0){let t;const i=`${JSON.stringify(n)}`;if(!r.isArrayInsertion&&a.children.length>c){const e=a.children[c];t={offset:e.offset,length:e.length,content:i}}else if(a.children.length===0||c===0){t={offset:a.offset+1,length:0,content:a.children.length===0?i:i+\",\"}}else{const e=c>a.children.length?a.children.length:c;const n=a.children[e-1];t={offset:n.offset+n.length,length:0,content:\",\"+i}}return withFormatting(e,t,r)}else{throw new Error(`Can not ${n===void 0?\"remove\":r.isArrayInsertion?\"insert\":\"modify\"} Array index ${t} as length is not sufficient`)}}else{throw new Error(`Can not add ${typeof c!==\"number\"?\"index\":\"property\"} to parent of type ${a.type}`)}}function withFormatting(e,t,n){if(!n.formattingOptions){return[t]}let r=applyEdit(e,t);let i=t.offset;let o=t.offset+t.content.length;if(t.length===0||t.content.length===0){while(i>0&&!isEOL(r,i-1)){i--}while(o<r.length&&!isEOL(r,o)){o++}}const s=format(r,{offset:i,length:o-i},{...n.formattingOptions,keepLines:false});for(let e=s.length-1;e>=0;e--){const t=s[e];r=applyEdit(r,t);i=Math.min(i,t.offset);o=Math.max(o,t.offset+t.length);o+=t.content.length-t.length}const a=e.length-(r.length-o)-i;return[{offset:i,length:a,content:r.substring(i,o)}]}function applyEdit(e,t){return e.substring(0,t.offset)+t.content+e.substring(t.offset+t.length)}function isWS(e,t){return\"\\r\\n \\t\".indexOf(e.charAt(t))!==-1}const u=scanner_createScanner;var f;(function(e){e[e[\"None\"]=0]=\"None\";e[e[\"UnexpectedEndOfComment\"]=1]=\"UnexpectedEndOfComment\";e[e[\"UnexpectedEndOfString\"]=2]=\"UnexpectedEndOfString\";e[e[\"UnexpectedEndOfNumber\"]=3]=\"UnexpectedEndOfNumber\";e[e[\"InvalidUnicode\"]=4]=\"InvalidUnicode\";e[e[\"InvalidEscapeCharacter\"]=5]=\"InvalidEscapeCharacter\";e[e[\"InvalidCharacter\"]=6]=\"InvalidCharacter\"})(f||(f={}));var d;(function(e){e[e[\"OpenBraceToken\"]=1]=\"OpenBraceToken\";e[e[\"CloseBraceToken\"]=2]=\"CloseBraceToken\";e[e[\"OpenBracketToken\"]=3]=\"OpenBracketToken\";e[e[\"CloseBracketToken\"]=4]=\"CloseBracketToken\";e[e[\"CommaToken\"]=5]=\"CommaToken\";e[e[\"ColonToken\"]=6]=\"ColonToken\";e[e[\"NullKeyword\"]=7]=\"NullKeyword\";e[e[\"TrueKeyword\"]=8]=\"TrueKeyword\";e[e[\"FalseKeyword\"]=9]=\"FalseKeyword\";e[e[\"StringLiteral\"]=10]=\"StringLiteral\";e[e[\"NumericLiteral\"]=11]=\"NumericLiteral\";e[e[\"LineCommentTrivia\"]=12]=\"LineCommentTrivia\";e[e[\"BlockCommentTrivia\"]=13]=\"BlockCommentTrivia\";e[e[\"LineBreakTrivia\"]=14]=\"LineBreakTrivia\";e[e[\"Trivia\"]=15]=\"Trivia\";e[e[\"Unknown\"]=16]=\"Unknown\";e[e[\"EOF\"]=17]=\"EOF\"})(d||(d={}));const p=getLocation;const h=parse;const g=parser_parseTree;const m=parser_findNodeAtLocation;const y=findNodeAtOffset;const v=getNodePath;const w=getNodeValue;const b=visit;const k=stripComments;var S;(function(e){e[e[\"InvalidSymbol\"]=1]=\"InvalidSymbol\";e[e[\"InvalidNumberFormat\"]=2]=\"InvalidNumberFormat\";e[e[\"PropertyNameExpected\"]=3]=\"PropertyNameExpected\";e[e[\"ValueExpected\"]=4]=\"ValueExpected\";e[e[\"ColonExpected\"]=5]=\"ColonExpected\";e[e[\"CommaExpected\"]=6]=\"CommaExpected\";e[e[\"CloseBraceExpected\"]=7]=\"CloseBraceExpected\";e[e[\"CloseBracketExpected\"]=8]=\"CloseBracketExpected\";e[e[\"EndOfFileExpected\"]=9]=\"EndOfFileExpected\";e[e[\"InvalidCommentToken\"]=10]=\"InvalidCommentToken\";e[e[\"UnexpectedEndOfComment\"]=11]=\"UnexpectedEndOfComment\";e[e[\"UnexpectedEndOfString\"]=12]=\"UnexpectedEndOfString\";e[e[\"UnexpectedEndOfNumber\"]=13]=\"UnexpectedEndOfNumber\";e[e[\"InvalidUnicode\"]=14]=\"InvalidUnicode\";e[e[\"InvalidEscapeCharacter\"]=15]=\"InvalidEscapeCharacter\";e[e[\"InvalidCharacter\"]=16]=\"InvalidCharacter\"})(S||(S={}));function printParseErrorCode(e){switch(e){case 1:return\"InvalidSymbol\";case 2:return\"InvalidNumberFormat\";case 3:return\"PropertyNameExpected\";case 4:return\"ValueExpected\";case 5:return\"ColonExpected\";case 6:return\"CommaExpected\";case 7:return\"CloseBraceExpected\";case 8:return\"CloseBracketExpected\";case 9:return\"EndOfFileExpected\";case 10:return\"InvalidCommentToken\";case 11:return\"UnexpectedEndOfComment\";case 12:return\"UnexpectedEndOfString\";case 13:return\"UnexpectedEndOfNumber\";case 14:return\"InvalidUnicode\";case 15:return\"InvalidEscapeCharacter\";case 16:return\"InvalidCharacter\"}return\"<unknown ParseErrorCode>\"}function main_format(e,t,n){return formatter.format(e,t,n)}function modify(e,t,n,r){return edit.setProperty(e,t,n,r)}function applyEdits(e,t){let n=t.slice(0).sort((e,t)=>{const n=e.offset-t.offset;if(n===0){return e.length-t.length}return n});let r=e.length;for(let t=n.length-1;t>=0;t--){let i=n[t];if(i.offset+i.length<=r){e=edit.applyEdit(e,i)}else{throw new Error(\"Overlapping edit\")}r=i.offset}return e}const O={fileBytes:64*1024*1024,treeBytes:1024*1024*1024,entries:25e4,listingBytes:256*1024*1024,folderDepth:64,links:40,nesting:200,aliasedValues:1e6,aliasedCharacters:64*1024*1024,patternLength:1e3,patternMs:2e3,schemaFiles:500};const E=/[\\u0000-\\u001f\\u007f-\\u009f\\u2028\\u2029\\u202a-\\u202e\\u2066-\\u2069]/g;const A=200;function unicodeEscape(e){return`\\\\u${e.charCodeAt(0).toString(16).padStart(4,\"0\")}`}function printable(e){return e.replace(E,unicodeEscape).replaceAll(\"##[\",\"##\\\\[\").replace(/^(\\s*)::/,\"$1:\\\\:\")}function shorten(e,t){if(e.length<=t)return e;const n=e.slice(0,t-1).replace(/[\\ud800-\\udbff]$/,\"\");return`${n}…`}function firstLines(e,t){return e.length<=t?e:e.slice(0,Math.max(0,e.lastIndexOf(\"\\n\",t)))}function quote(e){const t=printable(shorten(e,A)).replaceAll(\"`\",\"'\");return t===\"\"?'`\"\"`':`\\`${t}\\``}function plural(e,t,n=`${t}s`){const r=String(e).replace(/\\B(?=(\\d{3})+$)/g,\",\");return`${r} ${e===1?t:n}`}function listOf(e,t=Infinity,n=\"and\"){const r=e.length>t?[...e.slice(0,t),`${e.length-t} more`]:e;if(r.length<2)return r.join(\"\");return`${r.slice(0,-1).join(\", \")} ${n} ${r.at(-1)}`}function escapeRegex(e){return e.replace(/[\\\\^$.*+?()[\\]{}|]/g,\"\\\\$&\")}function widest(e){let t=0;for(const n of e)t=Math.max(t,n.length);return t}class ExactNumber{text;constructor(e){this.text=e}toString(){return this.text}toJSON(){return this.text}}class value_Spelled extends ExactNumber{scalar;constructor(e,t){super(e);this.scalar=t}}class value_Tagged{tag;value;constructor(e,t){this.tag=e;this.value=t}toJSON(){return{[this.tag]:this.value}}}function value_isObject(e){if(typeof e!==\"object\"||e===null)return false;const t=Object.getPrototypeOf(e);return t===Object.prototype||t===null}function isBytes(e){return ArrayBuffer.isView(e)}const x=new WeakMap;function startsWithDigit(e){const t=e.charAt(0);return t>=\"0\"&&t<=\"9\"}function value_keysOf(e){return x.get(e)??Object.keys(e)}function get(e,t){return Object.hasOwn(e,t)?e[t]:undefined}function set(e,t,n){if(!Object.hasOwn(e,t)){if(startsWithDigit(t)&&!x.has(e)){x.set(e,Object.keys(e))}x.get(e)?.push(t)}if(t!==\"__proto__\"){e[t]=n}else{Object.defineProperty(e,t,{value:n,enumerable:true,writable:true,configurable:true})}}function remove(e,t){delete e[t];const n=x.get(e);if(n?.includes(t))n.splice(n.indexOf(t),1)}function copyObject(e){const t={...e};const n=x.get(e);if(n)x.set(t,[...n]);return t}function objectOf(e){const t={};for(const[n,r]of e)set(t,n,r);return t}function value_entriesOf(e){return value_keysOf(e).map(t=>[t,e[t]])}function value_childOf(e,t){if(Array.isArray(e)){const n=/^(0|[1-9]\\d*)$/.test(String(t));return n?e[Number(t)]:undefined}return value_isObject(e)?get(e,String(t)):undefined}function valueAt(e,t){let n=e;for(const e of t)n=value_childOf(n,e);return n}function objectAt(e,t){let n=e;for(const e of t){if(!value_isObject(get(n,e)))set(n,e,{});n=n[e]}return n}function value_mapScalars(e,t,n=[]){if(Array.isArray(e)){const r=e.map((e,r)=>value_mapScalars(e,t,[...n,r]));const i=r.every((t,n)=>Object.is(t,e[n]));return i?e:r}if(!value_isObject(e))return t(e,n);const r=value_entriesOf(e).map(([e,r])=>[e,value_mapScalars(r,t,[...n,e])]);const i=r.every(([t,n])=>Object.is(n,e[t]));return i?e:objectOf(r)}function typeOf(e){if(e===null)return\"null\";if(Array.isArray(e))return\"list\";if(e instanceof value_Spelled)return typeOf(e.scalar);if(e instanceof value_Tagged)return\"tag\";if(e instanceof ExactNumber)return\"number\";if(isBytes(e))return\"bytes\";const t=typeof e;return t===\"boolean\"||t===\"number\"||t===\"string\"?t:\"object\"}const C=/^([-+]?)(\\d*)\\.?(\\d*)(?:e(.+))?$/i;const I=15;function canonicalNumber(e){const[,t,n=\"\",r=\"\",i=\"0\"]=C.exec(e)??[];const o=(n+r).replace(/^0+/,\"\");let s=o.length;while(o[s-1]===\"0\")s--;if(s===0)return\"0\";const a=o.length-s;const c=BigInt(i)+BigInt(a-r.length);return`${t===\"-\"?\"-\":\"\"}${o.slice(0,s)}e${c}`}function jsonSpelling(e){return e.replace(/^\\+/,\"\").replace(/^(-?)0*(?=\\d)/,\"$1\").replace(/^(-?)\\./,(e,t)=>`${t}0.`).replace(/\\.(?!\\d)/,\"\")}function readNumber(e){const t=Number(e);if(e.length<=I&&!/e/i.test(e))return t;const n=Number.isFinite(t)&&canonicalNumber(String(t))===canonicalNumber(e);return n?t:new ExactNumber(jsonSpelling(e))}const T={allowTrailingComma:true,allowEmptyContent:true};const L=\" \".charCodeAt(0);const N=/(?:^|[:[,])\\s*-?(?:[\\d.]{16}|[\\d.]+[eE][-+\\d]\\d\\d)/;const $={InvalidSymbol:\"this is no JSON value (keys and strings need double quotes)\",InvalidNumberFormat:\"a number is malformed\",PropertyNameExpected:\"a key in double quotes is missing\",ValueExpected:\"a value is missing\",ColonExpected:\"a colon is missing\",CommaExpected:\"a comma is missing\",CloseBraceExpected:\"a closing `}` is missing\",CloseBracketExpected:\"a closing `]` is missing\",EndOfFileExpected:\"there is more after the end of the value\",UnexpectedEndOfComment:\"a comment is not closed\",UnexpectedEndOfString:\"a string is not closed\",UnexpectedEndOfNumber:\"a number is cut short\",InvalidUnicode:\"a `\\\\u` escape is malformed\",InvalidEscapeCharacter:\"a backslash in a string must be doubled\",InvalidCharacter:\"a control character in a string must be escaped\"};function tooDeep(e){return new ContentError(`Values are nested more than ${O.nesting} deep. Flatten them.`,e)}function repeatedKey(e,t){return new ContentError(`The key ${quote(e)} is repeated. Join the two, or remove one.`,t)}function countKeys(e,t){if(typeof e!==\"object\"||e===null)return 0;if(t>=O.nesting)return NaN;let n=0;if(Array.isArray(e)){for(const r of e)n+=countKeys(r,t+1);return n}const r=e;for(const e in r){if(n===0&&startsWithDigit(e))return NaN;n+=1+countKeys(r[e],t+1)}return n}function isEscaped(e,t){let n=t;while(e[n-1]===\"\\\\\")n-=1;return(t-n)%2===1}function countWrittenKeys(e){let t=0;let n=e.indexOf(\":\");while(n!==-1){let r=n-1;while(e.charCodeAt(r)<=L)r-=1;if(e[r]==='\"'&&!isEscaped(e,r))t+=1;n=e.indexOf(\":\",n+1)}return t}function parseQuickly(e){try{const t=JSON.parse(e);if(N.test(e))return undefined;return countKeys(t,0)===countWrittenKeys(e)?t:undefined}catch{return undefined}}function parseCarefully(e){const t=[];let n;let r=\"\";const add=e=>{const i=t.at(-1);if(!i)n=e;else if(Array.isArray(i))i.push(e);else set(i,r,e)};const begin=(e,n)=>{add(e);t.push(e);if(t.length>O.nesting)throw tooDeep(n+1)};b(e,{onObjectBegin:(e,t,n)=>begin({},n),onArrayBegin:(e,t,n)=>begin([],n),onObjectEnd:()=>void t.pop(),onArrayEnd:()=>void t.pop(),onObjectProperty:(e,n,i,o)=>{if(Object.hasOwn(t.at(-1)??{},e)){throw repeatedKey(e,o+1)}r=e},onLiteralValue:(t,n,r)=>add(typeof t===\"number\"?readNumber(e.slice(n,n+r)):t),onError:(e,t,n,r,i)=>{const o=$[printParseErrorCode(e)]??\"this is not expected\";throw new ContentError(`The JSON does not parse: at column ${i+1}, ${o}. Correct it.`,r+1)}},T);return n}function parseJson(e){return parseQuickly(e)??parseCarefully(e)}function parse_json_outlineJson(e){const t=[];let n={line:1};let r;function partOfValue(e){const i=t.at(-1)?.parts;const o=r??{line:e+1};if(!i)n=o;else if(!r)i.set(String(i.size),o);r=undefined;return o}function begin(e,n,r){const i=partOfValue(r);i.parts=new Map;t.push(i)}b(e,{onObjectBegin:begin,onArrayBegin:begin,onObjectEnd:()=>void t.pop(),onArrayEnd:()=>void t.pop(),onObjectProperty:(e,n,i,o)=>{r={line:o+1};t.at(-1)?.parts?.set(e,r)},onLiteralValue:(e,t,n,r)=>{partOfValue(r).span=[t,t+n]}},T);return n}function isStrictJson(e){try{JSON.parse(e);return true}catch{return false}}\n/*! js-yaml 5.6.0 https://github.com/nodeca/js-yaml @license MIT */\nvar F=Symbol(\"NOT_RESOLVED\");function defineScalarTag(e,t){return{tagName:e,nodeKind:\"scalar\",implicit:t.implicit??false,matchByTagPrefix:t.matchByTagPrefix??false,implicitFirstChars:t.implicitFirstChars??null,resolve:t.resolve,checkPattern:t.checkPattern??(n=>t.resolve(n,false,e)!==F),identify:t.identify,represent:t.represent??(e=>String(e)),representTagName:t.representTagName??(()=>e)}}function defineSequenceTag(e,t){const n=t.finalize===void 0;return{tagName:e,nodeKind:\"sequence\",implicit:false,matchByTagPrefix:t.matchByTagPrefix??false,create:t.create,addItem:t.addItem,finalize:t.finalize??(e=>e),carrierIsResult:n,identify:t.identify,represent:t.represent??(e=>e),representTagName:t.representTagName??(()=>e)}}function defineMappingTag(e,t){const n=t.finalize===void 0;return{tagName:e,nodeKind:\"mapping\",implicit:false,matchByTagPrefix:t.matchByTagPrefix??false,create:t.create,addPair:t.addPair,has:t.has,keys:t.keys,get:t.get,finalize:t.finalize??(e=>e),carrierIsResult:n,identify:t.identify,represent:t.represent??(e=>e),representTagName:t.representTagName??(()=>e)}}var _=defineScalarTag(\"tag:yaml.org,2002:str\",{resolve:e=>e,identify:e=>typeof e===\"string\"});var P=[\"\",\"~\",\"null\",\"Null\",\"NULL\"];var B=defineScalarTag(\"tag:yaml.org,2002:null\",{implicit:true,implicitFirstChars:[\"\",\"~\",\"n\",\"N\"],resolve:e=>{if(P.indexOf(e)!==-1)return null;return F},identify:e=>e===null,represent:()=>\"null\"});var j=defineScalarTag(\"tag:yaml.org,2002:null\",{implicit:true,implicitFirstChars:[\"n\"],resolve:(e,t)=>{if(e===\"null\"||t&&e===\"\")return null;return F},identify:e=>e===null,represent:()=>\"null\"});var M=[\"\",\"~\",\"null\",\"Null\",\"NULL\"];var D=defineScalarTag(\"tag:yaml.org,2002:null\",{implicit:true,implicitFirstChars:[\"\",\"~\",\"n\",\"N\"],resolve:e=>{if(M.indexOf(e)!==-1)return null;return F},identify:e=>e===null,represent:()=>\"null\"});var R=[\"true\",\"True\",\"TRUE\"];var K=[\"false\",\"False\",\"FALSE\"];var q=defineScalarTag(\"tag:yaml.org,2002:bool\",{implicit:true,implicitFirstChars:[\"t\",\"T\",\"f\",\"F\"],resolve:e=>{if(R.indexOf(e)!==-1)return true;if(K.indexOf(e)!==-1)return false;return F},identify:e=>Object.prototype.toString.call(e)===\"[object Boolean]\",represent:e=>e?\"true\":\"false\"});var W=[\"true\"];var V=[\"false\"];var U=defineScalarTag(\"tag:yaml.org,2002:bool\",{implicit:true,implicitFirstChars:[\"t\",\"f\"],resolve:e=>{if(W.indexOf(e)!==-1)return true;if(V.indexOf(e)!==-1)return false;return F},identify:e=>Object.prototype.toString.call(e)===\"[object Boolean]\",represent:e=>e?\"true\":\"false\"});var Y=[\"true\",\"True\",\"TRUE\",\"y\",\"Y\",\"yes\",\"Yes\",\"YES\",\"on\",\"On\",\"ON\"];var Q=[\"false\",\"False\",\"FALSE\",\"n\",\"N\",\"no\",\"No\",\"NO\",\"off\",\"Off\",\"OFF\"];var G=defineScalarTag(\"tag:yaml.org,2002:bool\",{implicit:true,implicitFirstChars:[\"y\",\"Y\",\"n\",\"N\",\"t\",\"T\",\"f\",\"F\",\"o\",\"O\"],resolve:e=>{if(Y.indexOf(e)!==-1)return true;if(Q.indexOf(e)!==-1)return false;return F},identify:e=>Object.prototype.toString.call(e)===\"[object Boolean]\",represent:e=>e?\"true\":\"false\"});var H=new RegExp(\"^(?:0o[0-7]+|0x[0-9a-fA-F]+|[-+]?[0-9]+)$\");var z=new RegExp(\"^(?:[-+]?0b[0-1]+|[-+]?0o[0-7]+|[-+]?0x[0-9a-fA-F]+|[-+]?[0-9]+)$\");function parseYamlInteger$2(e){let t=e;let n=1;if(t[0]===\"-\"||t[0]===\"+\"){if(t[0]===\"-\")n=-1;t=t.slice(1)}if(t.startsWith(\"0b\"))return n*parseInt(t.slice(2),2);if(t.startsWith(\"0o\"))return n*parseInt(t.slice(2),8);if(t.startsWith(\"0x\"))return n*parseInt(t.slice(2),16);return n*parseInt(t,10)}function checkYamlInteger$2(e){return H.test(e)}function resolveYamlInteger$2(e,t){if(t){if(!z.test(e))return F}else if(!checkYamlInteger$2(e))return F;const n=parseYamlInteger$2(e);return Number.isFinite(n)?n:F}var J=defineScalarTag(\"tag:yaml.org,2002:int\",{implicit:true,implicitFirstChars:[\"-\",\"+\",...\"0123456789\"],resolve:resolveYamlInteger$2,checkPattern:checkYamlInteger$2,identify:e=>Number.isInteger(e)&&!Object.is(e,-0)&&e.toString(10).indexOf(\"e\")<0,represent:e=>e.toString(10)});var Z=new RegExp(\"^-?(?:0|[1-9][0-9]*)$\");var X=new RegExp(\"^(?:[-+]?0b[0-1]+|[-+]?0o[0-7]+|[-+]?0x[0-9a-fA-F]+|[-+]?[0-9]+)$\");function parseYamlInteger$1(e){let t=e;let n=1;if(t[0]===\"-\"||t[0]===\"+\"){if(t[0]===\"-\")n=-1;t=t.slice(1)}if(t.startsWith(\"0b\"))return n*parseInt(t.slice(2),2);if(t.startsWith(\"0o\"))return n*parseInt(t.slice(2),8);if(t.startsWith(\"0x\"))return n*parseInt(t.slice(2),16);return n*parseInt(t,10)}function checkYamlInteger$1(e){return Z.test(e)}function resolveYamlInteger$1(e,t){if(t){if(!X.test(e))return F}else if(!checkYamlInteger$1(e))return F;const n=parseYamlInteger$1(e);return Number.isFinite(n)?n:F}var ee=defineScalarTag(\"tag:yaml.org,2002:int\",{implicit:true,implicitFirstChars:[\"-\",...\"0123456789\"],resolve:resolveYamlInteger$1,checkPattern:checkYamlInteger$1,identify:e=>Number.isInteger(e)&&!Object.is(e,-0)&&e.toString(10).indexOf(\"e\")<0,represent:e=>e.toString(10)});var te=new RegExp(\"^(?:[-+]?0b[0-1_]+|[-+]?0[0-7_]+|[-+]?0x[0-9a-fA-F_]+|[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+|[-+]?(?:0|[1-9][0-9_]*))$\");function parseYamlInteger(e){let t=e.replace(/_/g,\"\");let n=1;if(t[0]===\"-\"||t[0]===\"+\"){if(t[0]===\"-\")n=-1;t=t.slice(1)}if(t.startsWith(\"0b\"))return n*parseInt(t.slice(2),2);if(t.startsWith(\"0x\"))return n*parseInt(t.slice(2),16);if(t.includes(\":\")){let e=0;for(const n of t.split(\":\"))e=e*60+Number(n);return n*e}if(t!==\"0\"&&t[0]===\"0\")return n*parseInt(t,8);return n*parseInt(t,10)}function checkYamlInteger(e){return te.test(e)}function resolveYamlInteger(e){if(!checkYamlInteger(e))return F;const t=parseYamlInteger(e);return Number.isFinite(t)?t:F}var ne=defineScalarTag(\"tag:yaml.org,2002:int\",{implicit:true,implicitFirstChars:[\"-\",\"+\",...\"0123456789\"],resolve:resolveYamlInteger,checkPattern:checkYamlInteger,identify:e=>Number.isInteger(e)&&!Object.is(e,-0)&&e.toString(10).indexOf(\"e\")<0,represent:e=>e.toString(10)});var re=new RegExp(\"^(?:[-+]?[0-9]+(?:\\\\.[0-9]*)?(?:[eE][-+]?[0-9]+)?|[-+]?\\\\.[0-9]+(?:[eE][-+]?[0-9]+)?|[-+]?\\\\.(?:inf|Inf|INF)|\\\\.(?:nan|NaN|NAN))$\");var ie=new RegExp(\"^(?:[-+]?\\\\.(?:inf|Inf|INF)|\\\\.(?:nan|NaN|NAN))$\");function checkYamlFloat$2(e){return re.test(e)}function resolveYamlFloat$2(e){if(!checkYamlFloat$2(e))return F;let t=e.toLowerCase();const n=t[0]===\"-\"?-1:1;if(\"+-\".includes(t[0]))t=t.slice(1);if(t===\".inf\")return n===1?Number.POSITIVE_INFINITY:Number.NEGATIVE_INFINITY;if(t===\".nan\")return NaN;const r=n*parseFloat(t);if(Number.isFinite(r)||ie.test(e))return r;return F}function representYamlFloat$2(e){if(isNaN(e))return\".nan\";if(e===Number.POSITIVE_INFINITY)return\".inf\";if(e===Number.NEGATIVE_INFINITY)return\"-.inf\";if(Object.is(e,-0))return\"-0.0\";const t=e.toString(10);return/^[-+]?[0-9]+e/.test(t)?t.replace(\"e\",\".e\"):t}var oe=defineScalarTag(\"tag:yaml.org,2002:float\",{implicit:true,implicitFirstChars:[\"-\",\"+\",\".\",...\"0123456789\"],resolve:resolveYamlFloat$2,checkPattern:checkYamlFloat$2,identify:e=>typeof e===\"number\"&&(!Number.isInteger(e)||Object.is(e,-0)||e.toString(10).indexOf(\"e\")>=0),represent:representYamlFloat$2});var se=new RegExp(\"^-?(?:0|[1-9][0-9]*)(?:\\\\.[0-9]*)?(?:[eE][-+]?[0-9]+)?$\");var ae=new RegExp(\"^(?:[-+]?[0-9]+(?:\\\\.[0-9]*)?(?:[eE][-+]?[0-9]+)?|[-+]?\\\\.[0-9]+(?:[eE][-+]?[0-9]+)?|[-+]?\\\\.(?:inf|Inf|INF)|\\\\.(?:nan|NaN|NAN))$\");function checkYamlFloat$1(e){return se.test(e)}function resolveYamlFloat$1(e,t){if(t){if(!ae.test(e))return F;let t=e.toLowerCase();const n=t[0]===\"-\"?-1:1;if(\"+-\".includes(t[0]))t=t.slice(1);if(t===\".inf\")return n===1?Number.POSITIVE_INFINITY:Number.NEGATIVE_INFINITY;if(t===\".nan\")return NaN;const r=n*parseFloat(t);return Number.isFinite(r)?r:F}if(!checkYamlFloat$1(e))return F;const n=Number(e);if(Number.isFinite(n))return n;return F}function representYamlFloat$1(e){if(isNaN(e))return\".nan\";if(e===Number.POSITIVE_INFINITY)return\".inf\";if(e===Number.NEGATIVE_INFINITY)return\"-.inf\";if(Object.is(e,-0))return\"-0.0\";const t=e.toString(10);return/^[-+]?[0-9]+e/.test(t)?t.replace(\"e\",\".e\"):t}var ce=defineScalarTag(\"tag:yaml.org,2002:float\",{implicit:true,implicitFirstChars:[\"-\",...\"0123456789\"],resolve:resolveYamlFloat$1,checkPattern:checkYamlFloat$1,identify:e=>typeof e===\"number\"&&(!Number.isInteger(e)||Object.is(e,-0)||e.toString(10).indexOf(\"e\")>=0),represent:representYamlFloat$1});var le=new RegExp(\"^(?:[-+]?(?:(?:[0-9][0-9_]*)?\\\\.[0-9_]*)(?:[eE][-+][0-9]+)?|[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+\\\\.[0-9_]*|[-+]?\\\\.(?:inf|Inf|INF)|\\\\.(?:nan|NaN|NAN))$\");var ue=new RegExp(\"^(?:[-+]?\\\\.(?:inf|Inf|INF)|\\\\.(?:nan|NaN|NAN))$\");function checkYamlFloat(e){return le.test(e)}function resolveYamlFloat(e){if(!checkYamlFloat(e))return F;let t=e.toLowerCase().replace(/_/g,\"\");const n=t[0]===\"-\"?-1:1;if(\"+-\".includes(t[0]))t=t.slice(1);if(t===\".inf\")return n===1?Number.POSITIVE_INFINITY:Number.NEGATIVE_INFINITY;if(t===\".nan\")return NaN;let r=0;if(t.includes(\":\")){for(const e of t.split(\":\"))r=r*60+Number(e);r*=n}else r=n*parseFloat(t);if(Number.isFinite(r)||ue.test(e))return r;return F}function representYamlFloat(e){if(isNaN(e))return\".nan\";if(e===Number.POSITIVE_INFINITY)return\".inf\";if(e===Number.NEGATIVE_INFINITY)return\"-.inf\";if(Object.is(e,-0))return\"-0.0\";const t=e.toString(10);return/^[-+]?[0-9]+e/.test(t)?t.replace(\"e\",\".e\"):t}var fe=defineScalarTag(\"tag:yaml.org,2002:float\",{implicit:true,implicitFirstChars:[\"-\",\"+\",\".\",...\"0123456789\"],resolve:resolveYamlFloat,checkPattern:checkYamlFloat,identify:e=>typeof e===\"number\"&&(!Number.isInteger(e)||Object.is(e,-0)||e.toString(10).indexOf(\"e\")>=0),represent:representYamlFloat});var de=defineScalarTag(\"tag:yaml.org,2002:merge\",{implicit:true,implicitFirstChars:[\"<\"],resolve:(e,t)=>{if(e===\"<<\"||t&&e===\"\")return\"<<\";return F},identify:()=>false});var pe=/^[A-Za-z0-9+/]*={0,2}$/;function resolveYamlBinary(e){const t=e.replace(/\\s/g,\"\");if(t.length%4!==0||!pe.test(t))return F;const n=atob(t);const r=new Uint8Array(n.length);for(let e=0;e<n.length;e++)r[e]=n.charCodeAt(e);return r}function representYamlBinary(e){let t=\"\";for(let n=0;n<e.length;n++)t+=String.fromCharCode(e[n]);return btoa(t)}var he=defineScalarTag(\"tag:yaml.org,2002:binary\",{resolve:resolveYamlBinary,identify:e=>Object.prototype.toString.call(e)===\"[object Uint8Array]\",represent:representYamlBinary});var ge=new RegExp(\"^([0-9][0-9][0-9][0-9])-([0-9][0-9])-([0-9][0-9])$\");var me=new RegExp(\"^([0-9][0-9][0-9][0-9])-([0-9][0-9]?)-([0-9][0-9]?)(?:[Tt]|[ \\\\t]+)([0-9][0-9]?):([0-9][0-9]):([0-9][0-9])(?:\\\\.([0-9]*))?(?:[ \\\\t]*(Z|([-+])([0-9][0-9]?)(?::([0-9][0-9]))?))?$\");function makeUtcDate(e,t,n,r=0,i=0,o=0,s=0){const a=new Date(Date.UTC(e,t,n,r,i,o,s));a.setUTCFullYear(e,t,n);return a}function checkYamlTimestamp(e){return ge.test(e)||me.test(e)}function resolveYamlTimestamp(e){let t=ge.exec(e);if(t===null)t=me.exec(e);if(t===null)return F;const n=+t[1];const r=+t[2]-1;const i=+t[3];if(!t[4]){const e=makeUtcDate(n,r,i);if(e.getUTCFullYear()!==n||e.getUTCMonth()!==r||e.getUTCDate()!==i)return F;return e}const o=+t[4];const s=+t[5];const a=+t[6];let c=0;if(o>23||s>59||a>59)return F;if(t[7]){let e=t[7].slice(0,3);while(e.length<3)e+=\"0\";c=+e}const l=makeUtcDate(n,r,i,o,s,a,c);if(l.getUTCFullYear()!==n||l.getUTCMonth()!==r||l.getUTCDate()!==i)return F;if(t[9]){const e=+t[10];const n=+(t[11]||0);if(e>23||n>59)return F;const r=(e*60+n)*6e4;l.setTime(l.getTime()-(t[9]===\"-\"?-r:r))}return l}var ye=defineScalarTag(\"tag:yaml.org,2002:timestamp\",{implicit:true,implicitFirstChars:[...\"0123456789\"],resolve:resolveYamlTimestamp,checkPattern:checkYamlTimestamp,identify:e=>e instanceof Date,represent:e=>e.toISOString()});var ve=defineSequenceTag(\"tag:yaml.org,2002:seq\",{create:()=>[],addItem:(e,t)=>{e.push(t)},identify:Array.isArray});function isPlainObject(e){if(e===null||typeof e!==\"object\"||Array.isArray(e))return false;const t=Object.getPrototypeOf(e);return t===null||t===Object.prototype}function pick(e,t){const n={};for(const r of t)if(e[r]!==void 0)n[r]=e[r];return n}var we=defineSequenceTag(\"tag:yaml.org,2002:omap\",{create:()=>({list:[],seen:new Set}),addItem:(e,t)=>{let n;if(t instanceof Map){if(t.size!==1)return\"cannot resolve an ordered map item\";n=t.keys().next().value}else if(isPlainObject(t)){const e=Object.keys(t);if(e.length!==1)return\"cannot resolve an ordered map item\";n=e[0]}else return\"cannot resolve an ordered map item\";if(e.seen.has(n))return\"duplicate key in ordered map\";e.seen.add(n);e.list.push(t);return\"\"},finalize:e=>e.list,identify:()=>false});var be=defineSequenceTag(\"tag:yaml.org,2002:pairs\",{create:()=>[],addItem:(e,t)=>{if(t instanceof Map){if(t.size!==1)return\"cannot resolve a pairs item\";e.push(t.entries().next().value);return\"\"}if(Object.prototype.toString.call(t)!==\"[object Object]\")return\"cannot resolve a pairs item\";const n=t;const r=Object.keys(n);if(r.length!==1)return\"cannot resolve a pairs item\";e.push([r[0],n[r[0]]]);return\"\"},identify:()=>false});var ke=defineMappingTag(\"tag:yaml.org,2002:map\",{create:()=>({}),identify:isPlainObject,represent:e=>{const t=new Map;for(const n of Object.keys(e))t.set(n,e[n]);return t},addPair:(e,t,n)=>{if(t!==null&&typeof t===\"object\")return\"object-based map does not support complex keys\";const r=String(t);if(r===\"__proto__\")Object.defineProperty(e,r,{value:n,enumerable:true,configurable:true,writable:true});else e[r]=n;return\"\"},has:(e,t)=>{if(t!==null&&typeof t===\"object\")return false;return Object.prototype.hasOwnProperty.call(e,String(t))},keys:e=>Object.keys(e),get:(e,t)=>{const n=String(t);if(!Object.prototype.hasOwnProperty.call(e,n))return null;return e[n]}});var Se=defineMappingTag(\"tag:yaml.org,2002:set\",{create:()=>new Set,identify:e=>e instanceof Set,represent:e=>{const t=new Map;for(const n of e)t.set(n,null);return t},addPair:(e,t,n)=>{if(n!==null)return\"cannot resolve a set item\";e.add(t);return\"\"},has:(e,t)=>e.has(t),keys:e=>e.keys(),get:()=>null});function createTagDefinitionMap(){return{scalar:Object.create(null),sequence:Object.create(null),mapping:Object.create(null)}}function createTagDefinitionListMap(){return{scalar:[],sequence:[],mapping:[]}}function compileTags(e){const t=[];for(const n of e){let e=t.length;for(let r=0;r<t.length;r++){const i=t[r];if(i.nodeKind===n.nodeKind&&i.tagName===n.tagName&&i.matchByTagPrefix===n.matchByTagPrefix){e=r;break}}t[e]=n}return t}var Oe=class Schema{tags;implicitScalarTags;implicitScalarByFirstChar;implicitScalarAnyFirstChar;defaultScalarTag;defaultSequenceTag;defaultMappingTag;exact;prefix;constructor(e){const t=compileTags(e);const n=[];const r=createTagDefinitionMap();const i=createTagDefinitionListMap();for(const e of t){if(e.nodeKind===\"scalar\"&&e.implicit){if(e.matchByTagPrefix)throw new Error(\"Implicit scalar tags cannot match by tag prefix\");n.push(e)}switch(e.nodeKind){case\"scalar\":if(e.matchByTagPrefix)i.scalar.push(e);else r.scalar[e.tagName]=e;break;case\"sequence\":if(e.matchByTagPrefix)i.sequence.push(e);else r.sequence[e.tagName]=e;break;case\"mapping\":if(e.matchByTagPrefix)i.mapping.push(e);else r.mapping[e.tagName]=e}}const o=n.filter(e=>e.implicitFirstChars===null);const s=new Set;for(const e of n)if(e.implicitFirstChars!==null)for(const t of e.implicitFirstChars)s.add(t);const a=new Map;for(const e of s)a.set(e,n.filter(t=>t.implicitFirstChars===null||t.implicitFirstChars.indexOf(e)!==-1));const c=r.scalar[\"tag:yaml.org,2002:str\"];if(!c)throw new Error(\"schema does not define the default scalar tag (tag:yaml.org,2002:str)\");this.tags=t;this.implicitScalarTags=n;this.implicitScalarByFirstChar=a;this.implicitScalarAnyFirstChar=o;this.defaultScalarTag=c;this.defaultSequenceTag=r.sequence[\"tag:yaml.org,2002:seq\"];this.defaultMappingTag=r.mapping[\"tag:yaml.org,2002:map\"];this.exact=r;this.prefix=i}lookupScalarTag(e){const t=this.exact.scalar[e];if(t)return t;for(const t of this.prefix.scalar)if(e.startsWith(t.tagName))return t}lookupSequenceTag(e){const t=this.exact.sequence[e];if(t)return t;for(const t of this.prefix.sequence)if(e.startsWith(t.tagName))return t}lookupMappingTag(e){const t=this.exact.mapping[e];if(t)return t;for(const t of this.prefix.mapping)if(e.startsWith(t.tagName))return t}resolveImplicitScalarTag(e){const t=this.implicitScalarByFirstChar.get(e.charAt(0))??this.implicitScalarAnyFirstChar;for(const n of t){const t=n.resolve(e,false,n.tagName);if(t!==F)return{value:t,tag:n}}const n=this.defaultScalarTag;return{value:n.resolve(e,false,n.tagName),tag:n}}checkImplicitScalarTag(e){const t=this.implicitScalarByFirstChar.get(e.charAt(0))??this.implicitScalarAnyFirstChar;for(const n of t)if(n.checkPattern(e))return n;return this.defaultScalarTag}withTags(...e){let t=[];for(const n of e)t=t.concat(n);return new Schema([...this.tags,...t])}};var Ee=new Oe([_,ve,ke]);var Ae=new Oe([...Ee.tags,j,U,ee,ce]);var xe=new Oe([...Ee.tags,B,q,J,oe]);var Ce=new Oe([...Ee.tags,D,G,ne,fe,ye,de,he,we,be,Se]);var Ie=Ce.withTags({...ne,checkPattern:e=>ne.checkPattern(e)||J.checkPattern(e)},{...fe,checkPattern:e=>fe.checkPattern(e)||oe.checkPattern(e)});var Te=defineMappingTag(\"tag:yaml.org,2002:map\",{create:()=>new Map,addPair:(e,t,n)=>{e.set(t,n);return\"\"},has:(e,t)=>e.has(t),keys:e=>e.keys(),get:(e,t)=>e.get(t),identify:e=>e instanceof Map||isPlainObject(e),represent:e=>{if(e instanceof Map)return e;const t=new Map;const n=e;for(const e of Object.keys(n))t.set(e,n[e]);return t}});var Le=20;var Ne=256;function normalizeKey(e){if(Array.isArray(e)){let t=\"\";for(let n=0;n<e.length;n++){if(n===Le||t.length===Ne)return t+\"...\";let r=e[n];if(Array.isArray(r))return null;if(n>0)t+=\",\";const i=Ne-t.length;if(r===null||r===void 0)r=\"\";else if(typeof r===\"object\"){const e=Object.prototype.toString.call(r);if(e===\"[object Object]\")r=\"[object Object]\";else if(e===\"[object Uint8Array]\")r=\"[Binary]\"}const o=String(r);if(o.length>i)return t+o.slice(0,i)+\"...\";t+=o}return t}if(typeof e===\"object\"&&e!==null){const t=Object.prototype.toString.call(e);if(t===\"[object Object]\")return\"[object Object]\";if(t===\"[object Uint8Array]\")return null}return String(e)}var $e=defineMappingTag(\"tag:yaml.org,2002:map\",{create:()=>({}),identify:isPlainObject,represent:e=>{const t=new Map;for(const n of Object.keys(e))t.set(n,e[n]);return t},addPair:(e,t,n)=>{const r=normalizeKey(t);if(r===null)return Array.isArray(t)?\"nested arrays are not supported inside keys\":\"binary keys are not supported\";if(r===\"__proto__\")Object.defineProperty(e,r,{value:n,enumerable:true,configurable:true,writable:true});else e[r]=n;return\"\"},has:(e,t)=>{const n=normalizeKey(t);return n!==null&&Object.prototype.hasOwnProperty.call(e,n)},keys:e=>Object.keys(e),get:(e,t)=>{const n=String(t);if(!Object.prototype.hasOwnProperty.call(e,n))return null;return e[n]}});var Fe={maxLength:79,indent:1,linesBefore:3,linesAfter:2};function getLine(e,t,n,r,i){let o=\"\";let s=\"\";const a=Math.floor(i/2)-1;if(r-t>a){o=\" ... \";t=r-a+o.length}if(n-r>a){s=\" ...\";n=r+a-s.length}return{str:o+e.slice(t,n).replace(/\\t/g,\"→\")+s,pos:r-t+o.length}}function padStart(e,t){return\" \".repeat(Math.max(t-e.length,0))+e}function makeSnippet(e,t){if(!e.buffer)return null;const n={...Fe,...t};const r=/\\r?\\n|\\r|\\0/g;const i=[0];const o=[];let s;let a=-1;while(s=r.exec(e.buffer)){o.push(s.index);i.push(s.index+s[0].length);if(e.position<=s.index&&a<0)a=i.length-2}if(a<0)a=i.length-1;let c=\"\";const l=Math.min(e.line+n.linesAfter,o.length).toString().length;const u=n.maxLength-(n.indent+l+3);for(let t=1;t<=n.linesBefore;t++){if(a-t<0)break;const r=getLine(e.buffer,i[a-t],o[a-t],e.position-(i[a]-i[a-t]),u);c=`${\" \".repeat(n.indent)}${padStart((e.line-t+1).toString(),l)} | ${r.str}\\n${c}`}const f=getLine(e.buffer,i[a],o[a],e.position,u);c+=`${\" \".repeat(n.indent)}${padStart((e.line+1).toString(),l)} | ${f.str}\\n`;c+=`${\"-\".repeat(n.indent+l+3+f.pos)}^\\n`;for(let t=1;t<=n.linesAfter;t++){if(a+t>=o.length)break;const r=getLine(e.buffer,i[a+t],o[a+t],e.position-(i[a]-i[a+t]),u);c+=`${\" \".repeat(n.indent)}${padStart((e.line+t+1).toString(),l)} | ${r.str}\\n`}return c.replace(/\\n$/,\"\")}function formatError(e,t){let n=\"\";if(!e.mark)return e.reason;if(e.mark.name)n+=`in \"${e.mark.name}\" `;n+=`(${e.mark.line+1}:${e.mark.column+1})`;if(!t&&e.mark.snippet)n+=`\\n\\n${e.mark.snippet}`;return`${e.reason} ${n}`}var _e=class YAMLException extends Error{reason;mark;constructor(e,t){super();this.name=\"YAMLException\";this.reason=e;this.mark=t;this.message=formatError(this,false);if(Error.captureStackTrace)Error.captureStackTrace(this,this.constructor)}toString(e){return`${this.name}: ${formatError(this,e)}`}static throwAt(e,t,n,r=\"\"){let i=0;let o=0;for(let n=0;n<t;n++){const t=e.charCodeAt(n);if(t===10){i++;o=n+1}else if(t===13){i++;if(e.charCodeAt(n+1)===10)n++;o=n+1}}const s={name:r,buffer:e,position:t,line:i,column:t-o};s.snippet=makeSnippet(s);throw new YAMLException(n,s)}};var Pe={DOCUMENT:1,SEQUENCE:2,MAPPING:3,SCALAR:4,ALIAS:5,POP:6};var Be={PLAIN:1,SINGLE_QUOTED:2,DOUBLE_QUOTED:3,LITERAL_BLOCK:4,FOLDED_BLOCK:5};var je={BLOCK:1,FLOW:2};var Me={CLIP:1,STRIP:2,KEEP:3};var De=-1;function simpleEscapeSequence(e){switch(e){case 48:return\"\\0\";case 97:return\"\u0007\";case 98:return\"\\b\";case 116:return\"\\t\";case 9:return\"\\t\";case 110:return\"\\n\";case 118:return\"\\v\";case 102:return\"\\f\";case 114:return\"\\r\";case 101:return\"\u001b\";case 32:return\" \";case 34:return'\"';case 47:return\"/\";case 92:return\"\\\\\";case 78:return\"\";case 95:return\" \";case 76:return\"\\u2028\";case 80:return\"\\u2029\";default:return\"\"}}var Re=new Array(256);var Ke=new Array(256);for(let e=0;e<256;e++){Re[e]=simpleEscapeSequence(e)?1:0;Ke[e]=simpleEscapeSequence(e)}function charFromCodepoint(e){if(e<=65535)return String.fromCharCode(e);return String.fromCharCode((e-65536>>10)+55296,(e-65536&1023)+56320)}function fromHexCode$1(e){if(e>=48&&e<=57)return e-48;return(e|32)-97+10}function escapedHexLen$1(e){if(e===120)return 2;if(e===117)return 4;return 8}function skipFoldedBreaks(e,t,n){let r=0;while(t<n){const n=e.charCodeAt(t);if(n===10){r++;t++}else if(n===13){r++;t++;if(e.charCodeAt(t)===10)t++}else if(n===32||n===9)t++;else break}return{position:t,breaks:r}}function foldedBreaks(e){if(e===1)return\" \";return\"\\n\".repeat(e-1)}function getPlainValue(e,t,n){let r=\"\";let i=t;let o=t;let s=t;while(i<n){const t=e.charCodeAt(i);if(t===10||t===13){r+=e.slice(o,s);const t=skipFoldedBreaks(e,i,n);r+=foldedBreaks(t.breaks);i=o=s=t.position}else{i++;if(t!==32&&t!==9)s=i}}return r+e.slice(o,s)}function getSingleQuotedValue(e,t,n){let r=\"\";let i=t;let o=t;let s=t;while(i<n){const t=e.charCodeAt(i);if(t===39){r+=e.slice(o,i)+\"'\";i+=2;o=s=i}else if(t===10||t===13){r+=e.slice(o,s);const t=skipFoldedBreaks(e,i,n);r+=foldedBreaks(t.breaks);i=o=s=t.position}else{i++;if(t!==32&&t!==9)s=i}}return r+e.slice(o,n)}function getDoubleQuotedValue(e,t,n){let r=\"\";let i=t;let o=t;let s=t;while(i<n){const t=e.charCodeAt(i);if(t===92){r+=e.slice(o,i);i++;const t=e.charCodeAt(i);if(t===10||t===13)i=skipFoldedBreaks(e,i,n).position;else if(t<256&&Re[t]){r+=Ke[t];i++}else{let n=escapedHexLen$1(t);let o=0;for(;n>0;n--){i++;const t=fromHexCode$1(e.charCodeAt(i));o=(o<<4)+t}r+=charFromCodepoint(o);i++}o=s=i}else if(t===10||t===13){r+=e.slice(o,s);const t=skipFoldedBreaks(e,i,n);r+=foldedBreaks(t.breaks);i=o=s=t.position}else{i++;if(t!==32&&t!==9)s=i}}return r+e.slice(o,n)}function getBlockValue(e,t,n,r,i,o){const s=r<0?0:r;const a=e.slice(t,n).replace(/\\r\\n?/g,\"\\n\");const c=a===\"\"?[]:(a.endsWith(\"\\n\")?a.slice(0,-1):a).split(\"\\n\");let l=\"\";let u=false;let f=0;let d=false;for(const e of c){let t=0;while(t<s&&e.charCodeAt(t)===32)t++;if(r<0||t>=e.length){f++;continue}const n=e.slice(s);const i=n.charCodeAt(0);if(o){if(i===32||i===9){d=true;l+=\"\\n\".repeat(u?1+f:f)}else if(d){d=false;l+=\"\\n\".repeat(f+1)}else if(f===0){if(u)l+=\" \"}else l+=\"\\n\".repeat(f)}else l+=\"\\n\".repeat(u?1+f:f);l+=n;u=true;f=0}if(i===Me.KEEP)l+=\"\\n\".repeat(u?1+f:f);else if(i!==Me.STRIP){if(u)l+=\"\\n\"}return l}function getScalarValue(e,t){if(t.valueStart===De)return\"\";const{valueStart:n,valueEnd:r}=t;if(t.fast)return e.slice(n,r);switch(t.style){case Be.SINGLE_QUOTED:return getSingleQuotedValue(e,n,r);case Be.DOUBLE_QUOTED:return getDoubleQuotedValue(e,n,r);case Be.LITERAL_BLOCK:return getBlockValue(e,n,r,t.indent,t.chomping,false);case Be.FOLDED_BLOCK:return getBlockValue(e,n,r,t.indent,t.chomping,true);default:return getPlainValue(e,n,r)}}var qe=Object.assign(Object.create(null),{\"!\":\"!\",\"!!\":\"tag:yaml.org,2002:\"});var We=\"-#;/?:@&=+$_.~*'()\";var Ve=We+\"!,[]\";var Ue=\"0123456789ABCDEF\";function percentByte(e){return\"%\"+Ue[e>>4]+Ue[e&15]}function tagPercentEncode(e,t){const n=t?We:Ve;let r=\"\";for(let t=0;t<e.length;t++){let i=e.charCodeAt(t);if(i>=48&&i<=57||i>=65&&i<=90||i>=97&&i<=122||n.includes(e[t])){r+=e[t];continue}if(i>=55296&&i<=56319)i=65536+((i&1023)<<10)+(e.charCodeAt(++t)&1023);if(i<128)r+=percentByte(i);else if(i<2048)r+=percentByte(192|i>>6)+percentByte(128|i&63);else if(i<65536)r+=percentByte(224|i>>12)+percentByte(128|i>>6&63)+percentByte(128|i&63);else r+=percentByte(240|i>>18)+percentByte(128|i>>12&63)+percentByte(128|i>>6&63)+percentByte(128|i&63)}return r}function tagPercentDecode(e){let t=\"\";let n=0;while(n<e.length){if(e.charCodeAt(n)!==37){t+=e[n++];continue}let r=parseInt(e.slice(n+1,n+3),16);n+=3;if(r>=192){let t=r<224?1:r<240?2:3;r&=(1<<6-t)-1;while(t-- >0){r=r<<6|parseInt(e.slice(n+1,n+3),16)&63;n+=3}}if(r<65536)t+=String.fromCharCode(r);else{r-=65536;t+=String.fromCharCode(55296|r>>10,56320|r&1023)}}return t}function tagNameFull(e,t){if(e.startsWith(\"!<\")&&e.endsWith(\">\"))return tagPercentDecode(e.slice(2,-1));const n=e.indexOf(\"!\",1);const r=n===-1?\"!\":e.slice(0,n+1);return tagPercentDecode(t?.[r]??qe[r]??r)+tagPercentDecode(e.slice(r.length))}function tagNameShort(e){let t=e;if(t.charCodeAt(0)===33){t=t.slice(1);return`!${tagPercentEncode(t,true)}`}if(t.slice(0,18)===\"tag:yaml.org,2002:\")return`!!${tagPercentEncode(t.slice(18),true)}`;return`!<${tagPercentEncode(t,false)}>`}var Ye=-1;var Qe=\"tag:yaml.org,2002:merge\";var Ge={filename:\"\",schema:xe,json:false,maxTotalMergeKeys:1e4,maxAliases:-1};function eventPosition$1(e){if(\"tagStart\"in e&&e.tagStart!==Ye)return e.tagStart;if(\"anchorStart\"in e&&e.anchorStart!==Ye)return e.anchorStart;if(\"valueStart\"in e&&e.valueStart!==Ye)return e.valueStart;if(\"start\"in e)return e.start;return 0}function throwError$1(e,t){_e.throwAt(e.source,e.position,t,e.filename)}function finalizeCollection(e,t,n,r){try{return n.finalize(r)}catch(n){if(n instanceof _e)throw n;_e.throwAt(e.source,t,n instanceof Error?n.message:String(n),e.filename)}}function constructScalar(e,t){const n=getScalarValue(e.source,t);const r=t.tagStart===Ye?\"\":e.source.slice(t.tagStart,t.tagEnd);const i=e.schema.defaultScalarTag;if(r!==\"\"){if(r===\"!\")return{value:n,tag:i};const t=tagNameFull(r,e.tagHandlers);const o=e.schema.lookupScalarTag(t);if(o){const r=o.resolve(n,true,t);if(r===F)throwError$1(e,`cannot resolve a node with !<${t}> explicit tag`);return{value:r,tag:o}}const s=e.schema.lookupMappingTag(t)??e.schema.lookupSequenceTag(t);if(s){if(n!==\"\")throwError$1(e,`cannot resolve a node with !<${t}> explicit tag`);const r=s.create(t);return{value:s.carrierIsResult?r:finalizeCollection(e,e.position,s,r),tag:s}}throwError$1(e,`unknown scalar tag !<${t}>`)}if(t.style===Be.PLAIN)return e.schema.resolveImplicitScalarTag(n);return{value:i.resolve(n,false,i.tagName),tag:i}}function collectionTagName(e,t,n){const r=t.tagStart===Ye?\"\":e.source.slice(t.tagStart,t.tagEnd);return r===\"\"||r===\"!\"?n:tagNameFull(r,e.tagHandlers)}function isMappingTag(e){return e.nodeKind===\"mapping\"}function chargeMergeWork(e){e.totalMergeKeys++;if(e.maxTotalMergeKeys!==-1&&e.totalMergeKeys>e.maxTotalMergeKeys)throwError$1(e,`merge keys exceeded maxTotalMergeKeys (${e.maxTotalMergeKeys})`)}function mergeKeys(e,t,n,r){chargeMergeWork(e);for(const i of r.keys(n)){chargeMergeWork(e);if(t.tag.has(t.value,i))continue;const o=t.tag.addPair(t.value,i,r.get(n,i));if(o)throwError$1(e,o);t.overridable??=new Set;t.overridable.add(i)}}function mergeSource(e,t,n,r){e.position=t.keyPosition;if(isMappingTag(r))mergeKeys(e,t,n,r);else if(r.nodeKind===\"sequence\"&&Array.isArray(n)){if(n.length>100)throwError$1(e,\"abnormal merge sequence size\");for(const r of n){const n=e.nodeTags.get(r);if(!n)throwError$1(e,\"cannot merge mappings; the provided source object is unacceptable\");mergeKeys(e,t,r,n)}}else throwError$1(e,\"cannot merge mappings; the provided source object is unacceptable\")}function addMappingValue(e,t,n,r,i){e.position=t.keyPosition;if(t.keyIsMerge){mergeSource(e,t,r,i);return}if(!e.json&&t.tag.has(t.value,n)&&!t.overridable?.has(n))throwError$1(e,\"duplicated mapping key\");const o=t.tag.addPair(t.value,n,r);if(o)throwError$1(e,o);t.overridable?.delete(n)}function addValue(e,t,n){const r=e.frames[e.frames.length-1];if(r.kind===\"document\"){r.value=t;r.hasValue=true}else if(r.kind===\"sequence\"){if(isMappingTag(n))e.nodeTags.set(t,n);const i=r.tag.addItem(r.value,t,r.index++);if(i)throwError$1(e,i)}else if(r.hasKey){const i=r.key;r.key=void 0;r.hasKey=false;addMappingValue(e,r,i,t,n)}else{r.key=t;r.keyPosition=e.position;r.hasKey=true;r.keyIsMerge=n.tagName===Qe}}function storeAnchor(e,t,n,r,i){if(t.anchorStart!==Ye){const o={value:n,tag:r,isValueFinal:i};e.anchors.set(e.source.slice(t.anchorStart,t.anchorEnd),o);return o}return null}function constructFromEvents(e,t){const n={...Ge,...t,events:e,documents:[],eventIndex:0,position:0,frames:[],anchors:new Map,nodeTags:new Map,tagHandlers:Object.create(null),totalMergeKeys:0,aliasCount:0};while(n.eventIndex<n.events.length){const e=n.events[n.eventIndex++];n.position=eventPosition$1(e);switch(e.type){case Pe.DOCUMENT:n.anchors=new Map;n.nodeTags=new Map;n.aliasCount=0;n.tagHandlers=Object.create(null);for(const t of e.directives)if(t.kind===\"tag\")n.tagHandlers[t.handle]=t.prefix;n.frames.push({kind:\"document\",position:n.position,value:void 0,hasValue:false});break;case Pe.SCALAR:{const{value:t,tag:r}=constructScalar(n,e);storeAnchor(n,e,t,r,true);addValue(n,t,r);break}case Pe.SEQUENCE:{const t=collectionTagName(n,e,\"tag:yaml.org,2002:seq\");const r=n.schema.lookupSequenceTag(t);if(!r)throwError$1(n,`unknown sequence tag !<${t}>`);const i=r.create(t);const o=storeAnchor(n,e,i,r,r.carrierIsResult);n.frames.push({kind:\"sequence\",position:n.position,value:i,tag:r,anchor:o,index:0});break}case Pe.MAPPING:{const t=collectionTagName(n,e,\"tag:yaml.org,2002:map\");const r=n.schema.lookupMappingTag(t);if(!r)throwError$1(n,`unknown mapping tag !<${t}>`);const i=r.create(t);const o=storeAnchor(n,e,i,r,r.carrierIsResult);n.frames.push({kind:\"mapping\",position:n.position,value:i,tag:r,anchor:o,key:void 0,keyPosition:n.position,hasKey:false,keyIsMerge:false,overridable:null});break}case Pe.ALIAS:{if(n.maxAliases!==-1&&++n.aliasCount>n.maxAliases)throwError$1(n,`aliases exceeded maxAliases (${n.maxAliases})`);const t=n.source.slice(e.anchorStart,e.anchorEnd);const r=n.anchors.get(t);if(!r)throwError$1(n,`unidentified alias \"${t}\"`);if(!r.isValueFinal)throwError$1(n,`recursive alias \"${t}\" is not supported for tag ${r.tag.tagName} because it uses finalize()`);addValue(n,r.value,r.tag);break}case Pe.POP:{const e=n.frames.pop();if(e.kind===\"mapping\"&&e.hasKey){n.position=e.keyPosition;throwError$1(n,\"incomplete mapping pair in event stream\")}if(e.kind===\"document\")n.documents.push(e.value);else{const t=e.tag.carrierIsResult?e.value:finalizeCollection(n,e.position,e.tag,e.value);if(e.anchor){e.anchor.value=t;e.anchor.isValueFinal=true}addValue(n,t,e.tag)}break}}}return n.documents}var He=-1;var ze=Object.prototype.hasOwnProperty;var Je=1;var Ze=2;var Xe=3;var et=4;var tt=/[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\x7F-\\x84\\x86-\\x9F\\uFFFE\\uFFFF]|[\\uD800-\\uDBFF](?![\\uDC00-\\uDFFF])|(?:[^\\uD800-\\uDBFF]|^)[\\uDC00-\\uDFFF]/;var nt=/[,\\[\\]{}]/;var rt=/^(?:!|!!|![0-9A-Za-z-]+!)$/;var it=String.raw`(?:%[0-9A-Fa-f]{2}|[0-9A-Za-z\\-#;/?:@&=+$,_.!~*'()\\[\\]])`;var ot=String.raw`(?:%[0-9A-Fa-f]{2}|[0-9A-Za-z\\-#;/?:@&=+$.~*'()_])`;var st=new RegExp(`^(?:${it})*$`);var at=new RegExp(`^(?:${ot})+$`);var ct=new RegExp(`^(?:!(?:${it})*|${ot}(?:${it})*)$`);var lt={filename:\"\",maxDepth:100};function addDocumentEvent(e,t,n){e.events.push({type:Pe.DOCUMENT,explicitStart:t,explicitEnd:n,directives:e.directives})}function addSequenceEvent(e,t,n,r,i,o,s){e.events.push({type:Pe.SEQUENCE,start:t,anchorStart:n,anchorEnd:r,tagStart:i,tagEnd:o,style:s})}function addMappingEvent(e,t,n,r,i,o,s){e.events.push({type:Pe.MAPPING,start:t,anchorStart:n,anchorEnd:r,tagStart:i,tagEnd:o,style:s})}function insertFlowPairMappingEvent(e,t){e.events.splice(t.eventsLength,0,{type:Pe.MAPPING,start:t.position,anchorStart:He,anchorEnd:He,tagStart:He,tagEnd:He,style:je.FLOW})}function addScalarEvent(e,t,n,r,i,o,s,a,c=Me.CLIP,l=-1,u=false){e.events.push({type:Pe.SCALAR,valueStart:t,valueEnd:n,anchorStart:r,anchorEnd:i,tagStart:o,tagEnd:s,style:a,chomping:c,indent:l,fast:u})}function addAliasEvent(e,t,n){e.events.push({type:Pe.ALIAS,anchorStart:t,anchorEnd:n})}function addPopEvent(e){e.events.push({type:Pe.POP})}function addEmptyScalarEvent(e){addScalarEvent(e,He,He,He,He,He,He,Be.PLAIN)}function emptyProperties(){return{anchorStart:He,anchorEnd:He,tagStart:He,tagEnd:He}}function snapshotState(e){return{position:e.position,line:e.line,lineStart:e.lineStart,lineIndent:e.lineIndent,firstTabInLine:e.firstTabInLine,eventsLength:e.events.length}}function restoreState(e,t){e.position=t.position;e.line=t.line;e.lineStart=t.lineStart;e.lineIndent=t.lineIndent;e.firstTabInLine=t.firstTabInLine;e.events.length=t.eventsLength}function throwError(e,t){_e.throwAt(e.input.slice(0,e.length),e.position,t,e.filename)}function isEol(e){return e===10||e===13}function js_yaml_isWhiteSpace(e){return e===9||e===32}function isWsOrEol(e){return js_yaml_isWhiteSpace(e)||isEol(e)}function isWsOrEolOrEnd(e){return e===0||isWsOrEol(e)}function isFlowIndicator(e){return e===44||e===91||e===93||e===123||e===125}function fromDecimalCode(e){return e>=48&&e<=57?e-48:-1}function fromHexCode(e){if(e>=48&&e<=57)return e-48;const t=e|32;if(t>=97&&t<=102)return t-97+10;return-1}function escapedHexLen(e){if(e===120)return 2;if(e===117)return 4;if(e===85)return 8;return 0}function isSimpleEscape(e){return e===48||e===97||e===98||e===116||e===9||e===110||e===118||e===102||e===114||e===101||e===32||e===34||e===47||e===92||e===78||e===95||e===76||e===80}function consumeLineBreak(e){if(e.input.charCodeAt(e.position)===10)e.position++;else{e.position++;if(e.input.charCodeAt(e.position)===10)e.position++}e.line++;e.lineStart=e.position;e.lineIndent=0;e.firstTabInLine=-1}function skipSeparationSpace(e,t){let n=0;let r=e.input.charCodeAt(e.position);let i=e.position===e.lineStart||isWsOrEol(e.input.charCodeAt(e.position-1));while(r!==0){while(js_yaml_isWhiteSpace(r)){i=true;if(r===9&&e.firstTabInLine===-1)e.firstTabInLine=e.position;r=e.input.charCodeAt(++e.position)}if(t&&i&&r===35)do{r=e.input.charCodeAt(++e.position)}while(!isEol(r)&&r!==0);if(!isEol(r))break;consumeLineBreak(e);n++;i=true;r=e.input.charCodeAt(e.position);while(r===32){e.lineIndent++;r=e.input.charCodeAt(++e.position)}}return n}function testDocumentSeparator(e,t=e.position){const n=e.input.charCodeAt(t);if((n===45||n===46)&&n===e.input.charCodeAt(t+1)&&n===e.input.charCodeAt(t+2)){const n=e.input.charCodeAt(t+3);return n===0||isWsOrEol(n)}return false}function skipByteOrderMark(e){if(e.position===e.lineStart&&e.input.charCodeAt(e.position)===65279){e.position++;e.lineStart=e.position}}function testDocumentBoundary(e){if(e.position!==e.lineStart)return false;if(testDocumentSeparator(e))return true;if(e.input.charCodeAt(e.position)!==65279)return false;const t=snapshotState(e);skipByteOrderMark(e);skipSeparationSpace(e,true);const n=e.input.charCodeAt(e.position);const r=e.position===e.lineStart&&(n===37||n===45&&testDocumentSeparator(e));restoreState(e,t);return r}function skipUntilLineEnd(e){let t=e.input.charCodeAt(e.position);while(t!==0&&!isEol(t))t=e.input.charCodeAt(++e.position)}function checkPrintable(e,t,n){const r=tt.exec(e.input.slice(t,n));if(r!==null){e.position=t+r.index+r[0].length-1;throwError(e,\"the stream contains non-printable characters\")}}function readTagProperty(e,t,n){if(e.input.charCodeAt(e.position)!==33)return false;if(t.tagStart!==He)throwError(e,\"duplication of a tag property\");const r=e.position;let i=false;let o=false;let s=\"!\";let a=e.input.charCodeAt(++e.position);if(a===60){i=true;a=e.input.charCodeAt(++e.position)}else if(a===33){o=true;s=\"!!\";a=e.input.charCodeAt(++e.position)}let c=e.position;let l;if(i){while(a!==0&&a!==62)a=e.input.charCodeAt(++e.position);if(a!==62)throwError(e,\"unexpected end of the stream within a verbatim tag\");l=e.input.slice(c,e.position);e.position++}else{while(a!==0&&!isWsOrEol(a)&&!(n&&isFlowIndicator(a))){if(a===33){if(!o){s=e.input.slice(c-1,e.position+1);if(!rt.test(s))throwError(e,\"named tag handle cannot contain such characters\");o=true;c=e.position+1}else throwError(e,\"tag suffix cannot contain exclamation marks\")}a=e.input.charCodeAt(++e.position)}l=e.input.slice(c,e.position);if(nt.test(l))throwError(e,\"tag suffix cannot contain flow indicator characters\")}if(l&&!(i?st.test(l):at.test(l)))throwError(e,`tag name cannot contain such characters: ${l}`);if(!i&&s!==\"!\"&&s!==\"!!\"&&!ze.call(e.tagHandlers,s))throwError(e,`undeclared tag handle \"${s}\"`);t.tagStart=r;t.tagEnd=e.position;return true}function readAnchorProperty(e,t){if(e.input.charCodeAt(e.position)!==38)return false;if(t.anchorStart!==He)throwError(e,\"duplication of an anchor property\");e.position++;const n=e.position;while(e.input.charCodeAt(e.position)!==0&&!isWsOrEol(e.input.charCodeAt(e.position))&&!isFlowIndicator(e.input.charCodeAt(e.position)))e.position++;if(e.position===n)throwError(e,\"name of an anchor node must contain at least one character\");t.anchorStart=n;t.anchorEnd=e.position;return true}function readAlias(e,t){if(e.input.charCodeAt(e.position)!==42)return false;if(t.anchorStart!==He||t.tagStart!==He)throwError(e,\"alias node should not have any properties\");e.position++;const n=e.position;while(e.input.charCodeAt(e.position)!==0&&!isWsOrEol(e.input.charCodeAt(e.position))&&!isFlowIndicator(e.input.charCodeAt(e.position)))e.position++;if(e.position===n)throwError(e,\"name of an alias node must contain at least one character\");addAliasEvent(e,n,e.position);return true}function readFlowScalarBreak(e,t){skipSeparationSpace(e,false);if(e.lineIndent<t)throwError(e,\"deficient indentation\")}function readSingleQuotedScalar(e,t,n){if(e.input.charCodeAt(e.position)!==39)return false;e.position++;const r=e.position;let i=true;while(e.input.charCodeAt(e.position)!==0){const o=e.input.charCodeAt(e.position);if(o===39){if(e.input.charCodeAt(e.position+1)===39){i=false;e.position+=2;continue}const t=e.position;e.position++;addScalarEvent(e,r,t,n.anchorStart,n.anchorEnd,n.tagStart,n.tagEnd,Be.SINGLE_QUOTED,Me.CLIP,-1,i);return true}if(isEol(o)){i=false;readFlowScalarBreak(e,t)}else if(e.position===e.lineStart&&testDocumentSeparator(e))throwError(e,\"unexpected end of the document within a single quoted scalar\");else if(o!==9&&o<32)throwError(e,\"expected valid JSON character\");else e.position++}throwError(e,\"unexpected end of the stream within a single quoted scalar\")}function readDoubleQuotedScalar(e,t,n){if(e.input.charCodeAt(e.position)!==34)return false;e.position++;const r=e.position;let i=true;while(e.input.charCodeAt(e.position)!==0){const o=e.input.charCodeAt(e.position);if(o===34){const t=e.position;e.position++;addScalarEvent(e,r,t,n.anchorStart,n.anchorEnd,n.tagStart,n.tagEnd,Be.DOUBLE_QUOTED,Me.CLIP,-1,i);return true}if(o===92){i=false;const n=e.input.charCodeAt(++e.position);if(isEol(n))readFlowScalarBreak(e,t);else if(isSimpleEscape(n))e.position++;else{let t=escapedHexLen(n);if(t===0)throwError(e,\"unknown escape sequence\");while(t-- >0){e.position++;if(fromHexCode(e.input.charCodeAt(e.position))<0)throwError(e,\"expected hexadecimal character\")}e.position++}}else if(isEol(o)){i=false;readFlowScalarBreak(e,t)}else if(e.position===e.lineStart&&testDocumentSeparator(e))throwError(e,\"unexpected end of the document within a double quoted scalar\");else if(o!==9&&o<32)throwError(e,\"expected valid JSON character\");else e.position++}throwError(e,\"unexpected end of the stream within a double quoted scalar\")}function readBlockScalar(e,t,n){const r=e.input.charCodeAt(e.position);let i=Me.CLIP;let o=-1;let s=false;if(r!==124&&r!==62)return false;const a=r===124?Be.LITERAL_BLOCK:Be.FOLDED_BLOCK;e.position++;while(e.input.charCodeAt(e.position)!==0){const n=e.input.charCodeAt(e.position);const r=fromDecimalCode(n);if(n===43||n===45){if(i!==Me.CLIP)throwError(e,\"repeat of a chomping mode identifier\");i=n===43?Me.KEEP:Me.STRIP;e.position++}else if(r>=0){if(r===0)throwError(e,\"bad explicit indentation width of a block scalar; it cannot be less than one\");if(s)throwError(e,\"repeat of an indentation width identifier\");o=t+r-1;s=true;e.position++}else break}let c=false;while(js_yaml_isWhiteSpace(e.input.charCodeAt(e.position))){c=true;e.position++}if(c&&e.input.charCodeAt(e.position)===35)skipUntilLineEnd(e);if(isEol(e.input.charCodeAt(e.position)))consumeLineBreak(e);else if(e.input.charCodeAt(e.position)!==0)throwError(e,\"a line break is expected\");let l=s?o:-1;let u=0;const f=e.position;let d=e.position;while(e.input.charCodeAt(e.position)!==0){const n=e.position;let r=0;while(e.input.charCodeAt(n+r)===32)r++;const i=e.input.charCodeAt(n+r);if(i===0){if(l>=0){if(r>l)d=n+r}else if(r>0)d=n+r;break}if(testDocumentBoundary(e))break;if(!s&&l===-1&&isEol(i))u=Math.max(u,r);if(!s&&l===-1&&!isEol(i)){if(i===9&&r<t){e.position=n+r;throwError(e,\"tab characters must not be used in indentation\")}if(r>=t&&r<u){e.position=n+r;throwError(e,\"bad indentation of a mapping entry\")}}if(l===-1&&i!==0&&!isEol(i)&&r<t){e.lineIndent=r;e.position=n+r;break}if(!s&&i!==0&&!isEol(i)&&l===-1)l=r;const o=l===-1?t+1:l;if(i!==0&&!isEol(i)&&r<o){e.lineIndent=r;e.position=n+r;break}skipUntilLineEnd(e);d=e.position;if(isEol(e.input.charCodeAt(e.position))){consumeLineBreak(e);d=e.position}}checkPrintable(e,f,d);addScalarEvent(e,f,d,n.anchorStart,n.anchorEnd,n.tagStart,n.tagEnd,a,i,l);return true}function canStartPlainScalar(e,t){const n=e.input.charCodeAt(e.position);const r=t===Je;if(n===0||isWsOrEol(n)||n===35||n===38||n===42||n===33||n===124||n===62||n===39||n===34||n===37||n===64||n===96||isFlowIndicator(n))return false;if(n===63||n===45){const t=e.input.charCodeAt(e.position+1);if(isWsOrEolOrEnd(t)||r&&isFlowIndicator(t))return false}return true}function readPlainScalar(e,t,n,r){if(!canStartPlainScalar(e,n))return false;const i=e.position;let o=e.position;let s=e.input.charCodeAt(e.position);const a=n===Je;let c=false;while(s!==0){if(testDocumentBoundary(e))break;if(s===58){const t=e.input.charCodeAt(e.position+1);if(isWsOrEolOrEnd(t)||a&&isFlowIndicator(t))break}else if(s===35){if(isWsOrEol(e.input.charCodeAt(e.position-1)))break}else if(a&&isFlowIndicator(s))break;else if(isEol(s)){const n=e.position;const r=e.line;const i=e.lineStart;const o=e.lineIndent;skipSeparationSpace(e,false);if(e.lineIndent>=t){c=true;s=e.input.charCodeAt(e.position);continue}e.position=n;e.line=r;e.lineStart=i;e.lineIndent=o;break}if(!js_yaml_isWhiteSpace(s))o=e.position+1;s=e.input.charCodeAt(++e.position)}if(o===i)return false;checkPrintable(e,i,o);addScalarEvent(e,i,o,r.anchorStart,r.anchorEnd,r.tagStart,r.tagEnd,Be.PLAIN,Me.CLIP,-1,!c);return true}function skipFlowSeparationSpace(e,t){const n=e.line;skipSeparationSpace(e,true);if(e.line>n&&e.lineIndent<t||e.firstTabInLine!==-1&&e.lineIndent<t)throwError(e,\"deficient indentation\")}function readFlowCollection(e,t,n){const r=e.input.charCodeAt(e.position);const i=r===123;const o=e.position;let s=true;if(r!==91&&r!==123)return false;const a=i?125:93;if(i)addMappingEvent(e,o,n.anchorStart,n.anchorEnd,n.tagStart,n.tagEnd,je.FLOW);else addSequenceEvent(e,o,n.anchorStart,n.anchorEnd,n.tagStart,n.tagEnd,je.FLOW);e.position++;while(e.input.charCodeAt(e.position)!==0){skipFlowSeparationSpace(e,t);let n=e.input.charCodeAt(e.position);if(n===a){e.position++;addPopEvent(e);return true}else if(!s)throwError(e,\"missed comma between flow collection entries\");else if(n===44)throwError(e,\"expected the node content, but found ','\");let r=false;let o=false;if(n===63&&isWsOrEol(e.input.charCodeAt(e.position+1))){r=o=true;e.position+=1;skipFlowSeparationSpace(e,t)}const c=e.line;const l=snapshotState(e);const u=parseNode(e,t,Je,false,true);skipFlowSeparationSpace(e,t);n=e.input.charCodeAt(e.position);if((i||o||e.line===c)&&n===58){r=true;e.position++;skipFlowSeparationSpace(e,t);if(!i){insertFlowPairMappingEvent(e,l);if(!u)addEmptyScalarEvent(e)}else if(!u)addEmptyScalarEvent(e);if(!parseNode(e,t,Je,false,true))addEmptyScalarEvent(e);skipFlowSeparationSpace(e,t);if(!i)addPopEvent(e)}else if(i&&r){if(!u)addEmptyScalarEvent(e);addEmptyScalarEvent(e)}else if(i)addEmptyScalarEvent(e);else if(r){insertFlowPairMappingEvent(e,l);if(!u)addEmptyScalarEvent(e);addEmptyScalarEvent(e);addPopEvent(e)}n=e.input.charCodeAt(e.position);if(n===44){s=true;e.position++}else s=false}throwError(e,\"unexpected end of the stream within a flow collection\")}function readBlockSequence(e,t,n){if(e.firstTabInLine!==-1||e.input.charCodeAt(e.position)!==45||!isWsOrEolOrEnd(e.input.charCodeAt(e.position+1)))return false;addSequenceEvent(e,e.position,n.anchorStart,n.anchorEnd,n.tagStart,n.tagEnd,je.BLOCK);while(e.input.charCodeAt(e.position)===45&&isWsOrEolOrEnd(e.input.charCodeAt(e.position+1))){if(e.firstTabInLine!==-1){e.position=e.firstTabInLine;throwError(e,\"tab characters must not be used in indentation\")}const n=e.line;e.position++;const r=skipSeparationSpace(e,true)>0;if(e.firstTabInLine!==-1&&e.input.charCodeAt(e.position)===45&&isWsOrEolOrEnd(e.input.charCodeAt(e.position+1)))throwError(e,\"bad indentation of a sequence entry\");if(r&&e.lineIndent<=t)addEmptyScalarEvent(e);else parseNode(e,t,Xe,false,true);skipSeparationSpace(e,true);if(e.lineIndent<t||e.position>=e.length)break;if(e.lineIndent>t)throwError(e,\"bad indentation of a sequence entry\");if(e.line===n&&e.input.charCodeAt(e.position)===45&&isWsOrEolOrEnd(e.input.charCodeAt(e.position+1)))throwError(e,\"bad indentation of a sequence entry\")}addPopEvent(e);return true}function readBlockMapping(e,t,n,r){let i=false;let o=false;let s=false;let a=false;if(e.firstTabInLine!==-1)return false;let c=e.input.charCodeAt(e.position);while(c!==0){if(!i&&e.firstTabInLine!==-1){e.position=e.firstTabInLine;throwError(e,\"tab characters must not be used in indentation\")}const l=e.input.charCodeAt(e.position+1);const u=e.line;if((c===63||c===58)&&isWsOrEolOrEnd(l)){if(!s){addMappingEvent(e,e.position,r.anchorStart,r.anchorEnd,r.tagStart,r.tagEnd,je.BLOCK);s=true}if(c===63){if(i)addEmptyScalarEvent(e);o=true;i=true}else if(i)i=false;else{addEmptyScalarEvent(e);o=true;i=false}e.position+=1;a=true}else{if(i){addEmptyScalarEvent(e);i=false}const t=snapshotState(e);if(!parseNode(e,n,Ze,false,true))break;if(e.line===u){c=e.input.charCodeAt(e.position);while(js_yaml_isWhiteSpace(c))c=e.input.charCodeAt(++e.position);if(c===58){c=e.input.charCodeAt(++e.position);if(!isWsOrEolOrEnd(c))throwError(e,\"a whitespace character is expected after the key-value separator within a block mapping\");if(!s){e.events.splice(t.eventsLength,0,{type:Pe.MAPPING,start:t.position,anchorStart:r.anchorStart,anchorEnd:r.anchorEnd,tagStart:r.tagStart,tagEnd:r.tagEnd,style:je.BLOCK});s=true}o=true;i=false;a=false}else if(o)throwError(e,\"expected ':' after a mapping key\");else{if(r.anchorStart!==He||r.tagStart!==He){restoreState(e,t);return false}return true}}else if(o)throwError(e,\"can not read a block mapping entry; a multiline key may not be an implicit key\");else{if(r.anchorStart!==He||r.tagStart!==He){restoreState(e,t);return false}return true}}if(parseNode(e,t,et,true,a))a=false;if(!i){if(a){addEmptyScalarEvent(e);a=false}}skipSeparationSpace(e,true);c=e.input.charCodeAt(e.position);if((e.line===u||e.lineIndent>t)&&c!==0)throwError(e,\"bad indentation of a mapping entry\");else if(e.lineIndent<t)break}if(!o)return false;if(i)addEmptyScalarEvent(e);if(s)addPopEvent(e);return true}function parseNode(e,t,n,r,i,o=true){if(e.depth>=e.maxDepth)throwError(e,`nesting exceeded maxDepth (${e.maxDepth})`);e.depth++;let s=1;let a=false;let c=false;let l=null;const u=emptyProperties();let f=n===et||n===Xe;let d=f;const p=f;if(r&&skipSeparationSpace(e,true)){a=true;if(e.lineIndent>t)s=1;else if(e.lineIndent===t)s=0;else s=-1}if(s===1)while(true){const r=e.input.charCodeAt(e.position);if(r!==33&&r!==38)break;if(a&&s!==1)break;if(a&&p&&(u.tagStart!==He||u.anchorStart!==He)){const n=snapshotState(e);const r=t+1;if(readBlockMapping(e,e.position-e.lineStart,r,u)&&e.events[n.eventsLength]?.type===Pe.MAPPING){e.depth--;return true}restoreState(e,n)}if(a&&(r===33&&u.tagStart!==He||r===38&&u.anchorStart!==He))break;const i=snapshotState(e);if(!readTagProperty(e,u,n===Je)&&!readAnchorProperty(e,u))break;if(l===null)l=i;if(skipSeparationSpace(e,true)){a=true;d=p;if(e.lineIndent>t)s=1;else if(e.lineIndent===t)s=0;else s=-1}else d=false}if(d)d=a||i;if(s===1||n===et){const r=n===Je||n===Ze?t:t+1;const i=e.position-e.lineStart;if(s===1){if(d&&(readBlockSequence(e,i,u)||readBlockMapping(e,i,r,u))||readFlowCollection(e,r,u))c=true;else{const t=e.input.charCodeAt(e.position);if(l!==null&&o&&p&&!d&&t!==124&&t!==62){const t=snapshotState(e);const n=l.position-l.lineStart;restoreState(e,l);if(readBlockMapping(e,n,r,emptyProperties())&&e.events[t.eventsLength]?.type===Pe.MAPPING)c=true;else restoreState(e,t)}if(!c&&(f&&readBlockScalar(e,r,u)||readSingleQuotedScalar(e,r,u)||readDoubleQuotedScalar(e,r,u)||readAlias(e,u)||readPlainScalar(e,r,n,u)))c=true}}else if(s===0)c=d&&readBlockSequence(e,i,u)}f=f&&!c;if(!c&&(u.anchorStart!==He||u.tagStart!==He||f)){addScalarEvent(e,He,He,u.anchorStart,u.anchorEnd,u.tagStart,u.tagEnd,Be.PLAIN);c=true}e.depth--;return c||u.anchorStart!==He||u.tagStart!==He}function readDirective(e){if(e.lineIndent>0||e.input.charCodeAt(e.position)!==37)return false;e.position++;const t=e.position;while(e.input.charCodeAt(e.position)!==0&&!isWsOrEol(e.input.charCodeAt(e.position)))e.position++;const n=e.input.slice(t,e.position);const r=[];if(n.length===0)throwError(e,\"directive name must not be less than one character in length\");while(e.input.charCodeAt(e.position)!==0&&!isEol(e.input.charCodeAt(e.position))){while(js_yaml_isWhiteSpace(e.input.charCodeAt(e.position)))e.position++;if(e.input.charCodeAt(e.position)===35||isEol(e.input.charCodeAt(e.position))||e.input.charCodeAt(e.position)===0)break;const t=e.position;while(e.input.charCodeAt(e.position)!==0&&!isWsOrEol(e.input.charCodeAt(e.position)))e.position++;r.push(e.input.slice(t,e.position))}if(isEol(e.input.charCodeAt(e.position)))consumeLineBreak(e);if(n===\"YAML\"){if(e.directives.some(e=>e.kind===\"yaml\"))throwError(e,\"duplication of %YAML directive\");if(r.length!==1)throwError(e,\"YAML directive accepts exactly one argument\");const t=/^([0-9]+)\\.([0-9]+)$/.exec(r[0]);if(t===null)throwError(e,\"ill-formed argument of the YAML directive\");if(parseInt(t[1],10)!==1)throwError(e,\"unacceptable YAML version of the document\");e.directives.push({kind:\"yaml\",version:r[0]})}else if(n===\"TAG\"){if(r.length!==2)throwError(e,\"TAG directive accepts exactly two arguments\");const[t,n]=r;if(!rt.test(t))throwError(e,\"ill-formed tag handle (first argument) of the TAG directive\");if(ze.call(e.tagHandlers,t))throwError(e,`there is a previously declared suffix for \"${t}\" tag handle`);if(!ct.test(n))throwError(e,\"ill-formed tag prefix (second argument) of the TAG directive\");e.tagHandlers[t]=n;e.directives.push({kind:\"tag\",handle:t,prefix:n})}return true}function readDocument(e){e.directives=[];e.tagHandlers=Object.create(null);let t=false;skipSeparationSpace(e,true);while(readDirective(e)){t=true;skipSeparationSpace(e,true)}let n=false;let r=false;let i=true;if(e.lineIndent===0&&e.input.charCodeAt(e.position)===45&&e.input.charCodeAt(e.position+1)===45&&e.input.charCodeAt(e.position+2)===45&&isWsOrEolOrEnd(e.input.charCodeAt(e.position+3))){n=true;const t=e.line;e.position+=3;skipSeparationSpace(e,true);i=e.line>t}else if(t)throwError(e,\"directives end mark is expected\");const o=e.events.length;if(!n&&e.position===e.lineStart&&e.input.charCodeAt(e.position)===46&&testDocumentSeparator(e)){const t=e.line;e.position+=3;skipSeparationSpace(e,true);if(e.line===t&&e.position<e.length)throwError(e,\"end of the stream or a document separator is expected\");return}addDocumentEvent(e,n,false);if(!parseNode(e,e.lineIndent-1,et,false,i,i))addEmptyScalarEvent(e);skipSeparationSpace(e,true);if(e.position===e.lineStart&&testDocumentSeparator(e)){r=e.input.charCodeAt(e.position)===46;if(r){const t=e.line;e.position+=3;skipSeparationSpace(e,true);if(e.line===t&&e.position<e.length)throwError(e,\"end of the stream or a document separator is expected\")}}const s=e.events[o];if(s?.type===Pe.DOCUMENT)s.explicitEnd=r;addPopEvent(e);if(!r&&e.position<e.length&&!testDocumentBoundary(e))throwError(e,\"end of the stream or a document separator is expected\")}function parseEvents(e,t){const n=e.length;const r={...lt,...t,input:`${e}\\0`,length:n,position:0,line:0,lineStart:0,lineIndent:0,firstTabInLine:-1,depth:0,directives:[],tagHandlers:Object.create(null),events:[]};const i=e.indexOf(\"\\0\");if(i!==-1)_e.throwAt(e,i,\"null byte is not allowed in input\",r.filename);while(r.position<r.length){skipByteOrderMark(r);skipSeparationSpace(r,true);if(r.position>=r.length)break;const e=r.position;readDocument(r);if(r.position===e)throwError(r,\"can not read a document\")}return r.events}var ut={...lt,...Ge};function loadDocuments(e,t={}){const n={...ut,...t};const r=String(e);const i=Object.keys(lt);const o=Object.keys(Ge);return constructFromEvents(parseEvents(r,pick(n,i)),{...pick(n,o),source:r})}function loadAll(e,t,n){let r=null;if(typeof t===\"function\")r=t;else if(t!==null&&typeof t===\"object\")n=t;const i=loadDocuments(e,n);if(r===null)return i;for(const e of i)r(e)}function load(e,t){const n=loadDocuments(e,t);if(n.length===0)throw new _e(\"expected a document, but the input is empty\");if(n.length===1)return n[0];throw new _e(\"expected a single document in the stream, but found more\")}var ft=Symbol(\"INVALID\");function buildRepresentTypes(e){const t=new Set([e.defaultScalarTag,e.defaultSequenceTag,e.defaultMappingTag].filter(e=>e!==void 0));const n=e.implicitScalarTags;const r=e.tags.filter(e=>!(e.nodeKind===\"scalar\"&&e.implicit)&&!t.has(e));const i=e.tags.filter(e=>t.has(e));return[...n.map(e=>({tag:e,implicitTag:true})),...r.map(e=>({tag:e,implicitTag:false})),...i.map(e=>({tag:e,implicitTag:true}))]}function matchTag(e,t){for(let n=0,r=e.representTypes.length;n<r;n+=1){const{tag:r,implicitTag:i}=e.representTypes[n];if(r.identify(t)){let e;if(r.matchByTagPrefix)e=r.representTagName(t);else e=r.tagName;return{tag:r,tagName:e,implicitTag:i}}}return null}function build(e,t){if(!e.noRefs&&t!==null&&typeof t===\"object\"){const n=e.refs.get(t);if(n){if(n.anchor===void 0)n.anchor=`ref_${e.refCounter++}`;return{kind:\"alias\",anchor:n.anchor}}}const n=matchTag(e,t);if(!n){if(t===void 0)return ft;if(e.skipInvalid)return ft;throw new _e(`unacceptable kind of an object to dump ${Object.prototype.toString.call(t)}`)}const{tag:r,tagName:i,implicitTag:o}=n;const s=o?i:tagNameShort(i);if(r.nodeKind===\"scalar\")return{kind:\"scalar\",tag:s,tagged:!o,style:Be.PLAIN,value:r.represent(t)};if(r.nodeKind===\"sequence\"){const n=r.represent(t);const i={kind:\"sequence\",tag:s,tagged:!o,style:je.BLOCK,items:[]};if(!e.noRefs)e.refs.set(t,i);for(let t=0,r=n.length;t<r;t+=1){let r=build(e,n[t]);if(r===ft&&n[t]===void 0)r=build(e,null);if(r===ft)continue;i.items.push(r)}return i}const a=r.represent(t);const c={kind:\"mapping\",tag:s,tagged:!o,style:je.BLOCK,items:[]};if(!e.noRefs)e.refs.set(t,c);for(const[t,n]of a){const r=build(e,t);if(r===ft)continue;const i=build(e,n);if(i===ft)continue;c.items.push({key:r,value:i})}return c}function jsToAst(e,t,n={}){const r=build({representTypes:buildRepresentTypes(t),noRefs:n.noRefs??false,skipInvalid:n.skipInvalid??false,refs:new Map,refCounter:0},e);return[{contents:r===ft?null:r,directives:[]}]}var dt=Symbol(\"visit:break\");var pt=Symbol(\"visit:skip\");function visitNode(e,t,n){const r=t(e,n);if(r===dt)return true;if(r===pt)return false;const i=n.depth+1;switch(e.kind){case\"sequence\":for(const n of e.items)if(visitNode(n,t,{depth:i,parent:e,isKey:false}))return true;break;case\"mapping\":for(const{key:n,value:r}of e.items){if(visitNode(n,t,{depth:i,parent:e,isKey:true}))return true;if(visitNode(r,t,{depth:i,parent:e,isKey:false}))return true}}return false}function js_yaml_visit(e,t){for(const n of e)if(n.contents&&visitNode(n.contents,t,{depth:0,parent:null,isKey:false}))return}function hasBit(e,t){return(e&1<<t)!==0}var ht={applyQuoteFlowKeysOption:applyQuoteFlowKeysOption,doubleQuoteForInvisibles:doubleQuoteForInvisibles,doubleQuoteWhitespaceOnly:doubleQuoteWhitespaceOnly,applyForceQuotesOption:applyForceQuotesOption,tryLongOrMultilineAsBlock:tryLongOrMultilineAsBlock,forbidRootBlockScalarWithIndentIndicator:forbidRootBlockScalarWithIndentIndicator,quoteInvalidPlain:quoteInvalidPlain,fallbackToDoubleQuoted:fallbackToDoubleQuoted};function _preferredQuotedStyle(e){if(e.presenterOptions.quoteStyle===\"single\"&&hasBit(e.allowedStylesMask,Be.SINGLE_QUOTED))return Be.SINGLE_QUOTED;return Be.DOUBLE_QUOTED}function applyQuoteFlowKeysOption(e){if(!e.presenterOptions.quoteFlowKeys)return;if(!e.isKey||!e.flowOnly||e.style!==Be.PLAIN)return;e.style=Be.DOUBLE_QUOTED}function doubleQuoteForInvisibles(e){if(e.style===Be.PLAIN&&/[\\t\\x7F-\\xA0\\u2028\\u2029\\uFEFF\\uFFFE\\uFFFF]/.test(e.node.value))e.style=Be.DOUBLE_QUOTED}function doubleQuoteWhitespaceOnly(e){if(e.style===Be.PLAIN&&/^\\s+$/.test(e.node.value))e.style=Be.DOUBLE_QUOTED}function applyForceQuotesOption(e){if(!e.presenterOptions.forceQuotes)return;if(e.isKey||e.style!==Be.PLAIN)return;if(e.node.tag!==e.presenterOptions.schema.defaultScalarTag.tagName)return;e.style=e.node.value.includes(\"\\n\")?Be.DOUBLE_QUOTED:_preferredQuotedStyle(e)}function tryLongOrMultilineAsBlock(e){if(e.style!==Be.PLAIN||e.isKey)return;const t=e.node.value;const n=t.indexOf(\"\\n\")!==-1;if(!hasBit(e.allowedStylesMask,Be.LITERAL_BLOCK)){if(n)e.style=Be.DOUBLE_QUOTED;return}const r=e.presenterOptions.lineWidth;if(r===-1){if(n)e.style=Be.LITERAL_BLOCK;return}const i=Math.max(Math.min(r,40),r-e.shiftOfContent);let o=0;let s=false;while(o<=t.length){let e=t.length;const n=t.indexOf(\"\\n\",o);if(n!==-1)e=n;const r=t.slice(o,e);if(r.length>i&&r[0]!==\" \"&&/ [^ \\t]/.test(r))s=true;if(n===-1)break;o=n+1}if(s)e.style=Be.FOLDED_BLOCK;else if(n)e.style=Be.LITERAL_BLOCK}function forbidRootBlockScalarWithIndentIndicator(e){if(e.parent!==null)return;if(e.style!==Be.LITERAL_BLOCK&&e.style!==Be.FOLDED_BLOCK)return;if(/^\\n* /.test(e.node.value))e.style=Be.DOUBLE_QUOTED}function quoteInvalidPlain(e){if(e.style===Be.PLAIN&&!hasBit(e.allowedStylesMask,Be.PLAIN))e.style=_preferredQuotedStyle(e)}function fallbackToDoubleQuoted(e){if(!hasBit(e.allowedStylesMask,e.style))e.style=Be.DOUBLE_QUOTED}function setBit(e,t){return e|1<<t}var gt=\"[\\\\x09\\\\x0A\\\\x0D\\\\x20-\\\\x7E\\\\x85\\\\xA0-\\\\uD7FF\\\\uE000-\\\\uFFFD\\\\u{10000}-\\\\u{10FFFF}]\";var mt=\"[\\\\n\\\\r]\";var yt=\"\\\\uFEFF\";var vt=\"[ \\\\t]\";var wt=`(?:(?!(?:${mt}|${yt}))${gt})`;var bt=`(?:(?!${vt})${wt})`;var kt=\"[\\\\x09\\\\x20-\\\\uD7FF\\\\uE000-\\\\uFFFF\\\\u{10000}-\\\\u{10FFFF}]\";var St=\"[-?:,\\\\[\\\\]{}#&*!|>'\\\"%@`]\";var Ot=\"[,\\\\[\\\\]{}]\";var Et=bt;var At=`(?:(?!${Ot})${bt})`;var xt=`(?:(?:(?!${St})${bt})|[?:-](?=${Et}))`;var Ct=`(?:(?:(?!${St})${bt})|[?:-](?=${At}))`;var It=`(?:(?:(?![:#])${Et})|:(?=${Et}))#*`;var Tt=`(?:(?:(?![:#])${At})|:(?=${At}))#*`;var Lt=`(?:${vt}*${It})*`;var Nt=`(?:${vt}*${Tt})*`;var $t=`${xt}#*${Lt}`;var Ft=`${Ct}#*${Nt}`;var _t=$t;var Pt=Ft;var Bt=`\\\\n+${It}${Lt}`;var jt=`\\\\n+${Tt}${Nt}`;var Mt=`${$t}(?:${Bt})*`;var Dt=`${Ft}(?:${jt})*`;var Rt=new RegExp(`^(?:${Mt})$`,\"u\");var Kt=new RegExp(`^(?:${Dt})$`,\"u\");var qt=new RegExp(`^(?:${_t})$`,\"u\");var Wt=new RegExp(`^(?:${Pt})$`,\"u\");var Vt=new RegExp(`^(?:${kt})*$`,\"u\");var Ut=new RegExp(`^(?:${kt}|\\\\n)*$`,\"u\");var Yt=new RegExp(`^(?:${wt}|\\\\n)*$`,\"u\");var Qt=/^(?:---|\\.\\.\\.)(?=$|[ \\t\\n\\r])/;var Gt=/^(?:---|\\.\\.\\.)(?=$|[ \\t\\n\\r])/m;function canUsePlain(e){const t=e.node.value;if(t!==\"\"){if(!(e.isKey?e.flowOnly?Wt:qt:e.flowOnly?Kt:Rt).test(t))return false;if(e.shiftOfFirstLine===0&&Qt.test(t))return false;if(e.shiftOfContent===0){const e=t.indexOf(\"\\n\");if(e!==-1){const n=t.slice(e+1);if(Gt.test(n))return false}}}const n=e.presenterOptions.schema.checkImplicitScalarTag(t).tagName;if(!e.node.tagged&&n!==e.node.tag)return false;if(!e.node.tagged&&t===\"=\"&&n===e.presenterOptions.schema.defaultScalarTag.tagName)return false;return true}function canUseSingleQuoted(e){const t=e.node.value;if(!(e.isKey?Vt:Ut).test(t))return false;if(/[ \\t]\\n|\\n[ \\t]/.test(t))return false;if(!e.isKey&&e.shiftOfContent===0){const e=t.indexOf(\"\\n\");if(e!==-1&&Gt.test(t.slice(e+1)))return false}return true}function canUseBlock(e){if(e.flowOnly||!Yt.test(e.node.value))return false;const t=e.shiftOfContent-e.shiftOfParent;if(t<1)return false;if(t>9&&/^\\n* /.test(e.node.value))return false;if(e.shiftOfContent===0&&Gt.test(e.node.value))return false;return true}function detectAllowedStyles(e){let t=setBit(0,Be.DOUBLE_QUOTED);if(canUsePlain(e))t=setBit(t,Be.PLAIN);if(canUseSingleQuoted(e))t=setBit(t,Be.SINGLE_QUOTED);if(canUseBlock(e))t=setBit(setBit(t,Be.LITERAL_BLOCK),Be.FOLDED_BLOCK);e.allowedStylesMask=t}function renderScalar(e){switch(e.style){case Be.PLAIN:return renderPlain(e);case Be.SINGLE_QUOTED:return renderSingleQuoted(e);case Be.LITERAL_BLOCK:return renderLiteralBlock(e);case Be.FOLDED_BLOCK:return renderFoldedBlock(e);case Be.DOUBLE_QUOTED:return renderDoubleQuoted(e)}}function renderPlain(e){return encodeFlowBreaks(e.node.value,e.shiftOfContent)}function renderSingleQuoted(e){return`'${encodeFlowBreaks(e.node.value,e.shiftOfContent).replace(/'/g,\"''\")}'`}function renderLiteralBlock(e){const t=e.node.value;return\"|\"+blockHeader(t,e.shiftOfParent,e.shiftOfContent)+dropEndingNewline(indentString(t,e.shiftOfContent))}function renderFoldedBlock(e){const t=e.node.value;const n=e.presenterOptions.lineWidth;let r=Infinity;if(n!==-1)r=Math.max(Math.min(n,40),n-e.shiftOfContent);return\">\"+blockHeader(t,e.shiftOfParent,e.shiftOfContent)+dropEndingNewline(indentString(foldBlockScalar(t,r),e.shiftOfContent))}function renderDoubleQuoted(e){return`\"${escapeString(e.node.value)}\"`}function encodeFlowBreaks(e,t){let n=e.indexOf(\"\\n\");if(n===-1)return e;const r=\" \".repeat(t);let i=e.slice(0,n);const o=/(\\n+)([^\\n]*)/g;o.lastIndex=n;let s;while(s=o.exec(e)){const e=s[1].length;const t=s[2];i+=\"\\n\".repeat(e+1)+r+t}return i}function indentString(e,t){const n=\" \".repeat(t);let r=0;let i=\"\";const o=e.length;while(r<o){let t;const s=e.indexOf(\"\\n\",r);if(s===-1){t=e.slice(r);r=o}else{t=e.slice(r,s+1);r=s+1}if(t.length&&t!==\"\\n\")i+=n;i+=t}return i}function needIndentIndicator(e){return/^\\n* /.test(e)}function blockHeader(e,t,n){const r=needIndentIndicator(e)?String(n-t):\"\";const i=e[e.length-1]===\"\\n\";return`${r}${i&&(e[e.length-2]===\"\\n\"||e===\"\\n\")?\"+\":i?\"\":\"-\"}\\n`}function dropEndingNewline(e){return e[e.length-1]===\"\\n\"?e.slice(0,-1):e}function isMoreIndented(e){return e===\" \"||e===\"\\t\"}function foldLine(e,t){if(e===\"\"||isMoreIndented(e[0]))return e;const n=/ [^ \\t]/g;let r;let i=0;let o;let s=0;let a=0;let c=\"\";while(r=n.exec(e)){a=r.index;if(a-i>t){o=s>i?s:a;c+=`\\n${e.slice(i,o)}`;i=o+1}s=a}c+=\"\\n\";if(e.length-i>t&&s>i)c+=`${e.slice(i,s)}\\n${e.slice(s+1)}`;else c+=e.slice(i);return c.slice(1)}function foldBlockScalar(e,t){const n=/(\\n+)([^\\n]*)/g;let r=e.indexOf(\"\\n\");if(r===-1)r=e.length;n.lastIndex=r;let i=foldLine(e.slice(0,r),t);let o=e[0]===\"\\n\"||isMoreIndented(e[0]);let s;let a;while(a=n.exec(e)){const e=a[1];const n=a[2];s=n!==\"\"&&isMoreIndented(n[0]);i+=e+(!o&&!s&&n!==\"\"?\"\\n\":\"\")+foldLine(n,t);o=s}return i}var Ht=/[\"\\\\\\x00-\\x1F\\x7F-\\xA0\\u2028\\u2029\\uD800-\\uDFFF\\uFEFF\\uFFFE\\uFFFF]/gu;function escapeCharacter(e){switch(e){case\"\\0\":return\"\\\\0\";case\"\u0007\":return\"\\\\a\";case\"\\b\":return\"\\\\b\";case\"\\t\":return\"\\\\t\";case\"\\n\":return\"\\\\n\";case\"\\v\":return\"\\\\v\";case\"\\f\":return\"\\\\f\";case\"\\r\":return\"\\\\r\";case\"\u001b\":return\"\\\\e\";case'\"':return'\\\\\"';case\"\\\\\":return\"\\\\\\\\\";case\"\":return\"\\\\N\";case\" \":return\"\\\\_\";case\"\\u2028\":return\"\\\\L\";case\"\\u2029\":return\"\\\\P\"}const t=e.charCodeAt(0);const n=t.toString(16).toUpperCase();if(t<=255)return`\\\\x${\"0\".repeat(2-n.length)}${n}`;return`\\\\u${\"0\".repeat(4-n.length)}${n}`}function escapeString(e){return e.replace(Ht,escapeCharacter)}var zt=10;var Jt={indent:2,seqNoIndent:false,seqInlineFirst:true,lineWidth:80,flowBracketPadding:false,flowSkipCommaSpace:false,flowSkipColonSpace:false,quoteFlowKeys:false,quoteStyle:\"single\",forceQuotes:false,scalarStyleRules:Object.keys(ht).map(e=>Reflect.get(ht,e)),tagBeforeAnchor:false};function nodeTagShort(e){return e.tagged?e.tag:tagNameShort(e.tag)}function createPresenterState(e){const t={...Jt,...e};if(t.flowSkipColonSpace)t.quoteFlowKeys=true;return{...t,defaultScalarTagName:t.schema.defaultScalarTag.tagName,openEnded:false}}function generateNextLine(e,t){return`\\n${\" \".repeat(e.indent*t)}`}function scalarLayout(e,t,n,r,i,o){return{node:t,parent:n,level:r,isKey:i,flowOnly:o,shiftOfParent:r===0?-1:e.indent*(r-1),shiftOfContent:e.indent*Math.max(1,r),shiftOfFirstLine:i&&!o?e.indent*(r-1):r===0?0:e.indent*r,presenterOptions:e,allowedStylesMask:0,style:t.style}}function writeFlowSequence(e,t,n){let r=\"\";for(let i=0,o=n.items.length;i<o;i+=1){const o=writeNode(e,t,n.items[i],n,{}).text;if(i>0)r+=`,${!e.flowSkipCommaSpace?\" \":\"\"}`;r+=o}const i=e.flowBracketPadding&&n.items.length>0?\" \":\"\";return`[${i}${r}${i}]`}function writeBlockSequence(e,t,n,r){let i=\"\";for(let o=0,s=n.items.length;o<s;o+=1){const s=writeNode(e,t+1,n.items[o],n,{block:true,compact:e.seqInlineFirst,isblockseq:true}).text;if(!r||i!==\"\")i+=generateNextLine(e,t);if(s===\"\"||zt===s.charCodeAt(0))i+=\"-\";else i+=\"- \";i+=s}return i}function writeFlowMapping(e,t,n){let r=\"\";for(const{key:i,value:o}of n.items){let s=\"\";if(r!==\"\")s+=`,${!e.flowSkipCommaSpace?\" \":\"\"}`;const a=writeNode(e,t,i,n,{iskey:true});const c=a.text;const l=writeNode(e,t,o,n,{}).text;const u=e.flowSkipColonSpace||l===\"\"?\"\":\" \";const f=i.kind===\"scalar\"&&a.noBody&&(i.tagged||i.anchor!==void 0);const d=i.kind===\"alias\"||f?\" \":\"\";s+=`${c}${d}:${u}${l}`;r+=s}const i=e.flowBracketPadding&&r!==\"\"?\" \":\"\";return`{${i}${r}${i}}`}function writeBlockMapping(e,t,n,r){let i=\"\";for(let o=0,s=n.items.length;o<s;o+=1){let s=\"\";if(!r||i!==\"\")s+=generateNextLine(e,t);const{key:a,value:c}=n.items[o];const l=(a.kind===\"mapping\"||a.kind===\"sequence\")&&a.style===je.BLOCK&&a.items.length!==0||a.kind===\"scalar\"&&(a.style===Be.LITERAL_BLOCK||a.style===Be.FOLDED_BLOCK);const u=l?writeNode(e,t+1,a,n,{block:true,compact:true,isblockseq:!cannotBeCompact(e,a,t+1)}):writeNode(e,t+1,a,n,{block:true,compact:true,iskey:true});const f=u.text;const d=a.kind===\"scalar\"&&a.value.indexOf(\"\\n\")!==-1;const p=f.length>1024&&/^[\\s\\S]{1025}/u.test(f);const h=l||d||p;if(h){if(f&&zt===f.charCodeAt(0))s+=\"?\";else s+=\"? \"}s+=f;if(h)s+=generateNextLine(e,t);const g=writeNode(e,t+1,c,n,{block:true,compact:h,isblockseq:h&&!cannotBeCompact(e,c,t+1)}).text;const m=a.kind===\"scalar\"&&u.noBody&&(a.tagged||a.anchor!==void 0);const y=!h&&(a.kind===\"alias\"||m)?\" \":\"\";if(g===\"\"||zt===g.charCodeAt(0))s+=`${y}:`;else s+=`${y}: `;s+=g;i+=s}return i}function cannotBeCompact(e,t,n){if(t.kind===\"alias\")return true;return t.tagged||t.anchor!==void 0||e.indent<2&&n>0}function writeNode(e,t,n,r,i){if(n.kind===\"alias\"){e.openEnded=false;return{text:`*${n.anchor}`,noBody:false}}const{block:o=false,iskey:s=false,isblockseq:a=false}=i;let c=i.compact??false;const l=n.anchor!==void 0;if(cannotBeCompact(e,n,t))c=false;let u;let f=n.tagged;const d=o&&(n.kind===\"mapping\"||n.kind===\"sequence\")&&n.style===je.BLOCK&&n.items.length!==0;if(n.kind===\"mapping\"){if(d)u=writeBlockMapping(e,t,n,c);else u=writeFlowMapping(e,t,n)}else if(n.kind===\"sequence\"){if(d){if(e.seqNoIndent&&!a&&t>0)u=writeBlockSequence(e,t-1,n,c);else u=writeBlockSequence(e,t,n,c)}else u=writeFlowSequence(e,t,n)}else{const i=scalarLayout(e,n,r,t,s,!o);detectAllowedStyles(i);for(const t of e.scalarStyleRules)t(i);u=renderScalar(i);e.openEnded=(i.style===Be.LITERAL_BLOCK||i.style===Be.FOLDED_BLOCK)&&(n.value===\"\\n\"||n.value.endsWith(\"\\n\\n\"));f=n.tagged||u===\"\"&&i.flowOnly&&r?.kind===\"sequence\"&&!l||i.style!==Be.PLAIN&&n.tag!==e.defaultScalarTagName}if((n.kind===\"mapping\"||n.kind===\"sequence\")&&!d)e.openEnded=false;if(d&&c&&t>0&&e.indent>2)u=`${\" \".repeat(e.indent-2)}${u}`;const p=u===\"\";let h=u;if(f||l){const t=[];const r=f?nodeTagShort(n):null;const i=l?`&${n.anchor}`:null;if(e.tagBeforeAnchor){if(r!==null)t.push(r);if(i!==null)t.push(i)}else{if(i!==null)t.push(i);if(r!==null)t.push(r)}const o=u===\"\"||u.charCodeAt(0)===zt?\"\":\" \";h=`${t.join(\" \")}${o}${u}`}return{text:h,noBody:p}}function rootStartsOwnLine(e){return(e.kind===\"sequence\"||e.kind===\"mapping\")&&e.style===je.BLOCK&&e.items.length!==0&&!e.tagged&&e.anchor===void 0}function writeDocumentDirectives(e){let t=\"\";for(const n of e.directives){if(n.kind===\"yaml\"){t+=`%YAML ${n.version}\\n`;continue}const{handle:e,prefix:r}=n;t+=`%TAG ${e} ${r}\\n`}return t}function present(e,t){const n=createPresenterState(t);let r=\"\";let i=false;for(let t=0;t<e.length;t+=1){const o=e[t];n.openEnded=false;const s=writeDocumentDirectives(o);const a=s!==\"\";const c=o.explicitStart||a||t>0&&!i;r+=s;if(o.contents===null){if(c)r+=\"---\\n\"}else if(c){const e=writeNode(n,0,o.contents,null,{block:true,compact:true}).text;const t=e===\"\"?\"\":a||rootStartsOwnLine(o.contents)?\"\\n\":\" \";r+=`---${t}${e}\\n`}else r+=writeNode(n,0,o.contents,null,{block:true,compact:true}).text+\"\\n\";i=o.explicitEnd||n.openEnded;if(i)r+=\"...\\n\"}return r}var Zt={...Jt,schema:Ie,skipInvalid:false,noRefs:false,flowLevel:-1,sortKeys:false,transform:()=>{}};function defaultCompareFn(e,t){const n=String(e);const r=String(t);if(n<r)return-1;if(n>r)return 1;return 0}function sortMappingKeys(e,t){for(const n of e){const r=new Map;js_yaml_visit([n],e=>{if(e.kind!==\"alias\"&&e.anchor!==void 0)r.set(e.anchor,e);if(e.kind!==\"mapping\")return;e.items.sort((e,n)=>t(e.key.kind===\"scalar\"?e.key.value:\"\",n.key.kind===\"scalar\"?n.key.value:\"\"))});if(r.size===0)continue;function placeAnchors(e){if(e.anchor!==void 0){const t=r.get(e.anchor);if(!t)return{kind:\"alias\",anchor:e.anchor};r.delete(e.anchor);e=t}if(e.kind===\"sequence\")for(let t=0;t<e.items.length;t++)e.items[t]=placeAnchors(e.items[t]);else if(e.kind===\"mapping\")for(const t of e.items){t.key=placeAnchors(t.key);t.value=placeAnchors(t.value)}return e}if(n.contents)n.contents=placeAnchors(n.contents)}}function js_yaml_dump(e,t={}){const n={...Zt,...t};const r=jsToAst(e,n.schema,{noRefs:n.noRefs,skipInvalid:n.skipInvalid});if(n.sortKeys)sortMappingKeys(r,n.sortKeys===true?defaultCompareFn:n.sortKeys);if(n.flowLevel>=0)js_yaml_visit(r,(e,t)=>{if(t.depth<n.flowLevel)return;if(e.kind===\"sequence\"||e.kind===\"mapping\")e.style=je.FLOW;return pt});n.transform(r);return present(r,{...pick(n,Object.keys(Jt)),schema:n.schema})}var Xt=null&&-1;function eventPosition(e){if(\"tagStart\"in e&&e.tagStart!==Xt)return e.tagStart;if(\"anchorStart\"in e&&e.anchorStart!==Xt)return e.anchorStart;if(\"valueStart\"in e&&e.valueStart!==Xt)return e.valueStart;if(\"start\"in e)return e.start;return 0}function rawTag(e,t){return t.tagStart===Xt?\"\":e.source.slice(t.tagStart,t.tagEnd)}function anchorName(e,t){return t.anchorStart===Xt?void 0:e.source.slice(t.anchorStart,t.anchorEnd)}function buildScalar(e,t){const n=getScalarValue(e.source,t);const r=rawTag(e,t);let i;let o=false;if(r!==\"\"){o=true;i=r}else if(t.style===Be.PLAIN)i=e.schema.resolveImplicitScalarTag(n).tag.tagName;else i=e.schema.defaultScalarTag.tagName;return{kind:\"scalar\",tag:i,tagged:o,style:t.style,anchor:anchorName(e,t),value:n}}function buildCollection(e,t,n){const r=rawTag(e,t);let i;let o=false;if(r===\"\")i=n;else{i=r;o=true}return{tag:i,tagged:o,style:t.style,anchor:anchorName(e,t)}}function addNode(e,t){const n=e.frames[e.frames.length-1];if(n.kind===\"document\")n.doc.contents=t;else if(n.kind===\"sequence\")n.node.items.push(t);else if(n.key){n.node.items.push({key:n.key,value:t});n.key=null}else n.key=t}function eventsToAst(e,t){const n={source:t.source,schema:t.schema,eventIndex:0,position:0,frames:[],documents:[]};while(n.eventIndex<e.length){const t=e[n.eventIndex++];n.position=eventPosition(t);switch(t.type){case Pe.DOCUMENT:{const e={contents:null,explicitStart:t.explicitStart,explicitEnd:t.explicitEnd,directives:t.directives};n.frames.push({kind:\"document\",doc:e});break}case Pe.SCALAR:addNode(n,buildScalar(n,t));break;case Pe.SEQUENCE:{const{tag:e,tagged:r,style:i,anchor:o}=buildCollection(n,t,\"tag:yaml.org,2002:seq\");const s={kind:\"sequence\",tag:e,tagged:r,style:i,anchor:o,items:[]};n.frames.push({kind:\"sequence\",node:s});break}case Pe.MAPPING:{const{tag:e,tagged:r,style:i,anchor:o}=buildCollection(n,t,\"tag:yaml.org,2002:map\");const s={kind:\"mapping\",tag:e,tagged:r,style:i,anchor:o,items:[]};n.frames.push({kind:\"mapping\",node:s,key:null});break}case Pe.ALIAS:addNode(n,{kind:\"alias\",anchor:n.source.slice(t.anchorStart,t.anchorEnd)});break;case Pe.POP:{const e=n.frames.pop();if(e.kind===\"mapping\"&&e.key)throw new Error(\"incomplete mapping pair in event stream\");if(e.kind===\"document\")n.documents.push(e.doc);else addNode(n,e.node);break}}}return n.documents}var en=Pe.DOCUMENT;var tn=Pe.SEQUENCE;var nn=Pe.MAPPING;var rn=Pe.SCALAR;var on=Pe.ALIAS;var sn=Pe.POP;var an=Be.PLAIN;var cn=Be.SINGLE_QUOTED;var ln=Be.DOUBLE_QUOTED;var un=Be.LITERAL_BLOCK;var fn=Be.FOLDED_BLOCK;var dn=je.BLOCK;var pn=je.FLOW;var hn=Me.CLIP;var gn=Me.STRIP;var mn=Me.KEEP;const{DOCUMENT:yn,SCALAR:vn}=Pe;const wn={maxDepth:O.nesting+2};const bn=/(?:[ \\t]#[^\\r\\n'\"]*)?(?:\\r?\\n[ \\t]*(?:#[^\\r\\n]*)?)+(?<=\\n[ \\t]*)(?=[\\]}])/g;function blanked(e,t){let n=\"\";for(const[r,i]of t){n+=e.slice(n.length,r)+\" \".repeat(i-r)}return n+e.slice(n.length)}function liesInScalar(e,t){const n=order_firstIndex(t,({valueEnd:t})=>t>e);const r=t[n];return r!==undefined&&r.valueStart<=e}function eventsWithLooseBrackets(e){const t=Array.from(e.matchAll(bn),e=>[e.index,e.index+e[0].length]);const n=parseEvents(blanked(e,t),wn).filter(e=>e.type===vn).filter(({valueStart:e})=>e>=0);const r=t.filter(([,e])=>!liesInScalar(e,n));return parseEvents(blanked(e,r),wn)}function isAboutLooseBracket(e,t){if(!(e instanceof _e)||!e.mark)return false;return e.reason===\"deficient indentation\"&&/[\\]}]/.test(t.charAt(e.mark.position))}function allEvents(e){try{return parseEvents(e,wn)}catch(t){if(!isAboutLooseBracket(t,e))throw t}try{return eventsWithLooseBrackets(e)}catch(t){if(t instanceof _e&&t.mark){t.mark.line=lineAt(e,t.mark.position)-1}throw t}}function startsEmptyDocument(e,t){const n=e[t+1];if(e[t]?.type!==yn||n?.type!==vn){return false}return n.style===Be.PLAIN&&n.valueEnd<=n.valueStart}function documentEvents(e){const t=allEvents(e);if(!/^(?:---|\\.\\.\\.)/m.test(e))return t;return t.filter((e,n)=>!startsEmptyDocument(t,n)&&!startsEmptyDocument(t,n-1)&&!startsEmptyDocument(t,n-2))}const{DOCUMENT:kn,SCALAR:Sn,ALIAS:On,POP:En}=Pe;function addChild(e,t){if(!e)return;e.values+=t.values;e.characters+=t.characters;e.depth=Math.max(e.depth,t.depth+1)}function refuseExpansion(e,t){const n=new Map;const r=[];const i={values:0,characters:0,depth:0};function countAlias({anchorStart:e,anchorEnd:o}){const s=n.get(t.slice(e,o));if(!s)return;if(r.includes(s)){throw new ContentError(\"An alias lies inside its own anchor, so it has no end. Remove it.\",lineAt(t,e))}const a=r.length-1;if(a+s.depth>O.nesting){throw tooDeep(lineAt(t,e))}addChild(i,s);if(i.values>O.aliasedValues||i.characters>O.aliasedCharacters){throw new ContentError(\"Aliases expand past the limit of a million values or 64 MiB. Use fewer nested aliases.\",lineAt(t,e))}addChild(r.at(-1),s)}for(const i of e){if(i.type===En){const e=r.pop();addChild(r.at(-1),e);continue}if(i.type===On){countAlias(i);continue}const e={values:1,characters:0,depth:0};if(i.type!==kn&&i.anchorStart>=0){n.set(t.slice(i.anchorStart,i.anchorEnd),e)}if(i.type===Sn){e.characters=i.valueEnd-i.valueStart;addChild(r.at(-1),e)}else{r.push(e)}}}const An=/^(?:[-+]?\\d+|0o[0-7]+|0x[\\da-fA-F]+)$/;const xn=/^[-+]?(?:\\.\\d+|\\d+(?:\\.\\d*)?)(?:[eE][-+]?\\d+)?$/;function isExactInteger(e){return e instanceof ExactNumber&&An.test(e.text)}const Cn=defineScalarTag(J.tagName,{...J,resolve:e=>{if(!An.test(e))return F;return readNumber(/^0[ox]/.test(e)?BigInt(e).toString():e)},identify:e=>isExactInteger(e)||J.identify(e),represent:e=>e instanceof ExactNumber?e.text:J.represent(e)});const In=defineScalarTag(oe.tagName,{...oe,resolve:(e,...t)=>xn.test(e)?readNumber(e):oe.resolve(e,...t),identify:e=>e instanceof ExactNumber?!isExactInteger(e):oe.identify(e),represent:e=>e instanceof ExactNumber?e.text:oe.represent(e)});const Tn=defineMappingTag(ke.tagName,{create:()=>({}),addPair:(e,t,n)=>{if(t instanceof value_Tagged)return\"a tagged value cannot be a key\";if(value_isObject(t)||Array.isArray(t)){return\"a list or mapping cannot be a key\"}set(e,String(t),n);return\"\"},has:(e,t)=>{if(t instanceof value_Spelled)return Object.hasOwn(e,t.text);return typeof t!==\"object\"&&Object.hasOwn(e,t)},keys:value_keysOf,get:(e,t)=>get(e,String(t)),identify:value_isObject,represent:e=>new Map(value_entriesOf(e))});const Ln=[/[yYnN]|[Yy]es|YES|[Nn]o|NO|[Oo]n|ON|[Oo]ff|OFF/,/\\d{4}-\\d\\d?-\\d\\d?(?:[Tt ] *\\d\\d?:\\d\\d:\\d\\d[\\d.]*(?: *(?:Z|[-+][\\d:]+))?)?/,/[-+]?\\d[\\d_]*(?::[0-5]?\\d)+(?:\\.[\\d_]*)?/,/[-+]?(?:0b[01_]+|0x[\\da-fA-F_]+|\\d[\\d_]*(?:\\.[\\d_]*)?)/];const Nn=new RegExp(`^(?:${Ln.map(e=>e.source).join(\"|\")})$`);const $n={count:0};function spelled(e,t){$n.count++;return new value_Spelled(e,t)}function keepingSpelling(e){return defineScalarTag(e.tagName,{...e,represent:String,resolve(t,...n){const r=e.resolve(t,...n);if(r===F)return r;const i=/^[-+]?\\.[in]/i.test(t);if(i||String(r)===t)return r;return spelled(t,r)}})}const NEVER=()=>false;const Fn=defineScalarTag(\"tag:semverist:word\",{implicit:true,implicitFirstChars:[...\"yYnNoO0123456789+-\"],resolve:e=>Nn.test(e)?spelled(e,e):F,identify:NEVER});const _n=[defineScalarTag(\"!\",{matchByTagPrefix:true,resolve:(e,t,n)=>new value_Tagged(n,e),identify:NEVER}),defineSequenceTag(\"!\",{matchByTagPrefix:true,create:e=>new value_Tagged(e,[]),addItem:({value:e},t)=>{e.push(t)},identify:NEVER}),defineMappingTag(\"!\",{matchByTagPrefix:true,create:e=>new value_Tagged(e,{}),addPair:({value:e},t,n)=>Tn.addPair(e,t,n),has:({value:e},t)=>Tn.has(e,t),keys:({value:e})=>value_keysOf(e),get:({value:e},t)=>get(e,String(t)),identify:NEVER})];const Pn=xe.withTags(keepingSpelling(Cn),keepingSpelling(In),Fn,Tn,de,..._n);function forWriting(e){const t=Ie.lookupScalarTag(e.tagName)??e;return defineScalarTag(e.tagName,{...e,implicitFirstChars:null,checkPattern:n=>{if(!xn.test(n))return t.checkPattern(n);return e===(An.test(n)?Cn:In)}})}const Bn=Ie.withTags(forWriting(Cn),forWriting(In),Tn);const{MAPPING:jn,SCALAR:Mn,ALIAS:Dn,POP:Rn}=Pe;const Kn=/^(?:[-+.\\d~][-+.\\w]*|null|true|false)$/i;const qn=/^[^\\n#\"']*(?::|^ *-|^ *)\\u00a0/m;const Wn=/[:-] +>(?:=|\\s*v?\\d+\\.)/;function readAsString(e,t){if(e.style!==Be.PLAIN||e.tagStart>=0)return;if(Kn.test(t.slice(e.valueStart,e.valueEnd))){e.style=Be.SINGLE_QUOTED}}function keepKeysAsWritten(e,t){const n=[];for(const r of e){if(r.type===Rn){n.pop();continue}const e=n.at(-1);const i=e?.isMapping&&e.nodes%2===0;if(e)e.nodes++;if(r.type===Mn){if(i)readAsString(r,t)}else if(r.type!==Dn){n.push({isMapping:r.type===jn,nodes:0})}}}function contentErrorOf(e,t){const{reason:n,mark:r}=e;const i=(r?.line??0)+1;const o=t.split(/\\r\\n?|\\n/)[i-1]??\"\";const s=`The YAML does not parse: ${quote(n)}.`;if(n.includes(\"maxDepth\"))return tooDeep(i);if(n.includes(\"duplicated mapping key\")){const e=o.slice(r?.column).replace(/[\"']?:(?: .*)?$/,\"\");return repeatedKey(e,i)}if(/^ *\\t/.test(o)||/\\btab/.test(n)){return new ContentError(\"The line is indented with a tab, which YAML forbids. Indent with spaces.\",i)}if(n.includes(\"unidentified alias\")){return new ContentError(`${s} An anchor only holds within its own file, so write it here too, or write the value out.`,i)}if(Wn.test(o)){return new ContentError(`${s} Put quotes around a value that starts with \\`>\\`.`,i)}const a=qn.exec(t);if(a){return new ContentError(\"The line has a no-break space (U+00A0) where YAML needs an ordinary one. Replace it.\",lineAt(t,a.index+a[0].length-1))}const c=/\\btag\\b/.test(n)||/\\{[{%]/.test(t);const l=c?\"Correct it; a template can be listed under `text` in the configuration.\":\"Correct it.\";return new ContentError(`${s} ${l}`,i)}function parseYaml(e){try{const t=documentEvents(e);keepKeysAsWritten(t,e);if(t.some(e=>e.type===Dn)){refuseExpansion(t,e)}return constructFromEvents(t,{source:e,schema:Pn,maxAliases:-1,maxTotalMergeKeys:O.aliasedValues})}catch(t){if(t instanceof _e)throw contentErrorOf(t,e);throw t}}const Vn=new WeakMap;function withPlainParts(e){if(e instanceof value_Tagged){return new value_Tagged(e.tag,unspelled(e.value))}if(Array.isArray(e)){const t=e.map(e=>unspelled(e));const n=t.every((t,n)=>Object.is(t,e[n]));return n?e:t}if(!value_isObject(e))return e;const t=Object.values(e).every(e=>Object.is(unspelled(e),e));if(t)return e;return objectOf(value_entriesOf(e).map(([e,t])=>[e,unspelled(t)]))}function unspelled(e){if(typeof e!==\"object\"||e===null)return e;if(e instanceof value_Spelled)return e.scalar;const t=Vn.get(e);if(t!==undefined)return t;const n=withPlainParts(e);if(n!==e)Vn.set(e,n);return n}const{DOCUMENT:Un,MAPPING:Yn,SCALAR:Qn,ALIAS:Gn,POP:Hn}=Pe;function offsetOf(e){if(e.type===Qn)return e.valueStart;return e.type===Gn?e.anchorStart:e.start}function partFor({text:e,lineOf:t,open:n},r){const i=n.at(-1);const{awaitingValue:o}=i;if(o){i.awaitingValue=undefined;return o}const s=offsetOf(r);const a={line:s<0?i.line:t(s)};if(!i.isMapping){i.parts.set(String(i.parts.size),a);return a}i.awaitingValue=a;if(r.type===Qn){i.parts.set(getScalarValue(e,r),a)}return a}function readNode(e,t){const{text:n,anchors:r,lists:i,open:o}=e;const s=partFor(e,t);if(t.type===Gn){const e=r.get(n.slice(t.anchorStart,t.anchorEnd));s.parts=e?.parts;s.span=e?.span;s.isQuotedOrTagged=e?.isQuotedOrTagged;return}if(t.anchorStart>=0){r.set(n.slice(t.anchorStart,t.anchorEnd),s)}if(t.type===Qn){const e=t.style===Be.PLAIN;s.span=[t.valueStart,t.valueEnd];s.isQuotedOrTagged=!e||t.tagStart>=0;return}s.span=undefined;s.isQuotedOrTagged=false;s.parts=new Map;const a=t.type===Yn;if(!a)i.add(s.parts);o.push({line:s.line,parts:s.parts,isMapping:a})}function addMergedKeys(e,t){const n=e.get(\"<<\")?.parts;if(!n)return;const r=t.has(n)?[...n.values()].map(e=>e.parts):[n];for(const t of r){for(const[n,r]of t??[]){if(!e.has(n))e.set(n,r)}}}function yaml_outline_outlineYaml(e){const t=new Map;const n={text:e,lineOf:lines_lineFinder(e),anchors:new Map,lists:new Set,open:[]};for(const r of documentEvents(e)){if(r.type===Un){n.open.push({line:1,parts:t,isMapping:false})}else if(r.type===Hn){const e=n.open.pop();if(e?.isMapping)addMergedKeys(e.parts,n.lists)}else{readNode(n,r)}}if(t.size===1)return t.get(\"0\");return{line:1,parts:t}}function yaml_lines_yamlLineFinder(e){const t=lineFinder(e);const n=new Map;const r=new Map;function sectionsIn(t){return getOrCreate(n,t,()=>sectionsOf(e,t))}function outlineOf(t){return getOrCreate(r,t,()=>outlineYaml(e.slice(t?.start,t?.end)))}function lineWithin(n,r,i){const o=t(n.start);if(i===r.length)return o;const s=sectionsIn(n);if(s){const e=s.get(String(r[i]));return e?lineWithin(e,r,i+1):o}const a=r.slice(i-1);const c=outlineOf(n);const l=!partAt(c,a)&&mayHaveAlias(e.slice(n.start,n.end));if(l)return lineIn(outlineOf(),r);return o+lineIn(c,a)-1}return e=>{const t=e.length>0?sectionsIn()?.get(String(e[0])):undefined;return t?lineWithin(t,e,1):lineIn(outlineOf(),e)}}function spelledIn({spelled:e,value:t}){return e??t}function parse_endingOf(e){const t=e.lastIndexOf(\".\");const n=e.lastIndexOf(\"/\")+1;return t>n?e.slice(t).toLowerCase():\"\"}function formatOf(e){const t=parse_endingOf(e);if(t===\".json\"||t===\".jsonc\")return\"json\";return t===\".yaml\"||t===\".yml\"?\"yaml\":undefined}function parseData(e,t){refuseLfsPointer(e);refuseConflict(e);if(t===\"json\")return{value:parseJson(e)};const{count:n}=$n;const r=parseYaml(e);const i=r.length>1?r:r[0];const o=$n.count>n?unspelled(i):i;const s={value:o};if(o!==i)s.spelled=i;if(r.length>1)s.documents=true;return s}function outlineOf(e,t){return t===\"json\"?parse_json_outlineJson(e):yaml_outline_outlineYaml(e)}function pathLineFinder(e,t){if(t===\"yaml\")return yamlLineFinder(e);const n=outlineJson(e);return e=>lineIn(n,e)}const zn={key:\"\",numbers:[],prerelease:[]};function makeLevel(e,t=[],n){const r=t.length>0?`-${t.join(\".\")}`:\"\";const i=e.join(\".\")+r;return{key:i,numbers:e,prerelease:t,build:n}}function nameOf(e){return e.build?`${e.key}+${e.build}`:e.key}function hasAllNumbers(e){return e.numbers.length>=3}function isPrerelease(e){return e.prerelease.length>0}function releaseOf({numbers:[e=0,t=0,n=0]}){return makeLevel([e,t,n])}function level_contains(e,t){if(!startsWith(t.numbers,e.numbers))return false;if(!hasAllNumbers(e))return true;if(!isPrerelease(e))return!isPrerelease(t);return startsWith(t.prerelease,e.prerelease)}function startsWith(e,t){return t.every((t,n)=>t===e[n])}const Jn=[];function run_unlessDeleted(e){return e?.layer.content.state===\"delete\"?undefined:e}function isEmptyObject(e){return value_isObject(e)&&Object.keys(e).length===0}function extend(e,t){const{state:n,value:r,members:i}=t.content;const o=n===\"delete\"?undefined:run_unlessDeleted(e);const s={layer:t,previous:e,lastContent:o?.lastContent,lastNonEmpty:o?.lastNonEmpty,lastLeadingStub:o?.lastLeadingStub,broken:o?.broken??false,folderGroups:o?.folderGroups??Jn,memberLists:o?.memberLists??Jn};if(n===\"content\")s.lastContent=t;if(n===\"content\"&&!isEmptyObject(r))s.lastNonEmpty=t;if(n===\"stub\"&&!s.lastContent)s.lastLeadingStub=s;if(n===\"broken\")s.broken=true;if(i)s.memberLists=[...s.memberLists,t];const{folderGroup:a}=t;if(a!==undefined&&!s.folderGroups.includes(a)){s.folderGroups=[...s.folderGroups,a]}return s}function reviseRun(e,t,n){let r=Infinity;for(const{order:e}of[...t,...n]){r=Math.min(r,e)}const i=new Set(n);const o=[...t];let s=e;while(s&&s.layer.order>=r){if(!i.has(s.layer))o.push(s.layer);s=s.previous}o.sort((e,t)=>e.order-t.order);for(const e of o)s=extend(s,e);return s}function run_layersIn(e){const t=[];for(let n=run_unlessDeleted(e);n;n=run_unlessDeleted(n.previous)){t.push(n.layer)}return t.reverse()}function boundariesOf(e){const t=new Map;const boundaryAt=e=>getOrCreate(t,e,()=>({added:[],removed:[]}));for(const t of e){for(const{from:e,to:n}of t.spans){boundaryAt(e).added.push(t);boundaryAt(n).removed.push(t)}}return[...t].sort(([e],[t])=>e-t)}function timelineOf(e){const t=boundariesOf(e);const n=[];let r;let i=0;for(const[e,[o,{added:s,removed:a}]]of t.entries()){const c=a.length===i;r=c?reviseRun(undefined,s,Jn):reviseRun(r,s,a);i+=s.length-a.length;const[l]=t[e+1]??[];if(r&&l!==undefined)n.push({from:o,to:l,run:r})}return n}function spanFrom(e,t){return e[firstIndex(e,e=>e.to>t)]}function run_spanAt(e,t){const n=spanFrom(e,t);return n&&n.from<=t?n:undefined}function spansWithin(e,{from:t,to:n}){return e.slice(firstIndex(e,e=>e.to>t),firstIndex(e,e=>e.from>=n))}function equal(e,t){if(e===t)return true;if(typeof e!==\"object\"||typeof t!==\"object\"){return Object.is(e,t)}if(Array.isArray(e)){return Array.isArray(t)&&e.length===t.length&&e.every((e,n)=>equal(e,t[n]))}if(value_isObject(e)){if(!value_isObject(t))return false;const n=Object.keys(e);return n.length===Object.keys(t).length&&n.every(n=>equal(e[n],get(t,n)))}if(e instanceof value_Tagged){return t instanceof value_Tagged&&e.tag===t.tag&&equal(e.value,t.value)}if(e instanceof value_Spelled||t instanceof value_Spelled){return e instanceof value_Spelled&&t instanceof value_Spelled&&e.text===t.text}if(e instanceof ExactNumber){return t instanceof ExactNumber&&canonicalNumber(e.text)===canonicalNumber(t.text)}return isBytes(e)&&isBytes(t)&&Buffer.compare(e,t)===0}function canonicalText(e,t){if(typeof e===\"string\")return JSON.stringify(e);if(Array.isArray(e)){const n=e.map(e=>canonicalText(e,t));return`[${n.join()}]`}if(value_isObject(e)){const n=Object.keys(e).sort().map(n=>{const r=canonicalText(e[n],t);return`${JSON.stringify(n)}:${r}`});return`{${n.join()}}`}if(e instanceof value_Tagged){return`${e.tag} ${canonicalText(e.value,t)}`}if(e instanceof value_Spelled){return t?`(${e.text})`:canonicalText(e.scalar,false)}if(e instanceof ExactNumber)return canonicalNumber(e.text);return isBytes(e)?`<${Buffer.from(e).toString(\"base64\")}>`:String(e)}function fingerprint(e){return canonicalText(e,false)}function spelledFingerprint(e){return canonicalText(e,true)}function hasSameOrder(e,t){if(e===t)return true;if(Array.isArray(e)){return e.every((e,n)=>hasSameOrder(e,childOf(t,n)))}if(!isObject(e)||!isObject(t))return true;const n=keysOf(t);return keysOf(e).every((r,i)=>r===n[i]&&hasSameOrder(e[r],t[r]))}function equalWithKeyOrder(e,t){return equal(e,t)&&hasSameOrder(e,t)}const Zn=[[\"name\",\"in\"],[\"kind\",\"metadata.name\"]];function fieldOf(e,t){return valueAt(e,[t])??valueAt(e,t.split(\".\"))}function identityBy(e,t){if(Array.isArray(t))return undefined;const n=typeof e===\"string\"?[valueAt(t,[e])]:e.map(e=>fieldOf(t,e));if(n.includes(undefined))return undefined;return fingerprint([e,n])}function itemIdentity(e,t){const n=t.filter(e=>e!==\"name\");for(const r of[...n,...Zn,...t]){const t=identityBy(r,e);if(t!==undefined)return t}return undefined}function hasNoKeys(e){return e.length>0&&e.flat().every(e=>e===undefined)}function firstSharedKey(e,t){return e.findIndex((e,n)=>e!==undefined&&t[n]!==undefined)}function matchFinder(e){const t=new Map;for(const[n,r]of e.entries()){for(const e of r){if(e===undefined)continue;maps_getOrCreate(t,e,()=>[]).push(n)}}return n=>n.flatMap((r,i)=>{if(r===undefined)return[];const o=t.get(r)??[];return o.filter(t=>firstSharedKey(n,e[t]??[])===i)})}function earlierSlots(e){return e.map((e,t)=>({earlier:t}))}function laterSlots(e){return e.map((e,t)=>({later:t}))}function planKeyed(e,t,n){const identitiesOf=e=>n.map(t=>identityBy(t,e));const r=e.map(identitiesOf);const i=t.map(identitiesOf);const o=hasNoKeys(r)||hasNoKeys(i);const s=o?[]:r;const a=matchFinder(s);const c=earlierSlots(s);const l=new Set;const u=[];for(const[e,n]of i.entries()){const r=a(n).map(e=>c[e]);if(r.length>1)u.push(e);let i=r.find(e=>e.later===undefined);if(!i){i={};c.push(i)}i.later=e;if(value_childOf(t[e],\"$delete\")===true)l.add(i)}return{slots:c.filter(e=>!l.has(e)),deletes:[...l],ambiguous:u}}function slotsByIndex(e,t){const n=earlierSlots(e);for(const e of t.keys()){n[e]={...n[e],later:e}}return n}function slotsOfUnion(e,t){const n=earlierSlots(e);const r=new Set(e.map(spelledFingerprint));for(const[e,i]of t.entries()){const t=spelledFingerprint(i);if(r.has(t))continue;r.add(t);n.push({later:e})}return n}function planOf(e){return{slots:e,deletes:[],ambiguous:[]}}function planArray(e,t,{arrays:n,arrayKeys:r}){switch(n){case\"replace\":return planOf(laterSlots(t));case\"append\":return planOf([...earlierSlots(e),...laterSlots(t)]);case\"union\":return planOf(slotsOfUnion(e,t));case\"index\":return planOf(slotsByIndex(e,t));case\"keyed\":return planKeyed(e,t,r)}}function isReplace(e){return value_isObject(e)&&Object.hasOwn(e,\"$replace\")&&Object.keys(e).length===1}function reportIfChanged(e,t,{watcher:n}){if(n&&!equal(e,t))n.changed()}function mergeObjects(e,t,n){const{owned:r,path:i,watcher:o,settings:s}=n;const a=s.merge===\"lastIn\"?replaceValue:mergeValue;const c=r.has(e)?e:copyObject(e);r.add(c);for(const e of value_keysOf(t)){const r=get(c,e);const s=t[e];i.push(e);if(s===\"$delete\"){const t=r!==undefined;o?.deleted(i,t);if(t)o?.changed();remove(c,e)}else{set(c,e,a(r,s,n))}i.pop()}return c}function mergeArrays(e,t,n){const{path:r,watcher:i,settings:o}=n;const{slots:s,deletes:a,ambiguous:c}=planArray(e,t,o);for(const e of c){i?.doubtful([...r,e],\"ambiguous\")}for(const e of a){const t=e.earlier!==undefined;i?.deleted([...r,e.later,\"$delete\"],t)}function itemFor(i){if(i.later===undefined){return e[i.earlier]}const o=t[i.later];if(i.earlier===undefined)return o;r.push(i.later);const s=mergeValue(e[i.earlier],o,n);r.pop();return s}const l=s.map(itemFor);reportIfChanged(e,l,n);return l}function withoutMarkers(e,t){if(!t.marked)return e;if(isReplace(e))return e.$replace;const{watcher:n,settings:r}=t;const i={...t,watcher:n&&{...n,changed:()=>undefined}};if(value_isObject(e))return mergeObjects({},e,i);if(Array.isArray(e)&&r.arrays===\"keyed\"){return mergeArrays([],e,i)}return e}function replaceValue(e,t,n){const r=withoutMarkers(t,n);reportIfChanged(e,r,n);return r}function isNeverMerged(e){return e===null||e instanceof value_Tagged}function mergeValue(e,t,n){const{path:r,watcher:i,settings:o}=n;if(t===null&&value_isObject(e))i?.doubtful(r,\"wipes\");if(e===undefined||isNeverMerged(e)||isNeverMerged(t)||isReplace(t)){return replaceValue(e,t,n)}if(value_isObject(e)&&value_isObject(t)){return mergeObjects(e,t,n)}const s=o.arrays!==\"replace\"&&o.merge!==\"lastIn\";if(s&&Array.isArray(e)&&Array.isArray(t)){return mergeArrays(e,t,n)}if(value_isObject(e)||value_isObject(t)){i?.conflict(r,e,t)}return replaceValue(e,t,n)}function newStack(e,t,n){return{settings:e,layer:t,under:n,value:undefined,isSpelled:undefined,firstAbove:undefined,above:undefined}}function push(e,t){e.firstAbove??=newStack(e.settings,t,e);if(e.firstAbove.layer===t)return e.firstAbove;e.above??=new Map;return maps_getOrCreate(e.above,t,()=>newStack(e.settings,t,e))}function pushIfContent(e,t){return t.content.state===\"content\"?push(e,t):e}function pushRun(e,t){e.above??=new Map;const n=e.above;const r=[];let i=t;while(i&&!n.has(i)){r.push(i);i=run_unlessDeleted(i.previous)}let o=i?n.get(i):e;for(const e of r.reverse()){o=pushIfContent(o,e.layer);n.set(e,o)}return o}function stackOf(e,t,n){const{merge:r}=e.settings;if(n||r===\"replace\"){const r=t.map(e=>n?e.lastContent:e.lastNonEmpty);const i=r.findLast(e=>e!==undefined);return i?push(e,i):e}let i=e;for(const e of t){i=r===\"nearest\"?pushIfContent(i,e.layer):pushRun(i,e)}return i}function replacesAll({layer:e,under:t}){const n=t?.layer;if(!e||!n)return true;if(e.content.documents||n.content.documents)return true;return e.role===\"attribute\"&&n.role!==\"attribute\"&&!value_isObject(e.content.value)}function applyLayer(e,t,n,r){const{settings:i}=e;const o=e.layer?.content;const s=o&&spelledIn(o);const a=o?.marked??false;const c={settings:i,owned:n,marked:a,path:[],watcher:r};const l=replacesAll(e)?replaceValue:mergeValue;return l(t,s??null,c)}function stack_spelledValueOfStack(e){const t=[];let n=e;while(n.under&&n.value===undefined){t.push(n);n=n.under}if(t.length===0)return e.value;const r=new Set;let{value:i,isSpelled:o=false}=n;for(const e of t.reverse()){i=applyLayer(e,i,r);if(e.layer?.content.spelled!==undefined)o=true}e.value=i;e.isSpelled=o;return i}function valueOfStack(e){const t=stack_spelledValueOfStack(e);return e.isSpelled?unspelled(t):t}function isNameList(e){const isName=e=>typeof e===\"string\"&&e!==\"\"&&e.length<=O.patternLength;return Array.isArray(e)&&e.every(isName)}function refuseMixedReplace(e,t,n){const isTopMarker=e=>t.length===0&&(e===\"$local\"||e===\"$members\");const r=Object.keys(e).filter(e=>!isTopMarker(e));if(r.includes(\"$replace\")){if(r.length===1)return;throw new ContentError(\"`$replace` must be the only key of its object. Move the other keys into it.\",n.lineOf([...t,\"$replace\"]))}for(const i of r){if(value_isObject(e[i])){refuseMixedReplace(e[i],[...t,i],n)}}}function dataContent(e){const{value:t}=e;if(t===undefined){return{...e,state:\"stub\",bytes:undefined}}if(t===\"$delete\"){return{...e,state:\"delete\",value:undefined}}if(!value_isObject(t))return e;if(e.marked)refuseMixedReplace(t,[],e);const n=get(t,\"$local\");const r=get(t,\"$members\");if(n===undefined&&r===undefined)return e;if(n!==undefined&&typeof n!==\"boolean\"){throw new ContentError(\"`$local` must be `true` or `false`, without quotes.\",e.lineOf([\"$local\"]))}if(r!==undefined&&!isNameList(r)){const t=`\\`$members\\` must be a list of names or globs, each of at most ${O.patternLength} characters.`;throw new ContentError(t,e.lineOf([\"$members\"]))}const i=copyObject(spelledIn(e));remove(i,\"$local\");remove(i,\"$members\");return{...e,value:unspelled(i),spelled:e.spelled&&i,local:n,members:r,bytes:undefined}}function hasMarkers(e){if(Array.isArray(e))return e.some(hasMarkers);if(!isObject(e))return e===\"$delete\";return Object.hasOwn(e,\"$replace\")||Object.values(e).some(hasMarkers)}const Xn=-1;function pageCellAt({cells:e},t){const n=e[order_firstIndex(e,([,e])=>e>t)];if(!n)return undefined;const[r]=n;return r<=t?n:undefined}function layerAt({layers:e,runs:t},n,r){const i=pageCellAt(n,r);if(!i)return undefined;const[,,o]=i;const[s]=t[o];return e[s]}function markAt(e,t,n){if(t.marks)return t.marks[n]??\"absent\";if(!pageCellAt(t,n))return\"absent\";if(layerAt(e,t,n)?.state===\"delete\")return\"deleted\";return t.declared.includes(n)?\"declared\":\"inherited\"}function changesAt({changes:e},t){return e.filter(({stretches:e})=>e.some(([e,n])=>e<=t&&t<n))}function isChanged({changes:e}){return e.length>0}function newestChangedPosition({changes:e}){let t=-1;for(const{stretches:n}of e){for(const[,e]of n)t=Math.max(t,e-1)}return t}function textOf(e,t){return e?.text===undefined?undefined:t[e.text]}async function unpackTexts(e){const t=Uint8Array.from(atob(e),e=>e.charCodeAt(0));const n=new Blob([t]).stream();const r=n.pipeThrough(new DecompressionStream(\"gzip\"));return new Response(r).json()}const firstLine=()=>1;function contentOfCopy(e,t){try{const{value:n=null}=parseData(e,t);return{state:\"content\",format:t,value:n,lineOf:firstLine}}catch{return{state:\"content\",value:e,lineOf:firstLine}}}function contentOfDeclaration(e,t,n,{values:r,outlines:i}){const{state:o,at:s=[]}=e;const a=`${n} ${e.text}`;const{value:c,documents:l}=maps_getOrCreate(r,a,()=>parseData(t,n));const lineOf=e=>{const r=maps_getOrCreate(i,a,()=>outlineOf(t,n));return outline_lineIn(r,[...s,...e])};return dataContent({state:o,format:n,value:valueAt(c,s),documents:l,marked:!l,lineOf:lineOf})}function layerReader(e,t){const n={values:new Map,outlines:new Map};const r=new Map;function contentOf(r){const{state:i,format:o,bytes:s}=r;const a=textOf(r,t);if(!o||a===undefined){return{state:i,format:o,value:a??s,lineOf:firstLine}}if(e.areCopies)return contentOfCopy(a,o);return contentOfDeclaration(r,a,o,n)}function rebuild(t){const n=e.layers[t];const r=contentOf(n);const i=e.areCopies&&!r.format;return{...n,level:{...zn,key:n.level},stem:n.name,output:\"\",spans:[],order:t,kind:i?\"\":n.kind,content:r}}return e=>maps_getOrCreate(r,e,rebuild)}function runReader(e,t){const n=layerReader(e,t);const r=new Map;return t=>{const i=[];let o=t;while(o!==Xn&&!r.has(o)){i.push(o);const[,t]=e.runs[o];o=t}for(const t of i.reverse()){const[i,o]=e.runs[t];r.set(t,reviseRun(r.get(o),[n(i)],[]))}return r.get(t)}}function cellReader(e,t){const n=newStack(e.settings);const r=runReader(e,t);return(e,t)=>{const i=pageCellAt(e,t);if(!i)return undefined;const[o,s,a,...c]=i;const l=r(a);const u=c.map(r);const f=l.layer.kind!==\"data\";const d=run_unlessDeleted(l)?stackOf(n,[...u.filter(run_unlessDeleted),l],f):undefined;return{from:o,to:s,name:e.name,own:l,shared:u,stack:d}}}function followedText(e,t,n){if(n.replace(e)===e)return e;const r=unixLines(t).split(\"\\n\");const i=new Set(r);const o=new Map(r.map(e=>[n.replace(e),e]));function followedLine(e){if(i.has(e))return e;const t=o.get(n.replace(e));return t!==undefined&&n.follows(e,t)?t:e}return unixLines(e).split(\"\\n\").map(followedLine).join(\"\\n\")}const er=/^-?(?:0|[1-9]\\d*)(?:\\.\\d+)?(?:e[-+]?\\d+)?$/i;const tr=100;const nr=\"  \";function bracketsOf(e){return Array.isArray(e)?[\"[\",\"]\"]:[\"{\",\"}\"]}function printLeaf(e){if(e instanceof value_Spelled&&!er.test(e.text)){return printLeaf(e.scalar)}if(e instanceof ExactNumber)return e.text;if(typeof e===\"number\"&&!Number.isFinite(e)){if(Number.isNaN(e))return'\".nan\"';return e>0?'\".inf\"':'\"-.inf\"'}return JSON.stringify(e)??\"null\"}function onSeparateLines([e,t],n,r,i){const o=i+r;return`${e}\\n${o}${n.join(`,\\n${o}`)}\\n${i}${t}`}function printJson(e,t=\"  \",n=\"\"){if(typeof e!==\"object\"||e===null)return printLeaf(e);if(e instanceof value_Tagged)return printJson(e.toJSON(),t,n);if(isBytes(e)){const r=Buffer.from(e).toString(\"base64\");return printJson({$base64:r},t,n)}if(!Array.isArray(e)&&!value_isObject(e))return printLeaf(e);const r=n+t;const i=Array.isArray(e)?e.map(e=>printJson(e,t,r)):printMembers(e,t,r);const o=bracketsOf(e);if(i.length>0&&t!==\"\"){return onSeparateLines(o,i,t,n)}const[s,a]=o;return s+i.join(\",\")+a}function printMembers(e,t,n){const r=t===\"\"?\":\":\": \";return value_keysOf(e).filter(t=>e[t]!==undefined).map(i=>JSON.stringify(i)+r+printJson(e[i],t,n))}function flowString(e){const t=/^[A-Za-z_][\\w./-]*(?: [\\w./-]+)*$/.test(e)&&js_yaml_dump(e,{schema:Bn})===`${e}\\n`;return t?e:JSON.stringify(e)}function printFlow(e){if(e instanceof value_Spelled)return e.text;if(e instanceof value_Tagged)return`${e.tag} ${printFlow(e.value)}`;if(Array.isArray(e))return`[${e.map(printFlow).join(\", \")}]`;if(value_isObject(e)){const t=value_entriesOf(e).map(([e,t])=>`${flowString(e)}: ${printFlow(t)}`);return`{${t.join(\", \")}}`}return typeof e===\"string\"?flowString(e):js_yaml_dump(e,{schema:Bn}).trimEnd()}function randomLetters(){return Math.random().toString(36).slice(\"0.\".length)}function printYaml(e){const t=`x${randomLetters()}${randomLetters()}x`;const n=[];function placeholderFor(e){if(!(e instanceof Spelled||e instanceof Tagged))return e;const r=`${t}${n.length}`;n.push(printFlow(e));return r}const r={schema:WRITING,noRefs:true,lineWidth:-1};const i=e.map(e=>dump(mapScalars(e,placeholderFor),r)).join(\"---\\n\");if(n.length===0)return i;return i.replace(new RegExp(`${t}(\\\\d+)`,\"g\"),(e,t)=>n[Number(t)]??\"\")}function printCompact(e,t=\"\",n=0){if(!isObject(e)&&!Array.isArray(e))return printJson(e);const r=t+nr;const i=Array.isArray(e)?e.map(e=>printCompact(e,r)):entriesOf(e).map(([e,t])=>{const n=printCompact(t,r,`\"${e}\": `.length);return`${JSON.stringify(e)}: ${n}`});const o=bracketsOf(e);const[s,a]=o;const c=Array.isArray(e)||i.length===0?\"\":\" \";const l=`${s}${c}${i.join(\", \")}${c}${a}`;const u=t===\"\";const f=!l.includes(\"\\n\")&&t.length+n+l.length<tr;if(f&&(!u||i.length===0))return l;return onSeparateLines(o,i,nr,t)}const withoutV=e=>e.replace(/^v(?=\\d)/i,\"\");function majorAndMinor(e){return/^\\d+\\.\\d+(?=\\.\\d+$)/.exec(e)?.[0]}function spellingsOf(e,t){const n=withoutV(e);const r=withoutV(t);const i=[{from:n,to:r}];const o=/^\\d/.test(n);const s=/^\\d/.test(r);if(o&&!s)i.unshift({from:`v${n}`,to:r});if(!o&&s)i.push({from:n,to:`v${r}`});if(n.includes(\".\")){for(const e of[\"_\",\"-\"]){i.push({from:n.replaceAll(\".\",e),to:r.replaceAll(\".\",e)})}}const a=majorAndMinor(n);const c=majorAndMinor(r);if(a&&c)i.push({from:a,to:c});return i.filter(e=>e.from!==e.to&&e.from!==\"\")}function standsAt(e,t,n,r){if(!e.startsWith(n,t))return false;const i=e.slice(Math.max(0,t-2),t);const o=e.charAt(t+n.length);const s=!/^\\d/.test(n);if(s)return!/[a-z\\d]$/i.test(i)&&!/[a-z\\d]/i.test(o);if(/\\d\\.?$/.test(i)||/\\d/.test(o))return false;const a=/^\\d+$/.test(n);if(!a)return true;if(/[a-z]/i.test(o))return false;if(/v$/i.test(i))return true;return!/[a-z]$/i.test(i)&&(n.length>1||r)}function mentionsVersion(e,t){return/version/i.test(t)||/version/i.test(e)}const rr=\"$^\";const ir=/^(v?\\d+(?:\\.\\d+)*)([-+][a-z].*)?$/i;function differInLength(e,t){const[n,r]=[e,t].map(e=>ir.exec(e)?.[1]?.split(\".\").length);return n!==undefined&&r!==undefined&&n!==r}function ownName(e,t){const n=spellingsOf(e,t);const r=n.map(({from:e})=>escapeRegex(e));const i=new RegExp(r.join(\"|\")||rr,\"g\");function follows(e,t,r=\"\"){if(e===t||e.search(i)<0)return false;const o=mentionsVersion(e,r);let s=0;let a=0;while(s<e.length){const r=n.find(({from:n,to:r})=>standsAt(e,s,n,o)&&t.startsWith(r,a));if(r){s+=r.from.length;a+=r.to.length}else if(e[s]===t[a]){s++;a++}else{return false}}return a===t.length}const o=differInLength(e,t)?renamingToNew(e,t):renaming(n,i);return{key:`${e}\\0${t}`,follows:follows,replace:o}}function inPlaceOfLonger({from:e,to:t},n){const r=n.charAt(0);const dotted=e=>e.replaceAll(r,\".\");const[,i,o=\"\"]=ir.exec(dotted(t))??[];const s=/^v?[\\d.]+$/.test(dotted(e));if(i===undefined||!s)return t;const a=i.split(\".\");const c=dotted(e+n).split(\".\").length;while(a.length<c)a.push(\"0\");if(n.endsWith(\"x\")){return[...a.slice(0,c-1),\"x\"].join(r)}return a.join(r)+o}function renaming(e,t){return(n,r=\"\")=>n.replace(t,(t,i)=>{const o=e.find(({from:e})=>t.startsWith(e));if(!o)return t;const s=mentionsVersion(n,r);if(!standsAt(n,i,o.from,s))return t;const a=t.slice(o.from.length);return a===\"\"?o.to:inPlaceOfLonger(o,a)})}function tailPattern(e,t){const n=\"(?:\\\\.\\\\d+)*(?:\\\\.x(?![A-Za-z\\\\d]))?\";if(!/^v?\\d/.test(t))return\"\";const r=e.includes(\".\")&&!t.includes(\".\");if(!r)return n;return t.includes(\"_\")?\"(?:_\\\\d+)*\":\"(?:-\\\\d+)*\"}function renamingToNew(e,t){const n=spellingsOf(e,t);const r=n.map(({from:t})=>escapeRegex(t)+tailPattern(e,t));const i=new RegExp(r.join(\"|\")||rr,\"g\");return renaming(n,i)}const or=/\\b(?:since|added|new in|introduced|deprecated|removed|as of|starting|until|before|prior|from version|or (?:later|newer|above|higher))\\b|\\d\\+/i;function tellsHistory(e){return or.test(e)}class Diff{diff(e,t,n={}){let r;if(typeof n===\"function\"){r=n;n={}}else if(\"callback\"in n){r=n.callback}const i=this.castInput(e,n);const o=this.castInput(t,n);const s=this.removeEmpty(this.tokenize(i,n));const a=this.removeEmpty(this.tokenize(o,n));return this.diffWithOptionsObj(s,a,n,r)}diffWithOptionsObj(e,t,n,r){var i;const done=e=>{e=this.postProcess(e,n);if(r){setTimeout(function(){r(e)},0);return undefined}else{return e}};const o=t.length,s=e.length;let a=1;let c=o+s;if(n.maxEditLength!=null){c=Math.min(c,n.maxEditLength)}const l=(i=n.timeout)!==null&&i!==void 0?i:Infinity;const u=Date.now()+l;const f=[{oldPos:-1,lastComponent:undefined}];let d=this.extractCommon(f[0],t,e,0,n);if(f[0].oldPos+1>=s&&d+1>=o){return done(this.buildValues(f[0].lastComponent,t,e))}let p=-Infinity,h=Infinity;const execEditLength=()=>{for(let r=Math.max(p,-a);r<=Math.min(h,a);r+=2){let i;const a=f[r-1],c=f[r+1];if(a){f[r-1]=undefined}let l=false;if(c){const e=c.oldPos-r;l=c&&0<=e&&e<o}const u=a&&a.oldPos+1<s;if(!l&&!u){f[r]=undefined;continue}if(!u||l&&a.oldPos<c.oldPos){i=this.addToPath(c,true,false,0,n)}else{i=this.addToPath(a,false,true,1,n)}d=this.extractCommon(i,t,e,r,n);if(i.oldPos+1>=s&&d+1>=o){return done(this.buildValues(i.lastComponent,t,e))||true}else{f[r]=i;if(i.oldPos+1>=s){h=Math.min(h,r-1)}if(d+1>=o){p=Math.max(p,r+1)}}}a++};if(r){(function exec(){setTimeout(function(){if(a>c||Date.now()>u){return r(undefined)}if(!execEditLength()){exec()}},0)})()}else{while(a<=c&&Date.now()<=u){const e=execEditLength();if(e){return e}}}}addToPath(e,t,n,r,i){const o=e.lastComponent;if(o&&!i.oneChangePerToken&&o.added===t&&o.removed===n){return{oldPos:e.oldPos+r,lastComponent:{count:o.count+1,added:t,removed:n,previousComponent:o.previousComponent}}}else{return{oldPos:e.oldPos+r,lastComponent:{count:1,added:t,removed:n,previousComponent:o}}}}extractCommon(e,t,n,r,i){const o=t.length,s=n.length;let a=e.oldPos,c=a-r,l=0;while(c+1<o&&a+1<s&&this.equals(n[a+1],t[c+1],i)){c++;a++;l++;if(i.oneChangePerToken){e.lastComponent={count:1,previousComponent:e.lastComponent,added:false,removed:false}}}if(l&&!i.oneChangePerToken){e.lastComponent={count:l,previousComponent:e.lastComponent,added:false,removed:false}}e.oldPos=a;return c}equals(e,t,n){if(n.comparator){return n.comparator(e,t)}else{return e===t||!!n.ignoreCase&&e.toLowerCase()===t.toLowerCase()}}removeEmpty(e){const t=[];for(let n=0;n<e.length;n++){if(e[n]){t.push(e[n])}}return t}castInput(e,t){return e}tokenize(e,t){return Array.from(e)}join(e){return e.join(\"\")}postProcess(e,t){return e}get useLongestToken(){return false}buildValues(e,t,n){const r=[];let i;while(e){r.push(e);i=e.previousComponent;delete e.previousComponent;e=i}r.reverse();const o=r.length;let s=0,a=0,c=0;for(;s<o;s++){const e=r[s];if(!e.removed){if(!e.added&&this.useLongestToken){let r=t.slice(a,a+e.count);r=r.map(function(e,t){const r=n[c+t];return r.length>e.length?r:e});e.value=this.join(r)}else{e.value=this.join(t.slice(a,a+e.count))}a+=e.count;if(!e.added){c+=e.count}}else{e.value=this.join(n.slice(c,c+e.count));c+=e.count}}return r}}class LineDiff extends Diff{constructor(){super(...arguments);this.tokenize=tokenize}equals(e,t,n){if(n.ignoreWhitespace){if(!n.newlineIsToken||!e.includes(\"\\n\")){e=e.trim()}if(!n.newlineIsToken||!t.includes(\"\\n\")){t=t.trim()}}else if(n.ignoreNewlineAtEof&&!n.newlineIsToken){if(e.endsWith(\"\\n\")){e=e.slice(0,-1)}if(t.endsWith(\"\\n\")){t=t.slice(0,-1)}}return super.equals(e,t,n)}}const sr=new LineDiff;function diffLines(e,t,n){return sr.diff(e,t,n)}function diffTrimmedLines(e,t,n){n=generateOptions(n,{ignoreWhitespace:true});return sr.diff(e,t,n)}function tokenize(e,t){if(t.stripTrailingCr){e=e.replace(/\\r\\n/g,\"\\n\")}const n=[],r=e.split(/(\\n|\\r\\n)/);if(!r[r.length-1]){r.pop()}for(let e=0;e<r.length;e++){const i=r[e];if(e%2&&!t.newlineIsToken){n[n.length-1]+=i}else{n.push(i)}}return n}function needsQuoting(e){for(let t=0;t<e.length;t++){if(e[t]<\" \"||e[t]>\"~\"||e[t]==='\"'||e[t]===\"\\\\\"){return true}}return false}function quoteFileNameIfNeeded(e){if(!needsQuoting(e)){return e}let t='\"';const n=(new TextEncoder).encode(e);let r=0;while(r<n.length){const e=n[r];if(e===7){t+=\"\\\\a\"}else if(e===8){t+=\"\\\\b\"}else if(e===9){t+=\"\\\\t\"}else if(e===10){t+=\"\\\\n\"}else if(e===11){t+=\"\\\\v\"}else if(e===12){t+=\"\\\\f\"}else if(e===13){t+=\"\\\\r\"}else if(e===34){t+='\\\\\"'}else if(e===92){t+=\"\\\\\\\\\"}else if(e>=32&&e<=126){t+=String.fromCharCode(e)}else{t+=\"\\\\\"+e.toString(8).padStart(3,\"0\")}r++}t+='\"';return t}const ar={includeIndex:true,includeUnderline:true,includeFileHeaders:true};const cr={includeIndex:false,includeUnderline:false,includeFileHeaders:true};const lr={includeIndex:false,includeUnderline:false,includeFileHeaders:false};function structuredPatch(e,t,n,r,i,o,s){let a;if(!s){a={}}else if(typeof s===\"function\"){a={callback:s}}else{a=s}if(typeof a.context===\"undefined\"){a.context=4}const c=a.context;if(a.newlineIsToken){throw new Error(\"newlineIsToken may not be used with patch-generation functions, only with diffing functions\")}if(!a.callback){return diffLinesResultToPatch(diffLines(n,r,a))}else{const{callback:e}=a;diffLines(n,r,Object.assign(Object.assign({},a),{callback:t=>{const n=diffLinesResultToPatch(t);e(n)}}))}function diffLinesResultToPatch(n){if(!n){return}n.push({value:\"\",lines:[]});function contextLines(e){return e.map(function(e){return\" \"+e})}const r=[];let s=0,a=0,l=[],u=1,f=1;for(let e=0;e<n.length;e++){const t=n[e],i=t.lines||splitLines(t.value);t.lines=i;if(t.added||t.removed){if(!s){const t=n[e-1];s=u;a=f;if(t){l=c>0?contextLines(t.lines.slice(-c)):[];s-=l.length;a-=l.length}}for(const e of i){l.push((t.added?\"+\":\"-\")+e)}if(t.added){f+=i.length}else{u+=i.length}}else{if(s){if(i.length<=c*2&&e<n.length-2){for(const e of contextLines(i)){l.push(e)}}else{const e=Math.min(i.length,c);for(const t of contextLines(i.slice(0,e))){l.push(t)}const t={oldStart:s,oldLines:u-s+e,newStart:a,newLines:f-a+e,lines:l};r.push(t);s=0;a=0;l=[]}}u+=i.length;f+=i.length}}for(const e of r){for(let t=0;t<e.lines.length;t++){if(e.lines[t].endsWith(\"\\n\")){e.lines[t]=e.lines[t].slice(0,-1)}else{e.lines.splice(t+1,0,\"\\\\ No newline at end of file\");t++}}}return{oldFileName:e,newFileName:t,oldHeader:i,newHeader:o,hunks:r}}}function formatPatch(e,t){var n,r,i,o,s,a;if(!t){t=ar}if(Array.isArray(e)){if(e.length>1&&!t.includeFileHeaders&&!e.every(e=>e.isGit)){throw new Error(\"Cannot omit file headers on a multi-file patch. \"+\"(The result would be unparseable; how would a tool trying to apply \"+\"the patch know which changes are to which file?)\")}return e.map(e=>formatPatch(e,t)).join(\"\\n\")}const c=[];if(e.isGit){t=ar;if(!e.oldFileName){throw new Error(\"oldFileName must be specified for Git patches\")}if(!e.newFileName){throw new Error(\"newFileName must be specified for Git patches\")}let l=e.oldFileName;let u=e.newFileName;if(e.isCreate&&l===\"/dev/null\"){l=u.replace(/^b\\//,\"a/\")}else if(e.isDelete&&u===\"/dev/null\"){u=l.replace(/^a\\//,\"b/\")}c.push(\"diff --git \"+quoteFileNameIfNeeded(l)+\" \"+quoteFileNameIfNeeded(u));if(e.isDelete){c.push(\"deleted file mode \"+((n=e.oldMode)!==null&&n!==void 0?n:\"100644\"))}if(e.isCreate){c.push(\"new file mode \"+((r=e.newMode)!==null&&r!==void 0?r:\"100644\"))}if(e.oldMode&&e.newMode&&!e.isDelete&&!e.isCreate){c.push(\"old mode \"+e.oldMode);c.push(\"new mode \"+e.newMode)}if(e.isRename){c.push(\"rename from \"+quoteFileNameIfNeeded(((i=e.oldFileName)!==null&&i!==void 0?i:\"\").replace(/^a\\//,\"\")));c.push(\"rename to \"+quoteFileNameIfNeeded(((o=e.newFileName)!==null&&o!==void 0?o:\"\").replace(/^b\\//,\"\")))}if(e.isCopy){c.push(\"copy from \"+quoteFileNameIfNeeded(((s=e.oldFileName)!==null&&s!==void 0?s:\"\").replace(/^a\\//,\"\")));c.push(\"copy to \"+quoteFileNameIfNeeded(((a=e.newFileName)!==null&&a!==void 0?a:\"\").replace(/^b\\//,\"\")))}}else{if(t.includeIndex&&e.oldFileName==e.newFileName&&e.oldFileName!==undefined){c.push(\"Index: \"+e.oldFileName)}if(t.includeUnderline){c.push(\"===================================================================\")}}const l=e.hunks.length>0;if(t.includeFileHeaders&&e.oldFileName!==undefined&&e.newFileName!==undefined&&(!e.isGit||l)){c.push(\"--- \"+quoteFileNameIfNeeded(e.oldFileName)+(e.oldHeader?\"\\t\"+e.oldHeader:\"\"));c.push(\"+++ \"+quoteFileNameIfNeeded(e.newFileName)+(e.newHeader?\"\\t\"+e.newHeader:\"\"))}for(let t=0;t<e.hunks.length;t++){const n=e.hunks[t];const r=n.oldLines===0?n.oldStart-1:n.oldStart;const i=n.newLines===0?n.newStart-1:n.newStart;c.push(\"@@ -\"+r+\",\"+n.oldLines+\" +\"+i+\",\"+n.newLines+\" @@\");for(const e of n.lines){c.push(e)}}return c.join(\"\\n\")+\"\\n\"}function createTwoFilesPatch(e,t,n,r,i,o,s){if(typeof s===\"function\"){s={callback:s}}if(!(s===null||s===void 0?void 0:s.callback)){const a=structuredPatch(e,t,n,r,i,o,s);if(!a){return}return formatPatch(a,s===null||s===void 0?void 0:s.headerOptions)}else{const{callback:a}=s;structuredPatch(e,t,n,r,i,o,Object.assign(Object.assign({},s),{callback:e=>{if(!e){a(undefined)}else{a(formatPatch(e,s.headerOptions))}}}))}}function createPatch(e,t,n,r,i,o){return createTwoFilesPatch(e,e,t,n,r,i,o)}function splitLines(e){const t=e.endsWith(\"\\n\");const n=e.split(\"\\n\").map(e=>e+\"\\n\");if(t){n.pop()}else{n.push(n.pop().slice(0,-1))}return n}class ArrayDiff extends Diff{tokenize(e){return e.slice()}join(e){return e}removeEmpty(e){return e}}const ur=new ArrayDiff;function diffArrays(e,t,n){return ur.diff(e,t,n)}const fr=-1;const dr=1e3;function longestChain(e){const t=[];for(const n of e){const e=order_firstIndex(t,({last:e})=>e.otherPosition>n.otherPosition);t[e]={last:n,rest:t[e-1]}}const n=[];for(let e=t.at(-1);e;e=e.rest){n.push(e.last)}return n.reverse()}function uniquePositions(e,t,n){const r=new Map;for(let i=t;i<n;i++){const t=e[i];r.set(t,r.has(t)?fr:i)}return r}function uniqueMatches(e,t,n){const r=uniquePositions(t,n.otherFrom,n.otherTo);const i=[];for(const[t,o]of uniquePositions(e,n.from,n.to)){const e=r.get(t)??fr;if(o!==fr&&e!==fr){i.push({position:o,otherPosition:e})}}return longestChain(i)}function sharedPositions(e,t,n,r){const i=new Set(r);const o=[];for(let r=t;r<n;r++){if(i.has(e[r]))o.push(r)}return o}function diffMatches(e,t,{from:n,to:r,otherFrom:i,otherTo:o}){const s=e.slice(n,r);const a=t.slice(i,o);const c=sharedPositions(e,n,r,a);const l=sharedPositions(t,i,o,s);const u=diffArrays(c.map(t=>e[t]),l.map(e=>t[e]),{maxEditLength:dr});const f=[];let d=0;let p=0;for(const{added:e,removed:t,count:n}of u??[]){if(!e&&!t){for(let e=0;e<n;e++){f.push({position:c[d+e],otherPosition:l[p+e]})}}if(!e)d+=n;if(!t)p+=n}return f}function matchEnds(e,t,n,r){let{from:i,to:o,otherFrom:s,otherTo:a}=n;while(i<o&&s<a&&e[i]===t[s]){r[i]=s;i++;s++}while(i<o&&s<a){if(e[o-1]!==t[a-1])break;o--;a--;r[o]=a}return{from:i,to:o,otherFrom:s,otherTo:a}}function hasItemsOnBothSides({from:e,to:t,otherFrom:n,otherTo:r}){return e<t&&n<r}function splitAt(e,t){const n=[];let{from:r,otherFrom:i}=e;for(const{position:e,otherPosition:o}of t){n.push({from:r,to:e,otherFrom:i,otherTo:o});r=e+1;i=o+1}n.push({...e,from:r,otherFrom:i});return n.filter(hasItemsOnBothSides)}function align(e,t,n=()=>true){const r=new Int32Array(e.length).fill(fr);const i=[{from:0,to:e.length,otherFrom:0,otherTo:t.length}];while(i.length>0){const o=matchEnds(e,t,i.pop(),r);if(!hasItemsOnBothSides(o)||!n(o.from,o.to))continue;let s=uniqueMatches(e,t,o);if(s.length===0){s=diffMatches(e,t,o)}else{for(const e of splitAt(o,s))i.push(e)}for(const{position:e,otherPosition:t}of s){r[e]=t}}return r}function hunksOf(e,t){const n=[];let r=0;let i=0;for(let o=0;o<=e.length;o++){const s=e[o]??t;if(s<0)continue;if(r<o||i<s){n.push({from:r,to:o,otherFrom:i,otherTo:s})}r=o+1;i=s+1}return n}function wordsIn(e){return e.match(/[\\p{L}\\p{N}_]+|[ \\t]+|[^]/gu)??[]}const pr=2e3;const hr=2;const gr=\"\\\\ Too many edits to line up: some of these lines may be unchanged\";function linesOf(e){return e===\"\"?[]:e.replace(/\\n$/,\"\").split(\"\\n\")}function hunkHeader(e){const{oldStart:t,oldLines:n,newStart:r,newLines:i}=e;return`@@ -${t},${n} +${r},${i} @@`}function alignedDiff(e,t){const n=hunksOf(align(e,t),t.length);const r=[];let i=false;for(const{from:o,to:s,otherFrom:a,otherTo:c}of n){const n=e.slice(o,s);const l=t.slice(a,c);r.push(hunkHeader({oldStart:o+1,oldLines:n.length,newStart:a+1,newLines:l.length}));for(const e of n)r.push(`-${e}`);for(const e of l)r.push(`+${e}`);const u=new Set(n);if(l.some(e=>u.has(e)))i=true}if(i)r.push(gr);return r.join(\"\\n\")}function lines_diffLines(e,t){const n=unixLines(e);const r=unixLines(t);const i=structuredPatch(\"\",\"\",n,r,\"\",\"\",{context:hr,maxEditLength:pr});if(!i)return alignedDiff(linesOf(n),linesOf(r));return i.hunks.flatMap(e=>[hunkHeader(e),...e.lines]).join(\"\\n\")}function firstDifferentLine(e,t){const n=e.split(/\\r?\\n/);const r=t.replace(/\\r?\\n$/,\"\").split(/\\r?\\n/);const i=r.findIndex((e,t)=>e!==n[t]);return i<0?r.length:i+1}function escapeStep(e){return String(e).replaceAll(\"~\",\"~0\").replaceAll(\"/\",\"~1\")}function toPointer(e){return e.map(e=>`/${escapeStep(e)}`).join(\"\")}function fromPointer(e){return e.split(\"/\").slice(1).map(e=>e.replaceAll(\"~1\",\"/\").replaceAll(\"~0\",\"~\"))}const mr=-1;function pair(e,t,n){if(n===undefined)return;e.origins[t]=n;e.taken.add(n)}function indexesBetween(e,t){return Array.from({length:t-e},(t,n)=>e+n)}function unpairedBefore({before:e,taken:t},n=0,r=e.length){return indexesBetween(n,r).filter(e=>!t.has(e))}function unpairedAfter({after:e,origins:t},n=0,r=e.length){return indexesBetween(n,r).filter(e=>t[e]===mr)}function pairByKey(e,t,n){const r=maps_groupBy(unpairedBefore(e).reverse(),t);r.delete(undefined);for(const t of unpairedAfter(e)){pair(e,t,r.get(n(t))?.pop())}}function isRenamed(e,t,n){const r=n.find(n=>identityBy(n,e)??identityBy(n,t));if(typeof r!==\"string\")return false;if(!value_isObject(e)||!value_isObject(t))return false;const i={[r]:null};return equal({...e,...i},{...t,...i})}function pairByPlace(e,t,n){const{before:r,after:i,keys:o}=e;if(t.length===1&&n.length===1){const s=t[0];const a=n[0];if(isRenamed(r[s],i[a],o)){pair(e,a,s);return}}const isNameless=e=>itemIdentity(e,o)===undefined;const s=t.filter(e=>isNameless(r[e])).reverse();for(const t of n){if(isNameless(i[t]))pair(e,t,s.pop())}}function fingerprints(e,t,n){const r=e.map(fingerprint);const i=t.map(fingerprint);if(!n)return{earlier:r,later:i};const o=new Set(i);const s=r.map(e=>o.has(e)?e:n.replace(e));return{earlier:s,later:i}}function isOutOfOrder(e){let t=-1;for(const n of e){if(n===mr)continue;if(n<t)return true;t=n}return false}function pairLists(e,t,n,r){const{earlier:i,later:o}=fingerprints(e,t,r);const s=align(o,i);const a=Array.from(s);const c={before:e,after:t,keys:n,origins:a,taken:new Set(a)};pairByKey(c,e=>i[e],e=>o[e]);pairByKey(c,t=>itemIdentity(e[t],n),e=>itemIdentity(t[e],n));const l=isOutOfOrder(a);for(const t of hunksOf(s,e.length)){const e=unpairedBefore(c,t.otherFrom,t.otherTo);const n=unpairedAfter(c,t.from,t.to);pairByPlace(c,e,n)}const u=[];for(const e of unpairedBefore(c))u.push([e,undefined]);for(const[e,t]of a.entries()){u.push([t===mr?undefined:t,e])}return{isReordered:l,pairs:u}}function pointerOf({beforePath:e,afterPath:t,after:n}){return toPointer(n===undefined?e:t)}function spellingOf(e){return typeof e===\"string\"?JSON.stringify(e):printFlow(e)}function leafDelta(e,t,n){const r={...n,before:unspelled(e),after:unspelled(t)};if(e===undefined||t===undefined)return r;if(equal(r.before,r.after)){r.respelled={before:spellingOf(e),after:spellingOf(t)}}return r}function followsName({before:e,after:t,afterPath:n},r){const i=n.join(\"/\");if(typeof e===\"string\"&&typeof t===\"string\"){return r.follows(e,t,i)}const o=typeof e===\"number\"&&typeof t===\"number\"&&/version/i.test(i);return o&&r.follows(String(e),String(t),i)}function renamedKeys(e,t,n,r){const i=new Map;for(const o of n){const n=r.replace(o);if(Object.hasOwn(t,n)&&!Object.hasOwn(e,n)){i.set(n,o)}}return i}function visitObjects(e,t,n,r){let i=value_keysOf(t).filter(e=>!Object.hasOwn(n,e));let o;if(e.own&&i.length>0){o=renamedKeys(t,n,i,e.own);const r=new Set(o.values());i=i.filter(e=>!r.has(e))}for(const s of[...value_keysOf(n),...i]){const i=o?.get(s)??s;const a=get(t,i);const c=get(n,s);if(a===c&&i===s)continue;const l={beforePath:[...r.beforePath,i],afterPath:[...r.afterPath,s]};if(i!==s){e.deltas.push({...l,before:i,after:s,own:\"key\"})}values_visit(e,a,c,l)}}function visitLists(e,t,n,r){const{itemKeys:i,own:o,deltas:s}=e;const{pairs:a,isReordered:c}=pairLists(t,n,i,o);if(c){s.push({...r,before:unspelled(t),after:unspelled(n),isReordered:c})}const{beforePath:l,afterPath:u}=r;for(const[r,i]of a){const o=r===undefined?undefined:t[r];const s=i===undefined?undefined:n[i];values_visit(e,o,s,{beforePath:r===undefined?l:[...l,r],afterPath:i===undefined?u:[...u,i]})}}function values_visit(e,t,n,r){if(value_isObject(t)&&value_isObject(n)){visitObjects(e,t,n,r);return}if(equal(t,n))return;if(Array.isArray(t)&&Array.isArray(n)){visitLists(e,t,n,r);return}const i=leafDelta(t,n,r);if(e.own&&followsName(i,e.own))i.own=\"value\";e.deltas.push(i)}function diffValues(e,t,n=[\"id\",\"name\"],r){if(e===t)return[];const i={itemKeys:n,own:r,deltas:[]};values_visit(i,e,t,{beforePath:[],afterPath:[]});return i.deltas}function isPresent(e){return e?.stack!==undefined}function isText(e){return e.own.layer.kind!==\"data\"}function isBroken(e){return e!==undefined&&(e.own.broken||e.shared.some(e=>e.broken))}function composition_valueOf(e){if(!isPresent(e))return undefined;if(e.stack.layer)return valueOfStack(e.stack);return isText(e)?\"\":{}}function spelledValueOf(e){return e?.stack?.layer?spelledValueOfStack(e.stack):composition_valueOf(e)}function isExecutable(e){const t=e.stack.layer;if(isText(e)&&t)return t.executable;return e.own.layer.executable}function cellAt(e,t,n){return spanAt(e.attributes.get(t)??[],n)}function cellsAt(e,t){const n=[];for(const r of e.attributes.values()){const e=spanAt(r,t);if(isPresent(e))n.push(e)}return n}function loadedCellsAt(e,t){const n=cellsAt(e,t);e.copies?.preload(n.map(({own:e})=>e.layer));return n}const yr=5e3;const vr=6;function dom_element(e,t={},n=[]){const r=document.createElement(e);for(const[e,n]of Object.entries(t)){r.setAttribute(e,n)}for(const e of n){if(e)r.append(e)}return r}function code(e){return dom_element(\"code\",{},[e])}function quiet(e,...t){return dom_element(e,{class:\"quiet\"},t)}function hueClass(e){return`hue-${e%vr}`}function prose(e){return e.split(\"`\").map((e,t)=>{const n=t%2===1;return n?code(e):e})}function renderFirst(e,t,n=yr){const r=e.slice(0,n).map(t);if(e.length<=n)return r;const i=plural(e.length-n,\"more\",\"more\");return[...r,quiet(\"p\",`And ${i}, which the command line shows.`)]}const wr=8;const br={\"+\":\"plus\",\"-\":\"minus\",\"@\":\"quiet\"};function signedLines(e,t){if(t===undefined)return[];const n=printJson(t).split(\"\\n\");return n.map(t=>`${e} ${t}`)}function diffOf(e,t,{settings:n},r){if(e?.stack===t?.stack)return undefined;const i=composition_valueOf(e);const o=composition_valueOf(t);const s=diffValues(i,o,n.arrayKeys,r).filter(e=>!e.own);if(s.length===0)return undefined;const a=i===undefined?\"\":i;const c=o===undefined?\"\":o;if(isText(t??e)&&typeof a===\"string\"&&typeof c===\"string\"){return()=>{const e=followedText(a,c,r);return lines_diffLines(e,c).split(\"\\n\")}}return()=>s.flatMap(e=>[`@@ ${pointerOf(e)||\"whole attribute\"}`,...signedLines(\"-\",e.before),...signedLines(\"+\",e.after)])}function kindOf(e,t){if(!e?.stack)return\"added\";return t?.stack?\"changed\":\"removed\"}function diffLine(e){const t=br[e.charAt(0)]??\"\";return dom_element(\"div\",{class:`text ${t}`},[e])}function attributeFold({name:e,kind:t,diff:n},r){const i=dom_element(\"summary\",{},[e,quiet(\"span\",` ${t}`)]);const o=dom_element(\"details\",{},[i]);const appendDiff=()=>{const e=renderFirst(n(),diffLine);o.append(dom_element(\"div\",{class:\"lines diff\"},e))};o.addEventListener(\"toggle\",appendDiff,{once:true});o.open=r;return o}function comparePanel(e,t,{from:n,to:r,rows:i,chosen:o}){const s=ownName(e.versions[n]??\"\",e.versions[r]??\"\");const a=[...i.filter(({name:e})=>e===o),...i.filter(({name:e})=>e!==o)];const c=[];for(const i of a){const o=t(i,n);const a=t(i,r);const l=diffOf(o,a,e,s);if(!l)continue;c.push({name:i.name,kind:kindOf(o,a),diff:l})}const l=c.length>0?plural(c.length,\"attribute differs\",\"attributes differ\"):\"No attribute differs\";return[dom_element(\"p\",{},[`${l}.`]),...c.map((e,t)=>attributeFold(e,t<wr))]}const kr=200;function changeItem(e){const{summary:t,verdict:n,impact:r,place:i}=e;return dom_element(\"li\",{},[dom_element(\"span\",{class:`tag ${r}`},[r]),code(t),n!==undefined&&dom_element(\"div\",{},prose(n)),quiet(\"div\",i)])}function changeList(e){if(e.length===0)return[];return[dom_element(\"h3\",{},[\"Changed\"]),dom_element(\"ul\",{},renderFirst(e,changeItem,kr))]}const Sr=200;function copy_panel_linesOf(e){return unixLines(e).replace(/\\n$/,\"\").split(\"\\n\")}function originsOf(e,t,n){let r=e(n)??\"\";const i=copy_panel_linesOf(r).map(()=>n);let o=[...i.keys()];for(let s=n-1;s>=0;s--){if(o.every(e=>e<0))break;const n=e(s);if(n===undefined)break;const a=ownName(t[s]??\"\",t[s+1]??\"\");const c=followedText(n,r,a);const l=align(copy_panel_linesOf(r),copy_panel_linesOf(c));o=o.map(e=>l[e]??-1);for(const[e,t]of o.entries()){if(t>=0)i[e]=s}r=n}return i}function focusedIndex(e,t,n){const r=e[0]?.line;const i=r===undefined?t.indexOf(n):r-1;return Math.max(0,i)}function lineElement(e,t){const n=[\"line\",hueClass(e.origin)];if(e.isOwn)n.push(\"own\");if(e.isFocused)n.push(\"focus\");const r=t.versions[e.origin];const i=`Line ${e.number}, since ${r}`;return dom_element(\"div\",{class:n.join(\" \")},[dom_element(\"span\",{class:\"origin\",title:i},[r]),dom_element(\"span\",{class:\"text\"},[e.text])])}function copyPanel(e,t,n,r){const i=changesAt(n,r);const o=layerAt(e,n,r);if(!o){const e=dom_element(\"p\",{},[\"This version has no such file.\"]);return[e,...changeList(i)]}const s=[...changeList(i),dom_element(\"h3\",{},[code(o.file)])];const a=textOf(o,t);if(a===undefined)return[...s,dom_element(\"p\",{},[o.bytes])];const textAt=r=>textOf(layerAt(e,n,r),t);const c=originsOf(textAt,e.versions,r);const l=focusedIndex(i,c,r);const u=copy_panel_linesOf(a).map((e,t)=>{const n=c[t]??r;const i=n===r;return{text:e,number:t+1,origin:n,isOwn:i,isFocused:t===l}});const f=u.length>yr;const d=f?Math.max(0,l-Sr):0;let p=\"Beside each line is the version that brought it.\";if(d>0)p+=` This starts at line ${d+1}.`;const h=renderFirst(u.slice(d),t=>lineElement(t,e));return[...s,quiet(\"p\",p),dom_element(\"div\",{class:\"lines copy\",tabindex:\"0\"},h)]}function scrollToFocusedLine(e){const t=e.querySelector(\".lines.copy\");const n=t?.querySelector(\".focus .text\");if(!t||!n)return;const r=t.clientHeight/3;t.scrollTop=n.offsetTop-r}const Or=28;const Er=Or;const Ar=7.4;const xr=14;const Cr=52;const Ir=24;const Tr=90;const Lr=320;function textWidth(e){return widest(e)*Ar}function layoutOf({versions:e,attributes:t}){const n=t.map(({name:e})=>e);const r=Math.max(Tr,textWidth(n)+Ir);const i=innerWidth/3;return{namesWidth:Math.min(r,Lr,i),columnWidth:Math.max(Cr,textWidth(e)+xr)}}function leftOf(e,t){return t.namesWidth+e*t.columnWidth}function topOf(e){return Er+e*Or}function indexesInSight(e,t,n){const r=Math.floor(n.start/t);const i=Math.min(e,Math.ceil((n.start+n.length)/t));const o=[];for(let e=r;e<i;e++)o.push(e);return o}const Nr={declared:\"●\",inherited:\"○\",deleted:\"✕\",absent:\"\",new:\"+\",changed:\"●\",same:\"·\"};function wordsOf(e){if(e===\"changed\")return\"differs from the version before\";if(e===\"same\")return\"same as the version before\";return e}function classOf(e){return e===\"changed\"?\"differs\":e}const $r=2;function cellId({row:e,column:t}){return`cell-${e}-${t}`}function box(e,t,{left:n,top:r,width:i}){const o=dom_element(\"div\",e,[t]);o.style.left=`${n}px`;o.style.top=`${r}px`;o.style.width=`${i}px`;return o}function headerAttributes(e,t,n){return{role:e,title:t,class:n?\"chosen\":\"\"}}function headerRow(e,t){const{data:n,layout:r,root:i,content:o}=e;const s=i.scrollTop;const a=box({role:\"columnheader\",class:\"corner\"},o.rows.length>0?\"Attribute\":\"No match\",{left:i.scrollLeft,top:s,width:r.namesWidth});const c=t.map(e=>{const t=o.columns[e]??0;const i=n.versions[t]??\"\";const a=e===o.chosen.column;return box(headerAttributes(\"columnheader\",i,a),i,{left:leftOf(e,r),top:s,width:r.columnWidth})});const l={role:\"row\",\"aria-rowindex\":\"1\"};return dom_element(\"div\",l,[a,...c])}function gridCell(e,t){const{data:n,layout:r,content:i,changeView:o}=e;const{row:s,column:a}=t;const c=i.rows[s];const l=i.columns[a]??0;const u=n.versions[l];const f=markAt(n,c,l);let d=`${c.name} in ${u}: ${wordsOf(f)}`;let p=classOf(f);if(changesAt(c,l).length>0){d+=\", changed\";p+=\" changed\"}const{chosen:h}=i;const g={role:\"gridcell\",id:cellId(t),title:d,\"aria-label\":d,\"aria-colindex\":String($r+a),class:p,\"aria-selected\":String(s===h.row&&a===h.column)};const m=box(g,Nr[f],{left:leftOf(a,r),top:topOf(s),width:r.columnWidth});m.addEventListener(\"click\",()=>o({attribute:c.name,version:u},\"pushState\"));return m}function attributeRow(e,t,n){const{layout:r,root:i,content:o}=e;const{name:s}=o.rows[t];const a=t===o.chosen.row;const c=box(headerAttributes(\"rowheader\",s,a),s,{left:i.scrollLeft,top:topOf(t),width:r.namesWidth});const l=n.map(n=>gridCell(e,{row:t,column:n}));const u={role:\"row\",\"aria-rowindex\":String($r+t)};return dom_element(\"div\",u,[c,...l])}function rowsInSight(e){const{layout:t,root:n,content:r}=e;const i=indexesInSight(r.columns.length,t.columnWidth,{start:n.scrollLeft,length:n.clientWidth});const o=indexesInSight(r.rows.length,Or,{start:n.scrollTop,length:n.clientHeight});return[headerRow(e,i),...o.map(t=>attributeRow(e,t,i))]}const Fr=2;const _r=15;const Pr=[0,0];const Br=new Map([[\"ArrowUp\",[-1,0]],[\"ArrowDown\",[1,0]],[\"ArrowLeft\",[0,-1]],[\"ArrowRight\",[0,1]],[\"PageUp\",[-_r,0]],[\"PageDown\",[_r,0]],[\"Home\",[0,-Infinity]],[\"End\",[0,Infinity]],[\"Enter\",Pr],[\" \",Pr]]);function nearestItem(e,t){return e[Math.max(0,Math.min(e.length-1,t))]}function moveByKey(e,t){const n=Br.get(t.key);if(!n||t.altKey||t.metaKey)return;t.preventDefault();const{rows:r,columns:i,chosen:o}=e.content;const[s,a]=o.row<0?Pr:n;const c=nearestItem(r,o.row+s);const l=nearestItem(i,o.column+a);if(!c||l===undefined)return;const u=e.data.versions[l];e.changeView({attribute:c.name,version:u},\"replaceState\")}function revealChosen({root:e,layout:t,content:n}){const{row:r,column:i}=n.chosen;if(i>=0){const n=leftOf(i+1,t)-e.clientWidth;const r=i*t.columnWidth;e.scrollLeft=Math.min(r,Math.max(n,e.scrollLeft))}if(r>=0){const t=topOf(r+1)-e.clientHeight;const n=r*Or;e.scrollTop=Math.min(n,Math.max(t,e.scrollTop))}}function describeForScreenReaders({root:e,content:t}){const{rows:n,columns:r,chosen:i}=t;e.setAttribute(\"aria-rowcount\",String(n.length+1));e.setAttribute(\"aria-colcount\",String(r.length+1));if(i.row>=0&&i.column>=0){e.setAttribute(\"aria-activedescendant\",cellId(i))}else{e.removeAttribute(\"aria-activedescendant\")}}function createGrid(e,t){const n=dom_element(\"div\",{class:\"sheet\",role:\"rowgroup\"});const r=dom_element(\"div\",{class:\"grid\",role:\"grid\",tabindex:\"0\",\"aria-label\":\"Attributes by version\"});r.append(n);const i=layoutOf(e);const o={data:e,layout:i,root:r,content:{rows:[],columns:[],chosen:{row:-1,column:-1}},changeView:t};function draw(){n.replaceChildren(...rowsInSight(o))}function show(e){o.content=e;n.style.width=`${leftOf(e.columns.length,i)}px`;n.style.height=`${topOf(e.rows.length)}px`;describeForScreenReaders(o);revealChosen(o);draw()}function scrollTo({row:e,column:t}){const n=leftOf(t+1+Fr,i);const o=r.clientHeight/3;r.scrollLeft=n-r.clientWidth;r.scrollTop=e*Or-o;draw()}r.addEventListener(\"scroll\",draw);r.addEventListener(\"keydown\",e=>moveByKey(o,e));new ResizeObserver(draw).observe(r);return{root:r,show:show,scrollTo:scrollTo}}const jr=[\"declared\",\"inherited\",\"deleted\"];const Mr=[\"new\",\"changed\",\"same\"];function themeButton(){const e=dom_element(\"button\",{type:\"button\"},[\"Light / dark\"]);e.addEventListener(\"click\",()=>{const{style:e}=document.documentElement;const t=e.colorScheme===\"\"?matchMedia(\"(prefers-color-scheme: dark)\").matches:e.colorScheme===\"dark\";e.colorScheme=t?\"light\":\"dark\"});return e}function searchBox(e){const t=dom_element(\"input\",{type:\"search\",placeholder:\"Search names, versions and text  ( / )\",\"aria-label\":\"Search\"});t.addEventListener(\"input\",()=>e({search:t.value},\"replaceState\"));addEventListener(\"keydown\",e=>{if(e.key!==\"/\"||e.target===t)return;e.preventDefault();t.focus()});return t}function versionSelect(e,t){const n=dom_element(\"option\",{value:\"\"},[\"–\"]);const r=t.versions.map(e=>dom_element(\"option\",{value:e},[e]));return dom_element(\"select\",{\"aria-label\":e},[n,...r])}function legend({areCopies:e,compared:t}){const n=e?Mr:jr;const r=n.map(e=>{const t=dom_element(\"span\",{class:classOf(e)},[Nr[e]]);return dom_element(\"span\",{},[t,` ${wordsOf(e)}`])});if(t){r.push(dom_element(\"span\",{class:\"changed\"},[\"changed\"]))}return dom_element(\"span\",{class:\"legend\"},r)}function createHeader(e,t){const n=searchBox(t);const r=versionSelect(\"Compare from\",e);const i=versionSelect(\"Compare to\",e);function compare(){const n=r.value!==\"\"&&i.value===\"\";const o=n?e.versions.at(-1):i.value;t({from:r.value,version:o},\"pushState\")}r.addEventListener(\"change\",compare);i.addEventListener(\"change\",compare);function show(e){n.value=e.search??\"\";r.value=e.from??\"\";i.value=e.version??\"\"}const o=dom_element(\"header\",{},[dom_element(\"h1\",{},[dom_element(\"a\",{href:\"#\"},[e.title])]),dom_element(\"p\",{},[e.headline]),dom_element(\"div\",{class:\"tools\"},[n,dom_element(\"span\",{},[\"Compare \",r,\" with \",i]),legend(e),themeButton()])]);return{root:o,show:show}}const Dr=[\"search\",\"attribute\",\"version\",\"from\"];function readView(){const e=new URLSearchParams(location.hash.slice(1));const t={};for(const n of Dr)t[n]=e.get(n)??undefined;return t}function linkTo(e){const t=new URLSearchParams;for(const n of Dr){const r=e[n];if(r)t.set(n,r)}return`#${t.toString()}`}const Rr=500;const Kr=200;const qr=2;function findingItem(e){const{severity:t,rule:n,file:r,line:i,range:o,message:s,accepted:a}=e;const c=a===undefined?t:\"accepted\";return dom_element(\"li\",{},[dom_element(\"span\",{class:`tag ${t}`},[c]),dom_element(\"b\",{},[`${n} `]),code(`${r}:${i}`),dom_element(\"div\",{},prose(s)),quiet(\"div\",o)])}function changedItem(e,t){const{name:n,changes:r}=e;const i=Math.max(0,newestChangedPosition(e));const o=linkTo({attribute:n,version:t.versions[i]});const s=new Set(r.map(({summary:e})=>e));return dom_element(\"li\",{},[dom_element(\"a\",{href:o},[n]),quiet(\"div\",listOf([...s],qr))])}function changedList(e){const t=e.attributes.filter(isChanged);if(t.length===0)return[];const n=renderFirst(t,t=>changedItem(t,e),Kr);return[dom_element(\"h2\",{},[\"Changed\"]),dom_element(\"ul\",{},n)]}function overviewPanel(e){const{findings:t,notes:n}=e;return[dom_element(\"h2\",{},[t.length>0?\"Findings\":\"No findings\"]),...n.map(e=>dom_element(\"p\",{},prose(e))),dom_element(\"ul\",{},renderFirst(t,findingItem,Rr)),...changedList(e),quiet(\"p\",\"Choose a cell, with a click or the arrow keys, \"+\"to see its value and where each line comes from.\")]}function picksVersions(e,t){if(t.includes(e))return true;return/^v?\\d+[-.]/.test(e)&&t.some(t=>t.startsWith(e))}function columnsFor(e,t){const n=[...t.keys()];if(e.length===0)return n;return n.filter(n=>e.some(e=>t[n]?.startsWith(e)))}function createSearch(e){const{layers:t,versions:n,attributes:r}=e;const i=t.filter(e=>!e.at);const o=maps_groupBy(i,({name:e})=>e);return(e,t)=>{const i=e.split(/\\s+/).filter(e=>e!==\"\");const s=i.filter(e=>picksVersions(e,n));const a=i.filter(e=>!s.includes(e)).map(e=>new RegExp(escapeRegex(e),\"i\"));const mentions=(e,n)=>{if(n.test(e))return true;const r=o.get(e)??[];return r.some(e=>n.test(textOf(e,t)??\"\"))};const c=r.filter(({name:e})=>a.every(t=>mentions(e,t)));return{rows:c,columns:columnsFor(s,n)}}}const Wr=[];const Vr=new WeakMap;function byList(){return new WeakMap}function cachedPlan(e,t,n){const r=maps_getOrCreate(Vr,n,()=>byList());const i=maps_getOrCreate(r,e,()=>byList());return maps_getOrCreate(i,t,()=>planArray(e,t,n))}function listAt(e,t){const n=t.reduce(value_childOf,stack_spelledValueOfStack(e));return Array.isArray(n)?n:Wr}function sourcesOf(e,t,n){const{settings:r,layer:i}=e;const o=r.arrays!==\"replace\"&&!i?.content.documents;const s=[];const a=[];let c=i&&spelledIn(i.content);let l=!replacesAll(e);for(const[e,i]of n.entries()){const u=n.slice(e);const f=[...a,...u];if(isReplace(c)){return{inLayer:[...s,\"$replace\",...u],below:f}}if(value_isObject(c)){c=get(c,String(i));if(c===undefined){if(l)return{below:f};return{inLayer:[...s,...u],below:f}}s.push(i);a.push(i);if(r.merge===\"lastIn\")l=false;continue}if(!Array.isArray(c)||!o){return{inLayer:[...s,...u],below:f}}const d=l?listAt(t,a):Wr;const p=cachedPlan(d,c,r).slots[Number(i)];if(!p)return{inLayer:s,below:f};const h=u.slice(1);if(p.later===undefined){return{below:[...a,p.earlier,...h]}}if(p.earlier===undefined){return{inLayer:[...s,p.later,...h]}}c=c[p.later];s.push(p.later);a.push(p.earlier)}return{inLayer:s,below:a}}function originOf(e,t){let n=t;for(let t=e;t?.layer&&t.under;t=t.under){const{inLayer:e,below:r}=sourcesOf(t,t.under,n);if(e){return{layer:t.layer,path:e,under:r&&{stack:t.under,path:r}}}n=r??n}return undefined}function emptyTree(e,t){return{source:e,form:t,levels:[],declarations:[],faults:[],likelyMistakes:[],ignored:[]}}function unreadable(e,{message:t,line:n},r){return{rule:\"unreadable\",message:t,file:e,line:n,declaration:r}}function placeIn(e,t=[]){return{file:e.file,line:e.content.lineOf(t)}}function byLevelAndName(e){return(t,n)=>{const r=t.level===n.level?0:e(t.level,n.level);return r||compareText(t.name,n.name)}}function cachedReach(e){const t=new Map;return({level:n,content:r},i)=>{const o=r.local??false;const s=getOrCreate(t,n,()=>new Map);return getOrCreate(s,`${i} ${o}`,()=>e(n,{shared:i,local:o}))}}function splitName({name:e,content:t}){if(t.format)return{stem:e,kind:\"data\"};const n=endingOf(e);return{stem:e.slice(0,e.length-n.length),kind:n}}function layersOf(e,t,n,r){const i=cachedReach(n);const o=groupBy(e.filter(({content:e})=>e.members),({name:e})=>e);function roleOf(e,n){if(n===t.defaultName)return\"default\";if(Object.hasOwn(t.groups,n))return\"group\";if(e.content.members)return\"group\";const r=o.get(n)?.some(t=>overlap(i(t,false),i(e,false)));return r?\"group\":\"attribute\"}const s=byLevelAndName(r);const a=e.toSorted((e,t)=>s(e,t)||compareText(e.file,t.file));return a.map((e,t)=>{const{stem:n,kind:r}=splitName(e);const o=roleOf(e,n);return{name:e.name,level:e.level,file:e.file,output:e.output,folderGroup:e.folderGroup,at:e.at,executable:e.executable,content:e.content,role:o,stem:n,kind:r,order:t,spans:i(e,o!==\"attribute\")}})}function layer_namesOf(e,t){const n=e.filter(e=>e.role===t);const r=new Set(n.map(({name:e})=>e));return[...r].sort(compareText)}function infoOf(e){return{name:e.name,role:e.role,level:e.level.key,...placeIn(e)}}function stretchesOfName(e,t,n){if(n===\"attribute\")return e.attributes.get(t)??[];const r=e.shared.find(([e])=>e?.run.layer.name===t)??[];return r.map(({from:e,to:t,run:n})=>({from:e,to:t,own:n,shared:[]}))}function versionSetOf({versions:e,names:t,scheme:n},r){const i=r.map(t=>e[t]);return{versions:r.map(e=>t[e]),range:n.rangeOf(e,i)}}function inspectTree(e,t){const{versions:n,range:r}=versionSetOf(e,t);return{versions:n,range:r,lowest:n[0],highest:n.at(-1),attributes:namesOf(e.layers,\"attribute\"),defaults:namesOf(e.layers,\"default\"),groups:namesOf(e.layers,\"group\")}}function roleOf(e,t){if(e.attributes.has(t))return\"attribute\";return e.layers.find(e=>e.name===t)?.role}function inspectName(e,t,n){const r=roleOf(e,t);if(!r)return undefined;const i=new Map;const o=[];const s=[];for(const a of stretchesOfName(e,t,r)){if(!unlessDeleted(a.own))continue;const t=n.filter(e=>e>=a.from&&e<a.to);if(t.length===0)continue;const r=[...a.shared,a.own].flatMap(layersIn);const c=r.map(e=>getOrCreate(i,e,infoOf));o.push({...versionSetOf(e,t),declarations:c});s.push(t)}const a=versionSetOf(e,s.flat());return{name:t,role:r,exists:o.length>0,first:a.versions[0],last:a.versions.at(-1),...a,sources:o}}const Ur=20;function writtenAt({layer:e,path:t}){return valueAt(e.content.value,t)}function overridesOf(e){const t=[];let n=e;while(n?.under&&t.length<Ur){n=originOf(n.under.stack,n.under.path);if(!n)break;const e=writtenAt(n);if(e===undefined||e===\"$delete\")break;t.push({...placeIn(n.layer,n.path),value:isReplace(e)?e.$replace:e})}return t}function childrenOf(e){if(Array.isArray(e))return[...e.entries()];return value_isObject(e)?value_entriesOf(e):[]}function replacesInherited(e,t,n){if(Array.isArray(t))return e.stack.settings.arrays===\"replace\";return n!==undefined&&isReplace(writtenAt(n))}function dataLines(e){const t=[];function visit({value:n,path:r,prefix:i,suffix:o,isInReplaced:s}){const a=originOf(e.stack,r);const c=a?placeIn(a.layer,a.path):placeIn(e.own.layer);function addLine(e,n){t.push({text:\"  \".repeat(r.length)+e,path:toPointer(r),...c,overrides:n?overridesOf(a):[]})}const l=childrenOf(n);if(l.length===0){addLine(i+printJson(n,\"\")+o,!s);return}const u=replacesInherited(e,n,a);const f=Array.isArray(n);addLine(i+(f?\"[\":\"{\"),u&&!s);for(const[e,[t,n]]of l.entries()){visit({value:n,path:[...r,t],prefix:f?\"\":`${JSON.stringify(t)}: `,suffix:e<l.length-1?\",\":\"\",isInReplaced:s||u})}addLine((f?\"]\":\"}\")+o,false)}const n=composition_valueOf(e);visit({value:n,path:[],prefix:\"\",suffix:\"\",isInReplaced:false});return t}function textLines(e,t){const n=t.filter(t=>t!==e.stack.layer&&t.content.value!==undefined);const r=n.slice(-Ur).reverse();const i=r.map(e=>({...placeIn(e),value:e.content.value}));const o=composition_valueOf(e);const s=isBytes(o)?[plural(o.length,\"byte\")]:o.replace(/\\r?\\n$/,\"\").split(/\\r?\\n/);const{file:a}=e.stack.layer??e.own.layer;return s.map((e,t)=>({text:e,path:\"\",file:a,line:t+1,overrides:t===0?i:[]}))}function deletesIn(e,t=[]){if(!value_isObject(e)||isReplace(e))return[];return value_entriesOf(e).flatMap(([e,n])=>n===\"$delete\"?[[...t,e]]:deletesIn(n,[...t,e]))}function removedKeys(e,t){const n=[];for(const r of e){if(!r.content.marked)continue;for(const e of deletesIn(r.content.value)){if(valueAt(t,e)!==undefined)continue;n.push({path:toPointer(e),...placeIn(r,e)})}}return n}function mergedLayers(e){const t=new Set;let n=e.stack;while(n?.layer){t.add(n.layer);n=n.under}return t}function explain(e,t){const n=composition_valueOf(e);const r=[...e.shared,e.own].flatMap(run_layersIn);const i=mergedLayers(e);const o=r.filter(e=>i.has(e));return{attribute:e.name,version:t,value:n,layers:r.map(e=>({...infoOf(e),counts:i.has(e)})),lines:isText(e)?textLines(e,r):dataLines(e),removed:removedKeys(o,n)}}const Yr=40;function whyNoValue(e){if(!e)return[\"No declaration of it reaches this version.\"];if(isPresent(e))return[\"One of its files cannot be read.\"];return[\"It is deleted by \",code(e.own.layer.file),\".\"]}function shortPlace({file:e,line:t},{title:n}){const r=`${n}/`;const i=e.startsWith(r)?e.slice(r.length):e;return`${i}:${t}`}function overrideRemark({overrides:e},t){const[n]=e;if(!n)return undefined;const r=shorten(printJson(n.value,\"\"),Yr);return quiet(\"span\",`  overrides ${r} of ${shortPlace(n,t)}`)}function valueLine(e,t,n){const r=`${e.file}:${e.line}`;return dom_element(\"div\",{class:`line ${t.get(e.file)}`},[dom_element(\"span\",{class:\"origin\",title:r},[shortPlace(e,n)]),dom_element(\"span\",{class:\"text\"},[e.text,overrideRemark(e,n)])])}function layerItem({role:e,file:t,counts:n},r){return dom_element(\"li\",{class:`layer ${r.get(t)}`},[code(t),quiet(\"span\",n?` ${e}`:` ${e}, adds nothing`)])}function valuePanel(e,t,n,r){if(!isPresent(t)||isBroken(t)){return[dom_element(\"p\",{},whyNoValue(t)),...changeList(r)]}const{layers:i,lines:o,removed:s}=explain(t,n);const a=new Map(i.map(({file:e},t)=>[e,hueClass(t)]));const c=renderFirst(o,t=>valueLine(t,a,e));const l=s.map(t=>quiet(\"p\",code(t.path),` is deleted by ${shortPlace(t,e)}`));const u=renderFirst(i,e=>layerItem(e,a));return[...changeList(r),dom_element(\"h3\",{},[\"Value\"]),dom_element(\"div\",{class:\"lines\",tabindex:\"0\"},c),...l,dom_element(\"h3\",{},[\"Layers, first to last\"]),dom_element(\"ol\",{},u)]}function embeddedText(e){return document.getElementById(e)?.textContent??\"\"}const Qr=JSON.parse(embeddedText(\"data\"));const Gr=createSearch(Qr);const Hr=createHeader(Qr,changeView);const zr=createGrid(Qr,changeView);const Jr=dom_element(\"section\",{class:\"panel\",\"aria-label\":\"Details\",tabindex:\"0\"});let Zr=readView();let Xr=[];let ei;function positionOf(e){return e===undefined?-1:Qr.versions.indexOf(e)}function startingPlace({rows:e,columns:t}){const n=t.length-1;const r=e.find(isChanged);if(!r)return{row:0,column:n};const i=t.indexOf(newestChangedPosition(r));return{row:e.indexOf(r),column:i<0?n:i}}function panelContent({rows:e}){const t=positionOf(Zr.version);const n=Qr.versions[t];if(n===undefined)return overviewPanel(Qr);const r=quiet(\"p\",\"Loading…\");const i=positionOf(Zr.from);if(i>=0){const o=dom_element(\"h2\",{},[`${Zr.from} → ${n}`]);if(!ei)return[o,r];const s={from:i,to:t,rows:e,chosen:Zr.attribute};return[o,...comparePanel(Qr,ei,s)]}const o=Qr.attributes.find(({name:e})=>e===Zr.attribute);if(!o)return overviewPanel(Qr);const s=dom_element(\"h2\",{},[`${o.name} in ${n}`]);if(!ei)return[s,r];if(Qr.areCopies){return[s,...copyPanel(Qr,Xr,o,t)]}const a=ei(o,t);const c=changesAt(o,t);return[s,...valuePanel(Qr,a,n,c)]}function currentMatches(){return Gr(Zr.search??\"\",Xr)}function render(){const e=currentMatches();Hr.show(Zr);zr.show({...e,chosen:{row:e.rows.findIndex(({name:e})=>e===Zr.attribute),column:e.columns.indexOf(positionOf(Zr.version))}});Jr.replaceChildren(dom_element(\"div\",{},panelContent(e)));scrollToFocusedLine(Jr)}function changeView(e,t){Zr={...Zr,...e};render();history[t](null,\"\",linkTo(Zr))}async function loadTexts(){Xr=await unpackTexts(embeddedText(\"texts\"));ei=cellReader(Qr,Xr);render()}addEventListener(\"hashchange\",()=>{Zr=readView();render()});document.title=`${Qr.title} · semverist`;document.body.append(Hr.root,dom_element(\"main\",{},[zr.root,Jr]));render();if(Zr.attribute===undefined){zr.scrollTo(startingPlace(currentMatches()))}void loadTexts();module.exports=e})();})({}, '');";
const STYLE = ":root {\n  color-scheme: light dark;\n  --back: light-dark(#ffffff, #12161c);\n  --raised: light-dark(#f4f6f8, #1b212a);\n  --rule: light-dark(#dde2e7, #2d3540);\n  --text: light-dark(#1c2128, #e3e8ee);\n  --quiet: light-dark(#5b6570, #9aa5b1);\n  --accent: light-dark(#0b62d6, #6cb1ff);\n  --red: light-dark(#c22532, #ff8a85);\n  --green: light-dark(#17753a, #62d083);\n  --amber: light-dark(#8a5a00, #f0c05a);\n  --changed: light-dark(#ffedb3, #4a3b12);\n  --mono: 12px/1.6 ui-monospace, SFMono-Regular, Menlo, Consolas, monospace;\n}\n* {\n  box-sizing: border-box;\n}\nbody {\n  display: flex;\n  flex-direction: column;\n  height: 100dvh;\n  margin: 0;\n  background: var(--back);\n  color: var(--text);\n  font:\n    14px/1.5 system-ui,\n    sans-serif;\n}\nheader {\n  display: flex;\n  flex-wrap: wrap;\n  align-items: baseline;\n  gap: 6px 16px;\n  padding: 12px 16px;\n  border-bottom: 1px solid var(--rule);\n}\nh1,\nh2,\nheader p {\n  margin: 0;\n  overflow-wrap: anywhere;\n}\nh1,\nh2 {\n  font-size: 17px;\n}\nh1 a {\n  color: inherit;\n  text-decoration: none;\n}\nh3 {\n  margin: 18px 0 6px;\n  color: var(--quiet);\n  font-size: 13px;\n}\nul,\nol {\n  margin: 8px 0;\n  padding: 0;\n  list-style: none;\n}\nul li {\n  margin-bottom: 10px;\n}\ncode {\n  font: var(--mono);\n  overflow-wrap: anywhere;\n}\nul code,\np code {\n  padding: 1px 4px;\n  border-radius: 4px;\n  background: var(--raised);\n}\ninput,\nselect,\nbutton {\n  padding: 4px 8px;\n  border: 1px solid var(--rule);\n  border-radius: 6px;\n  background: var(--raised);\n  color: inherit;\n  font: inherit;\n}\ninput {\n  width: min(100%, 300px);\n}\n:focus-visible {\n  outline: 2px solid var(--accent);\n  outline-offset: -2px;\n}\n.tools,\n.legend {\n  display: flex;\n  flex-wrap: wrap;\n  align-items: center;\n  gap: 8px 16px;\n}\n.tools {\n  width: 100%;\n}\n.legend {\n  margin-left: auto;\n  color: var(--quiet);\n}\n.legend .changed {\n  padding: 0 6px;\n  border-radius: 4px;\n  color: var(--text);\n}\nmain {\n  display: grid;\n  flex: 1;\n  grid-template: minmax(0, 1fr) / minmax(0, 1fr) minmax(0, 1fr);\n  min-height: 0;\n}\n.grid,\n.panel {\n  overflow: auto;\n}\n.panel {\n  padding: 14px 16px;\n  border-left: 1px solid var(--rule);\n}\n.sheet {\n  position: relative;\n  font: var(--mono);\n}\n[role='row'] > div {\n  position: absolute;\n  height: 28px;\n  overflow: hidden;\n  border-bottom: 1px solid var(--rule);\n  line-height: 28px;\n  text-align: center;\n  text-overflow: ellipsis;\n  white-space: pre;\n}\n[role='gridcell'] {\n  cursor: pointer;\n  font-size: 14px;\n}\n[role='gridcell']:hover,\n[role='gridcell'][aria-selected='true'] {\n  box-shadow: inset 0 0 0 2px var(--accent);\n}\n[role='columnheader'] {\n  z-index: 2;\n  background: var(--raised);\n}\n[role='row'] > [role='rowheader'],\n[role='row'] > .corner {\n  z-index: 1;\n  padding: 0 8px 0 16px;\n  background: var(--raised);\n  text-align: left;\n}\n[role='row'] > .corner {\n  z-index: 3;\n  color: var(--quiet);\n}\n.chosen {\n  color: var(--accent);\n  font-weight: 700;\n}\n.declared,\n.differs {\n  color: var(--accent);\n}\n.inherited,\n.same,\n.quiet {\n  color: var(--quiet);\n}\n.deleted,\n.major,\n.error,\n.minus {\n  color: var(--red);\n}\n.minor,\n.plus {\n  color: var(--green);\n}\n.warning {\n  color: var(--amber);\n}\n.changed {\n  background: var(--changed);\n}\n.tag {\n  margin-right: 8px;\n  padding: 0 7px;\n  border: 1px solid;\n  border-radius: 9px;\n  font-size: 12px;\n}\n.lines {\n  display: grid;\n  grid-template-columns: fit-content(45%) 1fr;\n  padding: 6px 0;\n  overflow-x: auto;\n  border-radius: 6px;\n  background: var(--raised);\n  font: var(--mono);\n}\n.lines.diff {\n  grid-template-columns: 1fr;\n  margin: 6px 0;\n}\n.line {\n  display: contents;\n}\n.text {\n  padding: 0 10px;\n  white-space: pre-wrap;\n  overflow-wrap: anywhere;\n}\n.origin,\n.layer {\n  padding: 0 8px;\n  border-left: 3px solid var(--hue);\n}\n.origin {\n  overflow: hidden;\n  color: var(--quiet);\n  text-overflow: ellipsis;\n  white-space: nowrap;\n}\nsummary {\n  padding: 2px 0;\n  cursor: pointer;\n  font-weight: 600;\n}\n.hue-0 {\n  --hue: #8a94a0;\n}\n.hue-1 {\n  --hue: #a371f7;\n}\n.hue-2 {\n  --hue: #2f81f7;\n}\n.hue-3 {\n  --hue: #2ea043;\n}\n.hue-4 {\n  --hue: #e3830b;\n}\n.hue-5 {\n  --hue: #db61a2;\n}\n@media (max-width: 800px) {\n  main {\n    grid-template: minmax(0, 2fr) minmax(0, 3fr) / minmax(0, 1fr);\n  }\n  .panel {\n    border-top: 1px solid var(--rule);\n    border-left: 0;\n  }\n}\n.lines.copy {\n  position: relative;\n  max-height: 65vh;\n}\n.line.own .text {\n  background: var(--changed);\n}\n";

;// CONCATENATED MODULE: ./build/src/render/html.js



// This is below zlib's default of 6, because a large tree has much to pack.
const GZIP_LEVEL = 4;
/**
 * One page that needs no network. It holds text from files only as data, which
 * the script of page/ shows as text.
 */
function renderHtml(composition, report) {
    const { data, texts } = pageDataOf(composition, report);
    // A `</script>` in the data would end its element.
    const json = JSON.stringify(data).replaceAll('<', '\\u003c');
    const packedTexts = (0,external_node_zlib_.gzipSync)(JSON.stringify(texts), { level: GZIP_LEVEL });
    const policy = [
        "default-src 'none'",
        `script-src 'sha256-${sha256(SCRIPT)}'`,
        `style-src 'sha256-${sha256(STYLE)}'`,
    ].join('; ');
    return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>semverist</title>
<style>${STYLE}</style>
</head>
<body>
<noscript>This page needs JavaScript.</noscript>
<script id="data" type="application/json">${json}</script>
<script id="texts" type="application/gzip">${packedTexts.toString('base64')}</script>
<script>${SCRIPT}</script>
</body>
</html>
`;
}

;// CONCATENATED MODULE: ./build/src/render/pages.js
// The HTML files of a review: one page, or an index and a page for each series.




function escapeHtml(text) {
    return text.replace(/[&<>"]/g, markup/* characterReference */.Ld);
}
function indexPage(title, entries) {
    const items = entries.map(({ name, file, report }) => {
        const link = `<a href="${(0,markup/* urlPath */.Lx)(file)}">${escapeHtml(name)}</a>`;
        return `<li>${link}: ${escapeHtml(headlineOf(report))}</li>`;
    });
    return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'">
<meta name="color-scheme" content="light dark">
<title>semverist</title>
</head>
<body>
<h1>${escapeHtml(title)}</h1>
<ul>
${items.join('\n')}
</ul>
</body>
</html>
`;
}
function nameOf(series) {
    return series.name ?? '.';
}
function pageOf(series, file) {
    const html = renderHtml(series.composed().head, series.report);
    return { file, bytes: Buffer.from(html) };
}
/**
 * A pull request can give a series any name, so only safe characters are kept.
 * The number tells apart two names that then look the same.
 */
function seriesFile(indexFile, name, number) {
    const folder = `${indexFile.replace(/\.html?$/i, '')}-series`;
    const safeName = name.replace(/[^\w-]+/g, '-');
    return `${folder}/${number}-${safeName}.html`;
}
/**
 * The first page is named `file`. Where several series have something to show,
 * that page is an index, and each of those series has a page of its own.
 */
function renderPages({ report, series: allSeries }, file, wantedSeries) {
    if (wantedSeries !== undefined || allSeries.length === 1) {
        const byName = new Map(allSeries.map((series) => [nameOf(series), series]));
        return [pageOf((0,all_series/* chooseSeries */.f7)(byName, wantedSeries), file)];
    }
    const shown = allSeries.filter((series) => !report.compared || !isQuiet(series.report));
    if (shown.length === 1)
        return [pageOf(shown[0], file)];
    const entries = [];
    const pages = [];
    for (const [index, series] of shown.entries()) {
        const name = nameOf(series);
        const page = pageOf(series, seriesFile(file, name, index + 1));
        entries.push({ name, file: page.file, report: series.report });
        pages.push(page);
    }
    const html = indexPage(headlineOf(report), entries);
    return [{ file, bytes: Buffer.from(html) }, ...pages];
}

;// CONCATENATED MODULE: ./build/src/cli/commands/report.js








async function report_run(flags) {
    const { parts } = await reviewOf(flags);
    const [part] = parts;
    if (!part || parts.length > 1)
        throw (0,monorepo/* oneTreeOnlyError */.FI)();
    const review = part.review();
    const out = (0,disk_paths/* realPath */.Ye)((0,external_node_path_.resolve)(flags.out));
    (0,write_files/* writeFiles */.h)((0,external_node_path_.dirname)(out), renderPages(review, (0,external_node_path_.basename)(out), flags.series));
    if (review.broken) {
        say(`Wrote ${flags.out}. Inheritance is broken, as the page shows.`);
        return exit_codes/* EXIT */.d.failed;
    }
    say(`Wrote ${flags.out}`);
    return exit_codes/* EXIT */.d.fine;
}

;// CONCATENATED MODULE: ./build/src/cli/commands/tidy.js








async function tidy_run(flags) {
    const { root, options } = loadValidProject(flags).workspace;
    const { steps, notes, draft } = planTidy((0,folder_store/* folderStore */.s4)(root), options);
    const edits = [...draft].map(([file, bytes]) => ({ file, bytes }));
    if (flags.write)
        (0,write_files/* writeFiles */.h)(root, edits);
    const files = (0,words/* plural */.LS)(edits.length, 'file');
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
    await printResult(flags.format, result, () => printableLines(lines));
    return exit_codes/* EXIT */.d.fine;
}

;// CONCATENATED MODULE: ./build/src/cli/commands/index.js
// Each command is a file whose `run` takes the flags and then the arguments
// that ../usage.ts declares, and gives the exit code. check.ts is the shortest.
















// EXTERNAL MODULE: ./build/src/release/bump-kinds.js
var bump_kinds = __webpack_require__(34189);
;// CONCATENATED MODULE: ./build/src/model/config/copies-entry.js
// `{ path: docs, version: next }`, with or without quotes around the values.
const WORKING_COPY = /^\{\s*path:\s*(["']?)(?<path>.+?)\1\s*,\s*version:\s*(["']?)(?<version>.+?)\3\s*\}$/;
/**
 * Reads one line of the action's `copies` input, or one value of `--copies`. It
 * is a pattern or a working copy, and may start with a dash as in a YAML list.
 */
function readCopiesEntry(written) {
    const text = written.trim().replace(/^- +/, '');
    const { path, version } = WORKING_COPY.exec(text)?.groups ?? {};
    return path && version ? { path, version } : text;
}

;// CONCATENATED MODULE: ./build/src/cli/options.js
// The options that several commands share. Commander's options can be changed,
// as by `makeOptionMandatory`, so each command gets new ones from a function.



const copiesOption = () => new esm/* Option */.c$('--copies <pattern>', "where full copies lie, such as 'docs/{version}/'; can be repeated").argParser((pattern, earlier = []) => [
    ...earlier,
    readCopiesEntry(pattern),
]);
const seriesOption = () => new esm/* Option */.c$('--series <name>', 'of copies that have several series, the one to take');
const treeOptions = () => [
    new esm/* Option */.c$('--source <path>', 'the folder or file that holds the tree (default: versions)'),
    copiesOption(),
    new esm/* Option */.c$('--config <file>', 'the configuration file ' +
        '(default: semverist.yml, .yaml, .json or package.json)'),
    new esm/* Option */.c$('--namespace <name>', 'the namespace, in a configuration written for the semverist package'),
];
const baseOption = () => new esm/* Option */.c$('--base <ref>', 'compare with the merge base of this commit, branch or tag');
const headOption = () => new esm/* Option */.c$('--head <ref>', 'read this commit instead of the working tree');
const formatOption = (...moreFormats) => new esm/* Option */.c$('--format <format>', 'how to print the result')
    .choices(['text', 'json', 'markdown', ...moreFormats])
    .default('text');
const failOnOption = () => new esm/* Option */.c$('--fail-on <severity>', 'the findings that make the exit code 1')
    .choices(model_findings/* FAIL_ON */.d$)
    .default('error');
const plainFormatOption = () => formatOption().choices(['text', 'json']);
const allOption = () => new esm/* Option */.c$('--all', 'as text, print every finding and change');

;// CONCATENATED MODULE: ./build/src/cli/usage.js
// Every command with its arguments, options and examples, in the order of the
// help text.




const COMMANDS = [
    {
        name: 'compose',
        summary: 'print every version with all its attributes, or write them as files',
        options: [
            new esm/* Option */.c$('--at <version|range>', 'only these versions'),
            new esm/* Option */.c$('--out <dir>', 'replace this folder with the composition'),
            new esm/* Option */.c$('--layout <layout>', 'with --out: flat, nested, or a template like v{version} ' +
                '(default: flat)'),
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
            baseOption(),
            headOption(),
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
            baseOption(),
            headOption(),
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
            new esm/* Option */.c$('--base <ref>', 'the change is all since the merge base with this commit, ' +
                'branch or tag').makeOptionMandatory(),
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
        arguments: [
            new esm/* Argument */.ef('<kind>', `${bump_kinds/* BUMP_KINDS */.Zu.join(', ')}, or a version`),
        ],
        options: [
            new esm/* Option */.c$('--from <file>', 'the file to read the version from ' +
                '(default: package.json or another manifest)'),
            new esm/* Option */.c$('--file <file[#pointer]>', 'write this file or glob, and not the one of --from; can be repeated').argParser((file, earlier = []) => [...earlier, file]),
            new esm/* Option */.c$('--base <ref>', "count from this commit's version " +
                '(default for auto and commits: the last release)'),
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
        summary: 'show where an attribute, default or group occurs, ' +
            'or draw the whole tree as a table',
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
        summary: 'print the nearest version at or before any version, ' +
            'or an attribute of it',
        arguments: [
            new esm/* Argument */.ef('<version>', 'any version'),
            new esm/* Argument */.ef('[attribute]', 'print this value'),
        ],
        options: [plainFormatOption(), seriesOption(), ...treeOptions()],
        examples: ['lookup 1.7.3', 'lookup 1.7.3 labels'],
    },
    {
        name: 'comment',
        summary: "check, and keep the pull request's comment up to date; " +
            'reads GITHUB_TOKEN and GITHUB_API_URL',
        options: [
            new esm/* Option */.c$('--repo <owner/name>', 'the repository on GitHub').makeOptionMandatory(),
            new esm/* Option */.c$('--pr <number>', 'the pull request').makeOptionMandatory(),
            baseOption().makeOptionMandatory(),
            headOption(),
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
        summary: 'judge the change between two schemas or API descriptions; ' +
            'exits with 1 when it breaks',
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
            new esm/* Option */.c$('--whole-files', 'share only identical files, ' +
                'so that every file comes back byte for byte'),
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
        summary: 'remove what is redundant and lift what siblings repeat, ' +
            'with every version the same',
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
            baseOption(),
            headOption(),
            seriesOption(),
            ...treeOptions(),
        ],
        examples: ['report --out versions.html --base origin/main'],
    },
];

;// CONCATENATED MODULE: ./build/src/cli/program.js
// The command line. Start with `run` below: it builds the program from the list
// in usage.ts, runs one of the files in commands/, and turns what that command
// throws into a message and an exit code.








function addCommand(program, spec, setExitCode) {
    const command = program.command(spec.name).description(spec.summary);
    for (const argument of spec.arguments ?? [])
        command.addArgument(argument);
    for (const option of spec.options)
        command.addOption(option);
    const examples = spec.examples.map((example) => `  semverist ${example}`);
    command.addHelpText('after', `\nExamples:\n${examples.join('\n')}`);
    command.action(async () => {
        const runCommand = commands_namespaceObject[spec.name];
        const flags = command.opts();
        const args = command.processedArgs;
        setExitCode(await runCommand(flags, ...args));
    });
}
function createProgram(setExitCode) {
    const program = new esm/* Command */.uB('semverist')
        .description('Keep many versions of one thing in git, ' +
        'and see which of them an edit changes.')
        .version(VERSION)
        .enablePositionalOptions()
        .showHelpAfterError('Add --help to see the usage.')
        .exitOverride()
        .addHelpText('after', exit_codes/* EXIT_CODES_HELP */.c);
    for (const spec of COMMANDS)
        addCommand(program, spec, setExitCode);
    return program;
}
/** Says what went wrong, and gives the exit code for it. */
function reportFailure(error) {
    // Commander has printed its own message, and also throws after `--help`.
    if (error instanceof esm/* CommanderError */.b7) {
        return error.exitCode === 0 ? exit_codes/* EXIT */.d.fine : exit_codes/* EXIT */.d.wrongUse;
    }
    const isExpected = error instanceof errors/* UsageError */.eb || error instanceof NotFound;
    const preface = isExpected ? '' : 'Unexpected failure, please report it: ';
    say(`semverist: ${preface}${(0,errors/* messageOf */.bD)(error)}`);
    return error instanceof NotFound ? exit_codes/* EXIT */.d.failed : exit_codes/* EXIT */.d.wrongUse;
}
/** Runs the command line, and returns its exit code. */
async function program_run(argv) {
    process.stdout.on('error', (error) => {
        // A reader such as `head` may close the pipe early, which is no failure.
        if ((0,errors/* codeOf */.$N)(error) === 'EPIPE')
            return;
        say(`semverist: The output cannot be written (${(0,errors/* codeOf */.$N)(error)}).`);
        process.exit(exit_codes/* EXIT */.d.wrongUse);
    });
    let exitCode = exit_codes/* EXIT */.d.fine;
    try {
        const program = createProgram((code) => {
            exitCode = code;
        });
        await program.parseAsync(argv);
        return exitCode;
    }
    catch (error) {
        return reportFailure(error);
    }
}


/***/ }),

/***/ 56150:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C4: () => (/* binding */ failedAs),
/* harmony export */   Lg: () => (/* binding */ toGitHubError),
/* harmony export */   OJ: () => (/* binding */ unlessFailed),
/* harmony export */   jt: () => (/* binding */ CERTIFICATE_ADVICE),
/* harmony export */   nQ: () => (/* binding */ mentionsRateLimit),
/* harmony export */   pp: () => (/* binding */ graphqlRateLimitError),
/* harmony export */   y_: () => (/* binding */ GitHubError)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74132);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87578);


class GitHubError extends Error {
    kind;
    waitMs;
    name = 'GitHubError';
    constructor(message, kind, 
    /** How long GitHub asked us to wait before the next request. */
    waitMs) {
        super(message);
        this.kind = kind;
        this.waitMs = waitMs;
    }
}
/** What to tell the user after an `untrusted` failure. */
const CERTIFICATE_ADVICE = "If it is from a private authority, set NODE_EXTRA_CA_CERTS to a file that holds the authority's certificate.";
const UNAUTHORIZED = 401;
const FORBIDDEN = 403;
const NOT_FOUND = 404;
const REQUEST_TIMEOUT = 408;
const UNPROCESSABLE = 422;
const TOO_MANY_REQUESTS = 429;
const FIRST_SERVER_ERROR = 500;
/** GitHub's manual asks for this wait when a rate limit names no time. */
const DEFAULT_WAIT_MS = 60_000;
const SHORTEST_RESET_WAIT_MS = 1000;
const DOCUMENTATION_LINK = / - https?:\S+$/;
/**
 * Octokit's error holds the whole request, so only its message is carried over.
 */
function toGitHubError(error) {
    const message = (0,_model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error).replace(DOCUMENTATION_LINK, '');
    const { response } = error;
    if (!response)
        return connectionError(message);
    const waitMs = requestedWait(response, message);
    const kind = waitMs === undefined ? kindOf(response.status) : 'unavailable';
    return new GitHubError(`GitHub answered ${response.status} (${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(message)})`, kind, waitMs);
}
function connectionError(message) {
    if (/certificate/i.test(message)) {
        return new GitHubError(`GitHub's certificate is not trusted (${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(message)})`, 'untrusted');
    }
    return new GitHubError(`GitHub did not answer (${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(message)})`, 'unavailable');
}
function kindOf(status) {
    if (status >= FIRST_SERVER_ERROR || status === REQUEST_TIMEOUT) {
        return 'unavailable';
    }
    if (status === UNAUTHORIZED)
        return 'unauthorized';
    if (status === FORBIDDEN)
        return 'forbidden';
    if (status === NOT_FOUND)
        return 'missing';
    return 'rejected';
}
/**
 * A rate limit can be a 403, as a missing permission is. Only the headers and
 * the message tell the two apart.
 */
function requestedWait({ status, headers }, message) {
    if (status === UNPROCESSABLE && /submitted too quickly/i.test(message)) {
        return DEFAULT_WAIT_MS;
    }
    const mayAskToWait = status === FORBIDDEN ||
        status === TOO_MANY_REQUESTS ||
        status >= FIRST_SERVER_ERROR;
    if (!mayAskToWait)
        return undefined;
    const waitMs = waitInHeaders(headers);
    if (waitMs !== undefined)
        return waitMs;
    const isLimited = status === TOO_MANY_REQUESTS || mentionsRateLimit(message);
    return isLimited ? DEFAULT_WAIT_MS : undefined;
}
function waitInHeaders(headers) {
    const seconds = Number.parseInt(String(headers['retry-after']), 10);
    if (seconds >= 0)
        return seconds * 1000;
    const resetTime = Number(headers['x-ratelimit-reset']) * 1000;
    if (headers['x-ratelimit-remaining'] === '0' && resetTime > 0) {
        return Math.max(SHORTEST_RESET_WAIT_MS, resetTime - Date.now());
    }
    return undefined;
}
function mentionsRateLimit(message) {
    return /rate limit/i.test(message);
}
/** GraphQL reports its rate limit with status 200. */
function graphqlRateLimitError(message, headers) {
    return new GitHubError(`GitHub answered ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(message)}`, 'unavailable', waitInHeaders(headers) ?? DEFAULT_WAIT_MS);
}
function failedAs(error, ...kinds) {
    return error instanceof GitHubError && kinds.includes(error.kind);
}
/** The call's result, or undefined when it fails in one of these ways. */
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


/***/ })

};
;