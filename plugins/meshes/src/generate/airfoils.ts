// NACA four-digit sections of chord 1, with the leading edge at the origin. The last coefficient of the thickness
// is 0.1036 in place of 0.1015, which closes the trailing edge.
import { mesh, portableMath, z } from '@fluxloom/core';
import {
  circle,
  type Curve,
  distanceTo,
  line,
  meshRegion,
  regionOptions,
  regionTraits,
  type XY,
} from './region.js';
import type { Size } from './triangulate.js';

const naca = z
  .union([z.string().regex(/^\d{4}$/), z.int().min(1).max(9999)], 'expected four digits, such as "0012"')
  .refine(
    (digits) => Number(digits) % 100 > 0 && Number(digits) % 100 <= 40,
    'the last two digits, the thickness, must be from 01 to 40',
  )
  .default('0012')
  .describe('The four digits');

const turned = ([x, y]: XY, degrees: number): XY => {
  const [cos, sin] = [
    portableMath.cos((degrees * Math.PI) / 180),
    portableMath.sin((degrees * Math.PI) / 180),
  ];
  return [x * cos - y * sin, x * sin + y * cos];
};

/** The upper side from the leading edge, then the lower one back to it. */
function section(digits: string | number, degrees: number): Curve[] {
  const code = Number(digits);
  const [camber, crest, thickness] = [
    Math.floor(code / 1000) / 100,
    (Math.floor(code / 100) % 10) / 10,
    (code % 100) / 100,
  ];
  const at = (root: number, side: number): XY => {
    const x = root * root;
    const half = 5 * thickness * (0.2969 * root - x * (0.126 + x * (0.3516 - x * (0.2843 - 0.1036 * x))));
    const bend = crest > 0 ? camber / (x < crest ? crest : 1 - crest) ** 2 : 0;
    const [mean, angle] = [
      crest > 0 ? camber - bend * (x - crest) ** 2 : 0,
      portableMath.atan(2 * bend * (crest - x)),
    ];
    return turned(
      [x - side * half * portableMath.sin(angle), mean + side * half * portableMath.cos(angle)],
      degrees,
    );
  };
  return [(t) => at(t, 1), (t) => at(1 - t, -1)];
}

/** Fine at both edges, and along the chord and the near wake. */
function aroundSection(degrees: number): Size {
  const edge = turned([1, 0], degrees);
  const [fromNose, fromEdge, fromChord, fromWake] = [
    distanceTo([0, 0]),
    distanceTo(edge),
    distanceTo([0, 0], edge),
    distanceTo(edge, [edge[0] + 1, edge[1]]),
  ];
  return (x, y) =>
    Math.min(
      0.2 + 6 * fromNose(x, y),
      0.4 + 6 * fromEdge(x, y),
      1 + 9 * Math.max(0, fromChord(x, y) - 0.1),
      2.5 + 9 * fromWake(x, y),
    );
}

export const airfoil = mesh({
  name: 'airfoil',
  summary: 'A NACA four-digit airfoil of chord 1 in a circle; boundaries airfoil and farfield',
  options: regionOptions(160, 'airfoil').extend({
    naca,
    incidence: z
      .number()
      .min(-90)
      .max(90)
      .default(0)
      .describe('Degrees by which the nose is turned up, about itself'),
    distance: z.number().min(1.5).max(1000).default(20).describe('The radius of the far field'),
  }),
  examples: [{ cells: 24, layers: 2 }],
  traits: regionTraits,
  create(context) {
    const { naca, incidence, distance } = context.options;
    return meshRegion(context, {
      outline: [{ name: 'farfield', curve: circle([0.5, 0], distance, 1) }],
      bodies: [{ name: 'airfoil', curves: section(naca, -incidence) }],
      size: aroundSection(-incidence),
    });
  },
});

export const cascade = mesh({
  name: 'cascade',
  summary:
    'One blade of a row of NACA four-digit airfoils; boundaries inlet, outlet, airfoil, and the periodic pair lower and upper',
  options: regionOptions(160, 'airfoil').extend({
    naca,
    stagger: z
      .number()
      .min(-70)
      .max(70)
      .default(30)
      .describe('Degrees from the x axis to the chord, anticlockwise'),
    pitch: z.number().min(0.2).max(100).default(1).describe('From one blade to the next, along y'),
    upstream: z.number().min(0.2).max(100).default(1).describe('From the inlet to the leading edge'),
    downstream: z.number().min(0.2).max(100).default(2).describe('From the trailing edge to the outlet'),
  }),
  examples: [{ cells: 24, layers: 2 }],
  traits: regionTraits,
  create(context) {
    const { naca, stagger, pitch, upstream, downstream } = context.options;
    const edge = turned([1, 0], stagger);
    const path: XY[] = [[-upstream, 0], [0, 0], edge, [edge[0] + downstream, edge[1]]]; // prettier-ignore
    const [lower, upper] = [-1, 1].map((side) => path.map(([x, y]): XY => [x, y + (side * pitch) / 2]));
    const own = aroundSection(stagger);
    const size: Size = (x, y) => Math.min(own(x, y - pitch), own(x, y), own(x, y + pitch), 5 * pitch);
    // Both sides of the pair take their spacing from the same function, so that their faces match.
    const shared: Size = (x, y) => Math.min(size(x, y), size(x, y + pitch));
    return meshRegion(context, {
      outline: [
        { name: 'inlet', curve: line(upper[0], lower[0]) },
        ...[0, 1, 2].map((k) => ({ name: 'lower', curve: line(lower[k], lower[k + 1]), spacing: shared })),
        { name: 'outlet', curve: line(lower[3], upper[3]) },
        ...[2, 1, 0].map((k) => ({
          name: 'upper',
          curve: line(upper[k + 1], upper[k]),
          spacing: (x: number, y: number) => shared(x, y - pitch),
        })),
      ],
      bodies: [{ name: 'airfoil', curves: section(naca, stagger) }],
      size,
    });
  },
});
