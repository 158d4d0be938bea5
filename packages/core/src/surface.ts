// The stresses on a boundary, from a conservation law's numerical fluxes through its faces.
import type { Equations } from './contracts/equations.js';
import type { Face, Mesh } from './contracts/mesh.js';
import type { Solution, Surface } from './contracts/system.js';

/** What leaves the mesh through a unit area of a boundary face. Vectors are in the mesh's frame. */
export interface BoundaryFlux {
  /** The numerical flux of each conserved variable, without its viscous part. */
  readonly inviscid: readonly number[];
  /** The viscous part of the flux of each conserved variable. */
  readonly viscous?: readonly number[];
}

const boundaryFaceCache = new WeakMap<Mesh, Map<string, Face[]>>();

function getBoundaryFaces(mesh: Mesh, boundary: string): Face[] {
  if (!boundaryFaceCache.has(mesh)) {
    const faces = new Map(mesh.boundaries.map((name) => [name, [] as Face[]]));
    for (const face of mesh.faces())
      if (typeof face.neighbour === 'string') faces.get(face.neighbour)!.push(face);
    boundaryFaceCache.set(mesh, faces);
  }
  return boundaryFaceCache.get(mesh)!.get(boundary)!;
}

/**
 * Adds `surface` to the solution of a conservation law with a velocity and a pressure. `evaluateFluxes` is called
 * once for each boundary that is asked for, and returns the flux through each of its faces, in the order given.
 */
export function attachSurface(
  solution: Solution,
  { fields, vector, physics: getPhysics }: Equations,
  evaluateFluxes: (boundary: string, faces: readonly Face[]) => BoundaryFlux[],
): Solution {
  if (vector === undefined || !fields.includes('p')) return solution;
  const computeSurface = (boundary: string): Surface => {
    const axes = [0, 1, 2].slice(0, solution.mesh.dimension);
    const physics = getPhysics!(axes.map((axis) => Number(axis === 0)));
    // The momentum flux of a unit pressure at rest: one, or 1 / density where the velocity is the conserved variable.
    const unitFlux = physics.flux(fields.map((_, k) => (axes.includes(k - vector) ? 0 : 1)))[vector];
    const faces = getBoundaryFaces(solution.mesh, boundary);
    const createColumn = (): Float64Array => new Float64Array(faces.length);
    const surface = {
      pressure: createColumn(),
      traction: axes.map(createColumn),
      convectiveFlux: axes.map(createColumn),
    };
    evaluateFluxes(boundary, faces).forEach(({ inviscid, viscous }, index) => {
      const { owner, normal } = faces[index];
      const massFlux = physics.pressure ? inviscid[0] : 0;
      const momentumFlux = axes.map((axis) => inviscid[vector + axis] / unitFlux);
      const pressure = axes.reduce(
        (sum, axis) =>
          sum +
          normal[axis] * (momentumFlux[axis] - massFlux * solution.fields[fields[vector + axis]][owner]),
        0,
      );
      surface.pressure[index] = pressure;
      for (const axis of axes) {
        surface.convectiveFlux[axis][index] = momentumFlux[axis] - pressure * normal[axis];
        surface.traction[axis][index] = (viscous?.[vector + axis] ?? 0) / unitFlux;
      }
    });
    return surface;
  };
  const surfaces = new Map<string, Surface>();
  return {
    ...solution,
    surface: (boundary) =>
      surfaces.get(boundary) ?? surfaces.set(boundary, computeSurface(boundary)).get(boundary)!,
  };
}
