package io.batchfront.format.log.column;

import java.util.List;
import java.util.Locale;

/** What a column of a log, or an attribute of an XES event, tells. */
public enum LogColumn {
    CASE(
            "case:concept:name, case id, case, case key, case name, case number, case no, case nr, case identifier,"
                    + " trace id, trace, process instance id, process instance, instance id, fall id, fall, casus",
            "order id, order no, order nr, order number, work order, sample, sample id, sample no, sample number, specimen id,"
                    + " accession number, job, job id, job no, job number, ticket, ticket id, ticket number, request id, claim id,"
                    + " incident id, application id, shipment id, parcel id, auftrag, auftragsnummer"),
    ACTIVITY(
            "activity, concept:name, activity name, activity en, activity label, task, task name, event name, event,"
                    + " activity de, aktivität, activiteit, activité, actividad",
            "step, step name, process step, work step, operation, operation name, action, stage, vorgang, schritt, arbeitsschritt,"
                    + " tätigkeit, étape, attività, atividade"),
    RESOURCE(
            "resource, org:resource, resource name, resource id, user, user name, user id, originator, performer,"
                    + " worker, worker id, employee, assignee, operator, agent, ressource, bearbeiter, recurso",
            "performed by, done by, technician, analyst, staff, machine, instrument, mitarbeiter, medewerker"),
    ENABLED("enable time, enabled time, enable timestamp, enabled timestamp, enablement time, enabled, enabled at", ""),
    START(
            "start time, start timestamp, start, start date, start datetime, time:start, timestamp start, started,"
                    + " started at, begin, begin time, event start, event start time, eventtime start, activity start,"
                    + " startzeit, beginn, starttijd",
            ""),
    END(
            "end time, end timestamp, complete timestamp, time:timestamp, end, end date, end datetime, time:end,"
                    + " time:complete, timestamp end, complete time, completion time, completion timestamp, complete date,"
                    + " complete, completed, completed at, ended, ended at, finish, finish time, finished, finished at,"
                    + " event end, event end time, eventtime end, activity end, endzeit, ende, eindtijd, timestamp, event time,"
                    + " event timestamp, datetime, dd-MM-yyyy:HH.mm, zeitstempel, time, date",
            ""),
    LIFECYCLE("lifecycle:transition, lifecycle, transition, event type", ""),
    DURATION(
            "duration, activity duration, step duration, task duration, processing time, service time, working time,"
                    + " time spent, time taken, elapsed, elapsed time, dauer, bearbeitungszeit, durée, duración",
            "");

    private final String usualNames;
    private final String likelyNames;

    LogColumn(String usualNames, String likelyNames) {
        this.usualNames = usualNames;
        this.likelyNames = likelyNames;
    }

    /** The names that tools give this column, the most telling first. */
    List<String> usualNames() {
        return List.of(usualNames.split(", ", -1));
    }

    /** Names that people give it, and other things too. One counts only where no other column could be meant. */
    List<String> likelyNames() {
        return likelyNames.isEmpty() ? List.of() : List.of(likelyNames.split(", ", -1));
    }

    /** Its name under {@code discovery.columns} in the settings. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** How a user names this column. */
    public String option() {
        return "--" + key() + "-column (discovery.columns." + key() + " in the settings)";
    }
}
