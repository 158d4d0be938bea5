import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { getMpiCommand, MPI_ENV, MPI_LAUNCHERS } from '#cluster';
import { BIN, having, sandbox } from '#command';

function createMpiSandbox(launcher) {
  const box = sandbox();
  const on = (ranks, line, env) =>
    ranks === 1
      ? box.fluxloom(line)
      : spawnSync(...getMpiCommand(launcher, ranks, [process.execPath, BIN, ...line.split(' ')]), {
          cwd: box.directory,
          encoding: 'utf8',
          env: { ...MPI_ENV, ...env },
          timeout: 400_000,
        });
  /** The cell data of a solution, joined over its pieces. */
  const fieldsOf = (out) => {
    const pieces = readdirSync(join(box.directory, out)).includes('solution.pvtu')
      ? [...box.read(`${out}/solution.pvtu`).matchAll(/Source="(.*?)"/g)].map(([, file]) => file)
      : ['solution.vtu'];
    const fields = {};
    for (const file of pieces) {
      const cellData = box.read(`${out}/${file}`).split('<CellData>')[1];
      for (const [, name, text] of cellData.matchAll(/Name="(\w+)".*?>.{12}(.*?)</g))
        (fields[name] ??= []).push(...new Float64Array(new Uint8Array(Buffer.from(text, 'base64')).buffer));
    }
    return fields;
  };
  const solve = (ranks, out, flags = '', status = 0) => {
    const result = on(ranks, `run case.json --json --backend wasm --out ${out} ${flags}`.trim());
    expect(result.status, result.stderr).toBe(status);
    return { summary: JSON.parse(result.stdout), fields: fieldsOf(out) };
  };
  return { ...box, on, solve, describe: (data) => box.write('case.json', JSON.stringify(data)) };
}

const cube = { use: 'cartesian', lower: 0, upper: 1, cells: [7, 6, 17] };
const EXPLICIT = {
  'a moving inflow and walls': { problem: 'double-mach', mesh: { cells: [30, 70] }, stop: { time: 0.01 } },
  'a periodic vortex by finite differences': {
    problem: 'isentropic-vortex',
    discretization: 'finite-difference',
    mesh: { cells: [15, 21] },
    stop: { time: 0.5 },
    metrics: { at: { use: 'probe', field: 'rho', at: [0.3, 0.1] } },
  },
  'a near vacuum that needs the fallback, on stretched cells in 3D': {
    equations: 'euler',
    mesh: { ...cube, stretch: [1, 1, 2] },
    initial: { rho: '1 + 0.1 * x', u: 0, v: 'y', w: 'z < 0.47 ? -9 : 9', p: 0.01 },
    reconstruction: 'upwind5',
    boundaries: { default: 'periodic', left: 'slip', right: 'slip' },
    stop: { steps: 15 },
  },
};
const PROJECTED = {
  'a stretched cavity': { problem: 'cavity', mesh: { cells: [13, 18], stretch: 2 }, stop: { time: 0.5 } },
  'a rising inflow and an outlet across the cuts': {
    equations: { use: 'incompressible', viscosity: 0.02, force: ['y * t', 0] },
    mesh: { use: 'cartesian', cells: [10, 19] },
    initial: { u: 0, v: 0 },
    reconstruction: 'weno5',
    boundaries: {
      default: 'wall',
      bottom: { use: 'inflow', state: { u: 0, v: 't * x * (1 - x)' } },
      top: 'outflow',
    },
    stop: { time: 0.5 },
  },
  'a periodic box in 3D': {
    equations: { use: 'incompressible', viscosity: 0.01 },
    mesh: cube,
    initial: { u: 'sin(2 * pi * z)', v: 'cos(2 * pi * x) * z', w: 'z + sin(2 * pi * y)' },
    boundaries: { default: 'periodic' },
    metrics: { energy: 'kinetic-energy' },
    stop: { steps: 10 },
  },
};

function expectNear(actual, expected, tolerance) {
  expect(Object.keys(actual)).toEqual(Object.keys(expected));
  for (const [name, values] of Object.entries(expected)) {
    const [own, list] = [[actual[name]].flat(), [values].flat()];
    expect(own).toHaveLength(list.length);
    const gap = Math.max(...list.map((value, k) => Math.abs(value - own[k])));
    expect(gap, name).toBeLessThanOrEqual(tolerance * Math.max(1, ...list.map(Math.abs)));
  }
}

/** Fails at a time, on the rank that has the top of the mesh. */
const FAULTY = `import { definePlugin, metric } from '@fluxloom/core';
export default definePlugin({ name: 'faulty', provides: [metric({ name: 'faulty', summary: '', traits: ['divisible'], create: () => ({ time, mesh }) => {
  if (time > 0 && mesh.part.firstCell > 0) throw new Error('broken on purpose');
  return 0;
} })] });`;

const launchers = MPI_LAUNCHERS.filter(({ name, path }) => having(path, name, 'some tests on MPI'));

describe.each(launchers)('under $name', (launcher) => {
  test.each(Object.entries(EXPLICIT))('%s has the same bits on 1, 2 and 4 ranks', (name, data) => {
    const { describe, solve } = createMpiSandbox(launcher);
    describe(data);
    const one = solve(1, 'one');
    if (name.includes('fallback')) expect(one.summary.metrics['fallback.cells']).toBeGreaterThan(0);
    for (const ranks of [2, 4]) {
      const { fields, summary } = solve(ranks, `on${ranks}`);
      expect(fields).toEqual(one.fields);
      expect(summary).toMatchObject({ ranks, cells: fields.rho.length, steps: one.summary.steps });
      expectNear(summary.metrics, one.summary.metrics, 1e-13);
    }
  });

  test('ranks agree on convergence, also after a restart on another number of ranks', () => {
    const { describe, solve } = createMpiSandbox(launcher);
    describe({
      equations: { use: 'advection', velocity: [0, 1] },
      mesh: { cells: [4, 16] },
      reconstruction: 'constant',
      initial: { q: 1e5 },
      boundaries: {
        default: 'outflow',
        bottom: { use: 'inflow', state: { q: '1e5 + 0.001 * x * (t > 1)' } },
      },
      stop: { residual: 1e-6 },
    });
    const one = solve(1, 'one');
    solve(3, 'restarted', `--set stop.steps=${one.summary.steps - 11}`, 3);
    const { summary, fields } = solve(2, 'restarted', '--resume');
    expect(summary).toMatchObject({ status: 'converged', steps: one.summary.steps });
    expect(fields).toEqual(one.fields);
  });

  test.each(Object.entries(PROJECTED))('projection of %s agrees to round-off', (_, data) => {
    const { describe, solve } = createMpiSandbox(launcher);
    describe(data);
    const one = solve(1, 'one');
    for (const ranks of [2, 4]) {
      const { fields, summary } = solve(ranks, `on${ranks}`);
      // The pressure is a difference over a thousandth of a step.
      expectNear({ ...fields, p: 0 }, { ...one.fields, p: 0 }, 1e-12);
      expectNear(fields, one.fields, 1e-9);
      expectNear(summary.metrics, one.summary.metrics, 1e-9);
    }
  });

  test.each([
    [
      'explicit',
      { ...EXPLICIT['a periodic vortex by finite differences'], integrator: { use: 'bdf2', cfl: 0.2 } },
      0,
    ],
    ['projection', PROJECTED['a stretched cavity'], 1e-9],
  ])('%s: a checkpoint goes from 1 rank to 3, to 2 and back to 1', (_, data, tolerance) => {
    const { describe, solve, write, directory } = createMpiSandbox(launcher);
    describe({ ...data, stop: { residual: 1e-30 } });
    const until = (steps) => `--resume --set stop.steps=${steps}`;
    const whole = solve(1, 'whole', until(8), 3);
    for (const [k, ranks] of [1, 3, 2].entries()) solve(ranks, 'parts', until(2 + 2 * k), 3);
    expect(readdirSync(join(directory, 'parts')).filter((name) => /^checkpoint-/.test(name))).toEqual([
      'checkpoint-4-3',
      'checkpoint-6-2',
    ]);
    write('parts/checkpoint-6-2/1.bin', 'damaged');
    solve(2, 'parts', until(7), 3);
    expectNear(solve(1, 'parts', until(8), 3).fields, whole.fields, tolerance);
  });

  test('VTK reads the series as one mesh', () => {
    const { describe, solve, directory, read } = createMpiSandbox(launcher);
    describe({
      problem: 'four-quadrants',
      mesh: { cells: [8, 12] },
      stop: { time: 0.1 },
      output: { every: 0.05 },
    });
    const { summary } = solve(2, 'out');
    expect(read('out/solution.pvd')).toContain('series/00002.pvtu');
    const script = `from vtkmodules.vtkIOXML import vtkXMLPUnstructuredGridReader as Reader
reader = Reader(); reader.SetFileName('out/series/00002.pvtu'); reader.Update(); grid = reader.GetOutput()
print([grid.GetNumberOfCells(), *grid.GetBounds(), *grid.GetCellData().GetArray('rho').GetRange()])`;
    const { stdout, stderr = 'No module' } = spawnSync('/usr/bin/python3', ['-c', script], {
      cwd: directory,
      encoding: 'utf8',
    });
    if (having(!stderr?.includes('No module'), "Python's VTK", 'reading a .pvtu file'))
      expect(JSON.parse(stdout)).toEqual([
        96,
        0,
        1,
        0,
        1,
        0,
        0,
        summary.metrics['min.rho'],
        summary.metrics['max.rho'],
      ]);
  });

  test('a divergence has the message of one rank', () => {
    const { on } = createMpiSandbox(launcher);
    const line = 'run four-quadrants --set mesh.cells=20 --set integrator.cfl=9 --backend js';
    const [one, two] = [1, 2].map((ranks) => on(ranks, line));
    expect(two.status).toBe(3);
    expect(two.stderr.match(/^error: .*/gm)).toEqual([/^error: .*diverged.*in cell.*/m.exec(one.stderr)[0]]);
  });

  const square = 'run four-quadrants --backend js --set mesh.cells=12';
  test.each([
    ['run sod', 2, /one dimension cannot be divided/],
    ['run cavity --set coupling=simple', 2, /coupling simple cannot be divided among 2 ranks/],
    ['run channel --set coupling=projection', 2, /metric force cannot be divided.*set this metric to null/],
    ['run four-quadrants --set mesh.cells=5', 2, /5 cells in the last direction cannot be divided/],
    ['compare sod', 2, /only run can be divided/],
    [`${square} --set initial.p=0.9-y`, 2, /is not a physical state/],
    [
      `${square} --set boundaries.top={"use":"inflow","state":{"rho":1,"u":0,"v":0,"p":"sqrt(0.01-t)+1"}}`,
      3,
      /diverged in step.*boundary value of p/,
    ],
    [
      `${square} --plugin faulty.ts --set metrics.x=faulty --set output.every=0.01`,
      1,
      /Error: broken on purpose/,
    ],
  ])('%s ends all ranks with one message', (line, status, message) => {
    const { on, write } = createMpiSandbox(launcher);
    write('faulty.ts', FAULTY);
    const result = on(2, line);
    expect(result.stderr.match(new RegExp(message, 'g')), result.stderr).toHaveLength(1);
    expect(result.status).toBe(status);
  });

  test("the ranks of one host divide their cgroup's free memory", () => {
    const { on, write, directory } = createMpiSandbox(launcher);
    const GIB = 2 ** 30;
    write('proc/cgroup', '0::/job/task\n');
    write('proc/mountinfo', `40 36 0:36 / ${directory}/cgroup rw - cgroup2 cgroup2 rw\n`);
    write('cgroup/job/memory.max', `${GIB}\n`);
    write('cgroup/job/memory.current', `${GIB}\n`);
    write('cgroup/job/memory.stat', `inactive_file ${Math.round(0.4 * GIB)}\n`);
    write('cgroup/job/task/memory.max', 'max\n');
    write(
      'redirect.cjs',
      `const fs = require('node:fs');
const { readFileSync } = fs;
fs.readFileSync = (path, ...rest) =>
  readFileSync(/^.proc.self.(cgroup|mountinfo)$/.test(path) ? path.replace('/proc/self', 'proc') : path, ...rest);`,
    );
    const line = 'run four-quadrants --set mesh.cells=3000 --set stop.steps=1';
    const { status, stderr } = on(2, line, { NODE_OPTIONS: '--require ./redirect.cjs' });
    expect([status, stderr]).toEqual([2, expect.stringContaining('0.2 GiB is free for this rank')]);
  });

  test('a library that is missing is named', () => {
    const { status, stderr } = createMpiSandbox(launcher).on(2, 'run sod', { FLUXLOOM_MPI: 'libnone.so' });
    expect([status, stderr]).toEqual([2, expect.stringMatching(/cannot load MPI as libnone.so/)]);
  });
});
