# The share of data sets in which mgcv's test rejects at 0.05, on the design and the truths of
# examples/studies/families-binary.yaml.
suppressPackageStartupMessages(library(mgcv))
set.seed(1)
x <- seq(-2, 2, length.out = 200)
logits <- list(x, 2 * x - 3, x + 0.4 * (x^2 - 1), x + 0.8 * sin(3 * x))

p_value <- function(logit) {
  data <- data.frame(x = x, y = rbinom(length(x), 1, plogis(logit)))
  # With m = c(2, 0) the smooth holds no line, so its p-value is that of the departure from one.
  fit <- suppressWarnings(gam(y ~ x + s(x, m = c(2, 0)), family = binomial, data = data, method = "REML"))
  summary(fit)$s.pv
}

for (shape in seq_along(logits)) {
  cat(sprintf("shape %d: %.3f\n", shape, mean(replicate(1000, p_value(logits[[shape]])) <= 0.05)))
}
