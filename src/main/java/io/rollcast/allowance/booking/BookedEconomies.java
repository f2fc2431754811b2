package io.rollcast.allowance.booking;

import io.rollcast.allowance.ReserveReport;
import io.rollcast.allowance.Reserves;
import io.rollcast.allowance.RunSources;
import io.rollcast.data.macro.Economies;
import io.rollcast.modelling.models.LoadedModel;
import io.rollcast.modelling.severities.SeverityRequest;
import io.rollcast.modelling.severities.SeverityVersion;
import io.rollcast.platform.HttpRefusal;
import io.rollcast.platform.database.Locks;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Keeps booked runs and withdrawn macro imports apart, as {@link Bookings} does for loans. */
@Component
class BookedEconomies {
  private final Reserves reserves;
  private final RunSources sources;
  private final Economies economies;
  private final JdbcClient sql;
  private final Locks locks;

  BookedEconomies(
      Reserves reserves, RunSources sources, Economies economies, JdbcClient sql, Locks locks) {
    this.reserves = reserves;
    this.sources = sources;
    this.economies = economies;
    this.sql = sql;
    this.locks = locks;
  }

  @EventListener
  void refuseIfBookedOn(Economies.Withdrawing withdrawal) {
    locks.hold(Bookings.LOCK);
    List<UUID> booked =
        sql
            .sql("select id from reserve_run where status = 'booked'")
            .query((row, number) -> row.getObject(1, UUID.class))
            .list()
            .stream()
            .map(reserves::get)
            .filter(
                run ->
                    pins(run)
                        .anyMatch(
                            pin ->
                                pin.name().equals(withdrawal.name())
                                    && economies.imports(pin).contains(withdrawal.revision())))
            .map(ReserveReport::id)
            .toList();
    BookedImport.refuseIfAny(
        booked,
        withdrawal.revision(),
        "the economy " + withdrawal.name(),
        "Import the corrected files, which take its place",
        withdrawal.reader(),
        sql);
  }

  @EventListener
  void refuseIfWithdrawn(Bookings.Approving approval) {
    ReserveReport run = reserves.get(approval.run());
    List<Integer> inForce = economies.imports(economies.pin(run.economy(), null));
    for (int imported : economies.imports(new Economies.Pin(run.economy(), run.macroRevision()))) {
      if (!inForce.contains(imported)) {
        throw HttpRefusal.conflict(
            "import-withdrawn",
            "The run rests on import "
                + imported
                + " of the economy "
                + run.economy()
                + ", which has since been withdrawn. Measure again, and approve the new run.");
      }
    }
  }

  /** The run's own economy, and those that its models and severities were fitted under. */
  private Stream<Economies.Pin> pins(ReserveReport run) {
    List<Economies.Pin> pins =
        new ArrayList<>(List.of(new Economies.Pin(run.economy(), run.macroRevision())));
    for (LoadedModel model : sources.models(run)) {
      if (model.fitted() && !model.imported()) {
        pins.add(
            new Economies.Pin(model.economy(), model.description().provenance().macroRevision()));
      }
    }
    for (SeverityVersion severity : sources.severities(run)) {
      SeverityRequest fitted = severity.specification();
      if (fitted.economy() != null && fitted.macroRevision() != null) {
        pins.add(new Economies.Pin(fitted.economy(), fitted.macroRevision()));
      }
    }
    return pins.stream();
  }
}
