format: 1
name: adaptive-stencil
equations:
  use: wave
  speed: "y < 0.5 ? 1 : 2"
  sources:
    - {at: [0.4, 0.4], signal: cos(9 * t)}
mesh: {use: cartesian, cells: [7, 6], lower: 0, upper: 1, stretch: 1, cluster: ends}
discretization: {use: adaptive-stencil, differences: pointwise, spread: 4, taylor: 2}
reconstruction: {use: eno, order: 2}
integrator: {use: euler, dt: 0.02}
initial: {ux: 0}
boundaries:
  default: {use: outflow}
stop: {steps: 10}
