x <- quietly(lm(dist ~ speed, cars))

test_that("the result is an htest that prints, and turns into tables", {
  expect_s3_class(x, "htest")
  expect_output(print(x), "dist ~ speed")
  expect_identical(as.data.frame(x)$p_value[1], x$p.value)
  expect_identical(as.data.frame(x)$name[1], names(x$statistic))
  skip_if_not_installed("broom")
  expect_identical(broom::tidy(x)$p.value, x$p.value)
})

test_that("a saved result still gives its report and its plot", {
  saved <- unserialize(serialize(x, NULL))
  quietly(mpg ~ wt, mtcars)
  page <- readLines(splinecheck_report(saved, tempfile()), encoding = "UTF-8")
  expect_match(page, "Lack-of-fit test: dist ~ speed", all = FALSE)

  marks <- splinecheck:::ask("picture", attr(saved, "request"))$pages[[1]]$marks
  dots <- Filter(function(mark) mark$kind == "dots" && length(mark$x) > 1, marks)[[1]]
  expect_equal(cor(unlist(dots$x), cars$speed), 1, tolerance = 1e-5)
  expect_equal(cor(unlist(dots$y), cars$dist), -1, tolerance = 1e-5)
  file <- tempfile()
  grDevices::pdf(file, compress = FALSE, useKerning = FALSE)
  plot(saved)
  grDevices::dev.off()
  drawn <- readLines(file, warn = FALSE)
  expect_match(drawn, "(speed) Tj", fixed = TRUE, all = FALSE, useBytes = TRUE)
})
