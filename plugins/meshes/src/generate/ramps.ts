// Quadrilaterals over a floor that changes at x = 0.
import { type Context, mesh, type MeshStructure, portableMath, z } from '@fluxloom/core';
import { SPACINGS } from '@fluxloom/plugin-cartesian';
import { lattice } from '../lattice.js';
import { UnstructuredMesh } from '../unstructured.js';

const counts = (along: number, across: number): z.ZodDefault<z.ZodArray<z.ZodInt>> =>
  z
    .array(z.int().min(2).max(4096))
    .length(2)
    .default([along, across])
    .describe('Along the floor and away from it');
const length = (value: number, description: string): z.ZodDefault<z.ZodNumber> =>
  z.number().positive().default(value).describe(description);

/** How many of the cells along the floor lie ahead of x = 0. */
const cellsAhead = (total: number, share: number): number =>
  Math.min(total - 1, Math.max(1, Math.round(total * share)));

/** The first `ahead` faces of the floor are a boundary of their own. */
function overFloor(structure: MeshStructure, ahead: number, refuse: Context['refuse']): UnstructuredMesh {
  const box = lattice(structure);
  const names = [...box.names, 'ahead'];
  const boundaryOf = (corners: Int32Array): number =>
    corners.every((node) => node <= ahead) ? names.length - 1 : box.boundaryOf(corners);
  return new UnstructuredMesh({ ...box, names, boundaryOf }, refuse);
}

export const wedge = mesh({
  name: 'wedge',
  summary:
    'A ramp that starts at the origin; boundaries inlet, outlet, top, wedge, and ahead for the floor before it',
  options: z.object({
    cells: counts(72, 48),
    angle: z
      .number()
      .min(-60)
      .max(60)
      .default(10)
      .describe('Of the ramp, in degrees; a negative one expands the flow'),
    upstream: length(0.5, 'From the inlet to the ramp'),
    length: length(1, 'Of the ramp, along x'),
    height: length(1, 'Of the inlet'),
  }),
  create({ options: { cells, angle, upstream, length, height }, refuse }) {
    const slope = portableMath.tan((angle * Math.PI) / 180);
    if (slope * length >= height) refuse('the ramp reaches the top; lower it, or raise the height', 'angle');
    const ahead = cellsAhead(cells[0], upstream / (upstream + length));
    const at: MeshStructure['at'] = (i, j) => {
      const x = (i - ahead) * (i < ahead ? upstream / ahead : length / (cells[0] - ahead));
      const floor = Math.max(x, 0) * slope;
      return [x, floor + ((height - floor) * j) / cells[1], 0];
    };
    return overFloor(
      {
        cells,
        boundaries: [
          ['inlet', 'outlet'],
          ['wedge', 'top'],
        ],
        at,
      },
      ahead,
      refuse,
    );
  },
});

export const flatPlate = mesh({
  name: 'flat-plate',
  summary:
    'A plate along the stream from the origin; boundaries inlet, outlet, top, plate, and ahead for the floor before it',
  options: z.object({
    cells: counts(64, 40),
    upstream: length(0.25, 'From the inlet to the leading edge'),
    length: length(1, 'Of the plate'),
    height: length(0.5, 'Of the domain'),
    stretch: z
      .array(z.number().min(1))
      .length(2)
      .default([10, 50])
      .describe('The widest cell over the one at the leading edge, along x and y'),
  }),
  create({ options: { cells, upstream, length, height, stretch }, refuse }) {
    const ahead = cellsAhead(cells[0], upstream / (upstream + length));
    const spaced = (s: number, axis: number): number =>
      stretch[axis] === 1 || s === 0 ? s : SPACINGS.low(s, stretch[axis]);
    const at: MeshStructure['at'] = (i, j) => [
      i < ahead ? -upstream * spaced(1 - i / ahead, 0) : length * spaced((i - ahead) / (cells[0] - ahead), 0),
      height * spaced(j / cells[1], 1),
      0,
    ];
    return overFloor(
      {
        cells,
        boundaries: [
          ['inlet', 'outlet'],
          ['plate', 'top'],
        ],
        at,
      },
      ahead,
      refuse,
    );
  },
});
