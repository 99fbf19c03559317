limits:
  timeoutSeconds: 10
