// One staggered step, (3) to (6) of the paper. The averages between the cells' centres, and the point values at
// those centres, obey one system of ordinary equations. So any explicit Runge-Kutta method advances both together.
import type { Integrator, State } from '@fluxloom/core';
import { bind, type Block, call, type Program, type Triple, View } from '@fluxloom/kernel';
import { Batch, type GridSystem, type Move, OneStep, range } from '@fluxloom/plugin-conservative';
import type { Cweno } from './cweno.js';

/** Which cells are projected on their waves: those whose roughness reaches this. */
export type Threshold = number | undefined;

/**
 * It works on the ghosts too, and each stage spoils two more of them from the outside in. In return it needs no
 * boundary conditions on the staggered cells. The average between the centres i and i + 1 is stored at i.
 */
export class StaggeredStep {
  readonly stepper: OneStep;
  /** Divide the variables' smoothness indicators. */
  readonly norms: Block;

  /**
   * For the cell below each end of the mesh, and then by variable: what the last step left of the lower half of its
   * average, after the flux through its centre.
   */
  readonly lowerHalves: Float64Array;

  private readonly registers: State[];
  /** The indices in a plane that `lowerHalves` refers to, and for each register, the flux there so far. */
  private readonly endIndices: number[];
  private readonly endFluxes: Float64Array[];
  private readonly pointFluxes: Float64Array;
  private readonly scalars: Block;
  /** Planes: the slopes, and then the roughness. */
  private readonly slopes: Block;
  private readonly reconstruct: Program;
  private readonly stagger: Program;
  private readonly stages: Program[] = [];
  private readonly projection?: Batch<'cells' | 'point' | 'slope'>;
  private readonly chosen: Int32Array;

  constructor(
    private readonly system: GridSystem,
    kernels: Cweno,
    private readonly threshold: Threshold,
    integrator: Integrator,
    refuse: (reason: string) => never,
  ) {
    const { machine, grid, size, physics, inverseWidths } = system.domain;
    this.stepper = new OneStep(integrator, system, refuse, (move) => this.move(move));
    this.registers = Array.from({ length: this.stepper.registers }, () =>
      machine.allocate(2 * size * grid.planeSize),
    );
    [this.norms, this.scalars, this.slopes] = [size, 64, (size + 1) * grid.planeSize].map((length) =>
      machine.allocate(length),
    );
    const counts: Triple = [grid.counts[0] + 2 * grid.margin - 4, 1, 1];
    const from = (planes: View[], by = 0): View[] =>
      planes.map((plane) => plane.shift(0, by + 2 - grid.margin));
    const around = (planes: View[]): View[][] => range(-2, 2).map((by) => from(planes, by));
    const averages = (index: number): View[] => grid.planes({ index }, size);
    const points = (index: number): View[] => grid.planes({ index }, 2 * size).slice(size);
    const [slopes, [roughness]] = [
      grid.planes(this.slopes, size),
      from(grid.planes(this.slopes, size + 1).slice(size)),
    ];
    const [weights, fluxes] = [from(grid.allocate(machine, 3)), grid.allocate(machine, size)];
    this.pointFluxes = (fluxes[0].base as Block).data;
    this.endIndices = [-1, grid.counts[0] - 1].flatMap((cell) =>
      range(0, size - 1).map((k) => grid.origin + k * grid.planeSize + cell),
    );
    this.endFluxes = this.registers.map(() => new Float64Array(2 * size));
    this.lowerHalves = new Float64Array(2 * size);
    const norms = range(0, size - 1).map((k) => new View(this.norms, k));

    const { mean, fluxOf, update } = bind(
      ({ physics, derivative }) => ({
        mean: (low: number[], high: number[], lowSlope: number[], highSlope: number[]) =>
          low.map((q, k) => (q + high[k]) / 2 + (lowSlope[k] - highSlope[k]) / 8),
        fluxOf: (point: number[]) => physics.flux(physics.toPrimitive(point)),
        update(
          input: number[][],
          terms: number[][][],
          fluxes: number[][],
          weights: number[],
          inverseWidth: number,
          step: number,
          shares: number[],
        ) {
          const changes = [fluxes[3].map((f, k) => f - fluxes[2][k]), derivative(fluxes, weights)];
          const [average, point] = input.map((state, part) => {
            const source = physics.source?.(physics.toPrimitive(state));
            return state.map(
              (q, k) =>
                q +
                terms.reduce(
                  (sum, term, j) => sum + shares[j] * (term[part][k] - q),
                  step * ((source?.[k] ?? 0) - changes[part][k] * inverseWidth),
                ),
            );
          });
          // Not in the paper: a point value that would not be physical stays as it was.
          return [average, physics.admissible(physics.toPrimitive(point)) ? point : input[1]];
        },
      }),
      { physics, derivative: kernels.derivative },
    );
    this.reconstruct = machine.program([
      [
        [
          call(kernels.byComponents, counts, [around(averages(0)), norms], {
            shape: { point: from(points(1)), slope: from(slopes) },
            weights,
            roughness,
          }),
        ],
      ],
    ]);
    this.stagger = machine.program([
      [
        [
          call(
            mean,
            counts,
            [from(averages(0)), from(averages(0), 1), from(slopes), from(slopes, 1)],
            from(averages(1)),
          ),
        ],
      ],
    ]);
    const both = (index: number): View[][] => [from(averages(index)), from(points(index))];
    for (const terms of this.stepper.terms) {
      const others = range(2, terms + 1);
      this.stages[terms] = machine.program([
        [
          [
            call(fluxOf, counts, [from(points(0))], from(fluxes)),
            call(
              update,
              counts,
              [
                both(0),
                others.map(both),
                around(fluxes),
                weights,
                inverseWidths[0],
                new View(this.scalars),
                others.map((j) => new View(this.scalars, j - 1)),
              ],
              both(1),
            ),
          ],
        ],
      ]);
    }
    if (threshold !== undefined) {
      this.projection = new Batch(
        machine,
        { cells: 5 * size, point: size, slope: size },
        (counts, { cells, point, slope }) => [
          call(kernels.byWaves, counts, [Batch.split(cells, size), norms], { point, slope }),
        ],
      );
    }
    this.chosen = new Int32Array(counts[0]);
  }

  /** Writes the new averages `shift` places along in `to`. Returns how many of the mesh's cells were projected. */
  advance(from: State, to: State, shift: number, time: number, step: number): number {
    const start = this.registers[this.stepper.current];
    this.reconstruct.run(from, start);
    const projected = this.project(from, start);
    this.stagger.run(from, start);
    this.endFluxes[this.stepper.current].fill(0);
    this.stepper.advance(time, step);
    const width = this.system.domain.grid.width(0, 0);
    this.endIndices.forEach((index, k) => {
      this.lowerHalves[k] =
        from.data[index] / 2 - this.slopes.data[index] / 8 - this.endFluxes[this.stepper.current][k] / width;
    });
    to.data.set(this.registers[this.stepper.current].data.subarray(0, to.data.length - shift), shift);
    return projected;
  }

  private move({ input, output, terms, weights, step }: Move): void {
    this.scalars.data[0] = step;
    this.scalars.data.set(weights, 1);
    this.stages[terms.length].run(...[input, output, ...terms].map((register) => this.registers[register]));
    const { endFluxes, endIndices, pointFluxes } = this;
    for (let k = 0; k < endIndices.length; k++) {
      let change = step * pointFluxes[endIndices[k]];
      for (let j = 0; j < terms.length; j++)
        change += weights[j] * (endFluxes[terms[j]][k] - endFluxes[input][k]);
      endFluxes[output][k] = endFluxes[input][k] + change;
    }
  }

  /** Redoes the reconstruction of the rough cells, by waves. */
  private project(from: State, start: State): number {
    const {
      projection,
      chosen,
      threshold = Infinity,
      slopes: { data: slopes },
    } = this;
    if (!projection) return 0;
    const {
      size,
      grid: {
        origin,
        margin,
        planeSize,
        counts: [n],
      },
    } = this.system.domain;
    const { data, at, width } = projection;
    let [count, inside] = [0, 0];
    for (let cell = origin + 2 - margin, end = cell + chosen.length; cell < end; cell++) {
      if (!(slopes[size * planeSize + cell] >= threshold)) continue;
      chosen[count++] = cell;
      if (cell >= origin && cell < origin + n) inside++;
    }
    for (let first = 0; first < count; first += width) {
      const length = Math.min(width, count - first);
      for (let column = 0; column < 5 * size; column++) {
        const offset = (column % size) * planeSize + Math.floor(column / size) - 2;
        for (let item = 0; item < length; item++)
          data[at.cells + column * width + item] = from.data[offset + chosen[first + item]];
      }
      projection.run(length);
      for (let k = 0; k < size; k++) {
        for (let item = 0; item < length; item++) {
          start.data[(size + k) * planeSize + chosen[first + item]] = data[at.point + k * width + item];
          slopes[k * planeSize + chosen[first + item]] = data[at.slope + k * width + item];
        }
      }
    }
    return inside;
  }
}
