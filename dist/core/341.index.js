"use strict";
exports.id = 341;
exports.ids = [341,189];
exports.modules = {

/***/ 57153:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ EXIT_CODES_HELP),
/* harmony export */   d: () => (/* binding */ EXIT)
/* harmony export */ });
const EXIT = {
    fine: 0,
    /** There are findings, or the thing asked for does not exist. */
    failed: 1,
    wrongUse: 2,
};
const EXIT_CODES_HELP = `
Exit codes:
  0  fine
  1  findings at or above --fail-on, or the thing asked for does not exist
  2  wrong use, configuration or environment`;


/***/ }),

/***/ 70128:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ NotFound)
/* harmony export */ });
/**
 * The thing asked for does not exist. That gives exit code 1, whereas a
 * `UsageError` gives exit code 2.
 */
class NotFound extends Error {
}


/***/ }),

/***/ 1341:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  run: () => (/* binding */ run)
});

// EXTERNAL MODULE: ./node_modules/commander/esm.mjs
var esm = __webpack_require__(48179);
// EXTERNAL MODULE: ./build/src/model/errors.js
var errors = __webpack_require__(74132);
// EXTERNAL MODULE: ./build/src/model/product.js
var product = __webpack_require__(45372);
;// CONCATENATED MODULE: ./build/src/cli/commands/index.js
// Each command is a file whose `run` takes the flags and then the arguments
// that ../usage.ts declares, and gives the exit code. check.ts is the shortest.
const LOADERS = {
    bump: () => Promise.all(/* import() */[__webpack_require__.e(648), __webpack_require__.e(506), __webpack_require__.e(96), __webpack_require__.e(683), __webpack_require__.e(522), __webpack_require__.e(680), __webpack_require__.e(131)]).then(__webpack_require__.bind(__webpack_require__, 35131)),
    check: () => Promise.all(/* import() */[__webpack_require__.e(96), __webpack_require__.e(683), __webpack_require__.e(522), __webpack_require__.e(623)]).then(__webpack_require__.bind(__webpack_require__, 79623)),
    comment: () => Promise.all(/* import() */[__webpack_require__.e(96), __webpack_require__.e(683), __webpack_require__.e(522), __webpack_require__.e(197)]).then(__webpack_require__.bind(__webpack_require__, 10197)),
    compat: () => __webpack_require__.e(/* import() */ 301).then(__webpack_require__.bind(__webpack_require__, 78301)),
    compose: () => Promise.all(/* import() */[__webpack_require__.e(96), __webpack_require__.e(683), __webpack_require__.e(522), __webpack_require__.e(630)]).then(__webpack_require__.bind(__webpack_require__, 630)),
    diff: () => Promise.all(/* import() */[__webpack_require__.e(96), __webpack_require__.e(683), __webpack_require__.e(522), __webpack_require__.e(396)]).then(__webpack_require__.bind(__webpack_require__, 16396)),
    explain: () => Promise.all(/* import() */[__webpack_require__.e(96), __webpack_require__.e(683), __webpack_require__.e(522), __webpack_require__.e(206), __webpack_require__.e(404)]).then(__webpack_require__.bind(__webpack_require__, 26404)),
    import: () => Promise.all(/* import() */[__webpack_require__.e(96), __webpack_require__.e(683), __webpack_require__.e(522), __webpack_require__.e(356), __webpack_require__.e(422)]).then(__webpack_require__.bind(__webpack_require__, 22422)),
    init: () => Promise.all(/* import() */[__webpack_require__.e(96), __webpack_require__.e(683), __webpack_require__.e(356), __webpack_require__.e(989)]).then(__webpack_require__.bind(__webpack_require__, 97989)),
    inspect: () => Promise.all(/* import() */[__webpack_require__.e(96), __webpack_require__.e(683), __webpack_require__.e(522), __webpack_require__.e(206), __webpack_require__.e(243)]).then(__webpack_require__.bind(__webpack_require__, 15243)),
    lookup: () => Promise.all(/* import() */[__webpack_require__.e(96), __webpack_require__.e(683), __webpack_require__.e(522), __webpack_require__.e(9)]).then(__webpack_require__.bind(__webpack_require__, 69009)),
    new: () => Promise.all(/* import() */[__webpack_require__.e(96), __webpack_require__.e(356), __webpack_require__.e(777)]).then(__webpack_require__.bind(__webpack_require__, 88777)),
    port: () => Promise.all(/* import() */[__webpack_require__.e(96), __webpack_require__.e(683), __webpack_require__.e(522), __webpack_require__.e(892)]).then(__webpack_require__.bind(__webpack_require__, 25892)),
    report: () => Promise.all(/* import() */[__webpack_require__.e(96), __webpack_require__.e(683), __webpack_require__.e(522), __webpack_require__.e(66)]).then(__webpack_require__.bind(__webpack_require__, 79066)),
    tidy: () => Promise.all(/* import() */[__webpack_require__.e(96), __webpack_require__.e(683), __webpack_require__.e(522), __webpack_require__.e(356), __webpack_require__.e(335)]).then(__webpack_require__.bind(__webpack_require__, 67335)),
};
/** Only the command that is run gets loaded, with the code that it needs. */
function loadCommand(name) {
    return LOADERS[name]();
}

// EXTERNAL MODULE: ./build/src/cli/exit-codes.js
var exit_codes = __webpack_require__(57153);
// EXTERNAL MODULE: ./build/src/cli/not-found.js
var not_found = __webpack_require__(70128);
// EXTERNAL MODULE: ./build/src/cli/terminal.js
var terminal = __webpack_require__(49342);
// EXTERNAL MODULE: ./build/src/model/config/settings.js
var settings = __webpack_require__(26105);
// EXTERNAL MODULE: ./build/src/release/bump-kinds.js
var bump_kinds = __webpack_require__(34189);
;// CONCATENATED MODULE: ./build/src/model/config/copies-entry.js
// `{ path: docs, version: next }`, with or without quotes around the values.
const WORKING_COPY = /^\{\s*path:\s*(["']?)(?<path>.+?)\1\s*,\s*version:\s*(["']?)(?<version>.+?)\3\s*\}$/;
/**
 * Reads one line of the action's `copies` input, or one value of `--copies`. It
 * is a pattern or a working copy, and may start with a dash as in a YAML list.
 */
function readCopiesEntry(written) {
    const text = written.trim().replace(/^- +/, '');
    const { path, version } = WORKING_COPY.exec(text)?.groups ?? {};
    return path && version ? { path, version } : text;
}

// EXTERNAL MODULE: ./build/src/model/findings.js
var findings = __webpack_require__(83917);
;// CONCATENATED MODULE: ./build/src/cli/options.js
// The options that several commands share. Commander's options can be changed,
// as by `makeOptionMandatory`, so each command gets new ones from a function.



const copiesOption = () => new esm/* Option */.c$('--copies <pattern>', "where full copies lie, such as 'docs/{version}/'; can be repeated").argParser((pattern, earlier = []) => [
    ...earlier,
    readCopiesEntry(pattern),
]);
const seriesOption = () => new esm/* Option */.c$('--series <name>', 'of copies that have several series, the one to take');
const treeOptions = () => [
    new esm/* Option */.c$('--source <path>', 'the folder or file that holds the tree (default: versions)'),
    copiesOption(),
    new esm/* Option */.c$('--config <file>', 'the configuration file ' +
        '(default: semverist.yml, .yaml, .json or package.json)'),
    new esm/* Option */.c$('--namespace <name>', 'the namespace, in a configuration written for the semverist package'),
];
const baseOption = () => new esm/* Option */.c$('--base <ref>', 'compare with the merge base of this commit, branch or tag');
const headOption = () => new esm/* Option */.c$('--head <ref>', 'read this commit instead of the working tree');
const formatOption = (...moreFormats) => new esm/* Option */.c$('--format <format>', 'how to print the result')
    .choices(['text', 'json', 'markdown', ...moreFormats])
    .default('text');
const failOnOption = () => new esm/* Option */.c$('--fail-on <severity>', 'the findings that make the exit code 1')
    .choices(findings/* FAIL_ON */.d$)
    .default('error');
const plainFormatOption = () => formatOption().choices(['text', 'json']);
const allOption = () => new esm/* Option */.c$('--all', 'as text, print every finding and change');

;// CONCATENATED MODULE: ./build/src/cli/usage.js
// Every command with its arguments, options and examples, in the order of the
// help text.




const COMMANDS = [
    {
        name: 'compose',
        summary: 'print every version with all its attributes, or write them as files',
        options: [
            new esm/* Option */.c$('--at <version|range>', 'only these versions'),
            new esm/* Option */.c$('--out <dir>', 'replace this folder with the composition'),
            new esm/* Option */.c$('--layout <layout>', 'with --out: flat, nested, or a template like v{version} ' +
                '(default: flat)'),
            seriesOption(),
            ...treeOptions(),
        ],
        examples: [
            'compose --at 1.2.0',
            "compose --at '>=2' --out build/api --layout 'v{version}'",
        ],
    },
    {
        name: 'check',
        summary: 'report broken inheritance and, with --base, the versions that changed',
        options: [
            baseOption(),
            headOption(),
            failOnOption(),
            allOption(),
            formatOption('sarif'),
            ...treeOptions(),
        ],
        examples: ['check', 'check --base origin/main --fail-on warning'],
    },
    {
        name: 'diff',
        summary: 'show what changed between two commits, or between two versions',
        options: [
            baseOption(),
            headOption(),
            new esm/* Option */.c$('--from <version>', 'the earlier version').conflicts('base'),
            new esm/* Option */.c$('--to <version>', 'the later version').conflicts('base'),
            allOption(),
            formatOption(),
            seriesOption(),
            ...treeOptions(),
        ],
        examples: [
            'diff --base HEAD',
            'diff --from 1.0.0 --to 1.2.0 --format json',
        ],
    },
    {
        name: 'port',
        summary: "make this change's edits of full copies in other versions too",
        options: [
            new esm/* Option */.c$('--base <ref>', 'the change is all since the merge base with this commit, ' +
                'branch or tag').makeOptionMandatory(),
            new esm/* Option */.c$('--to <versions>', 'newer, older, all, or a range').default('newer'),
            new esm/* Option */.c$('--dry-run', 'show the plan and write nothing'),
            plainFormatOption(),
            ...treeOptions(),
        ],
        examples: [
            'port --base origin/main',
            "port --base HEAD --to '>=2.18' --dry-run",
        ],
    },
    {
        name: 'bump',
        summary: 'raise the version in package.json and any other file',
        arguments: [
            new esm/* Argument */.ef('<kind>', `${bump_kinds/* BUMP_KINDS */.Zu.join(', ')}, or a version`),
        ],
        options: [
            new esm/* Option */.c$('--from <file>', 'the file to read the version from ' +
                '(default: package.json or another manifest)'),
            new esm/* Option */.c$('--file <file[#pointer]>', 'write this file or glob, and not the one of --from; can be repeated').argParser((file, earlier = []) => [...earlier, file]),
            new esm/* Option */.c$('--base <ref>', "count from this commit's version " +
                '(default for auto and commits: the last release)'),
            new esm/* Option */.c$('--preid <id>', 'the name of a prerelease, such as beta'),
            new esm/* Option */.c$('--tag-prefix <prefix>', "what stands before the version in a release's tag (default: v)"),
            new esm/* Option */.c$('--learn', 'also bump the places that followed the last release'),
            new esm/* Option */.c$('--dry-run', 'show the plan and write nothing'),
            plainFormatOption(),
            ...treeOptions(),
        ],
        examples: [
            'bump auto --base origin/main --dry-run',
            "bump 2.0.0 --file 'charts/*/Chart.yaml#/appVersion'",
        ],
    },
    {
        name: 'inspect',
        summary: 'show where an attribute, default or group occurs, ' +
            'or draw the whole tree as a table',
        arguments: [new esm/* Argument */.ef('[attribute]', 'an attribute, default or group')],
        options: [
            new esm/* Option */.c$('--range <version|range>', 'only these versions'),
            plainFormatOption(),
            seriesOption(),
            ...treeOptions(),
        ],
        examples: ['inspect', 'inspect labels --range 1.x'],
    },
    {
        name: 'explain',
        summary: 'show the file and line that set each line of a composed value',
        arguments: [
            new esm/* Argument */.ef('<attribute>', "the attribute's name"),
            new esm/* Argument */.ef('<version>', 'a version of the tree'),
        ],
        options: [plainFormatOption(), seriesOption(), ...treeOptions()],
        examples: ['explain labels 1.2.0'],
    },
    {
        name: 'lookup',
        summary: 'print the nearest version at or before any version, ' +
            'or an attribute of it',
        arguments: [
            new esm/* Argument */.ef('<version>', 'any version'),
            new esm/* Argument */.ef('[attribute]', 'print this value'),
        ],
        options: [plainFormatOption(), seriesOption(), ...treeOptions()],
        examples: ['lookup 1.7.3', 'lookup 1.7.3 labels'],
    },
    {
        name: 'comment',
        summary: "check, and keep the pull request's comment up to date; " +
            'reads GITHUB_TOKEN and GITHUB_API_URL',
        options: [
            new esm/* Option */.c$('--repo <owner/name>', 'the repository on GitHub').makeOptionMandatory(),
            new esm/* Option */.c$('--pr <number>', 'the pull request').makeOptionMandatory(),
            baseOption().makeOptionMandatory(),
            headOption(),
            new esm/* Option */.c$('--comment <when>', 'whether a quiet pull request gets one')
                .choices(['changes', 'always'])
                .default('changes'),
            new esm/* Option */.c$('--comment-key <key>', "keeps two uses' comments apart (default: the source's path)"),
            failOnOption(),
            allOption(),
            formatOption(),
            ...treeOptions(),
        ],
        examples: ['comment --repo org/api --pr 12 --base origin/main'],
    },
    {
        name: 'compat',
        summary: 'judge the change between two schemas or API descriptions; ' +
            'exits with 1 when it breaks',
        arguments: [
            new esm/* Argument */.ef('<before>', 'the earlier file'),
            new esm/* Argument */.ef('<after>', 'the later file'),
        ],
        options: [
            new esm/* Option */.c$('--strict', 'for JSON Schema: count a new optional property as breaking'),
            new esm/* Option */.c$('--direction <direction>', 'who must not be broken (default: backward)').choices(settings/* DIRECTIONS */.X),
            new esm/* Option */.c$('--config <file>', 'the configuration file whose `verdicts` and `direction` count'),
            formatOption(),
        ],
        examples: [
            'compat old/openapi.yaml openapi.yaml',
            'compat old/event.json event.json --direction forward',
        ],
    },
    {
        name: 'init',
        summary: 'find a tree or full copies, and write a configuration and a workflow',
        options: [
            new esm/* Option */.c$('--source <path>', 'where the versions are, when they are not found'),
            copiesOption(),
        ],
        examples: ['init', "init --copies 'docs/{version}/'"],
    },
    {
        name: 'import',
        summary: 'turn one full copy per version into a tree that composes back to them',
        arguments: [
            new esm/* Argument */.ef('[copies]', 'the folder that holds the copies; with --tags, the repository'),
        ],
        options: [
            new esm/* Option */.c$('--out <dir>', 'where to write semverist.yml and versions/: a new folder, or .').makeOptionMandatory(),
            copiesOption(),
            seriesOption(),
            new esm/* Option */.c$('--whole-files', 'share only identical files, ' +
                'so that every file comes back byte for byte'),
            new esm/* Option */.c$('--tags <glob>', 'take the copies from these git tags'),
            new esm/* Option */.c$('--path <folder>', 'with --tags: the folder to take from each tag'),
            plainFormatOption(),
        ],
        examples: [
            'import schemas --out .',
            "import --copies 'api/v{version}.yaml' --out tree",
            "import --tags 'v*' --path api --out history",
        ],
    },
    {
        name: 'tidy',
        summary: 'remove what is redundant and lift what siblings repeat, ' +
            'with every version the same',
        options: [
            new esm/* Option */.c$('--write', 'apply the plan'),
            plainFormatOption(),
            ...treeOptions(),
        ],
        examples: ['tidy', 'tidy --write'],
    },
    {
        name: 'new',
        summary: 'make a version: a level of a tree, or a copy of the nearest version',
        arguments: [new esm/* Argument */.ef('<version>', 'the new version')],
        options: [
            new esm/* Option */.c$('--from <version>', 'for copies: the version to copy, such as next'),
            seriesOption(),
            ...treeOptions(),
        ],
        examples: ['new 1.5.0', 'new 2.22 --series orders'],
    },
    {
        name: 'report',
        summary: 'write one HTML page on which the tree can be explored',
        options: [
            new esm/* Option */.c$('--out <file>', 'the file to write').makeOptionMandatory(),
            baseOption(),
            headOption(),
            seriesOption(),
            ...treeOptions(),
        ],
        examples: ['report --out versions.html --base origin/main'],
    },
];

;// CONCATENATED MODULE: ./build/src/cli/program.js
// The command line. Start with `run` below: it builds the program from the list
// in usage.ts, runs one of the files in commands/, and turns what that command
// throws into a message and an exit code.








function addCommand(program, spec, setExitCode) {
    const command = program.command(spec.name).description(spec.summary);
    for (const argument of spec.arguments ?? [])
        command.addArgument(argument);
    for (const option of spec.options)
        command.addOption(option);
    const examples = spec.examples.map((example) => `  semverist ${example}`);
    command.addHelpText('after', `\nExamples:\n${examples.join('\n')}`);
    command.action(async () => {
        const { run: runCommand } = await loadCommand(spec.name);
        const flags = command.opts();
        const args = command.processedArgs;
        setExitCode(await runCommand(flags, ...args));
    });
}
function createProgram(setExitCode) {
    const program = new esm/* Command */.uB('semverist')
        .description('Keep many versions of one thing in git, ' +
        'and see which of them an edit changes.')
        .version(product/* VERSION */.x)
        .enablePositionalOptions()
        .showHelpAfterError('Add --help to see the usage.')
        .exitOverride()
        .addHelpText('after', exit_codes/* EXIT_CODES_HELP */.c);
    for (const spec of COMMANDS)
        addCommand(program, spec, setExitCode);
    return program;
}
/** Says what went wrong, and gives the exit code for it. */
function reportFailure(error) {
    // Commander has printed its own message, and also throws after `--help`.
    if (error instanceof esm/* CommanderError */.b7) {
        return error.exitCode === 0 ? exit_codes/* EXIT */.d.fine : exit_codes/* EXIT */.d.wrongUse;
    }
    const isExpected = error instanceof errors/* UsageError */.eb || error instanceof not_found/* NotFound */.M;
    const preface = isExpected ? '' : 'Unexpected failure, please report it: ';
    (0,terminal/* say */.cv)(`semverist: ${preface}${(0,errors/* messageOf */.bD)(error)}`);
    return error instanceof not_found/* NotFound */.M ? exit_codes/* EXIT */.d.failed : exit_codes/* EXIT */.d.wrongUse;
}
/** Runs the command line, and sets the process's exit code. */
async function run(argv) {
    // Should Node end before the command does, the exit code must not be 0.
    process.exitCode = exit_codes/* EXIT */.d.wrongUse;
    process.stdout.on('error', (error) => {
        // A reader such as `head` may close the pipe early, which is no failure.
        if ((0,errors/* codeOf */.$N)(error) === 'EPIPE')
            return;
        (0,terminal/* say */.cv)(`semverist: The output cannot be written (${(0,errors/* codeOf */.$N)(error)}).`);
        process.exit(exit_codes/* EXIT */.d.wrongUse);
    });
    let exitCode = exit_codes/* EXIT */.d.fine;
    try {
        const program = createProgram((code) => {
            exitCode = code;
        });
        await program.parseAsync(argv);
        process.exitCode = exitCode;
    }
    catch (error) {
        process.exitCode = reportFailure(error);
    }
}


/***/ }),

/***/ 49342:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PG: () => (/* binding */ hasColour),
/* harmony export */   Rh: () => (/* binding */ showProgress),
/* harmony export */   cv: () => (/* binding */ say),
/* harmony export */   fk: () => (/* binding */ printableLines),
/* harmony export */   yy: () => (/* binding */ print)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78474);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87578);
// A command's result goes to standard output, and all else to standard error.


const DEFAULT_COLUMNS = 80;
// Returns to the start of the line, and erases the line.
const CLEAR_LINE = '\r\u001b[K';
function hasColour(stream) {
    return (stream.isTTY === true &&
        !process.env.NO_COLOR &&
        process.env.TERM !== 'dumb');
}
/** Joins lines, and escapes what a terminal or a runner would act on. */
function printableLines(lines) {
    return lines.map((line) => `${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(line)}\n`).join('');
}
/** Writes a result, and waits whenever the reader falls behind. */
async function print(text) {
    const chunks = typeof text === 'string' ? [text] : text;
    for (const chunk of chunks) {
        if (process.stdout.destroyed)
            return;
        const hasRoom = process.stdout.write(chunk);
        // The listener in program.ts reports the errors of this stream.
        if (!hasRoom)
            await (0,node_events__WEBPACK_IMPORTED_MODULE_0__.once)(process.stdout, 'drain').catch(() => undefined);
    }
}
/** Writes a line that is not part of the result. */
function say(line) {
    process.stderr.write(`${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(line)}\n`);
}
function showStep(step) {
    if (!process.stderr.isTTY)
        return;
    // A line that wraps could not be erased.
    const width = (process.stderr.columns || DEFAULT_COLUMNS) - 1;
    process.stderr.write(CLEAR_LINE + (0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(step).slice(0, width));
}
/** On a terminal, shows the current step of `work` in a single line. */
function showProgress(work) {
    try {
        return work(showStep);
    }
    finally {
        showStep('');
    }
}


/***/ }),

/***/ 45372:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ VERSION)
/* harmony export */ });
/** A test checks that this is the version in package.json. */
const VERSION = '1.0.0';


/***/ }),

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