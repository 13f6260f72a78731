# Turns a model frame and its matrix into a request.

# Returns the frame's variables, each with its code, its values and its covariates.
frame_variables <- function(frame, call, source, wanted) {
  terms <- attr(frame, "terms")
  codes <- as.list(attr(terms, "variables"))[-1]
  fixed <- as.list(attr(terms, "predvars") %||% attr(terms, "variables"))[-1]
  values <- as.list(frame)[seq_along(codes)]
  offsets <- seq_along(codes) %in% attr(terms, "offset")
  codes[offsets] <- lapply(codes[offsets], `[[`, 2)
  fixed[offsets] <- lapply(fixed[offsets], `[[`, 2)
  used <- offsets | vapply(codes, column_name, "") %in% wanted
  if (!is.null(frame[["(offset)"]])) {
    # do.call leaves the values themselves in the call.
    code <- if (is.language(call$offset)) call$offset else quote(`(offset)`)
    codes <- c(codes, code)
    fixed <- c(fixed, code)
    values <- c(values, list(frame[["(offset)"]]))
    offsets <- c(offsets, TRUE)
    used <- c(used, TRUE)
  }
  lapply(which(used), function(v) {
    covariates <- variable_covariates(codes[[v]], fixed[[v]], values[[v]], source)
    list(code = codes[[v]], held = values[[v]], covariates = covariates, offset = offsets[v])
  })
}

encode_term <- function(variables, columns, offset = FALSE) {
  list(
    variables = lapply(variables, function(v) formula_text(v$code)),
    covariates = unique(unlist(lapply(variables, function(v) names(v$covariates)))),
    columns = encode_columns(columns),
    offset = offset
  )
}

covariate_columns <- function(variables) {
  columns <- do.call(c, lapply(variables, `[[`, "covariates"))
  columns <- columns[!duplicated(names(columns))]
  for (name in names(columns)) {
    users <- Filter(function(v) name %in% names(v$covariates), variables)
    columns[[name]] <- as_used(columns[[name]], lapply(users, `[[`, "held"))
  }
  as.list(columns)
}

# The model is a list of its frame, matrix, fixed terms and call, its response and weights as
# numbers, and any random terms, and the fitted values or coefficients to check.
design_request <- function(model, data, options) {
  source <- data_source(model$frame, model$call, data)
  fixed <- vapply(as.list(attr(model$terms, "variables"))[-1], column_name, "")
  holds <- attr(model$terms, "factors")
  members <- lapply(seq_along(labels(model$terms)), function(t) fixed[holds[, t] > 0])
  variables <- frame_variables(model$frame, model$call, source, unlist(members))
  offsets <- Filter(function(v) v$offset, variables)
  factors <- Filter(function(v) !v$offset, variables)
  names(factors) <- vapply(factors, function(v) column_name(v$code), "")

  assign <- attr(model$matrix, "assign")
  terms <- lapply(unique(assign), function(t) {
    columns <- lapply(which(assign == t), function(j) model$matrix[, j])
    names(columns) <- colnames(model$matrix)[assign == t]
    encode_term(unname(factors[if (t > 0) members[[t]]]), columns)
  })
  terms <- c(terms, lapply(offsets, function(v) encode_term(list(v), list(offset = v$held), TRUE)))

  columns <- covariate_columns(c(unname(factors), offsets))
  response <- utils::tail(make.unique(c(names(columns), fixed[1])), 1)
  columns[[response]] <- as.double(model$response)
  if (any(model$weights != 1)) {
    columns[["(weights)"]] <- model$weights
    options$weights <- "`(weights)`"
  }
  random <- vapply(model$random, function(bar) paste0("(", formula_text(bar), ")"), "")
  grouping <- as.list(model$frame)[names(model$frame) %in% unlist(lapply(model$random, all.vars))]
  columns <- c(columns, grouping, other_columns(source, c(options, random)))
  right <- formula_text(stats::formula(model$terms)[[3]])
  if (!is.null(model$frame[["(offset)"]])) {
    right <- paste0(right, " + offset(", formula_text(offsets[[length(offsets)]]$code), ")")
  }
  list(
    columns = encode_columns(columns[!duplicated(names(columns))]),
    rows = if (!is.null(source$rows)) encode_numbers(source$rows - 1),
    matrix = list(response = response, right = right, terms = terms, random = as.list(random)),
    fitted = if (!is.null(model$fitted)) encode_numbers(model$fitted),
    coefficients = encode_columns(as.list(model$coefficients)),
    advice = model$advice %||% "Check that yours has converged.",
    options = options
  )
}
