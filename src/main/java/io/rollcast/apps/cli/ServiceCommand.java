package io.rollcast.apps.cli;

import io.rollcast.engine.Refusal;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that calls the service. It checks all that it can before it starts one. */
@Command(sortOptions = false, abbreviateSynopsis = true)
abstract class ServiceCommand implements Callable<Integer> {
  static final String KEEPS_NOTHING =
      "%nWithout --data-dir or --url, it works in a private database that is deleted when it ends.";
  static final String MUST_KEEP = "%nIt needs --data-dir or --url, where its work is kept.";

  /** What one run of a command prints to, and what it must clear up. */
  record Session(Terminal terminal, Printout printout, Cleanup cleanup) {}

  @Mixin ServiceOptions where = new ServiceOptions();

  @Option(names = "--json", order = 60, description = "Print the result, or the failure, as JSON.")
  boolean json;

  @Option(
      names = {"-h", "--help"},
      order = 61,
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  private final Commands.Surroundings around;

  ServiceCommand(Commands.Surroundings around) {
    this.around = around;
  }

  /** Returns the exit status. */
  abstract int run(Session session) throws IOException;

  @Override
  public final Integer call() {
    Terminal terminal = new Terminal(around, json);
    Cleanup cleanup = new Cleanup(terminal);
    Failure failure;
    try (cleanup) {
      int status = run(new Session(terminal, new Printout(terminal), cleanup));
      if (around.out().checkError()) {
        throw new Failure("file-error", "The result could not be written to standard output.");
      }
      return status;
    } catch (Failure e) {
      failure = e;
    } catch (Refusal e) {
      failure = new Failure(e.code(), e.detail());
    } catch (IOException e) {
      failure = new Failure("file-error", inWords(e));
    }
    if (!cleanup.stopped()) {
      terminal.fail(failure);
    }
    return failure.exitStatus();
  }

  final Service connect(Session session, boolean bringsFiles) throws IOException {
    where.check(bringsFiles);
    return where.open(around, session.terminal(), session.cleanup());
  }

  final void requireKeeping(String what) {
    if (!where.keeps()) {
      throw Failure.misuse("Give --data-dir DIR or --url URL, where " + what + ".");
    }
  }

  private static String inWords(IOException e) {
    if (e instanceof AccessDeniedException) {
      return "You have no permission for " + e.getMessage() + ".";
    }
    return e instanceof NoSuchFileException
        ? "There is no such file or directory as " + e.getMessage() + "."
        : "A file could not be read or written: " + e.getMessage() + ".";
  }
}
