// Iterations in pseudo-time, each node at its own step. The explicit one is the paper's split. The implicit one comes
// to the same solution through incomplete factors of a first-order upwind Jacobian, with Anderson's mixing.
import { describeState, Divergence, type Equations } from '@fluxloom/core';
import { incompleteLU, sparseMatrix } from '@fluxloom/linalg';
import { Anderson } from './anderson.js';
import { type Condition, conditionOn } from './conditions.js';
import { loopsOf } from './corrections.js';
import { AT } from './elements.js';
import { elementPass, nodePass, type Past, timePass, type Tuning } from './residual.js';
import type { Space } from './space.js';

export interface Settings extends Tuning {
  readonly form: 'continuous' | 'lumped' | 'discontinuous';
  readonly iteration: 'conservative' | 'implicit' | 'explicit';
  readonly implicitCfl: number;
  readonly tolerance: number;
  readonly iterations: number;
}

/** After this many implicit iterations a stage starts again with explicit ones. */
const PATIENCE = 400;
/** Indices among a node's conserved variables. */
const MASS = 0;
const ENERGY = 3;

export class PseudoTime {
  /** The conserved variables, node by node. */
  readonly state: Float64Array;
  readonly past: Past;
  readonly conditions: Condition[];
  evaluations = 0;

  private readonly residual: Float64Array;
  private readonly work: Float64Array;
  private readonly mixer: Anderson;
  /** Of mass and energy: what `sumWeighted` must give to balance the boundary fluxes of the last iteration. */
  private balancedTotals: number[] = [];
  private readonly passes;
  private readonly factors;
  private readonly loops;

  constructor(
    private readonly space: Space,
    private readonly equations: Equations,
    private readonly settings: Settings,
  ) {
    const [{ machine, count }, gas] = [space, equations.gas!];
    [this.state, this.residual, this.work] = [0, 1, 2].map(() => space.vector(4 * count));
    this.past = {
      state: space.vector(4 * count),
      volumes: space.vector(count),
      swelling: space.vector(count),
    };
    const matrix = sparseMatrix(machine, space.pattern, { block: 4 });
    this.conditions = space.rims.map((rim) => conditionOn(space, rim, equations, matrix));
    this.passes = {
      nodes: nodePass(space, gas),
      time: timePass(space, this.past, settings.form === 'continuous'),
      elements: space.groups.map((group) => elementPass(space, group, gas, settings)),
    };
    this.factors = incompleteLU(machine, matrix);
    this.mixer = new Anderson(machine, 4 * count);
    this.loops = loopsOf(space, equations, matrix, settings);
  }

  /** Brings the records up to the state. */
  refresh(): void {
    const node = this.passes.nodes(this.state);
    if (node < 0) return;
    const state = [AT.U, AT.u, AT.v, AT.p].map((place) => this.space.records[AT.size * node + place]);
    throw new Divergence(
      `the state ${describeState(this.equations.fields, state)} is not physical`,
      this.space.cellOf(node),
    );
  }

  /** Solves an implicit stage, from the guess in `state`. `rate` is one over its step. */
  solve(rate: number): void {
    const { state, past, settings } = this;
    if (this.passes.nodes(state) >= 0) state.set(past.state);
    if (settings.iteration !== 'explicit') {
      try {
        return this.converge(rate, false, Math.min(PATIENCE, settings.iterations));
      } catch (error) {
        // A strong shock can defeat a frozen Jacobian, where the split's short steps get through.
        if (!(error instanceof Divergence)) throw error;
        state.set(past.state);
      }
    }
    this.converge(rate, true, settings.iterations);
  }

  /** A few iterations towards the steady state. It returns the largest residual, free of units. */
  improve(): number {
    const measure = (): number => {
      this.evaluate(0);
      return this.loops.largest(this.residual) * Math.sqrt(this.space.count);
    };
    this.refresh();
    this.findKinks();
    const explicit = this.settings.iteration === 'explicit';
    // Far from the steady state a Jacobian holds for a few short steps only.
    const cfl = Math.max(5, 10 / measure());
    this.prepare(0, explicit, cfl);
    for (let k = 0; k < (explicit ? 100 : Math.min(20, cfl)); k++) this.iterate(0, explicit);
    return measure();
  }

  /** For the present records, with the momentum equations of no-slip nodes left in. Valid until the next iteration. */
  computeSteadyResidual(): Float64Array {
    this.assembleResidual(0);
    return this.residual;
  }

  /** The smallest stable explicit step, for the present records. */
  stableStep(): number {
    return 1 / this.loops.stiffest();
  }

  private converge(rate: number, explicit: boolean, most: number): void {
    const { state, past, work, mixer } = this;
    const { tolerance, localCfl } = this.settings;
    this.refresh();
    this.findKinks();
    this.prepare(rate, explicit);
    const floor = 1e-13 * Math.sqrt(mixer.dot(state, state));
    // An explicit correction is a small part of the error, so it is weighed as if its step were the real one.
    const reach = explicit ? Math.max(1, this.loops.stiffest() / localCfl / rate) : 1;
    for (let done = 1; ; done++) {
      const correction = Math.sqrt(mixer.dot(this.iterate(rate, explicit), this.residual));
      for (let k = 0; k < work.length; k++) work[k] = state[k] - past.state[k];
      const change = Math.sqrt(mixer.dot(work, work));
      if (reach * correction <= tolerance * change || correction <= floor)
        return this.isConservative(rate) ? this.restoreTotals(rate) : undefined;
      if (done % 50 === 0) this.prepare(rate, explicit);
      if (done < most) continue;
      throw new Divergence(
        `the step did not converge in ${most} iterations: the last correction was ${((reach * correction) / change).toPrecision(2)} of its change, and ${tolerance} was asked for`,
        this.space.cellOf(this.worstNode()),
      );
    }
  }

  private isConservative(rate: number): boolean {
    return rate > 0 && this.settings.iteration === 'conservative';
  }

  /** The part of the summed residual of variable `k` that is proportional to the state. Interior fluxes cancel in that sum. */
  private sumWeighted(rate: number, k: number): number {
    const { volumes, swelling } = this.past;
    let sum = 0;
    for (let i = 0; i < volumes.length; i++) sum += (rate * volumes[i] + swelling[i]) * this.state[4 * i + k];
    return sum;
  }

  private sumResidual(k: number): number {
    let sum = 0;
    for (let at = k; at < this.residual.length; at += 4) sum += this.residual[at];
    return sum;
  }

  /** Removes the iteration error of the total mass and energy by uniform factors, which leave the velocity as it is. */
  private restoreTotals(rate: number): void {
    const { state } = this;
    const [massFactor, energyFactor] = [MASS, ENERGY].map(
      (k, index) => this.balancedTotals[index] / this.sumWeighted(rate, k),
    );
    for (let at = 0; at < state.length; at++) state[at] *= at % 4 === ENERGY ? energyFactor : massFactor;
    this.refresh();
  }

  /** The switch is not smooth, so it stays as it is while an iteration runs. */
  private findKinks(): void {
    if (this.settings.sensor === 'switch') this.loops.findKinks();
  }

  private worstNode(): number {
    const sizes = this.residual.map((value, k) => Math.abs(value) * this.mixer.scales[k & 3]);
    return sizes.indexOf(sizes.reduce((a, b) => Math.max(a, b))) >> 2;
  }

  private prepare(rate: number, explicit: boolean, cfl = Infinity): void {
    const { records, count } = this.space;
    let [density, energy] = [0, 0];
    for (let i = 0; i < count; i++) {
      density += records[AT.size * i + AT.U] / count;
      energy += records[AT.size * i + AT.U + 3] / count;
    }
    this.mixer.scales.fill(1 / Math.sqrt(density * energy));
    this.mixer.scales[0] = 1 / density;
    this.mixer.scales[3] = 1 / energy;
    this.mixer.restart();
    if (explicit) return;
    this.loops.linearise(rate, Math.min(cfl, this.settings.implicitCfl));
    for (const condition of this.conditions) condition.addJacobian();
    for (const { stick } of this.conditions) stick?.jacobian();
    this.factors.update();
  }

  private evaluate(rate: number): void {
    this.evaluations++;
    this.assembleResidual(rate);
    for (const { stick } of this.conditions) stick?.residual(this.residual);
  }

  private assembleResidual(rate: number): void {
    const { passes, residual } = this;
    passes.time(this.state, rate, residual);
    for (const pass of passes.elements) pass(residual);
    for (const condition of this.conditions) condition.addFlux(residual);
  }

  /** One iteration, which leaves its correction in `residual` and the records up to date. */
  private iterate(rate: number, explicit: boolean): Float64Array {
    const { state, residual, mixer } = this;
    this.evaluate(rate);
    if (this.isConservative(rate))
      this.balancedTotals = [MASS, ENERGY].map((k) => this.sumWeighted(rate, k) - this.sumResidual(k));
    if (explicit) {
      this.loops.split(residual, rate, this.work);
      for (let k = 0; k < state.length; k++) state[k] -= residual[k];
    } else {
      this.factors.apply(residual, residual);
      this.loops.limit(residual);
      mixer.advance(state, residual);
      if (this.passes.nodes(state) < 0) return residual;
      state.set(mixer.plain);
      mixer.restart();
    }
    this.refresh();
    return residual;
  }
}
