// Sets up the checks that decide a run's status: unbounded growth, and convergence if the case stops on a residual.
import type { Ranks } from '@fluxloom/kernel';
import type { ResolvedCase } from '../case/resolve.js';
import type { Equations } from '../contracts/equations.js';
import type { Mesh } from '../contracts/mesh.js';
import type { Boundaries } from '../contracts/schemes.js';
import type { Solution } from '../contracts/system.js';
import { type CaseInput, InputPoints } from './case-inputs.js';
import { ConvergenceMonitor, getChangeTolerance } from './convergence.js';
import { GrowthCheck } from './growth.js';
import { findSettlingTime } from './settling.js';

interface MonitorOptions {
  readonly resolved: ResolvedCase;
  readonly equations: Equations;
  readonly boundaries: Boundaries;
  /** The case's expressions that depend on time. */
  readonly inputs: readonly CaseInput[];
  readonly ranks: Ranks;
  readonly wholeMesh: Mesh;
  readonly initialSolution: Solution;
  readonly sampleSolution: () => Solution;
}

export function createMonitors(options: MonitorOptions): {
  growthCheck: GrowthCheck;
  convergence?: ConvergenceMonitor;
} {
  const { resolved, equations, boundaries, inputs, ranks, wholeMesh, initialSolution, sampleSolution } =
    options;
  const hasVariableCoefficients =
    inputs.some(({ boundary }) => boundary === undefined) ||
    resolved.choices.get('equations')!.needs.discretization?.includes('positions') === true;
  const growthCheck = new GrowthCheck(
    { equations, boundaries, ranks, hasVariableCoefficients },
    initialSolution,
  );
  const tolerance = resolved.stop.residual;
  if (tolerance === undefined) return { growthCheck };
  const settlingTime =
    inputs.length > 0
      ? findSettlingTime(inputs, new InputPoints(wholeMesh), getChangeTolerance(tolerance))
      : undefined;
  const convergence = new ConvergenceMonitor(
    { equations, ranks, tolerance, settlingTime, sampleSolution },
    initialSolution,
  );
  return { growthCheck, convergence };
}
