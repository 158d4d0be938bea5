// The closure of an open boundary for the fields that it does not prescribe. A wave that enters takes its amplitude
// from the exterior state. If that state is extrapolated from the interior, the wave is differenced downwind, and
// grows. The owner's own value is only neutrally stable, and grows too on irregular cells. So such fields are the
// mean of several cells along the inward normal, and the owner's gradient is restricted.
import type { Equations, Physics } from '@fluxloom/core';
import { integers } from '@fluxloom/kernel';
import type { FaceGrid } from './grid.js';
import { dot } from './stencils.js';

/** Cells in a normal line: about two layers of triangles. */
const LINE_LENGTH = 4;
/** The sine of the angle below which two directions count as parallel. */
const PARALLEL_TOLERANCE = 0.5;

export interface Closure {
  /**
   * For each field, turned to the face: whether the condition takes it from the normal line, and not from the state
   * reconstructed at the face. Empty if no field needs the line.
   */
  readonly fromLine: readonly boolean[];
  /** The components that are removed from the gradients of the cells at the boundary. */
  readonly removedGradient: 'none' | 'normal' | 'all';
  /**
   * The pressure or the normal velocity, if only one of them is prescribed. Its exterior value is the reflection of
   * the interior one about the prescribed value, as at a wall. The prescribed value itself lets acoustic energy grow.
   */
  readonly reflectedField?: number;
}

/** For a wall, or an open boundary that prescribes every field. */
export const NO_CLOSURE: Closure = { fromLine: [], removedGradient: 'none' };

/** `isGiven` says for each field whether the open boundary prescribes it. */
export function chooseClosure(
  { axes, placement }: FaceGrid,
  { fields, vector }: Equations,
  isGiven: readonly boolean[],
): Closure {
  if (!isGiven.includes(true)) return { fromLine: fields.map(() => true), removedGradient: 'normal' };
  const isVector = (k: number): boolean => vector !== undefined && k >= vector && k < vector + axes.length;
  // The only scalar beside a velocity, such as the depth of shallow water, takes the role of the pressure.
  const pressure =
    vector !== undefined && fields.length === axes.length + 1
      ? fields.findIndex((_, k) => !isVector(k))
      : fields.indexOf('p');
  const hasVelocity = isGiven.some((given, k) => given && isVector(k));
  const reflectedField =
    pressure < 0 || isGiven[pressure] === hasVelocity ? undefined : hasVelocity ? vector : pressure;
  if (isGiven.every((given, k) => given || k === pressure)) return { ...NO_CLOSURE, reflectedField };
  // The prescribed values fix the acoustic wave that enters, so the one that leaves can keep its second order.
  const isPressureOutlet = isGiven.every((given, k) => given === (k === pressure));
  return {
    fromLine: fields.map((_, k) => k !== vector && k !== pressure),
    removedGradient: isPressureOutlet && placement === 'cell' ? 'none' : 'all',
    reflectedField,
  };
}

/**
 * For a kernel: the exterior state of a boundary face. `face` is the state reconstructed there, `line` the mean along
 * its normal line, and `impose` the boundary condition. All states are turned to the face.
 */
export function computeExteriorState(
  { fromLine, reflectedField }: Closure,
  physics: Physics,
  face: number[],
  line: number[],
  impose: (inside: number[]) => number[],
): number[] {
  const [slowest, fastest] = physics.speeds(line);
  // Where the flow enters, at a normal Mach number of 0.1 or more, all unprescribed fields come from the line.
  const inflowWeight =
    fromLine.length === 0 || reflectedField === undefined
      ? 0
      : Math.min(1, Math.max(0, (-10 * (slowest + fastest)) / (fastest - slowest + 1e-300)));
  const imposed = impose(
    face.map((value, k) => (fromLine[k] ? line[k] : value + inflowWeight * (line[k] - value))),
  );
  if (reflectedField === undefined) return imposed;
  const reflected = imposed.map((value, k) =>
    k === reflectedField ? value + (1 - inflowWeight) * (value - face[k]) : value,
  );
  return physics.admissible(reflected) && physics.speeds(imposed)[1] > 0 ? reflected : imposed;
}

/** One rank of the normal lines. Both lists are indexed by the boundary face. */
export interface LineRank {
  readonly cells: Int32Array;
  /** The face through which the line enters each cell. */
  readonly entries: Int32Array;
}

/** For each boundary face: its owner, and the next cells closest to the line of its inward normal. */
export function findNormalLines({ tables, machine, axes }: FaceGrid): LineRank[] {
  const { faceCount, interiorCount, cellFaces, owner, neighbour, deltas, normals } = tables;
  const lines = Array.from({ length: LINE_LENGTH }, () => ({
    cells: new Int32Array(faceCount),
    entries: new Int32Array(faceCount),
  }));
  for (let face = interiorCount; face < faceCount; face++) {
    const inward = axes.map((a) => -normals[3 * face + a]);
    // `offset` leads from the face's centre to the cell's.
    let current = { cell: owner[face], entry: face, offset: axes.map((a) => -deltas[3 * face + a]) };
    for (const line of lines) {
      const { cell, entry, offset } = current;
      line.cells[face] = cell;
      line.entries[face] = entry;
      let maxCosine = 0;
      for (const link of cellFaces.items.subarray(cellFaces.start[cell], cellFaces.start[cell + 1])) {
        const side = link < 0 ? ~link : link;
        if (side >= interiorCount) continue;
        const nextOffset = offset.map((part, a) => part + (link < 0 ? -1 : 1) * deltas[3 * side + a]);
        const [depth, distance] = [dot(nextOffset, inward), Math.sqrt(dot(nextOffset, nextOffset))];
        const isDeeper = depth - dot(offset, inward) > 1e-3 * distance;
        if (!isDeeper || depth / distance <= maxCosine) continue;
        maxCosine = depth / distance;
        current = { cell: link < 0 ? owner[side] : neighbour[side], entry: side, offset: nextOffset };
      }
    }
  }
  return lines.map(({ cells, entries }) => ({ cells: integers(machine, cells), entries }));
}

/** By cell: an orthonormal basis of the directions that the closures remove from its gradient. */
export function findRemovedDirections(
  { tables, axes }: FaceGrid,
  ranges: readonly { start: number; end: number; closure: Closure }[],
): Map<number, number[][]> {
  const bases = new Map<number, number[][]>();
  for (const { start, end, closure } of ranges) {
    if (closure.removedGradient === 'none') continue;
    for (let face = start; face < end; face++) {
      const cell = tables.owner[face];
      if (closure.removedGradient === 'all') {
        bases.set(
          cell,
          axes.map((a) => axes.map((b) => Number(a === b))),
        );
        continue;
      }
      const basis = bases.get(cell) ?? [];
      const remainder = basis.reduce(
        (normal, direction) => normal.map((part, a) => part - dot(normal, direction) * direction[a]),
        axes.map((a) => tables.normals[3 * face + a]),
      );
      const length = Math.sqrt(dot(remainder, remainder));
      if (length > PARALLEL_TOLERANCE) bases.set(cell, [...basis, remainder.map((part) => part / length)]);
    }
  }
  return bases;
}
