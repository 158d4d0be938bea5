import {
  type Context,
  type Equations,
  InputError,
  type Line,
  type Mesh,
  type MeshAxis,
  type Physics,
  roles,
} from '@fluxloom/core';
import type { Block, Machine, View } from '@fluxloom/kernel';
import { Halo, ownPart, PaddedGrid, type Side, sidesOf, Tiling } from '@fluxloom/plugin-cartesian';
import { type Frame, frameOf } from './frame.js';
import { type CellBox, computePotentialDrops, getBalancedGravity } from './hydrostatics.js';

/** A conservation law on a padded grid: what the parts of a conservative scheme share. */
export class Domain {
  readonly machine: Machine;
  readonly mesh: Mesh;
  readonly equations: Equations;
  readonly sides: readonly Side[][];
  readonly grid: PaddedGrid;
  readonly tiling: Tiling;
  readonly halo: Halo;
  readonly frames: readonly Frame[];
  /** For what does not depend on direction. */
  readonly physics: Physics;
  readonly inverseWidths: readonly View[];
  /** As fractions of the mesh's length. */
  readonly widths: readonly View[];
  /** For each axis, the component of gravity that is balanced, and if it is not zero, each cell's potential drop. */
  readonly gravity: readonly number[];
  readonly potentialDrops: readonly (View | undefined)[];
  /** The number of conserved variables. */
  readonly size: number;

  /** With `whole` the grid is one tile. It may then also stand on other axes than the mesh's, as a patch does. */
  constructor(
    { machine, use, boundaries }: Context<unknown>,
    ghosts: number,
    whole = false,
    patchAxes?: readonly MeshAxis[],
  ) {
    this.machine = machine;
    if (whole && machine.ranks.size > 1)
      throw new InputError('it works on whole lines of cells, so it cannot be divided among ranks', [
        'reconstruction',
      ]);
    this.mesh = ownPart(use(roles.mesh), machine.ranks, ghosts);
    const axes = patchAxes ?? this.mesh.axes!;
    this.equations = use(roles.equations);
    this.sides = sidesOf(this.mesh.axes!, boundaries());
    this.grid = new PaddedGrid(
      machine,
      axes,
      this.sides.map(([low]) => low.periodic),
      ghosts,
    );
    // No integrator does with fewer than two states.
    machine.checkRoom(2 * this.equations.conserved.length * this.grid.planeSize);
    this.tiling = new Tiling(machine, this.grid, whole);
    this.halo = new Halo(machine, this.grid, this.sides);
    this.frames = axes.map((_, axis) => frameOf(this.equations, axes.length, axis));
    this.physics = this.frames[0].physics;
    this.inverseWidths = axes.map((_, axis) => this.grid.along(axis, (i) => 1 / this.grid.width(axis, i)));
    this.widths = axes.map((_, axis) =>
      this.grid.along(axis, (i) => this.grid.width(axis, i) / this.grid.extent(axis)),
    );
    this.size = this.equations.conserved.length;
    this.gravity = getBalancedGravity(this.equations, this.sides);
    this.potentialDrops = this.gravity.map((g) => (g === 0 ? undefined : this.grid.allocate(machine, 1)[0]));
    if (patchAxes) return;
    const origin = axes.map(({ cut }) => cut?.first ?? 0);
    this.loadPotentialDrops(
      this.computePotentialDrops({ axes: this.grid.whole, origin, counts: this.grid.counts }),
    );
  }

  /** For each axis along which gravity is balanced, a plane for `loadPotentialDrops`. */
  computePotentialDrops(box: CellBox): (Float64Array | undefined)[] {
    return this.gravity.map((g, axis) =>
      g === 0 ? undefined : computePotentialDrops(this.grid, box, this.sides[axis], g),
    );
  }

  loadPotentialDrops(planes: readonly (Float64Array | undefined)[]): void {
    for (let axis = 0; axis < planes.length; axis++)
      if (planes[axis]) (this.potentialDrops[axis]!.base as Block).data.set(planes[axis]!);
  }

  line(axis: number): Line {
    const { counts, margin } = this.grid;
    return {
      cells: counts[axis],
      widths: new Float64Array(counts[axis] + 2 * margin).map((_, k) => this.grid.width(axis, k - margin)),
      periodic: this.sides[axis][0].periodic,
    };
  }

  /** The planes of the state that a program gets as its argument number `index`. */
  slot(index: number): View[] {
    return this.grid.planes({ index }, this.size);
  }

  write({ data }: Block, at: number, values: readonly number[]): void {
    for (let k = 0; k < this.size; k++) data[at + k * this.grid.planeSize] = values[k];
  }

  /** One cell's conserved variables. */
  read({ data }: Block, at: number): number[] {
    const values = [];
    for (let k = 0; k < this.size; k++) values.push(data[at + k * this.grid.planeSize]);
    return values;
  }
}
