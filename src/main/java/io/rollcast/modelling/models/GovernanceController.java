package io.rollcast.modelling.models;

import io.rollcast.platform.web.Example;
import io.rollcast.platform.web.Paged;
import io.rollcast.platform.web.Paging;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.net.URI;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Models")
class GovernanceController {
  private final Transfers transfers;
  private final ProtectedAttributes marks;

  GovernanceController(Transfers transfers, ProtectedAttributes marks) {
    this.transfers = transfers;
    this.marks = marks;
  }

  @GetMapping("/models/{name}/versions/{version}/export")
  @Operation(
      summary = "Download a version as one file",
      description = "It holds the macro series that the version reads, and no loan.")
  ResponseEntity<ModelExport> exportVersion(
      @PathVariable @Parameter(example = "demo") String name,
      @PathVariable @Parameter(example = "1") int version) {
    ModelExport file = transfers.export(name, version);
    return ResponseEntity.ok()
        .header(
            HttpHeaders.CONTENT_DISPOSITION,
            "attachment; filename=\"" + name + "-" + version + ".json\"")
        .body(file);
  }

  @PostMapping("/models/{name}/imports")
  @ResponseStatus(HttpStatus.CREATED)
  @Operation(summary = "Add an exported file as a model's next version")
  @Example(
      name = "Standard curves",
      body =
          """
          {"format":"rollcast-model", "formatVersion":1,
          "checksum":"e78a34ef432caabafb81277abd52ee6c747ef1d374e0d664cf0573f240fba6c9", "version":{"model":"curves",
          "version":1, "family":"given-curves", "states":["ACTIVE", "PREPAID", "DEFAULT"], "stepMonths":1,
          "converged":true, "warnings":[], "observations":0, "logLikelihood":null, "aic":null, "bic":null,
          "specification":{"family":"given-curves", "scheme":"termination", "defaultAtMonths":7,
          "repurchases":"censored", "splitPayoffs":false, "psa":150, "sda":100, "recoveryLagMonths":12, "seed":1},
          "provenance":{"dataset":null, "datasetRevision":null, "economy":"default", "macroRevision":0,
          "simulated":false, "seed":1, "codeVersion":"0.1.0", "formatVersion":1,
          "createdAt":"2026-12-21T07:10:01.458573570Z", "createdBy":"local", "importedFrom":null}, "regions":{},
          "matrix":null, "equations":[], "hazard":null, "massPoints":null, "timeVariation":null},
          "parameters":{"scheme":{"kind":"TERMINATION", "states":[{"name":"ACTIVE", "role":"LIVE", "fromDays":0,
          "toDays":209},{"name":"PREPAID", "role":"PREPAID", "fromDays":0, "toDays":0},{"name":"DEFAULT",
          "role":"DEFAULT", "fromDays":0, "toDays":0}], "defaultAtMonths":7, "repurchasesPrepaid":false,
          "curtailment":null}, "cpr":0, "psa":150, "cdr":0, "sda":100, "recoveryLagMonths":12}, "economy":null}\
          """)
  ResponseEntity<ModelVersion> importVersion(
      @PathVariable @Parameter(example = "imported") String name,
      @RequestParam(required = false) @Nullable String economy,
      @RequestBody ModelExport file) {
    LoadedModel added = transfers.add(name, file, economy);
    return ResponseEntity.created(
            URI.create("/models/" + name + "/versions/" + added.key().version()))
        .body(marks.describe(added));
  }

  @GetMapping("/protected-attributes")
  @Operation(summary = "List the attributes that are marked as protected")
  Paged<ProtectedAttributes.ProtectedAttribute> listProtectedAttributes(Paging paging) {
    return paging.of(marks.list());
  }

  @PutMapping("/protected-attributes/{name}")
  @Operation(
      summary = "Mark an attribute as protected",
      description = "Every version that uses it then carries a warning.")
  ProtectedAttributes.ProtectedAttribute markProtected(
      @PathVariable @Parameter(example = "disability") String name) {
    return marks.mark(name);
  }

  @DeleteMapping("/protected-attributes/{name}")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Operation(summary = "Remove an attribute's mark")
  void unmarkProtected(@PathVariable @Parameter(example = "disability") String name) {
    marks.unmark(name);
  }
}
