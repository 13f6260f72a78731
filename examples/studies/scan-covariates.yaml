# yaml-language-server: $schema=../../schemas/study.schema.json
# The scan on five covariates, beside three additive tests. With shape = 0 the model is true.
schema_version: 1
design:
  a: {spacing: uniform, n: 80, from: -1, to: 1}
  b: {spacing: uniform, n: 80, from: -1, to: 1}
  c: {spacing: uniform, n: 80, from: -1, to: 1}
  d: {spacing: uniform, n: 80, from: -1, to: 1}
  e: {spacing: uniform, n: 80, from: -1, to: 1}
truth: >-
  a + b + c + d + e + (shape == 1)*1.7*a^2 + (shape == 2)*1.8*a*b
  + (shape == 3)*0.25*(a + b + c + d + e)^2
vary:
  shape: [0, 1, 2, 3]
noise: {kind: normal, sd: 1}
model: y ~ a + b + c + d + e
test: [omnibus, lmp, gml, gcv]
scan: true
replications: 500
