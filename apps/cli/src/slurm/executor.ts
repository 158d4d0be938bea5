import { statSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { InputError } from '@fluxloom/core';
import type { Jobs } from '../jobs.js';
import type { CommandContext } from '../command-context.js';
import { describeEnd, isLive, largestArray, type Task, wasTakenAway } from './client.js';
import { Ledger } from './ledger.js';

/** Seconds between questions to Slurm: a tenth of the wait so far, within these bounds. */
const [SOONEST, LATEST] = [1, 30];
/** Seconds that a shared directory may take to show a file that another machine wrote. */
const DIRECTORY_LAG = 90;
/** How often in a row a run is resubmitted without a new checkpoint, and Slurm is asked without an answer. */
const PATIENCE = 3;

/**
 * Submits the runs that are neither done nor in the queue, and waits for all. Returns why each run that is not done
 * failed, or nothing if the command was detached or interrupted, which leaves the jobs running.
 */
export async function runOnSlurm(
  context: CommandContext,
  jobs: Jobs,
  runs: readonly string[],
  repeats: number,
): Promise<Map<string, string> | undefined> {
  const { flags, signal } = context;
  const ledger = new Ledger(jobs.directory.path);
  const failures = new Map<string, string>();
  let waiting = runs.filter((run) => !jobs.isDone(run, repeats));
  context.notify([`${runs.length - waiting.length} of ${runs.length} runs are done already.`]);
  if (waiting.length === 0) return failures;

  const size = Math.max(1, largestArray());
  const command = [process.execPath, process.argv[1], ...jobs.command];
  const send = (some: readonly string[]): void => {
    for (let k = 0; k < some.length; k += size)
      ledger.submit(some.slice(k, k + size), repeats, flags, command);
  };
  const isQueued = (task?: Task): boolean => task !== undefined && isLive(task);
  const before = ledger.tasks();
  const missing = waiting.filter((run) => !isQueued(before.get(run)) && !jobs.isDone(run, repeats));
  send(missing);
  context.notify([`Submitted ${missing.length} runs; ${waiting.length - missing.length} were in the queue.`]);

  const setbacks = new Map<string, { saved?: number; count: number }>();
  const mayRetry = (run: string): boolean => {
    const saved = statSync(jobs.path(run, '/checkpoint.bin'), { throwIfNoEntry: false })?.mtimeMs;
    const last = setbacks.get(run);
    const count = last && last.saved === saved ? last.count + 1 : 0;
    setbacks.set(run, { saved, count });
    return count < PATIENCE;
  };
  const now = (): number => performance.now() / 1000;
  const [started, completed] = [now(), new Map<string, number>()];
  for (let silences = 0; waiting.length > 0 && !flags.detach;) {
    const pause = Math.min(LATEST, Math.max(SOONEST, (now() - started) / 10));
    await setTimeout(1000 * pause, undefined, { signal }).catch(() => {});
    if (signal.aborted) break;
    let tasks: ReturnType<Ledger['tasks']>;
    try {
      [tasks, silences] = [ledger.tasks(), 0];
    } catch (error) {
      if (++silences < PATIENCE) continue;
      throw new InputError(`${(error as Error).message}. The jobs go on; repeat the command to reattach.`);
    }
    const again: string[] = [];
    waiting = waiting.filter((run) => {
      const task = tasks.get(run);
      if (jobs.isDone(run, repeats)) return false;
      if (isQueued(task)) return true;
      if (task?.state === 'COMPLETED') {
        if (!completed.has(run)) completed.set(run, now());
        if (now() - completed.get(run)! < DIRECTORY_LAG) return true;
        failures.set(
          run,
          `its job left no result in ${jobs.directory.path}; do the nodes share that directory?`,
        );
      } else if (task && wasTakenAway(task) && mayRetry(run)) {
        context.notify([
          `A job ended as ${task.state}. Such runs are resubmitted, and go on from their checkpoints.`,
        ]);
        return again.push(run);
      } else
        failures.set(
          run,
          task ? `${describeEnd(task)}; see ${ledger.logOf(task)}` : 'its job left the queue',
        );
      return false;
    });
    send(again);
    const done = runs.length - waiting.length;
    context.onProgress(`on Slurm ${done}/${runs.length}`, {
      step: done,
      time: 0,
      dt: 0,
      fraction: done / runs.length,
    });
  }
  return waiting.length === 0 ? failures : undefined;
}
