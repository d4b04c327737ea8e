count_cycles <- function(run) {
  everyone <- rep(1, run$size)
  run$horizon <- checked(run, run$fixed$`(horizon)`, everyone, "the horizon", 2e-9)
  run$step <- checked(run, run$fixed$cycle_length, everyone, "the cycle length", 2e-9)
  run$cycles <- pick(run$step > 0, pmax(1, ceiling(run$horizon / run$step - 1e-9)), 1)
}

# Adds values for some people, who have a row for each lane and perhaps a column for each state_time.
pay <- function(run, values, scope, who, weights, place) {
  for (outcome in names(values)) {
    j <- match(outcome, names(outcomes))
    value <- checked(run, eval(values[[outcome]], scope), who, paste0(place, ", ", outcome))
    run$totals[, j] <- run$totals[, j] + .rowSums(value * who, run$size, length(who) / run$size) * weights[[j]]
  }
}

undiscounted <- function() rep(list(1), length(outcomes))

# Rolls a tree forward, pays its values, and gives the share that enters each state.
roll_tree <- function(run, scope) {
  nodes <- run$trees[[run$strategy]]
  levels <- each_of(nodes, "level")
  places <- paste("tree node", each_of(nodes, "name"))
  parents <- vapply(seq_along(nodes), function(i) max(0, which(levels[seq_len(i)] < levels[i])), 0)
  everyone <- rep(1, run$size)
  reached <- list(everyone)
  entering <- rep(list(0 * everyone), length(states))
  scopes <- list(scope)
  replaced <- list(list())
  for (i in seq_along(nodes)) {
    scope <- scopes[[i]]
    pay(run, nodes[[i]][["values"]], scope, reached[[i]], undiscounted(), places[i])
    for (state in match(nodes[[i]][["enter"]], names(states))) entering[[state]] <- entering[[state]] + reached[[i]]
    children <- which(parents == i)
    if (length(children) > 0) {
      given <- replaced[[i]]
      if (length(nodes[[i]][["with"]]) > 0) {
        # Below this node all other parameters are worked out again, from the values that it gives.
        given[names(nodes[[i]][["with"]])] <- lapply(nodes[[i]][["with"]], eval, scope)
        scope <- lazily(run$formulas[!names(run$formulas) %in% c(names(given), "cycle_length")], given, scopes[[1]])
      }
      scopes[children] <- list(scope)
      replaced[children] <- list(given)
      branches <- shares(run, lapply(nodes[children], `[[`, "probability"), scope, everyone, places[children], FALSE)
      reached[children] <- lapply(branches, `*`, reached[[i]])
    }
  }
  entering
}

# The people in each state at time 0. It also starts the count of people.
starters <- function(run, scope) {
  everyone <- rep(1, run$size)
  run$people <- everyone
  if (length(trees) > 0) return(roll_tree(run, scope))
  initial <- lapply(run$states, function(state) eval(state[["initial"]], scope))
  if (all(lengths(initial) == 0)) initial[[1]] <- 1
  is_rest <- vapply(initial, inherits, NA, "complement")
  for (i in which(!is_rest)) {
    given <- if (is.null(initial[[i]])) 0 else initial[[i]]
    initial[[i]] <- checked(run, given, everyone, paste("the initial people of", names(states)[i]), 0)
  }
  if (any(is_rest)) {
    initial[is_rest] <- list(checked(run, 1 - Reduce(`+`, initial[!is_rest], 0), everyone, "the initial C", 0))
  }
  run$people <- Reduce(`+`, initial)
  initial
}

# The people who join each state in this cycle.
joiners <- function(run, scope) {
  running <- run$cycle <= run$cycles
  lapply(run$states, function(state) {
    if (is.null(state[["inflow"]])) 0 else running * checked(run, eval(state[["inflow"]], scope), running, "an inflow", 0)
  })
}

# For each outcome, this cycle's yearly discount rate as a continuous one.
discount_forces <- function(run, scope) {
  lapply(run$discount_rates, function(rate) {
    rate <- eval(rate, scope)
    checked(run, if (settings$discounting == "annual") log1p(rate) else rate, run$cycle <= run$cycles, "a discount rate")
  })
}

# For each outcome, the discounted weights of this cycle's joiners, start members, end members and events.
cycle_weights <- function(run, scope) {
  first <- if (run$cycle == 1) undiscounted() else run$discount
  half <- lapply(discount_forces(run, scope), function(force) exp(-force * run$step / 2))
  middle <- Map(`*`, first, half)
  last <- run$discount <- Map(`*`, middle, half)
  a <- switch(settings$counting, start = 1, end = 0, half_cycle = 1 / 2,
    simpson = if (run$cycle %% 2 == 0) 2 / 3 else pick(run$cycle == run$cycles, 1 / 2, 1 / 3)
  )
  points <- list(start = first, middle = middle, end = last)
  at <- vapply(outcomes, function(outcome) c(outcome[["discount_at"]], settings$discount_at)[1], "")
  factors <- function(matching) lapply(seq_along(at), function(j) points[[if (at[j] == "matching") matching else at[j]]][[j]])
  usual <- factors(if (settings$counting %in% c("half_cycle", "simpson")) "middle" else "end")
  span <- if (settings$values_per == "year") run$step else 1
  list(
    joining = first,
    event = if (settings$one_off_discount_at == "usual") usual else points[[settings$one_off_discount_at]],
    start = lapply(factors("start"), `*`, a * span),
    end = lapply(factors("end"), `*`, (1 - a) * span)
  )
}

pay_entry <- function(run, state, scope, who, weights) {
  pay(run, run$states[[state]][["entry_values"]], scope, who, weights, paste("entry to", names(states)[state]))
}

pay_start <- function(run, scope, who, weights) {
  pay(run, run$strategies[[run$strategy]][["start_values"]], scope, who, weights, "the start values")
}

# One cycle through the transitions' probabilities. Those who stay grow older; those who move start again at 1.
move_by_probabilities <- function(run, members, scope, weights) {
  lanes <- seq_len(run$size)
  moved <- rep(list(numeric(run$size)), length(members))
  for (step in run$exits) {
    arriving <- rep(list(0), length(members))
    for (state in which(lengths(step) > 0)) {
      who <- members[[state]]
      who[lanes] <- who[lanes] + moved[[state]]
      p <- chances(run, step[[state]], scope, who)
      leaving <- numeric(length(who))
      for (i in seq_along(p)) {
        move <- step[[state]][[i]]
        taking <- who * p[[i]]
        pay(run, move$values, scope, taking, weights, move$place)
        if (move$to == state) next
        leaving <- leaving + p[[i]]
        taking <- .rowSums(taking, run$size, ncol(who))
        pay_entry(run, move$to, scope, taking, weights)
        arriving[[move$to]] <- arriving[[move$to]] + taking
      }
      members[[state]] <- members[[state]] * (1 - leaving)
      moved[[state]] <- moved[[state]] * (1 - leaving[lanes])
    }
    moved <- Map(`+`, moved, arriving)
  }
  Map(function(stayed, new, depth) {
    if (depth == 1) return(stayed + new)
    older <- cbind(new, stayed)
    if (ncol(older) <= depth) return(older)
    older[, depth] <- older[, depth] + older[, depth + 1]
    older[, seq_len(depth), drop = FALSE]
  }, members, moved, run$depths)
}

# One cycle of exp(Q t), by its series over spans short enough for that. The same terms give the exact person-time.
flow_by_rates <- function(x, from, to, rates, step) {
  change <- outer(to, seq_len(ncol(x)), `==`) - outer(from, seq_len(ncol(x)), `==`)
  spans <- max(1, ceiling(max(rowsum(t(rates * step), from))))
  span <- step / spans
  person_time <- 0
  for (i in seq_len(spans)) {
    term <- x
    for (n in 1:40) {
      person_time <- person_time + term * span / n
      term <- (term[, from, drop = FALSE] * rates) %*% change * span / n
      x <- x + term
      if (max(abs(term)) <= 1e-17 * max(x)) break
    }
  }
  list(people = x, person_time = person_time)
}

move_by_rates <- function(run, members, scope, weights) {
  running <- run$cycle <= run$cycles
  rates <- do.call(cbind, lapply(run$moves, function(move) running * checked(run, eval(move$formula, scope), running, move$place, 0)))
  flow <- flow_by_rates(do.call(cbind, members), each_of(run$moves, "from"), each_of(run$moves, "to"), rates, run$step)
  for (i in seq_along(run$moves)) {
    move <- run$moves[[i]]
    events <- rates[, i] * flow$person_time[, move$from]
    pay(run, move$values, scope, events, weights, move$place)
    if (move$to != move$from) pay_entry(run, move$to, scope, events, weights)
  }
  lapply(seq_along(members), function(state) flow$people[, state, drop = FALSE])
}

# One cycle of partitioned survival. A curve that lies above a later one is capped at it.
move_by_curves <- function(run, members, scope, weights) {
  last <- length(members)
  running <- run$cycle <= run$cycles
  if (run$cycle == 1) run$survival <- rep(list(1), last - 1)
  for (state in seq_len(last - 1)) {
    hazard <- eval(run$states[[state]][["curve"]], scope)$between((run$cycle - 1) * run$step, run$cycle * run$step)
    place <- paste("the curve of", names(states)[state])
    run$survival[[state]] <- run$survival[[state]] * checked(run, exp(-hazard), running, place)
  }
  bounds <- c(0, Reduce(pmin, c(run$survival, list(rep(1, run$size))), accumulate = TRUE, right = TRUE))
  after <- lapply(seq_len(last), function(state) cbind(running * run$people * (bounds[[state + 1]] - bounds[[state]])))
  pay_entry(run, last, scope, after[[last]] - members[[last]], weights)
  after
}

# For each state, the highest state_time that its formulas tell apart.
stay_depths <- function(run) {
  vapply(seq_along(states), function(state) {
    exits <- Filter(function(move) move$from == state, run$moves)
    formulas <- c(run$states[[state]][["values"]], lapply(exits, `[[`, "formula"), do.call(c, lapply(exits, function(move) c(move$values, move$set))))
    if (uses_any(formulas, run$by_stay)) run$limits[[state]] else 1
  }, 0)
}

# A state's members are a matrix: a row for each lane, and a column for each state_time that its formulas tell apart.
run_cohort <- function(run) {
  count_cycles(run)
  run$depths <- stay_depths(run)
  move <- if (settings$type == "partitioned_survival") move_by_curves else if (run$by_rates) move_by_rates else move_by_probabilities
  count <- function(weights) {
    for (state in seq_along(members)) {
      pay(run, run$states[[state]][["values"]], scope, members[[state]], weights, paste("state", names(states)[state]))
    }
  }
  scope <- scope_at(run, list())
  members <- lapply(starters(run, scope), cbind)
  pay_start(run, scope, run$people, undiscounted())
  for (state in seq_along(members)) pay_entry(run, state, scope, members[[state]], undiscounted())
  for (cycle in seq_len(max(run$cycles))) {
    run$cycle <- cycle
    depth <- min(cycle + 1, max(run$depths))
    scope <- scope_at(run, list(model_time = cycle, state_time = if (depth == 1) 1 else rep(1:depth, each = run$size)))
    weights <- cycle_weights(run, scope)
    if (cycle > min(run$cycles)) members <- lapply(members, `*`, cycle <= run$cycles)
    if (settings$inflow_counted_from == "end") count(weights$start)
    inflow <- joiners(run, scope)
    for (state in which(vapply(inflow, sum, 0) > 0)) {
      members[[state]][, 1] <- members[[state]][, 1] + inflow[[state]]
      run$people <- run$people + inflow[[state]]
      pay_start(run, scope, inflow[[state]], weights$joining)
      pay_entry(run, state, scope, inflow[[state]], weights$joining)
    }
    if (settings$inflow_counted_from == "start") count(weights$start)
    members <- move(run, members, scope, weights$event)
    count(weights$end)
  }
}

run_tree <- function(run) {
  scope <- scope_at(run, list())
  starters(run, scope)
  pay_start(run, scope, run$people, undiscounted())
}
