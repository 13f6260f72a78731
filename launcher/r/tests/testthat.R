library(testthat)
library(splinecheck)

test_check("splinecheck")
