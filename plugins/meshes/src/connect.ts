// From a list of cells to faces with neighbours, refusing cells that do not fill a region once.
import { describePoint, type Point } from '@fluxloom/core';
import { type Elements, grouped, ListBuilder, listAt, type Lists, SHAPES } from './elements.js';
import { cellMeasurer, measureFace } from './measure.js';
import { completed, type MeshTables } from './tables.js';

/** A side of a cell is numbered `MOST_SIDES * cell + side`. */
const MOST_SIDES = 6;
const UNMARKED = 'unmarked';

type Blame = (cell: number, fault: string) => never;

/** Cells that are inside out are turned in place. */
export function connect(elements: Elements, refuse: (reason: string) => never): MeshTables {
  const { dimension, nodes, cells, tags } = elements;
  const cellCount = cells.start.length - 1;
  if (cellCount === 0) refuse('the mesh has no cells');
  const [centres, volumes] = [new Float64Array(3 * cellCount), new Float64Array(cellCount)];
  const blame: Blame = (cell, fault) => {
    const place = describePoint([...centres.subarray(3 * cell, 3 * cell + 3)] as Point, dimension);
    return refuse(`${tags ? `element ${tags[cell]}` : 'the cell'} at ${place} ${fault}`);
  };
  const turned = orient(elements, centres, volumes, blame);
  const cornersOf = sideReader(dimension, cells);
  const across = matchSides(elements, turned, blame);

  const names = elements.names.includes(UNMARKED) ? elements.names : [...elements.names, UNMARKED];
  const corners = new Int32Array(4);
  for (let side = 0; side < across.length; side++) {
    if (across[side] > side && elements.isTwoSided?.(corners.subarray(0, cornersOf(side, corners)))) {
      across[across[side]] = OPEN;
      across[side] = OPEN;
    }
    if (across[side] !== OPEN) continue;
    const marked = elements.boundaryOf(corners.subarray(0, cornersOf(side, corners)));
    across[side] = ~(OPEN_CODES + (marked < 0 ? names.indexOf(UNMARKED) : marked));
  }
  const { start, items: sides } = grouped(1 + names.length, (put) => {
    for (let side = 0; side < across.length; side++) {
      if (across[side] > side) put(0, side);
      else if (~across[side] >= OPEN_CODES) put(1 + ~across[side] - OPEN_CODES, side);
    }
  });

  const faceCount = sides.length;
  const owner = sides.map((side) => side / MOST_SIDES);
  const [normals, faceCentres] = [new Float64Array(3 * faceCount), new Float64Array(3 * faceCount)];
  const [areas, faceNodes, face] = [new Float64Array(faceCount), new ListBuilder(), new Float64Array(6)];
  for (let f = 0; f < faceCount; f++) {
    const count = cornersOf(sides[f], corners);
    faceNodes.add(corners, count);
    measureFace(nodes, corners, count, face);
    areas[f] = Math.sqrt(face[3] * face[3] + face[4] * face[4] + face[5] * face[5]);
    if (!(areas[f] > 0)) blame(owner[f], 'has a side of no size');
    for (let a = 0; a < 3; a++) {
      faceCentres[3 * f + a] = face[a];
      normals[3 * f + a] = face[3 + a] / areas[f];
    }
  }
  return completed({
    ...{ dimension, cellCount, faceCount, nodes, centres, volumes, owner, normals, areas, faceCentres },
    neighbour: sides.map((side) => (across[side] < 0 ? -1 : across[side] / MOST_SIDES)),
    faceNodes: faceNodes.finish(),
    periodicStart: start[1],
    interiorCount: start[1],
    offsets: new Float64Array(0),
    boundaries: names
      .map((name, b) => ({ name, start: start[b + 1], end: start[b + 2] }))
      .filter((range) => range.end > range.start),
  });
}

/** Measures the cells and gives them all a positive volume. Returns a 1 for each that had to be turned. */
function orient(
  { dimension, nodes, cells }: Elements,
  centres: Float64Array,
  volumes: Float64Array,
  blame: Blame,
): Uint8Array {
  const { start, items } = cells;
  const [measure, centre] = [cellMeasurer(dimension, nodes), new Float64Array(3)];
  const [turned, old] = [new Uint8Array(volumes.length), new Int32Array(8)];
  for (let cell = 0; cell < volumes.length; cell++) {
    const first = start[cell];
    const count = start[cell + 1] - first;
    const volume = measure(items, first, count, centre);
    for (let a = 0; a < 3; a++) centres[3 * cell + a] = centre[a];
    volumes[cell] = Math.abs(volume);
    let reach = 0;
    for (let k = 0; k < count; k++) {
      old[k] = items[first + k];
      for (let j = 0; j < k; j++) if (old[j] === old[k]) blame(cell, 'has the same node twice');
      for (let a = 0; a < 3; a++)
        reach = Math.max(reach, Math.abs(nodes[3 * old[k] + a] - nodes[3 * old[0] + a]));
    }
    if (dimension === 2 && count === 4 && crossed(nodes, old))
      blame(cell, 'is inverted: two of its sides cross');
    if (!(volumes[cell] > 1e-14 * reach * reach * (dimension === 3 ? reach : 1) && volumes[cell] < Infinity))
      blame(cell, `is flat: it has no ${dimension === 2 ? 'area' : 'volume'}`);
    if (volume > 0) continue;
    turned[cell] = 1;
    const { mirrored } = SHAPES[dimension][count];
    for (let k = 0; k < count; k++) items[first + k] = old[mirrored[k]];
  }
  return turned;
}

/** Whether a quadrilateral turns left at two corners and right at the other two. */
function crossed(nodes: Float64Array, corners: Int32Array): boolean {
  let [left, right] = [0, 0];
  for (let k = 0; k < 4; k++) {
    const p = 3 * corners[k], q = 3 * corners[(k + 1) & 3], r = 3 * corners[(k + 2) & 3]; // prettier-ignore
    const turn =
      (nodes[q] - nodes[p]) * (nodes[r + 1] - nodes[q + 1]) -
      (nodes[q + 1] - nodes[p + 1]) * (nodes[r] - nodes[q]);
    if (turn > 0) left++;
    if (turn < 0) right++;
  }
  return left === 2 && right === 2;
}

/** Makes a function that writes the corners of a side, and returns how many there are. */
function sideReader(dimension: number, { start, items }: Lists): (side: number, out: Int32Array) => number {
  return (side, out) => {
    const cell = (side / MOST_SIDES) | 0;
    const local = SHAPES[dimension][start[cell + 1] - start[cell]].sides[side - MOST_SIDES * cell];
    for (let k = 0; k < local.length; k++) out[k] = items[start[cell] + local[k]];
    return local.length;
  };
}

/** In place of the side across: the cell has no such side, or nothing is across. Boundaries take the codes below. */
const [ABSENT, OPEN, OPEN_CODES] = [~0, ~1, 2];

/** For each side, the side of another cell that has the same nodes. */
function matchSides({ dimension, nodes, cells }: Elements, turned: Uint8Array, blame: Blame): Int32Array {
  const cornersOf = sideReader(dimension, cells);
  const across = new Int32Array(MOST_SIDES * turned.length).fill(ABSENT);
  const [mine, theirs] = [new Int32Array(4), new Int32Array(4)];
  const byLowestNode = grouped(nodes.length / 3, (put) => {
    for (let cell = 0; cell < turned.length; cell++) {
      const { length } = SHAPES[dimension][cells.start[cell + 1] - cells.start[cell]].sides;
      for (let side = MOST_SIDES * cell; side < MOST_SIDES * cell + length; side++) {
        let lowest = Infinity;
        for (let k = cornersOf(side, mine); k-- > 0;) lowest = Math.min(lowest, mine[k]);
        across[side] = OPEN;
        put(lowest, side);
      }
    }
  });

  const folds: number[] = [];
  const { start, items } = byLowestNode;
  for (let node = 0; node + 1 < start.length; node++) {
    for (let i = start[node]; i < start[node + 1]; i++) {
      const count = cornersOf(items[i], mine);
      for (let j = i + 1; j < start[node + 1]; j++) {
        const sense = cornersOf(items[j], theirs) === count ? compare(mine, theirs, count) : 0;
        if (sense === 0) continue;
        const [cell, other] = [(items[i] / MOST_SIDES) | 0, (items[j] / MOST_SIDES) | 0];
        if (across[items[i]] !== OPEN || across[items[j]] !== OPEN)
          blame(other, 'has a side that two other cells share already');
        across[items[i]] = items[j];
        across[items[j]] = items[i];
        if (sense > 0) folds.push(cell, other);
      }
    }
  }
  if (folds.length > 0) {
    // Two cells lie on the same side of their face. The culprit is the one whose sense is the rarer in the mesh.
    const rare = Number(2 * turned.reduce((sum, flag) => sum + flag, 0) < turned.length);
    const culprit = folds.find((cell) => turned[cell] === rare) ?? folds[0];
    blame(
      culprit,
      `is inverted: it folds over its neighbour (its ${listAt(cells, culprit).length} nodes are in the wrong order or place)`,
    );
  }
  return across;
}

/** 1 if two faces go through the same nodes the same way round, -1 if in opposite ways, and otherwise 0. */
function compare(a: Int32Array, b: Int32Array, count: number): number {
  if (count === 2) return a[0] === b[0] && a[1] === b[1] ? 1 : a[0] === b[1] && a[1] === b[0] ? -1 : 0;
  let at = 0;
  while (at < count && b[at] !== a[0]) at++;
  if (at === count) return 0;
  let [same, opposite] = [true, true];
  for (let k = 1; k < count; k++) {
    same &&= a[k] === b[(at + k) % count];
    opposite &&= a[k] === b[(at + count - k) % count];
  }
  return same ? 1 : opposite ? -1 : 0;
}
