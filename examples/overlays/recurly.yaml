# For openapi/api.yaml of github.com/recurly/recurly-client-go, at e35e390.
overlay: 1.1.0
info: {title: Recurly for billing-codegen, version: '1'}
actions:
  - description: Regions. A sandbox is a mode of a site, which the key decides.
    target: $.servers[0]
    update: {x-billing-environment: us}
  - target: $.servers[1]
    update: {x-billing-environment: eu}

  - target: $
    update:
      # A customer is an account. A purchase takes a payment, and a refund is made from its invoice.
      x-billing-only:
        - path: [/accounts, '/accounts/{account_id}', /plans, '/plans/{plan_id}', /transactions*, /purchases]
        - path: [/subscriptions, '/subscriptions/{subscription_id}']
        - operation: [cancel_subscription, reactivate_subscription, pause_subscription, resume_subscription]
        - operation: [list_invoices, get_invoice, refund_invoice]
      x-billing-names: {style: short}
      x-billing-credentials:
        api_key: {schemes: [api_key], arguments: [api_key]}
      x-billing-headers:
        Accept: {value: application/vnd.recurly.v2021-02-25}
      x-billing-rules:
        # Recurly's own clients send this header, though the document does not declare it.
        - match: {method: [post, put, delete]}
          x-billing-retry: {idempotency-key: Idempotency-Key}
        - match: {reply: has_more}
          x-billing-paging: {style: url, size: limit, next: next, has-more: has_more}
      x-billing-errors:
        code: [error.transaction_error.code, error.type]
        message: [error.message]
        throttle-codes: [rate_limited]
        retry-at-header: X-RateLimit-Reset
        replies:
          - {code: '*duplicate*', means: duplicate}
          - {code: '*already*', means: duplicate}
          - {message: '*already*', means: duplicate}
      x-billing-webhooks:
        event-field: [object_type, event_type]
        description: Set the endpoint's format to JSON, as XML deliveries are not signed.
        signature:
          header: recurly-signature
          separator: ','
          timestamp: {position: 0, format: unix-millis, tolerance: 300}
          message: '{timestamp}.{body}'
          encoding: hex
          unsigned-headers: {recurly-notification-id: delivery-id}
      # The document describes no events.
      x-webhooks:
        account.created: &event
          post:
            requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/Notification'}}}}
            responses: {'200': {description: Received}}
        account.updated: *event
        subscription.created: *event
        subscription.renewed: *event
        subscription.canceled: *event
        subscription.expired: *event
        payment.succeeded: *event
        payment.failed: *event
  - target: $.components.schemas
    update:
      Notification:
        type: object
        required: [object_type, event_type]
        properties: {id: {type: string}, object_type: {type: string}, event_type: {type: string}}
        additionalProperties: true
      ErrorDetails: {}

  - description: Slips in the document, which would each be a warning.
    target: $.components.schemas.TrueEnum.enum[0]
    update: 'true'
  - target: $.paths['/invoices/{invoice_id}/apply_credit_balance']
    remove: true

  - description: An error comes inside `error`, as the prose shows and the schema does not.
    target: $.components.schemas.ErrorDetails
    copy: $.components.schemas.Error
  - target: $.components.schemas.ErrorDetails
    copy: $.components.schemas.ErrorMayHaveTransaction.allOf[1]
  - target: $.components.schemas.ErrorMayHaveTransaction.allOf[1]
    remove: true
  - target: $.components.schemas.Error.properties.*
    remove: true
  - target: $.components.schemas.Error.properties
    update: {error: {$ref: '#/components/schemas/ErrorDetails'}}

  - target: >-
      $.components.schemas..properties['amount', 'ending_amount', 'setup_fee', 'unit_amount', 'unit_amount_decimal']
    update: {x-money: major}
  - target: >-
      $.components.schemas['CouponRedemptionMini', 'Invoice', 'LineItem', 'Subscription', 'TaxDetail'].properties[
      'add_ons_total', 'balance', 'credit_applied', 'discount', 'discounted', 'paid', 'refundable_amount', 'subtotal',
      'tax', 'total']
    update: {x-money: major}

  # A resource is named after its tag.
  - {target: "$.paths.*.*.tags[?@ == 'account']", update: accounts}
  - {target: "$.paths.*.*.tags[?@ == 'plan']", update: plans}
  - {target: "$.paths.*.*.tags[?@ == 'subscription']", update: subscriptions}
  - {target: "$.paths.*.*.tags[?@ == 'transaction']", update: transactions}
  - {target: "$.paths.*.*.tags[?@ == 'invoice']", update: invoices}
  - {target: "$.paths.*.*.tags[?@ == 'purchase']", update: purchases}
