format: 1
name: simple
equations: {use: incompressible, viscosity: 0.02}
mesh: {use: cartesian, cells: [6, 5], lower: 0, upper: 1, stretch: 1, cluster: ends}
coupling: {use: simple, acceleration: 0, tolerance: 0.000001, iterations: 500}
discretization: {use: colocated}
reconstruction: {use: central}
integrator: {use: bdf2, tolerance: 1e-15, cfl: 0.5}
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
