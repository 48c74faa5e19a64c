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
      sent in UTC coming back 5.5 hours late.
    update:
      x-billing-utc-offset: '+05:30'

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
          # States that an earlier copy of the request may have caused, as with any other 409.
          - {code: order_already_paid, means: unclear}
          - {code: dispute_already_closed, means: unclear}

  - target: $
    description: Describe the resources that the calls are grouped in.
    update:
      tags:
        - name: eligibility
          description: The ways in which a subscription's mandate can be authorized.
        - name: payments
          description: Authorizing mandates and raising charges.
        - name: plans
          description: Prices and how often they are charged.
        - name: refunds
          description: Giving a payment back, in part or in full.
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

  - target: $.components.schemas.*.example
    description: The same holds for the examples on schemas.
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
      || @['$ref'] == '#/components/schemas/RateLimitError']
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
            description: How far it has got, such as `SUCCESS`. The other values are unknown.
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
            description: How far it has got, such as `SUCCESS`. The other values are unknown.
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

  - target: $
    description: >-
      Declare the subscription webhooks and their signature. Cashfree states no age limit for
      the timestamp, so there is no tolerance. The page for payload version 2023-08-01 drops the
      last letter of `SUBSCRIPTION_STATUS_CHANGED`.
    update:
      x-billing-webhooks:
        event-field: type
        description: >-
          Cashfree signs webhooks with your client secret, or a partner's API key, as text. Answer
          200: anything else is sent again after 2, 10 and 30 minutes. Events carry no id, so
          use the `x-idempotency-key` header to spot repeats. The payload version is set for each
          endpoint in the dashboard.
        signature:
          header: x-webhook-signature
          message: '{x-webhook-timestamp}{body}'
          encoding: base64
          timestamp:
            header: x-webhook-timestamp
            format: unix-millis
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
