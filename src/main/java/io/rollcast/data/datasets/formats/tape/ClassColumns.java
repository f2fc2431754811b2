package io.rollcast.data.datasets.formats.tape;

import io.rollcast.data.datasets.formats.Codes;
import io.rollcast.data.datasets.formats.Mapping;
import io.rollcast.data.datasets.formats.TapeProduct;
import io.rollcast.data.datasets.formats.names.Target;
import io.rollcast.data.datasets.formats.nature.CallCodes;
import io.rollcast.data.datasets.formats.nature.ColumnRole;
import io.rollcast.data.datasets.formats.nature.HoldingWords;
import io.rollcast.data.datasets.formats.nature.ProductWords;
import io.rollcast.data.datasets.formats.nature.Sign;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanClass;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.platform.files.Row;
import io.rollcast.platform.files.cells.NumberForm;
import io.rollcast.platform.files.cells.Texts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives each row its class. The mapping's classCodes decide first, then a column of classes, then a
 * call code, and then the words of all the columns together.
 */
final class ClassColumns {
  private static final List<ColumnRole> ROLES =
      List.of(
          ColumnRole.PRODUCT,
          ColumnRole.CLASS,
          ColumnRole.CALL_CODE,
          ColumnRole.COLLATERAL_CODE,
          ColumnRole.GROUP,
          ColumnRole.COLLATERAL);

  /** A column with more values than this, and no telling name, holds no products. */
  private static final int MOST_UNNAMED = 100;

  /** A first lien of a longer term is on real estate; cars and boats have liens too. */
  private static final int LONGEST_CHATTEL_MONTHS = 240;

  /** Stands for a column's name in the list of products. */
  private static final String HEADING = "(heading)";

  /** What one value says: a class outright, or else signs. */
  private record Says(@Nullable LoanClass outright, Set<Sign> signs, @Nullable String guarantor) {
    static final Says NOTHING = new Says(null, Set.of(), null);

    @Nullable LoanClass alone() {
      return outright != null ? outright : Sign.decide(signs, Double.NaN, false);
    }
  }

  /** What a row's values say together. */
  private record Verdict(
      @Nullable LoanClass outright,
      Set<Sign> signs,
      boolean strange,
      @Nullable String guarantor,
      String column,
      String product) {}

  private final Mapping mapping;
  private final ColumnGuesses guesses;
  private final Map<String, LoanClass> codes = new HashMap<>();
  private final Map<String, WordColumn<Says>> columnOfCode = new HashMap<>();
  private final List<WordColumn<Says>> sources = new ArrayList<>();
  private final Map<List<String>, Verdict> verdicts = new HashMap<>();
  private final Set<Integer> stating = new HashSet<>();
  private final Set<Integer> ownNumbering = new HashSet<>();
  private final Set<Integer> callCoded = new HashSet<>();
  private final int mappedAt;
  private final int propertyAt;
  private final int purposeAt;
  private boolean mixed;

  /** What the report's last heading says of the rows below it; null if none has said anything. */
  private @Nullable Verdict heading;

  final ProductTally tally = new ProductTally();

  /** {@code free}: the columns that no field has taken. */
  ClassColumns(TapeHeader found, List<Integer> free, Mapping mapping) {
    this.mapping = mapping;
    guesses = found.columns();
    Mapping.orEmpty(mapping.classCodes())
        .forEach(
            (code, key) ->
                codes.put(Codes.key(code), Objects.requireNonNull(LoanClass.ofKey(key))));
    mappedAt = found.columnOf(Target.of(Field.LOAN_CLASS));
    propertyAt = found.columnOf(Target.of(Field.PROPERTY_TYPE));
    purposeAt = found.columnOf(Target.of(Field.PURPOSE));
    add(found, mappedAt, ColumnRole.PRODUCT);
    for (int column : free) {
      String name = found.name(column);
      List<String> first = found.columns().values(column).values();
      ColumnRole role = ROLES.stream().filter(each -> each.fits(name)).findFirst().orElse(null);
      if (role == null && first.stream().anyMatch(CallCodes::isUnmistakable)) {
        role = first.stream().distinct().count() <= MOST_UNNAMED / 2 ? ColumnRole.CALL_CODE : null;
      } else if (role == null && mayHoldProducts(first)) {
        role = ColumnRole.GROUP;
      }
      if (role != null) {
        add(found, column, role);
      }
    }
    add(found, purposeAt, ColumnRole.GROUP);
    add(found, propertyAt, ColumnRole.COLLATERAL);
  }

  private boolean mayHoldProducts(List<String> first) {
    List<String> few = first.stream().distinct().limit(12).toList();
    long known =
        few.stream()
            .filter(value -> !NumberForm.isNumber(value))
            .filter(value -> codes.containsKey(Codes.key(value)) || isPlainProduct(value))
            .count();
    return known > 0 && 2 * known >= few.size();
  }

  private static boolean isPlainProduct(String value) {
    return ProductWords.classOf(value) != null && !ProductWords.signs(value).contains(Sign.STRANGE);
  }

  private void add(TapeHeader found, int column, ColumnRole role) {
    if (column >= 0) {
      sources.add(
          new WordColumn<>(
              column, found.name(column), role, mapping, text -> says(column, role, text)));
    }
  }

  private Says says(int column, ColumnRole role, String text) {
    if (text.isEmpty()) {
      return Says.NOTHING;
    }
    Set<Sign> signs = ProductWords.signs(text);
    boolean coded =
        role == ColumnRole.CALL_CODE
            ? !(ownNumbering.contains(column) && NumberForm.isNumber(text))
            : role != ColumnRole.COLLATERAL
                && !NumberForm.isNumber(text)
                && callCoded.contains(column);
    if (coded && (CallCodes.classOf(text) != null || !CallCodes.signs(text).isEmpty())) {
      return new Says(CallCodes.classOf(text), CallCodes.signs(text), null);
    } else if (column == propertyAt) {
      return new Says(null, propertySigns(text, signs), null);
    } else if (column == purposeAt && Sign.any(signs, Sign.PROPERTY, Sign.BUSINESS)) {
      return new Says(
          null, Set.of(Sign.STRANGE), null); // a mortgage keeps it once the house is built
    } else if (role == ColumnRole.COLLATERAL && signs.contains(Sign.STRANGE)) {
      return Says.NOTHING; // 12 Church Street is no church
    } else if (role == ColumnRole.COLLATERAL || role == ColumnRole.COLLATERAL_CODE) {
      return new Says(null, signs, null);
    }
    LoanClass named = stating.contains(column) ? classNamed(text) : null;
    return new Says(named, signs, HoldingWords.guarantor(text));
  }

  /** Under Property Type, Multi-Family is often two to four units, and Retail is a shop. */
  private static Set<Sign> propertySigns(String text, Set<Sign> signs) {
    if (Codes.category(Field.PROPERTY_TYPE, text) != null || signs.contains(Sign.HOME)) {
      return Set.of(Sign.HOME);
    } else if (Sign.any(signs, Sign.PROPERTY, Sign.BUSINESS)
        || Texts.key(text).matches("retail|warehouse")) {
      return Texts.key(text).matches("apartments?|apts?") ? Set.of() : Set.of(Sign.PROPERTY);
    }
    return signs.contains(Sign.VEHICLE) ? Set.of(Sign.VEHICLE) : Set.of();
  }

  private static @Nullable LoanClass classNamed(String text) {
    return Stream.of(LoanClass.values())
        .filter(each -> Texts.key(each.key()).equals(Texts.key(text)))
        .findFirst()
        .orElse(null);
  }

  void see(Row row) {
    for (WordColumn<Says> source : sources) {
      source.see(row);
    }
  }

  /** Keeps the columns whose values bear their names out. */
  void settle() {
    for (WordColumn<Says> source : sources) {
      if (source.share(text -> CallCodes.classOf(text) != null || !CallCodes.signs(text).isEmpty())
          < 2.0 / 3) {
        ownNumbering.add(source.index);
      }
      if (source.values().stream().anyMatch(CallCodes::isUnmistakable)) {
        callCoded.add(source.index);
      }
      // Consumer alone may cover mortgages, but not beside First Lien.
      if (source.index == mappedAt
          || source.name.equals(Field.LOAN_CLASS.key())
          || source.values().stream().anyMatch(text -> classNamed(text) == LoanClass.FIRST_LIEN)) {
        stating.add(source.index);
      }
    }
    sources.removeIf(source -> !isBorneOut(source));
    if (sources.stream().anyMatch(source -> !isField(source))) {
      // A cash-out mortgage's purpose may be a car.
      sources.removeIf(source -> source.index == purposeAt);
    } else if (sources.stream().noneMatch(this::hasOtherThanHomes)) {
      sources.clear();
    }
    sources.sort(
        Comparator.comparing((WordColumn<Says> source) -> source.index != mappedAt)
            .thenComparing(this::isField)
            .thenComparing(source -> ROLES.indexOf(source.role))
            .thenComparing(source -> -source.share(text -> source.meaning(text).alone() != null)));
    for (WordColumn<Says> source : sources) {
      source.values().forEach(text -> columnOfCode.putIfAbsent(Codes.key(text), source));
    }
    mixed =
        sources.stream()
            .anyMatch(source -> source.index != propertyAt && hasOtherThanHomes(source));
  }

  private boolean isField(WordColumn<Says> source) {
    return source.index == propertyAt || source.index == purposeAt;
  }

  private boolean isBorneOut(WordColumn<Says> source) {
    Predicate<String> known =
        text -> coded(source, text, true) != null || source.meaning(text).alone() != null;
    if (source.role == ColumnRole.COLLATERAL) {
      return source.share(known) > 0;
    } else if (source.role != ColumnRole.GROUP) {
      return !source.values().isEmpty();
    }
    boolean named = ColumnRole.GROUP.fits(source.name);
    return source.values().size() <= MOST_UNNAMED
        && source.values().stream().anyMatch(text -> showsProducts(source, text, named))
        && source.share(known) >= (named ? 0.5 : 2.0 / 3)
        && (named
            || source.share(text -> source.meaning(text).alone() == LoanClass.FIRST_LIEN) < 1);
  }

  /** Consumer and Business alone may sort the borrowers, or the bank's departments. */
  private boolean showsProducts(WordColumn<Says> source, String text, boolean named) {
    Says says = source.meaning(text);
    LoanClass its = says.alone();
    if (!NumberForm.isNumber(text) && coded(source, text, true) != null) {
      return true;
    } else if (its == null || says.signs.contains(Sign.STRANGE)) {
      return false;
    }
    return its.onHome()
        || (named && Sign.any(says.signs, Sign.VEHICLE, Sign.GOODS, Sign.UNSECURED, Sign.PROPERTY));
  }

  private boolean hasOtherThanHomes(WordColumn<Says> source) {
    for (String text : source.values()) {
      LoanClass coded = coded(source, text, true);
      LoanClass its = coded != null ? coded : source.meaning(text).alone();
      if (its != null && !its.onHome()) {
        return true;
      }
    }
    return false;
  }

  /**
   * The mapping's class for a value. A code that two columns have is the first one's, unless it is
   * written after its column's name, as in "Collateral Code=4".
   */
  private @Nullable LoanClass coded(WordColumn<Says> source, String text, boolean anyColumn) {
    LoanClass qualified = codes.get(Codes.key(source.name + "=" + text));
    WordColumn<Says> owner = columnOfCode.getOrDefault(Codes.key(text), source);
    return qualified != null || !(anyColumn || owner.index == source.index)
        ? qualified
        : codes.get(Codes.key(text));
  }

  boolean listsProducts() {
    return !sources.isEmpty() || heading != null;
  }

  List<Integer> columns() {
    return sources.stream().map(source -> source.index).toList();
  }

  /**
   * Takes a report's heading, which serves where no column gives the class. Once one has named a
   * product, any other leaves its rows in doubt: it may be a further product, or only a branch.
   */
  void under(String text) {
    LoanClass mapped = codes.get(Codes.key(text));
    boolean plain = isPlainProduct(text);
    if (mapped != null || plain || heading != null) {
      heading =
          new Verdict(
              mapped, plain ? ProductWords.signs(text) : Set.of(), true, null, HEADING, text);
    }
  }

  void startAfresh() {
    heading = null;
    tally.clear();
  }

  /** Completes a record whose own columns have been read. */
  void read(Row row, LoanRecord record) {
    Verdict verdict = sources.isEmpty() ? heading : verdict(row);
    if (verdict == null) {
      return;
    }
    double lien = record.number(Field.LIEN);
    boolean behindAnother = lien > 1 || record.number(Field.SENIOR_BALANCE) > 0;
    boolean hasLimit = record.number(Field.CREDIT_LIMIT) > 0;
    LoanClass known =
        verdict.outright != null
            ? verdict.outright
            : Sign.decide(verdict.signs, behindAnother ? 2 : lien, hasLimit);
    boolean unknown =
        known == null && verdict.strange && !behindAnother && !isLongFirstLien(record);
    if (known != null || unknown) {
      record.text(Field.LOAN_CLASS, known == null ? LoanClass.UNKNOWN : known.key());
    }
    if (Double.isNaN(lien) && known != null && known.onHome() && known != LoanClass.FIRST_LIEN) {
      boolean junior = known == LoanClass.JUNIOR_LIEN || verdict.signs.contains(Sign.JUNIOR);
      record.number(Field.LIEN, junior ? 2 : verdict.signs.contains(Sign.FIRST) ? 1 : Double.NaN);
    }
    if (verdict.guarantor != null) {
      record.text(Field.GUARANTOR, verdict.guarantor);
    }
    LoanClass implied =
        hasLimit
            ? LoanClass.HOME_EQUITY_LINE
            : lien > 1 ? LoanClass.JUNIOR_LIEN : LoanClass.FIRST_LIEN;
    tally.add(verdict.column, verdict.product, known == null ? implied : known, !unknown, record);
  }

  private static boolean isLongFirstLien(LoanRecord record) {
    double life = record.number(Field.MATURITY_MONTH) - record.number(Field.ORIGINATION_MONTH);
    return record.number(Field.LIEN) == 1
        && (life > LONGEST_CHATTEL_MONTHS + 2
            || record.number(Field.TERM_MONTHS) > LONGEST_CHATTEL_MONTHS);
  }

  private Verdict verdict(Row row) {
    List<String> texts = new ArrayList<>(sources.size());
    for (WordColumn<Says> source : sources) {
      texts.add(source.text(row));
    }
    Verdict verdict = verdicts.get(texts);
    if (verdict == null) {
      verdict = weigh(texts);
      if (verdicts.size() < 5 * WordColumn.MOST_VALUES) {
        verdicts.put(texts, verdict);
      }
    }
    return verdict;
  }

  private Verdict weigh(List<String> texts) {
    LoanClass mapped = null;
    LoanClass outright = null;
    String guarantor = null;
    Set<Sign> signs = EnumSet.noneOf(Sign.class);
    int label = -1;
    for (int i = 0; i < texts.size(); i++) {
      WordColumn<Says> source = sources.get(i);
      String text = texts.get(i);
      Says says = source.meaning(text);
      mapped = mapped != null || text.isEmpty() ? mapped : coded(source, text, false);
      outright = outright != null ? outright : says.outright;
      guarantor = guarantor != null ? guarantor : says.guarantor;
      signs.addAll(says.signs);
      // Free text may hold an address, and is never listed.
      boolean listed =
          !text.isEmpty() && (source.role != ColumnRole.COLLATERAL || !says.signs.isEmpty());
      label = label < 0 && listed ? i : label;
    }
    if (label < 0 && mapped == null) {
      mapped = codes.get(TapeProduct.BLANK);
    }
    return new Verdict(
        mapped != null ? mapped : outright,
        signs,
        // Among cars and cards, a row that says nothing is not safely a mortgage.
        Sign.any(signs, Sign.STRANGE, Sign.LINE) || mixed,
        guarantor,
        sources.get(Math.max(0, label)).name,
        label < 0 ? TapeProduct.BLANK : listed(sources.get(label), texts.get(label)));
  }

  private String listed(WordColumn<Says> source, String text) {
    if (!guesses.withholds(source.index)) {
      return text;
    }
    LoanClass its = source.meaning(text).alone();
    return "(" + (its == null ? "left out" : its.key()) + ")";
  }
}
