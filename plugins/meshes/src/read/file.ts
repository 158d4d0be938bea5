import { type Mesh, mesh, z } from '@fluxloom/core';
import { renumbered } from '../renumber.js';
import { findSeams } from '../seams.js';
import { splitElements } from '../split.js';
import { UnstructuredMesh } from '../unstructured.js';
import { elementsOf } from './contents.js';
import { Cursor } from './cursor.js';
import { readGmsh } from './gmsh.js';
import { readSu2 } from './su2.js';

const TRIANGLE = 'NDIME= 2\nNELEM= 1\n5 0 1 2\nNPOIN= 3\n0 0\n1 0\n0 1\nNMARK= 0\n';

function countFaces({ tables }: UnstructuredMesh, boundary: string): number {
  const range = tables.boundaries.find(({ name }) => name === boundary);
  return range ? range.end - range.start : 0;
}

export const file = mesh({
  name: 'file',
  summary: 'A Gmsh (2.2 or 4.1, text or binary) or SU2 file',
  options: z.object({
    path: z.string().min(1).describe('Relative to the case file'),
    bytes: z
      .instanceof(Uint8Array)
      .optional()
      .describe('The contents, from a program that has no files; path is then only a name'),
    scale: z
      .number()
      .positive()
      .default(1)
      .describe('Multiplies the coordinates, as 0.001 does from millimetres to metres'),
    prefer: z
      .array(z.union([z.string(), z.int()]))
      .optional()
      .describe('Groups that name a face which is in several; otherwise the one with the lowest number does'),
  }),
  examples: [
    { path: 'triangle.su2', bytes: Uint8Array.from(TRIANGLE, (character) => character.charCodeAt(0)) },
  ],
  create({ options: { path, bytes, scale, prefer = [] }, refuse, machine }) {
    const fail = (reason: string): never => refuse(reason, 'path');
    const failInFile = (reason: string): never => fail(`${path}: ${reason}`);
    const cursor = new Cursor(
      bytes ?? fail(`${path} cannot be opened here; give its contents as "bytes"`),
      path,
      fail,
      (length) => machine.checkRoom(length),
    );
    const format = cursor.skipTitles();
    if (!format)
      failInFile(
        cursor.more()
          ? 'this is neither a Gmsh file, which starts with $MeshFormat, nor an SU2 file, which starts with NDIME='
          : 'the file is empty',
      );
    const contents = format === 'gmsh' ? readGmsh(cursor) : readSu2(cursor);
    for (let k = 0; k < contents.nodes?.length; k++) contents.nodes[k] *= scale;
    const {
      elements: asRead,
      facts,
      countInteriorFaces,
    } = elementsOf(contents, prefer.map(String), failInFile);
    const elements = renumbered(asRead);
    const result = new UnstructuredMesh(elements, failInFile);
    const interiorFaceCounts = countInteriorFaces();
    return Object.assign(result, {
      file: facts(),
      interiorGroups: [...interiorFaceCounts.keys()],
      findSeams: () => findSeams(result.tables),
      splitAlong(groups: readonly string[]): Mesh {
        const isTwoSided = (nodes: Int32Array): boolean =>
          groups.includes(elements.names[elements.boundaryOf(nodes)]);
        const split = new UnstructuredMesh(splitElements(elements, result.tables, isTwoSided), failInFile);
        for (const name of groups) {
          const missingCount =
            interiorFaceCounts.get(name)! - (countFaces(split, name) - countFaces(result, name)) / 2;
          if (missingCount > 0)
            failInFile(
              `${missingCount} faces of the group "${name}" are not faces of any cell. Embed them in the mesh (in Gmsh, Curve In Surface or Surface In Volume), or ignore them with "${name}: interior"`,
            );
        }
        return split;
      },
    });
  },
});
