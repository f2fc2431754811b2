package io.rollcast.data.datasets.formats.nature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import io.rollcast.engine.loan.Holding;
import io.rollcast.engine.loan.LoanClass;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The expected classes are model-labelled, by the Call Report's definitions. */
class ProductWordsTest {
  /** Each line is an answer, and the texts that should get it, in any case. */
  private static void check(Function<String, String> reader, String lines) {
    assertSoftly(
        softly -> {
          for (String line : lines.lines().toList()) {
            List<String> parts = List.of(line.split(": ", 2));
            for (String text : parts.get(1).split("; ", -1)) {
              for (String cased : List.of(text, text.toUpperCase(Locale.ROOT))) {
                softly.assertThat(reader.apply(cased)).as(cased).isEqualTo(parts.get(0));
              }
            }
          }
        });
  }

  private static String key(LoanClass found) {
    return found == null ? "none" : found.key();
  }

  @Test
  void aProductIsKnownByItsWords() {
    check(
        text -> key(ProductWords.classOf(text)),
        """
        first-lien: first-lien; Mortgage; 30 Yr Fixed; ARM 5/1; 7/6 SOFR; Conv; Jumbo; Fixed 15; FRM30; 30YR FHA; VA
        first-lien: 1st Mtg; 1-4 Family Residential; Second Home Mortgage; Consumer Real Estate; Mortgage - Auto Pay
        first-lien: First Time Homebuyer; Manufactured Home; Land Contract; 1st Lien Home Equity; 2-4 Family; Condo
        first-lien: USDA Rural Development; Non-Owner Occupied 1-4; Commercial 1-4 Family; Residential RE; Non-QM
        junior-lien: junior-lien; Second Mortgage; 2nd Mtg; Home Equity Loan; HELOAN; Closed-End Second; Jr Lien
        junior-lien: Piggyback; 1-4 Family Junior Lien; Fixed Home Equity 15 Yr; 2ndMtg; Subordinate Lien
        home-equity-line: home-equity-line; HELOC; Home Equity Line of Credit; Equity LOC; Revolving 1-4 Family
        home-equity-line: 1st Lien HELOC; HE LOC; Home Eq Line; Open-End Second Mortgage
        other-real-estate: other-real-estate; CRE; Commercial Real Estate; Commercial Mortgage; Construction; Raw Land
        other-real-estate: Multifamily; Lot Loan; Farmland; Nonfarm Nonresidential; Comml RE; 1-4 Family Construction
        other-real-estate: Owner Occupied CRE; Ag Real Estate; Apartment 5+ Units
        vehicle: vehicle; Used Auto; New Car; Indirect Auto; AUTO-USED; Truck; New Vehicle 72 Mo; Consumer Auto; UsedAuto
        consumer: consumer; Personal Unsecured; Signature; Credit Card; Visa Platinum; Share Secured; Boat; RV; Motor Home
        consumer: Student Loan; Overdraft Line; Personal Line of Credit; Unsecured Home Improvement; Installment; CD Secured
        commercial: commercial; C&I; Commercial & Industrial; SBA 7(a); Equipment; Business LOC; Ag Operating; Floor Plan
        commercial: Commercial Vehicle; Business Credit Card; Construction Equipment; USDA B&I; Commercial Non-Real Estate
        none: 110; 1; 51; ZX-9; Fixed; Balloon; Other; Line of Credit; Construction to Perm; Home Improvement; Secured
        none: Second Chance; First Choice; Holiday Home; Equity Visa; Wombat 15 Yr
        first-lien: 15 Yr Fixed; Fixed 20 Year; House and Lot; Planned Unit Development; Community Land Trust
        consumer: Personal Loan 10 Yr; Solar 25 Yr
        """);
  }

  @Test
  void termsAloneRaiseNoDoubt() {
    for (String text : List.of("Fixed", "Adjustable Rate", "Interest Only", "Balloon", "USDA")) {
      assertThat(ProductWords.signs(text)).as(text).containsExactly(Sign.TERMS);
    }
  }

  @Test
  void aCallCodeIsKnownHoweverItIsPunctuated() {
    check(
        text -> key(CallCodes.classOf(text)),
        """
        first-lien: 1c2a; 1.c.(2)(a); 01C2A; RC-C 1.c.2.a; 1c2a - First liens; RCON5367; 1 c 2 a
        junior-lien: 1c2b; 1.c.(2)(b) Junior liens
        home-equity-line: 1c1; 1797
        other-real-estate: 1a1; 1b; 1d; 1E1; 1.00E+02; 1e2 Other nonfarm; 718A5; 386B
        vehicle: 6c; 06C; 385; Acct 370
        consumer: 6a; 6d; 396; 698C
        commercial: 4; 4.0; 04A0; 4a - C&I; 3; 9b2; 400P
        none: 1; 5; 11; 40; N
        """);
  }

  @Test
  void holdingsAndGuarantorsAreKnownByTheirWords() {
    check(
        text ->
            Stream.ofNullable(HoldingWords.holding(text))
                .map(Holding::key)
                .findAny()
                .orElse("none"),
        """
        held-for-sale: held-for-sale; HFS; Current - Held For Sale; LHFS; Mortgage Loans Held for Sale
        foreclosed: foreclosed; OREO; Other Real Estate Owned; OREO held for sale
        serviced: serviced; Serviced for Others; Investor Owned; Sold - Servicing Retained
        investment: investment; Bank Owned; HFI; Portfolio; Not Held For Sale
        none: Active; In Foreclosure; REO Purchase Financing; Short Sale; Foreclosure Sale
        """);
    check(
        text -> String.valueOf(HoldingWords.guarantor(text)),
        """
        fha: FHA; FHA 30 Yr; FHA203k
        va: VA; VA IRRRL
        usda: USDA; Rural Housing
        sba: SBA 7(a)
        null: Conventional; Non-FHA; Variable; SBA 504; 3rd Lien
        """);
  }

  @Test
  void aNameHasARoleOnlyIfAllItsWordsFit() {
    check(
        text ->
            Stream.of(ColumnRole.values())
                .filter(role -> role.fits(text))
                .map(ColumnRole::name)
                .findFirst()
                .orElse("none"),
        """
        PRODUCT: Product; PROD_CD; Loan Type; LNTYPE; Product Description; Minor Code; Type of Loan
        CALL_CODE: Call Code; FFIEC Code; Call Report Line; NCUA Category; CALLRPTCD
        COLLATERAL_CODE: Collateral Code; Coll Type Desc; Security Code
        FOR_SALE: Held For Sale; HFS Flag; is_held_for_sale
        SOLD_PART: Participation Sold %; Pct Sold; Sold Balance; Amount Participated Out; Investor Pct
        OWNED_PART: ownedShare; Bank's Share; % Retained; Ownership Pct; Our Portion
        GUARANTEED_PART: Guaranteed Balance; SBA Guar Amt; Govt Guaranteed $
        none: Sold Date; Sale Price; Share Balance; Call Date; Rate Type; Guarantee Fee; Owner Occupied; Investor Loan UPB
        """);
  }
}
