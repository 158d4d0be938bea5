import { call, type Call, type Machine, View } from '@fluxloom/kernel';
import { copy } from './copy.js';
import { type Axis, diagonals, isSingular } from './laplacian.js';

/** Lines solved together: enough to fill the vector units, and few enough to stay in cache. */
const BUNDLE = 64;

const eliminate = (rhs: number, before: number, below: number, pivot: number): number =>
  (rhs - below * before) * pivot;
const substitute = (own: number, after: number, above: number, pivot: number): number =>
  own - above * pivot * after;
const solveLast = (
  rhs: number,
  before: number,
  first: number,
  below: number,
  above: number,
  pivot: number,
): number => (rhs - below * before - above * first) * pivot;
const addBorder = (own: number, response: number, last: number): number => own + response * last;

/**
 * The calls that solve (axis + shifts[line])·x = b in place, for each row of `lines`. A periodic axis is solved
 * without its last unknown, which is then found from its own equation. A singular line gets a last value of 0.
 */
export function tridiagonalSolves(machine: Machine, axis: Axis, shifts: Float64Array, lines: View): Call[] {
  const n = axis.widths.length;
  const wraps = axis.ends === 'periodic' && n > 1;
  const inner = wraps ? n - 1 : n;
  const { below, centre, above } = diagonals(axis);
  const [belows, aboves] = [below, above].map((values) => new View(machine.store(values), 0, [0, 1, 0]));
  // The rows before the first and after the inner ones stay zero.
  const pitch = Math.min(BUNDLE, 8 * Math.ceil(shifts.length / 8));
  const work = new View(machine.allocate((n + 2) * pitch), pitch, [1, pitch, 0]);
  const reversed = (view: View): View =>
    new View(view.base, view.shift(1, inner - 1).offset, [view.strides[0], -view.strides[1], 0]);
  const row = (view: View, i: number): View =>
    new View(view.base, view.shift(1, i).offset, [view.strides[0], 0, 0]);

  const calls: Call[] = [];
  for (let first = 0; first < shifts.length; first += BUNDLE) {
    const count = Math.min(BUNDLE, shifts.length - first);
    const [pivots, responses] = [n, wraps ? n : 0].map((length) => machine.allocate(length * count));
    for (let line = 0; line < count; line++) {
      const shift = shifts[first + line];
      const pivot = new Float64Array(n);
      for (let i = 0; i < inner; i++)
        pivot[i] = 1 / (centre[i] + shift - (i > 0 ? below[i] * above[i - 1] * pivot[i - 1] : 0));
      if (wraps) {
        // How the inner unknowns answer to a last unknown of one.
        const z = new Float64Array(inner);
        z[0] -= below[0];
        z[inner - 1] -= above[inner - 1];
        for (let i = 0; i < inner; i++) z[i] = eliminate(z[i], i > 0 ? z[i - 1] : 0, below[i], pivot[i]);
        for (let i = inner - 2; i >= 0; i--) z[i] = substitute(z[i], z[i + 1], above[i], pivot[i]);
        z.forEach((value, i) => (responses.data[i * count + line] = value));
        pivot[inner] = 1 / (centre[inner] + shift + below[inner] * z[inner - 1] + above[inner] * z[0]);
      }
      if (shift === 0 && isSingular(axis)) pivot[n - 1] = 0;
      pivot.forEach((value, i) => (pivots.data[i * count + line] = value));
    }

    const x = new View(lines.base, lines.shift(1, first).offset, [lines.strides[1], lines.strides[0], 0]);
    const [pivot, response] = [pivots, responses].map((block) => new View(block, 0, [1, count, 0]));
    const last = row(x, inner);
    calls.push(
      call(eliminate, [count, inner, 1], [x, work.shift(1, -1), belows, pivot], work),
      call(
        substitute,
        [count, inner, 1],
        [reversed(work), reversed(work.shift(1, 1)), reversed(aboves), reversed(pivot)],
        reversed(work),
      ),
      ...(wraps
        ? [
            call(
              solveLast,
              [count, 1, 1],
              [
                last,
                row(work, inner - 1),
                row(work, 0),
                row(belows, inner),
                row(aboves, inner),
                row(pivot, inner),
              ],
              last,
            ),
            call(addBorder, [count, inner, 1], [work, response, last], x),
          ]
        : [call(copy, [count, inner, 1], [work], x)]),
    );
  }
  return calls;
}
