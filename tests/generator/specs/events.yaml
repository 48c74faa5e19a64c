openapi: 3.1.0
info: {title: Events, version: '1', description: 'Unions, recursion and <b>signed</b> webhooks.'}
x-billing-webhooks:
  event-field: type
  signature: {header: Signature, message: '{body}', encoding: hex}
x-billing-signatures:
  receipt: {message: '{order_id}|{payment_id}', encoding: base64}
paths:
  /sources/{id}:
    put:
      parameters: [{name: id, in: path, required: true, schema: {type: string}}]
      requestBody:
        content: {application/json: {schema: {$ref: '#/components/schemas/Source'}}}
      responses:
        '204': {description: Stored.}
webhooks:
  source.failed:
    post:
      requestBody:
        content: {application/json: {schema: {$ref: '#/components/schemas/Failure'}}}
components:
  schemas:
    Source:
      oneOf: [{$ref: '#/components/schemas/Wallet'}, {type: string}]
      discriminator: {propertyName: kind}
    Wallet:
      type: object
      properties:
        balance: {$ref: '#/components/schemas/Rate'}
        backup: {$ref: '#/components/schemas/Wallet'}
    Rate: {type: number, format: decimal}
    Failure:
      type: object
      properties:
        type: {type: string}
        code: {type: integer, enum: [1, 2]}
      additionalProperties: true
