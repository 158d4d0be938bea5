// The commands about a directory's jobs on Slurm.
import { resolve } from 'node:path';
import { InputError } from '@fluxloom/core';
import { RUNS_DIRECTORY } from '@fluxloom/io/node';
import { EXIT } from '../exit.js';
import { readRecord } from '../jobs.js';
import { cancel as cancelArray, isLive } from '../slurm/client.js';
import { Ledger } from '../slurm/ledger.js';

function ledgerOf(directory: string): Ledger {
  const ledger = new Ledger(resolve(directory, RUNS_DIRECTORY));
  if (ledger.arrays().size === 0)
    throw new InputError(`nothing was submitted to Slurm with --out ${directory}`);
  return ledger;
}

export function status(directory: string, { json }: { json?: boolean }): number {
  const runs: Record<string, number> = {};
  for (const [run, task] of ledgerOf(directory).tasks()) {
    const record = task && isLive(task) ? undefined : readRecord(resolve(directory, RUNS_DIRECTORY, run));
    const state = record ? (record.summary ? 'done' : 'failed') : (task?.state.toLowerCase() ?? 'missing');
    runs[state] = (runs[state] ?? 0) + 1;
  }
  const lines = Object.entries(runs).map(([state, count]) => `${count} ${state}`);
  console.log(json ? JSON.stringify({ format: 1, runs }) : lines.join('\n'));
  return EXIT.done;
}

export function cancel(directory: string, { json }: { json?: boolean }): number {
  const live = [...ledgerOf(directory).tasks().values()].flatMap((task) =>
    task && isLive(task) ? [task.array] : [],
  );
  for (const array of new Set(live)) cancelArray(array);
  console.log(
    json
      ? JSON.stringify({ format: 1, cancelled: live.length })
      : `Cancelled ${live.length} jobs. Finished runs and checkpoints are kept.`,
  );
  return EXIT.done;
}
