package io.rollcast.admin.deletions;

import io.rollcast.allowance.booking.Bookings;
import io.rollcast.allowance.changes.ChangeJob;
import io.rollcast.allowance.changes.ReserveChange;
import io.rollcast.platform.jobs.reports.Reports;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import java.util.UUID;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Each route is listed in the contract with those of the thing that it deletes. */
@RestController
class DeletionController {
  private final Deletions deletions;
  private final Bookings bookings;
  private final Reports reports;

  DeletionController(Deletions deletions, Bookings bookings, Reports reports) {
    this.deletions = deletions;
    this.bookings = bookings;
    this.reports = reports;
  }

  @DeleteMapping("/projections/{id}")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Operation(tags = "Projections", summary = "Delete a projection and its table of loans")
  void deleteProjection(@PathVariable UUID id) {
    deletions.result("projection", id);
  }

  @DeleteMapping("/scorings/{id}")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Operation(tags = "Scoring", summary = "Delete a scoring run and its table of loans")
  void deleteScoringRun(@PathVariable UUID id) {
    deletions.result("scoring", id);
  }

  @DeleteMapping("/validations/{id}")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Operation(tags = "Validations", summary = "Delete a validation report")
  void deleteValidation(@PathVariable UUID id) {
    deletions.result("validation", id);
  }

  @DeleteMapping("/validations/cross-model/{id}")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Operation(tags = "Validations", summary = "Delete a cross-model table")
  void deleteCrossModelTable(@PathVariable UUID id) {
    deletions.result("cross-model-validation", id);
  }

  @DeleteMapping("/validations/rolling-origin/{id}")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Operation(tags = "Validations", summary = "Delete a rolling-origin comparison")
  void deleteRollingOrigin(@PathVariable UUID id) {
    deletions.result("rolling-origin", id);
  }

  @DeleteMapping("/count-tables/{name}")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Operation(
      tags = "Datasets",
      summary = "Delete a count table and all its revisions",
      description = "Refused while a model version or a comparison rests on it.")
  void deleteCountTable(@PathVariable @Parameter(example = "example") String name) {
    deletions.countTable(name);
  }

  @DeleteMapping("/scenarios/{name}")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Operation(
      tags = "Economy",
      summary = "Delete a scenario and all its revisions",
      description = "Refused while a projection or a reserve rests on it.")
  void deleteScenario(@PathVariable @Parameter(example = "example") String name) {
    deletions.scenario(name);
  }

  @DeleteMapping("/models/{name}")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Operation(
      tags = "Models",
      summary = "Delete a model, with all its versions and aliases",
      description =
          "Refused while a stored result or another model rests on it. Its version numbers are"
              + " never given again.")
  void deleteModel(@PathVariable @Parameter(example = "example") String name) {
    deletions.model(name);
  }

  @DeleteMapping("/severities/{name}")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Operation(
      tags = "Reserves",
      summary = "Delete a severity model and all its versions",
      description = "Refused while a reserve rests on it.")
  void deleteSeverity(@PathVariable @Parameter(example = "example") String name) {
    deletions.severity(name);
  }

  @DeleteMapping("/reserve-changes/{id}")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Operation(
      tags = "Reserves",
      summary = "Delete a stored change",
      description = "Refused for one that was stored when its closing run was approved.")
  void deleteChange(@PathVariable UUID id) {
    bookings.deleteChange(id, reports.read(ChangeJob.KIND, id, ReserveChange.class).to());
  }
}
