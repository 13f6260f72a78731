# Spells out a curve's constants, and the functions that the engine cannot call.

engine_self_starters <- paste0(
  "SS", c("logis", "fpl", "micmen", "asymp", "gompertz", "weibull", "biexp")
)

head_of <- function(code) {
  if (is.call(code)) sub("^(base|stats)::", "", deparse(code[[1]], backtick = FALSE)[1]) else ""
}

bracketed <- function(code) {
  if (is.call(code) && head_of(code) != "(") call("(", code) else code
}

# The names to keep are the parameters and the columns.
spell_out <- function(code, env, keep, depth = 0) {
  is_value <- is_extraction(code) || (is.name(code) && nzchar(code))
  if (is_value && !any(all.vars(code)[1] == c(keep, "pi"))) {
    value <- evaluate(code, list(env = env))
    return(if (is.numeric(value) && length(value) == 1) call("(", as.double(value)) else code)
  }
  if (!is.call(code) || head_of(code) %in% c("$", "@")) {
    return(code)
  }
  code[-1] <- lapply(as.list(code)[-1], spell_out, env, keep, depth)
  own <- if (depth < 20) foreign_function(head_of(code), env)
  body <- if (!is.null(own)) single_expression(body(own))
  if (is.null(body)) {
    return(code)
  }
  arguments <- utils::modifyList(as.list(formals(own)), as.list(match.call(own, code))[-1])
  body <- spell_out(body, environment(own), names(arguments), depth + 1)
  bracketed(do.call(substitute, list(body, lapply(arguments, bracketed))))
}

# Returns the function of this name if it is the user's own, or a self-starter that we lack.
foreign_function <- function(name, env) {
  own <- get0(name, env, "function")
  is_foreign <- typeof(own) == "closure" && (!isNamespace(environment(own)) ||
    (inherits(own, "selfStart") && !name %in% engine_self_starters))
  if (is_foreign) own
}

is_assignment <- function(code) {
  head_of(code) %in% c("<-", "=")
}

# Returns the names whose values a statement may change. A gradient is only an attribute.
assigned_names <- function(code) {
  if (!is.call(code)) {
    return(character())
  }
  target <- if (is_assignment(code) && head_of(code[[2]]) != "attr") all.vars(code[[2]])[1]
  c(target, unlist(lapply(as.list(code)[-1], assigned_names)))
}

# Returns a function's body with each local name replaced by what was assigned to it. It is NULL
# if the value depends on a branch, a loop or an assignment to some elements.
single_expression <- function(body) {
  locals <- list()
  resolve <- function(code) {
    if (is_assignment(code) && is.name(code[[2]])) {
      value <- bracketed(resolve(code[[3]]))
      locals[[as.character(code[[2]])]] <<- value
      return(value)
    }
    if (is.name(code) && nzchar(code)) {
      return(locals[[as.character(code)]] %||% code)
    }
    if (is.call(code)) code[-1] <- lapply(as.list(code)[-1], resolve)
    code
  }
  statements <- if (head_of(body) == "{") as.list(body)[-1] else list(body)
  for (statement in utils::head(statements, -1)) {
    if ("return" %in% all.names(statement)) {
      return(NULL)
    } else if (is_assignment(statement) && is.name(statement[[2]])) {
      resolve(statement)
    } else {
      locals[assigned_names(statement)] <- list(call("{"))
    }
  }
  last <- statements[[length(statements)]]
  value <- resolve(if (head_of(last) == "return") last[[2]] else last)
  if (!any(c("{", "if", "<-", "return") %in% all.names(value))) value
}
