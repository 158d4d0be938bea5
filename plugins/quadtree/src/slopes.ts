// Section 2 of Puppo and Semplice, "Finite volume schemes on 2D non-uniform grids": slopes from the cells that touch
// a cell, and no others.
//
// Towards smaller cells the paper takes Σ c·(difference / distance) / Σ c, with the table (3) for c. We take
// c = share · distance, where the share is that of the side which the neighbour covers. The shares' first moments
// cancel, so a plane is found exactly for any pattern. For a half and two quarters this is 6/11, 5/22, 5/22.
import type { Reconstruction } from '@fluxloom/core';
import { bind, call, type Machine } from '@fluxloom/kernel';
import { Batch } from '@fluxloom/plugin-conservative';
import type { Tree } from './tree.js';

/** The weights c of the neighbours on one side of a square, given their widths as fractions of its own. */
export function weightsOf(widths: readonly number[]): number[] {
  const weights = widths.map((width) => width * distance(1, width));
  return weights.map((weight) => weight / weights.reduce((a, b) => a + b));
}

const distance = (own: number, other: number): number => (own + other) / 2;

/** A profile of one variable along one axis, about which its slope is limited. The planes are multiplied by `scale`. */
export interface Background {
  readonly axis: number;
  readonly variable: number;
  readonly scale: number;
  /** The profile's change across each cell. */
  readonly changes: Float64Array;
  /** What it adds at both faces of each cell. */
  readonly offsets?: Float64Array;
}

/** Planes have one number for each leaf and each ghost. All differences are over the cell's own width. */
export class Slopes {
  /** By side, then by variable: the change along the axis from the cell to that side's neighbours, or from them to it. */
  sided = new Float64Array(0);
  /** By direction, then by variable: the limited change across the cell. It is zero in ghosts. */
  limited = new Float64Array(0);

  private readonly batch: Batch<'values' | 'width' | 'change'>;
  private tree!: Tree;
  private plane = 0;
  /** By side: one over the mean distance to the neighbours, in the cell's widths. */
  private scales = new Float64Array(0);
  private byLevel: { cells: number[]; hanging: number[][] }[] = [];

  constructor(
    machine: Machine,
    { kernel, radius }: Reconstruction,
    private readonly size: number,
  ) {
    const limit = bind(
      ({ kernel, radius }) =>
        ([behind, value, ahead]: number[], width: number) => {
          const values = radius > 0 ? [value - behind, value, value + ahead] : [value];
          const widths = values.map(() => width);
          return kernel(values, widths) - kernel(values.toReversed(), widths);
        },
      { kernel, radius },
    );
    this.batch = new Batch(
      machine,
      { values: 3, width: 1, change: 1 },
      (counts, { values, width, change }) => [call(limit, counts, [values, width[0]], change[0])],
    );
  }

  fit(tree: Tree): void {
    const { count, dimension, levels } = (this.tree = tree);
    const plane = (this.plane = count + tree.ghosts.length);
    const length = dimension * this.size * plane;
    if (this.limited.length < length)
      [this.sided, this.limited] = [new Float64Array(3 * length), new Float64Array(Math.ceil(1.5 * length))];
    this.limited.fill(0);
    const scales = (this.scales = new Float64Array(2 * dimension * plane));
    this.byLevel = tree.widths.map(() => ({ cells: [], hanging: tree.faces.map(() => []) }));
    for (let cell = 0; cell < count; cell++) this.byLevel[levels[cell]].cells.push(cell);
    tree.faces.forEach(({ low, high, small, lowShare, highShare }, axis) => {
      for (let face = 0; face < low.length; face++) {
        const ratio =
          tree.widths[tree.levelOf(high[face])][axis] / tree.widths[tree.levelOf(low[face])][axis];
        scales[(2 * axis + 1) * plane + low[face]] += lowShare[face] * distance(1, ratio);
        scales[2 * axis * plane + high[face]] += highShare[face] * distance(1, 1 / ratio);
        if (ratio !== 1 && dimension > 1) this.byLevel[levels[small[face]]].hanging[axis].push(face);
      }
    });
    for (let k = 0; k < scales.length; k++) scales[k] = 1 / scales[k];
  }

  find(values: Float64Array, backgrounds: readonly Background[] = []): void {
    const { tree, plane, size, sided, scales } = this;
    sided.fill(0, 0, 2 * tree.dimension * size * plane);
    tree.faces.forEach(({ low, high, lowShare, highShare }, axis) => {
      const [lowSide, highSide] = [2 * axis * plane, (2 * axis + 1) * plane];
      for (let k = 0; k < size; k++) {
        const [from, behind, ahead] = [k * plane, lowSide * size + k * plane, highSide * size + k * plane];
        const background = backgrounds.find((each) => each.axis === axis && each.variable === k);
        for (let face = 0; face < low.length; face++) {
          const a = low[face];
          const b = high[face];
          let rise = values[from + b] - values[from + a];
          if (background) {
            const { scale, changes, offsets } = background;
            rise -= scale * ((changes[a] + changes[b]) / 2 + (offsets ? offsets[a] - offsets[b] : 0));
          }
          sided[ahead + a] += lowShare[face] * scales[highSide + a] * rise;
          sided[behind + b] += highShare[face] * scales[lowSide + b] * rise;
        }
      }
    });
    // From the large cells to the small, since a small cell reads a large neighbour's plane level with its own centre.
    this.byLevel.forEach(({ cells, hanging }, level) => {
      hanging.forEach((faces, axis) => this.align(faces, axis));
      for (let axis = 0; axis < tree.dimension; axis++)
        for (let k = 0; k < size; k++) this.limit(cells, level, axis, k, values);
      for (const { axis, variable, scale, changes } of backgrounds)
        for (const cell of cells)
          this.limited[(axis * size + variable) * plane + cell] += scale * changes[cell];
    });
  }

  /** How much a cell's plane for variable k rises from its centre to the line along `axis` through another's. */
  across(cell: number, other: number, axis: number, k: number): number {
    const {
      tree: { centres, widths, levels, dimension },
      limited,
      size,
      plane,
    } = this;
    let rise = 0;
    for (let d = 0; d < dimension; d++) {
      if (d !== axis)
        rise +=
          (limited[(d * size + k) * plane + cell] * (centres[3 * other + d] - centres[3 * cell + d])) /
          widths[levels[cell]][d];
    }
    return rise;
  }

  private align(faces: readonly number[], axis: number): void {
    const { size, plane, sided, scales } = this;
    const { low, high, small } = this.tree.faces[axis];
    for (const face of faces) {
      const cell = small[face];
      const isAhead = low[face] === cell;
      const side = 2 * axis + (isAhead ? 1 : 0);
      const weight = (isAhead ? 1 : -1) * scales[side * plane + cell];
      for (let k = 0; k < size; k++)
        sided[(side * size + k) * plane + cell] +=
          weight * this.across(isAhead ? high[face] : low[face], cell, axis, k);
    }
  }

  private limit(
    cells: readonly number[],
    level: number,
    axis: number,
    k: number,
    values: Float64Array,
  ): void {
    const {
      size,
      plane,
      sided,
      limited,
      batch,
      batch: { data, at, width },
    } = this;
    const [behind, ahead, to] = [
      (2 * axis * size + k) * plane,
      ((2 * axis + 1) * size + k) * plane,
      (axis * size + k) * plane,
    ];
    if (cells.length > 0)
      data.fill(1 / this.tree.axesOf[level][axis].widths.length, at.width, at.width + width);
    for (let first = 0; first < cells.length; first += width) {
      const count = Math.min(width, cells.length - first);
      for (let item = 0; item < count; item++) {
        const cell = cells[first + item];
        data[at.values + item] = sided[behind + cell];
        data[at.values + width + item] = values[k * plane + cell];
        data[at.values + 2 * width + item] = sided[ahead + cell];
      }
      batch.run(count);
      for (let item = 0; item < count; item++) limited[to + cells[first + item]] = data[at.change + item];
    }
  }
}
