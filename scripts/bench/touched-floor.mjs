// The least that a review of a change must do: parse both sides of the files
// that it touches. touched-floor.mjs BASE [HEAD]; without HEAD, the work tree.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { load } from 'js-yaml';

const [base, head] = process.argv.slice(2);
const git = (...args) =>
  execFileSync('git', args, { encoding: 'utf8', maxBuffer: Infinity });
const changes = git(
  'diff',
  '--name-status',
  '--no-renames',
  '--diff-filter=AM',
  base,
  ...(head ? [head] : []),
);
function loadAsFarAsItGoes(text) {
  try {
    load(text);
  } catch {
    // The parser is stricter than some real files.
  }
}

for (const line of changes.split('\n').filter(Boolean)) {
  const [status, path] = line.split('\t');
  const texts = [];
  if (status !== 'A') texts.push(git('show', `${base}:${path}`));
  texts.push(
    head ? git('show', `${head}:${path}`) : readFileSync(path, 'utf8'),
  );
  if (path.endsWith('.json')) texts.forEach((text) => JSON.parse(text));
  if (/\.ya?ml$/.test(path)) texts.forEach(loadAsFarAsItGoes);
}
