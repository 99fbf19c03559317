import { parseXml, XmlElement, XmlError, XmlText } from '@rgrove/parse-xml';
import { ContentError } from '../../../model/errors.js';
import { quote } from '../../../model/words.js';
import { type Spot, spotIn } from './editor.js';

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
    throw new ContentError(
      `The XML does not parse: ${quote(error.message.replace(/ \(line.*/s, ''))}. Correct it.`,
      error.line,
    );
  }
}

export function childElements({ children }: XmlElement): XmlElement[] {
  return children.filter((child) => child instanceof XmlElement);
}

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

export function spotsOfElements(text: string, elements: XmlElement[]): Spot[] {
  const texts = elements.flatMap(({ children }) =>
    children.filter((child) => child instanceof XmlText),
  );
  return texts.flatMap(({ start, end }) => spotIn(text, start, end));
}
