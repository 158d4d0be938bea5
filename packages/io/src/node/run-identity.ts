// What makes two runs the same run: the case, the content of the mesh file, and the code of the plugins in use.
import { statSync } from 'node:fs';
import { relative } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { CaseData } from '@fluxloom/core';

/** The files of the external plugins that a case uses: the digest of each by its path, by plugin name. */
export type PluginFiles = Readonly<Record<string, ReadonlyMap<string, string>>>;

/** The stored form of `PluginFiles`. It has no paths, so a plugin may move. */
export type PluginDigests = Readonly<Record<string, readonly string[]>>;

export interface RunIdentity {
  readonly case: CaseData;
  readonly meshDigest?: string;
  readonly plugins: PluginFiles;
}

export interface StoredIdentity {
  readonly case: CaseData;
  readonly meshDigest?: string;
  /** Optional in format 1. */
  readonly pluginDigests?: PluginDigests;
}

/** The case keys that do not affect the state at a given step, so a resumed run may change them. */
export const MUTABLE_KEYS = ['name', 'stop', 'exact', 'reference'];

export function getPluginDigests(plugins: PluginFiles): PluginDigests {
  return Object.fromEntries(
    Object.entries(plugins).map(([name, files]) => [name, [...new Set(files.values())].sort()]),
  );
}

/** The first key in which two cases differ. A mesh file counts by its content, so its path is left out. */
export function findChangedKey(
  stored: CaseData,
  current: CaseData,
  ignoredKeys: readonly string[],
): string | undefined {
  const getValue = (data: CaseData, key: string): unknown => {
    if (key === 'mesh' && getMeshPath(data)) return { ...(data.mesh as object), path: undefined };
    if (key !== 'boundaries') return data[key];
    // An `interior` group has no effect on the solution, and a stored case need not name it.
    return Object.entries(data.boundaries ?? {}).filter(
      ([, condition]) => (condition as { use?: string }).use !== 'interior',
    );
  };
  return Object.keys({ ...stored, ...current }).find(
    (key) =>
      !ignoredKeys.includes(key) &&
      JSON.stringify(getValue(stored, key)) !== JSON.stringify(getValue(current, key)),
  );
}

/** A default that a later release changes is one cause, so this names the file that holds the run's own options. */
export function describeChangedKey(key: string): string {
  return `the run there differs in its ${key} (the case.yaml there resumes it with its own settings)`;
}

/** Why `current` cannot continue the run that wrote `storedFile`; undefined if it can. */
export function describeMismatch(
  stored: StoredIdentity,
  current: RunIdentity,
  storedFile: string,
): string | undefined {
  const key = findChangedKey(stored.case, current.case, MUTABLE_KEYS);
  if (key) return describeChangedKey(key);

  // Where no digest was stored, only paths and modification times can show a change.
  const unrecordedFiles: string[] = [];
  const meshPath = getMeshPath(current.case);
  if (stored.meshDigest !== undefined) {
    if (stored.meshDigest !== current.meshDigest)
      return `the mesh file ${relative('.', meshPath!)} has changed since the run started`;
  } else if (meshPath !== getMeshPath(stored.case)) return 'the run there differs in its mesh';
  else if (meshPath) unrecordedFiles.push(meshPath);

  if (stored.pluginDigests) {
    const change = describePluginChange(stored.pluginDigests, current.plugins);
    if (change) return `${change} since the run started`;
  } else unrecordedFiles.push(...Object.values(current.plugins).flatMap((files) => [...files.keys()]));

  const newerFile = unrecordedFiles.find((file) => statSync(file).mtimeMs > statSync(storedFile).mtimeMs);
  return (
    newerFile &&
    `${relative('.', newerFile)} was modified after the run, which stored no digest of it (if its content is unchanged, touch ${storedFile})`
  );
}

/** Names a plugin whose files differ from the stored ones, and one such file; undefined if there is none. */
export function describePluginChange(stored: PluginDigests, plugins: PluginFiles): string | undefined {
  const current = getPluginDigests(plugins);
  const removedName = Object.keys(stored).find((name) => !Object.hasOwn(current, name));
  if (removedName) return `the plugin ${removedName} has been removed or renamed`;
  const name = Object.keys(current).find((each) => !isDeepStrictEqual(stored[each], current[each]));
  if (name === undefined) return undefined;
  const [file] = plugins[name].entries().find(([, digest]) => !stored[name]?.includes(digest)) ?? [];
  return `the plugin ${name} has changed${file ? ` (${relative('.', file)})` : ''}`;
}

function getMeshPath({ mesh }: CaseData): string | undefined {
  const { use, path } = (mesh ?? {}) as { use?: string; path?: string };
  return use === 'file' ? path : undefined;
}
