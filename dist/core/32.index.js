"use strict";
exports.id = 32;
exports.ids = [32];
exports.modules = {

/***/ 3032:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  connectRest: () => (/* binding */ connectRest)
});

// EXTERNAL MODULE: ./node_modules/@octokit/rest/dist-src/index.js + 22 modules
var dist_src = __webpack_require__(891);
// EXTERNAL MODULE: ./build/src/github/access.js
var access = __webpack_require__(4707);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./build/src/model/errors.js
var errors = __webpack_require__(4132);
// EXTERNAL MODULE: ./build/src/github/errors.js
var github_errors = __webpack_require__(6150);
;// CONCATENATED MODULE: ./build/src/github/client.js



const ATTEMPTS = 4;
const TIMEOUT_MS = 30_000;
const LONGEST_TOTAL_WAIT_MS = 120_000;
function createClient(request, options) {
    const { owner, repo, graphqlUrl, timeoutMs = TIMEOUT_MS, log } = options;
    async function send(route, parameters = {}) {
        const reply = await request(route, {
            ...(route.includes('{owner}') && { owner, repo }),
            ...parameters,
            request: { signal: AbortSignal.timeout(timeoutMs) },
        }).catch((error) => {
            throw (0,github_errors/* toGitHubError */.Lg)(error);
        });
        // Octokit hands over a body that was cut short, or a proxy's page, as a
        // success.
        if (reply.status !== 204 &&
            (typeof reply.data !== 'object' || reply.data instanceof ArrayBuffer)) {
            throw new github_errors/* GitHubError */.y_('GitHub sent an answer that is not JSON', 'unavailable');
        }
        return reply;
    }
    async function graphql(query) {
        const { data, headers } = await send(`POST ${graphqlUrl}`, { query });
        const limit = data.errors?.find(({ message }) => /rate limit/i.test(message));
        if (limit)
            throw (0,github_errors/* graphqlLimit */.Lz)(limit.message, headers);
        return data.data ?? {};
    }
    async function retrying(work) {
        let waited = 0;
        for (let attempt = 1;; attempt++) {
            try {
                return await work();
            }
            catch (error) {
                if (!(error instanceof github_errors/* GitHubError */.y_) || error.kind !== 'unavailable') {
                    throw error;
                }
                const wait = error.waitMs ?? 1000 * 2 ** (attempt - 1);
                waited += wait;
                if (attempt === ATTEMPTS || waited > LONGEST_TOTAL_WAIT_MS)
                    throw error;
                log?.(`${(0,errors/* messageOf */.bD)(error)}. Trying again in ${Math.ceil(wait / 1000)} s.`);
                await (0,promises_.setTimeout)(wait);
            }
        }
    }
    return { send, graphql, retrying };
}

;// CONCATENATED MODULE: ./build/src/github/rest.js



/** A client for any CI. */
function connectRest({ token, apiUrl, repository, log, }) {
    const [owner = '', repo = ''] = repository.split('/');
    const silent = () => undefined;
    const octokit = new dist_src/* Octokit */.E({
        auth: token,
        baseUrl: apiUrl,
        userAgent: 'semverist-action',
        log: { debug: silent, info: silent, warn: silent, error: silent },
    });
    return createClient(octokit.request, {
        owner,
        repo,
        graphqlUrl: (0,access/* graphqlUrlOf */.c)(apiUrl),
        log,
    });
}


/***/ })

};
;