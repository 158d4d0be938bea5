// Convection and diffusion of each velocity component, in flux form over the volume around its own face.
import { Divergence, type Reconstruction, type Stage, type State } from '@fluxloom/core';
import { bind, type Block, call, type Call, type Triple, View } from '@fluxloom/kernel';
import { createLineLimiter, grow, Maximum, type Tile } from '@fluxloom/plugin-cartesian';
import type { Conditions } from './conditions.js';
import type { BodyForce } from './force.js';
import type { StaggeredGrid } from './grid.js';

/** A speed this many times larger than any that the case gives cause for has blown up. */
const RUNAWAY = 1e6;

const [INPUT, OUTPUT] = [0, 1];
const SCALARS = { step: 0, limit: 1, viscosity: 2, weights: 3 };

interface Scalars {
  readonly step: number;
  readonly limit: number;
  readonly weights: number[];
}

function update(
  own: number,
  terms: number[],
  exchange: { low: number; high: number; inverseWidth: number }[],
  force: number,
  { step, weights, limit }: Scalars,
  trouble: number,
): [number, number] {
  const rate =
    exchange.reduce((sum, { low, high, inverseWidth }) => sum + (low - high) * inverseWidth, 0) + force;
  const output = own + terms.reduce((sum, term, j) => sum + weights[j] * (term - own), step * rate);
  return [output, Math.abs(output) <= limit ? trouble : 1];
}

export class Momentum {
  /** The largest speed in the initial state. */
  initialSpeed = 0;

  private readonly scalars: Block;
  private readonly trouble: Maximum;
  private readonly scratch: View[][];
  private readonly spacing: { widths: View; gaps: View; lowShare: View }[];
  private readonly flux;

  constructor(
    private readonly grid: StaggeredGrid,
    private readonly conditions: Conditions,
    private readonly force: BodyForce,
    private readonly reconstruction: Reconstruction,
    private readonly viscosity: number,
  ) {
    const { machine, tiling, cells, axes } = grid;
    this.scalars = machine.allocate(64);
    this.scalars.data[SCALARS.viscosity] = viscosity;
    this.trouble = new Maximum(machine, tiling);
    this.scratch = tiling.scratch(axes.length);
    this.spacing = axes.map((axis) => ({
      widths: cells.along(axis, (i) => cells.width(axis, i) / cells.extent(axis)),
      gaps: cells.along(axis, (i) => grid.gap(axis, i) / cells.extent(axis)),
      lowShare: cells.along(axis, (i) => cells.width(axis, i - 1) / (2 * grid.gap(axis, i))),
    }));
    this.flux = bind(
      ({ kernel, radius, limitAlongLine }) =>
        (
          values: number[],
          widths: number[],
          carriers: number[],
          lowShare: number,
          viscosity: number,
          inverseDistance: number,
        ) => {
          const carrier = lowShare * carriers[0] + (1 - lowShare) * carriers[1];
          const upwind = (stencil: number[]): number[] =>
            carrier >= 0 ? stencil.slice(0, -1) : stencil.slice(1).toReversed();
          const conductance = viscosity * inverseDistance;
          const value = limitAlongLine
            ? limitAlongLine(values, carrier, conductance)
            : kernel(upwind(values), upwind(widths));
          return carrier * value - conductance * (values[radius + 1] - values[radius]);
        },
      {
        kernel: reconstruction.kernel,
        radius: reconstruction.radius,
        limitAlongLine: reconstruction.limitsMomentum
          ? createLineLimiter(reconstruction.limiter!)
          : undefined,
      },
    );
  }

  /** A speed that is typical of the case, even if the fluid is at rest. */
  get typicalSpeed(): number {
    const { length } = this.grid.cells;
    return Math.max(this.conditions.speed, Math.sqrt(this.force.largest * length), this.viscosity / length);
  }

  stage(terms: number): (stage: Stage) => void {
    const { grid, conditions, scalars } = this;
    const program = grid.halo.sweep(
      grid.tiling,
      grid.axes.length,
      conditions.ghostCalls,
      (tile) => grid.axes.flatMap((component) => this.componentCalls(tile, component, terms)),
      conditions.faceCalls(OUTPUT, new View(scalars, SCALARS.step)),
    );
    let limit = 0;
    return (stage) => {
      conditions.setTimes(stage.time, stage.outputTime);
      this.force.setTime(stage.time);
      limit = Math.max(limit, RUNAWAY * Math.max(this.initialSpeed, this.typicalSpeed));
      scalars.data[SCALARS.step] = stage.step;
      scalars.data[SCALARS.limit] = limit;
      scalars.data.set(stage.weights, SCALARS.weights);
      program.run(stage.input, stage.output, ...stage.terms);
      grid.shareFaces(stage.output);
      if (this.trouble.take() === 0) return;
      const speedAt = (at: number): number =>
        Math.hypot(...grid.axes.map((component) => stage.output.data[at + component * grid.cells.planeSize]));
      const { cell, at, there } = grid.cells.worst(speedAt);
      throw new Divergence(
        `the speed has grown without bound, to ${there([speedAt(at)])[0].toPrecision(3)}`,
        cell,
      );
    };
  }

  /** The flux of a component along an axis, below the item at `indices`. The state's ghosts must be filled. */
  evaluateFlux(state: State, component: number, axis: number, indices: Triple, isViscous: boolean): number {
    const read = (view: View | number): number =>
      typeof view === 'number' ? view : ('data' in view.base ? view.base : state).data[view.offset];
    const [values, widths, carriers, lowShare, viscosity, inverseDistance] = this.getFluxArguments(
      component,
      axis,
      indices,
      isViscous ? this.viscosity : 0,
    );
    return this.flux(
      values.map(read),
      widths.map(read),
      carriers.map(read),
      read(lowShare),
      read(viscosity),
      read(inverseDistance),
    );
  }

  private getFluxArguments(
    component: number,
    axis: number,
    origin: Triple,
    viscosity: View | number,
  ): [
    values: View[],
    widths: View[],
    carriers: View[],
    lowShare: View | number,
    viscosity: View | number,
    inverseDistance: View,
  ] {
    const { grid } = this;
    const { radius } = this.reconstruction;
    const velocity = grid.slot(INPUT, origin);
    const own = axis === component;
    const stencil = (view: View): View[] =>
      Array.from({ length: 2 * radius + 2 }, (_, k) => view.shift(axis, k - 1 - radius));
    return [
      stencil(velocity[component]),
      stencil(this.spacing[axis][own ? 'gaps' : 'widths'].from(origin)),
      [velocity[axis].shift(component, -1), velocity[axis]],
      own ? 0.5 : this.spacing[component].lowShare.from(origin),
      viscosity,
      (own ? grid.inverse[axis].width.shift(axis, -1) : grid.inverse[axis].gap).from(origin),
    ];
  }

  private componentCalls(tile: Tile, component: number, terms: number): Call[] {
    const { grid, scalars } = this;
    const { origin, thread } = tile;
    const velocity = grid.slot(INPUT, origin);
    const items = grid.itemsOf(tile, component);
    const fluxes = this.scratch[thread];

    // Flux i along an axis lies between items i - 1 and i.
    const fluxCalls = grid.axes.map((axis) => {
      const args = this.getFluxArguments(component, axis, origin, new View(scalars, SCALARS.viscosity));
      return call(this.flux, grow(items, axis, 1), args, fluxes[axis]);
    });

    const exchange = grid.axes.map((axis) => ({
      low: fluxes[axis],
      high: fluxes[axis].shift(axis, 1),
      inverseWidth: grid.inverse[axis][axis === component ? 'gap' : 'width'].from(origin),
    }));
    const others = [...Array(terms).keys()];
    const uniforms = {
      step: new View(scalars, SCALARS.step),
      limit: new View(scalars, SCALARS.limit),
      weights: others.map((j) => new View(scalars, SCALARS.weights + j)),
    };
    const trouble = this.trouble.of(thread);
    const args = [
      velocity[component],
      others.map((j) => grid.slot(OUTPUT + 1 + j, origin)[component]),
      exchange,
      this.force.planes?.[component].from(origin) ?? 0,
      uniforms,
      trouble,
    ] as const;
    return [...fluxCalls, call(update, items, args, [grid.slot(OUTPUT, origin)[component], trouble])];
  }
}
