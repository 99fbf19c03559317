export const EXIT = {
  fine: 0,
  /** There are findings, or the thing asked for does not exist. */
  failed: 1,
  wrongUse: 2,
};

export const EXIT_CODES_HELP = `
Exit codes:
  0  fine
  1  findings at or above --fail-on, or the thing asked for does not exist
  2  wrong use, configuration or environment`;
