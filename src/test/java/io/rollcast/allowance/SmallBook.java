package io.rollcast.allowance;

import io.rollcast.Api;
import tools.jackson.databind.JsonNode;

/** Four loans and two quarter-ends, whose figures can be worked by hand. */
public final class SmallBook {
  public static final String HEADER =
      "loanId,month,monthsDelinquent,balance,interestRate,maturityMonth,originationMonth,lien,creditLimit,nonAccrual,collateralValue,exit,chargeOff,recovery\n";

  /**
   * C is in default at a severity of 0.4, so the allowance is 20,000. Nothing else ever defaults.
   */
  public static final String SEPTEMBER =
      HEADER
          + """
          A,2024-09,0,100000,6,2044-01,2014-01,1,,N,200000,,,
          B,2024-09,0,30000,8,2043-05,2023-05,2,45000,N,90000,,,
          C,2024-09,8,50000,6,2051-03,2021-03,1,,Y,40000,,,
          """;

  /**
   * C is charged off and part recovered, A falls into default, and D is new and at once written
   * down.
   */
  public static final String DECEMBER =
      HEADER
          + """
          A,2024-10,0,100000,6,2044-01,2014-01,1,,N,200000,,,
          A,2024-11,0,100000,6,2044-01,2014-01,1,,N,200000,,,
          A,2024-12,7,100000,6,2044-01,2014-01,1,,Y,80000,,,
          B,2024-10,0,30000,8,2043-05,2023-05,2,45000,N,90000,,,
          B,2024-11,0,30000,8,2043-05,2023-05,2,45000,N,90000,,,
          B,2024-12,1,29000.55,8,2043-05,2023-05,2,45000,N,90000,,,
          C,2024-10,9,50000,6,2051-03,2021-03,1,,Y,40000,,,
          C,2024-11,10,0,6,2051-03,2021-03,1,,Y,40000,default,23000,1000
          D,2024-11,0,10000,7,2034-11,2024-11,2,,N,90000,,,
          D,2024-12,0,9500,7,2034-11,2024-11,2,,N,90000,,500,
          """;

  private final Api api;
  public final String name;
  public final String model;

  /** Imports September. */
  public SmallBook(Api api) {
    this.api = api;
    name = api.dataset(SEPTEMBER);
    model =
        api.train(
                "{'family': 'given-matrix', 'states': ['CURRENT', 'D30', 'DEFAULT'], 'matrix': [[1,"
                    + " 0, 0], [1, 0, 0], [0, 0, 1]]}")
            .path("model")
            .asString();
  }

  public void add(String tape) {
    api.result(api.upload("/datasets/" + name + "/imports?wait=60", tape));
  }

  /** Measures the last month with more fields, each after a comma, and returns the run's URL. */
  public String measure(String fields) {
    return url(
        api.run(
            "/reserves",
            "{'dataset': '%s', 'model': '%s', 'severity': {'fixed': 0.4}%s}"
                .formatted(name, model, fields)));
  }

  /** The same, approved. */
  public String book(String fields) {
    String run = measure(fields);
    api.post(run + "/approval", "{}").ok();
    return run;
  }

  public static String url(JsonNode run) {
    return "/reserves/" + run.path("id").asString();
  }

  public static String id(String url) {
    return url.substring(url.lastIndexOf('/') + 1);
  }
}
