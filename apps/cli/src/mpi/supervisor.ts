// On Ctrl-C, Open MPI's mpirun sends SIGTERM to the process group of each rank, and SIGKILL 1 s later (0.25 s in
// Open MPI 5). That is too short for a large step or checkpoint. So the process that mpirun starts is only a supervisor:
// the rank runs as its child in a new session, outside that process group, where watchdog.ts bounds its lifetime.
import { EXIT } from '../exit.js';
import { readProcessStatus } from './procfs.js';

interface SupervisorOptions {
  /** The arguments of Node that start the rank. */
  readonly nodeArguments: readonly string[];
  readonly launcherPid: number;
  readonly interruptedStatus: number;
}

/** The process ID of this process's supervisor, if it has one. */
export function getSupervisorPid(): number | undefined {
  return Number(process.env.FLUXLOOM_SUPERVISOR_PID) || undefined;
}

/** The launcher is the parent of the process group's leader, which is this process or a wrapper script. */
function getLauncherPid(): number {
  const processGroup = readProcessStatus(process.pid)?.processGroup;
  return (processGroup && readProcessStatus(processGroup)?.parentPid) || process.ppid;
}

/** Starts the rank and exits as it does. It runs from its text, so it names nothing outside itself. */
function superviseRank({ nodeArguments, launcherPid, interruptedStatus }: SupervisorOptions): void {
  const rank = process.getBuiltinModule('node:child_process').spawn(process.execPath, nodeArguments, {
    detached: true,
    stdio: 'inherit',
    env: { ...process.env, FLUXLOOM_SUPERVISOR_PID: String(process.pid) },
  });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGCONT'] as const) process.on(signal, () => rank.kill(signal));
  rank.on('exit', (status, signal) => {
    if (signal) process.removeAllListeners(signal).kill(process.pid, signal);
    process.exit(status ?? 1);
  });
  // A launcher that is killed sends no signal. The rank's watchdog then notices this process's exit.
  const initialParentPid = process.ppid;
  setInterval(() => {
    try {
      process.kill(launcherPid, 0);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ESRCH') process.exit(interruptedStatus);
    }
    if (process.ppid !== initialParentPid) process.exit(interruptedStatus);
  }, 250);
}

/** Replaces this process with a supervisor of the same command line. The new image does not hold Fluxloom in memory. */
export function becomeSupervisor(): never {
  const options: SupervisorOptions = {
    nodeArguments: [...process.execArgv, ...process.argv.slice(1)],
    launcherPid: getLauncherPid(),
    interruptedStatus: EXIT.interrupted,
  };
  const source = `(${superviseRank})(${JSON.stringify(options)})`;
  return process.execve!(process.execPath, [process.execPath, '--eval', source], process.env);
}
