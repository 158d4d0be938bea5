// Boundary conditions. The integrals over the elements hold the flux of the state at the boundary, and each condition
// adds what its own flux differs from that. Only the velocity on a wall without slip is set outright.
import { describePoint, Divergence, type Equations } from '@fluxloom/core';
import { bind, routine } from '@fluxloom/kernel';
import type { SparseMatrix } from '@fluxloom/linalg';
import { frameOf } from '@fluxloom/plugin-unstructured';
import { AT } from './elements.js';
import { placesOf, ratesOf } from './residual.js';
import type { Rim, Space } from './space.js';
import { incomingWaves } from './waves.js';

export interface Condition {
  readonly driven: boolean;
  readonly isOpen: boolean;
  /** Evaluates the given values where the nodes are now. */
  setTime(time: number, fail?: (reason: string) => never): void;
  addFlux(residual: Float64Array): void;
  /** On a fixed mesh, the outward flux times the shape function of one member, integrated along the boundary. */
  getFlux(member: number): { inviscid: number[]; viscous: number[] };
  addJacobian(): void;
  /** On a wall without slip. They come after all else, and replace the momentum equations. */
  readonly stick?: {
    residual(residual: Float64Array): void;
    jacobian(): void;
    start(state: Float64Array): void;
  };
}

export function conditionOn(space: Space, rim: Rim, equations: Equations, matrix: SparseMatrix): Condition {
  const { machine, records, masses, sizes } = space;
  const [{ members, normals }, { boundary }, gas] = [rim, rim.patch, equations.gas!];
  const values = equations.fields.map((_, k) =>
    boundary.kind === 'periodic' ? undefined : boundary.values[k],
  );
  const outside = boundary.kind === 'open' ? boundary.outside : undefined;
  const viscous = gas.transport !== undefined;
  const sticks = viscous && boundary.kind === 'wall' && !boundary.slips;
  const given = space.vector(4 * members.length);

  const kernels = bind(
    ({ AT, outside, physicsAt, frameOf, incoming, has, viscous, sticks }) => ({
      flux(r: number[], [x, y]: number[], given: number[]): number[] {
        const length = Math.sqrt(x * x + y * y);
        const [normal, wx, wy] = [[x / length, y / length], r[AT.w], r[AT.w + 1]];
        if (outside) {
          const [{ toFace, fromFace }, physics] = [frameOf(normal, 1), physicsAt(normal)];
          // The condition is asked in the frame of the mesh, where it can tell which waves enter.
          const drift = [0, wx, wy, 0];
          const inside = [r[AT.U], r[AT.u], r[AT.v], r[AT.p]];
          const seen = (state: number[]): number[] => toFace(state.map((value, k) => value - drift[k]));
          const whole = seen(inside.map((value, k) => (has[k] ? given[k] : value)));
          const known = whole.map((value, k) =>
            (k === 1 || k === 2 ? has[1] || has[2] : has[k]) ? value : undefined,
          );
          const beyond = physics.toConserved(
            fromFace(outside(physics, seen(inside), known)).map((value, k) => value + drift[k]),
          );
          return incoming(r, [x, y]).map((row) =>
            row.reduce((sum, a, k) => sum + a * (beyond[k] - r[AT.U + k]), 0),
          );
        }
        const leak = r[AT.U] * ((r[AT.u] - wx) * x + (r[AT.v] - wy) * y);
        const pushed = [0, x, y, wx * x + wy * y].map((part) => (part * leak * r[AT.c]) / length);
        const [fx, fy, power] = [0, 1, 2].map((k) => (viscous ? r[AT.Gx + k] * x + r[AT.Gy + k] * y : 0));
        const removed = [0, fx, fy, sticks ? power - r[AT.u] * fx - r[AT.v] * fy : power];
        return [1, r[AT.u], r[AT.v], r[AT.H]].map((carried, k) => pushed[k] - leak * carried + removed[k]);
      },
      jacobian(r: number[], [x, y]: number[]): number[][] {
        if (outside) return incoming(r, [x, y]).map((row) => row.map((entry) => -entry));
        const [sweep, push] = [r[AT.w] * x + r[AT.w + 1] * y, r[AT.c] / Math.sqrt(x * x + y * y)];
        return [-1, push * x - r[AT.u], push * y - r[AT.v], push * sweep - r[AT.H]].map((row) =>
          [-sweep, x, y, 0].map((column) => row * column),
        );
      },
    }),
    {
      ...{ AT, outside, frameOf, viscous, sticks },
      physicsAt: equations.physics!,
      incoming: incomingWaves(gas.gamma, 0),
      has: values.map(Boolean),
    },
  );
  const context = {
    ...{ AT, members, normals, given, records, masses, sizes, ...matrix, ...kernels },
    places: placesOf(gas),
    stiffness: ratesOf(gas).stiffness,
  };
  const stick = routine(
    machine,
    ({ AT, members, given, records, masses, sizes, places, stiffness, starts, diagonal, values }) =>
      (residual: Float64Array, linearises: number) => {
        for (let m = 0; m < members.length; m++) {
          const i = members[m];
          const r = places.map((place) => records[AT.size * i + place]);
          const weight = masses[i] * stiffness(r, sizes[i]);
          for (const k of [1, 2]) {
            const speed = r[AT.w + k - 1] + given[4 * m + k];
            if (linearises > 0) {
              for (let e = starts[i]; e < starts[i + 1]; e++)
                for (const j of [0, 1, 2, 3]) values[16 * e + 4 * k + j] = 0;
              values[16 * diagonal[i] + 4 * k] = -weight * speed;
              values[16 * diagonal[i] + 5 * k] = weight;
            } else residual[4 * i + k] = weight * (r[AT.U + k] - r[AT.U] * speed);
          }
        }
      },
    context,
  );
  /** Gives the gas the wall's velocity, at the same pressure. */
  const start = (state: Float64Array): void =>
    members.forEach((i, m) => {
      const physics = equations.physics!([1, 0]);
      const [rho, , , p] = physics.toPrimitive([...state.subarray(4 * i, 4 * i + 4)]);
      state.set(physics.toConserved([rho, given[4 * m + 1], given[4 * m + 2], p]), 4 * i);
    });
  const stop = (reason: string): never => {
    throw new Divergence(reason);
  };
  return {
    driven: values.some((value) => value?.variables.has('t')),
    isOpen: outside !== undefined && values.some(Boolean),
    setTime(time, fail = stop) {
      for (let at = 0; at < given.length; at++) {
        const [k, place] = [at & 3, AT.size * members[at >> 2] + AT.x];
        if (!values[k]) continue;
        const value = (given[at] = values[k](records[place], records[place + 1], 0, time));
        if (Number.isFinite(value) && (value > 0 || k === 1 || k === 2)) continue;
        const where = describePoint([records[place], records[place + 1], 0], 2);
        fail(`the boundary value of ${equations.fields[k]} is ${value} at ${where}`);
      }
    },
    getFlux(member) {
      const record = [...records.subarray(AT.size * members[member], AT.size * (members[member] + 1))];
      const [x, y] = normals.subarray(2 * member);
      const massFlux = record[AT.U] * (record[AT.u] * x + record[AT.v] * y);
      const ofState = [1, record[AT.u], record[AT.v], record[AT.H]].map(
        (carried, k) => massFlux * carried + record[AT.p] * [0, x, y, 0][k],
      );
      const stress = [0, 1, 2, 3].map((k) =>
        viscous && k > 0 ? record[AT.Gx + k - 1] * x + record[AT.Gy + k - 1] * y : 0,
      );
      const correction = kernels.flux(record, [x, y], [...given.subarray(4 * member, 4 * member + 4)]);
      // A wall's correction takes the viscous flux of the state out again.
      return {
        inviscid: ofState.map((flux, k) => flux + correction[k] - (outside ? 0 : stress[k])),
        viscous: stress.map((flux) => (outside ? -flux : 0)),
      };
    },
    addFlux: routine(
      machine,
      ({ AT, members, normals, given, records, places, flux }) =>
        (residual: Float64Array) => {
          for (let m = 0; m < members.length; m++) {
            const r = places.map((place) => records[AT.size * members[m] + place]);
            const parts = flux(
              r,
              [normals[2 * m], normals[2 * m + 1]],
              [0, 1, 2, 3].map((k) => given[4 * m + k]),
            );
            for (const k of [0, 1, 2, 3]) residual[4 * members[m] + k] += parts[k];
          }
        },
      context,
    ),
    addJacobian: routine(
      machine,
      ({ AT, members, normals, records, places, jacobian, diagonal, values }) =>
        () => {
          for (let m = 0; m < members.length; m++) {
            const r = places.map((place) => records[AT.size * members[m] + place]);
            const [block, at] = [
              jacobian(r, [normals[2 * m], normals[2 * m + 1]]),
              16 * diagonal[members[m]],
            ];
            for (const i of [0, 1, 2, 3]) for (const j of [0, 1, 2, 3]) values[at + 4 * i + j] += block[i][j];
          }
        },
      context,
    ),
    stick: sticks
      ? { residual: (residual) => stick(residual, 0), jacobian: () => stick(given, 1), start }
      : undefined,
  };
}
