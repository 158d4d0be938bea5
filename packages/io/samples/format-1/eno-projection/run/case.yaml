format: 1
name: eno-projection
equations: {use: incompressible, viscosity: 0.01}
mesh:
  use: cartesian
  cells: [8, 6]
  lower: [0, 0]
  upper: [6.283185307179586, 6.283185307179586]
  stretch: 1
  cluster: ends
coupling: {use: eno-projection, filterOrder: 8}
discretization: {use: point-differences}
reconstruction: {use: eno, order: 4}
integrator: {use: ssp-rk3, cfl: 0.5}
convection: {use: upwind, splitting: sign, viscous: false}
diffusion: {use: fourth-order}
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
