format: 1
name: unstructured-vertex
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
  use: unstructured
  placement: vertex
  gradient: least-squares
  limiter: venkatakrishnan
  threshold: 0.01
  positivity: true
  localCfl: 0.9
reconstruction: {use: cui}
flux: {use: hllc, speeds: davis}
integrator: {use: ssp-rk3, cfl: 0.5}
initial: {rho: 1 + 0.2 * sin(2 * pi * x), u: 0.5, p: 1 + 0.1 * cos(2 * pi * y)}
boundaries:
  bottom: {use: slip}
  default:
    use: farfield
    state: {rho: 1, u: 0.5, v: 0, p: 1}
stop: {steps: 10}
