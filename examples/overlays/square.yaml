# For api.json of github.com/square/connect-api-specification, at 5733f66.
overlay: 1.1.0
info: {title: Square for billing-codegen, version: '1'}
actions:
  - target: $.servers[0]
    update: {x-billing-environment: production}
  - target: $.servers
    update: [{url: 'https://connect.squareupsandbox.com', x-billing-environment: sandbox}]

  - target: $
    update:
      x-billing-only:
        - operation: [ListCustomers, SearchCustomers, CreateCustomer, RetrieveCustomer, UpdateCustomer, DeleteCustomer]
        # Plans and their prices are objects of the catalog.
        - operation: [ListCatalog, SearchCatalogObjects, UpsertCatalogObject, RetrieveCatalogObject, DeleteCatalogObject]
        - tag: [Subscriptions, Refunds]
        - operation: [ListPayments, CreatePayment, GetPayment, UpdatePayment, CancelPayment, CompletePayment]
      x-billing-names: {style: short}
      x-billing-credentials:
        access_token: {schemes: [oauth2], arguments: [access_token]}
      x-billing-headers:
        Square-Version: {value: '2025-08-20'}
      x-billing-rules:
        - match: {body: idempotency_key}
          x-billing-retry: {idempotency-key-member: idempotency_key}
        - match: {parameter: cursor}
          x-billing-paging: {style: cursor, position: cursor, size: limit, next: cursor}
        - match: {operation: SearchCatalogObjects}
          x-billing-paging: {style: cursor, in: body, position: cursor, size: limit, next: cursor, items: objects}
        - match: {body: cursor}
          x-billing-paging: {style: cursor, in: body, position: cursor, size: limit, next: cursor}
          x-billing-retry: read
      x-billing-errors:
        code: [errors.0.code]
        message: [errors.0.detail]
        throttle-codes: [RATE_LIMITED]
        retry-at-header: X-RateLimit-Reset
        replies:
          - {code: IDEMPOTENCY_KEY_REUSED, means: duplicate}
          - {code: REFUND_ALREADY_PENDING, means: unclear}
      x-billing-webhooks:
        event-field: type
        signature: {header: x-square-hmacsha256-signature, message: '{@url}{body}', encoding: base64}
      # The document has these schemas, but no `webhooks`.
      x-webhooks:
        customer.created:
          post:
            requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/CustomerCreatedEvent'}}}}
            responses: {'200': {description: Received}}
        customer.updated:
          post:
            requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/CustomerUpdatedEvent'}}}}
            responses: {'200': {description: Received}}
        customer.deleted:
          post:
            requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/CustomerDeletedEvent'}}}}
            responses: {'200': {description: Received}}
        subscription.created:
          post:
            requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/SubscriptionCreatedEvent'}}}}
            responses: {'200': {description: Received}}
        subscription.updated:
          post:
            requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/SubscriptionUpdatedEvent'}}}}
            responses: {'200': {description: Received}}
        payment.created:
          post:
            requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/PaymentCreatedEvent'}}}}
            responses: {'200': {description: Received}}
        payment.updated:
          post:
            requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/PaymentUpdatedEvent'}}}}
            responses: {'200': {description: Received}}
        refund.created:
          post:
            requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/RefundCreatedEvent'}}}}
            responses: {'200': {description: Received}}
        refund.updated:
          post:
            requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/RefundUpdatedEvent'}}}}
            responses: {'200': {description: Received}}

  - description: Slips in the document, which would each be a warning.
    target: $.info.externalDocs
    remove: true
  - target: $.paths['/oauth2/revoke', '/v2/vendors/{vendor_id}']
    remove: true
  - target: $.components.schemas.RiskEvaluation.required[?@ == 'status']
    remove: true
  - description: The document refers to this schema, and lacks it.
    target: $.components.schemas
    update:
      CatalogModifierToggleOverrideType: {type: string}

  - target: $.components.schemas.Money.properties.amount
    update: {x-money: minor}
  - target: $.paths['/v2/payments'].get.parameters[?@.name == 'total'].schema
    update: {x-money: minor}

  - {target: "$.paths.*[?@.operationId == 'RetrieveCustomer']", update: {x-billing-name: customers.get}}
  - {target: "$.paths.*[?@.operationId == 'RetrieveSubscription']", update: {x-billing-name: subscriptions.get}}
  - {target: "$.paths.*[?@.operationId == 'SearchCatalogObjects']", update: {x-billing-name: catalog.search}}
  - {target: "$.paths.*[?@.operationId == 'UpsertCatalogObject']", update: {x-billing-name: catalog.upsert}}
  - {target: "$.paths.*[?@.operationId == 'RetrieveCatalogObject']", update: {x-billing-name: catalog.get}}
  - {target: "$.paths.*[?@.operationId == 'DeleteCatalogObject']", update: {x-billing-name: catalog.delete}}
  - {target: "$.paths.*[?@.operationId == 'ListPaymentRefunds']", update: {x-billing-name: refunds.list}}
  - {target: "$.paths.*[?@.operationId == 'RefundPayment']", update: {x-billing-name: refunds.create}}
  - {target: "$.paths.*[?@.operationId == 'GetPaymentRefund']", update: {x-billing-name: refunds.get}}
