# For each keyword, a JSON merge patch of its value in the object at `at`. Both versions are first patched with
# `around`, and that object with `given`.
- object: Document
  at: ''
  changes:
    openapi: 3.1.0
    info: {title: Other}
    servers: [url: 'https://other.example']
    tags: [{name: orders, description: Other}]
    externalDocs: {url: 'https://other.example'}
    paths: {/notes: null}
    webhooks: {failed: &event {post: {requestBody: {content: {application/json: {schema: {type: object}}}}}}}
    x-webhooks: {failed: *event}
    components: {schemas: {Extra: {type: string}}}
    security: [{Key: []}, {Token: [read, write]}, {Login: []}, {Open: []}, {Bearer: []}]
    jsonSchemaDialect: 'https://other.example'
    $self: 'https://other.example'
    $schema: 'https://other.example'
    $defs: {Unused: {type: string}}
    x-billing-only: [listOrders]
    x-billing-names: {types: {Order: Purchase}}
    x-billing-rules: [{match: {method: post}, x-billing-retry: safe}]
    x-billing-credentials: {merchant: {schemes: [Key], arguments: [key]}}
    x-billing-headers: {x-version: {value: '2'}}
    x-billing-errors: {throttle-codes: [SLOW]}
    x-billing-webhooks: {event-field: type}
    x-billing-signatures: {checkout: {message: '{id}', encoding: hex}}
- object: Document
  at: ''
  given: {components: {schemas: {Order: {properties: {at: {type: string, format: date-time}}}}}}
  changes: {x-billing-utc-offset: '+05:30', x-billing-wire: {whole-seconds: true}}
- object: Document
  at: ''
  changes: {x-billing-wire: {unset-words: [NA]}}
- object: Document
  at: ''
  given: {paths: {/orders: null}, x-billing-envelope: {data: data, success: {status: [ok]}, failure: {status: [bad]}}}
  changes: {x-billing-envelope: {data: result}}
- object: Info
  at: /info
  changes: {title: Other, version: '2', description: Other, termsOfService: Other, summary: Other, contact: {name: Other}, license: {name: Other}}
- {object: Contact, at: /info/contact, changes: {name: Other, url: Other, email: Other}}
- {object: License, at: /info/license, changes: {name: Other, url: Other, identifier: Other}}
- {object: ExternalDocs, at: /externalDocs, changes: {url: Other, description: Other}}
- object: Tag
  at: /tags/0
  changes: {name: other, description: Other, externalDocs: &docs {url: Other}, summary: Other, parent: other, kind: nav}
- object: Server
  at: /servers/1
  changes: {url: 'https://other.example', description: Staging, name: other, x-billing-environment: uat}
- {object: Server, at: /servers/0, changes: {variables: {region: {default: us}}}}
- {object: ServerVariable, at: /servers/0/variables/region, changes: {default: us, enum: [eu], description: Other}}
- object: Components
  at: /components
  changes:
    schemas: {Order: {required: [id]}}
    responses: {Order: {content: null}}
    parameters: {Query: {name: query}}
    examples: {Empty: {value: []}}
    requestBodies: {NewOrder: {required: false}}
    headers: {Link: {required: false}}
    securitySchemes: {Key: {name: x-other}}
    links: {Next: {operationId: listOrders}}
    callbacks: {Done: {}}
- object: Components
  at: /components
  given: {pathItems: {Ping: {get: {operationId: ping}}}, mediaTypes: {Order: {schema: {type: string}}}}
  around: {paths: {/ping: {$ref: '#/components/pathItems/Ping'}}, components: {responses: {Order: {content: {application/json: {schema: null, $ref: '#/components/mediaTypes/Order'}}}}}}
  changes: {pathItems: {Ping: {get: {deprecated: true}}}, mediaTypes: {Order: {schema: {type: integer}}}}
- object: PathItem
  at: /paths/~1notes
  changes:
    get: &call {operationId: other}
    put: *call
    post: {deprecated: true}
    delete: *call
    options: *call
    head: *call
    patch: *call
    trace: *call
    query: *call
    additionalOperations: {COPY: *call}
    parameters: [{name: a, in: query, schema: {type: string}}]
    servers: &servers [url: 'https://other.example']
    summary: Other
    description: Other
- {object: PathItem, at: /paths/~1notes, refused: true, changes: {connect: *call}}
- object: Operation
  at: /paths/~1orders/get
  changes:
    operationId: findOrders
    tags: [purchases]
    servers: *servers
    deprecated: true
    parameters: []
    responses: {'200': {headers: null}}
    security: []
    summary: Other
    description: Other
    externalDocs: *docs
    callbacks: {done: {}}
    x-billing-name: orders.find
    x-billing-retry: never
    x-billing-paging: {style: offset, position: skip, size: count}
    x-billing-warning: Mind this.
- object: Operation
  at: /paths/~1notes/post
  given: {requestBody: {content: {application/json: {schema: {type: object}}}}, responses: {'204': {description: Done}, '303': {description: Elsewhere}}}
  changes: {requestBody: {required: true}, x-billing-media: {request: application/xml}, x-billing-redirects: [303]}
- object: Parameter
  at: /components/parameters/Query
  changes:
    name: query
    in: cookie
    required: true
    schema: {pattern: '^a'}
    deprecated: true
    allowReserved: true
    allowEmptyValue: false
    description: Other
    example: other
    examples: &examples {other: {value: other}}
- {object: Parameter, at: /paths/~1orders/get/parameters/0, changes: {style: pipeDelimited, explode: false}}
- object: Parameter
  at: /components/parameters/Query
  given: {schema: null, content: {application/json: {schema: {type: string}}}}
  changes: {content: {application/json: {schema: {pattern: '^a'}}}}
- object: Parameter
  at: /components/parameters/Query
  given: {schema: null, type: string}
  changes: {type: integer, format: email, enum: [a], default: a, pattern: '^a', minLength: 2, maxLength: 9}
- {object: Parameter, at: /paths/~1orders/get/parameters/1, given: {schema: null, type: integer}, changes: {minimum: 1, maximum: 9}}
- {object: Parameter, at: /paths/~1orders/get/parameters/0, given: {schema: null, type: array, items: {type: string}}, changes: {items: {type: integer}}}
- object: Header
  at: /components/headers/Link
  changes:
    required: false
    schema: {type: integer}
    explode: true
    deprecated: true
    name: other
    in: header
    style: simple
    allowReserved: true
    allowEmptyValue: true
    description: Other
    example: other
    examples: *examples
- object: Header
  at: /components/headers/Link
  given: {schema: null, content: {application/json: {schema: {type: string}}}}
  changes: {content: {application/json: {schema: {type: object}}}}
- object: Header
  at: /components/headers/Link
  given: {schema: null, type: string}
  changes: {type: integer, format: uri, enum: [a], default: a, pattern: '^a', minLength: 2, maxLength: 9, minimum: 1, maximum: 9}
- {object: Header, at: /components/headers/Link, given: {schema: null, type: array, items: {type: string}}, changes: {items: {type: integer}}}
- object: RequestBody
  at: /components/requestBodies/NewOrder
  changes: {required: false, content: {application/json: null, text/plain: {}}, description: Other}
- {object: RequestBody, at: /components/requestBodies/NewOrder, given: {content: null, schema: {type: string}}, changes: {schema: {type: integer}}}
- object: Response
  at: /components/responses/Order
  changes: {content: null, headers: {Location: {schema: {type: string}}}, description: Other, summary: Other, links: {all: {operationId: listOrders}}}
- {object: Response, at: /components/responses/Order, given: {content: null, schema: {type: string}}, changes: {schema: {type: integer}}}
- object: MediaType
  at: /paths/~1orders/patch/requestBody/content/multipart~1form-data
  changes:
    schema: {required: [file]}
    encoding: {file: {contentType: image/png}}
    example: {}
    examples: *examples
    description: Other
    itemSchema: {type: string}
    prefixEncoding: [contentType: text/plain]
    itemEncoding: {contentType: text/plain}
- object: Encoding
  at: /paths/~1orders/put/requestBody/content/application~1x-www-form-urlencoded/encoding/ids
  changes: {style: pipeDelimited, explode: false, allowReserved: true}
- object: Encoding
  at: /paths/~1orders/patch/requestBody/content/multipart~1form-data/encoding/file
  changes:
    contentType: 'image/png, image/gif'
    headers: {x-kind: {required: true, schema: {type: string, const: scan}}}
    encoding: {inner: {contentType: text/plain}}
    prefixEncoding: [contentType: text/plain]
    itemEncoding: {contentType: text/plain}
- object: Example
  at: /components/examples/Empty
  changes: {summary: Other, description: Other, value: [], externalValue: Other, dataValue: [], serializedValue: '[]'}
- {object: SecurityScheme, at: /components/securitySchemes/Key, changes: {name: x-other, in: query, description: Other, deprecated: true}}
- {object: SecurityScheme, at: /components/securitySchemes/Key, given: {scheme: basic}, changes: {type: http}}
- {object: SecurityScheme, at: /components/securitySchemes/Bearer, changes: {scheme: basic, bearerFormat: JWT}}
- {object: SecurityScheme, at: /components/securitySchemes/Open, changes: {openIdConnectUrl: 'https://other.example'}}
- object: SecurityScheme
  at: /components/securitySchemes/Token
  changes: {flows: {clientCredentials: {tokenUrl: /other}}, oauth2MetadataUrl: 'https://other.example', x-billing-token: {request: json}}
- object: Flows
  at: /components/securitySchemes/Login/flows
  changes:
    clientCredentials: &flow {tokenUrl: /other, authorizationUrl: /other, scopes: {}}
    authorizationCode: *flow
    password: *flow
    implicit: *flow
    deviceAuthorization: *flow
- object: Flow
  at: /components/securitySchemes/Token/flows/clientCredentials
  changes: {tokenUrl: /other, authorizationUrl: /other, refreshUrl: /other, scopes: {write: Writes}}

- object: Schema
  at: /components/schemas/NewOrder/properties/text
  changes:
    type: integer
    format: email
    pattern: '^a'
    minLength: 2
    maxLength: 9
    enum: [a]
    const: a
    default: a
    not: {const: a}
    nullable: true
    readOnly: true
    deprecated: true
    allOf: [pattern: '^a']
    anyOf: [pattern: '^a', pattern: '^b']
    contentEncoding: base32
    contentMediaType: application/json
    contentSchema: {type: object}
    title: Other
    description: Other
    example: other
    examples: [other]
    externalDocs: *docs
    $comment: Other
    $id: 'https://other.example'
    $schema: 'https://other.example'
    $anchor: other
    $dynamicAnchor: other
    $vocabulary: {}
    $defs: {Unused: {type: string}}
    definitions: {Unused: {type: string}}
    x-money: minor
    x-billing-value: integer
    x-billing-sensitive: true
    x-billing-aliases: [words]
- object: Schema
  at: /components/schemas/NewOrder/properties/number
  changes: {minimum: 1, maximum: 9, exclusiveMinimum: 1, exclusiveMaximum: 9, multipleOf: 5, x-billing-time: unix-seconds}
- object: Schema
  at: /components/schemas/NewOrder/properties/list
  changes:
    items: {pattern: '^a'}
    minItems: 1
    maxItems: 9
    uniqueItems: true
    contains: {const: a}
    minContains: 2
    maxContains: 9
    prefixItems: [{type: string, pattern: '^a'}]
    additionalItems: false
    unevaluatedItems: false
    x-billing-one-or-many: true
- object: Schema
  at: /components/schemas/NewOrder/properties/map
  changes: {minProperties: 1, maxProperties: 9, required: [a], propertyNames: {maxLength: 9}, patternProperties: {'^a': {}}}
- object: Schema
  at: /components/schemas/NewOrder
  given: {if: &text {required: [text]}}
  changes:
    properties: {text: null}
    additionalProperties: false
    unevaluatedProperties: false
    oneOf: [*text, &list {required: [list]}]
    if: *list
    then: *list
    else: *list
    dependentRequired: {text: [list]}
    dependentSchemas: {text: *list}
    dependencies: {text: [list]}
- {object: Schema, at: /components/schemas/NewOrder/properties/status, changes: {x-billing-variants: {open: Unpaid}}}
- {object: Schema, at: /components/schemas/NewOrder/properties/order, changes: {$ref: '#/components/schemas/Card'}}
- {object: Schema, at: /components/schemas/NewOrder/properties/map, given: {type: null}, changes: {$dynamicRef: '#/components/schemas/Card'}}
- {object: Schema, at: /components/schemas/Order/properties/id, changes: {writeOnly: true}}
- {object: Schema, at: /paths/~1notes/post/requestBody/content/application~1xml/schema, changes: {xml: {name: memo}}}
- {object: Schema, at: /components/schemas/NewOrder/properties/source, changes: {discriminator: {propertyName: kind}}}
- object: Discriminator
  at: /components/schemas/NewOrder/properties/source/discriminator
  around: {components: {schemas: {NewOrder: {properties: {source: {discriminator: {propertyName: kind}}}}}}}
  changes: {propertyName: form, mapping: {card: '#/components/schemas/Card'}, defaultMapping: '#/components/schemas/Card'}

- object: Document
  swagger: true
  at: ''
  changes:
    swagger: '2'
    host: other.example
    basePath: /v2
    schemes: [http]
    consumes: [application/x-www-form-urlencoded]
    produces: [application/xml]
    parameters: {Ids: {name: keys}}
    responses: {Order: {headers: null}}
    definitions: {Order: {required: [id]}}
    securityDefinitions: {Token: {tokenUrl: /other}}
- object: Operation
  swagger: true
  at: /paths/~1orders/post
  changes: {consumes: [application/x-www-form-urlencoded], produces: [application/xml], schemes: [http]}
- {object: Parameter, swagger: true, at: /parameters/Ids, changes: {collectionFormat: pipes}}
- {object: Header, swagger: true, at: /responses/Order/headers/Link, changes: {collectionFormat: pipes}}
- {object: Response, swagger: true, at: /responses/Order, changes: {examples: {application/json: {id: a}}}}
- {object: Schema, swagger: true, at: /definitions/Order/properties/id, changes: {x-nullable: true}}
- object: SecurityScheme
  swagger: true
  at: /securityDefinitions/Token
  changes: {flow: password, tokenUrl: /other, authorizationUrl: /other, scopes: {read: Reads}}
