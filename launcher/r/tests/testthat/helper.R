# Simulated data with a slight bend in x.
simulated <- function(n = 60) {
  set.seed(17)
  d <- data.frame(
    x = runif(n, 1, 10), z = rnorm(n), g = rep_len(c("a", "b", "c"), n),
    k = rep_len(c(2, 10, 30, 40), n), w = runif(n, 0.5, 2), trials = rep_len(8:12, n)
  )
  d$y <- 1 + d$x + 0.03 * d$x^2 + d$z + (d$g == "b") + rnorm(n)
  d$count <- rpois(n, d$trials * exp(0.2 * d$x - 1))
  d$dead <- rbinom(n, d$trials, plogis(0.4 * d$x - 2))
  d
}

quietly <- function(...) suppressWarnings(splinecheck(...), classes = "splinecheck_warning")

# Runs the command line on a file with every digit of the data, and returns its first result.
command_line <- function(data, ...) {
  file <- tempfile(fileext = ".csv")
  data[] <- lapply(data, function(x) if (is.double(x)) sub("^NA$", "", sprintf("%.17g", x)) else x)
  utils::write.csv(data, file, row.names = FALSE, quote = FALSE)
  engine <- system.file("java", "lib", package = "splinecheck")
  out <- processx::run(splinecheck:::find_java(), c(
    "-XX:TieredStopAtLevel=1", "-p", engine, "-m", "org.splinecheck.cli/org.splinecheck.cli.Main",
    "test", file, "--format", "json", ...
  ))
  jsonlite::parse_json(out$stdout)$results[[1]]
}

expect_refit <- function(result, coefficients, tolerance = 1e-7) {
  found <- stats::setNames(result$coefficients$estimate, result$coefficients$name)
  testthat::expect_equal(found, coefficients, tolerance = tolerance)
}

worker <- function() splinecheck:::state$process
