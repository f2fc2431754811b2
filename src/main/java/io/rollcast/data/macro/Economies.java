package io.rollcast.data.macro;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import io.rollcast.engine.Require;
import io.rollcast.engine.economy.Economy;
import io.rollcast.platform.DatabaseUse;
import io.rollcast.platform.HttpRefusal;
import io.rollcast.platform.Reach;
import io.rollcast.platform.WorkContext;
import io.rollcast.platform.database.Pointers;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Service;

/**
 * Sets of macro series, each under a name and revision by revision. The names keep the demo's
 * simulated series, or an experiment's, away from real loans.
 */
@Service
public class Economies {
  public static final String DEFAULT = "default";

  /** Where users' simulated datasets go, apart from both the real series and the demo's. */
  public static final String FOR_SIMULATED_LOANS = "simulated-books";

  private static final int EDITIONS_IN_MEMORY = 8;

  /** Twenty years of months. */
  private static final long BYTES_A_SERIES = 2000;

  /** One revision of an economy; revision 0 is the empty one before any import. */
  public record Pin(String name, int revision) {}

  /** A revision's series. */
  public record Edition(String name, int revision, Economy series) {}

  /**
   * Published when the withdrawal of an import is asked for, and again when it is done. A listener
   * that rests on it throws a refusal.
   *
   * @param reader what a refusal may name
   */
  public record Withdrawing(String name, int revision, Reach reader) {}

  private final MacroStore store;
  private final Pointers<String> latest;
  private final LoadingCache<Pin, Edition> editions;

  /** By name, the latest edition that scoring reads. Jobs' many revisions must not push it out. */
  private final Cache<String, Edition> scored =
      Caffeine.newBuilder()
          .maximumWeight(EDITIONS_IN_MEMORY)
          .weigher((String name, Edition edition) -> places(edition))
          .build();

  Economies(MacroStore store) {
    this.store = store;
    latest = new Pointers<>(store::latestRevision, this::keepForScoring);
    editions =
        Caffeine.newBuilder()
            .maximumWeight(EDITIONS_IN_MEMORY)
            .weigher((Pin pin, Edition edition) -> places(edition))
            .build(
                pin ->
                    new Edition(
                        pin.name(),
                        pin(pin.name(), pin.revision()).revision(),
                        new Economy(
                            store.series(pin.name(), pin.revision()),
                            store.divisions(pin.name(), pin.revision()))));
  }

  /**
   * A large edition takes the place of several, so that a cache stays near a sixteenth of the heap.
   */
  private static int places(Edition edition) {
    long series = edition.series().series().values().stream().mapToLong(Map::size).sum();
    long aPlace = Runtime.getRuntime().maxMemory() / 16 / EDITIONS_IN_MEMORY;
    return (int) Math.min(EDITIONS_IN_MEMORY / 2, 1 + series * BYTES_A_SERIES / aPlace);
  }

  /** A revision by number, or the latest in the database. */
  public final Pin pin(String name, @Nullable Integer revision) {
    int newest = store.latestRevision(Require.name("economy", name));
    if (revision != null && (revision < 0 || revision > newest)) {
      throw HttpRefusal.notFound(
          "revision",
          "The economy " + name + " has revisions up to " + newest + ", and no " + revision + ".");
    }
    return new Pin(name, revision == null ? newest : revision);
  }

  /** As {@link #pin}, for a name that a user typed: one with no series is a slip. */
  Pin pinLoaded(String name, @Nullable Integer revision) {
    if (!name.equals(DEFAULT)
        && !name.equals(FOR_SIMULATED_LOANS)
        && pin(name, null).revision() == 0) {
      throw HttpRefusal.notFound(
          "economy",
          "No macro series have been imported into the economy "
              + name
              + ". Import some with POST /macro/imports?economy="
              + name
              + ".");
    }
    return pin(name, revision);
  }

  /** The economy that a request names, or else the one that its model or dataset belongs to. */
  public Pin pin(@Nullable String named, String otherwise, @Nullable Integer revision) {
    return named == null || named.equals(otherwise)
        ? pin(otherwise, revision)
        : pinLoaded(named, revision);
  }

  /** The imports that make up a revision, by their own revision numbers. */
  public List<Integer> imports(Pin pin) {
    return store.imports(pin.name(), pin.revision());
  }

  public Edition load(Pin pin) {
    return editions.get(pin);
  }

  /** A revision by number, or the latest, with no database call once it has been used. */
  public Edition inMemory(String name, @Nullable Integer revision) {
    return revision == null
        ? keepForScoring(name, latest.get(name))
        : load(new Pin(name, revision));
  }

  private Edition keepForScoring(String name, int revision) {
    Edition edition = scored.getIfPresent(name);
    if (edition == null || edition.revision() != revision) {
      edition = load(new Pin(name, revision));
      scored.put(name, edition);
    }
    return edition;
  }

  /** The same, for the economy that a request names, or else its model's. */
  public Edition inMemory(@Nullable String named, String otherwise, @Nullable Integer revision) {
    if (named == null) {
      return inMemory(otherwise, revision);
    }
    if (named.equals(otherwise) || named.equals(DEFAULT) || latest.peek(named) > 0) {
      return inMemory(named, revision);
    }
    // Only a name that has series is remembered, so slips do not pile up.
    pinLoaded(named, revision);
    latest.get(named);
    return inMemory(named, revision);
  }

  void changedOnCommit(String name) {
    latest.forgetOnCommit(name);
  }

  @Scheduled(fixedDelay = 2000)
  void refresh() {
    WorkContext.asService(DatabaseUse.CHORE, latest::refresh);
  }
}
