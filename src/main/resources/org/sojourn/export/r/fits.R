# What a fit's name stands for. `drawn` has a row for each parameter set: coefficients, or a resample's counts.
fit_value <- function(fit, drawn = NULL) {
  if (fit$kind == "kaplan_meier") return(kaplan_meier(fit, drawn))
  if (is.null(drawn)) drawn <- rbind(fit$coefficients)
  fit$coefficients <- lapply(seq_len(ncol(drawn)), function(j) unname(drawn[, j]))
  class(fit) <- "fit"
  if (length(fit$covariates) == 0 && fit$kind != "multinomial") language$predict(fit) else fit
}

# The fit comes first, then its covariates by name.
language$predict <- function(...) {
  fit <- ..1
  if (!inherits(fit, "fit")) return(fit)
  given <- list(...)[-1]
  terms <- list()
  for (name in names(fit$covariates)) {
    levels <- fit$covariates[[name]]
    code <- match(given[[name]], levels)
    terms <- c(terms, if (is.null(levels)) given[name] else lapply(seq_along(levels)[-1], `==`, code))
  }
  b <- fit$coefficients
  effect <- function(after) Reduce(`+`, Map(`*`, terms, b[after + seq_along(terms)]), 0)
  if (fit$kind == "survival") return(fitted_curve(fit, b, effect(length(b) - length(terms))))
  if (fit$kind == "linear") return(b[[1]] + effect(1))
  level <- match(given[["level"]], fit$levels)
  log_odds <- 0 * level
  for (i in seq_along(fit$levels)[-1]) {
    intercept <- (i - 2) * (1 + length(terms)) + 1
    log_odds <- pick(level == i, b[[intercept]] + effect(intercept), log_odds)
  }
  log_odds
}

# Coefficients have flexsurv's names and scale. The covariates add `shift` to the one at `location`.
fitted_curve <- function(fit, b, shift) {
  own <- unname(as.list(b[seq_along(fit$logged)]))
  own[[fit$location]] <- own[[fit$location]] + shift
  own[fit$logged] <- lapply(own[fit$logged], exp)
  curve <- if (fit$distribution == "spline") {
    spline_curve(own, as.list(fit$knots), fit$scale, level = TRUE)
  } else {
    do.call(language[[fit$distribution]], own)
  }
  in_years(curve, fit$unit)
}

# A resample's curve ends as that of the whole data does.
kaplan_meier <- function(fit, counts) {
  times <- sort(unique(fit$time[fit$event == 1]))
  step <- findInterval(fit$time, times)
  estimate <- function(count) {
    by_step <- function(x) tabulate(rep(step, x), length(times))
    cumprod(1 - by_step(count * fit$event) / pmax(1, rev(cumsum(rev(by_step(count))))))
  }
  whole <- estimate(rep(1, length(step)))
  survival <- if (is.null(counts)) rbind(whole) else matrix(apply(counts, 1, estimate), nrow(counts), byrow = TRUE)
  ends <- any(whole == 0)
  if (ends) survival[, length(times)] <- 0
  in_years(step_curve(times, survival, if (ends) Inf else max(fit$time)), fit$unit)
}

# A matrix for each uncertain fit, with a row a draw. Kaplan-Meier curves of one table share each resample.
draw_fits <- function(draws) {
  resamples <- list()
  drawn <- list()
  for (name in names(fits)) {
    fit <- fits[[name]]
    if (fit$uncertainty == "normal") {
      drawn[[name]] <- multinormal(draws, fit$coefficients, fit$covariance)
    } else if (fit$uncertainty == "bootstrap" && !is.null(fit$resamples)) {
      drawn[[name]] <- do.call(rbind, lapply(rep_len(fit$resamples, draws), function(counts) strtoi(strsplit(counts, "")[[1]], 36)))
    } else if (fit$uncertainty == "bootstrap" && fit$kind == "kaplan_meier") {
      if (is.null(resamples[[fit$table]])) resamples[[fit$table]] <- t(rmultinom(draws, fit$table_rows, rep(1, fit$table_rows)))
      drawn[[name]] <- resamples[[fit$table]][, fit$row, drop = FALSE]
    } else if (fit$uncertainty == "bootstrap") {
      drawn[[name]] <- fit$refitted[rep_len(seq_len(nrow(fit$refitted)), draws), , drop = FALSE]
    }
  }
  drawn
}
