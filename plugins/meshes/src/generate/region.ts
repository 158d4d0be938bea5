// A plane region with bodies in it: rows of thin cells along the bodies, and triangles elsewhere.
import { type Context, type Mesh, portableMath, z } from '@fluxloom/core';
import { ListBuilder } from '../elements.js';
import { renumbered } from '../renumber.js';
import { UnstructuredMesh } from '../unstructured.js';
import { type Size, triangulate } from './triangulate.js';

export type XY = readonly [number, number];

/** From 0 to 1, with the fluid on its left. */
export type Curve = (t: number) => XY;

export interface Region {
  /** The outer boundary, anticlockwise. `spacing` stands in for the size along a side. */
  readonly outline: readonly { name: string; curve: Curve; spacing?: Size }[];
  /** Each is made of curves that close up clockwise. `cells` counts the faces on the first body. */
  readonly bodies: readonly { name: string; curves: readonly Curve[] }[];
  /** Up to the factor that `cells` sets. */
  readonly size: Size;
}

type RegionSchema = z.ZodObject<{
  cells: z.ZodDefault<z.ZodInt>;
  layers: z.ZodDefault<z.ZodInt>;
  shape: z.ZodDefault<z.ZodEnum<{ triangle: 'triangle'; mixed: 'mixed' }>>;
}>;

export const regionOptions = (cells: number, around: string): RegionSchema =>
  z.object({
    cells: z
      .int()
      .min(12)
      .max(2048)
      .default(cells)
      .describe(`Faces around the ${around}; all other sizes follow`),
    layers: z
      .int()
      .min(0)
      .max(30)
      .default(0)
      .describe('Rows of thin cells along the body, each 1.2 times the one before'),
    shape: z
      .enum(['triangle', 'mixed'])
      .default('triangle')
      .describe('With mixed, the layers are quadrilaterals'),
  });

type RegionOptions = z.output<RegionSchema>;

export const regionTraits = ({ shape, layers }: RegionOptions): string[] =>
  shape === 'triangle' || layers === 0 ? ['simplices'] : [];

const GROWTH = 1.2;
const SAMPLES = 4000;
/** The widest angle between two columns of the fan at a sharp edge. */
const FAN = Math.PI / 6;
const MOST_FACES = 20_000;

/** GROWTH^(layer - layerCount), in wall-face lengths. It is evaluated in integers, as engines round `**` differently. */
export function getLayerThickness(layer: number, layerCount: number): number {
  const exponent = BigInt(layerCount - layer);
  const [unit, scale] = [1n << 52n, 1n << 200n];
  return Number((scale * unit ** exponent) / BigInt(GROWTH * Number(unit)) ** exponent) / Number(scale);
}

export const line =
  ([ax, ay]: XY, [bx, by]: XY): Curve =>
  (t) => [ax + t * (bx - ax), ay + t * (by - ay)];

export const circle =
  ([x, y]: XY, radius: number, sense = -1): Curve =>
  (t) => [
    x + radius * portableMath.cos(2 * Math.PI * t),
    y + sense * radius * portableMath.sin(2 * Math.PI * t),
  ];

export function distanceTo([ax, ay]: XY, [bx, by]: XY = [ax, ay]): Size {
  const [dx, dy] = [bx - ax, by - ay];
  return (x, y) => {
    const t = Math.min(1, Math.max(0, ((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy) || 0));
    return Math.sqrt((x - ax - t * dx) ** 2 + (y - ay - t * dy) ** 2);
  };
}

/** The length of a curve up to each sample, in units of the size. */
function lengths(curve: Curve, size: Size): Float64Array {
  const sums = new Float64Array(SAMPLES + 1);
  for (let k = 0; k < SAMPLES; k++) {
    const [a, b] = [curve(k / SAMPLES), curve((k + 1) / SAMPLES)];
    sums[k + 1] =
      sums[k] + portableMath.hypot(b[0] - a[0], b[1] - a[1]) / size((a[0] + b[0]) / 2, (a[1] + b[1]) / 2);
  }
  return sums;
}

/** The start of each face. */
function divided(curve: Curve, sums: Float64Array, count: number): XY[] {
  let k = 0;
  return Array.from({ length: count }, (_, face) => {
    const wanted = (sums[SAMPLES] * face) / count;
    while (sums[k + 1] <= wanted) k++;
    return curve((k + (wanted - sums[k]) / (sums[k + 1] - sums[k])) / SAMPLES);
  });
}

export function meshRegion(
  { options, refuse }: Context<RegionOptions>,
  { outline, bodies, size }: Region,
): Mesh {
  const unit =
    bodies[0].curves.reduce((sum, curve) => sum + lengths(curve, size)[SAMPLES], 0) / options.cells;
  const points: number[] = [];
  const add = ([x, y]: XY): number => points.push(x, y) / 2 - 1;
  const names = [...new Set([...outline, ...bodies].map(({ name }) => name))];
  /** For each node of a boundary, the name of the face that starts there. */
  const nameAt: number[] = [];
  const place = (name: string, curve: Curve, spacing = size): number[] => {
    const sums = lengths(curve, spacing);
    const count = Math.max(1, Math.round(sums[SAMPLES] / unit + 1e-6));
    if (!(count <= MOST_FACES)) refuse(`${name} would get ${count} faces, which is too many`, 'cells');
    return divided(curve, sums, count).map((point) => nameAt.push(names.indexOf(name)) && add(point));
  };
  const outer = outline.flatMap(({ name, curve, spacing }) => place(name, curve, spacing));
  const walls = bodies.map(({ name, curves }) => curves.flatMap((curve) => place(name, curve)));

  const cells = new ListBuilder();
  const addRow = (corners: number[]): void => {
    const [a, b, c, d] = corners;
    const pieces = a === b ? [[a, c, d]] : options.shape === 'mixed' ? [corners] : [[a, b, c], [a, c, d]]; // prettier-ignore
    for (const piece of pieces) cells.add(piece);
  };
  const pointOf = (node: number): XY => [points[2 * node], points[2 * node + 1]];
  const loops = [
    outer,
    ...walls.map((wall) => (options.layers > 0 ? layered(wall, options.layers, pointOf, add, addRow) : wall)),
  ];

  const tooCoarse = (): never =>
    refuse(
      `the ${options.layers > 0 ? 'layers or the ' : ''}boundaries run into each other; use more cells${options.layers > 0 ? ' or fewer layers' : ''}`,
      'cells',
    );
  const rim = loops.flat();
  let first = 0;
  const edges = loops.flatMap((loop) => {
    const start = (first += loop.length) - loop.length;
    return loop.map((_, k): [number, number] => [start + k, start + ((k + 1) % loop.length)]);
  });
  const core = rim.flatMap(pointOf);
  const triangles = triangulate(core, edges, (x, y) => unit * size(x, y), tooCoarse);
  const nodeOf = Array.from(
    { length: core.length / 2 },
    (_, k) => rim[k] ?? add([core[2 * k], core[2 * k + 1]]),
  );
  for (let k = 0; k < triangles.length; k += 3)
    cells.add(triangles.slice(k, k + 3).map((corner) => nodeOf[corner]));
  const nodes = new Float64Array((3 * points.length) / 2).map((_, k) =>
    k % 3 === 2 ? 0 : points[k - Math.floor(k / 3)],
  );
  const boundaryOf = ([start]: Int32Array): number => nameAt[start] ?? tooCoarse();
  return new UnstructuredMesh(
    renumbered({ dimension: 2, nodes, cells: cells.finish(), names, boundaryOf }),
    tooCoarse,
  );
}

/** Adds rows of cells along a wall's normals, with a fan at a sharp edge. Returns the nodes of the last row. */
function layered(
  wall: number[],
  layers: number,
  pointOf: (node: number) => XY,
  add: (point: XY) => number,
  addCell: (corners: number[]) => void,
): number[] {
  const columns = wall.flatMap((node, k) => {
    const [before, here, after] = [wall.at(k - 1)!, node, wall[(k + 1) % wall.length]].map(pointOf);
    const [into, out] = [[here[0] - before[0], here[1] - before[1]], [after[0] - here[0], after[1] - here[1]]]; // prettier-ignore
    const turn = portableMath.atan2(into[0] * out[1] - into[1] * out[0], into[0] * out[0] + into[1] * out[1]);
    const gaps = -turn > 2 * FAN ? Math.ceil(-turn / FAN) : 0;
    const spacing = (portableMath.hypot(into[0], into[1]) + portableMath.hypot(out[0], out[1])) / 2;
    return Array.from({ length: gaps + 1 }, (_, gap) => {
      const angle = portableMath.atan2(into[0], -into[1]) + turn * (gaps > 0 ? gap / gaps : 0.5);
      return { node, here, step: [spacing * portableMath.cos(angle), spacing * portableMath.sin(angle)] };
    });
  });
  let row = columns.map(({ node }) => node);
  for (let layer = 0, height = 0; layer < layers; layer++) {
    height += getLayerThickness(layer, layers);
    const above = columns.map(({ here, step }) =>
      add([here[0] + height * step[0], here[1] + height * step[1]]),
    );
    row.forEach((node, k) =>
      addCell([node, row[(k + 1) % row.length], above[(k + 1) % row.length], above[k]]),
    );
    row = above;
  }
  return row;
}
