// Schäfer and Turek's steady cylinder against simpleFoam, on the same triangles, as whole processes. Each
// reads the mesh from a file, and stops at its own residual of 1e-6.
// Flags: --around 128 (faces on the cylinder), --relaxation 0.95 (simpleFoam's)
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { listAt, tablesOf } from '../../plugins/meshes/dist/index.js';
import { alternate, flagsOf, insist, report, run, scratch } from './harness.js';
import { foamCase, isInstalled, meshOf } from './peers/openfoam.js';

const { rounds, around, relaxation } = flagsOf({ rounds: 3, around: 128, relaxation: 0.95 });
/** Nabh (1998). */
const DRAG = 5.57953523384;
const VISCOSITY = 0.001;

const mesh = await meshOf({ problem: 'cylinder-channel', mesh: { cells: around, shape: 'triangle' } });
const profile = (_x, y) => [(1.2 * y * (0.41 - y)) / 0.41 ** 2, 0];
const velocityAt = (name, x, y) =>
  ({ inlet: profile(x, y), outlet: undefined, walls: [0, 0], cylinder: [0, 0] })[name];

/** With simpleFoam's own wall values: the cell's pressure, and the difference across half a cell. */
function dragOf({ u, p }) {
  const { boundaries, owner, areas, normals, deltas } = tablesOf(mesh);
  const { start, end } = boundaries.find(({ name }) => name === 'cylinder');
  let force = 0;
  for (let f = start; f < end; f++) {
    const depth = deltas[3 * f] * normals[3 * f] + deltas[3 * f + 1] * normals[3 * f + 1];
    force += areas[f] * (p[owner[f]] * normals[3 * f] + (VISCOSITY * u[owner[f]]) / depth);
  }
  return force / (0.5 * 0.2 ** 2 * 0.1);
}

function su2File() {
  const { boundaries, faceNodes } = tablesOf(mesh);
  const lines = (count, line) => Array.from({ length: count }, (_, k) => line(k));
  const file = join(scratch(), 'cylinder.su2');
  const text = [
    `NDIME= 2\nNELEM= ${mesh.cellCount}`,
    lines(mesh.cellCount, (cell) => `5 ${mesh.outline(cell).nodes.join(' ')}`),
    `NPOIN= ${mesh.nodeCount}`,
    lines(mesh.nodeCount, (node) => mesh.node(node).slice(0, 2).join(' ')),
    `NMARK= ${boundaries.length}`,
    boundaries.flatMap(({ name, start, end }) => [
      `MARKER_TAG= ${name}\nMARKER_ELEMS= ${end - start}`,
      ...lines(end - start, (k) => `3 ${listAt(faceNodes, start + k).join(' ')}`),
    ]),
  ];
  writeFileSync(file, `${text.flat().join('\n')}\n`);
  return file;
}
const file = su2File();

console.log(`Cylinder in a channel at Re 20, on ${mesh.cellCount} triangles`);
const hasPeer = isInstalled('simpleFoam');
const results = alternate(
  {
    own: () =>
      run('cylinder-channel', [
        `mesh={use: file, path: ${JSON.stringify(file)}}`,
        'metrics.wake=null',
        'stop.residual=1e-6',
      ]),
    ...(hasPeer && {
      peer: foamCase(mesh, { viscosity: VISCOSITY, velocityAt, initial: profile, relaxation }),
    }),
  },
  rounds,
);
const [{ own, peer }] = results;
report(
  `coupled, ${own.steps} iterations, drag ${own.metrics.drag.toFixed(4)}, seconds`,
  results,
  (r) => r.own.wall,
);
insist(Math.abs(own.metrics.drag / DRAG - 1) < 0.01, `our drag is ${own.metrics.drag}`);
if (peer) {
  report(
    `simpleFoam, ${peer.iterations} iterations, drag ${dragOf(peer).toFixed(4)}, seconds`,
    results,
    (r) => r.peer.wall,
  );
  report('times as fast as simpleFoam', results, (r) => r.peer.wall / r.own.wall);
  insist(peer.converged && Math.abs(dragOf(peer) / DRAG - 1) < 0.01, `simpleFoam's drag is ${dragOf(peer)}`);
}
