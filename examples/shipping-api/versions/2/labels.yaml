route: POST /shipments/{id}/labels
formats: [pdf, zpl, png]
