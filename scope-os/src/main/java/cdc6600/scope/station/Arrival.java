package cdc6600.scope.station;

import cdc6600.scope.job.Submission;

/**
 * A submission that has been put in the reader.
 *
 * @param ticket its place among all the decks, from 0
 * @param sender tells one person's decks from another's
 */
record Arrival(long ticket, long sender, Submission submission, JobListener listener) {}
