// Convection and diffusion of momentum and heat through each face.
//
// A reconstruction sees a line of equal cells through the two beside the face. The next value on each side follows
// from that side's gradient, which on a uniform grid gives the real cell's: Darwish and Moukalled (2003), "TVD schemes
// for unstructured grids". Any further ones continue in a straight line.
import type { Fluid, LocalBounds, Reconstruction } from '@fluxloom/core';
import type { KINDS } from '../conditions.js';
import type { FaceLimiter } from '../face-limiter.js';
import type { Network } from '../network.js';
import type { Upwinding } from '../roles.js';
import type { Workspace } from '../volumes.js';

export type TransportInputs = Network &
  typeof KINDS & {
    readonly workspace: Workspace;
    readonly fluid: Fluid;
    readonly reconstruction: Reconstruction;
    /** From `-radius` to `radius`, and a width for each. */
    readonly offsets: readonly number[];
    readonly widths: number[];
    readonly curvature: number;
    readonly leans?: Float64Array;
    readonly upwinding: Upwinding;
    readonly crossFluxes?: Float64Array;
    readonly faceLimiter?: FaceLimiter;
    readonly feet: Float64Array;
    readonly walls: Float64Array;
  };

/** The weight that a reconstruction gives the curvature at a step: 1/2 if it is central, and 0 if it is linear upwind. */
export function curvatureWeight({ kernel, radius }: Reconstruction): number {
  const step = Array.from({ length: 2 * radius + 1 }, (_, k) => (k > radius ? 1 : 0));
  return Math.max(
    0,
    2 *
      kernel(
        step,
        step.map(() => 1e-3),
      ) -
      0.5,
  );
}

/** A face that is this share of its arm away from the arm's middle takes the linear upwind value. */
const FAR_OFF = 1 / 16;

/**
 * Moving a value from the middle of an arm to the face's centre can feed energy into wiggles, which a central scheme
 * does nothing to damp. So each face caps the weight of the curvature in its value, from the central 1/2 at the middle
 * of the arm to the linear upwind 0. The result is what to take off that weight, if anything: the order stays two.
 */
export function leansOf(
  { machine, inner, dimension, arms, skews, shares }: Network,
  weight: number,
): Float64Array | undefined {
  const leans = new Float64Array(inner);
  for (let f = 0; f < inner; f++) {
    let [span, off] = [0, 0];
    for (let k = dimension * f; k < dimension * (f + 1); k++) {
      span += arms[k] ** 2;
      off += ((shares[f] - 0.5) * arms[k] + skews[k]) ** 2;
    }
    leans[f] = Math.max(0, weight - Math.max(0, 1 - Math.sqrt(off / span) / FAR_OFF) / 2);
  }
  return leans.some((lean) => lean > 1e-9) ? machine.store(leans).data : undefined;
}

/** Writes the values at the ends of the boundary's arms. */
export const boundaryValues =
  ({
    faces,
    inner,
    width,
    dimension,
    axes,
    owner,
    areas,
    skews,
    reaches,
    feet,
    workspace,
    fluid,
    GIVEN,
    SLIP,
  }: TransportInputs) =>
  (state: Float64Array): void => {
    const { kinds, isothermal, values, feet: given } = workspace.conditions;
    const { slipOperators } = workspace;
    for (let f = inner; f < faces; f++) {
      const [b, own] = [f - inner, width * owner[f]];
      let flow = 0, square = 0; // prettier-ignore
      for (const a of axes) {
        flow += state[own + a] * areas[dimension * f + a];
        square += areas[dimension * f + a] * areas[dimension * f + a];
      }
      const across = kinds[b] === SLIP ? flow / square : 0;
      for (const a of axes)
        feet[width * b + a] =
          kinds[b] === GIVEN ? given[width * b + a] : state[own + a] - across * areas[dimension * f + a];
      if (slipOperators) {
        const depth = Math.sqrt(square) / reaches[f];
        const slopes = axes.map(() => 0);
        for (const a of axes)
          for (const k of axes)
            slopes[a] += slipOperators[dimension * (dimension * b + a) + k] * state[own + k];
        // Away from the face's centre the wall has turned, so its velocity has a part along the face's normal.
        let normalPart = 0;
        for (const a of axes) normalPart += (skews[dimension * f + a] * slopes[a]) / Math.sqrt(square);
        for (const a of axes)
          feet[width * b + a] += depth * slopes[a] + normalPart * areas[dimension * f + a];
      }
      if (fluid.heat) {
        const t = width * b + dimension + 1;
        feet[t] =
          isothermal[b] === 1
            ? given[t]
            : state[own + dimension + 1] +
              (values[t] * Math.sqrt(square)) / (fluid.heat.diffusivity * reaches[f]);
      }
    }
  };

export const transport =
  (inputs: TransportInputs) =>
  (state: Float64Array, bounded: number): void => {
    const {
      cells,
      faces,
      inner,
      width,
      dimension,
      axes,
      carried,
      fluxes,
      owner,
      neighbour,
      forth,
      back,
      skewed,
    } = inputs;
    const {
      volumes,
      areas,
      arms,
      shares,
      skews,
      reaches,
      feet,
      walls,
      crossFluxes,
      offsets,
      widths,
      upwinding,
    } = inputs;
    const {
      residual,
      gradients,
      faceValues,
      friction,
      momentum,
      heat,
      conditions,
      sources,
      limiterDissipation,
    } = inputs.workspace;
    const { viscosity, viscosityLaw } = inputs.fluid;
    const { leans, curvature, faceLimiter } = inputs;
    const { kernel, order } = inputs.reconstruction;
    const { diagonal } = momentum;
    const temperature = dimension + 1;
    const slope = (c: number, k: number, a: number): number =>
      gradients[width * dimension * c + dimension * k + a];
    const along = (c: number, k: number, vector: number[]): number => {
      let sum = slope(c, k, 0) * vector[0];
      for (const a of axes) if (a > 0) sum += slope(c, k, a) * vector[a];
      return sum;
    };
    const getBounds = (c: number, k: number): LocalBounds => ({
      value: state[width * c + k],
      min: faceLimiter!.extrema[2 * (width * c + k)],
      max: faceLimiter!.extrema[2 * (width * c + k) + 1],
    });
    /** The viscosity at a face. It also writes the flux of the transposed gradient, which a constant one does not feel. */
    const viscosityAt = (f: number, p: number, n: number, rises: number[], transposed: number[]): number => {
      const tensor = axes.map((k) =>
        axes.map((a) => slope(p, k, a) + shares[f] * (slope(n, k, a) - slope(p, k, a))),
      );
      let square = 0, depth = 0; // prettier-ignore
      for (const a of axes) depth += areas[dimension * f + a] * arms[dimension * f + a];
      for (const k of axes) {
        let excess = rises[k];
        for (const a of axes) excess -= tensor[k][a] * arms[dimension * f + a];
        for (const a of axes) tensor[k][a] += (excess * areas[dimension * f + a]) / depth;
      }
      for (const k of axes) {
        for (const a of axes) {
          square += tensor[k][a] * (tensor[k][a] + tensor[a][k]);
          transposed[k] += tensor[a][k] * areas[dimension * f + a];
        }
      }
      return viscosityLaw!(Math.sqrt(Math.max(0, square)));
    };

    for (let e = 0; e < momentum.values.length; e++) {
      momentum.values[e] = 0;
      if (heat) heat.values[e] = 0;
    }
    for (let c = 0; c < cells; c++) {
      for (const a of axes) residual[width * c + a] = -volumes[c] * slope(c, dimension, a);
      if (heat) residual[width * c + temperature] = sources.heat ? sources.heat[c] : 0;
      if (sources.mass)
        for (const k of carried)
          residual[width * c + k] += (1 - bounded) * sources.mass[c] * state[width * c + k];
    }

    for (let f = 0; f < inner; f++) {
      const [p, n, flux, share, reach] = [owner[f], neighbour[f], state[fluxes + f], shares[f], reaches[f]];
      const [up, down, sense] = [flux >= 0 ? p : n, flux >= 0 ? n : p, flux >= 0 ? 1 : -1];
      const arm = axes.map((a) => arms[dimension * f + a]);
      const fromMiddle = axes.map((a) => (share - 0.5) * arm[a] + (skewed ? skews[dimension * f + a] : 0));
      const oblique = axes.map((a) => (skewed ? areas[dimension * f + a] - reach * arm[a] : 0));
      const transposed = axes.map(() => 0);
      const faceCurvature = curvature - (leans ? leans[f] : 0);
      const nu = viscosityLaw
        ? viscosityAt(
            f,
            p,
            n,
            axes.map((k) => state[width * n + k] - state[width * p + k]),
            transposed,
          )
        : viscosity;
      for (const k of carried) {
        const diffusivity = k === temperature ? inputs.fluid.heat!.diffusivity : nu;
        const { upwind, diffusion } = upwinding(Math.abs(flux) / Math.max(1e-100, diffusivity * reach));
        const [here, ahead] = [state[width * up + k], state[width * down + k]];
        const [behind, beyond] = [
          ahead - 2 * sense * along(up, k, arm),
          offsets.length > 3 ? here + 2 * sense * along(down, k, arm) : 0,
        ];
        const line = offsets.map((o) =>
          o === 0
            ? here
            : o === 1
              ? ahead
              : o < 0
                ? behind + (o + 1) * (here - behind)
                : beyond + (o - 2) * (beyond - ahead),
        );
        let smooth = kernel(line, widths) + (order > 1 ? along(up, k, fromMiddle) : 0);
        const curvatureTerm = ahead - here - sense * along(up, k, arm);
        if (leans) smooth -= leans[f] * curvatureTerm;
        const conductance = diffusion * diffusivity * reach;
        let crossDiffusion = 0;
        if (crossFluxes) crossDiffusion = diffusion * diffusivity * crossFluxes[width * f + k];
        else if (skewed)
          crossDiffusion =
            diffusion * diffusivity * ((1 - share) * along(p, k, oblique) + share * along(n, k, oblique));
        if (faceLimiter && faceLimiter.isLimited[k]) {
          const upwindBias = -faceCurvature * curvatureTerm;
          const face = {
            value: smooth,
            upwindBias,
            centrality: 2 * faceCurvature,
            flux,
            conductance,
            crossDiffusion,
          };
          const limited = faceLimiter.limitFace(face, getBounds(up, k), getBounds(down, k));
          smooth = limited.value;
          limiterDissipation![width * f + k] = limited.dissipation;
        }
        const value = upwind === 0 ? smooth : smooth + upwind * (here - smooth);
        let spread = conductance * (state[width * n + k] - state[width * p + k]) + crossDiffusion;
        if (viscosityLaw && k < dimension) spread += nu * transposed[k];
        faceValues[width * f + k] = value;
        if (k === 0) inputs.workspace.centralities[f] = 2 * faceCurvature * (1 - upwind);
        residual[width * p + k] += spread - flux * (value - bounded * state[width * p + k]);
        residual[width * n + k] -= spread - flux * (value - bounded * state[width * n + k]);
        if (k === 0 || k === temperature) {
          const { values } = k === 0 ? momentum : heat!;
          // With a law, the transposed gradient adds up to as much stress again. The matrix takes half of that.
          const stiffness = viscosityLaw && k === 0 ? 1.5 * conductance : conductance;
          const [toOwner, toNeighbour] = [stiffness + Math.max(0, -flux), stiffness + Math.max(0, flux)];
          values[diagonal[p]] += toOwner;
          values[forth[f]] -= toOwner;
          values[diagonal[n]] += toNeighbour;
          values[back[f]] -= toNeighbour;
        }
      }
    }

    for (let f = inner; f < faces; f++) {
      const [p, b, flux] = [owner[f], f - inner, state[fluxes + f]];
      const kind = conditions.kinds[b];
      const [skew, transposed] = [axes.map((a) => skews[dimension * f + a]), axes.map(() => 0)];
      const nu = viscosityLaw
        ? viscosityAt(
            f,
            p,
            p,
            axes.map((k) => feet[width * b + k] - state[width * p + k]),
            transposed,
          )
        : viscosity;
      let square = 0, normalStress = 0; // prettier-ignore
      for (const a of axes) square += areas[dimension * f + a] * areas[dimension * f + a];
      for (const a of axes) {
        const normalDerivative = reaches[f] * (feet[width * b + a] - state[width * p + a]);
        normalStress += (nu * (normalDerivative + transposed[a]) * areas[dimension * f + a]) / square;
      }
      for (const k of carried) {
        const isGiven = k === temperature ? conditions.isothermal[b] === 1 : kind === inputs.GIVEN;
        const conductance = (k === temperature ? inputs.fluid.heat!.diffusivity : nu) * reaches[f];
        const own = state[width * p + k];
        let value = isGiven ? conditions.values[width * b + k] : feet[width * b + k] + along(p, k, skew);
        if (faceLimiter && faceLimiter.isLimited[k]) {
          // No cell lies beyond the face, so only the owner's bounds count. A prescribed inflow is not limited.
          const face = { value, upwindBias: 0, centrality: 0, flux, conductance, crossDiffusion: 0 };
          const beyond = { value: feet[width * b + k], min: -Infinity, max: Infinity };
          if (flux > 0 || !isGiven) value = faceLimiter.limitFace(face, getBounds(p, k), beyond).value;
        }
        let spread = conductance * (feet[width * b + k] - own);
        if (viscosityLaw && k < dimension) spread += nu * transposed[k];
        // A slip wall carries no shear. The Laplacian form of a constant viscosity still has a tangential flux there.
        const stress =
          k < dimension && kind === inputs.SLIP ? normalStress * areas[dimension * f + k] : spread;
        if (viscosityLaw) spread = stress;
        faceValues[width * f + k] = value;
        residual[width * p + k] += spread - flux * (value - bounded * own);
        walls[width * b + k] =
          (k === temperature ? spread / inputs.fluid.heat!.diffusivity : -stress) / Math.sqrt(square);
        if (k === temperature) heat!.values[diagonal[p]] += isGiven ? conductance + Math.max(0, -flux) : 0;
        if (k === 0) friction[b] = kind === inputs.OUTLET ? 0 : conductance + Math.max(0, -flux);
      }
      momentum.values[diagonal[p]] += friction[b];
    }
  };
