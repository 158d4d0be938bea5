// One level's patches, and how their ghost cells are filled: from a neighbour, from the level below, or by a
// boundary condition. No scheme reads the corners, so they are left alone.
import type { Physics, Point } from '@fluxloom/core';
import type { Program, Triple } from '@fluxloom/kernel';
import type { Exterior, PatchScheme } from '@fluxloom/plugin-conservative';
import type { Lattice } from './lattice.js';
import { type Children, childrenOf, type Indices, type Parent, type Patch, type Pool } from './patches.js';
import type { Moment, Prolongation } from './prolongation.js';

/** What all levels share. */
export interface Workshop {
  readonly scheme: PatchScheme;
  readonly physics: Physics;
  readonly exterior: Exterior;
  readonly prolongation: Prolongation;
  readonly pool: Pool;
  readonly shapes: readonly Triple[];
  /** By shape. */
  readonly indices: readonly Indices[];
  readonly exchanges: readonly Program[][];
  /** The number of conserved variables. */
  readonly size: number;
  readonly ratio: number;
  /** Tells the scheme the size of the initial and boundary data, by which it knows a state that has blown up. */
  limitToData(): void;
}

export class Level {
  /** In the order of their keys, so that sums do not depend on the mesh's history. */
  patches: Patch[] = [];
  /** How many blocks each patch has. */
  registers = 0;
  /** Which block holds the present state. */
  current = 0;
  /** While finer levels catch up with a step: which block holds the state from before it, and the two times. */
  span?: { before: number; start: number; end: number };

  private byKey = new Map<number, Patch>();
  private readonly whole: Children;
  /** For each side, the children that are ghosts, for each layer of parents outwards. */
  private readonly fringes: Children[][];
  private readonly centre: Point = [0, 0, 0];

  constructor(
    readonly shop: Workshop,
    readonly lattice: Lattice,
    readonly coarser?: Level,
  ) {
    const {
      ratio,
      scheme: { layout },
    } = shop;
    this.whole = childrenOf(layout, ratio);
    this.fringes = Array.from({ length: 2 * lattice.dimension }, (_, side) =>
      Array.from({ length: Math.ceil(layout.margin / ratio) }, (_, depth) => {
        const layers = Math.min(ratio, layout.margin - depth * ratio);
        return side % 2
          ? childrenOf(layout, ratio, side >> 1, 0, layers)
          : childrenOf(layout, ratio, side >> 1, ratio - layers);
      }),
    );
  }

  get cellCount(): number {
    return this.patches.reduce((sum, { counts }) => sum + counts[0] * counts[1] * counts[2], 0);
  }

  has(key: number): boolean {
    return this.byKey.has(key);
  }

  patchAt(i: number, j: number, k: number): Patch | undefined {
    return this.byKey.get(this.lattice.keyAt(i, j, k));
  }

  /** The index in a patch's planes of a cell of the level. */
  indexOf({ origin }: Patch, i: number, j: number, k: number): number {
    const { origin: first, strides } = this.shop.scheme.layout;
    return first + (i - origin[0]) + (j - origin[1]) * strides[1] + (k - origin[2]) * strides[2];
  }

  /** Keeps the patches with these keys, and returns those that are new and so hold nothing yet; or nothing if none came or went. */
  replace(keys: ReadonlySet<number>): Patch[] | undefined {
    const gone = this.patches.filter(({ key }) => !keys.has(key));
    if (gone.length === 0 && keys.size === this.patches.length) return undefined;
    for (const { blocks } of gone) this.shop.pool.give(blocks);
    const old = this.byKey;
    this.patches = [...keys].sort((a, b) => a - b).map((key) => old.get(key) ?? this.create(key));
    this.byKey = new Map(this.patches.map((patch) => [patch.key, patch]));
    return this.patches.filter(({ key }) => !old.has(key));
  }

  /** Finds where each patch's ghosts come from. Call it when this level or the one below has changed. */
  link(): void {
    for (const patch of this.patches) {
      patch.rim = [];
      for (let side = 0; side < this.fringes.length; side++) {
        const beyond = this.beyond(patch, side);
        patch.neighbours[side] = beyond && this.patchAt(...beyond);
        if (beyond && !patch.neighbours[side]) patch.rim.push(...this.parentsOf(patch, side));
      }
    }
  }

  /** A cell across one side of a patch; nothing at a boundary. */
  beyond({ origin, counts }: Patch, side: number): Point | undefined {
    const axis = side >> 1;
    const i = this.lattice.wrap(axis, side % 2 ? origin[axis] + counts[axis] : origin[axis] - 1);
    return i < 0 ? undefined : (origin.with(axis, i) as Point);
  }

  /** The cells of the level below that a patch covers or, given a side, that hold the ghosts there. */
  parentsOf(patch: Patch, side?: number): Parent[] {
    const { ratio } = this.shop;
    const coarser = this.coarser!;
    const low = patch.origin.map((i) => i / ratio);
    const high = low.map((i, axis) => i + Math.ceil(patch.counts[axis] / ratio));
    const axis = side === undefined ? -1 : side >> 1;
    const fringe = side === undefined ? [] : this.fringes[side];
    if (side !== undefined)
      [low[axis], high[axis]] =
        side % 2 ? [high[axis], high[axis] + fringe.length] : [low[axis] - fringe.length, low[axis]];
    const parents: Parent[] = [];
    for (let k = low[2]; k < high[2]; k++) {
      for (let j = low[1]; j < high[1]; j++) {
        for (let i = low[0]; i < high[0]; i++) {
          const a = coarser.lattice.wrap(0, i);
          const b = coarser.lattice.wrap(1, j);
          const c = coarser.lattice.wrap(2, k);
          const owner = coarser.patchAt(a, b, c)!;
          const along = axis === 0 ? i : axis === 1 ? j : k;
          parents.push({
            patch: owner,
            at: coarser.indexOf(owner, a, b, c),
            first: this.indexOf(patch, i * ratio, j * ratio, k * ratio),
            children:
              side === undefined ? this.whole : fringe[side % 2 ? along - low[axis] : high[axis] - 1 - along],
          });
        }
      }
    }
    return parents;
  }

  momentAt(time: number): Moment {
    const { span, current } = this;
    if (!span) return { before: current, after: current, share: 0 };
    return {
      before: span.before,
      after: current,
      share: Math.min(1, Math.max(0, (time - span.start) / (span.end - span.start))),
    };
  }

  /** Fills the ghosts of one state of every patch. `then` gets each patch as soon as it is ready, and still in cache. */
  fill(register: number, time: number, then?: (patch: Patch) => void): void {
    const {
      prolongation,
      exterior,
      scheme: { layout },
    } = this.shop;
    const { dimension, counts } = this.lattice;
    const moment = this.coarser?.momentAt(time);
    for (const patch of this.patches) {
      const { data } = patch.blocks[register];
      for (const parent of patch.rim) prolongation.add(parent, moment!, data);
      this.exchange(patch, register, true);
    }
    prolongation.flush();
    // On a mesh thinner than the stencil a wall mirrors the ghosts of the other side, so those take several rounds.
    for (let axis = 0; axis < dimension; axis++) {
      if (this.lattice.periodic[axis]) continue;
      for (let round = 0; round * counts[axis] < layout.margin; round++) {
        for (const patch of this.patches) {
          if (patch.origin[axis] === 0) this.impose(patch, axis, 0, register, time);
          if (patch.origin[axis] + patch.counts[axis] === counts[axis])
            this.impose(patch, axis, 1, register, time);
        }
        exterior.flush();
      }
    }
    for (const patch of this.patches) {
      this.exchange(patch, register, false);
      then?.(patch);
    }
  }

  /** Copies the first layer of a neighbour's plane into the ghosts on one side. */
  copyLayer(patch: Patch, side: number, to: Float64Array, from: Float64Array): void {
    const axis = side >> 1;
    const stride = this.shop.scheme.layout.strides[axis];
    const [target, source] =
      side % 2 ? [patch.counts[axis], 0] : [-1, patch.neighbours[side]!.counts[axis] - 1];
    for (const at of this.shop.indices[patch.shape].layers[axis])
      to[at + target * stride] = from[at + source * stride];
  }

  /** Sets the cells of the level below to the means of this level's. */
  restrict(): void {
    const {
      size,
      scheme: {
        layout: { planeSize },
      },
    } = this.shop;
    const { offsets } = this.whole;
    for (const patch of this.patches) {
      const fine = patch.blocks[this.current].data;
      for (const parent of this.parentsOf(patch)) {
        const coarse = parent.patch.blocks[this.coarser!.current].data;
        for (let k = 0, first = parent.first; k < size; k++, first += planeSize) {
          // In differences, so that a uniform state is kept to the bit.
          let sum = 0;
          for (let child = 1; child < offsets.length; child++)
            sum += fine[first + offsets[child]] - fine[first];
          coarse[parent.at + k * planeSize] = fine[first] + sum / offsets.length;
        }
      }
    }
  }

  /** Visits a patch's cells, with their indices in the level. */
  forEach({ origin, counts }: Patch, visit: (at: number, i: number, j: number, k: number) => void): void {
    this.shop.scheme.layout.forEach(
      (at, _cell, i, j, k) => visit(at, origin[0] + i, origin[1] + j, origin[2] + k),
      counts,
    );
  }

  /** The centre of a patch's cell, counted within the patch. */
  centreOf({ origin, counts }: Patch, cell: number, centre: Point = [0, 0, 0]): Point {
    for (let axis = 0; axis < this.lattice.dimension; axis++) {
      centre[axis] = this.lattice.axes[axis].centres[origin[axis] + (cell % counts[axis])];
      cell = Math.floor(cell / counts[axis]);
    }
    return centre;
  }

  /** With the high neighbours that lie across a periodic side, or with the others, which come later in the list. */
  private exchange(patch: Patch, register: number, across: boolean): void {
    for (let axis = 0; axis < this.lattice.dimension; axis++) {
      const other = patch.neighbours[2 * axis + 1];
      if (other && other.key <= patch.key === across)
        this.shop.exchanges[patch.shape][axis].run(patch.blocks[register], other.blocks[register]);
    }
  }

  private impose(patch: Patch, axis: number, high: number, register: number, time: number): void {
    const {
      exterior,
      indices,
      scheme: {
        layout: { strides, planeSize, margin },
      },
    } = this.shop;
    const { origin, counts } = patch;
    const [side, cells, { centre }] = [exterior.sides[axis][high], indices[patch.shape].layers[axis], this];
    const shift = high * (counts[axis] - 1) * strides[axis];
    const { data } = patch.blocks[register];
    const inward = counts[axis] > 1 ? 1 - 2 * high : 0;
    const outermost = margin + high * (counts[axis] - 1);
    const outerWidth = patch.widths[axis][outermost];
    const innerWidth = patch.widths[axis][outermost + inward];
    for (let c = 0; c < cells.length; c++) {
      for (let d = 0, rest = c; d < this.lattice.dimension; d++) {
        centre[d] = d === axis ? side.position : this.lattice.axes[d].centres[origin[d] + (rest % counts[d])];
        if (d !== axis) rest = Math.floor(rest / counts[d]);
      }
      const at = cells[c] + shift;
      const extrapolation = exterior.getExtrapolation(
        side,
        data,
        at,
        at + inward * strides[axis],
        planeSize,
        outerWidth,
        innerWidth,
      );
      exterior.fill(
        side,
        centre,
        time,
        data,
        at,
        (2 * high - 1) * strides[axis],
        planeSize,
        margin,
        extrapolation,
      );
    }
  }

  private create(key: number): Patch {
    const { pool, shapes, scheme } = this.shop;
    const { origin, counts } = this.lattice.boxOf(key);
    return {
      key,
      origin,
      counts,
      shape: shapes.findIndex((shape) => shape.every((n, axis) => n === counts[axis])),
      widths: this.lattice.widths.map((all, axis) =>
        all.subarray(origin[axis], origin[axis] + counts[axis] + 2 * scheme.layout.margin),
      ),
      potentialDrops: scheme.computePotentialDrops({ axes: this.lattice.axes, origin, counts }),
      blocks: Array.from({ length: this.registers }, () => pool.take()),
      neighbours: [],
      rim: [],
    };
  }
}
