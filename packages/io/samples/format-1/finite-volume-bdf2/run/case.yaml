format: 1
name: finite-volume-bdf2
equations: {use: euler, gamma: 1.4}
mesh: {use: cartesian, cells: [16], lower: 0, upper: 1, stretch: 1, cluster: ends}
discretization: {use: finite-volume, variables: primitive, positivity: true}
reconstruction: {use: constant}
flux: {use: hllc, speeds: davis}
integrator: {use: bdf2, tolerance: 1e-15, cfl: 0.2}
initial: {rho: "x < 0.5 ? 1 : 0.125", u: 0, p: "x < 0.5 ? 1 : 0.1"}
boundaries:
  default: {use: outflow}
stop: {steps: 10}
exact:
  use: riemann
  left: {rho: 1, u: 0, p: 1}
  right: {rho: 0.125, u: 0, p: 0.1}
  at: 0.5
