# Columns and options, as the worker takes them.

`%||%` <- function(a, b) if (is.null(a)) b else a

# The bits themselves travel, so that no digit is lost.
encode_numbers <- function(x) {
  jsonlite::base64_enc(writeBin(as.double(x), raw(), endian = "little"))
}

# In an ASCII locale R would spell out the bytes of text that is UTF-8 already.
as_utf8 <- function(text) {
  if (!l10n_info()[["UTF-8"]]) {
    Encoding(text)[Encoding(text) == "unknown" & validUTF8(text)] <- "UTF-8"
  }
  enc2utf8(text)
}

encode_column <- function(name, x) {
  if (inherits(x, "integer64")) x <- as.double(x)
  if (inherits(x, c("Date", "POSIXt"))) {
    days <- if (inherits(x, "Date")) x else as.double(as.POSIXct(x)) / 86400
    list(name = name, days = encode_numbers(days))
  } else if (is.factor(x) || is.character(x) || is.logical(x)) {
    x <- if (is.factor(x)) x else factor(as.vector(x), unique(as.vector(x)))
    levels <- levels(x)
    list(name = name, codes = encode_numbers(as.integer(x) - 1), levels = paste0(levels))
  } else {
    list(name = name, numbers = encode_numbers(x))
  }
}

encode_columns <- function(columns) {
  unname(Map(encode_column, names(columns), columns))
}

is_column <- function(x, rows) {
  (inherits(x, "POSIXlt") || (is.atomic(x) && !is.complex(x) && !is.raw(x))) && length(x) == rows
}

# Returns the shortest text that is this very number.
exact_text <- function(x) {
  short <- sprintf("%.15g", x)
  ifelse(as.double(short) == x, short, sprintf("%.17g", x))
}

option_texts <- function(name, value) {
  if (inherits(value, "formula") && length(value) == 2) {
    return(formula_text(value[[2]]))
  } else if (is.language(value)) {
    return(formula_text(value))
  }
  texts <- vapply(as.list(value), USE.NAMES = FALSE, FUN.VALUE = "", function(each) {
    if (is.logical(each)) {
      if (each) "yes" else "no"
    } else if (is.numeric(each)) {
      paste(ifelse(is.finite(each), exact_text(replace(each, is.na(each), 0)), ""), collapse = ":")
    } else {
      as.character(each)
    }
  })
  if (name %in% c("start", "bounds") && !is.null(names(value))) {
    paste0(names(value), "=", texts)
  } else if (name == "plugins") {
    normalizePath(texts, mustWork = FALSE)
  } else {
    texts
  }
}

# Returns the command line's names and texts.
encode_options <- function(options) {
  if (length(options) > 0 && !all(nzchar(names(options) %||% ""))) {
    fail("Every option needs its name, as in tolerance = \"2%\".")
  }
  options <- Filter(Negate(is.null), options)
  for (name in intersect(c("by", "cluster", "order", "smooth"), names(options))) {
    value <- options[[name]]
    if (!is.language(value) && (!is.character(unlist(value)) || anyDuplicated(value) > 0)) {
      fail(name, " takes the name of a column, in quotes, and not its values.")
    }
  }
  stats::setNames(Map(option_texts, names(options), options), gsub("[._]", "-", names(options)))
}

encode_request <- function(request) {
  request <- rapply(request, as_utf8, "character", how = "replace")
  as.character(jsonlite::toJSON(request, auto_unbox = TRUE, null = "null"))
}

quote_name <- function(name) {
  plain <- make.names(name) == name & name != "pi"
  ifelse(plain, name, paste0("`", gsub("([`\\\\])", "\\\\\\1", name), "`"))
}

# Returns code as a formula of the engine's would have it.
formula_text <- function(code) {
  if (is.name(code)) {
    return(quote_name(as.character(code)))
  }
  text <- paste(trimws(deparse(code, 500L, backtick = TRUE, control = "digits17")), collapse = " ")
  gsub("\\b(base|splines|stats)::", "", text)
}

# Returns the name of the column that holds some code's values.
column_name <- function(code) {
  if (is.name(code)) as.character(code) else formula_text(code)
}
