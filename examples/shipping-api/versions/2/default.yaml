auth: oauth2
limits:
  requestsPerMinute: 1200
  timeoutSeconds: 10
