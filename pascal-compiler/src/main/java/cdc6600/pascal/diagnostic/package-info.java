/** What the compiler has to say about a program: errors by the manual's numbers, and warnings. */
package cdc6600.pascal.diagnostic;
