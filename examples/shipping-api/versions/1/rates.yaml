route: GET /rates
fields:
  origin: postcode
  destination: postcode
  weight: grams
carriers: [post, courier]
