{{- include "batchfront.role.disruptionBudget" (list . "coordinator") }}
