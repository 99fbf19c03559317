"use strict";
exports.id = 683;
exports.ids = [683];
exports.modules = {

/***/ 57256:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ countPhrases)
/* harmony export */ });
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87578);

/**
 * Turns `{ changed: 2, added: 0, removed: 1 }` into "2 versions changed" and
 * "1 removed". Only the first phrase has the noun.
 */
function countPhrases(counts, noun) {
    const phrases = [];
    for (const [verb, count] of Object.entries(counts)) {
        if (count <= 0)
            continue;
        const subject = phrases.length === 0 ? (0,_model_words_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(count, noun) : count;
        phrases.push(`${subject} ${verb}`);
    }
    return phrases;
}


/***/ }),

/***/ 90048:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ih: () => (/* binding */ isWholeAttribute),
/* harmony export */   Yg: () => (/* binding */ parentPointer),
/* harmony export */   oG: () => (/* binding */ isListItem),
/* harmony export */   uL: () => (/* binding */ affectedValue)
/* harmony export */ });
/* harmony import */ var _model_value_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86176);
// What a change is a change of: a whole attribute, an item of a list, or a key.

function parentPointer(pointer) {
    return pointer.slice(0, pointer.lastIndexOf('/'));
}
/**
 * Whether a whole attribute, or a whole file of a copy, is added or removed.
 */
function isWholeAttribute({ path, kind }) {
    return path === '' && kind !== 'changed';
}
/** The value that a change removes or replaces, or else the value it adds. */
function affectedValue({ before, after }) {
    return before ?? after;
}
/**
 * A path does not say whether its last number is an index or a key. The `404`
 * of `/responses/404` is a key, and lists of objects are seldom that long. So a
 * number above 99 counts as an index only when its value is no object.
 */
function isListItem(change) {
    if (change.respelled || change.reordered)
        return false;
    if (/\/\d{1,2}$/.test(change.path))
        return true;
    return /\/\d+$/.test(change.path) && !(0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(affectedValue(change));
}


/***/ }),

/***/ 40369:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AL: () => (/* binding */ lineEdits),
/* harmony export */   Iq: () => (/* binding */ lineContrasts),
/* harmony export */   v2: () => (/* binding */ contrast)
/* harmony export */ });
/* harmony import */ var _model_text_align_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74657);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87578);
/* harmony import */ var _excerpts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79629);
// Cuts two texts down to the words in which they differ, with a little context.



const DIFFERENCE_WIDTH = 70;
const CONTEXT_WIDTH = 18;
/** How many words two texts share at their start, and how many at their end. */
function sharedWords(one, other) {
    const shortest = Math.min(one.length, other.length);
    let atStart = 0;
    while (atStart < shortest && one[atStart] === other[atStart])
        atStart++;
    const remaining = shortest - atStart;
    let atEnd = 0;
    while (atEnd < remaining && one.at(-1 - atEnd) === other.at(-1 - atEnd)) {
        atEnd++;
    }
    return { atStart, atEnd };
}
function leadingContext(words) {
    const kept = (0,_excerpts_js__WEBPACK_IMPORTED_MODULE_0__/* .lastFitting */ .YF)(words, CONTEXT_WIDTH);
    const text = kept.join('');
    return kept.length < words.length ? `…${text.trimStart()}` : text;
}
function trailingContext(words) {
    const kept = (0,_excerpts_js__WEBPACK_IMPORTED_MODULE_0__/* .firstFitting */ .ei)(words, CONTEXT_WIDTH);
    const text = kept.join('');
    return kept.length < words.length ? `${text.trimEnd()}…` : text;
}
function contrast(before, after) {
    const wordsBefore = (0,_model_text_align_js__WEBPACK_IMPORTED_MODULE_1__/* .wordsIn */ .Hn)(before);
    const wordsAfter = (0,_model_text_align_js__WEBPACK_IMPORTED_MODULE_1__/* .wordsIn */ .Hn)(after);
    const { atStart, atEnd } = sharedWords(wordsBefore, wordsAfter);
    const removed = wordsBefore
        .slice(atStart, wordsBefore.length - atEnd)
        .join('');
    const added = wordsAfter.slice(atStart, wordsAfter.length - atEnd).join('');
    const differing = [removed, added];
    if (Math.max(before.length, after.length) <= _excerpts_js__WEBPACK_IMPORTED_MODULE_0__/* .VALUE_WIDTH */ .Ht) {
        return { before, after, differing, isComplete: true };
    }
    const leading = leadingContext(wordsBefore.slice(0, atStart));
    const trailing = trailingContext(wordsBefore.slice(wordsBefore.length - atEnd));
    const fits = (text) => text.length <= DIFFERENCE_WIDTH;
    const withContext = (text) => fits(text)
        ? leading + text + trailing
        : leading + (0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(text, DIFFERENCE_WIDTH);
    return {
        before: withContext(removed),
        after: withContext(added),
        differing,
        isComplete: fits(removed) && fits(added),
    };
}
/** Splits a unified diff at its unchanged lines. */
function lineEdits(diff) {
    const edits = [];
    let current;
    for (const line of diff.split('\n')) {
        const sign = line.charAt(0);
        // This is the remark "\ No newline at end of file".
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
        const side = sign === '+' ? current.added : current.removed;
        side.push(line.slice(1));
    }
    return edits;
}
/** Indentation is shown only where nothing else differs. */
function contrastLines(before, after) {
    if (before.trim() === after.trim())
        return contrast(before, after);
    return contrast(before.trim(), after.trim());
}
/**
 * Contrasts each rewritten line with what it was. Lines in which the same words
 * change count once. Gives nothing when lines are also added or removed.
 */
function lineContrasts(edits) {
    if (edits.some(({ removed, added }) => removed.length !== added.length)) {
        return undefined;
    }
    const byWords = new Map();
    for (const { removed, added } of edits) {
        for (const [index, line] of removed.entries()) {
            const found = contrastLines(line, added[index] ?? '');
            const key = found.differing.join('\0');
            if (!byWords.has(key))
                byWords.set(key, found);
        }
    }
    return [...byWords.values()];
}


/***/ }),

/***/ 93475:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  jc: () => (/* binding */ attributeNoun),
  uQ: () => (/* binding */ describeChange),
  _: () => (/* binding */ describeRow)
});

// EXTERNAL MODULE: ./build/src/model/value/pointer.js
var pointer = __webpack_require__(17960);
// EXTERNAL MODULE: ./build/src/model/value/value.js
var value = __webpack_require__(86176);
// EXTERNAL MODULE: ./build/src/model/words.js
var words = __webpack_require__(87578);
// EXTERNAL MODULE: ./build/src/render/digest/change-shape.js
var change_shape = __webpack_require__(90048);
// EXTERNAL MODULE: ./build/src/render/digest/contrast.js
var contrast = __webpack_require__(40369);
// EXTERNAL MODULE: ./build/src/review/diff/lines.js + 2 modules
var lines = __webpack_require__(26594);
// EXTERNAL MODULE: ./build/src/render/digest/excerpts.js
var excerpts = __webpack_require__(79629);
;// CONCATENATED MODULE: ./build/src/render/digest/describe-text.js
// The edit of a text file in a few words.




const MOST_CONTRASTS = 2;
const LINE_WIDTH = 100;
function fromTo({ before, after }, mark) {
    return `${mark(before)} → ${mark(after)}`;
}
function describeRewrites(contrasts, mark) {
    if (contrasts.every(({ before, after }) => before === after)) {
        return (0,excerpts/* complete */.My)('the last line end changed');
    }
    return {
        text: contrasts.map((contrast) => fromTo(contrast, mark)).join('; '),
        isComplete: contrasts.every(({ isComplete }) => isComplete),
    };
}
/**
 * A line with only a bracket, or a comment's opening, says little of an edit.
 */
function mostTellingLine(lines) {
    const withWords = lines.find((line) => /[\p{L}\p{N}]/u.test(line));
    if (withWords !== undefined)
        return withWords;
    return lines[0] ?? '';
}
function describeTextEdit(diff, mark) {
    if (diff.endsWith(lines/* INEXACT_DIFF_NOTE */.QO))
        return (0,excerpts/* incomplete */.$x)('many lines changed');
    const edits = (0,contrast/* lineEdits */.AL)(diff);
    const contrasts = (0,contrast/* lineContrasts */.Iq)(edits) ?? [];
    if (contrasts.length > 0 && contrasts.length <= MOST_CONTRASTS) {
        return describeRewrites(contrasts, mark);
    }
    const added = edits.flatMap((edit) => edit.added);
    const removed = edits.flatMap((edit) => edit.removed);
    const nonBlank = [...added, ...removed]
        .map((line) => line.trim())
        .filter((line) => line !== '');
    const sampleLine = mostTellingLine(nonBlank);
    const sample = mark((0,words/* shorten */.ml)(sampleLine, LINE_WIDTH));
    if (added.length > 0 && removed.length > 0) {
        const [rewrite] = edits.flatMap((edit) => (0,contrast/* lineContrasts */.Iq)([edit]) ?? []);
        return (0,excerpts/* incomplete */.$x)(`${(0,words/* plural */.LS)(added.length, 'line')} added, ` +
            `${removed.length.toLocaleString('en')} removed, ` +
            `such as ${rewrite ? fromTo(rewrite, mark) : sample}`);
    }
    const verb = added.length > 0 ? 'added' : 'removed';
    if (nonBlank.length === 1) {
        const isComplete = sampleLine.length <= LINE_WIDTH;
        return { text: `${verb} ${sample}`, isComplete };
    }
    const count = `${(0,words/* plural */.LS)(added.length + removed.length, 'line')} ${verb}`;
    if (nonBlank.length === 0)
        return (0,excerpts/* complete */.My)(`${count}, all blank`);
    return (0,excerpts/* incomplete */.$x)(`${count}: ${sample}`);
}

;// CONCATENATED MODULE: ./build/src/render/digest/describe.js
// A change, or a row of changes, in a few words.







const MOST_LIST_ITEMS = 5;
/**
 * The manual speaks of the attributes of a tree, and of the files of copies.
 */
function attributeNoun(areCopies) {
    return areCopies ? 'file' : 'attribute';
}
/** The path of the list that holds an item. */
function listPath(itemPath) {
    return (0,excerpts/* pathExcerpt */.p3)((0,change_shape/* parentPointer */.Yg)(itemPath)) || '/';
}
function describeNewValue(change, mark) {
    const { path, before = null, after = null, respelled, reordered } = change;
    const place = path === '' ? '' : `${mark((0,excerpts/* pathExcerpt */.p3)(path))}: `;
    if (respelled)
        return (0,excerpts/* complete */.My)(place + fromTo(respelled, mark));
    if (reordered)
        return (0,excerpts/* complete */.My)(`${place}the items are in another order`);
    const hasBytes = (0,value/* isBytes */.aY)(before) || (0,value/* isBytes */.aY)(after);
    if (!hasBytes && (0,value/* typeOf */.QP)(before) === (0,value/* typeOf */.QP)(after)) {
        const texts = (0,contrast/* contrast */.v2)((0,excerpts/* oneLineJson */.hp)(before), (0,excerpts/* oneLineJson */.hp)(after));
        return { text: place + fromTo(texts, mark), isComplete: texts.isComplete };
    }
    const earlier = (0,excerpts/* valueExcerpt */.Pc)(before);
    const later = (0,excerpts/* valueExcerpt */.Pc)(after);
    const text = fromTo({ before: earlier.text, after: later.text }, mark);
    if (hasBytes)
        return (0,excerpts/* complete */.My)(text);
    return {
        text: place + text,
        isComplete: earlier.isComplete && later.isComplete,
    };
}
function describeAddedOrRemoved(change, mark) {
    const { path, kind, before = null, after = null } = change;
    const isAdded = kind === 'added';
    const { text, isComplete } = (0,excerpts/* valueExcerpt */.Pc)(isAdded ? after : before);
    if ((0,change_shape/* isListItem */.oG)(change)) {
        const where = `${isAdded ? 'to' : 'from'} ${mark(listPath(path))}`;
        return { text: `${kind} ${mark(text)} ${where}`, isComplete };
    }
    const place = mark((0,excerpts/* pathExcerpt */.p3)(path));
    return {
        text: isAdded ? `added ${place}: ${mark(text)}` : `removed ${place}`,
        isComplete,
    };
}
function describeChange(change, mark, noun = 'attribute') {
    const { path, kind, diff, executable, renamedFrom } = change;
    if (executable !== undefined) {
        return (0,excerpts/* complete */.My)(executable ? 'now executable' : 'no longer executable');
    }
    if (renamedFrom !== undefined) {
        return (0,excerpts/* complete */.My)(`renamed from ${mark(renamedFrom)}`);
    }
    if (kind === 'changed') {
        return diff === undefined
            ? describeNewValue(change, mark)
            : describeTextEdit(diff, mark);
    }
    if (path === '') {
        // The content of a new or removed file would only repeat git's diff.
        return (0,excerpts/* complete */.My)(kind === 'added' ? `new ${noun}` : `removed ${noun}`);
    }
    return describeAddedOrRemoved(change, mark);
}
/** For example, `/enum loses "a"; gains "b" and "c"`. */
function describeListItems(changes, mark) {
    const sides = {
        loses: changes.map(({ before }) => before),
        gains: changes.map(({ after }) => after),
    };
    const clauses = [];
    let isComplete = true;
    for (const [verb, values] of Object.entries(sides)) {
        const items = values
            .filter((value) => value !== undefined)
            .map(excerpts/* valueExcerpt */.Pc);
        if (items.length === 0)
            continue;
        const texts = items.map(({ text }) => mark(text));
        clauses.push(`${verb} ${(0,words/* listOf */.c3)(texts, MOST_LIST_ITEMS)}`);
        const isCut = items.some((item) => !item.isComplete);
        if (isCut || items.length > MOST_LIST_ITEMS)
            isComplete = false;
    }
    const list = mark(listPath(changes[0].path));
    return { text: `${list} ${clauses.join('; ')}`, isComplete };
}
function describeRename(changes, mark) {
    const [removal, addition] = changes;
    if (removal.path === '') {
        return (0,excerpts/* complete */.My)(`renamed from ${mark(removal.attribute)}`);
    }
    const oldPath = (0,excerpts/* pathExcerpt */.p3)(removal.path);
    const newKey = (0,pointer/* fromPointer */.k)(addition.path).at(-1) ?? '';
    return (0,excerpts/* complete */.My)(`renamed ${mark(oldPath)} to ${mark(newKey)}`);
}
function describeSamples({ samples, form, attributes }, mark, areCopies) {
    if (form === 'items')
        return describeListItems(samples, mark);
    if (form === 'renamed')
        return describeRename(samples, mark);
    const noun = attributeNoun(areCopies) + (attributes.length > 1 ? 's' : '');
    return describeChange(samples[0], mark, noun);
}
/** Counts the rows that a gathered row stands for and does not describe. */
function gatheredSuffix({ gathered }) {
    if (!gathered)
        return '';
    const others = gathered.rows.length - 1;
    switch (gathered.by) {
        case 'words':
            return '';
        case 'verdict':
            return `, and ${(0,words/* plural */.LS)(others, 'more edit')}`;
        case 'prose':
            return `, and ${(0,words/* plural */.LS)(others, 'more edit')} of descriptions or examples`;
        case 'edit':
            return `, also in ${(0,words/* plural */.LS)(others, 'more place')}`;
    }
}
function describeRow(row, mark, areCopies) {
    const { text, isComplete } = describeSamples(row, mark, areCopies);
    return { text: text + gatheredSuffix(row), isComplete };
}


/***/ }),

/***/ 24683:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  o: () => (/* binding */ digestOf)
});

// EXTERNAL MODULE: ./build/src/model/words.js
var words = __webpack_require__(87578);
// EXTERNAL MODULE: ./build/src/render/notes.js
var notes = __webpack_require__(13559);
// EXTERNAL MODULE: ./build/src/render/digest/findings.js
var findings = __webpack_require__(34553);
// EXTERNAL MODULE: ./build/src/render/digest/gather.js
var gather = __webpack_require__(30560);
// EXTERNAL MODULE: ./build/src/model/maps.js
var maps = __webpack_require__(64348);
// EXTERNAL MODULE: ./build/src/review/diff/change.js
var diff_change = __webpack_require__(91650);
// EXTERNAL MODULE: ./build/src/store/paths.js
var paths = __webpack_require__(37447);
// EXTERNAL MODULE: ./build/src/render/counts.js
var render_counts = __webpack_require__(57256);
// EXTERNAL MODULE: ./build/src/render/digest/change-shape.js
var change_shape = __webpack_require__(90048);
// EXTERNAL MODULE: ./build/src/render/digest/describe.js + 1 modules
var describe = __webpack_require__(93475);
// EXTERNAL MODULE: ./build/src/render/digest/ranks.js
var ranks = __webpack_require__(82336);
// EXTERNAL MODULE: ./build/src/render/digest/rows.js
var rows = __webpack_require__(85922);
;// CONCATENATED MODULE: ./build/src/render/digest/new-versions.js
// Compares each new version with the version before it, in one sentence.










// More new versions than this share one sentence.
const MOST_SENTENCES = 3;
/**
 * A file whose name holds the version, such as `api-1.2.yaml`, has a new name
 * in every version. That is only worth counting when its folder differs too.
 */
function movesToOtherFolder({ renamedFrom, file }) {
    return renamedFrom !== undefined && (0,paths/* parentOf */.gN)(renamedFrom) !== (0,paths/* parentOf */.gN)(file);
}
/** For example, "2 files added and 1 changed". */
function fileCounts(allChanges, areCopies) {
    const changes = allChanges.filter(({ ownVersion }) => !ownVersion);
    const wholeFiles = changes.filter(change_shape/* isWholeAttribute */.Ih);
    const additions = wholeFiles.filter(({ kind }) => kind === 'added');
    const removals = wholeFiles.filter(({ kind }) => kind === 'removed');
    const renames = (0,rows/* rowsOf */.R)(wholeFiles, areCopies).filter(({ form }) => form === 'renamed');
    const editedFiles = changes
        .filter((change) => !(0,change_shape/* isWholeAttribute */.Ih)(change))
        .map(({ project, versions, attribute }) => `${project} ${versions[0]} ${attribute}`);
    const counts = {
        added: additions.length - renames.length,
        removed: removals.length - renames.length,
        renamed: renames.length + allChanges.filter(movesToOtherFolder).length,
        changed: new Set(editedFiles).size,
    };
    return (0,words/* listOf */.c3)((0,render_counts/* countPhrases */.G)(counts, (0,describe/* attributeNoun */.jc)(areCopies)));
}
/** For example, "2 changes break, and 1 more may". */
function breakCounts(changes, areCopies) {
    const breaking = changes.filter((change) => (0,diff_change/* isBreaking */.ER)(change, areCopies));
    const rows = (0,gather/* gatheredRows */.i)(breaking, areCopies);
    if (rows.length === 0) {
        const unjudged = (0,diff_change/* unjudgedIn */.aq)(changes);
        if (unjudged.length === 0)
            return 'no break found';
        return `${(0,words/* listOf */.c3)(unjudged)} is not judged`;
    }
    const possible = rows.filter(({ rank }) => rank === ranks/* RANKS */.G2.mayBreak).length;
    const certain = rows.length - possible;
    if (certain === 0)
        return `${(0,words/* plural */.LS)(possible, 'change')} may break`;
    const breaks = (0,words/* plural */.LS)(certain, 'change breaks', 'changes break');
    return possible > 0 ? `${breaks}, and ${possible} more may` : breaks;
}
function comparison(changes, areCopies) {
    const files = fileCounts(changes, areCopies);
    if (files === '')
        return 'the same';
    return `${files}; ${breakCounts(changes, areCopies)}`;
}
function newVersionsOf(series) {
    const { project, versions } = series;
    if (versions.added.length === 0)
        return [];
    const changesByVersion = new Map();
    for (const change of series.changes) {
        for (const version of change.versions) {
            const changes = (0,maps/* getOrCreate */.Ic)(changesByVersion, version, () => []);
            changes.push({ ...change, project, versions: [version] });
        }
    }
    return versions.added.map((version) => ({
        label: (0,words/* quote */.hD)(project === undefined ? version : `${project} ${version}`),
        previous: versions.all[versions.all.indexOf(version) - 1],
        changes: changesByVersion.get(version) ?? [],
    }));
}
function sentenceOf({ label, previous, changes }, areCopies) {
    if (previous === undefined) {
        const count = (0,words/* plural */.LS)(changes.length, (0,describe/* attributeNoun */.jc)(areCopies));
        return `${label} is the first version, with ${count}.`;
    }
    const differences = comparison(changes, areCopies);
    return `${label} is new. Against ${(0,words/* quote */.hD)(previous)}: ${differences}.`;
}
/** The sentences have their versions between backticks. */
function newVersionSentences(series, areCopies) {
    const newVersions = series.flatMap(newVersionsOf);
    if (newVersions.length <= MOST_SENTENCES) {
        return newVersions.map((version) => sentenceOf(version, areCopies));
    }
    const changes = newVersions.flatMap((version) => version.changes);
    return [
        `${newVersions.length} versions are new. Each against the one before it, ` +
            `in all: ${comparison(changes, areCopies)}.`,
    ];
}

// EXTERNAL MODULE: ./build/src/render/digest/version-names.js
var version_names = __webpack_require__(65718);
;// CONCATENATED MODULE: ./build/src/render/digest/digest.js
// A digest is what a reader needs of a report, in the order in which they need
// it. The comment, the terminal and the release notes all show the same digest.
//
// Start with `digestOf` below. rows.ts makes one row of each edit, gather.ts
// joins the rows that are alike, and describe.ts puts a row into words.
// findings.ts groups the findings.






const LONG_NAME_WIDTH = 30;
function seriesCount({ changes }) {
    return new Set(changes.map(({ project }) => project)).size;
}
/** Of two rows of one rank, the row that reaches more series comes first. */
function compareRows(one, other) {
    return one.rank - other.rank || seriesCount(other) - seriesCount(one);
}
function orderedRows(changes, series, areCopies) {
    const addedVersions = new Map(series.map(({ project, versions }) => [project, new Set(versions.added)]));
    const isInNewVersions = ({ project, versions }) => versions.every((version) => addedVersions.get(project)?.has(version));
    // These are gathered apart, so that no row mixes the two.
    const inExisting = changes.filter((change) => !isInNewVersions(change));
    const inNew = changes.filter(isInNewVersions);
    const rows = [
        ...(0,gather/* gatheredRows */.i)(inExisting, areCopies),
        ...(0,gather/* gatheredRows */.i)(inNew, areCopies),
    ];
    return rows.sort(compareRows);
}
function ownNameNote({ changes }) {
    const count = changes.filter(({ ownVersion }) => ownVersion).length;
    if (count === 0)
        return undefined;
    const verb = count === 1 ? 'follows' : 'follow';
    return `${(0,words/* plural */.LS)(count, 'more change')} only ${verb} the version's own name.`;
}
function digestOf(report) {
    const areCopies = report.copies === true;
    const series = (0,version_names/* seriesOf */.Lf)(report);
    const changes = report.changes.filter(({ ownVersion }) => !ownVersion);
    const rows = orderedRows(changes, series, areCopies);
    const names = rows.flatMap(({ attributes }) => attributes);
    const fitting = series.find(({ fitsEarlier }) => fitsEarlier !== undefined);
    const seriesNotes = report.projects
        ? series.flatMap(({ notes }) => notes)
        : [];
    return {
        areCopies,
        newVersions: newVersionSentences(series, areCopies),
        findingGroups: (0,findings/* groupNewFindings */.UJ)(report),
        preexisting: report.findings.filter(findings/* isPreexisting */.tt),
        rows,
        hasLongNames: (0,words/* widest */.D3)(names) > LONG_NAME_WIDTH,
        ownNameNote: ownNameNote(report),
        fitsEarlier: fitting?.fitsEarlier,
        notes: [...(0,notes/* notesOf */.h)(report), ...seriesNotes],
        nameVersions: (0,version_names/* versionNamer */.yL)(series),
    };
}


/***/ }),

/***/ 79629:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $x: () => (/* binding */ incomplete),
/* harmony export */   Ht: () => (/* binding */ VALUE_WIDTH),
/* harmony export */   My: () => (/* binding */ complete),
/* harmony export */   Pc: () => (/* binding */ valueExcerpt),
/* harmony export */   YF: () => (/* binding */ lastFitting),
/* harmony export */   ei: () => (/* binding */ firstFitting),
/* harmony export */   hp: () => (/* binding */ oneLineJson),
/* harmony export */   p3: () => (/* binding */ pathExcerpt)
/* harmony export */ });
/* harmony import */ var _model_value_pointer_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17960);
/* harmony import */ var _model_value_print_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70390);
/* harmony import */ var _model_value_value_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86176);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87578);
// Values and paths, cut to a length that fits into a row.




const VALUE_WIDTH = 60;
const PATH_WIDTH = 64;
function complete(text) {
    return { text, isComplete: true };
}
function incomplete(text) {
    return { text, isComplete: false };
}
function oneLineJson(value) {
    return (0,_model_value_print_js__WEBPACK_IMPORTED_MODULE_0__/* .printJson */ .Q2)(value, '');
}
function valueExcerpt(value) {
    if ((0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isBytes */ .aY)(value))
        return complete((0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(value.length, 'byte'));
    const json = oneLineJson(value);
    if (json.length <= VALUE_WIDTH)
        return complete(json);
    if (Array.isArray(value)) {
        return incomplete(`[${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(value.length, 'item')}]`);
    }
    if (!(0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(value))
        return incomplete((0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(json, VALUE_WIDTH));
    // A long object is known by its name, or else by its keys.
    for (const key of ['name', 'id']) {
        const name = value[key];
        if (typeof name !== 'string')
            continue;
        return incomplete(`{${key}: ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(oneLineJson(name), VALUE_WIDTH)}, …}`);
    }
    return incomplete(`{${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)((0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_1__/* .keysOf */ .YD)(value).join(', '), VALUE_WIDTH)}}`);
}
/** As many of the first pieces as fit into `width` characters. */
function firstFitting(pieces, width) {
    const kept = [];
    let length = 0;
    for (const piece of pieces) {
        length += piece.length;
        if (length > width)
            break;
        kept.push(piece);
    }
    return kept;
}
/** As many of the last pieces as fit into `width` characters. */
function lastFitting(pieces, width) {
    return firstFitting(pieces.toReversed(), width).reverse();
}
/**
 * A JSON pointer for a reader, without its escapes. A long pointer loses its
 * start, since that is where pointers are most alike.
 */
function pathExcerpt(pointer) {
    // An OpenAPI path such as `/users` is a key that brings its own slash.
    const steps = (0,_model_value_pointer_js__WEBPACK_IMPORTED_MODULE_3__/* .fromPointer */ .k)(pointer).map((step) => step.startsWith('/') ? step : `/${step}`);
    const kept = lastFitting(steps, PATH_WIDTH);
    if (kept.length === steps.length)
        return steps.join('');
    if (kept.length > 0)
        return `…${kept.join('')}`;
    return `…${steps.join('').slice(-PATH_WIDTH)}`;
}


/***/ }),

/***/ 34553:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F8: () => (/* binding */ groupOf),
/* harmony export */   Hu: () => (/* binding */ acceptLine),
/* harmony export */   I_: () => (/* binding */ firstFinding),
/* harmony export */   Pz: () => (/* binding */ preexistingLine),
/* harmony export */   U2: () => (/* binding */ MOST_IDS_IN_LINE),
/* harmony export */   UJ: () => (/* binding */ groupNewFindings),
/* harmony export */   tt: () => (/* binding */ isPreexisting)
/* harmony export */ });
/* harmony import */ var _model_findings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83917);
/* harmony import */ var _model_maps_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(64348);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87578);
/* harmony import */ var _keys_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85495);
// Findings as a reader sees them: those of one rule with one cause are a group,
// which is shown once.




/** The line that shows a group has room for this many ids to accept. */
const MOST_IDS_IN_LINE = 2;
// The table of changes shows each break and each missed edit, so each of these
// rules needs only one group.
const RULES_SHOWN_IN_TABLE = [
    'semver-violation',
    'breaking-change',
    'missed-version',
];
/**
 * Whether a finding is only mentioned in passing, because the base has it too.
 * An error never is, since a tree with an error cannot be composed.
 */
function isPreexisting({ standing, severity }) {
    return standing === true && severity !== 'error';
}
/** Findings of different kinds are never in one group. */
function kindKey({ rule, severity, accepted }) {
    return `${rule} ${severity} ${accepted}`;
}
/** Of a dangling reference, only the missing target matters. */
function subjectOf({ rule, message }) {
    if (rule !== 'dangling-ref')
        return message;
    const target = /(?:refers to|target of) (`[^`]*`)/.exec(message)?.[1];
    return target ?? message;
}
function causeKey(finding, areCopies) {
    const { rule, message, file, versions } = finding;
    const kind = kindKey(finding);
    // Each file that does not parse must be mended by itself, even when the
    // parser has the same message for all of them.
    if (rule === 'unreadable' && !areCopies)
        return `${kind} ${file}`;
    if (RULES_SHOWN_IN_TABLE.includes(rule))
        return kind;
    if (rule === 'frozen-changed' && message.startsWith('This changes')) {
        return areCopies ? kind : `${kind} ${file}`;
    }
    const withoutLineNumbers = subjectOf(finding).replace(/:\d+`/g, '`');
    return `${kind} ${(0,_keys_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutVersionName */ .YK)(withoutLineNumbers, versions)}`;
}
function semverViolationMessage(first, versionCount) {
    const areSeveral = versionCount > 1;
    const subject = areSeveral
        ? `${versionCount} versions break the one before`
        : first.message.replace(/ without a new major.*/s, '');
    return (`${subject} without a new major. Keep ${areSeveral ? 'them' : 'it'} ` +
        'compatible, or move the changes to a new major.');
}
function messageOfGroup(findings) {
    const first = findings[0];
    if (findings.length === 1)
        return first.message;
    const versionCount = new Set((0,_keys_js__WEBPACK_IMPORTED_MODULE_0__/* .versionIds */ .xp)(findings)).size;
    if (first.rule === 'semver-violation') {
        return semverViolationMessage(first, versionCount);
    }
    if (first.rule === 'breaking-change') {
        const versions = versionCount > 1
            ? `${versionCount} existing versions`
            : (0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(first.versions[0] ?? '');
        return (`${findings.length} changes break the clients of ${versions}. ` +
            'Keep them compatible, or make them in a new version.');
    }
    if (first.rule === 'missed-version') {
        return (`The edits of ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(findings.length, 'file')} are not in every ` +
            'later version where they fit. Whoever upgrades loses them.');
    }
    return first.message;
}
function firstFinding({ findings }) {
    return findings[0];
}
function groupOf(findings) {
    const { rule, severity } = findings[0];
    return { rule, severity, message: messageOfGroup(findings), findings };
}
/** By severity. Within a severity, what the base has too comes last. */
function compareGroups(one, other) {
    const bySeverity = _model_findings_js__WEBPACK_IMPORTED_MODULE_2__/* .SEVERITIES */ .oC.indexOf(one.severity) - _model_findings_js__WEBPACK_IMPORTED_MODULE_2__/* .SEVERITIES */ .oC.indexOf(other.severity);
    if (bySeverity !== 0)
        return bySeverity;
    const isInBase = (group) => firstFinding(group).standing === true;
    return Number(isInBase(one)) - Number(isInBase(other));
}
/** Groups all findings of a report but those that are only counted. */
function groupNewFindings(report) {
    const areCopies = report.copies === true;
    const findings = report.findings.filter((finding) => !isPreexisting(finding));
    const byCause = (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(findings, (finding) => causeKey(finding, areCopies));
    // One line of a tree can be at fault for several attributes.
    const byPlace = (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(byCause.values(), (sameCause) => {
        const first = sameCause[0];
        return `${kindKey(first)} ${first.file}:${first.line}`;
    });
    return [...byPlace.values()]
        .map((samePlace) => groupOf(samePlace.flat()))
        .sort(compareGroups);
}
/** For example, "3 findings that the base has too: dangling-ref". */
function preexistingLine(findings) {
    const byRule = (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(findings, ({ rule }) => rule);
    const counts = [...byRule].map(([rule, ofRule]) => byRule.size > 1 ? `${ofRule.length} ${rule}` : rule);
    const total = (0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(findings.length, 'finding');
    return `${total} that the base has too: ${counts.join(', ')}`;
}
/** The line of configuration that accepts some findings as intended. */
function acceptLine(findings) {
    const ids = new Set(findings.flatMap(({ id }) => id ?? []));
    const entries = [...ids].map((id) => `{ id: ${id}, reason: "say why" }`);
    return `accept: [${entries.join(', ')}]`;
}


/***/ }),

/***/ 30560:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ rowsWithin),
/* harmony export */   i: () => (/* binding */ gatheredRows)
/* harmony export */ });
/* harmony import */ var _model_maps_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(64348);
/* harmony import */ var _model_order_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(96271);
/* harmony import */ var _model_value_equal_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92041);
/* harmony import */ var _model_value_pointer_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(17960);
/* harmony import */ var _markup_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(47776);
/* harmony import */ var _describe_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93475);
/* harmony import */ var _keys_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85495);
/* harmony import */ var _ranks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(82336);
/* harmony import */ var _rows_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(85922);
// Rows that would read alike are gathered into one row, so that a table says
// each thing once.









// With more edits of descriptions and examples than this, those edits are
// counted instead of shown one by one.
const MOST_PROSE_ROWS = 6;
const isProse = ({ rank }) => rank === _ranks_js__WEBPACK_IMPORTED_MODULE_3__/* .RANKS */ .G2.prose;
/** The original rows that a row stands for. */
function rowsWithin(row) {
    return row.gathered ? row.gathered.rows.flatMap(rowsWithin) : [row];
}
function joinRows(rows, by) {
    if (rows.length === 1)
        return rows[0];
    // Rows with the same words come from several copies, and a reviewer knows the
    // newest copy best.
    const shown = (by === 'words' ? rows.at(-1) : rows[0]);
    const attributes = new Set(rows.flatMap((row) => row.attributes));
    return {
        ...shown,
        changes: rows.flatMap((row) => row.changes),
        attributes: [...attributes].sort(_model_order_js__WEBPACK_IMPORTED_MODULE_5__/* .compareText */ .n),
        gathered: { by, rows },
    };
}
/** Joins the rows that have equal keys. A row without a key stays by itself. */
function gather(rows, by, keyOf) {
    const groups = (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(rows, (row) => keyOf(row) ?? row);
    return [...groups.values()].map((group) => joinRows(group, by));
}
/**
 * Each copy may need its own variant of an edit. When a row has no room to show
 * the difference, the variants read the same and have the same key.
 */
function sameWordsKey(row) {
    const { path, diff, versions } = row.samples[0];
    const { text, isComplete } = (0,_describe_js__WEBPACK_IMPORTED_MODULE_1__/* .describeRow */ ._)(row, _markup_js__WEBPACK_IMPORTED_MODULE_7__/* .unmarked */ .u7, true);
    const words = (0,_keys_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutVersionName */ .YK)(`${row.verdict} ${text}`, versions);
    // "3 lines added" says too little to join the edits of different files.
    const isText = diff !== undefined;
    const files = isText && !isComplete ? row.attributes : [];
    // "new file" must not join files that are new in different versions.
    const isWholeFile = path === '' && !isText;
    const reached = isWholeFile ? (0,_keys_js__WEBPACK_IMPORTED_MODULE_2__/* .versionsKey */ .hF)(row.changes) : '';
    return JSON.stringify([row.rank, words, files, reached]);
}
/** Equal for rows that give the same key the same value at different paths. */
function sameEditKey(row) {
    const { path, diff } = row.samples[0];
    if (row.gathered?.by === 'verdict')
        return undefined;
    if (path === '' || diff !== undefined)
        return undefined;
    const steps = (0,_model_value_pointer_js__WEBPACK_IMPORTED_MODULE_8__/* .fromPointer */ .k)(path);
    const ownSteps = row.form === 'items' ? steps.slice(0, -1) : steps;
    const keys = ownSteps.filter((step) => !/^\d+$/.test(step));
    // Two breaks are the same only in properties of the same name, so a break is
    // known by `name/type` where another edit is known by `type`.
    const keyCount = row.rank === _ranks_js__WEBPACK_IMPORTED_MODULE_3__/* .RANKS */ .G2.breaks ? 2 : 1;
    const values = row.samples.map(({ kind, before, after }) => [
        kind,
        (0,_model_value_equal_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)(before),
        (0,_model_value_equal_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)(after),
    ]);
    return JSON.stringify([
        row.rank,
        row.form,
        keys.slice(-keyCount),
        values,
        row.attributes,
        (0,_keys_js__WEBPACK_IMPORTED_MODULE_2__/* .versionsKey */ .hF)(row.changes),
    ]);
}
function gatherInTree(rows) {
    return gather(rows, 'verdict', ({ verdict, attributes, changes }) => {
        if (verdict === undefined)
            return undefined;
        return JSON.stringify([verdict, attributes, (0,_keys_js__WEBPACK_IMPORTED_MODULE_2__/* .versionsKey */ .hF)(changes)]);
    });
}
function gatherInCopies(rows) {
    const byWords = gather(rows, 'words', sameWordsKey);
    const byVerdict = gather(byWords, 'verdict', ({ verdict }) => verdict);
    const byEdit = gather(byVerdict, 'edit', sameEditKey);
    if (byEdit.filter(isProse).length <= MOST_PROSE_ROWS)
        return byEdit;
    return gather(byEdit, 'prose', (row) => isProse(row) ? (0,_keys_js__WEBPACK_IMPORTED_MODULE_2__/* .versionsKey */ .hF)(row.changes) : undefined);
}
function gatheredRows(changes, areCopies) {
    const rows = (0,_rows_js__WEBPACK_IMPORTED_MODULE_4__/* .rowsOf */ .R)(changes, areCopies);
    return areCopies ? gatherInCopies(rows) : gatherInTree(rows);
}


/***/ }),

/***/ 85495:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   YK: () => (/* binding */ withoutVersionName),
/* harmony export */   cr: () => (/* binding */ editKey),
/* harmony export */   fC: () => (/* binding */ filesKey),
/* harmony export */   hF: () => (/* binding */ versionsKey),
/* harmony export */   xp: () => (/* binding */ versionIds)
/* harmony export */ });
/* harmony import */ var _model_value_equal_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92041);
/* harmony import */ var _model_version_own_name_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(63890);
/* harmony import */ var _change_shape_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90048);
/* harmony import */ var _contrast_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40369);
// The keys by which changes are grouped. They are compared, and never shown.




/**
 * Puts a placeholder where a text names the first of the versions, so that
 * `/v1/users` in version 1 equals `/v2/users` in version 2.
 */
function withoutVersionName(text, versions) {
    return (0,_model_version_own_name_js__WEBPACK_IMPORTED_MODULE_3__/* .ownName */ .qU)(versions[0] ?? '', '{version}').replace(text);
}
/** The same item may have another index in another version's list. */
function withoutIndexes(pointer) {
    return pointer.replace(/\/\d{1,2}(?=\/|$)/g, '/*');
}
function textEditKey(diff) {
    const edits = (0,_contrast_js__WEBPACK_IMPORTED_MODULE_2__/* .lineEdits */ .AL)(diff);
    const contrasts = (0,_contrast_js__WEBPACK_IMPORTED_MODULE_2__/* .lineContrasts */ .Iq)(edits);
    if (!contrasts)
        return JSON.stringify(edits);
    return JSON.stringify(contrasts.map(({ differing }) => differing));
}
function dataEditKey(change) {
    const { path, kind, before, after, executable } = change;
    const place = (0,_change_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .isListItem */ .oG)(change) ? (0,_change_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .parentPointer */ .Yg)(path) : path;
    const areStrings = typeof before === 'string' && typeof after === 'string';
    const values = areStrings
        ? (0,_contrast_js__WEBPACK_IMPORTED_MODULE_2__/* .contrast */ .v2)(before, after).differing.join('\0')
        : `${(0,_model_value_equal_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)(before)} ${(0,_model_value_equal_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)(after)}`;
    return `${withoutIndexes(place)} ${kind} ${executable} ${values}`;
}
/**
 * Each copy has its own file, so an edit is known by what it does. The text
 * around the edit and the name of the copy's version do not count.
 */
function editKeyInCopies(change) {
    const { diff, versions } = change;
    const key = diff === undefined ? dataEditKey(change) : textEditKey(diff);
    return withoutVersionName(key, versions);
}
/**
 * In a tree, an edit is known by its line. The attributes that inherit the line
 * may each have had another value before.
 */
function editKeyInTree(change) {
    const { path, after, file, line, inBase } = change;
    const value = (0,_change_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .isListItem */ .oG)(change) ? (0,_change_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .affectedValue */ .uL)(change) : after;
    const place = withoutIndexes(path);
    return JSON.stringify([file, line, inBase, place, (0,_model_value_equal_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)(value)]);
}
/** Equal for the changes that a reader takes for the same edit. */
function editKey(change, areCopies) {
    return areCopies ? editKeyInCopies(change) : editKeyInTree(change);
}
function setKey(names) {
    return [...new Set(names)].sort().join();
}
/** Each version with its series, since two series may both have a `1.0`. */
function versionIds(items) {
    return items.flatMap(({ project, versions }) => versions.map((version) => `${project} ${version}`));
}
/** Equal for two lists of changes that reach the same versions. */
function versionsKey(changes) {
    return setKey(versionIds(changes));
}
/** Equal for two lists of changes that are made in the same files. */
function filesKey(changes) {
    return setKey(changes.map(({ file }) => file));
}


/***/ }),

/***/ 82336:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G2: () => (/* binding */ RANKS),
/* harmony export */   IQ: () => (/* binding */ rankOf),
/* harmony export */   oP: () => (/* binding */ breaksOrMayBreak)
/* harmony export */ });
/* harmony import */ var _review_diff_change_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91650);
// The order of the rows: what breaks comes first, then what is new, then the
// rest.

const RANKS = {
    breaks: 0,
    mayBreak: 1,
    newFile: 2,
    /** The change has a verdict, and breaks nothing. */
    compatible: 3,
    addition: 4,
    removal: 5,
    other: 6,
    /** The change is to a description, a title or an example. */
    prose: 7,
};
const PROSE_PATH = /\/(?:descriptions?|summary|title|examples?|\$comment)(?:\/|$)/;
function rankOf(change, areCopies) {
    const { kind, path, impact, verdict, diff } = change;
    if ((0,_review_diff_change_js__WEBPACK_IMPORTED_MODULE_0__/* .isBreaking */ .ER)(change, areCopies)) {
        return verdict?.startsWith('possibly') ? RANKS.mayBreak : RANKS.breaks;
    }
    if (kind === 'added' && path === '')
        return RANKS.newFile;
    if (verdict !== undefined)
        return RANKS.compatible;
    if (impact === 'patch' && PROSE_PATH.test(path))
        return RANKS.prose;
    const onlyAddsLines = diff !== undefined && !/^-/m.test(diff);
    if (kind === 'added' || onlyAddsLines)
        return RANKS.addition;
    return kind === 'removed' ? RANKS.removal : RANKS.other;
}
function breaksOrMayBreak({ rank }) {
    return rank === RANKS.breaks || rank === RANKS.mayBreak;
}


/***/ }),

/***/ 85922:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ rowsOf)
/* harmony export */ });
/* harmony import */ var _model_maps_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(64348);
/* harmony import */ var _model_order_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(96271);
/* harmony import */ var _model_value_equal_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92041);
/* harmony import */ var _model_value_value_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86176);
/* harmony import */ var _change_shape_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90048);
/* harmony import */ var _keys_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85495);
/* harmony import */ var _ranks_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(82336);
// Changes as a reader sees them: one row for each edit, however many versions
// repeat or inherit that edit.







const firstChange = (edit) => edit[0];
function groupsOf(items, keyOf) {
    return [...(0,_model_maps_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(items, keyOf).values()];
}
/**
 * Pairs a removal with an addition when they are the only two with their key.
 * An edit without a key is never part of a rename.
 */
function findRenames(edits, keyOf) {
    const ofKind = (kind) => edits.filter((edit) => firstChange(edit).kind === kind);
    const additionsByKey = (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(ofKind('added'), keyOf);
    const renames = [];
    for (const [key, removals] of (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(ofKind('removed'), keyOf)) {
        if (key === undefined)
            continue;
        const additions = additionsByKey.get(key) ?? [];
        if (removals.length === 1 && additions.length === 1) {
            renames.push([removals[0], additions[0]]);
        }
    }
    const renamed = new Set(renames.flat());
    return { renames, others: edits.filter((edit) => !renamed.has(edit)) };
}
function isEmptyValue(value) {
    if ((0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(value))
        return (0,_model_value_value_js__WEBPACK_IMPORTED_MODULE_1__/* .keysOf */ .YD)(value).length === 0;
    return value === '' || value === null;
}
/** Two empty files are equal by chance, so they are not taken for a rename. */
function renamedFileKey(edit) {
    const value = (0,_change_shape_js__WEBPACK_IMPORTED_MODULE_2__/* .affectedValue */ .uL)(firstChange(edit));
    if (isEmptyValue(value))
        return undefined;
    return `${(0,_keys_js__WEBPACK_IMPORTED_MODULE_3__/* .versionsKey */ .hF)(edit)} ${(0,_model_value_equal_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)(value)}`;
}
/** Equal for the edits of one object or one list. */
function parentKey(edit) {
    return `${(0,_keys_js__WEBPACK_IMPORTED_MODULE_3__/* .filesKey */ .fC)(edit)} ${(0,_change_shape_js__WEBPACK_IMPORTED_MODULE_2__/* .parentPointer */ .Yg)(firstChange(edit).path)}`;
}
function renamedPropertyKey(edit) {
    const change = firstChange(edit);
    if ((0,_change_shape_js__WEBPACK_IMPORTED_MODULE_2__/* .isListItem */ .oG)(change))
        return undefined;
    return `${parentKey(edit)} ${(0,_model_value_equal_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprint */ .Rj)((0,_change_shape_js__WEBPACK_IMPORTED_MODULE_2__/* .affectedValue */ .uL)(change))}`;
}
/** Joins the files that are added, or removed, in the same versions. */
function joinFiles(changes) {
    const files = groupsOf(changes, ({ kind, project, attribute }) => `${kind} ${project} ${attribute}`);
    const alikeFiles = groupsOf(files, (edit) => {
        const { kind, verdict } = firstChange(edit);
        return `${kind} ${verdict} ${(0,_keys_js__WEBPACK_IMPORTED_MODULE_3__/* .versionsKey */ .hF)(edit)}`;
    });
    return alikeFiles.map((edits) => edits.flat());
}
/** Groups the edits of the items of one list. Any other edit stays alone. */
function groupByList(edits) {
    return groupsOf(edits, (edit) => (0,_change_shape_js__WEBPACK_IMPORTED_MODULE_2__/* .isListItem */ .oG)(firstChange(edit))
        ? `${parentKey(edit)} ${(0,_keys_js__WEBPACK_IMPORTED_MODULE_3__/* .versionsKey */ .hF)(edit)}`
        : edit);
}
function rowOf(form, edits, areCopies) {
    const changes = edits.flat();
    const ranks = changes.map((change) => (0,_ranks_js__WEBPACK_IMPORTED_MODULE_4__/* .rankOf */ .IQ)(change, areCopies));
    const rank = ranks.reduce((lowest, next) => Math.min(lowest, next));
    const { verdict } = changes[ranks.indexOf(rank)];
    // Of copies, a reviewer knows the newest version best.
    const samples = edits.map((edit) => areCopies ? edit.at(-1) : firstChange(edit));
    // A rename is listed under the new name, which is that of the addition.
    const named = form === 'renamed' ? edits[1] : changes;
    const names = new Set(named.map(({ attribute }) => attribute));
    const attributes = [...names].sort(_model_order_js__WEBPACK_IMPORTED_MODULE_6__/* .compareText */ .n);
    return { form, samples, changes, attributes, rank, verdict };
}
function rowsOf(changes, areCopies) {
    const fileEdits = changes.filter(_change_shape_js__WEBPACK_IMPORTED_MODULE_2__/* .isWholeAttribute */ .Ih).map((change) => [change]);
    const files = findRenames(fileEdits, renamedFileKey);
    const contentEdits = groupsOf(changes.filter((change) => !(0,_change_shape_js__WEBPACK_IMPORTED_MODULE_2__/* .isWholeAttribute */ .Ih)(change)), (change) => (0,_keys_js__WEBPACK_IMPORTED_MODULE_3__/* .editKey */ .cr)(change, areCopies));
    const contents = findRenames(contentEdits, renamedPropertyKey);
    const rows = [];
    for (const rename of [...files.renames, ...contents.renames]) {
        rows.push(rowOf('renamed', rename, areCopies));
    }
    for (const edit of joinFiles(files.others.flat())) {
        rows.push(rowOf('single', [edit], areCopies));
    }
    for (const edits of groupByList(contents.others)) {
        rows.push(rowOf(edits.length > 1 ? 'items' : 'single', edits, areCopies));
    }
    return rows.sort((one, other) => one.rank - other.rank);
}


/***/ }),

/***/ 65718:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lf: () => (/* binding */ seriesOf),
/* harmony export */   lM: () => (/* binding */ versionsListed),
/* harmony export */   yL: () => (/* binding */ versionNamer)
/* harmony export */ });
/* harmony import */ var _model_maps_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64348);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87578);
/* harmony import */ var _markup_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47776);
/* harmony import */ var _ranges_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29090);
// Names the versions that some changes or findings are in.




// More series than this are counted instead of named.
const MOST_SERIES = 3;
/** Series share one digest, since one edit often reaches many series. */
function seriesOf(report) {
    if (report.copies && report.projects) {
        return report.projects.filter(({ skipped }) => !skipped);
    }
    return [{ ...report, project: undefined }];
}
/** The added, changed or removed versions of each series that has any. */
function versionsListed(report, list) {
    return seriesOf(report)
        .map(({ project, versions }) => ({ project, versions: versions[list] }))
        .filter(({ versions }) => versions.length > 0);
}
/** The versions of the items, in order. Those not in `order` come last. */
function orderedVersions(items, order) {
    const wanted = new Set(items.flatMap(({ versions }) => versions));
    const known = new Set(order);
    return [
        ...order.filter((name) => wanted.has(name)),
        ...[...wanted].filter((name) => !known.has(name)),
    ];
}
function versionNamer(series) {
    const orders = new Map(series.map(({ project, versions }) => [project, versions.all]));
    const orderOf = (project) => orders.get(project) ?? [];
    const rangeNamers = new Map();
    function nameInSeries({ project, versions }, mark) {
        const nameRanges = (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_0__/* .getOrCreate */ .Ic)(rangeNamers, project, () => (0,_ranges_js__WEBPACK_IMPORTED_MODULE_1__/* .rangesIn */ .c)(orderOf(project)));
        const ranges = nameRanges(versions, mark);
        if (project === undefined || ranges === '')
            return ranges;
        return `${mark(project)} ${ranges}`;
    }
    return (items, mark = _markup_js__WEBPACK_IMPORTED_MODULE_2__/* .unmarked */ .u7) => {
        // In a monorepo, `project` names a project, which is not one of the series.
        const itemsBySeries = (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(items, ({ project }) => orders.has(project) ? project : undefined);
        const reached = [...itemsBySeries].map(([project, itemsOfSeries]) => ({
            project,
            versions: orderedVersions(itemsOfSeries, orderOf(project)),
        }));
        if (reached.length > MOST_SERIES) {
            const count = reached.flatMap(({ versions }) => versions).length;
            return `${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_3__/* .plural */ .LS)(count, 'version')} of ${reached.length} series`;
        }
        return reached
            .map((versions) => nameInSeries(versions, mark))
            .filter((text) => text !== '')
            .join('; ');
    };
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


/***/ }),

/***/ 13559:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ notesOf)
/* harmony export */ });
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87578);
// The sentences of a report that are neither findings nor changes.

const MOST_NAMED_VERSIONS = 8;
const SHORT_COMMIT_LENGTH = 7;
function versionList(versions) {
    return (0,_model_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(versions.map(_model_words_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD), MOST_NAMED_VERSIONS);
}
function portNotes(port) {
    const { ported, conflicts, commit, barred } = port;
    const notes = [];
    if (commit !== undefined) {
        notes.push(`The edit was ported to ${versionList(ported)}, ` +
            `in commit ${commit.slice(0, SHORT_COMMIT_LENGTH)}.`);
    }
    else if (barred !== undefined && ported.length > 0) {
        notes.push(`The edit fits ${versionList(ported)}, ` +
            `but is not committed there, because ${barred}.`);
    }
    if (conflicts.length > 0) {
        notes.push(`The edit does not fit ${versionList(conflicts)}, ` +
            'so it must be made there by hand.');
    }
    return notes;
}
function notesOf({ notes, loosened, port }) {
    return [
        ...loosened.map((check) => `This change loosens a check: ${check}.`),
        ...(port ? portNotes(port) : []),
        ...notes,
    ];
}


/***/ }),

/***/ 29090:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ rangesIn),
/* harmony export */   x: () => (/* binding */ positionsByName)
/* harmony export */ });
/* harmony import */ var _model_version_spans_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36477);
/* harmony import */ var _markup_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47776);


const MOST_RANGES = 8;
function positionsByName(versions) {
    return new Map(versions.map((version, position) => [version, position]));
}
function rangesIn(allVersions) {
    const positions = positionsByName(allVersions);
    return (versions, mark = _markup_js__WEBPACK_IMPORTED_MODULE_0__/* .unmarked */ .u7) => {
        const ranges = (0,_model_version_spans_js__WEBPACK_IMPORTED_MODULE_1__/* .stretchesOf */ .TM)(versions, positions);
        const shown = ranges.slice(0, MOST_RANGES);
        const text = shown.map((range) => mark(range.join(' – '))).join(', ');
        if (shown.length === ranges.length)
            return text;
        const lastShown = shown.flat().at(-1) ?? '';
        const shownCount = versions.indexOf(lastShown) + 1;
        return `${text} and ${versions.length - shownCount} more`;
    };
}


/***/ })

};
;