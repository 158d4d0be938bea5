// The stresses on a side of a staggered grid, from the fluxes of its momentum equations. A tangential component has its
// fluxes on the side itself. The normal component's control volumes end at the first cell centres, so the balance of
// the remaining half cell, taken as steady where the velocity is prescribed, carries its flux to the side.
import type { State, Surface } from '@fluxloom/core';
import type { Block, Triple } from '@fluxloom/kernel';
import { patchAt, type Side, withItem } from '@fluxloom/plugin-cartesian';
import type { Conditions } from './conditions.js';
import type { BodyForce } from './force.js';
import type { StaggeredGrid } from './grid.js';
import type { Momentum } from './momentum.js';

/** `pressure` has a value for each cell. */
export type SurfaceEvaluator = (
  state: State,
  time: number,
  pressure: Float64Array,
  boundary: string,
) => Surface;

export function createSurfaceEvaluator(
  grid: StaggeredGrid,
  conditions: Conditions,
  force: BodyForce,
  momentum: Momentum,
): SurfaceEvaluator {
  const { cells, axes } = grid;
  const fillGhosts = grid.machine.program([[conditions.ghostCalls]]);
  const getSide = (boundary: string): Side => grid.sides.flat().find(({ name }) => name === boundary)!;
  const shift = (indices: Triple, axis: number, by: number): Triple =>
    withItem(indices, axis, indices[axis] + by);
  const readForce = (component: number, indices: Triple): number => {
    const plane = force.planes?.[component].from(indices);
    return plane ? (plane.base as Block).data[plane.offset] : 0;
  };

  return (state, time, pressure, boundary) => {
    conditions.setTimes(time, time);
    force.setTime(time);
    fillGhosts.run(state);
    const side = getSide(boundary);
    const { axis, high } = side;
    const outward = high ? 1 : -1;
    const counts = withItem(cells.counts, axis, 1);
    const createColumn = (): Float64Array => new Float64Array(counts[0] * counts[1] * counts[2]);
    const surface = {
      pressure: createColumn(),
      traction: axes.map(createColumn),
      convectiveFlux: axes.map(createColumn),
    };
    const getFlux = (component: number, along: number, indices: Triple): number =>
      momentum.evaluateFlux(state, component, along, indices, true);

    cells.forEach((_at, face, ...position) => {
      const cell = withItem(position, axis, high ? cells.counts[axis] - 1 : 0);
      const item = shift(cell, axis, high ? 1 : 0);
      for (const component of axes.filter((other) => other !== axis)) {
        const [convective, total] = [false, true].map(
          (isViscous) =>
            (outward / 2) *
            (momentum.evaluateFlux(state, component, axis, item, isViscous) +
              momentum.evaluateFlux(state, component, axis, shift(item, component, 1), isViscous)),
        );
        surface.convectiveFlux[component][face] = convective;
        surface.traction[component][face] = total - convective;
      }

      const centreFlux = getFlux(axis, axis, shift(cell, axis, 1));
      if (conditions.isOutlet(side)) {
        const point = grid.position(axis, item);
        const { boundary: outlet } = patchAt(side, point);
        surface.pressure[face] =
          (outlet.kind === 'open' && outlet.values[axes.length]?.(...point, time)) || 0;
        surface.convectiveFlux[axis][face] =
          (outward * (centreFlux + getFlux(axis, axis, shift(cell, axis, 1 + outward)))) / 2;
        return;
      }
      const halfCellRate = axes.reduce(
        (rate, other) =>
          other === axis
            ? rate
            : rate +
              (getFlux(axis, other, item) - getFlux(axis, other, shift(item, other, 1))) /
                cells.width(other, item[other]),
        readForce(axis, item),
      );
      const cellPressure = pressure[cell[0] + cells.counts[0] * (cell[1] + cells.counts[1] * cell[2])];
      const velocity = state.data[grid.slot(0, item)[axis].offset];
      surface.pressure[face] =
        cellPressure +
        centreFlux +
        (outward * halfCellRate * cells.width(axis, cell[axis])) / 2 -
        velocity * velocity;
      surface.convectiveFlux[axis][face] = outward * velocity * velocity;
    }, counts);
    return surface;
  };
}
