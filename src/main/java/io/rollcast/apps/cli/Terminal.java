package io.rollcast.apps.cli;

import java.io.Console;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.json.JsonMapper;

/** Results go to standard output, and progress and failures to standard error. */
final class Terminal {
  static final int WIDTH = 100;

  /** ASCII alone, so that it reads the same in any terminal's encoding. */
  static final ObjectWriter JSON =
      JsonMapper.builder()
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
          .build()
          .writerWithDefaultPrettyPrinter();

  private static final int BAR = 24;

  /** A longer line would wrap on a narrow terminal, and could not be drawn over. */
  private static final int PROGRESS_WIDTH = 79;

  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean interactive;
  private final boolean json;
  private int drawn;

  Terminal(Commands.Surroundings around, boolean json) {
    out = around.out();
    err = around.err();
    interactive = around.interactive();
    this.json = json;
  }

  /** From Java 22 there may be a console with no terminal, which its new method then tells. */
  @SuppressWarnings("SystemConsoleNull")
  static boolean isAttached() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException before22) {
      return true;
    }
  }

  /** Work whose end cannot be foreseen. */
  void progress(String doing) {
    draw(doing + "...");
  }

  void progress(String doing, double fraction) {
    int done = (int) (BAR * Math.max(0, Math.min(1, fraction)));
    draw(
        "["
            + "#".repeat(done)
            + "-".repeat(BAR - done)
            + "] "
            + (int) (100 * fraction)
            + "% "
            + doing);
  }

  private synchronized void draw(String text) {
    if (interactive) {
      String line = plain(text.substring(0, Math.min(text.length(), PROGRESS_WIDTH)));
      err.print("\r" + line + " ".repeat(Math.max(0, drawn - line.length())));
      err.flush();
      drawn = line.length();
    }
  }

  synchronized void clear() {
    if (drawn > 0) {
      err.print("\r" + " ".repeat(drawn) + "\r");
      err.flush();
      drawn = 0;
    }
  }

  /** A line of the result as it stands, unless JSON was asked for. */
  synchronized void line(String text) {
    if (!json) {
      clear();
      out.println(plain(text));
      out.flush();
    }
  }

  /** The same, wrapped. Its later lines are indented as far as the lead is long. */
  void paragraph(String lead, String text) {
    wrap(lead, text).forEach(this::line);
  }

  synchronized void result(JsonNode result) {
    if (json) {
      clear();
      out.println(JSON.writeValueAsString(result));
      out.flush();
    }
  }

  /** Something that is no part of the result. */
  synchronized void aside(String text) {
    clear();
    text.lines().forEach(line -> err.println(plain(line)));
    err.flush();
  }

  void fail(Failure failure) {
    aside("rollcast: " + Remedies.explain(failure));
    result(failure.problem());
  }

  static List<String> wrap(String lead, String text) {
    List<String> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder(lead);
    for (String word : text.strip().split("\\s+", -1)) {
      if (line.length() > lead.length() && line.length() + 1 + word.length() > WIDTH) {
        lines.add(line.toString());
        line = new StringBuilder(" ".repeat(lead.length()));
      }
      line.append(line.length() > lead.length() ? " " : "").append(word);
    }
    lines.add(line.toString());
    return lines;
  }

  /** Messages quote users' files, whose control characters a terminal would obey. */
  private static String plain(String text) {
    return text.replaceAll("\\p{Cc}", "?");
  }
}
