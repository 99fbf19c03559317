// This folder is the GitHub Action: it reads the inputs and the event, reviews
// the change, reports it, and then commits or releases where it is asked to.
// Start reading at run.ts, which has those steps in their order. sides/ finds
// the two commits to compare, and release/ bumps and releases.

import { reportFailure } from './failure.js';
import { run } from './run.js';

// Node exits with 0 when it has nothing left to wait for, even in the middle of
// a run. That must not leave the check green.
function reportUnfinished(): void {
  reportFailure(new Error('the run ended before it was finished'));
}
process.once('beforeExit', reportUnfinished);

run()
  .catch(reportFailure)
  .finally(() => process.off('beforeExit', reportUnfinished));
