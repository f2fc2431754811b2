package io.rollcast;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import tools.jackson.databind.JsonNode;

/** An operation of the contract. */
public record Route(String method, String path, JsonNode operation) {
  /** Every route that the running service declares, which ContractTest holds equal to openapi/. */
  public static List<Route> all(JsonNode contract) {
    List<Route> routes = new ArrayList<>();
    contract
        .path("paths")
        .forEachEntry(
            (path, item) ->
                item.forEachEntry(
                    (method, operation) ->
                        routes.add(new Route(method.toUpperCase(Locale.ROOT), path, operation))));
    return routes;
  }

  /** The path, with the same text for each of its parameters. */
  public String pathWith(String text) {
    return path.replaceAll("\\{[^}]*}", Matcher.quoteReplacement(text));
  }

  @Override
  public String toString() {
    return method + " " + path;
  }
}
