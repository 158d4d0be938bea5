// verification.json: the verdicts that `verify --out` keeps, and that `--resume` builds on.
import { existsSync, readFileSync } from 'node:fs';
import { InputError } from '@fluxloom/core';
import { type PluginDigests, readStoredJson } from '@fluxloom/io/node';
import type { Verdict } from '@fluxloom/study';

export interface VerificationRecord {
  readonly claims: readonly Verdict[];
  /** Of the external plugins, when their claims were run. */
  readonly pluginDigests?: PluginDigests;
}

const PREFIX = '{ "format": 1, "claims": [\n';

/** A truncated record reads as an empty one. Any other file of that name is refused, since it may be a user's. */
export function readVerificationRecord(file: string): VerificationRecord {
  const record = readStoredJson<VerificationRecord>(file, ({ claims }) => Array.isArray(claims));
  if (record || !existsSync(file)) return record ?? { claims: [] };
  if (PREFIX.startsWith(readFileSync(file, 'utf8').slice(0, PREFIX.length))) return { claims: [] };
  throw new InputError(
    `${file} is not a record of verify; choose another --out, or give --overwrite in place of --resume`,
  );
}

/** One line for each verdict, which keeps diffs small. */
export function formatVerificationRecord({ claims, pluginDigests = {} }: VerificationRecord): string {
  const digests =
    Object.keys(pluginDigests).length > 0 ? `, "pluginDigests": ${JSON.stringify(pluginDigests)}` : '';
  return `${PREFIX}${claims.map((verdict) => JSON.stringify(verdict)).join(',\n')}\n]${digests} }\n`;
}
