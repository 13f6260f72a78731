suppressPackageStartupMessages(library(mgcv))
data <- read.csv(commandArgs(TRUE)[1])
# With m = c(2, 0) the smooth holds no line, so its p-value is that of the departure from one.
print(summary(bam(y ~ x + s(x, m = c(2, 0)), family = binomial, data = data, discrete = TRUE))$s.pv)
