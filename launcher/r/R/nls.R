# Nonlinear fits, whose formula the engine must be able to say.

# Spells out constants, and the user's own functions of one expression.
spell_out <- function(code, env, keep, depth = 0) {
  if (is.name(code) && nzchar(code) && !as.character(code) %in% c(keep, "pi")) {
    value <- get0(as.character(code), env)
    return(if (is.numeric(value) && length(value) == 1) call("(", as.double(value)) else code)
  }
  if (!is.call(code)) {
    return(code)
  }
  code[-1] <- lapply(as.list(code)[-1], spell_out, env, keep, depth)
  own <- if (is.name(code[[1]]) && depth < 20) get0(as.character(code[[1]]), env, "function")
  body <- single_expression(own)
  if (is.null(body)) {
    return(code)
  }
  arguments <- utils::modifyList(as.list(formals(own)), as.list(match.call(own, code))[-1])
  arguments <- lapply(arguments, function(each) if (is.call(each)) call("(", each) else each)
  body <- spell_out(body, environment(own), names(arguments), depth + 1)
  call("(", do.call(substitute, list(body, arguments)))
}

single_expression <- function(own) {
  if (typeof(own) != "closure" || isNamespace(environment(own))) {
    return(NULL)
  }
  body <- body(own)
  while (is.call(body) && length(body) == 2 && deparse(body[[1]])[1] %in% c("{", "return")) {
    body <- body[[2]]
  }
  if (!"{" %in% all.names(body)) body
}

# R numbers the values of a[g] as a1, a2, and the engine names them by their levels.
indexed_names <- function(code, env) {
  if (!is.call(code)) {
    return(character())
  }
  if (identical(code[[1]], quote(`[`)) && length(code) == 3) {
    name <- column_name(code[[2]])
    index <- eval(code[[3]], env)
    levels <- levels(index) %||% seq_along(env[[name]])
    return(stats::setNames(paste0(name, "[", levels, "]"), paste0(name, seq_along(levels))))
  }
  unlist(lapply(as.list(code)[-1], indexed_names, env))
}

nls_request <- function(object, data, options) {
  formula <- stats::formula(object)
  if (inherits(object$m, "nlsModel.plinear")) {
    fail("A plinear fit hides parameters from its formula. Write them in it, and fit it again.")
  }
  if (length(all.vars(formula[[2]])) == 0) {
    fail("The formula has no response. Write it as y ~ f(x), and fit it again.")
  }
  env <- object$m$getEnv()
  fitted <- as.vector(object$m$fitted())
  start <- stats::coef(object)
  indexed <- indexed_names(formula[[3]], env)
  parameters <- c(names(start), sub("\\[.*", "", indexed))
  names(start) <- ifelse(names(start) %in% names(indexed), indexed[names(start)], names(start))
  columns <- mget(setdiff(all.vars(formula), parameters), env, inherits = TRUE)
  columns <- Filter(function(x) is_column(x, length(fitted)), columns)

  formula[[3]] <- spell_out(formula[[3]], env, c(parameters, names(columns)))
  options$curve <- formula_text(formula)
  options$start <- option_texts("start", start)
  if (identical(object$call$algorithm, "port")) {
    limit <- function(side, none) rep_len(unlist(eval(side, env)) %||% none, length(start))
    limits <- Map(c, limit(object$call$lower, -Inf), limit(object$call$upper, Inf))
    limits <- Filter(function(ends) any(is.finite(ends)), stats::setNames(limits, names(start)))
    if (length(limits) > 0) options$bounds <- option_texts("bounds", limits)
  }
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
