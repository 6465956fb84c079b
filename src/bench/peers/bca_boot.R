# The 95% BCa interval for the gamma rate (shape 2) from 2,000 resamples. Reads the k inspection times, then the
# k + 1 counts, from standard input. Prints the seconds for one interval of the mean score, then the two rates.
library(boot)
input <- scan("stdin", quiet = TRUE)
k <- (length(input) - 1) / 2
times <- input[1:k]
scores <- c(times, times[k])
units <- rep(scores, input[-(1:k)])
interval <- function() boot.ci(boot(units, function(x, i) mean(x[i]), R = 2000), type = "bca")$bca[4:5]
set.seed(1)
seconds <- replicate(15, system.time(interval())[["elapsed"]])
mean_score <- function(rate) sum(scores * diff(c(0, pgamma(times, 2, rate), 1)))
rate_of <- function(score) uniroot(function(rate) mean_score(rate) - score, c(1e-6, 1), tol = 1e-12)$root
cat(format(c(median(seconds), sapply(rev(interval()), rate_of)), digits = 15), "\n")
