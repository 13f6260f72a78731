# yaml-language-server: $schema=../../schemas/study.schema.json
# The scan on a dilution series, beside three tests along x alone. With a = 0 the model is true.
schema_version: 1
design:
  x: {values: [1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8], replicates: 2}
truth: 39 - 3.3*log10(x) - a*exp(1 - log10(x))
vary:
  a: [0, 0.8]
noise: {kind: normal, sd: 0.15}
model: y ~ log10(x)
test: [omnibus, lmp, gml, gcv]
scan: true
replications: 1000
