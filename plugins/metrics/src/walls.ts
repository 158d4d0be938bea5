import { type Context, metric, roles, z } from '@fluxloom/core';
import { createReferencePressure } from './reference-pressure.js';
import { boundaryOption as boundary, dot, type WallFace, wallOf } from './surface.js';

const direction = z.array(z.number()).describe('Of the component that is wanted');
const positive = (description: string): z.ZodDefault<z.ZodNumber> =>
  z.number().positive().default(1).describe(description);

function unit({ use, refuse }: Context<unknown>, vector: readonly number[]): number[] {
  const { dimension } = use(roles.mesh);
  if (vector.length !== dimension || !vector.some(Boolean))
    refuse(`expected ${dimension} component(s), and not all of them zero`, 'direction');
  return vector.map((component) => component / Math.hypot(...vector));
}

const shearOf = ({ traction, normal }: WallFace): number[] =>
  traction.map((part, a) => part - dot(traction, normal) * normal[a]);
const distance = (a: readonly number[], b: readonly number[]): number =>
  Math.hypot(...a.map((x, k) => x - b[k]));

export const force = metric({
  name: 'force',
  summary:
    'The force of the fluid on a boundary; in incompressible flow for each unit of density, and in 2D of depth',
  options: z.object({
    boundary,
    direction,
    part: z
      .enum(['total', 'pressure', 'viscous', 'convective'])
      .default('total')
      .describe('Which momentum flux counts; convective is what the flow carries through an open boundary'),
    referencePressure: z
      .number()
      .optional()
      .describe(
        "Is subtracted from the pressure; by default the far field's, or else an outflow's, or else 0",
      ),
    coefficient: z
      .strictObject({
        speed: z.number().positive(),
        area: z.number().positive(),
        density: z.number().positive().default(1),
      })
      .optional()
      .describe('Divides by density × speed² × area / 2; in 2D the area is a length'),
  }),
  create(context) {
    const { part, referencePressure, coefficient: by } = context.options;
    const [wall, along] = [wallOf(context), unit(context, context.options.direction)];
    const scale = by ? (by.density * by.speed ** 2 * by.area) / 2 : 1;
    const getDefaultReference = createReferencePressure(context);
    const computeStress = (face: WallFace, reference: number): number => {
      const parts = {
        pressure: (face.pressure - reference) * dot(face.normal, along),
        viscous: dot(face.traction, along),
        convective: dot(face.convectiveFlux, along),
      };
      return part === 'total' ? parts.pressure + parts.viscous + parts.convective : parts[part];
    };
    return (solution) => {
      const reference = referencePressure ?? getDefaultReference(solution);
      return (
        wall(solution).reduce((sum, face) => sum + face.area * computeStress(face, reference), 0) / scale
      );
    };
  },
});

const reading = {
  boundary,
  report: z
    .enum(['mean', 'min', 'max', 'variation'])
    .default('mean')
    .describe('Over the boundary; variation is the sum of the changes from face to face, in 2D'),
  at: z.array(z.number()).optional().describe('Gives the value at the nearest point of the boundary instead'),
};

/** Makes one number of a value on each face. */
function reader(
  context: Context<z.output<z.ZodObject<typeof reading>>>,
  valueOf: (face: WallFace) => number,
): (faces: WallFace[]) => number {
  const { report, at } = context.options;
  const { dimension } = context.use(roles.mesh);
  if (at && at.length !== dimension) context.refuse(`expected ${dimension} coordinate(s)`, 'at');
  if (report === 'variation' && dimension !== 2)
    context.refuse('a variation needs a mesh of two dimensions', 'report');
  return (faces) => {
    if (at) {
      const [first, second] = faces.toSorted((a, b) => distance(at, a.centre) - distance(at, b.centre));
      if (!second) return valueOf(first);
      const gap = at.map((_, a) => second.centre[a] - first.centre[a]);
      const share = Math.max(
        -0.5,
        dot(
          at.map((x, a) => x - first.centre[a]),
          gap,
        ) / dot(gap, gap),
      );
      return valueOf(first) + share * (valueOf(second) - valueOf(first));
    }
    if (report === 'variation')
      return adjacent(faces).reduce((sum, [a, b]) => sum + Math.abs(valueOf(a) - valueOf(b)), 0);
    if (report !== 'mean') return faces.map(valueOf).reduce((a, b) => Math[report](a, b));
    return (
      faces.reduce((sum, face) => sum + face.area * valueOf(face), 0) /
      faces.reduce((sum, { area }) => sum + area, 0)
    );
  };
}

/** In 2D, the pairs of faces of which one starts where the other ends. */
function adjacent(faces: readonly WallFace[]): [WallFace, WallFace][] {
  const endOf = ({ centre: [x, y], normal, area }: WallFace, side: number): number[] => [
    x - (side * area * normal[1]) / 2,
    y + (side * area * normal[0]) / 2,
  ];
  const starts = faces.map((face) => endOf(face, -1));
  return faces.flatMap((face) => {
    const [x, y] = endOf(face, 1);
    const next = starts.findIndex(
      (start) => Math.abs(start[0] - x) + Math.abs(start[1] - y) < 1e-4 * face.area,
    );
    return next < 0 ? [] : [[face, faces[next]] as [WallFace, WallFace]];
  });
}

export const wallPressure = metric({
  name: 'wall-pressure',
  summary: 'The pressure on a boundary',
  options: z.object({
    ...reading,
    relativeTo: z
      .array(z.number())
      .optional()
      .describe('Subtracts the pressure at the point of the boundary nearest to this one'),
  }),
  create(context) {
    const { options, use, refuse } = context;
    const { dimension } = use(roles.mesh);
    const { relativeTo } = options;
    if (relativeTo && relativeTo.length !== dimension)
      refuse(`expected ${dimension} coordinate(s)`, 'relativeTo');
    const getPressure = ({ pressure }: WallFace): number => pressure;
    const [wall, read] = [wallOf(context), reader(context, getPressure)];
    const readReference =
      relativeTo && reader({ ...context, options: { ...options, at: relativeTo } }, getPressure);
    return (solution) => {
      const faces = wall(solution);
      const reference = readReference?.(faces) ?? 0;
      return read(faces.map((face) => ({ ...face, pressure: face.pressure - reference })));
    };
  },
});

export const wallShear = metric({
  name: 'wall-shear',
  summary: 'The shear stress of the fluid on a boundary, over its density',
  options: z.object({
    ...reading,
    direction: direction.optional().describe('Of a component; otherwise the size is taken'),
  }),
  needs: { equations: ['incompressible'] },
  create(context) {
    const along = context.options.direction && unit(context, context.options.direction);
    const read = reader(context, (face) =>
      along ? dot(shearOf(face), along) : Math.hypot(...shearOf(face)),
    );
    const wall = wallOf(context);
    return (solution) => read(wall(solution));
  },
});

export const nusselt = metric({
  name: 'nusselt',
  summary: 'The heat that enters the fluid through a boundary, over what conduction alone would carry',
  options: z.object({
    ...reading,
    length: positive('The reference length'),
    difference: positive('The reference difference of temperature'),
  }),
  needs: { equations: ['temperature'] },
  create(context) {
    const { length, difference } = context.options;
    const [wall, read] = [
      wallOf(context),
      reader(context, ({ temperatureSlope }) => (temperatureSlope * length) / difference),
    ];
    return (solution) => read(wall(solution));
  },
});

export const reattachment = metric({
  name: 'reattachment',
  summary: 'Where the longest stretch of reversed flow along a wall ends, or starts, in 2D',
  options: z.object({
    boundary,
    direction: direction.default([1, 0]).describe('Of the main flow; the result is a coordinate along it'),
    report: z
      .enum(['reattachment', 'separation', 'length'])
      .default('reattachment')
      .describe('Its end, its start, or the distance between them, which is 0 in attached flow'),
  }),
  needs: { equations: ['incompressible'] },
  create(context) {
    if (context.use(roles.mesh).dimension !== 2) context.refuse('this needs a mesh of two dimensions');
    const [wall, along] = [wallOf(context), unit(context, context.options.direction)];
    return (solution) => {
      const points = wall(solution)
        .filter(({ normal }) => Math.abs(dot(normal, along)) < 0.999)
        .map((face) => ({ x: dot(along, face.centre), shear: dot(shearOf(face), along) }))
        .sort((a, b) => a.x - b.x);
      const zeroBefore = (k: number): number => {
        const [a, b] = [points[k - 1], points[k]];
        return a ? a.x + ((b.x - a.x) * a.shear) / (a.shear - b.shear) : b.x;
      };
      let [longest, start] = [{ separation: NaN, reattachment: NaN, length: 0 }, NaN];
      points.forEach(({ shear }, k) => {
        const wasReversed = k > 0 && points[k - 1].shear < 0;
        if (shear < 0 && !wasReversed) start = zeroBefore(k);
        if (shear >= 0 && wasReversed && zeroBefore(k) - start > longest.length)
          longest = { separation: start, reattachment: zeroBefore(k), length: zeroBefore(k) - start };
      });
      // A longer stretch that runs off the end of the wall has no known end.
      if (points.length > 0 && points.at(-1)!.shear < 0 && points.at(-1)!.x - start > longest.length)
        longest = { separation: start, reattachment: NaN, length: NaN };
      return longest[context.options.report];
    };
  },
});
