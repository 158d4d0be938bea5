import type { Result, Solver } from '@fluxloom/core';
import type { RunDirectory } from '@fluxloom/io/node';
import type { CommandContext } from './command-context.js';

/** Runs a solver, with a checkpoint at each `--checkpoint-every` and when it stops before its end. */
export async function runWithCheckpoints(
  context: CommandContext,
  solver: Solver,
  directory: RunDirectory | undefined,
  title: string,
): Promise<Result> {
  const interval = 1000 * (context.flags.checkpointEvery ?? 60);
  let lastCheckpointTime = performance.now();
  let hasCheckpoint = false;
  const result = await solver.run({
    signal: context.signal,
    onOutput: (solution) => directory?.addFrame(solution),
    onProgress(progress) {
      context.onProgress(title, progress);
      if (!directory) return;
      const isDue = context.ranks.any(performance.now() - lastCheckpointTime >= interval);
      // A long run gets one at its end too, in case a metric fails or the process is killed while measuring.
      if (!isDue && !(hasCheckpoint && progress.fraction === 1)) return;
      directory.writeCheckpoint();
      lastCheckpointTime = performance.now();
      hasCheckpoint = true;
    },
  });
  if (['interrupted', 'not-converged'].includes(result.summary.status)) directory?.writeCheckpoint();
  return result;
}
