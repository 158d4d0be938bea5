import type { FaceGrid } from './grid.js';

/** The grid's indices of the faces of a boundary, in the order of `mesh.faces()`. The grid groups them by patch. */
export function getBoundaryFaceIndices({ tables }: FaceGrid, boundary: string): number[] {
  return tables.boundaries
    .filter(({ name }) => name === boundary)
    .flatMap(({ start, faces }) => faces.map((meshIndex, k) => ({ meshIndex, gridIndex: start + k })))
    .sort((a, b) => a.meshIndex - b.meshIndex)
    .map(({ gridIndex }) => gridIndex);
}
