// The range, max - min, of each primitive field over the mesh: a scale that no unit and no added constant changes.
import type { Equations, State } from '@fluxloom/core';
import { bind, type Block, call, type Program, View } from '@fluxloom/kernel';
import type { Maximum } from '@fluxloom/plugin-cartesian';
import type { FaceGrid } from './grid.js';

export class FieldRanges {
  /** Zero until `measure` is called. */
  readonly views: View[];
  private readonly ranges: Block;
  /** How far each field rises above its value in the first cell, and then how far each falls below it. */
  private readonly maxima: Maximum[];
  private readonly program: Program;

  constructor(grid: FaceGrid, { fields, physics }: Equations) {
    this.ranges = grid.machine.allocate(fields.length);
    this.views = fields.map((_, k) => new View(this.ranges, k));
    this.maxima = [...fields, ...fields].map(() => grid.maximum());
    const updateMaxima = bind(
      ({ getPhysics, normal }) =>
        (conserved: number[], firstConserved: number[], maxima: number[]) => {
          const [state, first] = [conserved, firstConserved].map((values) =>
            getPhysics(normal).toPrimitive(values),
          );
          const rises = state.map((value, k) => value - first[k]);
          return [...rises, ...rises.map((rise) => -rise)].map((value, k) => Math.max(maxima[k], value));
        },
      { getPhysics: physics!, normal: grid.axes.map((axis) => Number(axis === 0)) },
    );
    const planes = grid.planes({ index: 0 }, fields.length);
    const firstCell = planes.map(({ base, offset }) => new View(base, offset));
    this.program = grid.machine.program([
      grid.overCells(({ at, counts, thread }) => {
        const maxima = this.maxima.map((maximum) => maximum.of(thread));
        return [call(updateMaxima, counts, [at(planes), firstCell, maxima], maxima)];
      }),
    ]);
  }

  measure(state: State): void {
    this.program.run(state);
    const count = this.views.length;
    for (let k = 0; k < count; k++)
      this.ranges.data[k] = this.maxima[k].take() + this.maxima[count + k].take();
  }
}
