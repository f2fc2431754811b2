package io.rollcast.apps.cli;

import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** Why a command stopped, as a problem of the API's form. It is shown without a stack trace. */
final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final String MISUSE = "usage";

  private final transient JsonNode problem;

  Failure(JsonNode problem) {
    super(problem.path("detail").asString(""));
    this.problem = problem;
  }

  Failure(String code, String detail) {
    this(JsonNodeFactory.instance.objectNode().put("code", code).put("detail", detail));
  }

  /** The command line itself is wrong. */
  static Failure misuse(String detail) {
    return new Failure(MISUSE, detail);
  }

  JsonNode problem() {
    return problem;
  }

  String code() {
    return problem.path("code").asString("");
  }

  String detail() {
    return problem.path("detail").asString("");
  }

  int httpStatus() {
    return problem.path("status").asInt(0);
  }

  int exitStatus() {
    return code().equals(MISUSE) ? Commands.MISUSED : Commands.FAILED;
  }
}
