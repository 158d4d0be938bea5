import { reconstruction } from '@fluxloom/core';

export const constant = reconstruction({
  name: 'constant',
  summary: "The cell's own value: first-order upwind",
  order: 1,
  radius: 0,
  claims: { nonOscillatory: true, tvd: true },
  kernel:
    () =>
    ([centre]) =>
      centre,
});

export const central = reconstruction({
  name: 'central',
  summary:
    'The mean of the two cells beside a face; it has no dissipation, so it is for smooth or viscous flow',
  order: 2,
  radius: 1,
  kernel:
    () =>
    ([, centre, right]) =>
      (centre + right) / 2,
});
