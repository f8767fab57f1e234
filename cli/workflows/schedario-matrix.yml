# For a consortium that outgrows one machine: each member is harvested in a job of its own, and one job builds.
# To use it, delete schedario.yml from this folder and uncomment the schedule below.
# Store files travel as artifacts, which any reader of the repository can download, and they hold records as they
# were sent, staff notes included: keep the repository private if that matters.
name: Union catalogue, a job for each member

on:
  # schedule:
  #   - cron: "23 2 * * *"
  workflow_dispatch:
    inputs:
      accept_removals:
        description: The id of a member whose held-back harvest is accepted
        type: string

permissions:
  contents: read
  pages: read

concurrency:
  group: schedario
  cancel-in-progress: false

# Pass on each secret that the configuration names:
# env:
#   TEATRO_PASSWORD: ${{ secrets.TEATRO_PASSWORD }}

jobs:
  plan:
    runs-on: ubuntu-latest
    outputs:
      members: ${{ steps.list.outputs.members }}
      site: ${{ steps.pages.outputs.base_url }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - name: Install Schedario
        run: if [ -f package-lock.json ]; then npm ci; else npm install --no-save schedario@VERSION; fi
      - id: pages
        uses: actions/configure-pages@v5
      - name: List the members
        id: list
        run: |
          npx schedario status --json > status.json
          node -p '"members=" + JSON.stringify(require("./status.json").members.map((member) => member.id))' >> "$GITHUB_OUTPUT"

  harvest:
    needs: plan
    runs-on: ubuntu-latest
    timeout-minutes: 350
    strategy:
      fail-fast: false
      # Jobs do not take turns at a server that several members share. Lower this if they do.
      max-parallel: 8
      matrix:
        member: ${{ fromJSON(needs.plan.outputs.members) }}
    env:
      MEMBER: ${{ matrix.member }}
      SITE: ${{ needs.plan.outputs.site }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - name: Install Schedario
        run: if [ -f package-lock.json ]; then npm ci; else npm install --no-save schedario@VERSION; fi
      - name: Fetch the member's saved file
        id: saved
        uses: actions/cache/restore@v4
        with:
          path: store/${{ matrix.member }}.sqlite
          key: member:${{ matrix.member }}:${{ github.run_id }}:${{ github.run_attempt }}
          restore-keys: "member:${{ matrix.member }}:"
      - name: Take its records from the site, if the saved file has expired
        if: steps.saved.outputs.cache-matched-key == ''
        run: npx schedario restore "$SITE" --if-published --member "$MEMBER"
      - name: Harvest
        id: run
        timeout-minutes: 320
        env:
          FLAGS: ${{ inputs.accept_removals == matrix.member && '--accept-removals' || '--due' }}
        run: npx schedario harvest "$MEMBER" $FLAGS
      # Opening the file also rolls back what a killed harvest left, so that it can be copied alone.
      - name: Check the file
        id: check
        if: always() && steps.run.outcome != 'skipped'
        run: npx schedario status > /dev/null
      - name: Save the file
        if: always() && steps.check.outcome == 'success'
        uses: actions/cache/save@v4
        with:
          path: store/${{ matrix.member }}.sqlite
          key: member:${{ matrix.member }}:${{ github.run_id }}:${{ github.run_attempt }}
      - name: Hand the file to the build
        if: always() && steps.check.outcome == 'success'
        uses: actions/upload-artifact@v4
        with:
          name: member-${{ matrix.member }}
          path: store/${{ matrix.member }}.sqlite
          if-no-files-found: error
          overwrite: true
          retention-days: 1

  # A member whose harvest failed has a red job above, and is built from its last good data.
  publish:
    needs: [plan, harvest]
    if: ${{ !cancelled() && needs.plan.result == 'success' }}
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    env:
      SITE: ${{ needs.plan.outputs.site }}
      MEMBERS: ${{ join(fromJSON(needs.plan.outputs.members), ' ') }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - name: Install Schedario
        run: if [ -f package-lock.json ]; then npm ci; else npm install --no-save schedario@VERSION; fi
      - name: Fetch the saved ledger of record ids
        id: saved
        uses: actions/cache/restore@v4
        with:
          path: store/ids.ledger
          key: ledger:${{ github.run_id }}:${{ github.run_attempt }}
          restore-keys: "ledger:"
      - name: Collect the members' files
        uses: actions/download-artifact@v4
        with:
          pattern: member-*
          merge-multiple: true
          path: store
      - name: Refuse to build without a member's file
        run: |
          for member in $MEMBERS; do
            [ -f "store/$member.sqlite" ] || { echo "::error::The job of $member left no file. The site stays as it is."; exit 1; }
          done
      - name: Take the record ids from the site, if the saved ledger has expired
        if: steps.saved.outputs.cache-matched-key == ''
        run: npx schedario restore "$SITE" --if-published
      - name: Build
        run: npx schedario build
      - name: Write the summary
        if: always()
        run: |
          { echo '```'; npx schedario status 2>&1 || true; echo '```'; } >> "$GITHUB_STEP_SUMMARY"
      - name: Save the ledger
        uses: actions/cache/save@v4
        with:
          path: store/ids.ledger
          key: ledger:${{ github.run_id }}:${{ github.run_attempt }}
      - uses: actions/upload-pages-artifact@v3
        with:
          path: dist
      - id: deploy
        uses: actions/deploy-pages@v4
