ALTER TABLE "titles" ADD COLUMN "series_number" text COLLATE "C";
CREATE TABLE "missed_searches" (
	"query" text COLLATE "C" NOT NULL,
	"outcome" text COLLATE "C" NOT NULL,
	"count" bigint NOT NULL,
	"last_asked_on" text COLLATE "C" NOT NULL
);
ALTER TABLE "missed_searches" ADD CONSTRAINT "missed_searches_pkey" PRIMARY KEY ("query");
