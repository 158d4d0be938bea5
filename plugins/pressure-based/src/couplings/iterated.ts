// Makes a coupling of an outer iteration. The same iteration finds a steady state and solves an implicit stage.
import { type Context, type Coupling, Divergence, roles, type State, z } from '@fluxloom/core';
import type { PressureBased } from '../volumes.js';
import { anderson } from './anderson.js';
import { freeUnknowns, keepTotal } from './levels.js';

/** The equations to solve have the unsteady term `inertia·(u − base)`. */
export interface Target {
  readonly base: State;
  readonly inertia: number;
  readonly isSteady: boolean;
}

export interface Iteration {
  /** Improves `state`, which equals `iterate` on entry. Returns the residual that it had. */
  improve(state: State, iterate: State, target: Target): number;
  /** A guess at how many it takes to reach a steady state. */
  readonly iterations: number;
  /** Whether one is enough for a time step, by design. */
  readonly isDirect?: boolean;
}

export const iterationOptions = {
  acceleration: z
    .int()
    .min(0)
    .max(30)
    .default(0)
    .describe('How many earlier iterates Anderson acceleration mixes in, towards a steady state'),
  pseudoStep: z
    .number()
    .positive()
    .optional()
    .describe('Makes each iteration towards a steady state a time step of this length'),
  tolerance: z.number().positive().default(1e-6).describe('The residual to which each time step is solved'),
  iterations: z
    .int()
    .positive()
    .default(500)
    .describe('The most for one time step; a step that needs more fails'),
};

/** What every coupling of this kind declares. */
export const iterationWiring = {
  needs: { equations: ['incompressible'], discretization: ['pressure-based'], linearSolver: ['sparse'] },
  defaults: { discretization: 'colocated', integrator: 'bdf2', linearSolver: 'amg' },
  claims: { order: 2 },
};

type Options = { acceleration: number; pseudoStep?: number; tolerance: number; iterations?: number };

export function iterated(
  { use, options, keep }: Context<Options>,
  build: (system: PressureBased) => Iteration,
): Coupling {
  const system = use(roles.discretization) as PressureBased;
  const { explicit, operations, workspace } = system;
  const iteration = build(system);
  let mode: 'explicit' | 'implicit' | 'steady' = 'explicit';
  return {
    ...system,
    initialise(state, flow) {
      system.initialise(state, flow);
      // Iterations need no projected start, unless the fluid is at rest: only viscosity would then hold its faces back.
      if (mode !== 'steady' || operations.initialSpeed === 0) explicit.project(state);
    },
    stableStep: (state, time) => system.stableStep(state, time, mode === 'implicit'),
    // With an explicit integrator there is no momentum equation to solve, and each of these methods is a projection.
    stage: () => (stage) => {
      explicit.predict(stage);
      explicit.project(stage.output);
    },
    implicitStage() {
      mode = 'implicit';
      const [base, iterate] = [system.createState(), system.createState()];
      const { cells, width, dimension } = workspace.network;
      return (stage) => {
        const { input, output } = stage;
        const target = { base, inertia: 1 / stage.step, isSteady: false };
        explicit.combine(stage, base);
        // An extrapolated pressure would make the methods that do not iterate unstable.
        for (let at = dimension; at < width * cells; at += width) output.data[at] = input.data[at];
        operations.impose(output, stage.time);
        for (let count = 1; ; count++) {
          iterate.data.set(output.data);
          const residual = iteration.improve(output, iterate, target);
          if (iteration.isDirect || residual <= options.tolerance) return;
          if (count === options.iterations)
            throw new Divergence(
              `after ${count} iterations the residual of this step is still ${residual.toPrecision(2)}; take shorter steps`,
            );
        }
      };
    },
    steady() {
      mode = 'steady';
      const inertia = 1 / (options.pseudoStep ?? Infinity);
      const free = freeUnknowns(workspace);
      const mix =
        options.acceleration > 0 ? anderson(workspace.network, options.acceleration, keep) : undefined;
      return {
        iterations: iteration.iterations,
        improve(input, output) {
          workspace.setTime(0);
          output.data.set(input.data);
          const residual = iteration.improve(output, input, { base: input, inertia, isSteady: true });
          for (const k of free) keepTotal(workspace, k, input, output);
          mix?.(input, output, residual);
          return residual;
        },
      };
    },
  };
}
