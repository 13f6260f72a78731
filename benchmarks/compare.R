# Prints the table of docs/performance.md. Run it through benchmarks/run.
source("data.R")
source("peers/mixed.R")
source("peers/logistic.R")

# Runs some pieces of work in turn, round after round, and returns each one's best time. On a shared
# machine speed drifts, and taking turns gives each the same chances.
race <- function(rounds, ...) {
  works <- list(...)
  times <- replicate(rounds, sapply(works, function(work) system.time(work())[["elapsed"]]))
  apply(matrix(times, nrow = length(works)), 1, min)
}

process <- function(command, args, env = character()) {
  force(args)
  function() {
    status <- system2(command, shQuote(args), stdout = FALSE, stderr = FALSE, env = env)
    if (status != 0) stop(command, " ", paste(args, collapse = " "), " exited with ", status)
  }
}

ours <- function(name, ..., env = character()) process("../splinecheck", c("test", data_file(name), ...), env)

script <- function(file, name) process("Rscript", c(file.path("peers", file), data_file(name)))

three_digits <- function(value) format(signif(value, 3), big.mark = ",")

times_as_fast <- function(ratio) {
  paste(if (ratio < 100) sprintf("%.1f", ratio) else three_digits(ratio), "times as fast")
}

row <- function(job, own, peer = NA, unit = "s", ratio = times_as_fast(peer / own)) {
  show <- function(value) if (is.na(value)) "" else paste(three_digits(value), unit)
  cat(sprintf("| %s | %s | %s | %s |\n", job, show(own), show(peer), if (is.na(peer)) "" else ratio))
}

knots20 <- c("--kernel", "pspline:knots=20")
by_curve <- c("--by", "id", knots20, "--test", "rlrt", "--format", "csv")

draws_of <- function(test, draws) {
  ours("rows100", knots20, "--test", test, "--null", "monte-carlo", "--draws", sprintf("%d", draws))
}

jobs <- list(
  draws = function() {
    x <- read.csv(data_file("rows100"))$x
    peer <- function(...) function() RLRTSim(cbind(1, x), spline_basis(x), sqrt.Sigma = diag(20), nsim = 1e6, ...)
    ns <- race(5, draws_of("rlrt", 5e7), peer(), peer(parallel = "multicore", ncpus = 2)) * 1e9 / c(5e7, 1e6, 1e6)
    row("50 million draws of `rlrt`, a draw; `RLRTSim`", ns[1], ns[2], "ns")
    row("the same; `RLRTSim` on two cores", ns[1], ns[3], "ns")
  },
  precision = function() {
    x <- read.csv(data_file("rows100"))$x
    own <- ours("rows100", knots20, "--test", "rlrt", "--precision", "1e-5")
    s <- race(3, own, function() RLRTSim(cbind(1, x), spline_basis(x), sqrt.Sigma = diag(20), nsim = 1e6))
    p <- read.csv(text = system2("../splinecheck", c("test", data_file("rows100"), knots20, "--test", "rlrt", "--format", "csv"),
                                 stdout = TRUE))$p_value
    job <- sprintf("`rlrt` near p = %.2f to a standard error of 1e-5; `RLRTSim` for as many draws as that takes", p)
    row(job, s[1], s[2] / 1e6 * p * (1 - p) / 1e-10)
  },
  batch = function() {
    data <- read.csv(data_file("few_designs"), nrows = 200 * 100)
    peer <- function() suppressMessages(suppressWarnings(lapply(split(data, data$id), peer_test)))
    ms <- race(3, ours("few_designs", "--by", "id", "--format", "csv"), peer) * 1000 / c(2000, 200)
    row("default test, 2,000 curves on designs that all differ, a curve; a loop over `lme` and `exactRLRT`", ms[1], ms[2], "ms")
  },
  doses = function() {
    data <- read.csv(data_file("doses"), nrows = 500 * 24)
    own <- ours("doses", "--by", "id", "--curve", "y ~ logistic4(dose)", "--format", "csv")
    ms <- race(3, own, function() lapply(split(data, data$id), peer_logistic)) * 1000 / c(5000, 500)
    row("default test, 5,000 `logistic4` curves, a curve; a loop over `nls` and `anova`", ms[1], ms[2], "ms")
  },
  small = function() {
    s <- race(10, ours("rows50"), script("small.R", "rows50"))
    row("default test, 50 rows; `lme` and `exactRLRT`", s[1], s[2])
  },
  million = function() {
    s <- race(3, ours("million"), script("large.R", "million"), ours("million_bent"), script("large.R", "million_bent"))
    row("default test, a million rows; `bam`", s[1], s[2])
    row("the same, with a gross misfit", s[3], s[4])
  },
  binary = function() {
    s <- race(3, ours("binary", "--family", "binomial", env = "JAVA_OPTS=-Xmx1g"), script("binary.R", "binary"))
    row("a million yes-or-no rows, `-Xmx1g`; `bam`", s[1], s[2])
  },
  ten_million = function() {
    small_heap <- "JAVA_OPTS=-Xmx1g"
    s <- race(3, ours("ten_million", env = small_heap), ours("million", env = small_heap))
    row("ten million rows, `-Xmx1g`; our own million", s[1], s[2], ratio = sprintf("%.1f times as long", s[1] / s[2]))
  },
  clusters = function() {
    own <- ours("subjects", "--model", "y ~ x + (x | id)", env = "JAVA_OPTS=-Xmx1g")
    s <- race(3, own, script("clusters.R", "subjects"))
    row("default test, 20,000 subjects with `(x \\| id)`, `-Xmx1g`; `lmer` alone", s[1], s[2])
  },
  curves = function() {
    data <- read.csv(data_file("one_design"), nrows = 200 * 100)
    peer <- function() suppressMessages(suppressWarnings(lapply(split(data, data$id), peer_test)))
    s <- race(3, ours("one_design", by_curve), peer, ours("many_designs", by_curve)) * c(1, 1e4 / 200, 1)
    row("10,000 curves on one design; a loop over `lme` and `exactRLRT`", s[1], s[2])
    row("10,000 curves on designs that all differ; the same loop", s[3], s[2])
  },
  others = function() {
    s <- race(3, draws_of("gcv", 5e7), draws_of("omnibus", 4e6), process("../splinecheck", c("power", "nonlinear-study.yaml")))
    row("50 million draws of `gcv`, a draw", s[1] * 1e9 / 5e7, unit = "ns")
    row("4 million draws of `omnibus`, a draw", s[2] * 1e9 / 4e6, unit = "ns")
    row("a study of 10,000 nonlinear fits and tests", s[3])
  }
)

wanted <- if (length(commandArgs(TRUE)) > 0) commandArgs(TRUE) else names(jobs)
if (!all(wanted %in% names(jobs))) stop("The jobs are: ", paste(names(jobs), collapse = ", "))
cat("| job; peer | splinecheck | peer | ratio |\n| --- | --- | --- | --- |\n")
for (job in jobs[wanted]) job()
