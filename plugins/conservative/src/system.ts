import {
  attachSurface,
  type Context,
  type Solution,
  type Stage,
  type State,
  type System,
} from '@fluxloom/core';
import type { Triple } from '@fluxloom/kernel';
import { BoundaryFluxes } from './boundary-fluxes.js';
import type { FaceScheme } from './frame.js';
import { GridSystem } from './grid-system.js';
import { PatchScheme } from './patch-scheme.js';
import { Stages } from './stages.js';

/** A conservation law in flux form, by the method of lines. */
export class ConservativeSystem extends GridSystem {
  readonly slab: System['slab'];
  private readonly stages: Stages;
  private readonly boundaryFluxes: BoundaryFluxes;

  constructor(
    private readonly context: Context<unknown>,
    private readonly positivity: boolean,
    private readonly scheme: FaceScheme,
  ) {
    super(context, scheme);
    this.stages = new Stages(this.domain, this.ghosts, scheme, positivity, this.peak);
    this.boundaryFluxes = new BoundaryFluxes(this.domain, this.ghosts, this.stages.update);
    this.slab = this.domain.grid.slab(this.domain.size);
    context.keep('redone', this.stages.redone);
  }

  /** With the trait `patches`: the same scheme, for boxes of these sizes anywhere in the mesh. */
  patches(shapes: readonly Triple[]): PatchScheme {
    return new PatchScheme(this.context, this.scheme, this.positivity, shapes, this.stages.update.ranges);
  }

  /** Sets the field ranges that the reconstruction reads, on the mesh and on patches. A stage on the mesh does so itself. */
  measureRanges(state: State): void {
    this.stages.update.ranges?.measure(state);
  }

  stage(terms: number): (stage: Stage) => void {
    return this.stages.withTerms(terms);
  }

  override sample(state: State, time: number): Solution {
    return attachSurface(super.sample(state, time), this.domain.equations, (boundary, faces) =>
      this.boundaryFluxes.evaluate(state, time, boundary, faces),
    );
  }

  diagnostics(): Record<string, number> {
    return { 'fallback.cells': this.stages.redone[0] };
  }
}
