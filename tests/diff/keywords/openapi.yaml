openapi: 3.2.0
info: {title: Acme, version: '1', contact: {}, license: {name: MIT}}
externalDocs: {url: 'https://docs.acme.example'}
tags: [{name: orders}]
servers:
  - {url: 'https://{region}.acme.example', variables: {region: {default: eu, enum: [eu, us]}}}
  - {url: 'https://test.acme.example', description: Sandbox}
security: [{Key: []}, {Token: [read]}, {Login: []}, {Open: []}, {Bearer: []}]
x-billing-webhooks: {event-field: event}
webhooks:
  paid: {post: {requestBody: {content: {application/json: {schema: {type: object}}}}}}
paths:
  /orders:
    get:
      tags: [orders]
      operationId: listOrders
      parameters:
        - {name: ids, in: query, schema: {type: array, items: {type: string}}}
        - {name: skip, in: query, schema: {type: integer}}
        - {name: count, in: query, schema: {type: integer, maximum: 50}}
        - $ref: '#/components/parameters/Query'
      responses:
        '200':
          description: A page
          headers: {Link: {$ref: '#/components/headers/Link'}}
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Order'}}
              examples: {empty: {$ref: '#/components/examples/Empty'}}
    post:
      tags: [orders]
      operationId: createOrder
      requestBody: {$ref: '#/components/requestBodies/NewOrder'}
      responses: {'201': {$ref: '#/components/responses/Order'}}
    put:
      tags: [orders]
      operationId: importOrders
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema: {properties: {ids: {type: array, items: {type: string}}}}
            encoding: {ids: {style: form}}
    patch:
      tags: [orders]
      operationId: attachToOrders
      requestBody:
        content:
          multipart/form-data:
            schema: {properties: {file: {type: string, format: binary}}}
            encoding: {file: {contentType: 'image/*'}}
  /notes:
    post:
      operationId: createNote
      requestBody: {content: {application/xml: {schema: {type: object, properties: {text: {type: string}}}}}}
components:
  securitySchemes:
    Key: {type: apiKey, in: header, name: x-key}
    Bearer: {type: http, scheme: bearer}
    Open: {type: openIdConnect, openIdConnectUrl: 'https://id.acme.example'}
    Token: {type: oauth2, flows: {clientCredentials: {tokenUrl: 'https://id.acme.example/token', scopes: {read: Reads}}}}
    Login:
      type: oauth2
      flows: {authorizationCode: {authorizationUrl: 'https://id.acme.example/in', tokenUrl: 'https://id.acme.example/token', scopes: {}}}
  examples: {Empty: {summary: No orders}}
  headers: {Link: {required: true, schema: {type: string}}}
  parameters: {Query: {name: q, in: query, allowEmptyValue: true, schema: {type: string}}}
  requestBodies:
    NewOrder: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/NewOrder'}}}}
  responses:
    Order: {description: Made, content: {application/json: {schema: {$ref: '#/components/schemas/Order'}}}}
  schemas:
    NewOrder:
      type: object
      properties:
        text: {type: string}
        number: {type: number}
        list: {type: array, items: {type: string}}
        map: {type: object}
        status: {type: string, enum: [open, paid]}
        order: {$ref: '#/components/schemas/Order'}
        source: {anyOf: [$ref: '#/components/schemas/Card', $ref: '#/components/schemas/Bank']}
    Order: {type: object, properties: {id: {type: string}}}
    Card: {type: object, properties: {kind: {type: string}, form: {type: string}, last4: {type: string}}}
    Bank: {type: object, properties: {kind: {type: string}, form: {type: string}, iban: {type: string}}}
