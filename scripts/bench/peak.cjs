// Loaded into each measured process, to tell its peak memory.
process.on('exit', () =>
  process.stderr.write(`\npeak ${process.resourceUsage().maxRSS}\n`),
);
