package io.batchfront.coordinator.intake;

import io.batchfront.api.RequestMessage;
import io.batchfront.messaging.ReceivedDeserializer;
import io.quarkus.runtime.annotations.RegisterForReflection;

/** Named in {@code application.properties}; Kafka creates it by reflection. */
@RegisterForReflection
public final class RequestDeserializer extends ReceivedDeserializer<RequestMessage> {

    public RequestDeserializer() {
        super(RequestMessage::read);
    }
}
