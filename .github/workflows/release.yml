# Publishes the tag vVERSION as a release: an archive with its own Java for each system, the archives
# without one, an installer, and checksums.
name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  build:
    strategy:
      matrix:
        include:
          - { runner: ubuntu-latest, archive: oxhugo-linux-x64.tar.gz, java: 25 }
          - { runner: ubuntu-24.04-arm, archive: oxhugo-linux-arm64.tar.gz, java: 25 }
          - { runner: macos-15-intel, archive: oxhugo-macos-x64.tar.gz, java: 25 }
          - { runner: macos-latest, archive: oxhugo-macos-arm64.tar.gz, java: 25 }
          # The release of Java that .ci/steps/windows runs.
          - { runner: windows-latest, archive: oxhugo-windows-x64.zip, java: 17 }
    runs-on: ${{ matrix.runner }}
    env:
      ARCHIVE: ${{ matrix.archive }}
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-java@v5
        with:
          distribution: temurin # Its libraries need only glibc 2.17.
          java-version: ${{ matrix.java }}
      - name: Build
        run: |
          mvn -q -Dmaven.test.skip -Pjlink package
          name=oxhugo-${GITHUB_REF_NAME#v}
          if [ ! -f "target/$name.zip" ]; then
            echo "::error::The version in pom.xml is not that of the tag."
            exit 1
          fi
          mkdir target/release
          mv "target/$name"-*."${ARCHIVE#*.}" "target/release/$ARCHIVE"
          if [ "$ARCHIVE" = oxhugo-linux-x64.tar.gz ]; then
            mv "target/$name".{tar.gz,zip} "target/$name-all.jar" target/release
          fi
      - name: Export with no other Java
        run: .ci/smoke-test "target/release/$ARCHIVE"
      - uses: actions/upload-artifact@v6
        with:
          name: ${{ matrix.archive }}
          path: target/release

  publish:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/download-artifact@v7
        with:
          path: release
          merge-multiple: true
      - name: Add the installer and the checksums
        run: .ci/complete-release release "$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"
      - name: Publish
        env:
          GH_TOKEN: ${{ github.token }}
        run: gh release create "$GITHUB_REF_NAME" release/* --verify-tag --generate-notes

  install:
    needs: publish
    strategy:
      matrix:
        runner: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.runner }}
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: ./.github/actions/install
        with:
          repository: ${{ github.server_url }}/${{ github.repository }}
          release: ${{ github.ref_name }}
      - run: oxhugo --version
        shell: pwsh
