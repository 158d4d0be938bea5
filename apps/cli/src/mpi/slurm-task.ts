// Tells the tasks of a Slurm step from processes that only inherited the step's variables.
import { constants } from 'node:os';
import { type ProcessStatus, readCommandLine, readProcessStatus } from './procfs.js';

/** A shell with job control ignores SIGTSTP, and a shell that runs a script does not. */
function hasJobControl({ ignoredSignals }: ProcessStatus): boolean {
  return (ignoredSignals & (1n << BigInt(constants.signals.SIGTSTP - 1))) !== 0n;
}

/**
 * Whether every task of the step runs this command, directly or through a script. That is not so in the shell of
 * `srun --pty bash`, nor in a batch job that was submitted from inside a step. The variables cannot decide it: an `srun`
 * started from that shell or job passes the same ones on to real tasks.
 */
export function isSlurmTask(env: NodeJS.ProcessEnv): boolean {
  const task = readProcessStatus(Number(env.SLURM_TASK_PID));
  if (task && /^slurmstepd: \[\S+\.batch\]/.test(readCommandLine(task.parentPid) ?? '')) return false;
  const self = readProcessStatus(process.pid);
  // Only task 0 of a --pty step has a controlling terminal.
  if (!env.SLURM_PTY_PORT || !(task?.hasTerminal || self?.hasTerminal)) return true;
  return task !== undefined && !hasJobControl(task) && task.processGroup === self?.processGroup;
}
