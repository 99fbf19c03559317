import { type Editor, firstOf, type Spot, spotIn } from './editor.js';

/** The versions in the first group of each match. */
function spotsOf(text: string, source: string): Spot[] {
  return [...text.matchAll(new RegExp(source, 'dgm'))].flatMap(({ indices }) =>
    spotIn(text, ...(indices?.[1] ?? [0, 0])),
  );
}

const PROPERTIES = ['version', 'VERSION_NAME', 'VERSION', 'versionName', 'projectVersion'];

export const properties: Editor = {
  handles: /\.properties$/i,
  // A line after a backslash goes on with another key's value.
  find: ({ text }) =>
    firstOf(PROPERTIES, (key) => spotsOf(text, String.raw`^(?<!\\\r?\n)[ \t]*${key}[ \t]*[=: \t](.*)`)),
};

export const python: Editor = {
  handles: /\.pyi?$/i,
  find({ text }) {
    // Blanked, not cut, so that the offsets hold: an assignment in a docstring is only an example.
    const code = text.replace(/#.*|("""|''')[^]*?\1/g, (passed) => passed.replace(/./g, ' '));
    return spotsOf(
      code,
      String.raw`^(?:\w+ *= *)?__version__ *(?::[^=\n]*)?= *(?:\w+ *= *)?(["'][^"'\n]*["'])`,
    );
  },
};

/** A file such as VERSION, which holds nothing else. */
export const plain: Editor = {
  handles: /^/,
  find: ({ text }) => spotIn(text, 0, text.length),
};
