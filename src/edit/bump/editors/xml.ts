import { parseXml, XmlElement, XmlError, XmlText } from '@rgrove/parse-xml';
import { ContentError } from '../../../model/errors.js';
import { quote } from '../../../model/words.js';
import { agreeing, type Editor, type Spot, spotIn } from './editor.js';

function rootOf(text: string): XmlElement[] {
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
    if (error instanceof RangeError) throw new ContentError('The XML is nested too deep. Flatten it.');
    if (!(error instanceof XmlError)) throw error;
    throw new ContentError(
      `The XML does not parse: ${quote(error.message.replace(/ \(line.*/s, ''))}. Correct it.`,
      error.line,
    );
  }
}

function below(elements: XmlElement[], ...names: string[]): XmlElement[] {
  return names.reduce(
    (parents, name) =>
      parents
        .flatMap(({ children }) => children.filter((child) => child instanceof XmlElement))
        .filter((child) => child.name === name),
    elements,
  );
}

function spotsOf(text: string, elements: XmlElement[]): Spot[] {
  const texts = elements.flatMap(({ children }) => children.filter((child) => child instanceof XmlText));
  return texts.flatMap(({ start, end }) => spotIn(text, start, end));
}

/** The project's own version, never its parent's. `${revision}` leads to that property. */
export const pom: Editor = {
  handles: /(?:^|[/.-])pom(?:\.xml)?$/i,
  find({ text }) {
    const project = rootOf(text);
    const own = below(project, 'version');
    const property = /^\$\{([^}]+)\}(?:\$\{[^}]+\})*$/.exec(own[0]?.text.trim() ?? '')?.[1];
    return spotsOf(text, property === undefined ? own : below(project, 'properties', property));
  },
};

export const msbuild: Editor = {
  handles: /\.(?:(?:cs|fs|vb)proj|props)$/i,
  find({ text }) {
    const groups = below(rootOf(text), 'PropertyGroup');
    return agreeing(
      text,
      ['Version', 'VersionPrefix', 'PackageVersion'].flatMap((name) => spotsOf(text, below(groups, name))),
    );
  },
};
