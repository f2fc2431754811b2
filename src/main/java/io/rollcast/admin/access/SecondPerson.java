package io.rollcast.admin.access;

import io.rollcast.allowance.ReservePoint;
import io.rollcast.allowance.booking.Bookings;
import io.rollcast.data.datasets.Datasets;
import io.rollcast.platform.Caller;
import io.rollcast.platform.HttpRefusal;
import java.util.UUID;
import org.springframework.context.event.EventListener;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/** Under access control, keeps a run's author from approving it, or from easing its controls. */
@Component
class SecondPerson {
  private final AccessControl access;
  private final Audit audit;

  SecondPerson(AccessControl access, Audit audit) {
    this.access = access;
    this.audit = audit;
  }

  @EventListener
  void refuseTheAuthor(Bookings.Approving approval) {
    if (!access.namesCallers()) {
      return;
    }
    if (isCaller(approval.author(), approval.run())) {
      throw new HttpRefusal(
          HttpStatus.FORBIDDEN,
          "own-run",
          "You asked for this run, as " + approval.author() + ", so someone else must approve it.");
    }
    for (ReservePoint draft : approval.repeats()) {
      if (isCaller(draft.createdBy(), draft.id())) {
        throw new HttpRefusal(
            HttpStatus.FORBIDDEN,
            "own-run",
            "This run repeats the assumptions of your draft "
                + draft.id()
                + ", so someone else must approve one of the two.");
      }
    }
  }

  /** An author could otherwise make their own run's controls pass, or need no waiver. */
  @EventListener
  void leaveThresholdsToAnAdmin(Datasets.SettingPolicy change) {
    if (change.after().mayWeaken(change.before())
        && RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes call
        && !Identity.of(call.getRequest()).role().includes(Role.ADMIN)) {
      throw new HttpRefusal(
          HttpStatus.FORBIDDEN,
          "forbidden",
          "Changing a policy's thresholds, or turning requireWaivers off, needs the role admin.");
    }
  }

  /** A provider may let its users rename themselves, so the credential is compared too. */
  private boolean isCaller(String author, UUID run) {
    return author.equals(Caller.name()) || audit.callerStarted(run);
  }
}
