// Finds boundary faces that have a cell on their outer side: duplicate nodes, hanging nodes, or overlapping blocks.
import type { Point, Seam } from '@fluxloom/core';
import { DisjointSets } from './disjoint-sets.js';
import { Locator } from './locate.js';
import type { MeshTables } from './tables.js';

/** How far outside a face a cell is sought, as a fraction of the distance to the owner's centre. */
const CONTACT_DISTANCE = 1e-3;
/** The same for a cell of another connected component, as a fraction of the face's size: two polygons along one curve leave gaps. */
const GAP_DISTANCE = 0.1;

export function findSeams(tables: MeshTables): Seam[] {
  const { dimension, cellCount, interiorCount, owner, neighbour, faceCentres, normals, deltas, areas } =
    tables;
  const components = new DisjointSets(cellCount);
  for (let face = 0; face < interiorCount; face++) components.mergeSets(owner[face], neighbour[face]);
  const boundaryCells = Int32Array.from(new Set(owner.subarray(interiorCount)));
  const isConnected = boundaryCells.every((cell) => components.findRoot(cell) === 0);
  const locator = new Locator(tables, isConnected ? boundaryCells : undefined);

  const getOuterPoint = (face: number, distance: number): Point =>
    [0, 1, 2].map((axis) => faceCentres[3 * face + axis] + distance * normals[3 * face + axis]) as Point;
  const findOuterCells = (face: number): number[] => {
    const depth = [0, 1, 2].reduce(
      (sum, axis) => sum + deltas[3 * face + axis] * normals[3 * face + axis],
      0,
    );
    const touching = locator
      .cellsAt(getOuterPoint(face, CONTACT_DISTANCE * depth))
      .filter((cell) => cell !== owner[face]);
    if (isConnected || touching.length > 0) return touching;
    const size = dimension === 3 ? Math.sqrt(areas[face]) : areas[face];
    return locator
      .cellsAt(getOuterPoint(face, GAP_DISTANCE * size))
      .filter((cell) => isDisconnected(face, cell));
  };
  const isDisconnected = (face: number, cell: number): boolean =>
    components.findRoot(cell) !== components.findRoot(owner[face]);

  return tables.boundaries.flatMap(({ name, start, end }) => {
    const contacts = Array.from({ length: end - start }, (_, k) => ({
      face: start + k,
      cells: findOuterCells(start + k),
    })).filter(({ cells }) => cells.length > 0);
    if (contacts.length === 0) return [];
    const disconnecting = contacts.find(({ face, cells }) =>
      cells.some((cell) => isDisconnected(face, cell)),
    );
    return {
      boundary: name,
      point: getOuterPoint((disconnecting ?? contacts[0]).face, 0),
      faceCount: contacts.length,
      isWholeBoundary: contacts.length === end - start,
      isDisconnecting: disconnecting !== undefined,
    };
  });
}
