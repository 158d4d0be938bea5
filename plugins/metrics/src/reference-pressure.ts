import { type Boundary, type Context, roles, type Solution } from '@fluxloom/core';
import { tablesOf } from '@fluxloom/plugin-meshes';

/**
 * The ambient pressure that a case's boundaries imply: that of its far fields, or else that of its outflows with a
 * prescribed pressure, or else 0. A pressure that varies is averaged over the area of those boundaries.
 */
export function createReferencePressure(context: Context<unknown>): (solution: Solution) => number {
  const pressureIndex = context.use(roles.equations).fields.indexOf('p');
  const isFarField = (boundary: Boundary): boolean =>
    boundary.kind === 'open' && boundary.isFarField === true;
  const isPressureOutlet = (boundary: Boundary): boolean =>
    boundary.kind === 'open' &&
    boundary.values[pressureIndex] !== undefined &&
    boundary.values.filter(Boolean).length === 1;
  const boundaries = context.boundaries();
  const isReference = [isFarField, isPressureOutlet].find((matches) =>
    Object.values(boundaries).some((patches) => patches.some(({ boundary }) => matches(boundary))),
  );
  if (!isReference) return () => 0;
  return ({ mesh, time }) => {
    const { boundaries: ranges, faceCentres, areas } = tablesOf(mesh);
    let [integral, totalArea] = [0, 0];
    for (const { name, start, end } of ranges) {
      for (let face = start; face < end; face++) {
        const [x, y, z] = faceCentres.subarray(3 * face, 3 * face + 3);
        const { boundary } = boundaries[name].find(({ where }) => !where || where(x, y, z, time))!;
        if (boundary.kind !== 'open' || !isReference(boundary)) continue;
        integral += areas[face] * (boundary.values[pressureIndex]?.(x, y, z, time) ?? 0);
        totalArea += areas[face];
      }
    }
    return totalArea > 0 ? integral / totalArea : 0;
  };
}
