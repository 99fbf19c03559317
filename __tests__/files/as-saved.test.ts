import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { folder, git, repository, semverist, write } from '../support/files.js';

const utf16 = (text) => Buffer.from(text, 'utf16le');
const crlf = (text) => text.replaceAll('\n', '\r\n');
const SAVERS = {
  'a byte-order mark': (text) => Buffer.from(`\ufeff${text}`),
  CRLF: (text) => Buffer.from(crlf(text)),
  'UTF-16, as PowerShell writes it': (text) => utf16(`\ufeff${crlf(text)}`),
  'big-endian UTF-16': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16 without a mark': utf16,
};

const FILES = {
  'semverist.yml': 'groups:\n  cafés: [menú del día]\n',
  'versions/1/cafés.json': '{\n  "size": "größe"\n}\n',
  'versions/1/0/0/menú del día.yaml': 'note: |\n  two\n  lines\n',
  'package.json': '{\n  "description": "Café",\n  "version": "1.2.3"\n}\n',
};
const COMPOSED = {
  '1.0.0': { 'menú del día': { size: 'größe', note: 'two\nlines\n' } },
};
const saved = (save) =>
  Object.fromEntries(
    Object.entries(FILES).map(([name, text]) => [name, save(text)]),
  );
const json = (root, ...args) => JSON.parse(semverist(root, ...args).stdout);

test.each(Object.entries(SAVERS))(
  '%s changes no value, and a bump keeps it',
  (_, save) => {
    const root = write(repository(FILES), saved(save));
    expect(json(root, 'compose')).toEqual(COMPOSED);
    expect(
      json(root, 'check', '--base', 'HEAD', '--format', 'json'),
    ).toMatchObject({
      changes: [],
      findings: [],
    });
    semverist(root, 'bump', 'minor');
    expect(readFileSync(join(root, 'package.json'))).toEqual(
      save(FILES['package.json'].replace('1.2.3', '1.3.0')),
    );
  },
);

test('a checkout under `autocrlf` does not differ from its commit', () => {
  const origin = repository({ ...FILES, 'versions/1/guide.md': 'one\ntwo\n' });
  const root = folder();
  git(root, 'clone', '--quiet', '--config', 'core.autocrlf=true', origin, '.');
  expect(readFileSync(join(root, 'versions/1/guide.md'), 'utf8')).toBe(
    'one\r\ntwo\r\n',
  );
  expect(
    json(root, 'check', '--base', 'HEAD', '--format', 'json'),
  ).toMatchObject({
    changes: [],
    findings: [],
  });
});

test('upper-case endings, and accents as macOS spells them, name the same attribute', () => {
  const root = folder({
    'versions/1/café.JSON': '{"a": 1}',
    [`versions/1/0/0/${'café'.normalize('NFD')}.YML`]: 'b: 2',
  });
  expect(json(root, 'compose')).toEqual({ '1.0.0': { café: { a: 1, b: 2 } } });
});

describe('damage is named as the cause', () => {
  const POINTER = `version https://git-lfs.github.com/spec/v1\noid sha256:${'a'.repeat(64)}\nsize 12\n`;
  const conflicted = (text) =>
    `<<<<<<< HEAD\n${text}=======\n${text}>>>>>>> main\n`;
  const [config, data, yaml, manifest] = Object.keys(FILES);
  const legacy = (file) =>
    Buffer.from(`${FILES[file]}${file === yaml ? '# é\n' : ''}`, 'latin1');
  test.each([
    ...[config, data, yaml, manifest].flatMap((file) => [
      [file, 'conflict markers', conflicted(FILES[file]), 1],
      [file, 'Git LFS pointer', POINTER, 1],
    ]),
    [config, 'legacy code page', legacy(config), 2],
    [data, 'legacy code page', legacy(data), 2],
    [yaml, 'legacy code page', legacy(yaml), 4],
    // In Shift JIS, the second byte of 表 is that of a backslash.
    [
      manifest,
      'legacy code page',
      Buffer.from('{\n"name": "\x95\\",\n"version": "1.2.3"}', 'latin1'),
      2,
    ],
    [config, 'tab', 'groups:\n\tcafés: [a]\n', 2],
    [yaml, 'tab', 'a:\n\tb: 1\n', 2],
  ])('%s: %s', (file, cause, content, line) => {
    const root = folder({ ...FILES, [file]: content });
    const { status, stdout, stderr } = semverist(
      root,
      ...(file === manifest ? ['bump', 'minor'] : ['check']),
    );
    expect(status).not.toBe(0);
    expect(stdout + stderr).toContain(`${file}:${line}`);
    expect(stdout + stderr).toContain(cause);
  });
});
