// Detects whether an MPI launcher started this process as one of several ranks.
import { isSlurmTask } from './mpi/slurm-task.js';

/** `pmi` is any other launcher that speaks PMI-1 or PMI-2, such as `srun --mpi=pmi2`. */
export type Launcher = 'open-mpi' | 'hydra' | 'pmi' | 'srun';

export interface Launch {
  readonly launcher: Launcher;
  readonly rank: number;
  readonly size: number;
}

/** The innermost launcher comes first: mpirun may run inside a Slurm step, and inherits its variables. */
function readLaunch(env: NodeJS.ProcessEnv): Launch | undefined {
  const createLaunch = (launcher: Launcher, rankVariable: string, sizeVariable: string): Launch => ({
    launcher,
    rank: Number(env[rankVariable]),
    size: Number(env[sizeVariable]),
  });
  if (env.OMPI_COMM_WORLD_SIZE)
    return createLaunch('open-mpi', 'OMPI_COMM_WORLD_RANK', 'OMPI_COMM_WORLD_SIZE');
  if (env.PMI_SIZE && env.MPI_LOCALNRANKS) return createLaunch('hydra', 'PMI_RANK', 'PMI_SIZE');
  // Slurm's PMI plugins set PMI_JOBID.
  const hasSlurmVariables = env.SLURM_STEP_NUM_TASKS && (!env.PMI_SIZE || env.PMI_JOBID);
  if (hasSlurmVariables && !isSlurmTask(env)) return undefined;
  // A PMIx step that is started from a PMI-2 step inherits its PMI_RANK and PMI_SIZE.
  const isPmixStep = hasSlurmVariables && env.SLURM_MPI_TYPE?.startsWith('pmix');
  if (env.PMI_SIZE && !isPmixStep) return createLaunch('pmi', 'PMI_RANK', 'PMI_SIZE');
  return hasSlurmVariables ? createLaunch('srun', 'SLURM_PROCID', 'SLURM_STEP_NUM_TASKS') : undefined;
}

export function detectLaunch(env: NodeJS.ProcessEnv = process.env): Launch | undefined {
  const launch = env.FLUXLOOM_MPI === 'none' ? undefined : readLaunch(env);
  return launch && launch.size > 1 ? launch : undefined;
}
