// The MPI installations that tests and benchmarks launch.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { root } from './sources.js';

export interface MpiLauncher {
  readonly name: string;
  /** Undefined if it is not installed. */
  readonly path?: string;
}

/** Resolves a program name on PATH, or an absolute path. */
export function findProgram(name: string): string | undefined {
  return [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin']
    .map((directory) => resolve(directory, name))
    .find((path) => existsSync(path));
}

/** .ci/run installs these into .tools, unless `prefixVariable` names another prefix. */
function findCondaMpi(name: string, prefixVariable: string, directory: string): MpiLauncher {
  const prefix = process.env[prefixVariable] ?? join(root, '.tools', directory);
  return { name, path: findProgram(resolve(prefix, 'bin/mpiexec')) };
}

/** FLUXLOOM_MPIRUN names another launcher, such as mpirun.mpich. */
export const mpirun = findProgram(process.env.FLUXLOOM_MPIRUN ?? 'mpirun.openmpi') ?? findProgram('mpirun');

export const SYSTEM_MPI: MpiLauncher = { name: 'mpirun', path: mpirun };
export const OPEN_MPI_5 = findCondaMpi('Open MPI 5', 'FLUXLOOM_OPENMPI5_PREFIX', 'openmpi5');
export const MPICH_5 = findCondaMpi('MPICH 5', 'FLUXLOOM_MPICH5_PREFIX', 'mpich5');
/** The launchers that run the whole MPI test suite. */
export const MPI_LAUNCHERS = [SYSTEM_MPI, OPEN_MPI_5];

/** Allows root and more ranks than cores, and restricts messages to shared memory. */
export const MPI_ENV: NodeJS.ProcessEnv = {
  ...process.env,
  OMPI_ALLOW_RUN_AS_ROOT: '1',
  OMPI_ALLOW_RUN_AS_ROOT_CONFIRM: '1',
  OMPI_MCA_rmaps_base_oversubscribe: '1',
  OMPI_MCA_hwloc_base_binding_policy: 'none',
  OMPI_MCA_mpi_yield_when_idle: '1',
  OMPI_MCA_pml: 'ob1',
  OMPI_MCA_btl: 'self,vader',
  PRTE_MCA_rmaps_default_mapping_policy: ':oversubscribe',
  PRTE_MCA_hwloc_default_binding_policy: 'none',
  HYDRA_IFACE: 'lo',
  MPIR_CVAR_CH4_NETMOD: 'ucx',
  UCX_TLS: 'self,posix,sysv',
};

const NAMESPACE_ARGUMENTS = ['--net', 'sh', '-c', 'ip link set lo up && exec "$@"', 'sh'];
let canCreateNamespace: boolean | undefined;

/**
 * The program and arguments that run `command` on `rankCount` ranks. Launchers listen on all interfaces, and Open MPI 5
 * cannot be restricted to loopback, so where permitted they run in a network namespace that has no other interface.
 */
export function getMpiCommand(
  { name, path }: MpiLauncher,
  rankCount: number,
  command: readonly string[],
): [program: string, args: string[]] {
  if (!path) throw new Error(`${name} is not installed; .ci/run installs it`);
  const args = ['-n', String(rankCount), ...command];
  canCreateNamespace ??= spawnSync('unshare', [...NAMESPACE_ARGUMENTS, 'true']).status === 0;
  return canCreateNamespace ? ['unshare', [...NAMESPACE_ARGUMENTS, path, ...args]] : [path, args];
}
