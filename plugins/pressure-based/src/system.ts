// Makes a discretization of a scheme.
import {
  type Context,
  describePoint,
  type Flow,
  InputError,
  type Point,
  roles,
  type State,
  type Surface,
} from '@fluxloom/core';
import { tablesOf } from '@fluxloom/plugin-meshes';
import { Explicit } from './explicit.js';
import { Operations } from './operations.js';
import { stepLimit } from './step-limit.js';
import type { PressureBased, Scheme, Workspace } from './volumes.js';

export function pressureBased(
  { use }: Context<unknown>,
  workspace: Workspace,
  scheme: Scheme,
): PressureBased {
  const { network, conditions, sources, fields, fluid } = workspace;
  const { machine, cells, faces, fluxes, width, carried, axes, volumes } = network;
  const operations = new Operations(workspace, scheme);
  const explicit = new Explicit(workspace, scheme, operations, use(roles.linearSolver));
  const limit = stepLimit(workspace, scheme, operations);
  const createState = (): State => machine.allocate(fluxes + faces);
  const column = ({ data }: State, k: number): Float64Array => {
    const values = new Float64Array(cells);
    for (let c = 0; c < cells; c++) values[c] = data[width * c + k];
    return values;
  };

  return {
    ...{ workspace, scheme, operations, explicit, createState },
    mesh: scheme.mesh,
    represents: 'points',
    order: scheme.order,
    driven: conditions.driven || sources.driven,
    pressure: explicit.pressure,
    initialise(state, flow) {
      operations.initialSpeed = sampleFlow(workspace, flow, state);
      operations.impose(state, 0);
      const isPushed = fluid.force || fluid.heat?.buoyancy || !conditions.floats;
      if (isPushed && !column(state, network.dimension).some(Boolean)) explicit.balancePressure(state);
    },
    stage: () => (stage) => explicit.predict(stage),
    stableStep: (state, time, isImplicit = false) => limit(state, time, isImplicit),
    residual(before, after, step) {
      const { speed, temperatureRange } = operations.survey(after);
      let largest = 0;
      for (const k of carried) {
        const scale = k < network.dimension ? speed : temperatureRange;
        for (let at = k; at < fluxes; at += width)
          largest = Math.max(largest, Math.abs(after.data[at] - before.data[at]) / scale || 0);
      }
      return largest && (largest * network.length) / (step * speed);
    },
    sample(state, time) {
      const pressure = operations.pressureOf(state);
      workspace.setTime(time);
      scheme.balance(state, true);
      const walls = scheme.walls.slice();
      for (let at = axes.length; at < walls.length; at += width)
        walls[at] += pressure[0] - state.data[axes.length];
      const convectiveFluxes = computeConvectiveFluxes(workspace, state);
      return {
        mesh: scheme.mesh,
        time,
        fields: Object.fromEntries(
          fields.map((name, k) => [name, name === 'p' ? pressure : column(state, k)]),
        ),
        floating: conditions.floats ? ['p'] : [],
        surface: (name) => surfaceOf(workspace, scheme, walls, convectiveFluxes, name),
      };
    },
    totals: ({ data }) =>
      carried.map((k) => volumes.reduce((sum, volume, c) => sum + volume * data[width * c + k], 0)),
    diagnostics(state) {
      operations.continuity(state);
      return {
        divergence: volumes.reduce(
          (most, volume, c) => Math.max(most, Math.abs(operations.imbalance[c]) / volume),
          0,
        ),
      };
    },
  };
}

/** Sets the unknowns, and the fluxes from the velocities of the cells. Returns the largest speed. */
function sampleFlow({ network, fields }: Workspace, flow: Flow, { data }: State): number {
  const { tables, cells, faces, inner, fluxes, width, dimension, owner, neighbour, areas, shares } = network;
  const { centres } = tables;
  const values: number[] = [];
  let largest = 0;
  for (let c = 0; c < cells; c++) {
    flow.at(centres[3 * c], centres[3 * c + 1], centres[3 * c + 2], 0, values);
    for (let k = 0; k < width; k++) {
      if (!Number.isFinite(values[k]))
        throw new InputError(
          `it is ${values[k]} at ${describePoint([...centres.subarray(3 * c, 3 * c + 3)] as Point, dimension)}`,
          ['initial', fields[k]],
        );
      data[width * c + k] = values[k];
      if (k < dimension) largest = Math.max(largest, Math.abs(values[k]));
    }
  }
  data.fill(0, fluxes);
  for (let f = 0; largest > 0 && f < faces; f++) {
    const [own, other] = [width * owner[f], width * (f < inner ? neighbour : owner)[f]];
    for (let a = 0; a < dimension; a++)
      data[fluxes + f] +=
        areas[dimension * f + a] * (data[own + a] + shares[f] * (data[other + a] - data[own + a]));
  }
  return largest;
}

/** For each boundary face, the momentum that leaves through a unit area, by the face values of the last balance. */
function computeConvectiveFluxes({ network, faceValues }: Workspace, { data }: State): Float64Array {
  const { inner, faces, fluxes, width, dimension, areas } = network;
  return new Float64Array(dimension * (faces - inner)).map((_, index) => {
    const face = inner + Math.floor(index / dimension);
    const area = Math.hypot(...areas.subarray(dimension * face, dimension * (face + 1)));
    return (data[fluxes + face] * faceValues[width * face + (index % dimension)]) / area;
  });
}

/** The network groups a boundary's faces by their conditions, and a surface has them in the mesh's order. */
function surfaceOf(
  { network }: Workspace,
  { mesh }: Scheme,
  walls: Float64Array,
  convectiveFluxes: Float64Array,
  name: string,
): Surface {
  const { tables, inner, width, dimension, axes } = network;
  const plain = tablesOf(mesh);
  const { start, end } = plain.boundaries.find((range) => range.name === name)!;
  const ranges = tables.boundaries.filter((range) => range.name === name);
  const next = ranges.map((range) => range.start);
  const order = Array.from({ length: end - start }, (_, k) => {
    const isIt = (f: number, r: number): boolean =>
      f < ranges[r].end &&
      axes.every((a) => tables.faceCentres[3 * f + a] === plain.faceCentres[3 * (start + k) + a]);
    return next[ranges.length > 1 ? next.findIndex(isIt) : 0]++ - inner;
  });
  const column = (k: number): Float64Array => Float64Array.from(order, (b) => walls[width * b + k]);
  return {
    pressure: column(dimension),
    traction: axes.map(column),
    convectiveFlux: axes.map((axis) =>
      Float64Array.from(order, (b) => convectiveFluxes[dimension * b + axis]),
    ),
    temperatureSlope: width > dimension + 1 ? column(dimension + 1) : undefined,
  };
}
