# yaml-language-server: $schema=../../schemas/study.schema.json
# More subjects, or more visits? The rows with a = 0 are the size.
schema_version: 1
design:
  x: {spacing: even}
clusters:
  id: {count: subjects, sd: 1.5, slopes: {x: 2}}
truth: x + a*x^2
vary:
  a: [0, 3]
  subjects: [8, 16]
  n: [4, 8]
noise: {kind: normal, sd: 1}
model: y ~ x + (x | id)
replications: 1000
seed: 1
