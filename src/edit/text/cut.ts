/** Takes a piece out of a text, and its lines too when nothing else is left on them. */
export function cutOut(text: string, start: number, end: number): string {
  const lineStart = text.lastIndexOf('\n', start - 1) + 1;
  const [rest = '', lineEnd] = /^[ \t]*(\r?\n|$)?/.exec(text.slice(end)) ?? [];
  const isAlone = lineEnd !== undefined && text.slice(lineStart, start).trim() === '';
  if (isAlone) return text.slice(0, lineStart) + text.slice(end + rest.length);
  return text.slice(0, start) + (lineEnd ?? '') + text.slice(end + rest.length);
}
