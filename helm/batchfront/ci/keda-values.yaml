# KEDA on a broker without credentials.
worker:
  autoscaling: {mode: keda}
