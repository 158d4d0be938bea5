format: 1
name: implicit-ac
equations: {use: incompressible, viscosity: 0.02}
mesh:
  use: box
  cells: [4, 3]
  lower: 0
  upper: 1
  stretch: 1
  cluster: ends
  shape: triangle
  diagonals: alternating
  jitter: 0.1
  seed: 1
coupling:
  use: implicit-ac
  beta: 100
  tolerance: 0.001
  unconverged: stop
  steadyResidual: rates
  jacobian: frozen
discretization: {use: hyperbolic, placement: vertex, gradient: green-gauss}
reconstruction: {use: cui}
flux: {use: roe, entropyFix: true}
integrator: {use: bdf2, tolerance: 1e-15, cfl: 0.5}
linearSolver: {use: amg, tolerance: 1e-10}
initial: {u: 0, v: 0}
boundaries:
  top: {use: wall, velocity: [1, 0]}
  default: {use: wall}
stop: {steps: 10}
