"use strict";
exports.id = 189;
exports.ids = [189];
exports.modules = {

/***/ 34189:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FR: () => (/* binding */ followsImpact),
/* harmony export */   Fh: () => (/* binding */ isFixedStep),
/* harmony export */   TP: () => (/* binding */ checkBumpKind),
/* harmony export */   Yb: () => (/* binding */ isExactVersion),
/* harmony export */   Zu: () => (/* binding */ BUMP_KINDS),
/* harmony export */   gI: () => (/* binding */ needsTree)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74132);
/* harmony import */ var _model_version_spelling_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10928);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87578);
// The values of the action's `bump` input and of `semverist bump <kind>`.



/**
 * These kinds raise the version whether or not anything changed, so running
 * such a bump twice raises the version twice.
 */
const FIXED_STEPS = [
    'major',
    'minor',
    'patch',
    'premajor',
    'preminor',
    'prepatch',
    'prerelease',
];
const BUMP_KINDS = [
    'auto',
    'tree',
    'commits',
    ...FIXED_STEPS,
    'release',
];
// The versions of Python, Maven and .NET that are not semver, such as
// `3.0.0.dev0`, `1.0-SNAPSHOT` and `1.2.3.4`.
const NON_SEMVER_VERSION = /^v?(?:0|[1-9]\d*)(?:\.\d+){1,3}(?:(?:\.?(?:a|b|rc|post|dev)\d+)*|-[A-Za-z]\w*|\.(?:Final|RELEASE|GA))$/;
// Words that are joined by dots. Semver forbids a number with a leading zero.
const PRERELEASE_NAME = /^(?!0\d+(?:\.|$))[\dA-Za-z-]+(?:\.(?!0\d+(?:\.|$))[\dA-Za-z-]+)*$/;
function isFixedStep(kind) {
    return FIXED_STEPS.some((step) => step === kind);
}
/** Whether the kind is itself a version. A typo such as `1.3.x` is not. */
function isExactVersion(kind) {
    return (0,_model_version_spelling_js__WEBPACK_IMPORTED_MODULE_1__/* .readVersion */ .$4)(kind) !== undefined || NON_SEMVER_VERSION.test(kind);
}
/** Whether the impact of the changes decides how large the step is. */
function followsImpact(kind) {
    return kind === 'auto' || kind === 'commits';
}
function needsTree(kind) {
    return kind === 'auto' || kind === 'tree';
}
function checkBumpKind(kind, preid) {
    if (!isExactVersion(kind) && !BUMP_KINDS.includes(kind)) {
        const kinds = BUMP_KINDS.map(_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD).join(', ');
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(kind)} is not a kind of bump. Use ${kinds}, or a version.`);
    }
    if (preid !== undefined && !PRERELEASE_NAME.test(preid)) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(preid)} cannot name a prerelease. ` +
            'Use letters, digits and hyphens, as in `beta`.');
    }
}


/***/ })

};
;