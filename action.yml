name: shadegen
description: Checks shaders and materials, or generates shaders. Later steps have shadegen on their path.
inputs:
  args:
    description: The command and its arguments, as for a shell. Empty only installs the tool.
    default: check . --format github
  archive:
    description: The path or URL of an archive from `make dist`. Without one the tool is built, which needs apt.
    default: ""
runs:
  using: composite
  steps:
    - name: Get shadegen
      shell: bash
      env:
        ARCHIVE: ${{ inputs.archive }}
      run: |
        [ -n "$ARCHIVE" ] || make -s -C "$GITHUB_ACTION_PATH" packages
        program=$("$GITHUB_ACTION_PATH/tool/package/provide.sh" "$ARCHIVE" "$RUNNER_TEMP")
        folder=$(dirname "$program")
        if [ "$RUNNER_OS" = Windows ]; then folder=$(cygpath -w "$folder"); fi
        echo "$folder" >> "$GITHUB_PATH"
    - name: Run shadegen
      shell: bash
      env:
        ARGS: ${{ inputs.args }}
      run: |
        [ -z "$ARGS" ] || eval "shadegen ${ARGS//$'\n'/ }"
