# Stores what R's survival, glm and nnet make of the simulated tape (see logit.py) and of dcr.csv.
# From the project's root: Rscript src/test/reference/hazards.R path/to/dcr.csv
library(survival)
library(nnet)
library(jsonlite)

CAUSES <- c("PREPAID", "DEFAULT")

# Each of these has one row a transition: id, period (of age), to, and covariates.
simulated <- function(defaultAt) {
  tape <- read.csv("src/test/resources/reference/simulated-tape.csv")
  state <- ifelse(tape$exit == "prepaid", "PREPAID", ifelse(tape$monthsDelinquent >= defaultAt, "DEFAULT", "ACTIVE"))
  followed <- c(tape$loanId[-1] == tape$loanId[-nrow(tape)], FALSE)
  transform(tape, id = loanId, period = loanAge + 1, to = c(state[-1], NA))[followed, ]
}

securitised <- function(path) {
  transform(unique(read.csv(path)), period = time - orig_time + 1, to = c("ACTIVE", "DEFAULT", "PREPAID")[status_time + 1],
            creditScore = FICO_orig_time, originalLtv = LTV_orig_time)
}

coefficients <- function(to, estimates, errors, terms) {
  data.frame(to = to, term = terms, estimate = unname(estimates[terms]), standardError = unname(errors[terms]))
}

cox <- function(rows, terms, ties, step) {
  fits <- lapply(CAUSES, function(cause) {
    coxph(reformulate(terms, "Surv(period - 1, period, event)"), transform(rows, event = to == cause), ties = ties,
          nocenter = NULL, model = TRUE, control = coxph.control(eps = 1e-11, toler.chol = 1e-13))
  })
  list(equations = list(list(
    from = "ACTIVE", observations = nrow(rows), logLikelihood = sum(sapply(fits, function(fit) fit$loglik[2])),
    coefficients = do.call(rbind, Map(function(cause, fit) coefficients(cause, coef(fit), sqrt(diag(vcov(fit))), terms),
                                      CAUSES, fits, USE.NAMES = FALSE)))),
    causes = Map(function(cause, fit) {
      base <- basehaz(fit)
      list(cause = cause, likelihoodRatio = 2 * diff(fit$loglik), wald = fit$wald.test, score = fit$score,
           coxSnell = unname(summary(fit)$rsq[1]), age = step * base$time, cumulativeHazard = base$hazard)
    }, CAUSES, fits, USE.NAMES = FALSE))
}

# The steps of docs/methods.md, at the default width.
steps <- function(rows) {
  periods <- sort(unique(rows$period))
  count <- function(which) sapply(periods, function(p) sum(rows$period == p & which))
  atRisk <- count(TRUE)
  events <- count(rows$to != "ACTIVE")
  few <- min(30, ceiling(max(atRisk) / 20))
  enough <- function(span) sum(events[span]) > 0 && sum(atRisk[span] - events[span]) >= few
  starts <- 1
  for (i in seq_along(periods)[-1]) {
    if (atRisk[i] >= few && enough(tail(starts, 1):(i - 1)) && enough(i:length(periods))) starts <- c(starts, i)
  }
  factor(findInterval(rows$period, periods[starts]))
}

# The polynomial's ages: it is level outside those with more than a few loans at risk.
wellObserved <- function(period) {
  atRisk <- table(period)
  span <- range(as.numeric(names(atRisk))[atRisk >= min(30, ceiling(max(atRisk) / 20))])
  pmin(pmax(period, span[1]), span[2])
}

cloglog <- function(rows, terms, step) {
  psa <- function(period) sum(-log(1 - 0.002 * pmin(30, step * (period - 1) + 1:step)) / 12)
  rows <- transform(rows, event = to != "ACTIVE", steps = steps(rows), psa = log(sapply(period, psa)))
  lapply(list(step = "steps", polynomial = "poly(wellObserved(period), 5)", psa = "offset(psa)"), function(baseline) {
    fit <- glm(reformulate(c(terms, baseline), "event"), binomial("cloglog"), rows, control = list(epsilon = 1e-14, maxit = 200))
    null <- glm(reformulate(baseline, "event"), binomial("cloglog"), rows, control = list(epsilon = 1e-14, maxit = 200))
    # glm's errors rest on the expected information. These are from the observed, as Rollcast's are.
    h <- exp(predict(fit))
    weight <- ifelse(rows$event, h / expm1(h) * (h / -expm1(-h) - 1), h)
    x <- model.matrix(fit)
    list(logLikelihood = as.numeric(logLik(fit)), parameters = fit$rank, likelihoodRatio = null$deviance - fit$deviance,
         coefficients = coefficients("PREPAID", coef(fit), sqrt(diag(solve(crossprod(x, weight * x)))), terms))
  })
}

logit <- function(rows, terms) {
  scaled <- transform(rows, to = factor(to, c("ACTIVE", CAUSES)))
  scaled[terms] <- scale(rows[terms])
  fit <- multinom(reformulate(c(terms, "scale(poly(wellObserved(period), 5))"), "to"), scaled, reltol = 1e-16, maxit = 5000, trace = FALSE, Hess = TRUE)
  natural <- function(values) values[terms] / sapply(rows[terms], sd)
  list(logLikelihood = as.numeric(logLik(fit)), parameters = fit$edf, coefficients = do.call(rbind, lapply(CAUSES, function(cause) {
    coefficients(cause, natural(coef(fit)[cause, ]), natural(summary(fit)$standard.errors[cause, ]), terms)
  })))
}

curves <- function(rows, segment, step) {
  rows <- transform(rows, segment = segment, row = seq_len(nrow(rows)), exit = factor(to, c("ACTIVE", CAUSES)))
  # survdiff takes no late entry. The log-rank test is that of Mantel and Haenszel, with a table for each age.
  logRank <- mantelhaen.test(with(rows[ave(rows$row, rows$period, FUN = length) > 1, ], table(segment, to != "ACTIVE", period)), correct = FALSE)
  list(logRank = unname(logRank$statistic), degreesOfFreedom = unname(logRank$parameter), curves = unname(lapply(split(rows, segment), function(part) {
    km <- survfit(Surv(period - 1, period, to != "ACTIVE") ~ 1, part)
    aj <- survfit(Surv(period - 1, period, exit) ~ 1, part, id = row)
    at <- match(km$time, aj$time)
    list(age = step * km$time, atRisk = km$n.risk, survival = km$surv, lower = km$lower, upper = km$upper,
         PREPAID = aj$pstate[at, 2], DEFAULT = aj$pstate[at, 3])
  })))
}

# With no late entry R's jackknife errors are the delta method's, and survdiff applies.
fromOrigination <- function(rows) {
  loans <- rows[!duplicated(rows$id, fromLast = TRUE), ]
  fit <- survfit(Surv(period, factor(to, c("ACTIVE", CAUSES))) ~ 1, loans)
  list(age = fit$time, survival = fit$std.err[, 1], PREPAID = fit$std.err[, 2], DEFAULT = fit$std.err[, 3],
       defaultLogRank = survdiff(Surv(period, to == "DEFAULT") ~ branch, loans)$chisq)
}

figures <- function(rows, oneCause, terms, segment, step) {
  list(covariates = terms, efron = cox(rows, terms, "efron", step), breslow = cox(rows, terms, "breslow", step),
       cloglog = cloglog(oneCause, terms, step), survival = curves(rows, segment, step))
}

tape <- simulated(2)
real <- securitised(commandArgs(TRUE)[1])
write_json(list(
  simulated = c(figures(tape, simulated(7), c("creditScore", "utilisation"), tape$branch, 1),
                list(logit = logit(tape, c("creditScore", "utilisation")), errors = fromOrigination(tape))),
  securitised = figures(real, real[real$to != "DEFAULT", ], c("creditScore", "originalLtv", "uer_time", "gdp_time"),
                        findInterval(ave(real$creditScore, real$id, FUN = function(scores) scores[1]), c(620, 700)), 3)),
  "src/test/resources/reference/hazards.json", digits = I(10), auto_unbox = TRUE, na = "null")
