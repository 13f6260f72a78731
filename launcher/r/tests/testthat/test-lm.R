d <- simulated()

test_that("weights, an offset, a subset and missing rows give the command line's numbers", {
  d$z[c(3, 9)] <- NA
  x <- quietly(lm(y ~ log(x) + z + g + offset(w), d, weights = 1 / x, subset = k < 40))
  cli <- command_line(
    d, "--model", "y ~ log(x) + z + g + offset(w)", "--weights", "1/x", "--subset", "k < 40"
  )
  expect_identical(x$p.value, cli$tests[[1]]$p_value)
  expect_identical(x$model$rss, cli$model$rss)
  expect_identical(x$directions$name, vapply(cli$directions, `[[`, "", "name"))
})

test_that("contrasts and orthogonal polynomials change the coefficients, and not the test", {
  plain <- quietly(y ~ x + I(x^2) + g, d)
  fit <- lm(y ~ poly(x, 2) + g, d, contrasts = list(g = "contr.sum"))
  x <- quietly(fit)
  expect_refit(x, coef(fit))
  expect_equal(x$coefficients$std_error, unname(sqrt(diag(vcov(fit)))))
  expect_equal(x$p.value, plain$p.value, tolerance = 1e-9)
})

test_that("any formula is refitted, and scanned along the user's covariates", {
  bent <- function(v, at) sqrt(1 + (v - at)^2)
  knot <- 4
  d$f <- factor(d$k)
  formulas <- list(
    y ~ bent(x, knot) * g, y ~ splines::ns(x, df = 3) + relevel(factor(g), "c"),
    y ~ poly(x, z, degree = 2), y ~ x + C(f, contr.poly, 1), y ~ x + z + x %in% g,
    log(y + 5) ~ I(x > knot) + x + factor(k), y ~ 0 + bent(x, 2), y ~ x + z + I(x - z),
    y ~ scale(x) + cut(z, 3), y ~ . - count - dead - f - k - trials - w
  )
  for (formula in formulas) {
    fit <- lm(formula, d)
    x <- quietly(fit)
    expect_equal(x$model$rss, deviance(fit), info = deparse(formula))
    expect_equal(x$model$df, df.residual(fit))
    along <- unlist(strsplit(sub("log\\((.*)\\)", "\\1", x$directions$name), ":"))
    expect_true(all(along %in% c(names(d), "additive", "fitted()")), info = toString(along))
    expect_true("x" %in% along)
  }
})

test_that("a function of the user's gives the test of the same model in our words", {
  root <- function(v) v^0.5
  theirs <- quietly(lm(y ~ root(x) + z, d), test = "lmp")
  ours <- quietly(y ~ sqrt(x) + z, d, test = "lmp")
  expect_equal(theirs$p.value, ours$p.value, tolerance = 1e-7)
  expect_equal(theirs$fit$departure, ours$fit$departure, tolerance = 1e-5)
})

test_that("variables may come from anywhere", {
  p <- quietly(y ~ x, d)$p.value
  expect_identical(quietly(lm(d$y ~ d$x))$p.value, p)
  expect_identical(quietly(with(d, lm(y ~ x)))$p.value, p)
  expect_identical(quietly(lm(y ~ x, d, model = FALSE))$p.value, p)
  both <- cbind(x = d$x, z = d$z)
  expect_equal(quietly(lm(d$y ~ both))$model$rss, deviance(lm(y ~ x + z, d)))
  expect_true("cumsum(z)" %in% quietly(lm(y ~ x + cumsum(z), d))$directions$name)
  fit <- lm(y ~ x, d, offset = 2 * z, weights = as.double(k > 2))
  expect_refit(quietly(fit), coef(fit))
  fit <- lm(y ~ sqrt(x), d, subset = c(1:50, 7))
  expect_match(quietly(fit)$warnings$message, "exact copy", all = FALSE)
})

test_that("names travel as data", {
  name <- "d\u00f6se `$(id)` \"; \\ 'x'"
  odd <- stats::setNames(d[c("x", "y")], c(name, "y"))
  skip_if_not(l10n_info()[["UTF-8"]])
  x <- quietly(lm(y ~ ., odd))
  expect_identical(x$fit$direction, name)
  expect_identical(x$p.value, quietly(y ~ x, d)$p.value)
})

test_that("a warning is an R warning, and counts rows as the data do", {
  d$y[2] <- NA
  d$y[40] <- 100
  expect_warning(
    x <- splinecheck(lm(y ~ x + z + g, d[c("x", "z", "g", "y")], subset = -(5:9))),
    "row 40", class = "splinecheck_warning"
  )
  expect_true("outlier" %in% x$warnings$code)
})

test_that("what cannot be tested faithfully is refused with the reason", {
  skip_if_not_installed("MASS")
  expect_error(splinecheck(MASS::rlm(y ~ x, d)), "class rlm", class = "splinecheck_input_error")
  expect_error(splinecheck(lm(cbind(y, z) ~ x, d)), "class mlm")
  expect_error(splinecheck(lm(y ~ x, d), weights = "w"), "would change the model")
  expect_error(splinecheck(lm(y ~ x, d), tolerence = 1), "tolerence")
  expect_error(splinecheck(y ~ logistic4(x), d), "curve = TRUE", class = "splinecheck_error")
  fit <- lm(y ~ x, d)
  fit$fitted.values <- fit$fitted.values + 0.1
  expect_error(splinecheck(fit), "does not match your fit")
  fit <- lm(y ~ log(x), d)
  kept <- d
  d$x <- rev(d$x)
  expect_error(splinecheck(fit), "have changed since the fit")
  expect_refit(quietly(fit, data = kept), coef(fit))
})

test_that("a fit whose data have gone is tested if its frame holds the covariates", {
  inside <- function(formula, hidden) lm(formula, hidden)
  square <- y ~ x + I(x^2)
  expect_identical(quietly(inside(square, d))$p.value, quietly(lm(square, d))$p.value)
})

test_that("a factor's scores are a covariate", {
  d$grade <- cut(d$x, 6)
  d$score <- as.numeric(d$grade)
  expect_identical(quietly(lm(y ~ as.numeric(grade), d))$p.value, quietly(lm(y ~ score, d))$p.value)
})

test_that("an option names a column by text or by a formula", {
  expect_error(splinecheck(lm(y ~ x, d), cluster = d$g), "the name of a column")
  expect_identical(quietly(lm(y ~ x, d), smooth = ~ log(x))$fit$direction, "log(x)")
})

test_that("options reach the engine, and may name other columns", {
  x <- quietly(lm(y ~ x, d), smooth = "z", test = c("lmp", "gml"), alpha = 0.01, tolerance = "5%")
  expect_identical(list(x$fit$direction, x$tests$name, x$alpha), list("z", c("lmp", "gml"), 0.01))
  expect_identical(quietly(lm(y ~ x, d), errors = "ar1", order = "w")$errors$model, "ar1")
  expect_length(quietly(lm(y ~ x, d), cluster = "g")$errors$random, 1)
  groups <- as.data.frame(quietly(y ~ x, d, by = "g"))
  expect_identical(groups$g, c("a", "b", "c"))
  expect_identical(groups$p_value[2], quietly(y ~ x, d, subset = g == "b")$p.value)
})
