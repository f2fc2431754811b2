package io.rollcast.platform.web.problem;

import java.net.URI;

/** Answers a call with the problem of a job that was accepted, and says where that job is. */
public final class JobProblem extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final transient Problem problem;
  final URI job;

  public JobProblem(Problem problem, URI job) {
    super(null, null, false, false);
    this.problem = problem;
    this.job = job;
  }
}
