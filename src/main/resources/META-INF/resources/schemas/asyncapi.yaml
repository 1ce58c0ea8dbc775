asyncapi: 3.0.0
info:
  title: Batchfront events
  version: "1"
  description: >-
    Requests in, Pareto fronts of batching policies out. Delivery is at least once. The topics' names are configurable.
    The topics batchfront.models, batchfront.evaluations and batchfront.evaluation-results are internal.
defaultContentType: application/json

channels:
  requests:
    address: batchfront.requests
    messages:
      request: { $ref: "#/components/messages/request" }
      cancellation: { $ref: "#/components/messages/cancellation" }
  fronts:
    address: batchfront.fronts
    messages:
      frontUpdate: { $ref: "#/components/messages/frontUpdate" }
  deadLetters:
    address: batchfront.dead-letters
    messages:
      deadLetter: { $ref: "#/components/messages/deadLetter" }

operations:
  receiveRequests:
    action: receive
    channel: { $ref: "#/channels/requests" }
    description: The same id with the same content starts nothing new. With other content it becomes a dead letter. A request may also be the data of a CloudEvent in structured mode.
  sendFrontUpdates:
    action: send
    channel: { $ref: "#/channels/fronts" }
    description: Every request with a readable id gets a final update.
  sendDeadLetters:
    action: send
    channel: { $ref: "#/channels/deadLetters" }

components:
  messages:
    request:
      summary: Starts an optimization. It needs no headers; a traceparent is carried on to its updates.
      payload: { $ref: "request.json" }
      bindings:
        kafka:
          key: { $ref: "#/components/schemas/requestId" }
    cancellation:
      summary: Stops an optimization.
      payload: { $ref: "cancellation.json" }
      bindings:
        kafka:
          key: { $ref: "#/components/schemas/requestId" }
    frontUpdate:
      summary: A whole snapshot of an optimization, as a CloudEvent in binary mode.
      headers:
        type: object
        properties:
          ce_specversion: { const: "1.0" }
          ce_type: { const: io.batchfront.front-update.v1 }
          ce_source: { const: /batchfront/coordinator }
          ce_id: { type: string, description: "The request id, a slash, and the sequence." }
          ce_subject: { type: string, description: The request id. }
          content-type: { const: application/json }
          traceparent: { type: string }
        required: [ce_specversion, ce_type, ce_source, ce_id, ce_subject, content-type]
      payload: { $ref: "front-update.json" }
      bindings:
        kafka:
          key: { $ref: "#/components/schemas/requestId" }
    deadLetter:
      summary: A message that could not be read, or whose id is taken, with its own key, value and headers.
      contentType: application/octet-stream
      headers:
        type: object
        properties:
          ce_specversion: { const: "1.0" }
          ce_type: { const: io.batchfront.dead-letter.v1 }
          dead-letter-reason: { type: string }
          dead-letter-topic: { type: string }
          dead-letter-partition: { type: string }
          dead-letter-offset: { type: string }
          dead-letter-truncated: { const: "true", description: Present if the value had to be cut to fit or could not be unpacked. }
          dead-letter-original-ce_specversion: { type: string, description: The sender's ce_specversion. }
          dead-letter-original-ce_type: { type: string, description: The sender's ce_type. }
          dead-letter-original-ce_source: { type: string, description: The sender's ce_source. }
          dead-letter-original-ce_id: { type: string, description: The sender's ce_id. }
          dead-letter-original-content-type: { type: string, description: The sender's content-type. }
        required: [ce_specversion, ce_type, dead-letter-reason, dead-letter-topic, dead-letter-partition, dead-letter-offset]
      payload: { type: string, format: binary }
  schemas:
    requestId: { type: string, description: The request id. }
