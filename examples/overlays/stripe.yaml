# For openapi/spec3.yaml of github.com/stripe/openapi, at 067bdc5.
overlay: 1.1.0
info: {title: Stripe for billing-codegen, version: '1'}
actions:
  - description: Basic auth would carry the same key.
    target: $.security[?@.basicAuth]
    remove: true
  - target: $.components.securitySchemes.basicAuth
    remove: true

  - target: $
    update:
      x-billing-only:
        - path: [/v1/customers, '/v1/customers/{customer}']
        - path: [/v1/products*, /v1/prices*, /v1/subscriptions*, /v1/payment_intents*, /v1/refunds*]
      x-billing-names:
        style: short
        types: {'#/components/schemas/subscription/properties/schedule': ExpandableSchedule}
      x-billing-credentials:
        secret_key: {schemes: [bearerAuth], arguments: [secret_key], description: The key decides between test and live mode.}
      x-billing-headers:
        Stripe-Version: {value: '2020-08-27'}
      x-billing-rules:
        - match: {method: post}
          x-billing-retry: {idempotency-key: Idempotency-Key}
        - match: {parameter: starting_after}
          x-billing-paging:
            {style: last-item, position: starting_after, size: limit, next: id, has-more: has_more, not-with: [ending_before]}
      x-billing-errors:
        code: [error.code, error.type]
        message: [error.message]
        throttle-codes: [rate_limit]
        should-retry-header: Stripe-Should-Retry
        replies:
          - {code: idempotency_key_in_use, means: in-progress}
          - {members: {error.type: idempotency_error}, means: duplicate}
          - {code: '*already*', means: duplicate}
          # A second confirm, capture or cancel gets this.
          - {code: payment_intent_unexpected_state, means: unclear}
      x-billing-webhooks:
        event-field: type
        signature:
          header: Stripe-Signature
          separator: ','
          prefixes: [v1=]
          timestamp: {prefix: t=, format: unix-seconds, tolerance: 300}
          message: '{timestamp}.{body}'
          encoding: hex
        records:
          customer: {schema: customer, path: data.object, events: [customer.created, customer.updated]}
          subscription:
            schema: subscription
            path: data.object
            events: [customer.subscription.created, customer.subscription.updated, customer.subscription.deleted]
          invoice: {schema: invoice, path: data.object, events: [invoice.paid, invoice.payment_failed]}
          payment_intent:
            {schema: payment_intent, path: data.object, events: [payment_intent.succeeded, payment_intent.payment_failed]}
          charge: {schema: charge, path: data.object, events: [charge.refunded]}
      # The document has one schema for all events, and lists none.
      x-webhooks:
        customer.created: &event
          post:
            requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/event'}}}}
            responses: {'200': {description: Received}}
        customer.updated: *event
        customer.subscription.created: *event
        customer.subscription.updated: *event
        customer.subscription.deleted: *event
        invoice.paid: *event
        invoice.payment_failed: *event
        payment_intent.succeeded: *event
        payment_intent.payment_failed: *event
        charge.refunded: *event

  - target: $.paths['/v1/subscriptions/{subscription_exposed_id}'].delete
    update: {x-billing-name: subscriptions.cancel}
  - target: $.paths.*.*.parameters[?@.name == 'subscription_exposed_id']
    update: {x-billing-name: subscription}

  - description: Nobody creates or updates a record with no body.
    target: $.paths.*[?match(@.operationId, 'Post.*') && !match(@.operationId, '.*(Cancel|Capture|Confirm)')].requestBody
    update: {required: true}

  - description: >-
      Through expandable fields, a customer reaches most of the API. These schemas are where it leaves billing, and
      become free JSON. Take a name out to have its type.
    target: >-
      $.components.schemas['account', 'alipay_account', 'application_fee', 'balance_transaction', 'bank_account',
      'bitcoin_receiver', 'card', 'order', 'payment_intent_payment_method_options', 'payment_method',
      'payment_method_details', 'quote', 'review', 'setup_intent', 'source', 'subscription_schedule', 'transfer',
      'transfer_reversal']['properties', 'required']
    remove: true
  - description: The same for the settings of each payment method, which three requests spell out in full.
    target: $.paths.*.post.requestBody.content.*.schema.properties['payment_method_data', 'payment_method_options']['properties', 'required']
    remove: true

  - target: >-
      $..properties['amount', 'amount_capturable', 'amount_captured', 'amount_due', 'amount_gte', 'amount_off',
      'amount_paid', 'amount_received', 'amount_refunded', 'amount_remaining', 'amount_to_capture',
      'balance', 'ending_balance', 'flat_amount', 'minimum_amount',
      'post_payment_credit_notes_amount', 'pre_payment_credit_notes_amount', 'starting_balance', 'unit_amount']
    update: {x-money: minor}
  - target: $..[?@.application_fee_amount.type == 'integer'].application_fee_amount
    update: {x-money: minor}
  - description: In an update, an empty string clears it.
    target: $..application_fee_amount.anyOf[?@.type == 'integer']
    update: {x-money: minor}
  - target: $.components.schemas.invoice.properties['subtotal', 'tax', 'total']
    update: {x-money: minor}
  - description: Fractions of a minor unit, which `MinorUnits` cannot hold.
    target: $..properties['flat_amount_decimal', 'unit_amount_decimal']
    update: {x-billing-value: decimal}
  - description: Without these words, lint takes the ids for amounts.
    target: $.paths.*.*.parameters[?@.name == 'price' && @.in == 'path']
    update: {description: The ID of the price.}
  - target: $.paths..[?@.price.type == 'string'].price
    update: {description: The ID of the price.}
