name: semverist
description: Say which versions of a schema, configuration or manual a change really touches, and catch what is broken
branding:
  icon: layers
  color: purple
inputs:
  token:
    description: 'Fetches the base (`contents: read`) and writes the comment (`pull-requests: write`).'
    default: ${{ github.token }}
  working-directory:
    description: The folder that holds the configuration and the source, from the workspace.
    default: .
  config-file:
    description: The configuration file, from the working directory. Without it, `semverist.yml`, `semverist.yaml`, `semverist.json` or the `semverist` key of package.json is read, if there is one.
  source:
    description: The tree, as a folder or one JSON or YAML file, from the working directory. Without it, the configuration's `source`, or else `versions`.
  copies:
    description: In place of a tree, patterns of full copies such as `docs/{version}/`, one a line, from the working directory. Without it, the configuration's `copies`.
  namespace:
    description: The namespace to use, in a configuration that was written for the `semverist` npm package.
  inheritance:
    description: "`lazy`, `implied`, `continuous` or `none`. Without it, the configuration's `inheritance`, or else `lazy`."
  base-ref:
    description: A branch, tag or commit. The tree is compared with its merge base with this. Without it, the base is found from the event.
  comment:
    description: When to comment on a pull request. `changes` (when there is a change or a finding; an earlier comment is always brought up to date), `always` or `never`.
    default: changes
  comment-key:
    description: Keeps apart the comments of two uses in one pull request. Without it, the source's path or the first pattern.
  review-comments:
    description: Whether to comment on each edited line that changes versions by inheritance.
    default: 'false'
  port:
    description: "For copies, commits a pull request's edits to other versions too. `none`, `newer`, `older`, `all` or a range. A label such as `port:newer` on the pull request wins over this. Needs `contents: write`."
    default: none
  fail-on:
    description: The least finding that fails the step. `error`, `warning` or `never`.
    default: error
  output-dir:
    description: A folder to write the composition to, from the working directory and inside the repository. It is replaced whole, and left alone when inheritance is broken.
  layout:
    description: How the folders in `output-dir` are named. `flat`, `nested`, or a template such as `v{version}`.
  html-report:
    description: A file to write a page to, on which the tree and its changes can be explored. From the working directory, and inside the repository or the runner's temporary folder.
  bump:
    description: How to raise the version. `none`, `auto` (by the changes' impact), `tree` (the tree's highest version), `commits` (Conventional Commits), `major`, `minor`, `patch`, `premajor`, `preminor`, `prepatch`, `prerelease`, `release`, or a version.
    default: none
  bump-files:
    description: The files that hold the version, one a line, from the working directory. Each is a path or a glob, and may end in `#/json/pointer`. Without it, the configuration's `bump`, or else the manifest that is found.
  preid:
    description: The name of a prerelease, such as `beta`.
  commit:
    description: '`false` only edits the checkout. `true` also commits to the branch. `pull-request` keeps a release pull request up to date.'
    default: 'false'
  commit-message:
    description: The message of the commit, and the title of the release pull request.
    default: 'chore(release): {version}'
  tag:
    description: Whether to tag the version. Never from a pull request that is not merged.
    default: 'false'
  tag-prefix:
    description: What stands before the version in a tag. It may be empty. While it is `v`, the configuration's `bump.tagPrefix` wins.
    default: v
  release:
    description: Whether to make a GitHub release, with notes from the changes. Never from a pull request that is not merged.
    default: 'false'
outputs:
  changed:
    description: '`true` when a version was changed, added or removed, otherwise `false`.'
  versions:
    description: Every version, as a JSON list in version order.
  changed-versions:
    description: The versions that were changed or added, as a JSON list in version order.
  changed-project-versions:
    description: The same for a monorepo, as a JSON list of objects with `project` and `version`.
  projects:
    description: A JSON list of objects with `project`, `changed` and `impact`, and after a bump `previousVersion` and `version`, and after a release `tag` and `released`. A single tree is the project `.`.
  impact:
    description: '`major`, `minor`, `patch` or `none`.'
  errors:
    description: The number of errors.
  warnings:
    description: The number of warnings.
  report-file:
    description: The path of the JSON report, which lasts until the job ends.
  comment-id:
    description: The id of the pull request's comment. Empty when there is none, or when it could not be written.
  previous-version:
    description: The version that the bump counts from.
  version:
    description: The version after the bump. The same as `previous-version` when none is due.
  commit-sha:
    description: The commit of the bump or of the port, when this run made one, or that of the release pull request.
  released:
    description: '`true` in every attempt of the run whose push led to a release, and `false` in any other. The checkout then holds what was released.'
  tag:
    description: The version's tag, when `released` is true and tags or releases are made.
runs:
  using: node24
  main: dist/index.js
