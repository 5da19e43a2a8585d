export interface Size {
  titles: number;
  copies: number;
  members: number;
  pastLoans: number;
}

export function sizeAt(scale: number): Size {
  return {
    titles: 100_000 * scale,
    copies: 200_000 * scale,
    members: 10_000 * scale,
    pastLoans: 1_000_000 * scale,
  };
}
