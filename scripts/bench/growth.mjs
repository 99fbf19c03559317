// Inputs whose cost must grow in step with their size. Each is made at a scale
// of 1 and of 10.
import { randomBytes } from 'node:crypto';
import { folder, git, write } from './trees.mjs';

const upTo = (count) => Array.from({ length: count }, (_, at) => at);
const records = (count, price = 1) =>
  upTo(count)
    .map(
      (at) =>
        `k${at}:\n  title: Item ${at}\n  price: ${at % 10 ? 1 : price}\n  note: some ordinary words\n`,
    )
    .join('');
const items = (count, price) =>
  JSON.stringify(
    { items: upTo(count).map((id) => ({ id, price: id % 10 ? 1 : price })) },
    null,
    1,
  );

/** A repository with some files committed, and some edits on top. */
function edited(files, edits = {}) {
  const root = folder();
  for (const [path, text] of Object.entries(files)) write(root, path, text);
  git(root, 'init', '--quiet');
  git(root, 'add', '.');
  git(root, 'commit', '--quiet', '--message=Before');
  for (const [path, text] of Object.entries(edits)) write(root, path, text);
  return root;
}

const keyed = (count) =>
  edited(
    {
      'semverist.yml': 'arrays: keyed\n',
      'versions/1/a.json': items(count, 1),
      'versions/1.1/a.json': '{"items": [{"id": 1, "x": 2}]}',
    },
    { 'versions/1/a.json': items(count, 2) },
  );
const binaries = (count) =>
  Object.fromEntries(
    upTo(count).map((at) => [`versions/1/${at}.png`, randomBytes(1_000_000)]),
  );
const BASE = ['check', '--base', 'HEAD'];

export const GROWING = {
  '`check --base`, one YAML file of 6 MB': [
    (scale) =>
      edited(
        { 'versions/1/a.yaml': records(scale * 9000) },
        { 'versions/1/a.yaml': `${records(scale * 9000)}new: 1\n` },
      ),
    BASE,
  ],
  '`check --base`, a keyed list of 40,000': [
    (scale) => keyed(scale * 4000),
    BASE,
  ],
  '`explain`, a keyed list of 10,000': [
    (scale) => keyed(scale * 1000),
    ['explain', 'a', '1.1.0'],
  ],
  '`check --base`, 100 binary files of 1 MB': [
    (scale) => edited(binaries(scale * 10), binaries(scale)),
    BASE,
  ],
  '`tidy`, 2,000 records': [
    (scale) =>
      edited({
        'versions/1/a.yaml': records(scale * 200),
        'versions/1.1/a.yaml': records(scale * 200, 2),
      }),
    ['tidy'],
  ],
};
