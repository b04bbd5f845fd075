/** The jobs of a machine that keeps running: on disk from acceptance until their printouts age. */
package cdc6600.ui.queue;
