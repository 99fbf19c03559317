# One series for each event, with one file for each version.
copies: schemas/{name}/{version}.json

# Consumers rely on these as they are.
frozen: '<=1.0'
