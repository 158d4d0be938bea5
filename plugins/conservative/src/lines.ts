// Face states from a reconstruction that works on whole lines, and is not fused.
import { fromWaves, type LineKernel } from '@fluxloom/core';
import { call, plainCall, type View } from '@fluxloom/kernel';
import { withItem } from '@fluxloom/plugin-cartesian';
import { type FaceStates, type Frame, range, shifted, type Sweep } from './frame.js';

export function alongLines(
  kernel: LineKernel,
  radius: number,
  frame: Frame,
  variables: 'primitive' | 'conserved' | 'characteristic',
): (sweep: Sweep) => FaceStates {
  const { axis, physics } = frame;
  return (sweep) => {
    const [left, right] = sweep.scratch;
    const n = sweep.cells[axis];
    const line = (plane: View, first: number, last: number): View[] =>
      range(first, last).map((k) => plane.shift(axis, k));
    const [onLeft, onRight] = [new Float64Array(n + 1), new Float64Array(n + 1)];
    const bothSides = (values: Float64Array, out: Float64Array): void => {
      kernel(values, onLeft, onRight);
      out.set(onLeft);
      out.set(onRight, n + 1);
    };
    const calls =
      variables === 'characteristic'
        ? [
            plainCall(
              byWaves(kernel, radius, frame),
              sweep.faces,
              [
                sweep.conserved.flatMap((plane) => line(plane, -1 - radius, radius)),
                shifted(sweep.primitive, axis, -1),
                sweep.primitive,
              ],
              [...left, ...right],
            ),
          ]
        : sweep[variables].map((plane, k) =>
            plainCall(
              bothSides,
              withItem(sweep.cells, axis, 1),
              [line(plane, -1 - radius, n + radius)],
              [...line(left[k], 0, n), ...line(right[k], 0, n)],
            ),
          );
    if (variables !== 'primitive')
      calls.push(...[left, right].map((planes) => call(physics.toPrimitive, sweep.faces, [planes], planes)));
    return { calls, left, right };
  };
}

/** Each face has waves of its own, so the kernel gets only the piece of the line around that face. */
function byWaves(
  kernel: LineKernel,
  radius: number,
  { physics }: Frame,
): (...arrays: Float64Array[]) => void {
  const width = 2 * radius + 2;
  const [piece, onLeft, onRight] = [width, 1, 1].map((length) => new Float64Array(length));
  const [behind, ahead, lefts, rights]: number[][] = [[], [], [], []];
  return (cells, leftCell, rightCell, out) => {
    const size = leftCell.length;
    for (let k = 0; k < size; k++) {
      behind[k] = leftCell[k];
      ahead[k] = rightCell[k];
    }
    const waves = physics.eigensystem!(physics.average!(behind, ahead));
    for (let wave = 0; wave < size; wave++) {
      piece.fill(0);
      for (let k = 0; k < size; k++) {
        const entry = waves.left[wave][k];
        for (let i = 0; i < width; i++) piece[i] += entry * cells[k * width + i];
      }
      kernel(piece, onLeft, onRight);
      lefts[wave] = onLeft[0];
      rights[wave] = onRight[0];
    }
    out.set(fromWaves(waves, lefts));
    out.set(fromWaves(waves, rights), size);
  };
}
