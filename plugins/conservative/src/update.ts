// One stage of a conservative scheme on one tile, fused: primitives, fluxes in each direction, and the update.
import {
  computeBalancedFraction,
  computeBlowUpLimit,
  describeState,
  Divergence,
  type Stage,
  type State,
} from '@fluxloom/core';
import { bind, type Block, call, type Call, type Triple, View } from '@fluxloom/kernel';
import { grow, Maximum, type Tile } from '@fluxloom/plugin-cartesian';
import type { Domain } from './domain.js';
import { Fallback } from './fallback.js';
import { FieldRanges } from './field-ranges.js';
import { type FaceScheme, range, shifted, type Sweep } from './frame.js';

export const HEALTH = { sound: 0, invalid: 1, runaway: 2 };

/** Slots of a stage's program; the terms follow. The input is first, where `Ghosts` expects it. */
const [INPUT, OUTPUT] = [0, 1];

interface Scalars {
  readonly step: number;
  readonly limit: number;
  readonly weights: number[];
}

/** For each direction, the fluxes through a cell's two faces, and one over its width. */
type Exchange = { low: number[]; high: number[]; inverseWidth: number }[];

export class Update {
  /** The worst `HEALTH` of the cells that have been updated. */
  readonly health: Maximum;
  private readonly scalars: Block;
  private readonly scratch: View[][];
  private readonly fluxes: ((sweep: Sweep) => Call[])[];
  private readonly kernels;

  constructor(
    private readonly domain: Domain,
    scheme: FaceScheme,
    readonly ranges = scheme.rangeVariables && new FieldRanges(domain, scheme.rangeVariables),
  ) {
    const { machine, tiling, frames, physics, size } = domain;
    this.scalars = machine.allocate(64);
    this.health = new Maximum(machine, tiling);
    this.scratch = tiling.scratch(size * (3 + frames.length));
    this.fluxes = frames.map((frame, axis) =>
      scheme.along(frame, domain.line(axis), domain.gravity[axis] !== 0),
    );
    this.kernels = bind(
      ({ physics, gravity, computeBalancedFraction, HEALTH }) => {
        const magnitude = (q: number[]): number => q.reduce((sum, value) => sum + Math.abs(value), 0);
        const isValid = (q: number[], limit: number): boolean =>
          magnitude(q) <= limit && physics.admissible(physics.toPrimitive(q));
        /** Gravity works on the mass fluxes, not on the cell's momentum, so that E + ρφ is conserved. */
        const correctWork = (
          source: number[],
          input: number[],
          state: number[],
          exchange: Exchange,
        ): number[] => {
          const P = state.length - 1;
          const work = exchange.reduce((sum, { low, high, inverseWidth }, axis) => {
            if (gravity[axis] === 0) return sum;
            const fraction = computeBalancedFraction(state[0], state[P], gravity[axis] / inverseWidth);
            return sum + fraction * gravity[axis] * ((low[0] + high[0]) / 2 - input[1 + axis]);
          }, source[P]);
          return source.map((rate, k) => (k === P ? work : rate));
        };
        const update = (
          input: number[],
          terms: number[][],
          exchange: Exchange,
          primitive: number[],
          { step, weights, limit }: Scalars,
          health: number,
        ): [number[], number] => {
          const cellSource = physics.source?.(primitive);
          const source = cellSource && correctWork(cellSource, input, primitive, exchange);
          const output = input.map((q, k) => {
            const rate =
              exchange.reduce(
                (sum, { low, high, inverseWidth }) => sum + (low[k] - high[k]) * inverseWidth,
                0,
              ) + (source?.[k] ?? 0);
            return q + terms.reduce((sum, term, j) => sum + weights[j] * (term[k] - q), step * rate);
          });
          // A wild value out of a sane one is a local failure. One that has been growing is an instability.
          const trouble = magnitude(input) > 0.01 * limit ? HEALTH.runaway : HEALTH.invalid;
          return [output, Math.max(health, isValid(output, limit) ? HEALTH.sound : trouble)];
        };
        return { isValid, update };
      },
      { physics, gravity: domain.gravity, computeBalancedFraction, HEALTH },
    );
  }

  /** Where the first thread's last tile left the first variable's fluxes along an axis. */
  fluxPlane(axis: number): View {
    return this.scratch[0][this.domain.size * (3 + axis)];
  }

  load({ step, weights }: Pick<Stage, 'step' | 'weights'>): void {
    this.scalars.data[0] = step;
    this.scalars.data.set(weights, 2);
  }

  /** `peak` is the largest size of each field in the initial and boundary data. */
  limitTo(peak: number[]): void {
    this.scalars.data[1] = computeBlowUpLimit(this.domain.physics, peak);
  }

  createFallback(): Fallback {
    return new Fallback(this.domain, this.kernels.isValid, new View(this.scalars, 1));
  }

  isValid(state: State, at: number): boolean {
    return this.kernels.isValid(this.domain.read(state, at), this.scalars.data[1]);
  }

  /** The calls that find a tile's primitive fields and its fluxes along each axis, and the planes that they write. */
  sweepTile(tile: Tile, fallback?: Fallback): { calls: Call[]; primitive: View[]; fluxes: View[][] } {
    const { domain } = this;
    const { origin, counts, thread } = tile;
    const {
      size,
      frames,
      grid: { margin },
    } = domain;
    const [primitive, scratchA, scratchB, ...fluxes] = range(0, 2 + frames.length).map((k) =>
      this.scratch[thread].slice(k * size, (k + 1) * size),
    );
    const input = domain.slot(INPUT).map((plane) => plane.from(origin));

    // The tile and the cells that its stencils reach, which leaves out the corners.
    const boxes = frames.flatMap(({ axis }) =>
      axis === 0
        ? [{ axis, first: -margin, box: grow(counts, 0, 2 * margin) }]
        : [-margin, counts[axis]].map((first) => ({
            axis,
            first,
            box: grow(counts, axis, margin - counts[axis]),
          })),
    );
    const calls = boxes.map(({ axis, first, box }) =>
      call(domain.physics.toPrimitive, box, [shifted(input, axis, first)], shifted(primitive, axis, first)),
    );

    for (const { axis, rotate } of frames) {
      const sweep: Sweep = {
        cells: counts,
        faces: grow(counts, axis, 1),
        conserved: rotate(input),
        primitive: rotate(primitive),
        widths: domain.widths[axis].from(origin),
        ranges: this.ranges && rotate(this.ranges.views),
        potentialDrops: domain.potentialDrops[axis]?.from(origin),
        scratch: [scratchA, scratchB],
        flux: rotate(fluxes[axis]),
      };
      calls.push(...this.fluxes[axis](sweep));
      if (fallback) calls.push(fallback.repair(axis, tile, sweep));
    }
    return { calls, primitive, fluxes };
  }

  calls(tile: Tile, terms: number, fallback?: Fallback): Call[] {
    const { domain, scalars } = this;
    const { origin, counts, thread } = tile;
    const slot = (index: number): View[] => domain.slot(index).map((plane) => plane.from(origin));
    const { calls, primitive, fluxes } = this.sweepTile(tile, fallback);
    const exchange = fluxes.map((low, axis) => ({
      low,
      high: shifted(low, axis, 1),
      inverseWidth: domain.inverseWidths[axis].from(origin),
    }));
    const others = range(0, terms - 1);
    const uniforms = {
      step: new View(scalars, 0),
      limit: new View(scalars, 1),
      weights: others.map((j) => new View(scalars, 2 + j)),
    };
    const health = this.health.of(thread);
    return [
      ...calls,
      call(
        this.kernels.update,
        counts,
        [slot(INPUT), others.map((j) => slot(OUTPUT + 1 + j)), exchange, primitive, uniforms, health],
        [slot(OUTPUT), health],
      ),
    ];
  }

  divergence(output: State, counts?: Triple, fallback?: Fallback): Divergence {
    const { domain } = this;
    const limit = this.scalars.data[1];
    const { cell, at, there } = domain.grid.worst(
      (at) =>
        this.kernels.isValid(domain.read(output, at), limit) ? 0 : 1 + (fallback?.failuresAt(at) ?? 0),
      counts,
    );
    const q = there(domain.read(output, at));
    const state = domain.physics.toPrimitive(q);
    const fault = !q.every(Number.isFinite)
      ? 'is not finite'
      : domain.physics.admissible(state)
        ? 'has grown without bound'
        : 'is not physical';
    return new Divergence(`the state ${describeState(domain.equations.fields, state)} ${fault}`, cell);
  }
}
