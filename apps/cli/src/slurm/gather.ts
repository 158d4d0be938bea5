import { resolve } from 'node:path';
import { type CaseData, InputError, type Result, type Solver } from '@fluxloom/core';
import { OutputDirectory, RunDirectory } from '@fluxloom/io/node';
import type { Lab } from '@fluxloom/study';
import { EXIT } from '../exit.js';
import { Jobs, sharedOptions } from '../jobs.js';
import type { CommandContext } from '../command-context.js';
import { getSlurmDirectory } from '../outputs.js';
import { runOnSlurm } from './executor.js';

/** Ends a command whose jobs are still on the cluster, and returns its exit status. */
export function leave(context: CommandContext, directory: string): number {
  context.print({ format: 1, detached: true, folder: resolve(directory) }, [
    `The jobs go on. Repeat the command without --detach to gather them, or use "fluxloom status" or "fluxloom cancel" on ${directory}.`,
  ]);
  return context.signal.aborted ? EXIT.interrupted : EXIT.done;
}

/**
 * Where a command's cases are solved. On Slurm, they all are solved first, and the lab that is returned gives their
 * stored results when asked to run them. A number is the exit status of a command that cannot go on.
 */
export async function labFor(context: CommandContext, cases: readonly CaseData[]): Promise<Lab | number> {
  if (context.flags.executor !== 'slurm') return context;
  const out = getSlurmDirectory(context.flags);
  const jobs = new Jobs(context, out);
  const options = sharedOptions(context.flags);
  const runs = new Map(cases.map((data) => [JSON.stringify(data), jobs.add(data, options, true)]));
  const failures = await context.solving(() => runOnSlurm(context, jobs, [...runs.values()], 0));
  if (!failures) return leave(context, out);
  if (failures.size > 0) {
    const errors = [...failures].map(([run, why]) => `${jobs.path(run, '.job.json')}: ${why}`);
    for (const error of errors) process.stderr.write(`error: ${error}\n`);
    context.print({ format: 1, error: errors.join('\n') }, ['Repeat the command to resubmit those runs.']);
    return EXIT.unsolved;
  }

  const compose = async (data: CaseData): Promise<Solver> => {
    const run = runs.get(JSON.stringify(data))!;
    const { summary, failure, timings = [] } = jobs.record(run)!;
    const solver = await context.compose(data, options);
    if (!summary) throw new InputError(failure!);
    new RunDirectory(new OutputDirectory(jobs.path(run)), solver).resume(() => {});
    const seconds = { ...summary.seconds, solve: Math.min(summary.seconds.solve, ...timings) };
    // A run that is aborted from the start takes no step, and samples the restored state.
    const stored = await solver.run({ signal: AbortSignal.abort() });
    return Object.assign(solver, {
      run: async (): Promise<Result> => ({ ...stored, summary: { ...summary, seconds } }),
    });
  };
  return { resolve: (data) => context.resolve(data), compose, options, signal: context.signal };
}
