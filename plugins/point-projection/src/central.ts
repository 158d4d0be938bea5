// The divergence and the gradient from one central difference. With mirrored ghosts each is minus the adjoint of the
// other, so a projection built on them cannot add energy.
import { call, type Call, type Phase, type Triple, type View } from '@fluxloom/kernel';
import {
  createBandedInverse,
  createThreePointOperator,
  findBandedAxis,
  type LineOperator,
  Modes,
} from '@fluxloom/linalg';
import type { PointDifferences } from './differences.js';
import { axesOf, exactInverse } from './exact-inverse.js';
import type { Projector } from './skeleton.js';
import { mirroredOperator, STENCILS } from './stencils.js';

const addScaled = (sum: number, sign: number, scale: number, area: number, value: number): number =>
  sum + sign * scale * area * value;

/** The sum over the axes of a scale times the three-point difference of a pair. */
const sumOfDifferences = (lines: { scale: number; pair: number[] }[]): number =>
  lines.map(({ scale, pair }) => (scale * (pair[1] - pair[0])) / 2).reduce((a, b) => a + b);
const lessDifferences = (velocity: number[], lines: { scale: number; pair: number[] }[]): number[] =>
  lines.map(({ scale, pair }, k) => velocity[k] - (scale * (pair[1] - pair[0])) / 2);

export class CentralOperators {
  readonly source: View;
  readonly potential: View;
  private readonly slope: View;
  private readonly ofPressure: LineOperator[];
  private readonly ofTransport: LineOperator[];

  constructor(
    private readonly momentum: PointDifferences,
    readonly order: 2 | 6,
  ) {
    const { grid } = momentum;
    [this.source, this.potential, this.slope] = [grid.plane(), grid.plane(), grid.plane()];
    [this.ofPressure, this.ofTransport] = [1, -1].map((sign) =>
      grid.axes.map((axis) =>
        mirroredOperator(
          grid,
          axis,
          STENCILS[order][0],
          grid.sides[axis].map(({ kind }) => (kind === 'outflow' ? -sign : sign)),
        ),
      ),
    );
  }

  /** Of transports whose ghosts are filled. */
  divergence(transport: readonly View[], into: View): Call[] {
    const { axes, cells, metrics } = this.momentum.grid;
    return axes.flatMap((axis) => [
      ...this.ofTransport[axis].calls(axis, cells.counts, transport[axis], this.slope),
      call(addScaled, cells.counts, [axis === 0 ? 0 : into, 1, metrics.scales[axis], 1, this.slope], into),
    ]);
  }

  subtractGradient(potential: View, velocity: readonly View[]): Call[] {
    const { grid, ghosts } = this.momentum;
    const { axes, cells, metrics } = grid;
    return [
      ...ghosts.homogeneous(axes, potential, 1),
      ...axes.flatMap((axis) => [
        ...this.ofPressure[axis].calls(axis, cells.counts, potential, this.slope),
        ...(metrics.areas ? axes : [axis]).map((k) =>
          call(
            addScaled,
            cells.counts,
            [velocity[k], -1, metrics.scales[axis], metrics.areas?.[axis][k] ?? 1, this.slope],
            velocity[k],
          ),
        ),
      ]),
    ];
  }

  /** A projector that finds the potential from `source` by these calls, or else by `solve`. */
  projector(invert: readonly Call[], solve?: (step: number, speed: number) => void): Projector {
    const { grid, transport } = this.momentum;
    const { machine } = grid;
    const velocity = grid.slot(0, grid.axes.length);
    const [measure, correct] = (
      this.order === 2 && !grid.metrics.areas
        ? this.inOnePass(velocity)
        : [
            [[[...transport.calls, ...this.divergence(transport.planes, this.source)]]],
            [[this.subtractGradient(this.potential, velocity)]],
          ]
    ).map((phases) => machine.program(phases));
    const inverse = machine.program([[invert]]);
    return {
      order: this.order,
      potential: this.potential,
      solve(state, step, speed) {
        measure.run(state);
        inverse.run();
        solve?.(step, speed);
      },
      correct: (state) => correct.run(state),
      divergence: (state) => (
        measure.run(state),
        grid.read(this.source).reduce((most, value) => Math.max(most, Math.abs(value)), 0)
      ),
    };
  }

  /** The divergence and the correction on a box, where three points need nothing solved along the lines. */
  private inOnePass(velocity: readonly View[]): Phase[][] {
    const { grid, ghosts, transport } = this.momentum;
    const linesOf = (views: readonly View[], origin: Triple): { scale: View; pair: View[] }[] =>
      views.map((view, axis) => ({
        scale: grid.metrics.scales[axis].from(origin),
        pair: [-1, 1].map((by) => view.from(origin).shift(axis, by)),
      }));
    return [
      [
        [transport.calls],
        grid.tiling.phase(({ origin, counts }) => [
          call(sumOfDifferences, counts, [linesOf(velocity, origin)], this.source.from(origin)),
        ]),
      ],
      [
        [ghosts.homogeneous(grid.axes, this.potential, 1)],
        grid.tiling.phase(({ origin, counts }) => {
          const own = velocity.map((view) => view.from(origin));
          const potentials = velocity.map(() => this.potential);
          return [call(lessDifferences, counts, [own, linesOf(potentials, origin)], own)];
        }),
      ],
    ];
  }
}

/** The exact projection of a central difference, on a box. */
export function exactProjector(momentum: PointDifferences, order: 2 | 6): Projector {
  const operators = new CentralOperators(momentum, order);
  return operators.projector(exactInverse(momentum.grid, order)(operators.source, operators.potential));
}

/** Second-order differences, with a Laplacian that is any function of the three-point ones along the axes. */
export function approximateProjector(
  momentum: PointDifferences,
  inverseOf: (eigenvalues: number[]) => number,
): Projector {
  const [operators, modes] = [
    new CentralOperators(momentum, 2),
    new Modes(momentum.grid.machine, axesOf(momentum.grid)),
  ];
  const invert = modes.multiplier((mode) => {
    const eigenvalues = modes.eigenvalues.map((values, axis) => values[mode[axis]]);
    return eigenvalues.every((value) => value === 0) ? 0 : inverseOf(eigenvalues);
  });
  return operators.projector(invert(operators.source, operators.potential));
}

/** Second-order differences, with the sum of the three-point Laplacians along the axes. */
export function createThreePointProjector(momentum: PointDifferences): Projector {
  const axes = axesOf(momentum.grid);
  const lineAxis = findBandedAxis(axes);
  if (lineAxis === undefined)
    return approximateProjector(momentum, (eigenvalues) => 1 / eigenvalues.reduce((a, b) => a + b));
  const operators = new CentralOperators(momentum, 2);
  const invert = createBandedInverse(
    momentum.grid.machine,
    axes,
    lineAxis,
    createThreePointOperator(axes[lineAxis]),
  );
  return operators.projector(invert(operators.source, operators.potential));
}
