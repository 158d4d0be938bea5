// Ends a rank that has outlived its supervisor. It is a thread because the main thread may be blocked inside MPI.
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';

export interface WatchdogTimeouts {
  /** How long one MPI call may block after the supervisor has exited. A rank on another host is then presumed dead. */
  readonly blockedMs: number;
  /** How long the rank may run in total after the supervisor has exited. */
  readonly shutdownMs: number;
}

export interface RankState {
  /** The other ranks on this host. */
  readonly peerPids?: readonly number[];
  /** Shared memory. Its one element is odd during a blocking MPI call, and changes with each call. */
  readonly blockingCallCounter?: Int32Array;
  /** Whether all ranks have written their files. */
  readonly isFinished?: boolean;
}

export interface Watchdog {
  updateState(state: RankState): void;
}

const DEFAULT_TIMEOUTS: WatchdogTimeouts = { blockedMs: 60_000, shutdownMs: 600_000 };

/** The thread is started from this function's text, so it names nothing outside itself. */
function watchSupervisor(supervisorPid: number, { blockedMs, shutdownMs }: WatchdogTimeouts): void {
  const { readFileSync } = process.getBuiltinModule('node:fs');
  const { parentPort } = process.getBuiltinModule('node:worker_threads');
  const pollIntervalMs = 100;
  const state: RankState = {};
  parentPort!.on('message', (update: RankState) => Object.assign(state, update));

  /** The state letter of /proc/PID/stat, on Linux. */
  function readProcessState(pid: number): string | undefined {
    try {
      return /.*\) (\w)/s.exec(readFileSync(`/proc/${pid}/stat`, 'utf8'))?.[1];
    } catch {
      return undefined;
    }
  }

  function hasExited(pid: number): boolean {
    try {
      process.kill(pid, 0);
      return readProcessState(pid) === 'Z';
    } catch {
      return true;
    }
  }

  let orphanedMs = 0;
  let currentCallMs = 0;
  let lastCallCount = 0;
  setInterval(() => {
    if (process.ppid === supervisorPid) {
      // On Ctrl-Z, mpirun stops the supervisor with SIGSTOP, which cannot be forwarded. SIGCONT is.
      if (readProcessState(supervisorPid) === 'T') process.kill(process.pid, 'SIGSTOP');
      return;
    }
    if (orphanedMs === 0) process.kill(process.pid, 'SIGTERM');
    orphanedMs += pollIntervalMs;
    const callCount = state.blockingCallCounter ? Atomics.load(state.blockingCallCounter, 0) : 0;
    currentCallMs = callCount % 2 !== 0 && callCount === lastCallCount ? currentCallMs + pollIntervalMs : 0;
    lastCallCount = callCount;
    const hasTimedOut = currentCallMs > blockedMs || orphanedMs > shutdownMs;
    if (state.isFinished || hasTimedOut || state.peerPids?.some(hasExited))
      process.kill(process.pid, 'SIGKILL');
  }, pollIntervalMs);
}

/**
 * Once the process `supervisorPid` has exited, sends this process SIGTERM, which requests a checkpoint. Sends SIGKILL
 * when the checkpoint is complete, when it cannot complete because a peer has exited, or after a timeout.
 */
export async function startWatchdog(supervisorPid: number, timeouts = DEFAULT_TIMEOUTS): Promise<Watchdog> {
  const source = `(${watchSupervisor})(${supervisorPid}, ${JSON.stringify(timeouts)})`;
  const worker = new Worker(source, { eval: true, execArgv: [] });
  await once(worker, 'online');
  worker.unref();
  return { updateState: (state) => worker.postMessage(state) };
}
