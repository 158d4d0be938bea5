import { bind, component, roles, z } from '@fluxloom/core';
import { call, View } from '@fluxloom/kernel';
import { grow } from '@fluxloom/plugin-cartesian';
import { type Convection, convection } from './roles.js';

/** Half the divergence form and half the advective one. Summed against q, it cancels from cell to cell. */
function addSkew(sum: number, step: number, lines: { scale: number; q: number[]; u: number[] }[]): number {
  const terms = lines.map(({ scale, q, u }) => scale * ((u[1] + u[2]) * q[2] - (u[0] + u[1]) * q[0]));
  return sum - (step / 4) * terms.reduce((a, b) => a + b);
}

export const attachSkewSymmetric: Convection['attach'] =
  ({ axes, metrics }, step) =>
  ({ origin, counts }, fields, transport) =>
    fields.map(({ input, output }) => {
      const around = (view: View, axis: number): View[] =>
        [-1, 0, 1].map((k) => view.from(origin).shift(axis, k));
      const lines = axes.map((axis) => ({
        scale: metrics.scales[axis].from(origin),
        q: around(input, axis),
        u: around(transport[axis], axis),
      }));
      return call(addSkew, counts, [output.from(origin), step, lines], output.from(origin));
    });

export const skewSymmetric = component(convection, {
  name: 'skew-symmetric',
  summary: 'Second-order central differences in the form that keeps kinetic energy',
  citation:
    'Morinishi, Lund, Vasilyev and Moin (1998), "Fully conservative higher order finite difference schemes for incompressible flow"',
  create: () => ({
    order: 2,
    ghosts: 1,
    attach: attachSkewSymmetric,
  }),
});

const addDifference = (sum: number, step: number, scale: number, low: number, high: number): number =>
  sum - step * scale * (high - low);

export const upwind = component(convection, {
  name: 'upwind',
  summary:
    'Conservative differences of the momentum flux, which the reconstruction takes to the faces from upwind',
  citation:
    'Shu and Osher (1989), "Efficient implementation of essentially non-oscillatory shock-capturing schemes, II"',
  options: z.object({
    splitting: z
      .enum(['sign', 'lax-friedrichs'])
      .default('lax-friedrichs')
      .describe(
        "The whole flux from the side that the face's velocity comes from, or two halves split by twice the stencil's largest speed; the first is sharper, and may never settle to a steady state",
      ),
    viscous: z
      .boolean()
      .default(false)
      .describe('Reconstruct the viscous flux with it, in place of the diffusion role'),
  }),
  needs: ({ viscous }) => ({ reconstruction: ['stencil'], mesh: viscous ? ['uniform'] : [] }),
  defaults: { reconstruction: 'weno5' },
  create({ options: { splitting, viscous }, use }) {
    const { kernel, radius, order } = use(roles.reconstruction);
    const extra = viscous ? 2 : 0;
    const faceFlux = bind(
      ({ kernel, radius, splitting, extra }) =>
        (all: number[], u: number[], width: number, conductance: number): number => {
          const q = all.slice(extra, all.length - extra);
          const slope = (k: number): number => (8 * (all[k + 3] - all[k + 1]) - (all[k + 4] - all[k])) / 12;
          const f = q.map((value, k) => u[k] * value - (extra > 0 ? conductance * slope(k) : 0));
          const widths = f.slice(1).map(() => width);
          const [fromLow, fromHigh] = [
            (values: number[]): number[] => values.slice(0, -1),
            (values: number[]): number[] => values.slice(1).toReversed(),
          ];
          if (splitting === 'sign') {
            const speed = u[radius] + u[radius + 1];
            const [low, high] = [kernel(fromLow(f), widths), kernel(fromHigh(f), widths)];
            // Where round-off would choose the side, as on a line of symmetry, take both.
            const isStill = Math.abs(speed) <= 1e-10 * (Math.abs(u[radius]) + Math.abs(u[radius + 1]));
            return isStill ? (low + high) / 2 : speed > 0 ? low : high;
          }
          const fastest = 2 * Math.max(...u.map((each) => Math.abs(each)));
          const half = (sign: number): number[] => f.map((value, k) => (value + sign * fastest * q[k]) / 2);
          return kernel(fromLow(half(1)), widths) + kernel(fromHigh(half(-1)), widths);
        },
      { kernel, radius, splitting, extra },
    );
    return {
      order: viscous ? Math.min(4, order) : order,
      ghosts: radius + 1 + extra,
      diffuses: viscous,
      pace: splitting === 'sign' ? 1 : 2,
      attach({ axes, metrics, tiling, cells, machine }, step) {
        const scratch = tiling.scratch(1);
        const shares = axes.map((axis) => new View(machine.store([1 / cells.counts[axis]])));
        const around = (view: View, axis: number, reach: number): View[] =>
          Array.from({ length: 2 * reach }, (_, k) => view.shift(axis, k - reach));
        return ({ origin, counts, thread }, fields, transport) =>
          axes.flatMap((axis) =>
            fields.flatMap(({ input, output, diffusivity }) => {
              const [[flux], sum] = [scratch[thread], output.from(origin)];
              const [q, u] = [
                around(input.from(origin), axis, radius + 1 + extra),
                around(transport[axis].from(origin), axis, radius + 1),
              ];
              return [
                call(
                  faceFlux,
                  grow(counts, axis, 1),
                  [q, u, shares[axis], viscous ? diffusivity / cells.width(axis, 0) : 0],
                  flux,
                ),
                call(
                  addDifference,
                  counts,
                  [sum, step, metrics.scales[axis].from(origin), flux, flux.shift(axis, 1)],
                  sum,
                ),
              ];
            }),
          );
      },
    };
  },
});
