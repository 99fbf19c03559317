route: GET /tracking/{number}
states: [announced, in-transit, delivered]
