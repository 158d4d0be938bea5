// Point values of the flux are the cell averages of a function whose difference across a cell is the flux's
// derivative. Reconstructing that function keeps the reconstruction's order in any dimension.
//
// For upwinding the flux is split into (f ± αq)/2. All waves share α, which is a tenth above the fastest speed
// in the face's stencil. A wave that ran at exactly α would have a split flux with a double zero at the face,
// and that costs WENO an order or more.
import {
  discretization,
  fromWaves,
  type Physics,
  type Reconstruction,
  roles,
  toWaves,
  z,
} from '@fluxloom/core';
import { bind, call, type Call } from '@fluxloom/kernel';
import { grow } from '@fluxloom/plugin-cartesian';
import { positivity } from './fallback.js';
import { computeRangeFactor, computeWaveRanges } from './field-ranges.js';
import { type Frame, range, shifted, type Sweep } from './frame.js';
import { createHydrostatics, type Hydrostatics } from './hydrostatics.js';
import { ConservativeSystem } from './system.js';

export const finiteDifference = discretization({
  name: 'finite-difference',
  summary: 'Point values and local Lax-Friedrichs flux splitting: high order in any dimension',
  citation:
    'Shu and Osher (1989), "Efficient implementation of essentially non-oscillatory shock-capturing schemes, II"',
  options: z.object({
    variables: z
      .enum(['conserved', 'characteristic'])
      .default('characteristic')
      .describe('Whether the split flux is reconstructed by component or by wave'),
    positivity,
  }),
  needs: ({ variables }) => ({
    equations: ['conservation-law', ...(variables === 'characteristic' ? ['eigenvectors'] : [])],
    mesh: ['cartesian', 'uniform'],
    reconstruction: [],
  }),
  traits: ['patches', 'divisible'],
  defaults: { reconstruction: 'weno5', integrator: 'ssp-rk3' },
  claims: { conservative: true },
  create(context) {
    const reconstruction = context.use(roles.reconstruction);
    const byWaves = context.options.variables === 'characteristic';
    const hydrostatics = createHydrostatics(context.use(roles.equations));
    return new ConservativeSystem(context, context.options.positivity, {
      represents: 'points',
      order: reconstruction.order,
      reach: reconstruction.radius + 1,
      rangeVariables: reconstruction.readsRange ? 'conserved' : undefined,
      along: (frame) => splitFluxes(reconstruction, frame, byWaves, hydrostatics),
    });
  },
});

/** The primitive state and the potential drop of each point of a stencil. */
interface StencilGravity {
  readonly states: number[][];
  readonly drops: number[];
}

interface Splitting {
  /** A primitive state -> its flux and its fastest speed. */
  atPoint(state: number[]): [number[], number];
  /** The points of a face's stencil, and the primitive states next to it -> the flux through it. */
  atFace(
    conserved: number[][],
    fluxes: number[][],
    speeds: number[],
    widths: number[],
    left: number[],
    right: number[],
    ranges?: number[],
    gravity?: StencilGravity,
  ): number[];
}

export function splitting(
  { kernel }: Reconstruction,
  physics: Physics,
  byWaves: boolean,
  hydrostatics?: Hydrostatics,
): Splitting {
  return bind(
    ({
      kernel,
      physics,
      byWaves,
      hydrostatics,
      toWaves,
      fromWaves,
      computeRangeFactor,
      computeWaveRanges,
    }) => ({
      atPoint(state: number[]): [number[], number] {
        const [slowest, fastest] = physics.speeds(state);
        return [physics.flux(state), Math.max(-slowest, fastest)];
      },
      atFace(
        conserved: number[][],
        fluxes: number[][],
        speeds: number[],
        widths: number[],
        left: number[],
        right: number[],
        ranges?: number[],
        gravity?: StencilGravity,
      ) {
        // Under gravity the points are moved hydrostatically to the face, in the pressure's flux and in the dissipation.
        const moved = gravity && hydrostatics!.moveToFace(gravity.states, gravity.drops);
        const move = (stencil: number[][], direction: number[]): number[][] =>
          stencil.map((point, j) =>
            point.map((value, k) => value + moved!.pressureChanges[j] * direction[k]),
          );
        const stencils = moved
          ? [
              move(conserved, moved.conserved),
              move(
                fluxes,
                left.map((_, k) => (k === 1 ? 1 : 0)),
              ),
            ]
          : [conserved, fluxes];
        const waves = byWaves ? physics.eigensystem!(physics.average!(left, right)) : undefined;
        const [q, f] = stencils.map((stencil) =>
          stencil.map((vector) => (waves ? toWaves(waves, vector) : vector)),
        );
        const alpha = 1.1 * Math.max(...speeds);
        const variableRanges = ranges && waves ? computeWaveRanges(waves, ranges) : ranges;
        const result = left.map((_, k) => {
          const split = (sign: number): number[] =>
            f.map((point, i) => (point[k] + sign * alpha * q[i][k]) / 2);
          const fluxRange =
            variableRanges &&
            alpha * variableRanges[k] * computeRangeFactor(physics, Math.min(left[0], right[0]), ranges![0]);
          return (
            kernel(split(1).slice(0, -1), widths.slice(0, -1), fluxRange) +
            kernel(split(-1).slice(1).toReversed(), widths.slice(1).toReversed(), fluxRange)
          );
        });
        return waves ? fromWaves(waves, result) : result;
      },
    }),
    { kernel, physics, byWaves, hydrostatics, toWaves, fromWaves, computeRangeFactor, computeWaveRanges },
  );
}

function splitFluxes(
  reconstruction: Reconstruction,
  { axis, physics }: Frame,
  byWaves: boolean,
  hydrostatics?: Hydrostatics,
): (sweep: Sweep) => Call[] {
  const { atPoint, atFace } = splitting(reconstruction, physics, byWaves, hydrostatics);
  const offsets = range(-1 - reconstruction.radius, reconstruction.radius);
  return ({
    cells,
    faces,
    conserved,
    primitive,
    widths,
    ranges,
    potentialDrops,
    scratch: [pointFluxes, [speed]],
    flux,
  }) => {
    const gravity = potentialDrops && {
      states: offsets.map((k) => shifted(primitive, axis, k)),
      drops: offsets.map((k) => potentialDrops.shift(axis, k)),
    };
    const [q, f] = [conserved, pointFluxes].map((planes) => offsets.map((k) => shifted(planes, axis, k)));
    const [speeds, sizes] = [speed, widths].map((plane) => offsets.map((k) => plane.shift(axis, k)));
    return [
      call(
        atPoint,
        grow(cells, axis, offsets.length),
        [shifted(primitive, axis, offsets[0])],
        [f[0], speeds[0]],
      ),
      call(
        atFace,
        faces,
        [q, f, speeds, sizes, shifted(primitive, axis, -1), primitive, ranges, gravity],
        flux,
      ),
    ];
  };
}
