format: 1
name: fsac-pp-steady
equations: {use: incompressible, viscosity: 0.02}
mesh: {use: cartesian, cells: [6, 5], lower: 0, upper: 1, stretch: 1, cluster: ends}
coupling:
  use: fsac-pp
  tolerance: 0.001
  unconverged: stop
  steadyResidual: rates
  cfl: 1
  method: ssp-rk3
  sweeps: 10
  overRelaxation: 1.7
discretization: {use: hyperbolic, placement: cell, gradient: least-squares}
reconstruction: {use: cui}
flux: {use: mcb, rusanov: true}
integrator: {use: bdf2, tolerance: 1e-15, cfl: 0.5}
initial: {u: 0, v: 0}
boundaries:
  top: {use: wall, velocity: [1, 0]}
  default: {use: wall}
stop: {steps: 10, residual: 1e-13}
