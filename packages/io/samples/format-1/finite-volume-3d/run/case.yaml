format: 1
name: finite-volume-3d
equations: {use: euler, gamma: 1.4}
mesh: {use: cartesian, cells: [4, 3, 2], lower: 0, upper: 1, stretch: [2, 1, 1], cluster: ends}
discretization: {use: finite-volume, variables: primitive, positivity: true}
reconstruction: {use: muscl, limiter: mc}
flux: {use: hllc, speeds: davis}
integrator: {use: ssp-rk3, cfl: 0.5}
initial: {rho: 1 + 0.2 * sin(2 * pi * x), u: 0.5, p: 1 + 0.1 * cos(2 * pi * y), w: 0.2 * z}
boundaries:
  default: {use: slip}
  left: {use: periodic}
  right: {use: periodic}
stop: {steps: 10}
