package io.rollcast.data.datasets.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.rollcast.data.datasets.TapeSpellings;
import io.rollcast.data.datasets.imports.ImportWarnings;
import io.rollcast.data.datasets.imports.LoanFiles;
import io.rollcast.data.datasets.imports.Preview;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanClass;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.warning.Kind;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.files.FileLimits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** What each row of a tape is: its class, its holding, and its shares. */
class NatureTest extends ReadsFiles {
  private static final String HEAD = "Loan Number,As Of Date,Days Past Due,Current Balance,";
  private static final double NONE = Double.NaN;

  /** Loans of 200,000, each with the cells given. */
  private static String tape(String columns, String... rows) {
    StringBuilder text = new StringBuilder(HEAD + columns + "\n");
    for (int i = 0; i < rows.length; i++) {
      text.append(i + 1).append(",2025-12-31,0,200000,").append(rows[i]).append('\n');
    }
    return text.toString();
  }

  private static List<String> texts(Loaded loaded, Field field) {
    return loaded.records.stream().map(record -> String.valueOf(record.text(field))).toList();
  }

  private List<String> classes(String columns, String... rows) {
    return texts(read(tape(columns, rows)), Field.LOAN_CLASS);
  }

  private List<String> holdings(String columns, String... rows) {
    return texts(read(tape(columns, rows)), Field.HOLDING);
  }

  private List<Double> owned(String columns, String... rows) {
    return read(tape(columns, rows)).numbers(Field.OWNED_SHARE);
  }

  private static List<Warning> said(Loaded loaded, Kind kind) {
    return ImportWarnings.ofFiles(loaded.files).stream()
        .filter(each -> each.kind() == kind)
        .toList();
  }

  @Test
  void aRowsColumnsAreWeighedTogether() {
    assertThat(
            classes(
                "Product,Collateral Code,Lien",
                "Commercial,Real Estate,1",
                "Commercial,Truck,1",
                "Consumer,Truck,1",
                "Consumer,Single Family,2",
                "Line of Credit,Residence,2",
                "Home Equity,,1",
                "Line of Credit,,"))
        .containsExactly(
            "other-real-estate",
            "commercial",
            "vehicle",
            "junior-lien",
            "home-equity-line",
            "first-lien",
            "unknown");
  }

  @Test
  void theMappingOutranksACallCodeWhichOutranksWords() {
    String tape =
        tape(
            "Product,Call Code",
            "Mortgage,1e1",
            "Mortgage,1c2a",
            "77,6c",
            "HELOC,386A",
            "Promo,1c2a");
    Loaded loaded = read("{'classCodes': {'promo': 'consumer'}}", tape);
    assertThat(texts(loaded, Field.LOAN_CLASS))
        .containsExactly(
            "other-real-estate", "first-lien", "vehicle", "home-equity-line", "consumer");
    assertThat(said(loaded, Kind.PRODUCT_UNKNOWN)).isEmpty();
    assertThat(loaded.records.get(0).attributes().text("Product")).isEqualTo("Mortgage");
  }

  @Test
  void aPhraseOutranksItsWords() {
    assertThat(
            classes(
                "Product",
                "Funeral Home Mortgage",
                "Mortgage Warehouse Line",
                "First Time Auto Buyer",
                "2nd D/T Residence"))
        .containsExactly("other-real-estate", "commercial", "vehicle", "junior-lien");
  }

  @Test
  void aReportsHeadingsGiveTheClassWhereNoColumnDoes() {
    String report =
        """
        Loan Number,As Of Date,Days Past Due,Current Balance
        %s
        1,2025-12-31,0,200000
        2,2025-12-31,0,150000
        Total,,,350000
        %s
        3,2025-12-31,0,21000
        Specials
        4,2025-12-31,0,9000
        """;
    String mixed = report.formatted("Residential Mortgages", "Auto Loans");
    assertThat(texts(read(mixed), Field.LOAN_CLASS))
        .containsExactly("first-lien", "first-lien", "vehicle", "unknown");
    assertThat(texts(read("{'classCodes': {'Specials': 'consumer'}}", mixed), Field.LOAN_CLASS))
        .endsWith("vehicle", "consumer");
    assertThat(texts(read(report.formatted("Home Office", "Church Street")), Field.LOAN_CLASS))
        .containsOnly("null");
  }

  @Test
  void aSaleOrATakingIsKnownByAnOwnerAnAccountOrADate() {
    assertThat(holdings("Owner", "Bank", "Freddie Mac")).containsExactly("investment", "serviced");
    assertThat(holdings("Inv Name", "", "FHLMC")).containsExactly("investment", "serviced");
    assertThat(holdings("GL Description", "MPF Sold Loans", "Participation Loans Sold"))
        .containsExactly("serviced", "investment");
    assertThat(holdings("OREO Date", "00/00/0000", "10/15/2025", "02/15/2026"))
        .containsExactly("investment", "foreclosed", "investment");
    assertThat(owned("Net Bank Balance", "200000", "80000")).containsExactly(1.0, 0.4);
  }

  @Test
  void investorsCodesThatDifferAreAskedAbout() {
    assertThat(said(read(tape("Investor Code", "000", "101")), Kind.OWNERSHIP_IN_DOUBT)).hasSize(1);
    assertThat(said(read(tape("Investor Code", "100", "100")), Kind.OWNERSHIP_IN_DOUBT)).isEmpty();
    assertThat(said(read(tape("Investor", "Y", "N")), Kind.OWNERSHIP_IN_DOUBT)).isEmpty();
    assertThat(said(read(tape("Owner", "Lee", "Diaz")), Kind.OWNERSHIP_IN_DOUBT)).isEmpty();
  }

  @Test
  void shortWordsForBulletsAndRunningTotalsAreRead() {
    Loaded loaded =
        read(tape("Pmt Type,Chg Off CY,Accum Recoveries", "Int Only/Prin at Mat,500,70"));
    assertThat(texts(loaded, Field.REPAYMENT)).containsExactly("bullet");
    assertThat(loaded.numbers(Field.YEAR_TO_DATE_CHARGE_OFF)).containsExactly(500.0);
    assertThat(loaded.numbers(Field.CUMULATIVE_RECOVERY)).containsExactly(70.0);
  }

  @Test
  void aLendersOwnNumbersAreNoCallCodes() {
    assertThat(classes("Call Code", "1", "4", "12", "15")).containsOnly("unknown");
  }

  @Test
  void aCodeThatTwoColumnsShareIsTheProducts() {
    String tape = tape("Product Code,Collateral Code", "4,9", "7,4", "8,5");
    Loaded loaded =
        read("{'classCodes': {'04': 'vehicle', 'Collateral Code=5': 'consumer'}}", tape);
    assertThat(texts(loaded, Field.LOAN_CLASS)).containsExactly("vehicle", "unknown", "consumer");
    assertThatThrownBy(() -> Loaded.mapping("{'classCodes': {'4': 'car'}}"))
        .hasMessageContaining("vehicle");
  }

  @Test
  void aColumnOfAnyNameIsKnownByItsValuesInAnyOrder() {
    List<String> rows = new ArrayList<>(Collections.nCopies(300, "Mortgage"));
    rows.addAll(List.of("Used Auto", "Signature", "Wombat"));
    for (int seed = 0; seed < 4; seed++) {
      assertThat(classes("XR17", rows.toArray(String[]::new)))
          .filteredOn(each -> !each.equals("first-lien"))
          .hasSize(3);
      rows.set(rows.indexOf("Wombat"), "Boat");
      rows.set(rows.indexOf("Signature"), "Wombat");
      rows.set(rows.indexOf("Boat"), "Signature");
      Collections.shuffle(rows, new Random(seed));
    }
    assertThat(classes("F9", "1C2A", "6C", "4"))
        .containsExactly("first-lien", "vehicle", "commercial");
  }

  @Test
  void anOrdinaryMortgageTapeRaisesNoAlarm() {
    Loaded loaded =
        read(
            tape(
                "Loan Type,Property"
                    + " Type,Purpose,Collateral,Segment,Employer,Investor,Type,holding,ownedShare",
                "30 Yr Fixed,Multi-Family,Construction,12 Church Street,Consumer,Ace"
                    + " Auto,N,A,HFI,1",
                "Balloon,SFR,Auto,Oak Hollow lot,Business,Land Bank,Y,B,HFI,1",
                "Special 7,Condo,Purchase,Boat House Road,Consumer,Home Depot,N,B,HFI,1"));
    assertThat(texts(loaded, Field.LOAN_CLASS)).containsOnly("first-lien");
    assertThat(texts(loaded, Field.HOLDING)).isSubsetOf("null", "investment");
    assertThat(ImportWarnings.ofFiles(loaded.files))
        .allMatch(warning -> warning.kind() == Kind.PERSONAL_DATA_STORED);
    assertThat(classes("Product", "Fixed", "Adjustable")).containsOnly("null");
  }

  @Test
  void anUnknownProductIsNamedOnceWithItsLastBalance() {
    String row = "1,2025-%s,0,%d,ZX9\n2,2025-%1$s,0,5000,Used Auto\n";
    Loaded loaded =
        Loaded.from(
            files.text(
                HEAD + "Product\n" + row.formatted("11-30", 900) + "3,2025-11-30,0,70,Gone\n"),
            files.text(HEAD + "Product\n" + row.formatted("12-31", 800)));
    assertThat(TapeProduct.of(loaded.files))
        .extracting(
            TapeProduct::product,
            TapeProduct::loanClass,
            TapeProduct::recognised,
            TapeProduct::balance)
        .containsExactly(
            tuple("ZX9", "first-lien", false, 800.0),
            tuple("Gone", "first-lien", false, 0.0),
            tuple("Used Auto", "vehicle", true, 5000.0));
    assertThat(said(loaded, Kind.PRODUCT_UNKNOWN))
        .singleElement()
        .extracting(Warning::text)
        .asString()
        .contains("'ZX9', 'Gone'", "1 loan ", "800.00");
  }

  @Test
  void aBlankProductAmongCarsIsInDoubtUnlessAnEarlierTapeSaid() {
    Loaded loaded = read(HEAD + "Product\n1,2025-11-30,0,90,Used Auto\n1,2025-12-31,0,80,\n");
    assertThat(texts(loaded, Field.LOAN_CLASS)).containsExactly("vehicle", "unknown");
    assertThat(LoanClass.of(LoanHistory.of(loaded.records), 1)).isEqualTo(LoanClass.VEHICLE);
  }

  @Test
  void aPreviewListsTheProductsOfEveryRow() {
    List<String> rows = new ArrayList<>(Collections.nCopies(40, "Mortgage"));
    rows.add("Boat");
    Preview preview =
        LoanFiles.preview(
            List.of(files.text(tape("Product", rows.toArray(String[]::new)))),
            Mapping.NONE,
            Precedent.NONE,
            FileLimits.DEFAULT,
            20);
    assertThat(preview.records()).hasSize(20);
    assertThat(TapeProduct.of(preview.files()))
        .extracting(TapeProduct::product, TapeProduct::loans, TapeProduct::balance)
        .containsExactly(tuple("Mortgage", 40L, 8e6), tuple("Boat", 1L, 2e5));
  }

  @Test
  void aSecondMortgageHasASecondLienAndAnAgencyItsName() {
    Loaded loaded = read(tape("Loan Type", "Second Mortgage", "1st Lien HELOC", "FHA 30", "USDA"));
    assertThat(loaded.numbers(Field.LIEN)).containsExactly(2.0, 1.0, NONE, NONE);
    assertThat(texts(loaded, Field.GUARANTOR)).containsExactly("null", "null", "fha", "usda");
  }

  @Test
  void aHoldingComesFromAFlagAStatusOrAnOwner() {
    List<String> forSale = List.of("investment", "held-for-sale");
    assertThat(holdings("HFS Flag", "", "Y")).isEqualTo(forSale);
    assertThat(holdings("Held for Investment", "Yes", "No")).isEqualTo(forSale);
    assertThat(holdings("Loan Status", "Active", "Held for Sale")).isEqualTo(forSale);
    assertThat(holdings("Z3", "HFI", "HFS")).isEqualTo(forSale);
    assertThat(holdings("Product", "Mortgage", "Mortgage HFS")).isEqualTo(forSale);
    assertThat(holdings("Investor Name", "Portfolio", "FNMA"))
        .containsExactly("investment", "serviced");
    assertThat(holdings("GL Description", "Mortgages", "OREO"))
        .containsExactly("investment", "foreclosed");
    assertThat(holdings("Sold Flag,Sold Pct", "Y,", "Y,40"))
        .containsExactly("serviced", "investment");
    assertThat(said(read(tape("Investor", "FNMA", "FHLMC")), Kind.OWNERSHIP_IN_DOUBT)).hasSize(1);
    assertThat(said(read(tape("Held For Sale", "N", "P")), Kind.OWNERSHIP_IN_DOUBT)).hasSize(1);
  }

  @Test
  void aLoanThatIsNoLongerForSaleComesBack() {
    Loaded loaded =
        Loaded.from(
            files.text(HEAD + "Status\n1,2025-12-31,0,90,Active\n"),
            files.text(HEAD + "Status\n1,2025-11-30,0,90,Held for Sale\n"));
    assertThat(texts(loaded, Field.HOLDING))
        .containsExactlyInAnyOrder("investment", "held-for-sale");
  }

  @Test
  void foreclosureComesFromAStatusOrItsOwnColumn() {
    assertThat(
            read(tape("Status", "Active", "In Foreclosure", "FC", "Active - FC cancelled"))
                .numbers(Field.FORECLOSURE))
        .containsExactly(NONE, 1.0, 1.0, NONE);
    assertThat(
            read(tape("Foreclosure Status", "N", "Y", "Referred", "Dismissed"))
                .numbers(Field.FORECLOSURE))
        .containsExactly(0.0, 1.0, 1.0, 0.0);
    String dated =
        HEAD
            + "FC Start Date\n"
            + "1,2025-12-31,0,9,2021-03-15\n"
            + "2,2025-12-31,150,9,2025-11-15\n"
            + "3,2025-08-31,30,9,2025-11-15\n";
    assertThat(read(dated).numbers(Field.FORECLOSURE)).containsExactly(NONE, 1.0, NONE);
  }

  @Test
  void aShareReadsTheSameInAnyUnit() {
    List<Double> right = List.of(1.0, 0.25);
    assertThat(owned("Participation Sold %", "0", "75")).isEqualTo(right);
    assertThat(owned("Pct Sold", "", "0.75")).isEqualTo(right);
    assertThat(owned("Participation Sold", "0%", "75%")).isEqualTo(right);
    assertThat(owned("Participation Sold", "0", "\"($150,000.00)\"")).isEqualTo(right);
    assertThat(owned("Percent Participated", "0", "75")).isEqualTo(right);
    assertThat(owned("Bank Share", "200000", "50000")).isEqualTo(right);
    assertThat(owned("Percent Owned", "100", "25")).isEqualTo(right);
    assertThat(owned("Percent Owned", "0", "25")).as("0 where no part was sold").isEqualTo(right);
    assertThat(owned("Percent Owned", "100", "0")).containsExactly(1.0, 0.0);
    assertThat(owned("Original Amount Sold,Original Balance", "0,250000", "187500,250000"))
        .isEqualTo(right);
    assertThat(
            read("{'columns': {'soldShare': 'P7'}}", tape("P7", "0", "75"))
                .numbers(Field.OWNED_SHARE))
        .isEqualTo(right);
  }

  @Test
  void aBalanceThatIsNetAlreadyIsNotCutAgain() {
    assertThat(owned("Sold Amount", "600000", "100000")).containsOnly(1.0);
    assertThat(owned("Sold Amount,Sold Pct", "50000,20")).containsOnly(1.0);
    assertThat(owned("Sold Amount,Sold Pct", "40000,20")).containsOnly(0.8);
    assertThat(owned("Sold Pct,Customer Balance", "50,400000")).containsOnly(1.0);
    assertThat(owned("Sold Pct,Net Balance", "50,100000")).containsOnly(0.5);
    Loaded named = read(tape("Sold Pct", "50").replace("Current Balance", "Net Balance"));
    assertThat(named.numbers(Field.OWNED_SHARE)).containsOnly(1.0);
    assertThat(said(named, Kind.SHARE_ASSUMED))
        .singleElement()
        .extracting(Warning::text)
        .asString()
        .contains("net of");
  }

  @Test
  void aParticipationOfUnknownShareIsNamed() {
    for (String tape :
        List.of(tape("Participation %", "100", "40"), tape("Participation Sold", "N", "Y"))) {
      Loaded loaded = read(tape);
      assertThat(loaded.numbers(Field.OWNED_SHARE)).containsOnly(NONE);
      assertThat(said(loaded, Kind.OWNERSHIP_IN_DOUBT))
          .singleElement()
          .extracting(Warning::text)
          .asString()
          .contains("1 loan ", "200,000.00");
    }
  }

  @Test
  void aShareThatCannotBeReadIsNamed() {
    assertThat(said(read(tape("Sold Pct", "0", "40", "half", "140")), Kind.OWNERSHIP_IN_DOUBT))
        .singleElement()
        .extracting(Warning::text)
        .asString()
        .contains("2 loans", "400,000.00");
  }

  @Test
  void aGuaranteeMayBeInDollars() {
    for (String tape :
        List.of(
            tape("Guaranteed Balance", "180000"),
            tape("Guaranteed Portion", "180000"),
            tape("Guaranteed Portion", "90"),
            tape("SBA Guaranty %", "90"),
            tape("Unguaranteed Amount", "20000"),
            tape("Guarantee Amount,Original Balance", "270000,300000"))) {
      assertThat(read(tape).numbers(Field.GUARANTEED_SHARE)).as(tape).containsExactly(0.9);
    }
  }

  @Test
  void aRequestsLoanTakesTheSameWords() {
    assertThat(TapeSpellings.text(Field.LOAN_CLASS, "HELOC")).isEqualTo("home-equity-line");
    assertThat(TapeSpellings.text(Field.HOLDING, "Held for Sale")).isEqualTo("held-for-sale");
    assertThat(TapeSpellings.text(Field.GUARANTOR, "FHA")).isEqualTo("fha");
    for (Field field : List.of(Field.LOAN_CLASS, Field.HOLDING, Field.GUARANTOR)) {
      assertThatThrownBy(() -> TapeSpellings.text(field, "zebra"))
          .hasMessageContaining(field.key());
    }
  }
}
