// A solve that is divided among ranks.
import type { ResolvedCase } from '../case/resolve.js';
import type { Saved } from '../contracts/memory.js';
import { InputError } from '../errors.js';
import type { Snapshot } from './snapshot.js';

/** Components in these roles see more than a stencil, so each must say that it can work on a part of the mesh. */
const WIDE_ROLES = ['adaptivity', 'coupling', 'discretization', 'linearSolver'];

export function checkDivisible({ choices, metrics }: ResolvedCase, ranks: number): void {
  const wide = WIDE_ROLES.flatMap((role) => choices.get(role) ?? []);
  const odd = [...wide, ...metrics.values()].find(({ traits }) => !traits.includes('divisible'));
  if (!odd) return;
  const { role, name } = odd.component;
  throw new InputError(
    `the ${role} ${name} cannot be divided among ${ranks} ranks; ${role === 'metric' ? 'set this metric to null' : 'choose another'}, or run without MPI`,
    odd.path,
  );
}

/**
 * A snapshot for the slab of `own`, out of those of other slabs of the mesh, in ascending order. Arrays of a state's
 * length are cut and joined; all else is the same on every rank. It is nothing if a piece is.
 */
export function recut(own: Snapshot, pieces: Iterable<Snapshot | undefined>): Snapshot | undefined {
  const to = own.slab!;
  const parts: Record<string, Record<string, Saved[string]>> = {};
  let history = own.history;
  for (const piece of pieces) {
    if (!piece?.slab) return undefined;
    const from = piece.slab;
    // One layer more, for the faces on top of the last.
    const [first, end] = [
      Math.max(from.first, to.first),
      Math.min(from.first + from.layers, to.first + to.layers) + 1,
    ];
    history = piece.history;
    for (const [name, saved] of Object.entries(piece.parts)) {
      const part = (parts[name] ??= {});
      for (const [key, value] of Object.entries(saved)) {
        if (name === 'march' || typeof value === 'number' || value.length !== from.planes * from.planeSize) {
          part[key] = value;
          continue;
        }
        const state = (part[key] ??= new Float64Array(to.planes * to.planeSize)) as Float64Array;
        for (let plane = 0; plane < to.planes; plane++) {
          const at = (slab: typeof to, layer: number): number =>
            plane * slab.planeSize + slab.start + (layer - slab.first) * slab.stride;
          state.set(value.subarray(at(from, first), at(from, end)), at(to, first));
        }
      }
    }
  }
  return { history, parts, slab: to };
}
