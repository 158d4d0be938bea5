// Turns interior faces into pairs of boundary faces. Nodes on them are duplicated, except on the surface's free edges,
// so that schemes with values at nodes see two sides too.
import { DisjointSets } from './disjoint-sets.js';
import { type Elements, listAt } from './elements.js';
import type { MeshTables } from './tables.js';

/** `tables` are those of `elements`, and `isTwoSided` takes the nodes of a face. Cells keep their indices. */
export function splitElements(
  elements: Elements,
  tables: MeshTables,
  isTwoSided: (nodes: Int32Array) => boolean,
): Elements {
  const { start, items } = elements.cells;
  // The corners of cells that meet at a node keep sharing it if a chain of remaining interior faces joins them.
  const corners = new DisjointSets(items.length);
  const findCorner = (cell: number, node: number): number => items.indexOf(node, start[cell]);
  for (let face = 0; face < tables.interiorCount; face++) {
    const nodes = listAt(tables.faceNodes, face);
    if (isTwoSided(nodes)) continue;
    for (const node of nodes)
      corners.mergeSets(findCorner(tables.owner[face], node), findCorner(tables.neighbour[face], node));
  }

  const originalNodes: number[] = [];
  const splitItems = new Int32Array(items.length);
  items.forEach((node, corner) => {
    const root = corners.findRoot(corner);
    splitItems[corner] = root === corner ? originalNodes.push(node) - 1 : splitItems[root];
  });
  const toOriginal = (nodes: Int32Array): Int32Array => nodes.map((node) => originalNodes[node]);
  return {
    ...elements,
    nodes: new Float64Array(3 * originalNodes.length).map(
      (_, k) => elements.nodes[3 * originalNodes[Math.floor(k / 3)] + (k % 3)],
    ),
    cells: { start, items: splitItems },
    boundaryOf: (nodes) => elements.boundaryOf(toOriginal(nodes)),
    isTwoSided: (nodes) => isTwoSided(toOriginal(nodes)),
  };
}
