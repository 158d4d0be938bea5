format: 1
name: directory-finished
equations: {use: euler, gamma: 1.4}
mesh: {use: cartesian, cells: [16], lower: 0, upper: 1, stretch: 1, cluster: ends}
discretization: {use: finite-volume, variables: primitive, positivity: true}
reconstruction: {use: weno5, epsilon: 0.000001, scaling: relative}
flux: {use: hllc, speeds: davis}
integrator: {use: ssp-rk3, cfl: 0.5}
initial: {rho: "x < 0.5 ? 1 : 0.125", u: 0, p: "x < 0.5 ? 1 : 0.1"}
boundaries:
  default: {use: outflow}
stop: {time: 0.2}
output: {every: 0.04}
exact:
  use: riemann
  left: {rho: 1, u: 0, p: 1}
  right: {rho: 0.125, u: 0, p: 0.1}
  at: 0.5
metrics:
  density: {use: probe, field: rho, at: [0.6]}
