ALTER TABLE "copies" ADD COLUMN "custom" text COLLATE "C";
ALTER TABLE "titles" ADD COLUMN "issns" text COLLATE "C" DEFAULT '[]' NOT NULL;
ALTER TABLE "titles" ADD COLUMN "custom" text COLLATE "C";
CREATE TABLE "custom_fields" (
	"id" text COLLATE "C" NOT NULL,
	"owner" text COLLATE "C" NOT NULL,
	"name" text COLLATE "C" NOT NULL,
	"type" text COLLATE "C" NOT NULL,
	"choices" text COLLATE "C" NOT NULL,
	"shown_to_patrons" bigint NOT NULL,
	"position" bigint NOT NULL
);
CREATE TABLE "custom_values" (
	"field_id" text COLLATE "C" NOT NULL,
	"record_id" text COLLATE "C" NOT NULL,
	"value" text COLLATE "C" NOT NULL,
	"key" text COLLATE "C" NOT NULL
);
CREATE TABLE "import_marks" (
	"id" text COLLATE "C" NOT NULL,
	"digests" text COLLATE "C" NOT NULL
);
ALTER TABLE "title_sources" ADD COLUMN "former_id" text COLLATE "C";
ALTER TABLE "members" ADD COLUMN "custom" text COLLATE "C";
ALTER TABLE "custom_fields" ADD CONSTRAINT "custom_fields_pkey" PRIMARY KEY ("id");
ALTER TABLE "custom_values" ADD CONSTRAINT "custom_values_pkey" PRIMARY KEY ("field_id", "record_id");
ALTER TABLE "import_marks" ADD CONSTRAINT "import_marks_pkey" PRIMARY KEY ("id");
CREATE INDEX "title_sources_by_former_id" ON "title_sources" ("former_id") WHERE former_id is not null;
ALTER TABLE "custom_values" ADD CONSTRAINT "custom_values_field_id_fkey" FOREIGN KEY ("field_id") REFERENCES "custom_fields" ("id") ON UPDATE no action ON DELETE no action DEFERRABLE;
