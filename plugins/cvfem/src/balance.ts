// The balances (6) of Okhovat and Ashrafizadeh, element by element.
import type { LocalBounds } from '@fluxloom/core';
import type { FaceLimiter, KINDS, Upwinding, Workspace } from '@fluxloom/plugin-pressure-based';
import type { Elements } from './elements.js';

type Numbers = Float64Array;

export type Inputs = Elements &
  typeof KINDS & {
    readonly workspace: Workspace;
    readonly upwinding: Upwinding;
    readonly faceLimiter?: FaceLimiter;
    readonly corners: readonly number[];
    readonly fixed: Int32Array;
    /** For each unknown of each node, the length of boundary that sets it. */
    readonly held: Numbers;
    readonly rises: Numbers;
    readonly walls: Numbers;
    readonly own: { readonly pushes: Numbers; readonly skews: Numbers };
    /** A state has the force and the outlets' pressures, and a correction has neither. */
    readonly isState: boolean;
  };

/** The gradient of the pressure less the force: constant in each element, and at a node the mean over its volume. */
export const pressureGradient =
  (inputs: Inputs) =>
  (field: Numbers, out: Numbers): void => {
    const {
      cells,
      faces,
      inner,
      elements,
      width,
      axes,
      corners,
      owner,
      neighbour,
      volumes,
      sizes,
      shapes,
      areas,
      arms,
      reaches,
    } = inputs;
    const { isState, rises, walls, own } = inputs;
    const { conditions, sources, fluid } = inputs.workspace;
    const buoyancy = fluid.heat ? fluid.heat.buoyancy : undefined;
    const pressure = (node: number): number => (isState ? field[width * node + 2] : field[node]);
    const place = (node: number): number => (isState ? 2 * width * node + 4 : 2 * node);
    for (let node = 0; node < cells; node++) for (const a of axes) out[place(node) + a] = 0;
    for (let e = 0; e < elements; e++) {
      const slope = axes.map(() => 0);
      for (const i of corners) {
        const f = 3 * e + i;
        let rise = pressure(neighbour[f]) - pressure(owner[f]);
        if (isState && sources.work) rise -= sources.work[f];
        if (isState && buoyancy) {
          const warmth =
            (field[width * owner[f] + 3] + field[width * neighbour[f] + 3]) / 2 - fluid.heat!.reference;
          for (const a of axes) rise -= buoyancy[a] * arms[2 * f + a] * warmth;
        }
        if (isState) rises[f] = rise;
        for (const a of axes)
          slope[a] += (rise * (shapes[2 * (i === 2 ? f - 2 : f + 1) + a] - shapes[2 * f + a])) / 3;
      }
      for (const i of corners) {
        const f = 3 * e + i;
        for (const a of axes) out[place(owner[f]) + a] += (slope[a] * sizes[e]) / (3 * volumes[owner[f]]);
        if (isState) own.pushes[f] = slope[0] * areas[2 * f] + slope[1] * areas[2 * f + 1];
      }
    }
    for (let f = inner; f < faces; f++) {
      const [node, b] = [owner[f], f - inner];
      if (isState) walls[width * b + 2] = pressure(node);
      if (conditions.kinds[b] !== inputs.OUTLET) continue;
      const rise = (isState ? conditions.feet[width * b + 2] : 0) - pressure(node);
      if (isState) rises[f] = rise;
      if (isState) walls[width * b + 2] += rise;
      for (const a of axes) out[place(node) + a] += (areas[2 * f + a] * rise) / volumes[node];
    }
    if (isState)
      for (let f = inner; f < faces; f++)
        own.pushes[f] =
          reaches[f] * rises[f] +
          out[place(owner[f])] * areas[2 * f] +
          out[place(owner[f]) + 1] * areas[2 * f + 1];
  };

export const transport =
  (inputs: Inputs) =>
  (state: Numbers, bounded: number): void => {
    const {
      cells,
      faces,
      inner,
      elements,
      width,
      axes,
      carried,
      corners,
      fluxes,
      owner,
      neighbour,
      forth,
      back,
    } = inputs;
    const { volumes, sizes, spans, shapes, areas, skews, reaches, fixed, held, walls, own, upwinding } =
      inputs;
    const {
      residual,
      gradients,
      faceValues,
      centralities,
      friction,
      momentum,
      heat,
      conditions,
      sources,
      fluid,
      slipOperators,
      limiterDissipation,
    } = inputs.workspace;
    const { diagonal } = momentum;
    const { arms, faceLimiter } = inputs;
    // Fully upwind values respond more strongly to short waves than the limiter's estimate assumes.
    const dissipationFactor = 1.5;
    const isLimited = (k: number): boolean => (faceLimiter ? faceLimiter.isLimited[k] : false);
    const getBounds = (node: number, k: number): LocalBounds => ({
      value: state[width * node + k],
      min: faceLimiter!.extrema[2 * (width * node + k)],
      max: faceLimiter!.extrema[2 * (width * node + k) + 1],
    });
    const computeSlopes = (e: number): number[][] =>
      inputs.unknowns.map((k) => {
        const [first, second, third] = corners.map((i) => state[width * owner[3 * e + i] + k]);
        return axes.map(
          (a) => (second - first) * shapes[6 * e + 2 + a] + (third - first) * shapes[6 * e + 4 + a],
        );
      });
    const diffusivityOf = (k: number): number => (k === 3 ? fluid.heat!.diffusivity : fluid.viscosity);
    for (let e = 0; e < momentum.values.length; e++) {
      momentum.values[e] = 0;
      if (heat) heat.values[e] = 0;
    }
    for (let node = 0; node < cells; node++) {
      for (const a of axes) residual[width * node + a] = -volumes[node] * gradients[2 * width * node + 4 + a];
      if (heat) residual[width * node + 3] = sources.heat ? sources.heat[node] : 0;
      for (const k of carried) for (const a of axes) gradients[2 * width * node + 2 * k + a] = 0;
    }
    for (let e = 0; e < elements; e++) {
      const slopes = computeSlopes(e);
      for (const i of corners) {
        const node = owner[3 * e + i];
        for (const k of carried)
          for (const a of axes)
            gradients[2 * width * node + 2 * k + a] += (slopes[k][a] * sizes[e]) / (3 * volumes[node]);
      }
    }

    for (let e = 0; e < elements; e++) {
      const shape = corners.map((i) => axes.map((a) => shapes[6 * e + 2 * i + a]));
      const values = inputs.unknowns.map((k) => corners.map((i) => state[width * owner[3 * e + i] + k]));
      const slopes = computeSlopes(e);
      for (const i of corners) {
        const [f, j, far] = [3 * e + i, i === 2 ? 0 : i + 1, i === 0 ? 2 : i - 1];
        const [p, n, flux] = [owner[f], neighbour[f], state[fluxes + f]];
        const offsets = slopes.map((slope) => slope[0] * skews[2 * f] + slope[1] * skews[2 * f + 1]);
        const linear = values.map((each, k) => (each[i] + each[j]) / 2 + offsets[k]);
        own.skews[f] = offsets[0] * areas[2 * f] + offsets[1] * areas[2 * f + 1];
        // Figure 3: going upstream, the first shape function to reach zero marks the upwind point.
        let soonest = 1e-100;
        for (const m of corners)
          soonest = Math.max(
            soonest,
            (linear[0] * shape[m][0] + linear[1] * shape[m][1]) / (m === far ? 1 / 6 : 5 / 12),
          );
        const speed = Math.sqrt(linear[0] * linear[0] + linear[1] * linear[1]);
        const stiffness = Math.max(0, -sizes[e] * (shape[i][0] * shape[j][0] + shape[i][1] * shape[j][1]));
        for (const k of carried) {
          const { upwind, diffusion } = isLimited(k)
            ? { upwind: 0, diffusion: 1 }
            : upwinding((speed * spans[e]) / Math.max(1e-100, diffusivityOf(k)));
          const conductance = diffusion * diffusivityOf(k) * stiffness;
          let value = linear[k] - (upwind * (linear[0] * slopes[k][0] + linear[1] * slopes[k][1])) / soonest;
          const spread =
            diffusion * diffusivityOf(k) * (slopes[k][0] * areas[2 * f] + slopes[k][1] * areas[2 * f + 1]);
          if (isLimited(k)) {
            const [up, down] = [flux >= 0 ? p : n, flux >= 0 ? n : p];
            const difference = values[k][j] - values[k][i];
            let extrapolated = 0;
            for (const a of axes) extrapolated += gradients[2 * width * up + 2 * k + a] * arms[2 * f + a];
            // Fully upwind (κ = −1): with half of this bias, iterations stall in the slow flow beside a wall.
            const upwindBias = (flux >= 0 ? 1 : -1) * (extrapolated - difference);
            // The element's own conductance vanishes opposite a right angle, so it gives no Péclet number.
            const edgeConductance = diffusivityOf(k) * reaches[f];
            // A wall node with a free temperature is almost stagnant, and oscillates unless its outflow is first order.
            const isStagnant = k === 3 && fixed[width * up] === 1 && fixed[width * up + k] === 0;
            const face = {
              value: isStagnant ? state[width * up + k] : value,
              upwindBias: isStagnant ? 0 : upwindBias,
              centrality: 1,
              flux,
              conductance: edgeConductance,
              crossDiffusion: spread - edgeConductance * difference,
            };
            const limited = faceLimiter!.limitFace(face, getBounds(up, k), getBounds(down, k));
            value = limited.value;
            // The face's centrality is that of momentum, which the power law lowers if only the temperature is limited.
            limiterDissipation![width * f + k] =
              dissipationFactor * limited.dissipation + (k === 3 ? centralities[f] - 1 : 0);
          }
          faceValues[width * f + k] = value;
          residual[width * p + k] += spread - flux * (value - bounded * values[k][i]);
          residual[width * n + k] -= spread - flux * (value - bounded * values[k][j]);
          if (k === 0) centralities[f] = 1 - upwind;
          if (k !== 1) {
            const matrix = k === 0 ? momentum : heat!;
            const [toOwner, toNeighbour] = [
              conductance + Math.max(0, -flux),
              conductance + Math.max(0, flux),
            ];
            matrix.values[diagonal[p]] += toOwner;
            matrix.values[forth[f]] -= toOwner;
            matrix.values[diagonal[n]] += toNeighbour;
            matrix.values[back[f]] -= toNeighbour;
          }
        }
      }
    }

    for (let f = inner; f < faces; f++) {
      const [p, b] = [owner[f], f - inner];
      const length = Math.sqrt(areas[2 * f] * areas[2 * f] + areas[2 * f + 1] * areas[2 * f + 1]);
      // No flux crosses a slip face, and friction on the normal velocity keeps its node's along the wall.
      friction[b] = conditions.kinds[b] === inputs.SLIP ? fluid.viscosity * reaches[f] : 0;
      momentum.values[diagonal[p]] += friction[b];
      /** The wall's shape operator, applied to the vector that starts at index `at`. */
      const applyShape = (vectors: Numbers, at: number, a: number): number =>
        slipOperators
          ? slipOperators[4 * b + 2 * a] * vectors[at] + slipOperators[4 * b + 2 * a + 1] * vectors[at + 1]
          : 0;
      // The normal at the node, which is twice as far from the middle of the wall's edge as this face's centre is.
      const nodeArea = axes.map((a) => areas[2 * f + a] - 2 * length * applyShape(skews, 2 * f, a));
      const across =
        (state[width * p] * nodeArea[0] + state[width * p + 1] * nodeArea[1]) / (length * length);
      for (const k of carried) {
        const given =
          k === 3
            ? (1 - conditions.isothermal[b]) * conditions.values[width * b + 3] * length
            : -friction[b] * across * nodeArea[k];
        faceValues[width * f + k] = state[width * p + k];
        residual[width * p + k] += given - (1 - bounded) * state[fluxes + f] * state[width * p + k];
        // Zero shear stress on a curved wall is a tangential flux in the Laplacian form.
        if (k < 2) residual[width * p + k] += fluid.viscosity * length * applyShape(state, width * p, k);
        walls[width * b + k] = (k === 3 ? given / diffusivityOf(k) : -given) / length;
      }
    }
    // What a held node's balance lacks is what its boundary supplies.
    for (let f = inner; f < faces; f++) {
      for (const k of carried) {
        const [at, b] = [width * owner[f] + k, f - inner];
        if (k === 3 ? conditions.isothermal[b] === 1 : conditions.kinds[b] === inputs.GIVEN)
          walls[width * b + k] = (k === 3 ? -residual[at] / diffusivityOf(k) : residual[at]) / held[at];
      }
    }
    for (let f = inner; f < faces; f++)
      for (const k of carried) if (fixed[width * owner[f] + k] === 1) residual[width * owner[f] + k] = 0;
  };
