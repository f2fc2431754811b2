package io.rollcast.data.macro;

import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.economy.PublishedSeries;
import io.rollcast.platform.StoredJson;
import io.rollcast.platform.database.Locks;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.springframework.stereotype.Service;

/** Copies macro series out of one Rollcast and into another. */
@Service
public class EconomyCopies {
  private static final Set<String> STANDARD =
      Set.of(
          PublishedSeries.HOUSE_PRICES,
          PublishedSeries.UNEMPLOYMENT,
          PublishedSeries.MORTGAGE_RATE);

  private final MacroStore store;
  private final Economies economies;
  private final Locks locks;

  EconomyCopies(MacroStore store, Economies economies, Locks locks) {
    this.store = store;
    this.economies = economies;
    this.locks = locks;
  }

  /** The latest revision's three standard series, and those named. */
  public EconomyCopy copy(String economy, Set<String> named) {
    int revision = store.latestRevision(economy);
    return new EconomyCopy(
        store.series(economy, revision).stream()
            .filter(series -> STANDARD.contains(series.name()) || named.contains(series.name()))
            .map(EconomyCopy.SeriesCopy::of)
            .toList(),
        store.divisions(economy, revision));
  }

  /**
   * Stores a copy in the caller's transaction, unless it is there already. Its economy is named
   * after its content, so that it never mixes with local series.
   */
  public Economies.Pin add(EconomyCopy copy) {
    String name = "imported-" + StoredJson.fingerprint(copy).substring(0, 12);
    locks.hold(MacroImporter.lane(name));
    if (store.latestRevision(name) == 0) {
      List<PublishedSeries> series =
          copy.series().stream().map(EconomyCopy.SeriesCopy::published).toList();
      Map<String, Long> regions = new TreeMap<>();
      new Economy(series, copy.divisions())
          .series()
          .forEach((each, byRegion) -> regions.put(each, (long) byRegion.size()));
      store.add(
          new MacroImport(
              name,
              1,
              Instant.now(),
              List.of(),
              regions,
              copy.divisions().size(),
              List.of(),
              List.of(),
              null),
          series,
          copy.divisions());
      economies.changedOnCommit(name);
    }
    return new Economies.Pin(name, 1);
  }
}
