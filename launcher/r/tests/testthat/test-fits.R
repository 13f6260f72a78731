d <- simulated()

test_that("a binomial glm has the command line's numbers", {
  fit <- glm(cbind(dead, trials - dead) ~ x, binomial("probit"), d)
  x <- quietly(fit)
  cli <- command_line(
    d, "--model", "cbind(dead, trials - dead) ~ x", "--family", "binomial:link=probit"
  )
  expect_identical(x$p.value, cli$tests[[1]]$p_value)
  expect_refit(x, coef(fit), 1e-5)
  unfitted <- quietly(cbind(dead, trials - dead) ~ x, d, family = binomial("probit"))
  expect_identical(unfitted$p.value, x$p.value)
})

test_that("each kind of glm is refitted", {
  skip_if_not_installed("MASS")
  d$outcome <- factor(d$dead > 5, c(TRUE, FALSE), c("yes", "no"))
  d$wild <- rnbinom(60, mu = exp(0.3 * d$x), size = 2)
  half <- function(v) v / 2
  fits <- list(
    glm(outcome ~ x, binomial, d), glm(dead / trials ~ half(x), quasibinomial, d, weights = trials),
    glm(count ~ x + offset(log(trials)), poisson, d), glm(I(y + 5) ~ x, Gamma("log"), d),
    glm(count ~ half(x) + g, quasipoisson, d, offset = log(trials), subset = k > 2),
    glm(y ~ x, gaussian, d, weights = w), MASS::glm.nb(wild ~ x, d),
    glm(wild ~ x, MASS::negative.binomial(3), d)
  )
  for (fit in fits) expect_refit(quietly(fit, test = "lmp"), coef(fit), 1e-3)
  expect_error(splinecheck(glm(I(y + 5) ~ x, inverse.gaussian, d)), "inverse.gaussian")
})

test_that("each kind of nls is refitted", {
  treated <- subset(Puromycin, state == "treated")
  scale <- 1 / 3
  saturation <- function(dose, top, half) top * dose / (half + dose)
  start <- list(vm = 200, k = 0.1)
  fits <- list(
    nls(rate ~ SSmicmen(conc, vm, k), treated),
    nls(rate ~ vm * conc / (k + conc), Puromycin, start, subset = conc < 1, weights = conc),
    nls(rate ~ saturation(conc * scale, vm, k), treated, start),
    nls(rate ~ vm * conc / (k + conc), treated, start, algorithm = "port", upper = c(205, Inf))
  )
  for (fit in fits) expect_refit(quietly(fit), coef(fit), 1e-4)
  fit <- nls(rate ~ vm[state] * conc / (k + conc), Puromycin, list(vm = c(200, 150), k = 0.1))
  expect_equal(quietly(fit)$model$rss, deviance(fit))
  curve <- quietly(rate ~ michaelis_menten(conc), treated, curve = TRUE)
  expect_equal(curve$p.value, quietly(fits[[1]])$p.value, tolerance = 1e-3)
})

test_that("an nls is spelt out where the engine could not say it", {
  decay <- function(x, a, b) {
    z <- exp(-b * x)
    return(a * z)
  }
  derived <- deriv(~ a * exp(-b * x), c("a", "b"), function(x, a, b) NULL)
  known <- list(unit = 2)
  cars <- transform(mtcars, cyl = factor(cyl))
  start <- list(a = 40, b = 0.3)
  fits <- list(
    nls(mpg ~ decay(wt, a, b), cars, start), nls(mpg ~ derived(wt, a, b), cars, start),
    nls(mpg ~ a * exp(-b * (wt - min(wt)) / known$unit), c(cars, known), start),
    nls(mpg ~ a * exp(-b * round(wt, 1)) - as.numeric(cyl), cars, start),
    nls(cars$mpg ~ a * exp(-b * cars$wt), cars, start),
    nls(mpg ~ p[1] + p[2] / wt, cars, list(p = c(1, 10))),
    nls(mpg ~ p[1] + p[[2]] / wt, cars, list(p = c(u = 1, v = 10))),
    nls(mpg ~ cbind(1, exp(-k * wt)), cars, list(k = 0.3), algorithm = "plinear"),
    nls(mpg ~ wt^k, cars, list(k = -1), algorithm = "plinear"),
    nls(uptake ~ SSasympOff(conc, top, lrc, c0), CO2, subset = Plant == "Qn1"),
    nls(height ~ SSasympOrig(age, top, lrc), Loblolly),
    nls(conc ~ SSfol(Dose, Time, lKe, lKa, lCl), Theoph[Theoph$Subject == 1, ])
  )
  for (fit in fits) {
    x <- quietly(fit, test = "lmp")
    expect_refit(x, coef(fit)[x$coefficients$name], 1e-3)
    expect_equal(x$model$rss, deviance(fit), tolerance = 1e-6)
  }
})

test_that("a function that is no single expression is refused, and not misread", {
  capped <- function(x, a) {
    y <- a * x
    y[x > 5] <- 5
    y
  }
  early <- function(x, a) {
    if (a > 0) {
      return(a * x^2)
    }
    a * x
  }
  expect_error(splinecheck(y ~ capped(x, a), d, start = c(a = 1)), "no function 'capped'")
  expect_error(splinecheck(y ~ early(x, a), d, start = c(a = 1)), "no function 'early'")
})

test_that("a named curve gives what its users quote", {
  x <- quietly(rate ~ michaelis_menten(conc), Puromycin, curve = TRUE)
  expect_equal(x$derived$estimate, x$coefficients$estimate[1] / x$coefficients$estimate[2])
})

test_that("a mixed model is refitted", {
  skip_if_not_installed("lme4")
  sleep <- lme4::sleepstudy[-c(3, 14:19, 40), ]
  fit <- lme4::lmer(Reaction ~ Days + (Days | Subject), sleep)
  x <- quietly(fit)
  expect_refit(x, lme4::fixef(fit), 1e-4)
  expect_equal(x$errors$sigma, sigma(fit), tolerance = 1e-3)
  expect_identical(quietly(Reaction ~ Days + (Days | Subject), sleep)$p.value, x$p.value)
  week <- function(days) days / 7
  fit <- lme4::lmer(Reaction ~ week(Days) + (Days || Subject), sleep, weights = 1 + Days)
  expect_refit(quietly(fit), lme4::fixef(fit), 1e-4)
  growth <- log(weight) ~ log(Time + 1) + Diet + (log(Time + 1) | Chick)
  fit <- suppressMessages(lme4::lmer(growth, ChickWeight))
  expect_refit(quietly(fit, test = "lmp"), lme4::fixef(fit), 1e-4)
  fit@beta <- 1.1 * fit@beta
  expect_error(splinecheck(fit, test = "lmp"), "does not match")
  fit <- lme4::glmer(cbind(incidence, size - incidence) ~ size + (1 | herd), lme4::cbpp, binomial)
  expect_error(splinecheck(fit), "class glmerMod")
})

test_that("calibration tells good predictions from overconfident ones", {
  set.seed(3)
  eta <- rnorm(500)
  y <- rbinom(500, 1, plogis(eta))
  expect_false(calibration(y, plogis(eta))$rejected)
  bad <- suppressWarnings(calibration(factor(y, 0:1, c("well", "ill")), plogis(3 * eta)))
  expect_true(bad$rejected)
  expect_equal(bad$calibration$brier, mean((y - plogis(3 * eta))^2))
})
