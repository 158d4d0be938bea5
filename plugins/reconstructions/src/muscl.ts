import { reconstruction, z } from '@fluxloom/core';

/** The slope, from the sizes of the differences behind and ahead. It is zero where their signs differ. */
const limiters = {
  minmod: (behind: number, ahead: number): number => Math.min(behind, ahead),
  'van-leer': (behind: number, ahead: number): number => (2 * (behind * ahead)) / (behind + ahead),
  'van-albada': (behind: number, ahead: number): number =>
    behind * ahead * ((behind + ahead) / (behind * behind + ahead * ahead)),
  mc: (behind: number, ahead: number): number => Math.min(2 * Math.min(behind, ahead), (behind + ahead) / 2),
  superbee: (behind: number, ahead: number): number =>
    Math.max(Math.min(2 * behind, ahead), Math.min(behind, 2 * ahead)),
  koren: (behind: number, ahead: number): number =>
    Math.min(2 * Math.min(behind, ahead), (behind + 2 * ahead) / 3),
};

export const muscl = reconstruction({
  name: 'muscl',
  summary: 'A limited linear slope',
  citation:
    'van Leer (1979), "Towards the ultimate conservative difference scheme. V. A second-order sequel to Godunov\'s method"',
  options: z.object({
    limiter: z
      .enum(['minmod', 'van-leer', 'van-albada', 'mc', 'superbee', 'koren'])
      .default('mc')
      .describe('From the most diffusive, minmod, to the most compressive, superbee'),
  }),
  order: 2,
  radius: 1,
  claims: { nonOscillatory: true, tvd: true },
  uses: limiters,
  kernel:
    ({ options, uses }) =>
    ([left, centre, right]) => {
      const [behind, ahead] = [centre - left, right - centre];
      const slope = behind * ahead > 0 ? uses[options.limiter](Math.abs(behind), Math.abs(ahead)) : 0;
      return centre + (ahead > 0 ? slope : -slope) / 2;
    },
});
