package io.rollcast.engine.control.tape;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;

/** Some loans, what they owe, and the weightiest few. */
final class Count implements Serializable {

  /** {@code values} are those in question, or empty. */
  record Example(String loanId, double weight, String values) implements Serializable {}

  private static final long serialVersionUID = 1;
  private static final int EXAMPLES = 3;
  private static final Comparator<Example> ORDER =
      Comparator.comparingDouble(Example::weight).reversed().thenComparing(Example::loanId);

  long loans;
  double cents;
  double weight;
  final List<Example> examples = new ArrayList<>(0);

  void add(Witness loan) {
    loans++;
    cents += loan.cents();
    weight += loan.weight();
  }

  void add(Witness loan, Supplier<String> values) {
    add(loan);
    if (examples.size() < EXAMPLES || loan.weight() >= examples.get(EXAMPLES - 1).weight()) {
      keep(new Example(loan.loanId(), loan.weight(), values.get()));
    }
  }

  Count merge(Count other) {
    loans += other.loans;
    cents += other.cents;
    weight += other.weight;
    other.examples.forEach(this::keep);
    return this;
  }

  private void keep(Example example) {
    examples.add(example);
    examples.sort(ORDER);
    if (examples.size() > EXAMPLES) {
      examples.remove(EXAMPLES);
    }
  }
}
