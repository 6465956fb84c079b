# ARL of a two-sided CUSUM with k 0.5 and h 5, after a shift of one standard deviation.
# Prints the seconds for one call, then the ARL.
library(spc)
arl <- function() xcusum.arl(0.5, 5, 1, sided = "two")
calls <- 5000
seconds <- replicate(5, system.time(for (i in seq_len(calls)) arl())[["elapsed"]]) / calls
cat(format(c(median(seconds), arl()), digits = 15), "\n")
