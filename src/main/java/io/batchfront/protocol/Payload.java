package io.batchfront.protocol;

/** The value of a message that we send. */
public interface Payload {

    byte[] toBytes();
}
