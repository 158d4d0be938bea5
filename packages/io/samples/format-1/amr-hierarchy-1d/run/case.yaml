format: 1
name: amr-hierarchy-1d
equations: {use: euler, gamma: 1.4}
mesh: {use: cartesian, cells: [32], lower: 0, upper: 1, stretch: 1, cluster: ends}
discretization: {use: finite-volume, variables: primitive, positivity: true}
reconstruction: {use: muscl, limiter: mc}
flux: {use: hllc, speeds: davis}
integrator: {use: ssp-rk3, cfl: 0.5}
adaptivity:
  use: amr-hierarchy
  levels: 2
  ratio: 2
  every: 3
  buffer: 2
  patch: 8
  maxCells: 4194304
indicator: {use: two-grid, threshold: 0.001}
initial: {rho: "x < 0.5 ? 1 : 0.125", u: 0, p: "x < 0.5 ? 1 : 0.1"}
boundaries:
  default: {use: outflow}
stop: {steps: 10}
exact:
  use: riemann
  left: {rho: 1, u: 0, p: 1}
  right: {rho: 0.125, u: 0, p: 0.1}
  at: 0.5
