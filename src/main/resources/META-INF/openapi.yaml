openapi: 3.1.0
info:
  title: Batchfront
  version: "1"
  description: >-
    Finds the batching policies with the best trade-offs between time and cost. With authentication on, GET needs the
    reader role and all else the submitter role. /schemas/asyncapi.yaml describes the same service on Kafka.
security:
  - bearer: []
  - {}

paths:
  /api/v1/optimizations:
    post:
      operationId: submit
      summary: Start an optimization
      description: The same id with the same content starts nothing new.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "../schemas/request.json" }
      responses:
        "202": { $ref: "#/components/responses/Accepted" }
        "400": { $ref: "#/components/responses/Invalid" }
        "409":
          description: The id is taken by a request with other content.
          content:
            application/problem+json:
              schema: { $ref: "../schemas/problem.json" }
        default: { $ref: "#/components/responses/Problem" }
    get:
      operationId: list
      summary: List optimizations, newest first
      parameters:
        - { name: page, in: query, schema: { type: integer, minimum: 0, default: 0 } }
        - { name: size, in: query, schema: { type: integer, minimum: 1, maximum: 1000, default: 20 } }
        - { name: status, in: query, schema: { $ref: "../schemas/front-update.json#/$defs/status" } }
      responses:
        "200":
          description: One page.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Page" }
        "400": { $ref: "#/components/responses/Invalid" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/optimizations/{id}:
    parameters: [{ $ref: "#/components/parameters/id" }]
    get:
      operationId: latest
      summary: The latest front update
      responses:
        "200":
          description: The update.
          content:
            application/json:
              schema: { $ref: "../schemas/front-update.json" }
        default: { $ref: "#/components/responses/Problem" }
    delete:
      operationId: delete
      summary: Stop and delete an optimization
      responses:
        "204": { description: Deleted. }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/optimizations/{id}/updates:
    parameters: [{ $ref: "#/components/parameters/id" }]
    get:
      operationId: updates
      summary: Follow the front updates
      parameters:
        - { name: Last-Event-ID, in: header, description: The last sequence seen., schema: { type: integer } }
      responses:
        "200":
          description: The latest update, then newer ones up to the final one. An event's id is its sequence.
          content:
            text/event-stream:
              schema: { type: string }
        "204": { description: The final update has been seen. }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/optimizations/{id}/cancel:
    parameters: [{ $ref: "#/components/parameters/id" }]
    post:
      operationId: cancel
      summary: Stop an optimization, keeping its front so far
      responses:
        "202": { $ref: "#/components/responses/Accepted" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/optimizations/{id}/model:
    parameters: [{ $ref: "#/components/parameters/id" }]
    get:
      operationId: optimizationModel
      summary: The activities and warnings of its model
      responses:
        "200": { $ref: "#/components/responses/Model" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/optimizations/{id}/diagram:
    parameters: [{ $ref: "#/components/parameters/id" }]
    get:
      operationId: optimizationDiagram
      summary: Its BPMN diagram
      responses:
        "200": { $ref: "#/components/responses/Diagram" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/optimizations/{id}/prosimos-diagram:
    parameters: [{ $ref: "#/components/parameters/id" }]
    get:
      operationId: prosimosDiagram
      summary: Its diagram with only plain tasks and one end event, to go with a member's parameters
      description: The header Batchfront-Warnings, if present, lists what this changes.
      responses:
        "200": { $ref: "#/components/responses/Diagram" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/optimizations/{id}/settings:
    parameters: [{ $ref: "#/components/parameters/id" }]
    get:
      operationId: settings
      summary: The settings that repeat it
      responses:
        "200": { $ref: "#/components/responses/Settings" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/optimizations/{id}/front.csv:
    parameters: [{ $ref: "#/components/parameters/id" }]
    get:
      operationId: frontCsv
      summary: The front, for a spreadsheet
      responses:
        "200":
          description: The front's members, one in each row.
          content:
            text/csv:
              schema: { type: string }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/optimizations/{id}/report.html:
    parameters: [{ $ref: "#/components/parameters/id" }]
    get:
      operationId: report
      summary: The report
      parameters:
        - { name: member, in: query, description: The id of the policy that it opens on., schema: { type: string } }
      responses:
        "200":
          description: One self-contained file.
          content:
            text/html:
              schema: { type: string }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/optimizations/{id}/members/{memberId}/settings:
    parameters: [{ $ref: "#/components/parameters/id" }, { $ref: "#/components/parameters/memberId" }]
    get:
      operationId: memberSettings
      summary: The settings, with a member's policy as their baseline
      responses:
        "200": { $ref: "#/components/responses/Settings" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/optimizations/{id}/members/{memberId}/parameters:
    parameters: [{ $ref: "#/components/parameters/id" }, { $ref: "#/components/parameters/memberId" }]
    get:
      operationId: memberParameters
      summary: The model's Prosimos parameters, with a member's policy as their batch_processing
      responses:
        "200":
          description: The parameters file.
          headers:
            Batchfront-Warnings:
              description: A JSON list of what this format can only approximate; absent if there is nothing.
              schema: { type: string }
          content:
            application/json:
              schema: { type: object, required: [batch_processing] }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/optimizations/{id}/members/{memberId}/simulation:
    parameters: [{ $ref: "#/components/parameters/id" }, { $ref: "#/components/parameters/memberId" }]
    get:
      operationId: simulateMember
      summary: A member, simulated by the workers on the replications that confirm the front
      responses:
        "200": { $ref: "#/components/responses/Simulation" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/optimizations/{id}/members/{memberId}/steps:
    parameters: [{ $ref: "#/components/parameters/id" }, { $ref: "#/components/parameters/memberId" }]
    get:
      operationId: memberSteps
      summary: A member's changes from today, in the best order
      responses:
        "200":
          description: Worked out by the workers.
          content:
            application/json:
              schema:
                type: object
                properties:
                  steps: { $ref: "../schemas/front-update.json#/$defs/member/properties/steps" }
                required: [steps]
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/optimizations/{id}/alternatives:
    parameters: [{ $ref: "#/components/parameters/id" }]
    get:
      operationId: keptAlternatives
      summary: The policies that were tried on it and kept, the oldest first
      responses:
        "200":
          description: Not those of its settings, which its updates hold.
          content:
            application/json:
              schema:
                type: object
                properties:
                  alternatives: { type: array, items: { $ref: "../schemas/front-update.json#/$defs/member" } }
                required: [alternatives]
        default: { $ref: "#/components/responses/Problem" }
    post:
      operationId: keepAlternative
      summary: Simulate a policy on the front's random numbers, and keep it under a name
      description: It replaces a kept one with the same name or the same policy.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                name: { type: string, minLength: 1, maxLength: 100 }
                policy: { $ref: "../schemas/settings.json#/$defs/policy" }
              required: [name, policy]
      responses:
        "200":
          description: The policy with its figures.
          content:
            application/json:
              schema: { $ref: "../schemas/front-update.json#/$defs/member" }
        "400": { $ref: "#/components/responses/Invalid" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/optimizations/{id}/alternatives/{memberId}:
    parameters: [{ $ref: "#/components/parameters/id" }, { $ref: "#/components/parameters/memberId" }]
    delete:
      operationId: discardAlternative
      summary: Discard a kept policy
      responses:
        "204": { description: Discarded. }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/simulations:
    post:
      operationId: simulate
      summary: Simulate the settings' policy on a stored model, as the command simulate does
      requestBody:
        required: true
        content:
          application/json:
            schema: { type: object, description: "A request without an id, whose model is a ref.", required: [model] }
      responses:
        "200": { $ref: "#/components/responses/Simulation" }
        "400": { $ref: "#/components/responses/Invalid" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/models/preview:
    post:
      operationId: previewFile
      summary: Tell what one file is, and how a log would be read; nothing is stored
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              properties:
                file: { type: string, format: binary }
                discovery: { type: string, description: The settings' discovery part as JSON. }
      responses:
        "200":
          description: What it is.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/FileSummary" }
        "400": { $ref: "#/components/responses/Invalid" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/models:
    post:
      operationId: storeModel
      summary: Store a model, or discover one from an event log and store that
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              description: A request's model, but not a ref.
              properties:
                bpmn: { type: string }
                parameters: { type: [object, string] }
                process: { oneOf: [{ $ref: "../schemas/process.json" }, { type: string }] }
                eventLog: { type: string }
                eventLogBase64: { type: string }
                discovery: { $ref: "../schemas/settings.json#/$defs/discovery" }
          multipart/form-data:
            schema:
              type: object
              description: One or two files, told apart by their content, whatever their fields are called.
              properties:
                file: { type: array, maxItems: 2, items: { type: string, format: binary } }
                discovery: { type: string, description: The settings' discovery part as JSON. }
          application/octet-stream:
            schema: { type: string, format: binary, description: "An event log, a process file, or a diagram with its parameters inside." }
      responses:
        "201": { $ref: "#/components/responses/Model" }
        "400": { $ref: "#/components/responses/Invalid" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/models/{ref}:
    parameters: [{ $ref: "#/components/parameters/ref" }]
    get:
      operationId: model
      summary: A stored model's activities and warnings
      responses:
        "200": { $ref: "#/components/responses/Model" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/models/{ref}/diagram:
    parameters: [{ $ref: "#/components/parameters/ref" }]
    get:
      operationId: modelDiagram
      summary: A stored model's BPMN diagram
      responses:
        "200": { $ref: "#/components/responses/Diagram" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/example:
    get:
      operationId: example
      summary: The bundled example
      responses:
        "200":
          description: A request without an id, ready to be posted.
          content:
            application/json:
              schema: { $ref: "../schemas/request.json" }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/examples:
    get:
      operationId: examples
      summary: The files of all bundled examples
      responses:
        "200":
          description: By example, the text of each file by its name.
          content:
            application/json:
              schema: { type: object, additionalProperties: { type: object, additionalProperties: { type: string } } }
        default: { $ref: "#/components/responses/Problem" }

  /api/v1/session:
    get:
      operationId: session
      summary: Whether to sign in, and what a token allows
      responses:
        "200":
          description: Also without a valid token.
          content:
            application/json:
              schema:
                type: object
                properties:
                  authentication: { enum: [none, token, oidc] }
                  signedIn: { type: boolean }
                  canRead: { type: boolean }
                  canSubmit: { type: boolean }
                required: [authentication, signedIn, canRead, canSubmit]
        default: { $ref: "#/components/responses/Problem" }

components:
  securitySchemes:
    bearer:
      type: http
      scheme: bearer
      description: A static API token, or an access token of the configured OIDC issuer.

  parameters:
    id: { name: id, in: path, required: true, schema: { type: string } }
    ref: { name: ref, in: path, required: true, schema: { type: string } }
    memberId:
      name: memberId
      in: path
      required: true
      description: The id of a member of the latest front, of the baseline or of an alternative.
      schema: { type: string }

  responses:
    Accepted:
      description: Stored, and about to be acted on.
      headers:
        Location: { description: Where the latest update is., schema: { type: string } }
      content:
        application/json:
          schema: { type: object, properties: { id: { type: string } }, required: [id] }
    Model:
      description: The model's ref, activities and warnings.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Model" }
    Simulation:
      description: One policy from close by.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Simulation" }
    Diagram:
      description: The BPMN file.
      content:
        application/xml:
          schema: { type: string }
    Settings:
      description: A settings file.
      content:
        application/json:
          schema: { $ref: "../schemas/settings.json" }
    Invalid:
      description: The input is at fault; errors says where and why.
      content:
        application/problem+json:
          schema: { $ref: "../schemas/problem.json" }
    Problem:
      description: >-
        401 without a valid token, 403 without the role, 404 for an unknown id, 409 for an optimization without a model,
        408 for a body that stops, 413 for too large a body, 422 for a simulation that failed, and 429 or 503 with Retry-After.
      content:
        application/problem+json:
          schema: { $ref: "../schemas/problem.json" }

  schemas:
    Page:
      type: object
      properties:
        items:
          type: array
          items:
            type: object
            properties:
              requestId: { type: string }
              status: { $ref: "../schemas/front-update.json#/$defs/status" }
              phase: { $ref: "../schemas/front-update.json#/$defs/phase" }
              evaluated: { type: integer }
              budget: { type: integer }
              members: { type: integer, description: The size of the front. }
              createdAt: { type: string, format: date-time }
              updatedAt: { type: string, format: date-time }
            required: [requestId, status, phase, evaluated, budget, members, createdAt, updatedAt]
        page: { type: integer }
        size: { type: integer }
        total: { type: integer, description: The number of items on all pages. }
      required: [items, page, size, total]
    Model:
      type: object
      properties:
        ref: { type: string }
        activities:
          type: array
          items:
            type: object
            description: An activity, and what the model's files say about its batching.
            properties:
              id: { type: string }
              name: { type: string }
              options: { $ref: "../schemas/settings.json#/$defs/activity" }
              rule: { $ref: "../schemas/settings.json#/$defs/rule" }
            required: [id, name, options, rule]
        defaultObjectives: { $ref: "../schemas/front-update.json#/$defs/objectives" }
        warnings: { type: array, items: { type: string } }
        name: { type: string, description: "A process file's name." }
        settings: { $ref: "../schemas/settings.json", description: "A process file's own settings, which hold where a request states no others." }
        fit: { $ref: "../schemas/front-update.json#/properties/fit" }
        teams:
          type: array
          items:
            type: object
            properties:
              name: { type: string }
              size: { type: integer }
              hours: { type: [string, "null"], description: Null unless all members have the same fixed hours. }
              hoursPerWeek: { type: number }
              costPerHour: { type: [number, "null"], description: Null if the members' rates differ. }
            required: [name, size, hours, hoursPerWeek, costPerHour]
        attributes:
          type: array
          description: Those that a case filter can name, each with up to 200 values.
          items:
            type: object
            properties:
              name: { type: string }
              values: { type: array, items: { type: string } }
            required: [name, values]
      required: [ref, activities, defaultObjectives, warnings, teams, attributes]
    FileSummary:
      type: object
      properties:
        kind: { enum: [diagram, parameters, process, settings, log] }
        settings: { type: object, description: "A settings file's content." }
        log:
          type: object
          properties:
            table: { type: string, description: "The sheet, or the file within a zip file; else empty." }
            columns:
              type: array
              items:
                type: object
                properties:
                  name: { type: string }
                  role: { type: string, description: "A key of discovery.columns, attribute or unused." }
                  note: { type: string }
                required: [name, role, note]
            rows: { type: array, maxItems: 10, items: { type: array, items: { type: string } } }
            problems: { type: array, items: { type: string }, description: What must be settled before it can be read. }
            dateOrderInDoubt: { type: boolean }
            encodingInDoubt: { type: boolean }
          required: [table, columns, rows, problems, dateOrderInDoubt, encodingInDoubt]
      required: [kind]
    Simulation:
      type: object
      properties:
        member: { $ref: "../schemas/front-update.json#/$defs/member" }
        cycleTimes: { type: array, items: { type: number }, description: "The 1st to the 100th percentile, in seconds." }
        teams:
          type: array
          description: The busiest first; at most 1,000.
          items:
            type: object
            properties:
              name: { type: string }
              resources: { type: integer }
              utilisation: { type: number }
            required: [name, resources, utilisation]
        timeline:
          type: object
          description: "Up to a week of the first replication, for up to 20 batch steps. Times are seconds since a Monday at 00:00."
          properties:
            from: { type: integer }
            interval: { type: integer, description: From one entry of waiting to the next. }
            activities:
              type: array
              items:
                type: object
                properties:
                  activity: { type: string }
                  waiting: { type: array, items: { type: integer }, description: The most instances that wait in each interval. }
                  batches:
                    type: array
                    items: { type: object, properties: { at: { type: integer }, size: { type: integer } }, required: [at, size] }
                required: [activity, waiting, batches]
          required: [from, interval, activities]
        warnings: { type: array, items: { type: string } }
      required: [member, cycleTimes, teams, timeline, warnings]
