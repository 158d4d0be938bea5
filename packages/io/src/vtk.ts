import type { CellShape, Mesh, Solution } from '@fluxloom/core';

const CELL_TYPES: Record<CellShape, number> = {
  vertex: 1,
  line: 3,
  triangle: 5,
  quadrilateral: 9,
  tetrahedron: 10,
  hexahedron: 12,
  // VTK_LAGRANGE_WEDGE, of degree 1. VTK 9.1 and 9.7 expect opposite point orders for VTK_WEDGE (13), whatever the file's
  // version, so one of them computes a negative volume. They agree on this type.
  prism: 73,
  pyramid: 14,
};
/** `Mesh.outline` orients a prism's first triangle away from the second, and VTK_LAGRANGE_WEDGE towards it. */
const LAGRANGE_WEDGE_ORDER = [0, 2, 1, 3, 5, 4];
const TYPES = { Float64: Float64Array, Int32: Int32Array, UInt8: Uint8Array };

/** A multiple of three, so that the base64 of the pieces joins up without padding. */
const ITEMS_PER_CHUNK = 3 * 1024;

function base64({ buffer, byteOffset, byteLength }: ArrayBufferView): string {
  return btoa(Reflect.apply(String.fromCharCode, undefined, new Uint8Array(buffer, byteOffset, byteLength)));
}

function quoted(text: string): string {
  return `"${text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`)}"`;
}

function getCellPoints(mesh: Mesh, cell: number): readonly number[] {
  const { shape, nodes } = mesh.outline(cell);
  return shape === 'prism' ? LAGRANGE_WEDGE_ORDER.map((corner) => nodes[corner]) : nodes;
}

/** `count` groups of numbers, `length` numbers in all. */
function* dataArray(
  name: string,
  type: keyof typeof TYPES,
  length: number,
  count: number,
  group: (k: number) => readonly number[],
  components = 1,
): Iterable<string> {
  const chunk = new TYPES[type](ITEMS_PER_CHUNK);
  yield `<DataArray Name=${quoted(name)} type="${type}"${components > 1 ? ` NumberOfComponents="${components}"` : ''} format="binary">`;
  yield base64(BigUint64Array.of(BigInt(length * chunk.BYTES_PER_ELEMENT)));
  let filled = 0;
  for (let k = 0; k < count; k++) {
    for (const value of group(k)) {
      chunk[filled++] = value;
      if (filled < ITEMS_PER_CHUNK) continue;
      yield base64(chunk);
      filled = 0;
    }
  }
  yield `${base64(chunk.subarray(0, filled))}</DataArray>\n`;
}

/**
 * An unstructured grid with the fields as cell data, or as point data if they live on a dual mesh, and the
 * velocity also as a vector. It comes in pieces.
 */
export function* solutionVtu({ mesh: own, fields, time }: Solution): Iterable<string> {
  const [mesh, section, rows] = [own.primal ?? own, own.primal ? 'PointData' : 'CellData', own.cellCount];
  const { cellCount: cells, nodeCount: nodes } = mesh;
  let [links, offset] = [0, 0];
  for (let cell = 0; cell < cells; cell++) links += mesh.outline(cell).nodes.length;
  yield `<?xml version="1.0"?>
<VTKFile type="UnstructuredGrid" version="1.0" byte_order="LittleEndian" header_type="UInt64">
<UnstructuredGrid>
<FieldData><DataArray Name="TimeValue" type="Float64" NumberOfTuples="1" format="ascii">${time}</DataArray></FieldData>
<Piece NumberOfPoints="${nodes}" NumberOfCells="${cells}">
<Points>\n`;
  yield* dataArray('Points', 'Float64', 3 * nodes, nodes, (node) => mesh.node(node), 3);
  yield '</Points>\n<Cells>\n';
  yield* dataArray('connectivity', 'Int32', links, cells, (cell) => getCellPoints(mesh, cell));
  yield* dataArray('offsets', 'Int32', cells, cells, (cell) => [(offset += mesh.outline(cell).nodes.length)]);
  yield* dataArray('types', 'UInt8', cells, cells, (cell) => [CELL_TYPES[mesh.outline(cell).shape]]);
  yield `</Cells>\n<${section}>\n`;
  for (const [name, values] of Object.entries(fields))
    yield* dataArray(name, 'Float64', rows, rows, (cell) => [values[cell]]);
  const { u, v, w } = fields;
  if (u && v)
    yield* dataArray('velocity', 'Float64', 3 * rows, rows, (cell) => [u[cell], v[cell], w?.[cell] ?? 0], 3);
  yield `</${section}>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>\n`;
}

/** Joins the files that `solutionVtu` gave for the parts of a mesh. */
export function solutionPvtu({ mesh, fields }: Solution, files: readonly string[]): string {
  const section = mesh.primal ? 'PPointData' : 'PCellData';
  const array = (name: string, components = 1): string =>
    `<PDataArray Name=${quoted(name)} type="Float64" NumberOfComponents="${components}"/>\n`;
  const arrays = [
    ...Object.keys(fields).map((name) => array(name)),
    fields.u && fields.v ? array('velocity', 3) : '',
  ];
  return `<?xml version="1.0"?>
<VTKFile type="PUnstructuredGrid" version="1.0" byte_order="LittleEndian" header_type="UInt64">
<PUnstructuredGrid GhostLevel="0">
<PPoints>\n${array('Points', 3)}</PPoints>
<${section}>\n${arrays.join('')}</${section}>
${files.map((file) => `<Piece Source=${quoted(file)}/>\n`).join('')}</PUnstructuredGrid>\n</VTKFile>\n`;
}
