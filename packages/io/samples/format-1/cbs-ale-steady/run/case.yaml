format: 1
name: cbs-ale-steady
equations: {use: euler, gamma: 1.4}
mesh:
  use: box
  cells: [4, 3]
  lower: 0
  upper: 1
  stretch: 1
  cluster: ends
  shape: triangle
  diagonals: alternating
  jitter: 0
  seed: 1
discretization:
  use: cbs-ale
  form: continuous
  elements: linear
  theta: 0.75
  localCfl: 0.5
  shockCapturing: 1
  sensor: curvature
  iteration: explicit
  implicitCfl: 100
  tolerance: 0.001
  iterations: 2000
integrator: {use: bdf2, tolerance: 1e-15, cfl: 0.5}
motion: {use: fixed}
initial: {rho: 1 + 0.2 * sin(2 * pi * x), u: 0.5, p: 1 + 0.1 * cos(2 * pi * y)}
boundaries:
  bottom: {use: slip}
  default:
    use: farfield
    state: {rho: 1, u: 0.5, v: 0, p: 1}
stop: {steps: 10, residual: 1e-13}
