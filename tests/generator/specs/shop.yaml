openapi: 3.0.3
info: {title: Shop, version: '1'}
servers:
  - {url: 'https://sandbox.shop.example/v1', description: Sandbox}
  - {url: 'https://shop.example/v1', description: Production}
security: [{key: []}]
paths:
  /orders:
    post:
      x-billing-name: orders.create
      x-billing-retry: {idempotency-key: Idempotency-Key}
      summary: Places an order.
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/NewOrder'}}}
      responses:
        '201':
          description: Placed.
          content: {application/json: {schema: {$ref: '#/components/schemas/Order'}}}
    get:
      x-billing-name: orders.list
      x-billing-paging: {style: offset, position: skip, size: limit}
      parameters:
        - {name: skip, in: query, schema: {type: integer}}
        - {name: limit, in: query, schema: {type: integer, maximum: 50}}
      responses:
        '200':
          description: A page.
          content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/Order'}}}}
components:
  securitySchemes:
    key: {type: apiKey, in: header, name: X-Api-Key}
  schemas:
    NewOrder:
      type: object
      required: [amount]
      properties:
        amount: {type: integer, minimum: 100, x-money: minor}
        coupon: {type: string, nullable: true}
        cardNumber: {type: string, maxLength: 19}
    Order:
      type: object
      required: [id]
      properties:
        id: {type: string}
        placedAt: {type: integer, format: unix-time}
        state: {type: string, enum: [open, paid]}
