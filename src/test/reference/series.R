# Writes src/test/resources/reference/series.json: simulated series, and R's ARIMA fits to them.
# From the project's root: Rscript src/test/reference/series.R (needs the forecast package).
suppressMessages(library(forecast))
set.seed(8)

numbers <- function(x) paste0("[", paste(ifelse(is.na(x), "null", sprintf("%.10g", x)), collapse = ", "), "]")
rate <- function(n, ...) round(0.02 + 0.002 * as.numeric(arima.sim(list(...), n)), 7)

series <- list(
  level = rate(96, ar = c(0.5, 0.25), ma = 0.4),
  wandering = rate(71, order = c(1, 1, 1), ar = 0.5, ma = 0.3) + 0.1,
  short = rate(18, ar = 0.6),
  noisy = rate(60, ma = 0.6))
series$gapped <- replace(series$level, c(10, 11, 40, 95), NA)
series$gappedWandering <- replace(series$wandering, c(20, 21, 22, 50), NA)

fixed <- function(name, order) {
  # R's diffuse start is a large variance round 0, so the fit is made on a scale that suits it.
  fit <- arima(1000 * series[[name]], order, method = "ML", SSinit = "Rossignol2011", kappa = 1e9,
               optim.control = list(reltol = 1e-13, maxit = 2000))
  unit <- ifelse(names(fit$coef) == "intercept", 1000, 1)
  sprintf(paste0('{"series": "%s", "order": %s, "coefficients": %s, "standardErrors": %s,\n',
                 '   "variance": %.10g, "logLikelihood": %.10g, "forecasts": %s}'),
          name, numbers(order), numbers(fit$coef / unit), numbers(sqrt(diag(fit$var.coef)) / unit),
          fit$sigma2 / 1e6, fit$loglik + fit$nobs * log(1000), numbers(predict(fit, 6)$pred / 1000))
}

chosen <- function(name) {
  fit <- auto.arima(series[[name]], max.p = 2, max.q = 2, max.d = 1, allowdrift = FALSE, stepwise = FALSE,
                    approximation = FALSE)
  sprintf('{"series": "%s", "order": %s, "aicc": %.10g}', name, numbers(arimaorder(fit)), fit$aicc)
}

fits <- c(fixed("level", c(1, 0, 0)), fixed("level", c(2, 0, 0)), fixed("level", c(1, 0, 1)),
          fixed("level", c(0, 0, 2)), fixed("level", c(2, 0, 1)), fixed("level", c(3, 0, 0)),
          fixed("short", c(1, 0, 0)), fixed("noisy", c(0, 0, 1)), fixed("wandering", c(0, 1, 1)),
          fixed("wandering", c(1, 1, 1)), fixed("wandering", c(2, 1, 0)), fixed("wandering", c(0, 2, 1)),
          fixed("gapped", c(2, 0, 0)), fixed("gappedWandering", c(1, 1, 1)))
writeLines(c('{"series": {', paste(sprintf('  "%s": %s', names(series), sapply(series, numbers)), collapse = ",\n"),
             '}, "fixed": [', paste0("  ", fits, collapse = ",\n"),
             '], "chosen": [', paste0("  ", sapply(names(series)[1:4], chosen), collapse = ",\n"), "]}"),
           "src/test/resources/reference/series.json")
