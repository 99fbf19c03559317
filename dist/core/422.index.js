"use strict";
exports.id = 422;
exports.ids = [422];
exports.modules = {

/***/ 22422:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   run: () => (/* binding */ run)
/* harmony export */ });
/* harmony import */ var _edit_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84356);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74132);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(87578);
/* harmony import */ var _review_project_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2107);
/* harmony import */ var _review_workspace_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73405);
/* harmony import */ var _exit_codes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(57153);
/* harmony import */ var _print_report_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(44522);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(49342);








function sizeInWords({ files, bytes }) {
    return `${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_7__/* .plural */ .LS)(files, 'file')}, ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_7__/* .plural */ .LS)(bytes, 'byte')}`;
}
function summaryLines(result, out) {
    const { versions, before, tree, exact } = result;
    const percent = Math.round((100 * tree.bytes) / before.bytes);
    const share = before.bytes > 0 ? ` (${percent}%)` : '';
    const exactCount = exact.toLocaleString('en');
    return [
        `Imported ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_7__/* .plural */ .LS)(versions.length, 'version')} into ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD)(out)}. ` +
            'Each composes back to its copy.',
        `Before: ${sizeInWords(before)}`,
        `After:  ${sizeInWords(tree)}${share}, not counting semverist.yml`,
        `Byte for byte: ${exactCount} of ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_7__/* .plural */ .LS)(before.files, 'file')}`,
    ];
}
/** The copies that `--copies` or the configuration names, if either does. */
function watchedCopies(flags) {
    const workspace = (0,_review_workspace_js__WEBPACK_IMPORTED_MODULE_3__/* .openWorkspace */ .OH)(flags);
    const store = (0,_review_workspace_js__WEBPACK_IMPORTED_MODULE_3__/* .headStore */ ._i)(workspace);
    const config = (0,_review_project_js__WEBPACK_IMPORTED_MODULE_2__/* .loadConfig */ .Z9)(store, workspace.options);
    if (config.copies === undefined)
        return undefined;
    return (0,_review_project_js__WEBPACK_IMPORTED_MODULE_2__/* .loadProject */ .gi)(store, workspace.options, config).composition;
}
async function run(flags, folder) {
    const hasTags = flags.tags !== undefined;
    const hasFolderOrTags = hasTags || folder !== undefined;
    if (hasFolderOrTags && flags.copies) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb('Name the copies once: as a folder, with `--copies`, or with `--tags`.');
    }
    const watched = hasFolderOrTags ? undefined : watchedCopies(flags);
    const lacksCopies = !hasFolderOrTags && !watched;
    const hasPathWithoutTags = flags.path !== undefined && !hasTags;
    if (lacksCopies || hasPathWithoutTags) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb('Name the folder of the copies or their pattern (`--copies`), ' +
            "or take them from tags with `--tags 'v*' --path FOLDER`.");
    }
    const result = (0,_terminal_js__WEBPACK_IMPORTED_MODULE_6__/* .showProgress */ .Rh)((progress) => (0,_edit_index_js__WEBPACK_IMPORTED_MODULE_0__/* .importCopies */ .ts)({ ...flags, copies: folder ?? '.', watched, progress }));
    for (const skipped of result.skipped)
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_6__/* .say */ .cv)(`Skipped: ${skipped}`);
    for (const warning of result.warnings)
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_6__/* .say */ .cv)(`warning: ${warning}`);
    await (0,_print_report_js__WEBPACK_IMPORTED_MODULE_5__/* .printResult */ .RS)(flags.format, result, () => (0,_terminal_js__WEBPACK_IMPORTED_MODULE_6__/* .printableLines */ .fk)(summaryLines(result, flags.out)));
    return _exit_codes_js__WEBPACK_IMPORTED_MODULE_4__/* .EXIT */ .d.fine;
}


/***/ })

};
;