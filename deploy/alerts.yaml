# Prometheus alert rules. They expect a scrape job named "roundsman".
groups:
  - name: roundsman
    rules:
      - alert: RoundsmanDown
        expr: up{job="roundsman"} == 0
        for: 2m
        annotations:
          summary: The daemon, or its database, does not answer.
      - alert: RoundsmanCannotWrite
        expr: roundsman_database_writable == 0
        for: 1m
        annotations:
          summary: The database is a standby, or its disk is full.
      # A last night in the future means that a clock has gone back, which stops nightly runs.
      - alert: RoundsmanNightMissed
        expr: >-
          abs(time() - (roundsman_last_good_night_timestamp_seconds > 0)) > 26 * 3600
          and roundsman_nightly_enabled == 1
        annotations:
          summary: "{{ $labels.area }} has had no good nightly run for over 26 hours."
      - alert: RoundsmanNightFailing
        expr: roundsman_nightly_failing == 1
        for: 15m
        annotations:
          summary: "{{ $labels.area }}'s nightly run keeps failing. Its status.nightly says why."
      - alert: RoundsmanNoGoodNight
        expr: roundsman_last_good_night_timestamp_seconds == 0 and roundsman_nightly_enabled == 1
        for: 26h
        annotations:
          summary: "{{ $labels.area }} has never had a good nightly run."
      - alert: RoundsmanQueueStalled
        expr: roundsman_oldest_queued_job_seconds > 3600
        annotations:
          summary: A job has waited an hour for a worker.
      - alert: RoundsmanWebhookFailing
        expr: roundsman_webhook_failing == 1
        for: 15m
        annotations:
          summary: "{{ $labels.webhook }} does not take {{ $labels.area }}'s events. Its status.webhooks says why."
      # This also finds a webhook that no daemon has a receiver for.
      - alert: RoundsmanWebhookBehind
        expr: roundsman_webhook_oldest_pending_seconds > 3600
        annotations:
          summary: "An event of {{ $labels.area }} has waited an hour for {{ $labels.webhook }}."
