name: Bug report
description: A wrong result, a crash, or a mistake in the manual.
labels: [bug]
body:
  - type: markdown
    attributes:
      value: >-
        Please report a vulnerability privately, from the Security tab.
        Remove tokens and private data from whatever you paste here.
  - type: textarea
    id: happened
    attributes:
      label: What happened?
      description: Paste the output, the step's log or the comment.
    validations:
      required: true
  - type: textarea
    id: expected
    attributes:
      label: What did you expect?
    validations:
      required: true
  - type: textarea
    id: reproduce
    attributes:
      label: How can we reproduce it?
      description: >-
        Give the command or the workflow, your semverist.yml, and the smallest
        files that show the problem. A link to a public pull request is enough.
    validations:
      required: true
  - type: dropdown
    id: part
    attributes:
      label: What were you using?
      options:
        - The action
        - The command line
        - The library
        - The manual
    validations:
      required: true
  - type: input
    id: version
    attributes:
      label: Version
      description: The ref after `@` in your workflow, or the output of `semverist --version`.
    validations:
      required: true
  - type: input
    id: environment
    attributes:
      label: Environment
      description: The runner or operating system, and the versions of Node and git.
