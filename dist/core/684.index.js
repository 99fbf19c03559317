"use strict";
exports.id = 684;
exports.ids = [684];
exports.modules = {

/***/ 372:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FR: () => (/* binding */ followsImpact),
/* harmony export */   GW: () => (/* binding */ KINDS),
/* harmony export */   Vf: () => (/* binding */ isStep),
/* harmony export */   gI: () => (/* binding */ needsTree),
/* harmony export */   pK: () => (/* binding */ checkKind),
/* harmony export */   u0: () => (/* binding */ isExact)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4132);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7578);
/* harmony import */ var _model_version_spelling_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(928);



/**
 * The kinds that add to the version whatever changed, so that repeating one
 * would add again.
 */
const STEPS = [
    'major',
    'minor',
    'patch',
    'premajor',
    'preminor',
    'prepatch',
    'prerelease',
];
const KINDS = ['auto', 'tree', 'commits', ...STEPS, 'release'];
function isStep(kind) {
    return STEPS.some((step) => step === kind);
}
/**
 * Semver, or a form of Python, Maven or .NET such as `3.0.0.dev0`,
 * `1.0-SNAPSHOT` or `1.2.3.4`. Not a typo such as `1.3.x`.
 */
function isExact(kind) {
    const other = /^v?(?:0|[1-9]\d*)(?:\.\d+){1,3}(?:(?:\.?(?:a|b|rc|post|dev)\d+)*|-[A-Za-z]\w*|\.(?:Final|RELEASE|GA))$/;
    return (0,_model_version_spelling_js__WEBPACK_IMPORTED_MODULE_1__/* .readVersion */ .$4)(kind) !== undefined || other.test(kind);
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
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(kind)} is no kind of bump. Use ${KINDS.map(_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD).join(', ')}, or a version.`);
    }
    if (preid !== undefined &&
        !/^(?!0\d+(?:\.|$))[\dA-Za-z-]+(?:\.(?!0\d+(?:\.|$))[\dA-Za-z-]+)*$/.test(preid)) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(preid)} cannot name a prerelease. Use letters, digits and hyphens, as in \`beta\`.`);
    }
}


/***/ }),

/***/ 7038:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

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
/* harmony import */ var _review_diff_lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6594);
/* harmony import */ var _excerpts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9629);
// A change in a few words.






const MOST_CONTRASTS = 2;
const LINE_WIDTH = 100;
const MOST_ITEMS = 5;
function describeText(diff, mark) {
    if (diff.endsWith(_review_diff_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .INEXACT */ .fP)) {
        return { text: 'many lines changed', isWhole: false };
    }
    const edits = (0,_excerpts_js__WEBPACK_IMPORTED_MODULE_2__/* .lineEdits */ .AL)(diff);
    const contrasts = (0,_excerpts_js__WEBPACK_IMPORTED_MODULE_2__/* .lineContrasts */ .Iq)(edits);
    if (contrasts && contrasts.length > 0 && contrasts.length <= MOST_CONTRASTS) {
        if (contrasts.every(({ before, after }) => before === after)) {
            return { text: 'the last line end changed', isWhole: true };
        }
        const text = contrasts
            .map(({ before, after }) => `${mark(before)} → ${mark(after)}`)
            .join('; ');
        return { text, isWhole: contrasts.every(({ isWhole }) => isWhole) };
    }
    const added = edits.flatMap((edit) => edit.added);
    const removed = edits.flatMap((edit) => edit.removed);
    const written = [...added, ...removed]
        .map((line) => line.trim())
        .filter((line) => line !== '');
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
    if (written.length === 1) {
        return {
            text: `${verb} ${mark((0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .shorten */ .ml)(first, LINE_WIDTH))}`,
            isWhole: first.length <= LINE_WIDTH,
        };
    }
    const count = `${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .plural */ .LS)(added.length + removed.length, 'line')} ${verb}`;
    return written.length === 0
        ? { text: `${count}, all blank`, isWhole: true }
        : { text: `${count}: ${mark((0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .shorten */ .ml)(first, LINE_WIDTH))}`, isWhole: false };
}
function describeValues({ path, before = null, after = null, respelled, reordered }, mark) {
    const place = path === '' ? '' : `${mark((0,_excerpts_js__WEBPACK_IMPORTED_MODULE_2__/* .pathExcerpt */ .p3)(path))}: `;
    if (respelled) {
        return {
            text: `${place}${mark(respelled.before)} → ${mark(respelled.after)}`,
            isWhole: true,
        };
    }
    if (reordered) {
        return { text: `${place}the items are in another order`, isWhole: true };
    }
    if ((0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isBytes */ .aY)(before) || (0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isBytes */ .aY)(after)) {
        return {
            text: `${mark((0,_excerpts_js__WEBPACK_IMPORTED_MODULE_2__/* .brief */ .dh)(before))} → ${mark((0,_excerpts_js__WEBPACK_IMPORTED_MODULE_2__/* .brief */ .dh)(after))}`,
            isWhole: true,
        };
    }
    const texts = (0,_excerpts_js__WEBPACK_IMPORTED_MODULE_2__/* .contrast */ .v2)((0,_model_value_print_js__WEBPACK_IMPORTED_MODULE_0__/* .printJson */ .Q2)(before, ''), (0,_model_value_print_js__WEBPACK_IMPORTED_MODULE_0__/* .printJson */ .Q2)(after, ''));
    if ((0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_1__/* .typeOf */ .QP)(before) === (0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_1__/* .typeOf */ .QP)(after)) {
        return {
            text: `${place}${mark(texts.before)} → ${mark(texts.after)}`,
            isWhole: texts.isWhole,
        };
    }
    const [earlier, later] = [(0,_excerpts_js__WEBPACK_IMPORTED_MODULE_2__/* .valueExcerpt */ .Pc)(before), (0,_excerpts_js__WEBPACK_IMPORTED_MODULE_2__/* .valueExcerpt */ .Pc)(after)];
    return {
        text: `${place}${mark(earlier.text)} → ${mark(later.text)}`,
        isWhole: earlier.isWhole && later.isWhole,
    };
}
/**
 * A whole new or deleted file counts as shown, since its content would only
 * repeat git's diff.
 */
function describeChange(change, mark, noun = 'attribute') {
    const { path, kind, before = null, after = null, diff, executable, renamedFrom, } = change;
    if (executable !== undefined) {
        return {
            text: executable ? 'now executable' : 'no longer executable',
            isWhole: true,
        };
    }
    if (renamedFrom !== undefined) {
        return { text: `renamed from ${mark(renamedFrom)}`, isWhole: true };
    }
    if (kind === 'changed') {
        return diff === undefined
            ? describeValues(change, mark)
            : describeText(diff, mark);
    }
    if (path === '') {
        return {
            text: `${kind === 'added' ? 'new' : 'removed'} ${noun}`,
            isWhole: true,
        };
    }
    const value = (0,_excerpts_js__WEBPACK_IMPORTED_MODULE_2__/* .valueExcerpt */ .Pc)(kind === 'added' ? after : before);
    if (isListItem(change)) {
        const list = mark((0,_excerpts_js__WEBPACK_IMPORTED_MODULE_2__/* .pathExcerpt */ .p3)(parentPointer(path)) || '/');
        return {
            ...value,
            text: `${kind} ${mark(value.text)} ${kind === 'added' ? 'to' : 'from'} ${list}`,
        };
    }
    if (kind === 'removed') {
        return {
            text: `removed ${mark((0,_excerpts_js__WEBPACK_IMPORTED_MODULE_2__/* .pathExcerpt */ .p3)(path))}`,
            isWhole: value.isWhole,
        };
    }
    return {
        ...value,
        text: `added ${mark((0,_excerpts_js__WEBPACK_IMPORTED_MODULE_2__/* .pathExcerpt */ .p3)(path))}: ${mark(value.text)}`,
    };
}
function parentPointer(pointer) {
    return pointer.slice(0, pointer.lastIndexOf('/'));
}
/**
 * A key such as a status code is a number too, but no list of a schema or a
 * configuration is that long.
 */
function isListItem({ path, before, after, respelled, reordered, }) {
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
    if (by === 'verdict') {
        return {
            text: `${text}, and ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .plural */ .LS)(rows.length - 1, 'more edit')}`,
            isWhole,
        };
    }
    if (by === 'prose') {
        return {
            text: `${text}, and ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .plural */ .LS)(rows.length - 1, 'more edit')} of descriptions or examples`,
            isWhole,
        };
    }
    if (by === 'edit') {
        return {
            text: `${text}, also in ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .plural */ .LS)(rows.length - 1, 'more place')}`,
            isWhole,
        };
    }
    return { text, isWhole };
}
function describeEdit({ parts, form, attributes }, mark, areCopies) {
    const [first, second] = parts;
    if (form === 'items')
        return describeItems(parts, mark);
    if (form === 'renamed' && first.path === '') {
        return { text: `renamed from ${mark(first.attribute)}`, isWhole: true };
    }
    if (form === 'renamed') {
        const key = (0,_model_value_pointer_js__WEBPACK_IMPORTED_MODULE_5__/* .fromPointer */ .k)(second.path).at(-1) ?? '';
        return {
            text: `renamed ${mark((0,_excerpts_js__WEBPACK_IMPORTED_MODULE_2__/* .pathExcerpt */ .p3)(first.path))} to ${mark(key)}`,
            isWhole: true,
        };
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
    const areTexts = typeof before === 'string' &&
        typeof after === 'string' &&
        `${before}${after}`.includes('\n');
    const unified = diff ?? (areTexts ? (0,_review_diff_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .diffLines */ .Pp)(`${before}\n`, `${after}\n`) : undefined);
    const lines = unified?.split('\n') ?? [
        ...linesOf('- ', before),
        ...linesOf('+ ', after),
    ];
    return lines.map((line) => (0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .printable */ .g$)(line.replaceAll('\t', '    ')));
}


/***/ }),

/***/ 4683:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ol: () => (/* binding */ digestOf),
  $q: () => (/* binding */ portCommand),
  lM: () => (/* binding */ versionsListed)
});

// UNUSED EXPORTS: seriesOf

// EXTERNAL MODULE: ./build/src/model/maps.js
var maps = __webpack_require__(4348);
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
// EXTERNAL MODULE: ./build/src/review/diff/change.js
var diff_change = __webpack_require__(1650);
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
        changed: new Set(real
            .filter(({ path, kind }) => path !== '' || kind === 'changed')
            .map(keyOf)).size,
    };
    const parts = Object.entries(counts).filter(([, count]) => count > 0);
    return (0,words/* listOf */.c3)(parts.map(([verb, count], at) => `${at === 0 ? (0,words/* plural */.LS)(count, areCopies ? 'file' : 'attribute') : count} ${verb}`));
}
function breaksOf(changes, areCopies) {
    const rows = (0,gather/* gatheredRows */.i)(changes.filter((change) => (0,diff_change/* isBreaking */.ER)(change, areCopies)), areCopies);
    const unsure = rows.filter(({ rank }) => rank === digest_rows/* RANKS */.G2.mayBreak).length;
    const sure = rows.length - unsure;
    const unjudged = (0,diff_change/* unjudgedIn */.aq)(changes);
    if (rows.length === 0) {
        return unjudged.length > 0
            ? `${(0,words/* listOf */.c3)(unjudged)} is not judged`
            : 'no break found';
    }
    if (sure === 0)
        return `${(0,words/* plural */.LS)(unsure, 'change')} may break`;
    return `${(0,words/* plural */.LS)(sure, 'change breaks', 'changes break')}${unsure > 0 ? `, and ${unsure} more may` : ''}`;
}
function comparison(changes, areCopies) {
    const counts = fileCounts(changes, areCopies);
    return counts === ''
        ? 'the same'
        : `${counts}; ${breaksOf(changes, areCopies)}`;
}
/** The sentences have their versions between backticks. */
function newVersionSentences(series, areCopies) {
    const all = series.flatMap(({ project, versions, changes = [] }) => {
        const byVersion = new Map();
        for (const change of changes) {
            for (const version of change.versions) {
                (0,maps/* entryOf */.Ms)(byVersion, version, () => []).push({
                    ...change,
                    project,
                    versions: [version],
                });
            }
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
// What a reader needs of a report, in the order in which they need it. The
// comment and the terminal both show this.







const MOST_SERIES = 3;
const WIDEST_NAME = 30;
function reachIn(series) {
    const orders = new Map(series.map(({ project, versions }) => [project, versions?.all ?? []]));
    const ranges = new Map();
    return (items, mark = String) => {
        const bySeries = [
            ...(0,maps/* groupBy */.$z)(items, ({ project }) => orders.has(project) ? project : undefined),
        ];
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
            return project === undefined || text === ''
                ? text
                : `${mark(project)} ${text}`;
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
    const seriesNotes = report.projects
        ? series.flatMap(({ notes = [] }) => notes)
        : [];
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
        fitsEarlier: series.find(({ fitsEarlier }) => fitsEarlier !== undefined)
            ?.fitsEarlier,
        notes: [...(0,verdict/* notesOf */.h$)(report), ...seriesNotes],
        reach: reachIn(series),
    };
}
/**
 * The versions of one of a report's lists, in the form that `ReachText` takes.
 */
function versionsListed(report, list) {
    return seriesOf(report)
        .map(({ project, versions }) => ({
        project,
        versions: versions?.[list] ?? [],
    }))
        .filter(({ versions }) => versions.length > 0);
}
/**
 * The command that ports a change. `baseRef` is left out unless a shell takes
 * it as it is.
 */
function portCommand(to, baseRef) {
    const base = baseRef !== undefined && /^[\w][\w./^~-]*$/.test(baseRef)
        ? baseRef
        : 'BASE';
    const range = /^[\w.-]+$/.test(to)
        ? to
        : `'${to.replace(/[^\w .<>=^~|*+-]/g, '')}'`;
    return `semverist port --base ${base}${to === 'newer' ? '' : ` --to ${range}`}`;
}


/***/ }),

/***/ 9629:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AL: () => (/* binding */ lineEdits),
/* harmony export */   Iq: () => (/* binding */ lineContrasts),
/* harmony export */   Pc: () => (/* binding */ valueExcerpt),
/* harmony export */   dh: () => (/* binding */ brief),
/* harmony export */   p3: () => (/* binding */ pathExcerpt),
/* harmony export */   v2: () => (/* binding */ contrast)
/* harmony export */ });
/* harmony import */ var _model_maps_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4348);
/* harmony import */ var _model_text_align_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4657);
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
    if ((0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isBytes */ .aY)(value)) {
        return { text: (0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(value.length, 'byte'), isWhole: true };
    }
    const text = (0,_model_value_print_js__WEBPACK_IMPORTED_MODULE_0__/* .printJson */ .Q2)(value, '');
    if (text.length <= VALUE_WIDTH)
        return { text, isWhole: true };
    if (Array.isArray(value)) {
        return { text: `[${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(value.length, 'item')}]`, isWhole: false };
    }
    if (!(0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(value)) {
        return { text: (0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(text, VALUE_WIDTH), isWhole: false };
    }
    const nameKey = ['name', 'id'].find((key) => typeof value[key] === 'string');
    if (nameKey) {
        return {
            text: `{${nameKey}: ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)((0,_model_value_print_js__WEBPACK_IMPORTED_MODULE_0__/* .printJson */ .Q2)(value[nameKey] ?? null, ''), VALUE_WIDTH)}, …}`,
            isWhole: false,
        };
    }
    return {
        text: `{${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)((0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_1__/* .keysOf */ .YD)(value).join(', '), VALUE_WIDTH)}}`,
        isWhole: false,
    };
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
    if (Math.max(before.length, after.length) <= VALUE_WIDTH) {
        return { before, after, differing, isWhole: true };
    }
    const leading = fitting(earlier.slice(0, start).reverse(), CONTEXT_WIDTH).reverse();
    const trailing = fitting(earlier.slice(earlier.length - end), CONTEXT_WIDTH);
    const lead = leading.length < start
        ? `…${leading.join('').trimStart()}`
        : leading.join('');
    const trail = trailing.length < end
        ? `${trailing.join('').trimEnd()}…`
        : trailing.join('');
    const around = (middle) => lead +
        (middle.length > DIFFERENCE_WIDTH
            ? (0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(middle, DIFFERENCE_WIDTH)
            : middle + trail);
    const isWhole = differing.every((middle) => middle.length <= DIFFERENCE_WIDTH);
    return {
        before: around(differing[0]),
        after: around(differing[1]),
        differing,
        isWhole,
    };
}
/**
 * A JSON pointer for a reader: without escapes, and cut at its start, where
 * pointers are most alike.
 */
function pathExcerpt(pointer) {
    const steps = (0,_model_value_pointer_js__WEBPACK_IMPORTED_MODULE_4__/* .fromPointer */ .k)(pointer).map((step) => step.startsWith('/') ? step : `/${step}`);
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
/**
 * The edited lines against what they were, when the edit only rewrites lines.
 * Lines with the same edit count once.
 */
function lineContrasts(edits) {
    if (edits.some(({ removed, added }) => removed.length !== added.length)) {
        return undefined;
    }
    const all = edits.flatMap(({ removed, added }) => removed.map((line, at) => ({ line, later: added[at] ?? '' })));
    // Where only the indentation differs, it is what must be shown.
    const contrasts = all.map(({ line, later }) => line.trim() === later.trim()
        ? contrast(line, later)
        : contrast(line.trim(), later.trim()));
    return [
        ...(0,_model_maps_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(contrasts, ({ differing }) => differing.join('\0')).values(),
    ].map(([first]) => first);
}


/***/ }),

/***/ 4553:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hu: () => (/* binding */ acceptLine),
/* harmony export */   NP: () => (/* binding */ backgroundLine),
/* harmony export */   S3: () => (/* binding */ itemsOf),
/* harmony export */   ft: () => (/* binding */ isBackground)
/* harmony export */ });
/* harmony import */ var _model_findings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3917);
/* harmony import */ var _model_maps_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4348);
/* harmony import */ var _model_version_own_name_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3890);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7578);
// Findings as a reader sees them: those of one rule and one cause are one item.




/**
 * A tree cannot be composed while it has an error, so that is never out of the
 * way.
 */
function isBackground({ standing, severity }) {
    return standing === true && severity !== 'error';
}
function causeOf({ rule, severity, message, file, versions, accepted }, areCopies) {
    const kind = `${rule} ${severity} ${accepted}`;
    // Each file that does not parse must be mended by itself, though the parser
    // says the same of all.
    if (rule === 'unreadable' && !areCopies)
        return `${kind} ${file}`;
    // The table has each break, and each missed edit.
    if (['semver-violation', 'breaking-change', 'missed-version'].includes(rule)) {
        return kind;
    }
    if (rule === 'frozen-changed' && message.startsWith('This changes')) {
        return areCopies ? kind : `${kind} ${file}`;
    }
    const reference = rule === 'dangling-ref'
        ? /(?:refers to|target of) (`[^`]*`)/.exec(message)?.[1]
        : undefined;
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
    if (first.rule === 'breaking-change') {
        const whose = versions.size > 1
            ? `${versions.size} existing versions`
            : (0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(first.versions[0] ?? '');
        return `${findings.length} changes break the clients of ${whose}. Keep them compatible, or make them in a new version.`;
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
    const counts = rules.map(([rule, { length }]) => rules.length > 1 ? `${length} ${rule}` : rule);
    return `${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(findings.length, 'finding')} that the base has too: ${counts.join(', ')}`;
}
/** The entries of `accept` that take some findings as intended. */
function acceptLine(findings) {
    const ids = new Set(findings.flatMap(({ id }) => id ?? []));
    return `accept: [${[...ids].map((id) => `{ id: ${id}, reason: "say why" }`).join(', ')}]`;
}


/***/ }),

/***/ 560:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ rowsWithin),
/* harmony export */   i: () => (/* binding */ gatheredRows)
/* harmony export */ });
/* harmony import */ var _model_maps_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4348);
/* harmony import */ var _model_order_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6271);
/* harmony import */ var _model_value_equal_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2041);
/* harmony import */ var _model_value_pointer_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7960);
/* harmony import */ var _model_version_own_name_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3890);
/* harmony import */ var _describe_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7038);
/* harmony import */ var _rows_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5922);
// Rows that would read alike are gathered into one, so that a table says each
// thing once.







// More edits of descriptions and examples than this are counted, not shown one
// by one.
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
            attributes: [
                ...new Set(group.flatMap(({ attributes }) => attributes)),
            ].sort(_model_order_js__WEBPACK_IMPORTED_MODULE_4__/* .compareText */ .n),
            gathered: { by, rows: group },
        };
    });
}
/**
 * Each copy may need its own variant of an edit, which a row has no room to
 * tell apart.
 */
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
    if (row.gathered?.by === 'verdict' || path === '' || diff !== undefined) {
        return undefined;
    }
    const steps = (0,_model_value_pointer_js__WEBPACK_IMPORTED_MODULE_6__/* .fromPointer */ .k)(path).slice(0, row.form === 'items' ? -1 : undefined);
    const named = steps.filter((step) => !/^\d+$/.test(step));
    const keys = named.slice(row.rank === _rows_js__WEBPACK_IMPORTED_MODULE_2__/* .RANKS */ .G2.breaks ? -2 : -1);
    const values = row.parts.map(({ kind, before, after }) => [
        kind,
        (0,_model_value_equal_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)(before),
        (0,_model_value_equal_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)(after),
    ]);
    return JSON.stringify([
        row.rank,
        row.form,
        keys,
        values,
        row.attributes,
        (0,_rows_js__WEBPACK_IMPORTED_MODULE_2__/* .reachOf */ .xw)(row.changes),
    ]);
}
function gatheredRows(changes, areCopies) {
    const rows = (0,_rows_js__WEBPACK_IMPORTED_MODULE_2__/* .rowsOf */ .RO)(changes, areCopies);
    if (!areCopies) {
        return gather(rows, 'verdict', (row) => row.verdict &&
            JSON.stringify([row.verdict, row.attributes, (0,_rows_js__WEBPACK_IMPORTED_MODULE_2__/* .reachOf */ .xw)(row.changes)]));
    }
    const byVerdict = gather(gather(rows, 'words', wordsKey), 'verdict', ({ verdict }) => verdict);
    const byEdit = gather(byVerdict, 'edit', editKey);
    if (byEdit.filter(isProse).length <= MOST_PROSE_ROWS)
        return byEdit;
    return gather(byEdit, 'prose', (row) => isProse(row) ? (0,_rows_js__WEBPACK_IMPORTED_MODULE_2__/* .reachOf */ .xw)(row.changes) : undefined);
}


/***/ }),

/***/ 5922:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G2: () => (/* binding */ RANKS),
/* harmony export */   RO: () => (/* binding */ rowsOf),
/* harmony export */   xw: () => (/* binding */ reachOf)
/* harmony export */ });
/* harmony import */ var _model_maps_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4348);
/* harmony import */ var _model_order_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6271);
/* harmony import */ var _model_value_equal_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2041);
/* harmony import */ var _model_value_value_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6176);
/* harmony import */ var _model_version_own_name_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3890);
/* harmony import */ var _review_diff_change_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1650);
/* harmony import */ var _describe_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7038);
/* harmony import */ var _excerpts_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9629);
// Changes as a reader sees them: one row for each edit, wherever it is repeated
// or inherited.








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
    if ((0,_review_diff_change_js__WEBPACK_IMPORTED_MODULE_4__/* .isBreaking */ .ER)(change, areCopies)) {
        return verdict?.startsWith('possibly') ? RANKS.mayBreak : RANKS.breaks;
    }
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
/**
 * The same for the same edit in any copy, whatever stands around it and
 * whichever version it names.
 */
function signatureOf(change) {
    const { path, kind, before, after, diff, executable, versions } = change;
    const { replace } = (0,_model_version_own_name_js__WEBPACK_IMPORTED_MODULE_5__/* .ownName */ .q)(versions[0] ?? '', '{version}');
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
/**
 * In a tree, one line is one edit, whatever each attribute had there before.
 */
function editKey(change, areCopies) {
    const { path, kind, after, file, line, inBase } = change;
    if (areCopies || (path === '' && kind !== 'changed')) {
        return signatureOf(change);
    }
    return JSON.stringify([
        file,
        line,
        inBase,
        withoutPositions(path),
        (0,_describe_js__WEBPACK_IMPORTED_MODULE_2__/* .isListItem */ .oG)(change)
            ? (0,_model_value_equal_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)(change.before ?? after)
            : (0,_model_value_equal_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)(after),
    ]);
}
const reachOf = (changes) => [
    ...new Set(changes.flatMap(({ project, versions }) => versions.map((version) => `${project} ${version}`))),
]
    .sort()
    .join();
const filesOf = (changes) => [...new Set(changes.map(({ file }) => file))].sort().join();
/** Takes out each removal that has an addition of the same value beside it. */
function takeRenames(groups, keyOf) {
    const keyed = (kind) => (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)([...groups].filter(([first]) => first?.kind === kind), (group) => keyOf(group, group[0]?.before ?? group[0]?.after));
    const added = keyed('added');
    const renames = [];
    for (const [key, [removal, ...more]] of keyed('removed')) {
        const [addition, ...rivals] = added.get(key) ?? [];
        if (key === undefined ||
            !removal ||
            !addition ||
            more.length + rivals.length > 0) {
            continue;
        }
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
        attributes: [...new Set(named.map(({ attribute }) => attribute))].sort(_model_order_js__WEBPACK_IMPORTED_MODULE_7__/* .compareText */ .n),
        rank,
        verdict: changes[ranks.indexOf(rank)]?.verdict,
    };
}
function rowsOf(changes, areCopies) {
    const isWholeFile = ({ path, kind }) => path === '' && kind !== 'changed';
    const files = new Set(changes.filter(isWholeFile).map((change) => [change]));
    const movedFiles = takeRenames(files, (group, value) => isEmptyValue(value) ? undefined : `${reachOf(group)} ${(0,_model_value_equal_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)(value)}`);
    const fileGroups = [
        ...(0,_model_maps_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)([...files].flat(), (change) => `${change.kind} ${change.project} ${change.attribute}`).values(),
    ];
    const alikeFiles = (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(fileGroups, (group) => `${group[0]?.kind} ${group[0]?.verdict} ${reachOf(group)}`);
    const edits = new Set((0,_model_maps_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(changes.filter((change) => !isWholeFile(change)), (change) => editKey(change, areCopies)).values());
    const siblingKey = (group) => `${filesOf(group)} ${(0,_describe_js__WEBPACK_IMPORTED_MODULE_2__/* .parentPointer */ .Yg)(group[0]?.path ?? '')}`;
    const renamedKeys = takeRenames(edits, (group, value) => (0,_describe_js__WEBPACK_IMPORTED_MODULE_2__/* .isListItem */ .oG)(group[0])
        ? undefined
        : `${siblingKey(group)} ${(0,_model_value_equal_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)(value)}`);
    const lists = (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(edits, (group) => (0,_describe_js__WEBPACK_IMPORTED_MODULE_2__/* .isListItem */ .oG)(group[0])
        ? `${siblingKey(group)} ${reachOf(group)}`
        : group);
    const rows = [
        ...[...movedFiles, ...renamedKeys].map((groups) => rowOf('renamed', groups, areCopies)),
        ...[...alikeFiles.values()].map((groups) => rowOf('single', [groups.flat()], areCopies)),
        ...[...lists.values()].map((groups) => rowOf(groups.length > 1 ? 'items' : 'single', groups, areCopies)),
    ];
    return rows.sort((one, other) => one.rank - other.rank);
}
function isEmptyValue(value) {
    return (value === '' ||
        value === null ||
        ((0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(value) && (0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_1__/* .keysOf */ .YD)(value).length === 0));
}


/***/ }),

/***/ 7776:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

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

// GitHub makes mentions, links and HTML out of everything but code, so text
// from files only ever stands in code.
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
        .map((part, at) => at % 2 === 1 ? code(part) : (0,_model_words_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(part).replace(/\S+/g, guard))
        .reduce((text, part) => text.endsWith('`') && part.startsWith('`')
        ? `${text} ${part}`
        : text + part);
}
function fence(language, lines) {
    const body = lines.join('\n');
    const ticks = '`'.repeat(Math.max(3, longestBackticks(body) + 1));
    return `${ticks}${language}\n${body}\n${ticks}`;
}
/**
 * A bar ends a cell even inside code, unless an odd number of backslashes
 * stands before it.
 */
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
        return /[\w.-]/.test(mark)
            ? mark
            : `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
    }).join('');
    return path.split('/').map(encode).join('/');
}


/***/ }),

/***/ 9090:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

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
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UW: () => (/* binding */ projectsOf),
/* harmony export */   WJ: () => (/* binding */ verdict),
/* harmony export */   h$: () => (/* binding */ notesOf),
/* harmony export */   hr: () => (/* binding */ bumpStep),
/* harmony export */   rM: () => (/* binding */ isQuiet)
/* harmony export */ });
/* harmony import */ var _model_findings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3917);
/* harmony import */ var _model_maps_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4348);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7578);
/* harmony import */ var _digest_findings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4553);




/**
 * Whether there is nothing to comment on. What the base has too is no reason
 * for a comment.
 */
function isQuiet({ versions: { added, removed, changed }, findings, loosened, bump, projects, }) {
    if (bump && bump.version !== bump.previousVersion)
        return false;
    if (projects)
        return loosened.length === 0 && projects.every(isQuiet);
    return (added.length + removed.length + changed.length + loosened.length === 0 &&
        findings.every(_digest_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .isBackground */ .ft));
}
/**
 * How many of the changed versions have no change that was written at their own
 * level.
 */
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
    if (inherited > 0 && changed === 1) {
        parts[0] += ' by inheritance';
    }
    else if (inherited > 0) {
        parts[0] += `, ${inherited === changed ? 'all' : inherited} of them by inheritance`;
    }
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
    return [
        changesPart(report),
        findings || (report.compared ? '' : 'no findings'),
    ]
        .filter(Boolean)
        .join('; ');
}
/** "1.4.2 → 1.5.0", or "1.4.2 stays". */
function bumpStep({ previousVersion, version }) {
    return previousVersion === version
        ? `${version} stays`
        : `${previousVersion} → ${version}`;
}
function portNotes({ ported, conflicts, commit, barred, }) {
    const names = (versions) => (0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(versions.map(_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD), 8);
    const notes = [];
    if (commit !== undefined) {
        notes.push(`The edit was ported to ${names(ported)}, in commit ${commit.slice(0, 7)}.`);
    }
    else if (barred !== undefined && ported.length > 0) {
        notes.push(`The edit fits ${names(ported)}, but is not committed there, because ${barred}.`);
    }
    if (conflicts.length > 0) {
        notes.push(`The edit does not fit ${names(conflicts)}, so it must be made there by hand.`);
    }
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
    return {
        loud,
        line: `${loud.length} of ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(projects.length, 'project')} with something to report`,
    };
}


/***/ }),

/***/ 9831:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dA: () => (/* binding */ describeSeries),
/* harmony export */   g_: () => (/* binding */ adoptionNotes),
/* harmony export */   gd: () => (/* binding */ respelledNotes),
/* harmony export */   hR: () => (/* binding */ strayVersions),
/* harmony export */   t9: () => (/* binding */ strayNotes)
/* harmony export */ });
/* harmony import */ var _model_config_scheme_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4462);
/* harmony import */ var _model_patterns_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4490);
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
    if (!only || others.length > 0) {
        return `${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_7__/* .plural */ .LS)(count, 'version')} in ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_7__/* .plural */ .LS)(all.length, 'series', 'series')}`;
    }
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
/**
 * The folders that lie where a version would and start like one, but that no
 * spelling or `order` admits.
 */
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
/**
 * Git shows these files as edited, so a reader would miss them among the
 * changes.
 */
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

/***/ 9728:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CI: () => (/* binding */ partsOf),
/* harmony export */   C_: () => (/* binding */ requireOneTree),
/* harmony export */   TN: () => (/* binding */ oneTreeOnly),
/* harmony export */   eH: () => (/* binding */ isMonorepo)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _model_config_settings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6105);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4132);
/* harmony import */ var _model_patterns_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4490);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(7578);
/* harmony import */ var _source_config_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5396);
/* harmony import */ var _store_links_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8086);
/* harmony import */ var _store_paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7447);
/* harmony import */ var _store_read_file_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4570);
/* harmony import */ var _project_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(2107);










function isMonorepo(config, options) {
    return (config.projects !== undefined &&
        options.source === undefined &&
        options.copies === undefined);
}
/**
 * The folders that `projects` names and that have a configuration or a tree;
 * its own too, when that has a tree.
 */
async function partsOf(store, config, options) {
    if (!isMonorepo(config, options))
        return [{ options }];
    // Loaded only now, since it takes longer to load than a small tree takes to
    // check.
    const { glob } = await Promise.all(/* import() */[__webpack_require__.e(648), __webpack_require__.e(497)]).then(__webpack_require__.bind(__webpack_require__, 4497));
    const home = (0,_project_js__WEBPACK_IMPORTED_MODULE_8__/* .homeOf */ .lt)(config, options);
    const hasTree = (folder) => store.kind((0,_store_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .joinPath */ .uJ)(folder, _model_config_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .DEFAULT_SOURCE */ .Qe)) !== undefined;
    const folders = (config.projects ?? []).flatMap((written, at) => {
        const [text, place] = [
            (0,_store_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .pathFrom */ .Iw)(home, written),
            config.placeOf(['projects', at]),
        ];
        const real = (0,_store_read_file_js__WEBPACK_IMPORTED_MODULE_7__/* .blaming */ .N)(text, () => (0,_store_links_js__WEBPACK_IMPORTED_MODULE_5__/* .resolveInside */ .L)(store, text));
        const found = ((0,_model_patterns_js__WEBPACK_IMPORTED_MODULE_3__/* .isGlob */ .fg)(text) ? glob(store, { text, place }, 'folder') : [real]).filter((folder) => folder !== home &&
            store.kind(folder) === 'folder' &&
            (hasTree(folder) || (0,_source_config_file_js__WEBPACK_IMPORTED_MODULE_4__/* .findConfig */ .u)(store, folder)));
        if (found.length > 0)
            return found;
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_9__/* .quote */ .hD)(written)} names no folder with a configuration or a tree. Correct it, or remove it.`, place);
    });
    const projects = [...new Set(folders)].sort().map((directory) => {
        const name = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.relative(`/${home}`, `/${directory}`);
        return {
            name,
            options: {
                ...options,
                directory,
                configFile: undefined,
                namespace: undefined,
                projectName: name,
            },
        };
    });
    return [
        ...((config.source ?? config.copies) !== undefined || hasTree(home)
            ? [{ name: '.', options }]
            : []),
        ...projects,
    ];
}
function oneTreeOnly() {
    return new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb("The configuration lists `projects`, and this command takes one tree. Run it in a project's folder.");
}
/** A monorepo's top is refused, unless it has a tree of its own. */
function requireOneTree({ config, composition }) {
    if (config.projects && composition.tree.form === 'missing') {
        throw oneTreeOnly();
    }
}


/***/ }),

/***/ 2298:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ quietReport),
/* harmony export */   y: () => (/* binding */ combined)
/* harmony export */ });
/* harmony import */ var _model_maps_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4348);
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
/**
 * The names of several lists, each once. Each list's own order, which may be
 * configured, is kept as far as it can be.
 */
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
/**
 * A monorepo's report has each project's, and sums them up in the fields that a
 * single tree's has.
 */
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
        impact: (0,_diff_change_js__WEBPACK_IMPORTED_MODULE_3__/* .highest */ .BR)(projects.map(({ impact }) => impact)),
        changes: projects.flatMap(({ project, changes }) => changes.map((change) => ({ project, ...change }))),
        findings: projects.flatMap(({ project, findings }) => findings.map((finding) => ({ project, ...finding }))),
        compared: projects.some(({ compared }) => compared),
        notes: [],
        loosened: projects.flatMap(({ loosened }) => loosened),
        projects,
    };
}


/***/ }),

/***/ 7015:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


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
var discover = __webpack_require__(9342);
// EXTERNAL MODULE: ./build/src/model/maps.js
var maps = __webpack_require__(4348);
// EXTERNAL MODULE: ./build/src/source/copies/blobs.js
var copies_blobs = __webpack_require__(7625);
// EXTERNAL MODULE: ./build/src/source/copies/compose.js + 1 modules
var compose = __webpack_require__(9524);
// EXTERNAL MODULE: ./build/src/source/copies/content.js
var content = __webpack_require__(5088);
// EXTERNAL MODULE: ./build/src/review/diff/change.js
var change = __webpack_require__(1650);
// EXTERNAL MODULE: ./build/src/review/diff/diff.js + 5 modules
var diff = __webpack_require__(6032);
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
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/src/model/value/parse.js + 1 modules
var parse = __webpack_require__(3064);
// EXTERNAL MODULE: ./build/src/source/compose/composition.js
var compose_composition = __webpack_require__(8854);
// EXTERNAL MODULE: ./build/src/review/rules/guards/schema-invalid.js + 2 modules
var schema_invalid = __webpack_require__(7541);
// EXTERNAL MODULE: ./build/src/review/verdict/dialect.js
var dialect = __webpack_require__(6894);
// EXTERNAL MODULE: ./build/src/review/verdict/judge.js + 19 modules
var judge = __webpack_require__(9150);
// EXTERNAL MODULE: ./build/src/review/verdict/languages/json-schema.js
var json_schema = __webpack_require__(1422);
// EXTERNAL MODULE: ./build/src/review/verdict/node.js
var node = __webpack_require__(3438);
;// CONCATENATED MODULE: ./build/src/review/loosened/schemas.js











const ORIGIN = 'schemas:///home/';
/** A schema that the configuration names, with the files that it refers to. */
function openSchema({ readData }, path) {
    const documents = new Map();
    // The configuration may name a file above its own folder, so the made-up home
    // lies deep enough for that.
    const home = ORIGIN + 'up/'.repeat(path.split('/').length + 1);
    const at = (uri) => (0,maps/* entryOf */.Ms)(documents, uri, () => {
        if (!uri.startsWith('schemas:'))
            return undefined;
        const found = readData(external_node_path_.posix.relative(new URL(home).pathname, decodeURIComponent(new URL(uri).pathname)));
        return found && { name: found.file, uri, value: found.value };
    });
    const document = at(new URL(path.split('/').map(encodeURIComponent).join('/'), home).href);
    return (document && (0,node/* rootOf */.I5)({ at, identified: () => [document] }, document, dialect/* MODERN */.Sd));
}
/** Whether the head's schema may take a value that the base's refuses. */
function acceptsMore(base, earlierPath, head, laterPath) {
    try {
        const [earlier, later] = [
            openSchema(base, earlierPath),
            openSchema(head, laterPath),
        ];
        if (!earlier || !later)
            return earlier !== undefined;
        // The validator knows a keyword only in the drafts that have it.
        if ((0,node/* field */.ZZ)(earlier, '$schema') !== (0,node/* field */.ZZ)(later, '$schema'))
            return true;
        return (0,judge/* judgeDocuments */.Q)(json_schema/* jsonSchema */.O, [later, earlier], { strict: true }).some(({ impact }) => impact === 'major');
    }
    catch (error) {
        // A schema that cannot be read guards nothing in the base, and fails the
        // run in the head.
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
/**
 * Text is not validated, so data that is replaced by a text of the same name
 * escapes its schema.
 */
function becomesText(base, head, glob) {
    const stemOf = (name) => name.slice(0, name.length - (0,parse/* endingOf */.z6)(name).length);
    const gone = validatedBy(base, glob).filter((name) => !head.composition.attributes.has(name));
    return [...head.composition.attributes.keys()].some((name) => !base.composition.attributes.has(name) && gone.includes(stemOf(name)));
}
/**
 * Each attribute that the base validates must still be validated, by a schema
 * that is at least as strict.
 */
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
            if (later.some((entry) => entry.path === path && entry.names.has(name))) {
                widened.add(path);
            }
            else if (!unvalidated.includes(glob)) {
                unvalidated.push(glob);
            }
        }
    }
    return [
        ...(unvalidated.length > 0
            ? [
                `\`schemas\` no longer has the same schema for ${(0,words/* listOf */.c3)(unvalidated.map(words/* quote */.hD), 5)}`,
            ]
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
/**
 * Whether a kind of change can count as a break. Unless it is set, it can if it
 * does in either direction.
 */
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
    if (JSON.stringify(earlier.direction) === JSON.stringify(later.direction)) {
        return [];
    }
    const concerned = layers.filter(({ name, output, file }) => {
        const directionIn = (config) => (0,policy/* policyFor */.KV)(config, [name, output, file]).direction ?? 'backward';
        return ![directionIn(earlier), 'full'].includes(directionIn(later));
    });
    const names = [...new Set(concerned.map(({ name }) => (0,words/* quote */.hD)(name)))];
    return names.length > 0
        ? [
            `\`direction\` no longer guards the same readers of ${(0,words/* listOf */.c3)(names, MOST_NAMES)}`,
        ]
        : [];
}
/**
 * What the base's `verdicts` and `direction` count as a break, and the head's
 * do not.
 */
function milderVerdicts(base, later) {
    return [...milderKinds(base.config, later), ...lostDirections(base, later)];
}

;// CONCATENATED MODULE: ./build/src/review/loosened/loosened.js
// What a change takes from the checks themselves, which a reviewer must see
// even when no version changes. Settings can be written in many ways, so this
// compares what each side guards, and not how it says so.






function weakerRules(earlier, later) {
    return rules/* SETTABLE_RULES */.pw.filter((rule) => (0,severity/* isWeaker */.c)(later, earlier, rule)).map((rule) => `${(0,words/* quote */.hD)(rule)} goes from ${(0,severity/* severityOf */.x)(earlier, rule)} to ${(0,severity/* severityOf */.x)(later, rule)}`);
}
function thawed(base, head) {
    const [earlier, later] = [base.composition.config, head.composition.config];
    if (earlier.frozen === undefined)
        return [];
    const was = `\`frozen\` was ${(0,words/* quote */.hD)(earlier.frozen)}`;
    if (later.frozen === undefined) {
        return [`${was} and is removed, which counts once this is merged`];
    }
    // Listing the tags may take a call to the server.
    const isSameByTags = earlier.frozen === 'tags' &&
        later.frozen === 'tags' &&
        earlier.bump?.tagPrefix === later.bump?.tagPrefix;
    if (isSameByTags)
        return [];
    const kept = new Set((0,frozen_changed/* frozenBy */.iJ)(later, head.composition.scheme, base.composition, head.tagged));
    const lost = (0,frozen_changed/* frozenBy */.iJ)(earlier, base.composition.scheme, base.composition, base.tagged).filter((name) => !kept.has(name));
    if (lost.length === 0)
        return [];
    const cause = earlier.frozen === later.frozen
        ? `${(0,words/* quote */.hD)(earlier.frozen)} under \`frozen\` means fewer versions`
        : `${was} and becomes ${(0,words/* quote */.hD)(later.frozen)}`;
    return [
        `${cause}, which unfreezes ${(0,words/* listOf */.c3)(lost.map(words/* quote */.hD), 5)} once this is merged`,
    ];
}
function loosenedBy(base, head) {
    return [
        ...weakerRules(base.composition.config, head.composition.config),
        ...milderVerdicts(base.composition, head.composition.config),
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
// EXTERNAL MODULE: ./build/src/review/rules/findings.js + 5 modules
var rules_findings = __webpack_require__(1750);
// EXTERNAL MODULE: ./build/src/review/rules/guards/missed-version.js
var missed_version = __webpack_require__(7681);
// EXTERNAL MODULE: ./build/src/model/paths.js
var paths = __webpack_require__(3195);
// EXTERNAL MODULE: ./build/src/model/value/decode.js + 1 modules
var decode = __webpack_require__(9514);
// EXTERNAL MODULE: ./build/src/model/value/value.js
var value = __webpack_require__(6176);
// EXTERNAL MODULE: ./build/src/source/copies/series.js + 1 modules
var copies_series = __webpack_require__(7792);
// EXTERNAL MODULE: ./build/src/store/paths.js
var store_paths = __webpack_require__(7447);
// EXTERNAL MODULE: ./build/src/store/store.js
var store_store = __webpack_require__(6942);
// EXTERNAL MODULE: ./build/src/review/verdict/languages/index.js + 11 modules
var languages = __webpack_require__(8743);
;// CONCATENATED MODULE: ./build/src/review/copies/far-reach.js
// What a change can affect beyond the versions that it touches: the copies that
// refer to a file which lost something, and those that a changed schema
// validates.










// How deep a reference's target usually lies, as in
// `#/components/schemas/Order`.
const TARGET_DEPTH = 3;
const FEW_FOLDERS = 4;
const NO_TARGETS = /(?:^|\/)(?:\.[^/]+\/|(?:package|composer|[jt]sconfig)[^/]*\.json$|[^/]*[-.]lock\.[a-z]+$)/;
function losesKey(before, after, depth) {
    if (!(0,value/* isObject */.Gv)(before) || depth === 0)
        return false;
    if (!(0,value/* isObject */.Gv)(after))
        return true;
    return (0,value/* entriesOf */.Mc)(before).some(([key, part]) => !Object.hasOwn(after, key) || losesKey(part, after[key], depth - 1));
}
function valuesBeside(store, blobs, paths) {
    // A commit would otherwise ask git for each folder in turn.
    const folders = new Set(paths.map(store_paths/* parentOf */.gN));
    if (folders.size > FEW_FOLDERS) {
        for (const top of new Set([...folders].map((folder) => folder.split('/')[0] ?? ''))) {
            if (top !== '')
                store.expect?.(top);
        }
    }
    const isFile = (path) => (0,store_paths/* splitsOf */.pw)(path).every(({ above }) => above === '' || store.kind(above) === 'folder') && store.kind(path) === 'file';
    const files = paths
        .filter(isFile)
        .map((path) => ({ path, real: path, mode: store_store/* MODES */.F.file }));
    blobs.preload(store, files);
    const atHand = files.filter((file) => blobs.has(file));
    return new Map(atHand.map((file) => [
        file.path,
        blobs.contentOf(store, file, (0,content/* readingOf */.MU)(file.path)).value,
    ]));
}
/** The data files beside the copies that are gone, or have lost a key. */
function lostBeside({ base, head, blobs }, beside) {
    const paths = beside.filter((path) => (0,parse/* formatOf */.be)(path) && !NO_TARGETS.test(path));
    const after = valuesBeside(head, blobs, paths);
    return [...valuesBeside(base, blobs, paths)]
        .filter(([path, value]) => losesKey(value, after.get(path), TARGET_DEPTH))
        .map(([path]) => path);
}
/**
 * The schemas and descriptions among the copies that are gone, or have lost a
 * key.
 */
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
            const { value } = blobs.contentOf(base.series.store, file, (0,content/* readingOf */.MU)(file.path));
            const after = now &&
                blobs.contentOf(head.series.store, now, (0,content/* readingOf */.MU)(now.path)).value;
            if ((0,languages/* hasReferences */.jh)(value) && losesKey(value, after, TARGET_DEPTH)) {
                lost.push(file.path);
            }
        }
    }
    return lost;
}
function referrersOf({ pairs, blobs, head, notes }, targets) {
    if (targets.length === 0)
        return [];
    const names = new Set(targets.map((path) => path.slice(path.lastIndexOf('/') + 1)));
    const data = pairs
        .flatMap((pair) => pair.head.series.files)
        .filter(({ path }) => (0,parse/* formatOf */.be)(path));
    blobs.preload(head, data);
    const refers = (file) => {
        const { bytes } = blobs.contentOf(head, file, (0,content/* readingOf */.MU)(file.path));
        const text = bytes?.includes('$ref') ? ((0,decode/* tryDecode */.SA)(bytes)?.text ?? '') : '';
        const addresses = Array.from(text.matchAll(/\$ref["']?\s*:\s*["']?([^#"'\s]+)/g), ([, address = '']) => address);
        return addresses.some((address) => names.has(address.slice(address.lastIndexOf('/') + 1)));
    };
    const lacking = data
        .filter((file) => !blobs.has(file))
        .map(({ path }) => (0,words/* quote */.hD)(path));
    if (lacking.length > 0) {
        notes.push(`These cannot be read, so a reference in them may have lost its target: ${(0,words/* listOf */.c3)(lacking, 3)}.`);
    }
    return data
        .filter((file) => blobs.has(file) && refers(file))
        .map(({ path }) => path);
}
/**
 * The paths of the copies to check although they did not change.
 * `schemaFolders` hold the files of `schemas`.
 */
function farReach(change, schemaFolders, schemasDiffer) {
    // A series that has a changed file is never untouched.
    const touched = change.pairs.filter(({ isUntouched }) => !isUntouched);
    const sides = touched.flatMap(({ head, base }) => base ? [head, base] : [head]);
    const changed = new Set(change.paths);
    for (const { series } of sides) {
        for (const { path } of series.files)
            changed.delete(path);
    }
    const beside = [...changed];
    const touchesSchema = beside.some((path) => (0,parse/* formatOf */.be)(path) && schemaFolders.some((folder) => (0,paths/* liesIn */.z)(path, folder)));
    if (schemasDiffer || touchesSchema) {
        const all = change.pairs.flatMap(({ head }) => head.series.files);
        return new Set(all.map(({ path }) => path).filter((path) => (0,content/* readingOf */.MU)(path) !== 'text'));
    }
    return new Set(referrersOf(change, [...lostBeside(change, beside), ...lostAmong(change)]));
}

// EXTERNAL MODULE: ./build/src/review/copies/notes.js
var copies_notes = __webpack_require__(9831);
// EXTERNAL MODULE: ./build/src/model/order.js
var order = __webpack_require__(6271);
// EXTERNAL MODULE: ./build/src/model/patterns.js + 1 modules
var patterns = __webpack_require__(4490);
;// CONCATENATED MODULE: ./build/src/review/copies/pairing.js
// Finds each series on both sides of a change, from the lists of their files
// alone.






const keyOf = ({ folder, tokens }) => JSON.stringify([folder, tokens]);
function selectionOf({ working }, { include, ignore, order }) {
    return JSON.stringify([
        working.map((part) => [keyOf(part), part.version]),
        include,
        ignore,
        order,
    ]);
}
function changedBetween(before, after) {
    const earlier = new Map();
    for (const file of before)
        earlier.set(file.path, file);
    const changed = new Set();
    for (const { path, id, mode, real } of after) {
        const was = earlier.get(path);
        if (id === undefined ||
            was?.id !== id ||
            was.mode !== mode ||
            was.real !== real) {
            changed.add(path);
        }
        earlier.delete(path);
    }
    for (const path of earlier.keys())
        changed.add(path);
    return changed;
}
/**
 * The base's pattern with the head's working copies too, so that one which
 * joins is no new version.
 */
function withWorkingCopies(earlier, later) {
    const known = new Set(earlier.working.map(({ version }) => version));
    return {
        ...earlier,
        working: [
            ...earlier.working,
            ...later.working.filter(({ version }) => !known.has(version)),
        ],
    };
}
/**
 * Where both sides sort their files alike, only the base's series with a
 * changed file need be sorted at all.
 */
function compare(head, pattern, now, base, earlier) {
    const { store, config } = base;
    const files = (0,copies_series/* filesNear */.W5)(store, earlier);
    const changed = changedBetween(files, now.paths);
    const isAlike = keyOf(pattern) === keyOf(earlier) &&
        selectionOf(pattern, head.config) === selectionOf(earlier, config);
    if (!isAlike) {
        return {
            pattern,
            now,
            was: (0,copies_series/* listingOf */.K7)(store, earlier, config, files),
            untouched: new Set(),
            changed,
        };
    }
    const matches = (0,copies_series/* copyMatcher */.c0)(pattern, config);
    const touched = new Set((0,patterns/* withinTime */.dn)({ text: pattern.text }, () => [...changed].map((path) => matches(path)?.words)));
    const wanted = new Set(changed);
    for (const words of touched) {
        const series = words === undefined ? undefined : now.series.get(words);
        for (const path of [
            ...(series?.files.map((file) => file.path) ?? []),
            ...(series?.ignored ?? []),
        ]) {
            wanted.add(path);
        }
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
        const earlier = isUntouched
            ? { ...series, store: base.store }
            : was?.series.get(words);
        return {
            ...later,
            base: {
                series: earlier ?? (0,copies_series/* emptySeries */.BV)(base.store, pattern, words),
                config: base.config,
            },
        };
    });
}
function pairSeries(head, base) {
    const listings = new Map(head.patterns.map((pattern) => [
        pattern,
        (0,copies_series/* listingOf */.K7)(head.store, pattern, head.config),
    ]));
    const kept = new Set(head.patterns.map(keyOf));
    const left = base?.patterns.filter((pattern) => !kept.has(keyOf(pattern))) ?? [];
    const adopted = [];
    function compareWithBase(pattern, now) {
        if (!base) {
            return {
                pattern,
                now,
                untouched: new Set(),
                changed: new Set(now.paths.map(({ path }) => path)),
            };
        }
        const same = base.patterns.find((each) => keyOf(each) === keyOf(pattern));
        const compared = compare(head, pattern, now, base, same ? withWorkingCopies(same, pattern) : pattern);
        if (same)
            return compared;
        if (compared.untouched.size > 0 || compared.was?.series.size !== 0) {
            adopted.push(pattern);
            return compared;
        }
        // Where the base has nothing under a new pattern, the copies may have been
        // moved there.
        const at = left.findIndex((old) => (0,copies_series/* listingOf */.K7)(head.store, old, base.config).series.size === 0);
        const [moved] = at < 0 ? [] : left.splice(at, 1);
        return moved ? compare(head, pattern, now, base, moved) : compared;
    }
    const all = [...listings].map(([pattern, now]) => compareWithBase(pattern, now));
    const emptied = (0,all_series/* unmatchedPatterns */.xo)(head.store, listings, head.config);
    // Copies that the change deletes are reported as gone. A pattern that never
    // matched is wrong use.
    const wrong = emptied.find(({ pattern }) => !all.find((each) => each.pattern === pattern)?.was?.series.size);
    if (wrong)
        throw new errors/* UsageError */.eb(wrong.message, wrong.pattern.place());
    const pairs = all.flatMap((compared) => pairsOf(compared, head, base));
    const watched = new Set(left.length > 0
        ? pairs.flatMap((pair) => pair.base?.series.files.map(({ path }) => path) ?? [])
        : []);
    const dropped = [];
    // What is no longer watched gets one last review, or taking a pattern off the
    // list would unfreeze it.
    for (const pattern of left) {
        const earlier = base;
        const was = [
            ...(0,copies_series/* listingOf */.K7)(earlier.store, pattern, earlier.config).series.values(),
        ];
        if (was.every(({ files }) => files.every(({ path }) => watched.has(path)))) {
            continue;
        }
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
// Reviews every series of copies that a change can affect, and reads no file of
// the others.






















/**
 * A base that has the files but not our configuration for them is read with the
 * head's.
 */
function watchedInBase(store, options, head, notes) {
    const unwatched = { store, config: head.config, patterns: [] };
    try {
        const isGiven = options.copies !== undefined || head.config.isBorrowed;
        if (!(0,review_project/* ownConfigFile */.hx)(store, options)) {
            return isGiven ? { ...head, store } : unwatched;
        }
        const config = (0,review_project/* loadConfig */.Z9)(store, options);
        if (config.copies !== undefined) {
            return { store, config, patterns: (0,review_project/* patternsIn */.fv)(config, options) };
        }
        // The base's guards count, whatever it called its versions.
        return {
            ...unwatched,
            config: {
                ...head.config,
                frozen: config.frozen ?? head.config.frozen,
                rules: config.rules,
            },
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
    return base
        ? { name, ...(0,compose/* composeBoth */.UN)(base, head, blobs) }
        : { name, head: (0,compose/* composeCopies */.Kp)(head, blobs) };
}
/** Reads in one go what the review of all these series is sure to ask for. */
function preload(all, blobs) {
    const later = [];
    const earlier = [];
    const filesOf = ({ copies }, layers) => {
        const wanted = new Set(layers.map(({ file }) => file));
        const versions = new Set(layers.filter(libraries/* mayBeData */.pV).map(({ level }) => level.key));
        const isWanted = ({ path, match }) => wanted.has(path) ||
            (versions.has(match.version) && (0,content/* readingOf */.MU)(path) !== 'text');
        return copies?.series.files.filter(isWanted) ?? [];
    };
    for (const { head, base } of all) {
        const { now, was } = base
            ? (0,rules_affected/* touchedCopies */.sx)(base, head)
            : { now: head.layers.filter(libraries/* mayBeData */.pV), was: [] };
        later.push(filesOf(head, now));
        if (base)
            earlier.push(filesOf(base, was));
    }
    const [first] = all;
    if (first?.head.copies) {
        blobs.preload(first.head.copies.series.store, later.flat());
    }
    if (first?.base?.copies) {
        blobs.preload(first.base.copies.series.store, earlier.flat());
    }
}
function reviewSeries({ name, head, base }, options, far) {
    const difference = base ? (0,diff/* diffCompositions */.Pt)(base, head) : (0,diff/* noDifference */.x6)(head);
    const affected = base && (0,rules_affected/* affectedCopies */.c$)(base, head, difference);
    for (const layer of head.layers) {
        if (far.has(layer.file))
            affected?.add(layer);
    }
    const around = (side) => (0,guarding/* surroundings */.i)(side.copies.series.store, options, side.config, base?.config, name);
    const guarded = {
        composition: head,
        base,
        difference,
        affected,
        ...around(head),
    };
    const findings = (0,rules_findings/* findingsOf */.W)(guarded, base && around(base));
    const alone = (side) => (0,guarding/* guardedAlone */.A)(side, side.copies.series.store, options, name);
    const loosened = base ? loosenedBy(alone(base), alone(head)) : [];
    return {
        schemaVersion: 1,
        ...difference,
        findings,
        compared: base !== undefined,
        notes: base
            ? [
                ...(0,copies_notes/* respelledNotes */.gd)(base, head, difference),
                ...(0,change/* unjudgedNotes */.mo)(difference),
            ]
            : [],
        loosened,
        fitsEarlier: (0,severity/* severityOf */.x)(head.config, 'missed-version') === 'off'
            ? undefined
            : (0,missed_version/* earlierFit */.c)(guarded),
        copies: true,
    };
}
/**
 * One series among many is passed over as a monorepo's project is. The only one
 * still lists its versions.
 */
function untouchedReport({ head }, isMany) {
    const report = (0,review_report/* quietReport */.X)();
    if (isMany)
        return report;
    const all = (0,compose/* orderedVersions */.ju)(head.series, head.config).map(level/* nameOf */.Vb);
    return {
        ...report,
        versions: { ...report.versions, all },
        skipped: undefined,
    };
}
/** A glob of `schemas` need not match in every series, only in some. */
function dropUnmatchedGlobs(reports, seriesCount) {
    const isUnmatched = ({ rule, versions }) => rule === 'schema-invalid' && versions.length === 0;
    const alike = (0,maps/* groupBy */.$z)(reports.flatMap(({ findings }) => findings.filter(isUnmatched)), ({ id }) => id);
    const kept = new Set([...alike.values()].flatMap((same) => same.length === seriesCount ? same.slice(0, 1) : []));
    for (const report of reports) {
        report.findings = report.findings.filter((each) => !isUnmatched(each) || kept.has(each));
    }
}
function reviewCopies(options, config, headStore, baseStore) {
    const notes = [];
    const head = {
        store: headStore,
        config,
        patterns: (0,review_project/* patternsIn */.fv)(config, options),
    };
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
        const paths = [
            ...changedPaths,
            ...(base.store.changedIn?.(headStore) ?? []),
        ];
        const change = {
            base: base.store,
            head: headStore,
            blobs,
            pairs,
            paths,
            notes,
        };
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
        report?.findings.unshift({
            rule: 'bad-version',
            severity: 'error',
            message,
            ...place,
            versions: [],
        });
    }
    if (!isMany) {
        notes.push(...(reports[0]?.notes ?? []));
    }
    else {
        notes.push(...(0,change/* unjudgedNotes */.mo)({ changes: reports.flatMap(({ changes }) => changes) }));
    }
    notes.push(...(0,copies_notes/* adoptionNotes */.g_)(pairing, config), ...(0,copies_notes/* strayNotes */.t9)(head.patterns, changedPaths, config));
    const loosened = [
        ...new Set(reports.flatMap((report) => report.loosened)),
        ...dropped.map(({ text }) => `${(0,words/* quote */.hD)(text)} is no longer among \`copies\``),
    ];
    const whole = isMany
        ? (0,review_report/* combined */.y)(series.map(({ name, report }) => ({
            project: name,
            ...report,
            loosened: [],
        })))
        : reports[0];
    const report = {
        ...whole,
        compared: base !== undefined,
        notes,
        loosened,
        copies: true,
    };
    const broken = report.findings.some(({ rule, severity }) => rule === 'unreadable' && severity === 'error');
    return {
        report,
        series: isMany
            ? series
            : series.map((each) => ({ ...each, name: undefined, report })),
        broken,
        missing: false,
    };
}

// EXTERNAL MODULE: ./build/src/model/value/equal.js
var equal = __webpack_require__(2041);
// EXTERNAL MODULE: ./build/src/model/version/own-name.js
var own_name = __webpack_require__(3890);
// EXTERNAL MODULE: ./build/src/store/memory-store.js
var memory_store = __webpack_require__(6164);
// EXTERNAL MODULE: ./build/src/review/port/merge-file.js + 3 modules
var merge_file = __webpack_require__(4340);
;// CONCATENATED MODULE: ./build/src/review/later-versions.js
// A branch may be older than a freeze, and change a frozen version in a way
// that only shows once it is merged.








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
        const edit = {
            before: bytesOf(earlier),
            after: bytesOf(later),
            format: (0,parse/* formatOf */.be)(file),
        };
        if (!(0,equal/* equal */.LC)(edit.before, edit.after))
            edits.set(file, edit);
    }
    return edits;
}
/**
 * The later base with the change's edits. An edit that collides cannot be
 * merged, so it is left out.
 */
function mergedInto(later, edits) {
    const files = new Map();
    for (const [file, edit] of edits) {
        const [found] = later.kind(file) === 'file' ? later.read([file]) : [];
        const merged = (0,merge_file/* mergeFile */.n)(edit, found instanceof Error ? undefined : found, {
            own: (0,own_name/* ownName */.q)('', ''),
        });
        if (merged.outcome === 'fits')
            files.set(file, merged.result);
    }
    return (0,memory_store/* overlay */.L)(later, files);
}
/**
 * Makes the merge in memory, and gives the findings of `frozen-changed` that
 * the review of the branch alone does not have.
 */
function laterFrozenFindings(options, { series, report }, review) {
    const { laterBase } = options;
    const config = laterBase && (0,review_project/* tryLoadConfig */.EN)(laterBase, options);
    if (!laterBase || config?.frozen === undefined)
        return [];
    const sides = series
        .filter((each) => each.report.impact !== 'none')
        .map((each) => each.composed());
    const edits = new Map(sides.flatMap(({ base, head }) => base ? [...editsOf({ base, head })] : []));
    if (edits.size === 0)
        return [];
    const accept = [
        ...(config.accept ?? []),
        ...(sides[0]?.head.config.accept ?? []),
    ];
    const isFrozen = ({ rule }) => rule === 'frozen-changed';
    const known = new Set(report.findings.filter(isFrozen).map(({ file }) => file));
    const { findings } = review(mergedInto(laterBase, edits), laterBase, {
        ...config,
        accept,
    }).report;
    return findings.filter((finding) => isFrozen(finding) && !known.has(finding.file));
}
/**
 * Git carries an edit into a file that was moved meanwhile, where it may be
 * frozen. Nothing here can follow it.
 */
function movedMeanwhile({ laterBase }, { report }, base) {
    const files = [...new Set(report.changes.map(({ file }) => file))];
    const moved = files.filter((file) => laterBase &&
        base.kind(file) === 'file' &&
        laterBase.kind(file) === undefined);
    if (moved.length === 0)
        return [];
    return [
        `the base's branch has moved or removed ${(0,words/* listOf */.c3)(moved.map(words/* quote */.hD), 3)}, so its guards cannot see this edit until it is merged into this branch`,
    ];
}

// EXTERNAL MODULE: ./build/src/source/copies/selection.js
var selection = __webpack_require__(6411);
// EXTERNAL MODULE: ./build/src/source/tree/read-tree.js + 2 modules
var read_tree = __webpack_require__(9867);
;// CONCATENATED MODULE: ./build/src/review/loosened/unwatched.js
// The head's files that the base's configuration would read, and that the
// head's own passes over.






/** Each file that a configuration reads, and whether it is read as data. */
function watchedFiles(store, config, options, patterns = (0,review_project/* patternsIn */.fv)(config, options)) {
    if (config.copies !== undefined) {
        const series = patterns.flatMap((pattern) => [
            ...(0,copies_series/* listingOf */.K7)(store, pattern, config).series.values(),
        ]);
        const files = series.flatMap((each) => each.files);
        const isText = (0,selection/* textAmong */.y)(files, config);
        return new Map(files.map((file) => [
            file.path,
            !isText(file) && (0,content/* readingOf */.MU)(file.path) !== 'text',
        ]));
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
    if (!earlier ||
        unwatched_selectionOf(earlier, options) === unwatched_selectionOf(config, options)) {
        return [];
    }
    const watched = watchedFiles(head, config, options);
    // A pattern that leaves the list is named already, as a whole.
    const listed = (0,review_project/* patternsIn */.fv)(config, options).map(({ text }) => text);
    const kept = (0,review_project/* patternsIn */.fv)(earlier, options).filter(({ text }) => listed.length === 0 || listed.includes(text));
    const before = [...watchedFiles(head, earlier, options, kept)];
    const names = (files) => (0,words/* listOf */.c3)(files.map(([file]) => (0,words/* quote */.hD)(file)), 3);
    const unread = before.filter(([file]) => !watched.has(file));
    const unparsed = before.filter(([file, isData]) => isData && watched.get(file) === false);
    return [
        ...(unread.length > 0
            ? [
                `${names(unread)} ${unread.length === 1 ? 'is' : 'are'} no longer read`,
            ]
            : []),
        ...(unparsed.length > 0
            ? [
                `${names(unparsed)} ${unparsed.length === 1 ? 'is' : 'are'} now read as text, and no longer as data`,
            ]
            : []),
    ];
}

// EXTERNAL MODULE: ./build/src/store/links.js
var links = __webpack_require__(8086);
;// CONCATENATED MODULE: ./build/src/review/unversioned.js
// A work tree may hold files that no commit does: those that git ignores, and
// those of a submodule. They are no part of a change.





function isUnchanged(head, base, file, commitOf) {
    const real = (0,links/* resolveInside */.L)(head, file);
    if (real !== file || base.kind(file) !== undefined)
        return false;
    const folders = (0,store_paths/* splitsOf */.pw)(file).map(({ above }) => above);
    const submodule = folders.find((folder) => folder !== '' && head.kind((0,store_paths/* joinPath */.uJ)(folder, '.git')) !== undefined);
    return (submodule === undefined ||
        base.submoduleAt?.(submodule) === commitOf(submodule));
}
/**
 * The base with those files of the head's tree, so that both sides have them.
 */
function withUnversioned(base, head, { source, form, declarations, faults }) {
    const known = head.commit === undefined && form === 'folder'
        ? head.files?.(source)
        : undefined;
    // A tree that git ignores whole was named on purpose.
    if (!known?.length)
        return base;
    const listed = new Set(known.map(({ path }) => path));
    const broken = new Set(faults.map(({ file }) => file));
    const commits = new Map();
    const commitOf = (submodule) => (0,maps/* entryOf */.Ms)(commits, submodule, () => head.submoduleAt?.(submodule));
    const unversioned = declarations.filter(({ file }) => !listed.has(file) &&
        !broken.has(file) &&
        isUnchanged(head, base, file, commitOf));
    if (unversioned.length === 0)
        return base;
    const contents = head.read(unversioned.map(({ file }) => file));
    const files = new Map(unversioned.map(({ file }, at) => [
        file,
        contents[at] instanceof Error ? undefined : contents[at],
    ]));
    const modes = new Map(unversioned.map(({ file, executable }) => [
        file,
        executable ? store_store/* MODES */.F.executable : store_store/* MODES */.F.file,
    ]));
    return { ...(0,memory_store/* overlay */.L)(base, files, modes), commit: base.commit };
}

;// CONCATENATED MODULE: ./build/src/review/review.js
















/**
 * Whatever is wrong with the base is only noted, or the change that mends it
 * could not pass.
 */
function loadBase(store, options, head, notes) {
    let base;
    try {
        // A configuration file that this change adds has, in the base, neither its
        // settings nor its namespace.
        const isNew = !(0,review_project/* ownConfigFile */.hx)(store, options) && !head.config.isBorrowed;
        const unconfigured = {
            ...options,
            configFile: undefined,
            namespace: undefined,
            spareConfig: undefined,
        };
        base = (0,review_project/* loadProject */.gi)(store, options, (0,review_project/* loadConfig */.Z9)(store, isNew ? unconfigured : options));
        if (base.composition.copies) {
            base = { ...base, composition: underTreeNames(base.composition) };
        }
    }
    catch (error) {
        // An error without a place is ours or the machine's, not the base's.
        if (!(error instanceof errors/* UsageError */.eb) ||
            (!error.place && !(error instanceof all_series/* SeriesNotChosen */.zQ))) {
            throw error;
        }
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
/**
 * Copies that become a tree keep their versions, though the tree spells `2.20`
 * as 2.20.0.
 */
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
    return findings.map((finding) => finding.rule === 'bad-version' ? { ...finding, message } : finding);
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
    const difference = base
        ? (0,diff/* diffCompositions */.Pt)(base, composition)
        : (0,diff/* noDifference */.x6)(composition);
    const guarded = {
        composition,
        base,
        difference,
        ...(0,guarding/* surroundings */.i)(head, options, config, base?.config),
    };
    let findings = (0,rules_findings/* findingsOf */.W)(guarded, base && baseStore && (0,guarding/* surroundings */.i)(baseStore, options, base.config));
    const missing = composition.tree.form === 'missing';
    const isUnnamed = (options.source ?? config.source) === undefined;
    if (missing && isUnnamed && (base?.tree.form ?? 'missing') === 'missing') {
        if (options.treeOptional) {
            findings = findings.filter(({ id }) => id !== undefined);
        }
        else if (config.file === undefined) {
            findings = withLikelyPattern(findings, head, options.directory);
        }
    }
    const report = {
        schemaVersion: 1,
        ...difference,
        findings,
        compared: base !== undefined,
        notes: [...notes, ...(0,change/* unjudgedNotes */.mo)(difference)],
        loosened: base && baseStore
            ? loosenedBy((0,guarding/* guardedAlone */.A)(base, baseStore, options), (0,guarding/* guardedAlone */.A)(composition, head, options))
            : [],
    };
    // Only a guard's finding has an id, and no guard stops a composition.
    const broken = findings.some(({ severity, id }) => severity === 'error' && id === undefined);
    return {
        report,
        series: [{ report, composed: () => ({ head: composition, base }) }],
        broken,
        missing,
    };
}
/**
 * Composes a tree or copies, checks them, and compares them with a base when
 * there is one.
 */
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

/***/ 6164:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ overlay),
/* harmony export */   M: () => (/* binding */ remembering)
/* harmony export */ });
/* harmony import */ var _model_maps_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4348);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3195);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7447);
/* harmony import */ var _store_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6942);




/**
 * Files that are not written yet, laid over a store. Nothing as a file's bytes
 * removes it.
 */
function overlay(under, files, modes = new Map()) {
    const kinds = new Map();
    const names = new Map();
    for (const [file, bytes] of files) {
        kinds.set(file, bytes && 'file');
        for (let path = file; bytes && path !== ''; path = (0,_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(path)) {
            (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_2__/* .entryOf */ .Ms)(names, (0,_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(path), () => new Set()).add(path.slice(path.lastIndexOf('/') + 1));
            if (path !== file && under.kind(path) === undefined) {
                kinds.set(path, 'folder');
            }
        }
    }
    return {
        kind: (path) => (kinds.has(path) ? kinds.get(path) : under.kind(path)),
        list(folder) {
            const kept = kinds.has(folder)
                ? []
                : under
                    .list(folder)
                    .filter(({ name }) => !kinds.has((0,_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(folder, name)));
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
            const kept = new Map(known
                .filter(({ path }) => files.has(path))
                .map(({ path, mode }) => [path, mode]));
            const written = [...files.keys()].filter((path) => files.get(path) && (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .liesIn */ .z)(path, folder));
            return [
                ...known.filter(({ path }) => !files.has(path)),
                ...written.map((path) => ({
                    path,
                    mode: kept.get(path) ?? _store_js__WEBPACK_IMPORTED_MODULE_1__/* .MODES */ .F.file,
                })),
            ];
        },
        uncommitted: () => under.uncommitted?.(),
        expect: (folder) => under.expect?.(folder),
        modeOf: (path) => modes.get(path) ?? under.modeOf?.(path),
        modeOnDisk: (path) => under.modeOnDisk?.(path),
        linkTarget: (path) => under.linkTarget(path),
        read(paths) {
            const rest = under
                .read(paths.filter((path) => !files.get(path)))
                .reverse();
            return paths.map((path) => files.get(path) ?? rest.pop());
        },
        seen: () => under.seen(),
    };
}
/**
 * Reads each file and folder once, so that a tree can be loaded again and again
 * without parsing it again.
 */
function remembering(store) {
    const files = new Map();
    const listings = new Map();
    return {
        ...store,
        list: (folder) => (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_2__/* .entryOf */ .Ms)(listings, folder, () => store.list(folder)),
        read(paths) {
            const wanted = paths.filter((path) => !files.has(path));
            store
                .read(wanted)
                .forEach((bytes, at) => files.set(wanted[at], bytes));
            return paths.map((path) => files.get(path));
        },
    };
}


/***/ })

};
;