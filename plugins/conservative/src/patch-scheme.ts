// A conservative scheme on boxes that an adaptivity places in the mesh. A box is one tile, so it runs the very
// loops that the whole mesh does. There is one program for each shape of box, and a box's memory is its argument.
import { type Context, type Divergence, roles, type Stage, type State } from '@fluxloom/core';
import { type Block, call, type Program, type Triple, type View } from '@fluxloom/kernel';
import { type Layout, Maximum, type Tile } from '@fluxloom/plugin-cartesian';
import { Domain } from './domain.js';
import type { Fallback } from './fallback.js';
import type { FieldRanges } from './field-ranges.js';
import type { FaceScheme } from './frame.js';
import type { CellBox } from './hydrostatics.js';
import { pace } from './rates.js';
import { HEALTH, Update } from './update.js';

export interface Placement {
  /** An index into the list of shapes. */
  readonly shape: number;
  /** For each direction, the widths of the box's cells and of its ghosts. */
  readonly widths: readonly Float64Array[];
  /** From `PatchScheme.computePotentialDrops`. */
  readonly potentialDrops: readonly (Float64Array | undefined)[];
}

type Health = keyof typeof HEALTH;
const VERDICTS: readonly Health[] = ['sound', 'invalid', 'runaway'];

export class PatchScheme {
  /** Of every box, whatever its shape. */
  readonly layout: Layout;
  /** Where the last stage left its fluxes. Those along an axis are laid out like a state, from `fluxOffsets[axis]`. */
  readonly fluxes: Float64Array;
  readonly fluxOffsets: readonly number[];

  private readonly domain: Domain;
  private readonly update: Update;
  private readonly tiles: Tile[];
  private readonly extents: number[];
  private readonly fastest: Maximum;
  private readonly paces: Program[];
  private readonly ordinary: Program[][] = [];
  private readonly cautious: Program[][] = [];
  private fallback?: Fallback;

  constructor(
    context: Context<unknown>,
    scheme: FaceScheme,
    readonly positivity: boolean,
    shapes: readonly Triple[],
    /** Of the whole mesh, so that two boxes agree on the flux between them. */
    ranges?: FieldRanges,
  ) {
    const axes = context.use(roles.mesh).axes!;
    // Only the number of cells matters here, and whether their widths differ. `place` writes the true ones.
    const standIns = axes.map((real, axis) => {
      const length = Math.max(...shapes.map((shape) => shape[axis]));
      const isUniform = real.widths.every((width) => width === real.widths[0]);
      return { ...real, widths: new Float64Array(length).map((_, i) => (isUniform ? 1 : 1 + i)) };
    });
    const domain = (this.domain = new Domain(context, scheme.reach, true, standIns));
    this.layout = domain.grid;
    this.extents = axes.map((_, axis) => domain.grid.extent(axis));
    this.update = new Update(domain, scheme, ranges);
    this.fluxes = (this.update.fluxPlane(0).base as Block).data;
    this.fluxOffsets = axes.map((_, axis) => this.update.fluxPlane(axis).offset - domain.grid.origin);
    this.tiles = shapes.map((counts) => ({ origin: [0, 0, 0], counts, thread: 0 }));
    this.fastest = new Maximum(domain.machine, domain.tiling);
    const [raise, most] = [pace(domain), this.fastest.of(0)];
    this.paces = shapes.map((counts) =>
      domain.machine.program([[[call(raise, counts, [domain.slot(0), domain.inverseWidths, most], most)]]]),
    );
  }

  computePotentialDrops(box: CellBox): Placement['potentialDrops'] {
    return this.domain.computePotentialDrops(box);
  }

  /** Call it at set-up, for each number of terms that a stage will have. */
  prepare(terms: number): void {
    this.ordinary[terms] ??= this.programs(terms);
  }

  /** `peak` is the largest size of each field in the initial and boundary data. */
  limitTo(peak: number[]): void {
    this.update.limitTo(peak);
  }

  /** Sets the step and the weights of the stages that follow. */
  load(stage: Pick<Stage, 'step' | 'weights'>): void {
    this.update.load(stage);
  }

  /**
   * `states` are the input, with its ghosts filled, the output and the terms. `marks` is a plane: the faces of
   * the cells that are not zero in it get a first-order flux.
   */
  stage(box: Placement, states: State[], marks?: Float64Array): Health {
    const terms = states.length - 2;
    this.place(box);
    this.domain.loadPotentialDrops(box.potentialDrops);
    if (marks) (this.fallback ??= this.update.createFallback()).failures.data.set(marks);
    const programs = marks
      ? (this.cautious[terms] ??= this.programs(terms, this.fallback))
      : this.ordinary[terms];
    programs[box.shape].run(...states);
    return VERDICTS[this.update.health.take()];
  }

  /** One over the step whose CFL number is one. */
  pace(box: Placement, state: State): number {
    this.place(box);
    this.paces[box.shape].run(state);
    return this.fastest.take();
  }

  isValid(state: State, at: number): boolean {
    return this.update.isValid(state, at);
  }

  /** Says what is wrong with a state. Its `cell` counts the cells of the box. */
  divergence(box: Placement, state: State): Divergence {
    return this.update.divergence(state, this.tiles[box.shape].counts);
  }

  private programs(terms: number, fallback?: Fallback): Program[] {
    return this.tiles.map((tile) =>
      this.domain.machine.program([[this.update.calls(tile, terms, fallback)]]),
    );
  }

  private place({ widths }: Placement): void {
    const numbers = (view: View): Float64Array => (view.base as Block).data;
    for (let axis = 0; axis < widths.length; axis++) {
      const [inverse, fraction] = [
        numbers(this.domain.inverseWidths[axis]),
        numbers(this.domain.widths[axis]),
      ];
      for (let i = Math.min(inverse.length, widths[axis].length) - 1; i >= 0; i--) {
        inverse[i] = 1 / widths[axis][i];
        fraction[i] = widths[axis][i] / this.extents[axis];
      }
    }
  }
}
