// What a mesh file holds, whatever its format, and how that becomes a mesh.
import { unknownName } from '@fluxloom/core';
import { type Elements, grouped, ListBuilder, listAt, type Lists, picked } from '../elements.js';
import type { Refuse } from './cursor.js';

/** The elements of one dimension. */
export class Pile {
  /** The corners of each, as the file numbers its nodes. */
  readonly corners = new ListBuilder();
  readonly tags: number[] = [];
  /** The numbers of the groups that each is in. */
  readonly groups: (readonly number[])[] = [];

  add(corners: Int32Array, count: number, tag: number, groups: readonly number[]): void {
    this.corners.add(corners, count);
    this.tags.push(tag);
    this.groups.push(groups);
  }
}

export interface Contents {
  readonly format: string;
  /** Three coordinates for each node. */
  readonly nodes: Float64Array;
  /** By dimension. Corners are indices into `nodes`. */
  readonly piles: readonly Pile[];
  readonly hasCurvedElements: boolean;
  /** Whether an element is listed once for each of its groups. */
  readonly repeats: boolean;
  /** What the reader changed in the geometry. */
  readonly notes?: readonly string[];
  groupName(dimension: number, group: number): string;
}

/** What there is to know of a file beyond the mesh that it gives. */
export interface FileFacts {
  readonly format: string;
  /** With those of higher order, and those that no cell uses. */
  readonly nodes: number;
  /** The faces in each group, whether or not they became a boundary of that name. */
  readonly groups: Readonly<Record<string, number>>;
  readonly notes: readonly string[];
}

const keyOf = (corners: Int32Array): string => corners.toSorted().join();

/** Call `facts` and `countInteriorFaces` right after one mesh has been built from the elements. */
export function elementsOf(
  contents: Contents,
  prefer: readonly string[],
  refuse: Refuse,
): { elements: Elements; facts(): FileFacts; countInteriorFaces(): Map<string, number> } {
  const { format, nodes, piles } = contents;
  const dimension = piles.findLastIndex(({ tags }) => tags.length > 0);
  if (dimension < 2)
    refuse(
      'the file has no cells of two or three dimensions. If it has physical groups, Gmsh saves only what is in them: add a Physical Surface or Volume',
    );
  const notes = [...(contents.notes ?? [])];
  if (contents.hasCurvedElements)
    notes.push('Elements of higher order are read by their corners, with straight edges.');
  let cells = piles[dimension].corners.finish();
  let tags: ArrayLike<number> = piles[dimension].tags;
  if (contents.repeats && piles[dimension].groups.some((groups, _, [first]) => groups[0] !== first[0])) {
    const kept = withoutRepeats(cells, nodes.length / 3);
    [cells, tags] = [picked(cells, kept), Array.from(kept, (cell) => tags[cell])];
  }
  if (dimension === 2) flatten(nodes, cells, refuse);

  const marks = piles[dimension - 1];
  const nameOf = (group: number): string =>
    contents.groupName(dimension - 1, group).replace(/^default$/, 'default_');
  const all = [...new Set([...new Set(marks.groups.flat())].sort((a, b) => a - b).map(nameOf))];
  for (const name of prefer)
    if (!all.includes(name)) refuse(`under "prefer": ${unknownName('group', name, all)}`);
  const names = [...new Set([...prefer, ...all])];
  const indices = new Map(names.map((name, k) => [name, k]));
  const faces = marks.corners.finish();
  const groupsOf = new Map<string, Set<number>>();
  marks.groups.forEach((groups, face) => {
    const key = keyOf(listAt(faces, face));
    if (groups.length > 0)
      groupsOf.set(
        key,
        new Set([...(groupsOf.get(key) ?? []), ...groups.map((group) => indices.get(nameOf(group))!)]),
      );
  });

  // For each group: its faces, those on the boundary, those that it names, and those on the boundary that it names.
  const [marked, outer, owned, won] = [0, 1, 2, 3].map(() => names.map(() => 0));
  for (const groups of groupsOf.values()) {
    for (const group of groups) marked[group]++;
    owned[Math.min(...groups)]++;
  }
  const boundaryOf = (corners: Int32Array): number => {
    const groups = [...(groupsOf.get(keyOf(corners)) ?? [])].sort((a, b) => a - b);
    for (const group of groups) outer[group]++;
    if (groups.length > 0) won[groups[0]]++;
    return groups[0] ?? -1;
  };
  const remarks = (name: string, k: number): string[] => [
    ...(owned[k] > won[k]
      ? [
          `${owned[k] - won[k]} faces of the group "${name}" are not on the boundary; a case needs "${name}: wall" or "${name}: interior".`,
        ]
      : []),
    ...(outer[k] > won[k]
      ? [
          `${outer[k] - won[k]} faces of the group "${name}" belong to an earlier group too, which names them; prefer: [${name}] changes that.`,
        ]
      : []),
  ];
  return {
    elements: { dimension, nodes, cells, tags, names, boundaryOf },
    countInteriorFaces: () =>
      new Map(names.flatMap((name, k) => (owned[k] > won[k] ? [[name, owned[k] - won[k]]] : []))),
    facts: () => ({
      format,
      nodes: nodes.length / 3,
      groups: Object.fromEntries(names.map((name, k) => [name, marked[k]])),
      notes: [...notes, ...names.flatMap(remarks)],
    }),
  };
}

/** The cells that are not copies of an earlier one. */
function withoutRepeats(cells: Lists, nodeCount: number): Int32Array {
  const { start, items } = cells;
  const all = new Int32Array(start.length - 1).map((_, cell) => cell);
  const byFirstNode = grouped(nodeCount, (put) => all.forEach((cell) => put(items[start[cell]], cell)));
  const same = (a: number, b: number): boolean =>
    start[a + 1] - start[a] === start[b + 1] - start[b] &&
    listAt(cells, a).every((node, k) => node === items[start[b] + k]);
  return all.filter(
    (cell) => !listAt(byFirstNode, items[start[cell]]).some((other) => other < cell && same(cell, other)),
  );
}

/** Puts a mesh of constant z into the plane z = 0. */
function flatten(nodes: Float64Array, { items }: Lists, refuse: Refuse): void {
  const reach = [0, 1, 2].map((a) =>
    items.reduce((most, node) => Math.max(most, Math.abs(nodes[3 * node + a] - nodes[3 * items[0] + a])), 0),
  );
  if (reach[2] > 1e-9 * Math.max(...reach))
    refuse(
      'the cells are surfaces that do not lie in a plane of constant z. For a 3D mesh, mesh the volume too and put it in a physical group',
    );
  for (let k = 2; k < nodes.length; k += 3) nodes[k] = 0;
}
