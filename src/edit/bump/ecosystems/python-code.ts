// The editor of Python source files.

import { blanked, onlyLevelAt } from '../editors/brackets.js';
import {
  type Document,
  type Editor,
  firstOf,
  type Occurrence,
  versionsMatching,
} from '../editors/editor.js';
import { isNamed } from '../read-files.js';

const COMMENT_OR_DOCSTRING = /#.*|("""|''')[^]*?\1/g;
const STRING = String.raw`(["'][^"'\n]*["'])`;
const ASSIGNMENTS = [
  // `__version__ = "1.2.3"`, also with a type, or chained with another name.
  String.raw`^(?:\w+ *= *)?__version__ *(?::[^=\n]*)?= *(?:\w+ *= *)?${STRING}`,
  // `VERSION = "1.2.3"` or `version: str = "1.2.3"`.
  String.raw`^(?:VERSION|version) *(?::[^=\n]*)?= *${STRING}`,
];
const VERSION_ARGUMENT = String.raw`\bversion *= *${STRING}`;
const SETUP_CALL = /(?<!def )\bsetup\(/;

/** The code with all but the arguments of one call blanked. */
function argumentsOf(code: string, opening: RegExp): string {
  const call = opening.exec(code);
  return call ? onlyLevelAt(code, call.index + call[0].length) : '';
}

/**
 * The `version` argument of `setup()`. For `setup(**options)`, it may be in
 * `options = dict()` instead.
 */
function findInSetupCall(code: string): Occurrence[] {
  const setupArguments = argumentsOf(code, SETUP_CALL);
  const direct = versionsMatching(setupArguments, VERSION_ARGUMENT);
  const unpackedName = /\*\*(\w+)/.exec(setupArguments)?.[1];
  if (direct.length > 0 || unpackedName === undefined) return direct;

  const dictCall = new RegExp(String.raw`\b${unpackedName} *= *dict\(`);
  return versionsMatching(argumentsOf(code, dictCall), VERSION_ARGUMENT);
}

function findInCode({ path, text }: Document): Occurrence[] {
  // An assignment in a comment or a docstring is only an example.
  const code = text.replace(COMMENT_OR_DOCSTRING, blanked);
  const assigned = firstOf(ASSIGNMENTS, (source) =>
    versionsMatching(code, source),
  );
  if (assigned.length > 0) return assigned;
  return isNamed(path, 'setup.py') ? findInSetupCall(code) : [];
}

export const pythonCode: Editor = { handles: /\.pyi?$/i, find: findInCode };
