import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { hasSlurm, MPI_ENV, MPICH_5, OPEN_MPI_5, startSlurm, SYSTEM_MPI, until } from '#cluster';
import { BIN, having, sandbox } from '#command';

const ODD = `it's "odd" $(touch made) %j`;

/** A metric at which a run dawdles, once past its start, until the file `open` exists. It logs the times that it sees. */
const GATE = `import { appendFileSync, existsSync } from 'node:fs';
import { definePlugin, metric } from '@fluxloom/core';
export default definePlugin({ name: 'gate', provides: [metric({ name: 'gate', summary: '', create: () => ({ time }) => {
  appendFileSync('times', time + '\\n');
  if (time > 0 && !existsSync('open')) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 300);
  return time;
} })] });`;
const GATED =
  '{ problem: sod, name: gated, metrics: { gate: gate }, output: { every: 1e-4, fields: false } }';

const untimed = (json) =>
  JSON.parse(JSON.stringify(json, (key, value) => (key === 'seconds' ? undefined : value)));

test.each([
  ['compare sod --partition short', /--partition needs --executor slurm/],
  ['converge sod --cells 20,40 --executor slurm', /needs --out/],
  ['converge sod --cells 20,40 --executor slurm --out out', /scontrol is not on the PATH/],
  ['status out', /nothing was submitted/],
])('%s is refused', (line, message) => {
  const result = sandbox().fluxloom(line, { env: { ...process.env, PATH: '' } });
  expect(result).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});

describe.runIf(having(hasSlurm, 'Slurm with munge, or the right to start them,', 'the tests on Slurm'))(
  'on Slurm',
  () => {
    let cluster;
    beforeAll(async () => void (cluster = await startSlurm()));
    afterAll(() => cluster?.stop());

    function user() {
      const box = sandbox();
      const { env } = cluster;
      box.write(`${ODD}.ts`, GATE);
      const times = () =>
        existsSync(join(box.directory, 'times')) ? box.read('times').trim().split('\n').map(Number) : [];
      return {
        ...box,
        times,
        fluxloom: (args) => box.fluxloom(args, { env }),
        json: (args) => box.json(args, { env }),
        async attached(args) {
          const child = spawn(process.execPath, [BIN, ...args, '--json'], { cwd: box.directory, env });
          const [stdout, stderr, [status]] = await Promise.all([
            text(child.stdout),
            text(child.stderr),
            once(child, 'exit'),
          ]);
          return { stdout, stderr, status };
        },
      };
    }
    const isQuiet = () => cluster.slurm('squeue', '-h') === '';

    test('a study of 50 runs that is cancelled midway and resumed gives the results of a local one', async () => {
      const { directory, write, json, fluxloom, times } = user();
      const problems = ['sod', 'lax', 'toro-1', 'dam-break', 'sine-advection', 'burgers-sine', 'shu-osher'];
      const cases = problems.flatMap((problem) =>
        [20, 22, 24, 26, 28, 30, 32].map((n) => `{ problem: ${problem}, mesh: { cells: [${n}] } }`),
      );
      write('s.yaml', `problems: [${cases.toSpliced(10, 0, GATED)}]\nrepeats: 0`);
      const study = ['study', 's.yaml', '--plugin', `./${ODD}.ts`, '--backend', 'js'];
      const farmed = [...study, '--out', ODD, '--executor', 'slurm'];
      const resources = ['--partition', 'usual', '--account', 'a b', '--time', '30', '--memory', '300M'];

      expect(json([...farmed, ...resources, '--detach'])).toMatchObject({ detached: true });
      expect(new Set(cluster.slurm('squeue', '-h', '-t', 'all', '-o', '%P|%a|%l|%m').split('\n'))).toEqual(
        new Set(['usual|a b|30:00|300M']),
      );
      expect(fluxloom([...farmed, '--detach']).stderr).toContain('Submitted 0 runs');
      await until(() => times().length > 2, 'the gated run');
      expect(json(['cancel', ODD]).cancelled).toBeGreaterThan(0);
      await until(isQuiet, 'the queue to empty');
      const { done, ...rest } = json(['status', ODD]).runs;
      expect(Object.values(rest).reduce((a, b) => a + b)).toBe(50 - done);

      write('open', '');
      const resumed = fluxloom([...farmed, '--json']);
      expect(resumed).toMatchObject({
        status: 0,
        stderr: expect.stringContaining(`Submitted ${50 - done} runs`),
      });
      expect(times().filter((time) => time === 0)).toHaveLength(1);
      expect(json(['status', ODD]).runs).toEqual({ done: 50 });
      expect(JSON.parse(resumed.stdout).runs).toHaveLength(50);
      expect(untimed(JSON.parse(resumed.stdout))).toEqual(untimed(json([...study, '--out', 'local'])));
      expect(existsSync(join(directory, 'made'))).toBe(false);
    });

    test('a job that is pre-empted, and then out of time, goes on from its checkpoints', async () => {
      const { write, times, attached } = user();
      write('s.yaml', `problems: [${GATED}]\nrepeats: 0`);
      const ending = attached([
        'study',
        's.yaml',
        '--plugin',
        `./${ODD}.ts`,
        '--backend',
        'js',
        '--executor',
        'slurm',
      ]);
      const running = () => cluster.slurm('squeue', '-h', '-t', 'running', '-p', 'usual', '-o', '%A');
      const stateOf = (id) => cluster.slurm('squeue', '-h', '-t', 'all', '-j', id, '-o', '%T');
      await until(() => times().length > 2, 'the run');
      const first = running();
      cluster.slurm('sbatch', '-p', 'urgent', '-c', '2', '-o', '/dev/null', '--wrap', 'true');
      await until(() => ![first, ''].includes(running()), 'the second job');
      const [second, seen] = [running(), times().length];
      await until(() => times().length > seen, 'the second job to step');
      cluster.slurm('scontrol', 'update', `JobId=${second}`, 'EndTime=now+2');
      await until(() => stateOf(second) === 'TIMEOUT', 'the time limit');
      write('open', '');

      const { status, stdout, stderr } = await ending;
      expect(status, stderr).toBe(0);
      expect(stateOf(first)).toBe('PREEMPTED');
      expect(JSON.parse(stdout).rows).toMatchObject([{ status: 'finished' }]);
      expect(times()).toEqual(times().toSorted((a, b) => a - b));
    });

    test.each([
      'compare sod --vary integrator.cfl=0.5,9 --set mesh.cells=[30]',
      'converge four-quadrants --cells 8,12,16 --set stop.time=0.1',
      'verify enov --match Burgers',
    ])('%s gives the same there', (line) => {
      const { directory, fluxloom } = user();
      const [here, there] = ['local', 'slurm'].map((name) =>
        fluxloom(`${line} --backend wasm --json --out ${name} --executor ${name}`),
      );
      expect(there.status, there.stderr).toBe(here.status);
      expect(JSON.parse(there.stdout)).not.toHaveProperty('error');
      expect(untimed(JSON.parse(there.stdout))).toEqual(untimed(JSON.parse(here.stdout)));
      expect(readdirSync(join(directory, 'slurm'))).toEqual(
        [...readdirSync(join(directory, 'local')), 'runs'].sort(),
      );
    });

    test("a job that crashes is a row that names its log, and sbatch's refusal is passed on", () => {
      const { write, fluxloom } = user();
      write('end.ts', GATE.replace(/appendFileSync\('.*/, "console.log('last words'); process.exit(7);"));
      write('s.yaml', `problems: [${GATED}, lax]\ncells: [20]\nrepeats: 1`);
      const line = 'study s.yaml --plugin end.ts --backend js --executor slurm';
      expect(fluxloom(`${line} --partition none`)).toMatchObject({
        status: 2,
        stderr: expect.stringMatching(/sbatch failed.*invalid partition/),
      });
      const [crashed, timed] = JSON.parse(fluxloom(`${line} --json`).stdout).rows;
      const [, log] = /FAILED, with status 7; see (.*)/.exec(crashed.failure);
      expect(readFileSync(log, 'utf8')).toContain('last words');
      expect(timed.seconds).toHaveLength(3);
    });

    const RUN = 'run four-quadrants --backend js --set mesh.cells=12 --set stop.steps=3 --json';
    const FLUXLOOM = `'${process.execPath}' '${BIN}'`;

    /** Runs a shell command line in a pseudo-terminal, with `input` as the keystrokes. */
    function runInTerminal(directory, commandLine, input = '', env = {}) {
      const { status, stdout } = spawnSync(
        'script',
        ['--quiet', '--return', '-c', commandLine, '/dev/null'],
        {
          cwd: directory,
          encoding: 'utf8',
          env: { ...MPI_ENV, ...cluster.env, HISTFILE: '', ...env },
          input,
          timeout: 300_000,
        },
      );
      expect(status, stdout).toBe(0);
    }

    test.each(['none', 'pmi2'])('the shell of srun --mpi=%s --pty runs serial commands', async (mpiType) => {
      const { directory, read, write } = user();
      write('batch.sh', `#!/bin/sh\n${FLUXLOOM} ${RUN} >batch.json\n`);
      const input = [
        `${FLUXLOOM} list flux >list.txt`,
        `echo "$(${FLUXLOOM} ${RUN})" >substitution.json`,
        `srun --overlap -n 2 ${FLUXLOOM} list </dev/null 2>nested.txt`,
        'sbatch -n 1 -o /dev/null batch.sh',
        'exit\n',
      ];
      runInTerminal(directory, `srun --mpi=${mpiType} -n 2 --pty bash --norc`, input.join('\n'));
      await until(isQuiet, 'the batch job');
      expect(read('list.txt')).toContain('hllc');
      for (const file of ['substitution.json', 'batch.json']) {
        expect(JSON.parse(read(file))).toMatchObject({ steps: 3 });
        expect(JSON.parse(read(file))).not.toHaveProperty('ranks');
      }
      expect(read('nested.txt')).toContain('list would be done 2 times');
    });

    test.for([
      ['pmix', SYSTEM_MPI],
      ['pmix', OPEN_MPI_5],
      ['pmi2', MPICH_5],
    ])('srun --mpi=%s --pty runs a script as ranks of the MPI on PATH (%#)', ([mpiType, mpi], { skip }) => {
      if (!having(mpi.path, mpi.name, 'a test of srun')) skip();
      const { directory, read, write } = user();
      write('rank.sh', `${FLUXLOOM} ${RUN} >rank-$SLURM_PROCID.json\nexit $?\n`);
      const PATH = `${dirname(mpi.path)}:${process.env.PATH}`;
      runInTerminal(directory, `srun --mpi=${mpiType} -n 2 --pty sh rank.sh`, '', { PATH });
      expect(JSON.parse(read('rank-0.json'))).toMatchObject({ steps: 3, ranks: 2 });
    });
  },
);
