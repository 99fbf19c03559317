# Each endpoint of a parcel service is an attribute. default.yaml lies under all of them.
groups:
  billed: [labels, pickups]
