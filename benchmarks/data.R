# The benchmarks' data: a line with a slight bend, simulated from a fixed seed and kept in target/data.

# The bend shrinks with n so that p is about the same, 0.01 to 0.3, at every size. A statistic on the
# boundary would need no simulation, and would flatter us.
simulate_curve <- function(x, bend = 1) {
  1 + x + bend * 5 / sqrt(length(x)) * x^2 + rnorm(length(x), sd = 0.2)
}

one_curve <- function(n, bend = 1) {
  x <- if (n <= 100) seq(0, 1, length.out = n) else runif(n)
  data.frame(x = round(x, 7), y = round(simulate_curve(x, bend), 6))
}

yes_or_no <- function(n, bend = 1) {
  x <- rnorm(n)
  data.frame(x = round(x, 6), y = rbinom(n, 1, plogis(x - 1 + bend * 3 / sqrt(n) * x^2)))
}

# One curve in ten has a clear bend, and the rest have none.
many_curves <- function(design, count = 10000) {
  do.call(rbind, lapply(seq_len(count), function(id) {
    x <- round(design(), 6)
    cbind(id = id, x = x, y = round(simulate_curve(x, if (id %% 10 == 0) 3 else 0), 6))
  }))
}

# Ten visits at uneven times, with an intercept and a slope for each subject.
subjects <- function(count) {
  id <- rep(seq_len(count), each = 10)
  x <- round(rep(0:9, count) + runif(10 * count, -0.4, 0.4), 4)
  y <- x + 0.0006 * x^2 + rnorm(count, sd = 2)[id] + rnorm(count, sd = 0.3)[id] * x + rnorm(10 * count)
  data.frame(id = id, x = x, y = round(y, 5))
}

# Eight doses in triplicate. Each curve is a four-parameter logistic of its own.
dose_responses <- function(count) {
  dose <- rep(10^seq(-2, 1.5, by = 0.5), each = 3)
  do.call(rbind, lapply(seq_len(count), function(id) {
    rise <- 1 / (1 + (10^runif(1, -0.8, 0.3) / dose)^runif(1, 0.8, 1.5))
    cbind(id = id, dose = signif(dose, 6), y = round(5 + 95 * rise + rnorm(length(dose), sd = 3), 4))
  }))
}

recipes <- list(
  few_designs = function() many_curves(function() sort(runif(100)), 2000),
  doses = function() dose_responses(5000),
  rows50 = function() one_curve(50),
  rows100 = function() one_curve(100),
  million = function() one_curve(1e6),
  million_bent = function() one_curve(1e6, bend = 100),
  binary = function() yes_or_no(1e6),
  ten_million = function() one_curve(1e7),
  subjects = function() subjects(20000),
  one_design = function() many_curves(function() seq(0, 1, length.out = 100)),
  many_designs = function() many_curves(function() sort(runif(100)))
)

data_file <- function(name) {
  path <- file.path("target", "data", paste0(name, ".csv"))
  if (!file.exists(path)) {
    dir.create(dirname(path), recursive = TRUE, showWarnings = FALSE)
    set.seed(1)
    partial <- paste0(path, ".part")
    write.csv(recipes[[name]](), partial, row.names = FALSE, quote = FALSE)
    file.rename(partial, path)
  }
  path
}
