export const REPOSITORY = 'org/api';
export const TOKEN = 'ghs_loopbackOnlyToken0123456789';
export const BOT = 'github-actions[bot]';

export interface Comment {
  id: number;
  issue: number;
  body: string;
  user: { login: string };
}

export interface Answer {
  status: number;
  body?: unknown;
  headers?: Record<string, string>;
}

/** Stands in for the answer to a route, or to `git`. */
export interface Failure extends Partial<Answer> {
  route: string;
  times?: number;
  /** The request takes effect although its answer is lost. */
  lands?: boolean;
  /** In place of a status: close the connection, or never answer. */
  socket?: 'reset' | 'hang';
}

/** What a test may set and inspect. */
export interface State {
  /** The bare repository behind git and the API. */
  bare: string;
  /** Whose token it is, and what it may do. */
  login: string;
  permissions: {
    contents?: 'read' | 'write';
    'pull-requests'?: 'read' | 'write';
  };
  comments: Comment[];
  reviewComments: (Comment & {
    path: string;
    line: number | null;
    side: string;
  })[];
  releases: Record<string, unknown>[];
  pulls: Record<string, unknown>[];
  /** Refs such as `heads/main` that refuse every update. */
  protected: string[];
  failures: Failure[];
  /** Run once, just before the route's next request is handled. */
  before: Record<string, () => void>;
  /** The route of each API request. */
  calls: string[];
  /**
   * For each git request: its Authorization headers, and the objects in the
   * pack that it got.
   */
  fetches: { authorization: string[]; objects: number }[];
  /**
   * Requests that GitHub's description does not allow. Any of them fails the
   * test.
   */
  faults: string[];
}

let lastId = 1000;

export function addComment(
  state: State,
  login: string,
  body: string,
  issue = 1,
): Comment {
  const comment = { id: ++lastId, issue, body, user: { login } };
  state.comments.push(comment);
  return comment;
}
