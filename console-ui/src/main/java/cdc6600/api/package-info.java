/**
 * Runs decks from Java; start at {@link cdc6600.api.Cdc6600}. This package is the whole of the
 * public interface, and keeps working in later releases. Every other one is internal.
 */
package cdc6600.api;
