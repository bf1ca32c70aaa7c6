name: Narrowgate
description: Type-check Python and report only the errors that a change introduces.
branding:
  icon: filter
  color: blue

inputs:
  github-token:
    description: For the comment, the check run, the SARIF upload and fetching the base.
    default: ${{ github.token }}
  working-directory:
    description: The folder to check in. Other paths are relative to it.
  paths:
    description: Files or folders to check, one a line. By default, the whole project.
  project:
    description: A settings file, or the folder that holds one.
  dialect:
    description: Whose settings to read where a project has several (narrowgate, pyright or mypy).
  mypy-flags:
    description: What the project passes to mypy on its command line, such as --strict. Implies the dialect mypy.
  python-path:
    description: An environment's folder or interpreter.
  python-version:
    description: The Python version to check for, such as "3.12".
  python-platform:
    description: linux, darwin, win32 or all.
  rules:
    description: One name=level a line. A level is error, warning, note or off.
  fail-on:
    description: Which new findings fail the step (error, warning or never).
    default: error
  baseline:
    description: The file of accepted findings. By default, narrowgate-baseline.jsonl if it exists.
  stale-baseline:
    description: Whether a fixed finding that the baseline file still lists fails the step (ignore or error).
    default: ignore
  cache-dir:
    description: A folder outside the checkout in which to keep findings between runs, for actions/cache to save. Without it no cache is kept.
  results:
    description: The output of mypy, pyright, basedpyright, ty or pyrefly, to gate instead of running our checker.
  base-results:
    description: The same checker's output at the base.
  base:
    description: What to compare with (auto, none, or a branch, tag or commit).
    default: auto
  annotations:
    description: Mark new findings in the changed code.
    default: "true"
  comment:
    description: Keep one comment with the verdict on the pull request.
    default: "true"
  coverage:
    description: Add the change in type coverage to the comment and the summary.
    default: "false"
  suggestions:
    description: Offer the safe fixes as suggested changes in a review.
    default: "false"
  sarif-file:
    description: Where to write the SARIF log after a finished check.
    default: narrowgate.sarif
  upload-sarif:
    description: Send the SARIF log to code scanning.
    default: "false"
  category:
    description: Keeps the comments and analyses of several jobs apart. By default, made from the inputs working-directory, python-version, python-platform, paths, project and results.

outputs:
  new:
    description: The number of new findings.
  known:
    description: The number of findings in the checked files that the base or the baseline file has.
  fixed:
    description: The number of findings that are gone.
  sarif-file:
    description: The path of the SARIF log.

runs:
  using: node24
  main: dist/main.js
