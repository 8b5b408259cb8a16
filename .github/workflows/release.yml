# Publishes a pushed tag to npm. See docs/internals/releasing.md.
name: Release

on:
  push:
    tags: ['v*']

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 75
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 20
      - name: Check that the tag, the version and the changelog agree
        run: |
          fail() { echo "::error::$1"; exit 1; }
          version=$(node -p 'require("./package.json").version')
          repository=$(node -p 'require("./package.json").repository?.url ?? ""')
          [ "$GITHUB_REF_NAME" = "v$version" ] || fail "The tag is $GITHUB_REF_NAME, and package.json says $version."
          grep -qxF "## $version" CHANGELOG.md || fail "CHANGELOG.md has no heading for $version."
          [[ "$repository" == *"/$GITHUB_REPOSITORY.git" ]] || fail "Provenance needs repository.url in package.json to name $GITHUB_REPOSITORY."
      - run: .ci/run
      # CI walks the main journeys on Sanity 6 only. This walks them on 5 too.
      - run: npm run test:install
      - run: npm pack
      - uses: actions/upload-artifact@v4
        with:
          name: package
          path: sanity-plugin-workflows-*.tgz
          if-no-files-found: error

  # A job of its own, so that no dependency and no test runs where publishing is possible.
  publish:
    needs: check
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      id-token: write
    steps:
      # Trusted publishing needs npm 11.5.1 or later, which comes with Node 24.
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - uses: actions/download-artifact@v4
        with:
          name: package
      - name: Publish with provenance
        env:
          # Only for the first release, since npm trusts a workflow only for a package that exists.
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
        run: |
          if [ -n "$NPM_TOKEN" ]; then
            registry=$(npm config get registry)
            npm config set "${registry#https:}:_authToken" "$NPM_TOKEN"
          fi
          npm publish ./sanity-plugin-workflows-*.tgz --provenance --access public
