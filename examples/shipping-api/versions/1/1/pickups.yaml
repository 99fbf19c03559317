route: POST /pickups
fields:
  address: address
  window: interval
