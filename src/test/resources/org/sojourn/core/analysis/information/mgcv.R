# Makes mgcv.csv: EVPPI and shares of variance by mgcv, on the draws of the hip replacement sample.
#   ./sojourn psa sample-projects/hip-replacement.sojourn --draws 5000 --csv draws.csv
#   Rscript mgcv.R draws.csv > mgcv.csv
library(mgcv)
draws <- read.csv(commandArgs(TRUE)[1], fileEncoding = "UTF-8-BOM")
groups <- c(
  "b_np1", "b_age", "b0", "ln_shape", "c_revision", "u_revised", "u_well", "p_rerevision", "p_op_revision",
  "u_well,u_revised", "b_np1,c_revision", "b0,b_age,b_np1", "ln_shape,b0,b_age,b_male,b_np1"
)

terms <- function(names) {
  joined <- paste(names, collapse = ", ")
  switch(as.character(length(names)),
    "1" = sprintf("s(%s)", joined),
    "2" = sprintf("te(%s)", joined),
    "3" = sprintf("te(%s, k = 4)", joined),
    paste(c(sprintf("s(%s, k = 6)", names), combn(names, 2, \(p) sprintf("ti(%s, %s, k = 3)", p[1], p[2]))), collapse = " + ")
  )
}

cat(sprintf("# mgcv %s under R %s; see mgcv.R\n", packageVersion("mgcv"), getRversion()))
cat("wtp;parameters;evpi;evppi;share\n")
for (wtp in c(2200, 3500)) {
  draws$gain <- with(draws, wtp * (effect_np1 - effect_standard) - (cost_np1 - cost_standard))
  value <- function(gain) mean(pmax(gain, 0)) - max(mean(gain), 0)
  for (group in groups) {
    fit <- bam(as.formula(paste("gain ~", terms(strsplit(group, ",")[[1]]))), data = draws)
    cat(sprintf("%d;%s;%.8f;%.4f;%.5f\n", wtp, group, value(draws$gain), value(fitted(fit)), summary(fit)$r.sq))
  }
}
