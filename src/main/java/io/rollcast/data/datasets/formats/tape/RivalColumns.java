package io.rollcast.data.datasets.formats.tape;

import io.rollcast.data.datasets.formats.names.Target;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.warning.FileMessage;
import io.rollcast.platform.files.Table;
import io.rollcast.platform.files.cells.Doubt;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** Chooses among the columns that could fill one field: the closest name, if it has values. */
record RivalColumns(ColumnGuesses guesses, Table table, List<String> names) {
  /** Every row needs its id, month and status, so a blank column of them gives way outright. */
  void dropBlanks(Target target) {
    List<Integer> rivals = guesses.rivals(target);
    List<Integer> filled = rivals.stream().filter(column -> filled(column) > 0).toList();
    if (filled.isEmpty()
        || filled.get(0).equals(rivals.get(0))
        || guesses.isMapped(rivals.get(0))) {
      return;
    }
    guesses.tentative.addAll(target.isStatus() ? filled : List.of());
    rivals.stream()
        .filter(column -> !filled.contains(column))
        .forEach(column -> guesses.keepAsAttribute(column, "It is blank, and another is not."));
  }

  void keepBest(Target target) {
    List<Integer> rivals = guesses.rivals(target);
    if (rivals.size() < 2) {
      return;
    }
    List<Integer> closest =
        rivals.stream()
            .filter(column -> guesses.rank(column) == guesses.rank(rivals.get(0)))
            .toList();
    int most = closest.stream().mapToInt(this::filled).max().orElseThrow();
    List<Integer> tied =
        closest.stream().filter(column -> most == 0 || 2 * filled(column) > most).toList();
    int best = tied.get(0);
    if (tied.size() > 1 && !target.equals(Target.YEAR)) {
      if (guesses.isTentative(best)) {
        rivals.forEach(column -> guesses.keepAsAttribute(column, "Another column fits as well."));
        guesses.warnings.add(FileMessage.NONE_OF_COLUMNS.say(quoted(tied), target.key()));
        return;
      }
      ask(target, tied);
    }
    String kept = Refusal.quote(names.get(best));
    List<Integer> others = rivals.stream().filter(column -> column != best).toList();
    boolean chosen = !guesses.isMapped(best) && !target.equals(Target.YEAR);
    for (int other : others) {
      if (chosen && !guesses.isTentative(other)) {
        guesses.warnings.add(
            FileMessage.ONE_OF_TWO_COLUMNS.say(
                kept, target.key(), Refusal.quote(names.get(other))));
      }
      guesses.keepAsAttribute(other, kept + " is read as " + target.key() + ".");
    }
    if (chosen && target.field() != null && !target.isStatus()) {
      guesses.standIns.put(
          target, others.stream().max(Comparator.comparingInt(this::filled)).orElseThrow());
    }
  }

  private void ask(Target target, List<Integer> tied) {
    guesses.questions.ask(
        table,
        names.get(tied.get(0)),
        "columns." + target.key(),
        tied.stream().map(names::get).toList(),
        new Doubt(
            "ambiguous-column",
            Refusal.quote(table.file())
                + ": "
                + (tied.size() == 2 ? "both " : "each of ")
                + quoted(tied)
                + " could be "
                + target.key(),
            "name one in the mapping's columns." + target.key() + "."));
  }

  private String quoted(List<Integer> columns) {
    return columns.stream()
        .map(names::get)
        .map(Refusal::quote)
        .collect(Collectors.joining(" and "));
  }

  private int filled(int column) {
    return guesses.values(column).values().size();
  }
}
