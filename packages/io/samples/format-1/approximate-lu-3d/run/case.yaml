format: 1
name: approximate-lu-3d
equations: {use: incompressible, viscosity: 0.02}
mesh: {use: cartesian, cells: [6, 5, 4], lower: 0, upper: 1, stretch: 1, cluster: ends}
coupling: {use: approximate-lu, tolerance: 1e-10}
discretization: {use: staggered-compact}
integrator: {use: semi-implicit-bdf2, cfl: 0.4}
linearSolver: {use: bicgstab, tolerance: 1e-10, preconditioner: ilu}
initial: {u: 0, v: 0, w: x * (1 - x) * y * (1 - y) * sin(2 * pi * z)}
boundaries:
  top: {use: wall, velocity: [1, 0, 0.3]}
  default: {use: wall}
  front: {use: periodic}
  back: {use: periodic}
stop: {steps: 10}
