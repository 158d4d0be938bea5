import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The directory of the package that holds the running command. Its code is one level down, bundled or not. */
export const HOME = dirname(dirname(fileURLToPath(import.meta.url)));

export const manifest: { name: string; version: string; engines: { node: string } } = JSON.parse(
  readFileSync(join(HOME, 'package.json'), 'utf8'),
);

/** A part of the assembled product, if there is one: here when installed, and under release/ in a checkout. */
export function assembled(part: string): string | undefined {
  return [manifest.name === 'fluxloom' ? HOME : join(HOME, '../../release')]
    .map((directory) => join(directory, part))
    .find(existsSync);
}
