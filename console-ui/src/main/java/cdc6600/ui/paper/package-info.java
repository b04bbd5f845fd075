/** What the 501 prints, as host text or as a PDF of green-bar pages. */
package cdc6600.ui.paper;
