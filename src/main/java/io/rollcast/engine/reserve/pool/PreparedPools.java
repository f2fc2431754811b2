package io.rollcast.engine.reserve.pool;

import io.rollcast.engine.Progress;
import io.rollcast.engine.book.LoanBook;
import io.rollcast.engine.book.LoanFilter;
import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.reserve.method.Assigned;
import io.rollcast.engine.reserve.method.GivenAllowances;
import io.rollcast.engine.reserve.method.LoanMeasure;
import io.rollcast.engine.reserve.method.PreparedMethod;
import io.rollcast.engine.reserve.method.ReserveMethod;
import io.rollcast.engine.reserve.stage.Stager;
import io.rollcast.engine.severity.SeverityFit;
import io.rollcast.engine.state.StateScheme;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A run's pools as they are applied to one book, and as they travel with a task. Not public API.
 *
 * @param placing gives a loan its state, unless its pool has another model
 * @param individual the named loans' allowances, by id
 * @param excluded what the run leaves out by choice
 * @param attributes the loans' own columns
 * @param stager null under CECL
 */
public record PreparedPools(
    List<PreparedPool> pools,
    TransitionModel placing,
    Map<String, Double> individual,
    List<ExcludedLoans> excluded,
    Map<String, Covariate.Type> attributes,
    boolean withAccruedInterest,
    @Nullable Stager stager)
    implements Serializable {

  /** {@code method} is the run's, for the pools that have none. */
  public static PreparedPools of(
      ReserveMethod method,
      List<Pool> pools,
      List<IndividualAllowance> individual,
      List<ExcludedLoans> excluded,
      Map<String, Covariate.Type> attributes,
      boolean withAccruedInterest,
      @Nullable Stager stager) {
    List<PreparedPool> prepared = new ArrayList<>();
    for (Pool pool : pools) {
      ReserveMethod own = Objects.requireNonNullElse(pool.method(), method);
      PreparedMethod modelled = PreparedMethod.of(own, attributes);
      prepared.add(
          new PreparedPool(
              pool,
              own,
              modelled == null ? null : modelled.withAccruedInterest(withAccruedInterest),
              null,
              List.of()));
    }
    PreparedMethod usual = PreparedMethod.of(method, attributes);
    return new PreparedPools(
        prepared,
        usual == null ? new StatusOnly(StateScheme.delinquency(), 1) : usual.model(),
        individual.stream()
            .collect(Collectors.toMap(IndividualAllowance::loanId, IndividualAllowance::allowance)),
        excluded,
        attributes,
        withAccruedInterest,
        stager);
  }

  /** Refuses what can be seen to be wrong without reading the book's histories. */
  public void check(LoanBook book) {
    scope();
    for (PreparedPool pool : pools) {
      if (pool.modelled() != null) {
        book.requireStep(pool.modelled().model());
        pool.modelled().severitySegments();
      }
      if (pool.takesOwnRate() && !book.entries().isEmpty()) {
        throw LossTally.noHistory(pool.name());
      }
    }
  }

  /** With every severity and loss rate that was to come from the book's own history. */
  public PreparedPools fittedTo(LoanBook book, Progress progress) {
    if (pools.stream().noneMatch(each -> each.takesOwnRate() || each.awaitsFit())) {
      return this;
    }
    PoolHistories histories =
        PoolHistories.of(this, book, progress.part(0, 0).named("Reading loans"));
    Map<PreparedMethod.FitKey, SeverityFit> fits = new HashMap<>();
    LossTally tally =
        pools.stream().anyMatch(PreparedPool::takesOwnRate)
            ? LossTally.of(histories, book, progress.part(0, 0).named("Reading charge-offs"))
            : null;
    List<PreparedPool> fitted = new ArrayList<>();
    for (PreparedPool each : pools) {
      int pool = fitted.size();
      PreparedMethod modelled = each.modelled();
      if (modelled != null && modelled.awaitsFit()) {
        fitted.add(
            each.with(
                modelled.fittedTo(
                    book.histories(),
                    histories.forSeverity(pool),
                    histories,
                    fits,
                    fits.isEmpty() ? progress : progress.part(1, 1))));
      } else if (tally != null && each.takesOwnRate()) {
        fitted.add(
            new PreparedPool(
                each.pool(),
                each.method(),
                null,
                tally.history(pool, each.name(), book.month()),
                tally.notes(pool, histories.classesOf(pool))));
      } else {
        fitted.add(each);
      }
    }
    return with(fitted, placing);
  }

  public boolean takesEveryLoan() {
    return pools.stream().anyMatch(each -> each.pool().filter().passesAll());
  }

  /** These pools, and after them another run's, for any loan that is in none of these. */
  public PreparedPools thenThoseOf(PreparedPools other) {
    return with(Stream.concat(pools.stream(), other.pools.stream()).toList(), placing);
  }

  /** Each modelled pool under the model of its namesake in another run, or else that run's own. */
  public PreparedPools withModelsOf(PreparedPools other) {
    List<PreparedPool> changed = new ArrayList<>();
    for (PreparedPool each : pools) {
      PreparedMethod now = each.modelled();
      TransitionModel model =
          other.pools.stream()
              .filter(namesake -> namesake.name().equals(each.name()))
              .flatMap(namesake -> Stream.ofNullable(namesake.modelled()))
              .map(PreparedMethod::model)
              .findFirst()
              .orElse(
                  now == null || other.placing instanceof StatusOnly || !now.model().equals(placing)
                      ? null
                      : other.placing);
      changed.add(now == null || model == null ? each : each.with(now.with(model)));
    }
    return changed.equals(pools) ? this : with(changed, other.placing);
  }

  private PreparedPools with(List<PreparedPool> others, TransitionModel model) {
    return new PreparedPools(
        others, model, individual, excluded, attributes, withAccruedInterest, stager);
  }

  /** Each pool's, and last that of the named loans. */
  public List<LoanMeasure> measures() {
    return Stream.concat(
            pools.stream().map(pool -> pool.measure(withAccruedInterest)),
            Stream.of(new GivenAllowances(individual, withAccruedInterest)))
        .toList();
  }

  /** Refuses a field that the loans do not have. */
  public List<LoanFilter.Matcher> filters() {
    return pools.stream().map(each -> each.pool().filter().matcher(attributes)).toList();
  }

  /** Refuses a field that the loans do not have. */
  public Scope scope() {
    return new Scope(this);
  }

  /** The loans that can be measured, in order. */
  public void forEach(LoanBook.Part part, Progress progress, Consumer<Assigned> measured) {
    new PoolSorter(this, loanId -> null, measured, PoolSorter.Unmeasured.IGNORED)
        .sort(part, progress);
  }
}
