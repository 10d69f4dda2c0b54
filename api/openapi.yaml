openapi: 3.1.0
info:
  title: Roundsman
  version: "1"
  description: >-
    Plans recurring visits. Durations are whole seconds, dates are YYYY-MM-DD, and clock times are HH:MM in the
    problem's time zone. An optional field may be null, which means absent. An unknown field or query parameter is an
    error. Any object of a problem may carry `name` and `meta`. A default that holds only beside certain other fields
    is given in words, as a generated client would send it always.
servers:
  - url: /
security:
  - key: [scheduler]
tags:
  - {name: jobs, description: Submit problems and follow them.}
  - {name: rosters, description: Read and check rosters.}
  - {name: areas, description: "Stored problems, with their history and published rosters."}
  - {name: lists, description: Import spreadsheets.}
  - {name: access, description: "Samplers' links and calendars, and the record of changes."}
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
        - {name: area, in: query, schema: {type: string}}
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
      security: [key: [dispatch]]
      tags: [rosters]
      summary: Read a roster
      description: Rosters never change. The filters select tours; the summary and shortfalls are the whole roster's.
      parameters:
        - $ref: "#/components/parameters/Date"
        - $ref: "#/components/parameters/From"
        - $ref: "#/components/parameters/To"
        - $ref: "#/components/parameters/Sampler"
        - $ref: "#/components/parameters/Location"
        - $ref: "#/components/parameters/Format"
        - $ref: "#/components/parameters/Head"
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
  /v1/jobs/{id}/problem:
    parameters:
      - $ref: "#/components/parameters/Id"
    get:
      operationId: getJobProblem
      tags: [jobs]
      summary: Read the exact problem that a job solves
      description: >-
        A problem on OSRM of up to 5,000 places holds the road times, as a matrix, once they have been fetched.
      responses:
        "200":
          description: The problem.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Problem"}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
  /v1/areas:
    get:
      operationId: listAreas
      security: [key: [dispatch], key: [sampler]]
      tags: [areas]
      summary: List areas
      parameters:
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
                  items: {type: array, items: {$ref: "#/components/schemas/ListedArea"}}
                  next_cursor: {$ref: "#/components/schemas/NextCursor"}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
  /v1/areas/{area}:
    parameters:
      - $ref: "#/components/parameters/Area"
    get:
      operationId: getArea
      security: [key: [dispatch], key: [sampler]]
      tags: [areas]
      summary: Read an area
      parameters:
        - {name: lists, in: query, description: False leaves out the lists., schema: {type: boolean, default: true}}
      responses:
        "200":
          description: The area.
          headers:
            ETag: {$ref: "#/components/headers/ETag"}
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Area"}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
    put:
      operationId: putArea
      tags: [areas]
      summary: Store an area whole
      description: >-
        What the lists leave out is removed, and keeps its history. Urgent requests stay.
      parameters:
        - $ref: "#/components/parameters/EffectiveFrom"
        - $ref: "#/components/parameters/IfMatch"
        - $ref: "#/components/parameters/IfNoneMatch"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Area"}
      responses:
        "200":
          description: Replaced.
          headers:
            ETag: {$ref: "#/components/headers/ETag"}
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Area"}
        "201":
          description: Made.
          headers:
            ETag: {$ref: "#/components/headers/ETag"}
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Area"}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
    delete:
      operationId: deleteArea
      security: [key: [admin]]
      tags: [areas]
      summary: Delete an area for good, with its record, jobs and rosters
      parameters:
        - {name: confirm, in: query, required: true, description: The area's id again., schema: {type: string}}
      responses:
        "204": {description: It is deleted.}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
  /v1/areas/{area}/samplers:
    parameters:
      - $ref: "#/components/parameters/Area"
    post:
      operationId: importSamplers
      tags: [lists]
      summary: Add or update samplers from a spreadsheet
      parameters: &importing
        - $ref: "#/components/parameters/ColumnMap"
        - $ref: "#/components/parameters/Defaults"
        - $ref: "#/components/parameters/Sheet"
        - $ref: "#/components/parameters/Encoding"
        - $ref: "#/components/parameters/Crs"
        - $ref: "#/components/parameters/DateOrder"
        - $ref: "#/components/parameters/Decimal"
        - $ref: "#/components/parameters/Delimiter"
        - $ref: "#/components/parameters/Repeats"
        - $ref: "#/components/parameters/SkipBad"
        - $ref: "#/components/parameters/AllowFar"
        - $ref: "#/components/parameters/DryRun"
        - $ref: "#/components/parameters/EffectiveFrom"
      requestBody: {$ref: "#/components/requestBodies/List"}
      responses:
        "200": {$ref: "#/components/responses/Import"}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
    get:
      operationId: listSamplers
      security: [key: [dispatch]]
      tags: [areas]
      summary: List its samplers
      parameters:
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
                  items: {type: array, items: {$ref: "#/components/schemas/Sampler"}}
                  next_cursor: {$ref: "#/components/schemas/NextCursor"}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
  /v1/areas/{area}/samplers/{id}:
    parameters:
      - $ref: "#/components/parameters/Area"
      - $ref: "#/components/parameters/Id"
    get:
      operationId: getSampler
      tags: [areas]
      summary: Read a sampler
      responses:
        "200":
          description: The sampler.
          headers:
            ETag: {$ref: "#/components/headers/ETag"}
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Sampler"}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
    put:
      operationId: putSampler
      tags: [areas]
      summary: Add or replace a sampler
      parameters:
        - $ref: "#/components/parameters/EffectiveFrom"
        - $ref: "#/components/parameters/IfMatch"
        - $ref: "#/components/parameters/IfNoneMatch"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Sampler"}
      responses:
        "200":
          description: Replaced.
          headers:
            ETag: {$ref: "#/components/headers/ETag"}
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Sampler"}
        "201":
          description: Added.
          headers:
            ETag: {$ref: "#/components/headers/ETag"}
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Sampler"}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
    delete:
      operationId: deleteSampler
      tags: [areas]
      summary: Remove a sampler
      parameters:
        - $ref: "#/components/parameters/EffectiveFrom"
        - $ref: "#/components/parameters/IfMatch"
      responses:
        "204":
          description: Removed.
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
  /v1/areas/{area}/locations:
    parameters:
      - $ref: "#/components/parameters/Area"
    post:
      operationId: importLocations
      tags: [lists]
      summary: Add or update locations from a spreadsheet
      parameters: *importing
      requestBody: {$ref: "#/components/requestBodies/List"}
      responses:
        "200": {$ref: "#/components/responses/Import"}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
    get:
      operationId: listLocations
      tags: [areas]
      summary: List its locations
      parameters:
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
                  items: {type: array, items: {$ref: "#/components/schemas/Location"}}
                  next_cursor: {$ref: "#/components/schemas/NextCursor"}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
  /v1/areas/{area}/locations/{id}:
    parameters:
      - $ref: "#/components/parameters/Area"
      - $ref: "#/components/parameters/Id"
    get:
      operationId: getLocation
      tags: [areas]
      summary: Read a location
      responses:
        "200":
          description: The location.
          headers:
            ETag: {$ref: "#/components/headers/ETag"}
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Location"}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
    put:
      operationId: putLocation
      tags: [areas]
      summary: Add or replace a location
      parameters:
        - $ref: "#/components/parameters/EffectiveFrom"
        - $ref: "#/components/parameters/IfMatch"
        - $ref: "#/components/parameters/IfNoneMatch"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Location"}
      responses:
        "200":
          description: Replaced.
          headers:
            ETag: {$ref: "#/components/headers/ETag"}
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Location"}
        "201":
          description: Added.
          headers:
            ETag: {$ref: "#/components/headers/ETag"}
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Location"}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
    delete:
      operationId: deleteLocation
      tags: [areas]
      summary: Remove a location
      parameters:
        - $ref: "#/components/parameters/EffectiveFrom"
        - $ref: "#/components/parameters/IfMatch"
      responses:
        "204":
          description: Removed.
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
  /v1/areas/{area}/coming-changes:
    parameters:
      - $ref: "#/components/parameters/Area"
    get:
      operationId: listComingChanges
      tags: [areas]
      summary: List the changes of locations that hold from a later day
      parameters:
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
                  items: {type: array, items: {$ref: "#/components/schemas/ComingChange"}}
                  next_cursor: {$ref: "#/components/schemas/NextCursor"}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
  /v1/areas/{area}/coming-changes/{id}:
    parameters:
      - $ref: "#/components/parameters/Area"
      - $ref: "#/components/parameters/Id"
    get:
      operationId: getComingChange
      tags: [areas]
      summary: Read a location's coming change
      responses:
        "200":
          description: The change.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/ComingChange"}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
    delete:
      operationId: cancelComingChange
      tags: [areas]
      summary: Cancel a location's coming change
      description: A location that was to start later is removed.
      responses:
        "204": {description: Cancelled.}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
  /v1/areas/{area}/laboratories:
    parameters:
      - $ref: "#/components/parameters/Area"
    post:
      operationId: importLaboratories
      tags: [lists]
      summary: Add or update laboratories from a spreadsheet
      parameters: *importing
      requestBody: {$ref: "#/components/requestBodies/List"}
      responses:
        "200": {$ref: "#/components/responses/Import"}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
    get:
      operationId: listLaboratories
      tags: [areas]
      summary: List its laboratories
      parameters:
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
                  items: {type: array, items: {$ref: "#/components/schemas/Laboratory"}}
                  next_cursor: {$ref: "#/components/schemas/NextCursor"}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
  /v1/areas/{area}/laboratories/{id}:
    parameters:
      - $ref: "#/components/parameters/Area"
      - $ref: "#/components/parameters/Id"
    get:
      operationId: getLaboratory
      tags: [areas]
      summary: Read a laboratory
      responses:
        "200":
          description: The laboratory.
          headers:
            ETag: {$ref: "#/components/headers/ETag"}
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Laboratory"}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
    put:
      operationId: putLaboratory
      tags: [areas]
      summary: Add or replace a laboratory
      parameters:
        - $ref: "#/components/parameters/EffectiveFrom"
        - $ref: "#/components/parameters/IfMatch"
        - $ref: "#/components/parameters/IfNoneMatch"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Laboratory"}
      responses:
        "200":
          description: Replaced.
          headers:
            ETag: {$ref: "#/components/headers/ETag"}
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Laboratory"}
        "201":
          description: Added.
          headers:
            ETag: {$ref: "#/components/headers/ETag"}
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Laboratory"}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
    delete:
      operationId: deleteLaboratory
      tags: [areas]
      summary: Remove a laboratory
      parameters:
        - $ref: "#/components/parameters/EffectiveFrom"
        - $ref: "#/components/parameters/IfMatch"
      responses:
        "204":
          description: Removed.
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
  /v1/areas/{area}/jobs:
    parameters:
      - $ref: "#/components/parameters/Area"
    post:
      operationId: postAreaJob
      tags: [areas]
      summary: Plan from the area, its history and its published roster
      parameters:
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: false
        content:
          application/json:
            schema: {$ref: "#/components/schemas/PlanRequest"}
      responses:
        "202": {$ref: "#/components/responses/AcceptedJob"}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
  /v1/areas/{area}/publish:
    parameters:
      - $ref: "#/components/parameters/Area"
    post:
      operationId: publishRoster
      tags: [areas]
      summary: Publish a roster
      description: >-
        It replaces only those of its days that have not ended. If they or today have gone otherwise than in the
        roster, it is mended first, and the answer names the new roster that is published in its place.
        409 if no day is left; or if the area has changed since the roster was planned, unless `force` is set.
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/PublishRequest"}
      responses:
        "200":
          description: It is published.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Publication"}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
  /v1/areas/{area}/clock:
    parameters:
      - $ref: "#/components/parameters/Area"
    post:
      operationId: acceptClock
      security: [key: [admin]]
      tags: [areas]
      summary: Say that the daemon's clock is right, though it has gone back
      description: >-
        An area stays at the latest time that it has seen. This has it follow the clock again, so that the days in
        between can be planned anew. 422 if `today` is not the date that the clock shows in the area's time zone.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [today]
              properties:
                today: {$ref: "#/components/schemas/Date"}
      responses:
        "200":
          description: The area follows the clock.
          content:
            application/json:
              schema:
                type: object
                required: [today, reopened_days, published_until]
                properties:
                  today: {$ref: "#/components/schemas/Date"}
                  reopened_days: {type: integer, description: That had ended under the wrong clock.}
                  published_until: {type: [string, "null"], format: date}
                  warning: {type: string, description: Names what was entered under a date that is still to come.}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
  /v1/areas/{area}/publications:
    parameters:
      - $ref: "#/components/parameters/Area"
    get:
      operationId: listPublications
      security: [key: [dispatch]]
      tags: [areas]
      summary: List what was published, newest first
      parameters:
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
                  items: {type: array, items: {$ref: "#/components/schemas/Publication"}}
                  next_cursor: {$ref: "#/components/schemas/NextCursor"}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
  /v1/areas/{area}/events:
    parameters:
      - $ref: "#/components/parameters/Area"
    get:
      operationId: listEvents
      security: [key: [dispatch]]
      tags: [areas]
      summary: Follow what happens in the area
      description: >-
        Events come in the order of their commits, and none is skipped. A cursor whose next event is no longer kept
        answers 410.
      parameters:
        - name: cursor
          in: query
          description: The last `next_cursor`, or `now` for the feed's end. By default, the oldest event that is kept.
          schema: {type: string}
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/Wait"
      responses:
        "200":
          description: The next events, if there are any, and always a cursor to go on from.
          content:
            application/json:
              schema:
                type: object
                required: [items, next_cursor]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Event"}}
                  next_cursor: {type: string}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
  /v1/areas/{area}/roster:
    parameters:
      - $ref: "#/components/parameters/Area"
    get:
      operationId: getAreaRoster
      security: [key: [dispatch], key: [sampler]]
      tags: [areas]
      summary: Poll the published roster
      description: >-
        The tours from today on, and those of yesterday that run past midnight until the last is home; unless
        `date`, `from` or an earlier `to` asks for others. With a filter or
        `head=false`, the ETag changes only when those tours do.
      parameters:
        - $ref: "#/components/parameters/Date"
        - $ref: "#/components/parameters/From"
        - $ref: "#/components/parameters/To"
        - $ref: "#/components/parameters/Sampler"
        - $ref: "#/components/parameters/Format"
        - $ref: "#/components/parameters/Head"
        - $ref: "#/components/parameters/Wait"
        - $ref: "#/components/parameters/IfNoneMatch"
      responses:
        "200": {$ref: "#/components/responses/Roster"}
        "304": {$ref: "#/components/responses/NotModified"}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
    delete:
      operationId: withdrawDays
      tags: [areas]
      summary: Withdraw the published days from a date on
      description: For days that were published by mistake. Their rosters stay, and can be published again.
      parameters:
        - {name: from, in: query, required: true, description: A day after today., schema: {type: string, format: date}}
      responses:
        "204": {description: Nothing is published from that day on.}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
  /v1/areas/{area}/visits:
    parameters:
      - $ref: "#/components/parameters/Area"
    post:
      operationId: postVisits
      security: [key: [dispatch], key: [sampler]]
      tags: [areas]
      summary: Report visits, all or none
      description: As JSON, or as a spreadsheet, which the parameters are for.
      parameters:
        - $ref: "#/components/parameters/ColumnMap"
        - $ref: "#/components/parameters/Defaults"
        - $ref: "#/components/parameters/Sheet"
        - $ref: "#/components/parameters/Encoding"
        - $ref: "#/components/parameters/Crs"
        - $ref: "#/components/parameters/DateOrder"
        - $ref: "#/components/parameters/Decimal"
        - $ref: "#/components/parameters/Delimiter"
        - $ref: "#/components/parameters/Repeats"
        - $ref: "#/components/parameters/SkipBad"
        - $ref: "#/components/parameters/AllowFar"
        - $ref: "#/components/parameters/DryRun"
      requestBody:
        required: true
        content:
          application/json:
            schema: {type: array, items: {$ref: "#/components/schemas/Visit"}}
          application/octet-stream: {}
      responses:
        "200":
          description: All are stored.
          content:
            application/json:
              schema:
                anyOf: [$ref: "#/components/schemas/Receipt", $ref: "#/components/schemas/Import"]
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
    get:
      operationId: listVisits
      security: [key: [dispatch], key: [sampler]]
      tags: [areas]
      summary: List reported visits, by date
      parameters:
        - name: unreported
          in: query
          description: With `format`, true adds the planned visits of past days that nobody reported.
          schema: {type: boolean}
        - $ref: "#/components/parameters/Location"
        - $ref: "#/components/parameters/Sampler"
        - $ref: "#/components/parameters/Date"
        - $ref: "#/components/parameters/From"
        - $ref: "#/components/parameters/To"
        - {name: withdrawn, in: query, description: List withdrawn reports too., schema: {type: boolean}}
        - $ref: "#/components/parameters/Download"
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
                  items: {type: array, items: {$ref: "#/components/schemas/Visit"}}
                  next_cursor: {$ref: "#/components/schemas/NextCursor"}
            text/csv: {}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
    delete:
      operationId: withdrawVisit
      security: [key: [dispatch], key: [sampler]]
      tags: [areas]
      summary: Withdraw one report
      parameters:
        - {name: location, in: query, required: true, schema: {type: string}}
        - {name: date, in: query, required: true, schema: {$ref: "#/components/schemas/Date"}}
        - {name: duty, in: query, description: Only this one., schema: {type: string}}
      responses:
        "204": {description: "It no longer counts, and is kept with who withdrew it."}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
  /v1/areas/{area}/compliance:
    parameters:
      - $ref: "#/components/parameters/Area"
    get:
      operationId: getCompliance
      tags: [areas]
      summary: Report how each location's rule was kept
      description: With a `to` that has ended, each location is shown as it stood at the end of that day.
      parameters:
        - $ref: "#/components/parameters/Location"
        - $ref: "#/components/parameters/From"
        - $ref: "#/components/parameters/To"
        - {name: standing, in: query, schema: {type: string, enum: [on_time, at_risk, overdue, excused]}}
        - $ref: "#/components/parameters/Download"
        - $ref: "#/components/parameters/Cursor"
        - $ref: "#/components/parameters/Limit"
      responses:
        "200":
          description: The report.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Compliance"}
            text/csv: {}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
  /v1/areas/{area}/compliance/periods:
    parameters:
      - $ref: "#/components/parameters/Area"
    get:
      operationId: listPeriods
      tags: [areas]
      summary: List what each period owed and took
      description: The periods that touch those days and have begun, by location and duty.
      parameters:
        - $ref: "#/components/parameters/Location"
        - $ref: "#/components/parameters/From"
        - $ref: "#/components/parameters/To"
        - $ref: "#/components/parameters/Download"
        - $ref: "#/components/parameters/Cursor"
        - $ref: "#/components/parameters/Limit"
      responses:
        "200":
          description: A page, or a file.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Periods"}
            text/csv: {}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
  /v1/areas/{area}/compliance/breaches:
    parameters:
      - $ref: "#/components/parameters/Area"
    get:
      operationId: listBreaches
      tags: [areas]
      summary: List the deadlines that were missed
      description: Those that fell due on those days, by location, duty and date.
      parameters:
        - $ref: "#/components/parameters/Location"
        - $ref: "#/components/parameters/From"
        - $ref: "#/components/parameters/To"
        - $ref: "#/components/parameters/Download"
        - $ref: "#/components/parameters/Cursor"
        - $ref: "#/components/parameters/Limit"
      responses:
        "200":
          description: A page, or a file.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Breaches"}
            text/csv: {}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
  /v1/areas/{area}/compliance/breaches/{id}:
    parameters:
      - $ref: "#/components/parameters/Area"
      - $ref: "#/components/parameters/Id"
    put:
      operationId: putBreach
      tags: [areas]
      summary: Set the note of a breach, by its `breach_id`
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [note]
              properties:
                note: {type: [string, "null"], maxLength: 2000, description: Null or empty takes it off.}
      responses:
        "200":
          description: The breach.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Breach"}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
  /v1/areas/{area}/disruptions:
    parameters:
      - $ref: "#/components/parameters/Area"
    post:
      operationId: postDisruption
      security: [key: [scheduler], key: [sampler]]
      tags: [areas]
      summary: Report a disruption
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Disruption"}
      responses:
        "201":
          description: It holds in every later plan.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Disruption"}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
    get:
      operationId: listDisruptions
      security: [key: [scheduler], key: [sampler]]
      tags: [areas]
      summary: List disruptions
      parameters:
        - $ref: "#/components/parameters/From"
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
                  items: {type: array, items: {$ref: "#/components/schemas/Disruption"}}
                  next_cursor: {$ref: "#/components/schemas/NextCursor"}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
  /v1/areas/{area}/disruptions/{id}:
    parameters:
      - $ref: "#/components/parameters/Area"
      - $ref: "#/components/parameters/Id"
    get:
      operationId: getDisruption
      tags: [areas]
      summary: Read a disruption
      responses:
        "200":
          description: The disruption.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Disruption"}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
    delete:
      operationId: deleteDisruption
      security: [key: [scheduler], key: [sampler]]
      tags: [areas]
      summary: Withdraw a disruption
      responses:
        "204":
          description: Withdrawn.
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
  /v1/areas/{area}/pins:
    parameters:
      - $ref: "#/components/parameters/Area"
    post:
      operationId: postPin
      tags: [areas]
      summary: Pin a visit to a day, and publish it
      description: 422 with the rule that stops it, if no tour could keep it. Nothing is then stored.
      parameters:
        - {name: dry_run, in: query, description: True only tries it., schema: {type: boolean}}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/AreaPin"}
      responses:
        "200":
          description: What it would do. Nothing was stored.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/AreaPin"}
        "201":
          description: It holds in every plan until it is past or lifted.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/AreaPin"}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
    get:
      operationId: listPins
      tags: [areas]
      summary: List pins, from today on
      parameters:
        - $ref: "#/components/parameters/From"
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
                  items: {type: array, items: {$ref: "#/components/schemas/AreaPin"}}
                  next_cursor: {$ref: "#/components/schemas/NextCursor"}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
  /v1/areas/{area}/pins/{id}:
    parameters:
      - $ref: "#/components/parameters/Area"
      - $ref: "#/components/parameters/Id"
    get:
      operationId: getPin
      tags: [areas]
      summary: Read a pin
      responses:
        "200":
          description: The pin.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/AreaPin"}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
    delete:
      operationId: deletePin
      tags: [areas]
      summary: Lift a pin
      responses:
        "204": {description: The visit stays where it is until a plan moves it.}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
  /v1/areas/{area}/requests:
    parameters:
      - $ref: "#/components/parameters/Area"
    post:
      operationId: postRequest
      security: [key: [dispatch]]
      tags: [areas]
      summary: Place an urgent visit, and publish it
      parameters:
        - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Request"}
      responses:
        "200":
          description: It was there already.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Placement"}
        "201":
          description: It is placed and published.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Placement"}
        "202":
          description: It is stored for later plans, but has no slot now.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Placement"}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
    get:
      operationId: listRequests
      security: [key: [dispatch]]
      tags: [areas]
      summary: List requests
      parameters:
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
                  items: {type: array, items: {$ref: "#/components/schemas/Request"}}
                  next_cursor: {$ref: "#/components/schemas/NextCursor"}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
  /v1/areas/{area}/requests/{id}:
    parameters:
      - $ref: "#/components/parameters/Area"
      - $ref: "#/components/parameters/Id"
    get:
      operationId: getRequest
      security: [key: [dispatch]]
      tags: [areas]
      summary: Read a request
      responses:
        "200":
          description: The request.
          headers:
            ETag: {$ref: "#/components/headers/ETag"}
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Request"}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
    delete:
      operationId: deleteRequest
      tags: [areas]
      summary: Withdraw a request
      parameters:
        - $ref: "#/components/parameters/IfMatch"
      responses:
        "204":
          description: It is taken out of the published tours, unless it is done or begun.
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
  /v1/areas/{area}/calendars:
    parameters:
      - $ref: "#/components/parameters/Area"
    post:
      operationId: postCalendar
      tags: [access]
      summary: Make a calendar address for one sampler
      requestBody:
        required: true
        content:
          application/json:
            schema: {type: object, required: [sampler], properties: {sampler: {$ref: "#/components/schemas/Id"}}}
      responses:
        "201":
          description: Its `path` is a secret, and is shown only now.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Calendar"}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
    get:
      operationId: listCalendars
      tags: [access]
      summary: List the calendar addresses
      parameters:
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
                  items: {type: array, items: {$ref: "#/components/schemas/Calendar"}}
                  next_cursor: {$ref: "#/components/schemas/NextCursor"}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
  /v1/areas/{area}/calendars/{id}:
    parameters:
      - $ref: "#/components/parameters/Area"
      - $ref: "#/components/parameters/Id"
    delete:
      operationId: revokeCalendar
      tags: [access]
      summary: Revoke a calendar address
      responses:
        "204": {description: It is revoked.}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
  /v1/areas/{area}/links:
    parameters:
      - $ref: "#/components/parameters/Area"
    post:
      operationId: postLink
      tags: [access]
      summary: Make a key of the role sampler
      requestBody:
        required: true
        content:
          application/json:
            schema: {type: object, required: [sampler], properties: {sampler: {$ref: "#/components/schemas/Id"}}}
      responses:
        "201":
          description: Its `key` is a secret, and is shown only now.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Link"}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
    get:
      operationId: listLinks
      tags: [access]
      summary: List the samplers' keys
      parameters:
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
                  items: {type: array, items: {$ref: "#/components/schemas/Link"}}
                  next_cursor: {$ref: "#/components/schemas/NextCursor"}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
  /v1/areas/{area}/links/{id}:
    parameters:
      - $ref: "#/components/parameters/Area"
      - $ref: "#/components/parameters/Id"
    delete:
      operationId: revokeLink
      tags: [access]
      summary: Revoke a sampler's key
      responses:
        "204": {description: It is revoked.}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
  /v1/calendars/{id}:
    parameters:
      - $ref: "#/components/parameters/Id"
    get:
      operationId: getCalendar
      security: []
      tags: [access]
      summary: One sampler's published visits, from a fortnight ago
      responses:
        "200": {description: iCalendar., content: {text/calendar: {}}}
        "304": {$ref: "#/components/responses/NotModified"}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
  /v1/changes:
    get:
      operationId: listChanges
      security: [key: [admin]]
      tags: [access]
      summary: Who changed what, newest first
      parameters:
        - {name: area, in: query, schema: {type: string}}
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
                  items: {type: array, items: {$ref: "#/components/schemas/RecordedChange"}}
                  next_cursor: {$ref: "#/components/schemas/NextCursor"}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
  /metrics:
    get:
      operationId: getMetrics
      security: [key: [dispatch]]
      tags: [service]
      summary: Figures for Prometheus
      description: The key must not be limited to areas.
      responses:
        "200": {description: The text format., content: {text/plain: {}}}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
  /v1/imports:
    post:
      operationId: postImport
      tags: [lists]
      summary: Read a spreadsheet, and store nothing
      parameters:
        - name: kind
          in: query
          schema: {type: string, enum: [locations, samplers, laboratories, visits, rows], default: locations}
        - $ref: "#/components/parameters/ColumnMap"
        - $ref: "#/components/parameters/Defaults"
        - $ref: "#/components/parameters/Sheet"
        - $ref: "#/components/parameters/Encoding"
        - $ref: "#/components/parameters/Crs"
        - $ref: "#/components/parameters/DateOrder"
        - $ref: "#/components/parameters/Decimal"
        - $ref: "#/components/parameters/Delimiter"
        - $ref: "#/components/parameters/Repeats"
        - $ref: "#/components/parameters/SkipBad"
        - $ref: "#/components/parameters/AllowFar"
      requestBody: {$ref: "#/components/requestBodies/List"}
      responses:
        "200": {$ref: "#/components/responses/Import"}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
  /v1/map:
    get:
      operationId: getMapTile
      security: [key: [dispatch]]
      tags: [service]
      summary: The roads and place names of one tile of the daemon's map
      description: Points are in 1,024ths of the tile, from its top left. The data is by OpenStreetMap's contributors.
      parameters:
        - {name: z, in: query, schema: {type: integer, minimum: 0, maximum: 19}}
        - {name: x, in: query, schema: {type: integer, minimum: 0}}
        - {name: "y", in: query, schema: {type: integer, minimum: 0}}
      responses:
        "200":
          description: The tile.
          content:
            application/json:
              schema:
                type: object
                properties:
                  roads:
                    type: array
                    description: Each is its class, from 0 for a motorway to 6 for a ferry, and then x and y in turn.
                    items: {type: array, items: {type: integer}}
                  labels:
                    type: array
                    items:
                      type: object
                      properties:
                        {name: {type: string}, rank: {type: integer}, x: {type: integer}, "y": {type: integer}}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
  /v1/example:
    get:
      operationId: getExample
      tags: [service]
      summary: A made-up problem that starts tomorrow
      responses:
        "200":
          description: It serves as an area too.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Problem"}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
  /v1/me:
    get:
      operationId: getMe
      security: []
      tags: [service]
      summary: What the caller may do, and the console's settings
      responses:
        "200":
          description: The role is null if a key is needed, and none that is valid was sent.
          content:
            application/json:
              schema:
                type: object
                required: [role, key, map_tiles]
                properties:
                  role: {type: [string, "null"]}
                  key: {type: [string, "null"], description: The key's id.}
                  sampler: {type: string, description: Of a sampler's key.}
                  area: {type: string, description: Likewise.}
                  map: {$ref: "#/components/schemas/Map"}
                  map_tiles: {type: [object, "null"], properties: {url: {type: string}, credit: {type: string}}}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
  /:
    get:
      operationId: getConsole
      security: []
      tags: [service]
      summary: The console
      responses: &console
        "200": {description: The file., content: {text/html: {}, text/css: {}, text/javascript: {}, image/svg+xml: {}}}
        "304": {$ref: "#/components/responses/NotModified"}
        4XX: {$ref: "#/components/responses/Error"}
  /console/{id}:
    parameters:
      - $ref: "#/components/parameters/Id"
    get:
      operationId: getConsoleFile
      security: []
      tags: [service]
      summary: One of the console's files
      responses: *console
  /console/{folder}/{id}:
    parameters:
      - {name: folder, in: path, required: true, schema: {type: string}}
      - $ref: "#/components/parameters/Id"
    get:
      operationId: getConsoleFolderFile
      security: []
      tags: [service]
      summary: A file in one of the console's folders
      responses: *console
  /healthz:
    get:
      operationId: getHealth
      security: []
      tags: [service]
      summary: Whether the process is alive
      responses:
        "200": {$ref: "#/components/responses/Status"}
        4XX: {$ref: "#/components/responses/Error"}
  /readyz:
    get:
      operationId: getReadiness
      security: []
      tags: [service]
      summary: Whether the database answers and can be written to
      responses:
        "200": {$ref: "#/components/responses/Status"}
        4XX: {$ref: "#/components/responses/Error"}
        5XX: {$ref: "#/components/responses/Error"}
  /openapi.json:
    get:
      operationId: getOpenapi
      security: []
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
  securitySchemes:
    key:
      type: http
      scheme: bearer
      description: >-
        From `roundsman keys create`. Each operation names the least role that may use it; dispatch is below scheduler,
        and that below admin. A daemon that has never had a key asks for none, and serves loopback only.
  parameters:
    Id: {name: id, in: path, required: true, schema: {type: string}}
    Area: {name: area, in: path, required: true, schema: {type: string}}
    Location: {name: location, in: query, description: Only this location., schema: {type: string}}
    IfMatch: {name: If-Match, in: header, description: 412 unless it is the current ETag., schema: {type: string}}
    Cursor: {name: cursor, in: query, description: The `next_cursor` of the page before., schema: {type: string}}
    Limit: {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 1000}}
    Wait:
      name: wait
      in: query
      description: Seconds to hold the answer for a change. Waits end after 300 s at most.
      schema: {type: number, minimum: 0}
    Date: {name: date, in: query, description: Only this day., schema: {$ref: "#/components/schemas/Date"}}
    From: {name: from, in: query, description: The first day., schema: {$ref: "#/components/schemas/Date"}}
    To: {name: to, in: query, description: The last day., schema: {$ref: "#/components/schemas/Date"}}
    Sampler: {name: sampler, in: query, description: Only this sampler., schema: {type: string}}
    Format: {name: format, in: query, schema: {type: string, enum: [json, table, csv, xlsx, ics, geojson]}}
    Head: {name: head, in: query, description: False gives `tours` alone., schema: {type: boolean}}
    Download:
      name: format
      in: query
      description: A file has every row, and takes no cursor or limit.
      schema: {type: string, enum: [json, csv, xlsx]}
    ColumnMap:
      name: columns
      in: query
      description: "`column.FIELD=HEADING` reads a field from the column of that heading or letter."
      schema: {type: object, patternProperties: {'^column\.': {type: string}}}
    Defaults:
      name: defaults
      in: query
      description: "`default.FIELD=VALUE` is for the rows that lack the field."
      schema: {type: object, patternProperties: {'^default\.': {type: string}}}
    Sheet: {name: sheet, in: query, description: A sheet's name or number., schema: {type: string}}
    Encoding: {name: encoding, in: query, description: If neither Unicode nor Windows-1252., schema: {type: string}}
    Crs: {name: crs, in: query, description: "Such as EPSG:27700; `planar` keeps x and y.", schema: {type: string}}
    DateOrder: {name: date_order, in: query, schema: {type: string, enum: [dmy, mdy]}}
    Decimal: {name: decimal, in: query, description: The decimal mark., schema: {type: string, enum: [point, comma]}}
    Delimiter: {name: delimiter, in: query, description: "One mark, or tab or space.", schema: {type: string}}
    Repeats: {name: repeats, in: query, description: Of an id., schema: {type: string, enum: [first, number]}}
    SkipBad: {name: skip_bad, in: query, description: Leave out bad rows., schema: {type: boolean}}
    AllowFar: {name: allow_far, in: query, description: Accept positions far from the rest., schema: {type: boolean}}
    DryRun: {name: dry_run, in: query, description: Store nothing., schema: {type: boolean}}
    EffectiveFrom:
      name: effective_from
      in: query
      description: >-
        The day from which the change holds, today or later. A later day is for putting or importing locations: their
        revisit rules, seasons and meta, new duties, and new locations. Anything else refuses it.
      schema: {$ref: "#/components/schemas/Date"}
    IfNoneMatch: {name: If-None-Match, in: header, schema: {type: string}}
    IdempotencyKey:
      name: Idempotency-Key
      in: header
      description: The same key and body give the same job again. The same key with another body answers 422.
      schema: {type: string, minLength: 1, maxLength: 255}
  requestBodies:
    List:
      description: The bytes of a CSV, TSV, XLSX, XLS, GeoJSON, KML or KMZ file, under any media type.
      required: true
      content: {application/octet-stream: {}}
  headers:
    ETag: {required: true, schema: {type: string}}
  responses:
    Error:
      description: >-
        RFC 9457. 400 is unparsable text or a bad query, 401 and 403 a key that is missing or not enough, 413 a body
        that is too large, 422 wrong fields, 429 a limit on load, and 503 a database that is away. The last two
        have Retry-After.
      content:
        application/problem+json:
          schema: {$ref: "#/components/schemas/Error"}
    Import:
      description: How the list was read.
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Import"}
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
          schema: {anyOf: [$ref: "#/components/schemas/Roster", $ref: "#/components/schemas/Tours"]}
        text/plain: {}
        text/csv: {}
        text/calendar: {}
        application/geo+json: {}
        application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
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
    Ids: {type: array, items: {$ref: "#/components/schemas/Id"}}
    Windows:
      type: array
      description: One that ends before it starts runs into the next day.
      items: {type: array, minItems: 2, maxItems: 2, items: {$ref: "#/components/schemas/Clock"}}
    Hours:
      oneOf:
        - $ref: "#/components/schemas/Windows"
        - type: object
          description: A weekday that is left out is closed.
          properties:
            mon: {$ref: "#/components/schemas/Windows"}
            tue: {$ref: "#/components/schemas/Windows"}
            wed: {$ref: "#/components/schemas/Windows"}
            thu: {$ref: "#/components/schemas/Windows"}
            fri: {$ref: "#/components/schemas/Windows"}
            sat: {$ref: "#/components/schemas/Windows"}
            sun: {$ref: "#/components/schemas/Windows"}
    Seasons:
      type: array
      minItems: 1
      items:
        type: object
        description: It comes round each year, and may pass New Year.
        required: [from, to]
        properties:
          from: {type: string, pattern: '^\d\d-\d\d$'}
          to: {type: string, pattern: '^\d\d-\d\d$'}
    ComingChange:
      type: object
      required: [id, effective_from, is_new, location]
      properties:
        id: {type: string, description: The location's.}
        effective_from: {$ref: "#/components/schemas/Date"}
        is_new: {type: boolean, description: The location starts on that day.}
        location: {$ref: "#/components/schemas/Location"}
    NextRule:
      type: object
      description: The rule from a later day on. An area's items take none; edit them with `effective_from`.
      required: [effective_from]
      properties:
        effective_from: {$ref: "#/components/schemas/Date"}
        max_gap_days: {type: integer, minimum: 1}
        min_gap_days: {type: integer, minimum: 1}
        visits_per_period: {type: integer, minimum: 0}
        period: {type: string, enum: [week, month, quarter, year, season]}
        period_days: {type: integer, minimum: 1}
        period_start: {$ref: "#/components/schemas/Date"}
        seasons: {$ref: "#/components/schemas/Seasons"}
    Duty:
      type: object
      description: Its time, demand, skills and holding time count on top of its location's.
      required: [id]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        name: {type: string}
        meta: {$ref: "#/components/schemas/Meta"}
        service_s: {type: integer, minimum: 0}
        skills: {$ref: "#/components/schemas/Ids"}
        demand: {type: integer, minimum: 0}
        holding_s: {type: integer, minimum: 1}
        priority: {type: integer, minimum: 1, maximum: 100}
        seasons: {$ref: "#/components/schemas/Seasons"}
        max_gap_days: {type: integer, minimum: 1}
        min_gap_days: {type: integer, minimum: 1}
        last_visit: {$ref: "#/components/schemas/Date"}
        visits_per_period: {type: integer, minimum: 0}
        visits_done: {type: integer, minimum: 0}
        period:
          type: string
          enum: [week, month, quarter, year, season]
          description: A season runs from one opening of `seasons` to the next.
        period_days: {type: integer, minimum: 1}
        period_start: {$ref: "#/components/schemas/Date"}
        patterns: {type: array, items: {type: array, items: {type: integer, minimum: 1}}}
        next_rule: {$ref: "#/components/schemas/NextRule"}
    SpecialDays:
      type: object
      required: [from, to]
      properties:
        from: {$ref: "#/components/schemas/Date"}
        to: {$ref: "#/components/schemas/Date"}
        tour_limit_s: {type: integer, minimum: 1}
        earliest_start_s: {type: integer, minimum: 0}
        travel_factor: {type: number, minimum: 1, maximum: 10}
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
        model: {type: string, enum: [geodesic, planar, matrix, osrm, roads]}
        factor: {type: number, minimum: 0.1, maximum: 10, description: On each road time.}
        profile: {type: string}
        max_snap_m: {type: number, description: Default 5000.}
        detour: {type: number, description: Default 1.3.}
        speed_kmh: {type: number, description: Default 50.}
        scale: {type: number, description: Default 1.}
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
        latest_end: {$ref: "#/components/schemas/Clock"}
        break:
          type: object
          description: It has `after_s` or `between`.
          required: [duration_s]
          properties:
            after_s: {type: integer, minimum: 0}
            between: {type: array, minItems: 2, maxItems: 2, items: {$ref: "#/components/schemas/Clock"}}
            duration_s: {type: integer, minimum: 1}
        skills: {$ref: "#/components/schemas/Ids"}
        capacity: {type: integer, minimum: 0}
        laboratory: {$ref: "#/components/schemas/Id"}
        end: {$ref: "#/components/schemas/Position"}
        by_weekday:
          type: object
          properties:
            mon: {$ref: "#/components/schemas/Shift"}
            tue: {$ref: "#/components/schemas/Shift"}
            wed: {$ref: "#/components/schemas/Shift"}
            thu: {$ref: "#/components/schemas/Shift"}
            fri: {$ref: "#/components/schemas/Shift"}
            sat: {$ref: "#/components/schemas/Shift"}
            sun: {$ref: "#/components/schemas/Shift"}
        week_limit_s: {type: integer, minimum: 1}
        week_done_s: {type: integer, minimum: 0}
        recent:
          type: object
          description: Work before the horizon, which `balance` counts.
          required: [total_s, available_s]
          properties:
            total_s: {type: integer, minimum: 0}
            available_s: {type: integer, minimum: 0}
        special_days: {type: array, items: {$ref: "#/components/schemas/SpecialDays"}}
    Shift:
      type: object
      properties:
        tour_limit_s: {type: integer, minimum: 1}
        earliest_start: {$ref: "#/components/schemas/Clock"}
        latest_end: {$ref: "#/components/schemas/Clock"}
    Pin:
      type: object
      required: [id, date]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        date: {$ref: "#/components/schemas/Date"}
        sampler: {$ref: "#/components/schemas/Id"}
        duty: {$ref: "#/components/schemas/Id"}
        instead_of: {$ref: "#/components/schemas/Date", description: A day that then has no such visit.}
    AreaPin:
      type: object
      required: [location, date]
      properties:
        id: {type: string, readOnly: true}
        name: {type: string}
        meta: {$ref: "#/components/schemas/Meta"}
        location: {$ref: "#/components/schemas/Id"}
        date: {$ref: "#/components/schemas/Date"}
        sampler: {$ref: "#/components/schemas/Id"}
        duty: {$ref: "#/components/schemas/Id"}
        instead_of: {$ref: "#/components/schemas/Date", description: The day of the planned visit that it moves.}
        published: {type: boolean, readOnly: true, description: Whether the published roster keeps it.}
        roster_id: {type: [string, "null"], readOnly: true}
        comparison: {$ref: "#/components/schemas/Comparison", readOnly: true}
        changes: {type: integer, readOnly: true, description: How many planned visits changed when it was made.}
        shortfalls: {type: array, readOnly: true, items: {$ref: "#/components/schemas/Shortfall"}}
    Workload:
      type: object
      required: [id, tours, visits, total_s, travel_s, available_s]
      properties:
        id: {type: string}
        name: {type: string}
        tours: {type: integer}
        visits: {type: integer}
        total_s: {type: integer}
        travel_s: {type: integer}
        available_s: {type: [integer, "null"], description: What their limits allow over the horizon.}
    Laboratory:
      type: object
      required: [id, position]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        name: {type: string}
        meta: {$ref: "#/components/schemas/Meta"}
        position: {$ref: "#/components/schemas/Position"}
        service_s: {type: integer, minimum: 0, default: 0}
        hours: {$ref: "#/components/schemas/Hours"}
        finish_in_hours: {type: boolean}
    Location:
      type: object
      description: It has `max_gap_days`, `visits_per_period` or both; or `patterns`; or `duties`.
      required: [id, position]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        name: {type: string}
        meta: {$ref: "#/components/schemas/Meta"}
        position: {$ref: "#/components/schemas/Position"}
        service_s: {type: integer, minimum: 0, default: 0}
        weekdays: {$ref: "#/components/schemas/Weekdays"}
        closures: {$ref: "#/components/schemas/Spans"}
        hours: {$ref: "#/components/schemas/Hours"}
        finish_in_hours: {type: boolean}
        skills: {$ref: "#/components/schemas/Ids"}
        samplers: {$ref: "#/components/schemas/Ids"}
        demand: {type: integer, minimum: 0, default: 0}
        holding_s: {type: integer, minimum: 1}
        priority: {type: integer, minimum: 1, maximum: 100, default: 1}
        max_gap_days: {type: integer, minimum: 1}
        min_gap_days: {type: integer, minimum: 1, description: Default 1.}
        last_visit: {$ref: "#/components/schemas/Date"}
        visits_per_period: {type: integer, minimum: 0}
        visits_done: {type: integer, minimum: 0, description: Default 0.}
        duties: {type: array, minItems: 1, maxItems: 64, items: {$ref: "#/components/schemas/Duty"}}
        seasons: {$ref: "#/components/schemas/Seasons"}
        period:
          type: string
          enum: [week, month, quarter, year, season]
          description: A season runs from one opening of `seasons` to the next.
        period_days: {type: integer, minimum: 1}
        period_start: {$ref: "#/components/schemas/Date"}
        patterns: {type: array, items: {type: array, items: {type: integer, minimum: 1}}}
        next_rule: {$ref: "#/components/schemas/NextRule"}
    Request:
      type: object
      description: In a problem it needs `id` and `position`. An urgent one may name a stored `location` instead.
      properties:
        id: {$ref: "#/components/schemas/Id"}
        name: {type: string}
        meta: {$ref: "#/components/schemas/Meta"}
        position: {$ref: "#/components/schemas/Position"}
        service_s: {type: integer, minimum: 0, description: By default the location's; else 0.}
        weekdays: {$ref: "#/components/schemas/Weekdays"}
        closures: {$ref: "#/components/schemas/Spans"}
        hours: {$ref: "#/components/schemas/Hours"}
        finish_in_hours: {type: boolean}
        skills: {$ref: "#/components/schemas/Ids"}
        samplers: {$ref: "#/components/schemas/Ids"}
        demand: {type: integer, minimum: 0, description: By default the location's; else 0.}
        holding_s: {type: integer, minimum: 1}
        priority: {type: integer, minimum: 1, maximum: 100, description: Default 1.}
        earliest: {$ref: "#/components/schemas/Date"}
        due: {$ref: "#/components/schemas/Date"}
        duties: {$ref: "#/components/schemas/Ids", description: "Of that location, whose needs it takes on."}
        location: {$ref: "#/components/schemas/Id"}
        state: {type: string, enum: [planned, done, unplanned], readOnly: true, description: Under /requests.}
        slot: {$ref: "#/components/schemas/PlacedSlot", readOnly: true}
        made_on: {$ref: "#/components/schemas/Date", readOnly: true}
        reported: {type: boolean, readOnly: true, description: False if it is only assumed done.}
    Options:
      type: object
      properties:
        algorithm: {type: string, enum: [search, emsam, gpmsam, partition, exact], description: Default search.}
        objective: {type: string, enum: [total_time, longest_tour], description: Default total_time.}
        time_limit_s: {type: number, minimum: 0.001, maximum: 86400}
        iterations: {type: integer, minimum: 0}
        seed: {type: integer, minimum: 0, description: Default 1.}
        threads: {type: integer, minimum: 1, maximum: 256}
        procedure:
          type: string
          enum: [cheapest_insertion, difference_insertion, nearest_insertion, farthest_insertion,
                 smallest_sum_insertion, largest_sum_insertion, nearest_addition, nearest_neighbour,
                 double_sided_nearest_neighbour, dynamic_weighting, farthest_insertion_minmax,
                 farthest_insertion_maxmin, cheapest_ratio, largest_insertion, loss, random_insertion,
                 greatest_angle_insertion, most_eccentric_ellipse]
        preference:
          type: string
          enum: [none, cheapest_tour, expensive_tour, small_window, large_window]
        initial_tour: {type: string, enum: [depot, convex_hull]}
        construction:
          type: string
          enum: [average_length_subgraph, average_length_local, bfs_local_sequential, bfs_global_simultaneous,
                 bfs_global_balanced, bfs_global_unbalanced, random_balanced, random_unbalanced]
        improvements:
          type: array
          maxItems: 8
          items:
            type: string
            enum: [transfer_and_swap, transfer_outliers, swap_and_lock, transfer_and_lock]
        outlier_factor: {type: number, minimum: 1, description: Default 1.1.}
        metric: {type: string, enum: [subgraph_cost, local_cost]}
        balance: {type: boolean}
        balance_within: {type: number, minimum: 0, maximum: 1}
        improve: {type: boolean, description: Default false.}
        change_cost_s: {type: integer, minimum: 0, maximum: 10000000, description: Default 600.}
        freeze_days: {type: integer, minimum: 0, description: Default 0.}
        lookahead_days: {type: integer, minimum: 0, description: Default 0.}
        kernel: {type: string, enum: [portable, avx2, avx512], description: By default the widest there is.}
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
        requests: {type: array, maxItems: 20000, items: {$ref: "#/components/schemas/Request"}}
        laboratories: {type: array, maxItems: 500, items: {$ref: "#/components/schemas/Laboratory"}}
        previous:
          type: object
          description: The roster being re-planned. Only `date`, `sampler` and the stops' `kind` and `id` are read.
          required: [tours]
          properties:
            tours: {type: array, items: {type: object}}
            lookahead: {type: array, items: {type: object}, description: Tours to start from on the days after those.}
        pins: {type: array, items: {$ref: "#/components/schemas/Pin"}}
        present: {$ref: "#/components/schemas/Present"}
        options: {$ref: "#/components/schemas/Options"}
    Present:
      type: object
      description: How far the first day has come.
      required: [time_s]
      properties:
        time_s: {type: integer, minimum: 0, description: Nothing new starts before this.}
        tours:
          type: array
          items:
            type: object
            required: [sampler]
            properties:
              sampler: {$ref: "#/components/schemas/Id"}
              stops: {type: array, items: {$ref: "#/components/schemas/Stop"}, description: Those that stay.}
              depart_s: {type: integer}
              return_s: {type: integer, description: As planned.}
              home_s: {type: integer, description: When the sampler is home from those stops.}
              position: {$ref: "#/components/schemas/Position"}
        done: {type: array, description: "Ids, or {id, duty}.", items: {}}
        missed: {type: array, description: The same., items: {}}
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
        distance_km: {type: number, description: Where the distances are known.}
    Stop:
      type: object
      required: [kind, start_s, end_s]
      properties:
        kind: {type: string, enum: [location, request, laboratory, break]}
        id: {type: string}
        name: {type: string}
        meta: {$ref: "#/components/schemas/Meta"}
        position: {$ref: "#/components/schemas/Position"}
        start_s: {type: integer, description: Seconds after the local midnight of the tour's date.}
        start_at: {$ref: "#/components/schemas/Instant"}
        end_s: {type: integer}
        end_at: {$ref: "#/components/schemas/Instant"}
        duties: {type: array, items: {type: string}}
        duty_labels:
          type: array
          description: Of those duties that have a name or meta.
          items: {type: object, properties: {id: {type: string}, name: {type: string}, meta: {}}}
        visit_id: {type: string, format: uuid, description: In an area's roster. A re-plan that moves it keeps it.}
        missed_duties: {type: array, items: {type: string}, description: Where only some were tried in vain.}
        outcome: {type: string, enum: [missed], description: It was tried in vain before the day was planned again.}
        from_home:
          type: object
          description: The sampler was home before this stop, and goes out again.
          properties:
            return_s: {type: integer}
            return_at: {$ref: "#/components/schemas/Instant"}
            depart_s: {type: integer}
            depart_at: {$ref: "#/components/schemas/Instant"}
    Tours:
      type: object
      required: [tours]
      properties:
        tours: {type: array, items: {$ref: "#/components/schemas/Tour"}}
    Tour:
      type: object
      required: [date, sampler, depart_s, return_s, duration_s, stops]
      properties:
        date: {$ref: "#/components/schemas/Date"}
        sampler: {type: string}
        sampler_name: {type: string}
        sampler_meta: {$ref: "#/components/schemas/Meta"}
        depot: {$ref: "#/components/schemas/Position"}
        end: {$ref: "#/components/schemas/Position"}
        depart_s: {type: integer}
        depart_at: {$ref: "#/components/schemas/Instant"}
        return_s: {type: integer}
        return_at: {$ref: "#/components/schemas/Instant"}
        duration_s: {type: integer}
        distance_km: {type: number}
        stops: {type: array, items: {$ref: "#/components/schemas/Stop"}}
    Shortfall:
      type: object
      required: [id, from, to, amount, reason, message]
      properties:
        id: {type: string}
        from: {$ref: "#/components/schemas/Date"}
        to: {$ref: "#/components/schemas/Date"}
        duty: {type: string}
        amount: {type: integer, description: Its part of the summary's shortfall.}
        reason: {type: string, examples: [already_overdue, no_working_day, out_of_reach, no_road, no_time_left]}
        message: {type: string}
        closure: {type: object, properties: {from: {type: string, format: date}, to: {type: string, format: date}}}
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
        travel:
          type: object
          description: Where its times came from.
          properties:
            model: {type: string, enum: [geodesic, planar, matrix, osrm, roads]}
            profile: {type: string}
            factor: {type: number}
            map: {$ref: "#/components/schemas/Map"}
        feasible: {type: boolean}
        summary: {$ref: "#/components/schemas/Summary"}
        tours: {type: array, items: {$ref: "#/components/schemas/Tour"}}
        shortfalls: {type: array, items: {$ref: "#/components/schemas/Shortfall"}}
        samplers: {type: array, items: {$ref: "#/components/schemas/Workload"}}
        changes: {type: array, items: {$ref: "#/components/schemas/Change"}, description: Only with `previous`.}
        warnings: {type: array, items: {type: string}}
        parts:
          type: array
          description: >-
            In an area with several rosters in force, the days of each. The dates and shortfalls then cover them all,
            and the rest of the head is the newest one's.
          items:
            type: object
            properties:
              roster_id: {type: string}
              from: {$ref: "#/components/schemas/Date"}
              to: {$ref: "#/components/schemas/Date"}
        solver:
          type: object
          required: [algorithm, seed, iterations, elapsed_s, stopped_by]
          properties:
            algorithm: {type: string}
            seed: {type: integer}
            threads: {type: integer}
            iterations: {type: integer}
            elapsed_s: {type: number}
            optimal: {type: boolean, description: From `exact`. Whether the roster is proven optimal.}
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
    Map:
      type: [object, "null"]
      description: An OpenStreetMap extract.
      properties:
        name: {type: string}
        digest: {type: string}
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
        map: {$ref: "#/components/schemas/Map"}
        created_at: {$ref: "#/components/schemas/Instant"}
        started_at: {type: [string, "null"], format: date-time}
        finished_at: {type: [string, "null"], format: date-time}
        unservable:
          type: array
          description: What nobody can serve, found before the solve starts.
          items: {$ref: "#/components/schemas/Shortfall"}
        area: {type: string}
        started_by: {type: string, enum: [request, night, change]}
        assumed: {$ref: "#/components/schemas/Assumed"}
        published: {type: boolean, description: Whether this job published its roster.}
        mended: {type: boolean, description: "Its roster was mended, as the area had moved on."}
        not_published_because: {type: string}
        comparison: {$ref: "#/components/schemas/Comparison"}
    Slot:
      type: object
      required: [date, sampler]
      properties:
        date: {$ref: "#/components/schemas/Date"}
        sampler: {type: string}
    Change:
      type: object
      required: [kind, id]
      properties:
        kind: {type: string, enum: [moved, reassigned, added, dropped]}
        id: {type: string}
        from: {$ref: "#/components/schemas/Slot"}
        to: {$ref: "#/components/schemas/Slot"}
    Area:
      type: object
      description: A problem whose horizon rolls. A PUT needs `samplers`, and ignores `status`.
      properties:
        name: {type: string}
        meta: {$ref: "#/components/schemas/Meta"}
        start_date: {$ref: "#/components/schemas/Date"}
        days: {type: integer, minimum: 1, maximum: 732, default: 28}
        time_zone: {type: string}
        closed_dates: {type: array, items: {$ref: "#/components/schemas/Date"}}
        travel: {$ref: "#/components/schemas/Travel"}
        samplers: {type: array, items: {$ref: "#/components/schemas/Sampler"}}
        locations: {type: array, items: {$ref: "#/components/schemas/Location"}}
        laboratories: {type: array, items: {$ref: "#/components/schemas/Laboratory"}}
        requests: {type: array, items: {$ref: "#/components/schemas/Request"}}
        options: {$ref: "#/components/schemas/Options"}
        pins: {type: array, items: {$ref: "#/components/schemas/Pin"}}
        nightly: {type: object, required: [at], properties: {at: {$ref: "#/components/schemas/Clock"}}}
        unreported: {type: string, enum: [missed, done], default: missed}
        replan_on_change: {type: boolean, default: false}
        webhooks:
          type: array
          description: The receivers that get its events, by the names that `serve --webhook` gave them.
          maxItems: 20
          items: {type: string}
        status: {$ref: "#/components/schemas/AreaStatus"}
    AreaStatus:
      type: object
      properties:
        today: {$ref: "#/components/schemas/Date"}
        roster_id: {type: [string, "null"]}
        published_until: {type: [string, "null"], format: date}
        stale:
          type: array
          description: What has changed since the published days were planned. Up to 100 changes, the latest first.
          items:
            type: object
            required: [kind, id, message, at]
            properties:
              kind:
                type: string
                examples: [disruption, report, location, sampler, request, import, unreported, clock]
              id: {type: [string, "null"]}
              message: {type: string}
              at: {type: [string, "null"], format: date-time}
        nightly: {$ref: "#/components/schemas/NightlyStatus"}
        webhooks: {type: array, items: {$ref: "#/components/schemas/WebhookStatus"}}
    WebhookStatus:
      type: object
      required: [name, pending, failures]
      properties:
        name: {type: string}
        pending: {type: integer, description: Events that it has yet to take.}
        failures: {type: integer, description: Tries in a row that it has not taken.}
        last_error: {type: string}
        retry_at: {type: string, format: date-time}
        delivered_at: {type: string, format: date-time, description: When it last took an event.}
    NightlyStatus:
      type: object
      properties:
        next_at: {type: [string, "null"], format: date-time}
        last_date: {type: [string, "null"], format: date}
        failures: {type: integer, description: Tries in a row that have not published. Left out if there are none.}
        retry_at: {type: [string, "null"], format: date-time, description: Null while the next try is under way.}
        last_job: {$ref: "#/components/schemas/Job"}
    Event:
      type: object
      description: Also the body of a webhook. Skip a type that you do not know.
      required: [id, type, timestamp, data]
      properties:
        id: {type: string}
        type:
          type: string
          examples:
            - roster.published
            - visit.planned
            - visit.moved
            - visit.dropped
            - visit.reported
            - site.at_risk
            - site.overdue
            - nightly.failed
        timestamp: {type: string, format: date-time}
        data:
          anyOf:
            - $ref: "#/components/schemas/RosterEventData"
            - $ref: "#/components/schemas/VisitEventData"
            - $ref: "#/components/schemas/ReportEventData"
            - $ref: "#/components/schemas/SiteEventData"
            - $ref: "#/components/schemas/NightEventData"
    RosterEventData:
      type: object
      description: Of `roster.published`, which follows the events of the visits that it changed.
      required: [area, roster_id, from, to]
      properties:
        area: {type: string}
        roster_id: {type: [string, "null"], description: Null if those days were withdrawn.}
        from: {type: [string, "null"], format: date}
        to: {type: [string, "null"], format: date}
        area_deleted: {type: boolean, description: Forget all that you hold of the area.}
    VisitEventData:
      type: object
      description: Of `visit.planned`, `visit.moved` and `visit.dropped`.
      required: [area, visit_id, kind, location, date, sampler, stop, start_s, start_at]
      properties:
        area: {type: string}
        visit_id: {type: string}
        kind: {type: string, examples: [location, request]}
        location: {type: string, description: The id of the location or request.}
        date: {$ref: "#/components/schemas/Date"}
        sampler: {type: string}
        stop: {type: integer, description: "Its place among the tour's stops, from 1."}
        start_s: {type: integer}
        start_at: {$ref: "#/components/schemas/Instant"}
        duties: {type: array, items: {type: string}}
        before:
          type: object
          description: What a visit that has moved had until now.
          properties:
            date: {$ref: "#/components/schemas/Date"}
            sampler: {type: string}
            stop: {type: integer}
            start_s: {type: integer}
            start_at: {$ref: "#/components/schemas/Instant"}
            duties: {type: array, items: {type: string}}
    ReportEventData:
      type: object
      description: Of `visit.reported`. A withdrawal has no `outcome`, nor the fields after that.
      required: [area, visit_id, location, date, withdrawn]
      properties:
        area: {type: string}
        visit_id: {type: string}
        location: {type: string}
        date: {$ref: "#/components/schemas/Date"}
        duties: {type: array, items: {type: string}}
        withdrawn: {type: boolean}
        outcome: {type: string}
        sampler: {type: [string, "null"]}
        sample_id: {type: string}
        taken_at: {$ref: "#/components/schemas/Instant"}
        left_at: {$ref: "#/components/schemas/Instant"}
        reason: {type: string}
        note: {type: string}
    SiteEventData:
      type: object
      description: Of `site.at_risk` and `site.overdue`.
      required: [area, location, last_visit, next_due, next_planned]
      properties:
        area: {type: string}
        location: {type: string}
        duties: {type: array, items: {type: string}, description: Those that have this standing.}
        last_visit: {type: [string, "null"], format: date}
        next_due: {type: [string, "null"], format: date}
        next_planned: {type: [string, "null"], format: date}
    NightEventData:
      type: object
      description: Of `nightly.failed`.
      required: [area, date, job_id, failures, retry_at]
      properties:
        area: {type: string}
        date: {$ref: "#/components/schemas/Date"}
        job_id: {type: [string, "null"]}
        failures: {type: integer, description: Tries in a row that have not published.}
        retry_at: {type: string, format: date-time}
    ListedArea:
      type: object
      required: [id, roster_id]
      properties:
        id: {type: string}
        name: {type: string}
        roster_id: {type: [string, "null"]}
    PlanRequest:
      type: object
      properties:
        name: {type: string}
        meta: {$ref: "#/components/schemas/Meta"}
        start_date: {$ref: "#/components/schemas/Date"}
        days: {type: integer, minimum: 1, maximum: 732}
        options: {$ref: "#/components/schemas/Options"}
        publish: {type: boolean, default: false}
        what_if: {$ref: "#/components/schemas/WhatIf"}
    WhatIf:
      type: object
      description: An item with a known id changes the fields that it gives, and any other is added.
      properties:
        samplers: {type: array, items: {type: object}}
        locations: {type: array, items: {type: object}}
        laboratories: {type: array, items: {type: object}}
        disruptions: {type: array, items: {$ref: "#/components/schemas/Disruption"}}
        pins: {type: array, items: {$ref: "#/components/schemas/AreaPin"}}
        remove: {$ref: "#/components/schemas/Removals"}
    Removals:
      type: object
      properties:
        samplers: {$ref: "#/components/schemas/Ids"}
        locations: {$ref: "#/components/schemas/Ids"}
        laboratories: {$ref: "#/components/schemas/Ids"}
        disruptions: {$ref: "#/components/schemas/Ids"}
        pins: {$ref: "#/components/schemas/Ids"}
    Assumed:
      type: object
      description: Planned visits with no report, since each location's last reported one.
      required: [done, missed, still_planned]
      properties:
        done: {type: integer}
        missed: {type: integer}
        still_planned: {type: integer}
    Figures:
      type: object
      properties:
        total_s: {type: integer}
        tours: {type: integer}
        visits: {type: integer}
        shortfall: {type: integer}
    Comparison:
      type: object
      description: >-
        Over the days that are published too, if any are. Each shortfall is its whole roster's. The difference is
        `planned` less `published`; for a what-if, less `baseline`, the same search without its changes.
      properties:
        published_roster_id: {type: string}
        from: {$ref: "#/components/schemas/Date"}
        to: {$ref: "#/components/schemas/Date"}
        published: {$ref: "#/components/schemas/Figures"}
        baseline: {$ref: "#/components/schemas/Figures"}
        planned: {$ref: "#/components/schemas/Figures"}
        difference: {$ref: "#/components/schemas/Figures"}
    PublishRequest:
      type: object
      required: [roster_id]
      properties:
        roster_id: {type: string}
        force: {type: boolean, default: false}
    Publication:
      type: object
      required: [roster_id, start_date, days, published_at]
      properties:
        roster_id: {type: string}
        mended_from: {type: string, description: "The roster that was asked for, if this is that one mended."}
        start_date: {$ref: "#/components/schemas/Date"}
        days: {type: integer}
        published_at: {$ref: "#/components/schemas/Instant"}
        in_force_from: {$ref: "#/components/schemas/Date"}
        warning: {type: string}
    Visit:
      type: object
      description: It names its visit by `location` and `date`, by `visit_id`, or by a known `sample_id`.
      required: [outcome]
      properties:
        location: {$ref: "#/components/schemas/Id", description: Or the id of a request.}
        date: {$ref: "#/components/schemas/Date"}
        visit_id: {type: string, format: uuid, description: From a stop of the area's roster.}
        sampler: {type: [string, integer, "null"]}
        outcome: {type: string, enum: [done, missed, void], description: "Void: made, but the sample does not count."}
        sample_id:
          type: [string, integer, object]
          description: The laboratory's number, or one for each duty.
          additionalProperties: {$ref: "#/components/schemas/Id"}
        taken_at: {type: string, description: "When service began: RFC 3339, or HH:MM on its date."}
        left_at: {type: string, description: When it ended.}
        reason: {type: string, description: Why it was missed or void.}
        name: {type: string}
        meta: {$ref: "#/components/schemas/Meta"}
        reported_at: {$ref: "#/components/schemas/Instant", description: "When it was made, by default now."}
        reported_by: {type: [string, "null"], description: The id of the key.}
        duties: {$ref: "#/components/schemas/Ids", description: "By default those planned, or else all."}
        note: {type: string}
        withdrawn_at: {$ref: "#/components/schemas/Instant"}
        withdrawn_by: {type: [string, "null"]}
        earlier: {type: array, items: {$ref: "#/components/schemas/EarlierVisit"}, description: Oldest first.}
    EarlierVisit:
      type: object
      properties:
        sampler: {type: [string, "null"]}
        outcome: {type: string, enum: [done, missed, void]}
        duty: {type: [string, "null"]}
        sample_id: {type: string}
        taken_at: {$ref: "#/components/schemas/Instant"}
        left_at: {$ref: "#/components/schemas/Instant"}
        reason: {type: string}
        note: {type: [string, "null"]}
        name: {type: string}
        meta: {$ref: "#/components/schemas/Meta"}
        reported_at: {$ref: "#/components/schemas/Instant"}
        reported_by: {type: [string, "null"]}
        ended_as: {type: string, enum: [corrected, withdrawn]}
        ended_at: {$ref: "#/components/schemas/Instant"}
        ended_by: {type: [string, "null"]}
    Receipt:
      type: object
      required: [accepted, changed]
      properties:
        accepted: {type: integer}
        changed: {type: integer, description: How many were new or corrected.}
        superseded: {type: integer, description: "How many gave way to a later report or withdrawal, if any did."}
        warning: {type: string}
    Disruption:
      type: object
      required: [kind, from, to]
      properties:
        id: {type: string, readOnly: true}
        name: {type: string}
        meta: {$ref: "#/components/schemas/Meta"}
        kind: {type: string, enum: [sampler_absent, location_closed, tour_shortened, travel_slower]}
        sampler: {$ref: "#/components/schemas/Id"}
        location: {$ref: "#/components/schemas/Id"}
        from: {$ref: "#/components/schemas/Date"}
        to: {$ref: "#/components/schemas/Date"}
        tour_limit_s: {type: integer, minimum: 1}
        factor: {type: number, minimum: 1, maximum: 10}
        from_time: {$ref: "#/components/schemas/Clock", description: When it began on its first day.}
        warning: {type: string, readOnly: true}
    Placement:
      type: object
      required: [id, roster_id, slot]
      properties:
        id: {type: string}
        roster_id: {type: [string, "null"]}
        slot: {$ref: "#/components/schemas/PlacedSlot"}
        late: {type: boolean, description: The slot is after its due date.}
        days_late: {type: integer}
        reason: {type: string}
        message: {type: string}
    PlacedSlot:
      type: [object, "null"]
      properties:
        date: {$ref: "#/components/schemas/Date"}
        sampler: {type: string}
        stop: {type: integer, description: Its index in the tour's stops.}
        visit_id: {type: string, format: uuid}
        start_s: {type: integer}
        start_at: {$ref: "#/components/schemas/Instant"}
        end_s: {type: integer}
        end_at: {$ref: "#/components/schemas/Instant"}
    LocationCompliance:
      type: object
      properties:
        location: {type: string}
        name: {type: string}
        duty: {type: string, description: "In place of `location`, in an item of `duties`."}
        duties: {type: array, items: {$ref: "#/components/schemas/LocationCompliance"}}
        rule: {type: string, description: In words.}
        removed: {type: boolean}
        standing: {type: [string, "null"], enum: [on_time, at_risk, overdue, excused, null]}
        last_visit: {type: [string, "null"], format: date}
        next_due: {type: [string, "null"], format: date}
        next_planned: {type: [string, "null"], format: date}
        visits_done: {type: integer}
        visits_missed: {type: integer}
        visits_unreported: {type: integer}
        gaps_missed: {type: integer}
        days_overdue: {type: integer}
        days_excused: {type: integer, description: Those of the overdue days on which it was closed.}
        gaps_excused: {type: integer, description: Those of the missed gaps that a closure excuses.}
        meta: {description: The location's or the duty's own.}
    ComplianceTotals:
      type: object
      properties:
        locations: {type: integer}
        compliant: {type: integer}
        overdue_now: {type: integer, description: Excused or not.}
        on_time: {type: integer}
        at_risk: {type: integer}
        overdue: {type: integer}
        excused: {type: integer}
        visits_done: {type: integer}
        visits_missed: {type: integer}
        visits_unreported: {type: integer}
        gaps_missed: {type: integer}
        days_overdue: {type: integer}
        days_excused: {type: integer, description: Those of the overdue days on which it was closed.}
        gaps_excused: {type: integer, description: Those of the missed gaps that a closure excuses.}
    PeriodReturn:
      type: object
      required: [id, duty, from, to, ended, owed, taken, void, excused, lacking]
      properties:
        id: {type: string, description: Of the location.}
        name: {type: string}
        duty: {type: [string, "null"]}
        rule: {type: string, description: In words.}
        meta: {description: The location's.}
        duty_meta: {description: The duty's.}
        from: {$ref: "#/components/schemas/Date"}
        to: {$ref: "#/components/schemas/Date"}
        ended: {type: boolean}
        owed: {type: integer}
        taken: {type: integer, description: Valid samples.}
        void: {type: integer}
        excused: {type: integer, description: Owed and not taken because of a closure.}
        lacking: {type: integer, description: Owed and neither taken nor excused.}
    Periods:
      type: object
      required: [items, next_cursor]
      properties:
        from: {type: [string, "null"], format: date}
        to: {$ref: "#/components/schemas/Date"}
        items: {type: array, items: {$ref: "#/components/schemas/PeriodReturn"}}
        next_cursor: {$ref: "#/components/schemas/NextCursor"}
    Breach:
      type: object
      required: [breach_id, id, duty, kind, due, made, cause, excused, note]
      properties:
        breach_id: {type: string}
        id: {type: string, description: Of the location.}
        name: {type: string}
        duty: {type: [string, "null"]}
        rule: {type: string, description: In words.}
        meta: {description: The location's.}
        duty_meta: {description: The duty's.}
        kind: {type: string, enum: [gap, period]}
        due: {$ref: "#/components/schemas/Date"}
        made: {type: [string, "null"], format: date, description: The valid sample that ended a gap.}
        cause: {type: string, enum: [closed, void, missed, absent, unreported, already_overdue, not_planned]}
        reason: {type: [string, "null"], description: From the report of a missed or void visit.}
        excused: {type: boolean}
        samples: {type: integer, description: How many were not taken in time.}
        days_overdue: {type: integer}
        days_excused: {type: integer}
        note: {type: [string, "null"]}
    Breaches:
      type: object
      required: [items, next_cursor]
      properties:
        from: {type: [string, "null"], format: date}
        to: {$ref: "#/components/schemas/Date"}
        items: {type: array, items: {$ref: "#/components/schemas/Breach"}}
        next_cursor: {$ref: "#/components/schemas/NextCursor"}
    Compliance:
      type: object
      required: [items, next_cursor, totals]
      properties:
        from: {type: [string, "null"], format: date}
        to: {$ref: "#/components/schemas/Date"}
        items: {type: array, items: {$ref: "#/components/schemas/LocationCompliance"}}
        next_cursor: {$ref: "#/components/schemas/NextCursor"}
        totals: {$ref: "#/components/schemas/ComplianceTotals"}
    Calendar:
      type: object
      required: [id, sampler, created_at, revoked_at]
      properties:
        id: {type: string}
        sampler: {type: string}
        path: {type: string}
        created_at: {$ref: "#/components/schemas/Instant"}
        revoked_at: {type: [string, "null"], format: date-time}
    Link:
      type: object
      required: [id, sampler, created_at, revoked_at]
      properties:
        id: {type: string}
        sampler: {type: string}
        key: {type: string, description: "The console opens with it at /#key=KEY."}
        created_at: {$ref: "#/components/schemas/Instant"}
        revoked_at: {type: [string, "null"], format: date-time}
    RecordedChange:
      type: object
      properties:
        at: {$ref: "#/components/schemas/Instant"}
        key: {type: [string, "null"], description: Its id; null before there were keys.}
        key_name: {type: [string, "null"]}
        request_id: {type: string}
        area: {type: [string, "null"]}
        method: {type: string}
        path: {type: string}
        created: {type: [string, "null"], description: The path of what it made.}
        body: {type: [string, "null"], description: If it was text of up to 4 KB.}
    Columns:
      type: array
      items:
        type: object
        required: [column, heading, field, read_as]
        properties:
          column: {type: string}
          heading: {type: string}
          field: {type: string}
          read_as: {type: [string, "null"], description: The unit of bare numbers or the order of dates.}
    Grids:
      type: array
      description: The coordinate systems that would fit a list that names none, the likeliest first.
      items: {type: object, properties: {crs: {type: string}, name: {type: string}, where: {type: string}}}
    Import:
      type: object
      required: [stored, rows, columns, notes, errors]
      properties:
        stored: {type: boolean}
        rows: {type: integer}
        added: {type: integer}
        updated: {type: integer}
        unchanged: {type: integer}
        accepted: {type: integer, description: Of visits.}
        changed: {type: integer, description: Of visits.}
        superseded: {type: integer, description: Of visits.}
        warning: {type: string}
        columns: {$ref: "#/components/schemas/Columns"}
        grids: {$ref: "#/components/schemas/Grids"}
        notes: {type: array, items: {type: string}}
        errors: {$ref: "#/components/schemas/FieldErrors", description: Of the rows that were skipped.}
        items: {type: array, items: {type: object}, description: Only if nothing was stored.}
    FieldErrors:
      type: array
      items:
        type: object
        required: [pointer, message]
        properties:
          pointer: {type: string, description: A JSON pointer into the body; /query/NAME for a query parameter.}
          message: {type: string}
          row: {type: integer, description: In a spreadsheet.}
          column: {type: string}
    Error:
      type: object
      required: [type, title, status, detail, errors]
      properties:
        type: {type: string}
        title: {type: string}
        status: {type: integer}
        detail: {type: string}
        request_id: {type: string, description: As in the log and the X-Request-Id header.}
        line: {type: integer, description: Where malformed JSON goes wrong.}
        column: {type: integer}
        errors: {$ref: "#/components/schemas/FieldErrors"}
        rows: {type: integer, description: Of a refused list.}
        columns: {$ref: "#/components/schemas/Columns"}
        grids: {$ref: "#/components/schemas/Grids"}
        notes: {type: array, items: {type: string}}
