package io.rollcast.engine.warning;

import io.rollcast.engine.Words;
import java.util.Collection;
import java.util.List;

/** A value for a message that is more than its words: it says how much is touched, or is a list. */
public record Slot(List<String> words, Size size) {
  /** "260 loans", each on the book and counted once. */
  public static Slot loans(long loans) {
    return of(Words.count(loans, "loan"), Size.loans(loans));
  }

  /** What the loans concerned owe. */
  public static Slot balance(double balance) {
    return of(Words.money(balance), Size.balance(balance));
  }

  /** "40 records", of an import. */
  public static Slot rows(long rows, String noun) {
    return of(Words.count(rows, noun), Size.rows(rows));
  }

  /** "40", where the message has the noun. */
  public static Slot rows(long rows) {
    return of(Long.toString(rows), Size.rows(rows));
  }

  /** Money that shows the warning's size and is not a balance of the book. */
  public static Slot exposure(double exposure) {
    return of(Words.money(exposure), Size.exposure(exposure));
  }

  /** Names, said with commas between them. */
  public static Slot listing(Collection<String> names) {
    return new Slot(List.copyOf(names), Size.UNKNOWN);
  }

  public static Slot of(String words, Size size) {
    return new Slot(List.of(words), size);
  }
}
