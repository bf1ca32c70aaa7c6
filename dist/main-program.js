"use strict";
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __esm = (fn, res, err) => function __init() {
  if (err) throw err[0];
  try {
    return fn && (res = (0, fn[__getOwnPropNames(fn)[0]])(fn = 0)), res;
  } catch (e) {
    throw err = [e], e;
  }
};
var __commonJS = (cb, mod) => function __require() {
  try {
    return mod || (0, cb[__getOwnPropNames(cb)[0]])((mod = { exports: {} }).exports, mod), mod.exports;
  } catch (e) {
    throw mod = 0, e;
  }
};
var __export = (target2, all) => {
  for (var name in all)
    __defProp(target2, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// node_modules/ignore/index.js
var require_ignore = __commonJS({
  "node_modules/ignore/index.js"(exports2, module2) {
    function makeArray(subject) {
      return Array.isArray(subject) ? subject : [subject];
    }
    var UNDEFINED = void 0;
    var EMPTY2 = "";
    var SPACE = " ";
    var ESCAPE = "\\";
    var REGEX_LITERAL_SPECIAL = /[.*+?()[\]{}^$|\\/]/;
    var BOM = "\uFEFF";
    var REGEX_ANCHORED_GLOBSTAR = /^\/\*{2,}$/;
    var REGEX_REPLACE_LEADING_EXCAPED_EXCLAMATION = /^\\!/;
    var REGEX_REPLACE_LEADING_EXCAPED_HASH = /^\\#/;
    var REGEX_SPLITALL_CRLF = /\r?\n/g;
    var DOUBLE_SLASH = "//";
    var SLASH_CODE = 47;
    var DOT_CODE = 46;
    var SLASH = "/";
    var TMP_KEY_IGNORE = "node-ignore";
    if (typeof Symbol !== "undefined") {
      TMP_KEY_IGNORE = /* @__PURE__ */ Symbol.for("node-ignore");
    }
    var KEY_IGNORE = TMP_KEY_IGNORE;
    var define = (object, key, value) => {
      Object.defineProperty(object, key, { value });
      return value;
    };
    var RETURN_FALSE = () => false;
    var POSIX_CLASSES = {
      alnum: "0-9A-Za-z",
      alpha: "A-Za-z",
      blank: " \\t",
      cntrl: "\\x00-\\x1f\\x7f",
      digit: "0-9",
      graph: "!-.0-~",
      lower: "a-z",
      print: " -.0-~",
      punct: "!-.:-@\\[-`{-~",
      // git's `sane-ctype.h` classifies \v and \f as control, not space,
      //   unlike C's `isspace`
      space: " \\t\\n\\r",
      upper: "A-Z",
      xdigit: "0-9A-Fa-f"
    };
    var CLASS_MEMBERS_TO_ESCAPE = "\\]^-[";
    var escapeMember = (char) => CLASS_MEMBERS_TO_ESCAPE.indexOf(char) < 0 ? char : ESCAPE + char;
    var NON_SLASH = "(?!\\/)";
    var classSource = (negated, body) => {
      if (negated) {
        return `[^\\/${body}]`;
      }
      const source2 = `[${body}]`;
      return new RegExp(source2).test("/") ? NON_SLASH + source2 : source2;
    };
    var scanBracket = (pattern, start) => {
      const { length } = pattern;
      let index = start + 1;
      let negated = EMPTY2;
      const lead = pattern[index];
      if (lead === "!" || lead === "^") {
        negated = "^";
        index++;
      }
      let body = EMPTY2;
      let prev = EMPTY2;
      for (; ; ) {
        const char = pattern[index];
        if (char === UNDEFINED) {
          return null;
        }
        if (char === ESCAPE) {
          const escaped = pattern[++index];
          body += escapeMember(escaped);
          prev = escaped;
        } else if (char === "-" && prev && index + 1 < length && pattern[index + 1] !== "]") {
          index++;
          let to = pattern[index];
          if (to === ESCAPE) {
            to = pattern[index += 1];
          }
          if (prev <= to) {
            body += `-${escapeMember(to)}`;
          }
          prev = EMPTY2;
        } else if (char === "[" && pattern[index + 1] === ":") {
          const nameStart = index + 2;
          let end = nameStart;
          while (end < length && pattern[end] !== "]") {
            end++;
          }
          if (end === length) {
            return null;
          }
          if (end > nameStart && pattern[end - 1] === ":") {
            const name = pattern.slice(nameStart, end - 1);
            if (!Object.prototype.hasOwnProperty.call(POSIX_CLASSES, name)) {
              return null;
            }
            body += POSIX_CLASSES[name];
            prev = EMPTY2;
            index = end;
          } else {
            body += escapeMember("[");
            prev = "[";
            index = nameStart - 2;
          }
        } else {
          body += escapeMember(char);
          prev = char;
        }
        index++;
        if (pattern[index] === "]") {
          return {
            end: index,
            source: classSource(negated, body)
          };
        }
      }
    };
    var NEVER_MATCH = "[]";
    var PLACEHOLDER = "\0";
    var REGEX_RESTORE_PLACEHOLDER = new RegExp(
      `${PLACEHOLDER}(\\d+)${PLACEHOLDER}`,
      "g"
    );
    var TRAILING_WILDCARD = "\uE000";
    var TRAILING_DOUBLESTAR = "\uE001";
    var isReserved = (char) => char === PLACEHOLDER || char === TRAILING_WILDCARD || char === TRAILING_DOUBLESTAR;
    var extractBrackets = (pattern) => {
      const sources2 = [];
      const hold = (source2) => `${PLACEHOLDER}${sources2.push(source2) - 1}${PLACEHOLDER}`;
      const { length } = pattern;
      let out = EMPTY2;
      let index = 0;
      while (index < length) {
        const char = pattern[index];
        if (char === ESCAPE) {
          const escaped = pattern[index + 1];
          if (escaped === SLASH && index + 2 === length) {
            out += hold(NEVER_MATCH);
          } else if (escaped === "*" || escaped === "[" || escaped === SPACE) {
            out += pattern.slice(index, index + 2);
          } else {
            out += hold(
              REGEX_LITERAL_SPECIAL.test(escaped) ? ESCAPE + escaped : isReserved(escaped) ? `[${escaped}]` : escaped
            );
          }
          index += 2;
        } else if (isReserved(char)) {
          out += hold(`[${char}]`);
          index++;
        } else if (char === "[") {
          const scanned = scanBracket(pattern, index);
          if (scanned === null) {
            out += hold(NEVER_MATCH);
            index = length;
          } else {
            out += hold(scanned.source);
            index = scanned.end + 1;
          }
        } else {
          out += char;
          index++;
        }
      }
      return {
        source: out,
        sources: sources2
      };
    };
    var DIRECT = null;
    var REGEX_INNER_SLASH = /\/(?!$)/;
    var WILDCARD = "[^\\/]*";
    var REPLACERS = [
      // Replace (\ ) with ' '
      // Only a space: an escaped tab or other whitespace is already a literal by
      //   the time it reaches here, and a bare tab must be left as one, not turned
      //   into a space.
      // (\ ) -> ' '
      // (\\ ) -> '\\ '
      // (\\\ ) -> '\\ '
      [
        // A run of backslashes is taken whole, from its first one, so no match
        //   ever starts again inside it -- `(\\+?) ` did, which made a long run
        //   quadratic.
        /(\\+)( ?)/g,
        (_, run3, space) => space ? run3.slice(0, run3.length - run3.length % 2) + SPACE : run3,
        ESCAPE + SPACE
      ],
      // git's wildmatch() reads a run of two or more asterisks as one globstar
      //   whenever the run fills a path segment: it starts the pattern or follows
      //   a `/`, and it ends the pattern or comes before a `/`. A run of two is
      //   already `**`; a longer one is folded into `**` here, so the steps
      //   below only ever have to know `**`.
      // `***/foo` -> `**/foo`, `a/***/b` -> `a/**/b`, `a/***` -> `a/**`
      // git also takes a run beside a literal prefix (`a***/b`) or beside an
      //   escaped slash (`***\/b`) as a globstar, and this does not; the README
      //   lists both, under "A run of asterisks".
      [
        /(^|\/)\*{3,}(?=\/|$)/g,
        (_, start) => `${start}**`,
        "*"
      ],
      // Escape metacharacters
      // which is written down by users but means special for regular expressions.
      // > There are 12 characters with special meanings:
      // > - the backslash \,
      // > - the caret ^,
      // > - the dollar sign $,
      // > - the period or dot .,
      // > - the vertical bar or pipe symbol |,
      // > - the question mark ?,
      // > - the asterisk or star *,
      // > - the plus sign +,
      // > - the opening parenthesis (,
      // > - the closing parenthesis ),
      // > - and the opening square bracket [,
      // > - the opening curly brace {,
      // > These special characters are often called "metacharacters".
      [
        /[\\$.|*+(){^]/g,
        (match) => `\\${match}`
      ],
      [
        // > a question mark (?) matches a single character
        /(?!\\)\?/g,
        () => "[^/]",
        "?"
      ],
      // leading slash
      [
        // > A leading slash matches the beginning of the pathname.
        // > For example, "/*.c" matches "cat-file.c" but not "mozilla-sha1/sha1.c".
        // A leading slash matches the beginning of the pathname
        /^\//,
        () => "^",
        SLASH
      ],
      // replace special metacharacter slash after the leading slash
      [
        /\//g,
        () => "\\/",
        SLASH
      ],
      [
        // > A leading "**" followed by a slash means match in all directories.
        // > For example, "**/foo" matches file or directory "foo" anywhere,
        // > the same as pattern "foo".
        // > "**/foo/bar" matches file or directory "bar" anywhere that is directly
        // >   under directory "foo".
        // Notice that the '*'s have been replaced as '\\*'
        /^\^*(?:\\\*\\\*\\\/)+/,
        // '**/foo' <-> 'foo'
        () => "(?:^|\\/)",
        "*"
      ],
      // starting
      [
        // there will be no leading '/'
        //   (which has been replaced by section "leading slash")
        // If starts with '**', adding a '^' to the regular expression also works
        DIRECT,
        (source2, pattern) => {
          if (!source2 || source2[0] === "^" || source2[0] === "(") {
            return source2;
          }
          const anchor = !REGEX_INNER_SLASH.test(pattern) ? "(?:^|\\/)" : "^";
          return anchor + source2;
        }
      ],
      // two globstars
      [
        // Use lookahead assertions so that we could match more than one `'/**'`
        /\\\/\\\*\\\*(?=\\\/|$)/g,
        // Zero, one or several directories
        // should not use '*', or it will be replaced by the next replacer
        // Check if it is not the last `'/**'`
        (_, index, str) => index + 6 < str.length ? str.slice(index + 6) === "\\/" ? "(?:\\/[^\\/]+)+" : "(?:\\/[^\\/]+)*" : `\\/${TRAILING_DOUBLESTAR}`,
        "*"
      ],
      // normal intermediate wildcards
      [
        // Never replace escaped '*'
        // ignore rule '\*' will match the path '*'
        // 'abc.*/' -> go
        // 'abc.*'  -> skip this rule,
        //    coz trailing single wildcard will be handed by [trailing wildcard]
        /(^|[^\\])(?:\\\*)+(?!$)/g,
        // '*.js' matches '.js'
        // '*.js' doesn't match 'abc'
        // 1. An asterisk "*" matches anything except a slash.
        // 2. Other consecutive asterisks are considered regular asterisks
        //    and collapse into one non-slash wildcard run.
        (_, p1) => p1 + WILDCARD,
        "*"
      ],
      // trailing wildcard, held apart from a literal star
      [
        // The step above leaves a trailing `*` alone, so a single `\*` is all that
        //   can be left at the end here, and what stands in front of it says which
        //   kind it is. A wildcard arrives as the escaper wrote it, `\*` with
        //   nothing before it; a literal arrives as the user's own escape, which
        //   the escaper doubled, and then the star's own -- `\\` and then `\*`.
        //   There is no third case: every backslash still reaching the chain is
        //   one `\*`, `\[` or `\ ` carries itself, and each is followed by its
        //   own character, so a longer run can never form. This runs while the
        //   two are still distinct, before the unescape steps below collapse the
        //   literal onto the very `\*` a wildcard leaves behind.
        /(^|[^\\])((?:\\\\)*)\\\*$/,
        (match, p1, p2) => p2 === EMPTY2 ? p1 + TRAILING_WILDCARD : match,
        "*"
      ],
      [
        // unescape, revert step 3 except for back slash
        // For example, if a user escape a '\\*',
        // after step 3, the result will be '\\\\\\*'
        /\\\\\\(?=[$.|*+(){^])/g,
        () => ESCAPE,
        ESCAPE + ESCAPE
      ],
      [
        // '\\\\' -> '\\'
        /\\\\/g,
        () => ESCAPE,
        ESCAPE + ESCAPE
      ],
      [
        // Every real bracket expression -- POSIX classes included -- has already
        //   been held aside by `extractBrackets`, so the only `[` left in the
        //   pattern is an escaped, literal one.
        // A backslash could only stand at the end of the range if it quoted the
        //   `]`, and `\]` is held aside long before this.
        /\\\[([^\]/]*?)($|\])/g,
        // '\\[bar]' -> '\\\\[bar]'
        (match, range, close) => `\\[${range}${close}`,
        "["
      ],
      // ending
      [
        // 'js' will not match 'js.'
        // 'ab' will not match 'abc'
        DIRECT,
        // WTF!
        // https://git-scm.com/docs/gitignore
        // changes in [2.22.1](https://git-scm.com/docs/gitignore/2.22.1)
        // which re-fixes #24, #38
        // > If there is a separator at the end of the pattern then the pattern
        // > will only match directories, otherwise the pattern can match both
        // > files and directories.
        // 'js*' will not match 'a.js'
        // 'js/' will not match 'a.js'
        // 'js' will match 'a.js' and 'a.js/'
        (source2) => {
          const last = source2[source2.length - 1];
          if (!last || last === TRAILING_WILDCARD || last === TRAILING_DOUBLESTAR) {
            return source2;
          }
          return last === SLASH ? `${source2}$` : `${source2}(?=$|\\/$)`;
        }
      ]
    ];
    var REGEX_REPLACE_TRAILING_WILDCARD = /(^|\\\/)?\uE000$/;
    var MODE_IGNORE = "regex";
    var MODE_CHECK_IGNORE = "checkRegex";
    var UNDERSCORE = "_";
    var replaceTrailingWildcard = (_, p1) => {
      const prefix = p1 ? `${p1}[^/]+` : "[^/]*";
      return `${prefix}(?=$|\\/$)`;
    };
    var REGEX_REPLACE_TRAILING_DOUBLESTAR = /\uE001$/;
    var replaceTrailingDoublestar = () => "[\\s\\S]";
    var separatorAfter = (run3, at) => {
      let separator = EMPTY2;
      for (let index = at + 1; index < run3.length && !run3[index].wildcard; index++) {
        separator += run3[index].single;
      }
      return separator;
    };
    var pinWildcards = (source2) => {
      if (source2.indexOf(WILDCARD) < 0) {
        return source2;
      }
      const tokens = [];
      const { length } = source2;
      let index = 0;
      while (index < length) {
        const char = source2[index];
        if (source2.startsWith(WILDCARD, index)) {
          tokens.push({ wildcard: true });
          index += WILDCARD.length;
        } else if (char === "[") {
          let end = index + 1;
          if (source2[end] === "^") {
            end++;
          }
          if (source2[end] === "]") {
            end++;
          }
          while (end < length && source2[end] !== "]") {
            end += source2[end] === ESCAPE ? 2 : 1;
          }
          end++;
          tokens.push({ single: source2.slice(index, end) });
          index = end;
        } else if (char === ESCAPE) {
          tokens.push({ single: source2.slice(index, index + 2) });
          index += 2;
        } else if (char === "(") {
          let depth = 0;
          let end = index;
          do {
            if (source2[end] === ESCAPE) {
              end++;
            } else if (source2[end] === "(") {
              depth++;
            } else if (source2[end] === ")") {
              depth--;
            }
            end++;
          } while (end < length && depth > 0);
          if ("*+?".indexOf(source2[end]) >= 0) {
            end++;
          }
          tokens.push({ boundary: source2.slice(index, end) });
          index = end;
        } else if (char === "^" || char === "$") {
          tokens.push({ boundary: char });
          index++;
        } else {
          tokens.push({ single: char });
          index++;
        }
      }
      let out = EMPTY2;
      let run3 = [];
      const flush = () => {
        let lastWildcard;
        run3.forEach((token, at) => {
          if (token.wildcard) {
            lastWildcard = at;
          }
        });
        run3.forEach((token, at) => {
          if (!token.wildcard) {
            out += token.single;
            return;
          }
          out += at === lastWildcard ? WILDCARD : `(?:(?!${separatorAfter(run3, at)})[^\\/])*`;
        });
        run3 = [];
      };
      tokens.forEach((token) => {
        if (token.boundary === void 0) {
          run3.push(token);
          return;
        }
        flush();
        out += token.boundary;
      });
      flush();
      return out;
    };
    var makeRegexPrefix = (pattern) => {
      if (REGEX_ANCHORED_GLOBSTAR.test(pattern)) {
        pattern = "**";
      }
      const { source: source2, sources: sources2 } = extractBrackets(pattern);
      const replaced = REPLACERS.reduce(
        // A pass whose matcher finds nothing hands back the very string it was
        //   given, so asking first costs a search and saves a rewrite. Ten of the
        //   fifteen passes never fire for a typical .gitignore line, and between
        //   them they were 45% of this chain.
        (prev, [matcher, replacer, required]) => {
          if (matcher === DIRECT) {
            return replacer(prev, pattern);
          }
          if (required !== UNDEFINED && prev.indexOf(required) < 0) {
            return prev;
          }
          return matcher.test(prev) ? prev.replace(matcher, replacer.bind(pattern)) : prev;
        },
        source2
      );
      return sources2.length ? replaced.replace(
        REGEX_RESTORE_PLACEHOLDER,
        (match, index) => sources2[index]
      ) : replaced;
    };
    var checkSourceOf = (body, prefix) => {
      if (body[body.length - 1] === SLASH) {
        prefix = makeRegexPrefix(body.slice(0, -1));
      }
      const head = prefix.slice(0, -1);
      const last = prefix[prefix.length - 1];
      return last === TRAILING_WILDCARD ? `${head}$` : last === TRAILING_DOUBLESTAR ? head : NEVER_MATCH;
    };
    var matchesBasename = (body) => {
      const index = body.indexOf(SLASH);
      return index < 0 || index === body.length - 1;
    };
    var basenameOf = (path) => {
      const end = path.length - 1;
      const index = path.lastIndexOf(
        SLASH,
        path[end] === SLASH ? end - 1 : end
      );
      return index < 0 ? path : path.slice(index + 1);
    };
    var parentOf = (path) => {
      if (path.charCodeAt(0) === SLASH_CODE || path.indexOf(DOUBLE_SLASH) >= 0) {
        const slices = path.split(SLASH).filter(Boolean);
        slices.pop();
        return slices.length ? slices.join(SLASH) + SLASH : EMPTY2;
      }
      const end = path.length - 1;
      const cut = path.lastIndexOf(
        SLASH,
        path.charCodeAt(end) === SLASH_CODE ? end - 1 : end
      );
      return cut < 0 ? EMPTY2 : path.slice(0, cut + 1);
    };
    var isString = (subject) => typeof subject === "string";
    var checkPattern = (pattern) => pattern && isString(pattern);
    var splitPattern = (pattern) => (pattern[pattern.length - 1] === "\r" ? pattern.slice(0, -1) : pattern).split(REGEX_SPLITALL_CRLF).filter(Boolean);
    var IgnoreRule = class {
      constructor(pattern, mark, body, ignoreCase, negative, prefix) {
        this.pattern = pattern;
        this.mark = mark;
        this.negative = negative;
        define(this, "body", body);
        define(this, "ignoreCase", ignoreCase);
        define(this, "regexPrefix", prefix);
      }
      // Worked out on first use and kept behind an own property, the way `regex`
      //   caches itself in `_regex`. Deciding it in the constructor instead would
      //   add a fourth `defineProperty` to every rule ever built, which cost 4% of
      //   every compile -- including the compiles of rules that are never matched
      //   against anything.
      get _basenameOnly() {
        return define(this, "_basenameOnly", matchesBasename(this.body));
      }
      get regex() {
        const key = UNDERSCORE + MODE_IGNORE;
        if (this[key]) {
          return this[key];
        }
        return this._make(MODE_IGNORE, key);
      }
      get checkRegex() {
        const key = UNDERSCORE + MODE_CHECK_IGNORE;
        if (this[key]) {
          return this[key];
        }
        return this._make(MODE_CHECK_IGNORE, key);
      }
      _make(mode, key) {
        const str = pinWildcards(
          mode === MODE_IGNORE ? this.regexPrefix.replace(REGEX_REPLACE_TRAILING_WILDCARD, replaceTrailingWildcard).replace(REGEX_REPLACE_TRAILING_DOUBLESTAR, replaceTrailingDoublestar) : checkSourceOf(this.body, this.regexPrefix)
        );
        const regex = this.ignoreCase ? new RegExp(str, "i") : new RegExp(str);
        return define(this, key, regex);
      }
    };
    var hasTrailingBackslash = (str) => {
      let count = 0;
      while (str[str.length - count - 1] === ESCAPE) {
        count++;
      }
      return count % 2 === 1;
    };
    var trimEnd = (body, stripLineEnd) => {
      let lineEnd = body.length;
      let end;
      for (; ; ) {
        if (stripLineEnd && body[lineEnd - 1] === "\r") {
          lineEnd--;
        }
        end = lineEnd;
        while (body[end - 1] === SPACE) {
          end--;
        }
        if (!stripLineEnd || body[end - 1] !== "\n") {
          break;
        }
        lineEnd = end - 1;
      }
      if (end === lineEnd) {
        return body.slice(0, lineEnd);
      }
      let backslashes = 0;
      while (body[end - backslashes - 1] === ESCAPE) {
        backslashes++;
      }
      return backslashes % 2 ? body.slice(0, end - 1) + SPACE : body.slice(0, end);
    };
    var createRule = (pattern, mark, ignoreCase, stripLineEnd, stripBOM) => {
      let body = stripBOM && pattern[0] === BOM ? pattern.slice(1) : pattern;
      if (body[0] === "#") {
        return;
      }
      let negative = false;
      if (body[0] === "!") {
        negative = true;
        body = body.slice(1);
      }
      const last = body[body.length - 1];
      if (last === SPACE || stripLineEnd && (last === "\r" || last === "\n")) {
        body = trimEnd(body, stripLineEnd);
      }
      if (!body || hasTrailingBackslash(body)) {
        return;
      }
      body = body.replace(REGEX_REPLACE_LEADING_EXCAPED_EXCLAMATION, "!").replace(REGEX_REPLACE_LEADING_EXCAPED_HASH, "#");
      const regexPrefix = makeRegexPrefix(body);
      return new IgnoreRule(
        pattern,
        mark,
        body,
        ignoreCase,
        negative,
        regexPrefix
      );
    };
    var RuleManager = class {
      constructor(ignoreCase) {
        this._ignoreCase = ignoreCase;
        this._rules = [];
        this._basenameCount = 0;
      }
      _add(pattern, index) {
        if (pattern && pattern[KEY_IGNORE]) {
          this._rules = this._rules.concat(pattern._rules._rules);
          this._basenameCount += pattern._rules._basenameCount;
          this._added = true;
          return;
        }
        const isStr = isString(pattern);
        const raw = isStr ? pattern : pattern.pattern;
        const rule = checkPattern(raw) && createRule(
          raw,
          isStr ? UNDEFINED : pattern.mark,
          this._ignoreCase,
          !this._split,
          this._stripBOM && !index
        );
        if (rule) {
          this._added = true;
          this._rules.push(rule);
          if (matchesBasename(rule.body)) {
            this._basenameCount++;
          }
        }
      }
      // @param {Array<string> | string | Ignore} pattern
      add(pattern) {
        this._added = false;
        this._split = isString(pattern);
        this._stripBOM = !this._split || pattern[0] === BOM;
        makeArray(
          this._split ? splitPattern(pattern) : pattern
        ).forEach(this._add, this);
        if (this._added) {
          this._literalRules = UNDEFINED;
        }
        return this._added;
      }
      // Match the literal 'abc/' for `checkIgnore`, last rule wins. Only a rule
      //   ending in a wildcard can match it (see `checkSourceOf`), so the rest
      //   are left out once, rather than tested or compiled for every path.
      testLiteral(path) {
        const rules = this._literalRules || (this._literalRules = this._rules.filter(
          ({ body }) => body[body.length - (body[body.length - 1] === SLASH ? 2 : 1)] === "*"
        ));
        let ignored = false;
        let unignored = false;
        let matchedRule;
        for (let index = rules.length - 1; index >= 0; index--) {
          const rule = rules[index];
          if (rule.checkRegex.test(path)) {
            ignored = !rule.negative;
            unignored = rule.negative;
            matchedRule = rule.negative ? UNDEFINED : rule;
            break;
          }
        }
        const ret = {
          ignored,
          unignored
        };
        if (matchedRule) {
          ret.rule = matchedRule;
        }
        return ret;
      }
      // Test one single path without recursively checking parent directories
      //
      // - mode `string` either `MODE_IGNORE` or `MODE_CHECK_IGNORE`
      // @returns {TestResult}
      test(path, mode) {
        const rules = this._rules;
        const { length } = rules;
        const shortcut = this._basenameCount * 2 >= length;
        const basename = shortcut ? basenameOf(path) : path;
        for (let index = length - 1; index >= 0; index--) {
          const rule = rules[index];
          if (rule[mode].test(
            shortcut && rule._basenameOnly ? basename : path
          )) {
            const { negative } = rule;
            const ret = {
              ignored: !negative,
              unignored: negative
            };
            if (!negative) {
              ret.rule = rule;
            }
            return ret;
          }
        }
        return {
          ignored: false,
          unignored: false
        };
      }
    };
    var throwError = (message, Ctor) => {
      throw new Ctor(message);
    };
    var checkPath = (path, originalPath, doThrow) => {
      if (!isString(path)) {
        return doThrow(
          `path must be a string, but got \`${originalPath}\``,
          TypeError
        );
      }
      if (!path) {
        return doThrow(`path must not be empty`, TypeError);
      }
      if (checkPath.isNotRelative(path)) {
        const r = "`path.relative()`d";
        return doThrow(
          `path should be a ${r} string, but got "${originalPath}"`,
          RangeError
        );
      }
      return true;
    };
    var isNotRelative = (path) => {
      const first = path.charCodeAt(0);
      if (first === SLASH_CODE) {
        return true;
      }
      if (first !== DOT_CODE) {
        return false;
      }
      if (path.length === 1) {
        return true;
      }
      const second = path.charCodeAt(1);
      if (second === SLASH_CODE) {
        return true;
      }
      if (second !== DOT_CODE) {
        return false;
      }
      return path.length === 2 || path.charCodeAt(2) === SLASH_CODE;
    };
    checkPath.isNotRelative = isNotRelative;
    checkPath.convert = (p) => p;
    var convertPath = (target2) => isString(target2) && checkPath.convert(target2);
    var Ignore = class {
      constructor({
        ignorecase = true,
        ignoreCase = ignorecase,
        allowRelativePaths = false
      } = {}) {
        define(this, KEY_IGNORE, true);
        this._rules = new RuleManager(ignoreCase);
        this._strictPathCheck = !allowRelativePaths;
        this._initCache();
      }
      _initCache() {
        this._ignoreCache = /* @__PURE__ */ Object.create(null);
        this._testCache = /* @__PURE__ */ Object.create(null);
      }
      add(pattern) {
        if (this._rules.add(pattern)) {
          this._initCache();
        }
        return this;
      }
      // legacy
      addPattern(pattern) {
        return this.add(pattern);
      }
      // @returns {TestResult}
      _test(originalPath, cache, path) {
        checkPath(
          path,
          originalPath,
          this._strictPathCheck ? throwError : RETURN_FALSE
        );
        return path ? this._t(path, cache) : {
          ignored: false,
          unignored: false
        };
      }
      checkIgnore(target2) {
        const path = convertPath(target2);
        if (!path || path.charCodeAt(path.length - 1) !== SLASH_CODE) {
          return this._test(target2, this._testCache, path);
        }
        const dir = this._t(path, this._testCache);
        if (dir.ignored) {
          return dir;
        }
        const literal = this._rules.testLiteral(path);
        return literal.ignored || literal.unignored ? literal : dir;
      }
      _t(path, cache) {
        const cached2 = cache[path];
        if (cached2) {
          return cached2;
        }
        const parentPath3 = parentOf(path);
        const parent = parentPath3 ? this._t(parentPath3, cache) : UNDEFINED;
        return cache[path] = parent && parent.ignored ? parent : this._rules.test(path, MODE_IGNORE);
      }
      ignores(path) {
        return this._test(path, this._ignoreCache, convertPath(path)).ignored;
      }
      createFilter() {
        return (path) => !this.ignores(path);
      }
      filter(paths) {
        return makeArray(paths).filter(this.createFilter());
      }
      // @returns {TestResult}
      test(path) {
        return this._test(path, this._testCache, convertPath(path));
      }
    };
    var factory = (options) => new Ignore(options);
    var isPathValid = (path) => checkPath(convertPath(path), path, RETURN_FALSE);
    var setupWindows = () => {
      const makePosix = (str) => /^\\\\\?\\/.test(str) || /["<>|\u0000-\u001F]+/u.test(str) ? str : str.replace(/\\/g, "/");
      checkPath.convert = makePosix;
      const REGEX_TEST_WINDOWS_PATH_ABSOLUTE = /^[a-z]:\//i;
      checkPath.isNotRelative = (path) => REGEX_TEST_WINDOWS_PATH_ABSOLUTE.test(path) || isNotRelative(path);
    };
    if (
      // Detect `process` so that it can run in browsers.
      typeof process !== "undefined" && process.platform === "win32"
    ) {
      setupWindows();
    }
    module2.exports = factory;
    factory.default = factory;
    module2.exports.isPathValid = isPathValid;
    define(module2.exports, /* @__PURE__ */ Symbol.for("setupWindows"), setupWindows);
  }
});

// node_modules/picomatch/lib/constants.js
var require_constants = __commonJS({
  "node_modules/picomatch/lib/constants.js"(exports2, module2) {
    "use strict";
    var WIN_SLASH = "\\\\/";
    var WIN_NO_SLASH = `[^${WIN_SLASH}]`;
    var DEFAULT_MAX_EXTGLOB_RECURSION = 0;
    var DOT_LITERAL = "\\.";
    var PLUS_LITERAL = "\\+";
    var QMARK_LITERAL = "\\?";
    var SLASH_LITERAL = "\\/";
    var ONE_CHAR = "(?=.)";
    var QMARK = "[^/]";
    var END_ANCHOR = `(?:${SLASH_LITERAL}|$)`;
    var START_ANCHOR = `(?:^|${SLASH_LITERAL})`;
    var DOTS_SLASH = `${DOT_LITERAL}{1,2}${END_ANCHOR}`;
    var NO_DOT = `(?!${DOT_LITERAL})`;
    var NO_DOTS = `(?!${START_ANCHOR}${DOTS_SLASH})`;
    var NO_DOT_SLASH = `(?!${DOT_LITERAL}{0,1}${END_ANCHOR})`;
    var NO_DOTS_SLASH = `(?!${DOTS_SLASH})`;
    var QMARK_NO_DOT = `[^.${SLASH_LITERAL}]`;
    var STAR = `${QMARK}*?`;
    var SEP = "/";
    var POSIX_CHARS = {
      DOT_LITERAL,
      PLUS_LITERAL,
      QMARK_LITERAL,
      SLASH_LITERAL,
      ONE_CHAR,
      QMARK,
      END_ANCHOR,
      DOTS_SLASH,
      NO_DOT,
      NO_DOTS,
      NO_DOT_SLASH,
      NO_DOTS_SLASH,
      QMARK_NO_DOT,
      STAR,
      START_ANCHOR,
      SEP
    };
    var WINDOWS_CHARS = {
      ...POSIX_CHARS,
      SLASH_LITERAL: `[${WIN_SLASH}]`,
      QMARK: WIN_NO_SLASH,
      STAR: `${WIN_NO_SLASH}*?`,
      DOTS_SLASH: `${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$)`,
      NO_DOT: `(?!${DOT_LITERAL})`,
      NO_DOTS: `(?!(?:^|[${WIN_SLASH}])${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
      NO_DOT_SLASH: `(?!${DOT_LITERAL}{0,1}(?:[${WIN_SLASH}]|$))`,
      NO_DOTS_SLASH: `(?!${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
      QMARK_NO_DOT: `[^.${WIN_SLASH}]`,
      START_ANCHOR: `(?:^|[${WIN_SLASH}])`,
      END_ANCHOR: `(?:[${WIN_SLASH}]|$)`,
      SEP: "\\"
    };
    var POSIX_REGEX_SOURCE = {
      __proto__: null,
      alnum: "a-zA-Z0-9",
      alpha: "a-zA-Z",
      ascii: "\\x00-\\x7F",
      blank: " \\t",
      cntrl: "\\x00-\\x1F\\x7F",
      digit: "0-9",
      graph: "\\x21-\\x7E",
      lower: "a-z",
      print: "\\x20-\\x7E ",
      punct: "\\-!\"#$%&'()\\*+,./:;<=>?@[\\]^_`{|}~",
      space: " \\t\\r\\n\\v\\f",
      upper: "A-Z",
      word: "A-Za-z0-9_",
      xdigit: "A-Fa-f0-9"
    };
    module2.exports = {
      DEFAULT_MAX_EXTGLOB_RECURSION,
      MAX_LENGTH: 1024 * 64,
      POSIX_REGEX_SOURCE,
      // regular expressions
      REGEX_BACKSLASH: /\\(?![*+?^${}(|)[\]])/g,
      REGEX_NON_SPECIAL_CHARS: /^[^@![\].,$*+?^{}()|\\/]+/,
      REGEX_SPECIAL_CHARS: /[-*+?.^${}(|)[\]]/,
      REGEX_SPECIAL_CHARS_BACKREF: /(\\?)((\W)(\3*))/g,
      REGEX_SPECIAL_CHARS_GLOBAL: /([-*+?.^${}(|)[\]])/g,
      REGEX_REMOVE_BACKSLASH: /(?:\[.*?[^\\]\]|\\(?=.))/g,
      // Replace globs with equivalent patterns to reduce parsing time.
      REPLACEMENTS: {
        __proto__: null,
        "***": "*",
        "**/**": "**",
        "**/**/**": "**"
      },
      // Digits
      CHAR_0: 48,
      /* 0 */
      CHAR_9: 57,
      /* 9 */
      // Alphabet chars.
      CHAR_UPPERCASE_A: 65,
      /* A */
      CHAR_LOWERCASE_A: 97,
      /* a */
      CHAR_UPPERCASE_Z: 90,
      /* Z */
      CHAR_LOWERCASE_Z: 122,
      /* z */
      CHAR_LEFT_PARENTHESES: 40,
      /* ( */
      CHAR_RIGHT_PARENTHESES: 41,
      /* ) */
      CHAR_ASTERISK: 42,
      /* * */
      // Non-alphabetic chars.
      CHAR_AMPERSAND: 38,
      /* & */
      CHAR_AT: 64,
      /* @ */
      CHAR_BACKWARD_SLASH: 92,
      /* \ */
      CHAR_CARRIAGE_RETURN: 13,
      /* \r */
      CHAR_CIRCUMFLEX_ACCENT: 94,
      /* ^ */
      CHAR_COLON: 58,
      /* : */
      CHAR_COMMA: 44,
      /* , */
      CHAR_DOT: 46,
      /* . */
      CHAR_DOUBLE_QUOTE: 34,
      /* " */
      CHAR_EQUAL: 61,
      /* = */
      CHAR_EXCLAMATION_MARK: 33,
      /* ! */
      CHAR_FORM_FEED: 12,
      /* \f */
      CHAR_FORWARD_SLASH: 47,
      /* / */
      CHAR_GRAVE_ACCENT: 96,
      /* ` */
      CHAR_HASH: 35,
      /* # */
      CHAR_HYPHEN_MINUS: 45,
      /* - */
      CHAR_LEFT_ANGLE_BRACKET: 60,
      /* < */
      CHAR_LEFT_CURLY_BRACE: 123,
      /* { */
      CHAR_LEFT_SQUARE_BRACKET: 91,
      /* [ */
      CHAR_LINE_FEED: 10,
      /* \n */
      CHAR_NO_BREAK_SPACE: 160,
      /* \u00A0 */
      CHAR_PERCENT: 37,
      /* % */
      CHAR_PLUS: 43,
      /* + */
      CHAR_QUESTION_MARK: 63,
      /* ? */
      CHAR_RIGHT_ANGLE_BRACKET: 62,
      /* > */
      CHAR_RIGHT_CURLY_BRACE: 125,
      /* } */
      CHAR_RIGHT_SQUARE_BRACKET: 93,
      /* ] */
      CHAR_SEMICOLON: 59,
      /* ; */
      CHAR_SINGLE_QUOTE: 39,
      /* ' */
      CHAR_SPACE: 32,
      /*   */
      CHAR_TAB: 9,
      /* \t */
      CHAR_UNDERSCORE: 95,
      /* _ */
      CHAR_VERTICAL_LINE: 124,
      /* | */
      CHAR_ZERO_WIDTH_NOBREAK_SPACE: 65279,
      /* \uFEFF */
      /**
       * Create EXTGLOB_CHARS
       */
      extglobChars(chars) {
        return {
          "!": { type: "negate", open: "(?:(?!(?:", close: `))${chars.STAR})` },
          "?": { type: "qmark", open: "(?:", close: ")?" },
          "+": { type: "plus", open: "(?:", close: ")+" },
          "*": { type: "star", open: "(?:", close: ")*" },
          "@": { type: "at", open: "(?:", close: ")" }
        };
      },
      /**
       * Create GLOB_CHARS
       */
      globChars(win32) {
        return win32 === true ? WINDOWS_CHARS : POSIX_CHARS;
      }
    };
  }
});

// node_modules/picomatch/lib/utils.js
var require_utils = __commonJS({
  "node_modules/picomatch/lib/utils.js"(exports2) {
    "use strict";
    var {
      REGEX_BACKSLASH,
      REGEX_REMOVE_BACKSLASH,
      REGEX_SPECIAL_CHARS,
      REGEX_SPECIAL_CHARS_GLOBAL
    } = require_constants();
    exports2.isObject = (val) => val !== null && typeof val === "object" && !Array.isArray(val);
    exports2.hasRegexChars = (str) => REGEX_SPECIAL_CHARS.test(str);
    exports2.isRegexChar = (str) => str.length === 1 && exports2.hasRegexChars(str);
    exports2.escapeRegex = (str) => str.replace(REGEX_SPECIAL_CHARS_GLOBAL, "\\$1");
    exports2.toPosixSlashes = (str) => str.replace(REGEX_BACKSLASH, "/");
    exports2.isWindows = () => {
      if (typeof navigator !== "undefined" && navigator.platform) {
        const platform = navigator.platform.toLowerCase();
        return platform === "win32" || platform === "windows";
      }
      if (typeof process !== "undefined" && process.platform) {
        return process.platform === "win32";
      }
      return false;
    };
    exports2.removeBackslashes = (str) => {
      return str.replace(REGEX_REMOVE_BACKSLASH, (match) => {
        return match === "\\" ? "" : match;
      });
    };
    exports2.escapeLast = (input, char, lastIdx) => {
      const idx = input.lastIndexOf(char, lastIdx);
      if (idx === -1) return input;
      if (input[idx - 1] === "\\") return exports2.escapeLast(input, char, idx - 1);
      return `${input.slice(0, idx)}\\${input.slice(idx)}`;
    };
    exports2.removePrefix = (input, state = {}) => {
      let output = input;
      if (output.startsWith("./")) {
        output = output.slice(2);
        state.prefix = "./";
      }
      return output;
    };
    exports2.wrapOutput = (input, state = {}, options = {}) => {
      const prepend = options.contains ? "" : "^";
      const append = options.contains ? "" : "$";
      let output = `${prepend}(?:${input})${append}`;
      if (state.negated === true) {
        output = `(?:^(?!${output}).*$)`;
      }
      return output;
    };
    exports2.basename = (path, { windows } = {}) => {
      const segs = path.split(windows ? /[\\/]/ : "/");
      const last = segs[segs.length - 1];
      if (last === "") {
        return segs[segs.length - 2];
      }
      return last;
    };
  }
});

// node_modules/picomatch/lib/scan.js
var require_scan = __commonJS({
  "node_modules/picomatch/lib/scan.js"(exports2, module2) {
    "use strict";
    var utils = require_utils();
    var {
      CHAR_ASTERISK,
      /* * */
      CHAR_AT,
      /* @ */
      CHAR_BACKWARD_SLASH,
      /* \ */
      CHAR_COMMA,
      /* , */
      CHAR_DOT,
      /* . */
      CHAR_EXCLAMATION_MARK,
      /* ! */
      CHAR_FORWARD_SLASH,
      /* / */
      CHAR_LEFT_CURLY_BRACE,
      /* { */
      CHAR_LEFT_PARENTHESES,
      /* ( */
      CHAR_LEFT_SQUARE_BRACKET,
      /* [ */
      CHAR_PLUS,
      /* + */
      CHAR_QUESTION_MARK,
      /* ? */
      CHAR_RIGHT_CURLY_BRACE,
      /* } */
      CHAR_RIGHT_PARENTHESES,
      /* ) */
      CHAR_RIGHT_SQUARE_BRACKET
      /* ] */
    } = require_constants();
    var isPathSeparator = (code) => {
      return code === CHAR_FORWARD_SLASH || code === CHAR_BACKWARD_SLASH;
    };
    var depth = (token) => {
      if (token.isPrefix !== true) {
        token.depth = token.isGlobstar ? Infinity : 1;
      }
    };
    var scan = (input, options) => {
      const opts = options || {};
      const length = input.length - 1;
      const scanToEnd = opts.parts === true || opts.tokens === true || opts.scanToEnd === true;
      const slashes = [];
      const tokens = [];
      const parts = [];
      let str = input;
      let index = -1;
      let start = 0;
      let lastIndex = 0;
      let isBrace = false;
      let isBracket = false;
      let isGlob = false;
      let isExtglob = false;
      let isGlobstar = false;
      let braceEscaped = false;
      let backslashes = false;
      let negated = false;
      let negatedExtglob = false;
      let finished = false;
      let braces = 0;
      let prev;
      let code;
      let token = { value: "", depth: 0, isGlob: false };
      const eos = () => index >= length;
      const peek = () => str.charCodeAt(index + 1);
      const advance = () => {
        prev = code;
        return str.charCodeAt(++index);
      };
      while (index < length) {
        code = advance();
        let next;
        if (code === CHAR_BACKWARD_SLASH) {
          backslashes = token.backslashes = true;
          code = advance();
          if (code === CHAR_LEFT_CURLY_BRACE) {
            braceEscaped = true;
          }
          continue;
        }
        if (braceEscaped === true || code === CHAR_LEFT_CURLY_BRACE) {
          braces++;
          while (eos() !== true && (code = advance())) {
            if (code === CHAR_BACKWARD_SLASH) {
              backslashes = token.backslashes = true;
              advance();
              continue;
            }
            if (code === CHAR_LEFT_CURLY_BRACE) {
              braces++;
              continue;
            }
            if (braceEscaped !== true && code === CHAR_DOT && (code = advance()) === CHAR_DOT) {
              isBrace = token.isBrace = true;
              isGlob = token.isGlob = true;
              finished = true;
              if (scanToEnd === true) {
                continue;
              }
              break;
            }
            if (braceEscaped !== true && code === CHAR_COMMA) {
              isBrace = token.isBrace = true;
              isGlob = token.isGlob = true;
              finished = true;
              if (scanToEnd === true) {
                continue;
              }
              break;
            }
            if (code === CHAR_RIGHT_CURLY_BRACE) {
              braces--;
              if (braces === 0) {
                braceEscaped = false;
                isBrace = token.isBrace = true;
                finished = true;
                break;
              }
            }
          }
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
        if (code === CHAR_FORWARD_SLASH) {
          slashes.push(index);
          tokens.push(token);
          token = { value: "", depth: 0, isGlob: false };
          if (finished === true) continue;
          if (prev === CHAR_DOT && index === start + 1) {
            start += 2;
            continue;
          }
          lastIndex = index + 1;
          continue;
        }
        if (opts.noext !== true) {
          const isExtglobChar = code === CHAR_PLUS || code === CHAR_AT || code === CHAR_ASTERISK || code === CHAR_QUESTION_MARK || code === CHAR_EXCLAMATION_MARK;
          if (isExtglobChar === true && peek() === CHAR_LEFT_PARENTHESES) {
            isGlob = token.isGlob = true;
            isExtglob = token.isExtglob = true;
            finished = true;
            if (code === CHAR_EXCLAMATION_MARK && index === start) {
              negatedExtglob = true;
            }
            if (scanToEnd === true) {
              let parens = 0;
              while (eos() !== true && (code = advance())) {
                if (code === CHAR_BACKWARD_SLASH) {
                  backslashes = token.backslashes = true;
                  advance();
                  continue;
                }
                if (code === CHAR_LEFT_PARENTHESES) {
                  parens++;
                  continue;
                }
                if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
                  finished = true;
                  break;
                }
              }
              continue;
            }
            break;
          }
        }
        if (code === CHAR_ASTERISK) {
          if (prev === CHAR_ASTERISK) isGlobstar = token.isGlobstar = true;
          isGlob = token.isGlob = true;
          finished = true;
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
        if (code === CHAR_QUESTION_MARK) {
          isGlob = token.isGlob = true;
          finished = true;
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
        if (code === CHAR_LEFT_SQUARE_BRACKET) {
          while (eos() !== true && (next = advance())) {
            if (next === CHAR_BACKWARD_SLASH) {
              backslashes = token.backslashes = true;
              advance();
              continue;
            }
            if (next === CHAR_RIGHT_SQUARE_BRACKET) {
              isBracket = token.isBracket = true;
              isGlob = token.isGlob = true;
              finished = true;
              break;
            }
          }
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
        if (opts.nonegate !== true && code === CHAR_EXCLAMATION_MARK && index === start) {
          negated = token.negated = true;
          start++;
          continue;
        }
        if (opts.noparen !== true && code === CHAR_LEFT_PARENTHESES) {
          isGlob = token.isGlob = true;
          if (scanToEnd === true) {
            let parens = 1;
            while (eos() !== true && (code = advance())) {
              if (code === CHAR_BACKWARD_SLASH) {
                backslashes = token.backslashes = true;
                advance();
                continue;
              }
              if (code === CHAR_LEFT_PARENTHESES) {
                parens++;
                continue;
              }
              if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
                finished = true;
                break;
              }
            }
            continue;
          }
          break;
        }
        if (isGlob === true) {
          finished = true;
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
      }
      if (opts.noext === true) {
        isExtglob = false;
        isGlob = false;
      }
      let base = str;
      let prefix = "";
      let glob = "";
      if (start > 0) {
        prefix = str.slice(0, start);
        str = str.slice(start);
        lastIndex -= start;
      }
      if (base && isGlob === true && lastIndex > 0) {
        base = str.slice(0, lastIndex);
        glob = str.slice(lastIndex);
      } else if (isGlob === true) {
        base = "";
        glob = str;
      } else {
        base = str;
      }
      if (base && base !== "" && base !== "/" && base !== str) {
        if (isPathSeparator(base.charCodeAt(base.length - 1))) {
          base = base.slice(0, -1);
        }
      }
      if (opts.unescape === true) {
        if (glob) glob = utils.removeBackslashes(glob);
        if (base && backslashes === true) {
          base = utils.removeBackslashes(base);
        }
      }
      const state = {
        prefix,
        input,
        start,
        base,
        glob,
        isBrace,
        isBracket,
        isGlob,
        isExtglob,
        isGlobstar,
        negated,
        negatedExtglob
      };
      if (opts.tokens === true) {
        state.maxDepth = 0;
        if (!isPathSeparator(code)) {
          tokens.push(token);
        }
        state.tokens = tokens;
      }
      if (opts.parts === true || opts.tokens === true) {
        let prevIndex;
        for (let idx = 0; idx < slashes.length; idx++) {
          const n2 = prevIndex !== void 0 ? prevIndex + 1 : start;
          const i = slashes[idx];
          const value2 = input.slice(n2, i);
          if (opts.tokens) {
            if (idx === 0 && start !== 0) {
              tokens[idx].isPrefix = true;
              tokens[idx].value = prefix;
            } else {
              tokens[idx].value = value2;
            }
            depth(tokens[idx]);
            state.maxDepth += tokens[idx].depth;
          }
          if (i >= start) {
            parts.push(value2);
            prevIndex = i;
          }
        }
        const n = prevIndex !== void 0 ? prevIndex + 1 : start;
        const value = input.slice(n);
        parts.push(value);
        if (opts.tokens && prevIndex && prevIndex + 1 < input.length) {
          tokens[tokens.length - 1].value = value;
          depth(tokens[tokens.length - 1]);
          state.maxDepth += tokens[tokens.length - 1].depth;
        }
        state.slashes = slashes;
        state.parts = parts;
      }
      return state;
    };
    module2.exports = scan;
  }
});

// node_modules/picomatch/lib/parse.js
var require_parse = __commonJS({
  "node_modules/picomatch/lib/parse.js"(exports2, module2) {
    "use strict";
    var constants = require_constants();
    var utils = require_utils();
    var {
      MAX_LENGTH,
      POSIX_REGEX_SOURCE,
      REGEX_NON_SPECIAL_CHARS,
      REGEX_SPECIAL_CHARS_BACKREF,
      REPLACEMENTS
    } = constants;
    var expandRange = (args, options) => {
      if (typeof options.expandRange === "function") {
        return options.expandRange(...args, options);
      }
      args.sort();
      const value = `[${args.join("-")}]`;
      try {
        new RegExp(value);
      } catch (ex) {
        return args.map((v) => utils.escapeRegex(v)).join("..");
      }
      return value;
    };
    var syntaxError = (type, char) => {
      return `Missing ${type}: "${char}" - use "\\\\${char}" to match literal characters`;
    };
    var splitTopLevel = (input) => {
      const parts = [];
      let bracket = 0;
      let paren = 0;
      let quote = 0;
      let value = "";
      let escaped = false;
      for (const ch of input) {
        if (escaped === true) {
          value += ch;
          escaped = false;
          continue;
        }
        if (ch === "\\") {
          value += ch;
          escaped = true;
          continue;
        }
        if (ch === '"') {
          quote = quote === 1 ? 0 : 1;
          value += ch;
          continue;
        }
        if (quote === 0) {
          if (ch === "[") {
            bracket++;
          } else if (ch === "]" && bracket > 0) {
            bracket--;
          } else if (bracket === 0) {
            if (ch === "(") {
              paren++;
            } else if (ch === ")" && paren > 0) {
              paren--;
            } else if (ch === "|" && paren === 0) {
              parts.push(value);
              value = "";
              continue;
            }
          }
        }
        value += ch;
      }
      parts.push(value);
      return parts;
    };
    var isPlainBranch = (branch) => {
      let escaped = false;
      for (const ch of branch) {
        if (escaped === true) {
          escaped = false;
          continue;
        }
        if (ch === "\\") {
          escaped = true;
          continue;
        }
        if (/[?*+@!()[\]{}]/.test(ch)) {
          return false;
        }
      }
      return true;
    };
    var normalizeSimpleBranch = (branch) => {
      let value = branch.trim();
      let changed = true;
      while (changed === true) {
        changed = false;
        if (/^@\([^\\()[\]{}|]+\)$/.test(value)) {
          value = value.slice(2, -1);
          changed = true;
        }
      }
      if (!isPlainBranch(value)) {
        return;
      }
      return value.replace(/\\(.)/g, "$1");
    };
    var hasRepeatedCharPrefixOverlap = (branches) => {
      const values = branches.map(normalizeSimpleBranch).filter(Boolean);
      for (let i = 0; i < values.length; i++) {
        for (let j = i + 1; j < values.length; j++) {
          const a = values[i];
          const b = values[j];
          const char = a[0];
          if (!char || a !== char.repeat(a.length) || b !== char.repeat(b.length)) {
            continue;
          }
          if (a === b || a.startsWith(b) || b.startsWith(a)) {
            return true;
          }
        }
      }
      return false;
    };
    var parseRepeatedExtglob = (pattern, requireEnd = true) => {
      if (pattern[0] !== "+" && pattern[0] !== "*" || pattern[1] !== "(") {
        return;
      }
      let bracket = 0;
      let paren = 0;
      let quote = 0;
      let escaped = false;
      for (let i = 1; i < pattern.length; i++) {
        const ch = pattern[i];
        if (escaped === true) {
          escaped = false;
          continue;
        }
        if (ch === "\\") {
          escaped = true;
          continue;
        }
        if (ch === '"') {
          quote = quote === 1 ? 0 : 1;
          continue;
        }
        if (quote === 1) {
          continue;
        }
        if (ch === "[") {
          bracket++;
          continue;
        }
        if (ch === "]" && bracket > 0) {
          bracket--;
          continue;
        }
        if (bracket > 0) {
          continue;
        }
        if (ch === "(") {
          paren++;
          continue;
        }
        if (ch === ")") {
          paren--;
          if (paren === 0) {
            if (requireEnd === true && i !== pattern.length - 1) {
              return;
            }
            return {
              type: pattern[0],
              body: pattern.slice(2, i),
              end: i
            };
          }
        }
      }
    };
    var buildCharClassStar = (chars) => {
      const source2 = chars.length === 1 ? utils.escapeRegex(chars[0]) : `[${chars.map((ch) => utils.escapeRegex(ch)).join("")}]`;
      return `${source2}*`;
    };
    var getStarExtglobSequenceChars = (pattern) => {
      let index = 0;
      const chars = [];
      while (index < pattern.length) {
        const match = parseRepeatedExtglob(pattern.slice(index), false);
        if (!match || match.type !== "*") {
          return;
        }
        const branches = splitTopLevel(match.body).map((branch2) => branch2.trim());
        if (branches.length !== 1) {
          return;
        }
        const branch = normalizeSimpleBranch(branches[0]);
        if (!branch || branch.length !== 1) {
          return;
        }
        chars.push(branch);
        index += match.end + 1;
      }
      if (chars.length < 1) {
        return;
      }
      return chars;
    };
    var repeatedExtglobRecursion = (pattern) => {
      let depth = 0;
      let value = pattern.trim();
      let match = parseRepeatedExtglob(value);
      while (match) {
        depth++;
        value = match.body.trim();
        match = parseRepeatedExtglob(value);
      }
      return depth;
    };
    var analyzeRepeatedExtglob = (body, options) => {
      if (options.maxExtglobRecursion === false) {
        return { risky: false };
      }
      const max = typeof options.maxExtglobRecursion === "number" ? options.maxExtglobRecursion : constants.DEFAULT_MAX_EXTGLOB_RECURSION;
      const branches = splitTopLevel(body).map((branch) => branch.trim());
      if (branches.length > 1) {
        if (branches.some((branch) => branch === "") || branches.some((branch) => /^[*?]+$/.test(branch)) || hasRepeatedCharPrefixOverlap(branches)) {
          return { risky: true };
        }
      }
      const safeChars = [];
      let sawStarSequence = false;
      let combinable = true;
      for (const branch of branches) {
        const chars = getStarExtglobSequenceChars(branch);
        if (chars) {
          sawStarSequence = true;
          safeChars.push(...chars);
          continue;
        }
        const literal = normalizeSimpleBranch(branch);
        if (literal && literal.length === 1) {
          safeChars.push(literal);
          continue;
        }
        combinable = false;
        if (repeatedExtglobRecursion(branch) > max) {
          return { risky: true };
        }
      }
      if (sawStarSequence) {
        return combinable ? { risky: true, safeOutput: buildCharClassStar([...new Set(safeChars)]) } : { risky: true };
      }
      return { risky: false };
    };
    var parse3 = (input, options) => {
      if (typeof input !== "string") {
        throw new TypeError("Expected a string");
      }
      input = REPLACEMENTS[input] || input;
      const opts = { ...options };
      const max = typeof opts.maxLength === "number" ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
      let len = input.length;
      if (len > max) {
        throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
      }
      const bos = { type: "bos", value: "", output: opts.prepend || "" };
      const tokens = [bos];
      const capture = opts.capture ? "" : "?:";
      const PLATFORM_CHARS = constants.globChars(opts.windows);
      const EXTGLOB_CHARS = constants.extglobChars(PLATFORM_CHARS);
      const {
        DOT_LITERAL,
        PLUS_LITERAL,
        SLASH_LITERAL,
        ONE_CHAR,
        DOTS_SLASH,
        NO_DOT,
        NO_DOT_SLASH,
        NO_DOTS_SLASH,
        QMARK,
        QMARK_NO_DOT,
        STAR,
        START_ANCHOR
      } = PLATFORM_CHARS;
      const globstar = (opts2) => {
        return `(${capture}(?:(?!${START_ANCHOR}${opts2.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
      };
      const nodot = opts.dot ? "" : NO_DOT;
      const qmarkNoDot = opts.dot ? QMARK : QMARK_NO_DOT;
      let star = opts.bash === true ? globstar(opts) : STAR;
      if (opts.capture) {
        star = `(${star})`;
      }
      if (typeof opts.noext === "boolean") {
        opts.noextglob = opts.noext;
      }
      const state = {
        input,
        index: -1,
        start: 0,
        dot: opts.dot === true,
        consumed: "",
        output: "",
        prefix: "",
        backtrack: false,
        negated: false,
        brackets: 0,
        braces: 0,
        parens: 0,
        quotes: 0,
        globstar: false,
        tokens
      };
      input = utils.removePrefix(input, state);
      len = input.length;
      const extglobs = [];
      const braces = [];
      const stack = [];
      let prev = bos;
      let value;
      const eos = () => state.index === len - 1;
      const peek = state.peek = (n = 1) => input[state.index + n];
      const advance = state.advance = () => input[++state.index] || "";
      const remaining = () => input.slice(state.index + 1);
      const consume = (value2 = "", num = 0) => {
        state.consumed += value2;
        state.index += num;
      };
      const append = (token) => {
        state.output += token.output != null ? token.output : token.value;
        consume(token.value);
      };
      const negate = () => {
        let count = 1;
        while (peek() === "!" && (peek(2) !== "(" || peek(3) === "?")) {
          advance();
          state.start++;
          count++;
        }
        if (count % 2 === 0) {
          return false;
        }
        state.negated = true;
        state.start++;
        return true;
      };
      const increment = (type) => {
        state[type]++;
        stack.push(type);
      };
      const decrement = (type) => {
        state[type]--;
        stack.pop();
      };
      const push = (tok) => {
        if (prev.type === "globstar") {
          const isBrace = state.braces > 0 && (tok.type === "comma" || tok.type === "brace");
          const isExtglob = tok.extglob === true || extglobs.length && (tok.type === "pipe" || tok.type === "paren");
          if (tok.type !== "slash" && tok.type !== "paren" && !isBrace && !isExtglob) {
            state.output = state.output.slice(0, -prev.output.length);
            prev.type = "star";
            prev.value = "*";
            prev.output = star;
            state.output += prev.output;
          }
        }
        if (extglobs.length && tok.type !== "paren") {
          extglobs[extglobs.length - 1].inner += tok.value;
        }
        if (tok.value || tok.output) append(tok);
        if (prev && prev.type === "text" && tok.type === "text") {
          prev.output = (prev.output || prev.value) + tok.value;
          prev.value += tok.value;
          return;
        }
        tok.prev = prev;
        tokens.push(tok);
        prev = tok;
      };
      const extglobOpen = (type, value2) => {
        const token = { ...EXTGLOB_CHARS[value2], conditions: 1, inner: "" };
        token.prev = prev;
        token.parens = state.parens;
        token.output = state.output;
        token.startIndex = state.index;
        token.tokensIndex = tokens.length;
        const output = (opts.capture ? "(" : "") + token.open;
        increment("parens");
        push({ type, value: value2, output: state.output ? "" : ONE_CHAR });
        push({ type: "paren", extglob: true, value: advance(), output });
        extglobs.push(token);
      };
      const extglobClose = (token) => {
        const literal = input.slice(token.startIndex, state.index + 1);
        const body = input.slice(token.startIndex + 2, state.index);
        const analysis = analyzeRepeatedExtglob(body, opts);
        if ((token.type === "plus" || token.type === "star") && analysis.risky) {
          const safeOutput = analysis.safeOutput ? (token.output ? "" : ONE_CHAR) + (opts.capture ? `(${analysis.safeOutput})` : analysis.safeOutput) : void 0;
          const open2 = tokens[token.tokensIndex];
          open2.type = "text";
          open2.value = literal;
          open2.output = safeOutput || utils.escapeRegex(literal);
          for (let i = token.tokensIndex + 1; i < tokens.length; i++) {
            tokens[i].value = "";
            tokens[i].output = "";
            delete tokens[i].suffix;
          }
          state.output = token.output + open2.output;
          state.backtrack = true;
          push({ type: "paren", extglob: true, value, output: "" });
          decrement("parens");
          return;
        }
        let output = token.close + (opts.capture ? ")" : "");
        let rest;
        if (token.type === "negate") {
          let extglobStar = star;
          if (token.inner && token.inner.length > 1 && token.inner.includes("/")) {
            extglobStar = globstar(opts);
          }
          if (extglobStar !== star || eos() || /^\)+$/.test(remaining())) {
            output = token.close = `)$))${extglobStar}`;
          }
          if (token.inner.includes("*") && (rest = remaining()) && /^\.[^\\/.]+$/.test(rest)) {
            const expression = parse3(rest, { ...options, fastpaths: false }).output;
            output = token.close = `)${expression})${extglobStar})`;
          }
          if (token.prev.type === "bos") {
            state.negatedExtglob = true;
          }
        }
        push({ type: "paren", extglob: true, value, output });
        decrement("parens");
      };
      if (opts.fastpaths !== false && !/(^[*!]|[/()[\]{}"])/.test(input)) {
        let backslashes = false;
        let output = input.replace(REGEX_SPECIAL_CHARS_BACKREF, (m, esc, chars, first, rest, index) => {
          if (first === "\\") {
            backslashes = true;
            return m;
          }
          if (first === "?") {
            if (esc) {
              return esc + first + (rest ? QMARK.repeat(rest.length) : "");
            }
            if (index === 0) {
              return qmarkNoDot + (rest ? QMARK.repeat(rest.length) : "");
            }
            return QMARK.repeat(chars.length);
          }
          if (first === ".") {
            return DOT_LITERAL.repeat(chars.length);
          }
          if (first === "*") {
            if (esc) {
              return esc + first + (rest ? star : "");
            }
            return star;
          }
          return esc ? m : `\\${m}`;
        });
        if (backslashes === true) {
          if (opts.unescape === true) {
            output = output.replace(/\\/g, "");
          } else {
            output = output.replace(/\\+/g, (m) => {
              return m.length % 2 === 0 ? "\\\\" : m ? "\\" : "";
            });
          }
        }
        if (output === input && opts.contains === true) {
          state.output = input;
          return state;
        }
        state.output = utils.wrapOutput(output, state, options);
        return state;
      }
      while (!eos()) {
        value = advance();
        if (value === "\0") {
          continue;
        }
        if (value === "\\") {
          const next = peek();
          if (next === "/" && opts.bash !== true) {
            continue;
          }
          if (next === "." || next === ";") {
            continue;
          }
          if (!next) {
            value += "\\";
            push({ type: "text", value });
            continue;
          }
          const match = /^\\+/.exec(remaining());
          let slashes = 0;
          if (match && match[0].length > 2) {
            slashes = match[0].length;
            state.index += slashes;
            if (slashes % 2 !== 0) {
              value += "\\";
            }
          }
          if (opts.unescape === true) {
            value = advance();
          } else {
            value += advance();
          }
          if (state.brackets === 0) {
            push({ type: "text", value });
            continue;
          }
        }
        if (state.brackets > 0 && (value !== "]" || prev.value === "[" || prev.value === "[^")) {
          if (opts.posix !== false && value === ":") {
            const inner = prev.value.slice(1);
            if (inner.includes("[")) {
              prev.posix = true;
              if (inner.includes(":")) {
                const idx = prev.value.lastIndexOf("[");
                const pre = prev.value.slice(0, idx);
                const rest2 = prev.value.slice(idx + 2);
                const posix2 = POSIX_REGEX_SOURCE[rest2];
                if (posix2) {
                  prev.value = pre + posix2;
                  state.backtrack = true;
                  advance();
                  if (!bos.output && tokens.indexOf(prev) === 1) {
                    bos.output = ONE_CHAR;
                  }
                  continue;
                }
              }
            }
          }
          if (value === "[" && peek() !== ":" || value === "-" && peek() === "]") {
            value = `\\${value}`;
          }
          if (value === "]" && (prev.value === "[" || prev.value === "[^")) {
            value = `\\${value}`;
          }
          if (opts.posix === true && value === "!" && prev.value === "[") {
            value = "^";
          }
          prev.value += value;
          append({ value });
          continue;
        }
        if (state.quotes === 1 && value !== '"') {
          value = utils.escapeRegex(value);
          prev.value += value;
          append({ value });
          continue;
        }
        if (value === '"') {
          state.quotes = state.quotes === 1 ? 0 : 1;
          if (opts.keepQuotes === true) {
            push({ type: "text", value });
          }
          continue;
        }
        if (value === "(") {
          increment("parens");
          push({ type: "paren", value });
          continue;
        }
        if (value === ")") {
          if (state.parens === 0 && opts.strictBrackets === true) {
            throw new SyntaxError(syntaxError("opening", "("));
          }
          const extglob = extglobs[extglobs.length - 1];
          if (extglob && state.parens === extglob.parens + 1) {
            extglobClose(extglobs.pop());
            continue;
          }
          push({ type: "paren", value, output: state.parens ? ")" : "\\)" });
          decrement("parens");
          continue;
        }
        if (value === "[") {
          if (opts.nobracket === true || !remaining().includes("]")) {
            if (opts.nobracket !== true && opts.strictBrackets === true) {
              throw new SyntaxError(syntaxError("closing", "]"));
            }
            value = `\\${value}`;
          } else {
            increment("brackets");
          }
          push({ type: "bracket", value });
          continue;
        }
        if (value === "]") {
          if (opts.nobracket === true || prev && prev.type === "bracket" && prev.value.length === 1) {
            push({ type: "text", value, output: `\\${value}` });
            continue;
          }
          if (state.brackets === 0) {
            if (opts.strictBrackets === true) {
              throw new SyntaxError(syntaxError("opening", "["));
            }
            push({ type: "text", value, output: `\\${value}` });
            continue;
          }
          decrement("brackets");
          const prevValue = prev.value.slice(1);
          if (prev.posix !== true && prevValue[0] === "^" && !prevValue.includes("/")) {
            value = `/${value}`;
          }
          prev.value += value;
          append({ value });
          if (opts.literalBrackets === false || utils.hasRegexChars(prevValue)) {
            continue;
          }
          const escaped = utils.escapeRegex(prev.value);
          state.output = state.output.slice(0, -prev.value.length);
          if (opts.literalBrackets === true) {
            state.output += escaped;
            prev.value = escaped;
            continue;
          }
          prev.value = `(${capture}${escaped}|${prev.value})`;
          state.output += prev.value;
          continue;
        }
        if (value === "{" && opts.nobrace !== true) {
          increment("braces");
          const open2 = {
            type: "brace",
            value,
            output: "(",
            outputIndex: state.output.length,
            tokensIndex: state.tokens.length
          };
          braces.push(open2);
          push(open2);
          continue;
        }
        if (value === "}") {
          const brace = braces[braces.length - 1];
          if (opts.nobrace === true || !brace) {
            push({ type: "text", value, output: value });
            continue;
          }
          let output = ")";
          if (brace.dots === true) {
            const arr = tokens.slice();
            const range = [];
            for (let i = arr.length - 1; i >= 0; i--) {
              tokens.pop();
              if (arr[i].type === "brace") {
                break;
              }
              if (arr[i].type !== "dots") {
                range.unshift(arr[i].value);
              }
            }
            output = expandRange(range, opts);
            state.backtrack = true;
          }
          if (brace.comma !== true && brace.dots !== true) {
            const out = state.output.slice(0, brace.outputIndex);
            const toks = state.tokens.slice(brace.tokensIndex);
            brace.value = brace.output = "\\{";
            value = output = "\\}";
            state.output = out;
            for (const t of toks) {
              state.output += t.output || t.value;
            }
          }
          push({ type: "brace", value, output });
          decrement("braces");
          braces.pop();
          continue;
        }
        if (value === "|") {
          if (extglobs.length > 0) {
            extglobs[extglobs.length - 1].conditions++;
          }
          push({ type: "text", value });
          continue;
        }
        if (value === ",") {
          let output = value;
          const brace = braces[braces.length - 1];
          if (brace && stack[stack.length - 1] === "braces") {
            brace.comma = true;
            output = "|";
          }
          push({ type: "comma", value, output });
          continue;
        }
        if (value === "/") {
          if (prev.type === "dot" && state.index === state.start + 1) {
            state.start = state.index + 1;
            state.consumed = "";
            state.output = "";
            tokens.pop();
            prev = bos;
            continue;
          }
          push({ type: "slash", value, output: SLASH_LITERAL });
          continue;
        }
        if (value === ".") {
          if (state.braces > 0 && prev.type === "dot") {
            if (prev.value === ".") prev.output = DOT_LITERAL;
            const brace = braces[braces.length - 1];
            prev.type = "dots";
            prev.output += value;
            prev.value += value;
            brace.dots = true;
            continue;
          }
          if (state.braces + state.parens === 0 && prev.type !== "bos" && prev.type !== "slash") {
            push({ type: "text", value, output: DOT_LITERAL });
            continue;
          }
          push({ type: "dot", value, output: DOT_LITERAL });
          continue;
        }
        if (value === "?") {
          const isGroup = prev && prev.value === "(";
          if (!isGroup && opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
            extglobOpen("qmark", value);
            continue;
          }
          if (prev && prev.type === "paren") {
            const next = peek();
            let output = value;
            if (prev.value === "(" && !/[!=<:]/.test(next) || next === "<" && !/<([!=]|\w+>)/.test(remaining())) {
              output = `\\${value}`;
            }
            push({ type: "text", value, output });
            continue;
          }
          if (opts.dot !== true && (prev.type === "slash" || prev.type === "bos")) {
            push({ type: "qmark", value, output: QMARK_NO_DOT });
            continue;
          }
          push({ type: "qmark", value, output: QMARK });
          continue;
        }
        if (value === "!") {
          if (opts.noextglob !== true && peek() === "(") {
            if (peek(2) !== "?" || !/[!=<:]/.test(peek(3))) {
              extglobOpen("negate", value);
              continue;
            }
          }
          if (opts.nonegate !== true && state.index === 0) {
            negate();
            continue;
          }
        }
        if (value === "+") {
          if (opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
            extglobOpen("plus", value);
            continue;
          }
          if (prev && prev.value === "(" || opts.regex === false) {
            push({ type: "plus", value, output: PLUS_LITERAL });
            continue;
          }
          if (prev && (prev.type === "bracket" || prev.type === "paren" || prev.type === "brace") || state.parens > 0) {
            push({ type: "plus", value });
            continue;
          }
          push({ type: "plus", value: PLUS_LITERAL });
          continue;
        }
        if (value === "@") {
          if (opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
            push({ type: "at", extglob: true, value, output: "" });
            continue;
          }
          push({ type: "text", value });
          continue;
        }
        if (value !== "*") {
          if (value === "$" || value === "^") {
            value = `\\${value}`;
          }
          const match = REGEX_NON_SPECIAL_CHARS.exec(remaining());
          if (match) {
            value += match[0];
            state.index += match[0].length;
          }
          push({ type: "text", value });
          continue;
        }
        if (prev && (prev.type === "globstar" || prev.star === true)) {
          prev.type = "star";
          prev.star = true;
          prev.value += value;
          prev.output = star;
          state.backtrack = true;
          state.globstar = true;
          consume(value);
          continue;
        }
        let rest = remaining();
        if (opts.noextglob !== true && /^\([^?]/.test(rest)) {
          extglobOpen("star", value);
          continue;
        }
        if (prev.type === "star") {
          if (opts.noglobstar === true) {
            consume(value);
            continue;
          }
          const prior = prev.prev;
          const before = prior.prev;
          const isStart = prior.type === "slash" || prior.type === "bos";
          const afterStar = before && (before.type === "star" || before.type === "globstar");
          if (opts.bash === true && (!isStart || rest[0] && rest[0] !== "/")) {
            push({ type: "star", value, output: "" });
            continue;
          }
          const isBrace = state.braces > 0 && (prior.type === "comma" || prior.type === "brace");
          const isExtglob = extglobs.length && (prior.type === "pipe" || prior.type === "paren");
          if (!isStart && prior.type !== "paren" && !isBrace && !isExtglob) {
            push({ type: "star", value, output: "" });
            continue;
          }
          while (rest.slice(0, 3) === "/**") {
            const after = input[state.index + 4];
            if (after && after !== "/") {
              break;
            }
            rest = rest.slice(3);
            consume("/**", 3);
          }
          const isEnd = eos() || state.parens > 0 && rest === ")".repeat(state.parens) && !extglobs.some((extglob) => extglob.type === "negate");
          if (prior.type === "bos" && eos()) {
            prev.type = "globstar";
            prev.value += value;
            prev.output = globstar(opts);
            state.output = prev.output;
            state.globstar = true;
            consume(value);
            continue;
          }
          if (prior.type === "slash" && prior.prev.type !== "bos" && !afterStar && isEnd) {
            state.output = state.output.slice(0, -(prior.output + prev.output).length);
            prior.output = `(?:${prior.output}`;
            prev.type = "globstar";
            prev.output = globstar(opts) + (opts.strictSlashes ? ")" : "|$)");
            prev.value += value;
            state.globstar = true;
            state.output += prior.output + prev.output;
            consume(value);
            continue;
          }
          if (prior.type === "slash" && prior.prev.type !== "bos" && rest[0] === "/") {
            const end = rest[1] !== void 0 ? "|$" : "";
            state.output = state.output.slice(0, -(prior.output + prev.output).length);
            prior.output = `(?:${prior.output}`;
            prev.type = "globstar";
            prev.output = `${globstar(opts)}${SLASH_LITERAL}|${SLASH_LITERAL}${end})`;
            prev.value += value;
            state.output += prior.output + prev.output;
            state.globstar = true;
            consume(value + advance());
            push({ type: "slash", value: "/", output: "" });
            continue;
          }
          if (prior.type === "bos" && rest[0] === "/") {
            prev.type = "globstar";
            prev.value += value;
            prev.output = `(?:^|${SLASH_LITERAL}|${globstar(opts)}${SLASH_LITERAL})`;
            state.output = prev.output;
            state.globstar = true;
            consume(value + advance());
            push({ type: "slash", value: "/", output: "" });
            continue;
          }
          state.output = state.output.slice(0, -prev.output.length);
          prev.type = "globstar";
          prev.output = globstar(opts);
          prev.value += value;
          state.output += prev.output;
          state.globstar = true;
          consume(value);
          continue;
        }
        const token = { type: "star", value, output: star };
        if (opts.bash === true) {
          token.output = ".*?";
          if (prev.type === "bos" || prev.type === "slash") {
            token.output = nodot + token.output;
          }
          push(token);
          continue;
        }
        if (prev && (prev.type === "bracket" || prev.type === "paren") && opts.regex === true) {
          token.output = value;
          push(token);
          continue;
        }
        if (state.index === state.start || prev.type === "slash" || prev.type === "dot") {
          if (prev.type === "dot") {
            state.output += NO_DOT_SLASH;
            prev.output += NO_DOT_SLASH;
          } else if (opts.dot === true) {
            state.output += NO_DOTS_SLASH;
            prev.output += NO_DOTS_SLASH;
          } else {
            state.output += nodot;
            prev.output += nodot;
          }
          if (peek() !== "*") {
            state.output += ONE_CHAR;
            prev.output += ONE_CHAR;
          }
        }
        push(token);
      }
      while (state.brackets > 0) {
        if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", "]"));
        state.output = utils.escapeLast(state.output, "[");
        decrement("brackets");
      }
      while (state.parens > 0) {
        if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", ")"));
        state.output = utils.escapeLast(state.output, "(");
        decrement("parens");
      }
      while (state.braces > 0) {
        if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", "}"));
        state.output = utils.escapeLast(state.output, "{");
        decrement("braces");
      }
      if (opts.strictSlashes !== true && (prev.type === "star" || prev.type === "bracket")) {
        push({ type: "maybe_slash", value: "", output: `${SLASH_LITERAL}?` });
      }
      if (state.backtrack === true) {
        state.output = "";
        for (const token of state.tokens) {
          state.output += token.output != null ? token.output : token.value;
          if (token.suffix) {
            state.output += token.suffix;
          }
        }
      }
      return state;
    };
    parse3.fastpaths = (input, options) => {
      const opts = { ...options };
      const max = typeof opts.maxLength === "number" ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
      const len = input.length;
      if (len > max) {
        throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
      }
      input = REPLACEMENTS[input] || input;
      const {
        DOT_LITERAL,
        SLASH_LITERAL,
        ONE_CHAR,
        DOTS_SLASH,
        NO_DOT,
        NO_DOTS,
        NO_DOTS_SLASH,
        STAR,
        START_ANCHOR
      } = constants.globChars(opts.windows);
      const nodot = opts.dot ? NO_DOTS : NO_DOT;
      const slashDot = opts.dot ? NO_DOTS_SLASH : NO_DOT;
      const capture = opts.capture ? "" : "?:";
      const state = { negated: false, prefix: "" };
      let star = opts.bash === true ? ".*?" : STAR;
      if (opts.capture) {
        star = `(${star})`;
      }
      const globstar = (opts2) => {
        if (opts2.noglobstar === true) return star;
        return `(${capture}(?:(?!${START_ANCHOR}${opts2.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
      };
      const create = (str) => {
        switch (str) {
          case "*":
            return `${nodot}${ONE_CHAR}${star}`;
          case ".*":
            return `${DOT_LITERAL}${ONE_CHAR}${star}`;
          case "*.*":
            return `${nodot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;
          case "*/*":
            return `${nodot}${star}${SLASH_LITERAL}${ONE_CHAR}${slashDot}${star}`;
          case "**":
            return nodot + globstar(opts);
          case "**/*":
            return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${ONE_CHAR}${star}`;
          case "**/*.*":
            return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;
          case "**/.*":
            return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${DOT_LITERAL}${ONE_CHAR}${star}`;
          default: {
            const match = /^(.*?)\.(\w+)$/.exec(str);
            if (!match) return;
            const source3 = create(match[1]);
            if (!source3) return;
            return source3 + DOT_LITERAL + match[2];
          }
        }
      };
      const output = utils.removePrefix(input, state);
      let source2 = create(output);
      if (source2 && opts.strictSlashes !== true) {
        source2 += `${SLASH_LITERAL}?`;
      }
      return source2;
    };
    module2.exports = parse3;
  }
});

// node_modules/picomatch/lib/picomatch.js
var require_picomatch = __commonJS({
  "node_modules/picomatch/lib/picomatch.js"(exports2, module2) {
    "use strict";
    var scan = require_scan();
    var parse3 = require_parse();
    var utils = require_utils();
    var constants = require_constants();
    var isObject2 = (val) => val && typeof val === "object" && !Array.isArray(val);
    var picomatch = (glob, options, returnState = false) => {
      if (Array.isArray(glob)) {
        const fns = glob.map((input) => picomatch(input, options, returnState));
        const arrayMatcher = (str) => {
          for (const isMatch of fns) {
            const state2 = isMatch(str);
            if (state2) return state2;
          }
          return false;
        };
        return arrayMatcher;
      }
      const isState = isObject2(glob) && glob.tokens && glob.input;
      if (glob === "" || typeof glob !== "string" && !isState) {
        throw new TypeError("Expected pattern to be a non-empty string");
      }
      const opts = options || {};
      const posix2 = opts.windows;
      const regex = isState ? picomatch.compileRe(glob, options) : picomatch.makeRe(glob, options, false, true);
      const state = regex.state;
      delete regex.state;
      let isIgnored = () => false;
      if (opts.ignore) {
        const ignoreOpts = { ...options, ignore: null, onMatch: null, onResult: null };
        isIgnored = picomatch(opts.ignore, ignoreOpts, returnState);
      }
      const matcher = (input, returnObject = false) => {
        const { isMatch, match, output } = picomatch.test(input, regex, options, { glob, posix: posix2 });
        const result = { glob, state, regex, posix: posix2, input, output, match, isMatch };
        if (typeof opts.onResult === "function") {
          opts.onResult(result);
        }
        if (isMatch === false) {
          result.isMatch = false;
          return returnObject ? result : false;
        }
        if (isIgnored(input)) {
          if (typeof opts.onIgnore === "function") {
            opts.onIgnore(result);
          }
          result.isMatch = false;
          return returnObject ? result : false;
        }
        if (typeof opts.onMatch === "function") {
          opts.onMatch(result);
        }
        return returnObject ? result : true;
      };
      if (returnState) {
        matcher.state = state;
      }
      return matcher;
    };
    picomatch.test = (input, regex, options, { glob, posix: posix2 } = {}) => {
      if (typeof input !== "string") {
        throw new TypeError("Expected input to be a string");
      }
      if (input === "") {
        return { isMatch: false, output: "" };
      }
      const opts = options || {};
      const format4 = opts.format || (posix2 ? utils.toPosixSlashes : null);
      let match = input === glob;
      let output = match && format4 ? format4(input) : input;
      if (match === false) {
        output = format4 ? format4(input) : input;
        match = output === glob;
      }
      if (match === false || opts.capture === true) {
        if (opts.matchBase === true || opts.basename === true) {
          match = picomatch.matchBase(input, regex, options, posix2);
        } else {
          match = regex.exec(output);
        }
      }
      return { isMatch: Boolean(match), match, output };
    };
    picomatch.matchBase = (input, glob, options, posix2 = options && options.windows) => {
      const regex = glob instanceof RegExp ? glob : picomatch.makeRe(glob, options);
      return regex.test(utils.basename(input, { windows: posix2 }));
    };
    picomatch.isMatch = (str, patterns, options) => picomatch(patterns, options)(str);
    picomatch.parse = (pattern, options) => {
      if (Array.isArray(pattern)) return pattern.map((p) => picomatch.parse(p, options));
      return parse3(pattern, { ...options, fastpaths: false });
    };
    picomatch.scan = (input, options) => scan(input, options);
    picomatch.compileRe = (state, options, returnOutput = false, returnState = false) => {
      if (returnOutput === true) {
        return state.output;
      }
      const opts = options || {};
      const prepend = opts.contains ? "" : "^";
      const append = opts.contains ? "" : "$";
      let source2 = `${prepend}(?:${state.output})${append}`;
      if (state && state.negated === true) {
        source2 = `^(?!${source2}).*$`;
      }
      const regex = picomatch.toRegex(source2, options);
      if (returnState === true) {
        regex.state = state;
      }
      return regex;
    };
    picomatch.makeRe = (input, options = {}, returnOutput = false, returnState = false) => {
      if (!input || typeof input !== "string") {
        throw new TypeError("Expected a non-empty string");
      }
      let parsed = { negated: false, fastpaths: true };
      if (options.fastpaths !== false && (input[0] === "." || input[0] === "*")) {
        parsed.output = parse3.fastpaths(input, options);
      }
      if (!parsed.output) {
        parsed = parse3(input, options);
      }
      return picomatch.compileRe(parsed, options, returnOutput, returnState);
    };
    picomatch.toRegex = (source2, options) => {
      try {
        const opts = options || {};
        return new RegExp(source2, opts.flags || (opts.nocase ? "i" : ""));
      } catch (err) {
        if (options && options.debug === true) throw err;
        return /$^/;
      }
    };
    picomatch.constants = constants;
    module2.exports = picomatch;
  }
});

// node_modules/picomatch/index.js
var require_picomatch2 = __commonJS({
  "node_modules/picomatch/index.js"(exports2, module2) {
    "use strict";
    var pico = require_picomatch();
    var utils = require_utils();
    function picomatch(glob, options, returnState = false) {
      if (options && (options.windows === null || options.windows === void 0)) {
        options = { ...options, windows: utils.isWindows() };
      }
      return pico(glob, options, returnState);
    }
    Object.assign(picomatch, pico);
    module2.exports = picomatch;
  }
});

// node_modules/smol-toml/dist/index.cjs
var require_dist = __commonJS({
  "node_modules/smol-toml/dist/index.cjs"(exports2) {
    "use strict";
    Object.defineProperties(exports2, {
      __esModule: { value: true },
      [Symbol.toStringTag]: { value: "Module" }
    });
    function getLineColFromPtr(string, ptr) {
      let lines = string.slice(0, ptr).split(/\r?\n/);
      return [lines.length, lines.pop().length + 1];
    }
    function makeCodeBlock(string, line, column) {
      let lines = string.split(/\r?\n/);
      let codeblock = "";
      let numberLen = (Math.log10(line + 1) | 0) + 1;
      for (let i = line - 1; i <= line + 1; i++) {
        let l = lines[i - 1];
        if (!l) continue;
        codeblock += i.toString().padEnd(numberLen, " ");
        codeblock += ":  ";
        codeblock += l;
        codeblock += "\n";
        if (i === line) {
          codeblock += " ".repeat(numberLen + column + 2);
          codeblock += "^\n";
        }
      }
      return codeblock;
    }
    var TomlError = class TomlError2 extends Error {
      line;
      column;
      codeblock;
      constructor(message, options) {
        const [line, column] = getLineColFromPtr(options.toml, options.ptr);
        const codeblock = makeCodeBlock(options.toml, line, column);
        super(`Invalid TOML document: ${message}

${codeblock}`, options);
        this.line = line;
        this.column = column;
        this.codeblock = codeblock;
      }
      /** @internal */
      static x(message, ctx, ptr) {
        throw new TomlError2(message, {
          toml: ctx.s,
          ptr: ptr ?? ctx.p
        });
      }
    };
    function parseString(ctx) {
      let startPtr = ctx.p;
      let c = ctx.s.charCodeAt(ctx.p++);
      let first = c;
      let isLiteral = c === 39;
      let isMultiline = c === ctx.s.charCodeAt(ctx.p) && c === ctx.s.charCodeAt(ctx.p + 1);
      if (isMultiline) {
        if ((c = ctx.s.charCodeAt(ctx.p += 2)) === 10) ctx.p++;
        else if (c === 13 && ctx.s.charCodeAt(ctx.p + 1) === 10) ctx.p += 2;
      }
      let parsed = "";
      let sliceStart = ctx.p;
      let state = 0;
      for (; ctx.p < ctx.s.length; ctx.p++) {
        c = ctx.s.charCodeAt(ctx.p);
        if (isMultiline && (c === 10 || c === 13 && ctx.s.charCodeAt(ctx.p + 1) === 10)) state = state && 3;
        else if (c < 32 && c !== 9 || c === 127) TomlError.x("control characters are not allowed in strings", ctx);
        else if ((!state || state === 3) && c === first && (!isMultiline || ctx.s.charCodeAt(ctx.p + 1) === first && ctx.s.charCodeAt(ctx.p + 2) === first)) {
          if (isMultiline) {
            if (ctx.s.charCodeAt(ctx.p + 3) === first) ctx.p++;
            if (ctx.s.charCodeAt(ctx.p + 3) === first) ctx.p++;
          }
          if (!state) {
            let s = ctx.s.slice(sliceStart, ctx.p);
            parsed = parsed ? parsed + s : s;
          }
          ctx.p += isMultiline ? 3 : 1;
          return parsed;
        } else if (!state) {
          if (!isLiteral && c === 92) {
            parsed += ctx.s.slice(sliceStart, sliceStart = ctx.p);
            state = 1;
          }
        } else if (state === 1) {
          if (c === 120 || c === 117 || c === 85) {
            let errPtr = ctx.p++ - 1;
            let value = 0;
            let len = c === 120 ? 2 : c === 117 ? 4 : 8;
            for (let j = 0; j < len; j++, ctx.p++) {
              let hex = ctx.s.charCodeAt(ctx.p);
              let digit = hex >= 48 && hex <= 57 ? hex - 48 : hex >= 65 && hex <= 70 ? hex - 65 + 10 : hex >= 97 && hex <= 102 ? hex - 97 + 10 : -1;
              if (digit < 0) TomlError.x("invalid non-hex character in unicode escape", ctx);
              value = value << 4 | digit;
            }
            if (value < 0 || value > 1114111 || value >= 55296 && value <= 57343) TomlError.x("invalid unicode escape", ctx, errPtr);
            parsed += String.fromCodePoint(value);
            sliceStart = ctx.p--;
            state = 0;
          } else if (isMultiline && (c === 32 || c === 9)) state = 2;
          else {
            if (c === 98) parsed += "\b";
            else if (c === 116) parsed += "	";
            else if (c === 110) parsed += "\n";
            else if (c === 102) parsed += "\f";
            else if (c === 114) parsed += "\r";
            else if (c === 101) parsed += "\x1B";
            else if (c === 34) parsed += '"';
            else if (c === 92) parsed += "\\";
            else TomlError.x("unrecognised escape sequence", ctx);
            sliceStart = ctx.p + 1;
            state = 0;
          }
        } else if (c !== 32 && c !== 9) {
          if (state === 2) TomlError.x("invalid escape: only line-ending whitespace may be escaped", ctx, sliceStart);
          state = !isLiteral && c === 92 ? 1 : 0;
          sliceStart = ctx.p;
        }
      }
      TomlError.x("unfinished string", ctx, startPtr);
    }
    var DATE_TIME_RE = /^(\d{4}-\d{2}-\d{2})?[Tt ]?(?:(\d{2}):\d{2}(?::\d{2}(?:\.\d+)?)?)?(Z|z|[-+]\d{2}:\d{2})?$/i;
    var TomlDate = class TomlDate2 extends Date {
      #hasDate = false;
      #hasTime = false;
      #offset = null;
      constructor(date, fasttype, unsafeDelim) {
        let hasDate = true;
        let hasTime = true;
        let offset = "Z";
        let c;
        if (typeof date === "string") {
          if (fasttype) prep: {
            if (fasttype < 3) {
              if (+date.slice(11, 13) > 23) {
                date = "";
                break prep;
              }
              if (fasttype === 2) {
                offset = null;
                date += "Z";
              } else if ((c = date.charCodeAt(date.length - 1)) !== 90 && c !== 122) offset = date.slice(date.length - 6);
              if (unsafeDelim) date = date.slice(0, 10) + "T" + date.slice(11);
            } else if (fasttype === 4) date = +date.slice(0, 2) > 23 ? "" : `0000-01-01T${date}Z`;
            hasDate = fasttype !== 4;
            hasTime = fasttype !== 3;
          }
          else {
            let match = date.match(DATE_TIME_RE);
            if (match) {
              if (!match[1]) {
                hasDate = false;
                date = `0000-01-01T${date}`;
              }
              hasTime = !!match[2];
              hasTime && date[10] === " " && (date = date.replace(" ", "T"));
              if (match[2] && +match[2] > 23) date = "";
              else {
                offset = match[3] || null;
                if (!offset && hasTime) date += "Z";
              }
            } else date = "";
          }
        }
        super(date);
        if (!isNaN(this.getTime())) {
          this.#hasDate = hasDate;
          this.#hasTime = hasTime;
          this.#offset = offset;
        }
      }
      isDateTime() {
        return this.#hasDate && this.#hasTime;
      }
      isLocal() {
        return !this.#hasDate || !this.#hasTime || !this.#offset;
      }
      isDate() {
        return this.#hasDate && !this.#hasTime;
      }
      isTime() {
        return this.#hasTime && !this.#hasDate;
      }
      isValid() {
        return this.#hasDate || this.#hasTime;
      }
      toISOString() {
        let iso = super.toISOString();
        if (this.isDate()) return iso.slice(0, 10);
        if (this.isTime()) return iso.slice(11, 23);
        if (this.#offset === null) return iso.slice(0, -1);
        if (this.#offset === "Z" || this.#offset === "z") return iso;
        let offset = +this.#offset.slice(1, 3) * 60 + +this.#offset.slice(4, 6);
        offset = this.#offset[0] === "-" ? offset : -offset;
        return (/* @__PURE__ */ new Date(this.getTime() - offset * 6e4)).toISOString().slice(0, -1) + this.#offset;
      }
      static wrapAsOffsetDateTime(jsDate, offset = "Z") {
        let date = new TomlDate2(jsDate);
        date.#offset = offset;
        return date;
      }
      static wrapAsLocalDateTime(jsDate) {
        let date = new TomlDate2(jsDate);
        date.#offset = null;
        return date;
      }
      static wrapAsLocalDate(jsDate) {
        let date = new TomlDate2(jsDate);
        date.#hasTime = false;
        date.#offset = null;
        return date;
      }
      static wrapAsLocalTime(jsDate) {
        let date = new TomlDate2(jsDate);
        date.#hasDate = false;
        date.#offset = null;
        return date;
      }
    };
    function isDigit3(char, base = 10) {
      return base === 16 ? char > 47 && char < 58 || char > 64 && char < 71 || char > 96 && char < 103 : char > 47 && char < 48 + base;
    }
    function isEndOfValue(char, delim) {
      return char === 32 || char === 9 || char === 10 || char === 13 || delim && (char === delim || char === 44) || char === 35;
    }
    function extractValue(ctx, end) {
      let errPtr = ctx.p;
      let c = ctx.s.charCodeAt(ctx.p);
      if (c === 91 || c === 123) {
        ctx.d-- || TomlError.x("document contains excessively nested structures. aborting.", ctx);
        let value = c === 91 ? parseArray(ctx) : parseInlineTable(ctx);
        ctx.d++;
        return value;
      }
      if (c === 34 || c === 39) return parseString(ctx);
      if (c === 116) {
        if (ctx.s.charCodeAt(++ctx.p) !== 114 || ctx.s.charCodeAt(++ctx.p) !== 117 || ctx.s.charCodeAt(++ctx.p) !== 101) TomlError.x("invalid value", ctx, errPtr);
        return ctx.p++, true;
      }
      if (c === 102) {
        if (ctx.s.charCodeAt(++ctx.p) !== 97 || ctx.s.charCodeAt(++ctx.p) !== 108 || ctx.s.charCodeAt(++ctx.p) !== 115 || ctx.s.charCodeAt(++ctx.p) !== 101) TomlError.x("invalid value", ctx, errPtr);
        return ctx.p++, false;
      }
      if (c === 43 || c === 45) return parseNumber2(ctx, ctx.p, ctx.s.charCodeAt(++ctx.p), 44 - c, end);
      if (ctx.s.charCodeAt(ctx.p + 4) === 45 && ctx.s.charCodeAt(ctx.p + 7) === 45) return parseDate(ctx, c, end);
      if (ctx.s.charCodeAt(ctx.p + 2) === 58) return parseTime(ctx, c, end);
      return parseNumber2(ctx, ctx.p, c, 0, end);
    }
    function parseNumber2(ctx, startPtr, startChr, sign, endChr) {
      let c = startChr;
      let state = 0;
      let hasUnderscores = false;
      if (c === 105) {
        if (ctx.s.charCodeAt(++ctx.p) !== 110 || ctx.s.charCodeAt(++ctx.p) !== 102) TomlError.x("invalid value", ctx, startPtr);
        return ctx.p++, (sign || 1) / 0;
      }
      if (c === 110) {
        if (ctx.s.charCodeAt(++ctx.p) !== 97 || ctx.s.charCodeAt(++ctx.p) !== 110) TomlError.x("invalid value", ctx, startPtr);
        return ctx.p++, NaN;
      }
      if (c === 48) {
        if (++ctx.p >= ctx.s.length || isEndOfValue(c = ctx.s.charCodeAt(ctx.p), endChr)) return ctx.bi === true ? 0n : 0;
        if (!sign) {
          if (c === 120) return parseIntegerBaseN(ctx, startPtr, 16, endChr);
          else if (c === 98) return parseIntegerBaseN(ctx, startPtr, 2, endChr);
          else if (c === 111) return parseIntegerBaseN(ctx, startPtr, 8, endChr);
        }
        if (c === 46) state = 2;
        else if (c === 101 || c === 69) state = 4;
        else TomlError.x("illegal leading zero", ctx, startPtr);
      } else if (!isDigit3(c)) TomlError.x("invalid value", ctx, startPtr);
      while (++ctx.p < ctx.s.length && (c = ctx.s.charCodeAt(ctx.p), !isEndOfValue(c, endChr))) {
        if (!state) state = 1;
        if (c === 95) {
          if (!(state & 1)) TomlError.x("illegal underscore", ctx);
          state += 11;
          hasUnderscores = true;
        } else if (state === 1 && c === 46) state = 2;
        else if ((state === 1 || state === 3) && (c === 101 || c === 69)) state = 4;
        else if (state === 4 && (c === 43 || c === 45)) state = 6;
        else if (!isDigit3(c)) TomlError.x(`illegal character in numeric literal`, ctx);
        else if (state > 9) state -= 11;
        else if (!(state & 1)) state++;
      }
      if (!state) {
        let val = (startChr - 48) * (sign || 1);
        return ctx.bi === true ? BigInt(val) : val;
      }
      if (!(state & 1)) TomlError.x("unfinished numeric value", ctx, startPtr);
      let str = ctx.s.slice(startPtr, ctx.p);
      if (hasUnderscores) str = str.replaceAll("_", "");
      return state > 1 ? parseFloat(str) : parseInteger(ctx, str, 10, startPtr);
    }
    function parseIntegerBaseN(ctx, startPtr, base, endChr) {
      let c, underscore = 1;
      while (++ctx.p < ctx.s.length && (c = ctx.s.charCodeAt(ctx.p), !isEndOfValue(c, endChr))) if (c === 95) {
        if (underscore & 1) TomlError.x("illegal underscore", ctx);
        underscore = 3;
      } else if (!isDigit3(c, base)) TomlError.x(`illegal character in numeric literal`, ctx);
      else if (underscore & 1) underscore--;
      if (underscore & 1) TomlError.x("unfinished numeric value", ctx);
      let str = ctx.s.slice(startPtr + 2, ctx.p);
      if (underscore) str = str.replaceAll("_", "");
      return parseInteger(ctx, str, base, startPtr);
    }
    function parseInteger(ctx, str, base, startPtr) {
      if (ctx.bi !== true) int: {
        let val = parseInt(str, base);
        if (!Number.isSafeInteger(val)) {
          if (ctx.bi) break int;
          TomlError.x("integer value cannot be represented losslessly", ctx, startPtr);
        }
        return val;
      }
      return base === 10 ? BigInt(str) : BigInt((base === 2 ? "0b" : base === 8 ? "0o" : "0x") + str);
    }
    function parseDate(ctx, c, endChr) {
      let startPtr = ctx.p++, unsafeSeparator;
      if (!isDigit3(c) || !isDigit3(ctx.s.charCodeAt(ctx.p++)) || !isDigit3(ctx.s.charCodeAt(ctx.p++)) || !isDigit3(ctx.s.charCodeAt(ctx.p++))) return parseNumber2(ctx, ctx.p = startPtr, c, 0, endChr);
      ctx.p += 5;
      if (!isDigit3(ctx.s.charCodeAt(ctx.p++))) TomlError.x("invalid date-time: date part is malformed", ctx, startPtr);
      if (ctx.p >= ctx.s.length || ((c = ctx.s.charCodeAt(ctx.p)) !== 32 || (unsafeSeparator = true, !isDigit3(ctx.s.charCodeAt(ctx.p + 1)))) && c !== 84 && c !== 116) return readDate(ctx, ctx.s.slice(startPtr, ctx.p), 3, false, startPtr);
      if (ctx.s.charCodeAt(ctx.p += 3) !== 58) TomlError.x("invalid date-time: time part is malformed", ctx, startPtr);
      if (ctx.s.charCodeAt(ctx.p += 3) === 58) ctx.p += 3;
      if (ctx.s.charCodeAt(ctx.p) === 46) while (isDigit3(ctx.s.charCodeAt(++ctx.p))) ;
      if (c = ctx.s.charCodeAt(ctx.p)) {
        if (c === 90 || c === 122) return readDate(ctx, ctx.s.slice(startPtr, ++ctx.p), 1, unsafeSeparator, startPtr, "[+00:00]");
        if (c === 43 || c === 45) return readDate(ctx, ctx.s.slice(startPtr, ctx.p += 6), 1, unsafeSeparator, startPtr, !ctx.ld && "[" + ctx.s.slice(ctx.p - 6, ctx.p) + "]");
      }
      return readDate(ctx, ctx.s.slice(startPtr, ctx.p), 2, unsafeSeparator, startPtr);
    }
    function parseTime(ctx, c, endChr) {
      let start = ctx.p;
      if (!isDigit3(c) || !isDigit3(ctx.s.charCodeAt(++ctx.p))) return parseNumber2(ctx, --ctx.p, c, 0, endChr);
      if (ctx.s.charCodeAt(ctx.p += 4) === 58) ctx.p += 3;
      if (ctx.s.charCodeAt(ctx.p) === 46) while (isDigit3(ctx.s.charCodeAt(++ctx.p))) ;
      return readDate(ctx, ctx.s.slice(start, ctx.p), 4, false, start);
    }
    function readDate(ctx, str, type, unsafeDelim, errPtr, temporalSuffix) {
      if (ctx.ld) {
        let date = new TomlDate(str, type, unsafeDelim);
        if (!date.isValid()) TomlError.x("invalid date", ctx, errPtr);
        return date;
      }
      try {
        if (temporalSuffix) str += temporalSuffix;
        switch (type) {
          case 1:
            return Temporal.ZonedDateTime.from(str);
          case 2:
            return Temporal.PlainDateTime.from(str);
          case 3:
            return Temporal.PlainDate.from(str);
          case 4:
            return Temporal.PlainTime.from(str);
        }
      } catch (e) {
        TomlError.x(e instanceof Error ? e.message : "" + e, ctx, errPtr);
      }
    }
    function skipComment(ctx) {
      for (; ctx.p < ctx.s.length; ctx.p++) {
        let c = ctx.s.charCodeAt(ctx.p);
        if (c === 10) break;
        if (c === 13 && ctx.s.charCodeAt(ctx.p + 1) === 10) {
          ctx.p++;
          break;
        }
        if (c < 32 && c !== 9 || c === 127) TomlError.x("control characters are not allowed in comments", ctx);
      }
    }
    function skipVoid(ctx, banNewLines, banComments) {
      let c;
      while (ctx.p < ctx.s.length) {
        while (ctx.p < ctx.s.length && ((c = ctx.s.charCodeAt(ctx.p)) === 32 || c === 9 || !banNewLines && (c === 10 || c === 13 && ctx.s.charCodeAt(ctx.p + 1) === 10))) ctx.p++;
        if (banComments || c !== 35) break;
        skipComment(ctx);
      }
    }
    function parseKey(ctx, end = 61) {
      let startPtr;
      let state = 0;
      let parsed = [];
      let sliceStart;
      let c = ctx.s.charCodeAt(startPtr = ctx.p);
      do
        if (c === end) {
          if (!state) TomlError.x("unexpected end of key", ctx);
          if (state === 1) parsed.push(ctx.s.slice(sliceStart, ctx.p));
          return ctx.p++, parsed;
        } else if (c === 46) {
          if (!state) TomlError.x("illegal empty bare key", ctx);
          if (state === 1) parsed.push(ctx.s.slice(sliceStart, ctx.p));
          state = 0;
        } else if (!state && (c === 34 || c === 39)) {
          if (c === ctx.s.charCodeAt(ctx.p + 1) && c === ctx.s.charCodeAt(ctx.p + 2)) TomlError.x("illegal quoted key: multiline strings are not allowed", ctx);
          parsed.push(parseString(ctx));
          state = 2;
          ctx.p--;
        } else if (c === 32 || c === 9) {
          if (state === 1) {
            parsed.push(ctx.s.slice(sliceStart, ctx.p));
            state = 2;
          }
        } else if (state === 2 || c < 48 && c !== 45 || c > 57 && c < 65 || c > 90 && c < 97 && c !== 95 || c > 122) TomlError.x("illegal character in key", ctx);
        else if (!state) {
          state = 1;
          sliceStart = ctx.p;
        }
      while (c = ctx.s.charCodeAt(++ctx.p));
      TomlError.x("incomplete key-value: cannot find end of key", ctx, startPtr);
    }
    function parseInlineTable(ctx) {
      let startPtr = ctx.p++;
      let res = /* @__PURE__ */ Object.create(null);
      let seen = /* @__PURE__ */ new Set();
      let c;
      while (ctx.p < ctx.s.length) {
        skipVoid(ctx);
        if ((c = ctx.s.charCodeAt(ctx.p)) === 125) {
          ctx.p++;
          return res;
        }
        let k;
        let t = res;
        let hasOwn = false;
        let errPtr = ctx.p;
        let key = parseKey(ctx);
        for (let i = 0; i < key.length; i++) {
          if (i) t = hasOwn ? t[k] : t[k] = /* @__PURE__ */ Object.create(null);
          k = key[i];
          if ((hasOwn = Object.hasOwn(t, k)) && (typeof t[k] !== "object" || seen.has(t[k]))) TomlError.x("trying to redefine an already defined value", ctx, errPtr);
          let unsafe = k === "__proto__";
          if (ctx.uk && (unsafe || k === "constructor")) {
            t = ctx.uk !== 1 && TomlError.x("document contains an unsafe property", ctx, errPtr);
            break;
          }
          if (!hasOwn && unsafe) Object.defineProperty(t, k, {
            enumerable: true,
            configurable: true,
            writable: true
          });
        }
        if (hasOwn) TomlError.x("trying to redefine an already defined value", ctx, errPtr);
        skipVoid(ctx, true, true);
        let value = extractValue(ctx, 125);
        if (t && typeof (t[k] = value) === "object") seen.add(value);
        skipVoid(ctx);
        if ((c = ctx.s.charCodeAt(ctx.p++)) === 125) return res;
        if (c !== 44) TomlError.x("expected comma or end of structure", ctx, ctx.p - 1);
      }
      TomlError.x("unfinished table", ctx, startPtr);
    }
    function parseArray(ctx) {
      let startPtr = ctx.p++;
      let res = [];
      let c;
      while (ctx.p < ctx.s.length) {
        skipVoid(ctx);
        if ((c = ctx.s.charCodeAt(ctx.p)) === 93) {
          ctx.p++;
          return res;
        }
        res.push(extractValue(ctx, 93));
        skipVoid(ctx);
        if ((c = ctx.s.charCodeAt(ctx.p++)) === 93) return res;
        if (c !== 44) TomlError.x("expected comma or end of structure", ctx, ctx.p - 1);
      }
      TomlError.x("unfinished array", ctx, startPtr);
    }
    function peekTable(ctx, key, table, meta, type) {
      let t = table;
      let m = meta;
      let k;
      let hasOwn = false;
      let state;
      for (let i = 0; i < key.length; i++) {
        if (i) {
          t = hasOwn ? t[k] : t[k] = /* @__PURE__ */ Object.create(null);
          m = (state = m[k]).c;
          if (type === 0 && (state.t === 1 || state.t === 2)) return null;
          if (state.t === 2) {
            let l = t.length - 1;
            t = t[l];
            m = m[l].c;
          }
        }
        k = key[i];
        if ((hasOwn = Object.hasOwn(t, k)) && m[k]?.t === 0 && m[k]?.d) return null;
        if (!hasOwn) {
          let unsafe = k === "__proto__";
          if (ctx.uk && (unsafe || k === "constructor")) return false;
          if (unsafe) {
            Object.defineProperty(t, k, {
              enumerable: true,
              configurable: true,
              writable: true
            });
            Object.defineProperty(m, k, {
              enumerable: true,
              configurable: true,
              writable: true
            });
          }
          m[k] = {
            t: i < key.length - 1 && type === 2 ? 3 : type,
            d: false,
            i: 0,
            c: /* @__PURE__ */ Object.create(null)
          };
        }
      }
      state = m[k];
      if (state.t !== type && !(type === 1 && state.t === 3)) return null;
      if (type === 2) {
        if (!state.d) {
          state.d = true;
          t[k] = [];
        }
        t[k].push(t = /* @__PURE__ */ Object.create(null));
        state.c[state.i++] = state = {
          t: 1,
          d: false,
          i: 0,
          c: /* @__PURE__ */ Object.create(null)
        };
      }
      if (state.d) return null;
      state.d = true;
      if (type === 1) t = hasOwn ? t[k] : t[k] = /* @__PURE__ */ Object.create(null);
      else if (type === 0 && hasOwn) return null;
      return [
        k,
        t,
        state.c
      ];
    }
    function validateTablePeek(ctx, peek, ptr) {
      if (peek === null || ctx.uk === 2) TomlError.x(peek === null ? "trying to redefine an already defined table or value" : "document contains an unsafe property", ctx, ptr);
    }
    function parse3(toml, options = {}) {
      let ctx = {
        s: toml,
        p: 0,
        d: options.maxDepth ?? 1e3,
        bi: options.integersAsBigInt ?? false,
        ld: options.useLegacyDate ?? true,
        uk: options.unsafeKeyBehaviour === "throw" ? 2 : options.unsafeKeyBehaviour === "drop" ? 1 : 0
      };
      let res = /* @__PURE__ */ Object.create(null);
      let meta = /* @__PURE__ */ Object.create(null);
      let tmp;
      let skipping = false;
      let tbl = res;
      let m = meta;
      if (toml.charCodeAt(0) === 65279) ctx.p++;
      skipVoid(ctx);
      while (ctx.p < toml.length) {
        if (toml.charCodeAt(ctx.p) === 91) {
          let isTableArray = toml.charCodeAt(++ctx.p) === 91;
          tmp = ctx.p += +isTableArray;
          skipping = false;
          let k = parseKey(ctx, 93);
          if (isTableArray) {
            if (toml.charCodeAt(ctx.p) !== 93) TomlError.x("expected end of table array declaration", ctx);
            ctx.p++;
          }
          let p = peekTable(ctx, k, res, meta, isTableArray ? 2 : 1);
          if (!p) {
            validateTablePeek(ctx, p, tmp);
            skipping = true;
          } else {
            m = p[2];
            tbl = p[1];
          }
        } else {
          tmp = ctx.p;
          let p = peekTable(ctx, parseKey(ctx), tbl, m, 0);
          if (!p && !skipping) validateTablePeek(ctx, p, tmp);
          skipVoid(ctx, true, true);
          let v = extractValue(ctx, void 0);
          if (p && !skipping) p[1][p[0]] = v;
        }
        skipVoid(ctx, true);
        if (ctx.p < toml.length && (tmp = toml.charCodeAt(ctx.p)) !== 10 && (tmp !== 13 || toml.charCodeAt(ctx.p + 1) !== 10)) TomlError.x("each key-value declaration must be followed by an end-of-line", ctx);
        skipVoid(ctx);
      }
      return res;
    }
    var BARE_KEY = /^[a-z0-9-_]+$/i;
    var HAS_WELLFORMED = !!"".isWellFormed;
    function extendedTypeOf(obj) {
      let type = typeof obj;
      if (type === "object") {
        if (Array.isArray(obj)) return "array";
        if (typeof obj.getUTCDate === "function" && obj instanceof Date) return "date";
        if (globalThis.Temporal) {
          if (obj.until) {
            if (obj instanceof Temporal.ZonedDateTime) return "temporal/tz+uc";
            if (obj instanceof Temporal.PlainDateTime || obj instanceof Temporal.PlainDate) return "temporal/uc";
            if (obj instanceof Temporal.PlainTime || obj instanceof Temporal.Instant) return "temporal";
            if (obj instanceof Temporal.PlainYearMonth) return "temporal/x";
          } else if (obj.toPlainDate && obj instanceof Temporal.PlainMonthDay || obj.negated && obj instanceof Temporal.Duration) return "temporal/x";
        }
      }
      return type;
    }
    function isArrayOfTables(obj) {
      for (let i = 0; i < obj.length; i++) if (extendedTypeOf(obj[i]) !== "object") return false;
      return obj.length != 0;
    }
    function formatWellFormedStringUnchecked(s) {
      return JSON.stringify(s).replaceAll("\x7F", "\\u007f");
    }
    function formatString(s) {
      return formatWellFormedStringUnchecked(HAS_WELLFORMED ? s.toWellFormed() : s);
    }
    function formatKey(s) {
      if (BARE_KEY.test(s)) return s;
      if (HAS_WELLFORMED && !s.isWellFormed()) throw new RangeError("key contains illegal lone surrogates");
      return formatWellFormedStringUnchecked(s);
    }
    function stringifyValue(val, type, depth, numberAsFloat, strictTemporal) {
      if (depth === 0) throw new Error("Could not stringify the object: maximum object depth exceeded");
      switch (type) {
        case "number":
          if (isNaN(val)) return "nan";
          if (val === Infinity) return "inf";
          if (val === -Infinity) return "-inf";
          if (Number.isInteger(val) && (numberAsFloat || !Number.isSafeInteger(val))) return val.toFixed(1);
        case "bigint":
        case "boolean":
        case "temporal":
          return val.toString();
        case "string":
          return formatString(val);
        case "date":
          if (isNaN(val.getTime())) throw new TypeError("cannot serialize invalid date");
          return val.toISOString();
        case "object":
          return stringifyInlineTable(val, depth, numberAsFloat, strictTemporal);
        case "array":
          return stringifyArray(val, depth, numberAsFloat, strictTemporal);
        case "temporal/tz+uc":
          if (strictTemporal) {
            let tz = val.timeZoneId;
            let tzc = tz.charCodeAt(0);
            if (tzc !== 43 && tzc !== 45 && (tzc !== 85 && tzc !== 71 && tzc !== 90 && tzc !== 69 || tz !== "UTC" && tz !== "UCT" && tz !== "Universal" && tz !== "Zulu" && !tz.startsWith("GMT") && tz !== "Greenwich" && !tz.startsWith("Etc/"))) throw new TypeError("Temporal objects with an IANA timezone are not allowed in Temporal strict mode");
          }
        case "temporal/uc":
          if (strictTemporal && val.calendarId !== "iso8601") throw new TypeError("Temporal objects with a non-default calendar are not allowed in Temporal strict mode");
          return val.toString({
            calendarName: "never",
            timeZoneName: "never"
          });
        case "temporal/x":
          throw new TypeError("Unsupported " + val[Symbol.toStringTag]);
      }
    }
    function stringifyInlineTable(obj, depth, numberAsFloat, strictTemporal) {
      let keys = Object.keys(obj);
      if (keys.length === 0) return "{}";
      let res = "{ ";
      for (let i = 0; i < keys.length; i++) {
        let k = keys[i];
        if (i) res += ", ";
        res += formatKey(k) + " = " + stringifyValue(obj[k], extendedTypeOf(obj[k]), depth - 1, numberAsFloat, strictTemporal);
      }
      return res + " }";
    }
    function stringifyArray(array, depth, numberAsFloat, strictTemporal) {
      if (array.length === 0) return "[]";
      let res = "[ ";
      for (let i = 0; i < array.length; i++) {
        if (i) res += ", ";
        if (array[i] === null || array[i] === void 0) throw new TypeError("arrays cannot contain null or undefined values");
        res += stringifyValue(array[i], extendedTypeOf(array[i]), depth - 1, numberAsFloat, strictTemporal);
      }
      return res + " ]";
    }
    function stringifyArrayTable(array, key, depth, numberAsFloat, strictTemporal) {
      if (depth === 0) throw new Error("Could not stringify the object: maximum object depth exceeded");
      let res = "";
      for (let i = 0; i < array.length; i++) {
        res += `${res && "\n"}[[${key}]]
`;
        res += stringifyTable(0, array[i], key, depth, numberAsFloat, strictTemporal);
      }
      return res;
    }
    function stringifyTable(tableKey, obj, prefix, depth, numberAsFloat, strictTemporal) {
      if (depth === 0) throw new Error("Could not stringify the object: maximum object depth exceeded");
      let preamble2 = "";
      let tables = "";
      let keys = Object.keys(obj);
      for (let i = 0; i < keys.length; i++) {
        let k = keys[i];
        if (obj[k] !== null && obj[k] !== void 0) {
          let type = extendedTypeOf(obj[k]);
          if (type === "symbol" || type === "function") throw new TypeError(`cannot serialize values of type '${type}'`);
          let key = formatKey(k);
          if (type === "array" && isArrayOfTables(obj[k])) tables += (tables && "\n") + stringifyArrayTable(obj[k], prefix ? `${prefix}.${key}` : key, depth - 1, numberAsFloat, strictTemporal);
          else if (type === "object") {
            let tblKey = prefix ? `${prefix}.${key}` : key;
            tables += (tables && "\n") + stringifyTable(tblKey, obj[k], tblKey, depth - 1, numberAsFloat, strictTemporal);
          } else {
            preamble2 += key;
            preamble2 += " = ";
            preamble2 += stringifyValue(obj[k], type, depth, numberAsFloat, strictTemporal);
            preamble2 += "\n";
          }
        }
      }
      if (tableKey && (preamble2 || !tables)) preamble2 = preamble2 ? `[${tableKey}]
${preamble2}` : `[${tableKey}]`;
      return preamble2 && tables ? `${preamble2}
${tables}` : preamble2 || tables;
    }
    function stringify(obj, { maxDepth = 1e3, numbersAsFloat = false, strictTemporal = false } = {}) {
      if (extendedTypeOf(obj) !== "object") throw new TypeError("stringify can only be called with an object");
      let str = stringifyTable(0, obj, "", maxDepth, numbersAsFloat, strictTemporal);
      if (str[str.length - 1] !== "\n") return str + "\n";
      return str;
    }
    var src_default = {
      parse: parse3,
      stringify,
      TomlDate,
      TomlError
    };
    exports2.TomlDate = TomlDate;
    exports2.TomlError = TomlError;
    exports2.default = src_default;
    exports2.parse = parse3;
    exports2.stringify = stringify;
  }
});

// node_modules/jsonc-parser/lib/esm/impl/scanner.js
function createScanner(text, ignoreTrivia = false) {
  const len = text.length;
  let pos = 0, value = "", tokenOffset = 0, token = 16, lineNumber = 0, lineStartOffset = 0, tokenLineStartOffset = 0, prevTokenLineStartOffset = 0, scanError = 0;
  function scanHexDigits(count, exact) {
    let digits = 0;
    let value2 = 0;
    while (digits < count || !exact) {
      let ch = text.charCodeAt(pos);
      if (ch >= 48 && ch <= 57) {
        value2 = value2 * 16 + ch - 48;
      } else if (ch >= 65 && ch <= 70) {
        value2 = value2 * 16 + ch - 65 + 10;
      } else if (ch >= 97 && ch <= 102) {
        value2 = value2 * 16 + ch - 97 + 10;
      } else {
        break;
      }
      pos++;
      digits++;
    }
    if (digits < count) {
      value2 = -1;
    }
    return value2;
  }
  function setPosition(newPosition) {
    pos = newPosition;
    value = "";
    tokenOffset = 0;
    token = 16;
    scanError = 0;
  }
  function scanNumber() {
    let start = pos;
    if (text.charCodeAt(pos) === 48) {
      pos++;
    } else {
      pos++;
      while (pos < text.length && isDigit2(text.charCodeAt(pos))) {
        pos++;
      }
    }
    if (pos < text.length && text.charCodeAt(pos) === 46) {
      pos++;
      if (pos < text.length && isDigit2(text.charCodeAt(pos))) {
        pos++;
        while (pos < text.length && isDigit2(text.charCodeAt(pos))) {
          pos++;
        }
      } else {
        scanError = 3;
        return text.substring(start, pos);
      }
    }
    let end = pos;
    if (pos < text.length && (text.charCodeAt(pos) === 69 || text.charCodeAt(pos) === 101)) {
      pos++;
      if (pos < text.length && text.charCodeAt(pos) === 43 || text.charCodeAt(pos) === 45) {
        pos++;
      }
      if (pos < text.length && isDigit2(text.charCodeAt(pos))) {
        pos++;
        while (pos < text.length && isDigit2(text.charCodeAt(pos))) {
          pos++;
        }
        end = pos;
      } else {
        scanError = 3;
      }
    }
    return text.substring(start, end);
  }
  function scanString() {
    let result = "", start = pos;
    while (true) {
      if (pos >= len) {
        result += text.substring(start, pos);
        scanError = 2;
        break;
      }
      const ch = text.charCodeAt(pos);
      if (ch === 34) {
        result += text.substring(start, pos);
        pos++;
        break;
      }
      if (ch === 92) {
        result += text.substring(start, pos);
        pos++;
        if (pos >= len) {
          scanError = 2;
          break;
        }
        const ch2 = text.charCodeAt(pos++);
        switch (ch2) {
          case 34:
            result += '"';
            break;
          case 92:
            result += "\\";
            break;
          case 47:
            result += "/";
            break;
          case 98:
            result += "\b";
            break;
          case 102:
            result += "\f";
            break;
          case 110:
            result += "\n";
            break;
          case 114:
            result += "\r";
            break;
          case 116:
            result += "	";
            break;
          case 117:
            const ch3 = scanHexDigits(4, true);
            if (ch3 >= 0) {
              result += String.fromCharCode(ch3);
            } else {
              scanError = 4;
            }
            break;
          default:
            scanError = 5;
        }
        start = pos;
        continue;
      }
      if (ch >= 0 && ch <= 31) {
        if (isLineBreak2(ch)) {
          result += text.substring(start, pos);
          scanError = 2;
          break;
        } else {
          scanError = 6;
        }
      }
      pos++;
    }
    return result;
  }
  function scanNext() {
    value = "";
    scanError = 0;
    tokenOffset = pos;
    lineStartOffset = lineNumber;
    prevTokenLineStartOffset = tokenLineStartOffset;
    if (pos >= len) {
      tokenOffset = len;
      return token = 17;
    }
    let code = text.charCodeAt(pos);
    if (isWhiteSpace(code)) {
      do {
        pos++;
        value += String.fromCharCode(code);
        code = text.charCodeAt(pos);
      } while (isWhiteSpace(code));
      return token = 15;
    }
    if (isLineBreak2(code)) {
      pos++;
      value += String.fromCharCode(code);
      if (code === 13 && text.charCodeAt(pos) === 10) {
        pos++;
        value += "\n";
      }
      lineNumber++;
      tokenLineStartOffset = pos;
      return token = 14;
    }
    switch (code) {
      // tokens: []{}:,
      case 123:
        pos++;
        return token = 1;
      case 125:
        pos++;
        return token = 2;
      case 91:
        pos++;
        return token = 3;
      case 93:
        pos++;
        return token = 4;
      case 58:
        pos++;
        return token = 6;
      case 44:
        pos++;
        return token = 5;
      // strings
      case 34:
        pos++;
        value = scanString();
        return token = 10;
      // comments
      case 47:
        const start = pos - 1;
        if (text.charCodeAt(pos + 1) === 47) {
          pos += 2;
          while (pos < len) {
            if (isLineBreak2(text.charCodeAt(pos))) {
              break;
            }
            pos++;
          }
          value = text.substring(start, pos);
          return token = 12;
        }
        if (text.charCodeAt(pos + 1) === 42) {
          pos += 2;
          const safeLength = len - 1;
          let commentClosed = false;
          while (pos < safeLength) {
            const ch = text.charCodeAt(pos);
            if (ch === 42 && text.charCodeAt(pos + 1) === 47) {
              pos += 2;
              commentClosed = true;
              break;
            }
            pos++;
            if (isLineBreak2(ch)) {
              if (ch === 13 && text.charCodeAt(pos) === 10) {
                pos++;
              }
              lineNumber++;
              tokenLineStartOffset = pos;
            }
          }
          if (!commentClosed) {
            pos++;
            scanError = 1;
          }
          value = text.substring(start, pos);
          return token = 13;
        }
        value += String.fromCharCode(code);
        pos++;
        return token = 16;
      // numbers
      case 45:
        value += String.fromCharCode(code);
        pos++;
        if (pos === len || !isDigit2(text.charCodeAt(pos))) {
          return token = 16;
        }
      // found a minus, followed by a number so
      // we fall through to proceed with scanning
      // numbers
      case 48:
      case 49:
      case 50:
      case 51:
      case 52:
      case 53:
      case 54:
      case 55:
      case 56:
      case 57:
        value += scanNumber();
        return token = 11;
      // literals and unknown symbols
      default:
        while (pos < len && isUnknownContentCharacter(code)) {
          pos++;
          code = text.charCodeAt(pos);
        }
        if (tokenOffset !== pos) {
          value = text.substring(tokenOffset, pos);
          switch (value) {
            case "true":
              return token = 8;
            case "false":
              return token = 9;
            case "null":
              return token = 7;
          }
          return token = 16;
        }
        value += String.fromCharCode(code);
        pos++;
        return token = 16;
    }
  }
  function isUnknownContentCharacter(code) {
    if (isWhiteSpace(code) || isLineBreak2(code)) {
      return false;
    }
    switch (code) {
      case 125:
      case 93:
      case 123:
      case 91:
      case 34:
      case 58:
      case 44:
      case 47:
        return false;
    }
    return true;
  }
  function scanNextNonTrivia() {
    let result;
    do {
      result = scanNext();
    } while (result >= 12 && result <= 15);
    return result;
  }
  return {
    setPosition,
    getPosition: () => pos,
    scan: ignoreTrivia ? scanNextNonTrivia : scanNext,
    getToken: () => token,
    getTokenValue: () => value,
    getTokenOffset: () => tokenOffset,
    getTokenLength: () => pos - tokenOffset,
    getTokenStartLine: () => lineStartOffset,
    getTokenStartCharacter: () => tokenOffset - prevTokenLineStartOffset,
    getTokenError: () => scanError
  };
}
function isWhiteSpace(ch) {
  return ch === 32 || ch === 9;
}
function isLineBreak2(ch) {
  return ch === 10 || ch === 13;
}
function isDigit2(ch) {
  return ch >= 48 && ch <= 57;
}
var CharacterCodes;
var init_scanner = __esm({
  "node_modules/jsonc-parser/lib/esm/impl/scanner.js"() {
    "use strict";
    (function(CharacterCodes2) {
      CharacterCodes2[CharacterCodes2["lineFeed"] = 10] = "lineFeed";
      CharacterCodes2[CharacterCodes2["carriageReturn"] = 13] = "carriageReturn";
      CharacterCodes2[CharacterCodes2["space"] = 32] = "space";
      CharacterCodes2[CharacterCodes2["_0"] = 48] = "_0";
      CharacterCodes2[CharacterCodes2["_1"] = 49] = "_1";
      CharacterCodes2[CharacterCodes2["_2"] = 50] = "_2";
      CharacterCodes2[CharacterCodes2["_3"] = 51] = "_3";
      CharacterCodes2[CharacterCodes2["_4"] = 52] = "_4";
      CharacterCodes2[CharacterCodes2["_5"] = 53] = "_5";
      CharacterCodes2[CharacterCodes2["_6"] = 54] = "_6";
      CharacterCodes2[CharacterCodes2["_7"] = 55] = "_7";
      CharacterCodes2[CharacterCodes2["_8"] = 56] = "_8";
      CharacterCodes2[CharacterCodes2["_9"] = 57] = "_9";
      CharacterCodes2[CharacterCodes2["a"] = 97] = "a";
      CharacterCodes2[CharacterCodes2["b"] = 98] = "b";
      CharacterCodes2[CharacterCodes2["c"] = 99] = "c";
      CharacterCodes2[CharacterCodes2["d"] = 100] = "d";
      CharacterCodes2[CharacterCodes2["e"] = 101] = "e";
      CharacterCodes2[CharacterCodes2["f"] = 102] = "f";
      CharacterCodes2[CharacterCodes2["g"] = 103] = "g";
      CharacterCodes2[CharacterCodes2["h"] = 104] = "h";
      CharacterCodes2[CharacterCodes2["i"] = 105] = "i";
      CharacterCodes2[CharacterCodes2["j"] = 106] = "j";
      CharacterCodes2[CharacterCodes2["k"] = 107] = "k";
      CharacterCodes2[CharacterCodes2["l"] = 108] = "l";
      CharacterCodes2[CharacterCodes2["m"] = 109] = "m";
      CharacterCodes2[CharacterCodes2["n"] = 110] = "n";
      CharacterCodes2[CharacterCodes2["o"] = 111] = "o";
      CharacterCodes2[CharacterCodes2["p"] = 112] = "p";
      CharacterCodes2[CharacterCodes2["q"] = 113] = "q";
      CharacterCodes2[CharacterCodes2["r"] = 114] = "r";
      CharacterCodes2[CharacterCodes2["s"] = 115] = "s";
      CharacterCodes2[CharacterCodes2["t"] = 116] = "t";
      CharacterCodes2[CharacterCodes2["u"] = 117] = "u";
      CharacterCodes2[CharacterCodes2["v"] = 118] = "v";
      CharacterCodes2[CharacterCodes2["w"] = 119] = "w";
      CharacterCodes2[CharacterCodes2["x"] = 120] = "x";
      CharacterCodes2[CharacterCodes2["y"] = 121] = "y";
      CharacterCodes2[CharacterCodes2["z"] = 122] = "z";
      CharacterCodes2[CharacterCodes2["A"] = 65] = "A";
      CharacterCodes2[CharacterCodes2["B"] = 66] = "B";
      CharacterCodes2[CharacterCodes2["C"] = 67] = "C";
      CharacterCodes2[CharacterCodes2["D"] = 68] = "D";
      CharacterCodes2[CharacterCodes2["E"] = 69] = "E";
      CharacterCodes2[CharacterCodes2["F"] = 70] = "F";
      CharacterCodes2[CharacterCodes2["G"] = 71] = "G";
      CharacterCodes2[CharacterCodes2["H"] = 72] = "H";
      CharacterCodes2[CharacterCodes2["I"] = 73] = "I";
      CharacterCodes2[CharacterCodes2["J"] = 74] = "J";
      CharacterCodes2[CharacterCodes2["K"] = 75] = "K";
      CharacterCodes2[CharacterCodes2["L"] = 76] = "L";
      CharacterCodes2[CharacterCodes2["M"] = 77] = "M";
      CharacterCodes2[CharacterCodes2["N"] = 78] = "N";
      CharacterCodes2[CharacterCodes2["O"] = 79] = "O";
      CharacterCodes2[CharacterCodes2["P"] = 80] = "P";
      CharacterCodes2[CharacterCodes2["Q"] = 81] = "Q";
      CharacterCodes2[CharacterCodes2["R"] = 82] = "R";
      CharacterCodes2[CharacterCodes2["S"] = 83] = "S";
      CharacterCodes2[CharacterCodes2["T"] = 84] = "T";
      CharacterCodes2[CharacterCodes2["U"] = 85] = "U";
      CharacterCodes2[CharacterCodes2["V"] = 86] = "V";
      CharacterCodes2[CharacterCodes2["W"] = 87] = "W";
      CharacterCodes2[CharacterCodes2["X"] = 88] = "X";
      CharacterCodes2[CharacterCodes2["Y"] = 89] = "Y";
      CharacterCodes2[CharacterCodes2["Z"] = 90] = "Z";
      CharacterCodes2[CharacterCodes2["asterisk"] = 42] = "asterisk";
      CharacterCodes2[CharacterCodes2["backslash"] = 92] = "backslash";
      CharacterCodes2[CharacterCodes2["closeBrace"] = 125] = "closeBrace";
      CharacterCodes2[CharacterCodes2["closeBracket"] = 93] = "closeBracket";
      CharacterCodes2[CharacterCodes2["colon"] = 58] = "colon";
      CharacterCodes2[CharacterCodes2["comma"] = 44] = "comma";
      CharacterCodes2[CharacterCodes2["dot"] = 46] = "dot";
      CharacterCodes2[CharacterCodes2["doubleQuote"] = 34] = "doubleQuote";
      CharacterCodes2[CharacterCodes2["minus"] = 45] = "minus";
      CharacterCodes2[CharacterCodes2["openBrace"] = 123] = "openBrace";
      CharacterCodes2[CharacterCodes2["openBracket"] = 91] = "openBracket";
      CharacterCodes2[CharacterCodes2["plus"] = 43] = "plus";
      CharacterCodes2[CharacterCodes2["slash"] = 47] = "slash";
      CharacterCodes2[CharacterCodes2["formFeed"] = 12] = "formFeed";
      CharacterCodes2[CharacterCodes2["tab"] = 9] = "tab";
    })(CharacterCodes || (CharacterCodes = {}));
  }
});

// node_modules/jsonc-parser/lib/esm/impl/string-intern.js
var cachedSpaces, maxCachedValues, cachedBreakLinesWithSpaces, supportedEols;
var init_string_intern = __esm({
  "node_modules/jsonc-parser/lib/esm/impl/string-intern.js"() {
    cachedSpaces = new Array(20).fill(0).map((_, index) => {
      return " ".repeat(index);
    });
    maxCachedValues = 200;
    cachedBreakLinesWithSpaces = {
      " ": {
        "\n": new Array(maxCachedValues).fill(0).map((_, index) => {
          return "\n" + " ".repeat(index);
        }),
        "\r": new Array(maxCachedValues).fill(0).map((_, index) => {
          return "\r" + " ".repeat(index);
        }),
        "\r\n": new Array(maxCachedValues).fill(0).map((_, index) => {
          return "\r\n" + " ".repeat(index);
        })
      },
      "	": {
        "\n": new Array(maxCachedValues).fill(0).map((_, index) => {
          return "\n" + "	".repeat(index);
        }),
        "\r": new Array(maxCachedValues).fill(0).map((_, index) => {
          return "\r" + "	".repeat(index);
        }),
        "\r\n": new Array(maxCachedValues).fill(0).map((_, index) => {
          return "\r\n" + "	".repeat(index);
        })
      }
    };
    supportedEols = ["\n", "\r", "\r\n"];
  }
});

// node_modules/jsonc-parser/lib/esm/impl/format.js
function format2(documentText, range, options) {
  let initialIndentLevel;
  let formatText;
  let formatTextStart;
  let rangeStart;
  let rangeEnd;
  if (range) {
    rangeStart = range.offset;
    rangeEnd = rangeStart + range.length;
    formatTextStart = rangeStart;
    while (formatTextStart > 0 && !isEOL(documentText, formatTextStart - 1)) {
      formatTextStart--;
    }
    let endOffset = rangeEnd;
    while (endOffset < documentText.length && !isEOL(documentText, endOffset)) {
      endOffset++;
    }
    formatText = documentText.substring(formatTextStart, endOffset);
    initialIndentLevel = computeIndentLevel(formatText, options);
  } else {
    formatText = documentText;
    initialIndentLevel = 0;
    formatTextStart = 0;
    rangeStart = 0;
    rangeEnd = documentText.length;
  }
  const eol = getEOL(options, documentText);
  const eolFastPathSupported = supportedEols.includes(eol);
  let numberLineBreaks = 0;
  let indentLevel = 0;
  let indentValue;
  if (options.insertSpaces) {
    indentValue = cachedSpaces[options.tabSize || 4] ?? repeat(cachedSpaces[1], options.tabSize || 4);
  } else {
    indentValue = "	";
  }
  const indentType = indentValue === "	" ? "	" : " ";
  let scanner = createScanner(formatText, false);
  let hasError = false;
  function newLinesAndIndent() {
    if (numberLineBreaks > 1) {
      return repeat(eol, numberLineBreaks) + repeat(indentValue, initialIndentLevel + indentLevel);
    }
    const amountOfSpaces = indentValue.length * (initialIndentLevel + indentLevel);
    if (!eolFastPathSupported || amountOfSpaces > cachedBreakLinesWithSpaces[indentType][eol].length) {
      return eol + repeat(indentValue, initialIndentLevel + indentLevel);
    }
    if (amountOfSpaces <= 0) {
      return eol;
    }
    return cachedBreakLinesWithSpaces[indentType][eol][amountOfSpaces];
  }
  function scanNext() {
    let token = scanner.scan();
    numberLineBreaks = 0;
    while (token === 15 || token === 14) {
      if (token === 14 && options.keepLines) {
        numberLineBreaks += 1;
      } else if (token === 14) {
        numberLineBreaks = 1;
      }
      token = scanner.scan();
    }
    hasError = token === 16 || scanner.getTokenError() !== 0;
    return token;
  }
  const editOperations = [];
  function addEdit(text, startOffset, endOffset) {
    if (!hasError && (!range || startOffset < rangeEnd && endOffset > rangeStart) && documentText.substring(startOffset, endOffset) !== text) {
      editOperations.push({ offset: startOffset, length: endOffset - startOffset, content: text });
    }
  }
  let firstToken = scanNext();
  if (options.keepLines && numberLineBreaks > 0) {
    addEdit(repeat(eol, numberLineBreaks), 0, 0);
  }
  if (firstToken !== 17) {
    let firstTokenStart = scanner.getTokenOffset() + formatTextStart;
    let initialIndent = indentValue.length * initialIndentLevel < 20 && options.insertSpaces ? cachedSpaces[indentValue.length * initialIndentLevel] : repeat(indentValue, initialIndentLevel);
    addEdit(initialIndent, formatTextStart, firstTokenStart);
  }
  while (firstToken !== 17) {
    let firstTokenEnd = scanner.getTokenOffset() + scanner.getTokenLength() + formatTextStart;
    let secondToken = scanNext();
    let replaceContent = "";
    let needsLineBreak = false;
    while (numberLineBreaks === 0 && (secondToken === 12 || secondToken === 13)) {
      let commentTokenStart = scanner.getTokenOffset() + formatTextStart;
      addEdit(cachedSpaces[1], firstTokenEnd, commentTokenStart);
      firstTokenEnd = scanner.getTokenOffset() + scanner.getTokenLength() + formatTextStart;
      needsLineBreak = secondToken === 12;
      replaceContent = needsLineBreak ? newLinesAndIndent() : "";
      secondToken = scanNext();
    }
    if (secondToken === 2) {
      if (firstToken !== 1) {
        indentLevel--;
      }
      ;
      if (options.keepLines && numberLineBreaks > 0 || !options.keepLines && firstToken !== 1) {
        replaceContent = newLinesAndIndent();
      } else if (options.keepLines) {
        replaceContent = cachedSpaces[1];
      }
    } else if (secondToken === 4) {
      if (firstToken !== 3) {
        indentLevel--;
      }
      ;
      if (options.keepLines && numberLineBreaks > 0 || !options.keepLines && firstToken !== 3) {
        replaceContent = newLinesAndIndent();
      } else if (options.keepLines) {
        replaceContent = cachedSpaces[1];
      }
    } else {
      switch (firstToken) {
        case 3:
        case 1:
          indentLevel++;
          if (options.keepLines && numberLineBreaks > 0 || !options.keepLines) {
            replaceContent = newLinesAndIndent();
          } else {
            replaceContent = cachedSpaces[1];
          }
          break;
        case 5:
          if (options.keepLines && numberLineBreaks > 0 || !options.keepLines) {
            replaceContent = newLinesAndIndent();
          } else {
            replaceContent = cachedSpaces[1];
          }
          break;
        case 12:
          replaceContent = newLinesAndIndent();
          break;
        case 13:
          if (numberLineBreaks > 0) {
            replaceContent = newLinesAndIndent();
          } else if (!needsLineBreak) {
            replaceContent = cachedSpaces[1];
          }
          break;
        case 6:
          if (options.keepLines && numberLineBreaks > 0) {
            replaceContent = newLinesAndIndent();
          } else if (!needsLineBreak) {
            replaceContent = cachedSpaces[1];
          }
          break;
        case 10:
          if (options.keepLines && numberLineBreaks > 0) {
            replaceContent = newLinesAndIndent();
          } else if (secondToken === 6 && !needsLineBreak) {
            replaceContent = "";
          }
          break;
        case 7:
        case 8:
        case 9:
        case 11:
        case 2:
        case 4:
          if (options.keepLines && numberLineBreaks > 0) {
            replaceContent = newLinesAndIndent();
          } else {
            if ((secondToken === 12 || secondToken === 13) && !needsLineBreak) {
              replaceContent = cachedSpaces[1];
            } else if (secondToken !== 5 && secondToken !== 17) {
              hasError = true;
            }
          }
          break;
        case 16:
          hasError = true;
          break;
      }
      if (numberLineBreaks > 0 && (secondToken === 12 || secondToken === 13)) {
        replaceContent = newLinesAndIndent();
      }
    }
    if (secondToken === 17) {
      if (options.keepLines && numberLineBreaks > 0) {
        replaceContent = newLinesAndIndent();
      } else {
        replaceContent = options.insertFinalNewline ? eol : "";
      }
    }
    const secondTokenStart = scanner.getTokenOffset() + formatTextStart;
    addEdit(replaceContent, firstTokenEnd, secondTokenStart);
    firstToken = secondToken;
  }
  return editOperations;
}
function repeat(s, count) {
  let result = "";
  for (let i = 0; i < count; i++) {
    result += s;
  }
  return result;
}
function computeIndentLevel(content, options) {
  let i = 0;
  let nChars = 0;
  const tabSize = options.tabSize || 4;
  while (i < content.length) {
    let ch = content.charAt(i);
    if (ch === cachedSpaces[1]) {
      nChars++;
    } else if (ch === "	") {
      nChars += tabSize;
    } else {
      break;
    }
    i++;
  }
  return Math.floor(nChars / tabSize);
}
function getEOL(options, text) {
  for (let i = 0; i < text.length; i++) {
    const ch = text.charAt(i);
    if (ch === "\r") {
      if (i + 1 < text.length && text.charAt(i + 1) === "\n") {
        return "\r\n";
      }
      return "\r";
    } else if (ch === "\n") {
      return "\n";
    }
  }
  return options && options.eol || "\n";
}
function isEOL(text, offset) {
  return "\r\n".indexOf(text.charAt(offset)) !== -1;
}
var init_format = __esm({
  "node_modules/jsonc-parser/lib/esm/impl/format.js"() {
    "use strict";
    init_scanner();
    init_string_intern();
  }
});

// node_modules/jsonc-parser/lib/esm/impl/parser.js
function getLocation(text, position) {
  const segments = [];
  const earlyReturnException = new Object();
  let previousNode = void 0;
  const previousNodeInst = {
    value: {},
    offset: 0,
    length: 0,
    type: "object",
    parent: void 0
  };
  let isAtPropertyKey = false;
  function setPreviousNode(value, offset, length, type) {
    previousNodeInst.value = value;
    previousNodeInst.offset = offset;
    previousNodeInst.length = length;
    previousNodeInst.type = type;
    previousNodeInst.colonOffset = void 0;
    previousNode = previousNodeInst;
  }
  try {
    visit(text, {
      onObjectBegin: (offset, length) => {
        if (position <= offset) {
          throw earlyReturnException;
        }
        previousNode = void 0;
        isAtPropertyKey = position > offset;
        segments.push("");
      },
      onObjectProperty: (name, offset, length) => {
        if (position < offset) {
          throw earlyReturnException;
        }
        setPreviousNode(name, offset, length, "property");
        segments[segments.length - 1] = name;
        if (position <= offset + length) {
          throw earlyReturnException;
        }
      },
      onObjectEnd: (offset, length) => {
        if (position <= offset) {
          throw earlyReturnException;
        }
        previousNode = void 0;
        segments.pop();
      },
      onArrayBegin: (offset, length) => {
        if (position <= offset) {
          throw earlyReturnException;
        }
        previousNode = void 0;
        segments.push(0);
      },
      onArrayEnd: (offset, length) => {
        if (position <= offset) {
          throw earlyReturnException;
        }
        previousNode = void 0;
        segments.pop();
      },
      onLiteralValue: (value, offset, length) => {
        if (position < offset) {
          throw earlyReturnException;
        }
        setPreviousNode(value, offset, length, getNodeType(value));
        if (position <= offset + length) {
          throw earlyReturnException;
        }
      },
      onSeparator: (sep, offset, length) => {
        if (position <= offset) {
          throw earlyReturnException;
        }
        if (sep === ":" && previousNode && previousNode.type === "property") {
          previousNode.colonOffset = offset;
          isAtPropertyKey = false;
          previousNode = void 0;
        } else if (sep === ",") {
          const last = segments[segments.length - 1];
          if (typeof last === "number") {
            segments[segments.length - 1] = last + 1;
          } else {
            isAtPropertyKey = true;
            segments[segments.length - 1] = "";
          }
          previousNode = void 0;
        }
      }
    });
  } catch (e) {
    if (e !== earlyReturnException) {
      throw e;
    }
  }
  return {
    path: segments,
    previousNode,
    isAtPropertyKey,
    matches: (pattern) => {
      let k = 0;
      for (let i = 0; k < pattern.length && i < segments.length; i++) {
        if (pattern[k] === segments[i] || pattern[k] === "*") {
          k++;
        } else if (pattern[k] !== "**") {
          return false;
        }
      }
      return k === pattern.length;
    }
  };
}
function parse(text, errors = [], options = ParseOptions.DEFAULT) {
  let currentProperty = null;
  let currentParent = [];
  const previousParents = [];
  function onValue(value) {
    if (Array.isArray(currentParent)) {
      currentParent.push(value);
    } else if (currentProperty !== null) {
      currentParent[currentProperty] = value;
    }
  }
  const visitor = {
    onObjectBegin: () => {
      const object = {};
      onValue(object);
      previousParents.push(currentParent);
      currentParent = object;
      currentProperty = null;
    },
    onObjectProperty: (name) => {
      currentProperty = name;
    },
    onObjectEnd: () => {
      currentParent = previousParents.pop();
    },
    onArrayBegin: () => {
      const array = [];
      onValue(array);
      previousParents.push(currentParent);
      currentParent = array;
      currentProperty = null;
    },
    onArrayEnd: () => {
      currentParent = previousParents.pop();
    },
    onLiteralValue: onValue,
    onError: (error, offset, length) => {
      errors.push({ error, offset, length });
    }
  };
  visit(text, visitor, options);
  return currentParent[0];
}
function parseTree(text, errors = [], options = ParseOptions.DEFAULT) {
  let currentParent = { type: "array", offset: -1, length: -1, children: [], parent: void 0 };
  function ensurePropertyComplete(endOffset) {
    if (currentParent.type === "property") {
      currentParent.length = endOffset - currentParent.offset;
      currentParent = currentParent.parent;
    }
  }
  function onValue(valueNode) {
    currentParent.children.push(valueNode);
    return valueNode;
  }
  const visitor = {
    onObjectBegin: (offset) => {
      currentParent = onValue({ type: "object", offset, length: -1, parent: currentParent, children: [] });
    },
    onObjectProperty: (name, offset, length) => {
      currentParent = onValue({ type: "property", offset, length: -1, parent: currentParent, children: [] });
      currentParent.children.push({ type: "string", value: name, offset, length, parent: currentParent });
    },
    onObjectEnd: (offset, length) => {
      ensurePropertyComplete(offset + length);
      currentParent.length = offset + length - currentParent.offset;
      currentParent = currentParent.parent;
      ensurePropertyComplete(offset + length);
    },
    onArrayBegin: (offset, length) => {
      currentParent = onValue({ type: "array", offset, length: -1, parent: currentParent, children: [] });
    },
    onArrayEnd: (offset, length) => {
      currentParent.length = offset + length - currentParent.offset;
      currentParent = currentParent.parent;
      ensurePropertyComplete(offset + length);
    },
    onLiteralValue: (value, offset, length) => {
      onValue({ type: getNodeType(value), offset, length, parent: currentParent, value });
      ensurePropertyComplete(offset + length);
    },
    onSeparator: (sep, offset, length) => {
      if (currentParent.type === "property") {
        if (sep === ":") {
          currentParent.colonOffset = offset;
        } else if (sep === ",") {
          ensurePropertyComplete(offset);
        }
      }
    },
    onError: (error, offset, length) => {
      errors.push({ error, offset, length });
    }
  };
  visit(text, visitor, options);
  const result = currentParent.children[0];
  if (result) {
    delete result.parent;
  }
  return result;
}
function findNodeAtLocation(root, path) {
  if (!root) {
    return void 0;
  }
  let node = root;
  for (let segment of path) {
    if (typeof segment === "string") {
      if (node.type !== "object" || !Array.isArray(node.children)) {
        return void 0;
      }
      let found = false;
      for (const propertyNode of node.children) {
        if (Array.isArray(propertyNode.children) && propertyNode.children[0].value === segment && propertyNode.children.length === 2) {
          node = propertyNode.children[1];
          found = true;
          break;
        }
      }
      if (!found) {
        return void 0;
      }
    } else {
      const index = segment;
      if (node.type !== "array" || index < 0 || !Array.isArray(node.children) || index >= node.children.length) {
        return void 0;
      }
      node = node.children[index];
    }
  }
  return node;
}
function getNodePath(node) {
  if (!node.parent || !node.parent.children) {
    return [];
  }
  const path = getNodePath(node.parent);
  if (node.parent.type === "property") {
    const key = node.parent.children[0].value;
    path.push(key);
  } else if (node.parent.type === "array") {
    const index = node.parent.children.indexOf(node);
    if (index !== -1) {
      path.push(index);
    }
  }
  return path;
}
function getNodeValue(node) {
  switch (node.type) {
    case "array":
      return node.children.map(getNodeValue);
    case "object":
      const obj = /* @__PURE__ */ Object.create(null);
      for (let prop of node.children) {
        const valueNode = prop.children[1];
        if (valueNode) {
          obj[prop.children[0].value] = getNodeValue(valueNode);
        }
      }
      return obj;
    case "null":
    case "string":
    case "number":
    case "boolean":
      return node.value;
    default:
      return void 0;
  }
}
function contains(node, offset, includeRightBound = false) {
  return offset >= node.offset && offset < node.offset + node.length || includeRightBound && offset === node.offset + node.length;
}
function findNodeAtOffset(node, offset, includeRightBound = false) {
  if (contains(node, offset, includeRightBound)) {
    const children = node.children;
    if (Array.isArray(children)) {
      for (let i = 0; i < children.length && children[i].offset <= offset; i++) {
        const item = findNodeAtOffset(children[i], offset, includeRightBound);
        if (item) {
          return item;
        }
      }
    }
    return node;
  }
  return void 0;
}
function visit(text, visitor, options = ParseOptions.DEFAULT) {
  const _scanner = createScanner(text, false);
  const _jsonPath = [];
  let suppressedCallbacks = 0;
  function toNoArgVisit(visitFunction) {
    return visitFunction ? () => suppressedCallbacks === 0 && visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter()) : () => true;
  }
  function toOneArgVisit(visitFunction) {
    return visitFunction ? (arg) => suppressedCallbacks === 0 && visitFunction(arg, _scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter()) : () => true;
  }
  function toOneArgVisitWithPath(visitFunction) {
    return visitFunction ? (arg) => suppressedCallbacks === 0 && visitFunction(arg, _scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter(), () => _jsonPath.slice()) : () => true;
  }
  function toBeginVisit(visitFunction) {
    return visitFunction ? () => {
      if (suppressedCallbacks > 0) {
        suppressedCallbacks++;
      } else {
        let cbReturn = visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter(), () => _jsonPath.slice());
        if (cbReturn === false) {
          suppressedCallbacks = 1;
        }
      }
    } : () => true;
  }
  function toEndVisit(visitFunction) {
    return visitFunction ? () => {
      if (suppressedCallbacks > 0) {
        suppressedCallbacks--;
      }
      if (suppressedCallbacks === 0) {
        visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter());
      }
    } : () => true;
  }
  const onObjectBegin = toBeginVisit(visitor.onObjectBegin), onObjectProperty = toOneArgVisitWithPath(visitor.onObjectProperty), onObjectEnd = toEndVisit(visitor.onObjectEnd), onArrayBegin = toBeginVisit(visitor.onArrayBegin), onArrayEnd = toEndVisit(visitor.onArrayEnd), onLiteralValue = toOneArgVisitWithPath(visitor.onLiteralValue), onSeparator = toOneArgVisit(visitor.onSeparator), onComment = toNoArgVisit(visitor.onComment), onError = toOneArgVisit(visitor.onError);
  const disallowComments = options && options.disallowComments;
  const allowTrailingComma = options && options.allowTrailingComma;
  function scanNext() {
    while (true) {
      const token = _scanner.scan();
      switch (_scanner.getTokenError()) {
        case 4:
          handleError(
            14
            /* ParseErrorCode.InvalidUnicode */
          );
          break;
        case 5:
          handleError(
            15
            /* ParseErrorCode.InvalidEscapeCharacter */
          );
          break;
        case 3:
          handleError(
            13
            /* ParseErrorCode.UnexpectedEndOfNumber */
          );
          break;
        case 1:
          if (!disallowComments) {
            handleError(
              11
              /* ParseErrorCode.UnexpectedEndOfComment */
            );
          }
          break;
        case 2:
          handleError(
            12
            /* ParseErrorCode.UnexpectedEndOfString */
          );
          break;
        case 6:
          handleError(
            16
            /* ParseErrorCode.InvalidCharacter */
          );
          break;
      }
      switch (token) {
        case 12:
        case 13:
          if (disallowComments) {
            handleError(
              10
              /* ParseErrorCode.InvalidCommentToken */
            );
          } else {
            onComment();
          }
          break;
        case 16:
          handleError(
            1
            /* ParseErrorCode.InvalidSymbol */
          );
          break;
        case 15:
        case 14:
          break;
        default:
          return token;
      }
    }
  }
  function handleError(error, skipUntilAfter = [], skipUntil = []) {
    onError(error);
    if (skipUntilAfter.length + skipUntil.length > 0) {
      let token = _scanner.getToken();
      while (token !== 17) {
        if (skipUntilAfter.indexOf(token) !== -1) {
          scanNext();
          break;
        } else if (skipUntil.indexOf(token) !== -1) {
          break;
        }
        token = scanNext();
      }
    }
  }
  function parseString(isValue) {
    const value = _scanner.getTokenValue();
    if (isValue) {
      onLiteralValue(value);
    } else {
      onObjectProperty(value);
      _jsonPath.push(value);
    }
    scanNext();
    return true;
  }
  function parseLiteral() {
    switch (_scanner.getToken()) {
      case 11:
        const tokenValue = _scanner.getTokenValue();
        let value = Number(tokenValue);
        if (isNaN(value)) {
          handleError(
            2
            /* ParseErrorCode.InvalidNumberFormat */
          );
          value = 0;
        }
        onLiteralValue(value);
        break;
      case 7:
        onLiteralValue(null);
        break;
      case 8:
        onLiteralValue(true);
        break;
      case 9:
        onLiteralValue(false);
        break;
      default:
        return false;
    }
    scanNext();
    return true;
  }
  function parseProperty() {
    if (_scanner.getToken() !== 10) {
      handleError(3, [], [
        2,
        5
        /* SyntaxKind.CommaToken */
      ]);
      return false;
    }
    parseString(false);
    if (_scanner.getToken() === 6) {
      onSeparator(":");
      scanNext();
      if (!parseValue2()) {
        handleError(4, [], [
          2,
          5
          /* SyntaxKind.CommaToken */
        ]);
      }
    } else {
      handleError(5, [], [
        2,
        5
        /* SyntaxKind.CommaToken */
      ]);
    }
    _jsonPath.pop();
    return true;
  }
  function parseObject() {
    onObjectBegin();
    scanNext();
    let needsComma = false;
    while (_scanner.getToken() !== 2 && _scanner.getToken() !== 17) {
      if (_scanner.getToken() === 5) {
        if (!needsComma) {
          handleError(4, [], []);
        }
        onSeparator(",");
        scanNext();
        if (_scanner.getToken() === 2 && allowTrailingComma) {
          break;
        }
      } else if (needsComma) {
        handleError(6, [], []);
      }
      if (!parseProperty()) {
        handleError(4, [], [
          2,
          5
          /* SyntaxKind.CommaToken */
        ]);
      }
      needsComma = true;
    }
    onObjectEnd();
    if (_scanner.getToken() !== 2) {
      handleError(7, [
        2
        /* SyntaxKind.CloseBraceToken */
      ], []);
    } else {
      scanNext();
    }
    return true;
  }
  function parseArray() {
    onArrayBegin();
    scanNext();
    let isFirstElement = true;
    let needsComma = false;
    while (_scanner.getToken() !== 4 && _scanner.getToken() !== 17) {
      if (_scanner.getToken() === 5) {
        if (!needsComma) {
          handleError(4, [], []);
        }
        onSeparator(",");
        scanNext();
        if (_scanner.getToken() === 4 && allowTrailingComma) {
          break;
        }
      } else if (needsComma) {
        handleError(6, [], []);
      }
      if (isFirstElement) {
        _jsonPath.push(0);
        isFirstElement = false;
      } else {
        _jsonPath[_jsonPath.length - 1]++;
      }
      if (!parseValue2()) {
        handleError(4, [], [
          4,
          5
          /* SyntaxKind.CommaToken */
        ]);
      }
      needsComma = true;
    }
    onArrayEnd();
    if (!isFirstElement) {
      _jsonPath.pop();
    }
    if (_scanner.getToken() !== 4) {
      handleError(8, [
        4
        /* SyntaxKind.CloseBracketToken */
      ], []);
    } else {
      scanNext();
    }
    return true;
  }
  function parseValue2() {
    switch (_scanner.getToken()) {
      case 3:
        return parseArray();
      case 1:
        return parseObject();
      case 10:
        return parseString(true);
      default:
        return parseLiteral();
    }
  }
  scanNext();
  if (_scanner.getToken() === 17) {
    if (options.allowEmptyContent) {
      return true;
    }
    handleError(4, [], []);
    return false;
  }
  if (!parseValue2()) {
    handleError(4, [], []);
    return false;
  }
  if (_scanner.getToken() !== 17) {
    handleError(9, [], []);
  }
  return true;
}
function stripComments(text, replaceCh) {
  let _scanner = createScanner(text), parts = [], kind, offset = 0, pos;
  do {
    pos = _scanner.getPosition();
    kind = _scanner.scan();
    switch (kind) {
      case 12:
      case 13:
      case 17:
        if (offset !== pos) {
          parts.push(text.substring(offset, pos));
        }
        if (replaceCh !== void 0) {
          parts.push(_scanner.getTokenValue().replace(/[^\r\n]/g, replaceCh));
        }
        offset = _scanner.getPosition();
        break;
    }
  } while (kind !== 17);
  return parts.join("");
}
function getNodeType(value) {
  switch (typeof value) {
    case "boolean":
      return "boolean";
    case "number":
      return "number";
    case "string":
      return "string";
    case "object": {
      if (!value) {
        return "null";
      } else if (Array.isArray(value)) {
        return "array";
      }
      return "object";
    }
    default:
      return "null";
  }
}
var ParseOptions;
var init_parser = __esm({
  "node_modules/jsonc-parser/lib/esm/impl/parser.js"() {
    "use strict";
    init_scanner();
    (function(ParseOptions2) {
      ParseOptions2.DEFAULT = {
        allowTrailingComma: false
      };
    })(ParseOptions || (ParseOptions = {}));
  }
});

// node_modules/jsonc-parser/lib/esm/impl/edit.js
function setProperty(text, originalPath, value, options) {
  const path = originalPath.slice();
  const errors = [];
  const root = parseTree(text, errors);
  let parent = void 0;
  let lastSegment = void 0;
  while (path.length > 0) {
    lastSegment = path.pop();
    parent = findNodeAtLocation(root, path);
    if (parent === void 0 && value !== void 0) {
      if (typeof lastSegment === "string") {
        value = { [lastSegment]: value };
      } else {
        value = [value];
      }
    } else {
      break;
    }
  }
  if (!parent) {
    if (value === void 0) {
      throw new Error("Can not delete in empty document");
    }
    return withFormatting(text, { offset: root ? root.offset : 0, length: root ? root.length : 0, content: JSON.stringify(value) }, options);
  } else if (parent.type === "object" && typeof lastSegment === "string" && Array.isArray(parent.children)) {
    const existing = findNodeAtLocation(parent, [lastSegment]);
    if (existing !== void 0) {
      if (value === void 0) {
        if (!existing.parent) {
          throw new Error("Malformed AST");
        }
        const propertyIndex = parent.children.indexOf(existing.parent);
        let removeBegin;
        let removeEnd = existing.parent.offset + existing.parent.length;
        if (propertyIndex > 0) {
          let previous = parent.children[propertyIndex - 1];
          removeBegin = previous.offset + previous.length;
        } else {
          removeBegin = parent.offset + 1;
          if (parent.children.length > 1) {
            let next = parent.children[1];
            removeEnd = next.offset;
          }
        }
        return withFormatting(text, { offset: removeBegin, length: removeEnd - removeBegin, content: "" }, options);
      } else {
        return withFormatting(text, { offset: existing.offset, length: existing.length, content: JSON.stringify(value) }, options);
      }
    } else {
      if (value === void 0) {
        return [];
      }
      const newProperty = `${JSON.stringify(lastSegment)}: ${JSON.stringify(value)}`;
      const index = options.getInsertionIndex ? options.getInsertionIndex(parent.children.map((p) => p.children[0].value)) : parent.children.length;
      let edit;
      if (index > 0) {
        let previous = parent.children[index - 1];
        edit = { offset: previous.offset + previous.length, length: 0, content: "," + newProperty };
      } else if (parent.children.length === 0) {
        edit = { offset: parent.offset + 1, length: 0, content: newProperty };
      } else {
        edit = { offset: parent.offset + 1, length: 0, content: newProperty + "," };
      }
      return withFormatting(text, edit, options);
    }
  } else if (parent.type === "array" && typeof lastSegment === "number" && Array.isArray(parent.children)) {
    const insertIndex = lastSegment;
    if (insertIndex === -1) {
      const newProperty = `${JSON.stringify(value)}`;
      let edit;
      if (parent.children.length === 0) {
        edit = { offset: parent.offset + 1, length: 0, content: newProperty };
      } else {
        const previous = parent.children[parent.children.length - 1];
        edit = { offset: previous.offset + previous.length, length: 0, content: "," + newProperty };
      }
      return withFormatting(text, edit, options);
    } else if (value === void 0 && parent.children.length >= 0) {
      const removalIndex = lastSegment;
      const toRemove = parent.children[removalIndex];
      let edit;
      if (parent.children.length === 1) {
        edit = { offset: parent.offset + 1, length: parent.length - 2, content: "" };
      } else if (parent.children.length - 1 === removalIndex) {
        let previous = parent.children[removalIndex - 1];
        let offset = previous.offset + previous.length;
        let parentEndOffset = parent.offset + parent.length;
        edit = { offset, length: parentEndOffset - 2 - offset, content: "" };
      } else {
        edit = { offset: toRemove.offset, length: parent.children[removalIndex + 1].offset - toRemove.offset, content: "" };
      }
      return withFormatting(text, edit, options);
    } else if (value !== void 0) {
      let edit;
      const newProperty = `${JSON.stringify(value)}`;
      if (!options.isArrayInsertion && parent.children.length > lastSegment) {
        const toModify = parent.children[lastSegment];
        edit = { offset: toModify.offset, length: toModify.length, content: newProperty };
      } else if (parent.children.length === 0 || lastSegment === 0) {
        edit = { offset: parent.offset + 1, length: 0, content: parent.children.length === 0 ? newProperty : newProperty + "," };
      } else {
        const index = lastSegment > parent.children.length ? parent.children.length : lastSegment;
        const previous = parent.children[index - 1];
        edit = { offset: previous.offset + previous.length, length: 0, content: "," + newProperty };
      }
      return withFormatting(text, edit, options);
    } else {
      throw new Error(`Can not ${value === void 0 ? "remove" : options.isArrayInsertion ? "insert" : "modify"} Array index ${insertIndex} as length is not sufficient`);
    }
  } else {
    throw new Error(`Can not add ${typeof lastSegment !== "number" ? "index" : "property"} to parent of type ${parent.type}`);
  }
}
function withFormatting(text, edit, options) {
  if (!options.formattingOptions) {
    return [edit];
  }
  let newText = applyEdit(text, edit);
  let begin = edit.offset;
  let end = edit.offset + edit.content.length;
  if (edit.length === 0 || edit.content.length === 0) {
    while (begin > 0 && !isEOL(newText, begin - 1)) {
      begin--;
    }
    while (end < newText.length && !isEOL(newText, end)) {
      end++;
    }
  }
  const edits = format2(newText, { offset: begin, length: end - begin }, { ...options.formattingOptions, keepLines: false });
  for (let i = edits.length - 1; i >= 0; i--) {
    const edit2 = edits[i];
    newText = applyEdit(newText, edit2);
    begin = Math.min(begin, edit2.offset);
    end = Math.max(end, edit2.offset + edit2.length);
    end += edit2.content.length - edit2.length;
  }
  const editLength = text.length - (newText.length - end) - begin;
  return [{ offset: begin, length: editLength, content: newText.substring(begin, end) }];
}
function applyEdit(text, edit) {
  return text.substring(0, edit.offset) + edit.content + text.substring(edit.offset + edit.length);
}
var init_edit = __esm({
  "node_modules/jsonc-parser/lib/esm/impl/edit.js"() {
    "use strict";
    init_format();
    init_parser();
  }
});

// node_modules/jsonc-parser/lib/esm/main.js
var main_exports = {};
__export(main_exports, {
  ParseErrorCode: () => ParseErrorCode,
  ScanError: () => ScanError,
  SyntaxKind: () => SyntaxKind,
  applyEdits: () => applyEdits,
  createScanner: () => createScanner2,
  findNodeAtLocation: () => findNodeAtLocation2,
  findNodeAtOffset: () => findNodeAtOffset2,
  format: () => format3,
  getLocation: () => getLocation2,
  getNodePath: () => getNodePath2,
  getNodeValue: () => getNodeValue2,
  modify: () => modify,
  parse: () => parse2,
  parseTree: () => parseTree2,
  printParseErrorCode: () => printParseErrorCode,
  stripComments: () => stripComments2,
  visit: () => visit2
});
function printParseErrorCode(code) {
  switch (code) {
    case 1:
      return "InvalidSymbol";
    case 2:
      return "InvalidNumberFormat";
    case 3:
      return "PropertyNameExpected";
    case 4:
      return "ValueExpected";
    case 5:
      return "ColonExpected";
    case 6:
      return "CommaExpected";
    case 7:
      return "CloseBraceExpected";
    case 8:
      return "CloseBracketExpected";
    case 9:
      return "EndOfFileExpected";
    case 10:
      return "InvalidCommentToken";
    case 11:
      return "UnexpectedEndOfComment";
    case 12:
      return "UnexpectedEndOfString";
    case 13:
      return "UnexpectedEndOfNumber";
    case 14:
      return "InvalidUnicode";
    case 15:
      return "InvalidEscapeCharacter";
    case 16:
      return "InvalidCharacter";
  }
  return "<unknown ParseErrorCode>";
}
function format3(documentText, range, options) {
  return format2(documentText, range, options);
}
function modify(text, path, value, options) {
  return setProperty(text, path, value, options);
}
function applyEdits(text, edits) {
  let sortedEdits = edits.slice(0).sort((a, b) => {
    const diff = a.offset - b.offset;
    if (diff === 0) {
      return a.length - b.length;
    }
    return diff;
  });
  let lastModifiedOffset = text.length;
  for (let i = sortedEdits.length - 1; i >= 0; i--) {
    let e = sortedEdits[i];
    if (e.offset + e.length <= lastModifiedOffset) {
      text = applyEdit(text, e);
    } else {
      throw new Error("Overlapping edit");
    }
    lastModifiedOffset = e.offset;
  }
  return text;
}
var createScanner2, ScanError, SyntaxKind, getLocation2, parse2, parseTree2, findNodeAtLocation2, findNodeAtOffset2, getNodePath2, getNodeValue2, visit2, stripComments2, ParseErrorCode;
var init_main = __esm({
  "node_modules/jsonc-parser/lib/esm/main.js"() {
    "use strict";
    init_format();
    init_edit();
    init_scanner();
    init_parser();
    createScanner2 = createScanner;
    (function(ScanError2) {
      ScanError2[ScanError2["None"] = 0] = "None";
      ScanError2[ScanError2["UnexpectedEndOfComment"] = 1] = "UnexpectedEndOfComment";
      ScanError2[ScanError2["UnexpectedEndOfString"] = 2] = "UnexpectedEndOfString";
      ScanError2[ScanError2["UnexpectedEndOfNumber"] = 3] = "UnexpectedEndOfNumber";
      ScanError2[ScanError2["InvalidUnicode"] = 4] = "InvalidUnicode";
      ScanError2[ScanError2["InvalidEscapeCharacter"] = 5] = "InvalidEscapeCharacter";
      ScanError2[ScanError2["InvalidCharacter"] = 6] = "InvalidCharacter";
    })(ScanError || (ScanError = {}));
    (function(SyntaxKind2) {
      SyntaxKind2[SyntaxKind2["OpenBraceToken"] = 1] = "OpenBraceToken";
      SyntaxKind2[SyntaxKind2["CloseBraceToken"] = 2] = "CloseBraceToken";
      SyntaxKind2[SyntaxKind2["OpenBracketToken"] = 3] = "OpenBracketToken";
      SyntaxKind2[SyntaxKind2["CloseBracketToken"] = 4] = "CloseBracketToken";
      SyntaxKind2[SyntaxKind2["CommaToken"] = 5] = "CommaToken";
      SyntaxKind2[SyntaxKind2["ColonToken"] = 6] = "ColonToken";
      SyntaxKind2[SyntaxKind2["NullKeyword"] = 7] = "NullKeyword";
      SyntaxKind2[SyntaxKind2["TrueKeyword"] = 8] = "TrueKeyword";
      SyntaxKind2[SyntaxKind2["FalseKeyword"] = 9] = "FalseKeyword";
      SyntaxKind2[SyntaxKind2["StringLiteral"] = 10] = "StringLiteral";
      SyntaxKind2[SyntaxKind2["NumericLiteral"] = 11] = "NumericLiteral";
      SyntaxKind2[SyntaxKind2["LineCommentTrivia"] = 12] = "LineCommentTrivia";
      SyntaxKind2[SyntaxKind2["BlockCommentTrivia"] = 13] = "BlockCommentTrivia";
      SyntaxKind2[SyntaxKind2["LineBreakTrivia"] = 14] = "LineBreakTrivia";
      SyntaxKind2[SyntaxKind2["Trivia"] = 15] = "Trivia";
      SyntaxKind2[SyntaxKind2["Unknown"] = 16] = "Unknown";
      SyntaxKind2[SyntaxKind2["EOF"] = 17] = "EOF";
    })(SyntaxKind || (SyntaxKind = {}));
    getLocation2 = getLocation;
    parse2 = parse;
    parseTree2 = parseTree;
    findNodeAtLocation2 = findNodeAtLocation;
    findNodeAtOffset2 = findNodeAtOffset;
    getNodePath2 = getNodePath;
    getNodeValue2 = getNodeValue;
    visit2 = visit;
    stripComments2 = stripComments;
    (function(ParseErrorCode2) {
      ParseErrorCode2[ParseErrorCode2["InvalidSymbol"] = 1] = "InvalidSymbol";
      ParseErrorCode2[ParseErrorCode2["InvalidNumberFormat"] = 2] = "InvalidNumberFormat";
      ParseErrorCode2[ParseErrorCode2["PropertyNameExpected"] = 3] = "PropertyNameExpected";
      ParseErrorCode2[ParseErrorCode2["ValueExpected"] = 4] = "ValueExpected";
      ParseErrorCode2[ParseErrorCode2["ColonExpected"] = 5] = "ColonExpected";
      ParseErrorCode2[ParseErrorCode2["CommaExpected"] = 6] = "CommaExpected";
      ParseErrorCode2[ParseErrorCode2["CloseBraceExpected"] = 7] = "CloseBraceExpected";
      ParseErrorCode2[ParseErrorCode2["CloseBracketExpected"] = 8] = "CloseBracketExpected";
      ParseErrorCode2[ParseErrorCode2["EndOfFileExpected"] = 9] = "EndOfFileExpected";
      ParseErrorCode2[ParseErrorCode2["InvalidCommentToken"] = 10] = "InvalidCommentToken";
      ParseErrorCode2[ParseErrorCode2["UnexpectedEndOfComment"] = 11] = "UnexpectedEndOfComment";
      ParseErrorCode2[ParseErrorCode2["UnexpectedEndOfString"] = 12] = "UnexpectedEndOfString";
      ParseErrorCode2[ParseErrorCode2["UnexpectedEndOfNumber"] = 13] = "UnexpectedEndOfNumber";
      ParseErrorCode2[ParseErrorCode2["InvalidUnicode"] = 14] = "InvalidUnicode";
      ParseErrorCode2[ParseErrorCode2["InvalidEscapeCharacter"] = 15] = "InvalidEscapeCharacter";
      ParseErrorCode2[ParseErrorCode2["InvalidCharacter"] = 16] = "InvalidCharacter";
    })(ParseErrorCode || (ParseErrorCode = {}));
  }
});

// action/main.ts
var main_exports2 = {};
__export(main_exports2, {
  main: () => main
});
module.exports = __toCommonJS(main_exports2);

// action/cli.ts
var import_node_fs6 = require("node:fs");
var import_node_util = require("node:util");

// checker/disk-file-system.ts
var import_node_fs = require("node:fs");

// checker/file-system.ts
var InputError = class extends Error {
};

// checker/paths.ts
var import_node_path = require("node:path");
var WINDOWS_ROOT = /^(?:[A-Za-z]:(?:[\\/]|$)|\\\\[^\\/]+[\\/][^\\/]+[\\/]?)/;
var ROOT = /^(?:[A-Za-z]:(?:\/|$)|\/\/[^/]+\/[^/]+\/?|\/)/;
function rootOf(path) {
  return ROOT.exec(path)?.[0] ?? "";
}
function isAbsolutePath(path) {
  return path.startsWith("/") || WINDOWS_ROOT.test(path);
}
function normalizePath(path) {
  const plain = path.replace(/^\\\\\?\\UNC\\/, "\\\\").replace(/^\\\\\?\\/, "");
  const slashed = WINDOWS_ROOT.test(plain) ? plain.replaceAll("\\", "/") : plain;
  const root = rootOf(slashed);
  const rest = import_node_path.posix.normalize(`/${slashed.slice(root.length)}`).replace(/^\/|\/$/g, "");
  return joinPath(root[1] === ":" ? `${root.slice(0, 2).toUpperCase()}/` : root.replace(/(?<=.)\/$/, ""), rest);
}
function resolvePath(folder, path) {
  return normalizePath(isAbsolutePath(path) ? path : joinPath(folder, path.replaceAll("\\", "/")));
}
function joinPath(folder, name) {
  if (name === "") return folder;
  return folder.endsWith("/") ? folder + name : `${folder}/${name}`;
}
function parentPath(path) {
  const root = rootOf(path);
  const slash = path.lastIndexOf("/");
  if (slash >= root.length) return path.slice(0, slash);
  return root.startsWith("//") ? root.replace(/\/$/, "") : root;
}
function baseName(path) {
  return path.slice(path.lastIndexOf("/") + 1);
}
function foldersUpFrom(folder) {
  const parent = parentPath(folder);
  return parent === folder ? [folder] : [folder, ...foldersUpFrom(parent)];
}
function isInside(folder, path) {
  if (!path.startsWith(folder)) return false;
  return path.length === folder.length || folder.endsWith("/") || path[folder.length] === "/";
}
function relativePath(folder, path) {
  if (isInside(folder, path)) return path.slice(folder.endsWith("/") ? folder.length : folder.length + 1);
  const parent = parentPath(folder);
  if (parent === folder) return path;
  const rest = relativePath(parent, path);
  return isAbsolutePath(rest) ? rest : joinPath("..", rest);
}
function isPythonFile(path) {
  return path.endsWith(".py") || path.endsWith(".pyi");
}

// checker/disk-file-system.ts
var ABSENT = /* @__PURE__ */ new Set(["ENOENT", "ENOTDIR", "EISDIR", "ELOOP", "ENAMETOOLONG", "ERR_INVALID_ARG_VALUE"]);
function readIfPresent(path, read2) {
  try {
    return read2();
  } catch (error) {
    const code = error.code ?? "";
    if (ABSENT.has(code)) return null;
    throw new InputError(`Cannot read ${path} (${code}); check its permissions or exclude it.`);
  }
}
function describeEntry(folder, entry) {
  const isLink = entry.isSymbolicLink();
  try {
    const target2 = isLink ? (0, import_node_fs.statSync)(joinPath(folder, entry.name)) : entry;
    const isDirectory = target2.isDirectory();
    return isDirectory || target2.isFile() ? { name: entry.name, isDirectory, isLink } : null;
  } catch {
    return null;
  }
}
function createDiskFileSystem() {
  const listings = /* @__PURE__ */ new Map();
  return {
    readFile: (path) => readIfPresent(path, () => (0, import_node_fs.readFileSync)(path)),
    readDirectory(path) {
      let listing = listings.get(path);
      if (listing === void 0) {
        listing = readIfPresent(path, () => (0, import_node_fs.readdirSync)(path, { withFileTypes: true }))?.flatMap((entry) => describeEntry(path, entry) ?? []).sort((a, b) => a.name < b.name ? -1 : 1) ?? null;
        listings.set(path, listing);
      }
      return listing;
    },
    realPath(path) {
      const real = readIfPresent(path, () => import_node_fs.realpathSync.native(path));
      return real === null ? path : normalizePath(real);
    }
  };
}

// checker/file-queries.ts
function findEntry(fileSystem, path) {
  const name = baseName(path);
  return fileSystem.readDirectory(parentPath(path))?.find((entry) => entry.name === name);
}
function isFile(fileSystem, path) {
  return findEntry(fileSystem, path)?.isDirectory === false;
}
function isFolder(fileSystem, path) {
  return fileSystem.readDirectory(path) !== null;
}
function isPackageFolder(fileSystem, folder) {
  return ["__init__.py", "__init__.pyi"].some((name) => isFile(fileSystem, joinPath(folder, name)));
}
function decodeText(bytes) {
  if (bytes[0] === 255 && bytes[1] === 254) return new TextDecoder("utf-16le").decode(bytes);
  if (bytes[0] === 254 && bytes[1] === 255) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}
function readPlainText(fileSystem, path) {
  const bytes = fileSystem.readFile(path);
  return bytes && decodeText(bytes).replace(/\r\n?/g, "\n");
}

// checker/memo.ts
function remember(store, key, compute) {
  let value = store.get(key);
  if (value === void 0) {
    value = compute();
    store.set(key, value);
  }
  return value;
}

// checker/modules/environment.ts
function isEnvironmentFolder(fileSystem, folder) {
  return fileSystem.readDirectory(folder)?.some(({ name }) => name === "pyvenv.cfg" || name === "conda-meta") ?? false;
}
function namesIn(fileSystem, folder) {
  return fileSystem.readDirectory(folder)?.map(({ name }) => name) ?? [];
}
function versionsIn(texts, pattern) {
  return texts.flatMap((text) => pattern.exec(text ?? "")?.[1] ?? []).map((minor) => 300 + Number(minor));
}
function readVenvSettings(fileSystem, folder) {
  const text = readPlainText(fileSystem, joinPath(folder, "pyvenv.cfg")) ?? "";
  return new Map([...text.matchAll(/^\s*([\w-]+)\s*=[ \t]*(.*?)\s*$/gm)].map(([, key, value]) => [key, value]));
}
function prefixAbove(folder) {
  return /^(?:bin|scripts)$/i.test(baseName(folder)) ? parentPath(folder) : folder;
}
function installedVersion(fileSystem, prefix) {
  const versions = [
    versionsIn(namesIn(fileSystem, joinPath(prefix, "conda-meta")), /^python-3\.(\d+)\./),
    versionsIn(namesIn(fileSystem, joinPath(prefix, "lib")), /^(?:python|pypy)3\.(\d+)t?$/),
    versionsIn(namesIn(fileSystem, prefix), /^python3(\d+)t?\.dll$/i)
  ].find((found) => found.length > 0);
  return versions ? Math.max(...versions) : null;
}
function packageFolders(fileSystem, prefix, version2) {
  const dotted = version2 === null ? "3" : `3.${version2 % 100}`;
  const candidates = [
    `local/lib/python${dotted}/dist-packages`,
    `local/lib/python${dotted}/site-packages`,
    `lib/python${dotted}/site-packages`,
    `lib/python${dotted}t/site-packages`,
    `lib64/python${dotted}/site-packages`,
    `lib/pypy${dotted}/site-packages`,
    "lib/python3/dist-packages",
    "Lib/site-packages"
  ];
  const folders = candidates.map((path) => joinPath(prefix, path)).filter((path) => isFolder(fileSystem, path));
  const targets2 = folders.map((path) => fileSystem.realPath(path));
  return folders.filter((_, index) => targets2.indexOf(targets2[index]) === index);
}
var PYTHON_STRING_PAIR = /(['"])([\w.]+)\1\s*[:,]\s*(['"])(.+?)\3/g;
function readImportHook(text) {
  const lines = text.match(/^MAPPING\b[^{]*\{[^}]*\}|\.map_module\(.*/gm) ?? [];
  return [...lines.join("\n").matchAll(PYTHON_STRING_PAIR)].map((pair) => [pair[2], pair[4].replaceAll("\\\\", "\\")]);
}
function readEditableInstalls(fileSystem, folders) {
  const paths = [];
  const packages = /* @__PURE__ */ new Map();
  for (const folder of folders) {
    const read2 = (name) => readPlainText(fileSystem, joinPath(folder, name)) ?? "";
    for (const name of namesIn(fileSystem, folder)) {
      if (name.endsWith(".pth")) {
        const lines = read2(name).split("\n").map((line) => line.trim());
        paths.push(...lines.filter((line) => !/^(?:$|#|import\s)/.test(line)).map((line) => resolvePath(folder, line)));
      } else if (/^(?:__editable__.*_finder|_editable_impl_.*)\.py$/.test(name)) {
        for (const [module2, target2] of readImportHook(read2(name))) {
          const path = resolvePath(folder, target2).replace(/\/__init__\.py$/, "");
          packages.set(module2, isFolder(fileSystem, path) || path.endsWith(".py") ? path : `${path}.py`);
        }
      }
    }
  }
  return { paths, packages };
}
function readEnvironment(fileSystem, path) {
  if (isFolder(fileSystem, path)) return readPrefix(fileSystem, prefixAbove(path), null);
  const prefix = prefixAbove(parentPath(path));
  const isInVenv = /^(?:python|pypy)/i.test(baseName(path)) && isEnvironmentFolder(fileSystem, prefix);
  if (isInVenv) return readPrefix(fileSystem, prefix, null);
  if (!isFile(fileSystem, path)) return null;
  const interpreter = fileSystem.realPath(path);
  const [version2] = versionsIn([baseName(interpreter)], /3\.(\d+)/);
  return readPrefix(fileSystem, prefixAbove(parentPath(interpreter)), version2 ?? null);
}
function readPrefix(fileSystem, folder, knownVersion) {
  const venv = readVenvSettings(fileSystem, folder);
  const [statedVersion] = versionsIn([venv.get("version"), venv.get("version_info")], /^3\.(\d+)/);
  const pythonVersion = statedVersion ?? knownVersion ?? installedVersion(fileSystem, folder);
  const folders = packageFolders(fileSystem, folder, pythonVersion);
  if (folders.length === 0 && !isEnvironmentFolder(fileSystem, folder)) return null;
  const home = venv.get("home");
  if (home && venv.get("include-system-site-packages")?.toLowerCase() === "true") {
    folders.push(...packageFolders(fileSystem, prefixAbove(resolvePath(folder, home)), pythonVersion));
  }
  const editable = readEditableInstalls(fileSystem, folders);
  return {
    folder,
    pythonVersion,
    sitePackages: [.../* @__PURE__ */ new Set([...folders, ...editable.paths])],
    editablePackages: editable.packages
  };
}

// checker/settings/gitignore.ts
var Gitignore = class {
  constructor(fileSystem, top) {
    this.fileSystem = fileSystem;
    this.top = top;
  }
  fileSystem;
  top;
  filesByFolder = /* @__PURE__ */ new Map();
  /** The files that apply inside a folder, nearest first. */
  filesFor(folder) {
    return remember(this.filesByFolder, folder, () => {
      if (!isInside(this.top, folder)) return [];
      const inherited = folder === this.top ? [] : this.filesFor(parentPath(folder));
      const path = joinPath(folder, ".gitignore");
      if (!isFile(this.fileSystem, path)) return inherited;
      const ignore = require_ignore();
      const patterns = ignore({ ignorecase: false, allowRelativePaths: true }).add(
        readPlainText(this.fileSystem, path) ?? ""
      );
      return [{ folder, patterns }, ...inherited];
    });
  }
  /** A file that ignores the folder `start` itself is passed over: whoever starts there wants what is in it. */
  ignores(path, isDirectory, start = this.top) {
    for (const { folder, patterns } of this.filesFor(parentPath(path))) {
      const { ignored, unignored } = patterns.test(relativePath(folder, path) + (isDirectory ? "/" : ""));
      if (unignored) return false;
      if (ignored && (isInside(start, folder) || !patterns.ignores(`${relativePath(folder, start)}/`))) return true;
    }
    return false;
  }
};

// checker/base-file-system.ts
function createBaseFileSystem(commit, head, repositoryRoot) {
  const gitignore = new Gitignore(head, repositoryRoot);
  const owners = /* @__PURE__ */ new Map();
  const listings = /* @__PURE__ */ new Map();
  function isUncommitted(path, { name, isDirectory }) {
    return name === ".git" || gitignore.ignores(path, isDirectory) || isDirectory && isEnvironmentFolder(head, path);
  }
  function ownerOf(path) {
    if (!isInside(repositoryRoot, path)) return head;
    if (path === repositoryRoot) return commit;
    return remember(owners, path, () => {
      if (ownerOf(parentPath(path)) === head) return head;
      const entry = findEntry(commit, path) ? void 0 : findEntry(head, path);
      return entry && isUncommitted(path, entry) ? head : commit;
    });
  }
  function list(folder) {
    const committed = commit.readDirectory(folder);
    if (!committed) return null;
    const names2 = new Set(committed.map(({ name }) => name));
    const kept = (head.readDirectory(folder) ?? []).filter(
      ({ name }) => !names2.has(name) && ownerOf(joinPath(folder, name)) === head
    );
    return [...committed, ...kept].sort((a, b) => a.name < b.name ? -1 : 1);
  }
  return {
    readFile: (path) => ownerOf(path).readFile(path),
    readDirectory: (path) => ownerOf(path) === head ? head.readDirectory(path) : remember(listings, path, () => list(path)),
    realPath: (path) => ownerOf(path).realPath(path)
  };
}

// checker/finding.ts
function createDiagnostic(rule, { start, end }, message) {
  return { start, end, rule, message, remarks: [], repair: null, ceiling: null };
}

// checker/rules/optional/index.ts
function beforeModule(_cx) {
}
function afterModule(_cx) {
}

// checker/features/enums.ts
function enumLiterals(_cls) {
  return null;
}
function enumMemberNamed(_cls, _name) {
  return null;
}

// checker/types/types.ts
var lastId = 0;
var TypeBase = class {
  constructor(kind, traits) {
    this.kind = kind;
    this.traits = traits;
  }
  kind;
  traits;
  id = ++lastId;
};
function traitsOf(types) {
  let traits = 0;
  for (let index = 0; index < types.length; index++) traits |= types[index].traits;
  return traits & ~64 /* Alias */;
}
var AnyType = class extends TypeBase {
  constructor(traits) {
    super(0 /* Any */, traits | 2 /* Any */);
  }
};
var NeverType = class extends TypeBase {
};
var LiteralStringType = class extends TypeBase {
};
var anyType = new AnyType(0);
var unknownType = new AnyType(4 /* Unknown */);
var unsolvedType = new AnyType(4 /* Unknown */ | 8 /* Unsolved */);
var emptyElement = new AnyType(4 /* Unknown */);
var cyclicType = new AnyType(4 /* Unknown */);
var neverType = new NeverType(1 /* Never */, 0);
var literalStringType = new LiteralStringType(4 /* LiteralString */, 0);
var freshLiteralString = new LiteralStringType(4 /* LiteralString */, 16 /* Fresh */);
var Instance = class extends TypeBase {
  constructor(cls, args) {
    super(2 /* Instance */, traitsOf(args));
    this.cls = cls;
    this.args = args;
  }
  cls;
  args;
};
var Literal = class _Literal extends TypeBase {
  constructor(instance, value, regular) {
    super(3 /* Literal */, regular === null ? 0 : 16 /* Fresh */ | 32 /* Structural */);
    this.instance = instance;
    this.value = value;
    this.regular = regular ?? this;
  }
  instance;
  value;
  regular;
  twin = null;
  get fresh() {
    if (this.regular !== this) return this;
    this.twin ??= new _Literal(this.instance, this.value, this);
    return this.twin;
  }
};
var Tuple = class extends TypeBase {
  constructor(items, variadic) {
    super(5 /* Tuple */, traitsOf(items));
    this.items = items;
    this.variadic = variadic;
  }
  items;
  variadic;
  fallback = null;
};
var ClassObject = class extends TypeBase {
  constructor(instance, form) {
    const own = (form === 0 /* General */ ? 0 : 32 /* Structural */) | (form & 1 /* Exact */ ? 16 /* Fresh */ : 0);
    super(6 /* ClassObject */, own | (form & 2 /* Bare */ ? 0 : instance.traits & ~64 /* Alias */));
    this.instance = instance;
    this.form = form;
  }
  instance;
  form;
};
var ModuleType = class extends TypeBase {
  constructor(module2) {
    super(10 /* Module */, 0);
    this.module = module2;
  }
  module;
};
var TypeVar = class _TypeVar extends TypeBase {
  constructor(info, origin = null, narrowedBound = null, component = null) {
    super(11 /* TypeVar */, 1 /* TypeVars */ | (narrowedBound === null ? 0 : 32 /* Structural */));
    this.info = info;
    this.narrowedBound = narrowedBound;
    this.component = component;
    this.origin = origin ?? this;
  }
  info;
  narrowedBound;
  component;
  /** The variable itself, or the one that this narrows or is a component of. */
  origin;
  variants = null;
  get isParamSpec() {
    return this.info.variableKind === 1 /* ParamSpec */;
  }
  get isVariadic() {
    return this.info.variableKind === 2 /* TypeVarTuple */;
  }
  /** The same variable, known to be of a narrower type. */
  withBound(bound) {
    return this.origin.variant(bound, bound, null);
  }
  /** `P.args` or `P.kwargs`. */
  withComponent(component) {
    return this.origin.variant(component, null, component);
  }
  variant(key, bound, component) {
    this.variants ??= /* @__PURE__ */ new Map();
    let variant = this.variants.get(key);
    if (variant === void 0) {
      variant = new _TypeVar(this.info, this, bound, component);
      this.variants.set(key, variant);
    }
    return variant;
  }
};
var Union = class extends TypeBase {
  constructor(members) {
    const alias = members.some((member) => member.kind === 13 /* AliasRef */) ? 64 /* Alias */ : 0;
    super(12 /* Union */, traitsOf(members) | 32 /* Structural */ | alias);
    this.members = members;
  }
  members;
  memberSet = null;
  /** By identity, apart from the freshness of literals. */
  has(type) {
    this.memberSet ??= new Set(this.members.map(regularTwin));
    return this.memberSet.has(regularTwin(type));
  }
};
function regularTwin(type) {
  return type.kind === 3 /* Literal */ ? type.regular : type;
}
var AliasRef = class extends TypeBase {
  constructor(alias, args) {
    super(13 /* AliasRef */, traitsOf(args) | 64 /* Alias */ | 32 /* Structural */);
    this.alias = alias;
    this.args = args;
  }
  alias;
  args;
};
var Guard = class extends TypeBase {
  constructor(guarded2, isTypeIs) {
    super(14 /* Guard */, guarded2.traits & ~64 /* Alias */);
    this.guarded = guarded2;
    this.isTypeIs = isTypeIs;
  }
  guarded;
  isTypeIs;
};
var Form = class extends TypeBase {
  constructor(denoted, runtime) {
    super(15 /* Form */, runtime === null ? denoted.traits & ~64 /* Alias */ : 0);
    this.denoted = denoted;
    this.runtime = runtime;
  }
  denoted;
  runtime;
};

// checker/features/typed-dict.ts
function assignTypedDict(_source, _target, _solver) {
  return void 0;
}
function explainTypedDict(_source, _target) {
  return [];
}
function typedDictUses(_cls) {
  return [];
}
function typedDictKeywords(_instance) {
  return [];
}
function inferTypedDictDisplay(_cx, _node, expected, _isLastResort) {
  return expected[0];
}
function typedDictItemType(_instance, _key) {
  return null;
}
function readTypedDictItem(_cx, _node, _instance, _key) {
  return unknownType;
}
function writeTypedDictItem(_cx, _node, _instance, _key, _value, _source) {
  return unknownType;
}
function deleteTypedDictItem(_cx, _node, _instance, _key) {
}

// checker/types/classes.ts
var lastId2 = 0;
var ClassInfo = class {
  constructor(name, fullName, module2, node, scope, source2) {
    this.name = name;
    this.fullName = fullName;
    this.module = module2;
    this.node = node;
    this.scope = scope;
    this.source = source2;
  }
  name;
  fullName;
  module;
  node;
  scope;
  source;
  id = ++lastId2;
  /** A source stores these once they are final. */
  settledTypeParams = null;
  settledHeader = null;
  /** The instance without arguments, and the literals, as interned so far. */
  plainInstance = null;
  literals = null;
  self = null;
  get typeParams() {
    return this.settledTypeParams ?? this.source.typeParams(this);
  }
  get header() {
    return this.settledHeader ?? this.source.header(this);
  }
  has(flag) {
    return (this.header.flags & flag) !== 0;
  }
  derivesFrom(ancestor) {
    return this === ancestor || this.header.ancestors.has(ancestor);
  }
  /** An instance with the class's own parameters as arguments. */
  get ownInstance() {
    return instanceOf(this, this.typeParams.map(asArgument));
  }
  get selfType() {
    this.self ??= new TypeVar({
      name: "Self",
      variableKind: 0 /* Plain */,
      variance: 0 /* Invariant */,
      isBracketed: false,
      selfOf: this,
      bound: () => this.ownInstance,
      constraints: () => [],
      defaultType: () => null
    });
    return this.self;
  }
};
function asArgument(parameter) {
  return parameter.isVariadic ? tupleOf([parameter], 0) : parameter;
}

// checker/types/signatures.ts
var Parameter = class _Parameter {
  constructor(kind, name, type, hasDefault = false, isUnpacked = false) {
    this.kind = kind;
    this.name = name;
    this.type = type;
    this.hasDefault = hasDefault;
    this.isUnpacked = isUnpacked;
  }
  kind;
  name;
  type;
  hasDefault;
  isUnpacked;
  withType(type) {
    return type === this.type ? this : new _Parameter(this.kind, this.name, type, this.hasDefault, this.isUnpacked);
  }
  get isPositional() {
    return this.kind <= 1 /* Standard */;
  }
};
var FunctionInfo = class {
  constructor(node, scope, owner, fullName) {
    this.node = node;
    this.scope = scope;
    this.owner = owner;
    this.fullName = fullName;
  }
  node;
  scope;
  owner;
  fullName;
  flags = 0;
  /** The text of `@deprecated`. */
  deprecation = null;
  get name() {
    return this.node.name.id;
  }
  has(flag) {
    return (this.flags & flag) !== 0;
  }
};
var Layout = class {
  constructor(parameters) {
    this.parameters = parameters;
    for (const parameter of parameters) {
      if (parameter.isPositional) this.positional.push(parameter);
      else if (parameter.kind === 3 /* KeywordOnly */) this.keywordOnly.push(parameter);
      else if (parameter.kind === 2 /* VarPositional */) this.varPositional = parameter;
      else this.varKeyword = parameter;
    }
  }
  parameters;
  positional = [];
  keywordOnly = [];
  varPositional = null;
  varKeyword = null;
  named = null;
  byKeyword(name) {
    if (this.named === null) {
      this.named = /* @__PURE__ */ new Map();
      for (const parameter of this.parameters) {
        const { kind } = parameter;
        if (kind === 1 /* Standard */ || kind === 3 /* KeywordOnly */) {
          this.named.set(parameter.name, parameter);
        }
      }
    }
    return this.named.get(name);
  }
};
var noVariables = [];
var Signature = class _Signature extends TypeBase {
  constructor(parameters, returns, typeParams = noVariables, paramSpec = null, flags = 0, definition = null, name = "") {
    let traits = typeof returns === "function" ? 1 /* TypeVars */ : returns.traits;
    for (let index = 0; index < parameters.length; index++) traits |= parameters[index].type.traits;
    if (paramSpec !== null) traits |= 1 /* TypeVars */;
    super(7 /* Signature */, traits & ~(64 /* Alias */ | 16 /* Fresh */) | 32 /* Structural */);
    this.parameters = parameters;
    this.returns = returns;
    this.typeParams = typeParams;
    this.paramSpec = paramSpec;
    this.flags = flags;
    this.definition = definition;
    this.name = name;
  }
  parameters;
  returns;
  typeParams;
  paramSpec;
  flags;
  definition;
  name;
  sorted = null;
  get returnType() {
    return typeof this.returns === "function" ? this.returns() : this.returns;
  }
  get layout() {
    this.sorted ??= new Layout(this.parameters);
    return this.sorted;
  }
  has(flag) {
    return (this.flags & flag) !== 0;
  }
  with(changes) {
    return new _Signature(
      changes.parameters ?? this.parameters,
      changes.returns ?? this.returns,
      changes.typeParams ?? this.typeParams,
      changes.paramSpec === void 0 ? this.paramSpec : changes.paramSpec,
      changes.flags ?? this.flags,
      changes.definition === void 0 ? this.definition : changes.definition,
      changes.name ?? this.name
    );
  }
};
var Overloaded = class extends TypeBase {
  constructor(signatures2) {
    super(8 /* Overloaded */, traitsOf(signatures2));
    this.signatures = signatures2;
  }
  signatures;
};
var Property = class extends TypeBase {
  constructor(instance, getter, setter, deleter) {
    super(9 /* Property */, (getter.traits | (setter?.traits ?? 0)) & 1 /* TypeVars */);
    this.instance = instance;
    this.getter = getter;
    this.setter = setter;
    this.deleter = deleter;
  }
  instance;
  getter;
  setter;
  deleter;
};
var gradualParameters = [
  new Parameter(2 /* VarPositional */, "args", anyType),
  new Parameter(4 /* VarKeyword */, "kwargs", anyType)
];
function gradualCallable(returns) {
  return new Signature(gradualParameters, returns, noVariables, null, 1 /* Gradual */);
}
function parameterList(parameters, paramSpec, flags = 0) {
  const kept = flags & (1 /* Gradual */ | 64 /* UnpackedKeywords */);
  return new Signature(parameters, anyType, noVariables, paramSpec, kept | 4 /* ParameterList */);
}
function isCallable(type) {
  return type.kind === 7 /* Signature */ || type.kind === 8 /* Overloaded */;
}
function signaturesOf(callable) {
  return callable.kind === 7 /* Signature */ ? [callable] : callable.signatures;
}
function callableOf(signatures2) {
  return signatures2.length === 1 ? signatures2[0] : new Overloaded(signatures2);
}
function mapSignatures(callable, map) {
  return callable.kind === 7 /* Signature */ ? map(callable) : new Overloaded(callable.signatures.map(map));
}

// checker/types/substitute.ts
function applyArguments(type, parameters, args) {
  if (parameters.length === 0 || (type.traits & 1 /* TypeVars */) === 0) return type;
  return substitute(type, (variable) => args[parameters.indexOf(variable)]);
}
function substitute(type, values) {
  if ((type.traits & 1 /* TypeVars */) === 0) return type;
  switch (type.kind) {
    case 11 /* TypeVar */:
      return substituteVariable(type, values);
    case 2 /* Instance */: {
      const args = substituteAll(type.args, values);
      return args === type.args ? type : instanceOf(type.cls, args);
    }
    case 5 /* Tuple */:
      return substituteTuple(type, values);
    case 12 /* Union */: {
      const members = substituteAll(type.members, values);
      return members === type.members ? type : unionOf(members);
    }
    case 6 /* ClassObject */: {
      const instance = substitute(type.instance, values);
      if (instance === type.instance) return type;
      return classObjectOf(instance.kind === 3 /* Literal */ ? instance.instance : instance, type.form);
    }
    case 7 /* Signature */:
      return substituteSignature(type, values);
    case 8 /* Overloaded */:
      return new Overloaded(type.signatures.map((signature) => substituteSignature(signature, values)));
    case 9 /* Property */: {
      const setter = type.setter && substitute(type.setter, values);
      return new Property(type.instance, substitute(type.getter, values), setter, type.deleter);
    }
    case 13 /* AliasRef */:
      return aliasRefOf(type.alias, substituteAll(type.args, values));
    case 14 /* Guard */:
      return guardOf(substitute(type.guarded, values), type.isTypeIs);
    case 15 /* Form */:
      return formOf(substitute(type.denoted, values), type.runtime);
    default:
      return type;
  }
}
function substituteAll(types, values) {
  let result = null;
  for (let index = 0; index < types.length; index++) {
    const type = substitute(types[index], values);
    if (type !== types[index]) result ??= types.slice();
    if (result !== null) result[index] = type;
  }
  return result ?? types;
}
function substituteVariable(variable, values) {
  const value = values(variable.origin);
  if (value === void 0 || value === variable.origin) return variable;
  if (variable.component !== null) {
    return value.kind === 11 /* TypeVar */ ? value.withComponent(variable.component) : anyType;
  }
  return variable.isVariadic && value.kind === 5 /* Tuple */ ? unionOf(value.items) : value;
}
function substituteTuple(tuple2, values) {
  const repeated = tuple2.variadic >= 0 ? tuple2.items[tuple2.variadic] : null;
  const pack = repeated?.kind === 11 /* TypeVar */ && repeated.isVariadic ? values(repeated) : void 0;
  if (pack === void 0) {
    const items = substituteAll(tuple2.items, values);
    return items === tuple2.items ? tuple2 : tupleOf(items, tuple2.variadic);
  }
  const builder = new TupleBuilder();
  tuple2.items.forEach((item, index) => {
    if (index !== tuple2.variadic) builder.add(substitute(item, values));
    else if (pack.kind === 5 /* Tuple */) builder.addAll(pack);
    else builder.addRepeated(pack);
  });
  return builder.build();
}
function addUnpackedParameters(parameters, name, items) {
  const fixed = items.variadic < 0 ? items.items.length : items.variadic;
  for (let index = 0; index < fixed; index++) {
    parameters.push(new Parameter(0 /* PositionalOnly */, "", items.items[index]));
  }
  if (items.variadic < 0) return;
  const rest = items.items.slice(fixed);
  const isPlain = rest.length === 1 && !(rest[0].kind === 11 /* TypeVar */ && rest[0].isVariadic);
  const type = isPlain ? rest[0] : tupleOf(rest, 0);
  parameters.push(new Parameter(2 /* VarPositional */, name, type, false, !isPlain));
}
function substituteSignature(signature, values) {
  if ((signature.traits & 1 /* TypeVars */) === 0) return signature;
  const parameters = [];
  for (const parameter of signature.parameters) {
    const type = substitute(parameter.type, values);
    if (parameter.isUnpacked && type.kind === 5 /* Tuple */) addUnpackedParameters(parameters, parameter.name, type);
    else parameters.push(parameter.withType(type));
  }
  let { paramSpec, flags, typeParams } = signature;
  const tail = paramSpec === null ? void 0 : values(paramSpec);
  if (tail?.kind === 11 /* TypeVar */) paramSpec = tail;
  else if (tail?.kind === 7 /* Signature */) {
    parameters.push(...tail.parameters);
    paramSpec = tail.paramSpec;
    flags |= tail.flags & (1 /* Gradual */ | 64 /* UnpackedKeywords */);
  } else if (tail !== void 0) {
    parameters.push(...gradualParameters);
    paramSpec = null;
    flags |= 1 /* Gradual */;
  }
  if (typeParams.length > 0) typeParams = typeParams.filter((variable) => values(variable) === void 0);
  const { returns } = signature;
  const substituted = typeof returns === "function" ? () => substitute(returns(), values) : substitute(returns, values);
  return new Signature(parameters, substituted, typeParams, paramSpec, flags, signature.definition, signature.name);
}
function withOwnCopies(signature, variables) {
  if (variables.length === 0) return signature;
  const copies = variables.map((variable) => new TypeVar(variable.info));
  const values = copies.map(asArgument);
  const renamed = substituteSignature(signature, (variable) => values[variables.indexOf(variable)]);
  return renamed.with({ typeParams: [...renamed.typeParams, ...copies] });
}
function collectTypeVars(type, found = []) {
  if ((type.traits & 1 /* TypeVars */) === 0) return found;
  if (type.kind === 11 /* TypeVar */) {
    if (!found.includes(type.origin)) found.push(type.origin);
  } else if (type.kind === 7 /* Signature */ && type.typeParams.length > 0) {
    const inner = [];
    for (const part of partsOf(type)) collectTypeVars(part, inner);
    for (const variable of inner) if (!type.typeParams.includes(variable)) collectTypeVars(variable, found);
  } else for (const part of partsOf(type)) collectTypeVars(part, found);
  return found;
}
function partsOf(type) {
  switch (type.kind) {
    case 2 /* Instance */:
    case 13 /* AliasRef */:
      return type.args;
    case 5 /* Tuple */:
      return type.items;
    case 12 /* Union */:
      return type.members;
    case 6 /* ClassObject */:
      return [type.instance];
    case 8 /* Overloaded */:
      return type.signatures;
    case 14 /* Guard */:
      return [type.guarded];
    case 15 /* Form */:
      return [type.denoted];
    case 7 /* Signature */: {
      const parts = type.parameters.map((parameter) => parameter.type);
      if (type.paramSpec) parts.push(type.paramSpec);
      if (typeof type.returns !== "function") parts.push(type.returns);
      return parts;
    }
    default:
      return [];
  }
}
function gradualArgument(parameter, any = unknownType) {
  return parameter.isVariadic ? repeatedTuple(any) : any;
}
function withDefaults(parameters, given) {
  const args = given.slice();
  for (let index = args.length; index < parameters.length; index++) {
    const declared = parameters[index].info.defaultType();
    const known = args.slice();
    const earlier = (variable) => known[parameters.findIndex((parameter) => parameter.info === variable.info)] ?? gradualArgument(variable);
    args.push(declared === null ? gradualArgument(parameters[index]) : substitute(declared, earlier));
  }
  return args;
}
function eraseTypeVars(type) {
  return substitute(type, (variable) => gradualArgument(variable));
}

// checker/types/equality.ts
var aliasDepthLimit = 4;
var keepAliasesClosed = -1;
function isSameType(first, second, aliasDepth = 0) {
  if (first === second) return true;
  const traits = first.traits | second.traits;
  if ((traits & (32 /* Structural */ | 2 /* Any */)) === 0) return false;
  if (traits & 64 /* Alias */) {
    if (aliasDepth === keepAliasesClosed) return false;
    return aliasDepth >= aliasDepthLimit || isSameType(unalias(first), unalias(second), aliasDepth + 1);
  }
  switch (first.kind) {
    case 0 /* Any */:
      return second.kind === 0 /* Any */;
    case 3 /* Literal */:
      return second.kind === 3 /* Literal */ && first.regular === second.regular;
    case 2 /* Instance */:
      return second.kind === 2 /* Instance */ && first.cls === second.cls && areSame(first.args, second.args, aliasDepth);
    case 5 /* Tuple */:
      if (second.kind !== 5 /* Tuple */ || first.variadic !== second.variadic) return false;
      return areSame(first.items, second.items, aliasDepth);
    case 6 /* ClassObject */:
      return second.kind === 6 /* ClassObject */ && isSameType(first.instance, second.instance, aliasDepth);
    case 12 /* Union */: {
      if (second.kind !== 12 /* Union */ || first.members.length !== second.members.length) return false;
      return first.members.every(
        (member) => second.has(member) || second.members.some((other) => isSameType(member, other, aliasDepth))
      );
    }
    case 7 /* Signature */:
      return second.kind === 7 /* Signature */ && isSameSignature(first, second, aliasDepth);
    case 8 /* Overloaded */:
      return second.kind === 8 /* Overloaded */ && areSame(first.signatures, second.signatures, aliasDepth);
    case 14 /* Guard */:
      if (second.kind !== 14 /* Guard */ || first.isTypeIs !== second.isTypeIs) return false;
      return isSameType(first.guarded, second.guarded, aliasDepth);
    case 15 /* Form */:
      if (second.kind !== 15 /* Form */ || first.runtime !== second.runtime) return false;
      return isSameType(first.denoted, second.denoted, aliasDepth);
    case 11 /* TypeVar */:
      if (second.kind !== 11 /* TypeVar */ || first.origin !== second.origin) return false;
      if (first.narrowedBound === null || second.narrowedBound === null) return false;
      return isSameType(first.narrowedBound, second.narrowedBound, aliasDepth);
    default:
      return false;
  }
}
function areSame(first, second, aliasDepth) {
  return first.length === second.length && first.every((type, index) => isSameType(type, second[index], aliasDepth));
}
function isSameSignature(first, other, aliasDepth) {
  if (first.parameters.length !== other.parameters.length) return false;
  if (first.typeParams.length !== other.typeParams.length) return false;
  if ((first.flags ^ other.flags) & 1 /* Gradual */) return false;
  const isInferred = typeof first.returns === "function" || typeof other.returns === "function";
  if (isInferred && (first.definition === null || first.definition !== other.definition)) return false;
  const second = applyArguments(other, other.typeParams, first.typeParams.map(asArgument));
  if (second.kind !== 7 /* Signature */ || first.paramSpec !== second.paramSpec) return false;
  const sameParameters = first.parameters.every((parameter, index) => {
    const twin = second.parameters[index];
    if (twin === void 0 || parameter.kind !== twin.kind || parameter.hasDefault !== twin.hasDefault) return false;
    const isNamed = first.layout.byKeyword(parameter.name) === parameter;
    return (!isNamed || parameter.name === twin.name) && isSameType(parameter.type, twin.type, aliasDepth);
  });
  return sameParameters && (isInferred || isSameType(first.returnType, second.returnType, aliasDepth));
}

// checker/types/unions.ts
var scanLimit = 12;
function unionOf(types) {
  if (types.length === 1) return types[0];
  if (types.length === 2 && types[0] === types[1]) return types[0];
  const builder = new UnionBuilder();
  for (let index = 0; index < types.length; index++) builder.add(types[index]);
  return builder.build();
}
function union(first, second) {
  return first === second ? first : unionOf([first, second]);
}
var UnionBuilder = class {
  members = [];
  seen = null;
  /** The members that a different object may equal. */
  structural = null;
  needsPruning = false;
  sawCycle = false;
  add(type) {
    if (type.kind === 12 /* Union */) {
      for (const member of type.members) this.add(member);
    } else if (type === cyclicType) this.sawCycle = true;
    else if (type.kind !== 1 /* Never */ && !this.has(type)) {
      this.members.push(type);
      this.seen?.add(regularTwin(type));
      if (type.kind === 3 /* Literal */ || type.kind === 4 /* LiteralString */ || isEmptyContainer(type)) {
        this.needsPruning = true;
      }
    }
  }
  build() {
    const members = this.needsPruning && this.members.length > 1 ? prune(this.members) : this.members;
    if (members.length === 0) return this.sawCycle ? cyclicType : neverType;
    return members.length === 1 ? members[0] : internUnion(members);
  }
  has(type) {
    const { members } = this;
    if (this.seen === null && members.length > scanLimit) this.seen = new Set(members.map(regularTwin));
    const key = regularTwin(type);
    if (this.seen?.has(key)) return true;
    if (this.seen === null) {
      for (const member of members) if (regularTwin(member) === key) return true;
    }
    if (type.kind === 3 /* Literal */) return false;
    if (type.kind === 0 /* Any */) return members.some((member) => member.kind === 0 /* Any */);
    const isStructural = (type.traits & (32 /* Structural */ | 2 /* Any */)) !== 0;
    if (!isStructural && this.structural === null) return false;
    const rivals = isStructural && this.seen === null ? members : this.structural ?? [];
    for (let index = Math.max(0, rivals.length - 4 * scanLimit); index < rivals.length; index++) {
      const rival = rivals[index];
      if (rival.kind === type.kind && !differInFreshness(rival, type) && isSameType(rival, type, keepAliasesClosed))
        return true;
    }
    if (isStructural) {
      this.structural ??= [];
      this.structural.push(type);
    }
    return false;
  }
};
function differInFreshness(kept, added) {
  return kept.kind === 6 /* ClassObject */ && added.kind === 6 /* ClassObject */ && kept.form > added.form;
}
function isEmptyContainer(type) {
  return type.kind === 2 /* Instance */ && type.args.length > 0 && type.args[0] === emptyElement;
}
function prune(members) {
  const instances = members.filter((member) => member.kind === 2 /* Instance */);
  const hasLiteralString = members.some((member) => member.kind === 4 /* LiteralString */);
  const booleans = members.filter((member) => member.kind === 3 /* Literal */ && typeof member.value === "boolean");
  const kept = [];
  for (const member of members) {
    if (member.kind === 3 /* Literal */) {
      if (instances.includes(member.instance)) continue;
      if (hasLiteralString && member.instance.cls.fullName === "builtins.str") continue;
      if (booleans.length === 2 && booleans.includes(member)) {
        if (member === booleans[0]) kept.push(member.instance);
        continue;
      }
    } else if (member.kind === 4 /* LiteralString */) {
      if (instances.some((instance) => instance.cls.fullName === "builtins.str")) continue;
    } else if (isEmptyContainer(member)) {
      if (instances.some((instance) => instance !== member && instance.cls === member.cls)) continue;
    }
    kept.push(member);
  }
  return kept;
}
function unalias(type) {
  if ((type.traits & 64 /* Alias */) === 0) return type;
  const members = [];
  const opened = /* @__PURE__ */ new Set();
  const open2 = (part) => {
    if (part.kind === 12 /* Union */) part.members.forEach(open2);
    else if (part.kind !== 13 /* AliasRef */) members.push(part);
    else if (!opened.has(part) && opened.size < 64) {
      opened.add(part);
      open2(applyArguments(part.alias.target(), part.alias.typeParams, part.args));
    }
  };
  open2(type);
  return members.length === 0 ? unknownType : unionOf(members);
}
function membersOf(type) {
  const plain = unalias(type);
  return plain.kind === 12 /* Union */ ? plain.members : plain.kind === 1 /* Never */ ? [] : [plain];
}
function mapUnion(type, map) {
  const plain = unalias(type);
  if (plain.kind !== 12 /* Union */) return plain.kind === 1 /* Never */ ? plain : map(plain) ?? neverType;
  const mapped = [];
  let isChanged = false;
  for (const member of plain.members) {
    const result = map(member);
    if (result !== member) isChanged = true;
    if (result !== null) mapped.push(result);
  }
  return isChanged ? unionOf(mapped) : plain;
}
function filterUnion(type, keep) {
  return mapUnion(type, (member) => keep(member) ? member : null);
}
function someMember(type, test) {
  const plain = unalias(type);
  return plain.kind === 12 /* Union */ ? plain.members.some(test) : test(plain);
}
function isNone(type) {
  return type.kind === 2 /* Instance */ && type.cls.fullName === "types.NoneType";
}
function withoutNone(type) {
  return filterUnion(type, (member) => !isNone(member));
}

// checker/types/universe.ts
var Universe = class {
  constructor(findClass) {
    this.findClass = findClass;
  }
  findClass;
  interned = /* @__PURE__ */ new Map();
  classes = /* @__PURE__ */ new Map();
  instances = /* @__PURE__ */ new Map();
  classNamed(fullName) {
    let cls = this.classes.get(fullName);
    if (cls === void 0) {
      const dot = fullName.lastIndexOf(".");
      cls = this.findClass(fullName.slice(0, dot), fullName.slice(dot + 1));
      this.classes.set(fullName, cls);
    }
    return cls;
  }
  instanceNamed(fullName) {
    let instance = this.instances.get(fullName);
    if (instance === void 0) {
      instance = instanceOf(this.classNamed(fullName), []);
      this.instances.set(fullName, instance);
    }
    return instance;
  }
};
var universe;
function enterUniverse(entered) {
  universe = entered;
}
function stdClass(fullName) {
  return universe.classNamed(fullName);
}
function stdInstance(fullName, ...args) {
  return args.length === 0 ? universe.instanceNamed(fullName) : instanceOf(universe.classNamed(fullName), args);
}
var noneType = () => universe.instanceNamed("types.NoneType");
var objectType = () => universe.instanceNamed("builtins.object");
var boolType = () => universe.instanceNamed("builtins.bool");
var intType = () => universe.instanceNamed("builtins.int");
var strType = () => universe.instanceNamed("builtins.str");
var bytesType = () => universe.instanceNamed("builtins.bytes");

// checker/types/construct.ts
var noTypes = [];
function bucketFor(seed, parts) {
  let hash = seed;
  for (let index = 0; index < parts.length; index++) hash = Math.imul(hash, 92821) + parts[index].id | 0;
  hash &= 1073741823;
  let bucket = universe.interned.get(hash);
  if (bucket === void 0) {
    bucket = [];
    universe.interned.set(hash, bucket);
  }
  return bucket;
}
function add(bucket, type) {
  bucket.push(type);
  return type;
}
function areIdentical(first, second) {
  if (first.length !== second.length) return false;
  for (let index = 0; index < first.length; index++) if (first[index] !== second[index]) return false;
  return true;
}
function instanceOf(cls, args) {
  if (args.length === 0) {
    cls.plainInstance ??= new Instance(cls, noTypes);
    return cls.plainInstance;
  }
  const bucket = bucketFor(cls.id + 16, args);
  for (const type of bucket) {
    if (type.kind === 2 /* Instance */ && type.cls === cls && areIdentical(type.args, args)) return type;
  }
  return add(bucket, new Instance(cls, args));
}
function literalOf(instance, value) {
  const { cls } = instance;
  cls.literals ??= /* @__PURE__ */ new Map();
  let literal = cls.literals.get(value);
  if (literal === void 0) {
    literal = new Literal(instance, value, null);
    cls.literals.set(value, literal);
  }
  return literal;
}
var strLiteral = (value) => literalOf(strType(), value);
var intLiteral = (value) => literalOf(intType(), value);
var boolLiteral = (value) => literalOf(boolType(), value);
function tupleOf(items, variadic = -1) {
  const bucket = bucketFor(-2 - variadic, items);
  for (const type of bucket) {
    if (type.kind === 5 /* Tuple */ && type.variadic === variadic && areIdentical(type.items, items)) return type;
  }
  return add(bucket, new Tuple(items, variadic));
}
function repeatedTuple(item) {
  return tupleOf([item], 0);
}
var TupleBuilder = class {
  items = [];
  variadic = -1;
  add(item) {
    this.items.push(item);
  }
  addRepeated(item) {
    if (this.variadic < 0) {
      this.variadic = this.items.length;
      this.items.push(item);
    } else this.items.push(unionOf([...this.items.splice(this.variadic), item]));
  }
  addAll(tuple2) {
    for (let index = 0; index < tuple2.items.length; index++) {
      if (index === tuple2.variadic) this.addRepeated(tuple2.items[index]);
      else this.add(tuple2.items[index]);
    }
  }
  get isUnbounded() {
    return this.variadic >= 0;
  }
  build() {
    return tupleOf(this.items, this.variadic);
  }
};
function classObjectOf(instance, form = 0 /* General */) {
  if (instance.kind === 12 /* Union */) return mapUnion(instance, (member) => classObjectOf(member, form));
  if (instance.kind === 1 /* Never */) return instance;
  const bucket = bucketFor(form + 1, [instance]);
  for (const type of bucket) {
    if (type.kind === 6 /* ClassObject */ && type.instance === instance && type.form === form) return type;
  }
  return add(bucket, new ClassObject(instance, form));
}
function internUnion(members) {
  const bucket = bucketFor(5, members);
  for (const type of bucket) if (type.kind === 12 /* Union */ && areIdentical(type.members, members)) return type;
  return add(bucket, new Union(members));
}
function aliasRefOf(alias, args) {
  const bucket = bucketFor(6, args);
  for (const type of bucket) {
    if (type.kind === 13 /* AliasRef */ && type.alias === alias && areIdentical(type.args, args)) return type;
  }
  return add(bucket, new AliasRef(alias, args));
}
function guardOf(guarded2, isTypeIs) {
  const bucket = bucketFor(7, [guarded2]);
  for (const type of bucket) {
    if (type.kind === 14 /* Guard */ && type.guarded === guarded2 && type.isTypeIs === isTypeIs) return type;
  }
  return add(bucket, new Guard(guarded2, isTypeIs));
}
function formOf(denoted, runtime) {
  const bucket = bucketFor(8, [denoted]);
  for (const type of bucket) {
    if (type.kind === 15 /* Form */ && type.denoted === denoted && type.runtime === runtime) return type;
  }
  return add(bucket, new Form(denoted, runtime));
}

// checker/types/nominal.ts
function upperBound(variable) {
  if (variable.narrowedBound !== null) return variable.narrowedBound;
  if (variable.component === "args") return repeatedTuple(objectType());
  if (variable.component === "kwargs") return stdInstance("builtins.dict", strType(), objectType());
  const constraints = variable.info.constraints();
  return constraints.length > 0 ? unionOf(constraints) : variable.info.bound() ?? objectType();
}
function concrete(type) {
  if ((type.traits & (1 /* TypeVars */ | 64 /* Alias */)) === 0) return type;
  return mapUnion(type, (member) => {
    if (member.kind === 11 /* TypeVar */) return upperBound(member);
    const isOfVariable = member.kind === 6 /* ClassObject */ && member.instance.kind === 11 /* TypeVar */;
    return isOfVariable ? classObjectOf(concrete(member.instance)) : member;
  });
}
function nominal(type) {
  switch (type.kind) {
    case 2 /* Instance */:
      return type;
    case 3 /* Literal */:
    case 9 /* Property */:
      return type.instance;
    case 4 /* LiteralString */:
      return strType();
    case 5 /* Tuple */:
      type.fallback ??= stdInstance("builtins.tuple", tupleItemType(type));
      return type.fallback;
    case 14 /* Guard */:
      return boolType();
    case 15 /* Form */:
      return type.runtime === null ? objectType() : nominal(type.runtime);
    case 10 /* Module */:
      return stdInstance("types.ModuleType");
    case 7 /* Signature */:
      return stdInstance(type.has(2 /* Bound */) ? "types.MethodType" : "types.FunctionType");
    case 8 /* Overloaded */:
      return nominal(type.signatures[0]);
    case 6 /* ClassObject */: {
      const metaclass = nominal(type.instance)?.cls.header.metaclass;
      return metaclass?.kind === 2 /* Instance */ ? metaclass : stdInstance("builtins.type");
    }
    case 11 /* TypeVar */:
      return nominal(upperBound(type));
    default:
      return null;
  }
}
function tupleItemType(tuple2) {
  return unionOf(tuple2.items);
}
function upcast(instance, ancestor) {
  if (instance.cls === ancestor) return instance;
  const declared = instance.cls.header.ancestors.get(ancestor);
  if (declared === void 0) return null;
  return applyArguments(declared, instance.cls.typeParams, instance.args);
}
function asTuple(type) {
  if (type.kind === 5 /* Tuple */) return type;
  if (type.kind === 11 /* TypeVar */) return type.component === null ? asTuple(upperBound(type)) : null;
  if (type.kind !== 2 /* Instance */) return null;
  if (type.cls.fullName === "builtins.tuple") return repeatedTuple(type.args[0] ?? unknownType);
  const base = type.cls.header.tupleBase;
  return base && applyArguments(base, type.cls.typeParams, type.args);
}
function normalInstance(cls, args) {
  return cls.fullName === "builtins.tuple" ? repeatedTuple(args[0] ?? unknownType) : instanceOf(cls, args);
}
function defaultInstance(cls) {
  return normalInstance(cls, withDefaults(cls.typeParams, []));
}
function erasedInstance(cls) {
  return instanceOf(
    cls,
    cls.typeParams.map((parameter) => gradualArgument(parameter))
  );
}
function classValue(cls) {
  return classObjectOf(defaultInstance(cls), 1 /* Exact */ | (cls.typeParams.length > 0 ? 2 /* Bare */ : 0));
}
function isInstanceNamed(type, fullName) {
  return type.kind === 2 /* Instance */ && type.cls.fullName === fullName;
}
function isObject(type) {
  return isInstanceNamed(type, "builtins.object");
}
function widen(type) {
  if ((type.traits & 16 /* Fresh */) === 0) return type;
  switch (type.kind) {
    case 3 /* Literal */:
      return type.instance;
    case 4 /* LiteralString */:
      return strType();
    case 12 /* Union */:
      return mapUnion(type, widen);
    case 5 /* Tuple */:
      return tupleOf(type.items.map(widen), type.variadic);
    case 6 /* ClassObject */:
      return classObjectOf(type.instance, type.form & ~1 /* Exact */);
    default:
      return type;
  }
}
function stripLiterals(type) {
  return mapUnion(widen(type), (member) => {
    if (member.kind === 3 /* Literal */) return member.instance;
    return member.kind === 4 /* LiteralString */ ? strType() : member.kind === 14 /* Guard */ ? boolType() : member;
  });
}
function settleLiterals(type) {
  if ((type.traits & 16 /* Fresh */) === 0) return type;
  if (type.kind === 3 /* Literal */) return type.regular;
  if (type.kind === 5 /* Tuple */) return tupleOf(type.items.map(settleLiterals), type.variadic);
  return type.kind === 12 /* Union */ ? mapUnion(type, settleLiterals) : widen(type);
}
function integerValue(type) {
  if (type.kind !== 3 /* Literal */ || typeof type.value === "string") return null;
  return Number(type.value);
}

// checker/relations/state.ts
var RelationState = class {
  constructor(leniency) {
    this.leniency = leniency;
  }
  leniency;
  depth = 0;
  /** The structural comparisons that are open, which a recursive one takes to hold. */
  assumptions = [];
  /** The outermost assumption that the current comparison has relied on. */
  reliedOn = Number.POSITIVE_INFINITY;
  openAliases = [];
};
var relation = new RelationState(0);
function swapRelationState(state) {
  const previous = relation;
  relation = state;
  return previous;
}
var work = { steps: 0 };

// checker/relations/callables.ts
var strict = {};
function assignCallable(source2, target2, solver, options = strict) {
  return signaturesOf(target2).every((wanted) => {
    if (source2.kind === 7 /* Signature */) return assignSignature(source2, wanted, solver, options);
    return assignOverloads(source2.signatures, wanted, solver, options);
  });
}
function assignOverloads(overloads, target2, solver, options) {
  for (const overload of overloads) {
    const saved = solver?.save();
    if (assignSignature(overload, target2, solver, options)) return true;
    if (saved) solver?.restore(saved);
  }
  const first = target2.parameters[0];
  const choices = first?.isPositional ? expand(solver?.apply(first.type) ?? first.type) : null;
  if (choices === null) return false;
  return choices.every((choice) => {
    const narrowed = target2.with({ parameters: [first.withType(choice), ...target2.parameters.slice(1)] });
    return assignOverloads(overloads, narrowed, solver, options);
  });
}
function assignSignature(given, target2, outer, options = strict) {
  if (given.typeParams.length === 0) {
    return assignParameters(given, target2, outer, options) && assignReturn(given, target2, outer, []);
  }
  const solver = outer ?? new Solver([]);
  const source2 = solver.adopt(given);
  return assignParameters(source2, target2, solver, options) && assignReturn(source2, target2, solver, source2.typeParams);
}
function assignReturn(source2, target2, solver, adopted) {
  if (target2.has(4 /* ParameterList */)) return true;
  const wanted = target2.returnType;
  if (wanted.kind === 0 /* Any */) return true;
  if (solver === null || adopted.length === 0 || !solver.mentionsOwn(wanted)) {
    return isAssignable(source2.returnType, wanted, solver);
  }
  const solved = substitute(
    source2.returnType,
    (variable) => adopted.includes(variable) ? solver.valueOf(variable) : void 0
  );
  return isAssignable(solved, wanted, solver);
}
function asParameterList(value) {
  if (value.kind === 7 /* Signature */) return value;
  if (value.kind === 11 /* TypeVar */) return parameterList([], value);
  return parameterList(gradualParameters, null, 1 /* Gradual */);
}
function assignParameterLists(source2, target2, solver) {
  return source2 === target2 || assignParameters(asParameterList(source2), asParameterList(target2), solver, strict);
}
function assignParameters(source2, target2, solver, options = strict) {
  if (solver !== null && source2.paramSpec !== target2.paramSpec) {
    if (target2.paramSpec !== null && solver.owns(target2.paramSpec)) {
      return captureRest(source2, target2, target2.paramSpec, solver, (own, other) => isAssignable(own, other, solver));
    }
    if (source2.paramSpec !== null && solver.owns(source2.paramSpec)) {
      return captureRest(target2, source2, source2.paramSpec, solver, (own, other) => isAssignable(other, own, solver));
    }
  }
  return new ParameterMatch(source2, target2, solver, options).matches();
}
function captureRest(other, pattern, paramSpec, solver, matchPrefix) {
  const { positional, varPositional } = other.layout;
  const prefix = pattern.layout.positional;
  for (let index = 0; index < prefix.length; index++) {
    const parameter = positional[index] ?? varPositional;
    if (!parameter || !matchPrefix(prefix[index].type, parameter.type)) return false;
  }
  const rest = other.parameters.slice(Math.min(prefix.length, positional.length));
  const isBare = rest.length === 0 && other.paramSpec !== null;
  return solver.addLower(paramSpec, isBare ? other.paramSpec : parameterList(rest, other.paramSpec, other.flags));
}
function positionalTuple(signature, start, end = Number.POSITIVE_INFINITY) {
  const { positional, varPositional } = signature.layout;
  const builder = new TupleBuilder();
  for (const parameter of positional.slice(start, end)) builder.add(parameter.type);
  if (varPositional?.isUnpacked && varPositional.type.kind === 5 /* Tuple */) builder.addAll(varPositional.type);
  else if (varPositional) builder.addRepeated(varPositional.type);
  return builder.build();
}
var ParameterMatch = class {
  constructor(source2, target2, solver, options) {
    this.source = source2;
    this.target = target2;
    this.solver = solver;
    this.options = options;
    this.isGradual = target2.has(1 /* Gradual */);
  }
  source;
  target;
  solver;
  options;
  /** The source's parameters that some parameter of the target stands for. */
  used = /* @__PURE__ */ new Set();
  isGradual;
  matches() {
    const { source: source2, target: target2 } = this;
    const isSourceGradual = source2.has(1 /* Gradual */);
    if (isSourceGradual && !this.isGradual && relation.leniency & 4 /* StrictAny */) return false;
    if (source2.paramSpec !== target2.paramSpec && !this.isGradual && !isSourceGradual) {
      if (source2.paramSpec !== null || !this.acceptsAnything()) return false;
    }
    return this.matchPositional() && this.matchKeywords() && this.matchRest();
  }
  acceptsAnything() {
    const { varPositional, varKeyword } = this.source.layout;
    const paramSpec = this.target.paramSpec;
    if (varPositional === null || varKeyword === null || paramSpec === null) return false;
    return isAssignable(paramSpec, varPositional.type) && isAssignable(paramSpec, varKeyword.type);
  }
  fail(difference) {
    this.options.explain?.(difference);
    return false;
  }
  matchType(given, wanted) {
    return isAssignable(wanted.type, given.type, this.solver) || this.fail({ kind: "type", given, wanted });
  }
  matchOne(given, wanted) {
    this.used.add(given);
    if (wanted.hasDefault && !given.hasDefault) return this.fail({ kind: "default", given, wanted });
    return this.matchType(given, wanted);
  }
  matchPositional() {
    const source2 = this.source.layout;
    const target2 = this.target.layout;
    const isPacked = source2.varPositional?.isUnpacked || target2.varPositional?.isUnpacked;
    const shared = Math.min(source2.positional.length, target2.positional.length);
    for (let index = 0; index < (isPacked ? shared : target2.positional.length); index++) {
      const wanted2 = target2.positional[index];
      const given = source2.positional[index];
      if (!(given ? this.matchPair(given, wanted2) : this.matchOverflow(wanted2))) return false;
    }
    if (this.isGradual) return true;
    if (isPacked) return this.matchPacked(shared);
    const wanted = target2.varPositional;
    if (wanted === null) return true;
    if (source2.varPositional === null) return this.fail({ kind: "missing", wanted });
    const swallowing = [...source2.positional.slice(target2.positional.length), source2.varPositional];
    return swallowing.every((given) => this.matchType(given, wanted));
  }
  matchPair(given, wanted) {
    if (!this.matchOne(given, wanted)) return false;
    if (wanted.kind !== 1 /* Standard */ || this.options.ignoresNames) return true;
    if (given.kind === 1 /* Standard */ && given.name === wanted.name) return true;
    const { varKeyword } = this.source.layout;
    if (given.hasDefault && varKeyword !== null) return this.matchType(varKeyword, wanted);
    if (this.source.has(1 /* Gradual */) && given.name === "") return true;
    return this.fail({ kind: given.kind === 1 /* Standard */ ? "name" : "positional", given, wanted });
  }
  /** A positional parameter of the target that only the source's `*args` can take. */
  matchOverflow(wanted) {
    const source2 = this.source.layout;
    if (source2.varPositional === null) return this.fail({ kind: "missing", wanted });
    if (!this.matchType(source2.varPositional, wanted)) return false;
    if (wanted.kind !== 1 /* Standard */ || this.options.ignoresNames) return true;
    const byName = source2.byKeyword(wanted.name) ?? source2.varKeyword;
    return byName ? this.matchType(byName, wanted) : this.fail({ kind: "missing", wanted });
  }
  /** Where either side has `*args: *Ts`, the remaining positional parameters are compared as tuples. */
  matchPacked(start) {
    const { positional } = this.source.layout;
    const wanted = positionalTuple(this.target, start);
    const required = positional.findLastIndex((parameter) => !parameter.hasDefault) + 1;
    for (const parameter of positional) this.used.add(parameter);
    for (let end = positional.length; end >= Math.max(start, required); end--) {
      const saved = this.solver?.save();
      if (isAssignable(wanted, positionalTuple(this.source, start, end), this.solver)) return true;
      if (saved) this.solver?.restore(saved);
    }
    return false;
  }
  matchKeywords() {
    const source2 = this.source.layout;
    const target2 = this.target.layout;
    for (const wanted2 of target2.keywordOnly) {
      const given = source2.byKeyword(wanted2.name);
      if (given !== void 0 && !this.used.has(given)) {
        if (!this.matchOne(given, wanted2)) return false;
      } else if (source2.varKeyword === null) return this.fail({ kind: "missing", wanted: wanted2 });
      else if (!this.matchType(source2.varKeyword, wanted2)) return false;
    }
    const wanted = target2.varKeyword;
    if (this.isGradual) return true;
    const isSourceOpen = source2.varKeyword !== null || this.source.has(64 /* UnpackedKeywords */);
    if (this.target.has(64 /* UnpackedKeywords */) && !isSourceOpen) return false;
    if (wanted === null) return true;
    if (source2.varKeyword === null) return this.fail({ kind: "missing", wanted });
    const swallowing = this.source.parameters.filter(
      (given) => !this.used.has(given) && (given.kind === 4 /* VarKeyword */ || source2.byKeyword(given.name))
    );
    return swallowing.every((given) => given.kind === 2 /* VarPositional */ || this.matchType(given, wanted));
  }
  matchRest() {
    if (this.isGradual) return true;
    for (const given of this.source.parameters) {
      const isSingle = given.isPositional || given.kind === 3 /* KeywordOnly */;
      if (isSingle && !given.hasDefault && !this.used.has(given)) return this.fail({ kind: "extra", given });
    }
    return true;
  }
};

// checker/relations/solver.ts
var Solver = class _Solver {
  bounds;
  constructor(variables) {
    this.bounds = variables.map(unbounded);
  }
  get variables() {
    return this.bounds.map((bounds) => bounds.variable);
  }
  owns(variable) {
    return this.indexOf(variable) >= 0;
  }
  mentionsOwn(type) {
    if ((type.traits & 1 /* TypeVars */) === 0) return false;
    return type.kind === 11 /* TypeVar */ ? this.owns(type) : collectTypeVars(type).some((inner) => this.owns(inner));
  }
  save() {
    return this.bounds.slice();
  }
  restore(saved) {
    this.bounds = saved.slice();
  }
  /** Takes over the variables of a generic function that is itself an argument. */
  adopt(signature) {
    const copy = withOwnCopies(signature, signature.typeParams);
    this.bounds.push(...copy.typeParams.map(unbounded));
    return copy;
  }
  addLower(variable, given) {
    const index = this.indexOf(variable);
    const type = given.kind === 11 /* TypeVar */ && this.owns(given) ? this.valueOf(given) ?? given : given;
    if (type === variable || type.traits & 8 /* Unsolved */) return true;
    const { lower, upper } = this.bounds[index];
    if (type === lower) return true;
    if (variable.isParamSpec) return this.addParameters(index, type);
    if (type.kind === 0 /* Any */ && lower !== null && lower === upper) return true;
    const merged = this.admit(variable, lower === null ? type : this.merge(variable, lower, type), type);
    if (merged === null) return false;
    this.update(index, merged, upper);
    return upper === null || isAssignable(variable.info.constraints().length > 0 ? merged : type, upper, this);
  }
  addUpper(variable, type) {
    const index = this.indexOf(variable);
    if (variable.isParamSpec) return this.addParameters(index, type);
    const { lower, upper } = this.bounds[index];
    if (type === upper) return true;
    if (type.traits & 8 /* Unsolved */) return lower === null || isAssignable(lower, type);
    if (type.kind === 0 /* Any */) return this.addFallback(variable, type);
    const narrowed = upper === null ? this.withinDeclared(variable, type) : meet(upper, type);
    if (narrowed === null) return lower !== null && isAssignable(lower, type, this);
    this.update(index, lower, narrowed);
    return lower === null || isAssignable(lower, type, this);
  }
  equate(variable, type) {
    if (type.traits & 8 /* Unsolved */) return true;
    const index = this.indexOf(variable);
    const { lower, upper } = this.bounds[index];
    if (type.kind === 0 /* Any */) return lower === null ? this.addLower(variable, type) : true;
    if (lower !== null && lower === upper) return isEquivalent(type, lower, this);
    if (lower !== null && !isAssignable(lower, type, this)) return false;
    if (upper !== null && !isAssignable(type, upper, this)) return false;
    const admitted = this.admit(variable, type, type);
    if (admitted === null || admitted !== type && !isEquivalent(admitted, type)) return false;
    this.update(index, type, type);
    return true;
  }
  addFallback(variable, any) {
    const index = this.indexOf(variable);
    const { lower, upper } = this.bounds[index];
    this.bounds[index] = { variable, lower, upper, fallback: any };
    return true;
  }
  /** The best value so far, which may mention other variables of this solver. */
  valueOf(variable) {
    const bounds = this.bounds[this.indexOf(variable)];
    if (bounds === void 0) return void 0;
    const { lower, upper, fallback } = bounds;
    if (lower === null) return (upper !== null && isObject(upper) ? fallback : null) ?? upper ?? fallback ?? void 0;
    if (lower === upper) return lower;
    if (fallback !== null && upper === null && lower.kind === 1 /* Never */) return fallback;
    const widened2 = widen(lower);
    if (widened2 === lower) return lower;
    const bound = variable.info.bound();
    const fits = (upper === null || isAssignable(widened2, upper)) && (bound === null || isAssignable(widened2, bound));
    return fits ? widened2 : lower;
  }
  /** Puts in what is solved; `otherwise` decides about the rest, which stay by default. */
  apply(type, otherwise = () => void 0) {
    const open2 = [];
    const { bounds } = this;
    const frozen = new _Solver([]);
    frozen.bounds = type.kind === 11 /* TypeVar */ ? bounds : bounds.slice();
    const resolve = (variable) => {
      if (!frozen.owns(variable)) return void 0;
      const value = open2.includes(variable) ? void 0 : frozen.valueOf(variable);
      if (value === void 0) return otherwise(variable);
      if ((value.traits & 1 /* TypeVars */) === 0) return value;
      open2.push(variable);
      const resolved = substitute(value, resolve);
      open2.pop();
      return resolved;
    };
    return substitute(type, resolve);
  }
  /** The type to expect of an argument: only what no later argument can change, unless `isEager`. */
  hint(type, isEager) {
    return substitute(type, (variable) => {
      const bounds = this.bounds[this.indexOf(variable)];
      if (bounds === void 0) return void 0;
      const isKnown = isEager || variable.isParamSpec;
      const value = isKnown ? this.valueOf(variable) : bounds.upper ?? void 0;
      if (value !== void 0) return this.apply(value, unsolvedArgument);
      const bound = variable.info.bound();
      return bound === null || bound.kind !== 7 /* Signature */ ? unsolvedArgument(variable) : bound;
    });
  }
  indexOf(variable) {
    const { bounds } = this;
    for (let index = 0; index < bounds.length; index++) if (bounds[index].variable === variable) return index;
    return -1;
  }
  update(index, lower, upper) {
    const { variable, fallback } = this.bounds[index];
    this.bounds[index] = { variable, lower, upper, fallback };
  }
  merge(variable, current, added) {
    if (variable.isVariadic && current.kind === 5 /* Tuple */ && added.kind === 5 /* Tuple */) {
      if (isAssignable(added, current)) return current;
      if (isAssignable(current, added)) return added;
      if (current.variadic !== added.variadic || current.items.length !== added.items.length) return null;
      const items = current.items.map((item, index) => wider(item, added.items[index]));
      return tupleOf(items, current.variadic);
    }
    if (variable.info.constraints().length > 0 && (current.kind === 0 /* Any */ || added.kind === 0 /* Any */)) {
      return current.kind === 0 /* Any */ ? added : current;
    }
    return wider(current, added);
  }
  /** Checks a value against the variable's declaration, and rounds it up to a constraint. */
  admit(variable, value, added) {
    if (value === null || value.kind === 0 /* Any */ || value.kind === 11 /* TypeVar */ && this.owns(value)) return value;
    const constraints = variable.info.constraints();
    if (constraints.length === 0) {
      const bound = variable.info.bound();
      return bound === null || isAssignable(added, bound) ? value : null;
    }
    const fitting = constraints.filter((constraint) => isAssignable(value, constraint));
    if (fitting.length > 0) {
      return fitting.reduce((best, other) => isAssignable(other, best) && !isAssignable(best, other) ? other : best);
    }
    if (value.kind !== 11 /* TypeVar */) return null;
    const own = value.info.constraints();
    const isCovered = own.every((choice) => constraints.some((constraint) => isAssignable(choice, constraint)));
    return own.length > 0 && isCovered ? value : null;
  }
  /** The part of an upper bound that the variable's declaration allows. */
  withinDeclared(variable, upper) {
    if (this.mentionsOwn(upper)) return upper;
    const constraints = variable.info.constraints();
    if (constraints.length === 0) {
      const bound = variable.info.bound();
      return bound === null ? upper : meet(bound, upper);
    }
    if (upper.kind === 11 /* TypeVar */) return this.admit(variable, upper, upper);
    const fitting = constraints.filter((constraint) => isAssignable(constraint, upper));
    return fitting.length === 0 ? null : fitting.reduce(union);
  }
  /** Every function that a ParamSpec meets must accept its value, so the value is the strictest list. */
  addParameters(index, list) {
    const current = this.bounds[index].lower;
    const isGradual = (type) => type.kind === 0 /* Any */ || type.kind === 7 /* Signature */ && type.has(1 /* Gradual */);
    if (current !== null && !isGradual(current)) {
      if (isSameType(current, list) || assignParameterLists(list, current, this)) return true;
      if (!assignParameterLists(current, list, this)) return false;
    }
    this.update(index, list, null);
    return true;
  }
};
function unbounded(variable) {
  return { variable, lower: null, upper: null, fallback: null };
}
function unsolvedArgument(variable) {
  return gradualArgument(variable, unsolvedType);
}
function wider(current, added) {
  if (current.kind === 0 /* Any */) return current;
  if (added.kind === 0 /* Any */) return added;
  const coversAdded = isAssignable(added, current);
  if (coversAdded && (current.traits & 4 /* Unknown */) === 0) return current;
  if (isAssignable(current, added)) return added;
  return coversAdded ? current : union(current, added);
}
function meet(first, second) {
  if (isAssignable(second, first)) return second;
  if (isAssignable(first, second)) return first;
  const common = union(
    filterUnion(first, (member) => isAssignable(member, second)),
    filterUnion(second, (member) => isAssignable(member, first))
  );
  return common.kind === 1 /* Never */ ? null : common;
}

// checker/features/index.ts
function defineByCall(_callee, _node, _scope) {
  return null;
}
function synthesizedMember(_cls, _name) {
  return null;
}
function refineMember(member) {
  return member;
}
function readFeatureAttribute(_receiver, _name) {
  return null;
}
function inferFeatureCall(_cx, _node, _callee, _hint) {
  return null;
}
function checksOwnValue(_cx, _node) {
  return false;
}
function checkFeatureClass(_cx, _cls) {
}

// checker/syntax/children.ts
function forEachChild(node, visit3) {
  switch (node.kind) {
    case 3 /* FormattedString */:
      for (const value of node.values) visit3(value);
      return;
    case 5 /* Attribute */:
      visit3(node.object);
      return;
    case 6 /* Subscript */:
      visit3(node.object);
      visit3(node.index);
      return;
    case 7 /* Slice */:
      if (node.lower) visit3(node.lower);
      if (node.upper) visit3(node.upper);
      if (node.step) visit3(node.step);
      return;
    case 8 /* Call */:
      visit3(node.callee);
      for (const arg of node.args) visit3(arg.value);
      return;
    case 9 /* Unary */:
      visit3(node.operand);
      return;
    case 10 /* Binary */:
      visit3(node.left);
      visit3(node.right);
      return;
    case 11 /* Logical */:
    case 12 /* Compare */:
      for (const operand of node.operands) visit3(operand);
      return;
    case 13 /* Conditional */:
      visit3(node.test);
      visit3(node.whenTrue);
      visit3(node.whenFalse);
      return;
    case 14 /* Lambda */:
      for (const parameter of node.parameters) if (parameter.defaultValue) visit3(parameter.defaultValue);
      visit3(node.body);
      return;
    case 15 /* Walrus */:
      visit3(node.value);
      visit3(node.target);
      return;
    case 16 /* Await */:
    case 18 /* Starred */:
    case 17 /* Yield */:
      if (node.value) visit3(node.value);
      return;
    case 19 /* Tuple */:
    case 20 /* List */:
    case 21 /* Set */:
      for (const item of node.items) visit3(item);
      return;
    case 22 /* Dict */:
      for (const entry of node.entries) {
        if (entry.key) visit3(entry.key);
        visit3(entry.value);
      }
      return;
    case 23 /* Comprehension */:
      for (const clause of node.clauses) {
        visit3(clause.iterable);
        visit3(clause.target);
        for (const condition of clause.conditions) visit3(condition);
      }
      if (node.key) visit3(node.key);
      visit3(node.element);
      return;
  }
}
function forEachExpression(node, visit3) {
  switch (node.kind) {
    case 25 /* ExpressionStatement */:
    case 30 /* Return */:
    case 29 /* TypeAlias */:
      if (node.value) visit3(node.value);
      return;
    case 26 /* Assign */:
      visit3(node.value);
      for (const target2 of node.targets) visit3(target2);
      if (node.typeComment) visit3(node.typeComment);
      return;
    case 27 /* AnnotatedAssign */:
      visit3(node.annotation);
      if (node.value) visit3(node.value);
      visit3(node.target);
      return;
    case 28 /* AugmentedAssign */:
      visit3(node.target);
      visit3(node.value);
      return;
    case 31 /* Raise */:
      if (node.exception) visit3(node.exception);
      if (node.cause) visit3(node.cause);
      return;
    case 32 /* Assert */:
      visit3(node.test);
      if (node.message) visit3(node.message);
      return;
    case 33 /* Delete */:
      for (const target2 of node.targets) visit3(target2);
      return;
    case 41 /* If */:
      for (const branch of node.branches) visit3(branch.test);
      return;
    case 42 /* While */:
      visit3(node.test);
      return;
    case 43 /* For */:
      visit3(node.iterable);
      visit3(node.target);
      return;
    case 44 /* Try */:
      for (const handler of node.handlers) if (handler.type) visit3(handler.type);
      return;
    case 45 /* With */:
      for (const item of node.items) {
        visit3(item.manager);
        if (item.target) visit3(item.target);
      }
      return;
    case 46 /* Match */:
      visit3(node.subject);
      for (const matchCase of node.cases) {
        forEachPattern(matchCase.pattern, (pattern) => visitPatternExpressions(pattern, visit3));
        if (matchCase.guard) visit3(matchCase.guard);
      }
      return;
    case 47 /* Function */:
      for (const decorator of node.decorators) visit3(decorator);
      for (const parameter of node.parameters) {
        if (parameter.annotation) visit3(parameter.annotation);
        if (parameter.defaultValue) visit3(parameter.defaultValue);
      }
      if (node.returns) visit3(node.returns);
      return;
    case 48 /* Class */:
      for (const decorator of node.decorators) visit3(decorator);
      for (const arg of node.args) visit3(arg.value);
      return;
  }
}
function visitPatternExpressions(pattern, visit3) {
  if (pattern.kind === 49 /* ValuePattern */) visit3(pattern.value);
  else if (pattern.kind === 54 /* ClassPattern */) visit3(pattern.className);
  else if (pattern.kind === 53 /* MappingPattern */) for (const entry of pattern.entries) visit3(entry.key);
}
function forEachBlock(node, visit3) {
  switch (node.kind) {
    case 41 /* If */:
      for (const branch of node.branches) visit3(branch.body);
      visit3(node.elseBody);
      return;
    case 42 /* While */:
    case 43 /* For */:
      visit3(node.body);
      visit3(node.elseBody);
      return;
    case 44 /* Try */:
      visit3(node.body);
      for (const handler of node.handlers) visit3(handler.body);
      visit3(node.elseBody);
      visit3(node.finallyBody);
      return;
    case 45 /* With */:
      visit3(node.body);
      return;
    case 46 /* Match */:
      for (const matchCase of node.cases) visit3(matchCase.body);
      return;
  }
}
function forEachPattern(pattern, visit3) {
  visit3(pattern);
  switch (pattern.kind) {
    case 50 /* CapturePattern */:
      if (pattern.pattern) forEachPattern(pattern.pattern, visit3);
      return;
    case 52 /* SequencePattern */:
      for (const item of pattern.items) forEachPattern(item, visit3);
      return;
    case 53 /* MappingPattern */:
      for (const entry of pattern.entries) forEachPattern(entry.pattern, visit3);
      return;
    case 54 /* ClassPattern */:
      for (const item of pattern.positional) forEachPattern(item, visit3);
      for (const keyword of pattern.keywords) forEachPattern(keyword.pattern, visit3);
      return;
    case 55 /* OrPattern */:
      for (const alternative of pattern.alternatives) forEachPattern(alternative, visit3);
      return;
  }
}

// checker/binding/static-conditions.ts
function staticTruth(node, module2) {
  switch (node.kind) {
    case 4 /* Constant */:
      return node.value === "True" ? true : node.value === "False" ? false : void 0;
    case 1 /* Number */:
      return node.form === "int" ? node.value !== 0 : void 0;
    case 0 /* Name */:
      return constantTruth(node.id, module2);
    case 5 /* Attribute */:
      return constantTruth(node.name.id, module2);
    case 9 /* Unary */: {
      const operand = node.operator === "not" ? staticTruth(node.operand, module2) : void 0;
      return operand === void 0 ? void 0 : !operand;
    }
    case 11 /* Logical */: {
      const deciding = node.operator === "or";
      let result = !deciding;
      for (const operand of node.operands) {
        const truth = staticTruth(operand, module2);
        if (truth === deciding) return deciding;
        if (truth === void 0) result = void 0;
      }
      return result;
    }
    case 12 /* Compare */: {
      let result = true;
      for (let index = 0; index < node.operators.length && result !== false; index++) {
        const truth = compare(node.operands[index], node.operators[index], node.operands[index + 1], module2);
        if (truth !== true) result = truth;
      }
      return result;
    }
    case 8 /* Call */: {
      const { callee, args } = node;
      if (callee.kind !== 5 /* Attribute */ || callee.name.id !== "startswith" || args.length !== 1) return void 0;
      const text = staticText(callee.object, module2);
      return text === void 0 ? void 0 : stringsOf(args[0].value)?.some((prefix) => text.startsWith(prefix));
    }
    default:
      return void 0;
  }
}
function forEachBranch(node, module2, visit3) {
  let isDecided = false;
  for (const branch of node.branches) {
    const truth = isDecided ? false : staticTruth(branch.test, module2);
    visit3(branch.body, truth !== false);
    if (truth === true) isDecided = true;
  }
  visit3(node.elseBody, !isDecided);
}
function constantTruth(name, module2) {
  if (name === "TYPE_CHECKING") return true;
  const constants = module2.settings.constants;
  const value = constants.size > 0 ? constants.get(name) : void 0;
  return typeof value === "boolean" ? value : void 0;
}
var mirrored = { "<": ">", "<=": ">=", ">": "<", ">=": "<=" };
function compare(left, operator, right, module2) {
  const text = staticText(left, module2);
  if (text !== void 0) {
    const isEquality = operator === "==" || operator === "!=";
    if (isEquality ? right.kind !== 2 /* String */ : right.kind === 2 /* String */) return void 0;
    const isAmong = stringsOf(right)?.includes(text);
    return isAmong === void 0 ? void 0 : isAmong === (operator === "==" || operator === "in");
  }
  return compareVersion(left, operator, right, module2) ?? compareVersion(right, mirrored[operator] ?? operator, left, module2);
}
function compareVersion(left, operator, right, module2) {
  if (left.kind !== 5 /* Attribute */ && left.kind !== 6 /* Subscript */) return void 0;
  const actual = versionParts(left, module2);
  if (actual === void 0) return void 0;
  const wanted = right.kind === 19 /* Tuple */ ? right.items : [right];
  const isWhole = isModuleAttribute(left, "sys", "version_info");
  let order = 0;
  for (let index = 0; index < wanted.length && order === 0; index++) {
    const part = wanted[index];
    if (part.kind !== 1 /* Number */) return void 0;
    if (index >= actual.length && part.value !== 0) return void 0;
    order = (actual[index] ?? 0) - Number(part.value);
  }
  if (order === 0 && isWhole && operator !== "==" && operator !== "!=") order = 1;
  switch (operator) {
    case "<":
      return order < 0;
    case "<=":
      return order <= 0;
    case ">":
      return order > 0;
    case ">=":
      return order >= 0;
    case "==":
      return order === 0;
    case "!=":
      return order !== 0;
    default:
      return void 0;
  }
}
function versionParts(node, module2) {
  const object = node.kind === 5 /* Attribute */ || node.kind === 6 /* Subscript */ ? node.object : node;
  const isWhole = isModuleAttribute(node, "sys", "version_info");
  if (!isWhole && !isModuleAttribute(object, "sys", "version_info")) return void 0;
  const parts = [Math.floor(module2.pythonVersion / 100), module2.pythonVersion % 100];
  if (isWhole) return parts;
  if (node.kind === 5 /* Attribute */) {
    return node.name.id === "major" ? [parts[0]] : node.name.id === "minor" ? [parts[1]] : void 0;
  }
  if (node.kind !== 6 /* Subscript */) return void 0;
  const { index } = node;
  if (index.kind === 1 /* Number */) return index.value < 2 ? [parts[Number(index.value)]] : void 0;
  if (index.kind !== 7 /* Slice */ || index.upper?.kind !== 1 /* Number */ || index.step !== null) return void 0;
  const startsAtZero = index.lower === null || index.lower.kind === 1 /* Number */ && index.lower.value === 0;
  return startsAtZero ? parts.slice(0, Number(index.upper.value)) : void 0;
}
function staticText(node, module2) {
  if (module2.platform !== "all") {
    if (isModuleAttribute(node, "sys", "platform")) return module2.platform;
    if (isModuleAttribute(node, "os", "name")) return module2.platform === "win32" ? "nt" : "posix";
  }
  const { constants } = module2.settings;
  if (constants.size === 0) return void 0;
  const value = constants.get(node.kind === 0 /* Name */ ? node.id : node.kind === 5 /* Attribute */ ? node.name.id : "");
  return typeof value === "string" ? value : void 0;
}
function isModuleAttribute(node, module2, name) {
  if (node.kind !== 5 /* Attribute */ || node.name.id !== name || node.object.kind !== 0 /* Name */) return false;
  return node.object.id === module2 || node.object.id === `_${module2}`;
}
function stringsOf(node) {
  if (node.kind === 2 /* String */) return [node.value];
  if (node.kind !== 19 /* Tuple */ && node.kind !== 20 /* List */ && node.kind !== 21 /* Set */) return void 0;
  const strings = [];
  for (const item of node.items) {
    if (item.kind !== 2 /* String */) return void 0;
    strings.push(item.value);
  }
  return strings;
}

// checker/binding/targets.ts
function forEachLeaf(target2, visit3) {
  if (target2.kind === 19 /* Tuple */ || target2.kind === 20 /* List */) {
    for (const item of target2.items) forEachLeaf(item, visit3);
  } else if (target2.kind === 18 /* Starred */) forEachLeaf(target2.value, visit3);
  else visit3(target2);
}
function forEachCapture(pattern, visit3) {
  forEachPattern(pattern, (inner) => {
    if (inner.kind === 50 /* CapturePattern */ || inner.kind === 51 /* StarPattern */) {
      if (inner.name) visit3(inner.name);
    } else if (inner.kind === 53 /* MappingPattern */ && inner.rest) visit3(inner.rest);
  });
}
function forEachTarget(node, visit3) {
  switch (node.kind) {
    case 26 /* Assign */:
      for (const target2 of node.targets) forEachLeaf(target2, visit3);
      return;
    case 27 /* AnnotatedAssign */:
    case 28 /* AugmentedAssign */:
    case 43 /* For */:
      forEachLeaf(node.target, visit3);
      return;
    case 45 /* With */:
      for (const item of node.items) if (item.target) forEachLeaf(item.target, visit3);
      return;
    case 44 /* Try */:
      for (const handler of node.handlers) if (handler.name) visit3(handler.name);
      return;
    case 46 /* Match */:
      for (const matchCase of node.cases) forEachCapture(matchCase.pattern, visit3);
      return;
  }
}

// checker/binding/binder.ts
function bindScope(scope) {
  const binder = new Binder(scope);
  const { node } = scope;
  if (node === null) {
    const { text, statements } = scope.module.parsed;
    binder.bindBody(statements, text);
  } else if (scope.kind === 5 /* TypeParameters */) {
    if (!("typeParameters" in node)) return;
    for (const parameter of node.typeParameters) {
      binder.declare(7 /* TypeParameter */, parameter.name, null).detail = parameter;
    }
  } else if (node.kind === 23 /* Comprehension */) {
    for (const clause of node.clauses) forEachLeaf(clause.target, (leaf) => binder.declareVariable(leaf, null));
  } else if (node.kind === 14 /* Lambda */) {
    binder.declareParameters(node.parameters);
    binder.scanExpression(node.body);
  } else if (node.kind !== 29 /* TypeAlias */) {
    if (node.kind === 47 /* Function */) binder.declareParameters(node.parameters);
    binder.bindBody(node.body.statements, textOf(node.body, scope));
  }
}
function textOf(span, scope) {
  return scope.module.parsed.text.slice(span.start, span.end);
}
function addDeclaration(declaration) {
  declaration.symbol.declarations.push(declaration);
  return declaration;
}
function symbolIn(table, name, scope) {
  let symbol = table.get(name);
  if (symbol === void 0) {
    symbol = new NameSymbol(name, scope);
    table.set(name, symbol);
  }
  return symbol;
}
function describeVariable(declaration, target2) {
  const { statement } = declaration;
  if (statement?.kind === 27 /* AnnotatedAssign */) {
    declaration.annotation = statement.annotation;
    declaration.value = statement.value;
  } else if (statement?.kind === 26 /* Assign */) {
    if (statement.targets.includes(target2)) declaration.value = statement.value;
    if (statement.typeComment) declaration.annotation = commentedType(statement.targets, statement.typeComment, target2);
  }
  if (declaration.annotation) declaration.symbol.annotated = declaration;
}
function commentedType(targets2, comment, wanted) {
  for (const target2 of targets2) {
    if (target2 === wanted) return comment;
    if (target2.kind === 18 /* Starred */ && target2.value === wanted) {
      return comment.kind === 18 /* Starred */ ? comment.value : comment;
    }
    if (target2.kind !== 19 /* Tuple */ && target2.kind !== 20 /* List */ || comment.kind !== 19 /* Tuple */) continue;
    if (target2.items.length !== comment.items.length) continue;
    for (const [index, item] of target2.items.entries()) {
      const found = commentedType([item], comment.items[index], wanted);
      if (found) return found;
    }
  }
  return null;
}
var outerStatement = /^[ \t]*(?:global|nonlocal)\b|[;:][ \t]*(?:global|nonlocal) /m;
var Binder = class {
  constructor(scope) {
    this.scope = scope;
  }
  scope;
  isDead = false;
  isInHandler = false;
  isInLoop = false;
  scansExpressions = false;
  statement = null;
  definitions = [];
  bindBody(statements, text) {
    const { scope } = this;
    const isSource = !scope.module.isStub;
    this.scansExpressions = isSource && (text.includes(":=") || scope.kind === 2 /* Function */ && text.includes("yield"));
    this.bindBlock(statements);
    if (!isSource || this.definitions.length === 0) return;
    if (!text.includes("global") && !text.includes("nonlocal")) return;
    for (const node of this.definitions) {
      if (outerStatement.test(textOf(node.body, scope))) scope.child(node).bound();
    }
  }
  declare(kind, name, statement) {
    const { scope } = this;
    const home = scope.outerNames?.get(name.id) ?? scope;
    if (this.isDead) {
      scope.deadNames ??= /* @__PURE__ */ new Set();
      scope.deadNames.add(name.id);
      return new Declaration(kind, name, new NameSymbol(name.id, home), scope, statement);
    }
    const symbol = symbolIn(home.symbols, name.id, home);
    if (home !== scope) symbol.isAssignedElsewhere = true;
    const declaration = addDeclaration(new Declaration(kind, name, symbol, scope, statement));
    declaration.isInHandler = this.isInHandler;
    declaration.isInLoop = this.isInLoop;
    return declaration;
  }
  declareParameters(parameters) {
    for (const parameter of parameters) {
      const declaration = this.declare(1 /* Parameter */, parameter.name, null);
      declaration.detail = parameter;
      declaration.annotation = parameter.annotation;
      if (parameter.annotation) declaration.symbol.annotated = declaration;
    }
  }
  declareVariable(target2, statement) {
    if (target2.kind !== 0 /* Name */) return;
    describeVariable(this.declare(0 /* Variable */, target2, statement), target2);
    if (target2.id === "__all__" && statement) this.noteExports(statement);
  }
  scanExpression = (node) => {
    if (node.kind === 14 /* Lambda */) return;
    if (node.kind === 15 /* Walrus */) this.declare(0 /* Variable */, node.target, this.statement);
    else if (node.kind === 17 /* Yield */) this.scope.hasYield = true;
    forEachChild(node, this.scanExpression);
  };
  declareTarget = (leaf) => this.declareVariable(leaf, this.statement);
  bindBlock = (statements) => {
    const wasDead = this.isDead;
    for (const statement of statements) {
      this.bindStatement(statement);
      if (statement.kind === 32 /* Assert */ && staticTruth(statement.test, this.scope.module) === false) {
        this.isDead = true;
      }
    }
    this.isDead = wasDead;
  };
  bindBranch = (block, isLive) => {
    if (!isLive && this.scope.module.isStub) return;
    const wasDead = this.isDead;
    this.isDead ||= !isLive;
    this.bindBlock(block);
    this.isDead = wasDead;
  };
  bindStatement(node) {
    const { scope } = this;
    this.statement = node;
    if (this.scansExpressions) forEachExpression(node, this.scanExpression);
    switch (node.kind) {
      case 47 /* Function */:
      case 48 /* Class */:
        this.declare(node.kind === 48 /* Class */ ? 3 /* Class */ : 2 /* Function */, node.name, node);
        if (!this.isDead) this.definitions.push(node);
        return;
      case 29 /* TypeAlias */:
        this.declare(6 /* Alias */, node.name, node);
        return;
      case 39 /* Import */:
        for (const module2 of node.modules) {
          this.declare(4 /* Module */, module2.alias ?? module2.parts[0], node).detail = module2;
        }
        this.noteImport(node);
        return;
      case 40 /* ImportFrom */:
        for (const name of node.names) {
          this.declare(5 /* Import */, name.alias ?? name.name, node).detail = name;
          if ((name.alias ?? name.name).id === "__all__") this.noteExports(node);
        }
        if (node.isStar && !this.isDead) {
          scope.starImports ??= [];
          scope.starImports.push(node);
        }
        this.noteImport(node);
        return;
      case 37 /* Global */:
      case 38 /* Nonlocal */:
        for (const name of node.names) this.redirect(name.id, node.kind === 37 /* Global */);
        return;
      case 25 /* ExpressionStatement */: {
        const callee = node.value.kind === 8 /* Call */ ? node.value.callee : null;
        if (callee?.kind !== 5 /* Attribute */ || callee.object.kind !== 0 /* Name */) return;
        if (callee.object.id === "__all__") this.noteExports(node);
        return;
      }
      case 41 /* If */:
        forEachBranch(node, scope.module, this.bindBranch);
        return;
      case 42 /* While */:
      case 43 /* For */: {
        const wasInLoop = this.isInLoop;
        this.isInLoop = true;
        forEachTarget(node, this.declareTarget);
        this.bindBlock(node.body);
        this.isInLoop = wasInLoop;
        this.bindBlock(node.elseBody);
        return;
      }
      case 44 /* Try */: {
        const wasInHandler = this.isInHandler;
        this.bindBlock(node.body);
        this.isInHandler = true;
        for (const handler of node.handlers) {
          if (handler.name) this.declareVariable(handler.name, node);
          this.bindBlock(handler.body);
        }
        this.isInHandler = wasInHandler;
        this.bindBlock(node.elseBody);
        this.bindBlock(node.finallyBody);
        return;
      }
      default:
        forEachTarget(node, this.declareTarget);
        forEachBlock(node, this.bindBlock);
    }
  }
  redirect(name, isGlobal) {
    const { scope } = this;
    const home = isGlobal ? scope.module.scope : scope.lookUpOutside(name)?.scope;
    if (home === void 0 || home === scope) return;
    scope.outerNames ??= /* @__PURE__ */ new Map();
    scope.outerNames.set(name, home);
  }
  noteExports(statement) {
    if (this.isDead) return;
    this.scope.exportStatements ??= [];
    this.scope.exportStatements.push(statement);
  }
  noteImport(statement) {
    if (this.isDead) return;
    this.scope.imports ??= [];
    this.scope.imports.push(statement);
  }
};
function bindInstanceAttributes(classScope) {
  const table = /* @__PURE__ */ new Map();
  const { module: module2 } = classScope;
  if (module2.isStub) return table;
  const scan = (statements, scope, receiver) => {
    for (const node of statements) {
      if (node.kind === 47 /* Function */) {
        const isShadowed = node.parameters.some((parameter) => parameter.name.id === receiver);
        if (!isShadowed) scan(node.body.statements, scope.child(node), receiver);
      } else if (node.kind === 41 /* If */) {
        forEachBranch(node, module2, (block, isLive) => isLive && scan(block, scope, receiver));
      } else if (node.kind !== 25 /* ExpressionStatement */ && node.kind !== 28 /* AugmentedAssign */) {
        forEachTarget(node, (leaf) => {
          if (leaf.kind !== 5 /* Attribute */ || leaf.object.kind !== 0 /* Name */ || leaf.object.id !== receiver) return;
          const symbol = symbolIn(table, leaf.name.id, classScope);
          const declaration = new Declaration(0 /* Variable */, leaf.name, symbol, scope, node);
          describeVariable(addDeclaration(declaration), leaf);
        });
        forEachBlock(node, (block) => scan(block, scope, receiver));
      }
    }
  };
  for (const method of methodsOf(classScope)) {
    const receiver = method.parameters[0]?.name.id;
    if (receiver === void 0 || method.decorators.some(isStaticMethodName)) continue;
    if (textOf(method.body, classScope).includes(`${receiver}.`)) {
      scan(method.body.statements, classScope.child(method), receiver);
    }
  }
  return table;
}
function methodsOf(classScope) {
  const methods = [];
  for (const symbol of classScope.symbols.values()) {
    for (const { statement, kind } of symbol.declarations) {
      if (kind === 2 /* Function */ && statement?.kind === 47 /* Function */) methods.push(statement);
    }
  }
  return methods.sort((first, second) => first.start - second.start);
}
function isStaticMethodName(decorator) {
  return decorator.kind === 0 /* Name */ && decorator.id === "staticmethod";
}

// checker/binding/scopes.ts
var SourceModule = class {
  constructor(location, parsed, settings, pythonVersion, platform) {
    this.location = location;
    this.parsed = parsed;
    this.settings = settings;
    this.pythonVersion = pythonVersion;
    this.platform = platform;
    this.isStub = location.isStub;
  }
  location;
  parsed;
  settings;
  pythonVersion;
  platform;
  scope = new Scope(0 /* Module */, null, null, this);
  isStub;
};
var Declaration = class {
  constructor(kind, name, symbol, scope, statement) {
    this.kind = kind;
    this.name = name;
    this.symbol = symbol;
    this.scope = scope;
    this.statement = statement;
  }
  kind;
  name;
  symbol;
  scope;
  statement;
  annotation = null;
  /** Set where the target takes the value whole, as in `x = value`. */
  value = null;
  detail = null;
  /** In an `except` block, where fallbacks for failed imports live. */
  isInHandler = false;
  isInLoop = false;
};
var NameSymbol = class {
  constructor(name, scope) {
    this.name = name;
    this.scope = scope;
  }
  name;
  scope;
  /** In source order. */
  declarations = [];
  /** The last declaration with an annotation. */
  annotated = null;
  /** An inner function assigns it through `global` or `nonlocal`. */
  isAssignedElsewhere = false;
};
var Scope = class _Scope {
  constructor(kind, node, parent, module2) {
    this.kind = kind;
    this.node = node;
    this.parent = parent;
    this.module = module2;
  }
  kind;
  node;
  parent;
  module;
  table = null;
  attributes = null;
  children = null;
  /** The fields below are filled by binding. */
  starImports = null;
  outerNames = null;
  /** Names bound only in code that the version or platform rules out. */
  deadNames = null;
  /** Statements that build `__all__`. */
  exportStatements = null;
  /** Dotted and relative imports, which make submodules attributes of their packages. */
  imports = null;
  hasYield = false;
  get symbols() {
    if (this.table === null) {
      this.table = /* @__PURE__ */ new Map();
      bindScope(this);
    }
    return this.table;
  }
  /** For a class, what its methods assign through `self` or `cls`. */
  get instanceSymbols() {
    this.attributes ??= bindInstanceAttributes(this);
    return this.attributes;
  }
  get isGenerator() {
    return this.bound().hasYield;
  }
  bound() {
    void this.symbols;
    return this;
  }
  /** The scope of a definition directly inside this one. */
  child(node) {
    this.children ??= /* @__PURE__ */ new Map();
    let scope = this.children.get(node);
    if (scope === void 0) {
      scope = this.createChild(node);
      this.children.set(node, scope);
    }
    return scope;
  }
  /** Where a definition's annotations and bases are evaluated. */
  get header() {
    return this.kind === 5 /* TypeParameters */ ? this : this.parent ?? this;
  }
  /** The scope that holds this one's definition. */
  get outer() {
    const parent = this.parent;
    return parent?.kind === 5 /* TypeParameters */ ? parent.parent : parent;
  }
  /** Finds a name as Python does: an enclosing class's names are visible only directly inside it. */
  lookUp(name) {
    let seesClass = true;
    for (let scope = this; scope !== null; scope = scope.parent) {
      if (seesClass || scope.kind !== 1 /* Class */) {
        const symbol = scope.symbols.get(name) ?? scope.outerNames?.get(name)?.symbols.get(name);
        if (symbol !== void 0) return symbol;
      }
      if (scope.kind !== 5 /* TypeParameters */) seesClass = false;
    }
    return null;
  }
  /** What a name means where this scope's own binding of it has not run. */
  lookUpOutside(name) {
    let scope = this.parent;
    while (scope?.kind === 1 /* Class */) scope = scope.parent;
    return scope?.lookUp(name) ?? null;
  }
  declarationAt(name) {
    const declarations2 = this.lookUp(name.id)?.declarations;
    return declarations2?.find((declaration) => declaration.name === name) ?? null;
  }
  enclosing(kind) {
    let scope = this;
    while (scope !== null && scope.kind !== kind) scope = scope.parent;
    return scope;
  }
  createChild(node) {
    if (node.kind === 14 /* Lambda */) return new _Scope(3 /* Lambda */, node, this, this.module);
    if (node.kind === 23 /* Comprehension */) return new _Scope(4 /* Comprehension */, node, this, this.module);
    if (node.kind === 29 /* TypeAlias */) return new _Scope(5 /* TypeParameters */, node, this, this.module);
    const parent = node.typeParameters.length > 0 ? new _Scope(5 /* TypeParameters */, node, this, this.module) : this;
    return new _Scope(node.kind === 48 /* Class */ ? 1 /* Class */ : 2 /* Function */, node, parent, this.module);
  }
};

// checker/syntax/characters.ts
var TAB_STOP = 8;
function charAt(text, offset) {
  return offset < text.length ? text.charCodeAt(offset) : 0;
}
function isDigit(char) {
  return char >= 48 /* Zero */ && char <= 57 /* Nine */;
}
function isNameChar(char) {
  return char >= 97 /* LowerA */ && char <= 122 /* LowerZ */ || char >= 65 /* UpperA */ && char <= 90 /* UpperZ */ || char === 95 /* Underscore */ || isDigit(char) || char >= 128 /* FirstNonAscii */;
}
function isLineBreak(char) {
  return char === 10 /* LineFeed */ || char === 13 /* CarriageReturn */;
}
var REST_OF_LINE = /[^\r\n]*/y;
function endOfLine(text, offset) {
  REST_OF_LINE.lastIndex = offset;
  return REST_OF_LINE.test(text) ? REST_OF_LINE.lastIndex : text.length;
}
function afterEscape(text, offset) {
  const isCrLf = charAt(text, offset + 1) === 13 /* CarriageReturn */ && charAt(text, offset + 2) === 10 /* LineFeed */;
  return Math.min(offset + (isCrLf ? 3 : 2), text.length);
}
function nextTabStop(column) {
  return column + TAB_STOP - column % TAB_STOP;
}

// checker/syntax/limits.ts
var MAX_FILE_BYTES = 32 * 1024 * 1024;
var MAX_BLOCK_NESTING = 200;
var MAX_NESTING = 700;
var MAX_CHAIN_LINKS = 5e4;
var SHORT_CHAIN_LINKS = 64;
var MAX_ERRORS_IN_SCOPE = 100;
var FILE_TOO_LARGE = `Limit exceeded: the file is larger than ${MAX_FILE_BYTES / 1024 / 1024} MiB; split it or exclude it`;
var NESTED_TOO_DEEPLY = `Limit exceeded: an expression is nested more than ${MAX_NESTING} levels deep`;
var BLOCKS_TOO_DEEP = `Limit exceeded: blocks are nested more than ${MAX_BLOCK_NESTING} levels deep`;
var CHAIN_TOO_LONG = `Limit exceeded: a statement chains more than ${MAX_CHAIN_LINKS} operations`;
var TOO_MANY_ERRORS = `Limit exceeded: more than ${MAX_ERRORS_IN_SCOPE} syntax errors; the rest of this scope is not read`;

// checker/syntax/tokens.ts
var KEYWORDS = "False None True and as assert async await break class continue def del elif else except finally for from global if import in is lambda nonlocal not or pass raise return try while with yield".split(" ");
var BINARY_OPERATORS = [
  "+",
  "-",
  "*",
  "/",
  "//",
  "%",
  "**",
  "@",
  "&",
  "|",
  "^",
  "<<",
  ">>"
];
function binaryOperatorOf(token) {
  return BINARY_OPERATORS[token - 22 /* Plus */];
}
function isKeyword(token) {
  return token >= 41 /* False */;
}
function startsExpression(token) {
  switch (token) {
    case 3 /* Name */:
    case 4 /* Number */:
    case 5 /* String */:
    case 6 /* OpenParen */:
    case 8 /* OpenBracket */:
    case 10 /* OpenBrace */:
    case 16 /* Ellipsis */:
    case 21 /* Tilde */:
    case 22 /* Plus */:
    case 23 /* Minus */:
    case 24 /* Star */:
    case 41 /* False */:
    case 42 /* None */:
    case 43 /* True */:
    case 48 /* Await */:
    case 65 /* Lambda */:
    case 67 /* Not */:
      return true;
    default:
      return false;
  }
}

// checker/syntax/name-table.ts
var names = [""];
var hashes = [0];
var slotBits = 14;
var slots = new Int32Array(1 << slotBits);
function extendHash(hash, char) {
  return hash * 61 + char & 16777215;
}
function firstSlot(hash) {
  return Math.imul(hash, 930722279) >>> 32 - slotBits;
}
function internRange(text, start, end, hash) {
  const length = end - start;
  let slot = firstSlot(hash);
  for (let index = slots[slot]; index !== 0; index = slots[slot]) {
    if (hashes[index] === hash) {
      const name = names[index];
      if (name.length === length) {
        let same = 0;
        while (same < length && name.charCodeAt(same) === text.charCodeAt(start + same)) same++;
        if (same === length) return index;
      }
    }
    slot = slot + 1 & slots.length - 1;
  }
  return add2(text.slice(start, end), hash, slot);
}
function intern(name) {
  let hash = 0;
  for (let index = 0; index < name.length; index++) hash = extendHash(hash, name.charCodeAt(index));
  return internRange(name, 0, name.length, hash);
}
function tokenOfName(index) {
  return index <= KEYWORDS.length ? 41 /* False */ + index - 1 : 3 /* Name */;
}
function add2(name, hash, slot) {
  const index = names.length;
  names.push(Object.keys({ __proto__: null, [name]: 0 })[0]);
  hashes.push(hash);
  slots[slot] = index;
  if (index * 2 > slots.length) grow();
  return index;
}
function grow() {
  slots = new Int32Array(1 << ++slotBits);
  for (let index = 1; index < hashes.length; index++) {
    let slot = firstSlot(hashes[index]);
    while (slots[slot] !== 0) slot = slot + 1 & slots.length - 1;
    slots[slot] = index;
  }
}
for (const keyword of KEYWORDS) intern(keyword);

// checker/syntax/string-extent.ts
var MALFORMED = -1;
var MAX_FIELD_NESTING = 150;
var NEXT_DEFINITION = /[\r\n]+[ \t]*(?:(?:async )?def \w+\(|class \w+[(:]|@\w)/g;
var ASCII_LOWER_CASE_BIT = 32;
function prefixOfLetter(char) {
  switch (char | ASCII_LOWER_CASE_BIT) {
    case 114 /* LowerR */:
      return 1 /* Raw */;
    case 98 /* LowerB */:
      return 2 /* Bytes */;
    case 102 /* LowerF */:
      return 4 /* Formatted */;
    case 116 /* LowerT */:
      return 8 /* Template */;
    case 117 /* LowerU */:
      return 16 /* Unicode */;
    default:
      return 0 /* None */;
  }
}
function prefixBefore(text, quoteAt) {
  if (!isNameCharAt(text, quoteAt - 1)) return 0 /* None */;
  const last = prefixOfLetter(text.charCodeAt(quoteAt - 1));
  if (!isNameCharAt(text, quoteAt - 2)) return last;
  if (isNameCharAt(text, quoteAt - 3)) return 0 /* None */;
  const both = last | prefixOfLetter(text.charCodeAt(quoteAt - 2));
  return both & 1 /* Raw */ && both & (2 /* Bytes */ | 12 /* Interpolated */) ? both : 0 /* None */;
}
function isNameCharAt(text, offset) {
  return offset >= 0 && isNameChar(text.charCodeAt(offset));
}
function quoteLengthAt(text, quoteAt) {
  const quote = text.charCodeAt(quoteAt);
  return charAt(text, quoteAt + 1) === quote && charAt(text, quoteAt + 2) === quote ? 3 : 1;
}
function endOfString(text, quoteAt, prefix) {
  if (prefix & 12 /* Interpolated */) {
    const end = new InterpolationScanner(text, null).scanString(quoteAt, prefix, 0);
    if (end !== MALFORMED) return end;
  }
  return endOfPlainString(text, quoteAt);
}
function endOfUnterminatedString(text, quoteAt) {
  if (quoteLengthAt(text, quoteAt) === 1) return endOfLine(text, quoteAt);
  NEXT_DEFINITION.lastIndex = quoteAt;
  return NEXT_DEFINITION.exec(text)?.index ?? text.length;
}
function fieldsOfString(text, quoteAt, prefix) {
  const fields = [];
  return new InterpolationScanner(text, fields).scanString(quoteAt, prefix, 0) === MALFORMED ? null : fields;
}
function endOfPlainString(text, quoteAt) {
  const quote = text.charCodeAt(quoteAt);
  if (quoteLengthAt(text, quoteAt) === 3) return endOfTripleQuoted(text, quoteAt + 3, quote);
  for (let offset = quoteAt + 1; offset < text.length; ) {
    const char = text.charCodeAt(offset);
    if (char === quote) return offset + 1;
    if (char === 10 /* LineFeed */ || char === 13 /* CarriageReturn */) break;
    offset = char === 92 /* Backslash */ ? afterEscape(text, offset) : offset + 1;
  }
  return MALFORMED;
}
function endOfTripleQuoted(text, contentStart, quote) {
  const closer = quote === 34 /* DoubleQuote */ ? '"""' : "'''";
  for (let at = text.indexOf(closer, contentStart); at >= 0; at = text.indexOf(closer, at + 1)) {
    let backslashes = 0;
    while (text.charCodeAt(at - backslashes - 1) === 92 /* Backslash */) backslashes++;
    if (backslashes % 2 === 0) return at + 3;
  }
  return MALFORMED;
}
var InterpolationScanner = class _InterpolationScanner {
  constructor(text, fields) {
    this.text = text;
    this.fields = fields;
  }
  text;
  fields;
  scanString(quoteAt, prefix, nesting) {
    return this.scanText(quoteAt + quoteLengthAt(this.text, quoteAt), quoteAt, prefix, nesting, false);
  }
  /** Literal text up to the closing quote, or a format specification up to its closing brace. */
  scanText(start, quoteAt, prefix, nesting, isSpecification) {
    const text = this.text;
    const quote = text.charCodeAt(quoteAt);
    const quoteLength = quoteLengthAt(text, quoteAt);
    let offset = start;
    while (offset !== MALFORMED && offset < text.length) {
      const char = text.charCodeAt(offset);
      if (char === quote && (quoteLength === 1 || quoteLengthAt(text, offset) === 3)) {
        return isSpecification ? MALFORMED : offset + quoteLength;
      }
      if (char === 92 /* Backslash */) offset = this.scanEscape(offset, prefix);
      else if (char === 123 /* OpenBrace */ || char === 125 /* CloseBrace */) {
        if (!isSpecification && charAt(text, offset + 1) === char) offset += 2;
        else if (char === 123 /* OpenBrace */) offset = this.scanField(offset + 1, quoteAt, prefix, nesting + 1);
        else return isSpecification ? offset + 1 : MALFORMED;
      } else if (quoteLength === 1 && !isSpecification && isLineBreak(char)) break;
      else offset++;
    }
    return MALFORMED;
  }
  scanEscape(offset, prefix) {
    const text = this.text;
    const next = charAt(text, offset + 1);
    if (next === 123 /* OpenBrace */ || next === 125 /* CloseBrace */) return offset + 1;
    if (next !== 78 /* UpperN */ || prefix & 1 /* Raw */ || charAt(text, offset + 2) !== 123 /* OpenBrace */) {
      return afterEscape(text, offset);
    }
    const close = text.indexOf("}", offset);
    return close < 0 ? MALFORMED : close + 1;
  }
  scanField(start, quoteAt, prefix, nesting) {
    if (nesting > MAX_FIELD_NESTING) return MALFORMED;
    const text = this.text;
    let depth = 0;
    let hasComment = false;
    let offset = start;
    while (offset !== MALFORMED && offset < text.length) {
      const char = text.charCodeAt(offset);
      const isConversion = char === 33 /* Exclamation */ && charAt(text, offset + 1) !== 61 /* Equal */;
      if (depth === 0 && (char === 125 /* CloseBrace */ || char === 58 /* Colon */ || isConversion)) {
        this.fields?.push({ start, end: offset, hasComment });
        return this.scanText(offset, quoteAt, prefix, nesting, true);
      }
      if (char === 39 /* SingleQuote */ || char === 34 /* DoubleQuote */) offset = this.scanInnerString(offset, nesting);
      else if (char === 35 /* Hash */) {
        hasComment = true;
        offset = endOfLine(text, offset);
      } else {
        if (char === 40 /* OpenParen */ || char === 91 /* OpenBracket */ || char === 123 /* OpenBrace */) depth++;
        else if (char === 41 /* CloseParen */ || char === 93 /* CloseBracket */ || char === 125 /* CloseBrace */) depth--;
        if (depth < 0) break;
        offset++;
      }
    }
    return MALFORMED;
  }
  scanInnerString(quoteAt, nesting) {
    const prefix = prefixBefore(this.text, quoteAt);
    if (!(prefix & 12 /* Interpolated */)) return endOfPlainString(this.text, quoteAt);
    return new _InterpolationScanner(this.text, null).scanString(quoteAt, prefix, nesting);
  }
};

// checker/syntax/tokenizer.ts
var NUMBER = /0x(?:_?[\da-f])+|0o(?:_?[0-7])+|0b(?:_?[01])+|(?:\d(?:_?\d)*(?:\.(?:\d(?:_?\d)*)?)?|\.\d(?:_?\d)*)(?:e[-+]?\d(?:_?\d)*)?j?/iy;
var KEYWORD_AFTER_NUMBER = /and|else|for|i[fns]|not|or/y;
var TYPE_COMMENT = /#[ \t]*type:(?![ \t]*ignore\b)/y;
var unicodeName;
var Tokenizer = class {
  constructor(text, limit, comments) {
    this.text = text;
    this.limit = limit;
    this.comments = comments;
  }
  text;
  limit;
  comments;
  token = 1 /* Newline */;
  start = 0;
  end = 0;
  /** The end of the token before this one, line breaks aside. */
  previousEnd = 0;
  /** The text of a name or keyword. */
  name = "";
  prefix = 0 /* None */;
  quoteAt = 0;
  /** The operator within an augmented assignment. */
  operator = 22 /* Plus */;
  /** Why the token is `Token.Error`. */
  error = "";
  /** Open brackets, within which line breaks are only spaces. */
  depth = 0;
  /** The offset of the logical line's first token. */
  lineStart = 0;
  /** The logical line's indentation in columns, or -1 at the end. */
  indent = 0;
  /** The same in characters. Python refuses indentation that means something else by this measure. */
  indentLength = 0;
  /** The offset after `# type:` in the first such comment since the previous token, if it is past `previousEnd`. */
  typeCommentAt = -1;
  /** Reads the token at `offset`, in the middle of a logical line. */
  seek(offset, depth) {
    this.token = 2 /* Error */;
    this.end = offset;
    this.depth = depth;
    this.next();
  }
  next() {
    let offset = this.end;
    if (this.token === 1 /* Newline */) offset = this.startLine(offset);
    else if (this.token !== 0 /* End */) this.previousEnd = offset;
    const text = this.text;
    const limit = this.limit;
    while (offset < limit) {
      const char = text.charCodeAt(offset);
      if (char === 32 /* Space */ || char === 9 /* Tab */ || char === 12 /* FormFeed */) offset++;
      else if (char === 10 /* LineFeed */ || char === 13 /* CarriageReturn */) {
        if (this.depth === 0) break;
        offset++;
      } else if (char === 35 /* Hash */) offset = this.readComment(offset);
      else if (char === 92 /* Backslash */ && isLineBreak(charAt(text, offset + 1))) offset = afterEscape(text, offset);
      else {
        this.start = offset;
        this.end = offset + 1;
        const isLetter = char >= 97 /* LowerA */ && char <= 122 /* LowerZ */ || char >= 65 /* UpperA */ && char <= 90 /* UpperZ */;
        this.token = isLetter || char === 95 /* Underscore */ ? this.readWord(offset) : this.readSymbol(char);
        return;
      }
    }
    this.start = this.end = Math.min(offset, limit);
    this.token = this.depth === 0 && this.indent >= 0 ? 1 /* Newline */ : 0 /* End */;
  }
  /** Passes blank lines and comments, and measures the indentation of the next line that holds code. */
  startLine(from) {
    const text = this.text;
    const limit = this.limit;
    let offset = from;
    let marginStart = from;
    let column = 0;
    while (offset < limit) {
      const char = text.charCodeAt(offset);
      if (char === 32 /* Space */) column++;
      else if (char === 10 /* LineFeed */ || char === 13 /* CarriageReturn */ || char === 12 /* FormFeed */) {
        column = 0;
        marginStart = offset + 1;
      } else if (char === 9 /* Tab */) column = nextTabStop(column);
      else if (char === 35 /* Hash */) offset = this.readComment(offset) - 1;
      else break;
      offset++;
    }
    this.lineStart = offset;
    this.indent = offset < limit ? column : -1;
    this.indentLength = offset - marginStart;
    return offset;
  }
  readComment(start) {
    const end = Math.min(endOfLine(this.text, start), this.limit);
    this.comments.push({ start, end });
    TYPE_COMMENT.lastIndex = start;
    if (this.typeCommentAt <= this.previousEnd && TYPE_COMMENT.test(this.text)) {
      this.typeCommentAt = TYPE_COMMENT.lastIndex;
    }
    return end;
  }
  readWord(start) {
    const text = this.text;
    const limit = this.limit;
    let offset = start;
    let hash = 0;
    let char = 0;
    for (; offset < limit; offset++) {
      char = text.charCodeAt(offset);
      const isWordChar = char >= 97 /* LowerA */ && char <= 122 /* LowerZ */ || char === 95 /* Underscore */ || char >= 65 /* UpperA */ && char <= 90 /* UpperZ */ || char >= 48 /* Zero */ && char <= 57 /* Nine */;
      if (!isWordChar) break;
      hash = extendHash(hash, char);
    }
    if (char >= 128 /* FirstNonAscii */) return this.readUnicodeName();
    if (char === 34 /* DoubleQuote */ || char === 39 /* SingleQuote */) {
      const prefix = prefixBefore(text, offset);
      if (prefix !== 0 /* None */) return this.readString(offset, prefix);
    }
    const index = internRange(text, start, offset, hash);
    this.end = offset;
    this.name = names[index];
    return tokenOfName(index);
  }
  readUnicodeName() {
    unicodeName ??= new RegExp("[\\p{XID_Start}_]\\p{XID_Continue}*", "uy");
    unicodeName.lastIndex = this.start;
    const match = unicodeName.exec(this.text);
    if (!match) return this.refuseCharacter();
    this.end = unicodeName.lastIndex;
    this.name = names[intern(match[0].normalize("NFKC"))];
    return 3 /* Name */;
  }
  readString(quoteAt, prefix) {
    const end = endOfString(this.text, quoteAt, prefix);
    if (end === MALFORMED || end > this.limit) {
      this.end = Math.min(endOfUnterminatedString(this.text, quoteAt), this.limit);
      const isTriple = quoteLengthAt(this.text, quoteAt) === 3;
      return this.refuse(isTriple ? "Unterminated triple-quoted string" : "Unterminated string");
    }
    this.end = end;
    this.prefix = prefix;
    this.quoteAt = quoteAt;
    return 5 /* String */;
  }
  readNumber() {
    const text = this.text;
    let end = this.start;
    while (isDigit(charAt(text, end))) end++;
    if (charAt(text, end) === 46 /* Dot */ || isNameChar(charAt(text, end))) {
      NUMBER.lastIndex = this.start;
      NUMBER.test(text);
      end = KEYWORD_AFTER_NUMBER.lastIndex = NUMBER.lastIndex;
      if (isNameChar(charAt(text, end)) && !KEYWORD_AFTER_NUMBER.test(text)) {
        while (isNameChar(charAt(text, end))) end++;
        this.end = end;
        return this.refuse("Invalid number");
      }
    }
    this.end = end;
    return 4 /* Number */;
  }
  readSymbol(char) {
    switch (char) {
      case 40 /* OpenParen */:
        this.depth++;
        return 6 /* OpenParen */;
      case 41 /* CloseParen */:
        return this.close(7 /* CloseParen */);
      case 44 /* Comma */:
        return 12 /* Comma */;
      case 46 /* Dot */:
        return this.readDot();
      case 58 /* Colon */:
        return this.take(61 /* Equal */) ? 20 /* Walrus */ : 13 /* Colon */;
      case 61 /* Equal */:
        return this.take(61 /* Equal */) ? 35 /* Equal */ : 18 /* Assign */;
      case 91 /* OpenBracket */:
        this.depth++;
        return 8 /* OpenBracket */;
      case 93 /* CloseBracket */:
        return this.close(9 /* CloseBracket */);
      case 34 /* DoubleQuote */:
      case 39 /* SingleQuote */:
        return this.readString(this.start, 0 /* None */);
      case 45 /* Minus */:
        return this.take(62 /* Greater */) ? 17 /* Arrow */ : this.orAugmented(23 /* Minus */);
      case 124 /* Bar */:
        return this.orAugmented(31 /* Bar */);
      case 123 /* OpenBrace */:
        this.depth++;
        return 10 /* OpenBrace */;
      case 125 /* CloseBrace */:
        return this.close(11 /* CloseBrace */);
      case 42 /* Star */:
        return this.orAugmented(this.take(42 /* Star */) ? 28 /* DoubleStar */ : 24 /* Star */);
      case 47 /* Slash */:
        return this.orAugmented(this.take(47 /* Slash */) ? 26 /* DoubleSlash */ : 25 /* Slash */);
      case 43 /* Plus */:
        return this.orAugmented(22 /* Plus */);
      case 64 /* At */:
        return this.orAugmented(29 /* At */);
      case 37 /* Percent */:
        return this.orAugmented(27 /* Percent */);
      case 38 /* Ampersand */:
        return this.orAugmented(30 /* Ampersand */);
      case 94 /* Caret */:
        return this.orAugmented(32 /* Caret */);
      case 60 /* Less */:
        if (this.take(60 /* Less */)) return this.orAugmented(33 /* ShiftLeft */);
        return this.take(61 /* Equal */) ? 38 /* LessOrEqual */ : 37 /* Less */;
      case 62 /* Greater */:
        if (this.take(62 /* Greater */)) return this.orAugmented(34 /* ShiftRight */);
        return this.take(61 /* Equal */) ? 40 /* GreaterOrEqual */ : 39 /* Greater */;
      case 33 /* Exclamation */:
        return this.take(61 /* Equal */) ? 36 /* NotEqual */ : this.refuseCharacter();
      case 126 /* Tilde */:
        return 21 /* Tilde */;
      case 59 /* Semicolon */:
        return 14 /* Semicolon */;
      case 92 /* Backslash */:
        return this.refuse("A backslash that continues a line must be the last character on it");
      default:
        if (isDigit(char)) return this.readNumber();
        return char >= 128 /* FirstNonAscii */ ? this.readUnicodeName() : this.refuseCharacter();
    }
  }
  readDot() {
    const following = charAt(this.text, this.end);
    if (isDigit(following)) return this.readNumber();
    if (following !== 46 /* Dot */ || charAt(this.text, this.end + 1) !== 46 /* Dot */) return 15 /* Dot */;
    this.end += 2;
    return 16 /* Ellipsis */;
  }
  close(token) {
    if (this.depth === 0) return this.refuse(`Unmatched "${this.text[this.start]}"`);
    this.depth--;
    return token;
  }
  take(char) {
    if (this.end >= this.limit || this.text.charCodeAt(this.end) !== char) return false;
    this.end++;
    return true;
  }
  orAugmented(operator) {
    if (!this.take(61 /* Equal */)) return operator;
    this.operator = operator;
    return 19 /* AugmentedAssign */;
  }
  refuseCharacter() {
    const code = this.text.codePointAt(this.start) ?? 0;
    const character = String.fromCodePoint(code);
    const shown = /[\p{C}\p{Z}]/u.test(character) ? "" : `"${character}" `;
    this.end = this.start + character.length;
    return this.refuse(`Invalid character ${shown}(U+${code.toString(16).toUpperCase().padStart(4, "0")})`);
  }
  refuse(reason) {
    this.error = reason;
    return 2 /* Error */;
  }
};

// checker/syntax/cursor.ts
var ParseFailure = class {
  constructor(start, end, message) {
    this.start = start;
    this.end = end;
    this.message = message;
  }
  start;
  end;
  message;
  validFrom = null;
};
var NOTHING = [];
function fitted(items) {
  return items.length === 0 ? NOTHING : items.slice();
}
function none() {
  return NOTHING;
}
var Cursor = class _Cursor extends Tokenizer {
  constructor(source2, limit) {
    super(source2.text, limit, source2.comments);
    this.source = source2;
    this.problemsBefore = source2.problems.length;
  }
  source;
  nesting = 0;
  /** Links of long chains in this statement. */
  chainLinks = 0;
  errorCount = 0;
  /** Problems up to this index were found in other parts of the file. */
  problemsBefore;
  /** The start of the last logical line with an error; whatever else is wrong with that line follows from it. */
  brokenLine = -1;
  isInClass = false;
  /** `typeCommentAt` as it was at the start of the last skipped body. */
  signatureCommentAt = -1;
  /** A cursor for text inside a token or comment, read as if it were in parentheses. */
  static within(source2, start, end) {
    const cursor = new _Cursor(source2, end);
    cursor.seek(start, 1);
    return cursor;
  }
  /** A method rather than a comparison, because TypeScript assumes that `token` stays the same across calls. */
  at(token) {
    return this.token === token;
  }
  atSoftKeyword(word) {
    return this.token === 3 /* Name */ && this.name === word;
  }
  atStatementEnd() {
    return this.token === 1 /* Newline */ || this.token === 14 /* Semicolon */;
  }
  accept(token) {
    if (this.token !== token) return false;
    this.next();
    return true;
  }
  expect(token, description) {
    if (this.token !== token) this.failExpecting(description);
    this.next();
  }
  expectName() {
    if (this.token !== 3 /* Name */) this.failExpecting("a name");
    const node = { kind: 0 /* Name */, start: this.start, end: this.end, id: this.name };
    this.next();
    return node;
  }
  /** The token after a name or keyword. */
  peek() {
    const { start, previousEnd, depth } = this;
    this.next();
    const following = this.token;
    this.seek(start, depth);
    this.previousEnd = previousEnd;
    return following;
  }
  /**
   * Tries one reading of text that has two, and comes back if it fails or gives null.
   * `depth` is the number of brackets that are open before the current token.
   */
  attempt(depth, parse3) {
    const { start, previousEnd, nesting, brokenLine, chainLinks } = this;
    const problemCount = this.source.problems.length;
    try {
      const result = parse3(this);
      if (result !== null) return result;
    } catch (error) {
      if (!(error instanceof ParseFailure)) throw error;
    }
    this.seek(start, depth);
    this.previousEnd = previousEnd;
    this.nesting = nesting;
    this.brokenLine = brokenLine;
    this.chainLinks = chainLinks;
    this.source.problems.length = problemCount;
    return null;
  }
  /** The caller lowers `nesting` again; after a failure, recovery does. */
  descend() {
    if (++this.nesting > MAX_NESTING) this.fail(NESTED_TOO_DEEPLY, this);
  }
  /** `length` counts the links of the chain being parsed. */
  countLink(length) {
    if (length > SHORT_CHAIN_LINKS && ++this.chainLinks > MAX_CHAIN_LINKS) this.fail(CHAIN_TOO_LONG, this);
  }
  /** Records an error that leaves the structure clear, so that parsing goes on. */
  report(message, span) {
    if (this.brokenLine === this.lineStart) return;
    this.brokenLine = this.lineStart;
    this.source.problems.push({ start: span.start, end: span.end, message, validFrom: null });
  }
  requireVersion(version2, feature, span) {
    const message = `${feature} requires Python 3.${version2 % 100} or newer`;
    this.source.problems.push({ start: span.start, end: span.end, message, validFrom: version2 });
  }
  fail(message, span) {
    throw new ParseFailure(span.start, span.end, message);
  }
  failExpecting(description) {
    const span = { start: this.start, end: Math.min(this.end, endOfLine(this.text, this.start)) };
    this.fail(this.token === 2 /* Error */ ? this.error : `Expected ${description}, found ${this.describeToken()}`, span);
  }
  describeToken() {
    if (this.token === 1 /* Newline */) return "the end of the line";
    if (this.token === 0 /* End */) return "nothing";
    if (this.token === 5 /* String */) return "a string";
    if (this.token === 4 /* Number */) return "a number";
    return `${isKeyword(this.token) ? "the keyword " : ""}"${this.text.slice(this.start, this.end)}"`;
  }
};

// checker/syntax/literals.ts
var SHORT_INTEGER_LENGTH = 9;
var MAX_CODE_POINT = 1114111;
var TEXT_ESCAPE = /\\(?:[0-7]{1,3}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|N\{[^}]+\}|.)/gs;
var BYTES_ESCAPE = /\\(?:[0-7]{1,3}|x[\da-fA-F]{2}|[^uUN])/g;
var NON_ASCII = /[\u0080-\uffff]/;
var CONVERSION = /![rsa]\s*[:}]/y;
var SIMPLE_ESCAPES = /* @__PURE__ */ new Map([
  ["\n", ""],
  ["\\", "\\"],
  ["'", "'"],
  ['"', '"'],
  ["a", "\x07"],
  ["b", "\b"],
  ["f", "\f"],
  ["n", "\n"],
  ["r", "\r"],
  ["t", "	"],
  ["v", "\v"]
]);
function parseNumber(cursor) {
  const { text, start, end } = cursor;
  let value = 0;
  let offset = start;
  if (end - start === 1 || end - start <= SHORT_INTEGER_LENGTH && text.charCodeAt(start) !== 48 /* Zero */) {
    while (offset < end && isDigit(text.charCodeAt(offset))) value = value * 10 + text.charCodeAt(offset++) - 48 /* Zero */;
  }
  const node = offset === end ? numberNode(start, end, "int", value) : readLongNumber(cursor);
  cursor.next();
  return node;
}
function numberNode(start, end, form, value) {
  return { kind: 1 /* Number */, start, end, form, value };
}
function readLongNumber(cursor) {
  const { start, end } = cursor;
  const digits = cursor.text.slice(start, end).replaceAll("_", "").toLowerCase();
  if (digits.endsWith("j")) return numberNode(start, end, "complex", Number(digits.slice(0, -1)));
  if (!digits.startsWith("0x") && /[.e]/.test(digits)) return numberNode(start, end, "float", Number(digits));
  if (/^0+[1-9]/.test(digits)) cursor.report('An integer cannot start with 0; write "0o" for octal', cursor);
  const value = Number(digits);
  return numberNode(start, end, "int", Number.isSafeInteger(value) ? value : BigInt(digits));
}
function parseStrings(cursor) {
  const start = cursor.start;
  const family = cursor.prefix & (2 /* Bytes */ | 8 /* Template */);
  let value = "";
  let values = null;
  do {
    const otherFamily = cursor.prefix & (2 /* Bytes */ | 8 /* Template */) ^ family;
    if (otherFamily) {
      cursor.report(`Cannot join ${otherFamily & 2 /* Bytes */ ? "bytes" : "a t-string"} with other strings`, cursor);
    }
    if (cursor.prefix & 12 /* Interpolated */) {
      values ??= [];
      readFields(cursor, values);
    } else value += readContent(cursor);
    cursor.next();
  } while (cursor.token === 5 /* String */);
  const end = cursor.previousEnd;
  if (!values) return { kind: 2 /* String */, start, end, value, isBytes: family === 2 /* Bytes */ };
  const isTemplate = family === 8 /* Template */;
  if (isTemplate) cursor.requireVersion(314, "A t-string", { start, end });
  return { kind: 3 /* FormattedString */, start, end, values: fitted(values), isTemplate };
}
function readContent(cursor) {
  const { text, quoteAt, prefix } = cursor;
  const quoteLength = quoteLengthAt(text, quoteAt);
  let content = text.slice(quoteAt + quoteLength, cursor.end - quoteLength);
  if (prefix & 2 /* Bytes */ && NON_ASCII.test(content)) cursor.report("Bytes can only hold ASCII characters", cursor);
  const hasBackslash = content.includes("\\");
  if ((quoteLength === 3 || hasBackslash) && content.includes("\r")) content = content.replace(/\r\n?/g, "\n");
  if (!hasBackslash || prefix & 1 /* Raw */) return content;
  return content.replace(
    prefix & 2 /* Bytes */ ? BYTES_ESCAPE : TEXT_ESCAPE,
    (written) => resolveEscape(cursor, written)
  );
}
function resolveEscape(cursor, written) {
  const letter = written[1];
  const simple = SIMPLE_ESCAPES.get(letter);
  if (simple !== void 0) return simple;
  if (letter >= "0" && letter <= "7") {
    const code2 = Number.parseInt(written.slice(1), 8);
    return String.fromCharCode(cursor.prefix & 2 /* Bytes */ ? code2 & 255 : code2);
  }
  if (!"xuUN".includes(letter)) return written;
  if (letter === "N" && written.length > 2) return written;
  const code = Number.parseInt(written.slice(2), 16);
  if (code <= MAX_CODE_POINT) return String.fromCodePoint(code);
  cursor.report(`Invalid "\\${letter}" escape; double the backslash or use a raw string`, cursor);
  return written;
}
function readFields(cursor, values) {
  const fields = fieldsOfString(cursor.text, cursor.quoteAt, cursor.prefix);
  if (!fields) cursor.fail('Braces in this string do not pair up; write "{{" or "}}" for a plain brace', cursor);
  let newerFeature = null;
  for (const field of fields) {
    values.push(parseField(cursor, field));
    newerFeature ??= featureOfPython312(cursor, field);
  }
  if (newerFeature && cursor.prefix & 4 /* Formatted */) {
    cursor.requireVersion(312, `${newerFeature} inside the braces of an f-string`, cursor);
  }
}
function parseField(outer, field) {
  const cursor = Cursor.within(outer.source, field.start, field.end);
  cursor.nesting = outer.nesting;
  cursor.chainLinks = outer.chainLinks;
  const value = parseValue(cursor);
  outer.chainLinks = cursor.chainLinks;
  cursor.accept(18 /* Assign */);
  cursor.expect(0 /* End */, '"}"');
  CONVERSION.lastIndex = field.end;
  if (cursor.text.charCodeAt(field.end) === 33 /* Exclamation */ && !CONVERSION.test(cursor.text)) {
    outer.report('Expected "!r", "!s" or "!a"', { start: field.end, end: field.end + 1 });
  }
  return value;
}
function featureOfPython312(cursor, field) {
  const { text, quoteAt } = cursor;
  const quote = text.slice(quoteAt, quoteAt + quoteLengthAt(text, quoteAt));
  const code = text.slice(field.start, field.end);
  if (code.includes(quote)) return "Reusing the outer quote";
  if (code.includes("\\")) return "A backslash";
  if (field.hasComment) return "A comment";
  return quote.length === 1 && /[\r\n]/.test(code) ? "A line break" : null;
}

// checker/syntax/skipping.ts
var STATEMENT_KEYWORD = /(?:def|class|return|import|while|try|except|finally|with|raise|pass|break|continue|del|assert|elif)[\s:]/y;
function startsWithStatementKeyword(text, offset) {
  STATEMENT_KEYWORD.lastIndex = offset;
  return STATEMENT_KEYWORD.test(text);
}
function isCloser(char) {
  return char === 41 /* CloseParen */ || char === 93 /* CloseBracket */ || char === 125 /* CloseBrace */;
}
function skipString(text, quoteAt) {
  const end = endOfString(text, quoteAt, prefixBefore(text, quoteAt));
  return end === MALFORMED ? endOfUnterminatedString(text, quoteAt) : end;
}
function skipBlock(text, start, limit, outerIndent) {
  let end = start;
  let depth = 0;
  let endByIndentation = -1;
  let offset = start;
  scan: while (offset < limit) {
    let char = text.charCodeAt(offset);
    if (char > 93 /* CloseBracket */ && char < 123 /* OpenBrace */) {
      end = ++offset;
      continue;
    }
    switch (char) {
      case 32 /* Space */:
      case 9 /* Tab */:
      case 12 /* FormFeed */:
        offset++;
        break;
      case 10 /* LineFeed */:
      case 13 /* CarriageReturn */: {
        let column = 0;
        for (; offset < limit; offset++) {
          char = text.charCodeAt(offset);
          if (char === 32 /* Space */) column++;
          else if (char === 10 /* LineFeed */ || char === 13 /* CarriageReturn */ || char === 12 /* FormFeed */) column = 0;
          else if (char === 9 /* Tab */) column = nextTabStop(column);
          else break;
        }
        if (column > outerIndent || char === 35 /* Hash */) break;
        if (depth === 0) break scan;
        if (endByIndentation < 0 && !isCloser(char)) endByIndentation = end;
        if (startsWithStatementKeyword(text, offset)) break scan;
        break;
      }
      case 40 /* OpenParen */:
      case 91 /* OpenBracket */:
      case 123 /* OpenBrace */:
        depth++;
        end = ++offset;
        break;
      case 41 /* CloseParen */:
      case 93 /* CloseBracket */:
      case 125 /* CloseBrace */:
        if (depth > 0 && --depth === 0) endByIndentation = -1;
        end = ++offset;
        break;
      case 34 /* DoubleQuote */:
      case 39 /* SingleQuote */:
        end = offset = skipString(text, offset);
        break;
      case 35 /* Hash */:
        offset = endOfLine(text, offset);
        break;
      case 92 /* Backslash */:
        offset = afterEscape(text, offset);
        break;
      default:
        end = ++offset;
    }
  }
  end = Math.min(endByIndentation < 0 ? end : endByIndentation, limit);
  return { end, lineEnd: Math.min(endOfLine(text, end), limit) };
}
function skipBrokenLine(text, start, limit, indent, isHeader) {
  const openers = [];
  let guess = null;
  let end = start;
  let column = 0;
  let isInMargin = false;
  for (let offset = start; offset < limit; ) {
    const char = text.charCodeAt(offset);
    if (char === 10 /* LineFeed */ || char === 13 /* CarriageReturn */) {
      if (openers.length === 0) break;
      isInMargin = true;
      column = 0;
      offset++;
    } else if (char === 32 /* Space */ || char === 9 /* Tab */ || char === 12 /* FormFeed */) {
      column = char === 9 /* Tab */ ? nextTabStop(column) : column + 1;
      offset++;
    } else if (char === 35 /* Hash */) offset = endOfLine(text, offset);
    else if (char === 92 /* Backslash */) end = offset = afterEscape(text, offset);
    else {
      if (isInMargin) {
        const isStatement2 = startsWithStatementKeyword(text, offset);
        const followsHeader = isHeader && text.charCodeAt(end - 1) === 58 /* Colon */;
        if (isStatement2 || followsHeader || column <= indent && !isCloser(char)) {
          guess ??= { end, unclosedAt: openers[openers.length - 1] };
        }
        if (isStatement2) break;
        isInMargin = false;
      }
      if (char === 40 /* OpenParen */ || char === 91 /* OpenBracket */ || char === 123 /* OpenBrace */) openers.push(offset);
      else if (isCloser(char)) openers.pop();
      end = offset = char === 34 /* DoubleQuote */ || char === 39 /* SingleQuote */ ? skipString(text, offset) : offset + 1;
    }
  }
  if (openers.length > 0 && guess) return guess;
  return { end: Math.min(end, limit), unclosedAt: openers.at(-1) ?? -1 };
}

// checker/syntax/recovery.ts
var BLOCK_HEADER = /(?:if|elif|while|for|with|except|def|class|async|match|case)\b/y;
function invalid(start, end) {
  return { kind: 24 /* Invalid */, start, end };
}
function recover(cursor, failure, start, nesting) {
  if (!(failure instanceof ParseFailure)) throw failure;
  const { text, lineStart, source: source2 } = cursor;
  BLOCK_HEADER.lastIndex = lineStart;
  const line = skipBrokenLine(text, lineStart, cursor.limit, cursor.indent, BLOCK_HEADER.test(text));
  let end = Math.max(line.end, start);
  while (source2.problems.length > cursor.problemsBefore && source2.problems[source2.problems.length - 1].start >= end) {
    if (source2.problems.pop()?.validFrom === null) cursor.brokenLine = -1;
  }
  const ranPastLine = failure.start >= end || text[failure.start] === ":";
  if (++cursor.errorCount > MAX_ERRORS_IN_SCOPE) {
    cursor.report(TOO_MANY_ERRORS, { start: lineStart, end: endOfLine(text, lineStart) });
    end = cursor.limit;
  } else if (line.unclosedAt >= 0 && ranPastLine) {
    cursor.report(`"${text[line.unclosedAt]}" was never closed`, { start: line.unclosedAt, end: line.unclosedAt + 1 });
  } else cursor.report(failure.message, failure);
  cursor.nesting = nesting;
  cursor.seek(end, 0);
  while (!cursor.at(1 /* Newline */) && !cursor.at(0 /* End */)) cursor.seek(cursor.end, 0);
  return invalid(start, cursor.previousEnd);
}
function tolerating(cursor, parse3) {
  const { start, nesting } = cursor;
  try {
    return parse3(cursor);
  } catch (failure) {
    return recover(cursor, failure, start, nesting);
  }
}
function placeholderFor(cursor, value) {
  const { start, end } = value;
  const targets2 = namesBoundIn(cursor, value);
  if (targets2.length === 0) return { kind: 25 /* ExpressionStatement */, start, end, value };
  return { kind: 26 /* Assign */, start, end, targets: targets2, value, typeComment: null };
}
function namesBoundIn(cursor, span) {
  const scan = Cursor.within({ text: cursor.text, problems: [], comments: [] }, span.start, span.end);
  const bound = [];
  let previous = 1 /* Newline */;
  let isInTargetList = false;
  while (!scan.at(0 /* End */)) {
    if (scan.atSoftKeyword("type") && previous === 1 /* Newline */ && scan.peek() === 3 /* Name */) {
      scan.next();
      previous = 50 /* Class */;
    }
    const token = scan.token;
    if (token === 3 /* Name */) {
      const isOutsideBrackets = scan.depth === 1;
      const name = scan.expectName();
      const isIntroduced = previous === 52 /* Def */ || previous === 50 /* Class */ || previous === 45 /* As */;
      const isAssigned = scan.at(20 /* Walrus */) || isOutsideBrackets && scan.at(18 /* Assign */) && previous !== 13 /* Colon */ || previous === 1 /* Newline */ && scan.at(13 /* Colon */);
      if (previous !== 15 /* Dot */ && (isIntroduced || isAssigned || isInTargetList)) bound.push(name);
    } else {
      if (token === 62 /* Import */ || token === 58 /* For */ && scan.depth === 1) isInTargetList = true;
      else if (token === 63 /* In */) isInTargetList = false;
      scan.seek(scan.end, Math.max(scan.depth, 1));
    }
    previous = token;
  }
  return bound;
}

// checker/syntax/targets.ts
function parseLoopTarget(cursor) {
  const target2 = parseBareTuple(cursor, parseTargetItem);
  cursor.expect(63 /* In */, '"in"');
  return asTarget(cursor, target2, "assign to");
}
function parseTargetItem(cursor) {
  return cursor.token === 24 /* Star */ ? parseStarred(cursor) : parseOperators(cursor, 5 /* BitOr */);
}
function asTarget(cursor, node, action) {
  return isSingleTarget(node) || checkUnpacking(cursor, node, action) ? node : invalid(node.start, node.end);
}
function asSingleTarget(cursor, node, action) {
  if (isSingleTarget(node)) return node;
  cursor.report(`Cannot ${action} ${describe(node)}`, node);
  return invalid(node.start, node.end);
}
function isSingleTarget(node) {
  return node.kind === 0 /* Name */ || node.kind === 5 /* Attribute */ || node.kind === 6 /* Subscript */;
}
function checkUnpacking(cursor, node, action) {
  if (node.kind !== 19 /* Tuple */ && node.kind !== 20 /* List */) {
    cursor.report(`Cannot ${action} ${describe(node)}`, node);
    return false;
  }
  let hasStar = false;
  for (let item of node.items) {
    if (item.kind === 18 /* Starred */ && action === "assign to") {
      if (hasStar) cursor.report('Only one target can have "*"', item);
      hasStar = true;
      item = item.value;
    }
    if (!isSingleTarget(item) && !checkUnpacking(cursor, item, action)) return false;
  }
  return true;
}
function describe(node) {
  switch (node.kind) {
    case 4 /* Constant */:
      return `"${node.value}"`;
    case 1 /* Number */:
    case 2 /* String */:
    case 3 /* FormattedString */:
    case 22 /* Dict */:
    case 21 /* Set */:
      return "a literal";
    case 8 /* Call */:
      return "a call";
    case 19 /* Tuple */:
    case 20 /* List */:
      return "several targets at once";
    case 18 /* Starred */:
      return "a lone starred target";
    default:
      return "an expression";
  }
}

// checker/syntax/primaries.ts
function parsePrimary(cursor) {
  const start = cursor.start;
  let node = cursor.token === 3 /* Name */ ? cursor.expectName() : parseAtom(cursor);
  for (let links = 1; ; links++) {
    const token = cursor.token;
    if (token === 15 /* Dot */) {
      cursor.next();
      const name = cursor.expectName();
      node = { kind: 5 /* Attribute */, start, end: name.end, object: node, name };
    } else if (token === 6 /* OpenParen */) {
      const args = parseArguments(cursor);
      node = { kind: 8 /* Call */, start, end: cursor.previousEnd, callee: node, args };
    } else if (token === 8 /* OpenBracket */) {
      const index = parseIndex(cursor);
      node = { kind: 6 /* Subscript */, start, end: cursor.previousEnd, object: node, index };
    } else return node;
    cursor.countLink(links);
  }
}
function parseAtom(cursor) {
  switch (cursor.token) {
    case 5 /* String */:
      return parseStrings(cursor);
    case 4 /* Number */:
      return parseNumber(cursor);
    case 42 /* None */:
      return parseConstant(cursor, "None");
    case 16 /* Ellipsis */:
      return parseConstant(cursor, "...");
    case 43 /* True */:
      return parseConstant(cursor, "True");
    case 41 /* False */:
      return parseConstant(cursor, "False");
    case 6 /* OpenParen */:
      return parseParenthesized(cursor);
    case 8 /* OpenBracket */:
      return parseList(cursor);
    case 10 /* OpenBrace */:
      return parseDictOrSet(cursor);
    default:
      return cursor.failExpecting("an expression");
  }
}
function parseConstant(cursor, value) {
  cursor.next();
  return { kind: 4 /* Constant */, start: cursor.previousEnd - value.length, end: cursor.previousEnd, value };
}
function parseParenthesized(cursor) {
  const start = cursor.start;
  cursor.next();
  if (cursor.accept(7 /* CloseParen */)) return tuple(start, cursor.previousEnd, none(), true);
  const isYield = cursor.token === 75 /* Yield */;
  const first = isYield ? parseYield(cursor) : parseStarredOrNamed(cursor);
  if (isYield || cursor.token === 7 /* CloseParen */) {
    if (first.kind === 18 /* Starred */) cursor.report('"*" needs a tuple here; add a comma', first);
    cursor.expect(7 /* CloseParen */, '")"');
    return first;
  }
  if (atComprehension(cursor)) return parseComprehension(cursor, start, "generator", null, first);
  const items = parseItems(cursor, first, 7 /* CloseParen */, '"," or ")"');
  return tuple(start, cursor.previousEnd, items, true);
}
function parseList(cursor) {
  const start = cursor.start;
  cursor.next();
  let items = none();
  if (!cursor.accept(9 /* CloseBracket */)) {
    const first = parseStarredOrNamed(cursor);
    if (atComprehension(cursor)) return parseComprehension(cursor, start, "list", null, first);
    items = parseItems(cursor, first, 9 /* CloseBracket */, '"," or "]"');
  }
  return { kind: 20 /* List */, start, end: cursor.previousEnd, items: fitted(items) };
}
function parseItems(cursor, first, closer, expected) {
  const items = [first];
  while (cursor.accept(12 /* Comma */) && cursor.token !== closer) items.push(parseStarredOrNamed(cursor));
  cursor.expect(closer, expected);
  return items;
}
function parseDictOrSet(cursor) {
  const start = cursor.start;
  cursor.next();
  const entries = [];
  if (cursor.token === 28 /* DoubleStar */) entries.push(parseDictEntry(cursor));
  else if (cursor.token !== 11 /* CloseBrace */) {
    const first = parseStarredOrNamed(cursor);
    if (atComprehension(cursor)) return parseComprehension(cursor, start, "set", null, first);
    if (first.kind === 18 /* Starred */ || !cursor.accept(13 /* Colon */)) {
      const items = parseItems(cursor, first, 11 /* CloseBrace */, '"," or "}"');
      return { kind: 21 /* Set */, start, end: cursor.previousEnd, items: fitted(items) };
    }
    const value = parseExpression(cursor);
    if (atComprehension(cursor)) return parseComprehension(cursor, start, "dict", first, value);
    entries.push({ key: first, value });
  }
  while (cursor.accept(12 /* Comma */) && !cursor.at(11 /* CloseBrace */)) entries.push(parseDictEntry(cursor));
  cursor.expect(11 /* CloseBrace */, '"," or "}"');
  return { kind: 22 /* Dict */, start, end: cursor.previousEnd, entries: fitted(entries) };
}
function parseDictEntry(cursor) {
  if (cursor.accept(28 /* DoubleStar */)) return { key: null, value: parseOperators(cursor, 5 /* BitOr */) };
  const key = parseExpression(cursor);
  cursor.expect(13 /* Colon */, '":" after the key');
  return { key, value: parseExpression(cursor) };
}
function atComprehension(cursor) {
  return cursor.token === 58 /* For */ || cursor.token === 47 /* Async */;
}
function parseComprehension(cursor, start, form, key, element) {
  if (element.kind === 18 /* Starred */) cursor.report('A comprehension cannot unpack with "*"', element);
  const clauses = [];
  while (atComprehension(cursor)) cursor.countLink(clauses.push(parseClause(cursor)));
  if (form === "generator") cursor.expect(7 /* CloseParen */, '")" to end the generator expression');
  else if (form === "list") cursor.expect(9 /* CloseBracket */, '"]"');
  else cursor.expect(11 /* CloseBrace */, '"}"');
  return { kind: 23 /* Comprehension */, start, end: cursor.previousEnd, form, key, element, clauses: fitted(clauses) };
}
function parseClause(cursor) {
  const start = cursor.start;
  const isAsync = cursor.accept(47 /* Async */);
  cursor.expect(58 /* For */, '"for"');
  const target2 = parseLoopTarget(cursor);
  const iterable = parseOperators(cursor, 1 /* Or */);
  const conditions = [];
  while (cursor.accept(61 /* If */)) conditions.push(parseOperators(cursor, 1 /* Or */));
  return { start, end: cursor.previousEnd, target: target2, iterable, conditions: fitted(conditions), isAsync };
}
function parseArguments(cursor) {
  const open2 = cursor.start;
  cursor.next();
  if (cursor.accept(7 /* CloseParen */)) return none();
  const first = parseArgument(cursor);
  if (cursor.accept(7 /* CloseParen */)) return [first];
  if (atComprehension(cursor) && !first.name && first.stars === 0) {
    const generator = parseComprehension(cursor, open2, "generator", null, first.value);
    return [argument(open2, generator.end, null, 0, generator)];
  }
  const args = [first];
  let hasKeyword = first.name !== null;
  let hasMapping = first.stars === 2;
  while (cursor.accept(12 /* Comma */) && cursor.token !== 7 /* CloseParen */) {
    const arg = parseArgument(cursor);
    if (arg.name) hasKeyword = true;
    else if (arg.stars === 2) hasMapping = true;
    else if (hasMapping) cursor.report('A positional argument cannot follow "**"', arg);
    else if (hasKeyword && arg.stars === 0)
      cursor.report("A positional argument cannot follow a keyword argument", arg);
    args.push(arg);
  }
  if (atComprehension(cursor)) cursor.fail("A generator expression needs its own parentheses here", cursor);
  cursor.expect(7 /* CloseParen */, '"," or ")"');
  return fitted(args);
}
function parseStars(cursor) {
  if (cursor.accept(24 /* Star */)) return 1;
  return cursor.accept(28 /* DoubleStar */) ? 2 : 0;
}
function parseArgument(cursor) {
  const start = cursor.start;
  const stars = parseStars(cursor);
  const first = stars === 0 ? parseNamed(cursor) : parseExpression(cursor);
  if (cursor.token !== 18 /* Assign */) return argument(start, cursor.previousEnd, null, stars, first);
  if (first.kind !== 0 /* Name */ || first.start !== start) cursor.fail("A keyword argument needs a plain name", first);
  cursor.next();
  const value = parseExpression(cursor);
  return argument(start, cursor.previousEnd, first, 0, value);
}
function argument(start, end, name, stars, value) {
  return { start, end, name, stars, value };
}
function parseIndex(cursor) {
  cursor.next();
  const start = cursor.start;
  let index = parseIndexItem(cursor);
  if (cursor.token === 12 /* Comma */ || index.kind === 18 /* Starred */) {
    const items = [index];
    while (cursor.accept(12 /* Comma */) && !cursor.at(9 /* CloseBracket */)) items.push(parseIndexItem(cursor));
    index = tuple(start, cursor.previousEnd, items, false);
  }
  cursor.expect(9 /* CloseBracket */, '"," or "]"');
  return index;
}
function parseIndexItem(cursor) {
  const start = cursor.start;
  if (cursor.accept(24 /* Star */)) {
    const value = parseExpression(cursor);
    const starred = { kind: 18 /* Starred */, start, end: cursor.previousEnd, value };
    cursor.requireVersion(311, '"*" in a subscript', starred);
    return starred;
  }
  let lower = null;
  if (!cursor.at(13 /* Colon */)) {
    lower = parseNamed(cursor);
    if (cursor.token !== 13 /* Colon */) return lower;
  }
  cursor.next();
  const upper = parseSliceBound(cursor);
  const step = cursor.accept(13 /* Colon */) ? parseSliceBound(cursor) : null;
  return { kind: 7 /* Slice */, start, end: cursor.previousEnd, lower, upper, step };
}
function parseSliceBound(cursor) {
  const token = cursor.token;
  return token === 13 /* Colon */ || token === 12 /* Comma */ || token === 9 /* CloseBracket */ ? null : parseExpression(cursor);
}

// checker/syntax/type-comments.ts
function parseFragment(text, start, end, parse3) {
  const cursor = Cursor.within({ text, problems: [], comments: [] }, start, end);
  try {
    const result = parse3(cursor);
    return cursor.token === 0 /* End */ && cursor.brokenLine < 0 ? result : null;
  } catch (failure) {
    if (failure instanceof ParseFailure) return null;
    throw failure;
  }
}
function trailingTypeComment(cursor) {
  const { text, typeCommentAt, previousEnd } = cursor;
  if (typeCommentAt <= previousEnd) return null;
  const lineEnd = endOfLine(text, previousEnd);
  return typeCommentAt > lineEnd ? null : parseFragment(text, typeCommentAt, lineEnd, parseExpressionList);
}
function parseSignatureComment(text, offset) {
  return parseFragment(text, offset, endOfLine(text, offset), parseSignature);
}
function parseSignature(cursor) {
  const start = cursor.start;
  const types = [];
  cursor.expect(6 /* OpenParen */, '"("');
  while (cursor.token !== 7 /* CloseParen */) {
    parseStars(cursor);
    types.push(parseExpression(cursor));
    if (!cursor.accept(12 /* Comma */)) break;
  }
  cursor.expect(7 /* CloseParen */, '")"');
  cursor.expect(17 /* Arrow */, '"->"');
  const returns = parseExpression(cursor);
  const isElided = types.length === 1 && types[0].kind === 4 /* Constant */ && types[0].value === "...";
  return { start, end: cursor.previousEnd, parameterTypes: isElided ? null : types, returns };
}
function applySignatureComment(cursor, comment, parameters) {
  const types = comment.parameterTypes;
  if (!types) return;
  const skipped = parameters.length - types.length;
  if (skipped === 0 || skipped === 1 && cursor.isInClass) {
    for (const [index, type] of types.entries()) parameters[index + skipped].annotation ??= type;
    return;
  }
  const message = `The type comment has too ${skipped > 0 ? "few" : "many"} parameter types for this function`;
  cursor.source.problems.push({ start: comment.start, end: comment.end, message, validFrom: null });
}

// checker/syntax/parameters.ts
function parseFunctionParameters(cursor) {
  cursor.expect(6 /* OpenParen */, '"("');
  const parameters = parseParameters(cursor, 7 /* CloseParen */);
  cursor.expect(7 /* CloseParen */, '"," or ")"');
  return parameters;
}
function parseLambdaParameters(cursor) {
  const parameters = parseParameters(cursor, 13 /* Colon */);
  cursor.expect(13 /* Colon */, '"," or ":"');
  return parameters;
}
function parseParameters(cursor, closer) {
  const isAnnotated = closer === 7 /* CloseParen */;
  const parameters = [];
  let kind = 1 /* Standard */;
  let hasDefault = false;
  let bareStar = null;
  while (cursor.token !== closer) {
    const start = cursor.start;
    if (kind === 4 /* VarKeyword */) cursor.report('Nothing can follow the "**" parameter', cursor);
    if (cursor.token === 25 /* Slash */) {
      markPositionalOnly(cursor, parameters, kind);
      if (cursor.accept(12 /* Comma */)) continue;
      break;
    }
    const stars = parseStars(cursor);
    if (stars === 1) {
      const star = { start, end: cursor.previousEnd };
      if (kind !== 1 /* Standard */) cursor.report('"*" can appear only once among parameters', star);
      kind = 3 /* KeywordOnly */;
      if (cursor.at(closer) || cursor.accept(12 /* Comma */)) {
        bareStar = star;
        continue;
      }
    } else if (stars === 2) kind = 4 /* VarKeyword */;
    else bareStar = null;
    const parameter = parseParameter(cursor, start, stars === 1 ? 2 /* VarPositional */ : kind, isAnnotated);
    if (parameter.defaultValue) {
      hasDefault = true;
      if (stars > 0) cursor.report("A starred parameter cannot have a default", parameter.defaultValue);
    } else if (hasDefault && kind === 1 /* Standard */) {
      cursor.report("A parameter without a default cannot follow one with a default", parameter);
    }
    parameters.push(parameter);
    const hasComma = cursor.accept(12 /* Comma */);
    if (isAnnotated) parameter.annotation ??= trailingTypeComment(cursor);
    if (!hasComma) break;
  }
  if (bareStar) cursor.report('A named parameter must follow a bare "*"', bareStar);
  return fitted(parameters);
}
function markPositionalOnly(cursor, parameters, kind) {
  if (kind !== 1 /* Standard */) cursor.report('"/" must come before "*"', cursor);
  else if (parameters.length === 0) cursor.report('At least one parameter must come before "/"', cursor);
  else if (parameters[0].parameterKind === 0 /* PositionalOnly */) {
    cursor.report('"/" can appear only once among parameters', cursor);
  } else for (const parameter of parameters) parameter.parameterKind = 0 /* PositionalOnly */;
  cursor.next();
}
function parseParameter(cursor, start, parameterKind, isAnnotated) {
  const name = cursor.expectName();
  let annotation = null;
  if (isAnnotated && cursor.accept(13 /* Colon */)) {
    if (parameterKind === 2 /* VarPositional */ && cursor.token === 24 /* Star */) {
      annotation = parseStarred(cursor);
      cursor.requireVersion(311, '"*" in an annotation', annotation);
    } else annotation = parseExpression(cursor);
  }
  const defaultValue = cursor.accept(18 /* Assign */) ? parseExpression(cursor) : null;
  return { start, end: cursor.previousEnd, parameterKind, name, annotation, defaultValue };
}
function parseTypeParameters(cursor) {
  if (!cursor.accept(8 /* OpenBracket */)) return none();
  const parameters = [];
  do {
    const parameter = parseTypeParameter(cursor);
    if (!parameter.defaultValue && parameters.at(-1)?.defaultValue) {
      cursor.report("A type parameter without a default cannot follow one with a default", parameter);
    }
    parameters.push(parameter);
  } while (cursor.accept(12 /* Comma */) && cursor.token !== 9 /* CloseBracket */);
  cursor.expect(9 /* CloseBracket */, '"," or "]"');
  return fitted(parameters);
}
function parseTypeParameter(cursor) {
  const start = cursor.start;
  const stars = parseStars(cursor);
  const name = cursor.expectName();
  const bound = cursor.accept(13 /* Colon */) ? parseExpression(cursor) : null;
  if (bound && stars > 0) cursor.report(`A ${stars === 1 ? "TypeVarTuple" : "ParamSpec"} cannot have a bound`, bound);
  let defaultValue = null;
  if (cursor.accept(18 /* Assign */)) {
    defaultValue = stars === 1 && cursor.token === 24 /* Star */ ? parseStarred(cursor) : parseExpression(cursor);
    cursor.requireVersion(313, "A default for a type parameter", defaultValue);
  }
  return { start, end: cursor.previousEnd, name, stars, bound, defaultValue };
}

// checker/syntax/expressions.ts
var INFIX_PRECEDENCE = new Uint8Array(75 /* Yield */ + 1);
INFIX_PRECEDENCE.fill(10 /* Product */, 24 /* Star */, 29 /* At */ + 1);
INFIX_PRECEDENCE.fill(4 /* Compare */, 35 /* Equal */, 40 /* GreaterOrEqual */ + 1);
INFIX_PRECEDENCE[68 /* Or */] = 1 /* Or */;
INFIX_PRECEDENCE[44 /* And */] = 2 /* And */;
INFIX_PRECEDENCE[63 /* In */] = INFIX_PRECEDENCE[64 /* Is */] = INFIX_PRECEDENCE[67 /* Not */] = 4 /* Compare */;
INFIX_PRECEDENCE[31 /* Bar */] = 5 /* BitOr */;
INFIX_PRECEDENCE[32 /* Caret */] = 6 /* BitXor */;
INFIX_PRECEDENCE[30 /* Ampersand */] = 7 /* BitAnd */;
INFIX_PRECEDENCE[33 /* ShiftLeft */] = INFIX_PRECEDENCE[34 /* ShiftRight */] = 8 /* Shift */;
INFIX_PRECEDENCE[22 /* Plus */] = INFIX_PRECEDENCE[23 /* Minus */] = 9 /* Sum */;
INFIX_PRECEDENCE[28 /* DoubleStar */] = 12 /* Power */;
var COMPARE_SYMBOLS = ["==", "!=", "<", "<=", ">", ">="];
function parseValue(cursor) {
  return cursor.token === 75 /* Yield */ ? parseYield(cursor) : parseExpressionList(cursor);
}
function parseExpressionList(cursor) {
  return parseBareTuple(cursor, parseStarredOrExpression);
}
function parseBareTuple(cursor, parseItem) {
  const start = cursor.start;
  const first = parseItem(cursor);
  if (cursor.token !== 12 /* Comma */) return first;
  const items = [first];
  while (cursor.accept(12 /* Comma */) && startsExpression(cursor.token)) items.push(parseItem(cursor));
  return tuple(start, cursor.previousEnd, items, false);
}
function tuple(start, end, items, isParenthesized) {
  return { kind: 19 /* Tuple */, start, end, items: fitted(items), isParenthesized };
}
function parseStarredOrExpression(cursor) {
  return cursor.token === 24 /* Star */ ? parseStarred(cursor) : parseExpression(cursor);
}
function parseStarredOrNamed(cursor) {
  return cursor.token === 24 /* Star */ ? parseStarred(cursor) : parseNamed(cursor);
}
function parseStarred(cursor) {
  const start = cursor.start;
  cursor.next();
  const value = parseOperators(cursor, 5 /* BitOr */);
  return { kind: 18 /* Starred */, start, end: cursor.previousEnd, value };
}
function parseNamed(cursor) {
  const start = cursor.start;
  const target2 = parseExpression(cursor);
  if (cursor.token !== 20 /* Walrus */) return target2;
  if (target2.kind !== 0 /* Name */ || target2.start !== start) cursor.fail('Only a name can stand before ":="', target2);
  cursor.next();
  cursor.descend();
  const value = parseExpression(cursor);
  cursor.nesting--;
  return { kind: 15 /* Walrus */, start, end: cursor.previousEnd, target: target2, value };
}
function parseYield(cursor) {
  const start = cursor.start;
  cursor.next();
  const isFrom = cursor.accept(59 /* From */);
  let value = null;
  if (isFrom) value = parseExpression(cursor);
  else if (startsExpression(cursor.token)) value = parseExpressionList(cursor);
  return { kind: 17 /* Yield */, start, end: cursor.previousEnd, value, isFrom };
}
function parseExpression(cursor) {
  if (cursor.token === 65 /* Lambda */) return parseLambda(cursor);
  const start = cursor.start;
  const value = parseOperators(cursor, 1 /* Or */);
  return cursor.token === 61 /* If */ ? parseConditional(cursor, start, value) : value;
}
function parseLambda(cursor) {
  const start = cursor.start;
  cursor.descend();
  cursor.next();
  const parameters = parseLambdaParameters(cursor);
  const body = parseExpression(cursor);
  cursor.nesting--;
  return { kind: 14 /* Lambda */, start, end: cursor.previousEnd, parameters, body };
}
function parseConditional(cursor, firstStart, first) {
  const links = [];
  let start = firstStart;
  let value = first;
  while (cursor.accept(61 /* If */)) {
    cursor.countLink(links.push({ start, whenTrue: value, test: parseOperators(cursor, 1 /* Or */) }));
    cursor.expect(55 /* Else */, '"else"');
    start = cursor.start;
    value = cursor.token === 65 /* Lambda */ ? parseLambda(cursor) : parseOperators(cursor, 1 /* Or */);
  }
  const end = cursor.previousEnd;
  for (const { start: start2, test, whenTrue } of links.reverse()) {
    value = { kind: 13 /* Conditional */, start: start2, end, test, whenTrue, whenFalse: value };
  }
  return value;
}
function parseOperators(cursor, minimum) {
  cursor.descend();
  const start = cursor.start;
  let left = cursor.token === 3 /* Name */ ? parsePrimary(cursor) : parseOperand(cursor, minimum);
  for (let links = 1; INFIX_PRECEDENCE[cursor.token] >= minimum; links++) {
    const precedence = INFIX_PRECEDENCE[cursor.token];
    if (precedence === 4 /* Compare */) left = parseComparison(cursor, start, left);
    else if (precedence <= 2 /* And */) left = parseLogical(cursor, start, left, precedence);
    else if (precedence === 12 /* Power */) left = parsePower(cursor, start, left);
    else {
      const operator = binaryOperatorOf(cursor.token);
      cursor.countLink(links);
      cursor.next();
      const right = parseOperators(cursor, precedence + 1);
      left = binary(start, cursor.previousEnd, operator, left, right);
    }
  }
  cursor.nesting--;
  return left;
}
function binary(start, end, operator, left, right) {
  return { kind: 10 /* Binary */, start, end, operator, left, right };
}
function parseOperand(cursor, minimum) {
  switch (cursor.token) {
    case 67 /* Not */:
      if (minimum > 3 /* Not */) cursor.fail('"not" needs parentheses after this operator', cursor);
      return parseUnary(cursor, "not", 3 /* Not */);
    case 23 /* Minus */:
      return parseUnary(cursor, "-", 11 /* Sign */);
    case 22 /* Plus */:
      return parseUnary(cursor, "+", 11 /* Sign */);
    case 21 /* Tilde */:
      return parseUnary(cursor, "~", 11 /* Sign */);
    case 48 /* Await */: {
      const start = cursor.start;
      cursor.next();
      const value = parsePrimary(cursor);
      return { kind: 16 /* Await */, start, end: cursor.previousEnd, value };
    }
    default:
      return parsePrimary(cursor);
  }
}
function parseUnary(cursor, operator, precedence) {
  const start = cursor.start;
  cursor.next();
  const operand = parseOperators(cursor, precedence);
  return { kind: 9 /* Unary */, start, end: cursor.previousEnd, operator, operand };
}
function parsePower(cursor, firstStart, first) {
  const bases = [];
  let start = firstStart;
  let value = first;
  while (cursor.accept(28 /* DoubleStar */)) {
    cursor.countLink(bases.push({ start, base: value }));
    start = cursor.start;
    value = parseOperand(cursor, 11 /* Sign */);
  }
  for (const { start: start2, base } of bases.reverse()) value = binary(start2, cursor.previousEnd, "**", base, value);
  return value;
}
function parseLogical(cursor, start, first, precedence) {
  const token = cursor.token;
  const operator = token === 44 /* And */ ? "and" : "or";
  const operands = [first];
  while (cursor.accept(token)) operands.push(parseOperators(cursor, precedence + 1));
  return { kind: 11 /* Logical */, start, end: cursor.previousEnd, operator, operands: fitted(operands) };
}
function parseComparison(cursor, start, first) {
  const operators = [parseCompareOperator(cursor)];
  const operands = [first, parseOperators(cursor, 5 /* BitOr */)];
  while (INFIX_PRECEDENCE[cursor.token] === 4 /* Compare */) {
    operators.push(parseCompareOperator(cursor));
    operands.push(parseOperators(cursor, 5 /* BitOr */));
  }
  return { kind: 12 /* Compare */, start, end: cursor.previousEnd, operators, operands };
}
function parseCompareOperator(cursor) {
  const token = cursor.token;
  cursor.next();
  if (token === 63 /* In */) return "in";
  if (token === 64 /* Is */) return cursor.accept(67 /* Not */) ? "is not" : "is";
  if (token !== 67 /* Not */) return COMPARE_SYMBOLS[token - 35 /* Equal */];
  cursor.expect(63 /* In */, '"in" after "not"');
  return "not in";
}

// checker/syntax/patterns.ts
function parseCasePattern(cursor) {
  const start = cursor.start;
  const first = parseSequenceItem(cursor);
  if (cursor.token !== 12 /* Comma */) return withoutStar(cursor, first);
  const items = [first];
  while (cursor.accept(12 /* Comma */) && !cursor.at(13 /* Colon */) && !cursor.at(61 /* If */)) {
    items.push(parseSequenceItem(cursor));
  }
  return sequence(cursor, start, items);
}
function withoutStar(cursor, pattern) {
  if (pattern.kind === 51 /* StarPattern */) cursor.fail("A starred pattern must be inside a sequence", pattern);
  return pattern;
}
function sequence(cursor, start, items) {
  const stars = items.filter((item) => item.kind === 51 /* StarPattern */);
  if (stars.length > 1) cursor.report('Only one item of a sequence pattern can have "*"', stars[1]);
  return { kind: 52 /* SequencePattern */, start, end: cursor.previousEnd, items: fitted(items) };
}
function parseSequenceItem(cursor) {
  const start = cursor.start;
  if (!cursor.accept(24 /* Star */)) return parsePattern(cursor);
  const name = cursor.expectName();
  return { kind: 51 /* StarPattern */, start, end: name.end, name: name.id === "_" ? null : name };
}
function parsePattern(cursor) {
  const start = cursor.start;
  cursor.descend();
  let pattern = parseClosedPattern(cursor);
  if (cursor.token === 31 /* Bar */) {
    const alternatives = [pattern];
    while (cursor.accept(31 /* Bar */)) alternatives.push(parseClosedPattern(cursor));
    pattern = { kind: 55 /* OrPattern */, start, end: cursor.previousEnd, alternatives: fitted(alternatives) };
  }
  cursor.nesting--;
  if (!cursor.accept(45 /* As */)) return pattern;
  const name = parseCaptureName(cursor);
  return { kind: 50 /* CapturePattern */, start, end: name.end, pattern, name };
}
function parseCaptureName(cursor) {
  const name = cursor.expectName();
  if (name.id === "_") cursor.report('"_" cannot capture a value here', name);
  return name;
}
function parseClosedPattern(cursor) {
  const start = cursor.start;
  if (cursor.token === 6 /* OpenParen */) return parseBracketed(cursor, 7 /* CloseParen */, '"," or ")"');
  if (cursor.token === 8 /* OpenBracket */) return parseBracketed(cursor, 9 /* CloseBracket */, '"," or "]"');
  if (cursor.token === 10 /* OpenBrace */) return parseMapping(cursor);
  const isName = cursor.token === 3 /* Name */;
  const value = parsePatternValue(cursor);
  if (isName && cursor.at(6 /* OpenParen */)) return parseClassPattern(cursor, value);
  if (value.kind !== 0 /* Name */) return { kind: 49 /* ValuePattern */, start, end: value.end, value };
  return { kind: 50 /* CapturePattern */, start, end: value.end, pattern: null, name: value.id === "_" ? null : value };
}
function parsePatternValue(cursor) {
  switch (cursor.token) {
    case 3 /* Name */:
      return parseDottedName(cursor);
    case 4 /* Number */:
    case 23 /* Minus */:
      return parseNumberValue(cursor);
    case 5 /* String */:
    case 42 /* None */:
    case 43 /* True */:
    case 41 /* False */: {
      const value = parseAtom(cursor);
      if (value.kind === 3 /* FormattedString */) cursor.report("A pattern cannot be a formatted string", value);
      return value;
    }
    default:
      return cursor.failExpecting("a pattern");
  }
}
function parseDottedName(cursor) {
  let node = cursor.expectName();
  for (let links = 1; cursor.accept(15 /* Dot */); links++) {
    cursor.countLink(links);
    const name = cursor.expectName();
    node = { kind: 5 /* Attribute */, start: node.start, end: name.end, object: node, name };
  }
  return node;
}
function parseNumberValue(cursor) {
  const start = cursor.start;
  const isNegative = cursor.accept(23 /* Minus */);
  if (!cursor.at(4 /* Number */)) cursor.failExpecting("a number");
  const operand = parseNumber(cursor);
  const real = isNegative ? { kind: 9 /* Unary */, start, end: operand.end, operator: "-", operand } : operand;
  const sign = cursor.token;
  if (!cursor.accept(22 /* Plus */) && !cursor.accept(23 /* Minus */)) return real;
  if (!cursor.at(4 /* Number */)) cursor.failExpecting("an imaginary number");
  const imaginary = parseNumber(cursor);
  const sum = binary(start, imaginary.end, binaryOperatorOf(sign), real, imaginary);
  if (operand.form === "complex" || imaginary.form !== "complex") {
    cursor.report("A sum in a pattern must be a real number and an imaginary one", sum);
  }
  return sum;
}
function parseBracketed(cursor, closer, expected) {
  const start = cursor.start;
  cursor.next();
  const items = [];
  let hasComma = true;
  while (hasComma && cursor.token !== closer) {
    items.push(parseSequenceItem(cursor));
    hasComma = cursor.accept(12 /* Comma */);
  }
  cursor.expect(closer, expected);
  const isGroup = closer === 7 /* CloseParen */ && items.length === 1 && !hasComma;
  return isGroup ? withoutStar(cursor, items[0]) : sequence(cursor, start, items);
}
function parseMapping(cursor) {
  const start = cursor.start;
  cursor.next();
  const entries = [];
  let rest = null;
  while (!rest && cursor.token !== 11 /* CloseBrace */) {
    if (cursor.accept(28 /* DoubleStar */)) rest = parseCaptureName(cursor);
    else {
      const key = parsePatternValue(cursor);
      if (key.kind === 0 /* Name */) cursor.report("A key in a pattern must be a literal or a dotted name", key);
      cursor.expect(13 /* Colon */, '":" after the key');
      entries.push({ key, pattern: parsePattern(cursor) });
    }
    if (!cursor.accept(12 /* Comma */)) break;
  }
  cursor.expect(11 /* CloseBrace */, '"}"');
  return { kind: 53 /* MappingPattern */, start, end: cursor.previousEnd, entries: fitted(entries), rest };
}
function parseClassPattern(cursor, className) {
  cursor.next();
  const positional = [];
  const keywords = [];
  while (cursor.token !== 7 /* CloseParen */) {
    if (cursor.token === 3 /* Name */ && cursor.peek() === 18 /* Assign */) {
      const name = cursor.expectName();
      cursor.next();
      keywords.push({ name, pattern: parsePattern(cursor) });
    } else {
      const pattern = parsePattern(cursor);
      if (keywords.length > 0) cursor.report("A positional pattern cannot follow a keyword pattern", pattern);
      positional.push(pattern);
    }
    if (!cursor.accept(12 /* Comma */)) break;
  }
  cursor.expect(7 /* CloseParen */, '"," or ")"');
  return {
    kind: 54 /* ClassPattern */,
    start: className.start,
    end: cursor.previousEnd,
    className,
    positional: fitted(positional),
    keywords: fitted(keywords)
  };
}

// checker/syntax/simple-statements.ts
function parseSimpleLine(cursor, statements) {
  const nesting = cursor.nesting;
  do {
    const start = cursor.start;
    try {
      const statement = parseSimpleStatement(cursor);
      expectStatementEnd(cursor);
      statements.push(statement);
    } catch (failure) {
      statements.push(placeholderFor(cursor, recover(cursor, failure, start, nesting)));
    }
  } while (cursor.accept(14 /* Semicolon */) && cursor.token !== 1 /* Newline */);
}
function expectStatementEnd(cursor) {
  if (!cursor.atStatementEnd()) cursor.failExpecting("the end of the statement");
}
function parseSimpleStatement(cursor) {
  switch (cursor.token) {
    case 3 /* Name */:
      if (cursor.name === "type" && cursor.peek() === 3 /* Name */) return parseTypeAlias(cursor);
      return parseAssignmentOrExpression(cursor);
    case 71 /* Return */:
      return parseReturn(cursor);
    case 59 /* From */:
      return parseImportFrom(cursor);
    case 62 /* Import */:
      return parseImport(cursor);
    case 70 /* Raise */:
      return parseRaise(cursor);
    case 46 /* Assert */:
      return parseAssert(cursor);
    case 69 /* Pass */:
      return parseKeyword(cursor, 34 /* Pass */);
    case 49 /* Break */:
      return parseKeyword(cursor, 35 /* Break */);
    case 51 /* Continue */:
      return parseKeyword(cursor, 36 /* Continue */);
    case 53 /* Del */:
      return parseDelete(cursor);
    case 60 /* Global */:
      return parseScopeStatement(cursor, 37 /* Global */);
    case 66 /* Nonlocal */:
      return parseScopeStatement(cursor, 38 /* Nonlocal */);
    default:
      return parseAssignmentOrExpression(cursor);
  }
}
function parseAssignmentOrExpression(cursor) {
  const start = cursor.start;
  const first = parseValue(cursor);
  if (cursor.token === 18 /* Assign */) return parseAssignment(cursor, start, first);
  if (cursor.accept(13 /* Colon */)) {
    const annotation = parseExpression(cursor);
    const target2 = asSingleTarget(cursor, first, "annotate");
    const value = cursor.accept(18 /* Assign */) ? tolerating(cursor, parseLastValue) : null;
    return { kind: 27 /* AnnotatedAssign */, start, end: cursor.previousEnd, target: target2, annotation, value };
  }
  if (cursor.token === 19 /* AugmentedAssign */) {
    const operator = binaryOperatorOf(cursor.operator);
    const target2 = asSingleTarget(cursor, first, "update");
    cursor.next();
    const value = parseLastValue(cursor);
    return { kind: 28 /* AugmentedAssign */, start, end: cursor.previousEnd, target: target2, operator, value };
  }
  if (first.kind === 0 /* Name */ && (first.id === "print" || first.id === "exec") && startsExpression(cursor.token)) {
    cursor.fail(`"${first.id}" is a function in Python 3; call it with parentheses`, first);
  }
  return { kind: 25 /* ExpressionStatement */, start, end: cursor.previousEnd, value: withoutStar2(cursor, first) };
}
function withoutStar2(cursor, value) {
  if (value.kind === 18 /* Starred */) cursor.fail('"*" needs a tuple or list here', value);
  return value;
}
function parseLastValue(cursor) {
  const value = parseValue(cursor);
  expectStatementEnd(cursor);
  return withoutStar2(cursor, value);
}
function parseTargetOrLastValue(cursor) {
  const value = parseValue(cursor);
  if (cursor.token === 18 /* Assign */) return value;
  expectStatementEnd(cursor);
  return withoutStar2(cursor, value);
}
function parseAssignment(cursor, start, first) {
  const targets2 = [asTarget(cursor, first, "assign to")];
  cursor.next();
  let value = tolerating(cursor, parseTargetOrLastValue);
  while (cursor.accept(18 /* Assign */)) {
    targets2.push(asTarget(cursor, value, "assign to"));
    value = tolerating(cursor, parseTargetOrLastValue);
  }
  const typeComment = trailingTypeComment(cursor);
  return { kind: 26 /* Assign */, start, end: cursor.previousEnd, targets: targets2, value, typeComment };
}
function parseTypeAlias(cursor) {
  const keyword = cursor.expectName();
  const name = cursor.expectName();
  const typeParameters2 = parseTypeParameters(cursor);
  cursor.expect(18 /* Assign */, '"="');
  const value = parseExpression(cursor);
  cursor.requireVersion(312, 'A "type" statement', keyword);
  return { kind: 29 /* TypeAlias */, start: keyword.start, end: cursor.previousEnd, name, typeParameters: typeParameters2, value };
}
function parseReturn(cursor) {
  const start = cursor.start;
  cursor.next();
  const value = cursor.atStatementEnd() ? null : tolerating(cursor, parseReturnedValue);
  return { kind: 30 /* Return */, start, end: cursor.previousEnd, value };
}
function parseReturnedValue(cursor) {
  const value = parseExpressionList(cursor);
  expectStatementEnd(cursor);
  return withoutStar2(cursor, value);
}
function parseRaise(cursor) {
  const { start, nesting } = cursor;
  cursor.next();
  let exception = null;
  let cause = null;
  try {
    if (!cursor.atStatementEnd()) exception = parseExpression(cursor);
    if (cursor.accept(59 /* From */)) cause = parseExpression(cursor);
    expectStatementEnd(cursor);
  } catch (failure) {
    exception = recover(cursor, failure, start, nesting);
    cause = null;
  }
  return { kind: 31 /* Raise */, start, end: cursor.previousEnd, exception, cause };
}
function parseAssert(cursor) {
  const start = cursor.start;
  cursor.next();
  const test = parseExpression(cursor);
  const message = cursor.accept(12 /* Comma */) ? parseExpression(cursor) : null;
  return { kind: 32 /* Assert */, start, end: cursor.previousEnd, test, message };
}
function parseKeyword(cursor, kind) {
  const { start, end } = cursor;
  cursor.next();
  return { kind, start, end };
}
function parseDelete(cursor) {
  const start = cursor.start;
  cursor.next();
  const targets2 = [];
  do
    targets2.push(asTarget(cursor, parseExpression(cursor), "delete"));
  while (cursor.accept(12 /* Comma */) && !cursor.atStatementEnd());
  return { kind: 33 /* Delete */, start, end: cursor.previousEnd, targets: fitted(targets2) };
}
function parseScopeStatement(cursor, kind) {
  const start = cursor.start;
  cursor.next();
  const names2 = parseNames(cursor, 12 /* Comma */);
  return { kind, start, end: cursor.previousEnd, names: names2 };
}
function parseNames(cursor, separator) {
  const names2 = [cursor.expectName()];
  while (cursor.accept(separator)) names2.push(cursor.expectName());
  return fitted(names2);
}
function parseAlias(cursor) {
  return cursor.accept(45 /* As */) ? cursor.expectName() : null;
}
function parseImport(cursor) {
  const start = cursor.start;
  cursor.next();
  const modules = [];
  do {
    const parts = parseNames(cursor, 15 /* Dot */);
    const alias = parseAlias(cursor);
    modules.push({ start: parts[0].start, end: cursor.previousEnd, parts, alias });
  } while (cursor.accept(12 /* Comma */));
  return { kind: 39 /* Import */, start, end: cursor.previousEnd, modules: fitted(modules) };
}
function parseImportFrom(cursor) {
  const start = cursor.start;
  cursor.next();
  const moduleStart = cursor.start;
  let level = 0;
  for (; cursor.at(15 /* Dot */) || cursor.at(16 /* Ellipsis */); cursor.next()) level += cursor.end - cursor.start;
  const parts = level > 0 && cursor.token === 62 /* Import */ ? [] : parseNames(cursor, 15 /* Dot */);
  const moduleSpan = { start: moduleStart, end: cursor.previousEnd };
  cursor.expect(62 /* Import */, '"import"');
  const isStar = cursor.accept(24 /* Star */);
  const names2 = isStar ? [] : parseImportedNames(cursor);
  return { kind: 40 /* ImportFrom */, start, end: cursor.previousEnd, level, parts, moduleSpan, names: names2, isStar };
}
function parseImportedNames(cursor) {
  const isParenthesized = cursor.accept(6 /* OpenParen */);
  const names2 = [];
  do {
    const name = cursor.expectName();
    const alias = parseAlias(cursor);
    names2.push({ start: name.start, end: cursor.previousEnd, name, alias });
  } while (cursor.accept(12 /* Comma */) && !(isParenthesized && cursor.token === 7 /* CloseParen */));
  if (isParenthesized) cursor.expect(7 /* CloseParen */, '"," or ")"');
  return fitted(names2);
}

// checker/syntax/compound-statements.ts
function atClause(cursor, keyword, indent) {
  return cursor.token === keyword && cursor.indent === indent;
}
function parseOptionalClause(cursor, keyword, indent) {
  return atClause(cursor, keyword, indent) ? parseKeywordBlock(cursor) : none();
}
function parseTest(cursor) {
  const test = parseNamed(cursor);
  if (cursor.token === 18 /* Assign */) cursor.fail('Expected ":", found "="; compare with "=="', cursor);
  expectColon(cursor);
  return test;
}
function parseBranch(cursor) {
  cursor.next();
  return { test: tolerating(cursor, parseTest), body: parseBlock(cursor) };
}
function parseIf(cursor) {
  const { start, indent } = cursor;
  const branches = [parseBranch(cursor)];
  while (atClause(cursor, 54 /* Elif */, indent)) branches.push(parseBranch(cursor));
  const elseBody = parseOptionalClause(cursor, 55 /* Else */, indent);
  return { kind: 41 /* If */, start, end: cursor.previousEnd, branches, elseBody };
}
function parseStrayClause(cursor, previous) {
  const { start, indent } = cursor;
  const message = `"${cursor.name}" does not continue any statement`;
  const followsError = previous !== void 0 && cursor.brokenLine >= previous.start;
  const branches = [];
  do {
    if (branches.length > 0 || followsError) cursor.brokenLine = cursor.lineStart;
    const test = tolerating(cursor, () => cursor.fail(message, cursor));
    branches.push({ test, body: [placeholderFor(cursor, test), ...parseBlock(cursor)] });
  } while (cursor.token >= 54 /* Elif */ && cursor.token <= 57 /* Finally */ && cursor.indent === indent);
  return { kind: 41 /* If */, start, end: cursor.previousEnd, branches, elseBody: none() };
}
function parseWhile(cursor) {
  const { start, indent } = cursor;
  const { test, body } = parseBranch(cursor);
  const elseBody = parseOptionalClause(cursor, 55 /* Else */, indent);
  return { kind: 42 /* While */, start, end: cursor.previousEnd, test, body, elseBody };
}
function parseFor(cursor) {
  const { start, indent, nesting } = cursor;
  const isAsync = cursor.accept(47 /* Async */);
  cursor.next();
  let target2;
  let iterable;
  try {
    target2 = parseLoopTarget(cursor);
    iterable = parseExpressionList(cursor);
    if (iterable.kind === 18 /* Starred */) cursor.fail('"*" needs a tuple or list here', iterable);
    expectColon(cursor);
  } catch (failure) {
    iterable = recover(cursor, failure, start, nesting);
    target2 = tuple(start, iterable.end, namesBoundIn(cursor, iterable), false);
  }
  const body = parseBlock(cursor);
  const elseBody = parseOptionalClause(cursor, 55 /* Else */, indent);
  return { kind: 43 /* For */, start, end: cursor.previousEnd, target: target2, iterable, body, elseBody, isAsync };
}
function parseTry(cursor) {
  const { start, indent } = cursor;
  const body = parseKeywordBlock(cursor);
  const isGroup = atClause(cursor, 56 /* Except */, indent) && cursor.peek() === 24 /* Star */;
  if (isGroup) cursor.requireVersion(311, '"except*"', cursor);
  const handlers = [];
  while (atClause(cursor, 56 /* Except */, indent)) {
    const previous = handlers.at(-1);
    if (previous?.type === null) {
      cursor.report('A bare "except" must be the last', {
        start: previous.start,
        end: previous.start + "except".length
      });
    }
    handlers.push(parseHandler(cursor, isGroup));
  }
  if (handlers.length === 0 && !atClause(cursor, 57 /* Finally */, indent) && cursor.brokenLine < start) {
    cursor.report(
      'Expected "except" or "finally"',
      cursor.token === 0 /* End */ ? { start, end: start + "try".length } : cursor
    );
  }
  const elseBody = parseOptionalClause(cursor, 55 /* Else */, indent);
  const finallyBody = parseOptionalClause(cursor, 57 /* Finally */, indent);
  const end = cursor.previousEnd;
  return { kind: 44 /* Try */, start, end, body, handlers: fitted(handlers), elseBody, finallyBody, isGroup };
}
function parseHandler(cursor, isGroup) {
  const { start, end: keywordEnd, nesting } = cursor;
  cursor.next();
  if (cursor.accept(24 /* Star */) !== isGroup) {
    cursor.report('One "try" cannot have both "except" and "except*"', { start, end: keywordEnd });
  }
  let type = null;
  let name = null;
  try {
    if (isGroup || startsExpression(cursor.token)) {
      type = parseBareTuple(cursor, parseExpression);
      name = parseAlias(cursor);
    }
    if (type?.kind === 19 /* Tuple */ && !type.isParenthesized) {
      if (name) cursor.report('Several exception types need parentheses before "as"', type);
      else cursor.requireVersion(314, "Listing exception types without parentheses", type);
    }
    expectColon(cursor);
  } catch (failure) {
    type = recover(cursor, failure, start, nesting);
    name = namesBoundIn(cursor, type).at(-1) ?? null;
  }
  const body = parseBlock(cursor);
  return { start, end: cursor.previousEnd, type, name, body };
}
function parseWith(cursor) {
  const { start, nesting } = cursor;
  const isAsync = cursor.accept(47 /* Async */);
  cursor.next();
  let items;
  try {
    items = cursor.token === 6 /* OpenParen */ && cursor.attempt(0, parseParenthesizedItems) || parseWithItems(cursor);
    expectColon(cursor);
  } catch (failure) {
    const manager = recover(cursor, failure, start, nesting);
    items = [{ manager, target: tuple(start, manager.end, namesBoundIn(cursor, manager), false) }];
  }
  const body = parseBlock(cursor);
  return { kind: 45 /* With */, start, end: cursor.previousEnd, items, body, isAsync };
}
function parseParenthesizedItems(cursor) {
  cursor.next();
  const items = parseWithItems(cursor);
  return cursor.accept(7 /* CloseParen */) && cursor.token === 13 /* Colon */ ? items : null;
}
function parseWithItems(cursor) {
  const items = [];
  do {
    const manager = parseExpression(cursor);
    const target2 = cursor.accept(45 /* As */) ? asTarget(cursor, parseTargetItem(cursor), "assign to") : null;
    items.push({ manager, target: target2 });
  } while (cursor.accept(12 /* Comma */) && cursor.token !== 7 /* CloseParen */);
  return fitted(items);
}
function parseMatch(cursor) {
  const { start, end, indent } = cursor;
  const subject = cursor.attempt(0, parseSubject);
  if (!subject) return null;
  cursor.requireVersion(310, 'A "match" statement', { start, end });
  const cases = enterBlock(cursor) ? parseLines(cursor, indent, parseCase) : none();
  return { kind: 46 /* Match */, start, end: cursor.previousEnd, subject, cases };
}
function parseSubject(cursor) {
  cursor.next();
  if (!startsExpression(cursor.token)) return null;
  const subject = parseBareTuple(cursor, parseStarredOrNamed);
  return subject.kind !== 18 /* Starred */ && cursor.accept(13 /* Colon */) && cursor.at(1 /* Newline */) ? subject : null;
}
function parseCase(cursor, cases) {
  const { start, nesting } = cursor;
  let pattern;
  let guard = null;
  try {
    if (!cursor.atSoftKeyword("case")) cursor.failExpecting('"case"');
    cursor.next();
    pattern = parseCasePattern(cursor);
    if (cursor.accept(61 /* If */)) guard = parseNamed(cursor);
    expectColon(cursor);
  } catch (failure) {
    const value = recover(cursor, failure, start, nesting);
    pattern = { kind: 49 /* ValuePattern */, start, end: value.end, value };
    guard = null;
  }
  const body = parseBlock(cursor);
  cases.push({ start, end: cursor.previousEnd, pattern, guard, body });
}

// checker/syntax/definitions.ts
var LazySuite = class {
  constructor(start, end, statements, skipped) {
    this.start = start;
    this.end = end;
    this.#statements = statements;
    this.#skipped = skipped;
  }
  start;
  end;
  #statements;
  #skipped;
  get statements() {
    if (this.#skipped) {
      this.#statements = parseSkipped(this.#skipped);
      this.#skipped = null;
    }
    return this.#statements;
  }
};
function parseSkipped(body) {
  const cursor = new Cursor(body.source, body.limit);
  cursor.nesting = body.nesting;
  cursor.isInClass = body.isInClass;
  cursor.end = body.marginStart;
  cursor.next();
  return parseLines(cursor, body.outerIndent, parseStatement);
}
function parseDefinition(cursor) {
  const decorators = cursor.token === 29 /* At */ ? parseDecorators(cursor) : none();
  const { start, nesting, indent, token } = cursor;
  if (token !== 52 /* Def */ && token !== 50 /* Class */ && token !== 47 /* Async */) {
    const value = decorators[decorators.length - 1];
    if (value.kind !== 24 /* Invalid */) cursor.report("Expected a function or class after the decorator", value);
    return { kind: 25 /* ExpressionStatement */, start: value.start, end: value.end, value };
  }
  try {
    return token === 50 /* Class */ ? parseClass(cursor, decorators) : parseFunction(cursor, decorators);
  } catch (failure) {
    const placeholder = placeholderFor(cursor, recover(cursor, failure, start, nesting));
    cursor.next();
    if (cursor.indent > indent) skipLines(cursor, indent);
    return placeholder;
  }
}
function parseDecorators(cursor) {
  const indent = cursor.indent;
  const decorators = [];
  while (cursor.accept(29 /* At */)) {
    decorators.push(tolerating(cursor, parseDecorator));
    cursor.next();
    if (cursor.indent !== indent && cursor.token !== 0 /* End */) {
      cursor.report("A decorator and what it decorates must have the same indentation", cursor);
    }
  }
  return fitted(decorators);
}
function parseDecorator(cursor) {
  const decorator = parseNamed(cursor);
  if (cursor.token !== 1 /* Newline */) cursor.failExpecting("the end of the line");
  return decorator;
}
function parseOwnTypeParameters(cursor) {
  const start = cursor.start;
  const parameters = parseTypeParameters(cursor);
  if (parameters.length > 0) cursor.requireVersion(312, "A type parameter list", { start, end: cursor.previousEnd });
  return parameters;
}
function parseFunction(cursor, decorators) {
  const start = cursor.start;
  const isAsync = cursor.accept(47 /* Async */);
  cursor.expect(52 /* Def */, '"def", "for" or "with"');
  const name = cursor.expectName();
  const typeParameters2 = parseOwnTypeParameters(cursor);
  const parameters = parseFunctionParameters(cursor);
  let returns = cursor.accept(17 /* Arrow */) ? parseExpression(cursor) : null;
  expectColon(cursor);
  const headerEnd = cursor.previousEnd;
  const body = parseSuite(cursor, false);
  const comment = cursor.signatureCommentAt > headerEnd ? parseSignatureComment(cursor.text, cursor.signatureCommentAt) : null;
  if (comment) {
    applySignatureComment(cursor, comment, parameters);
    returns ??= comment.returns;
  }
  return {
    kind: 47 /* Function */,
    start,
    end: body.end,
    name,
    decorators,
    typeParameters: typeParameters2,
    parameters,
    returns,
    body,
    isAsync,
    hasTypeComment: comment !== null
  };
}
function parseClass(cursor, decorators) {
  const start = cursor.start;
  cursor.next();
  const name = cursor.expectName();
  const typeParameters2 = parseOwnTypeParameters(cursor);
  const args = cursor.token === 6 /* OpenParen */ ? parseArguments(cursor) : none();
  expectColon(cursor);
  const body = parseSuite(cursor, true);
  return { kind: 48 /* Class */, start, end: body.end, name, decorators, typeParameters: typeParameters2, args, body };
}
function parseSuite(cursor, isInClass) {
  const { source: source2, nesting, indent: outerIndent } = cursor;
  if (cursor.token !== 1 /* Newline */) return parsedSuite(cursor, parseBlock(cursor));
  if (!enterBlock(cursor)) return parsedSuite(cursor, missingBlock(cursor));
  cursor.signatureCommentAt = cursor.typeCommentAt;
  const start = cursor.lineStart;
  const marginStart = start - cursor.indentLength;
  const limit = skipLines(cursor, outerIndent);
  return new LazySuite(start, cursor.previousEnd, none(), {
    source: source2,
    marginStart,
    limit,
    outerIndent,
    nesting,
    isInClass
  });
}
function parsedSuite(cursor, statements) {
  return new LazySuite(statements[0].start, cursor.previousEnd, statements, null);
}

// checker/syntax/blocks.ts
var MIXED_TABS = "Tabs and spaces are mixed inconsistently in the indentation";
function parseLines(cursor, outerIndent, parseLine) {
  const isModule = outerIndent < 0;
  const indent = isModule ? 0 : cursor.indent;
  const indentLength = isModule ? 0 : cursor.indentLength;
  const items = [];
  let reportedLength = -1;
  cursor.nesting++;
  while (cursor.indent > outerIndent) {
    if ((cursor.indent !== indent || cursor.indentLength !== indentLength) && cursor.indentLength !== reportedLength) {
      reportedLength = cursor.indentLength;
      if (cursor.indent === indent) cursor.report(MIXED_TABS, cursor);
      else if (cursor.indent > indent) cursor.report("Unexpected indentation", cursor);
      else cursor.report("The indentation matches no enclosing block", cursor);
    }
    cursor.chainLinks = 0;
    parseLine(cursor, items);
  }
  cursor.nesting--;
  return fitted(items);
}
function parseStatement(cursor, statements) {
  const statement = parseCompound(cursor, statements);
  if (statement) {
    statements.push(statement);
    return;
  }
  const { indent, lineStart } = cursor;
  parseSimpleLine(cursor, statements);
  cursor.next();
  if (cursor.brokenLine === lineStart && cursor.indent > indent && cursor.text[cursor.previousEnd - 1] === ":") {
    skipLines(cursor, indent);
  }
}
function parseCompound(cursor, earlier) {
  switch (cursor.token) {
    case 3 /* Name */:
      return cursor.name === "match" ? parseMatch(cursor) : null;
    case 52 /* Def */:
    case 50 /* Class */:
    case 29 /* At */:
      return parseDefinition(cursor);
    case 61 /* If */:
      return parseIf(cursor);
    case 58 /* For */:
      return parseFor(cursor);
    case 73 /* While */:
      return parseWhile(cursor);
    case 72 /* Try */:
      return parseTry(cursor);
    case 74 /* With */:
      return parseWith(cursor);
    case 47 /* Async */: {
      const following = cursor.peek();
      if (following === 58 /* For */) return parseFor(cursor);
      return following === 74 /* With */ ? parseWith(cursor) : parseDefinition(cursor);
    }
    case 54 /* Elif */:
    case 55 /* Else */:
    case 56 /* Except */:
    case 57 /* Finally */:
      return parseStrayClause(cursor, earlier.at(-1));
    default:
      return null;
  }
}
function expectColon(cursor) {
  if (cursor.token === 1 /* Newline */)
    cursor.report('Expected ":"', { start: cursor.previousEnd, end: cursor.previousEnd });
  else cursor.expect(13 /* Colon */, '":"');
}
function enterBlock(cursor) {
  const { indent, indentLength, lineStart, previousEnd } = cursor;
  cursor.next();
  if (cursor.indent <= indent) {
    const place2 = cursor.token === 0 /* End */ ? { start: lineStart, end: previousEnd } : cursor;
    if (cursor.brokenLine !== lineStart) cursor.report("Expected an indented block", place2);
    return false;
  }
  if (cursor.nesting > MAX_BLOCK_NESTING) {
    cursor.report(BLOCKS_TOO_DEEP, cursor);
    skipLines(cursor, indent);
    return false;
  }
  if (cursor.indentLength <= indentLength && cursor.brokenLine !== lineStart) cursor.report(MIXED_TABS, cursor);
  return true;
}
function parseBlock(cursor) {
  if (cursor.token !== 1 /* Newline */) {
    const statements = [];
    parseSimpleLine(cursor, statements);
    cursor.next();
    return fitted(statements);
  }
  const indent = cursor.indent;
  return enterBlock(cursor) ? parseLines(cursor, indent, parseStatement) : missingBlock(cursor);
}
function parseKeywordBlock(cursor) {
  cursor.next();
  tolerating(cursor, expectColon);
  return parseBlock(cursor);
}
function missingBlock(cursor) {
  return [placeholderFor(cursor, invalid(cursor.previousEnd, cursor.previousEnd))];
}
function skipLines(cursor, outerIndent) {
  const { end, lineEnd } = skipBlock(cursor.text, cursor.lineStart, cursor.limit, outerIndent);
  cursor.token = 1 /* Newline */;
  cursor.end = lineEnd;
  cursor.depth = 0;
  cursor.previousEnd = end;
  cursor.next();
  return lineEnd;
}

// checker/syntax/parser.ts
var ParsedSource = class {
  constructor(text) {
    this.text = text;
  }
  text;
  problems = [];
  comments = [];
  statements = [];
  isComplete = false;
};
function parseModule(text) {
  const parsed = new ParsedSource(text);
  if (text.length > MAX_FILE_BYTES) {
    parsed.problems.push({ start: 0, end: 0, message: FILE_TOO_LARGE, validFrom: null });
    return parsed;
  }
  const cursor = new Cursor(parsed, text.length);
  cursor.next();
  parsed.statements = parseLines(cursor, -1, parseStatement);
  return parsed;
}
function completeParse(parsed) {
  if (!(parsed instanceof ParsedSource) || parsed.isComplete) return;
  readBodies(parsed.statements);
  parsed.problems.sort(compareProblems);
  sortWithoutRepeats(parsed.comments);
  parsed.isComplete = true;
}
function readBodies(statements) {
  for (const statement of statements) {
    if (statement.kind === 47 /* Function */ || statement.kind === 48 /* Class */) readBodies(statement.body.statements);
    else forEachBlock(statement, readBodies);
  }
}
function compareProblems(a, b) {
  return a.start - b.start || a.end - b.end || Number(a.message > b.message) - Number(a.message < b.message);
}
function sortWithoutRepeats(comments) {
  comments.sort((a, b) => a.start - b.start);
  let kept = 0;
  for (const comment of comments)
    if (kept === 0 || comments[kept - 1].start !== comment.start) comments[kept++] = comment;
  comments.length = kept;
}
var OPENING_QUOTE = /[rRuU]?("""|'''|"|')/y;
function parseTypeString(text, node) {
  if (node.isBytes) return null;
  OPENING_QUOTE.lastIndex = node.start;
  const quoteLength = OPENING_QUOTE.exec(text)?.[1].length ?? 0;
  const start = OPENING_QUOTE.lastIndex;
  const end = node.end - quoteLength;
  const written = quoteLength > 0 ? text.slice(start, end) : null;
  if (written === node.value || written?.replace(/\r\n?/g, "\n") === node.value) {
    return parseFragment(text, start, end, parseExpressionList);
  }
  const expression = parseFragment(node.value, 0, node.value.length, parseExpressionList);
  if (expression) moveInto(expression, node);
  return expression;
}
function moveInto(root, literal) {
  const parts = /* @__PURE__ */ new Set([root]);
  for (const part of parts) {
    if ("start" in part && "end" in part) {
      part.start = Math.min(literal.start + 1 + Number(part.start), literal.end);
      part.end = Math.min(literal.start + 1 + Number(part.end), literal.end);
    }
    for (const child of Object.values(part)) if (typeof child === "object" && child !== null) parts.add(child);
  }
}

// checker/narrowing/flow-state.ts
var Fact = class _Fact {
  constructor(value, stamp, origin, previous = null, isMaybeUnbound = false) {
    this.value = value;
    this.stamp = stamp;
    this.origin = origin;
    this.previous = previous;
    this.isMaybeUnbound = isMaybeUnbound;
    this.depth = previous === null ? 0 : previous.depth + 1;
  }
  value;
  stamp;
  origin;
  previous;
  isMaybeUnbound;
  /** How many narrowings lie between this fact and an assignment. */
  depth;
  get type() {
    if (typeof this.value === "function") this.value = this.value();
    return this.value;
  }
  get isPending() {
    return typeof this.value === "function";
  }
  maybeUnbound() {
    return this.isMaybeUnbound ? this : new _Fact(this.value, 0, this.origin, this.previous, true);
  }
};
var chunkBits = 4;
var chunkSize = 1 << chunkBits;
var emptyChunk = Array.from({ length: chunkSize }, () => void 0);
var FlowState = class _FlowState {
  constructor(chunks, isReachable) {
    this.chunks = chunks;
    this.isReachable = isReachable;
  }
  chunks;
  isReachable;
  get(slot) {
    const index = slot >> chunkBits;
    return index < this.chunks.length ? this.chunks[index][slot & chunkSize - 1] : void 0;
  }
  set(slot, fact) {
    if (!this.isReachable || this.get(slot) === fact) return this;
    const index = slot >> chunkBits;
    const chunks = this.chunks.slice();
    while (chunks.length <= index) chunks.push(emptyChunk);
    const chunk = chunks[index].slice();
    chunk[slot & chunkSize - 1] = fact;
    chunks[index] = chunk;
    return new _FlowState(chunks, true);
  }
  /** Visits the slots whose facts are different objects in the two states. */
  forEachDifference(other, visit3) {
    const length = Math.max(this.chunks.length, other.chunks.length);
    for (let index = 0; index < length; index++) {
      const own = this.chunks[index] ?? emptyChunk;
      const theirs = other.chunks[index] ?? emptyChunk;
      if (own === theirs) continue;
      for (let offset = 0; offset < chunkSize; offset++) {
        if (own[offset] !== theirs[offset]) visit3(index * chunkSize + offset);
      }
    }
  }
};
var startingFlow = new FlowState([], true);
var unreachableFlow = new FlowState([], false);
var excludedFlow = new FlowState([], false);

// checker/narrowing/references.ts
var Reference = class {
  constructor(slot, isLocal) {
    this.slot = slot;
    this.isLocal = isLocal;
  }
  slot;
  isLocal;
  children = null;
};
var References = class {
  all = null;
  /** A name that no scope declares, such as one from a star import, is its own key. */
  roots = null;
  at(slot) {
    return this.all[slot];
  }
  find(root) {
    return this.roots?.get(root);
  }
  root(root, isLocal) {
    this.roots ??= /* @__PURE__ */ new Map();
    return this.roots.get(root) ?? this.add(this.roots, root, isLocal);
  }
  child(parent, key) {
    parent.children ??= /* @__PURE__ */ new Map();
    return parent.children.get(key) ?? this.add(parent.children, key, false);
  }
  add(table, key, isLocal) {
    this.all ??= [];
    const reference = new Reference(this.all.length, isLocal);
    this.all.push(reference);
    table.set(key, reference);
    return reference;
  }
};
function subscriptKey(index) {
  if (index.kind === 2 /* String */) return `['${index.value}`;
  if (index.kind === 1 /* Number */) return `[${index.value}`;
  const isNegative = index.kind === 9 /* Unary */ && index.operator === "-";
  return isNegative && index.operand.kind === 1 /* Number */ ? `[-${index.operand.value}` : null;
}
function referenceOf(cx, node, create) {
  if (node.kind === 15 /* Walrus */) return referenceOf(cx, node.target, create);
  if (node.kind === 0 /* Name */) {
    const symbol = cx.scope.lookUp(node.id);
    if (!create) return cx.references.find(symbol ?? node.id);
    return cx.references.root(symbol ?? node.id, symbol !== null && cx.tracks(symbol));
  }
  if (node.kind !== 5 /* Attribute */ && node.kind !== 6 /* Subscript */) return void 0;
  const parent = referenceOf(cx, node.object, create);
  if (parent === void 0 || !create && parent.children === null) return void 0;
  const key = node.kind === 5 /* Attribute */ ? node.name.id : subscriptKey(node.index);
  if (key === null) return void 0;
  return create ? cx.references.child(parent, key) : parent.children?.get(key);
}
function readFact(cx, reference, flow = cx.flow) {
  const fact = flow.get(reference.slot);
  cx.loop?.noteRead(reference.slot, fact?.stamp ?? 0);
  return fact;
}
function narrowedType(cx, node) {
  const reference = referenceOf(cx, node, false);
  return reference && readFact(cx, reference)?.type;
}
function assignReference(cx, reference, type, origin) {
  cx.flow = cx.flow.set(reference.slot, type === null ? void 0 : new Fact(type, ++cx.clock, origin));
  forgetChildren(cx, reference);
}
function forgetChildren(cx, reference) {
  if (reference.children === null) return;
  for (const child of reference.children.values()) {
    cx.flow = cx.flow.set(child.slot, void 0);
    forgetChildren(cx, child);
  }
}

// checker/inference/context.ts
var ModuleCheck = class {
  skipped = [];
  /** The last type found for each expression, kept only when a rule that is on needs it. */
  types = null;
};
var Body = class {
  constructor(info) {
    this.info = info;
  }
  info;
  /** What `return`, `yield` and a `yield` expression's value are declared to be. */
  returnType = null;
  yieldType = null;
  sendType = null;
  /** What was returned and yielded, by node, so that a loop's last round counts. */
  returned = /* @__PURE__ */ new Map();
  yielded = /* @__PURE__ */ new Map();
};
var Context = class {
  constructor(scope, check2 = null) {
    this.scope = scope;
    this.check = check2;
    this.module = scope.module;
    this.settings = scope.module.settings;
  }
  scope;
  check;
  module;
  settings;
  /** Speculation removes what it added. A walk that is not a check throws them away. */
  diagnostics = [];
  flow = startingFlow;
  references = new References();
  /** The scopes whose own variables the flow follows: the body, and the classes and comprehensions open inside it. */
  walked = [];
  body = null;
  /** Set when only the statements that bear on one value are walked. */
  slice = null;
  definition = null;
  deferred = null;
  loop = null;
  loopHistory = null;
  /** The states from which an exception could reach the innermost `try` or `with`. */
  raised = null;
  /** Counts assignments, so that a loop can tell its own from earlier ones. */
  clock = 0;
  /** Goes up whenever an expression's type may depend on the expected type. */
  hintUses = 0;
  /** The evaluations of arguments within the current statement. */
  memo = null;
  /** The constraints chosen for this pass over a body with constrained type variables. */
  specialization = null;
  get isChecking() {
    return this.check !== null;
  }
  /** Whether it is worth looking for violations of a rule. */
  wants(rule) {
    return this.check !== null && this.settings.levels[rule] !== "off";
  }
  report(rule, { start, end }, message) {
    const diagnostic = { rule, start, end, message, remarks: [], repair: null, ceiling: null };
    this.diagnostics.push(diagnostic);
    return diagnostic;
  }
  /** Whether the flow knows every assignment to a variable, and so whether it is bound. */
  tracks(symbol) {
    if (!this.walked.includes(symbol.scope)) return false;
    return this.slice === null || symbol.scope !== this.walked[0] || this.slice.keys.has(symbol.name);
  }
  /** Runs something for its result alone. */
  silently(run3) {
    const { check: check2 } = this;
    const mark = this.diagnostics.length;
    const { memo } = this;
    this.check = null;
    this.memo = null;
    const result = run3();
    this.check = check2;
    this.memo = memo;
    this.diagnostics.length = mark;
    return result;
  }
  /** Walks a class body, a comprehension or a lambda as part of the enclosing flow. */
  within(scope, run3) {
    const outer = this.scope;
    this.scope = scope;
    if (!this.module.isStub) this.walked.push(scope);
    try {
      return run3();
    } finally {
      if (!this.module.isStub) this.walked.pop();
      this.scope = outer;
    }
  }
  /** Resolves names from another scope, such as a definition's type parameters, without following its variables. */
  from(scope, run3) {
    const outer = this.scope;
    this.scope = scope;
    const result = run3();
    this.scope = outer;
    return result;
  }
  /** Makes this module's settings decide what is assignable. */
  applySettings() {
    const { strictOptional, promoteBytes } = this.settings;
    relation.leniency = (strictOptional ? 0 : 1 /* None */) | (promoteBytes ? 2 /* Bytes */ : 0);
    return this;
  }
};

// checker/narrowing/merge.ts
function mergeFlows(cx, states) {
  const live = states.filter((state) => state.isReachable);
  if (live.length === 0) return states.includes(excludedFlow) ? excludedFlow : unreachableFlow;
  const first = live[0];
  if (live.every((state) => state === first)) return first;
  const chunks = [];
  const length = live.reduce((longest, state) => Math.max(longest, state.chunks.length), 0);
  for (let index = 0; index < length; index++) {
    const versions = distinct(live.map((state) => state.chunks[index] ?? emptyChunk));
    chunks.push(versions.length === 1 ? versions[0] : mergeChunks(cx, versions, index * chunkSize));
  }
  return new FlowState(chunks, true);
}
function distinct(items) {
  return items.length === 2 ? items[0] === items[1] ? [items[0]] : items : [...new Set(items)];
}
function mergeChunks(cx, versions, firstSlot2) {
  const merged = versions[0].slice();
  for (let offset = 0; offset < chunkSize; offset++) {
    let isShared = true;
    for (let index = 1; index < versions.length; index++)
      if (versions[index][offset] !== merged[offset]) isShared = false;
    if (isShared) continue;
    merged[offset] = mergeFacts(cx, firstSlot2 + offset, distinct(versions.map((version2) => version2[offset])));
  }
  return merged;
}
function mergeFacts(cx, slot, candidates) {
  const facts = candidates.filter((fact) => fact !== void 0);
  const isPartial = facts.length < candidates.length;
  if (facts.length === 0 || isPartial && !cx.references.at(slot).isLocal) return void 0;
  const merged = facts.length === 1 ? facts[0] : joinFacts(facts);
  return isPartial ? merged.maybeUnbound() : merged;
}
function joinFacts(facts) {
  const stamp = facts.reduce((earliest, fact) => Math.min(earliest, fact.stamp), facts[0].stamp);
  const isMaybeUnbound = facts.some((fact) => fact.isMaybeUnbound);
  const join3 = () => joinTypes(facts.map((fact) => fact.type));
  if (facts.some((fact) => fact.isPending)) return new Fact(join3, stamp, null, null, isMaybeUnbound);
  const common = facts.reduce(commonAncestor, facts[0]);
  const type = join3();
  if (common !== null && covers(type, common.type)) return isMaybeUnbound ? common.maybeUnbound() : common;
  return new Fact(type, stamp, null, common, isMaybeUnbound);
}
function commonAncestor(first, second) {
  let left = first;
  let right = second;
  while (left !== null && right !== null && left !== right) {
    if (left.depth >= right.depth) left = left.previous;
    else right = right.previous;
  }
  return left === right ? left : null;
}
function covers(joined, whole) {
  if (joined.kind !== 12 /* Union */) return isSameType(joined, whole);
  return membersOf(whole).every((member) => joined.has(member));
}
function joinTypes(types) {
  const joined = unionOf(types);
  if (joined.kind !== 12 /* Union */) return joined;
  const wholes = [];
  let seen = null;
  for (const member of joined.members) {
    if (member.kind === 11 /* TypeVar */ && member.narrowedBound !== null && joined.has(member.origin)) {
      return joinTypes(joined.members.filter((other) => other !== member));
    }
    if (member.kind !== 3 /* Literal */ || member.instance === seen || (member.traits & 16 /* Fresh */) === 0) continue;
    seen = member.instance;
    if (literalsOf(seen)?.every((literal) => joined.has(literal))) wholes.push(seen);
  }
  return wholes.length === 0 ? joined : unionOf([...wholes, joined]);
}

// checker/inference/program-cache.ts
var cycles = { reads: 0 };
var caches = [];
var ProgramCache = class {
  table = /* @__PURE__ */ new Map();
  constructor() {
    caches.push(this);
  }
  get(key) {
    return this.table.get(key);
  }
  set(key, value) {
    this.table.set(key, value);
  }
  /** For objects that have an identity: the first one made stays. */
  getOrCreate(key, create) {
    let value = this.table.get(key);
    if (value === void 0) {
      const created = create(key);
      value = this.table.get(key) ?? created;
      this.table.set(key, value);
    }
    return value;
  }
  /** For results, which are kept unless they are provisional. */
  getOrCompute(key, compute) {
    let value = this.table.get(key);
    if (value === void 0) {
      const reads = cycles.reads;
      value = compute(key);
      if (cycles.reads === reads) this.table.set(key, value);
    }
    return value;
  }
};
function enterCaches(store) {
  caches.forEach((cache, index) => {
    store[index] ??= /* @__PURE__ */ new Map();
    cache.table = store[index];
  });
}
var QueryTable = class extends ProgramCache {
  constructor(compute, inCycle) {
    super();
    this.compute = compute;
    this.inCycle = inCycle;
  }
  compute;
  inCycle;
};

// checker/inference/queries.ts
var unfinished = [];
var running = null;
function resolveQuery(table, key) {
  let query = table.get(key);
  if (query === void 0) {
    query = { progress: 0 /* New */, value: void 0, index: 0, lowest: 0 };
    table.set(key, query);
  }
  if (query.progress === 0 /* New */) run(query, table, key);
  if (query.progress === 3 /* Done */) return query.value;
  if (running !== null) running.lowest = Math.min(running.lowest, query.lowest);
  cycles.reads++;
  return table.inCycle(key);
}
function run(query, table, key) {
  const caller = running;
  const reads = cycles.reads;
  const callerState = swapRelationState(new RelationState(0));
  query.progress = 1 /* Running */;
  query.index = unfinished.length;
  query.lowest = query.index;
  unfinished.push(query);
  running = query;
  try {
    query.value = table.compute(key);
  } catch (error) {
    for (const abandoned of unfinished.splice(query.index)) abandoned.progress = 0 /* New */;
    throw error;
  } finally {
    running = caller;
    swapRelationState(callerState);
  }
  query.progress = 2 /* Waiting */;
  if (query.lowest < query.index) return;
  while (unfinished.length > query.index) unfinished.pop().progress = 3 /* Done */;
  cycles.reads = reads;
}

// checker/features/named-tuples.ts
function namedTupleItems(_cls) {
  return null;
}

// checker/types/print.ts
var depthLimit = 12;
function printType(type) {
  return printTypes(type)[0];
}
function printTypes(...types) {
  const printer = new Printer(lookalikes(types));
  return types.map((type) => printer.print(type));
}
function quoted(type) {
  return `"${printType(type)}"`;
}
function lookalikes(types) {
  const firstByName = /* @__PURE__ */ new Map();
  const names2 = /* @__PURE__ */ new Set();
  const visited = /* @__PURE__ */ new Set();
  const visit3 = (type) => {
    if (visited.has(type)) return;
    visited.add(type);
    if (type.kind === 2 /* Instance */) {
      const first = firstByName.get(type.cls.name) ?? type.cls;
      firstByName.set(first.name, first);
      if (first !== type.cls) names2.add(first.name);
    }
    partsOf(type).forEach(visit3);
  };
  types.forEach(visit3);
  return names2;
}
function quoteString(text) {
  const escaped = JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'");
  return `'${escaped}'`;
}
function literalText({ value, instance }) {
  if (typeof value === "boolean") return value ? "True" : "False";
  if (typeof value !== "string") return String(value);
  if (instance.cls.fullName === "builtins.str") return quoteString(value);
  return instance.cls.fullName === "builtins.bytes" ? `b${quoteString(value)}` : `${instance.cls.name}.${value}`;
}
var Printer = class {
  constructor(qualified) {
    this.qualified = qualified;
  }
  qualified;
  depth = 0;
  print = (type) => {
    if (this.depth > depthLimit) return "...";
    this.depth++;
    const text = this.printKind(type);
    this.depth--;
    return text;
  };
  printKind(type) {
    switch (type.kind) {
      case 0 /* Any */:
        return type.traits & 4 /* Unknown */ ? "Unknown" : "Any";
      case 1 /* Never */:
        return "Never";
      case 2 /* Instance */:
        return this.printInstance(type);
      case 3 /* Literal */:
        return `Literal[${literalText(type)}]`;
      case 4 /* LiteralString */:
        return type.traits & 16 /* Fresh */ ? "str" : "LiteralString";
      case 5 /* Tuple */:
        return this.printTuple(type);
      case 6 /* ClassObject */: {
        const { instance } = type;
        const isBare = type.form & 2 /* Bare */ && instance.kind === 2 /* Instance */;
        return `type[${isBare ? this.nameOf(instance.cls) : this.print(instance)}]`;
      }
      case 7 /* Signature */:
        return this.printSignature(type);
      case 8 /* Overloaded */:
        return `Overload[${type.signatures.map(this.print).join(", ")}]`;
      case 9 /* Property */:
        return this.print(type.instance);
      case 10 /* Module */:
        return `Module[${type.module.location.name}]`;
      case 11 /* TypeVar */:
        if (type.narrowedBound) return `${type.info.name} & ${this.print(type.narrowedBound)}`;
        return type.component ? `${type.info.name}.${type.component}` : type.info.name;
      case 12 /* Union */:
        return this.printUnion(type.members);
      case 13 /* AliasRef */:
        return type.args.length > 0 ? `${type.alias.name}[${type.args.map(this.print).join(", ")}]` : type.alias.name;
      case 14 /* Guard */:
        return `${type.isTypeIs ? "TypeIs" : "TypeGuard"}[${this.print(type.guarded)}]`;
      case 15 /* Form */:
        return type.runtime ? this.print(type.runtime) : `TypeForm[${this.print(type.denoted)}]`;
    }
  }
  nameOf(cls) {
    return this.qualified.has(cls.name) ? cls.fullName : cls.name;
  }
  printInstance(type) {
    const { cls, args } = type;
    if (isNone(type)) return "None";
    if (cls.node === null && cls.has(256 /* Intersection */)) return cls.name;
    if (args.length === 0) return this.nameOf(cls);
    if (cls.fullName === "builtins.tuple") return `tuple[${this.print(args[0])}, ...]`;
    const texts = args.flatMap((argument2, index) => {
      const parameter = cls.typeParams[index];
      if (parameter?.isVariadic && argument2.kind === 5 /* Tuple */) return this.printItems(argument2);
      return parameter?.isParamSpec && argument2.kind === 0 /* Any */ ? "..." : this.print(argument2);
    });
    return `${this.nameOf(cls)}[${texts.join(", ") || "()"}]`;
  }
  printItems(tuple2) {
    return tuple2.items.map((item, index) => {
      if (index !== tuple2.variadic) return this.print(item);
      return item.kind === 11 /* TypeVar */ && item.isVariadic ? `*${item.info.name}` : `*tuple[${this.print(item)}, ...]`;
    });
  }
  printTuple(tuple2) {
    const items = this.printItems(tuple2);
    if (items.length === 1 && items[0].startsWith("*tuple[")) return items[0].slice(1);
    return `tuple[${items.join(", ") || "()"}]`;
  }
  printUnion(members) {
    const texts = [];
    const literals = members.filter((member) => member.kind === 3 /* Literal */);
    for (const member of members) {
      if (member === literals[0]) texts.push(`Literal[${literals.map(literalText).join(", ")}]`);
      else if (member.kind !== 3 /* Literal */ && !isNone(member)) {
        const text = this.print(member);
        texts.push(text.startsWith("(") ? `(${text})` : text);
      }
    }
    if (members.some(isNone)) texts.push("None");
    return [...new Set(texts)].join(" | ");
  }
  printSignature(signature) {
    const isGradual = signature.has(1 /* Gradual */);
    const parameters = isGradual ? signature.parameters.filter((item) => !isVariadic(item)) : signature.parameters;
    const tail = isGradual ? "..." : signature.paramSpec?.info.name ?? null;
    const isList = signature.has(4 /* ParameterList */);
    const isAnonymous = (item) => (item.name === "" || item.isUnpacked) && !item.hasDefault && (item.isPositional || item.isUnpacked);
    if (parameters.every(isAnonymous)) {
      const types = parameters.flatMap(
        (item) => item.isUnpacked && item.type.kind === 5 /* Tuple */ ? this.printItems(item.type) : this.print(item.type)
      );
      const list = tail === null ? `[${types.join(", ")}]` : types.length > 0 ? `Concatenate[${types.join(", ")}, ${tail}]` : tail;
      return isList ? list : `Callable[${list}, ${this.print(signature.returnType)}]`;
    }
    const texts = [];
    parameters.forEach((parameter, index) => {
      const previous = parameters[index - 1];
      if (parameter.kind === 3 /* KeywordOnly */ && (previous === void 0 || previous.isPositional)) {
        texts.push("*");
      }
      texts.push(this.printParameter(parameter));
      const isLastPositionalOnly = parameter.kind === 0 /* PositionalOnly */ && parameters[index + 1]?.kind !== 0 /* PositionalOnly */;
      if (isLastPositionalOnly && parameter.name !== "") texts.push("/");
    });
    if (tail !== null) texts.push(isGradual ? tail : `**${tail}`);
    return isList ? `(${texts.join(", ")})` : `(${texts.join(", ")}) -> ${this.print(signature.returnType)}`;
  }
  printParameter({ kind, name, type, hasDefault, isUnpacked }) {
    const stars = kind === 2 /* VarPositional */ ? "*" : kind === 4 /* VarKeyword */ ? "**" : "";
    const text = `${isUnpacked ? "*" : ""}${this.print(type)}${hasDefault ? " = ..." : ""}`;
    return name === "" ? `${stars}${text}` : `${stars}${name}: ${text}`;
  }
};
function isVariadic({ kind }) {
  return kind === 2 /* VarPositional */ || kind === 4 /* VarKeyword */;
}

// checker/inference/type-arguments.ts
function isEllipsis(node) {
  return node.kind === 4 /* Constant */ && node.value === "...";
}
function unpackedOperand(cx, node) {
  if (node.kind === 18 /* Starred */) return node.value;
  if (node.kind === 6 /* Subscript */) return meaningOf(node.object, cx.scope, true) === "Unpack" ? node.index : null;
  const inner = unquote(node, cx.scope);
  return inner && unpackedOperand(cx, inner);
}
function evaluateUnpacked(cx, operand, place2) {
  const meaning = meaningOf(unquote(operand, cx.scope) ?? operand, cx.scope, true);
  if (meaning instanceof TypeVar && meaning.isVariadic) {
    return tupleOf([useVariable(cx, operand, meaning, place2) ? meaning : unknownType], 0);
  }
  const type = unalias(evaluateType(cx, operand, place2));
  if (type.kind === 5 /* Tuple */) return type;
  if (type.kind !== 0 /* Any */) reportInvalidType(cx, operand, "Only a tuple or a TypeVarTuple can be unpacked here");
  return repeatedTuple(unknownType);
}
function evaluateTupleItems(cx, items, place2) {
  if (items.length === 2 && isEllipsis(items[1]) && unpackedOperand(cx, items[0]) === null) {
    return repeatedTuple(evaluateType(cx, items[0], place2));
  }
  return evaluateItems(cx, items, place2);
}
function evaluateItems(cx, items, place2) {
  const builder = new TupleBuilder();
  for (const item of items) {
    const operand = unpackedOperand(cx, item);
    if (operand === null) {
      builder.add(evaluateType(cx, item, place2));
      continue;
    }
    const unpacked = evaluateUnpacked(cx, operand, place2);
    if (unpacked.variadic >= 0 && builder.isUnbounded) {
      reportInvalidType(cx, item, "Only one unpacked item may have an unbounded length");
    }
    builder.addAll(unpacked);
  }
  return builder.build();
}
function isParameterList(cx, written) {
  const node = unquote(written, cx.scope) ?? written;
  if (node.kind === 20 /* List */ || isEllipsis(node)) return true;
  const head = meaningOf(node.kind === 6 /* Subscript */ ? node.object : node, cx.scope, true);
  return head === "Concatenate" || head instanceof TypeVar && head.isParamSpec;
}
function evaluateParameterList(cx, node, place2) {
  const inner = unquote(node, cx.scope);
  if (inner !== null) return evaluateParameterList(cx, inner, place2 | 1 /* Deferred */);
  if (isEllipsis(node)) return anyType;
  if (node.kind === 20 /* List */) return parameterList(evaluateParameters(cx, node.items, place2), null);
  const isNamed = node.kind === 0 /* Name */ || node.kind === 5 /* Attribute */ || node.kind === 6 /* Subscript */;
  const head = isNamed ? resolveHead(cx, node.kind === 6 /* Subscript */ ? node.object : node, place2) : null;
  if (head === "unknown") return unknownType;
  if (head instanceof TypeVar && head.isParamSpec) return useVariable(cx, node, head, place2) ? head : unknownType;
  if (head !== "Concatenate" || node.kind !== 6 /* Subscript */) {
    return reportInvalidType(cx, node, 'Expected a list of parameter types, a ParamSpec, "Concatenate" or "..."');
  }
  const items = subscriptItems(node.index);
  const last = items[items.length - 1];
  if (last === void 0 || last.kind === 20 /* List */) {
    return reportInvalidType(cx, node, '"Concatenate" must end with a ParamSpec or "..."');
  }
  const tail = asParameterList(evaluateParameterList(cx, last, place2));
  const prefix = evaluateParameters(cx, items.slice(0, -1), place2);
  return parameterList([...prefix, ...tail.parameters], tail.paramSpec, tail.flags);
}
function evaluateParameters(cx, items, place2) {
  const parameters = [];
  const described2 = items.findIndex((item) => item.kind === 8 /* Call */);
  addUnpackedParameters(parameters, "", evaluateItems(cx, described2 < 0 ? items : items.slice(0, described2), place2));
  for (const item of described2 < 0 ? [] : items.slice(described2)) {
    const parameter = item.kind === 8 /* Call */ ? describedParameter(cx, item, place2) : null;
    parameters.push(parameter ?? new Parameter(0 /* PositionalOnly */, "", evaluateType(cx, item, place2)));
  }
  return parameters;
}
var parameterConstructors = /* @__PURE__ */ new Map([
  ["mypy_extensions.Arg", [1 /* Standard */, false]],
  ["mypy_extensions.DefaultArg", [1 /* Standard */, true]],
  ["mypy_extensions.NamedArg", [3 /* KeywordOnly */, false]],
  ["mypy_extensions.DefaultNamedArg", [3 /* KeywordOnly */, true]],
  ["mypy_extensions.VarArg", [2 /* VarPositional */, false]],
  ["mypy_extensions.KwArg", [4 /* VarKeyword */, false]]
]);
function describedParameter(cx, node, place2) {
  const described2 = parameterConstructors.get(fullNameOf(meaningOf(node.callee, cx.scope, true)));
  if (described2 === void 0) return null;
  const argument2 = (index, keyword) => keywordArgument(node, keyword) ?? (node.args[index]?.name === null ? node.args[index].value : null);
  const [typeNode, nameNode] = [argument2(0, "type"), argument2(1, "name")];
  const name = nameNode?.kind === 2 /* String */ ? nameNode.value : "";
  const kind = described2[0] === 1 /* Standard */ && name === "" ? 0 /* PositionalOnly */ : described2[0];
  return new Parameter(kind, name, typeNode ? evaluateType(cx, typeNode, place2) : anyType, described2[1]);
}
function evaluateTypeArguments(cx, node, name, parameters, place2) {
  const items = subscriptItems(node.index);
  if (parameters.length === 1 && parameters[0].isParamSpec && !(items.length === 1 && isParameterList(cx, items[0]))) {
    if (items.length === 1 && meaningOf(items[0], cx.scope, true) === "Any") return [anyType];
    return [parameterList(evaluateParameters(cx, items, place2), null)];
  }
  const isVariadic2 = parameters.some((parameter) => parameter.isVariadic);
  const args = isVariadic2 ? evaluateVariadicArguments(cx, items, parameters, place2) : items.slice(0, parameters.length).map((item, index) => evaluateArgument(cx, item, parameters[index], place2));
  const isShort = parameters.slice(args.length).some((parameter) => parameter.info.defaultType() === null);
  if (isShort || !isVariadic2 && items.length > parameters.length) {
    const count = parameters.filter((parameter) => !parameter.isVariadic).length;
    const wanted = `${isVariadic2 ? "at least " : ""}${count} type argument${count === 1 ? "" : "s"}`;
    cx.report("type-arguments", node, `"${name}" takes ${wanted}, not ${items.length}`);
  }
  return withDefaults(parameters, args);
}
function evaluateArgument(cx, node, parameter, place2) {
  if (parameter.isParamSpec) {
    return meaningOf(node, cx.scope, true) === "Any" ? anyType : evaluateParameterList(cx, node, place2);
  }
  const type = evaluateType(cx, node, place2);
  if (cx.isChecking && !fitsDeclaration(type, parameter)) {
    cx.report("type-var", node, `${quoted(type)} is not a valid value of type variable "${parameter.info.name}"`);
  }
  return type;
}
function fitsDeclaration(type, variable) {
  const constraints = variable.info.constraints();
  if (constraints.length === 0) return isAssignable(type, variable.info.bound() ?? anyType);
  const own = type.kind === 11 /* TypeVar */ ? type.info.constraints() : [];
  return (own.length > 0 ? own : [type]).every((choice) => constraints.some((limit) => isAssignable(choice, limit)));
}
function evaluateVariadicArguments(cx, items, parameters, place2) {
  const slots2 = items.flatMap((item) => {
    const operand = unpackedOperand(cx, item);
    if (operand === null) return [{ node: item }];
    const tuple2 = evaluateUnpacked(cx, operand, place2);
    return tuple2.items.map((type, index) => ({ type, isRepeated: index === tuple2.variadic, at: item }));
  });
  const take = (parameter, index) => {
    const slot = slots2[index];
    if ("node" in slot || !slot.isRepeated) slots2.splice(index, 1);
    if ("node" in slot) return evaluateArgument(cx, slot.node, parameter, place2);
    if (slot.type.kind !== 11 /* TypeVar */ || !slot.type.isVariadic) return slot.type;
    return reportInvalidType(cx, slot.at, `A TypeVarTuple cannot be split to give "${parameter.info.name}" a value`);
  };
  const middle = parameters.findIndex((parameter) => parameter.isVariadic);
  const args = [];
  for (const parameter of parameters.slice(0, middle)) {
    if (slots2.length === 0) return args;
    args.push(take(parameter, 0));
  }
  const suffix = [];
  for (const parameter of parameters.slice(middle + 1).reverse()) {
    const last = slots2[slots2.length - 1];
    const isOmitted = parameter.isParamSpec && !(last && "node" in last && isParameterList(cx, last.node));
    if (last !== void 0 && !(isOmitted && parameter.info.defaultType()))
      suffix.unshift(take(parameter, slots2.length - 1));
  }
  if (slots2.length === 0 && suffix.length === 0 && items.length > 0 && parameters[middle].info.defaultType())
    return args;
  const pack = new TupleBuilder();
  for (const slot of slots2) {
    if ("node" in slot) pack.add(evaluateType(cx, slot.node, place2));
    else if (!slot.isRepeated) pack.add(slot.type);
    else {
      if (pack.isUnbounded) reportInvalidType(cx, slot.at, "Only one unpacked item may have an unbounded length");
      pack.addRepeated(slot.type);
    }
  }
  return [...args, pack.build(), ...suffix];
}

// checker/inference/type-variables.ts
var limitPlace = 1 /* Deferred */ | 2 /* FreeVariables */;
var DeclaredTypeVar = class {
  constructor(name, variableKind, variance, isBracketed, scope, boundNode, constraintNodes, defaultNode) {
    this.name = name;
    this.variableKind = variableKind;
    this.variance = variance;
    this.isBracketed = isBracketed;
    this.scope = scope;
    this.boundNode = boundNode;
    this.constraintNodes = constraintNodes;
    this.defaultNode = defaultNode;
  }
  name;
  variableKind;
  variance;
  isBracketed;
  scope;
  boundNode;
  constraintNodes;
  defaultNode;
  selfOf = null;
  bound() {
    return this.boundNode === null || this.variableKind !== 0 /* Plain */ ? null : resolveQuery(limits, this)[0];
  }
  constraints() {
    return this.boundNode !== null || this.constraintNodes.length < 2 ? none2 : resolveQuery(limits, this);
  }
  defaultType() {
    return this.defaultNode && resolveQuery(defaults, this);
  }
  /** Also serves to report what is wrong with the default. */
  evaluateDefault(cx) {
    const node = this.defaultNode;
    if (node === null) return null;
    if (this.variableKind === 1 /* ParamSpec */) return evaluateParameterList(cx, node, limitPlace);
    if (this.variableKind === 0 /* Plain */) return evaluateType(cx, node, limitPlace);
    const operand = unpackedOperand(cx, node);
    if (operand !== null) return evaluateUnpacked(cx, operand, limitPlace);
    cx.report("invalid-type-var", node, `The default of TypeVarTuple "${this.name}" must be unpacked`);
    return tupleOf([unknownType], 0);
  }
  evaluateLimits(cx) {
    return (this.boundNode ? [this.boundNode] : this.constraintNodes).map((node) => evaluateType(cx, node, limitPlace));
  }
};
var none2 = [];
var limits = new QueryTable(
  (variable) => variable.evaluateLimits(new Context(variable.scope)),
  () => [unknownType]
);
var defaults = new QueryTable(
  (variable) => variable.evaluateDefault(new Context(variable.scope)),
  () => null
);
var kindsByConstructor = /* @__PURE__ */ new Map([
  ["typing.TypeVar", 0 /* Plain */],
  ["typing.ParamSpec", 1 /* ParamSpec */],
  ["typing.TypeVarTuple", 2 /* TypeVarTuple */]
]);
function keywordArgument(node, name) {
  return node.args.find((argument2) => argument2.name?.id === name)?.value ?? null;
}
function typeVarFromCall(callee, name, node, scope) {
  const kind = kindsByConstructor.get(callee);
  if (kind === void 0) return null;
  const isSet = (keyword) => {
    const value = keywordArgument(node, keyword);
    return value?.kind === 4 /* Constant */ && value.value === "True";
  };
  const declared = isSet("covariant") ? 1 /* Covariant */ : isSet("contravariant") ? 2 /* Contravariant */ : null;
  const variance = declared ?? (isSet("infer_variance") ? 3 /* Inferred */ : 0 /* Invariant */);
  const constraints = node.args.slice(1).flatMap((argument2) => argument2.name === null ? [argument2.value] : []);
  const bound = keywordArgument(node, "bound");
  const boundNode = bound?.kind === 4 /* Constant */ && bound.value === "None" ? null : bound;
  const defaultNode = keywordArgument(node, "default");
  return new TypeVar(new DeclaredTypeVar(name, kind, variance, false, scope, boundNode, constraints, defaultNode));
}
function typeVarFromParameter({ name, stars, bound, defaultValue }, scope) {
  const kind = stars === 0 ? 0 /* Plain */ : stars === 1 ? 2 /* TypeVarTuple */ : 1 /* ParamSpec */;
  const constraints = bound?.kind === 19 /* Tuple */ ? bound.items : [];
  const boundNode = bound?.kind === 19 /* Tuple */ ? null : bound;
  const info = new DeclaredTypeVar(name.id, kind, 3 /* Inferred */, true, scope, boundNode, constraints, defaultValue);
  return new TypeVar(info);
}
function bracketedVariables(nodes, scope) {
  return nodes.flatMap((node) => {
    const symbol = scope.symbols.get(node.name.id);
    const meaning = symbol && meaningOfSymbol(symbol);
    return meaning instanceof TypeVar ? [meaning] : [];
  });
}
function addMentionedVariables(node, scope, found) {
  const visit3 = (part) => {
    if (part.kind === 0 /* Name */ || part.kind === 5 /* Attribute */) {
      const meaning = meaningOf(part, scope, true);
      if (meaning instanceof TypeVar && !found.includes(meaning)) found.push(meaning);
      else if (meaning === null && part.kind === 5 /* Attribute */) visit3(part.object);
    } else if (part.kind === 2 /* String */) {
      const inner = unquote(part, scope);
      if (inner !== null) visit3(inner);
    } else if (part.kind === 6 /* Subscript */) {
      const head = meaningOf(part.object, scope, true);
      if (head === "Annotated") subscriptItems(part.index).slice(0, 1).forEach(visit3);
      else if (head !== "Literal") visit3(part.index);
    } else forEachChild(part, visit3);
  };
  visit3(node);
}
var functionVariables = new ProgramCache();
function variablesOfFunction(scope) {
  return functionVariables.getOrCompute(scope, () => {
    const { node, header, outer } = scope;
    if (node?.kind !== 47 /* Function */ || outer === null) return [];
    const mentioned = [];
    for (const { annotation } of node.parameters) if (annotation) addMentionedVariables(annotation, header, mentioned);
    if (node.returns) addMentionedVariables(node.returns, header, mentioned);
    const own = mentioned.filter((variable) => !variable.info.isBracketed && binderOf(variable, outer) === null);
    return [...bracketedVariables(node.typeParameters, header), ...own];
  });
}
function binderOf(variable, from, seesOuterClasses = false) {
  let seesClass = true;
  for (let scope = from; scope !== null; scope = scope.parent) {
    if (scope.kind === 2 /* Function */) {
      if (variablesOfFunction(scope).includes(variable)) return scope;
      seesClass = true;
    } else if (scope.kind === 1 /* Class */) {
      if (seesClass && classOfScope(scope).typeParams.includes(variable)) return scope;
      seesClass = seesOuterClasses;
    }
  }
  return null;
}

// checker/inference/class-headers.ts
var classes = new ProgramCache();
var recipes = new ProgramCache();
var typeParameters = new QueryTable(findTypeParameters, () => []);
var headers = new QueryTable(
  (cls) => assembleHeader(cls, recipes.get(cls)?.() ?? readRecipe(cls)),
  (cls) => assembleHeader(cls, { bases: [unknownType], flags: 0 })
);
var source = {
  typeParams(cls) {
    const reads = cycles.reads;
    const parameters = resolveQuery(typeParameters, cls);
    if (cycles.reads === reads) cls.settledTypeParams = parameters;
    return parameters;
  },
  header(cls) {
    const reads = cycles.reads;
    const header = resolveQuery(headers, cls);
    if (cycles.reads === reads) cls.settledHeader = header;
    return header;
  }
};
function classOf(node, scope) {
  return classes.getOrCreate(node, () => {
    const name = node.name.id;
    return new ClassInfo(name, qualifiedName(scope, name), scope.module, node, scope.child(node), source);
  });
}
function classOfScope(scope) {
  return classOf(scope.node, scope.outer);
}
function baseExpressions(node) {
  return node.args.flatMap((argument2) => argument2.name === null && argument2.stars === 0 ? [argument2.value] : []);
}
function baseMarker(base, scope) {
  const head = meaningOf(base.kind === 6 /* Subscript */ ? base.object : base, scope);
  return head === "Generic" || head === "Protocol" || head === "TypedDict" ? head : null;
}
function findTypeParameters(cls) {
  const node = cls.node;
  const scope = cls.scope.header;
  if (node.typeParameters.length > 0) return bracketedVariables(node.typeParameters, scope);
  const subscripted = baseExpressions(node).filter((base) => base.kind === 6 /* Subscript */);
  const listing = subscripted.filter((base) => baseMarker(base, scope) !== null);
  const found = [];
  for (const base of [...listing, ...subscripted]) addMentionedVariables(base, scope, found);
  if (listing.length > 0) return found;
  return found.filter((variable) => !variable.info.isBracketed && binderOf(variable, scope) === null);
}
function evaluateBase(cx, node, place2 = 0) {
  const head = meaningOf(node.kind === 6 /* Subscript */ ? node.object : node, cx.scope);
  if (head instanceof ClassInfo && head.fullName === "builtins.type") return stdInstance("builtins.type");
  if (head instanceof Alias && head.isObject) return null;
  if (head !== null && !(head instanceof Declaration)) {
    const type = unalias(evaluateType(cx, node, 2 /* FreeVariables */ | place2));
    if (type.kind === 6 /* ClassObject */) return stdInstance("builtins.type");
    if (type.kind === 7 /* Signature */) return unknownType;
    return type.kind === 2 /* Instance */ || type.kind === 5 /* Tuple */ || type.kind === 0 /* Any */ ? type : null;
  }
  const values = membersOf(infer(cx, node));
  const [value] = values;
  if (values.length === 1 && value.kind === 6 /* ClassObject */) {
    return value.instance.kind === 11 /* TypeVar */ ? unknownType : value.instance;
  }
  const mayBeClass = (member) => member.kind === 0 /* Any */ || member.kind === 6 /* ClassObject */ || member.kind === 2 /* Instance */ && member.cls.has(2048 /* Metaclass */ | 64 /* UnknownBase */);
  return values.length === 0 || values.some(mayBeClass) ? unknownType : null;
}
var decoratorFlags = /* @__PURE__ */ new Map([
  ["typing.final", 16 /* Final */],
  ["typing.runtime_checkable", 32 /* RuntimeCheckable */],
  ["typing.runtime", 32 /* RuntimeCheckable */],
  ["typing.disjoint_base", 1024 /* DisjointBase */]
]);
var ownFlags = /* @__PURE__ */ new Map([
  ["builtins.type", 2048 /* Metaclass */],
  ["types.NoneType", 512 /* Singleton */],
  ["types.EllipsisType", 512 /* Singleton */]
]);
function readRecipe(cls) {
  const node = cls.node;
  const cx = new Context(cls.scope.header);
  const bases = node.args.some((argument2) => argument2.stars === 1) ? [unknownType] : [];
  let flags = ownFlags.get(cls.fullName) ?? 0;
  for (const base of baseExpressions(node)) {
    const marker = baseMarker(base, cx.scope);
    if (marker === "Protocol") flags |= 1 /* Protocol */;
    else if (marker === "TypedDict") {
      flags |= 2 /* TypedDict */;
      bases.push(typedDictBase());
    } else if (marker === null) bases.push(evaluateBase(cx, base) ?? unknownType);
  }
  if (bases.some((base) => base.kind === 2 /* Instance */ && base.cls.fullName === "typing.NamedTuple")) {
    flags |= 4 /* NamedTuple */;
  }
  for (const decorator of node.decorators) flags |= decoratorFlags.get(fullNameOf(meaningOf(decorator, cx.scope))) ?? 0;
  const metaclassNode = keywordArgument(node, "metaclass");
  const metaclass = metaclassNode && (evaluateBase(cx, metaclassNode) ?? unknownType);
  return { bases, flags, metaclass, tupleBase: flags & 4 /* NamedTuple */ ? namedTupleItems(cls) : null };
}
function typedDictBase() {
  return stdInstance("_typeshed._type_checker_internals.TypedDictFallback");
}
var inheritedFlags = 2 /* TypedDict */ | 64 /* UnknownBase */ | 2048 /* Metaclass */;
function assembleHeader(cls, recipe) {
  let { flags } = recipe;
  let tupleBase = recipe.tupleBase ?? null;
  const bases = [];
  for (const type of recipe.bases) {
    const base = nominal(type);
    if (base === null || base.cls.derivesFrom(cls)) flags |= 64 /* UnknownBase */;
    else if (!bases.some((earlier) => earlier.cls === base.cls)) {
      bases.push(base);
      flags |= base.cls.header.flags & inheritedFlags;
      tupleBase ??= asTuple(type);
    }
  }
  if (bases.length === 0 && cls.fullName !== "builtins.object") bases.push(objectType());
  const linear = linearize(bases.map((base) => base.cls));
  if (linear === null) flags |= 4096 /* InconsistentOrder */;
  const mro = [cls, ...linear ?? depthFirst(bases)];
  const ancestors = /* @__PURE__ */ new Map([[cls, cls.ownInstance]]);
  const views = recipe.tupleBase ? [nominal(recipe.tupleBase), ...bases] : bases;
  for (const base of views) {
    for (const ancestor of base.cls.header.mro) {
      const known = ancestors.get(ancestor);
      if (known === void 0 || known.traits & 4 /* Unknown */)
        ancestors.set(ancestor, upcast(base, ancestor));
    }
  }
  const metaclass = chooseMetaclass(recipe, bases, flags);
  const isEnumMetaclass = ({ fullName }) => fullName === "enum.EnumMeta" || fullName === "enum.EnumType";
  if (metaclass?.kind === 2 /* Instance */ && metaclass.cls.header.mro.some(isEnumMetaclass)) flags |= 8 /* Enum */;
  return { flags, bases, mro, ancestors, metaclass, tupleBase };
}
function chooseMetaclass(recipe, bases, flags) {
  let chosen = recipe.metaclass ?? null;
  for (const base of bases) {
    const inherited = base.cls.header.metaclass;
    if (inherited === null || inherited === chosen) continue;
    if (chosen === null || inherited.kind !== 2 /* Instance */) chosen ??= inherited;
    else if (chosen.kind === 2 /* Instance */ && isMoreSpecific(inherited.cls, chosen.cls)) chosen = inherited;
  }
  return chosen ?? (flags & 1 /* Protocol */ ? stdInstance("abc.ABCMeta") : null);
}
function isMoreSpecific(candidate, current) {
  return candidate.derivesFrom(current) || current.fullName === "abc.ABCMeta" && !current.derivesFrom(candidate);
}
function linearize(bases) {
  if (bases.length <= 1) return bases[0]?.header.mro ?? [];
  const queues = [...bases.map((base) => [...base.header.mro]), [...bases]];
  const order = [];
  while (queues.some((queue) => queue.length > 0)) {
    const next = queues.find((queue) => queue.length > 0 && queues.every((other) => other.indexOf(queue[0]) <= 0))?.[0];
    if (next === void 0) return null;
    order.push(next);
    for (const queue of queues) if (queue[0] === next) queue.shift();
  }
  return order;
}
function depthFirst(bases) {
  const root = objectType().cls;
  return [...new Set(bases.flatMap((base) => base.cls.header.mro).filter((cls) => cls !== root)), root];
}

// checker/narrowing/guard-soundness.ts
function checkGuardReturn(_cx, _node, _guard, _before) {
}

// checker/narrowing/trail.ts
function explainValue(_cx, _diagnostic, _node, _isAtFault) {
}
function reportUnreachable(_cx, _statements) {
}

// checker/inference/program.ts
var Program = class {
  constructor(settings, resolver, parse3) {
    this.settings = settings;
    this.resolver = resolver;
    this.parse = parse3;
  }
  settings;
  resolver;
  parse;
  modules = /* @__PURE__ */ new Map();
  universe = new Universe(findStandardClass);
  store = [];
  builtinsModule = null;
  /** Makes this the ambient program. */
  enter() {
    program = this;
    enterUniverse(this.universe);
    enterCaches(this.store);
  }
  load(location) {
    let module2 = this.modules.get(location);
    if (module2 === void 0) {
      const { settings } = this;
      const text = location.hasSource ? this.resolver.read(location).text : "";
      const fileSettings = settings.forFile(location.path, location.name, text);
      const parsed = this.parse(location.path, text);
      module2 = new SourceModule(location, parsed, fileSettings, settings.pythonVersion, settings.platform);
      this.modules.set(location, module2);
    }
    return module2;
  }
  stdlib(name) {
    const location = this.resolver.stdlib(name);
    if (location === null) throw new Error(`The standard library stubs have no module "${name}"`);
    return this.load(location);
  }
  get builtins() {
    this.builtinsModule ??= this.stdlib("builtins");
    return this.builtinsModule;
  }
};
var program;

// checker/inference/imports.ts
function dottedName(parts) {
  return parts.length === 1 ? parts[0].id : parts.map((part) => part.id).join(".");
}
function open(location) {
  if (location === null || location.isCompiled) return null;
  if (location.origin === "stdlib") return program.load(location);
  const { skip, followUntyped } = program.settings.forImport(location.name);
  return skip || !(location.isTyped || followUntyped) ? null : program.load(location);
}
var sources = new ProgramCache();
function importSource(node, importer) {
  return sources.getOrCreate(
    node,
    () => open(program.resolver.resolve(dottedName(node.parts), node.level, importer.location))
  );
}
function importTarget(declaration) {
  const { statement, scope } = declaration;
  if (statement?.kind === 40 /* ImportFrom */) {
    const { id } = declaration.detail.name;
    const source2 = importSource(statement, scope.module);
    if (source2 === null) return "unknown";
    const submodule = source2 === scope.module ? submoduleOf(source2, id) : null;
    const found = submodule ?? findExport(source2, id) ?? submoduleOf(source2, id);
    return found === declaration.symbol && found.declarations.length === 1 ? null : found;
  }
  const { parts, alias } = declaration.detail;
  const whole = program.resolver.resolve(dottedName(parts), 0, scope.module.location);
  const bound = alias === null && parts.length > 1 ? program.resolver.resolve(parts[0].id, 0, scope.module.location) : whole;
  return (whole && open(bound)) ?? "unknown";
}
function submoduleOf(module2, name) {
  const location = module2.location.isPackage ? program.resolver.submodule(module2.location, name) : null;
  return location && (open(location) ?? "unknown");
}
function findExport(module2, name, visited = []) {
  const symbol = module2.scope.symbols.get(name);
  if (symbol !== void 0 && (!module2.isStub || isReexported(symbol))) return symbol;
  return findInStarImports(module2, name, visited);
}
function isReexported(symbol) {
  const isDeliberate = ({ kind, detail, name }) => {
    if (kind === 5 /* Import */) {
      return detail.alias !== null && detail.name.id === name.id;
    }
    if (kind !== 4 /* Module */) return true;
    const { alias, parts } = detail;
    return alias !== null && parts[parts.length - 1].id === alias.id;
  };
  return symbol.declarations.some(isDeliberate) || (dunderAll(symbol.scope.module)?.names.has(symbol.name) ?? false);
}
function findInStarImports(module2, name, visited = []) {
  const { starImports } = module2.scope.bound();
  if (starImports === null || visited.includes(module2)) return null;
  visited.push(module2);
  let fallback = null;
  for (let index = starImports.length - 1; index >= 0; index--) {
    const source2 = importSource(starImports[index], module2);
    if (source2 === null) {
      fallback = "unknown";
      continue;
    }
    const all = dunderAll(source2);
    const isListed = all?.names.has(name) ?? false;
    if (!isListed && (all?.isComplete || name.startsWith("_"))) continue;
    const found = findExport(source2, name, visited) ?? (isListed ? submoduleOf(source2, name) ?? "unknown" : null);
    if (found !== null && found !== "unknown") return found;
    fallback ??= found;
  }
  return fallback;
}
function findGlobal(module2, name) {
  const starred = findInStarImports(module2, name);
  if (starred !== null && starred !== "unknown") return starred;
  const builtin = program.builtins.scope.symbols.get(name);
  const isPrivate = name.startsWith("_") && !name.endsWith("__");
  return builtin !== void 0 && !isPrivate && isReexported(builtin) ? builtin : starred;
}
var dunderAlls = new QueryTable(readDunderAll, () => ({
  names: /* @__PURE__ */ new Set(),
  isComplete: false
}));
function dunderAll(module2) {
  return module2.scope.bound().exportStatements === null ? null : resolveQuery(dunderAlls, module2);
}
function readDunderAll(module2) {
  const names2 = /* @__PURE__ */ new Set();
  let isComplete = true;
  const addFrom = (other) => {
    const all = other instanceof SourceModule ? dunderAll(other) : null;
    for (const name of all?.names ?? []) names2.add(name);
    isComplete &&= all?.isComplete ?? false;
  };
  const add3 = (node) => {
    if (node.kind === 2 /* String */) names2.add(node.value);
    else if (node.kind === 20 /* List */ || node.kind === 19 /* Tuple */) node.items.forEach(add3);
    else if (node.kind === 18 /* Starred */) add3(node.value);
    else if (node.kind === 10 /* Binary */ && node.operator === "+") [node.left, node.right].forEach(add3);
    else if (node.kind === 5 /* Attribute */ && node.name.id === "__all__")
      addFrom(meaningOf(node.object, module2.scope));
    else if (node.kind !== 0 /* Name */ || node.id !== "__all__") isComplete = false;
  };
  for (const statement of module2.scope.exportStatements ?? []) {
    if (statement.kind === 40 /* ImportFrom */) addFrom(importSource(statement, module2));
    else if (statement.kind === 25 /* ExpressionStatement */) {
      const call = statement.value;
      if (call.kind !== 8 /* Call */ || call.callee.kind !== 5 /* Attribute */ || call.args.length !== 1) continue;
      const method = call.callee.name.id;
      if (method === "append" || method === "extend") add3(call.args[0].value);
      else if (method === "remove") for (const name of stringsOf(call.args[0].value) ?? []) names2.delete(name);
    } else if ("value" in statement && statement.value !== null) add3(statement.value);
  }
  return { names: names2, isComplete };
}
function findModuleAttribute(module2, name) {
  const found = findExport(module2, name);
  return found instanceof NameSymbol ? found : submoduleOf(module2, name) ?? found;
}

// checker/relations/tuples.ts
function packOf(tuple2) {
  const item = tuple2.variadic < 0 ? null : tuple2.items[tuple2.variadic];
  return item?.kind === 11 /* TypeVar */ && item.isVariadic ? item : null;
}
function sliceTuple(tuple2, start, end) {
  const isKept = tuple2.variadic >= start && tuple2.variadic < end;
  return tupleOf(tuple2.items.slice(start, end), isKept ? tuple2.variadic - start : -1);
}
function unrollTuple(tuple2, before, after) {
  const { items, variadic } = tuple2;
  const repeated = (count) => new Array(Math.max(0, count)).fill(items[variadic]);
  const head = [...items.slice(0, variadic), ...repeated(before - variadic)];
  const tail = [...repeated(after - (items.length - variadic - 1)), ...items.slice(variadic + 1)];
  return tupleOf([...head, items[variadic], ...tail], head.length);
}
function tupleAtLength(tuple2, length) {
  const { items, variadic } = tuple2;
  const repeats = length - (items.length - 1);
  if (repeats < 0) return null;
  const middle = new Array(repeats).fill(items[variadic]);
  return tupleOf([...items.slice(0, variadic), ...middle, ...items.slice(variadic + 1)]);
}
function assignTuple(given, target2, solver) {
  const givenPack = packOf(given);
  const targetPack = packOf(target2);
  if (solver !== null && givenPack !== null && solver.owns(givenPack) && !(targetPack && solver.owns(targetPack))) {
    return matchAround(target2, given, (middle) => solver.addUpper(givenPack, middle), flipped(solver));
  }
  const source2 = fitGradual(given, target2);
  if (target2.variadic < 0) {
    if (source2.variadic >= 0 || source2.items.length !== target2.items.length) return false;
    return source2.items.every((item, index) => isAssignable(item, target2.items[index], solver));
  }
  const repeated = target2.items[target2.variadic];
  const matchMiddle = (middle) => {
    if (targetPack === null) return middle.items.every((item) => isAssignable(item, repeated, solver));
    if (solver?.owns(targetPack)) return solver.addLower(targetPack, middle);
    return middle.variadic === 0 && middle.items.length === 1 && isAssignable(middle.items[0], targetPack);
  };
  return matchAround(source2, target2, matchMiddle, (item, wanted) => isAssignable(item, wanted, solver));
}
function flipped(solver) {
  return (first, second) => isAssignable(second, first, solver);
}
function fitGradual(source2, target2) {
  if (source2.variadic < 0 || source2.items[source2.variadic].kind !== 0 /* Any */) return source2;
  if (relation.leniency & 4 /* StrictAny */) return source2;
  if (target2.variadic < 0) return tupleAtLength(source2, target2.items.length) ?? source2;
  return unrollTuple(source2, target2.variadic, target2.items.length - target2.variadic - 1);
}
function matchAround(tuple2, pattern, matchMiddle, matchItem) {
  const before = pattern.variadic;
  const after = pattern.items.length - before - 1;
  const end = tuple2.items.length - after;
  if (end < before || tuple2.variadic >= 0 && (tuple2.variadic < before || tuple2.variadic >= end)) return false;
  for (let index = 0; index < before; index++) if (!matchItem(tuple2.items[index], pattern.items[index])) return false;
  for (let index = 0; index < after; index++) {
    if (!matchItem(tuple2.items[end + index], pattern.items[before + 1 + index])) return false;
  }
  return matchMiddle(sliceTuple(tuple2, before, end));
}

// checker/narrowing/assignment.ts
function narrowOnAssignment(declared, assigned) {
  if (declared === assigned || declared.kind === 0 /* Any */) return declared;
  const options = membersOf(declared);
  if (assigned.kind === 0 /* Any */) return options.length > 1 ? assigned : declared;
  return mapUnion(assigned, (value) => {
    if (value.kind === 0 /* Any */) return options.length > 1 ? value : declared;
    const option = options.find((candidate) => candidate.kind !== 0 /* Any */ && isAssignable(value, candidate));
    if (option === void 0) return options.find((candidate) => candidate.kind === 0 /* Any */) ?? value;
    if (option.kind === 3 /* Literal */) return option;
    if (option.kind === 7 /* Signature */ && value.traits & 2 /* Any */) return option;
    if (((option.traits | value.traits) & 2 /* Any */) === 0)
      return keepsLiterals(option) ? settleLiterals(value) : value;
    const [own, wanted] = [nominal(value), nominal(option)];
    if (own === null || wanted === null || value.kind === 6 /* ClassObject */)
      return value.traits & 2 /* Any */ ? option : value;
    return own.cls === wanted.cls || value.traits & 4 /* Unknown */ && upcast(own, wanted.cls) ? option : value;
  });
}
function keepsLiterals(declared) {
  if (declared.kind !== 5 /* Tuple */) return false;
  return declared.items.some((item) => membersOf(item).some((member) => member.kind === 3 /* Literal */));
}

// checker/rules/definitions/index.ts
function checkClassDefinition(cx, cls) {
  for (const base of baseExpressions(cls.node))
    if (baseMarker(base, cx.scope) === null) evaluateBase(cx, base);
}
function checkFunctionDefinition(_cx, _info, _declaration) {
}
function afterFunctionBody(_cx, _info) {
}
function checkVariableDefinition(_cx, _node, _annotation) {
}
function checkAliasDefinition(cx, _node, alias) {
  alias.evaluate(cx);
}
function checkDefiningCall(_cx, _node, _callee, _made) {
}
function checkNameWrite(_cx, _node, _symbol) {
}
function checkAttributeWrite(_cx, _node, _receiver, _target) {
}
function checkAttributeRead(_cx, _node, _receiver) {
}

// checker/rules/suggestions.ts
function suggestImport(_cx, _diagnostic, _name) {
}
function suggestAttribute(_cx, _diagnostic, _name, _receiver) {
}
function suggestModuleMember(_cx, _diagnostic, _name, _module) {
}
function suggestKeyword(_cx, _diagnostic, _argument, _signature) {
}

// checker/inference/type-values.ts
var specialFormObject = () => stdInstance("typing._SpecialForm");
function valueOfType(type) {
  const plain = unalias(type);
  if (plain.kind === 0 /* Any */) return plain === anyType ? classObjectOf(plain, 1 /* Exact */) : unknownType;
  if (isNone(plain)) return plain;
  if (plain.kind === 2 /* Instance */ || plain.kind === 5 /* Tuple */) return classObjectOf(plain, 1 /* Exact */);
  if (plain.kind === 6 /* ClassObject */) return classObjectOf(plain, 1 /* Exact */);
  const hasUnionClass = plain.kind === 12 /* Union */ && program.settings.pythonVersion >= 310;
  return formOf(plain, hasUnionClass ? stdInstance("types.UnionType") : specialFormObject());
}
function valueOfMeaning(meaning) {
  if (meaning instanceof ClassInfo) {
    return meaning.node === null && meaning.has(512 /* Singleton */) ? meaning.ownInstance : classValue(meaning);
  }
  if (meaning instanceof SourceModule) return exportType(meaning);
  if (meaning instanceof TypeVar) {
    const name = meaning.isParamSpec ? "ParamSpec" : meaning.isVariadic ? "TypeVarTuple" : "TypeVar";
    return formOf(meaning, stdInstance(`typing_extensions.${name}`));
  }
  if (meaning instanceof Alias) {
    const type = meaning.apply(withDefaults(meaning.typeParams, []));
    return meaning.isObject ? formOf(type, stdInstance("typing_extensions.TypeAliasType")) : valueOfType(type);
  }
  if (meaning === "Any") return valueOfType(anyType);
  return meaning === "Callable" ? formOf(gradualCallable(unknownType), specialFormObject()) : null;
}
function denotedType(value) {
  if (value.kind === 15 /* Form */) return value.denoted;
  if (value.kind === 6 /* ClassObject */) return value.instance;
  return isNone(value) ? value : null;
}

// checker/inference/subscripts.ts
function inferSlice(cx, { lower, upper, step }) {
  const args = [lower, upper, step].map((part) => part === null ? anyType : stripLiterals(infer(cx, part)));
  return stdInstance("builtins.slice", ...args);
}
function inferSubscript(cx, node) {
  const hintUses = cx.hintUses;
  const receiver = infer(cx, node.object);
  const type = subscriptAsType(cx, node, receiver) ?? readItem(cx, node, receiver);
  cx.hintUses = hintUses;
  return narrowedType(cx, node) ?? type;
}
function subscriptAsType(cx, node, receiver) {
  const mayBeForm = receiver.kind === 6 /* ClassObject */ || receiver.kind === 15 /* Form */;
  if (!mayBeForm && !(receiver.kind === 2 /* Instance */ && receiver.cls.module.location.name.startsWith("typing")))
    return null;
  const head = meaningOf(node.object, cx.scope);
  if (receiver.kind === 6 /* ClassObject */ && !(head instanceof Alias)) {
    if (readSpecialMethod(receiver, "__getitem__") !== null && !isGenericClass(receiver)) return null;
    const cls2 = nominal(receiver.instance)?.cls;
    if (cls2 !== void 0 && cls2.typeParams.length === 0 && cls2.fullName !== "builtins.type") {
      const hook = readMember(receiver, "__class_getitem__");
      if (hook === null)
        return head instanceof ClassInfo && head.fullName.startsWith("dataclasses.") ? unknownType : null;
      return callWithTypes(hook, [infer(cx, node.index)]) ?? unknownType;
    }
  }
  const isNamed = head !== null && head !== "unknown" && !(head instanceof Declaration);
  if (head === "Generic" || head === "Protocol") return unknownType;
  if (isNamed) {
    const mark = cx.diagnostics.length;
    const type = evaluateType(cx, node, 2 /* FreeVariables */ | 4 /* AliasValue */ | 32 /* Bare */);
    const isDynamic = cx.diagnostics.slice(mark).some(({ message }) => /is a variable|^A call|^This expression/.test(message));
    if (!isDynamic || cx.scope.parent === null)
      return head instanceof Alias && head.isObject ? formLike(type) : valueOfType(type);
    cx.diagnostics.length = mark;
    return unknownType;
  }
  const cls = receiver.kind === 6 /* ClassObject */ ? nominal(receiver.instance)?.cls : void 0;
  if (cls === void 0) return mayBeForm ? unknownType : null;
  return valueOfType(cx.silently(() => specializeClass(cx, node, cls, 2 /* FreeVariables */)));
}
function formLike(type) {
  return formOf(type, stdInstance("types.GenericAlias"));
}
function isGenericClass({ instance }) {
  const cls = nominal(instance)?.cls;
  return cls !== void 0 && cls.typeParams.length > 0 && !cls.has(8 /* Enum */);
}
function asTypedDict(type) {
  const instance = type.kind === 6 /* ClassObject */ ? null : nominal(type);
  return instance?.cls.has(2 /* TypedDict */) ? instance : null;
}
function eachReceiver(cx, node, receiver, visit3) {
  const whole = concrete(receiver).kind === 12 /* Union */ ? concrete(receiver) : receiver;
  const isUnion = whole.kind === 12 /* Union */;
  return mapUnion(whole, (member) => {
    if (!isNone(member)) return visit3(member);
    const message = `${subjectOf(node.object)} ${isUnion ? "may be" : "is"} None, which cannot be indexed`;
    if (cx.settings.strictOptional)
      explainValue(cx, cx.report("optional-subscript", node.object, message), node.object, isNone);
    return isUnion ? null : unknownType;
  });
}
function readItem(cx, node, receiver) {
  const index = nodeArgument(node.index);
  const type = eachReceiver(cx, node, receiver, (member) => {
    const typedDict = asTypedDict(member);
    if (typedDict !== null) return readTypedDictItem(cx, node, typedDict, argumentType(cx, index, null));
    return readTupleItem(cx, node, member, index) ?? callItemMethod(cx, node, member, "__getitem__", [index]);
  });
  reportArguments(cx, [index]);
  return type;
}
var operations = {
  __getitem__: "cannot be indexed",
  __setitem__: "does not support item assignment",
  __delitem__: "does not support item deletion"
};
function callItemMethod(cx, node, receiver, name, args) {
  const method = readSpecialMethod(receiver, name);
  if (method === null) {
    const diagnostic = cx.report("index", node, `A value of type ${quoted(receiver)} ${operations[name]}`);
    explainValue(cx, diagnostic, node.object, (member) => member === receiver);
    return unknownType;
  }
  const mark = cx.diagnostics.length;
  const result = callType({ cx, node, args, hint: null }, method);
  if (result.isValid || !cx.isChecking) return result.type;
  cx.diagnostics.length = mark;
  reportItemMismatch(cx, node, receiver, method, args);
  return result.type;
}
function reportItemMismatch(cx, node, receiver, method, args) {
  const [index, value] = args.map((argument2) => argumentType(cx, argument2, null));
  const signature = overloadFor(method, index);
  const wanted = signature?.layout.positional[1]?.type;
  if (value !== void 0 && wanted !== void 0) {
    const message = mismatch(
      value,
      wanted,
      (source2, target2) => `${source2} is not assignable to an item of ${quoted(receiver)}, which is ${target2}`
    );
    cx.report("assignment", args[1].span, message);
    return;
  }
  const diagnostic = cx.report("index", node.index, `${quoted(index)} is not a valid index for ${quoted(receiver)}`);
  explainValue(cx, diagnostic, node.index, (member) => overloadFor(method, member) === void 0);
}
function overloadFor(method, index) {
  if (!isCallable(method)) return void 0;
  return signaturesOf(method).find((signature) => {
    const first = signature.layout.positional[0]?.type;
    return first !== void 0 && isAssignable(index, signature.typeParams.length > 0 ? eraseTypeVars(first) : first);
  });
}
function readTupleItem(cx, node, receiver, index) {
  const tuple2 = asTuple(receiver);
  if (tuple2 === null) return null;
  if (receiver.kind !== 5 /* Tuple */ && findMember(nominal(receiver).cls, "__getitem__")?.owner.fullName !== "builtins.tuple")
    return null;
  if (node.index.kind === 7 /* Slice */) return sliceOf(cx, tuple2, node.index);
  return readEach(argumentType(cx, index, null), (choice) => {
    const position = integerValue(choice);
    if (position === null) return null;
    const item = itemAt(tuple2, position);
    if (item === null) cx.report("index", node, `Index ${position} is out of range for ${quoted(tuple2)}`);
    return item ?? unknownType;
  });
}
function itemAt(tuple2, position) {
  const { items, variadic } = tuple2;
  if (variadic < 0) return items.at(position) ?? null;
  const fixed = position >= 0 ? variadic : items.length - variadic - 1;
  const distance = position >= 0 ? position : -position - 1;
  if (distance < fixed) return items.at(position) ?? null;
  if (packOf(tuple2) !== null) return objectType();
  const reach = distance - fixed;
  return unionOf(
    position >= 0 ? items.slice(variadic, variadic + reach + 2) : items.slice(Math.max(0, variadic - reach - 1), variadic + 1)
  );
}
function sliceOf(cx, tuple2, { lower, upper, step }) {
  const valueAt = (part) => part === null ? void 0 : integerValue(cx.silently(() => infer(cx, part)));
  const [start, end, stride] = [valueAt(lower), valueAt(upper), valueAt(step)];
  if (start === null || end === null || stride === null) return null;
  const { items, variadic } = tuple2;
  if (variadic < 0) {
    if (stride === -1 && start === void 0 && end === void 0) return tupleOf(items.toReversed());
    return stride === void 0 || stride > 0 ? tupleOf(items.slice(start, end).filter((_, index) => index % (stride ?? 1) === 0)) : null;
  }
  const resolve = (bound) => bound >= 0 ? bound <= variadic ? bound : null : items.length + bound > variadic ? items.length + bound : null;
  const [from, to] = [resolve(start ?? 0), end === void 0 ? items.length : resolve(end)];
  return from === null || to === null || stride !== void 0 ? null : sliceTuple(tuple2, from, Math.max(from, to));
}
function expectedItemType(cx, node) {
  const receiver = membersOf(infer(cx, node.object)).find((member) => !isNone(member));
  if (receiver === void 0 || receiver.kind === 0 /* Any */) return null;
  const index = infer(cx, node.index);
  const typedDict = asTypedDict(receiver);
  if (typedDict !== null) return typedDictItemType(typedDict, index);
  const method = readSpecialMethod(receiver, "__setitem__");
  const signature = method?.kind === 7 /* Signature */ ? method : method && overloadFor(method, index);
  return signature?.typeParams.length === 0 ? signature.layout.positional[1]?.type ?? null : null;
}
function assignSubscript(cx, node, value, source2) {
  const receiver = infer(cx, node.object);
  const index = nodeArgument(node.index);
  const stored = eachReceiver(cx, node, receiver, (member) => {
    const typedDict = asTypedDict(member);
    if (typedDict !== null)
      return writeTypedDictItem(cx, node, typedDict, argumentType(cx, index, null), value, source2);
    callItemMethod(cx, node, member, "__setitem__", [index, typedArgument(value, source2 ?? node)]);
    const isPlain = nominal(member)?.cls.module.location.origin === "stdlib" && node.index.kind !== 7 /* Slice */;
    const getter = isPlain ? readSpecialMethod(member, "__getitem__") : null;
    const declared = getter && callWithTypes(getter, [argumentType(cx, index, null)]);
    return declared?.kind === 12 /* Union */ && isAssignable(value, declared) ? narrowOnAssignment(declared, value) : unknownType;
  });
  reportArguments(cx, [index]);
  const isKnown = stored.kind !== 1 /* Never */ && !membersOf(stored).includes(unknownType);
  const reference = referenceOf(cx, node, isKnown);
  if (reference) assignReference(cx, reference, isKnown ? stored : null, node);
}
function deleteSubscript(cx, node) {
  const index = nodeArgument(node.index);
  eachReceiver(cx, node, infer(cx, node.object), (member) => {
    const typedDict = asTypedDict(member);
    if (typedDict === null) return callItemMethod(cx, node, member, "__delitem__", [index]);
    deleteTypedDictItem(cx, node, typedDict, argumentType(cx, index, null));
    return member;
  });
  reportArguments(cx, [index]);
}

// checker/narrowing/related.ts
function relateUnpacked(_cx, _targets, _rows) {
}
function noteAssignment(_cx, _node) {
}

// checker/inference/unpacking.ts
function assignUnpacked(cx, target2, value, source2) {
  const { items } = target2;
  const star = items.findIndex((item) => item.kind === 18 /* Starred */);
  const members = membersOf(concrete(value));
  const rows = [];
  for (const member of members) {
    const tuple2 = asTuple(member);
    if (tuple2 === null) {
      const item = iteratedType(cx, member, source2 ?? target2, false, members.length > 1);
      rows.push(items.map(() => item));
      continue;
    }
    const row = spread(tuple2, items.length, star);
    if (row === null) {
      const wanted = star < 0 ? `${items.length}` : `at least ${items.length - 1}`;
      const message = `Expected ${wanted} values to unpack, but the value is ${quoted(member)}`;
      cx.report("unpacking", source2 ?? target2, message);
    }
    rows.push(row ?? items.map(() => unknownType));
  }
  const isParallel = source2?.kind === 19 /* Tuple */ && source2.items.length === items.length && star < 0;
  for (const [index, item] of items.entries()) {
    const type = unionOf(rows.map((row) => row[index]));
    assignTarget(cx, item, index === star ? listFor(cx, item, type) : type, isParallel ? source2.items[index] : null);
  }
  if (rows.length > 1) relateUnpacked(cx, items, rows);
}
function listFor(cx, target2, item) {
  const declared = target2.kind === 18 /* Starred */ ? expectedType(cx, target2.value) : null;
  const wanted = declared && cx.silently(() => iteratedType(cx, declared, target2));
  return stdInstance("builtins.list", wanted && isAssignable(item, wanted) ? wanted : stripLiterals(item));
}
function spread(given, count, star) {
  if (star < 0) {
    const tuple2 = given.variadic < 0 ? given : tupleAtLength(given, count);
    return tuple2?.items.length === count ? [...tuple2.items] : null;
  }
  const after = count - star - 1;
  const { items } = given.variadic < 0 ? given : unrollTuple(given, star, after);
  if (items.length < count - 1) return null;
  const middle = items.slice(star, items.length - after);
  return [
    ...items.slice(0, star),
    middle.length > 0 ? unionOf(middle) : emptyElement,
    ...items.slice(items.length - after)
  ];
}

// checker/inference/assignments.ts
function expectedType(cx, target2) {
  switch (target2.kind) {
    case 0 /* Name */: {
      const symbol = cx.scope.lookUp(target2.id);
      return symbol && (requiredType(cx, symbol, target2) ?? inheritedType(symbol));
    }
    case 5 /* Attribute */:
      return expectedAttributeType(
        cx,
        target2,
        cx.silently(() => infer(cx, target2.object))
      );
    case 6 /* Subscript */:
      return cx.silently(() => expectedItemType(cx, target2));
    case 19 /* Tuple */:
    case 20 /* List */: {
      if (target2.items.some((item) => item.kind === 18 /* Starred */)) return null;
      const items = target2.items.map((item) => expectedType(cx, item));
      return items.every((item) => item === null) ? null : tupleOf(items.map((item) => item ?? unsolvedType));
    }
    default:
      return null;
  }
}
function requiredType(cx, symbol, target2) {
  if (symbol.annotated === null && symbol.declarations.length === 1) return null;
  let type = declaredType(symbol);
  if (symbol.annotated === null) {
    const definition = symbol.declarations.findLast(
      ({ kind, name }) => (kind === 2 /* Function */ || kind === 3 /* Class */) && name.start < target2.start
    );
    const own = symbol.declarations.find((declaration) => declaration.name === target2);
    if (definition && own?.value && own.value.kind !== 8 /* Call */) type = declarationType(definition);
  } else if (symbol.declarations.length > 1) {
    const latest = symbol.declarations.findLast((other) => other.annotation && other.name.start <= target2.start);
    if (latest && latest !== symbol.annotated && latest.scope === cx.scope && type !== null)
      type = declarationType(latest);
  }
  return type === null || cx.specialization === null ? type : substitute(type, cx.specialization);
}
function inheritedType({ scope, name, annotated }) {
  if (scope.kind !== 1 /* Class */ || annotated !== null || name.startsWith("__")) return null;
  const cls = classOfScope(scope);
  const member = cls.has(8 /* Enum */) ? null : searchOrder(cls.header.mro, name, 1);
  if (!member?.has(2 /* Declared */) || member.declaration?.kind !== 0 /* Variable */) return null;
  return specialize(member.type, member, cls.ownInstance, cls.selfType);
}
function reportAssignment(cx, node, value, wanted, target2) {
  if (!cx.isChecking) return;
  const message = mismatch(
    value,
    wanted,
    (source2, declared) => `${source2} is not assignable to ${target2}, which is ${declared}`
  );
  explainValue(cx, cx.report("assignment", node, message), node, (member) => !isAssignable(member, wanted));
}
function assignTarget(cx, target2, value, source2) {
  switch (target2.kind) {
    case 0 /* Name */:
      assignName(cx, target2, value, source2);
      return;
    case 5 /* Attribute */:
      if (cx.slice?.target === target2.name) cx.slice.found = value;
      else assignAttribute(cx, target2, infer(cx, target2.object), value, source2);
      return;
    case 6 /* Subscript */:
      assignSubscript(cx, target2, value, source2);
      return;
    case 19 /* Tuple */:
    case 20 /* List */:
      assignUnpacked(cx, target2, value, source2);
      return;
    case 18 /* Starred */:
      assignTarget(cx, target2.value, value, source2);
  }
}
function assignName(cx, node, value, source2) {
  const symbol = cx.scope.lookUp(node.id);
  if (cx.slice?.target === node) cx.slice.found = value;
  if (symbol === null) return;
  const declared = requiredType(cx, symbol, node) ?? (cx.isChecking ? inheritedType(symbol) : null);
  let stored = value;
  if (declared !== null) {
    const fits = isAssignable(value, declared);
    if (!fits) reportAssignment(cx, source2 ?? node, value, declared, `"${node.id}"`);
    stored = fits ? narrowOnAssignment(declared, value) : declared;
  }
  if (cx.isChecking) checkNameWrite(cx, node, symbol);
  cx.check?.types?.set(node, stored);
  bindName(cx, node, stored.kind === 1 /* Never */ && declared !== null ? declared : stored);
}
function bindName(cx, node, type) {
  const symbol = cx.scope.lookUp(node.id);
  if (symbol === null || cx.module.isStub) return;
  assignReference(cx, cx.references.root(symbol, cx.tracks(symbol)), type, node);
}

// checker/features/abstract-classes.ts
function checkInstantiable(_cx, _call, _cls) {
}
function checkSuperAccess(_cx, _node, _member) {
}

// checker/inference/super.ts
function isSuperCall(cx, node) {
  if (node.kind !== 8 /* Call */ || node.callee.kind !== 0 /* Name */ || node.callee.id !== "super") return false;
  const meaning = meaningOf(node.callee, cx.scope);
  return meaning instanceof ClassInfo && meaning.fullName === "builtins.super";
}
function resolveProxy(cx, node) {
  const types = node.args.map((argument2) => infer(cx, argument2.value));
  if (types.length > 2) cx.report("call-arg", node, 'Too many arguments for "super"');
  if (types.length === 0) return implicitProxy(cx, node);
  const [first, receiver] = types;
  if (first.kind !== 6 /* ClassObject */) {
    const isClass = first.kind === 0 /* Any */ || first.kind === 12 /* Union */ || nominal(first)?.cls.has(2048 /* Metaclass */);
    if (!isClass)
      cx.report("invalid-super", node.args[0], `The first argument of "super" must be a class, not ${quoted(first)}`);
    return null;
  }
  const after = nominal(first.instance)?.cls;
  if (after === void 0 || receiver === void 0 || first.instance.kind === 11 /* TypeVar */) return null;
  const classes2 = [receiver, receiver.kind === 6 /* ClassObject */ ? receiver.instance : receiver].map(
    (type) => nominal(type)?.cls
  );
  if (classes2.some((cls) => cls?.derivesFrom(after))) return { after, receiver };
  if (classes2.every((cls) => cls !== void 0 && !cls.has(64 /* UnknownBase */ | 1 /* Protocol */))) {
    cx.report("invalid-super", node.args[1], `The second argument of "super" is not an instance of "${after.name}"`);
  }
  return receiver.kind === 0 /* Any */ ? { after, receiver: after.selfType } : null;
}
function implicitProxy(cx, node) {
  let method = cx.scope.enclosing(2 /* Function */);
  while (method !== null && method.outer?.kind !== 1 /* Class */)
    method = method.outer?.enclosing(2 /* Function */) ?? null;
  const info = method && infoOfScope(method);
  const first = info?.node.parameters[0];
  if (!info || !first || info.has(1 /* Static */) && info.name !== "__new__") {
    if (cx.scope.kind !== 3 /* Lambda */)
      cx.report("invalid-super", node, '"super()" without arguments works only inside a method');
    return null;
  }
  const after = classOfScope(method?.outer ?? cx.scope);
  const receiver = parameterType(info, first);
  const cls = nominal(
    receiver.kind === 6 /* ClassObject */ && !after.has(2048 /* Metaclass */) ? receiver.instance : receiver
  )?.cls;
  if (cls?.derivesFrom(after) || receiver.kind === 6 /* ClassObject */ && nominal(receiver.instance)?.cls === after) {
    return { after, receiver };
  }
  return receiver.kind === 0 /* Any */ || cls === void 0 || !cls.has(1 /* Protocol */) ? { after, receiver: after.selfType } : null;
}
function inferSuperObject(cx, node) {
  return resolveProxy(cx, node) === null ? unknownType : stdInstance("builtins.super");
}
function inferSuperAttribute(cx, node, call) {
  const proxy = resolveProxy(cx, call);
  if (proxy === null) return unknownType;
  const { after, receiver } = proxy;
  const isOnClass = receiver.kind === 6 /* ClassObject */ && (nominal(receiver.instance)?.cls.derivesFrom(after) ?? false);
  const self = isOnClass ? receiver.instance : receiver;
  const instance = nominal(self);
  if (instance === null) return unknownType;
  const { mro } = instance.cls.header;
  const name = node.name.id;
  const member = searchOrder(mro, name, mro.indexOf(after) + 1);
  if (member === null || member.owner.fullName === "builtins.object") {
    if (instance.cls.has(64 /* UnknownBase */)) return unknownType;
  }
  if (member === null) {
    cx.report("attr-defined", node.name, `No base class of "${after.name}" has an attribute "${name}"`);
    return unknownType;
  }
  if (cx.isChecking) checkSuperAccess(cx, node, member);
  return (isOnClass ? readOnClass(member, instance, self, false) : readOnInstance(member, instance, self)) ?? unknownType;
}

// checker/inference/attribute-access.ts
function inferAttribute(cx, node) {
  if (isSuperCall(cx, node.object)) return inferSuperAttribute(cx, node, node.object);
  const hintUses = cx.hintUses;
  const receiver = infer(cx, node.object);
  cx.hintUses = hintUses;
  const narrowed = narrowedType(cx, node);
  if (narrowed !== void 0 && (!cx.isChecking || receiver.kind !== 12 /* Union */)) return narrowed;
  const type = readMember(receiver, node.name.id) ?? readWithErrors(cx, node, receiver);
  if (cx.isChecking) {
    checkAttributeRead(cx, node, receiver);
    reportDeprecatedAccess(cx, node, receiver, type, "get");
  }
  return narrowed ?? type;
}
function partsOfReceiver(receiver) {
  return membersOf(receiver).flatMap(
    (member) => concrete(member).kind === 12 /* Union */ ? membersOf(concrete(member)) : member
  );
}
function readWithErrors(cx, node, receiver) {
  const found = [];
  const lacking = [];
  for (const member of partsOfReceiver(receiver)) {
    const type = readMember(member, node.name.id);
    if (type === null) lacking.push(member);
    else found.push(type);
  }
  reportMissing(cx, node, receiver, lacking);
  return found.length === 0 ? unknownType : unionOf(found);
}
function subjectOf(node) {
  const name = node.kind === 0 /* Name */ ? node.id : node.kind === 5 /* Attribute */ ? node.name.id : null;
  return name === null ? "The value" : `"${name}"`;
}
function reportMissing(cx, node, receiver, all) {
  const lacking = cx.settings.strictOptional ? all : all.filter((member) => !isNone(member));
  if (lacking.length === 0) return;
  const name = node.name.id;
  const [first] = lacking;
  if (!cx.isChecking) return void cx.report("attr-defined", node.name, "");
  const isPart = partsOfReceiver(receiver).length > lacking.length;
  if (isPart || isNone(first)) {
    const culprit = lacking.find((member) => !isNone(member)) ?? first;
    const described2 = isNone(culprit) ? "None" : quoted(culprit);
    const message = `${subjectOf(node.object)} ${isPart ? "may be" : "is"} ${described2}, which has no attribute "${name}"`;
    const diagnostic2 = cx.report(isNone(culprit) ? "optional-attr" : "union-attr", node.name, message);
    explainValue(cx, diagnostic2, node.object, (member) => lacking.includes(member));
    return;
  }
  const cls = nominal(first.kind === 6 /* ClassObject */ ? first.instance : first)?.cls;
  if (cls !== void 0 && !isCallable(first) && findMember(cls, name)?.has(1 /* Method */)) {
    cx.report("attribute-access", node.name, `"${name}" does not accept ${quoted(first)} as its first argument`);
    return;
  }
  const owner = first.kind === 10 /* Module */ ? `Module "${first.module.location.name}"` : `"${printType(concrete(first))}"`;
  const diagnostic = cx.report(
    isCallable(first) ? "function-attr" : "attr-defined",
    node.name,
    `${owner} has no attribute "${name}"`
  );
  suggestAttribute(cx, diagnostic, node.name, first);
  explainValue(cx, diagnostic, node.object, () => true);
}
function declares(node, member) {
  const declarations2 = member?.owner.scope?.instanceSymbols.get(node.name.id)?.declarations;
  return declarations2?.some((declaration) => declaration.name === node.name) ?? false;
}
function isUndeclaredOwn(cx, node, receiver) {
  const self = receiver.kind === 6 /* ClassObject */ ? receiver.instance : receiver;
  const cls = node.object.kind === 0 /* Name */ && cx.scope.kind !== 0 /* Module */ ? nominal(self)?.cls : void 0;
  const member = cls && findMember(cls, node.name.id);
  if (!member || member.has(2 /* Declared */ | 64 /* ReadOnly */) || !declares(node, member)) return false;
  const held = member.onClass?.();
  return !(held?.kind === 9 /* Property */ || held?.kind === 2 /* Instance */ && findMember(held.cls, "__set__"));
}
function expectedAttributeType(cx, node, receiver) {
  const members = membersOf(receiver).filter((member) => !isNone(member));
  if (members.length === 0 || isUndeclaredOwn(cx, node, members[0])) return null;
  const { type } = writeTarget(members[0], node.name.id);
  return cx.specialization === null ? type : substitute(type, cx.specialization);
}
function assignAttribute(cx, node, receiver, value, source2) {
  const stored = [];
  const lacking = [];
  let keepsValue = true;
  for (const member of partsOfReceiver(receiver)) {
    if (isUndeclaredOwn(cx, node, member)) {
      stored.push(value);
      if (cx.isChecking) checkAttributeWrite(cx, node, member, null);
      continue;
    }
    const target2 = writeTarget(member, node.name.id);
    const wanted = cx.specialization === null ? target2.type : substitute(target2.type, cx.specialization);
    keepsValue &&= target2.keepsValue && member.kind !== 0 /* Any */;
    if (target2.problem === "missing") lacking.push(member);
    else if (cx.isChecking) reportProblem(cx, node, member, target2);
    const fits = isAssignable(value, wanted);
    if (!fits && target2.problem === null)
      reportAssignment(cx, source2 ?? node, value, wanted, `attribute "${node.name.id}"`);
    stored.push(fits ? narrowOnAssignment(wanted, value) : wanted);
  }
  reportMissing(cx, node, receiver, lacking);
  const reference = referenceOf(cx, node, true);
  if (reference) assignReference(cx, reference, keepsValue && lacking.length === 0 ? unionOf(stored) : null, node);
}
function reportProblem(cx, node, receiver, target2) {
  const name = node.name.id;
  if (target2.problem === "no-setter") cx.report("read-only", node.name, `Property "${name}" has no setter`);
  else if (target2.problem === "class-variable") {
    cx.report("class-var", node.name, `"${name}" is a class variable, and cannot be assigned through an instance`);
  }
  checkAttributeWrite(cx, node, receiver, target2);
  reportDeprecatedAccess(cx, node, receiver, target2.type, "set");
}
function deleteAttribute(cx, node) {
  const receiver = infer(cx, node.object);
  const name = node.name.id;
  const lacking = [];
  for (const member of partsOfReceiver(receiver)) {
    const cls = member.kind === 6 /* ClassObject */ ? void 0 : nominal(member)?.cls;
    const found = cls && findMember(cls, name);
    const held = found?.onClass?.();
    const hasHook = cls !== void 0 && findMember(cls, "__delattr__")?.owner.fullName !== "builtins.object";
    if (held?.kind === 9 /* Property */ && held.deleter === null) {
      cx.report("read-only", node.name, `Property "${name}" has no deleter`);
    } else if (found?.has(64 /* ReadOnly */)) cx.report("read-only", node.name, `"${name}" is read-only`);
    else if (!hasHook && readMember(member, name) === null) lacking.push(member);
  }
  reportMissing(cx, node, receiver, lacking);
}

// checker/inference/iteration.ts
var itemTypes = new ProgramCache();
function itemTypeOf(type) {
  if (type.kind === 0 /* Any */) return type;
  if (type.kind === 5 /* Tuple */) return tupleItemType(type);
  return itemTypes.getOrCompute(type, () => {
    const iterator = callSpecialMethod(type, "__iter__", []);
    if (iterator === null) return callSpecialMethod(type, "__getitem__", [intType()]);
    return readEach(iterator, (member) => callSpecialMethod(member, "__next__", []));
  });
}
function asyncItemTypeOf(type) {
  const iterator = callSpecialMethod(type, "__aiter__", []);
  const next = iterator && readEach(iterator, (member) => callSpecialMethod(member, "__anext__", []));
  return next && readEach(next, awaitedTypeOf);
}
function iteratedType(cx, type, node, isAsync = false, isPart = false) {
  const isUnion = isPart || unalias(type).kind === 12 /* Union */;
  return mapUnion(type, (member) => {
    const item = isAsync ? asyncItemTypeOf(member) : itemTypeOf(member);
    if (item !== null) return unalias(item);
    const what = isAsync ? "an asynchronous iterable" : "iterable";
    if (!isNone(member)) cx.report("not-iterable", node, `A value of type ${quoted(member)} is not ${what}`);
    else if (cx.settings.strictOptional) {
      const message = `${subjectOf(node)} ${isUnion ? "may be" : "is"} None, which is not ${what}`;
      explainValue(cx, cx.report("optional-iterable", node, message), node, isNone);
    }
    return isUnion && isNone(member) ? null : unknownType;
  });
}
function argumentsAs(type, fullName) {
  const cls = stdClass(fullName);
  if (type.kind === 0 /* Any */) return cls.typeParams.map(() => type);
  const instance = nominal(type);
  const ancestor = instance && upcast(instance, cls);
  if (ancestor) return ancestor.args;
  const open2 = openInstance(cls.ownInstance);
  const solver = new Solver(open2.variables);
  if (!isAssignable(type, open2.instance, solver)) return null;
  return open2.variables.map((variable) => solver.apply(variable, () => unknownType));
}
function awaitedTypeOf(type) {
  if (type.kind === 0 /* Any */) return type;
  const instance = nominal(type);
  const declared = instance && upcast(instance, stdClass("typing.Awaitable"));
  if (declared) return declared.args[0];
  const generator = callSpecialMethod(type, "__await__", []);
  return generator && readEach(generator, (member) => argumentsAs(member, "typing.Generator")?.[2] ?? unknownType);
}
function mappingTypes(type) {
  const keys = [];
  const values = [];
  for (const member of membersOf(concrete(type))) {
    const instance = nominal(member);
    const args = (instance && upcast(instance, stdClass("typing.Mapping"))?.args) ?? argumentsAs(member, "_typeshed.SupportsKeysAndGetItem");
    if (!args) return null;
    keys.push(args[0]);
    values.push(args[1]);
  }
  return { key: unionOf(keys), value: unionOf(values) };
}

// checker/inference/arguments.ts
var Argument = class {
  constructor(node, span, name, stars, type) {
    this.node = node;
    this.span = span;
    this.name = name;
    this.stars = stars;
    this.type = type;
  }
  node;
  span;
  name;
  stars;
  type;
  /** The evaluation whose diagnostics are reported in the end. */
  evaluation = null;
  /** A key that its TypedDict may lack. */
  isOptional = false;
  /** It came out of `*` or `**`. */
  isExpanded = false;
};
function typedArgument(type, span, name = null) {
  return new Argument(null, span, name, 0, type);
}
function nodeArgument(node, name = null) {
  return new Argument(node, node, name, 0, unknownType);
}
var noDiagnostics = [];
function evaluate(cx, node, given) {
  const hint = given === null || given.kind === 0 /* Any */ || isObject(given) ? null : given;
  const isLeaf = node.kind <= 4 /* Constant */;
  const earlier = isLeaf ? void 0 : cx.memo?.get(node);
  for (const evaluation2 of earlier ?? []) {
    if (evaluation2.isFinal || evaluation2.hint === hint) return evaluation2;
    if (evaluation2.hint !== null && hint !== null && isSameHint(evaluation2.hint, hint)) return evaluation2;
  }
  const { diagnostics, hintUses } = cx;
  const mark = diagnostics.length;
  const type = infer(cx, node, hint);
  const held = diagnostics.length > mark ? diagnostics.splice(mark) : noDiagnostics;
  const evaluation = { hint, type, diagnostics: held, isFinal: cx.hintUses === hintUses };
  cx.hintUses = hintUses;
  if (earlier !== void 0) earlier.push(evaluation);
  else if (!isLeaf) {
    cx.memo ??= /* @__PURE__ */ new Map();
    cx.memo.set(node, [evaluation]);
  }
  return evaluation;
}
function isSameHint(first, second) {
  return first.traits === second.traits && isSameType(first, second);
}
function argumentType(cx, argument2, hint) {
  const { node, evaluation } = argument2;
  if (node === null) return argument2.type;
  if (evaluation?.isFinal && hint?.kind !== 15 /* Form */) return evaluation.type;
  argument2.evaluation = evaluate(cx, node, hint);
  return argument2.evaluation.type;
}
function settledType(cx, argument2) {
  return argument2.evaluation?.type ?? argumentType(cx, argument2, null);
}
function reportArguments(cx, args) {
  for (const argument2 of args) {
    if (argument2.node === null) continue;
    argument2.evaluation ??= evaluate(cx, argument2.node, null);
    const { diagnostics, type } = argument2.evaluation;
    if (diagnostics.length > 0) cx.diagnostics.push(...diagnostics);
    cx.check?.types?.set(argument2.node, type);
  }
}
function collectArguments(cx, nodes) {
  const args = [];
  for (const { stars, value, name } of nodes) {
    if (stars === 0) args.push(nodeArgument(value, name?.id ?? null));
    else {
      const expanded = (stars === 1 ? expandIterable : expandMapping)(cx, infer(cx, value), value);
      for (const argument2 of expanded) argument2.isExpanded = true;
      args.push(...expanded);
    }
  }
  const isKeyword2 = (argument2) => argument2.name !== null || argument2.stars === 2;
  const needsSorting = nodes.some((node) => node.stars === 1);
  return needsSorting ? [...args.filter((argument2) => !isKeyword2(argument2)), ...args.filter(isKeyword2)] : args;
}
function expandIterable(cx, type, node) {
  if (type.kind === 11 /* TypeVar */ && type.component === "args") return [new Argument(null, node, null, 1, type)];
  const tuple2 = asTuple(type);
  if (tuple2 === null) return [new Argument(null, node, null, 1, iteratedType(cx, type, node))];
  return tuple2.items.map((item, index) => {
    return new Argument(
      null,
      node,
      null,
      index === tuple2.variadic ? 1 : 0,
      index === tuple2.variadic && packOf(tuple2) || item
    );
  });
}
function expandMapping(cx, type, node) {
  if (type.kind === 11 /* TypeVar */ && type.component === "kwargs") return [new Argument(null, node, null, 2, type)];
  const instance = nominal(type);
  if (instance?.cls.has(2 /* TypedDict */)) {
    return typedDictKeywords(instance).map((parameter) => {
      if (parameter.kind === 4 /* VarKeyword */) return new Argument(null, node, null, 2, parameter.type);
      const argument2 = typedArgument(parameter.type, node, parameter.name);
      argument2.isOptional = parameter.hasDefault;
      return argument2;
    });
  }
  const types = mappingTypes(type);
  if (types === null || !isAssignable(types.key, strType())) {
    cx.report("arg-type", node, `The value after "**" must be a mapping with "str" keys, not ${quoted(type)}`);
  }
  const hasTypedDict = someMember(type, (member) => nominal(member)?.cls.has(2 /* TypedDict */) ?? false);
  return [new Argument(null, node, null, 2, types === null || hasTypedDict ? unknownType : types.value)];
}

// checker/inference/decorators.ts
function infoOfDeclaration({ statement, scope }) {
  return functionInfo(statement, scope);
}
var decorated = new QueryTable(
  (declaration) => applyDecorators(new Context(declaration.scope).applySettings(), declaration),
  () => unknownType
);
function decoratedType(declaration) {
  const info = infoOfDeclaration(declaration);
  return info.node.decorators.length === 0 ? signatureOf(info) : resolveQuery(decorated, declaration);
}
function overloadsBefore(declaration) {
  const { declarations: declarations2 } = declaration.symbol;
  const isOverload = (other) => other?.kind === 2 /* Function */ && infoOfDeclaration(other).has(32 /* Overload */);
  const own = declarations2.indexOf(declaration);
  const end = isOverload(declaration) ? own + 1 : own;
  let start = end;
  while (start > 0 && isOverload(declarations2[start - 1])) start--;
  return declarations2.slice(start, end);
}
function functionType(declaration) {
  const overloads = declaration.symbol.declarations.length > 1 ? overloadsBefore(declaration) : [];
  if (overloads.length === 0) return decoratedType(declaration);
  const signatures2 = [];
  for (const overload of overloads) {
    const type = decoratedType(overload);
    if (!isCallable(type)) return type.kind === 0 /* Any */ ? type : decoratedType(declaration);
    signatures2.push(...signaturesOf(type));
  }
  return callableOf(signatures2);
}
function applyDecorators(cx, declaration) {
  const info = infoOfDeclaration(declaration);
  const plain = signatureOf(info);
  let type = plain;
  for (const decorator of info.node.decorators.toReversed()) {
    const flags = flagsOfDecorator(decorator, cx.scope);
    const accessor = withAccessor(declaration, decorator, type);
    if (accessor !== null) type = accessor;
    else if (flags & 256 /* Property */) {
      const cls = meaningOf(decorator, cx.scope);
      type = cls instanceof ClassInfo ? new Property(erasedInstance(cls), type, null, null) : unknownType;
    } else if (flags === 0 && deprecationIn(decorator, cx.scope) === null) type = applyDecorator(cx, decorator, type);
    else if (cx.isChecking && decorator.kind === 8 /* Call */) infer(cx, decorator);
  }
  if (type === plain || !isCallable(type)) return type;
  const kept = plain.flags & (16 /* Static */ | 32 /* ClassMethod */);
  return mapSignatures(
    type,
    (signature) => signature.with({
      flags: signature.flags & ~2 /* Bound */ | kept,
      definition: signature.definition ?? info,
      name: info.name
    })
  );
}
function applyDecorator(cx, node, decoratedValue) {
  const decorator = infer(cx, node);
  const result = callType({ cx, node, args: [typedArgument(decoratedValue, node)], hint: null }, decorator).type;
  const isGuess = decorator.kind === 7 /* Signature */ && typeof decorator.returns === "function";
  const isUnannotated = decorator.kind === 7 /* Signature */ && decorator.definition?.has(128 /* Unannotated */);
  return isGuess && result !== decoratedValue || isUnannotated ? unknownType : result;
}
function withAccessor(declaration, decorator, accessor) {
  if (decorator.kind !== 5 /* Attribute */) return null;
  const role = decorator.name.id;
  if (role !== "setter" && role !== "deleter" && role !== "getter") return null;
  const { object } = decorator;
  const { declarations: declarations2 } = declaration.symbol;
  const previous = declarations2[declarations2.indexOf(declaration) - 1];
  const isOwn = object.kind === 0 /* Name */ && object.id === declaration.name.id;
  const property = isOwn && previous?.kind === 2 /* Function */ ? decoratedType(previous) : infer(new Context(declaration.scope), object);
  if (property.kind !== 9 /* Property */) return isOwn && property.kind === 0 /* Any */ ? property : null;
  const { instance, getter, setter, deleter } = property;
  return new Property(
    instance,
    role === "getter" ? accessor : getter,
    role === "setter" ? accessor : setter,
    role === "deleter" ? accessor : deleter
  );
}

// checker/inference/module-attributes.ts
function implicitGlobal(module2, name) {
  switch (name) {
    case "__name__":
    case "__file__":
    case "__cached__":
    case "__qualname__":
      return strType();
    case "__doc__":
    case "__package__":
      return union(strType(), name === "__doc__" && !hasDocstring(module2) ? noneType() : strType());
    case "__path__":
      return module2.location.isPackage ? stdInstance("builtins.list", strType()) : null;
    case "__dict__":
    case "__annotations__":
      return stdInstance("builtins.dict", strType(), anyType);
    case "__debug__":
      return boolType();
    case "__spec__":
    case "__loader__":
    case "__builtins__":
    case "__IPYTHON__":
      return anyType;
    default:
      return null;
  }
}
function hasDocstring({ parsed, isStub }) {
  const first = parsed.statements[0];
  return isStub || first !== void 0 && /^[a-zA-Z]?["']/.test(parsed.text.slice(first.start, first.start + 2));
}
function moduleFallback(module2, name) {
  const implicit = implicitGlobal(module2, name);
  const hook = module2.scope.symbols.get("__getattr__");
  if (implicit !== null || hook === void 0) return implicit;
  const type = symbolType(hook);
  return isCallable(type) ? callWithTypes(type, [strLiteral(name)]) : unknownType;
}
function moduleAttribute(module2, name) {
  const found = findModuleAttribute(module2, name);
  return found === null ? moduleFallback(module2, name) : exportType(found);
}

// checker/narrowing/assertions.ts
function afterCall(_site, _node, _callee, _result) {
}
function neverReturns(cx, statement) {
  const call = statement.kind === 25 /* ExpressionStatement */ ? statement.value : null;
  if (call?.kind !== 8 /* Call */) return false;
  const root = call.callee.kind === 5 /* Attribute */ ? call.callee.object : call.callee;
  if (root.kind !== 0 /* Name */) return false;
  const callee = infer(cx, call.callee);
  if (callee.kind !== 7 /* Signature */) return false;
  const isOpen = typeof callee.returns === "function" && callee.definition?.node.body.statements.at(-1)?.kind !== 31 /* Raise */;
  return !isOpen && callee.returnType.kind === 1 /* Never */;
}

// checker/narrowing/patterns.ts
function walkMatch(cx, node) {
  infer(cx, node.subject);
  const entry = cx.flow;
  const ends = node.cases.map(({ pattern, body }) => {
    cx.flow = entry;
    forEachCapture(pattern, (name) => assignName(cx, name, unknownType, null));
    walkBlock(cx, body);
    return cx.flow;
  });
  cx.flow = mergeFlows(cx, ends);
}

// checker/inference/definitions.ts
function walkFunction(cx, node) {
  const declaration = cx.scope.declarationAt(node.name);
  if (declaration === null) return;
  const info = functionInfo(node, cx.scope);
  if (cx.isChecking) {
    checkDefaults(cx, info, evaluateDeclared(cx, info));
    checkFunctionDefinition(cx, info, declaration);
  }
  const decorated2 = cx.isChecking && node.decorators.length > 0 ? applyDecorators(cx, declaration) : null;
  const isAlone = declaration.symbol.declarations.length === 1 && cx.body !== null;
  bindName(cx, node.name, decorated2 !== null && isAlone ? decorated2 : () => declarationType(declaration));
  if (cx.isChecking) cx.deferred?.set(node, { info, outer: cx, flow: cx.flow });
}
function checkDefaults(cx, info, declared) {
  for (const [index, { defaultValue, name }] of info.node.parameters.entries()) {
    if (defaultValue === null || isEllipsis(defaultValue)) continue;
    const wanted = declared.parameters[index]?.type ?? null;
    const type = infer(cx, defaultValue, wanted);
    if (wanted === null || isAssignable(type, wanted) || isAssignable(type, wanted, new Solver(collectTypeVars(wanted))))
      continue;
    const message = mismatch(
      type,
      wanted,
      (source2, target2) => `The default ${source2} is not assignable to parameter "${name.id}", which is ${target2}`
    );
    cx.report("assignment", defaultValue, message);
  }
}
function walkClass(cx, node) {
  const cls = classOf(node, cx.scope);
  if (cx.isChecking) {
    const scope = cx.scope.child(node);
    cx.from(scope.header, () => checkClassDefinition(cx, cls));
    for (const decorator of node.decorators) applyDecorator(cx, decorator, classValue(cls));
    const { body, loop } = cx;
    cx.body = null;
    cx.within(scope, () => {
      walkBlock(cx, node.body.statements);
      checkFeatureClass(cx, cls);
    });
    cx.body = body;
    cx.loop = loop;
  }
  bindName(cx, node.name, classValue(cls));
}

// checker/inference/generators.ts
function checkAsyncContext(cx, node, what) {
  for (let scope = cx.scope; scope !== null; scope = scope.parent) {
    const definition = scope.node;
    if (definition?.kind === 23 /* Comprehension */ && definition.form === "generator") return;
    if (scope.kind === 4 /* Comprehension */) continue;
    if (definition?.kind === 47 /* Function */ && definition.isAsync) return;
    break;
  }
  cx.report("await-not-async", node, `"${what}" is allowed only inside an "async def"`);
}
function awaitedType(cx, type, node) {
  return mapUnion(type, (member) => {
    const result = awaitedTypeOf(member);
    if (result === null) cx.report("not-awaitable", node, `A value of type ${quoted(member)} cannot be awaited`);
    return result ?? unknownType;
  });
}
function inferAwait(cx, node, hint) {
  checkAsyncContext(cx, node, "await");
  return awaitedType(cx, infer(cx, node.value, hint && stdInstance("typing.Awaitable", hint)), node.value);
}
function declareGenerator(body, declared) {
  const { isAsync } = body.info.node;
  const parts = [];
  for (const member of membersOf(declared)) {
    const instance = nominal(member);
    const as = (name) => (instance && upcast(instance, stdClass(name))?.args) ?? null;
    const full = as(isAsync ? "typing.AsyncGenerator" : "typing.Generator");
    const iterable = isAsync ? "typing.AsyncIterable" : "typing.Iterable";
    const items = full ?? as(iterable) ?? (instance?.cls.has(1 /* Protocol */) ? argumentsAs(member, iterable) : null);
    if (items !== null)
      parts.push([items[0], full?.[1] ?? noneType(), full?.[2] ?? (isAsync || full ? noneType() : anyType)]);
  }
  if (parts.length === 0) return;
  [body.yieldType, body.sendType, body.returnType] = [0, 1, 2].map(
    (index) => unionOf(parts.map((part) => part[index]))
  );
}
function inferYield(cx, node) {
  const body = cx.scope.kind === 3 /* Lambda */ ? null : cx.body;
  const wanted = body?.yieldType ?? null;
  const hintUses = cx.hintUses;
  const hint = node.isFrom && wanted !== null ? stdInstance("typing.Iterable", wanted) : wanted;
  const value = node.value === null ? noneType() : infer(cx, node.value, hint);
  cx.hintUses = hintUses;
  const yielded = node.isFrom && node.value !== null ? delegatedItems(cx, value, node) : value;
  body?.yielded.set(node, yielded);
  if (wanted !== null && !isAssignable(yielded, wanted)) {
    const message = mismatch(
      yielded,
      wanted,
      (source2, target2) => `Yields ${source2}, but the generator yields ${target2}`
    );
    cx.report("invalid-yield", node.value ?? node, message);
  }
  if (!node.isFrom) return body?.sendType ?? unknownType;
  return mapUnion(value, (member) => {
    if (member.kind === 0 /* Any */) return member;
    const instance = nominal(member);
    const args = instance && upcast(instance, stdClass("typing.Generator"))?.args;
    if (args && body?.sendType && !isAssignable(body.sendType, args[1])) {
      const message = mismatch(
        body.sendType,
        args[1],
        (source2, target2) => `The generator is sent ${source2}, but the inner one takes ${target2}`
      );
      cx.report("invalid-yield", node.value ?? node, message);
    }
    return args ? args[2] : awaitedTypeOf(member) ?? unknownType;
  });
}
function delegatedItems(cx, value, node) {
  const isCoroutine = cx.body !== null && cx.body.info.node.decorators.length > 0 && value.kind === 2 /* Instance */ && awaitedTypeOf(value) !== null;
  return isCoroutine ? unknownType : iteratedType(cx, value, node.value ?? node);
}

// checker/inference/exceptions.ts
var baseException = () => stdInstance("builtins.BaseException");
function walkRaise(cx, node) {
  if (cx.isChecking) {
    if (node.exception !== null) checkRaised(cx, node.exception, false);
    if (node.cause !== null) checkRaised(cx, node.cause, true);
  }
  cx.flow = unreachableFlow;
}
function checkRaised(cx, node, isCause) {
  for (const member of membersOf(infer(cx, node))) {
    const isClass = member.kind === 6 /* ClassObject */;
    if (isCause && isNone(member)) continue;
    const isNotImplemented = member.kind === 2 /* Instance */ && member.cls.name.endsWith("NotImplementedType");
    if (isNotImplemented || !isAssignable(member, unionOf([baseException(), classObjectOf(baseException())]))) {
      const diagnostic = cx.report("invalid-exception", node, `${quoted(member)} does not derive from "BaseException"`);
      explainValue(cx, diagnostic, node, (other) => other === member);
    } else if (isClass && member.form & 1 /* Exact */ && !isCause && callWithTypes(member, []) === null) {
      cx.report("call-arg", node, `${quoted(member.instance)} cannot be raised without arguments`);
    }
  }
}
function collectRaised(cx, run3) {
  const outer = cx.raised;
  const raised = [cx.flow];
  cx.raised = raised;
  run3();
  cx.raised = outer;
  if (outer !== null) for (const flow of raised) outer.push(flow);
  return raised;
}
function walkTry(cx, node) {
  if (node.finallyBody.length === 0) walkHandled(cx, node);
  else walkWithFinally(cx, node);
}
function walkWithFinally(cx, node) {
  const raised = collectRaised(cx, () => walkHandled(cx, node));
  const completed = cx.flow;
  const entry = mergeFlows(cx, [...raised, completed]);
  cx.flow = entry;
  walkBlock(cx, node.finallyBody);
  if (entry === completed) return;
  const { deferred } = cx;
  cx.deferred = null;
  cx.flow = completed;
  cx.silently(() => walkBlock(cx, node.finallyBody));
  cx.deferred = deferred;
}
function walkHandled(cx, node) {
  const raised = collectRaised(cx, () => walkBlock(cx, node.body));
  const entry = node.handlers.length > 0 ? mergeFlows(cx, raised) : cx.flow;
  walkBlock(cx, node.elseBody);
  const ends = [cx.flow];
  for (const handler of node.handlers) {
    cx.flow = entry;
    const isNeeded = cx.slice === null || cx.slice.evaluates(node);
    const caught = handler.type !== null && isNeeded ? caughtType(cx, handler, handler.type, node.isGroup) : unknownType;
    if (handler.name !== null && isNeeded) assignName(cx, handler.name, caught, null);
    walkBlock(cx, handler.body);
    if (handler.name !== null) bindName(cx, handler.name, null);
    ends.push(cx.flow);
  }
  cx.flow = mergeFlows(cx, ends);
}
function caughtType(cx, handler, node, isGroup) {
  const instancesOf = (type, depth) => mapUnion(type, (member) => {
    const tuple2 = asTuple(member);
    if (tuple2 !== null && depth < 8) return unionOf(tuple2.items.map((item) => instancesOf(item, depth + 1)));
    if (member.kind === 0 /* Any */ || isInstanceNamed(member, "builtins.type")) return unknownType;
    if (member.kind === 11 /* TypeVar */) return instancesOf(concrete(member), depth + 1);
    if (member.kind === 6 /* ClassObject */ && isAssignable(member.instance, baseException())) return member.instance;
    cx.report("invalid-exception", node, `${quoted(member)} is not an exception class`);
    return unknownType;
  });
  const caught = instancesOf(infer(cx, node), 0);
  if (!isGroup || program.settings.pythonVersion < 311) return caught.kind === 1 /* Never */ ? unknownType : caught;
  const isGroupClass = (member) => nominal(member)?.cls.header.mro.some((cls) => cls.fullName === "builtins.BaseExceptionGroup");
  if (membersOf(caught).some(isGroupClass))
    cx.report("invalid-exception", handler.type ?? handler, '"except*" cannot catch an exception group');
  const isOrdinary = isAssignable(caught, stdInstance("builtins.Exception"));
  return stdInstance(isOrdinary ? "builtins.ExceptionGroup" : "builtins.BaseExceptionGroup", caught);
}
function walkWith(cx, node) {
  if (node.isAsync) checkAsyncContext(cx, { start: node.start, end: node.items[0].manager.end }, "async with");
  let swallows = false;
  if (cx.slice === null || cx.slice.evaluates(node)) {
    for (const item of node.items) swallows = enterContext(cx, item, node.isAsync) || swallows;
  }
  if (swallows) {
    const raised = collectRaised(cx, () => walkBlock(cx, node.body));
    cx.flow = mergeFlows(cx, [cx.flow, ...raised]);
  } else walkBlock(cx, node.body);
}
function enterContext(cx, { manager, target: target2 }, isAsync) {
  const [enter, exit] = isAsync ? ["__aenter__", "__aexit__"] : ["__enter__", "__exit__"];
  const type = infer(cx, manager);
  let swallows = false;
  const entered = mapUnion(type, (member) => {
    const value = callSpecialMethod(member, enter, []);
    const exitMethod = readSpecialMethod(member, exit);
    const isInferred = exitMethod?.kind === 7 /* Signature */ && typeof exitMethod.returns === "function";
    const left = isInferred ? unknownType : exitMethod && exitResult(exitMethod);
    if (value === null || left === null) {
      reportManager(cx, manager, type, member, value === null ? enter : exit);
      if (isNone(member) && type.kind === 12 /* Union */) return null;
    }
    const result = left && (isAsync ? awaitedTypeOf(left) : left);
    swallows ||= result !== null && (isInstanceNamed(result, "builtins.bool") || result.kind === 3 /* Literal */ && result.value === true);
    return value === null ? unknownType : isAsync ? awaitedType(cx, value, manager) : value;
  });
  if (target2 !== null) assignTarget(cx, target2, entered, null);
  return swallows;
}
function exitResult(method) {
  const raised = [classObjectOf(baseException()), baseException(), stdInstance("types.TracebackType")];
  return method.kind === 8 /* Overloaded */ && callWithTypes(method, raised) || callWithTypes(method, [anyType, anyType, anyType]);
}
function reportManager(cx, node, whole, member, method) {
  if (!isNone(member)) {
    cx.report("context-manager", node, `${quoted(member)} is not a context manager, as it has no suitable "${method}"`);
  } else if (cx.settings.strictOptional) {
    const message = `${subjectOf(node)} ${whole === member ? "is" : "may be"} None, which is not a context manager`;
    explainValue(cx, cx.report("optional-context-manager", node, message), node, isNone);
  }
}

// checker/inference/import-statements.ts
function walkImport(cx, node) {
  for (const imported of node.modules) {
    const { parts, alias } = imported;
    if (cx.isChecking)
      checkModule(cx, dottedName(parts), 0, { start: parts[0].start, end: parts[parts.length - 1].end });
    bindImported(cx, alias ?? parts[0]);
  }
}
function walkImportFrom(cx, node) {
  if (cx.isChecking) checkModule(cx, dottedName(node.parts), node.level, node.moduleSpan);
  const source2 = cx.isChecking ? importSource(node, cx.module) : null;
  for (const imported of node.names) {
    if (source2 !== null) checkImportedName(cx, imported, source2);
    bindImported(cx, imported.alias ?? imported.name);
  }
}
function bindImported(cx, name) {
  const declaration = cx.scope.declarationAt(name);
  const type = () => declaration === null ? unknownType : declarationType(declaration);
  if (declaration?.symbol.annotated) assignName(cx, name, type(), null);
  else bindName(cx, name, type);
}
function checkModule(cx, name, level, span) {
  const { resolver, settings } = program;
  const location = resolver.resolve(name, level, cx.module.location);
  if (location !== null) {
    checkResolved(cx, location, span);
    return;
  }
  const missing = resolver.explainMissing(name, level, cx.module.location);
  if (settings.forImport(missing.name).ignoreMissing) return;
  const message = `Cannot find module "${".".repeat(level)}${name}"${missing.hint === null ? "" : `
${missing.hint}`}`;
  const diagnostic = cx.report("import-not-found", span, message);
  if (missing.expectedIn === "dependency" && !settings.isEnvironmentChosen) diagnostic.ceiling = "warning";
}
function checkResolved(cx, location, span) {
  if (location.origin === "stdlib" || location.origin === "project") return;
  if (program.settings.forImport(location.name).ignoreMissing) return;
  if (!location.isTyped)
    cx.report("import-untyped", span, `Module "${location.name}" has neither stubs nor a "py.typed" marker`);
  else if (cx.wants("missing-module-source") && !cx.module.isStub && program.resolver.lacksRuntimeSource(location)) {
    cx.report("missing-module-source", span, `Only stubs were found for "${location.name}", which is not installed`);
  }
}
function checkImportedName(cx, { name, alias }, source2) {
  const declaration = cx.scope.declarationAt(alias ?? name);
  if (declaration === null) return;
  const target2 = importTarget(declaration);
  const moduleName = source2.location.name;
  if (target2 === null) {
    if (moduleFallback(source2, name.id) !== null || program.settings.forImport(`${moduleName}.${name.id}`).ignoreMissing)
      return;
    const diagnostic = cx.report("attr-defined", name, `Module "${moduleName}" has no attribute "${name.id}"`);
    suggestModuleMember(cx, diagnostic, name, source2);
    return;
  }
  if (target2 instanceof NameSymbol && target2.scope.module === source2) checkReexport(cx, name, target2);
  if (cx.wants("deprecated")) reportDeprecatedValue(cx, name, declarationType(declaration));
}
function checkReexport(cx, name, symbol) {
  const { location, settings } = symbol.scope.module;
  if (location.isStub || symbol.scope.module === cx.module) return;
  const isLibrary = location.origin === "installed" && location.isTyped && program.settings.dialect !== "mypy";
  const rule = isLibrary || !settings.implicitReexport ? "private-import" : "private-local-import";
  if (!cx.wants(rule) || isReexported(symbol)) return;
  if (location.isPackage && program.resolver.submodule(location, symbol.name) !== null) return;
  cx.report(rule, name, `Module "${location.name}" imports "${name.id}" but does not export it`);
}

// checker/inference/loops.ts
var wideningRound = 3;
var lastRound = 6;
var Loop = class {
  constructor(outer, startClock) {
    this.outer = outer;
    this.startClock = startClock;
  }
  outer;
  startClock;
  breaks = [];
  continues = [];
  /** The slots whose value on entry was read. */
  exposed = /* @__PURE__ */ new Set();
  noteRead(slot, stamp) {
    for (let loop = this; loop !== null && stamp <= loop.startClock; loop = loop.outer)
      loop.exposed.add(slot);
  }
};
function walkWhile(cx, node) {
  walkLoop(cx, node, () => {
    const { whenTrue, whenFalse } = inferCondition(cx, node.test);
    cx.flow = whenTrue;
    return whenFalse;
  });
}
function walkFor(cx, node) {
  if (node.isAsync) checkAsyncContext(cx, { start: node.start, end: node.iterable.end }, "async for");
  const isNeeded = cx.slice === null || cx.slice.evaluates(node);
  const iterable = isNeeded ? infer(cx, node.iterable) : unknownType;
  const item = isNeeded ? iteratedType(cx, iterable, node.iterable, node.isAsync) : unknownType;
  const { iterable: source2 } = node;
  const isLiteral = source2.kind === 20 /* List */ || source2.kind === 19 /* Tuple */;
  const runsOnce = isLiteral && source2.items.some((element) => element.kind !== 18 /* Starred */);
  walkLoop(cx, node, () => {
    const head = cx.flow;
    if (isNeeded) assignTarget(cx, node.target, item.kind === 1 /* Never */ ? unknownType : item, null);
    return runsOnce ? null : head;
  });
}
function walkLoop(cx, node, enter) {
  const outer = cx.loop;
  const mark = cx.diagnostics.length;
  const skippedMark = cx.check?.skipped.length ?? 0;
  if (outer === null) cx.loopHistory = null;
  cx.loopHistory ??= /* @__PURE__ */ new Map();
  const settled = cx.loopHistory.get(node) ?? /* @__PURE__ */ new Map();
  cx.loopHistory.set(node, settled);
  let head = cx.flow;
  for (const [slot, fact] of settled) head = head.set(slot, mergeFacts(cx, slot, [head.get(slot), fact]));
  for (let round = 1; ; round++) {
    const loop = new Loop(outer, cx.clock);
    cx.loop = loop;
    cx.flow = head;
    cx.memo = null;
    const exit = enter();
    walkBlock(cx, node.body);
    cx.loop = outer;
    const back = mergeFlows(cx, [cx.flow, ...loop.continues]);
    let next = mergeFlows(cx, [head, back]);
    let isStable = true;
    for (const slot of next.isReachable ? loop.exposed : []) {
      const [before, after] = [head.get(slot), next.get(slot)];
      if (areAlike(before, after) || round > lastRound) continue;
      isStable = false;
      const fact = after && round >= wideningRound ? widened(after, round) : after;
      next = next.set(slot, fact);
      settled.set(slot, fact);
    }
    if (isStable) {
      const catchUp = (flow) => withLaterRounds(cx, flow, head, next, loop);
      cx.flow = exit === null ? catchUp(back) : catchUp(exit);
      walkBlock(cx, node.elseBody);
      cx.flow = mergeFlows(cx, [cx.flow, ...loop.breaks.map(catchUp)]);
      return;
    }
    head = next;
    cx.diagnostics.length = mark;
    if (cx.check !== null) cx.check.skipped.length = skippedMark;
  }
}
function areAlike(first, second) {
  if (first === second) return true;
  if (first === void 0 || second === void 0 || first.isMaybeUnbound !== second.isMaybeUnbound) return false;
  return isSameType(first.type, second.type) || first.type.kind === 0 /* Any */;
}
function widened(fact, round) {
  const type = round >= lastRound ? unknownType : widen(fact.type);
  return new Fact(type, fact.stamp, fact.origin, null, fact.isMaybeUnbound);
}
function withLaterRounds(cx, flow, head, next, loop) {
  if (!flow.isReachable || !next.isReachable) return flow;
  let result = flow;
  head.forEachDifference(next, (slot) => {
    const own = flow.get(slot);
    if (loop.exposed.has(slot) || own !== void 0 && own.stamp > loop.startClock) return;
    result = result.set(slot, mergeFacts(cx, slot, [own, next.get(slot)]));
  });
  return result;
}

// checker/inference/operators.ts
var arithmetic = (name) => ({
  forward: `__${name}__`,
  reflected: `__r${name}__`,
  inPlace: `__i${name}__`
});
var comparison = (name, mirror) => ({
  forward: `__${name}__`,
  reflected: `__${mirror}__`,
  inPlace: ""
});
var methodsByOperator = {
  "+": arithmetic("add"),
  "-": arithmetic("sub"),
  "*": arithmetic("mul"),
  "/": arithmetic("truediv"),
  "//": arithmetic("floordiv"),
  "%": arithmetic("mod"),
  "**": arithmetic("pow"),
  "@": arithmetic("matmul"),
  "&": arithmetic("and"),
  "|": arithmetic("or"),
  "^": arithmetic("xor"),
  "<<": arithmetic("lshift"),
  ">>": arithmetic("rshift"),
  "==": comparison("eq", "eq"),
  "!=": comparison("ne", "ne"),
  "<": comparison("lt", "gt"),
  "<=": comparison("le", "ge"),
  ">": comparison("gt", "lt"),
  ">=": comparison("ge", "le")
};
var unaryMethods = { "-": "__neg__", "+": "__pos__", "~": "__invert__" };
var joinedTupleLimit = 32;
function inferUnary(cx, node) {
  const operand = infer(cx, node.operand);
  const { operator } = node;
  if (operator === "not") return boolType();
  return mapUnion(operand, (member) => {
    if (member.kind === 3 /* Literal */ && operator !== "~" && (typeof member.value === "number" || typeof member.value === "bigint")) {
      return operator === "+" || member.value === 0 ? member : intLiteral(-member.value).fresh;
    }
    const result = callSpecialMethod(member, unaryMethods[operator], []);
    if (result === null) {
      const rule = isNone(member) && operand.kind === 12 /* Union */ ? "optional-operand" : "operator";
      const diagnostic = cx.report(rule, node, `Operator "${operator}" is not supported for ${quoted(member)}`);
      explainValue(cx, diagnostic, node.operand, (other) => other === member);
    }
    return result ?? unknownType;
  });
}
function inferBinary(cx, node, hint) {
  const { operator } = node;
  const passesHint = operator === "+" || operator === "*" || operator === "|";
  const isHinted = (side) => passesHint && (isDisplay(side) || side.kind === 10 /* Binary */ || side.kind === 19 /* Tuple */);
  const left = infer(cx, node.left, isHinted(node.left) && node.left.kind !== 19 /* Tuple */ ? hint : null);
  const right = infer(cx, node.right, rightHint(node.right, left, isHinted(node.right) ? hint : null));
  const form = operator === "|" ? unionOfForms(left, right, node) : null;
  if (form !== null) return form;
  const type = operate(cx, node, operator, node.left, left, node.right, right, false);
  if (type.kind !== 2 /* Instance */ || type.args.length === 0) return type;
  cx.hintUses++;
  if (hint === null || isAssignable(type, hint) || left.kind === 12 /* Union */) return type;
  return callSpecialMethod(left, methodsByOperator[operator].forward, [right], hint) ?? type;
}
function rightHint(node, left, hint) {
  return isDisplay(node) ? hint ?? left : null;
}
function unionOfForms(left, right, node) {
  const spelt = (type, side) => side.kind === 2 /* String */ ? unknownType : denotedType(type);
  const [first, second] = [spelt(left, node.left), spelt(right, node.right)];
  const isForm = (type) => type.kind === 6 /* ClassObject */ || type.kind === 15 /* Form */;
  if (first === null || second === null || !(isForm(left) || isForm(right))) return null;
  const owner = left.kind === 6 /* ClassObject */ ? findMember(nominal(left).cls, "__or__")?.owner : void 0;
  return owner === void 0 || owner.fullName === "builtins.type" ? valueOfType(union(first, second)) : null;
}
function inferAugmented(cx, node, declared) {
  const left = infer(cx, node.target);
  const right = infer(
    cx,
    node.value,
    isDisplay(node.value) || node.value.kind === 8 /* Call */ || node.value.kind === 10 /* Binary */ ? hintFor(left) : null
  );
  const type = operate(cx, node, node.operator, node.target, left, node.value, right, true);
  if (declared === null || isAssignable(type, declared) || left.kind === 12 /* Union */) return type;
  return callSpecialMethod(left, methodsByOperator[node.operator].forward, [right], declared) ?? type;
}
function hintFor(left) {
  return left.kind === 2 /* Instance */ && (left.args.length > 0 || left.cls.has(2 /* TypedDict */)) ? left : null;
}
function inferComparison(cx, node) {
  const hintUses = cx.hintUses;
  const { operands, operators } = node;
  let left = infer(cx, operands[0]);
  let result = boolType();
  for (const [index, operator] of operators.entries()) {
    const right = infer(cx, operands[index + 1]);
    if (operator === "in" || operator === "not in")
      checkMembership(cx, node, operator, left, operands[index + 1], right);
    else if (operator === "==" || operator === "!=") result = equalityType(operator, left, right);
    else if (operator !== "is" && operator !== "is not") {
      result = operate(cx, node, operator, operands[index], left, operands[index + 1], right, false);
    }
    left = right;
  }
  cx.hintUses = hintUses;
  return operators.length === 1 || result.kind === 0 /* Any */ ? result : boolType();
}
function equalityType(operator, left, right) {
  if (left.kind === 0 /* Any */) return left;
  return mapUnion(left, (member) => {
    const method = readSpecialMethod(member, methodsByOperator[operator].forward);
    if (method?.kind === 7 /* Signature */ && (method.returns === boolType() || typeof method.returns === "function"))
      return boolType();
    return applyOperator(operator, member, right, false) ?? boolType();
  });
}
function checkMembership(cx, node, operator, item, containerNode, container) {
  if (!cx.isChecking) return;
  const accepts = (member) => {
    if (readSpecialMethod(member, "__contains__") === null) return itemTypeOf(member) !== null;
    const test = (value) => callSpecialMethod(member, "__contains__", [value]) !== null;
    return test(item) || membersOf(item).every(test);
  };
  const failing = membersOf(container).filter(
    (member) => !accepts(member) && (cx.settings.strictOptional || !isNone(member))
  );
  if (failing.length === 0) return;
  const [given, wanted] = printTypes(item, failing[0]);
  const rule = failing.every(isNone) && container.kind === 12 /* Union */ ? "optional-operand" : "operator";
  const diagnostic = cx.report(
    rule,
    node,
    `Operator "${operator}" is not supported between "${given}" and "${wanted}"`
  );
  explainValue(cx, diagnostic, containerNode, (member) => failing.includes(member));
}
function operate(cx, node, operator, leftNode, left, rightNode, right, isInPlace) {
  const applyToAll = (first2, second2) => readEach(first2, (member) => applyOperator(operator, member, second2, isInPlace));
  const type = applyToAll(left, right);
  if (type !== null) {
    if (cx.wants("deprecated")) reportDeprecatedOperator(cx, node, left, methodsByOperator[operator], right, isInPlace);
    return type;
  }
  const [someLeft, someRight] = [left, right].map((side) => side.kind === 12 /* Union */ ? withoutNone(side) : side);
  const otherwise = applyToAll(someLeft, someRight);
  if (otherwise !== null && !cx.settings.strictOptional) return otherwise;
  const symbol = isInPlace ? `${operator}=` : operator;
  if (otherwise !== null) {
    const culprit = someMember(left, isNone) && applyToAll(left, someRight) === null ? leftNode : rightNode;
    const message = `${subjectOf(culprit)} may be None, which does not support "${symbol}" here`;
    explainValue(cx, cx.report(culprit === leftNode ? "optional-operand" : "operator", node, message), culprit, isNone);
    return otherwise;
  }
  const failingLeft = membersOf(left).find((member) => applyOperator(operator, member, right, isInPlace) === null) ?? left;
  const failingRight = membersOf(right).find((member) => applyOperator(operator, failingLeft, member, isInPlace) === null) ?? right;
  const [first, second] = printTypes(failingLeft, failingRight);
  const diagnostic = cx.report(
    "operator",
    node,
    `Operator "${symbol}" is not supported between "${first}" and "${second}"`
  );
  if (left.kind === 12 /* Union */) explainValue(cx, diagnostic, leftNode, (member) => member === failingLeft);
  else explainValue(cx, diagnostic, rightNode, (member) => member === failingRight);
  return unknownType;
}
var results = new ProgramCache();
function applyOperator(operator, left, right, isInPlace) {
  if (left.kind === 0 /* Any */ || right.kind === 1 /* Never */) return left.kind === 0 /* Any */ ? left : right;
  const known = results.getOrCreate(left, () => /* @__PURE__ */ new Map());
  const key = `${operator}${isInPlace ? "=" : " "}${right.id} ${relation.leniency}`;
  let type = known.get(key);
  if (type === void 0) {
    const reads = cycles.reads;
    type = computeOperator(methodsByOperator[operator], left, right, isInPlace);
    if (cycles.reads === reads) known.set(key, type);
  }
  return type;
}
function computeOperator(methods, left, right, isInPlace) {
  if (left.kind === 11 /* TypeVar */ && left.info.constraints().length > 0) {
    const each = (choice) => computeOperator(methods, choice, right === left ? choice : right, isInPlace);
    const type = readEach(upperBound(left), each);
    return type !== null && right === left && type === upperBound(left) ? left : type;
  }
  const changed = isInPlace ? callSpecialMethod(left, methods.inPlace, [right]) : null;
  if (changed !== null) return changed;
  if (right.kind === 0 /* Any */)
    return methods.forward === "__mod__" ? callSpecialMethod(left, "__mod__", [right]) ?? right : right;
  const joined = methods.forward === "__add__" ? joinTuples(left, right) : null;
  if (joined !== null) return joined;
  const reflectFirst = overridesReflection(left, right, methods);
  const reflect = () => callSpecialMethod(right, methods.reflected, [left]);
  const direct = (reflectFirst ? reflect() : null) ?? callSpecialMethod(left, methods.forward, [right]);
  if (direct !== null) return direct;
  if (right.kind === 12 /* Union */) return readEach(right, (member) => computeOperator(methods, left, member, isInPlace));
  const isBoundedByUnion = (type) => type.kind === 11 /* TypeVar */ && upperBound(type).kind === 12 /* Union */;
  if (right.kind === 11 /* TypeVar */ && isBoundedByUnion(right))
    return computeOperator(methods, left, upperBound(right), isInPlace);
  if (left.kind === 11 /* TypeVar */ && isBoundedByUnion(left)) {
    return readEach(upperBound(left), (member) => computeOperator(methods, member, right, isInPlace));
  }
  return reflect();
}
function overridesReflection(left, right, { reflected }) {
  if (left.kind !== 2 /* Instance */ || right.kind !== 2 /* Instance */ || left.cls === right.cls) return false;
  return right.cls.derivesFrom(left.cls) && findMember(right.cls, reflected)?.owner !== findMember(left.cls, reflected)?.owner;
}
function joinTuples(left, right) {
  const second = left.kind === 5 /* Tuple */ && right.kind === 5 /* Tuple */ ? right : null;
  const first = second && asTuple(left);
  if (!first || !second || first.items.length + second.items.length > joinedTupleLimit) return null;
  if ((first.variadic >= 0 || second.variadic >= 0) && ((first.traits | second.traits) & 1 /* TypeVars */) === 0)
    return null;
  const builder = new TupleBuilder();
  builder.addAll(first);
  builder.addAll(second);
  return builder.build();
}

// checker/inference/statements.ts
function walkBlock(cx, statements) {
  for (let index = 0; index < statements.length; index++) {
    const statement = statements[index];
    if (!cx.flow.isReachable) {
      if (cx.check === null) return;
      cx.check.skipped.push({ start: statement.start, end: statements[statements.length - 1].end });
      reportUnreachable(cx, statements.slice(index));
      return;
    }
    if (cx.slice !== null && statement.start > cx.slice.horizon) return;
    if (cx.raised !== null && cx.raised[cx.raised.length - 1] !== cx.flow) cx.raised.push(cx.flow);
    cx.memo = null;
    if (cx.slice === null || cx.slice.includes(statement)) walkStatement(cx, statement);
    else if (index === statements.length - 1 && neverReturns(cx, statement)) cx.flow = unreachableFlow;
  }
}
function walkStatement(cx, node) {
  switch (node.kind) {
    case 25 /* ExpressionStatement */: {
      const isCall = node.value.kind === 8 /* Call */ || node.value.kind === 16 /* Await */;
      if (node.value.kind !== 2 /* String */ && infer(cx, node.value).kind === 1 /* Never */ && isCall)
        cx.flow = unreachableFlow;
      return;
    }
    case 26 /* Assign */:
      walkAssign(cx, node);
      return;
    case 27 /* AnnotatedAssign */:
      walkAnnotatedAssign(cx, node);
      return;
    case 28 /* AugmentedAssign */:
      assignTarget(cx, node.target, inferAugmented(cx, node, expectedType(cx, node.target)), null);
      return;
    case 29 /* TypeAlias */:
      walkTypeAlias(cx, node);
      return;
    case 30 /* Return */:
      walkReturn(cx, node);
      return;
    case 31 /* Raise */:
      walkRaise(cx, node);
      return;
    case 32 /* Assert */: {
      const { whenTrue, whenFalse } = inferCondition(cx, node.test);
      cx.flow = whenFalse;
      if (node.message !== null && whenFalse.isReachable && cx.isChecking) infer(cx, node.message);
      cx.flow = whenTrue;
      return;
    }
    case 33 /* Delete */:
      for (const target2 of node.targets) deleteTarget(cx, target2);
      return;
    case 35 /* Break */:
    case 36 /* Continue */:
      (node.kind === 35 /* Break */ ? cx.loop?.breaks : cx.loop?.continues)?.push(cx.flow);
      cx.flow = unreachableFlow;
      return;
    case 39 /* Import */:
      walkImport(cx, node);
      return;
    case 40 /* ImportFrom */:
      walkImportFrom(cx, node);
      return;
    case 41 /* If */:
      walkIf(cx, node);
      return;
    case 42 /* While */:
      walkWhile(cx, node);
      return;
    case 43 /* For */:
      walkFor(cx, node);
      return;
    case 44 /* Try */:
      walkTry(cx, node);
      return;
    case 45 /* With */:
      walkWith(cx, node);
      return;
    case 46 /* Match */:
      walkMatch(cx, node);
      return;
    case 47 /* Function */:
      walkFunction(cx, node);
      return;
    case 48 /* Class */:
      walkClass(cx, node);
      return;
  }
}
function walkIf(cx, node) {
  const ends = [];
  for (const { test, body } of node.branches) {
    const { whenTrue, whenFalse } = cx.flow.isReachable ? inferCondition(cx, test) : { whenTrue: cx.flow, whenFalse: cx.flow };
    cx.flow = whenTrue;
    walkBlock(cx, body);
    ends.push(cx.flow);
    cx.flow = whenFalse;
  }
  walkBlock(cx, node.elseBody);
  ends.push(cx.flow);
  cx.flow = mergeFlows(cx, ends);
}
function takesHint({ kind }) {
  return kind !== 1 /* Number */ && kind !== 4 /* Constant */ && kind !== 12 /* Compare */ && kind !== 3 /* FormattedString */;
}
function walkAssign(cx, node) {
  const { targets: targets2, value, typeComment } = node;
  const [first] = targets2;
  if (typeComment !== null && cx.isChecking) checkTypeComment(cx, first, typeComment);
  const isPlain = first.kind !== 0 /* Name */ && (value.kind === 0 /* Name */ || value.kind === 5 /* Attribute */);
  const hint = takesHint(value) && !isPlain ? targets2.map((target2) => expectedType(cx, target2)).find(Boolean) ?? null : null;
  const type = infer(cx, value, hint);
  const isUnchecked = first.kind === 0 /* Name */ && checksOwnValue(cx, node);
  for (const target2 of targets2) {
    if (isUnchecked && target2.kind === 0 /* Name */) bindName(cx, target2, type);
    else assignTarget(cx, target2, type, value);
  }
  noteAssignment(cx, node);
  if (cx.isChecking) checkVariableDefinition(cx, node, null);
}
function checkTypeComment(cx, target2, comment) {
  if (target2.kind !== 19 /* Tuple */ && target2.kind !== 20 /* List */ || comment.kind !== 19 /* Tuple */) {
    evaluateAnnotation(cx, comment.kind === 18 /* Starred */ ? comment.value : comment, variablePlace(cx, true));
  } else if (target2.items.length !== comment.items.length) {
    cx.report("valid-type", comment, "The type comment must give one type for each target");
  } else for (const [index, item] of target2.items.entries()) checkTypeComment(cx, item, comment.items[index]);
}
function walkAnnotatedAssign(cx, node) {
  const { target: target2, value } = node;
  const annotation = evaluateAnnotation(cx, node.annotation, variablePlace(cx, false));
  const declaration = target2.kind === 0 /* Name */ ? cx.scope.declarationAt(target2) : null;
  if (annotation.qualifiers & 64 /* TypeAlias */ && declaration !== null && value !== null) {
    const alias = meaningOfDeclaration(declaration);
    if (cx.isChecking && alias instanceof Alias) checkAliasDefinition(cx, node, alias);
    else if (cx.isChecking) infer(cx, value);
    bindName(cx, declaration.name, () => declarationType(declaration));
  } else if (value !== null) {
    const type = infer(cx, value, annotation.type);
    const given = type.kind === 0 /* Any */ ? annotation.type ?? type : type;
    if (declaration !== null && checksOwnValue(cx, node)) bindName(cx, declaration.name, type);
    else assignTarget(cx, target2, given, value);
    noteAssignment(cx, node);
  } else if (target2.kind === 5 /* Attribute */ && cx.isChecking) infer(cx, target2.object);
  if (cx.isChecking) checkVariableDefinition(cx, node, annotation);
}
function walkTypeAlias(cx, node) {
  const declaration = cx.scope.declarationAt(node.name);
  if (declaration?.kind !== 6 /* Alias */) return;
  const alias = meaningOfDeclaration(declaration);
  if (cx.isChecking && alias instanceof Alias) checkAliasDefinition(cx, node, alias);
  bindName(cx, node.name, () => declarationType(declaration));
}
function deleteTarget(cx, target2) {
  if (target2.kind === 19 /* Tuple */ || target2.kind === 20 /* List */) {
    for (const item of target2.items) deleteTarget(cx, item);
    return;
  }
  if (target2.kind === 5 /* Attribute */) deleteAttribute(cx, target2);
  else if (target2.kind === 6 /* Subscript */) deleteSubscript(cx, target2);
  else infer(cx, target2);
  const reference = referenceOf(cx, target2, false);
  if (reference) assignReference(cx, reference, null, target2);
}

// checker/inference/slices.ts
var BodyIndex = class {
  constructor(scope, statements) {
    this.scope = scope;
    this.statements = statements;
    const isMethod = scope.node?.kind === 47 /* Function */ && scope.outer?.kind === 1 /* Class */;
    this.receiver = isMethod ? scope.node.parameters[0]?.name.id : void 0;
    this.addBlock(statements, 0);
  }
  scope;
  statements;
  steps = /* @__PURE__ */ new Map();
  binding = /* @__PURE__ */ new Map();
  testing = /* @__PURE__ */ new Map();
  /** The steps that return or yield. */
  results = [];
  receiver;
  addBlock(statements, loopEnd) {
    for (const node of statements) {
      const isLoop = node.kind === 43 /* For */ || node.kind === 42 /* While */;
      const end = loopEnd || (isLoop ? node.end : 0);
      if (node.kind === 41 /* If */) for (const { test } of node.branches) this.addStep(test, end, true);
      else if (node.kind === 42 /* While */) this.addStep(node.test, end, true);
      else this.addStep(node, end, node.kind === 32 /* Assert */ || node.kind === 46 /* Match */ || isAssertionCall(node));
      forEachBlock(node, (block) => this.addBlock(block, end));
    }
  }
  addStep(node, loopEnd, isTest) {
    const uses = [];
    const step = { node, uses, reach: loopEnd || node.end };
    this.steps.set(node, step);
    const bind = (leaf) => file(this.binding, this.keyOf(leaf), step);
    let yields = false;
    const visit3 = (part) => {
      const key = part.kind === 0 /* Name */ || part.kind === 5 /* Attribute */ ? this.keyOf(part) : null;
      if (part.kind === 15 /* Walrus */) bind(part.target);
      yields ||= part.kind === 17 /* Yield */;
      if (key === null || part.kind === 5 /* Attribute */ && part.object.kind !== 0 /* Name */) {
        forEachChild(part, visit3);
        return;
      }
      if (!uses.includes(key)) {
        uses.push(key);
        if (isTest) file(this.testing, key, step);
      }
      if (this.receiver !== void 0 && key.includes(".") && !uses.includes(this.receiver)) uses.push(this.receiver);
    };
    if (isStatement(node)) {
      if (node.kind === 26 /* Assign */ || node.kind === 27 /* AnnotatedAssign */) {
        if (node.value !== null) visit3(node.value);
      } else if (node.kind === 47 /* Function */ || node.kind === 48 /* Class */ || node.kind === 29 /* TypeAlias */)
        bind(node.name);
      else if (node.kind === 39 /* Import */) for (const { alias, parts } of node.modules) bind(alias ?? parts[0]);
      else if (node.kind === 40 /* ImportFrom */) for (const { alias, name } of node.names) bind(alias ?? name);
      else forEachExpression(node, visit3);
      forEachTarget(node, bind);
    } else visit3(node);
    if (yields || node.kind === 30 /* Return */) this.results.push(step);
  }
  /** The variable that a path starts from. Null for a name that can be neither assigned nor narrowed. */
  keyOf(node) {
    if (node.kind === 0 /* Name */) {
      const declarations2 = this.scope.lookUp(node.id)?.declarations ?? [];
      return declarations2.length > 1 || declarations2[0]?.kind <= 1 /* Parameter */ ? node.id : null;
    }
    if (node.kind !== 5 /* Attribute */ && node.kind !== 6 /* Subscript */) return null;
    const isOfReceiver = node.kind === 5 /* Attribute */ && node.object.kind === 0 /* Name */ && node.object.id === this.receiver;
    return isOfReceiver ? `${this.receiver}.${node.name.id}` : this.keyOf(node.object);
  }
  /** Whether a key has the same type throughout, so that its declarations say all there is to know. */
  isSteady(key, use, horizon) {
    const matters = (step) => step.node.start <= horizon && (step !== use || use.reach > use.node.end);
    if (this.testing.get(key)?.some(matters)) return false;
    const bindings = this.binding.get(key) ?? [];
    const symbol = key.includes(".") ? void 0 : this.scope.symbols.get(key);
    if (symbol === void 0 || bindings.length === 0) return !bindings.some(matters);
    const isEarlier = bindings.length === 1 && bindings[0].node.start < use.node.start;
    return isEarlier && symbol.declarations.length === 1 && symbol.annotated === null;
  }
};
function file(table, key, step) {
  if (key === null) return;
  const steps = table.get(key);
  if (steps === void 0) table.set(key, [step]);
  else steps.push(step);
}
function isStatement(node) {
  return node.kind >= 25 /* ExpressionStatement */;
}
function isAssertionCall(node) {
  const callee = node.kind === 25 /* ExpressionStatement */ && node.value.kind === 8 /* Call */ ? node.value.callee : null;
  const name = callee?.kind === 5 /* Attribute */ ? callee.name : callee;
  return name?.kind === 0 /* Name */ && /assert|ensure|require|check|validate/i.test(name.id);
}
var Slice = class {
  constructor(index, seeds, target2, horizon) {
    this.index = index;
    this.target = target2;
    this.horizon = horizon;
    const pending = [...seeds];
    for (let step = pending.pop(); step !== void 0; step = pending.pop()) {
      if (this.nodes.has(step.node)) continue;
      this.nodes.add(step.node);
      for (const key of step.uses) {
        if (this.keys.has(key) || index.isSteady(key, step, horizon)) continue;
        this.keys.add(key);
        for (const other of [...index.binding.get(key) ?? [], ...index.testing.get(key) ?? []]) {
          if (other.node.start <= horizon) pending.push(other);
        }
      }
    }
  }
  index;
  target;
  horizon;
  /** The variables that the flow follows. */
  keys = /* @__PURE__ */ new Set();
  nodes = /* @__PURE__ */ new Set();
  /** The value that reached the target. */
  found = neverType;
  /** Whether a test, or what a statement holds outside its blocks, has to be inferred. */
  evaluates(node) {
    return this.nodes.has(node);
  }
  /** The whole test of an `if` or `while`, rather than a part of something that is being inferred. */
  isTest(node) {
    return this.index.steps.has(node);
  }
  /** Statements that shape the flow are always walked. */
  includes(node) {
    const { kind } = node;
    const isCompound = kind >= 41 /* If */ && kind <= 46 /* Match */;
    const isJump = kind === 30 /* Return */ || kind === 31 /* Raise */ || kind === 35 /* Break */ || kind === 36 /* Continue */;
    return isCompound || isJump || this.nodes.has(node) || kind === 32 /* Assert */ && node.test.kind === 4 /* Constant */;
  }
};
var indexes = new ProgramCache();
function indexOf(scope) {
  return indexes.getOrCreate(scope, () => {
    const { node, module: module2 } = scope;
    return new BodyIndex(
      scope,
      node?.kind === 47 /* Function */ || node?.kind === 48 /* Class */ ? node.body.statements : module2.parsed.statements
    );
  });
}
function walkSlice(scope, index, slice) {
  const cx = new Context(scope).applySettings();
  cx.slice = slice;
  cx.walked.push(scope);
  if (scope.kind === 2 /* Function */) enterFunction(cx, infoOfScope(scope));
  walkBlock(cx, index.statements);
  return cx;
}
function isSelfContained(node) {
  if (node.kind === 20 /* List */ || node.kind === 19 /* Tuple */) return node.items.every(isSelfContained);
  return node.kind >= 1 /* Number */ && node.kind <= 4 /* Constant */ && node.kind !== 3 /* FormattedString */ || node.kind === 22 /* Dict */ && node.entries.length === 0;
}
function inferAssignedType({ scope, statement, name, value, symbol }) {
  if (statement === null) return unknownType;
  const direct = () => infer(
    new Context(scope).applySettings(),
    value,
    scope === symbol.scope ? inheritedType(symbol) : null
  );
  if (value !== null && (scope.module.isStub || isSelfContained(value))) return direct();
  const { settings } = scope.module;
  if (scope.kind === 2 /* Function */ && !settings.checkUnannotated && infoOfScope(scope).has(128 /* Unannotated */))
    return unknownType;
  const index = indexOf(scope);
  const tests = statement.kind === 41 /* If */ ? statement.branches.map((branch) => branch.test) : statement.kind === 42 /* While */ ? [statement.test] : [];
  const step = index.steps.get(tests.find((test) => test.start <= name.start && name.end <= test.end) ?? statement);
  if (step === void 0) return unknownType;
  const slice = new Slice(index, [step], name, step.reach);
  if (value !== null && slice.keys.size === 0) return direct();
  walkSlice(scope, index, slice);
  return slice.found;
}
function walkForReturns({ scope }) {
  const index = indexOf(scope);
  const seeds = [...index.results];
  const last = index.statements.at(-1);
  const closing = last?.kind === 41 /* If */ && last.elseBody.length === 0 ? last.branches.map((branch) => branch.test) : last?.kind === 46 /* Match */ ? [last] : [];
  if (seeds.length > 0) for (const node of closing) seeds.push(index.steps.get(node));
  const cx = walkSlice(scope, index, new Slice(index, seeds, null, Number.POSITIVE_INFINITY));
  return { body: cx.body, completes: cx.flow.isReachable };
}

// checker/inference/symbols.ts
var moduleTypes = new ProgramCache();
function exportType(found) {
  if (found instanceof NameSymbol) return symbolType(found);
  return found instanceof SourceModule ? moduleTypes.getOrCreate(found, () => new ModuleType(found)) : unknownType;
}
function declaredType({ annotated }) {
  if (annotated === null) return null;
  return annotated.kind === 1 /* Parameter */ ? declarationType(annotated) : annotationOf(annotated).type;
}
function hasQualifier({ annotated }, qualifier) {
  return annotated?.kind === 0 /* Variable */ && (annotationOf(annotated).qualifiers & qualifier) !== 0;
}
var symbolTypes = new ProgramCache();
function symbolType(symbol) {
  return symbolTypes.getOrCompute(symbol, computeSymbolType);
}
function computeSymbolType(symbol) {
  const { declarations: declarations2 } = symbol;
  const chosen = chooseDeclaration(declarations2);
  const isDefinition = chosen.kind === 2 /* Function */ || chosen.kind === 3 /* Class */;
  if (symbol.annotated !== null && !(isDefinition && symbol.annotated.kind === 1 /* Parameter */)) {
    if (symbol.annotated.kind === 0 /* Variable */ || !isDefinition) return declarationType(symbol.annotated);
  }
  if (isDefinition) return reboundDefinition(chosen) ?? declarationType(chosen);
  if (declarations2.length === 1) {
    const type = declarationType(chosen);
    return chosen.kind === 0 /* Variable */ && !isConstant(symbol) ? widen(type) : type;
  }
  const isImport = chosen.kind === 5 /* Import */ || chosen.kind === 4 /* Module */;
  const counted = isImport ? declarations2.filter((other) => !other.isInHandler || other === chosen) : declarations2;
  return inferredUnion(counted);
}
function reboundDefinition(definition) {
  const last = definition.symbol.declarations.at(-1);
  const isRebound = last !== definition && last.value?.kind === 8 /* Call */ && last.scope === definition.scope;
  return isRebound && !last.isInHandler && definition.kind === 2 /* Function */ ? declarationType(last) : null;
}
function inferredUnion(declarations2) {
  const type = unionOf(declarations2.map((declaration) => widen(declarationType(declaration))));
  return type.kind === 1 /* Never */ ? unknownType : type;
}
function isConstant({ name, scope }) {
  return scope.kind !== 1 /* Class */ && scope.module.settings.inferUnannotated && /^[A-Z_][A-Z0-9_]*$/.test(name);
}
var inferred = new QueryTable(inferDeclaration, () => cyclicType);
function declarationType(declaration) {
  switch (declaration.kind) {
    case 2 /* Function */:
      return functionType(declaration);
    case 1 /* Parameter */: {
      const { scope, detail } = declaration;
      return scope.kind === 2 /* Function */ ? parameterType(infoOfScope(scope), detail) : unknownType;
    }
    default:
      return resolveQuery(inferred, declaration);
  }
}
function inferDeclaration(declaration) {
  const { kind, scope, statement } = declaration;
  if (kind === 5 /* Import */ || kind === 4 /* Module */) {
    const target2 = importTarget(declaration);
    if (target2 !== null) return exportType(target2);
    const source2 = statement?.kind === 40 /* ImportFrom */ ? importSource(statement, scope.module) : null;
    return (source2 && moduleFallback(source2, declaration.detail.name.id)) ?? unknownType;
  }
  if (kind !== 0 /* Variable */) return valueOfMeaning(meaningOfDeclaration(declaration)) ?? unknownType;
  if (scope.module.isStub && scope.kind === 0 /* Module */) {
    const meaning = meaningOfDeclaration(declaration);
    const isForm = meaning instanceof ClassInfo || meaning instanceof Alias || typeof meaning === "string";
    const value = isForm ? valueOfMeaning(meaning) : null;
    if (value !== null) return value;
  }
  if (declaration.annotation !== null) {
    const { type: type2, qualifiers } = annotationOf(declaration);
    if (qualifiers & 64 /* TypeAlias */) return valueOfMeaning(meaningOfDeclaration(declaration)) ?? unknownType;
    if (type2 !== null) return type2;
    if (declaration.value === null) return unknownType;
    if ((qualifiers & 1 /* Final */) === 0) return widen(inferAssignedType(declaration));
    const value = inferAssignedType(declaration);
    return value.kind === 5 /* Tuple */ && scope.module.isStub ? settleLiterals(value) : value;
  }
  const type = inferAssignedType(declaration);
  return type.kind === 1 /* Never */ && declaration.symbol.declarations.length === 1 ? unknownType : type;
}

// checker/inference/attribute-writes.ts
function target(type, problem, member = null, keepsValue = true) {
  return { type, problem, member, keepsValue };
}
function writeTarget(receiver, name, isForProtocol = false) {
  const searched = receiver.kind === 11 /* TypeVar */ ? membersOf(upperBound(receiver))[0] : receiver;
  if (searched === void 0 || searched.kind === 0 /* Any */) return target(anyType, null);
  if (searched.kind === 10 /* Module */) {
    const found = findModuleAttribute(searched.module, name);
    const type = readMember(searched, name);
    const isFinal = found instanceof NameSymbol && hasQualifier(found, 1 /* Final */);
    const isDeclared = found instanceof NameSymbol && found.annotated !== null;
    if (type === null) return target(unknownType, "missing");
    return target(isDeclared ? type : stripLiterals(type), isFinal ? "final" : null);
  }
  if (searched.kind === 6 /* ClassObject */) return writeOnClass(searched, name);
  const instance = nominal(searched);
  return instance === null ? target(anyType, null) : writeOnInstance(instance, name, receiver, isForProtocol);
}
function writeOnInstance(instance, name, self, isForProtocol) {
  const member = findMember(instance.cls, name);
  if (member === null) {
    if (instance.cls.has(64 /* UnknownBase */)) return target(unknownType, null);
    const hook = findMember(instance.cls, "__setattr__");
    const method = hook && hook.owner.fullName !== "builtins.object" && readOnInstance(hook, instance, self);
    if (!method) return target(unknownType, isForProtocol && readMember(self, name) ? null : "missing");
    return target(isCallable(method) ? parameterAt(method, 1) : unknownType, null, null, false);
  }
  const held = member.onClass?.();
  if (held?.kind === 9 /* Property */) return writeProperty(held, member, instance, self);
  const problem = problemOf(member) ?? (member.has(16 /* ClassVar */) ? "class-variable" : null);
  const descriptor = held?.kind === 2 /* Instance */ ? specialize(held, member, instance, self) : null;
  const setter = descriptor && findMember(held.cls, "__set__") && readSpecialMethod(descriptor, "__set__");
  const read2 = readOnInstance(member, instance, self) ?? unknownType;
  if (!setter) return target(member.has(2 /* Declared */) ? read2 : widen(read2), problem, member);
  const accepted = isCallable(setter) ? parameterAt(setter, 1) : unknownType;
  return target(accepted, problem === "class-variable" ? null : problem, member, isSameType(accepted, read2));
}
function problemOf(member) {
  return member.has(32 /* Final */) ? "final" : member.has(64 /* ReadOnly */) ? "frozen" : null;
}
function writeProperty({ setter }, member, instance, self) {
  if (setter === null) return target(unknownType, "no-setter", member);
  const bound = isCallable(setter) ? bindMethod(setter, member, instance, self) : null;
  const accepted = bound === null ? unknownType : parameterAt(bound, 0);
  return target(accepted, null, member, isSameType(accepted, readOnInstance(member, instance, self) ?? unknownType));
}
function parameterAt(callable, index) {
  const types = signaturesOf(callable).map(({ layout, typeParams }) => {
    const type = (layout.positional[index] ?? layout.varPositional)?.type ?? unknownType;
    return substitute(type, (variable) => typeParams.includes(variable) ? gradualArgument(variable) : void 0);
  });
  return unionOf(types);
}
function writeOnClass(receiver, name) {
  const instance = nominal(receiver.instance);
  if (instance === null) return target(anyType, null);
  const member = findMember(instance.cls, name);
  const metaclass = nominal(classObjectOf(instance));
  if (member === null || member.owner.fullName === "builtins.object") {
    const isOpen = instance.cls.has(64 /* UnknownBase */) || instance.cls.header.metaclass?.kind === 0 /* Any */;
    const onMetaclass = writeOnInstance(metaclass, name, receiver, false);
    if (isOpen || name === "__name__" || name === "__qualname__" || member !== null) return target(unknownType, null);
    return onMetaclass;
  }
  const held = member.type;
  const type = isCallable(held) ? readOnClass(member, instance, receiver.instance, false) : null;
  const stored = type ?? specialize(held, member, instance, receiver.instance);
  const isFinal = member.has(32 /* Final */);
  if (held.kind === 9 /* Property */) return target(unknownType, null, member, false);
  return target(isCallable(stored) ? eraseTypeVars(stored) : widen(stored), isFinal ? "final" : null, member);
}

// checker/relations/protocols.ts
var classPairLimit = 3;
var incidental = /* @__PURE__ */ new Set([
  "__slots__",
  "__class_getitem__",
  "__init__",
  "__new__",
  "__init_subclass__",
  "__subclasshook__",
  "__abstractmethods__",
  "__annotations__",
  "__dict__",
  "__doc__",
  "__module__",
  "__weakref__",
  "__match_args__"
]);
var memberLists = new ProgramCache();
var verdicts = new ProgramCache();
function protocolMembers(protocol) {
  return memberLists.getOrCompute(protocol, () => {
    const members = /* @__PURE__ */ new Map();
    for (const cls of protocol.header.mro) {
      if (!cls.has(1 /* Protocol */)) continue;
      for (const name of cls.scope?.symbols.keys() ?? []) {
        const member = members.has(name) || incidental.has(name) ? null : ownMember(cls, name);
        if (member !== null) members.set(name, member);
      }
    }
    return [...members.values()];
  });
}
function compareStructurally(source2, target2, solver, compare2) {
  const state = relation;
  const { assumptions } = state;
  const sourceClass = nominal(source2)?.cls;
  let repeats = 0;
  for (let index = assumptions.length - 1; index >= 0; index--) {
    const open2 = assumptions[index];
    if (open2.target.cls !== target2.cls) continue;
    const isRepeat = nominal(open2.source)?.cls === sourceClass && ++repeats >= classPairLimit;
    if (isRepeat || open2.source === source2 && open2.target === target2) {
      state.reliedOn = Math.min(state.reliedOn, index);
      return true;
    }
  }
  const key = source2.id * 8 + state.leniency;
  const known = solver === null ? verdicts.getOrCreate(target2, () => /* @__PURE__ */ new Map()) : null;
  const remembered = known?.get(key);
  if (remembered !== void 0) return remembered;
  const outerReliance = state.reliedOn;
  const cyclicReads = cycles.reads;
  state.reliedOn = Number.POSITIVE_INFINITY;
  assumptions.push({ source: source2, target: target2 });
  const result = compare2();
  assumptions.pop();
  const isSelfContained2 = state.reliedOn >= assumptions.length;
  if ((isSelfContained2 || !result) && cycles.reads === cyclicReads) known?.set(key, result);
  state.reliedOn = isSelfContained2 ? outerReliance : Math.min(outerReliance, state.reliedOn);
  return result;
}
function assignToProtocol(source2, target2, outer) {
  const solver = outer !== null && (outer.mentionsOwn(target2) || outer.mentionsOwn(source2)) ? outer : null;
  return compareStructurally(source2, target2, solver, () => {
    const members = protocolMembers(target2.cls);
    if (source2.kind === 2 /* Instance */ && !source2.cls.has(64 /* UnknownBase */)) {
      const lacks = (name) => findMember(source2.cls, name) === null;
      if (members.some((member) => lacks(member.name)) && lacks("__getattr__")) return false;
    }
    return members.every((member) => memberDifference(source2, target2, member, solver) === null);
  });
}
function memberDifference(source2, protocol, member, solver) {
  const { name } = member;
  const isSpecial = member.has(1 /* Method */) && name.startsWith("__") && name.endsWith("__");
  const given = isSpecial && source2.kind !== 10 /* Module */ ? readSpecial(source2, name) : readMember(source2, name);
  if (given === null) return { kind: "missing" };
  const wanted = readProtocolMember(protocol, member, source2);
  if (wanted === null) return { kind: "missing" };
  if (member.has(1 /* Method */) && isCallable(given) && isCallable(wanted)) {
    const fits2 = assignCallable(given, wanted, solver, { ignoresNames: isSpecial && name !== "__call__" });
    return fits2 ? null : { kind: "type", given, wanted };
  }
  if (!isAssignable(given, wanted, solver)) return { kind: "type", given, wanted };
  const placement = placementDifference(source2, member);
  if (placement !== null) return placement;
  const isVariable = !member.has(1 /* Method */);
  const required = isVariable && member.has(32 /* Final */) ? null : isVariable ? wanted : setterType(protocol, name);
  if (required === null) return null;
  const accepted = setterType(source2, name);
  if (accepted === null) return { kind: "read-only" };
  const fits = accepted === given && isVariable ? isEquivalent : (_) => isAssignable(required, accepted, solver);
  return fits(accepted, required, solver) ? null : { kind: "invariant", given: accepted, wanted: required };
}
function readSpecial(source2, name) {
  const method = readSpecialMethod(source2, name);
  return method === null && source2.kind === 2 /* Instance */ ? readMember(source2, name) : method;
}
function setterType(receiver, name) {
  const target2 = writeTarget(receiver, name, true);
  return target2.problem === null || target2.problem === "class-variable" ? target2.type : null;
}
function placementDifference(source2, wanted) {
  if (wanted.has(1 /* Method */) || source2.kind === 10 /* Module */) return null;
  const isClassObject = source2.kind === 6 /* ClassObject */;
  const cls = nominal(isClassObject ? source2.instance : source2)?.cls;
  const given = cls === void 0 ? null : findMember(cls, wanted.name);
  if (given === null || given.has(1 /* Method */)) return null;
  if (isClassObject) {
    if (wanted.has(16 /* ClassVar */)) return { kind: "class-variable" };
    return given.has(16 /* ClassVar */) || !given.has(2 /* Declared */) ? null : { kind: "instance-variable" };
  }
  if (wanted.has(16 /* ClassVar */)) {
    const isClassLevel = given.has(4 /* InClassBody */) && !given.has(2 /* Declared */);
    return given.has(16 /* ClassVar */) || isClassLevel ? null : { kind: "class-variable" };
  }
  return given.has(16 /* ClassVar */) && !wanted.has(32 /* Final */) ? { kind: "instance-variable" } : null;
}

// checker/relations/variance.ts
var inferred2 = new ProgramCache();
function varianceOf(cls, index) {
  const declared = cls.typeParams[index]?.info.variance ?? 0 /* Invariant */;
  return declared === 3 /* Inferred */ ? inferVariances(cls)[index] : declared;
}
function inferVariances(cls) {
  return inferred2.getOrCompute(cls, () => new Inference(cls).solve().map(varianceFor));
}
function varianceFor(use) {
  return use === 3 /* Both */ ? 0 /* Invariant */ : use === 2 /* Write */ ? 2 /* Contravariant */ : 1 /* Covariant */;
}
function useFor(variance) {
  return variance === 1 /* Covariant */ ? 1 /* Read */ : variance === 2 /* Contravariant */ ? 2 /* Write */ : 3 /* Both */;
}
function compose(outer, inner) {
  if (outer === 0 /* None */ || inner === 0 /* None */) return 0 /* None */;
  return outer === 3 /* Both */ || inner === 3 /* Both */ ? 3 /* Both */ : outer === inner ? 1 /* Read */ : 2 /* Write */;
}
function visitUses(root, rootUse, useOfParameter, record) {
  let aliasBudget = 8;
  const visit3 = (type, use) => {
    if ((type.traits & 1 /* TypeVars */) === 0 || use === 0 /* None */) return;
    if (type.kind === 11 /* TypeVar */) record(type.origin, use);
    else if (type.kind === 13 /* AliasRef */) {
      if (aliasBudget-- > 0) visit3(unalias(type), use);
    } else if (type.kind === 2 /* Instance */) {
      for (const [index, argument2] of type.args.entries()) {
        visit3(argument2, compose(use, useOfParameter(type.cls, index)));
      }
    } else if (type.kind === 7 /* Signature */) {
      const inward = type.has(4 /* ParameterList */) ? use : compose(use, 2 /* Write */);
      for (const parameter of type.parameters) visit3(parameter.type, inward);
      if (type.paramSpec) visit3(type.paramSpec, inward);
      if (typeof type.returns !== "function") visit3(type.returns, use);
    } else for (const part of partsOf(type)) visit3(part, type.kind === 14 /* Guard */ && type.isTypeIs ? 3 /* Both */ : use);
  };
  visit3(root, rootUse);
}
var Inference = class {
  constructor(root) {
    this.root = root;
    this.usesOf(root);
  }
  root;
  uses = /* @__PURE__ */ new Map();
  isChanged = true;
  solve() {
    while (this.isChanged) {
      this.isChanged = false;
      for (const [cls, uses] of this.uses) {
        const record = (variable, use) => {
          const index = cls.typeParams.indexOf(variable);
          if (index < 0 || (uses[index] | use) === uses[index]) return;
          uses[index] |= use;
          this.isChanged = true;
        };
        for (const [type, use] of interfaceOf(cls)) visitUses(type, use, this.useOfParameter, record);
      }
    }
    return this.usesOf(this.root);
  }
  useOfParameter = (cls, index) => {
    const declared = cls.typeParams[index]?.info.variance ?? 0 /* Invariant */;
    if (declared !== 3 /* Inferred */) return useFor(declared);
    const use = this.usesOf(cls)[index];
    return use === 0 /* None */ && cls !== this.root ? unusedOr(cls, index, use) : use;
  };
  usesOf(cls) {
    let uses = this.uses.get(cls);
    if (uses === void 0) {
      uses = cls.typeParams.map(() => 0 /* None */);
      this.uses.set(cls, uses);
    }
    return uses;
  }
};
function unusedOr(cls, index, use) {
  const variable = cls.typeParams[index];
  let isMentioned = false;
  for (const [type] of interfaceOf(cls)) {
    visitUses(
      type,
      1 /* Read */,
      () => 1 /* Read */,
      (seen) => {
        isMentioned ||= seen === variable;
      }
    );
  }
  return isMentioned ? use : 1 /* Read */;
}
function withoutReceiver(signature) {
  const parameters = signature.has(16 /* Static */) ? signature.parameters : signature.parameters.slice(1);
  return signature.with({ parameters, returns: signature.returnType });
}
function interfaceOf(cls) {
  const parts = cls.header.bases.map((base) => [base, 1 /* Read */]);
  if (cls.has(2 /* TypedDict */)) return typedDictUses(cls);
  if (cls.header.tupleBase) parts.push([cls.header.tupleBase, 1 /* Read */]);
  const addMethod = (type) => {
    if (type === null || !isCallable(type)) return;
    for (const signature of signaturesOf(type)) parts.push([withoutReceiver(signature), 1 /* Read */]);
  };
  const { scope } = cls;
  for (const name of scope ? /* @__PURE__ */ new Set([...scope.symbols.keys(), ...scope.instanceSymbols.keys()]) : []) {
    const member = name === "__init__" || name === "__new__" ? null : ownMember(cls, name);
    if (member === null || member.has(128 /* InitOnly */)) continue;
    const { type } = member;
    if (type.kind === 9 /* Property */) [type.getter, type.setter].forEach(addMethod);
    else if (member.has(1 /* Method */) && isCallable(type)) addMethod(type);
    else {
      const isPrivate = name.startsWith("_") && !cls.has(1 /* Protocol */);
      const isFixed = isPrivate || member.has(32 /* Final */ | 64 /* ReadOnly */ | 1 /* Method */);
      parts.push([type, isFixed ? 1 /* Read */ : 3 /* Both */]);
    }
  }
  return parts;
}

// checker/relations/explain.ts
var lineLimit = 4;
var readOnlyCounterparts = {
  "builtins.list": "Sequence",
  "builtins.dict": "Mapping",
  "builtins.set": "AbstractSet",
  "collections.deque": "Sequence",
  "typing.MutableSequence": "Sequence",
  "typing.MutableMapping": "Mapping",
  "typing.MutableSet": "AbstractSet"
};
function mismatch(source2, target2, headline2) {
  const [given, wanted] = printTypes(source2, target2);
  return [headline2(`"${given}"`, `"${wanted}"`), ...differences(source2, target2)].join("\n");
}
function differences(source2, target2) {
  const lines = [];
  explain(unalias(source2), unalias(target2), lines);
  return lines.slice(0, lineLimit);
}
function descend(source2, target2, place2, lines) {
  const [given, wanted] = printTypes(source2, target2);
  lines.push(`${place2}"${given}" is not assignable to "${wanted}"`);
  if (lines.length < lineLimit) explain(unalias(source2), unalias(target2), lines);
}
function explain(source2, target2, lines) {
  if (source2.kind === 12 /* Union */) {
    const culprit = source2.members.find((member) => !isAssignable(member, target2));
    if (culprit) descend(culprit, target2, "", lines);
  } else if (target2.kind === 12 /* Union */) {
    const others = membersOf(target2).filter((member) => !isNone(member));
    const nearest = others.length === 1 ? others[0] : others.find((member) => isRelated(source2, member));
    if (nearest) explain(source2, nearest, lines);
  } else if (target2.kind === 2 /* Instance */) explainInstance(source2, target2, lines);
  else if (target2.kind === 5 /* Tuple */) explainTuple(asTuple(source2), target2, lines);
  else if (target2.kind === 7 /* Signature */) {
    const callable = asCallable(source2);
    if (callable?.kind === 7 /* Signature */) explainSignature(callable, target2, lines);
    else if (callable?.kind === 8 /* Overloaded */) lines.push("no overload fits");
  }
}
function isRelated(source2, target2) {
  const cls = nominal(target2)?.cls;
  return cls !== void 0 && (nominal(source2)?.cls.derivesFrom(cls) ?? false);
}
function explainInstance(source2, target2, lines) {
  const instance = nominal(source2);
  if (instance === null) return;
  const { cls } = target2;
  const ancestor = upcast(instance, cls);
  if (cls.has(2 /* TypedDict */)) lines.push(...explainTypedDict(instance, target2));
  else if (ancestor !== null) explainArguments(ancestor, target2, lines);
  else if (cls.has(1 /* Protocol */)) explainProtocol(source2, target2, lines);
}
function explainArguments(source2, target2, lines) {
  const { cls } = target2;
  for (const [index, wanted] of target2.args.entries()) {
    const given = source2.args[index];
    const variance = varianceOf(cls, index);
    if (assignArgument(given, wanted, cls.typeParams[index], variance, null)) continue;
    const place2 = target2.args.length > 1 ? `type argument ${index + 1} of "${cls.name}"` : `the type argument`;
    if (variance === 2 /* Contravariant */) descend(wanted, given, `${place2} is contravariant: `, lines);
    else if (variance === 1 /* Covariant */ || !isAssignable(given, wanted))
      descend(given, wanted, `${place2}: `, lines);
    else {
      const [first, second] = printTypes(given, wanted);
      lines.push(`${place2} is invariant, and "${first}" is not the same as "${second}"`);
      const counterpart = readOnlyCounterparts[cls.fullName];
      if (counterpart && index === target2.args.length - 1) {
        lines.push(`use "${counterpart}", which is read-only, in place of "${cls.name}"`);
      }
    }
    return;
  }
}
function explainProtocol(source2, target2, lines) {
  for (const member of protocolMembers(target2.cls)) {
    const difference = memberDifference(source2, target2, member, null);
    if (difference === null) continue;
    const subject = `member "${member.name}"`;
    if (difference.kind === "type") descend(difference.given, difference.wanted, `${subject}: `, lines);
    else if (difference.kind === "invariant") {
      const [given, wanted] = printTypes(difference.given, difference.wanted);
      lines.push(`${subject} is writable, so "${given}" must be exactly "${wanted}"; a property is read-only`);
    } else if (difference.kind === "missing") lines.push(`${subject} is missing`);
    else if (difference.kind === "read-only") lines.push(`${subject} must be writable`);
    else lines.push(`${subject} must be ${difference.kind === "class-variable" ? "a class" : "an instance"} variable`);
    return;
  }
}
function explainTuple(source2, target2, lines) {
  if (source2 === null || target2.variadic >= 0 && target2.items.length > 1) return;
  if (target2.variadic < 0 && (source2.variadic >= 0 || source2.items.length !== target2.items.length)) {
    const length = source2.variadic >= 0 ? "any number" : source2.items.length;
    lines.push(`expected ${target2.items.length} items, found ${length}`);
    return;
  }
  const wanted = (index2) => target2.items[target2.variadic < 0 ? index2 : 0];
  const index = source2.items.findIndex((item, position) => !isAssignable(item, wanted(position)));
  if (index >= 0) descend(source2.items[index], wanted(index), `item ${index + 1}: `, lines);
}
function explainSignature(given, target2, lines) {
  const solver = new Solver([]);
  const source2 = solver.adopt(given);
  const onDifference = (difference) => {
    const name = (owner, parameter) => parameter.name === "" ? `parameter ${owner.parameters.indexOf(parameter) + 1}` : `parameter "${parameter.name}"`;
    if (difference.kind === "missing") lines.push(`${name(target2, difference.wanted)} is not accepted`);
    else {
      const subject = name(source2, difference.given);
      if (difference.kind === "type") descend(difference.wanted.type, difference.given.type, `${subject}: `, lines);
      else if (difference.kind === "name") lines.push(`${subject} must be named "${difference.wanted.name}"`);
      else if (difference.kind === "positional") lines.push(`${subject} must not be positional-only`);
      else lines.push(`${subject} needs a default`);
    }
  };
  if (assignParameters(source2, target2, solver, { explain: onDifference })) {
    descend(solver.apply(source2.returnType), target2.returnType, "return type: ", lines);
  }
}

// checker/inference/returns.ts
var inferredSizeLimit = 64;
function walkReturn(cx, node) {
  const { body } = cx;
  const { value } = node;
  if (cx.slice === null || cx.slice.target === null) {
    const declared = body?.returnType ?? null;
    const wanted = declared && mapUnion(declared, (member) => member.kind === 14 /* Guard */ ? boolType() : member);
    const before = cx.flow;
    const type = value === null ? noneType() : infer(cx, value, wanted);
    body?.returned.set(node, type);
    if (wanted !== null && cx.isChecking)
      checkReturned(cx, node, type, declared?.kind === 1 /* Never */ ? declared : wanted);
    if (declared?.kind === 14 /* Guard */ && cx.isChecking) checkGuardReturn(cx, node, declared, before);
  }
  cx.flow = unreachableFlow;
}
function checkReturned(cx, node, type, wanted) {
  if (wanted.kind === 1 /* Never */) {
    if (type.kind !== 1 /* Never */) cx.report("return-value", node, "This function is declared never to return");
  } else if (!isAssignable(type, wanted)) {
    if (node.value === null)
      return void cx.report("return-value", node, `A return value of type ${quoted(wanted)} is expected`);
    const message = mismatch(
      type,
      wanted,
      (source2, target2) => `Returns ${source2}, but the declared return type is ${target2}`
    );
    explainValue(
      cx,
      cx.report("return-value", node.value, message),
      node.value,
      (member) => !isAssignable(member, wanted)
    );
  }
}
function codeOf({ body: { statements } }) {
  const [first] = statements;
  return first?.kind === 25 /* ExpressionStatement */ && first.value.kind === 2 /* String */ ? statements.slice(1) : statements;
}
function hasEmptyBody(node) {
  return codeOf(node).every(
    (statement) => statement.kind === 34 /* Pass */ || statement.kind === 25 /* ExpressionStatement */ && statement.value.kind === 4 /* Constant */ && statement.value.value === "..."
  );
}
function onlyRaisesNotImplemented(node) {
  const code = codeOf(node);
  const raised = code.length === 1 && code[0].kind === 31 /* Raise */ ? code[0].exception : null;
  const named = raised?.kind === 8 /* Call */ ? raised.callee : raised;
  return named?.kind === 0 /* Name */ && named.id === "NotImplementedError";
}
var inferredReturns = new QueryTable(inferReturnType, () => cyclicType);
function inferredReturnType(info) {
  return resolveQuery(inferredReturns, info);
}
function inferReturnType(info) {
  const { node, owner, scope } = info;
  if (info.has(4 /* Abstract */ | 32 /* Overload */) || owner !== null && hasEmptyBody(node) && !isPass(node))
    return unknownType;
  const { body, completes } = walkForReturns(info);
  const returned = [...body.returned.values(), ...completes ? [noneType()] : []];
  const joined = limited(unionOf(returned.map(widen)));
  if (scope.isGenerator) {
    const yielded = body.yielded.size === 0 ? unknownType : limited(unionOf([...body.yielded.values()].map(widen)));
    return node.isAsync ? stdInstance("typing.AsyncGenerator", yielded, anyType) : stdInstance("typing.Generator", yielded, anyType, joined);
  }
  if (joined.kind !== 1 /* Never */) return joined;
  return owner !== null && (onlyRaisesNotImplemented(node) || !info.name.startsWith("_") || returned.length > 0) ? unknownType : neverType;
}
function isPass(node) {
  return codeOf(node).some((statement) => statement.kind === 34 /* Pass */);
}
function limited(type) {
  let size = 0;
  const fits = (part) => ++size <= inferredSizeLimit && partsOf(part).every(fits);
  const isNotImplemented = (member) => member.kind === 2 /* Instance */ && member.cls.name.endsWith("NotImplementedType");
  if (type === cyclicType || !fits(type)) return unknownType;
  return membersOf(type).some(isNotImplemented) ? mapUnion(type, (member) => isNotImplemented(member) ? unknownType : member) : type;
}

// checker/inference/functions.ts
var decoratorFlags2 = /* @__PURE__ */ new Map([
  ["builtins.staticmethod", 1 /* Static */],
  ["builtins.classmethod", 2 /* ClassMethod */],
  ["builtins.property", 256 /* Property */],
  ["abc.abstractmethod", 4 /* Abstract */],
  ["abc.abstractstaticmethod", 4 /* Abstract */ | 1 /* Static */],
  ["abc.abstractclassmethod", 4 /* Abstract */ | 2 /* ClassMethod */],
  ["abc.abstractproperty", 4 /* Abstract */ | 256 /* Property */],
  ["typing.final", 8 /* Final */],
  ["typing.override", 16 /* Override */],
  ["typing.overload", 32 /* Overload */],
  ["typing.no_type_check", 64 /* NoTypeCheck */]
]);
function flagsOfDecorator(decorator, scope) {
  const meaning = meaningOf(decorator, scope);
  const flags = decoratorFlags2.get(fullNameOf(meaning));
  if (flags !== void 0) return flags;
  if (!(meaning instanceof ClassInfo) || meaning.typeParams.length > 0) return 0;
  const reader = meaning.header.mro.find((cls) => cls.scope?.symbols.has("__get__"));
  const isProperty = reader?.fullName === "builtins.property" || reader?.fullName === "types.DynamicClassAttribute";
  return isProperty ? 256 /* Property */ : 0;
}
var infos = new ProgramCache();
function functionInfo(node, scope) {
  return infos.getOrCreate(node, () => {
    const name = node.name.id;
    const owner = scope.kind === 1 /* Class */ ? classOfScope(scope) : null;
    const info = new FunctionInfo(node, scope.child(node), owner, qualifiedName(scope, name));
    for (const decorator of node.decorators) {
      info.flags |= flagsOfDecorator(decorator, scope);
      info.deprecation ??= deprecationIn(decorator, scope);
    }
    if (owner !== null && (name === "__init_subclass__" || name === "__class_getitem__")) {
      info.flags |= 2 /* ClassMethod */;
    }
    if (owner !== null && name === "__new__")
      info.flags = info.flags & ~2 /* ClassMethod */ | 1 /* Static */;
    if (node.returns === null && node.parameters.every((parameter) => parameter.annotation === null)) {
      info.flags |= 128 /* Unannotated */;
    }
    return info;
  });
}
function infoOfScope(scope) {
  return functionInfo(scope.node, scope.outer);
}
function evaluateDeclared(cx, info) {
  const { node } = info;
  if (info.has(64 /* NoTypeCheck */)) return { parameters: node.parameters.map(() => null), returns: anyType };
  const place2 = 2 /* FreeVariables */ | (node.hasTypeComment ? 1 /* Deferred */ : annotationTiming(cx.module));
  return cx.from(info.scope.header, () => ({
    parameters: node.parameters.map((parameter) => evaluateParameter(cx, parameter, place2)),
    returns: node.returns && evaluateType(cx, node.returns, place2 | 16 /* Return */)
  }));
}
function evaluateParameter(cx, node, place2) {
  const { annotation, parameterKind, defaultValue } = node;
  if (annotation === null) return null;
  if (parameterKind !== 2 /* VarPositional */ && parameterKind !== 4 /* VarKeyword */) {
    const type2 = evaluateType(cx, annotation, place2);
    const isOptional = cx.settings.implicitOptional && defaultValue?.kind === 4 /* Constant */ && defaultValue.value === "None";
    return { type: isOptional ? union(type2, noneType()) : type2, isUnpacked: false };
  }
  const operand = unpackedOperand(cx, annotation);
  if (operand === null)
    return { type: evaluateType(cx, annotation, place2 | 8 /* VariadicParameter */), isUnpacked: false };
  if (parameterKind === 2 /* VarPositional */)
    return { type: evaluateUnpacked(cx, operand, place2), isUnpacked: true };
  const type = evaluateType(cx, operand, place2);
  if (type.kind === 2 /* Instance */ && type.cls.has(2 /* TypedDict */)) return { type, isUnpacked: true };
  if (type.kind !== 0 /* Any */) cx.report("valid-type", annotation, 'Only a TypedDict can be unpacked for "**kwargs"');
  return { type: unknownType, isUnpacked: false };
}
var declarations = new ProgramCache();
function declaredTypes(info) {
  return declarations.getOrCompute(info, () => evaluateDeclared(new Context(info.scope.header), info));
}
function implicitReceiver(info, index) {
  const { owner, node } = info;
  if (owner === null || index !== 0 || node.parameters[0].parameterKind > 1 /* Standard */) return null;
  if (info.has(2 /* ClassMethod */) || info.name === "__new__") return classObjectOf(owner.selfType);
  return info.has(1 /* Static */) ? null : owner.selfType;
}
function parameterType(info, node) {
  const index = info.node.parameters.indexOf(node);
  const declared = declaredTypes(info).parameters[index];
  const type = declared?.type ?? receiverInBody(info, index) ?? typeFromDefault(info, node);
  if (declared?.isUnpacked || type.kind === 11 /* TypeVar */ && type.component !== null) return type;
  if (node.parameterKind === 2 /* VarPositional */) return repeatedTuple(type);
  return node.parameterKind === 4 /* VarKeyword */ ? stdInstance("builtins.dict", strType(), type) : type;
}
function receiverInBody(info, index) {
  const receiver = implicitReceiver(info, index);
  if (receiver === null || info.node.decorators.length === 0 || info.has(2 /* ClassMethod */)) return receiver;
  return info.node.parameters[0].name.id === "self" || info.name === "__new__" ? receiver : unknownType;
}
function typeFromDefault(info, { defaultValue }) {
  const isLiteral = defaultValue?.kind === 2 /* String */ || defaultValue?.kind === 1 /* Number */;
  if (!isLiteral || !info.scope.module.settings.inferUnannotated) return unknownType;
  const type = widen(infer(new Context(info.scope.header), defaultValue));
  return isNone(type) ? unknownType : union(type, unknownType);
}
function historicalPositionalCount({ node, owner }) {
  let count = 0;
  for (const [index, { name, parameterKind }] of node.parameters.entries()) {
    if (parameterKind !== 1 /* Standard */) return parameterKind === 0 /* PositionalOnly */ ? 0 : count;
    if (name.id.startsWith("__") && !name.id.endsWith("__")) count = index + 1;
    else if (index > 0 || owner === null) break;
  }
  return count;
}
var signatures = new ProgramCache();
function signatureOf(info) {
  return signatures.getOrCompute(info, () => {
    const rigid = rigidSignature(info);
    return rigid.traits & 1 /* TypeVars */ ? withOwnCopies(rigid, variablesOfFunction(info.scope)) : rigid;
  });
}
function rigidSignature(info) {
  const { node } = info;
  const declared = declaredTypes(info);
  const positionalCount = historicalPositionalCount(info);
  const parameters = [];
  let paramSpec = null;
  let flags = info.has(1 /* Static */) ? 16 /* Static */ : 0;
  if (info.has(2 /* ClassMethod */)) flags |= 32 /* ClassMethod */;
  for (const [index, { name, parameterKind, defaultValue }] of node.parameters.entries()) {
    const annotated = declared.parameters[index];
    const receiver = annotated ? null : implicitReceiver(info, index);
    const type = annotated?.type ?? receiver ?? unknownType;
    if (receiver !== null) flags |= 8 /* ImplicitReceiver */;
    if (type.kind === 11 /* TypeVar */ && type.component !== null) paramSpec = type.origin;
    else if (!annotated?.isUnpacked) {
      const kind = index < positionalCount ? 0 /* PositionalOnly */ : parameterKind;
      parameters.push(new Parameter(kind, name.id, type, defaultValue !== null));
    } else if (parameterKind === 2 /* VarPositional */) addUnpackedParameters(parameters, name.id, type);
    else {
      parameters.push(...typedDictKeywords(type));
      flags |= 64 /* UnpackedKeywords */;
    }
  }
  const takesAny = (kind) => parameters.some((parameter) => parameter.kind === kind && parameter.type.kind === 0 /* Any */);
  if (takesAny(2 /* VarPositional */) && takesAny(4 /* VarKeyword */)) flags |= 1 /* Gradual */;
  return new Signature(parameters, returnsOf(info, declared.returns), [], paramSpec, flags, info, info.name);
}
function returnsOf(info, declared) {
  const { node, scope } = info;
  const wrap = (type) => node.isAsync && !scope.isGenerator ? stdInstance("types.CoroutineType", anyType, anyType, type) : type;
  if (declared !== null) return wrap(declared);
  if (info.name === "__init__" && info.owner !== null) return noneType();
  if (scope.module.isStub || !scope.module.settings.inferUnannotated) return wrap(unknownType);
  return () => wrap(inferredReturnType(info));
}

// checker/inference/special-forms.ts
function evaluateBareForm(cx, node, form, place2) {
  switch (form) {
    case "Any":
      if (cx.wants("explicit-any")) cx.report("explicit-any", node, 'Explicit "Any" is not allowed');
      return anyType;
    case "Never":
    case "NoReturn":
      return neverType;
    case "LiteralString":
      return literalStringType;
    case "Self":
      return evaluateSelf(cx, node, place2);
    case "Callable":
      if (cx.wants("type-arg") && !(place2 & 32 /* Bare */)) {
        cx.report("type-arg", node, 'Generic type "Callable" needs type arguments');
      }
      return gradualCallable(unknownType);
    case "TypeForm":
      return formOf(anyType, null);
    case "Annotated":
    case "Literal":
    case "Optional":
    case "Union":
    case "TypeGuard":
    case "TypeIs":
      return reportInvalidType(cx, node, `"${form}" needs type arguments`);
    default:
      return reportMisplaced(cx, node, form);
  }
}
function reportMisplaced(cx, node, form) {
  const rule = form === "Final" ? "final" : form === "ClassVar" ? "class-var" : "valid-type";
  cx.report(rule, node, `"${form}" is not allowed here`);
  return unknownType;
}
function evaluateSpecialForm(cx, node, form, outer) {
  const items = subscriptItems(node.index);
  const place2 = outer & 7 /* Inherited */;
  const single = () => items.length === 1 ? evaluateType(cx, items[0], place2) : reportInvalidType(cx, node, `"${form}" takes one type argument`);
  switch (form) {
    case "Union":
      return unionOf(items.map((item) => evaluateType(cx, item, place2)));
    case "Optional":
      return union(single(), noneType());
    case "Literal":
      if (items.length === 0 || node.index.kind === 19 /* Tuple */ && node.index.isParenthesized) {
        return reportInvalidType(cx, node.index, 'A tuple is not allowed in "Literal"');
      }
      return unionOf(items.map((item) => evaluateLiteral(cx, item, place2)));
    case "Annotated":
      if (items.length < 2) reportInvalidType(cx, node, '"Annotated" takes a type and at least one annotation');
      checkAnnotatedMetadata(cx, items, place2);
      return items.length === 0 ? unknownType : evaluateType(cx, items[0], outer);
    case "Callable":
      return evaluateCallable(cx, node, items, place2);
    case "TypeGuard":
    case "TypeIs": {
      const guarded2 = single();
      return outer & (16 /* Return */ | 4 /* AliasValue */) ? guardOf(guarded2, form === "TypeIs") : boolType();
    }
    case "TypeForm":
      return formOf(single(), null);
    case "Any":
    case "Never":
    case "NoReturn":
    case "LiteralString":
    case "Self":
      return reportInvalidType(cx, node, `"${form}" takes no type arguments`);
    case "Final":
    case "ClassVar":
    case "Required":
    case "NotRequired":
    case "ReadOnly":
    case "InitVar":
      reportMisplaced(cx, node, form);
      return items.length === 1 ? single() : unknownType;
    default:
      return reportMisplaced(cx, node, form);
  }
}
function checkAnnotatedMetadata(cx, items, place2) {
  if (!cx.isChecking) return;
  const suspended = place2 & 1 /* Deferred */ ? cx.walked.splice(0) : [];
  for (const item of items.slice(1)) infer(cx, item);
  cx.walked.push(...suspended);
}
function evaluateCallable(cx, node, items, place2) {
  if (items.length !== 2) {
    reportInvalidType(cx, node, '"Callable" takes a list of parameter types and a return type');
    return gradualCallable(unknownType);
  }
  const list = asParameterList(evaluateParameterList(cx, items[0], place2));
  const returns = evaluateType(cx, items[1], place2 | 16 /* Return */);
  return new Signature(list.parameters, returns, [], list.paramSpec, list.flags & ~4 /* ParameterList */);
}
function evaluateClassObject(cx, node, place2) {
  const items = subscriptItems(node.index);
  if (items.length !== 1) {
    cx.report("type-arguments", node, '"type" takes one type argument');
    return classObjectOf(unknownType);
  }
  const instance = evaluateType(cx, items[0], place2);
  if (instance.kind === 7 /* Signature */) return reportInvalidType(cx, items[0], "A callable type has no class");
  return classObjectOf(instance.kind === 13 /* AliasRef */ ? unalias(instance) : instance);
}
function evaluateLiteral(cx, node, place2) {
  switch (node.kind) {
    case 2 /* String */:
      return node.isBytes ? literalOf(bytesType(), node.value) : strLiteral(node.value);
    case 1 /* Number */:
      if (node.form === "int") return intLiteral(node.value);
      break;
    case 4 /* Constant */:
      if (node.value !== "...") return node.value === "None" ? noneType() : boolLiteral(node.value === "True");
      break;
    case 9 /* Unary */: {
      const { operand, operator } = node;
      if (operand.kind !== 1 /* Number */ || operand.form !== "int" || operator !== "-" && operator !== "+") break;
      return intLiteral(operator === "-" && operand.value !== 0 ? -operand.value : operand.value);
    }
    case 0 /* Name */:
    case 5 /* Attribute */:
    case 6 /* Subscript */: {
      const type = evaluateNamedLiteral(cx, node, place2);
      if (type !== null) return type;
    }
  }
  return reportInvalidType(cx, node, '"Literal" takes an int, str, bytes, bool, enum member or None');
}
function evaluateNamedLiteral(cx, node, place2) {
  if (node.kind === 5 /* Attribute */) {
    const owner = meaningOf(node.object, cx.scope, true);
    const member = owner instanceof ClassInfo ? enumMemberNamed(owner, node.name.id) : null;
    if (member !== null) return member;
  }
  const head = resolveHead(cx, node.kind === 6 /* Subscript */ ? node.object : node, place2);
  if (head === "unknown") return unknownType;
  if (head !== "Literal" && !(head instanceof Alias)) return null;
  const type = evaluateType(cx, node, place2);
  const isLiteral = (member) => member.kind === 3 /* Literal */ || member === unknownType || isNone(member);
  return type.kind === 13 /* AliasRef */ || membersOf(type).every(isLiteral) ? type : null;
}
function evaluateSelf(cx, node, place2) {
  const classScope = cx.scope.enclosing(1 /* Class */);
  if (classScope === null) return reportInvalidType(cx, node, '"Self" is allowed only inside a class');
  const cls = classOfScope(classScope);
  if (!cx.isChecking) return cls.selfType;
  if (place2 & 4 /* AliasValue */ && cx.scope.enclosing(2 /* Function */) === null) {
    return reportInvalidType(cx, node, '"Self" is not allowed in an alias');
  }
  if (cls.has(2048 /* Metaclass */)) return reportInvalidType(cx, node, '"Self" is not allowed in a metaclass');
  const problem = receiverProblem(classScope, node);
  return problem === null ? cls.selfType : reportInvalidType(cx, node, `"Self" is not allowed ${problem}`);
}
function receiverProblem(classScope, node) {
  for (const symbol of classScope.symbols.values()) {
    for (const { statement } of symbol.declarations) {
      if (statement?.kind !== 47 /* Function */ || node.start < statement.start || node.end > statement.end) continue;
      if (statement.name.id === "__new__") return null;
      if (functionInfo(statement, classScope).has(1 /* Static */)) return "in a static method";
      const annotation = statement.parameters[0]?.annotation;
      if (!annotation) return null;
      const text = classScope.module.parsed.text.slice(annotation.start, annotation.end);
      return /\bSelf\b/.test(text) ? null : "where the first parameter has another type";
    }
  }
  return null;
}

// checker/inference/qualifiers.ts
var qualifiersByName = {
  Final: 1 /* Final */,
  ClassVar: 2 /* ClassVar */,
  InitVar: 4 /* InitVar */,
  Required: 8 /* Required */,
  NotRequired: 16 /* NotRequired */,
  ReadOnly: 32 /* ReadOnly */,
  TypeAlias: 64 /* TypeAlias */
};
function evaluateAnnotation(cx, annotation, outerPlace) {
  const order = [];
  let qualifiers = 0;
  let place2 = outerPlace;
  for (let node = annotation; ; ) {
    const quoted2 = unquote(node, cx.scope);
    if (quoted2 !== null) {
      node = quoted2;
      place2 |= 1 /* Deferred */;
      continue;
    }
    const head = meaningOf(node.kind === 6 /* Subscript */ ? node.object : node, cx.scope, true);
    const items = node.kind === 6 /* Subscript */ ? subscriptItems(node.index) : null;
    if (head === "Annotated" && items !== null && items.length > 1) {
      checkAnnotatedMetadata(cx, items, place2);
      node = items[0];
      continue;
    }
    const qualifier = typeof head === "string" ? qualifiersByName[head] : void 0;
    if (qualifier === void 0) return { type: evaluateVariableType(cx, node, place2), qualifiers, order };
    if (qualifiers & qualifier) reportInvalidType(cx, node, `"${head}" is given twice`);
    qualifiers |= qualifier;
    order.push(qualifier);
    const mayBeBare = qualifier <= 4 /* InitVar */ || qualifier === 64 /* TypeAlias */;
    if (items === null && mayBeBare) return { type: null, qualifiers, order };
    if (items?.length !== 1 || qualifier === 64 /* TypeAlias */) {
      const count = qualifier === 64 /* TypeAlias */ ? "no type arguments" : "one type argument";
      return { type: reportInvalidType(cx, node, `"${head}" takes ${count}`), qualifiers, order };
    }
    node = items[0];
  }
}
function evaluateVariableType(cx, node, place2) {
  const mark = cx.diagnostics.length;
  const type = evaluateType(cx, node, place2);
  if (!cx.diagnostics.slice(mark).some((diagnostic) => diagnostic.rule === "invalid-type-var")) return type;
  const open2 = cx.silently(() => evaluateType(cx, node, place2 | 2 /* FreeVariables */));
  const freeIn = (part) => collectTypeVars(part).filter(
    (variable) => !variable.info.isBracketed && !variable.info.selfOf && binderOf(variable, cx.scope) === null
  );
  const closed = mapUnion(
    open2,
    (member) => member.kind === 7 /* Signature */ ? withOwnCopies(member, freeIn(member)) : member
  );
  const stray = closed.traits & 1 /* TypeVars */ ? freeIn(closed) : [];
  if (stray.length > 0) {
    return substitute(closed, (variable) => stray.includes(variable) ? gradualArgument(variable) : void 0);
  }
  const others = cx.diagnostics.splice(mark).filter((diagnostic) => diagnostic.rule !== "invalid-type-var");
  cx.diagnostics.push(...others);
  return closed;
}
function variablePlace(cx, isComment) {
  return isComment || cx.scope.kind === 2 /* Function */ ? 1 /* Deferred */ : annotationTiming(cx.module);
}
var annotations = new QueryTable(
  ({ scope, annotation, statement }) => {
    const cx = new Context(scope);
    return evaluateAnnotation(cx, annotation, variablePlace(cx, statement?.kind === 26 /* Assign */));
  },
  () => ({ type: unknownType, qualifiers: 0, order: [] })
);
function annotationOf(declaration) {
  return resolveQuery(annotations, declaration);
}

// checker/inference/members.ts
var Member = class {
  constructor(name, owner, flags, symbol, onClass, onInstance = null) {
    this.name = name;
    this.owner = owner;
    this.flags = flags;
    this.symbol = symbol;
    this.onClass = onClass;
    this.onInstance = onInstance;
  }
  name;
  owner;
  flags;
  symbol;
  onClass;
  onInstance;
  /** Any of the flags. */
  has(flags) {
    return (this.flags & flags) !== 0;
  }
  get type() {
    return unionOf([this.onClass, this.onInstance].flatMap((part) => part === null ? [] : [part()]));
  }
  get declaration() {
    return this.symbol && (this.symbol.annotated ?? chooseDeclaration(this.symbol.declarations));
  }
};
var ownMembers = new ProgramCache();
var inheritedMembers = new ProgramCache();
function cached(tables, cls, name, find) {
  const table = tables.getOrCreate(cls, newTable);
  let member = table.get(name);
  if (member === void 0) {
    const reads = cycles.reads;
    member = find(cls, name);
    if (cycles.reads === reads) table.set(name, member);
  }
  return member;
}
function newTable() {
  return /* @__PURE__ */ new Map();
}
function ownMember(cls, name) {
  return cached(ownMembers, cls, name, computeOwnMember);
}
function computeOwnMember(cls, name) {
  const inBody = cls.scope?.symbols.get(name);
  const synthesized = inBody === void 0 ? synthesizedMember(cls, name) : null;
  if (synthesized !== null) return synthesized;
  const member = declaredMember(cls, name) ?? slotMember(cls, name);
  return member && refineMember(member);
}
function declaredMember(cls, name) {
  const inBody = cls.scope?.symbols.get(name);
  let flags = 0;
  if (inBody !== void 0) {
    const { declarations: declarations2, annotated } = inBody;
    const { kind } = chooseDeclaration(declarations2);
    const isBare = ({ statement, value }) => statement?.kind === 27 /* AnnotatedAssign */ && value === null;
    flags = 4 /* InClassBody */ | (declarations2.every(isBare) ? 0 : 8 /* HasClassValue */);
    if (annotated !== null) flags |= annotationFlags(annotated);
    else if (kind === 2 /* Function */) flags |= 1 /* Method */ | 2 /* Declared */ | 256 /* Binds */;
    else flags |= kind === 3 /* Class */ ? 2 /* Declared */ : 256 /* Binds */;
    if (flags & (2 /* Declared */ | 16 /* ClassVar */) || flags & 32 /* Final */ && !declarations2.every(isBare)) {
      return new Member(name, cls, flags, inBody, () => symbolType(inBody));
    }
  }
  const assigned = isDunder(name) && inBody !== void 0 ? void 0 : cls.scope?.instanceSymbols.get(name);
  if (assigned?.annotated) {
    const { annotated } = assigned;
    return new Member(name, cls, flags | annotationFlags(annotated), assigned, null, () => declarationType(annotated));
  }
  const symbol = inBody ?? assigned;
  if (symbol === void 0) return null;
  const onClass = inBody && (flags & 8 /* HasClassValue */ || !assigned) ? () => symbolType(inBody) : null;
  return new Member(name, cls, flags, symbol, onClass, assigned ? () => inferredUnion(assigned.declarations) : null);
}
function annotationFlags(declaration) {
  const { type, qualifiers } = annotationOf(declaration);
  let flags = type === null && (qualifiers & 64 /* TypeAlias */) === 0 ? 0 : 2 /* Declared */;
  if (qualifiers & 2 /* ClassVar */) flags |= 16 /* ClassVar */ | 256 /* Binds */;
  if (qualifiers & 1 /* Final */) flags |= 32 /* Final */;
  return qualifiers & 4 /* InitVar */ ? flags | 128 /* InitOnly */ : flags;
}
function isDunder(name) {
  return name.length > 4 && name.startsWith("__") && name.endsWith("__");
}
function slotNames(cls) {
  const declarations2 = cls.scope?.symbols.get("__slots__")?.declarations;
  const value = declarations2?.length === 1 ? declarations2[0].value : null;
  if (value?.kind !== 22 /* Dict */) return (value && stringsOf(value)) ?? null;
  const names2 = value.entries.flatMap(({ key }) => key?.kind === 2 /* String */ ? [key.value] : []);
  return names2.length === value.entries.length ? names2 : null;
}
function slotMember(cls, name) {
  return slotNames(cls)?.includes(name) ? new Member(name, cls, 0, null, null, () => unknownType) : null;
}
function findMember(cls, name) {
  return cached(inheritedMembers, cls, name, searchClass);
}
function searchClass(cls, name) {
  const { mro } = cls.header;
  const found = searchOrder(mro, name, 0);
  if (found !== null || !name.startsWith("_") || !name.includes("__", 2)) return found;
  const owner = mro.find((ancestor) => name.startsWith(`_${ancestor.name.replace(/^_+/, "")}__`));
  return owner ? ownMember(owner, name.slice(owner.name.replace(/^_+/, "").length + 1)) : null;
}
function searchOrder(mro, name, start) {
  let found = null;
  for (let index = start; index < mro.length; index++) {
    const member = ownMember(mro[index], name);
    if (member === null || member.has(128 /* InitOnly */) && !member.has(8 /* HasClassValue */)) continue;
    if (found === null || found.symbol === null && !found.has(4 /* InClassBody */)) {
      if (member.has(2 /* Declared */ | 32 /* Final */)) return member;
      found = member;
    } else if (member.has(2 /* Declared */)) {
      const isVariable = member.declaration?.kind === 0 /* Variable */;
      const speaks = isVariable ? mro[index].fullName !== "builtins.object" : !found.has(4 /* InClassBody */);
      return speaks ? member : found;
    }
  }
  return found;
}

// checker/narrowing/truthiness.ts
function truthOf(type) {
  if (isNone(type)) return false;
  if (type.kind === 3 /* Literal */ && type.instance.cls.module.location.name === "builtins") return Boolean(type.value);
  if (type.kind === 5 /* Tuple */ && type.variadic < 0) return type.items.length > 0;
  if (type.kind !== 2 /* Instance */)
    return type.kind === 7 /* Signature */ || type.kind === 6 /* ClassObject */ ? true : void 0;
  const isPlain = findMember(type.cls, "__bool__") === null && findMember(type.cls, "__len__") === null;
  return isPlain && type.cls.fullName !== "builtins.object" && type.cls.module.location.origin !== "stdlib" ? true : void 0;
}
function truthyPart(type) {
  return mapUnion(
    type,
    (member) => member === boolType() ? boolLiteral(true).fresh : truthOf(member) === false ? null : member
  );
}
function falsyPart(type) {
  return mapUnion(
    type,
    (member) => member === boolType() ? boolLiteral(false).fresh : truthOf(member) === true ? null : member
  );
}

// checker/narrowing/conditions.ts
function inferCondition(cx, node) {
  if (cx.slice !== null && !cx.slice.evaluates(node) && cx.slice.isTest(node)) {
    return staticBranches(cx, node) ?? { whenTrue: cx.flow, whenFalse: cx.flow };
  }
  if (node.kind === 9 /* Unary */ && node.operator === "not") {
    const { whenTrue, whenFalse } = inferCondition(cx, node.operand);
    return { whenTrue: whenFalse, whenFalse: whenTrue };
  }
  if (node.kind !== 11 /* Logical */) return flowsAfterTest(cx, node, infer(cx, node));
  const isOr = node.operator === "or";
  const exits = [];
  for (const operand of node.operands) {
    if (!cx.flow.isReachable) break;
    const { whenTrue, whenFalse } = inferCondition(cx, operand);
    exits.push(isOr ? whenTrue : whenFalse);
    cx.flow = isOr ? whenFalse : whenTrue;
  }
  const exit = mergeFlows(cx, exits);
  return isOr ? { whenTrue: exit, whenFalse: cx.flow } : { whenTrue: cx.flow, whenFalse: exit };
}
function staticBranches(cx, node) {
  const truth = staticTruth(node, cx.module);
  return truth === void 0 ? null : { whenTrue: truth ? cx.flow : excludedFlow, whenFalse: truth ? excludedFlow : cx.flow };
}
function flowsAfterTest(cx, node, type) {
  const fixed = staticBranches(cx, node);
  if (fixed !== null) return fixed;
  const typeOf = (part) => cx.silently(() => infer(cx, part));
  if (node.kind === 9 /* Unary */ && node.operator === "not") return cx.silently(() => inferCondition(cx, node));
  if (node.kind === 12 /* Compare */ && node.operators.length === 1 && isNone(typeOf(node.operands[1]))) {
    const subject = typeOf(node.operands[0]);
    const none3 = filterUnion(
      subject,
      (member) => isNone(member) || member.kind === 0 /* Any */ || member.kind === 11 /* TypeVar */
    );
    const isPositive = node.operators[0] === "is" || node.operators[0] === "==";
    return split(
      cx,
      node.operands[0],
      subject,
      isPositive ? none3 : withoutNone(subject),
      isPositive ? withoutNone(subject) : none3
    );
  }
  if (node.kind === 8 /* Call */ && node.callee.kind === 0 /* Name */ && node.callee.id === "isinstance" && node.args.length === 2) {
    const [subject, classes2] = node.args.map((argument2) => typeOf(argument2.value));
    const listed = classes2.kind === 5 /* Tuple */ ? classes2.items : [classes2];
    const wanted = unionOf(
      listed.map(
        (item) => item.kind === 6 /* ClassObject */ ? item.instance : item.kind === 15 /* Form */ ? item.denoted : item
      )
    );
    const inside = (member) => member.kind !== 0 /* Any */ && isAssignable(member, wanted);
    const positive = mapUnion(
      subject,
      (member) => inside(member) ? member : filterUnion(wanted, (item) => isAssignable(item, member))
    );
    return split(
      cx,
      node.args[0].value,
      subject,
      positive,
      filterUnion(subject, (member) => !inside(member))
    );
  }
  return split(cx, node, type, truthyPart(type), falsyPart(type));
}
function split(cx, node, type, positive, negative) {
  const reference = referenceOf(cx, node, true);
  if (reference === void 0) return { whenTrue: cx.flow, whenFalse: cx.flow };
  const previous = readFact(cx, reference) ?? new Fact(type, 0, null);
  const narrow = (narrowed) => membersOf(narrowed).length === 0 ? unreachableFlow : cx.flow.set(reference.slot, narrowed === type ? previous : new Fact(narrowed, previous.stamp, node, previous));
  return { whenTrue: narrow(positive), whenFalse: narrow(negative) };
}

// checker/inference/displays.ts
var tupleLengthLimit = 256;
var elementHints = new ProgramCache();
function argumentsToFit(cls, expected) {
  if (expected.kind !== 2 /* Instance */ || isObject(expected)) return null;
  if (expected.cls === cls) return expected.args;
  const known = elementHints.getOrCreate(expected, () => /* @__PURE__ */ new Map());
  let args = known.get(cls);
  if (args === void 0) {
    const { instance, variables } = openInstance(cls.ownInstance);
    const solver = new Solver(variables);
    const marked = (type) => type.traits & 8 /* Unsolved */ && expected.args.length === variables.length ? expected.args : null;
    args = isAssignable(instance, expected, solver) ? marked(expected) ?? variables.map((variable) => solver.apply(variable, () => unsolvedType)) : null;
    known.set(cls, args);
  }
  return args;
}
function inferTuple(cx, node, hint) {
  const count = node.items.length;
  const options = hint === null ? [] : membersOf(hint).flatMap((member) => itemHints(member, node) ?? []);
  const builder = new TupleBuilder();
  for (const [index, item] of node.items.entries()) {
    if (item.kind !== 18 /* Starred */) {
      builder.add(infer(cx, item, options.length === 0 ? null : unionOf(options.map((option) => option(index)))));
      continue;
    }
    const type = infer(cx, item.value);
    const tuple3 = asTuple(type);
    if (tuple3 === null) builder.addRepeated(iteratedType(cx, type, item.value));
    else builder.addAll(tuple3);
  }
  const tuple2 = builder.build();
  if (count <= tupleLengthLimit || hint !== null) return tuple2;
  const table = new TupleBuilder();
  table.addRepeated(joinItems(tuple2.items, false));
  return table.build();
}
function itemHints(expected, node) {
  if (expected.kind !== 5 /* Tuple */) {
    const args = argumentsToFit(stdClass("builtins.tuple"), expected);
    return args && (() => args[0]);
  }
  if (expected.items.length === 1 && expected.variadic === 0) return () => expected.items[0];
  const sized = expected.variadic < 0 ? expected : tupleAtLength(expected, node.items.length);
  return sized?.items.length === node.items.length ? (index) => sized.items[index] : null;
}
function classOfDisplay(node) {
  const form = node.kind === 23 /* Comprehension */ ? node.form : node.kind === 20 /* List */ ? "list" : node.kind === 21 /* Set */ ? "set" : "dict";
  if (form === "generator")
    return stdClass(isAsyncGenerator(node) ? "typing.AsyncGenerator" : "typing.Generator");
  return stdClass(form === "list" ? "builtins.list" : form === "set" ? "builtins.set" : "builtins.dict");
}
function isAsyncGenerator(node) {
  const awaits = (part) => {
    let found = part.kind === 16 /* Await */;
    if (part.kind !== 14 /* Lambda */) {
      forEachChild(part, (child) => {
        found ||= awaits(child);
      });
    }
    return found;
  };
  const inner = node.clauses.flatMap((clause, index) => [
    ...clause.conditions,
    ...index > 0 ? [clause.iterable] : []
  ]);
  return node.clauses.some((clause) => clause.isAsync) || [node.element, ...inner].some(awaits);
}
function inferCollection(cx, node, hint) {
  const cls = classOfDisplay(node);
  const hintUses = cx.hintUses;
  const type = inferAs(cx, node, cls, hint === null ? [] : membersOf(hint));
  cx.hintUses = hintUses + 1;
  return type;
}
function inferAs(cx, node, cls, expected) {
  const isTypedDict = (type) => type.kind === 2 /* Instance */ && type.cls.has(2 /* TypedDict */);
  const options = expected.filter((member) => !isTypedDict(member) && argumentsToFit(cls, member) !== null);
  const typedDicts = node.kind === 22 /* Dict */ ? expected.filter(isTypedDict) : [];
  if (node.kind === 22 /* Dict */ && typedDicts.length > 0) {
    const type = inferTypedDictDisplay(cx, node, typedDicts, options.length === 0);
    if (type !== null) return type;
  }
  const { flow } = cx;
  const mark = cx.diagnostics.length;
  let columns = null;
  for (const option of options) {
    cx.diagnostics.length = mark;
    cx.flow = flow;
    const hints = argumentsToFit(cls, option);
    columns = inferColumns(cx, node, hints, options.length + typedDicts.length > 1);
    const fitted2 = fit(cx, cls, columns, hints, option);
    if (fitted2 !== null) return fitted2;
  }
  columns ??= inferColumns(cx, node, [], false);
  return build(
    cls,
    columns.map((items) => joinItems(items, options.length > 0 || isStrict(cx, cls), keepsLiterals2(cls)))
  );
}
function isStrict({ settings }, { name }) {
  if (name === "list") return settings.strictListInference;
  return name === "set" ? settings.strictSetInference : name === "dict" ? settings.strictDictionaryInference : true;
}
function keepsLiterals2(cls) {
  return program.settings.dialect === "mypy" || cls.name.endsWith("Generator");
}
function build(cls, args) {
  return instanceOf(
    cls,
    cls.typeParams.map((_, index) => args[index] ?? noneType())
  );
}
function fit(cx, cls, columns, hints, expected) {
  if (!columns.every((items, index) => items.every((item) => isAssignable(item, hints[index])))) return null;
  const args = columns.map((items, index) => {
    const hint = hints[index];
    const isOpen = (hint.traits & 8 /* Unsolved */) !== 0;
    if (!isOpen && (expected.cls === cls || items.length === 0 || hint.kind === 0 /* Any */)) return hint;
    const own = joinItems(items, hint !== unsolvedType || isStrict(cx, cls), true);
    if (isOpen) return isAssignable(own, hint) ? own : unionOf(items);
    const isRoomy = (own.traits & 2 /* Any */) === 0 && isAssignable(build(cls, hints.slice(0, columns.length).with(index, own)), expected);
    return isRoomy ? own : hint;
  });
  return build(cls, args);
}
function joinItems(items, isStrict2, keepsDeclaredLiterals = false) {
  if (items.length === 0) return emptyElement;
  const types = [...new Set(items)].map(keepsDeclaredLiterals ? widen : stripLiterals);
  const [first] = types;
  if (types.every((type) => isSameType(type, first))) return first;
  return isStrict2 ? unionOf(types) : unknownType;
}
function inferColumns(cx, node, hints, mayRepeat) {
  const inferItem = (item, column) => {
    const hint = hints[column] ?? null;
    if (item.kind === 18 /* Starred */) {
      return iteratedType(cx, infer(cx, item.value, hint && stdInstance("typing.Iterable", hint)), item.value);
    }
    if (!mayRepeat || node.kind === 23 /* Comprehension */) return infer(cx, item, hint?.kind === 0 /* Any */ ? null : hint);
    const { type, diagnostics } = evaluate(cx, item, hint);
    cx.diagnostics.push(...diagnostics);
    return type;
  };
  const inferKey = (item) => checkHashable(cx, item, inferItem(item, 0));
  if (node.kind === 20 /* List */) return [node.items.map((item) => inferItem(item, 0))];
  if (node.kind === 21 /* Set */) return [node.items.map(inferKey)];
  if (node.kind === 23 /* Comprehension */) {
    const { key, element, form } = node;
    const columns = walkComprehension(
      cx,
      node,
      () => key === null ? [[form === "set" ? inferKey(element) : inferItem(element, 0)]] : [[inferKey(key)], [inferItem(element, 1)]]
    );
    return columns ?? (key === null ? [[]] : [[], []]);
  }
  const [keys, values] = [[], []];
  for (const { key, value } of node.entries) {
    if (key !== null) {
      keys.push(inferKey(key));
      values.push(inferItem(value, 1));
      continue;
    }
    const type = infer(cx, value, hints.length === 2 ? stdInstance("typing.Mapping", ...hints) : null);
    const types = mappingTypes(type);
    if (types === null) cx.report("unpacking", value, `The value after "**" must be a mapping, not ${quoted(type)}`);
    const isTypedDict = nominal(type)?.cls.has(2 /* TypedDict */);
    if (types?.key === emptyElement) continue;
    keys.push(types?.key ?? unknownType);
    values.push(types === null || isTypedDict ? unknownType : types.value);
  }
  return [keys, values];
}
function checkHashable(cx, node, type) {
  if (type.kind !== 2 /* Instance */ || !cx.isChecking) return type;
  const hash = readSpecialMethod(type, "__hash__");
  if (hash !== null && isNone(hash)) cx.report("unhashable", node, `A value of type ${quoted(type)} is not hashable`);
  return type;
}
function walkComprehension(cx, node, inferElement) {
  const outermost = infer(cx, node.clauses[0].iterable);
  const exits = [cx.flow];
  const result = cx.within(cx.scope.child(node), () => {
    for (const [index, clause] of node.clauses.entries()) {
      if (clause.isAsync) checkAsyncContext(cx, clause, "async for");
      const iterable = index === 0 ? outermost : infer(cx, clause.iterable);
      assignTarget(cx, clause.target, iteratedType(cx, iterable, clause.iterable, clause.isAsync), null);
      for (const condition of clause.conditions) {
        const { whenTrue, whenFalse } = inferCondition(cx, condition);
        exits.push(whenFalse);
        cx.flow = whenTrue;
        if (!whenTrue.isReachable) return null;
      }
    }
    const element = inferElement();
    exits.push(cx.flow);
    return element;
  });
  const assigns = cx.module.parsed.text.slice(node.start, node.end).includes(":=");
  cx.flow = assigns ? mergeFlows(cx, exits.slice(1)) : exits[0];
  return result;
}

// checker/inference/lambdas.ts
function inferLambda(cx, node, hint) {
  const hintUses = cx.hintUses;
  const options = hint === null ? [] : membersOf(hint).flatMap((member) => expectedSignature(member, node) ?? []);
  const mark = cx.diagnostics.length;
  let signature = null;
  for (const option of options) {
    cx.diagnostics.length = mark;
    signature = inferWith(cx, node, option);
    if (options.length === 1 || isAssignable(signature, option)) break;
  }
  signature ??= inferWith(cx, node, null);
  cx.hintUses = hintUses + 1;
  return signature;
}
function expectedSignature(type, node) {
  const callable = type.kind === 2 /* Instance */ && type.cls.has(1 /* Protocol */) ? asCallable(type) : type;
  if (callable?.kind !== 7 /* Signature */) return null;
  const { positional, varPositional } = callable.layout;
  const required = node.parameters.filter((own) => own.parameterKind <= 1 /* Standard */ && !own.defaultValue);
  return required.length <= positional.length || varPositional !== null || callable.paramSpec !== null ? callable : null;
}
function expectedParameter(expected, node, index) {
  if (expected === null) return null;
  const { layout, paramSpec } = expected;
  switch (node.parameterKind) {
    case 2 /* VarPositional */:
      if (index < layout.positional.length || layout.varPositional?.isUnpacked) return null;
      return paramSpec?.withComponent("args") ?? layout.varPositional?.type ?? null;
    case 4 /* VarKeyword */:
      return paramSpec?.withComponent("kwargs") ?? layout.varKeyword?.type ?? null;
    case 3 /* KeywordOnly */:
      return layout.byKeyword(node.name.id)?.type ?? null;
    default:
      return (layout.positional[index] ?? (node.defaultValue || layout.varPositional?.isUnpacked ? null : layout.varPositional))?.type ?? null;
  }
}
function inferWith(cx, node, expected) {
  const all = node.parameters.map((own, index) => {
    const fallback = own.defaultValue && widen(infer(cx, own.defaultValue));
    const given = expectedParameter(expected, own, index);
    const type = given ?? (expected !== null && fallback ? fallback : unknownType);
    return new Parameter(
      own.parameterKind,
      own.name.id,
      type.traits & 8 /* Unsolved */ ? unknownType : type,
      fallback !== null
    );
  });
  const { flow, memo } = cx;
  cx.memo = null;
  const returnHint = expected?.returnType ?? null;
  const scope = cx.scope.child(node);
  const returns = cx.within(scope, () => {
    for (const [index, { kind, type }] of all.entries()) {
      const isWhole = type.kind === 11 /* TypeVar */ && type.component !== null;
      const held = kind === 2 /* VarPositional */ ? repeatedTuple(type) : kind === 4 /* VarKeyword */ ? stdInstance("builtins.dict", strType(), type) : type;
      bindName(cx, node.parameters[index].name, isWhole ? type : held);
    }
    return infer(cx, node.body, returnHint?.kind === 0 /* Any */ ? null : returnHint);
  });
  cx.flow = flow;
  cx.memo = memo;
  const parameters = all.filter(({ type }) => type.kind !== 11 /* TypeVar */ || type.component === null);
  const paramSpec = parameters.length < all.length ? expected?.paramSpec ?? null : null;
  const result = scope.isGenerator ? unknownType : returnHint === null ? widen(returns) : returns;
  return new Signature(parameters, result, [], paramSpec, 128 /* Lambda */);
}

// checker/inference/names.ts
function inferName(cx, node) {
  const type = readName(cx, node);
  if (cx.isChecking) reportDeprecatedValue(cx, node, type);
  return type;
}
function readName(cx, node) {
  const symbol = cx.scope.lookUp(node.id);
  const isTracked = symbol !== null && cx.tracks(symbol);
  const reference = isTracked ? cx.references.root(symbol, true) : cx.references.find(symbol ?? node.id);
  const fact = reference && readFact(cx, reference);
  if (fact !== void 0 && !fact.isMaybeUnbound) return fact.type;
  if (symbol === null) return globalType(cx, node.id) ?? reportUndefined(cx, node);
  if (!isTracked) return capturedType(cx, symbol) ?? symbolType(symbol);
  const outer = hiddenType(cx, symbol);
  if (outer !== null) return fact === void 0 ? outer : union(fact.type, outer);
  if (!mayBeBoundElsewhere(cx, symbol)) reportUnbound(cx, node, fact !== void 0);
  else if (fact === void 0 || symbol.isAssignedElsewhere) return symbolType(symbol);
  return fact?.type ?? (symbol.annotated === null ? unknownType : symbolType(symbol));
}
function globalType(cx, name) {
  const found = findGlobal(cx.module, name);
  if (found !== null && found !== "unknown") return exportType(found);
  if (!name.startsWith("__")) return found && unknownType;
  const classScope = cx.scope.enclosing(1 /* Class */);
  if (classScope !== null && name === "__class__") return classObjectOf(classOfScope(classScope).selfType);
  if (classScope !== null && name === "__module__") return strType();
  return implicitGlobal(cx.module, name) ?? (found && unknownType);
}
function hiddenType(cx, { scope, name }) {
  if (scope.kind !== 0 /* Module */ && scope.kind !== 1 /* Class */) return null;
  const outer = scope.kind === 1 /* Class */ ? scope.lookUpOutside(name) : null;
  if (outer === null) return globalType(cx, name);
  const reference = cx.references.find(outer);
  return (reference && readFact(cx, reference)?.type) ?? symbolType(outer);
}
function mayBeBoundElsewhere(cx, symbol) {
  if (symbol.isAssignedElsewhere) return true;
  for (let scope = cx.scope; scope !== null && scope !== symbol.scope; scope = scope.parent) {
    const isGenerator = scope.node !== null && "form" in scope.node && scope.node.form === "generator";
    if (scope.kind === 3 /* Lambda */ || isGenerator) return true;
  }
  return false;
}
function reportUnbound(cx, node, isPossible) {
  if (isPossible) cx.report("possibly-undefined", node, `"${node.id}" may be unbound here`);
  else cx.report("used-before-def", node, `"${node.id}" is unbound here`);
}
function checkBound(cx, node) {
  const symbol = cx.scope.lookUp(node.id);
  if (symbol === null || !cx.tracks(symbol) || mayBeBoundElsewhere(cx, symbol)) return;
  const fact = readFact(cx, cx.references.root(symbol, true));
  if (fact === void 0 && hiddenType(cx, symbol) === null) reportUnbound(cx, node, false);
}
function reportUndefined(cx, node) {
  for (let scope = cx.scope; scope !== null; scope = scope.parent) {
    if (scope.deadNames?.has(node.id) && !cx.walked.includes(scope)) return unknownType;
  }
  const diagnostic = cx.report("name-defined", node, `Name "${node.id}" is not defined`);
  if (cx.isChecking) suggestImport(cx, diagnostic, node);
  return unknownType;
}
function capturedType(cx, symbol) {
  if (symbol.scope.kind !== 2 /* Function */ || symbol.isAssignedElsewhere) return null;
  for (let definition = cx.definition; definition !== null; definition = definition.outer.definition) {
    const { outer, flow, info } = definition;
    const { start } = info.node;
    const isSettled = symbol.declarations.every(
      ({ name, isInLoop, kind }) => name.start < start && (!isInLoop || symbol.declarations.length === 1 || kind !== 0 /* Variable */)
    );
    if (!isSettled) return null;
    const reference = outer.references.find(symbol);
    const fact = reference && flow.get(reference.slot);
    if (fact !== void 0) return fact.type;
  }
  return null;
}

// checker/inference/expressions.ts
function infer(cx, node, hint = null) {
  work.steps++;
  let type = hint !== null && mayBeTypeForm(hint) && inferTypeForm(cx, node, hint) || inferKind(cx, node, hint);
  if (type.traits & (64 /* Alias */ | 1 /* TypeVars */)) {
    type = unalias(cx.specialization === null ? type : substitute(type, cx.specialization));
  }
  cx.check?.types?.set(node, type);
  return type;
}
function inferKind(cx, node, hint) {
  switch (node.kind) {
    case 0 /* Name */:
      return inferName(cx, node);
    case 5 /* Attribute */:
      return inferAttribute(cx, node);
    case 8 /* Call */:
      return inferCall(cx, node, hint);
    case 2 /* String */:
      return (node.isBytes ? literalOf(bytesType(), node.value) : strLiteral(node.value)).fresh;
    case 1 /* Number */:
      if (node.form === "int") return intLiteral(node.value).fresh;
      return stdInstance(node.form === "float" ? "builtins.float" : "builtins.complex");
    case 4 /* Constant */:
      return inferConstant(cx, node);
    case 3 /* FormattedString */:
      return inferFormattedString(cx, node);
    case 6 /* Subscript */:
      return inferSubscript(cx, node);
    case 7 /* Slice */:
      return inferSlice(cx, node);
    case 9 /* Unary */:
      return inferUnary(cx, node);
    case 10 /* Binary */:
      return inferBinary(cx, node, hint);
    case 12 /* Compare */:
      return inferComparison(cx, node);
    case 11 /* Logical */:
      return inferLogical(cx, node, hint);
    case 13 /* Conditional */:
      return inferConditional(cx, node, hint);
    case 14 /* Lambda */:
      return inferLambda(cx, node, hint);
    case 15 /* Walrus */:
      return inferWalrus(cx, node, hint);
    case 16 /* Await */:
      return inferAwait(cx, node, hint);
    case 17 /* Yield */:
      return inferYield(cx, node);
    case 18 /* Starred */:
      return iteratedType(cx, infer(cx, node.value), node.value);
    case 19 /* Tuple */:
      return inferTuple(cx, node, hint);
    case 20 /* List */:
    case 21 /* Set */:
    case 22 /* Dict */:
    case 23 /* Comprehension */:
      return inferCollection(cx, node, hint);
    case 24 /* Invalid */:
      return unknownType;
  }
}
function mayBeTypeForm(hint) {
  return hint.kind === 15 /* Form */ || hint.kind === 12 /* Union */ && hint.members.some((member) => member.kind === 15 /* Form */);
}
function inferTypeForm(cx, node, hint) {
  cx.hintUses++;
  if (node.kind === 2 /* String */ && isAssignable(strLiteral(node.value), hint)) return null;
  const denoted = tryEvaluateType(cx, node);
  return denoted === null || denoted === unknownType || someMember(hint, (member) => member === denoted) ? null : formOf(denoted, null);
}
function inferConstant(cx, { value }) {
  if (value === "None") return noneType();
  if (value !== "...") return boolLiteral(value === "True").fresh;
  if (cx.module.isStub) return unknownType;
  return stdInstance(program.settings.pythonVersion >= 310 ? "types.EllipsisType" : "builtins.ellipsis");
}
function inferFormattedString(cx, node) {
  let isLiteral = true;
  for (const value of node.values) {
    const type = infer(cx, value);
    isLiteral &&= type.kind !== 0 /* Any */ && type.kind !== 2 /* Instance */ && isAssignable(type, literalStringType);
  }
  if (node.isTemplate) return stdInstance("string.templatelib.Template");
  return isLiteral ? freshLiteralString : strType();
}
function inferLogical(cx, { operands, operator }, hint) {
  const isOr = operator === "or";
  const types = [];
  const exits = [];
  let operandHint = hint;
  for (const [index, operand] of operands.entries()) {
    const isLast = index === operands.length - 1;
    const isNested = operand.kind === 11 /* Logical */ && !isLast;
    const before = cx.flow;
    const type = infer(cx, operand, isOr || isLast ? operandHint : null);
    if (isLast) {
      types.push(type);
      exits.push(cx.flow);
      break;
    }
    if (isNested) cx.flow = before;
    const { whenTrue, whenFalse } = isNested ? cx.silently(() => inferCondition(cx, operand)) : flowsAfterTest(cx, operand, type);
    const kept = isOr ? truthyPart(type) : falsyPart(type);
    types.push(kept);
    exits.push(isOr ? whenTrue : whenFalse);
    cx.flow = isOr ? whenFalse : whenTrue;
    if (!cx.flow.isReachable) break;
    if (isOr && operandHint === null && kept.kind !== 1 /* Never */ && isDisplay(operands[index + 1])) operandHint = kept;
  }
  cx.flow = mergeFlows(cx, exits);
  return unionOf(types);
}
function isDisplay({ kind }) {
  return kind === 20 /* List */ || kind === 22 /* Dict */ || kind === 21 /* Set */ || kind === 23 /* Comprehension */ || kind === 14 /* Lambda */;
}
function inferConditional(cx, node, hint) {
  const { whenTrue, whenFalse } = inferCondition(cx, node.test);
  const types = [];
  const branch = (flow, value) => {
    cx.flow = flow;
    if (flow.isReachable) types.push(infer(cx, value, hint));
    return cx.flow;
  };
  cx.flow = mergeFlows(cx, [branch(whenTrue, node.whenTrue), branch(whenFalse, node.whenFalse)]);
  return unionOf(types);
}
function inferWalrus(cx, node, hint) {
  const type = infer(cx, node.value, expectedType(cx, node.target) ?? hint);
  assignTarget(cx, node.target, type, node.value);
  return type;
}

// checker/inference/annotations.ts
function reportInvalidType(cx, node, message) {
  cx.report("valid-type", node, message);
  return unknownType;
}
var futureAnnotations = new ProgramCache();
function annotationTiming(module2) {
  if (module2.isStub || module2.pythonVersion >= 314) return 1 /* Deferred */;
  const isDeferred = futureAnnotations.getOrCreate(module2, () => {
    const statement = module2.scope.symbols.get("annotations")?.declarations[0]?.statement;
    return statement?.kind === 40 /* ImportFrom */ && statement.parts[0]?.id === "__future__";
  });
  return isDeferred ? 1 /* Deferred */ : 0;
}
function evaluateType(cx, node, place2 = 0) {
  const type = evaluate2(cx, node, place2);
  return cx.specialization === null ? type : substitute(type, cx.specialization);
}
function tryEvaluateType(cx, node) {
  const probe = new Context(cx.scope);
  const type = evaluateType(probe, node, 1 /* Deferred */);
  return probe.diagnostics.length === 0 ? type : null;
}
var descriptions = {
  [1 /* Number */]: "A number",
  [3 /* FormattedString */]: "An f-string",
  [8 /* Call */]: "A call",
  [19 /* Tuple */]: "A tuple of types",
  [20 /* List */]: "A list",
  [22 /* Dict */]: "A dictionary",
  [18 /* Starred */]: "An unpacked type"
};
function evaluate2(cx, node, place2) {
  switch (node.kind) {
    case 0 /* Name */:
    case 5 /* Attribute */:
      return evaluateName(cx, node, place2);
    case 6 /* Subscript */:
      return evaluateSubscript(cx, node, place2);
    case 24 /* Invalid */:
      return unknownType;
    case 4 /* Constant */:
      if (node.value === "None") return noneType();
      return reportInvalidType(cx, node, `"${node.value}" is not allowed here in a type`);
    case 2 /* String */: {
      const inner = unquote(node, cx.scope);
      if (inner === null) return reportInvalidType(cx, node, "This string does not hold a type expression");
      return evaluate2(cx, inner, place2 | 1 /* Deferred */);
    }
    case 10 /* Binary */:
      if (node.operator === "|") return evaluateUnion(cx, node, place2 & 7 /* Inherited */);
  }
  const subject = descriptions[node.kind] ?? "This expression";
  return reportInvalidType(cx, node, `${subject} is not allowed here in a type`);
}
function evaluateUnion(cx, node, place2) {
  const operands = [];
  let left = node;
  for (; left.kind === 10 /* Binary */ && left.operator === "|"; left = left.left) operands.push(left.right);
  operands.push(left);
  operands.reverse();
  if (cx.isChecking && (place2 & 1 /* Deferred */) === 0 && !cx.module.isStub) {
    const isLenient = (operand) => operand.kind === 6 /* Subscript */ || meaningOf(operand, cx.scope) instanceof TypeVar;
    const quoted2 = operands.find((operand) => operand.kind === 2 /* String */);
    if (quoted2 && !operands.some(isLenient)) {
      reportInvalidType(cx, quoted2, 'A string cannot be an operand of "|" at run time; quote the whole union');
    }
  }
  return unionOf(operands.map((operand) => evaluate2(cx, operand, place2)));
}
function resolveHead(cx, node, place2) {
  const meaning = meaningOf(node, cx.scope, (place2 & 1 /* Deferred */) !== 0);
  if (node.kind === 0 /* Name */) {
    if (meaning === null) reportUndefined(cx, node);
    else if (cx.isChecking && (place2 & 1 /* Deferred */) === 0) checkBound(cx, node);
  } else if (node.kind !== 5 /* Attribute */) {
    if (node.kind !== 24 /* Invalid */) reportInvalidType(cx, node, "This expression cannot take type arguments");
  } else if (meaning === null) {
    const owner = resolveHead(cx, node.object, place2);
    if (owner instanceof SourceModule) {
      cx.report("attr-defined", node.name, `Module "${owner.location.name}" has no attribute "${node.name.id}"`);
    } else if (owner !== "unknown" && cx.silently(() => infer(cx, node)).kind !== 0 /* Any */) {
      reportInvalidType(cx, node, `"${node.name.id}" is a variable, not a type`);
    } else if (owner instanceof ClassInfo) infer(cx, node);
  }
  if (meaning instanceof ClassInfo && cx.isChecking) reportDeprecatedClass(cx, node, meaning);
  return meaning ?? "unknown";
}
function evaluateName(cx, node, place2) {
  if (node.kind === 5 /* Attribute */ && (node.name.id === "args" || node.name.id === "kwargs")) {
    const owner = meaningOf(node.object, cx.scope, true);
    if (owner instanceof TypeVar && owner.isParamSpec) {
      if (place2 & 8 /* VariadicParameter */) return owner.withComponent(node.name.id);
      const parameter = node.name.id === "args" ? "*args" : "**kwargs";
      return reportInvalidType(cx, node, `"${owner.info.name}.${node.name.id}" can only annotate "${parameter}"`);
    }
  }
  const meaning = resolveHead(cx, node, place2);
  if (meaning instanceof ClassInfo) {
    if (meaning.fullName === "builtins.type") return classObjectOf(unknownType);
    if (cx.isChecking) checkArgumentsGiven(cx, node, meaning, place2);
    return defaultInstance(meaning);
  }
  if (meaning instanceof Alias) {
    if (cx.isChecking) checkArgumentsGiven(cx, node, meaning, place2);
    return meaning.apply(withDefaults(meaning.typeParams, []));
  }
  if (meaning instanceof TypeVar) {
    const { name } = meaning.info;
    if (meaning.isVariadic) return reportInvalidType(cx, node, `TypeVarTuple "${name}" must be unpacked`);
    if (meaning.isParamSpec) return reportInvalidType(cx, node, `ParamSpec "${name}" is not allowed here`);
    return useVariable(cx, node, meaning, place2) ? meaning : unknownType;
  }
  if (typeof meaning === "string" && meaning !== "unknown") return evaluateBareForm(cx, node, meaning, place2);
  return evaluateNonType(cx, node, meaning);
}
function checkArgumentsGiven(cx, node, generic, place2) {
  if (generic.typeParams.length === 0 || place2 & 32 /* Bare */ || !cx.wants("type-arg")) return;
  if (generic.typeParams.every((parameter) => parameter.info.defaultType() !== null)) return;
  cx.report("type-arg", node, `Generic type "${generic.name}" needs type arguments`);
}
function useVariable(cx, node, variable, place2) {
  if (place2 & 2 /* FreeVariables */ || variable.info.isBracketed || binderOf(variable, cx.scope) !== null) return true;
  const message = `Type variable "${variable.info.name}" is not bound by an enclosing class or function`;
  cx.report("invalid-type-var", node, message);
  return false;
}
function evaluateNonType(cx, node, meaning) {
  if (meaning instanceof SourceModule) return reportInvalidType(cx, node, "A module is not a type");
  if (!(meaning instanceof Declaration)) return unknownType;
  const name = meaning.name.id;
  if (meaning.kind === 2 /* Function */)
    return reportInvalidType(cx, node, `"${name}" is a function, not a type`);
  const { annotation, scope } = meaning;
  const isCircular = annotation !== null && scope.module === cx.module && annotation.start <= node.start;
  if (isCircular && node.end <= annotation.end) return reportInvalidType(cx, node, `The type of "${name}" is itself`);
  const isOpaque2 = (type) => type.kind === 0 /* Any */ || isInstanceNamed(type, "typing._SpecialForm") || type.kind === 6 /* ClassObject */ && type.instance.kind === 0 /* Any */ && scope.kind !== 2 /* Function */;
  if (meaning.symbol.declarations.some((declaration) => someMember(declarationType(declaration), isOpaque2))) {
    return unknownType;
  }
  return reportInvalidType(cx, node, `"${name}" is a variable, not a type`);
}
function evaluateSubscript(cx, node, place2) {
  const head = resolveHead(cx, node.object, place2);
  if (typeof head === "string" && head !== "unknown") return evaluateSpecialForm(cx, node, head, place2);
  const inner = place2 & 7 /* Inherited */;
  if (head instanceof ClassInfo) return specializeClass(cx, node, head, inner);
  if (head instanceof Alias) return head.apply(evaluateTypeArguments(cx, node, head.name, head.typeParams, inner));
  if (head instanceof TypeVar) {
    return reportInvalidType(cx, node, `Type variable "${head.info.name}" cannot take type arguments`);
  }
  return evaluateNonType(cx, node.object, head);
}
function specializeClass(cx, node, cls, place2) {
  if (cls.fullName === "builtins.tuple") return evaluateTupleItems(cx, subscriptItems(node.index), place2);
  if (cls.fullName === "builtins.type") return evaluateClassObject(cx, node, place2);
  if (cls.typeParams.length > 0) {
    return normalInstance(cls, evaluateTypeArguments(cx, node, cls.name, cls.typeParams, place2));
  }
  if (cx.isChecking && !mayBeGeneric(cls)) {
    cx.report("type-arguments", node, `"${cls.name}" is not generic, and takes no type arguments`);
  }
  return defaultInstance(cls);
}
function mayBeGeneric(cls) {
  return cls.has(64 /* UnknownBase */) || (cls.scope?.symbols.has("__class_getitem__") ?? false);
}

// checker/inference/aliases.ts
var Alias = class {
  constructor(name, style, value, scope, declared) {
    this.name = name;
    this.style = style;
    this.value = value;
    this.scope = scope;
    this.declared = declared;
  }
  name;
  style;
  value;
  scope;
  declared;
  parameters = null;
  get typeParams() {
    this.parameters ??= this.findParameters();
    return this.parameters;
  }
  target() {
    return resolveQuery(targets, this);
  }
  /** Whether its name holds a `TypeAliasType` object at run time, rather than the type itself. */
  get isObject() {
    return this.style === 2 /* Statement */ || this.style === 3 /* Call */;
  }
  evaluate(cx) {
    const timing = this.style === 2 /* Statement */ ? 1 /* Deferred */ : 0;
    return cx.from(this.scope, () => evaluateType(cx, this.value, 2 /* FreeVariables */ | 4 /* AliasValue */ | timing));
  }
  apply(args) {
    return applyArguments(this.target(), this.typeParams, args);
  }
  findParameters() {
    const { scope, declared } = this;
    if (this.style === 2 /* Statement */) return bracketedVariables(declared, scope);
    if (declared !== null) {
      const named = declared.map((node) => meaningOf(node, scope));
      return named.filter((meaning) => meaning instanceof TypeVar);
    }
    const mentioned = [];
    addMentionedVariables(this.value, scope, mentioned);
    return mentioned.filter((variable) => !variable.info.isBracketed && binderOf(variable, scope) === null);
  }
};
var targets = new QueryTable(
  (alias) => alias.evaluate(new Context(alias.scope)),
  (alias) => aliasRefOf(alias, alias.typeParams.map(asArgument))
);
function aliasFromCall(name, node, scope) {
  const value = keywordArgument(node, "value") ?? (node.args[1]?.name === null ? node.args[1].value : null);
  const parameters = keywordArgument(node, "type_params");
  const declared = parameters?.kind === 19 /* Tuple */ ? parameters.items : [];
  return value && new Alias(name, 3 /* Call */, value, scope, declared);
}

// checker/inference/meanings.ts
var specialForms = [
  "Annotated",
  "Any",
  "Callable",
  "ClassVar",
  "Concatenate",
  "Final",
  "Generic",
  "InitVar",
  "Literal",
  "LiteralString",
  "Never",
  "NoReturn",
  "NotRequired",
  "Optional",
  "Protocol",
  "ReadOnly",
  "Required",
  "Self",
  "TypeAlias",
  "TypeForm",
  "TypeGuard",
  "TypeIs",
  "TypedDict",
  "Union",
  "Unpack"
];
var classAliases = /* @__PURE__ */ new Map([
  ["List", "builtins.list"],
  ["Dict", "builtins.dict"],
  ["Set", "builtins.set"],
  ["FrozenSet", "builtins.frozenset"],
  ["Tuple", "builtins.tuple"],
  ["Type", "builtins.type"],
  ["DefaultDict", "collections.defaultdict"],
  ["Counter", "collections.Counter"],
  ["Deque", "collections.deque"],
  ["ChainMap", "collections.ChainMap"],
  ["OrderedDict", "collections.OrderedDict"]
]);
function findStandardClass(moduleName, name) {
  const module2 = program.stdlib(moduleName);
  const meaning = meaningOfExport(module2.scope.symbols.get(name) ?? findExport(module2, name));
  if (meaning instanceof ClassInfo) return meaning;
  if (moduleName === "types" && name === "NoneType") return findStandardClass("_typeshed", name);
  throw new Error(`The standard library stubs have no class "${moduleName}.${name}"`);
}
function qualifiedName(scope, name) {
  let path = name;
  for (let outer = scope; outer !== null; outer = outer.outer) {
    if (outer.node !== null && "name" in outer.node) path = `${outer.node.name.id}.${path}`;
  }
  const { location } = scope.module;
  const isTyping = location.name === "typing_extensions";
  const prefix = isTyping ? "typing" : path === "NoneType" && location.name === "_typeshed" ? "types" : location.name;
  return Object.keys({ [`${prefix}.${path}`]: 0 })[0];
}
var fullNames = new ProgramCache();
function fullNameOf(meaning) {
  if (meaning instanceof ClassInfo) return meaning.fullName;
  if (!(meaning instanceof Declaration)) return "";
  return fullNames.getOrCreate(meaning, () => qualifiedName(meaning.symbol.scope, meaning.name.id));
}
function meaningOf(node, scope, isDeferred = false) {
  if (node.kind === 0 /* Name */) return meaningOfName(node, scope, isDeferred);
  if (node.kind !== 5 /* Attribute */) return null;
  const owner = meaningOf(node.object, scope, isDeferred);
  const name = node.name.id;
  if (owner instanceof SourceModule) {
    const found = findModuleAttribute(owner, name);
    return found === null && owner.scope.symbols.has("__getattr__") ? "unknown" : meaningOfExport(found);
  }
  if (!(owner instanceof ClassInfo)) return owner === "unknown" ? owner : null;
  const own = owner.scope?.symbols.get(name);
  if (own !== void 0) return meaningOfSymbol(own);
  for (const cls of owner.header.mro) {
    const inherited = cls.scope?.symbols.get(name);
    if (inherited !== void 0) return meaningOfSymbol(inherited);
  }
  return null;
}
function meaningOfName(node, scope, isDeferred) {
  const symbol = scope.lookUp(node.id);
  if (symbol === null) return meaningOfExport(findGlobal(scope.module, node.id));
  const isInPlace = symbol.scope === scope || scope.kind === 5 /* TypeParameters */ && symbol.scope === scope.parent;
  if (!isInPlace || symbol.declarations.length === 1 && symbol.scope.kind === 2 /* Function */) {
    return meaningOfSymbol(symbol);
  }
  const { declarations: declarations2 } = symbol;
  const isClass = symbol.scope.kind === 1 /* Class */;
  const hasRun = ({ statement, name, kind }) => {
    if (statement?.kind === 27 /* AnnotatedAssign */ && statement.value === null) return false;
    const isCompound = kind === 0 /* Variable */ && statement !== null && "body" in statement;
    return (statement === null || isCompound ? name : statement).end <= node.start;
  };
  const earlier = declarations2.every(hasRun) ? declarations2 : declarations2.filter(hasRun);
  if (earlier.length > 0) {
    const meaning = meaningOfDeclaration(chooseDeclaration(earlier));
    const isMethod = isClass && meaning instanceof Declaration && meaning.kind === 2 /* Function */;
    if (!isMethod || !(isDeferred || scope.module.isStub)) return meaning;
  }
  const own = isDeferred || scope.module.isStub ? meaningOfSymbol(symbol) : void 0;
  if (own !== void 0 && !(own instanceof Declaration)) return own;
  const outer = symbol.scope.kind === 2 /* Function */ ? null : symbol.scope.lookUpOutside(node.id);
  const hidden = outer ?? (symbol.scope.kind === 2 /* Function */ ? null : findGlobal(scope.module, node.id));
  return hidden === null || hidden === "unknown" ? meaningOfSymbol(symbol) : meaningOfExport(hidden);
}
function chooseDeclaration(declarations2) {
  if (declarations2.length === 1) return declarations2[0];
  const preferred = declarations2.filter((declaration) => !declaration.isInHandler);
  const isUnresolved = (declaration) => declaration.kind === 5 /* Import */ && importTarget(declaration) === null;
  const pool = preferred.length === 0 || preferred.every(isUnresolved) ? declarations2 : preferred;
  const isDefinition = (declaration) => declaration.kind !== 0 /* Variable */ || declaration.annotation !== null;
  return pool.findLast(isDefinition) ?? pool[pool.length - 1];
}
function meaningOfSymbol(symbol) {
  return meaningOfDeclaration(chooseDeclaration(symbol.declarations));
}
function meaningOfExport(found) {
  return found instanceof NameSymbol ? meaningOfSymbol(found) : found;
}
var meanings = new QueryTable(computeMeaning, () => "unknown");
function meaningOfDeclaration(declaration) {
  return resolveQuery(meanings, declaration);
}
function computeMeaning(declaration) {
  const { scope, statement, name } = declaration;
  const special = specialMeaning(declaration);
  if (special !== null) return special;
  switch (declaration.kind) {
    case 3 /* Class */:
      return classOf(statement, scope);
    case 4 /* Module */:
    case 5 /* Import */:
      return meaningOfExport(importTarget(declaration)) ?? "unknown";
    case 6 /* Alias */: {
      const node = statement;
      return new Alias(name.id, 2 /* Statement */, node.value, scope.child(node), node.typeParameters);
    }
    case 7 /* TypeParameter */:
      return typeVarFromParameter(declaration.detail, scope);
    case 0 /* Variable */:
      return meaningOfVariable(declaration) ?? declaration;
    default:
      return declaration;
  }
}
function specialMeaning({ scope, name, kind }) {
  const { location } = scope.module;
  if (scope.kind !== 0 /* Module */ || !location.isStub || kind === 5 /* Import */) return null;
  if (location.name === "dataclasses") return name.id === "InitVar" ? "InitVar" : null;
  if (location.name === "mypy_extensions") return name.id === "TypedDict" ? "TypedDict" : null;
  if (location.name !== "typing" && location.name !== "typing_extensions") return null;
  const aliased = classAliases.get(name.id);
  return aliased === void 0 ? specialForms.find((form) => form === name.id) ?? null : stdClass(aliased);
}
function meaningOfVariable(declaration) {
  const { value, annotation, scope, name, symbol } = declaration;
  if (value === null) return null;
  if (annotation !== null) {
    const head = meaningOf(unquote(annotation, scope) ?? annotation, scope, true);
    if (head === "TypeAlias") {
      const named = meaningOf(value, scope);
      return named instanceof ClassInfo ? named : new Alias(name.id, 1 /* Explicit */, value, scope, null);
    }
    if (head !== "Final") return null;
  }
  const rivals = symbol.declarations.filter((other) => other !== declaration && !other.isInHandler);
  const isAssignedAgain = rivals.some((other) => other.kind === 0 /* Variable */);
  if (value.kind === 8 /* Call */) {
    const made2 = madeByCall(value, scope, name.id);
    return isAssignedAgain && !(made2 instanceof TypeVar) ? null : made2;
  }
  if (isAssignedAgain || symbol.scope !== scope) return null;
  if (value.kind === 0 /* Name */ || value.kind === 5 /* Attribute */) {
    const named = meaningOf(value, scope);
    if (named instanceof Declaration) return named.kind === 2 /* Function */ ? named : null;
    return named;
  }
  return spellsType(value, scope) ? new Alias(name.id, 0 /* Implicit */, value, scope, null) : null;
}
function spellsType(node, scope) {
  if (node.kind === 4 /* Constant */) return node.value === "None";
  if (node.kind === 10 /* Binary */) {
    if (node.operator !== "|") return false;
    return [node.left, node.right].every((side) => side.kind === 2 /* String */ || spellsType(side, scope));
  }
  const head = meaningOf(node.kind === 6 /* Subscript */ ? node.object : node, scope);
  if (head === null || head instanceof Declaration || head instanceof SourceModule) return false;
  if (node.kind !== 6 /* Subscript */) return true;
  return head instanceof ClassInfo ? looksGeneric(head) : head !== "unknown";
}
function looksGeneric({ node, fullName }) {
  if (node === null || fullName === "builtins.type") return true;
  return node.typeParameters.length > 0 || node.args.some((argument2) => argument2.value.kind === 6 /* Subscript */);
}
var made = new ProgramCache();
function madeByCall(node, scope, variable = null) {
  const callee = meaningOf(node.callee, scope);
  if (callee === null || callee === "unknown") return null;
  return made.getOrCreate(node, () => {
    const first = node.args[0]?.value;
    const name = first?.kind === 2 /* String */ ? first.value : variable ?? "?";
    const fullName = fullNameOf(callee);
    if (fullName === "typing.TypeAliasType") return aliasFromCall(name, node, scope);
    return typeVarFromCall(fullName, name, node, scope) ?? defineByCall(callee, node, scope);
  });
}
var quotedTypes = /* @__PURE__ */ new WeakMap();
function unquote(node, scope) {
  if (node.kind !== 2 /* String */ || node.isBytes) return null;
  let parsed = quotedTypes.get(node);
  if (parsed === void 0) {
    parsed = parseTypeString(scope.module.parsed.text, node);
    quotedTypes.set(node, parsed);
  }
  return parsed;
}
function subscriptItems(index) {
  return index.kind === 19 /* Tuple */ ? index.items : [index];
}

// checker/features/deprecation.ts
function deprecationIn(decorator, scope) {
  if (decorator.kind !== 8 /* Call */) return null;
  const name = fullNameOf(meaningOf(decorator.callee, scope));
  if (name !== "warnings.deprecated" && name !== "typing.deprecated") return null;
  const text = decorator.args[0]?.value;
  return text?.kind === 2 /* String */ ? text.value : "";
}
function reportDeprecatedClass(_cx, _node, _cls) {
}
function reportDeprecatedValue(_cx, _node, _value) {
}
function reportDeprecatedCall(_cx, _callee, _signature) {
}
function reportDeprecatedAccess(_cx, _node, _receiver, _value, _access) {
}
function reportDeprecatedOperator(_cx, _node, _left, _methods, _right, _isInPlace) {
}

// checker/inference/constructors.ts
var stepsByClass = new ProgramCache();
function stepsOf(classObject, declared) {
  return stepsByClass.getOrCompute(classObject, () => {
    const isBare = (classObject.form & 2 /* Bare */) !== 0;
    const { instance, variables } = isBare ? openInstance(declared) : { instance: declared, variables: [] };
    const self = isBare ? instance : classObject.instance;
    const { cls } = instance;
    const step = (name, bind) => {
      const member = findMember(cls, name);
      if (member === null || member.owner.fullName === "builtins.object") return null;
      const type = specialize(member.type, member, instance, self);
      if (!isCallable(type)) return constructorOf(gradualCallable(self), cls, variables);
      const bound = signaturesOf(type).flatMap((signature) => bind(constructorOf(signature, cls, variables)) ?? []);
      return bound.length > 0 ? callableOf(bound) : constructorOf(gradualCallable(self), cls, variables);
    };
    const create = step("__new__", (signature) => {
      const isAnnotated = signature.definition?.node.returns !== null;
      return bindReceiver(isAnnotated ? signature : signature.with({ returns: self }), classObjectOf(self));
    });
    const initialize = step("__init__", (signature) => bindInitializer(signature, self, variables));
    const fallback = cls.has(64 /* UnknownBase */) ? gradualCallable(self) : new Signature([], self);
    return {
      metaCall: metaclassCall(classObject),
      create,
      initialize: initialize ?? (create === null ? constructorOf(fallback, cls, variables) : null)
    };
  });
}
function constructorOf(signature, cls, variables) {
  return signature.with({ typeParams: [...variables, ...signature.typeParams], name: cls.name });
}
function metaclassCall(classObject) {
  const metaclass = nominal(classObject);
  const member = findMember(metaclass.cls, "__call__");
  if (member === null || member.owner.fullName === "builtins.type") return null;
  const bound = readOnInstance(member, metaclass, classObject);
  if (bound === null || !isCallable(bound)) return null;
  return signaturesOf(bound).every((signature) => signature.definition?.node.returns === null) ? null : bound;
}
function bindInitializer(signature, self, variables) {
  const first = signature.layout.positional[0];
  if (first === void 0 || signature.has(8 /* ImplicitReceiver */) || variables.length === 0) {
    return bindReceiver(signature, self)?.with({ returns: self }) ?? null;
  }
  if (first.type.kind === 11 /* TypeVar */) return bindReceiver(signature, self)?.with({ returns: self }) ?? null;
  const solver = new Solver(variables);
  const fits = isAssignable(self, first.type, solver);
  const made2 = fits ? solver.apply(self) : self;
  const bound = withoutFirstParameter(signature).with({ returns: made2 });
  const isUsed = (variable) => collectTypeVars(bound.with({ typeParams: [] })).includes(variable);
  return bound.with({ typeParams: bound.typeParams.filter(isUsed) });
}
function isInstanceOf(type, cls) {
  const members = membersOf(type);
  return members.length > 0 && members.every((member) => nominal(member)?.cls.derivesFrom(cls) ?? false);
}
function construct(site, classObject) {
  const made2 = unalias(classObject.instance);
  if (made2.kind === 11 /* TypeVar */) {
    const bounds = mapUnion(upperBound(made2), (bound) => classObjectOf(bound));
    const result = callEach(site, bounds);
    return isAssignable(result.type, upperBound(made2)) ? { ...result, type: made2 } : result;
  }
  const instance = nominal(made2);
  if (instance === null) return { type: made2, isValid: true, signature: null };
  const { cls } = instance;
  if (site.cx.isChecking && classObject.form & 1 /* Exact */) checkInstantiable(site.cx, site.node, cls);
  const { metaCall, create, initialize } = stepsOf(classObject, instance);
  if (metaCall !== null) {
    const result = callType(site, metaCall);
    const isOrdinary = result.type.kind === 0 /* Any */ || isInstanceOf(result.type, cls);
    if (!result.isValid || !isOrdinary || cls.has(8 /* Enum */)) return result;
  }
  if (create === null) return normalized(callType(site, initialize), made2);
  const created = callType(site, create);
  if (!created.isValid) return { ...created, type: made2 };
  const isAmbiguous = created.signature === null && created.type.kind === 0 /* Any */;
  if (!isAmbiguous && !isInstanceOf(created.type, cls)) return created;
  if (initialize === null) return normalized(created, made2);
  const isDecided = created.type.kind === 2 /* Instance */ && (created.type.traits & 4 /* Unknown */) === 0;
  if (!isDecided || created.type === made2 || !solvesVariables(create)) {
    const initialized = callType(site, initialize);
    const isSubclass = !isAmbiguous && nominal(created.type)?.cls !== cls;
    return normalized(isSubclass ? { ...initialized, type: created.type } : initialized, made2);
  }
  const decided = stepsOf(classObjectOf(created.type), created.type).initialize;
  return { ...callType(site, decided ?? initialize), type: created.type };
}
function solvesVariables(create) {
  return signaturesOf(create).some(
    (signature) => !signature.has(1 /* Gradual */) || signature.parameters.length > 2
  );
}
function normalized(result, made2) {
  const { type } = result;
  if (type.kind === 0 /* Any */ && !result.isValid) return { ...result, type: made2 };
  const isTuple = type.kind === 2 /* Instance */ && type.cls.fullName === "builtins.tuple";
  return isTuple ? { ...result, type: asTuple(type) } : result;
}
function constructorAsCallable(classObject) {
  const made2 = unalias(classObject.instance);
  const instance = nominal(made2);
  if (instance === null) return gradualCallable(made2);
  const { cls } = instance;
  const { metaCall, create, initialize } = stepsOf(classObject, instance);
  const makesOther = (step) => signaturesOf(step).some((signature) => !isInstanceOf(signature.returnType, cls));
  if (metaCall !== null && (cls.has(8 /* Enum */) || makesOther(metaCall))) {
    if (signaturesOf(metaCall).some((signature) => signature.returnType.kind !== 0 /* Any */)) return metaCall;
  }
  if (create === null || initialize === null) return create ?? initialize;
  if (makesOther(create)) return create;
  const isOpen = (step) => signaturesOf(step).every((signature) => signature.has(1 /* Gradual */));
  return isOpen(create) ? initialize : isOpen(initialize) ? create : unionOf([create, initialize]);
}

// checker/inference/argument-matching.ts
var Matching = class {
  constructor(signature) {
    this.signature = signature;
  }
  signature;
  pairs = [];
  /** The arguments that an unpacked `*args` or a ParamSpec takes together. */
  packed = null;
  problem = null;
  /** An argument of unknown length went to `*args` or `**kwargs`. */
  feedsVariadic = false;
};
function matchArguments(signature, args) {
  const matching = new Matching(signature);
  const { pairs } = matching;
  const { layout, paramSpec } = signature;
  const { positional, varPositional, varKeyword } = layout;
  const packed = paramSpec !== null || varPositional?.isUnpacked ? [] : null;
  matching.packed = packed;
  let filled = 0;
  let index = 0;
  let sawUnbounded = false;
  for (; index < args.length && args[index].name === null && args[index].stars !== 2; index++) {
    const argument2 = args[index];
    if (argument2.stars === 1) {
      sawUnbounded = true;
      const end = isOpaque(argument2) && packed !== null ? filled : reachOfUnbounded(positional, filled, args, index);
      for (; filled < end; filled++) pairs.push({ argument: argument2, parameter: positional[filled] });
    } else if (filled < positional.length) {
      pairs.push({ argument: argument2, parameter: positional[filled++] });
      continue;
    }
    if (matching.packed !== null) matching.packed.push(argument2);
    else if (varPositional !== null) {
      pairs.push({ argument: argument2, parameter: varPositional });
      matching.feedsVariadic ||= argument2.stars === 1;
    } else if (!sawUnbounded) matching.problem ??= { kind: "too-many", argument: argument2 };
  }
  let named = null;
  let mappings = null;
  for (; index < args.length; index++) {
    const argument2 = args[index];
    const parameter = argument2.name === null ? void 0 : layout.byKeyword(argument2.name);
    if (parameter !== void 0) {
      named ??= /* @__PURE__ */ new Set();
      const position = parameter.isPositional ? positional.indexOf(parameter) : filled;
      const isRepeated = named.has(parameter) || position < filled;
      if (isRepeated && !argument2.isOptional) matching.problem ??= { kind: "repeated", argument: argument2 };
      named.add(parameter);
      pairs.push({ argument: argument2, parameter });
    } else if (paramSpec !== null) matching.packed?.push(argument2);
    else if (varKeyword !== null) {
      pairs.push({ argument: argument2, parameter: varKeyword });
      matching.feedsVariadic ||= argument2.stars === 2;
    } else if (argument2.stars === 0) matching.problem ??= { kind: "unknown-keyword", argument: argument2 };
    if (argument2.stars === 2 && !(isOpaque(argument2) && paramSpec !== null)) {
      mappings ??= [];
      mappings.push(argument2);
    }
  }
  if (filled < positional.length || layout.keywordOnly.length > 0) fillRest(matching, filled, named, mappings);
  return matching;
}
function isOpaque({ type }) {
  return type.kind === 11 /* TypeVar */ && (type.component !== null || type.isVariadic);
}
function reachOfUnbounded(positional, start, args, at) {
  const later = args.slice(at + 1);
  const firstNamed = positional.findIndex(
    (parameter, position) => position >= start && later.some((argument2) => argument2.name === parameter.name)
  );
  const following = later.filter((argument2) => argument2.name === null && argument2.stars === 0).length;
  return Math.max(start, (firstNamed < 0 ? positional.length : firstNamed) - following);
}
function fillRest(matching, filled, named, mappings) {
  const { layout } = matching.signature;
  let missing = null;
  const fill = (parameter) => {
    if (named?.has(parameter)) return;
    if (mappings !== null && layout.byKeyword(parameter.name) === parameter) {
      for (const argument2 of mappings) matching.pairs.push({ argument: argument2, parameter });
    } else if (!parameter.hasDefault) {
      missing ??= [];
      missing.push(parameter);
    }
  };
  for (let index = filled; index < layout.positional.length; index++) fill(layout.positional[index]);
  for (const parameter of layout.keywordOnly) fill(parameter);
  if (missing !== null) matching.problem ??= { kind: "missing", parameters: missing };
}
function describeProblem({ problem, signature }, call) {
  if (problem === null) return null;
  const callee = signature.name === "" ? "the call" : `"${signature.name}"`;
  if (problem.kind === "missing") {
    const names2 = problem.parameters.map((parameter) => `"${parameter.name}"`).join(", ");
    const count = problem.parameters.length;
    const what = `argument${count === 1 ? "" : "s"}`;
    const isNamed = problem.parameters.every((parameter) => parameter.name !== "");
    return {
      span: call,
      message: `Missing ${isNamed ? `${what} ${names2}` : `${count} positional ${what}`} for ${callee}`
    };
  }
  const { span, name } = problem.argument;
  if (problem.kind === "repeated") return { span, message: `Argument "${name}" is given twice to ${callee}` };
  if (problem.kind === "too-many") {
    const count = signature.layout.positional.length;
    return { span, message: `Too many positional arguments for ${callee}, which takes ${count}` };
  }
  const isPositionalOnly = signature.layout.positional.some((parameter) => parameter.name === name);
  const message = isPositionalOnly ? `Parameter "${name}" of ${callee} is positional-only` : `Unexpected keyword argument "${name}" for ${callee}`;
  return { span, message };
}

// checker/inference/signature-calls.ts
var failedCall = { type: unknownType, isValid: false, signature: null };
var hintMemberLimit = 4;
function callSignature(site, signature) {
  const matching = matchArguments(signature, site.args);
  if (matching.problem === null) return callMatched(site, matching);
  reportArity(site, matching);
  return { type: finish(new Solver(signature.typeParams), signature.returnType), isValid: false, signature };
}
function reportArity({ cx, node }, matching) {
  const problem = describeProblem(matching, node);
  if (problem === null) return;
  const diagnostic = cx.report("call-arg", problem.span, problem.message);
  if (cx.isChecking && matching.problem?.kind === "unknown-keyword") {
    suggestKeyword(cx, diagnostic, matching.problem.argument, matching.signature);
  }
}
function callMatched(site, matching) {
  const { signature } = matching;
  const isGeneric = signature.typeParams.length > 0;
  const type = isGeneric ? tryCall(site, matching) : null;
  if (type !== null) return { type, isValid: true, signature };
  const attempt = new Attempt(site, matching, true);
  const isValid = attempt.run();
  return {
    type: isValid || !isGeneric ? attempt.result() : finish(new Solver(signature.typeParams), signature.returnType),
    isValid,
    signature
  };
}
function tryCall(site, matching) {
  const { signature } = matching;
  if (signature.typeParams.length === 0) return runAttempt(site, matching, null);
  const overloaded = findOverloadedCallback(site, matching);
  if (overloaded !== null) return callWithEachOverload(site, matching, overloaded);
  const { hint, cx } = site;
  const { returns } = signature;
  if (typeof returns !== "function" && returns.traits & 1 /* TypeVars */) {
    cx.hintUses++;
    for (const seed of hint === null || hint.kind === 0 /* Any */ || isObject(hint) ? [] : seedsFor(returns, hint)) {
      const type = runAttempt(site, matching, seed);
      if (type !== null) return type;
    }
  }
  return runAttempt(site, matching, null);
}
function seedsFor(returns, hint) {
  if (returns.kind === 11 /* TypeVar */ || returns.kind === 12 /* Union */) return [hint];
  const members = membersOf(hint);
  return members.length > hintMemberLimit ? [hint] : members;
}
function runAttempt(site, matching, seed) {
  const attempt = new Attempt(site, matching, false);
  if (seed !== null && !isAssignable(matching.signature.returnType, seed, attempt.solver)) return null;
  return attempt.run() ? attempt.result() : null;
}
function findOverloadedCallback({ cx }, { pairs, signature }) {
  for (const pair of pairs) {
    const { type } = pair.parameter;
    if (type.kind !== 7 /* Signature */ || type.paramSpec === null || !signature.typeParams.includes(type.paramSpec))
      continue;
    const { argument: argument2 } = pair;
    if (argument2.node?.kind !== 14 /* Lambda */ && argumentType(cx, argument2, null).kind === 8 /* Overloaded */) return pair;
  }
  return null;
}
function callWithEachOverload(site, { signature }, { argument: argument2 }) {
  const callback = argumentType(site.cx, argument2, null);
  const results2 = [];
  for (const overload of callback.kind === 8 /* Overloaded */ ? callback.signatures : []) {
    const replaced = typedArgument(overload, argument2.span, argument2.name);
    const args = site.args.map((other) => other === argument2 ? replaced : other);
    const type = tryCall({ ...site, args }, matchArguments(signature, args));
    if (type === null) continue;
    if (type.kind !== 7 /* Signature */)
      return signature.paramSpec === null ? withAnyParameters(site, signature, argument2) : type;
    results2.push(type);
  }
  return results2.length === 0 ? null : callableOf(results2);
}
function withAnyParameters(site, signature, callback) {
  const args = site.args.map(
    (other) => other === callback ? typedArgument(unknownType, other.span, other.name) : other
  );
  return tryCall({ ...site, args }, matchArguments(signature, args));
}
function finish(solver, returns) {
  const applied = solver.apply(returns);
  if (!solver.mentionsOwn(applied)) return applied;
  const open2 = collectTypeVars(applied).filter((variable) => solver.owns(variable));
  const closed = mapUnion(applied, (member) => member.kind === 7 /* Signature */ ? generalize(member, open2) : member);
  const fallback = (variable) => {
    if (!solver.owns(variable)) return void 0;
    const declared = variable.info.defaultType();
    if (declared === null) return gradualArgument(variable, emptyElement);
    return substitute(declared, (named) => {
      const copy = solver.variables.find((other) => other.info === named.info && other !== variable);
      return copy === void 0 ? gradualArgument(named) : solver.valueOf(copy) ?? fallback(copy);
    });
  };
  return substitute(closed, fallback);
}
var Attempt = class _Attempt {
  constructor(site, matching, reports, outer = null) {
    this.site = site;
    this.matching = matching;
    this.reports = reports;
    const { typeParams } = matching.signature;
    this.solver = outer ?? (typeParams.length > 0 ? new Solver(typeParams) : null);
  }
  site;
  matching;
  reports;
  solver;
  result() {
    const { returnType } = this.matching.signature;
    return this.solver === null ? returnType : finish(this.solver, returnType);
  }
  run() {
    const { pairs, packed, signature } = this.matching;
    let isValid = true;
    let callbacks = null;
    for (const pair of pairs) {
      if (this.solver !== null && this.isCallback(pair)) {
        callbacks ??= [];
        callbacks.push(pair);
      } else if (!this.check(pair, false)) {
        if (!this.reports) return false;
        isValid = false;
      }
    }
    if (packed !== null && signature.paramSpec === null) isValid = this.checkPacked(packed) && isValid;
    for (const pair of callbacks ?? []) {
      if (!isValid && !this.reports) return false;
      isValid = this.check(pair, true) && isValid;
    }
    if (packed !== null && signature.paramSpec !== null && isValid)
      return this.checkForwarded(packed, signature.paramSpec);
    return isValid;
  }
  isCallback({ argument: argument2, parameter }) {
    if ((parameter.type.traits & 1 /* TypeVars */) === 0) return false;
    if (argument2.node?.kind === 14 /* Lambda */) return true;
    if (parameter.type.kind === 11 /* TypeVar */ || !membersOf(parameter.type).some(isCallable)) return false;
    const type = argumentType(this.site.cx, argument2, this.solver?.hint(parameter.type, false) ?? null);
    return type.kind !== 7 /* Signature */ || type.typeParams.length > 0;
  }
  check({ argument: argument2, parameter }, isCallback) {
    const { solver } = this;
    const wanted = parameter.type;
    const hint = solver === null || argument2.node === null ? wanted : solver.hint(wanted, isCallback);
    const given = argumentType(this.site.cx, argument2, hint);
    if (argument2.stars !== 0 && isOpaque(argument2) && wanted.kind === 0 /* Any */) return true;
    const saved = this.reports ? solver?.save() : void 0;
    if (isAssignable(given, wanted, solver)) return true;
    if (saved) solver?.restore(saved);
    if (this.reports) this.reportMismatch(argument2, parameter, given);
    return false;
  }
  reportMismatch(argument2, parameter, given) {
    const { cx } = this.site;
    if (!cx.isChecking) {
      cx.report("arg-type", argument2.span, "");
      return;
    }
    const { name } = this.matching.signature;
    const wanted = this.solver?.apply(parameter.type, (variable) => variable.info.bound() ?? void 0) ?? parameter.type;
    const place2 = `${parameter.name === "" ? "the parameter" : `parameter "${parameter.name}"`}${name && ` of "${name}"`}`;
    const constraints = parameter.type.kind === 11 /* TypeVar */ ? parameter.type.info.constraints() : [];
    const message = mismatch(
      given,
      wanted,
      (source2, target2) => `Argument of type ${source2} is not assignable to ${place2}, which is ${target2}`
    );
    const detail = constraints.length > 0 ? `
every use must be the same one of ${constraints.map(quoted).join(", ")}` : "";
    const diagnostic = cx.report("arg-type", argument2.span, message + detail);
    if (argument2.node !== null) explainValue(cx, diagnostic, argument2.node, (member) => !isAssignable(member, wanted));
  }
  /** `*args: *Ts` takes its arguments as one tuple. */
  checkPacked(packed) {
    const parameter = this.matching.signature.layout.varPositional;
    const hints = this.solver?.hint(parameter.type, false) ?? parameter.type;
    const builder = new TupleBuilder();
    for (const [index, argument3] of packed.entries()) {
      const type = argumentType(this.site.cx, argument3, hints.variadic < 0 ? hints.items[index] ?? null : null);
      if (argument3.stars === 0) builder.add(type);
      else builder.addRepeated(type);
    }
    const argument2 = typedArgument(builder.build(), packed[0]?.span ?? this.site.node);
    return this.check({ argument: argument2, parameter }, false);
  }
  /** The arguments for `*args: P.args, **kwargs: P.kwargs` are a call to whatever P is. */
  checkForwarded(args, paramSpec) {
    const { solver, site, reports } = this;
    const value = solver?.owns(paramSpec) ? solver.valueOf(paramSpec) : paramSpec;
    if (value === void 0) return true;
    if (value.kind !== 11 /* TypeVar */) {
      const list = asParameterList(value).with({ name: this.matching.signature.name });
      const matching = matchArguments(list, args);
      if (matching.problem !== null && reports) reportArity(site, matching);
      return matching.problem === null && new _Attempt(site, matching, reports, solver).run();
    }
    const has = (component) => args.some(({ type }) => type.kind === 11 /* TypeVar */ && type.origin === value && type.component === component);
    const isUntyped = args.length > 0 && args.every(({ stars, type }) => stars !== 0 && type.kind === 0 /* Any */);
    const isInOrder = args.length === 2 && args[0].type === value.withComponent("args") && args[0].stars === 1;
    if (isUntyped || isInOrder && has("kwargs")) return true;
    const { name } = value.info;
    if (reports)
      site.cx.report(
        "call-arg",
        site.node,
        `The call must pass exactly "*args: ${name}.args, **kwargs: ${name}.kwargs" for "${name}"`
      );
    return false;
  }
};

// checker/inference/overloads.ts
var expansionLimit = 256;
function callOverloads(site, { signatures: signatures2 }) {
  const plausible = matchAll(signatures2, site.args);
  if (plausible.length === 1) return callMatched(site, plausible[0]);
  const result = firstMatch(site, plausible);
  if (result !== null) return result;
  const candidates = plausible.map((matching) => matching.signature);
  const type = candidates.length > 0 ? expandFrom(site, candidates, 0, { left: expansionLimit }) : null;
  if (type !== null) return { type, isValid: true, signature: null };
  reportNoMatch(site, signatures2);
  return failedCall;
}
function matchAll(signatures2, args) {
  const plausible = [];
  for (const signature of signatures2) {
    const matching = matchArguments(signature, args);
    if (matching.problem === null) plausible.push(matching);
  }
  return plausible;
}
function firstMatch(site, plausible) {
  const { args } = site;
  const isUnbounded = args.some((argument2) => argument2.stars !== 0);
  const matches = [];
  let evaluations = [];
  for (const matching of plausible) {
    const type = tryCall(site, matching);
    if (type === null) continue;
    const isCertain = isCertainMatch(site, matching);
    if (isCertain && matches.length === 0 && (!isUnbounded || matching.feedsVariadic)) {
      return { type, isValid: true, signature: matching.signature };
    }
    if (matches.length === 0) evaluations = args.map((argument2) => argument2.evaluation);
    matches.push({ matching, type });
    if (isCertain && !isUnbounded) break;
  }
  if (matches.length === 0) return null;
  for (const [index, argument2] of args.entries()) argument2.evaluation = evaluations[index];
  const variadic = matches.filter(({ matching }) => matching.feedsVariadic);
  const remaining = variadic.length > 0 ? variadic : matches;
  const certain = isUnbounded ? remaining.findIndex(({ matching }) => isCertainMatch(site, matching)) : -1;
  const types = (certain < 0 ? remaining : remaining.slice(0, certain + 1)).map(({ type }) => type);
  const { signature } = remaining[0].matching;
  if (types.every((type) => isSameType(type, types[0]))) return { type: types[0], isValid: true, signature };
  const [first] = types;
  const isConstructor = signature.definition?.name === "__init__" || signature.definition?.name === "__new__";
  const isOneClass = first.kind === 2 /* Instance */ && types.every((type) => type.kind === 2 /* Instance */ && type.cls === first.cls);
  return {
    type: isConstructor && isOneClass ? erasedInstance(first.cls) : unknownType,
    isValid: true,
    signature: null
  };
}
function isCertainMatch({ cx }, { pairs, signature }) {
  return pairs.every(({ argument: argument2, parameter }) => {
    const given = settledType(cx, argument2);
    if ((given.traits & 2 /* Any */) === 0) return true;
    const wanted = substitute(
      parameter.type,
      (variable) => signature.typeParams.includes(variable) ? gradualArgument(variable, variable.info.bound() ?? anyType) : void 0
    );
    const isConstrained = parameter.type.kind === 11 /* TypeVar */ && parameter.type.info.constraints().length > 0;
    return !isConstrained && isSubtype(given, wanted);
  });
}
function expandFrom(site, signatures2, start, budget) {
  for (let index = start; index < site.args.length; index++) {
    const argument2 = site.args[index];
    const parts = expand(argumentType(site.cx, argument2, null));
    if (parts === null) continue;
    const results2 = [];
    for (const part of parts) {
      if (start > 0 && budget.left-- <= 0) return unknownType;
      const args = site.args.with(index, new Argument(null, argument2.span, argument2.name, argument2.stars, part));
      const narrowed = { ...site, args };
      const type = firstMatch(narrowed, matchAll(signatures2, args))?.type ?? expandFrom(narrowed, signatures2, index + 1, budget);
      if (type === null) return null;
      results2.push(type);
    }
    return unionOf(results2);
  }
  return null;
}
function reportNoMatch({ cx, args, node }, signatures2) {
  if (!cx.isChecking) {
    cx.report("call-overload", node, "");
    return;
  }
  const given = args.map((argument2) => {
    const prefix = argument2.name === null ? "*".repeat(argument2.stars) : `${argument2.name}=`;
    return `${prefix}"${printType(argumentType(cx, argument2, null))}"`;
  });
  const { name } = signatures2[0];
  const described2 = given.length === 0 ? "no arguments" : `arguments of type${given.length === 1 ? "" : "s"} ${given.join(", ")}`;
  const shown = signatures2.slice(0, 3).map((signature) => `
overload: ${printType(signature)}`);
  const more = signatures2.length > shown.length ? `
and ${signatures2.length - shown.length} more` : "";
  cx.report(
    "call-overload",
    node,
    `No overload${name && ` of "${name}"`} accepts ${described2}${shown.join("")}${more}`
  );
}

// checker/narrowing/casts.ts
function inferCast(cx, node) {
  if (node.args.length !== 2 || node.args.some((argument2) => argument2.stars !== 0)) return null;
  const target2 = keywordArgument(node, "typ") ?? node.args[0].value;
  const value = keywordArgument(node, "val") ?? node.args[1].value;
  if (cx.isChecking) infer(cx, value);
  return evaluateType(cx, target2, 2 /* FreeVariables */);
}
function inferAssertType(cx, node) {
  if (!hasPlainArguments(node, 2)) {
    cx.report("call-arg", node, '"assert_type" takes two positional arguments');
    return unknownType;
  }
  const actual = infer(cx, node.args[0].value);
  const expected = evaluateType(cx, node.args[1].value, 2 /* FreeVariables */);
  if (!isSameType(actual, expected) && !isSameType(widen(actual), expected)) {
    const [given, wanted] = printTypes(actual, expected);
    cx.report("assert-type", node.args[0].value, `The type is "${given}", not "${wanted}"`);
  }
  return actual;
}

// checker/rules/class-tests.ts
function checkClassTest(_cx, _node, _subject, _classes, _callee) {
}

// checker/inference/special-calls.ts
function inferDirective(cx, node, callee) {
  if (callee.id !== "reveal_type" && callee.id !== "reveal_locals") return null;
  if (cx.scope.lookUp(callee.id) !== null || findGlobal(cx.module, callee.id) !== null) return null;
  cx.report("unimported-reveal", callee, `"${callee.id}" is not imported, so it fails at run time`);
  if (callee.id === "reveal_type") return revealType(cx, node);
  for (const [name, symbol] of cx.scope.symbols) {
    const reference = cx.references.find(symbol);
    const fact = reference && cx.flow.get(reference.slot);
    if (fact) cx.report("reveal-type", node, `Revealed type of "${name}" is "${printType(fact.type)}"`);
  }
  return noneType();
}
function revealType(cx, node) {
  const types = node.args.map((argument2) => infer(cx, argument2.value));
  if (types.length === 1 && node.args[0].name === null && node.args[0].stars === 0) {
    if (cx.isChecking) cx.report("reveal-type", node.args[0].value, `Revealed type is "${printType(types[0])}"`);
    return types[0];
  }
  cx.report("call-arg", node, '"reveal_type" takes one positional argument');
  return unknownType;
}
function calleeName(callee) {
  if (callee.kind === 7 /* Signature */) return callee.definition?.fullName ?? "";
  if (callee.kind === 8 /* Overloaded */) return callee.signatures[0].definition?.fullName ?? "";
  return callee.kind === 6 /* ClassObject */ && callee.instance.kind === 2 /* Instance */ ? callee.instance.cls.fullName : "";
}
function hasPlainArguments(node, count) {
  return node.args.length === count && node.args.every((argument2) => argument2.stars === 0 && argument2.name === null);
}
function inferSpecialCall(cx, node, callee) {
  switch (calleeName(callee)) {
    case "typing.reveal_type":
      return revealType(cx, node);
    case "typing.assert_type":
      return inferAssertType(cx, node);
    case "typing.cast":
      return inferCast(cx, node);
    case "builtins.super":
      return inferSuperObject(cx, node);
    case "builtins.type":
      if (node.callee.kind === 8 /* Call */ || !hasPlainArguments(node, 1)) return null;
      return mapUnion(infer(cx, node.args[0].value), classOfValue);
    case "builtins.isinstance":
    case "builtins.issubclass":
      if (!hasPlainArguments(node, 2)) return null;
      checkClassTest(cx, node, infer(cx, node.args[0].value), infer(cx, node.args[1].value), callee);
      return boolType();
    case "typing.TypeVar":
    case "typing.ParamSpec":
    case "typing.TypeVarTuple":
    case "typing.TypeAliasType": {
      const made2 = madeByCall(node, cx.scope);
      if (cx.isChecking) checkDefiningCall(cx, node, callee, made2);
      return valueOfMeaning(made2) ?? unknownType;
    }
    default:
      return null;
  }
}

// checker/inference/calls.ts
function inferCall(cx, node, hint) {
  const directive = node.callee.kind === 0 /* Name */ ? inferDirective(cx, node, node.callee) : null;
  if (directive !== null) return directive;
  const hintUses = cx.hintUses;
  const callee = infer(cx, node.callee);
  cx.hintUses = hintUses;
  const special = inferSpecialCall(cx, node, callee) ?? inferFeatureCall(cx, node, callee, hint);
  return special ?? inferOrdinaryCall(cx, node, callee, hint).type;
}
function inferOrdinaryCall(cx, node, callee, hint) {
  const hintUses = cx.hintUses;
  const args = collectArguments(cx, node.args);
  cx.hintUses = hintUses;
  const site = { cx, node, args, hint };
  const result = callEach(site, callee, node.callee);
  reportArguments(cx, args);
  if (cx.isChecking && result.signature !== null) reportDeprecatedCall(cx, node.callee, result.signature);
  afterCall(site, node, callee, result);
  return result;
}
function callEach(site, callee, calleeNode = null) {
  const members = membersOf(callee);
  if (members.length === 1 && !isNone(members[0])) return callType(site, members[0]);
  const types = [];
  let isValid = true;
  for (const member of members) {
    if (isNone(member)) {
      if (!site.cx.settings.strictOptional) continue;
      const message = members.length > 1 ? "The value may be None, which cannot be called" : "None cannot be called";
      const diagnostic = site.cx.report("optional-call", calleeNode ?? site.node, message);
      if (calleeNode !== null) explainValue(site.cx, diagnostic, calleeNode, isNone);
    }
    const result = isNone(member) ? failedCall : callType(site, member);
    isValid &&= result.isValid;
    if (!isNone(member) || members.length === 1) types.push(result.type);
  }
  return { type: members.length === 0 ? neverType : unionOf(types), isValid, signature: null };
}
function callType(site, callee, depth = 0) {
  switch (callee.kind) {
    case 7 /* Signature */:
      return callSignature(site, callee);
    case 8 /* Overloaded */:
      return callOverloads(site, callee);
    case 6 /* ClassObject */:
      return construct(site, callee);
    case 0 /* Any */:
    case 1 /* Never */:
      return { type: callee, isValid: true, signature: null };
    case 12 /* Union */:
    case 13 /* AliasRef */:
      return callEach(site, callee);
    case 11 /* TypeVar */:
      if (upperBound(callee).kind !== 2 /* Instance */) return callEach(site, upperBound(callee));
  }
  const method = depth > 8 ? null : readSpecialMethod(callee, "__call__");
  if (method !== null) return callType(site, method, depth + 1);
  site.cx.report("not-callable", site.node, `A value of type ${quoted(callee)} cannot be called`);
  return failedCall;
}
var nowhere = { start: 0, end: 0 };
function callWithTypes(callee, types, hint = null) {
  const result = resultWithTypes(callee, types, hint);
  return result.isValid ? result.type : null;
}
function resultWithTypes(callee, types, hint = null) {
  const cx = new Context(program.builtins.scope);
  return callType({ cx, node: nowhere, args: types.map((type) => typedArgument(type, nowhere)), hint }, callee);
}
function callSpecialMethod(receiver, name, types, hint = null) {
  const method = readSpecialMethod(receiver, name);
  if (method?.kind === 7 /* Signature */ && method.parameters.length === 0 && types.length === 0) {
    if (method.typeParams.length === 0) return method.returnType;
  }
  return method && callWithTypes(method, types, hint);
}

// checker/inference/attributes.ts
var attributeReads = new ProgramCache();
var specialReads = new ProgramCache();
function newTable2() {
  return /* @__PURE__ */ new Map();
}
function cachedRead(tables, receiver, name, isSpecial) {
  if (receiver.kind === 0 /* Any */) return receiver;
  const table = tables.getOrCreate(receiver, newTable2);
  let type = table.get(name);
  if (type === void 0) {
    const reads = cycles.reads;
    type = read(receiver, name, receiver, isSpecial);
    if (cycles.reads === reads) table.set(name, type);
  }
  return type;
}
function readMember(receiver, name) {
  return cachedRead(attributeReads, receiver, name, false);
}
function readSpecialMethod(receiver, name) {
  return cachedRead(specialReads, receiver, name, true);
}
function readEach(type, readOne) {
  const results2 = [];
  for (const member of membersOf(type)) {
    const result = readOne(member);
    if (result === null) return null;
    results2.push(result);
  }
  return unionOf(results2);
}
function read(receiver, name, self, isSpecial) {
  switch (receiver.kind) {
    case 0 /* Any */:
    case 1 /* Never */:
      return receiver;
    case 12 /* Union */:
    case 13 /* AliasRef */:
      return readEach(receiver, (member) => (isSpecial ? readSpecialMethod : readMember)(member, name));
    case 11 /* TypeVar */:
      return readEach(upperBound(receiver), (bound) => read(bound, name, selfWithin(receiver, bound), isSpecial));
    case 10 /* Module */: {
      const attribute = isSpecial ? null : moduleAttribute(receiver.module, name);
      return attribute ?? readOfInstance(nominal(receiver), name, self, true);
    }
    case 7 /* Signature */:
    case 8 /* Overloaded */:
      if (name === "__call__") return receiver;
      break;
    case 9 /* Property */:
      if (name === "fget") return receiver.getter;
      if (name === "fset" && receiver.setter !== null) return receiver.setter;
      break;
    case 6 /* ClassObject */:
      return readOfClass(receiver, name, isSpecial);
  }
  return readFeatureAttribute(receiver, name) ?? readOfInstance(nominal(receiver), name, self, isSpecial);
}
function selfWithin(variable, bound) {
  if (variable.component !== null || variable.info.constraints().length > 0) return bound;
  return upperBound(variable) === bound ? variable : variable.withBound(bound);
}
function readOfInstance(instance, name, self, isSpecial) {
  const { cls } = instance;
  const member = findMember(cls, name);
  const isOpen = cls.has(64 /* UnknownBase */);
  if (member !== null && !(isOpen && member.owner.fullName === "builtins.object" && name !== "__class__")) {
    return readOnInstance(member, instance, self);
  }
  if (isOpen) return unknownType;
  return isSpecial ? null : readThroughHook(instance, name, self);
}
function readThroughHook(instance, name, self) {
  for (const hookName of ["__getattribute__", "__getattr__"]) {
    const hook = findMember(instance.cls, hookName);
    if (hook === null || hook.owner.fullName === "builtins.object") continue;
    const method = readOnInstance(hook, instance, self);
    if (method?.kind === 7 /* Signature */ && typeof method.returns === "function") return unknownType;
    const type = method && callWithTypes(method, [strLiteral(name)]);
    if (type !== null) return type;
  }
  return null;
}
function specialize(type, member, instance, self) {
  if ((type.traits & 1 /* TypeVars */) === 0) return type;
  const { owner } = member;
  const parameters = owner.typeParams;
  const args = parameters.length > 0 ? upcast(instance, owner)?.args ?? [] : [];
  return substitute(
    type,
    (variable) => variable.info.selfOf === owner ? selfValue(self) : args[parameters.indexOf(variable)]
  );
}
function selfValue(self) {
  if (self.kind === 3 /* Literal */ || self.kind === 4 /* LiteralString */) return nominal(self);
  return self.kind === 6 /* ClassObject */ ? widen(self) : self;
}
function readOnInstance(member, instance, self) {
  const stored = member.onInstance && specialize(member.onInstance(), member, instance, self);
  if (member.onClass === null) return stored;
  const held = readEach(member.onClass(), (value) => {
    if (isCallable(value) && member.has(256 /* Binds */)) return bindMethod(value, member, instance, self);
    if (value.kind === 9 /* Property */) return readProperty(value, member, instance, self);
    return throughDescriptor(specialize(value, member, instance, self), self, classOfValue(self));
  });
  const isDescribed = stored !== null && membersOf(member.onClass()).some(isDataDescriptor);
  return held === null || stored === null || isDescribed ? held : union(held, stored);
}
function isDataDescriptor(type) {
  return type.kind === 9 /* Property */ || type.kind === 2 /* Instance */ && findMember(type.cls, "__set__") !== null;
}
function readProperty({ getter }, member, instance, self) {
  if (!isCallable(getter)) return getter.kind === 0 /* Any */ ? getter : callWithTypes(getter, [self]) ?? unknownType;
  const bound = bindMethod(getter, member, instance, self);
  return bound?.kind === 7 /* Signature */ && bound.typeParams.length === 0 ? bound.returnType : bound && callWithTypes(bound, []);
}
function throughDescriptor(value, object, owner) {
  if (value.kind !== 2 /* Instance */ || findMember(value.cls, "__get__") === null) return value;
  const getter = readSpecialMethod(value, "__get__");
  if (getter === null || getter.kind === 7 /* Signature */ && typeof getter.returns === "function") return unknownType;
  return callWithTypes(getter, [object, owner]) ?? callWithTypes(getter, [unknownType, owner]) ?? unknownType;
}
function classOfValue(value) {
  if (value.kind === 2 /* Instance */ || value.kind === 11 /* TypeVar */ || value.kind === 0 /* Any */)
    return classObjectOf(value);
  if (value.kind === 12 /* Union */) return unionOf(value.members.map(classOfValue));
  return classObjectOf(value.kind === 5 /* Tuple */ ? widen(value) : nominal(value) ?? unalias(value));
}
function readOfClass(receiver, name, isSpecial) {
  const self = unalias(receiver.instance);
  if (self.kind === 0 /* Any */) {
    return !isSpecial && readOfInstance(stdInstance("builtins.type"), name, receiver, true) || self;
  }
  if (name === "__call__" && isSpecial) return asCallable(receiver);
  return readEach(self.kind === 11 /* TypeVar */ ? upperBound(self) : self, (bound) => {
    const instance = nominal(bound);
    if (instance === null) return unknownType;
    const metaclass = nominal(classObjectOf(instance));
    const onMetaclass = findMember(metaclass.cls, name);
    const own = isSpecial ? null : findMember(instance.cls, name);
    const isOpen = instance.cls.has(64 /* UnknownBase */) || instance.cls.header.metaclass?.kind === 0 /* Any */;
    if (own !== null && !(onMetaclass !== null && metaclassWins(onMetaclass, own))) {
      if (instance.cls.has(64 /* UnknownBase */) && own.owner.fullName === "builtins.object") return unknownType;
      const feature = readFeatureAttribute(receiver, name);
      const isBare = (receiver.form & 2 /* Bare */) !== 0;
      return feature ?? readOnClass(own, instance, self.kind === 11 /* TypeVar */ ? selfWithin(self, bound) : bound, isBare);
    }
    if (isOpen && onMetaclass === null) return unknownType;
    return readOfInstance(metaclass, name, receiver, isSpecial);
  });
}
function metaclassWins(onMetaclass, own) {
  if (onMetaclass.owner === own.owner) return own.name === "__class__";
  if (onMetaclass.owner.fullName === "builtins.type" && !onMetaclass.has(1 /* Method */)) {
    return own.name !== "__doc__" || own.owner.fullName === "builtins.object";
  }
  return !own.has(4 /* InClassBody */) || onMetaclass.onClass?.().kind === 9 /* Property */;
}
function readOnClass(member, instance, self, isBare) {
  const stored = member.onInstance && specialize(member.onInstance(), member, instance, self);
  if (member.onClass === null) return stored;
  const held = readEach(member.onClass(), (value) => {
    if (isCallable(value)) return unboundMethod(value, member, instance, self, isBare);
    const isOfClass = value.kind === 9 /* Property */ && value.getter.kind === 7 /* Signature */;
    if (isOfClass && value.getter.has(32 /* ClassMethod */)) return readProperty(value, member, instance, self);
    return throughDescriptor(specialize(value, member, instance, self), noneType(), classObjectOf(self));
  });
  return held !== null && stored !== null && held === noneType() ? union(held, stored) : held;
}
function readProtocolMember(protocol, member, source2) {
  return readOnInstance(member, protocol, source2) ?? readOnInstance(member, protocol, unknownType);
}

// checker/inference/callables.ts
function asCallable(type, depth = 0) {
  if (isCallable(type) || type.kind === 0 /* Any */) return type;
  if (type.kind === 6 /* ClassObject */) return constructorAsCallable(type);
  if (depth > 8) return null;
  const called = type.kind === 11 /* TypeVar */ ? upperBound(type) : type;
  return readEach(called, (member) => {
    const method = member === type ? readSpecialMethod(member, "__call__") : member;
    return method && asCallable(method, depth + 1);
  });
}
function withoutFirstParameter(signature) {
  const [first] = signature.parameters;
  const parameters = first?.isPositional ? signature.parameters.slice(1) : signature.parameters;
  return signature.with({
    parameters,
    flags: signature.flags & ~8 /* ImplicitReceiver */ | 2 /* Bound */
  });
}
function bindReceiver(signature, receiver) {
  const { positional, varPositional } = signature.layout;
  const first = positional[0];
  if (first === void 0) return varPositional || signature.paramSpec ? withoutFirstParameter(signature) : null;
  if (signature.has(8 /* ImplicitReceiver */)) return withoutFirstParameter(signature);
  const own = collectTypeVars(first.type).filter((variable) => signature.typeParams.includes(variable));
  const solver = own.length > 0 ? new Solver(own) : null;
  if (!isAssignable(receiver, first.type, solver)) return null;
  const bound = withoutFirstParameter(signature);
  return solver === null ? bound : solver.apply(bound);
}
function bindEach(callable, bind) {
  const bound = signaturesOf(callable).flatMap((signature) => bind(signature) ?? []);
  return bound.length === 0 ? null : callableOf(bound);
}
function bindMethod(method, member, instance, self) {
  return bindEach(method, (declared) => {
    const isFixed = declared.has(16 /* Static */ | 2 /* Bound */);
    const isImplicit = !isFixed && declared.has(8 /* ImplicitReceiver */);
    const signature = specialize(isImplicit ? withoutFirstParameter(declared) : declared, member, instance, self);
    if (isFixed || isImplicit || signature.kind !== 7 /* Signature */) return signature;
    const bound = bindReceiver(signature, declared.has(32 /* ClassMethod */) ? classOfValue(self) : self);
    const isFromLiteral = self !== literalStringType && declared.parameters[0]?.type === literalStringType;
    return bound !== null && isFromLiteral ? bound.with({ returns: loosenLiteralString(bound.returnType) }) : bound;
  });
}
function loosenLiteralString(type) {
  if (type === literalStringType) return freshLiteralString;
  if (type.kind !== 2 /* Instance */) return type;
  return instanceOf(
    type.cls,
    type.args.map((argument2) => argument2 === literalStringType ? strType() : argument2)
  );
}
function openInstance(instance) {
  const variables = instance.cls.typeParams.map((parameter) => new TypeVar(parameter.info));
  return { instance: instanceOf(instance.cls, variables.map(asArgument)), variables };
}
function unboundMethod(method, member, given, self, isBare) {
  const { instance, variables } = isBare ? openInstance(given) : { instance: given, variables: [] };
  const receiver = isBare && self.kind === 2 /* Instance */ ? instance : self;
  return bindEach(method, (declared) => {
    const takesReceiver = declared.has(8 /* ImplicitReceiver */) && !declared.has(32 /* ClassMethod */);
    const selfVariable = takesReceiver && mentionsSelf(declared, member) ? anySubclassOf(member, given) : null;
    let signature = specialize(declared, member, instance, selfVariable ?? receiver);
    const used = signature.traits & 1 /* TypeVars */ ? collectTypeVars(signature) : [];
    const added = [...variables, ...selfVariable ? [selfVariable] : []];
    const own = typeof signature.returns === "function" ? added : added.filter((variable) => used.includes(variable));
    const flags = signature.flags & ~(takesReceiver ? 8 /* ImplicitReceiver */ : 0);
    if (own.length > 0 || flags !== signature.flags) {
      signature = signature.with({ typeParams: [...signature.typeParams, ...own], flags });
    }
    if (signature.has(16 /* Static */)) return signature.with({ flags: flags & ~16 /* Static */ });
    const isClassMethod = signature.has(32 /* ClassMethod */) && !signature.has(2 /* Bound */);
    return isClassMethod ? bindReceiver(signature, classObjectOf(receiver)) : signature;
  });
}
function mentionsSelf(signature, member) {
  const rest = withoutFirstParameter(signature);
  return typeof rest.returns === "function" || collectTypeVars(rest).includes(member.owner.selfType);
}
function anySubclassOf(member, instance) {
  return new TypeVar({ ...member.owner.selfType.info, selfOf: null, bound: () => instance });
}
function generalize(signature, variables) {
  const inParameters = collectTypeVars(signature.with({ returns: strType() }));
  const own = variables.filter((variable) => inParameters.includes(variable));
  if (own.length === 0) return signature;
  const copies = own.map((variable) => new TypeVar(variable.info));
  const renamed = substituteSignature(signature, (variable) => {
    const copy = copies[own.indexOf(variable)];
    return copy && asArgument(copy);
  });
  return renamed.with({ typeParams: [...renamed.typeParams, ...copies] });
}

// checker/relations/assign.ts
var depthLimit2 = 120;
var tupleExpansionLimit = 64;
function isAssignable(source2, target2, solver = null) {
  if (source2 === target2) return true;
  const state = relation;
  if (state.depth > depthLimit2) return true;
  work.steps++;
  state.depth++;
  const traits = source2.traits | target2.traits;
  const active = traits & 1 /* TypeVars */ ? solver : null;
  const result = traits & 64 /* Alias */ ? assignAliases(source2, target2, active) : assign(source2, target2, active);
  state.depth--;
  return result;
}
function isSubtype(source2, target2, solver = null) {
  const state = relation;
  const { leniency } = state;
  state.leniency = 4 /* StrictAny */;
  const result = isAssignable(source2, target2, solver);
  state.leniency = leniency;
  return result;
}
function isEquivalent(source2, target2, solver = null) {
  if (source2 === target2) return true;
  if (solver !== null) {
    if (target2.kind === 11 /* TypeVar */ && solver.owns(target2)) return solver.equate(target2, source2);
    if (source2.kind === 11 /* TypeVar */ && solver.owns(source2)) return solver.equate(source2, target2);
  }
  if (target2.kind === 0 /* Any */) return isAssignable(source2, target2, solver);
  if (source2.kind === 2 /* Instance */ && target2.kind === 2 /* Instance */ && source2.cls === target2.cls) {
    return source2.args.every(
      (argument2, index) => assignArgument(argument2, target2.args[index], target2.cls.typeParams[index], 0 /* Invariant */, solver)
    );
  }
  if (!isAssignable(source2, target2, solver)) return false;
  return isSameType(source2, target2) || isAssignable(target2, source2, solver);
}
function tryAssign(source2, target2, solver) {
  if (solver === null || ((source2.traits | target2.traits) & 1 /* TypeVars */) === 0) return isAssignable(source2, target2);
  const saved = solver.save();
  if (isAssignable(source2, target2, solver)) return true;
  solver.restore(saved);
  return false;
}
function assignAliases(source2, target2, solver) {
  if (solver !== null && target2.kind === 11 /* TypeVar */ && solver.owns(target2)) return solver.addLower(target2, source2);
  const open2 = relation.openAliases;
  for (let index = 0; index < open2.length; index += 2) {
    if (open2[index] === source2 && open2[index + 1] === target2) return true;
  }
  open2.push(source2, target2);
  const result = isAssignable(unalias(source2), unalias(target2), solver);
  open2.length -= 2;
  return result;
}
function assign(source2, target2, solver) {
  if (solver !== null) {
    if (target2.kind === 11 /* TypeVar */ && solver.owns(target2)) return solver.addLower(target2, source2);
    if (source2.kind === 11 /* TypeVar */ && solver.owns(source2)) return solver.addUpper(source2, target2);
  }
  if (target2.kind === 0 /* Any */) return spreadAny(target2, source2, solver);
  switch (source2.kind) {
    case 1 /* Never */:
      return true;
    case 0 /* Any */:
      if ((relation.leniency & 4 /* StrictAny */) === 0) return spreadAny(source2, target2, solver);
      return membersOf(target2).some((member) => member.kind === 0 /* Any */ || isObject(member));
    case 12 /* Union */:
      return source2.members.every((member) => isAssignable(member, target2, solver));
    case 11 /* TypeVar */:
      return assignVariable(source2, target2, solver);
    case 2 /* Instance */:
      if (relation.leniency & 1 /* None */ && isNone(source2)) return true;
  }
  switch (target2.kind) {
    case 2 /* Instance */:
      return assignToInstance(source2, target2, solver);
    case 12 /* Union */:
      return assignToUnion(source2, target2, solver);
    case 3 /* Literal */:
      if (source2.kind === 3 /* Literal */) return source2.regular === target2.regular;
      return source2 === target2.instance && literalsOf(source2)?.length === 1;
    case 4 /* LiteralString */:
      if (source2.kind === 4 /* LiteralString */) return true;
      return source2.kind === 3 /* Literal */ && source2.instance.cls.fullName === "builtins.str";
    case 5 /* Tuple */: {
      const items = asTuple(source2);
      return items === null ? hasUnknownBase(source2) : assignTuple(items, target2, solver);
    }
    case 6 /* ClassObject */:
      return assignToClassObject(source2, target2, solver);
    case 7 /* Signature */:
    case 8 /* Overloaded */: {
      const callable = asCallable(source2);
      if (callable === null) return false;
      return isCallable(callable) ? assignCallable(callable, target2, solver) : isAssignable(callable, target2, solver);
    }
    case 14 /* Guard */:
      if (source2.kind !== 14 /* Guard */ || source2.isTypeIs !== target2.isTypeIs) return false;
      return (target2.isTypeIs ? isEquivalent : isAssignable)(source2.guarded, target2.guarded, solver);
    case 15 /* Form */:
      return assignToForm(source2, target2, solver);
    case 9 /* Property */:
      return isAssignable(source2, target2.instance);
    case 10 /* Module */:
      return source2.kind === 10 /* Module */;
    default:
      return false;
  }
}
function spreadAny(any, other, solver) {
  if (solver === null || any.traits & 8 /* Unsolved */) return true;
  for (const variable of collectTypeVars(other)) {
    if (solver.owns(variable)) solver.addFallback(variable, gradualArgument(variable, any));
  }
  return true;
}
function hasUnknownBase(type) {
  return type.kind === 2 /* Instance */ && type.cls.has(64 /* UnknownBase */);
}
function assignVariable(source2, target2, solver) {
  if (target2.kind === 11 /* TypeVar */) {
    if (target2.origin !== source2.origin) return false;
    if (target2.narrowedBound === null) return source2.component === target2.component;
    return isAssignable(upperBound(source2), target2.narrowedBound);
  }
  if (target2.kind === 12 /* Union */) {
    if (target2.has(source2.origin)) return true;
    const isOpen = solver !== null && target2.members.some((member) => solver.mentionsOwn(member));
    if (isOpen && assignToUnion(source2, target2, solver)) return true;
  }
  return isAssignable(upperBound(source2), target2, solver);
}
function assignToUnion(source2, target2, solver) {
  if (target2.has(source2)) return true;
  const { members } = target2;
  for (let rank = 0; rank < (solver === null ? 1 : 3); rank++) {
    for (const member of members) {
      if (member.kind === 3 /* Literal */ && source2.kind === 3 /* Literal */) continue;
      if (solver !== null && rank !== (solver.mentionsOwn(member) ? member.kind === 11 /* TypeVar */ ? 2 : 1 : 0))
        continue;
      if (tryAssign(source2, member, solver)) return true;
    }
  }
  const hasParts = members.some((member) => member.kind === 3 /* Literal */ || member.kind === 5 /* Tuple */);
  const parts = hasParts ? expand(source2) : null;
  return parts?.every((part) => isAssignable(part, target2, solver)) ?? false;
}
function literalsOf(type) {
  if (type.kind !== 2 /* Instance */) return null;
  if (type.cls.fullName === "builtins.bool") return [boolLiteral(true), boolLiteral(false)];
  return type.cls.has(8 /* Enum */) ? enumLiterals(type.cls) : null;
}
function expand(type) {
  const plain = unalias(type);
  if (plain.kind === 12 /* Union */) return plain.members;
  if (plain.kind !== 5 /* Tuple */) return literalsOf(plain);
  if (plain.variadic >= 0) return null;
  let rows = [[]];
  for (const item of plain.items) {
    const choices = expand(item) ?? [item];
    if (rows.length * choices.length > tupleExpansionLimit) return null;
    rows = rows.flatMap((row) => choices.map((choice) => [...row, choice]));
  }
  return rows.length > 1 ? rows.map((row) => tupleOf(row)) : null;
}
function assignToInstance(source2, target2, solver) {
  const { cls } = target2;
  if (cls.fullName === "builtins.object") return true;
  const instance = nominal(source2);
  if (instance === null) return false;
  if (instance === target2) return true;
  const { flags, bases } = cls.header;
  if ((flags | instance.cls.header.flags) & 2 /* TypedDict */) {
    const verdict = assignTypedDict(instance, target2, solver);
    if (verdict !== void 0) return verdict;
  }
  const ancestor = upcast(instance, cls);
  if (ancestor !== null) return assignArguments(ancestor, target2, solver);
  if (flags & 256 /* Intersection */) return bases.every((base) => isAssignable(source2, base, solver));
  if (flags & 1 /* Protocol */) return assignToProtocol(source2, target2, solver);
  if (isCallable(source2)) return isFunctionClass(target2) && source2.kind === 7 /* Signature */;
  if (source2.kind === 6 /* ClassObject */) return flags & 2048 /* Metaclass */ ? hasUnknownMetaclass(source2) : false;
  return isPromoted(instance, target2) || instance.cls.has(64 /* UnknownBase */) && !(flags & 16 /* Final */);
}
function isFunctionClass({ cls }) {
  return /^(?:builtins\.function|types\.(?:Builtin)?(?:Function|Method)Type)$/.test(cls.fullName);
}
function hasUnknownMetaclass({ instance }) {
  const header = nominal(instance)?.cls.header;
  return header === void 0 || header.metaclass?.kind === 0 /* Any */ || (header.flags & 64 /* UnknownBase */) !== 0;
}
function isPromoted(source2, target2) {
  const derives = (fullName) => source2.cls.header.mro.some((cls) => cls.fullName === fullName);
  switch (target2.cls.fullName) {
    case "builtins.float":
      return derives("builtins.int");
    case "builtins.complex":
      return derives("builtins.int") || derives("builtins.float");
    case "builtins.bytes":
      return (relation.leniency & 2 /* Bytes */) !== 0 && ["builtins.bytearray", "builtins.memoryview"].some(derives);
    default:
      return false;
  }
}
function assignArguments(source2, target2, solver) {
  if (source2 === target2) return true;
  const { cls, args } = target2;
  const parameters = cls.typeParams;
  for (let index = 0; index < args.length; index++) {
    const given = source2.args[index] ?? anyType;
    if (given === args[index]) continue;
    if (!assignArgument(given, args[index], parameters[index], varianceOf(cls, index), solver)) return false;
  }
  return true;
}
function assignArgument(source2, target2, parameter, variance, solver) {
  if (parameter?.isParamSpec) {
    const forward = variance === 1 /* Covariant */ || assignParameterLists(source2, target2, solver);
    return forward && (variance === 2 /* Contravariant */ || assignParameterLists(target2, source2, solver));
  }
  if (variance === 1 /* Covariant */) return isAssignable(source2, target2, solver);
  if (variance === 2 /* Contravariant */) return isAssignable(target2, source2, solver);
  return isEquivalent(source2, target2, solver);
}
function assignToClassObject(source2, target2, solver) {
  if (source2.kind === 6 /* ClassObject */) return isAssignable(source2.instance, target2.instance, solver);
  if (source2.kind !== 2 /* Instance */) return false;
  if (isInstanceNamed(source2, "builtins.type") || hasUnknownBase(source2)) {
    return isAssignable(anyType, target2.instance, solver);
  }
  if (!source2.cls.has(2048 /* Metaclass */)) return false;
  const { instance } = target2;
  const isOpen = instance.kind === 11 /* TypeVar */ && solver?.owns(instance);
  return (isOpen || instance.kind === 0 /* Any */ || isObject(instance)) && isAssignable(anyType, instance, solver);
}
function assignToForm(source2, target2, solver) {
  if (target2.runtime !== null) return isAssignable(source2, target2.runtime, solver);
  if (source2.kind === 15 /* Form */) return isAssignable(source2.denoted, target2.denoted, solver);
  if (source2.kind === 6 /* ClassObject */) return isAssignable(source2.instance, target2.denoted, solver);
  if (isInstanceNamed(source2, "builtins.type")) return isAssignable(anyType, target2.denoted, solver);
  return isNone(source2) && isAssignable(source2, target2.denoted, solver);
}

// checker/inference/bodies.ts
var specializationLimit = 16;
function enterFunction(cx, info) {
  const body = new Body(info);
  cx.body = body;
  const specialized = (type) => cx.specialization === null ? type : substitute(type, cx.specialization);
  const { returns } = declaredTypes(info);
  if (returns !== null && info.scope.isGenerator) declareGenerator(body, specialized(returns));
  else body.returnType = returns && specialized(returns);
  for (const parameter of info.node.parameters) {
    if (cx.slice === null || cx.slice.keys.has(parameter.name.id)) {
      bindName(cx, parameter.name, specialized(parameterType(info, parameter)));
    }
  }
}
function checkDeferred(outer) {
  for (const definition of outer.deferred?.values() ?? []) {
    const { info } = definition;
    const check2 = outer.check;
    const isSkipped = info.has(64 /* NoTypeCheck */) || info.has(128 /* Unannotated */) && !outer.settings.checkUnannotated;
    if (isSkipped) check2.skipped.push(info.node.body);
    else if (!outer.module.isStub) {
      for (const specialization of specializationsOf(info, outer.specialization)) {
        const cx = new Context(info.scope, check2).applySettings();
        cx.specialization = specialization;
        guarded(cx, info.node.name, () => checkBody(cx, definition));
        for (const diagnostic of cx.diagnostics) outer.diagnostics.push(diagnostic);
      }
    }
  }
}
function guarded(cx, place2, run3) {
  try {
    run3();
  } catch (error) {
    if (error instanceof InputError) throw error;
    const cause = error instanceof Error ? process.env.NARROWGATE_DEBUG ? error.stack : error.message : String(error);
    cx.report("internal-error", place2, `Narrowgate failed while checking this code: ${cause}`);
    swapRelationState(new RelationState(0));
    cx.applySettings();
  }
}
function checkBody(cx, definition) {
  const { info } = definition;
  cx.definition = definition;
  cx.deferred = /* @__PURE__ */ new Map();
  cx.walked.push(info.scope);
  enterFunction(cx, info);
  walkBlock(cx, info.node.body.statements);
  if (cx.flow.isReachable) checkImplicitReturn(cx, info);
  afterFunctionBody(cx, info);
  checkDeferred(cx);
}
function checkImplicitReturn(cx, info) {
  const wanted = cx.body?.returnType ?? null;
  const { node, owner } = info;
  if (wanted === null || node.returns === null || isAssignable(noneType(), wanted)) return;
  if (!hasEmptyBody(node) || node.body.statements.at(-1)?.kind === 34 /* Pass */ && !isPlaceholder(info)) {
    const message = wanted.kind === 1 /* Never */ ? "This function is declared never to return, but can reach its end" : `The function can end without returning ${quoted(wanted)}`;
    cx.report("return", node.returns, message);
  } else if (!isPlaceholder(info) && !owner?.has(1 /* Protocol */)) {
    cx.report("empty-body", node.name, `The body is empty, but the function must return ${quoted(wanted)}`);
  }
}
function isPlaceholder(info) {
  return info.has(4 /* Abstract */ | 32 /* Overload */) || (info.owner?.has(1 /* Protocol */) ?? false);
}
function specializationsOf(info, inherited) {
  const variables = [...variablesOfFunction(info.scope), ...info.owner?.typeParams ?? []].filter(
    (variable) => variable.info.constraints().length > 0
  );
  let choices = [[]];
  for (const variable of variables)
    choices = choices.flatMap((row) => variable.info.constraints().map((choice) => [...row, choice]));
  if (variables.length === 0) return [inherited];
  return choices.slice(0, specializationLimit).map((row) => {
    const choose = (variable) => {
      const { selfOf } = variable.info;
      if (selfOf === null) return row[variables.indexOf(variable)] ?? inherited?.(variable);
      const bound = substitute(selfOf.ownInstance, choose);
      return bound === selfOf.ownInstance ? void 0 : variable.withBound(bound);
    };
    return choose;
  });
}

// checker/inference/check-module.ts
function checkModule2(program2, location) {
  program2.enter();
  const module2 = program2.load(location);
  const { statements } = module2.parsed;
  const check2 = new ModuleCheck();
  const cx = new Context(module2.scope, check2).applySettings();
  cx.deferred = /* @__PURE__ */ new Map();
  if (!module2.isStub) cx.walked.push(module2.scope);
  beforeModule(cx);
  for (const [index, statement] of statements.entries()) {
    const isReachable = cx.flow.isReachable;
    guarded(cx, statement, () => walkBlock(cx, isReachable ? [statement] : statements.slice(index)));
    if (!isReachable) break;
    Object.assign(cx, { check: check2, loop: null, raised: null, body: null, scope: module2.scope });
  }
  checkDeferred(cx);
  guarded(cx, { start: 0, end: 0 }, () => afterModule(cx));
  return { diagnostics: cx.diagnostics, skipped: check2.skipped };
}

// checker/nearest-name.ts
function editDistance(a, b) {
  let twoBack = [];
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(previous[j] + 1, row[j - 1] + 1, previous[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1])
        row[j] = Math.min(row[j], twoBack[j - 2] + 1);
    }
    [twoBack, previous] = [previous, row];
  }
  return previous[b.length];
}
function fold(name) {
  return name.toLowerCase().replace(/[-_]/g, "");
}
function nearestName(name, candidates) {
  const wanted = fold(name);
  let best = null;
  let bestDistance = Math.min(3, Math.floor(wanted.length / 3));
  for (const candidate of candidates) {
    const folded = fold(candidate);
    if (Math.abs(folded.length - wanted.length) > bestDistance) continue;
    const distance = editDistance(wanted, folded);
    if (distance < bestDistance || distance === bestDistance && (best === null || candidate < best)) {
      best = candidate;
      bestDistance = distance;
    }
  }
  return best;
}
function didYouMean(name, candidates) {
  const nearest = nearestName(name, candidates);
  return nearest === null ? "" : `; did you mean "${nearest}"?`;
}

// checker/rules/names.ts
var ruleNames = [
  // The run itself
  "syntax",
  "internal-error",
  "limit-exceeded",
  "reveal-type",
  "assert-type",
  "invalid-directive",
  // Names and imports
  "name-defined",
  "used-before-def",
  "possibly-undefined",
  "no-redef",
  "import-not-found",
  "import-untyped",
  "missing-module-source",
  "private-import",
  "private-local-import",
  "implicit-relative-import",
  "import-cycle",
  "wildcard-import",
  "duplicate-import",
  "unsupported-dunder-all",
  "undefined-export",
  // Members
  "attr-defined",
  "union-attr",
  "optional-attr",
  "function-attr",
  "attribute-access",
  "method-assign",
  "read-only",
  "slots",
  "private-usage",
  "uninitialized-attribute",
  // Calls
  "call-arg",
  "arg-type",
  "call-overload",
  "not-callable",
  "optional-call",
  "type-var",
  "abstract",
  "type-abstract",
  "safe-super",
  "invalid-super",
  "invalid-isinstance",
  "func-returns-value",
  "deprecated",
  // Values
  "assignment",
  "return",
  "return-value",
  "empty-body",
  "invalid-yield",
  "operator",
  "optional-operand",
  "index",
  "optional-subscript",
  "not-iterable",
  "optional-iterable",
  "not-awaitable",
  "context-manager",
  "optional-context-manager",
  "unpacking",
  "unhashable",
  "invalid-exception",
  "invalid-pattern",
  "await-not-async",
  "var-annotated",
  "str-format",
  "typeddict-item",
  "typeddict-unknown-key",
  "typeddict-readonly-mutated",
  "typeddict-not-required",
  "literal-required",
  // Type expressions and definitions
  "valid-type",
  "type-arguments",
  "invalid-type-var",
  "single-use-type-var",
  "invalid-alias",
  "valid-newtype",
  "name-match",
  "variance",
  "invalid-base",
  "metaclass",
  "invalid-protocol",
  "invalid-dataclass",
  "invalid-typeddict",
  "invalid-namedtuple",
  "invalid-enum",
  "final",
  "class-var",
  "invalid-signature",
  "self-parameter",
  "override",
  "variable-override",
  "invalid-override-decorator",
  "inconsistent-constructor",
  "no-overload-impl",
  "invalid-overload",
  "overload-overlap",
  "overload-cannot-match",
  "property-type-mismatch",
  "exit-return",
  "invalid-stub",
  // Narrowing
  "invalid-type-guard",
  "narrowed-type-not-subtype",
  "unsound-type-guard",
  "invalid-cast",
  "redundant-cast",
  "unreachable",
  "unreachable-except",
  "exhaustive-match",
  "comparison-overlap",
  "unnecessary-contains",
  "unnecessary-isinstance",
  "redundant-expr",
  "truthy-bool",
  "truthy-function",
  "truthy-iterable",
  "assert-always-true",
  // Missing annotations, and Any
  "type-arg",
  "no-untyped-def",
  "missing-parameter-type",
  "no-untyped-call",
  "no-any-return",
  "no-any-unimported",
  "untyped-decorator",
  "untyped-class-decorator",
  "untyped-base-class",
  "untyped-namedtuple",
  "explicit-any",
  "any-expression",
  "any-decorated",
  "unknown-parameter-type",
  "unknown-argument-type",
  "unknown-lambda-type",
  "unknown-variable-type",
  "unknown-member-type",
  "incomplete-stub",
  // Habits
  "unused-ignore",
  "ignore-without-code",
  "unused-import",
  "unused-variable",
  "unused-function",
  "unused-class",
  "unused-parameter",
  "unused-expression",
  "unused-call-result",
  "unused-coroutine",
  "unused-awaitable",
  "explicit-override",
  "mutable-override",
  "redundant-self",
  "unimported-reveal",
  "missing-super-call",
  "unsafe-multiple-inheritance",
  "constant-redefinition",
  "call-in-default",
  "implicit-string-concatenation",
  "invalid-escape",
  "type-comment",
  "str-bytes-safe",
  "deprecated-alias"
];

// checker/rules/catalogue/rule.ts
var always = { basic: "error", standard: "error", strict: "error", all: "error" };
var fromStandard = { ...always, basic: "off" };
var fromStrict = { ...fromStandard, standard: "off" };
var optIn = { ...fromStrict, strict: "off" };
var warnsUntilStrict = { ...always, basic: "warning", standard: "warning" };
var warns = { ...warnsUntilStrict, strict: "warning" };

// checker/rules/catalogue/annotations.ts
var annotationRules = {
  "type-arg": {
    summary: "A generic type is written without its arguments.",
    levels: fromStrict,
    mypy: ["type-arg"],
    mypyFlag: "disallow_any_generics",
    pyright: ["reportMissingTypeArgument"],
    example: "sizes: list = []",
    mend: ["list", "list[int]"]
  },
  "no-untyped-def": {
    summary: "A function lacks some or all of its annotations.",
    levels: optIn,
    mypy: ["no-untyped-def"],
    mypyFlag: "disallow_untyped_defs",
    example: `
def double(size):
    return size * 2`,
    mend: ["(size):", "(size: int) -> int:"]
  },
  "missing-parameter-type": {
    summary: "A parameter has no annotation.",
    levels: fromStrict,
    mypy: ["no-untyped-def"],
    mypyLevel: "off",
    pyright: ["reportMissingParameterType"],
    example: "def show(size) -> None: ...",
    mend: ["size", "size: int"]
  },
  "no-untyped-call": {
    summary: "Annotated code calls a function that has no annotations.",
    levels: optIn,
    mypy: ["no-untyped-call"],
    mypyFlag: "disallow_untyped_calls",
    example: `
def save(): ...

def finish() -> None:
    save()`,
    mend: ["save():", "save() -> None:"]
  },
  "no-any-return": {
    summary: "A function with a declared type returns Any.",
    levels: optIn,
    mypy: ["no-any-return"],
    mypyFlag: "warn_return_any",
    example: `
import json

def size(text: str) -> int:
    return json.loads(text)`,
    mend: ["json.loads(text)", "int(json.loads(text))"]
  },
  "no-any-unimported": {
    summary: "An annotation is Any because an import could not be followed.",
    levels: optIn,
    mypy: ["no-any-unimported"],
    mypyFlag: "disallow_any_unimported",
    example: `
from barcodes import Code  # type: ignore

def show(code: Code) -> None: ...`,
    mend: ["code: Code", "code: object"]
  },
  "untyped-decorator": {
    summary: "A decorator without types hides the signature of a function.",
    levels: fromStrict,
    mypy: ["untyped-decorator", "misc"],
    mypyFlag: "disallow_untyped_decorators",
    pyright: ["reportUntypedFunctionDecorator"],
    example: `
def logged(function): return function.wrapper

@logged
def save() -> None: ...`,
    mend: ["(function): return function.wrapper", "[F](function: F) -> F: return function"]
  },
  "untyped-class-decorator": {
    summary: "A decorator without types is applied to a class.",
    levels: fromStrict,
    pyright: ["reportUntypedClassDecorator"],
    example: `
def logged(kind): return kind.wrapper

@logged
class Cart: ...`,
    mend: ["(kind): return kind.wrapper", "[C](kind: C) -> C: return kind"]
  },
  "untyped-base-class": {
    summary: "A base class is of unknown type.",
    levels: fromStrict,
    mypy: ["misc", "no-any-unimported"],
    mypyFlag: "disallow_subclassing_any",
    pyright: ["reportUntypedBaseClass"],
    example: `
from barcodes import Code  # type: ignore

class Isbn(Code): ...`,
    mend: ["Isbn(Code)", "Isbn(str)"]
  },
  "untyped-namedtuple": {
    summary: "`namedtuple` makes fields without types.",
    levels: fromStrict,
    pyright: ["reportUntypedNamedTuple"],
    example: `
import collections, typing

Item = collections.namedtuple("Item", ["name"])`,
    mend: ['collections.namedtuple("Item", ["name"])', 'typing.NamedTuple("Item", [("name", str)])']
  },
  "explicit-any": {
    summary: "`Any` is written in a type.",
    levels: optIn,
    mypy: ["explicit-any", "misc"],
    mypyFlag: "disallow_any_explicit",
    pyright: ["reportExplicitAny"],
    example: `
from typing import Any

def show(value: Any) -> None: ...`,
    mend: ["value: Any", "value: object"]
  },
  "any-expression": {
    summary: "An expression has the type Any.",
    levels: optIn,
    mypy: ["misc"],
    mypyFlag: "disallow_any_expr",
    pyright: ["reportAny"],
    example: `
import json

print(json.loads("3"))`,
    mend: ["json.loads", "int"]
  },
  "any-decorated": {
    summary: "A function's type holds Any once it is decorated.",
    levels: optIn,
    mypy: ["misc"],
    mypyFlag: "disallow_any_decorated",
    example: `
from typing import Any

def logged(function: object) -> Any: return function

@logged
def save() -> None: ...`,
    mend: ["(function: object) -> Any", "[F](function: F) -> F"]
  },
  "unknown-parameter-type": {
    summary: "The type of a parameter or of a return value is wholly or partly unknown.",
    levels: fromStrict,
    pyright: ["reportUnknownParameterType"],
    example: "def show(sizes: list) -> None: ...",
    mend: ["list", "list[int]"]
  },
  "unknown-argument-type": {
    summary: "The type of an argument is wholly or partly unknown.",
    levels: fromStrict,
    pyright: ["reportUnknownArgumentType"],
    example: `
def show(size) -> None:
    print(hex(size))`,
    mend: ["show(size)", "show(size: int)"]
  },
  "unknown-lambda-type": {
    summary: "The type of a lambda's parameter or result is unknown.",
    levels: fromStrict,
    pyright: ["reportUnknownLambdaType"],
    example: "double = lambda size: size * 2",
    mend: ["double = lambda size:", "def double(size: int) -> int: return"]
  },
  "unknown-variable-type": {
    summary: "The type of a variable is wholly or partly unknown.",
    levels: fromStrict,
    pyright: ["reportUnknownVariableType"],
    example: `
def show(size) -> None:
    doubled = size * 2
    print(doubled)`,
    mend: ["show(size)", "show(size: int)"]
  },
  "unknown-member-type": {
    summary: "The type of an attribute is wholly or partly unknown.",
    levels: fromStrict,
    pyright: ["reportUnknownMemberType"],
    example: `
def show(name) -> None:
    name.upper()`,
    mend: ["(name)", "(name: str)"]
  },
  "incomplete-stub": {
    summary: "A stub has a module-level `__getattr__`, which hides missing names.",
    levels: fromStrict,
    pyright: ["reportIncompleteStub"],
    example: `
# file: prices.pyi
def __getattr__(name: str) -> object: ...`,
    mend: ["__getattr__", "look_up"]
  }
};

// checker/rules/catalogue/calls.ts
var callRules = {
  "call-arg": {
    summary: "A call has too many or too few arguments, or an unknown keyword.",
    levels: always,
    mypy: ["call-arg", "call-overload", "misc", "arg-type"],
    pyright: ["reportCallIssue", "reportArgumentType", "reportGeneralTypeIssues"],
    example: `
def price(cents: int, unit: str) -> None: ...

price(3)`,
    mend: ["(3)", '(3, "EUR")']
  },
  "arg-type": {
    summary: "An argument does not fit its parameter's type.",
    levels: always,
    mypy: [
      "arg-type",
      "call-overload",
      "type-var",
      "list-item",
      "dict-item",
      "typeddict-item",
      "return-value",
      "index",
      "misc"
    ],
    pyright: ["reportArgumentType", "reportCallIssue"],
    example: `
def price(cents: int) -> None: ...

price("3")`,
    mend: ['"3"', "3"]
  },
  "call-overload": {
    summary: "No overload accepts the arguments.",
    levels: always,
    mypy: ["call-overload", "arg-type", "call-arg", "type-var", "list-item", "dict-item", "index", "operator", "misc"],
    pyright: ["reportCallIssue", "reportArgumentType"],
    example: 'print(range("1", "5", "2", "0"))',
    mend: ['"1", "5", "2", "0"', "1, 5, 2"]
  },
  "not-callable": {
    summary: "A value that cannot be called is called.",
    levels: always,
    mypy: ["operator", "misc"],
    pyright: ["reportCallIssue", "reportGeneralTypeIssues"],
    example: `
total = 3
print(total())`,
    mend: ["total()", "total"]
  },
  "optional-call": {
    summary: "A value that may be None is called.",
    levels: always,
    mypy: ["misc", "operator"],
    pyright: ["reportOptionalCall"],
    example: `
from collections.abc import Callable

def finish(done: Callable[[], None] | None) -> None:
    done()`,
    mend: ["done()", "if done:\n        done()"]
  },
  "type-var": {
    summary: "A type breaks the bound or the constraints of a type variable.",
    levels: always,
    mypy: ["type-var", "arg-type", "misc", "valid-type"],
    pyright: ["reportInvalidTypeArguments", "reportArgumentType", "reportInvalidTypeForm", "reportGeneralTypeIssues"],
    example: `
class Counter[T: int]: ...

words: Counter[str]`,
    mend: ["[str]", "[bool]"]
  },
  abstract: {
    summary: "An abstract class or a protocol is instantiated.",
    levels: always,
    mypy: ["abstract", "misc"],
    pyright: ["reportAbstractUsage", "reportGeneralTypeIssues"],
    example: `
from abc import ABC, abstractmethod

class Shape(ABC):
    @abstractmethod
    def area(self) -> int: ...

class Dot(Shape): ...

Dot()`,
    mend: ["class Dot(Shape): ...", "class Dot(Shape):\n    def area(self) -> int: return 0"]
  },
  "type-abstract": {
    summary: "An abstract class is given where a class that can be instantiated is expected.",
    levels: optIn,
    mypy: ["type-abstract", "misc"],
    example: `
from collections.abc import Sized

def build(kind: type[Sized]) -> None: ...

build(Sized)`,
    mend: ["build(Sized)", "build(list)"]
  },
  "safe-super": {
    summary: "`super()` calls an abstract method that has no body.",
    levels: always,
    mypy: ["safe-super"],
    pyright: ["reportAbstractUsage", "reportAttributeAccessIssue"],
    example: `
from abc import ABC, abstractmethod

class Shape(ABC):
    @abstractmethod
    def area(self) -> int: ...

class Dot(Shape):
    def area(self) -> int:
        return super().area()`,
    mend: ["super().area()", "0"]
  },
  "invalid-super": {
    summary: "`super()` is used outside a method, or with arguments that do not belong together.",
    levels: always,
    mypy: ["misc", "arg-type", "call-arg"],
    pyright: ["reportGeneralTypeIssues", "reportArgumentType", "reportCallIssue"],
    example: 'print(super(int, "3"))',
    mend: ['"3"', "3"]
  },
  "invalid-isinstance": {
    summary: "`isinstance` or `issubclass` is given a type that cannot be tested at run time.",
    levels: always,
    mypy: ["misc", "arg-type"],
    pyright: ["reportArgumentType", "reportGeneralTypeIssues"],
    example: `
def is_batch(value: object) -> bool:
    return isinstance(value, list[int])`,
    mend: ["list[int]", "list"]
  },
  "func-returns-value": {
    summary: "The result of a function that returns only None is used.",
    levels: optIn,
    mypy: ["func-returns-value"],
    example: `
def save() -> None: ...

result = save()`,
    mend: ["result = save()", "save()"]
  },
  deprecated: {
    summary: "Something marked `@deprecated` is used.",
    levels: fromStrict,
    mypy: ["deprecated"],
    mypyFlag: "enable_error_code",
    pyright: ["reportDeprecated"],
    example: `
from typing_extensions import deprecated

@deprecated("Use total")
def amount() -> None: ...
def total() -> None: ...

amount()`,
    mend: ["\n\namount()", "\n\ntotal()"]
  }
};

// checker/rules/catalogue/definitions.ts
var definitionRules = {
  "invalid-base": {
    summary: "A base is not a class, or the bases cannot be put in a consistent order.",
    levels: always,
    mypy: ["misc", "valid-type", "name-defined"],
    pyright: ["reportGeneralTypeIssues", "reportInvalidTypeForm", "reportArgumentType"],
    example: `
class Item: ...
class Book(Item): ...
class Novel(Item, Book): ...`,
    mend: ["Item, Book", "Book"]
  },
  metaclass: {
    summary: "A metaclass is invalid, or conflicts with that of a base.",
    levels: always,
    mypy: ["metaclass", "misc"],
    pyright: ["reportGeneralTypeIssues"],
    example: `
class Tracked(type): ...
class Cached(type): ...
class Item(metaclass=Tracked): ...
class Book(Item, metaclass=Cached): ...`,
    mend: ["Cached(type)", "Cached(Tracked)"]
  },
  "invalid-protocol": {
    summary: "A protocol is defined in a way that is not allowed.",
    levels: always,
    mypy: ["misc"],
    pyright: ["reportGeneralTypeIssues", "reportInvalidTypeVarUse"],
    example: `
from typing import Protocol

class Item: ...
class Priced(Item, Protocol): ...`,
    mend: ["Item, Protocol", "Protocol"]
  },
  "invalid-dataclass": {
    summary: "A dataclass has fields or options that conflict.",
    levels: always,
    mypy: ["misc", "override", "literal-required", "call-overload"],
    pyright: ["reportGeneralTypeIssues", "reportIncompatibleVariableOverride", "reportIncompatibleMethodOverride"],
    example: `
from dataclasses import dataclass

@dataclass
class Item:
    size: int = 1
    name: str`,
    mend: ["name: str", 'name: str = ""']
  },
  "invalid-typeddict": {
    summary: "A TypedDict is defined in a way that is not allowed.",
    levels: always,
    mypy: ["misc", "typeddict-item", "valid-type", "call-arg"],
    pyright: ["reportGeneralTypeIssues", "reportIncompatibleVariableOverride", "reportInvalidTypeForm"],
    example: `
from typing import TypedDict

class Item(TypedDict):
    name: str
    def show(self) -> None: ...`,
    mend: ["    def show(self)", "\ndef show(item: Item)"]
  },
  "invalid-namedtuple": {
    summary: "A named tuple is defined in a way that is not allowed.",
    levels: always,
    mypy: ["misc", "valid-type", "assignment"],
    pyright: ["reportGeneralTypeIssues", "reportIncompatibleVariableOverride"],
    example: `
from typing import NamedTuple

class Item(NamedTuple):
    _name: str`,
    mend: ["_name", "name"]
  },
  "invalid-enum": {
    summary: "An enum is defined in a way that is not allowed.",
    levels: always,
    mypy: ["misc", "assignment"],
    pyright: ["reportGeneralTypeIssues", "reportAssignmentType", "reportAttributeAccessIssue"],
    example: `
from enum import Enum

class Size(Enum):
    SMALL: int = 1`,
    mend: [": int", ""]
  },
  "invalid-signature": {
    summary: "A function's parameters or return type break a rule of the language or of typing.",
    levels: always,
    mypy: ["misc", "valid-type", "syntax", "return-value"],
    pyright: ["reportGeneralTypeIssues", "reportInvalidTypeForm"],
    example: `
class Cart:
    def __init__(self) -> int:
        raise NotImplementedError`,
    mend: ["-> int", "-> None"]
  },
  "self-parameter": {
    summary: "A method has no fitting `self` or `cls` parameter.",
    levels: always,
    mypy: ["misc"],
    pyright: ["reportSelfClsParameterName", "reportGeneralTypeIssues"],
    example: `
class Cart:
    def clear() -> None: ...`,
    mend: ["clear()", "clear(self)"]
  },
  override: {
    summary: "A method cannot stand in for the one that it overrides.",
    levels: fromStandard,
    mypy: ["override", "assignment", "misc"],
    pyright: ["reportIncompatibleMethodOverride", "reportIncompatibleVariableOverride"],
    example: `
class Item:
    def price(self) -> int: return 0

class Book(Item):
    def price(self) -> str: return "0"`,
    mend: ['str: return "0"', "int: return 1"]
  },
  "variable-override": {
    summary: "A variable cannot stand in for the attribute that it overrides.",
    levels: fromStandard,
    mypy: ["assignment", "override", "mutable-override", "misc"],
    pyright: ["reportIncompatibleVariableOverride", "reportIncompatibleMethodOverride", "reportAssignmentType"],
    example: `
class Item:
    code: int

class Book(Item):
    code: str`,
    mend: ["code: str", "isbn: str"]
  },
  "invalid-override-decorator": {
    summary: "A method marked `@override` overrides nothing.",
    levels: always,
    mypy: ["misc"],
    pyright: ["reportGeneralTypeIssues"],
    example: `
from typing import override

class Item:
    @override
    def __text__(self) -> str: return "item"`,
    mend: ["__text__", "__str__"]
  },
  "inconsistent-constructor": {
    summary: "`__new__` and `__init__` take different arguments.",
    levels: fromStrict,
    pyright: ["reportInconsistentConstructor"],
    example: `
class Item:
    def __new__(cls, name: str): return super().__new__(cls)
    def __init__(self) -> None: ...`,
    mend: ["(self)", "(self, name: str)"]
  },
  "no-overload-impl": {
    summary: "Overloads have no implementation.",
    levels: always,
    mypy: ["no-overload-impl"],
    pyright: ["reportNoOverloadImplementation"],
    example: `
from typing import overload

@overload
def double(value: int) -> int: ...
@overload
def double(value: str) -> str: ...`,
    mend: ["-> str: ...", "-> str: ...\ndef double(value: int | str) -> int | str: return value * 2"]
  },
  "invalid-overload": {
    summary: "Overloads disagree with one another or with their implementation.",
    levels: always,
    mypy: ["misc", "no-overload-impl", "no-redef"],
    pyright: ["reportInconsistentOverload", "reportGeneralTypeIssues"],
    example: `
from typing import overload

@overload
def double(value: int) -> int: ...
@overload
def double(value: str) -> str: ...
def double(value: int) -> int: return value * 2`,
    mend: ["int) -> int: return", "int | str) -> int | str: return"]
  },
  "overload-overlap": {
    summary: "Two overloads accept the same arguments and return incompatible types.",
    levels: fromStandard,
    mypy: ["overload-overlap"],
    pyright: ["reportOverlappingOverload"],
    example: `
from typing import overload

@overload
def parse(value: int) -> int: ...
@overload
def parse(value: object) -> str: ...
def parse(value: object) -> int | str: return 0`,
    mend: ["object) -> str", "str) -> str"]
  },
  "overload-cannot-match": {
    summary: "An overload is never chosen, because an earlier one accepts all that it does.",
    levels: fromStandard,
    mypy: ["overload-cannot-match"],
    pyright: ["reportOverlappingOverload"],
    example: `
from typing import overload

@overload
def parse(value: object) -> str: ...
@overload
def parse(value: int) -> str: ...
def parse(value: object) -> str: return ""`,
    mend: ["object) -> str: ...", "bytes) -> str: ..."]
  },
  "property-type-mismatch": {
    summary: "A property's setter takes a type that its getter does not return.",
    levels: optIn,
    pyright: ["reportPropertyTypeMismatch"],
    example: `
class Item:
    @property
    def size(self) -> int: return 0
    @size.setter
    def size(self, value: str) -> None: ...`,
    mend: ["value: str", "value: int"]
  },
  "exit-return": {
    summary: "`__exit__` always returns False, but its type says that it may swallow exceptions.",
    levels: optIn,
    mypy: ["exit-return"],
    example: `
class Lock:
    def __exit__(self, *details: object) -> bool:
        return False`,
    mend: ["bool:\n        return False", "None:\n        pass"]
  }
};

// checker/rules/catalogue/habits.ts
var habitRules = {
  "unused-ignore": {
    summary: "An ignore comment silences nothing.",
    levels: optIn,
    mypy: ["unused-ignore"],
    mypyFlag: "warn_unused_ignores",
    pyright: ["reportUnnecessaryTypeIgnoreComment"],
    example: 'total = len("abc")  # narrowgate: ignore[arg-type]',
    mend: ["  # narrowgate: ignore[arg-type]", ""]
  },
  "ignore-without-code": {
    summary: "An ignore comment does not say which rule it silences.",
    levels: optIn,
    mypy: ["ignore-without-code"],
    mypyFlag: "enable_error_code",
    pyright: ["reportIgnoreCommentWithoutRule"],
    example: 'total: int = "3"  # type: ignore',
    mend: ["ignore", "ignore[assignment]"]
  },
  "unused-import": {
    summary: "An imported name is never used.",
    levels: fromStrict,
    pyright: ["reportUnusedImport"],
    example: `
import os, sys

print(sys.argv)`,
    mend: ["os, sys", "sys"]
  },
  "unused-variable": {
    summary: "A local variable is never read.",
    levels: fromStrict,
    pyright: ["reportUnusedVariable"],
    example: `
def show(name: str) -> None:
    title = name.title()
    print(name)`,
    mend: ["print(name)", "print(title)"]
  },
  "unused-function": {
    summary: "A private function is never used.",
    levels: fromStrict,
    pyright: ["reportUnusedFunction"],
    example: "def _save() -> None: ...",
    mend: ["_save", "save"]
  },
  "unused-class": {
    summary: "A private class is never used.",
    levels: fromStrict,
    pyright: ["reportUnusedClass"],
    example: "class _Cart: ...",
    mend: ["_Cart", "Cart"]
  },
  "unused-parameter": {
    summary: "A parameter is never read.",
    levels: optIn,
    pyright: ["reportUnusedParameter"],
    example: `
def show(name: str, size: int) -> None:
    print(name)`,
    mend: ["print(name)", "print(name, size)"]
  },
  "unused-expression": {
    summary: "An expression without effect stands as a statement.",
    levels: warnsUntilStrict,
    pyright: ["reportUnusedExpression"],
    example: `
def check(size: int) -> None:
    size == 3`,
    mend: ["size == 3", "assert size == 3"]
  },
  "unused-call-result": {
    summary: "The result of a call is dropped.",
    levels: optIn,
    pyright: ["reportUnusedCallResult"],
    example: '"tea".upper()',
    mend: ['"tea".upper()', 'name = "tea".upper()']
  },
  "unused-coroutine": {
    summary: "A coroutine is made and never awaited.",
    levels: always,
    mypy: ["unused-coroutine", "unused-awaitable"],
    pyright: ["reportUnusedCoroutine"],
    example: `
import asyncio

async def pause() -> None:
    asyncio.sleep(1)`,
    mend: ["asyncio.sleep", "await asyncio.sleep"]
  },
  "unused-awaitable": {
    summary: "An awaitable is dropped.",
    levels: optIn,
    mypy: ["unused-awaitable"],
    mypyFlag: "enable_error_code",
    example: `
import asyncio

async def pause() -> None:
    asyncio.create_task(asyncio.sleep(1))`,
    mend: ["asyncio.create_task", "await asyncio.create_task"]
  },
  "explicit-override": {
    summary: "A method overrides another without `@override`.",
    levels: optIn,
    mypy: ["explicit-override"],
    mypyFlag: "enable_error_code",
    pyright: ["reportImplicitOverride"],
    example: `
from typing import override

class Item:
    def show(self) -> None: ...

class Book(Item):
    def show(self) -> None: ...`,
    mend: ["Book(Item):", "Book(Item):\n    @override"]
  },
  "mutable-override": {
    summary: "A subclass narrows the type of an attribute that can be assigned.",
    levels: optIn,
    mypy: ["mutable-override"],
    mypyFlag: "enable_error_code",
    example: `
class Item:
    weight: float

class Book(Item):
    weight: int`,
    mend: ["weight: int", "weight: float"]
  },
  "redundant-self": {
    summary: "`self` is annotated with `Self`, which is already its type.",
    levels: optIn,
    mypy: ["redundant-self"],
    mypyFlag: "enable_error_code",
    example: `
from typing import Self

class Cart:
    def copy(self: Self) -> Self: return self`,
    mend: ["self: Self", "self"]
  },
  "unimported-reveal": {
    summary: "`reveal_type` is used without an import, so the code would fail when run.",
    levels: optIn,
    mypy: ["unimported-reveal"],
    mypyFlag: "enable_error_code",
    example: "reveal_type(3)",
    mend: ["reveal_type(3)", "from typing import reveal_type\n\nreveal_type(3)"]
  },
  "missing-super-call": {
    summary: "A constructor or a similar method does not call the one that it overrides.",
    levels: optIn,
    pyright: ["reportMissingSuperCall"],
    example: `
class Item:
    def __init__(self) -> None:
        self.size = 0

class Book(Item):
    def __init__(self) -> None:
        self.pages = 0`,
    mend: ["self.pages", "super().__init__()\n        self.pages"]
  },
  "unsafe-multiple-inheritance": {
    summary: "Several bases have constructors, and nothing ensures that each is called.",
    levels: optIn,
    pyright: ["reportUnsafeMultipleInheritance"],
    example: `
class Item:
    def __init__(self) -> None: ...

class Taxed:
    def __init__(self) -> None: ...

class Book(Item, Taxed): ...`,
    mend: ["Item, Taxed", "Item"]
  },
  "constant-redefinition": {
    summary: "A name in capitals is assigned a second time.",
    levels: fromStrict,
    pyright: ["reportConstantRedefinition"],
    example: `
RATE = 2
RATE = 3`,
    mend: ["RATE = 3", "HIGHER_RATE = 3"]
  },
  "call-in-default": {
    summary: "A default value is a call or a mutable display, which is evaluated only once.",
    levels: optIn,
    pyright: ["reportCallInDefaultInitializer"],
    example: `
import time

def log(at: float = time.time()) -> None: ...`,
    mend: ["float = time.time()", "float | None = None"]
  },
  "implicit-string-concatenation": {
    summary: "Two string literals stand side by side, perhaps for want of a comma.",
    levels: optIn,
    pyright: ["reportImplicitStringConcatenation"],
    example: 'names = ["tea" "coffee"]',
    mend: ['"tea"', '"tea",']
  },
  "invalid-escape": {
    summary: "A string holds a backslash that starts no escape sequence.",
    levels: warnsUntilStrict,
    pyright: ["reportInvalidStringEscapeSequence"],
    example: 'digits = "\\d+"',
    mend: ['= "', '= r"']
  },
  "type-comment": {
    summary: "A type is given in a comment instead of an annotation.",
    levels: fromStrict,
    pyright: ["reportTypeCommentUsage"],
    example: "total = 3  # type: int",
    mend: [" = 3  # type: int", ": int = 3"]
  },
  "str-bytes-safe": {
    summary: "Bytes are formatted into a string, which gives `b'...'`.",
    levels: optIn,
    mypy: ["str-bytes-safe"],
    example: `
def greet(name: bytes) -> str:
    return f"Hello, {name}"`,
    mend: ["{name}", "{name.decode()}"]
  },
  "deprecated-alias": {
    summary: "An alias from `typing` is used where the target version has a plainer spelling.",
    levels: optIn,
    pyright: ["reportDeprecated"],
    example: `
import typing

sizes: typing.List[int] = []`,
    mend: ["typing.List", "list"]
  }
};

// checker/rules/catalogue/imports.ts
var importRules = {
  "name-defined": {
    summary: "A name is not defined in any enclosing scope.",
    levels: always,
    mypy: ["name-defined", "used-before-def", "misc"],
    pyright: ["reportUndefinedVariable", "reportUnboundVariable"],
    example: `
total = 3
print(totl)`,
    mend: ["totl", "total"]
  },
  "used-before-def": {
    summary: "A name is read where it cannot have a value.",
    levels: always,
    mypy: ["used-before-def", "name-defined", "has-type", "misc", "possibly-undefined"],
    pyright: ["reportUnboundVariable", "reportUndefinedVariable"],
    example: `
def show() -> None:
    print(total)
    total = 3`,
    mend: ["print(total)\n    total = 3", "total = 3\n    print(total)"]
  },
  "possibly-undefined": {
    summary: "A name has no value on some path to its use.",
    levels: fromStandard,
    mypy: ["possibly-undefined", "used-before-def"],
    mypyFlag: "enable_error_code",
    pyright: ["reportPossiblyUnboundVariable", "reportPossiblyUnbound", "reportUnboundVariable"],
    example: `
def label(paid: bool) -> str:
    if paid:
        text = "paid"
    return text`,
    mend: ["if paid:", 'text = "open"\n    if paid:']
  },
  "no-redef": {
    summary: "A declaration is hidden by another of the same name.",
    levels: always,
    mypy: ["no-redef", "misc", "assignment"],
    pyright: ["reportRedeclaration", "reportGeneralTypeIssues", "reportAssignmentType"],
    example: `
class Cart:
    def total(self) -> int: return 0
    def total(self) -> str: return "0"`,
    mend: ["total(self) -> str", "label(self) -> str"]
  },
  "import-not-found": {
    summary: "An imported module cannot be found.",
    levels: always,
    mypy: ["import-not-found", "import-untyped", "misc"],
    pyright: ["reportMissingImports", "reportMissingModuleSource"],
    example: "import os.paths",
    mend: ["paths", "path"]
  },
  "import-untyped": {
    summary: "An installed package has neither stubs nor a `py.typed` marker.",
    levels: fromStrict,
    mypy: ["import-untyped", "import-not-found"],
    pyright: ["reportMissingTypeStubs"],
    example: `
# file: .venv/lib/python3.13/site-packages/barcodes/__init__.py
# file: main.py
import barcodes`,
    mend: ["# file: main.py", "# file: .venv/lib/python3.13/site-packages/barcodes/py.typed\n# file: main.py"]
  },
  "missing-module-source": {
    summary: "Stubs describe a module that is not installed, so the import would fail.",
    levels: warns,
    mypy: ["import-untyped", "import-not-found"],
    mypyLevel: "off",
    pyright: ["reportMissingModuleSource", "reportMissingImports"],
    example: `
# file: typings/barcodes.pyi
# file: main.py
import barcodes`,
    mend: ["# file: main.py", "# file: .venv/lib/python3.13/site-packages/barcodes.py\n# file: main.py"]
  },
  "private-import": {
    summary: "A name is taken from a typed module that imports it without exporting it.",
    levels: always,
    mypy: ["attr-defined"],
    pyright: ["reportPrivateImportUsage", "reportAttributeAccessIssue", "reportPrivateLocalImportUsage"],
    example: `
# file: .venv/lib/python3.13/site-packages/barcodes/py.typed
# file: .venv/lib/python3.13/site-packages/barcodes/_scan.py
class Scanner: ...
# file: .venv/lib/python3.13/site-packages/barcodes/__init__.py
from ._scan import Scanner
# file: main.py
from barcodes import Scanner`,
    mend: ["_scan import Scanner", "_scan import Scanner as Scanner"]
  },
  "private-local-import": {
    summary: "A name is taken from a module of the project that merely imports it.",
    levels: optIn,
    mypy: ["attr-defined"],
    mypyLevel: "off",
    pyright: ["reportPrivateLocalImportUsage"],
    example: `
# file: prices.py
from decimal import Decimal
# file: main.py
from prices import Decimal`,
    mend: ["from prices", "from decimal"]
  },
  "implicit-relative-import": {
    summary: "An absolute import finds a sibling module, which works only when the file is run as a script.",
    levels: optIn,
    pyright: ["reportImplicitRelativeImport"],
    example: `
# file: shop/__init__.py
# file: shop/prices.py
# file: shop/cart.py
import prices`,
    mend: ["import prices", "from . import prices"]
  },
  "import-cycle": {
    summary: "Modules import one another in a circle.",
    levels: optIn,
    pyright: ["reportImportCycles"],
    example: `
# file: cart.py
import prices
# file: prices.py
import cart`,
    mend: ["import cart", "RATE = 2"]
  },
  "wildcard-import": {
    summary: "A star import takes an unknown set of names from a library.",
    levels: warnsUntilStrict,
    pyright: ["reportWildcardImportFromLibrary"],
    example: `
# file: .venv/lib/python3.13/site-packages/barcodes.py
def scan() -> None: ...
# file: main.py
from barcodes import *`,
    mend: ["*", "scan"]
  },
  "duplicate-import": {
    summary: "A module or name is imported twice.",
    levels: fromStrict,
    pyright: ["reportDuplicateImport"],
    example: "from os import getcwd, getcwd",
    mend: ["getcwd, getcwd", "getcwd"]
  },
  "unsupported-dunder-all": {
    summary: "`__all__` is built in a way that a checker cannot follow.",
    levels: warnsUntilStrict,
    pyright: ["reportUnsupportedDunderAll"],
    example: `
total = 3
__all__ = [name for name in dir()]`,
    mend: ["name for name in dir()", '"total"']
  },
  "undefined-export": {
    summary: "`__all__` lists a name that the module does not define.",
    levels: warnsUntilStrict,
    pyright: ["reportUnsupportedDunderAll"],
    example: `
total = 3
__all__ = ["totl"]`,
    mend: ["totl", "total"]
  }
};

// checker/rules/catalogue/members.ts
var memberRules = {
  "attr-defined": {
    summary: "An object or module has no attribute of that name.",
    levels: always,
    mypy: ["attr-defined", "union-attr", "name-defined", "misc"],
    pyright: ["reportAttributeAccessIssue", "reportFunctionMemberAccess", "reportGeneralTypeIssues"],
    example: 'print("tea".uppercase())',
    mend: ["uppercase", "upper"]
  },
  "union-attr": {
    summary: "Some member of a union lacks the attribute.",
    levels: always,
    mypy: ["union-attr", "attr-defined"],
    pyright: ["reportAttributeAccessIssue", "reportOptionalMemberAccess"],
    example: `
def shout(code: str | int) -> str:
    return code.upper()`,
    mend: ["code.upper", "str(code).upper"]
  },
  "optional-attr": {
    summary: "An attribute is read from a value that may be None; reported as `union-attr`, with a level of its own.",
    levels: always,
    mypy: ["union-attr", "attr-defined"],
    reportedAs: "union-attr",
    pyright: ["reportOptionalMemberAccess", "reportAttributeAccessIssue"],
    example: `
def shout(code: str | None) -> str:
    return code.upper()`,
    mend: ["code.upper()", 'code.upper() if code else ""']
  },
  "function-attr": {
    summary: "An attribute that functions do not have is read or set on one.",
    levels: fromStandard,
    mypy: ["attr-defined", "union-attr"],
    pyright: ["reportFunctionMemberAccess", "reportAttributeAccessIssue"],
    example: `
def total() -> None: ...

print(total.name)`,
    mend: [".name", ".__name__"]
  },
  "attribute-access": {
    summary: "An attribute exists, but cannot be read, set or deleted in this way.",
    levels: always,
    mypy: ["misc", "assignment", "attr-defined", "arg-type", "call-overload"],
    pyright: ["reportAttributeAccessIssue", "reportGeneralTypeIssues"],
    example: `
class Cart:
    @property
    def total(self) -> int: return 0

del Cart().total`,
    mend: ["del Cart().total", "print(Cart().total)"]
  },
  "method-assign": {
    summary: "A method is replaced by assignment.",
    levels: optIn,
    mypy: ["method-assign"],
    example: `
class Cart:
    def clear(self) -> None: ...

Cart.clear = lambda self: None`,
    mend: ["Cart.clear = lambda self: None", "class FixedCart(Cart):\n    def clear(self) -> None: ..."]
  },
  "read-only": {
    summary: "A read-only property, or a field of a frozen dataclass or named tuple, is assigned.",
    levels: always,
    mypy: ["misc", "assignment", "attr-defined"],
    pyright: ["reportAttributeAccessIssue", "reportGeneralTypeIssues"],
    example: `
from dataclasses import dataclass

@dataclass(frozen=True)
class Price:
    cents: int

Price(1).cents = 2`,
    mend: ["(frozen=True)", ""]
  },
  slots: {
    summary: "An attribute is missing from `__slots__`, or conflicts with it.",
    levels: always,
    mypy: ["misc", "attr-defined"],
    pyright: ["reportGeneralTypeIssues", "reportAttributeAccessIssue"],
    example: `
class Price:
    __slots__ = ("cents",)

    def __init__(self) -> None:
        self.unit = "EUR"`,
    mend: ['"cents",', '"cents", "unit"']
  },
  "private-usage": {
    summary: "A name with a leading underscore is used outside its class or module.",
    levels: fromStrict,
    pyright: ["reportPrivateUsage"],
    example: `
class Cart:
    _size = 0

print(Cart()._size)`,
    mend: ["_size = 0\n\nprint(Cart()._size)", "size = 0\n\nprint(Cart().size)"]
  },
  "uninitialized-attribute": {
    summary: "An instance attribute gets no value in the class body or the constructor.",
    levels: optIn,
    pyright: ["reportUninitializedInstanceVariable"],
    example: `
class Cart:
    def clear(self) -> None:
        self.size = 0`,
    mend: ["def clear", "def __init__"]
  }
};

// checker/rules/catalogue/narrowing.ts
var narrowingRules = {
  "invalid-type-guard": {
    summary: "A type guard has no parameter to narrow.",
    levels: always,
    mypy: ["misc", "valid-type"],
    pyright: ["reportGeneralTypeIssues", "reportInvalidTypeForm"],
    example: `
from typing import TypeGuard

def is_text() -> TypeGuard[str]:
    raise NotImplementedError`,
    mend: ["is_text()", "is_text(value: object)"]
  },
  "narrowed-type-not-subtype": {
    summary: "The type in `TypeIs` is not a subtype of the parameter's.",
    levels: always,
    mypy: ["narrowed-type-not-subtype"],
    pyright: ["reportGeneralTypeIssues"],
    example: `
from typing_extensions import TypeIs

def is_text(value: int) -> TypeIs[str]:
    return isinstance(value, str)`,
    mend: ["value: int", "value: object"]
  },
  "unsound-type-guard": {
    summary: "The body of a type guard does not establish the type that it promises.",
    levels: warns,
    mypyLevel: "warning",
    example: `
from typing_extensions import TypeIs

def is_text(value: str | int) -> TypeIs[str]:
    return isinstance(value, int)`,
    mend: ["value, int", "value, str"]
  },
  "invalid-cast": {
    summary: "A cast is between types that share no value.",
    levels: optIn,
    pyright: ["reportInvalidCast"],
    example: `
from typing import cast

def label(size: int) -> str:
    return cast(str, size)`,
    mend: ["cast(str, size)", "str(size)"]
  },
  "redundant-cast": {
    summary: "A value is cast to the type that it already has.",
    levels: fromStrict,
    mypy: ["redundant-cast"],
    mypyFlag: "warn_redundant_casts",
    pyright: ["reportUnnecessaryCast"],
    example: `
from typing import cast

def double(size: int) -> int:
    return cast(int, size) * 2`,
    mend: ["cast(int, size)", "size"]
  },
  unreachable: {
    summary: "Code can never run.",
    levels: optIn,
    mypy: ["unreachable"],
    mypyFlag: "warn_unreachable",
    pyright: ["reportUnreachable"],
    example: `
def show(size: int) -> None:
    if size is None:
        print("unknown")`,
    mend: ["size: int", "size: int | None"]
  },
  "unreachable-except": {
    summary: "An `except` clause never runs, because an earlier one catches its exceptions.",
    levels: always,
    pyright: ["reportUnusedExcept"],
    example: `
try:
    print(int("3"))
except Exception:
    pass
except ValueError:
    pass`,
    mend: ["Exception", "OSError"]
  },
  "exhaustive-match": {
    summary: "A `match` statement leaves some values unhandled.",
    levels: fromStrict,
    mypy: ["exhaustive-match"],
    mypyFlag: "enable_error_code",
    pyright: ["reportMatchNotExhaustive"],
    example: `
def show(size: int | str) -> None:
    match size:
        case int():
            print(size)`,
    mend: ["int():", "int() | str():"]
  },
  "comparison-overlap": {
    summary: "A comparison is between types that share no value.",
    levels: fromStrict,
    mypy: ["comparison-overlap"],
    mypyFlag: "strict_equality",
    pyright: ["reportUnnecessaryComparison"],
    example: `
def is_small(size: int) -> bool:
    return size == "1"`,
    mend: ['"1"', "1"]
  },
  "unnecessary-contains": {
    summary: "An `in` test looks for a value that the container cannot hold.",
    levels: fromStrict,
    mypy: ["comparison-overlap"],
    mypyFlag: "strict_equality",
    pyright: ["reportUnnecessaryContains"],
    example: `
def is_small(size: int) -> bool:
    return size in ("1", "2")`,
    mend: ['"1", "2"', "1, 2"]
  },
  "unnecessary-isinstance": {
    summary: "An `isinstance` or `issubclass` test always gives the same answer.",
    levels: fromStrict,
    pyright: ["reportUnnecessaryIsInstance"],
    example: `
def is_number(size: int) -> bool:
    return isinstance(size, int)`,
    mend: ["size: int", "size: object"]
  },
  "redundant-expr": {
    summary: "An operand of `and` or `or`, or a condition in an expression, always has the same truth.",
    levels: optIn,
    mypy: ["redundant-expr"],
    mypyFlag: "enable_error_code",
    example: `
def is_large(size: int) -> bool:
    return isinstance(size, int) and size > 9`,
    mend: ["isinstance(size, int) and size", "size"]
  },
  "truthy-bool": {
    summary: "An object with neither `__bool__` nor `__len__` is used as a condition.",
    levels: optIn,
    mypy: ["truthy-bool"],
    mypyFlag: "enable_error_code",
    example: `
class Cart: ...

def show(cart: Cart) -> None:
    if cart:
        print(cart)`,
    mend: ["cart: Cart", "cart: Cart | None"]
  },
  "truthy-function": {
    summary: "A function is used as a condition without being called.",
    levels: fromStrict,
    mypy: ["truthy-function"],
    pyright: ["reportUnnecessaryComparison"],
    example: `
def is_open() -> bool: return True

if is_open:
    print("open")`,
    mend: ["if is_open", "if is_open()"]
  },
  "truthy-iterable": {
    summary: "An `Iterable` is used as a condition, though an empty generator is true.",
    levels: optIn,
    mypy: ["truthy-iterable"],
    mypyFlag: "enable_error_code",
    example: `
from collections.abc import Iterable

def show(sizes: Iterable[int]) -> None:
    if sizes:
        print(*sizes)`,
    mend: ["Iterable[int]", "list[int]"]
  },
  "assert-always-true": {
    summary: "An assertion tests a non-empty tuple, so it cannot fail.",
    levels: warnsUntilStrict,
    pyright: ["reportAssertAlwaysTrue"],
    example: `
def check(size: int) -> None:
    assert (size > 0, "too small")`,
    mend: ['(size > 0, "too small")', 'size > 0, "too small"']
  }
};

// checker/rules/catalogue/run.ts
var DEEPLY_NESTED = `${"(".repeat(250)}1${")".repeat(250)}`;
var runRules = {
  syntax: {
    summary: "The file is not valid Python for the target version.",
    levels: always,
    mypy: ["syntax", "misc", "valid-type"],
    example: `
def total(prices)
    return sum(prices)`,
    mend: ["(prices)\n", "(prices):\n"]
  },
  "internal-error": {
    summary: "The checker failed on this code, so the run has no verdict; please report it.",
    levels: always,
    mypyLevel: "error",
    example: "# No code should cause this.",
    mend: ["No code should cause this.", "Exclude the file until the fault is mended."]
  },
  "limit-exceeded": {
    summary: "Code is too deeply nested or too complex to be checked in full.",
    levels: always,
    mypyLevel: "error",
    pyright: ["reportGeneralTypeIssues"],
    example: `depth = ${DEEPLY_NESTED}`,
    mend: [DEEPLY_NESTED, "1"]
  },
  "reveal-type": {
    summary: "Shows the type that `reveal_type` or `reveal_locals` was asked about.",
    levels: { basic: "note", standard: "note", strict: "note", all: "note" },
    mypyLevel: "note",
    example: `
count = len("abc")
reveal_type(count)`,
    mend: ["reveal_type", "print"]
  },
  "assert-type": {
    summary: "The type of an expression is not the one that `assert_type` states.",
    levels: always,
    mypy: ["assert-type"],
    pyright: ["reportAssertTypeFailure"],
    example: `
from typing import assert_type

assert_type(len("abc"), str)`,
    mend: ["str)", "int)"]
  },
  "invalid-directive": {
    summary: "A comment addressed to a checker names an unknown rule, setting or level.",
    levels: warnsUntilStrict,
    mypyLevel: "warning",
    example: "# narrowgate: arg-typ=off",
    mend: ["arg-typ", "arg-type"]
  }
};

// checker/rules/catalogue/type-expressions.ts
var typeExpressionRules = {
  "valid-type": {
    summary: "An expression is not valid as a type.",
    levels: always,
    mypy: ["valid-type", "misc", "name-defined", "type-arg", "syntax"],
    pyright: ["reportInvalidTypeForm", "reportGeneralTypeIssues"],
    example: "sizes: [int] = []",
    mend: ["[int]", "list[int]"]
  },
  "type-arguments": {
    summary: "A generic type is given the wrong number or kind of arguments.",
    levels: always,
    mypy: ["type-arg", "valid-type", "type-var", "misc", "index"],
    pyright: ["reportInvalidTypeArguments", "reportInvalidTypeForm", "reportIndexIssue", "reportGeneralTypeIssues"],
    example: "sizes: list[int, str] = []",
    mend: ["int, str", "int | str"]
  },
  "invalid-type-var": {
    summary: "A type variable is declared wrongly, or used where it has no meaning.",
    levels: always,
    mypy: ["misc", "valid-type", "type-var", "arg-type"],
    pyright: ["reportGeneralTypeIssues", "reportInvalidTypeVarUse", "reportInvalidTypeForm"],
    example: `
from typing import TypeVar

T = TypeVar("T", int)`,
    mend: ["int)", "bound=int)"]
  },
  "single-use-type-var": {
    summary: "A type variable appears only once in a signature, so it relates nothing.",
    levels: warnsUntilStrict,
    mypy: ["type-var", "misc"],
    mypyLevel: "off",
    pyright: ["reportInvalidTypeVarUse"],
    example: "def show[T](value: T) -> None: ...",
    mend: ["[T](value: T)", "(value: object)"]
  },
  "invalid-alias": {
    summary: "A type alias is circular, or is declared or used in a way that is not allowed.",
    levels: always,
    mypy: ["misc", "valid-type", "assignment"],
    pyright: ["reportInvalidTypeForm", "reportGeneralTypeIssues"],
    example: "type Sizes = Sizes",
    mend: ["= Sizes", "= list[int]"]
  },
  "valid-newtype": {
    summary: "The base of a `NewType` is not a plain class.",
    levels: always,
    mypy: ["valid-newtype", "misc"],
    pyright: ["reportGeneralTypeIssues", "reportInvalidTypeForm", "reportArgumentType"],
    example: `
from typing import NewType

OrderId = NewType("OrderId", int | str)`,
    mend: ["int | str", "int"]
  },
  "name-match": {
    summary: "The name given to a type differs from the variable that holds it.",
    levels: always,
    mypy: ["name-match", "misc"],
    pyright: ["reportGeneralTypeIssues"],
    example: `
from typing import NewType

OrderId = NewType("Id", int)`,
    mend: ['"Id"', '"OrderId"']
  },
  variance: {
    summary: "A type variable is used against its declared variance.",
    levels: always,
    mypy: ["misc", "type-var"],
    pyright: ["reportGeneralTypeIssues", "reportInvalidTypeVarUse", "reportInvalidTypeArguments"],
    example: `
from typing import Generic, TypeVar

T = TypeVar("T", covariant=True)

class Box(Generic[T]):
    def put(self, item: T) -> None: ...`,
    mend: ["covariant", "contravariant"]
  },
  final: {
    summary: "Something final is reassigned, overridden or subclassed, or `Final` is misplaced.",
    levels: always,
    mypy: ["misc", "assignment", "valid-type"],
    pyright: [
      "reportGeneralTypeIssues",
      "reportAttributeAccessIssue",
      "reportIncompatibleMethodOverride",
      "reportIncompatibleVariableOverride",
      "reportInvalidTypeForm",
      "reportConstantRedefinition"
    ],
    example: `
from typing import Final

rate: Final = 2
rate = 3`,
    mend: ["rate = 3", "higher_rate = 3"]
  },
  "class-var": {
    summary: "A class variable is set through an instance, or `ClassVar` is misplaced.",
    levels: always,
    mypy: ["misc", "valid-type"],
    pyright: [
      "reportGeneralTypeIssues",
      "reportAttributeAccessIssue",
      "reportInvalidTypeForm",
      "reportIncompatibleVariableOverride"
    ],
    example: `
from typing import ClassVar

class Cart:
    limit: ClassVar[int] = 9

Cart().limit = 3`,
    mend: ["Cart().", "Cart."]
  },
  "invalid-stub": {
    summary: "A stub holds a statement that means nothing there.",
    levels: fromStrict,
    pyright: ["reportInvalidStubStatement"],
    example: `
# file: prices.pyi
print("loaded")`,
    mend: ['print("loaded")', "rate: int"]
  }
};

// checker/rules/catalogue/values.ts
var valueRules = {
  assignment: {
    summary: "A value does not fit the declared type of its target.",
    levels: always,
    mypy: [
      "assignment",
      "list-item",
      "dict-item",
      "arg-type",
      "typeddict-item",
      "method-assign",
      "return-value",
      "misc"
    ],
    pyright: ["reportAssignmentType", "reportAttributeAccessIssue", "reportArgumentType", "reportGeneralTypeIssues"],
    example: 'total: int = "3"',
    mend: ['"3"', "3"]
  },
  return: {
    summary: "A function can end without returning the value that it declares.",
    levels: always,
    mypy: ["return", "return-value", "empty-body", "misc"],
    pyright: ["reportReturnType", "reportGeneralTypeIssues"],
    example: `
def sign(value: int) -> int:
    if value > 0:
        return 1`,
    mend: ["return 1", "return 1\n    return 0"]
  },
  "return-value": {
    summary: "A returned value does not fit the declared return type.",
    levels: always,
    mypy: ["return-value", "list-item", "dict-item", "arg-type", "typeddict-item", "misc"],
    pyright: ["reportReturnType", "reportGeneralTypeIssues"],
    example: `
def total() -> int:
    return "3"`,
    mend: ['"3"', "3"]
  },
  "empty-body": {
    summary: "A function that must return a value has only `...` or `pass` for a body.",
    levels: optIn,
    mypy: ["empty-body", "return"],
    example: "def total() -> int: ...",
    mend: ["...", "return 0"]
  },
  "invalid-yield": {
    summary: "A yielded value, or a generator as a whole, does not fit the declared return type.",
    levels: always,
    mypy: ["misc", "return-value"],
    pyright: ["reportReturnType", "reportInvalidTypeForm", "reportGeneralTypeIssues"],
    example: `
from collections.abc import Iterator

def sizes() -> Iterator[int]:
    yield "3"`,
    mend: ['"3"', "3"]
  },
  operator: {
    summary: "An operator does not support its operands.",
    levels: always,
    mypy: ["operator", "arg-type", "call-overload", "assignment", "misc"],
    pyright: ["reportOperatorIssue"],
    example: 'print("total: " + 3)',
    mend: ["+ 3", "+ str(3)"]
  },
  "optional-operand": {
    summary: "An operand may be None.",
    levels: always,
    mypy: ["operator", "union-attr"],
    pyright: ["reportOptionalOperand", "reportOperatorIssue"],
    example: `
def double(size: int | None) -> int:
    return size * 2`,
    mend: ["size * 2", "(size or 0) * 2"]
  },
  index: {
    summary: "A value cannot be subscripted, or not with this index.",
    levels: always,
    mypy: ["index", "call-overload", "assignment", "arg-type", "attr-defined", "union-attr", "misc"],
    pyright: ["reportIndexIssue", "reportArgumentType", "reportCallIssue", "reportGeneralTypeIssues"],
    example: `
point = (1, 2)
print(point[2])`,
    mend: ["[2]", "[1]"]
  },
  "optional-subscript": {
    summary: "A value that may be None is subscripted.",
    levels: always,
    mypy: ["index", "union-attr"],
    pyright: ["reportOptionalSubscript"],
    example: `
def first(sizes: list[int] | None) -> int:
    return sizes[0]`,
    mend: ["sizes[0]", "sizes[0] if sizes else 0"]
  },
  "not-iterable": {
    summary: "A value that is not iterable is looped over or unpacked.",
    levels: always,
    mypy: ["attr-defined", "union-attr", "arg-type", "misc"],
    pyright: ["reportGeneralTypeIssues", "reportAttributeAccessIssue"],
    example: `
for index in 3:
    print(index)`,
    mend: ["3", "range(3)"]
  },
  "optional-iterable": {
    summary: "A value that may be None is looped over or unpacked.",
    levels: always,
    mypy: ["union-attr", "attr-defined", "arg-type", "misc"],
    pyright: ["reportOptionalIterable", "reportGeneralTypeIssues"],
    example: `
def show(sizes: list[int] | None) -> None:
    for size in sizes:
        print(size)`,
    mend: ["in sizes", "in sizes or []"]
  },
  "not-awaitable": {
    summary: "A value that is not awaitable is awaited.",
    levels: always,
    mypy: ["misc", "union-attr", "attr-defined"],
    pyright: ["reportGeneralTypeIssues"],
    example: `
async def size() -> int:
    return await len("abc")`,
    mend: ["await len", "len"]
  },
  "context-manager": {
    summary: "The subject of `with` is not a context manager.",
    levels: always,
    mypy: ["attr-defined", "union-attr", "misc"],
    pyright: ["reportGeneralTypeIssues", "reportAttributeAccessIssue"],
    example: `
with "prices.txt" as file:
    print(file)`,
    mend: ['"prices.txt"', 'open("prices.txt")']
  },
  "optional-context-manager": {
    summary: "The subject of `with` may be None.",
    levels: always,
    mypy: ["union-attr", "attr-defined"],
    pyright: ["reportOptionalContextManager"],
    example: `
from typing import TextIO

def close(file: TextIO | None) -> None:
    with file:
        pass`,
    mend: ["TextIO | None", "TextIO"]
  },
  unpacking: {
    summary: "The number of values differs from the number of targets, or a value cannot be unpacked.",
    levels: always,
    mypy: ["misc", "str-unpack", "assignment", "arg-type", "dict-item"],
    pyright: ["reportAssignmentType", "reportGeneralTypeIssues"],
    example: "width, height = (1, 2, 3)",
    mend: [", 3", ""]
  },
  unhashable: {
    summary: "A set element or dictionary key is not hashable.",
    levels: always,
    mypy: ["misc", "arg-type", "dict-item"],
    mypyLevel: "off",
    pyright: ["reportUnhashable"],
    example: "corners = {[0, 0]}",
    mend: ["[0, 0]", "(0, 0)"]
  },
  "invalid-exception": {
    summary: "Something that is not an exception is raised or caught.",
    levels: always,
    mypy: ["misc", "call-arg"],
    pyright: ["reportGeneralTypeIssues"],
    example: 'raise "out of stock"',
    mend: ['"out of stock"', 'ValueError("out of stock")']
  },
  "invalid-pattern": {
    summary: "A class pattern does not fit its class.",
    levels: always,
    mypy: ["misc", "attr-defined"],
    pyright: ["reportGeneralTypeIssues", "reportAttributeAccessIssue"],
    example: `
class Point:
    x = 0

def show(point: Point) -> None:
    match point:
        case Point(x):
            print(x)`,
    mend: ["Point(x)", "Point(x=x)"]
  },
  "await-not-async": {
    summary: "`await`, `async for` or `async with` stands outside an async function.",
    levels: always,
    mypy: ["await-not-async", "top-level-await", "syntax", "misc"],
    pyright: ["reportGeneralTypeIssues"],
    example: `
import asyncio

def pause() -> None:
    await asyncio.sleep(1)`,
    mend: ["def", "async def"]
  },
  "var-annotated": {
    summary: "The element type of an empty container cannot be inferred.",
    levels: optIn,
    mypy: ["var-annotated"],
    example: "sizes = []",
    mend: ["sizes", "sizes: list[int]"]
  },
  "str-format": {
    summary: "A format string does not match its arguments.",
    levels: optIn,
    mypy: ["str-format", "misc"],
    example: 'print("%s costs %d" % ("tea",))',
    mend: ['"tea",', '"tea", 3']
  },
  "typeddict-item": {
    summary: "A TypedDict item is missing, unknown or of the wrong type.",
    levels: always,
    mypy: ["typeddict-item", "typeddict-unknown-key", "assignment", "arg-type", "misc"],
    pyright: [
      "reportGeneralTypeIssues",
      "reportAssignmentType",
      "reportArgumentType",
      "reportTypedDictNotRequiredAccess"
    ],
    example: `
from typing import TypedDict

class Item(TypedDict):
    name: str

def restock(item: Item) -> None:
    print(item["size"])`,
    mend: ['"size"', '"name"']
  },
  "typeddict-unknown-key": {
    summary: "A key that a TypedDict does not have is written.",
    levels: always,
    mypy: ["typeddict-unknown-key"],
    pyright: ["reportGeneralTypeIssues", "reportAssignmentType", "reportArgumentType"],
    example: `
from typing import TypedDict

class Item(TypedDict):
    name: str

def rename(item: Item) -> None:
    item["title"] = "tea"`,
    mend: ['"title"', '"name"']
  },
  "typeddict-readonly-mutated": {
    summary: "A read-only TypedDict item is changed.",
    levels: always,
    mypy: ["typeddict-readonly-mutated", "typeddict-item", "misc"],
    pyright: ["reportTypedDictNotRequiredAccess", "reportGeneralTypeIssues"],
    example: `
from typing_extensions import ReadOnly, TypedDict

class Item(TypedDict):
    name: ReadOnly[str]

def rename(item: Item) -> None:
    item["name"] = "tea"`,
    mend: ["ReadOnly[str]", "str"]
  },
  "typeddict-not-required": {
    summary: "A TypedDict key that may be absent is read without a check.",
    levels: always,
    pyright: ["reportTypedDictNotRequiredAccess"],
    example: `
from typing import TypedDict

class Item(TypedDict, total=False):
    name: str

def show(item: Item) -> None:
    print(item["name"])`,
    mend: ['["name"]', '.get("name")']
  },
  "literal-required": {
    summary: "A TypedDict key is not a string literal.",
    levels: always,
    mypy: ["literal-required", "misc"],
    pyright: ["reportGeneralTypeIssues"],
    example: `
from typing import TypedDict

class Item(TypedDict):
    name: str

def build(key: str) -> Item:
    return {key: "tea"}`,
    mend: ["{key:", '{"name":']
  }
};

// checker/rules/catalogue/index.ts
var families = {
  "The run itself": runRules,
  "Names and imports": importRules,
  Members: memberRules,
  Calls: callRules,
  Values: valueRules,
  "Type expressions": typeExpressionRules,
  Definitions: definitionRules,
  Narrowing: narrowingRules,
  "Missing annotations, and Any": annotationRules,
  Habits: habitRules
};
var catalogue = {
  ...runRules,
  ...importRules,
  ...memberRules,
  ...callRules,
  ...valueRules,
  ...typeExpressionRules,
  ...definitionRules,
  ...narrowingRules,
  ...annotationRules,
  ...habitRules
};
var MYPY_PARENT_CODES = /* @__PURE__ */ new Map([
  ["import-not-found", "import"],
  ["import-untyped", "import"],
  ["method-assign", "assignment"],
  ["typeddict-unknown-key", "typeddict-item"],
  ["overload-overlap", "misc"],
  ["overload-cannot-match", "misc"]
]);
function isRuleName(name) {
  return Object.hasOwn(catalogue, name);
}
function reportedName(rule) {
  return catalogue[rule].reportedAs ?? rule;
}
function mypyDefaultLevel(rule) {
  const { mypy, mypyFlag, mypyLevel } = catalogue[rule];
  return mypyLevel ?? (mypy && !mypyFlag ? "error" : "off");
}
function coversMypyCode(written, code) {
  return written === code || written === MYPY_PARENT_CODES.get(code);
}
function describeRule(name, family) {
  const entry = catalogue[name];
  const example = entry.example.trimStart();
  return {
    name,
    family,
    summary: entry.summary,
    example,
    fix: example.replace(entry.mend[0], () => entry.mend[1]),
    levels: entry.levels,
    mypyLevel: mypyDefaultLevel(name),
    mypyFlag: entry.mypyFlag ?? null,
    mypyCodes: entry.mypy ?? [],
    pyrightRules: entry.pyright ?? []
  };
}
var described;
function listRules() {
  described ??= Object.entries(families).flatMap(
    ([family, entries]) => ruleNames.filter((name) => name in entries).map((name) => describeRule(name, family))
  );
  return described;
}
function findRule(name) {
  return listRules().find((rule) => rule.name === name) ?? null;
}
function suggestRule(name) {
  const counterpart = ruleNames.find(
    (rule) => [catalogue[rule].pyright?.[0], catalogue[rule].mypy?.[0]].includes(name)
  );
  return didYouMean(counterpart ?? name, ruleNames);
}
function requireRule(name) {
  const rule = findRule(name);
  if (rule) return rule;
  throw new InputError(`There is no rule "${name}"${suggestRule(name) || '; "narrowgate rules" lists them.'}`);
}

// checker/rules/enclosing.ts
function statementAt(block, offset) {
  const statement = block.find(({ start, end }) => start <= offset && offset < end);
  if (!statement) return null;
  if (statement.kind === 47 /* Function */ || statement.kind === 48 /* Class */) {
    return statementAt(statement.body.statements, offset) ?? statement;
  }
  let innermost = statement;
  forEachBlock(statement, (inner) => {
    innermost = statementAt(inner, offset) ?? innermost;
  });
  return innermost;
}
function expressionsAt(statement, offset) {
  const found = [];
  const visit3 = (expression) => {
    if (expression.start <= offset && offset < expression.end) found.push(expression);
  };
  forEachExpression(statement, visit3);
  for (let index = 0; index < found.length; index++) forEachChild(found[index], visit3);
  return found;
}

// checker/rules/ignore-comments.ts
var IGNORE = /#[ \t]*(type|pyright|narrowgate):[ \t]*ignore(?![\w-])(?:[ \t]*\[([^\]#]*)\])?/g;
function findIgnoreComments({ text, comments, statements }) {
  const found = [];
  let isBeforeCode = statements.length > 0;
  let previousEnd = 0;
  for (const comment of comments) {
    isBeforeCode &&= text.slice(previousEnd, comment.start).trim() === "";
    previousEnd = comment.end;
    const body = text.slice(comment.start, comment.end);
    if (!body.includes("ignore")) continue;
    for (const match of body.matchAll(IGNORE)) {
      const tool = match[1];
      const start = comment.start + match.index;
      const codes = match[2]?.match(/[^\s,]+/g) ?? (match[2] === void 0 || tool === "type" ? null : []);
      const isFileLevel = isBeforeCode && tool === "type" && match.index === 0;
      found.push({ start, end: start + match[0].length, tool, codes, isFileLevel });
    }
  }
  return found;
}
function namesRule(comment, code, rule) {
  if (comment.tool === "pyright") return catalogue[rule].pyright?.includes(code) ?? false;
  if (code === rule || code === reportedName(rule)) return true;
  return comment.tool === "type" && (catalogue[rule].mypy?.some((own) => coversMypyCode(code, own)) ?? false);
}
function silences(comment, rule, dialect) {
  if (rule === "internal-error") return false;
  if (comment.codes === null || comment.tool === "type" && dialect !== "mypy") return true;
  return comment.codes.some((code) => namesRule(comment, code, rule));
}

// checker/rules/ignore-checks.ts
function literalClass(value) {
  if (value?.kind === 1 /* Number */) return value.form;
  return value?.kind === 2 /* String */ ? value.isBytes ? "bytes" : "str" : null;
}
function isBeyondFault({ parsed, lines }, line) {
  const [statement, ...others] = parsed.statements.filter(
    ({ start, end }) => start < lines.lineStart(line + 1) && end > lines.lineStart(line)
  );
  if (!statement || others.length > 0) return false;
  if (statement.kind !== 26 /* Assign */ && statement.kind !== 27 /* AnnotatedAssign */) return false;
  const literal = literalClass(statement.value);
  const targets2 = statement.kind === 26 /* Assign */ ? statement.targets : [statement.target];
  const declared = statement.kind === 26 /* Assign */ ? statement.typeComment : statement.annotation;
  const earlierWords = new Set(parsed.text.slice(0, statement.start).match(/[\p{L}\p{N}_]+|import \*/gu));
  const isNew = (target2) => target2.kind === 0 /* Name */ && !/^__/.test(target2.id) && !earlierWords.has(target2.id);
  const fits = !declared || declared.kind === 0 /* Name */ && declared.id === literal;
  return literal !== null && fits && targets2.every(isNew) && !earlierWords.has("import *");
}
function belongsToDialect({ tool, codes }, dialect) {
  return tool === "pyright" ? dialect === "pyright" : dialect === "mypy" || codes === null;
}
function findUnused(context, comment, silenced) {
  const { line } = context.lines.position(comment.start);
  const lineStart = context.lines.lineStart(line);
  if (comment.isFileLevel || context.skipped.some(({ start, end }) => start <= comment.start && end > lineStart))
    return null;
  const isOurs = comment.tool === "narrowgate";
  if (!isOurs && !(belongsToDialect(comment, context.dialect) && isBeyondFault(context, line))) return null;
  if (comment.codes?.includes("unused-ignore")) return null;
  if (!isOurs || !comment.codes?.length) {
    return silenced.length === 0 ? `This "${comment.tool}: ignore" comment silences nothing` : null;
  }
  const unused = comment.codes.filter(
    (code) => isRuleName(code) && context.levels[code] !== "off" && !silenced.some((rule) => namesRule(comment, code, rule))
  );
  return unused.length > 0 ? `There is no ${unused.map((code) => `"${code}"`).join(" or ")} finding here to ignore` : null;
}
function checkIgnoreComment(context, comment, silenced) {
  const diagnostics = [];
  const report = (rule, message) => diagnostics.push(createDiagnostic(rule, comment, message));
  if (comment.tool === "narrowgate") {
    for (const code of comment.codes ?? []) {
      if (!isRuleName(code)) report("invalid-directive", `There is no rule "${code}"${suggestRule(code)}`);
    }
  }
  const unused = context.levels["unused-ignore"] === "off" ? null : findUnused(context, comment, silenced);
  if (unused) report("unused-ignore", unused);
  else if (comment.codes === null && !comment.isFileLevel && !(comment.tool === "pyright" && context.dialect === "mypy")) {
    report("ignore-without-code", `This "${comment.tool}: ignore" comment names no rule`);
  }
  return diagnostics;
}

// checker/rules/ignore-reach.ts
var REPORTED_ON_STATEMENT = /* @__PURE__ */ new Set(["assignment", "return-value", "no-any-return"]);
var REPORTED_ON_CALL = /* @__PURE__ */ new Set(["call-arg", "call-overload", "type-var", "abstract"]);
function mypyPlaces(parsed, { rule, start }) {
  const statement = statementAt(parsed.statements, start);
  if (!statement) return [];
  const places = [];
  const addStart = (span) => places.push({ start: span.start, end: span.start });
  if (statement.kind === 47 /* Function */ || statement.kind === 48 /* Class */) {
    for (const span of [statement, ...statement.decorators]) addStart(span);
    if (rule === "override") places.push({ start: statement.start, end: statement.body.start });
  } else if (statement.kind === 40 /* ImportFrom */ || statement.kind === 39 /* Import */ || REPORTED_ON_STATEMENT.has(rule)) {
    addStart(statement);
  }
  const isAtFault = (node) => node.kind === 5 /* Attribute */ ? node.name.start === start : node.kind === 8 /* Call */ && REPORTED_ON_CALL.has(rule);
  const expression = expressionsAt(statement, start).findLast(isAtFault);
  return expression ? [...places, expression] : places;
}

// checker/rules/ignores.ts
function applyIgnoreComments(context, diagnostics, honoursTypeIgnore) {
  const { parsed, lines, dialect } = context;
  const comments = findIgnoreComments(parsed).filter(({ tool }) => honoursTypeIgnore || tool !== "type");
  if (comments.length === 0) return diagnostics;
  const lineOf = (offset) => lines.position(offset).line;
  const uses = comments.map((comment) => ({ comment, line: lineOf(comment.start), silenced: [] }));
  const usesOn = ({ start, end }) => {
    const [first, last] = [lineOf(start), lineOf(Math.max(start, end - 1))];
    return uses.filter(({ comment, line }) => comment.isFileLevel || first <= line && line <= last);
  };
  const kept = diagnostics.filter((diagnostic) => {
    const applies = ({ comment }) => silences(comment, diagnostic.rule, dialect);
    let silencing = usesOn(diagnostic).filter(applies);
    if (silencing.length === 0 && dialect === "mypy")
      silencing = mypyPlaces(parsed, diagnostic).flatMap(usesOn).filter(applies);
    for (const use of silencing) use.silenced.push(diagnostic.rule);
    return silencing.length === 0;
  });
  if (comments.some(({ isFileLevel }) => isFileLevel)) return kept;
  return [...kept, ...uses.flatMap(({ comment, silenced }) => checkIgnoreComment(context, comment, silenced))];
}

// checker/settings/policy.ts
var LEVELS = ["off", "note", "warning", "error"];
var PRESETS = ["basic", "standard", "strict", "all"];
function isLower(level, other) {
  return LEVELS.indexOf(level) < LEVELS.indexOf(other);
}
function levelsFrom(levelOf) {
  return Object.fromEntries(ruleNames.map((rule) => [rule, levelOf(rule)]));
}
function strictInference(isStrict2) {
  return { strictListInference: isStrict2, strictSetInference: isStrict2, strictDictionaryInference: isStrict2 };
}
function presetAdjustment(preset) {
  return {
    levels: levelsFrom((rule) => catalogue[rule].levels[preset]),
    switches: strictInference(preset === "strict" || preset === "all")
  };
}
function withAliases(levels) {
  const all = { ...levels };
  for (const rule of ruleNames) {
    const { reportedAs } = catalogue[rule];
    if (reportedAs && levels[reportedAs]) all[rule] ??= levels[reportedAs];
  }
  return all;
}
function isAdjustableRule(name) {
  return isRuleName(name) && name !== "internal-error";
}
var standardPolicy = {
  levels: levelsFrom((rule) => catalogue[rule].levels.standard),
  checkUnannotated: true,
  inferUnannotated: true,
  implicitOptional: false,
  strictOptional: true,
  implicitReexport: true,
  allowRedefinition: false,
  strictListInference: false,
  strictSetInference: false,
  strictDictionaryInference: false,
  promoteBytes: false,
  constants: /* @__PURE__ */ new Map(),
  honoursTypeIgnore: true,
  ignoresErrors: false,
  allowsUnannotatedFunctions: false
};
var adjusted = /* @__PURE__ */ new WeakMap();
function adjust(policy, adjustment) {
  const results2 = remember(adjusted, policy, () => /* @__PURE__ */ new WeakMap());
  return remember(results2, adjustment, () => ({
    ...policy,
    ...adjustment.switches,
    constants: new Map([...policy.constants, ...adjustment.constants ?? []]),
    levels: levelsFrom((rule) => {
      const level = adjustment.levels?.[rule] ?? policy.levels[rule];
      const floor = adjustment.floors?.[rule] ?? "off";
      return isLower(level, floor) ? floor : level;
    })
  }));
}
var WEAKENING = [
  ["ignoresErrors", true, "errors are ignored"],
  ["checkUnannotated", false, "unannotated functions are no longer checked"],
  ["inferUnannotated", false, "return types are no longer inferred"],
  ["strictOptional", false, "None is accepted everywhere"],
  ["implicitOptional", true, "a None default makes a parameter optional"],
  ["implicitReexport", true, "imported names count as exported"],
  ["allowRedefinition", true, "variables may be redefined"],
  ["promoteBytes", true, "bytearray and memoryview are accepted as bytes"],
  ["honoursTypeIgnore", true, '"type: ignore" comments are honoured'],
  ["allowsUnannotatedFunctions", true, "functions may go without annotations"]
];
function weakenedSwitches(now, before = {}) {
  return WEAKENING.filter(([name, lenient]) => now[name] === lenient && before[name] !== lenient).map(
    ([, , phrase]) => phrase
  );
}

// checker/settings/path-patterns.ts
function compilePathPattern(folder, pattern) {
  const parts = pattern.split(/[\\/]/);
  const firstWildcard = parts.findIndex((part) => /[*?]/.test(part));
  if (firstWildcard === -1) {
    const base2 = resolvePath(folder, pattern);
    return { base: base2, matches: (path) => isInside(base2, path) };
  }
  const base = resolvePath(folder, parts.slice(0, firstWildcard).join("/"));
  const glob = parts.slice(firstWildcard).filter(Boolean).join("/");
  const picomatch = require_picomatch2();
  const isMatch = picomatch([glob, `${glob}/**`], { dot: true, nonegate: true, noextglob: true, windows: false });
  return { base, matches: (path) => isInside(base, path) && isMatch(relativePath(base, path)) };
}
function matchesAny(patterns, path) {
  return patterns.some((pattern) => pattern.matches(path));
}

// checker/settings/target.ts
var OLDEST_VERSION = 309;
var NEWEST_STABLE_VERSION = 314;
var NEWEST_VERSION = 315;
var PLATFORMS = ["linux", "darwin", "win32", "all"];
function formatVersion(version2) {
  return `${Math.floor(version2 / 100)}.${version2 % 100}`;
}
function parseVersion(text) {
  const minor = /^3\.(\d\d?)(?:\.\w+)*$/.exec(text.trim())?.[1];
  return minor === void 0 ? null : 300 + Number(minor);
}
function nearestSupportedVersion(version2) {
  return Math.min(Math.max(version2, OLDEST_VERSION), NEWEST_VERSION);
}
function oldestAllowedVersion(requirement) {
  const bounds = [
    ...requirement.replace(/(?<=[<>=~^])\s+/g, "").matchAll(/(?:^|[,|\s])(?:>=?|~=?|={1,3}|\^|)3\.(\d+)/g)
  ];
  return bounds.length === 0 ? null : 300 + Math.min(...bounds.map((bound) => Number(bound[1])));
}
function parsePlatform(text) {
  const name = text.toLowerCase();
  return name === "windows" ? "win32" : PLATFORMS.find((platform) => platform === name) ?? null;
}
function hostPlatform() {
  return parsePlatform(process.platform) ?? "linux";
}

// checker/settings/table.ts
function isRecord(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
function lineAt(text, offset) {
  return text.slice(0, offset).split("\n").length;
}
function listChoices(choices) {
  const quoted2 = choices.map((choice) => `"${choice}"`);
  return `${quoted2.slice(0, -1).join(", ")} or ${quoted2.at(-1)}`;
}
var Table = class _Table {
  constructor(reader, file2, values, offset = 0) {
    this.reader = reader;
    this.file = file2;
    this.values = values;
    this.offset = offset;
  }
  reader;
  file;
  values;
  offset;
  get folder() {
    return parentPath(this.file);
  }
  get keys() {
    return Object.keys(this.values);
  }
  has(key) {
    return Object.hasOwn(this.values, key);
  }
  /** The parsers give no positions, so this looks for the key in the text, preferring a line that has its value. */
  offsetOf(key) {
    const escaped = key.replace(/[^\w]/g, "\\$&");
    const mentions = new RegExp(`(?<![\\w-])${escaped}["']?[ \\t]*[=:.\\]](?=(.*))`, "gi");
    const found = [...this.reader.text(this.file).slice(this.offset).matchAll(mentions)];
    const value = this.values[key];
    const exact = typeof value === "object" ? void 0 : found.find((match) => match[1].includes(String(value)));
    return this.offset + ((exact ?? found[0])?.index ?? 0);
  }
  fail(key, problem) {
    return this.reader.fail(this.file, lineAt(this.reader.text(this.file), this.offsetOf(key)), problem);
  }
  expected(key, kind) {
    return this.fail(key, `"${key}" must be ${kind}`);
  }
  warn(sentence) {
    this.reader.warnings.add(`${this.reader.show(this.file)}: ${sentence}`);
  }
  warnOfUnknownKeys(known) {
    for (const key of this.keys) if (!known.includes(key)) this.warn(unknownSetting(key, known));
  }
  read(key, kind, convert) {
    return this.has(key) ? convert(this.values[key]) ?? this.expected(key, kind) : null;
  }
  string(key) {
    return this.read(key, "a string", (value) => typeof value === "string" ? value : null);
  }
  boolean(key) {
    return this.read(key, "true or false", (value) => typeof value === "boolean" ? value : null);
  }
  choice(key, choices) {
    return this.read(key, listChoices(choices), (value) => choices.find((choice) => choice === value));
  }
  strings(key) {
    return this.read(
      key,
      "a list of strings",
      (value) => Array.isArray(value) && value.every((item) => typeof item === "string") ? value : null
    );
  }
  table(key) {
    return this.read(key, "a table", (value) => isRecord(value) ? this.nested(key, value) : null);
  }
  tables(key) {
    return this.read(
      key,
      "a list of tables",
      (value) => Array.isArray(value) && value.every(isRecord) ? value.map((item) => this.nested(key, item)) : null
    );
  }
  nested(key, values) {
    return new _Table(this.reader, this.file, values, this.offsetOf(key));
  }
  path(key) {
    const path = this.string(key);
    return path === null ? null : resolvePath(this.folder, path);
  }
  paths(key) {
    return this.strings(key)?.map((path) => resolvePath(this.folder, path)) ?? null;
  }
  patterns(key) {
    return this.strings(key)?.map((pattern) => compilePathPattern(this.folder, pattern)) ?? null;
  }
  version(key) {
    return this.read(
      key,
      'a Python 3 version such as "3.12"',
      (value) => parseVersion(value === 3.1 ? "3.10" : String(value))
    );
  }
  platform(key) {
    return this.read(key, listChoices(PLATFORMS), (value) => parsePlatform(String(value)));
  }
};
function unknownSetting(key, known) {
  return `"${key}" is not a known setting${didYouMean(key, known) || "."}`;
}
function notHonoured(key) {
  return `"${key}" is not supported and has no effect.`;
}

// checker/settings/dialects/mypy-options.ts
var STRICT_FLAGS = [
  "disallow_any_generics",
  "disallow_subclassing_any",
  "disallow_untyped_calls",
  "disallow_untyped_defs",
  "disallow_incomplete_defs",
  "check_untyped_defs",
  "disallow_untyped_decorators",
  "warn_redundant_casts",
  "warn_unused_ignores",
  "warn_return_any",
  "strict_equality"
];
var SWITCH_FLAGS = /* @__PURE__ */ new Map([
  ["check_untyped_defs", (on) => ({ checkUnannotated: on })],
  ["implicit_optional", (on) => ({ implicitOptional: on })],
  ["strict_optional", (on) => ({ strictOptional: on })],
  ["implicit_reexport", (on) => ({ implicitReexport: on })],
  ["allow_redefinition", (on) => ({ allowRedefinition: on })],
  ["allow_redefinition_old", (on) => ({ allowRedefinition: on })],
  ["allow_redefinition_new", (on) => ({ allowRedefinition: on })],
  ["strict_bytes", (on) => ({ promoteBytes: !on })],
  ["ignore_errors", (on) => ({ ignoresErrors: on })]
]);
var UNSUPPORTED_FLAGS = /* @__PURE__ */ new Map([
  ["extra_checks", false],
  ["strict_concatenate", false],
  ["strict_equality_for_none", false],
  ["check_unreachable", false],
  ["warn_incomplete_stub", false],
  ["warn_unused_configs", false],
  ["scripts_are_modules", false],
  ["namespace_packages", true],
  ["site_packages", true],
  ["silence_site_packages", true]
]);
var UNSUPPORTED_VALUES = [
  "untyped_calls_exclude",
  "deprecated_calls_exclude",
  "enable_incomplete_feature",
  "custom_typing_module"
];
var IRRELEVANT = /^(?:no_)?(?:(?:show|hide|cache|junit|skip)_\w+|\w+_(?:cache|report)|pretty|color_output|error_summary|verbosity|incremental|pdb|raise_exceptions|num_workers|output|install_types|non_interactive|native_parser|local_partial_types|explicit_package_bases|exclude_gitignore|force_uppercase_builtins|force_union_syntax|many_errors_threshold)$/;
var FLAGS = /* @__PURE__ */ new Set([
  ...ruleNames.flatMap((rule) => catalogue[rule].mypyFlag ?? []).filter((flag) => flag !== "enable_error_code"),
  ...STRICT_FLAGS,
  ...SWITCH_FLAGS.keys(),
  ...UNSUPPORTED_FLAGS.keys(),
  "strict",
  "warn_no_return",
  "allow_untyped_globals",
  "report_deprecated_as_note",
  "ignore_missing_imports",
  "follow_untyped_imports",
  "follow_imports_for_stubs"
]);
var LISTS = ["disable_error_code", "enable_error_code", "always_true", "always_false"];
var SILENT_CODES = [
  "annotation-unchecked",
  "has-type",
  "no-any-expr",
  "prop-decorator",
  "maybe-unrecognized-str-typeform",
  "nonetype-type"
];
function findFlag(key) {
  if (FLAGS.has(key)) return { name: key, isInverted: false };
  const name = [key.replace(/^no_/, ""), `dis${key}`, key.replace(/^dis/, "")].find((other) => FLAGS.has(other));
  return name ? { name, isInverted: true } : null;
}
function parseBoolean(value) {
  if (/^(?:true|yes|on|1)$/i.test(String(value))) return true;
  return /^(?:false|no|off|0)$/i.test(String(value)) ? false : null;
}
function splitList(value, separator = /[,\n]/) {
  const items = Array.isArray(value) ? value.map(String) : String(value ?? "").split(separator);
  return items.map((item) => item.trim()).filter(Boolean);
}
function checkCode(code) {
  const lists = ruleNames.map((rule) => catalogue[rule].mypy ?? []);
  if (SILENT_CODES.includes(code) || lists.some((codes) => codes[0] && coversMypyCode(code, codes[0]))) return null;
  if (lists.flat().includes(code))
    return `the error code "${code}" has no rule of its own, so setting it has no effect.`;
  return `"${code}" is not a known error code${didYouMean(code, lists.flat()) || "."}`;
}
function readMypyOptions(values, otherKeys, problems) {
  const flags = /* @__PURE__ */ new Map();
  for (const [key, value] of Object.entries(values)) {
    const flag = findFlag(key);
    const stated = parseBoolean(value);
    if (flag && stated === null) {
      problems.badValue(key, "true or false");
    } else if (flag) {
      const isOn = stated !== flag.isInverted;
      flags.set(flag.name, isOn);
      if (UNSUPPORTED_FLAGS.get(flag.name) === !isOn) problems.unsupported(notHonoured(key));
    } else if (UNSUPPORTED_VALUES.includes(key)) {
      problems.unsupported(notHonoured(key));
    } else if (!LISTS.includes(key) && !otherKeys.includes(key) && !IRRELEVANT.test(key)) {
      problems.unknown(unknownSetting(key, [...FLAGS, ...LISTS, ...otherKeys]));
    }
  }
  if (flags.get("strict")) {
    for (const flag of STRICT_FLAGS) if (!flags.has(flag)) flags.set(flag, true);
    if (!flags.has("implicit_reexport")) flags.set("implicit_reexport", false);
  }
  const marked = (key, mark) => splitList(values[key]).map((item) => [item, mark]);
  const codes = new Map([...marked("disable_error_code", false), ...marked("enable_error_code", true)]);
  for (const problem of [...codes.keys()].map(checkCode)) if (problem) problems.unsupported(problem);
  return { flags, codes, constants: new Map([...marked("always_true", true), ...marked("always_false", false)]) };
}
function mergeMypyOptions(layers) {
  const merge = (part) => new Map(layers.flatMap((layer) => [...layer[part]]));
  return { flags: merge("flags"), codes: merge("codes"), constants: merge("constants") };
}
var mypyDefaults = {
  levels: levelsFrom(mypyDefaultLevel),
  switches: { checkUnannotated: false, inferUnannotated: false },
  constants: /* @__PURE__ */ new Map([["MYPY", true]])
};
function mypyAdjustment({ flags, codes, constants }) {
  const levels = {};
  const switches = {};
  const levelIf = (isOn) => isOn === void 0 ? void 0 : isOn ? "error" : "off";
  for (const [flag, isOn] of flags) Object.assign(switches, SWITCH_FLAGS.get(flag)?.(isOn));
  for (const rule of ruleNames) levels[rule] = levelIf(flags.get(catalogue[rule].mypyFlag ?? ""));
  levels.return = levelIf(flags.get("warn_no_return"));
  if (flags.get("allow_untyped_globals")) levels["var-annotated"] = "off";
  if (flags.has("disallow_untyped_defs")) switches.allowsUnannotatedFunctions = false;
  if (flags.get("disallow_incomplete_defs") && !flags.get("disallow_untyped_defs")) {
    levels["no-untyped-def"] = "error";
    switches.allowsUnannotatedFunctions = true;
  }
  for (const rule of ruleNames) {
    const { mypy, mypyFlag, mypyLevel } = catalogue[rule];
    if (!mypy) continue;
    const isOn = codes.get(mypy[0]) ?? [...codes].find(([code]) => coversMypyCode(code, mypy[0]))?.[1];
    const needsFlag = mypyFlag && mypyFlag !== "enable_error_code";
    if (isOn === false) levels[rule] = "off";
    else if (isOn && !needsFlag && mypyLevel !== "off") levels[rule] ??= "error";
    if (isOn && rule === "unused-ignore") levels[rule] = "error";
  }
  if (flags.get("report_deprecated_as_note") && levels.deprecated === "error") levels.deprecated = "note";
  return { levels, switches, constants };
}

// checker/settings/configuration.ts
var FOLLOW_EVERYTHING = { ignoreMissing: false, skip: false, skipsStubs: false, followUntyped: true };
var emptyConfiguration = {
  dialect: "narrowgate",
  include: null,
  excludes: () => false,
  ignore: [],
  pythonVersion: null,
  platform: null,
  environment: null,
  extraPaths: [],
  stubPaths: [],
  typeshedPath: null,
  executionEnvironments: [],
  adjustmentsFor: () => [],
  importRulesFor: () => FOLLOW_EVERYTHING
};

// checker/settings/inheritance.ts
var InheritedTables = class {
  constructor(own, open2) {
    this.own = own;
    const { reader } = own;
    const chain = [own];
    for (let table = own, path = table.path("extends"); path !== null; path = table.path("extends")) {
      if (!isFile(reader.fileSystem, path))
        table.fail("extends", `"extends" names ${reader.show(path)}, which does not exist`);
      const files = chain.map(({ file: file2 }) => file2);
      if (files.map((file2) => reader.fileSystem.realPath(file2)).includes(reader.fileSystem.realPath(path))) {
        const cycle = [...files, path].map((file2) => reader.show(file2)).join(" -> ");
        table.fail("extends", `"extends" forms a cycle (${cycle}); remove one of its links`);
      }
      table = open2(path);
      chain.push(table);
    }
    this.tables = chain.reverse();
  }
  own;
  /** The most distant ancestor first, the file itself last. */
  tables;
  /** The table whose value for a key counts. Paths are relative to that table's file. */
  stating(key) {
    return this.tables.findLast((table) => table.has(key)) ?? this.own;
  }
  get(getter, key) {
    return this.stating(key)[getter](key);
  }
};

// checker/settings/dialects/narrowgate.ts
var NARROWGATE_KEYS = [
  "extends",
  "include",
  "exclude",
  "python-version",
  "python-platform",
  "python-path",
  "extra-paths",
  "stub-paths",
  "preset",
  "rules",
  "overrides"
];
var OVERRIDE_KEYS = ["include", "exclude", "preset", "rules"];
function unadjustableRule(name) {
  if (name === "internal-error") return 'the level of "internal-error" cannot be changed.';
  return `there is no rule "${name}"${suggestRule(name) || "."}`;
}
function readRuleAssignments(items, complain) {
  const levels = {};
  for (const item of items) {
    const [name, ...value] = item.split("=").map((part) => part.trim());
    const level = LEVELS.find((candidate) => candidate === value.join("="));
    if (!isAdjustableRule(name)) complain(unadjustableRule(name));
    else if (!level) complain(`"${item}" must be "${name}=LEVEL", where the level is ${listChoices(LEVELS)}.`);
    else levels[name] = level;
  }
  return { levels: withAliases(levels) };
}
function readPreset(table) {
  const preset = table.choice("preset", PRESETS);
  return preset ? [presetAdjustment(preset)] : [];
}
function readRules(table) {
  const rules = table.table("rules");
  if (!rules) return [];
  const levels = {};
  for (const name of rules.keys) {
    if (isAdjustableRule(name)) levels[name] = rules.choice(name, LEVELS) ?? void 0;
    else rules.warn(unadjustableRule(name));
  }
  return [{ levels: withAliases(levels) }];
}
function readOverride(table) {
  table.warnOfUnknownKeys(OVERRIDE_KEYS);
  const include = table.patterns("include") ?? table.fail("include", 'each override needs "include", a list of paths');
  const exclude = table.patterns("exclude") ?? [];
  return {
    appliesTo: (path) => matchesAny(include, path) && !matchesAny(exclude, path),
    adjustments: [...readPreset(table), ...readRules(table)]
  };
}
function narrowgateTable(file2) {
  return file2.table("tool")?.table("narrowgate") ?? file2;
}
function readNarrowgateSettings(own) {
  const settings = new InheritedTables(own, (path) => narrowgateTable(own.reader.toml(path)));
  for (const table of settings.tables) table.warnOfUnknownKeys(NARROWGATE_KEYS);
  const general = [...readPreset(settings.stating("preset")), ...settings.tables.flatMap(readRules)];
  const overrides = settings.tables.flatMap((table) => table.tables("overrides") ?? []).map(readOverride);
  const exclude = settings.get("patterns", "exclude") ?? [];
  return {
    ...emptyConfiguration,
    include: settings.get("patterns", "include"),
    excludes: (path) => matchesAny(exclude, path),
    pythonVersion: settings.get("version", "python-version"),
    platform: settings.get("platform", "python-platform"),
    environment: settings.get("path", "python-path"),
    extraPaths: settings.get("paths", "extra-paths") ?? [],
    stubPaths: settings.get("paths", "stub-paths") ?? [joinPath(own.folder, "typings")],
    adjustmentsFor: (path) => [
      ...general,
      ...overrides.flatMap((override) => override.appliesTo(path) ? override.adjustments : [])
    ]
  };
}

// checker/settings/dialects/pyright-options.ts
var PYRIGHT_MODES = ["off", "basic", "standard", "strict", "recommended", "all"];
var LEVEL_NAMES = /* @__PURE__ */ new Map([
  ["true", "error"],
  ["error", "error"],
  ["warning", "warning"],
  ["information", "note"],
  ["false", "off"],
  ["none", "off"],
  // basedpyright shows these only in an editor.
  ["hint", "off"],
  ["unused", "off"],
  ["unreachable", "off"],
  ["deprecated", "off"]
]);
var SWITCHES = /* @__PURE__ */ new Map([
  ["strictListInference", { strictListInference: true }],
  ["strictSetInference", { strictSetInference: true }],
  ["strictDictionaryInference", { strictDictionaryInference: true }],
  ["analyzeUnannotatedFunctions", { checkUnannotated: true, inferUnannotated: true }],
  ["strictParameterNoneValue", { implicitOptional: false }],
  ["enableTypeIgnoreComments", { honoursTypeIgnore: true }],
  ["disableBytesTypePromotions", { promoteBytes: false }],
  ["deprecateTypingAliases", {}]
]);
var UNSUPPORTED = [
  "enableExperimentalFeatures",
  "enableReachabilityAnalysis",
  "enableBasedFeatures",
  "strictGenericNarrowing",
  "reportShadowedImports",
  "reportUnannotatedClassAttribute",
  "reportImplicitAbstractClass",
  "reportIncompatibleUnannotatedOverride",
  "reportInvalidAbstractMethod",
  "reportSelfClsDefault",
  "reportEmptyAbstractUsage"
];
var pyrightRules = ruleNames.filter((rule) => catalogue[rule].pyright);
var PYRIGHT_OPTIONS = [
  ...new Set(pyrightRules.flatMap((rule) => catalogue[rule].pyright ?? [])),
  ...SWITCHES.keys(),
  ...UNSUPPORTED
];
function levelInMode(rule, mode) {
  const { levels } = catalogue[rule];
  if (mode === "off") return "off";
  if (rule === "deprecated-alias" && (mode === "recommended" || mode === "all")) return "off";
  if (mode === "recommended") return levels.standard === "error" ? "error" : "warning";
  return levels[mode];
}
function levelsInMode(mode) {
  const levels = Object.fromEntries(pyrightRules.map((rule) => [rule, levelInMode(rule, mode)]));
  return mode === "off" ? { ...levels, "unsound-type-guard": "off", "invalid-directive": "off" } : levels;
}
function modeAdjustment(mode) {
  return { levels: levelsInMode(mode), switches: strictInference(["strict", "recommended", "all"].includes(mode)) };
}
var raiseToStrict = { floors: levelsInMode("strict"), switches: strictInference(true) };
function readPyrightOptions(options, problems) {
  const levels = {};
  const switches = {};
  for (const [key, raw] of options) {
    const value = String(raw);
    const level = LEVEL_NAMES.get(value);
    const whenTrue = SWITCHES.get(key);
    if (whenTrue) {
      if (value !== "true" && value !== "false") problems.badValue(key, "true or false");
      else for (const [name, on] of Object.entries(whenTrue)) switches[name] = on === (value === "true");
    } else if (!level) {
      problems.badValue(key, 'true, false, "error", "warning", "information" or "none"');
    } else if (UNSUPPORTED.includes(key)) {
      if (level !== "off") problems.unsupported(key);
    } else {
      const name = key === "reportPossiblyUnbound" ? "reportPossiblyUnboundVariable" : key;
      for (const rule of pyrightRules) if (catalogue[rule].pyright?.[0] === name) levels[rule] = level;
    }
  }
  if (String(options.get("deprecateTypingAliases")) === "true") levels["deprecated-alias"] ??= "error";
  else if (levels["deprecated-alias"] || options.has("deprecateTypingAliases")) levels["deprecated-alias"] = "off";
  return { levels, switches };
}

// checker/settings/directives.ts
var DIRECTIVE = /^#[ \t]*(narrowgate|pyright|mypy):[ \t]*(?![ \t]|ignore(?![\w-]))([^#]*)/;
var POSSIBLE_DIRECTIVE = /#[ \t]*(?:narrowgate|pyright|mypy):[ \t]*(?![ \t]|ignore(?![\w-]))/;
var STRING_OR_COMMENT = /"""[^"\\]*(?:(?:\\[\s\S]|"(?!""))[^"\\]*)*"""|'''[^'\\]*(?:(?:\\[\s\S]|'(?!''))[^'\\]*)*'''|"(?:\\\r?[\s\S]|[^"\\\r\n])*"|'(?:\\\r?[\s\S]|[^'\\\r\n])*'|^[ \t]*(#[^\r\n]*)|#[^\r\n]*/gm;
function readNarrowgate(body, complain) {
  const items = splitList(body);
  const preset = PRESETS.find((name) => items.includes(name));
  const assignments = items.filter((item) => item !== preset);
  return { mode: preset ? presetAdjustment(preset) : null, adjustment: readRuleAssignments(assignments, complain) };
}
function readPyright(body, complain) {
  const items = splitList(body);
  const mode = PYRIGHT_MODES.find((name) => items.includes(name));
  const options = /* @__PURE__ */ new Map();
  for (const [key, value] of items.map((item) => item.split(/\s*=\s*/))) {
    if (PYRIGHT_OPTIONS.includes(key)) options.set(key, value ?? "true");
    else if (key !== mode) {
      complain(`"${key}" is not a rule or a mode${didYouMean(key, [...PYRIGHT_OPTIONS, ...PYRIGHT_MODES]) || "."}`);
    }
  }
  return {
    mode: mode === "strict" ? raiseToStrict : mode ? modeAdjustment(mode) : null,
    adjustment: readPyrightOptions(options, {
      badValue: (key, expected) => complain(`"${key}" must be ${expected}.`),
      unsupported() {
      }
    })
  };
}
function readMypy(body, complain) {
  const values = /* @__PURE__ */ Object.create(null);
  for (const [item] of body.matchAll(/(?:"[^"]*"|[^,"])+/g)) {
    const [key, value] = item.replaceAll('"', "").trim().split(/\s*=\s*/);
    const name = key.replaceAll("-", "_");
    if (name) values[name] = name in values && value ? `${values[name]},${value}` : value ?? "true";
  }
  const options = readMypyOptions(values, ["follow_imports"], {
    badValue: (key, expected) => complain(`"${key}" must be ${expected}.`),
    unknown: complain,
    unsupported() {
    }
  });
  return { mode: null, adjustment: mypyAdjustment(options) };
}
var READERS = {
  narrowgate: readNarrowgate,
  pyright: readPyright,
  mypy: readMypy
};
function readDirectives(text) {
  if (!POSSIBLE_DIRECTIVE.test(text)) return [];
  const directives = [];
  for (const token of text.matchAll(STRING_OR_COMMENT)) {
    const match = token[1] ? DIRECTIVE.exec(token[1]) : null;
    if (!match) continue;
    const problems = [];
    const end = token.index + token[0].length;
    const reading = READERS[match[1]](match[2], (sentence) => problems.push(sentence));
    directives.push({ start: end - token[1].length, end, problems, ...reading });
  }
  return directives;
}
function adjustmentsOf(directives) {
  return [...directives.flatMap(({ mode }) => mode ?? []), ...directives.map(({ adjustment }) => adjustment)];
}

// checker/syntax/lines.ts
var LINE_BREAK = /\r\n?|\n/g;
var LineIndex = class {
  constructor(text) {
    this.text = text;
    LINE_BREAK.lastIndex = 0;
    while (LINE_BREAK.test(text)) this.starts.push(LINE_BREAK.lastIndex);
    this.lineCount = this.starts.length;
  }
  text;
  starts = [0];
  /** A final line break is followed by one more, empty, line, so that every offset has a position. */
  lineCount;
  position(offset) {
    const starts = this.starts;
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = low + high + 1 >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - starts[low] + 1 };
  }
  /** The end of the text for a line past the last. */
  lineStart(line) {
    return line > this.lineCount ? this.text.length : this.starts[Math.max(line, 1) - 1];
  }
  /** Without its line break. */
  lineText(line) {
    const start = this.lineStart(line);
    let end = this.lineStart(line + 1);
    if (end > start && this.text[end - 1] === "\n") end--;
    if (end > start && this.text[end - 1] === "\r") end--;
    return this.text.slice(start, end);
  }
};

// checker/syntax/pattern-validity.ts
function checkCases(cases, report) {
  for (const matchCase of cases) {
    const { pattern, guard } = matchCase;
    if (!guard && matchCase !== cases.at(-1) && isIrrefutable(pattern)) {
      report("This pattern matches everything, so it must be the last case", pattern);
    }
    reportRepeats(capturedNames(pattern, report), (id) => `The pattern captures "${id}" twice`, report);
    forEachPattern(pattern, (part) => checkKeys(part, report));
  }
}
function isIrrefutable(pattern) {
  if (pattern.kind === 55 /* OrPattern */) return pattern.alternatives.some(isIrrefutable);
  return pattern.kind === 50 /* CapturePattern */ && (!pattern.pattern || isIrrefutable(pattern.pattern));
}
function reportRepeats(names2, describe2, report) {
  const seen = /* @__PURE__ */ new Set();
  for (const name of names2) {
    if (seen.has(name.id)) report(describe2(name.id), name);
    seen.add(name.id);
  }
}
function capturedNames(pattern, report) {
  const within = (parts, own = null) => parts.flatMap((part) => part ? capturedNames(part, report) : []).concat(own ?? []);
  switch (pattern.kind) {
    case 49 /* ValuePattern */:
      return [];
    case 50 /* CapturePattern */:
      return within([pattern.pattern], pattern.name);
    case 51 /* StarPattern */:
      return within([], pattern.name);
    case 52 /* SequencePattern */:
      return within(pattern.items);
    case 53 /* MappingPattern */:
      return within(
        pattern.entries.map((entry) => entry.pattern),
        pattern.rest
      );
    case 54 /* ClassPattern */:
      return within([...pattern.positional, ...pattern.keywords.map((keyword) => keyword.pattern)]);
    case 55 /* OrPattern */: {
      const captures = pattern.alternatives.map((alternative) => capturedNames(alternative, report));
      const spellings = new Set(
        captures.map(
          (names2) => names2.map((name) => name.id).sort().join()
        )
      );
      const early = pattern.alternatives.slice(0, -1).find(isIrrefutable);
      if (early) report("This pattern matches everything, so it must be the last alternative", early);
      else if (spellings.size > 1) report("Every alternative must capture the same names", pattern);
      return captures[0];
    }
  }
}
function checkKeys(pattern, report) {
  if (pattern.kind === 54 /* ClassPattern */) {
    const names2 = pattern.keywords.map((keyword) => keyword.name);
    reportRepeats(names2, (id) => `Attribute "${id}" is repeated in the pattern`, report);
  } else if (pattern.kind === 53 /* MappingPattern */) {
    const seen = /* @__PURE__ */ new Set();
    for (const { key } of pattern.entries) {
      const identity = identityOfLiteral(key);
      if (identity !== null && seen.has(identity)) report("This key is repeated in the pattern", key);
      seen.add(identity);
    }
  }
}
function identityOfLiteral(key) {
  if (key.kind === 2 /* String */) return `${key.isBytes ? "b" : ""}"${key.value}`;
  if (key.kind === 1 /* Number */) return `${key.value}${key.form === "complex" ? "j" : ""}`;
  return key.kind === 4 /* Constant */ ? key.value : null;
}

// checker/syntax/scope-validity.ts
var Usage = class {
  bound = /* @__PURE__ */ new Set();
  annotated = /* @__PURE__ */ new Set();
  /** The offset at which each name is first read or assigned. Imports do not count. */
  firstUse = /* @__PURE__ */ new Map();
  declarations = [];
  constructor(statements) {
    this.addBlock(statements);
  }
  declares(id, kind) {
    return this.declarations.some((node) => node.kind === kind && node.names.some((name) => name.id === id));
  }
  use(name) {
    this.firstUse.set(name.id, Math.min(name.start, this.firstUse.get(name.id) ?? name.start));
  }
  addBlock(statements) {
    for (const node of statements) {
      if (node.kind === 37 /* Global */ || node.kind === 38 /* Nonlocal */) this.declarations.push(node);
      if (node.kind === 27 /* AnnotatedAssign */ && node.target.kind === 0 /* Name */) this.annotated.add(node.target.id);
      namesBoundBy(node, (name) => {
        this.bound.add(name.id);
        if (node.kind !== 39 /* Import */ && node.kind !== 40 /* ImportFrom */) this.use(name);
      });
      forEachExpression(node, (expression) => this.addExpression(expression));
      forEachBlock(node, (block) => this.addBlock(block));
    }
  }
  addExpression(root) {
    const pending = [{ node: root, isOwn: true }];
    for (const { node, isOwn } of pending) {
      if (node.kind === 0 /* Name */ && isOwn) this.use(node);
      if (node.kind === 15 /* Walrus */) this.bound.add(node.target.id);
      if (node.kind === 14 /* Lambda */) continue;
      forEachChild(node, (child) => {
        const staysInScope = node.kind !== 23 /* Comprehension */ || child === node.clauses[0].iterable;
        pending.push({ node: child, isOwn: isOwn && staysInScope });
      });
    }
  }
};
var usageOfOwner = /* @__PURE__ */ new WeakMap();
function usageOf(owner) {
  const usage = usageOfOwner.get(owner) ?? new Usage(owner.body.statements);
  usageOfOwner.set(owner, usage);
  return usage;
}
function checkScopeStatements(statements, owners, report) {
  const usage = new Usage(statements);
  for (const declaration of usage.declarations) {
    for (const name of declaration.names) {
      const message = faultOf(name, declaration, usage, owners);
      if (message) report(message, name);
    }
  }
}
function faultOf(name, declaration, usage, owners) {
  const { id } = name;
  const isNonlocal = declaration.kind === 38 /* Nonlocal */;
  const keyword = isNonlocal ? "nonlocal" : "global";
  const owner = owners.at(0);
  if (isNonlocal && !owner) return '"nonlocal" is not allowed at module level';
  if (owner && hasParameter(owner, id)) return `"${id}" is a parameter, so it cannot be ${keyword}`;
  if ((usage.firstUse.get(id) ?? name.start) < name.start) return `"${id}" is used before it is declared ${keyword}`;
  if (owner && usage.annotated.has(id)) return `"${id}" is annotated here, so it cannot be ${keyword}`;
  if (!isNonlocal) return null;
  if (usage.declares(id, 37 /* Global */)) return `"${id}" cannot be both global and nonlocal`;
  for (const enclosing of owners) {
    if (enclosing !== owner && enclosing.kind === 47 /* Function */) {
      if (usageOf(enclosing).declares(id, 37 /* Global */)) break;
      if (hasParameter(enclosing, id) || usageOf(enclosing).bound.has(id)) return null;
    }
    if (enclosing.kind === 48 /* Class */ && id === "__class__") return null;
    if (enclosing.typeParameters.some((parameter) => parameter.name.id === id)) {
      return `"${id}" is a type parameter, so it cannot be nonlocal`;
    }
  }
  return `No enclosing function has a variable "${id}" for "nonlocal"`;
}
function hasParameter(owner, id) {
  return owner.kind === 47 /* Function */ && owner.parameters.some((parameter) => parameter.name.id === id);
}
function namesInTarget(target2, visit3) {
  if (target2.kind === 0 /* Name */) visit3(target2);
  else if (target2.kind === 18 /* Starred */) namesInTarget(target2.value, visit3);
  else if (target2.kind === 19 /* Tuple */ || target2.kind === 20 /* List */) {
    for (const item of target2.items) namesInTarget(item, visit3);
  }
}
function namesBoundBy(node, visit3) {
  switch (node.kind) {
    case 26 /* Assign */:
    case 33 /* Delete */:
      for (const target2 of node.targets) namesInTarget(target2, visit3);
      return;
    case 27 /* AnnotatedAssign */:
    case 28 /* AugmentedAssign */:
    case 43 /* For */:
      namesInTarget(node.target, visit3);
      return;
    case 45 /* With */:
      for (const { target: target2 } of node.items) if (target2) namesInTarget(target2, visit3);
      return;
    case 44 /* Try */:
      for (const { name } of node.handlers) if (name) visit3(name);
      return;
    case 39 /* Import */:
      for (const { alias, parts } of node.modules) visit3(alias ?? parts[0]);
      return;
    case 40 /* ImportFrom */:
      for (const { alias, name } of node.names) visit3(alias ?? name);
      return;
    case 47 /* Function */:
    case 48 /* Class */:
    case 29 /* TypeAlias */:
      visit3(node.name);
      return;
    case 46 /* Match */:
      for (const matchCase of node.cases) {
        forEachPattern(matchCase.pattern, (pattern) => {
          if (pattern.kind === 53 /* MappingPattern */ && pattern.rest) visit3(pattern.rest);
          if ("name" in pattern && pattern.name) visit3(pattern.name);
        });
      }
      return;
  }
}

// checker/syntax/validity.ts
var FUTURE_FEATURES = /* @__PURE__ */ new Set([
  "nested_scopes",
  "generators",
  "division",
  "absolute_import",
  "with_statement",
  "print_function",
  "unicode_literals",
  "barry_as_FLUFL",
  "generator_stop",
  "annotations"
]);
function placeIn(scope) {
  return { scope, loopNames: null, isInIterable: false };
}
var Body2 = class {
  constructor(owner, outer) {
    this.owner = owner;
    this.outer = outer;
    this.place = placeIn(owner ? owner.kind === 48 /* Class */ ? "class" : "function" : "module");
  }
  owner;
  outer;
  place;
  valueReturns = [];
  hasYield = false;
  hasScopeStatement = false;
  isInLoop = false;
  /** Inside `except*`, and for `break` and `continue`, not inside a loop within it. */
  isInGroupHandler = false;
};
function findCompileErrors(parsed) {
  return new Validator(parsed).run();
}
var Validator = class {
  constructor(parsed) {
    this.parsed = parsed;
  }
  parsed;
  problems = [];
  futureImports = /* @__PURE__ */ new Set();
  /** Expressions wait here rather than on the stack, since chains of operators make very deep trees. */
  pending = [];
  body = new Body2(null, null);
  report = (message, span) => {
    this.problems.push({ start: span.start, end: span.end, message, validFrom: null });
  };
  enqueue = (node) => {
    if (node.kind !== 0 /* Name */ && node.kind !== 2 /* String */) this.pending.push(node);
  };
  checkBlock = (statements) => {
    for (const statement of statements) this.checkStatement(statement);
  };
  run() {
    const statements = this.parsed.statements;
    for (const [index, statement] of statements.entries()) {
      const isDocstring = statement.kind === 25 /* ExpressionStatement */ && statement.value.kind === 2 /* String */;
      if (statement.kind === 40 /* ImportFrom */ && isFutureImport(statement)) this.futureImports.add(statement);
      else if (index > 0 || !isDocstring) break;
    }
    this.checkBlock(statements);
    if (this.body.hasScopeStatement) checkScopeStatements(statements, [], this.report);
    return this.problems.sort((a, b) => a.start - b.start);
  }
  checkStatement(node) {
    const body = this.body;
    forEachExpression(node, this.enqueue);
    this.drain(0, node.kind === 29 /* TypeAlias */ ? placeIn("types") : body.place);
    switch (node.kind) {
      case 26 /* Assign */:
        for (const target2 of node.targets) this.checkBindable(target2);
        return;
      case 30 /* Return */:
        if (body.place.scope !== "function") this.report('"return" is only allowed inside a function', node);
        else if (body.isInGroupHandler) this.report('"return" is not allowed inside "except*"', node);
        else if (node.value) body.valueReturns.push(node);
        return;
      case 35 /* Break */:
      case 36 /* Continue */:
        if (!body.isInLoop) {
          const reason = body.isInGroupHandler ? 'cannot leave "except*"' : "is only allowed inside a loop";
          this.report(`"${node.kind === 35 /* Break */ ? "break" : "continue"}" ${reason}`, node);
        }
        return;
      case 37 /* Global */:
      case 38 /* Nonlocal */:
        body.hasScopeStatement = true;
        return;
      case 40 /* ImportFrom */:
        this.checkImport(node);
        return;
      case 29 /* TypeAlias */:
        this.checkTypeParameters(node.typeParameters);
        return;
      case 43 /* For */:
      case 42 /* While */: {
        const wasInLoop = body.isInLoop;
        body.isInLoop = true;
        this.checkBlock(node.body);
        body.isInLoop = wasInLoop;
        this.checkBlock(node.elseBody);
        return;
      }
      case 44 /* Try */:
        this.checkTry(node);
        return;
      case 47 /* Function */:
      case 48 /* Class */:
        this.checkDefinition(node);
        return;
      default:
        if (node.kind === 46 /* Match */) checkCases(node.cases, this.report);
        forEachBlock(node, this.checkBlock);
    }
  }
  checkBindable(target2) {
    if (target2.kind === 0 /* Name */ && target2.id === "__debug__") this.report('Cannot assign to "__debug__"', target2);
  }
  checkImport(node) {
    if (node.isStar && this.body.owner) this.report('"import *" is only allowed at module level', node);
    if (!isFutureImport(node)) return;
    if (!this.futureImports.has(node)) this.report('Imports from "__future__" must come first in the file', node);
    for (const { name } of node.names) {
      if (!FUTURE_FEATURES.has(name.id)) this.report(`"${name.id}" is not a feature of "__future__"`, name);
    }
  }
  checkTry(node) {
    const body = this.body;
    const { isInLoop, isInGroupHandler } = body;
    this.checkBlock(node.body);
    if (node.isGroup) {
      body.isInLoop = false;
      body.isInGroupHandler = true;
    }
    for (const handler of node.handlers) this.checkBlock(handler.body);
    body.isInLoop = isInLoop;
    body.isInGroupHandler = isInGroupHandler;
    this.checkBlock(node.elseBody);
    this.checkBlock(node.finallyBody);
  }
  checkDefinition(node) {
    this.checkTypeParameters(node.typeParameters);
    if (node.kind === 48 /* Class */) this.checkDistinct(node.args, "Keyword argument");
    else this.checkDistinct(node.parameters, "Parameter");
    const outer = this.body;
    const body = new Body2(node, outer);
    this.body = body;
    this.checkBlock(node.body.statements);
    this.body = outer;
    if (node.kind === 47 /* Function */ && node.isAsync && body.hasYield) {
      for (const statement of body.valueReturns) this.report("An async generator cannot return a value", statement);
    }
    if (body.hasScopeStatement) {
      const owners = [];
      for (let scope = body; scope?.owner; scope = scope.outer) owners.push(scope.owner);
      checkScopeStatements(node.body.statements, owners, this.report);
    }
  }
  checkTypeParameters(parameters) {
    this.checkDistinct(parameters, "Type parameter");
    for (const { bound, defaultValue } of parameters) {
      if (bound) this.checkExpression(bound, placeIn("types"));
      if (defaultValue) this.checkExpression(defaultValue, placeIn("types"));
    }
  }
  checkDistinct(items, what) {
    if (items.length < 2) return;
    let seen;
    for (const { name } of items) {
      if (!name) continue;
      seen ??= /* @__PURE__ */ new Set();
      if (seen.has(name.id)) this.report(`${what} "${name.id}" is repeated`, name);
      seen.add(name.id);
    }
  }
  checkExpression(node, place2) {
    this.drain(this.pending.push(node) - 1, place2);
  }
  /** Checks the pending expressions from index `base` on, and all inside them. */
  drain(base, place2) {
    while (this.pending.length > base) {
      const node = this.pending.pop();
      if (!node) return;
      switch (node.kind) {
        case 8 /* Call */:
          this.checkDistinct(node.args, "Keyword argument");
          break;
        case 17 /* Yield */:
          this.checkYield(node, node.isFrom, place2);
          break;
        case 16 /* Await */:
          if (place2.scope === "types") this.report('"await" is not allowed in a type', node);
          break;
        case 15 /* Walrus */:
          this.checkWalrus(node.target, place2);
          break;
        case 14 /* Lambda */:
          this.checkDistinct(node.parameters, "Parameter");
          for (const { defaultValue } of node.parameters) if (defaultValue) this.enqueue(defaultValue);
          this.checkExpression(node.body, placeIn("lambda"));
          continue;
        case 23 /* Comprehension */:
          this.checkComprehension(node, place2);
          continue;
      }
      forEachChild(node, this.enqueue);
    }
  }
  checkYield(node, isFrom, { scope, loopNames }) {
    if (scope === "types") this.report('"yield" is not allowed in a type', node);
    else if (loopNames) this.report('"yield" is not allowed inside a comprehension', node);
    else if (scope === "module" || scope === "class") this.report('"yield" is only allowed inside a function', node);
    else if (scope === "function") {
      const owner = this.body.owner;
      if (isFrom && owner?.kind === 47 /* Function */ && owner.isAsync) {
        this.report('"yield from" is not allowed inside an async function', node);
      } else this.body.hasYield = true;
    }
  }
  checkWalrus(target2, { scope, loopNames, isInIterable }) {
    if (scope === "types") this.report('":=" is not allowed in a type', target2);
    else if (isInIterable) this.report('":=" is not allowed in the iterable of a comprehension', target2);
    else if (loopNames?.includes(target2.id)) this.report(`":=" cannot rebind the loop variable "${target2.id}"`, target2);
    else if (loopNames && scope === "class") {
      this.report('":=" is not allowed in a comprehension in a class body', target2);
    }
  }
  checkComprehension(node, outer) {
    const loopNames = [...outer.loopNames ?? []];
    for (const clause of node.clauses) namesInTarget(clause.target, (name) => loopNames.push(name.id));
    const inner = { scope: outer.scope, loopNames, isInIterable: outer.isInIterable };
    for (const clause of node.clauses) {
      const names2 = clause === node.clauses[0] ? outer.loopNames : loopNames;
      this.checkExpression(clause.iterable, { scope: outer.scope, loopNames: names2, isInIterable: true });
      for (const condition of clause.conditions) this.checkExpression(condition, inner);
    }
    if (node.key) this.checkExpression(node.key, inner);
    this.checkExpression(node.element, inner);
  }
};
function isFutureImport(node) {
  return node.level === 0 && node.parts.length === 1 && node.parts[0].id === "__future__";
}

// checker/check-file.ts
function findSyntaxErrors({ location, source: source2 }, parsed, pythonVersion) {
  const { problem } = source2;
  const diagnostics = [...parsed.problems, ...findCompileErrors(parsed)].filter(({ validFrom }) => validFrom === null || !location.isStub && pythonVersion < validFrom).filter(({ start }) => start !== problem?.offset).map(
    (found) => createDiagnostic(found.message.startsWith("Limit exceeded:") ? "limit-exceeded" : "syntax", found, found.message)
  );
  if (!problem) return diagnostics;
  const end = Math.min(problem.offset + 1, source2.text.length);
  return [createDiagnostic("syntax", { start: problem.offset, end }, problem.message), ...diagnostics];
}
function findDirectiveErrors(text) {
  return readDirectives(text).flatMap(
    (directive) => directive.problems.map(
      (sentence) => createDiagnostic(
        "invalid-directive",
        directive,
        sentence[0].toUpperCase() + sentence.slice(1).replace(/\.$/, "")
      )
    )
  );
}
function crashDiagnostic(error) {
  if (error instanceof InputError) throw error;
  const cause = error instanceof Error ? error.message : String(error);
  return createDiagnostic("internal-error", { start: 0, end: 0 }, `The checker failed on this file: ${cause}`);
}
function checkTypes(program2, { location, source: source2, policy }) {
  const everything = [{ start: 0, end: source2.text.length }];
  if (policy.ignoresErrors) return { diagnostics: [], skipped: everything };
  try {
    return checkModule2(program2, location);
  } catch (error) {
    return { diagnostics: [crashDiagnostic(error)], skipped: everything };
  }
}
function isInUnannotatedSignature(parsed, offset) {
  const statement = statementAt(parsed.statements, offset);
  return statement?.kind === 47 /* Function */ && !statement.returns && !statement.parameters.some(({ annotation }) => annotation);
}
function isWanted({ rule, start }, policy, parsed) {
  if (policy.levels[rule] === "off" || policy.ignoresErrors && rule !== "syntax") return false;
  return !(rule === "no-untyped-def" && policy.allowsUnannotatedFunctions && isInUnannotatedSignature(parsed, start));
}
function diagnose(program2, file2, lines) {
  const { source: source2, policy } = file2;
  const { dialect, pythonVersion } = program2.settings;
  const parsed = program2.parse(file2.path, source2.text);
  completeParse(parsed);
  const { diagnostics, skipped } = checkTypes(program2, file2);
  const wanted = (diagnostic) => isWanted(diagnostic, policy, parsed);
  const all = [...findSyntaxErrors(file2, parsed, pythonVersion), ...findDirectiveErrors(source2.text), ...diagnostics];
  const context = { parsed, lines, dialect, levels: policy.levels, skipped };
  return applyIgnoreComments(context, all.filter(wanted), policy.honoursTypeIgnore).filter(wanted);
}
function regionOf(lines, span) {
  const end = lines.position(span.end);
  return { ...lines.position(span.start), endLine: end.line, endColumn: end.column };
}
function compareText(a, b) {
  return a < b ? -1 : a > b ? 1 : 0;
}
function compareFindings(a, b) {
  return a.line - b.line || a.column - b.column || compareText(a.rule, b.rule) || compareText(a.message, b.message) || a.endLine - b.endLine || a.endColumn - b.endColumn;
}
function checkFile(program2, file2) {
  const lines = new LineIndex(file2.source.text);
  let diagnostics;
  try {
    diagnostics = diagnose(program2, file2, lines);
  } catch (error) {
    diagnostics = [crashDiagnostic(error)];
  }
  const indexes2 = /* @__PURE__ */ new Map([[file2.source.text, lines]]);
  const findings = diagnostics.flatMap(({ rule, message, ceiling, remarks, repair, ...span }) => {
    const level = file2.policy.levels[rule];
    if (level === "off") return [];
    const related = remarks.map(({ path, text, offset, message: message2, isTrail }) => {
      const position = remember(indexes2, text, () => new LineIndex(text)).position(offset);
      return { path, ...position, message: message2, isTrail };
    });
    return [
      {
        path: file2.path,
        ...regionOf(lines, span),
        severity: ceiling && isLower(ceiling, level) ? ceiling : level,
        rule: reportedName(rule),
        message,
        related,
        suggestion: repair?.suggestion ?? null,
        fix: repair && { region: regionOf(lines, repair), replacement: repair.replacement }
      }
    ];
  });
  return findings.sort(compareFindings).filter((finding, index) => index === 0 || compareFindings(findings[index - 1], finding) !== 0);
}

// checker/syntax/decode.ts
var import_node_buffer = require("node:buffer");
var ENCODING_DECLARATION = /^(?:[ \t\f]*(?:#[^\r\n]*)?(?:\r\n?|\n))??[ \t\f]*#[^\r\n]*?coding[:=][ \t]*([-\w.]+)/;
var UTF8_NAME = /^(?:utf-?8(?:-.*)?|u8|utf|cp65001)$/;
var LATIN1_NAME = /^(?:(?:iso-)?latin-?1|iso-?8859-1)(?:-.*)?$|^(?:latin|l1|8859)$/;
var REPLACEMENT = "\uFFFD";
var ENCODING_ALIASES = /* @__PURE__ */ new Map([
  ["646", "ascii"],
  ["us", "ascii"],
  ["ujis", "euc-jp"],
  ["uhc", "cp949"],
  ["mac-latin2", "maccenteuro"]
]);
function decodeSource(bytes) {
  if (bytes.length > MAX_FILE_BYTES) return refused("", 0, FILE_TOO_LARGE);
  const decoded = decodeBytes(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
  if (decoded.problem) return decoded;
  const nullByte = decoded.text.indexOf("\0");
  return nullByte < 0 ? decoded : refused(decoded.text, nullByte, "Source code cannot contain null bytes");
}
function decodeBytes(bytes) {
  const wideEncoding = encodingOfWideMark(bytes);
  if (wideEncoding) {
    const message = `The file is saved as ${wideEncoding.slice(0, 6)}, which Python cannot read; save it as UTF-8`;
    return refused(loadIconv().decode(bytes, wideEncoding), 0, message);
  }
  const hasMark = bytes[0] === 239 && bytes[1] === 187 && bytes[2] === 191;
  const content = hasMark ? bytes.subarray(3) : bytes;
  const text = content.toString("utf8");
  const declaration = ENCODING_DECLARATION.exec(text);
  if (!declaration) return checkUtf8(content, text);
  const declared = declaration[1];
  const offset = declaration[0].length - declared.length;
  const name = declared.toLowerCase().replaceAll("_", "-");
  if (hasMark && !/^utf-8(?:-|$)/.test(name)) {
    return refused(text, offset, `A file with a UTF-8 byte-order mark can declare only "utf-8", not "${declared}"`);
  }
  if (UTF8_NAME.test(name)) return checkUtf8(content, text);
  if (LATIN1_NAME.test(name)) return { text: content.toString("latin1"), problem: null };
  if (/^utf-?(?:16|32)/.test(name)) return refused(text, offset, `Python source cannot be encoded as "${declared}"`);
  const iconv = loadIconv();
  const encoding = ENCODING_ALIASES.get(name) ?? name;
  if (!iconv.encodingExists(encoding)) return refused(text, offset, `Unknown encoding "${declared}"`);
  const legacyText = iconv.decode(content, encoding);
  const invalid2 = legacyText.indexOf(REPLACEMENT);
  if (invalid2 < 0) return { text: legacyText, problem: null };
  return refused(legacyText, invalid2, `The file is not valid "${declared}", the encoding that it declares`);
}
function encodingOfWideMark(bytes) {
  if (bytes[0] === 255 && bytes[1] === 254) return bytes[2] === 0 && bytes[3] === 0 ? "UTF-32LE" : "UTF-16LE";
  if (bytes[0] === 254 && bytes[1] === 255) return "UTF-16BE";
  return bytes[0] === 0 && bytes[1] === 0 && bytes[2] === 254 && bytes[3] === 255 ? "UTF-32BE" : null;
}
function checkUtf8(bytes, text) {
  if ((0, import_node_buffer.isUtf8)(bytes)) return { text, problem: null };
  const encodedAgain = Buffer.from(text);
  let index = 0;
  while (index < bytes.length && bytes[index] === encodedAgain[index]) index++;
  while ((encodedAgain[index] & 192) === 128) index--;
  const message = `Byte 0x${bytes[index].toString(16)} is not valid UTF-8; save the file as UTF-8 or declare its encoding`;
  return refused(text, bytes.toString("utf8", 0, index).length, message);
}
function refused(text, offset, message) {
  return { text, problem: { offset, message } };
}
function loadIconv() {
  return require("./encodings.js");
}

// checker/modules/typeshed.ts
var import_node_fs2 = require("node:fs");
var import_node_path2 = require("node:path");
var BUNDLED_TYPESHED = "typeshed:";
var HEADER_LENGTH = 32;
var PackedTypeshed = class {
  descriptor;
  listings = /* @__PURE__ */ new Map();
  constructor(packPath) {
    this.descriptor = (0, import_node_fs2.openSync)(packPath, "r");
    const root = JSON.parse(this.readExtent([0, HEADER_LENGTH]).toString());
    this.listings.set(BUNDLED_TYPESHED, JSON.parse(this.readExtent(root).toString()));
  }
  readFile(path) {
    return this.readEntry(path, "");
  }
  readDirectory(path) {
    const listing = this.listing(path);
    if (!listing) return null;
    return Object.keys(listing).map((key) => {
      const isDirectory = key.endsWith("/");
      return { name: isDirectory ? key.slice(0, -1) : key, isDirectory, isLink: false };
    });
  }
  realPath(path) {
    return path;
  }
  listing(path) {
    if (!this.listings.has(path)) this.listings.set(path, JSON.parse(this.readEntry(path, "/")?.toString() ?? "null"));
    return this.listings.get(path) ?? null;
  }
  readEntry(path, suffix) {
    const slash = path.lastIndexOf("/");
    const listing = slash < 0 ? null : this.listing(path.slice(0, slash));
    const key = path.slice(slash + 1) + suffix;
    return listing && Object.hasOwn(listing, key) ? this.readExtent(listing[key]) : null;
  }
  readExtent([offset, length]) {
    const bytes = Buffer.allocUnsafe(length);
    if ((0, import_node_fs2.readSync)(this.descriptor, bytes, 0, length, offset) < length) {
      throw new InputError("The bundled typeshed is cut short; install Narrowgate again.");
    }
    return bytes;
  }
};
var UnpackedTypeshed = class {
  constructor(folder) {
    this.folder = folder;
  }
  folder;
  readFile(path) {
    const onDisk = this.onDisk(path);
    return (0, import_node_fs2.statSync)(onDisk, { throwIfNoEntry: false })?.isFile() ? (0, import_node_fs2.readFileSync)(onDisk) : null;
  }
  readDirectory(path) {
    const onDisk = this.onDisk(path);
    if (!(0, import_node_fs2.statSync)(onDisk, { throwIfNoEntry: false })?.isDirectory()) return null;
    return (0, import_node_fs2.readdirSync)(onDisk, { withFileTypes: true }).map((entry) => ({ name: entry.name, isDirectory: entry.isDirectory(), isLink: false })).sort((a, b) => a.name < b.name ? -1 : 1);
  }
  realPath(path) {
    return path;
  }
  onDisk(path) {
    return (0, import_node_path2.join)(this.folder, path.slice(BUNDLED_TYPESHED.length));
  }
};
var bundled;
function bundledTypeshed() {
  bundled ??= openBundled();
  return bundled;
}
function openBundled() {
  const pack = (0, import_node_path2.join)(__dirname, "typeshed.pack");
  if ((0, import_node_fs2.existsSync)(pack)) return new PackedTypeshed(pack);
  const folder = (0, import_node_path2.join)(__dirname, "../../node_modules/pyright/dist/typeshed-fallback");
  if ((0, import_node_fs2.existsSync)(folder)) return new UnpackedTypeshed(folder);
  throw new InputError(`The bundled typeshed is missing from ${pack}; install Narrowgate again.`);
}

// checker/modules/folders.ts
var COMPILED_MODULE = /^([^.]+)\.(?:(?:[^.]+\.)?(?:so|pyd)|pyx|pyc)$/;
var NAMESPACE_SEARCH_DEPTH = 5;
var EMPTY = { modules: /* @__PURE__ */ new Map(), subfolders: /* @__PURE__ */ new Set(), hasTypedMarker: false };
function childPath(folder, name) {
  return folder.endsWith("/") ? folder + name : `${folder}/${name}`;
}
function parentPath2(path) {
  const slash = path.lastIndexOf("/");
  const isBelowRoot = slash === 0 || slash === 2 && path[1] === ":";
  return slash < 0 ? path : path.slice(0, isBelowRoot ? slash + 1 : slash);
}
function lastName(path) {
  return path.slice(path.lastIndexOf("/") + 1);
}
function isWithin(path, folder) {
  return path.startsWith(folder) && (path.length === folder.length || path[folder.length] === "/" || folder.endsWith("/"));
}
function isCompiledFile(path) {
  return COMPILED_MODULE.test(lastName(path));
}
function stemOf(fileName) {
  return COMPILED_MODULE.exec(fileName)?.[1] ?? fileName.replace(/\.py[iw]?$/, "");
}
var Folders = class {
  constructor(fileSystem) {
    this.fileSystem = fileSystem;
  }
  fileSystem;
  cache = /* @__PURE__ */ new Map();
  /** A folder that does not exist is empty. */
  at(path) {
    let folder = this.cache.get(path);
    if (!folder) {
      folder = this.list(path);
      this.cache.set(path, folder);
    }
    return folder;
  }
  /** The path of the `__init__` file that makes a folder a regular package. */
  initializerOf(path) {
    const file2 = this.at(path).modules.get("__init__");
    return file2 ? childPath(path, file2) : null;
  }
  holdsPython(path, depth = NAMESPACE_SEARCH_DEPTH) {
    const { modules, subfolders } = this.at(path);
    if (modules.size > 0) return true;
    return depth > 0 && [...subfolders].some((name) => this.holdsPython(childPath(path, name), depth - 1));
  }
  readFile(path) {
    return this.holderOf(path).readFile(path);
  }
  readText(path) {
    return new TextDecoder().decode(this.readFile(path) ?? void 0);
  }
  holderOf(path) {
    return path.startsWith(BUNDLED_TYPESHED) ? bundledTypeshed() : this.fileSystem;
  }
  list(path) {
    const entries = this.holderOf(path).readDirectory(path);
    if (!entries) return EMPTY;
    const modules = /* @__PURE__ */ new Map();
    const subfolders = /* @__PURE__ */ new Set();
    let hasTypedMarker = false;
    for (const { name, isDirectory } of entries) {
      if (isDirectory) {
        if (name !== "__pycache__") subfolders.add(name);
      } else if (name.endsWith(".pyi")) modules.set(name.slice(0, -4), name);
      else if (name.endsWith(".py")) {
        const stem = name.slice(0, -3);
        if (!modules.get(stem)?.endsWith(".pyi")) modules.set(stem, name);
      } else if (name === "py.typed") hasTypedMarker = true;
      else {
        const stem = COMPILED_MODULE.exec(name)?.[1];
        if (stem && !modules.has(stem)) modules.set(stem, name);
      }
    }
    return { modules, subfolders, hasTypedMarker };
  }
};

// checker/modules/layout.ts
var STUBS_SUFFIX = "-stubs";
function importRoot(folder, origin) {
  return { folder, origin, only: null };
}
var Layout2 = class {
  constructor(folders, paths) {
    this.folders = folders;
    this.stubRoots = paths.stubPaths.map((folder) => importRoot(folder, "project"));
    this.projectRoots = paths.roots.map((folder) => importRoot(folder, "project"));
    const environment = environmentRootsOf(paths);
    this.environmentRoots = [
      ...environment.filter((root) => root.origin === "project"),
      ...environment.filter((root) => root.origin !== "project")
    ];
    this.stdlibRoot = importRoot(this.typeshedPart(paths.typeshedPath, "stdlib"), "stdlib");
    this.distributionsFolder = this.typeshedPart(paths.typeshedPath, "stubs");
    this.allRoots = [
      this.stdlibRoot,
      this.bundledStdlibRoot,
      ...this.projectRoots,
      ...this.stubRoots,
      ...this.environmentRoots
    ];
  }
  folders;
  stubRoots;
  projectRoots;
  /** Editable installs of the project's own code come first, and count as the project. */
  environmentRoots;
  stdlibRoot;
  bundledStdlibRoot = importRoot(`${BUNDLED_TYPESHED}/stdlib`, "stdlib");
  distributionsFolder;
  allRoots;
  distributions = null;
  locations = /* @__PURE__ */ new Map();
  /** The distributions in typeshed that have stubs under a top-level name. */
  distributionsWith(name) {
    if (!this.distributions) {
      this.distributions = /* @__PURE__ */ new Map();
      for (const distribution of this.folders.at(this.distributionsFolder).subfolders) {
        const root = importRoot(childPath(this.distributionsFolder, distribution), "bundled-stubs");
        const { modules, subfolders } = this.folders.at(root.folder);
        for (const offered of [...modules.keys(), ...subfolders]) {
          this.distributions.set(offered, [...this.distributions.get(offered) ?? [], root]);
        }
      }
    }
    return this.distributions.get(name) ?? [];
  }
  /** Depends on the path alone, so that a file is one module however it is first reached. */
  moduleAt(path, isNamespace2) {
    let location = this.locations.get(path);
    if (!location) {
      location = this.describe(path, isNamespace2);
      this.locations.set(path, location);
    }
    return location;
  }
  describe(path, isNamespace2) {
    const root = this.rootOf(path);
    const parts = path.slice(childPath(root.folder, "").length).split("/");
    if (!isNamespace2) parts[parts.length - 1] = stemOf(lastName(path));
    const isInitializer = parts.at(-1) === "__init__";
    if (isInitializer) parts.pop();
    if (root.only) parts[0] = root.only.name;
    else if (parts[0]?.endsWith(STUBS_SUFFIX)) parts[0] = parts[0].slice(0, -STUBS_SUFFIX.length);
    const isStub = !isNamespace2 && path.endsWith(".pyi");
    const isCompiled = !isNamespace2 && isCompiledFile(path);
    return {
      name: parts.join(".") || lastName(root.folder),
      path,
      origin: root.origin,
      isStub,
      isPackage: isNamespace2 || isInitializer,
      hasSource: !isNamespace2 && !isCompiled,
      isCompiled,
      isTyped: root.origin !== "installed" || isStub || isNamespace2 || this.isMarkedTyped(path, root)
    };
  }
  /** The innermost root that holds a path. */
  rootOf(path) {
    if (isWithin(parentPath2(path), this.distributionsFolder)) {
      const distribution = path.slice(this.distributionsFolder.length + 1).split("/")[0];
      return importRoot(childPath(this.distributionsFolder, distribution), "bundled-stubs");
    }
    const holders = this.allRoots.filter((root2) => holds(root2, path));
    holders.sort((a, b) => b.folder.length - a.folder.length);
    const root = holders.find((holder) => !this.isPackageAsRoot(holder)) ?? holders.at(-1);
    if (root) return root;
    let folder = parentPath2(path);
    while (this.folders.initializerOf(folder) && parentPath2(folder) !== folder) folder = parentPath2(folder);
    return importRoot(folder, "project");
  }
  isPackageAsRoot(root) {
    return root.origin === "project" && !root.only && this.folders.initializerOf(root.folder) !== null;
  }
  /** In a namespace package the marker sits in an inner folder. */
  isMarkedTyped(path, root) {
    for (let folder = parentPath2(path); folder.length > root.folder.length; folder = parentPath2(folder)) {
      if (this.folders.at(folder).hasTypedMarker) return true;
    }
    return false;
  }
  /** A custom typeshed may hold only one of the two parts. */
  typeshedPart(custom, part) {
    if (custom === null) return `${BUNDLED_TYPESHED}/${part}`;
    const { subfolders } = this.folders.at(custom);
    if (!subfolders.has("stdlib") && !subfolders.has("stubs")) {
      throw new InputError(
        `The custom typeshed ${custom} has no "stdlib" or "stubs" folder; correct or remove the setting.`
      );
    }
    return childPath(subfolders.has(part) ? custom : BUNDLED_TYPESHED, part);
  }
};
function holds({ folder, only }, path) {
  if (!only) return isWithin(path, folder);
  const entry = childPath(folder, only.entry);
  return isWithin(path, entry) || path === `${entry}.py` || path === `${entry}.pyi`;
}
function environmentRootsOf({ roots, sitePackages, editablePackages }) {
  const packageFolders2 = sitePackages.filter(
    (folder, index) => !roots.includes(folder) && (index === 0 || /\/(?:site|dist)-packages$/.test(folder))
  );
  const originOf = (path) => roots.some((root) => isWithin(path, root)) && !packageFolders2.some((folder) => isWithin(path, folder)) ? "project" : "installed";
  const editable = [...editablePackages].map(([name, path]) => ({
    folder: parentPath2(path),
    origin: originOf(path),
    only: { name, entry: stemOf(lastName(path)) }
  }));
  return [...sitePackages.map((folder) => importRoot(folder, originOf(folder))), ...editable];
}

// checker/modules/stdlib-versions.ts
var ENTRY = /^([\w.]+): *(\d)\.(\d+) *-(?: *(\d)\.(\d+))?/gm;
var StdlibVersions = class {
  constructor(text, pythonVersion) {
    this.pythonVersion = pythonVersion;
    for (const entry of text.matchAll(ENTRY)) {
      const last = entry[4] ? Number(entry[4]) * 100 + Number(entry[5]) : Number.POSITIVE_INFINITY;
      this.lifetimes.set(entry[1], { first: Number(entry[2]) * 100 + Number(entry[3]), last });
    }
  }
  pythonVersion;
  lifetimes = /* @__PURE__ */ new Map();
  /** Why the checked Python version lacks a module, or null if its version is no obstacle. */
  whyAbsent(name) {
    let prefix = "";
    for (const part of name.split(".")) {
      prefix = prefix ? `${prefix}.${part}` : part;
      const lifetime = this.lifetimes.get(prefix);
      if (!lifetime) continue;
      if (this.pythonVersion < lifetime.first) return `"${prefix}" was added in Python ${format(lifetime.first)}.`;
      if (this.pythonVersion > lifetime.last) return `"${prefix}" was removed in Python ${format(lifetime.last + 1)}.`;
    }
    return null;
  }
};
function format(version2) {
  return `${Math.floor(version2 / 100)}.${version2 % 100}`;
}

// checker/modules/resolver.ts
var NEVER_SHADOWED = /* @__PURE__ */ new Set([
  "__future__",
  "_typeshed",
  "abc",
  "builtins",
  "os",
  "sys",
  "time",
  "typing",
  "typing_extensions"
]);
var EXTENDS_PATH = /\b(?:extend_path|declare_namespace)\(/;
var IMPORTABLE_NAME = /^[A-Za-z_\u0080-\uffff][\w\u0080-\uffff]*$/;
var NOT_FOUND = { module: null, owner: null };
function createResolver(fileSystem, searchPaths) {
  return new Resolver(fileSystem, searchPaths);
}
function isNamespace(module2) {
  return !module2.hasSource && !module2.isCompiled;
}
function hasFile(module2) {
  return module2 !== null && !isNamespace(module2);
}
function folderOf(module2) {
  return isNamespace(module2) ? module2.path : parentPath2(module2.path);
}
function topName(name) {
  return name.split(".", 1)[0];
}
function absoluteName(name, level, importer) {
  const parts = importer.name.split(".");
  const kept = parts.length - level + (importer.isPackage ? 1 : 0);
  return kept > 0 ? parts.slice(0, kept).concat(name || []).join(".") : null;
}
var Resolver = class {
  folders;
  layout;
  versions;
  absolute = /* @__PURE__ */ new Map();
  standard = /* @__PURE__ */ new Map();
  constructor(fileSystem, searchPaths) {
    this.folders = new Folders(fileSystem);
    this.layout = new Layout2(this.folders, searchPaths);
    const versions = this.folders.readText(childPath(this.layout.stdlibRoot.folder, "VERSIONS"));
    this.versions = new StdlibVersions(versions, searchPaths.pythonVersion);
  }
  resolve(name, level, importer) {
    if (level > 0) return importer && this.resolveRelative(name, level, importer);
    if (!importer || importer.origin === "stdlib") return this.stdlib(name) ?? this.resolveAbsolute(name);
    if (importer.origin !== "project") return this.availableStdlib(name) ?? this.resolveAbsolute(name);
    const found = this.resolveAbsolute(name);
    if (!found) return this.findNearScript(name, importer);
    const isWeak = isNamespace(found) || found.origin === "bundled-stubs" && this.lacksRuntimeSource(found);
    if (!isWeak || this.folders.initializerOf(folderOf(importer))) return found;
    const near = this.findNearScript(name, importer);
    return hasFile(near) ? near : found;
  }
  submodule(parent, name) {
    if (parent.origin === "stdlib") return this.availableStdlib(`${parent.name}.${name}`);
    if (parent.isPackage) return this.findBelow(folderOf(parent), name, `${parent.name}.${name}`);
    return null;
  }
  stdlib(name) {
    let module2 = this.standard.get(name);
    if (module2 === void 0) {
      const parts = name.split(".");
      module2 = this.lookUp(this.layout.stdlibRoot, parts).module;
      if (NEVER_SHADOWED.has(parts[0])) module2 ??= this.lookUp(this.layout.bundledStdlibRoot, parts).module;
      this.standard.set(name, module2);
    }
    return module2;
  }
  locate(path) {
    return this.layout.moduleAt(path, false);
  }
  read(module2) {
    const bytes = module2.hasSource ? this.folders.readFile(module2.path) : null;
    return bytes ? decodeSource(bytes) : { text: "", problem: null };
  }
  lacksRuntimeSource(module2) {
    if (!module2.isStub || module2.origin === "stdlib") return false;
    const { stubRoots, projectRoots, environmentRoots } = this.layout;
    const top = topName(module2.name);
    const isApartFromCode = module2.origin === "bundled-stubs" || module2.path.includes(`/${top}${STUBS_SUFFIX}/`) || stubRoots.some((root) => isWithin(module2.path, root.folder));
    if (!isApartFromCode || this.availableStdlib(top)) return false;
    return ![...projectRoots, ...environmentRoots].some((root) => this.lookUp(root, [top]).module);
  }
  explainMissing(name, level, importer) {
    if (level > 0) {
      const absolute = absoluteName(name, level, importer);
      return {
        name: absolute ?? ".".repeat(level) + name,
        expectedIn: importer.origin === "project" ? "project" : "installed",
        hint: absolute ? null : "The relative import climbs above the top-level package."
      };
    }
    const top = this.resolve(topName(name), 0, importer);
    if (top ? top.origin === "stdlib" : this.stdlib(topName(name))) {
      return { name, expectedIn: "stdlib", hint: this.versions.whyAbsent(name) };
    }
    if (top?.origin === "project") return { name, expectedIn: "project", hint: null };
    const parent = this.resolve(name.slice(0, Math.max(name.lastIndexOf("."), 0)), 0, importer);
    const isInstalled = top && !this.lacksRuntimeSource(top) && (hasFile(top) || hasFile(parent));
    return { name, expectedIn: isInstalled ? "installed" : "dependency", hint: null };
  }
  listModules(parent) {
    if (parent && !parent.isPackage) return [];
    const { stubRoots, projectRoots, stdlibRoot } = this.layout;
    const paths = parent ? [folderOf(parent)] : [...stubRoots, ...projectRoots, stdlibRoot].map((root) => root.folder);
    const names2 = /* @__PURE__ */ new Set();
    for (const path of paths) {
      const { modules, subfolders } = this.folders.at(path);
      for (const name of [...modules.keys(), ...subfolders]) {
        if (name === "__init__" || !IMPORTABLE_NAME.test(name)) continue;
        if (parent ? this.submodule(parent, name) : this.resolveAbsolute(name)) names2.add(name);
      }
    }
    return [...names2].sort();
  }
  availableStdlib(name) {
    const module2 = this.stdlib(name);
    return module2 && this.versions.whyAbsent(name) === null ? module2 : null;
  }
  resolveRelative(name, level, importer) {
    let folder = folderOf(importer);
    for (let climbed = 1; climbed < level; climbed++) folder = parentPath2(folder);
    if (name) return this.findBelow(folder, name, absoluteName(name, level, importer));
    const initializer = this.folders.initializerOf(folder);
    return this.layout.moduleAt(initializer ?? folder, initializer === null);
  }
  /** Namespace packages and partial stubs are spread over several folders; the full name reaches the others. */
  findBelow(folder, name, fullName) {
    const here = this.walk(folder, name.split(".")).module;
    if (hasFile(here) || fullName === null) return here;
    const elsewhere = this.resolveAbsolute(fullName);
    if (elsewhere?.origin === "stdlib") return here;
    return hasFile(elsewhere) ? elsewhere : here ?? elsewhere;
  }
  findNearScript(name, importer) {
    const parts = name.split(".");
    for (let folder = folderOf(importer); ; folder = parentPath2(folder)) {
      const { module: module2 } = this.lookUp(importRoot(folder, "project"), parts);
      if (module2 && module2 !== importer) return module2;
      const parent = parentPath2(folder);
      if (parent === folder || !this.layout.projectRoots.some((root) => isWithin(parent, root.folder))) return null;
    }
  }
  resolveAbsolute(name) {
    let module2 = this.absolute.get(name);
    if (module2 === void 0) {
      module2 = this.search(name);
      this.absolute.set(name, module2);
    }
    return module2;
  }
  search(name) {
    const parts = name.split(".");
    if (NEVER_SHADOWED.has(parts[0])) return this.stdlib(name);
    const { stubRoots, projectRoots, environmentRoots } = this.layout;
    const stubParts = [parts[0] + STUBS_SUFFIX, ...parts.slice(1)];
    const ownStubs = this.lookUpAll(stubRoots, parts).module ?? this.lookUpAll([...stubRoots, ...projectRoots], stubParts).module;
    if (hasFile(ownStubs)) return ownStubs;
    const project = this.lookUpAll(projectRoots, parts);
    if (hasFile(project.module)) return project.module;
    if (this.isClosed(project)) {
      const built = this.lookUpAll(environmentRoots, parts).module;
      return project.module ?? (built?.isCompiled ? built : ownStubs);
    }
    if (this.availableStdlib(parts[0])) return this.availableStdlib(name);
    const installed = this.lookUpAll(environmentRoots, parts);
    const stubs = this.lookUpAll(environmentRoots, stubParts);
    if (hasFile(stubs.module) || stubs.owner && !this.isPartial(stubs.owner)) return stubs.module;
    const installedFile = hasFile(installed.module) ? installed.module : null;
    if (installedFile?.isTyped) return installedFile;
    const hasOwnTypes = installed.owner !== null && this.locate(installed.owner).isTyped;
    const bundled2 = hasOwnTypes ? null : this.lookUpAll(this.layout.distributionsWith(parts[0]), parts).module;
    if (hasFile(bundled2)) return bundled2;
    return installedFile ?? project.module ?? ownStubs ?? stubs.module ?? installed.module ?? bundled2;
  }
  isClosed({ owner }) {
    return owner !== null && !EXTENDS_PATH.test(this.folders.readText(owner));
  }
  isPartial(stubFile) {
    for (let folder = parentPath2(stubFile); folder.includes(STUBS_SUFFIX); folder = parentPath2(folder)) {
      if (this.folders.readText(childPath(folder, "py.typed")).includes("partial")) return true;
    }
    return false;
  }
  lookUpAll(roots, parts) {
    let module2 = null;
    let owner = null;
    for (const root of roots) {
      if (root.origin !== "project" && owner && this.locate(owner).origin === "project") break;
      const lookup = this.lookUp(root, parts);
      if (hasFile(lookup.module)) return lookup;
      module2 ??= lookup.module;
      owner ??= lookup.owner;
    }
    return { module: module2, owner };
  }
  lookUp({ folder, only }, parts) {
    if (only && only.name !== parts[0]) return NOT_FOUND;
    const lookup = this.walk(folder, only ? [only.entry, ...parts.slice(1)] : parts);
    const { module: module2 } = lookup;
    return parts.length === 1 && module2 && isNamespace(module2) && !this.folders.holdsPython(module2.path) ? NOT_FOUND : lookup;
  }
  /** Within a folder, a regular package comes first, then a module, then a namespace package. */
  walk(start, parts) {
    let path = start;
    let file2 = null;
    let owner = null;
    let isInPackage = true;
    for (const part of parts) {
      owner = file2 ?? owner;
      if (!isInPackage) return { module: null, owner };
      const { modules, subfolders } = this.folders.at(path);
      const moduleFile = modules.get(part);
      const initializer = subfolders.has(part) ? this.folders.initializerOf(childPath(path, part)) : null;
      if (!moduleFile && !subfolders.has(part)) return { module: null, owner };
      file2 = initializer ?? (moduleFile ? childPath(path, moduleFile) : null);
      isInPackage = subfolders.has(part);
      path = childPath(path, part);
    }
    return { module: this.layout.moduleAt(file2 ?? path, file2 === null), owner };
  }
};

// checker/settings/dialects/mypy.ts
var MODULE_KEYS = ["module", "follow_imports", "python_version", "platform"];
var GLOBAL_KEYS = [
  ...MODULE_KEYS.slice(1),
  "overrides",
  "files",
  "packages",
  "modules",
  "exclude",
  "mypy_path",
  "python_executable",
  "custom_typeshed_dir",
  "plugins"
];
function mypyTables(reader, path) {
  if (path.endsWith(".toml")) {
    const global2 = reader.toml(path).table("tool")?.table("mypy");
    if (!global2) return null;
    const modules2 = (global2.tables("overrides") ?? []).map((table) => {
      if (!table.has("module")) table.fail("module", 'each override needs a "module"');
      return { patterns: splitList(table.values.module), table };
    });
    return { global: global2, modules: modules2 };
  }
  const sections = reader.ini(path);
  const global = sections.find(({ name }) => name === "mypy")?.table;
  const modules = sections.filter(({ name }) => name.startsWith("mypy-")).map(({ name, table }) => ({ patterns: splitList(name.slice("mypy-".length)), table }));
  return global || modules.length > 0 ? { global: global ?? new Table(reader, path, {}), modules } : null;
}
function readSection(table, otherKeys) {
  const warn = (sentence) => table.warn(sentence);
  return {
    options: readMypyOptions(table.values, otherKeys, {
      badValue: (key, expected) => table.expected(key, expected),
      unknown: warn,
      unsupported: warn
    }),
    followImports: table.choice("follow_imports", ["normal", "silent", "skip", "error"])
  };
}
function compileModulePattern(pattern) {
  const parts = pattern.split(".").map((part) => part === "*" ? "(?:\\.[^.]+)*" : `\\.${part.replace(/\W/g, "\\$&")}`);
  return new RegExp(`^${parts.join("")}$`);
}
function strength(pattern) {
  const star = pattern.indexOf("*");
  if (star === -1) return Number.MAX_SAFE_INTEGER;
  return star === pattern.length - 1 ? pattern.split(".").length : Number.MAX_SAFE_INTEGER - 1;
}
function combineSections(sections) {
  const options = mergeMypyOptions(sections.map((section) => section.options));
  const followImports = sections.findLast((section) => section.followImports)?.followImports;
  return {
    adjustments: [mypyDefaults, mypyAdjustment(options)],
    importRules: {
      ignoreMissing: options.flags.get("ignore_missing_imports") ?? false,
      skip: followImports === "skip" || followImports === "error",
      skipsStubs: options.flags.get("follow_imports_for_stubs") ?? false,
      followUntyped: options.flags.get("follow_untyped_imports") ?? false
    }
  };
}
function readModuleSettings({ global, modules }) {
  const general = readSection(global, GLOBAL_KEYS);
  const scoped = modules.flatMap(({ patterns, table }) => {
    const section = readSection(table, MODULE_KEYS);
    return patterns.map((pattern) => ({ pattern, section, matcher: compileModulePattern(pattern) }));
  }).sort((a, b) => strength(a.pattern) - strength(b.pattern));
  const combined = /* @__PURE__ */ new Map();
  return (moduleName) => {
    const matching = scoped.filter(({ matcher }) => matcher.test(`.${moduleName}`));
    const key = matching.map(({ pattern }) => pattern).join();
    return remember(combined, key, () => combineSections([general, ...matching.map(({ section }) => section)]));
  };
}
function compilePythonRegex(pattern) {
  const [prefix, flags] = /^\s*\(\?([aiLmsux]+)\)/.exec(pattern) ?? ["", ""];
  const source2 = pattern.slice(prefix.length).replace(/\\.|\[(?:\\.|[^\]\\])*\]|\(\?P<|#.*|\s/g, (token) => {
    if (token === "\\A") return "^";
    if (token === "\\Z") return "$";
    if (token === "(?P<") return "(?<";
    return flags.includes("x") && /^[#\s]/.test(token) ? "" : token;
  });
  return new RegExp(source2, flags.includes("i") ? "i" : "");
}
function readExclusions(table) {
  const { exclude } = table.values;
  const patterns = typeof exclude === "string" ? [exclude.trim()] : table.strings("exclude") ?? [];
  return patterns.filter(Boolean).map((pattern) => {
    try {
      return compilePythonRegex(pattern);
    } catch {
      return table.expected("exclude", "a regular expression, or a list of them");
    }
  });
}
function expand2(table, path) {
  const variables = { ...table.reader.variables, MYPY_CONFIG_FILE_DIR: table.folder };
  return path.replace(/^~(?=$|[\\/])/, variables.HOME ?? variables.USERPROFILE ?? "~").replace(/\$(?:(\w+)|\{(\w+)\})/g, (mention, bare, braced) => variables[bare ?? braced] ?? mention);
}
function readInclude(table, root, extraPaths) {
  const files = splitList(table.values.files).map((pattern) => compilePathPattern(root, expand2(table, pattern)));
  const modules = [...splitList(table.values.packages), ...splitList(table.values.modules)];
  for (const folder of [root, joinPath(root, "src"), ...extraPaths]) {
    for (const stem of modules.map((name) => name.replaceAll(".", "/"))) {
      files.push(...["", ".py", ".pyi"].map((ending) => compilePathPattern(folder, stem + ending)));
    }
  }
  return files.length > 0 ? files : null;
}
var PATH_SEPARATOR = /[,;\n]|(?<!(?:^|[,;:\s])[A-Za-z]):/;
function readMypySettings(tables, root) {
  const { global } = tables;
  const plugins = splitList(global.values.plugins);
  if (plugins.length > 0) {
    global.warn(
      `"plugins" is not supported, so ${plugins.join(", ")} will not run; to keep them, gate mypy's own output with --results.`
    );
  }
  const place2 = (path) => resolvePath(root, expand2(global, path));
  const optionalPlace = (key) => {
    const path = global.string(key);
    return path ? place2(path) : null;
  };
  const extraPaths = [global.reader.variables.MYPYPATH, global.values.mypy_path].flatMap((paths) => splitList(paths, PATH_SEPARATOR)).map(place2);
  const exclusions = readExclusions(global);
  const settingsFor = readModuleSettings(tables);
  return {
    ...emptyConfiguration,
    dialect: "mypy",
    include: readInclude(global, root, extraPaths),
    excludes(path, isDirectory) {
      const relative = relativePath(root, path) + (isDirectory ? "/" : "");
      return isInside(root, path) && exclusions.some((exclusion) => exclusion.test(relative));
    },
    pythonVersion: global.version("python_version"),
    platform: global.platform("platform"),
    environment: optionalPlace("python_executable"),
    extraPaths,
    typeshedPath: optionalPlace("custom_typeshed_dir"),
    adjustmentsFor: (_path, moduleName) => settingsFor(moduleName).adjustments,
    importRulesFor: (moduleName) => settingsFor(moduleName).importRules
  };
}

// checker/settings/dialects/pyright.ts
var ENVIRONMENT_KEYS = ["root", "extraPaths", "pythonVersion", "pythonPlatform", ...PYRIGHT_OPTIONS];
var UNSUPPORTED_KEYS = ["baselineFile", "failOnWarnings", "allowedUntypedLibraries"];
var KEYS = [
  ...ENVIRONMENT_KEYS.slice(1),
  ...UNSUPPORTED_KEYS,
  "extends",
  "include",
  "exclude",
  "ignore",
  "strict",
  "typeCheckingMode",
  "executionEnvironments",
  "stubPath",
  "typeshedPath",
  "venvPath",
  "venv",
  "defineConstant",
  "useLibraryCodeForTypes",
  // These do not bear on the findings.
  "$schema",
  "verboseOutput",
  "autoImportCompletions",
  "autoSearchPaths",
  "indexing"
];
function pyrightTable(reader, path) {
  if (!path.endsWith(".toml")) return reader.json(path);
  const file2 = reader.toml(path);
  const tool = file2.table("tool");
  return tool?.table("basedpyright") ?? tool?.table("pyright") ?? file2;
}
function readOptions(keys, stating) {
  const options = keys.filter((key) => PYRIGHT_OPTIONS.includes(key));
  return readPyrightOptions(new Map(options.map((key) => [key, stating(key).values[key]])), {
    badValue: (key, expected) => stating(key).expected(key, expected),
    unsupported: (key) => stating(key).warn(notHonoured(key))
  });
}
function readConstants(table) {
  const constants = /* @__PURE__ */ new Map();
  for (const [name, value] of Object.entries(table?.values ?? {})) {
    if (typeof value === "boolean" || typeof value === "string") constants.set(name, value);
    else table?.expected(name, "true, false or a string");
  }
  return { constants };
}
function readExecutionEnvironment(table) {
  table.warnOfUnknownKeys(ENVIRONMENT_KEYS);
  return {
    root: table.path("root") ?? table.fail("root", 'each execution environment needs a "root"'),
    pythonVersion: table.version("pythonVersion"),
    platform: table.platform("pythonPlatform"),
    extraPaths: table.paths("extraPaths"),
    adjustment: readOptions(table.keys, () => table)
  };
}
function readEnvironment2(settings) {
  const name = settings.get("string", "venv");
  return name === null ? null : resolvePath(settings.get("path", "venvPath") ?? settings.stating("venv").folder, name);
}
function readPyrightSettings(own, isBased) {
  const settings = new InheritedTables(own, (path) => pyrightTable(own.reader, path));
  const stating = (key) => settings.stating(key);
  for (const table of settings.tables) table.warnOfUnknownKeys(KEYS);
  for (const key of UNSUPPORTED_KEYS) if (stating(key).values[key]) stating(key).warn(notHonoured(key));
  const mode = stating("typeCheckingMode").choice("typeCheckingMode", PYRIGHT_MODES);
  const general = [
    modeAdjustment(mode ?? (isBased ? "recommended" : "standard")),
    readOptions(
      settings.tables.flatMap((table) => table.keys),
      stating
    ),
    readConstants(stating("defineConstant").table("defineConstant"))
  ];
  const executionEnvironments = (settings.get("tables", "executionEnvironments") ?? []).map(readExecutionEnvironment);
  const include = settings.get("patterns", "include");
  const exclude = settings.get("patterns", "exclude") ?? [];
  const strict2 = settings.get("patterns", "strict") ?? [];
  const importRules2 = {
    ...emptyConfiguration.importRulesFor(""),
    followUntyped: stating("useLibraryCodeForTypes").boolean("useLibraryCodeForTypes") ?? true
  };
  return {
    dialect: "pyright",
    include: include?.length ? include : null,
    excludes: (path) => matchesAny(exclude, path),
    ignore: settings.get("patterns", "ignore") ?? [],
    pythonVersion: settings.get("version", "pythonVersion"),
    platform: settings.get("platform", "pythonPlatform") ?? (isBased ? "all" : null),
    environment: readEnvironment2(settings),
    extraPaths: settings.get("paths", "extraPaths") ?? [],
    stubPaths: [settings.get("path", "stubPath") ?? joinPath(own.folder, "typings")],
    typeshedPath: settings.get("string", "typeshedPath") ? settings.get("path", "typeshedPath") : null,
    executionEnvironments,
    adjustmentsFor(path) {
      const environment = executionEnvironments.find(({ root }) => isInside(root, path));
      return general.concat(environment?.adjustment ?? [], matchesAny(strict2, path) ? raiseToStrict : []);
    },
    importRulesFor: () => importRules2
  };
}

// checker/settings/settings-files.ts
var DIALECTS = ["narrowgate", "pyright", "mypy"];
function readMypyFile(reader, path, root) {
  const tables = mypyTables(reader, path);
  return tables && readMypySettings(tables, root);
}
function inPyproject(tool, dialect, read2) {
  return {
    fileName: "pyproject.toml",
    dialect,
    tool,
    read(reader, path, root) {
      const table = reader.toml(path).table("tool")?.table(tool);
      return table ? read2(table, root) : null;
    }
  };
}
var SOURCES = [
  {
    fileName: "narrowgate.toml",
    dialect: "narrowgate",
    read: (reader, path) => readNarrowgateSettings(narrowgateTable(reader.toml(path)))
  },
  inPyproject("narrowgate", "narrowgate", readNarrowgateSettings),
  {
    fileName: "pyrightconfig.json",
    dialect: "pyright",
    read: (reader, path) => readPyrightSettings(reader.json(path), false)
  },
  inPyproject("basedpyright", "pyright", (table) => readPyrightSettings(table, true)),
  inPyproject("pyright", "pyright", (table) => readPyrightSettings(table, false)),
  { fileName: "mypy.ini", dialect: "mypy", read: readMypyFile },
  { fileName: ".mypy.ini", dialect: "mypy", read: readMypyFile },
  inPyproject("mypy", "mypy", (table, root) => readMypyFile(table.reader, table.file, root)),
  {
    fileName: "setup.cfg",
    dialect: "mypy",
    read: (reader, path, root) => /^\s*\[mypy/m.test(reader.text(path)) ? readMypyFile(reader, path, root) : null
  }
];
function tryReading(reader, source2, path, root) {
  if (source2.tool && !new RegExp(`tool\\W+${source2.tool}|\\[tool\\]`).test(reader.text(path))) return null;
  const configuration = source2.read(reader, path, root);
  return configuration && { label: reader.show(path) + (source2.tool ? ` [tool.${source2.tool}]` : ""), configuration };
}
function findSettings(reader, folder, dialect) {
  for (const source2 of SOURCES) {
    const path = joinPath(folder, source2.fileName);
    if (dialect && source2.dialect !== dialect || !isFile(reader.fileSystem, path)) continue;
    const found = tryReading(reader, source2, path, folder);
    if (found) return found;
  }
  return null;
}
function sourcesForNamedFile(reader, path) {
  const named = (fileName) => SOURCES.filter((source2) => source2.fileName === fileName);
  if (path.endsWith(".json")) return named("pyrightconfig.json");
  if (!path.endsWith(".toml")) return named("mypy.ini");
  return named(
    baseName(path) === "pyproject.toml" || reader.toml(path).has("tool") ? "pyproject.toml" : "narrowgate.toml"
  );
}
function readNamedSettings(reader, path, root, dialect) {
  for (const source2 of sourcesForNamedFile(reader, path)) {
    const found = dialect && source2.dialect !== dialect ? null : tryReading(reader, source2, path, root);
    if (found) return found;
  }
  if (!dialect && baseName(path) === "pyproject.toml") return null;
  throw new InputError(`${reader.show(path)} holds no ${dialect ?? "type checker"} settings; name a file that does.`);
}
function rootOfNamedSettings(reader, path) {
  const folder = parentPath(path);
  const entries = reader.fileSystem.readDirectory(folder) ?? [];
  const holdsCode = entries.some((entry) => entry.isDirectory || /\.pyi?$/.test(entry.name));
  return !holdsCode && /\.(?:ini|cfg)$/.test(path) ? reader.cwd : folder;
}
function defaultSettings(reader, root, dialect) {
  const nothing = new Table(reader, joinPath(root, "narrowgate.toml"), {});
  const readers = {
    narrowgate: () => readNarrowgateSettings(nothing),
    pyright: () => readPyrightSettings(nothing, false),
    mypy: () => readMypySettings({ global: nothing, modules: [] }, root)
  };
  return {
    label: `${dialect ? `${dialect}'s ` : ""}defaults (no settings file)`,
    configuration: readers[dialect ?? "narrowgate"]()
  };
}
function readPackageMetadata(reader, folder) {
  const path = joinPath(folder, "pyproject.toml");
  if (!isFile(reader.fileSystem, path)) return null;
  try {
    const file2 = reader.toml(path);
    const project = file2.table("project");
    const poetry = file2.table("tool")?.table("poetry");
    const requirement = project?.string("requires-python") ?? poetry?.table("dependencies")?.values.python;
    const isPoetry = poetry || isFile(reader.fileSystem, joinPath(folder, "poetry.lock"));
    return {
      oldestVersion: typeof requirement === "string" ? oldestAllowedVersion(requirement) : null,
      poetryName: isPoetry ? project?.string("name") ?? poetry?.string("name") ?? null : null
    };
  } catch (error) {
    if (!(error instanceof InputError) || isInside(folder, reader.cwd)) throw error;
    reader.warnings.add(error.message);
    return null;
  }
}

// checker/settings/projects.ts
function lineage(project) {
  return project.parent ? [project, ...lineage(project.parent)] : [project];
}
function searchableFolders(fileSystem, start) {
  const reach = [];
  for (const folder of foldersUpFrom(start)) {
    try {
      const entries = fileSystem.readDirectory(folder) ?? [];
      reach.push(folder);
      if (entries.some(({ name }) => name === ".git" || name === ".hg")) return { reach, repository: folder };
    } catch (error) {
      if (folder === start) throw error;
      break;
    }
  }
  return { reach, repository: null };
}
var ProjectTree = class {
  /** The tree of a change's base is given that of its `head`, whose main folder it shares. */
  constructor(reader, options, head) {
    this.reader = reader;
    this.options = options;
    this.head = head;
    const { fileSystem } = reader;
    const named = options.project;
    this.isSingle = head?.isSingle ?? (named !== null && isFile(fileSystem, named));
    if (!head && named !== null && !this.isSingle && !isFolder(fileSystem, named)) {
      throw new InputError(`The project ${reader.show(named)} does not exist; name a settings file or its folder.`);
    }
    const start = head?.main.root ?? (named && this.isSingle ? rootOfNamedSettings(reader, named) : named ?? options.cwd);
    const { reach, repository } = searchableFolders(fileSystem, start);
    const settled = named && this.isSingle ? this.openNamed(named, start) : this.openNearest(reach);
    const root = head || named ? start : reach.find((folder) => this.isMainRoot(folder, settled)) ?? start;
    this.outermost = settled ?? this.open(root, defaultSettings(reader, root, options.dialect), null);
    this.byFolder.set(this.outermost.root, this.outermost);
    const around = this.projectOf(root);
    this.main = around.root === root ? around : this.open(root, around, around);
    this.byFolder.set(root, this.main);
    this.top = head?.top ?? repository ?? this.outermost.root;
  }
  reader;
  options;
  head;
  /** The project that the run is about. */
  main;
  /** The repository's root, or the outermost project where there is no repository. */
  top;
  outermost;
  /** A settings file that the user named governs every file. */
  isSingle;
  byFolder = /* @__PURE__ */ new Map();
  /** A change may be the one that mends a broken settings file, so at the base the head's settings stand in. */
  tolerating(folder, read2, standIn) {
    try {
      return read2();
    } catch (error) {
      if (!this.head || !(error instanceof InputError)) throw error;
      this.reader.warnings.add(`The base's settings cannot be read, so the head's are used: ${error.message}`);
      return standIn(this.head.projectOf(folder));
    }
  }
  settingsIn(folder, read2 = () => findSettings(this.reader, folder, this.options.dialect)) {
    return this.tolerating(folder, read2, (project) => project.root === folder ? project : null);
  }
  isMainRoot(folder, settled) {
    return folder === settled?.root || isFile(this.reader.fileSystem, joinPath(folder, "pyproject.toml"));
  }
  open(root, { label, configuration }, parent) {
    const metadata = this.tolerating(
      root,
      () => readPackageMetadata(this.reader, root),
      (project) => project.metadata
    );
    return { root, parent, label, configuration, metadata };
  }
  openNamed(path, root) {
    const found = this.settingsIn(root, () => readNamedSettings(this.reader, path, root, this.options.dialect));
    return found && this.open(root, found, null);
  }
  openNearest(folders) {
    for (const folder of folders) {
      const found = this.settingsIn(folder);
      if (found) return this.open(folder, found, null);
    }
    return null;
  }
  /** The project that governs the files of a folder. */
  projectOf(folder) {
    return remember(this.byFolder, folder, () => {
      if (!isInside(this.outermost.root, folder)) return this.outermost;
      const parent = this.projectOf(parentPath(folder));
      const found = this.isSingle ? null : this.settingsIn(folder);
      const { fileSystem } = this.reader;
      const isMarked = isFile(fileSystem, joinPath(folder, "pyproject.toml")) && !isPackageFolder(fileSystem, folder);
      return found || isMarked ? this.open(folder, found ?? parent, parent) : parent;
    });
  }
};

// checker/settings/layout.ts
function chooseVersion({ reader, options, project, executionEnvironment, environment }) {
  const stated = options.pythonVersion ?? executionEnvironment?.pythonVersion ?? project.configuration.pythonVersion ?? environment?.pythonVersion;
  const required = lineage(project).find(({ metadata }) => metadata?.oldestVersion)?.metadata?.oldestVersion;
  const version2 = nearestSupportedVersion(stated ?? required ?? NEWEST_STABLE_VERSION);
  if (stated && stated !== version2) {
    reader.warnings.add(
      `Python ${formatVersion(stated)} is not supported, so the code is checked as ${formatVersion(version2)}.`
    );
  }
  return version2;
}
function importRoots({ reader, project, executionEnvironment }) {
  const { fileSystem } = reader;
  const [own, ...outer] = lineage(project).map(({ root }) => {
    const src = joinPath(root, "src");
    return isPackageFolder(fileSystem, src) ? [root] : [root, src];
  });
  const extraPaths = executionEnvironment?.extraPaths ?? project.configuration.extraPaths;
  const roots = executionEnvironment ? [executionEnvironment.root, ...extraPaths, ...own] : [...own, ...extraPaths];
  return [.../* @__PURE__ */ new Set([...roots, ...outer.flat()])].filter((root) => isFolder(fileSystem, root));
}
function computeLayout(inputs) {
  const { reader, options, project, executionEnvironment, environment } = inputs;
  const { configuration } = project;
  const typeshed = configuration.typeshedPath;
  const hasTypeshed = typeshed !== null && isFolder(reader.fileSystem, joinPath(typeshed, "stdlib"));
  if (typeshed !== null && !hasTypeshed) {
    reader.warnings.add(`${reader.show(typeshed)} has no stdlib folder, so the bundled typeshed is used.`);
  }
  return {
    platform: options.platform ?? executionEnvironment?.platform ?? configuration.platform ?? hostPlatform(),
    searchPaths: {
      pythonVersion: chooseVersion(inputs),
      roots: importRoots(inputs),
      stubPaths: configuration.stubPaths.filter((path) => isFolder(reader.fileSystem, path)),
      sitePackages: environment?.sitePackages ?? [],
      editablePackages: environment?.editablePackages ?? /* @__PURE__ */ new Map(),
      typeshedPath: hasTypeshed ? typeshed : null
    }
  };
}
function findStrayPackage(fileSystem, { roots, stubPaths }, folder) {
  let top = null;
  for (let current = folder; isPackageFolder(fileSystem, current) && current !== top; current = parentPath(current)) {
    top = current;
  }
  if (top === null) return null;
  const parent = parentPath(top);
  return roots.includes(parent) || stubPaths.some((path) => isInside(path, folder)) ? null : top;
}

// checker/file-groups.ts
var FileGroups = class {
  constructor(projects, options, findEnvironment) {
    this.projects = projects;
    this.options = options;
    this.findEnvironment = findEnvironment;
  }
  projects;
  options;
  findEnvironment;
  byFolder = /* @__PURE__ */ new Map();
  byKey = /* @__PURE__ */ new Map();
  ofFolder(folder) {
    return remember(this.byFolder, folder, () => {
      const project = this.projects.projectOf(folder);
      const executionEnvironment = project.configuration.executionEnvironments.find(
        ({ root: root2 }) => isInside(root2, folder)
      );
      const key = `${project.root}\0${executionEnvironment?.root}`;
      const group = remember(this.byKey, key, () => this.create(project, executionEnvironment ?? null));
      const stray = findStrayPackage(this.projects.reader.fileSystem, group.searchPaths, folder);
      if (stray === null || group.resolver.stdlib(baseName(stray))) return group;
      const root = parentPath(stray);
      return remember(this.byKey, `${key}\0${root}`, () => {
        const searchPaths = { ...group.searchPaths, roots: [...group.searchPaths.roots, root] };
        return { ...group, searchPaths, resolver: createResolver(this.projects.reader.fileSystem, searchPaths) };
      });
    });
  }
  create(project, executionEnvironment) {
    const { reader } = this.projects;
    const environment = this.findEnvironment(project);
    const layout = computeLayout({ reader, options: this.options, project, executionEnvironment, environment });
    return { ...layout, project, environment, resolver: createResolver(reader.fileSystem, layout.searchPaths) };
  }
};
function environmentOf(finder, project, top) {
  const projects = lineage(project).map(({ root, metadata }) => ({ root, poetryName: metadata?.poetryName ?? null }));
  return finder.find({
    configured: project.configuration.environment,
    projects: [...projects, { root: top, poetryName: null }]
  });
}

// checker/modules/environment-choice.ts
var EnvironmentFinder = class {
  constructor(fileSystem, cwd, variables, option, warn) {
    this.fileSystem = fileSystem;
    this.cwd = cwd;
    this.variables = variables;
    this.warn = warn;
    this.fromOption = option === null ? null : this.read(option) ?? this.first(this.findCommand(option));
    if (option !== null && !this.fromOption) {
      throw new InputError(`There is no Python environment at ${option}; name an environment's folder or interpreter.`);
    }
  }
  fileSystem;
  cwd;
  variables;
  warn;
  environments = /* @__PURE__ */ new Map();
  fromOption;
  /** Null if none was chosen. */
  find({ configured, projects }) {
    const { VIRTUAL_ENV, CONDA_PREFIX, UV_PROJECT_ENVIRONMENT, pythonLocation } = this.variables;
    const folderNames = [UV_PROJECT_ENVIRONMENT || ".venv", ".venv", "venv"];
    return this.fromOption ?? this.readNamed(configured, "The settings name") ?? this.readNamed(VIRTUAL_ENV, "VIRTUAL_ENV names") ?? this.readNamed(CONDA_PREFIX, "CONDA_PREFIX names") ?? this.first(projects.flatMap(({ root }) => folderNames.map((name) => resolvePath(root, name)))) ?? this.first(
      projects.flatMap(({ root, poetryName }) => poetryName ? this.poetryFolders(root, poetryName) : [])
    ) ?? this.readNamed(pythonLocation, "pythonLocation names");
  }
  read(path) {
    const absolute = resolvePath(this.cwd, path);
    return remember(this.environments, absolute, () => readEnvironment(this.fileSystem, absolute));
  }
  first(paths) {
    return paths.reduce((found, path) => found ?? this.read(path), null);
  }
  /** Settings often name an environment that exists only on a developer's machine, so a missing one is no error. */
  readNamed(path, subject) {
    if (!path) return null;
    const environment = this.read(path);
    if (!environment) this.warn(`${subject} the environment ${path}, which was not found.`);
    return environment;
  }
  findCommand(command) {
    const searchPath = this.variables.PATH ?? this.variables.Path;
    if (!searchPath || /[\\/]/.test(command)) return [];
    const folders = searchPath.split(/^[A-Za-z]:[\\/]|;/.test(searchPath) ? ";" : ":");
    return folders.flatMap((folder) => [command, `${command}.exe`].map((name) => joinPath(resolvePath(this.cwd, folder), name))).filter((path) => isFile(this.fileSystem, path));
  }
  /** Poetry names an environment after the project and a hash of its path, and keeps it in a cache folder. */
  poetryFolders(root, name) {
    const { POETRY_VIRTUALENVS_PATH, POETRY_CACHE_DIR, XDG_CACHE_HOME, HOME, LOCALAPPDATA } = this.variables;
    const stores = [
      POETRY_VIRTUALENVS_PATH,
      POETRY_CACHE_DIR && `${POETRY_CACHE_DIR}/virtualenvs`,
      XDG_CACHE_HOME && `${XDG_CACHE_HOME}/pypoetry/virtualenvs`,
      HOME && `${HOME}/.cache/pypoetry/virtualenvs`,
      HOME && `${HOME}/Library/Caches/pypoetry/virtualenvs`,
      LOCALAPPDATA && `${LOCALAPPDATA}/pypoetry/Cache/virtualenvs`
    ].flatMap((store) => store ? resolvePath(this.cwd, store) : []);
    const real = this.fileSystem.realPath(root);
    const native = real.startsWith("/") ? real : real.toLowerCase().replaceAll("/", "\\");
    const { createHash } = require("node:crypto");
    const hash = createHash("sha256").update(native).digest("base64url").slice(0, 8);
    const prefix = `${name.toLowerCase().replace(/[-_.]+/g, "-").slice(0, 42)}-${hash}-py`;
    return stores.flatMap(
      (store) => (this.fileSystem.readDirectory(store) ?? []).filter((entry) => entry.name.startsWith(prefix)).map((entry) => joinPath(store, entry.name))
    );
  }
};

// checker/parse-cache.ts
function createParseCache() {
  const versionsByPath = /* @__PURE__ */ new Map();
  return (path, text) => {
    const versions = remember(versionsByPath, path, () => []);
    let parsed = versions.find((version2) => version2.text === text);
    if (!parsed) {
      parsed = parseModule(text);
      versions.push(parsed);
    }
    return parsed;
  };
}

// checker/settings/discovery.ts
var FOREIGN_FOLDERS = /* @__PURE__ */ new Set(["node_modules", "__pycache__", "site-packages", "dist-packages"]);
var Discovery = class {
  constructor(projects) {
    this.projects = projects;
    this.fileSystem = projects.reader.fileSystem;
    this.gitignore = new Gitignore(this.fileSystem, projects.top);
  }
  projects;
  fileSystem;
  gitignore;
  startsByPaths = /* @__PURE__ */ new Map();
  files(paths) {
    const { reader } = this.projects;
    for (const path of paths.map((path2) => resolvePath(reader.cwd, path2))) {
      if (!isFolder(this.fileSystem, path) && !isFile(this.fileSystem, path)) {
        throw new InputError(`${reader.show(path)} does not exist; check the path.`);
      }
    }
    return this.existingFiles(paths);
  }
  /** As `files`, but a path that does not exist holds no files. */
  existingFiles(paths) {
    const found = /* @__PURE__ */ new Set();
    const search = (start, folder) => {
      for (const entry of this.fileSystem.readDirectory(folder) ?? []) {
        const path = joinPath(folder, entry.name);
        if (!this.admits(start, path, entry)) continue;
        if (entry.isDirectory) search(start, path);
        else found.add(path);
      }
    };
    for (const start of this.startsFor(paths)) {
      if (!isFile(this.fileSystem, start.path)) search(start, start.path);
      else if (this.admitsStartFile(start)) found.add(start.path);
    }
    return [...found].sort();
  }
  includes(path, paths) {
    return this.startsFor(paths).some((start) => {
      if (path === start.path) return this.admitsStartFile(start);
      return isInside(start.path, path) && this.reaches(start, path, false);
    });
  }
  reaches(start, path, isDirectory) {
    const folder = parentPath(path);
    const isEntered = folder === start.path || remember(start.entered, folder, () => this.reaches(start, folder, true));
    if (!isEntered) return false;
    const isLink = findEntry(this.fileSystem, path)?.isLink ?? false;
    return this.admits(start, path, { name: baseName(path), isDirectory, isLink });
  }
  startsFor(paths) {
    return remember(this.startsByPaths, paths.join("\0"), () => {
      const { main: main2, reader } = this.projects;
      if (paths.length > 0) return paths.flatMap((path) => this.startsUnder(resolvePath(reader.cwd, path)));
      const include = main2.parent ? null : main2.configuration.include;
      return include ? include.map(({ base }) => startAt(base)) : this.startsUnder(main2.root);
    });
  }
  startsUnder(path) {
    if (!isFolder(this.fileSystem, path)) return [{ ...startAt(path), isBeyondInclude: true, isNamedFile: true }];
    const bases = this.projects.projectOf(path).configuration.include?.map(({ base }) => base) ?? [path];
    const inner = bases.filter((base) => isInside(path, base));
    if (bases.some((base) => isInside(base, path))) return [.../* @__PURE__ */ new Set([path, ...inner])].map(startAt);
    return inner.length > 0 ? inner.map(startAt) : [{ ...startAt(path), isBeyondInclude: true }];
  }
  admitsStartFile(start) {
    const { path } = start;
    if (!isPythonFile(path)) return false;
    const { configuration } = this.projects.projectOf(parentPath(path));
    return !matchesAny(configuration.ignore, path) && (start.isNamedFile || !configuration.excludes(path, false));
  }
  /** Links are never followed: they lead to a file that is checked under its own name, or out of the project. */
  admits(start, path, { name, isDirectory, isLink }) {
    if (isLink || name.startsWith(".") || (isDirectory ? FOREIGN_FOLDERS.has(name) : !isPythonFile(name))) return false;
    const project = this.projects.projectOf(parentPath(path));
    const first = this.projects.projectOf(start.path);
    for (const { root, configuration } of lineage(project)) {
      const isIncludeWaived = start.isBeyondInclude && configuration === first.configuration;
      if (!selects(configuration, path, isDirectory, isIncludeWaived)) return false;
      if (root === first.root) break;
    }
    if (this.gitignore.ignores(path, isDirectory, start.path)) return false;
    if (isDirectory) return !isEnvironmentFolder(this.fileSystem, path);
    return project.configuration.dialect !== "mypy" || !isFile(this.fileSystem, `${path}i`);
  }
};
function startAt(path) {
  return { path, isBeyondInclude: false, isNamedFile: false, entered: /* @__PURE__ */ new Map() };
}
function selects(configuration, path, isDirectory, isIncludeWaived) {
  if (configuration.excludes(path, isDirectory) || matchesAny(configuration.ignore, path)) return false;
  const { include } = configuration;
  if (!include || isIncludeWaived) return true;
  return isDirectory ? include.some(({ base }) => isInside(base, path) || isInside(path, base)) : matchesAny(include, path);
}

// checker/settings/options.ts
function parseOption(text, what, expected, parse3) {
  if (!text) return null;
  const value = parse3(text);
  if (!value) throw new InputError(`"${text}" is not a supported ${what}; use ${expected}.`);
  return value;
}
function checkOptions(given) {
  const cwd = normalizePath(given.cwd);
  return {
    cwd,
    project: given.project ? resolvePath(cwd, given.project) : null,
    dialect: parseOption(
      given.dialect,
      "dialect",
      listChoices(DIALECTS),
      (text) => DIALECTS.find((name) => name === text)
    ),
    python: given.python || null,
    pythonVersion: parseOption(given.pythonVersion, "Python version", 'one such as "3.12"', parseVersion),
    platform: parseOption(given.pythonPlatform, "platform", listChoices(PLATFORMS), parsePlatform),
    rules: readRuleAssignments(given.rules ?? [], (sentence) => {
      throw new InputError(`Cannot set a rule's level: ${sentence}`);
    }),
    variables: given.variables ?? {}
  };
}

// checker/settings/ini.ts
function parseIni(text, fail) {
  const sections = [];
  let open2 = null;
  let nextOffset = 0;
  for (const [index, line] of text.split("\n").entries()) {
    const offset = nextOffset;
    nextOffset += line.length + 1;
    const content = line.trim();
    if (content === "" || content.startsWith("#") || content.startsWith(";")) continue;
    const indent = line.length - line.trimStart().length;
    const section = sections.at(-1);
    const heading2 = /^\[([^\]]+)\]/.exec(content);
    if (section && open2 && indent > open2.indent) {
      section.values[open2.key] += `
${content}`;
    } else if (heading2) {
      sections.push({ name: heading2[1].trim(), offset, values: /* @__PURE__ */ Object.create(null) });
      open2 = null;
    } else {
      const pair = /^([^=:[]+?)\s*[=:]\s*(.*)$/.exec(content);
      if (!pair) return fail(index + 1, 'expected "key = value" or a [section] heading');
      if (!section) return fail(index + 1, "a setting stands before the first [section] heading");
      open2 = { key: pair[1].toLowerCase(), indent };
      if (open2.key in section.values) return fail(index + 1, `"${open2.key}" is set twice in [${section.name}]`);
      section.values[open2.key] = pair[2];
    }
  }
  return sections;
}

// checker/settings/reader.ts
var SettingsReader = class {
  constructor(fileSystem, cwd, variables) {
    this.fileSystem = fileSystem;
    this.cwd = cwd;
    this.variables = variables;
  }
  fileSystem;
  cwd;
  variables;
  warnings = /* @__PURE__ */ new Set();
  filesRead = /* @__PURE__ */ new Set();
  texts = /* @__PURE__ */ new Map();
  tomlFiles = /* @__PURE__ */ new Map();
  /** A path as messages show it. */
  show(path) {
    return relativePath(this.cwd, path) || ".";
  }
  fail(path, line, problem) {
    throw new InputError(`${this.show(path)}, line ${line}: ${problem}.`);
  }
  text(path) {
    return remember(this.texts, path, () => {
      const text = readPlainText(this.fileSystem, path);
      if (text === null) throw new InputError(`The settings file ${this.show(path)} does not exist; check the path.`);
      this.filesRead.add(path);
      return text;
    });
  }
  toml(path) {
    return remember(this.tomlFiles, path, () => {
      const text = this.text(path);
      const { parse: parse3 } = require_dist();
      try {
        return new Table(this, path, parse3(text, { integersAsBigInt: "asNeeded" }));
      } catch (error) {
        const { line, message } = error;
        const cause = message.split("\n")[0].replace(/^Invalid TOML document: /, "");
        return this.fail(path, line, `this is not valid TOML (${cause}); correct it`);
      }
    });
  }
  /** JSON with comments and trailing commas. */
  json(path) {
    const text = this.text(path);
    const { parse: parse3, printParseErrorCode: printParseErrorCode2 } = (init_main(), __toCommonJS(main_exports));
    const errors = [];
    const value = parse3(text, errors, { allowTrailingComma: true, allowEmptyContent: true }) ?? {};
    if (errors.length > 0) {
      const cause = printParseErrorCode2(errors[0].error).replace(/\B[A-Z]/g, " $&");
      this.fail(path, lineAt(text, errors[0].offset), `this is not valid JSON (${cause.toLowerCase()}); correct it`);
    }
    return isRecord(value) ? new Table(this, path, value) : this.fail(path, 1, "the settings must be a JSON object");
  }
  ini(path) {
    return parseIni(this.text(path), (line, problem) => this.fail(path, line, problem)).map((section) => ({
      name: section.name,
      table: new Table(this, path, section.values, section.offset)
    }));
  }
};

// checker/settings/relaxations.ts
function findRelaxedPolicies(changes) {
  const rules = /* @__PURE__ */ new Map();
  const switches = /* @__PURE__ */ new Set();
  for (const { path, before, after } of changes) {
    for (const phrase of weakenedSwitches(after, before)) switches.add(phrase);
    for (const rule of ruleNames) {
      const [from, to] = [before.levels[rule], after.levels[rule]];
      if (isLower(to, from))
        remember(rules, `${rule} ${from} ${to}`, () => ({ rule, from, to, files: [] })).files.push(path);
    }
  }
  return {
    rules: [...rules].sort(([a], [b]) => a < b ? -1 : 1).map(([, relaxed]) => relaxed),
    switches: [...switches].sort()
  };
}

// checker/open-workspace.ts
var PROGRAMS_KEPT = 6;
function openWorkspace(fileSystem, options) {
  return new ProjectWorkspace(fileSystem, checkOptions(options), null);
}
var ProjectWorkspace = class _ProjectWorkspace {
  /** `head` is null for the head itself. */
  constructor(fileSystem, options, head) {
    this.fileSystem = fileSystem;
    this.options = options;
    this.head = head;
    const { cwd, variables, python } = options;
    this.reader = new SettingsReader(fileSystem, cwd, variables);
    this.projects = new ProjectTree(this.reader, options, head?.projects ?? null);
    const warn = (sentence) => this.reader.warnings.add(sentence);
    this.environments = head?.environments ?? new EnvironmentFinder(fileSystem, cwd, variables, python, warn);
    this.groups = new FileGroups(this.projects, options, (project) => this.environmentFor(project));
    this.discovery = new Discovery(this.projects);
    this.parseText = head?.parseText ?? createParseCache();
    this.root = this.projects.main.root;
    const { searchPaths, platform, environment } = this.groups.ofFolder(this.root);
    this.isEnvironmentChosen = environment !== null;
    this.description = [
      `Settings: ${this.projects.main.label}`,
      `Python ${formatVersion(searchPaths.pythonVersion)} (${platform})`,
      `environment: ${environment ? this.showNear(environment.folder) : "none found"}`
    ].join("; ");
  }
  fileSystem;
  options;
  head;
  reader;
  projects;
  environments;
  groups;
  discovery;
  parseText;
  sources = /* @__PURE__ */ new Map();
  /** The most recently used is last. */
  programs = /* @__PURE__ */ new Map();
  root;
  description;
  isEnvironmentChosen;
  get warnings() {
    return [...this.reader.warnings];
  }
  get settingsFiles() {
    return [...this.reader.filesRead].sort();
  }
  files(paths = []) {
    return this.head ? this.discovery.existingFiles(paths) : this.discovery.files(paths);
  }
  includes(path, paths = []) {
    return this.discovery.includes(path, paths);
  }
  checkFile(path) {
    const source2 = this.sourceOf(path);
    if (!source2) return [];
    const group = this.groups.ofFolder(parentPath(path));
    const location = group.resolver.locate(path);
    const policy = this.policyFor(group, path, location.name, source2.text);
    return checkFile(this.programFor(group), { path, location, source: source2, policy });
  }
  readText(path) {
    return this.sourceOf(path)?.text ?? null;
  }
  parse(path) {
    const text = this.readText(path);
    return text === null ? null : this.parseText(path, text);
  }
  resolverFor(path) {
    return this.groups.ofFolder(parentPath(path)).resolver;
  }
  atBase(fileSystem, repositoryRoot) {
    return new _ProjectWorkspace(createBaseFileSystem(fileSystem, this.fileSystem, repositoryRoot), this.options, this);
  }
  relaxationsSince(base) {
    if (!(base instanceof _ProjectWorkspace)) throw new Error("The base must come from atBase");
    const surviving = base.files().filter((path) => isFile(this.fileSystem, path));
    const changes = surviving.filter((path) => this.includes(path)).map((path) => ({ path, before: base.statedPolicy(path), after: this.statedPolicy(path) }));
    return { excludedFiles: surviving.filter((path) => !this.includes(path)), ...findRelaxedPolicies(changes) };
  }
  showNear(path) {
    return isInside(this.projects.top, path) ? this.reader.show(path) : path;
  }
  sourceOf(path) {
    return remember(this.sources, path, () => {
      const bytes = this.fileSystem.readFile(path);
      return bytes && decodeSource(bytes);
    });
  }
  environmentFor(project) {
    const { projects } = this.head ?? this;
    return environmentOf(this.environments, projects.projectOf(project.root), projects.top);
  }
  /** The settings that decide levels and switches in a folder, which at the base are the head's. */
  rulingConfiguration(folder) {
    return (this.head ?? this).projects.projectOf(folder).configuration;
  }
  configuredPolicy(configuration, path, moduleName) {
    return adjust(configuration.adjustmentsFor(path, moduleName).reduce(adjust, standardPolicy), this.options.rules);
  }
  /** What this side's own settings say of a file, before its comments. */
  statedPolicy(path) {
    const { project, resolver } = this.groups.ofFolder(parentPath(path));
    return this.configuredPolicy(project.configuration, path, resolver.locate(path).name);
  }
  policyFor(group, path, moduleName, text) {
    const isOwn = isInside(this.projects.top, path) && !(group.environment && isInside(group.environment.folder, path));
    const configuration = this.rulingConfiguration(isOwn ? parentPath(path) : group.project.root);
    const policy = this.configuredPolicy(configuration, path, moduleName);
    if (path.startsWith("typeshed:")) return policy;
    const rulingText = (isOwn ? this.head?.readText(path) : null) ?? text;
    return adjustmentsOf(readDirectives(rulingText)).reduce(adjust, policy);
  }
  importSettingsFor(group, moduleName) {
    const rules = this.rulingConfiguration(group.project.root).importRulesFor(moduleName);
    if (!rules.skip) return rules;
    const module2 = group.resolver.resolve(moduleName, 0, null);
    const isFollowed = !module2?.hasSource || module2.origin === "stdlib" || module2.isStub && !rules.skipsStubs || (this.head ?? this).includes(module2.path);
    return { ...rules, skip: !isFollowed };
  }
  programFor(group) {
    const program2 = this.programs.get(group) ?? new Program(this.settingsFor(group), group.resolver, this.parseText);
    this.programs.delete(group);
    this.programs.set(group, program2);
    const [oldest] = this.programs.keys();
    if (this.programs.size > PROGRAMS_KEPT) this.programs.delete(oldest);
    return program2;
  }
  settingsFor(group) {
    const imports = /* @__PURE__ */ new Map();
    return {
      root: group.project.root,
      dialect: this.rulingConfiguration(group.project.root).dialect,
      pythonVersion: group.searchPaths.pythonVersion,
      platform: group.platform,
      searchPaths: group.searchPaths,
      isEnvironmentChosen: group.environment !== null,
      forFile: (path, moduleName, text) => this.policyFor(group, path, moduleName, text),
      forImport: (moduleName) => remember(imports, moduleName, () => this.importSettingsFor(group, moduleName))
    };
  }
};

// package.json
var version = "0.1.0";

// reporters/escape.ts
var INVISIBLE_BREAK = "\u200B";
var UNPRINTABLE = /[^\P{Cc}\t\n]|[\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
function plainText(text) {
  return text.replace(UNPRINTABLE, "\uFFFD").replaceAll("##[", `##${INVISIBLE_BREAK}[`).replace(/^([^\S\n]*):(?=:)/gm, `$1:${INVISIBLE_BREAK}`);
}
function plainLine(text) {
  return plainText(text.replaceAll("\n", "\uFFFD"));
}
function printableJson(value) {
  const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `${JSON.stringify(value, null, 2).replace(UNPRINTABLE, escaped).replaceAll("##[", "##\\u005b")}
`;
}
function markdownText(text) {
  return plainLine(text).replace(/[@#]|:(?=\S)|www(?=\.)|GH(?=-)/gi, `$&${INVISIBLE_BREAK}`).replace(/[\\`*_[\]|~$!#]|^[-+=]|(?<=^\d+)[.)]/g, "\\$&").replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}
function fenceFor(text, shortest) {
  const runs = text.match(/`+/g) ?? [];
  return "`".repeat(runs.reduce((length, run3) => Math.max(length, run3.length + 1), shortest));
}
function markdownCode(text) {
  const fence = fenceFor(text, 1);
  const padding = fence.length > 1 || text === "" ? " " : "";
  return fence + padding + plainLine(text) + padding + fence;
}
function markdownBlock(text, language) {
  const fence = fenceFor(text, 3);
  return `${fence}${language}
${plainText(text)}
${fence}`;
}
function encodePath(path) {
  const percent = (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`;
  const wellFormed = path.replace(new RegExp("\\p{Surrogate}", "gu"), "\uFFFD");
  return encodeURIComponent(wellFormed).replace(/[()'!*]/g, percent).replaceAll("%2F", "/");
}
function shorten(text, limit) {
  return text.length <= limit ? text : `${text.slice(0, limit - 1).replace(new RegExp("\\p{Surrogate}$", "u"), "")}\u2026`;
}

// reporters/excerpt.ts
var MAX_WIDTH = 160;
var LEAD = 60;
var WIDE = /[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\u303e\u3041-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\u{20000}-\u{3fffd}]/gu;
var ZERO_WIDTH = /[\p{Mn}\p{Cf}]/gu;
function printable(text) {
  return plainLine(text.replaceAll("	", "    "));
}
function widthOf(text) {
  return [...printable(text).replace(ZERO_WIDTH, "").replace(WIDE, "  ")].length;
}
function excerptOf(finding, verdict) {
  const line = verdict.linesOf(finding.path)?.[finding.line - 1]?.trimEnd();
  if (!line) return null;
  const start = Math.min(finding.column - 1, line.length);
  const from = line.length > MAX_WIDTH ? Math.max(0, start - LEAD) : 0;
  const to = Math.min(line.length, from + MAX_WIDTH);
  const end = finding.endLine > finding.line ? to : Math.min(finding.endColumn - 1, to);
  const before = (from > 0 ? "\u2026" : "") + line.slice(from, start);
  return {
    source: printable(before + line.slice(start, to) + (to < line.length ? "\u2026" : "")),
    carets: " ".repeat(widthOf(before)) + "^".repeat(Math.max(1, widthOf(line.slice(start, end))))
  };
}

// reporters/verdict.ts
var OWN_CHECKER = "Narrowgate";
var SEVERITIES = ["error", "warning", "note"];
function newFindings(verdict) {
  return verdict.findings.filter((finding) => finding.status === "new");
}
function isFinished(verdict) {
  return !verdict.findings.some((finding) => finding.rule === "internal-error");
}
function exitStatus(verdict) {
  if (!isFinished(verdict)) return 2;
  if (verdict.failOn === "never") return 0;
  const threshold = SEVERITIES.indexOf(verdict.failOn);
  const fails = (finding) => finding.rule !== "reveal-type" && SEVERITIES.indexOf(finding.severity) <= threshold;
  return newFindings(verdict).some(fails) ? 1 : 0;
}
function byImportance(findings) {
  const rank = (finding) => (finding.status === "new" ? 0 : SEVERITIES.length) + SEVERITIES.indexOf(finding.severity);
  return findings.toSorted((a, b) => rank(a) - rank(b));
}
function placesOf(finding) {
  if (!finding.cause) return finding.related;
  const { path, line, column, message } = finding.cause;
  return [...finding.related, { path, line, column, message, isTrail: false }];
}
function countOf(count, noun) {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}
function headline(verdict) {
  const adjective = verdict.baseCommit || verdict.baselinePath ? "new " : "";
  const fresh = newFindings(verdict);
  const counts = SEVERITIES.flatMap((severity) => {
    const count = fresh.filter((finding) => finding.severity === severity).length;
    return count ? [countOf(count, adjective + severity)] : [];
  });
  const found = counts.join(", ") || `no ${adjective}errors`;
  return isFinished(verdict) ? found : `the check did not finish (${found})`;
}
function tally(verdict) {
  const files = `${verdict.filesChecked} of ${countOf(verdict.filesTotal, "file")} checked`;
  if (!verdict.baseCommit && !verdict.baselinePath) return [files];
  const known = verdict.findings.length - newFindings(verdict).length;
  return [`${verdict.fixed.length} fixed`, `${known} known`, files];
}

// reporters/text.ts
var STYLES = { error: "1;31", warning: "1;33", note: "1;36", success: "1;32", strong: "1", faint: "2" };
var PLACES_SHOWN = 10;
function describePlace(place2, finding, root) {
  const file2 = place2.path === finding.path ? "" : `${relativePath(root, place2.path)}:`;
  return `${file2}${place2.line}: ${place2.message}`;
}
function listPlaces(loosening, show) {
  const shown = loosening.places.slice(0, PLACES_SHOWN).map(({ path, line }) => show(path, line));
  const rest = loosening.places.length - shown.length;
  return shown.length ? `: ${shown.join(", ")}${rest ? ` and ${rest} more` : ""}` : "";
}
function describeLoosening(loosening, root) {
  return loosening.message + listPlaces(loosening, (path, line) => relativePath(root, path) + (line ? `:${line}` : ""));
}
function renderFinding(finding, verdict, root, paint) {
  const [first, ...details] = plainText(finding.message).split("\n");
  const label = paint(finding.severity, `${finding.severity}[${plainLine(finding.rule)}]`);
  const place2 = `${plainLine(relativePath(root, finding.path))}:${finding.line}:${finding.column}`;
  const lines = [`${label} ${paint("strong", place2)}  ${first}`, ...details.map((detail) => `   ${detail}`)];
  const excerpt = excerptOf(finding, verdict);
  if (excerpt) {
    const number = String(finding.line).padStart(5);
    lines.push(`${paint("faint", `${number} |`)} ${excerpt.source}`);
    lines.push(`${paint("faint", `${" ".repeat(number.length)} |`)} ${paint(finding.severity, excerpt.carets)}`);
  }
  for (const related of placesOf(finding)) lines.push(`   ${plainLine(describePlace(related, finding, root))}`);
  if (finding.suggestion) lines.push(`   ${paint("success", "suggestion:")} ${plainLine(finding.suggestion)}`);
  return `${lines.join("\n")}

`;
}
function painter(hasColor) {
  return (style, text) => hasColor ? `\x1B[${STYLES[style]}m${text}\x1B[0m` : text;
}
function renderSummary(verdict, root, hasColor) {
  const paint = painter(hasColor);
  const title = headline(verdict).replace(/^./, (letter) => letter.toUpperCase());
  const lines = [
    ...verdict.loosenings.map((item) => `${paint("warning", "review:")} ${plainLine(describeLoosening(item, root))}`),
    ...verdict.advice.map(plainLine),
    `${paint(newFindings(verdict).length ? "strong" : "success", title)} (${tally(verdict).join(", ")})`
  ];
  return `${lines.join("\n")}
`;
}
function renderText(verdict, root, hasColor) {
  const findings = newFindings(verdict).map((finding) => renderFinding(finding, verdict, root, painter(hasColor)));
  return findings.join("") + renderSummary(verdict, root, hasColor);
}

// reporters/annotations.ts
var MAX_MESSAGE = 4096;
var MAX_TITLE = 255;
function annotationOf2(finding, checker, root) {
  const lines = [finding.message, ...placesOf(finding).map((place2) => describePlace(place2, finding, root))];
  if (finding.suggestion) lines.push(`suggestion: ${finding.suggestion}`);
  return {
    level: finding.severity === "note" ? "notice" : finding.severity,
    path: relativePath(root, finding.path),
    line: finding.line,
    endLine: finding.endLine,
    columns: finding.endLine === finding.line ? { start: finding.column, end: finding.endColumn } : null,
    title: shorten(plainLine(`${checker}: ${finding.rule}`), MAX_TITLE),
    message: shorten(plainText(lines.join("\n")), MAX_MESSAGE)
  };
}
function workflowCommand(annotation) {
  const encode = (text, special) => text.replace(special, encodeURIComponent);
  const properties = Object.entries({
    title: annotation.title,
    file: annotation.path.split("\n").map(plainLine).join("\n"),
    line: annotation.line,
    endLine: annotation.endLine,
    col: annotation.columns?.start,
    endColumn: annotation.columns?.end
  }).flatMap(([name, value]) => value ? [`${name}=${encode(String(value), /[%\r\n:,]/g)}`] : []);
  return `::${annotation.level} ${properties.join(",")}::${encode(annotation.message, /[%\r\n]/g)}
`;
}
function renderWorkflowCommands(verdict, root) {
  const annotations2 = byImportance(newFindings(verdict)).map((finding) => annotationOf2(finding, verdict.checker, root));
  return annotations2.map(workflowCommand).join("") + renderSummary(verdict, root, false);
}

// reporters/json.ts
function renderJson(verdict, root) {
  const describePlace2 = ({ path, line, column, message }) => ({
    path: relativePath(root, path),
    line,
    column,
    message
  });
  const describe2 = (finding, status, related) => ({
    path: relativePath(root, finding.path),
    line: finding.line,
    column: finding.column,
    endLine: finding.endLine,
    endColumn: finding.endColumn,
    severity: finding.severity,
    rule: finding.rule,
    message: finding.message,
    status,
    related: related.length ? related.map(describePlace2) : void 0,
    suggestion: finding.suggestion ?? void 0
  });
  const byPath = (a, b) => Number(a.path > b.path) - Number(a.path < b.path);
  const fresh = newFindings(verdict).length;
  return printableJson({
    version: 1,
    diagnostics: verdict.findings.map((finding) => describe2(finding, finding.status, placesOf(finding))).sort(byPath),
    fixed: verdict.fixed.map((finding) => describe2(finding, "fixed", [])).sort(byPath),
    summary: {
      new: fresh,
      known: verdict.findings.length - fresh,
      fixed: verdict.fixed.length,
      filesChecked: verdict.filesChecked,
      filesTotal: verdict.filesTotal
    }
  });
}

// reporters/markdown.ts
var DETAILED_FINDINGS = 20;
var MAX_MESSAGE_LINES = 8;
var MAX_LINE_LENGTH = 500;
var MAX_RELATED = 10;
var MAX_LOOSENINGS = 20;
var RESERVED_BYTES = 300;
function prose(line) {
  const parts = shorten(line.trim(), MAX_LINE_LENGTH).split(/"([^"]+)"/);
  const between = (index) => index > 0 && index < parts.length - 1 ? " " : "";
  return parts.map((part, index) => index % 2 ? markdownCode(part) : markdownText(part) || between(index)).join("");
}
function place(options, path, line, isAtBase = false) {
  const name = markdownText(relativePath(options.root, path)) + (line ? `:${line}` : "");
  const address = options.linkTo?.(path, line, isAtBase);
  return address ? `[${name}](${address})` : name;
}
function heading(finding, options) {
  return `**${place(options, finding.path, finding.line)}** \xB7 ${finding.severity} ${markdownCode(finding.rule)}`;
}
function detailed(finding, verdict, options) {
  const message = finding.message.split("\n").slice(0, MAX_MESSAGE_LINES).map(prose).filter(Boolean);
  const blocks = [[heading(finding, options), ...message].join("  \n")];
  const excerpt = excerptOf(finding, verdict);
  if (excerpt) {
    const indent = Math.max(0, Math.min(excerpt.source.search(/\S/), excerpt.carets.indexOf("^")));
    blocks.push(markdownBlock(`${excerpt.source.slice(indent)}
${excerpt.carets.slice(indent)}`, "python"));
  }
  const notes = finding.related.slice(0, MAX_RELATED).map(({ path, line, message: message2 }) => `- ${place(options, path, line)}: ${prose(message2)}`);
  const { cause, suggestion } = finding;
  if (cause) notes.push(`- ${place(options, cause.path, cause.line, cause.isAtBase)}: ${prose(cause.message)}`);
  if (suggestion) notes.push(`- Suggestion: ${markdownCode(shorten(suggestion, MAX_LINE_LENGTH))}`);
  if (notes.length) blocks.push(notes.join("\n"));
  return `${blocks.join("\n\n")}

`;
}
function brief(finding, options) {
  return `- ${heading(finding, options)}: ${prose(finding.message.split("\n")[0])}
`;
}
function preamble(verdict, options) {
  const mark = exitStatus(verdict) ? "\u274C" : newFindings(verdict).length || verdict.loosenings.length ? "\u26A0\uFE0F" : "\u2705";
  const name = verdict.checker === OWN_CHECKER ? OWN_CHECKER : `${OWN_CHECKER} (${verdict.checker})`;
  const counts = [...tally(verdict), ...options.label ? [markdownCode(shorten(options.label, 200))] : []];
  const blocks = [`### ${mark} ${name}: ${headline(verdict)}`, counts.join(" \xB7 ")];
  if (verdict.loosenings.length) {
    const items = verdict.loosenings.slice(0, MAX_LOOSENINGS).map((item) => `> - ${prose(item.message)}${listPlaces(item, (path, line) => place(options, path, line))}`);
    const rest = verdict.loosenings.length - items.length;
    if (rest) items.push(`> - and ${rest} more`);
    blocks.push(["> [!WARNING]", "> This change makes the check see less:", ...items].join("\n"));
  }
  blocks.push(...verdict.advice.map((sentence) => `> [!NOTE]
> ${prose(sentence)}`));
  return `${blocks.join("\n\n")}

`;
}
function renderMarkdown(verdict, options) {
  let room = options.maxBytes - RESERVED_BYTES;
  const fit2 = (items, render2) => {
    const texts = [];
    for (const item of items) {
      const text = render2(item);
      if (Buffer.byteLength(text) > room) break;
      room -= Buffer.byteLength(text);
      texts.push(text);
    }
    return texts;
  };
  const findings = byImportance(newFindings(verdict));
  const opening = fit2(preamble(verdict, options).split(/(?<=\n)/), (line) => line);
  const full = fit2(findings.slice(0, DETAILED_FINDINGS), (finding) => detailed(finding, verdict, options));
  const folded = fit2(findings.slice(full.length), (finding) => brief(finding, options));
  const cut = findings.length - full.length - folded.length;
  const report = [...opening, ...full];
  if (folded.length) {
    report.push(`<details><summary>${countOf(folded.length, "more finding")}</summary>

`);
    report.push(folded.join(""), "\n</details>\n\n");
  }
  if (cut) report.push(`${countOf(cut, "more finding")} did not fit here; the job's log lists them all.
`);
  return `${report.join("").trimEnd()}
`;
}

// reporters/rules.ts
function renderRules(rules) {
  const width = Math.max(...rules.map((rule) => rule.name.length));
  const lines = rules.map((rule, index) => {
    const heading2 = rule.family === rules[index - 1]?.family ? "" : `
${rule.family}
`;
    return `${heading2}  ${rule.name.padEnd(width)}  ${rule.levels.standard.padEnd(7)}  ${rule.summary}
`;
  });
  return lines.join("").trimStart();
}
function explainRule(rule) {
  const indented = (code) => code.trimEnd().replace(/^(?=.)/gm, "    ");
  const facts = [
    `Level: ${Object.entries(rule.levels).map(([preset, level]) => `${level} (${preset})`).join(", ")}`
  ];
  if (rule.mypyCodes.length) facts.push(`mypy: ${rule.mypyCodes.join(", ")}`);
  if (rule.pyrightRules.length) facts.push(`pyright: ${rule.pyrightRules.join(", ")}`);
  facts.push(`To silence one line: # narrowgate: ignore[${rule.name}]`);
  const blocks = [`${rule.name}: ${rule.summary}`, "Example:", indented(rule.example), "Fix:", indented(rule.fix)];
  return `${[...blocks, facts.join("\n")].join("\n\n")}
`;
}
function explainRuleInMarkdown(rule) {
  const code = (text) => markdownBlock(text.trimEnd(), "python");
  return [rule.summary, "**Example**", code(rule.example), "**Fix**", code(rule.fix)].join("\n\n");
}

// reporters/line-hash.ts
var WINDOW = 100;
var END_OF_FILE = "\uFFFF";
function lineHashes(lines) {
  const packed = lines.map((line) => line.replace(/[ \t]/g, ""));
  const text = packed.join("\n") + END_OF_FILE;
  const occurrences = /* @__PURE__ */ new Map();
  let offset = 0;
  const windows = packed.map((line) => {
    const units = text.slice(offset, offset + WINDOW).padEnd(WINDOW, "\0");
    const occurrence = (occurrences.get(units) ?? 0) + 1;
    occurrences.set(units, occurrence);
    offset += line.length + 1;
    return { units, occurrence };
  });
  return (line) => {
    const { units, occurrence } = windows[Math.min(line, windows.length) - 1];
    let hash = 0n;
    for (let index = 0; index < WINDOW; index++) {
      hash = BigInt.asUintN(64, hash * 37n + BigInt(units.charCodeAt(index)));
    }
    return `${hash.toString(16)}:${occurrence}`;
  };
}

// reporters/sarif.ts
var MAX_SARIF_RESULTS = 25e3;
var MAX_DESCRIPTION = 1024;
var MAX_MESSAGE2 = 4096;
var MAX_RELATED2 = 99;
function messageOf(text) {
  return {
    text: shorten(plainText(text).replace(/\](?=\()|@(?=\w)|<(?=[\w/!])/g, `$&${INVISIBLE_BREAK}`), MAX_MESSAGE2)
  };
}
function regionOf2({ line, column, endLine, endColumn }) {
  return { startLine: line, startColumn: column, endLine, endColumn };
}
function describeRule2(name, checker) {
  const rule = checker === OWN_CHECKER ? findRule(name) : null;
  const summary = { text: shorten(rule?.summary ?? `The rule "${name}" of ${checker}.`, MAX_DESCRIPTION) };
  const level = rule?.levels.standard ?? "error";
  return {
    id: name,
    name: name.replace(/(?:^|[\W_]+)(\w)/g, (_, letter) => letter.toUpperCase()),
    shortDescription: summary,
    fullDescription: summary,
    help: rule ? { text: explainRule(rule), markdown: explainRuleInMarkdown(rule) } : summary,
    defaultConfiguration: { level: level === "off" ? "warning" : level },
    properties: { tags: ["correctness", "types"] }
  };
}
function describeResult(finding, root) {
  const fileOf = (path) => ({ uri: encodePath(relativePath(root, path)) });
  const locate = ({ path, line, column, message }) => ({
    physicalLocation: { artifactLocation: fileOf(path), region: { startLine: line, startColumn: column } },
    message: messageOf(message)
  });
  const { cause, fix, suggestion } = finding;
  const places = finding.related.filter((place2) => isInside(root, place2.path)).slice(0, MAX_RELATED2);
  const trail = places.filter((place2) => place2.isTrail);
  const references = [...places.filter((place2) => !place2.isTrail), ...cause && !cause.isAtBase ? [cause] : []];
  const lines = [finding.message];
  if (cause) lines.push(`${relativePath(root, cause.path)}: ${cause.message}`);
  if (suggestion && !fix) lines.push(`suggestion: ${suggestion}`);
  const result = {
    ruleId: finding.rule,
    level: finding.severity,
    message: messageOf(lines.join("\n")),
    locations: [{ physicalLocation: { artifactLocation: fileOf(finding.path), region: regionOf2(finding) } }],
    baselineState: finding.status === "new" ? "new" : "unchanged"
  };
  if (references.length) result.relatedLocations = references.map((place2, id) => ({ id: id + 1, ...locate(place2) }));
  if (trail.length) {
    const locations = [...trail, finding].map((step) => ({ location: locate(step) }));
    result.codeFlows = [{ threadFlows: [{ locations }] }];
  }
  if (fix) {
    const replacements = [{ deletedRegion: regionOf2(fix.region), insertedContent: { text: fix.replacement } }];
    const artifactChanges = [{ artifactLocation: fileOf(finding.path), replacements }];
    result.fixes = [{ description: messageOf(suggestion ?? fix.replacement), artifactChanges }];
  }
  return result;
}
function renderSarif(verdict, options) {
  const inScope = verdict.findings.filter((finding) => options.scope === "all" || finding.status === "new");
  const kept = new Set(byImportance(inScope).slice(0, options.maxResults ?? MAX_SARIF_RESULTS));
  const findings = inScope.filter((finding) => kept.has(finding));
  const omitted = inScope.length - findings.length;
  const ruleNames2 = [...new Set(findings.map((finding) => finding.rule))].sort();
  const hashes2 = /* @__PURE__ */ new Map();
  const results2 = findings.map((finding) => {
    const hashOf = hashes2.get(finding.path) ?? lineHashes(verdict.linesOf(finding.path) ?? [""]);
    hashes2.set(finding.path, hashOf);
    return {
      ...describeResult(finding, options.root),
      ruleIndex: ruleNames2.indexOf(finding.rule),
      partialFingerprints: { primaryLocationLineHash: hashOf(finding.line) }
    };
  });
  const invocation = { executionSuccessful: isFinished(verdict) };
  if (omitted) {
    const text = `${countOf(omitted, "finding")} left out to keep within the limits of code scanning.`;
    invocation.toolExecutionNotifications = [{ level: "warning", message: { text } }];
  }
  const run3 = {
    tool: {
      driver: {
        name: OWN_CHECKER,
        version: options.version,
        semanticVersion: options.version,
        rules: ruleNames2.map((name) => describeRule2(name, verdict.checker))
      }
    },
    // GitHub takes the text before the last slash as the category.
    automationDetails: options.category ? { id: options.category.replace(/\/?$/, "/") } : void 0,
    invocations: [invocation],
    columnKind: "utf16CodeUnits",
    results: results2
  };
  const log = { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run3] };
  return { text: printableJson(log), omitted };
}

// action/baseline/write.ts
async function writeBaseline(_options, _prune) {
  throw new Error("the baseline file is not implemented");
}

// action/changes/repository.ts
var import_node_child_process = require("node:child_process");
var import_node_fs3 = require("node:fs");
var import_node_path3 = require("node:path");
var MAX_OUTPUT = 2 ** 31 - 1;
var QUIET_GIT = { GIT_OPTIONAL_LOCKS: "0", GIT_TERMINAL_PROMPT: "0", LC_ALL: "C" };
var SAFE_SETTINGS = ["-c", "core.fsmonitor=false"];
function gitProgram() {
  if (process.platform !== "win32") return "git";
  const folders = (process.env.PATH ?? "").split(import_node_path3.delimiter).filter((folder) => (0, import_node_path3.isAbsolute)(folder));
  const program2 = folders.map((folder) => (0, import_node_path3.join)(folder, "git.exe")).find((path) => (0, import_node_fs3.existsSync)(path));
  if (!program2) throw missingGit();
  return program2;
}
function missingGit() {
  return new InputError("Comparing with a base needs git, which was not found; install it or add it to PATH.");
}
function complaintIn(errorOutput) {
  const lines = errorOutput.trim().split("\n");
  return (lines.find((line) => line.startsWith("fatal:")) ?? lines[0]).replace(/^fatal: |\.?\s*$/g, "");
}
var Repository = class _Repository {
  constructor(root) {
    this.root = root;
  }
  root;
  /** The repository that holds a folder. It starts no process, since most runs need only the root. */
  static find(folder) {
    if ((0, import_node_fs3.existsSync)(joinPath(folder, ".git"))) return new _Repository(folder);
    return parentPath(folder) === folder ? null : _Repository.find(parentPath(folder));
  }
  static around(folder) {
    const repository = _Repository.find(folder);
    if (repository) return repository;
    throw new InputError(`${folder} is not in a git repository, so it has no base; run in a clone or without a base.`);
  }
  run(args, variables = {}, timeout = 0) {
    const env = { ...process.env, ...QUIET_GIT, ...variables };
    return new Promise((resolve, reject) => {
      const options = { cwd: this.root, env, maxBuffer: MAX_OUTPUT, timeout };
      (0, import_node_child_process.execFile)(gitProgram(), [...SAFE_SETTINGS, ...args], options, (error, output, errorOutput) => {
        if (error?.code === "ENOENT") reject(missingGit());
        else resolve({ succeeded: !error, output, complaint: error?.killed ? "timed out" : complaintIn(errorOutput) });
      });
    });
  }
  /** The output of a command that must succeed. */
  async read(args) {
    const { succeeded, output, complaint } = await this.run(args);
    if (!succeeded) throw new InputError(`"git ${args[0]}" failed (${complaint}); check the state of the repository.`);
    return output;
  }
  /** The contents of objects, named by id, from one process. Null for one that the repository lacks. */
  readObjects(ids) {
    if (ids.length === 0) return [];
    const { stdout, status, stderr } = (0, import_node_child_process.spawnSync)(gitProgram(), [...SAFE_SETTINGS, "cat-file", "--batch"], {
      cwd: this.root,
      env: { ...process.env, ...QUIET_GIT },
      input: `${ids.join("\n")}
`,
      maxBuffer: MAX_OUTPUT
    });
    if (status === null && !stderr) throw missingGit();
    if (status !== 0) {
      throw new InputError(`Git cannot read the base (${complaintIn(String(stderr))}); fetch it and try again.`);
    }
    let offset = 0;
    return ids.map(() => {
      const start = stdout.indexOf("\n", offset) + 1;
      const size = /^\w+ \w+ (\d+)\n$/.exec(stdout.toString("latin1", offset, start))?.[1];
      offset = size === void 0 ? start : start + Number(size) + 1;
      return size === void 0 ? null : stdout.subarray(start, offset - 1);
    });
  }
  /** The commit that a name stands for, or null. */
  async resolve(ref) {
    refuseOption(ref);
    const { succeeded, output } = await this.run(["rev-parse", "--quiet", "--verify", `${ref}^{commit}`]);
    return succeeded ? output.trim() : null;
  }
  /** Reads the commit itself, because a shallow clone hides parents from every other command. */
  parentsOf(commit) {
    const header = this.readObjects([commit])[0]?.toString().split("\n\n")[0] ?? "";
    return [...header.matchAll(/^parent (\w+)$/gm)].map((match) => match[1]);
  }
  async isShallow() {
    return (await this.read(["rev-parse", "--is-shallow-repository"])).trim() === "true";
  }
  /** The commit at which `HEAD` parted from `ref`, or null if the history at hand shows none. */
  async findMergeBase(ref) {
    refuseOption(ref);
    const { succeeded, output } = await this.run(["merge-base", ref, "HEAD"]);
    return succeeded ? output.trim() : null;
  }
  async mergeBase(ref) {
    const base = await this.findMergeBase(ref);
    if (base) return base;
    const remedy = await this.isShallow() ? 'run "git fetch --unshallow"' : "name a commit that HEAD descends from";
    if (await this.resolve(ref))
      throw new InputError(`The base "${ref}" has no commit in common with HEAD; ${remedy}.`);
    throw new InputError(`The base "${ref}" was not found; check its spelling or fetch it.`);
  }
};
function refuseOption(ref) {
  if (new RegExp("^-|\\p{Cc}", "u").test(ref)) throw new InputError(`The base "${ref}" is not a git ref; name a branch, tag or commit.`);
}

// action/files.ts
var import_node_fs4 = require("node:fs");
var REASONS = {
  ENOENT: "it does not exist",
  EISDIR: "it is a folder",
  ENOTDIR: "part of its path is not a folder",
  EEXIST: "part of its path is not a folder",
  EACCES: "permission is denied",
  ENOSPC: "the disk is full"
};
function reasonFor(error) {
  const code = error.code ?? "";
  return REASONS[code] ?? (code || String(error));
}
function writeAtomically(path, text) {
  const temporary = `${path}.${process.pid}.tmp`;
  try {
    const existing = (0, import_node_fs4.statSync)(path, { throwIfNoEntry: false });
    if (existing && !existing.isFile()) {
      (0, import_node_fs4.writeFileSync)(path, text);
      return;
    }
    (0, import_node_fs4.mkdirSync)(parentPath(path), { recursive: true });
    (0, import_node_fs4.writeFileSync)(temporary, text, { flag: "wx" });
    (0, import_node_fs4.renameSync)(temporary, path);
  } catch (error) {
    if ((0, import_node_fs4.existsSync)(temporary)) (0, import_node_fs4.rmSync)(temporary);
    throw new InputError(`Cannot write ${path} because ${reasonFor(error)}; choose another path.`);
  }
}

// action/check-files.ts
async function checkFiles(workspace, paths, options) {
  return paths.flatMap((path, index) => {
    options.onProgress?.(index, paths.length);
    return workspace.checkFile(path);
  });
}

// action/confine-links.ts
var ENVIRONMENT_FILE = /\/(?:site|dist)-packages\/.*(?:\.pyi?|\.pth|\.egg-link|\/py\.typed)$|\/pyvenv\.cfg$/;
function confineLinks(disk, root, log) {
  const reported = /* @__PURE__ */ new Set();
  const escapes = (path) => {
    if (!isInside(root, path) || ENVIRONMENT_FILE.test(path) || isInside(root, disk.realPath(path))) return false;
    if (!reported.has(path)) log(`warning: ${relativePath(root, path)} links out of the repository and is not read.`);
    reported.add(path);
    return true;
  };
  return {
    readFile: (path) => escapes(path) ? null : disk.readFile(path),
    readDirectory(folder) {
      const entries = disk.readDirectory(folder);
      if (!entries?.some((entry) => entry.isLink)) return entries;
      return entries.filter(({ name, isLink }) => !(isLink && isPythonFile(name) && escapes(joinPath(folder, name))));
    },
    realPath: (path) => disk.realPath(path)
  };
}

// action/project.ts
function openProject(options) {
  const repository = Repository.find(options.cwd);
  const disk = createDiskFileSystem();
  const fileSystem = repository ? confineLinks(disk, repository.root, options.log) : disk;
  return { fileSystem, workspace: openWorkspace(fileSystem, options), repository };
}
function noPythonFiles(project, options) {
  const place2 = options.paths.length ? options.paths.join(", ") : project.workspace.root;
  return new InputError(`No Python files were found in ${place2}; check the paths and the settings that exclude files.`);
}

// action/gate.ts
async function runGate(options, _base) {
  const project = openProject(options);
  const { workspace } = project;
  options.log(workspace.description);
  const files = workspace.files(options.paths.length ? options.paths : void 0);
  if (!files.length) throw noPythonFiles(project, options);
  const findings = await checkFiles(workspace, files, options);
  for (const warning of workspace.warnings) options.log(`warning: ${warning}`);
  return {
    checker: OWN_CHECKER,
    findings: findings.map((finding) => ({ ...finding, status: "new", cause: null })),
    fixed: [],
    filesChecked: files.length,
    filesTotal: files.length,
    failOn: options.failOn,
    baseCommit: null,
    baselinePath: null,
    loosenings: [],
    advice: [],
    linesOf: (path) => workspace.readText(path)?.split(/\r\n?|\n/) ?? null
  };
}

// action/options.ts
function oneOf(name, value, choices) {
  const choice = choices.find((candidate) => candidate === value);
  if (choice) return choice;
  throw new InputError(`${name} cannot be "${value}"; use ${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}.`);
}
function parseFailOn(name, value = "error") {
  return oneOf(name, value, ["error", "warning", "never"]);
}
function describeFailure(error) {
  if (error instanceof InputError) return error.message;
  const reason = error instanceof Error ? error.message.split("\n")[0] : String(error);
  return `The run stopped on an internal error (${reason}); please report it, with the input if you can.`;
}

// action/terminal.ts
var import_node_fs5 = require("node:fs");
var import_node_tty = require("node:tty");
var CLEAR_LINE = "\r\x1B[K";
var PROGRESS_INTERVAL_MS = 100;
function isTerminal(descriptor) {
  return (0, import_node_tty.isatty)(descriptor) && process.env.TERM !== "dumb";
}
function wantsColor() {
  return isTerminal(1) && !process.env.NO_COLOR;
}
function logLine(line) {
  process.stderr.write(`${plainLine(line)}
`);
}
function progressMeter() {
  let shownAt = performance.now();
  return (done, total) => {
    if (done >= total - 1) {
      (0, import_node_fs5.writeSync)(2, CLEAR_LINE);
    } else if (performance.now() - shownAt > PROGRESS_INTERVAL_MS) {
      shownAt = performance.now();
      (0, import_node_fs5.writeSync)(2, `${CLEAR_LINE}Checking file ${done + 1} of ${total}`);
    }
  };
}

// action/usage.ts
var USAGE = `Narrowgate: a Python type checker that reports only the errors a change introduces.

Usage:
  narrowgate check [PATH...]       every finding in the project, or under the paths
  narrowgate check --base REF      only what is new since the merge base of REF and HEAD
  narrowgate baseline [--prune]    write the baseline file; --prune only removes what is fixed
  narrowgate rules                 list the rules
  narrowgate explain RULE          show one rule with an example and its fix

Options:
  --format FORMAT          text (default), json, sarif, github or markdown
  --output FILE            write the report to a file
  --baseline FILE          accepted findings (default: narrowgate-baseline.jsonl, if it exists)
  --all                    with --base, check every file on both sides
  --fail-on LEVEL          error (default), warning or never
  --project PATH           a settings file, or the folder that holds one
  --dialect NAME           whose settings to read: narrowgate, pyright or mypy
  --python PATH            an environment's folder or interpreter
  --python-version X.Y     the Python version to check for
  --python-platform NAME   linux, darwin, win32 or all
  --rule NAME=LEVEL        error, warning, note or off; repeatable
  --results FILE           gate the output of mypy, pyright, basedpyright, ty or pyrefly
  --base-results FILE      the same checker's output at the base
  --jobs N                 the most threads to use; never changes the result
  -h, --help               show this text
  -V, --version            show the version

Exit status: 0 nothing new at the failing level, 1 something new, 2 no verdict.
`;

// action/cli.ts
var FLAGS2 = {
  all: { type: "boolean" },
  base: { type: "string" },
  "base-results": { type: "string" },
  baseline: { type: "string" },
  dialect: { type: "string" },
  "fail-on": { type: "string" },
  format: { type: "string" },
  help: { type: "boolean", short: "h" },
  jobs: { type: "string" },
  output: { type: "string" },
  project: { type: "string" },
  prune: { type: "boolean" },
  python: { type: "string" },
  "python-platform": { type: "string" },
  "python-version": { type: "string" },
  results: { type: "string" },
  rule: { type: "string", multiple: true },
  version: { type: "boolean", short: "V" }
};
var FORMATS = ["text", "json", "sarif", "github", "markdown"];
var MAX_MARKDOWN_BYTES = 1e6;
function parseCommandLine(args) {
  try {
    return (0, import_node_util.parseArgs)({ args, options: FLAGS2, allowPositionals: true });
  } catch (error) {
    const cause = error.message.split(/\.(?:\s|$)/)[0];
    throw new InputError(`${cause}; "narrowgate --help" lists the options.`);
  }
}
function refuseFlags(flags, command, names2) {
  const given = names2.find((name) => flags[name] !== void 0);
  if (given) throw new InputError(`--${given} does not apply to "narrowgate ${command}"; leave it out.`);
}
function runOptions(flags, paths) {
  const empty = Object.entries(flags).find(([, value]) => value === "");
  if (empty) throw new InputError(`--${empty[0]} is empty; give it a value or leave it out.`);
  if (flags.jobs !== void 0 && !/^[1-9]\d*$/.test(flags.jobs)) {
    throw new InputError(`--jobs cannot be "${flags.jobs}"; use a whole number from 1 up.`);
  }
  return {
    cwd: normalizePath(import_node_fs6.realpathSync.native(process.cwd())),
    paths,
    project: flags.project,
    dialect: flags.dialect,
    python: flags.python,
    pythonVersion: flags["python-version"],
    pythonPlatform: flags["python-platform"],
    rules: flags.rule,
    variables: process.env,
    failOn: parseFailOn("--fail-on", flags["fail-on"]),
    baseline: flags.baseline,
    results: flags.results,
    baseResults: flags["base-results"],
    coverage: flags.all ? "both" : "affected",
    jobs: flags.jobs === void 0 ? void 0 : Number(flags.jobs),
    onProgress: isTerminal(2) ? progressMeter() : void 0,
    log: logLine
  };
}
function render(verdict, format4, root, hasColor) {
  switch (format4) {
    case "text":
      return renderText(verdict, root, hasColor);
    case "json":
      return renderJson(verdict, root);
    case "github":
      return renderWorkflowCommands(verdict, root);
    case "markdown":
      return renderMarkdown(verdict, { root, maxBytes: MAX_MARKDOWN_BYTES });
    case "sarif": {
      const { text, omitted } = renderSarif(verdict, { root, version, scope: verdict.baseCommit ? "new" : "all" });
      if (omitted) logLine(`${countOf(omitted, "finding")} left out to keep within the limits of code scanning.`);
      return text;
    }
  }
}
async function check(flags, paths) {
  refuseFlags(flags, "check", ["prune"]);
  const format4 = oneOf("--format", flags.format ?? "text", FORMATS);
  const options = runOptions(flags, paths);
  const base = flags.base === void 0 ? null : await Repository.around(options.cwd).mergeBase(flags.base);
  const verdict = await runGate(options, base);
  const root = format4 === "github" && Repository.find(options.cwd)?.root || options.cwd;
  const report = render(verdict, format4, root, !flags.output && wantsColor());
  if (flags.output) {
    writeAtomically(resolvePath(options.cwd, flags.output), report);
    process.stderr.write(renderSummary(verdict, root, false));
  } else {
    process.stdout.write(report);
  }
  return exitStatus(verdict);
}
async function baseline(flags, paths) {
  refuseFlags(flags, "baseline", ["base", "base-results", "all", "format", "output", "fail-on"]);
  const options = runOptions(flags, paths);
  const { path, listed, removed } = await writeBaseline(options, flags.prune ?? false);
  const pruned = flags.prune ? ` (${removed} fixed and removed)` : "";
  process.stdout.write(`${plainLine(relativePath(options.cwd, path))} lists ${countOf(listed, "finding")}${pruned}
`);
  return 0;
}
function print(text) {
  process.stdout.write(text);
  return 0;
}
async function run2(args) {
  const { values: flags, positionals } = parseCommandLine(args);
  const [command, ...operands] = positionals;
  if (flags.help || command === "help") return print(USAGE);
  if (flags.version) return print(`narrowgate ${version}
`);
  if (command === void 0)
    throw new InputError('No command was given; try "narrowgate check" or "narrowgate --help".');
  switch (oneOf("The command", command, ["check", "baseline", "rules", "explain"])) {
    case "check":
      return check(flags, operands);
    case "baseline":
      return baseline(flags, operands);
    case "rules": {
      if (operands.length) throw new InputError('"narrowgate rules" takes no name; use "narrowgate explain RULE".');
      const format4 = oneOf("--format", flags.format ?? "text", ["text", "json"]);
      return print(format4 === "json" ? printableJson(listRules()) : renderRules(listRules()));
    }
    case "explain":
      if (operands.length !== 1)
        throw new InputError('"narrowgate explain" needs one rule; "narrowgate rules" lists them.');
      return print(explainRule(requireRule(operands[0])));
  }
}
async function main() {
  process.stdout.on("error", (error) => {
    if (error.code === "EPIPE") return;
    logLine(`narrowgate: Cannot write the report (${error.code}); check where standard output leads.`);
    process.exitCode = 2;
  });
  try {
    process.exitCode = await run2(process.argv.slice(2));
  } catch (error) {
    logLine(`narrowgate: ${describeFailure(error)}`);
    process.exitCode = 2;
  }
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  main
});
