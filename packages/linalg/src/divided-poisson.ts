// The direct Poisson solve on several ranks, each of which holds a slab of the last axis.
import { type Block, call, type Call, type Machine, type Message, type Triple, View } from '@fluxloom/kernel';
import { copy } from './copy.js';
import {
  chooseLineAxis,
  createCrossTransforms,
  getPitch,
  moveAxisToFront,
  planStrips,
} from './cross-transforms.js';
import type { Axis, SeparableLaplacian } from './laplacian.js';
import { createLineSolves } from './poisson.js';

/** What two more all-to-all exchanges cost for each point, in the units of `estimateTransformCost`. */
const REPARTITION_COST = 512;

/** `separablePoisson` for views that hold this rank's slab of the last axis. */
export function dividedPoisson(
  machine: Machine,
  { axes }: SeparableLaplacian,
  source: View,
  solution: View,
): () => void {
  const lastAxis = axes.length - 1;
  const lineAxis = chooseLineAxis(axes, lastAxis, REPARTITION_COST);
  return lineAxis === lastAxis || axes[lineAxis].widths.length < machine.ranks.size
    ? createSlabSolver(machine, axes, source, solution)
    : createRepartitionedSolver(machine, axes, lineAxis, source, solution);
}

/** Repartitions the box into slabs of `lineAxis`, solves with that axis as the last one, and repartitions back. */
function createRepartitionedSolver(
  machine: Machine,
  axes: readonly Axis[],
  lineAxis: number,
  source: View,
  solution: View,
): () => void {
  const { ranks } = machine;
  const lastAxis = axes.length - 1;
  const globalCounts = [0, 1, 2].map((axis) => axes[axis]?.widths.length ?? 1);
  const swapAxes = <T>(items: readonly T[]): T[] =>
    items.with(lineAxis, items[lastAxis]).with(lastAxis, items[lineAxis]);
  const allocateBox = (counts: readonly number[]): View =>
    new View(machine.allocate(counts[0] * counts[1] * counts[2]), 0, [1, counts[0], counts[0] * counts[1]]);
  /** The cells that are in one rank's slab of the last axis and in another's slab of the line axis. */
  const getOverlap = (lastAxisRank: number, lineAxisRank: number): Triple =>
    globalCounts
      .with(lastAxis, ranks.shareOf(globalCounts[lastAxis], lastAxisRank)[1])
      .with(lineAxis, ranks.shareOf(globalCounts[lineAxis], lineAxisRank)[1]) as unknown as Triple;

  const slab = allocateBox(globalCounts.with(lineAxis, ranks.shareOf(globalCounts[lineAxis])[1]));
  const swappedSlab = new View(slab.base, 0, swapAxes(slab.strides) as unknown as Triple);
  const solveSlab = createSlabSolver(machine, swapAxes(axes), swappedSlab, swappedSlab);

  const [outerMessages, innerMessages]: Message[][] = [[], []];
  const [packSource, unpackSource, packSolution, unpackSolution]: Call[][] = [[], [], [], []];
  for (let peer = 0; peer < ranks.size; peer++) {
    const [outerCounts, innerCounts] = [getOverlap(ranks.rank, peer), getOverlap(peer, ranks.rank)];
    const outerBuffer = allocateBox(outerCounts);
    const innerBuffer = peer === ranks.rank ? outerBuffer : allocateBox(innerCounts);
    if (peer !== ranks.rank) {
      outerMessages.push({ peer, tag: 0, data: (outerBuffer.base as Block).data });
      innerMessages.push({ peer, tag: 0, data: (innerBuffer.base as Block).data });
    }
    const [firstCell] = ranks.shareOf(globalCounts[lineAxis], peer);
    const layers = slab.shift(lastAxis, ranks.shareOf(globalCounts[lastAxis], peer)[0]);
    packSource.push(call(copy, outerCounts, [source.shift(lineAxis, firstCell)], outerBuffer));
    unpackSource.push(call(copy, innerCounts, [innerBuffer], layers));
    packSolution.push(call(copy, innerCounts, [layers], innerBuffer));
    unpackSolution.push(call(copy, outerCounts, [outerBuffer], solution.shift(lineAxis, firstCell)));
  }
  const createExchange = (
    pack: Call[],
    sends: Message[],
    receives: Message[],
    unpack: Call[],
  ): (() => void) => {
    const [before, after] = [pack, unpack].map((calls) => machine.program([[calls]]));
    return () => {
      before.run();
      ranks.exchange(sends, receives)();
      after.run();
    };
  };
  const scatterSource = createExchange(packSource, outerMessages, innerMessages, unpackSource);
  const gatherSolution = createExchange(packSolution, innerMessages, outerMessages, unpackSolution);
  return () => {
    scatterSource();
    solveSlab();
    gatherSolution();
  };
}

/**
 * The other axes are transformed within each slab. Each rank then receives whole lines along the last axis for its
 * range of the modes, solves them, and sends them back.
 */
function createSlabSolver(machine: Machine, axes: readonly Axis[], source: View, solution: View): () => void {
  const { ranks } = machine;
  const [last, length] = [axes.length - 1, axes.at(-1)!.widths.length];
  const { work, shifts, forward, inverse } = createCrossTransforms(
    machine,
    ranks.shareOf(length)[1],
    axes.slice(0, -1),
    moveAxisToFront(source, last),
    moveAxisToFront(solution, last),
  );
  const [firstMode, modes] = ranks.shareOf(shifts.length);
  const lines = new View(machine.allocate(getPitch(length) * modes), 0, [1, getPitch(length), 0]);

  const [byLayers, byModes]: Message[][] = [[], []];
  const [unpack, pack]: Call[][] = [[], []];
  for (let peer = 0; peer < ranks.size; peer++) {
    const [[first, count], [from, rows]] = [ranks.shareOf(length, peer), ranks.shareOf(shifts.length, peer)];
    const pitch = work.strides[1];
    let buffer = work.shift(1, from);
    if (peer !== ranks.rank) {
      // The peer sends whole rows of its `work`, padding included.
      const peerPitch = planStrips(count, axes.slice(0, -1)).pitch;
      const block = machine.allocate(peerPitch * modes);
      buffer = new View(block, 0, [1, peerPitch, 0]);
      byLayers.push({
        peer,
        tag: 0,
        data: (work.base as Block).data.subarray(from * pitch, (from + rows) * pitch),
      });
      byModes.push({ peer, tag: 0, data: block.data });
    }
    unpack.push(call(copy, [count, modes, 1], [buffer], lines.shift(0, first)));
    pack.push(call(copy, [count, modes, 1], [lines.shift(0, first)], buffer));
  }
  const solves = createLineSolves(machine, axes[last], shifts.subarray(firstMode, firstMode + modes), lines);
  const [there, middle, back] = [[forward], [[unpack], solves, [pack]], [inverse]].map((phases) =>
    machine.program(phases),
  );
  return () => {
    there.run();
    ranks.exchange(byLayers, byModes)();
    middle.run();
    ranks.exchange(byModes, byLayers)();
    back.run();
  };
}
