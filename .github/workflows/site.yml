# Tests every change, and publishes main to GitHub Pages once it passes.
name: Site

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: site-${{ github.ref }}

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 22
          cache: npm
      # A fixed compiler, so that a new lint cannot hold up a release.
      - run: rustup default 1.96.0
      - uses: actions/cache@v5
        with:
          path: ~/.cache/denge
          key: tools-${{ runner.os }}-${{ hashFiles('crates/xtask/src/tools.rs', 'Cargo.toml') }}
          restore-keys: tools-${{ runner.os }}-
      - uses: Swatinem/rust-cache@v2
      # This leaves the release site, as it was tested, in dist/.
      - run: bash .ci/run
      - uses: actions/upload-pages-artifact@v5
        with:
          path: dist

  publish:
    if: github.event_name != 'pull_request' && github.ref == 'refs/heads/main'
    needs: test
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5
