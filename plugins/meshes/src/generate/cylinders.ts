// Bluff bodies in a stream along x.
import { mesh, portableMath, z } from '@fluxloom/core';
import { createChannelBlocks } from './channel-blocks.js';
import {
  circle,
  type Curve,
  distanceTo,
  line,
  meshRegion,
  type Region,
  regionOptions,
  regionTraits,
  type XY,
} from './region.js';
import type { Size } from './triangulate.js';

const length = (value: number, description: string): z.ZodDefault<z.ZodNumber> =>
  z.number().positive().default(value).describe(description);

function rectangle([left, bottom]: XY, [right, top]: XY, sides: string): Region['outline'] {
  return [
    { name: 'inlet', curve: line([left, top], [left, bottom]) },
    { name: sides, curve: line([left, bottom], [right, bottom]) },
    { name: 'outlet', curve: line([right, bottom], [right, top]) },
    { name: sides, curve: line([right, top], [left, top]) },
  ];
}

/** 1 on the cylinder, growing by `growth` in each diameter away from it, and slowly from `inWake` along its wake. */
function aroundCylinder([cx, cy]: XY, diameter: number, growth: number, wake: number, inWake: number): Size {
  const [fromCentre, fromWake] = [distanceTo([cx, cy]), distanceTo([cx, cy], [cx + wake * diameter, cy])];
  return (x, y) =>
    Math.min(
      1 + growth * Math.max(0, fromCentre(x, y) / diameter - 0.5),
      inWake + growth * Math.max(0, fromWake(x, y) / diameter - 0.8) + (0.3 * Math.abs(x - cx)) / diameter,
    );
}

export const cylinderChannel = mesh({
  name: 'cylinder-channel',
  summary: 'A cylinder in a channel; boundaries inlet, outlet, walls and cylinder',
  citation: 'Schäfer and Turek (1996), "Benchmark computations of laminar flow around a cylinder"',
  options: regionOptions(128, 'cylinder').extend({
    length: length(2.2, 'Of the channel, which starts at x = 0'),
    height: length(0.41, 'Of the channel, which starts at y = 0'),
    centre: z.array(z.number()).length(2).default([0.2, 0.2]).describe('Of the cylinder'),
    diameter: length(0.1, 'Of the cylinder'),
    shape: z
      .enum(['block-triangle', 'block-quadrilateral', 'triangle', 'mixed'])
      .default('block-triangle')
      .describe(
        'The block shapes are an O-grid that is symmetric about the cylinder; triangle is Delaunay, and mixed has quadrilateral layers',
      ),
  }),
  examples: [
    { cells: 16, layers: 2 },
    { cells: 16, layers: 2, shape: 'triangle' },
  ],
  traits: ({ shape, ...options }) =>
    shape === 'block-quadrilateral'
      ? []
      : regionTraits({ ...options, shape: shape === 'mixed' ? shape : 'triangle' }),
  create(context) {
    const {
      length,
      height,
      centre: [x, y],
      diameter,
      shape,
    } = context.options;
    if (Math.min(x, y, length - x, height - y) <= diameter / 2)
      context.refuse('the cylinder must lie inside the channel', 'centre');
    if (shape === 'block-triangle' || shape === 'block-quadrilateral')
      return createChannelBlocks(context.options, shape === 'block-triangle', context.refuse);
    const near = aroundCylinder([x, y], diameter, 2.5, 8, 2);
    return meshRegion(
      { ...context, options: { ...context.options, shape } },
      {
        outline: rectangle([0, 0], [length, height], 'walls'),
        bodies: [{ name: 'cylinder', curves: [circle([x, y], diameter / 2)] }],
        size: (px, py) =>
          Math.min(near(px, py), ((0.7 + (0.25 * Math.abs(px - x)) / height) * height) / diameter),
      },
    );
  },
});

export const cylinder = mesh({
  name: 'cylinder',
  summary:
    'A cylinder of diameter 1 at the origin, in a wide stream; boundaries inlet, outlet, sides and cylinder',
  options: regionOptions(64, 'cylinder').extend({
    distance: z
      .number()
      .min(1.5)
      .max(1000)
      .default(20)
      .describe('From the centre to each side of the square domain'),
    wake: z.number().min(0).default(8).describe('How far downstream the cells stay fine'),
  }),
  examples: [{ cells: 16, layers: 2 }],
  traits: regionTraits,
  create(context) {
    const { distance, wake } = context.options;
    return meshRegion(context, {
      outline: rectangle([-distance, -distance], [distance, distance], 'sides'),
      bodies: [{ name: 'cylinder', curves: [circle([0, 0], 0.5)] }],
      size: aroundCylinder([0, 0], 1, 3.5, wake, 2),
    });
  },
});

export const ellipse = mesh({
  name: 'ellipse',
  summary:
    'A body of thickness 1 with an elliptical leading edge at the origin, behind a cylinder if asked; boundaries inlet, outlet, sides, body and cylinder',
  options: regionOptions(400, 'body').extend({
    ratio: z
      .number()
      .min(1)
      .max(20)
      .default(5)
      .describe('The major axis over the minor one, at both ends of the body'),
    length: z.number().min(0.1).max(100).default(3).describe('Of the flat part between the ends'),
    distance: z.number().min(2).max(1000).default(12).describe('From the bodies to the sides of the domain'),
    cylinder: z
      .strictObject({ centre: z.array(z.number()).length(2), diameter: z.number().positive() })
      .optional()
      .describe('Upstream; the cells are fine along its wake'),
  }),
  examples: [{ cells: 40, layers: 2 }],
  traits: regionTraits,
  create(context) {
    const { ratio, length, distance, cylinder } = context.options;
    const [nose, tail, end] = [ratio / 2, ratio / 2 + length, ratio + length];
    const cap =
      (centre: number, sign: number): Curve =>
      (t) => [
        centre - sign * nose * portableMath.sin(Math.PI * t),
        -sign * 0.5 * portableMath.cos(Math.PI * t),
      ];
    const [x, y] = cylinder?.centre ?? [0, 0];
    if (
      cylinder &&
      !(
        x + cylinder.diameter / 2 < 0 &&
        Math.abs(y) + cylinder.diameter < distance &&
        cylinder.diameter < distance
      )
    )
      context.refuse('the cylinder must lie upstream of the body, inside the domain', 'cylinder');
    const [fromNose, fromEnd, fromAxis] = [
      distanceTo([0, 0]),
      distanceTo([end, 0]),
      distanceTo([0, 0], [end, 0]),
    ];
    const [fromCylinder, fromStreet] = [distanceTo([x, y]), distanceTo([x, y], [nose, y])];
    const size: Size = (px, py) =>
      Math.min(
        0.3 + 3 * fromNose(px, py),
        0.6 + 3 * fromEnd(px, py),
        1 + 0.15 * Math.abs(px) + 4 * Math.max(0, fromAxis(px, py) - 0.6),
        cylinder
          ? cylinder.diameter + 3 * Math.max(0, fromCylinder(px, py) - cylinder.diameter / 2)
          : Infinity,
        cylinder
          ? 2.5 * cylinder.diameter + 4 * Math.max(0, fromStreet(px, py) - 1.5 * cylinder.diameter)
          : Infinity,
      );
    const curves = [
      cap(nose, 1),
      line([nose, 0.5], [tail, 0.5]),
      cap(tail, -1),
      line([tail, -0.5], [nose, -0.5]),
    ];
    return meshRegion(context, {
      outline: rectangle([x - distance, -distance], [end + distance, distance], 'sides'),
      bodies: [
        { name: 'body', curves },
        ...(cylinder ? [{ name: 'cylinder', curves: [circle([x, y], cylinder.diameter / 2)] }] : []),
      ],
      size,
    });
  },
});
