import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { describe, expect, onTestFinished, test } from 'vitest';
import { getMpiCommand, MPI_ENV, MPI_LAUNCHERS, until } from '#cluster';
import { BIN, having, sandbox } from '#command';

/** After the first step each rank creates the file `pid-PID`, and blocks until the file `release` exists. */
const BLOCKING_PLUGIN = `import { existsSync, writeFileSync } from 'node:fs';
import { definePlugin, metric } from '@fluxloom/core';
export default definePlugin({ name: 'blocking', provides: [metric({ name: 'blocking', summary: '', traits: ['divisible'], create: () => ({ time }) => {
  if (time > 0) writeFileSync('pid-' + process.pid, '');
  while (time > 0 && !existsSync('release')) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50);
  console.log('output'); console.error('output');
  return 0;
} })] });`;
const CASE = {
  problem: 'four-quadrants',
  mesh: { cells: 12 },
  metrics: { blocking: 'blocking' },
  output: { every: 0.01, fields: false },
};
const RUN = 'run case.json --plugin blocking.ts --backend js --json';

/** The state letter of a process, or undefined once it has exited. */
function getProcessState(pid) {
  const { stdout } = spawnSync('ps', ['-o', 'stat=', '-p', String(pid)], { encoding: 'utf8' });
  return /[^Z\s]/.exec(stdout.trim().slice(0, 1))?.[0];
}

/** Starts two ranks, and returns when both are blocked in the plugin. */
async function startBlockedRun(launcher, stopTime = 500) {
  const box = sandbox();
  box.write('blocking.ts', BLOCKING_PLUGIN);
  box.write('case.json', JSON.stringify(CASE));
  const command = [
    process.execPath,
    BIN,
    ...RUN.split(' '),
    '--out',
    'out',
    '--set',
    `stop.time=${stopTime}`,
  ];
  const mpirun = spawn(...getMpiCommand(launcher, 2, command), {
    cwd: box.directory,
    // A launcher that is killed does not remove its session directory and shared memory files.
    env: { ...MPI_ENV, TMPDIR: box.directory, OMPI_MCA_btl_vader_backing_directory: box.directory },
    stdio: 'ignore',
  });
  const launcherExit = once(mpirun, 'exit');
  const listRankPids = () => readdirSync(box.directory).flatMap((name) => /^pid-(\d+)/.exec(name)?.[1] ?? []);
  await until(() => listRankPids().length === 2 || mpirun.exitCode !== null, 'both ranks to block');
  const rankPids = listRankPids().map(Number);
  expect(rankPids).toHaveLength(2);
  onTestFinished(() => {
    mpirun.kill('SIGKILL');
    for (const pid of rankPids.filter(getProcessState)) process.kill(pid, 'SIGKILL');
  });
  const waitForRankExit = () => until(() => !rankPids.some(getProcessState), 'the ranks to exit');
  return { ...box, mpirun, launcherExit, rankPids, waitForRankExit };
}

/** FLUXLOOM_MPIRUN may name MPICH's launcher, which waits for its ranks, so they need no supervisor. */
const isHydra = (path) => path && spawnSync(path, ['--version']).stdout.includes('HYDRA');

const launchers = MPI_LAUNCHERS.filter(({ name, path }) =>
  having(path, name, 'some tests of MPI shutdown'),
).filter(({ path }) => !isHydra(path));

describe.each(launchers)('under $name', (launcher) => {
  test.each(['SIGINT', 'SIGKILL'])(
    '%s to mpirun leaves a checkpoint of a step that outlasts it',
    async (signal) => {
      const { directory, mpirun, launcherExit, waitForRankExit, write, fluxloom, read } =
        await startBlockedRun(launcher);
      mpirun.kill(signal);
      await launcherExit;
      // PMIx reports a lost connection after 1 s. The step must outlast that too.
      await setTimeout(1500);
      write('release', '');
      await waitForRankExit();
      expect(existsSync(join(directory, 'out/checkpoint.bin'))).toBe(true);
      const summary = JSON.parse(read('out/summary.json'));
      expect(summary).toMatchObject({ status: 'interrupted', ranks: 2 });

      const shortRun = `${RUN} --set stop.time=${summary.time + 0.05}`;
      const resumed = fluxloom(`${shortRun} --out out --resume`);
      expect(resumed.status, resumed.stderr).toBe(0);
      expect(resumed.stderr).not.toContain('note:');
      expect(fluxloom(`${shortRun} --out reference`).status).toBe(0);
      expect(read('out/solution.csv')).toBe(read('reference/solution.csv'));
    },
  );

  test('a rank that is killed leaves no other rank running', async () => {
    const { launcherExit, rankPids, waitForRankExit } = await startBlockedRun(launcher);
    process.kill(rankPids[0], 'SIGKILL');
    expect((await launcherExit)[0]).not.toBe(0);
    await waitForRankExit();
    expect(rankPids.map(getProcessState)).toEqual([undefined, undefined]);
  });

  test('Ctrl-Z suspends the ranks, and they continue to the end', async () => {
    const { mpirun, launcherExit, rankPids, write, read } = await startBlockedRun(launcher, 0.05);
    mpirun.kill('SIGTSTP');
    await until(() => rankPids.every((pid) => getProcessState(pid) === 'T'), 'the ranks to stop');
    write('release', '');
    mpirun.kill('SIGCONT');
    expect((await launcherExit)[0]).toBe(0);
    expect(JSON.parse(read('out/summary.json'))).toMatchObject({ status: 'finished', ranks: 2 });
  });
});
