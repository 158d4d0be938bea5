// Makes a Delaunay triangulation hold given edges, by the flips of Sloan (1993), "A fast algorithm for generating
// constrained Delaunay triangulations". The triangles turn clockwise, as Delaunator's do.
import { portableMath } from '@fluxloom/core';

export const next = (edge: number): number => (edge % 3 === 2 ? edge - 2 : edge + 1);

interface Triangles {
  readonly coords: ArrayLike<number>;
  readonly triangles: Uint32Array;
  readonly halfedges: Int32Array;
}

/** `follower` leads from the start of each edge to its end. Returns false if the edges cross each other. */
export function constrain(
  { coords, triangles, halfedges }: Triangles,
  follower: ReadonlyMap<number, number>,
): boolean {
  const [x, y] = [0, 1].map(
    (a) => (point: number, origin: number) => coords[2 * point + a] - coords[2 * origin + a],
  );
  const side = (a: number, b: number, c: number): number => x(b, a) * y(c, a) - y(b, a) * x(c, a);
  const cross = (a: number, b: number, c: number, d: number): boolean =>
    side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;
  /** The ends of an edge, and the corners that face it. */
  const around = (edge: number): [number, number, number, number] => [
    triangles[edge],
    triangles[next(edge)],
    triangles[next(next(edge))],
    triangles[next(next(halfedges[edge]))],
  ];
  const isFixed = (a: number, b: number): boolean => follower.get(a) === b || follower.get(b) === a;
  const link = (a: number, b: number): void => {
    halfedges[a] = b;
    if (b >= 0) halfedges[b] = a;
  };
  const flip = (edge: number): void => {
    const twin = halfedges[edge];
    const [before, twinBefore] = [next(next(edge)), next(next(twin))];
    const [outer, twinOuter] = [halfedges[before], halfedges[twinBefore]];
    [triangles[edge], triangles[twin]] = [triangles[twinBefore], triangles[before]];
    link(edge, twinOuter);
    link(twin, outer);
    link(before, twinBefore);
  };
  /** Flips the edges that `wanted` picks and that can be, and returns how many it picked. */
  const sweep = (wanted: (a: number, b: number, c: number, d: number) => boolean): number => {
    let count = 0;
    for (let edge = 0; edge < triangles.length; edge++) {
      if (halfedges[edge] < edge) continue;
      const corners = around(edge);
      if (!wanted(...corners)) continue;
      count++;
      if (!isFixed(corners[0], corners[1]) && cross(...corners)) flip(edge);
    }
    return count;
  };

  const missing = new Map(follower);
  triangles.forEach((start, edge) => missing.get(start) === triangles[next(edge)] && missing.delete(start));
  if (missing.size === 0) return true;
  const wanted = [...missing];
  for (let round = 0; sweep((a, b) => wanted.some(([start, end]) => cross(a, b, start, end))) > 0; round++) {
    if (round > 100) return false;
  }
  const angle = (at: number, a: number, b: number): number =>
    portableMath.atan2(Math.abs(side(at, a, b)), x(a, at) * x(b, at) + y(a, at) * y(b, at));
  const isPoor = (a: number, b: number, c: number, d: number): boolean =>
    !isFixed(a, b) && angle(c, a, b) + angle(d, a, b) > Math.PI + 1e-9;
  for (let round = 0; round < 100 && sweep(isPoor) > 0; round++);
  return true;
}
