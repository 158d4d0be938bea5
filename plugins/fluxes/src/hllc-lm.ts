// HLLC written as a central flux less one term for each wave, with the two acoustic terms scaled down where the
// normal Mach number is small. On the faces that lie across a grid-aligned shock's front it is, and there the full
// acoustic dissipation is what feeds the carbuncle.
import { flux, z } from '@fluxloom/core';
import { solveContact } from './contact.js';

export const hllcLm = flux({
  name: 'hllc-lm',
  summary: 'HLLC that grows no carbuncle on a shock along the grid, and still keeps contacts and shear',
  citation:
    'Fleischmann, Adami and Adams (2020), "A shock-stable modification of the HLLC Riemann solver with reduced numerical dissipation"',
  options: z.object({
    mach: z
      .number()
      .positive()
      .default(0.1)
      .describe('The normal Mach number below which the acoustic dissipation falls'),
  }),
  needs: { equations: ['contact-wave'] },
  uses: { solveContact },
  kernel:
    ({ equations, options, uses }) =>
    (left, right) => {
      const [ofLeft, ofRight] = [equations.speeds(left), equations.speeds(right)];
      const [sLeft, sRight] = [Math.min(ofLeft[0], ofRight[0]), Math.max(ofLeft[1], ofRight[1])];
      const [fLeft, fRight] = [equations.flux(left), equations.flux(right)];
      if (sLeft >= 0) return fLeft;
      if (sRight <= 0) return fRight;
      const { contact, pStar } = uses.solveContact(equations, left, right, [sLeft, sRight]);
      const pushed = equations.pressureFlux(contact).map((d) => pStar * d);
      const [qLeft, qRight] = [equations.toConserved(left), equations.toConserved(right)];
      const star = (q: number[], f: number[], wave: number): number[] =>
        q.map((value, k) =>
          wave === contact ? value : (wave * value - f[k] + pushed[k]) / (wave - contact),
        );
      const [starLeft, starRight] = [star(qLeft, fLeft, sLeft), star(qRight, fRight, sRight)];
      const machOf = (u: number, [slow, fast]: number[]): number =>
        fast > slow ? (2 * Math.abs(u)) / (fast - slow) : 1;
      const x = Math.min(1, Math.max(machOf(left[1], ofLeft), machOf(right[1], ofRight)) / options.mach);
      // The paper's ramp is sin(πx/2). This cubic is within 0.021 of it, and gives the same bits on every back end.
      const share = (x * (3 - x * x)) / 2;
      return fLeft.map(
        (f, k) =>
          (f +
            fRight[k] +
            (share * (sLeft * (starLeft[k] - qLeft[k]) + sRight * (starRight[k] - qRight[k])) +
              Math.abs(contact) * (starLeft[k] - starRight[k]))) /
          2,
      );
    },
});
