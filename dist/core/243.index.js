"use strict";
exports.id = 243;
exports.ids = [243];
exports.modules = {

/***/ 15243:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   run: () => (/* binding */ run)
/* harmony export */ });
/* harmony import */ var _model_order_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(96271);
/* harmony import */ var _model_version_level_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81498);
/* harmony import */ var _render_colours_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76695);
/* harmony import */ var _render_inspection_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(26286);
/* harmony import */ var _review_inspect_grid_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59957);
/* harmony import */ var _review_inspect_inspect_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8681);
/* harmony import */ var _review_inspect_lookup_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(55571);
/* harmony import */ var _review_project_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2107);
/* harmony import */ var _review_workspace_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(73405);
/* harmony import */ var _source_copies_all_series_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(13314);
/* harmony import */ var _source_copies_compose_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(69524);
/* harmony import */ var _exit_codes_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(57153);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(92304);
/* harmony import */ var _print_report_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(44522);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(49342);
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(41886);
















// The width of the table when the output is not a terminal.
const DEFAULT_COLUMNS = 160;
/** The series of the copies, if there are several. */
function severalSeries(flags) {
    const workspace = (0,_review_workspace_js__WEBPACK_IMPORTED_MODULE_7__/* .openWorkspace */ .OH)(flags);
    const store = (0,_review_workspace_js__WEBPACK_IMPORTED_MODULE_7__/* .headStore */ ._i)(workspace);
    const config = (0,_review_project_js__WEBPACK_IMPORTED_MODULE_6__/* .loadConfig */ .Z9)(store, workspace.options);
    const patterns = (0,_review_project_js__WEBPACK_IMPORTED_MODULE_6__/* .patternsIn */ .fv)(config, workspace.options);
    if (!(0,_source_copies_all_series_js__WEBPACK_IMPORTED_MODULE_8__/* .hasSeries */ .YQ)(patterns))
        return undefined;
    const found = [...(0,_source_copies_all_series_js__WEBPACK_IMPORTED_MODULE_8__/* .allSeries */ .XB)(store, patterns, config)];
    if (found.length < 2)
        return undefined;
    return found
        .map(([name, series]) => ({
        name,
        versions: (0,_source_copies_compose_js__WEBPACK_IMPORTED_MODULE_9__/* .orderedVersions */ .ju)(series, config).map(_model_version_level_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb),
    }))
        .sort((one, other) => (0,_model_order_js__WEBPACK_IMPORTED_MODULE_15__/* .compareText */ .n)(one.name, other.name));
}
async function printOverview(flags) {
    const series = flags.series === undefined ? severalSeries(flags) : undefined;
    if (series) {
        await (0,_print_report_js__WEBPACK_IMPORTED_MODULE_12__/* .printResult */ .RS)(flags.format, { series }, () => (0,_render_inspection_js__WEBPACK_IMPORTED_MODULE_2__/* .renderSeries */ .Sk)(series));
        return _exit_codes_js__WEBPACK_IMPORTED_MODULE_10__/* .EXIT */ .d.fine;
    }
    const { composition } = (0,_tree_js__WEBPACK_IMPORTED_MODULE_14__/* .loadValidProject */ .w_)(flags);
    const positions = (0,_names_js__WEBPACK_IMPORTED_MODULE_11__/* .positionsOf */ .q$)(composition, flags.range);
    const tree = (0,_review_inspect_inspect_js__WEBPACK_IMPORTED_MODULE_4__/* .inspectTree */ .$k)(composition, positions);
    const grid = (0,_review_inspect_grid_js__WEBPACK_IMPORTED_MODULE_3__/* .gridOf */ .y)(composition).map((row) => ({
        ...row,
        marks: positions.map((position) => row.marks[position] ?? 'absent'),
    }));
    const width = process.stdout.columns || DEFAULT_COLUMNS;
    const paint = (0,_render_colours_js__WEBPACK_IMPORTED_MODULE_1__/* .painter */ .C)((0,_terminal_js__WEBPACK_IMPORTED_MODULE_13__/* .hasColour */ .PG)(process.stdout));
    await (0,_print_report_js__WEBPACK_IMPORTED_MODULE_12__/* .printResult */ .RS)(flags.format, { ...tree, grid }, () => (0,_render_inspection_js__WEBPACK_IMPORTED_MODULE_2__/* .renderGrid */ .b3)(tree, grid, width, paint));
    return _exit_codes_js__WEBPACK_IMPORTED_MODULE_10__/* .EXIT */ .d.fine;
}
async function printName(flags, name) {
    const { composition } = (0,_tree_js__WEBPACK_IMPORTED_MODULE_14__/* .loadValidProject */ .w_)(flags);
    const positions = (0,_names_js__WEBPACK_IMPORTED_MODULE_11__/* .positionsOf */ .q$)(composition, flags.range);
    const attribute = (0,_review_inspect_lookup_js__WEBPACK_IMPORTED_MODULE_5__/* .attributeNamed */ .S)(composition, name);
    const inspection = (0,_review_inspect_inspect_js__WEBPACK_IMPORTED_MODULE_4__/* .inspectName */ .Mj)(composition, attribute, positions);
    if (!inspection)
        throw (0,_names_js__WEBPACK_IMPORTED_MODULE_11__/* .unknownNameError */ .Al)(composition, name);
    const paint = (0,_render_colours_js__WEBPACK_IMPORTED_MODULE_1__/* .painter */ .C)((0,_terminal_js__WEBPACK_IMPORTED_MODULE_13__/* .hasColour */ .PG)(process.stdout));
    await (0,_print_report_js__WEBPACK_IMPORTED_MODULE_12__/* .printResult */ .RS)(flags.format, inspection, () => (0,_render_inspection_js__WEBPACK_IMPORTED_MODULE_2__/* .renderInspection */ .TE)(inspection, paint));
    return inspection.exists ? _exit_codes_js__WEBPACK_IMPORTED_MODULE_10__/* .EXIT */ .d.fine : _exit_codes_js__WEBPACK_IMPORTED_MODULE_10__/* .EXIT */ .d.failed;
}
function run(flags, name) {
    return name === undefined ? printOverview(flags) : printName(flags, name);
}


/***/ }),

/***/ 59957:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ gridOf)
/* harmony export */ });
/* harmony import */ var _model_maps_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(64348);
/* harmony import */ var _model_text_followed_text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(73219);
/* harmony import */ var _model_value_decode_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67579);
/* harmony import */ var _model_value_lines_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(99242);
/* harmony import */ var _model_version_own_name_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(63890);
/* harmony import */ var _source_compose_layer_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69141);
/* harmony import */ var _source_compose_run_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10289);
/* harmony import */ var _diff_differences_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90709);
/* harmony import */ var _inspect_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8681);









const ROLES_IN_ORDER = ['attribute', 'group', 'default'];
function absentEverywhere({ versions }) {
    return new Array(versions.length).fill('absent');
}
function textOf({ content: { bytes } }) {
    return bytes && (0,_model_value_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .tryDecode */ .SA)(bytes)?.text;
}
/**
 * Whether two copies say the same, but for their versions' names. No data is
 * parsed for this.
 */
function isSameCopy(before, after) {
    if ((0,_diff_differences_js__WEBPACK_IMPORTED_MODULE_3__/* .isSameBlob */ .uu)(before, after))
        return true;
    const earlier = textOf(before);
    const later = textOf(after);
    if (earlier === undefined || later === undefined)
        return false;
    const own = (0,_model_version_own_name_js__WEBPACK_IMPORTED_MODULE_5__/* .ownName */ .qU)(before.level.key, after.level.key);
    return (0,_model_value_lines_js__WEBPACK_IMPORTED_MODULE_6__/* .unixLines */ .cK)((0,_model_text_followed_text_js__WEBPACK_IMPORTED_MODULE_7__/* .followedText */ .O)(earlier, later, own)) === (0,_model_value_lines_js__WEBPACK_IMPORTED_MODULE_6__/* .unixLines */ .cK)(later);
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
        marks.fill((0,_source_compose_run_js__WEBPACK_IMPORTED_MODULE_2__/* .unlessDeleted */ .gL)(own) ? 'inherited' : 'deleted', from, to);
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
    const byRoleAndName = (0,_model_maps_js__WEBPACK_IMPORTED_MODULE_8__/* .groupBy */ .$z)(layers, ({ role, name }) => `${role} ${name}`);
    const rows = [];
    for (const role of ROLES_IN_ORDER) {
        for (const name of (0,_source_compose_layer_js__WEBPACK_IMPORTED_MODULE_1__/* .namesOf */ .eZ)(layers, role)) {
            const stretches = (0,_inspect_js__WEBPACK_IMPORTED_MODULE_4__/* .stretchesOfName */ .eI)(composition, name, role);
            const declarations = byRoleAndName.get(`${role} ${name}`) ?? [];
            const marks = marksInTree(composition, stretches, declarations);
            rows.push({ name, role, marks });
        }
    }
    return rows;
}


/***/ })

};
;