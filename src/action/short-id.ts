const SHORT_ID_DIGITS = 7;

/** A commit's id as GitHub shows it. */
export function shortId(commit: string): string {
  return commit.slice(0, SHORT_ID_DIGITS);
}
