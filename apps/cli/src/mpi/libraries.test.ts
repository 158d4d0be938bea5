import { spawnSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { getMpiCommand, MPI_ENV, MPICH_5 } from '#cluster';
import { BIN, having, sandbox } from '#command';
import { detectLaunch } from '../launch.js';
import { listLibraryCandidates } from './libraries.js';

const SLURM_STEP = { SLURM_PROCID: '1', SLURM_STEP_NUM_TASKS: '4' };
const PMI2_STEP = { ...SLURM_STEP, PMI_RANK: '1', PMI_SIZE: '4', PMI_JOBID: '7.0', SLURM_MPI_TYPE: 'pmi2' };

test.each([
  [PMI2_STEP, { launcher: 'pmi', rank: 1, size: 4 }],
  [
    { ...PMI2_STEP, SLURM_MPI_TYPE: 'pmix', SLURM_PROCID: '2', SLURM_STEP_NUM_TASKS: '3' },
    { launcher: 'srun', rank: 2, size: 3 },
  ],
  [
    { ...PMI2_STEP, MPI_LOCALNRANKS: '2', PMI_SIZE: '2' },
    { launcher: 'hydra', rank: 1, size: 2 },
  ],
  [{ ...PMI2_STEP, OMPI_COMM_WORLD_RANK: '0', OMPI_COMM_WORLD_SIZE: '1' }, undefined],
  [{ ...SLURM_STEP, FLUXLOOM_MPI: 'none' }, undefined],
])('the innermost launcher is detected (%#)', (env, expected) => {
  expect(detectLaunch(env)).toEqual(expected);
});

test.each(['PATH', 'LD_LIBRARY_PATH'])('srun --mpi=pmi2 selects the Open MPI that is on %s', (variable) => {
  const { directory, write } = sandbox();
  write('bin/mpiexec', '');
  write('lib/libmpi.so.40', '');
  const env = { ...PMI2_STEP, [variable]: join(directory, variable === 'PATH' ? 'bin' : 'lib') };
  const [first] = listLibraryCandidates(detectLaunch(env).launcher, env, 'linux');
  expect(first).toBe(join(directory, 'lib/libmpi.so.40'));
});

test.each([
  ['open-mpi', 'libmpi.40.dylib'],
  ['hydra', 'libmpi.12.dylib'],
  ['hydra', 'libmpi_abi.1.dylib'],
])('on macOS, %s finds %s through a Homebrew-style link to mpiexec', (launcher, fileName) => {
  const { directory, write } = sandbox();
  write('Cellar/mpi/bin/mpiexec', '');
  write(`Cellar/mpi/lib/${fileName}`, '');
  symlinkSync(join(directory, 'Cellar/mpi/bin/mpiexec'), join(directory, 'mpiexec'));
  const candidates = listLibraryCandidates(launcher, { PATH: directory }, 'darwin');
  expect(candidates[0]).toBe(join(directory, 'Cellar/mpi/lib', fileName));
  expect(candidates).toContain(fileName);
});

describe.runIf(having(MPICH_5.path, MPICH_5.name, 'the tests of MPI ABIs'))('under MPICH 5', () => {
  const RUN = 'run four-quadrants --backend js --set mesh.cells=12 --set stop.steps=5 --json';

  function runOnTwoRanks(directory, FLUXLOOM_MPI) {
    return spawnSync(...getMpiCommand(MPICH_5, 2, [process.execPath, BIN, ...RUN.split(' ')]), {
      cwd: directory,
      encoding: 'utf8',
      env: { ...MPI_ENV, FLUXLOOM_MPI },
      timeout: 300_000,
    });
  }

  test.each([
    ['the default library', undefined],
    ['the standard ABI', '../lib/libmpi_abi.so.1'],
  ])('%s gives the serial result', (_, libraryPath) => {
    const { directory, fluxloom } = sandbox();
    const { status, stdout, stderr } = runOnTwoRanks(
      directory,
      libraryPath && join(dirname(MPICH_5.path), libraryPath),
    );
    expect(status, stdout + stderr).toBe(0);
    const { time, metrics } = JSON.parse(fluxloom(RUN).stdout);
    expect(JSON.parse(stdout)).toMatchObject({ ranks: 2, time, metrics: { 'max.rho': metrics['max.rho'] } });
  });

  test('a library with no known ABI is refused by name', () => {
    const { status, stderr } = runOnTwoRanks(sandbox().directory, 'libm.so.6');
    expect([status, stderr]).toEqual([2, expect.stringContaining('libm.so.6 has neither the Open MPI')]);
  });
});
