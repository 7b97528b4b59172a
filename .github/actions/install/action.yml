name: Install oxhugo
description: Installs a release of oxhugo, which needs no Java, and puts it on the PATH.

inputs:
  release:
    description: The release's tag. The latest by default.
    required: false
  repository:
    description: The URL of the repository that publishes it. This action's own by default.
    required: false

runs:
  using: composite
  steps:
    - shell: bash
      env:
        OXHUGO_REF: ${{ inputs.release }}
        OXHUGO_REPOSITORY: ${{ inputs.repository || format('{0}/{1}', github.server_url, github.action_repository) }}
      run: |
        prefix=$(mktemp -d "$RUNNER_TEMP/oxhugo.XXXXXX")
        sh "$GITHUB_ACTION_PATH/../../../src/dist/install-release" "$prefix"
        echo "$prefix/lib/oxhugo/bin" >> "$GITHUB_PATH"
