# The position of each value among a tracker's levels. It is 0 for one that is none of them, and a fault if anyone has it.
level_of <- function(run, name, value, who, place) {
  levels <- tracker_levels[[name]]
  found <- if (is.numeric(levels)) match(signif(as.numeric(value), 13), signif(levels, 13)) else match(value, levels)
  checked(run, found, who, paste0(place, ", the position of ", name, " among its levels"))
}

# A cohort with trackers is a list of groups, one for each combination of a state and levels that anyone is in. A group's
# people have a row for each lane. Where state_time matters, the first column is for those who entered the state in this
# cycle, and the others for each state_time.
group_key <- function(group) paste(c(group$state, group$levels), collapse = " ")

with_group <- function(groups, group) {
  key <- group_key(group)
  if (!is.null(groups[[key]])) group$who <- group$who + groups[[key]]$who
  if (any(group$who > 0)) groups[[key]] <- group
  groups
}

# Where a group's formulas are worked out in this cycle. With `entering`, state_time is 1.
group_scope <- function(run, group, entering = FALSE) {
  depth <- if (entering) 1 else run$depths[[group$state]]
  key <- paste(c(depth, group$levels), collapse = " ")
  if (is.null(run$scopes[[key]])) {
    stay <- if (depth == 1) 1 else rep(c(1, 1:depth), each = run$size)
    tracked <- Map(`[`, tracker_levels[names(group$levels)], group$levels)
    run$scopes[[key]] <- scope_at(run, c(list(model_time = run$cycle, state_time = stay), tracked))
  }
  run$scopes[[key]]
}

# Splits a group by the level that a formula gives one tracker.
set_level <- function(run, group, name, value, place) {
  level <- level_of(run, name, value, group$who, place)
  lapply(setdiff(level[group$who > 0], 0), function(each) {
    group$levels[[name]] <- each
    group$who <- group$who * (level == each)
    group
  })
}

# The groups that some people are in once a transition has set its trackers. All its formulas see the old levels.
after_setting <- function(run, group, move, scope) {
  parts <- list(group)
  for (name in names(move$set)) {
    value <- eval(move$set[[name]], scope)
    parts <- do.call(c, lapply(parts, function(part) set_level(run, part, name, value, move$place)))
  }
  parts
}

# The same people, who have just entered a state and stand in one of its columns.
entered <- function(run, group, state, column, weights) {
  people <- .rowSums(group$who, run$size, ncol(group$who))
  group$state <- state
  pay_entry(run, state, group_scope(run, group, TRUE), people, weights)
  group$who <- matrix(0, run$size, run$depths[[state]] + (run$depths[[state]] > 1))
  group$who[, min(column, ncol(group$who))] <- people
  group
}

# Adds the people who start or join, by state, with their trackers' initial values.
with_joiners <- function(run, groups, joining, weights) {
  initially <- function(levels) scope_at(run, Map(`[`, tracker_levels[names(levels)], levels))
  # State 0 is for those whom a tree leads into no state.
  for (state in which(vapply(joining, sum, 0) > 0) - 1) {
    parts <- list(list(state = state, levels = integer(), who = matrix(joining[[state + 1]], run$size)))
    for (name in names(tracker_levels)) {
      parts <- do.call(c, lapply(parts, function(part) {
        set_level(run, part, name, eval(run$trackers[[name]], initially(part$levels)), "the start")
      }))
    }
    for (part in parts) {
      pay_start(run, group_scope(run, part, TRUE), drop(part$who), weights)
      if (state > 0) groups <- with_group(groups, entered(run, part, state, 2, weights))
    }
  }
  groups
}

move_groups_by_probabilities <- function(run, groups, weights) {
  for (step in run$exits) {
    after <- list()
    for (group in groups) {
      exits <- step[[group$state]]
      scope <- group_scope(run, group)
      p <- if (length(exits) > 0) chances(run, exits, scope, group$who)
      for (i in seq_along(p)) {
        move <- exits[[i]]
        taking <- group
        # What rounding leaves of a probability of 0 takes nobody.
        taking$who <- group$who * p[[i]] * (p[[i]] > 1e-14)
        pay(run, move$values, scope, taking$who, weights, move$place)
        for (part in if (any(taking$who > 0)) after_setting(run, taking, move, scope)) {
          after <- with_group(after, if (move$to == move$from) part else entered(run, part, move$to, 1, weights))
        }
      }
      rest <- 1 - Reduce(`+`, p, 0)
      group$who <- group$who * rest * (rest > 1e-14)
      after <- with_group(after, group)
    }
    groups <- after
  }
  lapply(groups, function(group) {
    last <- ncol(group$who)
    if (last > 1) group$who <- cbind(0, group$who[, seq_len(last - 2), drop = FALSE], group$who[, last - 1] + group$who[, last])
    group
  })
}

# People may move several times in a cycle, so first finds every group that they can reach in it, lane by lane.
move_groups_by_rates <- function(run, groups, weights) {
  reached <- lapply(groups, function(group) modifyList(group, list(who = 1 * (group$who > 0))))
  waiting <- names(reached)
  ways <- list()
  while (length(waiting) > 0) {
    key <- waiting[1]
    waiting <- waiting[-1]
    group <- reached[[key]]
    scope <- group_scope(run, group)
    for (move in if (length(run$exits) > 0) run$exits[[1]][[group$state]]) {
      rate <- checked(run, eval(move$formula, scope), group$who, move$place, 0)
      for (part in after_setting(run, modifyList(group, list(who = group$who * (rate > 0))), move, scope)) {
        part$state <- move$to
        to <- group_key(part)
        if (!any(part$who > 0)) next
        ways[[paste(key, move$number, to)]] <- list(from = key, to = to, move = move, rate = rate * drop(part$who))
        known <- if (is.null(reached[[to]])) 0 else reached[[to]]$who
        if (any(part$who > known)) waiting <- union(waiting, to)
        reached[[to]] <- modifyList(part, list(who = pmax(part$who, known)))
      }
    }
  }
  if (length(ways) == 0) return(groups)
  people <- do.call(cbind, lapply(names(reached), function(key) if (is.null(groups[[key]])) numeric(run$size) else groups[[key]]$who))
  ends <- function(end) match(each_of(ways, end), names(reached))
  flow <- flow_by_rates(people, ends("from"), ends("to"), do.call(cbind, lapply(ways, `[[`, "rate")), run$step)
  for (way in ways) {
    events <- way$rate * flow$person_time[, match(way$from, names(reached))]
    pay(run, way$move$values, group_scope(run, reached[[way$from]]), events, weights, way$move$place)
    if (way$move$to != way$move$from) pay_entry(run, way$move$to, group_scope(run, reached[[way$to]]), events, weights)
  }
  Map(function(group, i) modifyList(group, list(who = flow$people[, i, drop = FALSE])), reached, seq_along(reached))
}

run_cohort_with_trackers <- function(run) {
  count_cycles(run)
  run$depths <- pmin(stay_depths(run), max(run$cycles) + 1)
  run$scopes <- list()
  move <- if (run$by_rates) move_groups_by_rates else move_groups_by_probabilities
  count <- function(weights) {
    for (group in groups) {
      values <- run$states[[group$state]][["values"]]
      pay(run, values, group_scope(run, group), group$who, weights, paste("state", names(states)[group$state]))
    }
  }
  initial <- starters(run, scope_at(run, list()))
  groups <- with_joiners(run, list(), c(list(pmax(0, run$people - Reduce(`+`, initial))), initial), undiscounted())
  for (cycle in seq_len(max(run$cycles))) {
    run$cycle <- cycle
    run$scopes <- list()
    scope <- scope_at(run, list(model_time = cycle))
    weights <- cycle_weights(run, scope)
    if (cycle > min(run$cycles)) groups <- lapply(groups, function(group) modifyList(group, list(who = group$who * (cycle <= run$cycles))))
    starts_count <- settings$counting != "end"
    if (starts_count && settings$inflow_counted_from == "end") count(weights$start)
    inflow <- joiners(run, scope)
    run$people <- run$people + Reduce(`+`, inflow)
    groups <- with_joiners(run, groups, c(list(0), inflow), weights$joining)
    if (starts_count && settings$inflow_counted_from == "start") count(weights$start)
    groups <- move(run, groups, weights$event)
    if (settings$counting != "start") count(weights$end)
  }
}
