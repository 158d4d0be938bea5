import { meshOf } from '#testing';
import { expect, test } from 'vitest';
import { describeMesh } from '../index.js';

const range = (first, last) => Array.from({ length: last - first + 1 }, (_, index) => first + index);

// The type numbers of each shape, from order 1 upwards. The node counts are derived here: a complete element has a full
// lattice, and an incomplete one has only its corners and the nodes on its edges.
// prettier-ignore
const SHAPES = {
  triangle: {
    corners: ['0 0 0', '1 0 0', '0 1 0'], edgeCount: 3, volume: 1 / 2,
    countNodes: (order) => ((order + 1) * (order + 2)) / 2,
    complete: [2, 9, 21, 23, 25, ...range(42, 46)], incomplete: [2, 9, 20, 22, 24, ...range(52, 56)],
  },
  quadrilateral: {
    corners: ['0 0 0', '1 0 0', '1 1 0', '0 1 0'], edgeCount: 4, volume: 1,
    countNodes: (order) => (order + 1) ** 2,
    complete: [3, 10, 36, 37, 38, ...range(47, 51)], incomplete: [3, 16, 39, 40, 41, ...range(57, 61)],
  },
  tetrahedron: {
    corners: ['0 0 0', '1 0 0', '0 1 0', '0 0 1'], edgeCount: 6, volume: 1 / 6,
    countNodes: (order) => ((order + 1) * (order + 2) * (order + 3)) / 6,
    complete: [4, 11, 29, 30, 31, ...range(71, 75)], incomplete: [4, 11, 137, 32, 33, ...range(79, 83)],
  },
  pyramid: {
    corners: ['0 0 0', '1 0 0', '1 1 0', '0 1 0', '0 0 1'], edgeCount: 8, volume: 1 / 3,
    countNodes: (order) => ((order + 1) * (order + 2) * (2 * order + 3)) / 6,
    complete: [7, 14, ...range(118, 124)], incomplete: [7, 19, ...range(125, 131)],
  },
  prism: {
    corners: ['0 0 0', '1 0 0', '0 1 0', '0 0 1', '1 0 1', '0 1 1'], edgeCount: 9, volume: 1 / 2,
    countNodes: (order) => ((order + 1) ** 2 * (order + 2)) / 2,
    complete: [6, 13, 90, 91, ...range(106, 110)], incomplete: [6, 18, ...range(111, 117)],
  },
  hexahedron: {
    corners: ['0 0 0', '1 0 0', '1 1 0', '0 1 0', '0 0 1', '1 0 1', '1 1 1', '0 1 1'], edgeCount: 12, volume: 1,
    countNodes: (order) => (order + 1) ** 3,
    complete: [5, 12, ...range(92, 98)], incomplete: [5, 17, ...range(99, 105)],
  },
};

function readElement(corners, typeNumber, nodeCount) {
  const nodeTags = range(1, nodeCount).map((tag) => Math.min(tag, corners.length));
  const nodes = corners.map((corner, index) => `${index + 1} ${corner}\n`).join('');
  const text = `$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n${corners.length}\n${nodes}$EndNodes
$Elements\n1\n1 ${typeNumber} 0 ${nodeTags.join(' ')}\n$EndElements\n`;
  return describeMesh(meshOf({ use: 'file', path: 'm', bytes: new TextEncoder().encode(text) }));
}

test.each(Object.entries(SHAPES))(
  'a %s of every order is read, complete or incomplete',
  (shape, { corners, edgeCount, volume, countNodes, complete, incomplete }) => {
    const elements = [
      ...complete.map((typeNumber, index) => [typeNumber, countNodes(index + 1)]),
      ...incomplete.map((typeNumber, index) => [typeNumber, corners.length + edgeCount * index]),
    ];
    for (const [typeNumber, nodeCount] of elements)
      expect(readElement(corners, typeNumber, nodeCount), `type ${typeNumber}`).toMatchObject({
        shapes: { [shape]: 1 },
        volume: expect.closeTo(volume, 14),
      });
  },
);

test.each([
  [35, 'a polyhedron'],
  [85, 'an element of order 0'],
  [140, 'a trihedron'],
  [141, 'unknown'],
])('type %i is rejected as %s', (typeNumber, description) =>
  expect(() => readElement(SHAPES.triangle.corners, typeNumber, 3)).toThrow(
    `m:12: element type ${typeNumber} is ${description}`,
  ),
);
