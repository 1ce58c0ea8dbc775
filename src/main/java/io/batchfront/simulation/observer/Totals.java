package io.batchfront.simulation.observer;

import io.batchfront.simulation.engine.Batch;
import io.batchfront.simulation.engine.CompiledModel;
import io.batchfront.simulation.engine.Instance;
import io.batchfront.simulation.engine.KpiAccumulator;
import io.batchfront.simulation.engine.Observer;
import io.batchfront.simulation.flow.Tokens;
import java.util.stream.Stream;

/** Adds up, per activity and per resource, what replications did. Times are in milliseconds. */
public final class Totals implements Observer {

    static final class Account {
        double instances;
        double batches;
        double batchWaiting;
        double resourceWaiting;
        double duration;
        double work;
        double cost;
    }

    final Account[] accounts;
    final double[] workOfResource;
    final double[] openTimeOfResource;
    int cases;

    private final CompiledModel model;

    public Totals(CompiledModel model) {
        this.model = model;
        accounts =
                Stream.generate(Account::new).limit(model.activities().size()).toArray(Account[]::new);
        workOfResource = new double[model.workforce().size()];
        openTimeOfResource = new double[model.workforce().size()];
    }

    @Override
    public void booked(Batch batch) {
        Account account = accounts[batch.first().activity];
        account.batches += batch.measuredShare;
        account.work += batch.measuredShare * batch.work;
        account.cost += batch.measuredShare * batch.cost;
        workOfResource[batch.resource] += batch.measuredShare * batch.work;
        for (Instance member = batch.first(); member != null; member = batch.after(member)) {
            if (!batch.isMeasured(member)) {
                continue;
            }
            account.instances++;
            account.batchWaiting += (double) (batch.released - member.enabled);
            account.resourceWaiting += (double) (member.start - batch.released);
            account.duration += (double) (member.end - member.start);
        }
    }

    @Override
    public void caseEnded(Tokens tokens) {
        cases++;
    }

    @Override
    public void runEnded(long from, long to) {
        for (int resource = 0; resource < openTimeOfResource.length; resource++) {
            openTimeOfResource[resource] += model.openTime(resource, from, to);
        }
    }

    /** The working time of these resources over their open time. */
    double utilisation(int[] resources) {
        double work = 0;
        double open = 0;
        for (int resource : resources) {
            work += workOfResource[resource];
            open += openTimeOfResource[resource];
        }
        return KpiAccumulator.ratio(work, open);
    }
}
