# Four distributions fitted to right-censored lives. Reads pairs of a time and 1 (failed) or 0 from standard input.
# Prints the seconds for the four warm calls, then the Weibull's shape, scale and log-likelihood.
suppressMessages(library(survival))
input <- matrix(scan("stdin", quiet = TRUE), nrow = 2)
time <- input[1, ]
failed <- input[2, ]
fit <- survreg(Surv(time, failed) ~ 1, dist = "weibull")
families <- c("weibull", "lognormal", "loglogistic", "exponential")
seconds <- system.time(for (family in families) survreg(Surv(time, failed) ~ 1, dist = family))[["elapsed"]]
cat(format(c(seconds, 1 / fit$scale, exp(coef(fit)), fit$loglik[1]), digits = 12), "\n")
