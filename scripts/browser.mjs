import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

/** Starts the Chromium that CHROMIUM names, or the one on the PATH. */
export function launchBrowser() {
  const names = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe'];
  const found = names.flatMap((name) =>
    process.env.PATH.split(delimiter).map((folder) => join(folder, name)),
  );
  const executablePath =
    process.env.CHROMIUM ?? found.find((path) => existsSync(path));
  if (!executablePath) {
    throw new Error(
      'Chromium is not on the PATH. Install it, or set CHROMIUM to its path.',
    );
  }
  return chromium.launch({
    executablePath,
    args: ['--disable-gpu', '--disable-quic'],
  });
}
