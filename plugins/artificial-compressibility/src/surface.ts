// The stresses on a boundary, from the scheme's fluxes through its faces.
import type { Mesh, Point, Surface } from '@fluxloom/core';
import { tablesOf } from '@fluxloom/plugin-meshes';
import type { FlowBoundary } from './boundary.js';

/** What leaves through a unit area of a boundary face. */
export interface MomentumFlux {
  /** Convection, pressure and viscous stress together. */
  readonly total: number[];
  /** Where a node's velocity is prescribed: the residual that the boundary absorbs, which is not in `total`. */
  readonly reaction?: number[];
}

/**
 * `getFlux` takes an index into `boundary`. `getPressureOffset` gives the true pressure less the stored one. The normal
 * viscous stress counts as pressure: on a wall it is only truncation error.
 */
export function createSurface(
  mesh: Mesh,
  boundary: FlowBoundary,
  name: string,
  getFlux: (index: number) => MomentumFlux,
  getPressureOffset: (cell: number, centre: Point) => number,
): Surface {
  const { dimension, boundaries, owner, faceCentres, normals } = tablesOf(mesh);
  const { start, end } = boundaries.find((range) => range.name === name)!;
  const axes = [0, 1, 2].slice(0, dimension);
  const readPoint = (points: Float64Array, face: number): Point =>
    [...points.subarray(3 * face, 3 * face + 3)] as Point;
  const faces = Array.from({ length: end - start }, (_, k) => ({
    cell: owner[start + k],
    centre: readPoint(faceCentres, start + k),
    normal: readPoint(normals, start + k),
  }));
  const createColumn = (): Float64Array => new Float64Array(faces.length);
  const surface = {
    pressure: createColumn(),
    traction: axes.map(createColumn),
    convectiveFlux: axes.map(createColumn),
  };
  const [givenPressure, normalVelocity, isSlip, isOutlet] = boundary.values.slice(dimension);
  boundary.indicesOf(faces).forEach((index, k) => {
    const { cell, centre, normal } = faces[k];
    const { total, reaction } = getFlux(index);
    const convective = axes.map((axis) =>
      isOutlet[index]
        ? total[axis] - givenPressure[index] * normal[axis]
        : normalVelocity[index] * boundary.values[axis][index],
    );
    const pressure = axes.reduce((sum, axis) => sum + (total[axis] - convective[axis]) * normal[axis], 0);
    surface.pressure[k] = pressure + getPressureOffset(cell, centre);
    for (const axis of axes) {
      surface.convectiveFlux[axis][k] = convective[axis];
      // The tangential flux through a curved slip wall belongs to the Laplacian form, and is not a stress.
      if (isSlip[index]) continue;
      surface.traction[axis][k] =
        total[axis] - convective[axis] - pressure * normal[axis] + (reaction?.[axis] ?? 0);
    }
  });
  return surface;
}
