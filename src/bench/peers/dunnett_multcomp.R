# Dunnett's one-sided 95% limits for each group less the first. Reads pairs of a group's number and a value from standard
# input. Prints the seconds for one call, then the lower limits.
suppressMessages(library(multcomp))
pairs <- matrix(scan("stdin", quiet = TRUE), nrow = 2)
data <- data.frame(group = factor(pairs[1, ]), value = pairs[2, ])
set.seed(1)
seconds <- system.time(
  found <- confint(glht(aov(value ~ group, data), mcp(group = "Dunnett"), alternative = "greater"))
)
cat(seconds[["elapsed"]], found$confint[, "lwr"], "\n")
