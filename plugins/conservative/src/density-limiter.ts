// At an unresolved minimum of the density, a high-order face value is far above the cell's average. An expansion then
// drains the cell at constant pressure, its sound speed grows without bound, and the time step collapses. So the face
// density gets the upper limit of Suresh and Huynh (1997), "Accurate monotonicity-preserving schemes with Runge-Kutta
// time stepping", plus a fraction of the cell's density, which no resolved minimum reaches.
import { bind, call, type Call } from '@fluxloom/kernel';
import { type FaceStates, range, type Sweep } from './frame.js';

/** The factor of the upwind difference in the upper limit. */
const SLOPE_FACTOR = 4;
/** At a minimum, a cell empties at most this much faster than its mean density would. */
const MAX_RELATIVE_EXCESS = 0.1;

const limitBothSides = bind(
  ({ SLOPE_FACTOR, MAX_RELATIVE_EXCESS }) => {
    const limitDensity = (face: number, cell: number, behind: number): number =>
      Math.min(face, (1 + MAX_RELATIVE_EXCESS) * cell + SLOPE_FACTOR * Math.max(0, cell - behind));
    return ([left, right]: number[], cells: number[]) => [
      limitDensity(left, cells[1], cells[0]),
      limitDensity(right, cells[2], cells[3]),
    ];
  },
  { SLOPE_FACTOR, MAX_RELATIVE_EXCESS },
);

/** Limits the first primitive variable of both face states in place. It reads two cells on each side of a face. */
export function limitFaceDensities(
  axis: number,
  { faces, primitive }: Sweep,
  { left, right }: FaceStates,
): Call {
  const densities = [left[0], right[0]];
  return call(
    limitBothSides,
    faces,
    [densities, range(-2, 1).map((k) => primitive[0].shift(axis, k))],
    densities,
  );
}
