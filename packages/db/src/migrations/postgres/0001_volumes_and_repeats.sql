DROP INDEX "holds_one_live_per_member_and_title";
ALTER TABLE "holds" ADD COLUMN "issue" text COLLATE "C";
ALTER TABLE "offline_conflicts" ADD COLUMN "no_block" bigint DEFAULT 0 NOT NULL;
ALTER TABLE "offline_conflicts" ADD COLUMN "due_on" text COLLATE "C";
ALTER TABLE "requests" ADD COLUMN "input_digest" text COLLATE "C";
ALTER TABLE "push_subscriptions" ADD COLUMN "session_id" text COLLATE "C";
ALTER TABLE "online_payments" ADD COLUMN "url" text COLLATE "C";
ALTER TABLE "online_payments" ADD COLUMN "checked_at" text COLLATE "C";
CREATE TABLE "sip2_payments" (
	"entry_id" text COLLATE "C" NOT NULL,
	"member_id" text COLLATE "C" NOT NULL,
	"amount" bigint NOT NULL,
	"key" text COLLATE "C" NOT NULL,
	"paid_at" text COLLATE "C",
	"received_at" text COLLATE "C" NOT NULL
);
CREATE UNIQUE INDEX "holds_one_live_per_member_and_issue" ON "holds" ("title_id", "member_id", "issue") WHERE ended_at is null;
CREATE UNIQUE INDEX "holds_one_live_per_member_and_title" ON "holds" ("title_id", "member_id") WHERE ended_at is null and issue is null;
CREATE INDEX "online_payments_by_member" ON "online_payments" ("member_id", "state");
CREATE INDEX "online_payments_by_state" ON "online_payments" ("state", "created_at");
ALTER TABLE "sip2_payments" ADD CONSTRAINT "sip2_payments_pkey" PRIMARY KEY ("entry_id");
CREATE INDEX "sip2_payments_by_member" ON "sip2_payments" ("member_id");
