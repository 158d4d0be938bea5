// Well-balanced gravity on Cartesian meshes, after Käppeli and Mishra (2016), "A well-balanced finite volume scheme for
// the Euler equations with gravitation". Before a face reconstructs, the cells of its stencil are moved to its level
// along the hydrostatic profile of their own densities. In equilibrium their pressures are then equal, whatever the
// stratification, and the difference of a cell's two face pressures is exactly its weight.
//
// A cell's potential drop is gravity times its width. It changes sign in the mirror image behind a wall, and is zero
// in the ghosts of an open boundary, which hold the state at the boundary face.
import {
  computeBalancedFraction,
  type Equations,
  estimateLapseRate,
  type MeshAxis,
  type Point,
} from '@fluxloom/core';
import { bind, type Triple } from '@fluxloom/kernel';
import { type Layout, patchAt, type Side, withItem } from '@fluxloom/plugin-cartesian';

/** Fused. States are primitive unless named otherwise. */
export interface Hydrostatics {
  /** In equilibrium, the pressure at a cell's high face is its mean + `halfWeight` + `curvature`; at the low, - and +. */
  getCellProfile(state: number[], drop: number): { halfWeight: number; curvature: number };
  /**
   * For the cells around a face, half on each side: the change of each one's pressure when it is moved to the face,
   * and the changes of the primitive and the conserved variables for each unit of that.
   */
  moveToFace(
    states: number[][],
    drops: number[],
  ): { pressureChanges: number[]; primitive: number[]; conserved: number[] };
  /** A cell's conserved variables at the face that lies `drop / 2` lower in potential. */
  extrapolate(conserved: number[], drop: number, lapseRate: number): number[];
  /** The lapse rate between two adjacent cells. Their drops are in the direction from `inner` to `outer`. */
  getLapseRate(outerConserved: number[], innerConserved: number[], drops: number[]): number;
}

/** Undefined for equations without gravity. */
export function createHydrostatics({ gas, physics, fields }: Equations): Hydrostatics | undefined {
  if (!gas?.gravity?.some(Boolean)) return undefined;
  return bind(
    ({ gamma, getPhysics, normal, P, computeBalancedFraction, estimateLapseRate }): Hydrostatics => {
      const physics = getPhysics(normal);
      const getTemperature = (state: number[]): number => state[P] / state[0];
      const getCellProfile: Hydrostatics['getCellProfile'] = (state, drop) => {
        const weight = computeBalancedFraction(state[0], state[P], drop) * state[0] * drop;
        // The curvature is that of an isentropic profile, where no buoyancy would resist a spurious force. Taken from
        // the neighbours, it would differ between stencils, and no exact discrete equilibrium would exist.
        return { halfWeight: weight / 2, curvature: (weight * weight) / (12 * gamma * state[P]) };
      };
      return {
        getCellProfile,
        moveToFace(states, drops) {
          const half = states.length / 2;
          const profiles = states.map((state, j) => getCellProfile(state, drops[j]));
          const sumWeights = (cells: typeof profiles): number =>
            cells.reduce((sum, { halfWeight }) => sum + 2 * halfWeight, 0);
          const pressureChanges = profiles.map(({ halfWeight, curvature }, j) =>
            j < half
              ? curvature + (halfWeight + sumWeights(profiles.slice(j + 1, half).toReversed()))
              : curvature - (halfWeight + sumWeights(profiles.slice(half, j))),
          );
          // The density follows the local lapse rate, or a flux that diffuses it would drive a flow. A slope fitted to
          // two cells would make a first-order scheme central, so that takes the isothermal one.
          const lapseRate =
            half < 2
              ? 0
              : estimateLapseRate(
                  states.slice(1).map((state, j) => getTemperature(state) - getTemperature(states[j])),
                  drops.slice(1).map((drop, j) => (drop + drops[j]) / 2),
                );
          const [left, right] = states.slice(half - 1);
          const density = (2 * (1 - lapseRate)) / (getTemperature(left) + getTemperature(right));
          const velocity = left.slice(1, P).map((component, k) => (component + right[1 + k]) / 2);
          const kineticEnergy = velocity.reduce((sum, component) => sum + (component * component) / 2, 0);
          return {
            pressureChanges,
            primitive: [density, ...velocity.map(() => 0), 1],
            conserved: [
              density,
              ...velocity.map((component) => density * component),
              1 / (gamma - 1) + density * kineticEnergy,
            ],
          };
        },
        extrapolate(conserved, drop, lapseRate) {
          const state = physics.toPrimitive(conserved);
          const { halfWeight, curvature } = getCellProfile(state, drop);
          const pressure = state[P] + (halfWeight + curvature);
          const density = state[0] + ((1 - lapseRate) * halfWeight) / getTemperature(state);
          return physics.toConserved([Math.max(density, state[0] / 2), ...state.slice(1, P), pressure]);
        },
        getLapseRate: (outer, inner, drops) =>
          estimateLapseRate(
            [getTemperature(physics.toPrimitive(outer)) - getTemperature(physics.toPrimitive(inner))],
            [(drops[0] + drops[1]) / 2],
          ),
      };
    },
    {
      gamma: gas.gamma,
      getPhysics: physics!,
      normal: gas.gravity.map((_, axis) => Number(axis === 0)),
      P: fields.length - 1,
      computeBalancedFraction,
      estimateLapseRate,
    },
  );
}

/** The components of gravity that a pressure can balance. Along a periodic axis none can, so it stays a plain source. */
export function getBalancedGravity({ gas }: Equations, sides: readonly Side[][]): number[] {
  return sides.map(([low], axis) => (low.periodic ? 0 : (gas?.gravity?.[axis] ?? 0)));
}

/** A box of cells within a mesh. */
export interface CellBox {
  /** Of the whole mesh. */
  readonly axes: readonly MeshAxis[];
  readonly origin: readonly number[];
  readonly counts: Triple;
}

/** A plane with the potential drop of each cell of a box, and of its ghosts, along the axis of `sides`. */
export function computePotentialDrops(
  layout: Layout,
  { axes, origin, counts }: CellBox,
  sides: readonly Side[],
  gravity: number,
): Float64Array {
  const { axis } = sides[0];
  const { widths, edges } = axes[axis];
  const drops = new Float64Array(layout.planeSize);
  layout.forEach(
    (first, _cell, ...indices) => {
      const centre = indices.map((i, d) => axes[d]?.centres[origin[d] + i] ?? 0) as Point;
      const [lowSign, highSign] = sides.map((side) =>
        patchAt(side, centre.with(axis, edges.at(side.high ? -1 : 0)!) as Point).boundary.kind === 'wall'
          ? -1
          : 0,
      );
      for (let i = -layout.margin; i < counts[axis] + layout.margin; i++) {
        let index = origin[axis] + i;
        let sign = 1;
        while (index < 0 || index >= widths.length) {
          sign *= index < 0 ? lowSign : highSign;
          index = index < 0 ? -1 - index : 2 * widths.length - 1 - index;
        }
        drops[first + i * layout.strides[axis]] = sign * gravity * widths[index];
      }
    },
    withItem(counts, axis, 1),
  );
  return drops;
}
