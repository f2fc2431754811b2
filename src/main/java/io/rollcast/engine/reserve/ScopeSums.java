package io.rollcast.engine.reserve;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.engine.book.LoanFilter;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanClass;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.reserve.pool.OutOfScope;
import io.rollcast.engine.reserve.pool.PeerLossRate;
import io.rollcast.engine.reserve.pool.PreparedPools;
import io.rollcast.engine.warning.Kind;
import io.rollcast.engine.warning.ReserveMessage;
import io.rollcast.engine.warning.Touched;
import io.rollcast.engine.warning.Warning;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** What a run left out of scope, and what it took the other loans to be. Mergeable. */
final class ScopeSums implements Serializable {

  private static final long serialVersionUID = 1L;

  private static final int MAX_NAMED_VALUES = 5;

  private final Map<OutOfScope, ScopeLine> outside = new TreeMap<>();

  /** The loans measured of which something is to be said. */
  private final Map<Warning, Touched> said = new HashMap<>();

  /**
   * The exclusions, by their places, that some loan passes; and their listed values that it has.
   */
  private final Map<Integer, Set<String>> matched = new HashMap<>();

  /** Leaves out a multiple of a loan's balance. */
  void leaveOut(OutOfScope why, LoanMonth at, double times, int asOf) {
    double reported = at.month() == asOf ? DerivedHistory.orElse(at.number(Field.BALANCE), 0) : 0;
    outside.merge(
        why,
        new ScopeLine(
            why, 1, times * owed(at), times * reported, List.of(at.loan().history().loanId())),
        ScopeLine::plus);
  }

  void match(List<LoanFilter.Matcher> exclusions, LoanMonth at) {
    for (int e = 0; e < exclusions.size(); e++) {
      if (exclusions.get(e).test(at)) {
        matched.computeIfAbsent(e, absent -> new HashSet<>()).addAll(exclusions.get(e).metBy(at));
      }
    }
  }

  void measure(LoanMonth at, boolean byModel) {
    LoanHistory loan = at.loan().history();
    int index = at.index();
    if (byModel && LoanClass.stated(loan, index) == null) {
      if (LoanClass.UNKNOWN.equals(loan.traits(index).text(Field.LOAN_CLASS))) {
        say(ReserveMessage.CLASS_NOT_RECOGNISED.say(), at);
      } else if (loan.isOnTape(index)
          && !loan.hasEarlierRules(index)
          && Double.isNaN(at.number(Field.LIEN))
          && LoanClass.of(loan, index) == LoanClass.FIRST_LIEN) {
        say(ReserveMessage.CLASS_NOT_GIVEN.say(), at);
      }
    }
    String guarantor = loan.traits(index).text(Field.GUARANTOR);
    if (guarantor != null) {
      say(
          (at.number(Field.GUARANTEED_SHARE) > 0
                  ? ReserveMessage.GUARANTEE_COUNTED
                  : ReserveMessage.GUARANTEE_NOT_COUNTED)
              .say(guarantor.toUpperCase(Locale.ROOT)),
          at);
    }
  }

  private void say(Warning warning, LoanMonth at) {
    said.merge(warning, new Touched(1, owed(at)), Touched::plus);
  }

  private static double owed(LoanMonth at) {
    return DerivedHistory.orElse(at.loan().balance(at.index()), 0);
  }

  void merge(ScopeSums next) {
    next.outside.forEach((why, line) -> outside.merge(why, line, ScopeLine::plus));
    next.said.forEach((warning, loans) -> said.merge(warning, loans, Touched::plus));
    next.matched.forEach(
        (e, values) -> matched.computeIfAbsent(e, absent -> new HashSet<>()).addAll(values));
  }

  List<ScopeLine> lines() {
    return List.copyOf(outside.values());
  }

  Map<Kind, Touched> touched() {
    Map<Kind, Touched> byKind = new EnumMap<>(Kind.class);
    counted().forEach((warning, loans) -> byKind.merge(warning.kind(), loans, Touched::plus));
    return byKind;
  }

  List<Warning> warnings(PreparedPools pools) {
    List<Warning> all = new ArrayList<>();
    counted().forEach((warning, loans) -> all.add(warning.ofLoans(loans.loans(), loans.balance())));
    List<LoanFilter.Matcher> exclusions = pools.scope().exclusions();
    for (int e = 0; e < exclusions.size(); e++) {
      Set<String> met = matched.get(e);
      List<String> unmet =
          exclusions.get(e).listed().stream()
              .filter(value -> met == null || !met.contains(value))
              .limit(MAX_NAMED_VALUES)
              .toList();
      if (met == null || !unmet.isEmpty()) {
        all.add(
            ReserveMessage.EXCLUSION_IDLE.say(
                Refusal.quote(pools.excluded().get(e).reason()),
                unmet.isEmpty() ? "" : " with " + String.join(", ", unmet)));
      }
    }
    return all;
  }

  private Map<Warning, Touched> counted() {
    Map<Warning, Touched> all = new TreeMap<>(Comparator.comparing(Warning::text));
    all.putAll(said);
    outside.forEach(
        (why, line) ->
            all.merge(warning(why), new Touched(line.loans(), line.balance()), Touched::plus));
    return all;
  }

  private static Warning warning(OutOfScope why) {
    LoanClass loanClass = why.loanClass();
    if (loanClass == null) {
      return ReserveMessage.OUT_OF_SCOPE.say(why.reason());
    }
    PeerLossRate peers = PeerLossRate.of(loanClass);
    return ReserveMessage.NOT_ON_A_HOME.say(
        peers.loans(),
        "{\"name\": \"%s\", \"filter\": {\"loanClass\": {\"in\": [\"%s\"]}}, \"method\": \"warm\", \"annualLossRate\": %s}"
            .formatted(peers.loans(), loanClass.key(), Words.exact(peers.annualLossRate())),
        Words.number(100 * peers.annualLossRate()),
        peers.source());
  }
}
