auth: api-key
limits:
  requestsPerMinute: 600
  timeoutSeconds: 30
