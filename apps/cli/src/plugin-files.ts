// Finds the files that a plugin's behaviour depends on, so that a change in any of them can be detected.
import fs from 'node:fs';
import { isBuiltin, registerHooks, syncBuiltinESMExports } from 'node:module';
import { resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { computeDigest } from '@fluxloom/io/node';
import { HOME } from './home.js';

const SCRIPT_NAME = /\.[cm]?[jt]sx?$/;
/** A match inside a comment or a string adds a file at worst. */
const IMPORT_SPECIFIER = /\b(?:from|import|require)\s*\(?\s*(['"`])([^'"`\n]+)\1/g;

/**
 * Runs `load`, and returns its value with the files that it imported or read. Fluxloom's own files, manifests and
 * node_modules are left out, because the loader reads those too; `hashDependencies` finds the packages.
 */
export async function observeFiles<T>(load: () => Promise<T>): Promise<{ value: T; files: string[] }> {
  const files = new Set<string>();
  const record = (target: unknown): void => {
    if (typeof target !== 'string' && !(target instanceof URL)) return;
    const path = String(target);
    files.add(path.startsWith('file:') ? fileURLToPath(path) : resolve(path));
  };
  using resources = new DisposableStack();
  resources.defer(syncBuiltinESMExports);
  const observe = (owner: object, name: string): void => {
    const original = Reflect.get(owner, name);
    Reflect.set(owner, name, (...args: unknown[]) => (record(args[0]), original(...args)));
    resources.defer(() => Reflect.set(owner, name, original));
  };
  observe(fs, 'readFileSync');
  observe(fs, 'readFile');
  observe(fs.promises, 'readFile');
  syncBuiltinESMExports();
  const hooks = registerHooks({
    resolve(specifier, context, resolveNext) {
      const resolution = resolveNext(specifier, context);
      if (resolution.url.startsWith('file:')) record(resolution.url);
      return resolution;
    },
  });
  resources.defer(() => hooks.deregister());
  const value = await load();
  const isOwn = (file: string): boolean =>
    !file.startsWith(HOME + sep) &&
    !file.includes(`${sep}node_modules${sep}`) &&
    !file.endsWith(`${sep}package.json`);
  return { value, files: [...files].filter(isOwn) };
}

/**
 * The digest of each file in `roots` and of each that those import, by path. The source is scanned, because a module
 * that an earlier plugin has loaded, or one that is imported later, is not seen while loading.
 */
export function hashDependencies(
  roots: readonly string[],
  resolveImport: (specifier: string, importer: string) => string | undefined,
): Map<string, string> {
  const digests = new Map<string, string>();
  const pending = new Set(roots);
  for (const file of pending) {
    // Files such as those under /proc report a size of zero, and differ at each read.
    const stats = fs.statSync(file, { throwIfNoEntry: false });
    if (!stats?.isFile() || stats.size === 0) continue;
    const content = fs.readFileSync(file);
    digests.set(file, computeDigest(content));
    if (!SCRIPT_NAME.test(file)) continue;
    for (const [, , specifier] of content.toString().matchAll(IMPORT_SPECIFIER)) {
      const url = isBuiltin(specifier) ? undefined : resolveImport(specifier, file);
      if (url?.startsWith('file:')) pending.add(fileURLToPath(url));
    }
  }
  return digests;
}
