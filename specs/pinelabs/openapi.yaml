# Pine Labs publishes no whole OpenAPI document, so this one follows its SDKs and reference pages.
#
# Only plan creation has a documented success status; elsewhere 200 stands for any 2xx.
# `Idempotency-Key` is not known to be honoured, so a write is retried only when a required merchant
# reference makes a repeat harmless.
openapi: '3.1.0'
info:
  title: Pine Labs Online (Plural) Subscriptions
  version: '3.0'
  description: >-
    Recurring payments through Pine Labs: customers, plans, subscriptions, mandates and debits,
    with orders, refunds, payment links and settlements. Create a customer, a plan and a
    subscription, then have the payer approve the mandate. Amounts are in minor units (paise),
    except in settlements. By third parties' accounts, Pine Labs has to enable subscriptions for a
    merchant first. Nothing here was checked against the live API.

servers:
  - url: https://pluraluat.v2.pinepg.in
    description: The test environment, which Pine Labs calls UAT.
    x-billing-environment: [sandbox, uat]
  - url: https://api.pluralpay.in
    description: The live service.
    x-billing-environment: production

tags:
  - name: auth
    description: Access tokens. The client fetches its own, so most programs never call this.
  - name: customers
    description: The people who pay.
  - name: mandates
    description: Asking a payer to approve recurring debits, without a redirect.
  - name: orders
    description: Amounts to be paid, and the payments tried on them.
  - name: payment_links
    description: Pages where a payer can pay a fixed amount.
  - name: plans
    description: Prices and how often they are charged.
  - name: presentations
    description: Single debits that you request, and their pre-debit notices.
  - name: refunds
    description: Giving a paid order back, in part or in full.
  - name: settlements
    description: Transfers to your bank account. Their amounts are in rupees, not paise.
  - name: subscriptions
    description: Customers' agreements to be billed on a plan.

security:
  - OAuth: []

x-billing-credentials:
  merchant:
    schemes: [OAuth]
    arguments: [client_id, client_secret]
    description: >-
      A merchant's client id and secret, which the client exchanges for access tokens.

x-billing-headers:
  Request-ID: request-id
  Request-Timestamp: timestamp

x-billing-errors:
  code: [code]
  message: [message]
  throttle-codes: [API_RATE_LIMIT]
  replies:
    - {code: DUPLICATE_REQUEST, means: duplicate}
    # The pending payment may be that of an earlier copy of the request.
    - {code: PAYMENT_PENDING, means: unclear}
    # An earlier copy of the request may have cancelled it.
    - {code: ORDER_CANCELLED, operations: [orders.cancel], means: duplicate}
    # The code for any wrong state, and these calls leave a state in which their repeat is wrong.
    - code: OPERATION_NOT_ALLOWED
      operations: [orders.cancel, orders.capture, subscriptions.cancel, subscriptions.pause, subscriptions.resume]
      means: unclear

x-billing-webhooks:
  event-field: event_type
  description: >-
    The signing key is the dashboard secret's own bytes; if you hold the secret in Base64, it
    must be decoded. Answer 2xx within 5 seconds. Events may come out of order or more than once:
    the `webhook-id` header stays the same on redelivery. The bodies follow documentation of early
    2025, and the list of events may be incomplete.
  # Eleven events were released as JSON and stay so. These methods read them.
  records:
    customer: WebhookCustomer
    order:
      schema: PaymentOrder
      path: data
      events:
        - ORDER_AUTHORIZED
        - ORDER_PROCESSED
        - ORDER_CANCELLED
        - ORDER_FAILED
        - PAYMENT_FAILED
        - REFUND_PROCESSED
        - REFUND_FAILED
    subscription:
      schema: WebhookSubscription
      path: data.subscription
      events:
        - SUBSCRIPTION_ACTIVATED
        - SUBSCRIPTION_PENDING
        - SUBSCRIPTION_PAUSED
        - SUBSCRIPTION_RESUMED
        - SUBSCRIPTION_COMPLETED
        - SUBSCRIPTION_CHARGED
        - SUBSCRIPTION_HALTED
        - SUBSCRIPTION_CANCELLED
        - SUBSCRIPTION_UPDATED
        - SUBSCRIPTION_UPDATE_FAILED
        - SUBSCRIPTION_REVOKE_FAILED
  signature:
    header: webhook-signature
    message: '{webhook-id}.{webhook-timestamp}.{body}'
    encoding: base64
    prefixes: ['v1,', 'v1=']
    timestamp:
      header: webhook-timestamp
      format: unix-seconds
      tolerance: 300

x-billing-signatures:
  browser_return:
    description: >-
      Checks the fields that the payer's browser brings back to your callback URL: `order_id`,
      `status`, `signature` and, after a failure, `error_code` and `error_message`. The key is
      the onboarding secret decoded from hex, not the webhook secret.
    sorted-fields: signature
    encoding: hex

paths:
  /api/auth/v1/token:
    post:
      operationId: GenerateToken
      x-billing-name: auth.token
      summary: Fetch an access token
      description: >-
        The client fetches and renews its own token, so you need this only to use one elsewhere.
        Whether a new token ends the old one is unknown.
      x-billing-retry: safe
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/GenerateTokenRequest'
            example:
              client_id: placeholder-client-id
              client_secret: placeholder-client-secret
              grant_type: client_credentials
      responses:
        '200':
          description: The token.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AccessToken'
              example:
                access_token: placeholder-access-token
                expires_in: 3600
        '401':
          $ref: '#/components/responses/Unauthorized'
        '405':
          $ref: '#/components/responses/MethodNotAllowed'
        '422':
          $ref: '#/components/responses/Unprocessable'
        '500':
          $ref: '#/components/responses/ServerError'

  /api/v1/customer:
    post:
      operationId: createCustomer
      x-billing-name: customers.create
      summary: Create a customer
      description: >-
        A new customer is `INACTIVE`. Whether one can subscribe in that state is unknown.
      x-billing-retry: never
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CreateCustomerRequest'
            example:
              merchant_customer_reference: account-1042
              first_name: Test
              last_name: Customer
              country_code: '91'
              mobile_number: '9000000001'
              email_id: billing@example.com
              billing_address:
                address1: 12 Sample Road
                pincode: '560001'
                city: Bengaluru
                state: Karnataka
                country: India
      responses:
        '200':
          description: The new customer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Customer'
              example:
                customer_id: cust-v1-270104055000-aa-Cu5t01
                merchant_customer_reference: account-1042
                first_name: Test
                last_name: Customer
                country_code: '91'
                mobile_number: '9000000001'
                email_id: billing@example.com
                billing_address:
                  address1: 12 Sample Road
                  pincode: '560001'
                  city: Bengaluru
                  state: Karnataka
                  country: India
                status: INACTIVE
                created_at: '2027-01-04T05:50:00.120Z'
                updated_at: '2027-01-04T05:50:00.120Z'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '500':
          $ref: '#/components/responses/ServerError'
    get:
      operationId: getCustomerDetails
      x-billing-name: customers.find
      summary: Find a customer by mobile number and your reference
      parameters:
        - name: country_code
          in: query
          required: true
          description: The dialling code, such as `91`.
          schema:
            type: string
        - name: mobile_number
          in: query
          required: true
          description: The mobile number, without its dialling code.
          schema:
            type: string
        - name: merchant_customer_reference
          in: query
          required: true
          description: Your reference for the customer.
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
                customer_id: cust-v1-270104055000-aa-Cu5t01
                merchant_customer_reference: account-1042
                first_name: Test
                last_name: Customer
                country_code: '91'
                mobile_number: '9000000001'
                email_id: billing@example.com
                billing_address:
                  address1: 12 Sample Road
                  pincode: '560001'
                  city: Bengaluru
                  state: Karnataka
                  country: India
                status: ACTIVE
                created_at: '2027-01-04T05:50:00.120Z'
                updated_at: '2027-01-04T05:50:00.120Z'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '500':
          $ref: '#/components/responses/ServerError'

  /api/v1/customer/{customer_id}:
    get:
      operationId: getCustomerById
      x-billing-name: customers.get
      summary: Fetch a customer
      parameters:
        - $ref: '#/components/parameters/customer_id'
      responses:
        '200':
          description: The customer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Customer'
              example:
                customer_id: cust-v1-270104055000-aa-Cu5t01
                merchant_customer_reference: account-1042
                first_name: Test
                last_name: Customer
                country_code: '91'
                mobile_number: '9000000001'
                email_id: billing@example.com
                billing_address:
                  address1: 12 Sample Road
                  pincode: '560001'
                  city: Bengaluru
                  state: Karnataka
                  country: India
                status: ACTIVE
                created_at: '2027-01-04T05:50:00.120Z'
                updated_at: '2027-01-04T05:50:00.120Z'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '500':
          $ref: '#/components/responses/ServerError'
    patch:
      operationId: updateCustomer
      x-billing-name: customers.update
      summary: Change a customer
      x-billing-retry: never
      parameters:
        - $ref: '#/components/parameters/customer_id'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/UpdateCustomerRequest'
            example:
              email_id: accounts@example.com
      responses:
        '200':
          description: The changed customer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Customer'
              example:
                customer_id: cust-v1-270104055000-aa-Cu5t01
                merchant_customer_reference: account-1042
                first_name: Test
                last_name: Customer
                country_code: '91'
                mobile_number: '9000000001'
                email_id: accounts@example.com
                billing_address:
                  address1: 12 Sample Road
                  pincode: '560001'
                  city: Bengaluru
                  state: Karnataka
                  country: India
                status: ACTIVE
                created_at: '2027-01-04T05:50:00.120Z'
                updated_at: '2027-01-04T05:50:00.120Z'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '500':
          $ref: '#/components/responses/ServerError'

  /ps/api/v1/public/plans:
    post:
      operationId: CreatePlan
      x-billing-name: plans.create
      summary: Create a plan
      description: >-
        Repeating a `merchant_plan_reference` creates nothing. It either returns the existing
        plan or fails with `DUPLICATE_REQUEST`; after that error, fetch the plan by its reference.
      x-billing-retry: safe
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CreatePlanRequest'
            example:
              plan_name: Pro monthly
              plan_description: The Pro tier, billed each month
              frequency: Month
              amount:
                value: 49950
                currency: INR
              max_limit_amount:
                value: 150000
                currency: INR
              end_date: '2030-01-01T00:00:00Z'
              merchant_metadata:
                tier: pro
              merchant_plan_reference: pro-monthly
              initial_debit_amount:
                value: 10000
                currency: INR
              trial_period_in_days: 0
              auto_debit_ot: false
      responses:
        '200':
          description: The plan.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Plan'
              example:
                plan_id: v1-pla-270104055100-aa-Pl4n01
                status: ACTIVE
                plan_name: Pro monthly
                plan_description: The Pro tier, billed each month
                frequency: Month
                amount:
                  value: 49950
                  currency: INR
                max_limit_amount:
                  value: 150000
                  currency: INR
                end_date: '2030-01-01T00:00:00Z'
                merchant_metadata:
                  tier: pro
                merchant_plan_reference: pro-monthly
                start_date: '2027-01-04T05:51:00.480Z'
                created_at: '2027-01-04T05:51:00.480Z'
                modified_at: '2027-01-04T05:51:00.480Z'
                initial_debit_amount:
                  value: 10000
                  currency: INR
                trial_period_in_days: 0
                auto_debit_ot: false
        '201':
          description: The plan. Newer documentation gives this status, and older documentation
            200.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Plan'
              example:
                plan_id: v1-pla-270104055100-aa-Pl4n01
                status: ACTIVE
                plan_name: Pro monthly
                plan_description: The Pro tier, billed each month
                frequency: Month
                amount:
                  value: 49950
                  currency: INR
                max_limit_amount:
                  value: 150000
                  currency: INR
                end_date: '2030-01-01T00:00:00Z'
                merchant_metadata:
                  tier: pro
                merchant_plan_reference: pro-monthly
                start_date: '2027-01-04T05:51:00.480Z'
                created_at: '2027-01-04T05:51:00.480Z'
                modified_at: '2027-01-04T05:51:00.480Z'
                initial_debit_amount:
                  value: 10000
                  currency: INR
                trial_period_in_days: 0
                auto_debit_ot: false
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '422':
          $ref: '#/components/responses/Unprocessable'
        '500':
          $ref: '#/components/responses/ServerError'
    get:
      operationId: ListPlans
      x-billing-name: plans.list
      summary: List plans
      x-billing-paging:
        style: page
        position: page
        size: size
        items: plans
        total-items: page.total_elements
        total-pages: page.total_pages
        page-number: page.number
      parameters:
        - $ref: '#/components/parameters/plan_id_filter'
        - $ref: '#/components/parameters/start_date_filter'
        - $ref: '#/components/parameters/end_date_filter'
        - $ref: '#/components/parameters/amount_filter'
        - $ref: '#/components/parameters/amount_range_filter'
        - $ref: '#/components/parameters/frequency_filter'
        - $ref: '#/components/parameters/page'
        - $ref: '#/components/parameters/size'
        - $ref: '#/components/parameters/sort'
      responses:
        '200':
          description: A page of plans.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PlanPage'
              example:
                links:
                  first:
                    href: https://pluraluat.v2.pinepg.in/ps/api/v1/public/plans?page=0&size=20
                  self:
                    href: https://pluraluat.v2.pinepg.in/ps/api/v1/public/plans?page=0&size=20
                  last:
                    href: https://pluraluat.v2.pinepg.in/ps/api/v1/public/plans?page=0&size=20
                page:
                  size: 20
                  total_elements: 1
                  total_pages: 1
                  number: 0
                plans:
                  - plan_id: v1-pla-270104055100-aa-Pl4n01
                    status: ACTIVE
                    plan_name: Pro monthly
                    plan_description: The Pro tier, billed each month
                    frequency: Month
                    amount:
                      value: 49950
                      currency: INR
                    max_limit_amount:
                      value: 150000
                      currency: INR
                    end_date: '2030-01-01T00:00:00Z'
                    merchant_metadata:
                      tier: pro
                    merchant_plan_reference: pro-monthly
                    start_date: '2027-01-04T05:51:00.480Z'
                    created_at: '2027-01-04T05:51:00.480Z'
                    modified_at: '2027-01-04T05:51:00.480Z'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '500':
          $ref: '#/components/responses/ServerError'

  /ps/api/v1/public/plans/{plan_id}:
    get:
      operationId: GetPlanById
      x-billing-name: plans.get
      summary: Fetch a plan
      parameters:
        - $ref: '#/components/parameters/plan_id'
      responses:
        '200':
          description: The plan.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Plan'
              example:
                plan_id: v1-pla-270104055100-aa-Pl4n01
                status: ACTIVE
                plan_name: Pro monthly
                plan_description: The Pro tier, billed each month
                frequency: Month
                amount:
                  value: 49950
                  currency: INR
                max_limit_amount:
                  value: 150000
                  currency: INR
                end_date: '2030-01-01T00:00:00Z'
                merchant_metadata:
                  tier: pro
                merchant_plan_reference: pro-monthly
                start_date: '2027-01-04T05:51:00.480Z'
                created_at: '2027-01-04T05:51:00.480Z'
                modified_at: '2027-01-04T05:51:00.480Z'
                initial_debit_amount:
                  value: 10000
                  currency: INR
                trial_period_in_days: 0
                auto_debit_ot: false
        '401':
          $ref: '#/components/responses/Unauthorized'
        '404':
          $ref: '#/components/responses/NotFound'
        '500':
          $ref: '#/components/responses/ServerError'
    patch:
      operationId: UpdatePlan
      x-billing-name: plans.update
      summary: Change a plan
      description: Only subscriptions created afterwards are affected.
      x-billing-retry: never
      parameters:
        - $ref: '#/components/parameters/plan_id'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/UpdatePlanRequest'
            example:
              amount:
                value: 59900
                currency: INR
      responses:
        '200':
          description: The changed plan.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Plan'
              example:
                plan_id: v1-pla-270104055100-aa-Pl4n01
                status: ACTIVE
                plan_name: Pro monthly
                plan_description: The Pro tier, billed each month
                frequency: Month
                amount:
                  value: 59900
                  currency: INR
                max_limit_amount:
                  value: 150000
                  currency: INR
                end_date: '2030-01-01T00:00:00Z'
                merchant_metadata:
                  tier: pro
                merchant_plan_reference: pro-monthly
                start_date: '2027-01-04T05:51:00.480Z'
                created_at: '2027-01-04T05:51:00.480Z'
                modified_at: '2027-01-04T05:51:00.480Z'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
    delete:
      operationId: DeletePlan
      x-billing-name: plans.delete
      summary: Delete a plan
      x-billing-retry: never
      parameters:
        - $ref: '#/components/parameters/plan_id'
      responses:
        '200':
          description: The plan was deleted. What the body holds is unknown.
        '401':
          $ref: '#/components/responses/Unauthorized'
        '404':
          $ref: '#/components/responses/NotFound'
        '500':
          $ref: '#/components/responses/ServerError'

  /ps/api/v1/public/plans/reference/{merchant_plan_reference}:
    get:
      operationId: GetPlanByMerchantReference
      x-billing-name: plans.get_by_reference
      summary: Fetch a plan by your reference
      parameters:
        - $ref: '#/components/parameters/merchant_plan_reference'
      responses:
        '200':
          description: The plan.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Plan'
              example:
                plan_id: v1-pla-270104055100-aa-Pl4n01
                status: ACTIVE
                plan_name: Pro monthly
                plan_description: The Pro tier, billed each month
                frequency: Month
                amount:
                  value: 49950
                  currency: INR
                max_limit_amount:
                  value: 150000
                  currency: INR
                end_date: '2030-01-01T00:00:00Z'
                merchant_metadata:
                  tier: pro
                merchant_plan_reference: pro-monthly
                start_date: '2027-01-04T05:51:00.480Z'
                created_at: '2027-01-04T05:51:00.480Z'
                modified_at: '2027-01-04T05:51:00.480Z'
                initial_debit_amount:
                  value: 10000
                  currency: INR
                trial_period_in_days: 0
                auto_debit_ot: false
        '401':
          $ref: '#/components/responses/Unauthorized'
        '404':
          $ref: '#/components/responses/NotFound'
        '500':
          $ref: '#/components/responses/ServerError'

  /ps/api/v1/public/subscriptions:
    post:
      operationId: CreateSubscription
      x-billing-name: subscriptions.create
      summary: Create a subscription
      description: >-
        The payer must then approve the mandate: at `redirect_url`, or for a seamless integration
        through a mandate created on `order_id`. Repeating a `merchant_subscription_reference`
        is documented to return the existing subscription; if it is refused as a duplicate, fetch
        the subscription by its reference.
      x-billing-retry: safe
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CreateSubscriptionRequest'
            example:
              merchant_subscription_reference: sub-1042
              plan_id: v1-pla-270104055100-aa-Pl4n01
              customer_id: cust-v1-270104055000-aa-Cu5t01
              start_date: '2027-01-05T00:00:00Z'
              end_date: '2029-01-05T00:00:00Z'
              integration_mode: REDIRECT
              enable_notification: true
              allowed_payment_methods: [UPI]
              callback_url: https://shop.example.com/billing/done
              failure_callback_url: https://shop.example.com/billing/failed
      responses:
        '200':
          description: The new subscription.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NewSubscription'
              example:
                subscription_id: v1-sub-270104055200-aa-Su8s01
                order_id: v1-270104055200-aa-Or6d01
                merchant_subscription_reference: sub-1042
                status: CREATED
                plan_details:
                  plan_id: v1-pla-270104055100-aa-Pl4n01
                  status: ACTIVE
                  plan_name: Pro monthly
                  plan_description: The Pro tier, billed each month
                  frequency: Month
                  amount:
                    value: 49950
                    currency: INR
                  max_limit_amount:
                    value: 150000
                    currency: INR
                  end_date: '2030-01-01T00:00:00Z'
                  merchant_metadata:
                    tier: pro
                  merchant_plan_reference: pro-monthly
                  start_date: '2027-01-04T05:51:00.480Z'
                  created_at: '2027-01-04T05:51:00.480Z'
                  modified_at: '2027-01-04T05:51:00.480Z'
                quantity: 1
                customer_id: cust-v1-270104055000-aa-Cu5t01
                start_date: '2027-01-05T00:00:00Z'
                end_date: '2029-01-05T00:00:00Z'
                integration_mode: REDIRECT
                enable_notification: true
                payment_mode: [UPI]
                allowed_payment_methods: [UPI]
                is_tpv_enabled: false
                created_at: '2027-01-04T05:52:00.310Z'
                modified_at: '2027-01-04T05:52:00.310Z'
                redirect_url: https://checkout.example.com/mandate?token=placeholder
                callback_url: https://shop.example.com/billing/done
                failure_callback_url: https://shop.example.com/billing/failed
        '401':
          $ref: '#/components/responses/Unauthorized'
        '404':
          $ref: '#/components/responses/NotFound'
        '422':
          $ref: '#/components/responses/Unprocessable'
        '500':
          $ref: '#/components/responses/ServerError'
    get:
      operationId: ListSubscriptions
      x-billing-name: subscriptions.list
      summary: List subscriptions
      x-billing-paging:
        style: page
        position: page
        size: size
        items: subscriptions
        total-items: page.total_elements
        total-pages: page.total_pages
        page-number: page.number
      parameters:
        - $ref: '#/components/parameters/plan_id_filter'
        - $ref: '#/components/parameters/start_date_filter'
        - $ref: '#/components/parameters/end_date_filter'
        - $ref: '#/components/parameters/amount_filter'
        - $ref: '#/components/parameters/amount_range_filter'
        - $ref: '#/components/parameters/frequency_filter'
        - name: status
          in: query
          description: Only those in this state.
          schema:
            $ref: '#/components/schemas/SubscriptionStatus'
        - $ref: '#/components/parameters/page'
        - $ref: '#/components/parameters/size'
        - $ref: '#/components/parameters/sort'
      responses:
        '200':
          description: A page of subscriptions.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SubscriptionPage'
              example:
                links:
                  first:
                    href: https://pluraluat.v2.pinepg.in/ps/api/v1/public/subscriptions?page=0&size=20
                  self:
                    href: https://pluraluat.v2.pinepg.in/ps/api/v1/public/subscriptions?page=0&size=20
                  last:
                    href: https://pluraluat.v2.pinepg.in/ps/api/v1/public/subscriptions?page=0&size=20
                page:
                  size: 20
                  total_elements: 1
                  total_pages: 1
                  number: 0
                subscriptions:
                  - subscription_id: v1-sub-270104055200-aa-Su8s01
                    order_id: v1-270104055200-aa-Or6d01
                    merchant_subscription_reference: sub-1042
                    status: ACTIVE
                    plan_details:
                      plan_id: v1-pla-270104055100-aa-Pl4n01
                      status: ACTIVE
                      plan_name: Pro monthly
                      plan_description: The Pro tier, billed each month
                      frequency: Month
                      amount:
                        value: 49950
                        currency: INR
                      max_limit_amount:
                        value: 150000
                        currency: INR
                      end_date: '2030-01-01T00:00:00Z'
                      merchant_metadata:
                        tier: pro
                      merchant_plan_reference: pro-monthly
                      start_date: '2027-01-04T05:51:00.480Z'
                      created_at: '2027-01-04T05:51:00.480Z'
                      modified_at: '2027-01-04T05:51:00.480Z'
                    quantity: 1
                    customer_id: cust-v1-270104055000-aa-Cu5t01
                    start_date: '2027-01-05T00:00:00Z'
                    end_date: '2029-01-05T00:00:00Z'
                    integration_mode: REDIRECT
                    enable_notification: true
                    payment_mode: [UPI]
                    allowed_payment_methods: [UPI]
                    is_tpv_enabled: false
                    created_at: '2027-01-04T05:52:00.310Z'
                    modified_at: '2027-01-04T05:52:00.310Z'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '500':
          $ref: '#/components/responses/ServerError'

  /ps/api/v1/public/subscriptions/{subscription_id}:
    get:
      operationId: GetSubscriptionById
      x-billing-name: subscriptions.get
      summary: Fetch a subscription
      parameters:
        - $ref: '#/components/parameters/subscription_id'
      responses:
        '200':
          description: The subscription.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Subscription'
              example:
                subscription_id: v1-sub-270104055200-aa-Su8s01
                order_id: v1-270104055200-aa-Or6d01
                merchant_subscription_reference: sub-1042
                status: ACTIVE
                plan_details:
                  plan_id: v1-pla-270104055100-aa-Pl4n01
                  status: ACTIVE
                  plan_name: Pro monthly
                  plan_description: The Pro tier, billed each month
                  frequency: Month
                  amount:
                    value: 49950
                    currency: INR
                  max_limit_amount:
                    value: 150000
                    currency: INR
                  end_date: '2030-01-01T00:00:00Z'
                  merchant_metadata:
                    tier: pro
                  merchant_plan_reference: pro-monthly
                  start_date: '2027-01-04T05:51:00.480Z'
                  created_at: '2027-01-04T05:51:00.480Z'
                  modified_at: '2027-01-04T05:51:00.480Z'
                quantity: 1
                customer_id: cust-v1-270104055000-aa-Cu5t01
                start_date: '2027-01-05T00:00:00Z'
                end_date: '2029-01-05T00:00:00Z'
                integration_mode: REDIRECT
                enable_notification: true
                payment_mode: [UPI]
                allowed_payment_methods: [UPI]
                is_tpv_enabled: false
                created_at: '2027-01-04T05:52:00.310Z'
                modified_at: '2027-01-04T05:52:00.310Z'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '500':
          $ref: '#/components/responses/ServerError'
    patch:
      operationId: UpdateSubscription
      x-billing-name: subscriptions.update
      summary: Change a subscription's plan or end date
      x-billing-retry: never
      parameters:
        - $ref: '#/components/parameters/subscription_id'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/UpdateSubscriptionRequest'
            example:
              reason: Contract extended
              new_end_date: '2029-07-05T00:00:00Z'
      responses:
        '200':
          description: The subscription.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Subscription'
              example:
                subscription_id: v1-sub-270104055200-aa-Su8s01
                order_id: v1-270104055200-aa-Or6d01
                merchant_subscription_reference: sub-1042
                status: UPDATING
                plan_details:
                  plan_id: v1-pla-270104055100-aa-Pl4n01
                  status: ACTIVE
                  plan_name: Pro monthly
                  plan_description: The Pro tier, billed each month
                  frequency: Month
                  amount:
                    value: 49950
                    currency: INR
                  max_limit_amount:
                    value: 150000
                    currency: INR
                  end_date: '2030-01-01T00:00:00Z'
                  merchant_metadata:
                    tier: pro
                  merchant_plan_reference: pro-monthly
                  start_date: '2027-01-04T05:51:00.480Z'
                  created_at: '2027-01-04T05:51:00.480Z'
                  modified_at: '2027-01-04T05:51:00.480Z'
                quantity: 1
                customer_id: cust-v1-270104055000-aa-Cu5t01
                start_date: '2027-01-05T00:00:00Z'
                end_date: '2029-07-05T00:00:00Z'
                integration_mode: REDIRECT
                enable_notification: true
                payment_mode: [UPI]
                allowed_payment_methods: [UPI]
                is_tpv_enabled: false
                created_at: '2027-01-04T05:52:00.310Z'
                modified_at: '2027-01-04T05:52:00.310Z'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '404':
          $ref: '#/components/responses/NotFound'
        '500':
          $ref: '#/components/responses/ServerError'

  /ps/api/v1/public/subscriptions/reference/{merchant_subscription_reference}:
    get:
      operationId: GetSubscriptionByMerchantReference
      x-billing-name: subscriptions.get_by_reference
      summary: Fetch a subscription by your reference
      parameters:
        - $ref: '#/components/parameters/merchant_subscription_reference'
      responses:
        '200':
          description: The subscription.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Subscription'
              example:
                subscription_id: v1-sub-270104055200-aa-Su8s01
                order_id: v1-270104055200-aa-Or6d01
                merchant_subscription_reference: sub-1042
                status: ACTIVE
                plan_details:
                  plan_id: v1-pla-270104055100-aa-Pl4n01
                  status: ACTIVE
                  plan_name: Pro monthly
                  plan_description: The Pro tier, billed each month
                  frequency: Month
                  amount:
                    value: 49950
                    currency: INR
                  max_limit_amount:
                    value: 150000
                    currency: INR
                  end_date: '2030-01-01T00:00:00Z'
                  merchant_metadata:
                    tier: pro
                  merchant_plan_reference: pro-monthly
                  start_date: '2027-01-04T05:51:00.480Z'
                  created_at: '2027-01-04T05:51:00.480Z'
                  modified_at: '2027-01-04T05:51:00.480Z'
                quantity: 1
                customer_id: cust-v1-270104055000-aa-Cu5t01
                start_date: '2027-01-05T00:00:00Z'
                end_date: '2029-01-05T00:00:00Z'
                integration_mode: REDIRECT
                enable_notification: true
                payment_mode: [UPI]
                allowed_payment_methods: [UPI]
                is_tpv_enabled: false
                created_at: '2027-01-04T05:52:00.310Z'
                modified_at: '2027-01-04T05:52:00.310Z'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '500':
          $ref: '#/components/responses/ServerError'

  /ps/api/v1/public/subscriptions/{subscription_id}/pause:
    post:
      operationId: PauseSubscription
      x-billing-name: subscriptions.pause
      summary: Pause a subscription
      description: Works when it is `ACTIVE`, `INACTIVE`, `TRIAL` or `RESUMED`.
      x-billing-retry: never
      parameters:
        - $ref: '#/components/parameters/subscription_id'
      responses:
        '200':
          description: The subscription.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Subscription'
              example:
                subscription_id: v1-sub-270104055200-aa-Su8s01
                order_id: v1-270104055200-aa-Or6d01
                merchant_subscription_reference: sub-1042
                status: PAUSED
                plan_details:
                  plan_id: v1-pla-270104055100-aa-Pl4n01
                  status: ACTIVE
                  plan_name: Pro monthly
                  plan_description: The Pro tier, billed each month
                  frequency: Month
                  amount:
                    value: 49950
                    currency: INR
                  max_limit_amount:
                    value: 150000
                    currency: INR
                  end_date: '2030-01-01T00:00:00Z'
                  merchant_metadata:
                    tier: pro
                  merchant_plan_reference: pro-monthly
                  start_date: '2027-01-04T05:51:00.480Z'
                  created_at: '2027-01-04T05:51:00.480Z'
                  modified_at: '2027-01-04T05:51:00.480Z'
                quantity: 1
                customer_id: cust-v1-270104055000-aa-Cu5t01
                start_date: '2027-01-05T00:00:00Z'
                end_date: '2029-01-05T00:00:00Z'
                integration_mode: REDIRECT
                enable_notification: true
                payment_mode: [UPI]
                allowed_payment_methods: [UPI]
                is_tpv_enabled: false
                created_at: '2027-01-04T05:52:00.310Z'
                modified_at: '2027-01-04T05:52:00.310Z'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '500':
          $ref: '#/components/responses/ServerError'

  /ps/api/v1/public/subscriptions/{subscription_id}/resume:
    post:
      operationId: ResumeSubscription
      x-billing-name: subscriptions.resume
      summary: Resume a subscription
      description: >-
        Works when it is `PAUSED` or `HALTED`. Resuming a halted subscription attempts a debit.
      x-billing-retry: never
      parameters:
        - $ref: '#/components/parameters/subscription_id'
      responses:
        '200':
          description: The subscription.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Subscription'
              example:
                subscription_id: v1-sub-270104055200-aa-Su8s01
                order_id: v1-270104055200-aa-Or6d01
                merchant_subscription_reference: sub-1042
                status: RESUMING
                plan_details:
                  plan_id: v1-pla-270104055100-aa-Pl4n01
                  status: ACTIVE
                  plan_name: Pro monthly
                  plan_description: The Pro tier, billed each month
                  frequency: Month
                  amount:
                    value: 49950
                    currency: INR
                  max_limit_amount:
                    value: 150000
                    currency: INR
                  end_date: '2030-01-01T00:00:00Z'
                  merchant_metadata:
                    tier: pro
                  merchant_plan_reference: pro-monthly
                  start_date: '2027-01-04T05:51:00.480Z'
                  created_at: '2027-01-04T05:51:00.480Z'
                  modified_at: '2027-01-04T05:51:00.480Z'
                quantity: 1
                customer_id: cust-v1-270104055000-aa-Cu5t01
                start_date: '2027-01-05T00:00:00Z'
                end_date: '2029-01-05T00:00:00Z'
                integration_mode: REDIRECT
                enable_notification: true
                payment_mode: [UPI]
                allowed_payment_methods: [UPI]
                is_tpv_enabled: false
                created_at: '2027-01-04T05:52:00.310Z'
                modified_at: '2027-01-04T05:52:00.310Z'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '500':
          $ref: '#/components/responses/ServerError'

  /ps/api/v1/public/subscriptions/{subscription_id}/cancel:
    post:
      operationId: CancelSubscription
      x-billing-name: subscriptions.cancel
      summary: Cancel a subscription
      x-billing-retry: never
      parameters:
        - $ref: '#/components/parameters/subscription_id'
      responses:
        '200':
          description: The subscription.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Subscription'
              example:
                subscription_id: v1-sub-270104055200-aa-Su8s01
                order_id: v1-270104055200-aa-Or6d01
                merchant_subscription_reference: sub-1042
                status: CANCELLED
                plan_details:
                  plan_id: v1-pla-270104055100-aa-Pl4n01
                  status: ACTIVE
                  plan_name: Pro monthly
                  plan_description: The Pro tier, billed each month
                  frequency: Month
                  amount:
                    value: 49950
                    currency: INR
                  max_limit_amount:
                    value: 150000
                    currency: INR
                  end_date: '2030-01-01T00:00:00Z'
                  merchant_metadata:
                    tier: pro
                  merchant_plan_reference: pro-monthly
                  start_date: '2027-01-04T05:51:00.480Z'
                  created_at: '2027-01-04T05:51:00.480Z'
                  modified_at: '2027-01-04T05:51:00.480Z'
                quantity: 1
                customer_id: cust-v1-270104055000-aa-Cu5t01
                start_date: '2027-01-05T00:00:00Z'
                end_date: '2029-01-05T00:00:00Z'
                integration_mode: REDIRECT
                enable_notification: true
                payment_mode: [UPI]
                allowed_payment_methods: [UPI]
                is_tpv_enabled: false
                created_at: '2027-01-04T05:52:00.310Z'
                modified_at: '2027-01-04T05:52:00.310Z'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'

  /ps/api/v1/public/subscriptions/{subscription_id}/presentations:
    post:
      operationId: CreatePresentation
      x-billing-name: presentations.create
      summary: Request a debit
      description: >-
        For plans of frequency `AS`. Pine Labs notifies the payer 24 hours ahead, then debits.
        The reference is not known to stop duplicates: if the outcome is unknown, look the presentation
        up by it before sending again.
      x-billing-retry: never
      parameters:
        - $ref: '#/components/parameters/subscription_id'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CreatePresentationRequest'
            example:
              due_date: '2027-02-05T03:30:00Z'
              amount:
                value: 49950
                currency: INR
              merchant_presentation_reference: invoice-2027-02
      responses:
        '200':
          description: The requested debit.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Debit'
              example:
                subscription_id: v1-sub-270104055200-aa-Su8s01
                presentation_id: v1-pre-270203033000-aa-Pr3s01
                due_date: '2027-02-05T03:30:00Z'
                amount:
                  value: 49950
                  currency: INR
                merchant_presentation_reference: invoice-2027-02
                status: CREATED
        '401':
          $ref: '#/components/responses/Unauthorized'
        '500':
          $ref: '#/components/responses/ServerError'
    get:
      operationId: ListPresentationsBySubscription
      x-billing-name: presentations.list
      summary: List a subscription's presentations
      x-billing-paging:
        style: page
        position: page
        size: size
        items: presentations
        total-items: page.total_elements
        total-pages: page.total_pages
        page-number: page.number
      parameters:
        - $ref: '#/components/parameters/subscription_id'
        - $ref: '#/components/parameters/page'
        - $ref: '#/components/parameters/size'
        - $ref: '#/components/parameters/sort'
      responses:
        '200':
          description: A page of presentations.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PresentationPage'
              example:
                links:
                  first:
                    href: https://pluraluat.v2.pinepg.in/ps/api/v1/public/subscriptions/v1-sub-270104055200-aa-Su8s01/presentations?page=0&size=20
                  self:
                    href: https://pluraluat.v2.pinepg.in/ps/api/v1/public/subscriptions/v1-sub-270104055200-aa-Su8s01/presentations?page=0&size=20
                  last:
                    href: https://pluraluat.v2.pinepg.in/ps/api/v1/public/subscriptions/v1-sub-270104055200-aa-Su8s01/presentations?page=0&size=20
                page:
                  size: 20
                  total_elements: 1
                  total_pages: 1
                  number: 0
                presentations:
                  - subscription_id: v1-sub-270104055200-aa-Su8s01
                    presentation_id: v1-pre-270203033000-aa-Pr3s01
                    due_date: '2027-02-05T03:30:00Z'
                    amount:
                      value: 49950
                      currency: INR
                    merchant_presentation_reference: invoice-2027-02
                    status: COMPLETED
                    pdn_status: NOTIFIED
                    failure_count: 0
                    order_id: v1-270205033000-aa-Or6d02
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'

  /ps/api/v1/public/presentations/{presentation_id}:
    get:
      operationId: GetPresentationById
      x-billing-name: presentations.get
      summary: Fetch a presentation
      parameters:
        - $ref: '#/components/parameters/presentation_id'
      responses:
        '200':
          description: The presentation.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Presentation'
              example:
                subscription_id: v1-sub-270104055200-aa-Su8s01
                presentation_id: v1-pre-270203033000-aa-Pr3s01
                due_date: '2027-02-05T03:30:00Z'
                amount:
                  value: 49950
                  currency: INR
                merchant_presentation_reference: invoice-2027-02
                status: COMPLETED
                pdn_status: NOTIFIED
                failure_count: 0
                order_id: v1-270205033000-aa-Or6d02
        '401':
          $ref: '#/components/responses/Unauthorized'
        '404':
          $ref: '#/components/responses/NotFound'
        '500':
          $ref: '#/components/responses/ServerError'
    delete:
      operationId: DeletePresentation
      x-billing-name: presentations.delete
      summary: Delete a presentation
      x-billing-retry: never
      parameters:
        - $ref: '#/components/parameters/presentation_id'
      responses:
        '200':
          description: The presentation was deleted. What the body holds is unknown.
        '401':
          $ref: '#/components/responses/Unauthorized'
        '404':
          $ref: '#/components/responses/NotFound'
        '500':
          $ref: '#/components/responses/ServerError'

  /ps/api/v1/public/presentations/reference/{merchant_presentation_reference}:
    get:
      operationId: GetPresentationByMerchantReference
      x-billing-name: presentations.get_by_reference
      summary: Fetch a presentation by your reference
      parameters:
        - $ref: '#/components/parameters/merchant_presentation_reference'
      responses:
        '200':
          description: The presentation.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Presentation'
              example:
                subscription_id: v1-sub-270104055200-aa-Su8s01
                presentation_id: v1-pre-270203033000-aa-Pr3s01
                due_date: '2027-02-05T03:30:00Z'
                amount:
                  value: 49950
                  currency: INR
                merchant_presentation_reference: invoice-2027-02
                status: COMPLETED
                pdn_status: NOTIFIED
                failure_count: 0
                order_id: v1-270205033000-aa-Or6d02
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'

  /ps/api/v1/public/subscriptions/notify:
    post:
      operationId: SendSubscriptionNotification
      x-billing-name: presentations.notify
      summary: Send a pre-debit notice
      description: >-
        For merchants who time the notice and the debit themselves: execute the presentation afterwards.
        Repeating a `merchant_presentation_reference` returns the existing presentation.
      x-billing-retry: safe
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NotifyRequest'
            example:
              subscription_id: v1-sub-270104055200-aa-Su8s01
              due_date: '2027-02-05T03:30:00Z'
              amount:
                value: 49950
                currency: INR
              merchant_presentation_reference: invoice-2027-02
              is_merchant_retry: false
      responses:
        '200':
          description: The requested notice.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Notice'
              example:
                subscription_id: v1-sub-270104055200-aa-Su8s01
                presentation_id: v1-pre-270203033000-aa-Pr3s01
                due_date: '2027-02-05T03:30:00Z'
                amount:
                  value: 49950
                  currency: INR
                merchant_presentation_reference: invoice-2027-02
                status: CREATED
                pdn_status: INITIATED
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'

  /ps/api/v1/public/subscriptions/execute:
    post:
      operationId: CreateDebit
      x-billing-name: presentations.execute
      summary: Debit a presentation that you have notified
      description: >-
        This moves money. If the outcome is unknown, fetch the presentation before sending again.
      x-billing-retry: never
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ExecuteRequest'
            example:
              presentation_id: v1-pre-270203033000-aa-Pr3s01
              is_merchant_retry: 'true'
      responses:
        '200':
          description: The debit.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Debit'
              example:
                subscription_id: v1-sub-270104055200-aa-Su8s01
                presentation_id: v1-pre-270203033000-aa-Pr3s01
                due_date: '2027-02-05T03:30:00Z'
                amount:
                  value: 49950
                  currency: INR
                merchant_presentation_reference: invoice-2027-02
                status: PENDING
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'

  /ps/api/v1/mandate/merchant-retry:
    post:
      operationId: CreateMerchantRetry
      x-billing-name: presentations.retry
      summary: Retry a failed debit
      description: >-
        Works while the subscription is `DEBIT_FAILED`, up to three times beside Pine Labs' own
        two retries. This moves money: if the outcome is unknown, fetch the presentation before
        sending again.
      x-billing-retry: never
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RetryRequest'
            example:
              presentation_id: v1-pre-270203033000-aa-Pr3s01
      responses:
        '200':
          description: The debit.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Debit'
              example:
                subscription_id: v1-sub-270104055200-aa-Su8s01
                presentation_id: v1-pre-270203033000-aa-Pr3s01
                due_date: '2027-02-05T03:30:00Z'
                amount:
                  value: 49950
                  currency: INR
                merchant_presentation_reference: invoice-2027-02
                status: PENDING
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'

  /api/pay/v1/orders/{order_id}/payments:
    post:
      operationId: CreateMandate
      x-billing-name: mandates.create
      summary: Register a UPI mandate from your own page
      description: >-
        For seamless integrations. This can move money. It is known only from the examples in
        a third party's copy of Pine Labs' documentation.
      x-billing-retry: never
      parameters:
        - $ref: '#/components/parameters/order_id'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CreateMandateRequest'
            example:
              payments:
                - payment_method: UPI
                  merchant_payment_reference: mandate-1042
                  payment_amount:
                    value: 49950
                    currency: INR
                  payment_option:
                    upi_details:
                      txn_mode: INTENT
                  mandate_info:
                    request_type: CREATE_MANDATE
      responses:
        '200':
          description: The order.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CreateMandateResponse'
              example:
                data:
                  order_id: v1-270104055200-aa-Or6d01
                  merchant_order_reference: sub-1042
                  type: CHARGE
                  status: PENDING
                  challenge_url: upi://mandate?pa=shop@examplebank&am=499.50&cu=INR
                  merchant_id: '550012'
                  order_amount:
                    value: 49950
                    currency: INR
                  pre_auth: false
                  allowed_payment_methods: [UPI]
                  callback_url: https://shop.example.com/billing/done
                  failure_callback_url: https://shop.example.com/billing/failed
                  payments:
                    - id: v1-270104055200-aa-Or6d01-up-a
                      status: PENDING
                      payment_method: UPI
                      merchant_payment_reference: mandate-1042
                      payment_amount:
                        value: 49950
                        currency: INR
                      payment_option:
                        upi_data:
                          txn_mode: INTENT
                      mandate_info:
                        request_type: CREATE_MANDATE
                      created_at: '2027-01-04T05:52:00.310Z'
                      updated_at: '2027-01-04T05:53:10.020Z'
                  integration_mode: SEAMLESS
                  payment_retries_remaining: 4
                  created_at: '2027-01-04T05:52:00.310Z'
                  updated_at: '2027-01-04T05:53:10.020Z'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '422':
          $ref: '#/components/responses/Unprocessable'

  /api/pay/v1/orders:
    post:
      operationId: CreateOrder
      x-billing-name: orders.create
      summary: Open an order
      description: >-
        This takes no money: the order is paid by a separate call. Your reference is the key: a
        repeat returns the existing order or `DUPLICATE_REQUEST`.
      x-billing-retry: safe
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CreateOrderRequest'
            example:
              merchant_order_reference: order-1042
              order_amount:
                value: 49950
                currency: INR
              is_mcc_transaction: 'false'
              purchase_details:
                customer:
                  first_name: Test
                  last_name: Customer
                  email_id: billing@example.com
                  mobile_number: '9000000001'
      responses:
        '200':
          description: The new order.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OrderResponse'
              example:
                data:
                  order_id: v1-270205033000-aa-Or6d02
                  merchant_order_reference: order-1042
                  type: CHARGE
                  status: CREATED
                  merchant_id: '550012'
                  order_amount:
                    value: 49950
                    currency: INR
                  purchase_details:
                    customer:
                      first_name: Test
                      last_name: Customer
                      email_id: billing@example.com
                      mobile_number: '9000000001'
                  created_at: '2027-02-05T03:30:00.31Z'
                  updated_at: '2027-02-05T03:31:10.02Z'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '422':
          $ref: '#/components/responses/Unprocessable'
        '500':
          $ref: '#/components/responses/ServerError'

  /api/checkout/v1/orders:
    post:
      operationId: GenerateCheckoutLink
      x-billing-name: orders.create_checkout
      summary: Open an order with a payment page
      description: >-
        Your reference is the key: a repeat returns the existing order or `DUPLICATE_REQUEST`.
      x-billing-retry: safe
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CreateCheckoutRequest'
            example:
              merchant_order_reference: order-1042
              order_amount:
                value: 49950
                currency: INR
              integration_mode: REDIRECT
              callback_url: https://shop.example.com/billing/done
      responses:
        '200':
          description: The order and its page.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Checkout'
              example:
                order_id: v1-270205033000-aa-Or6d02
                redirect_url: https://pay.example.com/checkout?token=placeholder-token
                token: placeholder-token
                response_code: 200
                response_message: Created
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '422':
          $ref: '#/components/responses/Unprocessable'
        '500':
          $ref: '#/components/responses/ServerError'

  /api/pay/v1/orders/{order_id}:
    get:
      operationId: GetOrderById
      x-billing-name: orders.get
      summary: Fetch an order or a refund
      parameters:
        - $ref: '#/components/parameters/any_order_id'
      responses:
        '200':
          description: The order.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OrderResponse'
              example:
                data: &paid-order
                  order_id: v1-270205033000-aa-Or6d02
                  merchant_order_reference: order-1042
                  type: CHARGE
                  status: PROCESSED
                  merchant_id: '550012'
                  order_amount:
                    value: 49950
                    currency: INR
                  payments:
                    - id: v1-270205033000-aa-Or6d02-up-a
                      status: PROCESSED
                      payment_amount:
                        value: 49950
                        currency: INR
                      payment_method: UPI
                      payment_option:
                        upi_data:
                          txn_mode: INTENT
                          payer:
                            vpa: payer@examplebank
                      acquirer_data:
                        rrn: '703603300042'
                        is_aggregator: true
                  created_at: '2027-02-05T03:30:00.31Z'
                  updated_at: '2027-02-05T03:31:10.02Z'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '404':
          $ref: '#/components/responses/NotFound'
        '422':
          $ref: '#/components/responses/Unprocessable'
        '500':
          $ref: '#/components/responses/ServerError'

  /api/pay/v1/orders/reference/{merchant_order_reference}:
    get:
      operationId: GetOrderByMerchantReference
      x-billing-name: orders.get_by_reference
      summary: Fetch an order by your reference
      description: Whether this finds a refund is unknown.
      parameters:
        - $ref: '#/components/parameters/merchant_order_reference'
      responses:
        '200':
          description: The order.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OrderResponse'
              example:
                data: *paid-order
        '401':
          $ref: '#/components/responses/Unauthorized'
        '404':
          $ref: '#/components/responses/NotFound'
        '422':
          $ref: '#/components/responses/Unprocessable'
        '500':
          $ref: '#/components/responses/ServerError'

  /api/pay/v1/orders/{order_id}/capture:
    put:
      operationId: CaptureOrder
      x-billing-name: orders.capture
      summary: Take an authorized payment
      description: >-
        For an order with `pre_auth`. Only one capture is allowed, so what a partial one leaves goes
        back to the payer.
      x-billing-retry: never
      parameters:
        - $ref: '#/components/parameters/any_order_id'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CaptureRequest'
            example:
              merchant_capture_reference: capture-1042
              capture_amount:
                value: 30000
                currency: INR
      responses:
        '200':
          description: The order.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OrderResponse'
              example:
                data:
                  order_id: v1-270205033000-aa-Or6d02
                  merchant_order_reference: order-1042
                  type: CHARGE
                  status: PARTIALLY_CAPTURED
                  merchant_id: '550012'
                  order_amount:
                    value: 49950
                    currency: INR
                  pre_auth: true
                  payments:
                    - id: v1-270205033000-aa-Or6d02-up-a
                      status: PROCESSED
                      payment_amount:
                        value: 49950
                        currency: INR
                      payment_method: UPI
                      capture_data:
                        - merchant_capture_reference: capture-1042
                          capture_amount:
                            value: 30000
                            currency: INR
                  created_at: '2027-02-05T03:30:00.31Z'
                  updated_at: '2027-02-05T03:31:10.02Z'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '404':
          $ref: '#/components/responses/NotFound'
        '422':
          $ref: '#/components/responses/Unprocessable'
        '500':
          $ref: '#/components/responses/ServerError'

  /api/pay/v1/orders/{order_id}/cancel:
    put:
      operationId: CancelOrder
      x-billing-name: orders.cancel
      summary: Release an authorized payment
      description: For an order with `pre_auth` that has not been captured.
      x-billing-retry: never
      parameters:
        - $ref: '#/components/parameters/any_order_id'
      responses:
        '200':
          description: The order.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OrderResponse'
              example:
                data: &cancelled-order
                  order_id: v1-270205033000-aa-Or6d02
                  merchant_order_reference: order-1042
                  type: CHARGE
                  status: CANCELLED
                  merchant_id: '550012'
                  order_amount:
                    value: 49950
                    currency: INR
                  pre_auth: true
                  payments:
                    - id: v1-270205033000-aa-Or6d02-up-a
                      status: CANCELLED
                      payment_amount:
                        value: 49950
                        currency: INR
                      payment_method: UPI
                  created_at: '2027-02-05T03:30:00.31Z'
                  updated_at: '2027-02-05T03:31:10.02Z'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '404':
          $ref: '#/components/responses/NotFound'
        '422':
          $ref: '#/components/responses/Unprocessable'
        '500':
          $ref: '#/components/responses/ServerError'

  /api/pay/v1/refunds/{order_id}:
    post:
      operationId: CreateRefund
      x-billing-name: refunds.create
      summary: Refund a paid order, in part or in full
      description: >-
        The refund is an order of its own: follow it with `orders.get`. For a subscription's
        debit, try the `order_id` of its presentation, which no source confirms. On any day you can
        refund only as much as you sold. Your reference is the key: a repeat returns the existing
        refund or `DUPLICATE_REQUEST`.
      x-billing-retry: safe
      parameters:
        - $ref: '#/components/parameters/any_order_id'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CreateRefundRequest'
            example:
              merchant_order_reference: refund-1042
              order_amount:
                value: 12025
                currency: INR
      responses:
        '200':
          description: The refund.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OrderResponse'
              example:
                data:
                  order_id: v1-270209061500-aa-Re4f01
                  merchant_order_reference: refund-1042
                  type: REFUND
                  status: PENDING
                  merchant_id: '550012'
                  order_amount:
                    value: 12025
                    currency: INR
                  created_at: '2027-02-05T03:30:00.31Z'
                  updated_at: '2027-02-05T03:31:10.02Z'
                  parent_order_id: v1-270205033000-aa-Or6d02
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '404':
          $ref: '#/components/responses/NotFound'
        '422':
          $ref: '#/components/responses/Unprocessable'
        '500':
          $ref: '#/components/responses/ServerError'

  /api/pay/v1/paymentlink:
    post:
      operationId: CreatePaymentLink
      x-billing-name: payment_links.create
      summary: Create a payment link
      description: 'Your reference is the key: a repeat returns the existing link.'
      x-billing-retry: safe
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CreatePaymentLinkRequest'
            example:
              amount:
                value: 49950
                currency: INR
              merchant_payment_link_reference: link-1042
              description: February invoice
              expire_by: '2027-02-12T03:30:00Z'
              pre_auth: 'false'
              customer:
                first_name: Test
                last_name: Customer
                email_id: billing@example.com
                mobile_number: '9000000001'
              cart_coupon_discount_amount:
                value: 0
                currency: INR
      responses:
        '200':
          description: The link.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaymentLink'
              example: &link
                payment_link: https://pay.example.com/Li1n01
                payment_link_id: pl-v1-270205033000-aa-Li1n01
                status: CREATED
                amount:
                  value: 49950
                  currency: INR
                amount_due:
                  value: 49950
                  currency: INR
                order_id: v1-270205033000-aa-Or6d02
                merchant_payment_link_reference: link-1042
                description: February invoice
                expire_by: '2027-02-12T03:30:00Z'
                created_at: '2027-02-05T03:30:00.31Z'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '500':
          $ref: '#/components/responses/ServerError'

  /api/pay/v1/paymentlink/{payment_link_id}:
    get:
      operationId: GetPaymentLinkById
      x-billing-name: payment_links.get
      summary: Fetch a payment link
      parameters:
        - $ref: '#/components/parameters/payment_link_id'
      responses:
        '200':
          description: The link.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaymentLink'
              example: *link
        '401':
          $ref: '#/components/responses/Unauthorized'
        '500':
          $ref: '#/components/responses/ServerError'

  /api/pay/v1/paymentlink/ref/{merchant_payment_link_reference}:
    get:
      operationId: GetPaymentLinkByMerchantReference
      x-billing-name: payment_links.get_by_reference
      summary: Fetch a payment link by your reference
      parameters:
        - $ref: '#/components/parameters/merchant_payment_link_reference'
      responses:
        '200':
          description: The link.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaymentLink'
              example: *link
        '401':
          $ref: '#/components/responses/Unauthorized'
        '500':
          $ref: '#/components/responses/ServerError'

  /api/pay/v1/paymentlink/{payment_link_id}/cancel:
    put:
      operationId: CancelPaymentLink
      x-billing-name: payment_links.cancel
      summary: Cancel a payment link
      description: Only while it is `CREATED`.
      x-billing-retry: never
      parameters:
        - $ref: '#/components/parameters/payment_link_id'
      responses:
        '200':
          description: The link.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaymentLink'
              example:
                payment_link: https://pay.example.com/Li1n01
                payment_link_id: pl-v1-270205033000-aa-Li1n01
                status: CANCELLED
                amount:
                  value: 49950
                  currency: INR
                amount_due:
                  value: 49950
                  currency: INR
                order_id: v1-270205033000-aa-Or6d02
                merchant_payment_link_reference: link-1042
                description: February invoice
                expire_by: '2027-02-12T03:30:00Z'
                created_at: '2027-02-05T03:30:00.31Z'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '500':
          $ref: '#/components/responses/ServerError'

  /api/pay/v1/paymentlink/{payment_link_id}/notify:
    patch:
      operationId: ResendPaymentLinkNotification
      x-billing-name: payment_links.resend
      summary: Send the payer a link again
      description: Only while it is `CREATED`. Each call sends another message.
      x-billing-retry: never
      parameters:
        - $ref: '#/components/parameters/payment_link_id'
      responses:
        '200':
          description: The link.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaymentLink'
              example: *link
        '401':
          $ref: '#/components/responses/Unauthorized'
        '500':
          $ref: '#/components/responses/ServerError'

  /api/settlements/v1/list:
    get:
      operationId: GetAllSettlements
      x-billing-name: settlements.list
      summary: List the settlements of a period
      description: >-
        Amounts are in rupees, not paise. A period is at most 60 days. Settlements appear up to 3
        hours late, and are kept for 6 months.
      x-billing-paging:
        style: page
        position: page
        size: per_page
        items: data
        item-id: utr_number
        first-page: 1
        total-items: total_settlement_count
      parameters:
        - name: start_date
          in: query
          required: true
          description: >-
            The start of the period, with no offset: `2027-02-01T00:00:00`. The zone is unknown.
          schema:
            type: string
        - name: end_date
          in: query
          required: true
          description: The end of the period, in the same form.
          schema:
            type: string
        - $ref: '#/components/parameters/settlement_page'
        - $ref: '#/components/parameters/per_page'
      responses:
        '200':
          description: A page of settlements.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SettlementPage'
              example:
                data:
                  - utr_number: '703700000042'
                    total_amount: 487.71
                    actual_transaction_amount: 499.5
                    total_deduction_amount: 11.79
                    total_transactions_count: 1
                    settled_date: '2027-02-06T10:45:00'
                    programs: [UPI]
                    system: PG
                total_settlement_count: 1
                total_transactions_count: 1
                total_settlement_amount: 487.71
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '500':
          $ref: '#/components/responses/ServerError'

  /api/settlements/v1/detail/{utr}:
    get:
      operationId: GetSettlementsByUTR
      x-billing-name: settlements.get_by_utr
      summary: Fetch a settlement and its transactions
      description: Amounts are in rupees, not paise.
      x-billing-paging:
        style: page
        position: page
        size: per_page
        items: transactions
        first-page: 1
        total-pages: pagination.total_pages
        page-number: pagination.current_page
      parameters:
        - $ref: '#/components/parameters/utr'
        - $ref: '#/components/parameters/settlement_page'
        - $ref: '#/components/parameters/per_page'
      responses:
        '200':
          description: The settlement, with a page of its transactions.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SettlementDetail'
              example:
                utr_number: '703700000042'
                total_transaction_count: 1
                total_transaction_amount: 499.5
                total_mdr_amount: 9.99
                total_gst_amount: 1.8
                total_settled_amount: 487.71
                transactions:
                  - transaction_id: v1-270205033000-aa-Or6d02-up-a
                    transaction_date: '2027-02-05T00:00:00'
                    transaction_amount: 499.5
                    total_deduction_amount: 11.79
                    settled_amount: 487.71
                    payout_status: Success
                pagination:
                  total_pages: 1
                  current_page: '1'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '500':
          $ref: '#/components/responses/ServerError'

webhooks:
  SUBSCRIPTION_ACTIVATED:
    post:
      description: A subscription became active.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SubscriptionEvent'
            example:
              event_type: SUBSCRIPTION_ACTIVATED
              event_id: v1-event-701
              merchant_id: '550012'
              data:
                subscription:
                  subscription_id: v1-sub-270104055200-aa-Su8s01
                  merchant_order_reference: sub-1042
                  status: ACTIVE
                  plan_details:
                    plan_id: v1-pla-270104055100-aa-Pl4n01
                    plan_name: Pro monthly
                    plan_description: The Pro tier, billed each month
                    frequency: Month
                    amount:
                      value: 49950
                      currency: INR
                    max_limit_amount:
                      value: 150000
                      currency: INR
                    end_date: '2030-01-01T00:00:00Z'
                    merchant_metadata:
                      tier: pro
                    merchant_order_reference: pro-monthly
                    start_date: '2027-01-04T05:51:00.480Z'
                    created_at: '2027-01-04T05:51:00.480Z'
                    modified_at: '2027-01-04T05:51:00.480Z'
                    frequency_count: 1
                  quantity: 1
                  customer_id: cust-v1-270104055000-aa-Cu5t01
                  start_date: '2027-01-05T00:00:00Z'
                  end_date: '2029-01-05T00:00:00Z'
                  integration_mode: REDIRECT
                  enable_notification: true
                  payment_mode: [UPI]
                  created_at: '2027-01-04T05:52:00.310Z'
                  modified_at: '2027-01-04T05:52:00.310Z'
      responses:
        '200':
          description: The event was received.

  SUBSCRIPTION_PENDING:
    post:
      description: A subscription is pending.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SubscriptionEvent'
            example:
              event_type: SUBSCRIPTION_PENDING
              event_id: v1-event-702
              merchant_id: '550012'
              data:
                subscription:
                  subscription_id: v1-sub-270104055200-aa-Su8s01
                  merchant_order_reference: sub-1042
                  status: CREATED
                  plan_details:
                    plan_id: v1-pla-270104055100-aa-Pl4n01
                    plan_name: Pro monthly
                    plan_description: The Pro tier, billed each month
                    frequency: Month
                    amount:
                      value: 49950
                      currency: INR
                    max_limit_amount:
                      value: 150000
                      currency: INR
                    end_date: '2030-01-01T00:00:00Z'
                    merchant_metadata:
                      tier: pro
                    merchant_order_reference: pro-monthly
                    start_date: '2027-01-04T05:51:00.480Z'
                    created_at: '2027-01-04T05:51:00.480Z'
                    modified_at: '2027-01-04T05:51:00.480Z'
                    frequency_count: 1
                  quantity: 1
                  customer_id: cust-v1-270104055000-aa-Cu5t01
                  start_date: '2027-01-05T00:00:00Z'
                  end_date: '2029-01-05T00:00:00Z'
                  integration_mode: REDIRECT
                  enable_notification: true
                  payment_mode: [UPI]
                  created_at: '2027-01-04T05:52:00.310Z'
                  modified_at: '2027-01-04T05:52:00.310Z'
      responses:
        '200':
          description: The event was received.

  SUBSCRIPTION_PAUSED:
    post:
      description: A subscription was paused.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SubscriptionEvent'
            example:
              event_type: SUBSCRIPTION_PAUSED
              event_id: v1-event-703
              merchant_id: '550012'
              data:
                subscription:
                  subscription_id: v1-sub-270104055200-aa-Su8s01
                  merchant_order_reference: sub-1042
                  status: PAUSED
                  plan_details:
                    plan_id: v1-pla-270104055100-aa-Pl4n01
                    plan_name: Pro monthly
                    plan_description: The Pro tier, billed each month
                    frequency: Month
                    amount:
                      value: 49950
                      currency: INR
                    max_limit_amount:
                      value: 150000
                      currency: INR
                    end_date: '2030-01-01T00:00:00Z'
                    merchant_metadata:
                      tier: pro
                    merchant_order_reference: pro-monthly
                    start_date: '2027-01-04T05:51:00.480Z'
                    created_at: '2027-01-04T05:51:00.480Z'
                    modified_at: '2027-01-04T05:51:00.480Z'
                    frequency_count: 1
                  quantity: 1
                  customer_id: cust-v1-270104055000-aa-Cu5t01
                  start_date: '2027-01-05T00:00:00Z'
                  end_date: '2029-01-05T00:00:00Z'
                  integration_mode: REDIRECT
                  enable_notification: true
                  payment_mode: [UPI]
                  created_at: '2027-01-04T05:52:00.310Z'
                  modified_at: '2027-01-04T05:52:00.310Z'
      responses:
        '200':
          description: The event was received.

  SUBSCRIPTION_RESUMED:
    post:
      description: A subscription was resumed.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SubscriptionEvent'
            example:
              event_type: SUBSCRIPTION_RESUMED
              event_id: v1-event-704
              merchant_id: '550012'
              data:
                subscription:
                  subscription_id: v1-sub-270104055200-aa-Su8s01
                  merchant_order_reference: sub-1042
                  status: RESUMED
                  plan_details:
                    plan_id: v1-pla-270104055100-aa-Pl4n01
                    plan_name: Pro monthly
                    plan_description: The Pro tier, billed each month
                    frequency: Month
                    amount:
                      value: 49950
                      currency: INR
                    max_limit_amount:
                      value: 150000
                      currency: INR
                    end_date: '2030-01-01T00:00:00Z'
                    merchant_metadata:
                      tier: pro
                    merchant_order_reference: pro-monthly
                    start_date: '2027-01-04T05:51:00.480Z'
                    created_at: '2027-01-04T05:51:00.480Z'
                    modified_at: '2027-01-04T05:51:00.480Z'
                    frequency_count: 1
                  quantity: 1
                  customer_id: cust-v1-270104055000-aa-Cu5t01
                  start_date: '2027-01-05T00:00:00Z'
                  end_date: '2029-01-05T00:00:00Z'
                  integration_mode: REDIRECT
                  enable_notification: true
                  payment_mode: [UPI]
                  created_at: '2027-01-04T05:52:00.310Z'
                  modified_at: '2027-01-04T05:52:00.310Z'
      responses:
        '200':
          description: The event was received.

  SUBSCRIPTION_COMPLETED:
    post:
      description: A subscription ran to its end.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SubscriptionEvent'
            example:
              event_type: SUBSCRIPTION_COMPLETED
              event_id: v1-event-705
              merchant_id: '550012'
              data:
                subscription:
                  subscription_id: v1-sub-270104055200-aa-Su8s01
                  merchant_order_reference: sub-1042
                  status: COMPLETED
                  plan_details:
                    plan_id: v1-pla-270104055100-aa-Pl4n01
                    plan_name: Pro monthly
                    plan_description: The Pro tier, billed each month
                    frequency: Month
                    amount:
                      value: 49950
                      currency: INR
                    max_limit_amount:
                      value: 150000
                      currency: INR
                    end_date: '2030-01-01T00:00:00Z'
                    merchant_metadata:
                      tier: pro
                    merchant_order_reference: pro-monthly
                    start_date: '2027-01-04T05:51:00.480Z'
                    created_at: '2027-01-04T05:51:00.480Z'
                    modified_at: '2027-01-04T05:51:00.480Z'
                    frequency_count: 1
                  quantity: 1
                  customer_id: cust-v1-270104055000-aa-Cu5t01
                  start_date: '2027-01-05T00:00:00Z'
                  end_date: '2029-01-05T00:00:00Z'
                  integration_mode: REDIRECT
                  enable_notification: true
                  payment_mode: [UPI]
                  created_at: '2027-01-04T05:52:00.310Z'
                  modified_at: '2027-01-04T05:52:00.310Z'
      responses:
        '200':
          description: The event was received.

  SUBSCRIPTION_CHARGED:
    post:
      description: >-
        A subscription was debited. The documented body names neither the presentation nor the
        amount taken.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SubscriptionEvent'
            example:
              event_type: SUBSCRIPTION_CHARGED
              event_id: v1-event-706
              merchant_id: '550012'
              data:
                subscription:
                  subscription_id: v1-sub-270104055200-aa-Su8s01
                  merchant_order_reference: sub-1042
                  status: ACTIVE
                  plan_details:
                    plan_id: v1-pla-270104055100-aa-Pl4n01
                    plan_name: Pro monthly
                    plan_description: The Pro tier, billed each month
                    frequency: Month
                    amount:
                      value: 49950
                      currency: INR
                    max_limit_amount:
                      value: 150000
                      currency: INR
                    end_date: '2030-01-01T00:00:00Z'
                    merchant_metadata:
                      tier: pro
                    merchant_order_reference: pro-monthly
                    start_date: '2027-01-04T05:51:00.480Z'
                    created_at: '2027-01-04T05:51:00.480Z'
                    modified_at: '2027-01-04T05:51:00.480Z'
                    frequency_count: 1
                  quantity: 1
                  customer_id: cust-v1-270104055000-aa-Cu5t01
                  start_date: '2027-01-05T00:00:00Z'
                  end_date: '2029-01-05T00:00:00Z'
                  integration_mode: REDIRECT
                  enable_notification: true
                  payment_mode: [UPI]
                  created_at: '2027-01-04T05:52:00.310Z'
                  modified_at: '2027-01-04T05:52:00.310Z'
      responses:
        '200':
          description: The event was received.

  SUBSCRIPTION_HALTED:
    post:
      description: >-
        A subscription was halted after failed debits. The documented body shows its status as
        `INACTIVE`.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SubscriptionEvent'
            example:
              event_type: SUBSCRIPTION_HALTED
              event_id: v1-event-707
              merchant_id: '550012'
              data:
                subscription:
                  subscription_id: v1-sub-270104055200-aa-Su8s01
                  merchant_order_reference: sub-1042
                  status: INACTIVE
                  plan_details:
                    plan_id: v1-pla-270104055100-aa-Pl4n01
                    plan_name: Pro monthly
                    plan_description: The Pro tier, billed each month
                    frequency: Month
                    amount:
                      value: 49950
                      currency: INR
                    max_limit_amount:
                      value: 150000
                      currency: INR
                    end_date: '2030-01-01T00:00:00Z'
                    merchant_metadata:
                      tier: pro
                    merchant_order_reference: pro-monthly
                    start_date: '2027-01-04T05:51:00.480Z'
                    created_at: '2027-01-04T05:51:00.480Z'
                    modified_at: '2027-01-04T05:51:00.480Z'
                    frequency_count: 1
                  quantity: 1
                  customer_id: cust-v1-270104055000-aa-Cu5t01
                  start_date: '2027-01-05T00:00:00Z'
                  end_date: '2029-01-05T00:00:00Z'
                  integration_mode: REDIRECT
                  enable_notification: true
                  payment_mode: [UPI]
                  created_at: '2027-01-04T05:52:00.310Z'
                  modified_at: '2027-01-04T05:52:00.310Z'
      responses:
        '200':
          description: The event was received.

  SUBSCRIPTION_CANCELLED:
    post:
      description: A subscription was cancelled. No source shows the body.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              description: The body, as JSON.
            example:
              event_type: SUBSCRIPTION_CANCELLED
              data:
                subscription:
                  subscription_id: v1-sub-270104055200-aa-Su8s01
      responses:
        '200':
          description: The event was received.

  SUBSCRIPTION_UPDATED:
    post:
      description: A subscription was changed. No source shows the body.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              description: The body, as JSON.
            example:
              event_type: SUBSCRIPTION_UPDATED
              data:
                subscription:
                  subscription_id: v1-sub-270104055200-aa-Su8s01
      responses:
        '200':
          description: The event was received.

  SUBSCRIPTION_UPDATE_FAILED:
    post:
      description: A change to a subscription failed. No source shows the body.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              description: The body, as JSON.
            example:
              event_type: SUBSCRIPTION_UPDATE_FAILED
              data:
                subscription:
                  subscription_id: v1-sub-270104055200-aa-Su8s01
      responses:
        '200':
          description: The event was received.

  SUBSCRIPTION_REVOKE_FAILED:
    post:
      description: A cancellation failed. No source shows the body.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              description: The body, as JSON.
            example:
              event_type: SUBSCRIPTION_REVOKE_FAILED
              data:
                subscription:
                  subscription_id: v1-sub-270104055200-aa-Su8s01
      responses:
        '200':
          description: The event was received.

  CUSTOMER_ACTIVATED:
    post:
      description: A customer became active.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CustomerEvent'
            example:
              event_type: CUSTOMER_ACTIVATED
              data:
                customer:
                  customer_id: cust-v1-270104055000-aa-Cu5t01
                  merchant_customer_reference: account-1042
                  first_name: Test
                  last_name: Customer
                  country_code: '91'
                  mobile_number: '9000000001'
                  email_id: billing@example.com
                  billing_address:
                    address1: 12 Sample Road
                    pincode: '560001'
                    city: Bengaluru
                    state: Karnataka
                    country: India
                  status: ACTIVE
                  created_at: '2027-01-04T05:50:00.120Z'
                  updated_at: '2027-01-04T05:50:00.120Z'
      responses:
        '200':
          description: The event was received.

  CUSTOMER_SUSPENDED:
    post:
      description: A customer was suspended.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CustomerEvent'
            example:
              event_type: CUSTOMER_SUSPENDED
              data:
                customer:
                  customer_id: cust-v1-270104055000-aa-Cu5t01
                  merchant_customer_reference: account-1042
                  first_name: Test
                  last_name: Customer
                  country_code: '91'
                  mobile_number: '9000000001'
                  email_id: billing@example.com
                  billing_address:
                    address1: 12 Sample Road
                    pincode: '560001'
                    city: Bengaluru
                    state: Karnataka
                    country: India
                  status: SUSPENDED
                  created_at: '2027-01-04T05:50:00.120Z'
                  updated_at: '2027-01-04T05:50:00.120Z'
      responses:
        '200':
          description: The event was received.

  CUSTOMER_DELETED:
    post:
      description: A customer was deleted.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CustomerEvent'
            example:
              event_type: CUSTOMER_DELETED
              data:
                customer:
                  customer_id: cust-v1-270104055000-aa-Cu5t01
                  merchant_customer_reference: account-1042
                  first_name: Test
                  last_name: Customer
                  country_code: '91'
                  mobile_number: '9000000001'
                  email_id: billing@example.com
                  billing_address:
                    address1: 12 Sample Road
                    pincode: '560001'
                    city: Bengaluru
                    state: Karnataka
                    country: India
                  status: DELETED
                  created_at: '2027-01-04T05:50:00.120Z'
                  updated_at: '2027-01-04T05:50:00.120Z'
      responses:
        '200':
          description: The event was received.

  CUSTOMER_CREATION_FAILED:
    post:
      description: A customer could not be created.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CustomerEvent'
            example:
              event_type: CUSTOMER_CREATION_FAILED
              data:
                customer:
                  customer_id: cust-v1-270104055000-aa-Cu5t01
                  merchant_customer_reference: account-1042
                  first_name: Test
                  last_name: Customer
                  country_code: '91'
                  mobile_number: '9000000001'
                  email_id: billing@example.com
                  billing_address:
                    address1: 12 Sample Road
                    pincode: '560001'
                    city: Bengaluru
                    state: Karnataka
                    country: India
                  status: FAILED
                  created_at: '2027-01-04T05:50:00.120Z'
                  updated_at: '2027-01-04T05:50:00.120Z'
                  status_reason: invalid_data
                  failure_reason:
                    code: INVALID_REQUEST
                    message: The mobile number was refused
      responses:
        '200':
          description: The event was received.

  ORDER_AUTHORIZED:
    post:
      description: A payment was authorized, and awaits capture.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              description: The body, as JSON.
            example:
              event_type: ORDER_AUTHORIZED
              data:
                order_id: v1-270205033000-aa-Or6d02
                merchant_order_reference: order-1042
                type: CHARGE
                status: AUTHORIZED
                merchant_id: '550012'
                order_amount:
                  value: 49950
                  currency: INR
                pre_auth: true
                payments:
                  - id: v1-270205033000-aa-Or6d02-up-a
                    status: AUTHORIZED
                    payment_amount:
                      value: 49950
                      currency: INR
                    payment_method: UPI
                created_at: '2027-02-05T03:30:00.31Z'
                updated_at: '2027-02-05T03:31:10.02Z'
      responses:
        '200':
          description: The event was received.

  ORDER_PROCESSED:
    post:
      description: An order was paid or captured.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              description: The body, as JSON.
            example:
              event_type: ORDER_PROCESSED
              data: *paid-order
      responses:
        '200':
          description: The event was received.

  ORDER_CANCELLED:
    post:
      description: An order was cancelled.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              description: The body, as JSON.
            example:
              event_type: ORDER_CANCELLED
              data: *cancelled-order
      responses:
        '200':
          description: The event was received.

  ORDER_FAILED:
    post:
      description: An order can no longer be paid.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              description: The body, as JSON.
            example:
              event_type: ORDER_FAILED
              data:
                order_id: v1-270205033000-aa-Or6d02
                merchant_order_reference: order-1042
                type: CHARGE
                status: FAILED
                merchant_id: '550012'
                order_amount:
                  value: 49950
                  currency: INR
                payments: &failed-payments
                  - id: v1-270205033000-aa-Or6d02-up-a
                    status: FAILED
                    payment_amount:
                      value: 49950
                      currency: INR
                    payment_method: UPI
                    error_detail:
                      code: INSUFFICIENT_FUNDS
                      message: Balance too low
                created_at: '2027-02-05T03:30:00.31Z'
                updated_at: '2027-02-05T03:31:10.02Z'
      responses:
        '200':
          description: The event was received.

  PAYMENT_FAILED:
    post:
      description: >-
        A payment failed. Its `error_detail` says why, and an `ATTEMPTED` order can be paid again.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              description: The body, as JSON.
            example:
              event_type: PAYMENT_FAILED
              data:
                order_id: v1-270205033000-aa-Or6d02
                merchant_order_reference: order-1042
                type: CHARGE
                status: ATTEMPTED
                merchant_id: '550012'
                order_amount:
                  value: 49950
                  currency: INR
                payments: *failed-payments
                created_at: '2027-02-05T03:30:00.31Z'
                updated_at: '2027-02-05T03:31:10.02Z'
      responses:
        '200':
          description: The event was received.

  REFUND_PROCESSED:
    post:
      description: >-
        A refund was paid. The order's type tells whether it is the refund itself, or the charge,
        which lists it under `refunds`.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              description: The body, as JSON.
            example:
              event_type: REFUND_PROCESSED
              data:
                order_id: v1-270209061500-aa-Re4f01
                merchant_order_reference: refund-1042
                type: REFUND
                status: PROCESSED
                merchant_id: '550012'
                order_amount:
                  value: 12025
                  currency: INR
                created_at: '2027-02-05T03:30:00.31Z'
                updated_at: '2027-02-05T03:31:10.02Z'
                parent_order_id: v1-270205033000-aa-Or6d02
      responses:
        '200':
          description: The event was received.

  REFUND_FAILED:
    post:
      description: A refund failed. No reason is given.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              description: The body, as JSON.
            example:
              event_type: REFUND_FAILED
              data:
                order_id: v1-270209061500-aa-Re4f01
                merchant_order_reference: refund-1042
                type: REFUND
                status: FAILED
                merchant_id: '550012'
                order_amount:
                  value: 12025
                  currency: INR
                created_at: '2027-02-05T03:30:00.31Z'
                updated_at: '2027-02-05T03:31:10.02Z'
                parent_order_id: v1-270205033000-aa-Or6d02
      responses:
        '200':
          description: The event was received.

components:
  securitySchemes:
    OAuth:
      type: oauth2
      description: A bearer token, fetched with a JSON body in place of the usual form.
      flows:
        clientCredentials:
          tokenUrl: /api/auth/v1/token
          scopes: {}
      x-billing-token:
        request: json
        fallback-lifetime: 3000

  parameters:
    customer_id:
      name: customer_id
      in: path
      required: true
      description: Pine Labs' id for the customer.
      schema:
        type: string

    plan_id:
      name: plan_id
      in: path
      required: true
      description: Pine Labs' id for the plan.
      schema:
        type: string

    subscription_id:
      name: subscription_id
      in: path
      required: true
      description: Pine Labs' id for the subscription.
      schema:
        type: string

    presentation_id:
      name: presentation_id
      in: path
      required: true
      description: Pine Labs' id for the presentation.
      schema:
        type: string

    order_id:
      name: order_id
      in: path
      required: true
      description: The subscription's `order_id`.
      schema:
        type: string

    merchant_plan_reference:
      name: merchant_plan_reference
      in: path
      required: true
      description: Your reference for the plan.
      schema:
        type: string

    merchant_subscription_reference:
      name: merchant_subscription_reference
      in: path
      required: true
      description: Your reference for the subscription.
      schema:
        type: string

    merchant_presentation_reference:
      name: merchant_presentation_reference
      in: path
      required: true
      description: Your reference for the presentation.
      schema:
        type: string

    plan_id_filter:
      name: plan_id
      in: query
      description: Only those of this plan.
      schema:
        type: string

    start_date_filter:
      name: start_date
      in: query
      description: Only those that start after this time.
      schema:
        type: string
        format: date-time

    end_date_filter:
      name: end_date
      in: query
      description: Only those that end before this time.
      schema:
        type: string
        format: date-time

    amount_filter:
      name: amount
      in: query
      description: The amount, in paise, that `amount_range` compares with.
      schema:
        type: integer
        x-money: minor

    amount_range_filter:
      name: amount_range
      in: query
      description: How to compare with `amount`.
      schema:
        $ref: '#/components/schemas/AmountRange'

    frequency_filter:
      name: frequency
      in: query
      description: Only those of this frequency.
      schema:
        $ref: '#/components/schemas/Frequency'

    page:
      name: page
      in: query
      description: The page to fetch. Whether the first is 0 or 1 is unknown.
      schema:
        type: integer

    size:
      name: size
      in: query
      description: The page's length. The default and the largest allowed are unknown.
      schema:
        type: integer

    sort:
      name: sort
      in: query
      description: >-
        The order, as `field,direction`: `id,asc`, or `cycleId,desc` for presentations.
      schema:
        type: string

    any_order_id:
      name: order_id
      in: path
      required: true
      description: Pine Labs' id for the order.
      schema:
        type: string

    merchant_order_reference:
      name: merchant_order_reference
      in: path
      required: true
      description: Your reference for the order.
      schema:
        type: string

    payment_link_id:
      name: payment_link_id
      in: path
      required: true
      description: Pine Labs' id for the link.
      schema:
        type: string

    merchant_payment_link_reference:
      name: merchant_payment_link_reference
      in: path
      required: true
      description: Your reference for the link.
      schema:
        type: string

    utr:
      name: utr
      in: path
      required: true
      description: The settlement's `utr_number`.
      schema:
        type: string

    settlement_page:
      name: page
      in: query
      description: The page to fetch, from 1.
      schema:
        type: integer

    per_page:
      name: per_page
      in: query
      description: The page's length. 10 unless set.
      schema:
        type: integer
        minimum: 1
        maximum: 10

  responses:
    BadRequest:
      description: The request is not valid.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/ApiError'
          example:
            code: INVALID_REQUEST
            message: end_date is missing

    Unauthorized:
      description: The token or the credentials were refused.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/ApiError'
          example:
            code: UNAUTHORIZED
            message: The token has expired

    Forbidden:
      description: The account may not do this.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/ApiError'
          example:
            message: Access is denied

    NotFound:
      description: Nothing has that id or reference.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/ApiError'
          example:
            message: No such record

    MethodNotAllowed:
      description: The route does not take this method.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/ApiError'
          example:
            message: Use POST

    Unprocessable:
      description: >-
        The request was refused, as a duplicate, for throttling or for another reason that `code`
        gives.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/ApiError'
          example:
            code: DUPLICATE_REQUEST
            message: That reference is already in use

    ServerError:
      description: Pine Labs failed to handle the request.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/ApiError'
          example:
            code: INTERNAL_ERROR
            message: The request could not be completed

  schemas:
    Amount:
      type: object
      description: A sum of money, from ₹1 to ₹10 lakh.
      required: [value, currency]
      properties:
        value:
          type: integer
          x-money: minor
          description: The sum in paise.
          minimum: 100
          maximum: 100000000
        currency:
          type: string
          description: The ISO 4217 code, such as `INR`.

    InitialDebitAmount:
      type: object
      description: >-
        What is taken when a subscription is created. Unlike other amounts it may be zero; otherwise
        the documented minimum is ₹1.
      required: [value, currency]
      properties:
        value:
          type: integer
          x-money: minor
          description: The sum in paise.
          minimum: 0
          maximum: 100000000
        currency:
          type: string
          description: The ISO 4217 code, such as `INR`.

    GenerateTokenRequest:
      type: object
      description: Credentials to exchange for an access token.
      required: [client_id, client_secret, grant_type]
      properties:
        client_id:
          type: string
          description: Your client id.
        client_secret:
          type: string
          description: Your client secret.
          x-billing-sensitive: true
        grant_type:
          $ref: '#/components/schemas/GrantType'
          description: The kind of exchange.

    GrantType:
      type: string
      description: A way to obtain an access token.
      enum: [client_credentials]

    AccessToken:
      type: object
      description: An access token. Its lifetime comes as either `expires_at` or `expires_in`.
      required: [access_token]
      properties:
        access_token:
          type: string
          description: The bearer token.
          x-billing-sensitive: true
        expires_at:
          type: string
          format: date-time
          description: When the token expires.
        expires_in:
          type: integer
          description: Seconds until the token expires.

    CreateCustomerRequest:
      type: object
      description: A customer to create. Which fields Pine Labs requires is unknown.
      properties:
        merchant_customer_reference:
          type: string
          description: Your reference for the customer.
          minLength: 1
          maxLength: 50
        first_name:
          type: string
          description: The customer's first name.
          minLength: 1
          maxLength: 50
        last_name:
          type: string
          description: The customer's last name.
          minLength: 1
          maxLength: 50
        country_code:
          type: string
          description: The dialling code of the mobile number. `91` unless set.
        mobile_number:
          type: string
          description: The mobile number, without its dialling code.
          minLength: 10
          maxLength: 20
        email_id:
          type: string
          description: The customer's email address.
        gstin:
          type: string
          description: The customer's GST identification number.
        billing_address:
          $ref: '#/components/schemas/Address'
          description: Where bills go.
        shipping_address:
          $ref: '#/components/schemas/Address'
          description: Where goods go.
        merchant_metadata:
          type: object
          maxProperties: 10
          additionalProperties:
            type: string
            maxLength: 256
          description: 'Your own key-value pairs: at most 10, of 256 characters each.'

    UpdateCustomerRequest:
      type: object
      description: Changes to a customer.
      properties:
        merchant_customer_reference:
          type: string
          description: Your reference for the customer.
          minLength: 1
          maxLength: 50
        first_name:
          type: string
          description: The customer's first name.
          minLength: 1
          maxLength: 50
        last_name:
          type: string
          description: The customer's last name.
          minLength: 1
          maxLength: 50
        country_code:
          type: string
          description: The dialling code of the mobile number. `91` unless set.
        mobile_number:
          type: string
          description: The mobile number, without its dialling code.
          minLength: 10
          maxLength: 20
        email_id:
          type: string
          description: The customer's email address.
        billing_address:
          $ref: '#/components/schemas/Address'
          description: Where bills go.
        shipping_address:
          $ref: '#/components/schemas/Address'
          description: Where goods go.
        status:
          $ref: '#/components/schemas/CustomerStatus'
          description: The status to move the customer to.

    Customer:
      type: object
      description: Someone who can hold subscriptions.
      properties:
        customer_id:
          type: string
          description: Pine Labs' id for the customer.
        merchant_customer_reference:
          type: string
          description: Your reference for the customer.
        first_name:
          type: string
          description: The customer's first name.
        last_name:
          type: string
          description: The customer's last name.
        country_code:
          type: string
          description: The dialling code of the mobile number. `91` unless set.
        mobile_number:
          type: string
          description: The mobile number, without its dialling code.
        email_id:
          type: string
          description: The customer's email address.
        gstin:
          type: string
          description: The customer's GST identification number.
        billing_address:
          $ref: '#/components/schemas/Address'
          description: Where bills go.
        shipping_address:
          $ref: '#/components/schemas/Address'
          description: Where goods go.
        merchant_metadata:
          type: object
          additionalProperties:
            type: string
          description: 'Your own key-value pairs: at most 10, of 256 characters each.'
        status:
          $ref: '#/components/schemas/CustomerStatus'
          description: The customer's state.
        created_at:
          type: string
          format: date-time
          description: When it was created.
        updated_at:
          type: string
          format: date-time
          description: When it last changed.

    CustomerStatus:
      type: string
      description: >-
        A customer's state. New customers are `INACTIVE`. `FAILED` appears only in webhooks.
      enum: [INACTIVE, ACTIVE, SUSPENDED, DELETED, FAILED]

    Address:
      type: object
      description: A postal address.
      properties:
        address1:
          type: string
          description: The first line.
          maxLength: 100
        address2:
          type: string
          description: The second line.
          maxLength: 100
        address3:
          type: string
          description: The third line.
          maxLength: 100
        pincode:
          type: string
          description: The postal code.
          minLength: 6
          maxLength: 10
        city:
          type: string
          description: The city.
          maxLength: 50
        state:
          type: string
          description: The state.
          maxLength: 50
        country:
          type: string
          description: The country.
          maxLength: 50
        full_name:
          type: string
          description: Who lives or works there.
        adddress_type:
          type: string
          description: >-
            The kind of address. Pine Labs' SDK spells the key with three d's, so it is sent that
            way.
          x-billing-name: address_type
          x-billing-aliases: [address_type]
        address_category:
          $ref: '#/components/schemas/AddressCategory'
          description: What the address is for.

    AddressCategory:
      type: string
      description: What an address is for.
      enum: [billing, shipping]

    CreatePlanRequest:
      type: object
      description: A plan to create.
      required:
        - plan_name
        - frequency
        - amount
        - max_limit_amount
        - end_date
        - merchant_plan_reference
      properties:
        plan_name:
          type: string
          description: The plan's display name. Older documentation says it must be unique.
        plan_description:
          type: string
          description: Free text about the plan.
        frequency:
          $ref: '#/components/schemas/Frequency'
          description: How often the plan is debited.
        amount:
          $ref: '#/components/schemas/Amount'
          description: What each debit takes.
        max_limit_amount:
          $ref: '#/components/schemas/Amount'
          description: The most that one debit may take.
        initial_debit_amount:
          $ref: '#/components/schemas/InitialDebitAmount'
          description: What is taken when a subscription is created. Zero unless set.
        trial_period_in_days:
          type: integer
          description: Days of trial before debits begin. Not for one-time plans.
        start_date:
          type: string
          format: date-time
          description: When the plan opens to subscriptions. The time of creation unless set.
        end_date:
          type: string
          format: date-time
          description: When the plan closes to new subscriptions.
        merchant_metadata:
          type: object
          maxProperties: 10
          additionalProperties:
            type: string
            maxLength: 256
          description: 'Your own key-value pairs: at most 10, of 256 characters each.'
        merchant_plan_reference:
          type: string
          description: Your unique reference for the plan.
          minLength: 1
          maxLength: 50
        auto_debit_ot:
          type: boolean
          description: Whether a one-time plan is debited automatically.

    UpdatePlanRequest:
      type: object
      description: Changes to a plan.
      properties:
        plan_name:
          type: string
          description: The plan's display name. Older documentation says it must be unique.
        plan_description:
          type: string
          description: Free text about the plan.
        amount:
          $ref: '#/components/schemas/Amount'
          description: What each debit takes.
        max_limit_amount:
          $ref: '#/components/schemas/Amount'
          description: The most that one debit may take.
        trial_period_in_days:
          type: integer
          description: Days of trial before debits begin. Not for one-time plans.
        end_date:
          type: string
          format: date-time
          description: When the plan closes to new subscriptions.
        merchant_metadata:
          type: object
          maxProperties: 10
          additionalProperties:
            type: string
            maxLength: 256
          description: 'Your own key-value pairs: at most 10, of 256 characters each.'
        status:
          $ref: '#/components/schemas/PlanStatus'
          description: >-
            The status to move the plan to. Pine Labs' MCP server sends it and its SDK does not.

    Plan:
      type: object
      description: How much subscriptions are debited, and how often.
      properties:
        plan_id:
          type: string
          description: Pine Labs' id for the plan.
        status:
          $ref: '#/components/schemas/PlanStatus'
          description: Whether the plan is open to subscriptions.
        plan_name:
          type: string
          description: The plan's display name. Older documentation says it must be unique.
        plan_description:
          type: string
          description: Free text about the plan.
        frequency:
          $ref: '#/components/schemas/Frequency'
          description: How often the plan is debited.
        amount:
          $ref: '#/components/schemas/Amount'
          description: What each debit takes.
        max_limit_amount:
          $ref: '#/components/schemas/Amount'
          description: The most that one debit may take.
        initial_debit_amount:
          $ref: '#/components/schemas/InitialDebitAmount'
          description: What is taken when a subscription is created. Zero unless set.
        trial_period_in_days:
          type: integer
          description: Days of trial before debits begin. Not for one-time plans.
        start_date:
          type: string
          format: date-time
          description: When the plan opens to subscriptions. The time of creation unless set.
        end_date:
          type: string
          format: date-time
          description: When the plan closes to new subscriptions.
        merchant_metadata:
          type: object
          additionalProperties:
            type: string
          description: 'Your own key-value pairs: at most 10, of 256 characters each.'
        merchant_plan_reference:
          type: string
          description: Your unique reference for the plan.
        auto_debit_ot:
          type: boolean
          description: Whether a one-time plan is debited automatically.
        created_at:
          type: string
          format: date-time
          description: When it was created.
        modified_at:
          type: string
          format: date-time
          description: When it last changed.

    PlanStatus:
      type: string
      description: A plan's state. A `CREATED` plan has yet to start.
      enum: [CREATED, ACTIVE, INACTIVE]

    Frequency:
      type: string
      description: >-
        How often a plan is debited. Fixed frequencies are debited automatically; with `AS` (as
        presented) you request each debit, and `OT` is debited once.
      enum:
        - Day
        - Week
        - Month
        - Year
        - Bi-Monthly
        - Quarterly
        - Half-Yearly
        - AS
        - OT
        - Not Applicable
      x-billing-variants:
        AS: AsPresented
        OT: OneTime

    PlanPage:
      type: object
      description: One page of plans.
      properties:
        links:
          $ref: '#/components/schemas/PageLinks'
          description: Links to other pages.
        page:
          $ref: '#/components/schemas/PageInfo'
          description: Where this page stands in the list.
        plans:
          type: array
          items:
            $ref: '#/components/schemas/Plan'
          description: The plans on this page.

    CreateSubscriptionRequest:
      type: object
      description: A subscription to create.
      required:
        - merchant_subscription_reference
        - plan_id
        - customer_id
        - start_date
        - end_date
        - integration_mode
      properties:
        merchant_subscription_reference:
          type: string
          description: Your unique reference for the subscription.
          minLength: 1
          maxLength: 50
        plan_id:
          type: string
          description: Pine Labs' id for the plan.
        customer_id:
          type: string
          description: Pine Labs' id for the customer.
          maxLength: 50
        start_date:
          type: string
          format: date-time
          description: When the subscription starts.
        end_date:
          type: string
          format: date-time
          description: When the subscription ends.
        integration_mode:
          $ref: '#/components/schemas/IntegrationMode'
          description: Whose page the payer approves the mandate on.
        allowed_payment_methods:
          type: array
          items:
            $ref: '#/components/schemas/PaymentMethod'
          description: The methods that the payer may choose from.
        enable_notification:
          type: boolean
          description: Whether notifications are on for the subscription.
        is_tpv_enabled:
          type: boolean
          description: Whether third-party validation (TPV) ties the mandate to `bank_account`.
        bank_account:
          $ref: '#/components/schemas/BankAccount'
          description: The account to tie the mandate to.
        callback_url:
          type: string
          description: Where the payer lands after approving the mandate.
        failure_callback_url:
          type: string
          description: Where the payer lands after a failure.
        merchant_metadata:
          type: object
          maxProperties: 10
          additionalProperties:
            type: string
            maxLength: 256
          description: 'Your own key-value pairs: at most 10, of 256 characters each.'
        quantity:
          type: integer
          description: >-
            How many units of the plan to subscribe to. Documented, but absent from Pine Labs'
            SDK.
          minimum: 1

    UpdateSubscriptionRequest:
      type: object
      description: Changes to a subscription. Give a new plan, a new end date, or both.
      required: [reason]
      properties:
        reason:
          type: string
          description: Why the subscription is changing.
        new_plan_id:
          type: string
          description: The plan to move to.
        new_end_date:
          type: string
          format: date-time
          description: When the subscription should end.

    Subscription:
      type: object
      description: A customer's subscription to a plan.
      properties:
        subscription_id:
          type: string
          description: Pine Labs' id for the subscription.
        order_id:
          type: string
          description: The order that the mandate is registered on.
        merchant_subscription_reference:
          type: string
          description: Your reference for the subscription.
        customer_id:
          type: string
          description: Pine Labs' id for the customer.
        status:
          $ref: '#/components/schemas/SubscriptionStatus'
          description: Where the subscription is in its life.
        plan_details:
          $ref: '#/components/schemas/Plan'
          description: The plan subscribed to.
        quantity:
          type: integer
          description: How many units of the plan are subscribed to.
        start_date:
          type: string
          format: date-time
          description: When the subscription starts.
        end_date:
          type: string
          format: date-time
          description: When the subscription ends.
        payment_mode:
          type: array
          items:
            $ref: '#/components/schemas/PaymentMethod'
          description: How the customer pays. Pine Labs sends one value or a list.
          x-billing-one-or-many: true
        allowed_payment_methods:
          type: array
          items:
            $ref: '#/components/schemas/PaymentMethod'
          description: The methods that the payer may choose from.
        integration_mode:
          $ref: '#/components/schemas/IntegrationMode'
          description: Whose page the payer approves the mandate on.
        enable_notification:
          type: boolean
          description: Whether notifications are on for the subscription.
        is_tpv_enabled:
          type: boolean
          description: Whether third-party validation (TPV) ties the mandate to `bank_account`.
        bank_account:
          $ref: '#/components/schemas/BankAccount'
          description: The account that the mandate is tied to.
        merchant_metadata:
          type: object
          additionalProperties:
            type: string
          description: Your own key-value pairs.
        order_amount:
          $ref: '#/components/schemas/Amount'
          description: The amount of the mandate's order.
        created_at:
          type: string
          format: date-time
          description: When it was created.
        modified_at:
          type: string
          format: date-time
          description: When it last changed.

    NewSubscription:
      description: A subscription that has just been created.
      allOf:
        - $ref: '#/components/schemas/Subscription'
        - type: object
          properties:
            redirect_url:
              type: string
              description: Pine Labs' page where the payer approves the mandate. It holds a token.
              x-billing-sensitive: true
            callback_url:
              type: string
              description: Where the payer lands after approving the mandate.
            failure_callback_url:
              type: string
              description: Where the payer lands after a failure.

    SubscriptionStatus:
      type: string
      description: >-
        Where a subscription is in its life. It is `HALTED` once every retry of a debit has failed.
      enum:
        - CREATED
        - TRIAL
        - ACTIVE
        - PAUSED
        - RESUMING
        - RESUMED
        - DEBIT_FAILED
        - UPDATING
        - COMPLETED
        - EXPIRED
        - CANCELLING
        - CANCELLED
        - HALTED
        - INACTIVE

    SubscriptionPage:
      type: object
      description: One page of subscriptions.
      properties:
        links:
          $ref: '#/components/schemas/PageLinks'
          description: Links to other pages.
        page:
          $ref: '#/components/schemas/PageInfo'
          description: Where this page stands in the list.
        subscriptions:
          type: array
          items:
            $ref: '#/components/schemas/Subscription'
          description: The subscriptions on this page.

    IntegrationMode:
      type: string
      description: >-
        Whose page the payer approves a mandate on: yours (`SEAMLESS`) or Pine Labs' (`REDIRECT`).
      enum: [SEAMLESS, REDIRECT]

    PaymentMethod:
      type: string
      description: A way to pay. Third parties report that subscriptions support only UPI.
      enum: [CARD, UPI, POINTS, NETBANKING, WALLET, CREDIT_EMI, DEBIT_EMI, BNPL, CARDLESS_EMI]

    BankAccount:
      type: object
      description: A bank account.
      properties:
        account_number:
          type: string
          description: The account's number.
          minLength: 1
          maxLength: 50
          x-billing-sensitive: true
        name:
          type: string
          description: The name on the account.
          x-billing-sensitive: true
        ifsc:
          type: string
          description: The IFSC of the account's branch.
          minLength: 11
          maxLength: 11
          x-billing-sensitive: true

    CreatePresentationRequest:
      type: object
      description: >-
        A debit to request. Pine Labs' SDK requires no field, while its MCP server requires the
        date, the amount and the reference.
      properties:
        due_date:
          type: string
          format: date-time
          description: When to debit.
        amount:
          $ref: '#/components/schemas/Amount'
          description: What to debit, up to the plan's maximum.
        merchant_presentation_reference:
          type: string
          description: >-
            Your reference. Set it, so that you can look the presentation up after a timeout.
          minLength: 1
          maxLength: 50
        subscription_id:
          type: string
          description: The same id as in the path. Pine Labs' examples repeat it here.

    NotifyRequest:
      type: object
      description: A pre-debit notice to send.
      required: [subscription_id, due_date, merchant_presentation_reference]
      properties:
        subscription_id:
          type: string
          description: Pine Labs' id for the subscription.
        due_date:
          type: string
          format: date-time
          description: When the debit will be due.
        amount:
          $ref: '#/components/schemas/Amount'
          description: What will be debited. Pine Labs' MCP server requires it and its SDK does
            not.
        merchant_presentation_reference:
          type: string
          description: Your unique reference for the presentation.
          minLength: 1
          maxLength: 50
        is_merchant_retry:
          type: boolean
          description: Whether you retry a failed debit yourself.

    ExecuteRequest:
      type: object
      description: The presentation to debit. Give its id, your reference, or both.
      properties:
        presentation_id:
          type: string
          description: Pine Labs' id for the presentation.
        merchant_presentation_reference:
          type: string
          description: Your reference for the presentation.
          minLength: 1
          maxLength: 50
        is_merchant_retry:
          type: string
          description: Must be true if you mean to retry the debit yourself should it fail.
          x-billing-value: boolean

    RetryRequest:
      type: object
      description: The presentation to retry. Give its id, your reference, or both.
      properties:
        presentation_id:
          type: string
          description: Pine Labs' id for the presentation.
        merchant_presentation_reference:
          type: string
          description: Your reference for the presentation.
          minLength: 1
          maxLength: 50

    Debit:
      type: object
      description: A debit that has been requested.
      properties:
        subscription_id:
          type: string
          description: Pine Labs' id for the subscription.
        presentation_id:
          type: string
          description: Pine Labs' id for the presentation.
        merchant_presentation_reference:
          type: string
          description: Your reference for the presentation.
        due_date:
          type: string
          format: date-time
          description: When the debit is due.
        amount:
          $ref: '#/components/schemas/Amount'
          description: What is debited.
        status:
          $ref: '#/components/schemas/PresentationStatus'
          description: How far the debit has got.

    Notice:
      type: object
      description: A pre-debit notice that has been requested.
      properties:
        subscription_id:
          type: string
          description: Pine Labs' id for the subscription.
        presentation_id:
          type: string
          description: Pine Labs' id for the presentation.
        merchant_presentation_reference:
          type: string
          description: Your reference for the presentation.
        due_date:
          type: string
          format: date-time
          description: When the debit is due.
        amount:
          $ref: '#/components/schemas/Amount'
          description: What is debited.
        status:
          $ref: '#/components/schemas/NoticeStatus'
          description: How far the presentation has got.
        pdn_status:
          $ref: '#/components/schemas/PdnStatus'
          description: How far the pre-debit notice has got.

    Presentation:
      type: object
      description: One requested debit on a subscription, with its pre-debit notice.
      properties:
        subscription_id:
          type: string
          description: Pine Labs' id for the subscription.
        presentation_id:
          type: string
          description: Pine Labs' id for the presentation.
        merchant_presentation_reference:
          type: string
          description: Your reference for the presentation.
        due_date:
          type: string
          format: date-time
          description: When the debit is due.
        amount:
          $ref: '#/components/schemas/Amount'
          description: What is debited.
        status:
          $ref: '#/components/schemas/PresentationStatus'
          description: How far the debit has got.
        pdn_status:
          $ref: '#/components/schemas/PdnStatus'
          description: How far the pre-debit notice has got.
        failure_count:
          type: integer
          description: How many attempts to debit have failed.
        order_id:
          type: string
          description: The order behind the debit.

    PresentationStatus:
      type: string
      description: How far a debit has got.
      enum:
        - CREATED
        - INITIATED
        - PENDING
        - COMPLETED
        - FAILED
        - CANCELLED
        - PAUSED
        - PARTIALLY_REFUNDED
        - REFUNDED

    PdnStatus:
      type: string
      description: How far a pre-debit notice (PDN) has got.
      enum:
        - CREATED
        - INITIATED
        - NOTIFIED
        - FAILED
        - CANCELLED
        - PAUSED
        - PDN_FAILED

    NoticeStatus:
      type: string
      description: How far a presentation has got when you send its notice yourself.
      enum:
        - CREATED
        - INITIATED
        - NOTIFIED
        - FAILED
        - CANCELLED
        - PAUSED
        - PDN_FAILED
        - WAITING_FOR_EXECUTION

    PresentationPage:
      type: object
      description: One page of presentations.
      properties:
        links:
          $ref: '#/components/schemas/PageLinks'
          description: Links to other pages.
        page:
          $ref: '#/components/schemas/PageInfo'
          description: Where this page stands in the list.
        presentations:
          type: array
          items:
            $ref: '#/components/schemas/Presentation'
          description: The presentations on this page.

    CreateMandateRequest:
      type: object
      description: A mandate to register. Its shape is known from examples alone.
      required: [payments]
      properties:
        payments:
          type: array
          items:
            $ref: '#/components/schemas/MandatePayment'
          description: The payment that registers the mandate. Examples send exactly one.

    MandatePayment:
      type: object
      description: >-
        A payment that registers a mandate. Which fields are required is unknown; examples send
        them all.
      properties:
        payment_method:
          $ref: '#/components/schemas/PaymentMethod'
          description: How the payer pays. Examples show only `UPI`.
        merchant_payment_reference:
          type: string
          description: Your reference for the payment.
          minLength: 1
          maxLength: 50
        payment_amount:
          $ref: '#/components/schemas/Amount'
          description: The payment's amount.
        payment_option:
          $ref: '#/components/schemas/PaymentOption'
          description: How the payer is reached.
        mandate_info:
          $ref: '#/components/schemas/MandateInfo'
          description: What to do with the mandate.

    PaymentOption:
      type: object
      description: How the payer is reached.
      properties:
        upi_details:
          $ref: '#/components/schemas/UpiDetails'
          description: The UPI settings.

    UpiDetails:
      type: object
      description: How a UPI request reaches the payer.
      properties:
        txn_mode:
          $ref: '#/components/schemas/UpiMode'
          description: Whether the payer opens a link or is sent a request.
        payer:
          $ref: '#/components/schemas/Payer'
          description: Whom to send the request to. For `COLLECT` only.

    UpiMode:
      type: string
      description: Whether the payer opens a link (`INTENT`) or is sent a request (`COLLECT`).
      enum: [INTENT, COLLECT]

    Payer:
      type: object
      description: A UPI payer.
      properties:
        vpa:
          type: string
          description: The payer's UPI id.
          x-billing-sensitive: true

    MandateInfo:
      type: object
      description: What a payment does with a mandate.
      properties:
        request_type:
          $ref: '#/components/schemas/MandateRequestType'
          description: The action.

    MandateRequestType:
      type: string
      description: An action on a mandate.
      enum: [CREATE_MANDATE]

    CreateMandateResponse:
      type: object
      description: The result of registering a mandate.
      properties:
        data:
          $ref: '#/components/schemas/Order'
          description: The order, with the new payment.

    Order:
      type: object
      description: The order that a mandate is registered on. `orders.get` gives it as a `PaymentOrder`.
      properties:
        order_id:
          type: string
          description: Pine Labs' id for the order.
        merchant_order_reference:
          type: string
          description: The merchant's reference for the order.
        type:
          type: string
          description: The kind of order, such as `CHARGE`.
          x-billing-name: order_type
        status:
          type: string
          description: The order's state, such as `PENDING`.
        challenge_url:
          type: string
          description: The `upi://mandate` link for the payer to open. For `INTENT` only.
          x-billing-sensitive: true
        merchant_id:
          type: string
          description: Pine Labs' id for the merchant.
        order_amount:
          $ref: '#/components/schemas/Amount'
          description: The order's amount.
        pre_auth:
          type: boolean
          description: Whether payments are authorized now and captured later.
        allowed_payment_methods:
          type: array
          items:
            $ref: '#/components/schemas/PaymentMethod'
          description: The methods that the payer may choose from.
        callback_url:
          type: string
          description: Where the payer lands after approving the mandate.
        failure_callback_url:
          type: string
          description: Where the payer lands after a failure.
        purchase_details:
          type: object
          description: The customer and the metadata attached to the order.
        payments:
          type: array
          items:
            $ref: '#/components/schemas/OrderPayment'
          description: The payments tried on the order.
        integration_mode:
          $ref: '#/components/schemas/IntegrationMode'
          description: Whose page the payer approves the mandate on.
        payment_retries_remaining:
          type: integer
          description: How many more payments may be tried.
        created_at:
          type: string
          format: date-time
          description: When it was created.
        updated_at:
          type: string
          format: date-time
          description: When it last changed.
        notes:
          type: string
          description: Free text about the order.
        part_payment:
          type: boolean
          description: Whether the payer may pay in parts.
        image_url:
          type: string
          description: A QR code for a UPI payment.
          x-billing-sensitive: true
        order_token:
          type: string
          description: A token that opens the order's payment page.
          x-billing-sensitive: true
        is_mcc_transaction:
          type: boolean
          description: Whether the payer may pay in another currency.
        is_domestic_txn_for_risk_enabled:
          type: boolean
          description: Whether domestic payments are checked for risk.

    OrderPayment:
      type: object
      description: A payment tried on an order.
      properties:
        id:
          type: string
          description: Pine Labs' id for the payment.
        merchant_payment_reference:
          type: string
          description: Your reference for the payment.
        status:
          type: string
          description: The payment's state, such as `PENDING`.
        payment_amount:
          $ref: '#/components/schemas/Amount'
          description: The payment's amount.
        payment_method:
          $ref: '#/components/schemas/PaymentMethod'
          description: How the payer pays.
        payment_option:
          $ref: '#/components/schemas/OrderPaymentOption'
          description: How the payer is reached.
        acquirer_data:
          type: object
          description: The acquiring bank's references.
        mandate_info:
          $ref: '#/components/schemas/MandateInfo'
          description: What the payment does with the mandate.
        created_at:
          type: string
          format: date-time
          description: When it was created.
        updated_at:
          type: string
          format: date-time
          description: When it last changed.
        base_amount:
          $ref: '#/components/schemas/Amount'
          description: The amount before conversion to the payer's currency.
        conversion_rate:
          type: number
          format: decimal
          description: Rate at which `base_amount` was converted.
        error_detail:
          $ref: '#/components/schemas/PaymentError'
          description: Why the payment failed, if it did.
        capture_data:
          type: array
          items:
            $ref: '#/components/schemas/Capture'
          description: What has been captured.
        additional_detail:
          type: object
          description: Anything further. Its shape is not documented.
        offer_data:
          type: object
          description: The offer or instalment plan applied. Its shape is not documented.

    OrderPaymentOption:
      type: object
      description: How the payer of an order is reached.
      properties:
        upi_data:
          $ref: '#/components/schemas/UpiDetails'
          description: The UPI settings, which requests call `upi_details`.

    CreateOrderRequest:
      type: object
      description: An order to open.
      required: [merchant_order_reference, order_amount]
      properties:
        merchant_order_reference:
          type: string
          description: Your unique reference for the order. A repeat makes no second order.
          minLength: 1
          maxLength: 50
        order_amount:
          $ref: '#/components/schemas/Amount'
          description: What the payer is to pay.
        pre_auth:
          type: boolean
          description: Whether the payment is only authorized, to be captured or cancelled later.
        allowed_payment_methods:
          type: array
          items:
            $ref: '#/components/schemas/PaymentMethod'
          description: The methods that the payer may choose from.
        notes:
          type: string
          description: Free text about the order.
        callback_url:
          type: string
          description: Where the payer lands afterwards. The account's default unless set.
        failure_callback_url:
          type: string
          description: Where the payer lands after a failure. `callback_url` unless set.
        purchase_details:
          $ref: '#/components/schemas/PurchaseDetails'
          description: Who buys, and what.
        is_mcc_transaction:
          type: string
          x-billing-value: boolean
          description: Whether the payer may pay in another currency.
        base_amount:
          $ref: '#/components/schemas/Amount'
          description: The amount before discounts.
        cart_coupon_discount_amount:
          $ref: '#/components/schemas/DiscountAmount'
          description: What a coupon takes off the whole cart.
        split_info:
          $ref: '#/components/schemas/Split'
          description: How the money is shared among a marketplace's sellers.

    CreateCheckoutRequest:
      type: object
      description: An order to open, with a payment page of Pine Labs'.
      required: [merchant_order_reference, order_amount]
      properties:
        merchant_order_reference:
          type: string
          description: Your unique reference for the order. A repeat makes no second order.
          minLength: 1
          maxLength: 50
        order_amount:
          $ref: '#/components/schemas/Amount'
          description: What the payer is to pay.
        pre_auth:
          type: boolean
          description: Whether the payment is only authorized, to be captured or cancelled later.
        allowed_payment_methods:
          type: array
          items:
            $ref: '#/components/schemas/PaymentMethod'
          description: The methods that the payer may choose from. Not `CARDLESS_EMI`.
        integration_mode:
          $ref: '#/components/schemas/CheckoutMode'
          description: How the page is shown. `REDIRECT` unless set.
        notes:
          type: string
          description: Free text about the order.
        callback_url:
          type: string
          description: Where the payer lands afterwards. The account's default unless set.
        failure_callback_url:
          type: string
          description: Where the payer lands after a failure. `callback_url` unless set.
        purchase_details:
          $ref: '#/components/schemas/CheckoutPurchaseDetails'
          description: Who buys, and what.

    CheckoutMode:
      type: string
      description: How a payment page is shown.
      enum: [REDIRECT, IFRAME, SDK]

    Checkout:
      type: object
      description: A new order and its payment page.
      properties:
        order_id:
          type: string
          description: Pine Labs' id for the order.
        redirect_url:
          type: string
          description: The page to send the payer to. It holds the token.
          x-billing-sensitive: true
          x-billing-aliases: [redirect_link]
        token:
          type: string
          description: A token that opens the page.
          x-billing-sensitive: true
        response_code:
          type: integer
          description: A status code, such as 200.
        response_message:
          type: string
          description: The result, in words.

    CaptureRequest:
      type: object
      description: What to take of an authorized payment.
      required: [merchant_capture_reference]
      properties:
        merchant_capture_reference:
          type: string
          description: >-
            Your unique reference. After a timeout, look for it in the payment's `capture_data`.
        capture_amount:
          $ref: '#/components/schemas/Amount'
          description: What to take. Whatever is left of the authorization is released.

    CreateRefundRequest:
      type: object
      description: A refund to make.
      required: [merchant_order_reference, order_amount]
      properties:
        merchant_order_reference:
          type: string
          description: >-
            A new reference of yours for this refund, not that of the paid order. A repeat makes no
            second refund.
          minLength: 1
          maxLength: 50
        order_amount:
          $ref: '#/components/schemas/Amount'
          description: What to give back.
        merchant_metadata:
          type: object
          maxProperties: 10
          additionalProperties:
            type: string
            maxLength: 256
          description: Your own key-value pairs.
        products:
          type: array
          items:
            $ref: '#/components/schemas/RefundedProduct'
          description: The goods returned, for those that have an IMEI.
        split_info:
          $ref: '#/components/schemas/Split'
          description: How the refund is shared among the sellers of a split order.

    RefundedProduct:
      type: object
      description: A returned product.
      properties:
        product_code:
          type: string
          description: Your code for the product.
        imei_number:
          type: string
          description: The device's IMEI.

    DiscountAmount:
      type: object
      description: What a coupon takes off. It may be zero.
      required: [value, currency]
      properties:
        value:
          type: integer
          x-money: minor
          description: The sum in paise.
          minimum: 0
          maximum: 100000000
        currency:
          type: string
          description: The ISO 4217 code, such as `INR`.

    PurchaseDetails:
      type: object
      description: Who buys, and what.
      properties:
        customer:
          $ref: '#/components/schemas/Buyer'
          description: Who pays.
        merchant_metadata:
          type: object
          maxProperties: 10
          additionalProperties:
            type: string
            maxLength: 256
          description: Your own key-value pairs.
          x-billing-aliases: [merchantMetadata]
        cart_details:
          $ref: '#/components/schemas/Cart'
          description: What is bought.
          x-billing-aliases: [cartDetails]
        split_info:
          $ref: '#/components/schemas/Split'
          description: >-
            How the money is shared among sellers. A request gives this beside `purchase_details`.
          x-billing-aliases: [splitInfo]

    CheckoutPurchaseDetails:
      type: object
      description: Who buys on a payment page, and what.
      properties:
        customer:
          $ref: '#/components/schemas/Buyer'
          description: Who pays.
        merchant_metadata:
          type: object
          maxProperties: 10
          additionalProperties:
            type: string
            maxLength: 256
          description: Your own key-value pairs.
        product:
          type: array
          items:
            $ref: '#/components/schemas/Product'
          description: The products bought. For instalment payments only.

    Buyer:
      type: object
      description: The payer of an order or a link.
      properties:
        email_id:
          type: string
          description: The payer's email address.
          minLength: 1
          maxLength: 50
          x-billing-aliases: [emailId]
        first_name:
          type: string
          description: The payer's first name.
          minLength: 1
          maxLength: 50
          x-billing-aliases: [firstName]
        last_name:
          type: string
          description: The payer's last name.
          minLength: 1
          maxLength: 50
          x-billing-aliases: [lastName]
        customer_id:
          type: string
          description: The payer's customer id.
          x-billing-aliases: [customerId]
        mobile_number:
          type: string
          description: The mobile number, without its dialling code.
          minLength: 10
          maxLength: 20
          x-billing-aliases: [mobileNumber]
        country_code:
          type: string
          description: The dialling code of the mobile number. `91` unless set.
          x-billing-aliases: [countryCode]
        billing_address:
          $ref: '#/components/schemas/Address'
          description: Where bills go.
          x-billing-aliases: [billingAddress]
        shipping_address:
          $ref: '#/components/schemas/Address'
          description: Where goods go.
          x-billing-aliases: [shippingAddress]
        is_edit_customer_details_allowed:
          type: boolean
          description: Whether the payer may change these details. For `orders.create` only.
          x-billing-aliases: [isEditCustomerDetailsAllowed]
        merchant_customer_reference:
          type: string
          description: Your reference for the payer. For links only.
          minLength: 1
          maxLength: 50
          x-billing-aliases: [merchantCustomerReference]
        gstin:
          type: string
          description: The payer's GST identification number. For links only.

    Cart:
      type: object
      description: What an order is for.
      properties:
        cart_items:
          type: array
          items:
            $ref: '#/components/schemas/CartItem'
          description: Its lines.

    CartItem:
      type: object
      description: A line of a cart.
      properties:
        item_id:
          type: string
          description: Your id for the item.
        item_name:
          type: string
          description: The item's name.
        item_description:
          type: string
          description: Free text about the item.
        item_details_url:
          type: string
          description: The item's page.
        item_image_url:
          type: string
          description: A picture of the item.
        item_original_unit_price:
          type: integer
          x-money: minor
          description: >-
            The price of one before discounts. The unit is not stated: paise is assumed.
        item_discounted_unit_price:
          type: integer
          x-money: minor
          description: 'The price of one after discounts. The unit is not stated: paise is assumed.'
        item_quantity:
          type: integer
          description: How many are bought.
        item_currency:
          type: string
          description: The ISO 4217 code of the prices.

    Product:
      type: object
      description: A product and its price.
      properties:
        product_code:
          type: string
          description: Your code for the product.
        product_amount:
          $ref: '#/components/schemas/Amount'
          description: The product's price.
        product_coupon_discount_amount:
          $ref: '#/components/schemas/DiscountAmount'
          description: What a coupon takes off it. For a link's `product_details` only.

    Split:
      type: object
      description: How money is shared among a marketplace's sellers.
      properties:
        split_type:
          $ref: '#/components/schemas/SplitType'
          description: How the shares are given.
        split_details:
          type: array
          items:
            $ref: '#/components/schemas/SplitShare'
          description: The shares.

    SplitType:
      type: string
      description: How the shares of a split are given.
      enum: [AMOUNT]

    SplitShare:
      type: object
      description: One seller's share.
      properties:
        split_merchant_id:
          type: string
          description: Pine Labs' id for the seller.
        merchant_settlement_reference:
          type: string
          description: Your reference for the share.
        amount:
          $ref: '#/components/schemas/Amount'
          description: The share.
        on_hold:
          type: boolean
          description: Whether the share is held back until you release it.
        release_amount:
          $ref: '#/components/schemas/Amount'
          description: How much of a held share you have released.
        split_settlement_id:
          type: string
          description: Pine Labs' id for the share.
        parent_order_split_settlement_id:
          type: string
          description: In a refund, the id of the share that is refunded.
        status:
          $ref: '#/components/schemas/SplitStatus'
          description: What becomes of the share.
        updated_at:
          type: string
          format: date-time
          description: When it last changed.

    SplitStatus:
      type: string
      description: What becomes of a seller's share.
      enum: [HOLD, RELEASED, DO_NOT_RECOVER, CANCELLED]

    OrderResponse:
      type: object
      description: The reply that wraps an order or a refund.
      required: [data]
      properties:
        data:
          $ref: '#/components/schemas/PaymentOrder'
          description: The order, or the refund.

    PaymentOrder:
      type: object
      description: An order with its payments. A refund is an order too, of type `REFUND`.
      properties:
        order_id:
          type: string
          description: Pine Labs' id for the order.
          x-billing-aliases: [orderId]
        parent_order_id:
          type: string
          description: The order that was refunded. Only a refund has one.
          x-billing-aliases: [parentOrderId]
        merchant_order_reference:
          type: string
          description: Your reference for the order.
          x-billing-aliases: [merchantOrderReference]
        type:
          $ref: '#/components/schemas/OrderType'
          description: Whether this takes money or gives it back.
          x-billing-name: order_type
        status:
          $ref: '#/components/schemas/OrderStatus'
          description: How far the order has got.
        merchant_id:
          type: string
          description: Pine Labs' id for the merchant.
          x-billing-aliases: [merchantId]
        order_amount:
          $ref: '#/components/schemas/Amount'
          description: What is to be paid, or given back.
          x-billing-aliases: [orderAmount]
        pre_auth:
          type: boolean
          description: Whether the payment is only authorized, to be captured or cancelled later.
          x-billing-aliases: [preAuth]
        part_payment:
          type: boolean
          description: Whether the payer may pay in parts.
          x-billing-aliases: [partPayment]
        allowed_payment_methods:
          type: array
          items:
            $ref: '#/components/schemas/PaymentMethod'
          description: The methods that the payer may choose from.
          x-billing-aliases: [allowedPaymentMethods]
        notes:
          type: string
          description: Free text about the order.
        callback_url:
          type: string
          description: Where the payer lands afterwards.
          x-billing-aliases: [callbackUrl]
        failure_callback_url:
          type: string
          description: Where the payer lands after a failure.
          x-billing-aliases: [failureCallbackUrl]
        challenge_url:
          type: string
          description: Where the payer completes a payment that has begun.
          x-billing-sensitive: true
          x-billing-aliases: [challengeUrl]
        image_url:
          type: string
          description: A QR code for a UPI payment.
          x-billing-sensitive: true
          x-billing-aliases: [imageUrl]
        order_token:
          type: string
          description: A token that opens the order's payment page.
          x-billing-sensitive: true
          x-billing-aliases: [orderToken]
        integration_mode:
          $ref: '#/components/schemas/IntegrationMode'
          description: Whose page the payer pays on.
          x-billing-aliases: [integrationMode]
        payment_retries_remaining:
          type: integer
          description: How many more payments may be tried.
          x-billing-aliases: [paymentRetriesRemaining]
        is_mcc_transaction:
          type: boolean
          description: Whether the payer may pay in another currency.
          x-billing-aliases: [isMccTransaction]
        is_domestic_txn_for_risk_enabled:
          type: boolean
          description: Whether domestic payments are checked for risk.
          x-billing-aliases: [isDomesticTxnForRiskEnabled]
        purchase_details:
          $ref: '#/components/schemas/PurchaseDetails'
          description: Who buys, and what.
          x-billing-aliases: [purchaseDetails]
        payments:
          type: array
          items:
            $ref: '#/components/schemas/Payment'
          description: The payments tried on the order.
        refunds:
          type: array
          items:
            $ref: '#/components/schemas/PaymentOrder'
          description: The order's refunds.
        created_at:
          type: string
          format: date-time
          description: When it was created.
          x-billing-aliases: [createdAt]
        updated_at:
          type: string
          format: date-time
          description: When it last changed.
          x-billing-aliases: [updatedAt]

    OrderType:
      type: string
      description: Whether an order takes money or gives it back.
      enum: [CHARGE, REFUND]

    OrderStatus:
      type: string
      description: >-
        How far an order has got. An `ATTEMPTED` one can still be paid. A refund is `CREATED`,
        `PENDING`, `PROCESSED` or `FAILED`.
      enum:
        - CREATED
        - PENDING
        - ATTEMPTED
        - AUTHORIZED
        - PROCESSED
        - PARTIALLY_CAPTURED
        - CANCELLED
        - FAILED
        - PARTIALLY_REFUNDED
        - FULLY_REFUNDED

    Payment:
      type: object
      description: One attempt to pay an order, or to pay a refund out.
      properties:
        id:
          type: string
          description: Pine Labs' id for the payment.
        parent_payment_id:
          type: string
          description: The payment that this one refunds.
          x-billing-aliases: [parentPaymentId]
        merchant_payment_reference:
          type: string
          description: Your reference for the payment.
          x-billing-aliases: [merchantPaymentReference]
        status:
          $ref: '#/components/schemas/PaymentStatus'
          description: How far the payment has got.
        payment_amount:
          $ref: '#/components/schemas/Amount'
          description: The payment's amount, in the payer's currency.
          x-billing-aliases: [paymentAmount]
        base_amount:
          $ref: '#/components/schemas/Amount'
          description: The amount before conversion to the payer's currency.
          x-billing-aliases: [baseAmount]
        conversion_rate:
          type: number
          format: decimal
          description: Rate at which `base_amount` was converted.
          x-billing-aliases: [conversionRate]
        convenience_fee_breakdown:
          $ref: '#/components/schemas/ConvenienceFee'
          description: The fee that the payer is charged for paying this way.
          x-billing-aliases: [convenienceFeeBreakdown]
        payment_method:
          $ref: '#/components/schemas/PaymentMethod'
          description: How the payer pays.
          x-billing-aliases: [paymentMethod]
        payment_option:
          $ref: '#/components/schemas/Instrument'
          description: What the payer pays with.
          x-billing-aliases: [paymentOption]
        acquirer_data:
          $ref: '#/components/schemas/Acquirer'
          description: The acquiring bank's references.
          x-billing-aliases: [acquirerData]
        error_detail:
          $ref: '#/components/schemas/PaymentError'
          description: Why the payment failed, if it did.
          x-billing-aliases: [errorDetail]
        capture_data:
          type: array
          items:
            $ref: '#/components/schemas/Capture'
          description: What has been captured.
          x-billing-aliases: [captureData]
        mandate_info:
          $ref: '#/components/schemas/MandateInfo'
          description: What the payment does with a mandate.
          x-billing-aliases: [mandateInfo]
        additional_detail:
          type: object
          description: Anything further. Its shape is not documented.
          x-billing-aliases: [additionalDetail]
        offer_data:
          type: object
          description: The offer or instalment plan applied. Its shape is not documented.
          x-billing-aliases: [offerData]
        integration_mode:
          $ref: '#/components/schemas/IntegrationMode'
          description: Whose page the payer pays on.
          x-billing-aliases: [integrationMode]
        created_at:
          type: string
          format: date-time
          description: When it was created.
          x-billing-aliases: [createdAt]
        updated_at:
          type: string
          format: date-time
          description: When it last changed.
          x-billing-aliases: [updatedAt]

    PaymentStatus:
      type: string
      description: How far a payment has got.
      enum: [PENDING, AUTHORIZED, PROCESSED, CANCELLED, FAILED]

    ConvenienceFee:
      type: object
      description: A fee for a way of paying, and its parts. Each can be less than a rupee.
      properties:
        fee_amount:
          $ref: '#/components/schemas/Amount'
          description: The basic fee.
        additional_fee_amount:
          $ref: '#/components/schemas/Amount'
          description: A further fee.
        tax_amount:
          $ref: '#/components/schemas/Amount'
          description: The tax on the fees.
        maximum_fee_amount:
          $ref: '#/components/schemas/Amount'
          description: The cap on the sum of those three.
        applicable_fee_amount:
          $ref: '#/components/schemas/Amount'
          description: What is charged, after the cap.

    PaymentError:
      type: object
      description: Why a payment failed.
      properties:
        code:
          type: string
          description: >-
            The cause, as a code such as `INSUFFICIENT_FUNDS` or `USER_AUTHENTICATION_FAILED`.
        message:
          type: string
          description: The cause, in words.

    Capture:
      type: object
      description: Money taken of an authorized payment.
      properties:
        merchant_capture_reference:
          type: string
          description: Your reference for the capture.
          x-billing-aliases: [merchantCaptureReference]
        capture_amount:
          $ref: '#/components/schemas/Amount'
          description: What was taken.
          x-billing-aliases: [captureAmount]
        created_at:
          type: string
          format: date-time
          description: When it was created.
          x-billing-aliases: [createdAt]

    Acquirer:
      type: object
      description: The acquiring bank's references for a payment. Any may be empty.
      properties:
        approval_code:
          type: string
          description: The issuer's approval code.
          x-billing-aliases: [approvalCode]
        acquirer_reference:
          type: string
          description: The acquirer's own reference.
          x-billing-aliases: [acquirerReference]
        rrn:
          type: string
          description: The retrieval reference number, which the payer's bank can trace.
        acquirer_name:
          type: string
          description: The acquirer's name.
          x-billing-aliases: [acquirerName]
        is_aggregator:
          type: boolean
          description: Whether Pine Labs settles the money to you.
          x-billing-aliases: [isAggregator]

    Instrument:
      type: object
      description: What a payment was made with. At most one field is set.
      properties:
        card_data:
          $ref: '#/components/schemas/CardInstrument'
          description: The card used.
          x-billing-aliases: [cardData]
        netbanking_data:
          $ref: '#/components/schemas/NetbankingInstrument'
          description: The bank used.
          x-billing-aliases: [netbankingData]
        upi_data:
          $ref: '#/components/schemas/UpiInstrument'
          description: The UPI accounts used.
          x-billing-aliases: [upi_details, upiData]
      additionalProperties:
        description: Any other way of paying, such as a card token, as JSON.
        x-billing-sensitive: true

    CardInstrument:
      type: object
      description: A card. The case of its texts varies, as in `Visa` and `VISA`.
      properties:
        card_type:
          type: string
          description: The kind of card, such as `CREDIT`.
          x-billing-aliases: [cardType]
        network_name:
          type: string
          description: The card's network.
          x-billing-aliases: [networkName]
        issuer_name:
          type: string
          description: The issuing bank.
          x-billing-aliases: [issuerName]
        product_name:
          type: string
          description: The issuer's name for the card.
          x-billing-aliases: [productName]
        card_category:
          type: string
          description: Whom the card is for, such as `CONSUMER`.
          x-billing-aliases: [cardCategory]
        country_code:
          type: string
          description: The country of issue, such as `IND`.
          x-billing-aliases: [countryCode]
        token_txn_type:
          type: string
          description: The kind of token that stood for the card.
          x-billing-aliases: [tokenTxnType]
        last4_digit:
          type: string
          description: The last four digits of the card's number.
          x-billing-sensitive: true
          x-billing-aliases: [last4Digit]
        save:
          type: boolean
          description: Whether the card was saved.
        is_native_otp_eligible:
          type: boolean
          description: Whether the one-time password can be taken on your own page.
          x-billing-aliases: [isNativeOtpEligible]

    NetbankingInstrument:
      type: object
      description: A payment from a bank's own site.
      properties:
        pay_code:
          type: string
          description: Pine Labs' code for the bank.
          x-billing-aliases: [payCode]
        txn_mode:
          $ref: '#/components/schemas/NetbankingMode'
          description: How the payer reached the bank.
          x-billing-aliases: [txnMode]

    NetbankingMode:
      type: string
      description: How a payer reaches a bank.
      enum: [REDIRECT, QR, INTENT]

    UpiInstrument:
      type: object
      description: The two sides of a UPI payment.
      properties:
        txn_mode:
          $ref: '#/components/schemas/UpiMode'
          description: Whether the payer opened a link or was sent a request.
          x-billing-aliases: [txnMode]
        payer:
          $ref: '#/components/schemas/UpiPayer'
          description: Who paid.
        payee:
          $ref: '#/components/schemas/UpiPayee'
          description: Who was paid.

    UpiPayer:
      type: object
      description: The payer of a UPI payment.
      properties:
        vpa:
          type: string
          description: The payer's UPI id.
          x-billing-sensitive: true
        phone_number:
          type: string
          description: The payer's phone number.
          x-billing-sensitive: true
          x-billing-aliases: [phoneNumber]
        account_type:
          type: string
          description: The kind of account, such as `SAVINGS`.
          x-billing-aliases: [accountType]

    UpiPayee:
      type: object
      description: The receiver of a UPI payment.
      properties:
        vpa:
          type: string
          description: The receiver's UPI id.
        reference_id:
          type: string
          description: The receiver's id at the acquirer.
          x-billing-aliases: [referenceId]
        reference_type:
          type: string
          description: What that id names, such as `MERCHANT`.
          x-billing-aliases: [referenceType]
        acquirer_name:
          type: string
          description: The acquirer's name.
          x-billing-aliases: [acquirerName]

    CreatePaymentLinkRequest:
      type: object
      description: A payment link to create.
      required: [amount, merchant_payment_link_reference]
      properties:
        amount:
          $ref: '#/components/schemas/Amount'
          description: What the payer is to pay.
        merchant_payment_link_reference:
          type: string
          description: Your unique reference for the link. A repeat makes no second link.
          minLength: 1
          maxLength: 50
        description:
          type: string
          description: What the payer is told that the payment is for.
        expire_by:
          type: string
          format: date-time
          description: When the link stops working, at most 180 days ahead.
        allowed_payment_methods:
          type: array
          items:
            $ref: '#/components/schemas/PaymentMethod'
          description: The methods that the payer may choose from. Not `CARDLESS_EMI`.
        callback_url:
          type: string
          description: Where the payer lands afterwards. The account's default unless set.
        failure_callback_url:
          type: string
          description: Where the payer lands after a failure. `callback_url` unless set.
        pre_auth:
          type: string
          x-billing-value: boolean
          description: Whether the payment is only authorized, to be captured or cancelled later.
        is_mcc_transaction:
          type: string
          x-billing-value: boolean
          description: Whether the payer may pay in another currency.
        part_payment:
          type: boolean
          description: Whether the payer may pay in parts.
        customer:
          $ref: '#/components/schemas/Buyer'
          description: Who pays. Pine Labs' MCP server requires an email address or a mobile number.
        merchant_metadata:
          type: object
          maxProperties: 10
          additionalProperties:
            type: string
            maxLength: 256
          description: Your own key-value pairs.
        cart_coupon_discount_amount:
          $ref: '#/components/schemas/DiscountAmount'
          description: What a coupon takes off the whole cart.
        split_info:
          $ref: '#/components/schemas/Split'
          description: How the money is shared among a marketplace's sellers.
        product_details:
          type: array
          items:
            $ref: '#/components/schemas/Product'
          description: The products bought.
        cart_details:
          $ref: '#/components/schemas/LinkCart'
          description: What is bought.
        account_details:
          $ref: '#/components/schemas/LinkAccount'
          description: The bank account that the payer must pay from.

    LinkCart:
      type: object
      description: What a link is for.
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/Product'
          description: Its lines.

    LinkAccount:
      type: object
      description: The account that a link must be paid from.
      properties:
        bank_details:
          $ref: '#/components/schemas/LinkBankAccount'
          description: The bank account.

    LinkBankAccount:
      type: object
      description: A payer's bank account.
      properties:
        account_number:
          type: string
          description: The account's number.
          x-billing-sensitive: true
        ifsc_code:
          type: string
          description: The IFSC of the account's branch.
          x-billing-sensitive: true
        bank_name:
          type: string
          description: The bank's name.

    PaymentLink:
      type: object
      description: A page where a payer can pay a fixed amount.
      properties:
        payment_link:
          type: string
          description: The address to give the payer.
        payment_link_id:
          type: string
          description: Pine Labs' id for the link.
        status:
          $ref: '#/components/schemas/PaymentLinkStatus'
          description: How far the link has got.
        amount:
          $ref: '#/components/schemas/Amount'
          description: What is to be paid in all.
        amount_due:
          $ref: '#/components/schemas/Amount'
          description: What is still to be paid.
        order_id:
          type: string
          description: The order behind the link.
        merchant_payment_link_reference:
          type: string
          description: Your reference for the link.
        description:
          type: string
          description: What the payer is told that the payment is for.
        expire_by:
          type: string
          format: date-time
          description: When the link stops working.
        allowed_payment_methods:
          type: array
          items:
            $ref: '#/components/schemas/PaymentMethod'
          description: The methods that the payer may choose from.
        pre_auth:
          type: boolean
          description: Whether the payment is only authorized, to be captured or cancelled later.
        is_mcc_transaction:
          type: boolean
          description: Whether the payer may pay in another currency.
        callback_url:
          type: string
          description: Where the payer lands afterwards.
        failure_callback_url:
          type: string
          description: Where the payer lands after a failure.
        customer:
          $ref: '#/components/schemas/Buyer'
          description: Who pays.
        product_details:
          type: array
          items:
            $ref: '#/components/schemas/Product'
          description: The products bought.
        split_info:
          $ref: '#/components/schemas/Split'
          description: How the money is shared among a marketplace's sellers.
        account_details:
          $ref: '#/components/schemas/LinkAccount'
          description: The bank account that the payer must pay from.
        cart_coupon_discount_amount:
          $ref: '#/components/schemas/DiscountAmount'
          description: What a coupon takes off the whole cart.
        merchant_metadata:
          type: object
          additionalProperties:
            type: string
          description: Your own key-value pairs.
        created_at:
          type: string
          format: date-time
          description: When it was created.
        updated_at:
          type: string
          format: date-time
          description: When it last changed.

    PaymentLinkStatus:
      type: string
      description: How far a payment link has got.
      enum: [CREATED, CLICKED, PAYMENT_INITIATED, PROCESSED, PARTIAL_PROCESSED, EXPIRED, CANCELLED]

    SettlementPage:
      type: object
      description: One page of settlements. Its amounts are in rupees, not paise.
      properties:
        data:
          type: array
          items:
            $ref: '#/components/schemas/Settlement'
          description: The settlements on this page.
        total_settlement_count:
          type: integer
          description: How many settlements the period has.
        total_transactions_count:
          type: integer
          description: How many transactions they cover.
        total_settlement_amount:
          type: number
          x-money: major
          description: What they come to, in rupees.

    Settlement:
      type: object
      description: One transfer to your bank account. Its amounts are in rupees, not paise.
      properties:
        utr_number:
          type: string
          description: The bank's reference for the transfer (UTR).
        total_amount:
          type: number
          x-money: major
          description: What was transferred, in rupees.
        actual_transaction_amount:
          type: number
          x-money: major
          description: The sum before deductions, in rupees.
        total_deduction_amount:
          type: number
          x-money: major
          description: What was deducted, in rupees.
        total_transactions_count:
          type: integer
          description: How many transactions it covers.
        last_processed_date:
          type: string
          description: >-
            When its last transaction was processed. It has no offset and its zone is unknown, so it
            is kept as text.
        settled_date:
          type: string
          description: >-
            When it was transferred. It has no offset and its zone is unknown, so it is kept as
            text.
        programs:
          type: array
          items:
            type: string
          description: The payment methods settled, such as `UPI`.
        system:
          type: string
          description: The product that took the money, such as `PG`.
        bank_name:
          type: string
          description: The name of the bank that was paid.
        bank_acc_number:
          type: string
          description: The number of the account that was paid.
          x-billing-sensitive: true

    SettlementDetail:
      type: object
      description: >-
        A settlement's totals, and one page of its transactions. Its amounts are in rupees, not
        paise.
      properties:
        utr_number:
          type: string
          description: The bank's reference for the transfer (UTR).
        bank_name:
          type: string
          description: The name of the bank that was paid.
        bank_acc_number:
          type: string
          description: The number of the account that was paid.
          x-billing-sensitive: true
        programs:
          type: array
          items:
            type: string
          description: The payment methods settled, such as `UPI`.
        total_transaction_count:
          type: integer
          description: How many transactions it covers.
        total_transaction_amount:
          type: number
          x-money: major
          description: What they come to, in rupees.
        actual_transaction_amount:
          type: number
          x-money: major
          description: The sum before deductions, in rupees.
        total_settled_amount:
          type: number
          x-money: major
          description: What was transferred, in rupees.
        total_refund:
          type: number
          x-money: major
          description: What was refunded, in rupees.
        total_chargeback_recovery_amount:
          type: number
          x-money: major
          description: What was recovered for chargebacks, in rupees.
        total_loan_recovery_amount:
          type: number
          x-money: major
          description: What was recovered for loans, in rupees.
        total_mdr_amount:
          type: number
          x-money: major
          description: The merchant discount (MDR) charged, in rupees.
        additional_mdr_amount:
          type: number
          x-money: major
          description: Further merchant discount charged, in rupees.
        total_gst_amount:
          type: number
          x-money: major
          description: The GST on the fees, in rupees.
        total_late_settlement_fee:
          type: number
          x-money: major
          description: The fee for late settlement, in rupees.
        total_mar_amount:
          type: number
          x-money: major
          description: What Pine Labs calls MAR and does not explain, in rupees.
        split_fund_amount:
          type: number
          x-money: major
          description: What went to the sellers of split orders, in rupees.
        total_platform_fee:
          type: number
          x-money: major
          description: The platform fee, in rupees.
        other_deductions:
          type: number
          x-money: major
          description: Other deductions, in rupees.
        total_convenience_fee:
          type: number
          x-money: major
          description: The convenience fees, in rupees.
        total_gst_on_c_c_f:
          type: number
          x-money: major
          description: The GST on customers' convenience fees, in rupees.
        total_cashback_amount:
          type: number
          x-money: major
          description: The cashback given, in rupees.
        total_merchant_cashback:
          type: number
          x-money: major
          description: Your part of the cashback, in rupees.
        total_merchant_convenience_fee:
          type: number
          x-money: major
          description: Your part of the convenience fees, in rupees.
        transactions:
          type: array
          items:
            $ref: '#/components/schemas/SettledTransaction'
          description: The transactions on this page.
        pagination:
          $ref: '#/components/schemas/SettlementPagination'
          description: Where this page stands in the list.

    SettledTransaction:
      type: object
      description: One transaction of a settlement. Its amounts are in rupees, not paise.
      properties:
        transaction_id:
          type: string
          description: The transaction's id, which is shaped like a payment's.
        system:
          type: string
          description: The product that took the money, such as `PG`.
        processed_date:
          type: string
          description: >-
            When it was processed. It has no offset and its zone is unknown, so it is kept as text.
        transaction_date:
          type: string
          description: >-
            When it was made. It has no offset and its zone is unknown, so it is kept as text.
        transaction_amount:
          type: number
          x-money: major
          description: Its amount, in rupees.
        actual_transaction_amount:
          type: number
          x-money: major
          description: The sum before deductions, in rupees.
        total_deduction_amount:
          type: number
          x-money: major
          description: What was deducted, in rupees.
        settled_amount:
          type: number
          x-money: major
          description: What was transferred for it, in rupees.
        store_address:
          type: string
          description: The address of the store.
        acquirer_name:
          type: string
          description: The acquirer's name.
        tid:
          type: string
          description: The terminal's id.
        is_emi:
          type: boolean
          description: Whether it is paid in instalments.
        utr_number:
          type: string
          description: The bank's reference for the transfer (UTR).
        program:
          type: string
          description: The payment method, such as `UPI`.
        payout_status:
          type: string
          description: The transfer's result, such as `Success`.

    SettlementPagination:
      type: object
      description: Where a page of a settlement's transactions stands.
      properties:
        total_pages:
          type: integer
          description: How many pages there are.
        current_page:
          type: string
          x-billing-value: integer
          description: The page's number, from 1.

    AmountRange:
      type: string
      description: >-
        How a list compares amounts with its `amount` filter. Pine Labs' SDK spells the last value
        `is Equal` for plans, probably by mistake.
      enum: [isMore, isLess, isEqual]

    PageInfo:
      type: object
      description: Where a page stands in a list.
      properties:
        size:
          type: integer
          description: The page's length.
        total_elements:
          type: integer
          description: How many items the list has.
        total_pages:
          type: integer
          description: How many pages the list has.
        number:
          type: integer
          description: The page's number. Whether the first is 0 or 1 is unknown.

    PageLinks:
      type: object
      description: >-
        Links to pages of a list. The documented ones are not usable addresses, so page by number.
      properties:
        first:
          $ref: '#/components/schemas/Link'
          description: The first page.
        self:
          $ref: '#/components/schemas/Link'
          description: This page.
          x-billing-name: current
        next:
          $ref: '#/components/schemas/Link'
          description: The next page.
        last:
          $ref: '#/components/schemas/Link'
          description: The last page.

    Link:
      type: object
      description: A link to a page.
      properties:
        href:
          type: string
          description: The address.

    ApiError:
      type: object
      description: The body of an error reply. Some errors come without one.
      properties:
        code:
          type: string
          description: What went wrong, as a code such as `DUPLICATE_REQUEST`.
        message:
          type: string
          description: What went wrong, in words.
        additional_error_details:
          $ref: '#/components/schemas/ErrorDetails'
          description: Where and why it went wrong.

    ErrorDetails:
      type: object
      description: Where and why an error arose.
      properties:
        source:
          type: string
          description: The system that raised it.
        step:
          type: string
          description: The step that failed.
        reason:
          type: string
          description: The cause.
        metadata:
          type: object
          description: Anything further. Seen only in webhooks, and empty.

    SubscriptionEvent:
      type: object
      description: News of a subscription.
      required: [event_type, data]
      properties:
        event_type:
          type: string
          description: The event's name.
        event_id:
          type: string
          description: Pine Labs' id for the event.
        merchant_id:
          type: string
          description: Pine Labs' id for the merchant.
        data:
          $ref: '#/components/schemas/SubscriptionEventData'
          description: What the event is about.

    SubscriptionEventData:
      type: object
      description: What a subscription event is about.
      properties:
        subscription:
          $ref: '#/components/schemas/WebhookSubscription'
          description: The subscription.

    WebhookSubscription:
      type: object
      description: A subscription as webhooks describe it, which differs from the API's form.
      properties:
        subscription_id:
          type: string
          description: Pine Labs' id for the subscription.
        merchant_order_reference:
          type: string
          description: Your reference for the subscription.
          x-billing-aliases: [merchant_subscription_reference]
        customer_id:
          type: string
          description: Pine Labs' id for the customer.
        status:
          $ref: '#/components/schemas/SubscriptionStatus'
          description: Where the subscription is in its life.
        plan_details:
          $ref: '#/components/schemas/WebhookPlan'
          description: The plan subscribed to.
        quantity:
          type: integer
          description: How many units of the plan are subscribed to.
        start_date:
          type: string
          format: date-time
          description: When the subscription starts.
        end_date:
          type: string
          format: date-time
          description: When the subscription ends.
        payment_mode:
          type: array
          items:
            $ref: '#/components/schemas/PaymentMethod'
          description: How the customer pays. Pine Labs sends one value or a list.
          x-billing-one-or-many: true
        integration_mode:
          $ref: '#/components/schemas/IntegrationMode'
          description: Whose page the payer approves the mandate on.
        enable_notification:
          type: boolean
          description: Whether notifications are on for the subscription.
        bank_account:
          $ref: '#/components/schemas/BankAccount'
          description: The account that the mandate is tied to.
        merchant_metadata:
          type: object
          additionalProperties:
            type: string
          description: Your own key-value pairs.
        order_amount:
          $ref: '#/components/schemas/Amount'
          description: The amount of the mandate's order.
        created_at:
          type: string
          format: date-time
          description: When it was created.
        modified_at:
          type: string
          format: date-time
          description: When it last changed.

    WebhookPlan:
      type: object
      description: A plan as webhooks describe it, which differs from the API's form.
      properties:
        plan_id:
          type: string
          description: Pine Labs' id for the plan.
        plan_name:
          type: string
          description: The plan's display name. Older documentation says it must be unique.
        plan_description:
          type: string
          description: Free text about the plan.
        frequency:
          $ref: '#/components/schemas/Frequency'
          description: How often the plan is debited.
        frequency_count:
          type: integer
          description: How many units of `frequency` one cycle lasts.
        amount:
          $ref: '#/components/schemas/Amount'
          description: What each debit takes.
        max_limit_amount:
          $ref: '#/components/schemas/Amount'
          description: The most that one debit may take.
        initial_debit_amount:
          $ref: '#/components/schemas/InitialDebitAmount'
          description: What is taken when a subscription is created. Zero unless set.
        trial_period_in_days:
          type: integer
          description: Days of trial before debits begin. Not for one-time plans.
        start_date:
          type: string
          format: date-time
          description: When the plan opens to subscriptions. The time of creation unless set.
        end_date:
          type: string
          format: date-time
          description: When the plan closes to new subscriptions.
        merchant_metadata:
          type: object
          additionalProperties:
            type: string
          description: 'Your own key-value pairs: at most 10, of 256 characters each.'
        merchant_order_reference:
          type: string
          description: Your unique reference for the plan.
          x-billing-aliases: [merchant_plan_reference]
        auto_debit_ot:
          type: boolean
          description: Whether a one-time plan is debited automatically.
        created_at:
          type: string
          format: date-time
          description: When it was created.
        modified_at:
          type: string
          format: date-time
          description: When it last changed.

    CustomerEvent:
      type: object
      description: News of a customer.
      required: [event_type, data]
      properties:
        event_type:
          type: string
          description: The event's name.
        data:
          $ref: '#/components/schemas/CustomerEventData'
          description: What the event is about.

    CustomerEventData:
      type: object
      description: What a customer event is about.
      properties:
        customer:
          $ref: '#/components/schemas/WebhookCustomer'
          description: The customer.

    WebhookCustomer:
      description: A customer as webhooks describe one.
      allOf:
        - $ref: '#/components/schemas/Customer'
        - type: object
          properties:
            status_reason:
              type: string
              description: Why the customer has this status.
            failure_reason:
              $ref: '#/components/schemas/ApiError'
              description: Why the customer could not be created.
