"use strict";
exports.id = 623;
exports.ids = [623];
exports.modules = {

/***/ 79623:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   run: () => (/* binding */ run)
/* harmony export */ });
/* harmony import */ var _model_findings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83917);
/* harmony import */ var _exit_codes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57153);
/* harmony import */ var _print_report_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44522);
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41886);




async function run(flags) {
    const { report } = await (0,_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .reviewOf */ .QR)(flags);
    await (0,_print_report_js__WEBPACK_IMPORTED_MODULE_1__/* .printReport */ .Y_)(report, flags);
    return (0,_model_findings_js__WEBPACK_IMPORTED_MODULE_3__/* .fails */ .c6)(report.findings, flags.failOn) ? _exit_codes_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT */ .d.failed : _exit_codes_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT */ .d.fine;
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


/***/ })

};
;