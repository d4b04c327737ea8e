# Shares out the run's patients between the ways into the model. State 0 is a leaf of the tree that goes no further.
admit <- function(run) {
  count_cycles(run)
  run$seed <- sum(as.numeric(.Random.seed[3:6]), na.rm = TRUE)
  scope <- scope_at(run, list())
  initial <- unlist(starters(run, scope))
  sizes <- c(max(0, run$people - sum(initial)), initial)
  for (cycle in seq_len(run$cycles * any(lengths(lapply(states, `[[`, "inflow")) > 0))) {
    run$cycle <- cycle
    sizes <- c(sizes, 0, unlist(joiners(run, scope_at(run, list(model_time = cycle)))))
  }
  run$cycle <- 1
  run$people <- sum(sizes)
  way <- findInterval(runif(run$patients) * run$people, cumsum(sizes))
  run$state <- way %% (length(states) + 1)
  run$joins <- way %/% (length(states) + 1)
  run$stay <- rep(1, run$patients)
  run$tracked <- run$readings <- list()
  for (name in names(run$trackers)) {
    run$tracked[[name]] <- new_value(run, name, run$trackers[[name]], seq_len(run$patients), list())
  }
  run$accounts <- lapply(run$totals, `*`, run$joins == 0)
}

patient_scope <- function(run, who, moment) scope_at(run, c(moment, lapply(run$tracked, `[`, who)))

# As checked(), but Inf is the time of an event that never comes.
checked_time <- function(run, value, who, place) {
  never <- value %in% Inf
  pick(never, Inf, checked(run, replace(value, never, 0), who, place))
}

# A tracker's value at the start, or after a move. Each call of random() in it takes the next numbers of that place.
new_value <- function(run, name, formula, who, moment, move = list(number = 0, place = "a tracker")) {
  calls <- 0
  moment$`(luck)` <- function() {
    calls <<- calls + 1
    own_luck(run, c(move$number, match(name, names(run$trackers)), calls), who)
  }
  value <- eval(formula, patient_scope(run, who, moment))
  if (name %in% names(tracker_levels)) return(tracker_levels[[name]][pmax(1, level_of(run, name, value, who, move$place))])
  if (is.character(value)) rep_len(value, length(who)) else checked_time(run, value, who, move$place)
}

# A patient's nth uniform number at a place is the same under every strategy, and leaves the main stream as it was.
own_luck <- function(run, place, who) {
  main <- .Random.seed
  on.exit(assign(".Random.seed", main, globalenv()))
  key <- toString(place)
  if (is.null(run$readings[[key]])) run$readings[[key]] <- numeric(run$patients)
  nth <- run$readings[[key]][who] <- run$readings[[key]][who] + 1
  u <- numeric(length(who))
  for (n in unique(nth)) {
    set.seed(Reduce(function(hash, part) (hash * 1000003 + part) %% .Machine$integer.max, c(run$seed, place, n), 0))
    u[nth == n] <- runif(max(who[nth == n]))[who[nth == n]]
  }
  u
}

# Adds values to the accounts of the patients numbered in `who`.
charge <- function(run, values, scope, who, weights, place) {
  for (outcome in names(values)) {
    j <- match(outcome, names(outcomes))
    value <- checked(run, eval(values[[outcome]], scope), who, paste0(place, ", ", outcome))
    run$accounts[[j]][who] <- run$accounts[[j]][who] + value * weights[[j]]
  }
}

enter <- function(run, state, who, moment, weights) {
  run$state[who] <- state
  run$stay[who] <- 1
  moment[c("state_time", "state_years")] <- NULL
  place <- paste("entry to", names(states)[state])
  charge(run, run$states[[state]][["entry_values"]], patient_scope(run, who, moment), who, weights, place)
}

welcome <- function(run, who, moment, weights) {
  if (length(who) == 0) return()
  start_values <- run$strategies[[run$strategy]][["start_values"]]
  charge(run, start_values, patient_scope(run, who, moment), who, weights, "the start values")
  for (state in setdiff(run$state[who], 0)) enter(run, state, who[run$state[who] == state], moment, weights)
}

# A transition's values are read first, then all that it sets, and only then do the trackers change.
take <- function(run, move, who, moment, weights) {
  if (length(who) == 0) return()
  scope <- patient_scope(run, who, moment)
  charge(run, move$values, scope, who, weights, move$place)
  values <- Map(function(name, formula) new_value(run, name, formula, who, moment, move), names(move$set), move$set)
  for (name in names(values)) run$tracked[[name]][who] <- values[[name]]
  if (move$to != move$from) enter(run, move$to, who, moment, weights)
}

close_accounts <- function(run) {
  accounts <- do.call(cbind, run$accounts)
  run$totals <- rbind(colMeans(accounts) * run$people)
  run$variance <- apply(cost_and_effect(accounts), 2, var) * run$people^2 / run$patients
}

# Moves each of `among` along the way out that their random number falls on. Gives those who changed state.
take_chances <- function(run, exits, among, weights) {
  luck <- runif(run$patients)
  was <- run$state
  moment <- function(who) list(model_time = run$cycle, state_time = run$stay[who])
  for (state in which(lengths(exits) > 0)) {
    who <- among[was[among] == state]
    if (length(who) == 0) next
    p <- chances(run, exits[[state]], patient_scope(run, who, moment(who)), who)
    way <- 1 + Reduce(`+`, lapply(running_totals(p), `<=`, luck[who]))
    for (i in seq_along(p)) take(run, exits[[state]][[i]], who[way == i], moment(who[way == i]), weights)
  }
  run$state != was
}

running_totals <- function(amounts) {
  for (i in seq_along(amounts)[-1]) amounts[[i]] <- amounts[[i - 1]] + amounts[[i]]
  amounts
}

# Under rates, events are drawn one by one until each patient's cycle is used up.
take_events <- function(run, among, weights) {
  exits <- run$exits[[1]]
  moment <- list(model_time = run$cycle)
  time <- numeric(run$patients)
  for (events in 1:1e6) {
    among <- among[time[among] < run$step & lengths(exits)[run$state[among]] > 0]
    if (length(among) == 0) return()
    wait <- rexp(run$patients)
    luck <- runif(run$patients)
    was <- run$state
    for (state in unique(was[among])) {
      who <- among[was[among] == state]
      scope <- patient_scope(run, who, moment)
      rates <- running_totals(lapply(exits[[state]], function(move) checked(run, eval(move$formula, scope), who, move$place, 0)))
      total <- abs(rates[[length(rates)]])
      time[who] <- time[who] + wait[who] / total
      way <- (time[who] < run$step) * (1 + Reduce(`+`, lapply(rates, `<=`, luck[who] * total)))
      for (i in seq_along(rates)) take(run, exits[[state]][[i]], who[way == i], moment, weights)
    }
  }
  run$faults <- "a patient has a million events in one cycle"
}

# The cohort's rules, for patients who each carry a state, a time in it and trackers.
run_microsimulation <- function(run) {
  admit(run)
  welcome(run, which(run$joins == 0), list(), undiscounted())
  count <- function(among, weights) {
    for (state in which(lengths(lapply(states, `[[`, "values")) > 0)) {
      who <- among[run$state[among] == state]
      if (length(who) == 0) next
      scope <- patient_scope(run, who, list(model_time = run$cycle, state_time = run$stay[who]))
      charge(run, run$states[[state]][["values"]], scope, who, weights, paste("state", names(states)[state]))
    }
  }
  for (cycle in seq_len(run$cycles)) {
    run$cycle <- cycle
    weights <- cycle_weights(run, scope_at(run, list(model_time = cycle)))
    welcome(run, which(run$joins == cycle), list(model_time = cycle), weights$joining)
    present <- which(run$joins <= cycle & run$state > 0)
    count(if (settings$inflow_counted_from == "start") present else present[run$joins[present] < cycle], weights$start)
    moved <- logical(run$patients)
    if (run$by_rates) take_events(run, present, weights$event)
    if (!run$by_rates) for (exits in run$exits) moved <- moved | take_chances(run, exits, present, weights$event)
    stayed <- present[!moved[present]]
    run$stay[stayed] <- pmin(run$stay[stayed] + 1, unname(run$limits)[run$state[stayed]])
    count(present, weights$end)
  }
  close_accounts(run)
}

# The step of a clock in which a time falls, from 1. A time on a tick starts the next step.
step_at <- function(run, time) pmin(run$cycles, floor(time / run$step + 1e-9) + 1)

# For each outcome, the discount factor at a time and the discounted years up to it.
discount_clocks <- function(run) {
  changes <- uses_any(run$discount_rates, run$by_cycle)
  by_cycle <- lapply(seq_len(if (changes) run$cycles else 1), function(k) {
    discount_forces(run, scope_at(run, list(model_time = k, years = years_before(k, run$step))))
  })
  lapply(seq_along(outcomes), function(j) {
    force <- each_of(by_cycle, j)
    annuity <- function(force, years) if (all(force == 0)) years else pick(force == 0, years, -expm1(-force * years) / force)
    factors <- exp(-cumsum(c(0, force)) * run$step)
    before <- cumsum(c(0, head(factors, -1) * annuity(force, run$step)))
    step <- function(t) if (changes) step_at(run, t) else 1
    list(
      factor = function(t, k = step(t)) factors[k] * exp(-force[k] * (t - (k - 1) * run$step)),
      years = function(t, k = step(t)) before[k] + factors[k] * annuity(force[k], t - (k - 1) * run$step)
    )
  })
}

# When a transition would happen to patients who have not had it by `now`, given each one's exponential random number.
event_time <- function(run, curve, origin, now, luck) {
  wanted <- luck + if (any(now > origin)) pick(now > origin, curve$H(now - origin), 0) else 0
  if (!is.null(curve$time_at)) {
    time <- pick(wanted == Inf, now, pmax(now, origin + curve$time_at(wanted)))
    return(list(time = pick(is.na(time), now, time), unknown = is.na(time)))
  }
  # By halving. A curve that ends too soon counts as an event at its end, which is a fault if it comes first.
  reached <- function(time) {
    hazard <- curve$H(time - origin)
    is.na(hazard + wanted) | hazard >= wanted
  }
  low <- now
  high <- pick(reached(now), now, run$horizon)
  for (i in 1:36) {
    middle <- (low + high) / 2
    earlier <- reached(middle)
    high[earlier] <- middle[earlier]
    low[!earlier] <- middle[!earlier]
  }
  list(time = high, unknown = is.na(curve$H(high - origin) + wanted))
}

# Integrates a state's value over stays. One that depends on time is constant over each step of the clocks it uses.
charge_stay <- function(run, state, outcome, who, from, to, entered) {
  value <- run$states[[state]][["values"]][outcome]
  j <- match(outcome, names(outcomes))
  by_cycle <- uses_any(value, run$by_cycle)
  by_stay <- uses_any(value, run$by_stay)
  time <- from
  repeat {
    left <- time < to - 1e-12
    if (!any(left)) return()
    who <- who[left]
    entered <- entered[left]
    to <- to[left]
    time <- time[left]
    cycle <- if (by_cycle) floor(time / run$step + 1e-9) + 1 else 1
    stay <- if (by_stay) floor((time - entered) / run$step + 1e-9) + 1 else 1
    end <- pmin(to, if (by_cycle) cycle * run$step else Inf, if (by_stay) entered + stay * run$step else Inf)
    stay <- pmin(stay, run$limits[[state]])
    scope <- patient_scope(run, who, list(
      model_time = cycle, state_time = stay, years = years_before(cycle, run$step), state_years = years_before(stay, run$step)
    ))
    span <- run$clocks[[j]]$years(end) - run$clocks[[j]]$years(time)
    weights <- replace(undiscounted(), j, list(if (settings$values_per == "year") span else span / run$step))
    charge(run, value, scope, who, weights, paste("state", names(states)[state]))
    time <- end
  }
}

moment_in <- function(run, state, who, time) {
  stayed <- time - run$entered[who]
  list(model_time = step_at(run, time), state_time = pmin(step_at(run, stayed), run$limits[[state]]), years = time, state_years = stayed)
}

# Brings a transition's time up to date. A scheduled one is read after every event, and a drawn one only if it is stale.
plan_event <- function(run, move, who, luck) {
  i <- move$number
  rounding <- 1e-9 * run$step
  if (move$kind == "at") {
    scope <- patient_scope(run, who, moment_in(run, move$from, who, run$now[who]))
    time <- checked_time(run, eval(move$formula, scope), who, move$place)
    run$due[who, i] <- pick(time < run$now[who] - rounding | time <= run$happened[who, i] + rounding, Inf, time)
    return()
  }
  afresh <- who[run$within[who] %in% c(0, i)]
  run$read_at[afresh, i] <- run$now[afresh]
  who <- who[run$within[who] %in% c(0, i) | run$stale[who, i]]
  if (length(who) == 0) return()
  moment <- moment_in(run, move$from, who, run$read_at[who, i])
  if (!move$within_stay) moment[c("state_time", "state_years")] <- NULL
  curve <- eval(move$formula, patient_scope(run, who, moment))
  event <- event_time(run, curve, if (move$forward) 0 else run$read_at[who, i], run$now[who], -log(luck[who]))
  # On the model's clock, a certain event that has just happened is spent.
  spent <- move$forward & run$within[who] == i & !run$stale[who, i] & !event$unknown & event$time <= run$now[who] + rounding
  run$due[who, i] <- pick(spent, Inf, event$time)
  run$unknown[who, i] <- event$unknown
  run$stale[who, i] <- FALSE
}

# Takes a transition now. One within the stay makes stale the times whose curves read a tracker that it changes.
happen <- function(run, move, exits, who) {
  if (length(who) == 0) return()
  at <- run$now[who]
  before <- lapply(run$tracked[names(move$set)], `[`, who)
  take(run, move, who, moment_in(run, move$from, who, at), lapply(run$clocks, function(clock) clock$factor(at)))
  run$happened[who, move$number] <- at
  run$within[who] <- move$within_stay * move$number
  if (!move$within_stay) run$entered[who] <- at
  for (name in if (move$within_stay) names(before)) {
    readers <- Filter(function(exit) uses_any(list(exit$formula), dependents(run$changing, name)), exits)
    run$stale[who[run$tracked[[name]][who] != before[[name]]], each_of(readers, "number")] <- TRUE
  }
}

# In each round every patient goes on to the earliest of their times. The matrices are by patient and transition.
run_individual <- function(run) {
  admit(run)
  run$clocks <- discount_clocks(run)
  run$cycle <- "any"
  welcome(run, seq_len(run$patients), list(), undiscounted())
  ways_out <- if (length(run$exits) > 0) run$exits[[1]] else rep(list(list()), length(states))
  run$now <- run$entered <- run$within <- numeric(run$patients)
  run$due <- run$read_at <- run$happened <- matrix(-Inf, run$patients, length(run$moves))
  run$stale <- run$unknown <- matrix(FALSE, run$patients, length(run$moves))
  for (round in 1:1e5) {
    among <- which(run$now < run$horizon & run$state > 0)
    if (length(among) == 0 || !is.na(run$faults)) return(close_accounts(run))
    luck <- lapply(seq_len(max(lengths(ways_out))), function(i) runif(run$patients))
    was <- run$state
    for (state in unique(was[among])) {
      who <- among[was[among] == state]
      exits <- ways_out[[state]]
      from <- run$now[who]
      to <- rep(run$horizon, length(who))
      way <- unknown <- numeric(length(who))
      # Beside scheduled events and those within the stay, times that only rounding parts are a tie.
      tie <- 1e-9 * run$step * ("at" %in% each_of(exits, "kind") || any(each_of(exits, "within_stay")))
      for (i in seq_along(exits)) {
        plan_event(run, exits[[i]], who, luck[[i]])
        due <- run$due[who, exits[[i]]$number]
        first <- due < to - tie
        to[first] <- pmax(from, due)[first]
        way[first] <- i
        unknown[first] <- run$unknown[who[first], exits[[i]]$number]
      }
      checked(run, NaN, unknown, paste("a curve out of", names(states)[state]))
      for (outcome in names(run$states[[state]][["values"]])) charge_stay(run, state, outcome, who, from, to, run$entered[who])
      run$now[who] <- to
      for (i in seq_along(exits)) happen(run, exits[[i]], exits, who[way == i])
    }
  }
  run$faults <- "a patient has more than 100,000 events"
  close_accounts(run)
}
