// Writes the manual's generated tables: the action's inputs and outputs, and
// the kinds of change that verdicts name. With --check, fails when a page is
// stale.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import typescript from 'typescript';
import { parse } from 'yaml';

const pathOf = (file) => fileURLToPath(new URL(`../${file}`, import.meta.url));
const read = (file) => readFileSync(pathOf(file), 'utf8');

const code = (text) => (text === undefined ? '' : `\`${text}\``);
const row = (cells) =>
  `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
const table = (titles, rows) =>
  [titles, titles.map(() => '---'), ...rows].map(row).join('\n');

function actionTables() {
  const action = parse(read('action.yml'));
  const inputs = Object.entries(action.inputs).map(([name, input]) => [
    code(name),
    code(input.default),
    input.description,
  ]);
  const outputs = Object.entries(action.outputs).map(([name, output]) => [
    code(name),
    output.description,
  ]);
  return {
    inputs: table(['Input', 'Default', 'Meaning'], inputs),
    outputs: table(['Output', 'Value'], outputs),
  };
}

/**
 * The file of the rules imports nothing, so it runs by itself once its types
 * are gone.
 */
async function verdictTables() {
  const source = typescript.transpile(
    read('src/model/config/verdict-rules.ts'),
    {
      module: 'esnext',
      target: 'esnext',
    },
  );
  const { VERDICT_RULES, REMOVAL_RULES } = await import(
    `data:text/javascript,${encodeURIComponent(source)}`
  );
  const rows = {
    request: [],
    response: [],
    schema: [],
    crd: [],
    avro: [],
    other: [],
  };
  for (const [id, { meaning, backward, forward }] of Object.entries(
    VERDICT_RULES,
  )) {
    const group = rows[id.split('-')[0]] ?? rows.other;
    group.push([code(id), meaning, backward, forward]);
  }
  for (const [id, meaning] of Object.entries(REMOVAL_RULES)) {
    rows.other.push([code(id), meaning, 'as the removal', 'as the removal']);
  }
  return Object.fromEntries(
    Object.entries(rows).map(([name, each]) => [
      name,
      table(['Id', 'Change', 'Backward', 'Forward'], each),
    ]),
  );
}

async function withTables(page, tables) {
  let text = read(page);
  for (const [name, content] of Object.entries(tables)) {
    const section = new RegExp(`(<!-- ${name}:.*?-->).*?(<!-- end -->)`, 's');
    if (!section.test(text)) {
      throw new Error(`${page} has no place marked for the table "${name}".`);
    }
    text = text.replace(
      section,
      (_, start, end) => `${start}\n\n${content}\n\n${end}`,
    );
  }
  return format(text, {
    ...(await resolveConfig(pathOf(page))),
    filepath: page,
  });
}

const pages = {
  'docs/action.md': actionTables(),
  'docs/verdicts.md': await verdictTables(),
};
for (const [page, tables] of Object.entries(pages)) {
  const fresh = await withTables(page, tables);
  if (!process.argv.includes('--check')) {
    writeFileSync(pathOf(page), fresh);
  } else if (fresh !== read(page)) {
    console.error(
      `${page} is stale. Run "node scripts/manual-tables.mjs" and commit the result.`,
    );
    process.exitCode = 1;
  }
}
