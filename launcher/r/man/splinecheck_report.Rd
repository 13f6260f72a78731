\name{splinecheck_report}
\alias{splinecheck_report}
\alias{as.data.frame.splinecheck_answer}
\alias{plot.splinecheck_answer}
\alias{print.splinecheck_answer}
\alias{tidy}
\alias{tidy.splinecheck_answer}
\title{Show a Lack-of-Fit Test}
\description{
The report is one HTML page that needs no other file. \code{plot} draws its figures of the fit, on
several pages if there are many groups.
}
\usage{
splinecheck_report(x, file = tempfile("splinecheck", fileext = ".html"),
  browse = interactive() && missing(file))

\method{plot}{splinecheck_answer}(x, ...)
\method{print}{splinecheck_answer}(x, ...)
\method{as.data.frame}{splinecheck_answer}(x, row.names = NULL, optional = FALSE, ...)
\method{tidy}{splinecheck_answer}(x, ...)
}
\arguments{
  \item{x}{what \code{\link{splinecheck}} or \code{\link{calibration}} returned.}
  \item{file}{where to write the report.}
  \item{browse}{whether to open it.}
  \item{row.names}{as for \code{\link{as.data.frame}}.}
  \item{optional, \dots}{not used.}
}
\value{
\code{splinecheck_report} returns the file's name, invisibly. \code{as.data.frame} has a row for each
test, and \code{tidy} one row with broom's names. With \code{by}, both have a row for each group.
}
\examples{
x <- splinecheck(lm(dist ~ speed, cars))
plot(x)
as.data.frame(x)
tidy(x)
splinecheck_report(x)
}
