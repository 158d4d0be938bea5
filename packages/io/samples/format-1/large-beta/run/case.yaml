format: 1
name: large-beta
equations: {use: incompressible, viscosity: 0.02}
rheology: {use: carreau, index: 0.7, time: 2, infinite: 0}
mesh: {use: cartesian, cells: [6, 5], lower: 0, upper: 1, stretch: 1, cluster: ends}
coupling: {use: large-beta, beta: 10}
discretization: {use: hyperbolic, placement: cell, gradient: least-squares}
reconstruction: {use: cui}
flux: {use: roe, entropyFix: true}
integrator: {use: ssp-rk3, cfl: 0.5}
initial: {u: 0, v: 0}
boundaries:
  top: {use: wall, velocity: [1, 0]}
  default: {use: wall}
stop: {steps: 10}
