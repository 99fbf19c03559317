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
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(37447);




const MOUNT = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)('/');
function dirent(name, kind) {
    const no = () => false;
    return {
        ...{
            name,
            isBlockDevice: no,
            isCharacterDevice: no,
            isFIFO: no,
            isSocket: no,
            isSymbolicLink: no,
        },
        isDirectory: () => kind === 'folder',
        isFile: () => kind === 'file' || kind === 'link',
    };
}
/**
 * Shows a store to fast-glob as a disk, so that a glob means the same in a
 * folder and in a commit.
 */
function diskOf(store) {
    const isFolder = (path) => path === '' ||
        path
            .split('/')
            .every((_, at, steps) => store.kind(steps.slice(0, at + 1).join('/')) === 'folder');
    const readdirSync = (absolute) => {
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(MOUNT, absolute).replaceAll(node_path__WEBPACK_IMPORTED_MODULE_0__.sep, '/');
        const entries = isFolder(path) && !path.split('/').some(_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isGitFolder */ .Z$)
            ? store.list(path)
            : [];
        return entries
            .filter(({ name }) => name !== 'node_modules')
            .map(({ name, kind }) => dirent(name, kind));
    };
    return {
        readdirSync: readdirSync,
    };
}
/** A glob that matches at least as much, and that no pattern can make slow. */
function widened(glob) {
    const steps = [];
    for (const step of glob.split('/')) {
        if (step.includes('**') || /[{(][^})]*$/.test(step)) {
            return [...steps, '**'].join('/');
        }
        steps.push((0,_model_patterns_js__WEBPACK_IMPORTED_MODULE_2__/* .isGlob */ .fg)(step) || /[!+@|]/.test(step) ? '*' : step);
    }
    return steps.join('/');
}
/**
 * The paths that a glob from the root matches. Links to folders, .git and
 * node_modules are not entered.
 */
function glob(store, pattern, kind = 'file') {
    const candidates = fast_glob__WEBPACK_IMPORTED_MODULE_1__.sync(widened(pattern.text), {
        cwd: MOUNT,
        fs: diskOf(store),
        dot: true,
        onlyFiles: kind === 'file',
        onlyDirectories: kind === 'folder',
    });
    return (0,_model_patterns_js__WEBPACK_IMPORTED_MODULE_2__/* .matching */ .wC)(pattern, new Set(candidates)).sort();
}


/***/ })

};
;