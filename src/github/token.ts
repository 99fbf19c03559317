/**
 * Whether a text can be sent as a token. This is checked before any request,
 * because an HTTP library would quote a malformed token in its error.
 */
export function isToken(text: string): boolean {
  return /^[!-~]+$/.test(text);
}
