import { meshOf } from '#testing';
import { describe, expect, test } from 'vitest';
import { describeMesh } from '../index.js';

const utf8 = (text) => new TextEncoder().encode(text);
const read = (bytes, options) =>
  describeMesh(
    meshOf({ use: 'file', path: 'm', bytes: typeof bytes === 'string' ? utf8(bytes) : bytes, ...options }),
  );

// A 2 by 1 strip at z = 3: a square, and two triangles of which one is clockwise. The tags have gaps. The floor is
// group 1, half of it is group 9 too, the right side is the unnamed group 7, and group 8 is inside.
const NODES = [[10, 0, 0], [20, 1, 0], [30, 2, 0], [40, 0, 1], [50, 1, 1], [61, 2, 1]]; // prettier-ignore
const BLOCKS = [
  { type: 1, groups: [1], elements: [[10, 20]] },
  { type: 1, groups: [1, 9], elements: [[20, 30]] },
  { type: 1, groups: [7], elements: [[61, 30]] },
  { type: 1, groups: [8], elements: [[20, 50]] },
  { type: 3, groups: [2, 3], elements: [[10, 20, 50, 40]] },
  { type: 2, groups: [2], elements: [[20, 30, 61], [20, 50, 61]] },
]; // prettier-ignore
// The entity's dimension and tag, and the parametric coordinates, of a node on a point, a curve, a surface and a volume.
const PARAMETRIC_COLUMNS = [[['i', 0, 1]], [['i', 1, 2], ['r', 7]], [['i', 2, 3], ['r', 8, 9]], [['i', 3, 4]]]; // prettier-ignore

/** Writes the strip. A row holds text, and numbers as [kind, ...values], where the kinds are int, size and real. */
function gmsh(version, order, nodeSection = 'Nodes') {
  const row = (...parts) => {
    if (!order) return [...utf8(`${parts.flatMap((part) => part.slice(1)).join(' ')}\n`)];
    return parts.flatMap(([kind, ...values]) =>
      values.flatMap((value) => {
        const bytes = new Uint8Array(
          { i: Int32Array.of(value), r: Float64Array.of(value), s: BigUint64Array.of(BigInt(value)) }[kind]
            .buffer,
        );
        return [...(order === 'big' ? bytes.reverse() : bytes)];
      }),
    );
  };
  const section = (name, text, rows = []) => [
    ...utf8(`$${name}\n${text}`),
    ...rows.flat(),
    ...utf8(`\n$End${name}\n`),
  ];
  const dimension = ({ type }) => (type === 1 ? 1 : 2);
  let tag = 0;
  const listed = BLOCKS.flatMap(({ type, groups, elements }) =>
    elements.flatMap((nodes) => groups.map((group) => ({ type, group, nodes }))),
  );
  const body =
    version === 2.2
      ? [
          section(
            nodeSection,
            '6\n',
            NODES.map(([n, x, y], index) =>
              row(
                ['i', n],
                ['r', x, y, 3],
                ...(nodeSection === 'Nodes' ? [] : PARAMETRIC_COLUMNS[index % 4]),
              ),
            ),
          ),
          section(
            'Elements',
            `${listed.length}\n`,
            listed.map(({ type, group, nodes }) =>
              row(['i', ...(order ? [type, 1, 2, ++tag] : [++tag, type, 2]), group, 1, ...nodes]),
            ),
          ),
        ]
      : [
          section('Entities', '', [
            row(['s', 0, 4, 2, 0]),
            ...BLOCKS.map(({ groups }, k) =>
              row(['i', k + 1], ['r', 0, 0, 0, 2, 1, 3], ['s', groups.length], ['i', ...groups], ['s', 0]),
            ),
          ]),
          section('Nodes', '', [
            row(['s', 1, 6, 10, 61]),
            row(['i', 2, 5, 0], ['s', 6]),
            ...NODES.map(([n]) => row(['s', n])),
            ...NODES.map(([, x, y]) => row(['r', x, y, 3])),
          ]),
          section('Elements', '', [
            row(['s', 6, 7, 1, 7]),
            ...BLOCKS.flatMap((block, k) => [
              row(['i', dimension(block), k + 1, block.type], ['s', block.elements.length]),
              ...block.elements.map((nodes) => row(['s', ++tag, ...nodes])),
            ]),
          ]),
        ];
  return Uint8Array.from([
    ...section('MeshFormat', `${version} ${order ? 1 : 0} 8\n`, order ? [row(['i', 1])] : []),
    ...section('PhysicalNames', '2\n1 1 "the floor"\n1 9 "heater"'),
    ...section('Comments', 'costs $5'),
    ...body.flat(),
  ]);
}

const SU2 = `% a strip
NDIME= 2
NELEM= 3
9 0 1 4 3 0
5 1 2 5 1
5 1 4 5 2
NPOIN= 6
0 0 0
1.0 0 1
2 0 2
0 1 3
1 1 4
2 1 5
NMARK= 2
MARKER_TAG= the floor
MARKER_ELEMS= 2
3 0 1
3 1 2
MARKER_TAG= 7
MARKER_ELEMS= 1
3 5 2
`;
const FILES = [
  ...[2.2, 4.1].flatMap((version) =>
    ['', 'little', 'big'].map((order) => [`Gmsh ${version} ${order}`, gmsh(version, order)]),
  ),
  ...['', 'little', 'big'].map((order) => [
    `Gmsh 2.2 ${order} with $ParametricNodes`,
    gmsh(2.2, order, 'ParametricNodes'),
  ]),
  ['SU2', utf8(SU2)],
];
const STRIP = {
  dimension: 2,
  nodes: 6,
  cells: 3,
  volume: 2,
  boundaries: { 'the floor': 2, 7: 1, unmarked: 3 },
};
const MSH = new TextDecoder().decode(gmsh(2.2));

describe.each(FILES)('%s', (_, bytes) => {
  test('gives the strip', () => expect(read(bytes)).toMatchObject(STRIP));

  test('is refused wherever it is cut', () => {
    for (let length = 0; length < bytes.length - 1; length++)
      expect(() => read(bytes.subarray(0, length)), String(length)).toThrow(/^m[:,]/);
  });

  test('gives a mesh or a located error, whatever is changed', () => {
    let seed = bytes.length;
    const random = (below) => (seed = (seed * 48271) % 2147483647) % below;
    const insertions = ['99999999999', '-1', '1e999', '\n', '$', '0.5', ' ', '='];
    for (let trial = 0; trial < 400; trial++) {
      const changed = [...bytes];
      for (let k = random(3); k >= 0; k--)
        changed.splice(
          random(changed.length),
          random(3),
          ...(random(2) ? [random(256)] : utf8(insertions[random(8)])),
        );
      let outcome;
      try {
        outcome = read(Uint8Array.from(changed)).volume > 0 ? 'm: sound' : 'no volume';
      } catch (error) {
        outcome = error.message;
      }
      expect(outcome).toMatch(/^m[:,]/);
    }
  });
});

describe.each([MSH, SU2])('text file %#', (text) => {
  const utf16 = Buffer.from(`\ufeff${text}`, 'utf16le');
  test.each([
    ['a byte-order mark', `\ufeff${text}`],
    ['UTF-16', utf16],
    ['big-endian UTF-16', Buffer.from(utf16).swap16()],
    ['CRLF and blank lines', text.replaceAll('\n', '\r\n\r\n')],
    ['CR', text.replaceAll('\n', '\r')],
    ['a title', `NACA 0012, saved for $5\n\n${text}`],
    ['tabs', text.replace(/(?<=[\d=]) /g, '\t')],
    ['lower case', text.toLowerCase()],
    ['spaces around =', text.replaceAll('= ', ' =')],
    ["Fortran's exponents", text.replace('\n20 1 0', '\n20 1000.0D-3 0').replace('1.0 0', '+.1d1 0')],
  ])('may have %s', (_, changed) => expect(read(changed)).toMatchObject(STRIP));

  test('may have names in UTF-8, and titles in Windows-1252', () => {
    const bytes = Buffer.concat([
      Buffer.from('K\xfchler\n', 'latin1'),
      utf8(text.replace('the floor', 'K\xfchler')),
    ]);
    expect(read(bytes).boundaries.Kühler).toBe(2);
  });

  test('is rejected at a boundary name that is not UTF-8', () => {
    const lineNumber = text.split('\n').findIndex((line) => line.includes('the floor')) + 1;
    expect(() => read(Buffer.from(text.replace('the floor', 'K\xfchler'), 'latin1'))).toThrow(
      new RegExp(`^m:${lineNumber}: .*not valid UTF-8`),
    );
  });

  test('is rejected in UTF-16 without a byte-order mark', () =>
    expect(() => read(utf16.subarray(2))).toThrow(/^m:1: .*UTF-16 without a byte-order mark/));
});

test('Gmsh 2.2 may have the $Entities of Mesh.SaveTopology', () => {
  const entities = '$Entities\n2 1 0 0\n1 0\n2 0\n1 2 1 2 0\n$EndEntities\n';
  expect(read(MSH.replace('$Nodes', () => `${entities}$Nodes`))).toMatchObject(STRIP);
});

test('a face in two groups goes to the preferred one, and what is passed over is said', () => {
  expect(read(MSH).notes.join()).toMatch(/"8" are not on the boundary.*"heater" belong to an earlier group/);
  expect(read(MSH, { prefer: ['heater'], scale: 2 })).toMatchObject({
    volume: 8,
    boundaries: { heater: 1, 'the floor': 1 },
  });
});

test('solids of all shapes join, and higher orders are read by their corners', () => {
  const points = [
    '0 0 0',
    '1 0 0',
    '1 1 0',
    '0 1 0',
    '0 0 1',
    '1 0 1',
    '1 1 1',
    '0 1 1',
    '0.5 0.5 2',
    '2 0 0',
    '2 1 0',
    '0.5 -1 1',
  ];
  const cells = ['5 0 1 2 3 4 5 6 7 8', '7 0 5 6 7 8 9', '6 0 2 10 6 3 11 7', '11 0 5 6 9 12 1 1 1 1 1 1'];
  const list = (rows) => `${rows.length}\n${rows.map((row, k) => `${k + 1} ${row}\n`).join('')}`;
  const mesh = read(
    `$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n${list(points)}$EndNodes\n$Elements\n${list(cells)}$EndElements\n`,
  );
  expect(mesh).toMatchObject({ shapes: { hexahedron: 1, pyramid: 1, prism: 1, tetrahedron: 1 }, faces: 17 });
  expect(mesh.volume).toBeCloseTo(1 + 1 / 3 + 1 / 2 + 1 / 6, 14);
});

test.each([
  [MSH.replace('$Nodes\n6', '$Nodes\n4000000000'), /m:\d+: .*announces 4000000000 nodes/],
  [SU2.replace('NPOIN= 6', 'NPOIN= 2e12'), /m:7: .*announces 2000000000000 points/],
  [MSH.replace('2.2', '4'), 'format 4 of Gmsh'],
  [MSH.replace('20 30 61', '20 30 62'), 'names node 62'],
  [MSH.replace('61 2 1 3', '61 2 1 4'), 'plane of constant z'],
  [MSH.replace('30 2 0', '30 1.2 0.8'), /element \d+ at x = .* is inverted/],
  [MSH.replace('30 2 0', '30 1.5 0.5'), 'is flat'],
  [SU2.replace('0 1 4 3', '0 1 3 4'), 'two of its sides cross'],
  [SU2.replace('5 1 2 5', '5 1 2 6'), 'm:5: there is no point 6'],
  [SU2.replace('NMARK', 'NPOIN= 0\nNMARK'), 'm:14: there is a second NPOIN'],
  [SU2.replace('NMARK', 'NELEM= 0\nNMARK'), 'm:14: there is a second NELEM'],
  [SU2.replace('TAG= 7', 'TAG= SEND_RECEIVE'), /m:19: .*halo cells/],
  [`${SU2}IZONE= 2\n${SU2}`, /m:22: .*several zones/],
  [`AOA_OFFSET= two\n${SU2}`, 'm:1: expected a number in AOA_OFFSET'],
  ['solid cube', 'neither a Gmsh file'],
])('fault %# is named', (text, message) => expect(() => read(text)).toThrow(message));
