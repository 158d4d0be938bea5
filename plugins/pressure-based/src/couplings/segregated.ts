// The phases of a pressure-correction method: predict the velocity, correct the pressure, and carry the heat.
import { Divergence, type LinearSolver, type State } from '@fluxloom/core';
import { routine } from '@fluxloom/kernel';
import {
  incompleteLU,
  krylov,
  multigrid,
  type SparseMatrix,
  sparseMatrix,
  type SparseSolver,
} from '@fluxloom/linalg';
import type { Past, PressureBased } from '../volumes.js';
import {
  compress,
  gather,
  type Inputs,
  relax,
  responses,
  scatter,
  sharpen,
  sweep,
  withoutPressure,
} from './segregated-loops.js';

type Numbers = Float64Array;
/** The whole viscosity would overshoot on a skewed mesh. */
const VISCOUS_SHARE = 0.5;

type Equation = { matrix: SparseMatrix; solver: SparseSolver };

export class Segregated {
  private readonly routines;
  private readonly inputs: Inputs;
  private readonly momentum: Equation;
  private readonly pressure: Equation;
  private readonly heat?: Equation;
  private readonly source: Numbers;
  private readonly change: Numbers;
  private readonly forces: Numbers;
  private readonly sweepChanges: Numbers;

  constructor(
    private readonly system: PressureBased,
    linearSolver: LinearSolver,
    /** Whether time steps treat central convection implicitly, as they must if nothing iterates. */
    private readonly isSharp = false,
  ) {
    const { workspace, scheme, operations } = system;
    const { network, conditions } = workspace;
    const { machine, pattern, cells, faces, reaches } = network;
    const [diagonals, drags, ratios, times, source, change, conductances] = [
      cells,
      cells,
      cells,
      cells,
      cells,
      cells,
      faces,
    ].map((n) => machine.allocate(n).data);
    const inputs = {
      ...network,
      workspace,
      fixed: scheme.fixed,
      diagonals,
      drags,
      ratios,
      times,
      conductances,
    };
    [this.inputs, this.source, this.change] = [inputs, source, change];
    [this.forces, this.sweepChanges] = [0, 1].map(() => machine.allocate(network.dimension * cells).data);
    this.routines = {
      relax: routine(machine, relax, inputs),
      responses: routine(machine, responses, inputs),
      withoutPressure: routine(machine, withoutPressure, inputs),
      sharpen: routine(machine, sharpen, inputs),
      compress: routine(machine, compress, inputs),
      sweep: routine(machine, sweep, inputs),
      gather: routine(machine, gather, inputs),
      scatter: routine(machine, scatter, inputs),
    };
    const equation = (solverOf: (matrix: SparseMatrix) => SparseSolver, kind = {}): Equation => {
      const matrix = sparseMatrix(machine, pattern, kind);
      operations.laplacian(matrix, reaches);
      return { matrix, solver: solverOf(matrix) };
    };
    this.momentum = equation((matrix) => krylov(machine, matrix, 'bicgstab', incompleteLU(machine, matrix)));
    this.heat =
      workspace.heat && equation((matrix) => krylov(machine, matrix, 'gmres', multigrid(machine, matrix)));
    this.pressure = equation((matrix) => linearSolver.sparse!(matrix), {
      symmetric: true,
      floating: conditions.floats ? 0 : undefined,
    });
  }

  private balance(state: State, { base, inertia }: Pick<Past, 'base' | 'inertia'>): void {
    this.system.scheme.balance(state, true);
    this.system.operations.addUnsteadyTerm(state, base, inertia);
  }

  /** `isSteady` holds buoyancy back. */
  predictVelocity(state: State, past: Past, tolerance: number, isSteady: boolean): void {
    const { matrix, solver } = this.momentum;
    this.routines.relax(
      matrix,
      this.system.workspace.momentum.values,
      0,
      past.inertia + past.leastRate,
      past.relaxation,
      Number(isSteady),
    );
    this.adjustDissipation(matrix, state, 0, this.system.workspace.fluid.viscosity, isSteady);
    solver.update();
    for (const axis of this.inputs.axes) this.solveFor(axis, solver, state, tolerance);
  }

  /**
   * Balances a state, and solves for its temperature, which only buoyancy holds back. The momentum then feels the new
   * one: were both to lag, they would swing ever wider. Returns the residual that the heat had.
   */
  carryHeat(state: State, past: Past, tolerance: number, isSteady: boolean): number {
    this.balance(state, past);
    if (!this.heat) return 0;
    const { workspace, operations } = this.system;
    const { heat } = operations.survey(state);
    const k = this.inputs.dimension + 1;
    this.routines.relax(
      this.heat.matrix,
      workspace.heat!.values,
      k,
      past.inertia + past.leastRate,
      1,
      Number(isSteady),
    );
    this.adjustDissipation(this.heat.matrix, state, k, workspace.fluid.heat!.diffusivity, isSteady);
    this.heat.solver.update();
    this.solveFor(k, this.heat.solver, state, tolerance);
    if (workspace.fluid.heat!.buoyancy) this.balance(state, past);
    return heat;
  }

  /** Keeps the predictor's equations, for later sweeps. */
  freezeMomentum(): void {
    this.routines.withoutPressure(this.forces);
  }

  /** One Jacobi sweep of those equations, with the present pressure. */
  sweepVelocity(state: State, { iterate }: Past): void {
    this.system.scheme.updatePressure(state);
    this.routines.sweep(this.momentum.matrix, state.data, iterate.data, this.forces, this.sweepChanges);
  }

  /** Finds the faces' fluxes and the residual of continuity. */
  findFluxes(state: State, past: Past): void {
    this.system.scheme.carry(state, past);
    this.system.operations.continuity(state);
  }

  preparePressure({ relaxation }: Past, isConsistent: boolean): void {
    this.routines.responses(this.momentum.matrix, relaxation, Number(isConsistent));
    this.system.operations.laplacian(this.pressure.matrix, this.inputs.conductances);
    this.pressure.solver.update();
  }

  /** The share of SIMPLE's correction that suits its smoothest part, for which the neighbours do move with a cell. */
  safeShare({ relaxation, inertia }: Past): number {
    const { diagonal, values } = this.momentum.matrix;
    const { volumes } = this.inputs;
    let least = 1;
    for (let c = 0; inertia > 0 && c < volumes.length; c++)
      least = Math.min(least, (inertia * volumes[c]) / values[diagonal[c]]);
    return Math.min(1, Math.max(0.02, 1.1 * (1 - relaxation + (inertia > 0 ? least : 0))));
  }

  /** The pressure gets `share` of its correction. */
  correctPressure(state: State, tolerance: number, share: number): void {
    const { operations } = this.system;
    this.solve('pressure', this.pressure.solver, operations.imbalance, tolerance);
    operations.correct(state, this.change, this.inputs.conductances, this.inputs.times, share);
  }

  /**
   * A consistent correction is right for the inertia, and so too weak for short waves where viscosity outweighs that.
   * This adds their part: Cahouet and Chabard (1988), "Some fast 3D finite element solvers for the generalized Stokes problem".
   */
  addViscousPressure(state: State): void {
    const {
      workspace: { fluid },
      operations,
    } = this.system;
    if (!fluid.viscosityLaw)
      this.routines.compress(state.data, operations.imbalance, VISCOUS_SHARE * fluid.viscosity);
  }

  private adjustDissipation(
    matrix: SparseMatrix,
    { data }: State,
    k: number,
    diffusivity: number,
    isSteady: boolean,
  ): void {
    if (this.isSharp && !isSteady) this.routines.sharpen(matrix, data, k, 1, diffusivity);
    else if (this.system.workspace.limiterDissipation) this.routines.sharpen(matrix, data, k, 0, 0);
  }

  private solveFor(k: number, solver: SparseSolver, state: State, tolerance: number): void {
    this.routines.gather(k, this.source);
    this.solve(this.system.workspace.fields[k], solver, this.source, tolerance);
    this.routines.scatter(k, this.change, state.data);
  }

  private solve(name: string, solver: SparseSolver, source: Numbers, tolerance: number): void {
    const { converged, iterations, residual } = solver.solve(source, this.change, tolerance);
    if (!converged)
      throw new Divergence(
        `the linear solve for ${name} stopped at a residual of ${residual.toPrecision(2)} after ${iterations} iterations`,
      );
  }
}
