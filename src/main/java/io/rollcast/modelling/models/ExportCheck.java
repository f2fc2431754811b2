package io.rollcast.modelling.models;

import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.book.BookEntry;
import io.rollcast.engine.book.GivenLoan;
import io.rollcast.engine.book.LoanBook;
import io.rollcast.engine.compute.Workers;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.LoanBlock;
import io.rollcast.engine.covariate.LoanData;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.economy.Outlook;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.model.varying.ForecastModel;
import io.rollcast.engine.model.varying.RegimeModel;
import io.rollcast.engine.scoring.ScoreSpec;
import io.rollcast.engine.scoring.Scorer;
import io.rollcast.platform.StoredJson;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.springframework.dao.DataAccessException;

/** Reads an exported model, and refuses one that is damaged or would not answer. */
final class ExportCheck {
  private ExportCheck() {}

  static LoadedModel model(ModelExport file) {
    requireIntact(file);
    return open(
        () -> {
          ModelVersion description =
              StoredJson.readText(Objects.requireNonNull(file.version()), ModelVersion.class);
          TransitionModel parameters =
              ModelFormats.read(description.family(), String.valueOf(file.parameters()));
          requireAnswers(description, parameters);
          return new LoadedModel(description, parameters);
        });
  }

  private static void requireIntact(ModelExport file) {
    if (!ModelExport.FORMAT.equals(file.format())) {
      throw new Refusal(
          "invalid-export",
          "This is not an exported model. Send the file from GET"
              + " /models/{name}/versions/{version}/export as it is.");
    }
    if (Require.required("formatVersion", file.formatVersion()) > ModelFormats.VERSION) {
      throw new Refusal(
          "newer-format", "The file was exported by a newer Rollcast. Upgrade this one.");
    }
    if (!file.digest().equals(file.checksum())) {
      throw new Refusal(
          "invalid-export",
          "The file does not match its checksum, so it was changed or damaged after export. Export"
              + " it again.");
    }
  }

  /** Whatever goes wrong in reading the file's parts is the file's fault. */
  static <T> T open(Supplier<T> reading) {
    try {
      return reading.get();
    } catch (Refusal | DataAccessException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new Refusal(
          "invalid-export",
          "The file does not hold a working model. Export it again, from a Rollcast no newer than"
              + " this one.");
    }
  }

  private static void requireAnswers(ModelVersion description, TransitionModel model) {
    boolean sound =
        description.states().equals(model.scheme().names())
            && description.stepMonths() == model.stepMonths()
            && (model.stepMonths() == 1 || model.stepMonths() == 3)
            && Stream.of(
                    description.specification(),
                    description.provenance(),
                    description.equations(),
                    description.warnings())
                .allMatch(Objects::nonNull);
    boolean answers = model.cannotAnswer(LoanMonth.UNKNOWN_LOAN) == null;
    for (int from : answers ? model.scheme().live() : new int[0]) {
      double[][] next = new double[model.scheme().size()][1];
      model.probabilities(from, new LoanBlock(List.of(LoanMonth.UNKNOWN_LOAN), Outlook.FLAT), next);
      sound &= areProbabilities(Arrays.stream(next).mapToDouble(p -> p[0]).toArray());
    }
    if (!sound || !isWhole(model) || !scores(model)) {
      throw new IllegalArgumentException("The parameters do not give probabilities");
    }
    // A reason is written only for the inputs that matter most to a loan, so scoring tries few.
    for (Input input : model.inputs()) {
      Objects.requireNonNull(input.type());
      if (!Double.isNaN(input.fill())) {
        input.written(input.fill());
      }
    }
    description.table(); // throws if a part that is shown is missing
  }

  /** No one loan reaches every month's matrix, or every regime's. */
  private static boolean isWhole(TransitionModel model) {
    int states = model.scheme().size();
    if (model instanceof ForecastModel dated) {
      return dated.matrices().length > 0
          && Stream.concat(Arrays.stream(dated.matrices()), Stream.<double[][]>of(dated.pooled()))
              .allMatch(
                  matrix ->
                      matrix.length == states
                          && Arrays.stream(model.scheme().live())
                              .allMatch(
                                  from ->
                                      matrix[from].length == states
                                          && areProbabilities(matrix[from])));
    }
    if (model instanceof RegimeModel regimes) {
      return regimes.counts().length == regimes.thresholds().length + 1
          && regimes.regimeOfPeriod().length == regimes.periodCounts().length
          && Stream.of(regimes.counts(), regimes.periodCounts(), new long[][][] {regimes.pooled()})
              .flatMap(Arrays::stream)
              .allMatch(
                  counts ->
                      counts.length == states
                          && Arrays.stream(counts)
                              .allMatch(
                                  row ->
                                      row.length == states
                                          && Arrays.stream(row).allMatch(count -> count >= 0)));
    }
    return true;
  }

  /** Scores a new loan and an old one from every state, with reasons and over a year. */
  private static boolean scores(TransitionModel model) {
    int month = Months.of(2020, 1);
    List<BookEntry> loans = new ArrayList<>();
    for (int age : new int[] {1, 300}) {
      LoanRecord loan =
          new LoanRecord()
              .month(month)
              .number(Field.LOAN_AGE, age)
              .number(Field.BALANCE, 200_000)
              .number(Field.INTEREST_RATE, 5)
              .number(Field.CREDIT_SCORE, 720)
              .number(Field.CURRENT_LTV, 75);
      model
          .scheme()
          .names()
          .forEach(state -> loans.add(new GivenLoan(null, loan, state, Map.of())));
    }
    return new Scorer(model, ScoreSpec.nextStep().explained().withHorizonMonths(12))
            .score(
                new LoanBook(
                    month, LoanData.of(List.of(), Economy.EMPTY, Workers.CALLING_THREAD), loans))
            .stream()
            .allMatch(
                score ->
                    score.refusal() != null
                        || areProbabilities(
                            score.atHorizon().values().stream()
                                .mapToDouble(Double::doubleValue)
                                .toArray()));
  }

  private static boolean areProbabilities(double[] row) {
    return Arrays.stream(row).allMatch(p -> p >= 0)
        && Math.abs(Arrays.stream(row).sum() - 1) < 1e-6;
  }
}
