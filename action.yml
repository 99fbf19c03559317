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
    description: The folder that holds the configuration and the versions, relative to the workspace. The paths in the other inputs are relative to this folder.
    default: .
  config-file:
    description: The configuration file. By default, `semverist.yml`, `semverist.yaml`, `semverist.json` or the `semverist` key of package.json is read, if there is one.
  source:
    description: The tree, as a folder or as one JSON or YAML file. The default is the configuration's `source`, or else `versions`.
  copies:
    description: Where your full copies lie, such as `docs/{version}/`, with one pattern on each line. The default is the configuration's `copies`.
  namespace:
    description: The namespace to use, in a configuration that was written for the `semverist` npm package.
  inheritance:
    description: "How a tree's versions inherit: `lazy`, `implied`, `continuous` or `none`. The default is the configuration's `inheritance`, or else `lazy`."
  base-ref:
    description: The branch, tag or commit to compare with. As in a pull request, the comparison starts at the merge base. By default, the event says what to compare with.
  comment:
    description: When to comment on a pull request. One of `changes`, `always` and `never`. With `changes`, a new comment needs a change or a finding, and an earlier comment is always updated.
    default: changes
  comment-key:
    description: A name for the comment, so that two steps can each keep their own. The default is the tree's path, or the first pattern of `copies`.
  review-comments:
    description: Whether to comment on each edited line that changes versions by inheritance.
    default: 'false'
  port:
    description: "For copies, commits a pull request's edits to other versions too. `none`, `newer`, `older`, `all` or a range. A label such as `port:newer` on the pull request wins over this. Needs `contents: write`."
    default: none
  fail-on:
    description: Which findings fail the step. `error` fails it on errors, `warning` on warnings too, and `never` on no finding.
    default: error
  output-dir:
    description: A folder inside the repository, to which every version is written in full. The folder is replaced whole. Nothing is written when inheritance is broken.
  layout:
    description: How the folders in `output-dir` are named. `flat`, `nested`, or a template such as `v{version}`.
  html-report:
    description: Where to write an HTML page for exploring the versions and their changes. The file must be inside the repository or the runner's temporary folder.
  bump:
    description: How to raise the version. `none`, `auto` (by the changes' impact), `tree` (the tree's highest version), `commits` (Conventional Commits), `major`, `minor`, `patch`, `premajor`, `preminor`, `prepatch`, `prerelease`, `release`, or a version.
    default: none
  bump-files:
    description: The files that hold the version, one on each line. Each is a path or a glob, and may end in `#/json/pointer`. The default is the configuration's `bump`, or else the manifest that is found.
  preid:
    description: The name of a prerelease, such as `beta`.
  commit:
    description: '`false` only edits the checkout. `true` also commits to the branch. `pull-request` keeps a release pull request up to date.'
    default: 'false'
  commit-message:
    description: The message of the commit, and the title of the release pull request.
    default: 'chore(release): {version}'
  tag:
    description: Whether to tag the version. An open pull request is never tagged.
    default: 'false'
  tag-prefix:
    description: The text before the version in a tag, which may be empty. If this input is `v`, the configuration's `bump.tagPrefix` takes its place.
    default: v
  release:
    description: Whether to make a GitHub release, with notes from the changes. An open pull request is never released.
    default: 'false'
outputs:
  changed:
    description: '`true` when a version was changed, added or removed, otherwise `false`.'
  versions:
    description: Every version, as a JSON list in version order.
  changed-versions:
    description: The versions that were changed or added, as a JSON list in version order.
  changed-project-versions:
    description: The changed or added versions of a monorepo, as a JSON list of objects with `project` and `version`.
  projects:
    description: A JSON list of objects with `project`, `changed` and `impact`. A bump adds `previousVersion` and `version`, and a release adds `tag` and `released`. A single tree is the project `.`.
  impact:
    description: 'The highest impact of any change: `major`, `minor`, `patch` or `none`.'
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
    description: The commit that this run made for a bump or a port, or the head commit of the release pull request.
  released:
    description: '`true` in every attempt of the run whose push led to a release, and `false` in any other. The checkout then holds what was released.'
  tag:
    description: The version's tag, when `released` is true and tags or releases are made.
runs:
  using: node24
  main: dist/index.js
