CREATE TABLE `custom_fields` (
	`id` text PRIMARY KEY NOT NULL,
	`owner` text NOT NULL,
	`name` text NOT NULL,
	`type` text NOT NULL,
	`choices` text NOT NULL,
	`shown_to_patrons` integer NOT NULL,
	`position` integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE `custom_values` (
	`field_id` text NOT NULL,
	`record_id` text NOT NULL,
	`value` text NOT NULL,
	`key` text NOT NULL,
	PRIMARY KEY(`field_id`, `record_id`),
	FOREIGN KEY (`field_id`) REFERENCES `custom_fields`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE TABLE `import_marks` (
	`id` text PRIMARY KEY NOT NULL,
	`digests` text NOT NULL
);
--> statement-breakpoint
ALTER TABLE `copies` ADD `custom` text;--> statement-breakpoint
ALTER TABLE `titles` ADD `issns` text DEFAULT '[]' NOT NULL;--> statement-breakpoint
ALTER TABLE `titles` ADD `custom` text;--> statement-breakpoint
ALTER TABLE `title_sources` ADD `former_id` text;--> statement-breakpoint
CREATE INDEX `title_sources_by_former_id` ON `title_sources` (`former_id`) WHERE former_id is not null;--> statement-breakpoint
ALTER TABLE `members` ADD `custom` text;