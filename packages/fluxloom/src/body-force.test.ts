import { expect, test } from 'vitest';
import { solve } from '#testing';

test.each(['projection', 'coupled', 'piso', 'simplec', 'implicit-ac', 'damped-ac', 'rhie-chow-projection'])(
  '%s keeps a fluid at rest in time under a gradient that jumps across an oblique line',
  async (coupling) => {
    const magnitude = '(2 * x - 3 * y < -0.37 ? 4 : 1)';
    const { fields } = await solve({
      equations: { use: 'incompressible', viscosity: 1e-3, force: [`2 * ${magnitude}`, `-3 * ${magnitude}`] },
      coupling,
      mesh: { cells: [11, 9], stretch: 1.5 },
      stop: { time: 0.3 },
    });
    expect(Math.max(...[...fields.u, ...fields.v].map(Math.abs))).toBeLessThan(1e-8);
  },
);
