# Draws the marks into which the engine has turned the report's figures.

plot.splinecheck_answer <- function(x, ...) {
  pages <- ask("picture", attr(x, "request"))$pages
  old <- graphics::par(mar = rep(0.5, 4))
  on.exit(graphics::par(old))
  if (length(pages) > 1 && grDevices::dev.interactive()) {
    asked <- grDevices::devAskNewPage(TRUE)
    on.exit(grDevices::devAskNewPage(asked), add = TRUE)
  }
  for (page in pages) {
    graphics::plot.new()
    graphics::plot.window(c(0, page$width), c(page$height, 0), asp = 1, xaxs = "i", yaxs = "i")
    for (mark in page$marks) draw_mark(mark)
  }
  invisible(x)
}

draw_mark <- function(mark) {
  coordinates <- function(values) vapply(values, function(each) as.double(each %||% NA), 0)
  x <- coordinates(mark$x)
  y <- coordinates(mark$y)
  inch <- diff(graphics::par("usr")[1:2]) / graphics::par("pin")[1]
  colour <- grDevices::adjustcolor(mark$colour, mark$opacity)
  do.call(graphics::clip, as.list(unlist(mark$clip) %||% graphics::par("usr")))
  switch(mark$kind,
    areas = graphics::polygon(x, y, col = colour, border = NA),
    dots = graphics::symbols(
      x, y, circles = rep(mark$size / 2, length(x)), inches = FALSE, add = TRUE,
      fg = NA, bg = colour
    ),
    lines = graphics::lines(
      x, y, col = colour, lwd = 96 * mark$size / inch, lty = line_type(mark), lend = "butt"
    ),
    text = graphics::text(
      x, y, in_latin1(mark$text), adj = c(mark$anchor, 0), srt = mark$angle, col = colour,
      font = 1 + mark$bold,
      cex = 72 * mark$size / inch / graphics::par("ps") / graphics::par("cex")
    )
  )
}

# R gives the lengths of dashes as hexadecimal digits, in widths of the line.
line_type <- function(mark) {
  lengths <- pmin(15, pmax(1, round(unlist(mark$dashes) / mark$size)))
  if (length(lengths) == 0) "solid" else paste(sprintf("%X", as.integer(lengths)), collapse = "")
}

# The fonts of the pdf device lack a minus sign and an ellipsis.
in_latin1 <- function(text) {
  gsub("\u2026", "...", gsub("\u2212", "-", text))
}
