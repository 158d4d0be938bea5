// Elementary functions that return the same bits in every JavaScript engine.
//
// ECMAScript leaves the rounding of Math.sin and its relatives to the engine, and engines differ in the last bit. These
// use only +, -, *, / and sqrt, which IEEE 754 defines exactly. The argument reductions and minimax coefficients are
// those of fdlibm 5.3 (Sun Microsystems, 1993), so the results equal those of Node.js 26 on x86-64. Stored cases depend
// on that: reordering any operation changes the meshes that they generate.

const bits = new DataView(new ArrayBuffer(8));

/** The upper 32 bits of |x|: its exponent and the first 20 bits of its significand. */
function getHighWord(x: number): number {
  bits.setFloat64(0, x);
  return bits.getInt32(0) & 0x7fffffff;
}

function replaceHighWord(x: number, highWord: number): number {
  bits.setFloat64(0, x);
  bits.setInt32(0, highWord);
  return bits.getFloat64(0);
}

function clearLowWord(x: number): number {
  bits.setFloat64(0, x);
  bits.setInt32(4, 0);
  return bits.getFloat64(0);
}

/** Horner's rule; `coefficients` starts with the constant term. */
function evaluatePolynomial(coefficients: readonly number[], x: number): number {
  let sum = coefficients[coefficients.length - 1];
  for (let k = coefficients.length - 2; k >= 0; k--) sum = coefficients[k] + x * sum;
  return sum;
}

/** π/2 as a sum of 33-bit terms, and the remainder after each term. */
const HALF_PI_TERMS = [1.57079632673412561417, 6.0771005063039659766e-11, 2.0222662487111664558e-21];
const HALF_PI_REMAINDERS = [
  6.07710050650619224932e-11, 2.02226624879595063154e-21, 8.47842766036889956997e-32,
];
/** Above this |x|, products with `HALF_PI_TERMS` are inexact, and the engine's function is used. */
const MAX_ANGLE = 8e5;

/** Returns x = quadrant · π/2 + head + tail (mod 2π), with |head| ≤ π/4. */
function reduceAngle(x: number): { quadrant: number; head: number; tail: number } {
  const highWord = getHighWord(x);
  if (highWord <= 0x3fe921fb) return { quadrant: 0, head: x, tail: 0 };
  const sign = Math.sign(x);
  const count = Math.trunc(Math.abs(x) * 0.636619772367581382433 + 0.5);
  let rest = Math.abs(x) - count * HALF_PI_TERMS[0];
  let correction = count * HALF_PI_REMAINDERS[0];
  for (let term = 1; term < 3; term++) {
    const cancelledBits = (highWord >> 20) - (getHighWord(rest - correction) >> 20);
    if (cancelledBits <= (term === 1 ? 16 : 49)) break;
    const previous = rest;
    const product = count * HALF_PI_TERMS[term];
    rest = previous - product;
    correction = count * HALF_PI_REMAINDERS[term] - (previous - rest - product);
  }
  const head = rest - correction;
  return { quadrant: (sign * count) & 3, head: sign * head, tail: sign * (rest - head - correction) };
}

const SIN_CUBIC = -1.66666666666666324348e-1;
const SIN_SERIES = [
  8.33333333332248946124e-3, -1.98412698298579493134e-4, 2.75573137070700676789e-6,
  -2.50507602534068634195e-8, 1.58969099521155010221e-10,
];
const COS_SERIES = [
  4.16666666666666019037e-2, -1.38888888888741095749e-3, 2.48015872894767294178e-5,
  -2.75573143513906633035e-7, 2.0875723212981748279e-9, -1.13596475577881948265e-11,
];

/** sin(x + quarterTurns · π/2) */
function evaluateShiftedSine(x: number, quarterTurns: number): number {
  const { quadrant, head, tail } = reduceAngle(x);
  const sign = (quadrant + quarterTurns) & 2 ? -1 : 1;
  const z = head * head;
  if ((quadrant + quarterTurns) & 1) {
    const highWord = getHighWord(head);
    const offset =
      highWord < 0x3fd33333 ? 0 : highWord > 0x3fe90000 ? 0.28125 : replaceHighWord(0, highWord - 0x00200000);
    const series = z * evaluatePolynomial(COS_SERIES, z);
    return sign * (1 - offset - (0.5 * z - offset - (z * series - head * tail)));
  }
  const cube = z * head;
  const series = evaluatePolynomial(SIN_SERIES, z);
  if (head === x) return x + cube * (SIN_CUBIC + z * series);
  return sign * (head - (z * (0.5 * tail - cube * series) - tail - cube * SIN_CUBIC));
}

export function sin(x: number): number {
  return x !== 0 && Math.abs(x) < MAX_ANGLE ? evaluateShiftedSine(x, 0) : Math.sin(x);
}

export function cos(x: number): number {
  return Math.abs(x) < MAX_ANGLE ? evaluateShiftedSine(x, 1) : Math.cos(x);
}

const TAN_CUBIC = 3.33333333333334091986e-1;
const TAN_ODD_SERIES = [
  1.33333333333201242699e-1, 2.18694882948595424599e-2, 3.59207910759131235356e-3, 5.88041240820264096874e-4,
  7.817944429395571e-5, -1.85586374855275456654e-5,
];
const TAN_EVEN_SERIES = [
  5.39682539762260521377e-2, 8.86323982359930005737e-3, 1.45620945432529025516e-3, 2.46463134818469906812e-4,
  7.14072491382608190305e-5, 2.59073051863633712884e-5,
];
/** π − Math.PI */
const PI_REMAINDER = 1.2246467991473532e-16;

export function tan(x: number): number {
  if (x === 0 || !(Math.abs(x) < MAX_ANGLE)) return Math.tan(x);
  const reduced = reduceAngle(x);
  const sign = Math.sign(reduced.head);
  const isNearQuarterPi = getHighWord(reduced.head) >= 0x3fe59428;
  const head = isNearQuarterPi
    ? Math.PI / 4 - sign * reduced.head + (PI_REMAINDER / 4 - sign * reduced.tail)
    : reduced.head;
  const tail = isNearQuarterPi ? 0 : reduced.tail;
  const z = head * head;
  const cube = z * head;
  const series = evaluatePolynomial(TAN_ODD_SERIES, z * z) + z * evaluatePolynomial(TAN_EVEN_SERIES, z * z);
  const correction = tail + z * (cube * series + tail) + TAN_CUBIC * cube;
  const tangent = head + correction;
  const parity = reduced.quadrant & 1 ? -1 : 1;
  if (isNearQuarterPi)
    return sign * (parity - 2 * (head - ((tangent * tangent) / (tangent + parity) - correction)));
  if (parity === 1) return tangent;
  // -1 / tangent, with one Newton step in extended precision.
  const tangentHead = clearLowWord(tangent);
  const tangentTail = correction - (tangentHead - head);
  const inverse = -1 / tangent;
  const inverseHead = clearLowWord(inverse);
  return inverseHead + inverse * (1 + inverseHead * tangentHead + inverseHead * tangentTail);
}

/** For |x| below each `limit`: atan(x) = head + tail + atan(reduce(x)). */
const ATAN_INTERVALS = [
  { limit: 0.4375, head: 0, tail: 0, reduce: (x: number): number => x },
  {
    limit: 0.6875,
    head: 4.63647609000806093515e-1,
    tail: 2.26987774529616870924e-17,
    reduce: (x: number): number => (2 * x - 1) / (2 + x),
  },
  {
    limit: 1.1875,
    head: Math.PI / 4,
    tail: PI_REMAINDER / 4,
    reduce: (x: number): number => (x - 1) / (x + 1),
  },
  {
    limit: 2.4375,
    head: 9.82793723247329054082e-1,
    tail: 1.39033110312309984516e-17,
    reduce: (x: number): number => (x - 1.5) / (1 + 1.5 * x),
  },
  { limit: Infinity, head: Math.PI / 2, tail: PI_REMAINDER / 2, reduce: (x: number): number => -1 / x },
];
const ATAN_EVEN_SERIES = [
  3.33333333333329318027e-1, 1.42857142725034663711e-1, 9.09088713343650656196e-2, 6.66107313738753120669e-2,
  4.97687799461593236017e-2, 1.62858201153657823623e-2,
];
const ATAN_ODD_SERIES = [
  -1.99999999998764832476e-1, -1.1111110405462355788e-1, -7.69187620504482999495e-2,
  -5.83357013379057348645e-2, -3.6531572744216915527e-2,
];

export function atan(x: number): number {
  const interval = ATAN_INTERVALS.find(({ limit }) => Math.abs(x) < limit);
  if (!interval) return Math.atan(x);
  const reduced = interval.reduce(Math.abs(x));
  const z = reduced * reduced;
  const series =
    z * evaluatePolynomial(ATAN_EVEN_SERIES, z * z) + z * z * evaluatePolynomial(ATAN_ODD_SERIES, z * z);
  return Math.sign(x) * (interval.head - (reduced * series - interval.tail - reduced));
}

export function atan2(y: number, x: number): number {
  const ratio = Math.abs(y / x);
  // The language specifies the results for zero and infinite arguments.
  if (!(ratio > 0 && ratio < Infinity)) return Math.atan2(y, x);
  if (getHighWord(y) - getHighWord(x) >= 61 << 20) return (Math.sign(y) * Math.PI) / 2;
  return Math.sign(y) * (x > 0 ? atan(ratio) : Math.PI - (atan(ratio) - PI_REMAINDER));
}

const LN2_HEAD = 6.9314718036912381649e-1;
const LN2_TAIL = 1.90821492927058770002e-10;
const EXP_SERIES = [
  1.66666666666666019037e-1, -2.77777777770155933842e-3, 6.61375632143793436117e-5, -1.6533902205465251539e-6,
  4.13813679705723846039e-8,
];

/** Results near overflow or underflow, for |x| ≥ 708, come from the engine. */
export function exp(x: number): number {
  if (!(Math.abs(x) < 708)) return Math.exp(x);
  if (x === 1) return Math.E;
  if (getHighWord(x) < 0x3e300000) return 1 + x;
  const exponent = getHighWord(x) > 0x3fd62e42 ? Math.trunc(Math.LOG2E * x + 0.5 * Math.sign(x)) : 0;
  const head = x - exponent * LN2_HEAD;
  const tail = exponent * LN2_TAIL;
  const r = head - tail;
  const c = r - r * r * evaluatePolynomial(EXP_SERIES, r * r);
  return (1 - (tail - (r * c) / (2 - c) - head)) * replaceHighWord(0, (1023 + exponent) << 20);
}

const LOG_ODD_SERIES = [
  6.66666666666673513e-1, 2.857142874366239149e-1, 1.818357216161805012e-1, 1.479819860511658591e-1,
];
const LOG_EVEN_SERIES = [3.999999999940941908e-1, 2.222219843214978396e-1, 1.531383769920937332e-1];
const MIN_NORMAL = 2.2250738585072014e-308;

export function log(x: number): number {
  if (!(x >= MIN_NORMAL && x < Infinity)) return Math.log(x);
  // x = 2^exponent · (1 + f), with 1 + f between √2/2 and √2.
  const fraction = getHighWord(x) & 0xfffff;
  const carry = (fraction + 0x95f64) & 0x100000;
  const exponent = ((getHighWord(x) + carry) >> 20) - 1023;
  const f = replaceHighWord(x, fraction | (carry ^ 0x3ff00000)) - 1;
  const head = exponent * LN2_HEAD;
  const tail = exponent * LN2_TAIL;
  if (((2 + fraction) & 0xfffff) < 3) return head - (f * f * (0.5 - (1 / 3) * f) - tail - f);
  const s = f / (2 + f);
  const z = s * s;
  const series =
    z * evaluatePolynomial(LOG_ODD_SERIES, z * z) + z * z * evaluatePolynomial(LOG_EVEN_SERIES, z * z);
  if (fraction < 0x6147a || fraction > 0x6b851) return head - (s * (f - series) - tail - f);
  const halfSquare = 0.5 * f * f;
  return head - (halfSquare - (s * (halfSquare + series) + tail) - f);
}

const LOG1P_SERIES = LOG_ODD_SERIES.flatMap((odd, k) => [odd, ...LOG_EVEN_SERIES.slice(k, k + 1)]);

/** log(1 + x), for x ≥ 0. */
function log1p(x: number): number {
  let exponent = 0;
  let f = x;
  let roundingError = 0;
  if (getHighWord(x) >= 0x3fda827a) {
    const sum = 1 + x;
    const fraction = getHighWord(sum) & 0xfffff;
    const carry = fraction < 0x6a09e ? 0 : 0x100000;
    exponent = ((getHighWord(sum) + carry) >> 20) - 1023;
    f = replaceHighWord(sum, fraction | (carry ^ 0x3ff00000)) - 1;
    roundingError = (sum >= 2 ? 1 - (sum - x) : x - (sum - 1)) / sum;
  }
  const s = f / (2 + f);
  const halfSquare = 0.5 * f * f;
  const series = s * s * evaluatePolynomial(LOG1P_SERIES, s * s);
  return (
    exponent * LN2_HEAD -
    (halfSquare - (s * (halfSquare + series) + (exponent * LN2_TAIL + roundingError)) - f)
  );
}

export function acosh(x: number): number {
  if (!(x >= 1)) return NaN;
  if (x >= 0x10000000) return log(x) + Math.LN2;
  if (getHighWord(x) > 0x40000000) return log(2 * x - 1 / (x + Math.sqrt(x * x - 1)));
  const excess = x - 1;
  return log1p(excess + Math.sqrt(2 * excess + excess * excess));
}

/** The length of a finite plane vector. */
export function hypot(x: number, y: number): number {
  const max = Math.max(Math.abs(x), Math.abs(y));
  return max && Math.sqrt((x / max) * (x / max) + (y / max) * (y / max)) * max;
}
