import type { TitleDetails } from '@carrel/domain';

/** A catalog elsewhere that is asked about ISBNs. */
export type LookupSource = { name: string; enabled: boolean; url: string } & (
  | {
      kind: 'sru';
      /** The CQL index that holds ISBNs. */
      isbnIndex: string;
      /** What the server calls MARCXML. */
      recordSchema: string;
    }
  | { kind: 'open-library'; coversUrl: string }
);

export interface FoundRecord {
  details: TitleDetails;
  callNumber: string | null;
  /** Pass its `base64` to `images.upload` to keep it. */
  cover: { mediaType: string; base64: string } | null;
}

/** With neither a record nor a failure, the source answered and does not have the book. */
interface SourceAnswer {
  record: FoundRecord | null;
  failure: string | null;
}

export interface LookupService {
  /** Asks one source about an ISBN-13. It answers in time and never throws. */
  ask(source: LookupSource, isbn: string): Promise<SourceAnswer>;
}
