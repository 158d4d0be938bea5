format: 1
name: projection-steady
equations: {use: incompressible, viscosity: 0.02}
mesh: {use: cartesian, cells: [6, 5], lower: 0, upper: 1, stretch: 1, cluster: ends}
coupling: {use: projection}
discretization: {use: staggered}
reconstruction: {use: central}
integrator: {use: ssp-rk3, cfl: 0.5}
linearSolver: {use: fast-poisson}
initial: {u: 0, v: 0}
boundaries:
  top: {use: wall, velocity: [1, 0]}
  default: {use: wall}
stop: {steps: 10, residual: 1e-13}
