package io.rollcast.allowance.evidence;

import io.rollcast.allowance.ReservePoint;
import io.rollcast.allowance.ReserveReport;
import io.rollcast.allowance.disclosures.DisclosureTables;
import io.rollcast.allowance.disclosures.Disclosures;
import io.rollcast.allowance.disclosures.Exhibit;
import io.rollcast.engine.Words;
import io.rollcast.engine.control.Control;
import io.rollcast.engine.disclosure.StatementNotes.AllowanceMovement;
import io.rollcast.platform.warnings.RankedWarning;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The memo that a committee reads and an auditor files. */
final class Memo {
  private static final String STEPS =
      "Tape, Economy, Model and Assumptions are steps in Rollcast's console. On the command line"
          + " they are the tapes that you name, --macro, --model and --assumptions.";

  private Memo() {}

  static Document of(Evidence evidence) {
    ReserveReport run = evidence.run();
    Disclosures disclosed = Objects.requireNonNull(evidence.disclosed()).tables();
    Map<String, Exhibit> tables =
        evidence.disclosures().stream()
            .collect(Collectors.toMap(Exhibit::name, DisclosureTables::printed));
    FigureTables figures = new FigureTables(run);
    AssumptionTables assumptions = new AssumptionTables(run);
    Document memo =
        new Document(
            "Allowance for credit losses at " + Words.monthEnd(run.asOf()),
            Objects.requireNonNullElse(run.dataset(), "Given loans")
                + " · run "
                + run.id()
                + " · "
                + evidence.point().status(),
            evidence.standing());
    banners(evidence.point()).forEach(memo::banner);

    ControlTables controls = new ControlTables(evidence);
    memo.heading("Controls");
    memo.paragraph(controls.summary());
    if (run.controls().stream().anyMatch(Control::failed)) {
      memo.table(controls.brief(true));
    }
    memo.named(controls.waivers());

    memo.heading("The figure");
    List<RankedWarning> actions =
        evidence.warnings().stream().filter(RankedWarning::needsAction).toList();
    memo.paragraph(figure(run, disclosed) + " " + attention(actions.size()));
    UncertaintyPicture.of(run).ifPresent(svg -> memo.picture(svg, caption(run)));
    new UncertaintyTables(run).all().forEach(memo::named);
    memo.named("Pools", figures.pools());
    new StageTables(run).stages().ifPresent(memo::named);
    memo.named(Objects.requireNonNull(tables.get(DisclosureTables.TIE_OUT)));
    memo.named(figures.scope());

    if (!actions.isEmpty()) {
      memo.heading("Warnings that need action");
      memo.warnings(actions, false);
      memo.paragraph(STEPS);
    }

    if (!run.controls().stream().allMatch(Control::failed)) {
      memo.heading("Controls that did not fail");
      memo.table(controls.brief(false));
    }

    memo.heading("The change and its causes");
    memo.paragraph(change(disclosed));
    memo.named(Objects.requireNonNull(tables.get(DisclosureTables.ROLL_FORWARD)));
    Optional.ofNullable(tables.get(DisclosureTables.TRANSFERS)).ifPresent(memo::named);
    Optional.ofNullable(evidence.change()).map(figures::causes).ifPresent(memo::named);
    new StageTables(run).moves(evidence.change()).ifPresent(memo::named);
    ReviewTables.backtest(evidence).ifPresent(memo::named);

    memo.heading("Assumptions");
    memo.table(assumptions.general());
    memo.named(assumptions.methods());
    memo.named(figures.scenarios());
    assumptions.severities().ifPresent(memo::named);
    // Without any of the request's own, they would only repeat the ratings.
    if (!Objects.requireNonNullElse(run.request().adjustments(), List.of()).isEmpty()) {
      memo.named("Q factors", figures.adjustments());
    }
    new ScorecardTables(run)
        .tables()
        .forEach(table -> memo.named("Q factor " + table.name().toLowerCase(Locale.ROOT), table));
    assumptions.namedLoans().ifPresent(memo::named);
    ReviewTables.sensitivity(run).ifPresent(memo::named);

    memo.heading("Worth knowing");
    memo.warnings(evidence.warnings().stream().filter(each -> !each.needsAction()).toList(), false);
    if (!evidence.warnings().isEmpty()) {
      memo.paragraph(
          (actions.isEmpty() ? STEPS + " " : "")
              + "The workbook gives the details of every warning.");
    }
    memo.heading("Approvals");
    memo.table(ReviewTables.approvals(evidence));
    return memo;
  }

  private static String caption(ReserveReport run) {
    return (run.distribution() == null
            ? ""
            : "The box holds the middle half of the economies, its line runs from 5% to 95%, and"
                + " its dot is at 99%. Each includes the Q factors. ")
        + "A peer's dot is what it would hold on the balance of the largest class. The axis is"
        + " logarithmic.";
  }

  private static String attention(int actions) {
    return actions == 0
        ? "No warning needs action."
        : Words.count(actions, "warning")
            + (actions == 1 ? " below needs" : " below need")
            + " action.";
  }

  private static List<String> banners(ReservePoint run) {
    List<String> banners =
        new ArrayList<>(run.simulated() ? List.of(ReservePoint.SIMULATED_NOTICE) : List.of());
    ReservePoint.Approval approval = run.approval();
    if (approval == null) {
      banners.add("Draft: this run has not been approved.");
    } else if (approval.supersededBy() != null) {
      banners.add("Superseded by the run " + approval.supersededBy() + ".");
    }
    return banners;
  }

  private static String figure(ReserveReport run, Disclosures disclosed) {
    BigDecimal apart = disclosed.tieOut().difference();
    return "The allowance is "
        + Words.dollars(run.allowance())
        + ", on "
        + Words.count(run.loans(), "loan")
        + " with a balance of "
        + Words.dollars(run.balance())
        + (run.coverage() == null
            ? ""
            : String.format(Locale.ROOT, ", a coverage of %.3f%%", 100 * run.coverage()))
        + ". "
        + (disclosed.unfunded().closing().signum() == 0
            ? ""
            : "Undrawn credit needs a further liability of "
                + money(disclosed.unfunded().closing())
                + ". ")
        + (apart == null
            ? "No ledger balance was given."
            : apart.signum() == 0
                ? "The reported balances equal the ledger's."
                : "The reported balances are "
                    + money(apart.abs())
                    + (apart.signum() > 0 ? " more" : " less")
                    + " than the ledger's.");
  }

  private static String change(Disclosures disclosed) {
    if (disclosed.openingReserve() == null) {
      return "There is no earlier run to compare with.";
    }
    BigDecimal opening = sum(disclosed, AllowanceMovement::opening);
    BigDecimal moved = sum(disclosed, AllowanceMovement::closing).subtract(opening);
    BigDecimal provision = sum(disclosed, AllowanceMovement::provision);
    BigDecimal purchased = sum(disclosed, AllowanceMovement::purchased);
    return "The allowance was "
        + money(opening)
        + " at "
        + Words.monthEnd(disclosed.openingAsOf())
        + ", and has "
        + (moved.signum() == 0
            ? "not changed"
            : (moved.signum() > 0 ? "risen by " : "fallen by ") + money(moved.abs()))
        + ". After net charge-offs of "
        + money(provision.add(purchased).subtract(moved))
        + (purchased.signum() == 0
            ? ""
            : ", and " + money(purchased) + " that came with purchased loans")
        + ", that takes a "
        + (provision.signum() < 0 ? "release" : "provision")
        + " of "
        + money(provision.abs())
        + ".";
  }

  private static BigDecimal sum(
      Disclosures disclosed, Function<AllowanceMovement, @Nullable BigDecimal> figure) {
    return disclosed.rollForward().stream()
        .map(line -> Objects.requireNonNull(figure.apply(line)))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private static String money(BigDecimal amount) {
    return Words.dollars(amount.doubleValue());
  }
}
