// Composes the tree of the working directory with the `semverist` package.
import semverist from 'semverist';

const semveristBehaviors = {
  inheritence: 'lazySemverist',
  lazySemverist: { attributes: true, preReleaseForwards: false },
  ...{
    default: true,
    defaultName: 'default',
    groups: true,
    mergeStrategy: 'merge',
  },
};
const config = {
  semveristBehaviors,
  groups: {},
  composer: { composerType: 'default', priority: 'default' },
  converterType: 'directory',
  directoryFileIgnorePattern: 'json$',
  callPath: process.cwd(),
};
const composer = await semverist.composer(
  'versions',
  { bench: config },
  'bench',
);
composer.assembleManifest();
if (!composer.getComposition()[4][9][4].resource0) {
  throw new Error('The composition is not complete.');
}
