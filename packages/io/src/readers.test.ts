// Our VTU files, as VTK and meshio read them.
import { spawnSync } from 'node:child_process';
import { beforeAll, describe, expect, test } from 'vitest';
import { having, sandbox } from '#command';
import { solve } from '#testing';
import { solutionPvtu, solutionVtu } from './vtk.js';

const SYSTEM_PYTHON = '/usr/bin/python3';
/** A Python with VTK 9.7 or later, whose point order for wedges is the opposite of that in Debian's VTK 9.1. */
const RECENT_VTK_PYTHON = process.env.FLUXLOOM_VTK_PYTHON ?? 'python3';
const VTK_READER = `
import json, sys
from vtkmodules.vtkIOXML import vtkXMLPUnstructuredGridReader, vtkXMLUnstructuredGridReader
from vtkmodules.vtkFiltersVerdict import vtkCellSizeFilter
to_list = lambda array: [array.GetValue(index) for index in range(array.GetNumberOfTuples())]
for name in sys.argv[1:]:
    reader = vtkXMLPUnstructuredGridReader() if name.endswith('.pvtu') else vtkXMLUnstructuredGridReader()
    reader.SetFileName(name)
    size_filter = vtkCellSizeFilter(); size_filter.SetInputConnection(reader.GetOutputPort()); size_filter.Update()
    grid = size_filter.GetOutput()
    sizes = zip(*(to_list(grid.GetCellData().GetArray(kind)) for kind in ('Length', 'Area', 'Volume')))
    values = grid.GetCellData().GetArray('p') or grid.GetPointData().GetArray('p')
    print(json.dumps({'sizes': [sum(size) for size in sizes], 'values': to_list(values)}))
`;
const MESHIO_READER = `
import json, sys, meshio
for name in sys.argv[1:]:
    mesh = meshio.read(name)
    blocks = mesh.cell_data['p'] if 'p' in mesh.cell_data else [mesh.point_data['p']]
    print(json.dumps([float(value) for block in blocks for value in block.ravel()]))
`;

const gas = (mesh, more) => ({
  equations: 'euler',
  mesh,
  initial: { rho: 'x < 0.4 ? 1 : 2', p: '1 + x * y' },
  stop: { steps: 1 },
  ...more,
});
// A hexahedron, a pyramid, a tetrahedron, and a prism in each orientation.
const MIXED_SOLIDS = `NDIME= 3
NELEM= 5
13 1 9 5 2 10 6
12 0 1 2 3 4 5 6 7
14 4 5 6 7 8
13 0 12 4 3 13 7
10 4 5 8 11
NPOIN= 14
${'0 0 0,1 0 0,1 1 0,0 1 0,0 0 1,1 0 1,1 1 1,0 1 1,0.5 0.5 2,2 0 0,2 1 0,0.5 -1 1,-3 0 0,-3 1 0'.replaceAll(',', '\n')}
NMARK= 0
`;
const CASES = [
  ...[[5], [4, 3], [3, 2, 2]].map((cells) => gas({ use: 'cartesian', cells, stretch: 2 })),
  ...['triangle', 'mixed'].map((shape) => gas({ use: 'box', cells: [4, 3], shape, jitter: 0.2 })),
  ...['tetrahedron', 'hexahedron', 'prism'].map((shape) => gas({ use: 'box', cells: [2, 2, 2], shape })),
  gas({ use: 'mapped', cells: [4, 3], map: ['x + y^2 / 3', 'y'] }),
  gas({ use: 'blocked', cells: [4, 4], solid: { step: 'x < 0.5 && y < 0.5' } }),
  ...['cylinder-channel', 'cylinder', 'ellipse', 'airfoil', 'cascade', 'wedge', 'flat-plate'].map((use) =>
    gas({ use, cells: /wedge|plate/.test(use) ? [8, 4] : 16 }, { initial: { rho: 1, p: '2 + sin(x * y)' } }),
  ),
  gas({ use: 'file', path: 'solids', bytes: Buffer.from(MIXED_SOLIDS) }),
  ...[[16], [4, 4, 4]].map((cells) =>
    gas({ use: 'cartesian', cells }, { adaptivity: { use: 'amr-hierarchy', levels: 1, ratio: 2 } }),
  ),
  gas({ use: 'cartesian', cells: [32] }, { discretization: 'hybrid-eno' }),
  ...['amr-hierarchy', 'quadtree'].map((adaptivity) =>
    gas({ use: 'cartesian', cells: [8, 8] }, { adaptivity }),
  ),
  {
    problem: { use: 'cavity', reynolds: 10 },
    mesh: { use: 'box', cells: [4, 4], shape: 'triangle' },
    preset: 'cvfem',
    reference: null,
    stop: { residual: 1e-2 },
  },
];

let solutions;
beforeAll(async () => {
  solutions = [];
  for (const data of CASES) solutions.push((await solve(data)).solution);
});

/** Writes each solution, and returns what `script` prints for it. A .pvtu file has two pieces, both the whole mesh. */
function readSolutions(python, script, extension) {
  const { directory, write } = sandbox();
  for (const [index, solution] of solutions.entries()) {
    write(`${index}.vtu`, [...solutionVtu(solution)].join(''));
    write(`${index}.pvtu`, solutionPvtu(solution, [`${index}.vtu`, `${index}.vtu`]));
  }
  const fileNames = solutions.map((_, index) => `${index}.${extension}`);
  const { stdout, stderr, status } = spawnSync(python, ['-c', script, ...fileNames], {
    cwd: directory,
    encoding: 'utf8',
    maxBuffer: 1e8,
  });
  expect(status, stderr).toBe(0);
  return stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

const canRun = (python, script) => spawnSync(python, ['-c', script]).status === 0;
const RECENT_VTK_CHECK = `from vtkmodules.vtkCommonCore import vtkVersion as version
assert (version.GetVTKMajorVersion(), version.GetVTKMinorVersion()) >= (9, 7)`;

describe.each([
  ['python3-vtk9', SYSTEM_PYTHON, 'import vtkmodules'],
  ['VTK 9.7 or later (FLUXLOOM_VTK_PYTHON)', RECENT_VTK_PYTHON, RECENT_VTK_CHECK],
])('%s', (tool, python, availabilityCheck) => {
  const isAvailable = canRun(python, availabilityCheck);
  test.runIf(having(isAvailable, tool, 'a test of VTK readers')).each([
    ['vtu', 1],
    ['pvtu', 2],
  ])('reads the size and the value of every cell from .%s', (extension, pieceCount) => {
    expect(isAvailable, `${tool} is installed`).toBe(true);
    const results = readSolutions(python, VTK_READER, extension);
    for (const [index, { mesh, fields }] of solutions.entries()) {
      const { sizes, values } = results[index];
      const label = JSON.stringify(CASES[index]).slice(0, 200);
      const writtenMesh = mesh.primal ?? mesh;
      expect(sizes, label).toHaveLength(pieceCount * writtenMesh.cellCount);
      const relativeErrors = sizes.map((size, cell) =>
        Math.abs(size / writtenMesh.volume(cell % writtenMesh.cellCount) - 1),
      );
      expect(Math.max(...relativeErrors), label).toBeLessThan(1e-10);
      expect(values, label).toEqual(
        Array(pieceCount)
          .fill([...fields.p])
          .flat(),
      );
    }
  });
});

test.runIf(having(canRun(SYSTEM_PYTHON, 'import meshio'), 'python3-meshio', 'the test of meshio'))(
  'meshio reads the value of every cell',
  () =>
    expect(readSolutions(SYSTEM_PYTHON, MESHIO_READER, 'vtu')).toEqual(
      solutions.map(({ fields }) => [...fields.p]),
    ),
);
