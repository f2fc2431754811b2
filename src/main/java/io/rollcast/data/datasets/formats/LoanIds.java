package io.rollcast.data.datasets.formats;

import io.rollcast.engine.Refusal;
import io.rollcast.platform.files.Cell;
import io.rollcast.platform.files.Row;
import java.util.regex.Pattern;

/** Reads a column of loan ids. They are text: 007 is not 7. */
public final class LoanIds {
  private static final int LONGEST = 100;
  private static final Pattern ROUNDED = Pattern.compile("[0-9]([.,][0-9]+[eE]\\+?|[eE]\\+)[0-9]+");
  private static final Pattern FLOAT = Pattern.compile("[0-9]+[.,]0");

  /** Fannie Mae's 12 digits, as a spreadsheet shows them with thousands marks. */
  private static final Pattern GROUPED =
      Pattern.compile("[0-9]{3}([,. ])[0-9]{3}\\1[0-9]{3}\\1[0-9]{3}");

  private final boolean agency;
  private final String file;
  private final String column;
  private String lastText = "";
  private String lastId = "";

  public LoanIds(String file, String column, boolean agency) {
    this.agency = agency;
    this.file = file;
    this.column = column;
  }

  public String read(Row row, Cell cell) {
    String text = cell.toString();
    if (text.isEmpty()
        || cell.isMissing()
        || (text.charAt(0) == '#' && text.matches("#[A-Z/0]+[!?]"))) {
      throw row.bad(column, "the loan id is missing; every row needs one.");
    }
    if (!text.equals(lastText)) {
      lastId = checked(row, text);
      lastText = text;
    }
    return lastId;
  }

  private String checked(Row row, String text) {
    if (text.length() > LONGEST) {
      throw row.bad(column, "the loan id is longer than " + LONGEST + " characters; shorten it.");
    }
    if (text.length() < 3 || !Character.isDigit(text.charAt(0))) {
      return text;
    }
    // Not a bad row to skip: the ids that survived such a save are as likely to have lost zeros.
    if (!Character.isDigit(text.charAt(1)) && ROUNDED.matcher(text).matches()) {
      throw new Refusal(
          "rounded-ids",
          Refusal.quote(file)
              + ", line "
              + row.line()
              + ", column "
              + Refusal.quote(column)
              + ": a spreadsheet has rounded the id to "
              + Refusal.quote(text)
              + ", so loans can no longer be told apart; export the column as text, or name another"
              + " in the mapping's columns.loanId.");
    }
    if (agency && text.length() == 15 && GROUPED.matcher(text).matches()) {
      return text.replaceAll("[,. ]", "");
    }
    // A data frame writes a whole number as 123.0.
    boolean pointZero =
        !Character.isDigit(text.charAt(text.length() - 2)) && FLOAT.matcher(text).matches();
    return pointZero ? text.substring(0, text.length() - 2) : text;
  }
}
