#!/usr/bin/env node
// Writes a benchmark tree and its configuration: make-tree.mjs FOLDER [MAJORS]
// A major has 50 versions, 100 attributes of about 4 kB, and 5 small overrides
// in each version. 4 majors are the usual size (200 versions, 1,404 files); 40
// are the large one.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const [folder, majors = '4'] = process.argv.slice(2);
if (!folder) throw new Error('usage: make-tree.mjs FOLDER [MAJORS]');

function write(path, text) {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), text);
}
const declare = (path, value) =>
  write(`versions/${path}.json`, `${JSON.stringify(value, null, 2)}\n`);
const field = (label, limit) => ({
  kind: 'string',
  limit,
  help: `What ${label} holds, and how a client fills it in.`,
});

write('semverist.yml', 'inheritance: lazy\n');
for (let major = 1; major <= Number(majors); major++) {
  declare(`${major}/default`, { limits: { rate: 100, burst: 10 }, major });
  for (let a = 0; a < 100; a++) {
    const fields = Object.fromEntries(
      Array.from({ length: 28 }, (_, f) => [
        `field${f}`,
        field(`${major}/${a}/${f}`, f),
      ]),
    );
    declare(`${major}/resource${a}`, { title: `Resource ${a}`, fields });
  }
  for (let step = 0; step < 50; step++) {
    for (let n = 0; n < 5; n++) {
      const fields = { [`field${step % 28}`]: { limit: 1000 + step } };
      declare(
        `${major}/${Math.floor(step / 5)}/${step % 5}/resource${(step * 7 + n * 19) % 100}`,
        {
          fields,
        },
      );
    }
  }
}
