// The boundary conditions of the velocity. A side is periodic, an outlet with a given pressure, or has a given
// normal velocity. On the last kind, walls and inflows may be mixed.
import {
  describePoint,
  Divergence,
  type Expression,
  InputError,
  type Patch,
  type Point,
} from '@fluxloom/core';
import { call, type Call, type Triple, View } from '@fluxloom/kernel';
import { patchAt, type Side, withItem } from '@fluxloom/plugin-cartesian';
import type { StaggeredGrid } from './grid.js';

/** Sampling a profile at face centres leaves a small imbalance between inflow and outflow; this much is evened out. */
const SAMPLING_IMBALANCE = 0.02;

/** A value for each item of one component on one side. */
interface Sheet {
  readonly side: Side;
  /** The component whose positions it has, and the field whose values. */
  readonly component: number;
  readonly field: number;
  readonly counts: Triple;
  // Typed arrays, because a thin mesh has more boundary items than cells, and an object for each exhausts the heap.
  /** x, y and z of each item. */
  readonly points: Float64Array;
  readonly areas: Float64Array;
  /** Into `side.patches`. */
  readonly patchIndices: Int32Array;
  readonly values: Float64Array;
  readonly view: View;
  readonly moves: boolean;
}

const copy = (value: number): number => value;
const mirror = (inside: number, onBoundary: number): number => 2 * onBoundary - inside;
const mirrorOrCopy = (inside: number, given: number, sticks: number): number =>
  sticks > 0 ? 2 * given - inside : inside;
const push = (velocity: number, pressure: number, step: number, scale: number): number =>
  velocity - step * scale * pressure;

function getGivenValue({ boundary }: Patch, field: number): Expression | undefined {
  return boundary.kind === 'periodic' ? undefined : boundary.values[field];
}

export class Conditions {
  /** Fills the ghosts of the state in slot 0. */
  readonly ghostCalls: Call[] = [];
  /** The largest velocity over a cell's width that the boundaries set or can cause, and that velocity. */
  rate = 0;
  speed = 0;
  readonly driven: boolean;

  private readonly normal: Sheet[] = [];
  private readonly tangential: Sheet[] = [];
  private readonly pressures: Sheet[] = [];
  private readonly outlets: Set<Side>;
  private readonly inflowMoves: boolean;
  private isReady = false;

  constructor(
    private readonly grid: StaggeredGrid,
    private readonly fields: readonly string[],
  ) {
    this.outlets = new Set(grid.sides.flat().filter((side) => this.checkOutlet(side)));
    for (const side of grid.sides.flat().filter(({ periodic, shared }) => !periodic && !shared)) {
      if (this.isOutlet(side)) this.pressures.push(this.sheet(side, side.axis, grid.axes.length));
      else this.normal.push(this.sheet(side, side.axis, side.axis));
    }
    for (const pair of grid.sides) {
      for (const component of grid.axes) {
        const fillers = pair
          .filter(({ shared }) => !shared)
          .map((side) =>
            component === side.axis ? this.normalGhosts(side) : this.tangentialGhosts(side, component),
          );
        for (let layer = 1; layer < grid.cells.margin; layer++)
          this.ghostCalls.push(...fillers.map((fill) => fill(layer)));
      }
    }
    const moves = (sheets: Sheet[]): boolean => grid.machine.ranks.any(sheets.some((sheet) => sheet.moves));
    this.inflowMoves = moves(this.normal);
    this.driven = moves([...this.normal, ...this.tangential, ...this.pressures]);
    this.setTimes(0, 0);
    this.isReady = true;
  }

  isOutlet(side: Side): boolean {
    return this.outlets.has(side);
  }

  /**
   * Sets the boundary faces of the state in slot `index`. At an outlet it adds the given pressure's part of the
   * gradient, which leaves the projection a potential of zero there.
   */
  faceCalls(index: number, step: View | number): Call[] {
    const { cells, sides } = this.grid;
    const facesOf = ({ axis, high }: Side): View =>
      this.grid.slot(index)[axis].shift(axis, high ? cells.counts[axis] : 0);
    return [
      ...this.normal.map(({ side, counts, view }) => call(copy, counts, [view], facesOf(side))),
      ...this.pressures.map(({ side, counts, view }) => {
        const scale = side.high
          ? 2 / cells.width(side.axis, cells.counts[side.axis] - 1)
          : -2 / cells.width(side.axis, 0);
        return call(
          push,
          counts,
          [facesOf(side), view, step, new View(this.grid.machine.store([scale]))],
          facesOf(side),
        );
      }),
      ...sides
        .filter(([low]) => low.periodic && !low.shared)
        .map(([low, high]) => call(copy, withItem(cells.counts, low.axis, 1), [facesOf(low)], facesOf(high))),
    ];
  }

  /** Rates use the values at `time`, and the new velocity must match those at `outputTime`. */
  setTimes(time: number, outputTime: number): void {
    const stale = (sheets: Sheet[]): Sheet[] => sheets.filter(({ moves }) => moves || !this.isReady);
    for (const sheet of stale([...this.tangential, ...this.pressures])) this.evaluate(sheet, time);
    if (this.inflowMoves || !this.isReady) {
      for (const sheet of this.normal) this.evaluate(sheet, outputTime);
      if (this.outlets.size === 0) this.balance();
    }
    if (this.isReady && !this.driven) return;
    const {
      cells,
      axes,
      machine: { ranks },
    } = this.grid;
    const pressures = this.pressures.flatMap(({ values }) => [
      values.reduce((a, b) => Math.min(a, b)),
      values.reduce((a, b) => Math.max(a, b)),
    ]);
    const [highest, deepest] = ranks.maxEach([Math.max(...pressures), -Math.min(...pressures)]);
    this.speed = Math.sqrt(Math.max(0, highest + deepest));
    const narrowest = axes.map((axis) => cells.whole[axis].widths.reduce((a, b) => Math.min(a, b)));
    this.rate = this.speed / Math.sqrt(cells.length * Math.min(...narrowest));
    for (const sheet of [...this.normal, ...this.tangential]) {
      const largest = sheet.values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
      this.speed = Math.max(this.speed, largest);
      this.rate = Math.max(this.rate, largest / narrowest[sheet.component]);
    }
    [this.speed, this.rate] = ranks.maxEach([this.speed, this.rate]);
  }

  private checkOutlet(side: Side): boolean {
    const kinds = side.patches.map(({ boundary, refuse }) => {
      if (boundary.kind !== 'open') return false;
      const given = this.grid.axes.filter((component) => boundary.values[component]).length;
      if (given > 0 && boundary.values[this.grid.axes.length])
        refuse('in incompressible flow a boundary takes a velocity or a pressure, and not both');
      return given === 0;
    });
    if (kinds.includes(!kinds[0])) {
      side.patches[kinds.indexOf(true)].refuse(
        `on a staggered grid an outflow must cover a whole side, and this shares ${side.name}`,
      );
    }
    return kinds[0];
  }

  private sheet(side: Side, component: number, field: number): Sheet {
    const { cells, machine } = this.grid;
    const counts = withItem(this.grid.allItems(component), side.axis, 1);
    const itemCount = counts[0] * counts[1] * counts[2];
    const [block, { data: points }, { data: areas }] = [1, 3, 1].map((size) =>
      machine.allocate(size * itemCount),
    );
    const patchIndices = new Int32Array(itemCount);
    let item = 0;
    let moves = false;
    cells.forEach((_at, _item, ...indices) => {
      const point = this.grid.position(component, indices).with(side.axis, side.position) as Point;
      const patch = patchAt(side, point);
      points.set(point, 3 * item);
      areas[item] = this.grid.axes.reduce(
        (product, axis) => product * (axis === side.axis ? 1 : cells.width(axis, indices[axis])),
        1,
      );
      patchIndices[item++] = side.patches.indexOf(patch);
      moves ||= getGivenValue(patch, field)?.variables.has('t') ?? false;
    }, counts);
    const view = new View(block, 0, withItem([1, counts[0], counts[0] * counts[1]], side.axis, 0));
    return {
      side,
      component,
      field,
      counts,
      points,
      areas,
      patchIndices,
      values: block.data,
      view,
      moves,
    };
  }

  private evaluate({ side, field, points, patchIndices, values }: Sheet, time: number): void {
    patchIndices.forEach((patchIndex, k) => {
      const patch = side.patches[patchIndex];
      const point: Point = [points[3 * k], points[3 * k + 1], points[3 * k + 2]];
      values[k] = getGivenValue(patch, field)?.(...point, time) ?? 0;
      const crossesWall = field === side.axis && patch.boundary.kind === 'wall' && values[k] !== 0;
      if (Number.isFinite(values[k]) && !crossesWall) return;
      const fault = `${this.fields[field]} is ${values[k]} at ${describePoint(point, this.grid.axes.length)}${crossesWall ? ', but a wall can only move within its own plane; use inflow' : ''}`;
      if (this.isReady) throw new Divergence(`on the boundary ${side.name}, ${fault}`);
      patch.refuse(fault);
    });
  }

  /** With no outlet, what enters must leave through the faces whose velocity is given. */
  private balance(): void {
    let [entering, leaving] = [0, 0];
    const outward = ({ side, areas, values }: Sheet, k: number): number =>
      (side.high ? 1 : -1) * values[k] * areas[k];
    let area = 0;
    for (const sheet of this.normal) {
      for (let k = 0; k < sheet.values.length; k++) {
        entering += Math.max(0, -outward(sheet, k));
        leaving += Math.max(0, outward(sheet, k));
        area += sheet.areas[k];
      }
    }
    const { ranks } = this.grid.machine;
    [entering, leaving, area] = ranks.sumEach([entering, leaving, area]);
    // Values such as sin(pi) are zero but for round-off, and need not balance.
    const noise =
      1e-12 *
      area *
      ranks.max(
        this.tangential.reduce(
          (most, { values }) => values.reduce((a, b) => Math.max(a, Math.abs(b)), most),
          0,
        ),
      );
    if (Math.abs(entering - leaving) <= noise) return;
    if (Math.abs(entering - leaving) > SAMPLING_IMBALANCE * Math.max(entering, leaving)) {
      const fault = `a flow of ${entering.toPrecision(4)} enters and ${leaving.toPrecision(4)} leaves, which an incompressible fluid cannot do; make a side an outflow`;
      throw this.isReady ? new Divergence(fault) : new InputError(fault, ['boundaries']);
    }
    for (const sheet of this.normal) {
      for (let k = 0; k < sheet.values.length; k++)
        if (outward(sheet, k) > 0) sheet.values[k] *= entering / leaving;
    }
  }

  private normalGhosts(side: Side): (layer: number) => Call {
    const { axis, high, periodic } = side;
    const n = this.grid.cells.counts[axis];
    const counts = withItem(this.grid.cells.counts, axis, 1);
    const at = (depth: number): View => this.grid.slot(0)[axis].shift(axis, high ? n - depth : depth);
    return (layer) =>
      periodic || this.isOutlet(side)
        ? call(copy, counts, [at(periodic ? n - layer : 0)], at(-layer))
        : call(mirror, counts, [at(layer), at(0)], at(-layer));
  }

  private tangentialGhosts(side: Side, component: number): (layer: number) => Call {
    const { axis, high, periodic } = side;
    const n = this.grid.cells.counts[axis];
    const counts = withItem(this.grid.allItems(component), axis, 1);
    const at = (depth: number): View =>
      this.grid.slot(0)[component].shift(axis, high ? n - 1 - depth : depth);
    if (periodic || this.isOutlet(side))
      return (layer) => call(copy, counts, [at(periodic ? n - layer : 0)], at(-layer));
    const sheet = this.sheet(side, component, component);
    this.tangential.push(sheet);
    const isNoSlip = side.patches.map(({ boundary }) => (boundary.kind === 'wall' && boundary.slips ? 0 : 1));
    const sticks = this.grid.machine.store(sheet.patchIndices.map((index) => isNoSlip[index]));
    return (layer) =>
      call(
        mirrorOrCopy,
        counts,
        [at(layer - 1), sheet.view, new View(sticks, 0, sheet.view.strides)],
        at(-layer),
      );
  }
}
