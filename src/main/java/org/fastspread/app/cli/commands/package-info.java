/**
 * One class for each command, with the options that only it takes.
 *
 * <p>{@code LoadCommand} is the shortest. A new one extends {@code Subcommand} and is listed in
 * {@code Main}.
 */
@NullMarked
package org.fastspread.app.cli.commands;

import org.jspecify.annotations.NullMarked;
