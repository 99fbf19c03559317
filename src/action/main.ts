import { reportFailure } from './failure.js';
import { run } from './run.js';

run().catch(reportFailure);
