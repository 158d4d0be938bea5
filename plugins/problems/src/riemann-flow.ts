import { flow, parseFields, roles, z } from '@fluxloom/core';

const state = z.record(z.string(), z.number());

export const riemann = flow({
  name: 'riemann',
  summary: 'The exact solution that grows out of two constant states, which meet at a given x',
  options: z.object({
    left: state.describe('The fields at lower x'),
    right: state.describe('The fields at higher x'),
    at: z.number().default(0).describe('Where they meet'),
  }),
  needs: { equations: ['riemann-solver'] },
  create({ options, use, refuse }) {
    const equations = use(roles.equations);
    const normal = [1, 0, 0].slice(0, use(roles.mesh).dimension);
    const [left, right] = (['left', 'right'] as const).map((side) => {
      const values = parseFields(equations, options[side], (reason, ...at) =>
        refuse(reason, side, ...at),
      ).map((value) => value?.(0, 0, 0, 0) ?? 0);
      if (
        !equations.required.every((name) => name in options[side]) ||
        equations.physics?.(normal).admissible(values) === false
      ) {
        refuse(`this is not a physical state with values for ${equations.required.join(' and ')}`, side);
      }
      return Float64Array.from(values);
    });
    const [solve, sampled] = [equations.riemann!(normal), left.slice()];
    return {
      fields: equations.fields,
      at(x, _y, _z, t, out) {
        if (t > 0) solve(left, right, (x - options.at) / t, sampled);
        else sampled.set(x < options.at ? left : right);
        for (let k = 0; k < sampled.length; k++) out[k] = sampled[k];
      },
    };
  },
});
