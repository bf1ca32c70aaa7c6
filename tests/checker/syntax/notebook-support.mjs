/** A notebook as Jupyter writes it. A cell is its source, or the fields that differ from a code cell's. */
export function notebookOf(cells, metadata = {}) {
  const written = cells.map((cell) => {
    const { source, ...fields } = typeof cell === "string" ? { source: cell } : cell;
    return { cell_type: "code", metadata: {}, outputs: [], ...fields, source: source.split(/(?<=\n)/) };
  });
  return JSON.stringify({ cells: written, metadata, nbformat: 4, nbformat_minor: 5 }, null, 1);
}
