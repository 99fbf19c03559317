"use strict";
exports.id = 197;
exports.ids = [197];
exports.modules = {

/***/ 10197:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  run: () => (/* binding */ run)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./build/src/github/errors.js
var errors = __webpack_require__(56150);
;// CONCATENATED MODULE: ./build/src/github/viewer.js

/** The login that the token writes as. GraphQL calls this user the viewer. */
async function fetchViewer(client) {
    // GraphQL answers for every kind of token, while the REST API answers only
    // for a person's token.
    const answer = await (0,errors/* unlessFailed */.OJ)(client.graphql('{ viewer { login } }'), 'forbidden', 'missing');
    if (answer?.viewer)
        return answer.viewer.login;
    const user = await (0,errors/* unlessFailed */.OJ)(client.octokit.rest.users.getAuthenticated(), 'forbidden', 'missing');
    return user?.data.login ?? 'github-actions[bot]';
}

;// CONCATENATED MODULE: ./build/src/github/own-comments.js
// Tells our own comments from all others. Ours end in a hidden marker. Anyone
// can paste a marker, so the author has to be right too.


const MARKER_DIGITS = 16;
/** The key is hashed, because it can come from a pull request's files. */
function markerFor(key) {
    const hash = (0,external_node_crypto_.createHash)('sha256').update(key).digest('hex');
    return `<!-- semverist ${hash.slice(0, MARKER_DIGITS)} -->`;
}
function hasMarker(comment, key) {
    return textOf(comment).endsWith(`\n${markerFor(key)}`);
}
/** An edit in the browser turns line ends into CRLF, which is undone here. */
function textOf(comment) {
    return (comment.body ?? '').replaceAll('\r\n', '\n').trimEnd();
}
/** GraphQL can leave the `[bot]` off a login, which the REST API never does. */
function writtenBy(login, comments) {
    return comments.filter(({ user }) => user && (user.login === login || user.login === `${login}[bot]`));
}
/** Those of the comments that were written with the client's login. */
async function writtenByUs(client, comments) {
    if (comments.length === 0)
        return [];
    return writtenBy(await fetchViewer(client), comments);
}

;// CONCATENATED MODULE: ./build/src/github/comment-origin.js
// A comment is found by its key, which by default is the source's path. When a
// pull request moves the source from `api/` to `spec/`, the key changes, and
// the comment for `api/` would stay behind with its old text. So each comment
// also has a hidden line with its origin: which use of the action wrote it, and
// for which path.


const ORIGIN_LINE = /\n<!-- semverist-use (\w+) ([\w-]*) -->\n<!-- semverist \w+ -->$/;
const SCOPE_DIGITS = 12;
const LONGEST_PATH_BYTES = 200;
/** `stepId` tells one step of the repository's workflows from the others. */
function originOf(identity, stepId) {
    const { keyPath, configuredAt, baseKey, exists } = identity;
    const hash = (0,external_node_crypto_.createHash)('sha256')
        .update(configuredAt ?? `step ${stepId}`)
        .digest('hex');
    return {
        scope: hash.slice(0, SCOPE_DIGITS),
        path: keyPath,
        isScopeUnique: configuredAt !== undefined,
        pathExists: exists,
        baseKey,
    };
}
function originLine({ scope, path }) {
    // A path that is too long for the line is recorded as the top of the
    // repository, which always exists.
    const recorded = Buffer.byteLength(path) > LONGEST_PATH_BYTES ? '' : path;
    const encoded = Buffer.from(recorded).toString('base64url');
    return `<!-- semverist-use ${scope} ${encoded} -->`;
}
/** Whether the same use wrote a comment earlier, under another key. */
function hasOrigin(comment, origin) {
    const match = ORIGIN_LINE.exec(textOf(comment));
    if (!match) {
        // A comment without the line can be known only by its key.
        return origin.baseKey !== undefined && hasMarker(comment, origin.baseKey);
    }
    const [, scope, encodedPath = ''] = match;
    if (scope !== origin.scope)
        return false;
    if (origin.isScopeUnique)
        return true;
    // While its path exists, the comment may belong to another job of a matrix.
    return !origin.pathExists(Buffer.from(encodedPath, 'base64url').toString());
}

;// CONCATENATED MODULE: ./build/src/github/pulls.js

const BODY_LIMIT = 65_000;
/** The commit that a pull request is at now. This asks only once. */
async function fetchPullHead({ octokit, repository }, pullRequest) {
    const { data } = await octokit.rest.pulls.get({
        ...repository,
        pull_number: pullRequest,
    });
    return data.head.sha;
}
/** The open pull request of one of the repository's own branches, if any. */
function findOpenPull(client, branch) {
    return client.retrying(() => findOpenPullOnce(client, branch));
}
async function findOpenPullOnce({ octokit, repository }, branch) {
    const { data: pulls } = await octokit.rest.pulls.list({
        ...repository,
        head: `${repository.owner}:${branch}`,
        state: 'open',
    });
    return pulls[0];
}
/**
 * Opens the pull request, or brings the open one up to date. Returns its
 * number.
 */
function syncPull(client, wanted) {
    return client.retrying(() => syncPullOnce(client, wanted));
}
async function syncPullOnce(client, wanted) {
    const { octokit, repository } = client;
    const { branch, base, title } = wanted;
    const body = firstLines(wanted.body, BODY_LIMIT);
    const existing = await findOpenPullOnce(client, branch);
    if (!existing) {
        const { data: created } = await octokit.rest.pulls.create({
            ...repository,
            head: branch,
            base,
            title,
            body,
        });
        return created.number;
    }
    if (existing.title !== title || existing.body !== body) {
        await octokit.rest.pulls.update({
            ...repository,
            pull_number: existing.number,
            title,
            body,
        });
    }
    return existing.number;
}
async function closePull({ octokit, repository, retrying }, pullRequest) {
    await retrying(() => octokit.rest.pulls.update({
        ...repository,
        pull_number: pullRequest,
        state: 'closed',
    }));
}

;// CONCATENATED MODULE: ./build/src/github/comment.js
// Keeps the one comment that holds the report on a pull request.




const GITHUB_COMMENT_LIMIT = 65_536;
const ROOM_FOR_HIDDEN_LINES = 400;
/** The most characters that a comment's text may have. */
const COMMENT_LIMIT = GITHUB_COMMENT_LIMIT - ROOM_FOR_HIDDEN_LINES;
/** The most items that GitHub puts on one page of a list. */
const PAGE_SIZE = 100;
const OUTCOME_MESSAGES = {
    created: 'Commented on the pull request.',
    updated: 'Updated the comment.',
    unchanged: 'The comment is up to date.',
    unneeded: 'There is nothing to comment on.',
    superseded: 'The pull request has a newer commit, so the comment is left to its run.',
};
/**
 * Makes the pull request hold one comment of ours for this key, with this text.
 */
function syncComment(client, wanted) {
    return client.retrying(() => syncOnce(client, wanted));
}
/** Whether the pull request has a commit that the report does not know. */
async function isSuperseded(client, { pullRequest, heads }) {
    return !heads.includes(await fetchPullHead(client, pullRequest));
}
async function syncOnce(client, wanted) {
    const body = bodyOf(wanted);
    const comments = await listComments(client, wanted.pullRequest);
    const marked = comments.filter((comment) => isMarkedFor(wanted, comment));
    const [kept, ...duplicates] = await writtenByUs(client, marked);
    if (!kept && !wanted.create)
        return { outcome: 'unneeded' };
    if (kept && textOf(kept) === body && duplicates.length === 0) {
        return { outcome: 'unchanged', id: kept.id };
    }
    if (await isSuperseded(client, wanted)) {
        return { outcome: 'superseded', id: kept?.id };
    }
    if (kept)
        return keepOnly(client, kept, duplicates, body);
    const lastPage = Math.max(1, Math.ceil(comments.length / PAGE_SIZE));
    return createUnique(client, wanted, lastPage);
}
function bodyOf({ text, origin, key }) {
    const lines = [text.trimEnd(), ''];
    if (origin)
        lines.push(originLine(origin));
    lines.push(markerFor(key));
    return lines.join('\n');
}
function isMarkedFor(wanted, comment) {
    if (hasMarker(comment, wanted.key))
        return true;
    return wanted.origin !== undefined && hasOrigin(comment, wanted.origin);
}
/**
 * GitHub has no call that creates a comment only if it is absent, so a parallel
 * job may create one at the same moment. The list is therefore read again from
 * what was its last page, and the oldest of our comments is kept.
 */
async function createUnique(client, wanted, lastPage) {
    const { octokit, repository } = client;
    const body = bodyOf(wanted);
    const { data: created } = await octokit.rest.issues.createComment({
        ...repository,
        issue_number: wanted.pullRequest,
        body,
    });
    const recent = await listComments(client, wanted.pullRequest, lastPage);
    const marked = recent.filter((comment) => isMarkedFor(wanted, comment));
    const [oldest, ...duplicates] = writtenBy(created.user?.login, marked);
    if (!oldest || oldest.id === created.id) {
        return { outcome: 'created', id: created.id };
    }
    if (await isSuperseded(client, wanted)) {
        await deleteComment(client, created);
        return { outcome: 'superseded', id: oldest.id };
    }
    return keepOnly(client, oldest, duplicates, body);
}
function listComments({ octokit, repository }, pullRequest, firstPage = 1) {
    return octokit.paginate(octokit.rest.issues.listComments, {
        ...repository,
        issue_number: pullRequest,
        per_page: PAGE_SIZE,
        page: firstPage,
    });
}
async function keepOnly(client, kept, duplicates, body) {
    const isUpToDate = textOf(kept) === body;
    if (!isUpToDate) {
        await client.octokit.rest.issues.updateComment({
            ...client.repository,
            comment_id: kept.id,
            body,
        });
    }
    for (const duplicate of duplicates)
        await deleteComment(client, duplicate);
    return { outcome: isUpToDate ? 'unchanged' : 'updated', id: kept.id };
}
async function deleteComment({ octokit, repository }, { id }) {
    // A parallel job may have deleted the comment first.
    await (0,errors/* unlessFailed */.OJ)(octokit.rest.issues.deleteComment({ ...repository, comment_id: id }), 'missing');
}

;// CONCATENATED MODULE: ./build/src/github/token.js
/**
 * Whether a text can be sent as a token. This is checked before any request,
 * because an HTTP library would quote a malformed token in its error.
 */
function isToken(text) {
    return /^[!-~]+$/.test(text);
}

// EXTERNAL MODULE: ./build/src/model/errors.js
var model_errors = __webpack_require__(74132);
// EXTERNAL MODULE: ./build/src/model/findings.js
var findings = __webpack_require__(83917);
// EXTERNAL MODULE: ./build/src/render/markdown.js + 7 modules
var markdown = __webpack_require__(84549);
// EXTERNAL MODULE: ./build/src/render/summary.js
var summary = __webpack_require__(88430);
// EXTERNAL MODULE: ./build/src/review/workspace.js + 1 modules
var review_workspace = __webpack_require__(73405);
// EXTERNAL MODULE: ./build/src/store/git/commits.js
var commits = __webpack_require__(83146);
// EXTERNAL MODULE: ./build/src/store/git/history.js
var git_history = __webpack_require__(50056);
// EXTERNAL MODULE: ./build/src/cli/print-report.js + 1 modules
var print_report = __webpack_require__(44522);
// EXTERNAL MODULE: ./build/src/cli/terminal.js
var terminal = __webpack_require__(49342);
// EXTERNAL MODULE: ./build/src/cli/tree.js + 3 modules
var tree = __webpack_require__(41886);
;// CONCATENATED MODULE: ./build/src/cli/commands/comment.js














async function run(flags) {
    checkFlags(flags);
    const { token, apiUrl, serverUrl } = readEnvironment();
    const reviews = await (0,tree/* reviewOf */.QR)(flags);
    await (0,print_report/* printReport */.Y_)(reviews.report, flags);
    const wanted = wantedComment(flags, reviews, serverUrl);
    // The client brings Octokit and undici, which are slow to load. A static
    // import would make every other command load them too.
    const { createClient } = await Promise.all(/* import() */[__webpack_require__.e(294), __webpack_require__.e(155)]).then(__webpack_require__.bind(__webpack_require__, 53155));
    const client = createClient({
        token,
        apiUrl,
        repository: flags.repo,
        log: terminal/* say */.cv,
    });
    try {
        const { outcome } = await syncComment(client, wanted);
        (0,terminal/* say */.cv)(OUTCOME_MESSAGES[outcome]);
    }
    catch (error) {
        if (!(error instanceof errors/* GitHubError */.y_))
            throw error;
        const advice = adviceFor(error);
        throw new model_errors/* UsageError */.eb(`Cannot comment: ${error.message}. ${advice}`);
    }
    return (0,findings/* fails */.c6)(reviews.report.findings, flags.failOn) ? 1 : 0;
}
function checkFlags({ repo, pr }) {
    if (!/^[\w.-]+\/[\w.-]+$/.test(repo)) {
        throw new model_errors/* UsageError */.eb('`--repo` must be OWNER/NAME.');
    }
    if (!/^[1-9]\d{0,14}$/.test(pr)) {
        throw new model_errors/* UsageError */.eb("`--pr` must be the pull request's number.");
    }
}
function readEnvironment() {
    const { GITHUB_TOKEN, GITHUB_API_URL, GITHUB_SERVER_URL } = process.env;
    const token = GITHUB_TOKEN?.trim() ?? '';
    if (!isToken(token)) {
        throw new model_errors/* UsageError */.eb('Set GITHUB_TOKEN to a token that may write to pull requests.');
    }
    const givenUrl = GITHUB_API_URL || 'https://api.github.com';
    const apiUrl = givenUrl.replace(/\/$/, '');
    if (!/^https?:\/\//.test(apiUrl) || !URL.canParse(apiUrl)) {
        throw new model_errors/* UsageError */.eb('GITHUB_API_URL must be a URL, such as https://github.example/api/v3.');
    }
    // A failed request would quote the URL, and so the password.
    const { username, password } = new URL(apiUrl);
    if (username || password) {
        throw new model_errors/* UsageError */.eb('GITHUB_API_URL must not hold a name or password. Set GITHUB_TOKEN instead.');
    }
    return { token, apiUrl, serverUrl: GITHUB_SERVER_URL || serverUrlOf(apiUrl) };
}
/** The API of https://host is at https://host/api/v3 or https://api.host. */
function serverUrlOf(apiUrl) {
    return apiUrl.replace(/\/api\/v3$/, '').replace('://api.', '://');
}
function wantedComment(flags, reviews, serverUrl) {
    const { report, key, workspace, baseCommit } = reviews;
    const repository = (0,review_workspace/* requireRepository */.Cc)(workspace);
    const head = (0,commits/* requireCommit */.Fo)(repository, flags.head ?? 'HEAD');
    const parents = (0,git_history/* parentsOf */.fY)(repository, head);
    // A CI service may test a merge that it made itself. GitHub then has no page
    // to link to, and the pull request's head is one of the merge's parents.
    const isMerge = parents.length > 1;
    const links = {
        repository: `${serverUrl}/${flags.repo}`,
        head,
        base: baseCommit,
    };
    const text = (0,markdown/* renderMarkdown */.G)(report, {
        limit: COMMENT_LIMIT,
        links: isMerge ? undefined : links,
        baseRef: flags.base,
        rest: { label: "the build's log" },
    });
    return {
        pullRequest: Number(flags.pr),
        heads: isMerge ? [head, ...parents] : [head],
        key: flags.commentKey ?? key,
        origin: flags.commentKey === undefined ? originOf(reviews, '') : undefined,
        text,
        create: flags.comment === 'always' || !(0,summary/* isQuiet */.rM)(report),
    };
}
function adviceFor({ kind }) {
    if (kind === 'untrusted')
        return errors/* CERTIFICATE_ADVICE */.jt;
    if (kind === 'unavailable')
        return 'Try again later.';
    return 'Check `--repo`, `--pr`, and that GITHUB_TOKEN has `pull-requests: write`.';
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


/***/ }),

/***/ 56150:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C4: () => (/* binding */ failedAs),
/* harmony export */   Lg: () => (/* binding */ toGitHubError),
/* harmony export */   OJ: () => (/* binding */ unlessFailed),
/* harmony export */   jt: () => (/* binding */ CERTIFICATE_ADVICE),
/* harmony export */   nQ: () => (/* binding */ mentionsRateLimit),
/* harmony export */   pp: () => (/* binding */ graphqlRateLimitError),
/* harmony export */   y_: () => (/* binding */ GitHubError)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74132);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87578);


class GitHubError extends Error {
    kind;
    waitMs;
    name = 'GitHubError';
    constructor(message, kind, 
    /** How long GitHub asked us to wait before the next request. */
    waitMs) {
        super(message);
        this.kind = kind;
        this.waitMs = waitMs;
    }
}
/** What to tell the user after an `untrusted` failure. */
const CERTIFICATE_ADVICE = "If it is from a private authority, set NODE_EXTRA_CA_CERTS to a file that holds the authority's certificate.";
const UNAUTHORIZED = 401;
const FORBIDDEN = 403;
const NOT_FOUND = 404;
const REQUEST_TIMEOUT = 408;
const UNPROCESSABLE = 422;
const TOO_MANY_REQUESTS = 429;
const FIRST_SERVER_ERROR = 500;
/** GitHub's manual asks for this wait when a rate limit names no time. */
const DEFAULT_WAIT_MS = 60_000;
const SHORTEST_RESET_WAIT_MS = 1000;
const DOCUMENTATION_LINK = / - https?:\S+$/;
/**
 * Octokit's error holds the whole request, so only its message is carried over.
 */
function toGitHubError(error) {
    const message = (0,_model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error).replace(DOCUMENTATION_LINK, '');
    const { response } = error;
    if (!response)
        return connectionError(message);
    const waitMs = requestedWait(response, message);
    const kind = waitMs === undefined ? kindOf(response.status) : 'unavailable';
    return new GitHubError(`GitHub answered ${response.status} (${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(message)})`, kind, waitMs);
}
function connectionError(message) {
    if (/certificate/i.test(message)) {
        return new GitHubError(`GitHub's certificate is not trusted (${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(message)})`, 'untrusted');
    }
    return new GitHubError(`GitHub did not answer (${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(message)})`, 'unavailable');
}
function kindOf(status) {
    if (status >= FIRST_SERVER_ERROR || status === REQUEST_TIMEOUT) {
        return 'unavailable';
    }
    if (status === UNAUTHORIZED)
        return 'unauthorized';
    if (status === FORBIDDEN)
        return 'forbidden';
    if (status === NOT_FOUND)
        return 'missing';
    return 'rejected';
}
/**
 * A rate limit can be a 403, as a missing permission is. Only the headers and
 * the message tell the two apart.
 */
function requestedWait({ status, headers }, message) {
    if (status === UNPROCESSABLE && /submitted too quickly/i.test(message)) {
        return DEFAULT_WAIT_MS;
    }
    const mayAskToWait = status === FORBIDDEN ||
        status === TOO_MANY_REQUESTS ||
        status >= FIRST_SERVER_ERROR;
    if (!mayAskToWait)
        return undefined;
    const waitMs = waitInHeaders(headers);
    if (waitMs !== undefined)
        return waitMs;
    const isLimited = status === TOO_MANY_REQUESTS || mentionsRateLimit(message);
    return isLimited ? DEFAULT_WAIT_MS : undefined;
}
function waitInHeaders(headers) {
    const seconds = Number.parseInt(String(headers['retry-after']), 10);
    if (seconds >= 0)
        return seconds * 1000;
    const resetTime = Number(headers['x-ratelimit-reset']) * 1000;
    if (headers['x-ratelimit-remaining'] === '0' && resetTime > 0) {
        return Math.max(SHORTEST_RESET_WAIT_MS, resetTime - Date.now());
    }
    return undefined;
}
function mentionsRateLimit(message) {
    return /rate limit/i.test(message);
}
/** GraphQL reports its rate limit with status 200. */
function graphqlRateLimitError(message, headers) {
    return new GitHubError(`GitHub answered ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(message)}`, 'unavailable', waitInHeaders(headers) ?? DEFAULT_WAIT_MS);
}
function failedAs(error, ...kinds) {
    return error instanceof GitHubError && kinds.includes(error.kind);
}
/** The call's result, or undefined when it fails in one of these ways. */
async function unlessFailed(call, ...kinds) {
    try {
        return await call;
    }
    catch (error) {
        if (failedAs(error, ...kinds))
            return undefined;
        throw error;
    }
}


/***/ })

};
;