format: 1
name: compact-projection
equations: {use: incompressible, viscosity: 0.02}
mesh: {use: cartesian, cells: [7, 6], lower: 0, upper: 1, stretch: 1, cluster: ends}
coupling: {use: compact-projection, tolerance: 0.0001}
discretization: {use: point-differences}
reconstruction: {use: weno5, epsilon: 0.000001, scaling: absolute}
integrator: {use: ssp-rk3, cfl: 0.6}
convection: {use: upwind, splitting: lax-friedrichs, viscous: false}
diffusion: {use: compact}
initial: {u: 0, v: 0}
boundaries:
  top: {use: wall, velocity: [1, 0]}
  default: {use: wall}
stop: {steps: 10}
