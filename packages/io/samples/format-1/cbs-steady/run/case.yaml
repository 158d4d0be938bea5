format: 1
name: cbs-steady
equations: {use: incompressible, viscosity: 0.02}
mesh: {use: cartesian, cells: [6, 5], lower: 0, upper: 1, stretch: 1, cluster: ends}
coupling:
  use: cbs
  tolerance: 0.001
  unconverged: stop
  steadyResidual: rates
  safety: 0.7
  theta: 1
  least: 0.5
discretization: {use: hyperbolic, placement: cell, gradient: least-squares}
reconstruction: {use: central}
flux: {use: cbs}
integrator: {use: bdf2, tolerance: 1e-15, cfl: 0.5}
initial: {u: 0, v: 0}
boundaries:
  top: {use: wall, velocity: [1, 0]}
  default: {use: wall}
stop: {steps: 10, residual: 1e-13}
