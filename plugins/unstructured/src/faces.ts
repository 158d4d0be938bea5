// States on both sides of each face, by any reconstruction. It runs along the line from one cell's centre to the
// other's, on which the gradients supply the further values: Jasak, Weller and Gosman (1999), "High resolution NVD
// differencing scheme for arbitrarily unstructured meshes". The gradient then carries the result from the middle of
// that line to the face's centre, so linear data is met exactly on any mesh.
import { type FaceInputs, type Flux, type Reconstruction, z } from '@fluxloom/core';
import { bind, type Phase, type View } from '@fluxloom/kernel';
import { frameOf } from './frame.js';
import type { Gravity, Level } from './gravity.js';
import { type FaceGrid, gathered } from './grid.js';
import {
  dot,
  type GradientMethod,
  gradientsOf,
  type Neighbour,
  type Stencil,
  stencilsOf,
} from './stencils.js';

export const gridOptions = z.object({
  placement: z
    .enum(['cell', 'vertex'])
    .default('cell')
    .describe('Where values live: in cells, or at nodes, with the median dual as control volumes'),
  gradient: z
    .enum(['least-squares', 'green-gauss'])
    .default('least-squares')
    .describe('Both are made exact for linear data'),
});

/** What a face knows of a cell beside it. */
export interface Side {
  readonly values: number[];
  readonly gradients: number[][];
  /** What the limiter noted, for each field. */
  readonly notes: number[][];
  /** For each field, the mean over the cell's faces of the jump at each times its normal, over the cell's size. */
  readonly jumps: number[][];
  /** Under gravity, its profile to the face. The gradients are then those of the departure from that profile. */
  readonly level?: Level;
}

export interface Link {
  readonly normal: number[];
  readonly area: number;
  /** From the owner's centre to the neighbour's, and from the middle of that to the face's centre. */
  readonly delta: number[];
  readonly skew: number[];
}

/** Bounds the change from a cell's value to a face's. Both functions are fused. */
export interface Limiter {
  /** What it needs to know of a cell, for each field. */
  note(own: number[], around: number[][], ranges?: number[]): number[][];
  limit(change: number, notes: number[]): number;
  readonly noteCount: number;
  /** Whether `note` takes the range of each field over the mesh. */
  readonly readsRanges?: boolean;
}

type Planes<T> = T extends number ? View | number : { readonly [K in keyof T]: Planes<T[K]> };

export interface FaceScheme {
  readonly size: number;
  readonly vector?: number;
  readonly reconstruction: Reconstruction;
  readonly flux: Flux;
  readonly gradient: GradientMethod;
  readonly limiter?: Limiter;
  readonly gravity?: Gravity;
}

export class Faces {
  readonly link: Planes<Link>;
  /** Fused. The two states of an interior face and the flux's other inputs, all turned to the face. */
  readonly statesOf: (
    owner: Side,
    neighbour: Side,
    link: Link,
  ) => { left: number[]; right: number[]; inputs: FaceInputs };
  /** Fused. The state inside a boundary face, not turned. */
  readonly stateWithin: (owner: Side, link: Link) => number[];
  /** Fused. The neighbours of a cell, less their hydrostatic difference from it if it has a profile. */
  readonly subtractProfile: (own: number[], around: Neighbour[], level?: Level) => Neighbour[];

  readonly stencil: Stencil;
  private readonly gravity?: Gravity;
  private readonly inward: Stencil;
  /** Under gravity, the profiles of the members of each stencil. */
  private readonly levels?: Record<'stencil' | 'inward', Level<View | number>[]>;
  private readonly derived: { gradients: View[][]; notes: View[][]; jumps: View[][] };
  private readonly faceJumps: View[];
  private readonly kernels;

  constructor(
    private readonly grid: FaceGrid,
    { size, vector, reconstruction, flux, gradient, limiter, gravity }: FaceScheme,
    /** By cell: orthonormal directions that are removed from its gradient. */
    removedDirections?: ReadonlyMap<number, number[][]>,
  ) {
    const { axes, tables: t } = grid;
    this.gravity = gravity;
    const inCells = grid.placement === 'cell';
    this.stencil = stencilsOf(
      grid,
      new Int32Array(t.cellCount).map((_, cell) => cell),
      gradient,
      inCells,
      removedDirections,
    );
    this.inward = inCells ? stencilsOf(grid, t.owner.subarray(t.interiorCount), 'least-squares', false) : [];
    this.levels = gravity && {
      stencil: gravity.getStencilLevels(this.stencil),
      inward: gravity.getStencilLevels(this.inward, t.owner.subarray(t.interiorCount)),
    };
    const skewOf = (f: number, a: number): number => {
      const [here, there] = [t.centres[3 * t.owner[f] + a], t.faceCentres[3 * f + a]];
      const skew = f < t.interiorCount ? there - here - t.deltas[3 * f + a] / 2 : 0;
      return Math.abs(skew) > 1e-14 * grid.extents[a] ? skew : 0;
    };
    this.link = {
      normal: grid.normal,
      area: grid.area,
      delta: axes.map((a) =>
        grid.table(t.faceCount, (f) => (inCells || f < t.interiorCount ? t.deltas[3 * f + a] : 0)),
      ),
      skew: axes.map((a) => grid.table(t.faceCount, (f) => skewOf(f, a))),
    };
    const transverse = Boolean(flux.reads?.includes('transverse'));
    const perField = (count: number): View[][] => Array.from({ length: size }, () => grid.cellPlanes(count));
    this.derived = {
      gradients: perField(axes.length),
      notes: perField(limiter?.noteCount ?? 0),
      jumps: perField(transverse ? axes.length : 0),
    };
    this.faceJumps = grid.facePlanes(transverse ? size : 0);

    const { kernel, radius, order } = reconstruction;
    this.kernels = bind(
      ({
        kernel,
        radius,
        order,
        limiter,
        vector,
        axes,
        length,
        transverse,
        getChange,
        frameOf,
        gradientsOf,
        dot,
      }) => {
        const moveToFace = (side: Side): Side => {
          if (!side.level) return side;
          const change = getChange!(side.values, side.level);
          return { ...side, values: side.values.map((value, k) => value + change[k]) };
        };
        const subtractProfile = (own: number[], around: Neighbour[], level?: Level): Neighbour[] =>
          around.map(({ values, weights, level: other }) => {
            if (!level) return { values, weights };
            const ownChange = getChange!(own, { ...level, drop: -other!.drop });
            const otherChange = getChange!(values, other!);
            return { values: values.map((value, k) => value + (otherChange[k] - ownChange[k])), weights };
          });
        const bounded = ({ values, notes }: Side, k: number, value: number): number =>
          limiter ? values[k] + limiter.limit(value - values[k], notes[k]) : value;
        /** One field along the line, `reach` cells to each side of `own`. Beyond the gradients' reach it is linear. */
        const lineOf = (own: Side, other: Side, k: number, step: number[], reach: number): number[] => {
          const [centre, next] = [own.values[k], other.values[k]];
          const behind = centre - next + 2 * dot(own.gradients[k], step);
          const ahead = centre - next + 2 * dot(other.gradients[k], step);
          return Array.from({ length: 2 * reach + 1 }, (_, j) =>
            j <= reach ? centre + (j - reach) * behind : next + (j - reach - 1) * ahead,
          );
        };
        const bothSides = (owner: Side, neighbour: Side, { delta, skew }: Link): number[][] => {
          const width = Math.sqrt(dot(delta, delta)) / length;
          const side = (own: Side, other: Side, step: number[]): number[] =>
            own.values.map((_, k) => {
              const line = lineOf(own, other, k, step, radius);
              const middle = kernel(
                line,
                line.map(() => width),
              );
              return order < 2 ? middle : bounded(own, k, middle + dot(own.gradients[k], skew));
            });
          return [
            side(owner, neighbour, delta),
            side(
              neighbour,
              owner,
              delta.map((d) => -d),
            ),
          ];
        };
        return {
          subtractProfile,
          derive(own: number[], neighbours: Neighbour[], level?: Level, ranges?: number[]) {
            const around = subtractProfile(own, neighbours, level);
            return {
              gradients: gradientsOf(own, around, axes),
              notes: limiter
                ? limiter.note(
                    own,
                    around.map(({ values }) => values),
                    ranges,
                  )
                : own.map(() => []),
            };
          },
          jumpOf(owner: Side, neighbour: Side, link: Link): number[] {
            const [left, right] = bothSides(moveToFace(owner), moveToFace(neighbour), link);
            return left.map((value, k) => ((right[k] - value) * link.area) / 2);
          },
          spread: (sides: { sign: number; values: number[] }[], inverseVolume: number): number[][] =>
            sides[0].values
              .slice(axes.length)
              .map((_, k) =>
                axes.map(
                  (a) =>
                    inverseVolume *
                    sides.reduce(
                      (sum, { sign, values }) => sum + Math.abs(sign) * values[a] * values[axes.length + k],
                      0,
                    ),
                ),
              ),
          statesOf(ownerCell: Side, neighbourCell: Side, link: Link) {
            const [owner, neighbour] = [moveToFace(ownerCell), moveToFace(neighbourCell)];
            const { toFace, tangents } = frameOf(link.normal, vector);
            const [left, right] = bothSides(owner, neighbour, link);
            const lines = left.map((_, k) => lineOf(owner, neighbour, k, link.delta, 2));
            const width = axes.length === 3 ? Math.sqrt(link.area) : link.area;
            const across = (tangent: number[], sign: number): number[] =>
              left.map(
                (value, k) =>
                  (value + right[k]) / 2 +
                  ((sign * width) / 4) * (dot(owner.jumps[k], tangent) + dot(neighbour.jumps[k], tangent)),
              );
            const inputs = {
              solved: [],
              line: [1, 2, 3, 4].map((j) => toFace(lines.map((line) => line[j]))),
              transverse: transverse
                ? tangents.map((tangent) => [-1, 1].map((sign) => toFace(across(tangent, sign))))
                : undefined,
            };
            return { left: toFace(left), right: toFace(right), inputs };
          },
          stateWithin(owner: Side, { delta }: Link): number[] {
            const own = moveToFace(owner);
            return own.values.map((value, k) =>
              order < 2 ? value : bounded(own, k, value + dot(own.gradients[k], delta)),
            );
          },
        };
      },
      {
        kernel,
        radius,
        order,
        limiter,
        vector,
        axes,
        length: Math.max(...grid.extents),
        transverse,
        getChange: gravity?.getChange,
        frameOf,
        gradientsOf,
        dot,
      },
    );
    this.statesOf = this.kernels.statesOf;
    this.stateWithin = this.kernels.stateWithin;
    this.subtractProfile = this.kernels.subtractProfile;
  }

  /** The arguments of `statesOf`, for every face. */
  argumentsOf(values: readonly View[]): [owner: Planes<Side>, neighbour: Planes<Side>, link: Planes<Link>] {
    const { grid, gravity } = this;
    const [owner, neighbour] = [grid.owner, grid.neighbour].map((cells, k) => ({
      ...gathered({ values, ...this.derived }, cells),
      level: gravity?.getLevel(gravity.faceDrops[k], cells),
    }));
    return [owner, neighbour, this.link];
  }

  /** For each boundary face, counted from the first: the cells around its owner, for a gradient from inside alone. */
  inwardOf(values: readonly View[]): Planes<Neighbour>[] {
    return this.inward.map(({ places, weights }, rank) => ({
      values: gathered(values, places),
      weights,
      level: this.levels?.inward[rank],
    }));
  }

  /** What must run between finding the values on the boundary and the fluxes. */
  phases(values: readonly View[], ranges?: readonly View[]): Phase[] {
    const { grid, kernels, faceJumps } = this;
    const { gradients, notes, jumps } = this.derived;
    const around = this.stencil.map(({ places, weights }, rank) => ({
      values: gathered(values, places),
      weights,
      level: this.levels?.stencil[rank],
    }));
    const slopes = grid.overCells((span) => [
      span.call(kernels.derive, [values, around, this.gravity?.getLevel(0), ranges], { gradients, notes }),
    ]);
    if (faceJumps.length === 0) return [slopes];
    return [
      slopes,
      grid.over([{ start: 0, end: grid.tables.interiorCount }], (span) => [
        span.call(kernels.jumpOf, this.argumentsOf(values), faceJumps),
      ]),
      grid.overCells((span) => [
        span.call(kernels.spread, [grid.around([...grid.normal, ...faceJumps]), grid.inverseVolume], jumps),
      ]),
    ];
  }
}

/** For a kernel: the flux's other inputs where there are only two states. */
export function inputsBetween(left: number[], right: number[], tangents: number[][]): FaceInputs {
  const mean = left.map((value, k) => (value + right[k]) / 2);
  return { solved: [], line: [left, left, right, right], transverse: tangents.map(() => [mean, mean]) };
}
