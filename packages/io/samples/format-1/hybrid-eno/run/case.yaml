format: 1
name: hybrid-eno
equations: {use: burgers}
mesh:
  use: cartesian
  cells: [64]
  lower: [0]
  upper: [6.283185307179586]
  stretch: 1
  cluster: ends
discretization:
  use: hybrid-eno
  order: 3
  levels: 3
  addAbove: 0.01
  addPer: step
  removeBelow: 0.05
  scaling: absolute
  addEvery: 4
  removeEvery: 10
  addReach: 5
  removeReach: 5
  bias: 7
  foresight: 0
  variables: characteristic
reconstruction: {use: eno, order: 3}
integrator: {use: ssp-rk3, cfl: 0.25}
initial: {q: cos(x) / 2 + sin(0.2 - 2 * x) + 1.5}
boundaries:
  default: {use: periodic}
stop: {steps: 10}
exact: {use: two-shock-wave}
