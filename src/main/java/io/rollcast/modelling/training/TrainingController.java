package io.rollcast.modelling.training;

import io.rollcast.modelling.models.TrainingRequest;
import io.rollcast.platform.jobs.Job;
import io.rollcast.platform.jobs.JobKind;
import io.rollcast.platform.jobs.Jobs;
import io.rollcast.platform.web.Example;
import io.rollcast.platform.web.Waiting;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Models")
class TrainingController {
  private final TrainingJob job;
  private final JobKind<TrainingJob.Request, ?> retraining;
  private final Jobs jobs;

  TrainingController(
      TrainingJob job,
      @Qualifier("retrainingJob") JobKind<TrainingJob.Request, ?> retraining,
      Jobs jobs) {
    this.retraining = retraining;
    this.job = job;
    this.jobs = jobs;
  }

  @PostMapping("/models/{name}/versions")
  @Operation(summary = "Train a new version")
  @Example(
      name = "All defaults",
      body =
          """
          {"dataset": "demo"}\
          """)
  @Example(
      name = "Chosen covariates, adjacent moves",
      body =
          """
          {"dataset": "demo", "family": "multinomial-logit", "moves": "adjacent",
           "covariates": ["creditScore", "currentLtv", "loanAge"], "penalty": "none", "missing": "drop"}\
          """)
  @Example(
      name = "Curves and interactions of your own",
      body =
          """
          {"dataset": "demo", "covariates": ["spline(currentLtv, 4)", "log(balance)", "creditScore*refinanceIncentive", "purpose"],
           "covariatesByState": {"D30": ["currentLtv"]}, "standardErrors": "clustered"}\
          """)
  @Example(
      name = "An automatic shape, on part of the data",
      body =
          """
          {"dataset": "demo", "shape": "auto", "scheme": "termination", "covariates": ["creditScore", "currentLtv", "refinanceIncentive"],
           "from": "2005-01", "excludePeriods": [{"from": "2013-04", "to": "2013-12"}],
           "filter": {"propertyState": {"in": ["CA", "FL", "AZ"]}}, "sample": 0.5}\
          """)
  @Example(
      name = "Yang's model",
      body =
          """
          {"dataset": "demo", "preset": "yang"}\
          """)
  @Example(
      name = "A small lender, starting from another model",
      body =
          """
          {"dataset": "demo", "sample": 0.05, "prior": {"model": "demo"}}\
          """)
  @Example(
      name = "Standard curves",
      body =
          """
          {"family": "given-curves", "psa": 150, "sda": 100}\
          """)
  @Example(
      name = "Observed roll rates",
      body =
          """
          {"dataset": "demo", "family": "empirical"}\
          """)
  @Example(
      name = "A given matrix",
      body =
          """
          {"family": "given-matrix", "states": ["PREPAID", "CURRENT", "D30", "DEFAULT"],
           "matrix": [[1, 0, 0, 0], [0.012, 0.982, 0.006, 0], [0.01, 0.4, 0.49, 0.1], [0, 0, 0, 1]]}\
          """)
  ResponseEntity<Job> train(
      @PathVariable @Parameter(example = "example") String name,
      @RequestBody TrainingRequest specification,
      Waiting waiting) {
    JobKind<TrainingJob.Request, ?> kind = specification.promote() == null ? job : retraining;
    return jobs.answer(kind, new TrainingJob.Request(name, specification), waiting);
  }
}
