// The work of set-up and of a step must grow about linearly with the length of a long thin mesh.
import { spawnSync } from 'node:child_process';
import { Session } from 'node:inspector/promises';
import { afterAll, describe, expect, test } from 'vitest';
import { MPI_ENV, mpirun } from '#cluster';
import { BIN, having, sandbox } from '#command';

// V8's block coverage counts each function call and loop iteration, the js back end's kernels included. It applies
// to code that is compiled after it starts.
const inspector = new Session();
inspector.connect();
await inspector.post('Profiler.enable');
await inspector.post('Profiler.startPreciseCoverage', { callCount: true, detailed: true });
const { compose } = await import('fluxloom');
afterAll(() => inspector.disconnect());

/** The number of blocks executed since the last call. */
async function takeOperationCount() {
  const { result } = await inspector.post('Profiler.takePreciseCoverage');
  const ranges = result.flatMap(({ functions }) => functions.flatMap(({ ranges }) => ranges));
  return ranges.reduce((sum, { count }) => sum + count, 0);
}

const BOUNDARIES = {
  walls: { default: 'wall' },
  periodic: { default: 'periodic' },
  outflow: { top: 'outflow', default: 'wall' },
  outflows: { bottom: 'outflow', top: 'outflow', default: 'wall' },
};

function createCase(coupling, cells, stretch, boundaries) {
  return {
    equations: { use: 'incompressible', viscosity: 0.001 },
    mesh: { use: 'cartesian', cells, stretch },
    initial: { u: 'sin(2 * pi * y)', v: 'sin(2 * pi * x)' },
    boundaries: BOUNDARIES[boundaries],
    coupling,
    integrator: 'ssp-rk2',
    stop: { steps: 1 },
  };
}

async function countOperations(data) {
  await takeOperationCount();
  const solver = await compose(data, { backend: 'js' });
  const setup = await takeOperationCount();
  expect((await solver.run()).summary.status).toBe('finished');
  return { setup, step: await takeOperationCount() };
}

// Both lengths are prime, and the second is 4.0 times the first. Quadratic growth would give a ratio of 16.
const LENGTHS = [251, 1009];

test.each([
  ['projection', [4, 'N'], 2, 'walls'],
  ['projection', ['N', 4], 2, 'walls'],
  ['projection', [4, 'N'], 1, 'outflow'],
  ['projection', [4, 'N'], 1, 'periodic'],
  ['projection', [2, 'N', 2], 2, 'periodic'],
  ['projection', [2, 2, 'N'], 2, 'walls'],
  ['null-space-filter', [4, 'N'], 2, 'walls'],
  ['null-space-filter', [4, 'N'], 1, 'outflows'],
  ['compact-projection', ['N', 4], 2, 'periodic'],
  ['rhie-chow-projection', [4, 'N'], 2, 'outflow'],
  ['compact-pressure', [4, 'N'], 1, 'outflow'],
  ['eno-projection', [4, 'N'], 1, 'periodic'],
])('%s on %j cells with stretch %i and %s', async (coupling, shape, stretch, boundaries) => {
  const counts = [];
  for (const length of LENGTHS)
    counts.push(
      await countOperations(
        createCase(coupling, shape.with(shape.indexOf('N'), length), stretch, boundaries),
      ),
    );
  const [short, long] = counts;
  expect(long.setup / short.setup).toBeLessThan(5.5);
  expect(long.step / short.step).toBeLessThan(5.5);
});

test('long walls of point differences are set up in linear work', async () => {
  const [short, long] = [
    await countOperations(createCase('null-space-filter', [4, 2000], 1, 'walls')),
    await countOperations(createCase('null-space-filter', [4, 8000], 1, 'walls')),
  ];
  expect(long.setup / short.setup).toBeLessThan(5.5);
});

test('the Fourier direction of staggered-compact is set up in linear work', async () => {
  const counts = [];
  for (const length of [128, 512]) {
    await takeOperationCount();
    await compose(
      { ...createCase('projection', [2, 2, length], 1, 'periodic'), discretization: 'staggered-compact' },
      { backend: 'js' },
    );
    counts.push(await takeOperationCount());
  }
  expect(counts[1] / counts[0]).toBeLessThan(5.5);
});

test.each(
  ['null-space-filter', 'compact-projection'].flatMap((coupling) =>
    Object.keys(BOUNDARIES).map((name) => [coupling, name]),
  ),
)('%s leaves no divergence on a long axis with %s', async (coupling, boundaries) => {
  for (const [length, stretch] of [
    [150, 3],
    [151, 3],
    [150, 1],
  ]) {
    const data = createCase(coupling, [6, length], stretch, boundaries);
    const initial = { u: 'x * y + sin(9 * y)', v: 'cos(300 * y) + x' };
    const { summary } = await (await compose({ ...data, initial }, { backend: 'js' })).run();
    expect(summary.metrics['max.divergence']).toBeLessThan(1e-9);
  }
});

describe.runIf(process.platform === 'linux')('under ulimit -d', () => {
  function runWithDataLimit(kibibytes, data) {
    const { directory, write } = sandbox();
    write('case.json', JSON.stringify(data));
    const command = [process.execPath, BIN, 'run', 'case.json', '--backend', 'wasm', '--json'];
    return spawnSync('sh', ['-c', `ulimit -d ${kibibytes}; exec "$@"`, 'sh', ...command], {
      cwd: directory,
      encoding: 'utf8',
    });
  }

  test.each([
    ['projection', [8, 30000]],
    ['projection', [3, 3, 10007]],
    ['null-space-filter', [8, 30000]],
    ['rhie-chow-projection', [30000, 8]],
  ])('%s runs on %j stretched cells in 3 GB', (coupling, cells) => {
    const { status, stdout, stderr } = runWithDataLimit(3e6, createCase(coupling, cells, 2, 'walls'));
    expect(status, stderr).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({ status: 'finished', cells: cells.reduce((a, b) => a * b) });
  });

  test.each([
    ['projection', [700000, 2], 'walls'],
    ['null-space-filter', [500000, 4], 'walls'],
    ['compact-projection', [4, 4, 20000], 'periodic'],
  ])('%s on %j cells does not fit in 1 GB, and is refused', (coupling, cells, boundaries) => {
    const { status, stdout, stderr } = runWithDataLimit(1e6, createCase(coupling, cells, 1, boundaries));
    expect(stdout + stderr).toMatch(/memory.*use fewer cells/);
    expect(status).toBe(2);
  });
});

describe.runIf(having(mpirun, 'mpirun', 'thin meshes under MPI'))('on three MPI ranks', () => {
  // A dense transform of 20011 cells would need 13 GB. Slabs of 1000 layers have more padding than short ones.
  test.each([[[20011, 9]], [[2, 1201, 9]], [[8, 3001]]])(
    'projection on %j stretched cells agrees with one process',
    (cells) => {
      const { directory, write, json } = sandbox();
      const data = createCase('projection', cells, 2, 'walls');
      // Cells of about unit aspect ratio keep the Poisson problem's round-off small in the velocity.
      const mesh = { ...data.mesh, upper: cells.map((count) => count / 9) };
      write('case.json', JSON.stringify({ ...data, mesh, metrics: { energy: 'kinetic-energy' } }));
      const args = ['run', 'case.json', '--backend', 'wasm', '--json'];
      const limited = ['sh', '-c', 'ulimit -d 3000000; exec "$@"', 'sh', process.execPath, BIN, ...args];
      const { status, stdout, stderr } = spawnSync(mpirun, ['-n', '3', ...limited], {
        cwd: directory,
        env: MPI_ENV,
        encoding: 'utf8',
      });
      expect(status, stderr).toBe(0);
      const [actual, expected] = [JSON.parse(stdout).metrics, json(args).metrics];
      for (const name of ['energy', 'min.u', 'max.u', 'min.v', 'max.v'])
        expect(actual[name], name).toBeCloseTo(expected[name], 10);
      expect(actual['max.divergence']).toBeLessThan(1e-9);
    },
  );
});
