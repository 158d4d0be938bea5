// Meshes that start from a box.
import {
  type Context,
  describePoint,
  expression,
  mesh,
  type MeshAxis,
  type MeshStructure,
  parseExpression,
  type Point,
  z,
} from '@fluxloom/core';
import { axesOf, boxOptions } from '@fluxloom/plugin-cartesian';
import { type Filler, lattice } from './lattice.js';
import { compacted } from './renumber.js';
import { findSeams } from './seams.js';
import { UnstructuredMesh } from './unstructured.js';

/** More would not fit in memory as tables. */
export const MOST_CELLS = 2 ** 24;

type BoxContext = Pick<Context<z.output<typeof boxOptions>>, 'options' | 'refuse' | 'machine'>;

/** A single count of cells means a square. */
function axesFor({ options, refuse, machine }: BoxContext, dimension = 2, cellsPerBox = 1): MeshAxis[] {
  const listed = [options.cells, options.lower, options.upper, options.stretch, options.cluster].some(
    Array.isArray,
  );
  const cells = listed ? options.cells : Array<number>(dimension).fill(options.cells as number);
  const axes = axesOf({ options: { ...options, cells }, refuse });
  if (axes.length < 2) refuse('this mesh needs two or three directions; in 1D use cartesian', 'cells');
  const total = axes.reduce((product, { widths }) => product * widths.length, cellsPerBox);
  if (total > MOST_CELLS)
    refuse(`${total} cells are more than the ${MOST_CELLS} that this mesh may have`, 'cells');
  // While it is built, a cell takes the room of at least this many numbers.
  machine.checkRoom(30 * total);
  return axes;
}

function structureOf(
  axes: MeshAxis[],
  move: (point: Point, indices: number[]) => Point = (point) => point,
): MeshStructure {
  const along = ({ edges }: MeshAxis, index: number): number => {
    const i = Math.min(Math.max(Math.floor(index), 0), edges.length - 2);
    return (1 - (index - i)) * edges[i] + (index - i) * edges[i + 1];
  };
  return {
    cells: axes.map(({ widths }) => widths.length),
    boundaries: axes.map(({ boundaries }) => boundaries),
    at: (...indices) =>
      move(indices.map((index, a) => (axes[a] ? along(axes[a], index) : 0)) as Point, indices),
  };
}

export const mapped = mesh({
  name: 'mapped',
  summary: 'A box of cells bent by expressions, in two or three dimensions',
  options: boxOptions.extend({
    map: z
      .array(expression)
      .min(2)
      .max(3)
      .describe('Where the point x, y, z of the box goes: one expression for each direction'),
  }),
  examples: [
    { cells: 4, map: ['x + y / 3', 'y * (1 + x)'] },
    { cells: 2, map: ['x + z / 3', 'y * (1 + x)', 'z'] },
  ],
  traits: ['structured'],
  create({ options, refuse, machine }) {
    const axes = axesFor({ options, refuse, machine }, options.map.length);
    if (options.map.length !== axes.length)
      refuse(`the box has ${axes.length} directions, so map needs as many expressions`, 'map');
    const map = options.map.map(parseExpression);
    map.forEach(({ variables }, a) => variables.has('t') && refuse('a map cannot depend on time', 'map', a));
    const structure = structureOf(
      axes,
      (point) =>
        point.map((_, a) => {
          const value = map[a]?.(...point, 0) ?? 0;
          return Number.isFinite(value)
            ? value
            : refuse(`this is ${value} at ${describePoint(point, axes.length)}`, 'map', a);
        }) as Point,
    );
    const result = new UnstructuredMesh(lattice(structure), (reason) => refuse(reason, 'map'), structure);
    return Object.assign(result, { findSeams: () => findSeams(result.tables) });
  },
});

export const blocked = mesh({
  name: 'blocked',
  summary: 'A Cartesian box with solid regions taken out: steps, obstacles and branches',
  options: boxOptions.extend({
    solid: z
      .record(z.string(), expression)
      .describe(
        'By the name of its boundary, each solid: an expression that is true at the centres of its cells',
      ),
  }),
  examples: [{ cells: 4, solid: { step: 'x < 0.5 && y < 0.5' } }],
  create({ options, refuse, machine }) {
    const axes = axesFor({ options, refuse, machine });
    const solids = Object.entries(options.solid).map(([name, source]) => ({
      name,
      holds: parseExpression(source),
      cells: 0,
    }));
    const structure = structureOf(axes);
    const solidAt = (i: number, j: number, k: number): (typeof solids)[number] | undefined =>
      solids.find(({ holds }) => holds(...structure.at(i + 0.5, j + 0.5, k + 0.5), 0));
    const box = lattice(structure, (corners, ...indices) => {
      const solid = solidAt(...indices);
      if (solid) solid.cells++;
      return solid ? [] : [corners];
    });
    for (const { name, cells } of solids) {
      if (name === 'default') refuse('"default" cannot name a boundary', 'solid', name);
      if (cells === 0) refuse('no cell has its centre in this solid', 'solid', name);
    }
    const names = [...new Set([...box.names, ...solids.map(({ name }) => name)])];
    const [ni, nj] = structure.cells.map((count) => count + 1);
    const boundaryOf = (corners: Int32Array): number => {
      const side = box.boundaryOf(corners);
      if (side >= 0) return side;
      // The face is between the cell whose lowest corner is its own, and the one below that.
      const indices = Array.from(corners, (node): Point => [
        node % ni,
        Math.floor(node / ni) % nj,
        Math.floor(node / ni / nj),
      ]);
      const above = [0, 1, 2].map((a) => Math.min(...indices.map((at) => at[a]))) as Point;
      const axis = above.findIndex((index, a) => indices.every((at) => at[a] === index));
      return names.indexOf(
        (solidAt(...above) ?? solidAt(...(above.with(axis, above[axis] - 1) as Point)))!.name,
      );
    };
    return new UnstructuredMesh(compacted({ ...box, names, boundaryOf }), (reason) =>
      refuse(reason, 'solid'),
    );
  },
});

/** A number in [0, 1) that depends on these whole numbers alone. */
export function hash(...numbers: number[]): number {
  let h = 0x9e3779b9;
  for (const n of [...numbers, 0]) {
    h = Math.imul(h ^ n ^ (h >>> 16), 0x85ebca6b);
    h = Math.imul(h ^ (h >>> 13), 0xc2b2ae35);
  }
  return (h >>> 0) / 2 ** 32;
}

// Each tetrahedron is a path along the edges from corner 0 to corner 6, so the diagonals of neighbours agree.
// prettier-ignore
const PIECES = {
  quadrilateral: [[0, 1, 2, 3]],
  triangle: [[0, 1, 2], [0, 2, 3]],
  hexahedron: [[0, 1, 2, 3, 4, 5, 6, 7]],
  prism: [[0, 2, 1, 4, 6, 5], [0, 3, 2, 4, 7, 6]],
  tetrahedron: [[0, 1, 2, 6], [0, 2, 3, 6], [0, 3, 7, 6], [0, 7, 4, 6], [0, 4, 5, 6], [0, 5, 1, 6]],
};
const OTHER_DIAGONAL = [[0, 1, 3], [1, 2, 3]]; // prettier-ignore

export const box = mesh({
  name: 'box',
  summary: 'A box of triangles, quadrilaterals, tetrahedra, hexahedra or prisms, regular or jittered',
  options: boxOptions.extend({
    shape: z
      .enum(['triangle', 'quadrilateral', 'mixed', 'tetrahedron', 'hexahedron', 'prism'])
      .default('triangle')
      .describe('What fills each box that cells counts; mixed is triangles and quadrilaterals'),
    diagonals: z
      .enum(['alternating', 'rising', 'falling', 'random'])
      .default('alternating')
      .describe('How squares are cut into triangles'),
    jitter: z
      .number()
      .min(0)
      .max(0.25)
      .default(0)
      .describe('How far inner nodes move at random, as a share of a cell'),
    seed: z.int().default(1).describe('Picks the random numbers'),
  }),
  examples: [{ cells: 3, jitter: 0.2 }],
  traits: ({ shape }) => (shape === 'triangle' || shape === 'tetrahedron' ? ['simplices'] : []),
  create({ options, refuse, machine }) {
    const { shape, diagonals, jitter, seed } = options;
    const pieces = PIECES[shape === 'mixed' ? 'triangle' : shape];
    const dimension = ['triangle', 'quadrilateral', 'mixed'].includes(shape) ? 2 : 3;
    const axes = axesFor({ options, refuse, machine }, dimension, pieces.length);
    if (axes.length !== dimension)
      refuse(`${shape} is a shape of ${dimension}D, and the box has ${axes.length} directions`, 'shape');
    const structure = structureOf(axes, (point, indices) => {
      if (jitter === 0 || axes.some(({ widths }, a) => indices[a] % widths.length === 0)) return point;
      const room = (a: number): number =>
        Math.min(axes[a].widths[indices[a] - 1], axes[a].widths[indices[a]]);
      return point.map((x, a) =>
        axes[a] ? x + jitter * room(a) * (2 * hash(seed, a, ...indices) - 1) : 0,
      ) as Point;
    });
    const fill: Filler = (corners, i, j) => {
      const falls = {
        alternating: (i + j) % 2 === 1,
        rising: false,
        falling: true,
        random: hash(seed, 3, i, j) < 0.5,
      }[diagonals];
      if (shape === 'mixed' && hash(seed, 4, i, j) < 0.5) return [corners];
      return (pieces === PIECES.triangle && falls ? OTHER_DIAGONAL : pieces).map((piece) =>
        piece.map((k) => corners[k]),
      );
    };
    return new UnstructuredMesh(lattice(structure, fill), (reason) => refuse(reason, 'jitter'));
  },
});
