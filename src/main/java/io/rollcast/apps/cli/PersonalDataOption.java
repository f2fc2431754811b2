package io.rollcast.apps.cli;

import io.rollcast.data.datasets.DatasetColumn;
import io.rollcast.data.datasets.formats.Mapping;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Chooses the mapping's personalData for a command's tapes. */
final class PersonalDataOption {
  private static final String PART = "personalData";

  @Option(
      names = "--personal-data",
      paramLabel = "drop|keep",
      order = 35,
      description =
          "What becomes of borrowers' names, tax ids, addresses and the like. A new dataset drops"
              + " them, and later imports do as the last did.")
  @Nullable String choice;

  void check(boolean hasTapes) {
    if (choice != null && !(hasTapes && List.of(Mapping.DROP, Mapping.KEEP).contains(choice))) {
      throw Failure.misuse("--personal-data is drop or keep, and goes with tapes.");
    }
  }

  /** Imports the tapes. {@code dataset} is the path of one that exists; null for a new one. */
  Service.Done upload(
      Service service,
      String path,
      List<Path> tapes,
      AssumptionsFile given,
      @Nullable String dataset)
      throws IOException {
    JsonNode own = given.mapping();
    if (choice == null && (dataset != null || (own != null && own.hasNonNull(PART)))) {
      return service.upload("Importing", path, tapes, own);
    }
    ObjectNode mapping =
        own instanceof ObjectNode object
            ? object.deepCopy()
            : dataset == null ? Service.JSON.createObjectNode() : service.get(dataset + "/mapping");
    mapping.put(PART, choice == null ? Mapping.DROP : choice);
    if (choice != null) {
      return service.upload("Importing", path, tapes, mapping);
    }
    named(given.request()).forEach(column -> mapping.withArrayProperty("attributes").add(column));
    try {
      return service.upload("Importing", path, tapes, mapping);
    } catch (Failure failure) {
      if (!failure.code().equals("unknown-field")) {
        throw failure;
      }
      return service.upload("Importing", path, tapes, own); // to a service of 0.2.0
    }
  }

  /** The personal columns that a request asks for, which one who chose nothing must still get. */
  private static Stream<String> named(JsonNode request) {
    Stream<String> listed =
        Stream.of("groupBy", "columns", "covariates")
            .flatMap(field -> request.findValues(field).stream())
            .flatMap(JsonNode::valueStream)
            .map(each -> each.asString(""));
    Stream<String> keys =
        Stream.of("filter", "segment")
            .flatMap(field -> request.findValues(field).stream())
            .flatMap(JsonNode::propertyStream)
            .map(Map.Entry::getKey);

    return Stream.concat(listed, keys).filter(DatasetColumn::seemsPersonal).distinct();
  }
}
