import { describePoint, Divergence, type Expression, type Patch, type Point } from '@fluxloom/core';
import { bind, call, type Call, type Triple, View } from '@fluxloom/kernel';
import { patchAt, type Side, withItem } from '@fluxloom/plugin-cartesian';
import type { Domain } from './domain.js';
import { checkPrescribed, ghostRule } from './boundary-rule.js';
import { frameOf, range } from './frame.js';
import { createHydrostatics } from './hydrostatics.js';

interface Prescription {
  readonly field: number;
  readonly expression: Expression;
  /** The faces of the patch, and where in `values` each belongs. */
  readonly faces: readonly { index: number; centre: Point }[];
  readonly values: Float64Array;
}

/** Imposes the boundary conditions by filling the ghost cells of the state in slot 0. */
export class Ghosts {
  readonly calls: Call[];
  readonly driven: boolean;
  /** The largest size that has been prescribed so far, for each field. */
  readonly peak: number[];
  private readonly moving: Prescription[] = [];
  private time = 0;

  constructor(private readonly domain: Domain) {
    this.peak = domain.equations.fields.map(() => 0);
    const { margin, counts } = domain.grid;
    this.calls = domain.sides.flatMap((pair, axis) => {
      const fillers = pair.flatMap((side) =>
        side.shared ? [] : side.patches.toReversed().map((patch) => this.filler(side, patch)),
      );
      if (counts[axis] >= margin) return fillers.map((fill) => fill(0, margin));
      // On a grid thinner than the stencil a ghost can copy another ghost, so the sides take turns.
      return range(0, margin - 1).flatMap((layer) => fillers.map((fill) => fill(layer, 1)));
    });
    this.driven = domain.machine.ranks.any(this.moving.length > 0);
  }

  setTime(time: number): void {
    if (time === this.time) return;
    this.time = time;
    for (const prescription of this.moving)
      this.evaluate(prescription, time, (reason) => {
        throw new Divergence(reason);
      });
  }

  private filler(side: Side, patch: Patch): (firstLayer: number, layers: number) => Call {
    const { machine, grid, equations, mesh } = this.domain;
    const { axis, high, position } = side;
    const { boundary } = patch;
    const counts = withItem(grid.counts, axis, 1);
    const strides: Triple = withItem([1, counts[0], counts[0] * counts[1]], axis, 0);
    const faces: { index: number; centre: Point }[] = [];
    grid.forEach((_at, index, ...indices) => {
      const centre = indices.map((i, d) =>
        d === axis ? position : (grid.axes[d]?.centres[i] ?? 0),
      ) as Point;
      if (patchAt(side, centre) === patch) faces.push({ index, centre });
    }, counts);
    const onSide = (): [View, Float64Array] => {
      const block = machine.allocate(counts[0] * counts[1] * counts[2]);
      return [new View(block, 0, strides), block.data];
    };

    const given = equations.fields.map((_, field) => {
      const expression = boundary.kind === 'open' ? boundary.values[field] : undefined;
      if (!expression) return undefined;
      const [view, values] = onSide();
      const prescription = { field, expression, faces, values };
      this.evaluate(prescription, 0, patch.refuse);
      if (expression.variables.has('t')) this.moving.push(prescription);
      return view;
    });
    checkPrescribed(
      equations,
      mesh.dimension,
      patch,
      faces.map(({ centre }) => centre),
    );
    // The last patch of a side fills all of it first, and the others then overwrite their own faces.
    const [mask, covered] = patch.where ? onSide() : [1];
    if (covered) for (const { index } of faces) covered[index] = 1;

    const frame = frameOf(equations, mesh.dimension, axis, high ? 1 : -1);
    const n = grid.counts[axis];
    // Under gravity an open boundary's rule gets the state at the face, extrapolated from the two outermost cells.
    const outwardGravity = boundary.kind === 'open' ? (high ? 1 : -1) * this.domain.gravity[axis] : 0;
    const hydrostatics = outwardGravity === 0 ? undefined : createHydrostatics(equations);
    const drops = [0, 1].map((depth) => outwardGravity * grid.width(axis, high ? n - 1 - depth : depth));
    const kernel = bind(
      ({ rule, physics, hydrostatics, drops }) =>
        (cell: number[], next: number[], values: (number | undefined)[], mask: number, old: number[]) => {
          const inside = hydrostatics
            ? hydrostatics.extrapolate(cell, drops[0], hydrostatics.getLapseRate(cell, next, drops))
            : cell;
          return mask > 0 ? rule(physics, inside, values) : old;
        },
      { rule: ghostRule(boundary, equations.vector, high), physics: frame.physics, hydrostatics, drops },
    );
    // Rows run along the side, so that they are long, and the layers of a row follow each other while it is in cache.
    const [along, across] = [0, 1, 2].filter((other) => other !== axis);
    const layered = ({ base, offset, strides }: View, step: number): View =>
      new View(base, offset, [strides[along], step * strides[axis], strides[across]]);
    /** The cell `depth` cells in from this side, and `step` more for each layer; ghosts have negative depths. */
    const at = (depth: number, step: number): View[] =>
      frame
        .rotate(this.domain.slot(0))
        .map((plane) => layered(plane.shift(axis, high ? n - 1 - depth : depth), high ? -step : step));
    const values = frame.rotate(given).map((view) => view && layered(view, 0));
    const where = typeof mask === 'number' ? mask : layered(mask, 0);
    return (layer, layers) => {
      const [depth, step] = { periodic: [n - 1 - layer, -1], wall: [layer, 1], open: [0, 0] }[boundary.kind];
      const ghosts = at(-1 - layer, -1);
      return call(
        kernel,
        [counts[along], layers, counts[across]],
        [at(depth, step), hydrostatics ? at(Math.min(1, n - 1), 0) : [], values, where, ghosts],
        ghosts,
      );
    };
  }

  private evaluate(
    { field, expression, faces, values }: Prescription,
    time: number,
    fail: (reason: string) => never,
  ): void {
    const { equations, mesh } = this.domain;
    for (const { index, centre } of faces) {
      const value = (values[index] = expression(...centre, time));
      if (!Number.isFinite(value))
        fail(
          `the boundary value of ${equations.fields[field]} is ${value} at ${describePoint(centre, mesh.dimension)}`,
        );
      this.peak[field] = Math.max(this.peak[field], Math.abs(value));
    }
  }
}
