CREATE TABLE `sip2_payments` (
	`entry_id` text PRIMARY KEY NOT NULL,
	`member_id` text NOT NULL,
	`amount` integer NOT NULL,
	`key` text NOT NULL,
	`paid_at` text,
	`received_at` text NOT NULL
);
--> statement-breakpoint
CREATE INDEX `sip2_payments_by_member` ON `sip2_payments` (`member_id`);--> statement-breakpoint
DROP INDEX `holds_one_live_per_member_and_title`;--> statement-breakpoint
ALTER TABLE `holds` ADD `issue` text;--> statement-breakpoint
CREATE UNIQUE INDEX `holds_one_live_per_member_and_issue` ON `holds` (`title_id`,`member_id`,`issue`) WHERE ended_at is null;--> statement-breakpoint
CREATE UNIQUE INDEX `holds_one_live_per_member_and_title` ON `holds` (`title_id`,`member_id`) WHERE ended_at is null and issue is null;--> statement-breakpoint
ALTER TABLE `offline_conflicts` ADD `no_block` integer DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE `offline_conflicts` ADD `due_on` text;--> statement-breakpoint
ALTER TABLE `requests` ADD `input_digest` text;--> statement-breakpoint
ALTER TABLE `push_subscriptions` ADD `session_id` text;--> statement-breakpoint
ALTER TABLE `online_payments` ADD `url` text;--> statement-breakpoint
ALTER TABLE `online_payments` ADD `checked_at` text;--> statement-breakpoint
CREATE INDEX `online_payments_by_member` ON `online_payments` (`member_id`,`state`);--> statement-breakpoint
CREATE INDEX `online_payments_by_state` ON `online_payments` (`state`,`created_at`);