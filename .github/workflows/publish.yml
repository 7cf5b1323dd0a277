# Publishes to GitHub Pages, and keeps the site with its history on the branch "site". docs/publishing.md explains it.
name: Publish

on:
  push:
    branches: [main]
  schedule:
    # UTC: just after German midnight in summer and in winter, and once more in case those runs were dropped.
    - cron: "7 22,23,3 * * *"
  workflow_dispatch:
    inputs:
      correction:
        description: Why published words change, in German. The site shows it.
        required: false

# One run at a time, and none is cut off.
concurrency:
  group: publish
  cancel-in-progress: false

permissions:
  contents: write
  pages: write
  id-token: write

jobs:
  publish:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    env:
      # The sample is not approved. Remove this line to publish for real.
      PREVIEW: "yes"
      CORRECTION: ${{ inputs.correction }}
    steps:
      - uses: actions/checkout@v5
        with:
          ref: main # as it is now, even when an old run is repeated
          fetch-depth: 0
      - uses: actions/setup-go@v6
        with:
          go-version-file: go.mod
      - name: Install docgen
        run: go install ./cmd/docgen
      - id: pages
        uses: actions/configure-pages@v5

      - name: Fetch the site
        run: |
          git worktree add --detach "$RUNNER_TEMP/site"
          cd "$RUNNER_TEMP/site"
          if git show-ref --quiet --verify refs/remotes/origin/site; then git switch site; else git switch --orphan site; fi
      - name: Publish
        env:
          URL: ${{ steps.pages.outputs.base_url }}
        run: docgen publish --site "$RUNNER_TEMP/site" --url "$URL" --correction="$CORRECTION" ${PREVIEW:+--allow-unapproved}
      - name: Keep the history
        run: |
          source=$(git rev-parse HEAD)
          cd "$RUNNER_TEMP/site"
          git -c core.autocrlf=false add --all
          git diff --cached --quiet ||
            git -c user.name=docgen -c user.email=docgen@invalid commit --quiet --message "Publish $source"
          git push origin site

      - uses: actions/upload-pages-artifact@v4
        with:
          path: ${{ runner.temp }}/site
      - id: deploy
        uses: actions/deploy-pages@v4
