route: GET /shipments/{id}/events
states: [announced, in-transit, at-customs, delivered, returned]
