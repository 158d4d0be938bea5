format: 1
name: compact-slopes
equations: {use: euler, gamma: 1.4}
mesh: {use: cartesian, cells: [6, 5], lower: [0, 0], upper: [1, 1], stretch: 1, cluster: ends}
discretization: {use: compact-slopes}
reconstruction: {use: muscl, limiter: mc}
flux: {use: rusanov}
integrator:
  use: runge-kutta
  a: [[], [0.5]]
  b: [0, 1]
  cfl: 0.5
initial:
  rho: "y > 0.8 ? (x > 0.8 ? 1.5 : 0.5323) : (x > 0.8 ? 0.5323 : 0.138)"
  u: "y > 0.8 ? (x > 0.8 ? 0 : 1.206) : (x > 0.8 ? 0 : 1.206)"
  v: "y > 0.8 ? (x > 0.8 ? 0 : 0) : (x > 0.8 ? 1.206 : 1.206)"
  p: "y > 0.8 ? (x > 0.8 ? 1.5 : 0.3) : (x > 0.8 ? 0.3 : 0.029)"
boundaries:
  default: {use: outflow}
stop: {steps: 10}
