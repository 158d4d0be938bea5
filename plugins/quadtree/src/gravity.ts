// Well-balanced gravity on a tree. Slopes are limited about each leaf's hydrostatic profile, and gravity works on the
// mass fluxes, so that E + ρφ is conserved. Planes have one number for each leaf and each ghost.
import { computeBalancedFraction, estimateLapseRate } from '@fluxloom/core';
import type { Extrapolation, Hydrostatics } from '@fluxloom/plugin-conservative';
import type { Background } from './slopes.js';
import type { Ghost, Tree } from './tree.js';

export class TreeGravity {
  private tree!: Tree;
  private plane = 0;
  /** By axis: in equilibrium, the changes of density and pressure across each cell, and the pressure's curvature. */
  private profiles: { density: Float64Array; pressure: Float64Array; curvature: Float64Array }[] = [];
  private lapseRates: Float64Array[] = [];
  private fractions = new Float64Array(0);

  constructor(
    private readonly hydrostatics: Hydrostatics,
    /** The balanced components. */
    private readonly gravity: readonly number[],
    private readonly gamma: number,
  ) {}

  fit(tree: Tree): void {
    this.tree = tree;
    const createPlane = (): Float64Array<ArrayBuffer> => new Float64Array(this.plane);
    this.plane = tree.count + tree.ghosts.length;
    this.profiles = this.gravity.map(() => ({
      density: createPlane(),
      pressure: createPlane(),
      curvature: createPlane(),
    }));
    this.lapseRates = this.gravity.map(createPlane);
    this.fractions = createPlane();
  }

  /** Finds the profiles from the primitive fields of the leaves. */
  update(primitive: Float64Array): void {
    const { tree, plane, gravity, fractions } = this;
    const P = tree.dimension + 1;
    const state = new Array<number>(P + 1).fill(0);
    fractions.fill(1);
    for (const [axis, g] of gravity.entries()) {
      if (g === 0) continue;
      const { density, pressure, curvature } = this.profiles[axis];
      const lapseRates = this.findLapseRates(primitive, axis);
      for (let cell = 0; cell < tree.count; cell++) {
        state[0] = primitive[cell];
        state[P] = primitive[P * plane + cell];
        const drop = g * tree.widths[tree.levels[cell]][axis];
        const profile = this.hydrostatics.getCellProfile(state, drop);
        pressure[cell] = 2 * profile.halfWeight;
        curvature[cell] = profile.curvature;
        density[cell] = (pressure[cell] * (1 - lapseRates[cell]) * state[0]) / state[P];
        fractions[cell] = Math.min(fractions[cell], computeBalancedFraction(state[0], state[P], drop));
      }
      // A wall's ghost is the mirror image of its leaf, and an open boundary's holds the state at the face.
      tree.ghosts.forEach(({ inside, isMirror }, ghost) => {
        density[tree.count + ghost] = isMirror ? -density[inside] : 0;
        pressure[tree.count + ghost] = isMirror ? -pressure[inside] : 0;
        curvature[tree.count + ghost] = isMirror ? curvature[inside] : 0;
      });
    }
  }

  /** For the slopes of the primitive fields, or of the conserved variables. */
  getBackgrounds(variables: 'primitive' | 'conserved'): Background[] {
    const scale = variables === 'primitive' ? 1 : 1 / (this.gamma - 1);
    return this.profiles.flatMap(({ density, pressure, curvature }, axis) =>
      this.gravity[axis] === 0
        ? []
        : [
            { axis, variable: 0, scale: 1, changes: density },
            { axis, variable: this.tree.dimension + 1, scale, changes: pressure, offsets: curvature },
          ],
    );
  }

  /** What each cell adds to the pressure at both of its faces along an axis. */
  getCurvatures(axis: number): Float64Array {
    return this.profiles[axis].curvature;
  }

  getExtrapolation({ side: { axis, high }, inside }: Ghost): Extrapolation {
    const width = this.tree.widths[this.tree.levels[inside]][axis];
    return { drop: (high ? 1 : -1) * this.gravity[axis] * width, lapseRate: this.lapseRates[axis][inside] };
  }

  /** Takes the work on each leaf's momentum out of the rate of its energy. */
  removeCellWork(state: Float64Array, rates: Float64Array): void {
    const { tree, plane, fractions } = this;
    this.gravity.forEach((g, axis) => {
      for (let cell = 0, energy = (tree.dimension + 1) * plane; cell < tree.count; cell++)
        rates[energy + cell] -= fractions[cell] * g * state[(1 + axis) * plane + cell];
    });
  }

  /** Adds the work on the mass that crosses a face; `massRate` is what that adds to the density of `cell`. */
  addFaceWork(axis: number, face: number, cell: number, massRate: number, rates: Float64Array): void {
    const { tree, gravity } = this;
    if (cell >= tree.count) return;
    const { low, small } = tree.faces[axis];
    let drop = (low[face] === cell ? -0.5 : 0.5) * gravity[axis] * tree.widths[tree.levels[cell]][axis];
    for (let d = 0; d < tree.dimension; d++)
      if (d !== axis) drop += gravity[d] * (tree.centres[3 * cell + d] - tree.centres[3 * small[face] + d]);
    rates[(tree.dimension + 1) * this.plane + cell] += this.fractions[cell] * massRate * drop;
  }

  private findLapseRates(primitive: Float64Array, axis: number): Float64Array {
    const { tree, plane, gravity } = this;
    const { low, high, lowShare, highShare } = tree.faces[axis];
    const pressure = (tree.dimension + 1) * plane;
    // For each leaf, towards its low and its high side.
    const [temperatureChanges, drops] = [0, 1].map(() => new Float64Array(2 * tree.count));
    for (let face = 0; face < low.length; face++) {
      const a = low[face];
      const b = high[face];
      if (a >= tree.count || b >= tree.count) continue;
      const change = primitive[pressure + b] / primitive[b] - primitive[pressure + a] / primitive[a];
      let drop = 0;
      for (let d = 0; d < tree.dimension; d++)
        drop += gravity[d] * (tree.centres[3 * b + d] - tree.centres[3 * a + d]);
      temperatureChanges[2 * a + 1] += lowShare[face] * change;
      drops[2 * a + 1] += lowShare[face] * drop;
      temperatureChanges[2 * b] += highShare[face] * change;
      drops[2 * b] += highShare[face] * drop;
    }
    const lapseRates = this.lapseRates[axis];
    for (let cell = 0; cell < tree.count; cell++) {
      lapseRates[cell] = estimateLapseRate(
        [temperatureChanges[2 * cell], temperatureChanges[2 * cell + 1]],
        [drops[2 * cell], drops[2 * cell + 1]],
      );
    }
    return lapseRates;
  }
}
