package io.rollcast.allowance;

import io.rollcast.platform.StoredJson;
import io.rollcast.platform.web.problem.JsonErrors;
import java.util.List;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * A new request from an earlier run's assumptions. It works on the request's JSON, so every field
 * is carried forward unless it is named here.
 */
final class NextRequest {
  /** These describe one month's book, and are no assumption. */
  private static final List<String> OF_ONE_RUN =
      List.of(
          "asOf",
          "datasetRevision",
          "macroRevision",
          "loans",
          "ledgerBalance",
          "writeOffs",
          "recoveries",
          "writeOffsAfter",
          "rerunOf",
          "note");

  private NextRequest() {}

  /**
   * Model and severity versions stay pinned. Loans, macro series and scenarios are the latest.
   *
   * @param changes whole fields in place of the earlier ones; a null takes one out
   */
  static ReserveRequest after(
      ReserveReport earlier, ReserveRequest pinned, ObjectNode changes, JsonMapper strict) {
    ObjectNode next = StoredJson.JSON.valueToTree(pinned);
    next.remove(OF_ONE_RUN);
    if (changes.hasNonNull("loans")) {
      next.remove("dataset");
    }
    if (changes.has("standard") && !changes.path("standard").equals(next.path("standard"))) {
      next.remove("staging");
    }
    unpinScenarios(next);
    next.put(
        "note",
        "Started from the assumptions of the run "
            + earlier.id()
            + ", as of "
            + earlier.asOf()
            + ".");
    next.setAll(changes);
    try {
      return strict.treeToValue(next, ReserveRequest.class);
    } catch (JacksonException e) {
      throw JsonErrors.refusal(e, "The request");
    }
  }

  /** A scenario is named with its revision, at any depth. */
  private static void unpinScenarios(JsonNode node) {
    if (node instanceof ObjectNode object
        && object.has("name")
        && object.path("revision").isInt()) {
      object.remove("revision");
    }
    node.forEach(NextRequest::unpinScenarios);
  }
}
