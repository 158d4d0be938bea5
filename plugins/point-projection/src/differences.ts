import {
  describePoint,
  type Discretization,
  discretization,
  Divergence,
  InputError,
  roles,
  type Stage,
  type State,
} from '@fluxloom/core';
import { call, type Call, type Phase, View } from '@fluxloom/kernel';
import { Ghosts } from './ghosts.js';
import { PointGrid } from './grid.js';
import { changeMeter, stepLimiter } from './pace.js';
import { convection, diffusion } from './roles.js';
import { Sources } from './sources.js';

/** What a discretization with the trait `point-values` offers a coupling. Its stages leave out the pressure. */
export interface PointDifferences extends Discretization {
  readonly grid: PointGrid;
  readonly ghosts: Ghosts;
  /** A part of the pressure that the stages never see. */
  readonly hydrostatic?: Float64Array;
  /** The transport along each axis, with its ghosts, of the velocity in a program's first slot; and the calls that find it. */
  readonly transport: { readonly planes: readonly View[]; readonly calls: readonly Call[] };
  /** The largest velocity component. It throws `Divergence` if there is no such number. */
  speed(state: State): number;
}

const dot = (a: number[], b: number[]): number => a.reduce((sum, value, k) => sum + value * b[k], 0);

function begin(
  own: number,
  terms: number[],
  weights: number[],
  step: number,
  source: number,
  lift: number,
  warmth: number,
  reference: number,
): number {
  return (
    terms.reduce((sum, term, k) => sum + weights[k] * (term - own), own) +
    step * (source + lift * (warmth - reference))
  );
}

export const pointDifferences = discretization({
  name: 'point-differences',
  summary:
    'Velocity and pressure at the same points of a structured mesh, with a choice of convection and diffusion',
  traits: ['point-values', 'temperature', 'convection-limiter'],
  needs: { equations: ['incompressible'], mesh: ['structured'], convection: [], diffusion: [] },
  defaults: { integrator: 'ssp-rk3' },
  create(context): PointDifferences {
    const { fields, fluid } = context.use(roles.equations);
    const { viscosity, heat } = fluid!;
    const [convective, viscous] = [context.use(convection), context.use(diffusion)];
    const grid = new PointGrid(context, Math.max(2, convective.ghosts, viscous.ghosts));
    const { machine, cells, axes, tiling, mesh, metrics } = grid;
    const evolved = [...axes, ...(heat ? [axes.length + 1] : [])];
    const [ghosts, sources] = [new Ghosts(grid, evolved), new Sources(grid, fluid!)];
    const scalars = machine.allocate(64);
    const step = new View(scalars);
    const [convect, diffuse] = [convective.attach(grid, step), viscous.attach(grid, step)];
    const [input, output] = [grid.slot(0, evolved.length), grid.slot(1, evolved.length)];
    const velocity = input.slice(0, axes.length);
    const planes = metrics.areas?.map(() => grid.plane()) ?? velocity;
    const transportCalls = axes.flatMap((axis) => [
      ...(metrics.areas ? [call(dot, cells.counts, [velocity, metrics.areas[axis]], planes[axis])] : []),
      ...ghosts.transport(axis, planes[axis]),
    ]);
    const [motion, warming] = [changeMeter(grid, 0, axes.length), heat && changeMeter(grid, axes.length, 1)];
    let [initialSpeed, warmest] = [0, 0];
    const lift = Math.hypot(...(heat?.buoyancy ?? []));
    const setTime = (time: number): void => (ghosts.setTime(time), sources.setTime(time));
    const limit = stepLimiter(
      grid,
      [convective.pace ?? 1, viscous.stiffness * Math.max(viscosity, heat?.diffusivity ?? 0)],
      (time) => (setTime(time), [ghosts.speed, sources.largest + lift * warmest]),
    );
    context.keep('drivers', {
      save: () => ({ speed: ghosts.speed, force: sources.largest }),
      restore: ({ speed, force }) =>
        void ([ghosts.speed, sources.largest] = [speed as number, force as number]),
    });

    function stage(count: number): (stage: Stage) => void {
      const terms = Array.from({ length: count }, (_, k) => grid.slot(2 + k, evolved.length));
      const weights = terms.map((_, k) => new View(scalars, 1 + k));
      const parts = input.map((view, k) => ({
        input: view,
        output: output[k],
        diffusivity: k < axes.length ? viscosity : heat!.diffusivity,
      }));
      const phases: Phase[] = [
        [[...ghosts.fields(input), ...(metrics.areas ? transportCalls : [])]],
        tiling.phase((tile) => [
          ...input.map((own, k) => {
            const [here, buoyancy] = [(view: View): View => view.from(tile.origin), heat?.buoyancy?.[k] ?? 0];
            const forcing = [
              sources.planes[k]?.from(tile.origin) ?? 0,
              buoyancy,
              here(input.at(-1)!),
              heat?.reference ?? 0,
            ] as const;
            return call(
              begin,
              tile.counts,
              [here(own), terms.map((term) => here(term[k])), weights, step, ...forcing],
              here(output[k]),
            );
          }),
          ...convect(tile, parts, planes),
        ]),
        ...((viscosity > 0 || heat) && !convective.diffuses ? [diffuse(parts)] : []),
      ];
      const program = machine.program(phases);
      return (each) => {
        setTime(each.time);
        scalars.data[0] = each.step;
        scalars.data.set(each.weights, 1);
        program.run(each.input, each.output, ...each.terms);
      };
    }

    return {
      mesh,
      grid,
      ghosts,
      hydrostatic: sources.hydrostatic,
      stage,
      transport: { planes, calls: transportCalls },
      represents: 'points',
      order: Math.min(convective.order, viscous.order),
      driven: ghosts.driven || sources.driven,
      createState: () => machine.allocate(evolved.length * cells.planeSize),
      initialise({ data }, flow) {
        const values: number[] = [];
        cells.forEach((at, cell) => {
          flow.at(...mesh.centre(cell), 0, values);
          for (let k = 0; k < evolved.length; k++) {
            const value = (data[at + k * cells.planeSize] = values[evolved[k]]);
            if (!Number.isFinite(value))
              throw new InputError(`it is ${value} at ${describePoint(mesh.centre(cell), axes.length)}`, [
                'initial',
                fields[evolved[k]],
              ]);
            if (k < axes.length) initialSpeed = Math.max(initialSpeed, Math.abs(value));
          }
        });
      },
      speed(state) {
        const [, speed] = motion(state);
        if (speed < Infinity) return speed;
        throw new Divergence(
          'the velocity is not finite',
          cells.worst((at) => Math.abs(state.data[at] + state.data[at + cells.planeSize])).cell,
        );
      },
      stableStep(state, time) {
        warmest = warming ? warming(state)[1] + Math.abs(heat!.reference) : 0;
        return limit(state, time);
      },
      /** The largest acceleration in units of U²/L, or the like for the temperature. */
      residual(before, after, dt) {
        const [[change, size], [heating, warmth]] = [
          motion(before, after),
          warming?.(before, after) ?? [0, 1],
        ];
        const speed = Math.max(size, initialSpeed, ghosts.speed, Math.sqrt(sources.largest * grid.length));
        const pace = Math.max(speed, (heat?.diffusivity ?? 0) / grid.length) / grid.length;
        return Math.max(change / speed || 0, heating / warmth || 0) / (dt * pace) || 0;
      },
      sample: (state, time) => ({
        mesh,
        time,
        fields: Object.fromEntries(
          cells.planes(state, evolved.length).map((view, k) => [fields[evolved[k]], grid.read(view)]),
        ),
      }),
      totals({ data }) {
        const sums = evolved.map(() => 0);
        cells.forEach((at, cell) => {
          const volume = mesh.volume(cell);
          for (let k = 0; k < sums.length; k++) sums[k] += volume * data[at + k * cells.planeSize];
        });
        return sums;
      },
    };
  },
});
