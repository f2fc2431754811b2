package io.rollcast.data.datasets.formats.names;

import io.rollcast.platform.files.cells.Texts;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The names that are known whole: the commonest, and the agencies' own codes. {@link HeaderGrammar}
 * reads the rest.
 */
public final class ColumnNames {
  /**
   * A field and its names as {@link #key}s. Names after the slash are loose ones, which give way to
   * a column with a more exact name.
   */
  private static final String TABLE =
      """
      loanId loannumber loanno loannum loannbr loanidentifier loansequencenumber idloan lnno
      loanId / loan id accountnumber accountno accountid account acct acctno acctnumber loanref
      month asofdate asofmonth asof asofdt reportingperiod monthlyreportingperiod reportingmonth
      month reportingdate reportdate reportmonth actperiod activityperiod activitymonth
      month snapshotdate snapshotmonth cutoffdate tapedate monthend monthenddate periodend svcgcycle
      month / period date yearmonth yyyymm quarter perioddate observationdate activitydate
      state loanstate loanstatus paymentstatus / status accountstatus delinquencybucket bucket
      exit exitcode exitreason exittype zerobalancecode zerobalcode cdzerobal terminationcode
      exit terminationreason terminationtype liquidationtype liquidationcode payoffreason
      monthsDelinquent monthspastdue monthsbehind monthsinarrears monthsdlq paymentsbehind
      monthsDelinquent paymentspastdue delinquentmonths delinquencymonths
      monthsDelinquent / delinquencystatus currentloandelinquencystatus currentdelinquencystatus
      monthsDelinquent / dlqstatus delinqsts delinqstatus delqstatus dqstatus delinquency
      daysPastDue dpd daysdelinquent dayslate daysinarrears daysoverdue delinquentdays
      daysPastDue delinquencydays daysdlq daysdelq
      reo reoflag
      balance upb currentupb currentactualupb currentbalance unpaidprincipalbalance currupb curupb
      balance principalbalance outstandingbalance unpaidbalance currentprincipalbalance currbal
      balance / loanbalance bal lastupb
      deferredBalance deferredupb deferredprincipal noninterestbearingupb nonintupb
      interestRate currentinterestrate currentrate currrate currentnoterate currentintrt
      interestRate lastrt / noterate rate coupon intrate couponrate
      loanAge loanagemonths monthsonbook / seasoning mob
      currentLtv currltv currentloantovalue eltv estimatedltv mtmltv updatedltv
      modified modificationflag modflag modifiedflag ismodified flagmod / modification
      forbearance forbearanceflag inforbearance
      everDelinquent everdelinquentflag
      loss netloss realisedloss realizedloss lossamount / actualloss
      originalBalance originalupb origupb origbalance origbal originalloanamount originalamount
      originalBalance originalprincipalbalance originalloanbalance origloanamount / loanamount
      originalRate originalinterestrate origrate origintrt originterestrate originalnoterate
      originationMonth originationdate origdate origmonth origdt / notedate closingdate fundingdate
      firstPaymentMonth firstpaymentdate firstpaydate firstpay dtfirstpi firstpmtdate firstduedate
      firstPaymentMonth frstdte
      maturityMonth maturitydate matrdt dtmatr / maturity
      termMonths originalterm originalloanterm origterm origloanterm / term loanterm
      creditScore fico ficoscore borrowercreditscore borrowercreditscoreatorigination cscoreb
      creditScore origfico originalfico originalcreditscore borrowerfico
      coBorrowerCreditScore coborrowerfico coborrowercreditscoreatorigination cscorec
      originalLtv oltv origltv originalloantovalue originalloantovalueratio / ltv loantovalue
      cltv ocltv originalcltv origcltv combinedltv originalcombinedloantovalueratio
      dti debttoincome debttoincomeratio dtiratio originaldti origdti / backenddti
      mortgageInsurance mipct mipercent micoverage mortgageinsurancepercentage
      units numberofunits numunits nounits cntunits
      borrowers numberofborrowers numborrowers numbo cntborr
      firstTimeBuyer firsttimehomebuyer firsttimehomebuyerindicator firsttimehomebuyerflag fthb
      firstTimeBuyer flagfthb fthbflg firstflag
      prepaymentPenalty prepaymentpenaltyflag prepaymentpenaltyindicator ppmtpnlty ppmtflg
      interestOnly interestonlyflag interestonlyloanindicator ioflag flagintonly
      propertyState propstate propertyst / st statecode
      msa msacode cbsa cbsacode cdmsa metropolitanstatisticalarea
      zip zipcode zip3 zipcodeshort postalcode propertyzip
      purpose loanpurpose
      occupancy occupancystatus occupancytype occstat occpysts
      propertyType proptype
      channel originationchannel
      seller sellername / originator originatorname
      """;

  /** A credit bureau's sum of all that the borrower owes, whose words would name the balance. */
  private static final String BUREAU_BALANCE = "totcurbal";

  /** A unit or an abbreviation after the name, as in Note Rate (%) and Days Past Due (DPD). */
  private static final Pattern REMARK =
      Pattern.compile(
          "(?i)\\s*[(\\[](%|\\$|usd|pct|percent|months?|days|y/n|[a-z]?ltv|dti|dpd|upb|msa)[)\\]]$");

  /**
   * A name's meaning.
   *
   * @param rank 0 for the field's own name, 1 for an exact name, 2 for a loose one, and more for
   *     looser words
   * @param byWords whether it is a guess from the words, which the values must confirm
   */
  public record Match(Target target, int rank, boolean byWords) {
    public Match(Target target, int rank) {
      this(target, rank, false);
    }

    /** The same, behind every match that is not tentative. */
    public Match tentatively() {
      return isTentative() ? this : new Match(target, TENTATIVE + rank, true);
    }

    /** Whether the column is to stay an attribute, and fill the field only if nothing hinders. */
    public boolean isTentative() {
      return rank >= TENTATIVE;
    }
  }

  private static final int TENTATIVE = 10;

  private static final Map<String, Match> MATCHES = new HashMap<>();

  static {
    for (Target target : Target.ALL) {
      if (!target.isNature()) {
        MATCHES.put(key(target.key()), new Match(target, 0, true));
      }
    }
    for (String line : TABLE.lines().toList()) {
      List<String> words = List.of(line.split(" ", -1));
      Target target = Objects.requireNonNull(Target.of(words.get(0)));
      MATCHES.put(key(target.key()), new Match(target, 0));
      int rank = 1;
      for (String word : words.subList(1, words.size())) {
        if (word.equals("/")) {
          rank = 2;
        } else {
          MATCHES.put(word, new Match(target, rank));
        }
      }
    }
  }

  private ColumnNames() {}

  /** The meaning of a name that is known whole. */
  public static @Nullable Match match(String name) {
    Match match = MATCHES.get(key(REMARK.matcher(name).replaceFirst("")));
    return match == null || match.byWords() ? null : match;
  }

  /** All that a name may mean, the likeliest first. */
  public static List<Match> candidates(String name) {
    String bare = REMARK.matcher(name).replaceFirst("");
    Match whole = MATCHES.get(key(bare));
    if (whole != null && !whole.byWords()) {
      return List.of(whole);
    } else if (key(bare).equals(BUREAU_BALANCE)) {
      return List.of();
    }
    List<Match> matches =
        Stream.concat(
                Stream.ofNullable(whole), HeaderGrammar.matches(HeaderWords.of(bare)).stream())
            .toList();
    return matches.isEmpty() ? LayoutNames.matches(bare) : matches;
  }

  /** Whether it is the column in which the agencies and the SEC code every exit. */
  public static boolean isZeroBalanceCode(String name) {
    return HeaderWords.of(name).containsAll(List.of("zero", "balance"));
  }

  /** What two spellings of one column's name share. */
  public static String key(String name) {
    String key = Texts.key(name);
    return key.isEmpty() ? name.strip() : key;
  }
}
