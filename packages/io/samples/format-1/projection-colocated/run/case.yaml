format: 1
name: projection-colocated
equations: {use: incompressible, viscosity: 0.02}
mesh:
  use: box
  cells: [4, 3]
  lower: 0
  upper: 1
  stretch: 1
  cluster: ends
  shape: triangle
  diagonals: alternating
  jitter: 0.1
  seed: 1
coupling: {use: projection}
discretization: {use: colocated}
reconstruction: {use: central}
integrator: {use: ssp-rk3, cfl: 0.5}
linearSolver: {use: amg, tolerance: 1e-10}
gradient: {use: least-squares}
wallPressure: {use: linear}
upwinding: {use: none}
faceVelocity: {use: picture}
initial: {u: 0, v: 0}
boundaries:
  top: {use: wall, velocity: [1, 0]}
  default: {use: wall}
stop: {steps: 10}
