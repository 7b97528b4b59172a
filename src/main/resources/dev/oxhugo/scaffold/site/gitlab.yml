# Builds the site on each push, and publishes the default branch with GitLab Pages.
# In the project's settings, add the CI/CD variable OXHUGO_REPOSITORY with oxhugo's git URL, and
# leave it unprotected so that every branch gets it.
# It takes the latest release, or the tag or branch that OXHUGO_REF names.
# For scheduled posts, add a daily run under Build > Pipeline schedules.
# The variable SITE_URL may name a domain of your own.
.site:
  image: debian:stable-slim # A theme may need a newer Hugo than Debian's.
  variables:
    GIT_DEPTH: "0" # Dates may come from the history.
    GIT_SUBMODULE_STRATEGY: recursive
  script:
    - |
      if [ -z "$OXHUGO_REPOSITORY" ]; then
        echo "Set the CI/CD variable OXHUGO_REPOSITORY to oxhugo's git URL." >&2
        exit 1
      fi
    - apt-get update -q
    - apt-get install -qy --no-install-recommends ca-certificates curl git hugo
    - |
      tools=$(mktemp -d)
      git clone --depth 1 ${OXHUGO_REF:+--branch "$OXHUGO_REF"} -- "$OXHUGO_REPOSITORY" "$tools/oxhugo"
      if ! sh "$tools/oxhugo/src/dist/install-release" "$tools"; then
        echo "No release can be installed, so oxhugo is built from git."
        apt-get install -qy --no-install-recommends default-jdk-headless maven
        sh "$tools/oxhugo/src/dist/install" "$tools"
      fi
      export PATH="$tools/bin:$PATH"
    - |
      # Both programs read these. Below a host's root, images need the folder before their paths.
      SITE_URL=${SITE_URL:-$CI_PAGES_URL}
      if [ -n "$SITE_URL" ]; then export HUGO_BASEURL="${SITE_URL%/}/"; fi
      case "$SITE_URL" in *://*/?*) export HUGO_CANONIFYURLS=true ;; esac
      oxhugo export --prune --strict --confine
      hugo --minify

build:
  extends: .site
  rules:
    - if: $CI_COMMIT_BRANCH && $CI_COMMIT_BRANCH != $CI_DEFAULT_BRANCH

pages:
  extends: .site
  rules:
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
  artifacts:
    paths:
      - public
