# A Weibull fit to right-censored lives. Reads pairs of a time and 1 (failed) or 0 from standard input.
# Prints the seconds for one warm call, then the shape, the scale and the log-likelihood.
suppressMessages(library(survival))
input <- matrix(scan("stdin", quiet = TRUE), nrow = 2)
time <- input[1, ]
failed <- input[2, ]
fit <- survreg(Surv(time, failed) ~ 1, dist = "weibull")
calls <- if (length(time) > 10000) 3 else 300
seconds <- system.time(for (i in seq_len(calls)) survreg(Surv(time, failed) ~ 1, dist = "weibull"))[["elapsed"]] / calls
cat(format(c(seconds, 1 / fit$scale, exp(coef(fit)), fit$loglik[1]), digits = 12), "\n")
