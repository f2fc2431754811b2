package io.rollcast.engine.warning;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How one kind of warning is weighed and explained.
 *
 * @param whole whether a message that counts no loans concerns the whole result, or its pools
 * @param each said of every message that has its slots, before the meaning; may be empty
 * @param meaning a slot in it lists its values in all the messages
 * @param remedy the steps in the console's words
 */
public record Guidance(
    Weight weight,
    boolean whole,
    String title,
    String each,
    String meaning,
    String remedy,
    List<RemedyStep> steps) {
  private static final Pattern CHOICE = Pattern.compile("\\[([^|\\]]*)\\|?([^\\]]*)]");

  /**
   * One thing to do about a warning.
   *
   * @param place a {@link Place}'s key; null if it changes nothing that Rollcast is given
   * @param action a sentence that is true wherever it is read
   */
  public record RemedyStep(@Nullable String place, String action) {}

  static Guidance always(String title) {
    return titled(Weight.ALWAYS, title);
  }

  static Guidance fault(String title) {
    return titled(Weight.FAULT, title);
  }

  static Guidance assumption(String title) {
    return titled(Weight.ASSUMPTION, title);
  }

  static Guidance stale(String title) {
    return titled(Weight.STALE, title);
  }

  static Guidance note(String title) {
    return titled(Weight.NOTE, title);
  }

  private static Guidance titled(Weight weight, String title) {
    return new Guidance(weight, false, title, "", "", "", List.of());
  }

  Guidance ofTheWhole() {
    return new Guidance(weight, true, title, each, meaning, remedy, steps);
  }

  Guidance each(String words) {
    return new Guidance(weight, whole, title, words, meaning, remedy, steps);
  }

  Guidance means(String words) {
    return new Guidance(weight, whole, title, each, words, remedy, steps);
  }

  Guidance step(String words) {
    return step(null, words);
  }

  /** Of "[a|b]", the console says a and all others b. "[a]" is the console's alone. */
  Guidance step(@Nullable Place place, String words) {
    String plain = CHOICE.matcher(words).replaceAll("$2");
    String action =
        Character.toUpperCase(plain.charAt(0))
            + plain.substring(1)
            + (plain.endsWith(".") ? "" : ".");
    RemedyStep step = new RemedyStep(place == null ? null : place.key(), action);
    return new Guidance(
        weight,
        whole,
        title,
        each,
        meaning,
        (remedy + " " + CHOICE.matcher(words).replaceAll("$1")).strip(),
        Stream.concat(steps.stream(), Stream.of(step)).toList());
  }
}
