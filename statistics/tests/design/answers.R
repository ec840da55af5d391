# Standard errors from R's survey package, for `report/design.rs`.
#
#     Rscript answers.R > answers.txt
#
# sample.txt is synthetic: 300 households in 50 clusters, numbered anew in each of 7 strata, with
# lognormal effects of the cluster (0.45) and of the household (0.3) on consumption.
suppressMessages(library(survey))
set.seed(1)
people <- read.delim("sample.txt")
people$standard <- ave(people$ils_con, people$idhh, FUN = sum) / people$ses
people$poor <- 100 * (people$standard < people$spl)
people$tax <- 12 * people$ils_tax

# Half the mean absolute difference, over the mean.
gaps <- abs(outer(people$standard, people$standard, "-"))
gini <- function(w, data) {
  100 * drop(w %*% gaps %*% w) / (2 * sum(w) * sum(w * data$standard))
}

designs <- list(
  both = svydesign(~psu, strata = ~stratum, weights = ~dwt, nest = TRUE, data = people),
  strata = svydesign(~idhh, strata = ~stratum, weights = ~dwt, data = people),
  cluster = svydesign(~psu, weights = ~dwt, data = people)
)
cat("design measure value error method", format(packageVersion("survey")), "\n")
for (name in names(designs)) {
  design <- designs[[name]]
  resampled <- as.svrepdesign(design, type = "subbootstrap", replicates = 4000)
  row <- function(measure, result, method) {
    cat(name, measure, format(coef(result), digits = 14), format(SE(result), digits = 6), method, "\n")
  }
  row("revenue.direct_taxes", svytotal(~tax, design), "linearised")
  row("poverty_rate.all", svymean(~poor, design), "linearised")
  row("poverty_rate.all", svymean(~poor, resampled), "subbootstrap")
  row("gini", withReplicates(resampled, gini), "subbootstrap")
}
