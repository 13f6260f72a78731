# yaml-language-server: $schema=../../schemas/study.schema.json
# More preparations, or more measurements of each? The rows with a = 0 are the size.
schema_version: 1
design:
  x: {spacing: even}
clusters:
  vial: {size: measurements, sd: 2}
truth: x + a*x^2
vary:
  a: [0, 20]
  n: [8, 16]
  measurements: [3, 6]
noise: {kind: normal, sd: 1}
model: y ~ x
cluster: vial
replications: 1000
seed: 1
