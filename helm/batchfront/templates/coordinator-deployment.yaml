{{ include "batchfront.role.deployment" (list . "coordinator") }}
  strategy:
    rollingUpdate:
      maxSurge: 1
      maxUnavailable: 0
  {{- include "batchfront.role.pods" (list . "coordinator") | nindent 2 }}
