format: 1
name: rhie-chow-projection
equations: {use: incompressible, viscosity: 0.02}
mesh: {use: cartesian, cells: [6, 5], lower: 0, upper: 1, stretch: 1, cluster: ends}
coupling: {use: rhie-chow-projection}
discretization: {use: point-differences}
integrator: {use: ssp-rk3, cfl: 0.5}
convection: {use: skew-symmetric}
diffusion: {use: second-order}
initial: {u: 0, v: 0}
boundaries:
  top: {use: wall, velocity: [2 * exp(-((t - 0.1) / 0.1)^2), 0]}
  default: {use: wall}
stop: {time: 100, steps: 40}
