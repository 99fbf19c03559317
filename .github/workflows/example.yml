name: Example

on:
  pull_request:
  merge_group:
  push:
    branches: [main]

permissions:
  contents: read
  pull-requests: write

jobs:
  example:
    name: The action on its own example
    runs-on: ubuntu-latest
    timeout-minutes: 5
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - id: semverist
        uses: ./
        with:
          working-directory: examples/shipping-api
          output-dir: composed
      - name: Every version was written
        working-directory: examples/shipping-api/composed
        env:
          VERSIONS: ${{ steps.semverist.outputs.versions }}
        run: |
          jq --exit-status 'length > 0' <<< "$VERSIONS"
          for version in $(jq --raw-output '.[]' <<< "$VERSIONS"); do test -d "$version"; done
