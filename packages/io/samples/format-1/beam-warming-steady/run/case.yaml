format: 1
name: beam-warming-steady
equations: {use: incompressible, viscosity: 0.02}
mesh: {use: cartesian, cells: [7, 6], lower: 0, upper: 1, stretch: 1, cluster: ends}
coupling:
  use: beam-warming
  tolerance: 0.001
  unconverged: stop
  steadyResidual: rates
  cfl: 10
  jacobian: frozen
discretization: {use: upwind-compact}
flux: {use: roe, entropyFix: true}
integrator: {use: bdf2, tolerance: 1e-15, cfl: 0.5}
initial: {u: 0, v: 0}
boundaries:
  top: {use: wall, velocity: [1, 0]}
  default: {use: wall}
stop: {steps: 10, residual: 1e-13}
