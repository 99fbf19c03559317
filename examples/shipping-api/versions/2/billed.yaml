requiredHeaders: [Idempotency-Key, Billing-Account]
