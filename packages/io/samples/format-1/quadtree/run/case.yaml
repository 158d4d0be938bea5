format: 1
name: quadtree
equations: {use: rotation, rate: 6.283185307179586}
mesh:
  use: cartesian
  cells: [6, 5]
  lower: [-2, -2]
  upper: [2, 2]
  stretch: 1
  cluster: ends
discretization: {use: compact-slopes}
reconstruction: {use: muscl, limiter: minmod}
flux: {use: rusanov}
integrator: {use: ssp-rk2, cfl: 0.5}
adaptivity: {use: quadtree, levels: 2, every: 3, maxCells: 4194304}
indicator: {use: gradient, threshold: 0.1}
initial: {q: "max(0, 1 - 4 * ((x - 0.75)^2 + (y - 0.75)^2))^3"}
boundaries:
  default:
    use: inflow
    state: {q: 0}
stop: {steps: 10}
exact:
  q: max(0, 1 - 4 * ((x * cos(2 * pi * t) + y * sin(2 * pi * t) - 0.75)^2 + (y * cos(2 * pi * t) - x * sin(2 * pi * t) - 0.75)^2))^3
