# What an R user runs before any test of fit: reading repeated measures, and fitting the null model.
data <- read.csv(commandArgs(TRUE)[1])
print(lme4::lmer(y ~ x + (x | id), data))
