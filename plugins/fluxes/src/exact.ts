import { flux, roles } from '@fluxloom/core';

export const exact = flux({
  name: 'exact',
  summary: "Godunov's flux, from the exact solution of the Riemann problem; it is not fused, and so is slow",
  citation:
    'Godunov (1959), "A difference method for numerical calculation of discontinuous solutions of the equations of hydrodynamics"',
  needs: { equations: ['riemann-solver'] },
  solve({ use }, normal) {
    const riemann = use(roles.equations).riemann!(normal);
    return (left, right, solved) => riemann(left, right, 0, solved);
  },
  kernel:
    ({ equations }) =>
    (_left, _right, { solved }) =>
      equations.flux(solved),
});
