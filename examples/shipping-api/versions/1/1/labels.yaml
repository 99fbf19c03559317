formats: [pdf, zpl]
