/**
 * The command line: it turns flags into library calls, and results into files and messages. It has no Java API, and is
 * one package so that nothing but its entry points needs to be public.
 *
 * <ul>
 *   <li>{@code Main} parses the arguments and runs a {@code Subcommand}; {@code Failures} reports what that throws.
 *   <li>Each {@code *Command} is put together from {@code *Flags}, and each of those sets up one class of the library.
 *   <li>A {@code Session} holds the files of a run, and a {@code Terminal} its messages.
 *   <li>Each output of {@code denoise} is a {@code ResultSink}.
 * </ul>
 */
@NullMarked
package io.graphsure.cli;

import org.jspecify.annotations.NullMarked;
