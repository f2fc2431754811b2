package io.rollcast.apps.demo;

import io.rollcast.apps.demo.CoreBook.Row;
import io.rollcast.engine.Months;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Everything on a simulated lender's core system, at the month-ends of 2008 and 2009. Its first
 * liens are those of the {@link CoreDialect}s under the same seed. A loan that was charged off
 * stays on the tape, and any other closed loan is shown once.
 */
public final class WholeExport {
  private static final String HEADER =
      "Loan Number,As Of Date,Product,Call Code,Lien Position,Loan Status,Held For Sale,"
          + "Participation Sold Pct,Days Past Due,Current Balance,Credit Limit,LTD Charge-Off,"
          + "LTD Recoveries,Original Balance,Note Rate,Origination Date,Term,FICO,LTV,CLTV,DTI,"
          + "Property State";

  /** In percent of the house's value: the first lien that stands ahead of a junior. */
  private static final int SENIOR_LTV = 70;

  /** On every other loan, this share of a charge-off comes back some months later. */
  private static final double RECOVERED = 0.1;

  private static final int RECOVERY_MONTHS = 3;

  private final Map<Product, List<List<Row>>> loans = new EnumMap<>(Product.class);

  /** Draws at least {@code loanMonths} rows of first liens, and about as many of the rest. */
  public WholeExport(long loanMonths, long seed) {
    List<List<Row>> firstLiens =
        CoreBook.draw(new LoanSimulator(new SimulatedEconomy(seed), ~seed), loanMonths).loans();
    for (Product product : Product.values()) {
      loans.put(
          product,
          product == Product.FIRST_LIEN
              ? firstLiens
              : new OtherLoans(product, seed).draw(firstLiens.size()));
    }
  }

  /** Writes these products' rows as CSV. A row is the same whatever others are written. */
  public Path write(Path file, Set<Product> products) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(HEADER + "\n");
      for (int month = CoreBook.FIRST; month <= CoreBook.LAST; month++) {
        for (Product product : loans.keySet().stream().filter(products::contains).toList()) {
          for (List<Row> loan : loans.getOrDefault(product, List.of())) {
            Row row = CoreBook.in(loan, month);
            if (row != null && (row.isOpen() || row.chargedOff() > 0 || row.exitMonth() == month)) {
              CoreExport.line(out, cells(product, row));
            }
          }
        }
      }
    }
    return file;
  }

  /** What a product's rows owe on the last tape, the part that was sold included. */
  public double balance(Product product) {
    return loans.getOrDefault(product, List.of()).stream()
        .mapToDouble(loan -> CoreBook.last(loan).balance())
        .sum();
  }

  /** The part of {@link #balance} that was sold to other lenders. */
  public double sold(Product product) {
    return loans.getOrDefault(product, List.of()).stream()
        .map(CoreBook::last)
        .mapToDouble(row -> row.balance() * percentSold(product, row) / 100)
        .sum();
  }

  long loans() {
    return loans.values().stream().mapToLong(List::size).sum();
  }

  long loanMonths() {
    return loans.values().stream().flatMap(List::stream).mapToLong(List::size).sum();
  }

  private static List<Object> cells(Product product, Row row) {
    SimulatedLoan.Terms terms = row.terms();
    boolean recovered =
        row.chargedOff() > 0
            && row.number() % 2 == 0
            && row.month() >= row.exitMonth() + RECOVERY_MONTHS;
    return List.of(
        product == Product.FIRST_LIEN
            ? row.id()
            : String.format(Locale.ROOT, "SIM%d%07d", product.ordinal(), row.number() + 1),
        CoreColumns.US.format(row.asOf()),
        product.words,
        product.callCode,
        product.lien == 0 ? "" : product.lien,
        status(product, row),
        product == Product.HELD_FOR_SALE ? "Y" : "N",
        percentSold(product, row),
        30 * row.behind(),
        CoreColumns.money(row.balance()),
        product == Product.HOME_EQUITY_LINE ? CoreColumns.money(terms.balance()) : "",
        CoreColumns.money(row.chargedOff()),
        CoreColumns.money(recovered ? RECOVERED * row.chargedOff() : 0),
        CoreColumns.money(terms.balance()),
        terms.rate(),
        CoreColumns.US.format(CoreBook.day(terms.originationMonth(), 20)),
        terms.termMonths(),
        terms.creditScore(),
        terms.ltv() == 0 ? "" : terms.ltv(),
        product.lien == 0 ? "" : terms.ltv() + (product.lien == 2 ? SENIOR_LTV : 0),
        terms.dti(),
        SimulatedEconomy.STATES.get(terms.state()));
  }

  private static String status(Product product, Row row) {
    if (row.exitMonth() == Months.NONE) {
      return product == Product.FORECLOSED ? "OREO" : "Active";
    }
    if (row.chargedOff() > 0) {
      return "Charged Off";
    }
    return product == Product.HELD_FOR_SALE ? "Sold" : "Paid Off";
  }

  private static int percentSold(Product product, Row row) {
    return product == Product.PARTICIPATION ? 25 * (1 + row.number() % 3) : 0;
  }
}
