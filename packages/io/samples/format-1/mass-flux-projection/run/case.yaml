format: 1
name: mass-flux-projection
equations: {use: incompressible, viscosity: 0.02}
mesh: {use: cartesian, cells: [6, 5], lower: 0, upper: 1, stretch: 1, cluster: ends}
coupling: {use: mass-flux-projection, tolerance: 0.0001}
discretization: {use: staggered}
reconstruction: {use: central}
integrator: {use: implicit-midpoint, tolerance: 1e-15, cfl: 0.5}
linearSolver: {use: fast-poisson}
initial: {u: 0, v: 0}
boundaries:
  top: {use: wall, velocity: [1, 0]}
  default: {use: wall}
stop: {steps: 10}
