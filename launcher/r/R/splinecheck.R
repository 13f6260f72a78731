# The generic, and its methods.

splinecheck <- function(object, ...) {
  UseMethod("splinecheck")
}

splinecheck.default <- function(object, ...) {
  fail(
    "An object of class ", class(object)[1], " cannot be tested faithfully, since splinecheck ",
    "cannot refit it. Give a fit by lm, glm, glm.nb, nls or lmer, or a formula and then its data; ",
    "for any other model's predictions, use calibration(y, p)."
  )
}

# Many classes inherit from lm and glm, and fit something else.
require_class <- function(object, classes) {
  if (!class(object)[1] %in% classes) splinecheck.default(object)
}

fit_options <- function(...) {
  options <- encode_options(list(...))
  own <- c("model", "curve", "predictions", "family", "weights", "subset", "by", "bounds")
  for (name in intersect(own, names(options))) {
    fail(name, " would change the model that was fitted. Pass a formula and its data instead.")
  }
  options
}

linear_model <- function(object, data) {
  if (is.null(object$model) && !is.null(data)) {
    object$model <- stats::model.frame(object, data = data)
  }
  frame <- tryCatch(stats::model.frame(object), error = function(e) {
    fail("The fit holds no data, and they cannot be found. Pass them as data =.")
  })
  list(
    frame = frame, matrix = stats::model.matrix(object), terms = stats::terms(object),
    call = object$call, response = frame[[1]], weights = object$weights,
    fitted = object$fitted.values,
    advice = if (anyNA(object$coefficients)) {
      "R dropped a term as aliased. If a covariate lies far from 0, subtract an origin from it."
    }
  )
}

splinecheck.lm <- function(object, data = NULL, ...) {
  require_class(object, c("lm", "aov"))
  answer(design_request(linear_model(object, data), data, fit_options(...)))
}

family_text <- function(family) {
  name <- tolower(family$family)
  settings <- paste0("link=", family$link)
  if (startsWith(name, "negative binomial")) {
    name <- "negative-binomial"
    settings <- paste0(settings, ",theta=", exact_text(environment(family$variance)$.Theta))
  }
  paste0(name, ":", settings)
}

splinecheck.glm <- function(object, data = NULL, ...) {
  require_class(object, c("glm", "negbin"))
  if (!object$converged) {
    fail("The fit has not converged, so it cannot be tested. Look for separation, or raise maxit.")
  }
  options <- fit_options(...)
  options$family <- family_text(object$family)
  if (inherits(object, "negbin")) options$family <- sub(",theta=.*", "", options$family)
  if (is.null(object$y)) fail("The fit holds no response. Fit it again without y = FALSE.")
  model <- linear_model(object, data)
  model$response <- object$y
  model$weights <- object$prior.weights
  answer(design_request(model, data %||% if (is.list(object$data)) object$data, options))
}

splinecheck.lmerMod <- function(object, data = NULL, ...) {
  model <- list(
    frame = stats::model.frame(object), matrix = lme4::getME(object, "X"),
    terms = stats::terms(object), call = stats::getCall(object),
    response = lme4::getME(object, "y"),
    weights = stats::weights(object), random = random_terms(stats::formula(object)[[3]]),
    coefficients = lme4::fixef(object),
    advice = if (!lme4::isREML(object)) "Fit it with REML = TRUE."
  )
  answer(design_request(model, data, fit_options(...)))
}

splinecheck.nls <- function(object, data = NULL, ...) {
  require_class(object, "nls")
  answer(nls_request(object, data, fit_options(...)))
}

splinecheck.formula <- function(object, data = NULL, family = NULL, weights = NULL, subset = NULL,
                                curve = NULL, ...) {
  if (is.matrix(data)) data <- as.data.frame(data)
  given <- list(weights = substitute(weights), subset = substitute(subset))
  given <- lapply(given, eval, data, parent.frame())
  options <- encode_options(list(family = as_family(family), ...))
  answer(formula_request(object, data, given, curve, options))
}
