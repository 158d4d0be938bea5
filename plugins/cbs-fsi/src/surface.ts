// The fluxes through the boundary of a fixed mesh, from the nodal integrals of the weak form.
import type { BoundaryFlux, Face } from '@fluxloom/core';
import type { PseudoTime } from './pseudo-time.js';
import type { Space } from './space.js';

/**
 * For the half of an edge at its first node: the weights of the integrals at that node, the other, and the midpoint.
 * They integrate the flux's interpolant over that half.
 */
const HALF_EDGE_WEIGHTS = { linear: [3 / 4, 1 / 4], quadratic: [5 / 4, -1 / 4, 1 / 2] };

/** `faces` are those of the median dual, two for each edge. The solver's records must be up to date. */
export function evaluateBoundaryFluxes(
  space: Space,
  solver: PseudoTime,
  boundary: string,
  faces: readonly Face[],
): BoundaryFlux[] {
  const residual = solver.computeSteadyResidual();
  const getLength = (normals: Float64Array, member: number): number =>
    Math.hypot(normals[2 * member], normals[2 * member + 1]);
  const noSlipLengths = new Float64Array(space.count);
  for (const [index, { members, normals }] of space.rims.entries())
    if (solver.conditions[index].stick)
      members.forEach((node, member) => (noSlipLengths[node] += getLength(normals, member)));

  const weights = HALF_EDGE_WEIGHTS[space.quadratic ? 'quadratic' : 'linear'];
  const halves: { owner: number; centre: number[]; inviscid: number[]; viscous: number[] }[] = [];
  for (const [index, { name, members, normals }] of space.rims.entries()) {
    if (name !== boundary) continue;
    const condition = solver.conditions[index];
    const integrals = Array.from(members, (node, member) => {
      const { inviscid, viscous } = condition.getFlux(member);
      if (!condition.stick) return { inviscid, viscous };
      // The wall absorbs the residual of the momentum equations that it replaces.
      const fraction = getLength(normals, member) / noSlipLengths[node];
      return {
        inviscid,
        viscous: viscous.map((_, k) => (k === 1 || k === 2 ? -fraction * residual[4 * node + k] : 0)),
      };
    });
    for (let first = 0; first < members.length; first += weights.length) {
      for (const order of [
        [first, first + 1, first + 2],
        [first + 1, first, first + 2],
      ]) {
        const [owner, other] = order.map((member) => members[member]);
        const [inviscid, viscous] = (['inviscid', 'viscous'] as const).map((part) =>
          [0, 1, 2, 3].map((k) =>
            weights.reduce((sum, weight, j) => sum + weight * integrals[order[j]][part][k], 0),
          ),
        );
        const centre = [0, 1].map(
          (axis) => (3 * space.points[2 * owner + axis] + space.points[2 * other + axis]) / 4,
        );
        halves.push({ owner, centre, inviscid, viscous });
      }
    }
  }

  const halvesByOwner = Map.groupBy(halves, ({ owner }) => owner);
  return faces.map(({ owner, centre: [x, y], area }) => {
    const getDistance = ({ centre }: (typeof halves)[number]): number =>
      Math.hypot(centre[0] - x, centre[1] - y);
    const { inviscid, viscous } = halvesByOwner
      .get(owner)!
      .reduce((a, b) => (getDistance(b) < getDistance(a) ? b : a));
    return { inviscid: inviscid.map((value) => value / area), viscous: viscous.map((value) => value / area) };
  });
}
