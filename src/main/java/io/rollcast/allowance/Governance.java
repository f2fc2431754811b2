package io.rollcast.allowance;

import io.rollcast.data.datasets.Datasets;
import io.rollcast.data.datasets.revision.ImportedTapes;
import io.rollcast.data.macro.Economies;
import io.rollcast.data.macro.Scenarios;
import io.rollcast.engine.Months;
import io.rollcast.engine.control.Check;
import io.rollcast.engine.control.Control;
import io.rollcast.engine.control.Controls;
import io.rollcast.engine.warning.GovernanceMessage;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.Reach;
import io.rollcast.platform.StoredJson;
import io.rollcast.platform.jobs.reports.Reports;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * The controls on a run's standing. A draft's are judged whenever it is read, and those judged at
 * its approval stay with it.
 */
@Service
public class Governance {
  /** The controls on governance, and a warning for each that fails. */
  public record Outcome(List<Control> controls, List<Warning> warnings) {
    private static final Outcome NONE = new Outcome(List.of(), List.of());
  }

  /** These may differ between two runs of the same assumptions. */
  private static final List<String> NO_ASSUMPTION =
      List.of(
          "note",
          "rerunOf",
          "engine",
          "sensitivity",
          "intervals",
          "groupBy",
          "ledgerBalance",
          "writeOffs",
          "recoveries",
          "writeOffsAfter");

  private final RunRows rows;
  private final Reports reports;
  private final Datasets datasets;
  private final Economies economies;
  private final Scenarios scenarios;
  private final ValidationControl validation;

  Governance(
      RunRows rows,
      Reports reports,
      Datasets datasets,
      Economies economies,
      Scenarios scenarios,
      ValidationControl validation) {
    this.rows = rows;
    this.reports = reports;
    this.datasets = datasets;
    this.economies = economies;
    this.scenarios = scenarios;
    this.validation = validation;
  }

  /** A stored run, with these controls after its own. */
  public ReserveReport addTo(ReserveReport run, ReservePoint point) {
    return run.with(
        point.approval() == null
            ? judge(run, point)
            : rows.governance(run.id()).orElse(Outcome.NONE));
  }

  /** As things stand now. A run of no dataset cannot be booked, and has none. */
  public Outcome judge(ReserveReport run, ReservePoint point) {
    String dataset = run.dataset();
    if (dataset == null) {
      return Outcome.NONE;
    }
    Controls controls = datasets.policy(dataset).controls();
    List<String> changes = new ArrayList<>(changedTapes(run, dataset));
    if (!economies
        .imports(economies.pin(run.economy(), null))
        .equals(economies.imports(new Economies.Pin(run.economy(), run.macroRevision())))) {
      changes.add("series of the economy " + run.economy() + " were imported or withdrawn");
    }
    changes.addAll(editedScenarios(run.request()));
    ReservePoint opening =
        rows.monthly(dataset, ReservePoint.BOOKED).stream()
            .filter(each -> each.asOf().compareTo(run.asOf()) < 0)
            .reduce((earlier, later) -> later)
            .orElse(null);
    if (opening == null) {
      controls.skip(Check.OPENING_CURRENT, "No earlier month is booked.");
    } else {
      judgeOpening(opening, dataset, controls);
      if (opening.approvedAfter(point.createdAt())) {
        changes.add("the allowance that it opens with was booked, for " + opening.asOf());
      }
    }
    if (!controls.ownThresholds().equals(rows.thresholds(run.id()))) {
      changes.add("the policy's thresholds were changed");
    }
    controls.judge(
        Check.INPUTS_CURRENT,
        changes.size(),
        0,
        changes.isEmpty()
            ? "Its tapes, series, scenarios, opening run and thresholds have not changed."
            : "The policy allows that " + String.join(", and ", changes) + ".",
        () ->
            Controls.Failure.of(GovernanceMessage.OUT_OF_DATE.say(String.join(", and ", changes))));
    validation.judge(run, controls);
    return new Outcome(controls.list(), controls.warnings());
  }

  private void judgeOpening(ReservePoint opening, String dataset, Controls controls) {
    ReserveReport booked =
        Reach.behindModel(() -> reports.read(ReserveJob.KIND, opening.id(), ReserveReport.class));
    List<Integer> then = datasets.revision(dataset, booked.datasetRevision()).imports();
    int month = Months.parse("asOf", opening.asOf());
    List<String> restating =
        datasets.revision(dataset, null).imports().stream()
            .filter(each -> !then.contains(each) && datasets.restates(dataset, each, month))
            .map(each -> "import " + each)
            .toList();
    controls.judge(
        Check.OPENING_CURRENT,
        restating.size(),
        0,
        "The imports since the run booked for " + opening.asOf() + " were looked through.",
        () ->
            Controls.Failure.of(
                GovernanceMessage.OPENING_TAPES_RESTATED.say(
                    opening.asOf(), String.join(" and ", restating))));
  }

  /** The policy's own thresholds when a run was measured, by code. */
  public Map<String, Double> ownThresholds(UUID run) {
    return rows.thresholds(run);
  }

  /**
   * The earlier drafts whose assumptions a run repeats, as a rerun does. Assumptions that were once
   * approved have had their second person.
   */
  public List<ReservePoint> repeated(ReserveReport run, ReservePoint point) {
    JsonNode assumptions = assumptions(run);
    return Stream.concat(
            Stream.ofNullable(run.request().rerunOf())
                .flatMap(id -> rows.find(id).stream())
                .filter(
                    first ->
                        first.approval() == null
                            && first.asOf().equals(run.asOf())
                            && Objects.equals(first.dataset(), run.dataset())),
            rows.earlierDraftsLike(point).stream()
                .filter(
                    each ->
                        assumptions.equals(
                            assumptions(
                                Reach.behindModel(
                                    () ->
                                        reports.read(
                                            ReserveJob.KIND, each.id(), ReserveReport.class))))))
        .toList();
  }

  private static JsonNode assumptions(ReserveReport run) {
    ObjectNode request = StoredJson.JSON.valueToTree(run.request());
    return request.remove(NO_ASSUMPTION);
  }

  /** Tapes for later months do not count. A file of no month, such as a static one, does. */
  private List<String> changedTapes(ReserveReport run, String dataset) {
    List<Integer> then = datasets.revision(dataset, run.datasetRevision()).imports();
    List<Integer> now = datasets.revision(dataset, null).imports();
    int month = Months.parse("asOf", run.asOf());
    List<String> changes = new ArrayList<>();
    for (int imported : then) {
      if (!now.contains(imported)) {
        changes.add("import " + imported + " was withdrawn");
      }
    }
    for (int imported : now) {
      if (!then.contains(imported)) {
        ImportedTapes tapes = datasets.revision(dataset, imported).summary().tape();
        if (tapes == null || tapes.months().stream().anyMatch(each -> each <= month)) {
          changes.add("import " + imported + " changed the loans that it rests on");
        }
      }
    }
    return changes;
  }

  private List<String> editedScenarios(ReserveRequest request) {
    Stream<ScorecardRequest.BoundScenario> weighted =
        ReserveRequestReader.listed(request.scenarios()).stream()
            .map(each -> new ScorecardRequest.BoundScenario(each.name(), each.revision()));
    Stream<ScorecardRequest.BoundScenario> bounds =
        Stream.ofNullable(request.scorecard())
            .flatMap(
                card ->
                    Stream.concat(
                        Stream.ofNullable(card.mild()), Stream.ofNullable(card.severe())));
    return Stream.concat(weighted, bounds)
        .filter(
            each ->
                !Objects.equals(
                    each.revision(),
                    scenarios.get(Objects.requireNonNull(each.name()), null).revision()))
        .map(each -> "the scenario " + each.name() + " was edited")
        .distinct()
        .toList();
  }
}
