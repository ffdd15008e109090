# A GitHub Actions workflow: copy it to .github/workflows/. It expects the package from `make deb`,
# built on Debian 12, in tools/ of your repository.
name: Shaders
on: [push, pull_request]
jobs:
  shaders:
    runs-on: ubuntu-latest
    container: debian:12
    steps:
      - uses: actions/checkout@v4
      - name: Install shadegen
        run: apt-get update && apt-get install -y --no-install-recommends ./tools/shadegen_*.deb
      - name: Check materials and shaders, and annotate the lines that are wrong
        run: shadegen check materials shaders -t hlsl,metal,glsl300es --format github
      - name: Check that the committed shaders are up to date
        run: shadegen build materials -o generated --verify
