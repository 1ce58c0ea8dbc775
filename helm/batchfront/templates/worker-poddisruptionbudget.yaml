{{- include "batchfront.role.disruptionBudget" (list . "worker") }}
