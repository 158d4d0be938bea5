import { Machine, View } from '@fluxloom/kernel';
import { expect, test } from 'vitest';
import { lineOperators } from './operators.js';

test.each([16, 66, 67, 96])('the Fourier operators on %i cells are exact for every wave', (n) => {
  const machine = new Machine();
  const { toCentres, toNodes } = lineOperators(machine, 'fourier', n);
  // An odd number of lines, each with its own wavenumber. For an even n the last is the Nyquist mode.
  const counts = [3, 3, n];
  const wavenumbers = [0, 1, 2, 3, 4, 5, 6, 7, n >> 1];
  const sample = (shift, derivative) =>
    Array.from({ length: 9 * n }, (_, index) => {
      const angle = (2 * Math.PI * wavenumbers[index % 9]) / n;
      const phase = angle * (Math.floor(index / 9) + shift);
      return derivative ? -angle * Math.sin(phase) : Math.cos(phase);
    });
  for (const [operators, shift] of [
    [toCentres, 0.5],
    [toNodes, -0.5],
  ]) {
    for (const derivative of [0, 1]) {
      const [input, output] = [machine.store(sample(0, 0)), machine.allocate(9 * n)];
      const views = [input, output].map((block) => new View(block, 0, [1, 3, 9]));
      machine.program([[operators[derivative].calls(2, counts, ...views)]]).run();
      sample(shift, derivative).forEach((expected, index) =>
        expect(output.data[index]).toBeCloseTo(expected, 11),
      );
    }
  }
});
