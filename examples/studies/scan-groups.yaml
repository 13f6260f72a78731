# yaml-language-server: $schema=../../schemas/study.schema.json
# The scan on two groups that bend opposite ways, beside three tests along x. With a = 0 the model is true.
schema_version: 1
design:
  grid: true
  g: {values: [-1, 1]}
  x: {spacing: even, n: 15, from: -1, to: 1}
truth: x + g + a*g*x^2
vary:
  a: [0, 3]
noise: {kind: normal, sd: 1}
model: y ~ g*x
test: [omnibus, lmp, gml, gcv]
scan: true
replications: 1000
