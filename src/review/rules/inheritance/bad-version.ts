import { quote } from '../../../model/words.js';
import type { Composition } from '../../../source/compose/composition.js';
import type { Rule } from '../rule.js';
import { faultsOf } from './faults.js';

function whyEmpty({ tree }: Composition): string {
  const source = quote(tree.source || '.');
  if (tree.form === 'missing') {
    return (
      `The source ${source} does not exist. Create it, with a folder such as ` +
      '`1.0.0` in it, or set `source` to where the tree is.'
    );
  }
  const level = tree.form === 'folder' ? 'folder' : 'key';
  return (
    `The source ${source} has no version. Add a ${level} such as \`1.0.0\`, ` +
    'or set `source` to where the tree is.'
  );
}

export const badVersion: Rule = {
  id: 'bad-version',
  *find({ composition }) {
    const { tree, versions } = composition;
    yield* faultsOf(composition, 'bad-version');

    // A fault outside any declaration, such as a misspelled level, already
    // explains why there is no version.
    const isExplained = tree.faults.some((fault) => !fault.declaration);
    if (versions.length === 0 && !isExplained) {
      yield {
        message: whyEmpty(composition),
        file: tree.source || '.',
        line: 1,
        spans: [],
      };
    }
  },
};
