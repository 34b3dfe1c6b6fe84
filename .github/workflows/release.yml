# Builds the downloads for a tag such as v0.5.0, and publishes them. See docs/releasing.md.
name: Release

on:
  push:
    tags: ["v[0-9]+.[0-9]+.[0-9]+"]

permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-latest
    # The scripts are written for Debian 12, and the .deb needs the C library that it was built with.
    container: rust:1.95-bookworm
    steps:
      - uses: actions/checkout@v6
      - name: Run packaging/build for web, linux and windows
        run: packaging/release "$GITHUB_REF_NAME" release
      - uses: actions/upload-artifact@v7
        with:
          name: downloads
          path: release/downloads
          if-no-files-found: error
      - uses: actions/upload-pages-artifact@v4
        with:
          path: release/site

  downloads:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          name: downloads
          path: downloads
      - name: Attach the files to the release
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        # The release exists already if it was made on GitHub, or if this job is run again.
        run: |
          gh release view "$GITHUB_REF_NAME" > /dev/null || gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes
          gh release upload "$GITHUB_REF_NAME" downloads/* --clobber

  page:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5
