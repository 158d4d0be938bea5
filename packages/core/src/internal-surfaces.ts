// Surfaces inside a mesh: named groups of interior faces, and seams at which two boundaries coincide. The case must say
// what each one is, because either guess, a wall or no wall, can give a plausible and wrong flow.
import type { Choice } from './case/choice.js';
import type { Mesh } from './contracts/mesh.js';
import { InputError, spelling, unknownName } from './errors.js';
import { describePoint } from './flow.js';

type Conditions = ReadonlyMap<string, readonly Choice[]>;

/** Whether the condition declares a group to be ordinary interior faces. */
const isInterior = (patches: readonly Choice[]): boolean =>
  patches.length === 1 && patches[0].traits.includes('interior');

/**
 * The mesh with a two-sided boundary along each interior group that has a condition, and the conditions that are left
 * for its boundaries.
 */
export function applyInternalSurfaces<Patch extends Choice>(
  mesh: Mesh,
  conditions: ReadonlyMap<string, readonly Patch[]>,
): { mesh: Mesh; conditions: Map<string, readonly Patch[]> } {
  // Without any condition, the boundaries are either never used or reported as missing.
  if (conditions.size === 0) return { mesh, conditions: new Map() };
  const groups = mesh.interiorGroups ?? [];
  const names = [...mesh.boundaries, ...groups];
  const named = new Map([...conditions].map(([name, patches]) => [spelling(name, names), patches]));
  assertNoSeam(mesh, named);
  const unknown = named.keys().find((name) => name !== 'default' && !names.includes(name));
  if (unknown !== undefined)
    throw new InputError(unknownName('boundary', unknown, [...new Set(names), 'default']), [
      'boundaries',
      unknown,
    ]);
  const missing = groups.find((name) => !named.has(name));
  if (missing !== undefined)
    throw new InputError(
      `the mesh's group "${missing}" has interior faces, which "default" does not cover. Add "${missing}: wall" for a two-sided wall, or "${missing}: interior" for ordinary faces`,
      ['boundaries'],
    );
  const twoSided = groups.filter((name) => !isInterior(named.get(name)!));
  for (const name of groups) if (!twoSided.includes(name)) named.delete(name);
  return { mesh: twoSided.length > 0 ? mesh.splitAlong!(twoSided) : mesh, conditions: named };
}

/** A seam is intended if the case names its boundary, unless it disconnects the mesh and shares that name with other faces. */
function assertNoSeam(mesh: Mesh, named: Conditions): void {
  for (const { boundary, point, faceCount, isWholeBoundary, isDisconnecting } of mesh.findSeams?.() ?? []) {
    const patches = named.get(boundary) ?? named.get('default') ?? [];
    if (patches.some(({ component }) => component.name === 'periodic')) continue;
    if (named.has(boundary) && boundary !== 'unmarked' && (isWholeBoundary || !isDisconnecting)) continue;
    throw new InputError(
      `the mesh has a seam at ${describePoint(point, mesh.dimension)}: ${faceCount} faces of the boundary "${boundary}" touch other cells without sharing their nodes. ` +
        (mesh.structure
          ? 'Make the two sides periodic to join them, or name each side under "boundaries" for a thin wall'
          : 'Merge the duplicate nodes (in Gmsh, with Coherence), or, for a thin wall, put its faces in a group of their own and name that under "boundaries"'),
      ['mesh'],
    );
  }
}
