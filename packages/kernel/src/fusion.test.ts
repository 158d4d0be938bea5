import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bind, call, Machine, plainCall, View } from './index.js';
import { passesOf } from './emit/passes.js';
import { fuse } from './loop.js';
import { nodePlatform } from './node/index.js';
import { CodeCache } from './node/cache.js';
import { nativeCode } from './node/native.js';

const platform = nodePlatform();
const backends = ['js', 'wasm', 'native'].filter(
  (name) => process.env.CI || !new Machine(1, platform).obstacle(name),
);
const dense = (block) => new View(block, 0, [1, 0, 0]);

/** Each kernel of three numbers at each point, all in one program. */
function runFused(kernels, points, backend, on = platform) {
  const machine = new Machine(1, on);
  machine.backend = backend;
  const inputs = [0, 1, 2].map((k) => dense(machine.store(points.map((point) => point[k]))));
  const outputs = kernels.map(() => machine.allocate(points.length));
  machine
    .program([[kernels.map((kernel, k) => call(kernel, [points.length, 1, 1], inputs, dense(outputs[k])))]])
    .run();
  return outputs.map(({ data }) => [...data].map((value) => value + 0));
}

const points = await fc.sample(
  fc.array(
    fc.integer({ min: -40, max: 40 }).map((n) => n / 7),
    { minLength: 3, maxLength: 3 },
  ),
  201,
);
const plainly = (kernel) => points.map((point) => +kernel(...point) + 0);

const constructs = {
  arithmetic: (a, b, c) => (-a * -b - c / 3 + (b - a) * (a - b)) / 4 - -c,
  'early returns': (a, b, c) => {
    if (a < 0) return b;
    const d = a * c;
    if (d > 1) {
      if (b > 0) return d;
    } else if (d < -3) return 7;
    return -d;
  },
  'assignments in branches': (a, b, c) => {
    let [x, y] = [a, b];
    let z;
    if (x > y) [x, y] = [y, x];
    if (c > 0) z = x;
    else z = y * 2;
    return x - 3 * y + z;
  },
  'arrays changed in branches': (a, b, c) => {
    const list = [a, b, c];
    for (let i = 0; i < 3; i++) {
      for (let j = 0; j < 2; j++) if (list[j] > list[j + 1]) [list[j], list[j + 1]] = [list[j + 1], list[j]];
    }
    return list[0] + 10 * list[1] + 100 * list[2];
  },
  'break and continue on data': (a, b, c) => {
    let sum = 0;
    let k = 0;
    for (; k < 6; k++) {
      if (k * a > 4) break;
      if (k * b > 2) continue;
      if (sum > 9) return -sum;
      sum += c + k;
    }
    return sum + k / 8;
  },
  'objects, closures and array methods': (a, b, c) => {
    function scale({ by = 2, values }) {
      const out = [];
      for (const [k, value] of values.entries()) out.push(value * by + k);
      return out;
    }
    const chosen = a > b ? scale({ values: [a, c] }) : scale({ by: c, values: [b, c].toReversed() });
    chosen[0] += 1;
    return [...chosen, Math.max(...chosen)].map((x, k) => x * k).reduce((sum, x) => sum + x, chosen[0]);
  },
  logic: (a, b, c) =>
    ((a > 0 && b > 0) || !(c < 1) ? 1 : 0) + (a || b) + (a && c) + [a, b].every((x) => x > c),
  'an index that data chooses': (a, b, c) => [a, b, c][a > b ? 0 : b > c ? 1 : 2],
  'a function that data chooses': (a, b, c) => (a > 0 ? (x) => x * b : Math.abs)(c),
  'built-in functions as callbacks': (a, b, c) =>
    Math.max(...[a, b, c].map(Math.abs).map(Math.sqrt)) +
    [a, -2.5]
      .map(Math.sign)
      .concat([b, c].map(Math.floor), [a > b, b > c].map(Number))
      .reduce((sum, x) => 3 * sum + x) +
    8 * [a, b].every(Boolean) +
    16 * [a / b, c].every(Number.isFinite) +
    32 * [Math.sqrt(c)].some(Number.isNaN),
  'built-in functions from outside': bind(
    ({ abs, isFinite, toNumber }) =>
      (a, b, c) =>
        [a, b].map(abs)[1] + [a / c].map(isFinite).map(toNumber)[0],
    { abs: Math.abs, isFinite: Number.isFinite, toNumber: Number },
  ),
  switch: (a, b, c) => {
    switch (Math.sign(a)) {
      case 1:
        b += 1;
        break;
      case 0:
        return 5;
      default:
        b *= c;
    }
    return b;
  },
  rounding: (a, b, c) =>
    Math.floor(a) + Math.ceil(b) * Math.trunc(c) + Math.round(a * 3.5) + (a % 2) + b ** 2,
};

describe.each(backends)('on %s', (backend) => {
  test('every construct gives the bits of the plain function', () => {
    const results = runFused(Object.values(constructs), points, backend);
    Object.entries(constructs).forEach(([name, kernel], k) =>
      expect(results[k], name).toEqual(plainly(kernel)),
    );
  });

  test('a long chain, which native code cuts into passes, gives the bits of the plain function', () => {
    const chain = (a, b, c) => {
      const early = a < b;
      let x = a;
      for (let k = 0; k < 8; k++) x = (x + b) / (2 + c * c) - Math.sqrt(Math.abs(x));
      return early ? x * a : c - x;
    };
    const nowhere = new View({ index: 0 }, 0, [1, 0, 0]);
    const { loop } = fuse(call(chain, [1, 1, 1], [nowhere, nowhere, nowhere], nowhere));
    expect(passesOf(loop).length).toBeGreaterThan(3);
    expect(runFused([chain], points, backend)).toEqual([plainly(chain)]);
  });

  test('library functions agree with Math', () => {
    const kernel = (a, b, c) =>
      Math.sin(a) +
      Math.exp(b / 4) +
      Math.atan2(a, c + 0.01) +
      (1 + b * b) ** 0.3 +
      Math.hypot(a, c) +
      c ** 3;
    const [fused] = runFused([kernel], points, backend);
    plainly(kernel).forEach((value, k) => expect(fused[k]).toBeCloseTo(value, 12));
  });

  test('random expressions give the bits of the plain function', async () => {
    const { term } = fc.letrec((tie) => ({
      term: fc.oneof(
        { maxDepth: 5, depthSize: 'large' },
        fc.constantFrom('a', 'b', 'c', '0', '1', '(-1)', '0.3', '(-2)'),
        fc
          .tuple(tie('term'), fc.constantFrom('+', '-', '*'), tie('term'))
          .map((parts) => `(${parts.join(' ')})`),
        fc.tuple(tie('term'), tie('term')).map(([x, y]) => `(${x} / (-1 - Math.abs(${y})))`),
        fc
          .tuple(fc.constantFrom('min', 'max'), tie('term'), tie('term'))
          .map(([f, x, y]) => `Math.${f}(${x}, -${y})`),
        fc
          .tuple(tie('term'), fc.constantFrom('<', '>=', '!=='), tie('term'), tie('term'))
          .map(([x, op, y, z]) => `(${x} ${op} ${y} ? ${z} : ${x})`),
      ),
    }));
    const kernels = (await fc.sample(term, 40)).map((text) => new Function('a', 'b', 'c', `return ${text}`));
    runFused(kernels, points, backend).forEach((fused, k) =>
      expect(fused, String(kernels[k])).toEqual(plainly(kernels[k])),
    );
  });

  test('strided views, slots, plain calls and threads', async () => {
    const machine = new Machine(2, platform);
    machine.backend = backend;
    const [rows, columns] = [4, 5];
    const source = machine.store(Array.from({ length: rows * columns }, (_, k) => k));
    const [byRow, target] = [machine.store([10, 20, 30, 40]), machine.allocate(rows * columns)];
    const half = (first) => [
      call(
        (x, y) => x + y,
        [columns, 2, 1],
        [new View({ index: 0 }, 0, [1, columns, 0]).shift(1, first), new View(byRow, first, [0, 1, 0])],
        new View(target, first, [rows, 1, 0]),
      ),
    ];
    const transpose = machine.program([[half(0), half(2)]]);
    await machine.running(async () => transpose.run(source));
    const expected = Array.from(
      target.data,
      (_, k) => (k % rows) * (columns + 10) + Math.floor(k / rows) + 10,
    );
    expect([...target.data]).toEqual(expected);
    expect(machine.usableThreads).toBe(2);

    const double = plainCall(
      ([x], out) => void (out[0] = 2 * x),
      [rows * columns, 1, 1],
      [[dense(target)]],
      [dense(target)],
    );
    machine
      .program([[[double, call((x) => x + 1, [rows * columns, 1, 1], [dense(target)], dense(target))]]])
      .run();
    expect([...target.data]).toEqual(expected.map((x) => 2 * x + 1));
    expect(machine.usableThreads).toBe(1);
  });
});

test.runIf(process.arch === 'x64' && backends.includes('native')).each(['-mno-avx512f', '-mno-avx'])(
  'narrower vectors (%s) give the same bits',
  (flag) => {
    const kernels = Object.values(constructs);
    const native = nativeCode(`${process.env.CC || 'cc'} ${flag}`, new CodeCache());
    expect(runFused(kernels, points, 'native', { native })).toEqual(kernels.map(plainly));
  },
);

test('bound kernels bring their context and each other', () => {
  const gas = bind(({ gamma }) => ({ sound: (p, rho) => Math.sqrt((gamma * p) / rho) }), { gamma: 1.4 });
  const kernel = bind(
    ({ sound, square }) =>
      (a, b, c) =>
        a + sound(square(b), 1 + square(c)),
    { sound: gas.sound, square: (x) => x * x },
  );
  expect(runFused([kernel], points, 'js')[0]).toEqual(plainly(kernel));
});

test('a formula and its mirror image share their work', () => {
  const both = (a, b, c) => {
    const curvature = (x, y, z) => (x - y - (y - z)) ** 2 + Math.abs(x - z);
    return [curvature(a, b, c), curvature(c, b, a)];
  };
  const view = dense({ index: 0 });
  const { stores } = fuse(call(both, [1, 1, 1], [view, view, view], [view, view])).loop;
  expect(stores[0].value).toBe(stores[1].value);
});

describe('what cannot be fused is named, with its line', () => {
  const outside = points.length;
  test.each([
    [(a) => a * outside, /"outside" is defined outside the kernel.*in: .*a \* outside/],
    [
      (a) => {
        while (a > 1) a /= 2;
        return a;
      },
      /a loop needs a fixed count.*in: while/,
    ],
    [
      (a) => {
        if (a > 0) return a;
      },
      /return a value on every path/,
    ],
    [(a, b) => [a, b][2] + 1, /index out of range/],
    [(a, b) => [a, b].sort()[0], /array method sort/],
    [(a, b) => [a, b].filter((x) => x > 0)[0], /filter cannot depend on data/],
    [(a) => a * Math.random(), /Math.random is not a function that a kernel can call/],
    [(a) => new Float64Array([a])[0], /new expression/],
    [(a) => [a], /wrong shape/],
    [
      (a, b) => {
        const [x, y] = [[a], [b]];
        (a > b ? x : y)[0] = 0;
        return x[0];
      },
      /cannot be changed/,
    ],
  ])('%#', (kernel, message) => expect(() => runFused([kernel], points, 'js')).toThrow(message));
});

test('a view that leaves its block is refused before anything runs', () => {
  const machine = new Machine();
  const view = dense(machine.allocate(4));
  expect(() => machine.program([[[call((x) => x, [5, 1, 1], [view], view)]]])).toThrow(
    /items 0 to 4 of a block of 4/,
  );
});
