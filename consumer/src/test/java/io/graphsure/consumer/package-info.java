/** Tests of what a user is given: the guide's example, the published jars and POMs, and the archive. */
package io.graphsure.consumer;
