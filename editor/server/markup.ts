/** What is shown of a name, as Markdown or, for a client that has none, as plain text. */

import { type MarkupContent, MarkupKind } from "vscode-languageserver";
import type { Hover, TrailStep } from "../../checker/index.ts";

function escaped(text: string): string {
  return text.replace(/[\\`*_<[]/g, "\\$&");
}

function inlineCode(text: string): string {
  return text.includes("`") ? `\`\` ${text} \`\`` : `\`${text}\``;
}

/** Sessions at the prompt become code, and indented lines, such as a list of arguments, keep their shape. */
function docstringAsMarkdown(docstring: string): string {
  if (docstring.includes("```")) return docstring;
  const paragraphs = docstring.split(/\n{2,}/).map((paragraph) => {
    if (/^\s*>>>/.test(paragraph)) return `\`\`\`python\n${paragraph}\n\`\`\``;
    if (/^ {4}/.test(paragraph)) return paragraph;
    return paragraph
      .replace(/`+[^`]*`+|\b__\w+__\b/g, (part) => (part.startsWith("`") ? part : inlineCode(part)))
      .replace(/\n( +)/g, (_, margin: string) => `  \n${"&nbsp;".repeat(margin.length)}`)
      .replace(/\n(?=:\w[^:\n]*:\s)/g, "  \n");
  });
  return paragraphs.join("\n\n");
}

export class Markup {
  private readonly isMarkdown: boolean;

  /** `formats` are those that the client takes, the preferred one first. */
  constructor(formats: readonly MarkupKind[] | undefined) {
    this.isMarkdown = formats?.[0] !== MarkupKind.PlainText;
  }

  docstring(text: string | null): MarkupContent | undefined {
    return text === null ? undefined : this.content([this.prose(text)]);
  }

  hover({ heading, declared, trail, deadBecause, docstring }: Hover): MarkupContent {
    const type = declared && (this.isMarkdown ? inlineCode(declared) : declared);
    return this.content([
      heading && (this.isMarkdown ? `\`\`\`python\n${heading}\n\`\`\`` : heading),
      type && this.steps(`Narrowed from ${type}`, trail),
      deadBecause && this.steps("This code is unreachable", deadBecause),
      docstring && this.prose(docstring),
    ]);
  }

  private prose(docstring: string): string {
    return this.isMarkdown ? docstringAsMarkdown(docstring) : docstring;
  }

  private steps(title: string, steps: readonly TrailStep[]): string {
    const lines = steps.map(({ line, code, message }) => {
      if (!this.isMarkdown) return `- line ${line} (${code}): ${message}`;
      const parts = message.split('"').map((part, index) => (index % 2 === 1 ? inlineCode(part) : escaped(part)));
      return `- line ${line}, ${inlineCode(code)} ${parts.join("")}`;
    });
    return lines.length > 0 ? `${title}:\n\n${lines.join("\n")}` : `${title}.`;
  }

  private content(sections: readonly (string | null)[]): MarkupContent {
    const value = sections.filter(Boolean).join(this.isMarkdown ? "\n\n---\n\n" : "\n\n");
    return { kind: this.isMarkdown ? MarkupKind.Markdown : MarkupKind.PlainText, value };
  }
}
