openapi: 3.0.3
info: {title: Acme, version: '1'}
servers:
  - {url: 'https://test.acme.example', x-billing-environment: [sandbox, uat]}
  - {url: 'https://live.acme.example', x-billing-environment: production}
security: [{Id: [], Secret: []}]
x-billing-credentials:
  merchant: {schemes: [Id, Secret], arguments: [id, secret]}
x-billing-headers: {x-version: {value: '1'}}
x-billing-errors: {code: [code], throttle-codes: [SLOW]}
x-billing-webhooks:
  event-field: event
  signature: {header: x-signature, message: '{body}', encoding: hex}
x-billing-signatures:
  checkout: {message: '{payment_id}|{order_id}', encoding: base64}
x-webhooks:
  paid: {post: {responses: {'200': {description: Taken}}, requestBody: {content: {application/json: {schema: {type: object}}}}}}
paths:
  /plans:
    post:
      operationId: createPlan
      x-billing-name: plans.create
      x-billing-retry: never
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/NewPlan'}}}
      responses:
        '201': {description: Made, content: {application/json: {schema: {$ref: '#/components/schemas/Plan'}}}}
    get:
      x-billing-name: plans.list
      x-billing-paging: {style: offset, position: skip, size: count}
      parameters:
        - {name: skip, in: query, schema: {type: integer}}
        - {name: count, in: query, schema: {type: integer, maximum: 100}}
        - {name: ids, in: query, schema: {type: array, items: {type: string}}}
      responses:
        '200': {description: Page, content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/Plan'}}}}}
  /plans/{plan_id}/charges/{charge_id}:
    put:
      x-billing-name: plans.charge
      x-billing-retry: {idempotency-key: x-key}
      parameters:
        - {name: plan_id, in: path, required: true, schema: {type: string}}
        - {name: charge_id, in: path, required: true, schema: {type: string}}
      responses: {'204': {description: Done}}
components:
  securitySchemes:
    Id: {type: apiKey, in: header, name: x-id}
    Secret: {type: apiKey, in: header, name: x-secret}
  schemas:
    NewPlan:
      type: object
      required: [name, amount, fee]
      properties:
        name: {type: string, maxLength: 40}
        amount: {type: integer, x-money: minor}
        fee: {type: integer, x-money: minor, minimum: 1}
        note: {type: string}
        starts: {type: integer, x-billing-time: unix-seconds}
        payer: {type: string, x-billing-sensitive: true}
        period: {$ref: '#/components/schemas/Period'}
        source: {$ref: '#/components/schemas/Source'}
    Plan:
      type: object
      required: [id]
      properties:
        id: {type: string, x-billing-aliases: [plan_id]}
        price: {type: integer, format: int64, x-money: minor}
        status: {$ref: '#/components/schemas/Status'}
    Period: {type: string, enum: [weekly, monthly]}
    Status: {type: string, enum: [active, ended]}
    Source:
      oneOf:
        - {type: string, x-billing-name: token}
        - {type: boolean, x-billing-name: saved}
