# Many parameter sets or patients are run at once, so every function works element by element. What cannot be worked
# out is NaN, which is an error only if a result needs it.
language <- list()

# As ifelse(), but as long as its longest argument.
pick <- function(test, yes, no) {
  size <- max(length(test), length(yes), length(no))
  test <- rep_len(test != 0, size)
  chosen <- which(test)
  result <- rep_len(no, size)
  result[chosen] <- if (length(yes) == 1) yes else rep_len(yes, size)[chosen]
  if (anyNA(test)) result[is.na(test)] <- NA
  result
}

only_if <- function(ok, x) if (isTRUE(all(ok))) x else pick(ok, x, NaN)

not_negative <- function(x) only_if(x >= 0, x)

positive <- function(x) only_if(x > 0, x)

probability <- function(p) only_if(p >= 0 & p <= 1, p)

# One flat list of the arguments, whether they came singly or in c().
items <- function(...) {
  do.call(c, lapply(unname(list(...)), function(x) if (is.list(x) && !is.object(x)) x else list(x)))
}

# Numbers within one part in 10^12 are equal, unless both are whole. Their difference is 0.
difference <- function(a, b) {
  gap <- a - b
  near <- abs(gap) <= 1e-12 * abs(a)
  if (any(near, na.rm = TRUE)) gap[which(near & is.finite(gap) & (a != round(a) | b != round(b)))] <- 0
  gap
}

equal <- function(a, b) if (is.character(a) || is.character(b)) a == b else a == b | difference(a, b) == 0

made_whole <- function(x) pick(equal(x, round(x)), round(x), x)

quotient <- function(x, y) pick(equal(x, round(x / y) * y), round(x / y), floor(x / y))

remainder <- function(x, y) difference(x, quotient(x, y) * y)

# What formulas use in place of R's own, so that years < 5/12 holds for five monthly cycles.
despite_rounding <- list(
  `+` = function(a, b) if (missing(b)) a else difference(a, -b),
  `-` = function(a, b) if (missing(b)) -a else difference(a, b),
  `==` = equal, `!=` = function(a, b) !equal(a, b),
  `<` = function(a, b) a < b & !equal(a, b), `<=` = function(a, b) a < b | equal(a, b),
  `>` = function(a, b) a > b & !equal(a, b), `>=` = function(a, b) a > b | equal(a, b),
  `%%` = remainder, `%/%` = quotient,
  floor = function(x) floor(made_whole(x)), ceiling = function(x) ceiling(made_whole(x)),
  trunc = function(x) trunc(made_whole(x))
)

language$c <- function(...) items(...)

language$ifelse <- function(test, yes, no) {
  if (isTRUE(all(test != 0))) return(yes)
  if (isTRUE(all(test == 0))) return(no)
  if (inherits(yes, "curve") || inherits(no, "curve")) return(either_curve(test, yes, no))
  if (is.list(yes)) Map(language$ifelse, list(test), yes, no) else pick(test, yes, no)
}

language$by_strategy <- function(..., default = NaN, .strategy) {
  own <- match(.strategy, names(substitute(list(...)))[-1])
  if (is.na(own)) default else ...elt(own)
}

language$and <- function(...) Reduce(`&`, items(...), TRUE)

language$or <- function(...) Reduce(`|`, items(...), FALSE)

language$not <- function(x) !x

language$min <- function(...) Reduce(pmin, items(...))

language$max <- function(...) Reduce(pmax, items(...))

language$sum <- function(...) Reduce(despite_rounding$`+`, items(...))

# The formula is written out for each of the table's rows.
language$sum_over <- function(table, ...) Reduce(despite_rounding$`+`, list(...), 0)

language$table_cell <- function(table, row, column, text = FALSE) {
  if (text) table[[column]][row] else as.numeric(table[[column]][row])
}

language$product_over <- function(table, ...) Reduce(`*`, list(...), 1)

# Exact at whole powers of the base.
language$log <- function(x, base) {
  if (missing(base)) return(log(x))
  ratio <- log(x) / log(positive(base))
  pick(is.finite(ratio) & base^round(ratio) == x, round(ratio), ratio)
}

language$ln <- function(x) log(x)

# Halves go away from 0, as in Excel. R's own round() takes them to the even digit.
language$round <- function(x, digits = 0) {
  scale <- 10^trunc(digits)
  scaled <- abs(x) * scale
  pick(scaled < 1e14, sign(x) * floor(signif(scaled, 15) + 0.5) / scale, round(x, digits))
}

language$power <- function(x, y) x^y

language$mod <- function(x, y) remainder(x, y)

language$logit <- function(p) log(p / (1 - p))

language$expit <- function(x) 1 / (1 + exp(-x))

language$rate_to_prob <- function(r, to = 1, per = 1) -expm1(-not_negative(r) * not_negative(to) / not_negative(per))

language$prob_to_rate <- function(p, per = 1) -log1p(-probability(p)) / not_negative(per)

language$hr_to_prob <- function(hr, p) pick(hr == 0, 0 * probability(p), -expm1(not_negative(hr) * log1p(-probability(p))))

language$rescale_prob <- function(p, to = 1, from = 1) language$hr_to_prob(not_negative(to) / not_negative(from), p)

language$or_to_prob <- function(or, p) not_negative(or) * probability(p) / (1 - p + or * p)

language$rr_to_prob <- function(rr, p) not_negative(rr) * probability(p)

language$combine_probs <- function(...) 1 - Reduce(function(none, p) none * (1 - probability(p)), items(...), 1)

language$rescale_discount_rate <- function(x, from, to) (1 + x)^(to / from) - 1

# The table comes first, then its keys by name. Exact keys are matched before binned ones, and an interpolated one last.
language$look_up <- function(..., value = "value", bin = FALSE, interpolate = FALSE) {
  table <- ..1
  keys <- list(...)[-1]
  keys <- keys[order(match(names(keys), names(table)))]
  named_by <- function(option) {
    option <- unlist(option)
    if (is.character(option)) names(keys) %in% option else option != 0 & !vapply(keys, is.character, NA)
  }
  way <- pmax(named_by(bin), 2 * named_by(interpolate))
  size <- max(lengths(keys), length(value))
  keys <- lapply(keys[order(way)], rep_len, size)
  way <- way[order(way)]
  search <- function(values, rows, k, wanted) {
    x <- keys[[k]][wanted]
    cells <- table[[names(keys)[k]]][rows]
    if (!is.character(x)) cells <- as.numeric(cells)
    entries <- unique(cells[!is.na(cells)])
    if (!is.character(x) && length(entries) > 0) {
      entries <- entries[order(entries)]
      below <- pmax(1, findInterval(x, entries))
      above <- entries[pmin(below + 1, length(entries))]
      x <- pick(equal(x, entries[below]), entries[below], pick(equal(x, above), above, x))
    }
    at <- if (way[k] == 0) match(x, entries) else findInterval(x, entries)
    at[at == 0] <- NA
    if (k < length(keys)) {
      found <- rep(NA, length(wanted))
      for (entry in unique(at[!is.na(at)])) {
        these <- which(at == entry)
        found[these] <- search(values, rows[which(cells == entries[entry])], k + 1, wanted[these])
      }
      return(found)
    }
    found <- values[rows[match(entries, cells)]]
    found[entries %in% cells[duplicated(cells)]] <- NA
    if (way[k] < 2) return(found[at])
    share <- (x - entries[at]) / (entries[at + 1] - entries[at])
    pick(at == length(entries) | x == entries[at], found[at], found[at] + share * (found[at + 1] - found[at]))
  }
  result <- rep(NA, size)
  for (column in intersect(value, names(table))) {
    values <- table[[column]]
    if (isTRUE(attr(values, "mixed"))) values <- as.numeric(values)
    wanted <- which(rep_len(value, size) == column)
    result[wanted] <- search(values, seq_along(values), 1, wanted)
  }
  result
}
