name: CI

on:
  pull_request:
  push:
    branches: [main]

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - name: Report what the specs' changes do to the API
        if: github.event_name == 'pull_request'
        run: cargo xtask diff --base "origin/$GITHUB_BASE_REF" >> "$GITHUB_STEP_SUMMARY"
      - run: .ci/run
