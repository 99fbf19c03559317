"use strict";
exports.id = 892;
exports.ids = [892];
exports.modules = {

/***/ 25892:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  run: () => (/* binding */ run)
});

// EXTERNAL MODULE: ./build/src/model/config/scheme.js + 5 modules
var scheme = __webpack_require__(74462);
// EXTERNAL MODULE: ./build/src/model/errors.js
var errors = __webpack_require__(74132);
// EXTERNAL MODULE: ./build/src/review/diff/diff.js + 6 modules
var diff = __webpack_require__(21335);
// EXTERNAL MODULE: ./build/src/review/surroundings.js
var surroundings = __webpack_require__(64851);
// EXTERNAL MODULE: ./build/src/model/version/own-name.js
var own_name = __webpack_require__(63890);
// EXTERNAL MODULE: ./build/src/review/port/edits.js
var port_edits = __webpack_require__(20169);
// EXTERNAL MODULE: ./build/src/review/port/merge-file.js + 4 modules
var merge_file = __webpack_require__(87137);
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
// EXTERNAL MODULE: ./build/src/store/links.js
var links = __webpack_require__(38086);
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

// EXTERNAL MODULE: ./build/src/edit/write-files.js
var write_files = __webpack_require__(59699);
// EXTERNAL MODULE: ./build/src/model/words.js
var words = __webpack_require__(87578);
// EXTERNAL MODULE: ./build/src/cli/exit-codes.js
var exit_codes = __webpack_require__(57153);
// EXTERNAL MODULE: ./build/src/cli/not-found.js
var not_found = __webpack_require__(70128);
// EXTERNAL MODULE: ./build/src/cli/print-report.js + 1 modules
var print_report = __webpack_require__(44522);
// EXTERNAL MODULE: ./build/src/cli/terminal.js
var terminal = __webpack_require__(49342);
// EXTERNAL MODULE: ./build/src/cli/tree.js + 3 modules
var tree = __webpack_require__(41886);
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
async function run(flags) {
    const { parts, report, workspace, head } = await (0,tree/* reviewOf */.QR)(flags);
    const unreadable = report.findings.filter(({ rule }) => rule === 'unreadable');
    if (report.copies && unreadable.length > 0) {
        (0,print_report/* sayFindings */.Mm)(unreadable, report.versions.all);
        throw new not_found/* NotFound */.M('Nothing is ported while an edited file does not parse.');
    }
    const { versions, edits } = planPorts(parts, flags.to, head);
    const { dryRun = false } = flags;
    if (!dryRun)
        (0,write_files/* writeFiles */.h)(workspace.root, edits);
    const listed = versions.map(({ files, ...port }) => ({
        ...port,
        files: files.map(({ file }) => file),
    }));
    await (0,print_report/* printResult */.RS)(flags.format, { versions: listed, dryRun }, () => (0,terminal/* printableLines */.fk)(outcomeLines(versions, dryRun)));
    const hasConflict = versions.some(({ outcome }) => outcome === 'conflict');
    return hasConflict ? exit_codes/* EXIT */.d.failed : exit_codes/* EXIT */.d.fine;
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