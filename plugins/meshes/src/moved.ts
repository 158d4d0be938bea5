import type { Mesh } from '@fluxloom/core';
import { grouped, listAt } from './elements.js';
import { tablesOf } from './tables.js';
import { UnstructuredMesh } from './unstructured.js';

/** The same cells and boundaries, with each node shifted by one number for each direction. No cell may fold over. */
export function movedMesh(mesh: Mesh, shifts: Float64Array): Mesh {
  const { dimension, nodes, boundaries, faceNodes, faceCount, interiorCount } = tablesOf(mesh);
  const keyOf = (corners: Int32Array): string => corners.toSorted().join();
  const names = new Map<string, number>();
  boundaries.forEach(({ start, end }, name) => {
    for (let face = start; face < end; face++) names.set(keyOf(listAt(faceNodes, face)), name);
  });
  return new UnstructuredMesh(
    {
      dimension,
      nodes: nodes.map((x, k) =>
        k % 3 < dimension ? x + shifts[dimension * Math.floor(k / 3) + (k % 3)] : x,
      ),
      cells: grouped(mesh.cellCount, (put) => {
        for (let cell = 0; cell < mesh.cellCount; cell++)
          for (const node of mesh.outline(cell).nodes) put(cell, node);
      }),
      names: boundaries.map(({ name }) => name),
      boundaryOf: (corners) => names.get(keyOf(corners)) ?? -1,
      // Both sides of a thin wall have the same nodes where it is one face wide.
      isTwoSided: names.size < faceCount - interiorCount ? (corners) => names.has(keyOf(corners)) : undefined,
    },
    (reason) => {
      throw new Error(`the moved mesh is not valid: ${reason}`);
    },
  );
}
