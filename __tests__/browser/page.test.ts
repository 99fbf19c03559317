import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, afterEach, beforeAll, expect, test } from '@jest/globals';
import { launchBrowser } from '../../scripts/browser.mjs';
import {
  folder,
  repository,
  semverist,
  under,
  write,
} from '../support/files.js';

let browser;
const troubles = [];
beforeAll(async () => (browser = await launchBrowser()));
afterAll(() => browser.close());
afterEach(() => expect(troubles.splice(0)).toEqual([]));

async function open(
  root,
  { args = [], hash = '', colorScheme = 'light' } = {},
) {
  semverist(root, 'report', '--out', 'page.html', ...args);
  const page = await browser.newPage({ colorScheme });
  page.setDefaultTimeout(15_000);
  page.on('pageerror', (error) => troubles.push(error.message));
  page.on('console', (message) => troubles.push(message.text()));
  page.on(
    'request',
    (request) =>
      /^(file|blob):/.test(request.url()) || troubles.push(request.url()),
  );
  await page.goto(pathToFileURL(join(root, 'page.html')).href + hash);
  return page;
}

const tree = under('versions', {
  '1/default.yaml': 'rate: 10\n',
  '1/user.json': { name: 'x' },
  '1/notes.md': 'one\n',
  '1/1/user.json': { rate: 20 },
  '1/1/notes.md': 'one\ntwo\n',
  '1/2/user.json': '"$delete"',
});
const cell = (page, name) => page.getByRole('gridcell', { name });
const panel = async (page, text) => {
  await page.locator('.panel', { hasText: text }).waitFor();
  return page.locator('.panel').innerText();
};

test('the grid marks each cell, and a click shows where each line comes from', async () => {
  const root = write(repository(tree), { 'versions/1/notes.md': 'uno\n' });
  const page = await open(root, { args: ['--base', 'HEAD'] });
  expect(
    await page
      .getByRole('gridcell')
      .evaluateAll((cells) => cells.map((each) => each.ariaLabel)),
  ).toEqual([
    ...[
      'notes.md in 1.0.0: declared, changed',
      'notes.md in 1.1.0: declared',
      'notes.md in 1.2.0: inherited',
    ],
    ...[
      'user in 1.0.0: declared',
      'user in 1.1.0: declared',
      'user in 1.2.0: deleted',
    ],
  ]);
  await cell(page, 'user in 1.1.0').click();
  expect(await panel(page, 'Value')).toMatch(
    /1\/1\/user.json:2\s+"rate": 20, +overrides 10 of 1\/default.yaml:1\s+1\/user.json:2\s+"name": "x"/,
  );
});

test('keys, search and comparison are all in the link', async () => {
  const page = await open(folder(tree));
  await page.getByRole('grid').focus();
  for (const key of ['ArrowDown', 'ArrowDown', 'End']) {
    await page.keyboard.press(key);
  }
  expect(await panel(page, 'deleted by')).toContain('user in 1.2.0');
  await page.keyboard.press('/');
  await page.keyboard.type('two');
  await page.getByLabel('Compare from').selectOption('1.0.0');

  const again = await browser.newPage();
  await again.goto(page.url());
  expect(await panel(again, '+two')).toContain('1 attribute differs');
  expect(await again.getByRole('rowheader').allInnerTexts()).toEqual([
    'notes.md',
  ]);
  await page.goBack();
  expect(await panel(page, 'deleted by')).not.toContain('→');
});

test('text from files stays text', async () => {
  const evil = '</script><img src=x onerror=alert(1)><!--';
  const root = folder({
    'tree.json': { 1: { [evil]: { [evil]: evil, gone: '$delete' } } },
    'semverist.yml': 'source: tree.json',
  });
  const page = await open(root);
  expect(await panel(page, 'Findings')).toContain(evil);
  await page.getByRole('gridcell').click();
  expect(await panel(page, 'Value')).toContain(`"${evil}": "${evil}"`);
  expect(await page.locator('img').count()).toBe(0);
});

test('light and dark', async () => {
  const page = await open(folder(tree), { colorScheme: 'dark' });
  const background = () =>
    page.evaluate('getComputedStyle(document.body).backgroundColor');
  expect(await background()).toBe('rgb(18, 22, 28)');
  await page.getByRole('button').click();
  expect(await background()).toBe('rgb(255, 255, 255)');
});

test('of 2,000 versions, only the cells in sight exist', async () => {
  const object = Object.fromEntries(
    Array.from({ length: 2000 }, (_, minor) => [
      `1.${minor}.0`,
      { [`a${minor % 50}`]: { minor } },
    ]),
  );
  const page = await open(
    folder({ 'tree.json': object, 'semverist.yml': 'source: tree.json' }),
    {
      hash: '#attribute=a9&version=1.1999.0',
    },
  );
  expect(await panel(page, 'Value')).toContain('"minor": 1959');
  expect(await cell(page, 'a9 in 1.1999.0').isVisible()).toBe(true);
  expect(await page.getByRole('gridcell').count()).toBeLessThan(500);
});

const copies = {
  'semverist.yml': 'copies: d/{version}/\n',
  ...Object.fromEntries(
    Array.from({ length: 30 }, (_, n) => [
      `d/1.${n}/a.md`,
      n < 28 ? 'one\n' : 'one\ntwo\n',
    ]),
  ),
};

test('copies open on the newest versions, and a line names the version that brought it', async () => {
  const page = await open(repository(copies));
  await cell(page, 'a.md in 1.28: differs').waitFor();
  await cell(page, 'a.md in 1.29: same').click();
  expect(await panel(page, 'brought it')).toMatch(/1\.0\s+one\s+1\.28\s+two/);
});

test('with a base, the page opens on the change', async () => {
  const page = await open(
    write(repository(copies), { 'd/1.12/a.md': 'uno\n' }),
    {
      args: ['--base', 'HEAD'],
    },
  );
  const box = await cell(page, 'a.md in 1.12:').boundingBox();
  const grid = await page.getByRole('grid').boundingBox();
  expect(box.x).toBeGreaterThan(grid.x);
  expect(box.x).toBeLessThan(page.viewportSize().width / 2);
});
