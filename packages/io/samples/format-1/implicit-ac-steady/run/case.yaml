format: 1
name: implicit-ac-steady
equations: {use: incompressible, viscosity: 0.00001}
mesh: {use: cartesian, cells: [6, 5], lower: 0, upper: 1, stretch: 1, cluster: ends}
coupling:
  use: implicit-ac
  tolerance: 0.001
  unconverged: stop
  steadyResidual: rates
  jacobian: frozen
discretization: {use: hyperbolic, placement: cell, gradient: least-squares}
reconstruction: {use: weno5, epsilon: 0.000001, scaling: relative}
flux: {use: roe, entropyFix: true}
integrator: {use: bdf2, tolerance: 1e-15, cfl: 0.5}
linearSolver: {use: amg, tolerance: 1e-10}
initial: {u: 3 * sin(9 * y), v: 3 * cos(11 * x)}
boundaries:
  top: {use: wall, velocity: [1, 0]}
  default: {use: wall}
stop: {steps: 10, residual: 1e-13}
