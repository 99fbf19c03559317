"use strict";
exports.id = 497;
exports.ids = [497];
exports.modules = {

/***/ 24497:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   glob: () => (/* binding */ glob)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var fast_glob__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25648);
/* harmony import */ var _model_patterns_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24490);
/* harmony import */ var _folder_store_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88879);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(37447);
// Finds the paths that a glob matches. fast-glob searches a folder of this
// machine, and any other store is searched through its listings.
//
// A glob may come from a stranger's pull request, and some globs take years to
// expand or to match. So both searches get a simplified glob that finds at
// least as much, and picomatch then applies the real glob under a time limit.





const ANY_NAME = '*';
const ANY_DEPTH = '**';
const OPEN_BRACKET = /[{(][^})]*$/;
const OTHER_GLOB_SYNTAX = /[!+@|"]/;
/** For example, `api/v[12]/{a,b/c}.json` has the steps `api`, `*` and `**`. */
function simplifiedSteps(glob) {
    const steps = [];
    for (const step of glob.split('/')) {
        if (step === '' || step === '.')
            continue;
        // A bracket that is still open at a slash may hold any number of folders.
        if (step.includes(ANY_DEPTH) || OPEN_BRACKET.test(step)) {
            return [...steps, ANY_DEPTH];
        }
        const hasWildcard = (0,_model_patterns_js__WEBPACK_IMPORTED_MODULE_2__/* .isGlob */ .fg)(step) || OTHER_GLOB_SYNTAX.test(step);
        steps.push(hasWildcard ? ANY_NAME : step);
    }
    return steps;
}
/** Undefined for a glob that is absolute, or that names `..` or `.git`. */
function searchFor(glob) {
    const steps = simplifiedSteps(glob);
    const isForbidden = (step) => step === '..' || (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isGitFolder */ .Z$)(step);
    if ((0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isAbsolutePath */ .Z1)(glob) || steps.some(isForbidden))
        return undefined;
    const firstWildcard = steps.findIndex((step) => step === ANY_NAME || step === ANY_DEPTH);
    if (firstWildcard < 0) {
        return { start: steps.slice(0, -1), steps: [ANY_NAME] };
    }
    return {
        start: steps.slice(0, firstWildcard),
        steps: steps.slice(firstWildcard),
    };
}
/**
 * fast-glob follows no link that it finds, but it would follow a link on the
 * way to the folder that it starts in.
 */
function isFolderWithoutLinks(store, names) {
    let path = '';
    for (const name of names) {
        path = (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .joinPath */ .uJ)(path, name);
        if (store.kind(path) !== 'folder')
            return false;
    }
    return true;
}
function isSkipped(name) {
    return name === 'node_modules' || (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isGitFolder */ .Z$)(name);
}
function searchDisk(root, { start, steps }) {
    const globs = [steps.join('/')];
    // A `**` may also stand for no step at all.
    if (steps.length > 1 && steps.at(-1) === ANY_DEPTH) {
        globs.push(steps.slice(0, -1).join('/'));
    }
    let entries;
    try {
        entries = fast_glob__WEBPACK_IMPORTED_MODULE_1__.sync(globs, {
            cwd: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root, ...start),
            dot: true,
            followSymbolicLinks: false,
            ignore: ['**/.git/**', '**/node_modules/**'],
            objectMode: true,
            onlyFiles: false,
        });
    }
    catch (error) {
        throw (0,_folder_store_js__WEBPACK_IMPORTED_MODULE_3__/* .cannotOpen */ .aj)(error);
    }
    // `ignore` knows only the usual spelling of `.git`.
    const kept = entries.filter(({ path }) => !path.split('/').some(isSkipped));
    return kept.map(({ path, dirent }) => ({
        path: [...start, path].join('/'),
        kind: (0,_folder_store_js__WEBPACK_IMPORTED_MODULE_3__/* .kindOf */ .I)(dirent),
    }));
}
function searchListings(store, { start, steps }) {
    const candidates = [];
    function visit(folder, stepsLeft) {
        const [step] = stepsLeft;
        const stepsBelow = step === ANY_DEPTH ? stepsLeft : stepsLeft.slice(1);
        const mayEndHere = stepsBelow.length === 0 || stepsBelow[0] === ANY_DEPTH;
        for (const { name, kind } of store.list(folder)) {
            const fits = step === ANY_NAME || step === ANY_DEPTH || step === name;
            if (!fits || isSkipped(name))
                continue;
            const path = (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .joinPath */ .uJ)(folder, name);
            if (mayEndHere)
                candidates.push({ path, kind });
            if (kind === 'folder' && stepsBelow.length > 0)
                visit(path, stepsBelow);
        }
    }
    visit(start.join('/'), steps);
    return candidates;
}
/**
 * The sorted paths that a glob matches, from the store's root. A link counts as
 * a file and is never followed. No wildcard enters `.git` or `node_modules`.
 */
function glob(store, pattern, wanted = 'file') {
    const search = searchFor(pattern.text);
    if (!search || !isFolderWithoutLinks(store, search.start))
        return [];
    const root = store.rootOnDisk?.();
    const candidates = root === undefined
        ? searchListings(store, search)
        : searchDisk(root, search);
    const kinds = wanted === 'file' ? ['file', 'link'] : ['folder'];
    const paths = candidates
        .filter(({ kind }) => kinds.includes(kind))
        .map(({ path }) => path);
    return (0,_model_patterns_js__WEBPACK_IMPORTED_MODULE_2__/* .matching */ .wC)(pattern, new Set(paths)).sort();
}


/***/ })

};
;