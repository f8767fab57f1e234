# Harvests the members every night, builds the catalogue, backs up its store and deploys the site.
# Once, under Settings > Pages, set the source to "GitHub Actions".
# The cached store holds records as they were sent, staff notes included: keep the repository private if that matters.
name: Union catalogue

on:
  schedule:
    # UTC. Jobs that are set on the hour start late, or not at all.
    - cron: "23 2 * * *"
  push:
    branches: [main, master]
  workflow_dispatch:
    inputs:
      no_harvest:
        description: Rebuild without harvesting, as for an urgent takedown
        type: boolean
      full:
        description: Harvest everything again
        type: boolean
      accept_removals:
        description: The id of a member whose held-back harvest is accepted
        type: string

permissions:
  contents: write # for "backup: { to: github-release }"; any other backup needs only read
  pages: write
  id-token: write

# One run at a time, and none is cancelled half-way.
concurrency:
  group: schedario
  cancel-in-progress: false

jobs:
  publish:
    runs-on: ubuntu-latest
    timeout-minutes: 355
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
      # "schedario init" put itself there, and "schedario init --upgrade" replaces it.
      - name: Install Schedario
        run: npm install --prefix . --no-save --no-audit --ignore-scripts ./vendor/schedario.tgz
      - id: pages
        uses: actions/configure-pages@v6

      # A download that fails counts as a miss. This tells the two apart, for "Save the store".
      - name: Look for the saved store
        id: known
        uses: actions/cache/restore@v5
        with:
          path: store
          key: store:${{ github.run_id }}:${{ github.run_attempt }}
          restore-keys: "store:"
          lookup-only: true
      - name: Fetch the saved store
        id: saved
        uses: actions/cache/restore@v5
        with:
          path: store
          key: store:${{ github.run_id }}:${{ github.run_attempt }}
          restore-keys: "store:"
      # It only saves time, so no fault in it may stop the job.
      - name: Fetch what the last build kept
        continue-on-error: true
        timeout-minutes: 10
        uses: actions/cache/restore@v5
        with:
          path: store-cache
          key: build:${{ github.run_id }}:${{ github.run_attempt }}
          restore-keys: "build:"

      - name: Harvest, build and back up
        id: run
        timeout-minutes: 320
        env:
          # Pass on each secret that the configuration names, as this line does.
          BACKUP_PASSPHRASE: ${{ secrets.BACKUP_PASSPHRASE }}
          GITHUB_TOKEN: ${{ github.token }}
          SITE: ${{ steps.pages.outputs.base_url }}
          NO_HARVEST: ${{ inputs.no_harvest || '' }}
          FULL: ${{ inputs.full || '' }}
          ACCEPT: ${{ inputs.accept_removals }}
          PUBLIC: ${{ !github.event.repository.private || '' }}
        run: |
          status=0
          summary=$(node_modules/.bin/schedario nightly --time-budget 5h ${SITE:+--site "$SITE"} \
            ${NO_HARVEST:+--no-harvest} ${FULL:+--full} ${ACCEPT:+--accept-removals "$ACCEPT"} \
            ${PUBLIC:+--reports reports.tar.gz.age}) || status=$?
          summary=${summary:-"Schedario ended with status $status before it could sum up. See the log."}
          echo "$summary"
          printf '~~~\n%s\n~~~\n' "$summary" >> "$GITHUB_STEP_SUMMARY"
          echo "status=$status" >> "$GITHUB_OUTPUT"
          # 3: the site was built, but a source or the backup failed.
          [ "$status" -eq 0 ] || [ "$status" -eq 3 ]
      # Even after a failure, so that a long harvest goes on tomorrow; but never over a store that could not be fetched.
      - name: Save the store
        if: >-
          always() && (steps.run.outcome == 'success' || (steps.run.outcome != 'skipped'
          && (steps.saved.outputs.cache-matched-key != '' || steps.known.outputs.cache-matched-key == '')))
        uses: actions/cache/save@v5
        with:
          path: store
          key: store:${{ github.run_id }}:${{ github.run_attempt }}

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

      # Above 10 GB, GitHub drops the caches that were used longest ago. The store is always one of the last two used,
      # so it is safe while the two fit.
      - name: See whether the build's cache fits beside the store
        id: room
        continue-on-error: true
        run: |
          kilobytes=$(du -skc store store-cache | tail -n 1 | cut -f 1)
          if [ "$kilobytes" -lt 8000000 ]; then echo "fits=true" >> "$GITHUB_OUTPUT"; fi
      - name: Save the build's cache
        if: steps.room.outputs.fits == 'true'
        continue-on-error: true
        timeout-minutes: 10
        uses: actions/cache/save@v5
        with:
          path: store-cache
          key: build:${{ github.run_id }}:${{ github.run_attempt }}

      - name: Flag a fault
        if: steps.run.outputs.status == '3'
        run: |
          echo "::error::The site was deployed, but a source or the backup failed. See the summary."
          exit 1
