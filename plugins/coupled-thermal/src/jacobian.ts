// The block system of Vakilipour and Ormiston's section 2, for the changes of the unknowns. It joins each cell to
// those across its faces. What reaches further (the cells' own pressure gradients in a face's velocity, the cross terms
// of a skewed mesh, convection beyond upwind) is in the residual only, and so lags.
import type { SparseMatrix } from '@fluxloom/linalg';
import type { KINDS, Network, Workspace } from '@fluxloom/plugin-pressure-based';

type Numbers = Float64Array;

export type Inputs = Network &
  typeof KINDS & {
    readonly workspace: Workspace;
    readonly fixed?: Int32Array;
    /** The unknowns whose convection is linearised in the flux too, as in (17). */
    readonly newton: readonly number[];
  };

/**
 * Fills the matrix, and adds to the residuals what the change of the fluxes since `iterate` does to them. `inertias`
 * has two rates for each cell, which hold its velocity and its temperature back. `sharpening` is the share of the
 * upwind false diffusion that is dropped where the scheme is central, and `newtonShare` that of Newton's terms kept.
 */
export const assemble =
  (inputs: Inputs) =>
  (
    { starts, diagonal, values }: SparseMatrix,
    state: Numbers,
    iterate: Numbers,
    inertias: Numbers,
    sharpening: number,
    newtonShare: number,
  ): void => {
    const {
      cells,
      faces,
      inner,
      width,
      dimension,
      axes,
      carried,
      unknowns,
      fluxes,
      owner,
      neighbour,
      forth,
      back,
    } = inputs;
    const { volumes, areas, arms, shares, newton, fixed } = inputs;
    const { momentum, heat, residual, faceValues, pulls, mobilities, friction, conditions, fluid } =
      inputs.workspace;
    const [pressure, temperature] = [dimension, dimension + 1];
    const buoyancy = fluid.heat ? fluid.heat.buoyancy : undefined;
    const add = (e: number, row: number, column: number, value: number): void => {
      values[width * width * e + width * row + column] += value;
    };

    for (let e = 0; e < momentum.values.length; e++) {
      for (const r of unknowns)
        for (const c of unknowns)
          values[width * width * e + width * r + c] =
            r !== c || r === pressure ? 0 : r < pressure ? momentum.values[e] : heat!.values[e];
    }
    for (let c = 0; c < cells; c++)
      for (const k of carried) add(diagonal[c], k, k, volumes[c] * inertias[2 * c + (k < pressure ? 0 : 1)]);

    for (let f = 0; f < faces; f++) {
      const [p, own] = [owner[f], diagonal[owner[f]]];
      const area = axes.map((a) => areas[dimension * f + a]);
      const change = state[fluxes + f] - iterate[fluxes + f];
      // The rise of pressure along the arm, less the work of buoyancy, falls by this for each degree in either cell.
      let lift = 0;
      if (buoyancy) for (const a of axes) lift += 0.5 * buoyancy[a] * arms[dimension * f + a];
      /** Adds to a row what it gains from the flux, which takes `pull` of the velocity of the cell in the column. */
      const addFlux = (e: number, row: number, gain: number, pull: number, push: number): void => {
        for (const a of axes) add(e, row, a, gain * pull * area[a]);
        add(e, row, pressure, gain * push);
      };

      if (f < inner) {
        const [n, other, pull, mobility, share] = [
          neighbour[f],
          diagonal[neighbour[f]],
          pulls[f],
          mobilities[f],
          shares[f],
        ];
        const [ahead, behind] = [forth[f], back[f]];
        const addBoth = (row: number, ownerGain: number, neighbourGain: number): void => {
          addFlux(own, row, ownerGain, 1 - pull, mobility);
          addFlux(ahead, row, ownerGain, pull, -mobility);
          addFlux(behind, row, neighbourGain, 1 - pull, mobility);
          addFlux(other, row, neighbourGain, pull, -mobility);
        };
        addBoth(pressure, 1, -1);
        const { centralities, limiterDissipation } = inputs.workspace;
        for (const k of carried) {
          const centrality = centralities[f] - (limiterDissipation ? limiterDissipation[width * f + k] : 0);
          const excess =
            ((centrality > 0 ? sharpening * centrality : centrality) * Math.abs(iterate[fluxes + f])) / 2;
          add(own, k, k, -excess);
          add(ahead, k, k, excess);
          add(behind, k, k, excess);
          add(other, k, k, -excess);
        }
        for (const k of newton) {
          const [ownerGain, neighbourGain] = [
            faceValues[width * f + k] - state[width * p + k],
            state[width * n + k] - faceValues[width * f + k],
          ];
          addBoth(k, newtonShare * ownerGain, newtonShare * neighbourGain);
          residual[width * p + k] -= ownerGain * change;
          residual[width * n + k] -= neighbourGain * change;
        }
        for (const a of axes) {
          const [near, far] = [share * area[a], (1 - share) * area[a]];
          add(own, a, pressure, -near);
          add(ahead, a, pressure, near);
          add(behind, a, pressure, -far);
          add(other, a, pressure, far);
          if (buoyancy) {
            add(own, a, temperature, -2 * lift * near);
            add(other, a, temperature, -2 * lift * far);
          }
        }
      } else {
        const kind = conditions.kinds[f - inner];
        if (buoyancy) for (const a of axes) add(own, a, temperature, -2 * lift * area[a]);
        if (kind === inputs.OUTLET) {
          addFlux(own, pressure, 1, 1, mobilities[f]);
          for (const a of axes) add(own, a, pressure, -area[a]);
        } else if (kind === inputs.SLIP) {
          // The shared matrix holds every component back at this face, and only the normal one is.
          let square = 0;
          for (const a of axes) square += area[a] * area[a];
          for (const a of axes)
            for (const b of axes)
              add(own, a, b, friction[f - inner] * ((area[a] * area[b]) / square - (a === b ? 1 : 0)));
        }
      }
    }

    if (fixed) {
      for (let c = 0; c < cells; c++) {
        for (const k of carried) {
          if (fixed[width * c + k] === 0) continue;
          residual[width * c + k] = 0;
          for (let e = starts[c]; e < starts[c + 1]; e++)
            for (const j of unknowns)
              if (j !== k || e !== diagonal[c]) values[width * width * e + width * k + j] = 0;
          values[width * width * diagonal[c] + width * k + k] =
            (k < pressure ? momentum : heat!).values[diagonal[c]] + volumes[c] * inertias[2 * c];
        }
      }
    }
  };

/** Adds the changes to the unknowns, and what follows from them to the fluxes. */
export const update =
  ({
    faces,
    inner,
    width,
    dimension,
    axes,
    fluxes,
    owner,
    neighbour,
    areas,
    fixed,
    workspace: { pulls, mobilities, conditions },
    OUTLET,
  }: Inputs) =>
  (state: Numbers, changes: Numbers): void => {
    for (let k = 0; k < fluxes; k++) {
      if (fixed) if (fixed[k] === 1) changes[k] = 0;
      state[k] += changes[k];
    }
    for (let f = 0; f < faces; f++) {
      if (f >= inner && conditions.kinds[f - inner] !== OUTLET) continue;
      const [p, n] = [width * owner[f], width * (f < inner ? neighbour[f] : owner[f])];
      let change = mobilities[f] * (changes[p + dimension] - (f < inner ? changes[n + dimension] : 0));
      for (const a of axes)
        change += areas[dimension * f + a] * (changes[p + a] + pulls[f] * (changes[n + a] - changes[p + a]));
      state[fluxes + f] += change;
    }
  };
