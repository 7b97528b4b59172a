# Builds the site on each push and pull request, and publishes the default branch.
# Pages on a private repository needs a paid plan.
# In the repository's settings, choose "GitHub Actions" as the source of Pages, and add the
# Actions variable OXHUGO_REPOSITORY with oxhugo's git URL.
# It takes the latest release, or the tag or branch that OXHUGO_REF names.
name: Site

on:
  push:
  pull_request:
  schedule:
    - cron: "17 5 * * *" # Daily, in UTC, so that scheduled posts appear and expired ones go.
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pages: read
    env:
      HUGO_VERSION: 0.163.3
    steps:
      - uses: actions/checkout@v6
        with:
          submodules: recursive
          fetch-depth: 0 # Dates may come from the history.
          persist-credentials: false
      # Asks Pages for the site's address. Other branches are built with Hugo's own baseURL.
      - id: pages
        if: github.event_name == 'schedule' || github.ref == format('refs/heads/{0}', github.event.repository.default_branch)
        uses: actions/configure-pages@v6
      - name: Install Hugo
        run: |
          archive=hugo_extended_${HUGO_VERSION}_linux-amd64.tar.gz
          mkdir "$RUNNER_TEMP/hugo"
          cd "$RUNNER_TEMP/hugo"
          curl --fail --silent --show-error --location --remote-name "https://github.com/gohugoio/hugo/releases/download/v$HUGO_VERSION/$archive"
          tar -xzf "$archive" hugo
          echo "$PWD" >> "$GITHUB_PATH"
      - name: Install oxhugo
        env:
          OXHUGO_REPOSITORY: ${{ vars.OXHUGO_REPOSITORY }}
          OXHUGO_REF: ${{ vars.OXHUGO_REF }}
        run: |
          if [ -z "$OXHUGO_REPOSITORY" ]; then
            echo "::error::Set the Actions variable OXHUGO_REPOSITORY to oxhugo's git URL."
            exit 1
          fi
          git clone --depth 1 ${OXHUGO_REF:+--branch "$OXHUGO_REF"} -- "$OXHUGO_REPOSITORY" "$RUNNER_TEMP/oxhugo"
          if ! sh "$RUNNER_TEMP/oxhugo/src/dist/install-release" "$RUNNER_TEMP/tools"; then
            echo "No release can be installed, so oxhugo is built from git."
            sudo apt-get update -q
            sudo apt-get install -qy --no-install-recommends default-jdk-headless maven
            sh "$RUNNER_TEMP/oxhugo/src/dist/install" "$RUNNER_TEMP/tools"
          fi
          echo "$RUNNER_TEMP/tools/bin" >> "$GITHUB_PATH"
      - name: Build the site
        env:
          SITE_URL: ${{ steps.pages.outputs.base_url }}
        run: |
          # Both programs read these. Below a host's root, images need the folder before their paths.
          if [ -n "$SITE_URL" ]; then export HUGO_BASEURL="${SITE_URL%/}/"; fi
          case "$SITE_URL" in *://*/?*) export HUGO_CANONIFYURLS=true ;; esac
          oxhugo export --prune --strict --confine --format github
          hugo --minify
      - uses: actions/upload-pages-artifact@v5
        with:
          path: public

  publish:
    if: github.event_name == 'schedule' || github.ref == format('refs/heads/{0}', github.event.repository.default_branch)
    needs: build
    runs-on: ubuntu-latest
    concurrency: pages
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5
