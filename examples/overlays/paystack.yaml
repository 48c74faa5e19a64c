# For dist/paystack.yaml of github.com/PaystackOSS/openapi, at 9678dea.
overlay: 1.1.0
info: {title: Paystack for billing-codegen, version: '1'}
actions:
  - target: $
    update:
      x-billing-only:
        - operation: [customer_list, customer_create, customer_fetch, customer_update, plan_*, subscription_*]
        - operation: [transaction_list, transaction_initialize, transaction_chargeAuthorization, transaction_verify, transaction_fetch]
        - operation: [refund_list, refund_create, refund_fetch]
      x-billing-names:
        style: short
        # The document gives each reply a schema of its own.
        types:
          CustomerFetchResponseData: Customer
          CustomerListResponseArray: ListedCustomer
          CustomerCreateResponseData: CreatedCustomer
          CustomerUpdateResponseData: UpdatedCustomer
          PlanFetchResponseData: Plan
          PlanListResponseArray: ListedPlan
          PlanCreateResponseData: CreatedPlan
          SubscriptionFetchResponseData: Subscription
          SubscriptionListResponseArray: ListedSubscription
          SubscriptionCreateResponseData: CreatedSubscription
          TransactionFetchResponseData: Transaction
          TransactionListResponseArray: ListedTransaction
          TransactionInitializeResponseData: Checkout
          ChargeAuthorizationResponseData: ChargedTransaction
          VerifyResponseData: VerifiedTransaction
          RefundFetchResponseData: Refund
          RefundListResponseArray: ListedRefund
          RefundCreateResponseData: CreatedRefund
      x-billing-credentials:
        secret_key: {schemes: [bearerAuth], arguments: [secret_key], description: The key decides between test and live mode.}
      x-billing-media: {request: application/json}
      # A charge that was declined is a successful call: read the transaction's own `status`.
      x-billing-envelope: {data: data, success: {status: [true]}, failure: {status: [false]}}
      # Paystack has no idempotency key, so no write is sent twice.
      x-billing-rules:
        - match: {parameter: perPage}
          x-billing-paging: &pages
            {style: page, position: page, size: perPage, first-page: 1, total-pages: meta.pageCount, total-items: meta.total,
             page-number: meta.page, not-with: [use_cursor, next, previous]}
        - match: {parameter: per_page}
          x-billing-paging: {<<: *pages, size: per_page}
      x-billing-errors:
        code: [code, type]
        message: [message]
        replies:
          - {code: '*duplicate*', means: duplicate}
          # Some of these have the code `unknown`, or none.
          - {message: '*duplicate*', means: duplicate}
          - {message: '*already*', means: duplicate}
          - {message: '*fully reversed*', means: duplicate}
      x-billing-webhooks:
        event-field: event
        description: The signing key is the API's secret key.
        signature: {header: x-paystack-signature, hash: sha512, message: '{body}', encoding: hex}
      # The document describes no events.
      x-webhooks:
        charge.success: &event
          post:
            requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/Notification'}}}}
            responses: {'200': {description: Received}}
        subscription.create: *event
        subscription.disable: *event
        invoice.payment_failed: *event
        refund.processed: *event
        refund.failed: *event
  - target: $.components.schemas
    update:
      Notification:
        type: object
        required: [event, data]
        properties: {event: {type: string}, data: {type: object}}

  - description: The listed codes are really the values of `type`.
    target: $.components.schemas.Error.properties.code.enum
    remove: true
  - target: $.paths['/customer'].get.parameters[?@.name == 'page' || @.name == 'perPage'].schema
    update: {x-billing-value: integer}
  - description: Replies carry these times twice, as `created_at` and as `createdAt`.
    target: $.components.schemas..[?@.created_at && @.createdAt].createdAt
    update: {x-billing-name: created_at_copy}
  - target: $.components.schemas..[?@.updated_at && @.updatedAt].updatedAt
    update: {x-billing-name: updated_at_copy}
  - target: $.components.schemas..[?@.paid_at && @.paidAt].paidAt
    update: {x-billing-name: paid_at_copy}
  - description: It says only that the plan is either empty or whole.
    target: $.components.schemas.VerifyResponse.properties.data.properties.plan_object.oneOf
    remove: true
  - description: The document gives it a type in some replies and none in others, and never says what it holds.
    target: $.components.schemas..fees_split.type
    remove: true
  - description: The document leaves every body optional.
    target: $.paths.*.*.requestBody
    update: {required: true}

  - target: >-
      $.components.schemas..properties['amount', 'deducted_amount', 'fees', 'requested_amount', 'total_revenue',
      'total_subscriptions_revenue', 'total_volume', 'transaction_amount', 'transaction_charge']
    update: {x-money: minor}
  - target: $.paths.*.get.parameters[?@.name == 'amount'].schema
    update: {x-money: minor}

  - {target: "$.paths.*[?@.operationId == 'customer_list']", update: {x-billing-name: customers.list}}
  - {target: "$.paths.*[?@.operationId == 'customer_create']", update: {x-billing-name: customers.create}}
  - {target: "$.paths.*[?@.operationId == 'customer_fetch']", update: {x-billing-name: customers.get}}
  - {target: "$.paths.*[?@.operationId == 'customer_update']", update: {x-billing-name: customers.update}}
  - {target: "$.paths.*[?@.operationId == 'plan_list']", update: {x-billing-name: plans.list}}
  - {target: "$.paths.*[?@.operationId == 'plan_create']", update: {x-billing-name: plans.create}}
  - {target: "$.paths.*[?@.operationId == 'plan_fetch']", update: {x-billing-name: plans.get}}
  - {target: "$.paths.*[?@.operationId == 'plan_update']", update: {x-billing-name: plans.update}}
  - {target: "$.paths.*[?@.operationId == 'subscription_list']", update: {x-billing-name: subscriptions.list}}
  - {target: "$.paths.*[?@.operationId == 'subscription_create']", update: {x-billing-name: subscriptions.create}}
  - {target: "$.paths.*[?@.operationId == 'subscription_fetch']", update: {x-billing-name: subscriptions.get}}
  - {target: "$.paths.*[?@.operationId == 'subscription_disable']", update: {x-billing-name: subscriptions.disable}}
  - {target: "$.paths.*[?@.operationId == 'subscription_enable']", update: {x-billing-name: subscriptions.enable}}
  - {target: "$.paths.*[?@.operationId == 'subscription_manageLink']", update: {x-billing-name: subscriptions.manage_link}}
  - {target: "$.paths.*[?@.operationId == 'subscription_manageEmail']", update: {x-billing-name: subscriptions.email_manage_link}}
  - {target: "$.paths.*[?@.operationId == 'transaction_list']", update: {x-billing-name: transactions.list}}
  - {target: "$.paths.*[?@.operationId == 'transaction_initialize']", update: {x-billing-name: transactions.initialize}}
  - {target: "$.paths.*[?@.operationId == 'transaction_chargeAuthorization']", update: {x-billing-name: transactions.charge_authorization}}
  - {target: "$.paths.*[?@.operationId == 'transaction_verify']", update: {x-billing-name: transactions.verify}}
  - {target: "$.paths.*[?@.operationId == 'transaction_fetch']", update: {x-billing-name: transactions.get}}
  - {target: "$.paths.*[?@.operationId == 'refund_list']", update: {x-billing-name: refunds.list}}
  - {target: "$.paths.*[?@.operationId == 'refund_create']", update: {x-billing-name: refunds.create}}
  - {target: "$.paths.*[?@.operationId == 'refund_fetch']", update: {x-billing-name: refunds.get}}
