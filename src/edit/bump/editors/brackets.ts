const STRING_OR_BRACKET = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|[()[\]{}]/g;

const blanked = (text: string): string => text.replace(/./g, ' ');

/**
 * Code in which only one level of brackets is left to read: the one that goes
 * on at `from`. All else is blanked and not cut, so that the offsets hold.
 * `version = 1` inside another call or block is that one's version, and not
 * ours.
 */
export function onlyLevelAt(code: string, from: number): string {
  let result = blanked(code.slice(0, from));
  let depth = 0;
  for (const { 0: token, index } of code
    .slice(from)
    .matchAll(STRING_OR_BRACKET)) {
    const passed = code.slice(result.length, from + index + token.length);
    result += depth === 0 ? passed : blanked(passed);
    if ('([{'.includes(token)) depth++;
    if (')]}'.includes(token)) depth--;
    if (depth < 0) return result;
  }
  const rest = code.slice(result.length);
  return result + (depth === 0 ? rest : blanked(rest));
}
