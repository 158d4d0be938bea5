import type { CellShape } from '@fluxloom/core';

export interface Shape {
  readonly name: CellShape;
  readonly dimension: number;
  /** The corners of each side, turning about its outward normal. */
  readonly sides: readonly (readonly number[])[];
  /** The order of corners that turns it inside out. */
  readonly mirrored: readonly number[];
  /** Its corners as those of a square or a cube with some edges collapsed. */
  readonly box: readonly number[];
}

/** By dimension, then by the number of corners, which are in VTK's order. */
// prettier-ignore
export const SHAPES: readonly Readonly<Record<number, Shape>>[] = [
  {},
  { 2: { name: 'line', dimension: 1, sides: [[0], [1]], mirrored: [1, 0], box: [0, 1] } },
  {
    3: { name: 'triangle', dimension: 2, sides: [[0, 1], [1, 2], [2, 0]], mirrored: [0, 2, 1], box: [0, 1, 2, 2] },
    4: { name: 'quadrilateral', dimension: 2, sides: [[0, 1], [1, 2], [2, 3], [3, 0]], mirrored: [0, 3, 2, 1], box: [0, 1, 2, 3] },
  },
  {
    4: { name: 'tetrahedron', dimension: 3, sides: [[0, 2, 1], [0, 1, 3], [1, 2, 3], [2, 0, 3]], mirrored: [0, 2, 1, 3], box: [0, 1, 2, 2, 3, 3, 3, 3] },
    5: { name: 'pyramid', dimension: 3, sides: [[0, 3, 2, 1], [0, 1, 4], [1, 2, 4], [2, 3, 4], [3, 0, 4]], mirrored: [0, 3, 2, 1, 4], box: [0, 1, 2, 3, 4, 4, 4, 4] },
    6: { name: 'prism', dimension: 3, sides: [[0, 1, 2], [3, 5, 4], [0, 3, 4, 1], [1, 4, 5, 2], [2, 5, 3, 0]], mirrored: [0, 2, 1, 3, 5, 4], box: [0, 2, 1, 1, 3, 5, 4, 4] },
    8: { name: 'hexahedron', dimension: 3, sides: [[0, 4, 7, 3], [1, 2, 6, 5], [0, 1, 5, 4], [3, 7, 6, 2], [0, 3, 2, 1], [4, 5, 6, 7]], mirrored: [0, 3, 2, 1, 4, 7, 6, 5], box: [0, 1, 2, 3, 4, 5, 6, 7] },
  },
];

/** Lists of whole numbers, end to end: list `k` is `items[start[k]]` up to `items[start[k + 1]]`. */
export interface Lists {
  readonly start: Int32Array;
  readonly items: Int32Array;
}

export const listAt = ({ start, items }: Lists, k: number): Int32Array =>
  items.subarray(start[k], start[k + 1]);

export class ListBuilder {
  count = 0;
  private start = new Int32Array(64);
  private items = new Int32Array(256);

  add(list: ArrayLike<number>, length = list.length): void {
    const at = this.start[this.count];
    const grown = (old: Int32Array, least: number): Int32Array<ArrayBuffer> => {
      const array = new Int32Array(2 * least);
      array.set(old);
      return array;
    };
    if (this.count + 2 > this.start.length) this.start = grown(this.start, this.count + 2);
    if (at + length > this.items.length) this.items = grown(this.items, at + length);
    for (let k = 0; k < length; k++) this.items[at + k] = list[k];
    this.start[++this.count] = at + length;
  }

  finish(): Lists {
    return { start: this.start.slice(0, this.count + 1), items: this.items.slice(0, this.start[this.count]) };
  }
}

/** Sorts items into `count` lists, keeping their order. `each` is called twice, and must do the same both times. */
export function grouped(count: number, each: (put: (list: number, item: number) => void) => void): Lists {
  const start = new Int32Array(count + 1);
  each((list) => start[list + 1]++);
  for (let k = 0; k < count; k++) start[k + 1] += start[k];
  const [items, next] = [new Int32Array(start[count]), start.slice()];
  each((list, item) => (items[next[list]++] = item));
  return { start, items };
}

/** The lists that `order` names, in that order. */
export function picked(lists: Lists, order: Int32Array): Lists {
  return grouped(order.length, (put) => {
    for (let k = 0; k < order.length; k++) {
      for (let at = lists.start[order[k]]; at < lists.start[order[k] + 1]; at++) put(k, lists.items[at]);
    }
  });
}

/** What a reader or a generator gives: nodes and cells, with nothing yet known of their neighbours. */
export interface Elements {
  readonly dimension: number;
  /** Three coordinates for each node. */
  readonly nodes: Float64Array;
  /** Corners in VTK's order, or its mirror image. */
  readonly cells: Lists;
  /** The names that boundary faces may get. Those that no face gets are dropped. */
  readonly names: readonly string[];
  /** The index in `names` for the boundary face with these nodes, or -1 for `unmarked`. */
  boundaryOf(nodes: Int32Array): number;
  /** Whether the face with these nodes is a pair of boundary faces although two cells share it. */
  isTwoSided?(nodes: Int32Array): boolean;
  /** The number by which the file knows each cell, for errors. */
  readonly tags?: ArrayLike<number>;
}
