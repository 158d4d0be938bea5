import {
  computeSegmentMean,
  describePoint,
  Divergence,
  type Expression,
  InputError,
  mayEncloseJump,
  type Point,
} from '@fluxloom/core';
import type { Block, View } from '@fluxloom/kernel';
import type { StaggeredGrid } from './grid.js';

/**
 * A body force, sampled where the pressure gradient is, so that the two can balance exactly. A face with a jump between
 * its two cell centres takes the mean between them, as a pressure difference does.
 */
export class BodyForce {
  readonly planes?: readonly View[];
  readonly driven: boolean;
  largest = 0;
  private readonly block?: Block;
  private time = 0;

  constructor(
    private readonly grid: StaggeredGrid,
    private readonly components: readonly Expression[] = [],
  ) {
    this.driven = components.some(({ variables }) => variables.has('t'));
    if (components.length === 0) return;
    this.block = grid.machine.allocate(components.length * grid.cells.planeSize);
    this.planes = grid.cells.planes(this.block, components.length);
    this.evaluate((fault) => new InputError(fault, ['equations', 'force']));
  }

  setTime(time: number): void {
    if (!this.driven || time === this.time) return;
    this.time = time;
    this.evaluate((fault) => new Divergence(fault));
  }

  private evaluate(failure: (fault: string) => Error): void {
    const { grid } = this;
    this.components.forEach((force, component) =>
      grid.cells.forEach((at, _item, i, j, k) => {
        const point = grid.position(component, [i, j, k]);
        const value = (this.block!.data[at + component * grid.cells.planeSize] = force(...point, this.time));
        if (!Number.isFinite(value))
          throw failure(`the force is ${value} at ${describePoint(point, grid.axes.length)}`);
        this.largest = Math.max(this.largest, Math.abs(value));
      }, grid.allItems(component)),
    );
    for (const component of this.components.keys()) this.averageOverJumps(component);
    this.largest = grid.machine.ranks.max(this.largest);
  }

  private averageOverJumps(component: number): void {
    const { grid, time } = this;
    const { cells } = grid;
    const force = this.components[component];
    if (!force.variables.has('xyz'[component])) return;
    const { edges } = cells.axes[component];
    const domainEdges = cells.whole[component].edges;
    const stride = cells.strides[component];
    const values = this.block!.data.subarray(component * cells.planeSize);
    const means = new Map<number, number>();
    cells.forEach((at, _item, i, j, k) => {
      const index = component === 0 ? i : component === 1 ? j : k;
      const edge = edges[index];
      if (edge === domainEdges[0] || edge === domainEdges.at(-1)) return;
      const sampleForce = (offset: number): number =>
        force(...(grid.position(component, [i, j, k]).with(component, edge + offset) as Point), time);
      // A rank stores no samples beyond its first and last face.
      const below = index > 0 ? values[at - stride] : sampleForce(-cells.width(component, -1));
      const above =
        index < cells.counts[component] ? values[at + stride] : sampleForce(cells.width(component, index));
      if (!mayEncloseJump(below, values[at], above)) return;
      const start = -cells.width(component, index - 1) / 2;
      const { mean, hasJump } = computeSegmentMean((s) =>
        sampleForce(start + s * grid.gap(component, index)),
      );
      if (hasJump) means.set(at, mean);
    }, grid.allItems(component));
    for (const [at, mean] of means) values[at] = mean;
  }
}
