package io.rollcast.apps.cli;

import io.rollcast.data.datasets.formats.Mapping;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Chooses the mapping's personalData for a command's tapes. */
final class PersonalDataOption {
  @Option(
      names = "--personal-data",
      paramLabel = "drop|keep",
      order = 35,
      description =
          "What becomes of borrowers' names, tax ids, addresses and the like. Later imports do as"
              + " the last did. Until you choose, they are kept, with a warning.")
  @Nullable String choice;

  void check(boolean hasTapes) {
    if (choice != null && !(hasTapes && List.of(Mapping.DROP, Mapping.KEEP).contains(choice))) {
      throw Failure.misuse("--personal-data is drop or keep, and goes with tapes.");
    }
  }

  /** The mapping to send, if any. {@code dataset} is the path of one that exists, or else null. */
  @Nullable JsonNode mapping(Service service, AssumptionsFile given, @Nullable String dataset) {
    JsonNode own = given.mapping();
    if (choice == null) {
      return own;
    }
    ObjectNode mapping =
        own instanceof ObjectNode object
            ? object.deepCopy()
            : dataset == null ? Service.JSON.createObjectNode() : service.get(dataset + "/mapping");
    return mapping.put("personalData", choice);
  }
}
