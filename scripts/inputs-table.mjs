// Writes the tables of inputs and outputs in docs/action.md from action.yml. With --check, fails when they are stale.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { parse } from 'yaml';

const page = fileURLToPath(new URL('../docs/action.md', import.meta.url));
const action = parse(readFileSync(new URL('../action.yml', import.meta.url), 'utf8'));

const code = (text) => (text === undefined ? '' : `\`${text}\``);
const row = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
const table = (titles, rows) => [titles, titles.map(() => '---'), ...rows].map(row).join('\n');

const tables = {
  inputs: table(
    ['Input', 'Default', 'Meaning'],
    Object.entries(action.inputs).map(([name, input]) => [
      code(name),
      code(input.default),
      input.description,
    ]),
  ),
  outputs: table(
    ['Output', 'Value'],
    Object.entries(action.outputs).map(([name, output]) => [code(name), output.description]),
  ),
};

const kept = readFileSync(page, 'utf8');
let text = kept;
for (const [name, content] of Object.entries(tables)) {
  const section = new RegExp(`(<!-- ${name}:.*?-->).*?(<!-- end -->)`, 's');
  if (!section.test(text)) throw new Error(`docs/action.md has no place marked for the ${name}.`);
  text = text.replace(section, (_, start, end) => `${start}\n\n${content}\n\n${end}`);
}
const fresh = await format(text, { ...(await resolveConfig(page)), filepath: page });

if (!process.argv.includes('--check')) {
  writeFileSync(page, fresh);
} else if (fresh !== kept) {
  console.error('docs/action.md is stale. Run "node scripts/inputs-table.mjs" and commit the result.');
  process.exitCode = 1;
}
