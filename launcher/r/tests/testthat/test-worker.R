d <- simulated()
p <- quietly(y ~ x, d)$p.value

in_new_session <- function(code, env = character()) {
  libraries <- paste(.libPaths(), collapse = .Platform$path.sep)
  env <- c("current", R_LIBS = libraries, R_TESTS = "", env)
  processx::process$new(
    file.path(R.home("bin"), "Rscript"), c("-e", code), env = env, stdout = "|", stderr = "2>&1"
  )
}

test_that("one worker answers every call, and another if it dies", {
  first <- worker()$get_pid()
  expect_error(splinecheck(y ~ x, d, kernel = "none"), "no kernel")
  expect_identical(quietly(y ~ x, d)$p.value, p)
  expect_identical(worker()$get_pid(), first)
  worker()$kill(close_connections = FALSE)
  expect_identical(quietly(y ~ x, d)$p.value, p)
  expect_false(worker()$get_pid() == first)
})

test_that("an interrupt leaves the same worker ready", {
  skip_on_os("windows")
  first <- worker()$get_pid()
  alarm <- processx::process$new("sh", c("-c", "sleep 1; kill -INT $PPID"))
  outcome <- tryCatch(
    splinecheck(y ~ x, d, test = "gcv", null = "monte-carlo", draws = 1e9),
    interrupt = function(condition) "interrupted"
  )
  alarm$wait()
  expect_identical(outcome, "interrupted")
  expect_identical(quietly(y ~ x, d)$p.value, p)
  expect_identical(worker()$get_pid(), first)
})

test_that("forked children use workers of their own", {
  skip_on_os("windows")
  first <- worker()$get_pid()
  found <- parallel::mclapply(1:2, mc.cores = 2, function(i) {
    c(quietly(y ~ x, d)$p.value, worker()$get_pid(), gc()[1])
  })
  expect_identical(vapply(found, `[`, 0, 1), c(p, p))
  expect_length(unique(c(first, vapply(found, `[`, 0, 2))), 3)
  expect_identical(quietly(y ~ x, d)$p.value, p)
  expect_identical(worker()$get_pid(), first)
})

test_that("the worker ends with its parent", {
  skip_if_not(dir.exists("/proc/self"))
  session <- in_new_session(paste(
    "x <- suppressWarnings(splinecheck::splinecheck(dist ~ speed, cars));",
    "cat(splinecheck:::state$process$get_pid()); flush(stdout()); tools::pskill(Sys.getpid(), 9)"
  ))
  status <- file.path("/proc", as.integer(session$read_all_output()), "status")
  expect_no_match(status, "NA")
  runs <- function() {
    lines <- tryCatch(readLines(status), condition = function(e) character())
    any(grepl("^State:\\s+[^Z\\s]", lines, perl = TRUE))
  }
  for (attempt in 1:300) if (runs()) Sys.sleep(0.1)
  expect_false(runs())
})

test_that("a missing or old Java gets advice", {
  skip_on_os("windows")
  home <- tempfile()
  code <- "splinecheck::splinecheck(dist ~ speed, cars)"
  said <- function() in_new_session(code, c(JAVA_HOME = home))$read_all_output()
  expect_match(said(), "has no bin/java. Install Java 17")
  dir.create(file.path(home, "bin"), recursive = TRUE)
  java <- file.path(home, "bin", "java")
  writeLines(c("#!/bin/sh", "echo 'openjdk version \"11.0.2\"' >&2", "exit 1"), java)
  Sys.chmod(java, "755")
  expect_match(said(), "is Java 11.0.2. Install Java 17")
})
