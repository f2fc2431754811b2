package io.rollcast.data.datasets;

import io.rollcast.platform.web.Example;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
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

  private final Datasets datasets;

  PolicyController(Datasets datasets) {
    this.datasets = datasets;
  }

  @GetMapping
  @Operation(summary = "Read a dataset's policy on controls")
  Policy getPolicy(@PathVariable @Parameter(example = "demo") String name) {
    return datasets.policy(name);
  }

  @PutMapping
  @Operation(
      summary = "Set a dataset's policy on controls",
      description = "Replaces it whole. Stored imports and runs keep the thresholds that they had.")
  @Example(
      name = "A bank that requires waivers",
      body = "{\"institution\": \"bank\", \"requireWaivers\": true}")
  Policy setPolicy(
      @PathVariable @Parameter(example = "example") String name, @RequestBody Policy policy) {
    return datasets.setPolicy(name, policy);
  }
}
