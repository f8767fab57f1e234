# For a consortium that outgrows one machine: each member is harvested in a job of its own, and one job builds.
# To use it, delete schedario.yml from this folder and uncomment the schedule below.
# The cached files hold records as they were sent, staff notes included: keep the repository private if that matters.
name: Union catalogue, a job for each member

on:
  # schedule:
  #   - cron: "23 2 * * *"
  workflow_dispatch:
    inputs:
      no_harvest:
        description: Rebuild without harvesting, as for an urgent takedown
        type: boolean
      accept_removals:
        description: The id of a member whose held-back harvest is accepted
        type: string

permissions:
  contents: write # for "backup: { to: github-release }"; any other backup needs only read
  pages: read

concurrency:
  group: schedario
  cancel-in-progress: false

env:
  # Pass on each secret that the configuration names, as this line does.
  BACKUP_PASSPHRASE: ${{ secrets.BACKUP_PASSPHRASE }}
  NO_HARVEST: ${{ inputs.no_harvest || '' }}
  ACCEPT: ${{ inputs.accept_removals }}
  PUBLIC: ${{ !github.event.repository.private || '' }}

jobs:
  plan:
    runs-on: ubuntu-latest
    outputs:
      members: ${{ steps.list.outputs.members }}
      site: ${{ steps.pages.outputs.base_url }}
    steps:
      - name: Refuse to pass staff notes through public artifacts
        run: |
          if [ -n "$PUBLIC" ] && [ -z "$BACKUP_PASSPHRASE" ]; then
            echo "::error::In a public repository, the members' files must be encrypted. Add the secret BACKUP_PASSPHRASE."
            exit 1
          fi
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - name: Install Schedario
        run: npm install --prefix . --no-save --no-audit --ignore-scripts ./vendor/schedario.tgz
      - id: pages
        uses: actions/configure-pages@v6
      - name: List the members
        id: list
        run: |
          node_modules/.bin/schedario status --json > status.json
          node -p '"members=" + JSON.stringify(require("./status.json").members.map((member) => member.id))' >> "$GITHUB_OUTPUT"

  harvest:
    needs: plan
    runs-on: ubuntu-latest
    timeout-minutes: 355
    strategy:
      fail-fast: false
      # Jobs do not take turns at a server that several members share. Lower this if they do.
      max-parallel: 8
      matrix:
        member: ${{ fromJSON(needs.plan.outputs.members) }}
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - name: Install Schedario
        run: npm install --prefix . --no-save --no-audit --ignore-scripts ./vendor/schedario.tgz
      - name: Fetch the member's saved file
        uses: actions/cache/restore@v5
        with:
          path: store
          key: member:${{ matrix.member }}:${{ github.run_id }}:${{ github.run_attempt }}
          restore-keys: "member:${{ matrix.member }}:"
      - name: Harvest
        timeout-minutes: 320
        env:
          GITHUB_TOKEN: ${{ github.token }}
          MEMBER: ${{ matrix.member }}
          SITE: ${{ needs.plan.outputs.site }}
        run: |
          node_modules/.bin/schedario nightly --member "$MEMBER" --hand-over handed --time-budget 5h \
            ${SITE:+--site "$SITE"} ${NO_HARVEST:+--no-harvest} ${ACCEPT:+--accept-removals "$ACCEPT"}
      - name: Save the file
        if: always() && hashFiles('handed/*') != ''
        uses: actions/cache/save@v5
        with:
          path: store
          key: member:${{ matrix.member }}:${{ github.run_id }}:${{ github.run_attempt }}
      - name: Hand the file to the build
        if: always()
        uses: actions/upload-artifact@v7
        with:
          name: member-${{ matrix.member }}
          path: handed
          if-no-files-found: ignore
          overwrite: true
          retention-days: 1

  # A member whose harvest failed has a red job above, and is built from its last good data.
  publish:
    needs: [plan, harvest]
    if: ${{ !cancelled() && needs.plan.result == 'success' }}
    runs-on: ubuntu-latest
    permissions:
      contents: write
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - name: Install Schedario
        run: npm install --prefix . --no-save --no-audit --ignore-scripts ./vendor/schedario.tgz
      - name: Fetch the saved ledger of record ids
        uses: actions/cache/restore@v5
        with:
          path: store/ids.ledger
          key: ledger:${{ github.run_id }}:${{ github.run_attempt }}
          restore-keys: "ledger:"
      # Without it the index is written anew, and offline readers download all of it.
      - name: Fetch the base of the index
        continue-on-error: true
        timeout-minutes: 10
        uses: actions/cache/restore@v5
        with:
          path: store-cache/index
          key: index:${{ github.run_id }}:${{ github.run_attempt }}
          restore-keys: "index:"
      - name: Collect the members' files
        uses: actions/download-artifact@v8
        with:
          pattern: member-*
          merge-multiple: true
          path: handed
      - name: Build and back up
        id: run
        env:
          GITHUB_TOKEN: ${{ github.token }}
          SITE: ${{ needs.plan.outputs.site }}
        run: |
          status=0
          summary=$(node_modules/.bin/schedario nightly --collect handed ${SITE:+--site "$SITE"} \
            ${NO_HARVEST:+--no-harvest} ${ACCEPT:+--accept-removals "$ACCEPT"} \
            ${PUBLIC:+--reports reports.tar.gz.age}) || status=$?
          summary=${summary:-"Schedario ended with status $status before it could sum up. See the log."}
          echo "$summary"
          printf '~~~\n%s\n~~~\n' "$summary" >> "$GITHUB_STEP_SUMMARY"
          echo "status=$status" >> "$GITHUB_OUTPUT"
          # 3: the site was built, but a source or the backup failed.
          [ "$status" -eq 0 ] || [ "$status" -eq 3 ]
      - name: Save the ledger
        uses: actions/cache/save@v5
        with:
          path: store/ids.ledger
          key: ledger:${{ github.run_id }}:${{ github.run_attempt }}
      - uses: actions/upload-pages-artifact@v5
        with:
          path: dist
      - id: deploy
        uses: actions/deploy-pages@v5
      # Anyone can download the artifacts of a public repository, so there the reports are encrypted.
      - name: Hand the quality reports to the staff
        uses: actions/upload-artifact@v7
        with:
          name: quality-reports
          path: ${{ github.event.repository.private && 'store-reports' || 'reports.tar.gz.age' }}
          if-no-files-found: ignore
          overwrite: true
          retention-days: 14
      - name: Save the base of the index
        continue-on-error: true
        timeout-minutes: 10
        uses: actions/cache/save@v5
        with:
          path: store-cache/index
          key: index:${{ github.run_id }}:${{ github.run_attempt }}
      - name: Flag a fault
        if: steps.run.outputs.status == '3'
        run: |
          echo "::error::The site was deployed, but a source or the backup failed. See the summary."
          exit 1
