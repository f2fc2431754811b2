package io.rollcast.deletions;

import java.util.Set;
import java.util.function.BiPredicate;
import tools.jackson.databind.JsonNode;

/** Something that stored requests and results refer to by its name. */
record Named(Kind kind, String name) {
  /** Where a request or a result holds a user's own keys, which may be spelt like any field. */
  private static final Set<String> USERS_OWN = Set.of("attributes", "filter", "segment", "mapping");

  /** Each knows the fields that hold its name, by their own names and their parents'. */
  enum Kind {
    DATASET(
        "dataset",
        (parent, field) ->
            field.equals("dataset") || (parent.equals("dataset") && field.equals("name"))),
    COUNT_TABLE("count table", (parent, field) -> field.equals("countTable")),
    SCENARIO(
        "scenario",
        (parent, field) ->
            field.equals("scenario")
                || (field.equals("name")
                    && Set.of("scenarios", "mild", "severe").contains(parent))),
    MODEL(
        "model",
        (parent, field) ->
            field.equals("against")
                || (field.equals("model")
                    && !Set.of("severity", "severityFit", "importedFrom", "models")
                        .contains(parent))),
    SEVERITY("severity", (parent, field) -> parent.equals("severity") && field.equals("model"));

    final String words;

    @SuppressWarnings("ImmutableEnumChecker") // a lambda with no state
    private final BiPredicate<String, String> holdsName;

    Kind(String words, BiPredicate<String, String> holdsName) {
      this.words = words;
      this.holdsName = holdsName;
    }
  }

  /** The lane in which its changes queue, and the lock that they hold. */
  String lane() {
    return toString();
  }

  boolean isIn(JsonNode document) {
    return isIn(document, "");
  }

  private boolean isIn(JsonNode node, String parent) {
    if (node.isArray()) {
      return node.valueStream().anyMatch(item -> isIn(item, parent));
    }
    // The built-in model shares its name with any that a user calls reference.
    return !node.path("builtIn").asBoolean(false)
        && node.propertyStream()
            .anyMatch(
                field ->
                    field.getValue().isString()
                        ? kind.holdsName.test(parent, field.getKey())
                            && isMeantBy(field.getValue().asString())
                        : !USERS_OWN.contains(field.getKey())
                            && isIn(field.getValue(), field.getKey()));
  }

  /** A name may be followed by a version or an alias. */
  private boolean isMeantBy(String reference) {
    return reference.equals(name)
        || reference.startsWith(name + "/")
        || reference.startsWith(name + "@");
  }

  @Override
  public String toString() {
    return kind.words + " " + name;
  }
}
