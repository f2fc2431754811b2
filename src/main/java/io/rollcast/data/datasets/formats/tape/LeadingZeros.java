package io.rollcast.data.datasets.formats.tape;

import io.rollcast.data.datasets.formats.StoredIds;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.warning.FileMessage;
import io.rollcast.engine.warning.Warning;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds tapes whose ids have lost their leading zeros, or got them back, since another tape. Two
 * spellings are one loan if no month has both and their balances are alike.
 */
final class LeadingZeros {
  private static final int WIDEST_ACCOUNT = 16;
  private static final int WIDEST_SUFFIX = 4;
  private static final int MOST_LOOKED_UP = 400;

  /** A loan's balance may move by so much between tapes. */
  private static final double ALIKE = 1.25;

  /** {@code suffix}: empty if there is none. */
  record Id(String account, String suffix) {
    String text() {
      return suffix.isEmpty() ? account : account + "-" + suffix;
    }

    Id bare() {
      return new Id(padded(account, 0), padded(suffix, 0));
    }

    Stream<Id> spellings() {
      return widths(account, WIDEST_ACCOUNT)
          .flatMap(first -> widths(suffix, WIDEST_SUFFIX).map(second -> new Id(first, second)));
    }

    private static Stream<String> widths(String part, int widest) {
      return IntStream.rangeClosed(0, widest).mapToObj(width -> padded(part, width)).distinct();
    }
  }

  /** The widths to which one part of the ids is padded, 0 being none. */
  private static final class Widths {
    private final Map<Integer, Set<Integer>> byDigits = new HashMap<>();
    private final Set<Integer> ofChanged = new HashSet<>();

    void see(String part, boolean changed) {
      int digits = padded(part, 0).length();
      int width = part.length() > digits ? part.length() : 0;
      byDigits.computeIfAbsent(digits, each -> new HashSet<>()).add(width);
      ofChanged.addAll(changed ? Set.of(width) : Set.of());
    }

    boolean agree() {
      return ofChanged.isEmpty()
          || byDigits.values().stream().allMatch(widths -> widths.size() == 1);
    }

    String spelt(String part) {
      Set<Integer> widths = byDigits.getOrDefault(padded(part, 0).length(), ofChanged);
      return !ofChanged.isEmpty() && widths.size() == 1
          ? padded(part, widths.iterator().next())
          : part;
    }
  }

  /** Gives an id as the dataset is to have it. */
  interface Spelling {
    Id of(Id written);
  }

  private final Map<Id, Map<Id, IdSample.Seen>> byValue = new LinkedHashMap<>();
  private final StoredIds dataset;
  private final Map<Id, Id> matched = new LinkedHashMap<>();
  private final Widths accounts = new Widths();
  private final Widths suffixes = new Widths();
  private long apart;

  LeadingZeros(List<IdSample> tapes, StoredIds dataset) {
    this.dataset = dataset;
    tapes.stream().flatMap(IdSample::ids).forEach(met -> add(met.getKey(), met.getValue()));
  }

  private void add(Id id, IdSample.Seen met) {
    if (byValue.size() < MOST_LOOKED_UP || byValue.containsKey(id.bare())) {
      IdSample.Seen all =
          byValue
              .computeIfAbsent(id.bare(), value -> new LinkedHashMap<>())
              .computeIfAbsent(id, spelling -> new IdSample.Seen());
      all.months().addAll(met.months());
      all.balances().combine(met.balances());
    }
  }

  /** A number with zeros in front up to a width, and no others. Other text is left as it is. */
  private static String padded(String part, int width) {
    if (!part.chars().allMatch(c -> c >= '0' && c <= '9') || part.isEmpty()) {
      return part;
    }
    int first = 0;
    while (first < part.length() - 1 && part.charAt(first) == '0') {
      first++;
    }
    return "0".repeat(Math.max(0, width - part.length() + first)) + part.substring(first);
  }

  /** Null if the ids are to stay as they are written. */
  @Nullable Spelling settle(List<Warning> warnings) {
    List<Id> written = byValue.values().stream().flatMap(ids -> ids.keySet().stream()).toList();
    Map<String, DoubleSummaryStatistics> stored = new HashMap<>();
    stored.putAll(
        dataset.find(
            byValue.entrySet().stream()
                .flatMap(
                    value ->
                        value.getKey().spellings().filter(id -> !value.getValue().containsKey(id)))
                .map(Id::text)
                .toList()));
    if (stored.isEmpty() && written.size() == byValue.size()) {
      return null;
    }
    stored.putAll(dataset.find(written.stream().map(Id::text).toList()));
    byValue.forEach((value, ids) -> match(value, ids, stored));
    if (matched.size() <= apart) {
      return null;
    }
    Map.Entry<Id, Id> first = matched.entrySet().iterator().next();
    int width = Math.max(first.getKey().text().length(), first.getValue().text().length());
    // One pair alone may be two loans, unless other ids show that all have one width.
    boolean sure =
        matched.size() > 1
            || written.stream()
                .anyMatch(
                    id -> id.text().length() == width && !id.bare().equals(first.getKey().bare()));
    if (sure && apart == 0 && accounts.agree() && suffixes.agree()) {
      return id -> new Id(accounts.spelt(id.account()), suffixes.spelt(id.suffix()));
    }
    warnings.add(
        FileMessage.ZEROS_DIFFER.say(
            Refusal.quote(first.getKey().text()), Refusal.quote(first.getValue().text())));
    return sure ? id -> matched.getOrDefault(id, id) : null;
  }

  /** The dataset's spelling prevails, or else the longest. */
  private void match(
      Id value, Map<Id, IdSample.Seen> ids, Map<String, DoubleSummaryStatistics> stored) {
    List<Id> known = value.spellings().filter(id -> stored.containsKey(id.text())).toList();
    Id kept =
        known.isEmpty()
            ? Collections.max(ids.keySet(), Comparator.comparingInt(id -> id.text().length()))
            : known.get(0);
    IdSample.Seen own = ids.getOrDefault(kept, new IdSample.Seen());
    DoubleSummaryStatistics balances = stored.getOrDefault(kept.text(), own.balances());
    ids.forEach(
        (id, seen) -> {
          if (id.equals(kept)) {
            // A new loan that only one tape has does not show how the others would write it.
            if (!known.isEmpty() || seen.months().size() > 1) {
              seeWidths(id, kept);
            }
          } else if (known.size() > 1
              || !Collections.disjoint(seen.months(), own.months())
              || !areAlike(seen.balances(), balances)) {
            apart++;
          } else {
            matched.put(id, kept);
            seeWidths(id, kept);
          }
        });
  }

  private void seeWidths(Id written, Id kept) {
    accounts.see(kept.account(), !kept.account().equals(written.account()));
    suffixes.see(kept.suffix(), !kept.suffix().equals(written.suffix()));
  }

  private static boolean areAlike(DoubleSummaryStatistics one, DoubleSummaryStatistics other) {
    return one.getCount() == 0
        || other.getCount() == 0
        || (one.getMin() <= ALIKE * other.getMax() && other.getMin() <= ALIKE * one.getMax());
  }
}
