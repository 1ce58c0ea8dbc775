{{- include "batchfront.role.networkPolicy" (list . "coordinator") }}
