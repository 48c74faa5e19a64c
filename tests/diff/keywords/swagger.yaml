swagger: '2.0'
info: {title: Acme, version: '1'}
host: api.acme.example
basePath: /v1
schemes: [https]
consumes: [application/json]
produces: [application/json]
security: [{Token: []}]
securityDefinitions:
  Token: {type: oauth2, flow: application, tokenUrl: 'https://id.acme.example/token', scopes: {}}
parameters:
  Ids: {name: ids, in: query, type: array, items: {type: string}}
responses:
  Order: {description: Made, schema: {$ref: '#/definitions/Order'}, headers: {Link: {type: array, items: {type: string}}}}
paths:
  /orders:
    post:
      operationId: createOrder
      parameters: [$ref: '#/parameters/Ids', {name: order, in: body, required: true, schema: {$ref: '#/definitions/Order'}}]
      responses: {'201': {$ref: '#/responses/Order'}}
definitions:
  Order: {type: object, properties: {id: {type: string}}}
