import type { Equations, Line, Physics } from '@fluxloom/core';
import { bind, type Call, type Triple, type View } from '@fluxloom/kernel';

/** One direction of the mesh. A scheme is written for the first, and the others only reorder its planes. */
export interface Frame {
  readonly axis: number;
  readonly normal: readonly number[];
  readonly physics: Physics;
  /** Puts the vector's component along this axis first. */
  rotate<T>(planes: readonly T[]): T[];
}

/** With a `sign` of -1 the normal points the other way; the caller then negates the vector's first component. */
export function frameOf({ physics, vector }: Equations, dimension: number, axis: number, sign = 1): Frame {
  const normal = Array.from({ length: dimension }, (_, k) => (k === axis ? sign : 0));
  const source = (k: number): number =>
    vector === undefined || k < vector || k >= vector + dimension
      ? k
      : vector + ((k - vector + axis) % dimension);
  return {
    axis,
    normal,
    physics: bind(({ physics, normal }) => physics(normal), { physics: physics!, normal }),
    rotate: (planes) => planes.map((_, k) => planes[source(k)]),
  };
}

/** One tile, rotated to a frame. Face i lies between cells i - 1 and i. */
export interface Sweep {
  readonly cells: Triple;
  readonly faces: Triple;
  readonly conserved: readonly View[];
  readonly primitive: readonly View[];
  /** As fractions of the mesh's length. */
  readonly widths: View;
  /** The range over the mesh of each of the scheme's `rangeVariables`. */
  readonly ranges?: readonly View[];
  /** Each cell's potential drop along the axis, if gravity is balanced along it. */
  readonly potentialDrops?: View;
  /** Two sets of planes for the scheme's own use. */
  readonly scratch: readonly (readonly View[])[];
  /** Where the result goes. */
  readonly flux: readonly View[];
}

export interface FaceStates {
  readonly calls: Call[];
  /** Primitive, on the low and the high side of each face. */
  readonly left: readonly View[];
  readonly right: readonly View[];
}

/** What sets one conservative scheme apart from another: how it finds the flux through each face. */
export interface FaceScheme {
  readonly represents: 'averages' | 'points';
  readonly order: number;
  /** How many cells it reads on each side of a face. */
  readonly reach: number;
  /** The variables whose ranges over the mesh it reads. */
  readonly rangeVariables?: 'primitive' | 'conserved';
  /** Whether a sweep must span the mesh. */
  readonly wholeLines?: boolean;
  /** With `isBalanced`, the sweeps have `potentialDrops`. */
  along(frame: Frame, line: Line, isBalanced: boolean): (sweep: Sweep) => Call[];
}

export function shifted(views: readonly View[], axis: number, by: number): View[] {
  return views.map((view) => view.shift(axis, by));
}

/** `first`, `first + 1`, ... `last`. */
export function range(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, k) => first + k);
}
