# Simulates awkward trials (trials.csv) and fits them (reference.csv). Run it in this folder with Rscript.
# The likelihoods are written with R's own d and p functions and maximised by nlminb; where survreg has the same
# model the two are checked against each other.
library(survival)
set.seed(20)
trial <- function(name, n, draw, censor, entry = function(n) rep(0, n), digits = 3) {
  arm <- rep(c("control", "new"), length.out = n); age <- round(rnorm(n, 62, 8))
  t <- draw(n) * exp(0.4 * (arm == "new") - 0.01 * (age - 62)); c <- censor(n)
  d <- data.frame(trial = name, time = pmax(10^-digits, round(pmin(t, c), digits)), event = as.integer(t <= c),
                  entry = round(entry(n), digits), arm, age)
  d[d$entry < d$time, ]
}
trials <- rbind(
  trial("falling", 160, function(n) rweibull(n, 0.55, 3), function(n) runif(n, 2, 9), digits = 5),
  trial("uncensored", 100, function(n) rgamma(n, 9, 2), function(n) Inf),
  trial("heavy", 400, function(n) rlnorm(n, 2.4, 1.2), function(n) runif(n, 1, 4)),
  trial("days", 150, function(n) rweibull(n, 1.4, 900), function(n) runif(n, 400, 2000), digits = 0),
  trial("late", 220, function(n) rweibull(n, 1.3, 5), function(n) runif(n, 4, 12), function(n) runif(n, 0, 2)))
write.csv(trials, "trials.csv", row.names = FALSE, quote = FALSE)

by_r <- function(d, p, arguments) list(
  f = function(t, b, s) do.call(d, c(list(t), arguments(b, s), log = TRUE)),
  S = function(t, b, s) do.call(p, c(list(t), arguments(b, s), lower.tail = FALSE, log.p = TRUE)))
on_log <- function(law) list(f = function(t, b, s) law$f(log(t), b, s) - log(t), S = function(t, b, s) law$S(log(t), b, s))
u <- function(t, b, s) exp(b[3] * (log(t) - b[1] - s) / exp(b[2])) / b[3]^2
spline <- function(knots, f, S) {
  share <- (knots[3] - knots[2]) / (knots[3] - knots[1])
  v <- function(x, k) pmax(0, x - knots[2])^k - share * pmax(0, x - knots[1])^k - (1 - share) * pmax(0, x - knots[3])^k
  z <- function(t, b, s) b[1] + s + b[2] * log(t) + b[3] * v(log(t), 3)
  list(f = function(t, b, s) f(z(t, b, s)) + log(pmax(0, b[2] + 3 * b[3] * v(log(t), 2))) - log(t),
       S = function(t, b, s) S(z(t, b, s)))
}
lines <- "trial,distribution,scale,loglik,estimates,standard_errors"
for (name in unique(trials$trial)) {
  d <- trials[trials$trial == name, ]; e <- d$event == 1; late <- d$entry > 0
  m <- log(sum(d$time) / sum(e)); knots <- quantile(log(d$time[e]), 0:2 / 2)
  models <- list(
    exponential = c(by_r(dexp, pexp, function(b, s) list(exp(b[1] + s))), start = list(-m)),
    weibull = c(by_r(dweibull, pweibull, function(b, s) list(exp(b[1]), exp(b[2] + s))), start = list(c(0, m))),
    weibull_ph = c(by_r(dweibull, pweibull, function(b, s) list(exp(b[1]), exp(-(b[2] + s) / exp(b[1])))), start = list(c(0, -m))),
    gompertz = list(f = function(t, b, s) b[2] + s + b[1] * t - exp(b[2] + s) * expm1(b[1] * t) / b[1],
                    S = function(t, b, s) -exp(b[2] + s) * expm1(b[1] * t) / b[1], start = c(0.1 * exp(-m), -m)),
    lognormal = c(by_r(dlnorm, plnorm, function(b, s) list(b[1] + s, exp(b[2]))), start = list(c(m, 0))),
    loglogistic = c(on_log(by_r(dlogis, plogis, function(b, s) list(b[2] + s, exp(-b[1])))), start = list(c(0, m))),
    gamma = c(by_r(dgamma, pgamma, function(b, s) list(exp(b[1]), exp(b[2] + s))), start = list(c(0, -m))),
    gengamma = list(f = function(t, b, s) dgamma(u(t, b, s), 1 / b[3]^2, log = TRUE) + log(u(t, b, s) * abs(b[3]) / t) - b[2],
                    S = function(t, b, s) pgamma(u(t, b, s), 1 / b[3]^2, lower.tail = b[3] < 0, log.p = TRUE), start = c(m, 0, 0.7)),
    spline.hazard = c(spline(knots, function(z) z - exp(z), function(z) -exp(z)), start = list(c(-m, 1, 0))),
    spline.odds = c(spline(knots, function(z) dlogis(z, log = TRUE), function(z) plogis(-z, log.p = TRUE)), start = list(c(-m, 1, 0))),
    spline.normal = c(spline(knots, function(z) dnorm(z, log = TRUE), function(z) pnorm(-z, log.p = TRUE)), start = list(c(-m, 1, 0))))
  for (family in names(models)) {
    model <- models[[family]]; k <- length(model$start)
    size <- c(if (family == "gompertz") exp(-m) else 1, rep(1, k), 0.02)
    minus <- function(scaled) {
      b <- scaled * size; s <- b[k + 1] * (d$arm == "new") + b[k + 2] * d$age
      -sum(model$f(d$time[e], b, s[e]), model$S(d$time[!e], b, s[!e]), -model$S(d$entry[late], b, s[late]))
    }
    best <- list(par = c(model$start, 0, 0) / size)
    for (again in 1:3) best <- suppressWarnings(nlminb(best$par, minus, control = list(iter.max = 2000, eval.max = 4000)))
    # In one trial the generalised gamma has no maximum: Q runs away until the search gives up.
    if (family == "gengamma" && abs(best$par[3]) > 10) next
    se <- sqrt(diag(solve(optimHess(best$par, minus, control = list(ndeps = rep(1e-4, k + 2)))))) * size
    if (!any(late) && family %in% c("exponential", "weibull", "lognormal", "loglogistic"))
      stopifnot(abs(survreg(Surv(time, event) ~ arm + age, d, dist = family)$loglik[2] + best$objective) < 1e-6)
    parts <- c(strsplit(family, ".", fixed = TRUE)[[1]], "hazard")
    lines <- c(lines, paste(name, parts[1], parts[2], sprintf("%.10g", -best$objective),
      paste(signif(best$par * size, 7), collapse = " "), paste(signif(se, 6), collapse = " "), sep = ","))
  }
}
writeLines(c(paste("# Made by reference.R with", R.version.string), lines), "reference.csv")
