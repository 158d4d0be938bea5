format: 1
name: ac-pulsed
equations: {use: incompressible, viscosity: 0.02}
mesh: {use: cartesian, cells: [6, 5], lower: 0, upper: 1, stretch: 1, cluster: ends}
coupling:
  use: ac
  tolerance: 0.001
  unconverged: stop
  steadyResidual: rates
  cfl: 1
  method: ssp-rk3
discretization: {use: hyperbolic, placement: cell, gradient: least-squares}
reconstruction: {use: cui}
flux: {use: roe, entropyFix: true}
integrator: {use: bdf2, tolerance: 1e-15, dt: 0.05}
initial: {u: 0, v: 0}
boundaries:
  top: {use: wall, velocity: [2 * exp(-((t - 0.1) / 0.1)^2), 0]}
  default: {use: wall}
stop: {steps: 10}
