import { type Context, mesh, type MeshAxis, portableMath, z } from '@fluxloom/core';
import { CartesianMesh } from './geometry.js';

const BOUNDARY_NAMES = [
  ['left', 'right'],
  ['bottom', 'top'],
  ['back', 'front'],
] as const;
/** For each of up to 16 ranks. More would not fit a solver's addresses, or the 31 bits that number the cells. */
const MOST_CELLS = 2 ** 27;

/** Each maps [0, 1] onto itself, with a slope that varies by the factor `ratio`. */
export const SPACINGS = {
  ends: (s: number, ratio: number): number => (1 + flatten(2 * s - 1, ratio)) / 2,
  low: (s: number, ratio: number): number => 1 + flatten(s - 1, ratio),
  high: flatten,
  middle: (s: number, ratio: number): number =>
    (1 + Math.sinh(portableMath.acosh(ratio) * (2 * s - 1)) / Math.sqrt(ratio * ratio - 1)) / 2,
};

function flatten(s: number, ratio: number): number {
  const steepness = portableMath.acosh(Math.sqrt(ratio));
  return Math.tanh(steepness * s) / Math.tanh(steepness);
}

const perAxis = <T extends z.ZodType>(item: T, what: string): z.ZodUnion<readonly [T, z.ZodArray<T>]> =>
  z.union([item, z.array(item).min(1).max(3)], `expected ${what}, or a list with one for each direction`);

export const boxOptions = z.object({
  cells: perAxis(z.int().positive(), 'a whole number').describe(
    'Cells in each direction; the length of the list is the dimension',
  ),
  lower: perAxis(z.number(), 'a number').default(0).describe('The low corner'),
  upper: perAxis(z.number(), 'a number').default(1).describe('The high corner'),
  stretch: perAxis(z.number().min(1), 'a number')
    .default(1)
    .describe('About the widest cell over the narrowest'),
  cluster: perAxis(z.enum(['ends', 'low', 'high', 'middle']), 'a name')
    .default('ends')
    .describe('Where the narrow cells are'),
});

export const cartesian = mesh({
  name: 'cartesian',
  examples: [{ cells: [4, 3], stretch: 2 }, { cells: 5 }, { cells: [3, 2, 2] }],
  summary: 'A box of uniform or smoothly stretched cells, in one to three dimensions',
  options: boxOptions,
  traits: ({ stretch }) => [
    'cartesian',
    'structured',
    ...([stretch].flat().every((ratio) => ratio === 1) ? ['uniform'] : []),
  ],
  create: (context) =>
    new CartesianMesh(axesOf(context, MOST_CELLS * Math.min(16, context.machine.ranks.size))),
});

export function axesOf(
  { options, refuse }: Pick<Context<z.output<typeof boxOptions>>, 'options' | 'refuse'>,
  mostCells = MOST_CELLS,
): MeshAxis[] {
  const { cells, lower, upper, stretch, cluster } = options;
  const given = { cells, lower, upper, stretch, cluster };
  const lists = Object.entries(given).filter((entry): entry is [string, never[]] => Array.isArray(entry[1]));
  const dimension = lists[0]?.[1].length ?? 1;
  for (const [key, list] of lists) {
    if (list.length !== dimension)
      refuse(
        `${lists[0][0]} has ${dimension} item(s) and ${key} has ${list.length}; each needs one for each direction`,
        key,
      );
  }
  const along = <T>(value: T | T[], axis: number): T => (Array.isArray(value) ? value[axis] : value);
  const directions = BOUNDARY_NAMES.slice(0, dimension);
  const total = directions.reduce((product, _, axis) => product * along(given.cells, axis), 1);
  if (total > mostCells)
    refuse(`${total} cells are more than the ${mostCells} that a mesh may have`, 'cells');

  return directions.map((boundaries, axis) => {
    const [n, lower, upper, ratio] = [given.cells, given.lower, given.upper, given.stretch].map((value) =>
      along(value, axis),
    );
    if (!(upper > lower)) refuse(`${upper} must be above lower, which is ${lower}`, 'upper');
    const spacing = SPACINGS[along(given.cluster, axis)];
    const edges = new Float64Array(n + 1).map((_, i) =>
      i === n ? upper : lower + (upper - lower) * (ratio === 1 || i === 0 ? i / n : spacing(i / n, ratio)),
    );
    return {
      boundaries,
      edges,
      centres: edges.subarray(1).map((high, i) => (edges[i] + high) / 2),
      widths: edges.subarray(1).map((high, i) => (ratio === 1 ? (upper - lower) / n : high - edges[i])),
    };
  });
}
