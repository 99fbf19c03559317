import type { Rule } from '../rule.js';
import { faultsOf } from './faults.js';

export const unreadable: Rule = {
  id: 'unreadable',
  find: ({ composition }) => faultsOf(composition, 'unreadable'),
};
