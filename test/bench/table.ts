// The figures as a Markdown table.
const HEADINGS = ["Name", "Figure", "Result", "Reference", "Change", "Goal", "From the goal"];
const DIGITS = { s: 1, MB: 0, B: 0, files: 0 };

const percent = (fraction) => `${Math.round(100 * Math.abs(fraction))}%`;

function cells({ benchmark, name, value, unit, reference, change, fault, goal }) {
  const withUnit = (text) => (unit ? `${text} ${unit}` : `${text}`);
  const shown = (n) => withUnit(n.toFixed(DIGITS[unit] ?? 2));
  const moved = reference === undefined ? "" : `${change < 0 ? "-" : "+"}${percent(change)}`;
  return [
    benchmark,
    name,
    shown(value),
    reference === undefined ? "" : shown(reference),
    `${moved} ${fault?.toUpperCase() ?? ""}`.trim(),
    goal ? withUnit(goal) : "",
    goal ? `${percent(value / goal - 1)} ${value > goal ? "over" : "under"}` : "",
  ];
}

export const table = (figures) => markdown([HEADINGS, ...figures.map(cells)]);

/** The first row is the heading. */
export function markdown(rows) {
  const widths = rows[0].map((_, i) => Math.max(...rows.map((row) => row[i].length)));
  const line = (row) => `| ${row.map((cell, i) => cell.padEnd(widths[i])).join(" | ")} |`;
  const rule = widths.map((width) => "-".repeat(width));
  return rows.toSpliced(1, 0, rule).map(line).join("\n");
}
