/**
 * What a job is: its deck, job card, local files and dayfile, the actions it asks of the system,
 * and the result it leaves. The {@code statement} package moves a job from card to card.
 */
@Internal
package cdc6600.scope.job;

import cdc6600.emulator.Internal;
