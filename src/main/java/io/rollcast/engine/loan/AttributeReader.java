package io.rollcast.engine.loan;

/** Reads one of the lender's own columns as numbers, record after record, on one thread. */
public final class AttributeReader {
  private final String name;
  private String[] names = {};
  private int column = -1;

  public AttributeReader(String name) {
    this.name = name;
  }

  /** NaN if the value is missing or text. */
  public double number(LoanHistory loan, int index) {
    AttributeTable table = tableAt(loan, index);
    long cell = column < 0 ? PlainNumber.NONE : table.cell(column, loan.offset(index));
    return PlainNumber.isNumber(cell)
        ? PlainNumber.value(cell)
        : Attributes.asNumber(loan.attribute(name, index));
  }

  /** Fills a span of an array from consecutive records, the first of which is {@code index}. */
  public void fill(LoanHistory loan, int index, double[] into, int from, int to) {
    AttributeTable table = tableAt(loan, index);
    if (column < 0
        || !loan.isOneRun(index, index + to - from - 1)
        || !table.fill(column, loan.offset(index), into, from, to)) {
      for (int i = from; i < to; i++) {
        into[i] = number(loan, index + i - from);
      }
    }
  }

  @SuppressWarnings("ReferenceEquality") // a dataset's tables share their array of names
  private AttributeTable tableAt(LoanHistory loan, int index) {
    AttributeTable table = loan.segment(index).attributes();
    if (table.names() != names) {
      names = table.names();
      column = table.columnOf(name);
    }
    return table;
  }
}
