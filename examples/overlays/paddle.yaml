# For v1/openapi.yaml of github.com/PaddleHQ/paddle-openapi, at 792a49e.
overlay: 1.1.0
info: {title: Paddle for billing-codegen, version: '1'}
actions:
  - target: $
    update:
      # A payment is a transaction, and a refund is an adjustment.
      x-billing-only:
        - tag: [Customers, Products, Prices, Subscriptions, Transactions, Adjustments]
      x-billing-names: {style: short}
      x-billing-credentials:
        api_key: {schemes: [bearerAuth], arguments: [api_key]}
      x-billing-headers:
        Paddle-Version: {value: '1'}
      x-billing-envelope: {data: data}
      # Paddle has no idempotency key, so no write is sent twice.
      x-billing-rules:
        - match: {reply: meta.pagination}
          x-billing-paging: {style: url, size: per_page, next: meta.pagination.next, has-more: meta.pagination.has_more}
        - match: {operation: preview-*}
          x-billing-retry: read
      x-billing-errors:
        code: [error.code]
        message: [error.detail]
        request-id: [meta.request_id]
        replies:
          - {code: '*already*', means: duplicate}
          - {code: adjustment_pending_refund_request, means: unclear}
          - {code: '*_above_remaining_allowed', means: unclear}
          - {code: subscription_is_canceled_action_invalid, means: unclear}
      x-billing-webhooks:
        event-field: event_type
        signature:
          header: Paddle-Signature
          separator: ';'
          prefixes: [h1=]
          timestamp: {prefix: ts=, format: unix-seconds, tolerance: 5}
          message: '{timestamp}:{body}'
          encoding: hex

  - target: $.servers[?@.description == 'Live']
    update: {x-billing-environment: [production, live]}

  - description: Events about other resources are read as `Unlisted`.
    target: $.webhooks[?!match(@.post.summary, '(customer|product|price|subscription|transaction|adjustment)[.].*')]
    remove: true

  - description: The document leaves every body optional.
    target: $.paths.*.*.requestBody
    update: {required: true}

  - description: Whole minor units, in strings.
    target: $.components.schemas..properties['subtotal', 'tax', 'total', 'grand_total', 'credit_to_balance', 'fee', 'earnings']
    update: {x-money: minor}
  - description: Elsewhere, these names are also those of objects.
    target: >-
      $.components.schemas['money', 'totals', 'transaction_totals', 'transaction_payout_totals',
      'transaction_payout_totals_adjusted', 'transaction_payment_attempt', 'transaction_adjustments_totals_include',
      'adjustment_item', 'adjustment_payout_totals', 'customer_balance']..properties['amount', 'balance', 'credit',
      'discount', 'refund', 'chargeback', 'available', 'reserved', 'used']
    update: {x-money: minor}
  - target: $.components.schemas.update_summary.properties.result.properties.amount
    update: {x-money: minor}
  - description: Minor units or a percentage, as the discount's `type` says.
    target: $.components.schemas.discount.properties.amount
    update: {x-billing-value: decimal}
