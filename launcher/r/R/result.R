# What a test returns. It keeps its request, so any later session can plot it or report on it.

caution <- function(message) {
  warning(warningCondition(message, class = "splinecheck_warning"))
}

answer <- function(request) {
  request <- encode_request(request)
  reply <- ask("result", request)
  for (message in reply$warnings) caution(message)
  document <- jsonlite::parse_json(reply$json)
  entries <- document$results
  fields <- list(provenance = document$provenance, json = reply$json, text = reply$text)
  if (!is.null(entries[[1]]$group)) {
    return(structure(
      c(list(groups = group_table(entries)), fields),
      request = request, class = c("splinecheck_groups", "splinecheck_answer")
    ))
  }
  structure(
    c(htest_fields(entries[[1]]), result_fields(entries[[1]]), fields),
    request = request, class = c("splinecheck", "splinecheck_answer", "htest")
  )
}

htest_fields <- function(entry) {
  first <- entry$tests[[1]]
  list(
    statistic = stats::setNames(as.double(first$statistic %||% NA), first$name),
    p.value = as.double(first$p_value),
    estimate = c(departure = as.double(entry$fit$departure)),
    method = "Lack-of-fit test against a smooth spline",
    alternative = paste("a smooth departure along", entry$fit$direction),
    data.name = entry$model$formula
  )
}

result_fields <- function(entry) {
  entry$coefficients <- entry$model$coefficients
  entry$derived <- entry$model$derived
  tables <- c("tests", "directions", "checks", "coefficients", "derived", "levels", "warnings")
  for (name in tables) {
    entry[[name]] <- as_table(entry[[name]])
  }
  entry[setdiff(names(entry), c("name", "group", "status"))]
}

# Returns a row for each object, and a column for each field that is one value.
as_table <- function(objects) {
  names <- unique(unlist(lapply(objects, function(object) names(Filter(Negate(is.list), object)))))
  columns <- lapply(names, function(name) unlist(lapply(objects, function(x) x[[name]] %||% NA)))
  list2DF(stats::setNames(columns, names) %||% list(), length(objects))
}

group_table <- function(entries) {
  rows <- as_table(lapply(entries, function(entry) {
    first <- if (length(entry$tests) > 0) entry$tests[[1]]
    list(
      status = entry$status, n = entry[["n"]], rejected = entry$rejected,
      p_value = first$p_value, log10_p = first$log10_p, p_adjusted = first$p_adjusted,
      direction = entry$fit$direction, departure = entry$fit$departure,
      warnings = paste(unique(vapply(entry$warnings, `[[`, "", "code")), collapse = ";"),
      message = entry$message
    )
  }))
  groups <- as_table(lapply(entries, `[[`, "group"))
  names(groups) <- paste0(ifelse(names(groups) %in% names(rows), "group_", ""), names(groups))
  cbind(groups, rows)
}

print.splinecheck_answer <- function(x, ...) {
  cat(x$text)
  invisible(x)
}

# nolint start: object_name_linter. The generic names the arguments.
as.data.frame.splinecheck_answer <- function(x, row.names = NULL, optional = FALSE, ...) {
  as.data.frame(x[["groups"]] %||% x$tests, row.names = row.names, optional = TRUE)
}
# nolint end

tidy.splinecheck_answer <- function(x, ...) {
  table <- x[["groups"]] %||% data.frame(
    estimate = unname(x$estimate), statistic = unname(x$statistic), p_value = x$p.value,
    rejected = x$rejected, direction = x$fit$direction, n = x$n, method = x$method
  )
  dotted <- names(table) %in% c("p_value", "log10_p", "p_adjusted")
  names(table)[dotted] <- sub("_", ".", names(table)[dotted])
  structure(table, class = c("tbl_df", "tbl", "data.frame"))
}

splinecheck_report <- function(x, file = tempfile("splinecheck", fileext = ".html"),
                               browse = interactive() && missing(file)) {
  force(browse)
  if (!inherits(x, "splinecheck_answer")) x <- splinecheck(x)
  html <- ask("report", attr(x, "request"))$html
  writeBin(charToRaw(html), file)
  if (browse) getOption("viewer", utils::browseURL)(normalizePath(file))
  invisible(file)
}
