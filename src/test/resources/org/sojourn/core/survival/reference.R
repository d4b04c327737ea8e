# Writes reference.csv: cumulative hazards and restricted means by R's own distribution functions and integrate().
# Run it in this folder with Rscript.
upper <- function(p, ...) function(t) -p(t, ..., lower.tail = FALSE, log.p = TRUE)
gengamma <- function(mu, sigma, Q) function(t)
  -pgamma(exp(Q * (log(t) - mu) / sigma) / Q^2, 1 / Q^2, lower.tail = Q < 0, log.p = TRUE)
spline <- function(g, link) function(t) {
  x <- log(t); cube <- function(k) pmax(0, x - k)^3; share <- (2.2 - 0.8) / (2.2 + 1)
  link(g[1] + g[2] * x + g[3] * (cube(0.8) - share * cube(-1) - (1 - share) * cube(2.2)))
}
integrated <- function(log_hazard) Vectorize(function(t) sum(sapply(log(t) - 1:80, function(from)
  integrate(function(u) exp(log_hazard(exp(u)) + u), from, from + 1, rel.tol = 1e-12, abs.tol = 1e-40)$value)))
weibull <- upper(pweibull, 1.5, 5)
bands <- function(starts, rates) Vectorize(function(t) sum(rates * pmax(0, pmin(t, c(starts[-1], Inf)) - starts)))
curves <- list(
  exponential = upper(pexp, 0.3),
  weibull = weibull,
  weibull_falling = upper(pweibull, 0.4, 2),
  weibull_ph = upper(pweibull, 1.5, 0.1^(-1 / 1.5)),
  gompertz = function(t) 0.05 / 0.1 * expm1(0.1 * t),
  gompertz_cure = function(t) 0.1 / -0.2 * expm1(-0.2 * t),
  lognormal = upper(plnorm, 1, 0.7),
  lognormal_narrow = upper(plnorm, 1, 0.1),
  loglogistic = function(t) upper(plogis, log(4), 1 / 2)(log(t)),
  gamma = upper(pgamma, 2.5, 0.6),
  gamma_falling = upper(pgamma, 0.2, 3),
  gengamma = gengamma(1, 0.6, 0.8),
  gengamma_negative = gengamma(1, 0.6, -0.7),
  gengamma_narrow = gengamma(1, 0.02, -0.05),
  gengamma_near_zero = gengamma(1, 0.6, 0.001),
  gengamma_zero = upper(plnorm, 1, 0.6),
  spline_hazard = spline(c(-2, 1.2, 0.05), exp),
  spline_odds = spline(c(-2, 1.2, 0.05), upper(plogis)),
  spline_normal = spline(c(-1.2, 0.7, 0.02), upper(pnorm)),
  polynomial = integrated(function(t) -2 - 0.5 * log(t) + 0.1 * sqrt(t)),
  polynomial_repeated = integrated(function(t) -1 - 0.3 / t + 0.2 / t * log(t)),
  pieces = bands(c(0, 1, 5), c(0.2, 0, 0.4)),
  life_table = bands(c(0, 1.5, 11.5), -log(1 - c(0.01, 0.03, 0.2))),
  hazard_ratio = function(t) 0.6 * weibull(t),
  odds_ratio = function(t) upper(plogis, log(4) - log(0.5) / 2, 1 / 2)(log(t)),
  accelerated = upper(pweibull, 1.5, 7),
  shifted = function(t) weibull(t - 2),
  joined = function(t) weibull(pmin(t, 3)) + bands(c(0, 3, 6), c(0, 0.3, 0.1))(t),
  mixture = function(t) -log1p(-0.25 * pweibull(t, 1.5, 5) * (t < 9) - 0.75 * pexp(t, 0.3) * (t < 9)) -
    ifelse(t < 9, 0, log(0.25 * exp(-weibull(t)) + 0.75 * exp(-0.3 * t))),
  added = function(t) weibull(t) + 0.3 * t,
  max_hazard = Vectorize(function(t) {
    ends <- unique(c(seq(0, t, 0.5), t))
    sum(pmax(diff(weibull(ends)), 0.3 * diff(ends)))
  })
)
lines <- "curve,quantity,time,value"
for (name in names(curves)) {
  times <- c(0.01, 0.7, 2.75, 4, 30, 600)
  area <- sum(sapply(0:19 / 2, function(from)
    integrate(function(t) exp(-curves[[name]](t)), from, from + 0.5, rel.tol = 1e-11)$value))
  lines <- c(lines, sprintf("%s,cumulative_hazard,%g,%.15g", name, times, curves[[name]](times)),
             sprintf("%s,rmst,10,%.15g", name, area))
}
writeLines(c(paste("# Made by reference.R with", R.version.string), lines), "reference.csv")
