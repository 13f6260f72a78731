# yaml-language-server: $schema=../../schemas/study.schema.json
# Eight clusters of 1 to 6 rows, with x constant in each. The rows with a = 0 are the size.
schema_version: 1
design:
  x: [1, 1, 2, 2, 2, 2, 2, 3, 3, 3, 4, 5, 5, 5, 5, 5, 5, 6, 6, 7, 7, 7, 7, 8, 8, 8]
clusters:
  x: {sd: s}
truth: x + a*x^2
vary:
  a: [0, 0.4]
  s: [0.5, 2]
noise: {kind: normal, sd: 1}
model: y ~ x + (1 | x)
replications: 1000
seed: 1
