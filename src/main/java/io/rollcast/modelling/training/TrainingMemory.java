package io.rollcast.modelling.training;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.model.fit.TrainedModel;
import io.rollcast.engine.model.fit.TrainingData;
import io.rollcast.modelling.models.TrainingRequest;
import io.rollcast.platform.Memory;
import io.rollcast.platform.MemoryBudget;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Gives a fit that holds its rows in memory a part of the budget, and holds it to that. */
final class TrainingMemory {

  /** As many as the default models choose from. */
  private static final int USUAL_TERMS = 20;

  /** Each row as it is read, and with its blanks filled or as a design; then half as much again. */
  private static final int COPIES = 3;

  /** A move to each other state, and a spline's or a category's several columns. */
  private static final int PARAMETERS_A_TERM = 12;

  private static final int MOST_PARAMETERS = 3000;

  /** Hessians on their way through each thread. */
  private static final int HESSIANS_A_THREAD = 4;

  private TrainingMemory() {}

  /** A fit that the usual amount proves too little for is made again, with all that it may have. */
  static TrainedModel train(
      TrainingRequest request,
      long loanMonths,
      int threads,
      TrainingData data,
      Function<TrainingData, TrainedModel> fit) {
    long terms = terms(request);
    long parameters = Math.min(MOST_PARAMETERS, PARAMETERS_A_TERM * terms);
    long hessians =
        Math.min(
            data.memoryBytes() / 4,
            Double.BYTES * parameters * parameters * ((long) HESSIANS_A_THREAD * threads + 4));
    long usual =
        Math.min(data.memoryBytes(), Memory.MB + (terms + 3) * COPIES * Double.BYTES * loanMonths);
    try {
      return within(usual, hessians, data, fit);
    } catch (Refusal refusal) {
      if (!refusal.code().equals(MemoryBudget.TOO_LARGE) || usual == data.memoryBytes()) {
        throw refusal;
      }
      return within(data.memoryBytes(), hessians, data, fit);
    }
  }

  private static TrainedModel within(
      long rows, long hessians, TrainingData data, Function<TrainingData, TrainedModel> fit) {
    long granted = Memory.allow(rows + hessians);
    try {
      long forRows = Math.min(rows, Math.max(granted - hessians, granted / 2));
      return fit.apply(
          new TrainingData(
              data.loans(), data.months(), forRows, data.table(), data.spill(), data.byQuarter()));
    } finally {
      Memory.release(granted);
    }
  }

  private static long terms(TrainingRequest request) {
    Set<String> terms = new HashSet<>(Objects.requireNonNullElse(request.covariates(), List.of()));
    Optional.ofNullable(request.covariatesByState())
        .ifPresent(byState -> byState.values().forEach(terms::addAll));
    return terms.size() + (request.covariates() == null ? USUAL_TERMS : 0L);
  }
}
