# Watches the second halves of series of 208 weekly counts, given one after another, with glrnb's defaults: a Poisson
# model with one yearly wave, and a limit of 5. Prints the seconds for all, then the total of the expected counts.
suppressMessages(library(surveillance))
counts <- matrix(scan("stdin", quiet = TRUE), nrow = 208)
# glrnb() wraps algo.glrnb(), which is quicker by itself.
expected <- function(series) {
  sum(algo.glrnb(sts2disProg(sts(series, frequency = 52)), list(range = 105:208, alpha = 0))$control$mu0)
}
seconds <- replicate(5, system.time(total <<- sum(suppressMessages(apply(counts, 2, expected))))[["elapsed"]])
cat(format(c(median(seconds), total), digits = 15), "\n")
