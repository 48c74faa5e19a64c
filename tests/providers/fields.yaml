# The fields and enum values that each provider documents, under the types that must hold them.
# Taken from the providers' documents and SDKs: never from `specs/`, which this checks.

cashfree:
  ApiError: code help message type
  AuthorizationDetails: approve_by_time authorization_amount authorization_amount_refund authorization_reference
    authorization_status authorization_time instrument_id payment_group payment_id payment_method start_time
  AutoRefundEvent: auto_refund bank_reference cf_refund_id event processed_at refund_id refund_reason
  CardExpiryEvent AuthorizationDetails SubscriptionEventData: authorization_details card_expiry_date paymentMethod
    subscription_status_webhook
  CreateExecutionRequest: execution_id payment_id
  CreateNotificationRequest: notification_id payment_amount payment_id payment_remarks payment_schedule_date
    subscription_id
  CreatePlanRequest: DAY MONTH ON_DEMAND PERIODIC WEEK YEAR plan_currency plan_id plan_interval_type plan_intervals
    plan_max_amount plan_max_cycles plan_name plan_note plan_recurring_amount plan_type
  CreateSubscriptionPaymentRequest: AUTH CHARGE CURRENT SAVINGS aadhaar account_bank_code account_holder_name
    account_ifsc account_number account_type auth_mode card card_cvv card_expiry_mm card_expiry_yy card_holder_name
    card_network card_number card_type channel collect debit_card enach link mandate_creation_date mandate_start_date
    net_banking payment_amount payment_id payment_method payment_remarks payment_schedule_date payment_type pnach post
    qrcode subscription_id subscription_session_id upi upi_id
  CreateSubscriptionPaymentResponse: action cf_payment_id channel content_type custom data failure_details
    failure_reason method payload payment_amount payment_currency payment_id payment_initiated_date payment_method
    payment_status payment_tags payment_type post subscription_id url
  CreateSubscriptionRefundRequest: INSTANT STANDARD cf_payment_id payment_id refund_amount refund_id refund_note
    refund_speed subscription_id
  CreateSubscriptionRequest: EMAIL SMS amount authorization_amount authorization_amount_refund authorization_details
    card customer_details enach notification_channel payment_methods percentage plan_amount plan_currency plan_details
    plan_id plan_interval_type plan_intervals plan_max_amount plan_max_cycles plan_name plan_note plan_type pnach
    return_url session_id_expiry subscription_expiry_time subscription_first_charge_time subscription_id
    subscription_meta subscription_note subscription_payment_splits subscription_tags upi vendor_id
  DisputeEvent: CASHFREE COMMENT_UPDATE MERCHANT STATUS_UPDATE TYPE_UPDATE customer_details dispute dispute_action_on
    dispute_update order_details
  EligibilityMethodItem: account_types all_bank_details allowed_card_types application available_handles eligibility
    entity_details entity_type entity_value frequent_bank_details handle
  ExecutionEvent: failure_details
  LinkEntity: ACTIVE CANCELLED EXPIRED PAID PARTIALLY_PAID link_status
  LinkEvent: cf_link_id order order_amount order_expiry_time order_hash order_id transaction_id transaction_status
    version
  LinkOrderFilter: ALL PAID
  ListedSettlement: FAILED PENDING PENDING_WITH_BANK PENDING_WITH_CASHFREE SUCCESS adjustment amount_settled
    cf_settlement_id charge_type payment_amount payment_from payment_till pg_service_charge pg_service_tax
    settlement_charge settlement_initiated_on settlement_processed_on settlement_tax settlement_type settlement_utr
    split_service_charge split_service_tax status status_description vendor_commission
  ManageSubscriptionPaymentRequest: CANCEL RETRY action action_details next_scheduled_time payment_id subscription_id
  ManageSubscriptionRequest: ACTIVATE CANCEL CHANGE_PLAN PAUSE action action_details next_scheduled_time plan_id
    subscription_id
  NotificationEventData: cf_notification_id cf_order_id cf_payment_id cf_subscription_id cf_txn_id failure_error_code
    failure_reason failure_sub_error_code notification_attempted_time notification_completed_time
    notification_failure_details notification_id notification_initiated_time notification_status payment_amount
    payment_id payment_remarks payment_status subscription_id
  OrderEntity: ACTIVE EXPIRED PAID TERMINATED TERMINATION_REQUESTED order_status
  OrderPaymentEvent PaymentEntity: cf_payment_id charges_details customer_details error_details error_subcode_raw order
    order_amount order_currency order_id order_tags payment payment_gateway_details payment_offers service_charge
    service_charge_discount service_tax settlement_amount settlement_currency
  OrderRefundEvent: CANCELLED SUCCESS entity merchantVendorId processed_speed refund refund_charge refund_mode
    refund_speed requested_speed service_charge service_tax
  PaymentEntity: bank_transfer cardless_emi cash credit_card credit_card_emi debit_card debit_card_emi net_banking
    pay_later payment_group paypal prepaid_card sbc_upi upi upi_credit_card upi_ppi upi_ppi_offline wallet
  PaymentEvent: gateway_name gateway_payment_id gateway_subscription_id payment_currency payment_gateway_details
  PaymentInstrument: card card_bank_name card_country card_network card_network_reference_id card_number card_sub_type
    card_type channel enach instrument_id pnach upi upi_id upi_instrument upi_instrument_number upi_payer_account_number
    upi_payer_ifsc
  PlanEntity: plan_currency plan_id plan_interval_type plan_intervals plan_max_amount plan_max_cycles plan_name
    plan_note plan_recurring_amount plan_status plan_type
  ReconEntry: CANCELLED CHARGEBACK CHARGEBACK_REVERSAL CLOSED CREDIT DEBIT DISPUTE DISPUTE_REVERSAL FAILED
    FUND_SWEEP_REVERSAL OTHER_ADJUSTMENT PAID PAYMENT PENDING REFUND REFUND_REVERSAL SETTLEMENT SUCCESS event_status
    event_type sale_type
  RefundEvent: failure_details gateway_name gateway_payment_id gateway_refund_id refund_gateway_details
  SettlementEvent: adjustment amount_settled payment_amount payment_from payment_till reason remarks service_charge
    service_tax settled_on settlement settlement_amount settlement_charge settlement_id settlement_initiated_on
    settlement_tax settlement_type status utr
  SimulateRequest: FAILED PAYMENTS PENDING SUBS_PAYMENTS SUCCESS USER_DROPPED entity entity_id entity_simulation
    payment_error_code payment_status
  SimulationResponse: entity entity_id entity_simulation payment_error_code payment_status simulation_id
  SubscriptionBankDetails: AADHAAR DEBIT_CARD NET_BANKING account_auth_modes bank_id bank_name
  SubscriptionCustomerDetails: customer_bank_account_holder_name customer_bank_account_number customer_bank_account_type
    customer_bank_code customer_bank_ifsc customer_email customer_name customer_phone
  SubscriptionEligibilityRequest: card enach filters payment_methods pnach queries subscription_id upi
  SubscriptionEntity: authorization_details cf_subscription_id customer_details customer_name next_schedule_date
    plan_details return_url subscription_expiry_time subscription_first_charge_time subscription_id subscription_meta
    subscription_note subscription_payment_splits subscription_session_id subscription_status subscription_tags
  SubscriptionEntity SubscriptionPaymentEntity AuthorizationDetails SubscriptionPaymentRefundEntity PlanEntity:
    ACTIVE BANK_APPROVAL_PENDING CANCEL CANCELLED CARD_EXPIRED COMPLETED CUSTOMER_CANCELLED CUSTOMER_PAUSED
    DOCUMENT_PENDING EXPIRED FAILED INITIALIZED INITIATED INSTANT LINK_EXPIRED NORMAL ON_HOLD PAUSED PENDING STANDARD
    SUCCESS authorization_status debit_card enach payment_group payment_status plan_status pnach refund_speed
    refund_status subscription_status upi
  SubscriptionEvent: authorization_details cf_subscription_id customer_details gateway_auth_id gateway_name
    gateway_plan_id gateway_subscription_id next_schedule_date payment_gateway_details plan_details subscription_details
    subscription_expiry_time subscription_first_charge_time subscription_id subscription_status subscription_tags
  SubscriptionPaymentEntity: authorization_details cf_order_id cf_payment_id cf_subscription_id cf_txn_id
    failure_details failure_reason payment_amount payment_id payment_initiated_date payment_remarks
    payment_schedule_date payment_status payment_type retry_attempts subscription_id
  SubscriptionPaymentRefundEntity: cf_payment_id cf_refund_id payment_id refund_amount refund_id refund_note
    refund_speed refund_status
  UploadPnachImageRequest: SUBMIT_DOCUMENT action file payment_id
  UploadPnachImageResponse: action authorization_status payment_id payment_message

pabbly:
  Addon: all associate_plans billing_cycle billing_period category_array category_list code description id name
    plans_array price product_id status
  Bundle: customer invoice plan product subscription user
  ChangePlanRequest: activated_at_val addons card_id coupon_code credit_card customer_id eot immediately net0 net15
    net30 net45 net60 neteom neteonm offline payment_mode payment_term plan_id price quantity setup_fee update_reason
  Coupon: active apply_to associate_plans coupon_code coupon_name discount discount_type id maximum_redemption
    plans_array product_id redemption_cycle redemption_type status used_redemption valid_upto
  CreateAddonRequest: all_plans associate_plans billing_cycle billing_period billing_period_num category_array code
    description lifetime m name onetime plans_array price selected_plans status w y
  CreateCouponRequest: addon_amount all_plans apply_to associate_plans coupon_code coupon_name discount discount_type
    flat forever maximum_redemption number_time onetime percent plans_array redemption_cycle redemption_type
    selected_plans subscription_amount total_amount valid_upto
  CreatePlanRequest: all billing_cycle billing_cycle_num billing_period billing_period_num currency_code day donation
    ending_unit expire failed_payment_gateway failed_payment_gateway_array flat_fee gateways_array hour lifetime live m
    max_quantity meta_data min_quantity month net0 net15 net30 net45 net60 nextmonth onetime payment_gateway
    payment_term per_unit plan_active plan_code plan_description plan_name plan_type price product_id redirect_url sale
    selected setup_fee setup_fee_type specific specific_keep_live stairstep starting_unit tiered tiers trial_amount
    trial_period trial_type variable variable_increase_price variable_max_price_amount variable_start_time variable_type
    volume w y
  CreateSubscriptionRequest: addons card_number checked connect custom cvv free gateway_id gateway_type month offline
    paypal plan_id quantity redirect_to stripe tax_id test year
  CreateSubscriptionWithCustomerRequest: addons card_number city country coupon_code cvv email first_name gateway_id
    gateway_type is_affiliate last_name month plan_amount plan_id quantity redirect_to state street tax_id year zip_code
  Customer: attention billing_address city client_portal company_name country credit email_id first_name id is_affiliate
    last_name pcustomer_id phone referral_id remaining shipping_address state state_code street1 street2 user_name
    website zip_code
  Gateway: gateway_name gateway_status gateway_type id
  Invoice: amount charge_amount country credit_applied credit_note cron_process currency_code currency_symbol custom
    customer customer_id due_amount due_date exempt_tax id invoice_id invoice_link new_plan_total order_number
    payment_term plan_id product_id quantity retry retry_count setup_fee status subscription subscription_id tax_apply
    tax_id total_amount total_credit_amount total_tax
  PaymentMethod: customer_id gateway id name type
  Plan: billing_cycle billing_cycle_num billing_period billing_period_num bump_offer checkout_page currency_code
    currency_symbol custom_payment_term description failed_payment_gateway failed_payment_gateway_array funnel
    gateways_array id is_metered meta_data payment_gateway plan_active plan_code plan_description plan_id plan_name
    plan_type price product_id redirect_link redirect_url setup_fee setup_fee_type specific_keep_live tag_line tiers
    title_label trial_amount trial_period trial_type
  PortalAccess: access_url customer_id expires_at id status token
  Product: id product_name redirect_url status
  PurchaseInfo: applied_tax applied_tax_total mrrTotalAmt puchase_info receivables_amount refund_amount remaining_amount
    sale_count subscription_count subscription_info tax_amount tax_count total_amount total_revenue unused_credit
  Subscription: activation_date addons amount canceled_date code cron_process currency_code currency_symbol custom
    custom_fields customer_id email_id expires_at expiry_date gateway_id gateway_name gateway_type id last_billing_date
    name next_billing_date payment_method payment_terms pcustomer_id plan plan_id price product_id quantity setup_fee
    starts_at status taxable trial_days trial_expiry_date
  Subscription Invoice Transaction: cancelled created dunning expired failure inprogress live nonrenewing paid paused
    pending sent success trial unpaid
  SubscriptionEvent: checkout create_time data event_source event_type scheduler
  Transaction: amount currency_code currency_symbol customer_id description gateway_type id invoice_id plan_id
    product_id reference_id status status_formatted subscription_id transaction type type_formated
  UpdateCustomerRequest: attention billing_address city company_name country email_id enable_affiliate enable_portal
    first_name last_name no phone shipping_address state street1 street2 website yes zip_code
  UpdatePlanRequest: billing_cycle billing_cycle_num billing_period billing_period_num currency_code flat_fee
    plan_active plan_code plan_description plan_name plan_type price product_id redirect_url setup_fee trial_amount
    trial_period trial_type variable_increase_price

pinelabs:
  Address: adddress_type address1 address2 address3 address_category billing city country full_name pincode shipping
    state
  ApiError: additional_error_details code message reason source step
  Buyer: billing_address country_code customer_id email_id first_name is_edit_customer_details_allowed last_name
    mobile_number shipping_address
  CaptureRequest: capture_amount merchant_capture_reference
  CartItem: item_currency item_description item_details_url item_discounted_unit_price item_id item_image_url item_name
    item_original_unit_price item_quantity
  Checkout: order_id redirect_url response_code response_message token
  CreateCheckoutRequest: CARDLESS_EMI IFRAME REDIRECT SDK allowed_payment_methods callback_url customer
    failure_callback_url integration_mode merchant_metadata merchant_order_reference notes order_amount pre_auth product
    product_amount product_code purchase_details
  CreateCustomerRequest: billing_address country_code email_id first_name gstin last_name merchant_customer_reference
    merchant_metadata mobile_number shipping_address
  CreateMandateRequest: COLLECT CREATE_MANDATE INTENT UPI mandate_info merchant_payment_reference payer payment_amount
    payment_method payment_option payments request_type txn_mode upi_details vpa
  CreateOrderRequest: BNPL CARD CARDLESS_EMI CREDIT_EMI DEBIT_EMI NETBANKING POINTS UPI WALLET allowed_payment_methods
    base_amount callback_url cart_coupon_discount_amount cart_details cart_items customer failure_callback_url
    is_mcc_transaction merchant_metadata merchant_order_reference notes order_amount pre_auth purchase_details
    split_info
  CreatePaymentLinkRequest Buyer: account_details account_number allowed_payment_methods amount bank_details bank_name
    callback_url cart_coupon_discount_amount cart_details customer description expire_by failure_callback_url gstin
    ifsc_code is_mcc_transaction items merchant_customer_reference merchant_metadata merchant_payment_link_reference
    part_payment pre_auth product_amount product_code product_coupon_discount_amount product_details split_info
  CreatePlanRequest: AS Day Month OT Quarterly Week Year amount auto_debit_ot end_date frequency initial_debit_amount
    max_limit_amount merchant_metadata merchant_plan_reference plan_description plan_name start_date
    trial_period_in_days
  CreatePresentationRequest: amount due_date merchant_presentation_reference subscription_id
  CreateRefundRequest: imei_number merchant_metadata merchant_order_reference order_amount product_code products
    split_info
  CreateSubscriptionRequest: CARD NETBANKING POINTS REDIRECT SEAMLESS UPI WALLET account_number allowed_payment_methods
    bank_account callback_url customer_id enable_notification end_date failure_callback_url ifsc integration_mode
    is_tpv_enabled merchant_metadata merchant_subscription_reference name plan_id quantity start_date
  Customer: ACTIVE DELETED FAILED INACTIVE SUSPENDED created_at customer_id status updated_at
  CustomerEvent: customer data failure_reason status_reason
  Debit: amount due_date merchant_presentation_reference presentation_id status subscription_id
  ExecuteRequest: is_merchant_retry merchant_presentation_reference presentation_id
  GenerateTokenRequest AccessToken: access_token client_credentials client_id client_secret expires_at expires_in
    grant_type
  Instrument: account_type acquirer_name card_category card_data card_type country_code is_native_otp_eligible
    issuer_name last4_digit netbanking_data network_name pay_code payee payer phone_number product_name reference_id
    reference_type save token_txn_type txn_mode upi_data vpa
  NewSubscription: callback_url failure_callback_url redirect_url
  Notice: WAITING_FOR_EXECUTION pdn_status status
  NotifyRequest: amount due_date is_merchant_retry merchant_presentation_reference subscription_id
  Order: acquirer_data allowed_payment_methods callback_url challenge_url created_at failure_callback_url id
    integration_mode mandate_info merchant_id merchant_order_reference merchant_payment_reference order_amount order_id
    payment_amount payment_method payment_option payment_retries_remaining payments pre_auth purchase_details status
    type updated_at upi_data
  Payment: acquirer_data acquirer_name acquirer_reference additional_detail approval_code base_amount capture_amount
    capture_data code conversion_rate created_at error_detail id integration_mode is_aggregator
    merchant_capture_reference merchant_payment_reference message offer_data parent_payment_id payment_amount
    payment_method payment_option rrn status updated_at
  PaymentLink: account_details allowed_payment_methods amount amount_due cart_coupon_discount_amount created_at customer
    description expire_by failure_callback_url is_mcc_transaction merchant_metadata merchant_payment_link_reference
    order_id payment_link payment_link_id pre_auth product_details split_info status updated_at
  PaymentOrder: allowed_payment_methods callback_url cart_details challenge_url created_at customer failure_callback_url
    image_url integration_mode is_domestic_txn_for_risk_enabled is_mcc_transaction merchant_id merchant_metadata
    merchant_order_reference notes order_amount order_id order_token parent_order_id part_payment
    payment_retries_remaining payments pre_auth purchase_details refunds split_info status type updated_at
  PaymentOrder Payment Instrument PaymentLink: ATTEMPTED AUTHORIZED CANCELLED CARD CARDLESS_EMI CHARGE CLICKED COLLECT
    CREATED CREDIT_EMI DEBIT_EMI EXPIRED FAILED FULLY_REFUNDED INTENT NETBANKING PARTIALLY_CAPTURED PARTIALLY_REFUNDED
    PARTIAL_PROCESSED PAYMENT_INITIATED PENDING POINTS PROCESSED QR REDIRECT REFUND SEAMLESS UPI WALLET code
    error_detail integration_mode payment_method status txn_mode type
  Plan: ACTIVE CREATED INACTIVE created_at modified_at plan_id status
  PlanPage SubscriptionPage PresentationPage: first href last links next number page plans presentations self size
    subscriptions total_elements total_pages
  Presentation: CANCELLED COMPLETED CREATED FAILED INITIATED NOTIFIED PARTIALLY_REFUNDED PAUSED PDN_FAILED PENDING
    REFUNDED failure_count order_id pdn_status status
  RetryRequest: merchant_presentation_reference presentation_id
  SettledTransaction: acquirer_name actual_transaction_amount is_emi payout_status processed_date program settled_amount
    store_address system tid total_deduction_amount transaction_amount transaction_date transaction_id utr_number
  Settlement: actual_transaction_amount bank_acc_number bank_name last_processed_date programs settled_date system
    total_amount total_deduction_amount total_transactions_count utr_number
  SettlementDetail: actual_transaction_amount additional_mdr_amount bank_acc_number bank_name current_page
    other_deductions pagination programs split_fund_amount total_cashback_amount total_chargeback_recovery_amount
    total_convenience_fee total_gst_amount total_gst_on_c_c_f total_late_settlement_fee total_loan_recovery_amount
    total_mar_amount total_mdr_amount total_merchant_cashback total_merchant_convenience_fee total_pages
    total_platform_fee total_refund total_settled_amount total_transaction_amount total_transaction_count transactions
    utr_number
  SettlementPage: data total_settlement_amount total_settlement_count total_transactions_count
  Split: AMOUNT DO_NOT_RECOVER HOLD RELEASED amount merchant_settlement_reference on_hold
    parent_order_split_settlement_id split_details split_merchant_id split_settlement_id split_type status updated_at
  Subscription: ACTIVE CANCELLED CANCELLING CARD COMPLETED CREATED DEBIT_FAILED EXPIRED HALTED INACTIVE PAUSED RESUMED
    RESUMING TRIAL UPDATING UPI allowed_payment_methods bank_account created_at customer_id enable_notification end_date
    integration_mode is_tpv_enabled merchant_metadata merchant_subscription_reference modified_at order_amount order_id
    payment_mode plan_details quantity start_date status subscription_id
  SubscriptionEvent: data event_id merchant_id subscription
  UpdateCustomerRequest: status
  UpdatePlanRequest: amount end_date max_limit_amount merchant_metadata plan_description plan_name status
    trial_period_in_days
  UpdateSubscriptionRequest: new_end_date new_plan_id reason
  WebhookSubscription: INACTIVE frequency_count merchant_order_reference payment_mode plan_details status

razorpay:
  Addon: created_at entity id invoice_id item quantity subscription_id
  Address: city country id line1 line2 primary state type zipcode
  Card: business cobranding_partner consumer expiry_month expiry_year flows id iframe iin last4 name otp recurring
    sub_type token_iin
  ContestDisputeRequest: action amount draft others submit summary
  CreateCustomerRequest: contact email fail_existing gstin name notes
  CreateInvoiceRequest: amount billing_address city contact country currency customer customer_id description draft
    email email_notify expire_by invoice item_id line1 line2 line_items name notes partial_payment quantity
    shipping_address sms_notify state type zipcode
  CreateOrderRequest: amount automatic automatic_expiry_period capture capture_options card currency customer_id
    emandate first_payment_min_amount manual manual_expiry_period method nach notes notification partial_payment payment
    payment_after payment_capture receipt refund_speed token token_id upi
  CreatePaymentLinkRequest: accept_partial amount callback_method callback_url contact currency customer description
    email expire_by first_min_partial_amount get name notes notify reference_id reminder_enable sms upi_link
  CreatePlanRequest: amount currency daily description interval item monthly name notes period quarterly weekly yearly
  CreateRecurringPaymentRequest: amount contact currency customer_id description email notes order_id recurring token
  CreateRefundRequest: amount normal notes optimum receipt speed
  CreateRegistrationLinkRequest: amount contact currency customer description email email_notify expire_by link name
    notes receipt sms_notify subscription_registration type
  CreateSubscriptionRequest: addons amount currency customer_notify end_at expire_by item name notes notify_email
    notify_info notify_phone offer_id plan_id quantity start_at total_count
  Customer: contact created_at email entity gstin id name notes shipping_address
  Dispute: access_activity_log amount amount_deducted arbitration billing_proof cancellation_proof chargeback closed
    created_at currency customer_communication document_ids entity evidence explanation_letter fraud id lost open others
    payment_id phase pre_arbitration proof_of_service reason_code reason_description refund_cancellation_policy
    refund_confirmation respond_by retrieval shipping_proof status submitted_at summary term_and_conditions type
    under_review won
  Document: created_at entity id mime_type name purpose size
  DowntimeEvent: begin created_at end entity id instrument instrument_schema method resolved scheduled severity started
    status updated updated_at
  ErrorResponse: BAD_REQUEST_ERROR GATEWAY_ERROR INTERNAL_SERVER_ERROR SERVER_ERROR code description field metadata
    order_id payment_id reason source step
  Invoice: addon amount amount_due amount_paid auth_link_status billing_address billing_end billing_start cancelled
    cancelled_at comment contact created_at currency currency_symbol customer_contact customer_details customer_email
    customer_id customer_name date deleted description draft email email_status entity expire_by expired expired_at
    first_payment_min_amount gross_amount group_taxes_discounts gstin hsn_code id idempotency_key invoice invoice_number
    issued issued_at item_id line_items nach_form_url name net_amount notes order_id paid paid_at partial_payment
    partially_paid payment_id pending plan quantity receipt ref_id ref_type reminder_enable reminder_status sac_code
    sent shipping_address short_url sms_status status subscription_id subscription_status supply_state_code tax_amount
    tax_inclusive tax_rate taxable_amount taxes terms token type unit unit_amount user_id view_less
  Item: active addon amount created_at currency description hsn_code id name plan sac_code tax_group_id tax_id
    tax_inclusive tax_rate type unit unit_amount updated_at
  MandateTerms RegistrationTerms: aadhaar account_number account_type after as_presented auth_type bank_account before
    beneficiary_name bimonthly cc current daily debitcard description expire_at first_payment_amount form_reference1
    form_reference2 fortnightly frequency half_yearly ifsc_code max_amount method monthly nach netbanking notes nre nro
    on physical quarterly recurring_type recurring_value savings weekly yearly
  NotificationEvent: delivered delivered_at entity failed id notification order_id payment_after status token_id
  Order: account_number account_type amount amount_due amount_paid attempted attempts auth_type bank_account bank_name
    beneficiary_email beneficiary_mobile create_form created created_at currency customer_id delivered_at description
    entity expire_at failure_reason first_payment_amount form_reference1 form_reference2 id ifsc max_amount method nach
    name notes notification offer_id offers paid payment_after payments prefilled_form prefilled_form_transient receipt
    recurring_status status token token_id upload_form_url
  Payment: acquirer_data amount amount_captured amount_refunded amount_transferred authorized bank bank_account
    base_amount beneficiary_bank business captured card card_id collect contact created created_at credit_card
    credit_line currency customer customer_id customer_psp description duration email emandate emi emi_plan entity
    error_code error_description error_reason error_source error_step failed fee fee_bearer flow gateway
    gateway_provider id in_app intent internal international invoice_id issuer issuer_bank method nach netbanking
    network notes offers order_id payer_account_type paylater provider rate refund_status refunded reward status tax
    token_id type upi vpa wallet
  PaymentLink: accept_partial amount amount_paid callback_method callback_url cancelled cancelled_at contact created
    created_at currency customer description email expire_by expired expired_at failed first_min_partial_amount id
    method name notes notify order_id paid partially_paid payment_id payments plink_id reference_id reminder_enable
    reminders short_url sms source source_id status updated_at upi_link user_id whatsapp whatsapp_link
  Plan: created_at entity id interval item notes period
  ReconItem: adjustment amount card_issuer card_network card_type created_at credit credit_type currency debit
    description dispute_id entity_id fee method notes on_hold order_id order_receipt payment payment_id posted_at refund
    settled settled_at settlement_id settlement_utr tax transfer type
  Refund: acquirer_data amount arn batch_id created_at currency entity failed id instant normal notes optimum payment_id
    pending processed receipt speed_processed speed_requested status
  Settlement: amount created created_at entity failed fees id processed status tax utr
  Subscription: active api auth_attempts authenticated cancel_initiated_by cancelled card card_mandate_id
    change_scheduled_at charge_at completed created created_at current_end current_start customer_contact customer_email
    customer_id customer_notify dashboard emandate end_at ended_at entity expire_by expired halted halted_at
    has_scheduled_changes id links notes offer_id paid_count pause_initiated_by paused paused_at payment_method pending
    plan_id quantity remaining_count short_url source start_at status total_count type upi
  SubscriptionEvent: account_id contains created_at entity event payload payment subscription
  Token: account_number account_type amount_blocked amount_debited auth_type bank bank_details beneficiary_name
    billing_address cancellation_initiated cancelled card compliant_with_tokenisation_guidelines confirmed created_at
    dcc_enabled emandate entity entity_id error_code error_description expired_at failure_reason handle id ifsc
    initiated max_amount method mrn nach name notes paused received_at recurring recurring_details rejected resumed
    start_time status token upi used_at username vpa wallet
  UpdateSubscriptionRequest: customer_notify cycle_end now offer_id plan_id quantity remaining_count schedule_change_at
    start_at
