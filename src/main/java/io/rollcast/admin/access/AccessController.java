package io.rollcast.admin.access;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.rollcast.platform.HttpRefusal;
import io.rollcast.platform.web.Example;
import io.rollcast.platform.web.Paged;
import io.rollcast.platform.web.Paging;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Access", description = "API keys and the audit log")
class AccessController {
  /** The caller. */
  record Me(
      String name,
      @Schema(allowableValues = {"scorer", "reader", "modeller", "admin"}) String role,
      boolean accessControl,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<String> datasets,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<String> models) {}

  private final AccessControl access;
  private final Keys keys;
  private final Audit audit;

  AccessController(AccessControl access, Keys keys, Audit audit) {
    this.access = access;
    this.keys = keys;
    this.audit = audit;
  }

  @GetMapping("/me")
  @Operation(summary = "Read the caller's name and role")
  Me getMe(HttpServletRequest request) {
    Identity caller = Identity.of(request);
    return new Me(
        caller.name(),
        caller.role().key(),
        access.isOn(),
        caller.reach().datasets(),
        caller.reach().models());
  }

  @PostMapping("/keys")
  @ResponseStatus(HttpStatus.CREATED)
  @Operation(
      summary = "Issue an API key",
      description = "Access control must be on. Only the key's hash is stored.")
  @Example(
      name = "For a servicing system",
      body =
          """
          {"name": "servicing", "role": "scorer", "expiresInDays": 365}\
          """)
  ApiKey.Issued issueKey(@RequestBody ApiKey.Request request) {
    // Otherwise any local program could leave itself a key for the day that it is turned on.
    if (!access.isOn()) {
      throw HttpRefusal.conflict(
          "access-control-off",
          "Access control is off. Start with rollcast.access.admin-key, and issue keys with that"
              + " key.");
    }
    return keys.issue(request);
  }

  @GetMapping("/keys")
  @Operation(summary = "List stored keys")
  Paged<ApiKey> listKeys(Paging paging) {
    return paging.of(keys.list());
  }

  @DeleteMapping("/keys/{name}")
  @Operation(
      summary = "Revoke a key",
      description = "At once here, and within seconds on other instances.")
  ApiKey revokeKey(@PathVariable @Parameter(example = "servicing") String name) {
    return keys.revoke(name);
  }

  @GetMapping("/audit")
  @Operation(summary = "List who asked to change what, newest first")
  Paged<AuditEntry> listAuditEntries(
      @RequestParam(required = false) @Nullable String who,
      @RequestParam(required = false) @Nullable String action,
      Paging paging) {
    return audit.list(who, action, paging);
  }
}
