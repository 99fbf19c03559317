import library from './index.js';

export const { BrokenTreeError, ExactNumber, UsageError, VersionAttribute, applyBump, compareFiles, composer, listSeries, loadTree, planBump, treeFromObject, versiony } = library;
export default library;
