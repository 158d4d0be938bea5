format: 1
name: damped-ac
equations: {use: incompressible, viscosity: 0.02}
mesh: {use: cartesian, cells: [6, 5], lower: 0, upper: 1, stretch: 1, cluster: ends}
coupling:
  use: damped-ac
  alpha: 1
  damping: 0.5
  parameters: automatic
  safety: 0.8
  divergence: 0.00001
  vorticity: 0.01
  iterations: 1000000
  guess: integrator
discretization: {use: staggered}
reconstruction: {use: central}
integrator: {use: bdf2, tolerance: 1e-15, cfl: 0.5}
initial: {u: 0, v: 0}
boundaries:
  top: {use: wall, velocity: [1, 0]}
  default: {use: wall}
stop: {steps: 10}
