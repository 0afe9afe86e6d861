import { chromium } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];

/** The browser named by CONSLAB_CHROMIUM, or else one on PATH, or else Playwright's own. */
export function findChromium() {
  const chosen = process.env.CONSLAB_CHROMIUM;
  if (chosen && !existsSync(chosen))
    throw new Error(`CONSLAB_CHROMIUM names ${chosen}, which does not exist.`);
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  return chosen || [...onPath, chromium.executablePath()].find(existsSync);
}

/** Finds Chromium, installing it if need be: by Playwright's download, or else Debian's package. */
export function requireChromium() {
  const asRoot = process.getuid?.() === 0 ? '' : 'sudo ';
  const installers = [
    'npx playwright install --with-deps --no-shell chromium',
    `${asRoot}apt-get update && ${asRoot}apt-get install -y chromium`,
  ];
  for (const installer of installers) {
    if (!findChromium()) spawnSync(installer, { shell: true, stdio: 'inherit', timeout: 600_000 });
  }
  const found = findChromium();
  if (!found)
    throw new Error(
      'Chromium could not be installed. Install it, or set CONSLAB_CHROMIUM to its path.',
    );
  return found;
}

/** Keeps the browser from calling home, so the tests need no network. */
export const QUIET = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];
