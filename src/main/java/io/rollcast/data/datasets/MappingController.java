package io.rollcast.data.datasets;

import io.rollcast.data.datasets.formats.Mapping;
import io.rollcast.platform.web.Example;
import io.rollcast.platform.web.problem.JsonErrors;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

@RestController
@RequestMapping("/datasets/{name}/mapping")
@Tag(name = "Datasets")
class MappingController {
  private final Datasets datasets;
  private final JsonMapper json;

  MappingController(Datasets datasets, JsonMapper json) {
    this.datasets = datasets;
    this.json = json;
  }

  @GetMapping
  @Operation(summary = "Read the mapping that the next import will use")
  Mapping getMapping(@PathVariable @Parameter(example = "demo") String name) {
    return datasets.mapping(name);
  }

  @PatchMapping
  @Operation(
      summary = "Change part of the saved mapping",
      description =
          "A JSON merge patch (RFC 7396): what is left out stays, and null removes. Nothing stored"
              + " changes; send a file again to have it read the new way.",
      requestBody =
          @io.swagger.v3.oas.annotations.parameters.RequestBody(
              required = true,
              content =
                  @Content(
                      mediaType = "application/json",
                      schema = @Schema(implementation = Mapping.class))))
  @Example(name = "One more status word", body = "{\"statusCodes\": {\"Watch\": \"D30\"}}")
  Mapping changeMapping(
      @PathVariable @Parameter(example = "example") String name,
      @RequestBody @Parameter(hidden = true) ObjectNode changes) {
    return datasets.editMapping(
        name,
        saved -> {
          try {
            return json.treeToValue(saved.patched(changes), Mapping.class);
          } catch (JacksonException e) {
            throw JsonErrors.refusal(e, "The mapping");
          }
        });
  }
}
