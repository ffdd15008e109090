# A GitHub Actions workflow: copy it to .github/workflows/, and for OWNER write the account that has
# shadegen's repository.
name: Shaders
on: [push, pull_request]
jobs:
  shaders:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - name: Check materials and shaders, and annotate the lines that are wrong
        uses: OWNER/shadegen@main
        with:
          args: check materials shaders -t hlsl,metal,glsl300es --format github
          # To skip building the tool, give the path or URL of an archive from `make dist`:
          # archive: tools/shadegen-0.1.0-linux-x86_64.tar.gz
      - name: Check that the committed shaders are up to date
        run: shadegen build materials -o generated --verify
