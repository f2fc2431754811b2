package io.rollcast.engine.covariate;

import io.rollcast.engine.Months;
import io.rollcast.engine.economy.PublishedSeries;
import io.rollcast.engine.economy.Regional;
import io.rollcast.engine.economy.Series;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.warning.LoanMessage;
import io.rollcast.engine.warning.MacroMessage;
import io.rollcast.engine.warning.Message;
import io.rollcast.engine.warning.Warning;
import java.util.List;

/** What a user should know about how a loan's covariates were arrived at. */
public final class InputCautions {
  /** Takes a warning for a row of a block. Its text names no loan, so that equal ones add up. */
  @FunctionalInterface
  public interface Sink {
    void warn(int row, Warning warning);
  }

  public static final Warning UNSEEN_ARREARS = LoanMessage.ARREARS_UNSEEN.say();

  private static final Warning NOT_LOADED = MacroMessage.LONG_RUN_STANDS_IN.say();

  private static final Warning TYPICAL_HISTORY = LoanMessage.TYPICAL_PAYMENT_HISTORY.say();

  private InputCautions() {}

  /** Reports values that were filled in, and series that fall short, as a block opens. */
  public static void opening(List<Input> inputs, LoanBlock block, Sink sink) {
    for (Input input : inputs) {
      double[] raw = input.raw(block);
      Covariate covariate = input.covariate();
      double[] own =
          StandIns.serves(input) && block.fixedValues(input) == null
              ? block.values(Catalogue.require(input.name()))
              : raw;
      Warning unknown = null;
      for (int row = 0; row < raw.length; row++) {
        LoanMonth at = block.position(row);
        if (Double.isNaN(own[row]) && lacksOnlyItsSeries(input, covariate, at)) {
          sink.warn(row, NOT_LOADED);
        } else if (Double.isNaN(raw[row])) {
          unknown = unknown == null ? unknown(input) : unknown;
          sink.warn(row, unknown);
        } else if (covariate.equals(PaymentCovariates.TIMES_LATE)) {
          if (block.paymentHistory(row).assumed() && at.monthsBehind() < 2) {
            sink.warn(row, TYPICAL_HISTORY);
          }
        } else if (Double.isNaN(own[row])) {
          sink.warn(row, StandIns.assumed(input, at));
        } else if (covariate.series() != null
            && !(Catalogue.restsOnCurrentLtv(covariate)
                && !Double.isNaN(at.number(Field.CURRENT_LTV)))) {
          ofSeries(covariate.series(), at, row, sink);
        }
      }
    }
  }

  /** Of the reference's inputs, which share one warning then. */
  private static boolean lacksOnlyItsSeries(Input input, Covariate covariate, LoanMonth at) {
    return input.typical() != null
        && covariate.series() != null
        && !at.region().whole().has(covariate.series())
        && !(Catalogue.restsOnCurrentLtv(covariate)
            && Double.isNaN(at.number(Field.ORIGINAL_LTV) + at.seniorShare()));
  }

  private static Warning unknown(Input input) {
    Message.Two message =
        input.typical() != null
            ? LoanMessage.UNKNOWN
            : input.type() == Covariate.Type.CATEGORY
                ? LoanMessage.UNKNOWN_CATEGORY
                : LoanMessage.NOT_DERIVABLE;
    return message.say(input.name(), input.fillInWords());
  }

  private static void ofSeries(String name, LoanMonth at, int row, Sink sink) {
    Regional regional = at.region().indicator(name);
    Series series = regional.covering(at.month(), at.month());
    if (series != null && series.lastMonth() < at.month()) {
      sink.warn(row, MacroMessage.SERIES_ENDS.say(name, Months.format(series.lastMonth())));
    }
    if (regional.isCarried(at.month())) {
      sink.warn(row, MacroMessage.CARRIED_BY_NATION.say(name));
    }
    boolean located = at.loan().history().traits(at.index()).text(Field.PROPERTY_STATE) != null;
    if (located
        && !name.equals(PublishedSeries.MORTGAGE_RATE)
        && regional.level(at.month(), at.month()) == Regional.Level.NATION) {
      sink.warn(row, MacroMessage.NATION_USED.say(name));
    }
  }
}
