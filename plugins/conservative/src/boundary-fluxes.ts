// The numerical fluxes through the sides of a Cartesian mesh, by the same loops as a stage.
import type { BoundaryFlux, Face, State } from '@fluxloom/core';
import { type Block, call, type Program, type Triple, View } from '@fluxloom/kernel';
import { type Side, withItem } from '@fluxloom/plugin-cartesian';
import type { Domain } from './domain.js';
import { range, shifted } from './frame.js';
import type { Ghosts } from './ghosts.js';
import type { Update } from './update.js';

const copyValues = (values: number[]): number[] => values;

export class BoundaryFluxes {
  /** For each side: a program that writes the flux of each variable through each face, in the mesh's order. */
  private readonly prepared = new Map<Side, { program: Program; fluxes: Block }>();

  constructor(
    private readonly domain: Domain,
    private readonly ghosts: Ghosts,
    private readonly update: Update,
  ) {}

  evaluate(state: State, time: number, boundary: string, faces: readonly Face[]): BoundaryFlux[] {
    const side = this.domain.sides.flat().find(({ name }) => name === boundary)!;
    if (!this.prepared.has(side)) this.prepared.set(side, this.prepare(side));
    const { program, fluxes } = this.prepared.get(side)!;
    this.ghosts.setTime(time);
    this.update.ranges?.measure(state);
    program.run(state);
    const variables = range(0, this.domain.size - 1);
    return faces.map((_, face) => ({
      inviscid: variables.map((k) => (side.high ? 1 : -1) * fluxes.data[k * faces.length + face]),
    }));
  }

  private prepare({ axis, high }: Side): { program: Program; fluxes: Block } {
    const { machine, grid, tiling, size } = this.domain;
    const [nx, ny, nz] = withItem(grid.counts, axis, 1);
    const strides: Triple = withItem([1, nx, nx * ny], axis, 0);
    const fluxes = machine.allocate(size * nx * ny * nz);
    const planes = range(0, size - 1).map((k) => new View(fluxes, k * nx * ny * nz, strides));
    const program = machine.program([
      [this.ghosts.calls],
      tiling.phase((tile) => {
        const { origin, counts } = tile;
        if (high ? origin[axis] + counts[axis] < grid.counts[axis] : origin[axis] > 0) return [];
        const sweep = this.update.sweepTile(tile);
        return [
          ...sweep.calls,
          call(
            copyValues,
            withItem(counts, axis, 1),
            [shifted(sweep.fluxes[axis], axis, high ? counts[axis] : 0)],
            planes.map((plane) => plane.from(origin)),
          ),
        ];
      }),
    ]);
    return { program, fluxes };
  }
}
