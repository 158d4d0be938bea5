import {
  boundary,
  expression,
  parseExpression,
  type Physics,
  type Prescribed,
  roles,
  z,
} from '@fluxloom/core';
import { prescribed, stateOptions } from './values.js';

export const inflow = boundary({
  name: 'inflow',
  summary: 'Prescribed velocity or other fields; those left out come from inside',
  options: stateOptions,
  create(context) {
    const values = prescribed(context);
    if (!values.some(Boolean)) context.refuse('give a "velocity" or a "state"');
    return {
      kind: 'open',
      values,
      outside: (_equations, inside, given) => inside.map((value, k) => given[k] ?? value),
    };
  },
});

export const outflow = boundary({
  name: 'outflow',
  summary: 'Zero gradient, with a prescribed pressure if one is given',
  options: z.object({
    pressure: expression
      .optional()
      .describe('Held while the flow is subsonic; 0 by default in incompressible flow'),
  }),
  create({ options: { pressure }, use, refuse }) {
    if (pressure === undefined) return { kind: 'open', values: [], outside: (_equations, inside) => inside };
    const { fields } = use(roles.equations);
    if (!fields.includes('p')) refuse('these equations have no pressure field', 'pressure');
    return {
      kind: 'open',
      values: fields.map((name) => (name === 'p' ? parseExpression(pressure) : undefined)),
      outside: (equations, inside, given) =>
        equations.speeds(inside)[0] >= 0 ? inside : inside.map((value, k) => given[k] ?? value),
    };
  },
});

/** Takes the waves that enter from the far state, and those that leave from inside. */
function matchWaves(equations: Physics, inside: number[], given: Prescribed<number>): number[] {
  const far = inside.map((_, k) => given[k] ?? 0);
  const [qInside, qFar] = [equations.toConserved(inside), equations.toConserved(far)];
  const { values, left, right } = equations.eigensystem!(equations.average!(inside, far));
  const entering = values.map((speed, wave) =>
    speed < 0 ? left[wave].reduce((sum, l, k) => sum + l * (qFar[k] - qInside[k]), 0) : 0,
  );
  const outside = equations.toPrimitive(
    qInside.map((q, k) => entering.reduce((sum, strength, wave) => sum + strength * right[wave][k], q)),
  );
  return equations.admissible(outside) ? outside : far;
}

export const farfield = boundary({
  name: 'farfield',
  summary: 'A distant uniform state, which waves may leave towards',
  options: stateOptions,
  needs: { equations: ['eigenvectors', 'conservation-law'] },
  create(context) {
    const values = prescribed(context);
    const { fields, required } = context.use(roles.equations);
    const missing = required.filter((name) => !values[fields.indexOf(name)]);
    if (missing.length > 0) context.refuse(`a value is needed for ${missing.join(' and ')}`, 'state');
    return {
      kind: 'open',
      isFarField: true,
      values: values.map((value) => value ?? parseExpression(0)),
      outside: matchWaves,
    };
  },
});
