// What --resume and a study's cache take for the same run, and how a finished run is extended.
import { existsSync, readdirSync, renameSync, rmSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { matchRefusal, sandbox } from '#command';
import { GATE_PLUGIN, startGated } from '#gate';

/** An SU2 mesh of two triangles in a rectangle of the given width. */
const formatMesh = (width) => `NDIME= 2
NELEM= 2
5 0 1 2
5 0 2 3
NPOIN= 4
0 0
${width} 0
${width} 1
0 1
NMARK= 1
MARKER_TAG= wall
MARKER_ELEMS= 4
3 0 1
3 1 2
3 2 3
3 3 0
`;
const MESH_CASE = `equations: euler
mesh: { use: file, path: m.su2 }
initial: { rho: 1, p: 1 + x / 10 }
boundaries: { default: wall }
stop: { steps: 3 }
`;

/** A reconstruction whose `weight` is defined by `prelude`. */
const formatPlugin = (
  prelude,
  name = 'mine',
) => `import { definePlugin, reconstruction } from '@fluxloom/core';
${prelude}
export default definePlugin({ name: '${name}', provides: [reconstruction({ name: '${name}', summary: '', order: 1, radius: 1,
  uses: { weight }, kernel: ({ uses }) => ([left, centre]) => centre + uses.weight * (centre - left) })] });`;

/** The ways in which a plugin can get a value: its prelude, and the file that holds the value. */
const DEPENDENCIES = [
  ["import { weight } from './w.ts';", 'w.ts', 'export const weight: number = VALUE;'],
  ["import { weight } from './w.mjs';", 'w.mjs', 'export const weight = VALUE;'],
  ["import { weight } from './w.cjs';", 'w.cjs', 'exports.weight = VALUE;'],
  ["import data from './w.json';\nconst { weight } = data;", 'w.json', '{ "weight": VALUE }'],
  ["import { weight } from 'w';", 'node_modules/w/index.js', 'exports.weight = VALUE;'],
  ["const { weight } = await import('./w' + '.mjs');", 'w.mjs', 'export const weight = VALUE;'],
  [
    "import { readFileSync } from 'node:fs';\nconst weight = Number(readFileSync(new URL('w.txt', import.meta.url)));",
    'w.txt',
    'VALUE',
  ],
];
const RUN_MINE = 'run sod --backend js --set mesh.cells=[20] --set reconstruction=mine --out out';

describe('--resume', () => {
  test('refuses a changed mesh file, whether or not the run has finished, and accepts a moved one', () => {
    const { directory, write, fluxloom, json } = sandbox();
    write('a/c.yaml', MESH_CASE);
    write('a/m.su2', formatMesh(1));
    json('run a/c.yaml --out finished');
    expect(fluxloom('run a/c.yaml --out unfinished --set stop.residual=1e-30').status).toBe(3);
    write('a/m.su2', formatMesh(2));
    for (const out of ['finished', 'unfinished'])
      expect(fluxloom(`run a/c.yaml --out ${out} --resume`)).toMatchObject(
        matchRefusal(/m\.su2 has changed/),
      );
    write('a/m.su2', formatMesh(1));
    renameSync(join(directory, 'a'), join(directory, 'b'));
    expect(json('run b/c.yaml --out finished --resume --set stop.steps=5').steps).toBe(5);
  });

  test('falls back on modification times for a finished run with no checkpoint, and cannot extend it', () => {
    const { directory, write, fluxloom } = sandbox();
    write('c.yaml', MESH_CASE);
    write('m.su2', formatMesh(1));
    fluxloom('run c.yaml --out out');
    rmSync(join(directory, 'out/checkpoint.bin'), { force: true });
    expect(fluxloom('run c.yaml --out out --resume').stdout).toContain('finished already');
    expect(fluxloom('run c.yaml --out out --resume --set stop.steps=9')).toMatchObject(
      matchRefusal('no checkpoint of its final state'),
    );
    utimesSync(join(directory, 'out/summary.json'), 0, 0);
    expect(fluxloom('run c.yaml --out out --resume')).toMatchObject(
      matchRefusal(/m\.su2 was modified after/),
    );
  });

  test.each(DEPENDENCIES)('refuses a plugin whose dependency has changed: %s', (prelude, file, template) => {
    const { write, fluxloom } = sandbox();
    write('mine.ts', formatPlugin(prelude));
    write(file, template.replace('VALUE', '0.1'));
    const run = (steps) =>
      fluxloom(`${RUN_MINE} --plugin mine.ts --resume --set stop.residual=1e-30 --set stop.steps=${steps}`);
    expect([run(2).status, run(4).status]).toEqual([3, 3]);
    write(file, template.replace('VALUE', '0.2'));
    expect(run(6)).toMatchObject(matchRefusal(`the plugin mine has changed \\(${file}\\)`));
  });

  test('looks only at the plugins in use, also where they share a module or come from the configuration', () => {
    const { write, fluxloom } = sandbox();
    const prelude = "import { weight } from './w.ts';";
    write('w.ts', 'export const weight = 0.1;');
    write('other.ts', formatPlugin(prelude, 'other'));
    write('mine.ts', formatPlugin(prelude));
    write('fluxloom.config.ts', "export default { plugins: ['./other.ts', './mine.ts'] };");
    expect(fluxloom(RUN_MINE).status).toBe(0);
    write('other.ts', `// Edited.\n${formatPlugin(prelude, 'other')}`);
    expect(fluxloom(`${RUN_MINE} --resume`).stdout).toContain('finished already');
    expect(fluxloom(`${RUN_MINE} --resume --no-config --plugin mine.ts`).stdout).toContain(
      'finished already',
    );
    write('w.ts', 'export const weight = 0.2;');
    expect(fluxloom(`${RUN_MINE} --resume`)).toMatchObject(matchRefusal(/mine has changed \(w\.ts\)/));

    write('fluxloom.config.ts', "import mine from './mine.ts';\nexport default { plugins: [mine] };");
    expect(fluxloom(`${RUN_MINE} --overwrite`).status).toBe(0);
    write('mine.ts', formatPlugin('const weight = 0;'));
    expect(fluxloom(`${RUN_MINE} --resume`)).toMatchObject(matchRefusal(/mine has changed \(mine\.ts\)/));
  });

  test('extends a finished run from its final state', () => {
    const { write, read, fluxloom, json } = sandbox();
    write(
      'log.ts',
      `import { appendFileSync } from 'node:fs';
import { definePlugin, metric } from '@fluxloom/core';
export default definePlugin({ name: 'log', provides: [metric({ name: 'log', summary: '', create: () => ({ time }) => (appendFileSync('times', time + '\\n'), 0) })] });`,
    );
    // 3 * 0.1 exceeds 0.3 by round-off, which must not leave a step of that length.
    const line = 'run sod --set mesh.cells=[40] --set output.every=0.1 --plugin log.ts --set metrics.log=log';
    const whole = json(`${line} --out whole --set stop.time=0.5`);
    json(`${line} --out parts --set stop.time=0.3`);
    write('times', '');
    const extended = json(`${line} --out parts --set stop.time=0.5 --resume`);
    expect(Math.min(...read('times').trim().split('\n').map(Number))).toBe(0.4);
    expect(extended).toMatchObject({ status: 'finished', time: 0.5, steps: whole.steps });
    expect(extended.metrics['l1.rho']).toBeCloseTo(whole.metrics['l1.rho'], 12);
    expect(read('parts/solution.pvd').match(/series\/\d+/g)).toEqual(
      read('whole/solution.pvd').match(/series\/\d+/g),
    );

    const summary = read('parts/summary.json');
    for (const stop of ['time=0.2', 'steps=3'])
      expect(fluxloom(`${line} --out parts --set stop.time=0.5 --set stop.${stop} --resume`)).toMatchObject(
        matchRefusal('the checkpoint is already at'),
      );
    expect(read('parts/summary.json')).toBe(summary);
  });

  test('takes a converged run to a smaller residual, to the bits of an unbroken run', () => {
    const { read, json } = sandbox();
    const line =
      'run cavity --set problem.reynolds=100 --set mesh.cells=8 --set coupling=simplec --backend js';
    json(`${line} --out whole --set stop.residual=1e-6`);
    json(`${line} --out parts --set stop.residual=1e-3`);
    expect(json(`${line} --out parts --set stop.residual=1e-6 --resume`).status).toBe('converged');
    expect(read('parts/solution.csv')).toBe(read('whole/solution.csv'));
  });

  test('rebuilds damaged results, with or without the final checkpoint', () => {
    const { directory, write, read, json } = sandbox();
    const line = 'run sod --set mesh.cells=[20] --out out --resume';
    const { metrics } = json(line);
    const solution = read('out/solution.csv');
    for (const [name, content] of [
      ['summary.json', ''],
      ['summary.json', 'null'],
      ['summary.json', '{ "format": 1, "na'],
      ['solution.csv', ''],
    ])
      for (const keepsCheckpoint of [true, false]) {
        write(`out/${name}`, content);
        if (!keepsCheckpoint) rmSync(join(directory, 'out/checkpoint.bin'));
        expect(json(line).metrics).toEqual(metrics);
        expect(JSON.parse(read('out/summary.json')).metrics).toEqual(metrics);
        expect(read('out/solution.csv')).toBe(solution);
      }
  });
});

describe("a study's cache", () => {
  const STUDY = 'problems: [sod]\nvary: { reconstruction: [mine, muscl] }\ncells: [20]\nrepeats: 0';
  const RUN_STUDY = 'study s.yaml --plugin mine.ts --out out --backend js --jobs 1';

  test.each(DEPENDENCIES)('sees a change in a dependency: %s', (prelude, file, template) => {
    const { write, json } = sandbox();
    write('s.yaml', STUDY);
    write('mine.ts', formatPlugin(prelude));
    const getErrors = (value) => {
      write(file, template.replace('VALUE', value));
      return json(RUN_STUDY).rows.map(({ error }) => error);
    };
    const before = getErrors('0');
    const after = getErrors('0.1');
    expect(after[0]).toBeLessThan(before[0]);
    expect(after[1]).toBe(before[1]);
  });

  test('does not keep a failure, and rebuilds damaged files', () => {
    const { directory, write, fluxloom, json } = sandbox();
    write('s.yaml', 'problems: [{ problem: sod, metrics: { gate: gate } }]\ncells: [20]\nrepeats: 0');
    write(
      'mine.ts',
      GATE_PLUGIN.replace(
        'return 0;',
        "if (existsSync('full')) throw new Error('ENOSPC: no space left');\nreturn 0;",
      ),
    );
    write('full', '');
    expect(fluxloom(RUN_STUDY)).toMatchObject({ status: 3, stderr: expect.stringContaining('ENOSPC') });
    rmSync(join(directory, 'full'));
    const { rows } = json(RUN_STUDY);
    expect(rows).toMatchObject([{ status: 'finished' }]);

    const [job] = readdirSync(join(directory, 'out/runs')).filter((name) => name.endsWith('.job.json'));
    const stem = `out/runs/${job.replace('.job.json', '')}`;
    write(`${stem}.job.json`, '');
    write(`${stem}.json`, '{}');
    write(`${stem}/checkpoint.bin`, 'damaged');
    expect(json(RUN_STUDY).rows).toEqual(rows);
    expect(existsSync(join(directory, stem))).toBe(false);
  });

  test('does not store the result of a mesh that was edited during the study', async () => {
    const { directory, write, json } = sandbox();
    write('mine.ts', GATE_PLUGIN);
    write('c.yaml', MESH_CASE);
    write('m.su2', formatMesh(1));
    write('s.yaml', 'problems: [{ problem: sod, metrics: { gate: gate } }, ./c.yaml]\nrepeats: 0');
    const study = await startGated(directory, RUN_STUDY);
    write('m.su2', formatMesh(2));
    expect(await study.release()).toMatchObject({
      status: 3,
      stderr: expect.stringContaining('mesh file has changed'),
    });
    write('m.su2', formatMesh(1));
    expect(json(RUN_STUDY).runs[1].summary.metrics['total.mass']).toBeCloseTo(1, 12);
  });
});

test.runIf(existsSync('/proc/self/io'))(
  'the bytes that a series writes grow linearly with its frames',
  () => {
    const { write, read, json } = sandbox();
    write(
      'count.ts',
      `import fs from 'node:fs';
process.on('exit', () => fs.writeFileSync('io', fs.readFileSync('/proc/self/io')));
export default { name: 'count', provides: [] };`,
    );
    const countBytes = (frameCount) => {
      json(
        `run sod --backend js --plugin count.ts --set mesh.cells=[8] --set output.every=${0.2 / frameCount} --out out --overwrite`,
      );
      expect(read('out/solution.pvd').match(/<DataSet /g)).toHaveLength(frameCount + 1);
      expect(read('out/solution.pvd')).toMatch(/vtu"\/>\n<\/Collection>\n<\/VTKFile>\n$/);
      return Number(/wchar: (\d+)/.exec(read('io'))[1]);
    };
    expect(countBytes(800) / countBytes(400)).toBeLessThan(2.2);
  },
);
