import library from './index.js';

export const { BrokenTreeError, ExactNumber, Tagged, UsageError, VersionAttribute, applyBump, compareFiles, composer, listSeries, loadTree, planBump, treeFromObject, versiony } = library;
export default library;
