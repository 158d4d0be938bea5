import {
  computeSegmentMean,
  describePoint,
  Divergence,
  type Expression,
  type Fluid,
  InputError,
  type Point,
} from '@fluxloom/core';
import type { Block, View } from '@fluxloom/kernel';
import type { PointGrid } from './grid.js';

/** The body force and the source of heat, at the points. */
export class Sources {
  /** One for each evolved field. */
  readonly planes: (View | undefined)[];
  /** The pressure that carries the whole force, if it is a gradient. */
  readonly hydrostatic?: Float64Array;
  readonly driven: boolean;
  /** The largest force so far. */
  largest = 0;
  private readonly terms: (Expression | undefined)[];
  private time = 0;

  constructor(
    private readonly grid: PointGrid,
    { force, heat }: Fluid,
  ) {
    this.hydrostatic = force && balancingPressure(grid, force);
    this.terms = [...grid.axes.map((axis) => (this.hydrostatic ? undefined : force?.[axis])), heat?.source];
    this.planes = this.terms.map((term) => term && grid.plane());
    this.driven = this.terms.some((term) => term?.variables.has('t'));
    this.evaluate((fault) => new InputError(fault, ['equations']));
  }

  setTime(time: number): void {
    if (!this.driven || time === this.time) return;
    this.time = time;
    this.evaluate((fault) => new Divergence(fault));
  }

  private evaluate(failure: (fault: string) => Error): void {
    const { cells, mesh } = this.grid;
    for (const [k, term] of this.terms.entries()) {
      if (!term) continue;
      cells.forEach((at, cell) => {
        const point = mesh.centre(cell);
        const value = ((this.planes[k]!.base as Block).data[at] = term(...point, this.time));
        if (!Number.isFinite(value))
          throw failure(`a source is ${value} at ${describePoint(point, mesh.dimension)}`);
        if (k < mesh.dimension) this.largest = Math.max(this.largest, Math.abs(value));
      });
    }
  }
}

/**
 * The pressure, with a mean of zero, whose differences across the faces of a box are exactly the force there; nothing
 * if there is none. Central differences at the points cannot balance a jump in such a force, so it is left out.
 */
function balancingPressure(
  { mesh, cells, sides }: PointGrid,
  force: readonly Expression[],
): Float64Array | undefined {
  const { axes } = mesh;
  if (
    !axes ||
    force.some(({ variables }) => variables.has('t')) ||
    sides.flat().some(({ kind }) => kind === 'outflow')
  )
    return undefined;
  const strides = [1, cells.counts[0], cells.counts[0] * cells.counts[1]];
  const pressure = new Float64Array(mesh.cellCount);
  let [mismatch, size, sum, volume] = [0, 0, 0, 0];
  for (const isChecking of [false, true]) {
    cells.forEach((_at, cell, ...item) => {
      for (const [axis, { edges, widths }] of axes.entries()) {
        const i = item[axis];
        if (i === 0 && !(isChecking && sides[axis][0].kind === 'periodic')) continue;
        const centre = mesh.centre(cell);
        const sampleForce = (coordinate: number): number =>
          force[axis](...(centre.with(axis, coordinate) as Point), 0);
        const gap = (widths[i] + widths.at(i - 1)!) / 2;
        const segment = i > 0 ? computeSegmentMean((s) => sampleForce(centre[axis] - s * gap)) : undefined;
        const rise = gap * (segment?.hasJump ? segment.mean : sampleForce(edges[i]));
        const wanted = pressure[cell - strides[axis] * (i > 0 ? 1 : 1 - widths.length)] + rise;
        if (isChecking)
          [mismatch, size] = [
            Math.max(mismatch, Math.abs(pressure[cell] - wanted)),
            Math.max(size, Math.abs(wanted)),
          ];
        else pressure[cell] = wanted;
      }
      if (isChecking) [sum, volume] = [sum + pressure[cell] * mesh.volume(cell), volume + mesh.volume(cell)];
    });
  }
  return size > 0 && mismatch <= 1e-12 * size ? pressure.map((value) => value - sum / volume) : undefined;
}
