import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { InputError, type Plugin } from '@fluxloom/core';
import { getPluginDigests } from '@fluxloom/io/node';
import {
  type ClaimFilter,
  claimsOf,
  describeVerdict,
  type Verdict,
  verificationPage,
  verify as rerun,
} from '@fluxloom/study';
import { builtInPlugins } from 'fluxloom';
import { EXIT } from '../exit.js';
import { claimOutput } from '../outputs.js';
import { labFor } from '../slurm/gather.js';
import { formatVerificationRecord, readVerificationRecord } from '../verification-record.js';
import { type Flags, CommandContext } from '../command-context.js';

const [RECORD, PAGE] = ['verification.json', 'verification.md'];

export async function verify(names: readonly string[], flags: Flags & ClaimFilter): Promise<number> {
  if (flags.resume && flags.out === undefined)
    throw new InputError('--resume needs --out, the directory of the record');
  const { context, plugins } = await CommandContext.openOn(names, flags);
  const { out, resume, overwrite, full, match } = flags;
  const resumesRecord = resume && existsSync(join(out!, RECORD));
  using directory =
    out === undefined
      ? undefined
      : claimOutput(context, [RECORD, PAGE], [names, full, match], overwrite || resumesRecord);
  const earlier = resume ? readVerificationRecord(join(out!, RECORD)) : { claims: [] };
  const currentDigests = getPluginDigests(context.loader.getFiles(plugins));
  const pluginDigests = { ...earlier.pluginDigests };
  let recorded = earlier.claims;
  const order = [...new Set([...builtInPlugins, ...plugins].map(({ name }) => name))];
  /** The recorded verdicts of a plugin, unless its files have changed since. */
  const getValidVerdicts = ({ name }: Plugin): Verdict[] =>
    isDeepStrictEqual(pluginDigests[name], currentDigests[name])
      ? recorded.filter(({ plugin }) => plugin === name)
      : [];
  /** Replaces a plugin's verdicts. Those that --match or the lack of --full left out stay in the record. */
  const record = async (plugin: Plugin, verdicts: readonly Verdict[]): Promise<void> => {
    const candidates = [...verdicts, ...getValidVerdicts(plugin)];
    const merged = (await claimsOf(plugin, { full: true })).flatMap(({ name }) => {
      const index = candidates.findIndex((verdict) => verdict.name === name);
      return index < 0 ? [] : candidates.splice(index, 1);
    });
    recorded = [...recorded.filter((verdict) => verdict.plugin !== plugin.name), ...merged].toSorted(
      (a, b) => order.indexOf(a.plugin) - order.indexOf(b.plugin),
    );
    if (currentDigests[plugin.name]) pluginDigests[plugin.name] = currentDigests[plugin.name];
    directory?.write(RECORD, formatVerificationRecord({ claims: recorded, pluginDigests }));
    directory?.write(PAGE, verificationPage(recorded));
  };
  const claims: Verdict[] = [];
  const work = await Promise.all(
    plugins.map(async (plugin) => {
      const selected = await claimsOf(plugin, flags);
      const known = getValidVerdicts(plugin).filter((each) =>
        selected.some(({ name }) => each.name === name),
      );
      // A plugin that is named is rerun. The others stand if the record has all their claims.
      const stands =
        names.length === 0 && selected.every(({ name }) => known.some((each) => each.name === name));
      return {
        plugin,
        standing: stands ? known : undefined,
        cases: stands ? [] : selected.flatMap(({ cases }) => cases),
      };
    }),
  );
  const lab = await labFor(
    context,
    work.flatMap(({ cases }) => cases),
  );
  if (typeof lab === 'number') return lab;
  await context.solving(async () => {
    for (const { plugin, standing } of work) {
      const verdicts = standing ?? rerun(lab, plugin, flags);
      const own: Verdict[] = [];
      for await (const verdict of verdicts) {
        own.push(verdict);
        context.say(describeVerdict(verdict));
      }
      if (context.signal.aborted) return;
      claims.push(...own);
      if (directory) await record(plugin, own);
    }
  });
  if (claims.length === 0 && !context.signal.aborted)
    throw new InputError(
      `there is no such claim to verify${flags.full ? '' : '; --full adds the long ones'}`,
    );
  const misses = claims.filter(({ passed }) => !passed).length;
  context.print({ format: 1, claims }, ['', `${claims.length - misses} of ${claims.length} claims hold.`]);
  return context.signal.aborted ? EXIT.interrupted : misses > 0 ? EXIT.failed : EXIT.done;
}
