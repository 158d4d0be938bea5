// Finds the MPI libraries that can work with a launcher.
import { existsSync, realpathSync } from 'node:fs';
import { basename, delimiter, dirname, join } from 'node:path';
import type { Launcher } from '../launch.js';
import { listAncestorPids, readExecutablePath } from './procfs.js';

interface Soname {
  readonly stem: string;
  readonly version: number;
}

const OPEN_MPI: readonly Soname[] = [{ stem: 'libmpi', version: 40 }];
const MPICH: readonly Soname[] = [
  { stem: 'libmpich', version: 12 },
  { stem: 'libmpi', version: 12 },
];
const STANDARD_ABI: Soname = { stem: 'libmpi_abi', version: 1 };

/** Slurm starts either implementation, so its protocol only decides which is tried first. */
const SONAMES: Record<Launcher, readonly Soname[]> = {
  'open-mpi': [...OPEN_MPI, STANDARD_ABI],
  hydra: [...MPICH, STANDARD_ABI],
  pmi: [...MPICH, ...OPEN_MPI, STANDARD_ABI],
  srun: [...OPEN_MPI, ...MPICH, STANDARD_ABI],
};

/** The programs that Open MPI 4, Open MPI 5 and MPICH run as the parent of a rank. */
const LAUNCHER_PROGRAM = /^(orterun|orted|prte|prted|hydra_pmi_proxy)$/;

function splitSearchPath(searchPath = ''): string[] {
  return searchPath.split(delimiter).filter(Boolean);
}

/** The library directories of the installation that has `program` in its bin directory. */
function listLibraryDirectories(program: string | undefined): string[] {
  return program ? ['lib', 'lib64'].map((name) => join(dirname(dirname(program)), name)) : [];
}

function findLauncherProgram(): string | undefined {
  return listAncestorPids()
    .map(readExecutablePath)
    .find((path) => path && LAUNCHER_PROGRAM.test(basename(path)));
}

function findMpiexec(env: NodeJS.ProcessEnv): string | undefined {
  const path = splitSearchPath(env.PATH)
    .map((directory) => join(directory, 'mpiexec'))
    .find((candidate) => existsSync(candidate));
  return path && realpathSync(path);
}

/**
 * Paths and file names to pass to the dynamic loader, in order of preference. Directories take precedence over names,
 * so the MPI of a loaded environment module is preferred to any that the system has.
 */
export function listLibraryCandidates(
  launcher: Launcher,
  env: NodeJS.ProcessEnv = process.env,
  platform: NodeJS.Platform = process.platform,
): string[] {
  if (env.FLUXLOOM_MPI) return [env.FLUXLOOM_MPI];
  const isMacOs = platform === 'darwin';
  const fileNames = SONAMES[launcher].map(({ stem, version }) =>
    isMacOs ? `${stem}.${version}.dylib` : `${stem}.so.${version}`,
  );
  const directories = [
    ...splitSearchPath(isMacOs ? env.DYLD_LIBRARY_PATH : env.LD_LIBRARY_PATH),
    ...splitSearchPath(launcher === 'open-mpi' ? env.OMPI_LIBDIR_LOC : undefined),
    ...listLibraryDirectories(findLauncherProgram() ?? findMpiexec(env)),
  ];
  const paths = directories.flatMap((directory) => fileNames.map((name) => join(directory, name)));
  return [...new Set(paths.filter((path) => existsSync(path))), ...fileNames];
}
