// Helps to search source code without a parser. What must not be found is
// blanked and not cut out, so that the offsets of the rest stay the same.

// Matches a bracket, or a whole string such as "a (b", whose brackets do not
// count.
const STRING_OR_BRACKET = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|[()[\]{}]/g;

/** Turns every character but the line ends into a space. */
export function blanked(text: string): string {
  return text.replace(/./g, ' ');
}

/**
 * Keeps only the level of brackets that goes on at the offset `from`. In
 * `setup(x=f(version="1"), version="2")`, this hides the version of `f` from a
 * search among the arguments of `setup`.
 */
export function onlyLevelAt(code: string, from: number): string {
  let result = blanked(code.slice(0, from));
  let depth = 0;
  for (const match of code.slice(from).matchAll(STRING_OR_BRACKET)) {
    const [token] = match;
    const passed = code.slice(result.length, from + match.index + token.length);
    result += depth === 0 ? passed : blanked(passed);

    if ('([{'.includes(token)) depth++;
    if (')]}'.includes(token)) depth--;
    if (depth < 0) return result;
  }

  const rest = code.slice(result.length);
  return result + (depth === 0 ? rest : blanked(rest));
}
