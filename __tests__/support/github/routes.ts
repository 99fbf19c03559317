// To add a route: name its operation in scripts/openapi-subset.mjs, run that,
// and add it here.
import { git } from '../files.js';
import { addComment, type Answer, type State } from './state.js';
import { writeRoutes } from './write-routes.js';

export interface Route {
  needs?: [keyof State['permissions'], 'read' | 'write'];
  /** `input` holds the values of the path, the query and the body. */
  answer(state: State, input, url: URL): Answer;
}

export const notFound = { status: 404, body: { message: 'Not Found' } };
export const forbidden = {
  status: 403,
  body: { message: 'Resource not accessible by integration' },
};
const tooLong = {
  status: 422,
  body: { message: 'Body is too long (maximum is 65536 characters)' },
};

function ask(state: State, ...args: string[]): string | undefined {
  try {
    return git(state.bare, ...args);
  } catch {
    return undefined;
  }
}

export const LIST = 'GET /repos/{owner}/{repo}/issues/{issue_number}/comments';
export const CREATE =
  'POST /repos/{owner}/{repo}/issues/{issue_number}/comments';
export const UPDATE =
  'PATCH /repos/{owner}/{repo}/issues/comments/{comment_id}';
const DELETE = 'DELETE /repos/{owner}/{repo}/issues/comments/{comment_id}';
const PULL = 'GET /repos/{owner}/{repo}/pulls/{pull_number}';
export const NOTE = 'POST /repos/{owner}/{repo}/pulls/{pull_number}/comments';
export const COMPARE = 'GET /repos/{owner}/{repo}/compare/{basehead}';
export const GRAPHQL = 'POST /graphql';

export const routes: Record<string, Route> = {
  ...writeRoutes,
  [GRAPHQL]: {
    answer: ({ login }, { query }) => ({
      status: 200,
      body:
        query === '{ viewer { login } }'
          ? { data: { viewer: { login } } }
          : { errors: [{}] },
    }),
  },
  'GET /user': {
    answer: ({ login }) =>
      login.endsWith('[bot]') ? forbidden : { status: 200, body: { login } },
  },
  [COMPARE]: {
    needs: ['contents', 'read'],
    answer(state, { basehead }) {
      const [base, head] = basehead
        .split('...')
        .map((ref) => ask(state, 'rev-parse', `${ref}^{commit}`));
      if (!base || !head) return notFound;
      const sha = ask(state, 'merge-base', base, head);
      if (!sha) {
        return {
          status: 404,
          body: { message: `No common ancestor between ${base} and ${head}.` },
        };
      }
      return { status: 200, body: { merge_base_commit: { sha } } };
    },
  },
  [PULL]: {
    needs: ['pull-requests', 'read'],
    answer(state, { pull_number: number }) {
      const sha = ask(state, 'rev-parse', `refs/pull/${number}/head`);
      return sha ? { status: 200, body: { number, head: { sha } } } : notFound;
    },
  },
  [`${PULL}/files`]: {
    needs: ['pull-requests', 'read'],
    answer(state) {
      const range = 'main...refs/pull/1/head';
      const patchOf = (file) =>
        ask(state, 'diff', range, '--', file).replace(/^[^]*?(?=^@@)/m, '');
      const names = ask(state, 'diff', '--name-only', range).split('\n');
      return {
        status: 200,
        body: names.map((filename) => ({ filename, patch: patchOf(filename) })),
      };
    },
  },
  [`${PULL}/comments`]: {
    needs: ['pull-requests', 'read'],
    answer: (state) => ({ status: 200, body: state.reviewComments }),
  },
  [NOTE]: {
    needs: ['pull-requests', 'write'],
    answer({ reviewComments, login, calls }, comment) {
      reviewComments.push({ ...comment, id: calls.length, user: { login } });
      return { status: 201, body: reviewComments.at(-1) };
    },
  },
  'DELETE /repos/{owner}/{repo}/pulls/comments/{comment_id}': {
    needs: ['pull-requests', 'write'],
    answer(state, { comment_id: id }) {
      state.reviewComments = state.reviewComments.filter(
        (each) => each.id !== id,
      );
      return { status: 204 };
    },
  },
  [LIST]: {
    needs: ['pull-requests', 'read'],
    answer(
      state,
      { issue_number: issue, page = 1, per_page: asked = 30 },
      url,
    ) {
      const size = Math.min(asked, 100);
      const all = state.comments.filter((comment) => comment.issue === issue);
      url.searchParams.set('page', page + 1);
      const headers =
        page * size < all.length ? { link: `<${url}>; rel="next"` } : undefined;
      return {
        status: 200,
        headers,
        body: all.slice((page - 1) * size, page * size),
      };
    },
  },
  [CREATE]: {
    needs: ['pull-requests', 'write'],
    answer: (state, { issue_number: issue, body }) =>
      body.length > 65_536
        ? tooLong
        : { status: 201, body: addComment(state, state.login, body, issue) },
  },
  [UPDATE]: {
    needs: ['pull-requests', 'write'],
    answer(state, { comment_id: id, body }) {
      const comment = state.comments.find((each) => each.id === id);
      if (!comment) return notFound;
      return body.length > 65_536
        ? tooLong
        : { status: 200, body: Object.assign(comment, { body }) };
    },
  },
  [DELETE]: {
    needs: ['pull-requests', 'write'],
    answer(state, { comment_id: id }) {
      const index = state.comments.findIndex((each) => each.id === id);
      if (index < 0) return notFound;
      state.comments.splice(index, 1);
      return { status: 204 };
    },
  },
};
