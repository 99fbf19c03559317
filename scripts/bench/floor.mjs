// The least that any tool must do: read and parse every file.
import { readdirSync, readFileSync } from 'node:fs';

const { load } =
  process.argv[2] === 'yaml' ? await import('js-yaml') : { load: JSON.parse };
const values = [];
function read(folder) {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = `${folder}/${entry.name}`;
    if (entry.isDirectory()) read(path);
    else values.push(load(readFileSync(path, 'utf8')));
  }
}
read('versions');
