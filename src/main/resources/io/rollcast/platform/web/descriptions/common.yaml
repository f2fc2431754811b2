# What all routes share: lists, jobs, errors and access.

# Every schema whose name starts with Paged.
Paged*:
  _: One page of a list.
  items: The entries on this page.
  page: Which page this is, counted from 0.
  size: The most entries that a page holds, as asked for.
  total: The number of entries on all pages together.

ReportLink:
  _: A stored result, as a list shows it.
  id: $jobId
  url: $url
  createdAt: $stored

Job:
  _: Long work, such as an import or a reserve, which runs in the background.
  id: The id by which to read, wait for or cancel the job.
  kind: What the job does, such as `import`, `training`, `projection`, `reserve` or `validation`.
  status: >-
    Where the job stands. It has ended once it is SUCCEEDED, FAILED or CANCELLED, and only the first stores anything.
  progress: Roughly how much of the work is done, as a fraction from 0 to 1.
  step: What the job is doing now or did last, in words.
  resultUrl: The path at which to read the result; null unless the job has succeeded.
  unchanged: Whether it stored nothing, because the same files had been imported before. `resultUrl` then names that import.
  error: Why the job failed; null unless it did.
  submittedBy: Who asked for the job. $caller
  createdAt: When the job was accepted, in UTC.
  startedAt: When a worker took it up, in UTC; null if none has.
  endedAt: When it ended, in UTC; null until then.
  datasets: The names of the datasets and count tables that the job reads or changes.
  models: The names of the stored models and severity models that the job reads or makes.
  scenarios: The names of the scenarios that the job reads.
  usesReference: Whether the job uses the built-in reference model. False for a job of a release before 0.3.0.

FieldFault:
  _: A field of a request that was refused, and what to do about it.
  field: The field's name, after as much of its path as is known, such as `shocks.hpi.change`.
  advice: What to do, in a sentence that names no field.
  given: The value that was refused, as text, which tells fields of one name apart. Null unless it was out of range.
  min: The least that the field takes, in its own unit. Null unless it was out of range.
  max: The most that the field takes, in its own unit. Null unless it was out of range.
Problem:
  _: An error, in the form of RFC 9457.
  type: Always `about:blank`. Tell errors apart by `code`.
  title: The HTTP status in words, such as Not Found.
  status: The HTTP status code that goes with the error, such as 422.
  code: >-
    A name for the kind of error that does not change between releases, such as `missing-field`. It is meant for
    programs.
  detail: The cause and the remedy, in words meant for people.
  cause: >-
    A finer code, where the remedy depends on it: `short-row` for a `bad-row` with too few cells, as in a file that was
    cut short. Absent otherwise.
  fault: The one field of the request that is at fault, for a form to point at. Absent where that is not known.
  file: >-
    For a fault in an uploaded file: the file's name.
  line: >-
    For a fault in an uploaded file: its line, counted from 1.
  column: >-
    For a fault in an uploaded file: its column's name.
  questions: >-
    For an import that cannot go on: what it needs to be told, in up to 100 questions and 200 words for a column. `code`
    is the first one's. If the header is at fault, they cover only the first million rows.
  mapping: >-
    With `questions`: a mapping that has a first answer to each. Check every answer, then send it with the files.
  files: >-
    With `questions`: how the files would be read so far, as in a preview.

RankedWarning:
  _: A result's warnings of one kind, with what they mean and how much they touch.
  level: >-
    `action` needs attention before a figure is booked. `note` is worth knowing.
  code: A name for the kind of warning that does not change between releases. It is meant for programs.
  title: What is wrong, in one short line.
  meaning: What it means for the figures, in words.
  remedy: What to do about it, in words that name the console's steps.
  steps: The same remedy, step by step, for a client to word for its own user.
  balance: The principal balance of the loans that it touches, each counted once, in dollars; null if that is not known.
  balanceShare: >-
    That balance over the result's whole balance, as a fraction. Null if either is not known, or the first is the
    larger.
  loans: The number of loans that it touches; null if that is not known.
  details: >-
    The warnings that it groups, word for word. Each of the result's is in exactly one entry. `/score` ranks those of the
    whole call, and not each loan's.

RemedyStep:
  _: One thing to do about a warning.
  place: >-
    What it changes: `tape`, `mapping`, `exits`, `imports`, `series`, `scenarios`, `model`, `training`, `assumptions` or
    `approval`. Null if it is none of these. Later releases may add places.
  action: What to do, as a sentence that names no page or option.

Me:
  _: The caller, as the service sees it.
  name: The name under which the caller's actions are recorded. $caller
  role: What the caller may do. $role
  accessControl: Whether calls need credentials. While false, anyone who can reach the service may do everything.
  datasets: The only datasets and count tables that the caller may use; absent if it may use all.
  models: The only models and severity models that the caller may use; absent if it may use all.

KeyRequest:
  _: An API key to issue.
  name: >-
    Stands for the key's holder in the audit log. Required, and never given twice, in any case of its letters, even
    after a key is revoked.
  role: What the key may do. Required. $role
  expiresInDays: The days until the key stops working, from 1 to 36,500. By default it never does.
  requestsPerMinute: >-
    The most calls that the key may make in a minute. By default, the setting `rollcast.limits.requests-per-minute`.
  datasets: >-
    The only datasets and count tables that the key may use, up to 1,000. By default it may use all, and with an empty
    list none. Not for an admin.
  models: >-
    The only models and severity models that the key may use, up to 1,000. By default it may use all, and it may always
    use the built-in reference. Not for an admin.

IssuedKey:
  _: A new API key, with its secret.
  name: Stands for the key's holder in the audit log.
  role: What the key may do. $role
  key: The secret to send with each call. It is shown only this once, since only its hash is stored.
  expiresAt: When the key stops working, in UTC; null if it never does.

ApiKey:
  _: An API key, without its secret.
  name: Stands for the key's holder in the audit log.
  role: What the key may do. $role
  requestsPerMinute: The most calls that the key may make in a minute; null for the service's usual limit.
  datasets: The only datasets and count tables that the key may use; null if it may use all.
  models: The only models and severity models that the key may use; null if it may use all.
  createdBy: Who issued the key.
  createdAt: When the key was issued, in UTC.
  expiresAt: When the key stops working, in UTC; null if it never does.
  revokedAt: When the key was revoked, in UTC; null if it has not been.

AuditEntry:
  _: One request to change something, or one that was forbidden.
  id: The entry's number. Later entries have higher ones.
  at: When the request came, in UTC.
  who: Who sent the request. $caller
  role: The role that the caller had then.
  credential: >-
    What the caller showed: `key:NAME`, `oidc:SUBJECT`, or `none`.
  action: >-
    The route's operationId, such as `approveReserve`; or `forbidden` for a call that was refused for lack of rights.
  method: The HTTP method, such as POST.
  path: The request's path without its query, cut to 500 characters.
  requestId: The request's `X-Request-Id`, which the service's log lines carry too; null if it had none.
  status: The HTTP status of the answer; null until the call is answered.
  jobId: The job that the request started; null if it started none.
  jobStatus: >-
    How that job ended: SUCCEEDED, FAILED or CANCELLED. Null until it has, or with no job.
  resultUrl: The path of that job's result; null unless it succeeded.
  detail: >-
    For a reserve that was booked or deleted: which, its allowance, what it supersedes, why, and any waivers. For a policy,
    the old one and the new; for an erasure, its columns. Otherwise null.
