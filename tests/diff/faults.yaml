openapi: 3.0.3
info: {title: Probe, version: '1'}
servers: [url: 'http://127.0.0.1:47811/v1']
paths:
  /orders/{id}:
    post:
      operationId: updateOrder
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
        - {name: mode, in: query, schema: {type: string}}
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/Change'}}}
      responses:
        '200':
          description: ok
          headers: {Location: {required: true, schema: {type: string}}}
          content: {application/json: {schema: {$ref: '#/components/schemas/Order'}}}
components:
  schemas:
    Change: {type: object, properties: {note: {type: string}, capture: {type: boolean, default: false}}}
    Order: {type: object, required: [id], properties: {id: {type: string}}}
