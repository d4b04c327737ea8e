# Ties each call in a formula to its function, so that a parameter may be named like a function.
link <- function(x) {
  if (is.list(x)) return(lapply(x, link))
  if (!is.call(x)) return(x)
  name <- as.character(x[[1]])
  as_in_r <- c("(", "*", "/", "^", "!", "&", "|", "exp", "log10", "sqrt", "abs", "pnorm", "qnorm")
  fun <- if (name %in% as_in_r) get(name, asNamespace("stats")) else c(despite_rounding, language)[[name]]
  if (is.null(fun)) stop("The function ", name, "() is not in this script. Add it to `language`.", call. = FALSE)
  arguments <- lapply(as.list(x)[-1], link)
  for (needed in intersect(c(".(luck)", ".strategy", ".cycle_length"), names(formals(fun)))) {
    arguments[[needed]] <- as.name(substring(needed, 2))
  }
  as.call(c(list(fun), arguments))
}

# The name under which a formula keeps its base value while an analysis varies it.
unvaried <- function(name) paste("(base)", name)

# The years that have passed when a cycle starts, made whole where only rounding keeps them from it.
years_before <- function(cycle, cycle_length) {
  years <- (cycle - 1) * cycle_length
  pick(abs(years - round(years)) <= 1e-9, round(years), years)
}

# The model as it is written above, made ready to run.
read_model <- function() {
  formulas <- link(c(
    lapply(parameters, `[[`, "value"),
    list(`(horizon)` = settings$horizon, cycle_length = settings$cycle_length, markov_cycle = quote(model_time))
  ))
  if (settings$type != "individual") {
    formulas$years <- as.call(list(years_before, quote(model_time), quote(cycle_length)))
    formulas$state_years <- as.call(list(years_before, quote(state_time), quote(cycle_length)))
  }
  for (name in names(fits)) formulas[[name]] <- fit_value(fits[[name]])
  to_base <- lapply(setNames(unvaried(names(formulas)), names(formulas)), as.name)
  at_base <- function(formula, own = NULL) do.call(substitute, list(formula, c(to_base, base = unname(to_base[own]))))
  moves <- lapply(link(transitions), function(move) {
    kind <- intersect(c("probability", "log_odds", "rate", "time", "at"), names(move))
    list(
      place = paste("transition", move$from, "->", move$to), kind = kind, formula = move[[kind]],
      from = match(move$from, names(states)), to = match(move$to, names(states)), step = c(move[["step"]], 1)[1],
      forward = identical(move[["clock"]], "forward"), values = move[["values"]], set = move[["set"]],
      within_stay = isTRUE(move[["stay"]] == 1)
    )
  })
  for (i in seq_along(moves)) moves[[i]]$number <- i
  steps <- sort(unique(each_of(moves, "step")))
  rates <- lapply(outcomes, function(outcome) {
    by_role <- switch(outcome$role, cost = settings$discount_costs, effect = settings$discount_effects, 0)
    if (is.null(outcome[["discount"]])) by_role else outcome[["discount"]]
  })
  list(
    formulas = c(formulas, setNames(lapply(formulas, at_base), unvaried(names(formulas)))), at_base = at_base,
    strategies = link(strategies), states = link(states), trackers = link(trackers), trees = link(trees),
    discount_rates = link(rates), moves = moves, by_rates = "rate" %in% each_of(moves, "kind"),
    limits = vapply(states, function(state) c(state[["state_time_limit"]], Inf)[1], 0),
    # By step and then by state, the transitions that lead out.
    exits = lapply(steps, function(step) {
      lapply(seq_along(states), function(state) Filter(function(move) move$from == state && move$step == step, moves))
    })
  )
}

each_of <- function(things, field) unlist(lapply(things, `[[`, field))

# The names, with those of all formulas that use them, directly or not.
dependents <- function(formulas, found) {
  uses <- lapply(Filter(is.language, formulas), all.vars)
  users <- rep(names(uses), lengths(uses))
  uses <- unlist(uses, use.names = FALSE)
  repeat {
    more <- setdiff(users[uses %in% found], found)
    if (length(more) == 0) return(found)
    found <- c(found, more)
  }
}

uses_any <- function(formulas, names) any(unlist(lapply(formulas, all.vars)) %in% names)

# An environment in which each formula is worked out once, when it is first needed: as R treats default arguments.
lazily <- function(formulas, values, parent) {
  as.function(c(formulas, list(as.call(list(environment)))), envir = list2env(values, parent = parent))()
}

# One strategy's run. Its `size` lanes are the parameter sets and population rows that are worked out side by side.
start_run <- function(model, formulas, strategy, size) {
  run <- list2env(model)
  run$strategy <- strategy
  run$size <- size
  run$by_stay <- dependents(formulas, c("state_time", "state_years"))
  run$by_cycle <- dependents(formulas, c("model_time", "years"))
  changes <- names(formulas) %in% dependents(formulas, c(run$by_stay, run$by_cycle, names(trackers)))
  given <- c(tables, list(strategy = strategy, C = structure(NaN, class = "complement")))
  run$fixed <- lazily(formulas[!changes], given, emptyenv())
  run$changing <- formulas[changes]
  run$formulas <- formulas
  run$faults <- rep(NA_character_, size)
  run$cycle <- 1
  run$totals <- matrix(0, size, length(outcomes))
  run
}

# Where formulas are worked out at some moment; by default, the start.
scope_at <- function(run, moment) {
  start <- list(model_time = 1, state_time = 1, years = 0, state_years = 0)
  lazily(run$changing, c(moment, start[!names(start) %in% names(moment)]), run$fixed)
}

# Notes the first fault in each lane. A value matters only where there is someone, and is 0 where it is at fault.
checked <- function(run, value, who, place, low = -Inf, high = Inf) {
  value <- rep_len(as.numeric(value), length(who))
  ok <- is.finite(value) & value >= low - 1e-9 & value <= high + 1e-9
  if (all(ok)) return(value)
  wrong <- rev(which(!ok & who > 0))
  lanes <- (wrong - 1) %% run$size + 1
  first <- is.na(run$faults[lanes])
  shown <- value[wrong[first]]
  run$faults[lanes[first]] <- paste0(
    place, " in strategy ", run$strategy, ", cycle ", run$cycle, ": ",
    ifelse(is.finite(shown), paste(signif(shown, 6), "is not between", low, "and", high), "this is not a finite number")
  )
  value[!ok] <- 0
  value
}

# Probabilities that divide up the same people. One may be C; without it they add up to 1, unless the rest may stay.
shares <- function(run, formulas, scope, who, places, rest_may_stay) {
  values <- lapply(formulas, eval, scope)
  is_rest <- vapply(values, inherits, NA, "complement")
  for (i in which(!is_rest)) values[[i]] <- checked(run, values[[i]], who, places[i], 0, 1)
  rest <- 1 - Reduce(`+`, values[!is_rest], 0)
  rest <- checked(run, rest, who, paste("what is left by", toString(places)), 0, as.numeric(rest_may_stay || any(is_rest)))
  values[is_rest] <- list(rest)
  values
}

# The probability of each way out of a state. Log-odds are against staying.
chances <- function(run, exits, scope, who) {
  if (exits[[1]]$kind == "probability") {
    stays <- any(each_of(exits, "to") == exits[[1]]$from)
    return(shares(run, lapply(exits, `[[`, "formula"), scope, who, each_of(exits, "place"), !stays))
  }
  log_odds <- lapply(exits, function(move) checked(run, eval(move$formula, scope), who, move$place))
  largest <- Reduce(pmax, log_odds, 0)
  odds <- lapply(log_odds, function(x) exp(x - largest))
  lapply(odds, `/`, Reduce(`+`, odds, exp(-largest)))
}
