openapi: '3.1.0'
info:
  title: Razorpay
  version: '1'
  description: >-
    Subscriptions, mandates, orders, payments, refunds, disputes and settlements on Razorpay. The key
    decides between test and live mode, which share one host. Amounts are in the smallest unit of
    their currency. Until Subscriptions is enabled for an account, its calls are refused with status
    400 and a message that the URL was not found. Only refunds take an idempotency key.

servers:
  - url: https://api.razorpay.com/v1
    description: The one host. The key decides between test and live mode.
    x-billing-environment: production

security:
  - BasicAuth: []
  - BearerAuth: []
  - BasicAuth: []
    Account: []

tags:
  - name: plans
    description: Prices and how often they are charged.
  - name: subscriptions
    description: Customers' agreements to be billed on a plan.
  - name: invoices
    description: The bills that subscriptions raise, and those that you write.
  - name: addons
    description: One-off charges on a subscription.
  - name: customers
    description: The people who pay.
  - name: payments
    description: Attempts to collect money.
  - name: refunds
    description: Money returned to payers.
  - name: orders
    description: Amounts to collect.
  - name: registration_links
    description: Links on which customers give mandates.
  - name: tokens
    description: Customers' saved ways of paying, and their mandates.
  - name: payment_links
    description: Hosted pages on which customers pay.
  - name: disputes
    description: Challenges to payments.
  - name: documents
    description: Files that serve as evidence in disputes.
  - name: settlements
    description: Transfers to your bank account.

x-billing-credentials:
  api_key:
    schemes: [BasicAuth]
    arguments: [key_id, key_secret]
    description: >-
      An API key from the Dashboard. A test key selects test mode, and a live key moves real money.
  bearer:
    schemes: [BearerAuth]
    arguments: [access_token]
    description: >-
      A technology partner's OAuth access token for one merchant. It lasts 90 days, and renewing it is
      up to you.
  partner:
    schemes: [BasicAuth, Account]
    arguments: [client_id, client_secret, account_id]
    description: An aggregator's own keys, and the merchant (`acc_...`) that it acts for.

x-billing-errors:
  code: [error.code]
  message: [error.description, message]
  # Every code is `BAD_REQUEST_ERROR`, so only the description tells these from refusals.
  replies:
    - {status: 409, message: '*same idempotency key is still in progress*', means: in-progress}
    - {message: '*has already been processed*', means: duplicate}
    - {message: 'Duplicate receipt found*', means: duplicate}
    - {message: 'Duplicate request*', means: duplicate}
    - {message: '*has been fully refunded already*', means: duplicate}
    - {message: '*has already been either captured or voided*', means: duplicate}
    - {message: '*has already been captured*', means: duplicate}
    - {message: '*the order is already paid*', means: duplicate}
    - {message: 'Payment already done for this order*', means: duplicate}
    - {message: '*with reference ID already attempted*', means: duplicate}
    # What users report of the same case, where the line above is the documented text.
    - {message: '*with given reference_id*already exists*', means: duplicate}
    - {message: 'Customer already exists*', means: duplicate}
    - {message: '*for Invoice in issued status*', operations: [invoices.issue], means: duplicate}
    - {message: '*for Invoice in cancelled status*', operations: [invoices.cancel], means: duplicate}
    - {message: '*cancel or expire an expired link*', operations: [payment_links.cancel], means: duplicate}
    - {message: '*dispute is in lost status*', operations: [disputes.accept], means: duplicate}
    - {message: '*dispute is in under_review status*', operations: [disputes.contest], means: duplicate}
    - {message: '*not cancellable in cancelled status*', operations: [subscriptions.cancel], means: duplicate}
    - {message: '*be paused as subscription is in paused state*', operations: [subscriptions.pause], means: duplicate}
    # An earlier copy of the request may have left it so, or it was so all along.
    - {message: '*be resumed as subscription is in active state*', operations: [subscriptions.resume], means: unclear}
    - {message: 'No Pending update*', operations: [subscriptions.cancel_update], means: unclear}
    # The other operation may be an earlier copy of this request.
    - {message: '*another payment operation is in progress*', means: unclear}
    - {message: '*another subscription operation is in progress*', means: unclear}
    # Also said of a payment that an earlier copy has refunded in full.
    - {message: '*payment status should be captured*', operations: [refunds.create], means: unclear}

# Old records hold `notes` as a list.
x-billing-wire: {lists-as-maps: true}

x-billing-webhooks:
  event-field: event
  description: >-
    Events are signed with the webhook secret chosen in the Dashboard, not the API key secret. Redeliveries
    keep the secret they were first signed with, so accept the old one for a while after a change.
    The signature has no timestamp, and events can repeat and arrive in any order: drop duplicates
    by a hash of the body, as the `x-razorpay-event-id` header is not signed. Answer 2xx within 5 seconds,
    since 24 hours of failures disable the webhook. A subscription has no event for its creation or
    expiry, and other Razorpay products can send their events to the same endpoint.
  records:
    subscription: Subscription
    payment: Payment
    order: Order
    invoice: Invoice
    refund: Refund
    dispute: Dispute
    settlement: Settlement
    payment_link: PaymentLink
    token: Token
  signature:
    header: X-Razorpay-Signature
    message: '{body}'
    encoding: hex
    unsigned-headers: {x-razorpay-event-id: delivery-id}

x-billing-signatures:
  checkout:
    description: >-
      Checks the `razorpay_signature` that Checkout returns when a customer authorises a subscription.
      The key is the API key secret. Pass `razorpay_payment_id` and the subscription id that your
      server stored, not the one that the browser returned.
    message: '{payment_id}|{subscription_id}'
    encoding: hex
  order_checkout:
    description: >-
      Checks the `razorpay_signature` that Checkout returns when a customer pays an order. The key is
      the API key secret, or a technology partner's client secret. Pass `razorpay_payment_id`, and the
      order's id from your own records, since the browser's copy can be forged.
    message: '{order_id}|{payment_id}'
    encoding: hex
  payment_link_callback:
    description: >-
      Checks the `razorpay_signature` in the query with which a payer returns from a payment link. The
      key is the API key secret. Pass that query's `razorpay_payment_link_id`,
      `razorpay_payment_link_reference_id` (which may be empty), `razorpay_payment_link_status` and
      `razorpay_payment_id`.
    message: '{payment_link_id}|{reference_id}|{status}|{payment_id}'
    encoding: hex

paths:
  /plans:
    post:
      operationId: CreatePlan
      x-billing-name: plans.create
      tags: [plans]
      summary: Creates a plan.
      description: >-
        A plan cannot be edited or deleted. Repeating the call makes a second plan. Put a key of your
        own in `notes`, and after an unknown outcome look for it in a list over `from` and `to`.
      x-billing-retry: never
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CreatePlanRequest'
            example:
              period: monthly
              interval: 1
              item:
                name: Pro
                amount: 69900
                currency: INR
              notes:
                tier: pro
      responses:
        '200':
          description: The new plan.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Plan'
              example:
                id: plan_Qa7Lm2Xc9Rt4Vb
                entity: plan
                period: monthly
                interval: 1
                item:
                  id: item_Qe2Sg7Bg3Vx8Zf
                  active: true
                  name: Pro
                  description: null
                  amount: 69900
                  unit_amount: 69900
                  currency: INR
                  type: plan
                  tax_inclusive: false
                  created_at: 1767225600
                  updated_at: 1767225600
                notes:
                  tier: pro
                created_at: 1767225600
        default:
          $ref: '#/components/responses/Failure'
    get:
      operationId: ListPlans
      x-billing-name: plans.list
      tags: [plans]
      summary: Lists plans.
      x-billing-paging:
        style: offset
        position: skip
        size: count
        items: items
      parameters:
        - $ref: '#/components/parameters/From'
        - $ref: '#/components/parameters/To'
        - $ref: '#/components/parameters/Count'
        - $ref: '#/components/parameters/Skip'
      responses:
        '200':
          description: A page of plans.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PlanList'
              example:
                entity: collection
                count: 1
                items:
                  - id: plan_Qa7Lm2Xc9Rt4Vb
                    entity: plan
                    period: monthly
                    interval: 1
                    item:
                      id: item_Qe2Sg7Bg3Vx8Zf
                      active: true
                      name: Pro
                      description: null
                      amount: 69900
                      unit_amount: 69900
                      currency: INR
                      type: plan
                      tax_inclusive: false
                      created_at: 1767225600
                      updated_at: 1767225600
                    notes:
                      tier: pro
                    created_at: 1767225600
        default:
          $ref: '#/components/responses/Failure'

  /plans/{plan_id}:
    get:
      operationId: GetPlan
      x-billing-name: plans.get
      tags: [plans]
      summary: Fetches a plan.
      description: An unknown id is refused with status 400, not 404.
      parameters:
        - name: plan_id
          in: path
          required: true
          description: The plan's id.
          schema:
            type: string
      responses:
        '200':
          description: The plan.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Plan'
              example:
                id: plan_Qa7Lm2Xc9Rt4Vb
                entity: plan
                period: monthly
                interval: 1
                item:
                  id: item_Qe2Sg7Bg3Vx8Zf
                  active: true
                  name: Pro
                  description: null
                  amount: 69900
                  unit_amount: 69900
                  currency: INR
                  type: plan
                  tax_inclusive: false
                  created_at: 1767225600
                  updated_at: 1767225600
                notes:
                  tier: pro
                created_at: 1767225600
        default:
          $ref: '#/components/responses/Failure'

  /subscriptions:
    post:
      operationId: CreateSubscription
      x-billing-name: subscriptions.create
      tags: [subscriptions]
      summary: Creates a subscription for a customer to authorise.
      description: >-
        Set `total_count` or `end_at`. Then send the customer to `short_url` or to Checkout, or set
        `notify_info` and Razorpay sends the link. Repeating the call makes a second subscription.
        Put a key of your own in `notes`, and after an unknown outcome look for it in a list over
        `from` and `to`.
      x-billing-retry: never
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CreateSubscriptionRequest'
            example:
              plan_id: plan_Qa7Lm2Xc9Rt4Vb
              total_count: 12
              quantity: 1
              customer_notify: true
              addons:
                - item:
                    name: Onboarding
                    amount: 25000
                    currency: INR
              notes:
                account: acme
      responses:
        '200':
          description: The new subscription.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Subscription'
              example:
                id: sub_Qb3Nk8Yd5Su1Wc
                entity: subscription
                plan_id: plan_Qa7Lm2Xc9Rt4Vb
                customer_id: null
                status: created
                quantity: 1
                total_count: 12
                paid_count: 0
                remaining_count: 12
                auth_attempts: 0
                current_start: null
                current_end: null
                charge_at: null
                start_at: null
                end_at: null
                created_at: 1767225600
                customer_notify: true
                has_scheduled_changes: false
                notes:
                  account: acme
                short_url: https://rzp.io/i/example
        default:
          $ref: '#/components/responses/Failure'
    get:
      operationId: ListSubscriptions
      x-billing-name: subscriptions.list
      tags: [subscriptions]
      summary: Lists subscriptions.
      description: '`from` and `to` bound `created_at`, both inclusive.'
      x-billing-paging:
        style: offset
        position: skip
        size: count
        items: items
      parameters:
        - $ref: '#/components/parameters/From'
        - $ref: '#/components/parameters/To'
        - $ref: '#/components/parameters/Count'
        - $ref: '#/components/parameters/Skip'
        - name: plan_id
          in: query
          description: Only subscriptions to this plan.
          schema:
            type: string
      responses:
        '200':
          description: A page of subscriptions.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SubscriptionList'
              example:
                entity: collection
                count: 1
                items:
                  - id: sub_Qb3Nk8Yd5Su1Wc
                    entity: subscription
                    plan_id: plan_Qa7Lm2Xc9Rt4Vb
                    customer_id: cust_Qc6Pj4Ze2Tv7Xd
                    status: active
                    quantity: 1
                    total_count: 12
                    paid_count: 1
                    remaining_count: 11
                    auth_attempts: 0
                    current_start: 1767225600
                    current_end: 1769904000
                    charge_at: 1769904000
                    start_at: 1767225600
                    end_at: 1796083200
                    created_at: 1767225600
                    customer_notify: true
                    has_scheduled_changes: false
                    notes:
                      account: acme
        default:
          $ref: '#/components/responses/Failure'

  /subscriptions/{subscription_id}:
    get:
      operationId: GetSubscription
      x-billing-name: subscriptions.get
      tags: [subscriptions]
      summary: Fetches a subscription.
      description: An unknown id is refused with status 400, and one of the wrong length with 404.
      parameters:
        - name: subscription_id
          in: path
          required: true
          description: The subscription's id.
          schema:
            type: string
      responses:
        '200':
          description: The subscription.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Subscription'
              example:
                id: sub_Qb3Nk8Yd5Su1Wc
                entity: subscription
                plan_id: plan_Qa7Lm2Xc9Rt4Vb
                customer_id: cust_Qc6Pj4Ze2Tv7Xd
                status: active
                quantity: 1
                total_count: 12
                paid_count: 1
                remaining_count: 11
                auth_attempts: 0
                current_start: 1767225600
                current_end: 1769904000
                charge_at: 1769904000
                start_at: 1767225600
                end_at: 1796083200
                created_at: 1767225600
                customer_notify: true
                has_scheduled_changes: false
                notes:
                  account: acme
        default:
          $ref: '#/components/responses/Failure'
    patch:
      operationId: UpdateSubscription
      x-billing-name: subscriptions.update
      tags: [subscriptions]
      summary: Changes the plan, quantity, length or offer of a subscription.
      description: >-
        **An immediate change charges or refunds the prorated difference**, so after an unknown outcome
        fetch the subscription before trying again. Only `authenticated` and `active` subscriptions
        can change, and never those paid by UPI or e-mandate. On a domestic card only the offer can
        change.
      x-billing-retry: never
      parameters:
        - name: subscription_id
          in: path
          required: true
          description: The subscription's id.
          schema:
            type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/UpdateSubscriptionRequest'
            example:
              quantity: 3
              schedule_change_at: now
      responses:
        '200':
          description: The subscription.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Subscription'
              example:
                id: sub_Qb3Nk8Yd5Su1Wc
                entity: subscription
                plan_id: plan_Qa7Lm2Xc9Rt4Vb
                customer_id: cust_Qc6Pj4Ze2Tv7Xd
                status: active
                quantity: 3
                total_count: 12
                paid_count: 1
                remaining_count: 11
                auth_attempts: 0
                current_start: 1767225600
                current_end: 1769904000
                charge_at: 1769904000
                start_at: 1767225600
                end_at: 1796083200
                created_at: 1767225600
                customer_notify: true
                has_scheduled_changes: false
                notes:
                  account: acme
        default:
          $ref: '#/components/responses/Failure'

  /subscriptions/{subscription_id}/cancel:
    post:
      operationId: CancelSubscription
      x-billing-name: subscriptions.cancel
      tags: [subscriptions]
      summary: Cancels a subscription, at once unless the body says otherwise.
      description: >-
        Cancelling at cycle end is refused before the first cycle and in the last. When it works the
        status stays `active`, **no field shows the request**, and `cancel_update` does not undo it.
        On a `pending`, `paused` or `halted` subscription it succeeds with no visible effect. A repeat
        can be refused although the first call worked, so after an unknown outcome fetch the subscription.
      x-billing-retry: never
      parameters:
        - name: subscription_id
          in: path
          required: true
          description: The subscription's id.
          schema:
            type: string
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CancelSubscriptionRequest'
            example:
              cancel_at_cycle_end: false
      responses:
        '200':
          description: The subscription.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Subscription'
              example:
                id: sub_Qb3Nk8Yd5Su1Wc
                entity: subscription
                plan_id: plan_Qa7Lm2Xc9Rt4Vb
                customer_id: cust_Qc6Pj4Ze2Tv7Xd
                status: cancelled
                quantity: 1
                total_count: 12
                paid_count: 1
                remaining_count: 11
                auth_attempts: 0
                current_start: 1767225600
                current_end: 1769904000
                charge_at: null
                start_at: 1767225600
                end_at: 1796083200
                created_at: 1767225600
                customer_notify: true
                has_scheduled_changes: false
                notes:
                  account: acme
                ended_at: 1768089600
        default:
          $ref: '#/components/responses/Failure'

  /subscriptions/{subscription_id}/pause:
    post:
      operationId: PauseSubscription
      x-billing-name: subscriptions.pause
      tags: [subscriptions]
      summary: Pauses an active subscription.
      description: >-
        **Pausing an `authenticated` subscription cancels it**, so check that the status is `active`
        first. A repeat can be refused although the first call worked, so after an unknown outcome
        fetch the subscription.
      x-billing-retry: never
      parameters:
        - name: subscription_id
          in: path
          required: true
          description: The subscription's id.
          schema:
            type: string
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PauseSubscriptionRequest'
            example:
              pause_at: now
      responses:
        '200':
          description: The subscription.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Subscription'
              example:
                id: sub_Qb3Nk8Yd5Su1Wc
                entity: subscription
                plan_id: plan_Qa7Lm2Xc9Rt4Vb
                customer_id: cust_Qc6Pj4Ze2Tv7Xd
                status: paused
                quantity: 1
                total_count: 12
                paid_count: 1
                remaining_count: 11
                auth_attempts: 0
                current_start: 1767225600
                current_end: 1769904000
                charge_at: null
                start_at: 1767225600
                end_at: 1796083200
                created_at: 1767225600
                customer_notify: true
                has_scheduled_changes: false
                notes:
                  account: acme
                paused_at: 1768089600
                pause_initiated_by: self
        default:
          $ref: '#/components/responses/Failure'

  /subscriptions/{subscription_id}/resume:
    post:
      operationId: ResumeSubscription
      x-billing-name: subscriptions.resume
      tags: [subscriptions]
      summary: Resumes a paused subscription.
      description: >-
        A repeat can be refused although the first call worked, so after an unknown outcome fetch
        the subscription.
      x-billing-retry: never
      parameters:
        - name: subscription_id
          in: path
          required: true
          description: The subscription's id.
          schema:
            type: string
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ResumeSubscriptionRequest'
            example:
              resume_at: now
      responses:
        '200':
          description: The subscription.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Subscription'
              example:
                id: sub_Qb3Nk8Yd5Su1Wc
                entity: subscription
                plan_id: plan_Qa7Lm2Xc9Rt4Vb
                customer_id: cust_Qc6Pj4Ze2Tv7Xd
                status: active
                quantity: 1
                total_count: 12
                paid_count: 1
                remaining_count: 11
                auth_attempts: 0
                current_start: 1767225600
                current_end: 1769904000
                charge_at: 1769904000
                start_at: 1767225600
                end_at: 1796083200
                created_at: 1767225600
                customer_notify: true
                has_scheduled_changes: false
                notes:
                  account: acme
                paused_at: 1768089600
        default:
          $ref: '#/components/responses/Failure'

  /subscriptions/{subscription_id}/retrieve_scheduled_changes:
    get:
      operationId: GetPendingUpdate
      x-billing-name: subscriptions.pending_update
      tags: [subscriptions]
      summary: Fetches a subscription as it will be after its scheduled update.
      description: With no update scheduled the call is refused with status 400.
      parameters:
        - name: subscription_id
          in: path
          required: true
          description: The subscription's id.
          schema:
            type: string
      responses:
        '200':
          description: The subscription with its future values.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Subscription'
              example:
                id: sub_Qb3Nk8Yd5Su1Wc
                entity: subscription
                plan_id: plan_Qa7Lm2Xc9Rt4Vb
                customer_id: cust_Qc6Pj4Ze2Tv7Xd
                status: active
                quantity: 3
                total_count: 12
                paid_count: 1
                remaining_count: 11
                auth_attempts: 0
                current_start: 1767225600
                current_end: 1769904000
                charge_at: 1769904000
                start_at: 1767225600
                end_at: 1796083200
                created_at: 1767225600
                customer_notify: true
                has_scheduled_changes: true
                notes:
                  account: acme
                change_scheduled_at: 1769904000
        default:
          $ref: '#/components/responses/Failure'

  /subscriptions/{subscription_id}/cancel_scheduled_changes:
    post:
      operationId: CancelPendingUpdate
      x-billing-name: subscriptions.cancel_update
      tags: [subscriptions]
      summary: Withdraws a scheduled update.
      description: >-
        It does not undo a cancellation at cycle end. With no update scheduled the call is refused
        with status 400. A repeat can be refused although the first call worked, so after an unknown
        outcome fetch the subscription.
      x-billing-retry: never
      parameters:
        - name: subscription_id
          in: path
          required: true
          description: The subscription's id.
          schema:
            type: string
      responses:
        '200':
          description: The subscription.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Subscription'
              example:
                id: sub_Qb3Nk8Yd5Su1Wc
                entity: subscription
                plan_id: plan_Qa7Lm2Xc9Rt4Vb
                customer_id: cust_Qc6Pj4Ze2Tv7Xd
                status: active
                quantity: 1
                total_count: 12
                paid_count: 1
                remaining_count: 11
                auth_attempts: 0
                current_start: 1767225600
                current_end: 1769904000
                charge_at: 1769904000
                start_at: 1767225600
                end_at: 1796083200
                created_at: 1767225600
                customer_notify: true
                has_scheduled_changes: false
                notes:
                  account: acme
        default:
          $ref: '#/components/responses/Failure'

  /subscriptions/{subscription_id}/{offer_id}:
    delete:
      operationId: DeleteSubscriptionOffer
      x-billing-name: subscriptions.delete_offer
      tags: [subscriptions]
      summary: Removes an offer from a subscription.
      description: >-
        A repeat can be refused although the first call worked, so after an unknown outcome fetch
        the subscription.
      x-billing-retry: never
      parameters:
        - name: subscription_id
          in: path
          required: true
          description: The subscription's id.
          schema:
            type: string
        - name: offer_id
          in: path
          required: true
          description: The offer's id.
          schema:
            type: string
      responses:
        '200':
          description: The subscription without its offer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Subscription'
              example:
                id: sub_Qb3Nk8Yd5Su1Wc
                entity: subscription
                plan_id: plan_Qa7Lm2Xc9Rt4Vb
                customer_id: cust_Qc6Pj4Ze2Tv7Xd
                status: active
                quantity: 1
                total_count: 12
                paid_count: 1
                remaining_count: 11
                auth_attempts: 0
                current_start: 1767225600
                current_end: 1769904000
                charge_at: 1769904000
                start_at: 1767225600
                end_at: 1796083200
                created_at: 1767225600
                customer_notify: true
                has_scheduled_changes: false
                notes:
                  account: acme
                offer_id: null
        default:
          $ref: '#/components/responses/Failure'

  /invoices:
    get:
      operationId: ListInvoices
      x-billing-name: invoices.list
      tags: [invoices]
      summary: Lists invoices.
      description: >-
        Set `subscription_id` for one subscription's invoices. The route is shared with Razorpay's
        Invoices product, which the other filters belong to.
      x-billing-paging:
        style: offset
        position: skip
        size: count
        items: items
      parameters:
        - name: subscription_id
          in: query
          description: Only invoices of this subscription.
          schema:
            type: string
        - $ref: '#/components/parameters/From'
        - $ref: '#/components/parameters/To'
        - $ref: '#/components/parameters/Count'
        - $ref: '#/components/parameters/Skip'
        - name: type
          x-billing-name: invoice_type
          in: query
          description: Only documents of this kind, such as `invoice`.
          schema:
            type: string
        - name: payment_id
          in: query
          description: Only the invoice that this payment settled.
          schema:
            type: string
        - name: receipt
          in: query
          description: Only invoices with this reference of yours.
          schema:
            type: string
        - name: customer_id
          in: query
          description: Only invoices of this customer.
          schema:
            type: string
      responses:
        '200':
          description: A page of invoices.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/InvoiceList'
              example:
                entity: collection
                count: 1
                items:
                  - &cycle_invoice
                    id: inv_Qh1Vd5Ek9Ya3Cj
                    entity: invoice
                    type: invoice
                    status: paid
                    subscription_id: sub_Qb3Nk8Yd5Su1Wc
                    order_id: order_Qj4Wc2Fm6Zb7Dk
                    payment_id: pay_Qk7Xb8Gn1Ac4Em
                    customer_id: cust_Qc6Pj4Ze2Tv7Xd
                    customer_details:
                      id: cust_Qc6Pj4Ze2Tv7Xd
                      name: Sample Customer
                      email: billing@example.com
                      contact: '+919000000001'
                    line_items:
                      - id: li_Qm3Ya6Hp5Bd9Fn
                        type: plan
                        name: Pro
                        quantity: 1
                        currency: INR
                        amount: 69900
                        unit_amount: 69900
                        net_amount: 69900
                        taxes: []
                    currency: INR
                    amount: 69900
                    amount_paid: 69900
                    amount_due: 0
                    tax_amount: 0
                    date: 1767225600
                    billing_start: 1767225600
                    billing_end: 1769904000
                    issued_at: 1767225600
                    paid_at: 1767225660
                    created_at: 1767225600
        default:
          $ref: '#/components/responses/Failure'
    post:
      operationId: CreateInvoice
      x-billing-name: invoices.create
      tags: [invoices]
      summary: Creates an invoice, and issues it unless it is a draft.
      description: >-
        Issuing needs a customer and at least one line. Repeating the call makes a second invoice, and
        sends that to the customer too.
      x-billing-retry: never
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CreateInvoiceRequest'
            example:
              type: invoice
              customer_id: cust_Qc6Pj4Ze2Tv7Xd
              line_items:
                - name: Workshop
                  amount: 69900
                  currency: INR
      responses:
        '200':
          description: The new invoice.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Invoice'
              example: &invoice
                id: inv_Qh1Vd5Ek9Ya3Cj
                entity: invoice
                type: invoice
                status: issued
                order_id: order_Qj4Wc2Fm6Zb7Dk
                payment_id: null
                customer_id: cust_Qc6Pj4Ze2Tv7Xd
                line_items:
                  - id: li_Qm3Ya6Hp5Bd9Fn
                    type: invoice
                    name: Workshop
                    quantity: 1
                    currency: INR
                    amount: 69900
                currency: INR
                amount: 69900
                amount_paid: 0
                amount_due: 69900
                short_url: https://rzp.io/i/example
                issued_at: 1767225600
                created_at: 1767225600
        default:
          $ref: '#/components/responses/Failure'

  /subscriptions/{subscription_id}/addons:
    post:
      operationId: CreateAddon
      x-billing-name: addons.create
      tags: [addons]
      summary: Adds a one-off charge to a subscription's next invoice.
      description: >-
        **Repeating the call charges twice.** Only subscriptions paid by card take add-ons. Razorpay's
        FAQ calls add-ons deprecated, and some accounts may not have them.
      x-billing-retry: never
      parameters:
        - name: subscription_id
          in: path
          required: true
          description: The subscription's id.
          schema:
            type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CreateAddonRequest'
            example:
              item:
                name: Extra storage
                amount: 15000
                currency: INR
              quantity: 2
      responses:
        '200':
          description: The new add-on.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Addon'
              example:
                id: ao_Qf5Tf3Ch8Wy2Ag
                entity: addon
                item:
                  id: item_Qg8Ue9Dj4Xz6Bh
                  active: true
                  name: Extra storage
                  description: null
                  amount: 15000
                  unit_amount: 15000
                  currency: INR
                  type: addon
                  tax_inclusive: false
                  created_at: 1767225600
                  updated_at: 1767225600
                quantity: 2
                subscription_id: sub_Qb3Nk8Yd5Su1Wc
                invoice_id: null
                created_at: 1767225600
        default:
          $ref: '#/components/responses/Failure'

  /addons:
    get:
      operationId: ListAddons
      x-billing-name: addons.list
      tags: [addons]
      summary: Lists add-ons.
      description: Razorpay's FAQ calls add-ons deprecated, and some accounts may not have them.
      x-billing-paging:
        style: offset
        position: skip
        size: count
        items: items
      parameters:
        - $ref: '#/components/parameters/From'
        - $ref: '#/components/parameters/To'
        - $ref: '#/components/parameters/Count'
        - $ref: '#/components/parameters/Skip'
      responses:
        '200':
          description: A page of add-ons.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AddonList'
              example:
                entity: collection
                count: 1
                items:
                  - id: ao_Qf5Tf3Ch8Wy2Ag
                    entity: addon
                    item:
                      id: item_Qg8Ue9Dj4Xz6Bh
                      active: true
                      name: Extra storage
                      description: null
                      amount: 15000
                      unit_amount: 15000
                      currency: INR
                      type: addon
                      tax_inclusive: false
                      created_at: 1767225600
                      updated_at: 1767225600
                    quantity: 2
                    subscription_id: sub_Qb3Nk8Yd5Su1Wc
                    invoice_id: null
                    created_at: 1767225600
        default:
          $ref: '#/components/responses/Failure'

  /addons/{addon_id}:
    get:
      operationId: GetAddon
      x-billing-name: addons.get
      tags: [addons]
      summary: Fetches an add-on.
      description: Razorpay's FAQ calls add-ons deprecated, and some accounts may not have them.
      parameters:
        - name: addon_id
          in: path
          required: true
          description: The add-on's id.
          schema:
            type: string
      responses:
        '200':
          description: The add-on.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Addon'
              example:
                id: ao_Qf5Tf3Ch8Wy2Ag
                entity: addon
                item:
                  id: item_Qg8Ue9Dj4Xz6Bh
                  active: true
                  name: Extra storage
                  description: null
                  amount: 15000
                  unit_amount: 15000
                  currency: INR
                  type: addon
                  tax_inclusive: false
                  created_at: 1767225600
                  updated_at: 1767225600
                quantity: 2
                subscription_id: sub_Qb3Nk8Yd5Su1Wc
                invoice_id: null
                created_at: 1767225600
        default:
          $ref: '#/components/responses/Failure'
    delete:
      operationId: DeleteAddon
      x-billing-name: addons.delete
      tags: [addons]
      summary: Deletes an add-on that has not been invoiced.
      description: >-
        A repeat can be refused although the first call worked. Razorpay's FAQ calls add-ons deprecated,
        and some accounts may not have them.
      x-billing-retry: never
      parameters:
        - name: addon_id
          in: path
          required: true
          description: The add-on's id.
          schema:
            type: string
      responses:
        '200':
          description: The add-on is deleted. The body is an empty array and carries nothing.
        default:
          $ref: '#/components/responses/Failure'

  /customers:
    post:
      operationId: CreateCustomer
      x-billing-name: customers.create
      tags: [customers]
      summary: Creates a customer.
      description: >-
        The call fails if a customer has the same email and contact. Set `fail_existing` to return
        that customer instead, which also makes it safe for you to repeat the call.
      x-billing-retry: never
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CreateCustomerRequest'
            example:
              name: Sample Customer
              email: billing@example.com
              contact: '+919000000001'
              fail_existing: '0'
              notes:
                account: acme
      responses:
        '200':
          description: The customer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Customer'
              example:
                id: cust_Qc6Pj4Ze2Tv7Xd
                entity: customer
                name: Sample Customer
                email: billing@example.com
                contact: '+919000000001'
                gstin: null
                notes:
                  account: acme
                created_at: 1767225600
        default:
          $ref: '#/components/responses/Failure'
    get:
      operationId: ListCustomers
      x-billing-name: customers.list
      tags: [customers]
      summary: Lists customers.
      x-billing-paging:
        style: offset
        position: skip
        size: count
        items: items
      parameters:
        - $ref: '#/components/parameters/Count'
        - $ref: '#/components/parameters/Skip'
      responses:
        '200':
          description: A page of customers.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CustomerList'
              example:
                entity: collection
                count: 1
                items:
                  - id: cust_Qc6Pj4Ze2Tv7Xd
                    entity: customer
                    name: Sample Customer
                    email: billing@example.com
                    contact: '+919000000001'
                    gstin: null
                    notes:
                      account: acme
                    created_at: 1767225600
        default:
          $ref: '#/components/responses/Failure'

  /customers/{customer_id}:
    get:
      operationId: GetCustomer
      x-billing-name: customers.get
      tags: [customers]
      summary: Fetches a customer.
      description: An unknown id is refused with status 400, not 404.
      parameters:
        - name: customer_id
          in: path
          required: true
          description: The customer's id.
          schema:
            type: string
      responses:
        '200':
          description: The customer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Customer'
              example:
                id: cust_Qc6Pj4Ze2Tv7Xd
                entity: customer
                name: Sample Customer
                email: billing@example.com
                contact: '+919000000001'
                gstin: null
                notes:
                  account: acme
                created_at: 1767225600
        default:
          $ref: '#/components/responses/Failure'
    put:
      operationId: UpdateCustomer
      x-billing-name: customers.update
      tags: [customers]
      summary: Changes a customer's name, email or contact.
      x-billing-retry: safe
      parameters:
        - name: customer_id
          in: path
          required: true
          description: The customer's id.
          schema:
            type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/UpdateCustomerRequest'
            example:
              email: accounts@example.com
      responses:
        '200':
          description: The customer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Customer'
              example:
                id: cust_Qc6Pj4Ze2Tv7Xd
                entity: customer
                name: Sample Customer
                email: accounts@example.com
                contact: '+919000000001'
                gstin: null
                notes:
                  account: acme
                created_at: 1767225600
        default:
          $ref: '#/components/responses/Failure'

  /payments/{payment_id}:
    get:
      operationId: GetPayment
      x-billing-name: payments.get
      tags: [payments]
      summary: Fetches a payment.
      description: >-
        A failed payment says why in `error_reason`. An unknown id is refused with status 400, not
        404.
      parameters:
        - $ref: '#/components/parameters/PaymentId'
        - name: expand[]
          x-billing-name: expand
          in: query
          description: Related records to include.
          schema:
            type: array
            items:
              $ref: '#/components/schemas/PaymentExpansion'
      responses:
        '200':
          description: The payment.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Payment'
              example: &payment
                id: pay_Qk7Xb8Gn1Ac4Em
                entity: payment
                status: captured
                captured: true
                currency: INR
                amount: 69900
                amount_refunded: 0
                refund_status: null
                fee: 1650
                tax: 252
                order_id: order_Qj4Wc2Fm6Zb7Dk
                invoice_id: inv_Qh1Vd5Ek9Ya3Cj
                customer_id: cust_Qc6Pj4Ze2Tv7Xd
                email: billing@example.com
                contact: '+919000000001'
                method: card
                international: false
                card_id: card_Qn6Zz4Jq2Ce8Gp
                card: &card
                  id: card_Qn6Zz4Jq2Ce8Gp
                  entity: card
                  last4: '1111'
                  network: Visa
                  type: credit
                  sub_type: consumer
                  issuer: HDFC
                  expiry_month: 8
                  expiry_year: 2032
                acquirer_data:
                  auth_code: '204817'
                notes:
                  account: acme
                created_at: 1767225660
        default:
          $ref: '#/components/responses/Failure'
    patch:
      operationId: UpdatePayment
      x-billing-name: payments.update
      tags: [payments]
      summary: Sets a payment's notes.
      description: Whether the new notes replace the old or join them is not known, so send them all.
      x-billing-retry: safe
      parameters:
        - $ref: '#/components/parameters/PaymentId'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/UpdateNotesRequest'
            example:
              notes:
                account: acme
      responses:
        '200':
          description: The payment.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Payment'
              example: *payment
        default:
          $ref: '#/components/responses/Failure'

  /payments:
    get:
      operationId: ListPayments
      x-billing-name: payments.list
      tags: [payments]
      summary: Lists payments.
      description: '`from` and `to` must lie between the years 2000 and 2120.'
      x-billing-paging:
        style: offset
        position: skip
        size: count
        items: items
      parameters:
        - $ref: '#/components/parameters/From'
        - $ref: '#/components/parameters/To'
        - $ref: '#/components/parameters/Count'
        - $ref: '#/components/parameters/Skip'
        - name: expand[]
          x-billing-name: expand
          in: query
          description: Related records to include. Only `card` and `emi` are documented for lists.
          schema:
            type: array
            items:
              $ref: '#/components/schemas/PaymentExpansion'
      responses:
        '200':
          description: A page of payments.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaymentList'
              example:
                entity: collection
                count: 1
                items: [*payment]
        default:
          $ref: '#/components/responses/Failure'

  /payments/{payment_id}/capture:
    post:
      operationId: CapturePayment
      x-billing-name: payments.capture
      tags: [payments]
      summary: Collects an authorised payment.
      description: >-
        A payment that is not captured is returned to the payer after 3 to 5 days. A repeat is
        refused, as is a call that loses the race with automatic capture, and no refusal proves that
        this payment was captured: fetch it and read `status`.
      x-billing-retry: never
      parameters:
        - $ref: '#/components/parameters/PaymentId'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CapturePaymentRequest'
            example:
              amount: 69900
              currency: INR
      responses:
        '200':
          description: The captured payment.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Payment'
              example: *payment
        default:
          $ref: '#/components/responses/Failure'

  /payments/{payment_id}/card:
    get:
      operationId: GetPaymentCard
      x-billing-name: payments.card
      tags: [payments]
      summary: Fetches the card that a payment was made with.
      description: For any other method the call is refused with status 400.
      parameters:
        - $ref: '#/components/parameters/PaymentId'
      responses:
        '200':
          description: The card.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Card'
              example: *card
        default:
          $ref: '#/components/responses/Failure'

  /payments/{payment_id}/refund:
    post:
      operationId: CreateRefund
      x-billing-name: refunds.create
      tags: [refunds]
      summary: '**With no `amount`, refunds the whole payment.** With one, refunds that part.'
      description: >-
        Only a `captured` payment can be refunded, in one go or several, and a refund cannot be taken
        back. Each intended refund needs its own idempotency key, of at least 10 letters, digits, `-`
        or `_`. The same key and body give the first refund again. The same key with another body is
        refused with status 409, as is a repeat while the first call still runs. A `receipt` guards
        against a second refund too.
      x-billing-retry: {idempotency-key: X-Refund-Idempotency, raw-requests: false}
      parameters:
        - $ref: '#/components/parameters/PaymentId'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CreateRefundRequest'
            example:
              amount: 20000
              speed: normal
              receipt: return-1042
      responses:
        '200':
          description: The refund.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Refund'
              example: &refund
                id: rfnd_Qs5Cw9Mt3Fh6Ku
                entity: refund
                payment_id: pay_Qk7Xb8Gn1Ac4Em
                status: processed
                currency: INR
                amount: 20000
                receipt: return-1042
                batch_id: null
                speed_requested: normal
                speed_processed: normal
                acquirer_data:
                  arn: '74000000000000000000017'
                notes:
                  account: acme
                created_at: 1768089600
        default:
          $ref: '#/components/responses/Failure'

  /payments/{payment_id}/refunds:
    get:
      operationId: ListPaymentRefunds
      x-billing-name: payments.refunds
      tags: [payments]
      summary: Lists the refunds of a payment.
      x-billing-paging:
        style: offset
        position: skip
        size: count
        items: items
      parameters:
        - $ref: '#/components/parameters/PaymentId'
        - $ref: '#/components/parameters/From'
        - $ref: '#/components/parameters/To'
        - $ref: '#/components/parameters/Count'
        - $ref: '#/components/parameters/Skip'
      responses:
        '200':
          description: A page of refunds.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RefundList'
              example:
                entity: collection
                count: 1
                items: [*refund]
        default:
          $ref: '#/components/responses/Failure'

  /payments/{payment_id}/refunds/{refund_id}:
    get:
      operationId: GetPaymentRefund
      x-billing-name: payments.get_refund
      tags: [payments]
      summary: Fetches one refund of a payment.
      parameters:
        - $ref: '#/components/parameters/PaymentId'
        - $ref: '#/components/parameters/RefundId'
      responses:
        '200':
          description: The refund.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Refund'
              example: *refund
        default:
          $ref: '#/components/responses/Failure'

  /payments/create/recurring:
    post:
      operationId: CreateRecurringPayment
      x-billing-name: payments.create_recurring
      tags: [payments]
      summary: Charges a mandate, against an order made for this charge.
      description: >-
        **Repeating the call can charge twice.** If the outcome is unknown, look in
        `orders.payments`. A second try must use the same order, and may not be safe while the first is
        pending. A webhook tells how the charge ended, up to 36 hours later for UPI, and with some
        banks the status stays `created`. Let one charge end before starting the next.
      x-billing-retry: never
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CreateRecurringPaymentRequest'
            example:
              amount: 69900
              currency: INR
              order_id: order_Qj4Wc2Fm6Zb7Dk
              customer_id: cust_Qc6Pj4Ze2Tv7Xd
              token: token_Qr2Bx5Ls8Eg1Jt
              email: billing@example.com
              contact: '+919000000001'
              recurring: true
      responses:
        '200':
          description: The charge has started.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RecurringCharge'
              example:
                razorpay_payment_id: pay_Qk7Xb8Gn1Ac4Em
        default:
          $ref: '#/components/responses/Failure'

  /refunds:
    get:
      operationId: ListRefunds
      x-billing-name: refunds.list
      tags: [refunds]
      summary: Lists refunds.
      x-billing-paging:
        style: offset
        position: skip
        size: count
        items: items
      parameters:
        - $ref: '#/components/parameters/From'
        - $ref: '#/components/parameters/To'
        - $ref: '#/components/parameters/Count'
        - $ref: '#/components/parameters/Skip'
      responses:
        '200':
          description: A page of refunds.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RefundList'
              example:
                entity: collection
                count: 1
                items: [*refund]
        default:
          $ref: '#/components/responses/Failure'

  /refunds/{refund_id}:
    get:
      operationId: GetRefund
      x-billing-name: refunds.get
      tags: [refunds]
      summary: Fetches a refund.
      parameters:
        - $ref: '#/components/parameters/RefundId'
      responses:
        '200':
          description: The refund.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Refund'
              example: *refund
        default:
          $ref: '#/components/responses/Failure'
    patch:
      operationId: UpdateRefund
      x-billing-name: refunds.update
      tags: [refunds]
      summary: Sets a refund's notes.
      description: Whether the new notes replace the old or join them is not known, so send them all.
      x-billing-retry: safe
      parameters:
        - $ref: '#/components/parameters/RefundId'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/UpdateNotesRequest'
            example:
              notes:
                account: acme
      responses:
        '200':
          description: The refund.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Refund'
              example: *refund
        default:
          $ref: '#/components/responses/Failure'

  /orders:
    post:
      operationId: CreateOrder
      x-billing-name: orders.create
      tags: [orders]
      summary: Creates an order, which a payment then settles.
      description: >-
        Repeating the call can make a second order, which moves no money by itself. Set `receipt`, and
        after an unknown outcome list by it.
      x-billing-retry: never
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CreateOrderRequest'
            example:
              amount: 69900
              currency: INR
              receipt: order-1042
              notes:
                account: acme
      responses:
        '200':
          description: The new order.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Order'
              example: &order
                id: order_Qj4Wc2Fm6Zb7Dk
                entity: order
                status: created
                currency: INR
                amount: 69900
                amount_paid: 0
                amount_due: 69900
                attempts: 0
                receipt: order-1042
                offer_id: null
                notes:
                  account: acme
                created_at: 1767225600
        default:
          $ref: '#/components/responses/Failure'
    get:
      operationId: ListOrders
      x-billing-name: orders.list
      tags: [orders]
      summary: Lists orders.
      x-billing-paging:
        style: offset
        position: skip
        size: count
        items: items
      parameters:
        - $ref: '#/components/parameters/From'
        - $ref: '#/components/parameters/To'
        - $ref: '#/components/parameters/Count'
        - $ref: '#/components/parameters/Skip'
        - name: receipt
          in: query
          description: Only orders with this reference of yours.
          schema:
            type: string
        - name: authorized
          in: query
          description: Only orders with, or only those without, an authorised payment.
          schema:
            $ref: '#/components/schemas/AuthorizedFilter'
        - name: expand[]
          x-billing-name: expand
          in: query
          description: Related records to include.
          schema:
            type: array
            items:
              $ref: '#/components/schemas/OrderExpansion'
      responses:
        '200':
          description: A page of orders.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OrderList'
              example:
                entity: collection
                count: 1
                items: [*order]
        default:
          $ref: '#/components/responses/Failure'

  /orders/{order_id}:
    get:
      operationId: GetOrder
      x-billing-name: orders.get
      tags: [orders]
      summary: Fetches an order.
      parameters:
        - $ref: '#/components/parameters/OrderId'
      responses:
        '200':
          description: The order.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Order'
              example: *order
        default:
          $ref: '#/components/responses/Failure'
    patch:
      operationId: UpdateOrder
      x-billing-name: orders.update
      tags: [orders]
      summary: Sets an order's notes.
      description: Whether the new notes replace the old or join them is not known, so send them all.
      x-billing-retry: safe
      parameters:
        - $ref: '#/components/parameters/OrderId'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/UpdateNotesRequest'
            example:
              notes:
                account: acme
      responses:
        '200':
          description: The order.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Order'
              example: *order
        default:
          $ref: '#/components/responses/Failure'

  /orders/{order_id}/payments:
    get:
      operationId: ListOrderPayments
      x-billing-name: orders.payments
      tags: [orders]
      summary: Lists every attempt to pay an order, failed ones too.
      parameters:
        - $ref: '#/components/parameters/OrderId'
      responses:
        '200':
          description: The payments.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaymentList'
              example:
                entity: collection
                count: 1
                items: [*payment]
        default:
          $ref: '#/components/responses/Failure'

  /invoices/{invoice_id}:
    get:
      operationId: GetInvoice
      x-billing-name: invoices.get
      tags: [invoices]
      summary: Fetches an invoice.
      parameters:
        - $ref: '#/components/parameters/InvoiceId'
      responses:
        '200':
          description: The invoice.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Invoice'
              example: *cycle_invoice
        default:
          $ref: '#/components/responses/Failure'

  /invoices/{invoice_id}/issue:
    post:
      operationId: IssueInvoice
      x-billing-name: invoices.issue
      tags: [invoices]
      summary: Issues a draft invoice.
      description: >-
        A repeat is refused although the first call worked, so after an unknown outcome fetch the
        invoice.
      x-billing-retry: never
      parameters:
        - $ref: '#/components/parameters/InvoiceId'
      responses:
        '200':
          description: The invoice.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Invoice'
              example: *invoice
        default:
          $ref: '#/components/responses/Failure'

  /invoices/{invoice_id}/cancel:
    post:
      operationId: CancelInvoice
      x-billing-name: invoices.cancel
      tags: [invoices]
      summary: Cancels an unpaid invoice or registration link.
      description: >-
        A repeat is refused although the first call worked, so after an unknown outcome fetch the
        invoice.
      x-billing-retry: never
      parameters:
        - $ref: '#/components/parameters/InvoiceId'
      responses:
        '200':
          description: The invoice.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Invoice'
              example:
                <<: *invoice
                status: cancelled
                amount_paid: null
                amount_due: null
                cancelled_at: 1768089600
        default:
          $ref: '#/components/responses/Failure'

  /invoices/{invoice_id}/notify_by/{medium}:
    post:
      operationId: NotifyInvoice
      x-billing-name: invoices.notify
      tags: [invoices]
      summary: Sends an invoice or a registration link to its customer.
      description: Repeating the call sends another message.
      x-billing-retry: never
      parameters:
        - $ref: '#/components/parameters/InvoiceId'
        - $ref: '#/components/parameters/Medium'
      responses:
        '200':
          description: Whether it was sent.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NotifyResult'
              example:
                success: true
        default:
          $ref: '#/components/responses/Failure'

  /subscription_registration/auth_links:
    post:
      operationId: CreateRegistrationLink
      x-billing-name: registration_links.create
      tags: [registration_links]
      summary: Creates a link on which a customer gives a mandate.
      description: >-
        Razorpay makes the customer and the order. The link is an invoice of type `link`, so
        `invoices` fetches, sends and cancels it. Repeating the call makes a second link, and sends
        that to the customer too.
      x-billing-retry: never
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CreateRegistrationLinkRequest'
            example:
              type: link
              customer:
                name: Sample Customer
                email: billing@example.com
                contact: '+919000000001'
              amount: 100
              currency: INR
              description: Monthly usage
              subscription_registration:
                method: upi
                max_amount: 500000
                frequency: monthly
      responses:
        '200':
          description: The link.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Invoice'
              example:
                <<: *invoice
                type: link
                line_items: []
                amount: 100
                amount_due: 100
        default:
          $ref: '#/components/responses/Failure'

  /customers/{customer_id}/tokens/{token_id}:
    get:
      operationId: GetToken
      x-billing-name: tokens.get
      tags: [tokens]
      summary: Fetches a token.
      description: The mandate's state is in `recurring_details`, not in `status`.
      parameters:
        - $ref: '#/components/parameters/CustomerId'
        - $ref: '#/components/parameters/TokenId'
      responses:
        '200':
          description: The token.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Token'
              example: &token
                id: token_Qr2Bx5Ls8Eg1Jt
                entity: token
                token: Qv8Dy3Nu6Gj9Lw
                method: upi
                vpa:
                  username: sample
                  handle: examplebank
                  name: null
                recurring: true
                recurring_details:
                  status: confirmed
                  failure_reason: null
                max_amount: 500000
                dcc_enabled: false
                used_at: 1767225660
                expired_at: 2082758400
                created_at: 1767225600
        default:
          $ref: '#/components/responses/Failure'
    delete:
      operationId: DeleteToken
      x-billing-name: tokens.delete
      tags: [tokens]
      summary: Deletes a token.
      description: >-
        **This does not revoke a UPI mandate**, which `cancel` does. The reply to a repeat is not
        known, so after an unknown outcome fetch the token.
      x-billing-retry: never
      parameters:
        - $ref: '#/components/parameters/CustomerId'
        - $ref: '#/components/parameters/TokenId'
      responses:
        '200':
          description: Whether it was deleted.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TokenDeletion'
              example:
                deleted: true
        default:
          $ref: '#/components/responses/Failure'

  /customers/{customer_id}/tokens:
    get:
      operationId: ListTokens
      x-billing-name: tokens.list
      tags: [tokens]
      summary: Lists a customer's tokens.
      description: >-
        A token that has expired or was never used is missing, as is a rejected card. UPI tokens
        appear only with the account's `save_vpa` feature.
      parameters:
        - $ref: '#/components/parameters/CustomerId'
      responses:
        '200':
          description: The tokens.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TokenList'
              example:
                entity: collection
                count: 1
                items: [*token]
        default:
          $ref: '#/components/responses/Failure'

  /customers/{customer_id}/tokens/{token_id}/cancel:
    put:
      operationId: CancelToken
      x-billing-name: tokens.cancel
      tags: [tokens]
      summary: Starts to revoke a UPI mandate.
      description: The reply to a repeat is not known, so after an unknown outcome fetch the token.
      x-billing-retry: never
      parameters:
        - $ref: '#/components/parameters/CustomerId'
        - $ref: '#/components/parameters/TokenId'
      responses:
        '200':
          description: The cancellation has started.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TokenCancellation'
              example:
                status: cancellation_initiated
        default:
          $ref: '#/components/responses/Failure'

  /payment_links:
    post:
      operationId: CreatePaymentLink
      x-billing-name: payment_links.create
      tags: [payment_links]
      summary: Creates a link on which a customer pays.
      description: >-
        Repeating the call makes a second link, unless `reference_id` is set: then the repeat is
        refused, and a list by that reference finds the first.
      x-billing-retry: never
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CreatePaymentLinkRequest'
            example:
              amount: 69900
              currency: INR
              description: Pro, January
              reference_id: link-1042
              customer:
                email: billing@example.com
              notify:
                email: true
      responses:
        '200':
          description: The new link.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaymentLink'
              example: &link
                id: plink_Qt8Dv4Nu7Gj2Lx
                status: created
                currency: INR
                amount: 69900
                amount_paid: 0
                accept_partial: false
                description: Pro, January
                reference_id: link-1042
                short_url: https://rzp.io/i/example
                customer:
                  email: billing@example.com
                notify:
                  sms: false
                  email: true
                reminder_enable: false
                payments: null
                notes: null
                expire_by: 1769904000
                created_at: 1767225600
        default:
          $ref: '#/components/responses/Failure'
    get:
      operationId: ListPaymentLinks
      x-billing-name: payment_links.list
      tags: [payment_links]
      summary: Lists payment links.
      description: Only Razorpay's SDK speaks of paging here, and whether it is honoured is not known.
      x-billing-paging:
        style: offset
        position: skip
        size: count
        items: payment_links
      parameters:
        - $ref: '#/components/parameters/From'
        - $ref: '#/components/parameters/To'
        - $ref: '#/components/parameters/Count'
        - $ref: '#/components/parameters/Skip'
        - name: payment_id
          in: query
          description: Only the link that this payment paid.
          schema:
            type: string
        - name: reference_id
          in: query
          description: Only the link with this reference of yours.
          schema:
            type: string
      responses:
        '200':
          description: A page of links.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaymentLinkList'
              example:
                payment_links: [*link]
        default:
          $ref: '#/components/responses/Failure'

  /payment_links/{payment_link_id}:
    get:
      operationId: GetPaymentLink
      x-billing-name: payment_links.get
      tags: [payment_links]
      summary: Fetches a payment link.
      parameters:
        - $ref: '#/components/parameters/PaymentLinkId'
      responses:
        '200':
          description: The link.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaymentLink'
              example: *link
        default:
          $ref: '#/components/responses/Failure'
    patch:
      operationId: UpdatePaymentLink
      x-billing-name: payment_links.update
      tags: [payment_links]
      summary: Changes a link that is `created` or `partially_paid`.
      description: A repeat sets the same values again, unless the link was paid in between.
      x-billing-retry: never
      parameters:
        - $ref: '#/components/parameters/PaymentLinkId'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/UpdatePaymentLinkRequest'
            example:
              expire_by: 1769904000
      responses:
        '200':
          description: The link.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaymentLink'
              example: *link
        default:
          $ref: '#/components/responses/Failure'

  /payment_links/{payment_link_id}/cancel:
    post:
      operationId: CancelPaymentLink
      x-billing-name: payment_links.cancel
      tags: [payment_links]
      summary: Cancels a link on which nothing has been paid.
      description: >-
        A repeat is refused as if the link had expired, so after an unknown outcome fetch the link.
      x-billing-retry: never
      parameters:
        - $ref: '#/components/parameters/PaymentLinkId'
      responses:
        '200':
          description: The link.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaymentLink'
              example:
                <<: *link
                status: cancelled
                cancelled_at: 1768089600
        default:
          $ref: '#/components/responses/Failure'

  /payment_links/{payment_link_id}/notify_by/{medium}:
    post:
      operationId: NotifyPaymentLink
      x-billing-name: payment_links.notify
      tags: [payment_links]
      summary: Sends a payment link to its customer.
      description: Repeating the call sends another message.
      x-billing-retry: never
      parameters:
        - $ref: '#/components/parameters/PaymentLinkId'
        - $ref: '#/components/parameters/Medium'
      responses:
        '200':
          description: Whether it was sent.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NotifyResult'
              example:
                success: true
        default:
          $ref: '#/components/responses/Failure'

  /disputes/{dispute_id}:
    get:
      operationId: GetDispute
      x-billing-name: disputes.get
      tags: [disputes]
      summary: Fetches a dispute.
      parameters:
        - $ref: '#/components/parameters/DisputeId'
        - name: expand[]
          x-billing-name: expand
          in: query
          description: >-
            Related records to include. Razorpay's examples of this wrap the dispute in another
            object, which would be unreadable, so prefer `payments.get`.
          schema:
            type: array
            items:
              $ref: '#/components/schemas/DisputeExpansion'
      responses:
        '200':
          description: The dispute.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Dispute'
              example: &dispute
                id: disp_Qu3Ez7Pv1Hk5My
                entity: dispute
                payment_id: pay_Qk7Xb8Gn1Ac4Em
                status: open
                phase: chargeback
                currency: INR
                amount: 69900
                amount_deducted: 0
                reason_code: goods_or_services_not_received
                respond_by: 1768694400
                created_at: 1768089600
        default:
          $ref: '#/components/responses/Failure'

  /disputes:
    get:
      operationId: ListDisputes
      x-billing-name: disputes.list
      tags: [disputes]
      summary: Lists disputes.
      description: Only Razorpay's SDK speaks of paging here, and whether it is honoured is not known.
      x-billing-paging:
        style: offset
        position: skip
        size: count
        items: items
      parameters:
        - $ref: '#/components/parameters/Count'
        - $ref: '#/components/parameters/Skip'
      responses:
        '200':
          description: A page of disputes.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DisputeList'
              example:
                entity: collection
                count: 1
                items: [*dispute]
        default:
          $ref: '#/components/responses/Failure'

  /disputes/{dispute_id}/accept:
    post:
      operationId: AcceptDispute
      x-billing-name: disputes.accept
      tags: [disputes]
      summary: Gives up an open dispute.
      description: >-
        **The dispute is lost for good**, and its amount is deducted. A repeat is refused although the
        first call worked, so after an unknown outcome fetch the dispute.
      x-billing-retry: never
      parameters:
        - $ref: '#/components/parameters/DisputeId'
      responses:
        '200':
          description: The lost dispute.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Dispute'
              example:
                <<: *dispute
                status: lost
                amount_deducted: 69900
        default:
          $ref: '#/components/responses/Failure'

  /disputes/{dispute_id}/contest:
    patch:
      operationId: ContestDispute
      x-billing-name: disputes.contest
      tags: [disputes]
      summary: Drafts or submits the evidence against a dispute.
      description: >-
        **Without `action` this only saves a draft**, and the bank sees nothing. Submit before
        `respond_by`. A repeated submission is refused although the first worked, so after an unknown
        outcome fetch the dispute.
      x-billing-retry: never
      parameters:
        - $ref: '#/components/parameters/DisputeId'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ContestDisputeRequest'
            example:
              action: submit
              summary: The account was in use all month.
              access_activity_log: [doc_Qw6Fa2Qx4Jm8Nz]
      responses:
        '200':
          description: The dispute.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Dispute'
              example:
                <<: *dispute
                status: under_review
                evidence:
                  amount: 69900
                  summary: The account was in use all month.
                  access_activity_log: [doc_Qw6Fa2Qx4Jm8Nz]
                  others: null
                  submitted_at: 1768176000
        default:
          $ref: '#/components/responses/Failure'

  /documents:
    post:
      operationId: CreateDocument
      x-billing-name: documents.create
      tags: [documents]
      summary: Uploads a file as evidence for a dispute.
      description: Repeating the call stores a second copy.
      x-billing-retry: never
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/CreateDocumentRequest'
            example:
              file: usage.pdf
              purpose: dispute_evidence
      responses:
        '200':
          description: The stored file.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Document'
              example: &document
                id: doc_Qw6Fa2Qx4Jm8Nz
                entity: document
                purpose: dispute_evidence
                name: usage.pdf
                mime_type: application/pdf
                size: 48213
                created_at: 1768176000
        default:
          $ref: '#/components/responses/Failure'

  /documents/{document_id}:
    get:
      operationId: GetDocument
      x-billing-name: documents.get
      tags: [documents]
      summary: Fetches what is known of a file, but not its content.
      parameters:
        - $ref: '#/components/parameters/DocumentId'
      responses:
        '200':
          description: The stored file.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Document'
              example: *document
        default:
          $ref: '#/components/responses/Failure'

  /settlements/{settlement_id}:
    get:
      operationId: GetSettlement
      x-billing-name: settlements.get
      tags: [settlements]
      summary: Fetches a settlement.
      parameters:
        - $ref: '#/components/parameters/SettlementId'
      responses:
        '200':
          description: The settlement.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Settlement'
              example: &settlement
                id: setl_Qx9Gb5Ry7Kn3Pa
                entity: settlement
                status: processed
                amount: 68250
                fees: 0
                tax: 0
                utr: EXMP260050000017
                created_at: 1767571200
        default:
          $ref: '#/components/responses/Failure'

  /settlements:
    get:
      operationId: ListSettlements
      x-billing-name: settlements.list
      tags: [settlements]
      summary: Lists settlements.
      description: '`from` and `to` must lie between the years 2000 and 2120.'
      x-billing-paging:
        style: offset
        position: skip
        size: count
        items: items
      parameters:
        - $ref: '#/components/parameters/From'
        - $ref: '#/components/parameters/To'
        - $ref: '#/components/parameters/Count'
        - $ref: '#/components/parameters/Skip'
      responses:
        '200':
          description: A page of settlements.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SettlementList'
              example:
                entity: collection
                count: 1
                items: [*settlement]
        default:
          $ref: '#/components/responses/Failure'

  /settlements/recon/combined:
    get:
      operationId: ListReconItems
      x-billing-name: settlements.recon
      tags: [settlements]
      summary: Lists the payments, refunds, transfers and adjustments settled in a month or on a day.
      description: The time zone of the date is not documented.
      x-billing-paging:
        style: offset
        position: skip
        size: count
        items: items
      parameters:
        - name: year
          in: query
          required: true
          description: The year, in four digits.
          schema:
            type: integer
            minimum: 1000
            maximum: 9999
        - name: month
          in: query
          required: true
          description: The month.
          schema:
            $ref: '#/components/schemas/Month'
        - name: day
          in: query
          description: Only this day of the month.
          schema:
            type: integer
            minimum: 1
            maximum: 31
        - name: count
          in: query
          description: How many records a page holds.
          schema:
            type: integer
            minimum: 1
            maximum: 1000
        - $ref: '#/components/parameters/Skip'
      responses:
        '200':
          description: A page of settled items.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReconItemList'
              example:
                entity: collection
                count: 1
                items:
                  - entity_id: pay_Qk7Xb8Gn1Ac4Em
                    type: payment
                    currency: INR
                    amount: 69900
                    debit: 0
                    credit: 68250
                    fee: 1650
                    tax: 252
                    on_hold: false
                    settled: true
                    settlement_id: setl_Qx9Gb5Ry7Kn3Pa
                    settlement_utr: EXMP260050000017
                    payment_id: null
                    order_id: order_Qj4Wc2Fm6Zb7Dk
                    method: card
                    notes: null
                    created_at: 1767225660
                    settled_at: 1767571200
        default:
          $ref: '#/components/responses/Failure'

webhooks:
  subscription.authenticated:
    post:
      operationId: SubscriptionAuthenticated
      summary: The customer made the authorising payment.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SubscriptionEvent'
            example:
              entity: event
              event: subscription.authenticated
              account_id: acc_Qp9Ay1Kr7Df5Hq
              contains: [subscription]
              payload:
                subscription:
                  entity:
                    id: sub_Qb3Nk8Yd5Su1Wc
                    entity: subscription
                    plan_id: plan_Qa7Lm2Xc9Rt4Vb
                    customer_id: cust_Qc6Pj4Ze2Tv7Xd
                    status: authenticated
                    quantity: 1
                    total_count: 12
                    paid_count: 0
                    remaining_count: 12
                    auth_attempts: 0
                    current_start: null
                    current_end: null
                    charge_at: 1769904000
                    start_at: 1769904000
                    end_at: 1798761600
                    created_at: 1767225600
                    customer_notify: true
                    has_scheduled_changes: false
                    notes:
                      account: acme
              created_at: 1767225660
      responses:
        '200':
          description: The event was received.

  subscription.activated:
    post:
      operationId: SubscriptionActivated
      summary: The subscription became active, from `authenticated`, `pending` or `halted`.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SubscriptionEvent'
            example:
              entity: event
              event: subscription.activated
              account_id: acc_Qp9Ay1Kr7Df5Hq
              contains: [subscription]
              payload:
                subscription:
                  entity:
                    id: sub_Qb3Nk8Yd5Su1Wc
                    entity: subscription
                    plan_id: plan_Qa7Lm2Xc9Rt4Vb
                    customer_id: cust_Qc6Pj4Ze2Tv7Xd
                    status: active
                    quantity: 1
                    total_count: 12
                    paid_count: 1
                    remaining_count: 11
                    auth_attempts: 0
                    current_start: 1767225600
                    current_end: 1769904000
                    charge_at: 1769904000
                    start_at: 1767225600
                    end_at: 1796083200
                    created_at: 1767225600
                    customer_notify: true
                    has_scheduled_changes: false
                    notes:
                      account: acme
              created_at: 1767225660
      responses:
        '200':
          description: The event was received.

  subscription.charged:
    post:
      operationId: SubscriptionCharged
      summary: A charge succeeded.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SubscriptionEvent'
            example:
              entity: event
              event: subscription.charged
              account_id: acc_Qp9Ay1Kr7Df5Hq
              contains: [subscription, payment]
              payload:
                subscription:
                  entity:
                    id: sub_Qb3Nk8Yd5Su1Wc
                    entity: subscription
                    plan_id: plan_Qa7Lm2Xc9Rt4Vb
                    customer_id: cust_Qc6Pj4Ze2Tv7Xd
                    status: active
                    quantity: 1
                    total_count: 12
                    paid_count: 1
                    remaining_count: 11
                    auth_attempts: 0
                    current_start: 1767225600
                    current_end: 1769904000
                    charge_at: 1769904000
                    start_at: 1767225600
                    end_at: 1796083200
                    created_at: 1767225600
                    customer_notify: true
                    has_scheduled_changes: false
                    notes:
                      account: acme
                payment:
                  entity:
                    id: pay_Qk7Xb8Gn1Ac4Em
                    entity: payment
                    status: captured
                    captured: true
                    currency: INR
                    amount: 69900
                    amount_refunded: 0
                    fee: 1650
                    tax: 252
                    order_id: order_Qj4Wc2Fm6Zb7Dk
                    invoice_id: inv_Qh1Vd5Ek9Ya3Cj
                    customer_id: cust_Qc6Pj4Ze2Tv7Xd
                    method: card
                    card_id: card_Qn6Zz4Jq2Ce8Gp
                    card:
                      id: card_Qn6Zz4Jq2Ce8Gp
                      entity: card
                      last4: '1111'
                      network: Visa
                      type: credit
                      expiry_month: 8
                      expiry_year: 2032
                    created_at: 1767225660
              created_at: 1767225660
      responses:
        '200':
          description: The event was received.

  subscription.pending:
    post:
      operationId: SubscriptionPending
      summary: A charge failed. Sent again for each retry that fails.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SubscriptionEvent'
            example:
              entity: event
              event: subscription.pending
              account_id: acc_Qp9Ay1Kr7Df5Hq
              contains: [subscription]
              payload:
                subscription:
                  entity:
                    id: sub_Qb3Nk8Yd5Su1Wc
                    entity: subscription
                    plan_id: plan_Qa7Lm2Xc9Rt4Vb
                    customer_id: cust_Qc6Pj4Ze2Tv7Xd
                    status: pending
                    quantity: 1
                    total_count: 12
                    paid_count: 1
                    remaining_count: 11
                    auth_attempts: 1
                    current_start: 1769904000
                    current_end: 1772323200
                    charge_at: 1769990400
                    start_at: 1767225600
                    end_at: 1796083200
                    created_at: 1767225600
                    customer_notify: true
                    has_scheduled_changes: false
                    notes:
                      account: acme
              created_at: 1769904060
      responses:
        '200':
          description: The event was received.

  subscription.halted:
    post:
      operationId: SubscriptionHalted
      summary: Every retry of a charge failed.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SubscriptionEvent'
            example:
              entity: event
              event: subscription.halted
              account_id: acc_Qp9Ay1Kr7Df5Hq
              contains: [subscription]
              payload:
                subscription:
                  entity:
                    id: sub_Qb3Nk8Yd5Su1Wc
                    entity: subscription
                    plan_id: plan_Qa7Lm2Xc9Rt4Vb
                    customer_id: cust_Qc6Pj4Ze2Tv7Xd
                    status: halted
                    quantity: 1
                    total_count: 12
                    paid_count: 1
                    remaining_count: 11
                    auth_attempts: 4
                    current_start: 1769904000
                    current_end: 1772323200
                    charge_at: 1772323200
                    start_at: 1767225600
                    end_at: 1796083200
                    created_at: 1767225600
                    customer_notify: true
                    has_scheduled_changes: false
                    notes:
                      account: acme
              created_at: 1770163200
      responses:
        '200':
          description: The event was received.

  subscription.updated:
    post:
      operationId: SubscriptionUpdated
      summary: The subscription changed and kept its status.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SubscriptionEvent'
            example:
              entity: event
              event: subscription.updated
              account_id: acc_Qp9Ay1Kr7Df5Hq
              contains: [subscription]
              payload:
                subscription:
                  entity:
                    id: sub_Qb3Nk8Yd5Su1Wc
                    entity: subscription
                    plan_id: plan_Qa7Lm2Xc9Rt4Vb
                    customer_id: cust_Qc6Pj4Ze2Tv7Xd
                    status: active
                    quantity: 3
                    total_count: 12
                    paid_count: 1
                    remaining_count: 11
                    auth_attempts: 0
                    current_start: 1767225600
                    current_end: 1769904000
                    charge_at: 1769904000
                    start_at: 1767225600
                    end_at: 1796083200
                    created_at: 1767225600
                    customer_notify: true
                    has_scheduled_changes: false
                    notes:
                      account: acme
              created_at: 1768089600
      responses:
        '200':
          description: The event was received.

  subscription.paused:
    post:
      operationId: SubscriptionPaused
      summary: The subscription was paused.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SubscriptionEvent'
            example:
              entity: event
              event: subscription.paused
              account_id: acc_Qp9Ay1Kr7Df5Hq
              contains: [subscription]
              payload:
                subscription:
                  entity:
                    id: sub_Qb3Nk8Yd5Su1Wc
                    entity: subscription
                    plan_id: plan_Qa7Lm2Xc9Rt4Vb
                    customer_id: cust_Qc6Pj4Ze2Tv7Xd
                    status: paused
                    quantity: 1
                    total_count: 12
                    paid_count: 1
                    remaining_count: 11
                    auth_attempts: 0
                    current_start: 1767225600
                    current_end: 1769904000
                    charge_at: null
                    start_at: 1767225600
                    end_at: 1796083200
                    created_at: 1767225600
                    customer_notify: true
                    has_scheduled_changes: false
                    notes:
                      account: acme
                    pause_initiated_by: self
              created_at: 1768089600
      responses:
        '200':
          description: The event was received.

  subscription.resumed:
    post:
      operationId: SubscriptionResumed
      summary: The subscription was resumed. Its status is `active` again.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SubscriptionEvent'
            example:
              entity: event
              event: subscription.resumed
              account_id: acc_Qp9Ay1Kr7Df5Hq
              contains: [subscription]
              payload:
                subscription:
                  entity:
                    id: sub_Qb3Nk8Yd5Su1Wc
                    entity: subscription
                    plan_id: plan_Qa7Lm2Xc9Rt4Vb
                    customer_id: cust_Qc6Pj4Ze2Tv7Xd
                    status: active
                    quantity: 1
                    total_count: 12
                    paid_count: 1
                    remaining_count: 11
                    auth_attempts: 0
                    current_start: 1767225600
                    current_end: 1769904000
                    charge_at: 1769904000
                    start_at: 1767225600
                    end_at: 1796083200
                    created_at: 1767225600
                    customer_notify: true
                    has_scheduled_changes: false
                    notes:
                      account: acme
              created_at: 1768176000
      responses:
        '200':
          description: The event was received.

  subscription.cancelled:
    post:
      operationId: SubscriptionCancelled
      summary: The subscription was cancelled.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SubscriptionEvent'
            example:
              entity: event
              event: subscription.cancelled
              account_id: acc_Qp9Ay1Kr7Df5Hq
              contains: [subscription]
              payload:
                subscription:
                  entity:
                    id: sub_Qb3Nk8Yd5Su1Wc
                    entity: subscription
                    plan_id: plan_Qa7Lm2Xc9Rt4Vb
                    customer_id: cust_Qc6Pj4Ze2Tv7Xd
                    status: cancelled
                    quantity: 1
                    total_count: 12
                    paid_count: 1
                    remaining_count: 11
                    auth_attempts: 0
                    current_start: 1767225600
                    current_end: 1769904000
                    charge_at: null
                    start_at: 1767225600
                    end_at: 1796083200
                    created_at: 1767225600
                    customer_notify: true
                    has_scheduled_changes: false
                    notes:
                      account: acme
                    ended_at: 1768089600
              created_at: 1768089600
      responses:
        '200':
          description: The event was received.

  subscription.completed:
    post:
      operationId: SubscriptionCompleted
      summary: The last cycle was billed.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SubscriptionEvent'
            example:
              entity: event
              event: subscription.completed
              account_id: acc_Qp9Ay1Kr7Df5Hq
              contains: [subscription]
              payload:
                subscription:
                  entity:
                    id: sub_Qb3Nk8Yd5Su1Wc
                    entity: subscription
                    plan_id: plan_Qa7Lm2Xc9Rt4Vb
                    customer_id: cust_Qc6Pj4Ze2Tv7Xd
                    status: completed
                    quantity: 1
                    total_count: 12
                    paid_count: 12
                    remaining_count: 0
                    auth_attempts: 0
                    current_start: 1796083200
                    current_end: 1798761600
                    charge_at: null
                    start_at: 1767225600
                    end_at: 1796083200
                    created_at: 1767225600
                    customer_notify: true
                    has_scheduled_changes: false
                    notes:
                      account: acme
                    ended_at: 1796083200
              created_at: 1796083260
      responses:
        '200':
          description: The event was received.

  payment.authorized:
    post:
      operationId: PaymentAuthorized
      summary: The bank approved a payment, which is not captured yet.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PaymentEvent'
            example:
              entity: event
              event: payment.authorized
              account_id: acc_Qp9Ay1Kr7Df5Hq
              contains: [payment]
              payload:
                payment:
                  entity:
                    <<: *payment
                    status: authorized
                    captured: false
                    fee: null
                    tax: null
              created_at: 1767225660
      responses:
        '200':
          description: The event was received.

  payment.captured:
    post:
      operationId: PaymentCaptured
      summary: A payment was collected.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PaymentEvent'
            example:
              entity: event
              event: payment.captured
              account_id: acc_Qp9Ay1Kr7Df5Hq
              contains: [payment]
              payload:
                payment:
                  entity: *payment
              created_at: 1767225660
      responses:
        '200':
          description: The event was received.

  payment.failed:
    post:
      operationId: PaymentFailed
      summary: >-
        A payment failed. **The same payment can still be captured**, after a late approval or a retry
        in a UPI app.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PaymentEvent'
            example:
              entity: event
              event: payment.failed
              account_id: acc_Qp9Ay1Kr7Df5Hq
              contains: [payment]
              payload:
                payment:
                  entity:
                    <<: *payment
                    status: failed
                    captured: false
                    fee: null
                    tax: null
                    error_code: BAD_REQUEST_ERROR
                    error_description: The account has too little money.
                    error_source: customer
                    error_step: payment_authorization
                    error_reason: insufficient_funds
              created_at: 1767225660
      responses:
        '200':
          description: The event was received.

  order.paid:
    post:
      operationId: OrderPaid
      summary: An order was paid in full. Sent beside `payment.captured`.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/OrderEvent'
            example:
              entity: event
              event: order.paid
              account_id: acc_Qp9Ay1Kr7Df5Hq
              contains: [payment, order]
              payload:
                payment:
                  entity: *payment
                order:
                  entity: &paid_order
                    <<: *order
                    status: paid
                    amount_paid: 69900
                    amount_due: 0
                    attempts: 1
              created_at: 1767225660
      responses:
        '200':
          description: The event was received.

  order.notification.delivered:
    post:
      operationId: OrderNotificationDelivered
      summary: The payer was told of a coming debit. Only for orders made with `notification`.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NotificationEvent'
            example:
              entity: event
              event: order.notification.delivered
              account_id: acc_Qp9Ay1Kr7Df5Hq
              contains: [notification]
              payload:
                notification:
                  entity: &notification
                    id: notification_Qy4Hc8Sz2Lp6Qb
                    entity: notification
                    order_id: order_Qj4Wc2Fm6Zb7Dk
                    token_id: token_Qr2Bx5Ls8Eg1Jt
                    status: delivered
                    payment_after: 1767398400
                    delivered_at: 1767225660
              created_at: 1767225660
      responses:
        '200':
          description: The event was received.

  order.notification.failed:
    post:
      operationId: OrderNotificationFailed
      summary: The payer could not be told of a coming debit.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NotificationEvent'
            example:
              entity: event
              event: order.notification.failed
              account_id: acc_Qp9Ay1Kr7Df5Hq
              contains: [notification]
              payload:
                notification:
                  entity:
                    <<: *notification
                    status: failed
                    delivered_at: null
              created_at: 1767225660
      responses:
        '200':
          description: The event was received.

  refund.created:
    post:
      operationId: RefundCreated
      summary: A refund was made. It may be `processed` already.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RefundEvent'
            example:
              entity: event
              event: refund.created
              account_id: acc_Qp9Ay1Kr7Df5Hq
              contains: [refund, payment]
              payload:
                refund:
                  entity:
                    <<: *refund
                    status: pending
                payment:
                  entity: &refunded_payment
                    <<: *payment
                    amount_refunded: 20000
                    refund_status: partial
              created_at: 1767225660
      responses:
        '200':
          description: The event was received.

  refund.processed:
    post:
      operationId: RefundProcessed
      summary: A refund was carried out.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RefundEvent'
            example:
              entity: event
              event: refund.processed
              account_id: acc_Qp9Ay1Kr7Df5Hq
              contains: [refund, payment]
              payload:
                refund:
                  entity: *refund
                payment:
                  entity: *refunded_payment
              created_at: 1767225660
      responses:
        '200':
          description: The event was received.

  refund.failed:
    post:
      operationId: RefundFailed
      summary: A refund could not be carried out.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RefundEvent'
            example:
              entity: event
              event: refund.failed
              account_id: acc_Qp9Ay1Kr7Df5Hq
              contains: [refund, payment]
              payload:
                refund:
                  entity:
                    <<: *refund
                    status: failed
                payment:
                  entity: *payment
              created_at: 1767225660
      responses:
        '200':
          description: The event was received.

  refund.speed_changed:
    post:
      operationId: RefundSpeedChanged
      summary: A refund changed speed, as when an instant one falls back to normal.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RefundEvent'
            example:
              entity: event
              event: refund.speed_changed
              account_id: acc_Qp9Ay1Kr7Df5Hq
              contains: [refund, payment]
              payload:
                refund:
                  entity:
                    <<: *refund
                    speed_requested: optimum
                payment:
                  entity: *refunded_payment
              created_at: 1767225660
      responses:
        '200':
          description: The event was received.

  invoice.paid:
    post:
      operationId: InvoicePaid
      summary: >-
        An invoice was paid in full. Also sent for a registration link and for a subscription's cycle.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/InvoiceEvent'
            example:
              entity: event
              event: invoice.paid
              account_id: acc_Qp9Ay1Kr7Df5Hq
              contains: [payment, order, invoice]
              payload:
                payment:
                  entity: *payment
                order:
                  entity: *paid_order
                invoice:
                  entity:
                    <<: *invoice
                    status: paid
                    payment_id: pay_Qk7Xb8Gn1Ac4Em
                    amount_paid: 69900
                    amount_due: 0
                    paid_at: 1767225660
              created_at: 1767225660
      responses:
        '200':
          description: The event was received.

  invoice.partially_paid:
    post:
      operationId: InvoicePartiallyPaid
      summary: Part of an invoice was paid.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/InvoiceEvent'
            example:
              entity: event
              event: invoice.partially_paid
              account_id: acc_Qp9Ay1Kr7Df5Hq
              contains: [payment, order, invoice]
              payload:
                payment:
                  entity:
                    <<: *payment
                    amount: 30000
                order:
                  entity:
                    <<: *order
                    status: attempted
                    amount_paid: 30000
                    amount_due: 39900
                    attempts: 1
                invoice:
                  entity:
                    <<: *invoice
                    status: partially_paid
                    payment_id: pay_Qk7Xb8Gn1Ac4Em
                    amount_paid: 30000
                    amount_due: 39900
              created_at: 1767225660
      responses:
        '200':
          description: The event was received.

  invoice.expired:
    post:
      operationId: InvoiceExpired
      summary: An invoice was not paid in time.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/InvoiceEvent'
            example:
              entity: event
              event: invoice.expired
              account_id: acc_Qp9Ay1Kr7Df5Hq
              contains: [invoice]
              payload:
                invoice:
                  entity:
                    <<: *invoice
                    status: expired
                    expired_at: 1767225660
              created_at: 1767225660
      responses:
        '200':
          description: The event was received.

  token.confirmed:
    post:
      operationId: TokenConfirmed
      summary: A mandate is ready to be charged.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TokenEvent'
            example:
              entity: event
              event: token.confirmed
              account_id: acc_Qp9Ay1Kr7Df5Hq
              contains: [token]
              payload:
                token:
                  entity: *token
              created_at: 1767225660
      responses:
        '200':
          description: The event was received.

  token.rejected:
    post:
      operationId: TokenRejected
      summary: A mandate was turned down.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TokenEvent'
            example:
              entity: event
              event: token.rejected
              account_id: acc_Qp9Ay1Kr7Df5Hq
              contains: [token]
              payload:
                token:
                  entity:
                    <<: *token
                    recurring_details:
                      status: rejected
                      failure_reason: The bank declined the mandate.
              created_at: 1767225660
      responses:
        '200':
          description: The event was received.

  token.cancelled:
    post:
      operationId: TokenCancelled
      summary: A mandate was revoked.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TokenEvent'
            example:
              entity: event
              event: token.cancelled
              account_id: acc_Qp9Ay1Kr7Df5Hq
              contains: [token]
              payload:
                token:
                  entity:
                    <<: *token
                    recurring_details:
                      status: cancelled
              created_at: 1767225660
      responses:
        '200':
          description: The event was received.

  token.paused:
    post:
      operationId: TokenPaused
      summary: The payer paused a UPI mandate.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TokenEvent'
            example:
              entity: event
              event: token.paused
              account_id: acc_Qp9Ay1Kr7Df5Hq
              contains: [token]
              payload:
                token:
                  entity:
                    <<: *token
                    recurring_details:
                      status: paused
              created_at: 1767225660
      responses:
        '200':
          description: The event was received.

  token.resumed:
    post:
      operationId: TokenResumed
      summary: The payer resumed a UPI mandate.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TokenEvent'
            example:
              entity: event
              event: token.resumed
              account_id: acc_Qp9Ay1Kr7Df5Hq
              contains: [token]
              payload:
                token:
                  entity:
                    <<: *token
                    recurring_details:
                      status: resumed
              created_at: 1767225660
      responses:
        '200':
          description: The event was received.

  token.cancellation_initiated:
    post:
      operationId: TokenCancellationInitiated
      summary: The revocation of a UPI mandate has started.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TokenEvent'
            example:
              entity: event
              event: token.cancellation_initiated
              account_id: acc_Qp9Ay1Kr7Df5Hq
              contains: [token]
              payload:
                token:
                  entity:
                    <<: *token
                    recurring_details:
                      status: cancellation_initiated
              created_at: 1767225660
      responses:
        '200':
          description: The event was received.

  payment_link.paid:
    post:
      operationId: PaymentLinkPaid
      summary: A payment link was paid in full.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PaymentLinkEvent'
            example:
              entity: event
              event: payment_link.paid
              account_id: acc_Qp9Ay1Kr7Df5Hq
              contains: [payment_link, order, payment]
              payload:
                payment_link:
                  entity:
                    <<: *link
                    status: paid
                    amount_paid: 69900
                    order_id: order_Qj4Wc2Fm6Zb7Dk
                order:
                  entity: *paid_order
                payment:
                  entity: *payment
              created_at: 1767225660
      responses:
        '200':
          description: The event was received.

  payment_link.partially_paid:
    post:
      operationId: PaymentLinkPartiallyPaid
      summary: Part of a payment link was paid.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PaymentLinkEvent'
            example:
              entity: event
              event: payment_link.partially_paid
              account_id: acc_Qp9Ay1Kr7Df5Hq
              contains: [payment_link]
              payload:
                payment_link:
                  entity:
                    <<: *link
                    status: partially_paid
                    accept_partial: true
                    amount_paid: 30000
                    order_id: order_Qj4Wc2Fm6Zb7Dk
              created_at: 1767225660
      responses:
        '200':
          description: The event was received.

  payment_link.cancelled:
    post:
      operationId: PaymentLinkCancelled
      summary: A payment link was cancelled.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PaymentLinkEvent'
            example:
              entity: event
              event: payment_link.cancelled
              account_id: acc_Qp9Ay1Kr7Df5Hq
              contains: [payment_link]
              payload:
                payment_link:
                  entity:
                    <<: *link
                    status: cancelled
                    cancelled_at: 1767225660
              created_at: 1767225660
      responses:
        '200':
          description: The event was received.

  payment_link.expired:
    post:
      operationId: PaymentLinkExpired
      summary: A payment link was not paid in time.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PaymentLinkEvent'
            example:
              entity: event
              event: payment_link.expired
              account_id: acc_Qp9Ay1Kr7Df5Hq
              contains: [payment_link]
              payload:
                payment_link:
                  entity:
                    <<: *link
                    status: expired
                    expired_at: 1769904000
              created_at: 1767225660
      responses:
        '200':
          description: The event was received.

  payment.dispute.created:
    post:
      operationId: PaymentDisputeCreated
      summary: A payment is disputed. Accept or contest it before `respond_by`.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DisputeEvent'
            example:
              entity: event
              event: payment.dispute.created
              account_id: acc_Qp9Ay1Kr7Df5Hq
              contains: [payment, dispute]
              payload:
                payment:
                  entity: *payment
                dispute:
                  entity: *dispute
              created_at: 1767225660
      responses:
        '200':
          description: The event was received.

  payment.dispute.under_review:
    post:
      operationId: PaymentDisputeUnderReview
      summary: The bank is weighing the evidence.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DisputeEvent'
            example:
              entity: event
              event: payment.dispute.under_review
              account_id: acc_Qp9Ay1Kr7Df5Hq
              contains: [payment, dispute]
              payload:
                payment:
                  entity: *payment
                dispute:
                  entity:
                    <<: *dispute
                    status: under_review
              created_at: 1767225660
      responses:
        '200':
          description: The event was received.

  payment.dispute.action_required:
    post:
      operationId: PaymentDisputeActionRequired
      summary: The evidence was not enough, and the dispute is `open` again.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DisputeEvent'
            example:
              entity: event
              event: payment.dispute.action_required
              account_id: acc_Qp9Ay1Kr7Df5Hq
              contains: [payment, dispute]
              payload:
                payment:
                  entity: *payment
                dispute:
                  entity: *dispute
              created_at: 1767225660
      responses:
        '200':
          description: The event was received.

  payment.dispute.won:
    post:
      operationId: PaymentDisputeWon
      summary: A dispute was decided for you.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DisputeEvent'
            example:
              entity: event
              event: payment.dispute.won
              account_id: acc_Qp9Ay1Kr7Df5Hq
              contains: [payment, dispute]
              payload:
                payment:
                  entity: *payment
                dispute:
                  entity:
                    <<: *dispute
                    status: won
              created_at: 1767225660
      responses:
        '200':
          description: The event was received.

  payment.dispute.lost:
    post:
      operationId: PaymentDisputeLost
      summary: A dispute was decided against you.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DisputeEvent'
            example:
              entity: event
              event: payment.dispute.lost
              account_id: acc_Qp9Ay1Kr7Df5Hq
              contains: [payment, dispute]
              payload:
                payment:
                  entity: *payment
                dispute:
                  entity:
                    <<: *dispute
                    status: lost
                    amount_deducted: 69900
              created_at: 1767225660
      responses:
        '200':
          description: The event was received.

  payment.dispute.closed:
    post:
      operationId: PaymentDisputeClosed
      summary: A dispute was closed.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DisputeEvent'
            example:
              entity: event
              event: payment.dispute.closed
              account_id: acc_Qp9Ay1Kr7Df5Hq
              contains: [payment, dispute]
              payload:
                payment:
                  entity: *payment
                dispute:
                  entity:
                    <<: *dispute
                    status: closed
              created_at: 1767225660
      responses:
        '200':
          description: The event was received.

  settlement.processed:
    post:
      operationId: SettlementProcessed
      summary: The transfer to your bank has started. The money can take 3 hours to arrive.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SettlementEvent'
            example:
              entity: event
              event: settlement.processed
              account_id: acc_Qp9Ay1Kr7Df5Hq
              contains: [settlement]
              payload:
                settlement:
                  entity: *settlement
              created_at: 1767225660
      responses:
        '200':
          description: The event was received.

  payment.downtime.started:
    post:
      operationId: PaymentDowntimeStarted
      summary: A way of paying has started to fail or lag.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DowntimeEvent'
            example:
              entity: event
              event: payment.downtime.started
              account_id: acc_Qp9Ay1Kr7Df5Hq
              contains: [payment.downtime]
              payload:
                payment.downtime:
                  entity: &downtime
                    id: down_Qz7Jd1Ta5Mq9Rc
                    entity: payment.downtime
                    status: started
                    method: netbanking
                    severity: high
                    scheduled: false
                    instrument:
                      bank: HDFC
                    instrument_schema: [bank]
                    begin: 1767225600
                    end: null
                    created_at: 1767225600
                    updated_at: 1767225600
              created_at: 1767225660
      responses:
        '200':
          description: The event was received.

  payment.downtime.updated:
    post:
      operationId: PaymentDowntimeUpdated
      summary: A downtime changed, as in its severity.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DowntimeEvent'
            example:
              entity: event
              event: payment.downtime.updated
              account_id: acc_Qp9Ay1Kr7Df5Hq
              contains: [payment.downtime]
              payload:
                payment.downtime:
                  entity:
                    <<: *downtime
                    status: updated
                    severity: medium
              created_at: 1767225660
      responses:
        '200':
          description: The event was received.

  payment.downtime.resolved:
    post:
      operationId: PaymentDowntimeResolved
      summary: A downtime is over.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DowntimeEvent'
            example:
              entity: event
              event: payment.downtime.resolved
              account_id: acc_Qp9Ay1Kr7Df5Hq
              contains: [payment.downtime]
              payload:
                payment.downtime:
                  entity:
                    <<: *downtime
                    status: resolved
                    end: 1767225660
              created_at: 1767225660
      responses:
        '200':
          description: The event was received.

components:
  securitySchemes:
    BasicAuth:
      type: http
      scheme: basic
      description: The key id as user and the key secret as password.
    BearerAuth:
      type: http
      scheme: bearer
      description: An OAuth access token.
    Account:
      type: apiKey
      in: header
      name: X-Razorpay-Account
      description: The merchant that a partner acts for.

  parameters:
    From:
      name: from
      in: query
      description: Only records created at or after this time.
      schema:
        type: integer
        format: unix-time
    To:
      name: to
      in: query
      description: Only records created up to this time.
      schema:
        type: integer
        format: unix-time
    Count:
      name: count
      in: query
      description: How many records a page holds. Razorpay defaults to 10.
      schema:
        type: integer
        minimum: 1
        maximum: 100
    Skip:
      name: skip
      in: query
      description: How many records to pass over.
      schema:
        type: integer
        minimum: 0
    PaymentId:
      name: payment_id
      in: path
      required: true
      description: The payment's id.
      schema:
        type: string
    RefundId:
      name: refund_id
      in: path
      required: true
      description: The refund's id.
      schema:
        type: string
    OrderId:
      name: order_id
      in: path
      required: true
      description: The order's id.
      schema:
        type: string
    InvoiceId:
      name: invoice_id
      in: path
      required: true
      description: The invoice's id.
      schema:
        type: string
    CustomerId:
      name: customer_id
      in: path
      required: true
      description: The customer's id.
      schema:
        type: string
    TokenId:
      name: token_id
      in: path
      required: true
      description: The token's id.
      schema:
        type: string
    PaymentLinkId:
      name: payment_link_id
      in: path
      required: true
      description: The payment link's id.
      schema:
        type: string
    DisputeId:
      name: dispute_id
      in: path
      required: true
      description: The dispute's id.
      schema:
        type: string
    DocumentId:
      name: document_id
      in: path
      required: true
      description: The document's id.
      schema:
        type: string
    SettlementId:
      name: settlement_id
      in: path
      required: true
      description: The settlement's id.
      schema:
        type: string
    Medium:
      name: medium
      in: path
      required: true
      description: How to send it.
      schema:
        $ref: '#/components/schemas/Medium'

  responses:
    Failure:
      description: >-
        The call failed. Wrong keys give 401, throttling 429, and most refusals 400, a missing record
        included.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/ErrorResponse'
          example:
            error:
              code: BAD_REQUEST_ERROR
              description: The interval is too small.
              field: interval
              source: business
              step: NA
              reason: NA
              metadata: {}

  schemas:
    Period:
      type: string
      description: The unit in which a billing cycle is measured.
      enum: [daily, weekly, monthly, quarterly, yearly]

    CreatePlanRequest:
      type: object
      description: A plan to create.
      required: [period, interval, item]
      properties:
        period:
          $ref: '#/components/schemas/Period'
          description: The unit of `interval`.
        interval:
          type: integer
          minimum: 1
          description: Periods in one billing cycle. A daily plan needs at least 7.
        item:
          $ref: '#/components/schemas/NewItem'
          description: What each cycle charges for.
        notes:
          type: object
          maxProperties: 15
          additionalProperties:
            type: string
            maxLength: 256
          description: 'Your own key-value pairs: at most 15, of 256 characters each.'

    NewItem:
      type: object
      description: Something to charge for, and its price.
      required: [name, amount, currency]
      properties:
        name:
          type: string
          description: The name that the customer sees.
        amount:
          type: integer
          format: int64
          x-money: minor
          minimum: 0
          maximum: 4294967295
          description: >-
            The price in the smallest unit of the currency: 69900 is INR 699.00. INR needs at least
            100. In three-decimal currencies (KWD, BHD, OMR) the last digit must be 0.
        currency:
          type: string
          description: ISO 4217 code, such as `INR`.
        description:
          type: string
          description: More about the item.

    Plan:
      type: object
      description: A price and how often it is charged. Plans cannot be edited or deleted.
      required: [id, period, interval, item, created_at]
      properties:
        id:
          type: string
          description: Starts with `plan_`.
        entity:
          type: string
          description: Always `plan`.
        period:
          $ref: '#/components/schemas/Period'
          description: The unit of `interval`.
        interval:
          type: integer
          description: Periods in one billing cycle.
        item:
          $ref: '#/components/schemas/Item'
          description: What each cycle charges for.
        notes:
          type: object
          additionalProperties:
            type: string
          description: Your own key-value pairs. Razorpay sends an empty array when there are none.
        created_at:
          type: integer
          format: unix-time
          description: When the plan was created.

    PlanList:
      type: object
      description: 'One page of plans. There is no total: a short page is the last.'
      required: [count, items]
      properties:
        entity:
          type: string
          description: Always `collection`.
        count:
          type: integer
          description: How many items this page holds.
        items:
          type: array
          items:
            $ref: '#/components/schemas/Plan'
          description: The plans, in no promised order.

    ItemType:
      type: string
      description: What an item belongs to.
      enum: [plan, addon, invoice]

    Item:
      type: object
      description: The priced part of a plan or an add-on.
      required: [id, name, amount, currency]
      properties:
        id:
          type: string
          description: Starts with `item_`.
        active:
          type: boolean
          description: Whether the item can be used.
        name:
          type: string
          description: The name that the customer sees.
        description:
          type: [string, 'null']
          description: More about the item.
        amount:
          type: integer
          format: int64
          x-money: minor
          description: The price.
        unit_amount:
          type: integer
          format: int64
          x-money: minor
          description: The price of one unit.
        currency:
          type: string
          description: ISO 4217 code, such as `INR`.
        type:
          x-billing-name: item_type
          $ref: '#/components/schemas/ItemType'
        tax_inclusive:
          type: boolean
          description: Whether the price includes tax.
        unit:
          type: [string, 'null']
          description: The unit of measure.
        hsn_code:
          type: [string, 'null']
          description: The GST code for goods.
        sac_code:
          type: [string, 'null']
          description: The GST code for services.
        tax_rate:
          type: [string, 'null']
          description: The tax rate, as text. Only null has been seen, so its form is not known.
        tax_id:
          type: [string, 'null']
          description: The tax that applies.
        tax_group_id:
          type: [string, 'null']
          description: The group of taxes that applies.
        created_at:
          type: integer
          format: unix-time
          description: When the item was created.
        updated_at:
          type: integer
          format: unix-time
          description: When the item last changed.

    CreateSubscriptionRequest:
      type: object
      description: A subscription to create. Set exactly one of `total_count` and `end_at`.
      required: [plan_id]
      properties:
        plan_id:
          type: string
          description: The plan to bill, an id of 19 characters.
        total_count:
          type: integer
          minimum: 1
          description: >-
            How many cycles to bill, up to 100 years' worth (1200 monthly). Required unless `end_at`
            is set.
        end_at:
          type: integer
          format: unix-time
          description: >-
            When billing ends, in place of `total_count`. Sending both is refused. Razorpay mentions
            this field only in error messages.
        quantity:
          type: integer
          minimum: 1
          description: How many times the plan's price is charged each cycle. Defaults to 1.
        start_at:
          type: integer
          format: unix-time
          description: >-
            When the first cycle begins, by default on authorisation. A future time makes a trial,
            and a past one is refused.
        expire_by:
          type: integer
          format: unix-time
          description: >-
            The deadline for the customer's authorisation, by default 30 years away. A past time is
            refused.
        customer_notify:
          type: boolean
          description: Whether Razorpay contacts the customer. Defaults to true.
        addons:
          type: array
          items:
            $ref: '#/components/schemas/UpfrontCharge'
          description: One-off charges collected up front.
        offer_id:
          type: string
          description: An offer to apply. Offers are made in the Dashboard.
        notes:
          type: object
          maxProperties: 15
          additionalProperties:
            type: string
            maxLength: 256
          description: 'Your own key-value pairs: at most 15, of 256 characters each.'
        notify_info:
          $ref: '#/components/schemas/NotifyInfo'
          description: Where Razorpay sends the subscription link. Needs `customer_notify` to be true.

    UpfrontCharge:
      type: object
      description: A one-off charge collected when a subscription is authorised.
      required: [item]
      properties:
        item:
          $ref: '#/components/schemas/NewItem'
          description: >-
            What to charge, in the plan's currency. Razorpay documents no `description` here.

    NotifyInfo:
      type: object
      description: Where to send a subscription link.
      properties:
        notify_phone:
          type: string
          description: The customer's phone number.
        notify_email:
          type: string
          description: The customer's email address.

    UpdateSubscriptionRequest:
      type: object
      description: Changes to a subscription. Set at least one.
      properties:
        plan_id:
          type: string
          description: The plan to move to.
        offer_id:
          type: string
          description: The offer to apply from the end of the cycle.
        quantity:
          type: integer
          minimum: 1
          description: How many times the plan's price is charged each cycle.
        remaining_count:
          type: integer
          minimum: 1
          description: How many cycles are left to bill.
        start_at:
          type: integer
          format: unix-time
          description: The new start time.
        schedule_change_at:
          $ref: '#/components/schemas/ChangeTiming'
          description: >-
            When the change applies. Defaults to now, which charges or refunds the prorated difference.
        customer_notify:
          type: boolean
          description: Whether Razorpay contacts the customer.

    ChangeTiming:
      type: string
      description: When a change to a subscription applies.
      enum: [now, cycle_end]

    CancelSubscriptionRequest:
      type: object
      description: When to cancel.
      properties:
        cancel_at_cycle_end:
          type: boolean
          description: True lets the current cycle run out. False, the default, cancels at once.

    PauseSubscriptionRequest:
      type: object
      description: When to pause.
      properties:
        pause_at:
          $ref: '#/components/schemas/PauseTiming'

    ResumeSubscriptionRequest:
      type: object
      description: When to resume.
      properties:
        resume_at:
          $ref: '#/components/schemas/PauseTiming'

    PauseTiming:
      type: string
      description: When a pause begins or ends. Neither can be scheduled.
      enum: [now]

    SubscriptionStatus:
      type: string
      description: >-
        Where a subscription stands. It is `created` until the customer authorises it, `authenticated`
        until it starts, then `active`. A failed charge makes it `pending`, and `halted` once retries
        run out; both can return to `active`, as can `paused`. `cancelled`, `completed` and `expired`
        (not authorised in time) are final.
      enum:
        - created
        - authenticated
        - active
        - pending
        - halted
        - paused
        - cancelled
        - completed
        - expired

    SubscriptionSource:
      type: string
      description: Where a subscription was created.
      enum: [api, dashboard, links, magento-subscription]

    MandateMethod:
      type: string
      description: How a subscription or a mandate is paid.
      enum: [card, upi, emandate, nach]

    Subscription:
      type: object
      description: A customer's agreement to be billed on a plan.
      required: [id, plan_id, status, quantity, total_count, paid_count, created_at]
      properties:
        id:
          type: string
          description: Starts with `sub_`.
        entity:
          type: string
          description: Always `subscription`.
        plan_id:
          type: string
          description: The plan that is billed.
        status:
          $ref: '#/components/schemas/SubscriptionStatus'
        customer_id:
          type: [string, 'null']
          description: Filled in by Razorpay some time after authorisation.
        customer_email:
          type: [string, 'null']
          description: The customer's email address.
        customer_contact:
          type: [string, 'null']
          description: The customer's phone number.
        quantity:
          type: integer
          description: How many times the plan's price is charged each cycle.
        total_count:
          type: integer
          description: Cycles to bill in all.
        paid_count:
          type: integer
          description: Cycles paid so far.
        remaining_count:
          type: integer
          description: Cycles left to bill. Not always `total_count` minus `paid_count`.
        auth_attempts:
          type: integer
          description: Charge attempts in the current cycle.
        current_start:
          type: [integer, 'null']
          format: unix-time
          description: When the current cycle began.
        current_end:
          type: [integer, 'null']
          format: unix-time
          description: When the current cycle ends.
        charge_at:
          type: [integer, 'null']
          format: unix-time
          description: When the next charge is due. Unset while paused.
        start_at:
          type: [integer, 'null']
          format: unix-time
          description: When billing starts.
        end_at:
          type: [integer, 'null']
          format: unix-time
          description: When billing is due to end.
        ended_at:
          type: [integer, 'null']
          format: unix-time
          description: When the subscription was cancelled or completed.
        expire_by:
          type: [integer, 'null']
          format: unix-time
          description: The deadline for the customer's authorisation.
        created_at:
          type: integer
          format: unix-time
          description: When the subscription was created.
        customer_notify:
          type: boolean
          description: Whether Razorpay contacts the customer.
        has_scheduled_changes:
          type: boolean
          description: >-
            Whether an update is waiting to apply. A cancellation at cycle end does not show here.
        change_scheduled_at:
          type: [integer, 'null']
          format: unix-time
          description: >-
            When a scheduled update applies. It can stay set after the update is withdrawn, so check
            `has_scheduled_changes`.
        short_url:
          type: [string, 'null']
          description: The hosted page on which the customer authorises payment. Unset in webhooks.
        notes:
          type: object
          additionalProperties:
            type: string
          description: Your own key-value pairs. Razorpay sends an empty array when there are none.
        offer_id:
          type: [string, 'null']
          description: The offer that applies.
        source:
          $ref: '#/components/schemas/SubscriptionSource'
        payment_method:
          anyOf:
            - $ref: '#/components/schemas/MandateMethod'
            - type: 'null'
        paused_at:
          type: [integer, 'null']
          format: unix-time
          description: When the subscription was last paused. It stays set after a resume.
        pause_initiated_by:
          type: [string, 'null']
          description: Who paused it, such as `self`.
        cancel_initiated_by:
          description: Who cancelled it. Only null has been seen, so the type is unknown.
        halted_at:
          type: [integer, 'null']
          format: unix-time
          description: When the subscription was halted.
        card_mandate_id:
          x-billing-sensitive: true
          description: The card mandate. Its type is not documented.
        type:
          x-billing-name: subscription_type
          type: integer
          description: Sent in webhooks only. Its meaning is not documented.

    SubscriptionList:
      type: object
      description: 'One page of subscriptions. There is no total: a short page is the last.'
      required: [count, items]
      properties:
        entity:
          type: string
          description: Always `collection`.
        count:
          type: integer
          description: How many items this page holds.
        items:
          type: array
          items:
            $ref: '#/components/schemas/Subscription'
          description: The subscriptions, in no promised order.

    CreateAddonRequest:
      type: object
      description: A one-off charge for the next invoice.
      required: [item]
      properties:
        item:
          $ref: '#/components/schemas/NewItem'
          description: What to charge.
        quantity:
          type: integer
          description: How many units to charge. Defaults to 1.

    Addon:
      type: object
      description: A one-off charge on a subscription's next invoice.
      required: [id, item, quantity, subscription_id, created_at]
      properties:
        id:
          type: string
          description: Starts with `ao_`.
        entity:
          type: string
          description: Always `addon`.
        item:
          $ref: '#/components/schemas/Item'
          description: What is charged.
        quantity:
          type: integer
          description: How many units are charged.
        subscription_id:
          type: string
          description: The subscription that is charged.
        invoice_id:
          type: [string, 'null']
          description: The invoice that billed it. Unset until then.
        created_at:
          type: integer
          format: unix-time
          description: When the add-on was created.

    AddonList:
      type: object
      description: 'One page of add-ons. There is no total: a short page is the last.'
      required: [count, items]
      properties:
        entity:
          type: string
          description: Always `collection`.
        count:
          type: integer
          description: How many items this page holds.
        items:
          type: array
          items:
            $ref: '#/components/schemas/Addon'
          description: The add-ons, in no promised order.

    CreateCustomerRequest:
      type: object
      description: A customer to create. No two customers share both email and contact.
      properties:
        name:
          type: string
          minLength: 3
          maxLength: 50
          description: Letters, digits, spaces and `. ' / @ ( )`.
        email:
          type: string
          maxLength: 64
          description: The email address.
        contact:
          type: string
          minLength: 8
          maxLength: 15
          description: The phone number with its country code, at least 8 digits.
        gstin:
          type: string
          description: The GST identification number.
        fail_existing:
          $ref: '#/components/schemas/OnDuplicate'
          description: What to do if the customer exists. By default the call fails.
        notes:
          type: object
          maxProperties: 15
          additionalProperties:
            type: string
            maxLength: 256
          description: 'Your own key-value pairs: at most 15, of 256 characters each.'

    OnDuplicate:
      type: string
      description: >-
        What creating a customer does when one has the same email and contact. It is sent as a string,
        since Razorpay ignores the number 0.
      enum: ['0', '1']
      x-billing-variants:
        '0': ReturnExisting
        '1': Fail

    UpdateCustomerRequest:
      type: object
      description: Changes to a customer's details.
      properties:
        name:
          type: string
          minLength: 3
          maxLength: 50
          description: Letters, digits, spaces and `. ' / @ ( )`.
        email:
          type: string
          maxLength: 64
          description: The email address.
        contact:
          type: string
          minLength: 8
          maxLength: 15
          description: The phone number with its country code, at least 8 digits.

    Customer:
      type: object
      description: Someone who pays.
      required: [id]
      properties:
        id:
          type: string
          description: Starts with `cust_`.
        entity:
          type: string
          description: Always `customer`.
        name:
          type: [string, 'null']
          description: The customer's name.
        email:
          type: [string, 'null']
          description: The email address.
        contact:
          type: [string, 'null']
          description: The phone number.
        gstin:
          type: [string, 'null']
          description: The GST identification number.
        shipping_address:
          type: array
          items:
            $ref: '#/components/schemas/Address'
          description: The shipping addresses on file.
        notes:
          type: object
          additionalProperties:
            type: string
          description: Your own key-value pairs. Razorpay sends an empty array when there are none.
        created_at:
          type: integer
          format: unix-time
          x-billing-aliases: ['created_at ']
          description: When the customer was created.

    CustomerList:
      type: object
      description: 'One page of customers. There is no total: a short page is the last.'
      required: [count, items]
      properties:
        entity:
          type: string
          description: Always `collection`.
        count:
          type: integer
          description: How many items this page holds.
        items:
          type: array
          items:
            $ref: '#/components/schemas/Customer'
          description: The customers, in no promised order.

    Address:
      type: object
      description: A postal address.
      properties:
        id:
          type: string
          description: The address's id.
        type:
          x-billing-name: address_type
          type: string
          description: What the address is for, such as billing or shipping.
        primary:
          type: boolean
          description: Whether it is the main address of its type.
        line1:
          type: string
          description: The first line.
        line2:
          type: string
          description: The second line.
        city:
          type: string
          description: The city.
        state:
          type: string
          description: The state.
        zipcode:
          type: string
          description: The postal code.
        country:
          type: string
          description: The country.

    InvoiceStatus:
      type: string
      description: Where an invoice stands.
      enum: [draft, issued, partially_paid, paid, expired, cancelled, deleted]

    NotificationStatus:
      type: string
      description: Whether a message has gone to the customer.
      enum: [pending, sent]

    Invoice:
      type: object
      description: The bill for a subscription's cycle, one that you wrote, or a registration link.
      required: [id, status]
      properties:
        id:
          type: string
          description: Starts with `inv_`.
        entity:
          type: string
          description: Always `invoice`.
        type:
          x-billing-name: invoice_type
          type: string
          description: 'The kind of document: `invoice`, or `link` for a registration link.'
        status:
          $ref: '#/components/schemas/InvoiceStatus'
        invoice_number:
          type: [string, 'null']
          description: The printed number.
        receipt:
          type: [string, 'null']
          description: Your own reference.
        subscription_id:
          type: [string, 'null']
          description: The subscription that is billed.
        order_id:
          type: [string, 'null']
          description: The order that collects the payment.
        payment_id:
          type: [string, 'null']
          description: The payment that settled it.
        customer_id:
          type: [string, 'null']
          description: The customer who is billed.
        customer_details:
          $ref: '#/components/schemas/InvoiceCustomer'
        line_items:
          type: array
          items:
            $ref: '#/components/schemas/LineItem'
          description: What is billed.
        currency:
          type: string
          description: ISO 4217 code, such as `INR`.
        currency_symbol:
          type: string
          description: The sign of the currency.
        amount:
          type: integer
          format: int64
          x-money: minor
          description: The total to pay.
        amount_paid:
          type: [integer, 'null']
          format: int64
          x-money: minor
          description: The part that is paid. Unset on a draft or a cancelled invoice.
        amount_due:
          type: [integer, 'null']
          format: int64
          x-money: minor
          description: The part still owed. Unset on a draft or a cancelled invoice.
        gross_amount:
          type: integer
          format: int64
          x-money: minor
          description: The gross total.
        tax_amount:
          type: integer
          format: int64
          x-money: minor
          description: The tax.
        taxable_amount:
          type: integer
          format: int64
          x-money: minor
          description: The amount on which tax is computed.
        partial_payment:
          type: boolean
          description: Whether it may be paid in parts.
        date:
          type: integer
          format: unix-time
          description: The date on the invoice.
        billing_start:
          type: [integer, 'null']
          format: unix-time
          description: When the billed cycle begins.
        billing_end:
          type: [integer, 'null']
          format: unix-time
          description: When the billed cycle ends.
        issued_at:
          type: [integer, 'null']
          format: unix-time
          description: When it was issued.
        paid_at:
          type: [integer, 'null']
          format: unix-time
          description: When it was paid.
        expire_by:
          type: [integer, 'null']
          format: unix-time
          description: The deadline for paying.
        expired_at:
          type: [integer, 'null']
          format: unix-time
          description: When it expired.
        cancelled_at:
          type: [integer, 'null']
          format: unix-time
          description: When it was cancelled.
        created_at:
          type: integer
          format: unix-time
          description: When it was created.
        sms_status:
          anyOf:
            - $ref: '#/components/schemas/NotificationStatus'
            - type: 'null'
          description: Whether the text message was sent.
        email_status:
          anyOf:
            - $ref: '#/components/schemas/NotificationStatus'
            - type: 'null'
          description: Whether the email was sent.
        short_url:
          type: [string, 'null']
          description: The hosted page of the invoice.
        description:
          type: [string, 'null']
          description: What the invoice is for.
        terms:
          type: [string, 'null']
          description: The printed terms.
        comment:
          type: [string, 'null']
          description: The printed comment.
        notes:
          type: object
          additionalProperties:
            type: string
          description: Your own key-value pairs. Razorpay sends an empty array when there are none.
        view_less:
          type: boolean
          description: A display setting of the hosted page.
        group_taxes_discounts:
          type: boolean
          description: Whether taxes and discounts are shown grouped.
        idempotency_key:
          type: [string, 'null']
          description: Only null has been seen.
        first_payment_min_amount:
          type: [integer, 'null']
          format: int64
          x-money: minor
          description: The least that the first part may be.
        supply_state_code:
          type: [string, 'null']
          description: The GST code of the state that is supplied.
        user_id:
          type: [string, 'null']
          description: The Dashboard user who made it.
        reminder_enable:
          type: boolean
          description: Whether Razorpay reminds the customer.
        reminder_status:
          type: [string, 'null']
          description: Only null has been seen.
        subscription_status:
          type: [string, 'null']
          description: Only null has been seen.
        auth_link_status:
          type: string
          description: Where a registration link stands.
        nach_form_url:
          type: string
          description: Where to download the NACH form for signing.
        token:
          $ref: '#/components/schemas/Mandate'
          description: The NACH mandate that the link registers.

    InvoiceList:
      type: object
      description: 'One page of invoices. There is no total: a short page is the last.'
      required: [count, items]
      properties:
        entity:
          type: string
          description: Always `collection`.
        count:
          type: integer
          description: How many items this page holds.
        items:
          type: array
          items:
            $ref: '#/components/schemas/Invoice'
          description: The invoices, in no promised order.

    InvoiceCustomer:
      type: object
      description: The customer as an invoice records them.
      properties:
        id:
          type: [string, 'null']
          description: The customer's id.
        name:
          type: [string, 'null']
          description: The customer's name.
        email:
          type: [string, 'null']
          description: The email address.
        contact:
          type: [string, 'null']
          description: The phone number.
        gstin:
          type: [string, 'null']
          description: The GST identification number.
        customer_name:
          type: [string, 'null']
          description: Repeats `name`.
        customer_email:
          type: [string, 'null']
          description: Repeats `email`.
        customer_contact:
          type: [string, 'null']
          description: Repeats `contact`.
        billing_address:
          anyOf:
            - $ref: '#/components/schemas/Address'
            - type: 'null'
          description: Where the bill goes.
        shipping_address:
          anyOf:
            - $ref: '#/components/schemas/Address'
            - type: 'null'
          description: Where goods go.

    LineItem:
      type: object
      description: One line of an invoice.
      properties:
        id:
          type: string
          description: Starts with `li_`.
        item_id:
          type: [string, 'null']
          description: The item that is billed.
        type:
          x-billing-name: item_type
          $ref: '#/components/schemas/ItemType'
        name:
          type: string
          description: The name that the customer sees.
        description:
          type: [string, 'null']
          description: More about the line.
        quantity:
          type: integer
          description: How many units are billed.
        currency:
          type: string
          description: ISO 4217 code, such as `INR`.
        amount:
          type: integer
          format: int64
          x-money: minor
          description: The price of the item.
        unit_amount:
          type: integer
          format: int64
          x-money: minor
          description: The price of one unit.
        gross_amount:
          type: integer
          format: int64
          x-money: minor
          description: The gross total of the line.
        tax_amount:
          type: integer
          format: int64
          x-money: minor
          description: The tax.
        taxable_amount:
          type: integer
          format: int64
          x-money: minor
          description: The amount on which tax is computed.
        net_amount:
          type: integer
          format: int64
          x-money: minor
          description: The net total of the line.
        tax_inclusive:
          type: boolean
          description: Whether the price includes tax.
        unit:
          type: [string, 'null']
          description: The unit of measure.
        hsn_code:
          type: [string, 'null']
          description: The GST code for goods.
        sac_code:
          type: [string, 'null']
          description: The GST code for services.
        tax_rate:
          type: [string, 'null']
          description: The tax rate, as text. Only null has been seen, so its form is not known.
        taxes:
          type: array
          items: {}
          description: Only an empty list has been seen, so the shape of a tax is unknown.
        ref_id:
          description: Only null has been seen, so the type is unknown.
        ref_type:
          description: Only null has been seen, so the type is unknown.

    PaymentStatus:
      type: string
      description: Where a payment stands.
      enum: [created, authorized, captured, refunded, failed]

    PaymentMethod:
      type: string
      description: How a payment was made.
      enum: [card, upi, netbanking, wallet, emi, paylater, emandate, nach]

    Payment:
      type: object
      description: An attempt to collect money.
      required: [id]
      properties:
        id:
          type: string
          description: Starts with `pay_`.
        entity:
          type: string
          description: Always `payment`.
        status:
          $ref: '#/components/schemas/PaymentStatus'
        captured:
          type: boolean
          description: >-
            Whether the money was captured. Subscription webhooks send true as the string `"1"`.
        currency:
          type: string
          description: ISO 4217 code, such as `INR`.
        amount:
          type: integer
          format: int64
          x-money: minor
          description: The amount charged. Registering a bank mandate charges 0.
        amount_refunded:
          type: integer
          format: int64
          x-money: minor
          description: The part refunded.
        amount_transferred:
          type: integer
          format: int64
          x-money: minor
          description: The part transferred to other accounts.
        fee:
          type: [integer, 'null']
          format: int64
          x-money: minor
          description: Razorpay's fee, with its tax.
        tax:
          type: [integer, 'null']
          format: int64
          x-money: minor
          description: The tax on the fee.
        service_tax:
          type: [integer, 'null']
          format: int64
          x-money: minor
          description: What old payments have in place of `tax`.
        refund_status:
          type: [string, 'null']
          description: 'How much has been refunded: `partial` or `full`.'
        order_id:
          type: [string, 'null']
          description: The order that was paid.
        invoice_id:
          type: [string, 'null']
          description: The invoice that was paid.
        customer_id:
          type: string
          description: The customer who paid.
        email:
          type: [string, 'null']
          description: The payer's email address.
        contact:
          type: string
          description: The payer's phone number.
        description:
          type: [string, 'null']
          description: What the payment is for.
        method:
          $ref: '#/components/schemas/PaymentMethod'
        international:
          type: boolean
          description: Whether the payment came from abroad.
        card_id:
          type: [string, 'null']
          x-billing-sensitive: true
          description: The card that was charged.
        card:
          anyOf:
            - $ref: '#/components/schemas/Card'
            - type: 'null'
          x-billing-sensitive: true
          description: The card that was charged. A call returns it only if asked to with `expand`.
        bank:
          type: [string, 'null']
          x-billing-sensitive: true
          description: The payer's bank.
        wallet:
          type: [string, 'null']
          x-billing-sensitive: true
          description: The payer's wallet.
        vpa:
          type: [string, 'null']
          x-billing-sensitive: true
          description: The payer's UPI address.
        token_id:
          type: [string, 'null']
          x-billing-sensitive: true
          description: The saved payment instrument.
        acquirer_data:
          type: object
          additionalProperties: true
          x-billing-sensitive: true
          description: The bank's references, which differ by method, such as `auth_code`, `rrn` or `arn`.
        error_code:
          type: [string, 'null']
          description: The broad class of a failure. It can be empty, as well as unset, for none.
        error_description:
          type: [string, 'null']
          description: Why the payment failed, in words.
        notes:
          type: object
          additionalProperties:
            type: string
          description: Your own key-value pairs. Razorpay sends an empty array when there are none.
        created_at:
          type: integer
          format: unix-time
          description: When the payment was created.
        error_source:
          anyOf:
            - $ref: '#/components/schemas/ErrorSource'
            - type: 'null'
        error_step:
          type: [string, 'null']
          description: >-
            The stage that failed, such as `payment_authentication` or `payment_authorization`.
        error_reason:
          type: [string, 'null']
          description: >-
            Why the payment failed, as one of many codes, such as `insufficient_funds`,
            `mandate_cancelled` or `bank_technical_error`. **`upi_dummy_payment` means that a mandate
            was registered**, although the status is `failed`.
        upi:
          anyOf:
            - $ref: '#/components/schemas/UpiDetails'
            - type: 'null'
        emi:
          anyOf:
            - $ref: '#/components/schemas/EmiPlan'
            - type: 'null'
          description: The instalments, if they were asked for with `expand`.
        emi_plan:
          anyOf:
            - $ref: '#/components/schemas/EmiPlan'
            - type: 'null'
          description: The instalments, under the name that some replies use.
        offers:
          $ref: '#/components/schemas/OfferList'
          description: The offers, if they were asked for with `expand`.
        base_amount:
          type: integer
          format: int64
          x-money: minor
          description: The amount in `base_currency`, on which fees and the settlement are worked out.
        base_currency:
          type: string
          description: What a foreign payment is converted to. Unset for a payment in INR.
        authorized_at:
          type: [integer, 'null']
          format: unix-time
          description: When it was authorized. Not every account is sent this.
        captured_at:
          type: [integer, 'null']
          format: unix-time
          description: When it was captured. Not every account is sent this.
        auto_captured:
          type: boolean
          description: Whether Razorpay captured it without a call from you.
        late_authorized:
          type: boolean
          description: Whether the bank's approval came after the payment had timed out.
        amount_captured:
          type: [integer, 'null']
          format: int64
          x-money: minor
          description: Only null has been seen.
        fee_bearer:
          type: string
          description: Who pays the fee, such as `platform`.
        gateway_provider:
          type: string
          description: The gateway that handled the payment.
        provider:
          type: [string, 'null']
          description: Only null has been seen.
        reward:
          description: Only null has been seen, so the type is unknown.

    Card:
      type: object
      description: The card behind a payment or a token.
      properties:
        id:
          type: string
          x-billing-sensitive: true
          description: Starts with `card_`. A token leaves it out.
        entity:
          type: string
          description: Always `card`.
        name:
          type: string
          x-billing-sensitive: true
          description: The cardholder's name.
        last4:
          type: string
          x-billing-sensitive: true
          description: The last four digits, which for a network token are the token's.
        network:
          type: string
          x-billing-sensitive: true
          description: The card network.
        type:
          x-billing-name: card_type
          type: string
          x-billing-sensitive: true
          description: The kind of card, such as `credit` or `unknown`.
        issuer:
          type: [string, 'null']
          x-billing-sensitive: true
          description: The code of the issuing bank. May be empty.
        international:
          type: boolean
          description: Whether the card was issued abroad.
        emi:
          type: boolean
          description: Whether the card can pay in instalments.
        expiry_month:
          type: integer
          x-billing-sensitive: true
          description: The month of expiry.
        expiry_year:
          type: integer
          x-billing-sensitive: true
          description: The year of expiry.
        sub_type:
          anyOf:
            - $ref: '#/components/schemas/CardSubType'
            - type: 'null'
        iin:
          type: string
          x-billing-sensitive: true
          description: The first digits, which name the issuer.
        token_iin:
          type: [string, 'null']
          x-billing-sensitive: true
          description: The first digits of the network token.
        flows:
          $ref: '#/components/schemas/CardFlows'
        cobranding_partner:
          type: [string, 'null']
          description: Only null has been seen.

    SubscriptionEvent:
      type: object
      description: The body of every subscription webhook.
      required: [event, payload]
      properties: &envelope
        entity:
          type: string
          description: Always `event`.
        event:
          type: string
          description: The event's name, such as `subscription.charged` or `payment.failed`.
        account_id:
          type: string
          description: The Razorpay account that the event belongs to.
        contains:
          type: array
          items:
            type: string
          description: Names the members of `payload`, though it can omit a payment that is there.
        payload:
          $ref: '#/components/schemas/EventPayload'
        created_at:
          type: integer
          format: unix-time
          description: When the event happened. If unset, see `payload.created_at`.

    EventPayload:
      type: object
      description: The records that an event is about.
      required: [subscription]
      properties:
        subscription:
          $ref: '#/components/schemas/EventSubscription'
        payment:
          $ref: '#/components/schemas/EventPayment'
          description: Any event may carry one, if a payment was attempted.
        created_at:
          type: integer
          format: unix-time
          description: >-
            When the event happened, in the rare body that has it here and not at the top level.

    EventSubscription:
      type: object
      description: Holds the subscription of an event.
      required: [entity]
      properties:
        entity:
          $ref: '#/components/schemas/Subscription'

    EventPayment:
      type: object
      description: Holds the payment of an event.
      required: [entity]
      properties:
        entity:
          $ref: '#/components/schemas/Payment'

    PaymentExpansion:
      type: string
      description: A record that a payment can include.
      enum: [card, emi, offers]

    ErrorSource:
      type: string
      description: Who made a payment fail.
      enum:
        - customer
        - business
        - internal
        - gateway
        - bank
        - issuer
        - issuer_bank
        - customer_psp
        - network
        - beneficiary_bank

    UpiDetails:
      type: object
      description: The UPI side of a payment.
      properties:
        vpa:
          type: [string, 'null']
          x-billing-sensitive: true
          description: The payer's UPI address.
        payer_account_type:
          anyOf:
            - $ref: '#/components/schemas/PayerAccountType'
            - type: 'null'
        flow:
          anyOf:
            - $ref: '#/components/schemas/UpiFlow'
            - type: 'null'

    PayerAccountType:
      type: string
      description: What funded a UPI payment.
      enum: [bank_account, credit_card, wallet, credit_line]

    UpiFlow:
      type: string
      description: How a UPI payment reached the payer.
      enum: [intent, collect, in_app]

    EmiPlan:
      type: object
      description: The instalments in which a payment is made.
      properties:
        issuer:
          type: string
          x-billing-sensitive: true
          description: The code of the lending bank.
        type:
          x-billing-name: card_type
          type: string
          description: The kind of card, such as `credit`.
        rate:
          type: integer
          description: The interest rate. Its unit is not documented, and 1500 has been seen.
        duration:
          type: integer
          description: How many instalments there are.

    OfferList:
      type: object
      description: The offers that apply to a payment or an order.
      properties:
        entity:
          type: string
          description: Always `collection`.
        count:
          type: integer
          description: How many offers there are.
        items:
          type: array
          items:
            $ref: '#/components/schemas/Offer'
          description: The offers.

    Offer:
      type: object
      description: A discount or cashback, made in the Dashboard.
      required: [id]
      properties:
        id:
          type: string
          description: Starts with `offer_`.

    CardSubType:
      type: string
      description: Who a card was issued to.
      enum: [consumer, business]

    CardFlows:
      type: object
      description: What a card can be used for.
      properties:
        recurring:
          type: boolean
          description: Whether it can carry a mandate.
        otp:
          type: boolean
          description: Whether it can be authenticated by a one-time password.
        iframe:
          type: boolean
          description: Whether it can be authenticated inside a frame.

    PaymentList:
      type: object
      description: 'One page of payments. There is no total: a short page is the last.'
      required: [count, items]
      properties:
        entity:
          type: string
          description: Always `collection`.
        count:
          type: integer
          description: How many items this page holds.
        items:
          type: array
          items:
            $ref: '#/components/schemas/Payment'
          description: The payments, in no promised order.

    CapturePaymentRequest:
      type: object
      description: What to capture, which must be the whole payment.
      required: [amount, currency]
      properties:
        amount:
          type: integer
          format: int64
          x-money: minor
          minimum: 0
          description: The payment's amount.
        currency:
          type: string
          description: The payment's currency.

    UpdateNotesRequest:
      type: object
      description: The notes to put on a payment, a refund or an order.
      required: [notes]
      properties:
        notes:
          type: object
          maxProperties: 15
          additionalProperties:
            type: string
            maxLength: 256
          description: 'Your own key-value pairs: at most 15, of 256 characters each.'

    CreateRecurringPaymentRequest:
      type: object
      description: A charge on a mandate.
      required: [amount, currency, order_id, customer_id, token, email, contact, recurring]
      properties:
        amount:
          type: integer
          format: int64
          x-money: minor
          minimum: 0
          description: The order's amount.
        currency:
          type: string
          description: The order's currency.
        order_id:
          type: string
          description: An order made for this charge alone.
        customer_id:
          type: string
          description: The customer who gave the mandate.
        token:
          type: string
          x-billing-sensitive: true
          description: The token's `id`, which starts with `token_`, and not its `token` field.
        email:
          type: string
          description: The customer's email address.
        contact:
          type: string
          description: The customer's phone number.
        recurring:
          type: boolean
          description: Must be true.
        description:
          type: string
          description: What the charge is for.
        notes:
          type: object
          maxProperties: 15
          additionalProperties:
            type: string
            maxLength: 256
          description: 'Your own key-value pairs: at most 15, of 256 characters each.'

    RecurringCharge:
      type: object
      description: >-
        A charge that has started. Fetch the payment, or wait for its webhook, to learn the result.
      required: [razorpay_payment_id]
      properties:
        razorpay_payment_id:
          type: string
          description: The new payment.
        razorpay_order_id:
          type: string
          description: Its order. Often absent.
        razorpay_signature:
          type: string
          description: What `verify_order_checkout` checks. Often absent.

    CreateRefundRequest:
      type: object
      description: '**With no `amount`, a refund of the whole payment.**'
      properties:
        amount:
          type: integer
          format: int64
          x-money: minor
          minimum: 1
          description: >-
            The part to refund. **Left out, the whole payment is refunded.** INR needs at least 100.
        speed:
          $ref: '#/components/schemas/RefundSpeed'
          description: By default the account's setting, which can be `optimum` and cost a fee.
        receipt:
          type: string
          description: Your own reference. A second refund of the payment with the same one is refused.
        notes:
          type: object
          maxProperties: 15
          additionalProperties:
            type: string
            maxLength: 256
          description: 'Your own key-value pairs: at most 15, of 256 characters each.'

    RefundSpeed:
      type: string
      description: >-
        How fast a refund should be. `normal` takes 5 to 7 working days, and `optimum` is instant
        where it can be, for a fee.
      enum: [normal, optimum]

    ProcessedSpeed:
      type: string
      description: How fast a refund was.
      enum: [normal, instant, optimum]

    RefundStatus:
      type: string
      description: Where a refund stands. `processed` is final.
      enum: [pending, processed, failed]

    Refund:
      type: object
      description: Money returned to a payer.
      required: [id, payment_id, currency, amount]
      properties:
        id:
          type: string
          description: Starts with `rfnd_`.
        entity:
          type: string
          description: Always `refund`.
        payment_id:
          type: string
          description: The payment that is refunded.
        status:
          $ref: '#/components/schemas/RefundStatus'
        currency:
          type: string
          description: ISO 4217 code, such as `INR`.
        amount:
          type: integer
          format: int64
          x-money: minor
          description: The amount returned.
        receipt:
          type: [string, 'null']
          description: Your own reference.
        batch_id:
          type: [string, 'null']
          description: The batch upload that made it.
        speed_requested:
          $ref: '#/components/schemas/RefundSpeed'
        speed_processed:
          $ref: '#/components/schemas/ProcessedSpeed'
        acquirer_data:
          $ref: '#/components/schemas/RefundReferences'
        notes:
          type: object
          additionalProperties:
            type: string
          description: Your own key-value pairs. Razorpay sends an empty array when there are none.
        created_at:
          type: integer
          format: unix-time
          description: When the refund was made.

    RefundReferences:
      type: object
      description: What the payer's bank knows a refund by. It can come some time after the refund.
      properties:
        arn:
          type: [string, 'null']
          description: The acquirer reference number.
        rrn:
          type: [string, 'null']
          description: The retrieval reference number.
        utr:
          type: [string, 'null']
          description: The unique transaction reference.

    RefundList:
      type: object
      description: 'One page of refunds. There is no total: a short page is the last.'
      required: [count, items]
      properties:
        entity:
          type: string
          description: Always `collection`.
        count:
          type: integer
          description: How many items this page holds.
        items:
          type: array
          items:
            $ref: '#/components/schemas/Refund'
          description: The refunds, in no promised order.

    CreateOrderRequest:
      type: object
      description: An amount to collect, or a mandate to register through Checkout.
      required: [amount, currency]
      properties:
        amount:
          type: integer
          format: int64
          x-money: minor
          minimum: 0
          description: >-
            The amount to collect. INR needs at least 100. Registering a card takes 100, and an
            e-mandate or NACH 0.
        currency:
          type: string
          description: ISO 4217 code, such as `INR`.
        receipt:
          type: string
          maxLength: 40
          description: Your own reference, in ASCII. Keep it unique, though Razorpay may not insist.
        partial_payment:
          type: boolean
          description: Whether it may be paid in parts.
        first_payment_min_amount:
          type: integer
          format: int64
          x-money: minor
          description: The least that the first part may be.
        payment:
          $ref: '#/components/schemas/CaptureSettings'
          description: Replaces the account's capture settings for this order.
        payment_capture:
          type: boolean
          description: >-
            Whether to capture automatically. Razorpay asks for it when charging a token or
            registering an e-mandate, though it also calls it deprecated.
        customer_id:
          type: string
          description: The customer who gives the mandate.
        method:
          $ref: '#/components/schemas/MandateMethod'
          description: How the mandate is paid. All but `card`, the default, take only INR.
        token:
          $ref: '#/components/schemas/MandateTerms'
          description: The mandate to register.
        notification:
          $ref: '#/components/schemas/NewNotification'
          description: >-
            Times the debit of a card or UPI mandate. **If that debit fails, trying again is then up
            to you.**
        notes:
          type: object
          maxProperties: 15
          additionalProperties:
            type: string
            maxLength: 256
          description: 'Your own key-value pairs: at most 15, of 256 characters each.'

    CaptureSettings:
      type: object
      description: How an order's payments are captured.
      required: [capture]
      properties:
        capture:
          $ref: '#/components/schemas/CaptureMode'
        capture_options:
          $ref: '#/components/schemas/CaptureOptions'

    CaptureMode:
      type: string
      description: Who captures a payment.
      enum: [automatic, manual]

    CaptureOptions:
      type: object
      description: How long an authorised payment may wait.
      properties:
        automatic_expiry_period:
          type: integer
          minimum: 12
          description: The minutes within which it is captured automatically.
        manual_expiry_period:
          type: integer
          maximum: 7200
          description: >-
            The minutes within which you can capture it, no fewer than `automatic_expiry_period`.
            Defaults to 7200.
        refund_speed:
          $ref: '#/components/schemas/RefundSpeed'
          description: How fast it is returned if it is not captured.

    NewNotification:
      type: object
      description: The notice that precedes a debit.
      required: [token_id]
      properties:
        token_id:
          type: string
          x-billing-sensitive: true
          description: The mandate to debit.
        payment_after:
          type: integer
          format: unix-time
          description: >-
            The earliest time of the debit, which follows the notice by 25 hours for UPI and just over
            36 for a card.

    MandateTerms:
      type: object
      description: >-
        What a mandate allows. Cards and UPI need `max_amount`, `frequency` and, on an order,
        `expire_at`. NACH needs `auth_type` and `bank_account`.
      properties:
        max_amount:
          type: integer
          format: int64
          x-money: minor
          description: >-
            The largest debit. A card's holder must approve any above it. The ceiling depends on the
            method and your business.
        expire_at:
          type: integer
          format: unix-time
          description: >-
            When the mandate ends: at most 30 years away for UPI, 40 for an e-mandate, and before 19
            January 2038 for NACH.
        frequency:
          $ref: '#/components/schemas/MandateFrequency'
        recurring_type:
          $ref: '#/components/schemas/DebitDayRule'
        recurring_value:
          type: integer
          minimum: 1
          maximum: 31
          description: The day of a UPI debit in the month, or 1 to 7 in the week.
        auth_type:
          $ref: '#/components/schemas/MandateAuthType'
        bank_account:
          $ref: '#/components/schemas/NewBankAccount'
          description: The account that an e-mandate or NACH debits.
        nach:
          $ref: '#/components/schemas/NewNachForm'
        first_payment_amount:
          type: integer
          format: int64
          x-money: minor
          description: What an e-mandate or NACH debits once it is registered.
        notes:
          type: object
          maxProperties: 15
          additionalProperties:
            type: string
            maxLength: 256
          description: 'Your own key-value pairs: at most 15, of 256 characters each.'

    RegistrationTerms:
      description: What the mandate of a registration link allows, and how it is paid.
      allOf:
        - $ref: '#/components/schemas/MandateTerms'
        - type: object
          required: [method]
          properties:
            method:
              $ref: '#/components/schemas/MandateMethod'

    MandateFrequency:
      type: string
      description: >-
        How often a mandate is debited. Cards take only `weekly`, `monthly`, `yearly` and
        `as_presented`.
      enum:
        - daily
        - weekly
        - fortnightly
        - monthly
        - bimonthly
        - quarterly
        - half_yearly
        - yearly
        - as_presented

    DebitDayRule:
      type: string
      description: How a UPI debit relates to the day in `recurring_value`.
      enum: ['on', before, after]

    MandateAuthType:
      type: string
      description: >-
        How a bank mandate is authorised. NACH takes only `physical`, and an e-mandate the others.
      enum: [netbanking, debitcard, aadhaar, physical]

    BankAccountType:
      type: string
      description: >-
        The kind of a bank account. An e-mandate takes only `savings`, the default, and `current`.
      enum: [savings, current, cc, nre, nro]

    NewBankAccount:
      type: object
      description: A bank account to debit. NACH needs all but `account_type`.
      properties:
        beneficiary_name:
          type: string
          x-billing-sensitive: true
          description: The holder's name. An e-mandate needs 4 to 120 characters.
        account_number:
          type: string
          x-billing-sensitive: true
          description: The account's number.
        ifsc_code:
          type: string
          x-billing-sensitive: true
          description: The code of the branch.
        account_type:
          $ref: '#/components/schemas/BankAccountType'

    NewNachForm:
      type: object
      description: What to print on a paper NACH form.
      properties:
        form_reference1:
          type: string
          description: A reference of yours.
        form_reference2:
          type: string
          description: Another reference of yours.
        description:
          type: string
          description: What the mandate is for.

    AuthorizedFilter:
      type: integer
      description: Whether the orders to list have an authorised payment.
      enum: [0, 1]
      x-billing-variants:
        '0': Unauthorized
        '1': Authorized

    OrderExpansion:
      type: string
      description: Records that an order can include.
      enum: [payments, payments.card]

    OrderStatus:
      type: string
      description: Where an order stands. It stays `paid` after a refund.
      enum: [created, attempted, paid]

    Order:
      type: object
      description: An amount to collect, over one or more attempts.
      required: [id, status, currency, amount]
      properties:
        id:
          type: string
          description: >-
            Starts with `order_`, except in `payment_link.paid`: there, use the payment's `order_id`.
        entity:
          type: string
          description: Always `order`.
        status:
          $ref: '#/components/schemas/OrderStatus'
        currency:
          type: string
          description: ISO 4217 code, such as `INR`.
        amount:
          type: integer
          format: int64
          x-money: minor
          description: The amount to collect.
        amount_paid:
          type: [integer, 'null']
          format: int64
          x-money: minor
          description: The part that is paid.
        amount_due:
          type: [integer, 'null']
          format: int64
          x-money: minor
          description: The part still owed.
        attempts:
          type: integer
          description: How many payments were tried.
        receipt:
          type: [string, 'null']
          description: Your own reference.
        description:
          type: [string, 'null']
          description: What the order is for.
        offer_id:
          type: [string, 'null']
          description: The offer that applies.
        offers:
          anyOf:
            - $ref: '#/components/schemas/OrderOffers'
            - type: 'null'
        payments:
          $ref: '#/components/schemas/PaymentList'
          description: The attempts, if they were asked for with `expand`.
        method:
          anyOf:
            - $ref: '#/components/schemas/PaymentMethod'
            - type: 'null'
          description: The method that the order is limited to.
        customer_id:
          type: [string, 'null']
          description: The customer who gives the mandate.
        notification:
          anyOf:
            - $ref: '#/components/schemas/Notification'
            - type: 'null'
        token:
          anyOf:
            - $ref: '#/components/schemas/Mandate'
            - type: 'null'
          description: The mandate that the order registers.
        notes:
          type: object
          additionalProperties:
            type: string
          description: Your own key-value pairs. Razorpay sends an empty array when there are none.
        created_at:
          type: integer
          format: unix-time
          description: When the order was created.
      additionalProperties:
        x-billing-sensitive: true
        description: The order in `payment_link.paid` has some 30 more members, none of them documented.

    OrderOffers:
      description: The offers on an order, in either of the forms that Razorpay sends.
      oneOf:
        - x-billing-name: ids
          type: array
          items:
            type: string
        - x-billing-name: collection
          $ref: '#/components/schemas/OfferList'

    OrderList:
      type: object
      description: 'One page of orders. There is no total: a short page is the last.'
      required: [count, items]
      properties:
        entity:
          type: string
          description: Always `collection`.
        count:
          type: integer
          description: How many items this page holds.
        items:
          type: array
          items:
            $ref: '#/components/schemas/Order'
          description: The orders, in no promised order.

    DeliveryStatus:
      type: string
      description: Whether the notice of a debit reached the payer.
      enum: [delivered, failed]

    Notification:
      type: object
      description: The notice that precedes a debit.
      properties:
        id:
          type: string
          description: Starts with `notification_`.
        entity:
          type: string
          description: Always `notification`.
        order_id:
          type: string
          description: The order to be debited.
        token_id:
          type: string
          x-billing-sensitive: true
          description: The mandate to be debited.
        status:
          $ref: '#/components/schemas/DeliveryStatus'
        payment_after:
          type: integer
          format: unix-time
          description: The earliest time of the debit.
        delivered_at:
          type: [integer, 'null']
          format: unix-time
          description: When the payer got the notice.

    Mandate:
      type: object
      description: >-
        The terms of a mandate as an order or an invoice repeats them. The token that results is on
        the payment.
      properties:
        method:
          $ref: '#/components/schemas/MandateMethod'
        currency:
          type: string
          description: ISO 4217 code, such as `INR`.
        max_amount:
          type: integer
          format: int64
          x-money: minor
          description: The largest debit.
        first_payment_amount:
          type: integer
          format: int64
          x-money: minor
          description: What is debited once the mandate is registered.
        frequency:
          anyOf:
            - $ref: '#/components/schemas/MandateFrequency'
            - type: 'null'
        auth_type:
          anyOf:
            - $ref: '#/components/schemas/MandateAuthType'
            - type: 'null'
        expire_at:
          type: [integer, 'null']
          format: unix-time
          description: When the mandate ends.
        recurring_status:
          anyOf:
            - $ref: '#/components/schemas/MandateStatus'
            - type: 'null'
          description: Only null has been seen.
        failure_reason:
          type: [string, 'null']
          description: Only null has been seen.
        bank_account:
          $ref: '#/components/schemas/MandateBankAccount'
        nach:
          $ref: '#/components/schemas/NachForm'
        notes:
          type: object
          additionalProperties:
            type: string
          description: Your own key-value pairs. Razorpay sends an empty array when there are none.

    MandateBankAccount:
      type: object
      description: The bank account that a mandate debits.
      properties:
        name:
          type: [string, 'null']
          x-billing-sensitive: true
          description: The holder's name.
        account_number:
          type: [string, 'null']
          x-billing-sensitive: true
          description: The account's number, which is not always masked.
        account_type:
          anyOf:
            - $ref: '#/components/schemas/BankAccountType'
            - type: 'null'
        ifsc:
          type: [string, 'null']
          x-billing-sensitive: true
          description: The code of the branch.
        bank_name:
          type: [string, 'null']
          x-billing-sensitive: true
          description: The bank's name.
        beneficiary_email:
          type: [string, 'null']
          description: The holder's email address.
        beneficiary_mobile:
          type: [string, 'null']
          description: The holder's phone number.

    NachForm:
      type: object
      description: The paper form of a NACH mandate.
      properties:
        create_form:
          type: boolean
          description: Whether Razorpay fills in the form.
        form_reference1:
          type: [string, 'null']
          description: A reference of yours.
        form_reference2:
          type: [string, 'null']
          description: Another reference of yours.
        description:
          type: [string, 'null']
          description: What the mandate is for.
        prefilled_form:
          type: [string, 'null']
          description: Where to download the form for signing.
        prefilled_form_transient:
          type: [string, 'null']
          description: Another address of that form.
        upload_form_url:
          type: [string, 'null']
          description: Where to upload the signed form.

    CreateInvoiceRequest:
      type: object
      description: An invoice to create. Name its customer by `customer_id` or in `customer`.
      required: [type]
      properties:
        type:
          x-billing-name: invoice_type
          $ref: '#/components/schemas/NewInvoiceType'
        draft:
          $ref: '#/components/schemas/InvoiceDraft'
          description: Left out, the invoice is issued at once.
        customer_id:
          type: string
          description: The customer to bill.
        customer:
          $ref: '#/components/schemas/NewInvoiceCustomer'
        line_items:
          type: array
          items:
            $ref: '#/components/schemas/NewLineItem'
          maxItems: 50
          description: What to bill. Tax rates and GST codes cannot be set here.
        currency:
          type: string
          description: The currency of every line. Needed unless it is `INR`.
        description:
          type: string
          maxLength: 2048
          description: What the invoice is for.
        receipt:
          type: string
          description: Your own reference.
        expire_by:
          type: integer
          format: unix-time
          description: The deadline for paying, at least 15 minutes away.
        partial_payment:
          type: boolean
          description: Whether it may be paid in parts. Defaults to false.
        sms_notify:
          type: boolean
          description: Whether Razorpay sends a text message. Defaults to true.
        email_notify:
          type: boolean
          description: Whether Razorpay sends an email. Defaults to true.
        notes:
          type: object
          maxProperties: 15
          additionalProperties:
            type: string
            maxLength: 256
          description: 'Your own key-value pairs: at most 15, of 256 characters each.'

    NewInvoiceType:
      type: string
      description: The kind of document that `invoices.create` makes.
      enum: [invoice]

    InvoiceDraft:
      type: string
      description: Keeps an invoice as a draft. It is sent as a string.
      enum: ['1']
      x-billing-variants:
        '1': Draft

    NewInvoiceCustomer:
      type: object
      description: A customer to create along with an invoice.
      required: [name]
      properties:
        name:
          type: string
          description: The customer's name.
        email:
          type: string
          description: The email address.
        contact:
          type: string
          description: The phone number.
        billing_address:
          $ref: '#/components/schemas/NewAddress'
          description: Where the bill goes.
        shipping_address:
          $ref: '#/components/schemas/NewAddress'
          description: Where goods go.

    NewAddress:
      type: object
      description: A postal address to record.
      required: [line1, city, zipcode, state, country]
      properties:
        line1:
          type: string
          description: The first line.
        line2:
          type: string
          description: The second line.
        city:
          type: string
          description: The city.
        zipcode:
          type: string
          description: The postal code.
        state:
          type: string
          description: The state.
        country:
          type: string
          description: The country, such as `IN`.

    NewLineItem:
      type: object
      description: A line of a new invoice. Set `item_id`, or `name` and `amount`.
      properties:
        item_id:
          type: string
          description: An existing item to bill.
        name:
          type: string
          description: The name that the customer sees.
        description:
          type: string
          description: More about the line.
        amount:
          type: integer
          format: int64
          x-money: minor
          minimum: 0
          description: The price of one unit.
        currency:
          type: string
          description: The invoice's currency.
        quantity:
          type: integer
          minimum: 1
          description: How many units to bill. Defaults to 1.

    Medium:
      type: string
      description: How a message reaches the customer.
      enum: [sms, email]

    NotifyResult:
      type: object
      description: The result of sending a message.
      required: [success]
      properties:
        success:
          type: boolean
          description: Whether Razorpay accepted the message.

    CreateRegistrationLinkRequest:
      type: object
      description: A link on which a customer gives a mandate.
      required: [type, customer, amount, currency, description, subscription_registration]
      properties:
        type:
          x-billing-name: link_type
          $ref: '#/components/schemas/RegistrationLinkType'
        customer:
          $ref: '#/components/schemas/RegistrationCustomer'
        amount:
          type: integer
          format: int64
          x-money: minor
          minimum: 0
          description: >-
            What registering charges: at least 100 for a card or UPI, and 0 for an e-mandate or NACH.
        currency:
          type: string
          description: ISO 4217 code, such as `INR`.
        description:
          type: string
          description: What the mandate is for.
        subscription_registration:
          $ref: '#/components/schemas/RegistrationTerms'
        receipt:
          type: string
          description: Your own reference.
        expire_by:
          type: integer
          format: unix-time
          description: When the link stops working.
        sms_notify:
          type: boolean
          description: Whether Razorpay sends a text message. Defaults to true.
        email_notify:
          type: boolean
          description: Whether Razorpay sends an email. Defaults to true.
        notes:
          type: object
          maxProperties: 15
          additionalProperties:
            type: string
            maxLength: 256
          description: 'Your own key-value pairs: at most 15, of 256 characters each.'

    RegistrationLinkType:
      type: string
      description: The kind of document that a registration link is.
      enum: [link]

    RegistrationCustomer:
      type: object
      description: The customer who is asked for a mandate.
      required: [name, email, contact]
      properties:
        name:
          type: string
          description: The customer's name.
        email:
          type: string
          description: The email address.
        contact:
          type: string
          description: The phone number.

    MandateStatus:
      type: string
      description: Where a mandate stands. Charge it once it is `confirmed`.
      enum: [initiated, confirmed, rejected, paused, resumed, cancellation_initiated, cancelled]

    Token:
      type: object
      description: A saved way of paying, which may carry a mandate.
      required: [id]
      properties:
        id:
          type: string
          x-billing-sensitive: true
          description: Starts with `token_`. This is what `payments.create_recurring` takes.
        entity:
          type: string
          description: Always `token`.
        token:
          type: string
          x-billing-sensitive: true
          description: Another handle of the token, which no call here takes.
        customer_id:
          type: [string, 'null']
          description: The customer it belongs to. Webhooks leave it out.
        method:
          $ref: '#/components/schemas/PaymentMethod'
        recurring:
          type: boolean
          description: Whether it can be charged without the payer.
        recurring_details:
          $ref: '#/components/schemas/RecurringDetails'
        status:
          type: [string, 'null']
          description: >-
            The state of a card's network token. It can read `active` when the mandate is cancelled.
        status_reason:
          type: [string, 'null']
          description: Why the network token has that state.
        max_amount:
          type: [integer, 'null']
          format: int64
          x-money: minor
          description: The largest debit.
        card:
          anyOf:
            - $ref: '#/components/schemas/Card'
            - type: 'null'
          x-billing-sensitive: true
          description: The saved card.
        vpa:
          anyOf:
            - $ref: '#/components/schemas/Vpa'
            - type: 'null'
          x-billing-sensitive: true
          description: The saved UPI address.
        bank:
          type: [string, 'null']
          x-billing-sensitive: true
          description: The code of the payer's bank.
        bank_details:
          anyOf:
            - $ref: '#/components/schemas/BankDetails'
            - type: 'null'
          x-billing-sensitive: true
          description: The account that is debited.
        wallet:
          type: [string, 'null']
          x-billing-sensitive: true
          description: The payer's wallet.
        auth_type:
          anyOf:
            - $ref: '#/components/schemas/MandateAuthType'
            - type: 'null'
        mrn:
          type: [string, 'null']
          x-billing-sensitive: true
          description: The bank's reference for the mandate.
        billing_address:
          anyOf:
            - $ref: '#/components/schemas/Address'
            - type: 'null'
          description: Only null has been seen.
        entity_id:
          type: [string, 'null']
          description: Only null has been seen.
        error_code:
          type: [string, 'null']
          description: Why the token failed, as a code.
        error_description:
          type: [string, 'null']
          description: Why the token failed, in words.
        dcc_enabled:
          type: boolean
          description: Whether dynamic currency conversion is on.
        compliant_with_tokenisation_guidelines:
          type: boolean
          description: Whether the card is stored as a network token.
        notes:
          type: object
          additionalProperties:
            type: string
          description: Your own key-value pairs. Razorpay sends an empty array when there are none.
        start_time:
          type: [integer, 'null']
          format: unix-time
          description: When the mandate begins.
        used_at:
          type: [integer, 'null']
          format: unix-time
          description: When it was last used.
        expired_at:
          type: [integer, 'null']
          format: unix-time
          description: When it expires, which may be in the future.
        created_at:
          type: integer
          format: unix-time
          description: When the token was created.

    RecurringDetails:
      type: object
      description: The state of a token's mandate.
      properties:
        status:
          anyOf:
            - $ref: '#/components/schemas/MandateStatus'
            - type: 'null'
        failure_reason:
          type: [string, 'null']
          description: Why the mandate was rejected or ended.
        amount_blocked:
          type: integer
          format: int64
          x-money: minor
          description: What the payer has set aside for it.
        amount_debited:
          type: integer
          format: int64
          x-money: minor
          description: The part of that which was debited.

    Vpa:
      type: object
      description: A UPI address, `username@handle`.
      properties:
        username:
          type: string
          x-billing-sensitive: true
          description: The part before the `@`.
        handle:
          type: string
          x-billing-sensitive: true
          description: The part after the `@`.
        name:
          type: [string, 'null']
          x-billing-sensitive: true
          description: The holder's name.
        status:
          type: [string, 'null']
          description: Whether the address works, such as `valid`.
        received_at:
          type: [integer, 'null']
          format: unix-time
          description: When Razorpay learnt of it.

    BankDetails:
      type: object
      description: The bank account behind a token.
      properties:
        beneficiary_name:
          type: string
          x-billing-sensitive: true
          description: The holder's name.
        account_number:
          type: string
          x-billing-sensitive: true
          description: The account's number, unmasked.
        ifsc:
          type: string
          x-billing-sensitive: true
          description: The code of the branch.
        account_type:
          anyOf:
            - $ref: '#/components/schemas/BankAccountType'
            - type: 'null'

    TokenList:
      type: object
      description: A customer's tokens.
      required: [count, items]
      properties:
        entity:
          type: string
          description: Always `collection`.
        count:
          type: integer
          description: How many items this page holds.
        items:
          type: array
          items:
            $ref: '#/components/schemas/Token'
          description: The tokens, in no promised order.

    TokenDeletion:
      type: object
      description: The result of deleting a token.
      required: [deleted]
      properties:
        deleted:
          type: boolean
          description: Whether the token is gone.

    TokenCancellation:
      type: object
      description: The result of asking to revoke a mandate.
      required: [status]
      properties:
        status:
          $ref: '#/components/schemas/MandateStatus'

    CreatePaymentLinkRequest:
      type: object
      description: A link on which a customer pays.
      required: [amount]
      properties:
        amount:
          type: integer
          format: int64
          x-money: minor
          minimum: 0
          description: The amount to collect.
        currency:
          type: string
          description: ISO 4217 code. Defaults to `INR`.
        description:
          type: string
          maxLength: 2048
          description: What the payment is for.
        reference_id:
          type: string
          maxLength: 40
          description: Your own reference. No two links share one.
        customer:
          $ref: '#/components/schemas/LinkCustomer'
        notify:
          $ref: '#/components/schemas/NewLinkNotify'
        reminder_enable:
          type: boolean
          description: Whether Razorpay reminds the customer.
        accept_partial:
          type: boolean
          description: Whether it may be paid in parts.
        first_min_partial_amount:
          type: integer
          format: int64
          x-money: minor
          description: The least that the first part may be. Needs `accept_partial`.
        expire_by:
          type: integer
          format: unix-time
          description: When the link stops working, from 15 minutes to 6 months away.
        callback_url:
          type: string
          description: >-
            Where the payer is sent afterwards, with a query that `verify_payment_link_callback`
            checks.
        callback_method:
          $ref: '#/components/schemas/CallbackMethod'
          description: Needed with `callback_url`.
        upi_link:
          type: boolean
          description: >-
            Makes a link for UPI alone. Only in live mode, in INR and without `accept_partial`.
        notes:
          type: object
          maxProperties: 15
          additionalProperties:
            type: string
            maxLength: 256
          description: 'Your own key-value pairs: at most 15, of 256 characters each.'

    CallbackMethod:
      type: string
      description: The HTTP method by which a payer returns to you.
      enum: [get]

    LinkCustomer:
      type: object
      description: Who a payment link is for. Razorpay sends an empty array for nobody.
      properties:
        name:
          type: string
          description: The customer's name.
        email:
          type: string
          description: The email address.
        contact:
          type: string
          description: The phone number.

    NewLinkNotify:
      type: object
      description: How Razorpay is to send a payment link.
      properties:
        sms:
          type: boolean
          description: Whether by text message.
        email:
          type: boolean
          description: Whether by email.

    UpdatePaymentLinkRequest:
      type: object
      description: Changes to a payment link.
      properties:
        reference_id:
          type: string
          maxLength: 40
          description: Your own reference. No two links share one.
        expire_by:
          type: integer
          format: unix-time
          description: When the link stops working.
        reminder_enable:
          type: boolean
          description: Whether Razorpay reminds the customer.
        accept_partial:
          type: boolean
          description: Whether it may be paid in parts.
        notes:
          type: object
          maxProperties: 15
          additionalProperties:
            type: string
            maxLength: 256
          description: 'Your own key-value pairs: at most 15, of 256 characters each.'

    PaymentLinkStatus:
      type: string
      description: Where a payment link stands.
      enum: [created, partially_paid, paid, expired, cancelled]

    PaymentLink:
      type: object
      description: A hosted page on which a customer pays. Text that is not set is empty.
      required: [id, status, amount]
      properties:
        id:
          type: string
          description: Starts with `plink_`.
        status:
          $ref: '#/components/schemas/PaymentLinkStatus'
        currency:
          type: string
          description: ISO 4217 code, such as `INR`.
        amount:
          type: integer
          format: int64
          x-money: minor
          description: The amount to collect.
        amount_paid:
          type: integer
          format: int64
          x-money: minor
          description: The part that is paid.
        accept_partial:
          type: boolean
          description: Whether it may be paid in parts.
        first_min_partial_amount:
          type: integer
          format: int64
          x-money: minor
          description: The least that the first part may be.
        description:
          type: string
          description: What the payment is for.
        reference_id:
          type: string
          description: Your own reference.
        short_url:
          type: string
          description: The address of the page.
        order_id:
          type: string
          description: The order that collects the payment. A new link has none.
        customer:
          $ref: '#/components/schemas/LinkCustomer'
        notify:
          $ref: '#/components/schemas/LinkNotify'
        reminder_enable:
          type: boolean
          description: Whether Razorpay reminds the customer.
        reminders:
          $ref: '#/components/schemas/LinkReminders'
        payments:
          type: [array, 'null']
          items:
            $ref: '#/components/schemas/LinkPayment'
          description: The captured payments. A list of links leaves it empty even for a paid one.
        callback_url:
          type: string
          description: Where the payer is sent afterwards.
        callback_method:
          type: string
          description: The HTTP method of that, `get`.
        upi_link:
          type: boolean
          description: Whether the link is for UPI alone.
        whatsapp_link:
          type: boolean
          description: Whether the link is for WhatsApp.
        allow_full_payment:
          type: boolean
          description: Not documented. Only false has been seen.
        payment_plan:
          type: boolean
          description: Not documented. Only false has been seen.
        user_id:
          type: string
          description: The Dashboard user who made it.
        source:
          type: string
          description: What made the link.
        source_id:
          type: string
          description: The id of what made it.
        notes:
          type: [object, 'null']
          additionalProperties:
            type: string
          description: >-
            Your own key-value pairs. Razorpay sends null or an empty array when there are none.
        expire_by:
          type: integer
          format: unix-time
          description: >-
            When the link stops working. **Razorpay writes "not set" as 0, which is
            `Timestamp::UNIX_EPOCH`.**
        expired_at:
          type: integer
          format: unix-time
          description: >-
            When it expired. **Razorpay writes "not set" as 0, which is `Timestamp::UNIX_EPOCH`.**
        cancelled_at:
          type: integer
          format: unix-time
          description: >-
            When it was cancelled. **Razorpay writes "not set" as 0, which is
            `Timestamp::UNIX_EPOCH`.**
        deleted_at:
          type: integer
          format: unix-time
          description: Only 0 has been seen, which is `Timestamp::UNIX_EPOCH`.
        created_at:
          type: integer
          format: unix-time
          description: When the link was created.
        updated_at:
          type: integer
          format: unix-time
          description: When the link last changed.

    LinkNotify:
      type: object
      description: How Razorpay sends a payment link.
      properties:
        sms:
          type: boolean
          description: Whether by text message.
        email:
          type: boolean
          description: Whether by email.
        whatsapp:
          type: boolean
          description: Whether by WhatsApp.

    LinkReminders:
      type: object
      description: The reminders of a payment link. Razorpay sends an empty array for none.
      properties:
        status:
          type: string
          description: How they are going, such as `in_progress` or `failed`.

    LinkPayment:
      type: object
      description: A payment made on a link.
      properties:
        payment_id:
          type: string
          description: The payment's id.
        plink_id:
          type: string
          description: The link's id.
        status:
          $ref: '#/components/schemas/PaymentStatus'
        amount:
          type: integer
          format: int64
          x-money: minor
          description: The amount paid.
        method:
          $ref: '#/components/schemas/PaymentMethod'
        created_at:
          type: integer
          format: unix-time
          description: When the payment was made.
        updated_at:
          type: integer
          format: unix-time
          description: When it last changed.

    PaymentLinkList:
      type: object
      description: One page of payment links.
      required: [payment_links]
      properties:
        payment_links:
          type: array
          items:
            $ref: '#/components/schemas/PaymentLink'
          description: The links, in no promised order.

    DisputeExpansion:
      type: string
      description: A record that a dispute can include.
      enum: [payment, transaction.settlement]

    DisputeStatus:
      type: string
      description: Where a dispute stands. Only an `open` one can be accepted or contested.
      enum: [open, under_review, won, lost, closed]

    DisputePhase:
      type: string
      description: How far a dispute has gone.
      enum: [fraud, retrieval, chargeback, pre_arbitration, arbitration]

    Dispute:
      type: object
      description: A payer's or a bank's challenge to a payment.
      required: [id, payment_id, status, currency, amount]
      properties:
        id:
          type: string
          description: Starts with `disp_`.
        entity:
          type: string
          description: Always `dispute`.
        payment_id:
          type: string
          description: The payment that is challenged.
        status:
          $ref: '#/components/schemas/DisputeStatus'
        phase:
          $ref: '#/components/schemas/DisputePhase'
        currency:
          type: string
          description: ISO 4217 code, such as `INR`.
        amount:
          type: integer
          format: int64
          x-money: minor
          description: The amount in dispute.
        amount_deducted:
          type: integer
          format: int64
          x-money: minor
          description: What was taken from your balance, which is 0 unless the dispute is lost.
        reason_code:
          type: string
          description: Why it was raised, as a code.
        reason_description:
          type: [string, 'null']
          description: Why it was raised, in words.
        gateway_dispute_id:
          type: [string, 'null']
          description: The gateway's id for it.
        comments:
          type: [string, 'null']
          description: Remarks on the dispute.
        evidence:
          $ref: '#/components/schemas/Evidence'
        payment:
          $ref: '#/components/schemas/Payment'
          description: The payment, if it was asked for with `expand`.
        respond_by:
          type: integer
          format: unix-time
          description: The deadline for accepting or contesting.
        created_at:
          type: integer
          format: unix-time
          description: When the dispute was raised.
      additionalProperties:
        description: What else an expansion brings, such as `transaction`. Its form is not documented.

    Evidence:
      type: object
      description: The case made against a dispute.
      properties:
        amount:
          type: integer
          format: int64
          x-money: minor
          description: The amount that is contested.
        summary:
          type: [string, 'null']
          description: The case in words.
        shipping_proof:
          type: [array, 'null']
          items:
            type: string
          description: The ids of documents that show that the goods were sent.
        billing_proof:
          type: [array, 'null']
          items:
            type: string
          description: The ids of documents that show the order or its receipt.
        cancellation_proof:
          type: [array, 'null']
          items:
            type: string
          description: The ids of documents that show a cancellation.
        customer_communication:
          type: [array, 'null']
          items:
            type: string
          description: The ids of documents that show what the customer wrote to you.
        proof_of_service:
          type: [array, 'null']
          items:
            type: string
          description: The ids of documents that show that the service was given.
        explanation_letter:
          type: [array, 'null']
          items:
            type: string
          description: The ids of documents that show your own account of the case.
        refund_confirmation:
          type: [array, 'null']
          items:
            type: string
          description: The ids of documents that show that a refund was made.
        access_activity_log:
          type: [array, 'null']
          items:
            type: string
          description: The ids of documents that show that the customer used the product.
        refund_cancellation_policy:
          type: [array, 'null']
          items:
            type: string
          description: The ids of documents that show your policy on refunds and cancellations.
        term_and_conditions:
          type: [array, 'null']
          items:
            type: string
          x-billing-aliases: [terms_and_conditions]
          description: The ids of documents that show your terms.
        others:
          type: [array, 'null']
          items:
            $ref: '#/components/schemas/OtherEvidence'
          description: Documents of any other kind.
        submitted_at:
          type: [integer, 'null']
          format: unix-time
          description: When it was submitted. Unset for a draft.

    OtherEvidence:
      type: object
      description: Documents of a kind that you name.
      properties:
        type:
          x-billing-name: evidence_type
          type: string
          description: What they show.
        document_ids:
          type: array
          items:
            type: string
          description: The documents' ids.

    DisputeList:
      type: object
      description: 'One page of disputes. There is no total: a short page is the last.'
      required: [count, items]
      properties:
        entity:
          type: string
          description: Always `collection`.
        count:
          type: integer
          description: How many items this page holds.
        items:
          type: array
          items:
            $ref: '#/components/schemas/Dispute'
          description: The disputes, in no promised order.

    ContestDisputeRequest:
      type: object
      description: The case against a dispute. Upload its files with `documents.create` first.
      properties:
        action:
          $ref: '#/components/schemas/ContestAction'
        amount:
          type: integer
          format: int64
          x-money: minor
          minimum: 0
          description: The amount to contest. Defaults to all that is disputed, and cannot be more.
        summary:
          type: string
          maxLength: 1000
          description: The case in words.
        shipping_proof:
          type: array
          items:
            type: string
          description: The ids of documents that show that the goods were sent.
        billing_proof:
          type: array
          items:
            type: string
          description: The ids of documents that show the order or its receipt.
        cancellation_proof:
          type: array
          items:
            type: string
          description: The ids of documents that show a cancellation.
        customer_communication:
          type: array
          items:
            type: string
          description: The ids of documents that show what the customer wrote to you.
        proof_of_service:
          type: array
          items:
            type: string
          description: The ids of documents that show that the service was given.
        explanation_letter:
          type: array
          items:
            type: string
          description: The ids of documents that show your own account of the case.
        refund_confirmation:
          type: array
          items:
            type: string
          description: The ids of documents that show that a refund was made.
        access_activity_log:
          type: array
          items:
            type: string
          description: The ids of documents that show that the customer used the product.
        refund_cancellation_policy:
          type: array
          items:
            type: string
          description: The ids of documents that show your policy on refunds and cancellations.
        term_and_conditions:
          type: array
          items:
            type: string
          description: The ids of documents that show your terms.
        others:
          type: array
          items:
            $ref: '#/components/schemas/OtherEvidence'
          description: Documents of any other kind.

    ContestAction:
      type: string
      description: >-
        What to do with evidence. `draft`, the default, only saves it. `submit` needs at least one
        document.
      enum: [draft, submit]

    CreateDocumentRequest:
      type: object
      description: A file to upload.
      required: [file, purpose]
      properties:
        file:
          type: string
          format: binary
          description: A JPEG, PNG or PDF.
        purpose:
          $ref: '#/components/schemas/DocumentPurpose'

    DocumentPurpose:
      type: string
      description: What a file is for.
      enum: [dispute_evidence]

    Document:
      type: object
      description: A file that Razorpay stores.
      required: [id]
      properties:
        id:
          type: string
          description: Starts with `doc_`.
        entity:
          type: string
          description: Always `document`.
        purpose:
          $ref: '#/components/schemas/DocumentPurpose'
        name:
          type: string
          description: The file's name.
        mime_type:
          type: string
          description: Its media type.
        size:
          type: integer
          description: Its length in bytes.
        created_at:
          type: integer
          format: unix-time
          description: When it was uploaded.

    SettlementStatus:
      type: string
      description: Where a settlement stands.
      enum: [created, processed, failed]

    Settlement:
      type: object
      description: >-
        A transfer to your bank account. Its currency is left unsaid, and is INR for a merchant in
        India. A payment usually joins one on the second working day from its capture.
      required: [id, status, amount]
      properties:
        id:
          type: string
          description: Starts with `setl_`.
        entity:
          type: string
          description: Always `settlement`.
        status:
          $ref: '#/components/schemas/SettlementStatus'
        amount:
          type: integer
          format: int64
          x-money: minor
          description: The amount transferred.
        fees:
          type: integer
          format: int64
          x-money: minor
          description: The fee for the transfer, which is 0 for an ordinary one.
        tax:
          type: integer
          format: int64
          x-money: minor
          description: The tax on that fee.
        utr:
          type: [string, 'null']
          description: The reference on your bank statement.
        created_at:
          type: integer
          format: unix-time
          description: When the settlement was made.

    SettlementList:
      type: object
      description: 'One page of settlements. There is no total: a short page is the last.'
      required: [count, items]
      properties:
        entity:
          type: string
          description: Always `collection`.
        count:
          type: integer
          description: How many items this page holds.
        items:
          type: array
          items:
            $ref: '#/components/schemas/Settlement'
          description: The settlements, in no promised order.

    Month:
      type: string
      description: A month, which is sent as two digits.
      enum: ['01', '02', '03', '04', '05', '06', '07', '08', '09', '10', '11', '12']
      x-billing-variants:
        '01': January
        '02': February
        '03': March
        '04': April
        '05': May
        '06': June
        '07': July
        '08': August
        '09': September
        '10': October
        '11': November
        '12': December

    ReconItemType:
      type: string
      description: What a settled item is.
      enum: [payment, refund, transfer, adjustment]

    ReconItem:
      type: object
      description: One movement of money that a settlement covers.
      required: [entity_id, type, amount, debit, credit]
      properties:
        entity_id:
          type: string
          description: The id of the payment, refund, transfer or adjustment.
        type:
          x-billing-name: item_type
          $ref: '#/components/schemas/ReconItemType'
        currency:
          type: string
          description: ISO 4217 code, such as `INR`.
        amount:
          type: integer
          format: int64
          x-money: minor
          description: The item's own amount.
        debit:
          type: integer
          format: int64
          x-money: minor
          description: What it took from your balance.
        credit:
          type: integer
          format: int64
          x-money: minor
          description: What it added to your balance.
        fee:
          type: integer
          format: int64
          x-money: minor
          description: Razorpay's fee.
        tax:
          type: integer
          format: int64
          x-money: minor
          description: The tax on the fee.
        credit_type:
          type: string
          description: The kind of credit, such as `default`.
        on_hold:
          type: boolean
          description: Whether its settlement is held back.
        settled:
          type: boolean
          description: Whether it has been settled.
        settlement_id:
          type: [string, 'null']
          description: The settlement that covers it.
        settlement_utr:
          type: [string, 'null']
          description: That settlement's reference on your bank statement.
        payment_id:
          type: [string, 'null']
          description: The payment that a refund or a transfer came from. Unset on a payment's own row.
        order_id:
          type: [string, 'null']
          description: The order that was paid.
        order_receipt:
          type: [string, 'null']
          description: Your reference for that order.
        dispute_id:
          type: [string, 'null']
          description: The dispute concerned.
        description:
          type: [string, 'null']
          description: What the item is for.
        method:
          anyOf:
            - $ref: '#/components/schemas/PaymentMethod'
            - type: 'null'
        card_network:
          type: [string, 'null']
          x-billing-sensitive: true
          description: The card network.
        card_issuer:
          type: [string, 'null']
          x-billing-sensitive: true
          description: The code of the issuing bank.
        card_type:
          type: [string, 'null']
          x-billing-sensitive: true
          description: The kind of card, such as `credit`.
        notes:
          anyOf:
            - $ref: '#/components/schemas/ReconNotes'
            - type: 'null'
        created_at:
          type: integer
          format: unix-time
          description: When the item was created.
        settled_at:
          type: [integer, 'null']
          format: unix-time
          description: When it was settled.
        posted_at:
          type: [integer, 'null']
          format: unix-time
          description: Only null has been seen.

    ReconNotes:
      description: A settled item's notes, which are documented as pairs and have been seen as text.
      oneOf:
        - x-billing-name: pairs
          type: object
          additionalProperties:
            type: string
        - x-billing-name: text
          type: string

    ReconItemList:
      type: object
      description: 'One page of settled items. There is no total: a short page is the last.'
      required: [count, items]
      properties:
        entity:
          type: string
          description: Always `collection`.
        count:
          type: integer
          description: How many items this page holds.
        items:
          type: array
          items:
            $ref: '#/components/schemas/ReconItem'
          description: The settled items, in no promised order.

    DowntimeStatus:
      type: string
      description: Where a downtime stands.
      enum: [started, updated, resolved]

    Downtime:
      type: object
      description: A time in which a way of paying fails or lags.
      required: [id]
      properties:
        id:
          type: string
          description: Starts with `down_`.
        entity:
          type: string
          description: Always `payment.downtime`.
        status:
          $ref: '#/components/schemas/DowntimeStatus'
        method:
          $ref: '#/components/schemas/PaymentMethod'
        severity:
          type: string
          description: How bad it is, such as `high` or `medium`.
        scheduled:
          type: boolean
          description: Whether it was planned.
        instrument:
          type: object
          additionalProperties:
            type: string
          description: What is affected, under keys such as `bank`, `network` or `vpa_handle`.
        instrument_schema:
          type: array
          items:
            type: string
          description: The keys of `instrument`.
        begin:
          type: integer
          format: unix-time
          description: When it began.
        end:
          type: [integer, 'null']
          format: unix-time
          description: When it ended.
        created_at:
          type: integer
          format: unix-time
          description: When it was recorded.
        updated_at:
          type: integer
          format: unix-time
          description: When the record last changed.

    PaymentEvent:
      type: object
      description: The body of a webhook about a payment.
      required: [event, payload]
      properties:
        <<: *envelope
        payload:
          $ref: '#/components/schemas/PaymentPayload'

    PaymentPayload:
      type: object
      description: The records of an event about a payment, as they were when it happened.
      required: [payment]
      properties:
        payment:
          $ref: '#/components/schemas/EventPayment'
        created_at:
          type: integer
          format: unix-time
          description: When the event happened, in a body that has it here and not at the top level.

    OrderEvent:
      type: object
      description: The body of a webhook about a paid order.
      required: [event, payload]
      properties:
        <<: *envelope
        payload:
          $ref: '#/components/schemas/OrderPayload'

    OrderPayload:
      type: object
      description: The records of an event about a paid order, as they were when it happened.
      required: [order]
      properties:
        order:
          $ref: '#/components/schemas/EventOrder'
        payment:
          $ref: '#/components/schemas/EventPayment'
        created_at:
          type: integer
          format: unix-time
          description: When the event happened, in a body that has it here and not at the top level.

    EventOrder:
      type: object
      description: Holds the order of an event.
      required: [entity]
      properties:
        entity:
          $ref: '#/components/schemas/Order'

    NotificationEvent:
      type: object
      description: The body of a webhook about the notice of a debit.
      required: [event, payload]
      properties:
        <<: *envelope
        payload:
          $ref: '#/components/schemas/NotificationPayload'

    NotificationPayload:
      type: object
      description: The records of an event about the notice of a debit, as they were when it happened.
      required: [notification]
      properties:
        notification:
          $ref: '#/components/schemas/EventNotification'
        created_at:
          type: integer
          format: unix-time
          description: When the event happened, in a body that has it here and not at the top level.

    EventNotification:
      type: object
      description: Holds the notification of an event.
      required: [entity]
      properties:
        entity:
          $ref: '#/components/schemas/Notification'

    RefundEvent:
      type: object
      description: The body of a webhook about a refund.
      required: [event, payload]
      properties:
        <<: *envelope
        payload:
          $ref: '#/components/schemas/RefundPayload'

    RefundPayload:
      type: object
      description: The records of an event about a refund, as they were when it happened.
      required: [refund]
      properties:
        refund:
          $ref: '#/components/schemas/EventRefund'
        payment:
          $ref: '#/components/schemas/EventPayment'
        created_at:
          type: integer
          format: unix-time
          description: When the event happened, in a body that has it here and not at the top level.

    EventRefund:
      type: object
      description: Holds the refund of an event.
      required: [entity]
      properties:
        entity:
          $ref: '#/components/schemas/Refund'

    InvoiceEvent:
      type: object
      description: The body of a webhook about an invoice.
      required: [event, payload]
      properties:
        <<: *envelope
        payload:
          $ref: '#/components/schemas/InvoicePayload'

    InvoicePayload:
      type: object
      description: The records of an event about an invoice, as they were when it happened.
      required: [invoice]
      properties:
        invoice:
          $ref: '#/components/schemas/EventInvoice'
        order:
          $ref: '#/components/schemas/EventOrder'
        payment:
          $ref: '#/components/schemas/EventPayment'
        created_at:
          type: integer
          format: unix-time
          description: When the event happened, in a body that has it here and not at the top level.

    EventInvoice:
      type: object
      description: Holds the invoice of an event.
      required: [entity]
      properties:
        entity:
          $ref: '#/components/schemas/Invoice'

    TokenEvent:
      type: object
      description: The body of a webhook about a token's mandate. It does not name the customer.
      required: [event, payload]
      properties:
        <<: *envelope
        payload:
          $ref: '#/components/schemas/TokenPayload'

    TokenPayload:
      type: object
      description: The records of an event about a token's mandate, as they were when it happened.
      required: [token]
      properties:
        token:
          $ref: '#/components/schemas/EventToken'
        created_at:
          type: integer
          format: unix-time
          description: When the event happened, in a body that has it here and not at the top level.

    EventToken:
      type: object
      description: Holds the token of an event.
      required: [entity]
      properties:
        entity:
          $ref: '#/components/schemas/Token'

    PaymentLinkEvent:
      type: object
      description: The body of a webhook about a payment link.
      required: [event, payload]
      properties:
        <<: *envelope
        payload:
          $ref: '#/components/schemas/PaymentLinkPayload'

    PaymentLinkPayload:
      type: object
      description: The records of an event about a payment link, as they were when it happened.
      required: [payment_link]
      properties:
        payment_link:
          $ref: '#/components/schemas/EventPaymentLink'
        order:
          $ref: '#/components/schemas/EventOrder'
        payment:
          $ref: '#/components/schemas/EventPayment'
        created_at:
          type: integer
          format: unix-time
          description: When the event happened, in a body that has it here and not at the top level.

    EventPaymentLink:
      type: object
      description: Holds the payment link of an event.
      required: [entity]
      properties:
        entity:
          $ref: '#/components/schemas/PaymentLink'

    DisputeEvent:
      type: object
      description: The body of a webhook about a dispute.
      required: [event, payload]
      properties:
        <<: *envelope
        payload:
          $ref: '#/components/schemas/DisputePayload'

    DisputePayload:
      type: object
      description: The records of an event about a dispute, as they were when it happened.
      required: [dispute]
      properties:
        dispute:
          $ref: '#/components/schemas/EventDispute'
        payment:
          $ref: '#/components/schemas/EventPayment'
        created_at:
          type: integer
          format: unix-time
          description: When the event happened, in a body that has it here and not at the top level.

    EventDispute:
      type: object
      description: Holds the dispute of an event.
      required: [entity]
      properties:
        entity:
          $ref: '#/components/schemas/Dispute'
        evidence:
          $ref: '#/components/schemas/Evidence'
          description: The published `action_required` event has it here, and not in the dispute.

    SettlementEvent:
      type: object
      description: The body of a webhook about a settlement.
      required: [event, payload]
      properties:
        <<: *envelope
        payload:
          $ref: '#/components/schemas/SettlementPayload'

    SettlementPayload:
      type: object
      description: The records of an event about a settlement, as they were when it happened.
      required: [settlement]
      properties:
        settlement:
          $ref: '#/components/schemas/EventSettlement'
        created_at:
          type: integer
          format: unix-time
          description: When the event happened, in a body that has it here and not at the top level.

    EventSettlement:
      type: object
      description: Holds the settlement of an event.
      required: [entity]
      properties:
        entity:
          $ref: '#/components/schemas/Settlement'

    DowntimeEvent:
      type: object
      description: The body of a webhook about a downtime.
      required: [event, payload]
      properties:
        <<: *envelope
        payload:
          $ref: '#/components/schemas/DowntimePayload'

    DowntimePayload:
      type: object
      description: The records of an event about a downtime, as they were when it happened.
      required: [payment.downtime]
      properties:
        payment.downtime:
          x-billing-name: downtime
          $ref: '#/components/schemas/EventDowntime'
        created_at:
          type: integer
          format: unix-time
          description: When the event happened, in a body that has it here and not at the top level.

    EventDowntime:
      type: object
      description: Holds the downtime of an event.
      required: [entity]
      properties:
        entity:
          $ref: '#/components/schemas/Downtime'

    ErrorResponse:
      type: object
      description: The body of a failed call.
      properties:
        error:
          $ref: '#/components/schemas/ErrorDetail'
        message:
          type: string
          description: >-
            Sent in place of `error` when no route matches, as for a subscription id of the wrong
            length.

    ErrorCode:
      type: string
      description: >-
        The broad class of a failure. Nearly every refusal is `BAD_REQUEST_ERROR`, wrong keys included.
      enum: [BAD_REQUEST_ERROR, GATEWAY_ERROR, SERVER_ERROR, INTERNAL_SERVER_ERROR]

    ErrorDetail:
      type: object
      description: Why a call failed.
      required: [code, description]
      properties:
        code:
          $ref: '#/components/schemas/ErrorCode'
        description:
          type: string
          description: The cause in words. Its case and punctuation vary, so avoid matching it exactly.
        field:
          type: [string, 'null']
          description: The request field at fault.
        source:
          type: [string, 'null']
          description: Who caused the failure. Often `NA`.
        step:
          type: [string, 'null']
          description: The stage that failed. Often `NA`.
        reason:
          type: [string, 'null']
          description: The cause as a code. Often `NA`.
        metadata:
          $ref: '#/components/schemas/ErrorMetadata'

    ErrorMetadata:
      type: object
      description: The records that a failure concerns.
      properties:
        payment_id:
          type: string
          description: The payment concerned.
        order_id:
          type: string
          description: The order concerned.
