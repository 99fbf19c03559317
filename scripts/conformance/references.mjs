import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratch, semverist } from './run.mjs';

export function* references(data) {
  for (const name of ['asyncapi', 'stac']) {
    const root = scratch();
    writeFileSync(
      join(root, 'semverist.yml'),
      'inheritance: none\nignore: [dev]\n',
    );
    const { findings } = JSON.parse(
      semverist(
        root,
        'check',
        '--source',
        join(data, 'copies', name),
        '--format',
        'json',
      ).stdout,
    );
    const dangling = findings.filter(({ rule }) => rule === 'dangling-ref');
    yield {
      ok: dangling.length === 0,
      text: `${name}: ${dangling.length} dangling references${dangling.map(({ file, message }) => `\n       ${file}: ${message}`).join('')}`,
    };
  }
}
