# For `promtool test rules`, beside the rules that the chart renders for the release "test" in the namespace "plant".
rule_files: [rules.yaml]
evaluation_interval: 1m
tests:
  - name: a sound, busy service raises nothing
    interval: 1m
    input_series:
      - series: 'batchfront_searches_running{namespace="plant",job="test-batchfront-coordinator"}'
        values: 0x60
      - series: 'batchfront_loop_stalled{namespace="plant",job="test-batchfront-coordinator",loop="broker"}'
        values: 0x60
      - series: 'batchfront_chunks_outstanding{namespace="plant",job="test-batchfront-coordinator"}'
        values: 5x60
      - series: 'batchfront_evaluations_total{namespace="plant",job="test-batchfront-worker"}'
        values: 0+100x60
      - series: 'batchfront_outbox_size{namespace="plant",job="test-batchfront-coordinator"}'
        values: 1x60
      - series: 'batchfront_updates_published_total{namespace="plant",job="test-batchfront-coordinator"}'
        values: 0+9x60
    promql_expr_test:
      - eval_time: 50m
        expr: count by (alertname, loop) (ALERTS{alertstate="firing"})
        exp_samples: []
  - name: an idle service loses its broker, and the loops that follow stay quiet
    interval: 1m
    input_series:
      - series: 'batchfront_searches_running{namespace="plant",job="test-batchfront-coordinator"}'
        values: 0x60
      - series: 'batchfront_loop_stalled{namespace="plant",job="test-batchfront-coordinator",loop="broker"}'
        values: 0x4 1x20 0x9
      - series: 'batchfront_loop_stalled{namespace="plant",job="test-batchfront-coordinator",loop="roster"}'
        values: 0x4 1x20 0x9
    promql_expr_test:
      - eval_time: 6m
        expr: count by (alertname, loop) (ALERTS{alertstate="firing"})
        exp_samples: []
      - eval_time: 20m
        expr: count by (alertname, loop) (ALERTS{alertstate="firing"})
        exp_samples:
          - {labels: '{alertname="BatchfrontBrokerUnusable"}', value: 1}
      - eval_time: 30m
        expr: count by (alertname, loop) (ALERTS{alertstate="firing"})
        exp_samples: []
  - name: only a worker loses its broker
    interval: 1m
    input_series:
      - series: 'batchfront_searches_running{namespace="plant",job="test-batchfront-coordinator"}'
        values: 0x60
      - series: 'batchfront_loop_stalled{namespace="plant",job="test-batchfront-worker",loop="broker"}'
        values: 1x20
    promql_expr_test:
      - eval_time: 5m
        expr: count by (alertname, loop) (ALERTS{alertstate="firing"})
        exp_samples:
          - {labels: '{alertname="BatchfrontBrokerUnusable"}', value: 1}
  - name: the database is lost
    interval: 1m
    input_series:
      - series: 'batchfront_searches_running{namespace="plant",job="test-batchfront-coordinator"}'
        values: 0x60
      - series: 'batchfront_loop_stalled{namespace="plant",job="test-batchfront-coordinator",loop="database"}'
        values: 1x20
      - series: 'batchfront_loop_stalled{namespace="plant",job="test-batchfront-coordinator",loop="supervisor"}'
        values: 1x20
    promql_expr_test:
      - eval_time: 10m
        expr: count by (alertname, loop) (ALERTS{alertstate="firing"})
        exp_samples:
          - {labels: '{alertname="BatchfrontDatabaseUnusable"}', value: 1}
  - name: the intake stands still by itself
    interval: 1m
    input_series:
      - series: 'batchfront_searches_running{namespace="plant",job="test-batchfront-coordinator"}'
        values: 0x60
      - series: 'batchfront_loop_stalled{namespace="plant",job="test-batchfront-coordinator",loop="broker"}'
        values: 0x20
      - series: 'batchfront_loop_stalled{namespace="plant",job="test-batchfront-coordinator",loop="intake"}'
        values: 1x20
    promql_expr_test:
      - eval_time: 4m
        expr: count by (alertname, loop) (ALERTS{alertstate="firing"})
        exp_samples: []
      - eval_time: 6m
        expr: count by (alertname, loop) (ALERTS{alertstate="firing"})
        exp_samples:
          - {labels: '{alertname="BatchfrontLoopStalled",loop="intake"}', value: 1}
  - name: one search gets no results while others do
    interval: 1m
    input_series:
      - series: 'batchfront_searches_running{namespace="plant",job="test-batchfront-coordinator"}'
        values: 0x60
      - series: 'batchfront_searches_stalled{namespace="plant",job="test-batchfront-coordinator"}'
        values: 1x20
      - series: 'batchfront_evaluations_total{namespace="plant",job="test-batchfront-worker"}'
        values: 0+100x20
    promql_expr_test:
      - eval_time: 9m
        expr: count by (alertname, loop) (ALERTS{alertstate="firing"})
        exp_samples: []
      - eval_time: 11m
        expr: count by (alertname, loop) (ALERTS{alertstate="firing"})
        exp_samples:
          - {labels: '{alertname="BatchfrontSearchesStalled"}', value: 1}
  - name: no worker runs
    interval: 1m
    input_series:
      - series: 'batchfront_searches_running{namespace="plant",job="test-batchfront-coordinator"}'
        values: 0x60
      - series: 'batchfront_chunks_outstanding{namespace="plant",job="test-batchfront-coordinator"}'
        values: 5x20
    promql_expr_test:
      - eval_time: 11m
        expr: count by (alertname, loop) (ALERTS{alertstate="firing"})
        exp_samples:
          - {labels: '{alertname="BatchfrontSearchesStalled"}', value: 1}
  - name: the coordinators are gone
    interval: 1m
    input_series:
      - series: 'batchfront_loop_stalled{namespace="plant",job="test-batchfront-worker",loop="broker"}'
        values: 0x20
    promql_expr_test:
      - eval_time: 6m
        expr: count by (alertname, loop) (ALERTS{alertstate="firing"})
        exp_samples:
          - {labels: '{alertname="BatchfrontNoCoordinator"}', value: 1}
  - name: updates stay in the outbox
    interval: 1m
    input_series:
      - series: 'batchfront_searches_running{namespace="plant",job="test-batchfront-coordinator"}'
        values: 0x60
      - series: 'batchfront_outbox_size{namespace="plant",job="test-batchfront-coordinator"}'
        values: 3x20
      - series: 'batchfront_updates_published_total{namespace="plant",job="test-batchfront-coordinator"}'
        values: 7x20
    promql_expr_test:
      - eval_time: 6m
        expr: count by (alertname, loop) (ALERTS{alertstate="firing"})
        exp_samples:
          - {labels: '{alertname="BatchfrontUpdatesNotPublished"}', value: 1}
  - name: a failure and a dead letter are reported for a while
    interval: 1m
    input_series:
      - series: 'batchfront_searches_running{namespace="plant",job="test-batchfront-coordinator"}'
        values: 0x60
      - series: 'batchfront_requests_total{namespace="plant",job="test-batchfront-coordinator",outcome="failed"}'
        values: 0 1x40
      - series: 'batchfront_dead_letters_total{namespace="plant",job="test-batchfront-coordinator"}'
        values: 0 1x40
    promql_expr_test:
      - eval_time: 2m
        expr: count by (alertname, loop) (ALERTS{alertstate="firing"})
        exp_samples:
          - {labels: '{alertname="BatchfrontRequestsFailing"}', value: 1}
          - {labels: '{alertname="BatchfrontDeadLetters"}', value: 1}
      - eval_time: 30m
        expr: count by (alertname, loop) (ALERTS{alertstate="firing"})
        exp_samples: []
  - name: requests queue and chunks are sent again
    interval: 1m
    input_series:
      - series: 'batchfront_searches_running{namespace="plant",job="test-batchfront-coordinator"}'
        values: 0x60
      - series: 'batchfront_searches_waiting{namespace="plant",job="test-batchfront-coordinator"}'
        values: 2x40
      - series: 'batchfront_chunks_resent_total{namespace="plant",job="test-batchfront-coordinator",reason="timeout"}'
        values: 0+1x40
    promql_expr_test:
      - eval_time: 20m
        expr: count by (alertname, loop) (ALERTS{alertstate="firing"})
        exp_samples: []
      - eval_time: 35m
        expr: count by (alertname, loop) (ALERTS{alertstate="firing"})
        exp_samples:
          - {labels: '{alertname="BatchfrontSearchesWaiting"}', value: 1}
          - {labels: '{alertname="BatchfrontChunksResent"}', value: 1}
