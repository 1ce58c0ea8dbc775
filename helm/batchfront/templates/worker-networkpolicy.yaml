{{- include "batchfront.role.networkPolicy" (list . "worker") }}
