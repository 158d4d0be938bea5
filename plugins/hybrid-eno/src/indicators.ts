// Sections 5 and 6 of the paper: where to add points, and where to remove them. Systems take the l2 norm.
import type { Physics } from '@fluxloom/core';
import { floorRange } from '@fluxloom/plugin-conservative';
import type { PointGrid } from './grid.js';
import type { Options } from './options.js';
import type { Rates } from './rates.js';
import { weightsAt, WeightTable } from './weights.js';

/** By order: the factor in the bounds (5.10) and (A.6), times the factorial that makes a divided difference a derivative. */
const BOUNDS = { 3: (5 / 18) * 24, 5: (23 / 144) * 720 };

export class Indicators {
  private readonly own: Float64Array;
  private readonly spread: Float64Array;
  private readonly scales: Float64Array;
  private readonly places: Float64Array;
  /** For the two neighbours of a point, from the stencil without them. */
  private readonly guesses: WeightTable[];

  constructor(
    private readonly grid: PointGrid,
    private readonly rates: Rates,
    private readonly physics: Physics,
    private readonly options: Options,
    private readonly spacing: number,
    size: number,
  ) {
    [this.own, this.spread, this.scales, this.places] = [
      rates.plane,
      rates.plane,
      size,
      options.order + 2,
    ].map((length) => new Float64Array(length));
    this.guesses = [-1, 1].map(
      (side) =>
        new WeightTable((points) => {
          const middle = points.length >> 1;
          const kept = points.filter((_, k) => Math.abs(k - middle) !== 1);
          const weights = weightsAt(
            kept.map((x) => x - points[middle + side]),
            'value',
          );
          return points.map((x, k) => (k === middle + side ? -1 : (weights[kept.indexOf(x)] ?? 0)));
        }),
    );
  }

  /** (5.11), (5.12), (6.5) and (6.11). The state must have been decoded; `step` is the size of the last one. */
  add(state: Float64Array, step: number): void {
    const {
      grid,
      grid: { count, margin, positions },
      options: { order, addAbove, addPer, addReach, bias, foresight, scaling },
      own,
      spread,
    } = this;
    const speeds = [this.rates.extra('slowest'), this.rates.extra('fastest')];
    const isRelative = scaling !== 'absolute';
    // The time that the tolerance is for, over the spacing. In relative terms the fastest wave has the speed one.
    const exposure =
      addPer === 'step'
        ? ((isRelative ? this.rates.speed : 1) * step) / this.spacing
        : 1 / (isRelative ? (2 * Math.PI) / grid.length : this.spacing);
    const ahead = (foresight * step) / this.spacing;
    this.measure(state);
    for (let p = 0; p < count; p++) {
      own[p] = this.derivative(state, margin + p, speeds[0], ahead);
      if (ahead > 0) own[p] = Math.max(own[p], this.derivative(state, margin + p, speeds[1], ahead));
    }
    const gapAt = (p: number): number => positions[margin + p + 1] - positions[margin + p];
    for (let p = 0; p < count; p++)
      spread[p] = BOUNDS[order] * gapAt(p) ** order * this.largest(own, p, addReach) * exposure;
    for (let p = 0; p < count; p++) {
      if (!(spread[p] > addAbove)) continue;
      const [isFine, at] = [gapAt(p - 1) + gapAt(p) === 2, grid.indices[margin + p]];
      for (
        let k = isFine && speeds[0][at] <= 0 ? -bias : 0;
        k <= (isFine && speeds[1][at] >= 0 ? bias : 0);
        k++
      ) {
        const other = this.neighbour(p, k);
        if (other >= 0) grid.addChildren(positions[margin + other]);
      }
    }
    this.interpolate(state);
    grid.list();
  }

  /** (5.13) and (5.14). The state must have been decoded. */
  remove(state: Float64Array): void {
    const {
      grid,
      grid: { count, margin, positions, indices },
      options: { order, removeBelow, removeReach },
      own,
      spread,
      scales,
      rates: { plane },
    } = this;
    const half = (order + 3) / 2;
    this.measure(state);
    for (let p = margin; p < margin + count; p++) {
      own[p - margin] = 0;
      for (const table of this.guesses) {
        const weights = table.at(positions, p - half, p + half, p);
        let squares = 0;
        for (let k = 0; k < scales.length; k++) {
          let error = 0;
          for (let n = 0; n < weights.length; n++)
            error += weights[n] * state[k * plane + indices[p - half + n]];
          squares += (error * scales[k]) ** 2;
        }
        own[p - margin] += Math.sqrt(squares);
      }
    }
    // Only children that had none when they were measured may go.
    for (let p = 0; p < count; p++) {
      const gap = grid.childGap(positions[margin + p]);
      const isLeafy = positions[margin + p + 1] - positions[margin + p - 1] === 2 * gap;
      spread[p] = isLeafy ? this.largest(own, p, removeReach) : Infinity;
    }
    for (let p = 0; p < count; p++) if (spread[p] < removeBelow) grid.removeChildren(positions[margin + p]);
    grid.list();
  }

  /** One over each variable's scale. The magnitude of a momentum at rest is what the pressure could make of it. */
  private measure(state: Float64Array): void {
    const {
      grid: { count, margin, indices },
      rates: { plane, decoded, speed },
      scales,
    } = this;
    for (let k = 0; k < scales.length; k++) {
      let magnitude = 0;
      let [min, max] = [Infinity, -Infinity];
      for (let p = margin; p < margin + count; p++) {
        const value = state[k * plane + indices[p]];
        const fluxMagnitude = Math.abs(decoded[(scales.length + k) * plane + indices[p]]) / speed || 0;
        magnitude = Math.max(magnitude, Math.abs(value), fluxMagnitude);
        min = Math.min(min, value);
        max = Math.max(max, value);
      }
      const scale = { range: floorRange(max - min, magnitude), relative: magnitude, absolute: 1 }[
        this.options.scaling
      ];
      scales[k] = scale > 0 ? 1 / scale : 0;
    }
  }

  /** The highest divided difference around a point, once each point has run `ahead` times its speed. */
  private derivative(state: Float64Array, p: number, speeds: Float64Array, ahead: number): number {
    const {
      grid: { positions, indices },
      places,
      scales,
      rates: { plane },
    } = this;
    const first = p - (places.length >> 1);
    for (let n = 0; n < places.length; n++) {
      places[n] = positions[first + n] + ahead * speeds[indices[first + n]];
      // Characteristics that cross make a shock.
      if (n > 0 && places[n] <= places[n - 1]) return Infinity;
    }
    let squares = 0;
    for (let k = 0; k < scales.length; k++) {
      let sum = 0;
      for (let n = 0; n < places.length; n++) {
        let product = 1;
        for (let m = 0; m < places.length; m++) if (m !== n) product *= places[n] - places[m];
        sum += (state[k * plane + indices[first + n]] - state[k * plane + indices[p]]) / product;
      }
      squares += (sum * scales[k]) ** 2;
    }
    return Math.sqrt(squares);
  }

  /** Gives the new points their values, from those that the grid still lists. */
  private interpolate(state: Float64Array): void {
    const {
      grid: { count, margin, positions, indices, isUsed },
      rates: { plane },
      physics,
    } = this;
    const valuesAt = (point: number, p: number, half: number): number[] => {
      const weights = weightsAt(
        Array.from(positions.subarray(p + 1 - half, p + 1 + half), (x) => x - point),
        'value',
      );
      return Array.from(this.scales, (_, k) => {
        const own = state[k * plane + indices[p]];
        return (
          own +
          weights.reduce(
            (sum, weight, n) => sum + weight * (state[k * plane + indices[p + 1 - half + n]] - own),
            0,
          )
        );
      });
    };
    for (let p = margin; p < margin + count; p++) {
      for (let point = positions[p] + 1; point < positions[p + 1]; point++) {
        if (!isUsed[point]) continue;
        const smooth = valuesAt(point, p, (this.options.order + 3) / 2);
        const values = physics.admissible(physics.toPrimitive(smooth)) ? smooth : valuesAt(point, p, 1);
        values.forEach((value, k) => (state[k * plane + margin + point] = value));
      }
    }
  }

  /** Counted from the grid's first point; -1 beyond a boundary. */
  private neighbour(p: number, by: number): number {
    const { count, isPeriodic } = this.grid;
    return p + by >= 0 && p + by < count ? p + by : isPeriodic ? (((p + by) % count) + count) % count : -1;
  }

  private largest(values: Float64Array, p: number, reach: number): number {
    let most = 0;
    for (let k = -reach; k <= reach; k++)
      if (this.neighbour(p, k) >= 0) most = Math.max(most, values[this.neighbour(p, k)]);
    return most;
  }
}
