// What acts on a boundary: as the scheme reports it, or else estimated from the fields and the conditions.
import {
  type Context,
  type Mesh,
  type Point,
  roles,
  type Solution,
  type Surface,
  unknownName,
  z,
} from '@fluxloom/core';
import { tablesOf } from '@fluxloom/plugin-meshes';
import { type Fit, fitAround } from './fit.js';

export const boundaryOption = z
  .union(
    [z.string(), z.int(), z.array(z.union([z.string(), z.int()])).min(1)],
    'expected the name of a boundary, or a list of them',
  )
  .describe("A boundary's name, or a list of them");

export interface WallFace {
  readonly centre: Point;
  /** Out of the fluid. */
  readonly normal: number[];
  readonly area: number;
  readonly pressure: number;
  readonly traction: number[];
  readonly convectiveFlux: number[];
  readonly temperatureSlope: number;
}

export const dot = (a: readonly number[], b: readonly number[]): number =>
  a.reduce((sum, value, k) => sum + value * b[k], 0);

export function wallOf(
  context: Context<{ boundary: z.output<typeof boundaryOption> }>,
): (solution: Solution) => WallFace[] {
  const names = [...new Set([context.options.boundary].flat().map(String))];
  const { boundaries } = context.use(roles.mesh);
  if (!context.use(roles.equations).fields.includes('p'))
    context.refuse('these equations have no pressure field');
  for (const name of names) {
    if (!boundaries.includes(name)) context.refuse(unknownName('boundary', name, boundaries), 'boundary');
    if (context.boundaries()[name][0].boundary.kind === 'periodic')
      context.refuse(`${name} is periodic, so nothing acts on it`, 'boundary');
  }
  const estimate = estimator(context);
  return (solution) =>
    names.flatMap((name) => {
      const { dimension, boundaries: ranges, faceCentres, normals, areas } = tablesOf(solution.mesh);
      const { start } = ranges.find((range) => range.name === name)!;
      const surface = solution.surface?.(name) ?? estimate(solution, name);
      const { pressure, traction, temperatureSlope } = surface;
      const isOpen = context.boundaries()[name].some(({ boundary }) => boundary.kind === 'open');
      const convectiveFlux =
        surface.convectiveFlux ?? (isOpen ? estimate(solution, name).convectiveFlux : undefined);
      return Array.from(pressure, (p, k) => ({
        centre: [...faceCentres.subarray(3 * (start + k), 3 * (start + k + 1))] as Point,
        normal: [...normals.subarray(3 * (start + k), 3 * (start + k) + dimension)],
        area: areas[start + k],
        pressure: p,
        traction: traction.map((component) => component[k]),
        convectiveFlux: traction.map((_, axis) => convectiveFlux?.[axis][k] ?? 0),
        temperatureSlope: temperatureSlope?.[k] ?? 0,
      }));
    });
}

function estimator(context: Context<unknown>): (solution: Solution, name: string) => Surface {
  const { fields: names, vector = 0, fluid, gas } = context.use(roles.equations);
  const known = new WeakMap<Mesh, Fit[]>();
  return ({ mesh, fields, time }, name) => {
    const tables = tablesOf(mesh);
    const { dimension, owner, areas, normals, deltas, faceCentres } = tables;
    const { start, end } = tables.boundaries.find((range) => range.name === name)!;
    if (!known.has(mesh)) known.set(mesh, []);
    const column = (): Float64Array => new Float64Array(end - start);
    const [pressure, temperatureSlope, traction] = [
      column(),
      column(),
      Array.from({ length: dimension }, column),
    ];
    const convectiveFlux = Array.from({ length: dimension }, column);
    for (let f = start; f < end; f++) {
      const fit = (known.get(mesh)![f] ??= fitAround(tables, owner[f]));
      const centre = [...faceCentres.subarray(3 * f, 3 * f + 3)] as Point;
      const [normal, arm] = [normals, deltas].map((list) => [...list.subarray(3 * f, 3 * f + dimension)]);
      const { boundary } = context.boundaries()[name].find(({ where }) => !where || where(...centre, time))!;
      const depth = dot(arm, normal);
      const sideways = arm.map((part, a) => part - depth * normal[a]);
      // Unknowns that lie on the boundary have no half cell to difference across.
      const isOnWall = depth <= (0.01 * tables.volumes[owner[f]]) / areas[f];
      const slope = (field: number, otherwise?: number): number => {
        const values = fields[names[field]];
        const given =
          (boundary.kind === 'periodic' ? undefined : boundary.values[field]?.(...centre, time)) ?? otherwise;
        if (given === undefined) return 0;
        return isOnWall
          ? dot(fit(values, arm).gradient, normal)
          : (given - fit(values, sideways).value) / depth;
      };
      pressure[f - start] = fit(fields.p, arm).value;
      if (boundary.kind === 'open' && (fluid || gas)) {
        const getFaceValue = (field: number): number =>
          boundary.values[field]?.(...centre, time) ?? fit(fields[names[field]], arm).value;
        const velocity = normal.map((_, axis) => getFaceValue(vector + axis));
        const massFlux = (gas ? getFaceValue(0) : 1) * dot(velocity, normal);
        velocity.forEach((component, axis) => (convectiveFlux[axis][f - start] = massFlux * component));
      }
      if (!fluid && !gas?.transport) continue;
      const sticks = boundary.kind === 'wall' && !boundary.slips;
      const slopes = normal.map((_, a) => slope(vector + a, sticks ? 0 : undefined));
      const viscosity = fluid
        ? (fluid.viscosityLaw?.(Math.hypot(...slopes)) ?? fluid.viscosity)
        : gas!.transport!(fields.p[owner[f]] / fields.rho[owner[f]])[0];
      slopes.forEach((each, a) => (traction[a][f - start] = -viscosity * each));
      if (!fluid?.heat) continue;
      const heatFlux = boundary.kind === 'wall' ? boundary.heatFlux : undefined;
      temperatureSlope[f - start] = heatFlux
        ? heatFlux(...centre, time) / fluid.heat.diffusivity
        : slope(names.indexOf('T'));
    }
    return { pressure, traction, convectiveFlux, temperatureSlope };
  };
}
