# The peers' test of a dose-response curve: a self-starting logistic against the means of the replicates.
peer_logistic <- function(data) {
  tryCatch({
    curve <- nls(y ~ SSfpl(log(dose), bottom, top, middle, scale), data)
    anova(curve, lm(y ~ factor(dose), data))[2, "Pr(>F)"]
  }, error = function(failure) NA)
}
