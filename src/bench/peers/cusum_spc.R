# ARL for independent counts, mean 5, k 6, h 37. spc signals above its limit, so that is one less.
# Prints the seconds for one call, then the ARL.
library(spc)
arl <- function() pois.cusum.arl(5, km = 6, hm = 36, m = 1)
calls <- 20000
seconds <- replicate(5, system.time(for (i in seq_len(calls)) arl())[["elapsed"]]) / calls
cat(format(c(median(seconds), arl()), digits = 15), "\n")
