// Shows the main job on the example. It needs nothing installed.
import { spawnSync } from 'node:child_process';
import { cli, withChangedExample } from './example-change.mjs';

withChangedExample((root, git) => {
  console.log(
    `What git shows of a change to examples/shipping-api:\n\n${git('diff', '--unified=0')}`,
  );
  console.log('What "semverist check --base HEAD" shows:\n');
  const check = [cli, 'check', '--base', 'HEAD', '--fail-on', 'never'];
  process.exitCode =
    spawnSync(process.execPath, check, { cwd: root, stdio: 'inherit' })
      .status ?? 2;
});
