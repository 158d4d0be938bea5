format: 1
name: projection
equations: {use: incompressible, viscosity: 0.02}
mesh: {use: cartesian, cells: [6, 5], lower: 0, upper: 1, stretch: 1, cluster: ends}
coupling: {use: projection}
discretization: {use: staggered}
reconstruction: {use: central}
integrator: {use: ssp-rk3, dt: 0.01}
linearSolver: {use: fast-poisson}
initial: {u: 0, v: 0}
boundaries:
  left:
    use: inflow
    velocity: [6 * y * (1 - y) * (1 + sin(9 * t)), 0]
    state: {}
  right: {use: outflow}
  default: {use: wall}
stop: {steps: 10}
