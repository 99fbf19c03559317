fields:
  fax: $delete
  email: email
