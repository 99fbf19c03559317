route: POST /rates
fields:
  origin: address
  destination: address
  parcels: list of parcel
