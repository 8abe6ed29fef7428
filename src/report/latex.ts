// A document for pdflatex. Terms are set as text, not as formulas, so that they break across lines.
import { match, P } from "ts-pattern";
import type { Block, Corner, Diagram, Document, Line, Styled } from "./document.js";
import { latexLetter } from "./latex-letters.js";

const PREAMBLE = String.raw`\documentclass[a4paper]{article}
\usepackage[margin=25mm]{geometry}
\usepackage{color}
\definecolor{mark}{rgb}{0.70,0.25,0}
\definecolor{label}{gray}{0.35}
\definecolor{CERTIFIED}{rgb}{0,0.42,0.22}
\definecolor{REJECTED}{rgb}{0.72,0.08,0.08}
\definecolor{UNSUPPORTED}{rgb}{0.55,0.35,0}
\setlength{\parindent}{0pt}
\setlength{\parskip}{6pt}
\raggedright
\newcommand{\fun}[1]{\textsf{#1}}
\newcommand{\var}[1]{\textit{#1}}
\newcommand{\marked}[1]{\textcolor{mark}{[#1]}}
\newcommand{\ascii}[1]{{\normalfont\ttfamily\char#1}}
\newcommand{\unicode}[1]{{\normalfont\ttfamily\scriptsize<U+#1>}}
% A step starts a new page unless it fits, or follows the heading of its claim.
\makeatletter
\newcommand{\step}[1]{\if@nobreak\else\filbreak\fi\subsection*{#1}}
\makeatother
\newcommand{\brk}{\penalty5000\relax}
\newenvironment{facts}
  {\list{}{\leftmargin=7em\labelwidth=6em\labelsep=1em\topsep=0pt\partopsep=0pt\itemsep=2pt\parsep=0pt}}
  {\endlist}
\newcommand{\fact}[1]{\item[\textcolor{label}{#1}]}
% The square is a stack of rows, so that a tall one can break across pages.
\newenvironment{square}{\par\bigskip\parskip=0pt}{\par\medskip}
\newcommand{\row}[3]{\nointerlineskip\hbox to\linewidth{#1\hss#2\hss#3}\penalty100}
\newcommand{\cell}[1]{\parbox{.4\linewidth}{\centering\vspace{4pt}#1\par\vspace{4pt}}}
\newcommand{\equal}[1]{\parbox{.19\linewidth}{\centering\scriptsize\textcolor{label}{#1}\\[-3pt]
  \rule{.9\linewidth}{.4pt}\\[-6pt]\rule{.9\linewidth}{.4pt}\\\strut}}
\newcommand{\arrow}[2]{\makebox[.4\linewidth]{\(\Big#1\)\rlap{\footnotesize\,#2}}}
\newcommand{\shaft}{\hskip\dimexpr.2\linewidth-.2pt\relax\vrule\hskip\dimexpr.2\linewidth-.2pt\relax}`;

const MACROS: Record<Styled["kind"], string> = {
  symbol: "fun",
  variable: "var",
  italic: "textit",
  superscript: "textsuperscript",
  subscript: "textsubscript",
};

/** A line may break, as a last resort, after so many letters without a space. */
const MAX_RUN = 12;

export function renderLatex({ status, blocks }: Document): string {
  const title = String.raw`{\LARGE\bfseries\textcolor{${status}}{${status}}}`;
  // Short source lines are kind to editors, and TeX's input buffer is finite.
  const body = blocks.map((each) => block(each).replace(/(.{80,}?) (?=\S)/g, "$1\n"));
  return [PREAMBLE, "\\begin{document}", title, ...body, "\\end{document}\n"].join("\n\n");
}

function environment(name: string, lines: readonly string[]): string {
  return [`\\begin{${name}}`, ...lines, `\\end{${name}}`].join("\n");
}

function block(block: Block): string {
  return match(block)
    .with({ kind: "section" }, ({ title }) => `\\filbreak\\section*{${inline([title])}}`)
    .with({ kind: "subsection" }, ({ title }) => `\\step{${inline([title])}}`)
    .with({ kind: "paragraph" }, ({ line }) => inline(line))
    .with({ kind: "facts" }, ({ facts }) =>
      environment(
        "facts",
        facts.map(({ label, value }) => `\\fact{${inline(label)}} ${inline(value)}`),
      ),
    )
    .with({ kind: "verbatim" }, ({ lines }) =>
      environment("quote", ["\\ttfamily", ...lines.map((line) => `${inline([line])}\\par`)]),
    )
    .with({ kind: "diagram" }, square)
    .exhaustive();
}

function square({ stmrs, hrs, top, bottom }: Diagram): string {
  const row = (...cells: string[]): string => `\\row${cells.map((cell) => `{${cell}}`).join("")}`;
  const cell = ({ name, term }: Corner): string =>
    `\\cell{${inline(name ? [...name, " = ", ...term] : term)}}`;
  const arrow = (shape: string, label: string): string => `\\arrow\\${shape}{${inline([label])}}`;
  const edges = stmrs.edges.flatMap((edge, i) => {
    const left = arrow("Downarrow", edge.label);
    if (i < stmrs.edges.length - 1)
      return [row(left, "", "\\shaft"), row(cell(edge), "", "\\shaft")];
    return [
      row(left, "", arrow("downarrow", hrs.edge.label)),
      row(cell(edge), `\\equal{${bottom}}`, cell(hrs.edge)),
    ];
  });
  return environment("square", [
    row("\\cell{\\textbf{STMRS}}", "", "\\cell{\\textbf{HRS}}"),
    row(cell(stmrs.start), `\\equal{${top}}`, cell(hrs.start)),
    ...edges,
  ]);
}

function inline(whole: Line): string {
  let run = 0;
  const letter = (c: string): string => {
    run = c === " " ? 0 : run + 1;
    return (run > 0 && run % MAX_RUN === 0 ? "\\brk{}" : "") + latexLetter(c);
  };
  const escape = (text: string): string => Array.from(text.replace(/ +/g, " "), letter).join("");
  const spans = (line: Line): string =>
    line
      .map((span) =>
        match(span)
          .with(P.string, escape)
          .with({ text: P.string }, ({ kind, text }) => `\\${MACROS[kind]}{${escape(text)}}`)
          .with({ kind: "mark" }, (mark) => `\\marked{${spans(mark.line)}}`)
          .exhaustive(),
      )
      .join("");
  return spans(whole);
}
