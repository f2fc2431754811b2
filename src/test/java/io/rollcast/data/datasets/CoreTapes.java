package io.rollcast.data.datasets;

import io.rollcast.Api;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/**
 * A new dataset, and an invented book's tapes for it. A loan has a character for each month of
 * 2024: its months behind, z for a row that owes nothing, or a dot for no row. Its product may
 * follow a colon. It owes 100,000 less 100 for each month.
 */
public final class CoreTapes {
  public final String name = Api.fresh("core");
  public final String path = "/datasets/" + name;
  private final Api api;
  private final List<String> loans = new ArrayList<>();

  public CoreTapes(Api api) {
    this.api = api;
  }

  /** Ids run from L1000, in the order of adding. */
  public CoreTapes with(int count, String... histories) {
    Collections.nCopies(count, List.of(histories)).forEach(loans::addAll);
    return this;
  }

  public String tape(int... months) {
    StringBuilder text =
        new StringBuilder(
            "loanId,month,monthsDelinquent,balance,interestRate,maturityMonth,Product,Credit"
                + " Limit\n");
    for (int month : months) {
      for (int i = 0; i < loans.size(); i++) {
        String[] loan = (loans.get(i) + ":Fixed").split(":", -1);
        char mark = loan[0].charAt(month - 1);
        if (mark != '.') {
          text.append(
              "L%d,2024-%02d,%c,%d,6,2049-12,%s,0.00\n"
                  .formatted(
                      1000 + i,
                      month,
                      mark == 'z' ? '0' : mark,
                      mark == 'z' ? 0 : 100_000 - 100 * month,
                      loan[1]));
        }
      }
    }
    return text.toString();
  }

  public JsonNode send(String query, String tape, String... mapping) {
    return api.result(
        api.upload(
            path + "/imports?wait=60" + query,
            Stream.concat(
                    Stream.of(Api.Part.file("tape.csv", tape)),
                    Stream.of(mapping).map(json -> Api.Part.mapping(json.replace('\'', '"'))))
                .toArray(Api.Part[]::new)));
  }

  /** Imports the months as one file. */
  public JsonNode load(int... months) {
    return send("", tape(months));
  }

  /** Imports the first months at once, a file for each. */
  public JsonNode loadFirst(int months) {
    return api.result(
        api.upload(
            path + "/imports?wait=60",
            IntStream.rangeClosed(1, months)
                .mapToObj(month -> Api.Part.file(month + ".csv", tape(month)))
                .toArray(Api.Part[]::new)));
  }

  public Api.Reply patch(String json) {
    return api.send(
        "PATCH",
        path + "/mapping",
        BodyPublishers.ofString(json.replace('\'', '"')),
        "Content-Type",
        "application/json");
  }

  public JsonNode reconciliation() {
    return api.get(path + "/reconciliation").ok();
  }

  /** Each of a loan's exits, with its month and what it was inferred from. */
  public List<String> exits(String loanId) {
    return api.get(path + "/loans/" + loanId)
        .ok()
        .path("history")
        .valueStream()
        .filter(month -> month.has("exit"))
        .map(
            month ->
                String.join(
                    " ",
                    month.path("month").asString(),
                    month.path("exit").asString(),
                    month.path("exitInferred").asString("reported")))
        .toList();
  }

  /** A reserve under given roll rates, at a severity of 0.3. */
  public JsonNode reserve(String... fields) {
    String model =
        api.train(
                "{'family': 'given-matrix', 'states': ['CURRENT', 'PREPAID', 'DEFAULT'],"
                    + " 'matrix': [[0.98, 0.019, 0.001], [0, 1, 0], [0, 0, 1]]}")
            .path("model")
            .asString();
    return api.run(
        "/reserves",
        "{'model': '%s', 'dataset': '%s', 'severity': {'fixed': 0.3}%s}"
            .formatted(model, name, fields.length == 0 ? "" : ", " + String.join(", ", fields)));
  }

  /** The loans paid off, charged off, sold and missing in a reconciliation. */
  public static List<Integer> left(JsonNode moves) {
    return Stream.of("paidOff", "chargedOff", "otherExits", "missing")
        .map(line -> moves.path(line).path("loans").asInt(-1))
        .toList();
  }

  public static String warnings(JsonNode report) {
    return String.join("\n", Api.texts(report.path("warnings")));
  }
}
