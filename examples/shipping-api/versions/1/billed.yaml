# Calls that cost money must be safe to repeat.
requiredHeaders: [Idempotency-Key]
limits:
  requestsPerMinute: 60
