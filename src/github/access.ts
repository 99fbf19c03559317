/**
 * Enterprise Server has its REST API at /api/v3, and GraphQL at /api/graphql.
 */
export function graphqlUrlOf(apiUrl: string): string {
  return `${apiUrl.replace(/\/v3$/, '')}/graphql`;
}

/**
 * Checked first, since an HTTP library would quote a token with other
 * characters in its error.
 */
export function isToken(text: string): boolean {
  return /^[!-~]+$/.test(text);
}
