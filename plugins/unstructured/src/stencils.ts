// The gradient at a cell as a weighted sum of differences to the places around it. It is exact for linear data.
import { integers, type View } from '@fluxloom/kernel';
import { invertMoments } from '@fluxloom/plugin-meshes';
import type { Level } from './gravity.js';
import type { FaceGrid } from './grid.js';

export type GradientMethod = 'least-squares' | 'green-gauss';

/** Rank by rank. Where a stencil has fewer, the place is the cell's own and the weights are zero. */
export type Stencil = { places: Int32Array; weights: (View | number)[] }[];

/** The stencils of these cells. With `onBoundary` they take in the values on the cell's boundary faces. */
export function stencilsOf(
  grid: FaceGrid,
  cells: Int32Array,
  method: GradientMethod,
  onBoundary: boolean,
  /** By cell: orthonormal directions that are removed from its gradient. */
  removedDirections?: ReadonlyMap<number, number[][]>,
): Stencil {
  const { dimension, interiorCount, cellFaces, deltas, normals, areas } = grid.tables;
  const { start, items } = cellFaces;
  const ranks: { places: Int32Array; weights: Float64Array[] }[] = [];
  const [places, arms, pulls]: number[][] = [[], [], []];
  const moments = new Float64Array(9);

  /** Adds the places across the faces of one cell, which lies at the arm `from`, or is the centre if that is -1. */
  const reach = (cell: number, from: number, centre: number): void => {
    for (let link = start[cell]; link < start[cell + 1]; link++) {
      const sign = items[link] < 0 ? -1 : 1;
      const face = sign < 0 ? ~items[link] : items[link];
      const place = sign < 0 ? grid.owner[face] : grid.neighbour[face];
      if (face >= interiorCount && (!onBoundary || from >= 0)) continue;
      if (from >= 0 && (place === centre || places.includes(place))) continue;
      let square = 0;
      for (let a = 0; a < 3; a++) {
        const arm = sign * deltas[3 * face + a] + (from < 0 ? 0 : arms[3 * from + a]);
        arms.push(arm);
        square += arm * arm;
      }
      for (let a = 0; a < 3; a++)
        pulls.push(
          method === 'green-gauss'
            ? sign * areas[face] * normals[3 * face + a]
            : arms[3 * places.length + a] / square,
        );
      places.push(place);
    }
  };

  cells.forEach((cell, item) => {
    places.length = arms.length = pulls.length = 0;
    reach(cell, -1, cell);
    // A simplex has too few neighbours to surround it. A fit to them alone is unstable, and bounds nothing.
    if (
      method === 'least-squares' &&
      grid.placement === 'cell' &&
      dimension > 1 &&
      start[cell + 1] - start[cell] === dimension + 1
    ) {
      for (let k = 0, ring = places.length; k < ring; k++)
        if (places[k] < grid.tables.cellCount) reach(places[k], k, cell);
    }
    // Where Gauss's theorem is exact for linear data these moments are twice the volume, and elsewhere they mend it.
    moments.fill(0);
    for (let k = 0; k < places.length; k++) {
      for (let m = 0; m < 9; m++) moments[m] += pulls[3 * k + Math.floor(m / 3)] * arms[3 * k + (m % 3)];
    }
    invertMoments(moments);
    for (let k = 0; k < places.length; k++) {
      const rank = (ranks[k] ??= {
        places: cells.slice(),
        weights: grid.axes.map(() => new Float64Array(cells.length)),
      });
      rank.places[item] = places[k];
      for (let a = 0; a < dimension; a++) {
        for (let b = 0; b < dimension; b++) rank.weights[a][item] += moments[3 * a + b] * pulls[3 * k + b];
      }
      for (const direction of removedDirections?.get(cell) ?? []) {
        const component = direction.reduce((sum, part, a) => sum + part * rank.weights[a][item], 0);
        direction.forEach((part, a) => (rank.weights[a][item] -= component * part));
      }
    }
  });
  return ranks.map(({ places, weights }) => ({
    places: integers(grid.machine, places),
    weights: weights.map((plane) => grid.table(cells.length, (item) => plane[item])),
  }));
}

/** One rank of a stencil, as a kernel gets it. */
export interface Neighbour {
  readonly values: number[];
  readonly weights: number[];
  /** Under gravity, its profile to the point where it meets the cell's. */
  readonly level?: Level;
}

/** For each field, its gradient. */
export function gradientsOf(own: number[], around: Neighbour[], axes: number[]): number[][] {
  return own.map((value, k) =>
    axes.map((a) => around.reduce((sum, { values, weights }) => sum + weights[a] * (values[k] - value), 0)),
  );
}

export function dot(a: readonly number[], b: readonly number[]): number {
  return a.reduce((sum, value, k) => sum + value * b[k], 0);
}
