"use strict";
exports.id = 404;
exports.ids = [404];
exports.modules = {

/***/ 26404:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   run: () => (/* binding */ run)
/* harmony export */ });
/* harmony import */ var _review_inspect_explain_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14722);
/* harmony import */ var _render_colours_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76695);
/* harmony import */ var _render_inspection_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(26286);
/* harmony import */ var _exit_codes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(57153);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(92304);
/* harmony import */ var _print_report_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(44522);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(49342);
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(41886);








async function run(flags, attribute, version) {
    const { composition } = (0,_tree_js__WEBPACK_IMPORTED_MODULE_7__/* .loadValidProject */ .w_)(flags);
    const position = (0,_names_js__WEBPACK_IMPORTED_MODULE_4__/* .positionOf */ .df)(composition, version);
    const cell = (0,_names_js__WEBPACK_IMPORTED_MODULE_4__/* .requireCell */ .u2)(composition, attribute, position);
    const explanation = (0,_review_inspect_explain_js__WEBPACK_IMPORTED_MODULE_0__/* .explain */ .W)(cell, composition.names[position]);
    const paint = (0,_render_colours_js__WEBPACK_IMPORTED_MODULE_1__/* .painter */ .C)((0,_terminal_js__WEBPACK_IMPORTED_MODULE_6__/* .hasColour */ .PG)(process.stdout));
    await (0,_print_report_js__WEBPACK_IMPORTED_MODULE_5__/* .printResult */ .RS)(flags.format, explanation, () => (0,_render_inspection_js__WEBPACK_IMPORTED_MODULE_2__/* .renderExplanation */ .Gm)(explanation, paint));
    return _exit_codes_js__WEBPACK_IMPORTED_MODULE_3__/* .EXIT */ .d.fine;
}


/***/ })

};
;