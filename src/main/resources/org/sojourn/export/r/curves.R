# A curve is its cumulative hazard H(t) = -log S(t). It may also know the hazard between two times, the time at which
# H reaches a value, and the times at which it has corners.
new_curve <- function(hazard, between = NULL, time_at = NULL, corners = list()) {
  H <- function(t) if (isTRUE(all(t >= 0))) hazard(t) else pick(t < 0, 0, hazard(pmax(t, 0)))
  if (is.null(between)) {
    between <- function(from, to) {
      before <- pick(from <= 0, 0, H(from))
      pick(before == Inf, Inf, pmax(0, H(to) - before))
    }
  }
  structure(list(H = H, between = between, time_at = time_at, corners = corners), class = "curve")
}

# Seven cycles of 1/12 must reach a step at seven months, whichever way their product rounds.
nudge <- 1 + 1e-11

either_curve <- function(test, yes, no) {
  if (!inherits(yes, "curve")) yes <- new_curve(function(t) NaN * t)
  if (!inherits(no, "curve")) no <- new_curve(function(t) NaN * t)
  force(test)
  new_curve(
    function(t) pick(test, yes$H(t), no$H(t)),
    function(from, to) pick(test, yes$between(from, to), no$between(from, to)),
    corners = c(yes$corners, no$corners)
  )
}

language$apply_af <- function(curve, af) {
  af <- positive(af)
  new_curve(
    function(t) curve$H(t / af),
    function(from, to) curve$between(from / af, to / af),
    if (!is.null(curve$time_at)) function(H) af * curve$time_at(H),
    lapply(curve$corners, `*`, af)
  )
}

in_years <- function(curve, unit) {
  per_year <- c(years = 1, months = 12, weeks = 365.25 / 7, days = 365.25)[[unit]]
  if (per_year == 1) curve else language$apply_af(curve, 1 / per_year)
}

language$exponential <- function(rate, unit = "years") {
  rate <- not_negative(rate)
  in_years(new_curve(function(t) rate * t, time_at = function(H) H / abs(rate)), unit)
}

language$weibull <- function(shape, scale, unit = "years") {
  scale <- only_if(shape > 0 & scale > 0, scale)
  in_years(new_curve(function(t) (t / scale)^shape, time_at = function(H) scale * H^(1 / shape)), unit)
}

language$weibull_ph <- function(shape, scale, unit = "years") {
  scale <- only_if(shape > 0 & scale >= 0, scale)
  in_years(new_curve(function(t) scale * t^shape, time_at = function(H) (H / scale)^(1 / shape)), unit)
}

language$gompertz <- function(shape, rate, unit = "years") {
  rate <- not_negative(rate)
  in_years(new_curve(
    function(t) pick(shape == 0 | rate == 0, rate * t, rate * expm1(shape * t) / shape),
    time_at = function(H) pick(shape == 0, H / rate, log1p(pmax(-1, shape * H / rate)) / shape)
  ), unit)
}

language$lognormal <- function(meanlog, sdlog, unit = "years") {
  sdlog <- positive(sdlog)
  in_years(new_curve(
    function(t) -plnorm(t, meanlog, sdlog, lower.tail = FALSE, log.p = TRUE),
    time_at = function(H) qlnorm(-H, meanlog, sdlog, lower.tail = FALSE, log.p = TRUE)
  ), unit)
}

language$loglogistic <- function(shape, scale, unit = "years") {
  scale <- only_if(shape > 0 & scale > 0, scale)
  in_years(new_curve(function(t) log1p((t / scale)^shape), time_at = function(H) scale * expm1(H)^(1 / shape)), unit)
}

language$gamma <- function(shape, rate, unit = "years") {
  rate <- only_if(shape > 0 & rate > 0, rate)
  in_years(new_curve(function(t) -pgamma(t, shape, rate, lower.tail = FALSE, log.p = TRUE)), unit)
}

# Prentice's form, which is log-normal at Q = 0.
language$gengamma <- function(mu, sigma, Q, unit = "years") {
  in_years(new_curve(function(t) {
    w <- (log(t) - mu) / positive(sigma)
    x <- exp(Q * w) / Q^2
    tail <- pick(Q > 0, pgamma(x, 1 / Q^2, lower.tail = FALSE, log.p = TRUE), pgamma(x, 1 / Q^2, log.p = TRUE))
    -pick(abs(Q) < 1e-7, pnorm(w, lower.tail = FALSE, log.p = TRUE), tail)
  }), unit)
}

# Royston and Parmar's spline in log time. Where survival would rise, it is held level if `level`, and else refused.
spline_curve <- function(gamma, knots, scale, level) {
  last <- knots[[length(knots)]]
  cubic <- function(x, power) {
    total <- 0
    for (j in seq_along(gamma)[-(1:2)]) {
      share <- (last - knots[[j - 1]]) / (last - knots[[1]])
      total <- total + gamma[[j]] * (pmax(0, x - knots[[j - 1]])^power - share * pmax(0, x - knots[[1]])^power)
    }
    total
  }
  slope <- function(x) gamma[[2]] + 3 * cubic(x, 2)
  value <- function(x) gamma[[1]] + gamma[[2]] * pmin(x, last) + cubic(pmin(x, last), 3) + slope(last) * pmax(0, x - last)
  # Between two knots the slope is a parabola; its roots are where the spline turns.
  turns <- list()
  for (i in seq_along(knots)[-1]) {
    left <- knots[[i - 1]]
    width <- knots[[i]] - left
    c0 <- slope(left)
    a <- 2 * (c0 + slope(left + width) - 2 * slope(left + width / 2))
    b <- slope(left + width) - c0 - a
    q <- -(b + pick(b < 0, -1, 1) * sqrt(b^2 - 4 * a * c0)) / 2
    for (root in list(q / a, c0 / q)) {
      inside <- is.finite(root) & root >= 0 & root <= 1
      if (any(inside)) turns <- c(turns, list(pick(inside, left + root * width, Inf)))
    }
  }
  first_turn <- Reduce(pmin, turns, Inf)
  valid <- if (level) gamma[[2]] > 0 | first_turn < Inf else gamma[[2]] > 0 & first_turn == Inf
  start <- pick(gamma[[2]] > 0, -Inf, first_turn)
  new_curve(function(t) {
    x <- log(t)
    z <- pick(x < start, value(start) + x - start, value(x))
    for (turn in turns) z <- pick(turn < x, pmax(z, value(turn)), z)
    only_if(valid, switch(scale,
      hazard = exp(z),
      odds = -plogis(z, lower.tail = FALSE, log.p = TRUE),
      normal = -pnorm(z, lower.tail = FALSE, log.p = TRUE)
    ))
  }, corners = lapply(c(knots, turns), exp))
}

language$spline <- function(gamma, knots, scale = "hazard", unit = "years") {
  in_years(spline_curve(items(gamma), items(knots), scale, level = FALSE), unit)
}

# The integral of f over each of `size` spans, by the tanh-sinh rule, which copes with steep ends.
integral <- function(f, from, to, size) {
  u <- seq(-3.25, 3.25, by = 1 / 12)
  nodes <- plogis(pi * sinh(u))
  weights <- pi * cosh(u) * dlogis(pi * sinh(u)) / 12
  heights <- f(from + (to - from) * rep(nodes, each = size))
  (to - from) * drop(matrix(heights, size) %*% weights)
}

language$fractional_polynomial <- function(gamma, powers, unit = "years") {
  gamma <- items(gamma)
  powers <- items(powers)
  per_log_time <- function(x) {
    total <- gamma[[1]] + x
    for (j in seq_along(powers)) {
      logs <- Reduce(`+`, lapply(powers[seq_len(j - 1)], `==`, powers[[j]]), powers[[j]] == 0)
      exponent <- powers[[j]] * x
      total <- total + gamma[[j + 1]] * exp(pick(exponent < 300, exponent, 300 + 30 * log(exponent / 300))) * x^logs
    }
    exp(total)
  }
  edges <- c(-680, -256, -96, -48, -24, -12, -6, -3, -1, 0)
  in_years(new_curve(function(t) {
    size <- max(length(t), lengths(gamma), lengths(powers))
    total <- 0
    for (i in seq_along(edges)[-1]) total <- total + integral(per_log_time, log(t) + edges[i - 1], log(t) + edges[i], size)
    only_if(per_log_time(-704) < exp(-20), pick(t == 0, 0, total))
  }), unit)
}

language$piecewise_exponential <- function(times, rates, unit = "years") {
  times <- items(times)
  rates <- items(rates)
  ends <- c(times[-1], Inf)
  in_years(new_curve(function(t) {
    Reduce(`+`, Map(function(from, to, rate) not_negative(rate) * pmax(0, pmin(t, to) - from) + 0 * positive(to > from), times, ends, rates))
  }, corners = times), unit)
}

language$fixed_time <- function(t, unit = "years") {
  at <- not_negative(t)
  in_years(new_curve(function(t) pick(t * nudge >= at, Inf, 0), time_at = function(H) at + 0 * H, corners = list(at)), unit)
}

# Survival has a column for each time, and one row or a row for each parameter set.
step_curve <- function(times, survival, known_until = Inf) {
  hazards <- cbind(0, -log(survival))
  new_curve(function(t) {
    passed <- findInterval(t * nudge, times)
    only_if(t <= known_until * nudge, hazards[seq_len(nrow(hazards)) + nrow(hazards) * passed])
  }, corners = as.list(times))
}

language$survival_table <- function(table, unit = "years") {
  rows <- order(table[["time"]], -table[["survival"]])
  in_years(step_curve(table[["time"]][rows], rbind(table[["survival"]][rows])), unit)
}

# The table comes first; the age and any keys are named.
language$life_table <- function(..., age, value = "qx") {
  table <- ..1
  choices <- c(list(value), list(...)[-1])
  choices <- lapply(choices, rep_len, max(lengths(choices)))
  kind <- do.call(paste, c(unname(choices), sep = "\r"))
  rest_of_life <- function(first) {
    rows <- order(table[["age"]])
    for (key in names(choices)[-1]) rows <- rows[which(table[[key]][rows] == choices[[key]][first])]
    ages <- table[["age"]][rows]
    if (length(rows) == 0 || anyDuplicated(ages)) return(new_curve(function(t) NaN * t))
    rates <- -log1p(-probability(table[[choices[[1]][first]]][rows]))
    at_start <- cumsum(c(0, head(rates, -1) * diff(ages)))
    up_to <- function(x) {
      band <- pmax(1, findInterval(x / nudge, ages, left.open = TRUE))
      at_start[band] + pick(x > ages[band], rates[band] * (x - ages[band]), 0)
    }
    spent <- only_if(age >= ages[1], up_to(age))
    new_curve(function(t) pick(spent == Inf, Inf, up_to(age + t) - spent), corners = lapply(ages, `-`, age))
  }
  curve <- rest_of_life(1)
  for (first in which(!duplicated(kind))[-1]) curve <- either_curve(kind == kind[first], rest_of_life(first), curve)
  curve
}

language$apply_hr <- function(curve, hr) {
  hr <- not_negative(hr)
  new_curve(
    function(t) pick(hr == 0, 0, hr * curve$H(t)),
    function(from, to) pick(hr == 0, 0, hr * curve$between(from, to)),
    if (!is.null(curve$time_at)) function(H) pick(hr == 0, Inf, curve$time_at(H / hr)),
    curve$corners
  )
}

language$apply_or <- function(curve, or) {
  new_curve(function(t) {
    log_odds <- qlogis(-curve$H(t), lower.tail = FALSE, log.p = TRUE) + log(positive(or))
    -plogis(log_odds, lower.tail = FALSE, log.p = TRUE)
  }, corners = curve$corners)
}

language$apply_shift <- function(curve, shift) {
  new_curve(function(t) curve$H(t - shift), corners = lapply(c(0, curve$corners), `+`, shift))
}

# The curves among some arguments, and the numbers, which stand last unless they are named.
curves_and_numbers <- function(given, named) {
  is_curve <- vapply(given, inherits, NA, "curve")
  list(curves = given[is_curve], numbers = items(if (is.null(named)) given[!is_curve] else named))
}

language$join <- function(..., at = NULL) {
  given <- curves_and_numbers(items(...), at)
  two <- function(first, i) {
    force(first)
    second <- given$curves[[i + 1]]
    at <- not_negative(given$numbers[[i]])
    new_curve(
      function(t) pick(t <= at * nudge, first$H(t), first$H(at) + second$between(at, t)),
      function(from, to) {
        pick(to <= at * nudge, first$between(from, to), first$between(pmin(from, at), at) + second$between(pmax(from, at), to))
      },
      corners = c(first$corners, list(at), second$corners)
    )
  }
  Reduce(two, seq_along(given$numbers), given$curves[[1]])
}

language$mix <- function(..., weights = NULL) {
  given <- curves_and_numbers(items(...), weights)
  shares <- lapply(given$numbers, function(weight) not_negative(weight) / Reduce(`+`, given$numbers))
  new_curve(function(t) {
    hazards <- Map(function(curve, share) pick(share == 0, Inf, curve$H(t)), given$curves, shares)
    least <- Reduce(pmin, hazards)
    left <- Reduce(`+`, Map(function(H, share) share * exp(least - H), hazards, shares))
    pick(least == Inf, Inf, least - log(left))
  }, corners = do.call(c, lapply(given$curves, `[[`, "corners")))
}

language$add_hazards <- function(...) {
  curves <- items(...)
  new_curve(
    function(t) Reduce(`+`, lapply(curves, function(curve) curve$H(t))),
    function(from, to) Reduce(`+`, lapply(curves, function(curve) curve$between(from, to))),
    corners = do.call(c, lapply(curves, `[[`, "corners"))
  )
}

# In each cycle, the larger of two hazards.
language$max_hazard <- function(a, b, .cycle_length) {
  step <- .cycle_length
  larger <- function(from, to) pmax(a$between(from, to), b$between(from, to))
  totals <- NULL
  whole <- new_curve(function(t) {
    done <- pmax(0, ceiling(t / step - 1e-9) - 1)
    if (is.null(totals)) totals <<- matrix(0, length(larger(0, step)))
    while (ncol(totals) <= max(0, done, na.rm = TRUE)) {
      k <- ncol(totals)
      totals <<- cbind(totals, totals[, k] + larger((k - 1) * step, k * step))
    }
    totals[seq_len(nrow(totals)) + nrow(totals) * done] + larger(done * step, t)
  })
  new_curve(whole$H, function(from, to) {
    in_one_cycle <- abs(from / step - round(from / step)) < 1e-9 & to - from < step * (1 + 1e-9)
    if (isTRUE(all(in_one_cycle))) larger(from, to) else pick(in_one_cycle, larger(from, to), whole$between(from, to))
  }, corners = c(a$corners, b$corners, lapply(seq_len(ceiling(150 / min(step))), `*`, step)))
}

language$compute_surv <- function(curve, time, .cycle_length) {
  -expm1(-curve$between((time - 1) * .cycle_length, time * .cycle_length))
}

language$survival_at <- function(curve, t) exp(-curve$H(t))

language$rmst <- function(curve, t) {
  t <- not_negative(t)
  size <- length(curve$H(t) + t)
  corners <- Filter(function(corner) any(corner > 0 & corner < t, na.rm = TRUE), curve$corners)
  edges <- c(lapply(c(0, 8^(-5:-2), 1:8 / 8), `*`, t), lapply(corners, function(corner) pmax(0, pmin(corner, t))))
  edges <- apply(do.call(cbind, lapply(edges, rep_len, size)), 1, sort, na.last = TRUE)
  rough <- function(from, to) integral(function(u) exp(-curve$H(u)), from, to, size)
  # Halving finds the corners that a curve does not know of, as where two hazards cross.
  area <- function(from, to, whole = rough(from, to), halvings = 6) {
    middle <- (from + to) / 2
    left <- rough(from, middle)
    right <- rough(middle, to)
    if (halvings == 0 || !any(abs(left + right - whole) > 1e-10 * whole, na.rm = TRUE)) return(left + right)
    area(from, middle, left, halvings - 1) + area(middle, to, right, halvings - 1)
  }
  Reduce(`+`, lapply(2:nrow(edges), function(i) area(edges[i - 1, ], edges[i, ])))
}
