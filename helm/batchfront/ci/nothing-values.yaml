# Every option switched off.
auth: {mode: open}
logging: {json: false}
coordinator:
  podDisruptionBudget: {enabled: false}
worker:
  autoscaling: {mode: none}
  podDisruptionBudget: {enabled: false}
serviceAccount: {create: false}
networkPolicy: {enabled: false}
