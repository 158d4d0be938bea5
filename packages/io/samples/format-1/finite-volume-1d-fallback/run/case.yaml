format: 1
name: finite-volume-1d-fallback
equations: {use: euler, gamma: 1.4}
mesh: {use: cartesian, cells: [16], lower: 0, upper: 1, stretch: 1, cluster: ends}
discretization: {use: finite-volume, variables: primitive, positivity: true}
reconstruction: {use: upwind5}
flux: {use: hllc, speeds: davis}
integrator: {use: ssp-rk3, cfl: 0.5}
initial: {rho: 1, u: "x < 0.5 ? -6 : 6", p: 0.01}
boundaries:
  default: {use: outflow}
stop: {steps: 10}
