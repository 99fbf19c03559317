name: semverist
description: Compose a tree of version folders, comment on which versions a change reaches, and fail on broken inheritance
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
  inheritance:
    description: "`lazy`, `implied`, `continuous` or `none`. Without it, the configuration's `inheritance`, or else `lazy`."
  base-ref:
    description: A branch, tag or commit. The tree is compared with its merge base with this. Without it, the base is found from the event.
  comment:
    description: When to comment on a pull request. `changes` (when there is a change or a finding; an earlier comment is always brought up to date), `always` or `never`.
    default: changes
  comment-key:
    description: Keeps apart the comments of two uses in one pull request. Without it, the source's path.
  fail-on:
    description: The least finding that fails the step. `error`, `warning` or `never`.
    default: error
  output-dir:
    description: A folder to write the composition to, from the working directory and inside the repository. It is replaced whole, and left alone when inheritance is broken.
  layout:
    description: How the folders in `output-dir` are named. `flat`, `nested`, or a template such as `v{version}`.
outputs:
  changed:
    description: '`true` when a version was changed, added or removed, otherwise `false`.'
  versions:
    description: Every version, as a JSON list in version order.
  changed-versions:
    description: The versions that were changed or added, as a JSON list in version order.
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
runs:
  using: node24
  main: dist/index.js
