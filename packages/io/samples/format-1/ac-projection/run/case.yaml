format: 1
name: ac-projection
equations: {use: incompressible, viscosity: 0.02}
mesh: {use: cartesian, cells: [6, 5], lower: 0, upper: 1, stretch: 1, cluster: ends}
coupling:
  use: ac-projection
  beta: 100
  tolerance: 0.001
  unconverged: stop
  steadyResidual: rates
  jacobian: frozen
  correct: first
discretization: {use: hyperbolic, placement: cell, gradient: least-squares}
reconstruction: {use: cui}
flux: {use: roe, entropyFix: true}
integrator: {use: bdf2, tolerance: 1e-15, cfl: 0.5}
linearSolver: {use: line-relaxation, sweeps: 2}
initial: {u: 0, v: 0}
boundaries:
  top: {use: wall, velocity: [1, 0]}
  default: {use: wall}
stop: {steps: 10}
