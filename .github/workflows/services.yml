# Tries each live service with one harmless read, to notice when one drifts.
# It has no secrets, so only the probes that need no account run.
name: Services

on:
  schedule:
    - cron: "23 6 * * 2"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  doctor:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: "24"
      - run: npm run -s prestart
      # Naming the shell turns pipefail on, so that a failed probe fails the job.
      - shell: bash
        run: node packages/cli/bin/aeon.js doctor | sed 's/^/    /' | tee "$GITHUB_STEP_SUMMARY"
