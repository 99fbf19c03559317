/* eslint-disable @typescript-eslint/no-require-imports -- Only `require` can load a module on demand without waiting. */

// The entry of the one bundle that the library and the command line share. The
// files dist/lib/index.js and dist/cli/index.js each call one of its functions,
// so neither loads the other's code.

function loadLibrary(): object {
  return require('./index.js') as object;
}

async function runCli(): Promise<void> {
  const { run } = await import('./cli/program.js');
  await run(process.argv);
}

export = { loadLibrary, runCli };
