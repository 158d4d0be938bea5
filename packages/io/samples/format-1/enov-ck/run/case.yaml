format: 1
name: enov-ck
equations: {use: advection, velocity: [1]}
mesh:
  use: cartesian
  cells: [17]
  lower: [0]
  upper: [6.283185307179586]
  stretch: 1
  cluster: ends
discretization: {use: enov-ck, order: 5, threshold: factorial, scaling: relative}
integrator: {use: euler, cfl: 0.4}
initial:
  q: "(mod((x) / pi - 0.5, 2) - 1) < -1/3 ? -(mod((x) / pi - 0.5, 2) - 1) * sin(1.5 * pi * (mod((x) / pi - 0.5, 2) - 1)^2) : (mod((x) / pi - 0.5, 2) - 1) < 1/3 ? abs(sin(2 * pi * (mod((x) / pi - 0.5, 2) - 1))) : 2 * (mod((x) / pi - 0.5, 2) - 1) - 1 - sin(3 * pi * (mod((x) / pi - 0.5, 2) - 1)) / 6"
boundaries:
  default: {use: periodic}
stop: {steps: 10}
exact:
  q: "(mod((x - t) / pi - 0.5, 2) - 1) < -1/3 ? -(mod((x - t) / pi - 0.5, 2) - 1) * sin(1.5 * pi * (mod((x - t) / pi - 0.5, 2) - 1)^2) : (mod((x - t) / pi - 0.5, 2) - 1) < 1/3 ? abs(sin(2 * pi * (mod((x - t) / pi - 0.5, 2) - 1))) : 2 * (mod((x - t) / pi - 0.5, 2) - 1) - 1 - sin(3 * pi * (mod((x - t) / pi - 0.5, 2) - 1)) / 6"
