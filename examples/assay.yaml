# yaml-language-server: $schema=../schemas/pipeline.schema.json
# Run it with: splinecheck run examples/assay.yaml
schema_version: 1

data: assay.csv
weights: 1/conc^2
relative-tolerance: 5%

analyses:
  - name: line
    model: area ~ conc

  - name: quadratic
    model: area ~ conc + I(conc^2)
