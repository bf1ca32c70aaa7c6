export const USAGE = `Narrowgate: a Python type checker that reports only the errors a change introduces.

Usage:
  narrowgate check [PATH...]       every finding in the project, or under the paths
  narrowgate check --base REF      only what is new since the merge base of REF and HEAD
  narrowgate baseline [--prune]    write the baseline file; --prune only removes what is fixed
  narrowgate init [--dry-run]      write settings and a workflow from how the project runs its checker
  narrowgate fix [PATH...]         apply the safe fixes; --diff only prints them
  narrowgate coverage [PATH...]    how much is typed; with --base, what the change did to it
  narrowgate stubs PATH...         write .pyi files for paths or installed modules to --output DIR
  narrowgate pre-commit            what the commit that is being made introduces, for the hook
  narrowgate server                the language server, on standard input and output
  narrowgate rules                 list the rules
  narrowgate explain RULE          show one rule with an example and its fix

Options:
  --format FORMAT          text (default), json, sarif, github, markdown, gitlab or junit
  --output FILE            write the report to a file
  --baseline FILE          accepted findings (default: narrowgate-baseline.jsonl, if it exists)
  --stale-baseline error   fail if the baseline file lists a finding that is fixed
  --base auto              find the base from the variables of GitLab or another CI service
  --all                    with --base, check every file on both sides
  --watch                  check again when a file changes
  --fail-on LEVEL          error (default), warning or never
  --project PATH           a settings file, or the folder that holds one
  --dialect NAME           whose settings to read: narrowgate, pyright or mypy
  --mypy-flags "FLAGS"     what the project passes to mypy, such as --strict
  --no-ignores             report what ignore comments hide
  --python PATH            an environment's folder or interpreter
  --python-version X.Y     the Python version to check for
  --python-platform NAME   linux, darwin, win32 or all
  --rule NAME=LEVEL        error, warning, note or off; repeatable
  --results FILE           gate the output of mypy, pyright, basedpyright, ty or pyrefly
  --base-results FILE      the same checker's output at the base
  --jobs N                 the most threads to use; never changes the result
  --cache-dir DIR          where findings are kept between runs (default: the user's cache folder)
  --no-cache               neither read nor write the cache
  --force                  with init or stubs, replace files that exist
  -h, --help               show this text
  -V, --version            show the version

Options of coverage:
  --format FORMAT          text (default), json, markdown, html or cobertura
  --public                 count a package's public interface alone
  --fail-under PERCENT     exit with 1 below that share of typed symbols

Exit status: 0 nothing new at the failing level, 1 something new, 2 no verdict.
`;
