// From a level to the next finer one: linear in time, and in space a limited linear function with the parent's mean.
import type { Physics } from '@fluxloom/core';
import { bind, call, type Machine } from '@fluxloom/kernel';
import type { Layout } from '@fluxloom/plugin-cartesian';
import { Batch, type Hydrostatics } from '@fluxloom/plugin-conservative';
import type { Parent } from './patches.js';

/** A level's two latest states, as indices into a patch's blocks, and how far from the one to the other a time is. */
export interface Moment {
  readonly before: number;
  readonly after: number;
  readonly share: number;
}

/** A cell, then its low and high neighbour in each direction -> its slopes. `reach` is how far out its children lie. */
function limitedSlopes(physics: Physics, reach: number, [centre, ...around]: number[][]): number[][] {
  const axes = [0, 1, 2].slice(0, around.length / 2);
  const byVariable = centre.map((q, k) => {
    const slopes = axes.map((axis) => {
      const [behind, ahead] = [q - around[2 * axis][k], around[2 * axis + 1][k] - q];
      const size = Math.min(2 * Math.min(Math.abs(behind), Math.abs(ahead)), Math.abs(behind + ahead) / 2);
      return behind * ahead > 0 ? (ahead > 0 ? size : -size) : 0;
    });
    // Together the slopes must not lift a corner above all the neighbours.
    const values = around.map((state) => state[k]);
    const room = Math.min(Math.max(q, ...values) - q, q - Math.min(q, ...values));
    const rise = reach * slopes.reduce((sum, slope) => sum + Math.abs(slope), 0);
    return slopes.map((slope) => (rise > room ? slope * (room / rise) : slope));
  });
  // The admissible states are a convex set, so the corners answer for all the children.
  const corners = axes.reduce(
    (states, axis) =>
      states.flatMap((state) => [-reach, reach].map((x) => state.map((q, k) => q + x * byVariable[k][axis]))),
    [centre],
  );
  const isSafe = corners.every((corner) => physics.admissible(physics.toPrimitive(corner)));
  return axes.map((axis) => byVariable.map((slopes) => (isSafe ? slopes[axis] : 0)));
}

export class Prolongation {
  private readonly batch: Batch<'stencil' | 'slopes'>;
  private readonly stencil: Int32Array;
  private readonly parents: Parent[] = [];
  private readonly targets: Float64Array[] = [];
  private count = 0;

  constructor(
    machine: Machine,
    physics: Physics,
    private readonly layout: Layout,
    private readonly size: number,
    ratio: number,
    private readonly hydrostatics?: Hydrostatics,
  ) {
    const { dimension, strides, planeSize } = layout;
    const cells = [0, ...strides.slice(0, dimension).flatMap((stride) => [-stride, stride])];
    this.stencil = Int32Array.from(
      cells.flatMap((offset) => Array.from({ length: size }, (_, k) => offset + k * planeSize)),
    );
    const kernel = bind(
      ({ limitedSlopes, physics, reach }) =>
        (stencil: number[][]) =>
          limitedSlopes(physics, reach, stencil),
      { limitedSlopes, physics, reach: (1 - 1 / ratio) / 2 },
    );
    this.batch = new Batch(
      machine,
      { stencil: this.stencil.length, slopes: dimension * size },
      (counts, { stencil, slopes }) => [
        call(kernel, counts, [Batch.split(stencil, size)], Batch.split(slopes, size)),
      ],
    );
  }

  /** Fills the parent's children in `target`, by the time that `flush` returns. The parent's ghosts must be filled. */
  add(parent: Parent, { before, after, share }: Moment, target: Float64Array): void {
    const {
      stencil,
      batch: { data, at, width },
    } = this;
    const [early, late] = [parent.patch.blocks[before].data, parent.patch.blocks[after].data];
    for (let n = 0, to = at.stencil + this.count; n < stencil.length; n++, to += width) {
      const from = parent.at + stencil[n];
      data[to] = early[from] + share * (late[from] - early[from]);
    }
    if (this.hydrostatics) this.continueAtmosphere(parent, this.hydrostatics);
    this.parents[this.count] = parent;
    this.targets[this.count] = target;
    if (++this.count === width) this.flush();
  }

  flush(): void {
    const {
      size,
      count,
      layout: { planeSize, dimension },
      batch: { data, at, width },
    } = this;
    this.batch.run(count);
    for (let item = 0; item < count; item++) {
      const {
        first,
        children: { offsets, positions },
      } = this.parents[item];
      const target = this.targets[item];
      for (let k = 0; k < size; k++) {
        const mean = data[at.stencil + k * width + item];
        const slopes = at.slopes + k * width + item;
        const x = data[slopes];
        const y = dimension > 1 ? data[slopes + size * width] : 0;
        const z = dimension > 2 ? data[slopes + 2 * size * width] : 0;
        for (let child = 0, start = first + k * planeSize; child < offsets.length; child++) {
          target[start + offsets[child]] =
            mean + (x * positions[3 * child] + y * positions[3 * child + 1] + z * positions[3 * child + 2]);
        }
      }
    }
    this.count = 0;
  }

  /** Continues the stratification into the stencil's ghosts at a boundary, which would otherwise flatten the slopes. */
  private continueAtmosphere({ patch, at: cell }: Parent, { extrapolate, getLapseRate }: Hydrostatics): void {
    const { data, at, width } = this.batch;
    const getIndex = (member: number, k: number): number =>
      at.stencil + (member * this.size + k) * width + this.count;
    const readMember = (member: number): number[] =>
      Array.from({ length: this.size }, (_, k) => data[getIndex(member, k)]);
    for (let side = 0; side < 2 * this.layout.dimension; side++) {
      const drops = patch.potentialDrops[side >> 1];
      const sign = side % 2 ? 1 : -1;
      const outward = sign * this.layout.strides[side >> 1];
      if (!drops || Math.sign(drops[cell + outward]) === Math.sign(drops[cell])) continue;
      const drop = sign * drops[cell];
      const lapseRate = getLapseRate(readMember(0), readMember(1 + (side ^ 1)), [
        drop,
        sign * drops[cell - outward],
      ]);
      // The ghost of an open boundary is at the face already.
      const ghost = readMember(1 + side);
      const atFace = drops[cell + outward] === 0 ? ghost : extrapolate(ghost, drop, lapseRate);
      extrapolate(atFace, drop, lapseRate).forEach((value, k) => (data[getIndex(1 + side, k)] = value));
    }
  }
}
