package io.rollcast.platform;

import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/** A reason not to start that the operator can mend. It is shown without a stack trace. */
public final class StartupFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String remedy;

  public StartupFailure(String cause, String remedy) {
    super(cause);
    this.remedy = remedy;
  }

  public String remedy() {
    return remedy;
  }

  /** Registered in META-INF/spring.factories. */
  static final class Analyzer extends AbstractFailureAnalyzer<StartupFailure> {
    @Override
    protected FailureAnalysis analyze(Throwable root, StartupFailure failure) {
      return new FailureAnalysis(failure.getMessage(), failure.remedy, failure);
    }
  }
}
