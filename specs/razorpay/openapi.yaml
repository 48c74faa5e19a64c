openapi: '3.1.0'
info:
  title: Razorpay Subscriptions
  version: '1'
  description: >-
    Plans, subscriptions, invoices, add-ons and customers on Razorpay. The key decides between test
    and live mode, which share one host. Amounts are in the smallest unit of their currency. Until
    Subscriptions is enabled for an account, calls are refused with status 400 and a message that
    the URL was not found. No operation takes an idempotency key.

servers:
  - url: https://api.razorpay.com/v1
    description: The one host. The key decides between test and live mode.
    x-billing-environment: production

security:
  - BasicAuth: []

tags:
  - name: plans
    description: Prices and how often they are charged.
  - name: subscriptions
    description: Customers' agreements to be billed on a plan.
  - name: invoices
    description: The bills that subscriptions raise.
  - name: addons
    description: One-off charges on a subscription.
  - name: customers
    description: The people who pay.

x-billing-credentials:
  api_key:
    schemes: [BasicAuth]
    arguments: [key_id, key_secret]
    description: >-
      An API key from the Dashboard. A test key selects test mode, and a live key moves real money.

x-billing-errors:
  code: [error.code]
  message: [error.description, message]

x-billing-webhooks:
  event-field: event
  description: >-
    Events are signed with the webhook secret chosen in the Dashboard, not the API key secret. Redeliveries
    keep the secret they were first signed with, so accept the old one for a while after a change.
    The signature has no timestamp, and events can repeat and arrive in any order: drop duplicates
    by the `x-razorpay-event-id` header. Answer 2xx within 5 seconds, since 24 hours of failures disable
    the webhook. There is no event for creation or expiry, and other Razorpay products can send their
    events to the same endpoint.
  signature:
    header: X-Razorpay-Signature
    message: '{body}'
    encoding: hex

x-billing-signatures:
  checkout:
    description: >-
      Checks the `razorpay_signature` that Checkout returns when a customer authorises a subscription.
      The key is the API key secret. Pass `razorpay_payment_id` and the subscription id that your
      server stored, not the one that the browser returned.
    message: '{payment_id}|{subscription_id}'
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
                  - id: inv_Qh1Vd5Ek9Ya3Cj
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

components:
  securitySchemes:
    BasicAuth:
      type: http
      scheme: basic
      description: The key id as user and the key secret as password.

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
      enum: [plan, addon]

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
      description: How a subscription is paid.
      enum: [card, upi, emandate]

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
      description: >-
        The bill for one cycle. Razorpay publishes only paid examples, so little is guaranteed.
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
          description: 'The kind of document: `invoice` for a subscription.'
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
          type: integer
          format: int64
          x-money: minor
          description: The part that is paid.
        amount_due:
          type: integer
          format: int64
          x-money: minor
          description: The part still owed.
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
      enum: [card, upi, netbanking, wallet, emi, paylater]

    Payment:
      type: object
      description: An attempt to collect money, as webhooks report it.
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
          description: The amount charged.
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
          description: Razorpay's fee.
        tax:
          type: [integer, 'null']
          format: int64
          x-money: minor
          description: The tax on the fee.
        refund_status:
          type: [string, 'null']
          description: How much has been refunded, in a word.
        order_id:
          type: string
          description: The order that was paid.
        invoice_id:
          type: string
          description: The invoice that was paid.
        customer_id:
          type: string
          description: The customer who paid.
        email:
          type: string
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
          $ref: '#/components/schemas/Card'
          x-billing-sensitive: true
          description: The card that was charged. Absent for UPI.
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
          description: The bank's references, which differ by method.
        error_code:
          type: [string, 'null']
          description: Why the payment failed, as a code.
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

    Card:
      type: object
      description: The card behind a payment.
      properties:
        id:
          type: string
          x-billing-sensitive: true
          description: Starts with `card_`.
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
          description: The last four digits.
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

    SubscriptionEvent:
      type: object
      description: The body of every subscription webhook.
      required: [event, payload]
      properties:
        entity:
          type: string
          description: Always `event`.
        event:
          type: string
          description: The event's name, such as `subscription.charged`.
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
          type: string
          description: Who caused the failure. Often `NA`.
        step:
          type: string
          description: The stage that failed. Often `NA`.
        reason:
          type: string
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
