- id: narrowgate
  name: narrowgate
  description: Report the type errors that the staged change introduces, in untouched files too.
  entry: narrowgate pre-commit
  language: python
  # The change comes from git, since a list of files would leave out deletions.
  pass_filenames: false
  always_run: true
  stages: [pre-commit, pre-merge-commit, pre-push, manual]
  minimum_pre_commit_version: 3.2.0
