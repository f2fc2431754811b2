package io.rollcast.data.counts;

import io.rollcast.engine.Months;

/**
 * One row of a table, with its states as the file spells them.
 *
 * @param month the from-month, written 2017-06
 */
record CountRow(String month, String from, String to, long count) {
  int monthNumber() {
    return Months.parse("month", month);
  }
}
