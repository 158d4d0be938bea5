format: 1
name: directory-mpi-projection
equations: {use: incompressible, viscosity: 0.02}
mesh: {use: cartesian, cells: [5, 9], lower: 0, upper: 1, stretch: 1, cluster: ends}
coupling: {use: projection}
discretization: {use: staggered}
reconstruction: {use: central}
integrator: {use: ssp-rk3, dt: 0.02}
linearSolver: {use: fast-poisson}
initial: {u: 0, v: 0}
boundaries:
  top: {use: wall, velocity: [1, 0]}
  default: {use: wall}
stop: {time: 0.2}
