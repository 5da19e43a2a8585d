CREATE TABLE `missed_searches` (
	`query` text PRIMARY KEY NOT NULL,
	`outcome` text NOT NULL,
	`count` integer NOT NULL,
	`last_asked_on` text NOT NULL
);
--> statement-breakpoint
ALTER TABLE `titles` ADD `series_number` text;