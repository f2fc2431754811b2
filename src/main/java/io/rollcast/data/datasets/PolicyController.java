package io.rollcast.data.datasets;

import io.rollcast.engine.control.Check;
import io.rollcast.platform.web.Example;
import io.rollcast.platform.web.Paged;
import io.rollcast.platform.web.Paging;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.stream.Stream;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/datasets/{name}/policy")
@Tag(name = "Datasets")
class PolicyController {

  /** A control, as a policy may name it. */
  record ControlDefinition(
      String code, String kind, String title, String measure, double usualThreshold) {}

  private final Datasets datasets;

  PolicyController(Datasets datasets) {
    this.datasets = datasets;
  }

  @GetMapping
  @Operation(summary = "Read a dataset's policy on controls")
  Policy getPolicy(@PathVariable @Parameter(example = "demo") String name) {
    return datasets.policy(name);
  }

  @GetMapping("/controls")
  @Operation(summary = "List the controls whose thresholds a policy may set")
  Paged<ControlDefinition> listControls(
      @PathVariable @Parameter(example = "demo") String name, Paging paging) {
    datasets.row(name); // refuses one that there is not
    return new Paged<>(
        Stream.of(Check.values())
            .skip((long) paging.page() * paging.size())
            .limit(paging.size())
            .map(
                check ->
                    new ControlDefinition(
                        check.code(),
                        check.subject().key(),
                        check.title(),
                        check.measure(),
                        check.threshold()))
            .toList(),
        paging.page(),
        paging.size(),
        Check.values().length);
  }

  @PutMapping
  @Operation(
      summary = "Set a dataset's policy on controls",
      description =
          "Replaces it whole. Stored imports and runs keep the thresholds that they had. Changing"
              + " thresholds, or turning requireWaivers off, needs the role admin.")
  @Example(
      name = "A wider tolerance for the ledger",
      body = "{\"thresholds\": {\"ledger-difference\": 5}, \"requireWaivers\": false}")
  Policy setPolicy(
      @PathVariable @Parameter(example = "demo") String name, @RequestBody Policy policy) {
    return datasets.setPolicy(name, policy);
  }
}
