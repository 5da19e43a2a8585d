function dot(some: Float32Array, others: Float32Array): number {
  let sum = 0;
  for (let index = 0; index < some.length; index += 1)
    sum += (some[index] ?? 0) * (others[index] ?? 0);
  return sum;
}

/** How much of each term gives the sum that is nearest to `target`, and the squared error left. */
export function leastSquares(
  terms: Float32Array[],
  target: Float32Array,
): { amounts: number[]; error: number } {
  const matches = terms.map((term) => dot(term, target));
  const rows = terms.map((term, index) => [
    ...terms.map((other, column) => (column < index ? 0 : dot(term, other))),
    matches[index] ?? 0,
  ]);
  // The lower half mirrors the upper.
  for (const [index, row] of rows.entries()) {
    for (let column = 0; column < index; column += 1) row[column] = rows[column]?.[index] ?? 0;
  }
  for (const [index, pivot] of rows.entries()) {
    for (const row of rows) {
      if (row === pivot) continue;
      const factor = (row[index] ?? 0) / (pivot[index] || 1);
      for (let column = index; column < row.length; column += 1) {
        row[column] = (row[column] ?? 0) - factor * (pivot[column] ?? 0);
      }
    }
  }
  const amounts = rows.map((row, index) => (row.at(-1) ?? 0) / (row[index] || 1));
  const explained = amounts.reduce((sum, amount, index) => sum + amount * (matches[index] ?? 0), 0);
  return { amounts, error: dot(target, target) - explained };
}
