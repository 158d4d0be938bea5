// Refines and coarsens cell by cell. A child gets its parent's limited plane, and a parent its children's mean.
import { type Context, Divergence, type MeshAxis } from '@fluxloom/core';
import { Gauge, levelsOf } from '@fluxloom/plugin-refinement';
import type { Adapter, TreeSystem } from './system.js';

const [MERGE, KEEP, SPLIT] = [0, 1, 2];

export class TreeAdapter implements Adapter {
  readonly axesOf: MeshAxis[][];
  private readonly gauge: Gauge;

  constructor(
    private readonly context: Context<{ levels: number; every: number; maxCells: number }>,
    private readonly system: TreeSystem,
  ) {
    this.axesOf = levelsOf(system.tree.axesOf[0], 2, context.options.levels, (reason) =>
      context.refuse(reason, 'levels'),
    );
    this.gauge = new Gauge(context);
  }

  adapt(time: number, isInitial: boolean): void {
    const {
      system,
      system: { tree },
      context: {
        options: { every, maxCells },
        refuse,
      },
    } = this;
    if (system.steps % every !== 0) return;
    const fates = this.fatesOf(this.measure(time), time, isInitial);
    const family = 1 << tree.dimension;
    /** For each new leaf, its level and the old leaf that it comes from. */
    const [levels, origins]: number[][] = [[], []];
    let hasChanged = false;
    for (let leaf = 0; leaf < tree.count; leaf++) {
      const merges =
        fates[leaf] === MERGE &&
        tree.startsFamily(leaf) &&
        fates.subarray(leaf, leaf + family).every((fate) => fate === MERGE);
      const splits = fates[leaf] === SPLIT;
      for (let c = 0; c < (splits ? family : 1); c++) {
        levels.push(tree.levels[leaf] + (splits ? 1 : merges ? -1 : 0));
        origins.push(leaf);
      }
      if (merges) leaf += family - 1;
      hasChanged ||= merges || splits;
    }
    if (levels.length > maxCells) {
      const reason = `refinement asks for ${levels.length} cells, and maxCells is ${maxCells}; raise it or the indicator's threshold, or use fewer levels`;
      if (isInitial) refuse(reason, 'maxCells');
      throw new Divergence(reason);
    }
    if (!hasChanged) return;
    const values = this.transfer(levels, origins);
    system.reshape(Uint8Array.from(levels));
    for (let k = 0; k < system.size; k++)
      system.state.set(values.subarray(k * levels.length, (k + 1) * levels.length), k * system.plane);
  }

  /** It also leaves the slopes of the conserved variables. */
  private measure(time: number): Float64Array {
    const {
      system,
      gauge,
      gauge: { site },
      system: {
        tree,
        state,
        plane,
        size,
        rates,
        rates: { slopes },
      },
    } = this;
    if (gauge.usesRate) system.evaluate(time);
    else rates.fillGhosts(state, time);
    slopes.find(state, rates.gravity?.getBackgrounds('conserved'));
    // The one-sided differences become the states a width away, in place.
    for (let side = 0; side < 2 * tree.dimension; side++) {
      for (let at = 0, to = side * size * plane; at < size * plane; at++, to++)
        slopes.sided[to] = state[at] + (side % 2 ? slopes.sided[to] : -slopes.sided[to]);
    }
    Object.assign(site, { state, plane, rate: system.scratch, around: slopes.sided });
    const visit = (add: () => void): void => {
      for (let leaf = 0; leaf < tree.count; leaf++) {
        site.at = leaf;
        site.level = tree.levels[leaf];
        for (let axis = 0; axis < tree.dimension; axis++) {
          site.centre[axis] = tree.centres[3 * leaf + axis];
          site.widths[axis] = tree.widths[site.level][axis];
          site.neighbours[2 * axis] = 2 * axis * size * plane + leaf;
          site.neighbours[2 * axis + 1] = (2 * axis + 1) * size * plane + leaf;
        }
        add();
      }
    };
    const measures = new Float64Array(tree.count);
    gauge.survey(visit);
    gauge.begin(measures, time);
    visit(() => gauge.add());
    gauge.end();
    return measures;
  }

  private fatesOf(measures: Float64Array, time: number, isInitial: boolean): Uint8Array {
    const {
      tree,
      tree: { levels, count, centres, widths, indices },
    } = this.system;
    const { indicator } = this.gauge;
    // A family merges only if its parent would be well clear of being split again.
    const calm = 'order' in indicator ? 2 ** -(indicator.order + 1) : 0;
    const parentCentre = (leaf: number, axis: number): number =>
      axis < tree.dimension
        ? centres[3 * leaf + axis] + (0.5 - (indices[3 * leaf + axis] & 1)) * widths[levels[leaf]][axis]
        : 0;
    const fates = new Uint8Array(count);
    const top = this.axesOf.length - 1;
    for (let leaf = 0; leaf < count; leaf++) {
      const isIdle =
        'level' in indicator
          ? indicator.level(parentCentre(leaf, 0), parentCentre(leaf, 1), parentCentre(leaf, 2), time) <
            levels[leaf]
          : measures[leaf] < calm;
      fates[leaf] = measures[leaf] > 1 && levels[leaf] < top ? SPLIT : isIdle && !isInitial ? MERGE : KEEP;
    }
    if ('level' in indicator) return fates;
    // What has flagged a cell may be in the next one before the tree changes again, so that one keeps up.
    const follow = (flagged: number, other: number): void => {
      if (!(measures[flagged] > 1)) return;
      const wanted = Math.min(top, levels[flagged] + 1);
      if (levels[other] <= wanted)
        fates[other] = Math.max(fates[other], levels[other] < wanted ? SPLIT : KEEP);
    };
    for (const { low, high } of tree.faces) {
      for (let face = 0; face < low.length; face++) {
        if (low[face] >= count || high[face] >= count) continue;
        follow(low[face], high[face]);
        follow(high[face], low[face]);
      }
    }
    return fates;
  }

  /** One plane for each variable, on the new leaves. */
  private transfer(levels: readonly number[], origins: readonly number[]): Float64Array {
    const {
      tree,
      state,
      plane,
      size,
      physics,
      rates: {
        slopes: { limited },
      },
    } = this.system;
    const [n, family] = [levels.length, 1 << tree.dimension];
    const values = new Float64Array(size * n);
    for (let leaf = 0; leaf < n; leaf++) {
      const old = origins[leaf];
      if (levels[leaf] <= tree.levels[old]) {
        for (let k = 0; k < size; k++) {
          let sum = 0;
          if (levels[leaf] < tree.levels[old])
            for (let c = 1; c < family; c++) sum += state[k * plane + old + c] - state[k * plane + old];
          values[k * n + leaf] = state[k * plane + old] + sum / family;
        }
        continue;
      }
      const parent = this.system.read(state, old);
      const children = Array.from({ length: family }, (_, c) =>
        parent.map(
          (q, k) =>
            q +
            tree.faces.reduce(
              (sum, _, axis) =>
                sum + ((c >> axis) & 1 ? 0.25 : -0.25) * limited[(axis * size + k) * plane + old],
              0,
            ),
        ),
      );
      const isSafe = children.every((q) => physics.admissible(physics.toPrimitive(q)));
      children.forEach((child, c) =>
        (isSafe ? child : parent).forEach((q, k) => (values[k * n + leaf + c] = q)),
      );
      leaf += family - 1;
    }
    return values;
  }
}
