openapi: '3.1.0'
info:
  title: Pabbly Subscription Billing
  version: '1'
  description: >-
    Products, plans, customers, subscriptions and invoices on Pabbly. There is no sandbox: try things
    with a gateway of type `test`. Amounts are in major units. Which fields a record has depends on
    its age and on the call, so only `id` is guaranteed, and any other field can be absent, null or
    an empty string. An error can arrive with HTTP status 200. No operation takes an idempotency key,
    and an account may make 10,000 requests a day.

servers:
  - url: https://payments.pabbly.com/api/v1
    description: The live service. There is no sandbox.
    x-billing-environment: production

security:
  - BasicAuth: []

tags:
  - name: products
    description: The things for sale.
  - name: plans
    description: Prices and how often they are charged.
  - name: customers
    description: The people who pay.
  - name: subscriptions
    description: Customers' agreements to be billed on a plan.
  - name: invoices
    description: The bills that subscriptions raise.
  - name: transactions
    description: Payments, and refunding them.
  - name: refunds
    description: The refunds on record.
  - name: coupons
    description: Discounts that buyers claim with a code.
  - name: addons
    description: Extras that are sold with a plan.
  - name: checkout
    description: Hosted checkout pages and their results.
  - name: portal
    description: Signing customers in to the client portal.
  - name: payment_methods
    description: The ways to pay that customers have saved.
  - name: gateways
    description: The payment gateways connected to the account.

x-billing-credentials:
  api_key:
    schemes: [BasicAuth]
    arguments: [api_key, secret_key]
    description: The account's API key and secret key.

x-billing-errors:
  code: []
  message: [message, error]

x-billing-envelope:
  data: data
  success:
    status: [success]
    success: [true]
  failure:
    status: [error]
    success: [false]
  empty-list:
    starts-with: 'no '
    contains: found
    statuses: [200, 400]

x-billing-webhooks:
  event-field: event_type
  description: >-
    **Pabbly documents no signature, so an event is unverified and anyone can forge one.** Treat it
    as a hint, and fetch the record before acting. Events have no id, and their retries and order
    are not documented. Pabbly has more events than are listed here, under names that it does not
    publish.

paths:
  /product/create:
    post:
      operationId: CreateProduct
      x-billing-name: products.create
      tags: [products]
      summary: Creates a product.
      description: >-
        The result is not documented, so it is returned as JSON. This operation is known only from
        third-party clients, not from Pabbly's documentation.
      x-billing-retry: never
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CreateProductRequest'
            example:
              product_name: Team Workspace
              description: Shared boards and files
              redirect_url: https://example.com/thanks
      responses:
        '200':
          description: The product was created.
          content:
            application/json:
              schema:
                type: object
                required: [status]
                properties:
                  status:
                    type: string
                  message:
                    type: string
                  data: {}
              example:
                status: success
                message: The product was created
                data:
                  id: 6955b900c4d1a7f3b82c0a01
                  product_name: Team Workspace
                  redirect_url: https://example.com/thanks
                  createdAt: '2026-01-01T09:30:00.000Z'
                  updatedAt: '2026-01-01T09:30:00.000Z'
        default:
          $ref: '#/components/responses/Failure'

  /products:
    get:
      operationId: ListProducts
      x-billing-name: products.list
      tags: [products]
      summary: Lists products.
      description: >-
        This operation is known only from third-party clients, not from Pabbly's documentation.
      x-billing-paging:
        style: page
        position: page
        size: limit
        first-page: 1
      parameters:
        - $ref: '#/components/parameters/Page'
        - $ref: '#/components/parameters/Limit'
      responses:
        '200':
          description: A page of products.
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties:
                  status:
                    type: string
                  message:
                    type: string
                  data:
                    type: array
                    items:
                      $ref: '#/components/schemas/Product'
              example:
                status: success
                message: A page of products
                data:
                  - id: 6955b900c4d1a7f3b82c0a01
                    product_name: Team Workspace
                    redirect_url: https://example.com/thanks
                    createdAt: '2026-01-01T09:30:00.000Z'
                    updatedAt: '2026-01-01T09:30:00.000Z'
        default:
          $ref: '#/components/responses/Failure'

  /product/{product_id}:
    get:
      operationId: GetProduct
      x-billing-name: products.get
      tags: [products]
      summary: Fetches a product.
      description: >-
        The result is not documented, so it is returned as JSON. This operation is known only from
        third-party clients, not from Pabbly's documentation.
      parameters:
        - name: product_id
          in: path
          required: true
          description: The product's id.
          schema:
            type: string
      responses:
        '200':
          description: The product.
          content:
            application/json:
              schema:
                type: object
                required: [status]
                properties:
                  status:
                    type: string
                  message:
                    type: string
                  data: {}
              example:
                status: success
                message: The product
                data:
                  id: 6955b900c4d1a7f3b82c0a01
                  product_name: Team Workspace
                  redirect_url: https://example.com/thanks
                  createdAt: '2026-01-01T09:30:00.000Z'
                  updatedAt: '2026-01-01T09:30:00.000Z'
        default:
          $ref: '#/components/responses/Failure'

  /plan/create:
    post:
      operationId: CreatePlan
      x-billing-name: plans.create
      tags: [plans]
      summary: Creates a plan for a product.
      description: Repeating the call may make a second plan.
      x-billing-retry: never
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CreatePlanRequest'
            example:
              product_id: 6955b900c4d1a7f3b82c0a01
              plan_name: Pro
              plan_code: pro
              currency_code: USD
              billing_cycle: lifetime
              billing_period: m
              billing_period_num: '1'
              plan_type: flat_fee
              price: 19.99
              plan_active: 'true'
      responses:
        '200':
          description: The plan was created.
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties:
                  status:
                    type: string
                  message:
                    type: string
                  data:
                    $ref: '#/components/schemas/Plan'
              example:
                status: success
                message: The plan was created
                data:
                  id: 6955b900c4d1a7f3b82c0a02
                  product_id: 6955b900c4d1a7f3b82c0a01
                  plan_name: Pro
                  plan_code: pro
                  plan_type: flat_fee
                  plan_active: 'true'
                  currency_code: USD
                  currency_symbol: $
                  price: 19.99
                  billing_cycle: lifetime
                  billing_period: m
                  billing_period_num: '1'
                  setup_fee: 0
                  trial_period: 0
                  checkout_page: https://payments.pabbly.com/subscribe/6955b900c4d1a7f3b82c0a02/pro
                  createdAt: '2026-01-01T09:30:00.000Z'
                  updatedAt: '2026-01-01T09:30:00.000Z'
        default:
          $ref: '#/components/responses/Failure'

  /plans:
    get:
      operationId: ListPlans
      x-billing-name: plans.list
      tags: [plans]
      summary: Lists plans.
      x-billing-paging:
        style: page
        position: page
        size: limit
        first-page: 1
      parameters:
        - $ref: '#/components/parameters/Page'
        - $ref: '#/components/parameters/Limit'
        - name: product_id
          in: query
          description: Only those of this product.
          schema:
            type: string
      responses:
        '200':
          description: A page of plans.
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties:
                  status:
                    type: string
                  message:
                    type: string
                  data:
                    type: array
                    items:
                      $ref: '#/components/schemas/Plan'
              example:
                status: success
                message: A page of plans
                data:
                  - id: 6955b900c4d1a7f3b82c0a02
                    product_id: 6955b900c4d1a7f3b82c0a01
                    plan_name: Pro
                    plan_code: pro
                    plan_type: flat_fee
                    plan_active: 'true'
                    currency_code: USD
                    currency_symbol: $
                    price: 19.99
                    billing_cycle: lifetime
                    billing_period: m
                    billing_period_num: '1'
                    setup_fee: 0
                    trial_period: 0
                    checkout_page: https://payments.pabbly.com/subscribe/6955b900c4d1a7f3b82c0a02/pro
                    createdAt: '2026-01-01T09:30:00.000Z'
                    updatedAt: '2026-01-01T09:30:00.000Z'
        default:
          $ref: '#/components/responses/Failure'

  /plans/{id}:
    get:
      operationId: ListPlansByProduct
      x-billing-name: plans.list_by_product
      tags: [plans]
      summary: Lists a product's plans.
      x-billing-paging:
        style: page
        position: page
        size: limit
        first-page: 1
      parameters:
        - name: id
          in: path
          required: true
          x-billing-name: product_id
          description: The product's id.
          schema:
            type: string
        - $ref: '#/components/parameters/Page'
        - $ref: '#/components/parameters/Limit'
      responses:
        '200':
          description: A page of plans.
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties:
                  status:
                    type: string
                  message:
                    type: string
                  data:
                    type: array
                    items:
                      $ref: '#/components/schemas/Plan'
              example:
                status: success
                message: A page of plans
                data:
                  - id: 6955b900c4d1a7f3b82c0a02
                    product_id: 6955b900c4d1a7f3b82c0a01
                    plan_name: Pro
                    plan_code: pro
                    plan_type: flat_fee
                    plan_active: 'true'
                    currency_code: USD
                    currency_symbol: $
                    price: 19.99
                    billing_cycle: lifetime
                    billing_period: m
                    billing_period_num: '1'
                    setup_fee: 0
                    trial_period: 0
                    checkout_page: https://payments.pabbly.com/subscribe/6955b900c4d1a7f3b82c0a02/pro
                    createdAt: '2026-01-01T09:30:00.000Z'
                    updatedAt: '2026-01-01T09:30:00.000Z'
        default:
          $ref: '#/components/responses/Failure'
    delete:
      operationId: DeletePlan
      x-billing-name: plans.delete
      tags: [plans]
      summary: Deletes a plan and returns it.
      x-billing-retry: never
      parameters:
        - name: id
          in: path
          required: true
          x-billing-name: plan_id
          description: The plan's id.
          schema:
            type: string
      responses:
        '200':
          description: The plan was deleted.
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties:
                  status:
                    type: string
                  message:
                    type: string
                  data:
                    $ref: '#/components/schemas/Plan'
              example:
                status: success
                message: The plan was deleted
                data:
                  id: 6955b900c4d1a7f3b82c0a02
                  product_id: 6955b900c4d1a7f3b82c0a01
                  plan_name: Pro
                  plan_code: pro
                  plan_type: flat_fee
                  plan_active: 'true'
                  currency_code: USD
                  currency_symbol: $
                  price: 19.99
                  billing_cycle: lifetime
                  billing_period: m
                  billing_period_num: '1'
                  setup_fee: 0
                  trial_period: 0
                  checkout_page: https://payments.pabbly.com/subscribe/6955b900c4d1a7f3b82c0a02/pro
                  createdAt: '2026-01-01T09:30:00.000Z'
                  updatedAt: '2026-01-01T09:30:00.000Z'
        default:
          $ref: '#/components/responses/Failure'

  /plan/{plan_id}:
    get:
      operationId: GetPlan
      x-billing-name: plans.get
      tags: [plans]
      summary: Fetches a plan.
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
                type: object
                required: [status, data]
                properties:
                  status:
                    type: string
                  message:
                    type: string
                  data:
                    $ref: '#/components/schemas/Plan'
              example:
                status: success
                message: The plan
                data:
                  id: 6955b900c4d1a7f3b82c0a02
                  product_id: 6955b900c4d1a7f3b82c0a01
                  plan_name: Pro
                  plan_code: pro
                  plan_type: flat_fee
                  plan_active: 'true'
                  currency_code: USD
                  currency_symbol: $
                  price: 19.99
                  billing_cycle: lifetime
                  billing_period: m
                  billing_period_num: '1'
                  setup_fee: 0
                  trial_period: 0
                  checkout_page: https://payments.pabbly.com/subscribe/6955b900c4d1a7f3b82c0a02/pro
                  createdAt: '2026-01-01T09:30:00.000Z'
                  updatedAt: '2026-01-01T09:30:00.000Z'
        default:
          $ref: '#/components/responses/Failure'

  /plan/update/{plan_id}:
    put:
      operationId: UpdatePlan
      x-billing-name: plans.update
      tags: [plans]
      summary: Changes a plan.
      description: >-
        Whether Pabbly clears the fields left out is not known, so send every value that should stay.
        No complete reply is published, so the result is optional.
      x-billing-retry: never
      parameters:
        - name: plan_id
          in: path
          required: true
          description: The plan's id.
          schema:
            type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/UpdatePlanRequest'
            example:
              product_id: 6955b900c4d1a7f3b82c0a01
              plan_name: Pro
              plan_code: pro
              currency_code: USD
              billing_cycle: lifetime
              billing_period: m
              billing_period_num: '1'
              plan_type: flat_fee
              price: '24.99'
              plan_active: 'true'
      responses:
        '200':
          description: The plan was changed.
          content:
            application/json:
              schema:
                type: object
                required: [status]
                properties:
                  status:
                    type: string
                  message:
                    type: string
                  data:
                    $ref: '#/components/schemas/PartialPlan'
              example:
                status: success
                message: The plan was changed
                data:
                  id: 6955b900c4d1a7f3b82c0a02
                  product_id: 6955b900c4d1a7f3b82c0a01
                  plan_name: Pro
                  plan_code: pro
                  plan_type: flat_fee
                  plan_active: 'true'
                  currency_code: USD
                  currency_symbol: $
                  price: 24.99
                  billing_cycle: lifetime
                  billing_period: m
                  billing_period_num: '1'
                  setup_fee: 0
                  trial_period: 0
                  checkout_page: https://payments.pabbly.com/subscribe/6955b900c4d1a7f3b82c0a02/pro
                  createdAt: '2026-01-01T09:30:00.000Z'
                  updatedAt: '2026-01-01T09:30:00.000Z'
        default:
          $ref: '#/components/responses/Failure'

  /customer:
    post:
      operationId: CreateCustomer
      x-billing-name: customers.create
      tags: [customers]
      summary: Creates a customer.
      description: >-
        Repeating the call may make a second customer. This operation is known only from third-party
        clients, not from Pabbly's documentation.
      x-billing-retry: never
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CreateCustomerRequest'
            example:
              first_name: Sample
              last_name: Customer
              email_id: billing@example.com
      responses:
        '200':
          description: The customer was created.
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties:
                  status:
                    type: string
                  message:
                    type: string
                  data:
                    $ref: '#/components/schemas/Customer'
              example:
                status: success
                message: The customer was created
                data:
                  id: 6955b900c4d1a7f3b82c0a04
                  first_name: Sample
                  last_name: Customer
                  email_id: billing@example.com
                  createdAt: '2026-01-01T09:30:00.000Z'
                  updatedAt: '2026-01-01T09:30:00.000Z'
        default:
          $ref: '#/components/responses/Failure'

  /customers:
    get:
      operationId: ListCustomers
      x-billing-name: customers.list
      tags: [customers]
      summary: Lists customers.
      description: >-
        This operation is known only from third-party clients, not from Pabbly's documentation.
      x-billing-paging:
        style: page
        position: page
        size: limit
        first-page: 1
      parameters:
        - $ref: '#/components/parameters/Page'
        - $ref: '#/components/parameters/Limit'
      responses:
        '200':
          description: A page of customers.
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties:
                  status:
                    type: string
                  message:
                    type: string
                  data:
                    type: array
                    items:
                      $ref: '#/components/schemas/Customer'
              example:
                status: success
                message: A page of customers
                data:
                  - id: 6955b900c4d1a7f3b82c0a04
                    first_name: Sample
                    last_name: Customer
                    email_id: billing@example.com
                    billing_address:
                      city: Austin
                      state_code: TX
                      country: US
                    createdAt: '2026-01-01T09:30:00.000Z'
                    updatedAt: '2026-01-01T09:30:00.000Z'
        default:
          $ref: '#/components/responses/Failure'

  /customer/{customer_id}:
    get:
      operationId: GetCustomer
      x-billing-name: customers.get
      tags: [customers]
      summary: Fetches a customer.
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
                type: object
                required: [status, data]
                properties:
                  status:
                    type: string
                  message:
                    type: string
                  data:
                    $ref: '#/components/schemas/Customer'
              example:
                status: success
                message: The customer
                data:
                  id: 6955b900c4d1a7f3b82c0a04
                  first_name: Sample
                  last_name: Customer
                  email_id: billing@example.com
                  billing_address:
                    city: Austin
                    state_code: TX
                    country: US
                  createdAt: '2026-01-01T09:30:00.000Z'
                  updatedAt: '2026-01-01T09:30:00.000Z'
        default:
          $ref: '#/components/responses/Failure'
    put:
      operationId: UpdateCustomer
      x-billing-name: customers.update
      tags: [customers]
      summary: Changes a customer's details.
      description: No complete reply is published, so the result is optional.
      x-billing-retry: never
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
              company_name: Example Works
              enable_portal: 'yes'
              billing_address:
                city: Austin
                country: US
      responses:
        '200':
          description: The customer was changed.
          content:
            application/json:
              schema:
                type: object
                required: [status]
                properties:
                  status:
                    type: string
                  message:
                    type: string
                  data:
                    $ref: '#/components/schemas/PartialCustomer'
              example:
                status: success
                message: The customer was changed
                data:
                  id: 6955b900c4d1a7f3b82c0a04
                  first_name: Sample
                  last_name: Customer
                  email_id: billing@example.com
                  billing_address:
                    city: Austin
                    state_code: TX
                    country: US
                  createdAt: '2026-01-01T09:30:00.000Z'
                  updatedAt: '2026-01-01T09:30:00.000Z'
                  company_name: Example Works
        default:
          $ref: '#/components/responses/Failure'

  /customer/:
    get:
      operationId: GetCustomerByEmail
      x-billing-name: customers.get_by_email
      tags: [customers]
      summary: Finds a customer by email address.
      description: >-
        The result is not documented, so it is returned as JSON. This operation is known only from
        third-party clients, not from Pabbly's documentation.
      parameters:
        - name: email
          in: query
          required: true
          description: The customer's email address.
          schema:
            type: string
      responses:
        '200':
          description: The customer.
          content:
            application/json:
              schema:
                type: object
                required: [status]
                properties:
                  status:
                    type: string
                  message:
                    type: string
                  data: {}
              example:
                status: success
                message: The customer
                data:
                  id: 6955b900c4d1a7f3b82c0a04
                  first_name: Sample
                  last_name: Customer
                  email_id: billing@example.com
                  billing_address:
                    city: Austin
                    state_code: TX
                    country: US
                  createdAt: '2026-01-01T09:30:00.000Z'
                  updatedAt: '2026-01-01T09:30:00.000Z'
        default:
          $ref: '#/components/responses/Failure'

  /customer/purchase-info/{customer_id}:
    get:
      operationId: GetPurchaseInfo
      x-billing-name: customers.purchase_info
      tags: [customers]
      summary: Totals a customer's purchases in one currency.
      parameters:
        - name: customer_id
          in: path
          required: true
          description: The customer's id.
          schema:
            type: string
        - name: currency_code
          in: query
          required: true
          description: ISO 4217 code, such as `USD`.
          schema:
            type: string
      responses:
        '200':
          description: The customer's totals.
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties:
                  status:
                    type: string
                  message:
                    type: string
                  data:
                    $ref: '#/components/schemas/PurchaseInfo'
              example:
                status: success
                message: The customer's totals
                data:
                  puchase_info:
                    total_amount: 59.97
                    total_revenue: 54.97
                    refund_amount: 5
                    receivables_amount: 0
                    mrrTotalAmt: 19.99
                  subscription_info:
                    total_count: 1
                    total_amount: 19.99
                    live_count: 1
                    live_amount: 19.99
                    reccuring_count: 1
                    reccuring_amount: 19.99
        default:
          $ref: '#/components/responses/Failure'

  /subscription:
    post:
      operationId: CreateSubscriptionWithCustomer
      x-billing-name: subscriptions.create_with_customer
      tags: [subscriptions]
      summary: Creates a customer and subscribes them to a plan.
      description: >-
        **Repeating the call can charge twice**, so after an unknown outcome check before trying again.
      x-billing-retry: never
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CreateSubscriptionWithCustomerRequest'
            example:
              first_name: Sample
              last_name: Customer
              email: billing@example.com
              plan_id: 6955b900c4d1a7f3b82c0a02
              gateway_type: test
              card_number: '4111111111111111'
              month: '11'
              year: '2032'
              cvv: '123'
              quantity: '1'
      responses:
        '200':
          description: The subscription was created.
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties:
                  status:
                    type: string
                  message:
                    type: string
                  data:
                    $ref: '#/components/schemas/Bundle'
              example:
                status: success
                message: The subscription was created
                data:
                  customer:
                    id: 6955b900c4d1a7f3b82c0a04
                    first_name: Sample
                    last_name: Customer
                    email_id: billing@example.com
                  subscription:
                    id: 6955b900c4d1a7f3b82c0a05
                    status: live
                    customer_id: 6955b900c4d1a7f3b82c0a04
                    plan_id: 6955b900c4d1a7f3b82c0a02
                    amount: 19.99
                  invoice:
                    id: 6955b900c4d1a7f3b82c0a06
                    invoice_id: INV-42
                    status: paid
                    subscription_id: 6955b900c4d1a7f3b82c0a05
                    currency_code: USD
                    amount: 19.99
        default:
          $ref: '#/components/responses/Failure'

  /subscription/{id}:
    post:
      operationId: CreateSubscription
      x-billing-name: subscriptions.create
      tags: [subscriptions]
      summary: Subscribes an existing customer to a plan.
      description: >-
        **Repeating the call can charge twice**, so after an unknown outcome check before trying again.
        The result is not documented, so it is returned as JSON.
      x-billing-retry: never
      parameters:
        - name: id
          in: path
          required: true
          x-billing-name: customer_id
          description: The customer's id.
          schema:
            type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CreateSubscriptionRequest'
            example:
              plan_id: 6955b900c4d1a7f3b82c0a02
              gateway_type: test
              gateway_id: 6955b900c4d1a7f3b82c0a07
              quantity: 1
              addons:
                6955b900c4d1a7f3b82c0a08:
                  checked: true
                  quantity: 2
      responses:
        '200':
          description: The subscription was created.
          content:
            application/json:
              schema:
                type: object
                required: [status]
                properties:
                  status:
                    type: string
                  message:
                    type: string
                  data: {}
              example:
                status: success
                message: The subscription was created
                data:
                  id: 6955b900c4d1a7f3b82c0a05
                  plan:
                    id: 6955b900c4d1a7f3b82c0a02
                    plan_name: Pro
                    plan_code: pro
                    price: 19.99
                    billing_cycle: lifetime
                    billing_period: m
                    billing_period_num: '1'
        default:
          $ref: '#/components/responses/Failure'
    get:
      operationId: GetSubscription
      x-billing-name: subscriptions.get
      tags: [subscriptions]
      summary: Fetches a subscription.
      parameters:
        - name: id
          in: path
          required: true
          x-billing-name: subscription_id
          description: The subscription's id.
          schema:
            type: string
      responses:
        '200':
          description: The subscription.
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties:
                  status:
                    type: string
                  message:
                    type: string
                  data:
                    $ref: '#/components/schemas/Subscription'
              example:
                status: success
                message: The subscription
                data:
                  id: 6955b900c4d1a7f3b82c0a05
                  status: live
                  customer_id: 6955b900c4d1a7f3b82c0a04
                  email_id: billing@example.com
                  product_id: 6955b900c4d1a7f3b82c0a01
                  plan_id: 6955b900c4d1a7f3b82c0a02
                  plan:
                    id: 6955b900c4d1a7f3b82c0a02
                    plan_name: Pro
                    plan_code: pro
                    price: 19.99
                    billing_cycle: lifetime
                    billing_period: m
                    billing_period_num: '1'
                  currency_code: USD
                  currency_symbol: $
                  amount: 19.99
                  quantity: 1
                  gateway_type: test
                  gateway_id: 6955b900c4d1a7f3b82c0a07
                  starts_at: '2026-01-01T09:30:00.000Z'
                  last_billing_date: '2026-01-01T09:30:00.000Z'
                  next_billing_date: '2026-02-01T09:30:00.000Z'
                  canceled_date: null
                  createdAt: '2026-01-01T09:30:00.000Z'
                  updatedAt: '2026-01-01T09:30:00.000Z'
        default:
          $ref: '#/components/responses/Failure'

  /subscriptions:
    get:
      operationId: ListSubscriptions
      x-billing-name: subscriptions.list
      tags: [subscriptions]
      summary: Lists subscriptions.
      x-billing-paging:
        style: page
        position: page
        size: limit
        first-page: 1
      parameters:
        - $ref: '#/components/parameters/Page'
        - $ref: '#/components/parameters/Limit'
        - name: email
          in: query
          description: Only those of the customer with this email address.
          schema:
            type: string
        - name: product_id
          in: query
          description: Only those of this product.
          schema:
            type: string
        - name: plan_id
          in: query
          description: Only those of this plan.
          schema:
            type: string
        - name: status
          in: query
          description: Only those in this state.
          schema:
            $ref: '#/components/schemas/SubscriptionStatus'
        - name: billing_cycle
          in: query
          description: Only those with this billing cycle.
          schema:
            $ref: '#/components/schemas/BillingCycle'
        - name: billing_period
          in: query
          description: Only those with this billing period.
          schema:
            $ref: '#/components/schemas/BillingPeriod'
      responses:
        '200':
          description: A page of subscriptions.
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties:
                  status:
                    type: string
                  message:
                    type: string
                  data:
                    type: array
                    items:
                      $ref: '#/components/schemas/Subscription'
              example:
                status: success
                message: A page of subscriptions
                data:
                  - id: 6955b900c4d1a7f3b82c0a05
                    status: live
                    customer_id: 6955b900c4d1a7f3b82c0a04
                    email_id: billing@example.com
                    product_id: 6955b900c4d1a7f3b82c0a01
                    plan_id: 6955b900c4d1a7f3b82c0a02
                    plan:
                      id: 6955b900c4d1a7f3b82c0a02
                      plan_name: Pro
                      plan_code: pro
                      price: 19.99
                      billing_cycle: lifetime
                      billing_period: m
                      billing_period_num: '1'
                    currency_code: USD
                    currency_symbol: $
                    amount: 19.99
                    quantity: 1
                    gateway_type: test
                    gateway_id: 6955b900c4d1a7f3b82c0a07
                    starts_at: '2026-01-01T09:30:00.000Z'
                    last_billing_date: '2026-01-01T09:30:00.000Z'
                    next_billing_date: '2026-02-01T09:30:00.000Z'
                    canceled_date: null
                    createdAt: '2026-01-01T09:30:00.000Z'
                    updatedAt: '2026-01-01T09:30:00.000Z'
        default:
          $ref: '#/components/responses/Failure'

  /subscriptions/{customer_id}:
    get:
      operationId: ListSubscriptionsByCustomer
      x-billing-name: subscriptions.list_by_customer
      tags: [subscriptions]
      summary: Lists a customer's subscriptions.
      x-billing-paging:
        style: page
        position: page
        size: limit
        first-page: 1
      parameters:
        - name: customer_id
          in: path
          required: true
          description: The customer's id.
          schema:
            type: string
        - $ref: '#/components/parameters/Page'
        - $ref: '#/components/parameters/Limit'
        - name: product_id
          in: query
          description: Only those of this product.
          schema:
            type: string
        - name: plan_id
          in: query
          description: Only those of this plan.
          schema:
            type: string
        - name: status
          in: query
          description: Only those in this state.
          schema:
            $ref: '#/components/schemas/SubscriptionStatus'
        - name: billing_cycle
          in: query
          description: Only those with this billing cycle.
          schema:
            $ref: '#/components/schemas/BillingCycle'
        - name: billing_period
          in: query
          description: Only those with this billing period.
          schema:
            $ref: '#/components/schemas/BillingPeriod'
      responses:
        '200':
          description: A page of subscriptions.
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties:
                  status:
                    type: string
                  message:
                    type: string
                  data:
                    type: array
                    items:
                      $ref: '#/components/schemas/Subscription'
              example:
                status: success
                message: A page of subscriptions
                data:
                  - id: 6955b900c4d1a7f3b82c0a05
                    status: live
                    customer_id: 6955b900c4d1a7f3b82c0a04
                    email_id: billing@example.com
                    product_id: 6955b900c4d1a7f3b82c0a01
                    plan_id: 6955b900c4d1a7f3b82c0a02
                    plan:
                      id: 6955b900c4d1a7f3b82c0a02
                      plan_name: Pro
                      plan_code: pro
                      price: 19.99
                      billing_cycle: lifetime
                      billing_period: m
                      billing_period_num: '1'
                    currency_code: USD
                    currency_symbol: $
                    amount: 19.99
                    quantity: 1
                    gateway_type: test
                    gateway_id: 6955b900c4d1a7f3b82c0a07
                    starts_at: '2026-01-01T09:30:00.000Z'
                    last_billing_date: '2026-01-01T09:30:00.000Z'
                    next_billing_date: '2026-02-01T09:30:00.000Z'
                    canceled_date: null
                    createdAt: '2026-01-01T09:30:00.000Z'
                    updatedAt: '2026-01-01T09:30:00.000Z'
        default:
          $ref: '#/components/responses/Failure'

  /subscription/{subscription_id}/cancel:
    post:
      operationId: CancelSubscription
      x-billing-name: subscriptions.cancel
      tags: [subscriptions]
      summary: Cancels a subscription, at once or at the end of its term.
      description: >-
        The reply to a repeat is not known, so after an unknown outcome fetch the subscription.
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
              $ref: '#/components/schemas/CancelSubscriptionRequest'
            example:
              cancel_at_end: 'true'
      responses:
        '200':
          description: The cancellation was accepted.
          content:
            application/json:
              schema:
                type: object
                required: [status]
                properties:
                  status:
                    type: string
                  message:
                    type: string
              example:
                status: success
                message: The cancellation was accepted
        default:
          $ref: '#/components/responses/Failure'

  /subscription/{subscription_id}/upgrade-downgrade:
    put:
      operationId: ChangeSubscriptionPlan
      x-billing-name: subscriptions.change_plan
      tags: [subscriptions]
      summary: Moves a subscription to another plan.
      description: >-
        **Repeating the call can charge twice**, so after an unknown outcome check before trying again.
        The result is not documented, so it is returned as JSON.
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
              $ref: '#/components/schemas/ChangePlanRequest'
            example:
              plan_id: 6955b900c4d1a7f3b82c0a03
              payment_mode: offline
              activated_at_val: eot
              price: '49.99'
              quantity: '1'
      responses:
        '200':
          description: The plan change was accepted.
          content:
            application/json:
              schema:
                type: object
                required: [status]
                properties:
                  status:
                    type: string
                  message:
                    type: string
                  data: {}
              example:
                status: success
                message: The plan change was accepted
                data:
                  id: 6955b900c4d1a7f3b82c0a05
                  plan_id: 6955b900c4d1a7f3b82c0a03
        default:
          $ref: '#/components/responses/Failure'

  /subscription/change-billing/{subscription_id}:
    put:
      operationId: ChangeBillingDate
      x-billing-name: subscriptions.change_billing_date
      tags: [subscriptions]
      summary: Moves the next charge to another day.
      description: On a subscription in trial, this extends the trial.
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
              $ref: '#/components/schemas/ChangeBillingDateRequest'
            example:
              next_billing_date: '2026-02-15'
              change_reason: Align with payroll
      responses:
        '200':
          description: The billing date was changed.
          content:
            application/json:
              schema:
                type: object
                required: [status]
                properties:
                  status:
                    type: string
                  message:
                    type: string
              example:
                status: success
                message: The billing date was changed
        default:
          $ref: '#/components/responses/Failure'

  /scheduledchanges/{subscription_id}:
    get:
      operationId: GetScheduledChange
      x-billing-name: subscriptions.scheduled_change
      tags: [subscriptions]
      summary: Fetches the plan change that is waiting to apply.
      description: No complete reply is published, so the result is optional.
      parameters:
        - name: subscription_id
          in: path
          required: true
          description: The subscription's id.
          schema:
            type: string
      responses:
        '200':
          description: The scheduled change.
          content:
            application/json:
              schema:
                type: object
                required: [status]
                properties:
                  status:
                    type: string
                  message:
                    type: string
                  data:
                    $ref: '#/components/schemas/ScheduledChange'
              example:
                status: success
                message: The scheduled change
                data:
                  old_plan:
                    id: 6955b900c4d1a7f3b82c0a02
                    plan_name: Pro
                    plan_code: pro
                    price: 19.99
                    billing_cycle: lifetime
                    billing_period: m
                    billing_period_num: '1'
                  new_plan:
                    id: 6955b900c4d1a7f3b82c0a03
                    plan_name: Business
                    plan_code: business
                    price: 49.99
                    billing_cycle: lifetime
                    billing_period: m
                    billing_period_num: '1'
        default:
          $ref: '#/components/responses/Failure'

  /subscription/activatetrial/{subscription_id}:
    post:
      operationId: ActivateTrial
      x-billing-name: subscriptions.activate_trial
      tags: [subscriptions]
      summary: Starts the trial of a pending subscription.
      description: >-
        This operation is known from Pabbly's own library for custom gateways, not from its documentation.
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
          description: The trial has started.
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties:
                  status:
                    type: string
                  message:
                    type: string
                  data:
                    $ref: '#/components/schemas/Bundle'
              example:
                status: success
                message: The trial has started
                data:
                  customer:
                    id: 6955b900c4d1a7f3b82c0a04
                    first_name: Sample
                    last_name: Customer
                    email_id: billing@example.com
                  subscription:
                    id: 6955b900c4d1a7f3b82c0a05
                    status: trial
                    customer_id: 6955b900c4d1a7f3b82c0a04
                    plan_id: 6955b900c4d1a7f3b82c0a02
                    amount: 19.99
        default:
          $ref: '#/components/responses/Failure'

  /invoices:
    get:
      operationId: ListInvoices
      x-billing-name: invoices.list
      tags: [invoices]
      summary: Lists invoices.
      x-billing-paging:
        style: page
        position: page
        size: limit
        first-page: 1
      parameters:
        - $ref: '#/components/parameters/Page'
        - $ref: '#/components/parameters/Limit'
        - name: product_id
          in: query
          description: Only those of this product.
          schema:
            type: string
        - name: start_date
          in: query
          description: The start of the range of days to list.
          schema:
            type: string
            format: date
        - name: end_date
          in: query
          description: The end of the range of days to list.
          schema:
            type: string
            format: date
        - name: query_filter
          in: query
          description: A further filter, whose syntax is not documented.
          schema:
            type: string
      responses:
        '200':
          description: A page of invoices.
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties:
                  status:
                    type: string
                  message:
                    type: string
                  data:
                    type: array
                    items:
                      $ref: '#/components/schemas/Invoice'
              example:
                status: success
                message: A page of invoices
                data:
                  - id: 6955b900c4d1a7f3b82c0a06
                    invoice_id: INV-42
                    status: paid
                    customer_id: 6955b900c4d1a7f3b82c0a04
                    subscription_id: 6955b900c4d1a7f3b82c0a05
                    product_id: 6955b900c4d1a7f3b82c0a01
                    plan_id: [6955b900c4d1a7f3b82c0a02]
                    currency_code: USD
                    currency_symbol: $
                    amount: 19.99
                    due_amount: 0
                    quantity: 1
                    due_date: '2026-01-01T09:30:00.000Z'
                    tax_apply:
                      country: US
                      total_amount: 19.99
                      total_tax: '0.00'
                    createdAt: '2026-01-01T09:30:00.000Z'
                    updatedAt: '2026-01-01T09:30:00.000Z'
        default:
          $ref: '#/components/responses/Failure'

  /invoices/{customer_id}:
    get:
      operationId: ListInvoicesByCustomer
      x-billing-name: invoices.list_by_customer
      tags: [invoices]
      summary: Lists a customer's invoices.
      description: >-
        This operation is known only from third-party clients, not from Pabbly's documentation.
      parameters:
        - name: customer_id
          in: path
          required: true
          description: The customer's id.
          schema:
            type: string
      responses:
        '200':
          description: The customer's invoices.
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties:
                  status:
                    type: string
                  message:
                    type: string
                  data:
                    type: array
                    items:
                      $ref: '#/components/schemas/Invoice'
              example:
                status: success
                message: The customer's invoices
                data:
                  - id: 6955b900c4d1a7f3b82c0a06
                    invoice_id: INV-42
                    status: paid
                    customer_id: 6955b900c4d1a7f3b82c0a04
                    subscription_id: 6955b900c4d1a7f3b82c0a05
                    product_id: 6955b900c4d1a7f3b82c0a01
                    plan_id: [6955b900c4d1a7f3b82c0a02]
                    currency_code: USD
                    currency_symbol: $
                    amount: 19.99
                    due_amount: 0
                    quantity: 1
                    due_date: '2026-01-01T09:30:00.000Z'
                    tax_apply:
                      country: US
                      total_amount: 19.99
                      total_tax: '0.00'
                    createdAt: '2026-01-01T09:30:00.000Z'
                    updatedAt: '2026-01-01T09:30:00.000Z'
        default:
          $ref: '#/components/responses/Failure'

  /invoice/{invoice_id}:
    get:
      operationId: GetInvoice
      x-billing-name: invoices.get
      tags: [invoices]
      summary: Fetches an invoice.
      parameters:
        - name: invoice_id
          in: path
          required: true
          description: The invoice's id, or its printed number such as `INV-42`.
          schema:
            type: string
      responses:
        '200':
          description: The invoice.
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties:
                  status:
                    type: string
                  message:
                    type: string
                  data:
                    $ref: '#/components/schemas/Invoice'
              example:
                status: success
                message: The invoice
                data:
                  id: 6955b900c4d1a7f3b82c0a06
                  invoice_id: INV-42
                  status: paid
                  customer_id: 6955b900c4d1a7f3b82c0a04
                  subscription_id: 6955b900c4d1a7f3b82c0a05
                  product_id: 6955b900c4d1a7f3b82c0a01
                  plan_id: [6955b900c4d1a7f3b82c0a02]
                  currency_code: USD
                  currency_symbol: $
                  amount: 19.99
                  due_amount: 0
                  quantity: 1
                  due_date: '2026-01-01T09:30:00.000Z'
                  tax_apply:
                    country: US
                    total_amount: 19.99
                    total_tax: '0.00'
                  createdAt: '2026-01-01T09:30:00.000Z'
                  updatedAt: '2026-01-01T09:30:00.000Z'
        default:
          $ref: '#/components/responses/Failure'

  /invoice/recordpayment/{invoice_id}:
    post:
      operationId: RecordPayment
      x-billing-name: invoices.record_payment
      tags: [invoices]
      summary: Records a payment that was collected outside Pabbly.
      description: >-
        The invoice becomes `paid`, and a `pending` subscription `live`. **Repeating the call can
        book the payment twice**, so after an unknown outcome check before trying again.
      x-billing-retry: never
      parameters:
        - name: invoice_id
          in: path
          required: true
          description: The invoice's id.
          schema:
            type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RecordPaymentRequest'
            example:
              payment_mode: bank transfer
              payment_note: Received on 1 January
      responses:
        '200':
          description: The payment was recorded.
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties:
                  status:
                    type: string
                  message:
                    type: string
                  data:
                    $ref: '#/components/schemas/Bundle'
              example:
                status: success
                message: The payment was recorded
                data:
                  customer:
                    id: 6955b900c4d1a7f3b82c0a04
                    first_name: Sample
                    last_name: Customer
                    email_id: billing@example.com
                  subscription:
                    id: 6955b900c4d1a7f3b82c0a05
                    status: live
                    customer_id: 6955b900c4d1a7f3b82c0a04
                    plan_id: 6955b900c4d1a7f3b82c0a02
                    amount: 19.99
                  invoice:
                    id: 6955b900c4d1a7f3b82c0a06
                    invoice_id: INV-42
                    status: paid
                    subscription_id: 6955b900c4d1a7f3b82c0a05
                    currency_code: USD
                    amount: 19.99
        default:
          $ref: '#/components/responses/Failure'

  /invoice/failedpayment/{invoice_id}:
    post:
      operationId: RecordFailure
      x-billing-name: invoices.record_failure
      tags: [invoices]
      summary: Records a payment that failed outside Pabbly.
      description: >-
        Pabbly answers with the status `failed` when it has recorded the failure, and that counts
        as success.
      x-billing-retry: never
      x-billing-envelope:
        success:
          status: [failed, success]
          success: [true]
      parameters:
        - name: invoice_id
          in: path
          required: true
          description: The invoice's id.
          schema:
            type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RecordFailureRequest'
            example:
              error_message: The card was declined
      responses:
        '200':
          description: The failure was recorded.
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties:
                  status:
                    type: string
                  message:
                    type: string
                  data:
                    $ref: '#/components/schemas/Bundle'
              example:
                status: failed
                message: The failure was recorded
                data:
                  customer:
                    id: 6955b900c4d1a7f3b82c0a04
                    first_name: Sample
                    last_name: Customer
                    email_id: billing@example.com
                  subscription:
                    id: 6955b900c4d1a7f3b82c0a05
                    status: pending
                    customer_id: 6955b900c4d1a7f3b82c0a04
                    plan_id: 6955b900c4d1a7f3b82c0a02
                    amount: 19.99
                  invoice:
                    id: 6955b900c4d1a7f3b82c0a06
                    invoice_id: INV-42
                    status: sent
                    subscription_id: 6955b900c4d1a7f3b82c0a05
                    currency_code: USD
                    amount: 19.99
        default:
          $ref: '#/components/responses/Failure'

  /invoices/create-metered/{subscription_id}:
    post:
      operationId: CreateMeteredInvoice
      x-billing-name: invoices.create_metered
      tags: [invoices]
      summary: Bills usage on a metered subscription.
      description: >-
        **Repeating the call can bill twice**, so after an unknown outcome check before trying again.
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
              $ref: '#/components/schemas/CreateMeteredInvoiceRequest'
            example:
              amount: 12.75
              invoice_date: '2026-01-31'
      responses:
        '200':
          description: The invoice was created.
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties:
                  status:
                    type: string
                  message:
                    type: string
                  data:
                    $ref: '#/components/schemas/Bundle'
              example:
                status: success
                message: The invoice was created
                data:
                  customer:
                    id: 6955b900c4d1a7f3b82c0a04
                    first_name: Sample
                    last_name: Customer
                    email_id: billing@example.com
                  subscription:
                    id: 6955b900c4d1a7f3b82c0a05
                    status: live
                    customer_id: 6955b900c4d1a7f3b82c0a04
                    plan_id: 6955b900c4d1a7f3b82c0a02
                    amount: 19.99
                  invoice:
                    id: 6955b900c4d1a7f3b82c0a06
                    invoice_id: INV-42
                    status: sent
                    subscription_id: 6955b900c4d1a7f3b82c0a05
                    currency_code: USD
                    amount: 12.75
        default:
          $ref: '#/components/responses/Failure'

  /invoices/transactions/{invoice_id}:
    get:
      operationId: ListInvoiceTransactions
      x-billing-name: invoices.transactions
      tags: [invoices]
      summary: Lists an invoice's transactions.
      x-billing-envelope:
        data: message
      x-billing-paging:
        style: page
        position: page
        size: limit
        first-page: 1
      parameters:
        - name: invoice_id
          in: path
          required: true
          description: The invoice's id.
          schema:
            type: string
        - $ref: '#/components/parameters/Page'
        - $ref: '#/components/parameters/Limit'
      responses:
        '200':
          description: A page of transactions, sent in `message` and not in `data`.
          content:
            application/json:
              schema:
                type: object
                required: [status, message]
                properties:
                  status:
                    type: string
                  message:
                    type: array
                    items:
                      $ref: '#/components/schemas/Transaction'
              example:
                status: success
                message:
                  - id: 6955b900c4d1a7f3b82c0a09
                    type_formated: Payment
                    status: success
                    amount: 19.99
                    currency_code: USD
                    currency_symbol: $
                    customer_id: 6955b900c4d1a7f3b82c0a04
                    subscription_id: 6955b900c4d1a7f3b82c0a05
                    invoice_id: 6955b900c4d1a7f3b82c0a06
                    gateway_type: test
                    createdAt: '2026-01-01T09:30:00.000Z'
                    updatedAt: '2026-01-01T09:30:00.000Z'
        default:
          $ref: '#/components/responses/Failure'

  /transactions/{customer_id}:
    get:
      operationId: ListTransactionsByCustomer
      x-billing-name: transactions.list_by_customer
      tags: [transactions]
      summary: Lists a customer's transactions.
      description: >-
        This operation is known only from third-party clients, not from Pabbly's documentation.
      x-billing-paging:
        style: page
        position: page
        size: limit
        first-page: 1
      parameters:
        - name: customer_id
          in: path
          required: true
          description: The customer's id.
          schema:
            type: string
        - $ref: '#/components/parameters/Page'
        - $ref: '#/components/parameters/Limit'
      responses:
        '200':
          description: A page of transactions.
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties:
                  status:
                    type: string
                  message:
                    type: string
                  data:
                    type: array
                    items:
                      $ref: '#/components/schemas/Transaction'
              example:
                status: success
                message: A page of transactions
                data:
                  - id: 6955b900c4d1a7f3b82c0a09
                    type_formated: Payment
                    status: success
                    amount: 19.99
                    currency_code: USD
                    currency_symbol: $
                    customer_id: 6955b900c4d1a7f3b82c0a04
                    subscription_id: 6955b900c4d1a7f3b82c0a05
                    invoice_id: 6955b900c4d1a7f3b82c0a06
                    gateway_type: test
                    createdAt: '2026-01-01T09:30:00.000Z'
                    updatedAt: '2026-01-01T09:30:00.000Z'
        default:
          $ref: '#/components/responses/Failure'

  /transaction/refund/{payment_id}:
    post:
      operationId: RefundTransaction
      x-billing-name: transactions.refund
      tags: [transactions]
      summary: Records a refund of a payment.
      description: >-
        Whether this can also return the money through the gateway is not known. **Repeating the call
        can refund twice**, so after an unknown outcome check before trying again.
      x-billing-retry: never
      parameters:
        - name: payment_id
          in: path
          required: true
          description: The id of the payment's transaction.
          schema:
            type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RefundRequest'
            example:
              amount: 5
              refund_type: record_refund
              description: Goodwill after an outage
      responses:
        '200':
          description: The refund was recorded.
          content:
            application/json:
              schema:
                type: object
                required: [status]
                properties:
                  status:
                    type: string
                  message:
                    type: string
              example:
                status: success
                message: The refund was recorded
        default:
          $ref: '#/components/responses/Failure'

  /refund/{customer_id}:
    get:
      operationId: ListRefunds
      x-billing-name: refunds.list
      tags: [refunds]
      summary: Lists a customer's refunds.
      x-billing-paging:
        style: page
        position: page
        size: limit
        first-page: 1
      parameters:
        - name: customer_id
          in: path
          required: true
          description: The customer's id.
          schema:
            type: string
        - $ref: '#/components/parameters/Page'
        - $ref: '#/components/parameters/Limit'
        - name: invoice_id
          in: query
          description: Only those of this invoice.
          schema:
            type: string
        - name: subscription_id
          in: query
          description: Only those of this subscription.
          schema:
            type: string
        - name: product_id
          in: query
          description: Only those of this product.
          schema:
            type: string
        - name: plan_id
          in: query
          description: Only those of this plan.
          schema:
            type: string
        - name: status
          in: query
          description: Only those in this state.
          schema:
            $ref: '#/components/schemas/TransactionStatus'
      responses:
        '200':
          description: A page of refunds.
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties:
                  status:
                    type: string
                  message:
                    type: string
                  data:
                    type: array
                    items:
                      $ref: '#/components/schemas/Transaction'
              example:
                status: success
                message: A page of refunds
                data:
                  - id: 6955b900c4d1a7f3b82c0a11
                    type_formated: Refund
                    status: success
                    amount: 5
                    currency_code: USD
                    currency_symbol: $
                    customer_id: 6955b900c4d1a7f3b82c0a04
                    subscription_id: 6955b900c4d1a7f3b82c0a05
                    invoice_id: 6955b900c4d1a7f3b82c0a06
                    gateway_type: test
                    createdAt: '2026-01-01T09:30:00.000Z'
                    updatedAt: '2026-01-01T09:30:00.000Z'
        default:
          $ref: '#/components/responses/Failure'

  /coupon/{product_id}:
    post:
      operationId: CreateCoupon
      x-billing-name: coupons.create
      tags: [coupons]
      summary: Creates a coupon for a product.
      description: >-
        Repeating the call may make a second coupon. The result is not documented, so it is returned
        as JSON.
      x-billing-retry: never
      parameters:
        - name: product_id
          in: path
          required: true
          description: The product's id.
          schema:
            type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CreateCouponRequest'
            example:
              coupon_name: Launch offer
              coupon_code: LAUNCH15
              discount: '15'
              discount_type: percent
              redemption_type: onetime
              associate_plans: all_plans
              apply_to: total_amount
              valid_upto: '2030-12-31'
              maximum_redemption: '100'
      responses:
        '200':
          description: The coupon was created.
          content:
            application/json:
              schema:
                type: object
                required: [status]
                properties:
                  status:
                    type: string
                  message:
                    type: string
                  data: {}
              example:
                status: success
                message: The coupon was created
                data:
                  id: 6955b900c4d1a7f3b82c0a10
                  product_id: 6955b900c4d1a7f3b82c0a01
                  coupon_name: Launch offer
                  coupon_code: LAUNCH15
                  status: active
                  discount: 15
                  discount_type: percent
                  redemption_type: onetime
                  associate_plans: all_plans
                  apply_to: total_amount
                  valid_upto: '2030-12-31'
                  maximum_redemption: 100
                  used_redemption: 0
                  createdAt: '2026-01-01T09:30:00.000Z'
                  updatedAt: '2026-01-01T09:30:00.000Z'
        default:
          $ref: '#/components/responses/Failure'
    get:
      operationId: ListCoupons
      x-billing-name: coupons.list
      tags: [coupons]
      summary: Lists a product's coupons.
      x-billing-paging:
        style: page
        position: page
        size: limit
        first-page: 1
      parameters:
        - name: product_id
          in: path
          required: true
          description: The product's id.
          schema:
            type: string
        - $ref: '#/components/parameters/Page'
        - $ref: '#/components/parameters/Limit'
      responses:
        '200':
          description: A page of coupons.
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties:
                  status:
                    type: string
                  message:
                    type: string
                  data:
                    type: array
                    items:
                      $ref: '#/components/schemas/Coupon'
              example:
                status: success
                message: A page of coupons
                data:
                  - id: 6955b900c4d1a7f3b82c0a10
                    product_id: 6955b900c4d1a7f3b82c0a01
                    coupon_name: Launch offer
                    coupon_code: LAUNCH15
                    status: active
                    discount: 15
                    discount_type: percent
                    redemption_type: onetime
                    associate_plans: all_plans
                    apply_to: total_amount
                    valid_upto: '2030-12-31'
                    maximum_redemption: 100
                    used_redemption: 3
                    createdAt: '2026-01-01T09:30:00.000Z'
                    updatedAt: '2026-01-01T09:30:00.000Z'
        default:
          $ref: '#/components/responses/Failure'

  /addon/{product_id}:
    post:
      operationId: CreateAddon
      x-billing-name: addons.create
      tags: [addons]
      summary: Creates an add-on for a product.
      description: >-
        Repeating the call may make a second add-on. No complete reply is published, so the result
        is optional.
      x-billing-retry: never
      parameters:
        - name: product_id
          in: path
          required: true
          description: The product's id.
          schema:
            type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CreateAddonRequest'
            example:
              name: Extra storage
              code: storage
              price: 4.5
              billing_cycle: lifetime
              billing_period: m
              billing_period_num: 1
              status: 'true'
              associate_plans: all_plans
      responses:
        '200':
          description: The add-on was created.
          content:
            application/json:
              schema:
                type: object
                required: [status]
                properties:
                  status:
                    type: string
                  message:
                    type: string
                  data:
                    $ref: '#/components/schemas/PartialAddon'
              example:
                status: success
                message: The add-on was created
                data:
                  id: 6955b900c4d1a7f3b82c0a08
                  product_id: 6955b900c4d1a7f3b82c0a01
                  name: Extra storage
                  code: storage
                  price: 4.5
                  billing_cycle: lifetime
                  billing_period: m
                  status: 'true'
                  associate_plans: all
                  createdAt: '2026-01-01T09:30:00.000Z'
                  updatedAt: '2026-01-01T09:30:00.000Z'
        default:
          $ref: '#/components/responses/Failure'

  /addons/{product_id}:
    get:
      operationId: ListAddons
      x-billing-name: addons.list
      tags: [addons]
      summary: Lists a product's add-ons.
      x-billing-paging:
        style: page
        position: page
        size: limit
        first-page: 1
      parameters:
        - name: product_id
          in: path
          required: true
          description: The product's id.
          schema:
            type: string
        - $ref: '#/components/parameters/Page'
        - $ref: '#/components/parameters/Limit'
      responses:
        '200':
          description: A page of add-ons.
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties:
                  status:
                    type: string
                  message:
                    type: string
                  data:
                    type: array
                    items:
                      $ref: '#/components/schemas/Addon'
              example:
                status: success
                message: A page of add-ons
                data:
                  - id: 6955b900c4d1a7f3b82c0a08
                    product_id: 6955b900c4d1a7f3b82c0a01
                    name: Extra storage
                    code: storage
                    price: 4.5
                    billing_cycle: lifetime
                    billing_period: m
                    status: 'true'
                    associate_plans: all
                    createdAt: '2026-01-01T09:30:00.000Z'
                    updatedAt: '2026-01-01T09:30:00.000Z'
        default:
          $ref: '#/components/responses/Failure'

  /checkoutpage/{product_id}:
    get:
      operationId: ListCheckoutPages
      x-billing-name: checkout.pages
      tags: [checkout]
      summary: Lists a product's plans, each with its `checkout_page`.
      parameters:
        - name: product_id
          in: path
          required: true
          description: The product's id.
          schema:
            type: string
      responses:
        '200':
          description: The plans with their checkout pages.
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties:
                  status:
                    type: string
                  message:
                    type: string
                  data:
                    type: array
                    items:
                      $ref: '#/components/schemas/Plan'
              example:
                status: success
                message: The plans with their checkout pages
                data:
                  - id: 6955b900c4d1a7f3b82c0a02
                    product_id: 6955b900c4d1a7f3b82c0a01
                    plan_name: Pro
                    plan_code: pro
                    plan_type: flat_fee
                    plan_active: 'true'
                    currency_code: USD
                    currency_symbol: $
                    price: 19.99
                    billing_cycle: lifetime
                    billing_period: m
                    billing_period_num: '1'
                    setup_fee: 0
                    trial_period: 0
                    checkout_page: https://payments.pabbly.com/subscribe/6955b900c4d1a7f3b82c0a02/pro
                    createdAt: '2026-01-01T09:30:00.000Z'
                    updatedAt: '2026-01-01T09:30:00.000Z'
        default:
          $ref: '#/components/responses/Failure'

  /hostedpage:
    get:
      operationId: GetHostedPage
      x-billing-name: checkout.hosted_page
      tags: [checkout]
      summary: Fetches the records behind a hosted checkout.
      description: >-
        **A valid token does not mean that the buyer paid**, so read the subscription's status. This
        follows Pabbly's documentation in using GET, though its own library posts to the same route.
      parameters:
        - name: hostedpage
          in: query
          required: true
          description: The token that Pabbly appends as `hostedpage` when it redirects the buyer.
          schema:
            type: string
            x-billing-sensitive: true
      responses:
        '200':
          description: The records of the checkout.
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties:
                  status:
                    type: string
                  message:
                    type: string
                  data:
                    $ref: '#/components/schemas/Bundle'
              example:
                status: success
                message: The records of the checkout
                data:
                  customer:
                    id: 6955b900c4d1a7f3b82c0a04
                    first_name: Sample
                    last_name: Customer
                    email_id: billing@example.com
                  subscription:
                    id: 6955b900c4d1a7f3b82c0a05
                    status: live
                    customer_id: 6955b900c4d1a7f3b82c0a04
                    plan_id: 6955b900c4d1a7f3b82c0a02
                    amount: 19.99
                  invoice:
                    id: 6955b900c4d1a7f3b82c0a06
                    invoice_id: INV-42
                    status: paid
                    subscription_id: 6955b900c4d1a7f3b82c0a05
                    currency_code: USD
                    amount: 19.99
        default:
          $ref: '#/components/responses/Failure'

  /verifyhosted:
    post:
      operationId: VerifyCheckout
      x-billing-name: checkout.verify
      tags: [checkout]
      summary: Has Pabbly verify a checkout token, and returns the subscription.
      description: >-
        **A valid token does not mean that the buyer paid**, so read the subscription's status. This
        operation is known only from third-party clients, not from Pabbly's documentation.
      x-billing-retry: read
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/VerifyCheckoutRequest'
            example:
              hostedpage: example-checkout-token
      responses:
        '200':
          description: The token is valid.
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties:
                  status:
                    type: string
                  message:
                    type: string
                  data:
                    $ref: '#/components/schemas/Subscription'
              example:
                status: success
                message: The token is valid
                data:
                  id: 6955b900c4d1a7f3b82c0a05
                  status: live
                  customer_id: 6955b900c4d1a7f3b82c0a04
                  email_id: billing@example.com
                  product_id: 6955b900c4d1a7f3b82c0a01
                  plan_id: 6955b900c4d1a7f3b82c0a02
                  plan:
                    id: 6955b900c4d1a7f3b82c0a02
                    plan_name: Pro
                    plan_code: pro
                    price: 19.99
                    billing_cycle: lifetime
                    billing_period: m
                    billing_period_num: '1'
                  currency_code: USD
                  currency_symbol: $
                  amount: 19.99
                  quantity: 1
                  gateway_type: test
                  gateway_id: 6955b900c4d1a7f3b82c0a07
                  starts_at: '2026-01-01T09:30:00.000Z'
                  last_billing_date: '2026-01-01T09:30:00.000Z'
                  next_billing_date: '2026-02-01T09:30:00.000Z'
                  canceled_date: null
                  createdAt: '2026-01-01T09:30:00.000Z'
                  updatedAt: '2026-01-01T09:30:00.000Z'
        default:
          $ref: '#/components/responses/Failure'

  /portal_sessions/:
    post:
      operationId: CreatePortalAccess
      x-billing-name: portal.create
      tags: [portal]
      summary: Creates a link that signs a customer in to the client portal.
      x-billing-retry: never
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CreatePortalAccessRequest'
            example:
              customer_id: 6955b900c4d1a7f3b82c0a04
              redirect_url: https://example.com/account
      responses:
        '200':
          description: The link was created.
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties:
                  status:
                    type: string
                  message:
                    type: string
                  data:
                    $ref: '#/components/schemas/PortalAccess'
              example:
                status: success
                message: The link was created
                data:
                  id: 6955b900c4d1a7f3b82c0a12
                  customer_id: 6955b900c4d1a7f3b82c0a04
                  status: created
                  token: example-portal-token
                  access_url: https://payments.pabbly.com/portal/access/example?tk=example-portal-token
                  expires_at: '2026-01-02T09:30:00.000Z'
                  createdAt: '2026-01-01T09:30:00.000Z'
                  updatedAt: '2026-01-01T09:30:00.000Z'
        default:
          $ref: '#/components/responses/Failure'

  /paymentmethods/{customer_id}:
    get:
      operationId: ListPaymentMethods
      x-billing-name: payment_methods.list
      tags: [payment_methods]
      summary: Lists a customer's saved payment methods.
      description: >-
        This operation is known only from third-party clients, not from Pabbly's documentation.
      x-billing-paging:
        style: page
        position: page
        size: limit
        first-page: 1
      parameters:
        - name: customer_id
          in: path
          required: true
          description: The customer's id.
          schema:
            type: string
        - $ref: '#/components/parameters/Page'
        - $ref: '#/components/parameters/Limit'
      responses:
        '200':
          description: A page of payment methods.
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties:
                  status:
                    type: string
                  message:
                    type: string
                  data:
                    type: array
                    items:
                      $ref: '#/components/schemas/PaymentMethod'
              example:
                status: success
                message: A page of payment methods
                data:
                  - id: 6955b900c4d1a7f3b82c0a13
                    customer_id: 6955b900c4d1a7f3b82c0a04
                    type: card
                    gateway:
                      id: 6955b900c4d1a7f3b82c0a07
                      type: test
                      name: Test gateway
                    createdAt: '2026-01-01T09:30:00.000Z'
                    updatedAt: '2026-01-01T09:30:00.000Z'
        default:
          $ref: '#/components/responses/Failure'

  /paymentgateways:
    get:
      operationId: ListGateways
      x-billing-name: gateways.list
      tags: [gateways]
      summary: Lists the account's payment gateways.
      description: >-
        This operation is known only from third-party clients, not from Pabbly's documentation.
      responses:
        '200':
          description: The gateways.
          content:
            application/json:
              schema:
                type: object
                required: [status, data]
                properties:
                  status:
                    type: string
                  message:
                    type: string
                  data:
                    type: array
                    items:
                      $ref: '#/components/schemas/Gateway'
              example:
                status: success
                message: The gateways
                data:
                  - id: 6955b900c4d1a7f3b82c0a07
                    gateway_name: Test gateway
                    gateway_type: test
                    gateway_status: true
                    createdAt: '2026-01-01T09:30:00.000Z'
                    updatedAt: '2026-01-01T09:30:00.000Z'
        default:
          $ref: '#/components/responses/Failure'

webhooks:
  customer_create:
    post:
      operationId: CustomerCreate
      summary: A customer was created.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CustomerEvent'
            example:
              event_type: customer_create
              event_source: checkout
              create_time: '2026-01-01T09:30:00.000Z'
              data:
                id: 6955b900c4d1a7f3b82c0a04
                first_name: Sample
                last_name: Customer
                email_id: billing@example.com
                billing_address:
                  city: Austin
                  state_code: TX
                  country: US
                createdAt: '2026-01-01T09:30:00.000Z'
                updatedAt: '2026-01-01T09:30:00.000Z'
      responses:
        '200':
          description: The event was received.

  customer_delete:
    post:
      operationId: CustomerDelete
      summary: A customer was deleted. Only its name is known, from third parties.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/UntypedEvent'
            example:
              event_type: customer_delete
              event_source: checkout
              create_time: '2026-01-01T09:30:00.000Z'
              data:
                id: 6955b900c4d1a7f3b82c0a04
      responses:
        '200':
          description: The event was received.

  subscription_create:
    post:
      operationId: SubscriptionCreate
      summary: >-
        A subscription was created, even if its payment failed. Only its name is known, from third
        parties.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/UntypedEvent'
            example:
              event_type: subscription_create
              event_source: checkout
              create_time: '2026-01-01T09:30:00.000Z'
              data:
                id: 6955b900c4d1a7f3b82c0a05
      responses:
        '200':
          description: The event was received.

  subscription_activate:
    post:
      operationId: SubscriptionActivate
      summary: The first payment of a subscription succeeded. Not sent for renewals.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SubscriptionEvent'
            example:
              event_type: subscription_activate
              event_source: checkout
              create_time: '2026-01-01T09:30:00.000Z'
              data:
                id: 6955b900c4d1a7f3b82c0a05
                status: live
                customer_id: 6955b900c4d1a7f3b82c0a04
                email_id: billing@example.com
                product_id: 6955b900c4d1a7f3b82c0a01
                plan_id: 6955b900c4d1a7f3b82c0a02
                plan:
                  id: 6955b900c4d1a7f3b82c0a02
                  plan_name: Pro
                  plan_code: pro
                  price: 19.99
                  billing_cycle: lifetime
                  billing_period: m
                  billing_period_num: '1'
                currency_code: USD
                currency_symbol: $
                amount: 19.99
                quantity: 1
                gateway_type: test
                gateway_id: 6955b900c4d1a7f3b82c0a07
                starts_at: '2026-01-01T09:30:00.000Z'
                last_billing_date: '2026-01-01T09:30:00.000Z'
                next_billing_date: '2026-02-01T09:30:00.000Z'
                canceled_date: null
                createdAt: '2026-01-01T09:30:00.000Z'
                updatedAt: '2026-01-01T09:30:00.000Z'
      responses:
        '200':
          description: The event was received.

  subscription_renew:
    post:
      operationId: SubscriptionRenew
      summary: A subscription was renewed.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SubscriptionEvent'
            example:
              event_type: subscription_renew
              event_source: scheduler
              create_time: '2026-02-01T09:30:00.000Z'
              data:
                id: 6955b900c4d1a7f3b82c0a05
                status: live
                customer_id: 6955b900c4d1a7f3b82c0a04
                email_id: billing@example.com
                product_id: 6955b900c4d1a7f3b82c0a01
                plan_id: 6955b900c4d1a7f3b82c0a02
                plan:
                  id: 6955b900c4d1a7f3b82c0a02
                  plan_name: Pro
                  plan_code: pro
                  price: 19.99
                  billing_cycle: lifetime
                  billing_period: m
                  billing_period_num: '1'
                currency_code: USD
                currency_symbol: $
                amount: 19.99
                quantity: 1
                gateway_type: test
                gateway_id: 6955b900c4d1a7f3b82c0a07
                starts_at: '2026-01-01T09:30:00.000Z'
                last_billing_date: '2026-02-01T09:30:00.000Z'
                next_billing_date: '2026-03-01T09:30:00.000Z'
                canceled_date: null
                createdAt: '2026-01-01T09:30:00.000Z'
                updatedAt: '2026-02-01T09:30:00.000Z'
      responses:
        '200':
          description: The event was received.

  subscription_upgrade:
    post:
      operationId: SubscriptionUpgrade
      summary: A subscription was upgraded. Only its name is known, from third parties.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/UntypedEvent'
            example:
              event_type: subscription_upgrade
              event_source: checkout
              create_time: '2026-01-01T09:30:00.000Z'
              data:
                id: 6955b900c4d1a7f3b82c0a05
      responses:
        '200':
          description: The event was received.

  subscription_cancel:
    post:
      operationId: SubscriptionCancel
      summary: A subscription was cancelled. Only its name is known, from third parties.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/UntypedEvent'
            example:
              event_type: subscription_cancel
              event_source: checkout
              create_time: '2026-01-01T09:30:00.000Z'
              data:
                id: 6955b900c4d1a7f3b82c0a05
      responses:
        '200':
          description: The event was received.

  invoice_create:
    post:
      operationId: InvoiceCreate
      summary: An invoice was raised.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/InvoiceEvent'
            example:
              event_type: invoice_create
              event_source: checkout
              create_time: '2026-01-01T09:30:00.000Z'
              data:
                id: 6955b900c4d1a7f3b82c0a06
                invoice_id: INV-42
                status: sent
                customer_id: 6955b900c4d1a7f3b82c0a04
                subscription_id: 6955b900c4d1a7f3b82c0a05
                product_id: 6955b900c4d1a7f3b82c0a01
                plan_id: [6955b900c4d1a7f3b82c0a02]
                currency_code: USD
                currency_symbol: $
                amount: 19.99
                due_amount: 0
                quantity: 1
                due_date: '2026-01-01T09:30:00.000Z'
                tax_apply:
                  country: US
                  total_amount: 19.99
                  total_tax: '0.00'
                createdAt: '2026-01-01T09:30:00.000Z'
                updatedAt: '2026-01-01T09:30:00.000Z'
                customer: {}
      responses:
        '200':
          description: The event was received.

  invoice_paid:
    post:
      operationId: InvoicePaid
      summary: An invoice was paid. Only its name is known, from third parties.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/UntypedEvent'
            example:
              event_type: invoice_paid
              event_source: checkout
              create_time: '2026-01-01T09:30:00.000Z'
              data:
                id: 6955b900c4d1a7f3b82c0a06
      responses:
        '200':
          description: The event was received.

  payment_success:
    post:
      operationId: PaymentSuccess
      summary: A payment succeeded. Only its name is known, from third parties.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/UntypedEvent'
            example:
              event_type: payment_success
              event_source: checkout
              create_time: '2026-01-01T09:30:00.000Z'
              data:
                id: 6955b900c4d1a7f3b82c0a09
      responses:
        '200':
          description: The event was received.

components:
  securitySchemes:
    BasicAuth:
      type: http
      scheme: basic
      description: The API key as user and the secret key as password.

  parameters:
    Page:
      name: page
      in: query
      description: The page to fetch, counted from 1.
      schema:
        type: integer
        minimum: 1
    Limit:
      name: limit
      in: query
      description: How many records a page holds. The default differs from list to list.
      schema:
        type: integer
        minimum: 1
        maximum: 100

  responses:
    Failure:
      description: >-
        The call failed. The same body can arrive with status 200. Wrong keys give 403 or 401.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/ErrorResponse'
          example:
            status: error
            message: The plan code is already in use

  schemas:
    CreateProductRequest:
      type: object
      description: A product to create. Which fields Pabbly requires is not known.
      properties:
        product_name:
          type: string
          description: The name that buyers see.
        description:
          type: string
          description: More about the product.
        redirect_url:
          type: string
          description: Where the buyer goes after paying.

    Product:
      type: object
      description: Something for sale, which groups plans, coupons and add-ons.
      required: [id]
      properties:
        id:
          type: string
          description: The record's id.
        product_name:
          type: string
          description: The name that buyers see.
        status:
          type: string
          description: The state of the product. Its values are not documented.
        redirect_url:
          type: string
          description: Where the buyer goes after paying.
        user_id:
          type: string
          description: The merchant's id.
        createdAt:
          type: string
          format: date-time
          description: When the record was created.
        updatedAt:
          type: string
          format: date-time
          description: When the record last changed.

    BillingCycle:
      type: string
      description: >-
        How long a plan bills: `lifetime` recurs until cancelled, `specific` for a fixed number of
        cycles, and `onetime` charges once.
      enum: [lifetime, specific, onetime]
      x-billing-variants:
        lifetime: Lifetime
        specific: Specific
        onetime: OneTime

    BillingPeriod:
      type: string
      description: The unit in which a billing cycle is measured.
      enum: [w, m, 'y']
      x-billing-variants:
        w: Week
        m: Month
        'y': Year

    PlanType:
      type: string
      description: How a plan is priced.
      enum: [flat_fee, per_unit, volume, tiered, stairstep, donation, variable]

    SetupFeeType:
      type: string
      description: Whether a setup fee is charged once or for each unit.
      enum: [flat_fee, per_unit]

    TrialType:
      type: string
      description: The unit in which a trial is measured.
      enum: [day, month]

    VariableType:
      type: string
      description: What raises the price of a variable plan.
      enum: [sale, hour]

    GatewayScope:
      type: string
      description: Whether all gateways are offered or a chosen few.
      enum: [all, selected]

    AfterLastCycle:
      type: string
      description: What becomes of a subscription once its fixed number of cycles is billed.
      enum: [live, expire]
      x-billing-variants:
        live: KeepLive
        expire: Expire

    PlanPaymentTerm:
      type: string
      description: When a plan's invoices fall due. `net15` is 15 days after issue.
      enum: [net0, net15, net30, net45, net60, month, nextmonth]
      x-billing-variants:
        nextmonth: NextMonth

    ChangePaymentTerm:
      type: string
      description: When the invoice for a plan change falls due. `net15` is 15 days after issue.
      enum: [net0, net15, net30, net45, net60, neteom, neteonm]
      x-billing-variants:
        neteom: EndOfMonth
        neteonm: EndOfNextMonth

    PaymentTerm:
      type: string
      description: >-
        When an invoice falls due, as records state it. Plans and plan changes spell the month-end
        terms differently.
      enum:
        - net0
        - net15
        - net30
        - net45
        - net60
        - month
        - nextmonth
        - neteom
        - neteonm
        - custom
      x-billing-variants:
        nextmonth: NextMonth
        neteom: EndOfMonth
        neteonm: EndOfNextMonth

    CreatePlanRequest:
      type: object
      description: >-
        A plan to create. Which further fields are needed depends on `billing_cycle` and `plan_type`:
        a plain recurring plan needs `price`, `billing_period` and `billing_period_num`.
      required: [product_id, plan_name, plan_code, currency_code, billing_cycle]
      properties:
        product_id:
          type: string
          description: The product that the plan belongs to.
        plan_name:
          type: string
          description: The name that buyers see.
        plan_code:
          type: string
          description: The last part of the checkout URL.
        currency_code:
          type: string
          description: ISO 4217 code, such as `USD`.
        billing_cycle:
          $ref: '#/components/schemas/BillingCycle'
        billing_cycle_num:
          type: string
          x-billing-value: integer
          description: How many cycles to bill. Needed when `billing_cycle` is `specific`.
        billing_period:
          $ref: '#/components/schemas/BillingPeriod'
          description: The unit of `billing_period_num`. Needed unless the plan is one-time.
        billing_period_num:
          type: string
          x-billing-value: integer
          description: Periods in one billing cycle. Needed unless the plan is one-time.
        plan_type:
          $ref: '#/components/schemas/PlanType'
        price:
          type: number
          x-money: major
          description: The price. Needed for `flat_fee`, `per_unit`, `donation` and `variable` plans.
        tiers:
          type: array
          items:
            $ref: '#/components/schemas/NewTier'
          description: Prices by quantity. Needed for `tiered`, `volume` and `stairstep` plans.
        plan_active:
          type: string
          x-billing-value: boolean
          description: Whether the plan is on sale. Defaults to true.
        plan_description:
          type: string
          description: More about the plan. May hold HTML.
        setup_fee:
          type: number
          x-money: major
          description: A fee charged once, at purchase.
        setup_fee_type:
          $ref: '#/components/schemas/SetupFeeType'
          description: Goes with `setup_fee`.
        trial_period:
          type: integer
          description: The length of the trial, in `trial_type` units.
        trial_type:
          $ref: '#/components/schemas/TrialType'
          description: Goes with `trial_period`.
        trial_amount:
          type: string
          x-money: major
          description: The price of a paid trial.
        variable_type:
          $ref: '#/components/schemas/VariableType'
          description: Needed for a `variable` plan.
        variable_increase_price:
          type: string
          x-money: major
          description: The step by which the price rises. Needed for a `variable` plan.
        variable_max_price_amount:
          type: string
          x-money: major
          description: The price at which the rises stop. Needed for a `variable` plan.
        variable_start_time:
          type: string
          description: >-
            When the rises begin. Needed when `variable_type` is `hour`. Its format is not documented.
        payment_gateway:
          $ref: '#/components/schemas/GatewayScope'
          description: The gateways offered at checkout.
        gateways_array:
          type: array
          items:
            type: string
          description: Gateway ids, when `payment_gateway` is `selected`.
        failed_payment_gateway:
          $ref: '#/components/schemas/GatewayScope'
          description: The gateways offered after a failed payment.
        failed_payment_gateway_array:
          type: array
          items:
            type: string
          description: Gateway ids, when `failed_payment_gateway` is `selected`.
        payment_term:
          $ref: '#/components/schemas/PlanPaymentTerm'
        specific_keep_live:
          $ref: '#/components/schemas/AfterLastCycle'
        min_quantity:
          type: string
          x-billing-value: integer
          description: The fewest units in one purchase.
        max_quantity:
          type: string
          x-billing-value: integer
          description: The most units in one purchase.
        redirect_url:
          type: string
          description: Where the buyer goes after paying.
        meta_data:
          type: object
          additionalProperties:
            type: string
          description: Your own key-value pairs, which also show in the plan's subscriptions.

    NewTier:
      type: object
      description: The price for a range of quantities.
      required: [starting_unit, price]
      properties:
        starting_unit:
          type: string
          x-billing-value: integer
          description: The first quantity of the range.
        ending_unit:
          type: string
          x-billing-value: integer
          description: The last quantity of the range. Leave it unset on the last tier.
        price:
          type: string
          x-money: major
          description: The price in this range.

    UpdatePlanRequest:
      type: object
      description: >-
        The new state of a plan. Pabbly may take more fields than are listed here: send those as extra
        body fields.
      required: [product_id, plan_name, plan_code]
      properties:
        product_id:
          type: string
          description: The product that the plan belongs to.
        plan_name:
          type: string
          description: The name that buyers see.
        plan_code:
          type: string
          description: The last part of the checkout URL.
        currency_code:
          type: string
          description: ISO 4217 code, such as `USD`.
        billing_cycle:
          $ref: '#/components/schemas/BillingCycle'
        billing_cycle_num:
          type: string
          x-billing-value: integer
          description: How many cycles to bill. Needed when `billing_cycle` is `specific`.
        billing_period:
          $ref: '#/components/schemas/BillingPeriod'
          description: The unit of `billing_period_num`. Needed unless the plan is one-time.
        billing_period_num:
          type: string
          x-billing-value: integer
          description: Periods in one billing cycle. Needed unless the plan is one-time.
        plan_type:
          $ref: '#/components/schemas/PlanType'
        price:
          type: string
          x-money: major
          description: The price. Needed for a `flat_fee` plan.
        plan_active:
          type: string
          x-billing-value: boolean
          description: Whether the plan is on sale.
        plan_description:
          type: string
          description: More about the plan. May hold HTML.
        setup_fee:
          type: string
          x-money: major
          description: A fee charged once, at purchase.
        trial_period:
          type: string
          x-billing-value: integer
          description: The length of the trial, in `trial_type` units.
        trial_type:
          $ref: '#/components/schemas/TrialType'
        trial_amount:
          type: string
          x-money: major
          description: The price of a paid trial.
        variable_increase_price:
          type: string
          x-money: major
          description: The step by which the price of a `variable` plan rises.
        redirect_url:
          type: string
          description: Where the buyer goes after paying.

    Plan:
      description: A price for a product, and how often it is charged.
      allOf:
        - type: object
          required: [id]
          properties:
            id:
              type: string
              description: The record's id.
        - $ref: '#/components/schemas/PartialPlan'

    PartialPlan:
      type: object
      description: A plan as an update returns one. That reply is not published, so even the id is optional.
      properties:
        id:
          type: string
          description: The record's id.
        product_id:
          type: string
          description: The product that the plan belongs to.
        plan_name:
          type: string
          description: The name that buyers see.
        plan_code:
          type: string
          description: The last part of the checkout URL.
        plan_description:
          type: [string, 'null']
          description: More about the plan. May hold HTML.
        plan_type:
          $ref: '#/components/schemas/PlanType'
        plan_active:
          type: string
          x-billing-value: boolean
          description: Whether the plan is on sale.
        currency_code:
          type: string
          description: ISO 4217 code. Older records lack it.
        currency_symbol:
          type: string
          description: The sign of the currency.
        price:
          type: number
          x-money: major
          description: The price.
        tiers:
          type: array
          items:
            $ref: '#/components/schemas/Tier'
          description: Prices by quantity.
        billing_cycle:
          $ref: '#/components/schemas/BillingCycle'
        billing_cycle_num:
          type: [string, 'null']
          x-billing-value: integer
          description: >-
            How many cycles are billed. It can be set on a `lifetime` plan too, so check `billing_cycle`.
        billing_period:
          $ref: '#/components/schemas/BillingPeriod'
          description: The unit of `billing_period_num`. Unset on a one-time plan.
        billing_period_num:
          type: string
          x-billing-value: integer
          description: Periods in one billing cycle.
        specific_keep_live:
          $ref: '#/components/schemas/AfterLastCycle'
        setup_fee:
          type: [number, 'null']
          x-money: major
          description: A fee charged once, at purchase.
        setup_fee_type:
          $ref: '#/components/schemas/SetupFeeType'
        trial_period:
          type: [integer, 'null']
          description: The length of the trial, in `trial_type` units.
        trial_type:
          $ref: '#/components/schemas/TrialType'
        trial_amount:
          type: number
          x-money: major
          description: The price of a paid trial.
        custom_payment_term:
          type: integer
          description: The length of a custom payment term.
        payment_gateway:
          $ref: '#/components/schemas/GatewayScope'
          description: The gateways offered at checkout.
        gateways_array:
          type: array
          items:
            type: string
          description: The ids of the gateways selected for checkout.
        failed_payment_gateway:
          $ref: '#/components/schemas/GatewayScope'
          description: The gateways offered after a failed payment.
        failed_payment_gateway_array:
          type: array
          items:
            type: string
          description: The ids of the gateways selected for use after a failed payment.
        checkout_page:
          type: string
          description: >-
            The hosted checkout URL. It can be plain HTTP, so check it before sending a buyer there.
        redirect_url:
          type: [string, 'null']
          x-billing-aliases: [redirect_link]
          description: Where the buyer goes after paying.
        is_metered:
          type: boolean
          description: Whether the plan bills by usage.
        bump_offer:
          $ref: '#/components/schemas/BumpOffer'
        funnel:
          type: array
          items: {}
          description: The sales funnel. The shape of an entry is not documented.
        meta_data:
          type: object
          description: Your own key-value pairs.
        user_id:
          type: string
          description: The merchant's id.
        createdAt:
          type: string
          format: date-time
          description: When the record was created.
        updatedAt:
          type: string
          format: date-time
          description: When the record last changed.

    Tier:
      type: object
      description: The price for a range of quantities.
      properties:
        starting_unit:
          type: string
          x-billing-value: integer
          description: The first quantity of the range.
        ending_unit:
          type: string
          x-billing-value: integer
          description: The last quantity of the range. Unset on the last tier.
        price:
          type: string
          x-money: major
          description: The price in this range.

    BumpOffer:
      type: object
      description: A further plan offered at checkout. Every field is unset when there is none.
      properties:
        plan_id:
          type: [string, 'null']
          description: The plan on offer.
        title_label:
          type: [string, 'null']
          description: The title of the offer.
        tag_line:
          type: [string, 'null']
          description: The line under the title.
        description:
          type: [string, 'null']
          description: More about the offer.

    CreateCustomerRequest:
      type: object
      description: >-
        A customer to create. Which fields Pabbly requires is not known, but every known client sends
        both names and the email address.
      properties:
        first_name:
          type: string
          description: The customer's first name.
        last_name:
          type: string
          description: The customer's last name.
        email_id:
          type: string
          description: The email address.
        phone:
          type: string
          description: The phone number.

    UpdateCustomerRequest:
      type: object
      description: Changes to a customer's details.
      properties:
        first_name:
          type: string
          description: The customer's first name.
        last_name:
          type: string
          description: The customer's last name.
        email_id:
          type: string
          description: The email address.
        company_name:
          type: string
          description: The customer's company.
        website:
          type: string
          description: The customer's website.
        phone:
          type: string
          description: The phone number.
        enable_portal:
          $ref: '#/components/schemas/Toggle'
          description: Whether the customer may use the client portal.
        enable_affiliate:
          $ref: '#/components/schemas/Toggle'
          description: Whether the customer is an affiliate.
        billing_address:
          $ref: '#/components/schemas/NewAddress'
          description: Where bills go.
        shipping_address:
          $ref: '#/components/schemas/NewAddress'
          description: Where goods go.

    Toggle:
      type: string
      description: A setting that is on or off.
      enum: ['yes', 'no']

    NewAddress:
      type: object
      description: A postal address to store.
      properties:
        attention:
          type: string
          description: Whom to address.
        street1:
          type: string
          description: The first line.
        street2:
          type: string
          description: The second line.
        city:
          type: string
          description: The city.
        state:
          type: string
          description: The state.
        zip_code:
          type: string
          description: The postal code.
        country:
          type: string
          description: The country.

    Address:
      type: object
      description: A postal address. Every field is unset when there is none.
      properties:
        attention:
          type: [string, 'null']
          description: Whom to address.
        street1:
          type: [string, 'null']
          description: The first line.
        street2:
          type: [string, 'null']
          description: The second line.
        city:
          type: [string, 'null']
          description: The city.
        state:
          type: [string, 'null']
          description: The state.
        zip_code:
          type: [string, 'null']
          description: The postal code.
        country:
          type: [string, 'null']
          description: The country.
        state_code:
          type: [string, 'null']
          description: The code of the state.

    Customer:
      description: Someone who pays.
      allOf:
        - type: object
          required: [id]
          properties:
            id:
              type: string
              description: The record's id.
        - $ref: '#/components/schemas/PartialCustomer'

    PartialCustomer:
      type: object
      description: A customer in an invoice or an update's reply, where even the id can be missing.
      properties:
        id:
          type: string
          description: The record's id.
        first_name:
          type: string
          description: The customer's first name.
        last_name:
          type: string
          description: The customer's last name.
        email_id:
          type: string
          description: The email address.
        company_name:
          type: string
          description: The customer's company.
        phone:
          type: string
          description: The phone number.
        website:
          type: string
          description: The customer's website.
        billing_address:
          $ref: '#/components/schemas/Address'
          description: Where bills go.
        shipping_address:
          $ref: '#/components/schemas/Address'
          description: Where goods go.
        credit:
          anyOf:
            - $ref: '#/components/schemas/Credit'
            - type: 'null'
        is_affiliate:
          type: boolean
          description: Whether the customer is an affiliate.
        referral_id:
          type: string
          description: The customer's referral id.
        client_portal:
          type: boolean
          description: Whether the customer may use the client portal.
        user_name:
          type: string
          description: The customer's user name.
        pcustomer_id:
          type: string
          description: A second customer id, whose purpose is not documented.
        api:
          x-billing-sensitive: true
          description: Only null has been seen, so the type is unknown.
        user_id:
          type: string
          description: The merchant's id.
        createdAt:
          type: string
          format: date-time
          description: When the record was created.
        updatedAt:
          type: string
          format: date-time
          description: When the record last changed.

    Credit:
      type: object
      description: A customer's credit balance.
      properties:
        remaining:
          type: number
          x-money: major
          description: The credit not yet used.

    PurchaseInfo:
      type: object
      description: >-
        A customer's totals in one currency. Pabbly sends more members than are listed here.
      properties:
        puchase_info:
          $ref: '#/components/schemas/PurchaseTotals'
          x-billing-name: purchase_info
        subscription_info:
          $ref: '#/components/schemas/SubscriptionTotals'
      additionalProperties: true

    PurchaseTotals:
      type: object
      description: What a customer has paid and owes.
      properties:
        total_amount:
          type: number
          x-money: major
          description: The total of all purchases.
        total_revenue:
          type: number
          x-money: major
          description: The revenue from the customer.
        refund_amount:
          type: number
          x-money: major
          description: The total refunded.
        receivables_amount:
          type: number
          x-money: major
          description: The total still owed.
        mrrTotalAmt:
          type: number
          x-money: major
          x-billing-name: mrr_total_amount
          description: The monthly recurring revenue.
        unused_credit:
          $ref: '#/components/schemas/UnusedCredit'
        applied_tax:
          type: array
          items: {}
          description: The taxes charged. The shape of an entry is not documented.
        applied_tax_total:
          $ref: '#/components/schemas/TaxTotals'

    UnusedCredit:
      type: object
      description: Credit that a customer has yet to use.
      properties:
        remaining_amount:
          type: number
          x-money: major
          description: The credit left.
        subscription_count:
          type: integer
          description: How many subscriptions it concerns.

    TaxTotals:
      type: object
      description: The tax charged to a customer.
      properties:
        tax_amount:
          type: number
          x-money: major
          description: The total tax.
        sale_count:
          type: integer
          description: How many sales were counted.
        tax_count:
          type: integer
          description: How many taxes were counted.

    SubscriptionTotals:
      type: object
      description: >-
        The number and value of a customer's subscriptions, by kind. Pabbly sends more members than
        are listed here.
      properties:
        total_count:
          type: integer
          description: The number of all subscriptions.
        total_amount:
          type: number
          x-money: major
          description: The value of all subscriptions.
        live_count:
          type: integer
          description: The number of live subscriptions.
        live_amount:
          type: number
          x-money: major
          description: The value of live subscriptions.
        pending_count:
          type: integer
          description: The number of pending subscriptions.
        pending_amount:
          type: number
          x-money: major
          description: The value of pending subscriptions.
        failed_count:
          type: integer
          description: The number of failed subscriptions.
        failed_amount:
          type: number
          x-money: major
          description: The value of failed subscriptions.
        cancelled_count:
          type: integer
          description: The number of cancelled subscriptions.
        cancelled_amount:
          type: number
          x-money: major
          description: The value of cancelled subscriptions.
        onetime_count:
          type: integer
          description: The number of one-time purchases.
        onetime_amount:
          type: number
          x-money: major
          description: The value of one-time purchases.
        reccuring_count:
          type: integer
          x-billing-name: recurring_count
          description: The number of recurring subscriptions.
        reccuring_amount:
          type: number
          x-money: major
          x-billing-name: recurring_amount
          description: The value of recurring subscriptions.
        total_addon_count:
          type: integer
          description: The number of add-ons.
        total_addon_amount:
          type: number
          x-money: major
          description: The value of add-ons.
      additionalProperties: true

    GatewayType:
      type: string
      description: >-
        The kind of gateway. `custom` also covers Razorpay and Authorize, and `connect` any gateway
        not named here.
      enum: [paypal, stripe, test, custom, connect, offline, free]

    AddonChoice:
      type: object
      description: Whether to buy an add-on, and how many.
      required: [checked, quantity]
      properties:
        checked:
          type: boolean
          description: True buys the add-on.
        quantity:
          type: integer
          description: How many units to buy.

    CreateSubscriptionWithCustomerRequest:
      type: object
      description: >-
        A new customer and their first subscription. It can hold raw card data. Pabbly may take more
        fields than are listed here: send those as extra body fields.
      required: [first_name, last_name, email, plan_id, gateway_type]
      properties:
        first_name:
          type: string
          description: The customer's first name.
        last_name:
          type: string
          description: The customer's last name.
        email:
          type: string
          description: The customer's email address.
        plan_id:
          type: string
          description: The plan to bill.
        gateway_type:
          $ref: '#/components/schemas/GatewayType'
        gateway_id:
          type: string
          description: Chooses between gateways of one kind.
        card_number:
          type: string
          x-billing-sensitive: true
          description: The card number.
        month:
          type: string
          x-billing-sensitive: true
          description: The card's month of expiry.
        year:
          type: string
          x-billing-sensitive: true
          description: The card's year of expiry.
        cvv:
          type: string
          x-billing-sensitive: true
          description: The card's security code.
        street:
          type: string
          description: The street of the billing address.
        city:
          type: string
          description: The city.
        state:
          type: string
          description: The state.
        zip_code:
          type: string
          description: The postal code.
        country:
          type: string
          description: The country.
        quantity:
          type: string
          x-billing-value: integer
          description: How many units to buy.
        plan_amount:
          type: string
          x-money: major
          description: The amount to charge for the plan.
        coupon_code:
          type: string
          description: A coupon to apply.
        addons:
          type: object
          additionalProperties:
            $ref: '#/components/schemas/AddonChoice'
          description: The add-ons to buy, keyed by add-on id.
        tax_id:
          type: string
          description: The customer's tax number.
        is_affiliate:
          type: boolean
          description: Whether the customer is an affiliate.
        redirect_to:
          type: string
          description: Where the buyer goes after paying.

    CreateSubscriptionRequest:
      type: object
      description: >-
        A subscription for an existing customer. It can hold raw card data. Pabbly may take more fields
        than are listed here: send those as extra body fields.
      required: [plan_id, gateway_type, gateway_id]
      properties:
        plan_id:
          type: string
          description: The plan to bill.
        gateway_type:
          $ref: '#/components/schemas/GatewayType'
        gateway_id:
          type: string
          description: Chooses between gateways of one kind.
        card_number:
          type: string
          x-billing-sensitive: true
          description: The card number.
        month:
          type: string
          x-billing-sensitive: true
          description: The card's month of expiry.
        year:
          type: string
          x-billing-sensitive: true
          description: The card's year of expiry.
        cvv:
          type: string
          x-billing-sensitive: true
          description: The card's security code.
        quantity:
          type: integer
          description: How many units to buy.
        addons:
          type: object
          additionalProperties:
            $ref: '#/components/schemas/AddonChoice'
          description: The add-ons to buy, keyed by add-on id.
        tax_id:
          type: string
          description: The customer's tax number.
        redirect_to:
          type: string
          description: Where the buyer goes after paying.

    CancelSubscriptionRequest:
      type: object
      description: When to cancel.
      required: [cancel_at_end]
      properties:
        cancel_at_end:
          type: string
          x-billing-value: boolean
          description: True lets the current term run out. False cancels at once.

    PaymentMode:
      type: string
      description: How a plan change is paid for.
      enum: [offline, credit_card]

    ChangeTiming:
      type: string
      description: When a plan change applies.
      enum: [immediately, eot]
      x-billing-variants:
        eot: EndOfTerm

    ChangePlanRequest:
      type: object
      description: An upgrade or a downgrade.
      required: [plan_id, payment_mode]
      properties:
        plan_id:
          type: string
          description: The plan to move to.
        payment_mode:
          $ref: '#/components/schemas/PaymentMode'
        customer_id:
          type: string
          description: The customer who holds the subscription.
        activated_at_val:
          $ref: '#/components/schemas/ChangeTiming'
        payment_term:
          $ref: '#/components/schemas/ChangePaymentTerm'
          description: When the invoice falls due. Defaults to `net0`.
        card_id:
          type: string
          x-billing-sensitive: true
          description: The id of the payment method to charge.
        coupon_code:
          type: string
          description: A coupon to apply.
        price:
          type: string
          x-money: major
          description: The price to charge.
        quantity:
          type: string
          x-billing-value: integer
          description: How many units to bill.
        setup_fee:
          type: string
          x-money: major
          description: A fee charged once.
        update_reason:
          type: string
          description: Why the plan changes.
        addons:
          description: The add-ons to buy. Their shape is not documented for this call.

    ChangeBillingDateRequest:
      type: object
      description: A new date for the next charge.
      required: [next_billing_date, change_reason]
      properties:
        next_billing_date:
          type: string
          format: date
          description: The day of the next charge.
        change_reason:
          type: string
          description: Why the date changes.

    ScheduledChange:
      type: object
      description: >-
        A plan change that has yet to apply. Pabbly also sends its timing, under names that are not
        listed here.
      properties:
        old_plan:
          $ref: '#/components/schemas/Plan'
          description: The plan billed now.
        new_plan:
          $ref: '#/components/schemas/Plan'
          description: The plan billed after the change.
      additionalProperties: true

    SubscriptionStatus:
      type: string
      description: >-
        Where a subscription stands. Pabbly says that there are more states than it lists.
      enum:
        - live
        - pending
        - trial
        - dunning
        - unpaid
        - nonrenewing
        - paused
        - cancelled
        - expired
      x-billing-variants:
        nonrenewing: NonRenewing

    Subscription:
      type: object
      description: A customer's agreement to be billed on a plan.
      required: [id]
      properties:
        id:
          type: string
          description: The record's id.
        status:
          $ref: '#/components/schemas/SubscriptionStatus'
        customer_id:
          type: string
          description: The customer who is billed.
        email_id:
          type: string
          description: The customer's email address.
        product_id:
          type: string
          description: The product that is sold.
        plan_id:
          type: string
          description: The id of the plan that is billed.
        plan:
          $ref: '#/components/schemas/Plan'
          description: The plan that is billed.
        currency_code:
          type: string
          description: ISO 4217 code. Older records lack it.
        currency_symbol:
          type: string
          description: The sign of the currency.
        amount:
          type: number
          x-money: major
          description: The amount billed.
        setup_fee:
          type: [number, 'null']
          x-money: major
          description: The fee charged once, at purchase.
        quantity:
          type: integer
          description: How many units are billed.
        taxable:
          type: boolean
          description: Whether tax applies.
        addons:
          type: array
          items:
            $ref: '#/components/schemas/SubscriptionAddon'
          description: The add-ons bought with the plan.
        payment_terms:
          $ref: '#/components/schemas/PaymentTerm'
        payment_method:
          type: string
          description: The id of a payment method, or a word such as `custom`.
        gateway_type:
          $ref: '#/components/schemas/GatewayType'
        gateway_id:
          type: string
          description: The gateway that collects payments.
        gateway_name:
          type: string
          description: The gateway's name.
        starts_at:
          type: string
          format: date-time
          description: When the subscription starts.
        activation_date:
          type: string
          format: date-time
          description: When it becomes live.
        trial_days:
          type: integer
          description: The length of the trial in days.
        trial_expiry_date:
          type: string
          format: date-time
          description: When the trial ends.
        last_billing_date:
          type: string
          format: date-time
          description: When it was last billed.
        next_billing_date:
          type: string
          format: date-time
          description: When it is next billed.
        expiry_date:
          type: string
          format: date-time
          description: When it expires. A time 100 years ahead means never.
        expires_at:
          type: [string, 'null']
          format: date-time
          description: An expiry time that some records have beside `expiry_date`.
        canceled_date:
          type: [string, 'null']
          format: date-time
          description: When it was cancelled.
        custom_fields:
          type: array
          items: {}
          description: The custom fields of the checkout. The shape of an entry is not documented.
        cron_process:
          type: string
          description: The state of Pabbly's own scheduler, such as `done`.
        pcustomer_id:
          type: string
          description: A second customer id, whose purpose is not documented.
        user_id:
          type: string
          description: The merchant's id.
        createdAt:
          type: string
          format: date-time
          description: When the record was created.
        updatedAt:
          type: string
          format: date-time
          description: When the record last changed.

    SubscriptionAddon:
      type: object
      description: An add-on bought with a subscription.
      properties:
        id:
          type: string
          description: The add-on's id.
        product_id:
          type: string
          description: The product that it belongs to.
        name:
          type: string
          description: The name that buyers see.
        code:
          type: string
          description: The add-on's code.
        price:
          type: number
          x-money: major
          description: The price.
        quantity:
          type: integer
          description: How many units were bought.

    Bundle:
      type: object
      description: The records that a call touched. Which are present depends on the call.
      properties:
        customer:
          $ref: '#/components/schemas/Customer'
        product:
          $ref: '#/components/schemas/Product'
        plan:
          $ref: '#/components/schemas/Plan'
        subscription:
          $ref: '#/components/schemas/Subscription'
        invoice:
          $ref: '#/components/schemas/Invoice'
          description: Absent for a free trial.
        user:
          type: object
          x-billing-sensitive: true
          description: The merchant's own profile.

    RecordPaymentRequest:
      type: object
      description: A payment that was collected outside Pabbly.
      required: [payment_mode]
      properties:
        payment_mode:
          type: string
          description: How it was paid, in your own words, such as `cash`.
        payment_note:
          type: string
          description: A note about the payment.
        transaction:
          type: string
          x-billing-sensitive: true
          description: The gateway's record of the payment, as text.

    RecordFailureRequest:
      type: object
      description: A payment that failed outside Pabbly.
      required: [error_message]
      properties:
        error_message:
          type: string
          description: Why the payment failed.
        transaction:
          type: string
          x-billing-sensitive: true
          description: The gateway's record of the attempt, as text.

    CreateMeteredInvoiceRequest:
      type: object
      description: Usage to bill.
      required: [amount]
      properties:
        amount:
          type: number
          x-money: major
          description: The amount to bill.
        invoice_date:
          type: string
          format: date
          description: The date on the invoice.

    InvoiceStatus:
      type: string
      description: >-
        Where an invoice stands: `sent` is unpaid. There are more states than are listed here.
      enum: [sent, paid]

    Invoice:
      type: object
      description: A bill raised for a subscription.
      required: [id]
      properties:
        id:
          type: string
          description: The record's id.
        invoice_id:
          type: string
          x-billing-name: invoice_number
          description: >-
            The printed number, such as `INV-5`. Pabbly calls it `invoice_id`, but the id is `id`.
        status:
          $ref: '#/components/schemas/InvoiceStatus'
        customer_id:
          type: string
          description: The id of the customer who is billed.
        customer:
          $ref: '#/components/schemas/PartialCustomer'
          description: The customer who is billed. It can be empty, so rely on `customer_id`.
        subscription_id:
          type: string
          description: The id of the subscription that is billed.
        subscription:
          $ref: '#/components/schemas/Subscription'
          description: The subscription that is billed.
        product_id:
          type: string
          description: The product that is sold.
        plan_id:
          type: array
          items:
            type: string
          x-billing-one-or-many: true
          x-billing-name: plan_ids
          description: The plans that are billed.
        currency_code:
          type: string
          description: ISO 4217 code. Older records lack it.
        currency_symbol:
          type: string
          description: The sign of the currency.
        amount:
          type: number
          x-money: major
          description: The amount billed.
        due_amount:
          type: number
          x-money: major
          description: '**Can be 0 on an unpaid invoice**, so use `status` to tell whether it is paid.'
        setup_fee:
          type: [number, 'null']
          x-money: major
          description: The fee charged once, at purchase.
        quantity:
          type: integer
          description: How many units are billed.
        due_date:
          type: string
          format: date-time
          description: When payment is due.
        payment_term:
          $ref: '#/components/schemas/PaymentTerm'
        credit_note:
          $ref: '#/components/schemas/CreditNote'
        tax_apply:
          $ref: '#/components/schemas/InvoiceTax'
        invoice_link:
          type: string
          description: The hosted page of the invoice.
        order_number:
          type: string
          description: The number of the order.
        retry:
          type: boolean
          description: Whether collection is being retried.
        retry_count:
          type: integer
          description: How many times collection was retried.
        cron_process:
          type: string
          description: The state of Pabbly's own scheduler, such as `done`.
        user_id:
          type: string
          description: The merchant's id.
        createdAt:
          type: string
          format: date-time
          description: When the record was created.
        updatedAt:
          type: string
          format: date-time
          description: When the record last changed.

    CreditNote:
      type: object
      description: How a customer's credit was set against an invoice.
      properties:
        status:
          type: string
          description: The result of the calculation, such as `success`.
        new_plan_total:
          type: number
          x-money: major
          description: The total for the plan.
        total_credit_amount:
          type: number
          x-money: major
          description: The credit set against it.
        total_tax:
          type: string
          x-money: major
          description: The tax.
        charge_amount:
          type: number
          x-money: major
          description: The amount to charge.
        credit_applied:
          type: array
          items: {}
          description: The credits used. The shape of an entry is not documented.

    InvoiceTax:
      type: object
      description: The tax on an invoice.
      properties:
        country:
          type: string
          description: The country whose tax applies.
        tax_id:
          type: string
          description: The customer's tax number.
        total_amount:
          type: number
          x-money: major
          description: The total of the invoice.
        total_tax:
          type: string
          x-money: major
          description: The tax.
        exempt_tax:
          type: array
          items: {}
          description: The taxes waived. The shape of an entry is not documented.

    RefundRequest:
      type: object
      description: A refund of a payment.
      properties:
        amount:
          type: number
          x-money: major
          description: The amount to refund.
        refund_type:
          $ref: '#/components/schemas/RefundType'
        description:
          type: string
          description: Why the payment is refunded.

    RefundType:
      type: string
      description: How a refund is made. Only one value is known.
      enum: [record_refund]

    TransactionStatus:
      type: string
      description: >-
        Where a payment or a refund stands. There may be more states than are listed here.
      enum: [success, failure, created, paid, inprogress]
      x-billing-variants:
        inprogress: InProgress

    Transaction:
      type: object
      description: A payment or a refund.
      required: [id]
      properties:
        id:
          type: string
          description: The record's id.
        type:
          x-billing-name: transaction_type
          type: string
          description: The kind of transaction.
        type_formated:
          type: string
          x-billing-name: type_formatted
          description: The kind for display, such as `Payment` or `Refund`.
        status:
          $ref: '#/components/schemas/TransactionStatus'
        status_formatted:
          type: string
          description: The status for display.
        amount:
          type: number
          x-money: major
          description: The amount paid or refunded.
        currency_code:
          type: string
          description: ISO 4217 code. Older records lack it.
        currency_symbol:
          type: string
          description: The sign of the currency.
        customer_id:
          type: string
          description: The customer concerned.
        subscription_id:
          type: string
          description: The subscription concerned.
        invoice_id:
          type: string
          description: The invoice concerned.
        plan_id:
          type: string
          description: The plan concerned.
        product_id:
          type: string
          description: The product concerned.
        reference_id:
          type: string
          description: The transaction's reference.
        gateway_type:
          $ref: '#/components/schemas/GatewayType'
        description:
          type: string
          description: More about the transaction.
        transaction:
          x-billing-sensitive: true
          description: The gateway's own record. Amounts in it are in the gateway's units.
        user_id:
          type: string
          description: The merchant's id.
        createdAt:
          type: string
          format: date-time
          description: When the record was created.
        updatedAt:
          type: string
          format: date-time
          description: When the record last changed.

    DiscountType:
      type: string
      description: Whether a discount is a percentage or an amount.
      enum: [percent, flat]

    RedemptionType:
      type: string
      description: For how many cycles a coupon applies.
      enum: [onetime, forever, number_time]
      x-billing-variants:
        onetime: OneTime
        number_time: FixedCycles

    PlanScope:
      type: string
      description: Which plans of a product a coupon or an add-on goes with.
      enum: [all_plans, selected_plans]

    AddonPlanScope:
      type: string
      description: >-
        Which plans a stored add-on goes with. Pabbly lists `all` where requests say `all_plans`.
      enum: [all, all_plans, selected_plans]

    DiscountTarget:
      type: string
      description: The part of a bill that a coupon reduces.
      enum: [total_amount, subscription_amount, addon_amount]

    CouponStatus:
      type: string
      description: Where a coupon stands. Only one value is known.
      enum: [active]

    CreateCouponRequest:
      type: object
      description: >-
        A coupon to create. Pabbly may take more fields than are listed here: send those as extra
        body fields.
      properties:
        coupon_name:
          type: string
          description: The name that buyers see.
        coupon_code:
          type: string
          description: The code that buyers enter.
        discount:
          type: string
          x-billing-value: decimal
          description: A percentage, or an amount in major units, as `discount_type` says.
        discount_type:
          $ref: '#/components/schemas/DiscountType'
        redemption_type:
          $ref: '#/components/schemas/RedemptionType'
        redemption_cycle:
          type: string
          x-billing-value: integer
          description: For how many cycles it applies, when `redemption_type` is `number_time`.
        associate_plans:
          $ref: '#/components/schemas/PlanScope'
        plans_array:
          type: array
          items:
            type: string
          description: Plan ids, when `associate_plans` is `selected_plans`.
        apply_to:
          $ref: '#/components/schemas/DiscountTarget'
        valid_upto:
          type: string
          format: date
          description: The day until which it can be redeemed.
        maximum_redemption:
          type: string
          x-billing-value: integer
          description: How many times it can be redeemed.

    Coupon:
      type: object
      description: A discount that buyers claim with a code.
      required: [id]
      properties:
        id:
          type: string
          description: The record's id.
        product_id:
          type: string
          description: The product that it belongs to.
        coupon_name:
          type: string
          description: The name that buyers see.
        coupon_code:
          type: string
          description: The code that buyers enter.
        status:
          $ref: '#/components/schemas/CouponStatus'
        discount:
          type: number
          format: decimal
          description: A percentage, or an amount in major units, as `discount_type` says.
        discount_type:
          $ref: '#/components/schemas/DiscountType'
        redemption_type:
          $ref: '#/components/schemas/RedemptionType'
        redemption_cycle:
          type: integer
          description: For how many cycles it applies.
        associate_plans:
          $ref: '#/components/schemas/PlanScope'
        plans_array:
          type: array
          items:
            type: string
          description: The ids of the selected plans.
        apply_to:
          $ref: '#/components/schemas/DiscountTarget'
        valid_upto:
          type: string
          format: date
          description: The day until which it can be redeemed.
        maximum_redemption:
          type: integer
          description: How many times it can be redeemed.
        used_redemption:
          type: integer
          description: How many times it has been redeemed.
        user_id:
          type: string
          description: The merchant's id.
        createdAt:
          type: string
          format: date-time
          description: When the record was created.
        updatedAt:
          type: string
          format: date-time
          description: When the record last changed.

    AddonStatus:
      type: string
      description: Whether an add-on is on sale. Pabbly sends a boolean, or a string of any value.
      enum: ['true', 'false']
      x-billing-variants:
        'true': Active
        'false': Inactive

    AddonBillingCycle:
      type: string
      description: >-
        How long an add-on bills: `lifetime` recurs until cancelled, and `onetime` charges once.
      enum: [lifetime, onetime]
      x-billing-variants:
        onetime: OneTime

    CreateAddonRequest:
      type: object
      description: An add-on to create.
      required:
        - name
        - code
        - price
        - billing_cycle
        - billing_period
        - billing_period_num
        - status
        - associate_plans
      properties:
        name:
          type: string
          description: The name that buyers see.
        code:
          type: string
          description: Your own code for the add-on.
        price:
          type: number
          x-money: major
          description: The price.
        billing_cycle:
          $ref: '#/components/schemas/AddonBillingCycle'
        billing_period:
          $ref: '#/components/schemas/BillingPeriod'
        billing_period_num:
          type: integer
          description: Periods in one billing cycle.
        status:
          type: string
          x-billing-value: boolean
          description: Whether the add-on is on sale.
        associate_plans:
          $ref: '#/components/schemas/PlanScope'
        plans_array:
          type: array
          items:
            type: string
          description: Plan ids, when `associate_plans` is `selected_plans`.
        category_array:
          type: array
          items:
            type: string
          description: The ids of its categories.
        description:
          type: string
          description: More about the add-on.

    Addon:
      description: An extra that is sold with a plan.
      allOf:
        - type: object
          required: [id]
          properties:
            id:
              type: string
              description: The record's id.
        - $ref: '#/components/schemas/PartialAddon'

    PartialAddon:
      type: object
      description: An add-on as its creation returns one. That reply is not published, so even the id is optional.
      properties:
        id:
          type: string
          description: The record's id.
        product_id:
          type: string
          description: The product that it belongs to.
        name:
          type: string
          description: The name that buyers see.
        code:
          type: string
          description: Your own code for the add-on.
        description:
          type: string
          description: More about the add-on.
        price:
          type: number
          x-money: major
          description: The price.
        billing_cycle:
          $ref: '#/components/schemas/AddonBillingCycle'
        billing_period:
          $ref: '#/components/schemas/BillingPeriod'
        status:
          $ref: '#/components/schemas/AddonStatus'
        associate_plans:
          $ref: '#/components/schemas/AddonPlanScope'
        plans_array:
          type: array
          items:
            type: string
          description: The ids of the selected plans. It can hold an empty string.
        category_array:
          type: array
          items:
            type: string
          description: The ids of its categories.
        category_list:
          type: array
          items:
            $ref: '#/components/schemas/AddonCategory'
          description: Its categories.
        user_id:
          type: string
          description: The merchant's id.
        createdAt:
          type: string
          format: date-time
          description: When the record was created.
        updatedAt:
          type: string
          format: date-time
          description: When the record last changed.

    AddonCategory:
      type: object
      description: A group of add-ons. Only its id is documented.
      properties:
        id:
          type: string
          description: The category's id.
      additionalProperties: true

    VerifyCheckoutRequest:
      type: object
      description: A checkout to look up.
      required: [hostedpage]
      properties:
        hostedpage:
          type: string
          x-billing-sensitive: true
          description: The token that Pabbly appends as `hostedpage` when it redirects the buyer.

    CreatePortalAccessRequest:
      type: object
      description: Whom to sign in to the client portal.
      required: [customer_id]
      properties:
        customer_id:
          type: string
          description: The customer to sign in.
        redirect_url:
          type: string
          description: A URL to which the portal sends the customer back.

    PortalAccess:
      type: object
      description: A way in to the client portal for one customer.
      required: [id]
      properties:
        id:
          type: string
          description: The record's id.
        customer_id:
          type: string
          description: The customer who is signed in.
        status:
          type: string
          description: The state of the access, such as `created`.
        token:
          type: string
          x-billing-sensitive: true
          description: Signs the customer in, so keep it secret.
        access_url:
          type: string
          x-billing-sensitive: true
          description: Signs in whoever opens it, so give it only to the customer.
        expires_at:
          type: string
          format: date-time
          description: When the token stops working.
        user_id:
          type: string
          description: The merchant's id.
        createdAt:
          type: string
          format: date-time
          description: When the record was created.
        updatedAt:
          type: string
          format: date-time
          description: When the record last changed.

    PaymentMethod:
      type: object
      description: A way to pay that a customer has saved.
      required: [id]
      properties:
        id:
          type: string
          description: The record's id.
        customer_id:
          type: string
          description: The customer who saved it.
        type:
          x-billing-name: method_type
          type: string
          description: The kind of payment method.
        gateway:
          $ref: '#/components/schemas/PaymentMethodGateway'
        user_id:
          type: string
          description: The merchant's id.
        createdAt:
          type: string
          format: date-time
          description: When the record was created.
        updatedAt:
          type: string
          format: date-time
          description: When the record last changed.

    PaymentMethodGateway:
      type: object
      description: The gateway that holds a payment method.
      properties:
        id:
          type: string
          description: The gateway's id.
        type:
          x-billing-name: gateway_type
          $ref: '#/components/schemas/GatewayType'
        name:
          type: string
          description: The gateway's name.

    Gateway:
      type: object
      description: A payment gateway connected to the account.
      required: [id]
      properties:
        id:
          type: string
          description: The record's id.
        gateway_name:
          type: string
          description: The gateway's name.
        gateway_type:
          $ref: '#/components/schemas/GatewayType'
        gateway_status:
          type: boolean
          description: Whether the gateway is switched on.
        user_id:
          type: string
          description: The merchant's id.
        createdAt:
          type: string
          format: date-time
          description: When the record was created.
        updatedAt:
          type: string
          format: date-time
          description: When the record last changed.

    EventSource:
      type: string
      description: What caused an event.
      enum: [checkout, scheduler]

    SubscriptionEvent:
      type: object
      description: The body of a webhook about a subscription.
      required: [event_type, data]
      properties:
        event_type:
          type: string
          description: The event's name.
        event_source:
          $ref: '#/components/schemas/EventSource'
        create_time:
          type: string
          format: date-time
          description: When the event happened.
        data:
          $ref: '#/components/schemas/Subscription'

    InvoiceEvent:
      type: object
      description: The body of a webhook about an invoice.
      required: [event_type, data]
      properties:
        event_type:
          type: string
          description: The event's name.
        event_source:
          $ref: '#/components/schemas/EventSource'
        create_time:
          type: string
          format: date-time
          description: When the event happened.
        data:
          $ref: '#/components/schemas/Invoice'

    CustomerEvent:
      type: object
      description: The body of a webhook about a customer.
      required: [event_type, data]
      properties:
        event_type:
          type: string
          description: The event's name.
        event_source:
          $ref: '#/components/schemas/EventSource'
        create_time:
          type: string
          format: date-time
          description: When the event happened.
        data:
          $ref: '#/components/schemas/Customer'

    UntypedEvent:
      type: object
      description: The body of a webhook whose data is not documented.
      required: [event_type]
      properties:
        event_type:
          type: string
          description: The event's name.
        event_source:
          $ref: '#/components/schemas/EventSource'
        create_time:
          type: string
          format: date-time
          description: When the event happened.
        data:
          description: The record that the event is about.

    ErrorResponse:
      type: object
      description: The body of a failed call, in either of two forms. Neither has an error code.
      properties:
        status:
          type: string
          description: '`error`, in the usual form.'
        message:
          type: string
          description: The cause, in the usual form.
        success:
          type: boolean
          description: False, in the form that Pabbly's guide describes.
        error:
          type: string
          description: The cause, in the form that Pabbly's guide describes.
