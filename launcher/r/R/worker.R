# The one Java process that answers all of this session's calls.

state <- new.env()

java_advice <- "Install Java 17 or later, such as OpenJDK or Temurin, or point JAVA_HOME at one."

fail <- function(..., class = "splinecheck_input_error") {
  stop(errorCondition(paste0(...), class = c(class, "splinecheck_error")))
}

find_java <- function() {
  home <- Sys.getenv("JAVA_HOME")
  java <- if (nzchar(home)) file.path(home, "bin", c("java", "java.exe")) else Sys.which("java")
  java <- java[file.exists(java)]
  if (length(java) == 0) {
    what <- if (nzchar(home)) paste0("JAVA_HOME is ", home, ", which has no bin/java. ")
    fail(what %||% "Java was not found. ", java_advice, class = "splinecheck_java_error")
  }
  java[[1]]
}

start_worker <- function() {
  engine <- system.file("java", package = "splinecheck", mustWork = TRUE)
  options <- strsplit(trimws(Sys.getenv("JAVA_OPTS")), "\\s+")[[1]]
  # With cleanup, a forked child would kill its parent's worker. It ends by itself when R does.
  state$process <- processx::process$new(
    find_java(),
    c(
      paste0("@", file.path(engine, "libexec", "client.options")), options,
      "--module-path", file.path(engine, "lib"),
      "--module", "org.splinecheck.cli/org.splinecheck.cli.Main", "worker"
    ),
    stdin = "|", stdout = "|", stderr = "2>&1",
    cleanup = FALSE, windows_hide_window = TRUE
  )
  state$owner <- Sys.getpid()
  state$calls <- 0
}

has_worker <- function() {
  identical(state$owner, Sys.getpid())
}

stop_worker <- function() {
  if (has_worker()) {
    state$owner <- NULL
    close(state$process$get_input_connection())
  }
}

send <- function(bytes) {
  sent <- 0
  while (sent < length(bytes)) {
    piece <- bytes[(sent + 1):min(length(bytes), sent + 65536)]
    left <- length(state$process$write_input(piece))
    sent <- sent + length(piece) - left
    if (left > 0) Sys.sleep(0.001)
  }
}

# Returns the line with this tag, or NULL if the worker has gone. Java's own words are kept.
receive <- function(tag) {
  pieces <- character()
  while (state$process$is_incomplete_output()) {
    processx::poll(list(state$process$get_output_connection()), 200)
    piece <- state$process$read_output()
    pieces[length(pieces) + 1] <- piece
    if (endsWith(piece, "\n")) {
      lines <- strsplit(paste(pieces, collapse = ""), "\n", fixed = TRUE)[[1]]
      if (any(startsWith(lines, tag))) {
        return(sub(tag, "", lines[startsWith(lines, tag)], fixed = TRUE))
      }
      state$said <- utils::tail(c(state$said, strtrim(lines, 300)), 8)
      pieces <- character()
    }
  }
  NULL
}

exchange <- function(want, request) {
  if (!has_worker()) start_worker()
  state$calls <- state$calls + 1
  state$said <- NULL
  tag <- sprintf("call-%.0f ", state$calls)
  # After an interrupt this ends the line, and cancels the work.
  on.exit(try(send(charToRaw("\n")), silent = TRUE))
  # A worker that has died refuses the request, and its output then ends.
  try(send(charToRaw(paste0(tag, want, " ", request, "\n"))), silent = TRUE)
  line <- receive(tag)
  on.exit()
  if (is.null(line)) stop_worker()
  line
}

java_failure <- function() {
  java <- find_java()
  told <- processx::run(java, "-version", error_on_status = FALSE)$stderr
  version <- regmatches(told, regexec("version \"(([0-9]+)[^\"]*)\"", told))[[1]]
  if (length(version) > 0 && as.integer(version[3]) < 17) {
    return(paste0(java, " is Java ", version[2], ". ", java_advice))
  }
  hint <- if (nzchar(Sys.getenv("JAVA_OPTS"))) " Check JAVA_OPTS."
  lead <- paste0("Java (", java, ") stopped without an answer.", hint)
  paste(c(lead, state$said), collapse = "\n")
}

# Returns the reply. A worker that has died is replaced, once.
ask <- function(want, request) {
  line <- exchange(want, request) %||% exchange(want, request)
  if (is.null(line)) fail(java_failure(), class = "splinecheck_java_error")
  reply <- jsonlite::parse_json(line)
  if (!is.null(reply$error)) {
    kind <- if (reply$status == 2) "input" else "computation"
    fail(reply$error, class = paste0("splinecheck_", kind, "_error"))
  }
  reply
}

.onLoad <- function(libname, pkgname) {
  # Or processx would keep the news of a child's end from mclapply.
  if (!isNamespaceLoaded("processx")) Sys.setenv(PROCESSX_NOTIFY_OLD_SIGCHLD = "true")
}

.onUnload <- function(libpath) {
  stop_worker()
}
