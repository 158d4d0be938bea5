format: 1
name: approximate-lu
equations: {use: incompressible, viscosity: 0.02}
mesh: {use: cartesian, cells: [7, 6], lower: 0, upper: 1, stretch: 1, cluster: ends}
coupling: {use: approximate-lu, tolerance: 1e-10}
discretization: {use: staggered-compact}
integrator: {use: semi-implicit-bdf2, cfl: 0.4}
linearSolver: {use: bicgstab, tolerance: 1e-10, preconditioner: ilu}
initial: {u: 0, v: 0}
boundaries:
  top: {use: wall, velocity: [1, 0]}
  default: {use: wall}
stop: {steps: 10}
