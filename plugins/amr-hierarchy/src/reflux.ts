// Where two levels meet, each finds its own flux. Afterwards the coarse cell is given the fine one in place of its
// own, as in Berger and Colella (1989), "Local adaptive mesh refinement for shock hydrodynamics".
import { computeBalancedFraction, type Point } from '@fluxloom/core';
import type { Move } from '@fluxloom/plugin-conservative';
import type { Level } from './level.js';
import type { Patch } from './patches.js';

/**
 * The time integral of some faces' fluxes. It goes through each stage as a part of the state would, so it gets the
 * weights of whatever integrator is in use.
 */
export class Tally {
  /** For each face, which coarse face it is or lies in. */
  readonly owners: number[] = [];
  private readonly taps = new Map<Patch, { faces: number[]; fluxes: number[] }>();
  private sums: Float64Array[] = [];

  constructor(private readonly level: Level) {}

  /** The low face along `axis` of the cell `at`. */
  add(patch: Patch, axis: number, at: number, owner: number): void {
    if (!this.taps.has(patch)) this.taps.set(patch, { faces: [], fluxes: [] });
    const { faces, fluxes } = this.taps.get(patch)!;
    faces.push(this.owners.push(owner) - 1);
    fluxes.push(this.level.shop.scheme.fluxOffsets[axis] + at);
  }

  /** By face, then by variable. */
  get integrals(): Float64Array {
    const { registers, current, shop } = this.level;
    if (this.sums.length === 0)
      this.sums = Array.from({ length: registers }, () => new Float64Array(this.owners.length * shop.size));
    return this.sums[current];
  }

  /** Call it straight after a patch's stage, while its fluxes are there. */
  record(patch: Patch, { input, output, terms, weights, step }: Move): void {
    const taps = this.taps.get(patch);
    if (!taps) return;
    const {
      size,
      scheme: {
        fluxes,
        layout: { planeSize },
      },
    } = this.level.shop;
    const [from, to] = [this.sums[input], this.sums[output]];
    for (let n = 0; n < taps.faces.length; n++) {
      for (let k = 0, at = taps.faces[n] * size; k < size; k++, at++) {
        let change = step * fluxes[taps.fluxes[n] + k * planeSize];
        for (let j = 0; j < terms.length; j++) change += weights[j] * (this.sums[terms[j]][at] - from[at]);
        to[at] = from[at] + change;
      }
    }
  }
}

/** The faces around a level, as it and the level below see them. */
export class Seam {
  readonly coarse: Tally;
  readonly fine: Tally;
  /** For each coarse face, the cell outside, and what a flux through the face adds to it. */
  private readonly cells: { patch: Patch; at: number; gain: number; drop: number }[] = [];
  /** For each fine face, the potential drop from its centre to that of the coarse face. */
  private readonly transverseDrops: number[] = [];
  private readonly excess: Float64Array;

  constructor(private readonly level: Level) {
    [this.coarse, this.fine] = [new Tally(level.coarser!), new Tally(level)];
    for (const patch of level.patches) {
      for (let side = 0; side < 2 * level.lattice.dimension; side++) {
        const beyond = !patch.neighbours[side] && level.beyond(patch, side);
        if (beyond) this.addSide(patch, side >> 1, side % 2, beyond);
      }
    }
    this.excess = new Float64Array(this.cells.length * level.shop.size);
  }

  /** Call it before the level below takes a step. */
  begin(): void {
    this.coarse.integrals.fill(0);
    this.fine.integrals.fill(0);
  }

  /** Call it when this level has caught up. */
  reflux(): void {
    const {
      shop: { size, ratio, scheme },
      coarser,
      lattice,
    } = this.level;
    const [coarse, fine, { owners }, { excess }] = [
      this.coarse.integrals,
      this.fine.integrals,
      this.fine,
      this,
    ];
    const share = ratio ** (1 - lattice.dimension);
    excess.fill(0);
    for (let face = 0; face < owners.length; face++) {
      for (let k = 0; k < size; k++)
        excess[owners[face] * size + k] += share * (fine[face * size + k] - coarse[owners[face] * size + k]);
    }
    this.cells.forEach(({ patch, at, gain }, face) => {
      const { data } = patch.blocks[coarser!.current];
      for (let k = 0; k < size; k++) data[at + k * scheme.layout.planeSize] += gain * excess[face * size + k];
    });
    if (this.level.shop.exterior.hydrostatics) this.addGravityWork(share);
  }

  /** The work on the mass between the fine faces and the coarse cell's centre, which keeps E + ρφ conserved. */
  private addGravityWork(areaFraction: number): void {
    const { size, physics, scheme } = this.level.shop;
    const { planeSize } = scheme.layout;
    const { integrals, owners } = this.fine;
    const works = this.cells.map(({ drop }, face) => drop * this.excess[face * size]);
    owners.forEach(
      (owner, face) => (works[owner] += areaFraction * integrals[face * size] * this.transverseDrops[face]),
    );
    this.cells.forEach(({ patch, at, gain, drop }, face) => {
      const { data } = patch.blocks[this.level.coarser!.current];
      const state = physics.toPrimitive(Array.from({ length: size }, (_, k) => data[at + k * planeSize]));
      if (!physics.admissible(state)) return;
      const fraction = computeBalancedFraction(state[0], state[size - 1], 2 * drop);
      data[at + (size - 1) * planeSize] += fraction * gain * works[face];
    });
  }

  private addSide(patch: Patch, axis: number, high: number, beyond: Point): void {
    const { level } = this;
    const [
      coarser,
      {
        ratio,
        scheme: {
          layout: { strides },
        },
      },
    ] = [level.coarser!, level.shop];
    const [p, q] = [(axis + 1) % 3, (axis + 2) % 3];
    const cell = beyond.map((i) => Math.floor(i / ratio)) as Point;
    const gain = (2 * high - 1) / coarser.lattice.axes[axis].widths[cell[axis]];
    const { gravity } = level.shop.exterior;
    const drop = gravity[axis] / (2 * gain);
    const getTransverseDrop = (d: number, index: number): number =>
      gravity[d]
        ? gravity[d] *
          (coarser.lattice.axes[d].centres[cell[d]] - level.lattice.axes[d].centres[patch.origin[d] + index])
        : 0;
    const first = level.indexOf(patch, ...patch.origin) + high * patch.counts[axis] * strides[axis];
    for (let b = 0; b < patch.counts[q]; b += ratio) {
      for (let a = 0; a < patch.counts[p]; a += ratio) {
        cell[p] = (patch.origin[p] + a) / ratio;
        cell[q] = (patch.origin[q] + b) / ratio;
        const outside = coarser.patchAt(...cell)!;
        const at = coarser.indexOf(outside, ...cell);
        const face = this.cells.push({ patch: outside, at, gain, drop }) - 1;
        this.coarse.add(outside, axis, at + (1 - high) * strides[axis], face);
        for (let v = b; v < Math.min(b + ratio, patch.counts[q]); v++) {
          for (let u = a; u < Math.min(a + ratio, patch.counts[p]); u++) {
            this.fine.add(patch, axis, first + u * strides[p] + v * strides[q], face);
            this.transverseDrops.push(getTransverseDrop(p, u) + getTransverseDrop(q, v));
          }
        }
      }
    }
  }
}
