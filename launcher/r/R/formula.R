# Models that have not been fitted: a formula with its data, and given predictions.

is_bar <- function(code) {
  is.call(code) && deparse(code[[1]])[1] %in% c("|", "||")
}

# Returns the terms such as x | id, as they were written.
random_terms <- function(code) {
  if (is_bar(code)) {
    return(list(code))
  }
  is_sum <- is.call(code) && deparse(code[[1]])[1] %in% c("+", "-", "(")
  if (is_sum) do.call(c, lapply(as.list(code)[-1], random_terms)) else list()
}

as_family <- function(family) {
  if (is.function(family)) family <- family()
  if (inherits(family, "family")) family_text(family) else family
}

# Returns the response as numbers, with the weights, as glm reads a binomial one.
response_and_weights <- function(frame, family) {
  y <- frame[[1]]
  weights <- stats::model.weights(frame) %||% 1
  if (grepl("^(quasi)?binomial", family %||% "")) {
    if (NCOL(y) == 2) {
      if (any(y < 0)) fail("A count is negative. The response is cbind(successes, failures).")
      trials <- rowSums(y)
      return(list(response = ifelse(trials > 0, y[, 1] / trials, 0), weights = weights * trials))
    }
    if (is.factor(y) || is.character(y)) y <- as.integer(as.factor(y)) > 1
  }
  if (NCOL(y) > 1 || is.factor(y) || is.character(y)) {
    fail("The response must be one column of numbers, unless the family is binomial.")
  }
  list(response = y, weights = weights)
}

# The weights and the subset are given as values, or as text for the engine.
formula_request <- function(formula, data, given, curve, options) {
  if (length(formula) != 3) fail("The formula has no response. Write it as y ~ x.")
  options <- c(options, Filter(is.character, given))
  given <- Filter(Negate(is.character), given)
  if (curve %||% !is.null(options$start)) {
    return(curve_request(formula, data, given, options))
  }
  model <- tryCatch(unfitted_model(formula, data, given), error = function(e) {
    fail(
      "The formula cannot be evaluated: ", conditionMessage(e),
      ". If it is nonlinear, add curve = TRUE."
    )
  })
  dropped <- length(attr(model$frame, "na.action"))
  if (dropped > 0) {
    caution(paste0("Rows left out for a missing value: ", dropped, ". [rows-dropped]"))
  }
  design_request(c(model, response_and_weights(model$frame, options$family)), data, options)
}

unfitted_model <- function(formula, data, given) {
  random <- random_terms(formula[[3]])
  terms <- stats::terms(formula, data = data)
  for (bar in random) {
    terms <- stats::terms(stats::update(terms, bquote(. ~ . - (.(bar)))))
  }
  whole <- stats::formula(terms)
  for (name in unlist(lapply(random, all.vars))) whole[[3]] <- call("+", whole[[3]], as.name(name))
  frame <- do.call(stats::model.frame, c(
    list(whole, data, na.action = stats::na.omit, drop.unused.levels = TRUE), given
  ))
  list(
    frame = frame, matrix = stats::model.matrix(terms, frame), terms = terms,
    call = given["subset"], random = random
  )
}

curve_request <- function(formula, data, given, options) {
  source <- list(data = data, env = environment(formula))
  size <- NROW(eval(formula[[2]], data, source$env))
  # A parameter must not be taken for a variable of the same name outside the data.
  parameters <- sub("(\\[|=).*", "", options$start)
  outside <- setdiff(all.vars(formula), c(names(data), parameters))
  columns <- c(as.list(data), mget(outside, source$env, ifnotfound = list(NULL), inherits = TRUE))
  columns <- Filter(function(x) is_column(x, size), columns)
  if (!is.null(given$weights)) {
    columns[["(weights)"]] <- given$weights
    options$weights <- "`(weights)`"
  }
  if (length(parameters) > 0) {
    formula[[3]] <- spell_out(formula[[3]], source$env, c(parameters, names(columns)))
  }
  options$curve <- formula_text(formula)
  rows <- stats::na.omit(seq_len(size)[given$subset %||% TRUE])
  list(
    columns = encode_columns(lapply(columns, function(x) x[rows])),
    rows = encode_numbers(rows - 1), options = options
  )
}

calibration <- function(y, p, family = NULL, weights = NULL, ...) {
  if (is.character(y)) y <- factor(y)
  if (is.factor(y)) {
    if (nlevels(y) != 2) fail("The outcome has ", nlevels(y), " levels. Give one with two.")
    y <- as.integer(y) - 1
  }
  family <- as_family(family) %||% if (all(y %in% c(0, 1, NA))) "binomial" else "gaussian"
  columns <- list(y = as.double(y), p = as.vector(p))
  options <- encode_options(list(predictions = "y ~ p", family = family, ...))
  if (!is.null(weights)) {
    columns[["(weights)"]] <- weights
    options$weights <- "`(weights)`"
  }
  answer(list(columns = encode_columns(columns), options = options))
}
