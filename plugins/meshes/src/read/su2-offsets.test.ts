import { meshOf } from '#testing';
import { expect, test } from 'vitest';
import { describeMesh } from '../index.js';

const readMesh = (text) => meshOf({ use: 'file', path: 'm', bytes: new TextEncoder().encode(text) });
const toRadians = (degrees) => (degrees * Math.PI) / 180;

/** A triangle or a tetrahedron with one corner at the origin and the others at `points`. */
function formatSimplex(points) {
  const dimension = points.length;
  const lines = [Array(dimension).fill(0), ...points].map((point) => point.join(' '));
  const cell = dimension === 2 ? '5 0 1 2' : '10 0 1 2 3';
  return `NDIME= ${dimension}\nNELEM= 1\n${cell}\nNPOIN= ${lines.length}\n${lines.join('\n')}\nNMARK= 0\n`;
}

function expectNodes(mesh, expectedPoints) {
  const nodes = Array.from({ length: mesh.nodeCount }, (_, index) => [...mesh.node(index)]);
  for (const point of expectedPoints)
    expect(nodes).toContainEqual(point.map((value) => expect.closeTo(value, 13)));
}

const getDirection2d = (degrees) => [Math.cos(toRadians(degrees)), Math.sin(toRadians(degrees))];
// SU2's free stream with an offset of 3 degrees, when its configuration has an angle of attack of 0 and of 40.
const TRIANGLE = formatSimplex([getDirection2d(3), getDirection2d(43)]);
const SHAPE_DESIGN = 'FFD_NBOX= 1\nFFD_TAG= wing\nFFD_CORNER_POINTS= 1\n0.5 1\n';

test.each([
  ['before NDIME', `AOA_OFFSET= 3\n${TRIANGLE}`],
  ['after NDIME', TRIANGLE.replace('NELEM', 'AOA_OFFSET= 3.0\nAOS_OFFSET= 0\nNELEM')],
  ['after the markers and a design box', `${TRIANGLE}${SHAPE_DESIGN}aoa_offset = 3\n`],
  ['given twice', `AOA_OFFSET= 5\n${TRIANGLE}AOA_OFFSET=-2\n`],
  ['with a sideslip, which 2D ignores', `AOS_OFFSET= 20\nAOA_OFFSET= 3\n${TRIANGLE}`],
])("AOA_OFFSET %s turns SU2's free stream into that of the case", (_, text) => {
  const mesh = readMesh(text);
  expectNodes(mesh, [
    [1, 0, 0],
    [...getDirection2d(40), 0],
  ]);
  expect(describeMesh(mesh).notes).toEqual([expect.stringMatching(/rotated by -3 degrees.*AOA_OFFSET= 3/)]);
});

test("in 3D, SU2's drag, side-force and lift directions become x, y and z", () => {
  const [cosAttack, sinAttack] = getDirection2d(10);
  const [cosSideslip, sinSideslip] = getDirection2d(25);
  const drag = [cosAttack * cosSideslip, sinSideslip, sinAttack * cosSideslip];
  const sideForce = [-cosAttack * sinSideslip, cosSideslip, -sinAttack * sinSideslip];
  const lift = [-sinAttack, 0, cosAttack];
  const points = [drag, sideForce, lift].map((direction, axis) =>
    direction.map((value) => (axis + 1) * value),
  );
  expectNodes(readMesh(`AOA_OFFSET= 10\nAOS_OFFSET= 25\n${formatSimplex(points)}`), [
    [1, 0, 0],
    [0, 2, 0],
    [0, 0, 3],
  ]);
});

test('zero offsets, commented offsets and design boxes leave the mesh unchanged', () => {
  const mesh = readMesh(`% AOA_OFFSET= 9\nAOA_OFFSET= 0\n${TRIANGLE}${SHAPE_DESIGN}`);
  expectNodes(mesh, [[...getDirection2d(3), 0]]);
  expect(describeMesh(mesh).notes).toEqual([]);
});
