openapi: 3.1.0
info:
  title: Roundsman
  version: "1"
  description: >-
    Plans recurring visits. Durations are whole seconds, dates are YYYY-MM-DD, and clock times are HH:MM in the
    problem's time zone. An optional field may be null, which means absent. An unknown field or query parameter is an
    error. Any object of a problem may carry `name` and `meta`.
servers:
  - url: /
security: []
tags:
  - {name: jobs, description: Submit problems and follow them.}
  - {name: rosters, description: Read and check rosters.}
  - {name: service, description: The daemon itself.}
paths:
  /v1/jobs:
    post:
      operationId: postJob
      tags: [jobs]
      summary: Queue a problem
      parameters:
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Problem"}
      responses:
        "202": {$ref: "#/components/responses/AcceptedJob"}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
    get:
      operationId: listJobs
      tags: [jobs]
      summary: List jobs, newest first
      parameters:
        - {name: state, in: query, schema: {$ref: "#/components/schemas/JobState"}}
        - $ref: "#/components/parameters/Cursor"
        - $ref: "#/components/parameters/Limit"
      responses:
        "200":
          description: One page.
          content:
            application/json:
              schema:
                type: object
                required: [items, next_cursor]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Job"}}
                  next_cursor: {$ref: "#/components/schemas/NextCursor"}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
  /v1/jobs/{id}:
    parameters:
      - $ref: "#/components/parameters/Id"
    get:
      operationId: getJob
      tags: [jobs]
      summary: Read a job, or wait for it to end
      parameters:
        - $ref: "#/components/parameters/Wait"
      responses:
        "200": {$ref: "#/components/responses/Job"}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
    delete:
      operationId: cancelJob
      tags: [jobs]
      summary: Cancel a job
      description: No roster is kept. A job that has succeeded or failed answers 409.
      responses:
        "200": {$ref: "#/components/responses/Job"}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
  /v1/jobs/{id}/stop:
    parameters:
      - $ref: "#/components/parameters/Id"
    post:
      operationId: stopJob
      tags: [jobs]
      summary: End a job now and keep its best roster
      description: A queued job gets a quick roster when its turn comes. A failed or cancelled job answers 409.
      responses:
        "202": {$ref: "#/components/responses/AcceptedJob"}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
  /v1/rosters/{id}:
    parameters:
      - $ref: "#/components/parameters/Id"
    get:
      operationId: getRoster
      tags: [rosters]
      summary: Read a roster
      description: Rosters never change. The filters select tours; the summary and shortfalls are the whole roster's.
      parameters:
        - $ref: "#/components/parameters/Date"
        - $ref: "#/components/parameters/From"
        - $ref: "#/components/parameters/To"
        - $ref: "#/components/parameters/Sampler"
        - $ref: "#/components/parameters/Format"
        - $ref: "#/components/parameters/IfNoneMatch"
      responses:
        "200": {$ref: "#/components/responses/Roster"}
        "304": {$ref: "#/components/responses/NotModified"}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
  /v1/checks:
    post:
      operationId: postCheck
      tags: [rosters]
      summary: Check a roster against a problem
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [problem, roster]
              properties:
                problem: {$ref: "#/components/schemas/Problem"}
                roster:
                  type: object
                  description: A roster. Only `tours` is required; `summary`, `feasible` and `shortfalls` must be true.
                  required: [tours]
                  properties:
                    tours: {type: array, items: {$ref: "#/components/schemas/Tour"}}
      responses:
        "200":
          description: The verdict, whether or not the roster keeps the rules.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Check"}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
  /healthz:
    get:
      operationId: getHealth
      tags: [service]
      summary: Whether the process is alive
      responses:
        "200": {$ref: "#/components/responses/Status"}
        4XX: {$ref: "#/components/responses/Error"}
  /readyz:
    get:
      operationId: getReadiness
      tags: [service]
      summary: Whether the database answers
      responses:
        "200": {$ref: "#/components/responses/Status"}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
  /openapi.json:
    get:
      operationId: getOpenapi
      tags: [service]
      summary: This description
      responses:
        "200":
          description: OpenAPI 3.1.
          content:
            application/json:
              schema: {type: object}
        4XX: {$ref: "#/components/responses/Error"}
components:
  parameters:
    Id: {name: id, in: path, required: true, schema: {type: string}}
    Cursor: {name: cursor, in: query, description: The `next_cursor` of the page before., schema: {type: string}}
    Limit: {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 1000, default: 50}}
    Wait:
      name: wait
      in: query
      description: Seconds to hold the answer for a change. Waits end after 300 s at most.
      schema: {type: number, minimum: 0}
    Date: {name: date, in: query, description: Only this day., schema: {$ref: "#/components/schemas/Date"}}
    From: {name: from, in: query, description: The first day., schema: {$ref: "#/components/schemas/Date"}}
    To: {name: to, in: query, description: The last day., schema: {$ref: "#/components/schemas/Date"}}
    Sampler: {name: sampler, in: query, description: Only this sampler., schema: {type: string}}
    Format: {name: format, in: query, schema: {type: string, enum: [json, table], default: json}}
    IfNoneMatch: {name: If-None-Match, in: header, schema: {type: string}}
    IdempotencyKey:
      name: Idempotency-Key
      in: header
      description: The same key and body give the same job again. The same key with another body answers 422.
      schema: {type: string, minLength: 1, maxLength: 255}
  headers:
    ETag: {required: true, schema: {type: string}}
  responses:
    Error:
      description: >-
        RFC 9457. 400 is unparsable text or a bad query, 413 a body over 256 MB, 422 wrong fields, and 503 (with
        Retry-After) a database that is away.
      content:
        application/problem+json:
          schema: {$ref: "#/components/schemas/Error"}
    Job:
      description: The job.
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Job"}
    AcceptedJob:
      description: The job.
      headers:
        Location: {required: true, schema: {type: string}}
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Job"}
    Roster:
      description: The roster.
      headers:
        ETag: {$ref: "#/components/headers/ETag"}
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Roster"}
        text/plain:
          schema: {type: string}
    NotModified:
      description: The client's copy is current.
      headers:
        ETag: {$ref: "#/components/headers/ETag"}
    Status:
      description: All is well.
      content:
        application/json:
          schema:
            type: object
            required: [status]
            properties:
              status: {type: string}
  schemas:
    Date: {type: string, format: date, pattern: '^\d{4}-\d\d-\d\d$'}
    Clock: {type: string, pattern: '^\d\d:\d\d$'}
    Instant: {type: string, format: date-time}
    Id: {type: [string, integer], description: Up to 256 bytes. An integer stands for its digits.}
    Meta: {description: Any JSON. It comes back unchanged.}
    NextCursor: {type: [string, "null"], description: Null on the last page.}
    Weekdays:
      type: array
      minItems: 1
      items: {type: string, enum: [mon, tue, wed, thu, fri, sat, sun]}
    Spans:
      type: array
      items:
        type: object
        description: Both dates are inclusive.
        required: [from, to]
        properties:
          from: {$ref: "#/components/schemas/Date"}
          to: {$ref: "#/components/schemas/Date"}
    Position:
      type: object
      description: "`lat` and `lon`, or `x` and `y`, or a matrix `index` (with `lat` and `lon` beside it if wanted)."
      properties:
        lat: {type: number, minimum: -90, maximum: 90}
        lon: {type: number, minimum: -180, maximum: 180}
        x: {type: number}
        "y": {type: number}
        index: {type: integer, minimum: 0}
    Matrix:
      type: array
      maxItems: 5000
      items: {type: array, items: {type: [number, "null"], minimum: 0}}
    Travel:
      type: object
      properties:
        model: {type: string, enum: [geodesic, planar, matrix]}
        detour: {type: number, default: 1.3}
        speed_kmh: {type: number, default: 50}
        scale: {type: number, default: 1}
        durations_s: {$ref: "#/components/schemas/Matrix"}
        distances_m: {$ref: "#/components/schemas/Matrix"}
    Sampler:
      type: object
      required: [id, depot]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        name: {type: string}
        meta: {$ref: "#/components/schemas/Meta"}
        depot: {$ref: "#/components/schemas/Position"}
        tour_limit_s: {type: integer, minimum: 1}
        weekdays: {$ref: "#/components/schemas/Weekdays"}
        absences: {$ref: "#/components/schemas/Spans"}
        earliest_start: {$ref: "#/components/schemas/Clock"}
    Laboratory:
      type: object
      required: [id, position]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        name: {type: string}
        meta: {$ref: "#/components/schemas/Meta"}
        position: {$ref: "#/components/schemas/Position"}
        service_s: {type: integer, minimum: 0, default: 0}
    Location:
      type: object
      required: [id, position]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        name: {type: string}
        meta: {$ref: "#/components/schemas/Meta"}
        position: {$ref: "#/components/schemas/Position"}
        service_s: {type: integer, minimum: 0, default: 0}
        weekdays: {$ref: "#/components/schemas/Weekdays"}
        closures: {$ref: "#/components/schemas/Spans"}
        priority: {type: integer, minimum: 1, maximum: 100, default: 1}
        max_gap_days: {type: integer, minimum: 1}
        last_visit: {$ref: "#/components/schemas/Date"}
    Options:
      type: object
      properties:
        algorithm: {type: string, enum: [search, emsam, gpmsam], default: search}
        objective: {type: string, enum: [total_time, longest_tour], default: total_time}
        time_limit_s: {type: number, minimum: 0.001, maximum: 86400}
        iterations: {type: integer, minimum: 0}
        seed: {type: integer, minimum: 0, default: 1}
        threads: {type: integer, minimum: 1, maximum: 256}
        procedure: {type: string, enum: [cheapest_insertion]}
        metric: {type: string, enum: [subgraph_cost, local_cost]}
        improve: {type: boolean, default: false}
        change_cost_s: {type: integer, minimum: 0, maximum: 10000000, default: 600}
        kernel: {type: string, enum: [portable, avx2, avx512], default: avx512}
    Problem:
      type: object
      required: [start_date, days, samplers]
      properties:
        name: {type: string}
        meta: {$ref: "#/components/schemas/Meta"}
        start_date: {$ref: "#/components/schemas/Date"}
        days: {type: integer, minimum: 1, maximum: 732}
        time_zone: {type: string, default: UTC}
        closed_dates: {type: array, items: {$ref: "#/components/schemas/Date"}}
        travel: {$ref: "#/components/schemas/Travel"}
        samplers: {type: array, minItems: 1, maxItems: 500, items: {$ref: "#/components/schemas/Sampler"}}
        locations: {type: array, maxItems: 20000, items: {$ref: "#/components/schemas/Location"}}
        laboratories: {type: array, maxItems: 500, items: {$ref: "#/components/schemas/Laboratory"}}
        previous:
          type: object
          description: The roster being re-planned. Only `date`, `sampler` and the stops' `kind` and `id` are read.
          required: [tours]
          properties:
            tours: {type: array, items: {type: object}}
        options: {$ref: "#/components/schemas/Options"}
    Summary:
      type: object
      required: [total_s, travel_s, service_s, longest_tour_s, tours, visits, shortfall, changes]
      properties:
        total_s: {type: integer}
        travel_s: {type: integer}
        service_s: {type: integer}
        longest_tour_s: {type: integer}
        tours: {type: integer}
        visits: {type: integer}
        shortfall: {type: integer}
        changes: {type: integer}
    Stop:
      type: object
      required: [kind, start_s, end_s]
      properties:
        kind: {type: string, enum: [location, laboratory]}
        id: {type: string}
        name: {type: string}
        meta: {$ref: "#/components/schemas/Meta"}
        position: {$ref: "#/components/schemas/Position"}
        start_s: {type: integer, description: Seconds after the local midnight of the tour's date.}
        start_at: {$ref: "#/components/schemas/Instant"}
        end_s: {type: integer}
        end_at: {$ref: "#/components/schemas/Instant"}
    Tour:
      type: object
      required: [date, sampler, depart_s, return_s, duration_s, stops]
      properties:
        date: {$ref: "#/components/schemas/Date"}
        sampler: {type: string}
        sampler_name: {type: string}
        sampler_meta: {$ref: "#/components/schemas/Meta"}
        depot: {$ref: "#/components/schemas/Position"}
        depart_s: {type: integer}
        depart_at: {$ref: "#/components/schemas/Instant"}
        return_s: {type: integer}
        return_at: {$ref: "#/components/schemas/Instant"}
        duration_s: {type: integer}
        stops: {type: array, items: {$ref: "#/components/schemas/Stop"}}
    Shortfall:
      type: object
      required: [id, from, to, amount, reason, message]
      properties:
        id: {type: string}
        from: {$ref: "#/components/schemas/Date"}
        to: {$ref: "#/components/schemas/Date"}
        amount: {type: integer, description: Its part of the summary's shortfall.}
        reason: {type: string, examples: [already_overdue, no_working_day, out_of_reach, no_road, no_time_left]}
        message: {type: string}
    Roster:
      type: object
      required: [feasible, summary, tours, shortfalls, solver]
      properties:
        id: {type: string}
        name: {type: string}
        meta: {$ref: "#/components/schemas/Meta"}
        start_date: {$ref: "#/components/schemas/Date"}
        days: {type: integer}
        time_zone: {type: string}
        feasible: {type: boolean}
        summary: {$ref: "#/components/schemas/Summary"}
        tours: {type: array, items: {$ref: "#/components/schemas/Tour"}}
        shortfalls: {type: array, items: {$ref: "#/components/schemas/Shortfall"}}
        solver:
          type: object
          required: [algorithm, seed, iterations, elapsed_s, stopped_by]
          properties:
            algorithm: {type: string}
            seed: {type: integer}
            threads: {type: integer}
            iterations: {type: integer}
            elapsed_s: {type: number}
            stopped_by: {type: string, enum: [completion, time_limit, iterations, request]}
    Check:
      type: object
      required: [valid, feasible, summary, violation_count, violations]
      properties:
        valid: {type: boolean, description: The roster keeps every hard rule and reports its figures truly.}
        feasible: {type: boolean, description: It has no shortfall.}
        summary: {$ref: "#/components/schemas/Summary"}
        violation_count: {type: integer}
        violations:
          type: array
          maxItems: 1000
          items:
            type: object
            required: [rule, pointer, message]
            properties:
              rule: {type: string}
              pointer: {type: string, description: Into the roster.}
              date: {$ref: "#/components/schemas/Date"}
              sampler: {$ref: "#/components/schemas/Id"}
              id: {type: [string, integer, "null"]}
              message: {type: string}
    JobState: {type: string, enum: [queued, running, succeeded, failed, cancelled]}
    Job:
      type: object
      required: [id, state, progress, roster_id, error]
      properties:
        id: {type: string}
        state: {$ref: "#/components/schemas/JobState"}
        progress:
          type: object
          required: [fraction]
          properties:
            fraction: {type: number, minimum: 0, maximum: 1}
            elapsed_s: {type: number}
            iterations: {type: integer}
            total_s: {type: integer, description: Of the best roster so far.}
            shortfall: {type: integer}
        roster_id: {type: [string, "null"]}
        error:
          type: [object, "null"]
          required: [code, message]
          properties:
            code: {type: string}
            message: {type: string}
            errors: {$ref: "#/components/schemas/FieldErrors"}
        attempts: {type: integer}
        created_at: {$ref: "#/components/schemas/Instant"}
        started_at: {type: [string, "null"], format: date-time}
        finished_at: {type: [string, "null"], format: date-time}
    FieldErrors:
      type: array
      items:
        type: object
        required: [pointer, message]
        properties:
          pointer: {type: string, description: A JSON pointer into the body; /query/NAME for a query parameter.}
          message: {type: string}
    Error:
      type: object
      required: [type, title, status, detail, errors]
      properties:
        type: {type: string}
        title: {type: string}
        status: {type: integer}
        detail: {type: string}
        line: {type: integer, description: Where malformed JSON goes wrong.}
        column: {type: integer}
        errors: {$ref: "#/components/schemas/FieldErrors"}
