# Applies to openapi.yaml and, with the same result, to the whole document that Cashfree publishes.
# Actions run in order: client settings, named types, field corrections, operations, webhooks.
overlay: '1.1.0'
info:
  title: Corrections and annotations for Cashfree Subscriptions
  version: '2025-01-01'

actions:
  - target: $
    description: >-
      Cashfree publishes the whole payment gateway in one document. Generate only these operations.
    update:
      x-billing-only:
        - SubsCreatePlan
        - SubsFetchPlan
        - SubsCreateSubscription
        - SubsFetchSubscription
        - SubsManageSubscription
        - SubsCreatePayment
        - SubsFetchSubscriptionPayments
        - SubsFetchSubscriptionPayment
        - SubsManageSubscriptionPayment
        - SubsCreateRefund
        - SubsFetchSubscriptionRefund
        - SubscriptionDocumentUpload
        - SubscriptionEligibility
        - PGSimulatePayment
        - PGFetchSimulation
        - PGCreateOrder
        - PGFetchOrder
        - PGTerminateOrder
        - PGAuthorizeOrder
        - PGOrderFetchPayments
        - PGOrderFetchPayment
        - PGOrderCreateRefund
        - PGOrderFetchRefunds
        - PGOrderFetchRefund
        - PGCreateLink
        - PGFetchLink
        - PGCancelLink
        - PGLinkFetchOrders
        - PGFetchDisputeByID
        - PGFetchOrderDisputes
        - PGFetchPaymentDisputes
        - PGAcceptDisputeByID
        - PGUploadDisputesDocuments
        - PGOrderFetchSettlement
        - PGFetchSettlements
        - PGSettlementFetchRecon
        - PGFetchRecon
        - SubsCreateControlledNotification
        - SubsFetchControlledNotifications
        - SubsFetchControlledNotification
        - SubsCreateControlledExecution
        - SubsFetchControlledExecutions
        - SubsFetchControlledExecution
        - SubsGenerateReturnSummary

  - target: $
    description: Name the four header pairs, so that they cannot be mixed.
    update:
      x-billing-credentials:
        merchant:
          schemes: [XClientID, XClientSecret]
          arguments: [client_id, client_secret]
          description: A merchant's own app id and secret key.
        partner:
          schemes: [XClientID, XPartnerAPIKey]
          arguments: [client_id, partner_api_key]
          description: A partner's API key, acting for the merchant with this app id.
        signature:
          schemes: [XClientID, XClientSignatureHeader]
          arguments: [client_id, client_signature]
          description: >-
            A merchant's app id, with a signature in place of the secret key. You supply the signature:
            how to compute it is unknown.
        partner_merchant:
          schemes: [XPartnerMerchantID, XPartnerAPIKey]
          arguments: [partner_merchant_id, partner_api_key]
          description: A partner's API key, acting for the merchant with this merchant id.

  - target: $
    description: The client fills in the version and a request id.
    update:
      x-billing-headers:
        x-api-version:
          value: '2025-01-01'
        x-request-id: request-id

  - target: $
    description: >-
      Cashfree keeps times in IST and returns some with no offset. Its own guide shows a time
      sent in UTC coming back 5.5 hours late. No published request has a fraction of a second.
      Its published replies hold words where an amount or a time is unset.
    update:
      x-billing-utc-offset: '+05:30'
      x-billing-wire: {whole-seconds: true, unset-words: ['null', 'null,', NA, N/A]}

  - target: $
    description: Errors are flat, and a throttled reply gives its wait in a header of its own.
    update:
      x-billing-errors:
        code: [code]
        message: [message]
        retry-after-header: x-ratelimit-retry
        replies:
          # The key came before with another body. The code is only `request_invalid`.
          - {members: {type: idempotency_error}, means: duplicate}
          # Documented for orders, links and refunds, and inferred for subscriptions' ids.
          - {code: '*_already_exists', means: duplicate}
          # Users report these under codes that also stand for refusals, such as `refund_id_invalid`.
          - {message: 'Duplicate *', means: duplicate}
          - {message: '*already exists*', means: duplicate}
          # States that an earlier copy of the request may have caused, as with any other 409.
          - {code: order_already_paid, means: unclear}
          - {code: dispute_already_closed, means: unclear}

  - target: $
    description: Describe the resources that the calls are grouped in.
    update:
      tags:
        - name: controlled_executions
          description: Debits that you time yourself, on UPI mandates.
        - name: controlled_notifications
          description: The pre-debit notices that must come before them.
        - name: disputes
          description: Customers' challenges to payments.
        - name: eligibility
          description: The ways in which a subscription's mandate can be authorized.
        - name: order_payments
          description: Attempts to pay an order.
        - name: order_refunds
          description: Giving a paid order back, in part or in full.
        - name: orders
          description: Amounts that a customer is to pay once.
        - name: payment_links
          description: Pages where a customer can pay a fixed amount.
        - name: payments
          description: Authorizing mandates and raising charges.
        - name: plans
          description: Prices and how often they are charged.
        - name: reconciliation
          description: Each payment, refund, dispute and adjustment, with its fees.
        - name: refunds
          description: Giving a payment back, in part or in full.
        - name: settlements
          description: Transfers to your bank account.
        - name: simulations
          description: Choosing how a sandbox payment ends.
        - name: subscriptions
          description: Customers' agreements to be billed on a plan.

  - target: $.servers[?@.url == 'https://sandbox.cashfree.com/pg']
    description: Name the sandbox environment.
    update:
      x-billing-environment: sandbox

  - target: $.servers[?@.url == 'https://api.cashfree.com/pg']
    description: Name the production environment.
    update:
      x-billing-environment: production

  - target: >-
      $.paths.*[?@.operationId == 'SubscriptionEligibility'].parameters[?@.name == 'x-idempotency-key'
      || @['$ref'] == '#/components/parameters/xIdempotencyKeyHeader']
    description: >-
      The eligibility check changes nothing, so it has no use for an idempotency key.
    remove: true

  - target: >-
      $.paths.*.get.parameters[?@.name == 'x-idempotency-key' || @['$ref'] == '#/components/parameters/xIdempotencyKeyHeader']
    description: Reads have no use for an idempotency key.
    remove: true

  - target: $..parameters[?@.name == 'x-idempotency-key'].schema.format
    description: '`UUID` is not an OpenAPI format. The key is text.'
    remove: true

  - target: $..parameters[?@.name == 'x-idempotency-key']
    description: Give the key's setter one name, whether or not the call is retried with it.
    update:
      x-billing-name: idempotency_key

  - target: $..content.*['example', 'examples']
    description: >-
      Several published examples contradict their schemas. Later actions give each operation its
      own.
    remove: true

  - target: $.components.schemas..example
    description: The same holds for the examples on schemas and their fields.
    remove: true

  - target: $.components.schemas..[?@.format == 'float64']
    description: >-
      `float64` is not an OpenAPI format, and amounts and percentages must stay exact.
    update:
      format: decimal

  - target: $.components.schemas
    description: >-
      The document types most enums as plain strings and gives their values in prose, or not at
      all.
    update:
      PlanType:
        type: string
        description: >-
          Who starts each charge: Cashfree on a schedule (`PERIODIC`), or you (`ON_DEMAND`).
        enum: [PERIODIC, ON_DEMAND]
      IntervalType:
        type: string
        description: The unit that a plan's cycles are counted in.
        enum: [DAY, WEEK, MONTH, YEAR]
      PlanStatus:
        type: string
        description: A plan's state. Only `ACTIVE` is known.
        enum: [ACTIVE]
      SubscriptionStatus:
        type: string
        description: >-
          Where a subscription is in its life. `COMPLETED` and the cancelled and expired states
          are final.
        enum:
          - INITIALIZED
          - BANK_APPROVAL_PENDING
          - ACTIVE
          - ON_HOLD
          - PAUSED
          - CUSTOMER_PAUSED
          - COMPLETED
          - CANCELLED
          - CUSTOMER_CANCELLED
          - EXPIRED
          - LINK_EXPIRED
          - CARD_EXPIRED
      SubscriptionAction:
        type: string
        description: What can be done to a subscription.
        enum: [CANCEL, PAUSE, ACTIVATE, CHANGE_PLAN]
      NotificationChannel:
        type: string
        description: A way to notify the customer.
        enum: [SMS, EMAIL]
      AuthorizationStatus:
        type: string
        description: >-
          How far a mandate's authorization has got. Payloads show success as `ACTIVE` and guides
          as `SUCCESS`. `DOCUMENT_PENDING` is known only from third parties.
        enum:
          - INITIALIZED
          - PENDING
          - ACTIVE
          - FAILED
          - SUCCESS
          - DOCUMENT_PENDING
      PaymentType:
        type: string
        description: Whether a payment registers the mandate (`AUTH`) or debits it (`CHARGE`).
        enum: [AUTH, CHARGE]
      PaymentStatus:
        type: string
        description: How far a payment has got.
        enum: [INITIALIZED, PENDING, SUCCESS, FAILED, CANCELLED]
      PaymentAction:
        type: string
        description: What can be done to a charge.
        enum: [CANCEL, RETRY]
      PaymentMethodType:
        type: string
        description: A kind of mandate. `pnach` is NACH on paper.
        enum: [enach, pnach, upi, card]
      PaymentGroup:
        type: string
        description: The family of instrument behind a mandate.
        enum: [upi, enach, pnach, debit_card]
      PaymentChannel:
        type: string
        description: >-
          How a mandate reaches the customer. UPI takes `link`, `qrcode` or `collect`; eNACH and
          cards take `link`; physical NACH takes `post`. Cashfree is withdrawing `collect`, for
          which API version 2026-01-01 needs extra `x-client-*` headers that describe the device.
        enum: [link, qrcode, collect, post]
      NextAction:
        type: string
        description: How to hand the customer over for authorization.
        enum: [custom, post]
      AccountType:
        type: string
        description: A kind of bank account.
        enum: [SAVINGS, CURRENT]
      AuthMode:
        type: string
        description: How a customer approves an eNACH mandate.
        enum: [debit_card, aadhaar, net_banking]
      BankAuthMode:
        type: string
        description: A way that a bank lets customers approve an eNACH mandate.
        enum: [DEBIT_CARD, NET_BANKING, AADHAAR]
      DocumentAction:
        type: string
        description: What to do with an uploaded form.
        enum: [SUBMIT_DOCUMENT]
      RefundStatus:
        type: string
        description: How far a refund has got.
        enum: [INITIALIZED, INITIATED, PENDING, SUCCESS, FAILED, CANCEL]
      SubscriptionRefundSpeed:
        type: string
        description: >-
          How fast a refund is paid. UPI takes only `STANDARD`; eNACH and physical NACH only `INSTANT`.
          `NORMAL` is documented for replies alone.
        enum: [STANDARD, INSTANT, NORMAL]
      SimulationEntity:
        type: string
        description: >-
          The kind of payment to simulate: one-off (`PAYMENTS`) or subscription (`SUBS_PAYMENTS`).
        enum: [PAYMENTS, SUBS_PAYMENTS]
      SimulatedStatus:
        type: string
        description: A result that a simulated payment can have.
        enum: [SUCCESS, FAILED, PENDING, USER_DROPPED]
      ErrorType:
        type: string
        description: The class of an error.
        enum:
          - invalid_request_error
          - authentication_error
          - idempotency_error
          - rate_limit_error
          - api_error

  - target: $.components.schemas
    description: >-
      Make room for the copies below, which give names to objects that the document leaves inline.
    update:
      PlanDetails:
        type: object
      AuthorizationOptions:
        type: object
      SubscriptionMeta:
        type: object
      SubscriptionActionDetails:
        type: object
      PaymentActionDetails:
        type: object
      UpiHandle:
        type: object
      EligibilityDetails:
        type: object
      SubscriptionCustomerEntity:
        type: object
      CreateSubscriptionPaymentRequestUpi:
        type: object

  - target: $.components.schemas.PlanDetails
    description: >-
      Name a new subscription's plan. Each copy finds its source by its fields, as Cashfree's
      JSON and YAML editions keep these objects in different places.
    copy: $.components.schemas..[?@.properties.plan_amount]

  - target: $.components.schemas.AuthorizationOptions
    description: Name a new subscription's authorization settings.
    copy: $.components.schemas..[?@.properties.authorization_amount && @.properties.payment_methods]

  - target: $.components.schemas.SubscriptionMeta
    description: Name a new subscription's redirect and notification settings.
    copy: $.components.schemas..[?@.properties.notification_channel]

  - target: $.components.schemas.SubscriptionActionDetails
    description: Name the details of an action on a subscription.
    copy: $.components.schemas..[?@.properties.next_scheduled_time && @.properties.plan_id]

  - target: $.components.schemas.PaymentActionDetails
    description: Name the details of an action on a charge.
    copy: $.components.schemas..[?@.properties.next_scheduled_time && !@.properties.plan_id]

  - target: $.components.schemas.UpiHandle
    description: Name an entry in the list of UPI handles.
    copy: $.components.schemas..[?@.properties.handle && @.properties.application]

  - target: $.components.schemas.EligibilityDetails
    description: Name the details of an eligible method.
    copy: $.components.schemas..[?@.properties.available_handles]

  - target: $.components.schemas.SubscriptionCustomerEntity
    description: Replies get a customer type of their own, so that it can require nothing.
    copy: $.components.schemas.SubscriptionCustomerDetails

  - target: $.components.schemas.CreateSubscriptionPaymentRequestUpi
    description: The published name misspells "Subscription".
    copy: $.components.schemas.CreateSubscriptonPaymentRequestUpi

  - target: $.components.schemas
    description: Describe each copy as a type, not as the field it came from.
    update:
      PlanDetails:
        description: 'A subscription''s plan: the id of an existing one, or a plan defined inline.'
      AuthorizationOptions:
        description: How a mandate is to be authorized.
      SubscriptionMeta:
        description: How the customer is redirected and notified.
      SubscriptionActionDetails:
        description: What an action on a subscription needs to know.
      PaymentActionDetails:
        description: What an action on a charge needs to know.
      UpiHandle:
        description: A UPI handle that supports mandates.
      EligibilityDetails:
        description: >-
          What a payment method supports. Each list appears only for the methods it concerns.
      SubscriptionCustomerEntity:
        description: The customer of a subscription.

  - target: $.components.schemas['SubscriptionCustomerEntity', 'EntitySimulationResponse'].required
    description: >-
      Any field of a reply may be null or empty, and one gap must not lose the whole reply.
    remove: true

  - target: $.components.schemas
    description: >-
      Name the inline objects that hold a single field. Failures also carry codes in some webhooks,
      and camelCase keys in payload version 2023-08-01.
    update:
      SubscriptionMetaEntity:
        type: object
        description: Where the customer is redirected.
        properties:
          return_url:
            type: string
            description: Where the customer lands after authorizing.
      EligibilityQueries:
        type: object
        description: The subscription to check.
        required: [subscription_id]
        properties:
          subscription_id:
            type: string
            description: Your id for the subscription.
      EligibilityFilters:
        type: object
        description: Narrows an eligibility check.
        properties:
          payment_methods:
            type: array
            items:
              $ref: '#/components/schemas/PaymentMethodType'
            description: The methods to check. Empty means all.
      FailureDetails:
        type: object
        description: Why something failed. Its fields are empty when nothing did.
        properties:
          failure_reason:
            type: string
            description: The cause, in words.
            x-billing-aliases: [failureReason]
          failure_error_code:
            type: string
            description: The cause, as a code. Seen in the controlled-debit webhooks.
          failure_sub_error_code:
            type: string
            description: A finer code. Seen in the controlled-debit webhooks.

  - target: $.components.schemas
    description: >-
      The document has a flat `oneOf` for the payment method, but its own examples and Cashfree's
      SDK wrap each method in a key.
    update:
      PaymentMethod:
        description: The instrument to authorize a mandate on.
        oneOf:
          - type: object
            description: UPI AutoPay.
            x-billing-name: Upi
            required: [upi]
            additionalProperties: false
            properties:
              upi:
                $ref: '#/components/schemas/CreateSubscriptionPaymentRequestUpi'
          - type: object
            description: A bank mandate approved online.
            x-billing-name: Enach
            required: [enach]
            additionalProperties: false
            properties:
              enach:
                $ref: '#/components/schemas/CreateSubscriptionPaymentRequestEnach'
          - type: object
            description: A bank mandate signed on paper.
            x-billing-name: Pnach
            required: [pnach]
            additionalProperties: false
            properties:
              pnach:
                $ref: '#/components/schemas/CreateSubscriptionPaymentRequestPnach'
          - type: object
            description: A card mandate.
            x-billing-name: Card
            required: [card]
            additionalProperties: false
            properties:
              card:
                $ref: '#/components/schemas/CreateSubscriptionPaymentRequestCard'

  - target: $.components.schemas
    description: >-
      An authorization's payment method is published as text, and arrives as text or as a one-key
      object.
    update:
      PaymentInstrument:
        description: >-
          The instrument behind a mandate. Webhooks describe it in full; which form API replies
          use is unknown.
        oneOf:
          - type: string
            description: Only a name, such as `upi` or `NPCI_SBC`.
            x-billing-name: Name
          - type: object
            description: UPI AutoPay.
            x-billing-name: Upi
            required: [upi]
            additionalProperties: false
            properties:
              upi:
                $ref: '#/components/schemas/UpiInstrument'
          - type: object
            description: A bank mandate approved online.
            x-billing-name: Enach
            required: [enach]
            additionalProperties: false
            properties:
              enach:
                $ref: '#/components/schemas/EnachInstrument'
          - type: object
            description: A bank mandate signed on paper.
            x-billing-name: Pnach
            required: [pnach]
            additionalProperties: false
            properties:
              pnach:
                $ref: '#/components/schemas/PnachInstrument'
          - type: object
            description: A card mandate.
            x-billing-name: Card
            required: [card]
            additionalProperties: false
            properties:
              card:
                $ref: '#/components/schemas/CardInstrument'
      UpiInstrument:
        type: object
        description: The UPI account behind a mandate.
        properties:
          channel:
            $ref: '#/components/schemas/PaymentChannel'
            description: How the mandate reaches the customer.
          upi_id:
            type: string
            description: The customer's UPI id.
            x-billing-sensitive: true
          upi_instrument:
            type: string
            description: The kind of instrument linked to the UPI id.
            x-billing-sensitive: true
          upi_instrument_number:
            type: string
            description: That instrument's number.
            x-billing-sensitive: true
          upi_payer_account_number:
            type: string
            description: The payer's bank account number.
            x-billing-sensitive: true
          upi_payer_ifsc:
            type: string
            description: The IFSC of the payer's branch.
            x-billing-sensitive: true
      EnachInstrument:
        type: object
        description: The bank account behind an eNACH mandate.
        properties:
          channel:
            $ref: '#/components/schemas/PaymentChannel'
            description: How the mandate reaches the customer.
          auth_mode:
            $ref: '#/components/schemas/AuthMode'
            description: How the customer approves the mandate.
          account_holder_name:
            type: string
            description: The name on the bank account.
            x-billing-sensitive: true
          account_number:
            type: string
            description: The bank account's number.
            x-billing-sensitive: true
          account_type:
            $ref: '#/components/schemas/AccountType'
            description: The kind of bank account.
            x-billing-sensitive: true
          account_bank_code:
            type: string
            description: The bank's four-letter code.
            x-billing-sensitive: true
          account_ifsc:
            type: string
            description: The IFSC of the account's branch.
            x-billing-sensitive: true
      PnachInstrument:
        type: object
        description: The bank account behind a physical NACH mandate.
        properties:
          channel:
            $ref: '#/components/schemas/PaymentChannel'
            description: How the mandate reaches the customer.
          account_holder_name:
            type: string
            description: The name on the bank account.
            x-billing-sensitive: true
          account_number:
            type: string
            description: The bank account's number.
            x-billing-sensitive: true
          account_type:
            $ref: '#/components/schemas/AccountType'
            description: The kind of bank account.
            x-billing-sensitive: true
          account_bank_code:
            type: string
            description: The bank's four-letter code.
            x-billing-sensitive: true
          account_ifsc:
            type: string
            description: The IFSC of the account's branch.
            x-billing-sensitive: true
          mandate_creation_date:
            type: string
            format: date
            description: The day the mandate was drawn up.
          mandate_start_date:
            type: string
            format: date
            description: The day the mandate takes effect.
      CardInstrument:
        type: object
        description: The card behind a mandate.
        properties:
          channel:
            $ref: '#/components/schemas/PaymentChannel'
            description: How the mandate reaches the customer.
          card_number:
            type: string
            description: The card's number, masked.
            x-billing-sensitive: true
          card_network:
            type: string
            description: The card's network, such as `VISA`.
            x-billing-sensitive: true
          card_type:
            type: string
            description: The kind of card, such as `CREDIT`.
            x-billing-sensitive: true
          card_sub_type:
            type: string
            description: The issuer's finer class for the card.
            x-billing-sensitive: true
          card_country:
            type: string
            description: The country of issue.
            x-billing-sensitive: true
          card_bank_name:
            type: string
            description: The issuing bank.
            x-billing-sensitive: true
          card_network_reference_id:
            type: string
            description: The network's reference for the card.
            x-billing-sensitive: true
          instrument_id:
            type: string
            description: Cashfree's id for the saved card.
            x-billing-sensitive: true

  - target: >-
      $.components.schemas['CreatePlanRequest', 'PlanEntity', 'PlanDetails'].properties['plan_amount',
      'plan_recurring_amount', 'plan_max_amount']
    description: Amounts are in rupees, not paise.
    update:
      x-money: major

  - target: >-
      $.components.schemas['AuthorizationOptions', 'AuthorizationDetails'].properties['authorization_amount']
    description: Amounts are in rupees, not paise.
    update:
      x-money: major

  - target: >-
      $.components.schemas['CreateSubscriptionPaymentRequest', 'CreateSubscriptionPaymentResponse',
      'SubscriptionPaymentEntity'].properties['payment_amount']
    description: Amounts are in rupees, not paise.
    update:
      x-money: major

  - target: >-
      $.components.schemas['CreateSubscriptionRefundRequest', 'SubscriptionPaymentRefundEntity'].properties['refund_amount']
    description: Amounts are in rupees, not paise.
    update:
      x-money: major

  - target: $.components.schemas['CreatePlanRequest', 'PlanEntity', 'PlanDetails']
    description: Type a plan's enums.
    update:
      properties:
        plan_type:
          $ref: '#/components/schemas/PlanType'
        plan_interval_type:
          $ref: '#/components/schemas/IntervalType'

  - target: $.components.schemas.PlanEntity
    description: Type a plan's status.
    update:
      properties:
        plan_status:
          $ref: '#/components/schemas/PlanStatus'

  - target: $.components.schemas.CreateSubscriptionRequest
    description: >-
      Use the named objects, type the times, and limit the tags as Cashfree's SDK documents.
    update:
      properties:
        plan_details:
          $ref: '#/components/schemas/PlanDetails'
        authorization_details:
          $ref: '#/components/schemas/AuthorizationOptions'
        subscription_meta:
          $ref: '#/components/schemas/SubscriptionMeta'
        subscription_expiry_time:
          format: date-time
        subscription_first_charge_time:
          format: date-time
        subscription_tags:
          type: object
          additionalProperties:
            type: string
          maxProperties: 10

  - target: $.components.schemas.AuthorizationOptions
    description: Type the payment methods.
    update:
      properties:
        payment_methods:
          items:
            $ref: '#/components/schemas/PaymentMethodType'

  - target: $.components.schemas.SubscriptionMeta
    description: Type the channels, and add a field that Cashfree's SDK has.
    update:
      properties:
        notification_channel:
          items:
            $ref: '#/components/schemas/NotificationChannel'
        session_id_expiry:
          type: string
          description: >-
            When the session id expires. Known only from Cashfree's SDK for API version 2026-01-01,
            which types it as plain text.

  - target: $.components.schemas['SubscriptionCustomerDetails', 'SubscriptionCustomerEntity']
    description: Hide the customer's bank details, and type the kind of account.
    update:
      properties:
        customer_bank_account_holder_name:
          x-billing-sensitive: true
        customer_bank_account_number:
          x-billing-sensitive: true
        customer_bank_ifsc:
          x-billing-sensitive: true
        customer_bank_code:
          x-billing-sensitive: true
        customer_bank_account_type:
          $ref: '#/components/schemas/AccountType'
          x-billing-sensitive: true

  - target: $.components.schemas.SubscriptionCustomerDetails
    description: Cashfree's SDK documents these limits.
    update:
      properties:
        customer_bank_account_holder_name:
          maxLength: 40
        customer_bank_account_number:
          maxLength: 35

  - target: $.components.schemas.SubscriptionPaymentSplitItem
    description: Cashfree's example sends an amount that its schema lacks.
    update:
      properties:
        amount:
          type: number
          format: decimal
          x-money: major
          description: >-
            The vendor's share as an amount. It appears only in one of Cashfree's examples.

  - target: $.components.schemas.SubscriptionEntity.properties.authorisation_details
    description: >-
      Every captured reply spells this with a z. The next action reads both spellings.
    remove: true

  - target: $.components.schemas.SubscriptionEntity
    description: >-
      Read both spellings of the authorization, type the fields, hide the session id, and add
      a field that Cashfree's SDK has.
    update:
      properties:
        customer_details:
          $ref: '#/components/schemas/SubscriptionCustomerEntity'
        subscription_expiry_time:
          format: date-time
        subscription_first_charge_time:
          format: date-time
        subscription_meta:
          $ref: '#/components/schemas/SubscriptionMetaEntity'
        subscription_session_id:
          x-billing-sensitive: true
        subscription_status:
          $ref: '#/components/schemas/SubscriptionStatus'
        authorization_details:
          $ref: '#/components/schemas/AuthorizationDetails'
          description: The state of the mandate.
          x-billing-aliases: [authorisation_details]
        next_schedule_date:
          type: string
          format: date-time
          description: When the next charge is due. Unset for on-demand plans.

  - target: $.components.schemas.AuthorizationDetails
    description: >-
      Type the fields, add those seen in replies and webhooks, and read the camelCase keys of
      the card expiry reminder and of payload version 2023-08-01.
    update:
      properties:
        authorization_amount:
          x-billing-aliases: [authorizationAmount]
        authorization_amount_refund:
          x-billing-aliases: [authorizationAmountRefund]
        authorization_reference:
          x-billing-aliases: [authorizationReference]
          x-billing-sensitive: true
        authorization_time:
          format: date-time
          x-billing-aliases: [authorizationTime]
        authorization_status:
          $ref: '#/components/schemas/AuthorizationStatus'
          x-billing-aliases: [authorizationStatus]
        payment_id:
          x-billing-aliases: [paymentId]
        payment_method:
          $ref: '#/components/schemas/PaymentInstrument'
          x-billing-aliases: [paymentMethod]
        payment_group:
          $ref: '#/components/schemas/PaymentGroup'
          description: The family of instrument used.
          x-billing-aliases: [paymentGroup]
        instrument_id:
          type: string
          description: Cashfree's id for the saved instrument.
          x-billing-aliases: [instrumentId]
          x-billing-sensitive: true
        start_time:
          type: string
          format: date-time
          description: When authorization began.
          x-billing-aliases: [startTime]
        approve_by_time:
          type: string
          format: date-time
          description: The deadline for approving the mandate. Seen in webhooks.
          x-billing-aliases: [approveByTime]

  - target: $.components.schemas.ManageSubscriptionRequest
    description: Type the action and its details.
    update:
      properties:
        action:
          $ref: '#/components/schemas/SubscriptionAction'
        action_details:
          $ref: '#/components/schemas/SubscriptionActionDetails'

  - target: $.components.schemas.ManageSubscriptionPaymentRequest
    description: Type the action and its details.
    update:
      properties:
        action:
          $ref: '#/components/schemas/PaymentAction'
        action_details:
          $ref: '#/components/schemas/PaymentActionDetails'

  - target: >-
      $.components.schemas['SubscriptionActionDetails', 'PaymentActionDetails'].properties.next_scheduled_time
    description: This is a time.
    update:
      format: date-time

  - target: $.components.schemas.CreateSubscriptionPaymentRequest
    description: Send the method wrapped, type the fields, and hide the session id.
    update:
      properties:
        subscription_session_id:
          x-billing-sensitive: true
        payment_schedule_date:
          format: date-time
        payment_type:
          $ref: '#/components/schemas/PaymentType'
        payment_method:
          $ref: '#/components/schemas/PaymentMethod'

  - target: $.components.schemas.CreateSubscriptionPaymentRequestUpi
    description: Type the channel and hide the UPI id.
    update:
      properties:
        channel:
          $ref: '#/components/schemas/PaymentChannel'
        upi_id:
          x-billing-sensitive: true

  - target: >-
      $.components.schemas['CreateSubscriptionPaymentRequestEnach', 'CreateSubscriptionPaymentRequestPnach']
    description: >-
      Type the enums and hide the bank details. An IFSC has 11 characters and a bank code 4.
    update:
      properties:
        account_bank_code:
          minLength: 4
          maxLength: 4
          x-billing-sensitive: true
        account_holder_name:
          x-billing-sensitive: true
        account_ifsc:
          minLength: 11
          maxLength: 11
          x-billing-sensitive: true
        account_number:
          x-billing-sensitive: true
        account_type:
          $ref: '#/components/schemas/AccountType'
          x-billing-sensitive: true
        channel:
          $ref: '#/components/schemas/PaymentChannel'

  - target: $.components.schemas.CreateSubscriptionPaymentRequestEnach
    description: Type the way of approval.
    update:
      properties:
        auth_mode:
          $ref: '#/components/schemas/AuthMode'

  - target: $.components.schemas.CreateSubscriptionPaymentRequestPnach
    description: Cashfree's examples give these as plain dates.
    update:
      properties:
        mandate_creation_date:
          format: date
        mandate_start_date:
          format: date

  - target: $.components.schemas.CreateSubscriptionPaymentRequestCard
    description: Type the channel and hide the card.
    update:
      properties:
        card_cvv:
          x-billing-sensitive: true
        card_expiry_mm:
          x-billing-sensitive: true
        card_expiry_yy:
          x-billing-sensitive: true
        card_holder_name:
          x-billing-sensitive: true
        card_network:
          x-billing-sensitive: true
        card_number:
          x-billing-sensitive: true
        card_type:
          x-billing-sensitive: true
        channel:
          $ref: '#/components/schemas/PaymentChannel'

  - target: $.components.schemas
    description: >-
      The document leaves a new payment's `data` shapeless. Its `payload` stays free, as it differs
      between sandbox and production.
    update:
      PaymentRedirect:
        type: object
        description: Where to send the customer to authorize a mandate.
        properties:
          url:
            type: string
            description: The address to open or submit to.
            x-billing-sensitive: true
          payload:
            description: What to submit. Its shape depends on the method and on the environment.
          content_type:
            type: string
            description: The media type to submit the payload as.
          method:
            type: string
            description: The HTTP method to use, such as `post`. May be empty.

  - target: $.components.schemas['CreateSubscriptionPaymentResponse', 'SubscriptionPaymentEntity']
    description: >-
      Type the fields that both forms of a payment have. Payload version 2023-08-01 has `failureDetails`.
    update:
      properties:
        failure_details:
          $ref: '#/components/schemas/FailureDetails'
          x-billing-aliases: [failureDetails]
        payment_initiated_date:
          format: date-time
        payment_status:
          $ref: '#/components/schemas/PaymentStatus'
        payment_type:
          $ref: '#/components/schemas/PaymentType'

  - target: $.components.schemas.CreateSubscriptionPaymentResponse
    description: Type the rest, and add the fields that Cashfree's documented replies carry.
    update:
      properties:
        data:
          $ref: '#/components/schemas/PaymentRedirect'
        payment_method:
          $ref: '#/components/schemas/PaymentMethodType'
        action:
          $ref: '#/components/schemas/NextAction'
          description: How to hand the customer over. Unset for a charge.
        channel:
          $ref: '#/components/schemas/PaymentChannel'
          description: How the mandate reaches the customer. Unset for a charge.
        payment_currency:
          type: string
          description: The currency code.
        payment_tags:
          description: Tags on the payment. Only null has been seen, so the shape is unknown.

  - target: $.components.schemas.SubscriptionPaymentEntity
    description: This is a time.
    update:
      properties:
        payment_schedule_date:
          format: date-time

  - target: $.components.schemas.CreateSubscriptionRefundRequest
    description: >-
      The id is published as a `number` of format `int64`, and must not become a float. Also type
      the speed.
    update:
      properties:
        cf_payment_id:
          type: integer
        refund_speed:
          $ref: '#/components/schemas/SubscriptionRefundSpeed'

  - target: $.components.schemas.SubscriptionPaymentRefundEntity
    description: Type a refund's enums.
    update:
      properties:
        refund_speed:
          $ref: '#/components/schemas/SubscriptionRefundSpeed'
        refund_status:
          $ref: '#/components/schemas/RefundStatus'

  - target: $.components.schemas.UploadPnachImageRequest
    description: >-
      The action is `SUBMIT_DOCUMENT`, although Cashfree's request example says `UPLOAD`. The
      form shows bank details.
    update:
      properties:
        file:
          x-billing-sensitive: true
        action:
          $ref: '#/components/schemas/DocumentAction'

  - target: $.components.schemas.UploadPnachImageResponse
    description: Type the upload's enums.
    update:
      properties:
        authorization_status:
          $ref: '#/components/schemas/AuthorizationStatus'
        action:
          $ref: '#/components/schemas/DocumentAction'

  - target: $.components.schemas.SubscriptionEligibilityRequest
    description: Use the named objects.
    update:
      properties:
        queries:
          $ref: '#/components/schemas/EligibilityQueries'
        filters:
          $ref: '#/components/schemas/EligibilityFilters'

  - target: $.components.schemas.EligibilityMethodItem
    description: Type the method and its details.
    update:
      properties:
        entity_value:
          $ref: '#/components/schemas/PaymentMethodType'
        entity_details:
          $ref: '#/components/schemas/EligibilityDetails'

  - target: $.components.schemas.EligibilityDetails
    description: Type the lists.
    update:
      properties:
        account_types:
          items:
            $ref: '#/components/schemas/AccountType'
        available_handles:
          items:
            $ref: '#/components/schemas/UpiHandle'

  - target: $.components.schemas.SubscriptionBankDetails
    description: Type the ways of approval.
    update:
      properties:
        account_auth_modes:
          items:
            $ref: '#/components/schemas/BankAuthMode'

  - target: $.components.schemas['SimulateRequest', 'SimulationResponse']
    description: Share one enum between request and reply.
    update:
      properties:
        entity:
          $ref: '#/components/schemas/SimulationEntity'

  - target: $.components.schemas['EntitySimulationRequest', 'EntitySimulationResponse']
    description: Share one enum between request and reply.
    update:
      properties:
        payment_status:
          $ref: '#/components/schemas/SimulatedStatus'

  - target: >-
      $..content.*[?@['$ref'] == '#/components/schemas/BadRequestError' || @['$ref'] == '#/components/schemas/AuthenticationError'
      || @['$ref'] == '#/components/schemas/ApiError404' || @['$ref'] == '#/components/schemas/IdempotencyError'
      || @['$ref'] == '#/components/schemas/RateLimitError' || @['$ref'] == '#/components/schemas/ApiError409'
      || @['$ref'] == '#/components/schemas/ApiError502']
    description: Every status has the same error body, so one type serves them all.
    update:
      $ref: '#/components/schemas/ApiError'

  - target: $.components.schemas.ApiError
    description: Widen the error type to every status.
    update:
      description: The body of an error reply.
      example:
        message: plan_max_amount is missing
        help: See the API logs in the dashboard.
        code: request_failed
        type: invalid_request_error
      properties:
        type:
          $ref: '#/components/schemas/ErrorType'
          x-billing-name: error_type

  # Orders, refunds, links, disputes and settlements.
  - target: $.components.schemas
    description: >-
      Name the sets of values of orders, refunds, links, disputes and reconciliation. Some are
      published only in prose, and some values come from guides and third parties.
    update:
      OrderStatus:
        type: string
        description: How far an order has got. It stays `ACTIVE` after a failed payment.
        enum: [ACTIVE, PAID, EXPIRED, TERMINATED, TERMINATION_REQUESTED]
      OrderPaymentStatus:
        type: string
        description: How far an order's payment has got.
        enum: [SUCCESS, NOT_ATTEMPTED, FAILED, USER_DROPPED, VOID, CANCELLED, PENDING, FLAGGED]
      OrderPaymentGroup:
        type: string
        description: The family of instrument behind an order's payment. `sbc_upi` is a UPI mandate.
        enum:
          - upi
          - upi_ppi
          - upi_ppi_offline
          - upi_credit_card
          - credit_card
          - debit_card
          - prepaid_card
          - credit_card_emi
          - debit_card_emi
          - cardless_emi
          - net_banking
          - wallet
          - pay_later
          - paypal
          - bank_transfer
          - vba_transfer
          - cash
          - sbc_upi
      AuthorizationAction:
        type: string
        description: Whether an authorized payment is taken or released.
        enum: [CAPTURE, VOID]
      AuthorizationActionStatus:
        type: string
        description: How far a capture or a release has got.
        enum: [SUCCESS, PENDING]
      OrderRefundSpeed:
        type: string
        description: How fast an order's refund is to be paid.
        enum: [STANDARD, INSTANT]
      OrderRefundStatus:
        type: string
        description: How far an order's refund has got.
        enum: [SUCCESS, PENDING, CANCELLED, ONHOLD, FAILED, PENDING_APPROVAL, REJECTED, INITIATED]
      OrderRefundType:
        type: string
        description: Who started a refund, and why.
        enum: [PAYMENT_AUTO_REFUND, MERCHANT_INITIATED, UNRECONCILED_AUTO_REFUND]
      LinkStatus:
        type: string
        description: How far a payment link has got.
        enum: [ACTIVE, PARTIALLY_PAID, PAID, EXPIRED, CANCELLED]
      LinkOrderFilter:
        type: string
        description: Which of a link's orders to list.
        enum: [PAID, ALL]
      DisputeType:
        type: string
        description: The stage that a dispute has reached.
        enum: [DISPUTE, CHARGEBACK, RETRIEVAL, PRE_ARBITRATION, ARBITRATION]
      DisputeStatus:
        type: string
        description: A dispute's stage, and how far it has got.
        enum:
          - DISPUTE_CREATED
          - DISPUTE_DOCS_RECEIVED
          - DISPUTE_UNDER_REVIEW
          - DISPUTE_MERCHANT_WON
          - DISPUTE_MERCHANT_LOST
          - DISPUTE_MERCHANT_ACCEPTED
          - DISPUTE_INSUFFICIENT_EVIDENCE
          - CHARGEBACK_CREATED
          - CHARGEBACK_DOCS_RECEIVED
          - CHARGEBACK_UNDER_REVIEW
          - CHARGEBACK_MERCHANT_WON
          - CHARGEBACK_MERCHANT_LOST
          - CHARGEBACK_MERCHANT_ACCEPTED
          - CHARGEBACK_INSUFFICIENT_EVIDENCE
          - RETRIEVAL_CREATED
          - RETRIEVAL_DOCS_RECEIVED
          - RETRIEVAL_UNDER_REVIEW
          - RETRIEVAL_MERCHANT_WON
          - RETRIEVAL_MERCHANT_LOST
          - RETRIEVAL_MERCHANT_ACCEPTED
          - RETRIEVAL_INSUFFICIENT_EVIDENCE
          - PRE_ARBITRATION_CREATED
          - PRE_ARBITRATION_DOCS_RECEIVED
          - PRE_ARBITRATION_UNDER_REVIEW
          - PRE_ARBITRATION_MERCHANT_WON
          - PRE_ARBITRATION_MERCHANT_LOST
          - PRE_ARBITRATION_MERCHANT_ACCEPTED
          - PRE_ARBITRATION_INSUFFICIENT_EVIDENCE
          - ARBITRATION_CREATED
          - ARBITRATION_DOCS_RECEIVED
          - ARBITRATION_UNDER_REVIEW
          - ARBITRATION_MERCHANT_WON
          - ARBITRATION_MERCHANT_LOST
          - ARBITRATION_MERCHANT_ACCEPTED
          - ARBITRATION_INSUFFICIENT_EVIDENCE
      DisputeParty:
        type: string
        description: Who is to act next on a dispute.
        enum: [MERCHANT, CASHFREE]
      DisputeUpdate:
        type: string
        description: What changed in a dispute.
        enum: [STATUS_UPDATE, TYPE_UPDATE, COMMENT_UPDATE]
      SettlementStatus:
        type: string
        description: >-
          How far a settlement has got. The last two are inferred from the names of events.
        enum:
          - SUCCESS
          - PENDING
          - PENDING_WITH_CASHFREE
          - PENDING_WITH_BANK
          - FAILED
          - INITIATED
          - REVERSED
      ReconEventType:
        type: string
        description: What moved money.
        enum:
          - PAYMENT
          - REFUND
          - REFUND_REVERSAL
          - DISPUTE
          - DISPUTE_REVERSAL
          - CHARGEBACK
          - CHARGEBACK_REVERSAL
          - OTHER_ADJUSTMENT
          - SETTLEMENT
          - FUND_SWEEP_REVERSAL
      ReconEventStatus:
        type: string
        description: How far a movement of money has got.
        enum: [SUCCESS, FAILED, PENDING, CANCELLED, PAID, CLOSED]
      SaleType:
        type: string
        description: Whether money came to you or left you.
        enum: [CREDIT, DEBIT]

  - target: $.components.schemas
    description: >-
      Name the objects that the document leaves inline, and describe what it gets wrong. A payment's
      method is a `oneOf` whose arms all match, so it becomes one object of optional keys. Evidence
      is a file, not text.
    update:
      OrderProducts:
        type: object
        description: The checkout features of an order.
        properties:
          one_click_checkout:
            $ref: '#/components/schemas/ProductDetails'
            description: The checkout that fills in the customer's details.
          verify_pay:
            $ref: '#/components/schemas/ProductDetails'
            description: The check of the customer before paying.
      PaymentFilters:
        type: object
        description: Limits on how an order may be paid.
        properties:
          methods:
            $ref: '#/components/schemas/AllowList'
            description: The methods, such as `upi` and `debit_card`.
          filters:
            $ref: '#/components/schemas/CardFilters'
            description: Limits on cards.
      CardFilters:
        type: object
        description: Limits on the cards that may pay an order.
        properties:
          card_bins:
            $ref: '#/components/schemas/AllowList'
            description: The first digits of their numbers.
          card_schemes:
            $ref: '#/components/schemas/AllowList'
            description: Their networks.
          card_suffix:
            $ref: '#/components/schemas/AllowList'
            description: The last digits of their numbers.
          card_issuing_bank:
            $ref: '#/components/schemas/AllowList'
            description: Their banks.
      AllowList:
        type: object
        description: The only values that are allowed.
        properties:
          action:
            type: string
            description: Must be `ALLOW`.
          values:
            type: array
            items:
              type: string
            description: The values.
      VendorSplitEntity:
        type: object
        description: One vendor's share of an order or a refund.
        properties:
          vendor_id:
            type: string
            description: Your id for the vendor.
            x-billing-aliases: [merchantVendorId]
          amount:
            type: number
            x-money: major
            description: The vendor's share as an amount.
          percentage:
            type: number
            format: decimal
            description: Percentage that is the vendor's share.
          tags:
            type: object
            description: Your own key-value pairs.
      Surcharge:
        type: object
        description: What a customer paid on top of an order.
        properties:
          payment_surcharge_service_charge:
            type: number
            x-money: major
            description: The fee.
          payment_surcharge_service_tax:
            type: number
            x-money: major
            description: The tax on that fee.
      OrderPaymentMethod:
        type: object
        description: What an order was paid with. At most one field is set.
        properties:
          card:
            $ref: '#/components/schemas/OrderCardInstrument'
            description: A card.
          emi:
            $ref: '#/components/schemas/OrderCardInstrument'
            description: A card, in instalments.
          upi:
            $ref: '#/components/schemas/UpiInstrument'
            description: UPI.
          netbanking:
            $ref: '#/components/schemas/NetbankingInstrument'
            description: A bank's own site.
          app:
            $ref: '#/components/schemas/ProviderInstrument'
            description: A wallet.
          cardless_emi:
            $ref: '#/components/schemas/ProviderInstrument'
            description: A lender, in instalments.
          paylater:
            $ref: '#/components/schemas/ProviderInstrument'
            description: A lender, to be repaid later.
            x-billing-aliases: [pay_later]
          banktransfer:
            $ref: '#/components/schemas/BankTransferInstrument'
            description: A bank transfer.
        additionalProperties: true
      OrderCardInstrument:
        description: The card that paid an order.
        allOf:
          - $ref: '#/components/schemas/CardInstrument'
          - type: object
            properties:
              emi_tenure:
                type: integer
                description: How many months the instalments last.
              emi_details:
                $ref: '#/components/schemas/Instalments'
                description: The instalments.
      Instalments:
        type: object
        description: How a payment is repaid month by month.
        properties:
          emi_amount:
            type: number
            x-money: major
            description: One instalment.
          emi_tenure:
            type: integer
            description: How many months the instalments last.
          emi_interest:
            type: number
            format: decimal
            description: Percentage of interest.
      NetbankingInstrument:
        type: object
        description: The bank whose site paid an order.
        properties:
          channel:
            $ref: '#/components/schemas/PaymentChannel'
            description: How the payment reached the customer.
          netbanking_bank_code:
            type: string
            description: Cashfree's code for the bank.
          netbanking_bank_name:
            type: string
            description: The bank's name.
          netbanking_ifsc:
            type: string
            description: The IFSC of the account's branch.
            x-billing-sensitive: true
          netbanking_account_number:
            type: string
            description: The account's number.
            x-billing-sensitive: true
      ProviderInstrument:
        type: object
        description: The wallet or lender that paid an order.
        properties:
          channel:
            $ref: '#/components/schemas/PaymentChannel'
            description: How the payment reached the customer.
          provider:
            type: string
            description: Its name.
          phone:
            type: string
            description: The customer's phone number there.
            x-billing-sensitive: true
          upi_id:
            type: string
            description: The customer's UPI id there.
            x-billing-sensitive: true
          emi_details:
            $ref: '#/components/schemas/Instalments'
            description: The instalments.
      BankTransferInstrument:
        type: object
        description: The bank transfer that paid an order.
        properties:
          channel:
            $ref: '#/components/schemas/PaymentChannel'
            description: How the payment reached the customer.
          banktransfer_bank_name:
            type: string
            description: The bank's name.
          banktransfer_ifsc:
            type: string
            description: The IFSC of the account's branch.
            x-billing-sensitive: true
          banktransfer_account_number:
            type: string
            description: The account's number.
            x-billing-sensitive: true
      UploadEvidenceRequest:
        type: object
        description: A document that contests a dispute.
        required: [file, doc_type]
        properties:
          file:
            type: string
            description: A JPEG, PNG or PDF of up to 20 MB.
            x-billing-sensitive: true
            format: binary
          doc_type:
            type: string
            description: The kind of document, as the dispute's `preferred_evidence` names it.
          note:
            type: string
            description: Free text about the document.
      Pagination:
        type: object
        description: Which page of a list to fetch.
        required: [limit]
        properties:
          limit:
            type: integer
            description: The page's length.
            minimum: 1
            maximum: 1000
          cursor:
            type: string
            description: The `cursor` of the page before. Unset for the first.
      Period:
        type: object
        description: A span of time.
        required: [start_date, end_date]
        properties:
          start_date:
            type: string
            format: date-time
            description: The start of the period.
          end_date:
            type: string
            format: date-time
            description: The end of the period.
      SettlementFilters:
        type: object
        description: >-
          Which settlements are meant: those of a period, or those with these ids or UTRs.
        properties:
          cf_settlement_ids:
            type: array
            items:
              type: string
            description: Cashfree's ids for the settlements.
          settlement_utrs:
            type: array
            items:
              type: string
            description: The banks' references for the transfers.
          start_date:
            type: string
            format: date-time
            description: The start of the period.
          end_date:
            type: string
            format: date-time
            description: The end of the period.

  - target: $.components.schemas
    description: >-
      The settlement list is published as one settlement with no cursor, but Cashfree's Node SDK and
      its guide read a page. No reply has been seen, so both levels keep unknown members, and a row
      also has the fields of API version 2026-01-01.
    update:
      SettlementPage:
        type: object
        description: One page of settlements.
        # So that a stream does not take a lone settlement for an empty page.
        required: [data]
        properties:
          cursor:
            type: string
            description: What fetches the next page. Unset on the last.
          limit:
            type: integer
            description: The page's length.
          data:
            type: array
            nullable: true
            items:
              $ref: '#/components/schemas/ListedSettlement'
            description: The entries on this page.
        additionalProperties: true
      ListedSettlement:
        description: A settlement in a list. Which fields are set is unknown.
        allOf:
          - $ref: '#/components/schemas/SettlementEntity'
          - type: object
            properties:
              status:
                $ref: '#/components/schemas/SettlementStatus'
                description: How far the settlement has got.
              status_description:
                type: string
                description: The status, in words.
              settlement_utr:
                type: string
                description: The bank's reference for the transfer (UTR).
              settlement_type:
                type: string
                description: >-
                  The kind of settlement. Its spelling varies: `STANDARD`, `Instant`,
                  `INSTANT_SETTLEMENT`.
              charge_type:
                type: string
                description: How the fees are collected.
              payment_from:
                type: string
                format: date-time
                description: The start of the period that is settled.
              payment_till:
                type: string
                format: date-time
                description: The end of the period that is settled.
              settlement_initiated_on:
                type: string
                format: date-time
                description: When the transfer was started.
              settlement_processed_on:
                type: string
                format: date-time
                description: When the transfer was made.
              payment_amount:
                type: number
                x-money: major
                description: What the settled payments come to.
              amount_settled:
                type: number
                x-money: major
                description: What reached your bank account.
              adjustment:
                type: number
                x-money: major
                description: >-
                  What was added for refunds, disputes and corrections. It can be negative.
              pg_service_charge:
                type: number
                x-money: major
                description: Cashfree's fee for the payments.
              pg_service_tax:
                type: number
                x-money: major
                description: The tax on that fee.
              settlement_charge:
                type: number
                x-money: major
                description: The fee for an instant settlement.
              settlement_tax:
                type: number
                x-money: major
                description: The tax on the fee for an instant settlement.
              split_service_charge:
                type: number
                x-money: major
                description: The fee for sharing the money among vendors.
              split_service_tax:
                type: number
                x-money: major
                description: The tax on the fee for sharing.
              vendor_commission:
                type: number
                x-money: major
                description: What went to vendors.
            additionalProperties: true

  - target: $.components.schemas
    description: >-
      The published reconciliation rows disagree with their own examples on types, fields and one
      spelling. `/recon` has flat rows in the document and nested ones in Cashfree's SDK, so its row
      has both.
    update:
      SettledEntry:
        type: object
        description: A payment, refund, dispute or adjustment that went into a settlement.
        properties:
          event_details:
            $ref: '#/components/schemas/ReconEvent'
            description: What moved, and how much.
          order_details:
            $ref: '#/components/schemas/OrderSummary'
            description: The order.
          customer_details:
            $ref: '#/components/schemas/CustomerDetailsResponse'
            description: The customer.
            x-billing-aliases: [cutomer_details]
          payment_details:
            $ref: '#/components/schemas/ReconPayment'
            description: The payment.
          settlement_details:
            $ref: '#/components/schemas/ReconSettlement'
            description: The settlement.
          dispute_details:
            $ref: '#/components/schemas/ReconDispute'
            description: The dispute, if there is one.
          refund_details:
            $ref: '#/components/schemas/ReconRefund'
            description: The refund, if there is one.
      ReconEntry:
        description: >-
          Something that moved money. Cashfree documents it both with the `_details` objects and
          with their fields at the top, so look in both places.
        allOf:
          - $ref: '#/components/schemas/SettledEntry'
          - $ref: '#/components/schemas/ReconEvent'
          - $ref: '#/components/schemas/OrderSummary'
          - $ref: '#/components/schemas/ReconPayment'
          - $ref: '#/components/schemas/ReconSettlement'
          - $ref: '#/components/schemas/ReconDispute'
          - $ref: '#/components/schemas/ReconRefund'
          - type: object
            properties:
              customer_name:
                type: string
                description: The customer's name.
              customer_email:
                type: string
                description: The customer's email address.
              customer_phone:
                type: string
                description: The customer's phone number.
              payment_utr:
                type: string
                description: The bank's reference for the payment.
              settlement_utr:
                type: string
                description: The bank's reference for the transfer (UTR).
              adjustment_remarks:
                type: string
                description: Why the adjustment was made.
      ReconEvent:
        type: object
        description: A movement of money.
        properties:
          event_id:
            type: string
            description: Cashfree's id for it.
          event_type:
            $ref: '#/components/schemas/ReconEventType'
            description: What moved the money.
          event_status:
            $ref: '#/components/schemas/ReconEventStatus'
            description: How far it has got.
          sale_type:
            $ref: '#/components/schemas/SaleType'
            description: Which way the money went.
          entity:
            type: string
            description: What kind of object this is.
          event_time:
            type: string
            format: date-time
            description: When it happened.
          event_currency:
            type: string
            description: The currency code.
          event_amount:
            type: number
            x-money: major
            description: The amount before fees.
          event_settlement_amount:
            type: number
            x-money: major
            description: The amount after fees.
          event_service_charge:
            type: number
            x-money: major
            description: Cashfree's fee.
          event_service_tax:
            type: number
            x-money: major
            description: The tax on that fee.
          event_remarks:
            type: string
            description: Cashfree's remarks.
      OrderSummary:
        type: object
        description: An order, as events and reconciliation describe it.
        properties:
          order_id:
            type: string
            description: Your id for the order.
          order_amount:
            type: number
            x-money: major
            description: What the order is for.
          order_currency:
            type: string
            description: The order's currency code, such as `INR`.
          order_note:
            type: string
            description: Free text about the order.
          order_tags:
            type: object
            additionalProperties:
              type: string
            description: Your own key-value pairs. An order of a link has `cf_link_id` among them.
      ReconPayment:
        type: object
        description: The payment behind a movement of money.
        properties:
          cf_payment_id:
            type: string
            description: Cashfree's id for the payment. It can have 19 digits.
          status:
            $ref: '#/components/schemas/OrderPaymentStatus'
            description: How far the payment has got.
          payment_amount:
            type: number
            x-money: major
            description: What was paid, which offers and surcharges can make differ from the order.
          payment_currency:
            type: string
            description: The payment's currency code.
          payment_time:
            type: string
            format: date-time
            description: When the payment began.
          payment_group:
            type: string
            description: The family of instrument used, in upper case.
          payment_mode:
            type: string
            description: The same, under the name that some rows use.
          bank_reference:
            type: string
            description: The bank's reference for the payment.
          payment_service_charge:
            type: number
            x-money: major
            description: Cashfree's fee for the payment.
          payment_service_tax:
            type: number
            x-money: major
            description: The tax on that fee.
          forex_conversion_handling_charge:
            type: number
            x-money: major
            description: Cashfree's fee for converting the currency.
          forex_conversion_handling_tax:
            type: number
            x-money: major
            description: The tax on that fee.
          charges_currency:
            type: string
            description: The currency code of the fees.
      ReconSettlement:
        type: object
        description: The settlement of a movement of money.
        properties:
          cf_settlement_id:
            type: string
            description: Cashfree's id for the settlement.
          settlement_date:
            type: string
            format: date-time
            description: When the transfer was made.
          settlement_initiated_on:
            type: string
            format: date-time
            description: When the transfer was started.
          settlement_type:
            type: string
            description: >-
              The kind of settlement. Its spelling varies: `STANDARD`, `Instant`,
              `INSTANT_SETTLEMENT`.
          utr:
            type: string
            description: The bank's reference for the transfer (UTR).
          payment_from:
            type: string
            format: date-time
            description: The start of the period that is settled.
          payment_till:
            type: string
            format: date-time
            description: The end of the period that is settled.
          amount_settled:
            type: number
            x-money: major
            description: What reached your bank account.
          adjustment:
            type: number
            x-money: major
            description: What was added for refunds, disputes and corrections. It can be negative.
          service_charge:
            type: number
            x-money: major
            description: Cashfree's fee.
          service_tax:
            type: number
            x-money: major
            description: The tax on that fee.
          settlement_charge:
            type: number
            x-money: major
            description: The fee for an instant settlement.
          settlement_tax:
            type: number
            x-money: major
            description: The tax on the fee for an instant settlement.
          split_service_charge:
            type: number
            x-money: major
            description: The fee for sharing the money among vendors.
          split_service_tax:
            type: number
            x-money: major
            description: The tax on the fee for sharing.
          vendor_commission:
            type: number
            x-money: major
            description: What went to vendors.
          reason:
            type: string
            description: Why the settlement failed, if it did.
          remarks:
            type: string
            description: Cashfree's remarks.
      ReconDispute:
        type: object
        description: The dispute behind a movement of money.
        properties:
          closed_in_favor_of:
            type: string
            description: 'Who won. Its case varies: `Merchant`, `MERCHANT`.'
          dispute_category:
            type: string
            description: The complaint.
          dispute_note:
            type: string
            description: Free text about the dispute.
          dispute_resolved_on:
            type: string
            format: date-time
            description: When it was closed.
          resolved_on:
            type: string
            format: date-time
            description: When it was closed, under a second name.
      ReconRefund:
        type: object
        description: The refund behind a movement of money.
        properties:
          refund_id:
            type: string
            description: Your id for the refund.
          refund_arn:
            type: string
            description: The bank's reference for the refund.
          refund_note:
            type: string
            description: Free text about the refund.
          refund_processed_at:
            type: string
            format: date-time
            description: When it was paid.

  - target: $.components.schemas
    description: >-
      Use those types. Replies share one customer and one vendor share, which require nothing.
    update:
      CreateOrderRequest:
        properties:
          products:
            $ref: '#/components/schemas/OrderProducts'
      TerminateOrderRequest:
        properties:
          order_status:
            $ref: '#/components/schemas/OrderStatus'
      AuthorizeOrderRequest:
        properties:
          action:
            $ref: '#/components/schemas/AuthorizationAction'
      OrderEntity:
        properties:
          order_status:
            $ref: '#/components/schemas/OrderStatus'
          order_splits:
            items:
              $ref: '#/components/schemas/VendorSplitEntity'
          products:
            $ref: '#/components/schemas/OrderProducts'
      OrderMeta:
        properties:
          payment_methods_filters:
            $ref: '#/components/schemas/PaymentFilters'
      PaymentEntity:
        properties:
          payment_group:
            $ref: '#/components/schemas/OrderPaymentGroup'
          payment_status:
            $ref: '#/components/schemas/OrderPaymentStatus'
          payment_method:
            $ref: '#/components/schemas/OrderPaymentMethod'
          payment_surcharge:
            $ref: '#/components/schemas/Surcharge'
      AuthorizationInPaymentsEntity:
        properties:
          action:
            $ref: '#/components/schemas/AuthorizationAction'
          status:
            $ref: '#/components/schemas/AuthorizationActionStatus'
      OrderCreateRefundRequest:
        properties:
          refund_speed:
            $ref: '#/components/schemas/OrderRefundSpeed'
      RefundEntity:
        properties:
          refund_status:
            $ref: '#/components/schemas/OrderRefundStatus'
          refund_type:
            $ref: '#/components/schemas/OrderRefundType'
          refund_splits:
            items:
              $ref: '#/components/schemas/VendorSplitEntity'
      LinkEntity:
        properties:
          link_status:
            $ref: '#/components/schemas/LinkStatus'
          customer_details:
            $ref: '#/components/schemas/CustomerDetailsResponse'
          order_splits:
            items:
              $ref: '#/components/schemas/VendorSplitEntity'
      PaymentLinkOrderEntity:
        properties:
          order_status:
            $ref: '#/components/schemas/OrderStatus'
          customer_details:
            $ref: '#/components/schemas/CustomerDetailsResponse'
          order_splits:
            items:
              $ref: '#/components/schemas/VendorSplitEntity'
      DisputesEntity:
        properties:
          dispute_type:
            $ref: '#/components/schemas/DisputeType'
          dispute_status:
            $ref: '#/components/schemas/DisputeStatus'
          customer_details:
            $ref: '#/components/schemas/CustomerDetailsResponse'
      FetchSettlementsRequest:
        properties:
          pagination:
            $ref: '#/components/schemas/Pagination'
          filters:
            $ref: '#/components/schemas/SettlementFilters'
      SettlementFetchReconRequest:
        properties:
          pagination:
            $ref: '#/components/schemas/Pagination'
          filters:
            $ref: '#/components/schemas/SettlementFilters'
      FetchReconRequest:
        properties:
          pagination:
            $ref: '#/components/schemas/Pagination'
          filters:
            $ref: '#/components/schemas/Period'
      SettlementReconEntity:
        properties:
          data:
            items:
              $ref: '#/components/schemas/SettledEntry'
      ReconEntity:
        properties:
          data:
            items:
              $ref: '#/components/schemas/ReconEntry'

  - target: >-
      $.components.schemas['CreateOrderRequest', 'AuthorizeOrderRequest', 'OrderEntity',
      'VendorSplit', 'CartDetails', 'CartItem', 'PaymentEntity', 'AuthorizationInPaymentsEntity',
      'OrderCreateRefundRequest', 'RefundEntity', 'CreateLinkRequest', 'LinkEntity',
      'PaymentLinkOrderEntity', 'DisputesEntity', 'OrderDetailsInDisputesEntity',
      'SettlementEntity'].properties['order_amount', 'amount', 'shipping_charge',
      'item_original_unit_price', 'item_discounted_unit_price', 'payment_amount', 'captured_amount',
      'refund_amount', 'refund_charge', 'forex_conversion_handling_charge',
      'forex_conversion_handling_tax', 'link_amount', 'link_minimum_partial_amount',
      'link_amount_paid', 'dispute_amount', 'service_charge', 'service_tax', 'settlement_amount']
    description: Amounts are in rupees, not paise.
    update:
      x-money: major

  - target: >-
      $.components.schemas['VendorSplit', 'RefundEntity',
      'SettlementEntity'].properties['percentage', 'forex_conversion_rate']
    description: These are not money, but must stay exact.
    update:
      format: decimal

  - target: >-
      $.components.schemas['CustomerDetails', 'CartItem'].properties['customer_bank_code',
      'item_quantity']
    description: These are whole numbers.
    update:
      type: integer

  - target: >-
      $.components.schemas['CreateOrderRequest', 'OrderEntity', 'PaymentEntity',
      'AuthorizationInPaymentsEntity', 'RefundEntity', 'CreateLinkRequest', 'LinkEntity',
      'PaymentLinkOrderEntity', 'DisputesEntity',
      'SettlementEntity'].properties['order_expiry_time', 'created_at', 'payment_time',
      'payment_completion_time', 'start_time', 'end_time', 'approve_by', 'action_time',
      'processed_at', 'link_expiry_time', 'link_created_at', 'respond_by', 'updated_at',
      'resolved_at', 'transfer_time']
    description: These are times.
    update:
      format: date-time

  - target: >-
      $.components.schemas['OrderEntity', 'CustomerDetails', 'CustomerDetailsResponse',
      'LinkCustomerDetailsEntity', 'PaymentLinkOrderEntity'].properties['payment_session_id',
      'customer_bank_account_number', 'customer_bank_ifsc']
    description: Hide the session id and the customer's bank details.
    update:
      x-billing-sensitive: true

  - target: $.components.schemas
    description: >-
      Correct the remaining types, and add fields that examples have. Ids and codes arrive as
      numbers or as text, so they are text.
    update:
      OrderMeta:
        properties:
          payment_methods:
            type: string
      CustomerDetailsResponse:
        properties:
          customer_bank_code:
            type: string
          country_code:
            type: string
            description: The phone number's country code, such as `+91`.
      LinkEntity:
        properties:
          entity:
            type: string
            description: The kind of record, which is `link`.
          enable_invoice:
            type: boolean
            description: Whether the link has invoicing turned on.
          terms_and_conditions:
            type: string
            description: The terms shown to the payer.
          thank_you_msg:
            type: string
            description: What the payer is shown after paying.
      LinkMetaResponseEntity:
        properties:
          upi_intent:
            x-billing-value: boolean
      DisputesEntity:
        properties:
          dispute_id:
            type: string
      PaymentEntity:
        properties:
          payment_offers:
            description: The offers applied, as JSON.
      SettlementEntity:
        properties:
          order_currency:
            type: string
            description: The order's currency code, such as `INR`.

  - target: $.components.schemas.VendorSplit.properties.tags.additionalProperties
    description: The values are published as objects, and are text in every example.
    update:
      type: string

  - target: $.components.schemas.CreateLinkRequest.properties.link_currency.minimum
    description: Text has no minimum.
    remove: true

  - target: $.components.schemas.RefundEntity.properties.entity.enum
    description: Events spell this `Refund`, so it is plain text.
    remove: true

  - target: >-
      $.components.schemas['CreateOrderRequest', 'CustomerDetails', 'OrderCreateRefundRequest',
      'CreateLinkRequest', 'FetchSettlementsRequest', 'SettlementFetchReconRequest',
      'FetchReconRequest'].required[?match(@,
      'order_(amount|currency)|customer_(details|id|phone)|refund_(id|amount)|link_(id|amount|currency|purpose)|pagination|filters')]
    description: Take the required names out, to fix the order of constructors' arguments.
    remove: true

  - target: $.components.schemas
    description: Put them back in that order.
    update:
      CreateOrderRequest:
        required: [order_amount, order_currency, customer_details]
      CustomerDetails:
        required: [customer_id, customer_phone]
      OrderCreateRefundRequest:
        required: [refund_id, refund_amount]
      CreateLinkRequest:
        required: [link_id, link_amount, link_currency, link_purpose, customer_details]
      FetchSettlementsRequest:
        required: [pagination, filters]
      SettlementFetchReconRequest:
        required: [pagination, filters]
      FetchReconRequest:
        required: [pagination, filters]

  - target: $.components.schemas.LinkCustomerDetailsEntity.properties.customer_bank_code.enum
    description: A bank's code is a plain number, as it is for an order's customer.
    remove: true

  - target: >-
      $.components.schemas.*.properties[?@['$ref']]['type', 'enum', 'properties', 'required',
      'oneOf']
    description: >-
      An update only merges, so the fields that now point at a named type still carry their published
      definition. Drop it.
    remove: true

  - target: $.components.schemas.*.properties.*[?@['$ref']]['type', 'properties']
    description: The same, for the items of lists.
    remove: true

  - target: >-
      $.components.schemas.CreatePlanRequest.required[?@ == 'plan_id' || @ == 'plan_name' || @
      == 'plan_type' || @ == 'plan_max_amount']
    description: >-
      `required` sets the order of a constructor's arguments, and Cashfree's two editions order
      it differently. Take the known names out, to put them back in a fixed order.
    remove: true

  - target: >-
      $.components.schemas.CreateSubscriptionRequest.required[?@ == 'subscription_id' || @ ==
      'customer_details' || @ == 'plan_details']
    description: Take the required names out, to fix their order.
    remove: true

  - target: >-
      $.components.schemas.ManageSubscriptionRequest.required[?@ == 'subscription_id' || @ ==
      'action']
    description: Take the required names out, to fix their order.
    remove: true

  - target: >-
      $.components.schemas.CreateSubscriptionPaymentRequest.required[?@ == 'subscription_id' ||
      @ == 'payment_id' || @ == 'payment_type']
    description: Take the required names out, to fix their order.
    remove: true

  - target: >-
      $.components.schemas.ManageSubscriptionPaymentRequest.required[?@ == 'subscription_id' ||
      @ == 'payment_id' || @ == 'action']
    description: Take the required names out, to fix their order.
    remove: true

  - target: >-
      $.components.schemas.CreateSubscriptionRefundRequest.required[?@ == 'subscription_id' ||
      @ == 'refund_id' || @ == 'refund_amount']
    description: Take the required names out, to fix their order.
    remove: true

  - target: >-
      $.components.schemas.UploadPnachImageRequest.required[?@ == 'file' || @ == 'payment_id'
      || @ == 'action']
    description: Take the required names out, to fix their order.
    remove: true

  - target: $.components.schemas
    description: Put the required names back in the order that constructors take them.
    update:
      CreatePlanRequest:
        required: [plan_id, plan_name, plan_type, plan_max_amount]
      CreateSubscriptionRequest:
        required: [subscription_id, customer_details, plan_details]
      ManageSubscriptionRequest:
        required: [subscription_id, action]
      CreateSubscriptionPaymentRequest:
        required: [subscription_id, payment_id, payment_type]
      ManageSubscriptionPaymentRequest:
        required: [subscription_id, payment_id, action]
      CreateSubscriptionRefundRequest:
        required: [subscription_id, refund_id, refund_amount]
      UploadPnachImageRequest:
        required: [file, payment_id, action]

  - target: $.paths['/plans'].post
    description: >-
      Name the call. It declares the 422 of a reused idempotency key, so the key is honoured.
      Add an example.
    update:
      x-billing-name: plans.create
      x-billing-retry:
        idempotency-key: x-idempotency-key
      responses:
        '200':
          content:
            application/json:
              example:
                plan_id: pro_monthly
                plan_name: Pro monthly
                plan_type: PERIODIC
                plan_currency: INR
                plan_recurring_amount: 499.5
                plan_max_amount: 1500
                plan_max_cycles: 24
                plan_intervals: 1
                plan_interval_type: MONTH
                plan_note: Billed on the fifth
                plan_status: ACTIVE

  - target: $.components.requestBodies.CreatePlanRequest.content['application/json']
    description: An example request for `plans.create`.
    update:
      example:
        plan_id: pro_monthly
        plan_name: Pro monthly
        plan_type: PERIODIC
        plan_currency: INR
        plan_recurring_amount: 499.5
        plan_max_amount: 1500
        plan_max_cycles: 24
        plan_intervals: 1
        plan_interval_type: MONTH
        plan_note: Billed on the fifth

  - target: $.paths['/plans/{plan_id}'].get
    description: Name the call. Add an example.
    update:
      x-billing-name: plans.get
      responses:
        '200':
          content:
            application/json:
              example:
                plan_id: pro_monthly
                plan_name: Pro monthly
                plan_type: PERIODIC
                plan_currency: INR
                plan_recurring_amount: 499.5
                plan_max_amount: 1500
                plan_max_cycles: 24
                plan_intervals: 1
                plan_interval_type: MONTH
                plan_note: Billed on the fifth
                plan_status: ACTIVE

  - target: $.paths['/subscriptions'].post
    description: >-
      Name the call. It declares the 422 of a reused idempotency key, so the key is honoured.
      Add an example.
    update:
      x-billing-name: subscriptions.create
      x-billing-retry:
        idempotency-key: x-idempotency-key
      responses:
        '200':
          content:
            application/json:
              example:
                subscription_id: sub_1042
                cf_subscription_id: '7300412'
                subscription_status: INITIALIZED
                subscription_session_id: sub_session_placeholder
                customer_details:
                  customer_name: Test Customer
                  customer_email: billing@example.com
                  customer_phone: '9000000001'
                plan_details:
                  plan_id: pro_monthly
                  plan_name: Pro monthly
                  plan_type: PERIODIC
                  plan_currency: INR
                  plan_recurring_amount: 499.5
                  plan_max_amount: 1500
                  plan_max_cycles: 24
                  plan_intervals: 1
                  plan_interval_type: MONTH
                  plan_note: Billed on the fifth
                  plan_status: ACTIVE
                authorization_details:
                  authorization_amount: 1
                  authorization_amount_refund: true
                subscription_meta:
                  return_url: https://shop.example.com/billing/done
                subscription_expiry_time: '2029-01-05T00:00:00+05:30'
                subscription_first_charge_time: '2027-01-05T09:00:00+05:30'
                subscription_tags:
                  account: '1042'

  - target: $.components.requestBodies.CreateSubscriptionRequest.content['application/json']
    description: An example request for `subscriptions.create`.
    update:
      example:
        subscription_id: sub_1042
        customer_details:
          customer_name: Test Customer
          customer_email: billing@example.com
          customer_phone: '9000000001'
        plan_details:
          plan_id: pro_monthly
        authorization_details:
          authorization_amount: 1
          authorization_amount_refund: true
          payment_methods: [upi, card]
        subscription_meta:
          return_url: https://shop.example.com/billing/done
          notification_channel: [EMAIL]
        subscription_expiry_time: '2029-01-05T00:00:00+05:30'
        subscription_first_charge_time: '2027-01-05T09:00:00+05:30'
        subscription_tags:
          account: '1042'

  - target: $.paths['/subscriptions/{subscription_id}'].get
    description: Name the call. Add an example.
    update:
      x-billing-name: subscriptions.get
      responses:
        '200':
          content:
            application/json:
              example:
                subscription_id: sub_1042
                cf_subscription_id: '7300412'
                subscription_status: ACTIVE
                subscription_session_id: sub_session_placeholder
                customer_details:
                  customer_name: Test Customer
                  customer_email: billing@example.com
                  customer_phone: '9000000001'
                plan_details:
                  plan_id: pro_monthly
                  plan_name: Pro monthly
                  plan_type: PERIODIC
                  plan_currency: INR
                  plan_recurring_amount: 499.5
                  plan_max_amount: 1500
                  plan_max_cycles: 24
                  plan_intervals: 1
                  plan_interval_type: MONTH
                  plan_note: Billed on the fifth
                  plan_status: ACTIVE
                authorization_details:
                  authorization_amount: 1
                  authorization_amount_refund: true
                  authorization_reference: mandate1042@examplebank
                  authorization_time: '2027-01-04T11:20:00+05:30'
                  authorization_status: ACTIVE
                  payment_id: auth_1042
                  payment_method: upi
                  payment_group: upi
                subscription_meta:
                  return_url: https://shop.example.com/billing/done
                subscription_expiry_time: '2029-01-05T00:00:00+05:30'
                subscription_first_charge_time: '2027-01-05T09:00:00+05:30'
                subscription_tags:
                  account: '1042'
                next_schedule_date: '2027-02-05T09:00:00+05:30'

  - target: $.paths['/subscriptions/{subscription_id}/manage'].post
    description: >-
      Name the call. It declares the 422 of a reused idempotency key, so the key is honoured.
      Add an example.
    update:
      x-billing-name: subscriptions.manage
      x-billing-retry:
        idempotency-key: x-idempotency-key
      responses:
        '200':
          content:
            application/json:
              example:
                subscription_id: sub_1042
                cf_subscription_id: '7300412'
                subscription_status: CANCELLED
                subscription_session_id: sub_session_placeholder
                customer_details:
                  customer_name: Test Customer
                  customer_email: billing@example.com
                  customer_phone: '9000000001'
                plan_details:
                  plan_id: pro_monthly
                  plan_name: Pro monthly
                  plan_type: PERIODIC
                  plan_currency: INR
                  plan_recurring_amount: 499.5
                  plan_max_amount: 1500
                  plan_max_cycles: 24
                  plan_intervals: 1
                  plan_interval_type: MONTH
                  plan_note: Billed on the fifth
                  plan_status: ACTIVE
                authorization_details:
                  authorization_amount: 1
                  authorization_amount_refund: true
                  authorization_reference: mandate1042@examplebank
                  authorization_time: '2027-01-04T11:20:00+05:30'
                  authorization_status: ACTIVE
                  payment_id: auth_1042
                  payment_method: upi
                  payment_group: upi
                subscription_meta:
                  return_url: https://shop.example.com/billing/done
                subscription_expiry_time: '2029-01-05T00:00:00+05:30'
                subscription_first_charge_time: '2027-01-05T09:00:00+05:30'
                subscription_tags:
                  account: '1042'

  - target: $.components.requestBodies.ManageSubscriptionRequest.content['application/json']
    description: An example request for `subscriptions.manage`.
    update:
      example:
        subscription_id: sub_1042
        action: CANCEL

  - target: $.paths['/subscriptions/pay'].post
    description: >-
      Name the call. It declares the 422 of a reused idempotency key, so the key is honoured.
      Add an example.
    update:
      x-billing-name: payments.create
      x-billing-retry:
        idempotency-key: x-idempotency-key
      responses:
        '200':
          content:
            application/json:
              example:
                subscription_id: sub_1042
                payment_id: pay_2027_02
                cf_payment_id: '8810357'
                payment_type: CHARGE
                payment_status: INITIALIZED
                payment_amount: 499.5
                payment_initiated_date: '2027-02-03T09:00:00+05:30'

  - target: $.components.requestBodies.CreateSubscriptionPaymentRequest.content['application/json']
    description: An example request for `payments.create`.
    update:
      example:
        subscription_id: sub_1042
        payment_id: pay_2027_02
        payment_type: CHARGE
        payment_amount: 499.5
        payment_schedule_date: '2027-02-05T09:00:00+05:30'
        payment_remarks: February invoice

  - target: $.paths['/subscriptions/{subscription_id}/payments'].get
    description: Name the call. Add an example.
    update:
      x-billing-name: payments.list
      responses:
        '200':
          content:
            application/json:
              example:
                - subscription_id: sub_1042
                  cf_subscription_id: '7300412'
                  payment_id: pay_2027_02
                  cf_payment_id: '8810357'
                  cf_txn_id: '5520918'
                  cf_order_id: '6641207'
                  payment_type: CHARGE
                  payment_status: SUCCESS
                  payment_amount: 499.5
                  payment_initiated_date: '2027-02-03T09:00:00+05:30'
                  payment_schedule_date: '2027-02-05T09:00:00+05:30'
                  payment_remarks: February invoice
                  retry_attempts: 0
                  authorization_details:
                    authorization_amount: 1
                    authorization_amount_refund: true
                    authorization_reference: mandate1042@examplebank
                    authorization_time: '2027-01-04T11:20:00+05:30'
                    authorization_status: ACTIVE
                    payment_id: auth_1042
                    payment_method: upi
                    payment_group: upi

  - target: $.paths['/subscriptions/{subscription_id}/payments/{payment_id}'].get
    description: Name the call. Add an example.
    update:
      x-billing-name: payments.get
      responses:
        '200':
          content:
            application/json:
              example:
                subscription_id: sub_1042
                cf_subscription_id: '7300412'
                payment_id: pay_2027_02
                cf_payment_id: '8810357'
                cf_txn_id: '5520918'
                cf_order_id: '6641207'
                payment_type: CHARGE
                payment_status: SUCCESS
                payment_amount: 499.5
                payment_initiated_date: '2027-02-03T09:00:00+05:30'
                payment_schedule_date: '2027-02-05T09:00:00+05:30'
                payment_remarks: February invoice
                retry_attempts: 0
                authorization_details:
                  authorization_amount: 1
                  authorization_amount_refund: true
                  authorization_reference: mandate1042@examplebank
                  authorization_time: '2027-01-04T11:20:00+05:30'
                  authorization_status: ACTIVE
                  payment_id: auth_1042
                  payment_method: upi
                  payment_group: upi

  - target: $.paths['/subscriptions/{subscription_id}/payments/{payment_id}/manage'].post
    description: >-
      Name the call. It takes an idempotency key but declares no 422, so the key may be ignored.
      Add an example.
    update:
      x-billing-name: payments.manage
      x-billing-retry: never
      responses:
        '200':
          content:
            application/json:
              example:
                subscription_id: sub_1042
                cf_subscription_id: '7300412'
                payment_id: pay_2027_02
                cf_payment_id: '8810357'
                payment_type: CHARGE
                payment_status: CANCELLED
                payment_amount: 499.5
                payment_initiated_date: '2027-02-03T09:00:00+05:30'
                payment_schedule_date: '2027-02-05T09:00:00+05:30'
                payment_remarks: February invoice
                retry_attempts: 0
                authorization_details:
                  authorization_amount: 1
                  authorization_amount_refund: true
                  authorization_reference: mandate1042@examplebank
                  authorization_time: '2027-01-04T11:20:00+05:30'
                  authorization_status: ACTIVE
                  payment_id: auth_1042
                  payment_method: upi
                  payment_group: upi

  - target: $.components.requestBodies.ManageSubscriptionPaymentRequest.content['application/json']
    description: An example request for `payments.manage`.
    update:
      example:
        subscription_id: sub_1042
        payment_id: pay_2027_02
        action: CANCEL

  - target: $.paths['/subscriptions/{subscription_id}/refunds'].post
    description: >-
      Name the call. It declares the 422 of a reused idempotency key, so the key is honoured.
      Add an example.
    update:
      x-billing-name: refunds.create
      x-billing-retry:
        idempotency-key: x-idempotency-key
      responses:
        '200':
          content:
            application/json:
              example:
                payment_id: pay_2027_02
                cf_payment_id: '8810357'
                cf_refund_id: SUB_refund_3308
                refund_id: refund_2027_02
                refund_amount: 120.25
                refund_note: Unused seats
                refund_speed: STANDARD
                refund_status: INITIALIZED

  - target: $.components.requestBodies.CreateSubscriptionRefundRequest.content['application/json']
    description: An example request for `refunds.create`.
    update:
      example:
        subscription_id: sub_1042
        payment_id: pay_2027_02
        refund_id: refund_2027_02
        refund_amount: 120.25
        refund_note: Unused seats
        refund_speed: STANDARD

  - target: $.paths['/subscriptions/{subscription_id}/refunds/{refund_id}'].get
    description: Name the call. Add an example.
    update:
      x-billing-name: refunds.get
      responses:
        '200':
          content:
            application/json:
              example:
                payment_id: pay_2027_02
                cf_payment_id: '8810357'
                cf_refund_id: SUB_refund_3308
                refund_id: refund_2027_02
                refund_amount: 120.25
                refund_note: Unused seats
                refund_speed: STANDARD
                refund_status: SUCCESS

  - target: $.paths['/subscriptions/pay/documents/{payment_id}'].post
    description: >-
      Name the call. It declares the 422 of a reused idempotency key, so the key is honoured.
      Add an example.
    update:
      x-billing-name: payments.upload_document
      x-billing-retry:
        idempotency-key: x-idempotency-key
      requestBody:
        content:
          multipart/form-data:
            example:
              file: (JPG bytes)
              payment_id: auth_1042
              action: SUBMIT_DOCUMENT

  - target: $..content[?@.schema['$ref'] == '#/components/schemas/UploadPnachImageResponse']
    description: An example reply for `payments.upload_document`.
    update:
      example:
        payment_id: auth_1042
        authorization_status: PENDING
        action: SUBMIT_DOCUMENT
        payment_message: Form received

  - target: $.paths['/subscriptions/eligibility/payment_methods'].post
    description: Name the call. It only reads, so it is safe to repeat.
    update:
      x-billing-name: eligibility.payment_methods
      x-billing-retry: read

  - target: $.components.requestBodies.SubscriptionEligibilityRequest.content['application/json']
    description: An example request for `eligibility.payment_methods`.
    update:
      example:
        queries:
          subscription_id: sub_1042
        filters:
          payment_methods: [upi, enach]

  - target: $..content[?@.schema['$ref'] == '#/components/schemas/SubscriptionEligibilityResponse']
    description: >-
      The eligibility reply is published as an object with a property `type`. Cashfree's example
      and captured replies are a bare array.
    update:
      schema:
        type: array
        items:
          $ref: '#/components/schemas/EligibilityMethodItem'
      example:
        - eligibility: true
          entity_type: payment_methods
          entity_value: upi
          entity_details:
            available_handles:
              - handle: examplebank
                application: Example Pay
        - eligibility: true
          entity_type: payment_methods
          entity_value: enach
          entity_details:
            account_types: [SAVINGS, CURRENT]
            frequent_bank_details:
              - bank_id: EXMP
                bank_name: Example Bank
                account_auth_modes: [NET_BANKING, DEBIT_CARD]
            all_bank_details:
              - bank_id: EXMP
                bank_name: Example Bank
                account_auth_modes: [NET_BANKING, DEBIT_CARD]

  - target: >-
      $..content[?@.schema['$ref'] == '#/components/schemas/SubscriptionEligibilityResponse'].schema['$ref']
    description: Drop the published object, leaving the array.
    remove: true

  - target: $.paths['/simulate'].post
    description: >-
      Name the call. It takes an idempotency key but declares no 422, so the key may be ignored.
      Add an example.
    update:
      x-billing-name: simulations.create
      x-billing-retry: never
      responses:
        '200':
          content:
            application/json:
              example:
                simulation_id: sim_4417
                entity: SUBS_PAYMENTS
                entity_id: pay_2027_02
                entity_simulation:
                  payment_status: SUCCESS

  - target: $.components.requestBodies.SimulateRequest.content['application/json']
    description: An example request for `simulations.create`.
    update:
      example:
        entity: SUBS_PAYMENTS
        entity_id: pay_2027_02
        entity_simulation:
          payment_status: SUCCESS

  - target: $.paths['/simulate/{simulation_id}'].get
    description: Name the call. Add an example.
    update:
      x-billing-name: simulations.get
      responses:
        '200':
          content:
            application/json:
              example:
                simulation_id: sim_4417
                entity: SUBS_PAYMENTS
                entity_id: pay_2027_02
                entity_simulation:
                  payment_status: SUCCESS

  - target: $.paths.*.*.parameters[?@.name == 'Content-Type' || @.name == 'Accept']
    description: The client fills these in.
    remove: true

  - target: >-
      $.paths['/settlements', '/settlement/recon', '/recon'].post.parameters[?@.name ==
      'x-idempotency-key' || @['$ref'] == '#/components/parameters/xIdempotencyKeyHeader']
    description: These only read, so they have no use for an idempotency key.
    remove: true

  - target: $.paths.*.*.parameters[?@.name == 'dispute_id' || @.name == 'cf_payment_id'].schema
    description: These ids are text everywhere else.
    update:
      type: string

  - target: $..[?@.name == 'status' && @.in == 'query'].schema
    description: Type the filter.
    update:
      $ref: '#/components/schemas/LinkOrderFilter'

  - target: $..[?@.name == 'status' && @.in == 'query'].schema.type
    description: Drop the published type.
    remove: true

  - target: $.paths['/disputes/{dispute_id}/documents'].post.requestBody.content.*.schema
    description: Drop the published body, which the call is given anew below.
    remove: true

  - target: $.paths.*.post.callbacks
    description: The last action declares these events as webhooks.
    remove: true

  - target: $.paths['/orders'].post
    description: >-
      Name the call. It declares the 422 of a reused idempotency key, so the key is honoured. Add an
      example.
    update:
      x-billing-name: orders.create
      x-billing-retry:
        idempotency-key: x-idempotency-key
      responses:
        '200':
          content:
            application/json:
              example: &order
                order_id: order_1042
                cf_order_id: '6641300'
                entity: order
                order_status: ACTIVE
                order_amount: 499.5
                order_currency: INR
                payment_session_id: session_placeholder
                customer_details: &customer
                  customer_id: account_1042
                  customer_phone: '9000000001'
                  customer_email: billing@example.com
                created_at: '2027-02-05T09:00:00+05:30'
                order_expiry_time: '2027-02-12T09:00:00+05:30'

  - target: $.components.requestBodies.CreateOrderRequest.content['application/json']
    description: An example request for `orders.create`.
    update:
      example:
        order_id: order_1042
        order_amount: 499.5
        order_currency: INR
        customer_details: *customer
        order_meta:
          payment_methods: cc,upi
        order_expiry_time: '2027-02-12T09:00:00+05:30'

  - target: $.paths['/orders/{order_id}'].get
    description: Name the call. Add an example.
    update:
      x-billing-name: orders.get
      responses:
        '200':
          content:
            application/json:
              example: *order

  - target: $.paths['/orders/{order_id}'].patch
    description: >-
      Name the call. It declares the 422 of a reused idempotency key, so the key is honoured. Add an
      example.
    update:
      x-billing-name: orders.terminate
      x-billing-retry:
        idempotency-key: x-idempotency-key
      responses:
        '200':
          content:
            application/json:
              example:
                order_id: order_1042
                cf_order_id: '6641300'
                entity: order
                order_status: TERMINATION_REQUESTED
                order_amount: 499.5
                order_currency: INR
                payment_session_id: session_placeholder
                customer_details: *customer
                created_at: '2027-02-05T09:00:00+05:30'
                order_expiry_time: '2027-02-12T09:00:00+05:30'

  - target: $.components.requestBodies.TerminateOrderRequest.content['application/json']
    description: An example request for `orders.terminate`.
    update:
      example:
        order_status: TERMINATED

  - target: $.paths['/orders/{order_id}/authorization'].post
    description: >-
      Name the call. It declares the 422 of a reused idempotency key, so the key is honoured. Add an
      example.
    update:
      x-billing-name: orders.authorize
      x-billing-retry:
        idempotency-key: x-idempotency-key
      responses:
        '200':
          content:
            application/json:
              example:
                cf_payment_id: '1234567890123456789'
                payment_status: SUCCESS
                payment_amount: 499.5
                payment_currency: INR
                payment_time: '2027-02-05T09:01:00+05:30'
                payment_group: upi
                payment_method:
                  upi:
                    channel: link
                    upi_id: payer@examplebank
                authorization:
                  action: CAPTURE
                  status: SUCCESS
                  captured_amount: 300

  - target: $.components.requestBodies.AuthorizeOrderRequest.content['application/json']
    description: An example request for `orders.authorize`.
    update:
      example:
        action: CAPTURE
        amount: 300

  - target: $.paths['/orders/{order_id}/payments'].get
    description: Name the call. Add an example.
    update:
      x-billing-name: order_payments.list
      responses:
        '200':
          content:
            application/json:
              example:
                - &payment
                  cf_payment_id: '1234567890123456789'
                  payment_status: SUCCESS
                  payment_amount: 499.5
                  payment_currency: INR
                  payment_time: '2027-02-05T09:01:00+05:30'
                  payment_group: upi
                  payment_method:
                    upi:
                      channel: link
                      upi_id: payer@examplebank
                  order_id: order_1042
                  order_amount: 499.5
                  is_captured: true
                  bank_reference: '703603300042'

  - target: $.paths['/orders/{order_id}/payments/{cf_payment_id}'].get
    description: Name the call. Add an example.
    update:
      x-billing-name: order_payments.get
      responses:
        '200':
          content:
            application/json:
              example: *payment

  - target: $.paths['/orders/{order_id}/refunds'].post
    description: >-
      Name the call. It declares the 422 of a reused idempotency key, so the key is honoured. Add an
      example.
    update:
      x-billing-name: order_refunds.create
      x-billing-retry:
        idempotency-key: x-idempotency-key
      responses:
        '200':
          content:
            application/json:
              example: &refund
                refund_id: refund_1042
                cf_refund_id: '3309114'
                order_id: order_1042
                cf_payment_id: '1234567890123456789'
                refund_status: PENDING
                refund_type: MERCHANT_INITIATED
                refund_amount: 120.25
                refund_currency: INR
                created_at: '2027-02-09T09:00:00+05:30'
                refund_speed:
                  requested: STANDARD
                  accepted: STANDARD

  - target: $.components.requestBodies.OrderCreateRefundRequest.content['application/json']
    description: An example request for `order_refunds.create`.
    update:
      example:
        refund_id: refund_1042
        refund_amount: 120.25
        refund_speed: STANDARD

  - target: $.paths['/orders/{order_id}/refunds'].get
    description: Name the call. Add an example.
    update:
      x-billing-name: order_refunds.list
      responses:
        '200':
          content:
            application/json:
              example:
                - *refund

  - target: $.paths['/orders/{order_id}/refunds/{refund_id}'].get
    description: Name the call. Add an example.
    update:
      x-billing-name: order_refunds.get
      responses:
        '200':
          content:
            application/json:
              example: *refund

  - target: $.paths['/links'].post
    description: >-
      Name the call. It declares the 422 of a reused idempotency key, so the key is honoured. Add an
      example.
    update:
      x-billing-name: payment_links.create
      x-billing-retry:
        idempotency-key: x-idempotency-key
      responses:
        '200':
          content:
            application/json:
              example: &link
                link_id: link_1042
                cf_link_id: '2204871'
                link_status: ACTIVE
                link_amount: 499.5
                link_amount_paid: 0
                link_currency: INR
                link_purpose: February invoice
                link_url: https://pay.example.com/links/placeholder
                link_expiry_time: '2027-02-12T09:00:00+05:30'

  - target: $.components.requestBodies.CreateLinkRequest.content['application/json']
    description: An example request for `payment_links.create`.
    update:
      example:
        link_id: link_1042
        link_amount: 499.5
        link_currency: INR
        link_purpose: February invoice
        customer_details:
          customer_phone: '9000000001'
        link_notify:
          send_sms: true
        link_meta:
          upi_intent: 'true'
        link_expiry_time: '2027-02-12T09:00:00+05:30'

  - target: $.paths['/links/{link_id}'].get
    description: Name the call. Add an example.
    update:
      x-billing-name: payment_links.get
      responses:
        '200':
          content:
            application/json:
              example: *link

  - target: $.paths['/links/{link_id}/cancel'].post
    description: >-
      Name the call. It declares the 422 of a reused idempotency key, so the key is honoured. Add an
      example.
    update:
      x-billing-name: payment_links.cancel
      x-billing-retry:
        idempotency-key: x-idempotency-key
      responses:
        '200':
          content:
            application/json:
              example:
                link_id: link_1042
                cf_link_id: '2204871'
                link_status: CANCELLED
                link_amount: 499.5
                link_amount_paid: 0
                link_currency: INR
                link_purpose: February invoice
                link_url: https://pay.example.com/links/placeholder
                link_expiry_time: '2027-02-12T09:00:00+05:30'

  - target: $.paths['/links/{link_id}/orders'].get
    description: Name the call. Add an example.
    update:
      x-billing-name: payment_links.list_orders
      responses:
        '200':
          content:
            application/json:
              example:
                - order_id: order_1042
                  link_id: link_1042
                  order_status: PAID
                  order_amount: 499.5
                  customer_details: *customer

  - target: $.paths['/disputes/{dispute_id}'].get
    description: Name the call. Add an example.
    update:
      x-billing-name: disputes.get
      responses:
        '200':
          content:
            application/json:
              example: &dispute
                dispute_id: '433400042'
                dispute_type: CHARGEBACK
                dispute_status: CHARGEBACK_CREATED
                reason_code: '13.1'
                dispute_amount: 499.5
                respond_by: '2027-02-24T23:59:59+05:30'
                order_details: &disputed-order
                  order_id: order_1042
                  order_amount: 499.5
                  cf_payment_id: '1234567890123456789'
                  payment_amount: 499.5
                preferred_evidence:
                  - document_type: Statement of Service

  - target: $.paths['/orders/{order_id}/disputes'].get
    description: Name the call. Add an example.
    update:
      x-billing-name: disputes.list_by_order
      responses:
        '200':
          content:
            application/json:
              example:
                - *dispute

  - target: $.paths['/payments/{cf_payment_id}/disputes'].get
    description: Name the call. Add an example.
    update:
      x-billing-name: disputes.list_by_payment
      responses:
        '200':
          content:
            application/json:
              example:
                - *dispute

  - target: $.paths['/disputes/{dispute_id}/accept'].put
    description: >-
      Name the call. It declares the 422 of a reused idempotency key, so the key is honoured. Add an
      example. The published reply is a second copy of the dispute.
    update:
      x-billing-name: disputes.accept
      x-billing-retry:
        idempotency-key: x-idempotency-key
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DisputesEntity'
              example:
                dispute_id: '433400042'
                dispute_type: CHARGEBACK
                dispute_status: CHARGEBACK_MERCHANT_ACCEPTED
                reason_code: '13.1'
                dispute_amount: 499.5
                respond_by: '2027-02-24T23:59:59+05:30'
                resolved_at: '2027-02-21T09:00:00+05:30'

  - target: $.paths['/disputes/{dispute_id}/documents'].post
    description: >-
      Name the call. It declares the 422 of a reused idempotency key, so the key is honoured. Add an
      example.
    update:
      x-billing-name: disputes.upload_evidence
      x-billing-retry:
        idempotency-key: x-idempotency-key
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/UploadEvidenceRequest'
            example:
              file: (PDF bytes)
              doc_type: Statement of Service
              note: February usage
      responses:
        '200':
          content:
            application/json:
              example:
                - dispute_id: '433400042'
                  dispute_type: CHARGEBACK
                  dispute_status: CHARGEBACK_DOCS_RECEIVED
                  reason_code: '13.1'
                  dispute_amount: 499.5
                  respond_by: '2027-02-24T23:59:59+05:30'
                  dispute_evidence:
                    - document_id: 7042
                      document_name: statement.pdf

  - target: $.paths['/orders/{order_id}/settlements'].get
    description: Name the call. Add an example.
    update:
      x-billing-name: settlements.get_by_order
      responses:
        '200':
          content:
            application/json:
              example:
                order_id: order_1042
                cf_settlement_id: '9120042'
                order_amount: 499.5
                service_charge: 9.99
                service_tax: 1.8
                settlement_amount: 487.71
                transfer_time: '2027-02-06T09:00:00+05:30'
                transfer_utr: '703700000042'

  - target: $.paths['/settlements'].post
    description: Name the call. It only reads, so it is safe to repeat. Add an example.
    update:
      x-billing-name: settlements.list
      x-billing-retry: read
      x-billing-paging: &cursor-paging
        style: cursor
        in: body
        position: pagination.cursor
        size: pagination.limit
        next: cursor
        items: data
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SettlementPage'
              example:
                limit: 10
                data:
                  - cf_settlement_id: '9120042'
                    status: SUCCESS
                    settlement_utr: '703700000042'
                    payment_amount: 499.5
                    adjustment: -120.25
                    amount_settled: 367.46

  - target: $.components.requestBodies.FetchSettlementsRequest.content['application/json']
    description: An example request for `settlements.list`.
    update:
      example: &list-request
        pagination:
          limit: 10
        filters: &period
          start_date: '2027-02-01T00:00:00+05:30'
          end_date: '2027-02-28T23:59:59+05:30'

  - target: $.paths['/settlement/recon'].post
    description: Name the call. It only reads, so it is safe to repeat. Add an example.
    update:
      x-billing-name: reconciliation.list_settled
      x-billing-retry: read
      x-billing-paging: *cursor-paging
      responses:
        '200':
          content:
            application/json:
              example:
                limit: 10
                data:
                  - event_details:
                      event_id: '5520918'
                      event_type: PAYMENT
                      event_status: SUCCESS
                      sale_type: CREDIT
                      event_amount: 499.5
                      event_settlement_amount: 487.71
                    order_details:
                      order_id: order_1042
                    settlement_details:
                      cf_settlement_id: '9120042'
                      utr: '703700000042'

  - target: $.components.requestBodies.SettlementFetchReconRequest.content['application/json']
    description: An example request for `reconciliation.list_settled`.
    update:
      example: *list-request

  - target: $.paths['/recon'].post
    description: Name the call. It only reads, so it is safe to repeat. Add an example.
    update:
      x-billing-name: reconciliation.list
      x-billing-retry: read
      x-billing-paging: *cursor-paging
      responses:
        '200':
          content:
            application/json:
              example:
                limit: 10
                data:
                  - event_id: '5520918'
                    event_type: PAYMENT
                    event_status: SUCCESS
                    sale_type: CREDIT
                    event_amount: 499.5
                    event_settlement_amount: 487.71
                    order_id: order_1042
                    settlement_utr: '703700000042'

  - target: $.components.requestBodies.FetchReconRequest.content['application/json']
    description: An example request for `reconciliation.list`.
    update:
      example: *list-request

  - target: $.components.schemas
    description: >-
      The bodies of the controlled debits and of the return summary, from Cashfree's reference pages
      and SDK.
    update:
      CreateNotificationRequest:
        type: object
        description: >-
          A pre-debit notice to send. Which fields are required is known only from third parties.
        required: [subscription_id, payment_id, notification_id, payment_amount]
        properties:
          subscription_id:
            type: string
            description: Your id for the subscription.
          payment_id:
            type: string
            description: Your id for the charge, which this call creates.
          notification_id:
            type: string
            description: Your id for this notice.
          payment_amount:
            type: number
            x-money: major
            description: What will be debited.
          payment_remarks:
            type: string
            description: Free text about the charge.
          payment_schedule_date:
            type: string
            format: date-time
            description: When the debit will be made. Known only from third parties.
      CreateExecutionRequest:
        type: object
        description: A debit to make. Its amount is that of the notice.
        required: [payment_id, execution_id]
        properties:
          payment_id:
            type: string
            description: Your id for the charge.
          execution_id:
            type: string
            description: Your id for this attempt to debit.
      ReturnSummaryResponse:
        type: object
        description: The reply that wraps a return summary.
        properties:
          status:
            type: integer
            description: A status code, such as 200.
          message:
            type: string
            description: The result, in words.
          data:
            $ref: '#/components/schemas/ReturnSummary'
            description: The summary.
      ReturnSummary:
        type: object
        description: A document that shows that a charge was returned unpaid.
        properties:
          paymentId:
            type: string
            description: Cashfree's id for the payment.
          status:
            $ref: '#/components/schemas/ReturnSummaryStatus'
            description: Whether the document is ready.
          link:
            type: string
            description: Where to download it.
            x-billing-sensitive: true
      ReturnSummaryStatus:
        type: string
        description: Whether a return summary is ready.
        enum: [INITIALIZED, GENERATED]

  - target: $.paths
    description: >-
      The document lacks the controlled debits and the return summary. Their operationIds are ours.
    update:
      /subscriptions/pay/controlled/notify-mandate:
        post:
          operationId: SubsCreateControlledNotification
          summary: Tell the customer of a coming debit
          description: >-
            For on-demand UPI mandates only. After a timeout, fetch it by `notification_id`.
          security: &security
            - XClientID: []
              XClientSecret: []
            - XClientID: []
              XPartnerAPIKey: []
            - XClientID: []
              XClientSignatureHeader: []
            - XPartnerMerchantID: []
              XPartnerAPIKey: []
          parameters:
            - $ref: '#/components/parameters/xIdempotencyKeyHeader'
          responses:
            default: &error
              description: The request failed.
              content:
                application/json:
                  schema:
                    $ref: '#/components/schemas/ApiError'
      /subscriptions/payments/{payment_id}/controlled/notifications:
        get:
          operationId: SubsFetchControlledNotifications
          summary: List a charge's pre-debit notices
          security: *security
          parameters:
            - &payment-id
              name: payment_id
              in: path
              description: Your id for the charge.
              required: true
              schema:
                type: string
          responses:
            default: *error
      /subscriptions/payments/{payment_id}/controlled/notifications/{notification_id}:
        get:
          operationId: SubsFetchControlledNotification
          summary: Fetch a pre-debit notice
          security: *security
          parameters:
            - *payment-id
            - name: notification_id
              in: path
              description: Your id for the notice.
              required: true
              schema:
                type: string
          responses:
            default: *error
      /subscriptions/pay/controlled/execute-mandate:
        post:
          operationId: SubsCreateControlledExecution
          summary: Debit a charge whose notice has succeeded
          description: This moves money. After a timeout, fetch it by `execution_id`.
          security: *security
          parameters:
            - $ref: '#/components/parameters/xIdempotencyKeyHeader'
          responses:
            default: *error
      /subscriptions/payments/{payment_id}/controlled/executions:
        get:
          operationId: SubsFetchControlledExecutions
          summary: List a charge's attempts to debit
          security: *security
          parameters:
            - *payment-id
          responses:
            default: *error
      /subscriptions/payments/{payment_id}/controlled/executions/{execution_id}:
        get:
          operationId: SubsFetchControlledExecution
          summary: Fetch an attempt to debit
          security: *security
          parameters:
            - *payment-id
            - name: execution_id
              in: path
              description: Your id for the attempt to debit.
              required: true
              schema:
                type: string
          responses:
            default: *error
      /subscriptions/charge/{payment_id}/transaction-return-summary/generate:
        post:
          operationId: SubsGenerateReturnSummary
          summary: Get proof that a charge failed for lack of funds
          description: Call again, with a new idempotency key, until the summary is `GENERATED`.
          security: *security
          parameters:
            - $ref: '#/components/parameters/xIdempotencyKeyHeader'
            - *payment-id
          responses:
            default: *error

  - target: $.paths['/subscriptions/pay/controlled/notify-mandate'].post
    description: >-
      Name the call and give its bodies. Nothing shows that it honours an idempotency key.
    update:
      x-billing-name: controlled_notifications.create
      x-billing-retry: never
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CreateNotificationRequest'
            example:
              subscription_id: sub_1042
              payment_id: pay_2027_02
              notification_id: notice_2027_02
              payment_amount: 499.5
      responses:
        '200':
          description: The pre-debit notice.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NotificationEventData'
              example: &notification
                notification_id: notice_2027_02
                cf_notification_id: '9104'
                notification_status: INITIALIZED
                notification_initiated_time: '2027-02-04T09:00:00+05:30'
                subscription_id: sub_1042
                payment_id: pay_2027_02
                cf_payment_id: '8810357'
                payment_amount: 499.5
                payment_status: INITIALIZED

  - target: $.paths['/subscriptions/payments/{payment_id}/controlled/notifications'].get
    description: Name the call and give its bodies.
    update:
      x-billing-name: controlled_notifications.list
      responses:
        '200':
          description: The list.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/NotificationEventData'
              example:
                - *notification

  - target: >-
      $.paths['/subscriptions/payments/{payment_id}/controlled/notifications/{notification_id}'].get
    description: Name the call and give its bodies.
    update:
      x-billing-name: controlled_notifications.get
      responses:
        '200':
          description: The pre-debit notice.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NotificationEventData'
              example: *notification

  - target: $.paths['/subscriptions/pay/controlled/execute-mandate'].post
    description: >-
      Name the call and give its bodies. Nothing shows that it honours an idempotency key.
    update:
      x-billing-name: controlled_executions.create
      x-billing-retry: never
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CreateExecutionRequest'
            example:
              payment_id: pay_2027_02
              execution_id: debit_2027_02
      responses:
        '200':
          description: The attempt to debit.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ExecutionEventData'
              example: &execution
                execution_id: debit_2027_02
                cf_execution_id: '9104'
                execution_status: INITIALIZED
                execution_initiated_time: '2027-02-05T09:00:00+05:30'
                subscription_id: sub_1042
                payment_id: pay_2027_02
                cf_payment_id: '8810357'
                payment_amount: 499.5
                payment_status: PENDING

  - target: $.paths['/subscriptions/payments/{payment_id}/controlled/executions'].get
    description: Name the call and give its bodies.
    update:
      x-billing-name: controlled_executions.list
      responses:
        '200':
          description: The list.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/ExecutionEventData'
              example:
                - *execution

  - target: $.paths['/subscriptions/payments/{payment_id}/controlled/executions/{execution_id}'].get
    description: Name the call and give its bodies.
    update:
      x-billing-name: controlled_executions.get
      responses:
        '200':
          description: The attempt to debit.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ExecutionEventData'
              example: *execution

  - target: $.paths['/subscriptions/charge/{payment_id}/transaction-return-summary/generate'].post
    description: Name the call and give its bodies. Cashfree's SDK gives it an idempotency key.
    update:
      x-billing-name: payments.generate_return_summary
      x-billing-retry:
        idempotency-key: x-idempotency-key
      responses:
        '200':
          description: The summary.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReturnSummaryResponse'
              example:
                status: 200
                message: Ready
                data:
                  paymentId: '8810357'
                  status: GENERATED
                  link: https://files.example.com/returns/placeholder.pdf

  - target: $.components.schemas
    description: >-
      The document describes no subscription webhooks. These are their bodies in payload version
      2025-01-01, with the other spellings of 2023-08-01 and the additions of 2026-01-01.
    update:
      SubscriptionEvent:
        type: object
        description: A change in a subscription's status.
        required: [type, data]
        properties:
          type:
            type: string
            description: The event's name.
            x-billing-name: event_type
          event_time:
            type: string
            format: date-time
            description: When the event happened.
          data:
            $ref: '#/components/schemas/SubscriptionEventData'
            description: What the event is about.
      SubscriptionEventData:
        type: object
        description: A subscription, as webhooks describe it.
        properties:
          subscription_details:
            $ref: '#/components/schemas/SubscriptionSummary'
            description: The subscription's ids, status and dates.
          customer_details:
            $ref: '#/components/schemas/SubscriptionCustomerEntity'
            description: The customer.
          plan_details:
            $ref: '#/components/schemas/PlanEntity'
            description: The plan.
          authorization_details:
            $ref: '#/components/schemas/AuthorizationDetails'
            description: The state of the mandate.
          payment_gateway_details:
            $ref: '#/components/schemas/GatewayDetails'
            description: The gateway's own ids.
      SubscriptionSummary:
        type: object
        description: A subscription's ids, status and dates.
        properties:
          subscription_id:
            type: string
            description: Your id for the subscription.
          cf_subscription_id:
            type: string
            description: Cashfree's id for the subscription.
          subscription_status:
            $ref: '#/components/schemas/SubscriptionStatus'
            description: Where the subscription is in its life.
          subscription_expiry_time:
            type: string
            format: date-time
            description: When the subscription ends.
          subscription_first_charge_time:
            type: string
            format: date-time
            description: When the first charge falls due. For periodic plans only.
          subscription_tags:
            type: object
            description: Your own key-value pairs.
          next_schedule_date:
            type: string
            format: date-time
            description: When the next charge is due. Unset for on-demand plans.
      GatewayDetails:
        type: object
        description: >-
          The ids kept by the gateway that did the work. Which are set depends on the event.
        properties:
          gateway_name:
            type: string
            description: The gateway, such as `CASHFREE`.
          gateway_subscription_id:
            type: string
            description: Its id for the subscription.
          gateway_plan_id:
            type: string
            description: Its id for the plan.
          gateway_auth_id:
            type: string
            description: Its reference for the mandate.
            x-billing-sensitive: true
          gateway_payment_id:
            type: string
            description: Its id for the payment.
          gateway_refund_id:
            type: string
            description: Its id for the refund.
      PaymentEvent:
        type: object
        description: News of an authorization or a charge.
        required: [type, data]
        properties:
          type:
            type: string
            description: The event's name.
            x-billing-name: event_type
          event_time:
            type: string
            format: date-time
            description: When the event happened.
          data:
            $ref: '#/components/schemas/PaymentEventData'
            description: What the event is about.
      PaymentEventData:
        description: A payment, as webhooks describe it.
        allOf:
          - $ref: '#/components/schemas/SubscriptionPaymentEntity'
          - type: object
            properties:
              payment_currency:
                type: string
                description: The currency code.
              payment_gateway_details:
                $ref: '#/components/schemas/GatewayDetails'
                description: The gateway's own ids.
              subscription_details:
                $ref: '#/components/schemas/SubscriptionSummary'
                description: The subscription. Sent from payload version 2026-01-01.
      RefundEvent:
        type: object
        description: News of a refund.
        required: [type, data]
        properties:
          type:
            type: string
            description: The event's name.
            x-billing-name: event_type
          event_time:
            type: string
            format: date-time
            description: When the event happened.
          data:
            $ref: '#/components/schemas/RefundEventData'
            description: What the event is about.
      RefundEventData:
        description: A refund, as webhooks describe it.
        allOf:
          - $ref: '#/components/schemas/SubscriptionPaymentRefundEntity'
          - type: object
            properties:
              failure_details:
                description: >-
                  Why the refund failed. Only an empty string and null have been seen, so the
                  shape of a real failure is unknown.
                x-billing-aliases: [failureDetails]
              refund_gateway_details:
                $ref: '#/components/schemas/GatewayDetails'
                description: The gateway's own ids.
                x-billing-aliases: [payment_gateway_details]
      CardExpiryEvent:
        type: object
        description: A warning that the card behind a mandate will expire.
        required: [type, data]
        properties:
          type:
            type: string
            description: The event's name.
            x-billing-name: event_type
          event_time:
            type: string
            format: date-time
            description: When the event happened.
          data:
            $ref: '#/components/schemas/CardExpiryEventData'
            description: What the event is about.
      CardExpiryEventData:
        type: object
        description: An expiring card and its subscription.
        properties:
          card_expiry_date:
            type: string
            format: date
            description: The day the card expires.
            x-billing-sensitive: true
          subscription_status_webhook:
            $ref: '#/components/schemas/SubscriptionEventData'
            description: The subscription that the card pays for.
      NotificationEvent:
        type: object
        description: News of a pre-debit notice that the merchant controls.
        required: [type, data]
        properties:
          type:
            type: string
            description: The event's name.
            x-billing-name: event_type
          event_time:
            type: string
            format: date-time
            description: When the event happened.
          data:
            $ref: '#/components/schemas/NotificationEventData'
            description: What the event is about.
      NotificationEventData:
        type: object
        description: The state of a pre-debit notice that the merchant controls.
        properties:
          notification_id:
            type: string
            description: Your id for the pre-debit notice.
          cf_notification_id:
            type: string
            description: Cashfree's id for the pre-debit notice.
          notification_status:
            type: string
            description: 'How far it has got: `INITIALIZED`, `SUCCESS` or, say third parties, `FAILED`.'
          notification_initiated_time:
            type: string
            format: date-time
            description: When it was requested.
          notification_attempted_time:
            type: string
            format: date-time
            description: When it was tried.
          notification_completed_time:
            type: string
            format: date-time
            description: When it finished.
          notification_failure_details:
            $ref: '#/components/schemas/FailureDetails'
            description: Why it failed, if it did.
          subscription_id:
            type: string
            description: Your id for the subscription.
          cf_subscription_id:
            type: string
            description: Cashfree's id for the subscription.
          payment_id:
            type: string
            description: Your id for the payment.
          cf_payment_id:
            type: string
            description: Cashfree's id for the payment.
          cf_order_id:
            type: string
            description: Cashfree's id for the order behind the payment.
          cf_txn_id:
            type: string
            description: Cashfree's id for the transaction.
          payment_amount:
            type: number
            format: decimal
            x-money: major
            description: The payment's amount.
          payment_remarks:
            type: string
            description: Free text about the payment.
          payment_status:
            $ref: '#/components/schemas/PaymentStatus'
            description: How far the payment has got.
      ExecutionEvent:
        type: object
        description: News of a debit that the merchant controls.
        required: [type, data]
        properties:
          type:
            type: string
            description: The event's name.
            x-billing-name: event_type
          event_time:
            type: string
            format: date-time
            description: When the event happened.
          data:
            $ref: '#/components/schemas/ExecutionEventData'
            description: What the event is about.
      ExecutionEventData:
        type: object
        description: The state of a debit that the merchant controls.
        properties:
          execution_id:
            type: string
            description: Your id for the debit.
          cf_execution_id:
            type: string
            description: Cashfree's id for the debit.
          execution_status:
            type: string
            description: 'How far it has got: `INITIALIZED`, `SUCCESS` or, say third parties, `FAILED`.'
          execution_initiated_time:
            type: string
            format: date-time
            description: When it was requested.
          execution_attempted_time:
            type: string
            format: date-time
            description: When it was tried.
          execution_completed_time:
            type: string
            format: date-time
            description: When it finished.
          failure_details:
            $ref: '#/components/schemas/FailureDetails'
            description: Why it failed, if it did.
          subscription_id:
            type: string
            description: Your id for the subscription.
          cf_subscription_id:
            type: string
            description: Cashfree's id for the subscription.
          payment_id:
            type: string
            description: Your id for the payment.
          cf_payment_id:
            type: string
            description: Cashfree's id for the payment.
          cf_order_id:
            type: string
            description: Cashfree's id for the order behind the payment.
          cf_txn_id:
            type: string
            description: Cashfree's id for the transaction.
          payment_amount:
            type: number
            format: decimal
            x-money: major
            description: The payment's amount.
          payment_remarks:
            type: string
            description: Free text about the payment.
          payment_status:
            $ref: '#/components/schemas/PaymentStatus'
            description: How far the payment has got.

  - target: $.components.schemas
    description: >-
      The bodies of the gateway's events, which differ from the objects that the document reuses for
      them.
    update:
      OrderPaymentEvent:
        type: object
        description: News of an order's payment.
        required: [type, data]
        properties:
          type:
            type: string
            description: The event's name.
            x-billing-name: event_type
          event_time:
            type: string
            format: date-time
            description: When the event happened.
          data:
            $ref: '#/components/schemas/OrderPaymentEventData'
            description: What the event is about.
      OrderPaymentEventData:
        type: object
        description: A payment and its order.
        properties:
          order:
            $ref: '#/components/schemas/OrderSummary'
            description: The order.
          payment:
            $ref: '#/components/schemas/PaymentEntity'
            description: The payment.
          customer_details:
            $ref: '#/components/schemas/CustomerDetailsResponse'
            description: The customer.
          error_details:
            $ref: '#/components/schemas/ErrorDetailsInPaymentsEntity'
            description: Why the payment failed, if it did.
          charges_details:
            $ref: '#/components/schemas/PaymentCharges'
            description: Cashfree's fees. Only in `PAYMENT_CHARGES_WEBHOOK`.
          payment_gateway_details:
            $ref: '#/components/schemas/PaymentGatewayDetails'
            description: The gateway's own ids.
          payment_surcharge:
            $ref: '#/components/schemas/Surcharge'
            description: What the customer paid on top.
          payment_offers:
            description: The offers applied, as JSON.
          terminal_details:
            $ref: '#/components/schemas/EventTerminal'
            description: The point of sale, if one took the payment.
            x-billing-aliases: [terminalDetails]
      PaymentCharges:
        type: object
        description: Cashfree's fees for a payment.
        properties:
          service_charge:
            type: number
            x-money: major
            description: Cashfree's fee.
          service_tax:
            type: number
            x-money: major
            description: The tax on that fee.
          service_charge_discount:
            type: number
            x-money: major
            description: What was taken off the fee.
          settlement_amount:
            type: number
            x-money: major
            description: What is left for you.
          settlement_currency:
            type: string
            description: The settlement's currency code.
      EventTerminal:
        type: object
        description: The point of sale that took a payment.
        properties:
          cf_terminal_id:
            type: integer
            description: Cashfree's id for the terminal.
          terminal_phone:
            type: string
            description: The terminal's phone number.
      OrderRefundEvent:
        type: object
        description: News of an order's refund.
        required: [type, data]
        properties:
          type:
            type: string
            description: The event's name.
            x-billing-name: event_type
          event_time:
            type: string
            format: date-time
            description: When the event happened.
          data:
            $ref: '#/components/schemas/OrderRefundEventData'
            description: What the event is about.
      OrderRefundEventData:
        type: object
        description: A refund that you asked for.
        properties:
          refund:
            $ref: '#/components/schemas/EventRefund'
            description: The refund.
          terminal_details:
            $ref: '#/components/schemas/EventTerminal'
            description: The point of sale, if one took the payment.
            x-billing-aliases: [terminalDetails]
      EventRefund:
        description: A refund, as events describe it. Its speed and fee are in fields of their own.
        allOf:
          - $ref: '#/components/schemas/RefundEntity'
          - type: object
            properties:
              requested_speed:
                $ref: '#/components/schemas/OrderRefundSpeed'
                description: The speed that you asked for.
              processed_speed:
                $ref: '#/components/schemas/OrderRefundSpeed'
                description: The speed at which it was paid.
              terminal_details:
                $ref: '#/components/schemas/EventTerminal'
                description: The terminal that took the payment. Other payloads have it beside the refund.
              service_charge:
                type: number
                x-money: major
                description: Cashfree's fee.
              service_tax:
                type: number
                x-money: major
                description: The tax on that fee.
      AutoRefundEvent:
        type: object
        description: News of a refund that Cashfree made by itself.
        required: [type, data]
        properties:
          type:
            type: string
            description: The event's name.
            x-billing-name: event_type
          event_time:
            type: string
            format: date-time
            description: When the event happened.
          data:
            $ref: '#/components/schemas/AutoRefundEventData'
            description: What the event is about.
      AutoRefundEventData:
        type: object
        description: A refund that Cashfree made by itself.
        properties:
          auto_refund:
            $ref: '#/components/schemas/AutoRefund'
            description: The refund.
          terminal_details:
            $ref: '#/components/schemas/EventTerminal'
            description: The point of sale, if one took the payment.
            x-billing-aliases: [terminalDetails]
      AutoRefund:
        description: A refund that Cashfree made by itself. It has no `refund_id`.
        allOf:
          - $ref: '#/components/schemas/RefundEntity'
          - type: object
            properties:
              event:
                type: string
                description: The kind of refund, such as `AUTO-REFUND`.
              bank_reference:
                type: string
                description: The bank's reference for the payment.
              refund_reason:
                type: string
                description: Why Cashfree made it.
      DisputeEvent:
        type: object
        description: News of a dispute.
        required: [type, data]
        properties:
          type:
            type: string
            description: The event's name.
            x-billing-name: event_type
          event_time:
            type: string
            format: date-time
            description: When the event happened.
          data:
            $ref: '#/components/schemas/DisputeEventData'
            description: What the event is about.
      DisputeEventData:
        type: object
        description: A dispute, with its order and customer beside it.
        properties:
          dispute:
            $ref: '#/components/schemas/EventDispute'
            description: The dispute.
          order_details:
            $ref: '#/components/schemas/OrderDetailsInDisputesEntity'
            description: The order.
          customer_details:
            $ref: '#/components/schemas/CustomerDetailsResponse'
            description: The customer.
          terminal_details:
            $ref: '#/components/schemas/EventTerminal'
            description: The point of sale, if one took the payment.
            x-billing-aliases: [terminalDetails]
      EventDispute:
        description: A dispute, as events describe it. It has no evidence, order or customer.
        allOf:
          - $ref: '#/components/schemas/DisputesEntity'
          - type: object
            properties:
              dispute_action_on:
                $ref: '#/components/schemas/DisputeParty'
                description: Who is to act next. Unset once it is closed.
              dispute_update:
                $ref: '#/components/schemas/DisputeUpdate'
                description: What changed. Only in `DISPUTE_UPDATED`.
      SettlementEvent:
        type: object
        description: News of a settlement.
        required: [type, data]
        properties:
          type:
            type: string
            description: The event's name.
            x-billing-name: event_type
          event_time:
            type: string
            format: date-time
            description: When the event happened.
          data:
            $ref: '#/components/schemas/SettlementEventData'
            description: What the event is about.
      SettlementEventData:
        type: object
        description: What a settlement event is about.
        properties:
          settlement:
            $ref: '#/components/schemas/EventSettlement'
            description: The settlement.
      EventSettlement:
        type: object
        description: A transfer to your bank account, as events describe it.
        properties:
          settlement_id:
            type: integer
            description: A number that identifies the settlement.
          status:
            $ref: '#/components/schemas/SettlementStatus'
            description: How far the settlement has got.
          utr:
            type: string
            description: The bank's reference for the transfer (UTR).
          settlement_type:
            type: string
            description: >-
              The kind of settlement. Its spelling varies: `STANDARD`, `Instant`,
              `INSTANT_SETTLEMENT`.
          payment_from:
            type: string
            format: date-time
            description: The start of the period that is settled.
          payment_till:
            type: string
            format: date-time
            description: The end of the period that is settled.
          settlement_initiated_on:
            type: string
            format: date-time
            description: When the transfer was started.
          settled_on:
            type: string
            format: date-time
            description: When the transfer was made.
          payment_amount:
            type: number
            x-money: major
            description: What the settled payments come to.
          service_charge:
            type: number
            x-money: major
            description: Cashfree's fee.
          service_tax:
            type: number
            x-money: major
            description: The tax on that fee.
          settlement_amount:
            type: number
            x-money: major
            description: What is left for you.
          adjustment:
            type: number
            x-money: major
            description: What was added for refunds, disputes and corrections. It can be negative.
          settlement_charge:
            type: number
            x-money: major
            description: The fee for an instant settlement.
          settlement_tax:
            type: number
            x-money: major
            description: The tax on the fee for an instant settlement.
          amount_settled:
            type: number
            x-money: major
            description: What reached your bank account.
          reason:
            type: string
            description: Why the settlement failed, if it did.
          remarks:
            type: string
            description: Cashfree's remarks.
      LinkEvent:
        type: object
        description: News of a payment link.
        required: [type, data]
        properties:
          type:
            type: string
            description: The event's name.
            x-billing-name: event_type
          event_time:
            type: string
            format: date-time
            description: When the event happened.
          version:
            type: integer
            description: The version of the body.
          data:
            $ref: '#/components/schemas/LinkEventData'
            description: What the event is about.
      LinkEventData:
        description: A payment link, with the order that paid it.
        allOf:
          - $ref: '#/components/schemas/LinkEntity'
          - type: object
            properties:
              order:
                $ref: '#/components/schemas/LinkEventOrder'
                description: The order. Unset when the link was cancelled or expired.
      LinkEventOrder:
        type: object
        description: The order by which a link was paid.
        properties:
          order_id:
            type: string
            description: Your id for the order.
          order_amount:
            type: number
            x-money: major
            description: What the order is for.
          order_expiry_time:
            type: string
            format: date-time
            description: When the order can no longer be paid.
          order_hash:
            type: string
            description: A token for the order.
            x-billing-sensitive: true
          transaction_id:
            type: string
            description: Cashfree's id for the payment.
          transaction_status:
            $ref: '#/components/schemas/OrderPaymentStatus'
            description: How far the payment has got.

  - target: $
    description: >-
      Declare the webhooks and their signature. Cashfree states no age limit for
      the timestamp, so there is no tolerance. The page for payload version 2023-08-01 drops the
      last letter of `SUBSCRIPTION_STATUS_CHANGED`.
    update:
      x-billing-webhooks:
        event-field: type
        description: >-
          Cashfree signs webhooks with your client secret, or a partner's API key, as text. Answer
          200: anything else is sent again after 2, 10 and 30 minutes. Events carry no id, and the
          `x-idempotency-key` header is not signed, so spot repeats by a hash of the body. The
          payload version is set for each endpoint in the dashboard.
        records:
          subscription: SubscriptionSummary
          payment: PaymentEventData
          refund: RefundEventData
          order_payment: PaymentEntity
          order_refund: EventRefund
          dispute: EventDispute
          settlement: EventSettlement
        signature:
          header: x-webhook-signature
          message: '{x-webhook-timestamp}{body}'
          encoding: base64
          timestamp:
            header: x-webhook-timestamp
            format: unix-millis
          unsigned-headers:
            x-idempotency-key: delivery-id
            x-webhook-version: {value: '2025-01-01'}
            x-webhook-attempt: {value: '1'}
      x-webhooks:
        SUBSCRIPTION_STATUS_CHANGED:
          post:
            description: A subscription moved to another status.
            x-billing-aliases: [SUBSCRIPTION_STATUS_CHANGE]
            requestBody:
              required: true
              content:
                application/json:
                  schema:
                    $ref: '#/components/schemas/SubscriptionEvent'
                  example:
                    type: SUBSCRIPTION_STATUS_CHANGED
                    event_time: '2027-01-04T11:21:00+05:30'
                    data:
                      subscription_details:
                        subscription_id: sub_1042
                        cf_subscription_id: '7300412'
                        subscription_status: ACTIVE
                        subscription_expiry_time: '2029-01-05T00:00:00+05:30'
                        subscription_first_charge_time: '2027-01-05T09:00:00+05:30'
                        next_schedule_date: '2027-02-05T09:00:00+05:30'
                      customer_details:
                        customer_name: Test Customer
                        customer_email: billing@example.com
                        customer_phone: '9000000001'
                      plan_details:
                        plan_id: pro_monthly
                        plan_name: Pro monthly
                        plan_type: PERIODIC
                        plan_currency: INR
                        plan_recurring_amount: 499.5
                        plan_max_amount: 1500
                        plan_max_cycles: 24
                        plan_intervals: 1
                        plan_interval_type: MONTH
                        plan_note: Billed on the fifth
                        plan_status: ACTIVE
                      authorization_details:
                        authorization_amount: 1
                        authorization_amount_refund: true
                        authorization_reference: mandate1042@examplebank
                        authorization_time: '2027-01-04T11:20:00+05:30'
                        authorization_status: ACTIVE
                        payment_id: auth_1042
                        payment_method:
                          upi:
                            channel: link
                            upi_id: payer@examplebank
                        payment_group: upi
                      payment_gateway_details:
                        gateway_name: CASHFREE
                        gateway_subscription_id: '7300412'
                        gateway_plan_id: pro_monthly
            responses:
              '200':
                description: The event was received.
        SUBSCRIPTION_AUTH_STATUS:
          post:
            description: >-
              An attempt to authorize a mandate ended. It is sent on failure too, so check the
              status.
            requestBody:
              required: true
              content:
                application/json:
                  schema:
                    $ref: '#/components/schemas/PaymentEvent'
                  example:
                    type: SUBSCRIPTION_AUTH_STATUS
                    event_time: '2027-01-04T11:21:00+05:30'
                    data:
                      subscription_id: sub_1042
                      cf_subscription_id: '7300412'
                      payment_id: auth_1042
                      cf_payment_id: '8810021'
                      cf_txn_id: '5520918'
                      cf_order_id: '6641207'
                      payment_type: AUTH
                      payment_status: SUCCESS
                      payment_amount: 1
                      payment_initiated_date: '2027-01-04T11:19:00+05:30'
                      payment_schedule_date: '2027-01-04T11:19:00+05:30'
                      payment_remarks: Mandate set-up
                      retry_attempts: 0
                      authorization_details:
                        authorization_amount: 1
                        authorization_amount_refund: true
                        authorization_reference: mandate1042@examplebank
                        authorization_time: '2027-01-04T11:20:00+05:30'
                        authorization_status: ACTIVE
                        payment_id: auth_1042
                        payment_method:
                          upi:
                            channel: link
                            upi_id: payer@examplebank
                        payment_group: upi
                      payment_currency: INR
                      payment_gateway_details:
                        gateway_name: CASHFREE
                        gateway_subscription_id: '7300412'
                        gateway_payment_id: '8810021'
            responses:
              '200':
                description: The event was received.
        SUBSCRIPTION_PAYMENT_NOTIFICATION_INITIATED:
          post:
            description: The customer is being told of a coming debit.
            requestBody:
              required: true
              content:
                application/json:
                  schema:
                    $ref: '#/components/schemas/PaymentEvent'
                  example:
                    type: SUBSCRIPTION_PAYMENT_NOTIFICATION_INITIATED
                    event_time: '2027-02-04T11:21:00+05:30'
                    data:
                      subscription_id: sub_1042
                      cf_subscription_id: '7300412'
                      payment_id: pay_2027_02
                      cf_payment_id: '8810357'
                      payment_type: CHARGE
                      payment_status: INITIALIZED
                      payment_amount: 499.5
                      payment_initiated_date: '2027-02-03T09:00:00+05:30'
                      payment_schedule_date: '2027-02-05T09:00:00+05:30'
                      payment_remarks: February invoice
                      retry_attempts: 0
                      authorization_details:
                        authorization_amount: 1
                        authorization_amount_refund: true
                        authorization_reference: mandate1042@examplebank
                        authorization_time: '2027-01-04T11:20:00+05:30'
                        authorization_status: ACTIVE
                        payment_id: auth_1042
                        payment_method:
                          upi:
                            channel: link
                            upi_id: payer@examplebank
                        payment_group: upi
                      payment_currency: INR
                      payment_gateway_details:
                        gateway_name: CASHFREE
                        gateway_subscription_id: '7300412'
                        gateway_payment_id: '8810357'
            responses:
              '200':
                description: The event was received.
        SUBSCRIPTION_PAYMENT_SUCCESS:
          post:
            description: >-
              A payment succeeded. It is sent for the `AUTH` payment too, so check the payment
              type.
            requestBody:
              required: true
              content:
                application/json:
                  schema:
                    $ref: '#/components/schemas/PaymentEvent'
                  example:
                    type: SUBSCRIPTION_PAYMENT_SUCCESS
                    event_time: '2027-02-05T11:21:00+05:30'
                    data:
                      subscription_id: sub_1042
                      cf_subscription_id: '7300412'
                      payment_id: pay_2027_02
                      cf_payment_id: '8810357'
                      cf_txn_id: '5520918'
                      cf_order_id: '6641207'
                      payment_type: CHARGE
                      payment_status: SUCCESS
                      payment_amount: 499.5
                      payment_initiated_date: '2027-02-03T09:00:00+05:30'
                      payment_schedule_date: '2027-02-05T09:00:00+05:30'
                      payment_remarks: February invoice
                      retry_attempts: 0
                      authorization_details:
                        authorization_amount: 1
                        authorization_amount_refund: true
                        authorization_reference: mandate1042@examplebank
                        authorization_time: '2027-01-04T11:20:00+05:30'
                        authorization_status: ACTIVE
                        payment_id: auth_1042
                        payment_method:
                          upi:
                            channel: link
                            upi_id: payer@examplebank
                        payment_group: upi
                      payment_currency: INR
                      payment_gateway_details:
                        gateway_name: CASHFREE
                        gateway_subscription_id: '7300412'
                        gateway_payment_id: '8810357'
            responses:
              '200':
                description: The event was received.
        SUBSCRIPTION_PAYMENT_FAILED:
          post:
            description: A payment failed.
            requestBody:
              required: true
              content:
                application/json:
                  schema:
                    $ref: '#/components/schemas/PaymentEvent'
                  example:
                    type: SUBSCRIPTION_PAYMENT_FAILED
                    event_time: '2027-02-05T11:21:00+05:30'
                    data:
                      subscription_id: sub_1042
                      cf_subscription_id: '7300412'
                      payment_id: pay_2027_02
                      cf_payment_id: '8810357'
                      cf_txn_id: '5520918'
                      cf_order_id: '6641207'
                      payment_type: CHARGE
                      payment_status: FAILED
                      payment_amount: 499.5
                      payment_initiated_date: '2027-02-03T09:00:00+05:30'
                      payment_schedule_date: '2027-02-05T09:00:00+05:30'
                      payment_remarks: February invoice
                      retry_attempts: 0
                      authorization_details:
                        authorization_amount: 1
                        authorization_amount_refund: true
                        authorization_reference: mandate1042@examplebank
                        authorization_time: '2027-01-04T11:20:00+05:30'
                        authorization_status: ACTIVE
                        payment_id: auth_1042
                        payment_method:
                          upi:
                            channel: link
                            upi_id: payer@examplebank
                        payment_group: upi
                      payment_currency: INR
                      payment_gateway_details:
                        gateway_name: CASHFREE
                        gateway_subscription_id: '7300412'
                        gateway_payment_id: '8810357'
                      failure_details:
                        failure_reason: Balance too low
            responses:
              '200':
                description: The event was received.
        SUBSCRIPTION_PAYMENT_CANCELLED:
          post:
            description: A payment was cancelled.
            requestBody:
              required: true
              content:
                application/json:
                  schema:
                    $ref: '#/components/schemas/PaymentEvent'
                  example:
                    type: SUBSCRIPTION_PAYMENT_CANCELLED
                    event_time: '2027-02-04T11:21:00+05:30'
                    data:
                      subscription_id: sub_1042
                      cf_subscription_id: '7300412'
                      payment_id: pay_2027_02
                      cf_payment_id: '8810357'
                      payment_type: CHARGE
                      payment_status: CANCELLED
                      payment_amount: 499.5
                      payment_initiated_date: '2027-02-03T09:00:00+05:30'
                      payment_schedule_date: '2027-02-05T09:00:00+05:30'
                      payment_remarks: February invoice
                      retry_attempts: 0
                      authorization_details:
                        authorization_amount: 1
                        authorization_amount_refund: true
                        authorization_reference: mandate1042@examplebank
                        authorization_time: '2027-01-04T11:20:00+05:30'
                        authorization_status: ACTIVE
                        payment_id: auth_1042
                        payment_method:
                          upi:
                            channel: link
                            upi_id: payer@examplebank
                        payment_group: upi
                      payment_currency: INR
                      payment_gateway_details:
                        gateway_name: CASHFREE
                        gateway_subscription_id: '7300412'
                        gateway_payment_id: '8810357'
            responses:
              '200':
                description: The event was received.
        SUBSCRIPTION_REFUND_STATUS:
          post:
            description: A refund's status changed.
            requestBody:
              required: true
              content:
                application/json:
                  schema:
                    $ref: '#/components/schemas/RefundEvent'
                  example:
                    type: SUBSCRIPTION_REFUND_STATUS
                    event_time: '2027-02-09T11:21:00+05:30'
                    data:
                      payment_id: pay_2027_02
                      cf_payment_id: '8810357'
                      cf_refund_id: SUB_refund_3308
                      refund_id: refund_2027_02
                      refund_amount: 120.25
                      refund_note: Unused seats
                      refund_speed: STANDARD
                      refund_status: SUCCESS
                      refund_gateway_details:
                        gateway_name: CASHFREE
                        gateway_payment_id: '8810357'
                        gateway_refund_id: SUB_refund_3308
            responses:
              '200':
                description: The event was received.
        SUBSCRIPTION_CARD_EXPIRY_REMINDER:
          post:
            description: The card behind a mandate is about to expire.
            requestBody:
              required: true
              content:
                application/json:
                  schema:
                    $ref: '#/components/schemas/CardExpiryEvent'
                  example:
                    type: SUBSCRIPTION_CARD_EXPIRY_REMINDER
                    event_time: '2027-01-25T11:21:00+05:30'
                    data:
                      card_expiry_date: '2027-01-31'
                      subscription_status_webhook:
                        subscription_details:
                          subscription_id: sub_1042
                          cf_subscription_id: '7300412'
                          subscription_status: ACTIVE
                          subscription_expiry_time: '2029-01-05T00:00:00+05:30'
                          subscription_first_charge_time: '2027-01-05T09:00:00+05:30'
                          next_schedule_date: '2027-02-05T09:00:00+05:30'
                        customer_details:
                          customer_name: Test Customer
                          customer_email: billing@example.com
                          customer_phone: '9000000001'
                        plan_details:
                          plan_id: pro_monthly
                          plan_name: Pro monthly
                          plan_type: PERIODIC
                          plan_currency: INR
                          plan_recurring_amount: 499.5
                          plan_max_amount: 1500
                          plan_max_cycles: 24
                          plan_intervals: 1
                          plan_interval_type: MONTH
                          plan_note: Billed on the fifth
                          plan_status: ACTIVE
                        authorization_details:
                          authorization_amount: 1
                          authorization_amount_refund: true
                          authorization_status: ACTIVE
                          payment_id: auth_1042
                          payment_method: card
                        payment_gateway_details:
                          gateway_name: CASHFREE
                          gateway_subscription_id: '7300412'
                          gateway_plan_id: pro_monthly
            responses:
              '200':
                description: The event was received.
        SUBSCRIPTION_CONTROLLED_NOTIFICATION_STATUS:
          post:
            description: A pre-debit notice that you requested for a UPI mandate changed status.
            x-billing-aliases: [SUBSCRIPTION_PAYMENT_CONTROLLED_NOTIFICATION_STATUS]
            requestBody:
              required: true
              content:
                application/json:
                  schema:
                    $ref: '#/components/schemas/NotificationEvent'
                  example:
                    type: SUBSCRIPTION_CONTROLLED_NOTIFICATION_STATUS
                    event_time: '2027-02-04T11:21:00+05:30'
                    data:
                      notification_id: notice_2027_02
                      cf_notification_id: '9104'
                      notification_status: SUCCESS
                      notification_initiated_time: '2027-02-04T09:00:00+05:30'
                      notification_attempted_time: '2027-02-04T09:00:02+05:30'
                      notification_completed_time: '2027-02-04T09:00:40+05:30'
                      subscription_id: sub_1042
                      cf_subscription_id: '7300412'
                      payment_id: pay_2027_02
                      cf_payment_id: '8810357'
                      payment_amount: 499.5
                      payment_status: INITIALIZED
            responses:
              '200':
                description: The event was received.
        SUBSCRIPTION_CONTROLLED_EXECUTION_STATUS:
          post:
            description: A debit that you requested after your own pre-debit notice changed status.
            x-billing-aliases: [SUBSCRIPTION_PAYMENT_CONTROLLED_EXECUTION_STATUS]
            requestBody:
              required: true
              content:
                application/json:
                  schema:
                    $ref: '#/components/schemas/ExecutionEvent'
                  example:
                    type: SUBSCRIPTION_CONTROLLED_EXECUTION_STATUS
                    event_time: '2027-02-05T11:21:00+05:30'
                    data:
                      execution_id: debit_2027_02
                      cf_execution_id: '9104'
                      execution_status: SUCCESS
                      execution_initiated_time: '2027-02-05T09:00:00+05:30'
                      execution_attempted_time: '2027-02-05T09:00:02+05:30'
                      execution_completed_time: '2027-02-05T09:00:40+05:30'
                      subscription_id: sub_1042
                      cf_subscription_id: '7300412'
                      payment_id: pay_2027_02
                      cf_payment_id: '8810357'
                      payment_amount: 499.5
                      payment_status: SUCCESS
            responses:
              '200':
                description: The event was received.
        PAYMENT_SUCCESS_WEBHOOK:
          post:
            description: An order's payment succeeded.
            requestBody:
              required: true
              content:
                application/json:
                  schema:
                    $ref: '#/components/schemas/OrderPaymentEvent'
                  example:
                    type: PAYMENT_SUCCESS_WEBHOOK
                    event_time: '2027-02-26T11:21:00+05:30'
                    data:
                      order: &order-summary
                        order_id: order_1042
                        order_amount: 499.5
                        order_currency: INR
                      payment:
                        cf_payment_id: '1234567890123456789'
                        payment_status: SUCCESS
                        payment_amount: 499.5
                        payment_currency: INR
                        payment_time: '2027-02-05T09:01:00+05:30'
                        payment_group: upi
                        payment_method:
                          upi:
                            channel: link
                            upi_id: payer@examplebank
                      customer_details: *customer
            responses: &received
              '200':
                description: The event was received.
        PAYMENT_FAILED_WEBHOOK:
          post:
            description: >-
              An order's payment failed. The cause is in `error_details`, beside the payment.
            requestBody:
              required: true
              content:
                application/json:
                  schema:
                    $ref: '#/components/schemas/OrderPaymentEvent'
                  example:
                    type: PAYMENT_FAILED_WEBHOOK
                    event_time: '2027-02-26T11:21:00+05:30'
                    data:
                      order: *order-summary
                      payment:
                        cf_payment_id: '1234567890123456789'
                        payment_status: FAILED
                        payment_amount: 499.5
                        payment_currency: INR
                        payment_time: '2027-02-05T09:01:00+05:30'
                        payment_group: upi
                        payment_method:
                          upi:
                            channel: link
                            upi_id: payer@examplebank
                      customer_details: *customer
                      error_details:
                        error_code: TRANSACTION_DECLINED
                        error_description: Balance too low
                        error_reason: insufficient_funds
                        error_source: customer
            responses: *received
        PAYMENT_USER_DROPPED_WEBHOOK:
          post:
            description: A customer left a payment unfinished.
            requestBody:
              required: true
              content:
                application/json:
                  schema:
                    $ref: '#/components/schemas/OrderPaymentEvent'
                  example:
                    type: PAYMENT_USER_DROPPED_WEBHOOK
                    event_time: '2027-02-26T11:21:00+05:30'
                    data:
                      order: *order-summary
                      payment:
                        cf_payment_id: '1234567890123456789'
                        payment_status: USER_DROPPED
                        payment_amount: 499.5
                        payment_currency: INR
                        payment_time: '2027-02-05T09:01:00+05:30'
                        payment_group: upi
                        payment_method:
                          upi:
                            channel: link
                            upi_id: payer@examplebank
                      customer_details: *customer
            responses: *received
        PAYMENT_CHARGES_WEBHOOK:
          post:
            description: Cashfree's fees for a payment are known.
            requestBody:
              required: true
              content:
                application/json:
                  schema:
                    $ref: '#/components/schemas/OrderPaymentEvent'
                  example:
                    type: PAYMENT_CHARGES_WEBHOOK
                    event_time: '2027-02-26T11:21:00+05:30'
                    data:
                      order: *order-summary
                      payment:
                        cf_payment_id: '1234567890123456789'
                        payment_status: SUCCESS
                        payment_amount: 499.5
                        payment_currency: INR
                        payment_time: '2027-02-05T09:01:00+05:30'
                        payment_group: upi
                        payment_method:
                          upi:
                            channel: link
                            upi_id: payer@examplebank
                      customer_details: *customer
                      charges_details:
                        service_charge: 9.99
                        service_tax: 1.8
                        settlement_amount: 487.71
            responses: *received
        REFUND_STATUS_WEBHOOK:
          post:
            description: An order's refund was paid or cancelled.
            requestBody:
              required: true
              content:
                application/json:
                  schema:
                    $ref: '#/components/schemas/OrderRefundEvent'
                  example:
                    type: REFUND_STATUS_WEBHOOK
                    event_time: '2027-02-26T11:21:00+05:30'
                    data:
                      refund:
                        refund_id: refund_1042
                        cf_refund_id: '3309114'
                        order_id: order_1042
                        cf_payment_id: '1234567890123456789'
                        refund_status: SUCCESS
                        refund_type: MERCHANT_INITIATED
                        refund_amount: 120.25
                        refund_currency: INR
                        created_at: '2027-02-09T09:00:00+05:30'
                        processed_speed: STANDARD
            responses: *received
        AUTO_REFUND_STATUS_WEBHOOK:
          post:
            description: >-
              Cashfree refunded a payment by itself, such as a second payment of one order.
            requestBody:
              required: true
              content:
                application/json:
                  schema:
                    $ref: '#/components/schemas/AutoRefundEvent'
                  example:
                    type: AUTO_REFUND_STATUS_WEBHOOK
                    event_time: '2027-02-26T11:21:00+05:30'
                    data:
                      auto_refund:
                        cf_refund_id: '3309114'
                        order_id: order_1042
                        cf_payment_id: '1234567890123456789'
                        refund_status: SUCCESS
                        refund_type: PAYMENT_AUTO_REFUND
                        refund_amount: 120.25
                        refund_currency: INR
                        created_at: '2027-02-09T09:00:00+05:30'
                        refund_reason: Paid twice
            responses: *received
        DISPUTE_CREATED:
          post:
            description: A customer disputed a payment.
            requestBody:
              required: true
              content:
                application/json:
                  schema:
                    $ref: '#/components/schemas/DisputeEvent'
                  example:
                    type: DISPUTE_CREATED
                    event_time: '2027-02-26T11:21:00+05:30'
                    data:
                      dispute:
                        dispute_id: '433400042'
                        dispute_type: CHARGEBACK
                        dispute_status: CHARGEBACK_CREATED
                        reason_code: '13.1'
                        dispute_amount: 499.5
                        respond_by: '2027-02-24T23:59:59+05:30'
                        dispute_action_on: MERCHANT
                      order_details: *disputed-order
            responses: *received
        DISPUTE_UPDATED:
          post:
            description: A dispute's status, stage or remarks changed.
            requestBody:
              required: true
              content:
                application/json:
                  schema:
                    $ref: '#/components/schemas/DisputeEvent'
                  example:
                    type: DISPUTE_UPDATED
                    event_time: '2027-02-26T11:21:00+05:30'
                    data:
                      dispute:
                        dispute_id: '433400042'
                        dispute_type: CHARGEBACK
                        dispute_status: CHARGEBACK_UNDER_REVIEW
                        reason_code: '13.1'
                        dispute_amount: 499.5
                        respond_by: '2027-02-24T23:59:59+05:30'
                        dispute_action_on: CASHFREE
                        dispute_update: STATUS_UPDATE
                      order_details: *disputed-order
            responses: *received
        DISPUTE_CLOSED:
          post:
            description: A dispute was won, lost or conceded.
            requestBody:
              required: true
              content:
                application/json:
                  schema:
                    $ref: '#/components/schemas/DisputeEvent'
                  example:
                    type: DISPUTE_CLOSED
                    event_time: '2027-02-26T11:21:00+05:30'
                    data:
                      dispute:
                        dispute_id: '433400042'
                        dispute_type: CHARGEBACK
                        dispute_status: CHARGEBACK_MERCHANT_WON
                        reason_code: '13.1'
                        dispute_amount: 499.5
                        respond_by: '2027-02-24T23:59:59+05:30'
                        resolved_at: '2027-02-26T09:00:00+05:30'
                      order_details: *disputed-order
            responses: *received
        SETTLEMENT_INITIATED:
          post:
            description: A transfer to your bank account was started.
            requestBody:
              required: true
              content:
                application/json:
                  schema:
                    $ref: '#/components/schemas/SettlementEvent'
                  example:
                    type: SETTLEMENT_INITIATED
                    event_time: '2027-02-26T11:21:00+05:30'
                    data:
                      settlement:
                        settlement_id: 9120042
                        status: INITIATED
                        payment_amount: 499.5
                        amount_settled: 487.71
            responses: *received
        SETTLEMENT_SUCCESS:
          post:
            description: A transfer reached your bank account.
            requestBody:
              required: true
              content:
                application/json:
                  schema:
                    $ref: '#/components/schemas/SettlementEvent'
                  example:
                    type: SETTLEMENT_SUCCESS
                    event_time: '2027-02-26T11:21:00+05:30'
                    data:
                      settlement:
                        settlement_id: 9120042
                        status: SUCCESS
                        payment_amount: 499.5
                        amount_settled: 487.71
                        utr: '703700000042'
                        settled_on: '2027-02-06T09:00:00+05:30'
            responses: *received
        SETTLEMENT_FAILED:
          post:
            description: A transfer to your bank account failed.
            requestBody:
              required: true
              content:
                application/json:
                  schema:
                    $ref: '#/components/schemas/SettlementEvent'
                  example:
                    type: SETTLEMENT_FAILED
                    event_time: '2027-02-26T11:21:00+05:30'
                    data:
                      settlement:
                        settlement_id: 9120042
                        status: FAILED
                        payment_amount: 499.5
                        amount_settled: 487.71
                        reason: Account closed
            responses: *received
        SETTLEMENT_REVERSED:
          post:
            description: Your bank sent a transfer back.
            requestBody:
              required: true
              content:
                application/json:
                  schema:
                    $ref: '#/components/schemas/SettlementEvent'
                  example:
                    type: SETTLEMENT_REVERSED
                    event_time: '2027-02-26T11:21:00+05:30'
                    data:
                      settlement:
                        settlement_id: 9120042
                        status: REVERSED
                        payment_amount: 499.5
                        amount_settled: 487.71
                        reason: Account frozen
            responses: *received
        PAYMENT_LINK_EVENT:
          post:
            description: A link was paid in part or in full, was cancelled, or expired.
            requestBody:
              required: true
              content:
                application/json:
                  schema:
                    $ref: '#/components/schemas/LinkEvent'
                  example:
                    type: PAYMENT_LINK_EVENT
                    event_time: '2027-02-26T11:21:00+05:30'
                    data:
                      link_id: link_1042
                      cf_link_id: '2204871'
                      link_status: PAID
                      link_amount: 499.5
                      link_amount_paid: 499.5
                      link_currency: INR
                      link_purpose: February invoice
                      link_url: https://pay.example.com/links/placeholder
                      link_expiry_time: '2027-02-12T09:00:00+05:30'
                      order:
                        order_id: order_1042
                        order_amount: 499.5
                        transaction_status: SUCCESS
            responses: *received
