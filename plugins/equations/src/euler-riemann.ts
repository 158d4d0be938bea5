// The exact Riemann solver of Toro (1997), "Riemann Solvers and Numerical Methods for Fluid Dynamics", chapter
// 4, with vacuum between the waves. One side is written, and `sign` mirrors it.
import type { RiemannSolver } from '@fluxloom/core';
import { starSolver, type WaveCurve } from './star.js';

export function eulerRiemann(gamma: number, dimension: number): RiemannSolver {
  const P = dimension + 1;
  const [z, mu, escape] = [(gamma - 1) / (2 * gamma), (gamma - 1) / (gamma + 1), 2 / (gamma - 1)];
  const soundSpeed = (state: Float64Array): number => Math.sqrt((gamma * state[P]) / state[0]);

  const curve: WaveCurve = (p, side, out) => {
    if (p > side[P]) {
      const root = Math.sqrt(2 / ((gamma + 1) * side[0] * (p + mu * side[P])));
      out[0] = (p - side[P]) * root;
      out[1] = root * (1 - (p - side[P]) / (2 * (p + mu * side[P])));
    } else {
      const power = (p / side[P]) ** z;
      out[0] = escape * soundSpeed(side) * (power - 1);
      out[1] = (soundSpeed(side) * power) / (gamma * p);
    }
  };
  const solveStar = starSolver(curve);
  const [leftWave, rightWave] = [new Float64Array(2), new Float64Array(2)];

  function starPressure(left: Float64Array, right: Float64Array): number {
    const [cLeft, cRight, parting] = [soundSpeed(left), soundSpeed(right), right[1] - left[1]];
    const lower = Math.min(left[P], right[P]);
    curve(lower, left, leftWave);
    curve(lower, right, rightWave);
    if (leftWave[0] + rightWave[0] + parting >= 0) {
      // Two rarefactions, for which there is a formula.
      return (
        (Math.max(0, cLeft + cRight - parting / escape) / (cLeft / left[P] ** z + cRight / right[P] ** z)) **
        (1 / z)
      );
    }
    const acoustic = (left[P] + right[P]) / 2 - (parting * (left[0] + right[0]) * (cLeft + cRight)) / 8;
    return solveStar(left, right, acoustic, lower);
  }

  return (left, right, speed, out) => {
    out.set(left);
    if (left[1] === right[1] && left[P] === right[P]) return speed > left[1] ? out.set(right) : undefined;
    const p = starPressure(left, right);
    if (Number.isNaN(p)) return void out.fill(NaN);
    curve(p, left, leftWave);
    curve(p, right, rightWave);
    const contact = (left[1] + right[1] + (rightWave[0] - leftWave[0])) / 2;
    const sign = speed <= contact ? -1 : 1;
    const side = sign < 0 ? left : right;
    const [c, ratio, outward] = [soundSpeed(side), p / side[P], sign * (speed - side[1])];

    out.set(side);
    if (outward >= (ratio > 1 ? c * Math.sqrt((1 - z) * ratio + z) : c)) return;
    if (ratio > 1) {
      out[0] *= (ratio + mu) / (mu * ratio + 1);
      out[1] = contact;
      out[P] = p;
      return;
    }
    // The local sound speed over the outer one: inside the fan, or else at its tail.
    const [fan, tail] = [1 - mu + (mu * outward) / c, ratio ** z];
    const fraction = Math.max(fan, tail);
    out[0] *= fraction ** escape;
    out[1] = fan > tail ? speed - sign * c * fan : p > 0 ? contact : speed;
    out[P] = fan > tail ? side[P] * fan ** (1 / z) : p;
  };
}
