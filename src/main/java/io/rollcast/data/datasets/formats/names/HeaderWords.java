package io.rollcast.data.datasets.formats.names;

import io.rollcast.platform.files.cells.Texts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a column's name as the trade's words: CurrPrinBal is current principal balance. */
public final class HeaderWords {

  /** Each group is a word and its other spellings. */
  private static final String VOCABULARY =
      """
      loan ln lns loans mortgage mtg mort mtge, note nt, account acct acc accnt acnt, asset, facility,
      obligation, contract contractual, agreement, member mbr memb, customer cust client cif,
      borrower borr brwr bor obligor, borrowers, number nbr num no nr numb, id identifier ident key ref
      reference identification, sequence seq, suffix sfx suff sub trailer, unique, servicer, primary,
      current curr cur crnt curnt present, principal prin princ prn prncp prncpl principle,
      balance bal baln blnc balances, upb, unpaid unpd, outstanding outst outstdg os outs, owed owing,
      ending end ended, closing, remaining rem remain, actual, total tot ttl, gross, net, book,
      ledger gl, original orig org origl initial init, origination originated orign, face, financed,
      amount amt amnt, date dt dte dat, month mo mth mon mnth monthly, months mos mths mnths,
      day, days dys, year yr yyyy, years yrs, quarter qtr, period prd per, cycle, cycles,
      report rpt reporting rptg reported, process proc processing processed, snapshot snap, tape,
      extract extracted extraction export exported download, activity act, statement stmt, posting,
      business bus, data, file, performance perf, position pos, observation obs, run, effective eff,
      load, system sys, record recorded, accounting, trial, calendar, status stat sts, code cd cde,
      description desc descr, bucket band category cat aging ageing range, delinquency dlq dq delq
      delinq del dlqy, delinquent dlqt late overdue, arrears behind, past pst, due, dpd, count cnt,
      payment pmt pymt pymnt pay paymt instalment installment inst, payments pmts pymts instalments
      installments, next nxt, first frst fst, last lst, oldest, scheduled sched, paid pd,
      through thru, off offs, full, payoff pif, prepaid, charge chg chrg charged chgd write written wrt,
      chargeoff chargeoffs, co, nco ncos, wo, writedown writedowns, fiscal,
      recovery recov rcvry recoveries recovered recvry recovs, cumulative cum cumul
      ltd itd lifetime accumulated accum, life inception, mtd, ytd fytd cytd, loss losses, realised realized,
      interest int intr, rate rt rte, coupon cpn, percent pct percentage perc, annual, ratio,
      maturity mat matr matur matures mty, legal, final, term trm, age, fico beacon vantage, credit cr crdt,
      score scr, bureau, updated refreshed latest, ltv, cltv, combined comb, value val, dti, debt,
      income inc, back, property prop, collateral coll collat, subject, address addr, state st,
      geographic geo, location, zip, postal, msa cbsa, purpose purp, occupancy occ occup, type typ,
      channel chn chnl, seller originator, name, units unit, flag flg ind indicator yn,
      modified mod modification, forbearance forb, reo oreo, deferred def, bearing, non,
      mi pmi, insurance ins, coverage cvg, only, io, prepayment prepay ppmt, penalty pen, open opened,
      funding funded booked disbursed disbursement, issue issued start, zero, exit termination
      liquidation, close closed, reason rsn, lpi, eom, cut, cutoff, asof, as, of, at, to, in, the, on, is,
      escrow esc, fee fees, prior prev previous beginning begin beg opening starting, average avg,
      senior sr, lien, suspense, available avail undrawn unused unfunded commitment, limit lmt, high max
      maximum, minimum min low, deposit savings checking, accrued accr accrual accruing, sold participation participated,
      guaranteed guarantee guaranty guar gtd, balloon, issuance, reserve allowance, premium discount, change,
      tax taxes, share shares, unapplied, impound, advance advances, buydown, investor, other, payable,
      amortised amortized, amortisation amortization amort amrt, cost, basis, carrying, investment, receivable,
      nonaccrual, pi, regular, constant, until, expiry expiration expire expires exp, index idx indx, arm,
      margin mrgn, reset reprice repricing, adjustment adj adjust, frequency freq, interval, periodic, cap,
      ceiling ceil, floor flr, line, draw, cancellable cancelable, unconditionally, priority, valuation,
      weeks wks week, left, uom, repayment repay repmt rpmt, method mthd, plan, structure, schedule,
      billing, between, piti, appraised appraisal appr, portion, government govt, and
      """;

  /** Runs of words that mean one thing, in the order in which they are joined. */
  private static final String PHRASES =
      """
      as of = asof, as at = asof, charge off = chargeoff, c o = chargeoff,
      life to date = cumulative, year to date = ytd, month to date = mtd, quarter to date = qtd,
      y t d = ytd, l t d = cumulative, inception to date = cumulative, current year = ytd,
      this year = ytd, chargeoff cy = chargeoff ytd, cy chargeoff = ytd chargeoff,
      recovery cy = recovery ytd, cy recovery = ytd recovery, current fiscal year = ytd,
      charge down = writedown, charge downs = writedown, w o = wo,
      to date chargeoff = cumulative chargeoff, chargeoff to date = cumulative chargeoff,
      to date recovery = cumulative recovery, recovery to date = cumulative recovery,
      recovery amount to date = cumulative recovery,
      paid in full = payoff, paid off = payoff, payment off = payoff, paid through = paidthrough,
      paid to = paidthrough, last paid payment = paidthrough, lpi = paidthrough, past due = arrears,
      days paid = days arrears, loan to value = ltv, combined ltv = cltv, debt to income = dti,
      cut off = cutoff, ending of month = monthend, month ending = monthend, eom = monthend,
      co borrower = coborrower, co amount = chargeoff amount, co date = chargeoff date,
      non interest bearing = deferred, interest only = io, loan insurance = mi, o s = outstanding,
      a c = account, paid out = payoff, out principal = outstanding principal, 1 state = first,
      eop = period ending, me date = monthend date, zb = zero balance, issue d = issue date,
      payment d = payment date, non accrued = nonaccrual, p i = pi, p and i = pi,
      principal and interest = pi, principal interest = pi, amortisation cost = amortised cost,
      t i = escrow, tax and insurance = escrow, tax insurance = escrow, units of measure = uom,
      rate charge = rate change, next charge date = next change date, charge frequency = change frequency
      """;

  private static final Set<String> FILLERS = Set.of("of", "at", "to", "in", "the", "on", "is");
  private static final int LONGEST_WORD = 40;
  private static final Pattern TOKEN =
      Pattern.compile("\\p{Lu}+(?!\\p{Ll})|\\p{Lu}?\\p{Ll}+|\\p{L}+|[0-9]+|[#%]");
  private static final Map<String, String> WORDS =
      new HashMap<>(Map.of("#", "number", "%", "percent"));
  private static final Map<String, String> JOINS = new LinkedHashMap<>();
  private static final Set<String> JOINED = new HashSet<>();

  static {
    for (String group : VOCABULARY.split(",", -1)) {
      List<String> spellings = List.of(group.strip().split("\\s+", -1));
      spellings.forEach(spelling -> WORDS.put(spelling, spellings.get(0)));
    }
    for (String phrase : PHRASES.split(",", -1)) {
      List<String> sides = List.of(phrase.strip().split(" = ", -1));
      JOINS.put(" " + sides.get(0) + " ", " " + sides.get(1) + " ");
      JOINED.add(sides.get(1));
    }
  }

  private HeaderWords() {}

  /** The name's words, each spelt one way. One that is not the trade's is kept in lower case. */
  public static List<String> of(String name) {
    List<String> words = new ArrayList<>();
    for (Matcher token = TOKEN.matcher(Texts.cut(name, 200)); token.find(); ) {
      String text = token.group().toLowerCase(Locale.ROOT);
      words.addAll(Objects.requireNonNullElse(split(text), List.of(text)));
    }
    String line = " " + String.join(" ", words) + " ";
    for (Map.Entry<String, String> join : JOINS.entrySet()) {
      line = line.replace(join.getKey(), join.getValue());
    }
    return Stream.of(line.strip().split(" ", -1))
        .filter(word -> !word.isEmpty() && !FILLERS.contains(word))
        .toList();
  }

  static boolean isKnown(String word) {
    return WORDS.containsKey(word) || JOINED.contains(word);
  }

  /** Words run together, as in PRINBAL, cut into the fewest; null if some part is no word. */
  private static @Nullable List<String> split(String text) {
    String whole = WORDS.get(text);
    if (whole != null) {
      return List.of(whole);
    } else if (text.length() > LONGEST_WORD) {
      return null;
    }
    Map<Integer, List<String>> upTo = new HashMap<>(Map.of(0, List.of()));
    for (int end = 1; end <= text.length(); end++) {
      for (int start = 0; start < end; start++) {
        List<String> before = upTo.get(start);
        String word = before == null ? null : WORDS.get(text.substring(start, end));
        List<String> best = upTo.get(end);
        if (before != null && word != null && (best == null || before.size() + 1 < best.size())) {
          upTo.put(end, Stream.concat(before.stream(), Stream.of(word)).toList());
        }
      }
    }
    return upTo.get(text.length());
  }
}
