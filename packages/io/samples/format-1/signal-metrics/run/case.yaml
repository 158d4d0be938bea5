format: 1
name: signal-metrics
equations: {use: advection, velocity: [1]}
mesh: {use: cartesian, cells: [8], lower: [0], upper: [1], stretch: 1, cluster: ends}
discretization: {use: finite-volume, variables: primitive, positivity: true}
reconstruction: {use: weno5, epsilon: 0.000001, scaling: relative}
flux: {use: hll, speeds: davis}
integrator: {use: rk4, dt: 0.05}
initial: {q: sin(2 * pi * (x))}
boundaries:
  default: {use: periodic}
stop: {time: 5, steps: 100}
output: {every: 0.5, fields: false}
exact: {q: sin(2 * pi * (x + y + z - 1 * t))}
metrics:
  probe: {use: probe, field: q, at: [0.3]}
  mean: {use: mean, of: probe, from: 0}
  amplitude: {use: amplitude, of: probe, from: 0}
  peak: {use: peak, of: probe, from: 0, kind: max}
  frequency: {use: strouhal, of: probe, from: 0, length: 1, speed: 1}
