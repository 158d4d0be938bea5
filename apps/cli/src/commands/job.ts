// What a study starts in each of its processes, and Slurm in each task of an array.
import { on } from 'node:events';
import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { InputError } from '@fluxloom/core';
import {
  computeMeshDigest,
  describePluginChange,
  inlineFiles,
  listRunFiles,
  LockedDirectory,
  OutputDirectory,
  removeIfEmpty,
  RunDirectory,
} from '@fluxloom/io/node';
import { SHORT_RUNS } from '@fluxloom/study';
import { runWithCheckpoints } from '../checkpointing.js';
import { EXIT } from '../exit.js';
import { type Job, type JobRecord, LONG_SECONDS, needsTiming, readRecord } from '../jobs.js';
import type { JobArray } from '../slurm/ledger.js';
import { type Flags, CommandContext } from '../command-context.js';

/** One short solve leaves the JIT cold, which would count against the first scheme. So a process first does this much. */
const WARM = { count: 8, seconds: 0.5 };
/** Milliseconds. */
const LOCK_POLL_INTERVAL = 500;
const solves = { count: 0, seconds: 0 };

async function solve(
  context: CommandContext,
  directory: OutputDirectory,
  job: Job,
): Promise<JobRecord | undefined> {
  try {
    const solver = await context.compose(job.case, job.options);
    const run = new RunDirectory(directory, solver, { restartsIfDamaged: true });
    run.resume(() => {});
    const { summary, solution } = await runWithCheckpoints(context, solver, run, String(job.case.name));
    if (summary.status === 'interrupted') return undefined;
    if (job.keep) run.writeCheckpoint();
    return { format: 1, summary, dimension: solution.mesh.dimension };
  } catch (error) {
    return { format: 1, failure: String((error as Error | undefined)?.message || error) };
  }
}

/** A job may wait for hours. Its record must not hold the result of inputs that were edited meanwhile. */
function describeChangedInput(context: CommandContext, job: Job): string | undefined {
  if (!job.pluginDigests) return undefined;
  const resolved = context.resolve(inlineFiles(job.case, '.'));
  const plugins = context.getPluginFiles(resolved);
  const change =
    computeMeshDigest(resolved) === job.meshDigest
      ? describePluginChange(job.pluginDigests, plugins)
      : 'the mesh file has changed';
  return change && `${change} since the command started; repeat the command`;
}

async function time(
  context: CommandContext,
  job: Job,
  record: JobRecord,
  repeats: number,
): Promise<JobRecord | undefined> {
  const isLong = record.summary!.seconds.solve > LONG_SECONDS;
  const timings: number[] = [];
  for (let round = 0; timings.length < (isLong ? 1 : repeats); round++) {
    const isWarm = isLong || (round > 0 && (solves.count >= WARM.count || solves.seconds >= WARM.seconds));
    const { summary } = await (await context.compose(job.case, job.options)).run({ signal: context.signal });
    if (summary.status === 'interrupted') return undefined;
    solves.count++;
    solves.seconds += summary.seconds.solve;
    if (isWarm) timings.push(summary.seconds.solve);
  }
  const hardware = `${cpus()[0]?.model.trim()}, Node ${process.versions.node}, ${record.summary!.backend} back end`;
  return { ...record, timings, hardware };
}

/** The worker of a killed study, or a Slurm job, may still be solving the same run. Returns undefined on an abort. */
async function waitForLock(path: string, signal: AbortSignal): Promise<LockedDirectory | undefined> {
  while (!signal.aborted) {
    const directory = new LockedDirectory(path);
    if (directory.tryLock()) return directory;
    await setTimeout(LOCK_POLL_INTERVAL);
  }
  return undefined;
}

/** Solves the job at a path unless it is solved, and times it if there are `repeats`. Returns whether it completed. */
async function perform(context: CommandContext, path: string, repeats: number): Promise<boolean> {
  const job: Job = JSON.parse(readFileSync(`${path}.job.json`, 'utf8'));
  const store = (record?: JobRecord): JobRecord | undefined => {
    if (record) new OutputDirectory(dirname(path)).write(`${basename(path)}.json`, JSON.stringify(record));
    return record;
  };
  using resources = new DisposableStack();
  resources.defer(() => removeIfEmpty(path));
  const directory = resources.use(await waitForLock(path, context.signal));
  if (!directory) return false;
  let record = readRecord(path);
  const change = describeChangedInput(context, job);
  if (change && record?.summary) throw new InputError(change);
  if (change) return Boolean(store({ format: 1, failure: change }));
  if (!record?.summary) record = await solve(context, directory, job);
  if (record && job.keep && needsTiming(record) && record.summary!.seconds.solve < SHORT_RUNS.seconds)
    record = await time(context, job, record, SHORT_RUNS.repeats);
  if (store(record)?.summary && !job.keep) directory.remove(listRunFiles(path));
  if (record && needsTiming(record, repeats)) record = store(await time(context, job, record, repeats));
  return record !== undefined;
}

export async function task(
  names: readonly string[],
  flags: Flags & { array: string; task: string },
): Promise<number> {
  const { context } = await CommandContext.openOn(names, flags);
  const { runs, repeats }: JobArray = JSON.parse(readFileSync(flags.array, 'utf8'));
  // Slurm signals a job's processes more than once, and the checkpoint must outlast that.
  process.on('SIGTERM', () => context.interrupt());
  const path = join(dirname(flags.array), runs[Number(flags.task)]);
  return (await context.solving(() => perform(context, path, repeats))) ? EXIT.done : EXIT.interrupted;
}

export async function job(flags: Flags): Promise<number> {
  // Listening starts first, since a message that nobody awaits is lost.
  const [messages, parting] = [new AbortController(), (): void => messages.abort()];
  const orders = on(process, 'message', { signal: messages.signal });
  process.once('disconnect', parting);
  const context = await CommandContext.open(flags);
  process.once('disconnect', () => context.interrupt());
  await context.solving(async () => {
    try {
      for await (const [{ path, repeats }] of orders) {
        await perform(context, path, repeats);
        if (process.connected) process.send!('done');
      }
    } catch (error) {
      if (!messages.signal.aborted) throw error;
    } finally {
      if (process.connected) process.disconnect!();
    }
  });
  return EXIT.done;
}
