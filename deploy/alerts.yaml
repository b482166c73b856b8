# Prometheus alerting rules. The first expects the scrape job to be named playfield.
groups:
  - name: playfield
    rules:
      - alert: PlayfieldProcessDown
        expr: up{job="playfield"} == 0
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: '{{ $labels.instance }} does not answer. Run "playfield status".'
      - alert: PlayfieldRequestsFail
        expr: sum(rate(playfield_http_request_duration_seconds_count{status=~"5.."}[5m])) / sum(rate(playfield_http_request_duration_seconds_count[5m])) > 0.01
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: More than 1% of requests fail. The gateway's log names their routes.
      - alert: PlayfieldRequestsSlow
        expr: histogram_quantile(0.95, sum by (le) (rate(playfield_http_request_duration_seconds_bucket[5m]))) > 1
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: One request in twenty takes over a second.
      - alert: PlayfieldOutboxStuck
        expr: max by (service) (playfield_outbox_lag_seconds) > 60
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: 'The events of {{ $labels.service }} do not reach JetStream. Check NATS and its disk.'
      - alert: PlayfieldConsumerBehind
        expr: max by (service) (playfield_consumer_lag_messages) > 1000
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: '{{ $labels.service }} is behind on events. Read its log, or add a replica.'
      - alert: PlayfieldEventsParked
        expr: max by (service) (playfield_parked_events) > 0
        labels: { severity: warning }
        annotations:
          summary: '{{ $labels.service }} has given up on events. See why in the portal, and replay them.'
      - alert: PlayfieldPoolExhausted
        expr: playfield_pool_waiting > 0
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: 'Queries of {{ $labels.service }} wait for connections. Look at the load of Postgres.'
      - alert: PlayfieldScoresUnfolded
        expr: max(playfield_unfolded_journal_batches) > 10000
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: Scores pile up in the journal. Read the leaderboard service's log.
      - alert: PlayfieldMailStuck
        expr: max(playfield_outbox_mails) > 0
        for: 30m
        labels: { severity: warning }
        annotations:
          summary: Mail is not going out. Check the SMTP server.
      - alert: PlayfieldWebhooksStuck
        expr: max(playfield_waiting_webhooks) > 100
        for: 30m
        labels: { severity: warning }
        annotations:
          summary: A webhook's receiver fails. See /v1/webhook-deliveries.
      - alert: PlayfieldErasureStuck
        expr: max(playfield_unfinished_erasures) > 0
        for: 1h
        labels: { severity: warning }
        annotations:
          summary: An erasure has not finished. It waits for every service to handle its events.
      - alert: PlayfieldEventLoopBlocked
        expr: nodejs_eventloop_lag_p99_seconds{job="playfield"} > 0.5
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: '{{ $labels.instance }} is out of processor time. Add a replica.'
