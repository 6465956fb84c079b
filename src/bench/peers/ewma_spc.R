# ARL of a two-sided EWMA with weight 0.2 and width 3, after a shift of one standard deviation.
# Prints the seconds for one call, then the ARL.
library(spc)
arl <- function() xewma.arl(0.2, 3, 1, sided = "two")
calls <- 5000
seconds <- replicate(5, system.time(for (i in seq_len(calls)) arl())[["elapsed"]]) / calls
cat(format(c(median(seconds), arl()), digits = 15), "\n")
