import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { solve } from '#testing';

const meshes = fc.array(
  fc.record({ cells: fc.integer({ min: 3, max: 9 }), stretch: fc.constantFrom(1, 1, 3) }),
  { minLength: 2, maxLength: 3 },
);

test('any periodic inviscid flow keeps its energy and momentum, and its pressure satisfies (7)', () =>
  fc.assert(
    fc.property(meshes, fc.integer({ min: 1, max: 99 }), async (axes, k) => {
      const { history, metrics, solution } = await solve({
        equations: { use: 'incompressible', viscosity: 0 },
        mesh: {
          use: 'cartesian',
          cells: axes.map(({ cells }) => cells),
          stretch: axes.map(({ stretch }) => stretch),
        },
        initial: { u: `1 + sin(${k} * x * y + z)`, v: `x < 0.5 ? cos(${k} * y) : 2` },
        boundaries: { default: 'periodic' },
        coupling: 'null-space-filter',
        stop: { steps: 30 },
        output: { every: 1e9 },
        metrics: { energy: 'kinetic-energy' },
      });
      expect(Math.abs(metrics.energy / history[0].metrics.energy - 1)).toBeLessThan(1e-11);
      expect(Math.abs(metrics['change.momentumX'])).toBeLessThan(1e-11);

      // The normal equations of the least squares: no part along any product of odd-even modes.
      const { mesh, fields } = solution;
      const [nx, ny] = axes.map(({ cells }) => cells);
      for (let mode = 0; mode < 2 ** axes.length; mode++) {
        if (axes.some(({ cells }, axis) => (mode >> axis) & 1 && cells % 2 === 1)) continue;
        const sign = (cell) =>
          [cell % nx, Math.floor(cell / nx) % ny, Math.floor(cell / nx / ny)].reduce(
            (so, i, axis) => so * ((mode >> axis) & i & 1 ? -1 : 1),
            1,
          );
        expect(
          Math.abs(fields.p.reduce((sum, p, cell) => sum + p * sign(cell) * mesh.volume(cell), 0)),
        ).toBeLessThan(1e-9);
      }
    }),
    { numRuns: 8 },
  ));
