import { parseXml, XmlElement, XmlError, XmlText } from '@rgrove/parse-xml';
import { ContentError } from '../../../model/errors.js';
import { quote } from '../../../model/words.js';
import { type Occurrence, versionBetween } from './editor.js';

/** The root element, in a list as the other functions here take it. */
export function xmlRoot(text: string): XmlElement[] {
  try {
    const options = {
      includeOffsets: true,
      preserveComments: true,
      preserveCdata: true,
      ignoreUndefinedEntities: true,
    };
    const { root } = parseXml(text, options);
    return root ? [root] : [];
  } catch (error) {
    if (error instanceof RangeError) {
      throw new ContentError('The XML is nested too deep. Flatten it.');
    }
    if (!(error instanceof XmlError)) throw error;
    const problem = error.message.replace(/ \(line.*/s, '');
    throw new ContentError(
      `The XML does not parse: ${quote(problem)}. Correct it.`,
      error.line,
    );
  }
}

export function childElements({ children }: XmlElement): XmlElement[] {
  return children.filter((child) => child instanceof XmlElement);
}

/** The elements at a path of names, such as `modules` and then `module`. */
export function below(
  elements: XmlElement[],
  ...names: string[]
): XmlElement[] {
  let found = elements;
  for (const name of names) {
    found = found.flatMap(childElements).filter((child) => child.name === name);
  }
  return found;
}

export function versionsInElements(
  text: string,
  elements: XmlElement[],
): Occurrence[] {
  const texts = elements.flatMap(({ children }) =>
    children.filter((child) => child instanceof XmlText),
  );
  return texts.flatMap(({ start, end }) => versionBetween(text, start, end));
}
