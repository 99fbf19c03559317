// OpenAPI: a change breaks when an existing client can fail. So requests may
// only widen, and responses may only narrow. The comparison is in ../openapi/.

import { isOpenApi } from '../dialect.js';
import { compareDescriptions } from '../openapi/compare.js';
import type { JudgedLanguage } from './language.js';

export const openApi: JudgedLanguage = {
  name: 'OpenAPI',
  recognises: isOpenApi,
  topPart: 'openapi',
  judgesReferencedFiles: true,
  compare: compareDescriptions,
};
