\name{splinecheck}
\alias{splinecheck}
\alias{splinecheck-package}
\alias{splinecheck.default}
\alias{splinecheck.formula}
\alias{splinecheck.glm}
\alias{splinecheck.lm}
\alias{splinecheck.lmerMod}
\alias{splinecheck.nls}
\title{Test Whether a Regression Model Fits}
\description{
Tests a model against a smooth spline alternative, along each covariate, the fitted values and their
interactions. The work is done by a Java engine that comes with the package.
}
\usage{
splinecheck(object, ...)

\method{splinecheck}{lm}(object, data = NULL, ...)
\method{splinecheck}{glm}(object, data = NULL, ...)
\method{splinecheck}{nls}(object, data = NULL, ...)
\method{splinecheck}{lmerMod}(object, data = NULL, ...)
\method{splinecheck}{formula}(object, data = NULL, family = NULL, weights = NULL,
  subset = NULL, curve = NULL, ...)
}
\arguments{
  \item{object}{a fit by \code{lm}, \code{aov}, \code{glm}, \code{MASS::glm.nb}, \code{nls} or
    \code{lme4::lmer}; or a formula, which may have terms such as \code{(1 | id)}.}
  \item{data}{a data frame. A fit needs it only if its own can no longer be found.}
  \item{family}{as for \code{\link{glm}}, or text such as \code{"negative-binomial"}.}
  \item{weights, subset}{as for \code{\link{lm}}.}
  \item{curve}{whether the formula is nonlinear, as for \code{\link{nls}}, or a named curve such as
    \code{y ~ logistic4(x)}. By default it is if \code{start} is given.}
  \item{\dots}{options of the command line, with \code{_} for \code{-}. Columns are named as text.
    \describe{
      \item{\code{smooth}}{where to look, such as \code{"log(dose)"}; by default, everywhere.}
      \item{\code{test}, \code{kernel}}{such as \code{"rlrt"} and \code{"pspline:knots=10"}.}
      \item{\code{alpha}, \code{seed}}{the level, 0.05, and the engine's own seed, 1.}
      \item{\code{tolerance}}{a harmless departure, as a number or as \code{"2\%"}.}
      \item{\code{errors}, \code{order}}{\code{"unequal"}, or \code{"ar1"} with the column of time.}
      \item{\code{cluster}}{a column whose levels get a random intercept.}
      \item{\code{by}}{with a formula: the columns of groups to test apart.}
      \item{\code{start}, \code{bounds}}{with a curve: as \code{c(a = 1)} and
        \code{list(a = c(0, Inf))}.}
    }}
}
\details{
A fit's weights, offset, subset, missing rows and contrasts are respected. The engine refits the
model, and stops if its fitted values differ from yours. A fit that it cannot repeat is refused with
the reason. Errors have the class \code{splinecheck_error}, and warnings \code{splinecheck_warning}.

The first call starts Java, 17 or later, from \env{JAVA_HOME} or the path, with any options in
\env{JAVA_OPTS}. That process answers later calls, and ends with the session.
}
\value{
An \code{"htest"}, with \link[=plot.splinecheck_answer]{methods} of its own.
  \item{p.value, statistic}{of the first test. The p-value covers all the directions.}
  \item{estimate}{the largest departure of the spline from the model.}
  \item{rejected}{whether \code{p.value} is at most \code{alpha}.}
  \item{tests, directions, checks, coefficients, derived, levels, warnings}{data frames.}
  \item{fit, model, errors, provenance}{lists, with the names of the command line's JSON.}
  \item{json}{that JSON itself.}
With \code{by} it is no \code{"htest"}, and has the data frame \code{groups}.
}
\seealso{\code{\link{calibration}}, \code{\link{splinecheck_report}}}
\examples{
x <- splinecheck(lm(dist ~ speed, cars))
x
x$p.value

splinecheck(mpg ~ hp + wt, mtcars)$directions
splinecheck(nls(rate ~ SSmicmen(conc, vm, k), Puromycin, subset = state == "treated"))
}
\keyword{htest}
