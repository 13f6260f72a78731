# Nonlinear fits, whose formula the engine must be able to say.

# A part without parameters is left to the engine if it calls one of these, so that the scan looks
# along x and not only along log(x). R computes any other.
engine_functions <- c(
  "(", "I", "+", "-", "*", "/", "^", "%%", "<", "<=", ">", ">=", "==", "!=", "&", "|", "!", "%in%",
  "c", "ifelse", "pmin", "pmax", "exp", "expm1", "log", "log2", "log10", "log1p", "sqrt", "abs",
  "sign", "floor", "ceiling", "sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh",
  "pnorm", "qnorm", "dnorm", "plogis", "qlogis", "scale"
)

# Returns the formula with a number or a column for each part that R must compute, and all columns.
computed_parts <- function(formula, env, parameters, size) {
  columns <- list()
  visit <- function(part) {
    is_conversion <- head_of(part) %in% c("as.numeric", "as.double")
    if (is_conversion && is.numeric(evaluate(part[[2]], list(env = env)))) {
      return(visit(part[[2]]))
    }
    is_data <- !any(all.vars(part) %in% parameters) && !head_of(part) %in% engine_functions
    value <- if (is_data && is.language(part)) evaluate(part, list(env = env))
    if (is_column(value, size)) {
      columns[[column_name(part)]] <<- value
      return(as.name(column_name(part)))
    } else if (is.call(part) && is.numeric(value) && length(value) == 1) {
      return(call("(", as.double(value)))
    }
    if (is.call(part)) part[-1] <- lapply(as.list(part)[-1], visit)
    part
  }
  formula[[2]] <- visit(formula[[2]])
  formula[[3]] <- visit(formula[[3]])
  list(formula = formula, columns = columns)
}

# Returns R's names for the elements of each parameter: b1 and b2, where b is a vector.
element_names <- function(formula, env, coefficients) {
  values <- mget(intersect(all.vars(formula), ls(env, all.names = TRUE)), env)
  elements <- lapply(names(values), function(name) {
    if (length(values[[name]]) <= length(coefficients)) names(unlist(values[name]))
  })
  Filter(
    function(names) length(names) > 0 && all(names %in% coefficients),
    stats::setNames(elements, names(values))
  )
}

# Returns the code with b1 for b[1], and our names for the elements of each a[g]: by its levels.
indexed_parameters <- function(code, env, elements) {
  renamed <- character()
  visit <- function(part) {
    name <- if (is_extraction(part) && length(part) == 3) column_name(part[[2]])
    if (isTRUE(name %in% names(elements))) {
      own <- elements[[name]]
      index <- eval(part[[3]], env)
      if (length(index) == 1) {
        return(as.name(own[[index]]))
      }
      renamed[own] <<- paste0(name, "[", levels(index) %||% seq_along(own), "]")
    } else if (is.call(part)) {
      part[-1] <- lapply(as.list(part)[-1], visit)
    }
    part
  }
  code <- visit(code)
  list(code = code, renamed = renamed)
}

# The right side of a plinear fit gives columns, each of which has a coefficient of its own.
with_linear_parameters <- function(code, coefficients) {
  linear <- lapply(grep("^[.]lin", coefficients, value = TRUE), as.name)
  parts <- if (head_of(code) == "cbind") unname(as.list(code)[-1]) else list(code)
  if (length(parts) != length(linear)) {
    fail("The columns of this plinear fit cannot be told apart. Write them out in cbind().")
  }
  products <- Map(function(a, b) call("*", a, bracketed(b)), linear, parts)
  Reduce(function(a, b) call("+", a, b), products)
}

# Only "port" and minpack.lm's "LM" heed their limits.
nls_bounds <- function(call, env, names) {
  limit <- function(side, none) rep_len(unlist(eval(side, env)) %||% none, length(names))
  if (isTRUE(call$algorithm %in% c("port", "LM"))) {
    limits <- stats::setNames(Map(c, limit(call$lower, -Inf), limit(call$upper, Inf)), names)
    limits <- Filter(function(ends) any(is.finite(ends)), limits)
    if (length(limits) > 0) option_texts("bounds", limits)
  }
}

nls_request <- function(object, data, options) {
  formula <- stats::formula(object)
  if (length(all.vars(formula[[2]])) == 0) {
    fail("The formula has no response. Write it as y ~ f(x), and fit it again.")
  }
  env <- object$m$getEnv()
  fitted <- as.vector(object$m$fitted())
  start <- stats::coef(object)
  elements <- element_names(formula, env, names(start))
  parameters <- c(names(start), names(elements))
  if (inherits(object$m, "nlsModel.plinear")) {
    formula[[3]] <- with_linear_parameters(formula[[3]], names(start))
  }
  indexed <- indexed_parameters(spell_out(formula[[3]], env, parameters), env, elements)
  formula[[3]] <- indexed$code
  names(start)[match(names(indexed$renamed), names(start))] <- indexed$renamed
  parts <- computed_parts(formula, env, parameters, length(fitted))
  columns <- parts$columns

  options$curve <- formula_text(parts$formula)
  options$start <- option_texts("start", start)
  options$bounds <- nls_bounds(object$call, env, names(start))
  if (any(object$weights != 1)) {
    columns[["(weights)"]] <- object$weights
    options$weights <- "`(weights)`"
  }
  source <- nls_source(object, data, columns)
  others <- other_columns(source, options)
  list(
    columns = encode_columns(c(columns, others[!names(others) %in% c(names(columns), parameters)])),
    rows = if (!is.null(source$rows)) encode_numbers(source$rows - 1),
    fitted = encode_numbers(fitted), advice = "Check that yours has converged.", options = options
  )
}

# An nls fit keeps no row names, so its rows are found again, and trusted if the values agree.
nls_source <- function(object, data, columns) {
  source <- list(env = environment(stats::formula(object)))
  source$data <- data %||% evaluate(object$call$data, source)
  all <- evaluate(as.name(names(columns)[1]), source)
  source$size <- length(all)
  rows <- seq_along(all)[evaluate(object$call$subset, source) %||% TRUE]
  if (!is.null(object$na.action)) rows <- rows[-object$na.action]
  if (length(rows) > 0 && !anyNA(rows) && same_values(all, rows, columns[[1]])) source$rows <- rows
  source
}
