# The least-squares positions of 5 changes. Reads the least segment length, then the series, from standard input.
# Prints the seconds for one call, then the positions.
suppressMessages(library(strucchange))
input <- scan("stdin", quiet = TRUE)
series <- input[-1]
seconds <- system.time(found <- breakpoints(breakpoints(series ~ 1, h = input[1], breaks = 5), breaks = 5))
cat(seconds[["elapsed"]], found$breakpoints, "\n")
