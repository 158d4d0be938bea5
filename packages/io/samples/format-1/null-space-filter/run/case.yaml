format: 1
name: null-space-filter
equations: {use: incompressible, viscosity: 0.01}
mesh:
  use: cartesian
  cells: [8, 6]
  lower: [0, 0]
  upper: [6.283185307179586, 6.283185307179586]
  stretch: 1
  cluster: ends
coupling: {use: null-space-filter}
discretization: {use: point-differences}
integrator: {use: implicit-midpoint, tolerance: 1e-15, cfl: 0.5}
convection: {use: skew-symmetric}
diffusion: {use: second-order}
initial: {u: sin(x) * cos(y), v: -cos(x) * sin(y)}
boundaries:
  default: {use: periodic}
stop: {steps: 10}
exact:
  u: sin(x) * cos(y) * exp(-2 * 0.01 * t)
  v: -cos(x) * sin(y) * exp(-2 * 0.01 * t)
  p: (cos(2 * x) + cos(2 * y)) / 4 * exp(-2 * 0.01 * t)^2
metrics:
  kineticEnergy: {use: kinetic-energy}
