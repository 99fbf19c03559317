# Publishing the release v1.2.3 moves the tag v1 to it, once CI passes there.
name: Release

on:
  release:
    types: [released]

permissions:
  contents: read

concurrency: release

jobs:
  ci:
    uses: ./.github/workflows/ci.yml

  major-tag:
    name: Move the major tag
    needs: ci
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      - name: Point it at this release, if that is the major's highest
        env:
          TAG: ${{ github.event.release.tag_name }}
        run: |
          release='^v[0-9]+\.[0-9]+\.[0-9]+$'
          if [[ ! "$TAG" =~ $release ]]; then
            echo "::error::A release's tag must look like v1.2.3."
            exit 1
          fi
          major="${TAG%%.*}"
          highest="$(git tag --list "$major.*" --sort=version:refname | grep -E "$release" | tail -n 1)"
          if [[ "$TAG" != "$highest" ]]; then
            echo "$highest is higher than $TAG, so $major stays."
            exit 0
          fi
          git tag --force "$major" "$TAG^{commit}"
          git push --force origin "refs/tags/$major"
