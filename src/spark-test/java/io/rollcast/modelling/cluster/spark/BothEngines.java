package io.rollcast.modelling.cluster.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.rollcast.Api;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/** Sends one request to the local engine and to Spark, and checks that the answers agree. */
record BothEngines(Api api) {
  static final String RESERVE =
      """
      'model': 'demo', 'dataset': 'demo', 'asOf': '2010-06', 'groupBy': ['creditScore', 'state'],
      'scenarios': [{'name': 'demo-bust', 'weight': 0.3}, {'name': 'demo-calm', 'weight': 0.7}],
      'adjustments': [{'amount': 1e6, 'reason': 'Whole'},
                      {'rate': 0.01, 'segment': {'state': 'D30'}, 'reason': 'Late'}]\
      """;

  static final String POOLS =
      """
      'fundingRate': 0.5,
      'standard': 'ifrs9', 'scenarios': [{'name': 'demo-bust', 'weight': 1}],
      'scorecard': {'ratings': [{'factor': 'staff', 'rating': 2, 'reason': 'Turnover'}]}, 'pools': [
        {'name': 'Late', 'filter': {'monthsDelinquent': {'min': 4}}, 'method': 'collateral', 'costToSell': 0.1},
        {'name': 'Prime', 'filter': {'creditScore': {'min': 660}}, 'method': 'warm', 'annualPrepayRate': 0.1},
        {'name': 'Rest', 'method': 'discounted-cash-flow'}]\
      """;

  static final String UNCERTAINTY = "'simulation': {'paths': 10}, 'intervals': {'draws': 20}";

  /** They name the run, or count the steps to an optimum and not the optimum. */
  private static final Set<String> OWN_TO_A_RUN =
      Set.of("id", "model", "engine", "createdAt", "loansUrl", "workbookUrl", "iterations");

  /** Estimates, and all that follows from the loans with no fit. */
  private static final double TIGHT = 1e-8;

  /** What rests on the curvature, which is taken one small step before the optimum. */
  private static final double LOOSE = 1e-5;

  private static final Set<String> FROM_CURVATURE =
      Set.of("standardError", "lower", "upper", "pValue", "statistic");

  JsonNode train(String fields) {
    JsonNode spark = api.train(body("spark", "'dataset': 'demo', " + fields));
    assertThat(spark.at("/specification/engine").asString()).isEqualTo("spark");
    agree(api.train(body("local", "'dataset': 'demo', " + fields)), spark);
    return spark;
  }

  JsonNode validate(String fields) {
    JsonNode spark = api.run("/validations", body("spark", fields));
    agree(api.run("/validations", body("local", fields)), spark);
    return spark;
  }

  /** A projection or a reserve, with its table of loans. Money agrees to a tenth of a cent. */
  JsonNode report(String path, String fields) {
    JsonNode local = api.run(path, body("local", fields));
    JsonNode spark = api.run(path, body("spark", fields));
    agree(local, spark);
    List<String[]> expected = table(local);
    List<String[]> found = table(spark);
    assertThat(found).hasSameSizeAs(expected).hasSizeGreaterThan(1);
    for (int row = 0; row < found.size(); row++) {
      assertThat(found.get(row)).hasSameSizeAs(expected.get(row));
      for (int cell = 0; cell < found.get(row).length; cell++) {
        String ours = found.get(row)[cell];
        if (!ours.equals(expected.get(row)[cell])) {
          assertThat(Double.parseDouble(ours))
              .isCloseTo(Double.parseDouble(expected.get(row)[cell]), within(1e-6));
        }
      }
    }
    return spark;
  }

  private List<String[]> table(JsonNode report) {
    List<String> lines = api.get(report.path("loansUrl").asString()).text().lines().toList();
    assertThat(lines.get(0)).startsWith("loanId,");
    return lines.stream().sorted().map(line -> line.split(",", -1)).toList();
  }

  static String body(String engine, String fields) {
    return "{'engine': '" + engine + "', " + fields + "}";
  }

  static void agree(JsonNode local, JsonNode spark) {
    agree("", "", local, spark);
  }

  private static void agree(String path, String field, JsonNode local, JsonNode spark) {
    if (local.isObject()) {
      assertThat(spark.propertyNames()).as(path).hasSameElementsAs(local.propertyNames());
      local.propertyNames().stream()
          .filter(name -> !OWN_TO_A_RUN.contains(name) || local.get(name).isObject())
          .forEach(name -> agree(path + "/" + name, name, local.get(name), spark.get(name)));
    } else if (local.isArray()) {
      assertThat(spark.size()).as(path).isEqualTo(local.size());
      IntStream.range(0, local.size())
          .forEach(i -> agree(path + "/" + i, field, local.get(i), spark.get(i)));
    } else if (local.isFloatingPointNumber()) {
      double size = Math.abs(local.asDouble());
      double tolerance =
          FROM_CURVATURE.contains(field)
              ? LOOSE * Math.max(size, field.equals("standardError") ? 1e-10 : 1)
              : Math.min(1e-3, TIGHT * Math.max(size, field.equals("estimate") ? 1e-4 : 1));
      assertThat(spark.asDouble())
          .as(path)
          .isCloseTo(local.asDouble(), within(Math.max(tolerance, size > 1e12 ? 1e-8 * size : 0)));
    } else {
      assertThat(spark).as(path).isEqualTo(local);
    }
  }
}
