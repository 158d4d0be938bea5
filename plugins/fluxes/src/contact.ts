// The three-wave model of the Riemann fan that the HLLC fluxes share.
import type { Physics } from '@fluxloom/core';

export interface Fan {
  /** The speeds of the outer waves and of the contact. */
  readonly sLeft: number;
  readonly sRight: number;
  readonly contact: number;
  /** The pressure between the outer waves. */
  readonly pStar: number;
  /** ρ(s - u), the mass flux through each outer wave. Both are zero only where there is no fluid. */
  readonly mLeft: number;
  readonly mRight: number;
}

export function solveContact(
  equations: Required<Physics>,
  left: number[],
  right: number[],
  [sLeft, sRight]: [number, number],
): Fan {
  const [uLeft, uRight] = [left[1], right[1]];
  const [pLeft, pRight] = [equations.pressure(left), equations.pressure(right)];
  const mLeft = left[0] * (sLeft - uLeft);
  const mRight = right[0] * (sRight - uRight);
  const contact =
    mLeft < mRight ? (pRight - pLeft + (mLeft * uLeft - mRight * uRight)) / (mLeft - mRight) : 0;
  const pStar = (pLeft + mLeft * (contact - uLeft) + (pRight + mRight * (contact - uRight))) / 2;
  return { sLeft, sRight, contact, pStar, mLeft, mRight };
}

export function computeHllcFlux(
  equations: Required<Physics>,
  left: number[],
  right: number[],
  { sLeft, sRight, contact, pStar }: Fan,
): number[] {
  const [upwind, speed] = contact >= 0 ? [left, sLeft] : [right, sRight];
  const upwindFlux = equations.flux(upwind);
  if (contact >= 0 ? sLeft >= 0 : sRight <= 0) return upwindFlux;
  // The jump conditions across the upwind outer wave give the star state, and the result is its flux.
  const weight = contact / (speed - contact);
  const pressureFlux = equations.pressureFlux(contact).map((entry) => pStar * entry);
  return equations
    .toConserved(upwind)
    .map((q, k) => weight * (speed * q - upwindFlux[k] + pressureFlux[k]) + pressureFlux[k]);
}
