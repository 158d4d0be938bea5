format: 1
name: compact-pressure
equations: {use: incompressible, viscosity: 0.05, diffusivity: 0.07, buoyancy: [0, 10]}
mesh: {use: cartesian, cells: [6, 5], lower: 0, upper: 1, stretch: 1, cluster: ends}
coupling: {use: compact-pressure, equation: two-step}
discretization: {use: point-differences}
integrator: {use: ssp-rk2, cfl: 0.5}
convection: {use: skew-symmetric}
diffusion: {use: second-order}
initial: {u: 0, v: 0, T: 0.5}
boundaries:
  left: {use: wall, temperature: 1}
  right: {use: wall, temperature: 0}
  default: {use: wall}
stop: {steps: 10}
