package io.rollcast.engine.model.logit;

import io.rollcast.engine.Words;
import io.rollcast.engine.model.logit.CredibilityFitter.Learnt;
import io.rollcast.engine.model.logit.CredibilityFitter.Part;
import io.rollcast.engine.model.report.CredibilityReport;
import io.rollcast.engine.model.report.CredibilityReport.CredibilityPart;
import io.rollcast.engine.state.State;
import io.rollcast.engine.state.StateScheme;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sums up, in plain words, what a lender's history taught each part of the reference. */
record CredibilityAccount(StateScheme scheme, List<CredibilityFitter.Result> fits, boolean cycle) {

  CredibilityReport report() {
    return report(
        cycle
            ? ""
            : " Your history holds no housing boom and bust, so it cannot say how losses follow the"
                + " economy.");
  }

  /** {@code limits} end the summary. */
  CredibilityReport report(String limits) {
    int current = scheme.ofDaysPastDue(0);
    int prepaid = scheme.withRole(State.Role.PREPAID);
    List<CredibilityPart> parts =
        List.of(
            level("how often loans fall behind", current, to -> to > current),
            level("how often loans are paid off", current, to -> to == prepaid),
            mean(
                "what becomes of loans that are behind",
                events(from -> from != current, to -> true),
                each ->
                    each.part() == Part.LEVEL && each.from() != current && each.to() != prepaid),
            mean(
                "the effects of a loan's traits",
                events(from -> from == current, to -> true),
                each -> each.part() == Part.TRAIT && each.from() == current),
            mean(
                "the effects of the economy",
                events(from -> from == current, to -> true),
                each -> each.part() == Part.ECONOMY && each.from() == current));
    return new CredibilityReport(
        "Your own history decides "
            + parts.stream().map(CredibilityAccount::inWords).collect(Collectors.joining("; "))
            + ". The rest is the reference model's."
            + limits,
        cycle,
        parts);
  }

  private static String inWords(CredibilityPart part) {
    return Math.round(100 * part.lenderShare())
        + "% of "
        + part.part()
        + (part.ratio() == null
            ? ""
            : String.format(
                Locale.ROOT,
                " (seen %s, and now %.2f times as likely as in the reference)",
                Words.count(part.events(), "time"),
                part.ratio()));
  }

  private CredibilityPart level(String name, int from, IntPredicate to) {
    Learnt level =
        learnt()
            .filter(each -> each.part() == Part.LEVEL && each.from() == from && to.test(each.to()))
            .findFirst()
            .orElseThrow();
    return new CredibilityPart(
        name, events(state -> state == from, to), level.share(), Math.exp(level.shift()));
  }

  private CredibilityPart mean(String name, long events, Predicate<Learnt> which) {
    return new CredibilityPart(
        name, events, learnt().filter(which).mapToDouble(Learnt::share).average().orElse(0), null);
  }

  private Stream<Learnt> learnt() {
    return fits.stream().flatMap(fit -> fit.learnt().stream());
  }

  /** Moves to another state. */
  private long events(IntPredicate from, IntPredicate to) {
    return fits.stream()
        .filter(fit -> from.test(fit.equation().from()))
        .flatMapToLong(
            fit ->
                IntStream.range(0, scheme.size())
                    .filter(next -> next != fit.equation().from())
                    .filter(to)
                    .mapToLong(
                        next ->
                            fit.report().outcomes().getOrDefault(scheme.state(next).name(), 0L)))
        .sum();
  }
}
