# Finds the covariates behind a model frame's variables: x, where the frame has only log(x).

is_extraction <- function(code) {
  is.call(code) && is.name(code[[1]]) && as.character(code[[1]]) %in% c("$", "[[", "[", "@")
}

# Evaluates code as the fit did. What cannot be found any more is NULL.
evaluate <- function(code, source) {
  tryCatch(suppressWarnings(eval(code, source$data, source$env)), error = function(e) NULL)
}

# Returns the code with a name for each part that has a value in every row, and those values.
find_inputs <- function(code, source) {
  inputs <- list()
  visit <- function(part) {
    if ((is.name(part) && nzchar(as.character(part))) || is_extraction(part)) {
      value <- evaluate(part, source)
      if (is_column(value, source$size)) {
        inputs[[column_name(part)]] <<- value
        return(as.name(column_name(part)))
      }
    } else if (is.call(part) && !identical(part[[1]], quote(`function`))) {
      part[-1] <- lapply(as.list(part)[-1], visit)
    }
    part
  }
  code <- visit(code)
  list(code = code, inputs = inputs)
}

take_rows <- function(x, rows) {
  if (length(dim(x)) == 2) x[rows, , drop = FALSE] else x[rows]
}

same_values <- function(found, rows, held) {
  if (NROW(found) < max(rows)) {
    return(FALSE)
  }
  plain <- function(x) if (is.factor(x)) as.character(x) else as.vector(unclass(x))
  isTRUE(all.equal(plain(take_rows(found, rows)), plain(held), tolerance = 1e-10))
}

# Says where a frame came from, and which of the rows there it has. They are NULL if that is lost.
data_source <- function(frame, call, data = NULL) {
  terms <- attr(frame, "terms")
  source <- list(env = environment(terms) %||% globalenv())
  source$data <- data %||% evaluate(call$data, source)
  response <- evaluate(attr(terms, "variables")[[2]], source)
  source$size <- NROW(response)
  labels <- if (is.data.frame(source$data)) {
    attr(source$data, "row.names")
  } else {
    rownames(response) %||% names(response) %||% seq_len(source$size)
  }
  held <- attr(frame, "row.names")
  rows <- if (length(held) == source$size && is.null(call$subset)) {
    seq_along(held)
  } else {
    match(held, labels)
  }
  if (anyNA(rows)) {
    # A subset that repeats a row gives it names such as 7.1.
    rows[is.na(rows)] <- match(sub("[.][0-9]+$", "", held[is.na(rows)]), labels)
  }
  if (!anyNA(rows) && same_values(response, rows, frame[[1]])) source$rows <- rows
  # The frame itself holds what is behind I(x^2), if x is a term too.
  source$frame <- list(data = frame, env = source$env, size = nrow(frame), rows = seq_along(held))
  source
}

own_columns <- function(name, held) {
  if (NCOL(held) == 1) {
    return(stats::setNames(list(if (is.matrix(held)) held[, 1] else held), name))
  }
  columns <- lapply(seq_len(ncol(held)), function(j) held[, j])
  stats::setNames(columns, paste0(name, colnames(held) %||% seq_along(columns)))
}

# Returns the columns that a variable is a function of. One such as cumsum(x), which depends on the
# order of the rows, is its own covariate.
variable_covariates <- function(code, fixed_code, held, source) {
  own <- own_columns(column_name(code), held)
  if (is.name(code) || is_extraction(code)) {
    return(own)
  }
  has_values <- function(source) {
    !is.null(source$rows) && same_values(evaluate(fixed_code, source), source$rows, held)
  }
  source <- Find(has_values, list(source, source$frame))
  rows <- source$rows
  if (is.null(rows)) {
    fail(
      "The data behind ", formula_text(code), " cannot be found, or have changed since the fit. ",
      "Pass them as data =, or fit the model again."
    )
  }
  found <- find_inputs(fixed_code, source)
  reversed <- list(data = lapply(found$inputs, rev), env = source$env)
  if (is.list(source$data)) reversed$data <- c(reversed$data, source$data)
  inputs <- lapply(found$inputs, function(x) x[rows])
  backwards <- evaluate(found$code, reversed)
  is_function <- length(inputs) > 0 && !anyNA(inputs, recursive = TRUE) &&
    same_values(backwards, source$size + 1 - rows, held)
  # The scores of a factor, as in as.numeric(g), are an axis that the factor itself is not.
  is_score <- is.numeric(held) && NCOL(held) == 1 && length(unique(held)) > 2 &&
    all(vapply(inputs, function(x) is.factor(x) || is.character(x), NA))
  if (is_function && !is_score) inputs else own
}

# Numbers that serve only as the levels of factors, as in factor(k), travel as text.
as_used <- function(x, users) {
  as_levels <- vapply(users, FUN.VALUE = NA, function(held) {
    (is.factor(held) || is.character(held)) && length(unique(x)) <= length(unique(held))
  })
  if (is.numeric(x) && all(as_levels)) exact_text(x) else x
}

# Returns the data's other columns that an option may name, or that could label groups of rows.
other_columns <- function(source, options) {
  if (!is.list(source$data) || is.null(source$rows)) {
    return(list())
  }
  columns <- Filter(function(x) is_column(x, source$size), as.list(source$data))
  named <- vapply(names(columns), function(x) any(grepl(x, unlist(options), fixed = TRUE)), NA)
  labels <- vapply(columns, FUN.VALUE = NA, function(x) {
    !is.double(x) || all(utils::head(as.double(x), 100) %% 1 == 0, na.rm = TRUE)
  })
  lapply(columns[named | labels], function(x) x[source$rows])
}
