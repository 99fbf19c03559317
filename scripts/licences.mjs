import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/**
 * The licences of every package in a webpack compilation. ncc's own list misses
 * those of lazy chunks.
 */
export function licencesOf(compilation) {
  const folders = [...compilation.modules].flatMap(
    ({ resource }) =>
      /^.*node_modules[/\\](?:@[^/\\]+[/\\])?[^/\\]+/.exec(resource ?? '') ??
      [],
  );
  const entries = [...new Set(folders)].map((folder) => {
    const { name, version, license } = JSON.parse(
      readFileSync(join(folder, 'package.json'), 'utf8'),
    );
    const file = readdirSync(folder)
      .sort()
      .find((each) => /^licen[cs]e/i.test(each));
    return `${name} ${version} (${license})\n\n${file ? readFileSync(join(folder, file), 'utf8').trim() : ''}\n`;
  });
  return [...new Set(entries)].sort().join('\n\n').replaceAll('\r\n', '\n');
}
