package io.rollcast.data.macro;

import io.rollcast.data.macro.formats.ScenarioTable;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.economy.PublishedSeries;
import io.rollcast.engine.economy.Scenario;
import io.rollcast.engine.warning.MacroMessage;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.HttpRefusal;
import io.rollcast.platform.Named;
import io.rollcast.platform.Reach;
import io.rollcast.platform.database.Locks;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Named scenarios. A change adds a revision, so a result's scenario can always be read again. */
@Service
public class Scenarios {
  private final ScenarioRows rows;
  private final Locks locks;

  private final MacroStore macro;

  Scenarios(ScenarioRows rows, Locks locks, MacroStore macro) {
    this.macro = macro;
    this.rows = rows;
    this.locks = locks;
  }

  /** A revision by number, or the latest. */
  public StoredScenario get(String name, @Nullable Integer revision) {
    locks.keep(
        Named.SCENARIO, Reach.use(new Named(Named.SCENARIO, Require.name("scenario", name))));
    return (revision == null
            ? rows.findFirstByNameOrderByRevisionDesc(name)
            : rows.findByNameAndRevision(name, revision))
        .orElseThrow(
            () ->
                HttpRefusal.notFound(
                    "scenario",
                    "There is no scenario named "
                        + name
                        + (revision == null ? "" : " at revision " + revision)
                        + ". GET /scenarios lists them."))
        .scenario();
  }

  @Transactional
  public StoredScenario put(String name, ScenarioDefinition definition) {
    for (String series : definition.otherSeries()) {
      if (!macro.hasSeries(series)) {
        throw new Refusal(
            "invalid-value",
            "A scenario's series is "
                + Refusal.quote(series)
                + "; use one of: "
                + String.join(", ", Scenario.SERIES)
                + ", or a series that has been imported. GET /macro/series lists them.");
      }
    }
    store(
        new StoredScenario(
            Require.name("scenario", name),
            0,
            definition.description(),
            Objects.requireNonNullElse(definition.paths(), Map.of()),
            Objects.requireNonNullElse(definition.shocks(), Map.of()),
            List.of()));
    return get(name, null);
  }

  List<StoredScenario> list() {
    return rows.findLatest().stream().map(ScenarioRow::scenario).toList();
  }

  /**
   * Stores the Federal Reserve's tables, and completes any stored earlier that waited for history.
   * Returns the names of those that changed.
   */
  List<String> importTables(
      List<ScenarioTable> tables, List<PublishedSeries> history, List<Warning> warnings) {
    Map<String, StoredScenario> candidates = new TreeMap<>();
    list().stream()
        .filter(SupervisoryScenario::lacksJumpOff)
        .map(waiting -> SupervisoryScenario.withJumpOff(waiting, history))
        .filter(completed -> !SupervisoryScenario.lacksJumpOff(completed))
        .forEach(completed -> candidates.put(completed.name(), completed));
    tables.forEach(
        table ->
            candidates.put(
                SupervisoryScenario.name(table), SupervisoryScenario.of(table, history)));
    tables.forEach(table -> warnings.addAll(SupervisoryScenario.leftOut(table, history)));
    for (StoredScenario scenario : candidates.values()) {
      warnings.addAll(scenario.warnings());
      rows.findFirstByNameOrderByRevisionDesc(scenario.name())
          .map(ScenarioRow::scenario)
          .filter(
              latest ->
                  !Objects.equals(latest.description(), scenario.description())
                      || latest.scenario().start() != scenario.scenario().start())
          .ifPresent(
              latest ->
                  warnings.add(
                      MacroMessage.SCENARIO_REPLACED.say(scenario.name(), latest.revision())));
    }
    return candidates.values().stream().filter(this::store).map(StoredScenario::name).toList();
  }

  /** Returns false, and stores nothing, if the latest revision says the same. */
  private boolean store(StoredScenario scenario) {
    scenario.scenario(); // refuses a faulty one
    locks.hold("scenario " + scenario.name());
    StoredScenario latest =
        rows.findFirstByNameOrderByRevisionDesc(scenario.name())
            .map(ScenarioRow::scenario)
            .orElse(null);
    if (latest != null
        && latest.definition().equals(scenario.definition())
        && SupervisoryScenario.lacking(latest).equals(SupervisoryScenario.lacking(scenario))) {
      return false;
    }
    rows.save(
        new ScenarioRow(
            new StoredScenario(
                scenario.name(),
                latest == null ? 1 : latest.revision() + 1,
                scenario.description(),
                scenario.paths(),
                scenario.shocks(),
                scenario.warnings())));
    return true;
  }
}
