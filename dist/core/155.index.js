"use strict";
exports.id = 155;
exports.ids = [155];
exports.modules = {

/***/ 53155:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  createClient: () => (/* binding */ createClient)
});

// EXTERNAL MODULE: ./node_modules/@octokit/rest/dist-src/index.js + 22 modules
var dist_src = __webpack_require__(60891);
// EXTERNAL MODULE: ./build/src/model/errors.js
var errors = __webpack_require__(74132);
// EXTERNAL MODULE: ./build/src/github/errors.js
var github_errors = __webpack_require__(56150);
// EXTERNAL MODULE: ./node_modules/undici/index.js
var undici = __webpack_require__(46752);
// EXTERNAL MODULE: external "node:querystring"
var external_node_querystring_ = __webpack_require__(41792);
;// CONCATENATED MODULE: ./build/src/github/proxy.js
// Chooses a proxy by the rules of GitHub's own actions, so that one setting
// serves all the steps of a job. Undici's EnvHttpProxyAgent has other rules: it
// proxies loopback, and its `no_proxy=example.com` leaves out the subdomains.

const LOOPBACK_HOST = /^(?:localhost|127\.[\d.]+|\[::1\])$/;
/** The proxy that the environment names for a URL, if any. */
function proxyFor(url, env) {
    const variable = url.protocol === 'https:' ? 'https_proxy' : 'http_proxy';
    const address = readInEitherCase(env, variable);
    if (address === '' || LOOPBACK_HOST.test(url.hostname))
        return undefined;
    const exceptions = readInEitherCase(env, 'no_proxy').split(',');
    if (exceptions.some((exception) => covers(exception, url)))
        return undefined;
    return parseProxy(address, variable);
}
function readInEitherCase(env, name) {
    return env[name] || env[name.toUpperCase()] || '';
}
/**
 * Whether an entry of `no_proxy` covers a URL. For example, `example.com`,
 * `.example.com`, `example.com:443` and `*` all cover https://api.example.com.
 */
function covers(exception, url) {
    const entry = exception.trim().toLowerCase();
    if (entry === '')
        return false;
    if (entry === '*')
        return true;
    const defaultPort = url.protocol === 'https:' ? '443' : '80';
    const names = [url.hostname, `${url.hostname}:${url.port || defaultPort}`];
    const suffix = entry.startsWith('.') ? entry : `.${entry}`;
    return names.some((name) => name === entry || name.endsWith(suffix));
}
/** As in git and curl, `proxy:3128` stands for `http://proxy:3128`. */
function parseProxy(address, variable) {
    const url = address.includes('://') ? address : `http://${address}`;
    if (/^https?:/i.test(url) && URL.canParse(url))
        return new URL(url);
    // The address is not quoted, because it may hold a password.
    throw new errors/* UsageError */.eb(`${variable} must be an HTTP or HTTPS URL, such as http://proxy.example:3128.`);
}

;// CONCATENATED MODULE: ./build/src/github/dispatcher.js
// Opens the connections to GitHub, directly or through a proxy's tunnel.



function createDispatcher(apiUrl, timeoutMs) {
    const proxy = proxyFor(new URL(apiUrl), process.env);
    if (!proxy) {
        // Our requests follow each other, so one connection serves them all.
        return new undici/* Agent */.g6({ connections: 1, connect: { timeout: timeoutMs } });
    }
    return new undici/* ProxyAgent */.kT({
        uri: proxy.origin,
        token: authorizationOf(proxy),
        // A request's signal does not end the wait for a tunnel. Without this
        // limit, a silent proxy would keep the process alive for five minutes.
        clientFactory: (origin, options) => new undici/* Pool */.bC(origin, { ...options, headersTimeout: timeoutMs }),
        factory: createTunnelClient,
    });
}
/**
 * When a proxy hangs up before the tunnel is open, undici takes that for a
 * passing fault, and connects again without end. An error that lacks undici's
 * code fails the request instead.
 */
function createTunnelClient(origin, options) {
    const { connect: openTunnel } = options;
    const connect = (target, done) => {
        openTunnel(target, (error, socket) => {
            if (error)
                done(new Error(error.message), null);
            else
                done(null, socket);
        });
    };
    return new undici/* Client */.Kj(origin, { ...options, connect });
}
/** Undici would leave out a user name that comes without a password. */
function authorizationOf({ username, password }) {
    if (!username && !password)
        return undefined;
    const credentials = (0,external_node_querystring_.unescape)(`${username}:${password}`);
    return `Basic ${Buffer.from(credentials).toString('base64')}`;
}

;// CONCATENATED MODULE: ./build/src/github/fetch.js
// The `fetch` that Octokit sends its requests with. It is undici's, because
// Node's own cannot be given a proxy.



const REDIRECT_STATUSES = new Set([301, 302, 307, 308]);
const MOST_REDIRECTS = 5;
function createFetch(apiUrl, timeoutMs) {
    let dispatcher;
    return async (url, init) => {
        // A run that makes no request must not fail on an unusable proxy.
        dispatcher ??= createDispatcher(apiUrl, timeoutMs);
        const signal = AbortSignal.timeout(timeoutMs);
        // Undici can miss that its first connection was closed. The signal's timer
        // does not keep Node alive, so the process would then end in silence.
        const keepAlive = setInterval(() => undefined, timeoutMs);
        try {
            const request = { ...init, dispatcher, signal };
            return await (init.method === 'GET'
                ? (0,undici/* fetch */.hd)(url, request)
                : sendWrite(url, request));
        }
        catch (error) {
            // The next try must not wait behind a dead connection.
            void dispatcher.destroy();
            dispatcher = undefined;
            throw error;
        }
        finally {
            clearInterval(keepAlive);
        }
    };
}
/**
 * After a 301 or 302, `fetch` would repeat a write as a GET, which succeeds
 * without writing anything. So this follows the redirects itself.
 */
async function sendWrite(firstUrl, init) {
    let url = new URL(firstUrl);
    for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
        const response = await (0,undici/* fetch */.hd)(url, { ...init, redirect: 'manual' });
        const isRedirect = response.status >= 300 && response.status < 400;
        if (!isRedirect)
            return response;
        await response.arrayBuffer();
        const location = response.headers.get('location');
        if (!location || !REDIRECT_STATUSES.has(response.status))
            break;
        const next = new URL(location, url);
        // The request holds the token.
        if (next.origin !== url.origin)
            break;
        url = next;
    }
    throw new github_errors/* GitHubError */.y_("GitHub's address redirects a write to where it cannot be followed", 'rejected');
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
;// CONCATENATED MODULE: ./build/src/github/retry.js


const ATTEMPTS = 4;
const FIRST_WAIT_MS = 1000;
const LONGEST_TOTAL_WAIT_MS = 120_000;
/**
 * Does `work` again while GitHub is unavailable. The wait is the one that
 * GitHub asks for, or else it doubles each time.
 */
async function withRetries(work, log) {
    let totalWaitMs = 0;
    for (let attempt = 1;; attempt++) {
        try {
            return await work();
        }
        catch (error) {
            if (!(0,github_errors/* failedAs */.C4)(error, 'unavailable'))
                throw error;
            const waitMs = error.waitMs ?? FIRST_WAIT_MS * 2 ** (attempt - 1);
            totalWaitMs += waitMs;
            if (attempt === ATTEMPTS || totalWaitMs > LONGEST_TOTAL_WAIT_MS) {
                throw error;
            }
            const seconds = Math.ceil(waitMs / 1000);
            log?.(`${error.message}. Trying again in ${seconds} s.`);
            await (0,promises_.setTimeout)(waitMs);
        }
    }
}

;// CONCATENATED MODULE: ./build/src/github/client.js
// This folder makes every call to GitHub's API. Start here: the action and the
// command line both create their client with `createClient`. The other files
// each do one job with that client, such as keeping a comment up to date.
//
// Importing this file loads Octokit and undici. The other jobs import just the
// client's type, so that the command line can import them at no cost.





const TIMEOUT_MS = 30_000;
const NO_CONTENT = 204;
function createClient(options) {
    const octokit = createOctokit(options);
    const graphqlUrl = options.graphqlUrl ?? graphqlUrlOf(options.apiUrl);
    const [owner = '', repo = ''] = options.repository.split('/');
    return {
        octokit,
        repository: { owner, repo },
        graphql: (query) => queryGraphql(octokit, graphqlUrl, query),
        retrying: (work) => withRetries(work, options.log),
    };
}
function createOctokit(options) {
    const { token, apiUrl, timeoutMs = TIMEOUT_MS } = options;
    const ignore = () => undefined;
    const octokit = new dist_src/* Octokit */.E({
        auth: token,
        baseUrl: apiUrl,
        userAgent: 'semverist-action',
        request: { fetch: createFetch(apiUrl, timeoutMs) },
        // Octokit would print every failed request, even a 404 that we expect.
        log: { debug: ignore, info: ignore, warn: ignore, error: ignore },
    });
    octokit.hook.error('request', (error) => {
        // Octokit wraps what our own `fetch` throws.
        const { cause } = error;
        const isOurs = cause instanceof errors/* UsageError */.eb || cause instanceof github_errors/* GitHubError */.y_;
        throw isOurs ? cause : (0,github_errors/* toGitHubError */.Lg)(error);
    });
    octokit.hook.after('request', requireJson);
    octokit.hook.after('request', (response) => {
        keepPagesOnServer(response, apiUrl);
    });
    return octokit;
}
/**
 * Octokit takes a body that was cut short, or a proxy's own page, for a
 * success, and hands it over as text or bytes.
 */
function requireJson(response) {
    const { status, data } = response;
    const isJson = typeof data === 'object' && !(data instanceof ArrayBuffer);
    if (isJson || status === NO_CONTENT)
        return;
    throw new github_errors/* GitHubError */.y_('GitHub sent an answer that is not JSON', 'unavailable');
}
/**
 * Octokit sends the token to whatever address a page names as the next one.
 * Behind a gateway, that may be an internal host. Only the query of such an
 * address is kept.
 */
function keepPagesOnServer({ url, headers }, apiUrl) {
    if (headers.link === undefined)
        return;
    const { origin } = new URL(apiUrl);
    const ownAddress = origin + new URL(url).pathname;
    headers.link = headers.link.replace(/(?<=<)[^?>]*/g, (address) => address.startsWith(`${origin}/`) ? address : ownAddress);
}
/**
 * Enterprise Server has its REST API at /api/v3, and GraphQL at /api/graphql.
 */
function graphqlUrlOf(apiUrl) {
    return `${apiUrl.replace(/\/v3$/, '')}/graphql`;
}
/**
 * `octokit.graphql` is not used, because it would ignore the URL that the
 * runner names, and would throw away an answer that is only partly complete.
 */
async function queryGraphql(octokit, url, query) {
    const response = await octokit.request(`POST ${url}`, { query });
    const { data, errors } = response.data;
    const rateLimit = errors?.find(({ message }) => (0,github_errors/* mentionsRateLimit */.nQ)(message));
    if (rateLimit) {
        throw (0,github_errors/* graphqlRateLimitError */.pp)(rateLimit.message, response.headers);
    }
    return data ?? {};
}


/***/ })

};
;