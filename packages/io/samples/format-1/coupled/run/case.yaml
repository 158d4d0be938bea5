format: 1
name: coupled
equations: {use: incompressible, viscosity: 0.05, diffusivity: 0.07, buoyancy: [0, 10]}
mesh: {use: cartesian, cells: [6, 5], lower: 0, upper: 1, stretch: 1, cluster: ends}
coupling:
  use: coupled
  newton: temperature
  damping: 1
  acceleration: 0
  tolerance: 0.000001
  iterations: 500
discretization: {use: colocated}
reconstruction: {use: central}
integrator: {use: bdf2, tolerance: 1e-15, cfl: 0.5}
linearSolver: {use: amg, tolerance: 1e-10}
gradient: {use: least-squares}
wallPressure: {use: linear}
upwinding: {use: raithby}
faceVelocity: {use: mwim}
initial: {u: 0, v: 0, T: 0.5}
boundaries:
  left: {use: wall, temperature: 1}
  right: {use: wall, temperature: 0}
  default: {use: wall}
stop: {steps: 10}
