route: POST /labels
fields:
  rate: id
  recipient: address
  fax: phone
formats: [pdf]
