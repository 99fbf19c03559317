version: 2
updates:
  # An update needs dist/ rebuilt by hand (see CONTRIBUTING.md), so the small
  # updates come together in one pull request.
  - package-ecosystem: npm
    directory: /
    schedule:
      interval: weekly
    groups:
      minor-and-patch:
        update-types: [minor, patch]

  - package-ecosystem: github-actions
    directory: /
    schedule:
      interval: weekly
