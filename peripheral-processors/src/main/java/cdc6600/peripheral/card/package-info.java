/** Punched cards, their Hollerith code, and the 405 card reader. */
package cdc6600.peripheral.card;
