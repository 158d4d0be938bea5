format: 1
name: amr-hierarchy-2d
equations: {use: advection, velocity: [1, 0.5]}
mesh: {use: cartesian, cells: [12, 8], lower: 0, upper: 1, stretch: 1, cluster: ends}
discretization: {use: finite-volume, variables: primitive, positivity: true}
reconstruction: {use: muscl, limiter: mc}
flux: {use: hll, speeds: davis}
integrator: {use: ssp-rk3, cfl: 0.5}
adaptivity:
  use: amr-hierarchy
  levels: 1
  ratio: 2
  every: 3
  buffer: 0
  patch: 4
  maxCells: 4194304
indicator: {use: region, level: "(x - 0.15 - 2 * t)^2 + (y - 0.25)^2 < 0.01 ? 1 : 0"}
initial: {q: sin(2 * pi * x) * cos(2 * pi * y)}
boundaries:
  default: {use: periodic}
stop: {steps: 10}
