format: 1
name: cbs-ale-panel-iterated
equations: {use: euler, gamma: 1.4}
mesh:
  use: mapped
  cells: [6, 3]
  lower: [-0.25, 0]
  upper: [1.25, 0.6]
  stretch: 1
  cluster: ends
  map: [x, y]
discretization:
  use: cbs-ale
  form: continuous
  elements: linear
  theta: 0.75
  localCfl: 0.5
  shockCapturing: 1
  sensor: switch
  iteration: implicit
  implicitCfl: 100
  tolerance: 0.005
  iterations: 2000
integrator: {use: bdf2, tolerance: 1e-15, dt: 0.2945}
motion:
  use: coupled
  scheme: iterated
  relaxation: 0.7
  aitken: true
  tolerance: 0.05
  exchanges: 30
structure:
  use: panel
  from: [0, 0]
  to: [1, 0]
  thickness: 0.004537
  density: 2204.0996253030635
  modulus: 668458.9166667978
  poisson: 0.34
  pressure: 0.7142857142857143
  support: simple
  elements: 6
  kick: 0.0004537
transfer: {use: three-field}
initial: {rho: 1, u: 1, v: 0, p: 0.7142857142857143}
boundaries:
  bottom: {use: slip}
  default:
    use: farfield
    state: {rho: 1, u: 1, v: 0, p: 0.7142857142857143}
stop: {steps: 10}
output: {every: 0.2945, fields: false}
metrics:
  deflection: {use: deflection, at: 0.5, rate: false, unit: 0.004537}
  deflection-rate: {use: deflection, at: 0.5, rate: true, unit: 0.004537}
  amplitude: {use: amplitude, of: deflection, from: 0.35}
  peak: {use: peak, of: deflection, from: 0.35, kind: max}
  mean: {use: mean, of: deflection, from: 0.35}
