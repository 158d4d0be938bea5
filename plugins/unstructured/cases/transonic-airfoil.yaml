# NACA 0012 at Mach 0.8 and 1.25 degrees. The dynamic pressure is 0.448.
equations: euler
mesh: { use: airfoil, naca: '0012', incidence: 1.25, cells: 120 }
initial: &stream { rho: 1.4, u: 0.8, v: 0, p: 1 }
boundaries:
  farfield: { use: farfield, state: *stream }
  airfoil: slip
discretization: { limiter: venkatakrishnan, threshold: 0.03 }
stop: { residual: 1e-4 }
metrics:
  lift: { use: force, boundary: airfoil, direction: [0, 1] }
  drag: { use: force, boundary: airfoil, direction: [1, 0] }
