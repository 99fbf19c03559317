// Prints the microseconds of one warm look-up in the tree of the working
// directory.
import { loadTree } from '../../dist/lib/index.mjs';

const tree = loadTree();
// Half of the questions fall between two versions.
const questions = tree.versions.flatMap((version, at) => [
  [version, `resource${at % 100}`],
  [`${version}1`.replace('.01', '.7'), `resource${(at * 7) % 100}`],
]);
const rounds = Array.from({ length: 21 }, () => {
  const start = performance.now();
  for (const [version, attribute] of questions) {
    if (!tree.lookup(version, attribute)) throw new Error(version);
  }
  return ((performance.now() - start) * 1000) / questions.length;
});
console.log(
  rounds
    .slice(1)
    .sort((one, other) => one - other)[10]
    .toFixed(2),
);
