// The life cycle of one MPI rank: initialization, failure and exit.
import { existsSync, readlinkSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import type { Mpi } from '@fluxloom/kernel/node';
import { EXIT } from '../exit.js';
import type { Launch } from '../launch.js';
import type { Watchdog } from './watchdog.js';

/** How long a failed rank waits for a lower one to report the error and abort. */
const ABORT_TIMEOUT_MS = 10_000;
/** On MPI_Abort, MPICH's launcher can discard output that it has not yet forwarded. */
const OUTPUT_FORWARDING_MS = 250;

function flushStream(stream: NodeJS.WriteStream): Promise<unknown> {
  return new Promise((resolve) => stream.write('', resolve));
}

async function initializeMpi({ launcher, size }: Launch): Promise<Mpi> {
  const { Mpi } = await import('@fluxloom/kernel/node');
  const { InputError } = await import('@fluxloom/core');
  const { listLibraryCandidates } = await import('./libraries.js');
  const ranks = new Mpi(listLibraryCandidates(launcher));
  if (ranks.size !== size)
    throw new InputError(
      `the launcher started ${size} processes, but MPI_COMM_WORLD has ${ranks.size} with ${ranks.libraryName}; set FLUXLOOM_MPI to the launcher's library, or give srun the --mpi type that this library supports`,
    );
  return ranks;
}

/** The process IDs of the other ranks that share this host and PID namespace. Collective. */
async function gatherPeerPids(ranks: Mpi): Promise<number[]> {
  const { getHostScopedId } = await import('@fluxloom/kernel/node');
  const namespaceLink = '/proc/self/ns/pid';
  const namespaceId = getHostScopedId(existsSync(namespaceLink) ? readlinkSync(namespaceLink) : '');
  return ranks
    .gather([namespaceId, process.pid])
    .filter(([id, pid]) => id === namespaceId && pid !== process.pid)
    .map(([, pid]) => pid);
}

/** Lets a supervised rank complete its step and its checkpoint after the launcher has exited. */
async function prepareForLauncherExit(ranks: Mpi, watchdog: Watchdog): Promise<void> {
  const { ignoreLauncherDisconnect } = await import('@fluxloom/kernel/node');
  ignoreLauncherDisconnect();
  watchdog.updateState({ blockingCallCounter: ranks.blockingCallCounter });
  watchdog.updateState({ peerPids: await gatherPeerPids(ranks) });
  // Writes to the launcher then fail with EPIPE or EIO.
  for (const stream of [process.stdout, process.stderr])
    stream.removeAllListeners('error').on('error', () => {});
  // One interrupt can arrive as SIGTERM from the supervisor, the watchdog and Slurm. So once the command handles SIGTERM,
  // repeats are ignored. Until then there is no state to save, and the default action ends the process.
  process.on('newListener', function ignoreRepeatedSignals(event: string | symbol) {
    if (event !== 'SIGTERM') return;
    process.off('newListener', ignoreRepeatedSignals);
    process.on('SIGTERM', () => {});
  });
}

/**
 * Runs `work` as a rank and returns the process's exit status. Each rank that fails calls `reportError`, which returns
 * the status of the error, and exactly one with `shouldPrint`.
 */
export async function runRank(
  launch: Launch,
  work: (ranks: Mpi) => Promise<number>,
  reportError: (error: unknown, shouldPrint: boolean) => Promise<number>,
): Promise<number> {
  let watchdog: Watchdog | undefined;
  if (launch.launcher === 'open-mpi') {
    const { becomeSupervisor, getSupervisorPid } = await import('./supervisor.js');
    const supervisorPid = getSupervisorPid();
    if (!supervisorPid) return becomeSupervisor();
    watchdog = await (await import('./watchdog.js')).startWatchdog(supervisorPid);
  }
  let ranks: Mpi;
  try {
    ranks = await initializeMpi(launch);
  } catch (error) {
    return getRankExitStatus(launch.rank, await reportError(error, launch.rank === 0));
  }
  if (watchdog) await prepareForLauncherExit(ranks, watchdog);
  let status: number;
  try {
    status = await work(ranks);
  } catch (error) {
    const { all, first } = ranks.synchronizeFailure();
    status = await reportError(error, first);
    if (!all) {
      await flushStream(process.stderr);
      await setTimeout(first ? OUTPUT_FORWARDING_MS : ABORT_TIMEOUT_MS);
      ranks.abort(status);
    }
  }
  await flushStream(process.stdout);
  // A barrier: once one rank exits, the watchdogs of its peers end them too.
  ranks.max(0);
  watchdog?.updateState({ isFinished: true });
  ranks.finish();
  return getRankExitStatus(launch.rank, status);
}

/** A launcher kills all ranks when one exits with an error, so only rank 0, which prints the error, does. */
export function getRankExitStatus(rank: number, status: number): number {
  return rank === 0 ? status : EXIT.done;
}
