# Times coxph on the rows that cox.py wrote, one fit for each cause, and prints the fits as JSON.
library(survival)

arguments <- commandArgs(TRUE)
names <- strsplit(arguments[2], ",")[[1]]
numbers <- readBin(arguments[1], "double", file.size(arguments[1]) / 8)
rows <- setNames(as.data.frame(matrix(numbers, ncol = length(names), byrow = TRUE)), names)
rm(numbers)
terms <- setdiff(names, c("loanAge", "to"))

fits <- lapply(1:2, function(cause) {
  rows$event <- rows$to == cause
  seconds <- system.time(fit <- coxph(reformulate(terms, "Surv(loanAge, loanAge + 1, event)"), rows))
  list(seconds = seconds[["elapsed"]], processorSeconds = seconds[["user.self"]] + seconds[["sys.self"]],
       estimates = unname(cbind(coef(fit), sqrt(diag(vcov(fit))))))
})
cat(jsonlite::toJSON(fits, digits = NA, auto_unbox = TRUE))
