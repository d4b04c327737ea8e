cost_and_effect <- function(totals) {
  is_cost <- each_of(outcomes, "role") == "cost"
  # Where lower is better, the effect is minus the total. A comparison of costs alone has an effect of 0.
  is_effect <- names(outcomes) %in% settings[["effect"]]
  direction <- if (identical(unname(unlist(lapply(outcomes[is_effect], `[[`, "better"))), "lower")) -1 else 1
  cbind(cost = rowSums(totals[, is_cost, drop = FALSE]), effect = direction * rowSums(totals[, is_effect, drop = FALSE]))
}

# The population's rows that have any weight. Without a population there is one row, which sets nothing.
population_rows <- function() {
  if (is.null(population)) return(list(weight = 1, group = "", columns = list()))
  table <- tables[[population$table]]
  rows <- seq_along(table[[1]])
  weight <- if (is.null(population$weight)) rep(1, length(rows)) else table[[population$weight]]
  kept <- weight > 0
  list(
    weight = weight[kept] / sum(weight),
    group = as.character(if (is.null(population$group)) rows else table[[population$group]])[kept],
    columns = lapply(table[intersect(names(table), names(parameters))], `[`, kept)
  )
}

# Runs every strategy for `count` parameter sets and each row of the population. vary(formulas, sets) gives the formulas
# of some of the sets. Simulated patients have the same random numbers under every strategy, and in every set unless `fresh`.
run_sets <- function(model, count, vary, fresh = FALSE) {
  rows <- population_rows()
  row <- rep(seq_along(rows$weight), count)
  set <- rep(seq_len(count), each = length(rows$weight))
  simulated <- settings$type %in% c("microsimulation", "individual")
  patients <- pmax(2, diff(round(run_options$patients * cumsum(c(0, rows$weight)))))
  faults <- rep(NA_character_, length(set))
  people <- numeric(length(set))
  totals <- lapply(strategies, function(each) matrix(0, length(set), length(outcomes)))
  variance <- lapply(strategies, function(each) matrix(0, length(set), 2))
  for (lanes in split(seq_along(set), (seq_along(set) - 1) %/% if (simulated) 1 else 2000)) {
    formulas <- vary(model$formulas, set[lanes])
    for (name in names(rows$columns)) formulas[c(name, unvaried(name))] <- list(rows$columns[[name]][row[lanes]])
    for (s in seq_along(strategies)) {
      run <- start_run(model, formulas, names(strategies)[s], length(lanes))
      if (simulated) {
        set.seed((run_options$seed * 1000003 + if (fresh) length(set) + lanes else row[lanes]) %% .Machine$integer.max)
        run$patients <- patients[row[lanes]]
      }
      run_strategy(run)
      if (s == 1) people[lanes] <- run$people
      checked(run, run$people / people[lanes], rep(1, length(lanes)), "the people, against the first strategy's,", 1, 1)
      totals[[s]][lanes, ] <- run$totals
      if (simulated) variance[[s]][lanes, ] <- run$variance
      faults[lanes] <- ifelse(is.na(faults[lanes]), run$faults, faults[lanes])
    }
  }
  list(set = set, group = rows$group[row], weight = rows$weight[row], people = people, totals = totals, variance = variance, faults = faults)
}

# Results for one person: a row for each distinct value of `by`, and a column for each strategy.
per_person <- function(results, by = results$set) {
  add_up <- function(x) rowsum(x, match(by, by))
  people <- drop(add_up(results$weight * results$people))
  means <- lapply(results$totals, function(totals) add_up(results$weight * totals) / people)
  errors <- lapply(results$variance, function(variance) sqrt(add_up(results$weight^2 * variance)) / people)
  columns <- function(tables, j) unname(do.call(cbind, lapply(unname(tables), function(table) table[, j])))
  list(
    cost = columns(lapply(means, cost_and_effect), 1), effect = columns(lapply(means, cost_and_effect), 2),
    cost_se = columns(errors, 1), effect_se = columns(errors, 2), outcomes = means
  )
}

stop_at_fault <- function(results, cases) {
  first <- which(!is.na(results$faults))[1]
  if (!is.na(first)) stop("In ", cases[results$set[first]], ", ", results$faults[first], ".", call. = FALSE)
}

run_base_case <- function(model) {
  results <- run_sets(model, 1, function(formulas, sets) formulas)
  stop_at_fault(results, "the base case")
  groups <- if (!is.null(population)) c(per_person(results, results$group), list(cases = unique(results$group)))
  c(per_person(results), list(cases = "", groups = groups))
}

# Each parameter with a range goes to its low and its high end in turn, and all that depends on it follows.
run_dsa <- function(model) {
  ranged <- names(Filter(function(parameter) all(c("low", "high") %in% names(parameter)), parameters))
  if (length(ranged) == 0) return(NULL)
  name <- rep(ranged, each = 2)
  end <- rep(c("low", "high"), length(ranged))
  results <- run_sets(model, length(name), function(formulas, sets) {
    for (i in unique(sets)) {
      value <- model$at_base(link(parameters[[name[i]]][[end[i]]]), name[i])
      formulas[[name[i]]] <- as.call(list(language$ifelse, sets == i, value, formulas[[name[i]]]))
    }
    formulas
  })
  stop_at_fault(results, paste("the run with", name, "at its", end, "end"))
  c(per_person(results), list(cases = paste(name, end)))
}

# The horizon and the cycle length keep their base values.
run_psa <- function(model) {
  set.seed(run_options$seed)
  drawn <- draw_parameters(model, run_options$draws)
  drawn_fits <- if (length(fits) > 0) draw_fits(run_options$draws)
  if (length(drawn) + length(drawn_fits) == 0) return(NULL)
  results <- run_sets(model, run_options$draws, fresh = TRUE, function(formulas, sets) {
    formulas[names(drawn)] <- lapply(drawn, `[`, sets)
    for (name in names(drawn_fits)) formulas[[name]] <- fit_value(fits[[name]], drawn_fits[[name]][sets, , drop = FALSE])
    for (name in c("(horizon)", "cycle_length")) formulas[[name]] <- as.name(unvaried(name))
    formulas
  })
  kept <- setdiff(results$set, results$set[!is.na(results$faults)])
  if (settings$invalid_draws == "stop" || length(kept) == 0) stop_at_fault(results, paste("draw", seq_len(run_options$draws)))
  figures <- lapply(per_person(results)[c("cost", "effect", "cost_se", "effect_se")], function(x) x[kept, , drop = FALSE])
  c(figures, list(cases = kept, parameters = lapply(drawn, `[`, kept), dropped = run_options$draws - length(kept)))
}

# Each strategy's ICER against the one before it on the frontier, or why it has none.
icers <- function(cost, effect) {
  tie <- 1e-12 * c(max(abs(cost)), max(abs(effect)))
  gain <- function(a, b) c(cost[b] - cost[a], effect[a] - effect[b])
  beats <- function(a, b) all(gain(a, b) >= -tie) && any(gain(a, b) > tie)
  repeats <- function(a, b) a < b && all(abs(gain(a, b)) <= tie)
  everyone <- seq_along(cost)
  by_any <- function(relation) vapply(everyone, function(b) any(vapply(everyone, relation, NA, b)), NA)
  verdict <- ifelse(by_any(beats), "dominated", ifelse(by_any(repeats), "same as one above", ""))
  frontier <- Filter(function(b) verdict[b] == "", order(cost))
  repeat {
    ratios <- diff(cost[frontier]) / diff(effect[frontier])
    bend <- which(diff(ratios) < -1e-9 * abs(ratios[-1]))[1]
    if (is.na(bend)) break
    verdict[frontier[bend + 1]] <- "extendedly dominated"
    frontier <- frontier[-(bend + 1)]
  }
  verdict[frontier[-1]] <- figure(ratios)
  verdict
}

figure <- function(x) trimws(formatC(x, digits = 7, format = "fg", big.mark = ","))

# Names are written as the bytes they are, which print() would escape in some locales.
show_table <- function(title, columns) {
  width <- function(text) vapply(text, function(one) sum(as.integer(charToRaw(one)) %/% 64 != 2), 0)
  padded <- Map(function(heading, cells) {
    text <- c(heading, if (is.numeric(cells)) figure(cells) else cells)
    gaps <- strrep(" ", max(width(text)) - width(text))
    if (is.numeric(cells)) paste0(gaps, text) else paste0(text, gaps)
  }, names(columns), columns)
  cat("", title, do.call(paste, c(unname(padded), sep = "  ")), sep = "\n")
}

labels_of <- function(things) unlist(Map(function(name, thing) c(thing[["label"]], name)[1], names(things), things), use.names = FALSE)

# A row for each case and strategy.
long_form <- function(results, strategy = labels_of(strategies)) {
  figures <- lapply(results[c("cost", "effect", "cost_se", "effect_se")], function(x) c(t(x)))
  c(list(case = rep(as.character(results$cases), each = length(strategies)), strategy = rep(strategy, length(results$cases))), figures)
}

show_results <- function(results) {
  shown <- c("strategy", "cost", "effect", if (any(results$base$cost_se + results$base$effect_se > 0)) c("cost_se", "effect_se"))
  base <- long_form(results$base)
  cat(title, "\n", sep = "")
  show_table("Base case, discounted, for one person", c(
    base[shown], list(`net benefit` = settings$wtp * base$effect - base$cost, ICER = icers(base$cost, base$effect))
  ))
  by_outcome <- lapply(seq_along(outcomes), function(j) vapply(results$base$outcomes, `[`, 0, j))
  show_table("Outcomes", c(base["strategy"], setNames(by_outcome, labels_of(outcomes))))
  if (!is.null(results$groups)) show_table("Groups of the population", long_form(results$groups)[c("case", shown)])
  if (!is.null(results$dsa)) show_table("Deterministic sensitivity analysis", long_form(results$dsa)[c("case", shown)])
  psa <- results$psa
  if (is.null(psa)) return()
  benefit <- settings$wtp * psa$effect - psa$cost
  best <- benefit >= apply(benefit, 1, max) - 1e-12 * (abs(settings$wtp * psa$effect) + abs(psa$cost))
  summary_of <- function(x, name) {
    setNames(list(colMeans(x), apply(x, 2, quantile, 0.025), apply(x, 2, quantile, 0.975)), c(name, "2.5%", "97.5%"))
  }
  show_table(paste0("Probabilistic sensitivity analysis: ", nrow(benefit), " draws kept, ", psa$dropped, " dropped"), c(
    base["strategy"], summary_of(psa$cost, "mean cost"), summary_of(psa$effect, "mean effect"),
    list(`probability best` = colMeans(best / rowSums(best)), ICER = icers(colMeans(psa$cost), colMeans(psa$effect)))
  ))
  evpi <- mean(apply(benefit, 1, max)) - max(colMeans(benefit))
  cat("\nAt a willingness to pay of ", figure(settings$wtp), ", the EVPI is ", figure(evpi), " a person.\n", sep = "")
}

# Every result at full precision. An apostrophe keeps a spreadsheet from running a name as a formula.
write_results <- function(results, file) {
  quoted <- function(text) {
    paste0('"', gsub('"', '""', sub("^([-=+@\t\r])", "'\\1", text, useBytes = TRUE), useBytes = TRUE), '"')
  }
  lines <- lapply(names(results), function(analysis) {
    columns <- c(analysis, long_form(results[[analysis]], names(strategies)))
    do.call(paste, c(lapply(unname(columns), function(x) if (is.numeric(x)) sprintf("%.17g", x) else quoted(x)), sep = ","))
  })
  writeLines(c("analysis,case,strategy,cost,effect,cost_se,effect_se", unlist(lines)), file, useBytes = TRUE)
}

# The options at the top, with any that the command line gives as name=value.
with_arguments <- function(options, arguments) {
  for (argument in arguments) {
    name <- sub("=.*", "", argument)
    value <- sub("^[^=]*=", "", argument)
    if (name != "csv") value <- suppressWarnings(as.numeric(value))
    if (!name %in% names(options) || is.na(value) || (name %in% c("draws", "patients") && value < 0)) {
      stop("Cannot read ", argument, ". Write name=value for any of ", toString(names(options)), ".", call. = FALSE)
    }
    options[[name]] <- value
  }
  options
}

main <- function() {
  # Compiling would cost more time than it saves, as the work is done on whole vectors.
  compiling <- compiler::enableJIT(0)
  on.exit(compiler::enableJIT(compiling))
  # Branches that are not taken may hold NaN, of which R would warn.
  results <- suppressWarnings({
    model <- read_model()
    base <- run_base_case(model)
    list(base = base, groups = base$groups, dsa = if (run_options$dsa) run_dsa(model), psa = if (run_options$draws > 0) run_psa(model))
  })
  results <- Filter(Negate(is.null), results)
  show_results(results)
  if (nzchar(run_options$csv)) write_results(results, run_options$csv)
  invisible(results)
}
