package io.rollcast.engine.warning;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import java.io.Serializable;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Something that a result's reader should know. It holds all that ranks it, and nothing refers back
 * to its {@link Message}, so a stored one outlives any change to that.
 *
 * @param text as it is shown, with where it applies and how many it is true of
 * @param template its message's, when it was said
 * @param values for each of the template's slots, the one value or the several that it lists
 * @param pools those that it is true of; empty if it is not about pools
 */
public record Warning(
    String text,
    Kind kind,
    String template,
    List<List<String>> values,
    List<String> pools,
    Size size)
    implements Serializable {

  public static List<String> texts(Collection<Warning> warnings) {
    return warnings.isEmpty() ? List.of() : warnings.stream().map(Warning::text).toList();
  }

  /** What fills a slot; empty if the message has no such slot. */
  public List<String> slot(String name) {
    int place = Template.of(template).slots().indexOf(name);
    return place < 0 ? List.of() : values.get(place);
  }

  /** Said of one file, state or fit, which the label names. */
  public Warning about(String label) {
    return labelled(label, size);
  }

  public Warning inPools(List<String> names) {
    String label = names.stream().map(Refusal::quote).collect(Collectors.joining(", ", "In ", ""));
    return new Warning(label + ": " + text, kind, template, values, List.copyOf(names), size);
  }

  public Warning ofLoans(long loans) {
    return labelled(Words.count(loans, "loan"), Size.loans(loans));
  }

  public Warning ofLoans(long loans, double balance) {
    return labelled(
        Words.count(loans, "loan")
            + (Math.abs(balance) < 0.005 ? "" : " owing " + Words.money(balance)),
        Size.loans(loans).plus(Size.balance(balance)));
  }

  public Warning ofTransitions(long transitions) {
    return labelled(Words.count(transitions, "transition"), Size.rows(transitions));
  }

  /** This one file's warning, standing also for the like ones of other files. */
  public Warning andInOtherFiles(List<Warning> others) {
    return new Warning(
        text + " See files for " + others.size() + " more like this.",
        kind,
        template,
        values,
        pools,
        others.stream().map(Warning::size).reduce(size, Size::plus));
  }

  private Warning labelled(String label, Size touched) {
    return new Warning(label + ": " + text, kind, template, values, pools, touched);
  }

  /** A string keeps its hash, and every loan's warnings go into a set. */
  @Override
  public int hashCode() {
    return text.hashCode();
  }

  @Override
  public String toString() {
    return text;
  }
}
