// Never run: answers for the test, which the compiler reads as it does the real ones.
interface Loan {
  id: string;
  fine: number | null;
  note?: string;
  status: 'open' | 'lost';
  copies: { barcode: string }[];
  counts: Record<string, number>;
  next: { to: 'shelf' } | { to: 'hold'; memberId: string };
}

type With<Changes> = Omit<Loan, keyof Changes> & Changes;

export interface Samples {
  released: Loan;
  messages: AsyncIterable<Loan>;

  removed: Omit<Loan, 'id'>;
  removedOptional: Omit<Loan, 'note'>;
  optional: With<{ id?: string }>;
  undefinable: With<{ id: string | undefined }>;
  nullable: With<{ id: string | null }>;
  retyped: With<{ fine: string | null }>;
  untyped: With<{ id: unknown }>;
  alwaysNull: With<{ fine: null }>;
  renamedChoice: With<{ status: 'active' | 'lost' }>;
  inList: With<{ copies: { code: string }[] }>;
  noList: With<{ copies: { barcode: string } }>;
  inRecord: With<{ counts: Record<string, string> }>;
  inVariant: With<{ next: { to: 'shelf'; memberId: string } | { to: 'hold' } }>;
  lostVariant: With<{ next: { to: 'hold'; memberId: string } }>;
  inMessage: AsyncIterable<Omit<Loan, 'id'>>;
  wholeNullable: Loan | null;

  grown: With<{
    more: boolean;
    fine: number;
    note: string;
    status: 'open' | 'lost' | 'claimed';
    next: Loan['next'] | { to: 'transit'; branchId: string };
  }>;
}
