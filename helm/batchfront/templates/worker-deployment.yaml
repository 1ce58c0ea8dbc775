{{ include "batchfront.role.deployment" (list . "worker") }}
  {{- include "batchfront.role.pods" (list . "worker") | nindent 2 }}
