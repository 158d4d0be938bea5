import type { Stepper, System } from '@fluxloom/core';
import { planOf, registersOf } from './plan.js';
import type { Tableau } from './tableau.js';

export function explicitStepper(tableau: Tableau, system: System): Stepper {
  const plan = planOf(tableau);
  const registers = registersOf(plan);
  const states = Array.from({ length: Math.max(...registers) + 1 }, () => system.createState());
  const runners = plan.map(({ terms }) => system.stage(terms.length));
  const last = registers[plan.length];
  return {
    stages: plan.length,
    get state() {
      return states[0];
    },
    get previous() {
      return states[last];
    },
    advance(time, dt) {
      plan.forEach((stage, k) =>
        runners[k]({
          output: states[registers[k + 1]],
          input: states[registers[stage.input]],
          terms: stage.terms.map((state) => states[registers[state]]),
          weights: stage.weights,
          step: stage.step * dt,
          time: time + stage.time * dt,
          outputTime: time + stage.outputTime * dt,
        }),
      );
      [states[0], states[last]] = [states[last], states[0]];
    },
  };
}
