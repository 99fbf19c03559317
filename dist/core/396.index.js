"use strict";
exports.id = 396;
exports.ids = [396];
exports.modules = {

/***/ 16396:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   run: () => (/* binding */ run)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74132);
/* harmony import */ var _review_diff_diff_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(21335);
/* harmony import */ var _exit_codes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57153);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(92304);
/* harmony import */ var _print_report_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(44522);
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(41886);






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
        const { report } = await (0,_tree_js__WEBPACK_IMPORTED_MODULE_5__/* .reviewOf */ .QR)(flags);
        return withOnlyTreeErrors(report);
    }
    if (flags.from === undefined || flags.to === undefined) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb('Say what to compare: `--base REF`, or `--from VERSION --to VERSION`.');
    }
    const { composition } = (0,_tree_js__WEBPACK_IMPORTED_MODULE_5__/* .loadValidProject */ .w_)(flags);
    const difference = (0,_review_diff_diff_js__WEBPACK_IMPORTED_MODULE_1__/* .diffVersions */ .rQ)(composition, (0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .positionOf */ .df)(composition, flags.from), (0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .positionOf */ .df)(composition, flags.to));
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
async function run(flags) {
    const report = await reportOf(flags);
    await (0,_print_report_js__WEBPACK_IMPORTED_MODULE_4__/* .printReport */ .Y_)(report, flags);
    return report.findings.length > 0 ? _exit_codes_js__WEBPACK_IMPORTED_MODULE_2__/* .EXIT */ .d.failed : _exit_codes_js__WEBPACK_IMPORTED_MODULE_2__/* .EXIT */ .d.fine;
}


/***/ }),

/***/ 92304:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Al: () => (/* binding */ unknownNameError),
/* harmony export */   df: () => (/* binding */ positionOf),
/* harmony export */   q$: () => (/* binding */ positionsOf),
/* harmony export */   u2: () => (/* binding */ requireCell)
/* harmony export */ });
/* harmony import */ var _model_suggest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58165);
/* harmony import */ var _model_version_scheme_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23873);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87578);
/* harmony import */ var _review_inspect_lookup_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(55571);
/* harmony import */ var _source_compose_composition_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48854);
/* harmony import */ var _not_found_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(70128);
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
    const likely = scheme.read(range) && (0,_model_suggest_js__WEBPACK_IMPORTED_MODULE_3__/* .nearestName */ .q)(range, names, TYPING_ERRORS);
    const hint = likely ? ` Did you mean ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(likely)}?` : '';
    throw new _not_found_js__WEBPACK_IMPORTED_MODULE_5__/* .NotFound */ .M(`No version matches ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(range)}. ` +
        `The tree goes from ${names[0]} to ${names.at(-1)}.${hint}`);
}
function positionOf(composition, version) {
    (0,_model_version_scheme_js__WEBPACK_IMPORTED_MODULE_0__/* .requireVersion */ .e)(composition.scheme, version);
    return positionsOf(composition, version)[0];
}
function unknownNameError({ layers }, name) {
    const knownNames = new Set(layers.map((layer) => layer.name));
    const mostErrors = Math.max(TYPING_ERRORS, name.length / 2);
    const likely = (0,_model_suggest_js__WEBPACK_IMPORTED_MODULE_3__/* .nearestName */ .q)(name, knownNames, mostErrors);
    const hint = likely === undefined
        ? '`semverist inspect` lists the names.'
        : `Did you mean ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(likely)}?`;
    return new _not_found_js__WEBPACK_IMPORTED_MODULE_5__/* .NotFound */ .M(`The tree declares no ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(name)}. ${hint}`);
}
function requireCell(composition, attribute, position) {
    const name = (0,_review_inspect_lookup_js__WEBPACK_IMPORTED_MODULE_1__/* .attributeNamed */ .S)(composition, attribute);
    const cell = (0,_source_compose_composition_js__WEBPACK_IMPORTED_MODULE_2__/* .cellAt */ .G0)(composition, name, position);
    if ((0,_source_compose_composition_js__WEBPACK_IMPORTED_MODULE_2__/* .isPresent */ .Wo)(cell))
        return cell;
    if (!composition.layers.some((layer) => layer.name === name)) {
        throw unknownNameError(composition, name);
    }
    const version = composition.names[position];
    const hint = cell
        ? `${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(cell.own.layer.file)} deletes it.`
        : '`semverist inspect` shows where it is.';
    throw new _not_found_js__WEBPACK_IMPORTED_MODULE_5__/* .NotFound */ .M(`${version} has no attribute ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(name)}. ${hint}`);
}


/***/ }),

/***/ 41886:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  w_: () => (/* binding */ loadValidProject),
  kL: () => (/* binding */ refuseBrokenTree),
  QR: () => (/* binding */ reviewOf)
});

// EXTERNAL MODULE: ./build/src/model/words.js
var words = __webpack_require__(87578);
// EXTERNAL MODULE: ./build/src/review/monorepo.js
var monorepo = __webpack_require__(18843);
// EXTERNAL MODULE: ./build/src/review/project.js
var review_project = __webpack_require__(2107);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/src/model/errors.js
var errors = __webpack_require__(74132);
// EXTERNAL MODULE: ./build/src/review/combine.js
var combine = __webpack_require__(65703);
// EXTERNAL MODULE: ./build/src/store/links.js
var links = __webpack_require__(38086);
// EXTERNAL MODULE: ./build/src/store/paths.js
var paths = __webpack_require__(37447);
;// CONCATENATED MODULE: ./build/src/review/identity.js





function keyOf(config, options) {
    const [pattern] = (0,review_project/* patternsIn */.fv)(config, options);
    if ((0,monorepo/* isMonorepo */.eH)(config, options)) {
        const file = config.file ?? '';
        return { key: file, keyPath: file };
    }
    if (pattern) {
        const key = (0,paths/* joinPath */.uJ)(pattern.home, pattern.text);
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
    return references.map(([, path = '']) => (0,paths/* pathFrom */.Iw)((0,paths/* parentOf */.gN)(file), path));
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
        ...config_file/* CONFIG_NAMES */.We.map((name) => (0,paths/* joinPath */.uJ)(options.directory, name)),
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

// EXTERNAL MODULE: ./build/src/review/review.js + 14 modules
var review = __webpack_require__(6026);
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
// EXTERNAL MODULE: ./build/src/cli/not-found.js
var not_found = __webpack_require__(70128);
// EXTERNAL MODULE: ./build/src/cli/print-report.js + 1 modules
var print_report = __webpack_require__(44522);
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
    (0,print_report/* sayFindings */.Mm)(errors, versions);
    const count = (0,words/* plural */.LS)(errors.length, 'error');
    throw new not_found/* NotFound */.M(`The tree has ${count}, so there is no composition.`);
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


/***/ }),

/***/ 23873:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ requireVersion)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74132);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87578);
// This folder reads, orders and selects versions. Start with `Scheme` below,
// which is all that the engine knows of them. semver-scheme.ts is the scheme of
// a tree, and copies-scheme.ts that of full copies, whose names can be spelled
// in many ways. Both give a version as a `Level`, which is in level.ts.


function requireVersion(scheme, name) {
    const version = scheme.read(name);
    if (version)
        return version;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${(0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(name)} is not a version. ${scheme.advice}`);
}


/***/ })

};
;