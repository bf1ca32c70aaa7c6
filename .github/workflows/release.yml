name: Release

# Releases the version in package.json. npm and PyPI must list this workflow as a trusted publisher.
on: workflow_dispatch

permissions:
  contents: read

concurrency: release

jobs:
  test:
    if: github.ref == 'refs/heads/main'
    uses: ./.github/workflows/ci.yml

  build:
    needs: test
    runs-on: ubuntu-latest
    outputs:
      tag: ${{ steps.version.outputs.tag }}
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - uses: astral-sh/setup-uv@v7
      - id: version
        name: Refuse a version that has been released
        run: |
          tag="v$(node --print 'require("./package.json").version')"
          if git ls-remote --exit-code --tags origin "$tag"; then
            echo "::error::$tag exists; raise the version in package.json."
            exit 1
          fi
          echo "tag=$tag" >> "$GITHUB_OUTPUT"
      - run: npm ci
      - run: packaging/build.sh
      - uses: actions/upload-artifact@v5
        with:
          name: release
          path: release/

  pypi:
    needs: build
    runs-on: ubuntu-latest
    environment: release
    permissions:
      id-token: write
    steps:
      - uses: actions/download-artifact@v5
        with:
          name: release
      - uses: pypa/gh-action-pypi-publish@release/v1
        with:
          packages-dir: python

  npm:
    needs: build
    runs-on: ubuntu-latest
    environment: release
    permissions:
      id-token: write
    steps:
      - uses: actions/download-artifact@v5
        with:
          name: release
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - run: npm publish ./*.tgz

  tag:
    needs: [build, pypi, npm]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v5
        with:
          name: release
      - run: gh release create "$TAG" --target "$GITHUB_SHA" --generate-notes python/* ./*.*
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
          TAG: ${{ needs.build.outputs.tag }}
