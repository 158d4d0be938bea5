// HLLC with two corrections to its momentum dissipation. Both compare a jump in velocity with the jump in pressure,
// which is ρc|Δu| in a sound wave or a weak shock, O(ρ|u||Δu|) in low-Mach flow, and zero across a contact or shear
// wave. With the impedance Z ≈ ρc/2 and the Mach number M, the diffusive momentum fluxes are
//
//   normal       Z|Δu|  ->  min(Z|Δu|, (M + 10|Δu|/c)·Z|Δu| + |Δp|/2)
//   tangential   0      ->  |Δp| - max((1 - M)/2, 0.05)·Z|Δv|, clamped to [0, Z|Δv|]
//
// The first is the scaling of Rieper (2011), "A low-Mach number fix for Roe's approximate Riemann solver", except that
// sound and shocks keep their full dissipation. The second is HLL's shear viscosity, which suppresses the carbuncle: Shen, Yan and
// Yuan (2016), "A robust HLLC-type Riemann solver for strong shock". It is zero in shear layers and in low-Mach flow.
import { flux } from '@fluxloom/core';
import { computeHllcFlux, solveContact } from './contact.js';
import { estimateOuterSpeeds } from './hll.js';

export const hllcAllSpeed = flux({
  name: 'hllc-all-speed',
  summary: 'HLLC that is accurate at low Mach numbers and grows no carbuncle, and keeps contacts and shear',
  needs: { equations: ['contact-wave'] },
  uses: { estimateOuterSpeeds, solveContact, computeHllcFlux },
  kernel:
    ({ equations, dimension, uses }) =>
    (left, right) => {
      const fan = uses.solveContact(
        equations,
        left,
        right,
        uses.estimateOuterSpeeds(equations, left, right, 'davis'),
      );
      const hllcFlux = uses.computeHllcFlux(equations, left, right, fan);
      const { sLeft, sRight, mLeft, mRight, contact } = fan;
      if (sLeft >= 0 || sRight <= 0) return hllcFlux;

      const sumSquares = (vector: number[]): number => vector.reduce((sum, entry) => sum + entry * entry, 0);
      const getVelocity = (state: number[]): number[] => state.slice(1, 1 + dimension);
      const getSoundSpeed = (state: number[]): number =>
        (equations.speeds(state)[1] - equations.speeds(state)[0]) / 2;
      const [velocityLeft, velocityRight] = [getVelocity(left), getVelocity(right)];
      const jumps = velocityRight.map((u, k) => u - velocityLeft[k]);
      const pressureJump = Math.abs(equations.pressure(right) - equations.pressure(left));

      const speed = Math.sqrt(Math.max(sumSquares(velocityLeft), sumSquares(velocityRight)));
      const soundSpeed = Math.min(getSoundSpeed(left), getSoundSpeed(right));
      const machDeficit = speed < soundSpeed ? 1 - speed / soundSpeed : 0;
      // HLLC's star pressure holds the term -Z·Δu.
      const impedance = mLeft < mRight ? (mLeft * mRight) / (mLeft - mRight) : 0;
      // Within a shock the pressure jump can vanish on one face while the velocity jump does not.
      const jumpMach = machDeficit > 0 ? (10 * Math.abs(jumps[0])) / soundSpeed : 0;
      const excess = Math.max(
        0,
        (machDeficit - jumpMach) * impedance * Math.abs(jumps[0]) - pressureJump / 2,
      );
      const pressureCorrection = jumps[0] > 0 ? excess : -excess;

      // HLL's coefficient, for the lower density. It vanishes as an outer wave becomes stationary.
      const hllViscosity = (Math.min(left[0], right[0]) * -(sLeft * sRight)) / (sRight - sLeft);
      const shear = dimension === 2 ? Math.abs(jumps[1]) : Math.sqrt(sumSquares(jumps.slice(1)));
      // Without a floor, the heat of this viscosity would feed its own pressure jump in a supersonic shear layer.
      const threshold = Math.max(machDeficit / 2, 0.05);
      const viscosity =
        shear > 0 ? Math.max(0, Math.min(hllViscosity, pressureJump / shear - threshold * hllViscosity)) : 0;
      const shearFlux = jumps.slice(1).map((jump) => -viscosity * jump);
      const shearWork = shearFlux.reduce(
        (sum, stress, k) => sum + (stress * (velocityLeft[1 + k] + velocityRight[1 + k])) / 2,
        0,
      );

      // pressureFlux(u) is linear in u, which appears in the energy flux alone.
      const [moving, working, resting] = [contact, shearWork, 0].map((u) => equations.pressureFlux(u));
      return hllcFlux.map(
        (value, k) =>
          value +
          pressureCorrection * moving[k] +
          (k > 1 && k <= dimension ? shearFlux[k - 2] : working[k] - resting[k]),
      );
    },
});
