\name{calibration}
\alias{calibration}
\title{Test Whether Predictions Are Calibrated}
\description{
Tests given predictions against their outcomes. Nothing is fitted, so use rows that were held out.
}
\usage{
calibration(y, p, family = NULL, weights = NULL, ...)
}
\arguments{
  \item{y}{the outcomes. Of a factor's two levels, the second is the success.}
  \item{p}{their predicted means or probabilities.}
  \item{family}{by default binomial for two classes, and otherwise gaussian.}
  \item{weights}{inverse variances, or the trials behind proportions.}
  \item{\dots}{as for \code{\link{splinecheck}}.}
}
\value{
As for \code{\link{splinecheck}}, with the list \code{calibration}: \code{intercept}, \code{slope},
\code{brier} and \code{mean_gap}.
}
\examples{
set.seed(1)
p <- runif(300)
calibration(rbinom(300, 1, p^1.5), p)
}
\keyword{htest}
