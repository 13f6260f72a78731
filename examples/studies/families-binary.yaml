# yaml-language-server: $schema=../../schemas/study.schema.json
# Size and power on 200 yes-or-no rows. Shapes 1 and 2 are true logistic models, so they give the size:
# a gentle slope, and a steep one with rare events. Shape 3 adds a bend, and shape 4 a wave.
# benchmarks/peers/binary-power.R gives mgcv's test on the same design and truths.
schema_version: 1
design:
  x: {spacing: even, n: 200, from: -2, to: 2}
truth: plogis(ifelse(shape == 2, 2*x - 3, x) + (shape == 3)*0.4*(x^2 - 1) + (shape == 4)*0.8*sin(3*x))
vary:
  shape: [1, 2, 3, 4]
model: y ~ x
family: binomial
test: [omnibus, lmp, hosmer-lemeshow]
replications: 500
seed: 1
