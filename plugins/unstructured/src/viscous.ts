// Stresses and heat conduction in a gas. A face takes the mean of the gradients beside it, with the part along the line
// between the two centres replaced by the difference of their values. Walls insulate.
import type { Gas } from '@fluxloom/core';
import { bind } from '@fluxloom/kernel';
import type { Condition } from './conditions.js';
import type { Link, Side } from './faces.js';
import { dot } from './stencils.js';

export interface Viscous {
  /** To add to the flux of the conserved variables, times the face's area. */
  flux(owner: Side, neighbour: Side, link: Link): number[];
  /** The speed at which diffusion crosses the face, for the stable step. */
  speed(state: number[], link: Link): number;
}

/** Fused, for interior faces or for those under one condition. Beyond a boundary face lie the values on it. */
export function viscousTerms(
  { gamma, transport }: Required<Pick<Gas, 'gamma' | 'transport'>>,
  axes: number[],
  condition?: Condition,
  /** The balanced gravity, if the gradients leave out the cells' hydrostatic profiles. */
  gravity?: readonly number[],
): Viscous {
  return bind(
    ({ gamma, transport, axes, dot, inner, isWall, sticks, gravity }) => {
      const P = axes.length + 1;
      /** The velocity and then the temperature. */
      const diffused = (state: number[]): number[] => [...state.slice(1, P), state[P] / state[0]];
      const slopesOf = ({ values, gradients, level }: Side): number[][] => [
        ...gradients.slice(1, P),
        axes.map(
          (a) =>
            (gradients[P][a] - (values[P] / values[0]) * gradients[0][a]) / values[0] +
            (level ? level.lapseRate * level.fraction * gravity![a] : 0),
        ),
      ];
      return {
        flux(owner, neighbour, { normal, area, delta, skew }) {
          const [near, far, own] = [diffused(owner.values), diffused(neighbour.values), slopesOf(owner)];
          const other = inner ? slopesOf(neighbour) : own;
          const slopes = own.map((slope, k) => {
            const mean = slope.map((part, a) => (part + other[k][a]) / 2);
            const excess = (far[k] - near[k] - dot(mean, delta)) / dot(normal, delta);
            return mean.map((part, a) => part + excess * normal[a]);
          });
          const values = inner ? near.map((value, k) => (value + far[k]) / 2 + dot(slopes[k], skew)) : far;
          const [viscosity, conductivity] = transport(inner ? (near[P - 1] + far[P - 1]) / 2 : far[P - 1]);
          const swelling = (2 / 3) * axes.reduce((sum, a) => sum + slopes[a][a], 0);
          const stress = axes.map(
            (a) =>
              viscosity *
              axes.reduce((sum, b) => sum + (slopes[a][b] + slopes[b][a]) * normal[b], -swelling * normal[a]),
          );
          const traction = isWall && !sticks ? normal.map((part) => part * dot(stress, normal)) : stress;
          const heat = isWall ? 0 : conductivity * dot(slopes[P - 1], normal);
          return [0, ...traction, dot(traction, values.slice(0, P - 1)) + heat].map((part) => -area * part);
        },
        speed(state, { normal, delta }) {
          const [viscosity, conductivity] = transport(state[P] / state[0]);
          return (
            (2 * Math.max((4 / 3) * viscosity, (gamma - 1) * conductivity)) / (state[0] * dot(normal, delta))
          );
        },
      } satisfies Viscous;
    },
    {
      gamma,
      transport,
      axes,
      dot,
      gravity,
      inner: !condition,
      isWall: condition?.isWall,
      sticks: condition?.sticks,
    },
  );
}
