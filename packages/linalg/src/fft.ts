// Many complex Fourier transforms at once, by Stockham's algorithm. The transforms lie side by side along the
// first loop axis, so every butterfly is a dense vector loop.
import { bind, type Block, call, type Call, type Machine, type Triple, View } from '@fluxloom/kernel';

export type Complex<T = number> = [real: T, imaginary: T];

const RADICES = [4, 2, 3, 5, 7, 11, 13];

export function times([a, b]: Complex, [c, d]: Complex): Complex {
  return [a * c - b * d, a * d + b * c];
}

/** exp(-2πi·turns), exact at the quarter turns so that the products by 0 and 1 fold away. */
export function rootOfUnity(turns: number): Complex {
  const snap = (x: number): number => (Number.isInteger(4 * turns) ? Math.round(x) : x);
  return [snap(Math.cos(2 * Math.PI * turns)), snap(-Math.sin(2 * Math.PI * turns))];
}

/** The passes of a transform of length n, or nothing if n has a prime factor above 13. */
function radicesOf(n: number): number[] | undefined {
  if (n === 1) return [];
  const radix = RADICES.find((candidate) => n % candidate === 0);
  const rest = radix && radicesOf(n / radix);
  return rest ? [radix, ...rest] : undefined;
}

/** The power of two in which Bluestein's algorithm convolves a sequence of length n. */
const getConvolutionSize = (n: number): number => 2 ** Math.ceil(Math.log2(2 * n - 1));

/** The cost for each point, in units of one multiply-add of a dense transform. The factors were found by timing. */
export function estimateFourierCost(n: number): number {
  const radices = radicesOf(n);
  if (radices) return radices.reduce((cost, radix) => cost + 2 * radix, 12);
  const size = getConvolutionSize(n);
  return (2 * size * estimateFourierCost(size)) / n;
}

/** Tabulates `count` complex numbers in the machine, along one loop axis. */
export function storeComplex(
  machine: Machine,
  count: number,
  strides: Triple,
  getValue: (k: number) => Complex,
): Complex<View> {
  const [real, imaginary] = [machine.allocate(count), machine.allocate(count)];
  for (let k = 0; k < count; k++) [real.data[k], imaginary.data[k]] = getValue(k);
  return [new View(real, 0, strides), new View(imaginary, 0, strides)];
}

function butterflyOf(radix: number): (inputs: Complex[], twiddles: Complex[]) => Complex[] {
  const roots = Array.from({ length: radix }, (_, k) => rootOfUnity(k / radix));
  return bind(
    ({ roots, times }) =>
      (inputs: Complex[], twiddles: Complex[]) =>
        inputs.map((_, k) => {
          const terms = inputs.map((input, j) => times(input, roots[(j * k) % roots.length]));
          const sum = terms.reduce((a, b): Complex => [a[0] + b[0], a[1] + b[1]]);
          return k === 0 ? sum : times(sum, twiddles[k - 1]);
        }),
    { roots, times },
  );
}

/**
 * The calls that transform `count` sequences of length n, which run along the second axis of `from`. They
 * overwrite `from` and `spare`, and leave the result in one of the two.
 */
export function fourierPasses(
  machine: Machine,
  n: number,
  count: number,
  from: Complex<View>,
  spare: Complex<View>,
): { calls: Call[]; result: Complex<View> } {
  if (!radicesOf(n)) return chirpPasses(machine, n, count, from);
  const calls: Call[] = [];
  let [source, target, stride] = [from, spare, 1];
  for (const radix of radicesOf(n)!) {
    const groups = n / stride / radix;
    const rows = (array: Complex<View>, first: number, groupStep: number): Complex<View> =>
      array.map(
        ({ base, offset, strides: [, row] }) =>
          new View(base, offset + first * row, [1, row, groupStep * row]),
      ) as Complex<View>;
    const legs = [...Array(radix).keys()];
    const twiddles = legs
      .slice(1)
      .map((k) => storeComplex(machine, groups, [0, 0, 1], (p) => rootOfUnity((p * k) / (groups * radix))));
    calls.push(
      call(
        butterflyOf(radix),
        [count, stride, groups],
        [legs.map((j) => rows(source, stride * groups * j, stride)), twiddles],
        legs.map((k) => rows(target, stride * k, stride * radix)),
      ),
    );
    [source, target, stride] = [target, source, stride * radix];
  }
  return { calls, result: source };
}

/** One radix-2 transform, in place, for tables that are needed before any program is compiled. */
function transformOnHost(real: Float64Array, imaginary: Float64Array): void {
  const size = real.length;
  for (let k = 1, reversed = 0; k < size; k++) {
    // Increments `reversed` from its most significant bit.
    for (let bit = size >> 1; ((reversed ^= bit) & bit) === 0;) bit >>= 1;
    if (k < reversed)
      for (const part of [real, imaginary]) [part[k], part[reversed]] = [part[reversed], part[k]];
  }
  for (let half = 1; half < size; half *= 2) {
    for (let k = 0; k < half; k++) {
      const twiddle = rootOfUnity(k / (2 * half));
      for (let low = k, high = k + half; low < size; low += 2 * half, high += 2 * half) {
        const [a, b] = times(twiddle, [real[high], imaginary[high]]);
        real[high] = real[low] - a;
        imaginary[high] = imaginary[low] - b;
        real[low] += a;
        imaginary[low] += b;
      }
    }
  }
}

/**
 * Any other length, as a convolution of a convenient one: Bluestein (1970), "A linear filtering approach to the
 * computation of discrete Fourier transform".
 */
function chirpPasses(
  machine: Machine,
  n: number,
  count: number,
  data: Complex<View>,
): { calls: Call[]; result: Complex<View> } {
  const size = getConvolutionSize(n);
  const getChirp = (k: number): Complex => rootOfUnity(((k * k) % (2 * n)) / (2 * n));
  const chirps = storeComplex(machine, n, [0, 1, 0], getChirp);
  // The convolution's kernel is the conjugate chirp, extended evenly. Its transform includes the inverse's factor.
  const response = storeComplex(machine, size, [0, 1, 0], (k) => {
    const distance = Math.min(k, size - k);
    const [real, imaginary] = distance < n ? getChirp(distance) : [0, 0];
    return [real / size, -imaginary / size];
  });
  transformOnHost(...(response.map(({ base }) => (base as Block).data) as Complex<Float64Array>));
  const [front, back] = [0, 1].map(
    () => [0, 1].map(() => new View(machine.allocate(size * count), 0, [1, count, 0])) as Complex<View>,
  );
  const swap = ([re, im]: Complex<View>): Complex<View> => [im, re];
  const passes = fourierPasses(machine, size, count, front, back);
  const padding = front.map((part) => part.shift(1, n)) as Complex<View>;
  const calls = [
    call(times, [count, n, 1], [data, chirps], front),
    call(
      times,
      [count, size - n, 1],
      [
        [0, 0],
        [0, 0],
      ],
      padding,
    ),
    ...passes.calls,
    // Swapping the real and imaginary parts before and after turns the transform into its inverse.
    call(times, [count, size, 1], [passes.result, response], swap(front)),
    ...passes.calls,
    call(times, [count, n, 1], [swap(passes.result), chirps], data),
  ];
  return { calls, result: data };
}
