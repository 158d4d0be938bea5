// How fast things happen: the stable time step, and the residual of a march to the steady state.
import { computeSourceSpectralRadius, type Physics, type State, type System } from '@fluxloom/core';
import { bind, call, type Program } from '@fluxloom/kernel';
import { Maximum, type Tile, withItem } from '@fluxloom/plugin-cartesian';
import type { Domain } from './domain.js';
import { range } from './frame.js';
import type { Ghosts } from './ghosts.js';

/** For each direction, its physics and the order in which it takes the fields. */
type Directions = { physics: Physics; order: number[] }[];

const directionsOf = ({ frames, size }: Domain): Directions =>
  frames.map(({ physics, rotate }) => ({ physics, order: rotate(range(0, size - 1)) }));

function fastestSpeed({ physics, order }: Directions[number], state: number[]): number {
  const [slowest, fastest] = physics.speeds(order.map((k) => state[k]));
  return Math.max(-slowest, fastest);
}

/** A kernel that raises `most` to one over a cell's stable step. */
export function pace(domain: Domain): (q: number[], inverseWidths: number[], most: number) => number {
  return bind(
    ({ directions, fastestSpeed, computeSourceSpectralRadius }) =>
      (q: number[], inverseWidths: number[], most: number) => {
        const state = directions[0].physics.toPrimitive(q);
        return Math.max(
          most,
          directions.reduce(
            (sum, direction, axis) => sum + fastestSpeed(direction, state) * inverseWidths[axis],
            computeSourceSpectralRadius(directions[0].physics, q),
          ),
        );
      },
    { directions: directionsOf(domain), fastestSpeed, computeSourceSpectralRadius },
  );
}

export function stepLimiter(domain: Domain, ghosts: Ghosts): System['stableStep'] {
  const { machine, tiling, grid, sides } = domain;
  const fastest = new Maximum(machine, tiling);
  const raise = pace(domain);
  // What is about to flow in counts too, so a tile takes in the first ghosts of a side with prescribed values.
  const feeding = sides
    .flat()
    .filter(
      ({ patches, shared }) =>
        !shared && patches.some(({ boundary }) => boundary.kind === 'open' && boundary.values.some(Boolean)),
    );
  const boxesOf = (tile: Tile): Tile[] => [
    tile,
    ...feeding
      .filter(({ axis, high }) =>
        high ? tile.origin[axis] + tile.counts[axis] === grid.counts[axis] : tile.origin[axis] === 0,
      )
      .map(({ axis, high }) => ({
        ...tile,
        origin: withItem(tile.origin, axis, high ? grid.counts[axis] : -1),
        counts: withItem(tile.counts, axis, 1),
      })),
  ];
  const program = machine.program([
    [feeding.length > 0 ? ghosts.calls : []],
    tiling.phase((tile) =>
      boxesOf(tile).map(({ origin, counts, thread }) => {
        const [q, inverseWidths] = [domain.slot(0), domain.inverseWidths].map((views) =>
          views.map((view) => view.from(origin)),
        );
        return call(raise, counts, [q, inverseWidths, fastest.of(thread)], fastest.of(thread));
      }),
    ),
  ]);
  return (state, time) => {
    ghosts.setTime(time);
    program.run(state);
    const cell = (): number =>
      grid.worst((at, ...indices) =>
        raise(
          domain.read(state, at),
          grid.axes.map(({ widths }, axis) => 1 / widths[indices[axis]]),
          0,
        ),
      ).cell;
    return { step: 1 / fastest.take(), cell };
  };
}

/** The largest rate of change of a variable, times the mesh's length, over the largest flux that could change it. */
export function residualMeter(domain: Domain): System['residual'] {
  const { machine, tiling, grid, size } = domain;
  const [changes, scales] = [0, 1].map(() =>
    Array.from({ length: size }, () => new Maximum(machine, tiling)),
  );
  const raise = bind(
    ({ directions, fastestSpeed }) =>
      (before: number[], after: number[], changes: number[], scales: number[]) => {
        const state = directions[0].physics.toPrimitive(after);
        const fluxes = directions.map((direction) => {
          const flux = direction.physics.flux(direction.order.map((k) => state[k]));
          return after.map(
            (q, k) =>
              Math.abs(flux[direction.order.indexOf(k)]) + fastestSpeed(direction, state) * Math.abs(q),
          );
        });
        return [
          changes.map((most, k) => Math.max(most, Math.abs(after[k] - before[k]))),
          scales.map((most, k) => Math.max(most, ...fluxes.map((flux) => flux[k]))),
        ];
      },
    { directions: directionsOf(domain), fastestSpeed },
  );
  let program: Program | undefined;
  return (before: State, after: State, step: number) => {
    program ??= machine.program([
      tiling.phase(({ origin, counts, thread }) => {
        const [a, b] = [0, 1].map((index) => domain.slot(index).map((plane) => plane.from(origin)));
        const [change, scale] = [changes, scales].map((maxima) =>
          maxima.map((maximum) => maximum.of(thread)),
        );
        return [call(raise, counts, [a, b, change, scale], [change, scale])];
      }),
    ]);
    program.run(before, after);
    return Math.max(
      ...changes.map((change, k) => (change.take() * grid.length) / (step * scales[k].take()) || 0),
    );
  };
}
