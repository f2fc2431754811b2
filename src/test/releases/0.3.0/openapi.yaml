openapi: 3.1.0
info:
  title: Rollcast
  description: |-
    Mortgage transition models, projections, loss reserves and validation.

    - Months are written 2017-06. A request may give a date, such as 2017-06-30.
    - Interest rates, LTV, DTI and unemployment are in percent, such as 6.25. Probabilities, weights, loss rates and severities are fractions, such as 0.35.
    - Dollars stands for the currency of your data. Nothing is converted.
    - A loan's *state* is where it stands in a month, such as CURRENT, D30 (30 days past due), PREPAID or DEFAULT. A *live* state is one that a loan can still leave.
    - A *covariate* is something known of a loan that a model reads, such as its credit score.


    The examples' data are simulated. Those that name the demo need it: this page offers to set it up when you first run one, as POST /demo or starting with --rollcast.demo=true does. Those that name `example` read or remove what the POST and PUT examples store.
  version: "1"
servers:
- url: /
security:
- bearer: []
- apiKey: []
tags:
- name: Scoring
  description: "Per-loan probabilities, answered at once"
- name: Datasets
  description: "Loan histories, revision by revision"
- name: Economy
  description: "House prices, unemployment and rates, past and future"
- name: Models
  description: "Training, versions and aliases"
- name: Projections
  description: "A portfolio's expected state, month by month"
- name: Reserves
  description: "The CECL allowance, where it sits and why it moved"
- name: Validations
  description: Predicted against observed
- name: Jobs
  description: "Long work: imports, training, projections and validations"
- name: Access
  description: API keys and the audit log
paths:
  /audit:
    get:
      tags:
      - Access
      summary: "List who asked to change what, newest first"
      operationId: listAuditEntries
      parameters:
      - name: who
        in: query
        description: "Lists only this caller's entries. By default, everyone's."
        required: false
        schema:
          type:
          - string
          - "null"
      - name: action
        in: query
        description: "Lists only the entries with this action: a route's operationId,\
          \ such as `approveReserve`, or `forbidden`. By default, all."
        required: false
        schema:
          type:
          - string
          - "null"
      - name: page
        in: query
        description: "Which page of the list to read, counted from 0."
        schema:
          type: integer
          format: int32
          default: 0
      - name: size
        in: query
        description: "The most entries on a page, from 1 to 10,000. With `format=csv`\
          \ and neither `page` nor `size`, the whole list comes at once."
        schema:
          type: integer
          format: int32
          default: 100
      - name: format
        in: query
        description: "`csv` gives the answer's table for a spreadsheet, whatever the\
          \ Accept header says. By default that header decides."
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PagedAuditEntry"
            text/csv:
              schema:
                type: string
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: admin
  /count-tables:
    get:
      tags:
      - Datasets
      summary: List count tables
      operationId: listCountTables
      parameters:
      - name: page
        in: query
        description: "Which page of the list to read, counted from 0."
        schema:
          type: integer
          format: int32
          default: 0
      - name: size
        in: query
        description: "The most entries on a page, from 1 to 10,000. With `format=csv`\
          \ and neither `page` nor `size`, the whole list comes at once."
        schema:
          type: integer
          format: int32
          default: 100
      - name: format
        in: query
        description: "`csv` gives the answer's table for a spreadsheet, whatever the\
          \ Accept header says. By default that header decides."
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PagedCountTable"
            text/csv:
              schema:
                type: string
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
  /count-tables/{name}:
    get:
      tags:
      - Datasets
      summary: Read a count table's states and span
      operationId: getCountTable
      parameters:
      - name: name
        in: path
        description: "The count table's name: up to 64 letters, digits, `-`, `_` and\
          \ `.`."
        required: true
        schema:
          type: string
        example: example
      - name: revision
        in: query
        description: Which revision of the count table to read. Each import makes
          one; the latest by default.
        required: false
        schema:
          type:
          - integer
          - "null"
          format: int32
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CountTable"
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
    delete:
      tags:
      - Datasets
      summary: Delete a count table and all its revisions
      description: Refused while a model version or a comparison rests on it.
      operationId: deleteCountTable
      parameters:
      - name: name
        in: path
        description: "The count table's name: up to 64 letters, digits, `-`, `_` and\
          \ `.`."
        required: true
        schema:
          type: string
        example: example
      responses:
        "204":
          description: No Content
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: admin
  /count-tables/{name}/imports:
    get:
      tags:
      - Datasets
      summary: List a count table's imports and withdrawals
      operationId: listCountImports
      parameters:
      - name: name
        in: path
        description: "The count table's name: up to 64 letters, digits, `-`, `_` and\
          \ `.`."
        required: true
        schema:
          type: string
        example: example
      - name: page
        in: query
        description: "Which page of the list to read, counted from 0."
        schema:
          type: integer
          format: int32
          default: 0
      - name: size
        in: query
        description: "The most entries on a page, from 1 to 10,000. With `format=csv`\
          \ and neither `page` nor `size`, the whole list comes at once."
        schema:
          type: integer
          format: int32
          default: 100
      - name: format
        in: query
        description: "`csv` gives the answer's table for a spreadsheet, whatever the\
          \ Accept header says. By default that header decides."
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PagedCountTable"
            text/csv:
              schema:
                type: string
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
    post:
      tags:
      - Datasets
      summary: "Import monthly transition counts, in place of loans"
      description: "The columns are month, from, to and count; month is the one that\
        \ the loans moved from. The months sent replace those stored, and the others\
        \ are kept."
      operationId: importCounts
      parameters:
      - name: name
        in: path
        description: "The count table's name: up to 64 letters, digits, `-`, `_` and\
          \ `.`."
        required: true
        schema:
          type: string
        example: example
      - name: scheme
        in: query
        description: "The set of states that loans move between. `delinquency` has\
          \ CURRENT, D30, D60 and so on, PREPAID and DEFAULT. `termination` has ACTIVE,\
          \ PREPAID and DEFAULT. `payment` and `days-past-due` also tell partial prepayments\
          \ apart. `buckets` has your own. By default, the first that has all the\
          \ table's states."
        required: false
        schema:
          type:
          - string
          - "null"
      - name: buckets
        in: query
        description: "Your own live states, each with the fewest days past due that\
          \ it holds, such as `OK:0,LATE:30`. PREPAID and DEFAULT are added."
        required: false
        schema:
          type:
          - string
          - "null"
      - name: defaultAtMonths
        in: query
        description: "How many months behind a loan counts as in default. By default,\
          \ the month after the table's deepest state."
        required: false
        schema:
          type:
          - integer
          - "null"
          format: int32
      - name: stepMonths
        in: query
        description: "The months that one transition spans: 1, or 3 for quarterly\
          \ data. By default, as the table's months are spaced."
        required: false
        schema:
          type:
          - integer
          - "null"
          format: int32
      - name: replace
        in: query
        description: True keeps nothing of the earlier revision. False replaces only
          the months that are sent.
        required: false
        schema:
          type: boolean
          default: false
      - name: simulated
        in: query
        description: "Marks the counts as not real, so that models trained on them\
          \ say so. A table is all real or all simulated."
        required: false
        schema:
          type: boolean
          default: false
        example: true
      - name: wait
        in: query
        description: "The most seconds to wait for the job to end, up to 3,600 unless\
          \ the service is set otherwise. By default the answer comes at once. A job\
          \ that failed has ended too, so read its `status` or use `mustSucceed`."
        schema:
          type: integer
          format: int32
        example: 60
      - name: mustSucceed
        in: query
        description: "Makes it an HTTP error if the job fails, is cancelled or outlasts\
          \ the wait. Without `wait`, the call then waits as long as is allowed. False\
          \ by default."
        schema:
          type: boolean
      - name: Idempotency-Key
        in: header
        description: "Any text of your choice, up to 255 characters. A retry with\
          \ the same key gets the same job, and does not start another."
        schema:
          type: string
      requestBody:
        description: "One file as the body, or several as multipart parts named file.\
          \ The format is detected from the content."
        content:
          text/csv:
            schema:
              type: string
            examples:
              Two simulated months:
                value: |
                  month,from,to,count
                  2024-01,CURRENT,CURRENT,970
                  2024-01,CURRENT,D30,18
                  2024-01,CURRENT,PREPAID,12
                  2024-01,D30,CURRENT,14
                  2024-01,D30,D30,11
                  2024-01,D30,DEFAULT,3
                  2024-02,CURRENT,CURRENT,951
                  2024-02,CURRENT,D30,24
                  2024-02,CURRENT,PREPAID,9
                  2024-02,D30,CURRENT,12
                  2024-02,D30,D30,13
                  2024-02,D30,DEFAULT,4
              A third month, to withdraw:
                value: |
                  month,from,to,count
                  2024-03,CURRENT,CURRENT,940
                  2024-03,CURRENT,D30,21
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: array
                  description: "The files to read, each as one part. Zip and gzip\
                    \ archives are unpacked."
                  items:
                    type: string
                    format: binary
                mapping:
                  $ref: "#/components/schemas/Mapping"
                  description: "For loan files only: what cannot be guessed about\
                    \ a tape, as JSON. It replaces the dataset's saved mapping, which\
                    \ is used by default."
                  example: ""
          application/octet-stream:
            schema:
              type: string
              format: binary
        required: true
      responses:
        "200":
          description: "The job; after waiting, it has ended"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        "202":
          description: The job has not ended; follow Location
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: modeller
  /count-tables/{name}/imports/{revision}:
    delete:
      tags:
      - Datasets
      summary: Withdraw an import of counts
      description: "Adds a revision without it, in which the months that it replaced\
        \ are back. Earlier revisions stay as they were. The example withdraws the\
        \ second example import."
      operationId: withdrawCounts
      parameters:
      - name: name
        in: path
        description: "The count table's name: up to 64 letters, digits, `-`, `_` and\
          \ `.`."
        required: true
        schema:
          type: string
        example: example
      - name: revision
        in: path
        description: "The revision that the import made, as the table's `imports`\
          \ lists it."
        required: true
        schema:
          type: integer
          format: int32
        example: 2
      - name: wait
        in: query
        description: "The most seconds to wait for the job to end, up to 3,600 unless\
          \ the service is set otherwise. By default the answer comes at once. A job\
          \ that failed has ended too, so read its `status` or use `mustSucceed`."
        schema:
          type: integer
          format: int32
        example: 60
      - name: mustSucceed
        in: query
        description: "Makes it an HTTP error if the job fails, is cancelled or outlasts\
          \ the wait. Without `wait`, the call then waits as long as is allowed. False\
          \ by default."
        schema:
          type: boolean
      responses:
        "200":
          description: "The job; after waiting, it has ended"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        "202":
          description: The job has not ended; follow Location
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: modeller
  /count-tables/{name}/matrices:
    get:
      tags:
      - Datasets
      summary: "A count table's matrices by month or period, and the test that they\
        \ are equal"
      operationId: getCountMatrices
      parameters:
      - name: name
        in: path
        description: "The count table's name: up to 64 letters, digits, `-`, `_` and\
          \ `.`."
        required: true
        schema:
          type: string
        example: example
      - name: by
        in: query
        description: "The calendar period that each matrix covers: `month`, the default,\
          \ `quarter` or `year`."
        required: false
        schema:
          type:
          - string
          - "null"
      - name: breaks
        in: query
        description: "In place of `by`: the first month of each period after the first,\
          \ such as `2006-01,2011-01`. Up to 100."
        required: false
        schema:
          type:
          - string
          - "null"
      - name: from
        in: query
        description: "The first month whose transitions are counted, as YYYY-MM; the\
          \ earliest by default. A transition is dated by the month that the loan\
          \ moved from."
        required: false
        schema:
          type:
          - string
          - "null"
      - name: to
        in: query
        description: "The last month whose transitions are counted, as YYYY-MM; the\
          \ latest by default. A transition is dated by the month that the loan moved\
          \ from."
        required: false
        schema:
          type:
          - string
          - "null"
      - name: revision
        in: query
        description: Which revision of the count table to read. Each import makes
          one; the latest by default.
        required: false
        schema:
          type:
          - integer
          - "null"
          format: int32
      - name: format
        in: query
        description: "`csv` gives the answer's table for a spreadsheet, whatever the\
          \ Accept header says. By default that header decides."
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Matrices"
            text/csv:
              schema:
                type: string
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
  /covariates:
    get:
      tags:
      - Models
      summary: List the built-in covariates
      operationId: listCovariates
      parameters:
      - name: page
        in: query
        description: "Which page of the list to read, counted from 0."
        schema:
          type: integer
          format: int32
          default: 0
      - name: size
        in: query
        description: "The most entries on a page, from 1 to 10,000. With `format=csv`\
          \ and neither `page` nor `size`, the whole list comes at once."
        schema:
          type: integer
          format: int32
          default: 100
      - name: format
        in: query
        description: "`csv` gives the answer's table for a spreadsheet, whatever the\
          \ Accept header says. By default that header decides."
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PagedCovariateEntry"
            text/csv:
              schema:
                type: string
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
  /datasets:
    get:
      tags:
      - Datasets
      summary: List datasets
      operationId: listDatasets
      parameters:
      - name: page
        in: query
        description: "Which page of the list to read, counted from 0."
        schema:
          type: integer
          format: int32
          default: 0
      - name: size
        in: query
        description: "The most entries on a page, from 1 to 10,000. With `format=csv`\
          \ and neither `page` nor `size`, the whole list comes at once."
        schema:
          type: integer
          format: int32
          default: 100
      - name: format
        in: query
        description: "`csv` gives the answer's table for a spreadsheet, whatever the\
          \ Accept header says. By default that header decides."
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PagedDataset"
            text/csv:
              schema:
                type: string
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
  /datasets/{name}:
    get:
      tags:
      - Datasets
      summary: Read a dataset's size and span
      operationId: getDataset
      parameters:
      - name: name
        in: path
        description: "The dataset's name: up to 64 letters, digits, `-`, `_` and `.`.\
          \ Its first import creates it."
        required: true
        schema:
          type: string
        example: demo
      - name: revision
        in: query
        description: Which revision of the dataset to read. Each import makes one;
          the latest by default.
        required: false
        schema:
          type:
          - integer
          - "null"
          format: int32
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Dataset"
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
    delete:
      tags:
      - Datasets
      summary: Delete a dataset and all its revisions
      description: "Its projections and scoring runs go with it. Refused while a model\
        \ version, a severity model or a reserve rests on it. The example deletes\
        \ what the example import made."
      operationId: deleteDataset
      parameters:
      - name: name
        in: path
        description: "The dataset's name: up to 64 letters, digits, `-`, `_` and `.`.\
          \ Its first import creates it."
        required: true
        schema:
          type: string
        example: example
      responses:
        "204":
          description: No Content
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: admin
  /datasets/{name}/book:
    get:
      tags:
      - Datasets
      summary: "The loans on the book and their balance, by month and delinquency\
        \ state"
      description: "A loan is on the book in each month that it has a record for,\
        \ until it exits. A balance that was not reported is derived, as in a reserve."
      operationId: getBook
      parameters:
      - name: name
        in: path
        description: "The dataset's name: up to 64 letters, digits, `-`, `_` and `.`.\
          \ Its first import creates it."
        required: true
        schema:
          type: string
        example: demo
      - name: revision
        in: query
        description: Which revision of the dataset to read. Each import makes one;
          the latest by default.
        required: false
        schema:
          type:
          - integer
          - "null"
          format: int32
      - name: format
        in: query
        description: "`csv` gives the answer's table for a spreadsheet, whatever the\
          \ Accept header says. By default that header decides."
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BookHistory"
            text/csv:
              schema:
                type: string
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
  /datasets/{name}/columns:
    get:
      tags:
      - Datasets
      summary: "List the columns of a dataset's tapes, and which hold personal data"
      operationId: listColumns
      parameters:
      - name: name
        in: path
        description: "The dataset's name: up to 64 letters, digits, `-`, `_` and `.`.\
          \ Its first import creates it."
        required: true
        schema:
          type: string
        example: demo
      - name: page
        in: query
        description: "Which page of the list to read, counted from 0."
        schema:
          type: integer
          format: int32
          default: 0
      - name: size
        in: query
        description: "The most entries on a page, from 1 to 10,000. With `format=csv`\
          \ and neither `page` nor `size`, the whole list comes at once."
        schema:
          type: integer
          format: int32
          default: 100
      - name: format
        in: query
        description: "`csv` gives the answer's table for a spreadsheet, whatever the\
          \ Accept header says. By default that header decides."
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PagedDatasetColumn"
            text/csv:
              schema:
                type: string
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
    delete:
      tags:
      - Datasets
      summary: "Erase columns from every revision and stored result, for good"
      description: "Booked runs lose them too, and keep their figures. Later imports\
        \ leave them out. Refused while a figure rests on one. Backups that were made\
        \ earlier still hold them."
      operationId: eraseColumns
      parameters:
      - name: name
        in: path
        description: "The dataset's name: up to 64 letters, digits, `-`, `_` and `.`.\
          \ Its first import creates it."
        required: true
        schema:
          type: string
        example: example
      - name: column
        in: query
        description: "A column to erase, by its heading, whatever its case and punctuation.\
          \ Give it once for each, up to 100."
        required: true
        schema:
          type: array
          items:
            type: string
        example: branch
      - name: wait
        in: query
        description: "The most seconds to wait for the job to end, up to 3,600 unless\
          \ the service is set otherwise. By default the answer comes at once. A job\
          \ that failed has ended too, so read its `status` or use `mustSucceed`."
        schema:
          type: integer
          format: int32
        example: 60
      - name: mustSucceed
        in: query
        description: "Makes it an HTTP error if the job fails, is cancelled or outlasts\
          \ the wait. Without `wait`, the call then waits as long as is allowed. False\
          \ by default."
        schema:
          type: boolean
      responses:
        "200":
          description: "The job; after waiting, it has ended"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        "202":
          description: The job has not ended; follow Location
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: admin
  /datasets/{name}/imports:
    get:
      tags:
      - Datasets
      summary: List a dataset's imports and withdrawals
      operationId: listImports
      parameters:
      - name: name
        in: path
        description: "The dataset's name: up to 64 letters, digits, `-`, `_` and `.`.\
          \ Its first import creates it."
        required: true
        schema:
          type: string
        example: demo
      - name: page
        in: query
        description: "Which page of the list to read, counted from 0."
        schema:
          type: integer
          format: int32
          default: 0
      - name: size
        in: query
        description: "The most entries on a page, from 1 to 10,000. With `format=csv`\
          \ and neither `page` nor `size`, the whole list comes at once."
        schema:
          type: integer
          format: int32
          default: 100
      - name: format
        in: query
        description: "`csv` gives the answer's table for a spreadsheet, whatever the\
          \ Accept header says. By default that header decides."
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PagedImportReport"
            text/csv:
              schema:
                type: string
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
    post:
      tags:
      - Datasets
      summary: Import loan files as a new revision
      description: "Creates the dataset if it is new. A bad row fails the import and\
        \ changes nothing, unless onError is skip."
      operationId: importLoans
      parameters:
      - name: name
        in: path
        description: "The dataset's name: up to 64 letters, digits, `-`, `_` and `.`.\
          \ Its first import creates it."
        required: true
        schema:
          type: string
        example: example
      - name: onError
        in: query
        description: "What a bad row does. `fail`, the default, refuses the whole\
          \ import. `skip` loads the other rows, and lists the bad ones."
        required: false
        schema:
          type: string
          enum:
          - fail
          - skip
      - name: month
        in: query
        description: "The month of a tape that has no date column, as YYYY-MM. By\
          \ default it is taken from a title line, the sheet's name or the file's\
          \ name."
        required: false
        schema:
          type:
          - string
          - "null"
      - name: economy
        in: query
        description: "For a dataset's first import: the economy, a named set of macro\
          \ series, that its loans are joined to. If left out, it is the one named\
          \ `default`, or for simulated loans `simulated-books`. Those cannot join\
          \ one that real loans use."
        required: false
        schema:
          type:
          - string
          - "null"
      - name: ledgerBalance
        in: query
        description: "The general ledger's principal balance of these loans at the\
          \ closing month, in dollars. If given, the result shows the difference from\
          \ the tape, and warns unless it is 0."
        required: false
        schema:
          type:
          - number
          - "null"
          format: double
      - name: simulated
        in: query
        description: "Marks the loans as not real, so that every result on them says\
          \ so. A dataset is all real or all simulated."
        required: false
        schema:
          type: boolean
          default: false
        example: true
      - name: replace
        in: query
        description: "True makes each tape the whole book for its month, in place\
          \ of all that was sent for that month before, even if it is booked or the\
          \ same files were imported earlier. False replaces only the rows that are\
          \ sent."
        required: false
        schema:
          type: boolean
          default: false
      - name: wait
        in: query
        description: "The most seconds to wait for the job to end, up to 3,600 unless\
          \ the service is set otherwise. By default the answer comes at once. A job\
          \ that failed has ended too, so read its `status` or use `mustSucceed`."
        schema:
          type: integer
          format: int32
        example: 60
      - name: mustSucceed
        in: query
        description: "Makes it an HTTP error if the job fails, is cancelled or outlasts\
          \ the wait. Without `wait`, the call then waits as long as is allowed. False\
          \ by default."
        schema:
          type: boolean
      - name: Idempotency-Key
        in: header
        description: "Any text of your choice, up to 255 characters. A retry with\
          \ the same key gets the same job, and does not start another."
        schema:
          type: string
      requestBody:
        description: "One file as the body, or several as multipart parts named file.\
          \ The format is detected from the content."
        content:
          text/csv:
            schema:
              type: string
            examples:
              A simulated tape:
                value: |
                  loan_id,month,months_delinquent,balance,interest_rate,credit_score,exit,branch
                  A1,2024-01,0,200000,6.5,720,,Main
                  A1,2024-02,1,200000,6.5,720,,Main
                  A1,2024-03,0,199630,6.5,720,,Main
                  B2,2024-01,0,150000,7.25,780,,North
                  B2,2024-02,0,0,7.25,780,prepaid,North
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: array
                  description: "The files to read, each as one part. Zip and gzip\
                    \ archives are unpacked."
                  items:
                    type: string
                    format: binary
                mapping:
                  $ref: "#/components/schemas/Mapping"
                  description: "For loan files only: what cannot be guessed about\
                    \ a tape, as JSON. It replaces the dataset's saved mapping, which\
                    \ is used by default."
                  example: ""
          application/octet-stream:
            schema:
              type: string
              format: binary
        required: true
      responses:
        "200":
          description: "The job; after waiting, it has ended"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        "202":
          description: The job has not ended; follow Location
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: modeller
  /datasets/{name}/imports/{revision}:
    get:
      tags:
      - Datasets
      summary: Read an import's report
      operationId: getImport
      parameters:
      - name: name
        in: path
        description: "The dataset's name: up to 64 letters, digits, `-`, `_` and `.`.\
          \ Its first import creates it."
        required: true
        schema:
          type: string
        example: demo
      - name: revision
        in: path
        description: "Which import, by the revision that it made, counted from 1."
        required: true
        schema:
          type: integer
          format: int32
        example: 1
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ImportReport"
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
    delete:
      tags:
      - Datasets
      summary: Withdraw an import
      description: Adds a revision without it. Earlier revisions stay as they were.
        The example withdraws the example import.
      operationId: withdrawImport
      parameters:
      - name: name
        in: path
        description: "The dataset's name: up to 64 letters, digits, `-`, `_` and `.`.\
          \ Its first import creates it."
        required: true
        schema:
          type: string
        example: example
      - name: revision
        in: path
        description: "Which import, by the revision that it made, counted from 1."
        required: true
        schema:
          type: integer
          format: int32
        example: 1
      - name: wait
        in: query
        description: "The most seconds to wait for the job to end, up to 3,600 unless\
          \ the service is set otherwise. By default the answer comes at once. A job\
          \ that failed has ended too, so read its `status` or use `mustSucceed`."
        schema:
          type: integer
          format: int32
        example: 60
      - name: mustSucceed
        in: query
        description: "Makes it an HTTP error if the job fails, is cancelled or outlasts\
          \ the wait. Without `wait`, the call then waits as long as is allowed. False\
          \ by default."
        schema:
          type: boolean
      responses:
        "200":
          description: "The job; after waiting, it has ended"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        "202":
          description: The job has not ended; follow Location
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: modeller
  /datasets/{name}/imports/{revision}/rejected:
    get:
      tags:
      - Datasets
      summary: "Download the rows that an import skipped, with the reasons"
      operationId: getRejectedRows
      parameters:
      - name: name
        in: path
        description: "The dataset's name: up to 64 letters, digits, `-`, `_` and `.`.\
          \ Its first import creates it."
        required: true
        schema:
          type: string
        example: demo
      - name: revision
        in: path
        description: "Which import, by the revision that it made, counted from 1."
        required: true
        schema:
          type: integer
          format: int32
        example: 1
      - name: format
        in: query
        description: "`csv` gives the answer's table for a spreadsheet, whatever the\
          \ Accept header says. By default that header decides."
        schema:
          type: string
          enum:
          - csv
      responses:
        "200":
          description: OK
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
  /datasets/{name}/loans/{loanId}:
    get:
      tags:
      - Datasets
      summary: Read a loan and its history
      operationId: getLoan
      parameters:
      - name: name
        in: path
        description: "The dataset's name: up to 64 letters, digits, `-`, `_` and `.`.\
          \ Its first import creates it."
        required: true
        schema:
          type: string
        example: demo
      - name: loanId
        in: path
        description: "The loan's id as the files gave it, percent-encoded."
        required: true
        schema:
          type: string
        example: SIM000000001
      - name: revision
        in: query
        description: Which revision of the dataset to read. Each import makes one;
          the latest by default.
        required: false
        schema:
          type:
          - integer
          - "null"
          format: int32
      - name: format
        in: query
        description: "`csv` gives the answer's table for a spreadsheet, whatever the\
          \ Accept header says. By default that header decides."
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StoredLoan"
            text/csv:
              schema:
                type: string
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
  /datasets/{name}/mapping:
    get:
      tags:
      - Datasets
      summary: Read the mapping that the next import will use
      operationId: getMapping
      parameters:
      - name: name
        in: path
        description: "The dataset's name: up to 64 letters, digits, `-`, `_` and `.`.\
          \ Its first import creates it."
        required: true
        schema:
          type: string
        example: demo
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Mapping"
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
    patch:
      tags:
      - Datasets
      summary: Change part of the saved mapping
      description: "A JSON merge patch (RFC 7396): what is left out stays, and null\
        \ removes. Nothing stored changes; send a file again to have it read the new\
        \ way."
      operationId: changeMapping
      parameters:
      - name: name
        in: path
        description: "The dataset's name: up to 64 letters, digits, `-`, `_` and `.`.\
          \ Its first import creates it."
        required: true
        schema:
          type: string
        example: example
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Mapping"
            examples:
              One more status word:
                value:
                  statusCodes:
                    Watch: D30
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Mapping"
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: modeller
  /datasets/{name}/matrices:
    get:
      tags:
      - Datasets
      summary: "The observed matrices by month or period, and the test that they are\
        \ equal"
      operationId: getMatrices
      parameters:
      - name: name
        in: path
        description: "The dataset's name: up to 64 letters, digits, `-`, `_` and `.`.\
          \ Its first import creates it."
        required: true
        schema:
          type: string
        example: demo
      - name: by
        in: query
        description: "The calendar period that each matrix covers: `month`, the default,\
          \ `quarter` or `year`."
        required: false
        schema:
          type: string
          enum:
          - month
          - quarter
          - year
        example: year
      - name: breaks
        in: query
        description: "In place of `by`: the first month of each period after the first,\
          \ such as `2006-01,2011-01`. Up to 100."
        required: false
        schema:
          type:
          - string
          - "null"
      - name: from
        in: query
        description: "The first month whose transitions are counted, as YYYY-MM; the\
          \ earliest by default. A transition is dated by the month that the loan\
          \ moved from."
        required: false
        schema:
          type:
          - string
          - "null"
      - name: to
        in: query
        description: "The last month whose transitions are counted, as YYYY-MM; the\
          \ latest by default. A transition is dated by the month that the loan moved\
          \ from."
        required: false
        schema:
          type:
          - string
          - "null"
      - name: scheme
        in: query
        description: "The set of states that loans move between. `delinquency` has\
          \ CURRENT, D30, D60 and so on, PREPAID and DEFAULT. `termination` has ACTIVE,\
          \ PREPAID and DEFAULT. `payment` and `days-past-due` also tell partial prepayments\
          \ apart. `buckets` has your own. It is `delinquency` by default, or `buckets`\
          \ if those are given."
        required: false
        schema:
          type:
          - string
          - "null"
      - name: defaultAtMonths
        in: query
        description: "How many months behind a loan counts as in default; 7 by default,\
          \ and 6 under the scheme `payment`. It does not apply to `days-past-due`."
        required: false
        schema:
          type:
          - integer
          - "null"
          format: int32
      - name: repurchases
        in: query
        description: "How a loan that its seller bought back is counted. `censored`,\
          \ the default, ends its history with no outcome. `prepaid` counts it as\
          \ a payoff."
        required: false
        schema:
          type:
          - string
          - "null"
      - name: buckets
        in: query
        description: "Your own live states, each with the fewest days past due that\
          \ it holds, such as `OK:0,LATE:30`. PREPAID and DEFAULT are added."
        required: false
        schema:
          type:
          - string
          - "null"
      - name: partialTolerance
        in: query
        description: "Under `payment` and `days-past-due`: how far below its scheduled\
          \ balance a loan must be to count as partly prepaid, as a fraction of that\
          \ balance; 0.005 by default."
        required: false
        schema:
          type:
          - number
          - "null"
          format: double
      - name: partialBands
        in: query
        description: "Under `payment` and `days-past-due`: splits partial prepayment\
          \ into a state for each tenth of the scheduled balance. False by default."
        required: false
        schema:
          type:
          - boolean
          - "null"
      - name: compounding
        in: query
        description: "Under `payment` and `days-past-due`: how the rate compounds\
          \ in the schedule that partial prepayment is measured against; `monthly`\
          \ by default."
        required: false
        schema:
          type:
          - string
          - "null"
      - name: splitPayoffs
        in: query
        description: "Under `termination`: makes refinancing and moving house exits\
          \ of their own, REFINANCED and MOVED. By default it is on if the data say\
          \ which was which."
        required: false
        schema:
          type:
          - boolean
          - "null"
      - name: revision
        in: query
        description: Which revision of the dataset to read. Each import makes one;
          the latest by default.
        required: false
        schema:
          type:
          - integer
          - "null"
          format: int32
      - name: format
        in: query
        description: "`csv` gives the answer's table for a spreadsheet, whatever the\
          \ Accept header says. By default that header decides."
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Matrices"
            text/csv:
              schema:
                type: string
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
  /datasets/{name}/policy:
    get:
      tags:
      - Datasets
      summary: Read a dataset's policy on controls
      operationId: getPolicy
      parameters:
      - name: name
        in: path
        description: "The dataset's name: up to 64 letters, digits, `-`, `_` and `.`.\
          \ Its first import creates it."
        required: true
        schema:
          type: string
        example: demo
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Policy"
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
    put:
      tags:
      - Datasets
      summary: Set a dataset's policy on controls
      description: "Replaces it whole. Stored imports and runs keep the thresholds\
        \ that they had. Changing thresholds, or turning requireWaivers off, needs\
        \ the role admin."
      operationId: setPolicy
      parameters:
      - name: name
        in: path
        description: "The dataset's name: up to 64 letters, digits, `-`, `_` and `.`.\
          \ Its first import creates it."
        required: true
        schema:
          type: string
        example: demo
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Policy"
            examples:
              A wider tolerance for the ledger:
                value:
                  thresholds:
                    ledger-difference: 5
                  requireWaivers: false
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Policy"
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: modeller
  /datasets/{name}/policy/controls:
    get:
      tags:
      - Datasets
      summary: List the controls whose thresholds a policy may set
      operationId: listControls
      parameters:
      - name: name
        in: path
        description: "The dataset's name: up to 64 letters, digits, `-`, `_` and `.`.\
          \ Its first import creates it."
        required: true
        schema:
          type: string
        example: demo
      - name: page
        in: query
        description: "Which page of the list to read, counted from 0."
        schema:
          type: integer
          format: int32
          default: 0
      - name: size
        in: query
        description: "The most entries on a page, from 1 to 10,000. With `format=csv`\
          \ and neither `page` nor `size`, the whole list comes at once."
        schema:
          type: integer
          format: int32
          default: 100
      - name: format
        in: query
        description: "`csv` gives the answer's table for a spreadsheet, whatever the\
          \ Accept header says. By default that header decides."
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PagedControlDefinition"
            text/csv:
              schema:
                type: string
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
  /datasets/{name}/preview:
    post:
      tags:
      - Datasets
      summary: "Show how files would be read, and store nothing"
      description: "Looks at every row, and shows the first 20 of each file. Uses\
        \ the mapping part, or else the dataset's saved mapping. The dataset need\
        \ not exist."
      operationId: previewImport
      parameters:
      - name: name
        in: path
        description: "The dataset's name: up to 64 letters, digits, `-`, `_` and `.`.\
          \ Its first import creates it."
        required: true
        schema:
          type: string
        example: example
      - name: month
        in: query
        description: "The month of a tape that has no date column, as YYYY-MM. By\
          \ default it is taken from a title line, the sheet's name or the file's\
          \ name."
        required: false
        schema:
          type:
          - string
          - "null"
      - name: questions
        in: query
        description: "What happens to files that cannot be read until a question is\
          \ answered. `refuse`, the default, answers with an error. `list` gives a\
          \ preview with the questions and no rows."
        required: false
        schema:
          type: string
          enum:
          - refuse
          - list
      - name: ledgerBalance
        in: query
        description: "The general ledger's principal balance of these loans at the\
          \ closing month, in dollars. If given, the result shows the difference from\
          \ the tape, and warns unless it is 0."
        required: false
        schema:
          type:
          - number
          - "null"
          format: double
      - name: replace
        in: query
        description: True runs the controls as an import with `replace=true` would.
        required: false
        schema:
          type: boolean
          default: false
      requestBody:
        description: "One file as the body, or several as multipart parts named file.\
          \ The format is detected from the content."
        content:
          text/csv:
            schema:
              type: string
            examples:
              A simulated tape:
                value: |
                  loan_id,month,months_delinquent,balance,interest_rate,credit_score,exit,branch
                  A1,2024-01,0,200000,6.5,720,,Main
                  A1,2024-02,1,200000,6.5,720,,Main
                  A1,2024-03,0,199630,6.5,720,,Main
                  B2,2024-01,0,150000,7.25,780,,North
                  B2,2024-02,0,0,7.25,780,prepaid,North
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: array
                  description: "The files to read, each as one part. Zip and gzip\
                    \ archives are unpacked."
                  items:
                    type: string
                    format: binary
                mapping:
                  $ref: "#/components/schemas/Mapping"
                  description: "For loan files only: what cannot be guessed about\
                    \ a tape, as JSON. It replaces the dataset's saved mapping, which\
                    \ is used by default."
                  example: ""
          application/octet-stream:
            schema:
              type: string
              format: binary
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ImportPreview"
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: modeller
  /datasets/{name}/quality:
    get:
      tags:
      - Datasets
      summary: "Check a dataset's quality, against the macro series loaded now"
      operationId: getQuality
      parameters:
      - name: name
        in: path
        description: "The dataset's name: up to 64 letters, digits, `-`, `_` and `.`.\
          \ Its first import creates it."
        required: true
        schema:
          type: string
        example: demo
      - name: revision
        in: query
        description: Which revision of the dataset to read. Each import makes one;
          the latest by default.
        required: false
        schema:
          type:
          - integer
          - "null"
          format: int32
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Quality"
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
  /datasets/{name}/readiness:
    get:
      tags:
      - Datasets
      summary: "Say whether a dataset is ready to train and to reserve, and what is\
        \ missing"
      operationId: getReadiness
      parameters:
      - name: name
        in: path
        description: "The dataset's name: up to 64 letters, digits, `-`, `_` and `.`.\
          \ Its first import creates it."
        required: true
        schema:
          type: string
        example: demo
      - name: revision
        in: query
        description: Which revision of the dataset to read. Each import makes one;
          the latest by default.
        required: false
        schema:
          type:
          - integer
          - "null"
          format: int32
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Readiness"
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
  /datasets/{name}/reconciliation:
    get:
      tags:
      - Datasets
      summary: Reconcile loans and balances from one month's end to another's
      operationId: getReconciliation
      parameters:
      - name: name
        in: path
        description: "The dataset's name: up to 64 letters, digits, `-`, `_` and `.`.\
          \ Its first import creates it."
        required: true
        schema:
          type: string
        example: demo
      - name: from
        in: query
        description: "The month at whose end the opening book stands, as YYYY-MM;\
          \ the dataset's first by default."
        required: false
        schema:
          type:
          - string
          - "null"
      - name: to
        in: query
        description: "The month at whose end the closing book stands, as YYYY-MM;\
          \ the dataset's last by default."
        required: false
        schema:
          type:
          - string
          - "null"
      - name: ledgerBalance
        in: query
        description: "The general ledger's principal balance of these loans at the\
          \ closing month, in dollars. If given, the result shows the difference from\
          \ the tape, and warns unless it is 0."
        required: false
        schema:
          type:
          - number
          - "null"
          format: double
      - name: revision
        in: query
        description: Which revision of the dataset to read. Each import makes one;
          the latest by default.
        required: false
        schema:
          type:
          - integer
          - "null"
          format: int32
      - name: format
        in: query
        description: "`csv` gives the answer's table for a spreadsheet, whatever the\
          \ Accept header says. By default that header decides."
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BookReconciliation"
            text/csv:
              schema:
                type: string
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
  /datasets/{name}/reserve-backtest:
    get:
      tags:
      - Reserves
      summary: Set each booked run's expected losses beside the net charge-offs since
      operationId: getReserveBacktest
      parameters:
      - name: name
        in: path
        description: "The dataset's name: up to 64 letters, digits, `-`, `_` and `.`.\
          \ Its first import creates it."
        required: true
        schema:
          type: string
        example: demo
      - name: format
        in: query
        description: "`csv` gives the answer's table for a spreadsheet, whatever the\
          \ Accept header says. By default that header decides."
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ReserveBacktest"
            text/csv:
              schema:
                type: string
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
  /datasets/{name}/reserves/latest:
    get:
      tags:
      - Reserves
      summary: Read the run that is booked for a dataset's latest month
      description: "It is never a draft, so this answers 404 until a run has been\
        \ approved."
      operationId: getLatestReserve
      parameters:
      - name: name
        in: path
        description: "The dataset's name: up to 64 letters, digits, `-`, `_` and `.`.\
          \ Its first import creates it."
        required: true
        schema:
          type: string
        example: demo
      - name: format
        in: query
        description: "`csv` gives the answer's table for a spreadsheet, whatever the\
          \ Accept header says. By default that header decides."
        schema:
          type: string
          enum:
          - json
          - csv
      - name: table
        in: query
        description: "With `format=csv`: which other table of the answer to give,\
          \ by the name of its field in the JSON. By default, the main one."
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Reserve"
            text/csv:
              schema:
                type: string
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
  /datasets/{name}/reserves/latest/disclosures:
    get:
      tags:
      - Reserves
      summary: Read the disclosures of a dataset's latest booked run
      operationId: getLatestDisclosures
      parameters:
      - name: name
        in: path
        description: "The dataset's name: up to 64 letters, digits, `-`, `_` and `.`.\
          \ Its first import creates it."
        required: true
        schema:
          type: string
        example: demo
      - name: from
        in: query
        description: "The id of the run that the roll-forward opens with. By default,\
          \ the one booked for the latest earlier month; for a draft with none, the\
          \ latest earlier draft."
        required: false
        schema:
          type:
          - string
          - "null"
          format: uuid
      - name: format
        in: query
        description: "`csv` gives the answer's table for a spreadsheet, whatever the\
          \ Accept header says. By default that header decides."
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Disclosures"
            text/csv:
              schema:
                type: string
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
  /datasets/{name}/reserves/latest/evidence:
    get:
      tags:
      - Reserves
      summary: Download the evidence pack of a dataset's latest booked run
      operationId: getLatestEvidencePack
      parameters:
      - name: name
        in: path
        description: "The dataset's name: up to 64 letters, digits, `-`, `_` and `.`.\
          \ Its first import creates it."
        required: true
        schema:
          type: string
        example: demo
      - name: from
        in: query
        description: "The id of the run that the roll-forward opens with. By default,\
          \ the one booked for the latest earlier month; for a draft with none, the\
          \ latest earlier draft."
        required: false
        schema:
          type:
          - string
          - "null"
          format: uuid
      - name: loanId
        in: query
        description: "The id of a loan whose allowance the sheet Recompute redoes\
          \ in formulas. Repeat it for up to 20. By default, the largest allowance\
          \ of each pool."
        required: false
        schema:
          type:
          - array
          - "null"
          items:
            type: string
      responses:
        "200":
          description: OK
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
  /datasets/{name}/reserves/latest/loans:
    get:
      tags:
      - Reserves
      summary: Download the loans of a dataset's latest booked run
      operationId: getLatestReservedLoans
      parameters:
      - name: name
        in: path
        description: "The dataset's name: up to 64 letters, digits, `-`, `_` and `.`.\
          \ Its first import creates it."
        required: true
        schema:
          type: string
        example: demo
      - name: format
        in: query
        description: "`csv` gives the answer's table for a spreadsheet, whatever the\
          \ Accept header says. By default that header decides."
        schema:
          type: string
          enum:
          - csv
      responses:
        "200":
          description: OK
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
  /datasets/{name}/reserves/latest/memo:
    get:
      tags:
      - Reserves
      summary: Read the memo of a dataset's latest booked run
      operationId: getLatestMemo
      parameters:
      - name: name
        in: path
        description: "The dataset's name: up to 64 letters, digits, `-`, `_` and `.`.\
          \ Its first import creates it."
        required: true
        schema:
          type: string
        example: demo
      - name: from
        in: query
        description: "The id of the run that the roll-forward opens with. By default,\
          \ the one booked for the latest earlier month; for a draft with none, the\
          \ latest earlier draft."
        required: false
        schema:
          type:
          - string
          - "null"
          format: uuid
      responses:
        "200":
          description: OK
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
  /datasets/{name}/reserves/latest/workbook:
    get:
      tags:
      - Reserves
      summary: Download the workbook of a dataset's latest booked run
      operationId: getLatestWorkbook
      parameters:
      - name: name
        in: path
        description: "The dataset's name: up to 64 letters, digits, `-`, `_` and `.`.\
          \ Its first import creates it."
        required: true
        schema:
          type: string
        example: demo
      - name: from
        in: query
        description: "The id of the run that the roll-forward opens with. By default,\
          \ the one booked for the latest earlier month; for a draft with none, the\
          \ latest earlier draft."
        required: false
        schema:
          type:
          - string
          - "null"
          format: uuid
      - name: loanId
        in: query
        description: "The id of a loan whose allowance the sheet Recompute redoes\
          \ in formulas. Repeat it for up to 20. By default, the largest allowance\
          \ of each pool."
        required: false
        schema:
          type:
          - array
          - "null"
          items:
            type: string
      responses:
        "200":
          description: OK
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
  /datasets/{name}/segments:
    get:
      tags:
      - Datasets
      summary: "The values that one field takes on the book, with their loans and\
        \ balance"
      description: "A loan with no known status in the month is left out, as it is\
        \ from a reserve."
      operationId: listSegments
      parameters:
      - name: name
        in: path
        description: "The dataset's name: up to 64 letters, digits, `-`, `_` and `.`.\
          \ Its first import creates it."
        required: true
        schema:
          type: string
        example: demo
      - name: by
        in: query
        description: "The field to divide the book by, written as in `groupBy`, such\
          \ as `propertyState` or `band(currentLtv, 80, 100)`."
        required: true
        schema:
          type: string
        example: creditScore
      - name: asOf
        in: query
        description: "The month at whose end the book stands, as YYYY-MM; the dataset's\
          \ last by default."
        required: false
        schema:
          type:
          - string
          - "null"
      - name: page
        in: query
        description: "Which page of the list to read, counted from 0."
        schema:
          type: integer
          format: int32
          default: 0
      - name: size
        in: query
        description: "The most entries on a page, from 1 to 10,000. With `format=csv`\
          \ and neither `page` nor `size`, the whole list comes at once."
        schema:
          type: integer
          format: int32
          default: 100
      - name: format
        in: query
        description: "`csv` gives the answer's table for a spreadsheet, whatever the\
          \ Accept header says. By default that header decides."
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PagedBookSegment"
            text/csv:
              schema:
                type: string
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
  /datasets/{name}/survival:
    get:
      tags:
      - Datasets
      summary: Survival and cumulative incidence by loan age
      description: "Kaplan-Meier with Greenwood bands, Aalen-Johansen incidence by\
        \ cause, and the log-rank test. A loan is at risk only while it is observed."
      operationId: getSurvival
      parameters:
      - name: name
        in: path
        description: "The dataset's name: up to 64 letters, digits, `-`, `_` and `.`.\
          \ Its first import creates it."
        required: true
        schema:
          type: string
        example: demo
      - name: groupBy
        in: query
        description: "Up to four fields or bands, each as the loan stood when first\
          \ observed, such as `vintage,band(originalLtv,80,90)`. Each segment, of\
          \ up to 100, gets a curve. By default all loans share one."
        required: false
        schema:
          type:
          - string
          - "null"
        example: creditScore
      - name: cause
        in: query
        description: "Makes survival count only this exit, such as PREPAID. A loan\
          \ that leaves another way is then just no longer observed. By default every\
          \ exit counts."
        required: false
        schema:
          type:
          - string
          - "null"
      - name: fromAge
        in: query
        description: "The loan age at which the curves start, in months. By default,\
          \ the youngest observed."
        required: false
        schema:
          type:
          - integer
          - "null"
          format: int32
      - name: splitPayoffs
        in: query
        description: Makes refinancing and moving house exits of their own. By default
          it is on if the data say which was which.
        required: false
        schema:
          type:
          - boolean
          - "null"
      - name: defaultAtMonths
        in: query
        description: How many months behind a loan counts as in default; 7 by default.
        required: false
        schema:
          type:
          - integer
          - "null"
          format: int32
      - name: repurchases
        in: query
        description: "How a loan that its seller bought back is counted. `censored`,\
          \ the default, ends its history with no outcome. `prepaid` counts it as\
          \ a payoff."
        required: false
        schema:
          type: string
          enum:
          - censored
          - prepaid
      - name: from
        in: query
        description: "The first month whose transitions are counted, as YYYY-MM; the\
          \ earliest by default. A transition is dated by the month that the loan\
          \ moved from."
        required: false
        schema:
          type:
          - string
          - "null"
      - name: to
        in: query
        description: "The last month whose transitions are counted, as YYYY-MM; the\
          \ latest by default. A transition is dated by the month that the loan moved\
          \ from."
        required: false
        schema:
          type:
          - string
          - "null"
      - name: revision
        in: query
        description: Which revision of the dataset to read. Each import makes one;
          the latest by default.
        required: false
        schema:
          type:
          - integer
          - "null"
          format: int32
      - name: format
        in: query
        description: "`csv` gives the answer's table for a spreadsheet, whatever the\
          \ Accept header says. By default that header decides."
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Survival"
            text/csv:
              schema:
                type: string
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
  /datasets/{name}/transitions:
    get:
      tags:
      - Datasets
      summary: Count the observed transitions
      operationId: getTransitions
      parameters:
      - name: name
        in: path
        description: "The dataset's name: up to 64 letters, digits, `-`, `_` and `.`.\
          \ Its first import creates it."
        required: true
        schema:
          type: string
        example: demo
      - name: scheme
        in: query
        description: "The set of states that loans move between. `delinquency` has\
          \ CURRENT, D30, D60 and so on, PREPAID and DEFAULT. `termination` has ACTIVE,\
          \ PREPAID and DEFAULT. `payment` and `days-past-due` also tell partial prepayments\
          \ apart. `buckets` has your own. It is `delinquency` by default, or `buckets`\
          \ if those are given."
        required: false
        schema:
          type:
          - string
          - "null"
        example: delinquency
      - name: buckets
        in: query
        description: "Your own live states, each with the fewest days past due that\
          \ it holds, such as `OK:0,LATE:30`. PREPAID and DEFAULT are added."
        required: false
        schema:
          type:
          - string
          - "null"
      - name: partialTolerance
        in: query
        description: "Under `payment` and `days-past-due`: how far below its scheduled\
          \ balance a loan must be to count as partly prepaid, as a fraction of that\
          \ balance; 0.005 by default."
        required: false
        schema:
          type:
          - number
          - "null"
          format: double
      - name: partialBands
        in: query
        description: "Under `payment` and `days-past-due`: splits partial prepayment\
          \ into a state for each tenth of the scheduled balance. False by default."
        required: false
        schema:
          type:
          - boolean
          - "null"
      - name: compounding
        in: query
        description: "Under `payment` and `days-past-due`: how the rate compounds\
          \ in the schedule that partial prepayment is measured against; `monthly`\
          \ by default."
        required: false
        schema:
          type: string
          enum:
          - monthly
          - annual
      - name: splitPayoffs
        in: query
        description: "Under `termination`: makes refinancing and moving house exits\
          \ of their own, REFINANCED and MOVED. By default it is on if the data say\
          \ which was which."
        required: false
        schema:
          type:
          - boolean
          - "null"
      - name: defaultAtMonths
        in: query
        description: "How many months behind a loan counts as in default; 7 by default,\
          \ and 6 under the scheme `payment`. It does not apply to `days-past-due`."
        required: false
        schema:
          type:
          - integer
          - "null"
          format: int32
      - name: repurchases
        in: query
        description: "How a loan that its seller bought back is counted. `censored`,\
          \ the default, ends its history with no outcome. `prepaid` counts it as\
          \ a payoff."
        required: false
        schema:
          type: string
          enum:
          - censored
          - prepaid
      - name: from
        in: query
        description: "The first month whose transitions are counted, as YYYY-MM; the\
          \ earliest by default. A transition is dated by the month that the loan\
          \ moved from."
        required: false
        schema:
          type:
          - string
          - "null"
      - name: to
        in: query
        description: "The last month whose transitions are counted, as YYYY-MM; the\
          \ latest by default. A transition is dated by the month that the loan moved\
          \ from."
        required: false
        schema:
          type:
          - string
          - "null"
      - name: revision
        in: query
        description: Which revision of the dataset to read. Each import makes one;
          the latest by default.
        required: false
        schema:
          type:
          - integer
          - "null"
          format: int32
      - name: format
        in: query
        description: "`csv` gives the answer's table for a spreadsheet, whatever the\
          \ Accept header says. By default that header decides."
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Transitions"
            text/csv:
              schema:
                type: string
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
  /demo:
    post:
      tags:
      - Datasets
      summary: "Set up the demo, if it is not there"
      description: "Adds simulated loans and models named demo, the economy simulated,\
        \ the scenarios demo-calm and demo-bust, and a result of each kind. It answers\
        \ when they are ready, in about a minute."
      operationId: setUpDemo
      responses:
        "204":
          description: No Content
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: admin
  /jobs:
    get:
      tags:
      - Jobs
      summary: "List jobs, newest first"
      operationId: listJobs
      parameters:
      - name: search
        in: query
        description: "Lists only the jobs that have each of these words in their kind,\
          \ status, caller, datasets, models or scenarios, in upper or lower case.\
          \ `reference` finds those on the built-in model, and `LGD` those that fit\
          \ a severity. By default, all."
        required: false
        schema:
          type:
          - string
          - "null"
      - name: page
        in: query
        description: "Which page of the list to read, counted from 0."
        schema:
          type: integer
          format: int32
          default: 0
      - name: size
        in: query
        description: "The most entries on a page, from 1 to 10,000. With `format=csv`\
          \ and neither `page` nor `size`, the whole list comes at once."
        schema:
          type: integer
          format: int32
          default: 100
      - name: format
        in: query
        description: "`csv` gives the answer's table for a spreadsheet, whatever the\
          \ Accept header says. By default that header decides."
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PagedJob"
            text/csv:
              schema:
                type: string
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
  /jobs/{id}:
    get:
      tags:
      - Jobs
      summary: "Read a job, or wait for it to end"
      operationId: getJob
      parameters:
      - name: id
        in: path
        description: "The job's id, from the answer that started it."
        required: true
        schema:
          type: string
          format: uuid
        example: 8879b6b6-301d-3869-9506-6982e6aabc49
      - name: wait
        in: query
        description: "The most seconds to wait for the job to end, up to 3,600 unless\
          \ the service is set otherwise. By default the answer comes at once. A job\
          \ that failed has ended too, so read its `status` or use `mustSucceed`."
        schema:
          type: integer
          format: int32
        example: 60
      - name: mustSucceed
        in: query
        description: "Makes it an HTTP error if the job fails, is cancelled or outlasts\
          \ the wait. Without `wait`, the call then waits as long as is allowed. False\
          \ by default."
        schema:
          type: boolean
      responses:
        "200":
          description: "The job; after waiting, it has ended"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        "202":
          description: The job has not ended; follow Location
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
  /jobs/{id}/cancel:
    post:
      tags:
      - Jobs
      summary: Cancel a job
      description: A cancelled job stores nothing. One that has already ended is returned
        unchanged.
      operationId: cancelJob
      parameters:
      - name: id
        in: path
        description: "The job's id, from the answer that started it."
        required: true
        schema:
          type: string
          format: uuid
        example: 8879b6b6-301d-3869-9506-6982e6aabc49
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: modeller
  /keys:
    get:
      tags:
      - Access
      summary: List stored keys
      operationId: listKeys
      parameters:
      - name: page
        in: query
        description: "Which page of the list to read, counted from 0."
        schema:
          type: integer
          format: int32
          default: 0
      - name: size
        in: query
        description: "The most entries on a page, from 1 to 10,000. With `format=csv`\
          \ and neither `page` nor `size`, the whole list comes at once."
        schema:
          type: integer
          format: int32
          default: 100
      - name: format
        in: query
        description: "`csv` gives the answer's table for a spreadsheet, whatever the\
          \ Accept header says. By default that header decides."
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PagedApiKey"
            text/csv:
              schema:
                type: string
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: admin
    post:
      tags:
      - Access
      summary: Issue an API key
      description: Access control must be on. Only the key's hash is stored.
      operationId: issueKey
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/KeyRequest"
            examples:
              For a servicing system:
                value:
                  name: servicing
                  role: scorer
                  expiresInDays: 365
        required: true
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/IssuedKey"
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: admin
  /keys/{name}:
    delete:
      tags:
      - Access
      summary: Revoke a key
      description: "At once here, and within seconds on other instances."
      operationId: revokeKey
      parameters:
      - name: name
        in: path
        description: The name that the key was issued under.
        required: true
        schema:
          type: string
        example: servicing
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ApiKey"
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: admin
  /macro/imports:
    post:
      tags:
      - Economy
      summary: "Import FRED, FHFA, BLS, Census or Federal Reserve files, or a long\
        \ table"
      operationId: importMacro
      parameters:
      - name: economy
        in: query
        description: "The economy: a named set of macro series. Leave it out for your\
          \ own series; the demo's are in `simulated`."
        required: false
        schema:
          type: string
          default: default
        example: example
      - name: wait
        in: query
        description: "The most seconds to wait for the job to end, up to 3,600 unless\
          \ the service is set otherwise. By default the answer comes at once. A job\
          \ that failed has ended too, so read its `status` or use `mustSucceed`."
        schema:
          type: integer
          format: int32
        example: 60
      - name: mustSucceed
        in: query
        description: "Makes it an HTTP error if the job fails, is cancelled or outlasts\
          \ the wait. Without `wait`, the call then waits as long as is allowed. False\
          \ by default."
        schema:
          type: boolean
      - name: Idempotency-Key
        in: header
        description: "Any text of your choice, up to 255 characters. A retry with\
          \ the same key gets the same job, and does not start another."
        schema:
          type: string
      requestBody:
        description: "One file as the body, or several as multipart parts named file.\
          \ The format is detected from the content."
        content:
          text/csv:
            schema:
              type: string
            examples:
              A simulated long table:
                value: |
                  series,region,month,value
                  unemployment,US,2024-01,3.9
                  unemployment,US,2024-02,4.0
                  hpi,OH,2024-01,251.0
                  hpi,OH,2024-02,252.2
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: array
                  description: "The files to read, each as one part. Zip and gzip\
                    \ archives are unpacked."
                  items:
                    type: string
                    format: binary
                mapping:
                  $ref: "#/components/schemas/Mapping"
                  description: "For loan files only: what cannot be guessed about\
                    \ a tape, as JSON. It replaces the dataset's saved mapping, which\
                    \ is used by default."
                  example: ""
          application/octet-stream:
            schema:
              type: string
              format: binary
        required: true
      responses:
        "200":
          description: "The job; after waiting, it has ended"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        "202":
          description: The job has not ended; follow Location
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: modeller
  /macro/imports/{revision}:
    get:
      tags:
      - Economy
      summary: Read a macro import's report
      operationId: getMacroImport
      parameters:
      - name: revision
        in: path
        description: "Which import, by the revision of the economy that it made, counted\
          \ from 1."
        required: true
        schema:
          type: integer
          format: int32
        example: 1
      - name: economy
        in: query
        description: "The economy: a named set of macro series. Leave it out for your\
          \ own series; the demo's are in `simulated`."
        required: false
        schema:
          type: string
          default: default
        example: simulated
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MacroImport"
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
    delete:
      tags:
      - Economy
      summary: Withdraw a macro import
      description: Adds a revision without it. Earlier revisions stay as they were.
        Refused while a booked reserve rests on it. The example withdraws the example
        import.
      operationId: withdrawMacroImport
      parameters:
      - name: revision
        in: path
        description: "Which import, by the revision of the economy that it made, counted\
          \ from 1."
        required: true
        schema:
          type: integer
          format: int32
        example: 1
      - name: economy
        in: query
        description: "The economy: a named set of macro series. Leave it out for your\
          \ own series; the demo's are in `simulated`."
        required: false
        schema:
          type: string
          default: default
        example: example
      - name: wait
        in: query
        description: "The most seconds to wait for the job to end, up to 3,600 unless\
          \ the service is set otherwise. By default the answer comes at once. A job\
          \ that failed has ended too, so read its `status` or use `mustSucceed`."
        schema:
          type: integer
          format: int32
        example: 60
      - name: mustSucceed
        in: query
        description: "Makes it an HTTP error if the job fails, is cancelled or outlasts\
          \ the wait. Without `wait`, the call then waits as long as is allowed. False\
          \ by default."
        schema:
          type: boolean
      responses:
        "200":
          description: "The job; after waiting, it has ended"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        "202":
          description: The job has not ended; follow Location
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: modeller
  /macro/refresh:
    post:
      tags:
      - Economy
      summary: "Download the usual series from their publishers, as one import"
      description: "House prices from FHFA, unemployment from BLS, the mortgage rate\
        \ from Freddie Mac, and the Census Bureau's metro divisions. The addresses\
        \ and the proxy are settings, under rollcast.macro. This product uses FHFA\
        \ data but is neither endorsed nor certified by FHFA."
      operationId: refreshMacro
      parameters:
      - name: economy
        in: query
        description: "The economy: a named set of macro series. Leave it out for your\
          \ own series; the demo's are in `simulated`."
        required: false
        schema:
          type: string
          default: default
        example: published
      - name: wait
        in: query
        description: "The most seconds to wait for the job to end, up to 3,600 unless\
          \ the service is set otherwise. By default the answer comes at once. A job\
          \ that failed has ended too, so read its `status` or use `mustSucceed`."
        schema:
          type: integer
          format: int32
        example: 60
      - name: mustSucceed
        in: query
        description: "Makes it an HTTP error if the job fails, is cancelled or outlasts\
          \ the wait. Without `wait`, the call then waits as long as is allowed. False\
          \ by default."
        schema:
          type: boolean
      - name: Idempotency-Key
        in: header
        description: "Any text of your choice, up to 255 characters. A retry with\
          \ the same key gets the same job, and does not start another."
        schema:
          type: string
      responses:
        "200":
          description: "The job; after waiting, it has ended"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        "202":
          description: The job has not ended; follow Location
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: modeller
  /macro/series:
    get:
      tags:
      - Economy
      summary: "List what is loaded, by region and span"
      description: "National series come first, then states', then metro areas'."
      operationId: listSeries
      parameters:
      - name: economy
        in: query
        description: "The economy: a named set of macro series. Leave it out for your\
          \ own series; the demo's are in `simulated`."
        required: false
        schema:
          type: string
          default: default
        example: simulated
      - name: revision
        in: query
        description: Which revision of the economy to read. Each macro import makes
          one; the latest by default.
        required: false
        schema:
          type:
          - integer
          - "null"
          format: int32
      - name: series
        in: query
        description: "Lists only this series, such as `hpi`, `unemployment` or `mortgageRate`.\
          \ By default, all."
        required: false
        schema:
          type:
          - string
          - "null"
      - name: region
        in: query
        description: "Lists only this region: `US`, a state's postal code, or a metro\
          \ area's five digits. By default, all."
        required: false
        schema:
          type:
          - string
          - "null"
      - name: page
        in: query
        description: "Which page of the list to read, counted from 0."
        schema:
          type: integer
          format: int32
          default: 0
      - name: size
        in: query
        description: "The most entries on a page, from 1 to 10,000. With `format=csv`\
          \ and neither `page` nor `size`, the whole list comes at once."
        schema:
          type: integer
          format: int32
          default: 100
      - name: format
        in: query
        description: "`csv` gives the answer's table for a spreadsheet, whatever the\
          \ Accept header says. By default that header decides."
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PagedSeriesSpan"
            text/csv:
              schema:
                type: string
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
  /macro/series/{series}/{region}:
    get:
      tags:
      - Economy
      summary: Read one series by month
      operationId: getSeries
      parameters:
      - name: series
        in: path
        description: "Which series: `hpi` (house prices), `unemployment`, `mortgageRate`,\
          \ or another that was imported."
        required: true
        schema:
          type: string
        example: hpi
      - name: region
        in: path
        description: "Which region: `US`, a state's postal code, or a metro area's\
          \ five digits."
        required: true
        schema:
          type: string
        example: US
      - name: economy
        in: query
        description: "The economy: a named set of macro series. Leave it out for your\
          \ own series; the demo's are in `simulated`."
        required: false
        schema:
          type: string
          default: default
        example: simulated
      - name: revision
        in: query
        description: Which revision of the economy to read. Each macro import makes
          one; the latest by default.
        required: false
        schema:
          type:
          - integer
          - "null"
          format: int32
      - name: format
        in: query
        description: "`csv` gives the answer's table for a spreadsheet, whatever the\
          \ Accept header says. By default that header decides."
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SeriesValues"
            text/csv:
              schema:
                type: string
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
  /matrix:
    post:
      tags:
      - Scoring
      summary: "One loan's transition matrix, its power, and where and when the loan\
        \ ends"
      operationId: getMatrix
      parameters:
      - name: format
        in: query
        description: "`csv` gives the answer's table for a spreadsheet, whatever the\
          \ Accept header says. By default that header decides."
        schema:
          type: string
          enum:
          - json
          - csv
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/MatrixRequest"
            examples:
              One loan:
                value:
                  model: demo
                  horizonMonths: 6
                  loan:
                    month: 2019-12
                    state: CURRENT
                    creditScore: 680
                    dti: 40
                    originalBalance: 250000
                    originalLtv: 90
                    interestRate: 4.75
                    termMonths: 360
                    loanAge: 24
                    propertyState: OH
                    modified: false
                    everDelinquent: false
              A typical loan:
                value:
                  model: demo
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LoanMatrix"
            text/csv:
              schema:
                type: string
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
  /me:
    get:
      tags:
      - Access
      summary: Read the caller's name and role
      operationId: getMe
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Me"
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: scorer
  /model-versions:
    get:
      tags:
      - Models
      summary: "List the stored versions of all models, newest first"
      description: "The built-in reference is not stored, and so is not listed."
      operationId: listAllVersions
      parameters:
      - name: dataset
        in: query
        description: "Lists only the versions that were trained on this dataset. By\
          \ default, all."
        required: false
        schema:
          type:
          - string
          - "null"
        example: demo
      - name: page
        in: query
        description: "Which page of the list to read, counted from 0."
        schema:
          type: integer
          format: int32
          default: 0
      - name: size
        in: query
        description: "The most entries on a page, from 1 to 10,000. With `format=csv`\
          \ and neither `page` nor `size`, the whole list comes at once."
        schema:
          type: integer
          format: int32
          default: 100
      - name: format
        in: query
        description: "`csv` gives the answer's table for a spreadsheet, whatever the\
          \ Accept header says. By default that header decides."
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PagedVersionEntry"
            text/csv:
              schema:
                type: string
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
  /models:
    get:
      tags:
      - Models
      summary: "List models, with their aliases"
      operationId: listModels
      parameters:
      - name: page
        in: query
        description: "Which page of the list to read, counted from 0."
        schema:
          type: integer
          format: int32
          default: 0
      - name: size
        in: query
        description: "The most entries on a page, from 1 to 10,000. With `format=csv`\
          \ and neither `page` nor `size`, the whole list comes at once."
        schema:
          type: integer
          format: int32
          default: 100
      - name: format
        in: query
        description: "`csv` gives the answer's table for a spreadsheet, whatever the\
          \ Accept header says. By default that header decides."
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PagedModel"
            text/csv:
              schema:
                type: string
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
  /models/{name}:
    get:
      tags:
      - Models
      summary: Read a model's aliases and latest version number
      operationId: getModel
      parameters:
      - name: name
        in: path
        description: "The model's name: up to 64 letters, digits, `-`, `_` and `.`.\
          \ Its first version creates it."
        required: true
        schema:
          type: string
        example: demo
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Model"
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
    delete:
      tags:
      - Models
      summary: "Delete a model, with all its versions and aliases"
      description: Refused while a stored result or another model rests on it. Its
        version numbers are never given again.
      operationId: deleteModel
      parameters:
      - name: name
        in: path
        description: "The model's name: up to 64 letters, digits, `-`, `_` and `.`.\
          \ Its first version creates it."
        required: true
        schema:
          type: string
        example: example
      responses:
        "204":
          description: No Content
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: admin
  /models/{name}/aliases/{alias}:
    put:
      tags:
      - Models
      summary: Point an alias at a version
      description: The alias champion is what the model's bare name means.
      operationId: moveAlias
      parameters:
      - name: name
        in: path
        description: "The model's name: up to 64 letters, digits, `-`, `_` and `.`.\
          \ Its first version creates it."
        required: true
        schema:
          type: string
        example: demo
      - name: alias
        in: path
        description: "A label that points at one version, such as `challenger`. `champion`\
          \ is the version that the model's bare name means."
        required: true
        schema:
          type: string
        example: challenger
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/AliasTarget"
            examples:
              Version 1:
                value:
                  version: 1
                  reason: Trying out aliases
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AliasMove"
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: modeller
    delete:
      tags:
      - Models
      summary: Remove an alias
      description: Any but champion. Its moves stay in each version's lineage.
      operationId: removeAlias
      parameters:
      - name: name
        in: path
        description: "The model's name: up to 64 letters, digits, `-`, `_` and `.`.\
          \ Its first version creates it."
        required: true
        schema:
          type: string
        example: demo
      - name: alias
        in: path
        description: "A label that points at one version, such as `challenger`. `champion`\
          \ is the version that the model's bare name means."
        required: true
        schema:
          type: string
        example: challenger
      responses:
        "204":
          description: No Content
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: modeller
  /models/{name}/aliases/{alias}/moves:
    get:
      tags:
      - Models
      summary: "List an alias's moves, oldest first"
      operationId: listAliasMoves
      parameters:
      - name: name
        in: path
        description: "The model's name: up to 64 letters, digits, `-`, `_` and `.`.\
          \ Its first version creates it."
        required: true
        schema:
          type: string
        example: demo
      - name: alias
        in: path
        description: "A label that points at one version, such as `challenger`. `champion`\
          \ is the version that the model's bare name means."
        required: true
        schema:
          type: string
        example: champion
      - name: page
        in: query
        description: "Which page of the list to read, counted from 0."
        schema:
          type: integer
          format: int32
          default: 0
      - name: size
        in: query
        description: "The most entries on a page, from 1 to 10,000. With `format=csv`\
          \ and neither `page` nor `size`, the whole list comes at once."
        schema:
          type: integer
          format: int32
          default: 100
      - name: format
        in: query
        description: "`csv` gives the answer's table for a spreadsheet, whatever the\
          \ Accept header says. By default that header decides."
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PagedAliasMove"
            text/csv:
              schema:
                type: string
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
  /models/{name}/imports:
    post:
      tags:
      - Models
      summary: Add an exported file as a model's next version
      operationId: importVersion
      parameters:
      - name: name
        in: path
        description: "The model's name: up to 64 letters, digits, `-`, `_` and `.`.\
          \ Its first version creates it."
        required: true
        schema:
          type: string
        example: imported
      - name: economy
        in: query
        description: "An economy of your own for the version to read. By default,\
          \ the macro series in the file are stored as a new one."
        required: false
        schema:
          type:
          - string
          - "null"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ModelExport"
            examples:
              Standard curves:
                value:
                  format: rollcast-model
                  formatVersion: 1
                  checksum: e78a34ef432caabafb81277abd52ee6c747ef1d374e0d664cf0573f240fba6c9
                  version:
                    model: curves
                    version: 1
                    family: given-curves
                    states:
                    - ACTIVE
                    - PREPAID
                    - DEFAULT
                    stepMonths: 1
                    converged: true
                    warnings: []
                    observations: 0
                    logLikelihood: null
                    aic: null
                    bic: null
                    specification:
                      family: given-curves
                      scheme: termination
                      defaultAtMonths: 7
                      repurchases: censored
                      splitPayoffs: false
                      psa: 150
                      sda: 100
                      recoveryLagMonths: 12
                      seed: 1
                    provenance:
                      dataset: null
                      datasetRevision: null
                      economy: default
                      macroRevision: 0
                      simulated: false
                      seed: 1
                      codeVersion: 0.1.0
                      formatVersion: 1
                      createdAt: 2026-12-21T07:10:01.458573570Z
                      createdBy: local
                      importedFrom: null
                    regions: {}
                    matrix: null
                    equations: []
                    hazard: null
                    massPoints: null
                    timeVariation: null
                  parameters:
                    scheme:
                      kind: TERMINATION
                      states:
                      - name: ACTIVE
                        role: LIVE
                        fromDays: 0
                        toDays: 209
                      - name: PREPAID
                        role: PREPAID
                        fromDays: 0
                        toDays: 0
                      - name: DEFAULT
                        role: DEFAULT
                        fromDays: 0
                        toDays: 0
                      defaultAtMonths: 7
                      repurchasesPrepaid: false
                      curtailment: null
                    cpr: 0
                    psa: 150
                    cdr: 0
                    sda: 100
                    recoveryLagMonths: 12
                  economy: null
        required: true
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ModelVersion"
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: modeller
  /models/{name}/monitoring:
    get:
      tags:
      - Models
      summary: Set each month's moves against what its champion expected
      description: "It grades the last 36 months, but none that the version learnt\
        \ from."
      operationId: getMonitoring
      parameters:
      - name: name
        in: path
        description: "The model's name: up to 64 letters, digits, `-`, `_` and `.`.\
          \ Its first version creates it."
        required: true
        schema:
          type: string
        example: demo
      - name: dataset
        in: query
        description: The dataset whose tapes grade the model; by default the one that
          its champion learnt from.
        required: false
        schema:
          type:
          - string
          - "null"
        example: demo
      - name: format
        in: query
        description: "`csv` gives the answer's table for a spreadsheet, whatever the\
          \ Accept header says. By default that header decides."
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Monitoring"
            text/csv:
              schema:
                type: string
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
  /models/{name}/versions:
    get:
      tags:
      - Models
      summary: List a model's versions
      operationId: listVersions
      parameters:
      - name: name
        in: path
        description: "The model's name: up to 64 letters, digits, `-`, `_` and `.`.\
          \ Its first version creates it."
        required: true
        schema:
          type: string
        example: demo
      - name: page
        in: query
        description: "Which page of the list to read, counted from 0."
        schema:
          type: integer
          format: int32
          default: 0
      - name: size
        in: query
        description: "The most entries on a page, from 1 to 10,000. With `format=csv`\
          \ and neither `page` nor `size`, the whole list comes at once."
        schema:
          type: integer
          format: int32
          default: 100
      - name: format
        in: query
        description: "`csv` gives the answer's table for a spreadsheet, whatever the\
          \ Accept header says. By default that header decides."
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PagedModelVersion"
            text/csv:
              schema:
                type: string
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
    post:
      tags:
      - Models
      summary: Train a new version
      operationId: train
      parameters:
      - name: name
        in: path
        description: "The model's name: up to 64 letters, digits, `-`, `_` and `.`.\
          \ Its first version creates it."
        required: true
        schema:
          type: string
        example: example
      - name: wait
        in: query
        description: "The most seconds to wait for the job to end, up to 3,600 unless\
          \ the service is set otherwise. By default the answer comes at once. A job\
          \ that failed has ended too, so read its `status` or use `mustSucceed`."
        schema:
          type: integer
          format: int32
        example: 60
      - name: mustSucceed
        in: query
        description: "Makes it an HTTP error if the job fails, is cancelled or outlasts\
          \ the wait. Without `wait`, the call then waits as long as is allowed. False\
          \ by default."
        schema:
          type: boolean
      - name: Idempotency-Key
        in: header
        description: "Any text of your choice, up to 255 characters. A retry with\
          \ the same key gets the same job, and does not start another."
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Specification"
            examples:
              All defaults:
                value:
                  dataset: demo
              Chosen covariates, adjacent moves:
                value:
                  dataset: demo
                  family: multinomial-logit
                  moves: adjacent
                  covariates:
                  - creditScore
                  - currentLtv
                  - loanAge
                  penalty: none
                  missing: drop
              Curves and interactions of your own:
                value:
                  dataset: demo
                  covariates:
                  - "spline(currentLtv, 4)"
                  - log(balance)
                  - creditScore*refinanceIncentive
                  - purpose
                  covariatesByState:
                    D30:
                    - currentLtv
                  standardErrors: clustered
              An automatic shape, on part of the data:
                value:
                  dataset: demo
                  shape: auto
                  scheme: termination
                  covariates:
                  - creditScore
                  - currentLtv
                  - refinanceIncentive
                  from: 2005-01
                  excludePeriods:
                  - from: 2013-04
                    to: 2013-12
                  filter:
                    propertyState:
                      in:
                      - CA
                      - FL
                      - AZ
                  sample: 0.5
              Yang's model:
                value:
                  dataset: demo
                  preset: yang
              A small lender, starting from another model:
                value:
                  dataset: demo
                  sample: 0.05
                  prior:
                    model: demo
              Standard curves:
                value:
                  family: given-curves
                  psa: 150
                  sda: 100
              Observed roll rates:
                value:
                  dataset: demo
                  family: empirical
              A given matrix:
                value:
                  family: given-matrix
                  states:
                  - PREPAID
                  - CURRENT
                  - D30
                  - DEFAULT
                  matrix:
                  - - 1
                    - 0
                    - 0
                    - 0
                  - - 0.012
                    - 0.982
                    - 0.006
                    - 0
                  - - 0.01
                    - 0.4
                    - 0.49
                    - 0.1
                  - - 0
                    - 0
                    - 0
                    - 1
        required: true
      responses:
        "200":
          description: "The job; after waiting, it has ended"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        "202":
          description: The job has not ended; follow Location
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: modeller
  /models/{name}/versions/{version}:
    get:
      tags:
      - Models
      summary: "Read a version: its coefficients, fit and provenance"
      operationId: getVersion
      parameters:
      - name: name
        in: path
        description: "The model's name: up to 64 letters, digits, `-`, `_` and `.`.\
          \ Its first version creates it."
        required: true
        schema:
          type: string
        example: demo
      - name: version
        in: path
        description: "Which of the model's versions, counted from 1."
        required: true
        schema:
          type: integer
          format: int32
        example: 1
      - name: format
        in: query
        description: "`csv` gives the answer's table for a spreadsheet, whatever the\
          \ Accept header says. By default that header decides."
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ModelVersion"
            text/csv:
              schema:
                type: string
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
  /models/{name}/versions/{version}/export:
    get:
      tags:
      - Models
      summary: Download a version as one file
      description: "It holds the macro series that the version reads, and no loan."
      operationId: exportVersion
      parameters:
      - name: name
        in: path
        description: "The model's name: up to 64 letters, digits, `-`, `_` and `.`.\
          \ Its first version creates it."
        required: true
        schema:
          type: string
        example: demo
      - name: version
        in: path
        description: "Which of the model's versions, counted from 1."
        required: true
        schema:
          type: integer
          format: int32
        example: 1
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ModelExport"
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
  /models/{name}/versions/{version}/lineage:
    get:
      tags:
      - Models
      summary: "Read a version's data, priors, alias moves and validations"
      operationId: getLineage
      parameters:
      - name: name
        in: path
        description: "The model's name: up to 64 letters, digits, `-`, `_` and `.`.\
          \ Its first version creates it."
        required: true
        schema:
          type: string
        example: demo
      - name: version
        in: path
        description: "Which of the model's versions, counted from 1."
        required: true
        schema:
          type: integer
          format: int32
        example: 1
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Lineage"
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
  /models/{name}/versions/{version}/validations:
    get:
      tags:
      - Models
      summary: "List a version's validations, newest first"
      operationId: listVersionValidations
      parameters:
      - name: name
        in: path
        description: "The model's name: up to 64 letters, digits, `-`, `_` and `.`.\
          \ Its first version creates it."
        required: true
        schema:
          type: string
        example: demo
      - name: version
        in: path
        description: "Which of the model's versions, counted from 1."
        required: true
        schema:
          type: integer
          format: int32
        example: 1
      - name: page
        in: query
        description: "Which page of the list to read, counted from 0."
        schema:
          type: integer
          format: int32
          default: 0
      - name: size
        in: query
        description: "The most entries on a page, from 1 to 10,000. With `format=csv`\
          \ and neither `page` nor `size`, the whole list comes at once."
        schema:
          type: integer
          format: int32
          default: 100
      - name: format
        in: query
        description: "`csv` gives the answer's table for a spreadsheet, whatever the\
          \ Accept header says. By default that header decides."
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PagedValidationLink"
            text/csv:
              schema:
                type: string
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
  /projections:
    get:
      tags:
      - Projections
      summary: "List stored projections, newest first"
      operationId: listProjections
      parameters:
      - name: page
        in: query
        description: "Which page of the list to read, counted from 0."
        schema:
          type: integer
          format: int32
          default: 0
      - name: size
        in: query
        description: "The most entries on a page, from 1 to 10,000. With `format=csv`\
          \ and neither `page` nor `size`, the whole list comes at once."
        schema:
          type: integer
          format: int32
          default: 100
      - name: format
        in: query
        description: "`csv` gives the answer's table for a spreadsheet, whatever the\
          \ Accept header says. By default that header decides."
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PagedReportLink"
            text/csv:
              schema:
                type: string
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
    post:
      tags:
      - Projections
      summary: Project a portfolio
      operationId: project
      parameters:
      - name: wait
        in: query
        description: "The most seconds to wait for the job to end, up to 3,600 unless\
          \ the service is set otherwise. By default the answer comes at once. A job\
          \ that failed has ended too, so read its `status` or use `mustSucceed`."
        schema:
          type: integer
          format: int32
        example: 60
      - name: mustSucceed
        in: query
        description: "Makes it an HTTP error if the job fails, is cancelled or outlasts\
          \ the wait. Without `wait`, the call then waits as long as is allowed. False\
          \ by default."
        schema:
          type: boolean
      - name: Idempotency-Key
        in: header
        description: "Any text of your choice, up to 255 characters. A retry with\
          \ the same key gets the same job, and does not start another."
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ProjectionRequest"
            examples:
              The demo book for a year:
                value:
                  model: demo
                  dataset: demo
                  months: 12
              Through a housing bust:
                value:
                  model: demo
                  dataset: demo
                  months: 60
                  scenario: demo-bust
              To maturity, by segment, with slower prepayment for a year:
                value:
                  model: demo
                  dataset: demo
                  groupBy:
                  - "band(currentLtv, 60, 80)"
                  multipliers:
                  - to: PREPAID
                    factor: 0.5
                    lastMonth: 2020-12
              With intervals:
                value:
                  model: demo
                  dataset: demo
                  months: 12
                  intervals:
                    level: 0.9
                    draws: 50
              One loan, covariates frozen:
                value:
                  model: demo
                  months: 6
                  covariates: frozen
                  loans:
                  - loanId: A1
                    month: 2019-12
                    state: D60
                    balance: 180000
                    creditScore: 660
                    currentLtv: 85
        required: true
      responses:
        "200":
          description: "The job; after waiting, it has ended"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        "202":
          description: The job has not ended; follow Location
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: modeller
  /projections/{id}:
    get:
      tags:
      - Projections
      summary: Read a projection
      operationId: getProjection
      parameters:
      - name: id
        in: path
        description: "The projection's id, which is that of the job that made it."
        required: true
        schema:
          type: string
          format: uuid
        example: 64b8e2cf-c612-33c6-bb2e-8e0564c05897
      - name: format
        in: query
        description: "`csv` gives the answer's table for a spreadsheet, whatever the\
          \ Accept header says. By default that header decides."
        schema:
          type: string
          enum:
          - json
          - csv
      - name: table
        in: query
        description: "With `format=csv`: which other table of the answer to give,\
          \ by the name of its field in the JSON. By default, the main one."
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Projection"
            text/csv:
              schema:
                type: string
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
    delete:
      tags:
      - Projections
      summary: Delete a projection and its table of loans
      operationId: deleteProjection
      parameters:
      - name: id
        in: path
        description: "The projection's id, which is that of the job that made it."
        required: true
        schema:
          type: string
          format: uuid
      responses:
        "204":
          description: No Content
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: admin
  /projections/{id}/loans:
    get:
      tags:
      - Projections
      summary: "Download each loan's results, summed over the horizon"
      operationId: getProjectedLoans
      parameters:
      - name: id
        in: path
        description: "The projection's id, which is that of the job that made it."
        required: true
        schema:
          type: string
          format: uuid
        example: 64b8e2cf-c612-33c6-bb2e-8e0564c05897
      - name: format
        in: query
        description: "`csv` gives the answer's table for a spreadsheet, whatever the\
          \ Accept header says. By default that header decides."
        schema:
          type: string
          enum:
          - csv
      responses:
        "200":
          description: OK
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
  /protected-attributes:
    get:
      tags:
      - Models
      summary: List the attributes that are marked as protected
      operationId: listProtectedAttributes
      parameters:
      - name: page
        in: query
        description: "Which page of the list to read, counted from 0."
        schema:
          type: integer
          format: int32
          default: 0
      - name: size
        in: query
        description: "The most entries on a page, from 1 to 10,000. With `format=csv`\
          \ and neither `page` nor `size`, the whole list comes at once."
        schema:
          type: integer
          format: int32
          default: 100
      - name: format
        in: query
        description: "`csv` gives the answer's table for a spreadsheet, whatever the\
          \ Accept header says. By default that header decides."
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PagedProtectedAttribute"
            text/csv:
              schema:
                type: string
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
  /protected-attributes/{name}:
    put:
      tags:
      - Models
      summary: Mark an attribute as protected
      description: Every version that uses it then carries a warning.
      operationId: markProtected
      parameters:
      - name: name
        in: path
        description: "The name of a loan column that fair-lending law keeps out of\
          \ credit models, such as `race`. Case and punctuation are ignored."
        required: true
        schema:
          type: string
        example: disability
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ProtectedAttribute"
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: modeller
    delete:
      tags:
      - Models
      summary: Remove an attribute's mark
      operationId: unmarkProtected
      parameters:
      - name: name
        in: path
        description: "The name of a loan column that fair-lending law keeps out of\
          \ credit models, such as `race`. Case and punctuation are ignored."
        required: true
        schema:
          type: string
        example: disability
      responses:
        "204":
          description: No Content
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: admin
  /reserve-changes:
    get:
      tags:
      - Reserves
      summary: "List stored changes, newest first"
      operationId: listChanges
      parameters:
      - name: page
        in: query
        description: "Which page of the list to read, counted from 0."
        schema:
          type: integer
          format: int32
          default: 0
      - name: size
        in: query
        description: "The most entries on a page, from 1 to 10,000. With `format=csv`\
          \ and neither `page` nor `size`, the whole list comes at once."
        schema:
          type: integer
          format: int32
          default: 100
      - name: format
        in: query
        description: "`csv` gives the answer's table for a spreadsheet, whatever the\
          \ Accept header says. By default that header decides."
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PagedChangeLink"
            text/csv:
              schema:
                type: string
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
    post:
      tags:
      - Reserves
      summary: "Attribute the change between two runs, and roll the allowance forward"
      operationId: explainChange
      parameters:
      - name: wait
        in: query
        description: "The most seconds to wait for the job to end, up to 3,600 unless\
          \ the service is set otherwise. By default the answer comes at once. A job\
          \ that failed has ended too, so read its `status` or use `mustSucceed`."
        schema:
          type: integer
          format: int32
        example: 60
      - name: mustSucceed
        in: query
        description: "Makes it an HTTP error if the job fails, is cancelled or outlasts\
          \ the wait. Without `wait`, the call then waits as long as is allowed. False\
          \ by default."
        schema:
          type: boolean
      - name: Idempotency-Key
        in: header
        description: "Any text of your choice, up to 255 characters. A retry with\
          \ the same key gets the same job, and does not start another."
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ChangeRequest"
            examples:
              The demo's last quarter:
                value:
                  from: 7f911fd7-937e-394c-b31e-9e93e4c13eb9
                  to: 2d522f86-5eb1-3738-8296-30ea91b54eed
        required: true
      responses:
        "200":
          description: "The job; after waiting, it has ended"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        "202":
          description: The job has not ended; follow Location
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: modeller
  /reserve-changes/{id}:
    get:
      tags:
      - Reserves
      summary: Read a change
      operationId: getChange
      parameters:
      - name: id
        in: path
        description: "The stored change's id, which is that of the job that made it."
        required: true
        schema:
          type: string
          format: uuid
        example: 1fd2949d-44a4-3bf8-80b0-bff390d0af84
      - name: format
        in: query
        description: "`csv` gives the answer's table for a spreadsheet, whatever the\
          \ Accept header says. By default that header decides."
        schema:
          type: string
          enum:
          - json
          - csv
      - name: table
        in: query
        description: "With `format=csv`: which other table of the answer to give,\
          \ by the name of its field in the JSON. By default, the main one."
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ReserveChange"
            text/csv:
              schema:
                type: string
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
    delete:
      tags:
      - Reserves
      summary: Delete a stored change
      description: Refused for one that was stored when its closing run was approved.
      operationId: deleteChange
      parameters:
      - name: id
        in: path
        description: "The stored change's id, which is that of the job that made it."
        required: true
        schema:
          type: string
          format: uuid
      responses:
        "204":
          description: No Content
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: admin
  /reserves:
    get:
      tags:
      - Reserves
      summary: "List runs as a time series, by asOf"
      operationId: listReserves
      parameters:
      - name: dataset
        in: query
        description: "Lists only the runs on this dataset. By default, all."
        required: false
        schema:
          type:
          - string
          - "null"
        example: demo
      - name: status
        in: query
        description: "Lists only the runs with this status: `draft`, `booked` or `superseded`.\
          \ By default, all."
        required: false
        schema:
          type:
          - string
          - "null"
      - name: page
        in: query
        description: "Which page of the list to read, counted from 0."
        schema:
          type: integer
          format: int32
          default: 0
      - name: size
        in: query
        description: "The most entries on a page, from 1 to 10,000. With `format=csv`\
          \ and neither `page` nor `size`, the whole list comes at once."
        schema:
          type: integer
          format: int32
          default: 100
      - name: format
        in: query
        description: "`csv` gives the answer's table for a spreadsheet, whatever the\
          \ Accept header says. By default that header decides."
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PagedReservePoint"
            text/csv:
              schema:
                type: string
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
    post:
      tags:
      - Reserves
      summary: Measure the allowance for credit losses
      operationId: reserve
      parameters:
      - name: wait
        in: query
        description: "The most seconds to wait for the job to end, up to 3,600 unless\
          \ the service is set otherwise. By default the answer comes at once. A job\
          \ that failed has ended too, so read its `status` or use `mustSucceed`."
        schema:
          type: integer
          format: int32
        example: 60
      - name: mustSucceed
        in: query
        description: "Makes it an HTTP error if the job fails, is cancelled or outlasts\
          \ the wait. Without `wait`, the call then waits as long as is allowed. False\
          \ by default."
        schema:
          type: boolean
      - name: Idempotency-Key
        in: header
        description: "Any text of your choice, up to 255 characters. A retry with\
          \ the same key gets the same job, and does not start another."
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ReserveRequest"
            examples:
              A fixed severity:
                value:
                  model: demo
                  dataset: demo
                  severity:
                    fixed: 0.2
              A quarter-end:
                value:
                  model: demo
                  dataset: demo
                  asOf: 2019-12
                  method: discounted-cash-flow
                  severity:
                    model: demo
                  scenarios:
                  - name: demo-calm
                    weight: 0.8
                  - name: demo-bust
                    weight: 0.2
                  forecastMonths: 24
                  reversionMonths: 12
                  adjustments:
                  - segment:
                      propertyState: FL
                    rate: 0.001
                    reason: Hurricane damage that the data do not show yet
                  groupBy:
                  - creditScore
        required: true
      responses:
        "200":
          description: "The job; after waiting, it has ended"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        "202":
          description: The job has not ended; follow Location
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: modeller
  /reserves/{id}:
    get:
      tags:
      - Reserves
      summary: Read a run
      operationId: getReserve
      parameters:
      - name: id
        in: path
        description: "The run's id, which is that of the job that made it."
        required: true
        schema:
          type: string
          format: uuid
        example: 2d522f86-5eb1-3738-8296-30ea91b54eed
      - name: format
        in: query
        description: "`csv` gives the answer's table for a spreadsheet, whatever the\
          \ Accept header says. By default that header decides."
        schema:
          type: string
          enum:
          - json
          - csv
      - name: table
        in: query
        description: "With `format=csv`: which other table of the answer to give,\
          \ by the name of its field in the JSON. By default, the main one."
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Reserve"
            text/csv:
              schema:
                type: string
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
    delete:
      tags:
      - Reserves
      summary: "Delete a draft, and the stored changes from or to it"
      operationId: deleteReserve
      parameters:
      - name: id
        in: path
        description: "The run's id, which is that of the job that made it."
        required: true
        schema:
          type: string
          format: uuid
      responses:
        "204":
          description: No Content
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: admin
  /reserves/{id}/approval:
    get:
      tags:
      - Reserves
      summary: "Ask whether a run is out of date, and whether the caller could approve\
        \ it"
      operationId: getApprovability
      parameters:
      - name: id
        in: path
        description: "The run's id, which is that of the job that made it."
        required: true
        schema:
          type: string
          format: uuid
        example: 2d522f86-5eb1-3738-8296-30ea91b54eed
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Approvability"
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
    post:
      tags:
      - Reserves
      summary: Book a run for its dataset and month
      description: "With access control on, someone other than its author must approve\
        \ it. It can then never be deleted, and the imports that it rests on cannot\
        \ be withdrawn."
      operationId: approveReserve
      parameters:
      - name: id
        in: path
        description: "The run's id, which is that of the job that made it."
        required: true
        schema:
          type: string
          format: uuid
        example: 2d522f86-5eb1-3738-8296-30ea91b54eed
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ApprovalRequest"
            examples:
              With a reason:
                value:
                  reason: Agreed by the allowance committee
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ReservePoint"
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: modeller
  /reserves/{id}/disclosures:
    get:
      tags:
      - Reserves
      summary: Read the tables for the financial statements and the regulatory report
      description: As CSV there is a row for each figure. The workbook has a sheet
        for each table.
      operationId: getDisclosures
      parameters:
      - name: id
        in: path
        description: "The run's id, which is that of the job that made it."
        required: true
        schema:
          type: string
          format: uuid
        example: 2d522f86-5eb1-3738-8296-30ea91b54eed
      - name: from
        in: query
        description: "The id of the run that the roll-forward opens with. By default,\
          \ the one booked for the latest earlier month; for a draft with none, the\
          \ latest earlier draft."
        required: false
        schema:
          type:
          - string
          - "null"
          format: uuid
      - name: format
        in: query
        description: "`csv` gives the answer's table for a spreadsheet, whatever the\
          \ Accept header says. By default that header decides."
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Disclosures"
            text/csv:
              schema:
                type: string
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
  /reserves/{id}/evidence:
    get:
      tags:
      - Reserves
      summary: "Download the evidence pack, as one zip"
      description: "It holds the memo, the workbook, the table of loans, the disclosures,\
        \ the model cards and their checksums."
      operationId: getEvidencePack
      parameters:
      - name: id
        in: path
        description: "The run's id, which is that of the job that made it."
        required: true
        schema:
          type: string
          format: uuid
        example: 2d522f86-5eb1-3738-8296-30ea91b54eed
      - name: from
        in: query
        description: "The id of the run that the roll-forward opens with. By default,\
          \ the one booked for the latest earlier month; for a draft with none, the\
          \ latest earlier draft."
        required: false
        schema:
          type:
          - string
          - "null"
          format: uuid
      - name: loanId
        in: query
        description: "The id of a loan whose allowance the sheet Recompute redoes\
          \ in formulas. Repeat it for up to 20. By default, the largest allowance\
          \ of each pool."
        required: false
        schema:
          type:
          - array
          - "null"
          items:
            type: string
      responses:
        "200":
          description: OK
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
  /reserves/{id}/loan-allowances:
    get:
      tags:
      - Reserves
      summary: "List a run's loans, the largest allowance first"
      description: "Pages reach the first 20,000. GET /reserves/{id}/loans has them\
        \ all."
      operationId: listLoanAllowances
      parameters:
      - name: id
        in: path
        description: "The run's id, which is that of the job that made it."
        required: true
        schema:
          type: string
          format: uuid
        example: 2d522f86-5eb1-3738-8296-30ea91b54eed
      - name: pool
        in: query
        description: "Lists only the loans of the pool with this name. By default,\
          \ those of all."
        required: false
        schema:
          type:
          - string
          - "null"
      - name: search
        in: query
        description: "Lists only the loans whose id holds this text, in upper or lower\
          \ case. By default, all."
        required: false
        schema:
          type:
          - string
          - "null"
      - name: loanId
        in: query
        description: "Lists only the loan with exactly this id. By default, all."
        required: false
        schema:
          type:
          - string
          - "null"
      - name: page
        in: query
        description: "Which page of the list to read, counted from 0."
        schema:
          type: integer
          format: int32
          default: 0
      - name: size
        in: query
        description: "The most entries on a page, from 1 to 10,000. With `format=csv`\
          \ and neither `page` nor `size`, the whole list comes at once."
        schema:
          type: integer
          format: int32
          default: 100
      - name: format
        in: query
        description: "`csv` gives the answer's table for a spreadsheet, whatever the\
          \ Accept header says. By default that header decides."
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PagedLoanAllowance"
            text/csv:
              schema:
                type: string
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
  /reserves/{id}/loans:
    get:
      tags:
      - Reserves
      summary: "Download every loan on the book, with its allowance or the reason\
        \ why it has none"
      operationId: getReservedLoans
      parameters:
      - name: id
        in: path
        description: "The run's id, which is that of the job that made it."
        required: true
        schema:
          type: string
          format: uuid
        example: 2d522f86-5eb1-3738-8296-30ea91b54eed
      - name: format
        in: query
        description: "`csv` gives the answer's table for a spreadsheet, whatever the\
          \ Accept header says. By default that header decides."
        schema:
          type: string
          enum:
          - csv
      responses:
        "200":
          description: OK
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
  /reserves/{id}/loans/{loanId}/cash-flows:
    get:
      tags:
      - Reserves
      summary: One loan's expected monthly cash flows
      operationId: getCashFlows
      parameters:
      - name: id
        in: path
        description: "The run's id, which is that of the job that made it."
        required: true
        schema:
          type: string
          format: uuid
        example: 2d522f86-5eb1-3738-8296-30ea91b54eed
      - name: loanId
        in: path
        description: "The id of one of the run's loans, percent-encoded."
        required: true
        schema:
          type: string
        example: SIM000000003
      - name: format
        in: query
        description: "`csv` gives the answer's table for a spreadsheet, whatever the\
          \ Accept header says. By default that header decides."
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CashFlows"
            text/csv:
              schema:
                type: string
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
  /reserves/{id}/memo:
    get:
      tags:
      - Reserves
      summary: "Read the memo, as one HTML page to print"
      operationId: getMemo
      parameters:
      - name: id
        in: path
        description: "The run's id, which is that of the job that made it."
        required: true
        schema:
          type: string
          format: uuid
        example: 2d522f86-5eb1-3738-8296-30ea91b54eed
      - name: from
        in: query
        description: "The id of the run that the roll-forward opens with. By default,\
          \ the one booked for the latest earlier month; for a draft with none, the\
          \ latest earlier draft."
        required: false
        schema:
          type:
          - string
          - "null"
          format: uuid
      responses:
        "200":
          description: OK
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
  /reserves/{id}/next:
    post:
      tags:
      - Reserves
      summary: Start a new run from this one's assumptions
      description: "It reads the dataset's last month, and the latest loans, macro\
        \ series and scenarios. Model and severity versions stay. The ledger's amounts\
        \ and the note are not carried forward."
      operationId: startNextReserve
      parameters:
      - name: id
        in: path
        description: "The run's id, which is that of the job that made it."
        required: true
        schema:
          type: string
          format: uuid
        example: 2d522f86-5eb1-3738-8296-30ea91b54eed
      - name: wait
        in: query
        description: "The most seconds to wait for the job to end, up to 3,600 unless\
          \ the service is set otherwise. By default the answer comes at once. A job\
          \ that failed has ended too, so read its `status` or use `mustSucceed`."
        schema:
          type: integer
          format: int32
        example: 60
      - name: mustSucceed
        in: query
        description: "Makes it an HTTP error if the job fails, is cancelled or outlasts\
          \ the wait. Without `wait`, the call then waits as long as is allowed. False\
          \ by default."
        schema:
          type: boolean
      - name: Idempotency-Key
        in: header
        description: "Any text of your choice, up to 255 characters. A retry with\
          \ the same key gets the same job, and does not start another."
        schema:
          type: string
      requestBody:
        description: "Fields of POST /reserves, each in place of the earlier one;\
          \ null takes one out"
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ReserveRequest"
            examples:
              With a higher severity:
                value:
                  severity:
                    fixed: 0.25
      responses:
        "200":
          description: "The job; after waiting, it has ended"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        "202":
          description: The job has not ended; follow Location
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: modeller
  /reserves/{id}/rerun:
    post:
      tags:
      - Reserves
      summary: "Run it again, on the same revisions, as a new run"
      operationId: rerunReserve
      parameters:
      - name: id
        in: path
        description: "The run's id, which is that of the job that made it."
        required: true
        schema:
          type: string
          format: uuid
        example: 2d522f86-5eb1-3738-8296-30ea91b54eed
      - name: wait
        in: query
        description: "The most seconds to wait for the job to end, up to 3,600 unless\
          \ the service is set otherwise. By default the answer comes at once. A job\
          \ that failed has ended too, so read its `status` or use `mustSucceed`."
        schema:
          type: integer
          format: int32
        example: 60
      - name: mustSucceed
        in: query
        description: "Makes it an HTTP error if the job fails, is cancelled or outlasts\
          \ the wait. Without `wait`, the call then waits as long as is allowed. False\
          \ by default."
        schema:
          type: boolean
      - name: Idempotency-Key
        in: header
        description: "Any text of your choice, up to 255 characters. A retry with\
          \ the same key gets the same job, and does not start another."
        schema:
          type: string
      responses:
        "200":
          description: "The job; after waiting, it has ended"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        "202":
          description: The job has not ended; follow Location
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: modeller
  /reserves/{id}/review:
    get:
      tags:
      - Reserves
      summary: "Read the controls, warnings and provision that the memo shows"
      operationId: getReview
      parameters:
      - name: id
        in: path
        description: "The run's id, which is that of the job that made it."
        required: true
        schema:
          type: string
          format: uuid
        example: 2d522f86-5eb1-3738-8296-30ea91b54eed
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RunReview"
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
  /reserves/{id}/workbook:
    get:
      tags:
      - Reserves
      summary: Download the run and its disclosures as an Excel workbook
      operationId: getWorkbook
      parameters:
      - name: id
        in: path
        description: "The run's id, which is that of the job that made it."
        required: true
        schema:
          type: string
          format: uuid
        example: 2d522f86-5eb1-3738-8296-30ea91b54eed
      - name: from
        in: query
        description: "The id of the run that the roll-forward opens with. By default,\
          \ the one booked for the latest earlier month; for a draft with none, the\
          \ latest earlier draft."
        required: false
        schema:
          type:
          - string
          - "null"
          format: uuid
      - name: loanId
        in: query
        description: "The id of a loan whose allowance the sheet Recompute redoes\
          \ in formulas. Repeat it for up to 20. By default, the largest allowance\
          \ of each pool."
        required: false
        schema:
          type:
          - array
          - "null"
          items:
            type: string
      responses:
        "200":
          description: OK
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
  /scenarios:
    get:
      tags:
      - Economy
      summary: List scenarios
      operationId: listScenarios
      parameters:
      - name: page
        in: query
        description: "Which page of the list to read, counted from 0."
        schema:
          type: integer
          format: int32
          default: 0
      - name: size
        in: query
        description: "The most entries on a page, from 1 to 10,000. With `format=csv`\
          \ and neither `page` nor `size`, the whole list comes at once."
        schema:
          type: integer
          format: int32
          default: 100
      - name: format
        in: query
        description: "`csv` gives the answer's table for a spreadsheet, whatever the\
          \ Accept header says. By default that header decides."
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PagedStoredScenario"
            text/csv:
              schema:
                type: string
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
  /scenarios/{name}:
    get:
      tags:
      - Economy
      summary: Read a scenario
      operationId: getScenario
      parameters:
      - name: name
        in: path
        description: "The scenario's name: up to 64 letters, digits, `-`, `_` and\
          \ `.`."
        required: true
        schema:
          type: string
        example: demo-bust
      - name: revision
        in: query
        description: Which revision of the scenario to read. Each change makes one;
          the latest by default.
        required: false
        schema:
          type:
          - integer
          - "null"
          format: int32
      - name: format
        in: query
        description: "`csv` gives the answer's table for a spreadsheet, whatever the\
          \ Accept header says. By default that header decides."
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StoredScenario"
            text/csv:
              schema:
                type: string
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
    put:
      tags:
      - Economy
      summary: "Store a scenario, as a new revision"
      operationId: putScenario
      parameters:
      - name: name
        in: path
        description: "The scenario's name: up to 64 letters, digits, `-`, `_` and\
          \ `.`."
        required: true
        schema:
          type: string
        example: example
      - name: format
        in: query
        description: "`csv` gives the answer's table for a spreadsheet, whatever the\
          \ Accept header says. By default that header decides."
        schema:
          type: string
          enum:
          - json
          - csv
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ScenarioDefinition"
            examples:
              Shocks:
                value:
                  description: House prices down 20% over two years
                  shocks:
                    hpi:
                      change: -20
                      overMonths: 24
                    unemployment:
                      change: 4
                      overMonths: 18
              Dated paths:
                value:
                  paths:
                    hpi:
                      "2019-12": 100
                      "2021-12": 85
                      "2024-12": 95
                    mortgageRate:
                      "2019-12": 3.9
                      "2020-12": 3.0
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StoredScenario"
            text/csv:
              schema:
                type: string
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: modeller
    delete:
      tags:
      - Economy
      summary: Delete a scenario and all its revisions
      description: Refused while a projection or a reserve rests on it.
      operationId: deleteScenario
      parameters:
      - name: name
        in: path
        description: "The scenario's name: up to 64 letters, digits, `-`, `_` and\
          \ `.`."
        required: true
        schema:
          type: string
        example: example
      responses:
        "204":
          description: No Content
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: admin
  /score:
    post:
      tags:
      - Scoring
      summary: "Score loans, next month and at a horizon"
      description: "A loan that cannot be scored gets an error in its place, and the\
        \ rest are scored."
      operationId: score
      parameters:
      - name: format
        in: query
        description: "`csv` gives the answer's table for a spreadsheet, whatever the\
          \ Accept header says. By default that header decides."
        schema:
          type: string
          enum:
          - json
          - csv
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ScoreRequest"
            examples:
              A loan 30 days late:
                value:
                  model: demo
                  horizonMonths: 12
                  loans:
                  - loanId: A1
                    month: 2019-12
                    monthsDelinquent: 1
                    creditScore: 680
                    dti: 40
                    originalBalance: 250000
                    originalLtv: 90
                    interestRate: 4.75
                    termMonths: 360
                    firstPaymentMonth: 2018-01
                    propertyState: OH
                    modified: false
                    everDelinquent: false
              With reasons:
                value:
                  model: demo
                  explain: true
                  loans:
                  - loanId: A2
                    month: 2019-12
                    state: CURRENT
                    creditScore: 620
                    currentLtv: 105
                    dti: 48
              Stored loans:
                value:
                  model: demo
                  horizonMonths: 12
                  dataset: demo
                  loanIds:
                  - SIM000000001
                  - SIM000000002
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Scores"
            text/csv:
              schema:
                type: string
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: scorer
  /scorings:
    get:
      tags:
      - Scoring
      summary: "List stored scoring runs, newest first"
      operationId: listScoringRuns
      parameters:
      - name: page
        in: query
        description: "Which page of the list to read, counted from 0."
        schema:
          type: integer
          format: int32
          default: 0
      - name: size
        in: query
        description: "The most entries on a page, from 1 to 10,000. With `format=csv`\
          \ and neither `page` nor `size`, the whole list comes at once."
        schema:
          type: integer
          format: int32
          default: 100
      - name: format
        in: query
        description: "`csv` gives the answer's table for a spreadsheet, whatever the\
          \ Accept header says. By default that header decides."
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PagedReportLink"
            text/csv:
              schema:
                type: string
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
    post:
      tags:
      - Scoring
      summary: "Score every loan on a dataset's book, as a job"
      operationId: scoreDataset
      parameters:
      - name: wait
        in: query
        description: "The most seconds to wait for the job to end, up to 3,600 unless\
          \ the service is set otherwise. By default the answer comes at once. A job\
          \ that failed has ended too, so read its `status` or use `mustSucceed`."
        schema:
          type: integer
          format: int32
        example: 60
      - name: mustSucceed
        in: query
        description: "Makes it an HTTP error if the job fails, is cancelled or outlasts\
          \ the wait. Without `wait`, the call then waits as long as is allowed. False\
          \ by default."
        schema:
          type: boolean
      - name: Idempotency-Key
        in: header
        description: "Any text of your choice, up to 255 characters. A retry with\
          \ the same key gets the same job, and does not start another."
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ScoringRequest"
            examples:
              The demo book:
                value:
                  model: demo
                  dataset: demo
                  horizonMonths: 12
              A call list:
                value:
                  model: demo
                  dataset: demo
                  horizonMonths: 6
                  reach: D90
                  columns:
                  - propertyState
        required: true
      responses:
        "200":
          description: "The job; after waiting, it has ended"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        "202":
          description: The job has not ended; follow Location
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: modeller
  /scorings/{id}:
    get:
      tags:
      - Scoring
      summary: Read what a run scored
      operationId: getScoringRun
      parameters:
      - name: id
        in: path
        description: "The scoring run's id, which is that of the job that made it."
        required: true
        schema:
          type: string
          format: uuid
        example: 65b9d9a8-54c2-3e1a-b12b-08b13406b88e
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScoringRun"
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
    delete:
      tags:
      - Scoring
      summary: Delete a scoring run and its table of loans
      operationId: deleteScoringRun
      parameters:
      - name: id
        in: path
        description: "The scoring run's id, which is that of the job that made it."
        required: true
        schema:
          type: string
          format: uuid
      responses:
        "204":
          description: No Content
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: admin
  /scorings/{id}/calls:
    get:
      tags:
      - Scoring
      summary: "Read a page of a call list, the riskiest loans first"
      operationId: listCalls
      parameters:
      - name: id
        in: path
        description: "The scoring run's id, which is that of the job that made it."
        required: true
        schema:
          type: string
          format: uuid
        example: 65b9d9a8-54c2-3e1a-b12b-08b13406b88e
      - name: page
        in: query
        description: "Which page of the list to read, counted from 0."
        schema:
          type: integer
          format: int32
          default: 0
      - name: size
        in: query
        description: "The most entries on a page, from 1 to 10,000. With `format=csv`\
          \ and neither `page` nor `size`, the whole list comes at once."
        schema:
          type: integer
          format: int32
          default: 100
      - name: format
        in: query
        description: "`csv` gives the answer's table for a spreadsheet, whatever the\
          \ Accept header says. By default that header decides."
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PagedCall"
            text/csv:
              schema:
                type: string
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
  /scorings/{id}/loans:
    get:
      tags:
      - Scoring
      summary: Download each loan's probabilities
      operationId: getScoredLoans
      parameters:
      - name: id
        in: path
        description: "The scoring run's id, which is that of the job that made it."
        required: true
        schema:
          type: string
          format: uuid
        example: 65b9d9a8-54c2-3e1a-b12b-08b13406b88e
      - name: format
        in: query
        description: "`csv` gives the answer's table for a spreadsheet, whatever the\
          \ Accept header says. By default that header decides."
        schema:
          type: string
          enum:
          - csv
      responses:
        "200":
          description: OK
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
  /sensitivity:
    post:
      tags:
      - Scoring
      summary: Each move's probability against one covariate
      operationId: getSensitivity
      parameters:
      - name: format
        in: query
        description: "`csv` gives the answer's table for a spreadsheet, whatever the\
          \ Accept header says. By default that header decides."
        schema:
          type: string
          enum:
          - json
          - csv
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SensitivityRequest"
            examples:
              Credit score:
                value:
                  model: demo
                  covariate: creditScore
              Current LTV, at chosen values:
                value:
                  model: demo
                  covariate: currentLtv
                  values:
                  - 60
                  - 80
                  - 100
                  - 120
                  loan:
                    month: 2019-12
                    state: CURRENT
                    creditScore: 640
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Sensitivity"
            text/csv:
              schema:
                type: string
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
  /severities:
    get:
      tags:
      - Reserves
      summary: List severity models' versions
      operationId: listSeverities
      parameters:
      - name: page
        in: query
        description: "Which page of the list to read, counted from 0."
        schema:
          type: integer
          format: int32
          default: 0
      - name: size
        in: query
        description: "The most entries on a page, from 1 to 10,000. With `format=csv`\
          \ and neither `page` nor `size`, the whole list comes at once."
        schema:
          type: integer
          format: int32
          default: 100
      - name: format
        in: query
        description: "`csv` gives the answer's table for a spreadsheet, whatever the\
          \ Accept header says. By default that header decides."
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PagedSeverityVersion"
            text/csv:
              schema:
                type: string
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
  /severities/{name}:
    delete:
      tags:
      - Reserves
      summary: Delete a severity model and all its versions
      description: Refused while a reserve rests on it.
      operationId: deleteSeverity
      parameters:
      - name: name
        in: path
        description: "The severity (LGD) model's name: up to 64 letters, digits, `-`,\
          \ `_` and `.`. Its first version creates it."
        required: true
        schema:
          type: string
        example: example
      responses:
        "204":
          description: No Content
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: admin
  /severities/{name}/versions:
    post:
      tags:
      - Reserves
      summary: Fit a severity model to a dataset's resolved defaults
      operationId: fitSeverity
      parameters:
      - name: name
        in: path
        description: "The severity (LGD) model's name: up to 64 letters, digits, `-`,\
          \ `_` and `.`. Its first version creates it."
        required: true
        schema:
          type: string
        example: example
      - name: wait
        in: query
        description: "The most seconds to wait for the job to end, up to 3,600 unless\
          \ the service is set otherwise. By default the answer comes at once. A job\
          \ that failed has ended too, so read its `status` or use `mustSucceed`."
        schema:
          type: integer
          format: int32
        example: 60
      - name: mustSucceed
        in: query
        description: "Makes it an HTTP error if the job fails, is cancelled or outlasts\
          \ the wait. Without `wait`, the call then waits as long as is allowed. False\
          \ by default."
        schema:
          type: boolean
      - name: Idempotency-Key
        in: header
        description: "Any text of your choice, up to 255 characters. A retry with\
          \ the same key gets the same job, and does not start another."
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SeverityRequest"
            examples:
              On current LTV and mortgage insurance:
                value:
                  dataset: demo
        required: true
      responses:
        "200":
          description: "The job; after waiting, it has ended"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        "202":
          description: The job has not ended; follow Location
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: modeller
  /severities/{name}/versions/{version}:
    get:
      tags:
      - Reserves
      summary: Read a severity model
      operationId: getSeverity
      parameters:
      - name: name
        in: path
        description: "The severity (LGD) model's name: up to 64 letters, digits, `-`,\
          \ `_` and `.`. Its first version creates it."
        required: true
        schema:
          type: string
        example: demo
      - name: version
        in: path
        description: "Which of the severity model's versions, counted from 1."
        required: true
        schema:
          type: integer
          format: int32
        example: 1
      - name: format
        in: query
        description: "`csv` gives the answer's table for a spreadsheet, whatever the\
          \ Accept header says. By default that header decides."
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SeverityVersion"
            text/csv:
              schema:
                type: string
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
  /validations:
    get:
      tags:
      - Validations
      summary: "List stored validations, newest first"
      operationId: listValidations
      parameters:
      - name: page
        in: query
        description: "Which page of the list to read, counted from 0."
        schema:
          type: integer
          format: int32
          default: 0
      - name: size
        in: query
        description: "The most entries on a page, from 1 to 10,000. With `format=csv`\
          \ and neither `page` nor `size`, the whole list comes at once."
        schema:
          type: integer
          format: int32
          default: 100
      - name: format
        in: query
        description: "`csv` gives the answer's table for a spreadsheet, whatever the\
          \ Accept header says. By default that header decides."
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PagedValidationLink"
            text/csv:
              schema:
                type: string
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
    post:
      tags:
      - Validations
      summary: Validate a model on a dataset
      operationId: validate
      parameters:
      - name: wait
        in: query
        description: "The most seconds to wait for the job to end, up to 3,600 unless\
          \ the service is set otherwise. By default the answer comes at once. A job\
          \ that failed has ended too, so read its `status` or use `mustSucceed`."
        schema:
          type: integer
          format: int32
        example: 60
      - name: mustSucceed
        in: query
        description: "Makes it an HTTP error if the job fails, is cancelled or outlasts\
          \ the wait. Without `wait`, the call then waits as long as is allowed. False\
          \ by default."
        schema:
          type: boolean
      - name: Idempotency-Key
        in: header
        description: "Any text of your choice, up to 255 characters. A retry with\
          \ the same key gets the same job, and does not start another."
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ValidationRequest"
            examples:
              In sample, with thresholds of your own:
                value:
                  model: demo
                  dataset: demo
                  thresholds:
                    calibration:
                      watch: 0.05
                      fail: 0.2
              On held-out loans:
                value:
                  model: demo
                  dataset: demo
                  split:
                    method: held-out-loans
                    share: 0.2
                    seed: 1
              Trained before the bust, and tested in it:
                value:
                  model: demo
                  dataset: demo
                  split:
                    method: out-of-time
                    cutoff: 2008-01
                  to: 2010-12
                  backtest:
                    asOf: 2008-01
                    horizons:
                    - 12
                    - 24
                    - 36
        required: true
      responses:
        "200":
          description: "The job; after waiting, it has ended"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        "202":
          description: The job has not ended; follow Location
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: modeller
  /validations/cross-model:
    get:
      tags:
      - Validations
      summary: "List stored cross-model tables, newest first"
      operationId: listCrossModelTables
      parameters:
      - name: page
        in: query
        description: "Which page of the list to read, counted from 0."
        schema:
          type: integer
          format: int32
          default: 0
      - name: size
        in: query
        description: "The most entries on a page, from 1 to 10,000. With `format=csv`\
          \ and neither `page` nor `size`, the whole list comes at once."
        schema:
          type: integer
          format: int32
          default: 100
      - name: format
        in: query
        description: "`csv` gives the answer's table for a spreadsheet, whatever the\
          \ Accept header says. By default that header decides."
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PagedReportLink"
            text/csv:
              schema:
                type: string
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
    post:
      tags:
      - Validations
      summary: "Compare the logit and the grouped hazard, with hidden classes and\
        \ without"
      description: "Holds out a share of each decile of predicted risk, fits the four\
        \ models to the other loans, and regresses the held-out events on their predictions.\
        \ No model is stored."
      operationId: compareHazardModels
      parameters:
      - name: wait
        in: query
        description: "The most seconds to wait for the job to end, up to 3,600 unless\
          \ the service is set otherwise. By default the answer comes at once. A job\
          \ that failed has ended too, so read its `status` or use `mustSucceed`."
        schema:
          type: integer
          format: int32
        example: 60
      - name: mustSucceed
        in: query
        description: "Makes it an HTTP error if the job fails, is cancelled or outlasts\
          \ the wait. Without `wait`, the call then waits as long as is allowed. False\
          \ by default."
        schema:
          type: boolean
      - name: Idempotency-Key
        in: header
        description: "Any text of your choice, up to 255 characters. A retry with\
          \ the same key gets the same job, and does not start another."
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CrossModelRequest"
            examples:
              Four models:
                value:
                  dataset: demo
                  covariates:
                  - refinanceIncentive
                  - creditScore
                  - currentLtv
                  baselineMonths: 24
                  starts: 2
                  sample: 0.3
        required: true
      responses:
        "200":
          description: "The job; after waiting, it has ended"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        "202":
          description: The job has not ended; follow Location
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: modeller
  /validations/cross-model/{id}:
    get:
      tags:
      - Validations
      summary: Read a cross-model table
      operationId: getCrossModelTable
      parameters:
      - name: id
        in: path
        description: "The report's id, which is that of the job that made it."
        required: true
        schema:
          type: string
          format: uuid
      - name: format
        in: query
        description: "`csv` gives the answer's table for a spreadsheet, whatever the\
          \ Accept header says. By default that header decides."
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CrossModel"
            text/csv:
              schema:
                type: string
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
    delete:
      tags:
      - Validations
      summary: Delete a cross-model table
      operationId: deleteCrossModelTable
      parameters:
      - name: id
        in: path
        description: "The report's id, which is that of the job that made it."
        required: true
        schema:
          type: string
          format: uuid
      responses:
        "204":
          description: No Content
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: admin
  /validations/rolling-origin:
    get:
      tags:
      - Validations
      summary: "List stored rolling-origin comparisons, newest first"
      operationId: listRollingOrigins
      parameters:
      - name: page
        in: query
        description: "Which page of the list to read, counted from 0."
        schema:
          type: integer
          format: int32
          default: 0
      - name: size
        in: query
        description: "The most entries on a page, from 1 to 10,000. With `format=csv`\
          \ and neither `page` nor `size`, the whole list comes at once."
        schema:
          type: integer
          format: int32
          default: 100
      - name: format
        in: query
        description: "`csv` gives the answer's table for a spreadsheet, whatever the\
          \ Accept header says. By default that header decides."
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PagedReportLink"
            text/csv:
              schema:
                type: string
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
    post:
      tags:
      - Validations
      summary: "Compare the families that change over time, by forecasting past months"
      description: "Each is refitted before every month, and set beside repeating\
        \ the last month and the pooled matrix."
      operationId: compareByRollingOrigin
      parameters:
      - name: wait
        in: query
        description: "The most seconds to wait for the job to end, up to 3,600 unless\
          \ the service is set otherwise. By default the answer comes at once. A job\
          \ that failed has ended too, so read its `status` or use `mustSucceed`."
        schema:
          type: integer
          format: int32
        example: 60
      - name: mustSucceed
        in: query
        description: "Makes it an HTTP error if the job fails, is cancelled or outlasts\
          \ the wait. Without `wait`, the call then waits as long as is allowed. False\
          \ by default."
        schema:
          type: boolean
      - name: Idempotency-Key
        in: header
        description: "Any text of your choice, up to 255 characters. A retry with\
          \ the same key gets the same job, and does not start another."
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/RollingOriginRequest"
            examples:
              Grey against two others:
                value:
                  dataset: demo
                  from: 2008-01
                  to: 2008-12
                  families:
                  - grey
                  - score-driven
                  specifications:
                    by-unemployment:
                      family: regime
                      measure: change
                      overMonths: 6
                      thresholds:
                      - 0.2
        required: true
      responses:
        "200":
          description: "The job; after waiting, it has ended"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        "202":
          description: The job has not ended; follow Location
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: modeller
  /validations/rolling-origin/{id}:
    get:
      tags:
      - Validations
      summary: Read a rolling-origin comparison
      operationId: getRollingOrigin
      parameters:
      - name: id
        in: path
        description: "The report's id, which is that of the job that made it."
        required: true
        schema:
          type: string
          format: uuid
      - name: format
        in: query
        description: "`csv` gives the answer's table for a spreadsheet, whatever the\
          \ Accept header says. By default that header decides."
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RollingOriginComparison"
            text/csv:
              schema:
                type: string
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
    delete:
      tags:
      - Validations
      summary: Delete a rolling-origin comparison
      operationId: deleteRollingOrigin
      parameters:
      - name: id
        in: path
        description: "The report's id, which is that of the job that made it."
        required: true
        schema:
          type: string
          format: uuid
      responses:
        "204":
          description: No Content
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: admin
  /validations/{id}:
    get:
      tags:
      - Validations
      summary: Read a validation report
      operationId: getValidation
      parameters:
      - name: id
        in: path
        description: "The report's id, which is that of the job that made it."
        required: true
        schema:
          type: string
          format: uuid
        example: 0f070fec-36c9-3259-b673-1005f8812f22
      - name: format
        in: query
        description: "`csv` gives the answer's table for a spreadsheet, whatever the\
          \ Accept header says. By default that header decides."
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Validation"
            text/csv:
              schema:
                type: string
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
    delete:
      tags:
      - Validations
      summary: Delete a validation report
      operationId: deleteValidation
      parameters:
      - name: id
        in: path
        description: "The report's id, which is that of the job that made it."
        required: true
        schema:
          type: string
          format: uuid
      responses:
        "204":
          description: No Content
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: admin
  /validations/{id}/report:
    get:
      tags:
      - Validations
      summary: "Download a validation as one HTML file, to print or to file"
      description: "It holds its charts, verdicts and lineage, and opens with no network."
      operationId: getPrintableReport
      parameters:
      - name: id
        in: path
        description: "The report's id, which is that of the job that made it."
        required: true
        schema:
          type: string
          format: uuid
        example: 0f070fec-36c9-3259-b673-1005f8812f22
      responses:
        "200":
          description: OK
        default:
          description: A problem
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: reader
components:
  schemas:
    Absorption:
      type: object
      description: Where and when loans in one live state end.
      properties:
        from:
          type: string
          description: The live state that the loans start in.
        probabilities:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "The probability of ending in each final state, such as PREPAID\
            \ or DEFAULT, as fractions that sum to 1."
        standardErrors:
          type:
          - object
          - "null"
          additionalProperties:
            type: number
            format: double
          description: "The standard error of each probability, as a fraction, from\
            \ the uncertainty of the model's estimates. Null for a model that has\
            \ none, such as a given matrix."
        expectedMonths:
          type: number
          format: double
          description: "The expected time until the loan ends, in months."
        expectedMonthsStandardError:
          type:
          - number
          - "null"
          format: double
          description: "The standard error of that, in months; null where `standardErrors`\
            \ is."
    AccruedInterestLine:
      type: object
      description: "A pool's accrued interest, as the tape reports it."
      properties:
        pool:
          type: string
          description: The name of the pool that the row is for.
        inCost:
          type: number
          description: "The part that its amortised cost includes, in dollars; 0 unless\
            \ the run has `includeAccruedInterest`."
        excluded:
          type: number
          description: "The part that its amortised cost excludes, in dollars."
    Adjustment:
      type: object
      description: "A qualitative (Q factor) adjustment: either an `amount` or a `rate`.\
        \ It is spread over its segment's loans by balance."
      properties:
        segment:
          type:
          - object
          - "null"
          additionalProperties:
            type: string
          description: "Which loans it applies to; all by default. Fields, written\
            \ as in `groupBy`, each with the value or band that `groupBy` would show,\
            \ such as `{\"propertyState\": \"FL\"}`."
        amount:
          type: number
          format: double
          description: "What to add to the allowance, in dollars; negative to take\
            \ off."
        rate:
          type: number
          format: double
          description: "What to add, as a fraction of the segment's balance, from\
            \ -0.25 to 0.25. So 0.001 is 10 basis points."
        reason:
          type: string
          description: "Why the adjustment is made, in up to 2,000 characters. Required."
    AgeingLine:
      type: object
      description: "A pool's amortised cost, by how late its loans are."
      properties:
        pool:
          type: string
          description: The name of the pool that the row is for.
        current:
          type: number
          description: "The amortised cost of loans under 30 days past due, in dollars."
        days30To59:
          type: number
          description: "The amortised cost of loans 30 to 59 days past due, in dollars."
        days60To89:
          type: number
          description: "The amortised cost of loans 60 to 89 days past due, in dollars."
        days90OrMore:
          type: number
          description: "The amortised cost of loans 90 days or more past due, in dollars."
        unknown:
          type: number
          description: "The amortised cost of loans with no known status, in dollars."
        total:
          type: number
          description: "The amortised cost of all the pool's loans, in dollars."
    AliasMove:
      type: object
      description: One time that an alias was pointed at a version.
      properties:
        model:
          type: string
          description: The name of the model that has the alias.
        alias:
          type: string
          description: "The alias that was moved, such as `champion`."
        version:
          type: integer
          format: int32
          description: The version that it was pointed at.
        reason:
          type:
          - string
          - "null"
          description: The reason given; null if none was.
        movedBy:
          type: string
          description: "Who moved it. It is the name of an API key or a token's holder,\
            \ or `local` while access control is off."
        movedAt:
          type: string
          format: date-time
          description: "When it was moved, in UTC."
    AliasTarget:
      type: object
      description: "Where an alias should point, and why."
      properties:
        version:
          type:
          - integer
          - "null"
          format: int32
          description: The version to point it at. Required.
        reason:
          type:
          - string
          - "null"
          description: "Why it is moved, in up to 2,000 characters. It is kept in\
            \ the alias's history."
    AllowanceInterval:
      type: object
      description: An interval for the error in the estimates of default and LGD together.
      properties:
        level:
          type: number
          format: double
          description: "The probability that it holds the allowance of the true model,\
            \ as a fraction."
        lower:
          type: number
          format: double
          description: "Its lower end, in currency units, with the adjustments."
        upper:
          type: number
          format: double
          description: "Its upper end, likewise."
    AllowanceMovement:
      type: object
      description: "One row of a roll-forward: opening - writeOffs + recoveries +\
        \ purchased + provision = closing."
      properties:
        pool:
          type: string
          description: "The name of the pool, or Unfunded commitments for their liability."
        opening:
          type:
          - number
          - "null"
          description: "The allowance (or liability) in the opening run, in dollars;\
            \ null with no opening run."
        writeOffs:
          type: number
          description: "Gross charge-offs after `openingAsOf`, in dollars. The agencies'\
            \ lost interest is left out, except on files imported before 0.3.0 under\
            \ `expected-loss`."
        recoveries:
          type: number
          description: "Recoveries after `openingAsOf`, in dollars."
        provision:
          type:
          - number
          - "null"
          description: "The provision for credit losses, in dollars: what makes the\
            \ row balance, and negative for a release. It includes allowance that\
            \ moved between pools with its loans. Null with no opening run."
        closing:
          type: number
          description: "The allowance (or liability) in this run, in dollars."
        purchased:
          type: number
          description: "The allowance that came with loans bought after `openingAsOf`,\
            \ in dollars."
    Amount:
      type: object
      description: An expected flow of loans.
      properties:
        loans:
          type: number
          format: double
          description: "The expected number of loans, which need not be whole."
        balance:
          type: number
          format: double
          description: "Their expected principal balance, in dollars."
    ApiKey:
      type: object
      description: "An API key, without its secret."
      properties:
        name:
          type: string
          description: Stands for the key's holder in the audit log.
        role:
          type: string
          description: "What the key may do. `scorer` may only score loans, `reader`\
            \ may also read, `modeller` may also import, train and run jobs, and `admin`\
            \ may do everything."
        requestsPerMinute:
          type:
          - integer
          - "null"
          format: int32
          description: The most calls that the key may make in a minute; null for
            the service's usual limit.
        datasets:
          type:
          - array
          - "null"
          description: The only datasets and count tables that the key may use; null
            if it may use all.
          items:
            type: string
        models:
          type:
          - array
          - "null"
          description: The only models and severity models that the key may use; null
            if it may use all.
          items:
            type: string
        createdBy:
          type: string
          description: Who issued the key.
        createdAt:
          type: string
          format: date-time
          description: "When the key was issued, in UTC."
        expiresAt:
          type:
          - string
          - "null"
          format: date-time
          description: "When the key stops working, in UTC; null if it never does."
        revokedAt:
          type:
          - string
          - "null"
          format: date-time
          description: "When the key was revoked, in UTC; null if it has not been."
    AppliedAdjustment:
      type: object
      description: "A qualitative (Q factor) adjustment or a scorecard rating, as\
        \ it was applied."
      properties:
        segment:
          type: object
          additionalProperties:
            type: string
          description: The fields and values that pick its loans; empty for all. For
            a scorecard rating it names the `pool`.
        reason:
          type: string
          description: The reason given for it.
        loans:
          type: integer
          format: int64
          description: The number of loans that it was spread over. Individually evaluated
            loans take none.
        balance:
          type: number
          format: double
          description: "Their unpaid principal balance, in dollars."
        amount:
          type: number
          format: double
          description: "What it adds to the allowance, in dollars; negative if it\
            \ takes off."
    Approvability:
      type: object
      description: "Whether the caller could approve a run now, waivers and a reason\
        \ aside."
      properties:
        outOfDate:
          type: boolean
          description: Whether it is a draft that fails the control `draft-out-of-date`.
            Such a draft may still be approved.
        obstacle:
          anyOf:
          - $ref: "#/components/schemas/Problem"
          - type: "null"
          description: "The error that approving it would give, such as `import-withdrawn`\
            \ or `own-run`; null if there is none."
    Approval:
      type: object
      description: "Who booked a run, when and why."
      properties:
        approvedBy:
          type: string
          description: "Who approved the run. It is the name of an API key or a token's\
            \ holder, or `local` while access control is off."
        approvedAt:
          type: string
          format: date-time
          description: "When it was approved, in UTC."
        reason:
          type:
          - string
          - "null"
          description: The reason given; null if none was.
        supersedes:
          type:
          - string
          - "null"
          format: uuid
          description: The id of the run that was booked for the month until then;
            null if there was none.
        supersededBy:
          type:
          - string
          - "null"
          format: uuid
          description: "The id of the run that has since taken its place, whose approval\
            \ says why; null while this one is booked."
        waivers:
          type: array
          description: The waivers that were given. A failed control that is not among
            them was approved with no waiver.
          items:
            $ref: "#/components/schemas/Waiver"
    ApprovalRequest:
      type: object
      description: Books a run as the allowance for its dataset and month.
      properties:
        reason:
          type:
          - string
          - "null"
          description: "Why it is booked, in up to 2,000 characters. Required where\
            \ the month has a booked run already, which this one then supersedes."
        waivers:
          type:
          - array
          - "null"
          description: One for each failed control that is waived. The dataset's policy
            may require one for all.
          items:
            $ref: "#/components/schemas/Waiver"
    ArimaCell:
      type: object
      description: "The ARIMA time-series model of one move's roll rate, taken as\
        \ a fraction."
      properties:
        from:
          type: string
          description: The state that the loans move from.
        to:
          type: string
          description: The state that the loans move to.
        order:
          type: array
          description: "[p, d, q]: the numbers of autoregressive lags, differences\
            \ and moving-average lags."
          items:
            type: integer
            format: int32
        coefficients:
          type: array
          description: "`ar1` and on for the autoregressive lags, `ma1` and on for\
            \ the moving-average ones, and where d is 0 the `mean` roll rate."
          items:
            $ref: "#/components/schemas/SeriesParameter"
        variance:
          type: number
          format: double
          description: "The variance of the one-step forecast's error, in squared\
            \ fractions."
        logLikelihood:
          type: number
          format: double
          description: "The log-likelihood of the series of roll rates. Higher is\
            \ better, between fits to the same series."
        aicc:
          type: number
          format: double
          description: "Akaike's information criterion with the correction for small\
            \ samples. Lower is better, between fits to the same data."
    AssumedTerms:
      type: object
      description: "The loans with a term of the contract that had to be assumed,\
        \ such as an adjustable rate's cap."
      properties:
        loans:
          type: integer
          format: int64
          description: The number of such loans.
        balance:
          type: number
          format: double
          description: "Their unpaid principal balance, in dollars."
    AssumptionEffect:
      type: object
      description: "The allowance with one assumption changed. All else is as in the\
        \ run, the qualitative adjustments too."
      properties:
        assumption:
          type: string
          description: "Which one was changed. Under a model: `severity`, and `default-rate`\
            \ (each probability of going from current to worse), by 10% of itself;\
            \ `unemployment` and `mortgage-rate` by 1 point and `house-prices` by\
            \ 10%, in every month ahead; `forecast-period` and `reversion-period`\
            \ by 12 months, if the economy reverts. Under a model or `warm`: `prepayment`\
            \ by 25% of itself. Under `warm`: `loss-rate` by 10% of itself. Under\
            \ `collateral`: `collateral-value` by 10% and `cost-to-sell` by 2 points."
        change:
          type: string
          description: "How it was changed, in words."
        allowance:
          type: number
          format: double
          description: "The whole allowance with that change, in dollars."
        difference:
          type: number
          format: double
          description: "That less the run's allowance, in dollars."
    AssumptionTests:
      type: object
      description: "Whether a loan's next move depends only on what the model reads.\
        \ The two tests are on plain counts, and reject whenever loans differ at all,\
        \ so the verdict rests on the breakdowns."
      properties:
        secondOrder:
          anyOf:
          - $ref: "#/components/schemas/ChiSquare"
          - type: "null"
          description: The test that a loan's state one step earlier does not matter;
            null with nothing to compare.
        byPath:
          $ref: "#/components/schemas/Breakdown"
          description: Actual against expected events by a loan's state and the one
            before it. This allows for the model's covariates.
        constancy:
          anyOf:
          - $ref: "#/components/schemas/ChiSquare"
          - type: "null"
          description: The test that roll rates are the same in every calendar year;
            null with nothing to compare.
        byYear:
          $ref: "#/components/schemas/Breakdown"
          description: Actual against expected events by calendar year. This allows
            for the model's covariates.
        moves:
          type: integer
          format: int64
          description: The number of scored transitions that changed state.
        skippedShare:
          type:
          - number
          - "null"
          format: double
          description: "The fraction of those that skipped a state, as from D60 straight\
            \ to CURRENT. Null where the states form no ladder, or nothing moved."
        unexpectedSigns:
          type: array
          description: "The coefficients whose sign is not the expected one, the clearest\
            \ first."
          items:
            $ref: "#/components/schemas/Surprise"
    AtHorizon:
      type: object
      description: The backtest at one horizon.
      properties:
        months:
          type: integer
          format: int32
          description: "The horizon, in months after `asOf`."
        censored:
          type: integer
          format: int64
          description: "The number of loans that could no longer be followed by then,\
            \ because they were sold, repurchased or missing."
        cumulativeDefault:
          anyOf:
          - $ref: "#/components/schemas/Cumulative"
          - type: "null"
          description: "The loans that defaulted by then. Under a scheme with no final\
            \ state of default, those in the latest stage of delinquency. Null if\
            \ there is neither."
        cumulativePrepayment:
          anyOf:
          - $ref: "#/components/schemas/Cumulative"
          - type: "null"
          description: "The loans that were paid off by then, matured ones included;\
            \ null if the model has no such state."
        errors:
          type: array
          description: "How far each state's projected share was from the observed\
            \ one, over the steps up to this horizon."
          items:
            $ref: "#/components/schemas/Errors"
    AuditEntry:
      type: object
      description: "One request to change something, or one that was forbidden."
      properties:
        id:
          type: integer
          format: int64
          description: The entry's number. Later entries have higher ones.
        at:
          type: string
          format: date-time
          description: "When the request came, in UTC."
        who:
          type: string
          description: "Who sent the request. It is the name of an API key or a token's\
            \ holder, or `local` while access control is off."
        role:
          type: string
          description: The role that the caller had then.
        credential:
          type: string
          description: "What the caller showed: `key:NAME`, `oidc:SUBJECT`, or `none`."
        action:
          type: string
          description: "The route's operationId, such as `approveReserve`; or `forbidden`\
            \ for a call that was refused for lack of rights."
        method:
          type: string
          description: "The HTTP method, such as POST."
        path:
          type: string
          description: "The request's path without its query, cut to 500 characters."
        requestId:
          type:
          - string
          - "null"
          description: "The request's `X-Request-Id`, which the service's log lines\
            \ carry too; null if it had none."
        status:
          type:
          - integer
          - "null"
          format: int32
          description: The HTTP status of the answer; null until the call is answered.
        jobId:
          type:
          - string
          - "null"
          format: uuid
          description: The job that the request started; null if it started none.
        jobStatus:
          type:
          - string
          - "null"
          description: "How that job ended: SUCCEEDED, FAILED or CANCELLED. Null until\
            \ it has, or with no job."
        resultUrl:
          type:
          - string
          - "null"
          description: The path of that job's result; null unless it succeeded.
        detail:
          type:
          - string
          - "null"
          description: "For a reserve that was booked or deleted: which, its allowance,\
            \ what it supersedes, why, and any waivers. For a policy, the old one\
            \ and the new; for an erasure, its columns. Otherwise null."
    Backtest:
      type: object
      description: "A past month's portfolio, projected under the economy that really\
        \ followed, against what became of it. Shares are of the number of loans,\
        \ not their balance."
      properties:
        asOf:
          type: string
          description: "The month whose loans were projected, as YYYY-MM."
        loans:
          type: integer
          format: int64
          description: The number of loans on the book then whose next state is known.
        horizons:
          type: array
          description: The comparison at each horizon that the data reach.
          items:
            $ref: "#/components/schemas/AtHorizon"
        months:
          type: array
          description: "The comparison at every step, from `asOf` on."
          items:
            $ref: "#/components/schemas/Step"
    BacktestRequest:
      type: object
      description: A past portfolio to project under the economy that really followed.
      properties:
        asOf:
          type: string
          description: "The month whose loans are projected, as YYYY-MM. By default,\
            \ the scored month with the most loan-months to follow."
        horizons:
          type:
          - array
          - "null"
          description: "Up to 12 points at which to compare, in months after `asOf`,\
            \ up to 360; 6, 12, 24 and 36 by default."
          items:
            type: integer
            format: int32
    Band:
      type: object
      description: "Two limits on one figure, in that figure's unit."
      properties:
        watch:
          type: number
          format: double
          description: "A figure beyond this is a watch: above it, or for the AUC\
            \ below."
        fail:
          type: number
          format: double
          description: A figure beyond this is a fail.
    Bin:
      type: object
      description: One range or value of a covariate.
      properties:
        bin:
          type: string
          description: "The range or value, in words."
        training:
          type: number
          format: double
          description: The fraction of the training transitions that are in it.
        scored:
          type: number
          format: double
          description: The fraction of the scored transitions that are in it.
    BookHistory:
      type: object
      description: "The loans on a dataset's book and their balance, month by month."
      properties:
        dataset:
          type: string
          description: The dataset whose loans were read.
        revision:
          type: integer
          format: int32
          description: "The revision of the dataset that was read, counted from 1."
        warnings:
          type: array
          description: "What was assumed, left out or looks wrong, in words. Read\
            \ these before using the figures."
          items:
            type: string
        exampleLoans:
          type: object
          additionalProperties:
            type: string
          description: "For each state, the id of one loan that is in it in the last\
            \ month."
        months:
          type: array
          description: "The months in which any loan was on the book, oldest first."
          items:
            $ref: "#/components/schemas/BookMonth"
    BookMonth:
      type: object
      description: "The book at one month's end. DEFAULT holds loans that are 7 or\
        \ more months behind or foreclosed, and not yet liquidated. UNKNOWN holds\
        \ those with no status."
      properties:
        month:
          type: string
          description: "The month at whose end the book stands, as YYYY-MM."
        totalLoans:
          type: integer
          format: int64
          description: The number of loans on the book.
        totalBalance:
          type: number
          format: double
          description: "Their unpaid principal balance, in dollars. One that was not\
            \ reported is derived where it can be."
        loans:
          type: object
          additionalProperties:
            type: integer
            format: int64
          description: The number of loans in each delinquency state.
        balance:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "The unpaid principal balance in each delinquency state, in\
            \ dollars."
    BookReconciliation:
      type: object
      description: "How the book moved, in loans and dollars: opening + newLoans +\
        \ returned + advanced - repaid - writtenDown - paidOff - chargedOff - otherExits\
        \ - missing = closing. A loan that left is counted at what it last owed."
      properties:
        from:
          type: string
          description: "The month at whose end the opening book stands, as YYYY-MM."
        to:
          type: string
          description: "The month at whose end the closing book stands, as YYYY-MM."
        opening:
          $ref: "#/components/schemas/LoansAndBalance"
          description: The loans on the book at the end of `from`.
        newLoans:
          $ref: "#/components/schemas/LoansAndBalance"
          description: "Loans that came onto the book, at their first balance."
        returned:
          $ref: "#/components/schemas/LoansAndBalance"
          description: "Loans that came back after an exit, or after missing a tape."
        advanced:
          type: number
          format: double
          description: "Rises in the balances of loans that stayed, such as draws\
            \ on lines, in dollars."
        repaid:
          type: number
          format: double
          description: "Falls in the balances of loans that stayed, other than by\
            \ a charge-off, in dollars."
        writtenDown:
          type: number
          format: double
          description: "Falls in the balances of loans that stayed, by a partial charge-off,\
            \ in dollars."
        paidOff:
          $ref: "#/components/schemas/LoansAndBalance"
          description: "Loans that were paid off or matured, at what they last owed."
        chargedOff:
          $ref: "#/components/schemas/LoansAndBalance"
          description: "Loans that left in default, at what they last owed. That is\
            \ not the loss; see `chargeOffAmount`."
        otherExits:
          $ref: "#/components/schemas/LoansAndBalance"
          description: "Loans that were sold, repurchased or removed, at what they\
            \ last owed."
        missing:
          $ref: "#/components/schemas/LoansAndBalance"
          description: "Loans that were not on the next tape and were given no exit,\
            \ at what they last owed."
        closing:
          $ref: "#/components/schemas/LoansAndBalance"
          description: The loans on the book at the end of `to`.
        matured:
          $ref: "#/components/schemas/LoansAndBalance"
          description: The part of `paidOff` that reached maturity.
        inferredPayoffs:
          $ref: "#/components/schemas/LoansAndBalance"
          description: "The part of `paidOff` that no file reported, and that was\
            \ inferred."
        inferredDefaults:
          $ref: "#/components/schemas/LoansAndBalance"
          description: "The part of `chargedOff` that no file reported, and that was\
            \ inferred."
        inferredSales:
          $ref: "#/components/schemas/LoansAndBalance"
          description: "The part of `otherExits` that no file reported, and that was\
            \ inferred."
        unreported:
          $ref: "#/components/schemas/LoansAndBalance"
          description: "The part of `closing` whose balance no file gave. It is derived\
            \ from the loan's schedule, or else taken as 0."
        chargeOffAmount:
          type: number
          format: double
          description: "Gross charge-offs, in dollars, whether or not the loan left\
            \ the book. For the agencies' files, it is their net loss, lost interest\
            \ included."
        recoveries:
          type: number
          format: double
          description: "What was collected of earlier charge-offs, and gains on disposals,\
            \ in dollars."
        ledgerBalance:
          type: number
          format: double
          description: "The general ledger's balance as the request gave it, in dollars;\
            \ absent if it gave none."
        difference:
          type: number
          format: double
          description: "The closing balance less the ledger's, in dollars; 0 if they\
            \ tie. Where it brings them nearer, the loans serviced for others, shares\
            \ sold, foreclosed property, loans held for sale and loans not on homes\
            \ come off first, in that order. Absent with no `ledgerBalance`."
        months:
          type:
          - array
          - "null"
          description: "The same from each tape to the next, oldest first; absent\
            \ within those."
          items:
            $ref: "#/components/schemas/BookReconciliation"
    BookSegment:
      type: object
      description: The loans on the book that share one value or band of a field.
        Those with no known status are left out.
      properties:
        value:
          type: string
          description: "The value or band, written as the `segment` of an adjustment\
            \ or a severity takes it."
        loans:
          type: integer
          format: int64
          description: The number of loans that have it.
        balance:
          type: number
          format: double
          description: "Their unpaid principal balance, in dollars. One that is not\
            \ known counts as 0."
    Bound:
      type: object
      description: "One end of each state's interval. The ends are found state by\
        \ state, so they do not add up to the portfolio."
      properties:
        loans:
          type: object
          additionalProperties:
            type: number
            format: double
          description: The bound on the expected number of loans in each state.
        balance:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "The bound on the expected balance in each state, in dollars."
    BoundScenario:
      type: object
      description: A stored scenario that bounds the scorecard.
      properties:
        name:
          type: string
          description: The name that the scenario is stored under. Required.
        revision:
          type: integer
          format: int32
          description: Which revision of the scenario to use; the latest by default.
    Breakdown:
      type: object
      description: "Actual against expected events, for each value of one field."
      properties:
        by:
          type: string
          description: "The field: `month`, `vintage`, `propertyState`, `creditScore`,\
            \ `currentLtv`, `year`, or `path`, which is a loan's state with the one\
            \ before it."
        segments:
          type: array
          description: The figures for each of its values or bands.
          items:
            $ref: "#/components/schemas/SegmentRates"
    Bucket:
      type: object
      description: "One live state of your own. It runs up to the next one's days,\
        \ and the last up to default."
      properties:
        name:
          type:
          - string
          - "null"
          description: "What results call the state, such as LATE. Required."
        fromDays:
          type:
          - integer
          - "null"
          format: int32
          description: The fewest days past due that it holds. Required.
    Call:
      type: object
      description: One loan of a call list.
      properties:
        rank:
          type:
          - integer
          - "null"
          format: int32
          description: "Its place, from 1; null for a loan that could not be scored,\
            \ which comes last."
        loanId:
          type: string
          description: The loan's id.
        state:
          type:
          - string
          - "null"
          description: The model's state that it is in; null with `error`.
        reached:
          type:
          - number
          - "null"
          format: double
          description: "Its chance of reaching the run's state, or a worse one, within\
            \ the horizon; null with `error`."
        reachedBefore:
          type:
          - number
          - "null"
          format: double
          description: The same in the previous list; null if the loan had none there.
        change:
          type:
          - number
          - "null"
          format: double
          description: '`reached` less `reachedBefore`; null without both.'
        balance:
          type:
          - number
          - "null"
          format: double
          description: "All that the borrower owes, whoever owns the loan; null if\
            \ unknown."
        balanceAtRisk:
          type:
          - number
          - "null"
          format: double
          description: "`reached` times `balance`, to the cent. It is no expected\
            \ loss. Null without both."
        reasons:
          type: array
          description: "How the loan stands and has lately paid, and then what else\
            \ the model holds against it. Up to four."
          items:
            type: string
        columns:
          type: object
          additionalProperties:
            type: string
          description: "Its values of the run's `columns`, where it has them."
        warnings:
          type:
          - string
          - "null"
          description: Cautions about this loan that do not hold for all; null if
            there are none.
        error:
          type:
          - string
          - "null"
          description: Why it could not be scored; null if it could.
    CardChart:
      type: object
      description: "A figure by year, as the model gives it and as it was."
      properties:
        unit:
          type: string
          description: What the figure is counted in.
        years:
          type: array
          description: From the earliest.
          items:
            $ref: "#/components/schemas/CardYear"
    CardSection:
      type: object
      description: One part of a model card.
      properties:
        title:
          type: string
          description: The heading of this part.
        paragraphs:
          type: array
          description: "Its paragraphs, as plain text."
          items:
            type: string
        chart:
          anyOf:
          - $ref: "#/components/schemas/CardChart"
          - type: "null"
          description: "A figure that follows them, if there is one."
    CardYear:
      type: object
      description: One year of a model card's chart.
      properties:
        year:
          type: integer
          format: int32
          description: "The calendar year, or the year of lending, as the section's\
            \ title says."
        predicted:
          type: number
          format: double
          description: "The model's figure, for simulated loans with the published\
            \ means."
        actual:
          type: number
          format: double
          description: The published figure.
        fitted:
          type: boolean
          description: "Whether the model was fitted to this figure, which is then\
            \ no test of it."
    CashFlow:
      type: object
      description: "What one loan is expected to pay and lose in one month, under\
        \ one scenario. Amounts allow for the chance that the loan is still there,\
        \ and are neither weighted nor discounted."
      properties:
        scenario:
          type: string
          description: "The name of the scenario, or `unchanged` in a run that named\
            \ none."
        weight:
          type: number
          format: double
          description: "That scenario's probability, as a fraction."
        monthsAhead:
          type: integer
          format: int32
          description: "The months after `asOf`. Month 0 holds the loss on a loan\
            \ that is already in default, or is valued as it stands."
        month:
          type: string
          description: "The same month, as YYYY-MM."
        principal:
          type: number
          format: double
          description: "The expected principal collected, prepayments included, in\
            \ dollars."
        interest:
          type: number
          format: double
          description: "The expected interest collected, in dollars."
        defaultedBalance:
          type: number
          format: double
          description: "The amortised cost expected to default in this month, in dollars."
        loss:
          type: number
          format: double
          description: "The expected loss on that, in dollars."
        recovery:
          type: number
          format: double
          description: "What is expected to be collected in this month from defaults,\
            \ in dollars. It comes the recovery lag after the default."
        discountFactor:
          type:
          - number
          - "null"
          format: double
          description: The value at `asOf` of one dollar in this month. At a fixed
            rate it is (1 + effectiveRate / 1200) ^ -monthsAhead. Null if the rate
            is not known.
    CashFlows:
      type: object
      description: "One loan's expected cash flows under each scenario, from which\
        \ its allowance can be redone by hand."
      properties:
        reserve:
          type: string
          format: uuid
          description: The id of the reserve run.
        loanId:
          type: string
          description: The id of the loan.
        pool:
          type: string
          description: The name of the pool that the loan is in.
        method:
          type: string
          description: "How it was measured: by its pool's method, or `individual`\
            \ if the request gave its allowance."
        stage:
          type:
          - integer
          - "null"
          format: int32
          description: "Its IFRS 9 stage, from 1 to 3; absent under CECL. Stage 1\
            \ holds only the losses on the first 12 months' defaults."
        amortisedCost:
          type: number
          format: double
          description: "What the ledger carries the loan at, in dollars."
        effectiveRate:
          type:
          - number
          - "null"
          format: double
          description: "The rate that its cash is discounted at, in percent a year;\
            \ a month takes a twelfth. For an adjustable loan it is the first month's.\
            \ Null if it is not known."
        modelled:
          type: number
          format: double
          description: "The loan's allowance, in dollars, weighted over the scenarios\
            \ and before qualitative adjustments."
        months:
          type: array
          description: A row for each scenario and month in which anything is expected.
          items:
            $ref: "#/components/schemas/CashFlow"
        adjustments:
          type: array
          description: "Its share of each Q factor and adjustment. With `modelled`,\
            \ they sum to its allowance."
          items:
            $ref: "#/components/schemas/LoanAdjustment"
        assumed:
          type: array
          description: "What was assumed about it or looks wrong, one thing at a time."
          items:
            $ref: "#/components/schemas/LoanAssumption"
    CauseBaseline:
      type: object
      description: "The baseline of one way of leaving. With hidden classes, it is\
        \ the largest class's."
      properties:
        cause:
          type: string
          description: "The way of leaving, such as PREPAID or DEFAULT."
        events:
          type: integer
          format: int64
          description: The number of training loans that left this way.
        tests:
          anyOf:
          - $ref: "#/components/schemas/Significance"
          - type: "null"
          description: "For a Cox model: whether the covariates matter for this cause\
            \ alone. Otherwise null."
        coxSnell:
          type:
          - number
          - "null"
          format: double
          description: "For a Cox model: Cox and Snell's R-squared for this cause\
            \ alone. Otherwise null."
        hazardPastData:
          type: number
          format: double
          description: "The hazard just past the oldest age in training, for one month\
            \ (or quarter)."
        ages:
          type: array
          description: "The baseline at each loan age, youngest first."
          items:
            $ref: "#/components/schemas/HazardAtAge"
    ChampionTest:
      type: object
      description: "The two versions' log losses, on moves that neither had learnt\
        \ from, out of states that 30 or more left."
      properties:
        from:
          type: string
          description: "The first month that those moves start in, as YYYY-MM."
        to:
          type: string
          description: The last such month.
        championRefitted:
          type: boolean
          description: "Whether the champion had seen every month, and so was fitted\
            \ again without each fold of loans."
        loans:
          type: integer
          format: int64
          description: The number of loans tested.
        moves:
          type: integer
          format: int64
          description: The number of their transitions that changed state.
        logLoss:
          type: number
          format: double
          description: "The new version's mean log loss, where lower is better."
        championLogLoss:
          type: number
          format: double
          description: The champion's.
        pValue:
          type: number
          format: double
          description: "The chance of a difference so large if the two were equally\
            \ good, clustered by loan."
        championFails:
          type: boolean
          description: Whether the champion's expected turns for the worse miss by
            enough to fail monitoring.
    ChangeLink:
      type: object
      description: "A stored change between two runs, as a list shows it."
      properties:
        id:
          type: string
          format: uuid
          description: "Its id, which is also that of the job that made it."
        url:
          type: string
          description: The path at which to read it in full.
        from:
          type: string
          format: uuid
          description: The id of the earlier run.
        to:
          type: string
          format: uuid
          description: The id of the later run.
        createdAt:
          type: string
          format: date-time
          description: "When it was stored, in UTC."
    ChangeRequest:
      type: object
      description: "Two stored runs, to explain the change from one to the other."
      properties:
        from:
          type: string
          format: uuid
          description: "The id of the earlier run. By default, the one booked for\
            \ the latest month before that of `to`; for a draft with none, the latest\
            \ earlier draft."
        to:
          type: string
          format: uuid
          description: The id of the later run.
        writeOffs:
          type: number
          format: double
          description: "Gross charge-offs between the two runs, in dollars, for this\
            \ result alone. By default, the later run's."
        recoveries:
          type: number
          format: double
          description: "Recoveries between the two runs, in dollars. By default the\
            \ later run's: its ledger's, or else the dataset's with its gains on disposals."
      required:
      - to
    ChangeStep:
      type: object
      description: One cause of the change in the allowance. Its size depends on the
        order of the steps.
      properties:
        step:
          type: string
          description: "The cause: `left-scope` (loans now held for sale, foreclosed,\
            \ sold in part or otherwise out of scope), `run-off` (loans leaving, ageing\
            \ and paying down), `new-loans`, `changed-terms`, `status-changes`, `economy`,\
            \ `model`, `assumptions` or `adjustments` (the qualitative ones)."
        amount:
          type: number
          format: double
          description: "What it added to the allowance, in dollars; negative if it\
            \ took off."
        allowance:
          type: number
          format: double
          description: "The allowance once this cause and those before it are applied,\
            \ in dollars."
    Check:
      type: object
      description: "One figure, judged. It is flagged only if it is both beyond its\
        \ threshold and beyond chance."
      properties:
        subject:
          type: string
          description: "What was checked, in words, such as CURRENT to D30."
        measure:
          type: string
          description: "Which figure `value` is, such as `actualToExpected` (a ratio),\
            \ `decileError` (the fraction of expected events misplaced), `auc`, `logLossDifference`,\
            \ `psi`, `share` (a fraction), `count`, or `stressedToFlat` (defaults\
            \ under stress over those in a flat economy)."
        value:
          type:
          - number
          - "null"
          format: double
          description: The figure that `measure` names; null where there is none or
            it is infinite.
        pValue:
          type:
          - number
          - "null"
          format: double
          description: "The chance of a figure this far out if the model were sound,\
            \ before allowing for the section's other checks. Null where chance plays\
            \ no part."
        verdict:
          type: string
          description: "`pass`, `watch` or `fail`. It is `not-enough-data` with too\
            \ few events, or if the figure is past its threshold but within chance."
          enum:
          - not-enough-data
          - pass
          - watch
          - fail
    ChiSquare:
      type: object
      description: "A statistical test, against the chi-square distribution."
      properties:
        statistic:
          type: number
          format: double
          description: "How far the data are from what is being tested. If that were\
            \ true, this would be near `degreesOfFreedom`."
        degreesOfFreedom:
          type: number
          format: double
          description: The number of independent differences that the test weighs.
        pValue:
          type: number
          format: double
          description: "The chance of a statistic this large if what is being tested\
            \ were true, from 0 to 1. A small one is evidence against it."
    ClassCount:
      type: object
      description: The best fit with one number of hidden classes.
      properties:
        massPoints:
          type: integer
          format: int32
          description: The number of classes.
        logLikelihood:
          type: number
          format: double
          description: "The log-likelihood: the natural log of the probability that\
            \ the fit gives to its training data. Higher is better, between fits to\
            \ the same data."
        parameters:
          type: integer
          format: int32
          description: The number of parameters that the BIC counts.
        bic:
          type: number
          format: double
          description: "The Bayesian information criterion: -2 x the log-likelihood\
            \ + the parameters x the natural log of the observations. Lower is better,\
            \ between fits to the same data."
        converged:
          type: boolean
          description: "Whether the search for the best parameters settled. If false,\
            \ do not rely on them."
        starts:
          type: integer
          format: int32
          description: The number of starting points that were tried.
        startsConverged:
          type: integer
          format: int32
          description: The number of those from which the search settled.
        startsAtBest:
          type: integer
          format: int32
          description: "The number of those that reached this fit. If only one of\
            \ several did, more starts might find a better."
        collapse:
          type:
          - string
          - "null"
          description: "Why the fit has fewer distinct classes than were asked for,\
            \ in words; null if it has them all."
    ClassCoverage:
      type: object
      description: The allowance on one class of loan. Each rate is a fraction of
        the class's balance.
      properties:
        loanClass:
          type: string
          description: "The class, such as `first-lien`."
        loans:
          type: integer
          format: int64
          description: The number of its loans that were measured.
        balance:
          type: number
          format: double
          description: "What they owe, in currency units."
        allowance:
          type: number
          format: double
          description: "Their allowance, with adjustments, in currency units."
        coverage:
          type: number
          format: double
          description: Their allowance over their balance.
        annualChargeOffs:
          type:
          - number
          - "null"
          format: double
          description: "Net charge-offs a year, at the pace of the last 24 months'\
            \ records or fewer; null with under 3, or no loss column."
        pastDue60:
          type: number
          format: double
          description: "What is 60 days or more past due, or in default."
        nonPerforming:
          type: number
          format: double
          description: "What is 90 days or more past due, in default or on non-accrual."
        peers:
          type: array
          description: Other lenders' figures for the class.
          items:
            $ref: "#/components/schemas/PeerFigure"
    ClassLocation:
      type: object
      description: What a hidden class adds to one cause's intercept.
      properties:
        estimate:
          type: number
          format: double
          description: "The shift in the log of the hazard, or under a logit in the\
            \ log-odds, so 0.69 doubles it. The largest class is at 0."
        standardError:
          type: number
          format: double
          description: "The standard error of `estimate`, in the same unit. It is\
            \ 0 for the largest class."
    Coefficient:
      type: object
      description: The effect of one term on one move.
      properties:
        to:
          type: string
          description: The state that the loans move to.
        term:
          type: string
          description: "`intercept`, or the covariate or term that the effect is of,\
            \ such as `creditScore` or `purpose[cash-out]`."
        estimate:
          type: number
          format: double
          description: "The rise in the move's log-odds for one more unit of the term,\
            \ such as a point of credit score. For a ramp such as `currentLtv[80 to\
            \ 87]` it is the rise over that range. Under `cox` and `grouped-hazard`\
            \ it is in the log of the hazard."
        standardError:
          type: number
          format: double
          description: "The standard error of `estimate`, in the same unit."
        pValue:
          type:
          - number
          - "null"
          format: double
          description: The chance of an estimate this far from 0 if the term had no
            effect (a two-sided Wald test). Null where the standard error is 0.
        oddsRatio:
          type:
          - number
          - "null"
          format: double
          description: "The exponential of `estimate`: what one more unit multiplies\
            \ the odds by. Under `cox` and `grouped-hazard` it is a hazard ratio.\
            \ Null where it is too large to write."
        lower:
          type: number
          format: double
          description: "The lower end of the 95% interval of `estimate`, not of the\
            \ odds ratio."
        upper:
          type: number
          format: double
          description: "The upper end of the 95% interval of `estimate`, not of the\
            \ odds ratio."
    CollateralLine:
      type: object
      description: A collateral-dependent pool's loans of one lien position.
      properties:
        pool:
          type: string
          description: The name of the pool that the row is for.
        lien:
          type: string
          description: '`first` or `junior`.'
        loans:
          type: integer
          format: int64
          description: The number of loans.
        amortisedCost:
          type: number
          description: "Their amortised cost, in dollars."
        collateralValue:
          type: number
          description: "The value of their properties, before costs to sell, in dollars."
        seniorBalance:
          type: number
          description: "What is owed on the liens ahead of theirs, where it is known,\
            \ in dollars."
        allowance:
          type: number
          description: "The allowance on them, in dollars."
    ColumnReading:
      type: object
      description: What became of one column.
      properties:
        position:
          type: integer
          format: int32
          description: "Its place in the file, counted from 1."
        name:
          type: string
          description: "Its heading in the file, or its name in the agency's layout."
        use:
          type: string
          description: "`field` if it fills a loan field, `attribute` if it is kept\
            \ as a column of your own, or `ignored`."
        field:
          type: string
          description: "The loan field that it fills, such as `balance`; absent if\
            \ it fills none."
        form:
          type: string
          description: "How its values were read: the form of its dates, its decimal\
            \ mark, or `text`. Absent where there was no choice."
        unit:
          type: string
          description: "The unit that its values were taken to be in, such as `percent`\
            \ or `days`; absent where there was no choice."
        why:
          type: string
          description: "Why it is used so, in words."
        words:
          type:
          - array
          - "null"
          description: "For a status or exit column: each distinct word in the whole\
            \ file, up to 200."
          items:
            $ref: "#/components/schemas/StatusWord"
        gives:
          type:
          - array
          - "null"
          description: "The fields that it helps to give, whatever its `use`: `loanClass`,\
            \ `holding`, `ownedShare`, `guaranteedShare`, `guarantor` or `foreclosure`.\
            \ Absent if none."
          items:
            type: string
        personal:
          type: string
          description: "The personal data that it seems to hold: `name`, `tax-id`,\
            \ `document`, `address`, `birth-date`, `email`, `telephone` or `account`.\
            \ Null or absent if none."
    Condition:
      type: object
      description: "What one field of a loan must be. A loan passes if it meets every\
        \ part that is given, and fails if its value is unknown."
      properties:
        in:
          type:
          - array
          - "null"
          description: "The values that pass, as text, up to 10,000. One that no loan\
            \ has gets a warning."
          items:
            type: string
        min:
          type: number
          format: double
          description: "The lowest value that passes, in the field's own unit. By\
            \ default there is no lower limit."
        max:
          type: number
          format: double
          description: "The highest value that passes, in the field's own unit. By\
            \ default there is no upper limit."
    Contender:
      type: object
      description: "One of the four models. The log-likelihood and BIC are of its\
        \ fit, and the rest is on the held-out loans."
      properties:
        model:
          type: string
          description: MNL is the logit and PHM the grouped hazard. MML and MMH are
            the same two with hidden classes.
        family:
          type: string
          description: '`multinomial-logit` or `grouped-hazard`.'
        massPoints:
          type: integer
          format: int32
          description: Its number of hidden classes; 1 for a model with none.
        converged:
          type: boolean
          description: "Whether the search for the best parameters settled. If false,\
            \ do not rely on them."
        logLikelihood:
          type: number
          format: double
          description: "The log-likelihood: the natural log of the probability that\
            \ the fit gives to its training data. Higher is better, between fits to\
            \ the same data."
        parameters:
          type: number
          format: double
          description: The number of parameters that the BIC counts.
        bic:
          type: number
          format: double
          description: "The Bayesian information criterion: -2 x the log-likelihood\
            \ + the parameters x the natural log of the observations. Lower is better,\
            \ between fits to the same data."
        logLoss:
          type: number
          format: double
          description: "Its log loss on the held-out transitions. Log loss is the\
            \ mean, over transitions, of minus the natural log of the probability\
            \ given to what happened. Lower is better."
        logLossChange:
          type: number
          format: double
          description: That less MNL's; negative is better.
        logLossChangeError:
          type: number
          format: double
          description: "The standard error of that change, with each loan as one draw.\
            \ A change within two of these may be chance."
        causes:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/EventRegression"
          description: "For each way of leaving, how well its predictions match the\
            \ held-out exits."
    Contest:
      type: object
      description: "The model's log loss against another's, on the same transitions."
      properties:
        overall:
          $ref: "#/components/schemas/Gap"
          description: The comparison over all states together.
        states:
          type: array
          description: The same for each state that loans moved from.
          items:
            $ref: "#/components/schemas/Gap"
    Control:
      type: object
      description: "One named test of a tape, an allowance or its approval. One that\
        \ fails is also a ranked warning that needs action."
      properties:
        code:
          type: string
          description: "Its stable name, by which a waiver or a policy refers to it.\
            \ A failure's warning has the same."
        kind:
          type: string
          description: "What it tests: `data`, `result` or `governance`."
        status:
          type: string
          description: "`pass`, `fail`, or `not-run` if what it compares is not at\
            \ hand."
        title:
          type: string
          description: What is so if it passes.
        detail:
          type: string
          description: "What was compared, why it failed, or why it was not run."
        value:
          type:
          - number
          - "null"
          format: double
          description: "What was measured, in the control's own unit. More is worse.\
            \ Null if it was not run."
        threshold:
          type:
          - number
          - "null"
          format: double
          description: "The most that passes, with any allowance for chance on a book\
            \ of this size. Null if it was not run."
        loans:
          type:
          - integer
          - "null"
          format: int64
          description: The number of loans that a failure concerns; null if they were
            not counted.
        balance:
          type:
          - number
          - "null"
          format: double
          description: "What they owe, or the amount in doubt, in dollars; null if\
            \ it is not known."
        exampleLoans:
          type: array
          description: The ids of a few of those loans.
          items:
            type: string
    ControlDefinition:
      type: object
      description: "A control, as a policy may name it."
      properties:
        code:
          type: string
          description: The key of its threshold in a policy.
        kind:
          type: string
          description: "What it tests: `data`, `result` or `governance`."
        title:
          type: string
          description: What is so if it passes.
        measure:
          type: string
          description: "What its value is, with the unit. More is worse."
        usualThreshold:
          type: number
          format: double
          description: "The most that passes unless the policy says otherwise, before\
            \ any allowance for chance."
    CountTable:
      type: object
      description: "Monthly counts of transitions, uploaded in place of loans, as\
        \ they stood at one revision."
      properties:
        name:
          type: string
          description: "What requests call it, in `countTable`."
        revision:
          type: integer
          format: int32
          description: "Which revision this is, counted from 1. Each withdrawal, and\
            \ each import that changes something, adds one."
        scheme:
          $ref: "#/components/schemas/SchemeChoice"
          description: How its states are defined. A model trained on the table takes
            this over.
        states:
          type: array
          description: The states that its loans can be in.
          items:
            type: string
        stepMonths:
          type: integer
          format: int32
          description: "The months that one transition spans: 1, or 3 for quarterly\
            \ data."
        firstMonth:
          type: string
          description: "The first month with counts, as YYYY-MM. A transition is dated\
            \ by the month that the loan moved from."
        lastMonth:
          type: string
          description: "The last month with counts, as YYYY-MM."
        periods:
          type: integer
          format: int32
          description: The number of months (or quarters) that have transitions.
        transitions:
          type: integer
          format: int64
          description: "The sum of all its counts. A transition is one loan's step\
            \ from one month to the next (a quarter, in quarterly data), whether or\
            \ not its state changed."
        files:
          type: array
          description: The files of the import that made this revision; none for a
            withdrawal.
          items:
            $ref: "#/components/schemas/Upload"
        warnings:
          type: array
          description: "What was assumed, left out or looks wrong, in words. Read\
            \ these before using the figures."
          items:
            type: string
        createdAt:
          type: string
          format: date-time
          description: "When it was stored, in UTC."
        simulated:
          type: boolean
          description: Whether the counts are not real. Models and comparisons on
            them then say so.
        imports:
          type: array
          description: "The revisions whose imports are in force, oldest first. Any\
            \ can be withdrawn while another is left."
          items:
            type: integer
            format: int32
        withdrawn:
          type:
          - integer
          - "null"
          format: int32
          description: The import that this revision withdrew; null if it is an import.
        sent:
          anyOf:
          - $ref: "#/components/schemas/SentCounts"
          - type: "null"
          description: "What this revision's import held. Null for a withdrawal, and\
            \ for an import stored before release 0.3.0."
    Counted:
      type: object
      description: "The count matrix's prediction of one move. The count matrix is\
        \ the benchmark: each state's observed roll rates, the same for every loan."
      properties:
        predicted:
          type: number
          format: double
          description: "Its probability of the move, as a fraction."
        logLoss:
          type: number
          format: double
          description: The log loss of predicting whether or not this move happens.
            Lower is better.
        brier:
          type: number
          format: double
          description: "The mean squared error of the probability of this move, from\
            \ 0 to 1. Lower is better."
    CountedMove:
      type: object
      description: One move in one month.
      properties:
        from:
          type: string
          description: The state that the loans move from.
        to:
          type: string
          description: The state that the loans move to.
        expected:
          type: number
          format: double
          description: The sum of the loans' probabilities of it.
        actual:
          type: integer
          format: int64
          description: The number of loans that made it.
    Counts:
      type: object
      description: "Loans, by the finest level of one macro series that covers their\
        \ whole history."
      properties:
        metro:
          type: integer
          format: int64
          description: The number of loans that follow their metro area's series.
        state:
          type: integer
          format: int64
          description: The number of loans that follow their US state's series.
        nation:
          type: integer
          format: int64
          description: The number of loans that follow the national series.
        none:
          type: integer
          format: int64
          description: The number of loans for which no level of the series reaches
            back far enough.
        pastEnd:
          type: integer
          format: int64
          description: "The number of loans with a month after the series ends, where\
            \ its last value is held. They are also in one of the other counts."
    CovariateEntry:
      type: object
      description: "A built-in covariate: something known of a loan in a month, which\
        \ a model can read."
      properties:
        name:
          type: string
          description: "What terms, filters and `groupBy` call it."
        type:
          type: string
          description: "Whether it is a number, a flag (0 or 1) or a category."
          enum:
          - NUMBER
          - FLAG
          - CATEGORY
        unit:
          type: string
          description: What its values are measured in; empty for a category.
        definition:
          type: string
          description: "What it is and how it is worked out, in words."
        motion:
          type: string
          description: "What changes it in a projection: nothing (FIXED), the passing\
            \ months (MONTHLY), or also the loan's delinquency (BY_STATE)."
          enum:
          - FIXED
          - MONTHLY
          - BY_STATE
        series:
          type:
          - string
          - "null"
          description: The macro series that it reads; null if it reads none.
        label:
          type: string
          description: "What a lender would call it, for display."
    CredibilityPart:
      type: object
      description: What the lender's history taught one part of the model.
      properties:
        part:
          type: string
          description: "Which part, in words, such as \"how often loans fall behind\"\
            ."
        events:
          type: integer
          format: int64
          description: "The number of the lender's moves, or for a severity resolved\
            \ defaults, that bear on it."
        lenderShare:
          type: number
          format: double
          description: "The weight of the lender's own data in it, as a fraction from\
            \ 0 to 1. The reference has the rest."
        ratio:
          type:
          - number
          - "null"
          format: double
          description: "For a level: this model's odds or severity over the reference's\
            \ on the same loans, so 1.2 is a fifth higher. Otherwise null."
    CredibilityReport:
      type: object
      description: "Credibility: the weight that the lender's own experience got,\
        \ against the built-in reference's."
      properties:
        summary:
          type: string
          description: "How much is the lender's own, in plain words."
        cycle:
          type:
          - boolean
          - "null"
          description: "Whether the history holds a housing boom and bust. Without\
            \ one, the effects of the economy stay the reference's. Null for a severity."
        parts:
          type: array
          description: "The same in figures, for each part of the model."
          items:
            $ref: "#/components/schemas/CredibilityPart"
    CrossModel:
      type: object
      description: "Four hazard models, fitted to the same loans and scored on the\
        \ same held-out ones."
      properties:
        id:
          type: string
          format: uuid
          description: "Its id, which is also that of the job that made it."
        dataset:
          type: string
          description: The dataset whose loans were read.
        datasetRevision:
          type: integer
          format: int32
          description: "The revision of the dataset that was read, counted from 1."
        economy:
          type: string
          description: "The economy that was read: a named set of house prices, unemployment\
            \ and mortgage rates."
        macroRevision:
          type: integer
          format: int32
          description: "The revision of that economy, counted from 1; 0 if nothing\
            \ had been imported into it."
        specification:
          $ref: "#/components/schemas/Specification"
          description: The training request of the grouped hazard with hidden classes.
            The others differ only in family and classes.
        share:
          type: number
          format: double
          description: The fraction of loans that was held out.
        warnings:
          type: array
          description: "What was assumed, left out or looks wrong, in words. Read\
            \ these before using the figures."
          items:
            type: string
        heldOutLoans:
          type: integer
          format: int64
          description: "The number of loans that were held out of the fits, and scored."
        observations:
          type: integer
          format: int64
          description: "The number of those loans' transitions. A transition is one\
            \ loan's step from one month to the next (a quarter, in quarterly data),\
            \ whether or not its state changed."
        models:
          type: array
          description: "Each model's fit, and how it did on the held-out loans."
          items:
            $ref: "#/components/schemas/Contender"
    CrossModelRequest:
      type: object
      description: Compares four hazard models on the same loans. Only `dataset` is
        required. All fields but `share` are as in training.
      properties:
        dataset:
          type: string
          description: The dataset whose loans the models are fitted to and tested
            on.
        datasetRevision:
          type: integer
          format: int32
          description: Which revision of the dataset to read. Each import makes one;
            the latest by default.
        economy:
          type: string
          description: "The economy to read: a named set of house prices, unemployment\
            \ and mortgage rates. By default the dataset's."
        macroRevision:
          type: integer
          format: int32
          description: Which revision of the economy to read. Each macro import makes
            one; the latest by default.
        defaultAtMonths:
          type: integer
          format: int32
          description: How many months behind a loan counts as in default; 7 by default.
        repurchases:
          type: string
          description: "How a loan that its seller bought back is counted. `censored`,\
            \ the default, ends its history with no outcome. `prepaid` counts it as\
            \ a payoff."
          enum:
          - censored
          - prepaid
        splitPayoffs:
          type: boolean
          description: "Under `termination`: makes refinancing and moving house exits\
            \ of their own, REFINANCED and MOVED. By default it is on if the data\
            \ say which was which."
        from:
          type: string
          description: "The first month to train on, as YYYY-MM; the earliest by default.\
            \ A transition is dated by the month that the loan moved from."
        to:
          type: string
          description: "The last month to train on, as YYYY-MM; the latest by default.\
            \ A transition is dated by the month that the loan moved from."
        excludePeriods:
          type:
          - array
          - "null"
          description: "Spans of months to leave out of training, such as the pandemic's.\
            \ None by default."
          items:
            $ref: "#/components/schemas/Span"
        filter:
          type:
          - object
          - "null"
          additionalProperties:
            $ref: "#/components/schemas/Condition"
          description: "The conditions that a loan must all meet at its first record\
            \ to be used, by covariate, column of your own, `loanClass`, `msa`, `zip`\
            \ or `seller`. Unless it names `loanClass`, only the first liens that\
            \ meet them are used, if there are any. With `excludePeriods`, up to 50\
            \ in all."
        sample:
          type: number
          format: double
          description: "The fraction of loans to train on, drawn by `seed`; 1 by default."
        covariates:
          type:
          - array
          - "null"
          description: "The inputs of all four models: names from `GET /covariates`,\
            \ columns of your own, and terms such as `log(balance)`. By default, a\
            \ standard list as far as the data have it."
          items:
            type: string
        penalty:
          type: string
          description: "`ridge`, the default, pulls slopes towards 0, which steadies\
            \ a fit to thin data. `none` is plain maximum likelihood."
          enum:
          - ridge
          - none
        penaltyStrength:
          type: number
          format: double
          description: "How hard the ridge pulls; 1 by default. It is 1 over the prior\
            \ variance of the effect, on the log-odds or log hazard, of one standard\
            \ deviation of a covariate."
        missing:
          type: string
          description: "What to do with a transition whose covariate is unknown. `impute`,\
            \ the default, fills in the training mean or commonest value. `drop` leaves\
            \ the transition out."
          enum:
          - impute
          - drop
        minEvents:
          type: integer
          format: int32
          description: "The fewest times that a way of leaving must be seen to get\
            \ slopes; 30 by default. A rarer one gets an intercept only, unless it\
            \ is the commonest."
        housePriceVolatility:
          type: number
          format: double
          description: "How far one house's price strays from its index, in percent\
            \ a year; 10 by default. The covariates of negative equity use it."
        baseline:
          type: string
          description: "How the hazard of leaving follows loan age, in all four models;\
            \ `step` by default."
          enum:
          - step
          - polynomial
          - psa
          - constant
        baselineMonths:
          type: integer
          format: int32
          description: "The least width of a step of the baseline, in months of loan\
            \ age, up to 1,200; 1 by default."
        massPoints:
          type: integer
          format: int32
          description: "The number of hidden classes of borrower in the two models\
            \ that have them, from 2 (the default) to 6."
        starts:
          type: integer
          format: int32
          description: How many starting points the search for those classes tries;
            5 by default.
        share:
          type: number
          format: double
          description: "The fraction of loans to hold out for the test, taken from\
            \ each tenth by risk; from 0.01 to 0.5, and 0.1 by default."
        seed:
          type: integer
          format: int64
          description: "Fixes whatever is drawn at random, so that a request gives\
            \ the same result again; 1 by default."
      required:
      - dataset
    Cumulative:
      type: object
      description: The share of the opening loans that had left one way by a horizon.
      properties:
        predicted:
          type: number
          format: double
          description: "The model's figure, as a fraction of the opening loans."
        counting:
          type: number
          format: double
          description: "The count matrix's figure, as a fraction. The count matrix\
            \ is the benchmark: each state's observed roll rates, the same for every\
            \ loan."
        observed:
          type: number
          format: double
          description: "What happened, as a fraction, allowing for the loans that\
            \ could not be followed."
        rate:
          $ref: "#/components/schemas/Rate"
          description: "The same as numbers of loans, for the test. They are scaled\
            \ down to as many loans as the censoring leaves evidence of."
    Curve:
      type: object
      description: One move's probability at each of a covariate's values.
      properties:
        from:
          type: string
          description: The state that the loans move from.
        to:
          type: string
          description: The state that the loans move to.
        probabilities:
          type: array
          description: "The probability of the move in one month (a quarter, under\
            \ a quarterly model), as fractions in the order of `values`."
          items:
            type: number
            format: double
        standardErrors:
          type:
          - array
          - "null"
          description: "The standard error of each probability, as a fraction, from\
            \ the uncertainty of the model's estimates. Null for a model that has\
            \ none, such as a given matrix."
          items:
            type: number
            format: double
    Dataset:
      type: object
      description: "A named set of loans and their monthly history, as it stood at\
        \ one revision."
      properties:
        name:
          type: string
          description: "What requests call it, in `dataset`."
        revision:
          type: integer
          format: int32
          description: "Which revision this is, counted from 1. Each import or withdrawal\
            \ adds one, and only an erasure changes one."
        loans:
          type: integer
          format: int64
          description: "The number of loans with at least one month of history, whether\
            \ or not they are still on the book."
        loanMonths:
          type: integer
          format: int64
          description: "The number of records, each one loan in one month (or quarter)."
        firstMonth:
          type:
          - string
          - "null"
          description: "The earliest month with a record, as YYYY-MM; null if there\
            \ is none."
        lastMonth:
          type:
          - string
          - "null"
          description: "The latest month with a record, as YYYY-MM; null if there\
            \ is none."
        stepMonths:
          type: integer
          format: int32
          description: "The months between a loan's records: 1, or 3 for quarterly\
            \ data."
        economy:
          type: string
          description: "The economy that its loans are joined to: a named set of house\
            \ prices, unemployment and mortgage rates."
        simulated:
          type: boolean
          description: "Whether the loans are simulated, as the demo's are."
        imports:
          type: array
          description: "The imports that make up this revision, each by the revision\
            \ that it made. Withdrawn ones are not listed."
          items:
            type: integer
            format: int32
        attributes:
          type: object
          additionalProperties:
            type: string
            enum:
            - NUMBER
            - FLAG
            - CATEGORY
          description: "Your own columns, each with the type that its values show.\
            \ Models can use them as covariates."
        mapping:
          anyOf:
          - $ref: "#/components/schemas/SavedMapping"
          - type: "null"
          description: "The saved mapping, which the next import uses unless it brings\
            \ its own; null if there is none."
        readiness:
          anyOf:
          - $ref: "#/components/schemas/Readiness"
          - type: "null"
          description: "What the dataset is ready for. Null for a revision that release\
            \ 0.1.0 stored; `GET /datasets/{name}/readiness` works it out."
    DatasetColumn:
      type: object
      description: "A column of any tape that a dataset was ever sent, withdrawn or\
        \ not."
      properties:
        name:
          type: string
          description: Its heading.
        use:
          type: string
          description: "The most that any import kept of it: `field`, `attribute`\
            \ (a column of your own) or `ignored`; or else `erased`."
        field:
          type:
          - string
          - "null"
          description: "The loan field that it fills, such as `balance`; null if it\
            \ fills none."
        personal:
          type:
          - string
          - "null"
          description: "The personal data that it seems to hold: `name`, `tax-id`,\
            \ `document`, `address`, `birth-date`, `email`, `telephone` or `account`.\
            \ Null or absent if none."
        erasedBy:
          type:
          - string
          - "null"
          description: Who erased it; null unless it is erased.
        erasedAt:
          type:
          - string
          - "null"
          format: date-time
          description: When it was erased; null unless it is.
    Decile:
      type: object
      description: "About a tenth of a state's transitions, grouped by the predicted\
        \ probability of one move."
      properties:
        observations:
          type: integer
          format: int64
          description: The number of transitions in the group.
        events:
          type: integer
          format: int64
          description: The number of those that made the move.
        predicted:
          type: number
          format: double
          description: "Their mean predicted probability, as a fraction."
        observed:
          type: number
          format: double
          description: "`events` over `observations`, as a fraction."
    Disclosures:
      type: object
      description: "A run's tables for the financial statements and the regulatory\
        \ reports, in cents that add up. They hold the lender's share of the loans\
        \ held for investment. Those that the run could not measure are in the pool\
        \ `(not measured)`."
      properties:
        reserve:
          type: string
          format: uuid
          description: The id of the reserve run.
        dataset:
          type:
          - string
          - "null"
          description: The dataset whose loans were read. Null if the request gave
            its own loans.
        asOf:
          type: string
          description: "The month at whose end the allowance is measured, as YYYY-MM."
        status:
          type: string
          description: "A run is a `draft` until it is approved. It is then `booked`,\
            \ the figure in the ledger, until another for its month makes it `superseded`."
        simulated:
          type: boolean
          description: "Whether the loans, a model, a severity or the economy is simulated,\
            \ as the demo's are. If so, the figures say nothing about real loans."
        warnings:
          type: array
          description: "What was assumed, left out or looks wrong, in words. Read\
            \ these before using the figures."
          items:
            type: string
        openingReserve:
          type:
          - string
          - "null"
          format: uuid
          description: The id of the run that the roll-forward opens with; null if
            there is none.
        openingAsOf:
          type: string
          description: "The roll-forward covers the months after this one, given as\
            \ YYYY-MM. It is the opening run's month, or with none three months before\
            \ `asOf`."
        rollForward:
          type: array
          description: "The roll-forward of the allowance, by pool (ASC 326-20-50-13)."
          items:
            $ref: "#/components/schemas/AllowanceMovement"
        unfunded:
          $ref: "#/components/schemas/AllowanceMovement"
          description: "The roll-forward of the liability for unfunded commitments,\
            \ which is no part of the allowance. It has no charge-offs or recoveries."
        vintages:
          type: array
          description: "Amortised cost by pool, performance and year of origination\
            \ (ASC 326-20-50-6)."
          items:
            $ref: "#/components/schemas/VintageLine"
        writeOffsByVintage:
          type: array
          description: "Gross charge-offs in the calendar year to date, by pool and\
            \ year of origination."
          items:
            $ref: "#/components/schemas/VintageLine"
        ageing:
          type: array
          description: Amortised cost by pool and days past due (ASC 326-20-50-14).
          items:
            $ref: "#/components/schemas/AgeingLine"
        nonAccrual:
          type: array
          description: "Loans on which no interest is booked, by pool (ASC 326-20-50-16).\
            \ If no loan has a `nonAccrual` flag, they are taken to be those 90 days\
            \ or more past due."
          items:
            $ref: "#/components/schemas/NonAccrualLine"
        collateralDependent:
          type: array
          description: "The pools that are measured by their collateral, by lien (ASC\
            \ 326-20-50-20)."
          items:
            $ref: "#/components/schemas/CollateralLine"
        tieOut:
          $ref: "#/components/schemas/LedgerTieOut"
          description: Leads from the general ledger to the amortised cost in these
            tables.
        forms:
          type: array
          description: "This book's part of the banks' Call Report, and of the credit\
            \ unions' NCUA 5300; or of the one that the policy's `institution` files."
          items:
            $ref: "#/components/schemas/RegulatoryForm"
        otherClasses:
          type: array
          description: "The loans that are not on homes for one to four families,\
            \ which the forms have only in their totals."
          items:
            $ref: "#/components/schemas/OtherClassLine"
        transfers:
          type: array
          description: "The loans that left the allowance's scope since the opening\
            \ run, or came into it; empty with no such run."
          items:
            $ref: "#/components/schemas/TransferLine"
        writeOffsOutside:
          type: array
          description: "The charge-offs and recoveries on the tapes that this allowance\
            \ did not bear, by reason."
          items:
            $ref: "#/components/schemas/OutsideLossLine"
        accruedInterest:
          type: array
          description: Accrued interest by pool (ASC 326-20-50-3B); empty if no loan
            reports any.
          items:
            $ref: "#/components/schemas/AccruedInterestLine"
        rankedWarnings:
          type: array
          description: "The warnings, grouped by kind and in plain words. Those that\
            \ need action come first, and then those that touch the most balance."
          items:
            $ref: "#/components/schemas/RankedWarning"
          readOnly: true
    EquationReport:
      type: object
      description: The fit of the moves out of one state.
      properties:
        from:
          type: string
          description: The state that the loans move from. It is ALL for a pooled
            equation.
        observations:
          type: integer
          format: int64
          description: "The number of training transitions out of that state. A transition\
            \ is one loan's step from one month to the next (a quarter, in quarterly\
            \ data), whether or not its state changed."
        outcomes:
          type: object
          additionalProperties:
            type: integer
            format: int64
          description: The number of those by the state that they ended in.
        reference:
          type:
          - string
          - "null"
          description: "The outcome that the coefficients' log-odds are taken against,\
            \ which is usually staying. Null for an equation with no coefficients."
        logLikelihood:
          type: number
          format: double
          description: "The log-likelihood: the natural log of the probability that\
            \ the fit gives to its training data. Higher is better, between fits to\
            \ the same data."
        parameters:
          type: number
          format: double
          description: "The number of parameters that the AIC and BIC count. With\
            \ a prior or an automatic shape it is an effective number, and need not\
            \ be whole."
        aic:
          type: number
          format: double
          description: "Akaike's information criterion: -2 x the log-likelihood +\
            \ 2 x the parameters. Lower is better, between fits to the same data."
        bic:
          type: number
          format: double
          description: "The Bayesian information criterion: -2 x the log-likelihood\
            \ + the parameters x the natural log of the observations. Lower is better,\
            \ between fits to the same data."
        converged:
          type: boolean
          description: "Whether the search for the best parameters settled. If false,\
            \ do not rely on them."
        iterations:
          type: integer
          format: int32
          description: The number of steps that the search took; 0 where none was
            counted.
        borrowedFrom:
          type:
          - string
          - "null"
          description: "Where this state had no data: the state whose pattern stands\
            \ in for it. Otherwise null."
        shape:
          anyOf:
          - $ref: "#/components/schemas/ShapeChoice"
          - type: "null"
          description: "What `\"shape\": \"auto\"` tried and chose; null without it."
        tests:
          anyOf:
          - $ref: "#/components/schemas/Significance"
          - type: "null"
          description: Whether the covariates together matter; null where that was
            not tested.
        coefficients:
          type: array
          description: One for each term and each outcome but the reference.
          items:
            $ref: "#/components/schemas/Coefficient"
    Errors:
      type: object
      description: The errors in one state's projected share of the opening loans.
      properties:
        state:
          type: string
          description: The state whose share is compared.
        mae:
          type: number
          format: double
          description: "The model's mean absolute error, as a fraction of the opening\
            \ loans."
        mse:
          type: number
          format: double
          description: "The model's mean squared error, in squared fractions."
        mase:
          type:
          - number
          - "null"
          format: double
          description: "`mae` over that of repeating the previous step's observed\
            \ share. That benchmark sees each outcome and the projection does not,\
            \ so values above 1 are usual. Null where it makes no error."
        msse:
          type:
          - number
          - "null"
          format: double
          description: '`mse` over that of the same benchmark; null where it makes
            no error.'
        countingMae:
          type: number
          format: double
          description: "The count matrix's mean absolute error, as a fraction. The\
            \ count matrix is the benchmark: each state's observed roll rates, the\
            \ same for every loan."
    Evaluation:
      type: object
      description: A model's predictions against a set of transitions.
      properties:
        loans:
          type: integer
          format: int64
          description: The number of loans that were scored.
        observations:
          type: integer
          format: int64
          description: "The number of transitions that were scored. A transition is\
            \ one loan's step from one month to the next (a quarter, in quarterly\
            \ data), whether or not its state changed."
        logLoss:
          type: number
          format: double
          description: "Log loss is the mean, over transitions, of minus the natural\
            \ log of the probability given to what happened. Lower is better."
        brier:
          type: number
          format: double
          description: "The Brier score is the mean, over transitions, of the squared\
            \ errors of the probabilities, summed over the next states. It runs from\
            \ 0 to 2, and lower is better."
        states:
          type: array
          description: Predicted against observed for the moves out of each live state.
          items:
            $ref: "#/components/schemas/FromState"
    EventRegression:
      type: object
      description: "The least-squares line of whether each held-out transition was\
        \ an exit by one cause (0 or 1), on its predicted probability."
      properties:
        events:
          type: integer
          format: int64
          description: The number of exits by this cause.
        predictedEvents:
          type: number
          format: double
          description: "The number that the model expected: the sum of its probabilities."
        rSquared:
          type:
          - number
          - "null"
          format: double
          description: The fraction of the variance that the predictions explain.
            It is small because an exit in any one month is rare. Null where the exits
            or the predictions do not vary.
        slope:
          type:
          - number
          - "null"
          format: double
          description: "The line's slope, which is 1 for a well-calibrated model.\
            \ Null where `rSquared` is."
    Exclude:
      type: object
      description: "Loans that a run leaves out of the allowance, such as those that\
        \ are measured elsewhere."
      properties:
        filter:
          type:
          - object
          - "null"
          additionalProperties:
            $ref: "#/components/schemas/Condition"
          description: "The conditions that such a loan must all meet at `asOf`, as\
            \ in a pool. Required."
        reason:
          type:
          - string
          - "null"
          description: "Why they are left out, in up to 500 characters. Required."
    Exclusion:
      type: object
      description: The loans that were left out for one reason.
      properties:
        reason:
          type: string
          description: "Why they were left out, in words."
        loans:
          type: integer
          format: int64
          description: The number of loans.
        balance:
          type: number
          format: double
          description: "Their last known principal balance, in dollars. One that is\
            \ not known counts as 0."
        exampleLoans:
          type: array
          description: "The ids of up to five of the loans, to look at."
          items:
            type: string
    Explanation:
      type: object
      description: "A loan's log-odds for the next step, as those of a typical loan\
        \ plus each covariate's contribution. Log-odds are the natural log of a move's\
        \ probability over that of the reference outcome."
      properties:
        reference:
          type: string
          description: "The outcome that log-odds are taken against, which is usually\
            \ staying in the same state."
        moves:
          type: array
          description: The breakdown for each other outcome.
          items:
            $ref: "#/components/schemas/MoveExplanation"
        reasons:
          type: array
          description: "Up to four covariates that most raise the odds of falling\
            \ further behind, greatest first."
          items:
            $ref: "#/components/schemas/Reason"
    FactorRating:
      type: object
      description: "Management's view of one qualitative (Q) factor, beyond what the\
        \ pool's method already counts."
      properties:
        pool:
          type: string
          description: "The name of the pool that is rated. By default it is every\
            \ pool that has no rating of its own for this factor, except `collateral`\
            \ pools."
        factor:
          type: string
          description: Which of the nine factors of the Interagency Policy Statement
            on Allowances for Credit Losses (2023) is rated. Required.
          enum:
          - nature-and-volume
          - concentrations
          - past-due
          - collateral-value
          - lending-policies
          - credit-review
          - staff
          - external
          - economic-conditions
        rating:
          type: integer
          format: int32
          description: "From -3, much less risk, through 0 to 3, much more. Required."
        weight:
          type: number
          format: double
          description: The fraction of the distance to a bound that a rating of 3
            or -3 takes; a ninth by default. A pool's weights sum to 1 at most.
        reason:
          type: string
          description: "Why the factor has that rating, in up to 2,000 characters.\
            \ Required."
    FieldFault:
      type: object
      description: "A field of a request that was refused, and what to do about it."
      properties:
        field:
          type: string
          description: "The field's name, after as much of its path as is known, such\
            \ as `shocks.hpi.change`."
        advice:
          type: string
          description: "What to do, in a sentence that names no field."
        given:
          type:
          - string
          - "null"
          description: "The value that was refused, as text, which tells fields of\
            \ one name apart. Null unless it was out of range."
        min:
          type:
          - number
          - "null"
          format: double
          description: "The least that the field takes, in its own unit. Null unless\
            \ it was out of range."
        max:
          type:
          - number
          - "null"
          format: double
          description: "The most that the field takes, in its own unit. Null unless\
            \ it was out of range."
    FileReading:
      type: object
      description: "How one file, sheet or member of an archive was read."
      properties:
        file:
          type: string
          description: "The name of the file, or of the archive's member."
        format:
          type: string
          description: "What it was taken to be: `tape` (a lender's own export), `static`\
            \ (standing fields only), `fannie-acquisition`, `fannie-performance`,\
            \ `fannie-single-file`, `freddie-origination`, `freddie-performance`,\
            \ or `skipped` if it was passed over."
        rows:
          type: integer
          format: int64
          description: The number of rows read as records.
        badRows:
          type: integer
          format: int64
          description: The number of rows that could not be read.
        layout:
          type: string
          description: "For an agency's file: which of its layouts it has."
        sheet:
          type: string
          description: "For a workbook: the name of the sheet."
        encoding:
          type: string
          description: "For a text file: the character set that it was read in."
        delimiter:
          type: string
          description: "For a text file: what separates its columns."
        headerLine:
          type: integer
          format: int64
          description: "The line that holds the column names, counted from 1; absent\
            \ if there is none."
        columns:
          type: array
          description: "What became of every column of a tape, or of the columns used\
            \ of an agency's file."
          items:
            $ref: "#/components/schemas/ColumnReading"
        warnings:
          type: array
          description: "What was assumed or passed over in this file, in words."
          items:
            type: string
        products:
          type:
          - array
          - "null"
          description: "Every product in a tape, with its class; absent if it names\
            \ none."
          items:
            $ref: "#/components/schemas/TapeProduct"
    Finding:
      type: object
      description: "How often something occurs, and where to look."
      properties:
        count:
          type: integer
          format: int64
          description: "The number of occurrences. Where it can happen to a loan more\
            \ than once, each time counts."
        exampleLoans:
          type: array
          description: "The ids of up to five of the loans, to look at."
          items:
            type: string
    FitStatistics:
      type: object
      description: How well a stored version's equation fitted its training data.
      properties:
        from:
          type: string
          description: "The state that the loans move from. It is ALL for the sum\
            \ of the equations, or a pooled one."
        observations:
          type: integer
          format: int64
          description: "The number of training transitions. A transition is one loan's\
            \ step from one month to the next (a quarter, in quarterly data), whether\
            \ or not its state changed."
        moves:
          type: integer
          format: int64
          description: The number of those that did not end in their equation's commonest
            outcome.
        parameters:
          type: number
          format: double
          description: "The number of parameters that the AIC and BIC count, which\
            \ need not be whole."
        converged:
          type: boolean
          description: "Whether the search for the best parameters settled. If false,\
            \ do not rely on them."
        logLikelihood:
          type: number
          format: double
          description: "The log-likelihood: the natural log of the probability that\
            \ the fit gives to its training data. Higher is better, between fits to\
            \ the same data."
        nullLogLikelihood:
          type:
          - number
          - "null"
          format: double
          description: The log-likelihood with no covariates; null for a weighted
            fit.
        aic:
          type: number
          format: double
          description: "Akaike's information criterion: -2 x the log-likelihood +\
            \ 2 x the parameters. Lower is better, between fits to the same data."
        aicc:
          type:
          - number
          - "null"
          format: double
          description: "Akaike's information criterion with the correction for small\
            \ samples. Lower is better, between fits to the same data. Null with too\
            \ few transitions for the parameters."
        bic:
          type: number
          format: double
          description: "The Bayesian information criterion: -2 x the log-likelihood\
            \ + the parameters x the natural log of the observations. Lower is better,\
            \ between fits to the same data."
        mcFaddenR2:
          type:
          - number
          - "null"
          format: double
          description: "McFadden's R-squared: 1 - logLikelihood / nullLogLikelihood.\
            \ It is 0 if the covariates add nothing. Null where it cannot be worked\
            \ out."
        coxSnellR2:
          type:
          - number
          - "null"
          format: double
          description: "Cox and Snell's R-squared: 1 - exp(2 x (nullLogLikelihood\
            \ - logLikelihood) / observations). It is small when moves are rare. Null\
            \ where it cannot be worked out."
        likelihoodRatio:
          anyOf:
          - $ref: "#/components/schemas/ChiSquare"
          - type: "null"
          description: The likelihood-ratio test that the covariates have no effect;
            null where its assumptions do not hold.
        wald:
          anyOf:
          - $ref: "#/components/schemas/ChiSquare"
          - type: "null"
          description: "Wald's test that the covariates have no effect, which allows\
            \ for weights and clusters; null where it cannot be made."
        score:
          anyOf:
          - $ref: "#/components/schemas/ChiSquare"
          - type: "null"
          description: The score test that the covariates have no effect; null where
            its assumptions do not hold.
    ForcedSale:
      type: object
      description: "The reference severity: the chance that a default ends in a sale\
        \ of the property, times the amount by which the sale falls short."
      properties:
        discount:
          type: number
          format: double
          description: "How far below its market value a foreclosed house sells, as\
            \ a fraction."
        sellingCost:
          type: number
          format: double
          description: "The cost of selling, as a fraction of the price."
        priceSpread:
          type: number
          format: double
          description: "The standard deviation of what a sale yields, as a fraction\
            \ of the market value."
        costShare:
          type: number
          format: double
          description: "Taxes, insurance and upkeep until the sale, as a fraction\
            \ of the balance."
        costAmount:
          type: number
          format: double
          description: "Legal and other fixed costs, in US dollars. They are capped\
            \ at a quarter of the balance."
        soldLogOdds:
          type: number
          format: double
          description: "The log-odds that a default ends in a sale, and not a cure\
            \ or payoff: for a borrower with equity, at level house prices; or in\
            \ version 1, at an LTV of 80 for a loan made by 2003."
        soldPerLtv:
          type: number
          format: double
          description: "The rise in those log-odds for each point of current LTV,\
            \ up to 150. Only version 1 has one."
        soldIfRecent:
          type: number
          format: double
          description: The change in those log-odds for a loan made from 2010 on.
            It is phased in from 2003. Only version 1 has one.
        market:
          anyOf:
          - $ref: "#/components/schemas/HousingMarket"
          - type: "null"
          description: How equity and house prices decide a sale; null in version
            1.
    ForecastFallback:
      type: object
      description: The months in which one forecast could not stand.
      properties:
        from:
          type: string
          description: The state that the loans move from.
        to:
          type:
          - string
          - "null"
          description: The state that the loans move to. Null where the whole row
            fell back.
        reason:
          type: string
          description: "What was wrong with the forecast, such as `negative`, `unstable`,\
            \ `explosive`, `gap` or `no-fit`."
        used:
          type: string
          description: "What was used in its place, in words."
        months:
          type: array
          description: "The months, in training or forecast, in which it happened,\
            \ as YYYY-MM."
          items:
            type: string
    ForecastMatrix:
      type: object
      description: The forecast for one step after training.
      properties:
        month:
          type: string
          description: "The month that loans move from in this step, as YYYY-MM."
        matrix:
          type: array
          description: "The probability of each move in this step, as fractions. It\
            \ has a row for each state that a loan moves from and a column for each\
            \ that it moves to, in the order of the states."
          items:
            type: array
            items:
              type: number
              format: double
        cumulative:
          type: array
          description: "The same over all the forecast steps up to this one. On monthly\
            \ data, the third is next quarter's matrix."
          items:
            type: array
            items:
              type: number
              format: double
    FormLine:
      type: object
      description: One figure of a regulator's form.
      properties:
        item:
          type:
          - string
          - "null"
          description: "The schedule, item and column, such as RI-B II 7 A; null where\
            \ the form goes by its codes alone."
        code:
          type: string
          description: "The line's MDRM code on the Call Report, such as RIAD3123,\
            \ or its NCUA account."
        caption:
          type: string
          description: "What the line holds, in words."
        amount:
          type:
          - number
          - "null"
          description: "The figure in dollars and cents. Null on a line that counts\
            \ loans, and on one that needs a run for last December where there is\
            \ none."
        filed:
          type:
          - integer
          - "null"
          format: int64
          description: "The figure to file: in the form's `unit` and rounded so that\
            \ the form adds up, or a number of loans. Null where it needs a run for\
            \ last December and there is none."
    FromState:
      type: object
      description: The scored transitions out of one live state.
      properties:
        from:
          type: string
          description: The state that the loans move from.
        observations:
          type: integer
          format: int64
          description: "The number of transitions out of it, stays included."
        logLoss:
          type:
          - number
          - "null"
          format: double
          description: "Log loss is the mean, over transitions, of minus the natural\
            \ log of the probability given to what happened. Lower is better. Null\
            \ with no transitions."
        brier:
          type:
          - number
          - "null"
          format: double
          description: "The Brier score is the mean, over transitions, of the squared\
            \ errors of the probabilities, summed over the next states. It runs from\
            \ 0 to 2, and lower is better. Null with no transitions."
        counting:
          anyOf:
          - $ref: "#/components/schemas/Losses"
          - type: "null"
          description: "The count matrix's losses on the same transitions; null with\
            \ none. The count matrix is the benchmark: each state's observed roll\
            \ rates, the same for every loan."
        moves:
          type: array
          description: "Each next state that was seen or predicted, staying included."
          items:
            $ref: "#/components/schemas/Move"
    FutureLoss:
      type: object
      description: "The defaults expected in one year, weighted over the scenarios.\
        \ They are not discounted, and have no qualitative adjustment."
      properties:
        year:
          type: integer
          format: int32
          description: "The year of default, where 1 is the 12 months after `asOf`.\
            \ Year 0 has the loans already in default, and the collateral-dependent\
            \ and individually evaluated ones."
        defaultedBalance:
          type: number
          format: double
          description: "The amortised cost expected to default in that year, in dollars.\
            \ For a `warm` pool, its loss stands here too."
        loss:
          type: number
          format: double
          description: "The expected loss on those defaults, in dollars."
    Gap:
      type: object
      description: "The difference in log loss between two models. Log loss is the\
        \ mean, over transitions, of minus the natural log of the probability given\
        \ to what happened. Lower is better."
      properties:
        from:
          type: string
          description: The state that the loans move from. It is ALL for every state
            together.
        loans:
          type: integer
          format: int64
          description: The number of loans with such transitions.
        moves:
          type: integer
          format: int64
          description: The number of those transitions that changed state.
        logLoss:
          type: number
          format: double
          description: The log loss of the model being validated.
        otherLogLoss:
          type: number
          format: double
          description: "The log loss of the count matrix, or of the model in `against`."
        difference:
          type: number
          format: double
          description: "`logLoss` less `otherLogLoss`. Below 0, the model being validated\
            \ wins."
        standardError:
          type:
          - number
          - "null"
          format: double
          description: "The standard error of `difference`, with each loan as one\
            \ draw; null with too few loans."
        pValue:
          type:
          - number
          - "null"
          format: double
          description: "The chance of a difference this large if the two were equally\
            \ good, by a t test; null where that cannot be made."
    GivenBand:
      type: object
      description: "Two limits on one figure, in that figure's unit."
      properties:
        watch:
          type: number
          format: double
          description: "A figure beyond this is a watch: above it, or for the AUC\
            \ below. If left out, it keeps its default."
        fail:
          type: number
          format: double
          description: "A figure beyond this is a fail. It cannot be milder than `watch`.\
            \ If left out, it keeps its default."
    GivenThresholds:
      type: object
      description: "Where checks turn from pass to watch, and to fail. One that is\
        \ left out keeps its default."
      properties:
        minEvents:
          type: integer
          format: int32
          description: "The fewest events, seen or expected, that a check needs to\
            \ be judged; 30 by default."
        minLoans:
          type: integer
          format: int32
          description: The fewest loans on each side that drift needs to be judged;
            200 by default.
        significance:
          type: number
          format: double
          description: "The chance allowed that a section flags a true model, as a\
            \ fraction; 0.01 by default. It is divided among the section's tests."
        calibration:
          $ref: "#/components/schemas/GivenBand"
          description: "How far the larger of a move's actual and expected events\
            \ may exceed the smaller, as a fraction. It also limits the fraction of\
            \ expected events that the deciles misplace. By default 0.1 is a watch\
            \ and 0.25 a fail."
        segments:
          $ref: "#/components/schemas/GivenBand"
          description: "How far the larger of actual and expected events may exceed\
            \ the smaller within a segment, year or path, as a fraction. By default\
            \ 0.25 is a watch and 0.5 a fail."
        backtest:
          $ref: "#/components/schemas/GivenBand"
          description: "How far the larger of actual and expected cumulative defaults,\
            \ prepayments, LGD or loss may exceed the smaller, as a fraction. By default\
            \ 0.15 is a watch and 0.3 a fail."
        auc:
          $ref: "#/components/schemas/GivenBand"
          description: "The lowest AUC allowed, where 0.5 is chance and 1 a perfect\
            \ ranking. By default under 0.6 is a watch and under 0.55 a fail."
        psi:
          $ref: "#/components/schemas/GivenBand"
          description: The highest population stability index (PSI) allowed for the
            score or a covariate. By default 0.1 is a watch and 0.25 a fail. Drift
            that the economy or time explains is never more than a watch.
        skippedMoves:
          $ref: "#/components/schemas/GivenBand"
          description: "The highest fraction of real moves that the model cannot make,\
            \ because they skip a state or it lacks one. By default 0.02 is a watch\
            \ and 0.1 a fail."
        unexpectedSigns:
          $ref: "#/components/schemas/GivenBand"
          description: The most coefficients that may have a clearly unexpected sign.
            By default over 0 is a watch and over 3 a fail.
        logLossGap:
          $ref: "#/components/schemas/GivenBand"
          description: "How far the version may lose to the model in `against`, as\
            \ a fraction of its own log loss. By default over 0 is a watch and over\
            \ 0.01 a fail."
    HazardAtAge:
      type: object
      description: A cause's baseline at one loan age.
      properties:
        age:
          type: integer
          format: int32
          description: "The loan age at which this month (or quarter) ends, in months."
        atRisk:
          type: integer
          format: int64
          description: The number of training loans observed on the book as it began.
        events:
          type: integer
          format: int64
          description: The number of those that left by this cause in it.
        step:
          type: integer
          format: int32
          description: "Which step of the baseline this age is in, counted from 1.\
            \ Ages that were pooled share one."
        hazard:
          type: number
          format: double
          description: "The hazard that scores use, for one month (or quarter). While\
            \ small, it is about the fraction of loans that leave this way. Under\
            \ a logit it is the odds of that against staying."
        lower:
          type: number
          format: double
          description: The lower end of the 95% interval of `hazard`.
        upper:
          type: number
          format: double
          description: The upper end of the 95% interval of `hazard`.
        cumulativeHazard:
          type: number
          format: double
          description: "The sum of the hazards up to this age. For a Cox model it\
            \ is Breslow's or Efron's estimate, which pools no ages."
    HazardReport:
      type: object
      description: "A hazard model's baseline. The hazard is the rate at which loans\
        \ still on the book leave by one cause, and the baseline is how it follows\
        \ loan age."
      properties:
        baseline:
          type: string
          description: "Its shape: `step`, `polynomial`, `psa` or `constant`."
        ties:
          type:
          - string
          - "null"
          description: "For a Cox model: how exits at the same age were handled, `efron`\
            \ or `breslow`. Otherwise null."
        coxSnell:
          type:
          - number
          - "null"
          format: double
          description: "Cox and Snell's R-squared of the covariates: 1 - exp(-likelihood\
            \ ratio / transitions). Null where there is no such test, as with hidden\
            \ classes."
        means:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "Each term's training mean, in its own unit. The baselines\
            \ are those of a loan with these values."
        pastData:
          type: string
          description: "How ages beyond the training data are treated, in words."
        causes:
          type: array
          description: The baseline of each way of leaving.
          items:
            $ref: "#/components/schemas/CauseBaseline"
    HiddenRegimes:
      type: object
      description: "Regimes that are not observed, and are inferred from the level\
        \ of one series."
      properties:
        series:
          type: string
          description: "The series that they are inferred from, in words."
        fit:
          $ref: "#/components/schemas/SwitchingFit"
          description: The model of that series.
        staticFit:
          anyOf:
          - $ref: "#/components/schemas/SwitchingFit"
          - type: "null"
          description: "Under `tvp` or `gas`: the same regimes with constant chances\
            \ of switching, for comparison. Otherwise null."
        months:
          type: array
          description: Each regime's probability in each training month.
          items:
            $ref: "#/components/schemas/RegimeMonth"
    Homogeneity:
      type: object
      description: The likelihood-ratio test that several periods or regimes have
        one transition matrix. A small p-value says that the roll rates differ.
      properties:
        statistic:
          type: number
          format: double
          description: "How far the matrices differ, summed over `states`. If they\
            \ were equal, this would be near `degreesOfFreedom`."
        degreesOfFreedom:
          type: number
          format: double
          description: The number of independent differences that the test weighs.
        pValue:
          type: number
          format: double
          description: "The chance of a difference this large if the roll rates were\
            \ equal, from the chi-square distribution. Read `simulatedPValue` instead\
            \ where there is one."
        simulatedPValue:
          type:
          - number
          - "null"
          format: double
          description: "The same chance, from tables drawn at random with equal roll\
            \ rates. It is given where some cell expects under 5 transitions, and\
            \ the chi-square misleads. Otherwise null."
        draws:
          type:
          - integer
          - "null"
          format: int32
          description: The number of tables drawn; null if none were. The simulated
            p-value cannot be below 1 / (draws + 1).
        states:
          type: array
          description: The same test for each state that has something to compare.
          items:
            $ref: "#/components/schemas/StateHomogeneity"
    Horizon:
      type: object
      description: Where a loan is expected to be some months on.
      properties:
        months:
          type: integer
          format: int32
          description: "How many months on, as asked for."
        distribution:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "The probability of being in each state then, as fractions\
            \ that sum to 1. For DEFAULT it is the probability of default (PD) at\
            \ any time up to then, and likewise for PREPAID."
        reached:
          type: number
          format: double
          description: "The chance of being in the state `reach`, or a worse one,\
            \ at any month's end up to the horizon, whether or not the loan then cures.\
            \ It is 1 for a loan that is there already. Absent without `reach`."
    HousingMarket:
      type: object
      description: A borrower with no equity loses the house. One with some is the
        likelier to keep it as house prices rise.
      properties:
        soldPerGrowth:
          type: number
          format: double
          description: "The change in the log-odds of a sale for each percent that\
            \ house prices rose in two years, up to 30 either way."
        valueSpread:
          type: number
          format: double
          description: "The standard deviation of a house's market value, as a fraction\
            \ of what its LTV implies."
        trendMonths:
          type: number
          format: double
          description: "The months from a default to the sale, through which house\
            \ prices are taken to keep their trend."
    ImportPreview:
      type: object
      description: How files would be read. Nothing is stored.
      properties:
        files:
          type: array
          description: "How each file, sheet or member of an archive would be read."
          items:
            $ref: "#/components/schemas/FileReading"
        rows:
          type: array
          description: "The first 20 rows as they would be stored, with the names\
            \ and units of `Loan`."
          items:
            type: object
            additionalProperties: {}
        badRows:
          type: array
          description: "Rows that could not be read, each with its place and cause."
          items:
            $ref: "#/components/schemas/Problem"
        questions:
          type: array
          description: "What an import would stop at, until the mapping answers it.\
            \ Without `questions=list` these are only status words, and any other\
            \ question is an error."
          items:
            $ref: "#/components/schemas/Question"
        mapping:
          anyOf:
          - $ref: "#/components/schemas/Mapping"
          - type: "null"
          description: A mapping with a place for the answer to each question; null
            if nothing is asked.
        samples:
          type: array
          description: "The first rows of up to 24 tapes, as they are written."
          items:
            $ref: "#/components/schemas/TapeSample"
        controls:
          type: array
          description: "The outcome that an import would have for each control on\
            \ data, with any bad rows left out."
          items:
            $ref: "#/components/schemas/Control"
        rankedWarnings:
          type: array
          description: "The warnings, grouped by kind and in plain words. Those that\
            \ need action come first, and then those that touch the most balance."
          items:
            $ref: "#/components/schemas/RankedWarning"
        products:
          type: array
          description: "Every product in the whole of the files, with its class, those\
            \ not recognised first. Empty while a question stops the reading."
          items:
            $ref: "#/components/schemas/TapeProduct"
          readOnly: true
    ImportReport:
      type: object
      description: "What made a revision, and the dataset's size and quality after\
        \ it."
      properties:
        dataset:
          type: string
          description: The dataset that was imported into.
        revision:
          type: integer
          format: int32
          description: "The revision that this import or withdrawal made, counted\
            \ from 1."
        createdAt:
          type: string
          format: date-time
          description: "When it was stored, in UTC."
        withdrew:
          type:
          - integer
          - "null"
          format: int32
          description: "For a withdrawal: the import that it took out, by its revision.\
            \ Null for an import."
        files:
          type: array
          description: "How each file, sheet or member of an archive was read."
          items:
            $ref: "#/components/schemas/FileReading"
        rows:
          $ref: "#/components/schemas/ImportedRows"
          description: What became of the rows of these files.
        loans:
          type: integer
          format: int64
          description: "The number of loans with history in the whole dataset, after\
            \ this import."
        loanMonths:
          type: integer
          format: int64
          description: "The number of records in the whole dataset after this import,\
            \ each one loan in one month (or quarter)."
        firstMonth:
          type:
          - string
          - "null"
          description: "The whole dataset's earliest month, as YYYY-MM; null if it\
            \ has no history."
        lastMonth:
          type:
          - string
          - "null"
          description: "The whole dataset's latest month, as YYYY-MM; null if it has\
            \ no history."
        warnings:
          type: array
          description: "What was assumed, left out or looks wrong, in words. Read\
            \ these before using the figures."
          items:
            type: string
        reconciliation:
          anyOf:
          - $ref: "#/components/schemas/BookReconciliation"
          - type: "null"
          description: "How the book moved from the tape before this import's months,\
            \ or else their first, to their last. Null where there are no months to\
            \ reconcile, and in a report that release 0.1.0 stored."
        readiness:
          anyOf:
          - $ref: "#/components/schemas/Readiness"
          - type: "null"
          description: What the dataset is now ready for; null in a report that release
            0.1.0 stored.
        quality:
          $ref: "#/components/schemas/Quality"
          description: What is odd or absent in the whole dataset.
        controls:
          type: array
          description: The outcome of every control on data. Empty in a report of
            release 0.2.0 or earlier.
          items:
            $ref: "#/components/schemas/Control"
        replaced:
          type: array
          description: "The months for which these files are the whole book, under\
            \ `replace=true`; else empty."
          items:
            type: string
        products:
          type: array
          description: "Every product in these files, with its class, those not recognised\
            \ first. Empty if they name none."
          items:
            $ref: "#/components/schemas/TapeProduct"
          readOnly: true
        rankedWarnings:
          type: array
          description: "The warnings, grouped by kind and in plain words. Those that\
            \ need action come first, and then those that touch the most balance."
          items:
            $ref: "#/components/schemas/RankedWarning"
          readOnly: true
    ImportedRows:
      type: object
      description: What became of the rows of one import's files.
      properties:
        loaded:
          type: integer
          format: int64
          description: The number of rows stored.
        duplicates:
          type: integer
          format: int64
          description: "The number of rows that were exact copies of another. They\
            \ are dropped, and not counted in `loaded`."
        restated:
          type: integer
          format: int64
          description: The number of loaded rows that replaced one from an earlier
            import.
        rejected:
          type: integer
          format: int64
          description: "The number of bad rows left out under `onError=skip`, which\
            \ takes up to 100,000."
        rejectedUrl:
          type:
          - string
          - "null"
          description: "The path of a CSV file of those rows, with the reasons and\
            \ up to 4,000 characters of each; null if there are none. Columns that\
            \ are left out are blank, and a row with the wrong number of cells then\
            \ keeps no text."
        outOfRange:
          type: object
          additionalProperties:
            type: integer
            format: int64
          description: "For each field, the number of values that no loan can have,\
            \ such as a credit score of 0. They were stored as unknown."
        lostValues:
          type: object
          additionalProperties:
            type: integer
            format: int64
          description: "For each field, the number of records that had a value before\
            \ this import restated them, and now have none. A column that is only\
            \ mapped another way does not count."
    Incidence:
      type: object
      description: "Exits by one cause, allowing for the loans that the other causes\
        \ took first."
      properties:
        events:
          type: integer
          format: int64
          description: The number of loans that left by this cause in this month (or
            quarter) of age.
        incidence:
          type: number
          format: double
          description: "The estimated fraction of loans that have left by this cause\
            \ up to this age, by Aalen and Johansen's method."
        standardError:
          type: number
          format: double
          description: "The standard error of `incidence`, as a fraction."
    Input:
      type: object
      description: A covariate as a fitted model reads it.
      properties:
        name:
          type: string
          description: "Which covariate it is: one from `GET /covariates`, or a column\
            \ of your own."
        type:
          type: string
          description: "Whether it is a number, a flag (0 or 1) or a category."
          enum:
          - NUMBER
          - FLAG
          - CATEGORY
        attribute:
          type: boolean
          description: Whether it is a column of your own.
        calibration:
          type: array
          description: "Constants that the covariate needs besides the loan, such\
            \ as the volatility of house prices. Most have none."
          items:
            type: number
            format: double
        fill:
          type: number
          format: double
          description: "What stands in for an unknown value, in the covariate's own\
            \ unit: the training mean, or the commonest value of a flag. For a category\
            \ it is a place in `levels`, counted from 0."
        levels:
          type: array
          description: A category's values; empty for a number or a flag.
          items:
            type: string
        typical:
          type:
          - boolean
          - "null"
          description: "True if `fill` is the reference's typical value, and not from\
            \ training. Otherwise null."
    Interval:
      type: object
      description: "A 95% interval, within 0 and 1. It treats transitions as independent."
      properties:
        lower:
          type: number
          format: double
          description: "Its lower end, as a fraction."
        upper:
          type: number
          format: double
          description: "Its upper end, as a fraction."
    Intervals:
      type: object
      description: "Intervals for a projection or an allowance. They cover the error\
        \ in the model's estimates, and neither chance nor the economy."
      properties:
        level:
          type:
          - number
          - "null"
          format: double
          description: "The fraction of the draws that an interval holds, from 0.5\
            \ to 0.99; 0.9 by default."
        draws:
          type:
          - integer
          - "null"
          format: int32
          description: "How many times the portfolio is projected again, from 20 to\
            \ 1,000; 100 by default. The work grows with it."
        seed:
          type:
          - integer
          - "null"
          format: int64
          description: "Fixes the random draws, so that a request gives the same result\
            \ again; 1 by default."
    IssuedKey:
      type: object
      description: "A new API key, with its secret."
      properties:
        name:
          type: string
          description: Stands for the key's holder in the audit log.
        role:
          type: string
          description: "What the key may do. `scorer` may only score loans, `reader`\
            \ may also read, `modeller` may also import, train and run jobs, and `admin`\
            \ may do everything."
        key:
          type: string
          description: "The secret to send with each call. It is shown only this once,\
            \ since only its hash is stored."
        expiresAt:
          type:
          - string
          - "null"
          format: date-time
          description: "When the key stops working, in UTC; null if it never does."
    Job:
      type: object
      description: "Long work, such as an import or a reserve, which runs in the background."
      properties:
        id:
          type: string
          format: uuid
          description: "The id by which to read, wait for or cancel the job."
        kind:
          type: string
          description: "What the job does, such as `import`, `training`, `projection`,\
            \ `reserve` or `validation`."
        status:
          type: string
          description: "Where the job stands. It has ended once it is SUCCEEDED, FAILED\
            \ or CANCELLED, and only the first stores anything."
          enum:
          - QUEUED
          - RUNNING
          - SUCCEEDED
          - FAILED
          - CANCELLED
        progress:
          type: number
          format: double
          description: "Roughly how much of the work is done, as a fraction from 0\
            \ to 1."
        step:
          type: string
          description: "What the job is doing now or did last, in words."
        resultUrl:
          type:
          - string
          - "null"
          description: The path at which to read the result; null unless the job has
            succeeded.
        error:
          anyOf:
          - $ref: "#/components/schemas/Problem"
          - type: "null"
          description: Why the job failed; null unless it did.
        submittedBy:
          type: string
          description: "Who asked for the job. It is the name of an API key or a token's\
            \ holder, or `local` while access control is off."
        createdAt:
          type: string
          format: date-time
          description: "When the job was accepted, in UTC."
        startedAt:
          type:
          - string
          - "null"
          format: date-time
          description: "When a worker took it up, in UTC; null if none has."
        endedAt:
          type:
          - string
          - "null"
          format: date-time
          description: "When it ended, in UTC; null until then."
        datasets:
          type: array
          description: The names of the datasets and count tables that the job reads
            or changes.
          items:
            type: string
        models:
          type: array
          description: The names of the stored models and severity models that the
            job reads or makes.
          items:
            type: string
        unchanged:
          type: boolean
          description: "Whether it stored nothing, because the same files had been\
            \ imported before. `resultUrl` then names that import."
        scenarios:
          type: array
          description: The names of the scenarios that the job reads.
          items:
            type: string
        usesReference:
          type: boolean
          description: Whether the job uses the built-in reference model. False for
            a job of a release before 0.3.0.
    KeyRequest:
      type: object
      description: An API key to issue.
      properties:
        name:
          type:
          - string
          - "null"
          description: "Stands for the key's holder in the audit log. Required, and\
            \ never given twice, in any case of its letters, even after a key is revoked."
        role:
          type:
          - string
          - "null"
          description: "What the key may do. Required. `scorer` may only score loans,\
            \ `reader` may also read, `modeller` may also import, train and run jobs,\
            \ and `admin` may do everything."
          enum:
          - scorer
          - reader
          - modeller
          - admin
        expiresInDays:
          type:
          - integer
          - "null"
          format: int32
          description: "The days until the key stops working, from 1 to 36,500. By\
            \ default it never does."
        requestsPerMinute:
          type:
          - integer
          - "null"
          format: int32
          description: "The most calls that the key may make in a minute. By default,\
            \ the setting `rollcast.limits.requests-per-minute`."
        datasets:
          type:
          - array
          - "null"
          description: "The only datasets and count tables that the key may use, up\
            \ to 1,000. By default it may use all, and with an empty list none. Not\
            \ for an admin."
          items:
            type: string
        models:
          type:
          - array
          - "null"
          description: "The only models and severity models that the key may use,\
            \ up to 1,000. By default it may use all, and it may always use the built-in\
            \ reference. Not for an admin."
          items:
            type: string
    Lack:
      type: object
      description: One thing that a dataset is missing.
      properties:
        neededTo:
          type: string
          description: Which job needs it.
          enum:
          - train
          - reserve
        what:
          type: string
          description: "For training: `transitions`, `defaults` or `payoffs`. For\
            \ a reserve: `history`, `balance`, `status`, `interestRate`, `maturityMonth`\
            \ or `exits`."
        loans:
          type:
          - integer
          - "null"
          format: int64
          description: The number of loans that lack it; null where it is the whole
            dataset that does.
        balance:
          type:
          - number
          - "null"
          format: double
          description: "Those loans' balance as far as it is known, in dollars; null\
            \ where `loans` is."
        detail:
          type: string
          description: "What is missing and how to supply it, in words."
    Law:
      type: object
      description: One series' deviation from the forecast in a year.
      properties:
        persistence:
          type: number
          format: double
          description: The fraction of last year's deviation that remains.
        response:
          type: number
          format: double
          description: What one unit of its cause adds.
        shock:
          type: number
          format: double
          description: The standard deviation of the year's own surprise.
    LedgerTieOut:
      type: object
      description: "From the ledger to the disclosures: reportedBalance + derivedBalance\
        \ - leftOff + costLessBalance = amortisedCost."
      properties:
        ledgerBalance:
          type:
          - number
          - "null"
          description: "The general ledger's balance as the run's request gave it,\
            \ in dollars; null if it gave none."
        difference:
          type:
          - number
          - "null"
          description: "The tape less `ledgerBalance`, in dollars; 0 if they tie.\
            \ Null with no `ledgerBalance`."
        reportedBalance:
          type: number
          description: "The sum of the principal balances that were reported for `asOf`,\
            \ in dollars."
        derivedBalance:
          type: number
          description: "What was added for loans whose balance was blank or masked,\
            \ or comes from an earlier month, in dollars. Unless it is 0, the run\
            \ holds balances that the tape does not."
        costLessBalance:
          type: number
          description: "Amortised cost less principal balance, in dollars: premiums,\
            \ discounts, charge-offs, and accrued interest if that was asked for."
        amortisedCost:
          type: number
          description: "The amortised cost of every loan in the tables, measured or\
            \ not, in dollars."
        leftOff:
          type: array
          description: "What is not held for investment, the shares that were sold,\
            \ and what the run excludes."
          items:
            $ref: "#/components/schemas/LeftOffLine"
    LeftOffLine:
      type: object
      description: A part of the tape that the tables do not hold.
      properties:
        reason:
          type: string
          description: Why it is out of scope.
        loans:
          type: integer
          format: int64
          description: The number of loans that it is all or part of.
        balance:
          type: number
          description: "Its principal balance, in dollars."
    Lifetime:
      type: object
      description: "Where and when one loan ends, over its remaining life."
      properties:
        probabilities:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "The probability of ending in each final state, as fractions.\
            \ DEFAULT is the lifetime probability of default (PD), and PREPAID includes\
            \ paying to maturity."
        expectedMonths:
          type: number
          format: double
          description: "The expected time that the loan stays on the book, in months."
    Lineage:
      type: object
      description: "Where a version came from, and what has become of it."
      properties:
        model:
          type: string
          description: The name of the model that this is a version of.
        version:
          type: integer
          format: int32
          description: "Which of its versions this is, counted from 1."
        warnings:
          type: array
          description: "The version's own warnings, in words."
          items:
            type: string
        specification:
          $ref: "#/components/schemas/Specification"
          description: "The training request, with every default and revision filled\
            \ in. Posting it again gives the same model."
        provenance:
          $ref: "#/components/schemas/Provenance"
          description: The data and code that produced the version.
        imports:
          type: array
          description: "The paths of the import reports that make up its training\
            \ data, which name the files. Empty if it was not trained on a dataset\
            \ here."
          items:
            type: string
        priors:
          type: array
          description: "The versions that it started from, nearest first."
          items:
            type: string
        aliasMoves:
          type: array
          description: "The moves of aliases to it and away from it, oldest first."
          items:
            $ref: "#/components/schemas/AliasMove"
        validations:
          type: array
          description: "Its latest 100 validations, newest first."
          items:
            $ref: "#/components/schemas/ValidationLink"
    Loan:
      type: object
      description: "One loan in one month. Give `month`, one of `state`, `monthsDelinquent`\
        \ and `daysPastDue`, and whatever the model reads. What can be derived from\
        \ other fields is. A value that the model needs and that is still unknown\
        \ takes a typical one, with a warning. For a term of the contract, 0 means\
        \ that the loan has none."
      properties:
        loanId:
          type: string
          description: "Your id for the loan, repeated in the result. Named allowances\
            \ and the change between two reserves find a loan by it."
        month:
          type: string
          description: "The month at whose end these values stand, as YYYY-MM or a\
            \ date in it. Required."
          example: 2019-12
        state:
          type: string
          description: "The loan's delinquency state: one of the model's, or under\
            \ any model CURRENT, D30, D60 and so on. A tape's words, such as `30-59`\
            \ or `Paid Off`, are read as an import reads them. For the US state, see\
            \ `propertyState`."
        monthsDelinquent:
          type: integer
          format: int32
          description: How many monthly payments the loan is behind; 0 if it is current.
        daysPastDue:
          type: integer
          format: int32
          description: How many days the oldest unpaid payment is late. Each full
            30 count as a month behind.
        balance:
          type: number
          format: double
          description: "The unpaid principal balance (UPB), in dollars. If left out,\
            \ it is what the original terms would leave owing."
        interestRate:
          type: number
          format: double
          description: "The note rate now, in percent a year, such as 6.25. If left\
            \ out, `originalRate`."
        originalBalance:
          type: number
          format: double
          description: "The amount lent, in dollars."
        originalRate:
          type: number
          format: double
          description: "The note rate at origination, in percent a year."
        originationMonth:
          type: string
          description: "The month in which the loan was made, as YYYY-MM."
        firstPaymentMonth:
          type: string
          description: "The month in which its first payment fell due, as YYYY-MM.\
            \ If left out, two months after origination."
        maturityMonth:
          type: string
          description: "The month in which its last payment is due, as YYYY-MM."
        termMonths:
          type: integer
          format: int32
          description: "The original term, in months, such as 360."
        loanAge:
          type: integer
          format: int32
          description: "The loan's age, in months. `firstPaymentMonth` overrides it,\
            \ and so does an `originationMonth` that it misses by over two months."
        creditScore:
          type: integer
          format: int32
          description: "The credit score, such as FICO, from 250 to 900. With two\
            \ borrowers, give the lower."
        originalLtv:
          type: number
          format: double
          description: "Loan-to-value (LTV) at origination: the amount lent over the\
            \ property's value, in percent, such as 80."
        currentLtv:
          type: number
          format: double
          description: "The balance over the property's value now, in percent. If\
            \ left out, it is estimated from `collateralValue` or the original LTV,\
            \ and house prices since."
        cltv:
          type: number
          format: double
          description: "Combined LTV at origination: all the liens on the property\
            \ over its value, in percent."
        dti:
          type: number
          format: double
          description: "Debt-to-income: the borrowers' monthly debt payments over\
            \ their monthly income, in percent, such as 36."
        mortgageInsurance:
          type: number
          format: double
          description: "The share of the loan that mortgage insurance covers, in percent,\
            \ such as 25; 0 for none."
        propertyState:
          type: string
          description: "The property's US state, by its two-letter postal code or\
            \ its name. It picks the house prices and unemployment that the loan follows."
        msa:
          type: string
          description: "The five-digit code of the property's metro area or division.\
            \ Its series are used ahead of the state's, where the economy has them."
        modified:
          type: boolean
          description: Whether the loan's terms have ever been modified.
        everDelinquent:
          type: boolean
          description: "Whether the loan has ever been 2 or more months behind. If\
            \ left out, only its present status counts."
        timesLate12m:
          type: integer
          format: int32
          description: "Of this month-end and the 11 before, those at which the loan\
            \ was a month or more behind. If left out, and no earlier record shows\
            \ it, the loan is given a typical history, and not a clean one."
        monthsSinceLate:
          type: integer
          format: int32
          description: The months since the loan was last a month or more behind.
            12 or more is a clean year.
        forbearance:
          type: boolean
          description: Whether the lender has agreed to pause or reduce payments for
            now.
        purpose:
          type: string
          description: "Why the loan was made: `purchase`, `cash-out`, `no-cash-out`\
            \ or `refinance` (of unknown kind), or a value from the model's own data."
        occupancy:
          type: string
          description: "How the property is used: `primary` (residence), `second`\
            \ (home) or `investor`, or a value from the model's own data."
        propertyType:
          type: string
          description: "`single-family`, `condo`, `co-op`, `manufactured` or `planned-unit`,\
            \ or a value from the model's own data."
        channel:
          type: string
          description: "How the loan was sourced: `retail`, `correspondent`, `broker`\
            \ or `third-party`, or a value from the model's own data."
        units:
          type: integer
          format: int32
          description: The number of dwelling units in the property.
        borrowers:
          type: integer
          format: int32
          description: The number of borrowers on the note.
        firstTimeBuyer:
          type: boolean
          description: Whether the borrower is a first-time home buyer.
        prepaymentPenalty:
          type: boolean
          description: Whether the contract charges a fee for paying off early.
        deferredBalance:
          type: number
          format: double
          description: "The part of `balance` that bears no interest and is due when\
            \ the loan ends, in dollars."
        interestOnly:
          type: boolean
          description: "Whether the loan pays only interest. With no end to that and\
            \ no larger `payment`, it is taken to do so until maturity."
        chargeOff:
          type: number
          format: double
          description: "The principal charged off in this month, in dollars; negative\
            \ for a reversal. A reserve does not reserve for it again."
        recovery:
          type: number
          format: double
          description: "What was collected in this month of earlier charge-offs, in\
            \ dollars."
        cumulativeChargeOff:
          type: number
          format: double
          description: "All the principal charged off over the loan's life so far,\
            \ in dollars."
        amortisedCost:
          type: number
          format: double
          description: "What the ledger carries the loan at, in dollars: its balance\
            \ plus any premium, less any discount or charge-off, before accrued interest.\
            \ By default the balance, net of charge-offs."
        accruedInterest:
          type: number
          format: double
          description: "Interest earned and not yet collected, in dollars. A reserve\
            \ counts it only with `includeAccruedInterest`."
        nonAccrual:
          type: boolean
          description: Whether the lender has stopped booking interest because it
            doubts repayment. A reserve measures such a loan as at least 90 days behind.
        remainingMonths:
          type: integer
          format: int32
          description: The months left until maturity. `maturityMonth` overrides it.
        indexValue:
          type: number
          format: double
          description: "For an adjustable rate: where its index stands now, in percent\
            \ a year."
        payment:
          type: number
          format: double
          description: "One instalment of principal and interest, with any `escrow`,\
            \ in dollars. By default, the level payment that repays the loan at maturity."
        amortisationMonths:
          type: integer
          format: int32
          description: "For a balloon loan: the longer term that its payments are\
            \ sized for, in months from the first payment."
        interestOnlyUntil:
          type: string
          description: "The month of the last payment that has no principal, as YYYY-MM."
        interestOnlyMonths:
          type: integer
          format: int32
          description: "In place of `interestOnlyUntil`: how many monthly payments,\
            \ from the first, have no principal."
        rateIndex:
          type: string
          description: "For an adjustable rate: the macro series whose changes move\
            \ its index under a scenario. By default `mortgageRate` does."
        margin:
          type: number
          format: double
          description: "For an adjustable rate: what is added to the index at each\
            \ reset, in percentage points, such as 2.75."
        nextResetMonth:
          type: string
          description: "For an adjustable rate: the month of its next reset, as YYYY-MM.\
            \ If left out, it is taken to reset now."
        resetEveryMonths:
          type: integer
          format: int32
          description: "For an adjustable rate: the months between resets. If left\
            \ out, 12."
        periodicCap:
          type: number
          format: double
          description: "For an adjustable rate: the most that it can move at one reset,\
            \ in percentage points. If left out, there is no limit."
        rateCeiling:
          type: number
          format: double
          description: "For an adjustable rate: the highest that it can ever be, in\
            \ percent a year. One below the note rate is read as points above the\
            \ original rate."
        rateFloor:
          type: number
          format: double
          description: "For an adjustable rate: the lowest that it can ever be, in\
            \ percent a year. If left out, 0."
        creditLimit:
          type: number
          format: double
          description: "For a line of credit, such as a HELOC: the most that may be\
            \ owed, in dollars. The part not drawn is an unfunded commitment."
        drawEndMonth:
          type: string
          description: "For a line of credit: the month in which its draw period ends,\
            \ as YYYY-MM. If left out, it is open until maturity."
        cancellable:
          type: boolean
          description: "For a line of credit: whether the lender may cancel the undrawn\
            \ part at will, which then needs no liability. If left out, it may not."
        lien:
          type: integer
          format: int32
          description: "The lien position: 1 for a first mortgage, which is paid first\
            \ from the property, 2 for a second, and so on."
        seniorBalance:
          type: number
          format: double
          description: "For a junior lien: what is owed on the liens ahead of it,\
            \ in dollars. If left out or 0, it is estimated from `cltv`."
        collateralValue:
          type: number
          format: double
          description: "The property's appraised or estimated value, in dollars."
        valuationMonth:
          type: string
          description: "The month of that valuation, as YYYY-MM. An undated value\
            \ is taken as today's, unless it gives the original LTV."
        guaranteedShare:
          type: number
          format: double
          description: "The part of any loss that a guarantor bears, as a fraction\
            \ from 0 to 1; 0 by default."
        foreclosure:
          type: boolean
          description: Whether the lender has begun to take the property. A reserve
            measures such a loan as at least 120 days behind.
        cumulativeRecovery:
          type: number
          format: double
          description: "All that was collected of the loan's charge-offs so far, in\
            \ dollars."
        yearToDateChargeOff:
          type: number
          format: double
          description: "The principal charged off since the lender's year began, in\
            \ dollars."
        yearToDateRecovery:
          type: number
          format: double
          description: "What was collected of earlier charge-offs since the lender's\
            \ year began, in dollars."
        guarantor:
          type: string
          description: "The agency that insures or guarantees the loan, such as `fha`,\
            \ `va`, `usda` or `sba`. If left out, none."
        loanClass:
          type: string
          description: "What kind of loan it is: `first-lien`, `junior-lien`, `home-equity-line`,\
            \ `other-real-estate`, `vehicle`, `consumer` or `commercial`. If left\
            \ out, it is a loan on a home, of the class that `lien` and `creditLimit`\
            \ imply."
        holding:
          type: string
          description: "Why the lender has it: `investment`, the default; `held-for-sale`;\
            \ `serviced` for another owner; or `foreclosed`. A reserve measures only\
            \ the first."
        ownedShare:
          type: number
          format: double
          description: "The lender's part of the balance, as a fraction from 0 to\
            \ 1; 1 by default. Only that part is measured."
        paymentsPerYear:
          type: integer
          format: int32
          description: "How often `payment` falls due. By default 12, unless the payment\
            \ fits the loan's terms at another frequency."
        escrow:
          type: number
          format: double
          description: "The part of `payment` that is not principal or interest, in\
            \ dollars. 0 says that there is none."
        repayment:
          type: string
          description: "How the principal falls due: `level` payments, the default;\
            \ `bullet`, all at maturity; or `equal-principal`."
        earlierRules:
          type: boolean
          description: "Reads the loan as release 0.2.0 did. A rerun of that release's\
            \ run sets it, so that the figures stay the same. Leave it out."
        attributes:
          type:
          - object
          - "null"
          additionalProperties: {}
          description: "Your own columns, by name, as numbers or text. Models, pool\
            \ filters and `groupBy` can read them."
    LoanAdjustment:
      type: object
      description: One loan's share of a Q factor or of an adjustment.
      properties:
        factor:
          type:
          - string
          - "null"
          description: The Q factor that the scorecard rated; null for an adjustment.
        reason:
          type: string
          description: The reason that the run gave for it.
        amount:
          type: number
          format: double
          description: "The loan's share, in dollars. It may be negative."
    LoanAllowance:
      type: object
      description: "One loan of a run. One that was not measured has an allowance\
        \ of 0, and says why in `excluded`."
      properties:
        loanId:
          type: string
          description: The lender's id for the loan.
        pool:
          type: string
          description: The name of the pool that the loan is in; empty if it is out
            of scope.
        state:
          type:
          - string
          - "null"
          description: Its delinquency state at `asOf`; null if it was not measured.
        balance:
          type: number
          format: double
          description: "Its unpaid principal balance, in dollars; 0 if that is not\
            \ known."
        modelled:
          type: number
          format: double
          description: "Its quantitative allowance, in dollars: what its pool's method\
            \ gives, weighted over the scenarios, or its own if the request gave one."
        adjustment:
          type: number
          format: double
          description: "Its share of the qualitative (Q factor) adjustments and the\
            \ scorecard, in dollars. It may be negative."
        allowance:
          type: number
          format: double
          description: "The allowance for credit losses (ACL), in dollars: `modelled`\
            \ plus `adjustment`."
        excluded:
          type:
          - string
          - "null"
          description: "Why it could not be measured, in words; null if it was."
        assumed:
          type:
          - string
          - "null"
          description: "What was assumed about it or looks wrong, in words; null if\
            \ nothing."
    LoanAssumption:
      type: object
      description: "One thing that was assumed about a loan, or that looks wrong."
      properties:
        text:
          type: string
          description: "What it is, in words."
        covariate:
          type:
          - string
          - "null"
          description: The covariate that the text names; null if it names none.
    LoanMatrix:
      type: object
      description: "One loan's transition matrix, and what follows from it."
      properties:
        model:
          type: string
          description: The name of the transition model that was used.
        version:
          type: integer
          format: int32
          description: "The version of that model, counted from 1."
        economy:
          type: string
          description: "The economy that was read: a named set of house prices, unemployment\
            \ and mortgage rates."
        macroRevision:
          type: integer
          format: int32
          description: "The revision of that economy, counted from 1; 0 if nothing\
            \ had been imported into it."
        warnings:
          type: array
          description: "What was assumed, left out or looks wrong, in words. Read\
            \ these before using the figures."
          items:
            type: string
        states:
          type: array
          description: "The states that a loan can be in, in the order that every\
            \ matrix and list of shares here uses."
          items:
            type: string
        matrix:
          type: array
          description: "The probability of each move in one month (a quarter, under\
            \ a quarterly model), as fractions. It has a row for each state that a\
            \ loan moves from and a column for each that it moves to, in the order\
            \ of the states. Each row sums to 1."
          items:
            type: array
            items:
              type: number
              format: double
        standardErrors:
          type:
          - array
          - "null"
          description: "The standard error of each probability, as a fraction, from\
            \ the uncertainty of the model's estimates. Null for a model that has\
            \ none, such as a given matrix."
          items:
            type: array
            items:
              type: number
              format: double
        horizon:
          anyOf:
          - $ref: "#/components/schemas/Power"
          - type: "null"
          description: The matrix over `horizonMonths`; null unless that was asked
            for.
        absorption:
          type: array
          description: "How a loan would end from each live state, if its covariates\
            \ stood still and it never matured. A state from which some loans never\
            \ end is left out, with a warning."
          items:
            $ref: "#/components/schemas/Absorption"
        lifetime:
          anyOf:
          - $ref: "#/components/schemas/Lifetime"
          - type: "null"
          description: "How this loan ends from its own state, as it ages to maturity\
            \ in an unchanged economy. Null with no `loan`, or if it has ended or\
            \ its term or rate is unknown."
    LoansAndBalance:
      type: object
      description: "Some loans, counted and summed."
      properties:
        loans:
          type: integer
          format: int64
          description: The number of loans.
        balance:
          type: number
          format: double
          description: "Their unpaid principal balance, in dollars and cents."
    LongRunValues:
      type: object
      description: "Where the national economy settles after the forecast. In a request,\
        \ one that is left out is the mean of its series up to `asOf`. In a result,\
        \ one is absent if there is no history to take it from."
      properties:
        hpiGrowth:
          type: number
          format: double
          description: "The growth of house prices, in percent a year, such as 3.5."
        unemployment:
          type: number
          format: double
          description: "The unemployment rate, in percent. Each region keeps its distance\
            \ from the nation."
        mortgageRate:
          type: number
          format: double
          description: "The market's mortgage rate, in percent a year."
        since:
          type: string
          description: "In a request, the first month that those means count, at least\
            \ a year before `asOf`. By default, each series' own first month. A series\
            \ that ends sooner gives its last year."
    LongRunWindow:
      type: object
      description: The months that a long-run value is the mean of.
      properties:
        series:
          type: string
          description: "One of `hpi`, `unemployment` and `mortgageRate`."
        from:
          type: string
          description: The first month counted.
        to:
          type: string
          description: The last month counted.
    LossAtHorizon:
      type: object
      description: "What a past book lost on the loans that defaulted within some\
        \ months, however much later the loss was settled."
      properties:
        months:
          type: integer
          format: int32
          description: "The horizon, in months after `asOf`."
        defaults:
          type: integer
          format: int64
          description: The number of loans that were seen to default by then.
        unresolved:
          type: integer
          format: int64
          description: The number of those whose loss is not known yet.
        predicted:
          type: number
          format: double
          description: "The expected loss under the economy that really followed,\
            \ in currency units. It is reduced by the share of loans that could not\
            \ be followed."
        realised:
          type: number
          format: double
          description: "What the defaults lost, in currency units. An unresolved one\
            \ counts at its predicted LGD."
    LossDistribution:
      type: object
      description: "The modelled loss in each simulated economy, before adjustments;\
        \ under `ifrs9`, the modelled allowance. It leaves out the chance of which\
        \ loans default."
      properties:
        standardError:
          type: number
          format: double
          description: "How far the mean may be from that of endless paths, in currency\
            \ units."
        quantiles:
          type: array
          description: "At the probabilities 0.05, 0.25, 0.5, 0.75, 0.95 and 0.99."
          items:
            $ref: "#/components/schemas/LossQuantile"
        withoutSimulation:
          type: number
          format: double
          description: "The modelled allowance under the scenarios themselves, in\
            \ currency units."
        volatility:
          $ref: "#/components/schemas/Volatility"
          description: The process that the economies were drawn from.
    LossHistory:
      type: object
      description: "A pool's own loss history. Its yearly rate is netChargeOffs /\
        \ meanBalance x 12 / months, and never below 0."
      properties:
        firstMonth:
          type: string
          description: "The first month that is counted, as YYYY-MM."
        months:
          type: integer
          format: int32
          description: "The number of months from that one to `asOf`, both included."
        netChargeOffs:
          type: number
          format: double
          description: "Charge-offs less recoveries over all those months, in dollars."
        meanBalance:
          type: number
          format: double
          description: "The pool's mean month-end balance over the months that have\
            \ a tape, in dollars."
        unknownLosses:
          type: integer
          format: int64
          description: "The number of defaulted loans that left with a loss that is\
            \ not known. They count as 0, so the rate may be too low."
    LossQuantile:
      type: object
      description: One point of the distribution.
      properties:
        probability:
          type: number
          format: double
          description: "The share of economies that lose no more, as a fraction."
        loss:
          type: number
          format: double
          description: "That loss, in currency units."
    LossValidation:
      type: object
      description: "LGD and dollar loss, predicted against realised, with no discounting."
      properties:
        severity:
          type: string
          description: "Where the predicted LGD came from, in words."
        severityInSample:
          type: boolean
          description: "Whether the LGD was fitted to this dataset's losses with none\
            \ held out, which flatters it."
        resolved:
          type: integer
          format: int64
          description: "The number of tested defaults whose balance and loss are known,\
            \ with those that cured or paid off."
        unresolved:
          type: integer
          format: int64
          description: "The number of other tested defaults, which the two LGDs leave\
            \ out."
        exposure:
          type: number
          format: double
          description: "What the resolved defaults owed at their last paid instalment,\
            \ in currency units."
        predictedLgd:
          type:
          - number
          - "null"
          format: double
          description: "Their predicted loss, as a fraction of `exposure`; null if\
            \ there are none."
        realisedLgd:
          type:
          - number
          - "null"
          format: double
          description: "What they lost, as a fraction of `exposure`; null if there\
            \ are none."
        asOf:
          type:
          - string
          - "null"
          description: "The month of the book whose loss is projected, as YYYY-MM.\
            \ It is the backtest's; null if none could be projected."
        loans:
          type: integer
          format: int64
          description: "The number of that book's loans that have a balance, a rate\
            \ and a term, and had not defaulted before."
        balance:
          type: number
          format: double
          description: "What those loans owed then, in currency units."
        horizons:
          type: array
          description: That book's loss at each of the backtest's horizons.
          items:
            $ref: "#/components/schemas/LossAtHorizon"
    Losses:
      type: object
      description: "How wrong a set of predictions was, on average."
      properties:
        logLoss:
          type: number
          format: double
          description: "Log loss is the mean, over transitions, of minus the natural\
            \ log of the probability given to what happened. Lower is better."
        brier:
          type: number
          format: double
          description: "The Brier score is the mean, over transitions, of the squared\
            \ errors of the probabilities, summed over the next states. It runs from\
            \ 0 to 2, and lower is better."
    MacroCoverage:
      type: object
      description: How a dataset's loans join to one revision of an economy.
      properties:
        economy:
          type: string
          description: "The economy that was read: a named set of house prices, unemployment\
            \ and mortgage rates."
        macroRevision:
          type: integer
          format: int32
          description: "The revision of that economy, counted from 1; 0 if nothing\
            \ had been imported into it."
        loans:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Counts"
          description: "For each of `hpi` (house prices), `unemployment` and `mortgageRate`:\
            \ the loans by the level at which they join it."
        unmatchedRegions:
          type: object
          additionalProperties:
            type: object
            additionalProperties:
              type: integer
              format: int64
          description: "For `hpi` and `unemployment`: the metro areas and states that\
            \ the series lacks, each with its number of loans. The 25 largest are\
            \ listed."
    MacroImport:
      type: object
      description: What one import of macro files added to an economy.
      properties:
        economy:
          type: string
          description: "The economy that was imported into: a named set of macro series."
        revision:
          type: integer
          format: int32
          description: "The revision of it that this made, counted from 1."
        createdAt:
          type: string
          format: date-time
          description: "When it was stored, in UTC."
        files:
          type: array
          description: "How each file, sheet or member of an archive was read."
          items:
            $ref: "#/components/schemas/MacroReading"
        series:
          type: object
          additionalProperties:
            type: integer
            format: int64
          description: "For each series that was new or changed, its number of regions."
        metroAreasWithDivisions:
          type: integer
          format: int32
          description: The number of metro areas whose divisions the files listed.
            FHFA publishes the largest metro areas' house prices only by division.
        scenarios:
          type: array
          description: "The names under which the files' scenarios, such as the Federal\
            \ Reserve's, were stored."
          items:
            type: string
        warnings:
          type: array
          description: "What was assumed, left out or looks wrong, in words. Read\
            \ these before using the figures."
          items:
            type: string
        withdrew:
          type:
          - integer
          - "null"
          format: int32
          description: "For a withdrawal: the import that it took out, by its revision.\
            \ Absent for an import."
        rankedWarnings:
          type: array
          description: "The warnings, grouped by kind and in plain words. Those that\
            \ need action come first, and then those that touch the most balance."
          items:
            $ref: "#/components/schemas/RankedWarning"
          readOnly: true
    MacroReading:
      type: object
      description: "How one macro file, sheet or member of an archive was read."
      properties:
        file:
          type: string
          description: "The name of the file, or of the archive's member."
        format:
          type: string
          description: "Whose layout it was taken to have, such as `fred`, `fhfa`\
            \ or `bls`; or `skipped` if it was passed over."
        rows:
          type: integer
          format: int64
          description: The number of data rows read.
        warnings:
          type: array
          description: "What was inferred or passed over in this file, in words."
          items:
            type: string
    Mapping:
      type: object
      description: "What cannot be guessed about a lender's tape. Every part is optional,\
        \ and none changes how an agency's file is read."
      properties:
        columns:
          type:
          - object
          - "null"
          additionalProperties:
            type: string
          description: "For each loan field that is not found by itself, the name\
            \ of the column that holds it. A tape may also have `loanSuffix`, `year`,\
            \ `nextDueDate`, `paidThroughDate`, `exit`, `payoffDate`, `chargeOffDate`,\
            \ `loss`, `reo` and `coBorrowerCreditScore`, and `prepaidFlag` and `defaultFlag`\
            \ for exits marked by a yes or no."
          example:
            loanId: Acct
        ignore:
          type:
          - array
          - "null"
          description: "The names of columns to leave out. Their values are kept nowhere,\
            \ not even in rejected rows."
          items:
            type: string
        statusCodes:
          type:
          - object
          - "null"
          additionalProperties:
            type: string
          description: "For each value of the status column, its meaning: a state\
            \ (CURRENT, D30, ...), a number of months behind, `REO`, an exit, or `unknown`."
        exitCodes:
          type:
          - object
          - "null"
          additionalProperties:
            type: string
          description: "For each value of the exit column, its meaning: `prepaid`,\
            \ `refinanced`, `moved`, `matured`, `default`, `repurchased`, `sold`,\
            \ `removed`, or `none`."
        units:
          type:
          - object
          - "null"
          additionalProperties:
            type: string
          description: "For each field, the unit that the tape writes it in: `percent`,\
            \ `fraction` or `basis-points`; `ones`, `thousands` or `cents`; `months`\
            \ or `years`, or for a term `days`. `loss` may be `fraction-of-balance`."
        missing:
          type:
          - object
          - "null"
          additionalProperties:
            type: array
            items:
              type: string
          description: "For a field, a column, or `*` for all: further values that\
            \ mean missing, such as 9999."
        dateOrder:
          type: string
          description: "How dates such as 03/04/2023 are written. By default it is\
            \ worked out from the values, and asked for if they do not show it."
          enum:
          - month-first
          - day-first
          - year-first
          - excel-serial
          - julian
        decimalMark:
          type: string
          description: "Whether numbers are written 1,234.50 (`point`) or 1.234,50\
            \ (`comma`). By default it is worked out from the values, and asked for\
            \ if they do not show it."
          enum:
          - point
          - comma
        encoding:
          type: string
          description: "The code page of text that has no byte-order mark. By default\
            \ UTF-8, or failing that Windows-1252."
          example: windows-1250
        sheet:
          type: string
          description: "The name of the workbook's sheet to read, or `*` for all that\
            \ hold loans."
        staticFile:
          type: boolean
          description: "True if a file with ids but no month or status holds the loans'\
            \ standing fields, such as the credit score. Not needed when it comes\
            \ with a tape."
        month:
          type: string
          description: "The month of a tape that has no date column, as YYYY-MM. It\
            \ is not saved for the next import."
          example: 2023-01
        firstPeriod:
          type: string
          description: "For a tape dated by period numbers: the month that period\
            \ 1 is or contains, as YYYY-MM. Numbers below 1 count back."
          example: 2000-06
        step:
          type: string
          description: "The time between a loan's records; `month` by default, which\
            \ the agencies' files need. A dataset keeps the step of its first import.\
            \ A quarterly record is dated by its quarter's last month."
          enum:
          - month
          - quarter
        eventRows:
          type: boolean
          description: "True if a row's exit happened during its period, after its\
            \ other values were taken. With no status column, every row is then current.\
            \ False by default."
        attributes:
          type:
          - array
          - "null"
          description: "The names of columns to keep as your own, even if they look\
            \ like a loan field."
          items:
            type: string
        vanishedLoans:
          type: string
          description: "What became of a loan that is on one tape and not the next.\
            \ `infer`, the default, takes it as paid off, or as defaulted if it was\
            \ 3 or more months behind. `prepaid` takes it as paid off however late.\
            \ `sold` takes it as sold, in the import's months that look incomplete\
            \ or else in all, and is not saved for the next import. `unknown` gives\
            \ it no exit, so training stops at its last record and a run lists it\
            \ as left out."
          enum:
          - infer
          - prepaid
          - sold
          - unknown
        classCodes:
          type:
          - object
          - "null"
          additionalProperties:
            type: string
          description: "For each product, call code or collateral code, its loans'\
            \ class: `first-lien`, `junior-lien`, `home-equity-line`, `other-real-estate`,\
            \ `vehicle`, `consumer` or `commercial`. Write `Column=code` where two\
            \ columns share a code, and `(blank)` for rows that have none. A shared\
            \ code is otherwise the product's. Case and leading zeros do not matter."
        dayCount:
          type: string
          description: "For dates written as a count of days or seconds, the year\
            \ that they count from. By default it is worked out from the values."
          enum:
          - days-since-1960
          - days-since-1970
        personalData:
          type: string
          description: "`drop` leaves out the columns that hold borrowers' personal\
            \ data, except those listed in `attributes`. `keep` stores them. If it\
            \ was never given, they are kept, with a warning that needs action. A\
            \ mapping that is sent without it takes the saved one's. The setting `rollcast.personal-data=drop`\
            \ overrules it."
          enum:
          - drop
          - keep
    MassPoint:
      type: object
      description: One hidden class.
      properties:
        share:
          type: number
          format: double
          description: The fraction of loans that are in it at their first record.
        shareStandardError:
          type: number
          format: double
          description: "The standard error of `share`, as a fraction."
        locations:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/ClassLocation"
          description: "For each way of leaving, how much faster or slower than the\
            \ largest class it leaves."
    MassPointReport:
      type: object
      description: "Hidden classes of borrower (mass points), which leave at different\
        \ speeds for reasons that the data do not show."
      properties:
        count:
          type: integer
          format: int32
          description: The number of classes in the model.
        classes:
          type: array
          description: "The classes, from the slowest to leave to the fastest."
          items:
            $ref: "#/components/schemas/MassPoint"
        candidates:
          type: array
          description: The best fit with each number of classes that was tried.
          items:
            $ref: "#/components/schemas/ClassCount"
        sharesByAge:
          type: array
          description: "The mix of classes among the training loans still on the book\
            \ at each age. The fast leave first, which is burnout."
          items:
            $ref: "#/components/schemas/SharesAtAge"
    Matrices:
      type: object
      description: "Observed roll rates period by period, and the test that they are\
        \ the same in all."
      properties:
        dataset:
          type:
          - string
          - "null"
          description: The dataset whose loans were read. Null for a count table.
        countTable:
          type:
          - string
          - "null"
          description: The count table that was read; null for a dataset.
        revision:
          type: integer
          format: int32
          description: "The revision of the dataset or count table that was read,\
            \ counted from 1."
        scheme:
          type: string
          description: "The set of states that loans move between. `delinquency` has\
            \ CURRENT, D30, D60 and so on, PREPAID and DEFAULT. `termination` has\
            \ ACTIVE, PREPAID and DEFAULT. `payment` and `days-past-due` also tell\
            \ partial prepayments apart. `buckets` has your own."
        states:
          type: array
          description: "The states that a loan can be in, in the order that every\
            \ matrix and list of shares here uses."
          items:
            type: string
        stepMonths:
          type: integer
          format: int32
          description: "The months that one transition spans: 1, or 3 for quarterly\
            \ data."
        by:
          type: string
          description: "How time was divided: into calendar periods, or at the `breaks`\
            \ asked for."
          enum:
          - month
          - quarter
          - year
          - breaks
        periods:
          type: array
          description: "Each period's matrix, oldest first. A period with no transitions\
            \ is left out."
          items:
            $ref: "#/components/schemas/PeriodMatrix"
        equality:
          anyOf:
          - $ref: "#/components/schemas/Homogeneity"
          - type: "null"
          description: The test that all periods share one matrix; null with nothing
            to compare.
        warnings:
          type: array
          description: "What was assumed, left out or looks wrong, in words. Read\
            \ these before using the figures."
          items:
            type: string
    MatrixRequest:
      type: object
      description: "A model, and one loan to show its transition matrix for."
      properties:
        model:
          type:
          - string
          - "null"
          description: "The transition model: a name, which means its champion version,\
            \ `name@alias`, or `name/3` for version 3. `reference` is the built-in\
            \ one."
        loan:
          anyOf:
          - $ref: "#/components/schemas/Loan"
          - type: "null"
          description: "The loan to use. By default a typical one, with the training\
            \ mean of each number and the commonest of everything else."
        horizonMonths:
          type:
          - integer
          - "null"
          format: int32
          description: "Also gives the matrix over this many months, with the loan's\
            \ covariates held still."
        economy:
          type:
          - string
          - "null"
          description: "The economy to read: a named set of house prices, unemployment\
            \ and mortgage rates. By default the one that the model was trained on,\
            \ and `default` for the reference model."
        macroRevision:
          type:
          - integer
          - "null"
          format: int32
          description: Which revision of the economy to read. Each macro import makes
            one; the latest by default.
      required:
      - model
    Me:
      type: object
      description: "The caller, as the service sees it."
      properties:
        name:
          type: string
          description: "The name under which the caller's actions are recorded. It\
            \ is the name of an API key or a token's holder, or `local` while access\
            \ control is off."
        role:
          type: string
          description: "What the caller may do. `scorer` may only score loans, `reader`\
            \ may also read, `modeller` may also import, train and run jobs, and `admin`\
            \ may do everything."
          enum:
          - scorer
          - reader
          - modeller
          - admin
        accessControl:
          type: boolean
          description: "Whether calls need credentials. While false, anyone who can\
            \ reach the service may do everything."
        datasets:
          type:
          - array
          - "null"
          description: The only datasets and count tables that the caller may use;
            absent if it may use all.
          items:
            type: string
        models:
          type:
          - array
          - "null"
          description: The only models and severity models that the caller may use;
            absent if it may use all.
          items:
            type: string
    MethodErrors:
      type: object
      description: One method's errors in forecasting the share of a month's live
        loans that ends in each state.
      properties:
        method:
          type: string
          description: "A family or a named specification; or one of two benchmarks,\
            \ `repeat-last` (the last matrix seen) and `pooled` (all earlier months\
            \ together)."
        meanAbsoluteDeviation:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "For each state, the mean absolute error of its share, as a\
            \ fraction of the live loans. So 0.01 is one percentage point."
        mean:
          type: number
          format: double
          description: "The mean of those over the states that any loan reached, as\
            \ a fraction."
        againstRepeatLast:
          type:
          - number
          - "null"
          format: double
          description: "`mean` over that of `repeat-last`; below 1, this method does\
            \ better. Null where `repeat-last` makes no error."
    Model:
      type: object
      description: A named line of model versions.
      properties:
        name:
          type: string
          description: "What requests call it, in `model`."
        latestVersion:
          type: integer
          format: int32
          description: "The number of its newest version, counted from 1. That need\
            \ not be the champion."
        aliases:
          type: object
          additionalProperties:
            type: integer
            format: int32
          description: The version that each alias points at. `champion` is the one
            that the model's bare name means.
    ModelCard:
      type: object
      description: "A model in plain words: where it comes from, how well it did,\
        \ and what it should not be used for."
      properties:
        sections:
          type: array
          description: "The card's parts, in reading order."
          items:
            $ref: "#/components/schemas/CardSection"
    ModelExport:
      type: object
      description: "A model version as one file, which another Rollcast can import.\
        \ It holds no loan. Send it unchanged."
      properties:
        format:
          type:
          - string
          - "null"
          description: Marks the file as a Rollcast model.
          enum:
          - rollcast-model
        formatVersion:
          type:
          - integer
          - "null"
          format: int32
          description: "The number of the file's layout, which tells a Rollcast whether\
            \ it can read it."
        checksum:
          type:
          - string
          - "null"
          description: "A SHA-256 checksum of `version`, `parameters` and `economy`.\
            \ It shows damage, and is no signature."
        version:
          type:
          - object
          - "null"
          additionalProperties: {}
          description: "The version as `GET /models/{name}/versions/{version}` describes\
            \ it."
        parameters:
          type:
          - object
          - "null"
          additionalProperties: {}
          description: "The model itself, in its family's stored form."
        economy:
          type:
          - object
          - "null"
          additionalProperties: {}
          description: The macro series that the model reads; null if it reads none.
    ModelVersion:
      type: object
      description: "A trained model, which never changes: what was asked, what came\
        \ out, and where it came from."
      properties:
        model:
          type: string
          description: The name of the model that this is a version of.
        version:
          type: integer
          format: int32
          description: "Which of its versions this is, counted from 1."
        family:
          type: string
          description: "The kind of model, such as `multinomial-logit`."
        states:
          type: array
          description: "The states that a loan can be in, in the order that every\
            \ matrix and list of shares here uses."
          items:
            type: string
        stepMonths:
          type: integer
          format: int32
          description: "The months that one transition spans: 1, or 3 for quarterly\
            \ data."
        converged:
          type: boolean
          description: "Whether the search for the best parameters settled. If false,\
            \ do not rely on them. A version that did not is never made champion by\
            \ itself."
        warnings:
          type: array
          description: "What was assumed, left out or looks wrong, in words. Read\
            \ these before using the figures."
          items:
            type: string
        observations:
          type: integer
          format: int64
          description: "The number of transitions that it was trained on. A transition\
            \ is one loan's step from one month to the next (a quarter, in quarterly\
            \ data), whether or not its state changed."
        logLikelihood:
          type:
          - number
          - "null"
          format: double
          description: "The log-likelihood: the natural log of the probability that\
            \ the fit gives to its training data. Higher is better, between fits to\
            \ the same data. It is summed over the equations, and null for a model\
            \ that was not fitted. A Cox model's is the partial one."
        aic:
          type:
          - number
          - "null"
          format: double
          description: "Akaike's information criterion: -2 x the log-likelihood +\
            \ 2 x the parameters. Lower is better, between fits to the same data.\
            \ It is summed over the equations, and null for a model that was not fitted."
        bic:
          type:
          - number
          - "null"
          format: double
          description: "The Bayesian information criterion: -2 x the log-likelihood\
            \ + the parameters x the natural log of the observations. Lower is better,\
            \ between fits to the same data. It is summed over the equations, and\
            \ null for a model that was not fitted."
        specification:
          $ref: "#/components/schemas/Specification"
          description: "The training request, with every default and revision filled\
            \ in. Posting it again gives the same model."
        provenance:
          $ref: "#/components/schemas/Provenance"
          description: The data and code that produced the version.
        regions:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Counts"
          description: "For each macro series that it reads, the training loans by\
            \ the level at which they joined it."
        matrix:
          type:
          - array
          - "null"
          description: "For a model that is one fixed matrix: the probability of each\
            \ move in one step, as fractions. It has a row for each state that a loan\
            \ moves from and a column for each that it moves to, in the order of the\
            \ states. Null for any other model."
          items:
            type: array
            items:
              type: number
              format: double
        equations:
          type: array
          description: "The fit of the moves out of each live state, with the coefficients."
          items:
            $ref: "#/components/schemas/EquationReport"
        hazard:
          anyOf:
          - $ref: "#/components/schemas/HazardReport"
          - type: "null"
          description: "For a hazard model: how the rate of leaving follows loan age.\
            \ Otherwise null."
        massPoints:
          anyOf:
          - $ref: "#/components/schemas/MassPointReport"
          - type: "null"
          description: "For a model that was fitted with hidden classes of borrower:\
            \ those classes. Otherwise null."
        timeVariation:
          anyOf:
          - $ref: "#/components/schemas/TimeVariationReport"
          - type: "null"
          description: "For a matrix that changes over time: how it does, and its\
            \ forecasts. Otherwise null."
        credibility:
          anyOf:
          - $ref: "#/components/schemas/CredibilityReport"
          - type: "null"
          description: "For a version that started from the reference: how much of\
            \ it is the lender's own experience. Otherwise null."
        card:
          anyOf:
          - $ref: "#/components/schemas/ModelCard"
          - type: "null"
          description: "For the reference, and versions that started from it: sources,\
            \ calibration and limits, in plain words. Otherwise null."
        promotion:
          anyOf:
          - $ref: "#/components/schemas/Promotion"
          - type: "null"
          description: "What became of it, if it was trained with `promote`; else\
            \ absent."
        rankedWarnings:
          type: array
          description: "The warnings, grouped by kind and in plain words. Those that\
            \ need action come first, and then those that touch the most balance."
          items:
            $ref: "#/components/schemas/RankedWarning"
          readOnly: true
    MonitoredMonth:
      type: object
      description: "The moves from one month's end to the next, against what the champion\
        \ expected."
      properties:
        month:
          type: string
          description: "The month that the moves end in, as YYYY-MM."
        version:
          type: integer
          format: int32
          description: The version that was champion when the month began.
        verdict:
          type: string
          description: "Of the month alone and with those just before it. `fail` is\
            \ a miss in turns for the worse, or in the ranking, that is both large\
            \ and beyond chance."
          enum:
          - not-enough-data
          - pass
          - watch
          - fail
        summary:
          type: string
          description: "The verdict's reason, in a sentence."
        loans:
          type: integer
          format: int64
          description: The number of loans whose move was seen.
        auc:
          type:
          - number
          - "null"
          format: double
          description: "Among loans that were not behind: the chance that one which\
            \ fell behind was ranked above one which did not. Null unless there were\
            \ both."
        psi:
          type:
          - number
          - "null"
          format: double
          description: "The population stability index of the chance of a turn for\
            \ the worse, against the version's training data; null if that is not\
            \ here, or the version forecasts each month's matrix."
        fellBehind:
          $ref: "#/components/schemas/Rate"
          description: "Turns for the worse, of loans that were not behind."
        rolledOn:
          $ref: "#/components/schemas/Rate"
          description: "Turns for the worse, of loans that were."
        caughtUp:
          $ref: "#/components/schemas/Rate"
          description: Moves of late loans to a less late state.
        paidOff:
          $ref: "#/components/schemas/Rate"
          description: "Payoffs, from any state."
        moves:
          type: array
          description: Each move that happened or could have.
          items:
            $ref: "#/components/schemas/CountedMove"
        checks:
          type: array
          description: "The figures that were judged, worst first."
          items:
            $ref: "#/components/schemas/Check"
        inHindsight:
          type: boolean
          description: "Whether the month's tape came before the model had a champion,\
            \ so that its first one is graded."
        datasetRevision:
          type: integer
          format: int32
          description: The dataset's revision when the month was graded.
        macroRevision:
          type: integer
          format: int32
          description: "The revision of that economy, counted from 1; 0 if nothing\
            \ had been imported into it."
    Monitoring:
      type: object
      description: "How a model's champions have done on a dataset, month by month."
      properties:
        model:
          type: string
          description: The name of the transition model that was used.
        dataset:
          type: string
          description: The dataset whose loans were read.
        champion:
          type: integer
          format: int32
          description: The version that is champion now.
        verdict:
          type: string
          description: The latest month's; `not-enough-data` if none is graded.
          enum:
          - not-enough-data
          - pass
          - watch
          - fail
        summary:
          type: string
          description: "The latest month's finding, or why there is none, and any\
            \ month that has yet to end."
        warnings:
          type: array
          description: "Cautions about the model, and about the months that were graded\
            \ most recently."
          items:
            type: string
        months:
          type: array
          description: "The graded months of the last 36, earliest first."
          items:
            $ref: "#/components/schemas/MonitoredMonth"
        rankedWarnings:
          type: array
          description: "The warnings, grouped by kind and in plain words. Those that\
            \ need action come first, and then those that touch the most balance."
          items:
            $ref: "#/components/schemas/RankedWarning"
          readOnly: true
    Move:
      type: object
      description: "One move out of a state, set against all the other outcomes."
      properties:
        to:
          type: string
          description: The state that the loans move to.
        events:
          type: integer
          format: int64
          description: The number of transitions that made this move.
        predicted:
          type: number
          format: double
          description: "The model's mean probability of the move, as a fraction."
        predictedInterval:
          $ref: "#/components/schemas/Interval"
          description: "Where `observed` would fall 95% of the time, if the model\
            \ were true."
        observed:
          type: number
          format: double
          description: "The roll rate that was seen: `events` over the state's transitions,\
            \ as a fraction."
        observedInterval:
          $ref: "#/components/schemas/Interval"
          description: Wilson's 95% interval of `observed`.
        actualToExpected:
          type:
          - number
          - "null"
          format: double
          description: "`observed` over `predicted`. Above 1, the model under-predicts\
            \ the move. Null where it predicted none."
        logLoss:
          type: number
          format: double
          description: The log loss of predicting whether or not this move happens.
            Lower is better.
        brier:
          type: number
          format: double
          description: "The mean squared error of the probability of this move, from\
            \ 0 to 1. Lower is better."
        auc:
          type:
          - number
          - "null"
          format: double
          description: "The area under the ROC curve: the chance that a transition\
            \ which made the move was ranked likelier than one which did not. 0.5\
            \ is chance and 1 perfect. Null unless both kinds were seen."
        aucInterval:
          anyOf:
          - $ref: "#/components/schemas/Interval"
          - type: "null"
          description: DeLong's 95% interval of `auc`; null with too few of either
            kind.
        ks:
          type:
          - number
          - "null"
          format: double
          description: "The Kolmogorov-Smirnov statistic: the widest gap between the\
            \ distributions of the predictions for those that made the move and those\
            \ that did not. It is a fraction, and higher is better. Null where `auc`\
            \ is."
        jeffreysP:
          type: number
          format: double
          description: The one-sided p-value of Jeffreys' test. It is small if the
            model under-predicts the move.
        binomialP:
          type: number
          format: double
          description: The binomial chance of at least this many events at the predicted
            rate. It is small if the model under-predicts the move.
        hosmerLemeshow:
          anyOf:
          - $ref: "#/components/schemas/ChiSquare"
          - type: "null"
          description: "The Hosmer-Lemeshow test that predicted and observed agree\
            \ in every decile; null with too few deciles. It has a degree of freedom\
            \ for each, less 2 in sample. For the verdict, deciles that expect under\
            \ 5 events are pooled first."
        counting:
          $ref: "#/components/schemas/Counted"
          description: "What the count matrix makes of the same move. The count matrix\
            \ is the benchmark: each state's observed roll rates, the same for every\
            \ loan."
        deciles:
          type: array
          description: "Predicted against observed in up to ten groups of the transitions,\
            \ from the lowest predicted probability to the highest."
          items:
            $ref: "#/components/schemas/Decile"
    MoveExplanation:
      type: object
      description: "One move's log-odds, taken apart."
      properties:
        to:
          type: string
          description: The state that the loan would move to.
        logOdds:
          type: number
          format: double
          description: "The loan's log-odds of this move: `baseline` plus the contributions."
        baseline:
          type: number
          format: double
          description: "The log-odds of a typical loan, which has the training mean\
            \ of each number and the commonest of everything else. Under a hazard\
            \ model, it is whatever the contributions leave."
        contributions:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "For each covariate, the change in log-odds from having the\
            \ loan's value in place of the typical one. Under a hazard model, it is\
            \ the change in the log of the hazard."
    MoveMultiplier:
      type: object
      description: Scales one move's probability. Staying in the same state makes
        up the difference.
      properties:
        from:
          type: string
          description: The state that the loans move from; every live state by default.
        to:
          type: string
          description: The state that the loans move to. Required.
        factor:
          type: number
          format: double
          description: "What the probability is multiplied by, from 0 to 1,000: 0.5\
            \ halves it. Required."
        firstMonth:
          type: string
          description: "The first projected month whose moves are scaled, as YYYY-MM.\
            \ A move belongs to the month that it ends in. By default, from the start."
        lastMonth:
          type: string
          description: "The last projected month whose moves are scaled, as YYYY-MM.\
            \ By default, to the end."
    NamedLoans:
      type: object
      description: The individually evaluated loans of a pool. They are also in its
        totals.
      properties:
        loans:
          type: integer
          format: int64
          description: The number of such loans.
        amortisedCost:
          type: number
          format: double
          description: "What the ledger carries them at, in dollars: the balance plus\
            \ premiums, less discounts and charge-offs. It has accrued interest only\
            \ with `includeAccruedInterest`."
        allowance:
          type: number
          format: double
          description: "The sum of the allowances given for them, in dollars."
    NonAccrualLine:
      type: object
      description: "A pool's loans on non-accrual, on which no interest is booked."
      properties:
        pool:
          type: string
          description: The name of the pool that the row is for.
        opening:
          type:
          - number
          - "null"
          description: "The amortised cost on non-accrual in the opening run, in dollars;\
            \ null with no opening run."
        loans:
          type: integer
          format: int64
          description: The number of loans on non-accrual now.
        amortisedCost:
          type: number
          description: "Their amortised cost, in dollars."
        withNoAllowance:
          type: number
          description: "The amortised cost of those of them that have no allowance,\
            \ in dollars."
        allowance:
          type: number
          description: "The allowance on the non-accrual loans, in dollars."
        lateAndAccruing:
          type: number
          description: "The amortised cost of loans that are 90 days or more past\
            \ due and still accruing, in dollars. It is no part of `amortisedCost`."
    Origin:
      type: object
      description: The exported file that a version was imported from.
      properties:
        model:
          type: string
          description: The model's name in the service that exported it.
        version:
          type: integer
          format: int32
          description: The version's number in that service.
        checksum:
          type: string
          description: "The file's SHA-256 checksum, as it stated it."
        importedAt:
          type: string
          format: date-time
          description: "When it was imported here, in UTC."
        importedBy:
          type: string
          description: "Who imported it. It is the name of an API key or a token's\
            \ holder, or `local` while access control is off."
    OtherClassLine:
      type: object
      description: "One class of loan that is not on a home, measured or not. Loans\
        \ on more than four units are `other-real-estate`."
      properties:
        loanClass:
          type: string
          description: "The class, such as `vehicle` or `commercial`."
        loans:
          type: integer
          format: int64
          description: The number of its loans in the tables.
        amortisedCost:
          type: number
          description: "Their amortised cost without accrued interest, in dollars."
        allowance:
          type: number
          description: "Their allowance, in dollars."
        writeOffs:
          type: number
          description: "Their gross charge-offs that the allowance bore in the calendar\
            \ year to date, in dollars."
        recoveries:
          type: number
          description: "Their recoveries over the same months, in dollars."
        days30To89:
          type: number
          description: "The cost of those that are 30 to 89 days past due and still\
            \ accruing, in dollars."
        days90OrMore:
          type: number
          description: "The cost of those that are 90 days or more past due and still\
            \ accruing, in dollars."
        nonAccrual:
          type: number
          description: "The cost of those on non-accrual, in dollars."
    OutOfScopeLine:
      type: object
      description: The part of the book that is outside the allowance for one reason.
      properties:
        reason:
          type: string
          description: "The reason in words, or as `exclude` gave it."
        loans:
          type: integer
          format: int64
          description: "The number of loans. Where only a share of each was sold,\
            \ the rest of each is counted elsewhere too."
        balance:
          type: number
          format: double
          description: "Their last known principal balance, or the share of it that\
            \ was sold, in dollars."
        cause:
          type: string
          description: "The reason as a code. `no-loss-rate` is for loans that are\
            \ not on a home, and that no pool gives a loss rate."
          enum:
          - serviced
          - share-sold
          - foreclosed
          - held-for-sale
          - excluded
          - no-loss-rate
        exampleLoans:
          type: array
          description: "The ids of up to five of the loans, to look at."
          items:
            type: string
        pool:
          anyOf:
          - $ref: "#/components/schemas/PoolRequest"
          - type: "null"
          description: "For `no-loss-rate`, a pool that would measure them at peers'\
            \ yearly net charge-offs, ready to put in `pools`. Absent for any other\
            \ cause."
    OutsideLossLine:
      type: object
      description: Charge-offs and recoveries that are in no roll-forward or form.
      properties:
        reason:
          type: string
          description: Why their loans are out of scope.
        writeOffs:
          type: number
          description: "Gross charge-offs after `openingAsOf`, in dollars."
        recoveries:
          type: number
          description: "Recoveries after `openingAsOf`, in dollars."
        yearToDateWriteOffs:
          type: number
          description: "Gross charge-offs in the calendar year to date, in dollars."
        yearToDateRecoveries:
          type: number
          description: "Recoveries in the calendar year to date, in dollars."
    OwnAllowance:
      type: object
      description: "An individually evaluated loan. It stays in its pool, and takes\
        \ no qualitative adjustment."
      properties:
        loanId:
          type:
          - string
          - "null"
          description: The id of a loan that is on the book at `asOf`. Required.
        allowance:
          type:
          - number
          - "null"
          format: double
          description: "Its allowance, in dollars, no more than its amortised cost.\
            \ Required."
        reason:
          type:
          - string
          - "null"
          description: "Why it has that allowance, for the record. Required."
    OwnPeer:
      type: object
      description: "A figure of other lenders', for comparison. Nothing is fitted\
        \ to it."
      properties:
        loanClass:
          type: string
          description: "The class that it is for, such as `first-lien`, which is the\
            \ default."
        measure:
          type: string
          description: "One of `allowance` (the default), `annual-charge-offs`, `past-due-60`\
            \ and `stress-loss`."
        who:
          type: string
          description: "The lender or group, in up to 200 characters."
        asOf:
          type: string
          description: "Its month, such as 2025-12, or its year."
        rate:
          type: number
          format: double
          description: "The figure, as a fraction of the balance, such as 0.0021."
        source:
          type: string
          description: "Where it comes from, in up to 500 characters."
    PagedAliasMove:
      type: object
      description: One page of a list.
      properties:
        items:
          type: array
          description: The entries on this page.
          items:
            $ref: "#/components/schemas/AliasMove"
        page:
          type: integer
          format: int32
          description: "Which page this is, counted from 0."
        size:
          type: integer
          format: int32
          description: "The most entries that a page holds, as asked for."
        total:
          type: integer
          format: int64
          description: The number of entries on all pages together.
    PagedApiKey:
      type: object
      description: One page of a list.
      properties:
        items:
          type: array
          description: The entries on this page.
          items:
            $ref: "#/components/schemas/ApiKey"
        page:
          type: integer
          format: int32
          description: "Which page this is, counted from 0."
        size:
          type: integer
          format: int32
          description: "The most entries that a page holds, as asked for."
        total:
          type: integer
          format: int64
          description: The number of entries on all pages together.
    PagedAuditEntry:
      type: object
      description: One page of a list.
      properties:
        items:
          type: array
          description: The entries on this page.
          items:
            $ref: "#/components/schemas/AuditEntry"
        page:
          type: integer
          format: int32
          description: "Which page this is, counted from 0."
        size:
          type: integer
          format: int32
          description: "The most entries that a page holds, as asked for."
        total:
          type: integer
          format: int64
          description: The number of entries on all pages together.
    PagedBookSegment:
      type: object
      description: One page of a list.
      properties:
        items:
          type: array
          description: The entries on this page.
          items:
            $ref: "#/components/schemas/BookSegment"
        page:
          type: integer
          format: int32
          description: "Which page this is, counted from 0."
        size:
          type: integer
          format: int32
          description: "The most entries that a page holds, as asked for."
        total:
          type: integer
          format: int64
          description: The number of entries on all pages together.
    PagedCall:
      type: object
      description: One page of a list.
      properties:
        items:
          type: array
          description: The entries on this page.
          items:
            $ref: "#/components/schemas/Call"
        page:
          type: integer
          format: int32
          description: "Which page this is, counted from 0."
        size:
          type: integer
          format: int32
          description: "The most entries that a page holds, as asked for."
        total:
          type: integer
          format: int64
          description: The number of entries on all pages together.
    PagedChangeLink:
      type: object
      description: One page of a list.
      properties:
        items:
          type: array
          description: The entries on this page.
          items:
            $ref: "#/components/schemas/ChangeLink"
        page:
          type: integer
          format: int32
          description: "Which page this is, counted from 0."
        size:
          type: integer
          format: int32
          description: "The most entries that a page holds, as asked for."
        total:
          type: integer
          format: int64
          description: The number of entries on all pages together.
    PagedControlDefinition:
      type: object
      description: One page of a list.
      properties:
        items:
          type: array
          description: The entries on this page.
          items:
            $ref: "#/components/schemas/ControlDefinition"
        page:
          type: integer
          format: int32
          description: "Which page this is, counted from 0."
        size:
          type: integer
          format: int32
          description: "The most entries that a page holds, as asked for."
        total:
          type: integer
          format: int64
          description: The number of entries on all pages together.
    PagedCountTable:
      type: object
      description: One page of a list.
      properties:
        items:
          type: array
          description: The entries on this page.
          items:
            $ref: "#/components/schemas/CountTable"
        page:
          type: integer
          format: int32
          description: "Which page this is, counted from 0."
        size:
          type: integer
          format: int32
          description: "The most entries that a page holds, as asked for."
        total:
          type: integer
          format: int64
          description: The number of entries on all pages together.
    PagedCovariateEntry:
      type: object
      description: One page of a list.
      properties:
        items:
          type: array
          description: The entries on this page.
          items:
            $ref: "#/components/schemas/CovariateEntry"
        page:
          type: integer
          format: int32
          description: "Which page this is, counted from 0."
        size:
          type: integer
          format: int32
          description: "The most entries that a page holds, as asked for."
        total:
          type: integer
          format: int64
          description: The number of entries on all pages together.
    PagedDataset:
      type: object
      description: One page of a list.
      properties:
        items:
          type: array
          description: The entries on this page.
          items:
            $ref: "#/components/schemas/Dataset"
        page:
          type: integer
          format: int32
          description: "Which page this is, counted from 0."
        size:
          type: integer
          format: int32
          description: "The most entries that a page holds, as asked for."
        total:
          type: integer
          format: int64
          description: The number of entries on all pages together.
    PagedDatasetColumn:
      type: object
      description: One page of a list.
      properties:
        items:
          type: array
          description: The entries on this page.
          items:
            $ref: "#/components/schemas/DatasetColumn"
        page:
          type: integer
          format: int32
          description: "Which page this is, counted from 0."
        size:
          type: integer
          format: int32
          description: "The most entries that a page holds, as asked for."
        total:
          type: integer
          format: int64
          description: The number of entries on all pages together.
    PagedImportReport:
      type: object
      description: One page of a list.
      properties:
        items:
          type: array
          description: The entries on this page.
          items:
            $ref: "#/components/schemas/ImportReport"
        page:
          type: integer
          format: int32
          description: "Which page this is, counted from 0."
        size:
          type: integer
          format: int32
          description: "The most entries that a page holds, as asked for."
        total:
          type: integer
          format: int64
          description: The number of entries on all pages together.
    PagedJob:
      type: object
      description: One page of a list.
      properties:
        items:
          type: array
          description: The entries on this page.
          items:
            $ref: "#/components/schemas/Job"
        page:
          type: integer
          format: int32
          description: "Which page this is, counted from 0."
        size:
          type: integer
          format: int32
          description: "The most entries that a page holds, as asked for."
        total:
          type: integer
          format: int64
          description: The number of entries on all pages together.
    PagedLoanAllowance:
      type: object
      description: One page of a list.
      properties:
        items:
          type: array
          description: The entries on this page.
          items:
            $ref: "#/components/schemas/LoanAllowance"
        page:
          type: integer
          format: int32
          description: "Which page this is, counted from 0."
        size:
          type: integer
          format: int32
          description: "The most entries that a page holds, as asked for."
        total:
          type: integer
          format: int64
          description: The number of entries on all pages together.
    PagedModel:
      type: object
      description: One page of a list.
      properties:
        items:
          type: array
          description: The entries on this page.
          items:
            $ref: "#/components/schemas/Model"
        page:
          type: integer
          format: int32
          description: "Which page this is, counted from 0."
        size:
          type: integer
          format: int32
          description: "The most entries that a page holds, as asked for."
        total:
          type: integer
          format: int64
          description: The number of entries on all pages together.
    PagedModelVersion:
      type: object
      description: One page of a list.
      properties:
        items:
          type: array
          description: The entries on this page.
          items:
            $ref: "#/components/schemas/ModelVersion"
        page:
          type: integer
          format: int32
          description: "Which page this is, counted from 0."
        size:
          type: integer
          format: int32
          description: "The most entries that a page holds, as asked for."
        total:
          type: integer
          format: int64
          description: The number of entries on all pages together.
    PagedProtectedAttribute:
      type: object
      description: One page of a list.
      properties:
        items:
          type: array
          description: The entries on this page.
          items:
            $ref: "#/components/schemas/ProtectedAttribute"
        page:
          type: integer
          format: int32
          description: "Which page this is, counted from 0."
        size:
          type: integer
          format: int32
          description: "The most entries that a page holds, as asked for."
        total:
          type: integer
          format: int64
          description: The number of entries on all pages together.
    PagedReportLink:
      type: object
      description: One page of a list.
      properties:
        items:
          type: array
          description: The entries on this page.
          items:
            $ref: "#/components/schemas/ReportLink"
        page:
          type: integer
          format: int32
          description: "Which page this is, counted from 0."
        size:
          type: integer
          format: int32
          description: "The most entries that a page holds, as asked for."
        total:
          type: integer
          format: int64
          description: The number of entries on all pages together.
    PagedReservePoint:
      type: object
      description: One page of a list.
      properties:
        items:
          type: array
          description: The entries on this page.
          items:
            $ref: "#/components/schemas/ReservePoint"
        page:
          type: integer
          format: int32
          description: "Which page this is, counted from 0."
        size:
          type: integer
          format: int32
          description: "The most entries that a page holds, as asked for."
        total:
          type: integer
          format: int64
          description: The number of entries on all pages together.
    PagedSeriesSpan:
      type: object
      description: One page of a list.
      properties:
        items:
          type: array
          description: The entries on this page.
          items:
            $ref: "#/components/schemas/SeriesSpan"
        page:
          type: integer
          format: int32
          description: "Which page this is, counted from 0."
        size:
          type: integer
          format: int32
          description: "The most entries that a page holds, as asked for."
        total:
          type: integer
          format: int64
          description: The number of entries on all pages together.
    PagedSeverityVersion:
      type: object
      description: One page of a list.
      properties:
        items:
          type: array
          description: The entries on this page.
          items:
            $ref: "#/components/schemas/SeverityVersion"
        page:
          type: integer
          format: int32
          description: "Which page this is, counted from 0."
        size:
          type: integer
          format: int32
          description: "The most entries that a page holds, as asked for."
        total:
          type: integer
          format: int64
          description: The number of entries on all pages together.
    PagedStoredScenario:
      type: object
      description: One page of a list.
      properties:
        items:
          type: array
          description: The entries on this page.
          items:
            $ref: "#/components/schemas/StoredScenario"
        page:
          type: integer
          format: int32
          description: "Which page this is, counted from 0."
        size:
          type: integer
          format: int32
          description: "The most entries that a page holds, as asked for."
        total:
          type: integer
          format: int64
          description: The number of entries on all pages together.
    PagedValidationLink:
      type: object
      description: One page of a list.
      properties:
        items:
          type: array
          description: The entries on this page.
          items:
            $ref: "#/components/schemas/ValidationLink"
        page:
          type: integer
          format: int32
          description: "Which page this is, counted from 0."
        size:
          type: integer
          format: int32
          description: "The most entries that a page holds, as asked for."
        total:
          type: integer
          format: int64
          description: The number of entries on all pages together.
    PagedVersionEntry:
      type: object
      description: One page of a list.
      properties:
        items:
          type: array
          description: The entries on this page.
          items:
            $ref: "#/components/schemas/VersionEntry"
        page:
          type: integer
          format: int32
          description: "Which page this is, counted from 0."
        size:
          type: integer
          format: int32
          description: "The most entries that a page holds, as asked for."
        total:
          type: integer
          format: int64
          description: The number of entries on all pages together.
    PeerFigure:
      type: object
      description: "A figure of other lenders', for comparison. Nothing is fitted\
        \ to it."
      properties:
        loanClass:
          type: string
          description: "The class that it is for, such as `first-lien`, which is the\
            \ default."
        measure:
          type: string
          description: "One of `allowance` (the default), `annual-charge-offs`, `past-due-60`\
            \ and `stress-loss`."
        who:
          type: string
          description: "The lender or group, in up to 200 characters."
        asOf:
          type: string
          description: "Its month, such as 2025-12, or its year."
        rate:
          type: number
          format: double
          description: "The figure, as a fraction of the balance, such as 0.0021."
        source:
          type: string
          description: "Where it comes from, in up to 500 characters."
    PeriodMatrix:
      type: object
      description: "The transitions of one period. They are still those of one step,\
        \ however long the period is."
      properties:
        firstMonth:
          type: string
          description: "The period's first month with transitions, as YYYY-MM. A transition\
            \ is dated by the month that the loan moved from."
        lastMonth:
          type: string
          description: "The period's last month with transitions, as YYYY-MM."
        transitions:
          type: integer
          format: int64
          description: "The number of transitions in the period, which is the sum\
            \ of `counts`."
        counts:
          type: array
          description: "The number of transitions. A transition is one loan's step\
            \ from one month to the next (a quarter, in quarterly data), whether or\
            \ not its state changed. It has a row for each state that a loan moves\
            \ from and a column for each that it moves to, in the order of the states."
          items:
            type: array
            items:
              type: integer
              format: int64
        probabilities:
          type: array
          description: "The roll rates: each count over its row's total, as a fraction.\
            \ They are null in the row of a live state that had no transitions."
          items:
            type: array
            items:
              type:
              - number
              - "null"
              format: double
        standardErrors:
          type: array
          description: "The standard error of each roll rate p, as a fraction: sqrt(p\
            \ (1 - p) / n), where n is its row's total. Null where the rate is."
          items:
            type: array
            items:
              type:
              - number
              - "null"
              format: double
    Policy:
      type: object
      description: How a lender governs one dataset's closes. A `PUT` replaces it
        whole.
      properties:
        thresholds:
          type:
          - object
          - "null"
          additionalProperties:
            type: number
            format: double
          description: "By a control's code, the most that passes, in place of the\
            \ usual. By default, none. Only an admin may change them, and the memo\
            \ names each beside the usual one."
        institution:
          type:
          - string
          - "null"
          description: "`bank` or `credit-union`: whose regulatory form is shown.\
            \ By default, both are."
          enum:
          - bank
          - credit-union
        requireWaivers:
          type:
          - boolean
          - "null"
          description: "Whether approval gets 409 `waiver-required` until each failed\
            \ control is waived. False by default, unless the console made the dataset.\
            \ A modeller may turn it on, and only an admin off."
    PoolRequest:
      type: object
      description: Loans of like risk that are measured together.
      properties:
        name:
          type: string
          description: What the result and the disclosures call the pool. Two runs'
            pools are matched by it.
        filter:
          type:
          - object
          - "null"
          additionalProperties:
            $ref: "#/components/schemas/Condition"
          description: "The conditions that a loan must all meet at `asOf`, by covariate,\
            \ column of your own, numeric field, flag or `loanId`, up to 50. Without\
            \ any, the pool takes every loan left."
        method:
          type: string
          description: "How the pool is measured; the run's method by default. `expected-loss`\
            \ sums probability of default x exposure x severity (PD x EAD x LGD) over\
            \ the months, undiscounted under CECL. `discounted-cash-flow` is amortised\
            \ cost less the present value of the expected cash. `warm` applies a yearly\
            \ loss rate over the weighted-average remaining maturity. `collateral`\
            \ is what a sale of the property would leave unpaid."
          enum:
          - expected-loss
          - discounted-cash-flow
          - warm
          - collateral
        model:
          type: string
          description: "The transition model: a name, which means its champion version,\
            \ `name@alias`, or `name/3` for version 3. `reference` is the built-in\
            \ one. By default, the run's. Not for `warm` or `collateral`."
        severity:
          $ref: "#/components/schemas/SeverityChoice"
          description: "Severity, or loss given default (LGD), is the fraction of\
            \ the balance that a default loses. By default, the run's. Not for `warm`\
            \ or `collateral`."
        annualLossRate:
          type: number
          format: double
          description: "For `warm`: the fraction of amortised cost lost in a year,\
            \ such as 0.004, up to 0.25. By default, the pool's own net charge-offs\
            \ a year over its mean balance."
        annualPrepayRate:
          type: number
          format: double
          description: "For `warm`: the fraction of the balance paid off early in\
            \ a year (CPR), up to 0.99; 0 by default."
        lookBackMonths:
          type: integer
          format: int32
          description: "For `warm` with no `annualLossRate`: the months of history\
            \ that the pool's own rate is taken from. By default, all up to `asOf`."
        costToSell:
          type: number
          format: double
          description: "For `collateral`: the cost of selling, as a fraction of the\
            \ property's value, such as 0.08; 0 by default."
        fundingRate:
          type: number
          format: double
          description: "The fraction of the pool's undrawn, non-cancellable credit\
            \ that is expected to be drawn; the run's by default."
      required:
      - name
    PoolScore:
      type: object
      description: "What the qualitative (Q factor) scorecard adds to one pool, without\
        \ its individually evaluated loans."
      properties:
        pool:
          type: string
          description: The name of the pool that was rated.
        boundedBy:
          type: string
          description: "`scenarios` if the bounds are the allowances under the mild\
            \ and severe scenarios. `multiples` if the severe one gave no more than\
            \ the mild, so that multiples of `modelled` were used."
        mild:
          type: number
          format: double
          description: "The lower bound on the pool's allowance, in dollars."
        modelled:
          type: number
          format: double
          description: "The pool's quantitative allowance, in dollars, weighted over\
            \ the run's scenarios."
        severe:
          type: number
          format: double
          description: "The upper bound on the pool's allowance, in dollars."
        score:
          type: number
          format: double
          description: "The sum of weight x rating / 3 over the factors, from -1 to\
            \ 1."
        amount:
          type: number
          format: double
          description: "What is added to the allowance, in dollars: `score` times\
            \ the distance from `modelled` up to `severe`, or for a negative score\
            \ down to `mild`. It is part of `adjustment`."
        factors:
          type: array
          description: "Each rating, with its part of the amount."
          items:
            $ref: "#/components/schemas/RatedFactor"
    Power:
      type: object
      description: "A transition matrix over several steps, with the loan's covariates\
        \ held still."
      properties:
        months:
          type: integer
          format: int32
          description: "The months that it spans, as asked for."
        matrix:
          type: array
          description: "The probability of being in each state after those months,\
            \ as fractions. It has a row for each state that a loan moves from and\
            \ a column for each that it moves to, in the order of the states."
          items:
            type: array
            items:
              type: number
              format: double
        standardErrors:
          type:
          - array
          - "null"
          description: "The standard error of each probability, as a fraction, from\
            \ the uncertainty of the model's estimates. Null for a model that has\
            \ none, such as a given matrix."
          items:
            type: array
            items:
              type: number
              format: double
    PreviousList:
      type: object
      description: "The newest earlier call list of the same model, dataset, `reach`\
        \ and `horizonMonths`, for the same month or an earlier one."
      properties:
        id:
          type: string
          format: uuid
          description: Its run's id.
        version:
          type: integer
          format: int32
          description: "The version that scored it. If that has changed, so will every\
            \ loan's chance."
        datasetRevision:
          type: integer
          format: int32
          description: "The revision of the dataset that was read, counted from 1."
        asOf:
          type: string
          description: "The month that it scored, as YYYY-MM."
    PriorVersion:
      type: object
      description: "Another logit, whose coefficients the new ones are pulled towards."
      properties:
        model:
          type: string
          description: "That logit: a name, which means its champion version, `name@alias`,\
            \ or `name/3` for version 3. Required."
        spread:
          type: number
          format: double
          description: "How far these loans' log-odds are expected to differ from\
            \ its, as a standard deviation; 0.5 by default. A smaller one trusts it\
            \ more."
    Problem:
      type: object
      description: "An error, in the form of RFC 9457."
      properties:
        type:
          type: string
          description: Always `about:blank`. Tell errors apart by `code`.
        title:
          type: string
          description: "The HTTP status in words, such as Not Found."
        status:
          type: integer
          format: int32
          description: "The HTTP status code that goes with the error, such as 422."
        code:
          type: string
          description: "A name for the kind of error that does not change between\
            \ releases, such as `missing-field`. It is meant for programs."
        detail:
          type: string
          description: "The cause and the remedy, in words meant for people."
        file:
          type: string
          description: "For a fault in an uploaded file: the file's name."
        line:
          type: integer
          format: int64
          description: "For a fault in an uploaded file: its line, counted from 1."
        column:
          type: string
          description: "For a fault in an uploaded file: its column's name."
        questions:
          type: array
          description: "For an import that cannot go on: what it needs to be told,\
            \ in up to 100 questions and 200 words for a column. `code` is the first\
            \ one's. If the header is at fault, they cover only the first million\
            \ rows."
          items:
            $ref: "#/components/schemas/Question"
        mapping:
          type: string
          description: "With `questions`: a mapping that has a first answer to each.\
            \ Check every answer, then send it with the files."
        files:
          type: array
          description: "With `questions`: how the files would be read so far, as in\
            \ a preview."
          items: {}
        cause:
          type: string
          description: "A finer code, where the remedy depends on it: `short-row`\
            \ for a `bad-row` with too few cells, as in a file that was cut short.\
            \ Absent otherwise."
        fault:
          $ref: "#/components/schemas/FieldFault"
          description: "The one field of the request that is at fault, for a form\
            \ to point at. Absent where that is not known."
    ProjectedMonth:
      type: object
      description: "The portfolio at the end of one step, as expected values. The\
        \ schemes `payment` and `days-past-due` have no cash flows, and give only\
        \ loans and balances by state."
      properties:
        step:
          type: integer
          format: int32
          description: "The number of steps since `asOf`. A step is a month, or a\
            \ quarter under a quarterly model."
        month:
          type: string
          description: "The month at whose end this stands, as YYYY-MM; absent if\
            \ the projection starts in no month."
        loans:
          type: object
          additionalProperties:
            type: number
            format: double
          description: The expected number of loans in each state. Under PREPAID and
            DEFAULT it is all that have left that way so far.
        balance:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "The expected principal balance in each state, in dollars.\
            \ Under PREPAID and DEFAULT it is all that has left that way so far."
        newDefaults:
          $ref: "#/components/schemas/Amount"
          description: "The loans that default in this step, at what they then owe.\
            \ That is exposure, not loss."
        cumulativeDefaults:
          $ref: "#/components/schemas/Amount"
          description: All the defaults from `asOf` up to this step.
        newPrepayments:
          $ref: "#/components/schemas/Amount"
          description: "The loans paid off ahead of schedule in this step, at what\
            \ they owe after its payment."
        cumulativePrepayments:
          $ref: "#/components/schemas/Amount"
          description: All the payoffs ahead of schedule from `asOf` up to this step.
        maturedLoans:
          type: number
          format: double
          description: The expected number of loans that make their last payment in
            this step. In `loans` they count as PREPAID.
        cpr:
          type: number
          format: double
          description: "The conditional prepayment rate (CPR): the balance prepaid\
            \ in this step, over what would be owed after its scheduled payment, compounded\
            \ to a year. It is a fraction, so 0.06 is 6 CPR. Absent where nothing\
            \ could prepay."
        cdr:
          type: number
          format: double
          description: "The conditional default rate (CDR): the balance that defaults\
            \ in this step, over the balance that it opened with, compounded to a\
            \ year. It is a fraction. Absent where nothing could default."
        scheduledPrincipal:
          type: number
          format: double
          description: "The principal collected in this step's scheduled payments,\
            \ without prepayments, in dollars."
        cumulativeScheduledPrincipal:
          type: number
          format: double
          description: "All the scheduled principal collected so far, in dollars.\
            \ With the balances of all states, it sums to the opening balance."
        interest:
          type: number
          format: double
          description: "The interest collected in this step, in dollars."
        interestLostToPrepayment:
          type: number
          format: double
          description: "The interest that the contracts would have charged in this\
            \ step on loans already prepaid, in dollars."
        lower:
          $ref: "#/components/schemas/Bound"
          description: "The lower end of each state's interval; absent without `intervals`\
            \ or `simulation`, and in a segment."
        upper:
          $ref: "#/components/schemas/Bound"
          description: "The upper end of each state's interval; absent without `intervals`\
            \ or `simulation`, and in a segment."
    ProjectedSegment:
      type: object
      description: The projection of one segment of the portfolio.
      properties:
        segment:
          type: object
          additionalProperties:
            type: string
          description: The value or band of each `groupBy` field that these loans
            share.
        months:
          type: array
          description: "The segment at each step, starting with step 0, which is how\
            \ it opens."
          items:
            $ref: "#/components/schemas/ProjectedMonth"
    Projection:
      type: object
      description: "A portfolio's expected delinquency, defaults, prepayments and\
        \ cash flows, month by month."
      properties:
        id:
          type: string
          format: uuid
          description: "Its id, which is also that of the job that made it."
        model:
          type: string
          description: The name of the transition model that was used.
        version:
          type: integer
          format: int32
          description: "The version of that model, counted from 1."
        dataset:
          type:
          - string
          - "null"
          description: The dataset whose loans were read. Null if the request gave
            its own portfolio.
        datasetRevision:
          type:
          - integer
          - "null"
          format: int32
          description: "The revision of the dataset that was read, counted from 1.\
            \ Null with no dataset."
        countTable:
          type:
          - string
          - "null"
          description: The count table that gave the opening shares; absent for another
            portfolio.
        countTableRevision:
          type:
          - integer
          - "null"
          format: int32
          description: The revision of that count table.
        economy:
          type: string
          description: "The economy that was read: a named set of house prices, unemployment\
            \ and mortgage rates."
        macroRevision:
          type: integer
          format: int32
          description: "The revision of that economy, counted from 1; 0 if nothing\
            \ had been imported into it."
        scenario:
          type:
          - string
          - "null"
          description: The name of the scenario that the economy followed; null if
            there was none.
        scenarioRevision:
          type:
          - integer
          - "null"
          format: int32
          description: The revision of that scenario; null if there was none.
        shiftScenario:
          type: boolean
          description: Whether the scenario's dated paths were moved to start at `asOf`.
        followHistory:
          type:
          - boolean
          - "null"
          description: True if the economy moved as it really did after `asOf`; otherwise
            null.
        asOf:
          type:
          - string
          - "null"
          description: "The month that the projection starts from, as YYYY-MM. Null\
            \ for a `startDistribution` that has no month."
        covariates:
          type: string
          description: "`moving` if loans aged and paid down, or `frozen` if their\
            \ covariates and balances were held still."
        multipliers:
          type: array
          description: The factors that were applied to the probabilities of moves.
          items:
            $ref: "#/components/schemas/MoveMultiplier"
        intervals:
          anyOf:
          - $ref: "#/components/schemas/Intervals"
          - type: "null"
          description: How the months' `lower` and `upper` were drawn; null if none
            were asked for.
        simulation:
          anyOf:
          - $ref: "#/components/schemas/SimulationRequest"
          - type: "null"
          description: The economies that were drawn for `lower` and `upper`; absent
            if none were.
        states:
          type: array
          description: "The model's states, by which each month's loans and balances\
            \ are given."
          items:
            type: string
        warnings:
          type: array
          description: "What was assumed, left out or looks wrong, in words. Read\
            \ these before using the figures."
          items:
            type: string
        rankedWarnings:
          type: array
          description: "The warnings, grouped by kind and in plain words. Those that\
            \ need action come first, and then those that touch the most balance."
          items:
            $ref: "#/components/schemas/RankedWarning"
        excluded:
          type: array
          description: "The loans on the book at `asOf` that are not in the projection,\
            \ by reason."
          items:
            $ref: "#/components/schemas/Exclusion"
        loansUrl:
          type:
          - string
          - "null"
          description: "The path of a CSV file of each loan's results, summed over\
            \ the horizon. Null for a `startDistribution` or `countTable`."
        months:
          type: array
          description: "The whole portfolio at each step, starting with step 0, which\
            \ is how it opens."
          items:
            $ref: "#/components/schemas/ProjectedMonth"
        segments:
          type: array
          description: The same for each segment; empty without `groupBy`.
          items:
            $ref: "#/components/schemas/ProjectedSegment"
    ProjectionRequest:
      type: object
      description: "A model, a horizon and one portfolio, which is exactly one of\
        \ `dataset`, `loans`, `countTable` and `startDistribution`."
      properties:
        model:
          type: string
          description: "The transition model: a name, which means its champion version,\
            \ `name@alias`, or `name/3` for version 3. `reference` is the built-in\
            \ one."
        months:
          type: integer
          format: int32
          description: "How far to project, in months. By default, until the last\
            \ loan has matured."
        dataset:
          type: string
          description: The dataset whose loans on the book at `asOf` are projected.
        datasetRevision:
          type: integer
          format: int32
          description: Which revision of the dataset to read. Each import makes one;
            the latest by default.
        asOf:
          type: string
          description: "The month to start from, as YYYY-MM. By default it is the\
            \ dataset's last, or the month of the `loans`. For a `startDistribution`\
            \ under a matrix that changes over time, it is the month after its training."
        loans:
          type:
          - array
          - "null"
          description: "In place of a dataset: the loans in full, all in one month."
          items:
            $ref: "#/components/schemas/Loan"
        startDistribution:
          type:
          - object
          - "null"
          additionalProperties:
            type: number
            format: double
          description: "In place of loans: the fraction of a portfolio in each state,\
            \ summing to 1. The model must have no covariates, and the result's loans\
            \ and balances are then fractions too."
        countTable:
          type: string
          description: "In place of loans: a count table, whose loans at `asOf` give\
            \ the start distribution. By default that is the month after the table's\
            \ last, with the loans that its last moves left on the book."
        countTableRevision:
          type: integer
          format: int32
          description: Which revision of the count table to read. Each import makes
            one; the latest by default.
        covariates:
          type: string
          description: "`moving`, the default, lets each loan age and pay down, and\
            \ the economy move. `frozen` holds every covariate and balance still,\
            \ which gives the matrix's power."
          enum:
          - moving
          - frozen
        scenario:
          type: string
          description: The name of a stored scenario for the economy to follow. By
            default the economy stays as it is at `asOf`.
        scenarioRevision:
          type: integer
          format: int32
          description: Which revision of the scenario to use; the latest by default.
        shiftScenario:
          type: boolean
          description: "Moves a scenario's dated paths in time so that they start\
            \ at `asOf`. False by default, and the paths must then include `asOf`."
        followHistory:
          type: boolean
          description: "In place of a scenario: moves each loan's economy as its region's\
            \ series really went after `asOf`. False by default."
        multipliers:
          type:
          - array
          - "null"
          description: "Up to 100 factors on the probabilities of chosen moves, such\
            \ as half the prepayments for a year. None by default."
          items:
            $ref: "#/components/schemas/MoveMultiplier"
        groupBy:
          type:
          - array
          - "null"
          description: "Up to four fields to break the result down by, each as it\
            \ stands at `asOf`: `state`, a covariate, one of your own columns, `loanClass`,\
            \ `holding`, `guarantor`, `msa`, `zip`, `seller`, or bands such as `band(currentLtv,\
            \ 80, 100)`. None by default."
          items:
            type: string
        intervals:
          $ref: "#/components/schemas/Intervals"
          description: "Adds `lower` and `upper` to each month, by projecting again\
            \ under draws of the model's coefficients. Send `{}` for the defaults."
        simulation:
          $ref: "#/components/schemas/SimulationRequest"
          description: "Adds `lower` and `upper` to each month, which hold 90% of\
            \ the economies drawn around the scenario. With `intervals` they hold\
            \ both kinds of error, at its level. The month's own figures stay the\
            \ scenario's. Every loan is in the one region that a path draws, so the\
            \ bands are too wide for a book in many states. Send `{}` for the defaults."
        economy:
          type: string
          description: "The economy to read: a named set of house prices, unemployment\
            \ and mortgage rates. By default the one that the model was trained on;\
            \ for the reference model, the dataset's, or else `default`."
        macroRevision:
          type: integer
          format: int32
          description: Which revision of the economy to read. Each macro import makes
            one; the latest by default.
        engine:
          type: string
          description: "Where the work runs. `local`, the default, is this service.\
            \ `spark` sends a dataset's loans to the cluster, and gives the same result."
          enum:
          - local
          - spark
      required:
      - model
    Promotion:
      type: object
      description: "Whether a version that was trained with `promote` became champion,\
        \ and the evidence."
      properties:
        promoted:
          type: boolean
          description: Whether it did.
        reason:
          type: string
          description: "Why, in a sentence or two. The job's last `step` and the alias's\
            \ move have the same."
        champion:
          type:
          - integer
          - "null"
          format: int32
          description: The version that was champion then; null if there was none.
        validation:
          type:
          - string
          - "null"
          format: uuid
          description: "The id of the version's five-fold validation; null if it did\
            \ not converge, or is for other classes."
        verdict:
          type:
          - string
          - "null"
          description: That validation's verdict; null without one.
          enum:
          - not-enough-data
          - pass
          - watch
          - fail
        test:
          anyOf:
          - $ref: "#/components/schemas/ChampionTest"
          - type: "null"
          description: "The test against the champion; null without a champion or\
            \ a validation, or if too few loans moved."
    ProtectedAttribute:
      type: object
      description: A loan column that fair-lending law keeps out of credit models.
        A version that uses it carries a warning.
      properties:
        name:
          type: string
          description: "The column's name, in lower case and without punctuation."
        markedBy:
          type:
          - string
          - "null"
          description: Who marked it; null for the marks that Rollcast starts with.
        markedAt:
          type: string
          format: date-time
          description: "When it was marked, in UTC."
    Provenance:
      type: object
      description: "All that is needed, with the specification, to produce a version\
        \ again."
      properties:
        dataset:
          type:
          - string
          - "null"
          description: "The dataset that it was trained on; null if it was given,\
            \ or trained on a count table."
        datasetRevision:
          type:
          - integer
          - "null"
          format: int32
          description: The revision of that dataset; null with no dataset.
        economy:
          type: string
          description: "The economy that the version reads by default: a named set\
            \ of macro series."
        macroRevision:
          type: integer
          format: int32
          description: The revision of that economy when the version was trained or
            imported; 0 if nothing had been imported into it.
        simulated:
          type: boolean
          description: "Whether its training loans, or its prior's, were simulated."
        seed:
          type: integer
          format: int64
          description: The seed of whatever was drawn at random.
        codeVersion:
          type: string
          description: The version of Rollcast that trained it.
        formatVersion:
          type: integer
          format: int32
          description: The number of the layout that the model is stored in.
        createdAt:
          type: string
          format: date-time
          description: "When it was trained, in UTC."
        createdBy:
          type: string
          description: "Who asked for the training. It is the name of an API key or\
            \ a token's holder, or `local` while access control is off."
        importedFrom:
          anyOf:
          - $ref: "#/components/schemas/Origin"
          - type: "null"
          description: "For a version that came from another Rollcast: the file that\
            \ brought it. `dataset` is then that service's. Otherwise null."
    Purchase:
      type: object
      description: "Loans bought with their allowance added to their cost, as ASU\
        \ 2025-08 asks of seasoned loans."
      properties:
        month:
          type: string
          description: "The month in which they were bought, as YYYY-MM; `asOf` by\
            \ default, and no later."
        allowance:
          type: number
          format: double
          description: "Their allowance on that day, in dollars. Required."
        pool:
          type: string
          description: The name of the pool that holds them. Required if the run has
            more than one.
    Quality:
      type: object
      description: What is odd or absent in a dataset.
      properties:
        gaps:
          $ref: "#/components/schemas/Finding"
          description: Breaks of a month or more in a loan's history. No transition
            is counted across one.
        jumps:
          $ref: "#/components/schemas/Finding"
          description: "Moves that fall further behind than the time that passed allows,\
            \ such as from current to 90 days in one month."
        recordsAfterExit:
          $ref: "#/components/schemas/Finding"
          description: Records that come after a loan left the book. They give no
            transition.
        unknownStatus:
          $ref: "#/components/schemas/Finding"
          description: Records with neither a delinquency status nor an exit. They
            give no transition.
        loansWithoutHistory:
          $ref: "#/components/schemas/Finding"
          description: "Loans known only from an origination file, with no monthly\
            \ record."
        loansWithoutOrigination:
          $ref: "#/components/schemas/Finding"
          description: "Loans with no origination date, original balance, LTV or credit\
            \ score."
        loansEndingEarly:
          $ref: "#/components/schemas/Finding"
          description: "Loans whose history stops before the dataset's last month\
            \ with no exit, reported or inferred."
        inferredExits:
          anyOf:
          - $ref: "#/components/schemas/Finding"
          - type: "null"
          description: "Payoffs, defaults and sales that no file reported, and that\
            \ were inferred. Null in a report that release 0.1.0 stored."
        returns:
          anyOf:
          - $ref: "#/components/schemas/Finding"
          - type: "null"
          description: Times that a loan's id was on the book again after an exit.
            Null in a report that release 0.1.0 stored.
        missing:
          type: object
          additionalProperties:
            type: integer
            format: int64
          description: "For each field, the number of loan-months that lack it, exit\
            \ rows aside."
        macro:
          $ref: "#/components/schemas/MacroCoverage"
          description: How well the loans join to the economy's series.
    Question:
      type: object
      description: One thing about a file that only its sender can settle.
      properties:
        code:
          type: string
          description: "The kind of doubt, as a problem's code, such as `ambiguous-date`."
        file:
          type: string
          description: The name of the first file that raises it.
        line:
          type: integer
          format: int64
          description: "The line that raises it, counted from 1; absent if no one\
            \ line does."
        column:
          type: string
          description: The name of the column in doubt; absent if no one column is.
        setting:
          type: string
          description: The part of the mapping that answers it.
          example: columns.balance
        choices:
          type: array
          description: "The answers to choose from; or for `statusCodes` and `exitCodes`,\
            \ the words to explain."
          items:
            type: string
        detail:
          type: string
          description: "The question, in words."
        doubt:
          type: string
          description: "The same without how a mapping answers it, for a client that\
            \ asks in its own way; absent for words to explain."
    RankedWarning:
      type: object
      description: "A result's warnings of one kind, with what they mean and how much\
        \ they touch."
      properties:
        level:
          type: string
          description: '`action` needs attention before a figure is booked. `note`
            is worth knowing.'
          enum:
          - action
          - note
        code:
          type: string
          description: A name for the kind of warning that does not change between
            releases. It is meant for programs.
        title:
          type: string
          description: "What is wrong, in one short line."
        meaning:
          type: string
          description: "What it means for the figures, in words."
        remedy:
          type: string
          description: "What to do about it, in words that name the console's steps."
        balance:
          type:
          - number
          - "null"
          format: double
          description: "The principal balance of the loans that it touches, each counted\
            \ once, in dollars; null if that is not known."
        balanceShare:
          type:
          - number
          - "null"
          format: double
          description: "That balance over the result's whole balance, as a fraction.\
            \ Null if either is not known, or the first is the larger."
        loans:
          type:
          - integer
          - "null"
          format: int64
          description: The number of loans that it touches; null if that is not known.
        details:
          type: array
          description: "The warnings that it groups, word for word. Each of the result's\
            \ is in exactly one entry. `/score` ranks those of the whole call, and\
            \ not each loan's."
          items:
            type: string
        steps:
          type: array
          description: "The same remedy, step by step, for a client to word for its\
            \ own user."
          items:
            $ref: "#/components/schemas/RemedyStep"
          readOnly: true
    Rate:
      type: object
      description: "The events that happened, against the number that the model expected."
      properties:
        observations:
          type: integer
          format: int64
          description: "The number of transitions, or in a backtest loans, in which\
            \ the event could have happened."
        events:
          type: integer
          format: int64
          description: The number in which it did.
        expected:
          type: number
          format: double
          description: "The number that the model expected: the sum of its probabilities."
        actualToExpected:
          type:
          - number
          - "null"
          format: double
          description: "`events` over `expected`. Above 1, the model under-predicts.\
            \ Null where none was expected."
        lower:
          type:
          - number
          - "null"
          format: double
          description: The lower end of the 95% interval of `actualToExpected`; null
            where that is.
        upper:
          type:
          - number
          - "null"
          format: double
          description: The upper end of the 95% interval of `actualToExpected`; null
            where that is.
        pValue:
          type: number
          format: double
          description: "The chance of a gap this large, either way, if the model were\
            \ right (a binomial test)."
    RateOf:
      type: object
      description: "A move between states, whose monthly rate is followed."
      properties:
        from:
          type: string
          description: The state that the loans move from; every live state by default.
        to:
          type: string
          description: The state that the loans move to; a payoff of any kind by default.
    RatedFactor:
      type: object
      description: One rating's part of a pool's scorecard.
      properties:
        factor:
          type: string
          description: Which qualitative (Q) factor was rated.
        rating:
          type: integer
          format: int32
          description: "From -3, much less risk, through 0 to 3, much more."
        weight:
          type: number
          format: double
          description: The fraction of the distance to a bound that a rating of 3
            or -3 takes.
        reason:
          type: string
          description: The reason given for the rating.
        amount:
          type: number
          format: double
          description: "What it adds to the allowance, in dollars; negative if it\
            \ takes off. A pool's factors sum to its amount."
    Readiness:
      type: object
      description: "Whether a dataset has what training, and a reserve at its last\
        \ month, need. Neither stops a job."
      properties:
        readyToTrain:
          type: boolean
          description: "Whether it has loans with a known status in two months or\
            \ quarter-ends running, a default and a payoff. The reference model needs\
            \ none of these."
        readyToReserve:
          type: boolean
          description: "Whether every loan on the book in the last month has a row,\
            \ a reported balance, a status, a rate and a remaining term."
        missing:
          type: array
          description: What stands in the way of either; empty if nothing does.
          items:
            $ref: "#/components/schemas/Lack"
        notes:
          type: array
          description: "What a request must give in place of the data, in words."
          items:
            type: string
    Reason:
      type: object
      description: One covariate that makes a loan riskier than a typical one.
      properties:
        covariate:
          type: string
          description: "Which covariate it is, as in `GET /covariates`."
        label:
          type: string
          description: "The same in a lender's words, or the name of the dataset's\
            \ own column."
        value:
          description: "The loan's value of it, in the covariate's own unit."
        typical:
          description: "The typical loan's value, in the same unit."
        effect:
          type: number
          format: double
          description: What the difference adds to the log-odds of any move for the
            worse. 0.69 doubles the odds.
    Reconciliation:
      type: object
      description: "Ties a run to the tape: reportedBalance + derivedBalance - outOfScopeBalance\
        \ - excludedBalance = balance."
      properties:
        loansOnBook:
          type: integer
          format: int64
          description: "The number of loans on the book at `asOf`, measured or not."
        reportedBalance:
          type: number
          format: double
          description: "The sum of the principal balances that were reported for `asOf`,\
            \ in dollars."
        derivedBalance:
          type: number
          format: double
          description: "What was added for loans whose balance was blank or masked,\
            \ or comes from an earlier month, in dollars. Unless it is 0, the run\
            \ holds balances that the tape does not."
        excludedLoans:
          type: integer
          format: int64
          description: The number of loans on the book that could not be measured.
        excludedBalance:
          type: number
          format: double
          description: "Their last known principal balance, in dollars."
        balance:
          type: number
          format: double
          description: "The principal balance that was measured, in dollars."
        ledgerBalance:
          type:
          - number
          - "null"
          format: double
          description: "The general ledger's balance as the run's request gave it,\
            \ in dollars; null if it gave none."
        difference:
          type:
          - number
          - "null"
          format: double
          description: "The tape less `ledgerBalance`, in dollars; 0 if they tie.\
            \ Null with no `ledgerBalance`."
        outOfScopeBalance:
          type:
          - number
          - "null"
          format: double
          description: "The sum of `outOfScope`, in dollars. Absent in a run of release\
            \ 0.2.0 or earlier."
        comparedBalance:
          type:
          - number
          - "null"
          format: double
          description: "The part of `reportedBalance` that `difference` takes, in\
            \ dollars: all of it, or what is left after one of the lines of `outOfScope`,\
            \ whichever is nearest to the ledger. Absent with no `ledgerBalance`."
    ReferencePart:
      type: object
      description: "The reference severity, brought to the lender's level: times `scale`,\
        \ plus `shift`."
      properties:
        sale:
          $ref: "#/components/schemas/ForcedSale"
          description: The constants of the reference's formula.
        weight:
          type: number
          format: double
          description: "Its share of the blend, as a fraction. The lender's own line\
            \ has the rest."
        scale:
          type: array
          description: "What the reference is multiplied by, for `expected-loss` and\
            \ then `discounted-cash-flow`. It is below 1 where the lender has lost\
            \ less than the reference expects, and otherwise 1."
          items:
            type: number
            format: double
        shift:
          type: array
          description: "What is added to the reference, as a fraction of the balance,\
            \ for the same two methods. It is above 0 where the lender has lost more\
            \ than the reference expects, and otherwise 0."
          items:
            type: number
            format: double
    RegimeMatrix:
      type: object
      description: One regime's transition matrix.
      properties:
        name:
          type: string
          description: "The regime's range in words, or for a hidden regime its number,\
            \ counted from 1 by rising mean."
        lower:
          type:
          - number
          - "null"
          format: double
          description: "The value of the macro measure from which the regime holds,\
            \ in that measure's unit. Null for the lowest regime, and for a hidden\
            \ one."
        upper:
          type:
          - number
          - "null"
          format: double
          description: "The value at which the next regime begins, in the same unit.\
            \ Null for the highest regime, and for a hidden one."
        periods:
          type: number
          format: double
          description: "The number of training months (or quarters) in the regime.\
            \ A hidden regime counts each by its probability, so it need not be whole."
        transitions:
          type: array
          description: "The number of transitions behind each row, counted likewise.\
            \ A row with less than one takes the roll rates of all periods together."
          items:
            type: number
            format: double
        matrix:
          type: array
          description: "The probability of each move in one step, as fractions. It\
            \ has a row for each state that a loan moves from and a column for each\
            \ that it moves to, in the order of the states."
          items:
            type: array
            items:
              type: number
              format: double
    RegimeMonth:
      type: object
      description: "Each hidden regime's probability in one month. The lists are fractions,\
        \ in the order of the regimes."
      properties:
        month:
          type: string
          description: "Which training month this is, as YYYY-MM."
        value:
          type:
          - number
          - "null"
          format: double
          description: "The series in that month: a move's rate as a fraction, or\
            \ a macro measure in its own unit. Null where it is not known."
        predicted:
          type: array
          description: "Each regime's probability, judged from the months before."
          items:
            type: number
            format: double
        filtered:
          type: array
          description: "Each regime's probability, judged from those and the month\
            \ itself."
          items:
            type: number
            format: double
        smoothed:
          type: array
          description: "Each regime's probability, judged with hindsight from all\
            \ months."
          items:
            type: number
            format: double
    RegulatoryForm:
      type: object
      description: This book's part of a regulator's form. Loans that are not on homes
        for one to four families are in its totals alone. Add your other loans.
      properties:
        name:
          type: string
          description: "Which form: Call Report or NCUA 5300."
        edition:
          type: string
          description: The edition that the lines were checked against. Check them
            against the one that you file.
        unit:
          type: string
          description: "The unit of each line's `filed`: `thousands` of dollars, or\
            \ `whole units` for whole dollars."
        lines:
          type: array
          description: "The lines that this book bears on. Charge-offs, recoveries\
            \ and provisions are for the calendar year to date."
          items:
            $ref: "#/components/schemas/FormLine"
        notes:
          type: array
          description: "What to know before filing it, such as the loans that are\
            \ on no line."
          items:
            type: string
    RemedyStep:
      type: object
      description: One thing to do about a warning.
      properties:
        place:
          type:
          - string
          - "null"
          description: "What it changes: `tape`, `mapping`, `exits`, `imports`, `series`,\
            \ `scenarios`, `model`, `training`, `assumptions` or `approval`. Null\
            \ if it is none of these. Later releases may add places."
        action:
          type: string
          description: "What to do, as a sentence that names no page or option."
    ReportLink:
      type: object
      description: "A stored result, as a list shows it."
      properties:
        id:
          type: string
          format: uuid
          description: "Its id, which is also that of the job that made it."
        url:
          type: string
          description: The path at which to read it in full.
        createdAt:
          type: string
          format: date-time
          description: "When it was stored, in UTC."
    Reserve:
      type: object
      description: "A run: one measurement of the allowance for credit losses. Amounts\
        \ are not rounded, so every table adds up. Loans in `excluded` have no allowance,\
        \ and are not in `loans` or `balance`."
      properties:
        id:
          type: string
          format: uuid
          description: "Its id, which is also that of the job that made it."
        model:
          type: string
          description: The name of the run's transition model. A pool may have another
            or none; see `pools`.
        version:
          type: integer
          format: int32
          description: "The version of that model, counted from 1."
        dataset:
          type:
          - string
          - "null"
          description: The dataset whose loans were read. Null if the request gave
            its own loans.
        datasetRevision:
          type:
          - integer
          - "null"
          format: int32
          description: "The revision of the dataset that was read, counted from 1.\
            \ Null with no dataset."
        economy:
          type: string
          description: "The economy that was read: a named set of house prices, unemployment\
            \ and mortgage rates."
        macroRevision:
          type: integer
          format: int32
          description: "The revision of that economy, counted from 1; 0 if nothing\
            \ had been imported into it."
        asOf:
          type: string
          description: "The month at whose end the allowance is measured, as YYYY-MM."
        method:
          type: string
          description: "The run's method, `expected-loss` or `discounted-cash-flow`.\
            \ A pool may have another; see `pools`."
        warnings:
          type: array
          description: "What was assumed, left out or looks wrong, in words. Read\
            \ these before using the figures."
          items:
            type: string
        rankedWarnings:
          type: array
          description: "The warnings, grouped by kind and in plain words. Those that\
            \ need action come first, and then those that touch the most balance."
          items:
            $ref: "#/components/schemas/RankedWarning"
        controls:
          type: array
          description: "The outcome of every control, passed ones too. A draft's controls\
            \ on governance are judged as it is read."
          items:
            $ref: "#/components/schemas/Control"
        loans:
          type: integer
          format: int64
          description: The number of loans that were measured.
        balance:
          type: number
          format: double
          description: "The unpaid principal balance of the measured loans, in dollars."
        modelled:
          type: number
          format: double
          description: "The quantitative allowance, in dollars: weighted over the\
            \ scenarios, with any named loans' own allowances, and before qualitative\
            \ adjustments."
        adjustment:
          type: number
          format: double
          description: "The qualitative (Q factor) part, in dollars: the adjustments\
            \ and the scorecard's amounts. It may be negative."
        allowance:
          type: number
          format: double
          description: "The allowance for credit losses (ACL), in dollars: `modelled`\
            \ plus `adjustment`. This is the figure to book. The liability in `unfunded`\
            \ is apart from it."
        coverage:
          type:
          - number
          - "null"
          format: double
          description: "`allowance` over `balance`, as a fraction, so 0.01 is 1%.\
            \ Null where there is no balance."
        nonPerformingCoverage:
          type:
          - number
          - "null"
          format: double
          description: "The whole allowance over the balance that is 90 or more days\
            \ past due or in default, as a ratio, so 1.5 is 150%. Null if there is\
            \ no such balance. Unlike the disclosures' non-performing, it leaves out\
            \ less late non-accrual loans."
        distribution:
          anyOf:
          - $ref: "#/components/schemas/LossDistribution"
          - type: "null"
          description: The modelled loss over the simulated economies; absent without
            `simulation`.
        interval:
          anyOf:
          - $ref: "#/components/schemas/AllowanceInterval"
          - type: "null"
          description: Where the allowance would lie if the model and the LGD were
            known exactly; absent without `intervals`.
        classes:
          type: array
          description: "Each class's coverage, beside its own experience and its peers'.\
            \ Empty for a run of an earlier release."
          items:
            $ref: "#/components/schemas/ClassCoverage"
        pools:
          type:
          - array
          - "null"
          description: "Each pool's part, which add up to the totals. A run that named\
            \ none has one, All loans. Absent in a run stored before there were pools."
          items:
            $ref: "#/components/schemas/ReservePool"
        unfunded:
          anyOf:
          - $ref: "#/components/schemas/Unfunded"
          - type: "null"
          description: "Undrawn credit in all pools, and the liability for it. Absent\
            \ in a run stored before there were pools."
        stages:
          type:
          - array
          - "null"
          description: "Under `ifrs9`: stages 1 to 3, which add up to the totals.\
            \ Absent under CECL."
          items:
            $ref: "#/components/schemas/StageReserve"
        scorecard:
          type:
          - array
          - "null"
          description: The scorecard's working for each rated pool; absent if the
            request had none.
          items:
            $ref: "#/components/schemas/PoolScore"
        sensitivity:
          type:
          - array
          - "null"
          description: The allowance with one assumption changed at a time; absent
            unless it was asked for.
          items:
            $ref: "#/components/schemas/AssumptionEffect"
        scenarios:
          type: array
          description: "The modelled allowance under each scenario. A run that named\
            \ none has one, `unchanged`."
          items:
            $ref: "#/components/schemas/ScenarioResult"
        reversionMonths:
          type: integer
          format: int32
          description: "The months over which the economy moved to its long run after\
            \ the forecast. It is 0 if that was at once, or if it did not revert."
        longRun:
          anyOf:
          - $ref: "#/components/schemas/LongRunValues"
          - type: "null"
          description: What the economy reverts to; null if it does not.
        longRunWindows:
          type: array
          description: The history behind each of those values that was not given.
            Empty for a run of an earlier release.
          items:
            $ref: "#/components/schemas/LongRunWindow"
        lagMonths:
          type: integer
          format: int32
          description: "The months from a default to its recovery, in the first pool\
            \ that has a model; 0 if none has. See `pools`."
        severityFit:
          anyOf:
          - $ref: "#/components/schemas/SeverityFit"
          - type: "null"
          description: The fitted severity (LGD) of the first pool that has one; null
            if none has. See `pools`.
        adjustments:
          type: array
          description: "Each qualitative (Q factor) adjustment, and then each scorecard\
            \ rating in each pool. They sum to `adjustment`."
          items:
            $ref: "#/components/schemas/AppliedAdjustment"
        reconciliation:
          $ref: "#/components/schemas/Reconciliation"
          description: Ties the measured balance to the tape and to the general ledger.
        excluded:
          type: array
          description: "The loans on the book that could not be measured and have\
            \ no allowance, by reason. `loansUrl` lists each."
          items:
            $ref: "#/components/schemas/Exclusion"
        outOfScope:
          type: array
          description: "What the allowance does not cover, by reason: loans not held\
            \ for investment, shares sold, those that `exclude` names, and loans that\
            \ are not on a home and have no loss rate."
          items:
            $ref: "#/components/schemas/OutOfScopeLine"
        segments:
          type: array
          description: The allowance by the fields in `groupBy`; empty without any.
          items:
            $ref: "#/components/schemas/ReserveLine"
        vintages:
          type: array
          description: The allowance by year of origination.
          items:
            $ref: "#/components/schemas/ReserveLine"
        ageing:
          type: array
          description: "The allowance by days past due: current, 30-59 days, 60-89\
            \ days, 90 days or more, and in default."
          items:
            $ref: "#/components/schemas/ReserveLine"
        contracts:
          type:
          - array
          - "null"
          description: "The allowance by kind of contract, such as `level-payment`\
            \ or `adjustable`. Absent in a run of release 0.1.0."
          items:
            $ref: "#/components/schemas/ReserveLine"
        assumedTerms:
          anyOf:
          - $ref: "#/components/schemas/AssumedTerms"
          - type: "null"
          description: The loans with a term of the contract that had to be assumed;
            `warnings` says which. Absent in a run of release 0.1.0.
        amortisedCost:
          type:
          - number
          - "null"
          format: double
          description: "The amortised cost of the measured loans. What the ledger\
            \ carries them at, in dollars: the balance plus premiums, less discounts\
            \ and charge-offs. It has accrued interest only with `includeAccruedInterest`.\
            \ Absent in a run of release 0.1.0."
        vintageByAgeing:
          type: object
          additionalProperties:
            type: object
            additionalProperties:
              type: number
              format: double
          description: "The principal balance, in dollars, by year of origination\
            \ and then by the bands of `ageing`."
        lossesByYear:
          type: array
          description: "When the expected defaults and losses come, year by year."
          items:
            $ref: "#/components/schemas/FutureLoss"
        loansUrl:
          type: string
          description: "The path of a CSV file of every loan on the book, with its\
            \ allowance or the reason why it has none."
        workbookUrl:
          type: string
          description: The path of the run as an Excel workbook.
        request:
          $ref: "#/components/schemas/ReserveRequest"
          description: "The request, with every version and revision fixed. Posting\
            \ it again gives the same figures."
          required:
          - model
        status:
          type: string
          description: "A run is a `draft` until it is approved. It is then `booked`,\
            \ the figure in the ledger, until another for its month makes it `superseded`."
          enum:
          - draft
          - booked
          - superseded
        simulated:
          type: boolean
          description: "Whether the loans, a model, a severity or the economy is simulated,\
            \ as the demo's are. If so, the figures say nothing about real loans."
        createdBy:
          type: string
          description: "Who asked for the run. It is the name of an API key or a token's\
            \ holder, or `local` while access control is off."
        approval:
          anyOf:
          - $ref: "#/components/schemas/Approval"
          - type: "null"
          description: "Who booked the run, when and why; null for a draft."
    ReserveBacktest:
      type: object
      description: "Whether the booked allowances were enough, as far as can be told\
        \ yet."
      properties:
        dataset:
          type: string
          description: The dataset whose loans were read.
        datasetRevision:
          type: integer
          format: int32
          description: "The revision of the dataset that was read, counted from 1."
        through:
          type: string
          description: "The last month whose charge-offs are counted, as YYYY-MM."
        warnings:
          type: array
          description: "What was assumed, left out or looks wrong, in words. Read\
            \ these before using the figures."
          items:
            type: string
        runs:
          type: array
          description: "The runs booked for earlier months, oldest first."
          items:
            $ref: "#/components/schemas/ReserveOutcome"
    ReserveChange:
      type: object
      description: Why the allowance moved between two runs.
      properties:
        id:
          type: string
          format: uuid
          description: "Its id, which is also that of the job that made it."
        from:
          type: string
          format: uuid
          description: The id of the earlier run.
        to:
          type: string
          format: uuid
          description: The id of the later run.
        openingAsOf:
          type: string
          description: "The earlier run's month, as YYYY-MM."
        closingAsOf:
          type: string
          description: "The later run's month, as YYYY-MM."
        warnings:
          type: array
          description: "What was assumed, left out or looks wrong, in words. Read\
            \ these before using the figures."
          items:
            type: string
        rankedWarnings:
          type: array
          description: "The warnings, grouped by kind and in plain words. Those that\
            \ need action come first, and then those that touch the most balance."
          items:
            $ref: "#/components/schemas/RankedWarning"
        attribution:
          type: array
          description: "The causes, in the order in which they were applied. Their\
            \ amounts sum to the closing allowance less the opening."
          items:
            $ref: "#/components/schemas/ChangeStep"
        rollForward:
          $ref: "#/components/schemas/RollForward"
          description: "The same change as the ledger shows it, with the period's\
            \ provision."
        stageMoves:
          type:
          - array
          - "null"
          description: How loans moved between IFRS 9's stages; absent unless both
            runs are under `ifrs9`.
          items:
            $ref: "#/components/schemas/StageMove"
    ReserveLine:
      type: object
      description: One row of a breakdown of the allowance.
      properties:
        segment:
          type: object
          additionalProperties:
            type: string
          description: "What the row's loans share, as each field with its value or\
            \ band."
        loans:
          type: integer
          format: int64
          description: The number of loans that were measured.
        balance:
          type: number
          format: double
          description: "Their unpaid principal balance, in dollars."
        modelled:
          type: number
          format: double
          description: "The quantitative allowance, in dollars: weighted over the\
            \ scenarios, with any named loans' own allowances, and before qualitative\
            \ adjustments."
        adjustment:
          type: number
          format: double
          description: "The qualitative (Q factor) part, in dollars: the adjustments\
            \ and the scorecard's amounts. It may be negative."
        allowance:
          type: number
          format: double
          description: "The allowance for credit losses (ACL), in dollars: `modelled`\
            \ plus `adjustment`."
        coverage:
          type:
          - number
          - "null"
          format: double
          description: "`allowance` over `balance`, as a fraction, so 0.01 is 1%.\
            \ Null where there is no balance."
    ReserveOutcome:
      type: object
      description: "One booked run, and what has become of the loans that were on\
        \ the book then."
      properties:
        reserve:
          type: string
          format: uuid
          description: The id of the reserve run.
        asOf:
          type: string
          description: "The month at whose end the allowance is measured, as YYYY-MM."
        simulated:
          type: boolean
          description: "Whether the loans, a model, a severity or the economy is simulated,\
            \ as the demo's are. If so, the figures say nothing about real loans."
        monthsSince:
          type: integer
          format: int32
          description: The months from `asOf` to `through`.
        allowance:
          type: number
          format: double
          description: "The allowance as booked, for the loans' whole lives, in dollars."
        expectedToDate:
          type: number
          format: double
          description: "The modelled losses due by now, in dollars: those of year\
            \ 0, and those on defaults up to their pool's recovery lag ago. Each year's\
            \ are spread evenly over it. It is not discounted, and has no qualitative\
            \ adjustment."
        netChargeOffs:
          type: number
          format: double
          description: "Charge-offs less recoveries since `asOf` on those loans, in\
            \ dollars. The agencies' lost interest is left out, except on files imported\
            \ before 0.3.0 under `expected-loss`."
        actualOverExpected:
          type:
          - number
          - "null"
          format: double
          description: "`netChargeOffs` over `expectedToDate`. Above 1, losses are\
            \ running ahead of the model. Null where none was expected."
        allowanceUsed:
          type:
          - number
          - "null"
          format: double
          description: "`netChargeOffs` over `allowance`, as a fraction. Above 1,\
            \ the allowance was not enough. Null where there was none."
        balanceLeft:
          type: number
          format: double
          description: "What those loans still owe, and could yet lose, in dollars."
        otherNetChargeOffs:
          type: number
          format: double
          description: "Net charge-offs since `asOf` on loans that the run did not\
            \ cover, because they were made later, had gone, were excluded or had\
            \ no loss rate, in dollars."
    ReservePoint:
      type: object
      description: "A reserve run, as a list shows it."
      properties:
        id:
          type: string
          format: uuid
          description: "Its id, which is also that of the job that made it."
        url:
          type: string
          description: The path at which to read it in full.
        dataset:
          type:
          - string
          - "null"
          description: The dataset whose loans were read. Null if the request gave
            its own loans.
        asOf:
          type: string
          description: "The month at whose end the allowance is measured, as YYYY-MM."
        model:
          type: string
          description: The name of the run's transition model. A pool may have another
            or none.
        version:
          type: integer
          format: int32
          description: "The version of that model, counted from 1."
        method:
          type: string
          description: "The run's method, `expected-loss` or `discounted-cash-flow`.\
            \ A pool may have another."
        balance:
          type: number
          format: double
          description: "The unpaid principal balance of the measured loans, in dollars."
        allowance:
          type: number
          format: double
          description: "The allowance for credit losses (ACL), in dollars, qualitative\
            \ adjustments included."
        note:
          type:
          - string
          - "null"
          description: The free text that the request gave; null if it gave none.
        createdAt:
          type: string
          format: date-time
          description: "When it was stored, in UTC."
        status:
          type: string
          description: "A run is a `draft` until it is approved. It is then `booked`,\
            \ the figure in the ledger, until another for its month makes it `superseded`."
          enum:
          - draft
          - booked
          - superseded
        simulated:
          type: boolean
          description: "Whether the loans, a model, a severity or the economy is simulated,\
            \ as the demo's are. If so, the figures say nothing about real loans."
        createdBy:
          type: string
          description: "Who asked for the run. It is the name of an API key or a token's\
            \ holder, or `local` while access control is off."
        approval:
          anyOf:
          - $ref: "#/components/schemas/Approval"
          - type: "null"
          description: "Who booked the run, when and why; null for a draft."
    ReservePool:
      type: object
      description: One pool's part of a run.
      properties:
        name:
          type: string
          description: "The name that the request gave the pool, or All loans if it\
            \ gave no pools."
        method:
          type: string
          description: "How the pool was measured. `expected-loss` sums probability\
            \ of default x exposure x severity (PD x EAD x LGD) over the months, undiscounted\
            \ under CECL. `discounted-cash-flow` is amortised cost less the present\
            \ value of the expected cash. `warm` applies a yearly loss rate over the\
            \ weighted-average remaining maturity. `collateral` is what a sale of\
            \ the property would leave unpaid."
          enum:
          - expected-loss
          - discounted-cash-flow
          - warm
          - collateral
        model:
          type:
          - string
          - "null"
          description: The name of the pool's transition model; null for `warm` and
            `collateral`.
        version:
          type:
          - integer
          - "null"
          format: int32
          description: The version of that model; null where there is none.
        loans:
          type: integer
          format: int64
          description: The number of loans that were measured.
        balance:
          type: number
          format: double
          description: "Their unpaid principal balance, in dollars."
        amortisedCost:
          type: number
          format: double
          description: "What the ledger carries them at, in dollars: the balance plus\
            \ premiums, less discounts and charge-offs. It has accrued interest only\
            \ with `includeAccruedInterest`."
        modelled:
          type: number
          format: double
          description: "The quantitative allowance, in dollars: weighted over the\
            \ scenarios, with any named loans' own allowances, and before qualitative\
            \ adjustments."
        adjustment:
          type: number
          format: double
          description: "The qualitative (Q factor) part, in dollars: the adjustments\
            \ and the scorecard's amounts. It may be negative."
        allowance:
          type: number
          format: double
          description: "The allowance for credit losses (ACL), in dollars: `modelled`\
            \ plus `adjustment`."
        coverage:
          type:
          - number
          - "null"
          format: double
          description: "`allowance` over `balance`, as a fraction, so 0.01 is 1%.\
            \ Null where there is no balance."
        excludedLoans:
          type: integer
          format: int64
          description: The number of the pool's loans that could not be measured.
            They are in none of its other figures.
        excludedBalance:
          type: number
          format: double
          description: "Their last known principal balance, in dollars."
        individual:
          $ref: "#/components/schemas/NamedLoans"
          description: "The part of the pool that is individually evaluated loans,\
            \ with allowances that the request gave."
        unfunded:
          $ref: "#/components/schemas/Unfunded"
          description: "The pool's undrawn credit, and the liability for it."
        byScenario:
          type: array
          description: "The pool's modelled allowance if each scenario were certain,\
            \ in dollars, in the order of the run's `scenarios`."
          items:
            type: number
            format: double
        warm:
          anyOf:
          - $ref: "#/components/schemas/WarmWorking"
          - type: "null"
          description: The rates and remaining life behind a `warm` pool; null for
            any other method.
        severityFit:
          anyOf:
          - $ref: "#/components/schemas/SeverityFit"
          - type: "null"
          description: "The fitted severity (LGD) that was used; null if it was given,\
            \ or the method has none."
        lagMonths:
          type:
          - integer
          - "null"
          format: int32
          description: The months from a default to its recovery; null for `warm`
            and `collateral`.
        lossesByYear:
          type:
          - array
          - "null"
          description: The pool's part of the run's `lossesByYear`. Absent in a run
            stored before pools kept theirs.
          items:
            $ref: "#/components/schemas/FutureLoss"
    ReserveRequest:
      type: object
      description: "What to reserve for, and how. Only `dataset`, or else `loans`,\
        \ is required."
      properties:
        model:
          type: string
          description: "The transition model: a name, which means its champion version,\
            \ `name@alias`, or `name/3` for version 3. `reference` is the built-in\
            \ one. It is the default. Its scheme must be `delinquency`, `termination`\
            \ or `buckets`."
        dataset:
          type: string
          description: The dataset whose loans on the book at `asOf` are reserved
            for.
        datasetRevision:
          type: integer
          format: int32
          description: Which revision of the dataset to read. Each import makes one;
            the latest by default.
        asOf:
          type: string
          description: "The month at whose end the allowance is measured, as YYYY-MM.\
            \ By default it is the dataset's last month, or the month of the `loans`."
        loans:
          type:
          - array
          - "null"
          description: "In place of a dataset: the loans in full, all in one month.\
            \ Such a run cannot be booked."
          items:
            $ref: "#/components/schemas/Loan"
        method:
          type: string
          description: "How the allowance is measured in pools that name no method;\
            \ `expected-loss` by default. `expected-loss` sums probability of default\
            \ x exposure x severity (PD x EAD x LGD) over the months, undiscounted\
            \ under CECL. `discounted-cash-flow` is amortised cost less the present\
            \ value of the expected cash."
          enum:
          - expected-loss
          - discounted-cash-flow
        severity:
          $ref: "#/components/schemas/SeverityChoice"
          description: "Severity, or loss given default (LGD), is the fraction of\
            \ the balance that a default loses. By default it is fitted to the dataset's\
            \ own resolved defaults, starting from the reference's if the model did.\
            \ Leaving `model` out is the same as naming the reference."
        pools:
          type:
          - array
          - "null"
          description: "Up to 50 groups of loans of like risk, each measured in its\
            \ own way. A loan is in the first whose filter it passes at `asOf`, and\
            \ one in none fails the run. By default all loans are in one pool."
          items:
            $ref: "#/components/schemas/PoolRequest"
        exclude:
          type:
          - array
          - "null"
          description: Up to 50 groups of loans to leave out of the allowance. The
            result lists each under `outOfScope`.
          items:
            $ref: "#/components/schemas/Exclude"
        individualAllowances:
          type:
          - array
          - "null"
          description: "Up to 5,000 individually evaluated loans, each with an allowance\
            \ that you give in place of its pool's."
          items:
            $ref: "#/components/schemas/OwnAllowance"
        fundingRate:
          type: number
          format: double
          description: "The fraction of undrawn, non-cancellable credit that is expected\
            \ to be drawn, in pools that give none. By default there is no liability\
            \ for it, and a warning says so."
        scenarios:
          type:
          - array
          - "null"
          description: "Up to 20 stored forecasts of the economy, with weights that\
            \ sum to 1. By default the forecast is the economy as it is at `asOf`."
          items:
            $ref: "#/components/schemas/WeightedScenario"
        shiftScenario:
          type: boolean
          description: "Moves a scenario's dated paths in time so that they start\
            \ at `asOf`. False by default, and the paths must then include `asOf`."
        forecastMonths:
          type: integer
          format: int32
          description: "The reasonable and supportable forecast period: how long the\
            \ scenarios are followed, in months, up to 600. By default, each one's\
            \ own length."
        reversionMonths:
          type: integer
          format: int32
          description: "The months over which the economy then moves in a straight\
            \ line to its long run, up to 600; 12 by default, and 0 for at once. It\
            \ does not revert if this, `scenarios`, `forecastMonths` and `longRun`\
            \ are all left out."
        longRun:
          $ref: "#/components/schemas/LongRunValues"
          description: "What the economy reverts to. By default, the means of the\
            \ national series up to `asOf`."
        simulation:
          $ref: "#/components/schemas/SimulationRequest"
          description: "Draws economies around the scenarios. The allowance is then\
            \ the mean over them, and the result has `distribution`. Send `{}` for\
            \ the defaults."
        intervals:
          $ref: "#/components/schemas/Intervals"
          description: "Adds `interval`, for the error in the estimates of default\
            \ and LGD. Send `{}` for the defaults."
        peers:
          type:
          - array
          - "null"
          description: Up to 50 figures of other lenders'. Each stands in place of
            the built-in ones of its class and measure.
          items:
            $ref: "#/components/schemas/OwnPeer"
        adjustments:
          type:
          - array
          - "null"
          description: "Up to 100 qualitative (Q factor) adjustments, each an amount\
            \ or a rate with a reason."
          items:
            $ref: "#/components/schemas/Adjustment"
        purchases:
          type:
          - array
          - "null"
          description: "The first allowance on loans that were bought, which the roll-forward\
            \ shows apart from the provision. List all of the calendar year's, up\
            \ to 500. It does not change the allowance. None by default."
          items:
            $ref: "#/components/schemas/Purchase"
        scorecard:
          $ref: "#/components/schemas/ScorecardRequest"
          description: "Management's ratings of the qualitative (Q) factors, which\
            \ are turned into an adjustment for each pool."
        standard:
          type: string
          description: "The accounting standard. `cecl`, the default, holds lifetime\
            \ losses on every loan. `ifrs9` puts loans in three stages and discounts\
            \ the losses."
          enum:
          - cecl
          - ifrs9
        staging:
          $ref: "#/components/schemas/StagingRules"
          description: "Under `ifrs9`: when a loan leaves stage 1."
        sensitivity:
          type: boolean
          description: "Also moves each main assumption up and down, which measures\
            \ the book up to 16 more times. False by default."
        groupBy:
          type:
          - array
          - "null"
          description: "Up to four fields to break the result down by, each as it\
            \ stands at `asOf`: `state`, a covariate, one of your own columns, `loanClass`,\
            \ `holding`, `guarantor`, `msa`, `zip`, `seller`, or bands such as `band(currentLtv,\
            \ 80, 100)`. None by default. A run may have up to 10,000 segments."
          items:
            type: string
        economy:
          type: string
          description: "The economy to read: a named set of house prices, unemployment\
            \ and mortgage rates. By default the one that the model was trained on;\
            \ for the reference model, the dataset's, or else `default`."
        macroRevision:
          type: integer
          format: int32
          description: Which revision of the economy to read. Each macro import makes
            one; the latest by default.
        ledgerBalance:
          type: number
          format: double
          description: "The general ledger's principal balance of these loans at the\
            \ closing month, in dollars. If given, the result shows the difference\
            \ from the tape, and warns unless it is 0."
        writeOffs:
          type: number
          format: double
          description: "The ledger's gross charge-offs since the opening run, in dollars.\
            \ They set the provision, and are approved with the run. By default, the\
            \ tapes'."
        recoveries:
          type: number
          format: double
          description: "The ledger's recoveries over the same months, in dollars.\
            \ By default, the tapes'."
        writeOffsAfter:
          type: string
          description: "`writeOffs` and `recoveries` are for the months after this\
            \ one, as YYYY-MM. By default the opening run's month, or with none three\
            \ months before `asOf`."
        includeAccruedInterest:
          type: boolean
          description: Whether a default also loses the loan's `accruedInterest`.
            False by default.
        rerunOf:
          type: string
          format: uuid
          description: "The id of an earlier run; if this one's allowance differs,\
            \ a warning says why. A rerun of a release 0.1.0 run sets it. Leave it\
            \ out otherwise."
        note:
          type: string
          description: "Free text of up to 2,000 characters, kept with the run."
        engine:
          type: string
          description: "Where the work runs. `local`, the default, is this service.\
            \ `spark` sends a dataset's loans to the cluster, and gives the same result.\
            \ If the cluster has since gone, a rerun uses `local`."
          enum:
          - local
          - spark
    RollForward:
      type: object
      description: "The allowance's roll-forward: opening - writeOffs + recoveries\
        \ + purchased + provision = closing."
      properties:
        opening:
          type: number
          format: double
          description: "The earlier run's allowance, in dollars."
        writeOffs:
          type: number
          format: double
          description: "Gross charge-offs after the earlier run's month and up to\
            \ the later's, in dollars: as given, or else the dataset's. The agencies'\
            \ lost interest is left out, except on files imported before 0.3.0 under\
            \ `expected-loss`."
        recoveries:
          type: number
          format: double
          description: "Recoveries over the same months, in dollars."
        provision:
          type: number
          format: double
          description: "The provision for credit losses, the period's expense, in\
            \ dollars. It is what makes the roll-forward balance, and is negative\
            \ for a release."
        closing:
          type: number
          format: double
          description: "The later run's allowance, in dollars."
        purchased:
          type:
          - number
          - "null"
          format: double
          description: "The allowance that came with the later run's `purchases` in\
            \ the period, in dollars; absent if none did."
    RollingOriginComparison:
      type: object
      description: "How well each family would have forecast past months, had it been\
        \ refitted before each."
      properties:
        id:
          type: string
          format: uuid
          description: "Its id, which is also that of the job that made it."
        dataset:
          type:
          - string
          - "null"
          description: The dataset whose loans were read. Null for a count table.
        datasetRevision:
          type:
          - integer
          - "null"
          format: int32
          description: "The revision of the dataset that was read, counted from 1.\
            \ Null for a count table."
        countTable:
          type:
          - string
          - "null"
          description: The count table that was read; null for a dataset.
        countTableRevision:
          type:
          - integer
          - "null"
          format: int32
          description: The revision of that count table; null for a dataset.
        states:
          type: array
          description: "The states that a loan can be in, in the order that every\
            \ matrix and list of shares here uses."
          items:
            type: string
        firstMonth:
          type: string
          description: "The first month that was forecast, as YYYY-MM. A transition\
            \ is dated by the month that the loan moved from."
        lastMonth:
          type: string
          description: "The last month that was forecast, as YYYY-MM."
        horizonMonths:
          type: integer
          format: int32
          description: The months from the last one known to the one forecast.
        warnings:
          type: array
          description: "What was assumed, left out or looks wrong, in words. Read\
            \ these before using the figures."
          items:
            type: string
        methods:
          type: array
          description: "Each method's errors, the best first."
          items:
            $ref: "#/components/schemas/MethodErrors"
        specifications:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Specification"
          description: "Each candidate's training request, with every default and\
            \ revision filled in."
        months:
          type: array
          description: "What was forecast and what happened, month by month."
          items:
            $ref: "#/components/schemas/ScoredMonth"
    RollingOriginRequest:
      type: object
      description: "Compares the families that change over time, by refitting each\
        \ before every month and forecasting that month."
      properties:
        dataset:
          type: string
          description: The dataset whose transitions are forecast. Give this or `countTable`.
        datasetRevision:
          type: integer
          format: int32
          description: Which revision of the dataset to read. Each import makes one;
            the latest by default.
        countTable:
          type: string
          description: "In place of a dataset: the uploaded counts of transitions\
            \ to forecast."
        countTableRevision:
          type: integer
          format: int32
          description: Which revision of the count table to read. Each import makes
            one; the latest by default.
        families:
          type:
          - array
          - "null"
          description: "Which of `grey`, `arima`, `regime`, `markov-switching` and\
            \ `score-driven` to compare, each with its defaults. With no `specifications`\
            \ either, all that the data allow."
          items:
            type: string
        specifications:
          type:
          - object
          - "null"
          additionalProperties:
            $ref: "#/components/schemas/Specification"
          description: "Further candidates, each under a name of your choice, as a\
            \ `family` with its own fields. With `families`, up to 12 in all."
        from:
          type: string
          description: "The first month to forecast, as YYYY-MM. By default the last\
            \ 24 months (or quarters) that every family can forecast are used. Up\
            \ to 240 may be. A transition is dated by the month that the loan moved\
            \ from."
        to:
          type: string
          description: "The last month to forecast, as YYYY-MM; the latest by default."
        horizonMonths:
          type: integer
          format: int32
          description: "The months from the last one known to the one forecast, up\
            \ to 60; one step by default."
        excludePeriods:
          type:
          - array
          - "null"
          description: "Spans of months to leave out, of history and forecasts alike.\
            \ None by default."
          items:
            $ref: "#/components/schemas/Span"
        filter:
          type:
          - object
          - "null"
          additionalProperties:
            $ref: "#/components/schemas/Condition"
          description: "The conditions that a loan must all meet at its first record\
            \ to be used, by covariate, column of your own, `loanClass`, `msa`, `zip`\
            \ or `seller`. Unless it names `loanClass`, only the first liens that\
            \ meet them are used, if there are any. With `excludePeriods`, up to 50\
            \ in all."
        scheme:
          type: string
          description: "The set of states that loans move between. `delinquency` has\
            \ CURRENT, D30, D60 and so on, PREPAID and DEFAULT. `termination` has\
            \ ACTIVE, PREPAID and DEFAULT. `payment` and `days-past-due` also tell\
            \ partial prepayments apart. `buckets` has your own. It is `delinquency`\
            \ by default, or `buckets` if those are given."
        defaultAtMonths:
          type: integer
          format: int32
          description: "How many months behind a loan counts as in default; 7 by default,\
            \ and 6 under the scheme `payment`. It does not apply to `days-past-due`."
        repurchases:
          type: string
          description: "How a loan that its seller bought back is counted. `censored`,\
            \ the default, ends its history with no outcome. `prepaid` counts it as\
            \ a payoff."
        buckets:
          type:
          - array
          - "null"
          description: "Your own live states, by days past due. PREPAID and DEFAULT\
            \ are added."
          items:
            $ref: "#/components/schemas/Bucket"
        partialTolerance:
          type: number
          format: double
          description: "Under `payment` and `days-past-due`: how far below its scheduled\
            \ balance a loan must be to count as partly prepaid, as a fraction of\
            \ that balance; 0.005 by default."
        partialBands:
          type: boolean
          description: "Under `payment` and `days-past-due`: splits partial prepayment\
            \ into a state for each tenth of the scheduled balance. False by default."
        compounding:
          type: string
          description: "Under `payment` and `days-past-due`: how the rate compounds\
            \ in the schedule that partial prepayment is measured against; `monthly`\
            \ by default."
        splitPayoffs:
          type: boolean
          description: "Under `termination`: makes refinancing and moving house exits\
            \ of their own, REFINANCED and MOVED. By default it is on if the data\
            \ say which was which."
        economy:
          type: string
          description: "The economy to read: a named set of house prices, unemployment\
            \ and mortgage rates. By default the dataset's."
        macroRevision:
          type: integer
          format: int32
          description: Which revision of the economy to read. Each macro import makes
            one; the latest by default.
        seed:
          type: integer
          format: int64
          description: "Fixes whatever is drawn at random, so that a request gives\
            \ the same result again; 1 by default."
    RunReview:
      type: object
      description: "What an approver reads, which is all that the memo says beside\
        \ the run's own figures."
      properties:
        reserve:
          type: string
          format: uuid
          description: The id of the reserve run.
        controls:
          type: array
          description: "The outcome of every control, passed ones too."
          items:
            $ref: "#/components/schemas/Control"
        requireWaivers:
          type: boolean
          description: Whether the dataset's policy requires a waiver for each control
            that fails.
        rankedWarnings:
          type: array
          description: "Every warning in the memo, which are those of the run, its\
            \ disclosures, its change and the backtest."
          items:
            $ref: "#/components/schemas/RankedWarning"
        openingReserve:
          type:
          - string
          - "null"
          format: uuid
          description: The id of the run that the roll-forward opens with; null if
            there is none.
        openingAsOf:
          type:
          - string
          - "null"
          description: "The roll-forward covers the months after this one, as YYYY-MM;\
            \ null if the run is too large for one."
        rollForward:
          type: array
          description: "The roll-forward by pool, as in the disclosures; empty if\
            \ the run is too large for them."
          items:
            $ref: "#/components/schemas/AllowanceMovement"
        attribution:
          type: array
          description: The causes of the change since the opening run; empty if there
            is none.
          items:
            $ref: "#/components/schemas/ChangeStep"
    SavedMapping:
      type: object
      description: "What cannot be guessed about a lender's tape. Every part is optional,\
        \ and none changes how an agency's file is read."
      properties:
        columns:
          type:
          - object
          - "null"
          additionalProperties:
            type: string
          description: "For each loan field that is not found by itself, the name\
            \ of the column that holds it. A tape may also have `loanSuffix`, `year`,\
            \ `nextDueDate`, `paidThroughDate`, `exit`, `payoffDate`, `chargeOffDate`,\
            \ `loss`, `reo` and `coBorrowerCreditScore`, and `prepaidFlag` and `defaultFlag`\
            \ for exits marked by a yes or no."
          example:
            loanId: Acct
        ignore:
          type:
          - array
          - "null"
          description: "The names of columns to leave out. Their values are kept nowhere,\
            \ not even in rejected rows."
          items:
            type: string
        statusCodes:
          type:
          - object
          - "null"
          additionalProperties:
            type: string
          description: "For each value of the status column, its meaning: a state\
            \ (CURRENT, D30, ...), a number of months behind, `REO`, an exit, or `unknown`."
        exitCodes:
          type:
          - object
          - "null"
          additionalProperties:
            type: string
          description: "For each value of the exit column, its meaning: `prepaid`,\
            \ `refinanced`, `moved`, `matured`, `default`, `repurchased`, `sold`,\
            \ `removed`, or `none`."
        units:
          type:
          - object
          - "null"
          additionalProperties:
            type: string
          description: "For each field, the unit that the tape writes it in: `percent`,\
            \ `fraction` or `basis-points`; `ones`, `thousands` or `cents`; `months`\
            \ or `years`, or for a term `days`. `loss` may be `fraction-of-balance`."
        missing:
          type:
          - object
          - "null"
          additionalProperties:
            type: array
            items:
              type: string
          description: "For a field, a column, or `*` for all: further values that\
            \ mean missing, such as 9999."
        dateOrder:
          type: string
          description: "How dates such as 03/04/2023 are written. Absent if it is\
            \ not set, and also if it is `julian`, which `GET /datasets/{name}/mapping`\
            \ shows."
          enum:
          - month-first
          - day-first
          - year-first
          - excel-serial
        decimalMark:
          type: string
          description: "Whether numbers are written 1,234.50 (`point`) or 1.234,50\
            \ (`comma`). By default it is worked out from the values, and asked for\
            \ if they do not show it."
          enum:
          - point
          - comma
        encoding:
          type: string
          description: "The code page of text that has no byte-order mark. By default\
            \ UTF-8, or failing that Windows-1252."
          example: windows-1250
        sheet:
          type: string
          description: "The name of the workbook's sheet to read, or `*` for all that\
            \ hold loans."
        staticFile:
          type: boolean
          description: "True if a file with ids but no month or status holds the loans'\
            \ standing fields, such as the credit score. Not needed when it comes\
            \ with a tape."
        month:
          type: string
          description: "The month of a tape that has no date column, as YYYY-MM. It\
            \ is not saved for the next import."
          example: 2023-01
        firstPeriod:
          type: string
          description: "For a tape dated by period numbers: the month that period\
            \ 1 is or contains, as YYYY-MM. Numbers below 1 count back."
          example: 2000-06
        step:
          type: string
          description: "The time between a loan's records; `month` by default, which\
            \ the agencies' files need. A dataset keeps the step of its first import.\
            \ A quarterly record is dated by its quarter's last month."
          enum:
          - month
          - quarter
        eventRows:
          type: boolean
          description: "True if a row's exit happened during its period, after its\
            \ other values were taken. With no status column, every row is then current.\
            \ False by default."
        attributes:
          type:
          - array
          - "null"
          description: "The names of columns to keep as your own, even if they look\
            \ like a loan field."
          items:
            type: string
        vanishedLoans:
          type: string
          description: "What became of a loan that is on one tape and not the next.\
            \ `infer`, the default, takes it as paid off, or as defaulted if it was\
            \ 3 or more months behind. `prepaid` takes it as paid off however late.\
            \ `sold` takes it as sold, in the import's months that look incomplete\
            \ or else in all, and is not saved for the next import. `unknown` gives\
            \ it no exit, so training stops at its last record and a run lists it\
            \ as left out."
          enum:
          - infer
          - prepaid
          - sold
          - unknown
        classCodes:
          type:
          - object
          - "null"
          additionalProperties:
            type: string
          description: "For each product, call code or collateral code, its loans'\
            \ class: `first-lien`, `junior-lien`, `home-equity-line`, `other-real-estate`,\
            \ `vehicle`, `consumer` or `commercial`. Write `Column=code` where two\
            \ columns share a code, and `(blank)` for rows that have none. A shared\
            \ code is otherwise the product's. Case and leading zeros do not matter."
        dayCount:
          type: string
          description: "For dates written as a count of days or seconds, the year\
            \ that they count from. By default it is worked out from the values."
          enum:
          - days-since-1960
          - days-since-1970
        personalData:
          type: string
          description: "`drop` leaves out the columns that hold borrowers' personal\
            \ data, except those listed in `attributes`. `keep` stores them. If it\
            \ was never given, they are kept, with a warning that needs action. A\
            \ mapping that is sent without it takes the saved one's. The setting `rollcast.personal-data=drop`\
            \ overrules it."
          enum:
          - drop
          - keep
    ScenarioDefinition:
      type: object
      description: "A forecast of the national economy. Its moves apply to each region's\
        \ own level. A series has a path or a shock, and one with neither stays where\
        \ it is."
      properties:
        description:
          type: string
          description: "Free text of up to 2,000 characters, kept with the scenario."
        paths:
          type:
          - object
          - "null"
          additionalProperties:
            type: object
            additionalProperties:
              type: number
              format: double
          description: "For each series, its levels by month (YYYY-MM), for two months\
            \ or more. `hpi` is an index on any base, and `unemployment` and `mortgageRate`\
            \ are in percent; any other imported series may be named too. Only moves\
            \ from the month that a run starts in count, so include that month."
        shocks:
          type:
          - object
          - "null"
          additionalProperties:
            $ref: "#/components/schemas/Shock"
          description: "For each series, a steady move from wherever it stands when\
            \ a run starts."
    ScenarioResult:
      type: object
      description: One scenario's part in a run.
      properties:
        name:
          type: string
          description: "The stored scenario's name, or `unchanged` in a run that named\
            \ none."
        revision:
          type:
          - integer
          - "null"
          format: int32
          description: The revision of the scenario that was used; null in a run that
            named none.
        weight:
          type: number
          format: double
          description: "Its probability, as a fraction."
        forecastMonths:
          type: integer
          format: int32
          description: The months for which it was followed before the economy began
            to revert.
        allowance:
          type: number
          format: double
          description: "The modelled allowance if this scenario were certain, in dollars,\
            \ before qualitative adjustments."
    SchemeChoice:
      type: object
      description: How loans' records are sorted into states.
      properties:
        scheme:
          type: string
          description: "The set of states that loans move between. `delinquency` has\
            \ CURRENT, D30, D60 and so on, PREPAID and DEFAULT. `termination` has\
            \ ACTIVE, PREPAID and DEFAULT. `payment` and `days-past-due` also tell\
            \ partial prepayments apart. `buckets` has your own. It is `delinquency`\
            \ by default, or `buckets` if those are given."
        defaultAtMonths:
          type: integer
          format: int32
          description: "How many months behind a loan counts as in default; 7 by default,\
            \ and 6 under the scheme `payment`. It does not apply to `days-past-due`."
        repurchases:
          type: string
          description: "How a loan that its seller bought back is counted. `censored`,\
            \ the default, ends its history with no outcome. `prepaid` counts it as\
            \ a payoff."
        buckets:
          type:
          - array
          - "null"
          description: "Your own live states, by days past due. PREPAID and DEFAULT\
            \ are added."
          items:
            $ref: "#/components/schemas/Bucket"
        partialTolerance:
          type: number
          format: double
          description: "Under `payment` and `days-past-due`: how far below its scheduled\
            \ balance a loan must be to count as partly prepaid, as a fraction of\
            \ that balance; 0.005 by default."
        partialBands:
          type: boolean
          description: "Under `payment` and `days-past-due`: splits partial prepayment\
            \ into a state for each tenth of the scheduled balance. False by default."
        compounding:
          type: string
          description: "Under `payment` and `days-past-due`: how the rate compounds\
            \ in the schedule that partial prepayment is measured against; `monthly`\
            \ by default."
        splitPayoffs:
          type: boolean
          description: "Under `termination`: makes refinancing and moving house exits\
            \ of their own, REFINANCED and MOVED. By default it is on if the data\
            \ say which was which."
    Score:
      type: object
      description: "One loan's probabilities, or the reason why it has none."
      properties:
        loanId:
          type: string
          description: The loan's id; absent if the request gave none.
        month:
          type: string
          description: "The month that the loan was scored in, as YYYY-MM."
        state:
          type: string
          description: "The model's state that the loan is in then, such as CURRENT."
        warnings:
          type: array
          description: "Each value that was filled in, each covariate outside the\
            \ range seen in training, and each macro series that fell short, in words."
          items:
            type: string
        nextMonth:
          type:
          - object
          - "null"
          additionalProperties:
            type: number
            format: double
          description: "The probability of being in each state one month on, as fractions\
            \ that sum to 1. Under a quarterly model it is one quarter on. Absent\
            \ with `error`."
        horizon:
          $ref: "#/components/schemas/Horizon"
          description: The same after `horizonMonths`; absent unless that was asked
            for.
        explanation:
          $ref: "#/components/schemas/Explanation"
          description: What drives the loan's odds; absent unless `explain` was asked
            for and the model can say.
        error:
          $ref: "#/components/schemas/Problem"
          description: Why the loan could not be scored; absent if it was.
        reasons:
          type:
          - array
          - "null"
          description: "With `reach` and `explain`: up to four reasons in a collector's\
            \ words, such as \"Now 30 days late\". Absent if there is none."
          items:
            type: string
    ScoreDrivenMove:
      type: object
      description: How one move's rate follows its own surprises.
      properties:
        from:
          type: string
          description: The state that the loans move from.
        to:
          type: string
          description: The state that the loans move to.
        against:
          type: array
          description: "The commoner outcomes, which the move's log-odds are taken\
            \ against."
          items:
            type: string
        events:
          type: integer
          format: int64
          description: The number of times that the move was seen in training.
        parameters:
          type: array
          description: "`w` is the move's usual log-odds. `A` is how strongly a surprise\
            \ moves them, and `B` the fraction of that which lasts a step. B is left\
            \ out where A is 0."
          items:
            $ref: "#/components/schemas/SeriesParameter"
        stoppedSteps:
          type: integer
          format: int32
          description: "The number of months in which an update would have overshot\
            \ the month's own rate, and was stopped at it."
        test:
          anyOf:
          - $ref: "#/components/schemas/StaticTest"
          - type: "null"
          description: The test against a constant rate; null for a move that was
            held constant.
    ScoreRequest:
      type: object
      description: "Loans to score now: either `loans` given in full, or a `dataset`\
        \ with `loanIds`."
      properties:
        model:
          type:
          - string
          - "null"
          description: "The transition model: a name, which means its champion version,\
            \ `name@alias`, or `name/3` for version 3. `reference` is the built-in\
            \ one."
        horizonMonths:
          type:
          - integer
          - "null"
          format: int32
          description: Also gives each loan's probability of being in each state this
            many months on. By default only the next step is scored.
        explain:
          type:
          - boolean
          - "null"
          description: "Adds each covariate's contribution to the loan's odds, and\
            \ the leading reasons for its risk. False by default."
        loans:
          type:
          - array
          - "null"
          description: "The loans to score, each given in full."
          items:
            $ref: "#/components/schemas/Loan"
        dataset:
          type:
          - string
          - "null"
          description: "In place of `loans`: the dataset that holds the loans in `loanIds`."
        datasetRevision:
          type:
          - integer
          - "null"
          format: int32
          description: Which revision of the dataset to read. Each import makes one;
            the latest by default.
        loanIds:
          type:
          - array
          - "null"
          description: "With `dataset`: the ids of the stored loans to score."
          items:
            type: string
        asOf:
          type:
          - string
          - "null"
          description: "For stored loans: the month to score them in, as YYYY-MM.\
            \ By default, each loan's last."
        economy:
          type:
          - string
          - "null"
          description: "The economy to read: a named set of house prices, unemployment\
            \ and mortgage rates. By default the one that the model was trained on;\
            \ for the reference model, the dataset's, or else `default`."
        macroRevision:
          type:
          - integer
          - "null"
          format: int32
          description: Which revision of the economy to read. Each macro import makes
            one; the latest by default.
        reach:
          type:
          - string
          - "null"
          description: "A late state, such as D90. Also gives each loan's chance of\
            \ being in it, or a worse one, at any month's end within `horizonMonths`,\
            \ which is then required."
      required:
      - model
    ScorecardRequest:
      type: object
      description: "Ratings of qualitative (Q) factors, which move each pool's allowance\
        \ part of the way towards a mild or a severe bound. The bounds' scenarios\
        \ revert as the run does; if it holds the economy still, to today's unemployment\
        \ over 12 months."
      properties:
        ratings:
          type:
          - array
          - "null"
          description: "Up to 500 ratings, each of one factor, for one pool or for\
            \ all."
          items:
            $ref: "#/components/schemas/FactorRating"
        mild:
          $ref: "#/components/schemas/BoundScenario"
          description: "The scenario under which a pool's allowance is its lower bound.\
            \ By default, house prices rise 10% and unemployment falls 0.5 points\
            \ in 24 months."
        severe:
          $ref: "#/components/schemas/BoundScenario"
          description: "The scenario under which a pool's allowance is its upper bound.\
            \ By default, house prices fall 25% and unemployment rises 5 points in\
            \ 24 months."
        mildMultiple:
          type: number
          format: double
          description: "Where the severe scenario gives no more than the mild, as\
            \ in a `warm` pool: the lower bound, as a multiple of the modelled allowance;\
            \ 0.5 by default."
        severeMultiple:
          type: number
          format: double
          description: "Where the severe scenario gives no more than the mild: the\
            \ upper bound, as a multiple of the modelled allowance; 2 by default."
      required:
      - ratings
    ScoredMonth:
      type: object
      description: "One month's forecasts, and what happened."
      properties:
        month:
          type: string
          description: "The month that the loans moved from, as YYYY-MM."
        loans:
          type: integer
          format: int64
          description: The number of live loans whose move was seen.
        observed:
          type: array
          description: "The fraction of them that ended in each state, in the order\
            \ of `states`."
          items:
            type: number
            format: double
        predicted:
          type: object
          additionalProperties:
            type: array
            items:
              type: number
              format: double
          description: "For each method, the fractions that it forecast, in the same\
            \ order."
    Scores:
      type: object
      description: "Each loan's probabilities, and what produced them."
      properties:
        model:
          type: string
          description: The name of the transition model that was used.
        version:
          type: integer
          format: int32
          description: "The version of that model, counted from 1."
        economy:
          type: string
          description: "The economy that was read: a named set of house prices, unemployment\
            \ and mortgage rates."
        macroRevision:
          type: integer
          format: int32
          description: "The revision of that economy, counted from 1; 0 if nothing\
            \ had been imported into it."
        dataset:
          type: string
          description: The dataset whose loans were read. Absent for loans given in
            the request.
        datasetRevision:
          type: integer
          format: int32
          description: "The revision of the dataset that was read, counted from 1.\
            \ Absent for loans given in the request."
        warnings:
          type: array
          description: Cautions about the model or the data as a whole. Each loan
            has its own too.
          items:
            type: string
        results:
          type: array
          description: "One result for each loan, in the request's order."
          items:
            $ref: "#/components/schemas/Score"
        rankedWarnings:
          type: array
          description: "The warnings, grouped by kind and in plain words. Those that\
            \ need action come first, and then those that touch the most balance."
          items:
            $ref: "#/components/schemas/RankedWarning"
          readOnly: true
    ScoringRequest:
      type: object
      description: "A model, and a dataset whose whole book it scores."
      properties:
        model:
          type: string
          description: "The transition model: a name, which means its champion version,\
            \ `name@alias`, or `name/3` for version 3. `reference` is the built-in\
            \ one."
        dataset:
          type: string
          description: The dataset whose loans on the book at `asOf` are scored.
        datasetRevision:
          type: integer
          format: int32
          description: Which revision of the dataset to read. Each import makes one;
            the latest by default.
        asOf:
          type: string
          description: "The month to score, as YYYY-MM; the dataset's last by default."
        horizonMonths:
          type: integer
          format: int32
          description: Also gives each loan's probability of being in each state this
            many months on. By default only the next step is scored.
        economy:
          type: string
          description: "The economy to read: a named set of house prices, unemployment\
            \ and mortgage rates. By default the one that the model was trained on;\
            \ for the reference model, the dataset's, or else `default`."
        macroRevision:
          type: integer
          format: int32
          description: Which revision of the economy to read. Each macro import makes
            one; the latest by default.
        reach:
          type: string
          description: "A late state, such as D90. Makes the table a call list, ranked\
            \ by each loan's chance of reaching that state or a worse one within `horizonMonths`,\
            \ which is then required."
        rankBy:
          type: string
          description: "With `reach`: `reached`, the default, or `balanceAtRisk`.\
            \ The other breaks a tie."
          enum:
          - reached
          - balanceAtRisk
        explain:
          type: boolean
          description: "With `reach`: gives each loan up to four reasons. True by\
            \ default."
        columns:
          type:
          - array
          - "null"
          description: "With `reach`: up to 50 of the dataset's own columns, or fields\
            \ such as `daysPastDue`, to carry along. None by default."
          items:
            type: string
      required:
      - dataset
      - model
    ScoringRun:
      type: object
      description: What a scoring job scored. The probabilities are at `loansUrl`.
      properties:
        id:
          type: string
          format: uuid
          description: "Its id, which is also that of the job that made it."
        model:
          type: string
          description: The name of the transition model that was used.
        version:
          type: integer
          format: int32
          description: "The version of that model, counted from 1."
        dataset:
          type: string
          description: The dataset whose loans were read.
        datasetRevision:
          type: integer
          format: int32
          description: "The revision of the dataset that was read, counted from 1."
        economy:
          type: string
          description: "The economy that was read: a named set of house prices, unemployment\
            \ and mortgage rates."
        macroRevision:
          type: integer
          format: int32
          description: "The revision of that economy, counted from 1; 0 if nothing\
            \ had been imported into it."
        asOf:
          type: string
          description: "The month that the loans were scored in, as YYYY-MM."
        horizonMonths:
          type:
          - integer
          - "null"
          format: int32
          description: How many months on the horizon's probabilities are; null if
            only the next step was scored.
        scored:
          type: integer
          format: int64
          description: The number of loans that have probabilities.
        notScored:
          type: integer
          format: int64
          description: The number of loans on the book that have an error in their
            place.
        warnings:
          type: array
          description: "What was assumed, left out or looks wrong, in words. Read\
            \ these before using the figures."
          items:
            type: string
        loansUrl:
          type: string
          description: The path of a CSV file with a row for each loan. A warning
            that holds for every live loan is in `warnings` alone.
        reach:
          type:
          - string
          - "null"
          description: The state that the call list ranks by; null if the run is not
            one.
        rankBy:
          type:
          - string
          - "null"
          description: The column that the call list is in order of; null if the run
            is not one.
        columns:
          type:
          - array
          - "null"
          description: The tape's columns that the call list carries; null if the
            run is not one.
          items:
            type: string
        previous:
          anyOf:
          - $ref: "#/components/schemas/PreviousList"
          - type: "null"
          description: The list that `reachedBefore` is from; null if there was none.
        rankedWarnings:
          type: array
          description: "The warnings, grouped by kind and in plain words. Those that\
            \ need action come first, and then those that touch the most balance."
          items:
            $ref: "#/components/schemas/RankedWarning"
          readOnly: true
    Section:
      type: object
      description: One part of a validation's judgement.
      properties:
        name:
          type: string
          description: "What is judged, such as `calibration` (are the probabilities\
            \ right?) or `discrimination` (are the loans ranked well?)."
        verdict:
          type: string
          description: "The worst of its checks' verdicts, or `not-enough-data` if\
            \ no check that matters could be judged."
          enum:
          - not-enough-data
          - pass
          - watch
          - fail
        summary:
          type: string
          description: "The verdict and its main reason, in words."
        checks:
          type: array
          description: "Up to 100 of its checks, the worst first."
          items:
            $ref: "#/components/schemas/Check"
    SegmentRates:
      type: object
      description: Actual against expected events in one segment.
      properties:
        segment:
          type: string
          description: "The value or band of the field, or `unknown`."
        observations:
          type: integer
          format: int64
          description: "The number of transitions in the segment. A transition is\
            \ one loan's step from one month to the next (a quarter, in quarterly\
            \ data), whether or not its state changed."
        rates:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Rate"
          description: "The figures for each kind of move that was seen or expected:\
            \ `worsen` (fall further behind, or default), `improve`, `prepay` and\
            \ `default`."
    SegmentSeverity:
      type: object
      description: The severity (LGD) of one segment's loans.
      properties:
        segment:
          type:
          - object
          - "null"
          additionalProperties:
            type: string
          description: "Which loans it applies to; all by default. Fields, written\
            \ as in `groupBy`, each with the value or band that `groupBy` would show,\
            \ such as `{\"propertyState\": \"FL\"}`."
        severity:
          type:
          - number
          - "null"
          format: double
          description: "The fraction of the balance that a default loses, up to 2.5.\
            \ Required."
    Sensitivity:
      type: object
      description: "Each move's probability against one covariate, with all else held\
        \ at one loan's values."
      properties:
        model:
          type: string
          description: The name of the transition model that was used.
        version:
          type: integer
          format: int32
          description: "The version of that model, counted from 1."
        economy:
          type: string
          description: "The economy that was read: a named set of house prices, unemployment\
            \ and mortgage rates."
        macroRevision:
          type: integer
          format: int32
          description: "The revision of that economy, counted from 1; 0 if nothing\
            \ had been imported into it."
        warnings:
          type: array
          description: "What was assumed, left out or looks wrong, in words. Read\
            \ these before using the figures."
          items:
            type: string
        covariate:
          type: string
          description: The covariate that was varied.
        values:
          type: array
          description: "The values that it took: numbers in its own unit, or each\
            \ value of a flag or category."
          items: {}
        curves:
          type: array
          description: One curve for each move that can happen.
          items:
            $ref: "#/components/schemas/Curve"
    SensitivityRequest:
      type: object
      description: "A model, and one covariate to vary while a loan's others are held\
        \ still."
      properties:
        model:
          type:
          - string
          - "null"
          description: "The transition model: a name, which means its champion version,\
            \ `name@alias`, or `name/3` for version 3. `reference` is the built-in\
            \ one."
        loan:
          anyOf:
          - $ref: "#/components/schemas/Loan"
          - type: "null"
          description: "The loan to use. By default a typical one, with the training\
            \ mean of each number and the commonest of everything else."
        covariate:
          type:
          - string
          - "null"
          description: "Which of the model's covariates to vary, such as `creditScore`."
        values:
          type:
          - array
          - "null"
          description: "Up to 200 values to try, in the covariate's own unit. By default,\
            \ 25 across the range seen in training. A flag or category takes none,\
            \ and is shown at each of its own."
          items:
            type: number
            format: double
        economy:
          type:
          - string
          - "null"
          description: "The economy to read: a named set of house prices, unemployment\
            \ and mortgage rates. By default the one that the model was trained on,\
            \ and `default` for the reference model."
        macroRevision:
          type:
          - integer
          - "null"
          format: int32
          description: Which revision of the economy to read. Each macro import makes
            one; the latest by default.
      required:
      - covariate
      - model
    SentCounts:
      type: object
      description: What one import of counts held.
      properties:
        months:
          type: array
          description: "Its months, as YYYY-MM, oldest first."
          items:
            type: string
        replace:
          type: boolean
          description: "Whether it took the place of the whole table, and not only\
            \ of those months."
    SeriesParameter:
      type: object
      description: One estimated parameter of a time-series model.
      properties:
        name:
          type: string
          description: Which parameter it is; the list that holds it explains the
            names.
        estimate:
          type: number
          format: double
          description: "Its fitted value, whose unit depends on the parameter."
        standardError:
          type:
          - number
          - "null"
          format: double
          description: "The standard error of `estimate`, in the same unit. Null where\
            \ the parameter is held, rests on a bound or cannot be told from the data."
    SeriesSpan:
      type: object
      description: "One region's series, and the months that it covers."
      properties:
        series:
          type: string
          description: "What is measured: `hpi` (house prices), `unemployment`, `mortgageRate`,\
            \ or another series that was imported."
        region:
          type: string
          description: "Where it is measured: `US`, a state's postal code, or a metro\
            \ area's five digits."
        firstMonth:
          type: string
          description: "The first month with a value, as YYYY-MM."
        lastMonth:
          type: string
          description: "The last month with a value, as YYYY-MM."
    SeriesValues:
      type: object
      description: "One region's series as models read it, with quarters interpolated\
        \ and gaps filled."
      properties:
        economy:
          type: string
          description: "The economy that was read: a named set of house prices, unemployment\
            \ and mortgage rates."
        revision:
          type: integer
          format: int32
          description: "The revision of that economy, counted from 1."
        series:
          type: string
          description: "What is measured: `hpi` (house prices), `unemployment`, `mortgageRate`,\
            \ or another series that was imported."
        region:
          type: string
          description: "Where it is measured: `US`, a state's postal code, or a metro\
            \ area's five digits."
        values:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "The level in each month, by YYYY-MM. `hpi` is an index on\
            \ its source's base, `unemployment` and `mortgageRate` are in percent,\
            \ and any other is in its file's unit."
    SeverityChoice:
      type: object
      description: "Severity, or loss given default (LGD), is the fraction of the\
        \ balance that a default loses. Give `model`, or else `fixed`, `segments`\
        \ or both. With none of them, it is fitted to the dataset."
      properties:
        fixed:
          type: number
          format: double
          description: "One severity for every loan, or with `segments` for the loans\
            \ in none of them. It is a fraction of the balance at the last paid instalment,\
            \ such as 0.35, up to 2.5."
        segments:
          type:
          - array
          - "null"
          description: "Up to 200 severities by segment. A loan takes the first that\
            \ it is in, and one in none fails the run unless there is a `fixed`."
          items:
            $ref: "#/components/schemas/SegmentSeverity"
        model:
          type: string
          description: "A fitted severity model: a name, which means its latest version,\
            \ or `name/2` for version 2. `reference` is the built-in one."
        lagMonths:
          type: integer
          format: int32
          description: "The months from a default to the recovery of what is not lost,\
            \ up to 240. By default a fitted model's own, or else 0."
        inDefault:
          type: number
          format: double
          description: "Another severity for the loans that are in default already,\
            \ as a fraction up to 2.5. By default they take the same as the rest."
    SeverityEquation:
      type: object
      description: "Severity as a straight line, by least squares weighted by the\
        \ defaulted balances."
      properties:
        method:
          type: string
          description: "The reserve method that it serves. For `discounted-cash-flow`\
            \ the losses leave out the agencies' lost interest, which discounting\
            \ already charges; for `expected-loss` they include it."
        meanSeverity:
          type: number
          format: double
          description: "The total loss over the total defaulted balance, as a fraction.\
            \ Defaults that lost nothing count."
        coefficients:
          type: array
          description: "The intercept, and then a slope for each covariate."
          items:
            $ref: "#/components/schemas/SeverityTerm"
    SeverityFit:
      type: object
      description: "A severity (LGD) model, with the account of its fit. Severity,\
        \ or loss given default (LGD), is the fraction of the balance that a default\
        \ loses."
      properties:
        model:
          $ref: "#/components/schemas/SeverityModel"
          description: The parameters that reserves compute severity from.
        resolved:
          type: integer
          format: int64
          description: "The number of the lender's defaults that it was fitted to:\
            \ those whose outcome is known. It is 0 for the reference alone."
        withoutLoss:
          type: integer
          format: int64
          description: "The number of those that cured or paid off, and lost nothing."
        unresolved:
          type: integer
          format: int64
          description: "The number of defaults left out, because their loss is not\
            \ known yet."
        lastMonth:
          type: string
          description: "The last month of the data behind the fit, as YYYY-MM."
        equations:
          type: array
          description: "The straight line through the lender's own defaults, for each\
            \ reserve method; empty for the reference alone."
          items:
            $ref: "#/components/schemas/SeverityEquation"
        warnings:
          type: array
          description: "What was assumed, left out or looks wrong, in words. Read\
            \ these before using the figures."
          items:
            type: string
        credibility:
          anyOf:
          - $ref: "#/components/schemas/CredibilityReport"
          - type: "null"
          description: How much is the lender's own experience and how much the reference's;
            null for a line that was fitted unaided.
    SeverityModel:
      type: object
      description: "The parameters of a severity: a straight line that is never below\
        \ 0, the reference's formula, or a blend of the two."
      properties:
        defaultAtMonths:
          type: integer
          format: int32
          description: How many months behind a loan counted as in default.
        inputs:
          type: array
          description: "The covariates that it reads, in the order of the slopes."
          items:
            $ref: "#/components/schemas/Input"
        coefficients:
          type: array
          description: "The line, as a row for `expected-loss` and then one for `discounted-cash-flow`.\
            \ Each has the intercept and then a slope for each input, in fractions\
            \ of the balance. All are 0 where only the reference is used."
          items:
            type: array
            items:
              type: number
              format: double
        lagMonths:
          type: integer
          format: int32
          description: "The average months from a default to the loan's disposal,\
            \ which reserves take as the recovery lag."
        uninsured:
          type:
          - boolean
          - "null"
          description: "True if none of the defaults had mortgage insurance, so that\
            \ an insured loan's coverage is taken off the line. Otherwise null."
        juniorLiens:
          type:
          - boolean
          - "null"
          description: "True if most of the defaults were junior liens, so that the\
            \ line is used for such loans as it is. Otherwise null."
        reference:
          anyOf:
          - $ref: "#/components/schemas/ReferencePart"
          - type: "null"
          description: The reference severity's part in the blend; null where the
            line stands alone.
    SeverityRequest:
      type: object
      description: "What to fit a severity model on. Severity, or loss given default\
        \ (LGD), is the fraction of the balance that a default loses."
      properties:
        dataset:
          type: string
          description: "The dataset whose resolved defaults are fitted: those whose\
            \ loss is known, or that cured or paid off."
        datasetRevision:
          type: integer
          format: int32
          description: Which revision of the dataset to read. Each import makes one;
            the latest by default.
        defaultAtMonths:
          type: integer
          format: int32
          description: How many months behind a loan counts as in default; 7 by default.
            It must be the same as in the transition model that the severity is used
            with.
        covariates:
          type:
          - array
          - "null"
          description: Up to 20 numbers and flags that severity is a straight line
            in; `currentLtv` and `mortgageInsurance` by default. Giving them fits
            the losses unaided.
          items:
            type: string
        economy:
          type: string
          description: "The economy to read: a named set of house prices, unemployment\
            \ and mortgage rates. By default the dataset's."
        macroRevision:
          type: integer
          format: int32
          description: Which revision of the economy to read. Each macro import makes
            one; the latest by default.
        credibility:
          type: string
          description: "`reference` starts from the built-in severity, and moves towards\
            \ these loans' losses as far as their evidence warrants; `reference/1`\
            \ names a version. It is the default with no `covariates` and default\
            \ at 7 months. `none` fits the losses unaided."
          example: reference
        loanClasses:
          type:
          - array
          - "null"
          description: "The classes whose defaults are fitted, among `first-lien`,\
            \ `junior-lien` and `home-equity-line`. By default the first liens; or,\
            \ where the dataset has none, the other two."
          items:
            type: string
      required:
      - dataset
    SeverityTerm:
      type: object
      description: One coefficient of a severity line.
      properties:
        term:
          type: string
          description: "`intercept`, or the covariate that the slope is for."
        estimate:
          type: number
          format: double
          description: "The rise in severity, as a fraction of the balance, for one\
            \ unit more of the covariate. So 0.005 for `currentLtv` is half a point\
            \ of LGD for each point of LTV. The intercept is severity with every covariate\
            \ at 0."
        standardError:
          type: number
          format: double
          description: "The standard error of `estimate`, in the same unit. It is\
            \ robust to unequal variance (HC1)."
    SeverityVersion:
      type: object
      description: "A stored severity (LGD) model, which never changes."
      properties:
        name:
          type: string
          description: "What reserves call it, in `severity.model`."
        version:
          type: integer
          format: int32
          description: "Which of that name's versions this is, counted from 1."
        specification:
          $ref: "#/components/schemas/SeverityRequest"
          description: "The request that made it, with every default and revision\
            \ filled in. The built-in model's `dataset` is empty."
        simulated:
          type: boolean
          description: "Whether it was fitted to simulated loans, such as the demo's."
        createdAt:
          type: string
          format: date-time
          description: "When it was stored, in UTC."
        fit:
          $ref: "#/components/schemas/SeverityFit"
          description: "The model, and the defaults that it rests on."
        card:
          anyOf:
          - $ref: "#/components/schemas/ModelCard"
          - type: "null"
          description: "For the reference: its sources, calibration and limits, in\
            \ plain words. Otherwise null."
        rankedWarnings:
          type: array
          description: "The warnings, grouped by kind and in plain words. Those that\
            \ need action come first, and then those that touch the most balance."
          items:
            $ref: "#/components/schemas/RankedWarning"
          readOnly: true
    ShapeChoice:
      type: object
      description: The outcome of the automatic search for an equation's shape.
      properties:
        chosen:
          type: string
          description: "`linear`, `curves` or `interactions`. Each includes those\
            \ before it."
        curves:
          type: array
          description: The covariates that were bent into curves.
          items:
            type: string
        interactions:
          type: array
          description: "The pairs of covariates that were crossed, each written `a:b`."
          items:
            type: string
        priorVariance:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "The penalty chosen for each kind of term, as the variance\
            \ that it allows the coefficients. A smaller one shrinks them more."
        crossValidatedLogLoss:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "The held-out log loss of the best model of each shape that\
            \ was tried. Log loss is the mean, over transitions, of minus the natural\
            \ log of the probability given to what happened. Lower is better."
        folds:
          type: integer
          format: int32
          description: "The number of parts that the loans were split into, each held\
            \ out in turn."
        observations:
          type: integer
          format: int64
          description: "The number of transitions that the search used, which is a\
            \ sample of about 150,000 at most."
    SharesAtAge:
      type: object
      description: The mix of hidden classes at one loan age. A loan with no history
        takes this mix.
      properties:
        age:
          type: integer
          format: int32
          description: "The loan age at which this month (or quarter) ends, in months."
        shares:
          type: array
          description: "The fraction of loans in each class, in the order of `classes`."
          items:
            type: number
            format: double
    Shock:
      type: object
      description: "A steady move to a new level, which then holds."
      properties:
        change:
          type: number
          format: double
          description: "The whole move. Required. For `hpi` it is in percent, so -20\
            \ is a fall of a fifth. For `unemployment` and `mortgageRate` it is in\
            \ percentage points. For any other series, see `unit`."
        overMonths:
          type: integer
          format: int32
          description: "The months that the move takes, from 1 to 1,200. Required."
        unit:
          type: string
          description: "Whether `change` is in percent of the series' level, or in\
            \ the series' own points. Required for any series but `hpi`, `unemployment`\
            \ and `mortgageRate`."
          enum:
          - percent
          - points
    Significance:
      type: object
      description: Three tests of an equation against the same one with no covariates.
        A small p-value says that the covariates matter.
      properties:
        nullLogLikelihood:
          type:
          - number
          - "null"
          format: double
          description: "The log-likelihood with no covariates; null where it does\
            \ not apply, as under weights."
        likelihoodRatio:
          anyOf:
          - $ref: "#/components/schemas/ChiSquare"
          - type: "null"
          description: The likelihood-ratio test that the covariates have no effect;
            null where its assumptions do not hold.
        wald:
          anyOf:
          - $ref: "#/components/schemas/ChiSquare"
          - type: "null"
          description: "Wald's test that the covariates have no effect, which allows\
            \ for weights and clusters; null where it cannot be made."
        score:
          anyOf:
          - $ref: "#/components/schemas/ChiSquare"
          - type: "null"
          description: The score test that the covariates have no effect; null where
            its assumptions do not hold.
    Signs:
      type: object
      description: "Which way a higher value of a covariate should move a loan's odds.\
        \ `any` holds no view, and one that is left out keeps the usual view."
      properties:
        worsen:
          type: string
          description: The direction for the odds of falling further behind. A cure
            is expected to go the other way.
          enum:
          - up
          - down
          - any
        prepay:
          type: string
          description: The direction for the odds of paying off.
          enum:
          - up
          - down
          - any
    SimulationRequest:
      type: object
      description: "Economies drawn at random around each scenario, with the volatility\
        \ of the loaded series."
      properties:
        paths:
          type:
          - integer
          - "null"
          format: int32
          description: "How many, from 10 to 5,000; by default 40 for a reserve and\
            \ 100 for a projection. The work grows with it."
        seed:
          type:
          - integer
          - "null"
          format: int64
          description: "Fixes the draws, so that a request gives the same result again;\
            \ 1 by default."
        volatility:
          type:
          - number
          - "null"
          format: double
          description: "Multiplies the size of every shock, from 0 for none to 3;\
            \ 1 by default."
    Span:
      type: object
      description: "A span of months, with both ends included."
      properties:
        from:
          type: string
          description: "Its first month, as YYYY-MM; the earliest by default."
        to:
          type: string
          description: "Its last month, as YYYY-MM; the latest by default."
    Specification:
      type: object
      description: "What to train. Only `dataset` is required, and the defaults give\
        \ a sound model. The `given-` families take no dataset, and those without\
        \ covariates may take a `countTable`. A field that does not apply to the family\
        \ is refused."
      properties:
        dataset:
          type: string
          description: The dataset whose loans' history the model learns from.
        datasetRevision:
          type: integer
          format: int32
          description: Which revision of the dataset to read. Each import makes one;
            the latest by default.
        countTable:
          type: string
          description: "In place of a dataset: uploaded counts of transitions, for\
            \ `empirical` and the families that change over time."
        countTableRevision:
          type: integer
          format: int32
          description: Which revision of the count table to read. Each import makes
            one; the latest by default.
        economy:
          type: string
          description: "The economy to read: a named set of house prices, unemployment\
            \ and mortgage rates. By default the dataset's."
        macroRevision:
          type: integer
          format: int32
          description: Which revision of the economy to read. Each macro import makes
            one; the latest by default.
        preset:
          type: string
          description: "A published paper's specification, for the logit. Any field\
            \ that you give overrides it. None by default."
          enum:
          - yang
          - cecl-five
          - wesseling
        family:
          type: string
          description: "The kind of model. `multinomial-logit`, the default, gives\
            \ each loan its own roll rates from its covariates. `cox` and `grouped-hazard`\
            \ model when a loan ends, and why. `empirical` is the observed roll rates.\
            \ `given-matrix` and `given-curves` take your own. `grey`, `arima`, `regime`,\
            \ `markov-switching` and `score-driven` are matrices that change over\
            \ time. With `countTable` the default is `empirical`."
        scheme:
          type: string
          description: "The set of states that loans move between. `delinquency` has\
            \ CURRENT, D30, D60 and so on, PREPAID and DEFAULT. `termination` has\
            \ ACTIVE, PREPAID and DEFAULT. `payment` and `days-past-due` also tell\
            \ partial prepayments apart. `buckets` has your own. It is `delinquency`\
            \ by default, `buckets` if those are given, and `termination` for the\
            \ hazard models and `given-curves`."
        defaultAtMonths:
          type: integer
          format: int32
          description: "How many months behind a loan counts as in default; 7 by default,\
            \ and 6 under the scheme `payment`. It does not apply to `days-past-due`."
        repurchases:
          type: string
          description: "How a loan that its seller bought back is counted. `censored`,\
            \ the default, ends its history with no outcome. `prepaid` counts it as\
            \ a payoff."
          enum:
          - censored
          - prepaid
        buckets:
          type:
          - array
          - "null"
          description: "Your own live states, by days past due. PREPAID and DEFAULT\
            \ are added."
          items:
            $ref: "#/components/schemas/Bucket"
        partialTolerance:
          type: number
          format: double
          description: "Under `payment` and `days-past-due`: how far below its scheduled\
            \ balance a loan must be to count as partly prepaid, as a fraction of\
            \ that balance; 0.005 by default."
        partialBands:
          type: boolean
          description: "Under `payment` and `days-past-due`: splits partial prepayment\
            \ into a state for each tenth of the scheduled balance. False by default."
        compounding:
          type: string
          description: "Under `payment` and `days-past-due`: how the rate compounds\
            \ in the schedule that partial prepayment is measured against; `monthly`\
            \ by default."
          enum:
          - monthly
          - annual
        splitPayoffs:
          type: boolean
          description: "Under `termination`: makes refinancing and moving house exits\
            \ of their own, REFINANCED and MOVED. By default it is on if the data\
            \ say which was which."
        from:
          type: string
          description: "The first month to train on, as YYYY-MM; the earliest by default.\
            \ A transition is dated by the month that the loan moved from."
        to:
          type: string
          description: "The last month to train on, as YYYY-MM; the latest by default.\
            \ A transition is dated by the month that the loan moved from."
        excludePeriods:
          type:
          - array
          - "null"
          description: "Spans of months to leave out of training, such as the pandemic's.\
            \ None by default."
          items:
            $ref: "#/components/schemas/Span"
        filter:
          type:
          - object
          - "null"
          additionalProperties:
            $ref: "#/components/schemas/Condition"
          description: "The conditions that a loan must all meet at its first record\
            \ to be used, by covariate, column of your own, `loanClass`, `msa`, `zip`\
            \ or `seller`. Unless it names `loanClass`, only the first liens that\
            \ meet them are used, if there are any. With `excludePeriods`, up to 50\
            \ in all."
        sample:
          type: number
          format: double
          description: "The fraction of loans to train on, drawn by `seed`; 1 by default."
        moves:
          type: string
          description: "`all`, the default, lets a loan move to any state. `adjacent`\
            \ counts any improvement as one state better, and any worsening as one\
            \ state worse."
          enum:
          - all
          - adjacent
        pooled:
          type: boolean
          description: "Fits one equation for all live states together, in place of\
            \ one for each. False by default."
        covariates:
          type:
          - array
          - "null"
          description: "The model's inputs: names from `GET /covariates`, columns\
            \ of your own, and terms such as `log(balance)`, `spline(currentLtv, 4)`\
            \ or `creditScore:currentLtv`. By default, a standard list as far as the\
            \ data have it, or the reference's under `credibility`. A category may\
            \ have 100 levels, a spline 12 degrees of freedom, and an equation 3,000\
            \ coefficients."
          items:
            type: string
        covariatesByState:
          type:
          - object
          - "null"
          additionalProperties:
            type: array
            items:
              type: string
          description: "For each state that it names, the terms that take the place\
            \ of `covariates` for the moves out of that state."
        shape:
          type: string
          description: "`given`, the default, uses the terms as written. `auto` chooses\
            \ curves, interactions and the penalty by cross-validation."
          enum:
          - given
          - auto
        penalty:
          type: string
          description: "`ridge` pulls slopes towards 0, which steadies a fit to thin\
            \ data. It is the default, except for `cox` with named covariates. `none`\
            \ is plain maximum likelihood."
          enum:
          - ridge
          - none
        penaltyStrength:
          type: number
          format: double
          description: "How hard the ridge pulls; 1 by default. It is 1 over the prior\
            \ variance of the effect, on the log-odds or log hazard, of one standard\
            \ deviation of a covariate."
        prior:
          $ref: "#/components/schemas/PriorVersion"
          description: "Another logit to start from, whose states and terms are taken\
            \ over. None by default."
        credibility:
          type: string
          description: "`reference` starts from the built-in model, and moves towards\
            \ these loans as far as their history warrants. It is the default for\
            \ a logit on monthly data under `delinquency`, where no covariates or\
            \ other ways of fitting are given. `reference/1` names a version, and\
            \ `none` fits the loans unaided."
          example: reference
        missing:
          type: string
          description: "What to do with a transition whose covariate is unknown. `impute`,\
            \ the default, fills in the training mean or commonest value. `drop` leaves\
            \ the transition out."
          enum:
          - impute
          - drop
        minEvents:
          type: integer
          format: int32
          description: "The fewest times that a move must be seen to get slopes; 30\
            \ by default. A rarer one gets an intercept only, unless it is a hazard\
            \ model's commonest cause, and under `score-driven` does not vary."
        weights:
          type: string
          description: "What each transition is weighted by: `none`, the default,\
            \ `inverse-months-in-state`, or a numeric covariate or column of your\
            \ own."
        standardErrors:
          type: string
          description: "`model`, the default, treats transitions as independent. `clustered`\
            \ allows for one loan's months being alike; a weighted fit always does."
          enum:
          - model
          - clustered
        estimator:
          type: string
          description: "`newton`, the default, finds the most likely coefficients.\
            \ `polya-gamma` samples their whole posterior, for thin data."
          enum:
          - newton
          - polya-gamma
        draws:
          type: integer
          format: int32
          description: "For `polya-gamma`: the number of samples, up to 20,000; 2,000\
            \ by default."
        housePriceVolatility:
          type: number
          format: double
          description: "How far one house's price strays from its index, in percent\
            \ a year; 10 by default. The covariates of negative equity use it."
        ties:
          type: string
          description: "For `cox`: how exits at the same loan age are handled; `efron`\
            \ by default."
          enum:
          - efron
          - breslow
        baseline:
          type: string
          description: "How the hazard of leaving follows loan age, for `grouped-hazard`\
            \ or a logit under `termination`. It is `step` by default for the first,\
            \ and `constant` for the second unless `baselineMonths` is given."
          enum:
          - step
          - polynomial
          - psa
          - constant
        baselineMonths:
          type: integer
          format: int32
          description: "The least width of a step of the baseline, in months of loan\
            \ age, up to 1,200; 1 by default."
        massPoints:
          type: integer
          format: int32
          description: "The number of hidden classes of borrower, up to 6, each with\
            \ its own speed of leaving; 1 by default. For `grouped-hazard`, or a logit\
            \ under `termination`."
        maxMassPoints:
          type: integer
          format: int32
          description: "In place of `massPoints`: tries from 1 class up to this many,\
            \ and keeps the number with the best BIC."
        starts:
          type: integer
          format: int32
          description: "How many starting points the search tries, where it may find\
            \ several peaks. For hidden classes it is up to 50, and 5 by default;\
            \ for `markov-switching`, up to 100, and 10 by default."
        window:
          type: integer
          format: int32
          description: "For `grey`: the number of past months (or quarters) that each\
            \ forecast rests on, from 4 to 120; 6 by default."
        order:
          type:
          - array
          - "null"
          description: "For `arima`: [p, d, q], the numbers of autoregressive lags,\
            \ differences and moving-average lags, up to [5, 2, 5]. By default they\
            \ are chosen for each move."
          items:
            type: integer
            format: int32
        series:
          type: string
          description: The macro series that sets the regime. For `regime` it is `unemployment`
            by default. For `markov-switching` it takes the place of `rateOf`.
        region:
          type: string
          description: "The region of that series, which is the same for every loan;\
            \ `US` by default."
        measure:
          type: string
          description: "What is read from that series: its `level`, the default; its\
            \ `change`, in its own unit; or its `growth`, in percent."
          enum:
          - level
          - change
          - growth
        overMonths:
          type: integer
          format: int32
          description: The months over which a change or growth is taken; 3 by default.
        thresholds:
          type:
          - array
          - "null"
          description: "For `regime`: up to 9 values at which each higher regime begins,\
            \ in the unit of `measure`. By default the regimes get equal shares of\
            \ the training months."
          items:
            type: number
            format: double
        regimes:
          type: integer
          format: int32
          description: "The number of regimes, each with its own matrix, from 2 (the\
            \ default) to 5. For `markov-switching`, and for `regime` without `thresholds`."
        rateOf:
          $ref: "#/components/schemas/RateOf"
          description: "For `markov-switching`: the move whose monthly rate shows\
            \ the regime. By default, payoffs of all live loans."
        dynamics:
          type: string
          description: "Whether the odds follow recent surprises. Under `static` they\
            \ do not, under `tvp` a surprise lasts, and under `gas` it fades. By default\
            \ `static` for `markov-switching`, and `gas` for `score-driven`."
          enum:
          - static
          - tvp
          - gas
        bootstrapDraws:
          type: integer
          format: int32
          description: "The number of simulated histories in the test of `tvp` or\
            \ `gas` against `static`, up to 999; 0 skips it. By default 199 for `score-driven`,\
            \ and 99 for `markov-switching`, or 19 with over 2 regimes. Each refits\
            \ the model, so five moving regimes take minutes."
        forecastMonths:
          type: integer
          format: int32
          description: "For a matrix that changes over time, other than `regime`:\
            \ the months after training for which its forecast is followed, up to\
            \ 120. By default 3 for `grey`, and 12 for the others."
        reversionMonths:
          type: integer
          format: int32
          description: "The months over which that forecast then moves in a straight\
            \ line to the matrix of all training months together, up to 600; 12 by\
            \ default."
        states:
          type:
          - array
          - "null"
          description: "For `given-matrix`: the scheme's states that the matrix has,\
            \ in its order. CURRENT must be one. A loan in a state that it lacks is\
            \ reported, and not moved to another."
          items:
            type: string
        matrix:
          type:
          - array
          - "null"
          description: "For `given-matrix`: the probability of each move in one step,\
            \ as fractions. It has a row for each state that a loan moves from and\
            \ a column for each that it moves to, in the order of the states. Each\
            \ row sums to 1; one that misses by up to 0.0045 is rescaled, with a warning."
          items:
            type: array
            items:
              type: number
              format: double
        stepMonths:
          type: integer
          format: int32
          description: "For `given-matrix`: the months that one step spans: 1, the\
            \ default, or 3 for a quarterly matrix."
        cpr:
          type: number
          format: double
          description: "For `given-curves`: the conditional prepayment rate, as a\
            \ fraction a year, so 0.06 is 6 CPR."
        psa:
          type: number
          format: double
          description: "For `given-curves`, in place of `cpr`: the prepayment speed\
            \ in percent of the PSA curve, such as 150. At 100, CPR rises to 6% at\
            \ a loan age of 30 months."
        cdr:
          type: number
          format: double
          description: "For `given-curves`: the conditional default rate, as a fraction\
            \ a year, so 0.01 is 1 CDR."
        sda:
          type: number
          format: double
          description: "For `given-curves`, in place of `cdr`: the default speed in\
            \ percent of the Standard Default Assumption (SDA) curve, such as 100."
        recoveryLagMonths:
          type: integer
          format: int32
          description: "With `sda`: no loan defaults in this many months before its\
            \ maturity; 12 by default. A reserve's own lag is `severity.lagMonths`."
        seed:
          type: integer
          format: int64
          description: "Fixes whatever is drawn at random, so that a request gives\
            \ the same result again; 1 by default."
        note:
          type: string
          description: "Free text of up to 2,000 characters, kept with the version."
        engine:
          type: string
          description: "Where the work runs. `local`, the default, is this service.\
            \ `spark` sends a dataset's loans to the cluster, and gives the same result."
          enum:
          - local
          - spark
        lastMonths:
          type: integer
          format: int32
          description: "In place of `from` and `to`: learns from the moves of so many\
            \ of the dataset's latest months, up to 1,200. A month whose latest tape\
            \ came before its end is left out. The version stores the months that\
            \ this meant."
        promote:
          type: string
          description: "`if-better` also validates the version, tests it against the\
            \ champion on moves that neither has seen, and makes it champion only\
            \ on a clear win. It takes six fits or more. By default no alias moves.\
            \ The version has the decision in `promotion`."
          enum:
          - if-better
    Split:
      type: object
      description: "How transitions are held out of training, so that the model is\
        \ tested on what it has not seen."
      properties:
        method:
          type: string
          description: "`held-out-loans` holds out some whole loans, `out-of-time`\
            \ the later months, and `k-fold` every loan in turn. By default it is\
            \ `out-of-time` with a `cutoff`, `k-fold` with `folds`, and otherwise\
            \ `held-out-loans`."
          enum:
          - held-out-loans
          - out-of-time
          - k-fold
        share:
          type: number
          format: double
          description: "For `held-out-loans`: the fraction of loans held out, from\
            \ 0.01 to 0.99; 0.2 by default."
        folds:
          type: integer
          format: int32
          description: "For `k-fold`: the number of parts that the loans are split\
            \ into, from 2 to 10; 5 by default."
        cutoff:
          type: string
          description: "For `out-of-time`, where it is required: the first month that\
            \ is held out, as YYYY-MM. A transition is dated by the month that the\
            \ loan moved from."
        seed:
          type: integer
          format: int64
          description: Fixes which loans are drawn; 1 by default. Not for `out-of-time`.
    Stability:
      type: object
      description: "How one covariate, or the score, is distributed in training and\
        \ in the scored transitions."
      properties:
        name:
          type: string
          description: "The covariate, or `score` for the probability of a worse state\
            \ next step."
        psi:
          type: number
          format: double
          description: "The population stability index (PSI): the sum over the bins\
            \ of (scored - training) x ln(scored / training). It is 0 for no shift,\
            \ and by default over 0.1 is a watch."
        bins:
          type: array
          description: "The two distributions. A number is binned by its training\
            \ deciles and a category by its 10 commonest values, with a bin for unknown\
            \ ones."
          items:
            $ref: "#/components/schemas/Bin"
    StageMove:
      type: object
      description: "The loans that went from one IFRS 9 stage to another, or stayed,\
        \ between two runs."
      properties:
        from:
          type:
          - integer
          - "null"
          format: int32
          description: "Their stage in the earlier run, from 1 to 3; null for loans\
            \ that it did not measure, such as new ones."
        to:
          type:
          - integer
          - "null"
          format: int32
          description: "Their stage in the later run, from 1 to 3; null for loans\
            \ that it did not measure, such as those that have left."
        loans:
          type: integer
          format: int64
          description: The number of loans.
        openingBalance:
          type: number
          format: double
          description: "Their principal balance in the earlier run, in dollars."
        closingBalance:
          type: number
          format: double
          description: "Their principal balance in the later run, in dollars."
        openingAllowance:
          type: number
          format: double
          description: "Their allowance in the earlier run, in dollars."
        closingAllowance:
          type: number
          format: double
          description: "Their allowance in the later run, in dollars."
    StageReserve:
      type: object
      description: One IFRS 9 stage's part of a run.
      properties:
        stage:
          type: integer
          format: int32
          description: "1 for performing loans, which hold the losses on 12 months'\
            \ defaults. 2 for those whose risk has risen and 3 for the credit-impaired,\
            \ which both hold lifetime losses."
        loans:
          type: integer
          format: int64
          description: The number of loans in the stage.
        balance:
          type: number
          format: double
          description: "Their unpaid principal balance, in dollars."
        amortisedCost:
          type: number
          format: double
          description: "What the ledger carries them at, in dollars: the balance plus\
            \ premiums, less discounts and charge-offs. It has accrued interest only\
            \ with `includeAccruedInterest`."
        modelled:
          type: number
          format: double
          description: "The quantitative allowance, in dollars: weighted over the\
            \ scenarios, with any named loans' own allowances, and before qualitative\
            \ adjustments."
        adjustment:
          type: number
          format: double
          description: "The qualitative (Q factor) part, in dollars: the adjustments\
            \ and the scorecard's amounts. It may be negative."
        allowance:
          type: number
          format: double
          description: "The allowance for credit losses (ACL), in dollars: `modelled`\
            \ plus `adjustment`."
        loansByCause:
          type: object
          additionalProperties:
            type: integer
            format: int64
          description: "The number of loans by why they are in the stage: `performing`,\
            \ `risk` (it has risen since origination), `flag`, `late` or `default`.\
            \ A loan with several causes counts under the last of them."
    StagingRules:
      type: object
      description: "When a loan leaves stage 1 of IFRS 9, which holds 12 months' losses,\
        \ for stage 2 or 3, which hold lifetime losses."
      properties:
        lateDays:
          type: integer
          format: int32
          description: The days past due from which a loan is in stage 2; 30 by default.
        defaultDays:
          type: integer
          format: int32
          description: The days past due from which a loan is in stage 3; 90 by default.
            One in default or on non-accrual always is.
        riskMultiple:
          type: number
          format: double
          description: A loan is in stage 2 once its probability of default over its
            remaining life is this many times what was expected at origination; 2
            by default.
        flags:
          type:
          - array
          - "null"
          description: "Up to 20 flags or columns of your own that put a loan in stage\
            \ 2 when set; `forbearance` by default. One is set unless it is blank,\
            \ 0, N, No, F or False."
          items:
            type: string
    StateHomogeneity:
      type: object
      description: The test that the roll rates out of one state are the same in all
        periods or regimes.
      properties:
        from:
          type: string
          description: The state that the loans move from.
        statistic:
          type: number
          format: double
          description: "How far its roll rates differ. If they were equal, this would\
            \ be near `degreesOfFreedom`."
        degreesOfFreedom:
          type: number
          format: double
          description: The number of independent differences that the test weighs.
        pValue:
          type: number
          format: double
          description: "The chance of a difference this large if the roll rates were\
            \ equal, from the chi-square distribution. Read `simulatedPValue` instead\
            \ where there is one."
        simulatedPValue:
          type:
          - number
          - "null"
          format: double
          description: "The same chance, from tables drawn at random with equal roll\
            \ rates. It is given where some cell expects under 5 transitions, and\
            \ the chi-square misleads. Otherwise null."
    StaticTest:
      type: object
      description: The likelihood-ratio test of a model that moves over time against
        one that does not.
      properties:
        statistic:
          type: number
          format: double
          description: Twice the gain in log-likelihood from letting it move.
        draws:
          type: integer
          format: int32
          description: "The number of histories simulated under the constant model,\
            \ to judge that gain by."
        pValue:
          type:
          - number
          - "null"
          format: double
          description: "The chance of a gain this large if nothing moved. It cannot\
            \ be below 1 / (draws + 1), and is null with no draws."
    StatusWord:
      type: object
      description: One value of a status or exit column.
      properties:
        word:
          type: string
          description: "The value as the file writes it, such as Paid Off."
        rows:
          type: integer
          format: int64
          description: The number of rows that have it.
        meaning:
          type: string
          description: The status or exit that it was read as; absent if it is not
            known.
    Step:
      type: object
      description: The backtest's portfolio at one step.
      properties:
        step:
          type: integer
          format: int32
          description: The months since `asOf`. On quarterly data it goes up by 3.
        month:
          type: string
          description: "The month at whose end this stands, as YYYY-MM."
        censored:
          type: integer
          format: int64
          description: "The number of loans that could no longer be followed by then,\
            \ because they were sold, repurchased or missing."
        predicted:
          type: object
          additionalProperties:
            type: number
            format: double
          description: The fraction of the opening loans that the model puts in each
            state.
        counting:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "The fraction that the count matrix puts in each state. The\
            \ count matrix is the benchmark: each state's observed roll rates, the\
            \ same for every loan."
        observed:
          type: object
          additionalProperties:
            type: number
            format: double
          description: The fraction that was really in each state. A censored loan
            is taken to have fared like the others in its state (Aalen and Johansen's
            method).
    StoredLoan:
      type: object
      additionalProperties: true
      description: "One loan of a dataset. Its standing fields at its first record,\
        \ such as `creditScore`, stand beside its id, with the names and units of\
        \ `Loan`."
      properties:
        dataset:
          type: string
          description: The dataset whose loans were read.
        revision:
          type: integer
          format: int32
          description: "The revision of the dataset that was read, counted from 1."
        loanId:
          type: string
          description: "The loan's id, as the files gave it."
        history:
          type: array
          description: "Each month as reported, oldest first, with the names and units\
            \ of `Loan`; an unknown value is left out. `state` is under the scheme\
            \ `delinquency`, `exit` says how the loan left, and `netLoss` is the month's\
            \ realised loss in dollars."
          items:
            type: object
            additionalProperties: {}
    StoredScenario:
      type: object
      description: One revision of a named forecast of the national economy.
      properties:
        name:
          type: string
          description: What requests call it.
        revision:
          type: integer
          format: int32
          description: "Which revision this is, counted from 1. Each change adds one."
        description:
          type:
          - string
          - "null"
          description: The free text that was stored with it; null if there is none.
        paths:
          type: object
          additionalProperties:
            type: object
            additionalProperties:
              type: number
              format: double
          description: "For each series, its levels by month (YYYY-MM), for two months\
            \ or more. `hpi` is an index on any base, and `unemployment` and `mortgageRate`\
            \ are in percent; any other imported series may be named too. Only moves\
            \ from the month that a run starts in count, so include that month."
        shocks:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Shock"
          description: "For each series, a steady move from wherever it stands when\
            \ a run starts."
        warnings:
          type: array
          description: "Cautions about the scenario, which every result that uses\
            \ it repeats."
          items:
            type: string
    Surprise:
      type: object
      description: "A coefficient whose sign is not the expected one, such as a higher\
        \ credit score raising the odds of falling behind."
      properties:
        from:
          type: string
          description: The state that the loans move from.
        to:
          type: string
          description: The state that the loans move to.
        term:
          type: string
          description: The covariate that the coefficient is for.
        estimate:
          type: number
          format: double
          description: "The coefficient: the rise in the move's log-odds, or log hazard,\
            \ for one more unit of the covariate."
        pValue:
          type: number
          format: double
          description: The chance of an estimate this far from 0 if the covariate
            had no effect.
        significant:
          type: boolean
          description: "Whether the sign is beyond chance, allowing for how many coefficients\
            \ were looked at."
    Survival:
      type: object
      description: "How long a dataset's loans stay on the book, by loan age."
      properties:
        dataset:
          type: string
          description: The dataset whose loans were read.
        revision:
          type: integer
          format: int32
          description: "The revision of the dataset that was read, counted from 1."
        stepMonths:
          type: integer
          format: int32
          description: "The months between the points of a curve: 1, or 3 for quarterly\
            \ data."
        causes:
          type: array
          description: "The ways in which a loan can end, such as PREPAID and DEFAULT."
          items:
            type: string
        cause:
          type:
          - string
          - "null"
          description: The one cause that survival and the test count; null if they
            count all.
        groupBy:
          type: array
          description: The fields that divide the loans into segments; empty for one
            curve of all.
          items:
            type: string
        warnings:
          type: array
          description: "What was assumed, left out or looks wrong, in words. Read\
            \ these before using the figures."
          items:
            type: string
        logRank:
          anyOf:
          - $ref: "#/components/schemas/ChiSquare"
          - type: "null"
          description: The log-rank test that loans leave equally fast in all segments;
            null with nothing to compare.
        curves:
          type: array
          description: One curve for each segment.
          items:
            $ref: "#/components/schemas/SurvivalCurve"
    SurvivalCurve:
      type: object
      description: One segment's Kaplan-Meier curve.
      properties:
        segment:
          type: object
          additionalProperties:
            type: string
          description: The value or band of each `groupBy` field that these loans
            share. It is empty for all loans together.
        loans:
          type: integer
          format: int64
          description: The number of loans that were observed at some age.
        events:
          type: integer
          format: int64
          description: "The number of exits that the curve counts: all, or those by\
            \ `cause`."
        medianAge:
          type:
          - integer
          - "null"
          format: int32
          description: "The first age at which survival is a half or less, in months;\
            \ null if it never is."
        points:
          type: array
          description: "The curve at each age, youngest first."
          items:
            $ref: "#/components/schemas/SurvivalPoint"
    SurvivalPoint:
      type: object
      description: A survival curve at one loan age.
      properties:
        age:
          type: integer
          format: int32
          description: "The loan age at which this month (or quarter) ends, in months."
        atRisk:
          type: integer
          format: int64
          description: The number of loans observed on the book as it began.
        events:
          type: integer
          format: int64
          description: "The number of those that left in it: by any cause, or by `cause`\
            \ if one was asked for."
        survival:
          type: number
          format: double
          description: "The estimated fraction of loans still on the book at this\
            \ age. With `cause`, it is as if they could leave in no other way."
        standardError:
          type: number
          format: double
          description: "Greenwood's standard error of `survival`, as a fraction."
        lower:
          type: number
          format: double
          description: "The lower end of the 95% interval of `survival`, as a fraction."
        upper:
          type: number
          format: double
          description: "The upper end of the 95% interval of `survival`, as a fraction."
        causes:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Incidence"
          description: "For each way of leaving, how many loans have left that way.\
            \ Read the cumulative default rate here."
    SwitchingFit:
      type: object
      description: "A Markov-switching model of one series, whose mean depends on\
        \ a hidden regime. Regimes are numbered from 1 by rising mean."
      properties:
        dynamics:
          type: string
          description: "Whether the chances of switching are constant (`static`) or\
            \ follow recent surprises (`tvp`, `gas`)."
        converged:
          type: boolean
          description: "Whether the search for the best parameters settled. If false,\
            \ do not rely on them."
        identified:
          type: boolean
          description: "Whether the data can tell the parameters apart. If false,\
            \ the matrices are valid, but read nothing into the parameters."
        problems:
          type: array
          description: "Why the data do not identify the model, in words; empty if\
            \ they do."
          items:
            type: string
        parameters:
          type: array
          description: "`mean[i]` is regime i's mean, in the series' unit, and `variance`\
            \ the spread about it. `p[i,j]` is the usual chance of regime j after\
            \ i. `A[i]` is how strongly a surprise moves those chances, and `B[i]`\
            \ the fraction of that which lasts a step."
          items:
            $ref: "#/components/schemas/SeriesParameter"
        observations:
          type: integer
          format: int32
          description: The number of months (or quarters) in which the series is known.
        logLikelihood:
          type: number
          format: double
          description: "The log-likelihood of the series. Higher is better, between\
            \ fits to the same series."
        aicc:
          type: number
          format: double
          description: "Akaike's information criterion with the correction for small\
            \ samples. Lower is better, between fits to the same data."
        bic:
          type: number
          format: double
          description: "The Bayesian information criterion: -2 x the log-likelihood\
            \ + the parameters x the natural log of the observations. Lower is better,\
            \ between fits to the same data."
        mae:
          type: number
          format: double
          description: "The mean absolute error of its one-step predictions, in the\
            \ series' unit."
        mse:
          type: number
          format: double
          description: "The mean squared error of its one-step predictions, in that\
            \ unit squared."
        mase:
          type:
          - number
          - "null"
          format: double
          description: "`mae` over that of just repeating the last value; below 1,\
            \ the model does better. Null where repeating makes no error."
        msse:
          type:
          - number
          - "null"
          format: double
          description: "`mse` over that of just repeating the last value; below 1,\
            \ the model does better. Null where repeating makes no error."
    TapeProduct:
      type: object
      description: One value of a tape's product column. A product whose loans are
        of several classes has an entry for each.
      properties:
        column:
          type: string
          description: The column that names it.
        product:
          type: string
          description: "The value as the file writes it; `(blank)` for none, and `(others)`\
            \ for those after the first 2,000."
        loanClass:
          type: string
          description: The class that its loans are given.
        recognised:
          type: boolean
          description: False if the class is only assumed. The mapping's `classCodes`
            settles it.
        month:
          type:
          - string
          - "null"
          description: "The files' last month, as YYYY-MM; null for a static file."
        loans:
          type: integer
          format: int64
          description: The number of its loans on the book in that month.
        balance:
          type: number
          format: double
          description: "What they owe then, in dollars, with any part that was sold."
    TapeSample:
      type: object
      description: "A tape's first rows as they are written, for a person who must\
        \ say what its columns are."
      properties:
        file:
          type: string
          description: The name of the tape's file.
        columns:
          type: array
          description: "Its column names, in order."
          items:
            type: string
        rows:
          type: array
          description: "Its first 5 rows of loans, as text, with each cell cut to\
            \ 60 characters. A column that is left out is blank."
          items:
            type: array
            items:
              type: string
    TestedSeverity:
      type: object
      description: An LGD to test. Give `fixed` or `model`.
      properties:
        fixed:
          type: number
          format: double
          description: "One LGD for every loan, as a fraction of the balance at default,\
            \ up to 2.5."
        model:
          type: string
          description: "A severity model, as `name` for its latest version or as `name/version`.\
            \ It is not refitted."
    Thresholds:
      type: object
      description: The limits that a report was judged by.
      properties:
        minEvents:
          type: integer
          format: int32
          description: "The fewest events, seen or expected, that a check needs to\
            \ be judged; 30 by default."
        minLoans:
          type: integer
          format: int32
          description: The fewest loans on each side that drift needs to be judged;
            200 by default.
        significance:
          type: number
          format: double
          description: "The chance allowed that a section flags a true model, as a\
            \ fraction; 0.01 by default. It is divided among the section's tests."
        calibration:
          $ref: "#/components/schemas/Band"
          description: "How far the larger of a move's actual and expected events\
            \ may exceed the smaller, as a fraction. It also limits the fraction of\
            \ expected events that the deciles misplace. By default 0.1 is a watch\
            \ and 0.25 a fail."
        segments:
          $ref: "#/components/schemas/Band"
          description: "How far the larger of actual and expected events may exceed\
            \ the smaller within a segment, year or path, as a fraction. By default\
            \ 0.25 is a watch and 0.5 a fail."
        backtest:
          $ref: "#/components/schemas/Band"
          description: "How far the larger of actual and expected cumulative defaults,\
            \ prepayments, LGD or loss may exceed the smaller, as a fraction. By default\
            \ 0.15 is a watch and 0.3 a fail."
        auc:
          $ref: "#/components/schemas/Band"
          description: "The lowest AUC allowed, where 0.5 is chance and 1 a perfect\
            \ ranking. By default under 0.6 is a watch and under 0.55 a fail."
        psi:
          $ref: "#/components/schemas/Band"
          description: The highest population stability index (PSI) allowed for the
            score or a covariate. By default 0.1 is a watch and 0.25 a fail. Drift
            that the economy or time explains is never more than a watch.
        skippedMoves:
          $ref: "#/components/schemas/Band"
          description: "The highest fraction of real moves that the model cannot make,\
            \ because they skip a state or it lacks one. By default 0.02 is a watch\
            \ and 0.1 a fail."
        unexpectedSigns:
          $ref: "#/components/schemas/Band"
          description: The most coefficients that may have a clearly unexpected sign.
            By default over 0 is a watch and over 3 a fail.
        logLossGap:
          $ref: "#/components/schemas/Band"
          description: "How far the version may lose to the model in `against`, as\
            \ a fraction of its own log loss. By default over 0 is a watch and over\
            \ 0.01 a fail."
    TimeVariationReport:
      type: object
      description: How a transition matrix was found to change over time. A matrix
        is dated by the month that loans move from. A list that belongs to another
        family is empty.
      properties:
        firstMonth:
          type: string
          description: "The first month of the training span, as YYYY-MM."
        lastMonth:
          type: string
          description: "The last month of the training span, as YYYY-MM."
        periods:
          type: integer
          format: int32
          description: "The number of months (or quarters) in that span, empty ones\
            \ included."
        emptyMonths:
          type: array
          description: "The months inside the span that had no transitions, as YYYY-MM."
          items:
            type: string
        rule:
          type: string
          description: "Which matrix is used for which month, in words."
        equality:
          anyOf:
          - $ref: "#/components/schemas/Homogeneity"
          - type: "null"
          description: "The test that every period, or under `regime` every regime,\
            \ has the same matrix; null with nothing to compare."
        pooled:
          type: array
          description: "The roll rates of all periods together, as fractions. Forecasts\
            \ revert to them. It has a row for each state that a loan moves from and\
            \ a column for each that it moves to, in the order of the states."
          items:
            type: array
            items:
              type: number
              format: double
        forecasts:
          type: array
          description: The matrix forecast for each step after training.
          items:
            $ref: "#/components/schemas/ForecastMatrix"
        fallbacks:
          type: array
          description: "Each place where the family's own forecast could not stand,\
            \ and an average was used."
          items:
            $ref: "#/components/schemas/ForecastFallback"
        arima:
          type: array
          description: "For `arima`: the model of each move whose rate changed."
          items:
            $ref: "#/components/schemas/ArimaCell"
        regimes:
          type: array
          description: "For `regime` and `markov-switching`: each regime's matrix."
          items:
            $ref: "#/components/schemas/RegimeMatrix"
        switching:
          anyOf:
          - $ref: "#/components/schemas/HiddenRegimes"
          - type: "null"
          description: "For `markov-switching`: the hidden regimes, and when each\
            \ held. Otherwise null."
        scoreDriven:
          type: array
          description: "For `score-driven`: how each move's rate follows its surprises."
          items:
            $ref: "#/components/schemas/ScoreDrivenMove"
        againstStatic:
          anyOf:
          - $ref: "#/components/schemas/StaticTest"
          - type: "null"
          description: "Under `tvp` or `gas` dynamics: the test against `static`.\
            \ Otherwise null."
    TransferLine:
      type: object
      description: "Loans that are on both runs' tapes, and were measured in only\
        \ one or at another share."
      properties:
        direction:
          type: string
          description: "`out` of the allowance's scope, or `in` to it."
        reason:
          type: string
          description: "Why they are out of scope now, or were then."
        loans:
          type: integer
          format: int64
          description: The number of loans that moved.
        amortisedCost:
          type: number
          description: "The cost that moved, in dollars, as it stood in the run that\
            \ measured it."
        allowance:
          type: number
          description: "The allowance on that cost in the same run, in dollars."
        writeOffs:
          type: number
          description: "Their gross charge-offs in the period, in dollars, which are\
            \ in the roll-forward."
    Transitions:
      type: object
      description: "The roll rates observed in a dataset, by number of loans."
      properties:
        dataset:
          type: string
          description: The dataset whose loans were read.
        revision:
          type: integer
          format: int32
          description: "The revision of the dataset that was read, counted from 1."
        scheme:
          type: string
          description: "The set of states that loans move between. `delinquency` has\
            \ CURRENT, D30, D60 and so on, PREPAID and DEFAULT. `termination` has\
            \ ACTIVE, PREPAID and DEFAULT. `payment` and `days-past-due` also tell\
            \ partial prepayments apart. `buckets` has your own."
        states:
          type: array
          description: "The states that a loan can be in, in the order that every\
            \ matrix and list of shares here uses."
          items:
            type: string
        counts:
          type: array
          description: "The number of transitions. A transition is one loan's step\
            \ from one month to the next (a quarter, in quarterly data), whether or\
            \ not its state changed. It has a row for each state that a loan moves\
            \ from and a column for each that it moves to, in the order of the states."
          items:
            type: array
            items:
              type: integer
              format: int64
        probabilities:
          type: array
          description: "The roll rates: each count over its row's total, as a fraction.\
            \ They are null in the row of a live state that had no transitions."
          items:
            type: array
            items:
              type:
              - number
              - "null"
              format: double
        standardErrors:
          type: array
          description: "The standard error of each roll rate p, as a fraction: sqrt(p\
            \ (1 - p) / n), where n is its row's total. Null where the rate is."
          items:
            type: array
            items:
              type:
              - number
              - "null"
              format: double
    Unfunded:
      type: object
      description: "Unfunded commitments: credit that borrowers may still draw. Its\
        \ expected loss is a liability, and no part of the allowance."
      properties:
        commitment:
          type: number
          format: double
          description: "The credit limits less the balances, in dollars, on lines\
            \ before `drawEndMonth` and maturity that the lender cannot cancel. Under\
            \ IFRS 9, those that it can cancel count too."
        expectedFunding:
          type: number
          format: double
          description: "The part of that which is expected to be drawn, in dollars:\
            \ `commitment` times `fundingRate`. It is 0 with no `fundingRate`."
        liability:
          type: number
          format: double
          description: "The expected loss on those draws, in dollars: `expectedFunding`\
            \ times the pool's allowance over its balance, without individually evaluated\
            \ loans. A pool with nothing drawn takes the book's rate."
    Upload:
      type: object
      description: A file as it was sent.
      properties:
        name:
          type: string
          description: The file name that it was sent under.
        bytes:
          type: integer
          format: int64
          description: "Its size as sent, in bytes."
        sha256:
          type: string
          description: "The SHA-256 checksum of those bytes, in hexadecimal."
    Validation:
      type: object
      description: "A model's predictions against what happened. With a split, the\
        \ figures are those of the held-out transitions."
      properties:
        id:
          type: string
          format: uuid
          description: "Its id, which is also that of the job that made it."
        model:
          type: string
          description: The name of the model that was tested.
        version:
          type: integer
          format: int32
          description: "The version of that model, counted from 1."
        verdict:
          type: string
          description: "The worst of the sections' verdicts. It is never a pass while\
            \ calibration, or most checks, had too little data."
          enum:
          - not-enough-data
          - pass
          - watch
          - fail
        summary:
          type: string
          description: "The verdict and its main reasons, in words."
        dataset:
          type: string
          description: The dataset that it was tested on.
        datasetRevision:
          type: integer
          format: int32
          description: "The revision of the dataset that was read, counted from 1."
        economy:
          type: string
          description: "The economy that was read: a named set of house prices, unemployment\
            \ and mortgage rates."
        macroRevision:
          type: integer
          format: int32
          description: "The revision of that economy, counted from 1; 0 if nothing\
            \ had been imported into it."
        from:
          type:
          - string
          - "null"
          description: "The first month to score, as the request gave it; null if\
            \ it set no limit."
        to:
          type:
          - string
          - "null"
          description: "The last month to score, as the request gave it; null if it\
            \ set no limit."
        split:
          anyOf:
          - $ref: "#/components/schemas/Split"
          - type: "null"
          description: "How transitions were held out, with the defaults filled in;\
            \ null if the stored version was scored."
        sample:
          type: string
          description: "How the scored transitions stand to the model's training.\
            \ `in-sample` ones may have been trained on, which flatters it. `held-out-loans`,\
            \ `out-of-time`, `k-fold` and `other-dataset` ones were not. `not-trained`\
            \ is for a given model, and `unverified` for one whose training loans\
            \ are not here to compare."
          enum:
          - in-sample
          - held-out-loans
          - out-of-time
          - k-fold
          - other-dataset
          - unverified
          - not-trained
        warnings:
          type: array
          description: "What was assumed, left out or looks wrong, in words. Read\
            \ these before using the figures."
          items:
            type: string
        sections:
          type: array
          description: "The verdict on each of calibration, discrimination, benchmark,\
            \ segments, backtest, lgd and loss (for a model with a state of default),\
            \ stress, fit, assumptions, drift, comparison (with `against`) and governance."
          items:
            $ref: "#/components/schemas/Section"
        loans:
          type: integer
          format: int64
          description: The number of loans that were scored.
        observations:
          type: integer
          format: int64
          description: "The number of transitions that were scored. A transition is\
            \ one loan's step from one month to the next (a quarter, in quarterly\
            \ data), whether or not its state changed."
        logLoss:
          type: number
          format: double
          description: "Log loss is the mean, over transitions, of minus the natural\
            \ log of the probability given to what happened. Lower is better."
        brier:
          type: number
          format: double
          description: "The Brier score is the mean, over transitions, of the squared\
            \ errors of the probabilities, summed over the next states. It runs from\
            \ 0 to 2, and lower is better."
        states:
          type: array
          description: Predicted against observed for the moves out of each live state.
          items:
            $ref: "#/components/schemas/FromState"
        benchmark:
          $ref: "#/components/schemas/Contest"
          description: "The model's log loss against the count matrix's. The count\
            \ matrix is the benchmark: each state's observed roll rates, the same\
            \ for every loan."
        against:
          type:
          - string
          - "null"
          description: "The other model that it was compared with, as `name/version`;\
            \ null if there was none."
        comparison:
          anyOf:
          - $ref: "#/components/schemas/Contest"
          - type: "null"
          description: The model's log loss against that other model's; null if there
            was none.
        segments:
          type: array
          description: "Actual against expected by month, vintage, US state, credit\
            \ score band and current LTV band."
          items:
            $ref: "#/components/schemas/Breakdown"
        backtest:
          anyOf:
          - $ref: "#/components/schemas/Backtest"
          - type: "null"
          description: A past portfolio's projection against what became of it; null
            if none could be followed.
        losses:
          anyOf:
          - $ref: "#/components/schemas/LossValidation"
          - type: "null"
          description: "LGD and dollar loss, predicted against realised. Null if the\
            \ model has no state of default, the dataset has no loss, or release 0.2.0\
            \ or earlier made the report."
        fit:
          type: array
          description: "How the stored version fitted its training data: the whole,\
            \ and then each equation if there are several. Empty for a given model."
          items:
            $ref: "#/components/schemas/FitStatistics"
        assumptions:
          $ref: "#/components/schemas/AssumptionTests"
          description: Whether the data keep to what the model assumes.
        drift:
          type: array
          description: "How far the scored loans have shifted from the training ones:\
            \ first in the score, which is the probability of a worse state next step,\
            \ and then in each covariate. Empty with no training loans here."
          items:
            $ref: "#/components/schemas/Stability"
        inSample:
          anyOf:
          - $ref: "#/components/schemas/Evaluation"
          - type: "null"
          description: "With held-out loans or months: the refitted model's figures\
            \ on the rest. If they are much better, it is overfitted or times have\
            \ changed. Otherwise null."
        thresholds:
          $ref: "#/components/schemas/Thresholds"
          description: The limits that the checks were judged by.
        family:
          type: string
          description: "The kind of model that was tested, such as `multinomial-logit`."
        specification:
          $ref: "#/components/schemas/Specification"
          description: The training request of the version that was tested.
        provenance:
          $ref: "#/components/schemas/Provenance"
          description: The data and code that produced that version.
        createdAt:
          type: string
          format: date-time
          description: "When it was stored, in UTC."
        createdBy:
          type: string
          description: "Who asked for the validation. It is the name of an API key\
            \ or a token's holder, or `local` while access control is off."
        rankedWarnings:
          type: array
          description: "The warnings, grouped by kind and in plain words. Those that\
            \ need action come first, and then those that touch the most balance."
          items:
            $ref: "#/components/schemas/RankedWarning"
          readOnly: true
    ValidationLink:
      type: object
      description: "A stored validation, as a list shows it."
      properties:
        id:
          type: string
          format: uuid
          description: "Its id, which is also that of the job that made it."
        url:
          type: string
          description: The path at which to read it in full.
        model:
          type: string
          description: The name of the model that was tested.
        version:
          type: integer
          format: int32
          description: "The version of that model, counted from 1."
        dataset:
          type: string
          description: The dataset that it was tested on.
        sample:
          type: string
          description: "How the scored transitions stand to the model's training.\
            \ `in-sample` ones may have been trained on, which flatters it. `held-out-loans`,\
            \ `out-of-time`, `k-fold` and `other-dataset` ones were not. `not-trained`\
            \ is for a given model, and `unverified` for one whose training loans\
            \ are not here to compare."
        verdict:
          type: string
          description: "The worst of the sections' verdicts. It is never a pass while\
            \ calibration, or most checks, had too little data."
          enum:
          - not-enough-data
          - pass
          - watch
          - fail
        createdAt:
          type: string
          format: date-time
          description: "When it was stored, in UTC."
    ValidationRequest:
      type: object
      description: "A model, and the loans to test it on."
      properties:
        model:
          type: string
          description: "The transition model: a name, which means its champion version,\
            \ `name@alias`, or `name/3` for version 3. `reference` is the built-in\
            \ one."
        dataset:
          type: string
          description: The dataset whose transitions the model's predictions are set
            against.
        datasetRevision:
          type: integer
          format: int32
          description: Which revision of the dataset to read. Each import makes one;
            the latest by default.
        from:
          type: string
          description: "The first month whose transitions are scored, as YYYY-MM;\
            \ the earliest by default. A transition is dated by the month that the\
            \ loan moved from."
        to:
          type: string
          description: "The last month whose transitions are scored, as YYYY-MM; the\
            \ latest by default."
        split:
          $ref: "#/components/schemas/Split"
          description: "Holds some transitions out, fits the model again without them,\
            \ and scores only those. By default the stored version is scored on every\
            \ transition."
        against:
          type: string
          description: "Another model with the same states, named as `model` is, to\
            \ compare on the same transitions. None by default."
        backtest:
          $ref: "#/components/schemas/BacktestRequest"
          description: "Which past portfolio to project, and how far. A backtest is\
            \ run with the defaults if this is left out."
        thresholds:
          $ref: "#/components/schemas/GivenThresholds"
          description: Your own policy's limits for a watch and a fail.
        expectedSigns:
          type:
          - object
          - "null"
          additionalProperties:
            $ref: "#/components/schemas/Signs"
          description: "For each covariate, the direction in which it should move\
            \ the odds. These add to the usual views, or take their place."
        economy:
          type: string
          description: "The economy to read: a named set of house prices, unemployment\
            \ and mortgage rates. By default the one that the model was trained on;\
            \ the dataset's for the reference model, and for a model from other loans\
            \ that reads no series."
        macroRevision:
          type: integer
          format: int32
          description: Which revision of the economy to read. Each macro import makes
            one; the latest by default.
        engine:
          type: string
          description: "Where the work runs. `local`, the default, is this service.\
            \ `spark` sends a dataset's loans to the cluster, and gives the same result."
          enum:
          - local
          - spark
        severity:
          $ref: "#/components/schemas/TestedSeverity"
          description: "The LGD that the sections `lgd` and `loss` test. By default\
            \ it is fitted to the dataset as a reserve would fit it, without any defaults\
            \ that `split` holds out."
      required:
      - dataset
      - model
    VersionEntry:
      type: object
      description: "A stored model version, as a list shows it."
      properties:
        model:
          type: string
          description: The name of the model that this is a version of.
        version:
          type: integer
          format: int32
          description: "Which of its versions this is, counted from 1."
        family:
          type: string
          description: "The kind of model, such as `multinomial-logit`."
        dataset:
          type:
          - string
          - "null"
          description: "The dataset here that it was trained on; null if it was imported,\
            \ given, or trained on a count table."
        simulated:
          type: boolean
          description: "Whether its training loans, or its prior's, were simulated."
        note:
          type:
          - string
          - "null"
          description: The free text that its training request gave; null if it gave
            none.
        createdAt:
          type: string
          format: date-time
          description: "When it was trained, in UTC."
        countTable:
          type:
          - string
          - "null"
          description: The count table here that it was trained on; null if there
            is none.
        withdrawn:
          type: boolean
          description: Whether an import of the revision that it was trained on has
            since been withdrawn.
    VintageLine:
      type: object
      description: One row of a table by year of origination.
      properties:
        pool:
          type: string
          description: The name of the pool that the row is for.
        performance:
          type:
          - string
          - "null"
          description: "`performing`, or `non-performing` for loans 90 days or more\
            \ past due, on non-accrual or in foreclosure. Null in the table of charge-offs."
        byVintage:
          type: object
          additionalProperties:
            type: number
          description: "Amortised cost, or in `writeOffsByVintage` gross charge-offs,\
            \ in dollars. The keys are this year and the four before it, `prior`,\
            \ `revolving` (lines of credit of any year), `converted` (lines past their\
            \ draw period) and `unknown`."
        total:
          type: number
          description: "The sum of `byVintage`, in dollars."
    Volatility:
      type: object
      description: "How a region's economy strays from the forecast from year to year,\
        \ in logarithms."
      properties:
        housePrices:
          $ref: "#/components/schemas/Law"
          description: For the growth of house prices.
        nationalShare:
          type: number
          format: double
          description: "Of the variance of a shock to prices, the fraction that all\
            \ regions share."
        unemployment:
          $ref: "#/components/schemas/Law"
          description: "For the level of unemployment, whose cause is the growth of\
            \ prices."
        mortgageRate:
          $ref: "#/components/schemas/Law"
          description: "For the level of the mortgage rate, whose cause is the change\
            \ in unemployment."
        estimated:
          type: array
          description: The series whose figures come from their loaded history. The
            others take stated ones.
          items:
            type: string
    Waiver:
      type: object
      description: An approver's reason for booking a run although one of its controls
        fails.
      properties:
        code:
          type:
          - string
          - "null"
          description: The code of a control that fails. A waiver for any other is
            refused.
        reason:
          type:
          - string
          - "null"
          description: "Why the figure stands all the same, in up to 2,000 characters.\
            \ The memo prints it."
    WarmWorking:
      type: object
      description: "The working of a weighted-average remaining maturity (WARM) pool.\
        \ Under CECL, its modelled allowance is its amortised cost x `annualLossRate`\
        \ x `remainingYears`, individually evaluated loans aside."
      properties:
        annualLossRate:
          type: number
          format: double
          description: "The fraction of amortised cost lost in a year, as given or\
            \ from the pool's own history."
        annualPrepayRate:
          type: number
          format: double
          description: The fraction of the balance paid off early in a year (CPR).
        remainingYears:
          type: number
          format: double
          description: "The loans' average remaining life, in years, after scheduled\
            \ payments and prepayments and weighted by amortised cost."
        history:
          anyOf:
          - $ref: "#/components/schemas/LossHistory"
          - type: "null"
          description: What the loss rate was taken from; null if it was given.
    WeightedScenario:
      type: object
      description: "A stored scenario, and how likely it is held to be."
      properties:
        name:
          type: string
          description: The name that the scenario is stored under. Required.
        weight:
          type: number
          format: double
          description: "Its probability, as a fraction. Required; the run's weights\
            \ must sum to 1. They apply to the scenarios' allowances, not to their\
            \ paths."
        revision:
          type: integer
          format: int32
          description: Which revision of the scenario to use; the latest by default.
  securitySchemes:
    bearer:
      type: http
      description: An API key or an OIDC token. None is needed while access control
        is off.
      scheme: bearer
    apiKey:
      type: apiKey
      name: X-API-Key
      in: header
