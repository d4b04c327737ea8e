# Each gives its quantile function, so that correlated uniform numbers make a Gaussian copula.
distribution <- list()

fixed_at <- function(value) function(u) rep(value, length(u))

distribution$normal <- function(mean = (lower + upper) / 2, sd = (upper - lower) / (2 * qnorm(0.975)), lower, upper) {
  function(u) qnorm(u, mean, sd)
}

distribution$lognormal <- function(mean, sd, meanlog, sdlog, lower, upper) {
  if (!missing(sd)) {
    if (sd == 0) return(fixed_at(mean))
    sdlog <- sqrt(log1p((sd / mean)^2))
    meanlog <- log(mean) - sdlog^2 / 2
  } else if (!missing(lower)) {
    meanlog <- log(lower * upper) / 2
    sdlog <- log(upper / lower) / (2 * qnorm(0.975))
  }
  function(u) qlnorm(u, meanlog, sdlog)
}

distribution$gamma <- function(mean, sd, shape = (mean / sd)^2, rate = mean / sd^2, scale = 1 / rate) {
  if (!missing(sd) && sd == 0) fixed_at(mean) else function(u) qgamma(u, shape, scale = scale)
}

distribution$beta <- function(shape1, shape2, mean, sd) {
  if (!missing(sd)) {
    if (sd == 0) return(fixed_at(mean))
    size <- mean * (1 - mean) / sd^2 - 1
    shape1 <- mean * size
    shape2 <- (1 - mean) * size
  }
  function(u) qbeta(u, shape1, shape2)
}

# The mean and sd are those before truncation. It is worked out in the lower tail, which keeps its digits.
distribution$truncnormal <- function(mean, sd, min = -Inf, max = Inf) {
  if (sd == 0) return(fixed_at(mean))
  side <- if (min > mean) -1 else 1
  ends <- pnorm(side * (c(min, max) - mean) / sd)
  function(u) mean + side * sd * qnorm(ends[1] + u * diff(ends))
}

distribution$uniform <- function(min, max) function(u) qunif(u, min, max)

distribution$triangle <- function(lower, upper, peak) {
  width <- upper - lower
  function(u) {
    ifelse(u * width < peak - lower, lower + sqrt(u * width * (peak - lower)), upper - sqrt((1 - u) * width * (upper - peak)))
  }
}

distribution$logitnormal <- function(mu, sigma) function(u) plogis(qnorm(u, mu, sigma))

# The proportion, not the count.
distribution$binomial <- function(prob, size) function(u) qbinom(u, size, prob) / size

distribution$bernoulli <- function(p) function(u) qbinom(u, 1, p)

distribution$poisson <- function(mean) function(u) qpois(u, mean)

distribution$empirical <- function(table, column) {
  values <- sort(table[[column]])
  function(u) values[pmax(1, ceiling(u * length(values)))]
}

# Each patient's own draw from the distribution that x names, or their event time if x is a curve.
language$random <- function(x, ..., `.(luck)`) {
  u <- `.(luck)`()
  if (!is.character(x)) return(time_at_hazard(x, -log1p(-u)))
  make <- distribution[[x]]
  if (x == "empirical" || all(lengths(list(...)) == 1)) return(make(...)(u))
  mapply(function(.u, ...) if (anyNA(c(...))) NaN else make(...)(.u), .u = u, ...)
}

# By halving, where the curve cannot say. An event more than a million years away never comes.
time_at_hazard <- function(curve, wanted) {
  if (!is.null(curve$time_at)) return(curve$time_at(wanted))
  low <- 0 * wanted
  high <- low + 2^20
  for (i in 1:64) {
    middle <- (low + high) / 2
    later <- (curve$H(middle) < wanted) %in% TRUE
    low[later] <- middle[later]
    high[!later] <- middle[!later]
  }
  pick(curve$H(high) < wanted, Inf, high)
}

# A row a draw. The square root is taken of the correlations, so it exists for a singular matrix too.
multinormal <- function(draws, means, covariance) {
  sd <- sqrt(diag(covariance))
  correlation <- covariance / outer(sd, sd)
  correlation[!is.finite(correlation)] <- 0
  parts <- eigen(correlation, symmetric = TRUE)
  if (min(parts$values) < -1e-8) stop("These correlations or covariances cannot all hold at once.", call. = FALSE)
  root <- parts$vectors %*% (sqrt(pmax(0, parts$values)) * t(parts$vectors))
  t(means + sd * root %*% matrix(rnorm(draws * length(means)), length(means)))
}

# A vector of draws for each uncertain parameter. Arguments are worked out with all parameters at their base values.
draw_parameters <- function(model, draws) {
  scope <- scope_at(start_run(model, model$formulas, names(strategies)[1], 1), list())
  at_base <- function(formula, own = NULL) {
    eval(do.call(substitute, list(link(formula), lapply(c(base = own), as.name))), scope)
  }
  written <- Filter(Negate(is.null), lapply(parameters, `[[`, "distribution"))
  uniform <- lapply(written, function(each) runif(draws))
  tied <- unique(unlist(lapply(correlations, `[[`, "between")))
  if (length(tied) > 0) {
    rho <- diag(length(tied))
    for (pair in correlations) {
      at <- match(pair$between, tied)
      rho[rbind(at, rev(at))] <- pair$rho
    }
    uniform[tied] <- asplit(pnorm(multinormal(draws, numeric(length(tied)), rho)), 2)
  }
  drawn <- list()
  for (name in names(written)) {
    make <- distribution[[as.character(written[[name]][[1]])]]
    if (is.null(make)) stop("The distribution of ", name, " is not in this script. Add it to `distribution`.", call. = FALSE)
    drawn[[name]] <- do.call(make, lapply(as.list(written[[name]])[-1], at_base, name))(uniform[[name]])
  }
  for (group in joint) {
    if (group$kind == "samples") {
      table <- tables[[group$table]]
      columns <- intersect(names(table), names(parameters))
      drawn[columns] <- lapply(table[columns], rep_len, draws)
    } else if (group$kind == "multinormal") {
      means <- vapply(lapply(group$parameters, as.name), at_base, 0)
      drawn[group$parameters] <- asplit(multinormal(draws, means, group$covariance), 2)
    } else {
      # Dirichlet: gamma draws, on the log scale so that small counts do not underflow.
      logs <- lapply(lapply(group$counts, at_base), function(n) log(rgamma(draws, n + 1)) + log(runif(draws)) / n)
      sizes <- lapply(logs, function(each) exp(each - Reduce(pmax, logs)))
      drawn[group$parameters] <- lapply(sizes, `/`, Reduce(`+`, sizes))
    }
  }
  lapply(drawn, as.vector)
}
