// Ghost cells under gravity. The scheme averages across the ends of the mesh, so a stratified gas stays at rest only if
// its density and pressure are smooth there. The ghosts are therefore scaled along the polytrope of the outermost cells.
import type { State } from '@fluxloom/core';
import { patchAt } from '@fluxloom/plugin-cartesian';
import { createHydrostatics, type GridSystem } from '@fluxloom/plugin-conservative';

/** The polytrope is followed for at most this many scale heights, and to half its temperature. */
const MAX_SCALE_HEIGHTS = 2;

/** Rescales the filled ghosts of a state; undefined if there is no gravity to balance. */
export function createAtmosphere(domain: GridSystem['domain']): ((state: State) => void) | undefined {
  const { grid, physics, equations, sides, gravity } = domain;
  if (gravity[0] === 0) return undefined;
  const { extrapolate, getLapseRate } = createHydrostatics(equations)!;
  const [cellCount] = grid.counts;
  return (state) => {
    for (const side of sides[0]) {
      const { high, position } = side;
      const isWall = patchAt(side, [position, 0, 0]).boundary.kind === 'wall';
      const outward = high ? 1 : -1;
      const outermost = grid.origin + (high ? cellCount - 1 : 0);
      const drop = outward * gravity[0] * grid.width(0, 0);
      const cell = domain.read(state, outermost);
      const lapseRate = getLapseRate(cell, domain.read(state, outermost - (cellCount > 1 ? outward : 0)), [
        drop,
        drop,
      ]);
      const [density, , pressure] = physics.toPrimitive(cell);
      /** Density and pressure `distance` cells outwards, relative to those of the outermost cell. */
      const getProfile = (distance: number): number[] => {
        const limit = Math.min(MAX_SCALE_HEIGHTS, 0.5 / Math.abs(lapseRate));
        const x = Math.max(-limit, Math.min(limit, (distance * drop * density) / pressure));
        const ratio = Math.exp(lapseRate === 0 ? x : Math.log1p(lapseRate * x) / lapseRate);
        return [ratio / (1 + lapseRate * x), ratio];
      };
      // An open boundary's ghosts hold the state at the face, and a wall's the mirror images.
      const atFace = physics.toPrimitive(extrapolate(cell, drop, lapseRate));
      for (let layer = 1; layer <= grid.margin; layer++) {
        const source = isWall
          ? getProfile(-Math.min(layer - 1, cellCount - 1))
          : [atFace[0] / density, atFace[2] / pressure];
        const target = getProfile(layer);
        const index = outermost + outward * layer;
        const [rho, u, p] = physics.toPrimitive(domain.read(state, index));
        domain.write(
          state,
          index,
          physics.toConserved([(rho * target[0]) / source[0], u, (p * target[1]) / source[1]]),
        );
      }
    }
  };
}
