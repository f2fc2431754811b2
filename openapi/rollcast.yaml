openapi: 3.1.0
info:
  title: Rollcast
  description: "Mortgage transition models, projections and validation. Months are\
    \ written 2017-06. Rates, LTV, DTI and unemployment are in percent; probabilities\
    \ are fractions. Every example runs against the demo, whose loans and economy\
    \ are simulated."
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
        required: false
        schema:
          type:
          - string
          - "null"
      - name: action
        in: query
        description: "A route's operationId, or forbidden"
        required: false
        schema:
          type:
          - string
          - "null"
      - name: page
        in: query
        description: Counted from 0
        schema:
          type: integer
          format: int32
          default: 0
      - name: size
        in: query
        description: At most 10000
        schema:
          type: integer
          format: int32
          default: 100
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
        description: Counted from 0
        schema:
          type: integer
          format: int32
          default: 0
      - name: size
        in: query
        description: At most 10000
        schema:
          type: integer
          format: int32
          default: 100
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
        required: true
        schema:
          type: string
        example: example
      - name: revision
        in: query
        description: The latest by default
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
        required: true
        schema:
          type: string
        example: example
      - name: scheme
        in: query
        description: "By default, the one that has the table's states"
        required: false
        schema:
          type:
          - string
          - "null"
      - name: buckets
        in: query
        description: "Your own states, by their fewest days past due: OK:0,LATE:30"
        required: false
        schema:
          type:
          - string
          - "null"
      - name: defaultAtMonths
        in: query
        description: "Months behind that count as default; by default, the month after\
          \ the deepest state"
        required: false
        schema:
          type:
          - integer
          - "null"
          format: int32
      - name: stepMonths
        in: query
        description: "1, or 3 for quarterly counts; by default, as the months are\
          \ spaced"
        required: false
        schema:
          type:
          - integer
          - "null"
          format: int32
      - name: replace
        in: query
        description: Keeps nothing of the earlier revision
        required: false
        schema:
          type: boolean
          default: false
      - name: wait
        in: query
        description: Seconds to wait for the job to end
        schema:
          type: integer
          format: int32
        example: 60
      - name: Idempotency-Key
        in: header
        description: A retry with the same key gets the same job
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
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: array
                  items:
                    type: string
                    format: binary
                mapping:
                  $ref: "#/components/schemas/Mapping"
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
        required: true
        schema:
          type: string
        example: example
      - name: by
        in: query
        description: Calendar periods; month by default
        required: false
        schema:
          type:
          - string
          - "null"
      - name: breaks
        in: query
        description: "In place of by: the first month of each later period, such as\
          \ 2006-01,2011-01"
        required: false
        schema:
          type:
          - string
          - "null"
      - name: from
        in: query
        description: The first from-month
        required: false
        schema:
          type:
          - string
          - "null"
      - name: to
        in: query
        description: The last from-month
        required: false
        schema:
          type:
          - string
          - "null"
      - name: revision
        in: query
        description: The latest by default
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
        description: Counted from 0
        schema:
          type: integer
          format: int32
          default: 0
      - name: size
        in: query
        description: At most 10000
        schema:
          type: integer
          format: int32
          default: 100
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
        description: Counted from 0
        schema:
          type: integer
          format: int32
          default: 0
      - name: size
        in: query
        description: At most 10000
        schema:
          type: integer
          format: int32
          default: 100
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
        required: true
        schema:
          type: string
        example: demo
      - name: revision
        in: query
        description: The latest by default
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
        required: true
        schema:
          type: string
        example: demo
      - name: revision
        in: query
        description: The latest by default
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
  /datasets/{name}/imports:
    get:
      tags:
      - Datasets
      summary: List a dataset's imports and withdrawals
      operationId: listImports
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
        example: demo
      - name: page
        in: query
        description: Counted from 0
        schema:
          type: integer
          format: int32
          default: 0
      - name: size
        in: query
        description: At most 10000
        schema:
          type: integer
          format: int32
          default: 100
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
        required: true
        schema:
          type: string
        example: example
      - name: onError
        in: query
        required: false
        schema:
          type: string
          enum:
          - fail
          - skip
      - name: month
        in: query
        description: The month of a snapshot that has no date column
        required: false
        schema:
          type:
          - string
          - "null"
      - name: economy
        in: query
        description: "The macro series that a new dataset is joined to, if not the\
          \ default ones"
        required: false
        schema:
          type:
          - string
          - "null"
      - name: ledgerBalance
        in: query
        description: "The general ledger's balance of these loans at the closing month,\
          \ to be tied to"
        required: false
        schema:
          type:
          - number
          - "null"
          format: double
      - name: wait
        in: query
        description: Seconds to wait for the job to end
        schema:
          type: integer
          format: int32
        example: 60
      - name: Idempotency-Key
        in: header
        description: A retry with the same key gets the same job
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
                  loan_id,month,months_delinquent,balance,interest_rate,credit_score,exit
                  A1,2024-01,0,200000,6.5,720,
                  A1,2024-02,1,200000,6.5,720,
                  A1,2024-03,0,199630,6.5,720,
                  B2,2024-01,0,150000,7.25,780,
                  B2,2024-02,0,0,7.25,780,prepaid
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: array
                  items:
                    type: string
                    format: binary
                mapping:
                  $ref: "#/components/schemas/Mapping"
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
        required: true
        schema:
          type: string
        example: demo
      - name: revision
        in: path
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
        required: true
        schema:
          type: string
        example: example
      - name: revision
        in: path
        required: true
        schema:
          type: integer
          format: int32
        example: 1
      - name: wait
        in: query
        description: Seconds to wait for the job to end
        schema:
          type: integer
          format: int32
        example: 60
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
        required: true
        schema:
          type: string
        example: demo
      - name: revision
        in: path
        required: true
        schema:
          type: integer
          format: int32
        example: 1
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
        required: true
        schema:
          type: string
        example: demo
      - name: loanId
        in: path
        required: true
        schema:
          type: string
        example: SIM000000001
      - name: revision
        in: query
        description: The latest by default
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
        required: true
        schema:
          type: string
        example: demo
      - name: by
        in: query
        description: Calendar periods; month by default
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
        description: "In place of by: the first month of each later period, such as\
          \ 2006-01,2011-01"
        required: false
        schema:
          type:
          - string
          - "null"
      - name: from
        in: query
        description: The first from-month
        required: false
        schema:
          type:
          - string
          - "null"
      - name: to
        in: query
        description: The last from-month
        required: false
        schema:
          type:
          - string
          - "null"
      - name: scheme
        in: query
        description: As for the dataset's transitions
        required: false
        schema:
          type:
          - string
          - "null"
      - name: defaultAtMonths
        in: query
        description: As for the dataset's transitions
        required: false
        schema:
          type:
          - integer
          - "null"
          format: int32
      - name: repurchases
        in: query
        description: As for the dataset's transitions
        required: false
        schema:
          type:
          - string
          - "null"
      - name: buckets
        in: query
        description: As for the dataset's transitions
        required: false
        schema:
          type:
          - string
          - "null"
      - name: partialTolerance
        in: query
        description: As for the dataset's transitions
        required: false
        schema:
          type:
          - number
          - "null"
          format: double
      - name: partialBands
        in: query
        description: As for the dataset's transitions
        required: false
        schema:
          type:
          - boolean
          - "null"
      - name: compounding
        in: query
        description: As for the dataset's transitions
        required: false
        schema:
          type:
          - string
          - "null"
      - name: splitPayoffs
        in: query
        description: As for the dataset's transitions
        required: false
        schema:
          type:
          - boolean
          - "null"
      - name: revision
        in: query
        description: The latest by default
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
        required: true
        schema:
          type: string
        example: example
      - name: month
        in: query
        description: The month of a snapshot that has no date column
        required: false
        schema:
          type:
          - string
          - "null"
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
                  loan_id,month,months_delinquent,balance,interest_rate,credit_score,exit
                  A1,2024-01,0,200000,6.5,720,
                  A1,2024-02,1,200000,6.5,720,
                  A1,2024-03,0,199630,6.5,720,
                  B2,2024-01,0,150000,7.25,780,
                  B2,2024-02,0,0,7.25,780,prepaid
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: array
                  items:
                    type: string
                    format: binary
                mapping:
                  $ref: "#/components/schemas/Mapping"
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
        required: true
        schema:
          type: string
        example: demo
      - name: revision
        in: query
        description: The latest by default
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
        required: true
        schema:
          type: string
        example: demo
      - name: revision
        in: query
        description: The latest by default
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
        required: true
        schema:
          type: string
        example: demo
      - name: from
        in: query
        description: The opening month; the first by default
        required: false
        schema:
          type:
          - string
          - "null"
      - name: to
        in: query
        description: The closing month; the last by default
        required: false
        schema:
          type:
          - string
          - "null"
      - name: ledgerBalance
        in: query
        description: "The general ledger's balance of these loans at the closing month,\
          \ to be tied to"
        required: false
        schema:
          type:
          - number
          - "null"
          format: double
      - name: revision
        in: query
        description: The latest by default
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
        required: true
        schema:
          type: string
        example: demo
      - name: groupBy
        in: query
        description: "Fields and bands, as each loan stood when first at risk: vintage,band(originalLtv,80,90)"
        required: false
        schema:
          type:
          - string
          - "null"
        example: creditScore
      - name: cause
        in: query
        description: "Survival counts only this exit, such as PREPAID, and the others\
          \ censor it"
        required: false
        schema:
          type:
          - string
          - "null"
      - name: fromAge
        in: query
        description: "Starts the curves at this age, in months"
        required: false
        schema:
          type:
          - integer
          - "null"
          format: int32
      - name: splitPayoffs
        in: query
        description: "Refinancing and moving as exits of their own; by default, if\
          \ the data say which"
        required: false
        schema:
          type:
          - boolean
          - "null"
      - name: defaultAtMonths
        in: query
        description: Months behind that count as default; 7 by default
        required: false
        schema:
          type:
          - integer
          - "null"
          format: int32
      - name: repurchases
        in: query
        required: false
        schema:
          type: string
          enum:
          - censored
          - prepaid
      - name: from
        in: query
        description: The first from-month
        required: false
        schema:
          type:
          - string
          - "null"
      - name: to
        in: query
        description: The last from-month
        required: false
        schema:
          type:
          - string
          - "null"
      - name: revision
        in: query
        description: The latest by default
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
        required: true
        schema:
          type: string
        example: demo
      - name: scheme
        in: query
        description: "delinquency, payment, days-past-due, termination or buckets"
        required: false
        schema:
          type:
          - string
          - "null"
        example: delinquency
      - name: buckets
        in: query
        description: "Your own states, by their fewest days past due: OK:0,LATE:30"
        required: false
        schema:
          type:
          - string
          - "null"
      - name: partialTolerance
        in: query
        description: The share of the scheduled balance that a partial prepayment
          must exceed
        required: false
        schema:
          type:
          - number
          - "null"
          format: double
      - name: partialBands
        in: query
        description: Splits partial prepayment by tenths
        required: false
        schema:
          type:
          - boolean
          - "null"
      - name: compounding
        in: query
        description: Of the schedule's rate
        required: false
        schema:
          type: string
          enum:
          - monthly
          - annual
      - name: splitPayoffs
        in: query
        description: "Under termination: refinancing and moving as exits of their\
          \ own"
        required: false
        schema:
          type:
          - boolean
          - "null"
      - name: defaultAtMonths
        in: query
        description: Months behind that count as default; 7 by default
        required: false
        schema:
          type:
          - integer
          - "null"
          format: int32
      - name: repurchases
        in: query
        required: false
        schema:
          type: string
          enum:
          - censored
          - prepaid
      - name: from
        in: query
        description: The first from-month
        required: false
        schema:
          type:
          - string
          - "null"
      - name: to
        in: query
        description: The last from-month
        required: false
        schema:
          type:
          - string
          - "null"
      - name: revision
        in: query
        description: The latest by default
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
  /jobs:
    get:
      tags:
      - Jobs
      summary: "List jobs, newest first"
      operationId: listJobs
      parameters:
      - name: page
        in: query
        description: Counted from 0
        schema:
          type: integer
          format: int32
          default: 0
      - name: size
        in: query
        description: At most 10000
        schema:
          type: integer
          format: int32
          default: 100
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
        required: true
        schema:
          type: string
          format: uuid
        example: 8879b6b6-301d-3869-9506-6982e6aabc49
      - name: wait
        in: query
        description: Seconds to wait for the job to end
        schema:
          type: integer
          format: int32
        example: 60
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
        description: Counted from 0
        schema:
          type: integer
          format: int32
          default: 0
      - name: size
        in: query
        description: At most 10000
        schema:
          type: integer
          format: int32
          default: 100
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
        description: Leave it out for your own series; the demo's are in simulated
        required: false
        schema:
          type: string
          default: default
        example: example
      - name: wait
        in: query
        description: Seconds to wait for the job to end
        schema:
          type: integer
          format: int32
        example: 60
      - name: Idempotency-Key
        in: header
        description: A retry with the same key gets the same job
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
                  items:
                    type: string
                    format: binary
                mapping:
                  $ref: "#/components/schemas/Mapping"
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
        required: true
        schema:
          type: integer
          format: int32
        example: 1
      - name: economy
        in: query
        description: Leave it out for your own series; the demo's are in simulated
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
        required: true
        schema:
          type: integer
          format: int32
        example: 1
      - name: economy
        in: query
        description: Leave it out for your own series; the demo's are in simulated
        required: false
        schema:
          type: string
          default: default
        example: example
      - name: wait
        in: query
        description: Seconds to wait for the job to end
        schema:
          type: integer
          format: int32
        example: 60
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
      description: "House prices from FHFA, unemployment from BLS and FRED, the mortgage\
        \ rate from FRED, and the Census Bureau's metro divisions. The addresses and\
        \ the proxy are settings, under rollcast.macro."
      operationId: refreshMacro
      parameters:
      - name: economy
        in: query
        description: Leave it out for your own series; the demo's are in simulated
        required: false
        schema:
          type: string
          default: default
        example: published
      - name: wait
        in: query
        description: Seconds to wait for the job to end
        schema:
          type: integer
          format: int32
        example: 60
      - name: Idempotency-Key
        in: header
        description: A retry with the same key gets the same job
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
        description: Leave it out for your own series; the demo's are in simulated
        required: false
        schema:
          type: string
          default: default
        example: simulated
      - name: revision
        in: query
        description: The latest by default
        required: false
        schema:
          type:
          - integer
          - "null"
          format: int32
      - name: series
        in: query
        description: Only this series
        required: false
        schema:
          type:
          - string
          - "null"
      - name: region
        in: query
        description: Only this region
        required: false
        schema:
          type:
          - string
          - "null"
      - name: page
        in: query
        description: Counted from 0
        schema:
          type: integer
          format: int32
          default: 0
      - name: size
        in: query
        description: At most 10000
        schema:
          type: integer
          format: int32
          default: 100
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
        required: true
        schema:
          type: string
        example: hpi
      - name: region
        in: path
        required: true
        schema:
          type: string
        example: US
      - name: economy
        in: query
        description: Leave it out for your own series; the demo's are in simulated
        required: false
        schema:
          type: string
          default: default
        example: simulated
      - name: revision
        in: query
        description: The latest by default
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
  /models:
    get:
      tags:
      - Models
      summary: "List models, with their aliases"
      operationId: listModels
      parameters:
      - name: page
        in: query
        description: Counted from 0
        schema:
          type: integer
          format: int32
          default: 0
      - name: size
        in: query
        description: At most 10000
        schema:
          type: integer
          format: int32
          default: 100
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
        required: true
        schema:
          type: string
        example: demo
      - name: alias
        in: path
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
        required: true
        schema:
          type: string
        example: demo
      - name: alias
        in: path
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
        required: true
        schema:
          type: string
        example: demo
      - name: alias
        in: path
        required: true
        schema:
          type: string
        example: champion
      - name: page
        in: query
        description: Counted from 0
        schema:
          type: integer
          format: int32
          default: 0
      - name: size
        in: query
        description: At most 10000
        schema:
          type: integer
          format: int32
          default: 100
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
        required: true
        schema:
          type: string
        example: imported
      - name: economy
        in: query
        description: "Local macro series to read, in place of those in the file"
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
  /models/{name}/versions:
    get:
      tags:
      - Models
      summary: List a model's versions
      operationId: listVersions
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
        example: demo
      - name: page
        in: query
        description: Counted from 0
        schema:
          type: integer
          format: int32
          default: 0
      - name: size
        in: query
        description: At most 10000
        schema:
          type: integer
          format: int32
          default: 100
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
        required: true
        schema:
          type: string
        example: example
      - name: wait
        in: query
        description: Seconds to wait for the job to end
        schema:
          type: integer
          format: int32
        example: 60
      - name: Idempotency-Key
        in: header
        description: A retry with the same key gets the same job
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
        required: true
        schema:
          type: string
        example: demo
      - name: version
        in: path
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
        required: true
        schema:
          type: string
        example: demo
      - name: version
        in: path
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
        required: true
        schema:
          type: string
        example: demo
      - name: version
        in: path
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
        required: true
        schema:
          type: string
        example: demo
      - name: version
        in: path
        required: true
        schema:
          type: integer
          format: int32
        example: 1
      - name: page
        in: query
        description: Counted from 0
        schema:
          type: integer
          format: int32
          default: 0
      - name: size
        in: query
        description: At most 10000
        schema:
          type: integer
          format: int32
          default: 100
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
        description: Counted from 0
        schema:
          type: integer
          format: int32
          default: 0
      - name: size
        in: query
        description: At most 10000
        schema:
          type: integer
          format: int32
          default: 100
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
        description: Seconds to wait for the job to end
        schema:
          type: integer
          format: int32
        example: 60
      - name: Idempotency-Key
        in: header
        description: A retry with the same key gets the same job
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
        required: true
        schema:
          type: string
          format: uuid
        example: 64b8e2cf-c612-33c6-bb2e-8e0564c05897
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
        required: true
        schema:
          type: string
          format: uuid
        example: 64b8e2cf-c612-33c6-bb2e-8e0564c05897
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
        description: Counted from 0
        schema:
          type: integer
          format: int32
          default: 0
      - name: size
        in: query
        description: At most 10000
        schema:
          type: integer
          format: int32
          default: 100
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
        description: Counted from 0
        schema:
          type: integer
          format: int32
          default: 0
      - name: size
        in: query
        description: At most 10000
        schema:
          type: integer
          format: int32
          default: 100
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
        description: Seconds to wait for the job to end
        schema:
          type: integer
          format: int32
        example: 60
      - name: Idempotency-Key
        in: header
        description: A retry with the same key gets the same job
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
        required: true
        schema:
          type: string
          format: uuid
        example: 1fd2949d-44a4-3bf8-80b0-bff390d0af84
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
        required: false
        schema:
          type:
          - string
          - "null"
        example: demo
      - name: status
        in: query
        description: "draft, booked or superseded"
        required: false
        schema:
          type:
          - string
          - "null"
      - name: page
        in: query
        description: Counted from 0
        schema:
          type: integer
          format: int32
          default: 0
      - name: size
        in: query
        description: At most 10000
        schema:
          type: integer
          format: int32
          default: 100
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
        description: Seconds to wait for the job to end
        schema:
          type: integer
          format: int32
        example: 60
      - name: Idempotency-Key
        in: header
        description: A retry with the same key gets the same job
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
        required: true
        schema:
          type: string
          format: uuid
        example: 2d522f86-5eb1-3738-8296-30ea91b54eed
      - name: from
        in: query
        description: The run that the roll-forward opens with; by default the one
          booked for the latest earlier month
        required: false
        schema:
          type:
          - string
          - "null"
          format: uuid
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
        required: true
        schema:
          type: string
          format: uuid
        example: 2d522f86-5eb1-3738-8296-30ea91b54eed
      - name: from
        in: query
        description: The run that the roll-forward opens with; by default the one
          booked for the latest earlier month
        required: false
        schema:
          type:
          - string
          - "null"
          format: uuid
      - name: loanId
        in: query
        description: "A loan for the sheet Recompute; repeat it for up to 20. By default,\
          \ each pool's largest allowance"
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
        required: true
        schema:
          type: string
          format: uuid
        example: 2d522f86-5eb1-3738-8296-30ea91b54eed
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
        required: true
        schema:
          type: string
          format: uuid
        example: 2d522f86-5eb1-3738-8296-30ea91b54eed
      - name: loanId
        in: path
        required: true
        schema:
          type: string
        example: SIM000000003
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
        required: true
        schema:
          type: string
          format: uuid
        example: 2d522f86-5eb1-3738-8296-30ea91b54eed
      - name: from
        in: query
        description: The run that the roll-forward opens with; by default the one
          booked for the latest earlier month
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
        \ series and scenarios. Model and severity versions stay. ledgerBalance and\
        \ note are not carried forward."
      operationId: startNextReserve
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
        example: 2d522f86-5eb1-3738-8296-30ea91b54eed
      - name: wait
        in: query
        description: Seconds to wait for the job to end
        schema:
          type: integer
          format: int32
        example: 60
      - name: Idempotency-Key
        in: header
        description: A retry with the same key gets the same job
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
        required: true
        schema:
          type: string
          format: uuid
        example: 2d522f86-5eb1-3738-8296-30ea91b54eed
      - name: wait
        in: query
        description: Seconds to wait for the job to end
        schema:
          type: integer
          format: int32
        example: 60
      - name: Idempotency-Key
        in: header
        description: A retry with the same key gets the same job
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
  /reserves/{id}/workbook:
    get:
      tags:
      - Reserves
      summary: Download the run and its disclosures as an Excel workbook
      operationId: getWorkbook
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
        example: 2d522f86-5eb1-3738-8296-30ea91b54eed
      - name: from
        in: query
        description: The run that the roll-forward opens with; by default the one
          booked for the latest earlier month
        required: false
        schema:
          type:
          - string
          - "null"
          format: uuid
      - name: loanId
        in: query
        description: "A loan for the sheet Recompute; repeat it for up to 20. By default,\
          \ each pool's largest allowance"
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
        description: Counted from 0
        schema:
          type: integer
          format: int32
          default: 0
      - name: size
        in: query
        description: At most 10000
        schema:
          type: integer
          format: int32
          default: 100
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
        required: true
        schema:
          type: string
        example: demo-bust
      - name: revision
        in: query
        description: The latest by default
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
                $ref: "#/components/schemas/StoredScenario"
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
        required: true
        schema:
          type: string
        example: example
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
        description: Counted from 0
        schema:
          type: integer
          format: int32
          default: 0
      - name: size
        in: query
        description: At most 10000
        schema:
          type: integer
          format: int32
          default: 100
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
        description: Seconds to wait for the job to end
        schema:
          type: integer
          format: int32
        example: 60
      - name: Idempotency-Key
        in: header
        description: A retry with the same key gets the same job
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
  /scorings/{id}/loans:
    get:
      tags:
      - Scoring
      summary: Download each loan's probabilities
      operationId: getScoredLoans
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          format: uuid
        example: 65b9d9a8-54c2-3e1a-b12b-08b13406b88e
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
        description: Counted from 0
        schema:
          type: integer
          format: int32
          default: 0
      - name: size
        in: query
        description: At most 10000
        schema:
          type: integer
          format: int32
          default: 100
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
        required: true
        schema:
          type: string
        example: example
      - name: wait
        in: query
        description: Seconds to wait for the job to end
        schema:
          type: integer
          format: int32
        example: 60
      - name: Idempotency-Key
        in: header
        description: A retry with the same key gets the same job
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
        required: true
        schema:
          type: string
        example: demo
      - name: version
        in: path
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
                $ref: "#/components/schemas/SeverityVersion"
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
        description: Counted from 0
        schema:
          type: integer
          format: int32
          default: 0
      - name: size
        in: query
        description: At most 10000
        schema:
          type: integer
          format: int32
          default: 100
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
        description: Seconds to wait for the job to end
        schema:
          type: integer
          format: int32
        example: 60
      - name: Idempotency-Key
        in: header
        description: A retry with the same key gets the same job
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
        description: Counted from 0
        schema:
          type: integer
          format: int32
          default: 0
      - name: size
        in: query
        description: At most 10000
        schema:
          type: integer
          format: int32
          default: 100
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
        description: Seconds to wait for the job to end
        schema:
          type: integer
          format: int32
        example: 60
      - name: Idempotency-Key
        in: header
        description: A retry with the same key gets the same job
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
        required: true
        schema:
          type: string
          format: uuid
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
        description: Counted from 0
        schema:
          type: integer
          format: int32
          default: 0
      - name: size
        in: query
        description: At most 10000
        schema:
          type: integer
          format: int32
          default: 100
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
        description: Seconds to wait for the job to end
        schema:
          type: integer
          format: int32
        example: 60
      - name: Idempotency-Key
        in: header
        description: A retry with the same key gets the same job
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
        required: true
        schema:
          type: string
          format: uuid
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
        required: true
        schema:
          type: string
          format: uuid
        example: 0f070fec-36c9-3259-b673-1005f8812f22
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
      properties:
        from:
          type: string
        probabilities:
          type: object
          additionalProperties:
            type: number
            format: double
        standardErrors:
          type:
          - object
          - "null"
          additionalProperties:
            type: number
            format: double
        expectedMonths:
          type: number
          format: double
        expectedMonthsStandardError:
          type:
          - number
          - "null"
          format: double
    Adjustment:
      type: object
      properties:
        segment:
          type:
          - object
          - "null"
          additionalProperties:
            type: string
          description: The whole portfolio by default
        amount:
          type: number
          format: double
        rate:
          type: number
          format: double
          description: A fraction
        reason:
          type: string
    AgeingLine:
      type: object
      properties:
        pool:
          type: string
        current:
          type: number
        days30To59:
          type: number
        days60To89:
          type: number
        days90OrMore:
          type: number
        unknown:
          type: number
          description: With no known status
        total:
          type: number
    AliasMove:
      type: object
      properties:
        model:
          type: string
        alias:
          type: string
        version:
          type: integer
          format: int32
        reason:
          type:
          - string
          - "null"
        movedBy:
          type: string
        movedAt:
          type: string
          format: date-time
    AliasTarget:
      type: object
      properties:
        version:
          type:
          - integer
          - "null"
          format: int32
        reason:
          type:
          - string
          - "null"
    AllowanceMovement:
      type: object
      properties:
        pool:
          type: string
        opening:
          type:
          - number
          - "null"
          description: "Null, as is provision, with no opening run"
        writeOffs:
          type: number
        recoveries:
          type: number
        provision:
          type:
          - number
          - "null"
          description: What balances; it includes allowance that moved with loans
            between pools
        closing:
          type: number
    Amount:
      type: object
      properties:
        loans:
          type: number
          format: double
        balance:
          type: number
          format: double
    ApiKey:
      type: object
      properties:
        name:
          type: string
        role:
          type: string
        requestsPerMinute:
          type:
          - integer
          - "null"
          format: int32
          description: Null for the usual limit
        datasets:
          type:
          - array
          - "null"
          description: The datasets that it may use; null for all
          items:
            type: string
        models:
          type:
          - array
          - "null"
          description: The models that it may use; null for all
          items:
            type: string
        createdBy:
          type: string
        createdAt:
          type: string
          format: date-time
        expiresAt:
          type:
          - string
          - "null"
          format: date-time
        revokedAt:
          type:
          - string
          - "null"
          format: date-time
    AppliedAdjustment:
      type: object
      properties:
        segment:
          type: object
          additionalProperties:
            type: string
        reason:
          type: string
        loans:
          type: integer
          format: int64
        balance:
          type: number
          format: double
        amount:
          type: number
          format: double
    Approval:
      type: object
      properties:
        approvedBy:
          type: string
        approvedAt:
          type: string
          format: date-time
        reason:
          type:
          - string
          - "null"
        supersedes:
          type:
          - string
          - "null"
          format: uuid
          description: The run that was booked for the month until then
        supersededBy:
          type:
          - string
          - "null"
          format: uuid
          description: The run that has since taken its place; that one's approval
            says why
    ApprovalRequest:
      type: object
      properties:
        reason:
          type:
          - string
          - "null"
          description: "Up to 2,000 characters. Required where the month has a booked\
            \ run already, which this one then supersedes"
    ArimaCell:
      type: object
      properties:
        from:
          type: string
        to:
          type: string
        order:
          type: array
          items:
            type: integer
            format: int32
        coefficients:
          type: array
          items:
            $ref: "#/components/schemas/SeriesParameter"
        variance:
          type: number
          format: double
        logLikelihood:
          type: number
          format: double
        aicc:
          type: number
          format: double
    AssumedTerms:
      type: object
      properties:
        loans:
          type: integer
          format: int64
        balance:
          type: number
          format: double
    AssumptionEffect:
      type: object
      properties:
        assumption:
          type: string
        change:
          type: string
        allowance:
          type: number
          format: double
        difference:
          type: number
          format: double
    AssumptionTests:
      type: object
      properties:
        secondOrder:
          anyOf:
          - $ref: "#/components/schemas/ChiSquare"
          - type: "null"
        byPath:
          $ref: "#/components/schemas/Breakdown"
        constancy:
          anyOf:
          - $ref: "#/components/schemas/ChiSquare"
          - type: "null"
        byYear:
          $ref: "#/components/schemas/Breakdown"
        moves:
          type: integer
          format: int64
        skippedShare:
          type:
          - number
          - "null"
          format: double
        unexpectedSigns:
          type: array
          items:
            $ref: "#/components/schemas/Surprise"
    AtHorizon:
      type: object
      properties:
        months:
          type: integer
          format: int32
        censored:
          type: integer
          format: int64
        cumulativeDefault:
          anyOf:
          - $ref: "#/components/schemas/Cumulative"
          - type: "null"
        cumulativePrepayment:
          anyOf:
          - $ref: "#/components/schemas/Cumulative"
          - type: "null"
        errors:
          type: array
          items:
            $ref: "#/components/schemas/Errors"
    AuditEntry:
      type: object
      properties:
        id:
          type: integer
          format: int64
        at:
          type: string
          format: date-time
        who:
          type: string
        role:
          type: string
        credential:
          type: string
          description: "key:NAME, oidc:SUBJECT, or none"
        action:
          type: string
          description: "The route's operationId, or forbidden"
        method:
          type: string
        path:
          type: string
        requestId:
          type:
          - string
          - "null"
        status:
          type:
          - integer
          - "null"
          format: int32
          description: The HTTP status; null until the call is answered
        jobId:
          type:
          - string
          - "null"
          format: uuid
        jobStatus:
          type:
          - string
          - "null"
          description: How the job ended; null until it has
        resultUrl:
          type:
          - string
          - "null"
        detail:
          type:
          - string
          - "null"
          description: "For a run that was booked or deleted: which, its figure, what\
            \ it supersedes and why"
    Backtest:
      type: object
      properties:
        asOf:
          type: string
        loans:
          type: integer
          format: int64
        horizons:
          type: array
          items:
            $ref: "#/components/schemas/AtHorizon"
        months:
          type: array
          items:
            $ref: "#/components/schemas/Step"
    BacktestRequest:
      type: object
      properties:
        asOf:
          type: string
          description: "By default, the scored month with the most loan-months to\
            \ follow"
        horizons:
          type:
          - array
          - "null"
          description: "In months; 6, 12, 24 and 36 by default"
          items:
            type: integer
            format: int32
    Band:
      type: object
      properties:
        watch:
          type: number
          format: double
        fail:
          type: number
          format: double
    Bin:
      type: object
      properties:
        bin:
          type: string
        training:
          type: number
          format: double
        scored:
          type: number
          format: double
    BookHistory:
      type: object
      properties:
        dataset:
          type: string
        revision:
          type: integer
          format: int32
        warnings:
          type: array
          items:
            type: string
        exampleLoans:
          type: object
          additionalProperties:
            type: string
          description: "One loan in each state, in the last of the months"
        months:
          type: array
          description: "Those in which any loan was on the book, oldest first"
          items:
            $ref: "#/components/schemas/BookMonth"
    BookMonth:
      type: object
      properties:
        month:
          type: string
        totalLoans:
          type: integer
          format: int64
        totalBalance:
          type: number
          format: double
        loans:
          type: object
          additionalProperties:
            type: integer
            format: int64
        balance:
          type: object
          additionalProperties:
            type: number
            format: double
    BookReconciliation:
      type: object
      properties:
        from:
          type: string
          description: The month at whose end the opening book stands
        to:
          type: string
          description: The month at whose end the closing book stands
        opening:
          $ref: "#/components/schemas/LoansAndBalance"
        newLoans:
          $ref: "#/components/schemas/LoansAndBalance"
        returned:
          $ref: "#/components/schemas/LoansAndBalance"
          description: "Back after an exit, or after missing a tape"
        advanced:
          type: number
          format: double
          description: Rises in the balances of loans that stayed
        repaid:
          type: number
          format: double
          description: "Falls in those balances, other than by a charge-off"
        writtenDown:
          type: number
          format: double
          description: Falls in those balances by a partial charge-off
        paidOff:
          $ref: "#/components/schemas/LoansAndBalance"
          description: "At what they last owed, as are all that left"
        chargedOff:
          $ref: "#/components/schemas/LoansAndBalance"
          description: Left in default
        otherExits:
          $ref: "#/components/schemas/LoansAndBalance"
          description: "Sold, repurchased or removed"
        missing:
          $ref: "#/components/schemas/LoansAndBalance"
          description: "Not on the next tape, and given no exit"
        closing:
          $ref: "#/components/schemas/LoansAndBalance"
        matured:
          $ref: "#/components/schemas/LoansAndBalance"
          description: "Of paidOff, those that reached maturity"
        inferredPayoffs:
          $ref: "#/components/schemas/LoansAndBalance"
          description: "Of paidOff, those that no file reported"
        inferredDefaults:
          $ref: "#/components/schemas/LoansAndBalance"
          description: "Of chargedOff, the same"
        inferredSales:
          $ref: "#/components/schemas/LoansAndBalance"
          description: "Of otherExits, the same"
        unreported:
          $ref: "#/components/schemas/LoansAndBalance"
          description: "Of closing, those whose balance was not reported, and is derived\
            \ or else 0"
        chargeOffAmount:
          type: number
          format: double
          description: "The amounts written off, whether or not the loan left"
        recoveries:
          type: number
          format: double
        ledgerBalance:
          type: number
          format: double
          description: As given
        difference:
          type: number
          format: double
          description: The closing balance less the ledger's
        months:
          type:
          - array
          - "null"
          description: The same for each month
          items:
            $ref: "#/components/schemas/BookReconciliation"
    Bound:
      type: object
      properties:
        loans:
          type: object
          additionalProperties:
            type: number
            format: double
        balance:
          type: object
          additionalProperties:
            type: number
            format: double
    BoundScenario:
      type: object
      properties:
        name:
          type: string
        revision:
          type: integer
          format: int32
    Breakdown:
      type: object
      properties:
        by:
          type: string
        segments:
          type: array
          items:
            $ref: "#/components/schemas/SegmentRates"
    Bucket:
      type: object
      properties:
        name:
          type:
          - string
          - "null"
        fromDays:
          type:
          - integer
          - "null"
          format: int32
          description: The fewest days past due
    CardSection:
      type: object
      properties:
        title:
          type: string
        paragraphs:
          type: array
          items:
            type: string
    CashFlow:
      type: object
      properties:
        scenario:
          type: string
        weight:
          type: number
          format: double
        monthsAhead:
          type: integer
          format: int32
        month:
          type: string
        principal:
          type: number
          format: double
        interest:
          type: number
          format: double
        defaultedBalance:
          type: number
          format: double
        loss:
          type: number
          format: double
        recovery:
          type: number
          format: double
        discountFactor:
          type:
          - number
          - "null"
          format: double
    CashFlows:
      type: object
      properties:
        reserve:
          type: string
          format: uuid
        loanId:
          type: string
        pool:
          type: string
        method:
          type: string
          description: "That of its pool, or individual"
        stage:
          type:
          - integer
          - "null"
          format: int32
          description: Under ifrs9. Stage 1 holds the losses of the first 12 months
        amortisedCost:
          type: number
          format: double
        effectiveRate:
          type:
          - number
          - "null"
          format: double
          description: In percent a year; a month is discounted at a twelfth of it
        modelled:
          type: number
          format: double
          description: "Weighted over the scenarios, before adjustments"
        months:
          type: array
          items:
            $ref: "#/components/schemas/CashFlow"
    CauseBaseline:
      type: object
      properties:
        cause:
          type: string
        events:
          type: integer
          format: int64
        tests:
          anyOf:
          - $ref: "#/components/schemas/Significance"
          - type: "null"
        coxSnell:
          type:
          - number
          - "null"
          format: double
        hazardPastData:
          type: number
          format: double
        ages:
          type: array
          items:
            $ref: "#/components/schemas/HazardAtAge"
    ChangeLink:
      type: object
      properties:
        id:
          type: string
          format: uuid
        url:
          type: string
        from:
          type: string
          format: uuid
        to:
          type: string
          format: uuid
        createdAt:
          type: string
          format: date-time
    ChangeRequest:
      type: object
      properties:
        from:
          type: string
          format: uuid
          description: By default the run booked for the latest earlier month
        to:
          type: string
          format: uuid
        writeOffs:
          type: number
          format: double
          description: From your ledger; by default the dataset's losses settled between
            the runs
        recoveries:
          type: number
          format: double
          description: From your ledger; by default the dataset's negative losses
      required:
      - to
    ChangeStep:
      type: object
      properties:
        step:
          type: string
        amount:
          type: number
          format: double
        allowance:
          type: number
          format: double
    Check:
      type: object
      properties:
        subject:
          type: string
        measure:
          type: string
        value:
          type:
          - number
          - "null"
          format: double
        pValue:
          type:
          - number
          - "null"
          format: double
        verdict:
          type: string
          enum:
          - not-enough-data
          - pass
          - watch
          - fail
    ChiSquare:
      type: object
      properties:
        statistic:
          type: number
          format: double
        degreesOfFreedom:
          type: number
          format: double
        pValue:
          type: number
          format: double
    ClassCount:
      type: object
      properties:
        massPoints:
          type: integer
          format: int32
        logLikelihood:
          type: number
          format: double
        parameters:
          type: integer
          format: int32
        bic:
          type: number
          format: double
        converged:
          type: boolean
        starts:
          type: integer
          format: int32
        startsConverged:
          type: integer
          format: int32
        startsAtBest:
          type: integer
          format: int32
        collapse:
          type:
          - string
          - "null"
    ClassLocation:
      type: object
      properties:
        estimate:
          type: number
          format: double
        standardError:
          type: number
          format: double
    Coefficient:
      type: object
      properties:
        to:
          type: string
        term:
          type: string
        estimate:
          type: number
          format: double
        standardError:
          type: number
          format: double
        pValue:
          type:
          - number
          - "null"
          format: double
        oddsRatio:
          type:
          - number
          - "null"
          format: double
        lower:
          type: number
          format: double
        upper:
          type: number
          format: double
    CollateralLine:
      type: object
      properties:
        pool:
          type: string
        lien:
          type: string
        loans:
          type: integer
          format: int64
        amortisedCost:
          type: number
        collateralValue:
          type: number
          description: Before costs to sell
        seniorBalance:
          type: number
          description: "Owed on earlier liens, where known"
        allowance:
          type: number
    ColumnReading:
      type: object
      properties:
        position:
          type: integer
          format: int32
          description: From 1
        name:
          type: string
        use:
          type: string
          description: "field, attribute or ignored"
        field:
          type: string
        form:
          type: string
          description: "A date order, a decimal mark, or text"
        unit:
          type: string
        why:
          type: string
          description: Why it is used so
        words:
          type:
          - array
          - "null"
          description: "Each distinct status or exit word in the whole file, up to\
            \ 200"
          items:
            $ref: "#/components/schemas/StatusWord"
    Condition:
      type: object
      properties:
        in:
          type:
          - array
          - "null"
          items:
            type: string
        min:
          type: number
          format: double
        max:
          type: number
          format: double
    Contender:
      type: object
      properties:
        model:
          type: string
          description: "MNL (logit), PHM (grouped hazard), or either with mass points:\
            \ MML, MMH"
        family:
          type: string
        massPoints:
          type: integer
          format: int32
        converged:
          type: boolean
        logLikelihood:
          type: number
          format: double
        parameters:
          type: number
          format: double
        bic:
          type: number
          format: double
        logLoss:
          type: number
          format: double
        logLossChange:
          type: number
          format: double
          description: Against MNL; negative is better
        logLossChangeError:
          type: number
          format: double
          description: "The change's standard error, clustered by loan"
        causes:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/EventRegression"
    Contest:
      type: object
      properties:
        overall:
          $ref: "#/components/schemas/Gap"
        states:
          type: array
          items:
            $ref: "#/components/schemas/Gap"
    CountTable:
      type: object
      properties:
        name:
          type: string
        revision:
          type: integer
          format: int32
        scheme:
          $ref: "#/components/schemas/SchemeChoice"
          description: "The states' definition, which a model trained on the table\
            \ takes over"
        states:
          type: array
          items:
            type: string
        stepMonths:
          type: integer
          format: int32
        firstMonth:
          type: string
          description: The first from-month
        lastMonth:
          type: string
        periods:
          type: integer
          format: int32
          description: Those that have transitions
        transitions:
          type: integer
          format: int64
        files:
          type: array
          description: The files of this revision's import
          items:
            $ref: "#/components/schemas/Upload"
        warnings:
          type: array
          items:
            type: string
        createdAt:
          type: string
          format: date-time
    Counted:
      type: object
      properties:
        predicted:
          type: number
          format: double
        logLoss:
          type: number
          format: double
        brier:
          type: number
          format: double
    Counts:
      type: object
      properties:
        metro:
          type: integer
          format: int64
        state:
          type: integer
          format: int64
        nation:
          type: integer
          format: int64
        none:
          type: integer
          format: int64
        pastEnd:
          type: integer
          format: int64
    CovariateEntry:
      type: object
      properties:
        name:
          type: string
        type:
          type: string
          enum:
          - NUMBER
          - FLAG
          - CATEGORY
        unit:
          type: string
        definition:
          type: string
        motion:
          type: string
          description: What changes it in a projection
          enum:
          - FIXED
          - MONTHLY
          - BY_STATE
        series:
          type:
          - string
          - "null"
          description: The macro series that it reads
    CredibilityPart:
      type: object
      properties:
        part:
          type: string
        events:
          type: integer
          format: int64
        lenderShare:
          type: number
          format: double
        ratio:
          type:
          - number
          - "null"
          format: double
    CredibilityReport:
      type: object
      properties:
        summary:
          type: string
        cycle:
          type:
          - boolean
          - "null"
        parts:
          type: array
          items:
            $ref: "#/components/schemas/CredibilityPart"
    CrossModel:
      type: object
      properties:
        id:
          type: string
          format: uuid
        dataset:
          type: string
        datasetRevision:
          type: integer
          format: int32
        economy:
          type: string
        macroRevision:
          type: integer
          format: int32
        specification:
          $ref: "#/components/schemas/Specification"
          description: The mixed hazard's; the others differ only in family and massPoints
        share:
          type: number
          format: double
        warnings:
          type: array
          items:
            type: string
        heldOutLoans:
          type: integer
          format: int64
        observations:
          type: integer
          format: int64
          description: Held-out transitions
        models:
          type: array
          items:
            $ref: "#/components/schemas/Contender"
    CrossModelRequest:
      type: object
      description: "Only dataset is required. The fields but share are a training's,\
        \ and all four models take them."
      properties:
        dataset:
          type: string
        datasetRevision:
          type: integer
          format: int32
        economy:
          type: string
        macroRevision:
          type: integer
          format: int32
        defaultAtMonths:
          type: integer
          format: int32
        repurchases:
          type: string
          enum:
          - censored
          - prepaid
        splitPayoffs:
          type: boolean
        from:
          type: string
        to:
          type: string
        excludePeriods:
          type:
          - array
          - "null"
          items:
            $ref: "#/components/schemas/Span"
        filter:
          type:
          - object
          - "null"
          additionalProperties:
            $ref: "#/components/schemas/Condition"
        sample:
          type: number
          format: double
        covariates:
          type:
          - array
          - "null"
          items:
            type: string
        penalty:
          type: string
          enum:
          - ridge
          - none
        penaltyStrength:
          type: number
          format: double
        missing:
          type: string
          enum:
          - impute
          - drop
        minEvents:
          type: integer
          format: int32
        housePriceVolatility:
          type: number
          format: double
        baseline:
          type: string
          enum:
          - step
          - polynomial
          - psa
          - constant
        baselineMonths:
          type: integer
          format: int32
        massPoints:
          type: integer
          format: int32
          description: Of the two mixtures; 2 by default
        starts:
          type: integer
          format: int32
        share:
          type: number
          format: double
          description: "Of each decile's loans, to hold out; 0.1 by default"
        seed:
          type: integer
          format: int64
      required:
      - dataset
    Cumulative:
      type: object
      properties:
        predicted:
          type: number
          format: double
        counting:
          type: number
          format: double
        observed:
          type: number
          format: double
        rate:
          $ref: "#/components/schemas/Rate"
    Curve:
      type: object
      properties:
        from:
          type: string
        to:
          type: string
        probabilities:
          type: array
          items:
            type: number
            format: double
        standardErrors:
          type:
          - array
          - "null"
          items:
            type: number
            format: double
    Dataset:
      type: object
      properties:
        name:
          type: string
        revision:
          type: integer
          format: int32
        loans:
          type: integer
          format: int64
          description: Loans with at least one month of history
        loanMonths:
          type: integer
          format: int64
        firstMonth:
          type:
          - string
          - "null"
        lastMonth:
          type:
          - string
          - "null"
        stepMonths:
          type: integer
          format: int32
          description: "1, or 3 for quarterly data"
        economy:
          type: string
          description: The macro series that its loans are joined to
        simulated:
          type: boolean
        imports:
          type: array
          description: "The imports in force, by revision"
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
          description: "The user's own columns, usable as covariates"
        mapping:
          anyOf:
          - $ref: "#/components/schemas/SavedMapping"
          - type: "null"
          description: Applied to the next import unless it brings its own
        readiness:
          anyOf:
          - $ref: "#/components/schemas/Readiness"
          - type: "null"
          description: Null for a revision that release 0.1.0 stored; GET its readiness
    Decile:
      type: object
      properties:
        observations:
          type: integer
          format: int64
        events:
          type: integer
          format: int64
        predicted:
          type: number
          format: double
        observed:
          type: number
          format: double
    Disclosures:
      type: object
      properties:
        reserve:
          type: string
          format: uuid
        dataset:
          type:
          - string
          - "null"
        asOf:
          type: string
        status:
          type: string
          description: "A run is a draft until it is approved, and then booked until\
            \ another supersedes it"
        simulated:
          type: boolean
          description: "Whether the loans, a model, a severity or the economy is simulated,\
            \ as the demo's are"
        warnings:
          type: array
          items:
            type: string
        openingReserve:
          type:
          - string
          - "null"
          format: uuid
          description: The run that the roll-forward opens with; null if there is
            none
        openingAsOf:
          type: string
          description: The roll-forward covers the months after this
        rollForward:
          type: array
          description: The allowance by pool (ASC 326-20-50-13)
          items:
            $ref: "#/components/schemas/AllowanceMovement"
        unfunded:
          $ref: "#/components/schemas/AllowanceMovement"
          description: "The same for the liability for undrawn credit, which is no\
            \ part of the allowance"
        vintages:
          type: array
          description: "Amortised cost by pool, performance and year of origination\
            \ (ASC 326-20-50-6)"
          items:
            $ref: "#/components/schemas/VintageLine"
        writeOffsByVintage:
          type: array
          description: "Gross write-offs in the calendar year to date, by pool and\
            \ year of origination"
          items:
            $ref: "#/components/schemas/VintageLine"
        ageing:
          type: array
          description: Amortised cost by pool and days past due (ASC 326-20-50-14)
          items:
            $ref: "#/components/schemas/AgeingLine"
        nonAccrual:
          type: array
          description: ASC 326-20-50-16
          items:
            $ref: "#/components/schemas/NonAccrualLine"
        collateralDependent:
          type: array
          description: The pools measured by their collateral (ASC 326-20-50-20)
          items:
            $ref: "#/components/schemas/CollateralLine"
        tieOut:
          $ref: "#/components/schemas/LedgerTieOut"
          description: From the ledger to the amortised cost in these tables
        forms:
          type: array
          description: This book's part of each form
          items:
            $ref: "#/components/schemas/RegulatoryForm"
    EquationReport:
      type: object
      properties:
        from:
          type: string
        observations:
          type: integer
          format: int64
        outcomes:
          type: object
          additionalProperties:
            type: integer
            format: int64
        reference:
          type:
          - string
          - "null"
        logLikelihood:
          type: number
          format: double
        parameters:
          type: number
          format: double
        aic:
          type: number
          format: double
        bic:
          type: number
          format: double
        converged:
          type: boolean
        iterations:
          type: integer
          format: int32
        borrowedFrom:
          type:
          - string
          - "null"
        shape:
          anyOf:
          - $ref: "#/components/schemas/ShapeChoice"
          - type: "null"
        tests:
          anyOf:
          - $ref: "#/components/schemas/Significance"
          - type: "null"
        coefficients:
          type: array
          items:
            $ref: "#/components/schemas/Coefficient"
    Errors:
      type: object
      properties:
        state:
          type: string
        mae:
          type: number
          format: double
        mse:
          type: number
          format: double
        mase:
          type:
          - number
          - "null"
          format: double
        msse:
          type:
          - number
          - "null"
          format: double
        countingMae:
          type: number
          format: double
    Evaluation:
      type: object
      properties:
        loans:
          type: integer
          format: int64
        observations:
          type: integer
          format: int64
        logLoss:
          type: number
          format: double
        brier:
          type: number
          format: double
        states:
          type: array
          items:
            $ref: "#/components/schemas/FromState"
    EventRegression:
      type: object
      properties:
        events:
          type: integer
          format: int64
        predictedEvents:
          type: number
          format: double
        rSquared:
          type:
          - number
          - "null"
          format: double
        slope:
          type:
          - number
          - "null"
          format: double
    Exclusion:
      type: object
      properties:
        reason:
          type: string
        loans:
          type: integer
          format: int64
        balance:
          type: number
          format: double
        exampleLoans:
          type: array
          items:
            type: string
    Explanation:
      type: object
      properties:
        reference:
          type: string
        moves:
          type: array
          items:
            $ref: "#/components/schemas/MoveExplanation"
        reasons:
          type: array
          items:
            $ref: "#/components/schemas/Reason"
    FactorRating:
      type: object
      properties:
        pool:
          type: string
          description: By default every pool but the collateral ones; a pool's own
            rating comes first
        factor:
          type: string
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
          description: "From -3, much less risk, to 3, much more"
        weight:
          type: number
          format: double
          description: The share of the range that a rating of 3 takes; a ninth by
            default
        reason:
          type: string
    FileReading:
      type: object
      properties:
        file:
          type: string
        format:
          type: string
          description: "fannie-acquisition, fannie-performance, fannie-single-file,\
            \ freddie-origination, freddie-performance, tape, static, or skipped for\
            \ what was passed over"
        rows:
          type: integer
          format: int64
          description: Rows read as records
        badRows:
          type: integer
          format: int64
          description: Rows that could not be read
        layout:
          type: string
          description: Which of an agency's layouts
        sheet:
          type: string
        encoding:
          type: string
        delimiter:
          type: string
        headerLine:
          type: integer
          format: int64
        columns:
          type: array
          description: Every column of a tape; the columns used of an agency file
          items:
            $ref: "#/components/schemas/ColumnReading"
        warnings:
          type: array
          items:
            type: string
    Finding:
      type: object
      properties:
        count:
          type: integer
          format: int64
        exampleLoans:
          type: array
          items:
            type: string
    FitStatistics:
      type: object
      properties:
        from:
          type: string
        observations:
          type: integer
          format: int64
        moves:
          type: integer
          format: int64
        parameters:
          type: number
          format: double
        converged:
          type: boolean
        logLikelihood:
          type: number
          format: double
        nullLogLikelihood:
          type:
          - number
          - "null"
          format: double
        aic:
          type: number
          format: double
        aicc:
          type:
          - number
          - "null"
          format: double
        bic:
          type: number
          format: double
        mcFaddenR2:
          type:
          - number
          - "null"
          format: double
        coxSnellR2:
          type:
          - number
          - "null"
          format: double
        likelihoodRatio:
          anyOf:
          - $ref: "#/components/schemas/ChiSquare"
          - type: "null"
        wald:
          anyOf:
          - $ref: "#/components/schemas/ChiSquare"
          - type: "null"
        score:
          anyOf:
          - $ref: "#/components/schemas/ChiSquare"
          - type: "null"
    ForcedSale:
      type: object
      properties:
        discount:
          type: number
          format: double
        sellingCost:
          type: number
          format: double
        priceSpread:
          type: number
          format: double
        costShare:
          type: number
          format: double
        costAmount:
          type: number
          format: double
        soldLogOdds:
          type: number
          format: double
        soldPerLtv:
          type: number
          format: double
        soldIfRecent:
          type: number
          format: double
    ForecastFallback:
      type: object
      properties:
        from:
          type: string
        to:
          type:
          - string
          - "null"
        reason:
          type: string
        used:
          type: string
        months:
          type: array
          items:
            type: string
    ForecastMatrix:
      type: object
      properties:
        month:
          type: string
        matrix:
          type: array
          items:
            type: array
            items:
              type: number
              format: double
        cumulative:
          type: array
          items:
            type: array
            items:
              type: number
              format: double
    FormLine:
      type: object
      properties:
        item:
          type:
          - string
          - "null"
          description: "Schedule, item and column; null where the form goes by its\
            \ codes"
        code:
          type: string
          description: "The MDRM code, or NCUA's account"
        caption:
          type: string
        amount:
          type:
          - number
          - "null"
          description: "Null where it needs a run for last December, and there is\
            \ none"
        filed:
          type:
          - integer
          - "null"
          format: int64
          description: "In the form's unit, rounded so that the form adds up"
    FromState:
      type: object
      properties:
        from:
          type: string
        observations:
          type: integer
          format: int64
        logLoss:
          type:
          - number
          - "null"
          format: double
        brier:
          type:
          - number
          - "null"
          format: double
        counting:
          anyOf:
          - $ref: "#/components/schemas/Losses"
          - type: "null"
        moves:
          type: array
          items:
            $ref: "#/components/schemas/Move"
    FutureLoss:
      type: object
      properties:
        year:
          type: integer
          format: int32
        defaultedBalance:
          type: number
          format: double
        loss:
          type: number
          format: double
    Gap:
      type: object
      properties:
        from:
          type: string
        loans:
          type: integer
          format: int64
        moves:
          type: integer
          format: int64
        logLoss:
          type: number
          format: double
        otherLogLoss:
          type: number
          format: double
        difference:
          type: number
          format: double
        standardError:
          type:
          - number
          - "null"
          format: double
        pValue:
          type:
          - number
          - "null"
          format: double
    GivenBand:
      type: object
      properties:
        watch:
          type: number
          format: double
        fail:
          type: number
          format: double
    GivenThresholds:
      type: object
      description: Any that is left out keeps its default; the report shows them all
      properties:
        minEvents:
          type: integer
          format: int32
          description: "Fewer events, seen or expected, are not judged"
        minLoans:
          type: integer
          format: int32
          description: Nor is the drift of fewer loans
        significance:
          type: number
          format: double
          description: The chance that a section flags a true model
        calibration:
          $ref: "#/components/schemas/GivenBand"
          description: "How far the larger of actual and expected may exceed the smaller,\
            \ as a fraction"
        segments:
          $ref: "#/components/schemas/GivenBand"
          description: "The same, within a segment"
        backtest:
          $ref: "#/components/schemas/GivenBand"
          description: "The same, for cumulative default and prepayment"
        auc:
          $ref: "#/components/schemas/GivenBand"
          description: "Floors, where the others are ceilings"
        psi:
          $ref: "#/components/schemas/GivenBand"
        skippedMoves:
          $ref: "#/components/schemas/GivenBand"
          description: The share of moves that an adjacent model cannot make
        unexpectedSigns:
          $ref: "#/components/schemas/GivenBand"
          description: A number of coefficients
        logLossGap:
          $ref: "#/components/schemas/GivenBand"
          description: The share of its log loss by which the version may lose to
            against
    HazardAtAge:
      type: object
      properties:
        age:
          type: integer
          format: int32
        atRisk:
          type: integer
          format: int64
        events:
          type: integer
          format: int64
        step:
          type: integer
          format: int32
        hazard:
          type: number
          format: double
        lower:
          type: number
          format: double
        upper:
          type: number
          format: double
        cumulativeHazard:
          type: number
          format: double
    HazardReport:
      type: object
      properties:
        baseline:
          type: string
        ties:
          type:
          - string
          - "null"
        coxSnell:
          type:
          - number
          - "null"
          format: double
        means:
          type: object
          additionalProperties:
            type: number
            format: double
        pastData:
          type: string
        causes:
          type: array
          items:
            $ref: "#/components/schemas/CauseBaseline"
    HiddenRegimes:
      type: object
      properties:
        series:
          type: string
        fit:
          $ref: "#/components/schemas/SwitchingFit"
        staticFit:
          anyOf:
          - $ref: "#/components/schemas/SwitchingFit"
          - type: "null"
        months:
          type: array
          items:
            $ref: "#/components/schemas/RegimeMonth"
    Homogeneity:
      type: object
      properties:
        statistic:
          type: number
          format: double
        degreesOfFreedom:
          type: number
          format: double
        pValue:
          type: number
          format: double
        simulatedPValue:
          type:
          - number
          - "null"
          format: double
        draws:
          type:
          - integer
          - "null"
          format: int32
        states:
          type: array
          items:
            $ref: "#/components/schemas/StateHomogeneity"
    Horizon:
      type: object
      properties:
        months:
          type: integer
          format: int32
        distribution:
          type: object
          additionalProperties:
            type: number
            format: double
    ImportPreview:
      type: object
      properties:
        files:
          type: array
          items:
            $ref: "#/components/schemas/FileReading"
        rows:
          type: array
          items:
            type: object
            additionalProperties: {}
        badRows:
          type: array
          items:
            $ref: "#/components/schemas/Problem"
        questions:
          type: array
          description: Status words that an import would stop at
          items:
            $ref: "#/components/schemas/Question"
        mapping:
          anyOf:
          - $ref: "#/components/schemas/Mapping"
          - type: "null"
          description: With a place for each answer; null if nothing is asked
    ImportReport:
      type: object
      properties:
        dataset:
          type: string
        revision:
          type: integer
          format: int32
        createdAt:
          type: string
          format: date-time
        withdrew:
          type:
          - integer
          - "null"
          format: int32
          description: "The import that this revision took out, if it is a withdrawal"
        files:
          type: array
          items:
            $ref: "#/components/schemas/FileReading"
        rows:
          $ref: "#/components/schemas/ImportedRows"
        loans:
          type: integer
          format: int64
        loanMonths:
          type: integer
          format: int64
        firstMonth:
          type:
          - string
          - "null"
        lastMonth:
          type:
          - string
          - "null"
        warnings:
          type: array
          items:
            type: string
        reconciliation:
          anyOf:
          - $ref: "#/components/schemas/BookReconciliation"
          - type: "null"
          description: "From the tape before this import's months, or else their first,\
            \ to their last"
        readiness:
          anyOf:
          - $ref: "#/components/schemas/Readiness"
          - type: "null"
        quality:
          $ref: "#/components/schemas/Quality"
    ImportedRows:
      type: object
      properties:
        loaded:
          type: integer
          format: int64
        duplicates:
          type: integer
          format: int64
          description: "Exact copies of another row, which count once"
        restated:
          type: integer
          format: int64
          description: Loaded rows that replaced one of an earlier import
        rejected:
          type: integer
          format: int64
        rejectedUrl:
          type:
          - string
          - "null"
        outOfRange:
          type: object
          additionalProperties:
            type: integer
            format: int64
          description: "Impossible values by field, which were stored as unknown"
        lostValues:
          type: object
          additionalProperties:
            type: integer
            format: int64
          description: "By field: records that had a value before this import, and\
            \ now have none"
    Incidence:
      type: object
      properties:
        events:
          type: integer
          format: int64
        incidence:
          type: number
          format: double
        standardError:
          type: number
          format: double
    Input:
      type: object
      properties:
        name:
          type: string
        type:
          type: string
          enum:
          - NUMBER
          - FLAG
          - CATEGORY
        attribute:
          type: boolean
        calibration:
          type: array
          items:
            type: number
            format: double
        fill:
          type: number
          format: double
        levels:
          type: array
          items:
            type: string
        typical:
          type:
          - boolean
          - "null"
    Interval:
      type: object
      properties:
        lower:
          type: number
          format: double
        upper:
          type: number
          format: double
    Intervals:
      type: object
      properties:
        level:
          type:
          - number
          - "null"
          format: double
          description: 0.9 by default
        draws:
          type:
          - integer
          - "null"
          format: int32
          description: 100 by default
        seed:
          type:
          - integer
          - "null"
          format: int64
          description: 1 by default
    IssuedKey:
      type: object
      properties:
        name:
          type: string
        role:
          type: string
        key:
          type: string
          description: Shown only this once
        expiresAt:
          type:
          - string
          - "null"
          format: date-time
    Job:
      type: object
      properties:
        id:
          type: string
          format: uuid
        kind:
          type: string
        status:
          type: string
          enum:
          - QUEUED
          - RUNNING
          - SUCCEEDED
          - FAILED
          - CANCELLED
        progress:
          type: number
          format: double
          description: From 0 to 1
        step:
          type: string
        resultUrl:
          type:
          - string
          - "null"
          description: "Where the result is, once the job has succeeded"
        error:
          anyOf:
          - $ref: "#/components/schemas/Problem"
          - type: "null"
        submittedBy:
          type: string
        createdAt:
          type: string
          format: date-time
        startedAt:
          type:
          - string
          - "null"
          format: date-time
        endedAt:
          type:
          - string
          - "null"
          format: date-time
    KeyRequest:
      type: object
      properties:
        name:
          type:
          - string
          - "null"
          description: Stands for the holder in the audit log
        role:
          type:
          - string
          - "null"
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
          description: "Never, by default"
        requestsPerMinute:
          type:
          - integer
          - "null"
          format: int32
          description: rollcast.limits.requests-per-minute by default
        datasets:
          type:
          - array
          - "null"
          description: "The only datasets and count tables that it may use, up to\
            \ 1,000; all by default, and none if empty"
          items:
            type: string
        models:
          type:
          - array
          - "null"
          description: The same for models and severity models. Every key may use
            the built-in reference
          items:
            type: string
    Lack:
      type: object
      properties:
        neededTo:
          type: string
          enum:
          - train
          - reserve
        what:
          type: string
          description: "A field, or history, transitions, defaults, payoffs or exits"
        loans:
          type:
          - integer
          - "null"
          format: int64
          description: The loans that lack it
        balance:
          type:
          - number
          - "null"
          format: double
          description: "Their balance, as far as it is known"
        detail:
          type: string
    LedgerTieOut:
      type: object
      properties:
        ledgerBalance:
          type:
          - number
          - "null"
          description: As given with the run
        difference:
          type:
          - number
          - "null"
          description: reportedBalance less ledgerBalance
        reportedBalance:
          type: number
        derivedBalance:
          type: number
          description: "For balances that are masked or blank, or come from an earlier\
            \ month"
        costLessBalance:
          type: number
          description: "Premiums, discounts, write-downs, and accrued interest if\
            \ that was asked for"
        amortisedCost:
          type: number
          description: "Of every loan on the book, measured or not"
    Lifetime:
      type: object
      properties:
        probabilities:
          type: object
          additionalProperties:
            type: number
            format: double
        expectedMonths:
          type: number
          format: double
    Lineage:
      type: object
      properties:
        model:
          type: string
        version:
          type: integer
          format: int32
        warnings:
          type: array
          items:
            type: string
        specification:
          $ref: "#/components/schemas/Specification"
        provenance:
          $ref: "#/components/schemas/Provenance"
        imports:
          type: array
          description: "The reports of the imports that make up its training data,\
            \ with their files"
          items:
            type: string
        priors:
          type: array
          description: "The versions that it leans on, nearest first"
          items:
            type: string
        aliasMoves:
          type: array
          description: "Moves to it and away from it, oldest first"
          items:
            $ref: "#/components/schemas/AliasMove"
        validations:
          type: array
          description: The latest 100
          items:
            $ref: "#/components/schemas/ValidationLink"
    Loan:
      type: object
      description: "Give month, one of state, monthsDelinquent and daysPastDue, and\
        \ whatever the model needs. Rates, LTV and DTI are in percent."
      properties:
        loanId:
          type: string
        month:
          type: string
          example: 2019-12
        state:
          type: string
        monthsDelinquent:
          type: integer
          format: int32
        daysPastDue:
          type: integer
          format: int32
        balance:
          type: number
          format: double
        interestRate:
          type: number
          format: double
        originalBalance:
          type: number
          format: double
        originalRate:
          type: number
          format: double
        originationMonth:
          type: string
        firstPaymentMonth:
          type: string
        maturityMonth:
          type: string
        termMonths:
          type: integer
          format: int32
        loanAge:
          type: integer
          format: int32
        creditScore:
          type: integer
          format: int32
          description: The lower of the borrowers' scores
        originalLtv:
          type: number
          format: double
        currentLtv:
          type: number
          format: double
        cltv:
          type: number
          format: double
        dti:
          type: number
          format: double
        mortgageInsurance:
          type: number
          format: double
        propertyState:
          type: string
          description: The two-letter postal code
        msa:
          type: string
          description: The five-digit code of the metro area or division
        modified:
          type: boolean
        everDelinquent:
          type: boolean
          description: Has been 2 or more months behind
        forbearance:
          type: boolean
        purpose:
          type: string
        occupancy:
          type: string
        propertyType:
          type: string
        channel:
          type: string
        units:
          type: integer
          format: int32
        borrowers:
          type: integer
          format: int32
        firstTimeBuyer:
          type: boolean
        prepaymentPenalty:
          type: boolean
        deferredBalance:
          type: number
          format: double
          description: The part of the balance that bears no interest
        interestOnly:
          type: boolean
        chargeOff:
          type: number
          format: double
        recovery:
          type: number
          format: double
        cumulativeChargeOff:
          type: number
          format: double
        amortisedCost:
          type: number
          format: double
          description: Before accrued interest
        accruedInterest:
          type: number
          format: double
        nonAccrual:
          type: boolean
        remainingMonths:
          type: integer
          format: int32
        indexValue:
          type: number
          format: double
        payment:
          type: number
          format: double
          description: "Principal and interest, a month"
        amortisationMonths:
          type: integer
          format: int32
        interestOnlyUntil:
          type: string
          description: The month of the last instalment with no principal
        interestOnlyMonths:
          type: integer
          format: int32
          description: "Or how many have none, from the first"
        rateIndex:
          type: string
          description: The macro series that moves the index
        margin:
          type: number
          format: double
        nextResetMonth:
          type: string
        resetEveryMonths:
          type: integer
          format: int32
        periodicCap:
          type: number
          format: double
        rateCeiling:
          type: number
          format: double
        rateFloor:
          type: number
          format: double
        creditLimit:
          type: number
          format: double
        drawEndMonth:
          type: string
        cancellable:
          type: boolean
        lien:
          type: integer
          format: int32
        seniorBalance:
          type: number
          format: double
        collateralValue:
          type: number
          format: double
        valuationMonth:
          type: string
        guaranteedShare:
          type: number
          format: double
          description: A fraction
        attributes:
          type:
          - object
          - "null"
          additionalProperties: {}
          description: "The user's own columns: numbers or text"
    LoanMatrix:
      type: object
      properties:
        model:
          type: string
        version:
          type: integer
          format: int32
        economy:
          type: string
        macroRevision:
          type: integer
          format: int32
        warnings:
          type: array
          items:
            type: string
        states:
          type: array
          items:
            type: string
        matrix:
          type: array
          description: A row for each from-state
          items:
            type: array
            items:
              type: number
              format: double
        standardErrors:
          type:
          - array
          - "null"
          description: By the delta method; null for a model that was given
          items:
            type: array
            items:
              type: number
              format: double
        horizon:
          anyOf:
          - $ref: "#/components/schemas/Power"
          - type: "null"
        absorption:
          type: array
          description: "For each live state from which every loan ends, with covariates\
            \ held still and no maturity; a warning explains any other"
          items:
            $ref: "#/components/schemas/Absorption"
        lifetime:
          anyOf:
          - $ref: "#/components/schemas/Lifetime"
          - type: "null"
          description: "From the loan's own state to its maturity, with moving covariates;\
            \ null if its term or rate is unknown"
    LoansAndBalance:
      type: object
      properties:
        loans:
          type: integer
          format: int64
        balance:
          type: number
          format: double
    LongRunValues:
      type: object
      properties:
        hpiGrowth:
          type: number
          format: double
        unemployment:
          type: number
          format: double
        mortgageRate:
          type: number
          format: double
    LossHistory:
      type: object
      properties:
        firstMonth:
          type: string
        months:
          type: integer
          format: int32
        netChargeOffs:
          type: number
          format: double
        meanBalance:
          type: number
          format: double
        unknownLosses:
          type: integer
          format: int64
    Losses:
      type: object
      properties:
        logLoss:
          type: number
          format: double
        brier:
          type: number
          format: double
    MacroCoverage:
      type: object
      properties:
        economy:
          type: string
        macroRevision:
          type: integer
          format: int32
        loans:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Counts"
          description: By series
        unmatchedRegions:
          type: object
          additionalProperties:
            type: object
            additionalProperties:
              type: integer
              format: int64
          description: "By series: the metro areas and states that it lacks, with\
            \ their loans; the 25 largest"
    MacroImport:
      type: object
      properties:
        economy:
          type: string
        revision:
          type: integer
          format: int32
        createdAt:
          type: string
          format: date-time
        files:
          type: array
          items:
            $ref: "#/components/schemas/MacroReading"
        series:
          type: object
          additionalProperties:
            type: integer
            format: int64
          description: "For each series that was new or changed, its number of regions"
        metroAreasWithDivisions:
          type: integer
          format: int32
          description: Metro areas whose divisions were listed
        scenarios:
          type: array
          description: The names under which scenarios were stored
          items:
            type: string
        warnings:
          type: array
          items:
            type: string
        withdrew:
          type:
          - integer
          - "null"
          format: int32
          description: "For a revision that withdrew an import: that import's revision"
    MacroReading:
      type: object
      properties:
        file:
          type: string
        format:
          type: string
        rows:
          type: integer
          format: int64
        warnings:
          type: array
          items:
            type: string
    Mapping:
      type: object
      properties:
        columns:
          type:
          - object
          - "null"
          additionalProperties:
            type: string
          description: Field to the name of its column
          example:
            loanId: Acct
        ignore:
          type:
          - array
          - "null"
          description: Columns to leave out
          items:
            type: string
        statusCodes:
          type:
          - object
          - "null"
          additionalProperties:
            type: string
          description: "A status column's value to a state (CURRENT, D30, ...), months\
            \ behind, REO, an exit or unknown"
        exitCodes:
          type:
          - object
          - "null"
          additionalProperties:
            type: string
          description: "The exit column's value to an exit (prepaid, default, ...)\
            \ or none"
        units:
          type:
          - object
          - "null"
          additionalProperties:
            type: string
          description: "Field to percent, fraction, basis-points, ones, thousands,\
            \ cents, months, years or fraction-of-balance"
        missing:
          type:
          - object
          - "null"
          additionalProperties:
            type: array
            items:
              type: string
          description: "A field or column, or * for all, to further values that mean\
            \ missing"
        dateOrder:
          type: string
          enum:
          - month-first
          - day-first
          - year-first
          - excel-serial
          - julian
        decimalMark:
          type: string
          enum:
          - point
          - comma
        encoding:
          type: string
          description: For text with no byte-order mark
          example: windows-1250
        sheet:
          type: string
          description: "The sheet of a workbook to read, or * for all that hold loans"
        staticFile:
          type: boolean
          description: A file with ids but no month or status holds the loans' standing
            fields
        month:
          type: string
          description: The month of a snapshot with no date column; not kept for the
            next import
          example: 2023-01
        firstPeriod:
          type: string
          description: "Dates are period numbers, and period 1 is or contains this\
            \ month"
          example: 2000-06
        step:
          type: string
          enum:
          - month
          - quarter
        eventRows:
          type: boolean
          description: "A row's exit happened during its period, after its other values\
            \ were taken"
        attributes:
          type:
          - array
          - "null"
          description: "Columns to keep as attributes, whatever their names suggest"
          items:
            type: string
        vanishedLoans:
          type: string
          description: What became of a loan that is not on the next tape; infer by
            default. sold is not kept for the next import
          enum:
          - infer
          - prepaid
          - sold
          - unknown
    MassPoint:
      type: object
      properties:
        share:
          type: number
          format: double
        shareStandardError:
          type: number
          format: double
        locations:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/ClassLocation"
    MassPointReport:
      type: object
      properties:
        count:
          type: integer
          format: int32
        classes:
          type: array
          items:
            $ref: "#/components/schemas/MassPoint"
        candidates:
          type: array
          items:
            $ref: "#/components/schemas/ClassCount"
        sharesByAge:
          type: array
          items:
            $ref: "#/components/schemas/SharesAtAge"
    Matrices:
      type: object
      properties:
        dataset:
          type:
          - string
          - "null"
          description: Null for a count table
        countTable:
          type:
          - string
          - "null"
          description: Null for a dataset
        revision:
          type: integer
          format: int32
        scheme:
          type: string
        states:
          type: array
          items:
            type: string
        stepMonths:
          type: integer
          format: int32
        by:
          type: string
          enum:
          - month
          - quarter
          - year
          - breaks
        periods:
          type: array
          description: Oldest first; a period with no transitions is left out
          items:
            $ref: "#/components/schemas/PeriodMatrix"
        equality:
          anyOf:
          - $ref: "#/components/schemas/Homogeneity"
          - type: "null"
          description: The likelihood-ratio test; null with nothing to compare
        warnings:
          type: array
          items:
            type: string
    MatrixRequest:
      type: object
      properties:
        model:
          type:
          - string
          - "null"
          description: "A name (its champion), name@alias or name/version"
        loan:
          anyOf:
          - $ref: "#/components/schemas/Loan"
          - type: "null"
          description: "By default a typical loan: the training mean of each number,\
            \ and the commonest of everything else"
        horizonMonths:
          type:
          - integer
          - "null"
          format: int32
          description: Also gives the matrix over this many months
        economy:
          type:
          - string
          - "null"
        macroRevision:
          type:
          - integer
          - "null"
          format: int32
      required:
      - model
    Me:
      type: object
      properties:
        name:
          type: string
        role:
          type: string
          enum:
          - scorer
          - reader
          - modeller
          - admin
        accessControl:
          type: boolean
          description: False while no credentials are needed
        datasets:
          type:
          - array
          - "null"
          description: The only datasets that the caller may use; absent for all
          items:
            type: string
        models:
          type:
          - array
          - "null"
          description: The only models that the caller may use; absent for all
          items:
            type: string
    MethodErrors:
      type: object
      properties:
        method:
          type: string
        meanAbsoluteDeviation:
          type: object
          additionalProperties:
            type: number
            format: double
        mean:
          type: number
          format: double
        againstRepeatLast:
          type:
          - number
          - "null"
          format: double
    Model:
      type: object
      properties:
        name:
          type: string
        latestVersion:
          type: integer
          format: int32
        aliases:
          type: object
          additionalProperties:
            type: integer
            format: int32
          description: The version that each alias points to
    ModelCard:
      type: object
      properties:
        sections:
          type: array
          items:
            $ref: "#/components/schemas/CardSection"
    ModelExport:
      type: object
      properties:
        format:
          type:
          - string
          - "null"
          enum:
          - rollcast-model
        formatVersion:
          type:
          - integer
          - "null"
          format: int32
        checksum:
          type:
          - string
          - "null"
          description: "SHA-256 of the rest. It shows damage, and is no signature"
        version:
          type:
          - object
          - "null"
          additionalProperties: {}
          description: The version's description
        parameters:
          type:
          - object
          - "null"
          additionalProperties: {}
          description: "The model, in its family's stored form"
        economy:
          type:
          - object
          - "null"
          additionalProperties: {}
          description: "The macro series that it reads, if any"
    ModelVersion:
      type: object
      properties:
        model:
          type: string
        version:
          type: integer
          format: int32
        family:
          type: string
        states:
          type: array
          items:
            type: string
        stepMonths:
          type: integer
          format: int32
        converged:
          type: boolean
        warnings:
          type: array
          items:
            type: string
        observations:
          type: integer
          format: int64
          description: Transitions trained on
        logLikelihood:
          type:
          - number
          - "null"
          format: double
          description: "Summed over the equations, as are the AIC and BIC; null for\
            \ a model that was not fitted"
        aic:
          type:
          - number
          - "null"
          format: double
        bic:
          type:
          - number
          - "null"
          format: double
        specification:
          $ref: "#/components/schemas/Specification"
        provenance:
          $ref: "#/components/schemas/Provenance"
        regions:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Counts"
          description: "For each macro series used, the loans joined at each level"
        matrix:
          type:
          - array
          - "null"
          description: "For a model that is one matrix: a row for each from-state"
          items:
            type: array
            items:
              type: number
              format: double
        equations:
          type: array
          items:
            $ref: "#/components/schemas/EquationReport"
        hazard:
          anyOf:
          - $ref: "#/components/schemas/HazardReport"
          - type: "null"
          description: For a model with a baseline hazard
        massPoints:
          anyOf:
          - $ref: "#/components/schemas/MassPointReport"
          - type: "null"
          description: For a model with hidden classes
        timeVariation:
          anyOf:
          - $ref: "#/components/schemas/TimeVariationReport"
          - type: "null"
          description: For a matrix that changes over time
        credibility:
          anyOf:
          - $ref: "#/components/schemas/CredibilityReport"
          - type: "null"
          description: "For a version that started from the reference: how much of\
            \ it is the lender's own"
        card:
          anyOf:
          - $ref: "#/components/schemas/ModelCard"
          - type: "null"
          description: "For the reference, and versions that started from it: sources,\
            \ calibration and limits, in plain words"
    Move:
      type: object
      properties:
        to:
          type: string
        events:
          type: integer
          format: int64
        predicted:
          type: number
          format: double
        predictedInterval:
          $ref: "#/components/schemas/Interval"
        observed:
          type: number
          format: double
        observedInterval:
          $ref: "#/components/schemas/Interval"
        actualToExpected:
          type:
          - number
          - "null"
          format: double
        logLoss:
          type: number
          format: double
        brier:
          type: number
          format: double
        auc:
          type:
          - number
          - "null"
          format: double
        aucInterval:
          anyOf:
          - $ref: "#/components/schemas/Interval"
          - type: "null"
        ks:
          type:
          - number
          - "null"
          format: double
        jeffreysP:
          type: number
          format: double
        binomialP:
          type: number
          format: double
        hosmerLemeshow:
          anyOf:
          - $ref: "#/components/schemas/ChiSquare"
          - type: "null"
        counting:
          $ref: "#/components/schemas/Counted"
        deciles:
          type: array
          items:
            $ref: "#/components/schemas/Decile"
    MoveExplanation:
      type: object
      properties:
        to:
          type: string
        logOdds:
          type: number
          format: double
        baseline:
          type: number
          format: double
        contributions:
          type: object
          additionalProperties:
            type: number
            format: double
    MoveMultiplier:
      type: object
      properties:
        from:
          type: string
          description: Every live state by default
        to:
          type: string
        factor:
          type: number
          format: double
        firstMonth:
          type: string
          description: The first month in which the scaled moves end
        lastMonth:
          type: string
    NamedLoans:
      type: object
      properties:
        loans:
          type: integer
          format: int64
        amortisedCost:
          type: number
          format: double
        allowance:
          type: number
          format: double
    NonAccrualLine:
      type: object
      properties:
        pool:
          type: string
        opening:
          type:
          - number
          - "null"
          description: At the opening run; null with none
        loans:
          type: integer
          format: int64
        amortisedCost:
          type: number
        withNoAllowance:
          type: number
          description: The part with no allowance
        allowance:
          type: number
        lateAndAccruing:
          type: number
          description: "90 days or more past due, and not on non-accrual"
    Origin:
      type: object
      properties:
        model:
          type: string
        version:
          type: integer
          format: int32
        checksum:
          type: string
        importedAt:
          type: string
          format: date-time
        importedBy:
          type: string
    OwnAllowance:
      type: object
      properties:
        loanId:
          type:
          - string
          - "null"
        allowance:
          type:
          - number
          - "null"
          format: double
        reason:
          type:
          - string
          - "null"
    PagedAliasMove:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/AliasMove"
        page:
          type: integer
          format: int32
        size:
          type: integer
          format: int32
        total:
          type: integer
          format: int64
    PagedApiKey:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/ApiKey"
        page:
          type: integer
          format: int32
        size:
          type: integer
          format: int32
        total:
          type: integer
          format: int64
    PagedAuditEntry:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/AuditEntry"
        page:
          type: integer
          format: int32
        size:
          type: integer
          format: int32
        total:
          type: integer
          format: int64
    PagedChangeLink:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/ChangeLink"
        page:
          type: integer
          format: int32
        size:
          type: integer
          format: int32
        total:
          type: integer
          format: int64
    PagedCountTable:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/CountTable"
        page:
          type: integer
          format: int32
        size:
          type: integer
          format: int32
        total:
          type: integer
          format: int64
    PagedCovariateEntry:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/CovariateEntry"
        page:
          type: integer
          format: int32
        size:
          type: integer
          format: int32
        total:
          type: integer
          format: int64
    PagedDataset:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Dataset"
        page:
          type: integer
          format: int32
        size:
          type: integer
          format: int32
        total:
          type: integer
          format: int64
    PagedImportReport:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/ImportReport"
        page:
          type: integer
          format: int32
        size:
          type: integer
          format: int32
        total:
          type: integer
          format: int64
    PagedJob:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Job"
        page:
          type: integer
          format: int32
        size:
          type: integer
          format: int32
        total:
          type: integer
          format: int64
    PagedModel:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Model"
        page:
          type: integer
          format: int32
        size:
          type: integer
          format: int32
        total:
          type: integer
          format: int64
    PagedModelVersion:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/ModelVersion"
        page:
          type: integer
          format: int32
        size:
          type: integer
          format: int32
        total:
          type: integer
          format: int64
    PagedProtectedAttribute:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/ProtectedAttribute"
        page:
          type: integer
          format: int32
        size:
          type: integer
          format: int32
        total:
          type: integer
          format: int64
    PagedReportLink:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/ReportLink"
        page:
          type: integer
          format: int32
        size:
          type: integer
          format: int32
        total:
          type: integer
          format: int64
    PagedReservePoint:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/ReservePoint"
        page:
          type: integer
          format: int32
        size:
          type: integer
          format: int32
        total:
          type: integer
          format: int64
    PagedSeriesSpan:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/SeriesSpan"
        page:
          type: integer
          format: int32
        size:
          type: integer
          format: int32
        total:
          type: integer
          format: int64
    PagedSeverityVersion:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/SeverityVersion"
        page:
          type: integer
          format: int32
        size:
          type: integer
          format: int32
        total:
          type: integer
          format: int64
    PagedStoredScenario:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/StoredScenario"
        page:
          type: integer
          format: int32
        size:
          type: integer
          format: int32
        total:
          type: integer
          format: int64
    PagedValidationLink:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/ValidationLink"
        page:
          type: integer
          format: int32
        size:
          type: integer
          format: int32
        total:
          type: integer
          format: int64
    PeriodMatrix:
      type: object
      properties:
        firstMonth:
          type: string
          description: The first from-month that has transitions
        lastMonth:
          type: string
        transitions:
          type: integer
          format: int64
        counts:
          type: array
          items:
            type: array
            items:
              type: integer
              format: int64
        probabilities:
          type: array
          description: Null in the row of a live state that had no transitions
          items:
            type: array
            items:
              type:
              - number
              - "null"
              format: double
        standardErrors:
          type: array
          items:
            type: array
            items:
              type:
              - number
              - "null"
              format: double
    PoolRequest:
      type: object
      properties:
        name:
          type: string
        filter:
          type:
          - object
          - "null"
          additionalProperties:
            $ref: "#/components/schemas/Condition"
          description: "By covariate, attribute, numeric field, flag or loanId. Without\
            \ one, the pool takes every loan left"
        method:
          type: string
          enum:
          - expected-loss
          - discounted-cash-flow
          - warm
          - collateral
        model:
          type: string
          description: "A name (its champion), name@alias or name/version"
        severity:
          $ref: "#/components/schemas/SeverityChoice"
        annualLossRate:
          type: number
          format: double
          description: "For warm: a fraction; by default the pool's own net charge-offs\
            \ over its mean balance"
        annualPrepayRate:
          type: number
          format: double
          description: "For warm: the fraction paid off early in a year; 0 by default"
        lookBackMonths:
          type: integer
          format: int32
          description: "For warm: how much history an own loss rate is taken from;\
            \ all by default"
        costToSell:
          type: number
          format: double
          description: "For collateral: a fraction of its value; 0 by default"
        fundingRate:
          type: number
          format: double
          description: "The share of undrawn, non-cancellable credit that is expected\
            \ to be drawn"
      required:
      - name
    PoolScore:
      type: object
      properties:
        pool:
          type: string
        boundedBy:
          type: string
        mild:
          type: number
          format: double
        modelled:
          type: number
          format: double
        severe:
          type: number
          format: double
        score:
          type: number
          format: double
        amount:
          type: number
          format: double
        factors:
          type: array
          items:
            $ref: "#/components/schemas/RatedFactor"
    Power:
      type: object
      properties:
        months:
          type: integer
          format: int32
        matrix:
          type: array
          items:
            type: array
            items:
              type: number
              format: double
        standardErrors:
          type:
          - array
          - "null"
          items:
            type: array
            items:
              type: number
              format: double
    PriorVersion:
      type: object
      properties:
        model:
          type: string
        spread:
          type: number
          format: double
          description: "How far these loans' log-odds are expected to differ, as a\
            \ standard deviation; 0.5 by default"
    Problem:
      type: object
      properties:
        type:
          type: string
        title:
          type: string
        status:
          type: integer
          format: int32
        code:
          type: string
          description: Stable; for programs
        detail:
          type: string
          description: The cause and the remedy; for people
        file:
          type: string
        line:
          type: integer
          format: int64
        column:
          type: string
        questions:
          type: array
          description: Everything that an import needs to be told
          items:
            $ref: "#/components/schemas/Question"
        mapping:
          type: string
          description: "A mapping to start from, with a first answer to each question"
        files:
          type: array
          description: "How the files would be read so far, as in a preview"
          items: {}
    ProjectedMonth:
      type: object
      properties:
        step:
          type: integer
          format: int32
        month:
          type: string
        loans:
          type: object
          additionalProperties:
            type: number
            format: double
          description: Expected loans by state
        balance:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "Expected balance by state. For an absorbing state, the balance\
            \ that has left that way so far."
        newDefaults:
          $ref: "#/components/schemas/Amount"
        cumulativeDefaults:
          $ref: "#/components/schemas/Amount"
        newPrepayments:
          $ref: "#/components/schemas/Amount"
          description: Payoffs ahead of schedule
        cumulativePrepayments:
          $ref: "#/components/schemas/Amount"
        maturedLoans:
          type: number
          format: double
          description: Loans that paid their last instalment; they count as PREPAID
        cpr:
          type: number
          format: double
          description: "Annual, by balance, as a fraction"
        cdr:
          type: number
          format: double
          description: "Annual, by balance, as a fraction"
        scheduledPrincipal:
          type: number
          format: double
        cumulativeScheduledPrincipal:
          type: number
          format: double
          description: With the balances it sums to the opening balance
        interest:
          type: number
          format: double
        interestLostToPrepayment:
          type: number
          format: double
          description: What the contracts would have charged in this step on loans
            already prepaid
        lower:
          $ref: "#/components/schemas/Bound"
        upper:
          $ref: "#/components/schemas/Bound"
    ProjectedSegment:
      type: object
      properties:
        segment:
          type: object
          additionalProperties:
            type: string
        months:
          type: array
          items:
            $ref: "#/components/schemas/ProjectedMonth"
    Projection:
      type: object
      properties:
        id:
          type: string
          format: uuid
        model:
          type: string
        version:
          type: integer
          format: int32
        dataset:
          type:
          - string
          - "null"
        datasetRevision:
          type:
          - integer
          - "null"
          format: int32
        economy:
          type: string
        macroRevision:
          type: integer
          format: int32
        scenario:
          type:
          - string
          - "null"
        scenarioRevision:
          type:
          - integer
          - "null"
          format: int32
        shiftScenario:
          type: boolean
        followHistory:
          type:
          - boolean
          - "null"
          description: True if the economy moved as it really did; else null
        asOf:
          type:
          - string
          - "null"
        covariates:
          type: string
        multipliers:
          type: array
          items:
            $ref: "#/components/schemas/MoveMultiplier"
        intervals:
          anyOf:
          - $ref: "#/components/schemas/Intervals"
          - type: "null"
        states:
          type: array
          items:
            type: string
        warnings:
          type: array
          items:
            type: string
        excluded:
          type: array
          description: "Loans on the book at asOf that are not in the projection,\
            \ by reason"
          items:
            $ref: "#/components/schemas/Exclusion"
        loansUrl:
          type:
          - string
          - "null"
          description: "Each loan's results, as CSV"
        months:
          type: array
          description: From month 0 on
          items:
            $ref: "#/components/schemas/ProjectedMonth"
        segments:
          type: array
          description: "With groupBy: the same for each segment"
          items:
            $ref: "#/components/schemas/ProjectedSegment"
    ProjectionRequest:
      type: object
      properties:
        model:
          type: string
          description: "A name (its champion), name@alias or name/version"
        months:
          type: integer
          format: int32
          description: "By default, until the last loan has matured"
        dataset:
          type: string
        datasetRevision:
          type: integer
          format: int32
          description: The latest by default
        asOf:
          type: string
          description: "The month to start from; the dataset's last by default. For\
            \ a startDistribution under a matrix that changes over time, the month\
            \ after its training"
        loans:
          type:
          - array
          - "null"
          description: All in one month
          items:
            $ref: "#/components/schemas/Loan"
        startDistribution:
          type:
          - object
          - "null"
          additionalProperties:
            type: number
            format: double
          description: "Shares by state, summing to 1; for a model with no covariates"
        covariates:
          type: string
          description: "frozen holds every covariate and balance still, which gives\
            \ the matrix power"
          enum:
          - moving
          - frozen
        scenario:
          type: string
          description: A stored scenario; without one the economy stays as it is at
            asOf
        scenarioRevision:
          type: integer
          format: int32
          description: The latest by default
        shiftScenario:
          type: boolean
          description: Moves the scenario's dated paths so that they start at asOf
        followHistory:
          type: boolean
          description: "In place of a scenario: moves each loan's economy as its region's\
            \ series really went after asOf"
        multipliers:
          type:
          - array
          - "null"
          items:
            $ref: "#/components/schemas/MoveMultiplier"
        groupBy:
          type:
          - array
          - "null"
          description: "state, covariates, attributes, or bands such as band(currentLtv,\
            \ 80, 100)"
          items:
            type: string
        intervals:
          $ref: "#/components/schemas/Intervals"
        economy:
          type: string
          description: The macro series to read; the model's by default
        macroRevision:
          type: integer
          format: int32
          description: The latest by default
        engine:
          type: string
          description: "spark works on the dataset's loans on the cluster, with the\
            \ same result; local by default"
          enum:
          - local
          - spark
      required:
      - model
    ProtectedAttribute:
      type: object
      properties:
        name:
          type: string
        markedBy:
          type:
          - string
          - "null"
        markedAt:
          type: string
          format: date-time
    Provenance:
      type: object
      properties:
        dataset:
          type:
          - string
          - "null"
        datasetRevision:
          type:
          - integer
          - "null"
          format: int32
        economy:
          type: string
        macroRevision:
          type: integer
          format: int32
        simulated:
          type: boolean
          description: "Whether the loans, or the prior's, were simulated"
        seed:
          type: integer
          format: int64
        codeVersion:
          type: string
        formatVersion:
          type: integer
          format: int32
        createdAt:
          type: string
          format: date-time
        createdBy:
          type: string
        importedFrom:
          anyOf:
          - $ref: "#/components/schemas/Origin"
          - type: "null"
          description: For a version that was imported; its dataset is then the exporter's
    Quality:
      type: object
      properties:
        gaps:
          $ref: "#/components/schemas/Finding"
          description: Breaks of a month or more in a history; no transition spans
            one
        jumps:
          $ref: "#/components/schemas/Finding"
          description: Moves that fall further behind than the months that passed
        recordsAfterExit:
          $ref: "#/components/schemas/Finding"
          description: "Records after an exit, which do not count"
        unknownStatus:
          $ref: "#/components/schemas/Finding"
          description: Records with neither a status nor an exit
        loansWithoutHistory:
          $ref: "#/components/schemas/Finding"
          description: Loans known only from an origination file
        loansWithoutOrigination:
          $ref: "#/components/schemas/Finding"
          description: "Loans with no origination date, balance, LTV or score"
        loansEndingEarly:
          $ref: "#/components/schemas/Finding"
          description: Loans with no exit whose history stops before the dataset's
            last month
        inferredExits:
          anyOf:
          - $ref: "#/components/schemas/Finding"
          - type: "null"
          description: Exits that no file reported; null in a report that release
            0.1.0 stored
        returns:
          anyOf:
          - $ref: "#/components/schemas/Finding"
          - type: "null"
          description: Times that an id was on the book again after an exit; null
            likewise
        missing:
          type: object
          additionalProperties:
            type: integer
            format: int64
          description: "Loan-months that lack each field, exit rows aside"
        macro:
          $ref: "#/components/schemas/MacroCoverage"
    Question:
      type: object
      properties:
        code:
          type: string
          description: As a problem's
        file:
          type: string
          description: The first file that raises it
        line:
          type: integer
          format: int64
        column:
          type: string
        setting:
          type: string
          description: The part of the mapping that answers it
          example: columns.balance
        choices:
          type: array
          description: "The answers to choose from; or for statusCodes and exitCodes,\
            \ the words to explain"
          items:
            type: string
        detail:
          type: string
    Rate:
      type: object
      properties:
        observations:
          type: integer
          format: int64
        events:
          type: integer
          format: int64
        expected:
          type: number
          format: double
        actualToExpected:
          type:
          - number
          - "null"
          format: double
        lower:
          type:
          - number
          - "null"
          format: double
        upper:
          type:
          - number
          - "null"
          format: double
        pValue:
          type: number
          format: double
    RateOf:
      type: object
      properties:
        from:
          type: string
          description: Every live state by default
        to:
          type: string
          description: A payoff of any cause by default
    RatedFactor:
      type: object
      properties:
        factor:
          type: string
        rating:
          type: integer
          format: int32
        weight:
          type: number
          format: double
        reason:
          type: string
        amount:
          type: number
          format: double
    Readiness:
      type: object
      properties:
        readyToTrain:
          type: boolean
        readyToReserve:
          type: boolean
          description: "With a model, every loan on the book can be measured from\
            \ reported figures"
        missing:
          type: array
          description: What stands in the way of either
          items:
            $ref: "#/components/schemas/Lack"
        notes:
          type: array
          description: What a request must give in place of the data
          items:
            type: string
    Reason:
      type: object
      properties:
        covariate:
          type: string
        value: {}
        typical: {}
        effect:
          type: number
          format: double
    Reconciliation:
      type: object
      properties:
        loansOnBook:
          type: integer
          format: int64
        reportedBalance:
          type: number
          format: double
          description: The sum of the balances reported for asOf
        derivedBalance:
          type: number
          format: double
          description: "Added for balances that are masked or blank, or come from\
            \ an earlier month"
        excludedLoans:
          type: integer
          format: int64
        excludedBalance:
          type: number
          format: double
        balance:
          type: number
          format: double
        ledgerBalance:
          type:
          - number
          - "null"
          format: double
          description: As given
        difference:
          type:
          - number
          - "null"
          format: double
          description: reportedBalance less ledgerBalance
    ReferencePart:
      type: object
      properties:
        sale:
          $ref: "#/components/schemas/ForcedSale"
        weight:
          type: number
          format: double
        scale:
          type: array
          items:
            type: number
            format: double
        shift:
          type: array
          items:
            type: number
            format: double
    RegimeMatrix:
      type: object
      properties:
        name:
          type: string
        lower:
          type:
          - number
          - "null"
          format: double
        upper:
          type:
          - number
          - "null"
          format: double
        periods:
          type: number
          format: double
        transitions:
          type: array
          items:
            type: number
            format: double
        matrix:
          type: array
          items:
            type: array
            items:
              type: number
              format: double
    RegimeMonth:
      type: object
      properties:
        month:
          type: string
        value:
          type:
          - number
          - "null"
          format: double
        predicted:
          type: array
          items:
            type: number
            format: double
        filtered:
          type: array
          items:
            type: number
            format: double
        smoothed:
          type: array
          items:
            type: number
            format: double
    RegulatoryForm:
      type: object
      properties:
        name:
          type: string
        edition:
          type: string
          description: What the lines were checked against
        unit:
          type: string
          description: Of filed
        lines:
          type: array
          items:
            $ref: "#/components/schemas/FormLine"
    ReportLink:
      type: object
      properties:
        id:
          type: string
          format: uuid
        url:
          type: string
        createdAt:
          type: string
          format: date-time
    Reserve:
      type: object
      properties:
        id:
          type: string
          format: uuid
        model:
          type: string
        version:
          type: integer
          format: int32
        dataset:
          type:
          - string
          - "null"
        datasetRevision:
          type:
          - integer
          - "null"
          format: int32
        economy:
          type: string
        macroRevision:
          type: integer
          format: int32
        asOf:
          type: string
        method:
          type: string
        warnings:
          type: array
          items:
            type: string
        loans:
          type: integer
          format: int64
        balance:
          type: number
          format: double
        modelled:
          type: number
          format: double
          description: Weighted over the scenarios
        adjustment:
          type: number
          format: double
          description: The qualitative adjustments
        allowance:
          type: number
          format: double
          description: modelled plus adjustment
        coverage:
          type:
          - number
          - "null"
          format: double
          description: The allowance over the balance
        nonPerformingCoverage:
          type:
          - number
          - "null"
          format: double
          description: The allowance over the balance that is 90 or more days past
            due or in default
        pools:
          type:
          - array
          - "null"
          description: "With none asked for, there is one. A run stored before there\
            \ were pools lacks this and the next"
          items:
            $ref: "#/components/schemas/ReservePool"
        unfunded:
          anyOf:
          - $ref: "#/components/schemas/Unfunded"
          - type: "null"
          description: "commitment is the undrawn credit that cannot be cancelled,\
            \ expectedFunding the part expected to be drawn, and liability the loss\
            \ on that, which is no part of allowance"
        stages:
          type:
          - array
          - "null"
          description: "Under ifrs9: stages 1 to 3, which sum to the totals. loansByCause\
            \ counts loans by why they are there"
          items:
            $ref: "#/components/schemas/StageReserve"
        scorecard:
          type:
          - array
          - "null"
          description: "For each rated pool: its modelled allowance, its mild and\
            \ severe bounds, its score from -1 to 1, and the amount, which is the\
            \ score times the distance to a bound and is part of adjustment"
          items:
            $ref: "#/components/schemas/PoolScore"
        sensitivity:
          type:
          - array
          - "null"
          description: "If asked for: the allowance with one assumption changed at\
            \ a time, and its difference from this one"
          items:
            $ref: "#/components/schemas/AssumptionEffect"
        scenarios:
          type: array
          items:
            $ref: "#/components/schemas/ScenarioResult"
        reversionMonths:
          type: integer
          format: int32
        longRun:
          anyOf:
          - $ref: "#/components/schemas/LongRunValues"
          - type: "null"
          description: What the economy reverts to; null if it does not
        lagMonths:
          type: integer
          format: int32
        severityFit:
          anyOf:
          - $ref: "#/components/schemas/SeverityFit"
          - type: "null"
          description: "The fitted severity, if one was used; with pools, the first"
        adjustments:
          type: array
          items:
            $ref: "#/components/schemas/AppliedAdjustment"
        reconciliation:
          $ref: "#/components/schemas/Reconciliation"
        excluded:
          type: array
          description: "Loans on the book with no allowance, by reason; loansUrl lists\
            \ each"
          items:
            $ref: "#/components/schemas/Exclusion"
        segments:
          type: array
          description: By groupBy
          items:
            $ref: "#/components/schemas/ReserveLine"
        vintages:
          type: array
          items:
            $ref: "#/components/schemas/ReserveLine"
        ageing:
          type: array
          items:
            $ref: "#/components/schemas/ReserveLine"
        contracts:
          type:
          - array
          - "null"
          description: By kind of contract. A run of release 0.1.0 lacks this and
            the next two
          items:
            $ref: "#/components/schemas/ReserveLine"
        assumedTerms:
          anyOf:
          - $ref: "#/components/schemas/AssumedTerms"
          - type: "null"
          description: The loans with a term that had to be assumed; warnings says
            which
        amortisedCost:
          type:
          - number
          - "null"
          format: double
          description: What the ledger carries the loans at
        vintageByAgeing:
          type: object
          additionalProperties:
            type: object
            additionalProperties:
              type: number
              format: double
          description: "Balances by vintage, then by ageing"
        lossesByYear:
          type: array
          items:
            $ref: "#/components/schemas/FutureLoss"
        loansUrl:
          type: string
        workbookUrl:
          type: string
        request:
          $ref: "#/components/schemas/ReserveRequest"
          description: "Pinned: posting it again gives the same figures"
          required:
          - model
        status:
          type: string
          description: "A run is a draft until it is approved, and then booked until\
            \ another supersedes it"
          enum:
          - draft
          - booked
          - superseded
        simulated:
          type: boolean
          description: "Whether the loans, a model, a severity or the economy is simulated,\
            \ as the demo's are"
        createdBy:
          type: string
          description: Who asked for the run
        approval:
          anyOf:
          - $ref: "#/components/schemas/Approval"
          - type: "null"
          description: Null for a draft
    ReserveBacktest:
      type: object
      properties:
        dataset:
          type: string
        datasetRevision:
          type: integer
          format: int32
        through:
          type: string
          description: The last month whose charge-offs are counted
        warnings:
          type: array
          items:
            type: string
        runs:
          type: array
          description: "The runs booked for earlier months, in order"
          items:
            $ref: "#/components/schemas/ReserveOutcome"
    ReserveChange:
      type: object
      properties:
        id:
          type: string
          format: uuid
        from:
          type: string
          format: uuid
        to:
          type: string
          format: uuid
        openingAsOf:
          type: string
        closingAsOf:
          type: string
        warnings:
          type: array
          items:
            type: string
        attribution:
          type: array
          description: In the order applied; they sum to closing less opening
          items:
            $ref: "#/components/schemas/ChangeStep"
        rollForward:
          $ref: "#/components/schemas/RollForward"
        stageMoves:
          type:
          - array
          - "null"
          description: "Between two ifrs9 runs. from is null for new loans, and to\
            \ for those that left"
          items:
            $ref: "#/components/schemas/StageMove"
    ReserveLine:
      type: object
      properties:
        segment:
          type: object
          additionalProperties:
            type: string
        loans:
          type: integer
          format: int64
        balance:
          type: number
          format: double
        modelled:
          type: number
          format: double
        adjustment:
          type: number
          format: double
        allowance:
          type: number
          format: double
        coverage:
          type:
          - number
          - "null"
          format: double
    ReserveOutcome:
      type: object
      properties:
        reserve:
          type: string
          format: uuid
        asOf:
          type: string
        simulated:
          type: boolean
          description: "Whether the loans, a model, a severity or the economy is simulated,\
            \ as the demo's are"
        monthsSince:
          type: integer
          format: int32
        allowance:
          type: number
          format: double
          description: "As booked, for the loans' whole lives"
        expectedToDate:
          type: number
          format: double
          description: "The modelled losses due to be settled by now: on the loans\
            \ then in default, and on defaults up to the recovery lag ago. Each year's\
            \ are spread evenly over it. Not discounted, and before adjustments"
        netChargeOffs:
          type: number
          format: double
          description: "Write-offs less recoveries since, on the loans that were on\
            \ the book then"
        actualOverExpected:
          type:
          - number
          - "null"
          format: double
          description: netChargeOffs over expectedToDate; null where none was expected
        allowanceUsed:
          type:
          - number
          - "null"
          format: double
          description: "netChargeOffs over the allowance; above 1, it was not enough"
        balanceLeft:
          type: number
          format: double
          description: "What those loans still owe, and could yet lose"
        otherNetChargeOffs:
          type: number
          format: double
          description: "On loans made since or gone before, which the run did not\
            \ cover"
    ReservePoint:
      type: object
      properties:
        id:
          type: string
          format: uuid
        url:
          type: string
        dataset:
          type:
          - string
          - "null"
        asOf:
          type: string
        model:
          type: string
        version:
          type: integer
          format: int32
        method:
          type: string
        balance:
          type: number
          format: double
        allowance:
          type: number
          format: double
        note:
          type:
          - string
          - "null"
        createdAt:
          type: string
          format: date-time
        status:
          type: string
          description: "A run is a draft until it is approved, and then booked until\
            \ another supersedes it"
          enum:
          - draft
          - booked
          - superseded
        simulated:
          type: boolean
          description: "Whether the loans, a model, a severity or the economy is simulated,\
            \ as the demo's are"
        createdBy:
          type: string
          description: Who asked for the run
        approval:
          anyOf:
          - $ref: "#/components/schemas/Approval"
          - type: "null"
          description: Null for a draft
    ReservePool:
      type: object
      properties:
        name:
          type: string
        method:
          type: string
          enum:
          - expected-loss
          - discounted-cash-flow
          - warm
          - collateral
        model:
          type:
          - string
          - "null"
          description: Null for warm and collateral
        version:
          type:
          - integer
          - "null"
          format: int32
        loans:
          type: integer
          format: int64
        balance:
          type: number
          format: double
        amortisedCost:
          type: number
          format: double
          description: What the ledger carries the loans at
        modelled:
          type: number
          format: double
          description: Weighted over the scenarios
        adjustment:
          type: number
          format: double
          description: The qualitative adjustments
        allowance:
          type: number
          format: double
          description: modelled plus adjustment
        coverage:
          type:
          - number
          - "null"
          format: double
          description: The allowance over the balance
        excludedLoans:
          type: integer
          format: int64
          description: "In the pool, but not measured, and in no other figure"
        excludedBalance:
          type: number
          format: double
        individual:
          $ref: "#/components/schemas/NamedLoans"
          description: The part of the pool that is named loans with their own allowances
        unfunded:
          $ref: "#/components/schemas/Unfunded"
          description: Undrawn credit; its liability is no part of allowance
        byScenario:
          type: array
          description: The modelled allowance under each of the run's scenarios
          items:
            type: number
            format: double
        warm:
          anyOf:
          - $ref: "#/components/schemas/WarmWorking"
          - type: "null"
          description: "For warm: the rates used, and the remaining life in years"
        severityFit:
          anyOf:
          - $ref: "#/components/schemas/SeverityFit"
          - type: "null"
          description: "The fitted severity, if one was used"
        lagMonths:
          type:
          - integer
          - "null"
          format: int32
          description: From default to recovery
    ReserveRequest:
      type: object
      properties:
        model:
          type: string
          description: "A name (its champion), name@alias or name/version; reference\
            \ by default"
        dataset:
          type: string
        datasetRevision:
          type: integer
          format: int32
        asOf:
          type: string
          description: "The dataset's last month, or the loans' month, by default"
        loans:
          type:
          - array
          - "null"
          description: In place of a dataset; all in one month
          items:
            $ref: "#/components/schemas/Loan"
        method:
          type: string
          enum:
          - expected-loss
          - discounted-cash-flow
        severity:
          $ref: "#/components/schemas/SeverityChoice"
          description: "Without one, it is estimated from the dataset's own resolved\
            \ defaults; with no model either, it is the reference's"
        pools:
          type:
          - array
          - "null"
          description: A loan is in the first whose filter it passes at asOf; one
            pool by default
          items:
            $ref: "#/components/schemas/PoolRequest"
        individualAllowances:
          type:
          - array
          - "null"
          description: "Named loans, each with an allowance in place of its pool's"
          items:
            $ref: "#/components/schemas/OwnAllowance"
        fundingRate:
          type: number
          format: double
          description: "The share of undrawn credit expected to be drawn, in pools\
            \ that give none"
        scenarios:
          type:
          - array
          - "null"
          description: "Their weights sum to 1. Without any, the forecast is the economy\
            \ as at asOf."
          items:
            $ref: "#/components/schemas/WeightedScenario"
        shiftScenario:
          type: boolean
          description: Moves the scenarios' dated paths so that they start at asOf
        forecastMonths:
          type: integer
          format: int32
          description: How long the forecast is followed; each scenario's own length
            by default
        reversionMonths:
          type: integer
          format: int32
          description: "How long the straight line to the long run takes; 12 by default,\
            \ and 0 for at once"
        longRun:
          $ref: "#/components/schemas/LongRunValues"
          description: In place of the national series' means up to asOf
        adjustments:
          type:
          - array
          - "null"
          items:
            $ref: "#/components/schemas/Adjustment"
        scorecard:
          $ref: "#/components/schemas/ScorecardRequest"
          description: "Qualitative factors by pool, each with a rating and a reason"
        standard:
          type: string
          description: "cecl by default. Under ifrs9, loans are put in stages and\
            \ losses are discounted"
          enum:
          - cecl
          - ifrs9
        staging:
          $ref: "#/components/schemas/StagingRules"
          description: "For ifrs9: when a loan changes stage"
        sensitivity:
          type: boolean
          description: "Also moves each main assumption up and down, measuring the\
            \ book up to 16 times more"
        groupBy:
          type:
          - array
          - "null"
          description: "state, covariates, attributes, or bands such as band(currentLtv,\
            \ 80, 100)"
          items:
            type: string
        economy:
          type: string
          description: The macro series to read; the model's by default
        macroRevision:
          type: integer
          format: int32
        ledgerBalance:
          type: number
          format: double
          description: "The general ledger's balance of these loans at the closing\
            \ month, to be tied to"
        includeAccruedInterest:
          type: boolean
          description: Whether a default also loses each loan's accruedInterest; false
            by default
        rerunOf:
          type: string
          format: uuid
          description: "Set by a rerun of an earlier release's run, so that it says\
            \ why it differs"
        note:
          type: string
          description: "Free text, kept with the run"
        engine:
          type: string
          description: "spark works on the dataset's loans on the cluster, with the\
            \ same result; local by default"
          enum:
          - local
          - spark
    RollForward:
      type: object
      properties:
        opening:
          type: number
          format: double
        writeOffs:
          type: number
          format: double
        recoveries:
          type: number
          format: double
        provision:
          type: number
          format: double
        closing:
          type: number
          format: double
    RollingOriginComparison:
      type: object
      properties:
        id:
          type: string
          format: uuid
        dataset:
          type:
          - string
          - "null"
        datasetRevision:
          type:
          - integer
          - "null"
          format: int32
        countTable:
          type:
          - string
          - "null"
        countTableRevision:
          type:
          - integer
          - "null"
          format: int32
        states:
          type: array
          items:
            type: string
        firstMonth:
          type: string
          description: The first from-month forecast
        lastMonth:
          type: string
        horizonMonths:
          type: integer
          format: int32
        warnings:
          type: array
          items:
            type: string
        methods:
          type: array
          description: The best first
          items:
            $ref: "#/components/schemas/MethodErrors"
        specifications:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Specification"
          description: "Each family's, with every default and revision filled in"
        months:
          type: array
          items:
            $ref: "#/components/schemas/ScoredMonth"
    RollingOriginRequest:
      type: object
      properties:
        dataset:
          type: string
        datasetRevision:
          type: integer
          format: int32
          description: The latest by default
        countTable:
          type: string
          description: In place of dataset
        countTableRevision:
          type: integer
          format: int32
          description: The latest by default
        families:
          type:
          - array
          - "null"
          description: "Families to compare with their defaults. With no specifications\
            \ either, all that the data allow"
          items:
            type: string
        specifications:
          type:
          - object
          - "null"
          additionalProperties:
            $ref: "#/components/schemas/Specification"
          description: "By a name of your choice: a family and its own fields"
        from:
          type: string
          description: The first from-month to forecast; by default the last 24 are
        to:
          type: string
          description: The last from-month to forecast
        horizonMonths:
          type: integer
          format: int32
          description: From the last month known to the month forecast; one step by
            default
        excludePeriods:
          type:
          - array
          - "null"
          description: "From-months to leave out, of history and forecasts alike"
          items:
            $ref: "#/components/schemas/Span"
        filter:
          type:
          - object
          - "null"
          additionalProperties:
            $ref: "#/components/schemas/Condition"
        scheme:
          type: string
        defaultAtMonths:
          type: integer
          format: int32
        repurchases:
          type: string
        buckets:
          type:
          - array
          - "null"
          items:
            $ref: "#/components/schemas/Bucket"
        partialTolerance:
          type: number
          format: double
        partialBands:
          type: boolean
        compounding:
          type: string
        splitPayoffs:
          type: boolean
        economy:
          type: string
        macroRevision:
          type: integer
          format: int32
        seed:
          type: integer
          format: int64
    SavedMapping:
      type: object
      properties:
        columns:
          type:
          - object
          - "null"
          additionalProperties:
            type: string
          description: Field to the name of its column
          example:
            loanId: Acct
        ignore:
          type:
          - array
          - "null"
          description: Columns to leave out
          items:
            type: string
        statusCodes:
          type:
          - object
          - "null"
          additionalProperties:
            type: string
          description: "A status column's value to a state (CURRENT, D30, ...), months\
            \ behind, REO, an exit or unknown"
        exitCodes:
          type:
          - object
          - "null"
          additionalProperties:
            type: string
          description: "The exit column's value to an exit (prepaid, default, ...)\
            \ or none"
        units:
          type:
          - object
          - "null"
          additionalProperties:
            type: string
          description: "Field to percent, fraction, basis-points, ones, thousands,\
            \ cents, months, years or fraction-of-balance"
        missing:
          type:
          - object
          - "null"
          additionalProperties:
            type: array
            items:
              type: string
          description: "A field or column, or * for all, to further values that mean\
            \ missing"
        dateOrder:
          type: string
          description: Left out if it is julian; GET the dataset's mapping for that
          enum:
          - month-first
          - day-first
          - year-first
          - excel-serial
        decimalMark:
          type: string
          enum:
          - point
          - comma
        encoding:
          type: string
          description: For text with no byte-order mark
          example: windows-1250
        sheet:
          type: string
          description: "The sheet of a workbook to read, or * for all that hold loans"
        staticFile:
          type: boolean
          description: A file with ids but no month or status holds the loans' standing
            fields
        month:
          type: string
          description: The month of a snapshot with no date column; not kept for the
            next import
          example: 2023-01
        firstPeriod:
          type: string
          description: "Dates are period numbers, and period 1 is or contains this\
            \ month"
          example: 2000-06
        step:
          type: string
          enum:
          - month
          - quarter
        eventRows:
          type: boolean
          description: "A row's exit happened during its period, after its other values\
            \ were taken"
        attributes:
          type:
          - array
          - "null"
          description: "Columns to keep as attributes, whatever their names suggest"
          items:
            type: string
        vanishedLoans:
          type: string
          description: What became of a loan that is not on the next tape; infer by
            default. sold is not kept for the next import
          enum:
          - infer
          - prepaid
          - sold
          - unknown
    ScenarioDefinition:
      type: object
      properties:
        description:
          type: string
        paths:
          type:
          - object
          - "null"
          additionalProperties:
            type: object
            additionalProperties:
              type: number
              format: double
          description: "By series (hpi, unemployment, mortgageRate, or any other that\
            \ is imported): levels by month. Include the month that projections start\
            \ in; only moves from it count."
        shocks:
          type:
          - object
          - "null"
          additionalProperties:
            $ref: "#/components/schemas/Shock"
          description: "By series: a steady move from wherever a projection starts"
    ScenarioResult:
      type: object
      properties:
        name:
          type: string
        revision:
          type:
          - integer
          - "null"
          format: int32
        weight:
          type: number
          format: double
        forecastMonths:
          type: integer
          format: int32
        allowance:
          type: number
          format: double
    SchemeChoice:
      type: object
      properties:
        scheme:
          type: string
        defaultAtMonths:
          type: integer
          format: int32
        repurchases:
          type: string
        buckets:
          type:
          - array
          - "null"
          items:
            $ref: "#/components/schemas/Bucket"
        partialTolerance:
          type: number
          format: double
        partialBands:
          type: boolean
        compounding:
          type: string
        splitPayoffs:
          type: boolean
    Score:
      type: object
      properties:
        loanId:
          type: string
        month:
          type: string
        state:
          type: string
        warnings:
          type: array
          items:
            type: string
        nextMonth:
          type:
          - object
          - "null"
          additionalProperties:
            type: number
            format: double
          description: "By state; for a quarterly model, next quarter's"
        horizon:
          $ref: "#/components/schemas/Horizon"
        explanation:
          $ref: "#/components/schemas/Explanation"
        error:
          $ref: "#/components/schemas/Problem"
    ScoreDrivenMove:
      type: object
      properties:
        from:
          type: string
        to:
          type: string
        against:
          type: array
          items:
            type: string
        events:
          type: integer
          format: int64
        parameters:
          type: array
          items:
            $ref: "#/components/schemas/SeriesParameter"
        stoppedSteps:
          type: integer
          format: int32
        test:
          anyOf:
          - $ref: "#/components/schemas/StaticTest"
          - type: "null"
    ScoreRequest:
      type: object
      properties:
        model:
          type:
          - string
          - "null"
          description: "A name (its champion), name@alias or name/version"
        horizonMonths:
          type:
          - integer
          - "null"
          format: int32
          description: Also gives each loan's distribution this many months on
        explain:
          type:
          - boolean
          - "null"
          description: "Adds each covariate's contribution, and the leading reasons"
        loans:
          type:
          - array
          - "null"
          items:
            $ref: "#/components/schemas/Loan"
        dataset:
          type:
          - string
          - "null"
        datasetRevision:
          type:
          - integer
          - "null"
          format: int32
        loanIds:
          type:
          - array
          - "null"
          items:
            type: string
        asOf:
          type:
          - string
          - "null"
          description: "For stored loans: the month to score; each loan's last by\
            \ default"
        economy:
          type:
          - string
          - "null"
          description: The macro series to read; the model's by default
        macroRevision:
          type:
          - integer
          - "null"
          format: int32
          description: The latest by default
      required:
      - model
    ScorecardRequest:
      type: object
      properties:
        ratings:
          type:
          - array
          - "null"
          items:
            $ref: "#/components/schemas/FactorRating"
        mild:
          $ref: "#/components/schemas/BoundScenario"
          description: "By default, house prices up 10% and unemployment down 0.5\
            \ points in 24 months"
        severe:
          $ref: "#/components/schemas/BoundScenario"
          description: "By default, house prices down 25% and unemployment up 5 points\
            \ in 24 months"
        mildMultiple:
          type: number
          format: double
          description: "For a pool that no scenario moves: the lower bound over its\
            \ modelled allowance; 0.5 by default"
        severeMultiple:
          type: number
          format: double
          description: Likewise the upper bound; 2 by default
      required:
      - ratings
    ScoredMonth:
      type: object
      properties:
        month:
          type: string
        loans:
          type: integer
          format: int64
        observed:
          type: array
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
    Scores:
      type: object
      properties:
        model:
          type: string
        version:
          type: integer
          format: int32
        economy:
          type: string
        macroRevision:
          type: integer
          format: int32
        dataset:
          type: string
        datasetRevision:
          type: integer
          format: int32
        warnings:
          type: array
          items:
            type: string
        results:
          type: array
          items:
            $ref: "#/components/schemas/Score"
    ScoringRequest:
      type: object
      properties:
        model:
          type: string
          description: "A name (its champion), name@alias or name/version"
        dataset:
          type: string
        datasetRevision:
          type: integer
          format: int32
        asOf:
          type: string
          description: The dataset's last month by default
        horizonMonths:
          type: integer
          format: int32
        economy:
          type: string
          description: The macro series to read; the model's by default
        macroRevision:
          type: integer
          format: int32
      required:
      - dataset
      - model
    ScoringRun:
      type: object
      properties:
        id:
          type: string
          format: uuid
        model:
          type: string
        version:
          type: integer
          format: int32
        dataset:
          type: string
        datasetRevision:
          type: integer
          format: int32
        economy:
          type: string
        macroRevision:
          type: integer
          format: int32
        asOf:
          type: string
        horizonMonths:
          type:
          - integer
          - "null"
          format: int32
        scored:
          type: integer
          format: int64
        notScored:
          type: integer
          format: int64
          description: Loans on the book whose row has an error
        warnings:
          type: array
          items:
            type: string
        loansUrl:
          type: string
    Section:
      type: object
      properties:
        name:
          type: string
        verdict:
          type: string
          enum:
          - not-enough-data
          - pass
          - watch
          - fail
        summary:
          type: string
        checks:
          type: array
          items:
            $ref: "#/components/schemas/Check"
    SegmentRates:
      type: object
      properties:
        segment:
          type: string
        observations:
          type: integer
          format: int64
        rates:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Rate"
    SegmentSeverity:
      type: object
      properties:
        segment:
          type:
          - object
          - "null"
          additionalProperties:
            type: string
        severity:
          type:
          - number
          - "null"
          format: double
    Sensitivity:
      type: object
      properties:
        model:
          type: string
        version:
          type: integer
          format: int32
        economy:
          type: string
        macroRevision:
          type: integer
          format: int32
        warnings:
          type: array
          items:
            type: string
        covariate:
          type: string
        values:
          type: array
          description: Numbers; or each value of a flag or category
          items: {}
        curves:
          type: array
          items:
            $ref: "#/components/schemas/Curve"
    SensitivityRequest:
      type: object
      properties:
        model:
          type:
          - string
          - "null"
          description: "A name (its champion), name@alias or name/version"
        loan:
          anyOf:
          - $ref: "#/components/schemas/Loan"
          - type: "null"
          description: "By default a typical loan: the training mean of each number,\
            \ and the commonest of everything else"
        covariate:
          type:
          - string
          - "null"
        values:
          type:
          - array
          - "null"
          description: Numbers to evaluate at; by default 25 across the training range
          items:
            type: number
            format: double
        economy:
          type:
          - string
          - "null"
        macroRevision:
          type:
          - integer
          - "null"
          format: int32
      required:
      - covariate
      - model
    SeriesParameter:
      type: object
      properties:
        name:
          type: string
        estimate:
          type: number
          format: double
        standardError:
          type:
          - number
          - "null"
          format: double
    SeriesSpan:
      type: object
      properties:
        series:
          type: string
        region:
          type: string
        firstMonth:
          type: string
        lastMonth:
          type: string
    SeriesValues:
      type: object
      properties:
        economy:
          type: string
        revision:
          type: integer
          format: int32
        series:
          type: string
        region:
          type: string
        values:
          type: object
          additionalProperties:
            type: number
            format: double
    SeverityChoice:
      type: object
      properties:
        fixed:
          type: number
          format: double
          description: "With segments: for the loans in none of them"
        segments:
          type:
          - array
          - "null"
          description: A loan takes the first that it is in
          items:
            $ref: "#/components/schemas/SegmentSeverity"
        model:
          type: string
          description: "A fitted severity model: name (its latest version) or name/version"
        lagMonths:
          type: integer
          format: int32
          description: "From default to recovery; a fitted model's own, or else 0,\
            \ by default"
        inDefault:
          type: number
          format: double
          description: "For loans already in default, in place of the above"
    SeverityEquation:
      type: object
      properties:
        method:
          type: string
        meanSeverity:
          type: number
          format: double
        coefficients:
          type: array
          items:
            $ref: "#/components/schemas/SeverityTerm"
    SeverityFit:
      type: object
      properties:
        model:
          $ref: "#/components/schemas/SeverityModel"
        resolved:
          type: integer
          format: int64
        withoutLoss:
          type: integer
          format: int64
        unresolved:
          type: integer
          format: int64
        lastMonth:
          type: string
        equations:
          type: array
          items:
            $ref: "#/components/schemas/SeverityEquation"
        warnings:
          type: array
          items:
            type: string
        credibility:
          anyOf:
          - $ref: "#/components/schemas/CredibilityReport"
          - type: "null"
    SeverityModel:
      type: object
      properties:
        defaultAtMonths:
          type: integer
          format: int32
        inputs:
          type: array
          items:
            $ref: "#/components/schemas/Input"
        coefficients:
          type: array
          items:
            type: array
            items:
              type: number
              format: double
        lagMonths:
          type: integer
          format: int32
        uninsured:
          type:
          - boolean
          - "null"
        juniorLiens:
          type:
          - boolean
          - "null"
        reference:
          anyOf:
          - $ref: "#/components/schemas/ReferencePart"
          - type: "null"
    SeverityRequest:
      type: object
      properties:
        dataset:
          type: string
        datasetRevision:
          type: integer
          format: int32
        defaultAtMonths:
          type: integer
          format: int32
          description: It must be the transition model's; 7 by default
        covariates:
          type:
          - array
          - "null"
          description: Numbers and flags; currentLtv and mortgageInsurance by default
          items:
            type: string
        economy:
          type: string
          description: The dataset's by default
        macroRevision:
          type: integer
          format: int32
        credibility:
          type: string
          description: "reference starts from the reference severity, and moves towards\
            \ these loans' losses as far as they can be believed. It is the default\
            \ where no covariates are given. none fits the losses unaided"
          example: reference
      required:
      - dataset
    SeverityTerm:
      type: object
      properties:
        term:
          type: string
        estimate:
          type: number
          format: double
        standardError:
          type: number
          format: double
    SeverityVersion:
      type: object
      properties:
        name:
          type: string
        version:
          type: integer
          format: int32
        specification:
          $ref: "#/components/schemas/SeverityRequest"
        simulated:
          type: boolean
        createdAt:
          type: string
          format: date-time
        fit:
          $ref: "#/components/schemas/SeverityFit"
        card:
          anyOf:
          - $ref: "#/components/schemas/ModelCard"
          - type: "null"
          description: "For the reference: sources, calibration and limits, in plain\
            \ words"
    ShapeChoice:
      type: object
      properties:
        chosen:
          type: string
        curves:
          type: array
          items:
            type: string
        interactions:
          type: array
          items:
            type: string
        priorVariance:
          type: object
          additionalProperties:
            type: number
            format: double
        crossValidatedLogLoss:
          type: object
          additionalProperties:
            type: number
            format: double
        folds:
          type: integer
          format: int32
        observations:
          type: integer
          format: int64
    SharesAtAge:
      type: object
      properties:
        age:
          type: integer
          format: int32
        shares:
          type: array
          items:
            type: number
            format: double
    Shock:
      type: object
      properties:
        change:
          type: number
          format: double
          description: In percent for hpi; in percentage points for unemployment and
            mortgageRate
        overMonths:
          type: integer
          format: int32
        unit:
          type: string
          description: "Required for any other series: percent of its level, or its\
            \ own points"
          enum:
          - percent
          - points
    Significance:
      type: object
      properties:
        nullLogLikelihood:
          type:
          - number
          - "null"
          format: double
        likelihoodRatio:
          anyOf:
          - $ref: "#/components/schemas/ChiSquare"
          - type: "null"
        wald:
          anyOf:
          - $ref: "#/components/schemas/ChiSquare"
          - type: "null"
        score:
          anyOf:
          - $ref: "#/components/schemas/ChiSquare"
          - type: "null"
    Signs:
      type: object
      properties:
        worsen:
          type: string
          enum:
          - up
          - down
          - any
        prepay:
          type: string
          enum:
          - up
          - down
          - any
    Span:
      type: object
      properties:
        from:
          type: string
        to:
          type: string
    Specification:
      type: object
      description: "Only dataset is required, and the defaults give a sound model.\
        \ The given families take no dataset, and those without covariates may take\
        \ a countTable instead."
      properties:
        dataset:
          type: string
        datasetRevision:
          type: integer
          format: int32
          description: The latest by default
        countTable:
          type: string
          description: "Uploaded counts in place of a dataset, for empirical and the\
            \ families that change over time"
        countTableRevision:
          type: integer
          format: int32
          description: The latest by default
        economy:
          type: string
          description: The macro series to join; the dataset's by default
        macroRevision:
          type: integer
          format: int32
          description: The latest by default
        preset:
          type: string
          description: A paper's specification; any field given overrides it
          enum:
          - yang
          - cecl-five
          - wesseling
        family:
          type: string
          description: "multinomial-logit (the default), cox, grouped-hazard, empirical,\
            \ given-matrix or given-curves; or, changing over time, grey, arima, regime,\
            \ markov-switching or score-driven"
        scheme:
          type: string
          description: "delinquency (the default), payment, days-past-due, termination\
            \ or buckets"
        defaultAtMonths:
          type: integer
          format: int32
          description: "Months behind that count as default; 7 by default, and 6 under\
            \ payment"
        repurchases:
          type: string
          enum:
          - censored
          - prepaid
        buckets:
          type:
          - array
          - "null"
          description: Your own live states; PREPAID and DEFAULT are added
          items:
            $ref: "#/components/schemas/Bucket"
        partialTolerance:
          type: number
          format: double
          description: The share of the scheduled balance that a partial prepayment
            must exceed; 0.005 by default
        partialBands:
          type: boolean
          description: Splits partial prepayment by tenths of the scheduled balance
        compounding:
          type: string
          description: Of the rate in the schedule that partial prepayment is measured
            against
          enum:
          - monthly
          - annual
        splitPayoffs:
          type: boolean
          description: "Under termination: refinancing and moving as exits of their\
            \ own; by default, if the data say which"
        from:
          type: string
          description: The first from-month to train on
        to:
          type: string
          description: The last from-month to train on
        excludePeriods:
          type:
          - array
          - "null"
          description: From-months to leave out
          items:
            $ref: "#/components/schemas/Span"
        filter:
          type:
          - object
          - "null"
          additionalProperties:
            $ref: "#/components/schemas/Condition"
          description: "By field: what a loan's first record must meet"
        sample:
          type: number
          format: double
          description: "The share of loans to draw, by the seed"
        moves:
          type: string
          description: adjacent counts any improvement or worsening as one step
          enum:
          - all
          - adjacent
        pooled:
          type: boolean
          description: One equation for all live states together
        covariates:
          type:
          - array
          - "null"
          description: "Covariates, attributes, and terms such as spline(currentLtv,\
            \ 4), log(balance) and creditScore:currentLtv"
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
          description: Terms that take the place of covariates for some from-states
        shape:
          type: string
          description: "auto chooses curves, interactions and the penalty by cross-validation"
          enum:
          - given
          - auto
        penalty:
          type: string
          enum:
          - ridge
          - none
        penaltyStrength:
          type: number
          format: double
          description: The ridge's prior precision for the effect of one standard
            deviation; 1 by default
        prior:
          $ref: "#/components/schemas/PriorVersion"
        credibility:
          type: string
          description: "reference starts from the reference model, and moves towards\
            \ these loans as far as they can be believed. It is the default where\
            \ no covariates or other ways of fitting are given. none fits the loans\
            \ unaided"
          example: reference
        missing:
          type: string
          description: What to do with a row whose covariate is unknown
          enum:
          - impute
          - drop
        minEvents:
          type: integer
          format: int32
          description: "A move seen fewer times gets an intercept only, and under\
            \ score-driven does not vary; 30 by default"
        weights:
          type: string
          description: "none, inverse-months-in-state, or a numeric covariate or attribute"
        standardErrors:
          type: string
          description: clustered is by loan; weighted fits always are
          enum:
          - model
          - clustered
        estimator:
          type: string
          description: "polya-gamma samples the posterior, for thin data"
          enum:
          - newton
          - polya-gamma
        draws:
          type: integer
          format: int32
          description: "For polya-gamma; 2,000 by default"
        housePriceVolatility:
          type: number
          format: double
          description: "For negativeEquityProbability, in percent a year; 10 by default"
        ties:
          type: string
          description: "For cox: how events at one age are handled"
          enum:
          - efron
          - breslow
        baseline:
          type: string
          description: "The hazard's shape in loan age, for grouped-hazard or a logit\
            \ under termination"
          enum:
          - step
          - polynomial
          - psa
          - constant
        baselineMonths:
          type: integer
          format: int32
          description: "The least width of a step of the baseline, in months"
        massPoints:
          type: integer
          format: int32
          description: "Hidden classes of borrower, each with its own intercepts"
        maxMassPoints:
          type: integer
          format: int32
          description: "Tries up to this many classes, and keeps the number with the\
            \ best BIC"
        starts:
          type: integer
          format: int32
          description: "Seeded starting points, for a likelihood with several peaks"
        window:
          type: integer
          format: int32
          description: "For grey: the periods that each forecast rests on; 6 by default"
        order:
          type:
          - array
          - "null"
          description: "For arima: [p, d, q]; by default each move's is chosen by\
            \ AICc"
          items:
            type: integer
            format: int32
        series:
          type: string
          description: "The macro series that sets the regime: unemployment by default\
            \ for regime, and in place of rateOf for markov-switching"
        region:
          type: string
          description: Of the series; US by default
        measure:
          type: string
          description: What is taken from the series; growth is in percent
          enum:
          - level
          - change
          - growth
        overMonths:
          type: integer
          format: int32
          description: Of a change or growth; 3 by default
        thresholds:
          type:
          - array
          - "null"
          description: "For regime: where each higher regime begins; by default, quantiles\
            \ of the training months"
          items:
            type: number
            format: double
        regimes:
          type: integer
          format: int32
          description: "For markov-switching, and regime without thresholds: 2 (the\
            \ default) to 5"
        rateOf:
          $ref: "#/components/schemas/RateOf"
          description: "For markov-switching: the move whose monthly rate shows the\
            \ regime; payoffs by default"
        dynamics:
          type: string
          description: "How the logits follow their score: static by default for markov-switching,\
            \ and gas for score-driven"
          enum:
          - static
          - tvp
          - gas
        bootstrapDraws:
          type: integer
          format: int32
          description: For the test of tvp or gas against static; 0 skips it
        forecastMonths:
          type: integer
          format: int32
          description: "How long a forecast matrix is followed: 3 by default for grey,\
            \ and 12 for the others"
        reversionMonths:
          type: integer
          format: int32
          description: "After that, the months over which it reverts to the pooled\
            \ matrix; 12 by default"
        states:
          type:
          - array
          - "null"
          description: "For given-matrix: states of the scheme, CURRENT among them"
          items:
            type: string
        matrix:
          type:
          - array
          - "null"
          description: "For given-matrix: a row for each from-state"
          items:
            type: array
            items:
              type: number
              format: double
        stepMonths:
          type: integer
          format: int32
          description: "For given-matrix: 1, or 3 for a quarterly matrix"
        cpr:
          type: number
          format: double
          description: "For given-curves: the annual prepayment rate, as a fraction"
        psa:
          type: number
          format: double
          description: "For given-curves: percent of the PSA curve, such as 150"
        cdr:
          type: number
          format: double
          description: "For given-curves: the annual default rate, as a fraction"
        sda:
          type: number
          format: double
          description: "For given-curves: percent of the SDA curve, such as 100"
        recoveryLagMonths:
          type: integer
          format: int32
          description: "With sda: no loan defaults in this many last months; 12 by\
            \ default"
        seed:
          type: integer
          format: int64
          description: For anything drawn at random; 1 by default
        note:
          type: string
          description: "Free text, kept with the version"
        engine:
          type: string
          description: "spark works on the dataset's loans on the cluster, with the\
            \ same result; local by default"
          enum:
          - local
          - spark
    Split:
      type: object
      properties:
        method:
          type: string
          description: "By default out-of-time with a cutoff, k-fold with folds, and\
            \ else held-out-loans"
          enum:
          - held-out-loans
          - out-of-time
          - k-fold
        share:
          type: number
          format: double
          description: "For held-out-loans: their share; 0.2 by default"
        folds:
          type: integer
          format: int32
          description: "For k-fold: 2 to 10; 5 by default"
        cutoff:
          type: string
          description: "For out-of-time: the first from-month held out"
        seed:
          type: integer
          format: int64
          description: Draws the loans; 1 by default
    Stability:
      type: object
      properties:
        name:
          type: string
        psi:
          type: number
          format: double
        bins:
          type: array
          items:
            $ref: "#/components/schemas/Bin"
    StageMove:
      type: object
      properties:
        from:
          type:
          - integer
          - "null"
          format: int32
        to:
          type:
          - integer
          - "null"
          format: int32
        loans:
          type: integer
          format: int64
        openingBalance:
          type: number
          format: double
        closingBalance:
          type: number
          format: double
        openingAllowance:
          type: number
          format: double
        closingAllowance:
          type: number
          format: double
    StageReserve:
      type: object
      properties:
        stage:
          type: integer
          format: int32
        loans:
          type: integer
          format: int64
        balance:
          type: number
          format: double
        amortisedCost:
          type: number
          format: double
        modelled:
          type: number
          format: double
        adjustment:
          type: number
          format: double
        allowance:
          type: number
          format: double
        loansByCause:
          type: object
          additionalProperties:
            type: integer
            format: int64
    StagingRules:
      type: object
      properties:
        lateDays:
          type: integer
          format: int32
          description: Days past due from which a loan is in stage 2; 30 by default
        defaultDays:
          type: integer
          format: int32
          description: Days past due from which it is in stage 3; 90 by default
        riskMultiple:
          type: number
          format: double
          description: Stage 2 starts when lifetime default risk is this many times
            what was expected at origination; 2 by default
        flags:
          type:
          - array
          - "null"
          description: Flags or attributes that put a loan in stage 2 when set; forbearance
            by default
          items:
            type: string
    StateHomogeneity:
      type: object
      properties:
        from:
          type: string
        statistic:
          type: number
          format: double
        degreesOfFreedom:
          type: number
          format: double
        pValue:
          type: number
          format: double
        simulatedPValue:
          type:
          - number
          - "null"
          format: double
    StaticTest:
      type: object
      properties:
        statistic:
          type: number
          format: double
        draws:
          type: integer
          format: int32
        pValue:
          type:
          - number
          - "null"
          format: double
    StatusWord:
      type: object
      properties:
        word:
          type: string
        rows:
          type: integer
          format: int64
        meaning:
          type: string
          description: Left out if it is not known
    Step:
      type: object
      properties:
        step:
          type: integer
          format: int32
        month:
          type: string
        censored:
          type: integer
          format: int64
        predicted:
          type: object
          additionalProperties:
            type: number
            format: double
        counting:
          type: object
          additionalProperties:
            type: number
            format: double
        observed:
          type: object
          additionalProperties:
            type: number
            format: double
    StoredLoan:
      type: object
      additionalProperties: true
      properties:
        dataset:
          type: string
        revision:
          type: integer
          format: int32
        loanId:
          type: string
        history:
          type: array
          description: "Each month as reported, with its state under the delinquency\
            \ scheme"
          items:
            type: object
            additionalProperties: {}
    StoredScenario:
      type: object
      properties:
        name:
          type: string
        revision:
          type: integer
          format: int32
        description:
          type:
          - string
          - "null"
        paths:
          type: object
          additionalProperties:
            type: object
            additionalProperties:
              type: number
              format: double
        shocks:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Shock"
        warnings:
          type: array
          description: Repeated on every result that uses the scenario
          items:
            type: string
    Surprise:
      type: object
      properties:
        from:
          type: string
        to:
          type: string
        term:
          type: string
        estimate:
          type: number
          format: double
        pValue:
          type: number
          format: double
        significant:
          type: boolean
    Survival:
      type: object
      properties:
        dataset:
          type: string
        revision:
          type: integer
          format: int32
        stepMonths:
          type: integer
          format: int32
        causes:
          type: array
          description: The ways in which a loan can end
          items:
            type: string
        cause:
          type:
          - string
          - "null"
          description: The one cause that survival and the test count; null for any
        groupBy:
          type: array
          items:
            type: string
        warnings:
          type: array
          items:
            type: string
        logRank:
          anyOf:
          - $ref: "#/components/schemas/ChiSquare"
          - type: "null"
          description: Of equal hazards in all segments; null with nothing to compare
        curves:
          type: array
          items:
            $ref: "#/components/schemas/SurvivalCurve"
    SurvivalCurve:
      type: object
      properties:
        segment:
          type: object
          additionalProperties:
            type: string
        loans:
          type: integer
          format: int64
        events:
          type: integer
          format: int64
        medianAge:
          type:
          - integer
          - "null"
          format: int32
        points:
          type: array
          items:
            $ref: "#/components/schemas/SurvivalPoint"
    SurvivalPoint:
      type: object
      properties:
        age:
          type: integer
          format: int32
        atRisk:
          type: integer
          format: int64
        events:
          type: integer
          format: int64
        survival:
          type: number
          format: double
        standardError:
          type: number
          format: double
        lower:
          type: number
          format: double
        upper:
          type: number
          format: double
        causes:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Incidence"
    SwitchingFit:
      type: object
      properties:
        dynamics:
          type: string
        converged:
          type: boolean
        identified:
          type: boolean
        problems:
          type: array
          items:
            type: string
        parameters:
          type: array
          items:
            $ref: "#/components/schemas/SeriesParameter"
        observations:
          type: integer
          format: int32
        logLikelihood:
          type: number
          format: double
        aicc:
          type: number
          format: double
        bic:
          type: number
          format: double
        mae:
          type: number
          format: double
        mse:
          type: number
          format: double
        mase:
          type:
          - number
          - "null"
          format: double
        msse:
          type:
          - number
          - "null"
          format: double
    Thresholds:
      type: object
      properties:
        minEvents:
          type: integer
          format: int32
        minLoans:
          type: integer
          format: int32
        significance:
          type: number
          format: double
        calibration:
          $ref: "#/components/schemas/Band"
        segments:
          $ref: "#/components/schemas/Band"
        backtest:
          $ref: "#/components/schemas/Band"
        auc:
          $ref: "#/components/schemas/Band"
        psi:
          $ref: "#/components/schemas/Band"
        skippedMoves:
          $ref: "#/components/schemas/Band"
        unexpectedSigns:
          $ref: "#/components/schemas/Band"
        logLossGap:
          $ref: "#/components/schemas/Band"
    TimeVariationReport:
      type: object
      properties:
        firstMonth:
          type: string
        lastMonth:
          type: string
        periods:
          type: integer
          format: int32
        emptyMonths:
          type: array
          items:
            type: string
        rule:
          type: string
        equality:
          anyOf:
          - $ref: "#/components/schemas/Homogeneity"
          - type: "null"
        pooled:
          type: array
          items:
            type: array
            items:
              type: number
              format: double
        forecasts:
          type: array
          items:
            $ref: "#/components/schemas/ForecastMatrix"
        fallbacks:
          type: array
          items:
            $ref: "#/components/schemas/ForecastFallback"
        arima:
          type: array
          items:
            $ref: "#/components/schemas/ArimaCell"
        regimes:
          type: array
          items:
            $ref: "#/components/schemas/RegimeMatrix"
        switching:
          anyOf:
          - $ref: "#/components/schemas/HiddenRegimes"
          - type: "null"
        scoreDriven:
          type: array
          items:
            $ref: "#/components/schemas/ScoreDrivenMove"
        againstStatic:
          anyOf:
          - $ref: "#/components/schemas/StaticTest"
          - type: "null"
    Transitions:
      type: object
      properties:
        dataset:
          type: string
        revision:
          type: integer
          format: int32
        scheme:
          type: string
        states:
          type: array
          items:
            type: string
        counts:
          type: array
          items:
            type: array
            items:
              type: integer
              format: int64
        probabilities:
          type: array
          description: Null in the row of a live state that had no transitions
          items:
            type: array
            items:
              type:
              - number
              - "null"
              format: double
        standardErrors:
          type: array
          items:
            type: array
            items:
              type:
              - number
              - "null"
              format: double
    Unfunded:
      type: object
      properties:
        commitment:
          type: number
          format: double
        expectedFunding:
          type: number
          format: double
        liability:
          type: number
          format: double
    Upload:
      type: object
      properties:
        name:
          type: string
        bytes:
          type: integer
          format: int64
        sha256:
          type: string
    Validation:
      type: object
      properties:
        id:
          type: string
          format: uuid
        model:
          type: string
        version:
          type: integer
          format: int32
        verdict:
          type: string
          description: "The worst of the sections'; never a pass while calibration,\
            \ or most checks, had too little data"
          enum:
          - not-enough-data
          - pass
          - watch
          - fail
        summary:
          type: string
        dataset:
          type: string
        datasetRevision:
          type: integer
          format: int32
        economy:
          type: string
        macroRevision:
          type: integer
          format: int32
        from:
          type:
          - string
          - "null"
        to:
          type:
          - string
          - "null"
        split:
          anyOf:
          - $ref: "#/components/schemas/Split"
          - type: "null"
        sample:
          type: string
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
          items:
            type: string
        sections:
          type: array
          description: "calibration, discrimination, benchmark, segments, backtest,\
            \ stress, fit, assumptions, drift, comparison (with against) and governance"
          items:
            $ref: "#/components/schemas/Section"
        loans:
          type: integer
          format: int64
        observations:
          type: integer
          format: int64
        logLoss:
          type: number
          format: double
          description: The mean natural-log loss of a transition
        brier:
          type: number
          format: double
          description: "The mean of a transition's squared errors, summed over the\
            \ next states"
        states:
          type: array
          description: "The live states, in the scheme's order"
          items:
            $ref: "#/components/schemas/FromState"
        benchmark:
          $ref: "#/components/schemas/Contest"
          description: Against the plain count matrix
        against:
          type:
          - string
          - "null"
          description: The version that against named
        comparison:
          anyOf:
          - $ref: "#/components/schemas/Contest"
          - type: "null"
        segments:
          type: array
          description: "Actual against expected by month, vintage, state, score band\
            \ and LTV band"
          items:
            $ref: "#/components/schemas/Breakdown"
        backtest:
          anyOf:
          - $ref: "#/components/schemas/Backtest"
          - type: "null"
        fit:
          type: array
          description: "Of the stored version, on its training data: the whole, then\
            \ each equation"
          items:
            $ref: "#/components/schemas/FitStatistics"
        assumptions:
          $ref: "#/components/schemas/AssumptionTests"
        drift:
          type: array
          description: "The score, which is the probability of a worse state next\
            \ step, then each covariate"
          items:
            $ref: "#/components/schemas/Stability"
        inSample:
          anyOf:
          - $ref: "#/components/schemas/Evaluation"
          - type: "null"
          description: "With held-out loans or months: the refit's figures on the\
            \ others"
        thresholds:
          $ref: "#/components/schemas/Thresholds"
        family:
          type: string
        specification:
          $ref: "#/components/schemas/Specification"
        provenance:
          $ref: "#/components/schemas/Provenance"
        createdAt:
          type: string
          format: date-time
        createdBy:
          type: string
    ValidationLink:
      type: object
      properties:
        id:
          type: string
          format: uuid
        url:
          type: string
        model:
          type: string
        version:
          type: integer
          format: int32
        dataset:
          type: string
        sample:
          type: string
        verdict:
          type: string
          enum:
          - not-enough-data
          - pass
          - watch
          - fail
        createdAt:
          type: string
          format: date-time
    ValidationRequest:
      type: object
      properties:
        model:
          type: string
          description: "A name (its champion), name@alias or name/version"
        dataset:
          type: string
        datasetRevision:
          type: integer
          format: int32
          description: The latest by default
        from:
          type: string
          description: The first from-month to score
        to:
          type: string
          description: The last from-month to score
        split:
          $ref: "#/components/schemas/Split"
          description: "Without one, the stored version is scored on every transition"
        against:
          type: string
          description: "Another model, of the same scheme, to score on the same transitions"
        backtest:
          $ref: "#/components/schemas/BacktestRequest"
        thresholds:
          $ref: "#/components/schemas/GivenThresholds"
        expectedSigns:
          type:
          - object
          - "null"
          additionalProperties:
            $ref: "#/components/schemas/Signs"
          description: "By covariate; added to the usual ones, or in their place"
        economy:
          type: string
          description: "The macro series to read; by default the model's, or if it\
            \ reads none the dataset's"
        macroRevision:
          type: integer
          format: int32
          description: The latest by default
        engine:
          type: string
          description: "spark works on the dataset's loans on the cluster, with the\
            \ same result; local by default"
          enum:
          - local
          - spark
      required:
      - dataset
      - model
    VintageLine:
      type: object
      properties:
        pool:
          type: string
        performance:
          type:
          - string
          - "null"
          description: "performing, or non-performing: 90 days late or on non-accrual.\
            \ Null for write-offs"
        byVintage:
          type: object
          additionalProperties:
            type: number
          description: "The last five years, then prior, revolving and unknown"
        total:
          type: number
    WarmWorking:
      type: object
      properties:
        annualLossRate:
          type: number
          format: double
        annualPrepayRate:
          type: number
          format: double
        remainingYears:
          type: number
          format: double
        history:
          anyOf:
          - $ref: "#/components/schemas/LossHistory"
          - type: "null"
    WeightedScenario:
      type: object
      properties:
        name:
          type: string
        weight:
          type: number
          format: double
        revision:
          type: integer
          format: int32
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
