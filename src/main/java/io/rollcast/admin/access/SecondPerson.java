package io.rollcast.admin.access;

import io.rollcast.allowance.booking.Bookings;
import io.rollcast.platform.Caller;
import io.rollcast.platform.HttpRefusal;
import org.springframework.context.event.EventListener;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** Under access control, keeps a run's author from approving it. */
@Component
class SecondPerson {
  private final AccessControl access;
  private final Audit audit;

  SecondPerson(AccessControl access, Audit audit) {
    this.access = access;
    this.audit = audit;
  }

  /** A provider may let its users rename themselves, so the credential is compared too. */
  @EventListener
  void refuseTheAuthor(Bookings.Approving approval) {
    if (access.namesCallers()
        && (approval.author().equals(Caller.name()) || audit.callerStarted(approval.run()))) {
      throw new HttpRefusal(
          HttpStatus.FORBIDDEN,
          "own-run",
          "You asked for this run, as " + approval.author() + ", so someone else must approve it.");
    }
  }
}
