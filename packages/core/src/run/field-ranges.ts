import type { Ranks } from '@fluxloom/kernel';
import type { Equations } from '../contracts/equations.js';
import type { Solution } from '../contracts/system.js';
import type { Interval } from '../interval.js';

/** The minimum and maximum of each field of the equations, over all ranks. A field that is absent has [0, 0]. */
export function computeFieldRanges(solution: Solution, { fields }: Equations, ranks: Ranks): Interval[] {
  const bounds = fields.flatMap((name) => {
    const values = solution.fields[name] ?? [0];
    let min = Infinity;
    let max = -Infinity;
    for (let cell = 0; cell < values.length; cell++) {
      min = Math.min(min, values[cell]);
      max = Math.max(max, values[cell]);
    }
    return [-min, max];
  });
  const globalBounds = ranks.maxEach(bounds);
  return fields.map((_, field) => [-globalBounds[2 * field], globalBounds[2 * field + 1]]);
}

/**
 * The indices of the fields, grouped by unit: the components of the vector together, and each other field alone.
 * The pressure of an incompressible fluid follows from its velocity, and is left out.
 */
export function groupFields({ fields, vector, fluid }: Equations, dimension: number): number[][] {
  const isComponent = (field: number): boolean =>
    vector !== undefined && field >= vector && field < vector + dimension;
  const indices = [...fields.keys()].filter((field) => !(fluid && fields[field] === 'p'));
  return [...Map.groupBy(indices, (field) => (isComponent(field) ? vector : field)).values()];
}

export function getMagnitude([min, max]: Interval): number {
  return Math.max(-min, max);
}
