// Finds the cells that hold a point, through a tree of bounding boxes.
import type { Point } from '@fluxloom/core';
import { listAt } from './elements.js';
import { curveOrder } from './renumber.js';
import type { MeshTables } from './tables.js';

const LEAF = 8;
/** How far outside a cell a point may be, as a share of the cell's size. */
const SLACK = 1e-9;

export class Locator {
  private readonly order: Int32Array;
  private readonly leaves: number;
  /** The low and the high corner for each branch. Branch `k` holds `2k` and `2k + 1`. */
  private readonly boxes: Float64Array;

  /** `cells` restricts the search to those cells. */
  constructor(
    private readonly tables: MeshTables,
    cells?: Int32Array,
  ) {
    const { dimension, nodes, centres, cellFaces, faceNodes } = tables;
    this.order = cells
      ? curveOrder(
          new Float64Array(3 * cells.length).map((_, k) => centres[3 * cells[Math.floor(k / 3)] + (k % 3)]),
          dimension,
        ).map((index) => cells[index])
      : curveOrder(centres, dimension);
    const leaves = (this.leaves = 2 ** Math.ceil(Math.log2(Math.ceil(this.order.length / LEAF))));
    const boxes = (this.boxes = new Float64Array(12 * leaves).map((_, k) =>
      k % 6 < 3 ? Infinity : -Infinity,
    ));
    const widen = (box: number, a: number, low: number, high: number): void => {
      boxes[6 * box + a] = Math.min(boxes[6 * box + a], low);
      boxes[6 * box + 3 + a] = Math.max(boxes[6 * box + 3 + a], high);
    };
    this.order.forEach((cell, k) => {
      for (let link = cellFaces.start[cell]; link < cellFaces.start[cell + 1]; link++) {
        const face = Math.max(cellFaces.items[link], ~cellFaces.items[link]);
        for (let at = faceNodes.start[face]; at < faceNodes.start[face + 1]; at++) {
          for (let a = 0; a < 3; a++) {
            const x = nodes[3 * faceNodes.items[at] + a];
            const slack = 4 * SLACK * Math.abs(x - centres[3 * cell + a]);
            widen(leaves + Math.floor(k / LEAF), a, x - slack, x + slack);
          }
        }
      }
    });
    for (let box = 2 * leaves - 1; box > 1; box--) {
      for (let a = 0; a < 3; a++) widen(box >> 1, a, boxes[6 * box + a], boxes[6 * box + 3 + a]);
    }
  }

  /** Several, if the point is on a face. */
  cellsAt(point: Point, box = 1, found: number[] = []): number[] {
    for (let a = 0; a < this.tables.dimension; a++) {
      if (!(point[a] >= this.boxes[6 * box + a] && point[a] <= this.boxes[6 * box + 3 + a])) return found;
    }
    if (box < this.leaves) return this.cellsAt(point, 2 * box + 1, this.cellsAt(point, 2 * box, found));
    const first = LEAF * (box - this.leaves);
    for (const cell of this.order.subarray(first, first + LEAF))
      if (this.holds(cell, point)) found.push(cell);
    return found;
  }

  /** Tries the simplices between the centre and each face, which fill the mesh even where faces are warped. */
  private holds(cell: number, point: Point): boolean {
    const { dimension, nodes, centres, faceCentres, cellFaces, faceNodes } = this.tables;
    const from = (points: ArrayLike<number>, k: number): Point => [
      points[3 * k] - centres[3 * cell],
      points[3 * k + 1] - centres[3 * cell + 1],
      dimension === 2 ? 0 : points[3 * k + 2] - centres[3 * cell + 2],
    ];
    const p = from(point, 0);
    const inside = (a: Point, b: Point, c: Point): boolean => {
      const whole = triple(a, b, c);
      const [u, v, w] = [triple(p, b, c) / whole, triple(a, p, c) / whole, triple(a, b, p) / whole];
      return Math.min(u, v, w, 1 - u - v - w) >= -SLACK;
    };
    return listAt(cellFaces, cell).some((signed) => {
      const face = signed < 0 ? ~signed : signed;
      const corners = Array.from(listAt(faceNodes, face), (node) => from(nodes, node));
      if (corners.length < 4) return inside(corners[0], corners[1], corners[2] ?? [0, 0, 1]);
      return corners.some((corner, k) => inside(corner, corners[(k + 1) % 4], from(faceCentres, face)));
    });
  }
}

export function triple(a: readonly number[], b: readonly number[], c: readonly number[]): number {
  return (
    a[0] * (b[1] * c[2] - b[2] * c[1]) +
    a[1] * (b[2] * c[0] - b[0] * c[2]) +
    a[2] * (b[0] * c[1] - b[1] * c[0])
  );
}
