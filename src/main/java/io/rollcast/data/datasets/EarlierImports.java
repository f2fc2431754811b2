package io.rollcast.data.datasets;

import io.rollcast.data.datasets.formats.FileReading;
import io.rollcast.data.datasets.formats.Precedent;
import io.rollcast.data.datasets.formats.Privacy;
import io.rollcast.data.datasets.formats.names.ColumnNames;
import io.rollcast.data.datasets.imports.AttributesInModels;
import io.rollcast.data.datasets.imports.Drift;
import io.rollcast.data.datasets.imports.ImportOrder;
import io.rollcast.data.datasets.revision.ImportedTapes;
import io.rollcast.data.datasets.store.ErasedColumns;
import io.rollcast.data.datasets.store.SegmentStore;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.jobs.uploads.Upload;
import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.springframework.stereotype.Component;

/** What a dataset's imports in force say about a new one. */
@Component
class EarlierImports {
  private final Datasets catalogue;
  private final DatasetRows datasets;
  private final ImportsInForce imports;
  private final AttributesInModels models;
  private final SegmentStore segments;
  private final ErasedColumns erased;
  private final PersonalDataRule rule;

  EarlierImports(
      Datasets catalogue,
      DatasetRows datasets,
      ImportsInForce imports,
      AttributesInModels models,
      SegmentStore segments,
      ErasedColumns erased,
      PersonalDataRule rule) {
    this.erased = erased;
    this.rule = rule;
    this.segments = segments;
    this.models = models;
    this.catalogue = catalogue;
    this.datasets = datasets;
    this.imports = imports;
  }

  /** The order as it stands now that its turn has come; refuses one that does not fit. */
  ImportOrder settle(ImportOrder asked) {
    ImportOrder order = asked.under(datasets.savedMapping(asked.dataset()));
    datasets.findByName(order.dataset()).ifPresent(dataset -> Revisions.checkFits(dataset, order));
    return order;
  }

  /** The import in force by which every one of the files had been loaded, if there is one. */
  OptionalInt alreadyImported(ImportOrder order) {
    if (order.replaces()) {
      return justReplaced(order);
    }
    List<Upload> waiting = new ArrayList<>(order.uploads());
    int edited = editedAt(order.dataset());
    for (ImportsInForce.Import earlier : inForce(order.dataset())) {
      ImportedTapes tape = earlier.tape();
      if ((order.mappingSent() || earlier.revision() <= edited)
          && order.mapping().vanishedLoans() != null
          && tape != null
          && !tape.confirmed()) {
        continue; // the same files, now with an answer about the loans that they lack
      }
      List<String> known = earlier.fingerprints();
      // Rows skipped before must fail an import that allows none, and may load under a new mapping.
      boolean whole = earlier.whole();
      waiting.removeIf(
          upload ->
              ((whole || order.skipBadRows()) && known.contains(order.asMapped(upload)))
                  || (whole
                      && !order.mappingSent()
                      && earlier.revision() > edited
                      && known.contains(order.asSent(upload))));
      if (waiting.isEmpty()) {
        return OptionalInt.of(earlier.revision());
      }
    }
    return OptionalInt.empty();
  }

  /** The last import in force, if it made this very replacement. Any other may have been undone. */
  private OptionalInt justReplaced(ImportOrder order) {
    List<ImportsInForce.Import> earlier = inForce(order.dataset());
    if (earlier.isEmpty()) {
      return OptionalInt.empty();
    }
    ImportsInForce.Import last = earlier.get(earlier.size() - 1);
    ImportedTapes tape = last.tape();
    return tape != null
            && tape.replacing() != null
            && (last.whole() || order.skipBadRows())
            && (tape.confirmed() || !answers(order))
            && Set.copyOf(last.fingerprints()).equals(Set.copyOf(order.fingerprints()))
        ? OptionalInt.of(last.revision())
        : OptionalInt.empty();
  }

  /**
   * Whether the mapping's vanishedLoans was chosen for these very files: it came with them, or they
   * are sent again since the saved one was changed.
   */
  boolean answers(ImportOrder order) {
    if (order.mapping().vanishedLoans() == null || order.mappingSent()) {
      return order.mapping().vanishedLoans() != null;
    }
    int edited = editedAt(order.dataset());
    List<String> before =
        inForce(order.dataset()).stream()
            .filter(earlier -> earlier.revision() <= edited)
            .flatMap(earlier -> earlier.fingerprints().stream())
            .toList();
    return order.uploads().stream().map(order::asSent).allMatch(before::contains);
  }

  private int editedAt(String name) {
    return datasets.findByName(name).map(dataset -> dataset.mappingEditedAt).orElse(0);
  }

  /** Warnings of how this import is read otherwise than the last. Ask before it is drafted. */
  List<Warning> differences(ImportOrder order, List<FileReading> readings) {
    List<Warning> warnings =
        new ArrayList<>(Drift.ofMapping(datasets.savedMapping(order.dataset()), order.mapping()));
    warnings.addAll(Drift.ofColumns(lastTapes(order.dataset()), Drift.tapes(readings)));
    return warnings;
  }

  /** What a new tape must be read in keeping with. */
  Precedent precedent(String name) {
    return ofColumns(name).with(ids -> balances(name, ids));
  }

  private Map<String, DoubleSummaryStatistics> balances(String name, List<String> ids) {
    Map<String, DoubleSummaryStatistics> balances = new HashMap<>();
    if (!ids.isEmpty() && catalogue.exists(name)) {
      segments.read(
          catalogue.revision(name, null),
          ids,
          loan ->
              balances.put(
                  loan.loanId(),
                  IntStream.range(0, loan.size())
                      .mapToDouble(index -> loan.number(Field.BALANCE, index))
                      .filter(balance -> balance > 0)
                      .summaryStatistics()));
    }
    return balances;
  }

  private Precedent ofColumns(String name) {
    Set<String> attributes =
        catalogue.exists(name)
            ? catalogue.revision(name, null).summary().attributes().keySet()
            : Set.of();
    Privacy privacy =
        new Privacy(
            rule.drops(),
            keys(erased.of(name).stream().map(ErasedColumns.Erased::name).toList()),
            keys(attributes),
            Map.of());
    return Precedent.of(attributes, models.names(), lastTapes(name), privacy);
  }

  private static Set<String> keys(Collection<String> columns) {
    return columns.stream().map(ColumnNames::key).collect(Collectors.toSet());
  }

  /**
   * The fields and attributes whose columns these files have too, and use otherwise. Their old
   * values have moved, and are not lost.
   */
  Set<String> remapped(String name, List<FileReading> readings) {
    return Drift.remapped(
        inForce(name).stream().flatMap(row -> row.files().stream()).toList(), readings);
  }

  private List<FileReading> lastTapes(String name) {
    List<ImportsInForce.Import> earlier = inForce(name);
    List<FileReading> tapes = List.of();
    for (int i = earlier.size() - 1; i >= 0 && tapes.isEmpty(); i--) {
      tapes = Drift.tapes(earlier.get(i).files());
    }
    return tapes;
  }

  private List<ImportsInForce.Import> inForce(String name) {
    return datasets.findByName(name).map(imports::of).orElse(List.of());
  }
}
