"use strict";
exports.id = 777;
exports.ids = [777];
exports.modules = {

/***/ 88777:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   run: () => (/* binding */ run)
/* harmony export */ });
/* harmony import */ var _edit_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84356);
/* harmony import */ var _edit_write_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59699);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74132);
/* harmony import */ var _model_version_level_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81498);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(87578);
/* harmony import */ var _review_project_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2107);
/* harmony import */ var _review_rules_check_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(89711);
/* harmony import */ var _review_workspace_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(73405);
/* harmony import */ var _source_compose_composition_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(48854);
/* harmony import */ var _store_folder_store_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(88879);
/* harmony import */ var _exit_codes_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(57153);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(49342);












const MOST_LISTED = 20;
const LONGEST_LINE = 100;
function listedLine({ file, line, text }) {
    return `  ${file}:${line}: ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_11__/* .shorten */ .ml)(text.trim(), LONGEST_LINE)}`;
}
function placeList(title, places) {
    if (places.length === 0)
        return [];
    const lines = places.slice(0, MOST_LISTED).map(listedLine);
    if (places.length > MOST_LISTED) {
        lines.push(`  and ${places.length - MOST_LISTED} more`);
    }
    return [title, ...lines];
}
async function newCopy(store, { root, options }, version, versionToCopy) {
    const { composition } = (0,_review_project_js__WEBPACK_IMPORTED_MODULE_4__/* .loadProject */ .gi)(store, options);
    const plan = (0,_edit_index_js__WEBPACK_IMPORTED_MODULE_0__/* .planNewCopy */ .J)(store, composition, version, versionToCopy);
    (0,_edit_write_files_js__WEBPACK_IMPORTED_MODULE_1__/* .writeFiles */ .h)(root, plan.edits);
    const files = new Set(plan.edits.map(({ file }) => file));
    const lines = [
        `Copied ${plan.from} to ${plan.place}: ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_11__/* .plural */ .LS)(files.size, 'file')}, ` +
            `with the new name in ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_11__/* .plural */ .LS)(plan.renamed, 'line')}.`,
        ...placeList('Check these lines, which have the new name ' +
            'although no earlier version shows that they should:', plan.guessed),
        ...placeList(`Check these lines, which still say ${plan.from} ` +
            'since they seem to speak of something else:', plan.kept),
    ];
    await (0,_terminal_js__WEBPACK_IMPORTED_MODULE_10__/* .print */ .yy)((0,_terminal_js__WEBPACK_IMPORTED_MODULE_10__/* .printableLines */ .fk)(lines));
}
function inheritanceLines(composition, position) {
    const version = composition.names[position];
    const cells = (0,_source_compose_composition_js__WEBPACK_IMPORTED_MODULE_7__/* .cellsAt */ .Zd)(composition, position);
    if (cells.length === 0)
        return [`${version} inherits no attributes.`];
    const width = (0,_model_words_js__WEBPACK_IMPORTED_MODULE_11__/* .widest */ .D3)(cells.map(({ name }) => name));
    const lines = cells.map(({ name, own }) => `  ${name.padEnd(width)}  last declared in ${own.layer.file}`);
    return [
        `${version} inherits ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_11__/* .plural */ .LS)(cells.length, 'attribute')}:`,
        ...lines,
    ];
}
/** Why a new version lacks attributes that the version before it has. */
function freshStartLines(composition, position) {
    const { versions, names, config } = composition;
    const previous = versions[position - 1];
    const version = versions[position];
    if (!previous || !version)
        return ['No version comes before it.'];
    const inherited = new Set((0,_source_compose_composition_js__WEBPACK_IMPORTED_MODULE_7__/* .cellsAt */ .Zd)(composition, position).map(({ name }) => name));
    const lacksSome = (0,_source_compose_composition_js__WEBPACK_IMPORTED_MODULE_7__/* .cellsAt */ .Zd)(composition, position - 1).some(({ name }) => !inherited.has(name));
    if (!lacksSome)
        return [];
    const { inheritance } = config;
    const isNewMajor = previous.numbers[0] !== version.numbers[0];
    const setting = (0,_model_words_js__WEBPACK_IMPORTED_MODULE_11__/* .quote */ .hD)(`inheritance: ${inheritance}`);
    const earlier = names[position - 1];
    if (inheritance === 'lazy' && isNewMajor) {
        return [
            `A new major starts afresh under ${setting}. ` +
                'With `inheritance: continuous`, every major inherits from the one before.',
        ];
    }
    if (inheritance === 'none' || inheritance === 'implied') {
        return [`Under ${setting}, what ${earlier} declares does not reach it.`];
    }
    if ((0,_model_version_level_js__WEBPACK_IMPORTED_MODULE_3__/* .isPrerelease */ .V1)(version) && config.prereleases === 'isolated') {
        return ['A prerelease starts afresh under `prereleases: isolated`.'];
    }
    if ((0,_model_version_level_js__WEBPACK_IMPORTED_MODULE_3__/* .isPrerelease */ .V1)(previous) && !config.forwardPrereleases) {
        return [
            `It inherits from ${earlier} only with \`forwardPrereleases: true\`.`,
        ];
    }
    return [];
}
async function newLevel({ root, options }, version) {
    const store = (0,_store_folder_store_js__WEBPACK_IMPORTED_MODULE_8__/* .folderStore */ .s4)(root);
    const { draft, composition, position } = (0,_edit_index_js__WEBPACK_IMPORTED_MODULE_0__/* .planNewVersion */ .c9)(store, options, version);
    const edits = [...draft].map(([file, bytes]) => ({ file, bytes }));
    (0,_edit_write_files_js__WEBPACK_IMPORTED_MODULE_1__/* .writeFiles */ .h)(root, edits);
    const lines = [
        ...edits.map(({ file }) => `Wrote ${file}`),
        ...inheritanceLines(composition, position),
        ...freshStartLines(composition, position),
    ];
    await (0,_terminal_js__WEBPACK_IMPORTED_MODULE_10__/* .print */ .yy)((0,_terminal_js__WEBPACK_IMPORTED_MODULE_10__/* .printableLines */ .fk)(lines));
    const errors = (0,_review_rules_check_js__WEBPACK_IMPORTED_MODULE_5__/* .inheritanceErrors */ .sD)(composition);
    if (errors.length > 0) {
        const count = (0,_model_words_js__WEBPACK_IMPORTED_MODULE_11__/* .plural */ .LS)(errors.length, 'error');
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_10__/* .say */ .cv)(`The tree has ${count}. \`semverist check\` shows more.`);
    }
}
async function run(flags, version) {
    const workspace = (0,_review_workspace_js__WEBPACK_IMPORTED_MODULE_6__/* .openWorkspace */ .OH)(flags);
    const store = (0,_review_workspace_js__WEBPACK_IMPORTED_MODULE_6__/* .headStore */ ._i)(workspace);
    const areCopies = (0,_review_project_js__WEBPACK_IMPORTED_MODULE_4__/* .loadConfig */ .Z9)(store, workspace.options).copies !== undefined;
    if (!areCopies && flags.from !== undefined) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb('`--from` is for full copies. A level of a tree inherits instead.');
    }
    if (areCopies) {
        await newCopy(store, workspace, version, flags.from);
    }
    else {
        await newLevel(workspace, version);
    }
    return _exit_codes_js__WEBPACK_IMPORTED_MODULE_9__/* .EXIT */ .d.fine;
}


/***/ })

};
;